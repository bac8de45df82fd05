// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import type * as runtime from '../../runtime/index.ts';
import type { Shared } from '../shared.ts';
import type * as vk from '../types/index.ts';

export function build(shared: Shared): unknown {
  const {
    addEach, addFlag, agreeIfAny, allocate, checkArm, checkLength, checkObjectType, checkStruct, flagsOf,
    givenCount, lengthOf, nameOf, oneArm, putAnyHandle, putBool, putBytes, putCallback, putChain, putEnum, putF32,
    putFlags, putHandle, putI32, putMemory, putState, putString, putU32, putU64, putWord, stream, withChain,
    within,
  } = shared.runtime;
  const {
    Buffer, Image, ImageView, Pipeline, ShaderEXT,
  } = shared.kinds;
  const {
    BlendOverlapEXT, BorderColor, CompareOp, ComponentSwizzle, ConservativeRasterizationModeEXT,
    DebugReportFlagBitsEXT, DebugReportObjectTypeEXT, DebugUtilsMessageSeverityFlagBitsEXT,
    DebugUtilsMessageTypeFlagBitsEXT, DepthBiasRepresentationEXT, DepthClampModeEXT, DescriptorMappingSourceEXT,
    DeviceAddressBindingFlagBitsEXT, DeviceAddressBindingTypeEXT, DeviceMemoryReportEventTypeEXT,
    DiscardRectangleModeEXT, ExternalMemoryHandleTypeFlagBits, Filter, Format, FrameBoundaryFlagBitsEXT,
    FullScreenExclusiveEXT, ImageLayout, ImageViewType, IndirectCommandsInputModeFlagBitsEXT, ObjectType,
    ReservedFlagBits, SamplerAddressMode, SamplerCreateFlagBits, SamplerMipmapMode, ShaderStageFlagBits,
    SpirvResourceTypeFlagBitsEXT, SurfaceCounterFlagBitsEXT,
  } = shared.runtime.enumTables();
  const STATE: typeof runtime.STATE = shared.runtime.STATE;

  const prepareDebugUtilsObjectNameInfoEXT = (at: number): void => {
    putWord(at, 1000128000);
  };

  const prepareDeviceAddressBindingCallbackDataEXT = (at: number): void => {
    putWord(at, 1000354001);
  };

  const prepareFilterCubicImageViewImageFormatPropertiesEXT = (at: number): void => {
    putWord(at, 1000170001);
  };

  const preparePhysicalDevice4444FormatsFeaturesEXT = (at: number): void => {
    putWord(at, 1000340000);
  };

  const preparePhysicalDeviceASTCDecodeFeaturesEXT = (at: number): void => {
    putWord(at, 1000067001);
  };

  const preparePhysicalDeviceAddressBindingReportFeaturesEXT = (at: number): void => {
    putWord(at, 1000354000);
  };

  const preparePhysicalDeviceAttachmentFeedbackLoopDynamicStateFeaturesEXT = (at: number): void => {
    putWord(at, 1000524000);
  };

  const preparePhysicalDeviceAttachmentFeedbackLoopLayoutFeaturesEXT = (at: number): void => {
    putWord(at, 1000339000);
  };

  const preparePhysicalDeviceBlendOperationAdvancedFeaturesEXT = (at: number): void => {
    putWord(at, 1000148000);
  };

  const preparePhysicalDeviceBlendOperationAdvancedPropertiesEXT = (at: number): void => {
    putWord(at, 1000148001);
  };

  const preparePhysicalDeviceBorderColorSwizzleFeaturesEXT = (at: number): void => {
    putWord(at, 1000411000);
  };

  const preparePhysicalDeviceBufferDeviceAddressFeaturesEXT = (at: number): void => {
    putWord(at, 1000244000);
  };

  const preparePhysicalDeviceColorWriteEnableFeaturesEXT = (at: number): void => {
    putWord(at, 1000381000);
  };

  const preparePhysicalDeviceConditionalRenderingFeaturesEXT = (at: number): void => {
    putWord(at, 1000081001);
  };

  const preparePhysicalDeviceConservativeRasterizationPropertiesEXT = (at: number): void => {
    putWord(at, 1000101000);
  };

  const preparePhysicalDeviceCooperativeMatrixMaintenance1FeaturesEXT = (at: number): void => {
    putWord(at, 1000659000);
  };

  const preparePhysicalDeviceCustomBorderColorFeaturesEXT = (at: number): void => {
    putWord(at, 1000287002);
  };

  const preparePhysicalDeviceCustomBorderColorPropertiesEXT = (at: number): void => {
    putWord(at, 1000287001);
  };

  const preparePhysicalDeviceCustomResolveFeaturesEXT = (at: number): void => {
    putWord(at, 1000628000);
  };

  const preparePhysicalDeviceDepthBiasControlFeaturesEXT = (at: number): void => {
    putWord(at, 1000283000);
  };

  const preparePhysicalDeviceDepthClampControlFeaturesEXT = (at: number): void => {
    putWord(at, 1000582000);
  };

  const preparePhysicalDeviceDepthClipControlFeaturesEXT = (at: number): void => {
    putWord(at, 1000355000);
  };

  const preparePhysicalDeviceDepthClipEnableFeaturesEXT = (at: number): void => {
    putWord(at, 1000102000);
  };

  const preparePhysicalDeviceDescriptorBufferDensityMapPropertiesEXT = (at: number): void => {
    putWord(at, 1000316001);
  };

  const preparePhysicalDeviceDescriptorBufferFeaturesEXT = (at: number): void => {
    putWord(at, 1000316002);
  };

  const preparePhysicalDeviceDescriptorBufferPropertiesEXT = (at: number): void => {
    putWord(at, 1000316000);
  };

  const preparePhysicalDeviceDescriptorHeapFeaturesEXT = (at: number): void => {
    putWord(at, 1000135009);
  };

  const preparePhysicalDeviceDescriptorHeapPropertiesEXT = (at: number): void => {
    putWord(at, 1000135008);
  };

  const preparePhysicalDeviceDescriptorHeapTensorPropertiesARM = (at: number): void => {
    putWord(at, 1000135014);
  };

  const preparePhysicalDeviceDeviceGeneratedCommandsFeaturesEXT = (at: number): void => {
    putWord(at, 1000572000);
  };

  const preparePhysicalDeviceDeviceGeneratedCommandsPropertiesEXT = (at: number): void => {
    putWord(at, 1000572001);
  };

  const preparePhysicalDeviceDeviceMemoryReportFeaturesEXT = (at: number): void => {
    putWord(at, 1000284000);
  };

  const preparePhysicalDeviceDiscardRectanglePropertiesEXT = (at: number): void => {
    putWord(at, 1000099000);
  };

  const preparePhysicalDeviceDynamicRenderingUnusedAttachmentsFeaturesEXT = (at: number): void => {
    putWord(at, 1000499000);
  };

  const preparePhysicalDeviceExtendedDynamicState2FeaturesEXT = (at: number): void => {
    putWord(at, 1000377000);
  };

  const preparePhysicalDeviceExtendedDynamicState3FeaturesEXT = (at: number): void => {
    putWord(at, 1000455000);
  };

  const preparePhysicalDeviceExtendedDynamicState3PropertiesEXT = (at: number): void => {
    putWord(at, 1000455001);
  };

  const preparePhysicalDeviceExtendedDynamicStateFeaturesEXT = (at: number): void => {
    putWord(at, 1000267000);
  };

  const preparePhysicalDeviceExternalMemoryHostPropertiesEXT = (at: number): void => {
    putWord(at, 1000178002);
  };

  const preparePhysicalDeviceFaultFeaturesEXT = (at: number): void => {
    putWord(at, 1000341000);
  };

  const preparePhysicalDeviceFragmentDensityMap2FeaturesEXT = (at: number): void => {
    putWord(at, 1000332000);
  };

  const preparePhysicalDeviceFragmentDensityMap2PropertiesEXT = (at: number): void => {
    putWord(at, 1000332001);
  };

  const preparePhysicalDeviceFragmentDensityMapFeaturesEXT = (at: number): void => {
    putWord(at, 1000218000);
  };

  const preparePhysicalDeviceFragmentDensityMapOffsetFeaturesEXT = (at: number): void => {
    putWord(at, 1000425000);
  };

  const preparePhysicalDeviceFragmentDensityMapOffsetPropertiesEXT = (at: number): void => {
    putWord(at, 1000425001);
  };

  const preparePhysicalDeviceFragmentDensityMapPropertiesEXT = (at: number): void => {
    putWord(at, 1000218001);
  };

  const preparePhysicalDeviceFragmentShaderInterlockFeaturesEXT = (at: number): void => {
    putWord(at, 1000251000);
  };

  const preparePhysicalDeviceFrameBoundaryFeaturesEXT = (at: number): void => {
    putWord(at, 1000375000);
  };

  const prepareSubsampledImageFormatPropertiesEXT = (at: number): void => {
    putWord(at, 1000135013);
  };

  const prepareSurfaceCapabilitiesFullScreenExclusiveEXT = (at: number): void => {
    putWord(at, 1000255002);
  };

  const putAttachmentReference = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'AttachmentReference', 'attachment layout');
      const { attachment, layout } = input as runtime.Members;
      if (typeof attachment === 'number' && (attachment & 0x7fffffff) === attachment) stream.i32[at >> 2] = attachment;
      else if (attachment !== undefined) putU32(at, attachment, 'attachment');
      if (layout !== undefined) putImageLayout(at + 4, layout, 'layout');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putBindHeapInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'BindHeapInfoEXT', 'next heapRange reservedRangeOffset reservedRangeSize');
      const { next, heapRange, reservedRangeOffset, reservedRangeSize } = input as runtime.Members;
      putWord(at, 1000135003);
      if (heapRange !== undefined) putDeviceAddressRangeKHR(at + 16, heapRange, 'heapRange');
      if (typeof reservedRangeOffset === 'number' && (reservedRangeOffset & 0x7fffffff) === reservedRangeOffset) stream.i32[(at >> 2) + 8] = reservedRangeOffset;
      else if (reservedRangeOffset !== undefined) putU64(at + 32, reservedRangeOffset, 'reservedRangeOffset');
      if (typeof reservedRangeSize === 'number' && (reservedRangeSize & 0x7fffffff) === reservedRangeSize) stream.i32[(at >> 2) + 10] = reservedRangeSize;
      else if (reservedRangeSize !== undefined) putU64(at + 40, reservedRangeSize, 'reservedRangeSize');
      if (next !== undefined && next !== null) putChain(at, next, 'BindHeapInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putBlendOverlapEXT = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'uncorrelated' ? 0 : input === 'disjoint' ? 1 : input === 'conjoint' ? 2 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, BlendOverlapEXT);
  };

  const putBoolArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 4, where);
    try {
      for (let i = 0; i < count; i++) putBool(first + i * 4, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putBorderColor = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 14: found = input === 'int-custom-ext' ? 1000287004 : -1; break;
        case 16: found = input === 'int-opaque-black' ? 3 : input === 'int-opaque-white' ? 5 :
          input === 'float-custom-ext' ? 1000287003 : -1; break;
        case 18: found = input === 'float-opaque-black' ? 2 : input === 'float-opaque-white' ? 4 : -1; break;
        case 21: found = input === 'int-transparent-black' ? 1 : -1; break;
        case 23: found = input === 'float-transparent-black' ? 0 : -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, BorderColor);
  };

  const putBuffer = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 8) putState(at, state);
    else putHandle(at, input, where, Buffer);
  };

  const putBufferArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 8, where);
    try {
      for (let i = 0; i < count; i++) putBuffer(first + i * 8, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putBufferDeviceAddressCreateInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'BufferDeviceAddressCreateInfoEXT', 'next deviceAddress');
      const { next, deviceAddress } = input as runtime.Members;
      putWord(at, 1000244002);
      if (deviceAddress !== undefined) putU64(at + 16, deviceAddress, 'deviceAddress');
      if (next !== undefined && next !== null) putChain(at, next, 'BufferDeviceAddressCreateInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putClearColorValue = (at: number, input: unknown, where: runtime.Key): number => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ClearColorValue', 'float32 int32 uint32');
      const { float32, int32, uint32 } = input as runtime.Members;
      const arm = oneArm('float32 int32 uint32', float32, int32, uint32);
      if (float32 !== undefined) {
        putF32Times4(at, float32, 'float32');
      }
      if (int32 !== undefined) {
        putI32Times4(at, int32, 'int32');
      }
      if (uint32 !== undefined) {
        putU32Times4(at, uint32, 'uint32');
      }
      return arm;
    } catch (error) {
      throw within(error, where);
    }
  };

  const putCommandBufferInheritanceConditionalRenderingInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'CommandBufferInheritanceConditionalRenderingInfoEXT', 'next conditionalRenderingEnable');
      const { next, conditionalRenderingEnable } = input as runtime.Members;
      putWord(at, 1000081000);
      if (conditionalRenderingEnable !== undefined) putBool(at + 16, conditionalRenderingEnable, 'conditionalRenderingEnable');
      if (next !== undefined && next !== null) putChain(at, next, 'CommandBufferInheritanceConditionalRenderingInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putCommandBufferInheritanceDescriptorHeapInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'CommandBufferInheritanceDescriptorHeapInfoEXT', 'next samplerHeapBindInfo resourceHeapBindInfo');
      const { next, samplerHeapBindInfo, resourceHeapBindInfo } = input as runtime.Members;
      putWord(at, 1000135010);
      if (samplerHeapBindInfo !== undefined && samplerHeapBindInfo !== null) putBindHeapInfoEXT(allocate(at + 16, 48), samplerHeapBindInfo, 'samplerHeapBindInfo');
      if (resourceHeapBindInfo !== undefined && resourceHeapBindInfo !== null) putBindHeapInfoEXT(allocate(at + 24, 48), resourceHeapBindInfo, 'resourceHeapBindInfo');
      if (next !== undefined && next !== null) putChain(at, next, 'CommandBufferInheritanceDescriptorHeapInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putCompareOp = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 4: found = input === 'less' ? 1 : -1; break;
        case 5: found = input === 'never' ? 0 : input === 'equal' ? 2 : -1; break;
        case 6: found = input === 'always' ? 7 : -1; break;
        case 7: found = input === 'greater' ? 4 : -1; break;
        case 9: found = input === 'not-equal' ? 5 : -1; break;
        case 13: found = input === 'less-or-equal' ? 3 : -1; break;
        case 16: found = input === 'greater-or-equal' ? 6 : -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, CompareOp);
  };

  const putComponentMapping = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ComponentMapping', 'r g b a');
      const { r, g, b, a } = input as runtime.Members;
      if (r !== undefined) putComponentSwizzle(at, r, 'r');
      if (g !== undefined) putComponentSwizzle(at + 4, g, 'g');
      if (b !== undefined) putComponentSwizzle(at + 8, b, 'b');
      if (a !== undefined) putComponentSwizzle(at + 12, a, 'a');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putComponentSwizzle = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 1: found = input === 'r' ? 3 : input === 'g' ? 4 : input === 'b' ? 5 : input === 'a' ? 6 : -1; break;
        case 3: found = input === 'one' ? 2 : -1; break;
        case 4: found = input === 'zero' ? 1 : -1; break;
        case 8: found = input === 'identity' ? 0 : -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, ComponentSwizzle);
  };

  const putConservativeRasterizationModeEXT = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'disabled' ? 0 : input === 'overestimate' ? 1 : input === 'underestimate' ? 2 :
        -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, ConservativeRasterizationModeEXT);
  };

  const putCustomResolveCreateInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'CustomResolveCreateInfoEXT', 'next customResolve colorAttachmentFormats depthAttachmentFormat stencilAttachmentFormat');
      const {
        next, customResolve, colorAttachmentFormats, depthAttachmentFormat, stencilAttachmentFormat,
      } = input as runtime.Members;
      putWord(at, 1000628002);
      if (customResolve !== undefined) putBool(at + 16, customResolve, 'customResolve');
      if (depthAttachmentFormat !== undefined) putFormat(at + 32, depthAttachmentFormat, 'depthAttachmentFormat');
      if (stencilAttachmentFormat !== undefined) putFormat(at + 36, stencilAttachmentFormat, 'stencilAttachmentFormat');
      if (next !== undefined && next !== null) putChain(at, next, 'CustomResolveCreateInfoEXT');
      if (colorAttachmentFormats !== undefined && colorAttachmentFormats !== null) putWord(at + 20, putFormatArray(at + 24, colorAttachmentFormats, 'colorAttachmentFormats'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDebugReportCallbackCreateInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DebugReportCallbackCreateInfoEXT', 'next flags callback');
      const { next, flags, callback } = input as runtime.Members;
      putWord(at, 1000011000);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', DebugReportFlagBitsEXT, false);
      putCallback(at + 24, callback, 'callback', at + 32, shapeOfDebugReportCallbackEXT);
      if (next !== undefined && next !== null) putChain(at, next, 'DebugReportCallbackCreateInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDebugUtilsMessengerCreateInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DebugUtilsMessengerCreateInfoEXT', 'next flags messageSeverity messageType userCallback');
      const { next, flags, messageSeverity, messageType, userCallback } = input as runtime.Members;
      putWord(at, 1000128004);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ReservedFlagBits, false);
      if (messageSeverity !== undefined) putFlags(at + 20, messageSeverity, 'messageSeverity', DebugUtilsMessageSeverityFlagBitsEXT, false);
      if (messageType !== undefined) putFlags(at + 24, messageType, 'messageType', DebugUtilsMessageTypeFlagBitsEXT, false);
      putCallback(at + 32, userCallback, 'userCallback', at + 40, shapeOfDebugUtilsMessengerCallbackEXT);
      if (next !== undefined && next !== null) putChain(at, next, 'DebugUtilsMessengerCreateInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDebugUtilsObjectNameInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DebugUtilsObjectNameInfoEXT', 'next objectType objectHandle objectName');
      const { next, objectType, objectHandle, objectName } = input as runtime.Members;
      putWord(at, 1000128000);
      if (objectType !== undefined) putObjectType(at + 16, objectType, 'objectType');
      if (objectHandle !== undefined) putAnyHandle(at + 24, objectHandle, 'objectHandle');
      if (objectName !== undefined && objectName !== null) putString(at + 32, objectName, 'objectName');
      if (next !== undefined && next !== null) putChain(at, next, 'DebugUtilsObjectNameInfoEXT');
      checkObjectType(objectHandle, 'objectHandle', at + 16);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDepthBiasRepresentationInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DepthBiasRepresentationInfoEXT', 'next depthBiasRepresentation depthBiasExact');
      const { next, depthBiasRepresentation, depthBiasExact } = input as runtime.Members;
      putWord(at, 1000283002);
      if (depthBiasRepresentation !== undefined) putEnum(at + 16, depthBiasRepresentation, 'depthBiasRepresentation', DepthBiasRepresentationEXT);
      if (depthBiasExact !== undefined) putBool(at + 20, depthBiasExact, 'depthBiasExact');
      if (next !== undefined && next !== null) putChain(at, next, 'DepthBiasRepresentationInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDepthClampModeEXT = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'viewport-range' ? 0 : input === 'user-defined-range' ? 1 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, DepthClampModeEXT);
  };

  const putDepthClampRangeEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DepthClampRangeEXT', 'minDepthClamp maxDepthClamp');
      const { minDepthClamp, maxDepthClamp } = input as runtime.Members;
      if (typeof minDepthClamp === 'number' && minDepthClamp === minDepthClamp) stream.f32[at >> 2] = minDepthClamp;
      else if (minDepthClamp !== undefined) putF32(at, minDepthClamp, 'minDepthClamp');
      if (typeof maxDepthClamp === 'number' && maxDepthClamp === maxDepthClamp) stream.f32[(at >> 2) + 1] = maxDepthClamp;
      else if (maxDepthClamp !== undefined) putF32(at + 4, maxDepthClamp, 'maxDepthClamp');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDescriptorBufferBindingPushDescriptorBufferHandleEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DescriptorBufferBindingPushDescriptorBufferHandleEXT', 'next buffer');
      const { next, buffer } = input as runtime.Members;
      putWord(at, 1000316012);
      putBuffer(at + 16, buffer, 'buffer');
      if (next !== undefined && next !== null) putChain(at, next, 'DescriptorBufferBindingPushDescriptorBufferHandleEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDescriptorMappingSourceConstantOffsetEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DescriptorMappingSourceConstantOffsetEXT', 'heapOffset heapArrayStride embeddedSampler samplerHeapOffset samplerHeapArrayStride');
      const {
        heapOffset, heapArrayStride, embeddedSampler, samplerHeapOffset, samplerHeapArrayStride,
      } = input as runtime.Members;
      if (heapOffset !== undefined) putU32(at, heapOffset, 'heapOffset');
      if (heapArrayStride !== undefined) putU32(at + 4, heapArrayStride, 'heapArrayStride');
      if (embeddedSampler !== undefined && embeddedSampler !== null) putSamplerCreateInfo(allocate(at + 8, 80), embeddedSampler, 'embeddedSampler');
      if (samplerHeapOffset !== undefined) putU32(at + 16, samplerHeapOffset, 'samplerHeapOffset');
      if (samplerHeapArrayStride !== undefined) putU32(at + 20, samplerHeapArrayStride, 'samplerHeapArrayStride');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDescriptorMappingSourceDataEXT = (at: number, input: unknown, where: runtime.Key): number => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DescriptorMappingSourceDataEXT', 'constantOffset pushIndex indirectIndex indirectIndexArray heapData pushDataOffset pushAddressOffset indirectAddress shaderRecordIndex shaderRecordDataOffset shaderRecordAddressOffset');
      const {
        constantOffset, pushIndex, indirectIndex, indirectIndexArray, heapData, pushDataOffset,
        pushAddressOffset, indirectAddress, shaderRecordIndex, shaderRecordDataOffset,
        shaderRecordAddressOffset,
      } = input as runtime.Members;
      const arm = oneArm('constantOffset pushIndex indirectIndex indirectIndexArray heapData pushDataOffset pushAddressOffset indirectAddress shaderRecordIndex shaderRecordDataOffset shaderRecordAddressOffset', constantOffset, pushIndex, indirectIndex, indirectIndexArray, heapData, pushDataOffset, pushAddressOffset, indirectAddress, shaderRecordIndex, shaderRecordDataOffset, shaderRecordAddressOffset);
      if (constantOffset !== undefined) {
        putDescriptorMappingSourceConstantOffsetEXT(at, constantOffset, 'constantOffset');
      }
      if (pushIndex !== undefined) {
        putDescriptorMappingSourcePushIndexEXT(at, pushIndex, 'pushIndex');
      }
      if (indirectIndex !== undefined) {
        putDescriptorMappingSourceIndirectIndexEXT(at, indirectIndex, 'indirectIndex');
      }
      if (indirectIndexArray !== undefined) {
        putDescriptorMappingSourceIndirectIndexArrayEXT(at, indirectIndexArray, 'indirectIndexArray');
      }
      if (heapData !== undefined) {
        putDescriptorMappingSourceHeapDataEXT(at, heapData, 'heapData');
      }
      if (pushDataOffset !== undefined) {
        putU32(at, pushDataOffset, 'pushDataOffset');
      }
      if (pushAddressOffset !== undefined) {
        putU32(at, pushAddressOffset, 'pushAddressOffset');
      }
      if (indirectAddress !== undefined) {
        putDescriptorMappingSourceIndirectAddressEXT(at, indirectAddress, 'indirectAddress');
      }
      if (shaderRecordIndex !== undefined) {
        putDescriptorMappingSourceShaderRecordIndexEXT(at, shaderRecordIndex, 'shaderRecordIndex');
      }
      if (shaderRecordDataOffset !== undefined) {
        putU32(at, shaderRecordDataOffset, 'shaderRecordDataOffset');
      }
      if (shaderRecordAddressOffset !== undefined) {
        putU32(at, shaderRecordAddressOffset, 'shaderRecordAddressOffset');
      }
      return arm;
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDescriptorMappingSourceHeapDataEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DescriptorMappingSourceHeapDataEXT', 'heapOffset pushOffset');
      const { heapOffset, pushOffset } = input as runtime.Members;
      if (heapOffset !== undefined) putU32(at, heapOffset, 'heapOffset');
      if (pushOffset !== undefined) putU32(at + 4, pushOffset, 'pushOffset');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDescriptorMappingSourceIndirectAddressEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DescriptorMappingSourceIndirectAddressEXT', 'pushOffset addressOffset');
      const { pushOffset, addressOffset } = input as runtime.Members;
      if (pushOffset !== undefined) putU32(at, pushOffset, 'pushOffset');
      if (addressOffset !== undefined) putU32(at + 4, addressOffset, 'addressOffset');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDescriptorMappingSourceIndirectIndexArrayEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DescriptorMappingSourceIndirectIndexArrayEXT', 'heapOffset pushOffset addressOffset heapIndexStride embeddedSampler useCombinedImageSamplerIndex samplerHeapOffset samplerPushOffset samplerAddressOffset samplerHeapIndexStride');
      const {
        heapOffset, pushOffset, addressOffset, heapIndexStride, embeddedSampler, useCombinedImageSamplerIndex,
        samplerHeapOffset, samplerPushOffset, samplerAddressOffset, samplerHeapIndexStride,
      } = input as runtime.Members;
      if (heapOffset !== undefined) putU32(at, heapOffset, 'heapOffset');
      if (pushOffset !== undefined) putU32(at + 4, pushOffset, 'pushOffset');
      if (addressOffset !== undefined) putU32(at + 8, addressOffset, 'addressOffset');
      if (heapIndexStride !== undefined) putU32(at + 12, heapIndexStride, 'heapIndexStride');
      if (embeddedSampler !== undefined && embeddedSampler !== null) putSamplerCreateInfo(allocate(at + 16, 80), embeddedSampler, 'embeddedSampler');
      if (useCombinedImageSamplerIndex !== undefined) putBool(at + 24, useCombinedImageSamplerIndex, 'useCombinedImageSamplerIndex');
      if (samplerHeapOffset !== undefined) putU32(at + 28, samplerHeapOffset, 'samplerHeapOffset');
      if (samplerPushOffset !== undefined) putU32(at + 32, samplerPushOffset, 'samplerPushOffset');
      if (samplerAddressOffset !== undefined) putU32(at + 36, samplerAddressOffset, 'samplerAddressOffset');
      if (samplerHeapIndexStride !== undefined) putU32(at + 40, samplerHeapIndexStride, 'samplerHeapIndexStride');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDescriptorMappingSourceIndirectIndexEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DescriptorMappingSourceIndirectIndexEXT', 'heapOffset pushOffset addressOffset heapIndexStride heapArrayStride embeddedSampler useCombinedImageSamplerIndex samplerHeapOffset samplerPushOffset samplerAddressOffset samplerHeapIndexStride samplerHeapArrayStride');
      const {
        heapOffset, pushOffset, addressOffset, heapIndexStride, heapArrayStride, embeddedSampler,
        useCombinedImageSamplerIndex, samplerHeapOffset, samplerPushOffset, samplerAddressOffset,
        samplerHeapIndexStride, samplerHeapArrayStride,
      } = input as runtime.Members;
      if (heapOffset !== undefined) putU32(at, heapOffset, 'heapOffset');
      if (pushOffset !== undefined) putU32(at + 4, pushOffset, 'pushOffset');
      if (addressOffset !== undefined) putU32(at + 8, addressOffset, 'addressOffset');
      if (heapIndexStride !== undefined) putU32(at + 12, heapIndexStride, 'heapIndexStride');
      if (heapArrayStride !== undefined) putU32(at + 16, heapArrayStride, 'heapArrayStride');
      if (embeddedSampler !== undefined && embeddedSampler !== null) putSamplerCreateInfo(allocate(at + 24, 80), embeddedSampler, 'embeddedSampler');
      if (useCombinedImageSamplerIndex !== undefined) putBool(at + 32, useCombinedImageSamplerIndex, 'useCombinedImageSamplerIndex');
      if (samplerHeapOffset !== undefined) putU32(at + 36, samplerHeapOffset, 'samplerHeapOffset');
      if (samplerPushOffset !== undefined) putU32(at + 40, samplerPushOffset, 'samplerPushOffset');
      if (samplerAddressOffset !== undefined) putU32(at + 44, samplerAddressOffset, 'samplerAddressOffset');
      if (samplerHeapIndexStride !== undefined) putU32(at + 48, samplerHeapIndexStride, 'samplerHeapIndexStride');
      if (samplerHeapArrayStride !== undefined) putU32(at + 52, samplerHeapArrayStride, 'samplerHeapArrayStride');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDescriptorMappingSourcePushIndexEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DescriptorMappingSourcePushIndexEXT', 'heapOffset pushOffset heapIndexStride heapArrayStride embeddedSampler useCombinedImageSamplerIndex samplerHeapOffset samplerPushOffset samplerHeapIndexStride samplerHeapArrayStride');
      const {
        heapOffset, pushOffset, heapIndexStride, heapArrayStride, embeddedSampler,
        useCombinedImageSamplerIndex, samplerHeapOffset, samplerPushOffset, samplerHeapIndexStride,
        samplerHeapArrayStride,
      } = input as runtime.Members;
      if (heapOffset !== undefined) putU32(at, heapOffset, 'heapOffset');
      if (pushOffset !== undefined) putU32(at + 4, pushOffset, 'pushOffset');
      if (heapIndexStride !== undefined) putU32(at + 8, heapIndexStride, 'heapIndexStride');
      if (heapArrayStride !== undefined) putU32(at + 12, heapArrayStride, 'heapArrayStride');
      if (embeddedSampler !== undefined && embeddedSampler !== null) putSamplerCreateInfo(allocate(at + 16, 80), embeddedSampler, 'embeddedSampler');
      if (useCombinedImageSamplerIndex !== undefined) putBool(at + 24, useCombinedImageSamplerIndex, 'useCombinedImageSamplerIndex');
      if (samplerHeapOffset !== undefined) putU32(at + 28, samplerHeapOffset, 'samplerHeapOffset');
      if (samplerPushOffset !== undefined) putU32(at + 32, samplerPushOffset, 'samplerPushOffset');
      if (samplerHeapIndexStride !== undefined) putU32(at + 36, samplerHeapIndexStride, 'samplerHeapIndexStride');
      if (samplerHeapArrayStride !== undefined) putU32(at + 40, samplerHeapArrayStride, 'samplerHeapArrayStride');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDescriptorMappingSourceShaderRecordIndexEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DescriptorMappingSourceShaderRecordIndexEXT', 'heapOffset shaderRecordOffset heapIndexStride heapArrayStride embeddedSampler useCombinedImageSamplerIndex samplerHeapOffset samplerShaderRecordOffset samplerHeapIndexStride samplerHeapArrayStride');
      const {
        heapOffset, shaderRecordOffset, heapIndexStride, heapArrayStride, embeddedSampler,
        useCombinedImageSamplerIndex, samplerHeapOffset, samplerShaderRecordOffset, samplerHeapIndexStride,
        samplerHeapArrayStride,
      } = input as runtime.Members;
      if (heapOffset !== undefined) putU32(at, heapOffset, 'heapOffset');
      if (shaderRecordOffset !== undefined) putU32(at + 4, shaderRecordOffset, 'shaderRecordOffset');
      if (heapIndexStride !== undefined) putU32(at + 8, heapIndexStride, 'heapIndexStride');
      if (heapArrayStride !== undefined) putU32(at + 12, heapArrayStride, 'heapArrayStride');
      if (embeddedSampler !== undefined && embeddedSampler !== null) putSamplerCreateInfo(allocate(at + 16, 80), embeddedSampler, 'embeddedSampler');
      if (useCombinedImageSamplerIndex !== undefined) putBool(at + 24, useCombinedImageSamplerIndex, 'useCombinedImageSamplerIndex');
      if (samplerHeapOffset !== undefined) putU32(at + 28, samplerHeapOffset, 'samplerHeapOffset');
      if (samplerShaderRecordOffset !== undefined) putU32(at + 32, samplerShaderRecordOffset, 'samplerShaderRecordOffset');
      if (samplerHeapIndexStride !== undefined) putU32(at + 36, samplerHeapIndexStride, 'samplerHeapIndexStride');
      if (samplerHeapArrayStride !== undefined) putU32(at + 40, samplerHeapArrayStride, 'samplerHeapArrayStride');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDescriptorSetAndBindingMappingEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DescriptorSetAndBindingMappingEXT', 'next descriptorSet firstBinding bindingCount resourceMask source sourceData');
      const {
        next, descriptorSet, firstBinding, bindingCount, resourceMask, source, sourceData,
      } = input as runtime.Members;
      putWord(at, 1000135005);
      if (descriptorSet !== undefined) putU32(at + 16, descriptorSet, 'descriptorSet');
      if (firstBinding !== undefined) putU32(at + 20, firstBinding, 'firstBinding');
      if (bindingCount !== undefined) putU32(at + 24, bindingCount, 'bindingCount');
      if (resourceMask !== undefined) putFlags(at + 28, resourceMask, 'resourceMask', SpirvResourceTypeFlagBitsEXT, false);
      if (source !== undefined) putEnum(at + 32, source, 'source', DescriptorMappingSourceEXT);
      if (sourceData !== undefined) {
        const arm = putDescriptorMappingSourceDataEXT(at + 40, sourceData, 'sourceData');
        const selected = ({ 0: 0, 1: 1, 2: 2, 3: 3, 4: 4, 5: 5, 6: 6, 7: 7, 8: 8, 9: 9, 10: 10 } as Record<number, number>)[stream.memory.i32(at + 32)];
        checkArm(arm, selected, 'constantOffset pushIndex indirectIndex indirectIndexArray heapData pushDataOffset pushAddressOffset indirectAddress shaderRecordIndex shaderRecordDataOffset shaderRecordAddressOffset', 'sourceData', 'source');
      }
      if (next !== undefined && next !== null) putChain(at, next, 'DescriptorSetAndBindingMappingEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDescriptorSetAndBindingMappingEXTArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 96, where);
    try {
      for (let i = 0; i < count; i++) putDescriptorSetAndBindingMappingEXT(first + i * 96, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putDeviceAddressBindingCallbackDataEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DeviceAddressBindingCallbackDataEXT', 'next flags baseAddress size bindingType');
      const { next, flags, baseAddress, size, bindingType } = input as runtime.Members;
      putWord(at, 1000354001);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', DeviceAddressBindingFlagBitsEXT, false);
      if (baseAddress !== undefined) putU64(at + 24, baseAddress, 'baseAddress');
      if (size !== undefined) putU64(at + 32, size, 'size');
      if (bindingType !== undefined) putEnum(at + 40, bindingType, 'bindingType', DeviceAddressBindingTypeEXT);
      if (next !== undefined && next !== null) putChain(at, next, 'DeviceAddressBindingCallbackDataEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDeviceAddressRangeKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DeviceAddressRangeKHR', 'address size');
      const { address, size } = input as runtime.Members;
      if (typeof address === 'number' && (address & 0x7fffffff) === address) stream.i32[at >> 2] = address;
      else if (address !== undefined) putU64(at, address, 'address');
      if (typeof size === 'number' && (size & 0x7fffffff) === size) stream.i32[(at >> 2) + 2] = size;
      else if (size !== undefined) putU64(at + 8, size, 'size');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDeviceDeviceMemoryReportCreateInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DeviceDeviceMemoryReportCreateInfoEXT', 'next flags userCallback');
      const { next, flags, userCallback } = input as runtime.Members;
      putWord(at, 1000284001);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ReservedFlagBits, false);
      putCallback(at + 24, userCallback, 'userCallback', at + 32, shapeOfDeviceMemoryReportCallbackEXT);
      if (next !== undefined && next !== null) putChain(at, next, 'DeviceDeviceMemoryReportCreateInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDiscardRectangleModeEXT = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'inclusive' ? 0 : input === 'exclusive' ? 1 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, DiscardRectangleModeEXT);
  };

  const putExtent2D = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'Extent2D', 'width height');
      const { width, height } = input as runtime.Members;
      if (typeof width === 'number' && (width & 0x7fffffff) === width) stream.i32[at >> 2] = width;
      else if (width !== undefined) putU32(at, width, 'width');
      if (typeof height === 'number' && (height & 0x7fffffff) === height) stream.i32[(at >> 2) + 1] = height;
      else if (height !== undefined) putU32(at + 4, height, 'height');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putExternalMemoryAcquireUnmodifiedEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ExternalMemoryAcquireUnmodifiedEXT', 'next acquireUnmodifiedMemory');
      const { next, acquireUnmodifiedMemory } = input as runtime.Members;
      putWord(at, 1000453000);
      if (acquireUnmodifiedMemory !== undefined) putBool(at + 16, acquireUnmodifiedMemory, 'acquireUnmodifiedMemory');
      if (next !== undefined && next !== null) putChain(at, next, 'ExternalMemoryAcquireUnmodifiedEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putExternalMemoryHandleTypeFlagBits = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 9: found = input === 'opaque-fd' ? 1 : -1; break;
        case 10: found = input === 'd3d12-heap' ? 32 : -1; break;
        case 11: found = input === 'dma-buf-ext' ? 512 : input === 'mtlheap-ext' ? 262144 : -1; break;
        case 12: found = input === 'opaque-win32' ? 2 : -1; break;
        case 13: found = input === 'd3d11-texture' ? 8 : input === 'mtlbuffer-ext' ? 65536 : -1; break;
        case 14: found = input === 'd3d12-resource' ? 64 : input === 'mtltexture-ext' ? 131072 : -1; break;
        case 15: found = input === 'rdma-address-nv' ? 4096 : -1; break;
        case 16: found = input === 'opaque-win32-kmt' ? 4 : -1; break;
        case 17: found = input === 'd3d11-texture-kmt' ? 16 : input === 'screen-buffer-qnx' ? 16384 : -1; break;
        case 18: found = input === 'zircon-vmo-fuchsia' ? 2048 : -1; break;
        case 19: found = input === 'host-allocation-ext' ? 128 : -1; break;
        case 21: found = input === 'oh-native-buffer-ohos' ? 32768 : -1; break;
        case 30: found = input === 'host-mapped-foreign-memory-ext' ? 256 : -1; break;
        case 31: found = input === 'android-hardware-buffer-android' ? 1024 : -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else addFlag(at, input, where, ExternalMemoryHandleTypeFlagBits, false);
  };

  const putF32Times4 = (at: number, input: unknown, where: runtime.Key): void => {
    checkLength(Array.isArray(input) ? input.length : lengthOf(input, where, 'Float32Array'), 4, where);
    try {
      for (let i = 0; i < 4; i++) putF32(at + i * 4, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putFilter = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'nearest' ? 0 : input === 'linear' ? 1 : input === 'cubic-ext' ? 1000015000 :
        -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, Filter);
  };

  const putFormat = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 7: found = input === 'r8-uint' ? 13 : input === 'r8-sint' ? 14 : input === 'r8-srgb' ? 15 :
          -1; break;
        case 8: found = input === 'r8-unorm' ? 9 : input === 'r8-snorm' ? 10 : -1; break;
        case 9: found = input === 'undefined' ? 0 : input === 'r8g8-uint' ? 20 : input === 'r8g8-sint' ? 21 :
          input === 'r8g8-srgb' ? 22 : -1; break;
        case 10: found = input === 'r8-uscaled' ? 11 : input === 'r8-sscaled' ? 12 : input === 'r8g8-unorm' ? 16 :
          input === 'r8g8-snorm' ? 17 : -1; break;
        case 11: found = input === 'r8g8b8-uint' ? 27 : input === 'r8g8b8-sint' ? 28 :
          input === 'r8g8b8-srgb' ? 29 : input === 'b8g8r8-uint' ? 34 :
          input === 'b8g8r8-sint' ? 35 : input === 'b8g8r8-srgb' ? 36 : -1; break;
        case 12: found = input === 'r8g8-uscaled' ? 18 : input === 'r8g8-sscaled' ? 19 :
          input === 'r8g8b8-unorm' ? 23 : input === 'r8g8b8-snorm' ? 24 :
          input === 'b8g8r8-unorm' ? 30 : input === 'b8g8r8-snorm' ? 31 : -1; break;
        case 13: found = input === 'r8g8b8a8-uint' ? 41 : input === 'r8g8b8a8-sint' ? 42 :
          input === 'r8g8b8a8-srgb' ? 43 : input === 'b8g8r8a8-uint' ? 48 :
          input === 'b8g8r8a8-sint' ? 49 : input === 'b8g8r8a8-srgb' ? 50 : -1; break;
        case 14: found = input === 'r8g8b8-uscaled' ? 25 : input === 'r8g8b8-sscaled' ? 26 :
          input === 'b8g8r8-uscaled' ? 32 : input === 'b8g8r8-sscaled' ? 33 :
          input === 'r8g8b8a8-unorm' ? 37 : input === 'r8g8b8a8-snorm' ? 38 :
          input === 'b8g8r8a8-unorm' ? 44 : input === 'b8g8r8a8-snorm' ? 45 : -1; break;
        case 16: found = input === 'r4g4-unorm-pack8' ? 1 : input === 'r8g8b8a8-uscaled' ? 39 :
          input === 'r8g8b8a8-sscaled' ? 40 : input === 'b8g8r8a8-uscaled' ? 46 :
          input === 'b8g8r8a8-sscaled' ? 47 : -1; break;
        case 19: found = input === 'r5g6b5-unorm-pack16' ? 4 : input === 'b5g6r5-unorm-pack16' ? 5 : -1; break;
        case 20: found = input === 'a8b8g8r8-uint-pack32' ? 55 : input === 'a8b8g8r8-sint-pack32' ? 56 :
          input === 'a8b8g8r8-srgb-pack32' ? 57 : -1; break;
        case 21: found = input === 'r4g4b4a4-unorm-pack16' ? 2 : input === 'b4g4r4a4-unorm-pack16' ? 3 :
          input === 'r5g5b5a1-unorm-pack16' ? 6 : input === 'b5g5r5a1-unorm-pack16' ? 7 :
          input === 'a1r5g5b5-unorm-pack16' ? 8 : input === 'a8b8g8r8-unorm-pack32' ? 51 :
          input === 'a8b8g8r8-snorm-pack32' ? 52 : -1; break;
        case 23: found = input === 'a8b8g8r8-uscaled-pack32' ? 53 : input === 'a8b8g8r8-sscaled-pack32' ? 54 :
          input === 'a2r10g10b10-uint-pack32' ? 62 : input === 'a2r10g10b10-sint-pack32' ? 63 :
          -1; break;
        case 24: found = input === 'a2r10g10b10-unorm-pack32' ? 58 : input === 'a2r10g10b10-snorm-pack32' ? 59 :
          -1; break;
        case 26: found = input === 'a2r10g10b10-uscaled-pack32' ? 60 :
          input === 'a2r10g10b10-sscaled-pack32' ? 61 : -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, Format);
  };

  const putFormatArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 4, where);
    try {
      for (let i = 0; i < count; i++) putFormat(first + i * 4, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putFrameBoundaryEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'FrameBoundaryEXT', 'next flags frameID images buffers tagName tag');
      const { next, flags, frameID, images, buffers, tagName, tag } = input as runtime.Members;
      putWord(at, 1000375001);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', FrameBoundaryFlagBitsEXT, false);
      if (frameID !== undefined) putU64(at + 24, frameID, 'frameID');
      if (tagName !== undefined) putU64(at + 64, tagName, 'tagName');
      if (next !== undefined && next !== null) putChain(at, next, 'FrameBoundaryEXT');
      if (images !== undefined && images !== null) putWord(at + 32, putImageArray(at + 40, images, 'images'));
      if (buffers !== undefined && buffers !== null) putWord(at + 48, putBufferArray(at + 56, buffers, 'buffers'));
      if (tag !== undefined && tag !== null) putWord(at + 72, putBytes(at + 80, tag, 'tag'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putGeneratedCommandsPipelineInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'GeneratedCommandsPipelineInfoEXT', 'next pipeline');
      const { next, pipeline } = input as runtime.Members;
      putWord(at, 1000572013);
      putPipeline(at + 16, pipeline, 'pipeline');
      if (next !== undefined && next !== null) putChain(at, next, 'GeneratedCommandsPipelineInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putGeneratedCommandsShaderInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'GeneratedCommandsShaderInfoEXT', 'next shaders');
      const { next, shaders } = input as runtime.Members;
      putWord(at, 1000572014);
      if (next !== undefined && next !== null) putChain(at, next, 'GeneratedCommandsShaderInfoEXT');
      putWord(at + 16, putShaderEXTArray(at + 24, shaders, 'shaders'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putHostAddressRangeConstEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'HostAddressRangeConstEXT', 'address');
      const { address } = input as runtime.Members;
      putWord(at + 8, putBytes(at, address, 'address'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putI32Times4 = (at: number, input: unknown, where: runtime.Key): void => {
    checkLength(Array.isArray(input) ? input.length : lengthOf(input, where, 'Int32Array'), 4, where);
    try {
      for (let i = 0; i < 4; i++) putI32(at + i * 4, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putImage = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 10) putState(at, state);
    else putHandle(at, input, where, Image);
  };

  const putImageArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 8, where);
    try {
      for (let i = 0; i < count; i++) putImage(first + i * 8, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putImageLayout = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 7: found = input === 'general' ? 1 : -1; break;
        case 9: found = input === 'undefined' ? 0 : -1; break;
        case 14: found = input === 'preinitialized' ? 8 : -1; break;
        case 15: found = input === 'present-src-khr' ? 1000001002 : -1; break;
        case 17: found = input === 'read-only-optimal' ? 1000314000 : -1; break;
        case 18: found = input === 'attachment-optimal' ? 1000314001 :
          input === 'shared-present-khr' ? 1000111000 : -1; break;
        case 19: found = input === 'tensor-aliasing-arm' ? 1000460000 : -1; break;
        case 20: found = input === 'transfer-src-optimal' ? 6 : input === 'transfer-dst-optimal' ? 7 :
          input === 'rendering-local-read' ? 1000232000 :
          input === 'video-decode-dst-khr' ? 1000024000 :
          input === 'video-decode-src-khr' ? 1000024001 :
          input === 'video-decode-dpb-khr' ? 1000024002 :
          input === 'video-encode-dst-khr' ? 1000299000 :
          input === 'video-encode-src-khr' ? 1000299001 :
          input === 'video-encode-dpb-khr' ? 1000299002 :
          input === 'zero-initialized-ext' ? 1000620000 : -1; break;
        case 23: found = input === 'depth-read-only-optimal' ? 1000241001 : -1; break;
        case 24: found = input === 'color-attachment-optimal' ? 2 : input === 'shader-read-only-optimal' ? 5 :
          input === 'depth-attachment-optimal' ? 1000241000 : -1; break;
        case 25: found = input === 'stencil-read-only-optimal' ? 1000241003 : -1; break;
        case 26: found = input === 'stencil-attachment-optimal' ? 1000241002 : -1; break;
        case 31: found = input === 'depth-stencil-read-only-optimal' ? 4 : -1; break;
        case 32: found = input === 'depth-stencil-attachment-optimal' ? 3 :
          input === 'fragment-density-map-optimal-ext' ? 1000218000 : -1; break;
        case 33: found = input === 'video-encode-quantization-map-khr' ? 1000553000 : -1; break;
        case 36: found = input === 'attachment-feedback-loop-optimal-ext' ? 1000339000 : -1; break;
        case 42: found = input === 'depth-read-only-stencil-attachment-optimal' ? 1000117000 :
          input === 'depth-attachment-stencil-read-only-optimal' ? 1000117001 : -1; break;
        case 44: found = input === 'fragment-shading-rate-attachment-optimal-khr' ? 1000164003 : -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, ImageLayout);
  };

  const putImageView = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 11) putState(at, state);
    else putHandle(at, input, where, ImageView);
  };

  const putImageViewASTCDecodeModeEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ImageViewASTCDecodeModeEXT', 'next decodeMode');
      const { next, decodeMode } = input as runtime.Members;
      putWord(at, 1000067000);
      if (decodeMode !== undefined) putFormat(at + 16, decodeMode, 'decodeMode');
      if (next !== undefined && next !== null) putChain(at, next, 'ImageViewASTCDecodeModeEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putImageViewType = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 2: found = input === '1d' ? 0 : input === '2d' ? 1 : input === '3d' ? 2 : -1; break;
        case 4: found = input === 'cube' ? 3 : -1; break;
        case 8: found = input === '1d-array' ? 4 : input === '2d-array' ? 5 : -1; break;
        case 10: found = input === 'cube-array' ? 6 : -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, ImageViewType);
  };

  const putImportMemoryHostPointerInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ImportMemoryHostPointerInfoEXT', 'next handleType hostPointer');
      const { next, handleType, hostPointer } = input as runtime.Members;
      putWord(at, 1000178000);
      if (handleType !== undefined) putExternalMemoryHandleTypeFlagBits(at + 16, handleType, 'handleType');
      putMemory(at + 24, hostPointer, 'hostPointer');
      if (next !== undefined && next !== null) putChain(at, next, 'ImportMemoryHostPointerInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putImportMemoryMetalHandleInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ImportMemoryMetalHandleInfoEXT', 'next handleType handle');
      const { next, handleType, handle } = input as runtime.Members;
      putWord(at, 1000602000);
      if (handleType !== undefined) putExternalMemoryHandleTypeFlagBits(at + 16, handleType, 'handleType');
      if (handle !== undefined && handle !== null) putMemory(at + 24, handle, 'handle');
      if (next !== undefined && next !== null) putChain(at, next, 'ImportMemoryMetalHandleInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putIndirectCommandsLayoutPushDataTokenNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'IndirectCommandsLayoutPushDataTokenNV', 'next pushDataOffset pushDataSize');
      const { next, pushDataOffset, pushDataSize } = input as runtime.Members;
      putWord(at, 1000135012);
      if (pushDataOffset !== undefined) putU32(at + 16, pushDataOffset, 'pushDataOffset');
      if (pushDataSize !== undefined) putU32(at + 20, pushDataSize, 'pushDataSize');
      if (next !== undefined && next !== null) putChain(at, next, 'IndirectCommandsLayoutPushDataTokenNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putObjectType = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 5: found = input === 'queue' ? 4 : input === 'fence' ? 7 : input === 'image' ? 10 :
          input === 'event' ? 11 : -1; break;
        case 6: found = input === 'device' ? 3 : input === 'buffer' ? 9 : -1; break;
        case 7: found = input === 'unknown' ? 0 : input === 'sampler' ? 21 : -1; break;
        case 8: found = input === 'instance' ? 1 : input === 'pipeline' ? 19 : -1; break;
        case 9: found = input === 'semaphore' ? 5 : -1; break;
        case 10: found = input === 'query-pool' ? 12 : input === 'image-view' ? 14 :
          input === 'tensor-arm' ? 1000460000 : input === 'shader-ext' ? 1000482000 : -1; break;
        case 11: found = input === 'buffer-view' ? 13 : input === 'render-pass' ? 18 :
          input === 'framebuffer' ? 24 : input === 'surface-khr' ? 1000000000 :
          input === 'display-khr' ? 1000002000 : -1; break;
        case 12: found = input === 'command-pool' ? 25 : input === 'micromap-ext' ? 1000396000 : -1; break;
        case 13: found = input === 'device-memory' ? 8 : input === 'shader-module' ? 15 :
          input === 'swapchain-khr' ? 1000001000 : input === 'cu-module-nvx' ? 1000029000 :
          -1; break;
        case 14: found = input === 'command-buffer' ? 6 : input === 'pipeline-cache' ? 16 :
          input === 'descriptor-set' ? 23 : input === 'cuda-module-nv' ? 1000307000 : -1; break;
        case 15: found = input === 'physical-device' ? 2 : input === 'pipeline-layout' ? 17 :
          input === 'descriptor-pool' ? 22 : input === 'cu-function-nvx' ? 1000029001 :
          input === 'gpa-session-amd' ? 1000133000 : input === 'tensor-view-arm' ? 1000460001 :
          -1; break;
        case 16: found = input === 'display-mode-khr' ? 1000002001 : input === 'cuda-function-nv' ? 1000307001 :
          -1; break;
        case 17: found = input === 'private-data-slot' ? 1000295000 : input === 'video-session-khr' ? 1000023000 :
          -1; break;
        case 19: found = input === 'pipeline-binary-khr' ? 1000483000 : -1; break;
        case 20: found = input === 'validation-cache-ext' ? 1000160000 : -1; break;
        case 21: found = input === 'descriptor-set-layout' ? 20 : -1; break;
        case 22: found = input === 'deferred-operation-khr' ? 1000268000 : -1; break;
        case 23: found = input === 'optical-flow-session-nv' ? 1000464000 : -1; break;
        case 24: found = input === 'sampler-ycbcr-conversion' ? 1000156000 : -1; break;
        case 25: found = input === 'debug-report-callback-ext' ? 1000011000 :
          input === 'debug-utils-messenger-ext' ? 1000128000 :
          input === 'acceleration-structure-nv' ? 1000165000 :
          input === 'buffer-collection-fuchsia' ? 1000366000 :
          input === 'external-compute-queue-nv' ? 1000556000 : -1; break;
        case 26: found = input === 'descriptor-update-template' ? 1000085000 :
          input === 'acceleration-structure-khr' ? 1000150000 :
          input === 'indirect-execution-set-ext' ? 1000572001 :
          input === 'shader-instrumentation-arm' ? 1000607000 : -1; break;
        case 27: found = input === 'indirect-commands-layout-nv' ? 1000277000 : -1; break;
        case 28: found = input === 'video-session-parameters-khr' ? 1000023001 :
          input === 'indirect-commands-layout-ext' ? 1000572000 : -1; break;
        case 31: found = input === 'performance-configuration-intel' ? 1000210000 :
          input === 'data-graph-pipeline-session-arm' ? 1000507000 : -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, ObjectType);
  };

  const putOffset2D = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'Offset2D', 'x y');
      const { x, y } = input as runtime.Members;
      if (typeof x === 'number' && (x | 0) === x) stream.i32[at >> 2] = x;
      else if (x !== undefined) putI32(at, x, 'x');
      if (typeof y === 'number' && (y | 0) === y) stream.i32[(at >> 2) + 1] = y;
      else if (y !== undefined) putI32(at + 4, y, 'y');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putOffset2DArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 8, where);
    try {
      for (let i = 0; i < count; i++) putOffset2D(first + i * 8, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putOpaqueCaptureDataCreateInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'OpaqueCaptureDataCreateInfoEXT', 'next data');
      const { next, data } = input as runtime.Members;
      putWord(at, 1000135007);
      if (data !== undefined && data !== null) putHostAddressRangeConstEXT(allocate(at + 16, 16), data, 'data');
      if (next !== undefined && next !== null) putChain(at, next, 'OpaqueCaptureDataCreateInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putOpaqueCaptureDescriptorDataCreateInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'OpaqueCaptureDescriptorDataCreateInfoEXT', 'next opaqueCaptureDescriptorData');
      const { next, opaqueCaptureDescriptorData } = input as runtime.Members;
      putWord(at, 1000316010);
      putMemory(at + 16, opaqueCaptureDescriptorData, 'opaqueCaptureDescriptorData');
      if (next !== undefined && next !== null) putChain(at, next, 'OpaqueCaptureDescriptorDataCreateInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDevice4444FormatsFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDevice4444FormatsFeaturesEXT', 'next formatA4R4G4B4 formatA4B4G4R4');
      const { next, formatA4R4G4B4, formatA4B4G4R4 } = input as runtime.Members;
      putWord(at, 1000340000);
      if (formatA4R4G4B4 !== undefined) putBool(at + 16, formatA4R4G4B4, 'formatA4R4G4B4');
      if (formatA4B4G4R4 !== undefined) putBool(at + 20, formatA4B4G4R4, 'formatA4B4G4R4');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDevice4444FormatsFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceASTCDecodeFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceASTCDecodeFeaturesEXT', 'next decodeModeSharedExponent');
      const { next, decodeModeSharedExponent } = input as runtime.Members;
      putWord(at, 1000067001);
      if (decodeModeSharedExponent !== undefined) putBool(at + 16, decodeModeSharedExponent, 'decodeModeSharedExponent');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceASTCDecodeFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceAddressBindingReportFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceAddressBindingReportFeaturesEXT', 'next reportAddressBinding');
      const { next, reportAddressBinding } = input as runtime.Members;
      putWord(at, 1000354000);
      if (reportAddressBinding !== undefined) putBool(at + 16, reportAddressBinding, 'reportAddressBinding');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceAddressBindingReportFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceAttachmentFeedbackLoopDynamicStateFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceAttachmentFeedbackLoopDynamicStateFeaturesEXT', 'next attachmentFeedbackLoopDynamicState');
      const { next, attachmentFeedbackLoopDynamicState } = input as runtime.Members;
      putWord(at, 1000524000);
      if (attachmentFeedbackLoopDynamicState !== undefined) putBool(at + 16, attachmentFeedbackLoopDynamicState, 'attachmentFeedbackLoopDynamicState');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceAttachmentFeedbackLoopDynamicStateFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceAttachmentFeedbackLoopLayoutFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceAttachmentFeedbackLoopLayoutFeaturesEXT', 'next attachmentFeedbackLoopLayout');
      const { next, attachmentFeedbackLoopLayout } = input as runtime.Members;
      putWord(at, 1000339000);
      if (attachmentFeedbackLoopLayout !== undefined) putBool(at + 16, attachmentFeedbackLoopLayout, 'attachmentFeedbackLoopLayout');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceAttachmentFeedbackLoopLayoutFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceBlendOperationAdvancedFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceBlendOperationAdvancedFeaturesEXT', 'next advancedBlendCoherentOperations');
      const { next, advancedBlendCoherentOperations } = input as runtime.Members;
      putWord(at, 1000148000);
      if (advancedBlendCoherentOperations !== undefined) putBool(at + 16, advancedBlendCoherentOperations, 'advancedBlendCoherentOperations');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceBlendOperationAdvancedFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceBorderColorSwizzleFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceBorderColorSwizzleFeaturesEXT', 'next borderColorSwizzle borderColorSwizzleFromImage');
      const { next, borderColorSwizzle, borderColorSwizzleFromImage } = input as runtime.Members;
      putWord(at, 1000411000);
      if (borderColorSwizzle !== undefined) putBool(at + 16, borderColorSwizzle, 'borderColorSwizzle');
      if (borderColorSwizzleFromImage !== undefined) putBool(at + 20, borderColorSwizzleFromImage, 'borderColorSwizzleFromImage');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceBorderColorSwizzleFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceBufferDeviceAddressFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceBufferDeviceAddressFeaturesEXT', 'next bufferDeviceAddress bufferDeviceAddressCaptureReplay bufferDeviceAddressMultiDevice');
      const {
        next, bufferDeviceAddress, bufferDeviceAddressCaptureReplay, bufferDeviceAddressMultiDevice,
      } = input as runtime.Members;
      putWord(at, 1000244000);
      if (bufferDeviceAddress !== undefined) putBool(at + 16, bufferDeviceAddress, 'bufferDeviceAddress');
      if (bufferDeviceAddressCaptureReplay !== undefined) putBool(at + 20, bufferDeviceAddressCaptureReplay, 'bufferDeviceAddressCaptureReplay');
      if (bufferDeviceAddressMultiDevice !== undefined) putBool(at + 24, bufferDeviceAddressMultiDevice, 'bufferDeviceAddressMultiDevice');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceBufferDeviceAddressFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceColorWriteEnableFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceColorWriteEnableFeaturesEXT', 'next colorWriteEnable');
      const { next, colorWriteEnable } = input as runtime.Members;
      putWord(at, 1000381000);
      if (colorWriteEnable !== undefined) putBool(at + 16, colorWriteEnable, 'colorWriteEnable');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceColorWriteEnableFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceConditionalRenderingFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceConditionalRenderingFeaturesEXT', 'next conditionalRendering inheritedConditionalRendering');
      const { next, conditionalRendering, inheritedConditionalRendering } = input as runtime.Members;
      putWord(at, 1000081001);
      if (conditionalRendering !== undefined) putBool(at + 16, conditionalRendering, 'conditionalRendering');
      if (inheritedConditionalRendering !== undefined) putBool(at + 20, inheritedConditionalRendering, 'inheritedConditionalRendering');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceConditionalRenderingFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceCooperativeMatrixMaintenance1FeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceCooperativeMatrixMaintenance1FeaturesEXT', 'next cooperativeMatrixProperties2 cooperativeMatrixReductions cooperativeMatrixConversions cooperativeMatrixPerElementOperations cooperativeMatrixGetCoordinate');
      const {
        next, cooperativeMatrixProperties2, cooperativeMatrixReductions, cooperativeMatrixConversions,
        cooperativeMatrixPerElementOperations, cooperativeMatrixGetCoordinate,
      } = input as runtime.Members;
      putWord(at, 1000659000);
      if (cooperativeMatrixProperties2 !== undefined) putBool(at + 16, cooperativeMatrixProperties2, 'cooperativeMatrixProperties2');
      if (cooperativeMatrixReductions !== undefined) putBool(at + 20, cooperativeMatrixReductions, 'cooperativeMatrixReductions');
      if (cooperativeMatrixConversions !== undefined) putBool(at + 24, cooperativeMatrixConversions, 'cooperativeMatrixConversions');
      if (cooperativeMatrixPerElementOperations !== undefined) putBool(at + 28, cooperativeMatrixPerElementOperations, 'cooperativeMatrixPerElementOperations');
      if (cooperativeMatrixGetCoordinate !== undefined) putBool(at + 32, cooperativeMatrixGetCoordinate, 'cooperativeMatrixGetCoordinate');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceCooperativeMatrixMaintenance1FeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceCustomBorderColorFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceCustomBorderColorFeaturesEXT', 'next customBorderColors customBorderColorWithoutFormat');
      const { next, customBorderColors, customBorderColorWithoutFormat } = input as runtime.Members;
      putWord(at, 1000287002);
      if (customBorderColors !== undefined) putBool(at + 16, customBorderColors, 'customBorderColors');
      if (customBorderColorWithoutFormat !== undefined) putBool(at + 20, customBorderColorWithoutFormat, 'customBorderColorWithoutFormat');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceCustomBorderColorFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceCustomResolveFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceCustomResolveFeaturesEXT', 'next customResolve');
      const { next, customResolve } = input as runtime.Members;
      putWord(at, 1000628000);
      if (customResolve !== undefined) putBool(at + 16, customResolve, 'customResolve');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceCustomResolveFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceDepthBiasControlFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceDepthBiasControlFeaturesEXT', 'next depthBiasControl leastRepresentableValueForceUnormRepresentation floatRepresentation depthBiasExact');
      const {
        next, depthBiasControl, leastRepresentableValueForceUnormRepresentation, floatRepresentation,
        depthBiasExact,
      } = input as runtime.Members;
      putWord(at, 1000283000);
      if (depthBiasControl !== undefined) putBool(at + 16, depthBiasControl, 'depthBiasControl');
      if (leastRepresentableValueForceUnormRepresentation !== undefined) putBool(at + 20, leastRepresentableValueForceUnormRepresentation, 'leastRepresentableValueForceUnormRepresentation');
      if (floatRepresentation !== undefined) putBool(at + 24, floatRepresentation, 'floatRepresentation');
      if (depthBiasExact !== undefined) putBool(at + 28, depthBiasExact, 'depthBiasExact');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceDepthBiasControlFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceDepthClampControlFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceDepthClampControlFeaturesEXT', 'next depthClampControl');
      const { next, depthClampControl } = input as runtime.Members;
      putWord(at, 1000582000);
      if (depthClampControl !== undefined) putBool(at + 16, depthClampControl, 'depthClampControl');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceDepthClampControlFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceDepthClipControlFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceDepthClipControlFeaturesEXT', 'next depthClipControl');
      const { next, depthClipControl } = input as runtime.Members;
      putWord(at, 1000355000);
      if (depthClipControl !== undefined) putBool(at + 16, depthClipControl, 'depthClipControl');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceDepthClipControlFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceDepthClipEnableFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceDepthClipEnableFeaturesEXT', 'next depthClipEnable');
      const { next, depthClipEnable } = input as runtime.Members;
      putWord(at, 1000102000);
      if (depthClipEnable !== undefined) putBool(at + 16, depthClipEnable, 'depthClipEnable');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceDepthClipEnableFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceDescriptorBufferFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceDescriptorBufferFeaturesEXT', 'next descriptorBuffer descriptorBufferCaptureReplay descriptorBufferImageLayoutIgnored descriptorBufferPushDescriptors');
      const {
        next, descriptorBuffer, descriptorBufferCaptureReplay, descriptorBufferImageLayoutIgnored,
        descriptorBufferPushDescriptors,
      } = input as runtime.Members;
      putWord(at, 1000316002);
      if (descriptorBuffer !== undefined) putBool(at + 16, descriptorBuffer, 'descriptorBuffer');
      if (descriptorBufferCaptureReplay !== undefined) putBool(at + 20, descriptorBufferCaptureReplay, 'descriptorBufferCaptureReplay');
      if (descriptorBufferImageLayoutIgnored !== undefined) putBool(at + 24, descriptorBufferImageLayoutIgnored, 'descriptorBufferImageLayoutIgnored');
      if (descriptorBufferPushDescriptors !== undefined) putBool(at + 28, descriptorBufferPushDescriptors, 'descriptorBufferPushDescriptors');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceDescriptorBufferFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceDescriptorHeapFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceDescriptorHeapFeaturesEXT', 'next descriptorHeap descriptorHeapCaptureReplay');
      const { next, descriptorHeap, descriptorHeapCaptureReplay } = input as runtime.Members;
      putWord(at, 1000135009);
      if (descriptorHeap !== undefined) putBool(at + 16, descriptorHeap, 'descriptorHeap');
      if (descriptorHeapCaptureReplay !== undefined) putBool(at + 20, descriptorHeapCaptureReplay, 'descriptorHeapCaptureReplay');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceDescriptorHeapFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceDeviceGeneratedCommandsFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceDeviceGeneratedCommandsFeaturesEXT', 'next deviceGeneratedCommands dynamicGeneratedPipelineLayout');
      const { next, deviceGeneratedCommands, dynamicGeneratedPipelineLayout } = input as runtime.Members;
      putWord(at, 1000572000);
      if (deviceGeneratedCommands !== undefined) putBool(at + 16, deviceGeneratedCommands, 'deviceGeneratedCommands');
      if (dynamicGeneratedPipelineLayout !== undefined) putBool(at + 20, dynamicGeneratedPipelineLayout, 'dynamicGeneratedPipelineLayout');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceDeviceGeneratedCommandsFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceDeviceMemoryReportFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceDeviceMemoryReportFeaturesEXT', 'next deviceMemoryReport');
      const { next, deviceMemoryReport } = input as runtime.Members;
      putWord(at, 1000284000);
      if (deviceMemoryReport !== undefined) putBool(at + 16, deviceMemoryReport, 'deviceMemoryReport');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceDeviceMemoryReportFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceDynamicRenderingUnusedAttachmentsFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceDynamicRenderingUnusedAttachmentsFeaturesEXT', 'next dynamicRenderingUnusedAttachments');
      const { next, dynamicRenderingUnusedAttachments } = input as runtime.Members;
      putWord(at, 1000499000);
      if (dynamicRenderingUnusedAttachments !== undefined) putBool(at + 16, dynamicRenderingUnusedAttachments, 'dynamicRenderingUnusedAttachments');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceDynamicRenderingUnusedAttachmentsFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceExtendedDynamicState2FeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceExtendedDynamicState2FeaturesEXT', 'next extendedDynamicState2 extendedDynamicState2LogicOp extendedDynamicState2PatchControlPoints');
      const {
        next, extendedDynamicState2, extendedDynamicState2LogicOp, extendedDynamicState2PatchControlPoints,
      } = input as runtime.Members;
      putWord(at, 1000377000);
      if (extendedDynamicState2 !== undefined) putBool(at + 16, extendedDynamicState2, 'extendedDynamicState2');
      if (extendedDynamicState2LogicOp !== undefined) putBool(at + 20, extendedDynamicState2LogicOp, 'extendedDynamicState2LogicOp');
      if (extendedDynamicState2PatchControlPoints !== undefined) putBool(at + 24, extendedDynamicState2PatchControlPoints, 'extendedDynamicState2PatchControlPoints');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceExtendedDynamicState2FeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceExtendedDynamicState3FeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceExtendedDynamicState3FeaturesEXT', 'next extendedDynamicState3TessellationDomainOrigin extendedDynamicState3DepthClampEnable extendedDynamicState3PolygonMode extendedDynamicState3RasterizationSamples extendedDynamicState3SampleMask extendedDynamicState3AlphaToCoverageEnable extendedDynamicState3AlphaToOneEnable extendedDynamicState3LogicOpEnable extendedDynamicState3ColorBlendEnable extendedDynamicState3ColorBlendEquation extendedDynamicState3ColorWriteMask extendedDynamicState3RasterizationStream extendedDynamicState3ConservativeRasterizationMode extendedDynamicState3ExtraPrimitiveOverestimationSize extendedDynamicState3DepthClipEnable extendedDynamicState3SampleLocationsEnable extendedDynamicState3ColorBlendAdvanced extendedDynamicState3ProvokingVertexMode extendedDynamicState3LineRasterizationMode extendedDynamicState3LineStippleEnable extendedDynamicState3DepthClipNegativeOneToOne extendedDynamicState3ViewportWScalingEnable extendedDynamicState3ViewportSwizzle extendedDynamicState3CoverageToColorEnable extendedDynamicState3CoverageToColorLocation extendedDynamicState3CoverageModulationMode extendedDynamicState3CoverageModulationTableEnable extendedDynamicState3CoverageModulationTable extendedDynamicState3CoverageReductionMode extendedDynamicState3RepresentativeFragmentTestEnable extendedDynamicState3ShadingRateImageEnable');
      const {
        next, extendedDynamicState3TessellationDomainOrigin, extendedDynamicState3DepthClampEnable,
        extendedDynamicState3PolygonMode, extendedDynamicState3RasterizationSamples,
        extendedDynamicState3SampleMask, extendedDynamicState3AlphaToCoverageEnable,
        extendedDynamicState3AlphaToOneEnable, extendedDynamicState3LogicOpEnable,
        extendedDynamicState3ColorBlendEnable, extendedDynamicState3ColorBlendEquation,
        extendedDynamicState3ColorWriteMask, extendedDynamicState3RasterizationStream,
        extendedDynamicState3ConservativeRasterizationMode,
        extendedDynamicState3ExtraPrimitiveOverestimationSize, extendedDynamicState3DepthClipEnable,
        extendedDynamicState3SampleLocationsEnable, extendedDynamicState3ColorBlendAdvanced,
        extendedDynamicState3ProvokingVertexMode, extendedDynamicState3LineRasterizationMode,
        extendedDynamicState3LineStippleEnable, extendedDynamicState3DepthClipNegativeOneToOne,
        extendedDynamicState3ViewportWScalingEnable, extendedDynamicState3ViewportSwizzle,
        extendedDynamicState3CoverageToColorEnable, extendedDynamicState3CoverageToColorLocation,
        extendedDynamicState3CoverageModulationMode, extendedDynamicState3CoverageModulationTableEnable,
        extendedDynamicState3CoverageModulationTable, extendedDynamicState3CoverageReductionMode,
        extendedDynamicState3RepresentativeFragmentTestEnable, extendedDynamicState3ShadingRateImageEnable,
      } = input as runtime.Members;
      putWord(at, 1000455000);
      if (extendedDynamicState3TessellationDomainOrigin !== undefined) putBool(at + 16, extendedDynamicState3TessellationDomainOrigin, 'extendedDynamicState3TessellationDomainOrigin');
      if (extendedDynamicState3DepthClampEnable !== undefined) putBool(at + 20, extendedDynamicState3DepthClampEnable, 'extendedDynamicState3DepthClampEnable');
      if (extendedDynamicState3PolygonMode !== undefined) putBool(at + 24, extendedDynamicState3PolygonMode, 'extendedDynamicState3PolygonMode');
      if (extendedDynamicState3RasterizationSamples !== undefined) putBool(at + 28, extendedDynamicState3RasterizationSamples, 'extendedDynamicState3RasterizationSamples');
      if (extendedDynamicState3SampleMask !== undefined) putBool(at + 32, extendedDynamicState3SampleMask, 'extendedDynamicState3SampleMask');
      if (extendedDynamicState3AlphaToCoverageEnable !== undefined) putBool(at + 36, extendedDynamicState3AlphaToCoverageEnable, 'extendedDynamicState3AlphaToCoverageEnable');
      if (extendedDynamicState3AlphaToOneEnable !== undefined) putBool(at + 40, extendedDynamicState3AlphaToOneEnable, 'extendedDynamicState3AlphaToOneEnable');
      if (extendedDynamicState3LogicOpEnable !== undefined) putBool(at + 44, extendedDynamicState3LogicOpEnable, 'extendedDynamicState3LogicOpEnable');
      if (extendedDynamicState3ColorBlendEnable !== undefined) putBool(at + 48, extendedDynamicState3ColorBlendEnable, 'extendedDynamicState3ColorBlendEnable');
      if (extendedDynamicState3ColorBlendEquation !== undefined) putBool(at + 52, extendedDynamicState3ColorBlendEquation, 'extendedDynamicState3ColorBlendEquation');
      if (extendedDynamicState3ColorWriteMask !== undefined) putBool(at + 56, extendedDynamicState3ColorWriteMask, 'extendedDynamicState3ColorWriteMask');
      if (extendedDynamicState3RasterizationStream !== undefined) putBool(at + 60, extendedDynamicState3RasterizationStream, 'extendedDynamicState3RasterizationStream');
      if (extendedDynamicState3ConservativeRasterizationMode !== undefined) putBool(at + 64, extendedDynamicState3ConservativeRasterizationMode, 'extendedDynamicState3ConservativeRasterizationMode');
      if (extendedDynamicState3ExtraPrimitiveOverestimationSize !== undefined) putBool(at + 68, extendedDynamicState3ExtraPrimitiveOverestimationSize, 'extendedDynamicState3ExtraPrimitiveOverestimationSize');
      if (extendedDynamicState3DepthClipEnable !== undefined) putBool(at + 72, extendedDynamicState3DepthClipEnable, 'extendedDynamicState3DepthClipEnable');
      if (extendedDynamicState3SampleLocationsEnable !== undefined) putBool(at + 76, extendedDynamicState3SampleLocationsEnable, 'extendedDynamicState3SampleLocationsEnable');
      if (extendedDynamicState3ColorBlendAdvanced !== undefined) putBool(at + 80, extendedDynamicState3ColorBlendAdvanced, 'extendedDynamicState3ColorBlendAdvanced');
      if (extendedDynamicState3ProvokingVertexMode !== undefined) putBool(at + 84, extendedDynamicState3ProvokingVertexMode, 'extendedDynamicState3ProvokingVertexMode');
      if (extendedDynamicState3LineRasterizationMode !== undefined) putBool(at + 88, extendedDynamicState3LineRasterizationMode, 'extendedDynamicState3LineRasterizationMode');
      if (extendedDynamicState3LineStippleEnable !== undefined) putBool(at + 92, extendedDynamicState3LineStippleEnable, 'extendedDynamicState3LineStippleEnable');
      if (extendedDynamicState3DepthClipNegativeOneToOne !== undefined) putBool(at + 96, extendedDynamicState3DepthClipNegativeOneToOne, 'extendedDynamicState3DepthClipNegativeOneToOne');
      if (extendedDynamicState3ViewportWScalingEnable !== undefined) putBool(at + 100, extendedDynamicState3ViewportWScalingEnable, 'extendedDynamicState3ViewportWScalingEnable');
      if (extendedDynamicState3ViewportSwizzle !== undefined) putBool(at + 104, extendedDynamicState3ViewportSwizzle, 'extendedDynamicState3ViewportSwizzle');
      if (extendedDynamicState3CoverageToColorEnable !== undefined) putBool(at + 108, extendedDynamicState3CoverageToColorEnable, 'extendedDynamicState3CoverageToColorEnable');
      if (extendedDynamicState3CoverageToColorLocation !== undefined) putBool(at + 112, extendedDynamicState3CoverageToColorLocation, 'extendedDynamicState3CoverageToColorLocation');
      if (extendedDynamicState3CoverageModulationMode !== undefined) putBool(at + 116, extendedDynamicState3CoverageModulationMode, 'extendedDynamicState3CoverageModulationMode');
      if (extendedDynamicState3CoverageModulationTableEnable !== undefined) putBool(at + 120, extendedDynamicState3CoverageModulationTableEnable, 'extendedDynamicState3CoverageModulationTableEnable');
      if (extendedDynamicState3CoverageModulationTable !== undefined) putBool(at + 124, extendedDynamicState3CoverageModulationTable, 'extendedDynamicState3CoverageModulationTable');
      if (extendedDynamicState3CoverageReductionMode !== undefined) putBool(at + 128, extendedDynamicState3CoverageReductionMode, 'extendedDynamicState3CoverageReductionMode');
      if (extendedDynamicState3RepresentativeFragmentTestEnable !== undefined) putBool(at + 132, extendedDynamicState3RepresentativeFragmentTestEnable, 'extendedDynamicState3RepresentativeFragmentTestEnable');
      if (extendedDynamicState3ShadingRateImageEnable !== undefined) putBool(at + 136, extendedDynamicState3ShadingRateImageEnable, 'extendedDynamicState3ShadingRateImageEnable');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceExtendedDynamicState3FeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceExtendedDynamicStateFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceExtendedDynamicStateFeaturesEXT', 'next extendedDynamicState');
      const { next, extendedDynamicState } = input as runtime.Members;
      putWord(at, 1000267000);
      if (extendedDynamicState !== undefined) putBool(at + 16, extendedDynamicState, 'extendedDynamicState');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceExtendedDynamicStateFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceFaultFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceFaultFeaturesEXT', 'next deviceFault deviceFaultVendorBinary');
      const { next, deviceFault, deviceFaultVendorBinary } = input as runtime.Members;
      putWord(at, 1000341000);
      if (deviceFault !== undefined) putBool(at + 16, deviceFault, 'deviceFault');
      if (deviceFaultVendorBinary !== undefined) putBool(at + 20, deviceFaultVendorBinary, 'deviceFaultVendorBinary');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceFaultFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceFragmentDensityMap2FeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceFragmentDensityMap2FeaturesEXT', 'next fragmentDensityMapDeferred');
      const { next, fragmentDensityMapDeferred } = input as runtime.Members;
      putWord(at, 1000332000);
      if (fragmentDensityMapDeferred !== undefined) putBool(at + 16, fragmentDensityMapDeferred, 'fragmentDensityMapDeferred');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceFragmentDensityMap2FeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceFragmentDensityMapFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceFragmentDensityMapFeaturesEXT', 'next fragmentDensityMap fragmentDensityMapDynamic fragmentDensityMapNonSubsampledImages');
      const {
        next, fragmentDensityMap, fragmentDensityMapDynamic, fragmentDensityMapNonSubsampledImages,
      } = input as runtime.Members;
      putWord(at, 1000218000);
      if (fragmentDensityMap !== undefined) putBool(at + 16, fragmentDensityMap, 'fragmentDensityMap');
      if (fragmentDensityMapDynamic !== undefined) putBool(at + 20, fragmentDensityMapDynamic, 'fragmentDensityMapDynamic');
      if (fragmentDensityMapNonSubsampledImages !== undefined) putBool(at + 24, fragmentDensityMapNonSubsampledImages, 'fragmentDensityMapNonSubsampledImages');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceFragmentDensityMapFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceFragmentDensityMapOffsetFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceFragmentDensityMapOffsetFeaturesEXT', 'next fragmentDensityMapOffset');
      const { next, fragmentDensityMapOffset } = input as runtime.Members;
      putWord(at, 1000425000);
      if (fragmentDensityMapOffset !== undefined) putBool(at + 16, fragmentDensityMapOffset, 'fragmentDensityMapOffset');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceFragmentDensityMapOffsetFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceFragmentShaderInterlockFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceFragmentShaderInterlockFeaturesEXT', 'next fragmentShaderSampleInterlock fragmentShaderPixelInterlock fragmentShaderShadingRateInterlock');
      const {
        next, fragmentShaderSampleInterlock, fragmentShaderPixelInterlock, fragmentShaderShadingRateInterlock,
      } = input as runtime.Members;
      putWord(at, 1000251000);
      if (fragmentShaderSampleInterlock !== undefined) putBool(at + 16, fragmentShaderSampleInterlock, 'fragmentShaderSampleInterlock');
      if (fragmentShaderPixelInterlock !== undefined) putBool(at + 20, fragmentShaderPixelInterlock, 'fragmentShaderPixelInterlock');
      if (fragmentShaderShadingRateInterlock !== undefined) putBool(at + 24, fragmentShaderShadingRateInterlock, 'fragmentShaderShadingRateInterlock');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceFragmentShaderInterlockFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceFrameBoundaryFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceFrameBoundaryFeaturesEXT', 'next frameBoundary');
      const { next, frameBoundary } = input as runtime.Members;
      putWord(at, 1000375000);
      if (frameBoundary !== undefined) putBool(at + 16, frameBoundary, 'frameBoundary');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceFrameBoundaryFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceImageViewImageFormatInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceImageViewImageFormatInfoEXT', 'next imageViewType');
      const { next, imageViewType } = input as runtime.Members;
      putWord(at, 1000170000);
      if (imageViewType !== undefined) putImageViewType(at + 16, imageViewType, 'imageViewType');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceImageViewImageFormatInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPipeline = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 13) putState(at, state);
    else putHandle(at, input, where, Pipeline);
  };

  const putPipelineColorBlendAdvancedStateCreateInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PipelineColorBlendAdvancedStateCreateInfoEXT', 'next srcPremultiplied dstPremultiplied blendOverlap');
      const { next, srcPremultiplied, dstPremultiplied, blendOverlap } = input as runtime.Members;
      putWord(at, 1000148002);
      if (srcPremultiplied !== undefined) putBool(at + 16, srcPremultiplied, 'srcPremultiplied');
      if (dstPremultiplied !== undefined) putBool(at + 20, dstPremultiplied, 'dstPremultiplied');
      if (blendOverlap !== undefined) putBlendOverlapEXT(at + 24, blendOverlap, 'blendOverlap');
      if (next !== undefined && next !== null) putChain(at, next, 'PipelineColorBlendAdvancedStateCreateInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPipelineColorWriteCreateInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PipelineColorWriteCreateInfoEXT', 'next colorWriteEnables');
      const { next, colorWriteEnables } = input as runtime.Members;
      putWord(at, 1000381001);
      if (next !== undefined && next !== null) putChain(at, next, 'PipelineColorWriteCreateInfoEXT');
      if (colorWriteEnables !== undefined && colorWriteEnables !== null) putWord(at + 16, putBoolArray(at + 24, colorWriteEnables, 'colorWriteEnables'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPipelineDiscardRectangleStateCreateInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PipelineDiscardRectangleStateCreateInfoEXT', 'next flags discardRectangleMode discardRectangleCount discardRectangles');
      const {
        next, flags, discardRectangleMode, discardRectangleCount, discardRectangles,
      } = input as runtime.Members;
      putWord(at, 1000099001);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ReservedFlagBits, false);
      if (discardRectangleMode !== undefined) putDiscardRectangleModeEXT(at + 20, discardRectangleMode, 'discardRectangleMode');
      if (next !== undefined && next !== null) putChain(at, next, 'PipelineDiscardRectangleStateCreateInfoEXT');
      let discardRectangleCountTotal = discardRectangleCount === undefined ? -1 : givenCount(discardRectangleCount, 'discardRectangleCount');
      if (discardRectangles !== undefined && discardRectangles !== null) discardRectangleCountTotal = agreeIfAny(discardRectangleCountTotal, putRect2DArray(at + 32, discardRectangles, 'discardRectangles'), 'discardRectangles', 'discardRectangleCount');
      if (discardRectangleCountTotal > 0) putWord(at + 24, discardRectangleCountTotal);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPipelineRasterizationConservativeStateCreateInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PipelineRasterizationConservativeStateCreateInfoEXT', 'next flags conservativeRasterizationMode extraPrimitiveOverestimationSize');
      const {
        next, flags, conservativeRasterizationMode, extraPrimitiveOverestimationSize,
      } = input as runtime.Members;
      putWord(at, 1000101001);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ReservedFlagBits, false);
      if (conservativeRasterizationMode !== undefined) putConservativeRasterizationModeEXT(at + 20, conservativeRasterizationMode, 'conservativeRasterizationMode');
      if (extraPrimitiveOverestimationSize !== undefined) putF32(at + 24, extraPrimitiveOverestimationSize, 'extraPrimitiveOverestimationSize');
      if (next !== undefined && next !== null) putChain(at, next, 'PipelineRasterizationConservativeStateCreateInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPipelineRasterizationDepthClipStateCreateInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PipelineRasterizationDepthClipStateCreateInfoEXT', 'next flags depthClipEnable');
      const { next, flags, depthClipEnable } = input as runtime.Members;
      putWord(at, 1000102001);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ReservedFlagBits, false);
      if (depthClipEnable !== undefined) putBool(at + 20, depthClipEnable, 'depthClipEnable');
      if (next !== undefined && next !== null) putChain(at, next, 'PipelineRasterizationDepthClipStateCreateInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPipelineViewportDepthClampControlCreateInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PipelineViewportDepthClampControlCreateInfoEXT', 'next depthClampMode depthClampRange');
      const { next, depthClampMode, depthClampRange } = input as runtime.Members;
      putWord(at, 1000582001);
      if (depthClampMode !== undefined) putDepthClampModeEXT(at + 16, depthClampMode, 'depthClampMode');
      if (depthClampRange !== undefined && depthClampRange !== null) putDepthClampRangeEXT(allocate(at + 24, 8), depthClampRange, 'depthClampRange');
      if (next !== undefined && next !== null) putChain(at, next, 'PipelineViewportDepthClampControlCreateInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPipelineViewportDepthClipControlCreateInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PipelineViewportDepthClipControlCreateInfoEXT', 'next negativeOneToOne');
      const { next, negativeOneToOne } = input as runtime.Members;
      putWord(at, 1000355001);
      if (negativeOneToOne !== undefined) putBool(at + 16, negativeOneToOne, 'negativeOneToOne');
      if (next !== undefined && next !== null) putChain(at, next, 'PipelineViewportDepthClipControlCreateInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putRect2D = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'Rect2D', 'offset extent');
      const { offset, extent } = input as runtime.Members;
      if (offset !== undefined) putOffset2D(at, offset, 'offset');
      if (extent !== undefined) putExtent2D(at + 8, extent, 'extent');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putRect2DArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 16, where);
    try {
      for (let i = 0; i < count; i++) putRect2D(first + i * 16, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putRenderPassFragmentDensityMapCreateInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'RenderPassFragmentDensityMapCreateInfoEXT', 'next fragmentDensityMapAttachment');
      const { next, fragmentDensityMapAttachment } = input as runtime.Members;
      putWord(at, 1000218002);
      if (fragmentDensityMapAttachment !== undefined) putAttachmentReference(at + 16, fragmentDensityMapAttachment, 'fragmentDensityMapAttachment');
      if (next !== undefined && next !== null) putChain(at, next, 'RenderPassFragmentDensityMapCreateInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putRenderPassFragmentDensityMapOffsetEndInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'RenderPassFragmentDensityMapOffsetEndInfoEXT', 'next fragmentDensityOffsets');
      const { next, fragmentDensityOffsets } = input as runtime.Members;
      putWord(at, 1000425002);
      if (next !== undefined && next !== null) putChain(at, next, 'RenderPassFragmentDensityMapOffsetEndInfoEXT');
      if (fragmentDensityOffsets !== undefined && fragmentDensityOffsets !== null) putWord(at + 16, putOffset2DArray(at + 24, fragmentDensityOffsets, 'fragmentDensityOffsets'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putRenderingFragmentDensityMapAttachmentInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'RenderingFragmentDensityMapAttachmentInfoEXT', 'next imageView imageLayout');
      const { next, imageView, imageLayout } = input as runtime.Members;
      putWord(at, 1000044007);
      putImageView(at + 16, imageView, 'imageView');
      if (imageLayout !== undefined) putImageLayout(at + 24, imageLayout, 'imageLayout');
      if (next !== undefined && next !== null) putChain(at, next, 'RenderingFragmentDensityMapAttachmentInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putSamplerAddressMode = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'repeat' ? 0 : input === 'mirrored-repeat' ? 1 : input === 'clamp-to-edge' ? 2 :
        input === 'clamp-to-border' ? 3 : input === 'mirror-clamp-to-edge' ? 4 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, SamplerAddressMode);
  };

  const putSamplerBorderColorComponentMappingCreateInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'SamplerBorderColorComponentMappingCreateInfoEXT', 'next components srgb');
      const { next, components, srgb } = input as runtime.Members;
      putWord(at, 1000411001);
      if (components !== undefined) putComponentMapping(at + 16, components, 'components');
      if (srgb !== undefined) putBool(at + 32, srgb, 'srgb');
      if (next !== undefined && next !== null) putChain(at, next, 'SamplerBorderColorComponentMappingCreateInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putSamplerCreateFlags = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'subsampled-ext' ? 1 : input === 'subsampled-coarse-reconstruction-ext' ? 2 :
        input === 'descriptor-buffer-capture-replay-ext' ? 8 :
        input === 'non-seamless-cube-map-ext' ? 4 : input === 'image-processing-qcom' ? 16 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putSamplerCreateFlags);
    else addFlag(at, input, where, SamplerCreateFlagBits, false);
  };

  const putSamplerCreateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'SamplerCreateInfo', 'next flags magFilter minFilter mipmapMode addressModeU addressModeV addressModeW mipLodBias anisotropyEnable maxAnisotropy compareEnable compareOp minLod maxLod borderColor unnormalizedCoordinates');
      const {
        next, flags, magFilter, minFilter, mipmapMode, addressModeU, addressModeV, addressModeW, mipLodBias,
        anisotropyEnable, maxAnisotropy, compareEnable, compareOp, minLod, maxLod, borderColor,
        unnormalizedCoordinates,
      } = input as runtime.Members;
      putWord(at, 31);
      if (flags !== undefined) putSamplerCreateFlags(at + 16, flags, 'flags');
      if (magFilter !== undefined) putFilter(at + 20, magFilter, 'magFilter');
      if (minFilter !== undefined) putFilter(at + 24, minFilter, 'minFilter');
      if (mipmapMode !== undefined) putSamplerMipmapMode(at + 28, mipmapMode, 'mipmapMode');
      if (addressModeU !== undefined) putSamplerAddressMode(at + 32, addressModeU, 'addressModeU');
      if (addressModeV !== undefined) putSamplerAddressMode(at + 36, addressModeV, 'addressModeV');
      if (addressModeW !== undefined) putSamplerAddressMode(at + 40, addressModeW, 'addressModeW');
      if (typeof mipLodBias === 'number' && mipLodBias === mipLodBias) stream.f32[(at >> 2) + 11] = mipLodBias;
      else if (mipLodBias !== undefined) putF32(at + 44, mipLodBias, 'mipLodBias');
      if (anisotropyEnable !== undefined) putBool(at + 48, anisotropyEnable, 'anisotropyEnable');
      if (typeof maxAnisotropy === 'number' && maxAnisotropy === maxAnisotropy) stream.f32[(at >> 2) + 13] = maxAnisotropy;
      else if (maxAnisotropy !== undefined) putF32(at + 52, maxAnisotropy, 'maxAnisotropy');
      if (compareEnable !== undefined) putBool(at + 56, compareEnable, 'compareEnable');
      if (compareOp !== undefined) putCompareOp(at + 60, compareOp, 'compareOp');
      if (typeof minLod === 'number' && minLod === minLod) stream.f32[(at >> 2) + 16] = minLod;
      else if (minLod !== undefined) putF32(at + 64, minLod, 'minLod');
      if (typeof maxLod === 'number' && maxLod === maxLod) stream.f32[(at >> 2) + 17] = maxLod;
      else if (maxLod !== undefined) putF32(at + 68, maxLod, 'maxLod');
      if (borderColor !== undefined) putBorderColor(at + 72, borderColor, 'borderColor');
      if (unnormalizedCoordinates !== undefined) putBool(at + 76, unnormalizedCoordinates, 'unnormalizedCoordinates');
      if (next !== undefined && next !== null) putChain(at, next, 'SamplerCreateInfo');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putSamplerCustomBorderColorCreateInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'SamplerCustomBorderColorCreateInfoEXT', 'next customBorderColor format');
      const { next, customBorderColor, format } = input as runtime.Members;
      putWord(at, 1000287000);
      if (customBorderColor !== undefined) putClearColorValue(at + 16, customBorderColor, 'customBorderColor');
      if (format !== undefined) putFormat(at + 32, format, 'format');
      if (next !== undefined && next !== null) putChain(at, next, 'SamplerCustomBorderColorCreateInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putSamplerCustomBorderColorIndexCreateInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'SamplerCustomBorderColorIndexCreateInfoEXT', 'next index');
      const { next, index } = input as runtime.Members;
      putWord(at, 1000135011);
      if (index !== undefined) putU32(at + 16, index, 'index');
      if (next !== undefined && next !== null) putChain(at, next, 'SamplerCustomBorderColorIndexCreateInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putSamplerMipmapMode = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'nearest' ? 0 : input === 'linear' ? 1 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, SamplerMipmapMode);
  };

  const putShaderDescriptorSetAndBindingMappingInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ShaderDescriptorSetAndBindingMappingInfoEXT', 'next mappings');
      const { next, mappings } = input as runtime.Members;
      putWord(at, 1000135006);
      if (next !== undefined && next !== null) putChain(at, next, 'ShaderDescriptorSetAndBindingMappingInfoEXT');
      if (mappings !== undefined && mappings !== null) putWord(at + 16, putDescriptorSetAndBindingMappingEXTArray(at + 24, mappings, 'mappings'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putShaderEXT = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 43) putState(at, state);
    else putHandle(at, input, where, ShaderEXT);
  };

  const putShaderEXTArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 8, where);
    try {
      for (let i = 0; i < count; i++) putShaderEXT(first + i * 8, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putSurfaceCounterFlagsEXT = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'vblank' ? 1 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putSurfaceCounterFlagsEXT);
    else addFlag(at, input, where, SurfaceCounterFlagBitsEXT, false);
  };

  const putSurfaceFullScreenExclusiveInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'SurfaceFullScreenExclusiveInfoEXT', 'next fullScreenExclusive');
      const { next, fullScreenExclusive } = input as runtime.Members;
      putWord(at, 1000255000);
      if (fullScreenExclusive !== undefined) putEnum(at + 16, fullScreenExclusive, 'fullScreenExclusive', FullScreenExclusiveEXT);
      if (next !== undefined && next !== null) putChain(at, next, 'SurfaceFullScreenExclusiveInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putSurfaceFullScreenExclusiveWin32InfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'SurfaceFullScreenExclusiveWin32InfoEXT', 'next hmonitor');
      const { next, hmonitor } = input as runtime.Members;
      putWord(at, 1000255001);
      if (hmonitor !== undefined) putU64(at + 16, hmonitor, 'hmonitor');
      if (next !== undefined && next !== null) putChain(at, next, 'SurfaceFullScreenExclusiveWin32InfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putSwapchainCounterCreateInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'SwapchainCounterCreateInfoEXT', 'next surfaceCounters');
      const { next, surfaceCounters } = input as runtime.Members;
      putWord(at, 1000091003);
      if (surfaceCounters !== undefined) putSurfaceCounterFlagsEXT(at + 16, surfaceCounters, 'surfaceCounters');
      if (next !== undefined && next !== null) putChain(at, next, 'SwapchainCounterCreateInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putU32Times4 = (at: number, input: unknown, where: runtime.Key): void => {
    checkLength(Array.isArray(input) ? input.length : lengthOf(input, where, 'Uint32Array'), 4, where);
    try {
      for (let i = 0; i < 4; i++) putU32(at + i * 4, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
  };

  const readDebugUtilsLabelEXT = (from: runtime.Memory, at: number): vk.DebugUtilsLabelEXTOut => {
    return {
      labelName: from.string(at + 16) ?? '',
      color: from.fixedArray(at + 24, 4, 4, (from, at) => from.f32(at)),
    };
  };

  const readDebugUtilsMessengerCallbackDataEXT = (from: runtime.Memory, at: number): vk.DebugUtilsMessengerCallbackDataEXTOut => {
    return {
      flags: flagsOf(from.u32(at + 16), ReservedFlagBits),
      messageIdName: from.string(at + 24),
      messageIdNumber: from.i32(at + 32),
      message: from.string(at + 40) ?? '',
      queueLabels: from.array(at + 56, from.u32(at + 48), 40, readDebugUtilsLabelEXT),
      cmdBufLabels: from.array(at + 72, from.u32(at + 64), 40, readDebugUtilsLabelEXT),
      objects: from.array(at + 88, from.u32(at + 80), 40, readDebugUtilsObjectNameInfoEXT),
    };
  };

  const readDebugUtilsObjectNameInfoEXT = (from: runtime.Memory, at: number): vk.DebugUtilsObjectNameInfoEXTOut => {
    return {
      objectType: nameOf(from.i32(at + 16), ObjectType),
      objectHandle: from.u64(at + 24),
      objectName: from.string(at + 32),
    };
  };

  const readDeviceAddressBindingCallbackDataEXT = (from: runtime.Memory, at: number): vk.DeviceAddressBindingCallbackDataEXTOut => {
    return {
      flags: flagsOf(from.u32(at + 16), DeviceAddressBindingFlagBitsEXT),
      baseAddress: from.u64(at + 24),
      size: from.size(at + 32),
      bindingType: nameOf(from.i32(at + 40), DeviceAddressBindingTypeEXT),
    };
  };

  const readDeviceMemoryReportCallbackDataEXT = (from: runtime.Memory, at: number): vk.DeviceMemoryReportCallbackDataEXT => {
    return {
      flags: flagsOf(from.u32(at + 16), ReservedFlagBits),
      type: nameOf(from.i32(at + 20), DeviceMemoryReportEventTypeEXT),
      memoryObjectId: from.u64(at + 24),
      size: from.size(at + 32),
      objectType: nameOf(from.i32(at + 40), ObjectType),
      objectHandle: from.u64(at + 48),
      heapIndex: from.u32(at + 56),
    };
  };

  const readExtent2D = (from: runtime.Memory, at: number): vk.Extent2DOut => {
    return {
      width: from.u32(at),
      height: from.u32(at + 4),
    };
  };

  const readFilterCubicImageViewImageFormatPropertiesEXT = (from: runtime.Memory, at: number): vk.FilterCubicImageViewImageFormatPropertiesEXT => {
    return {
      filterCubic: from.bool(at + 16),
      filterCubicMinmax: from.bool(at + 20),
    };
  };

  const readPhysicalDevice4444FormatsFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDevice4444FormatsFeaturesEXTOut => {
    return {
      formatA4R4G4B4: from.bool(at + 16),
      formatA4B4G4R4: from.bool(at + 20),
    };
  };

  const readPhysicalDeviceASTCDecodeFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceASTCDecodeFeaturesEXTOut => {
    return {
      decodeModeSharedExponent: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceAddressBindingReportFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceAddressBindingReportFeaturesEXTOut => {
    return {
      reportAddressBinding: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceAttachmentFeedbackLoopDynamicStateFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceAttachmentFeedbackLoopDynamicStateFeaturesEXTOut => {
    return {
      attachmentFeedbackLoopDynamicState: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceAttachmentFeedbackLoopLayoutFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceAttachmentFeedbackLoopLayoutFeaturesEXTOut => {
    return {
      attachmentFeedbackLoopLayout: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceBlendOperationAdvancedFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceBlendOperationAdvancedFeaturesEXTOut => {
    return {
      advancedBlendCoherentOperations: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceBlendOperationAdvancedPropertiesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceBlendOperationAdvancedPropertiesEXT => {
    return {
      advancedBlendMaxColorAttachments: from.u32(at + 16),
      advancedBlendIndependentBlend: from.bool(at + 20),
      advancedBlendNonPremultipliedSrcColor: from.bool(at + 24),
      advancedBlendNonPremultipliedDstColor: from.bool(at + 28),
      advancedBlendCorrelatedOverlap: from.bool(at + 32),
      advancedBlendAllOperations: from.bool(at + 36),
    };
  };

  const readPhysicalDeviceBorderColorSwizzleFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceBorderColorSwizzleFeaturesEXTOut => {
    return {
      borderColorSwizzle: from.bool(at + 16),
      borderColorSwizzleFromImage: from.bool(at + 20),
    };
  };

  const readPhysicalDeviceBufferDeviceAddressFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceBufferDeviceAddressFeaturesEXTOut => {
    return {
      bufferDeviceAddress: from.bool(at + 16),
      bufferDeviceAddressCaptureReplay: from.bool(at + 20),
      bufferDeviceAddressMultiDevice: from.bool(at + 24),
    };
  };

  const readPhysicalDeviceColorWriteEnableFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceColorWriteEnableFeaturesEXTOut => {
    return {
      colorWriteEnable: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceConditionalRenderingFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceConditionalRenderingFeaturesEXTOut => {
    return {
      conditionalRendering: from.bool(at + 16),
      inheritedConditionalRendering: from.bool(at + 20),
    };
  };

  const readPhysicalDeviceConservativeRasterizationPropertiesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceConservativeRasterizationPropertiesEXT => {
    return {
      primitiveOverestimationSize: from.f32(at + 16),
      maxExtraPrimitiveOverestimationSize: from.f32(at + 20),
      extraPrimitiveOverestimationSizeGranularity: from.f32(at + 24),
      primitiveUnderestimation: from.bool(at + 28),
      conservativePointAndLineRasterization: from.bool(at + 32),
      degenerateTrianglesRasterized: from.bool(at + 36),
      degenerateLinesRasterized: from.bool(at + 40),
      fullyCoveredFragmentShaderInputVariable: from.bool(at + 44),
      conservativeRasterizationPostDepthCoverage: from.bool(at + 48),
    };
  };

  const readPhysicalDeviceCooperativeMatrixMaintenance1FeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceCooperativeMatrixMaintenance1FeaturesEXTOut => {
    return {
      cooperativeMatrixProperties2: from.bool(at + 16),
      cooperativeMatrixReductions: from.bool(at + 20),
      cooperativeMatrixConversions: from.bool(at + 24),
      cooperativeMatrixPerElementOperations: from.bool(at + 28),
      cooperativeMatrixGetCoordinate: from.bool(at + 32),
    };
  };

  const readPhysicalDeviceCustomBorderColorFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceCustomBorderColorFeaturesEXTOut => {
    return {
      customBorderColors: from.bool(at + 16),
      customBorderColorWithoutFormat: from.bool(at + 20),
    };
  };

  const readPhysicalDeviceCustomBorderColorPropertiesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceCustomBorderColorPropertiesEXT => {
    return {
      maxCustomBorderColorSamplers: from.u32(at + 16),
    };
  };

  const readPhysicalDeviceCustomResolveFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceCustomResolveFeaturesEXTOut => {
    return {
      customResolve: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceDepthBiasControlFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceDepthBiasControlFeaturesEXTOut => {
    return {
      depthBiasControl: from.bool(at + 16),
      leastRepresentableValueForceUnormRepresentation: from.bool(at + 20),
      floatRepresentation: from.bool(at + 24),
      depthBiasExact: from.bool(at + 28),
    };
  };

  const readPhysicalDeviceDepthClampControlFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceDepthClampControlFeaturesEXTOut => {
    return {
      depthClampControl: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceDepthClipControlFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceDepthClipControlFeaturesEXTOut => {
    return {
      depthClipControl: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceDepthClipEnableFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceDepthClipEnableFeaturesEXTOut => {
    return {
      depthClipEnable: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceDescriptorBufferDensityMapPropertiesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceDescriptorBufferDensityMapPropertiesEXT => {
    return {
      combinedImageSamplerDensityMapDescriptorSize: from.size(at + 16),
    };
  };

  const readPhysicalDeviceDescriptorBufferFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceDescriptorBufferFeaturesEXTOut => {
    return {
      descriptorBuffer: from.bool(at + 16),
      descriptorBufferCaptureReplay: from.bool(at + 20),
      descriptorBufferImageLayoutIgnored: from.bool(at + 24),
      descriptorBufferPushDescriptors: from.bool(at + 28),
    };
  };

  const readPhysicalDeviceDescriptorBufferPropertiesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceDescriptorBufferPropertiesEXT => {
    return {
      combinedImageSamplerDescriptorSingleArray: from.bool(at + 16),
      bufferlessPushDescriptors: from.bool(at + 20),
      allowSamplerImageViewPostSubmitCreation: from.bool(at + 24),
      descriptorBufferOffsetAlignment: from.size(at + 32),
      maxDescriptorBufferBindings: from.u32(at + 40),
      maxResourceDescriptorBufferBindings: from.u32(at + 44),
      maxSamplerDescriptorBufferBindings: from.u32(at + 48),
      maxEmbeddedImmutableSamplerBindings: from.u32(at + 52),
      maxEmbeddedImmutableSamplers: from.u32(at + 56),
      bufferCaptureReplayDescriptorDataSize: from.size(at + 64),
      imageCaptureReplayDescriptorDataSize: from.size(at + 72),
      imageViewCaptureReplayDescriptorDataSize: from.size(at + 80),
      samplerCaptureReplayDescriptorDataSize: from.size(at + 88),
      accelerationStructureCaptureReplayDescriptorDataSize: from.size(at + 96),
      samplerDescriptorSize: from.size(at + 104),
      combinedImageSamplerDescriptorSize: from.size(at + 112),
      sampledImageDescriptorSize: from.size(at + 120),
      storageImageDescriptorSize: from.size(at + 128),
      uniformTexelBufferDescriptorSize: from.size(at + 136),
      robustUniformTexelBufferDescriptorSize: from.size(at + 144),
      storageTexelBufferDescriptorSize: from.size(at + 152),
      robustStorageTexelBufferDescriptorSize: from.size(at + 160),
      uniformBufferDescriptorSize: from.size(at + 168),
      robustUniformBufferDescriptorSize: from.size(at + 176),
      storageBufferDescriptorSize: from.size(at + 184),
      robustStorageBufferDescriptorSize: from.size(at + 192),
      inputAttachmentDescriptorSize: from.size(at + 200),
      accelerationStructureDescriptorSize: from.size(at + 208),
      maxSamplerDescriptorBufferRange: from.size(at + 216),
      maxResourceDescriptorBufferRange: from.size(at + 224),
      samplerDescriptorBufferAddressSpaceSize: from.size(at + 232),
      resourceDescriptorBufferAddressSpaceSize: from.size(at + 240),
      descriptorBufferAddressSpaceSize: from.size(at + 248),
    };
  };

  const readPhysicalDeviceDescriptorHeapFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceDescriptorHeapFeaturesEXTOut => {
    return {
      descriptorHeap: from.bool(at + 16),
      descriptorHeapCaptureReplay: from.bool(at + 20),
    };
  };

  const readPhysicalDeviceDescriptorHeapPropertiesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceDescriptorHeapPropertiesEXT => {
    return {
      samplerHeapAlignment: from.size(at + 16),
      resourceHeapAlignment: from.size(at + 24),
      maxSamplerHeapSize: from.size(at + 32),
      maxResourceHeapSize: from.size(at + 40),
      minSamplerHeapReservedRange: from.size(at + 48),
      minSamplerHeapReservedRangeWithEmbedded: from.size(at + 56),
      minResourceHeapReservedRange: from.size(at + 64),
      samplerDescriptorSize: from.size(at + 72),
      imageDescriptorSize: from.size(at + 80),
      bufferDescriptorSize: from.size(at + 88),
      samplerDescriptorAlignment: from.size(at + 96),
      imageDescriptorAlignment: from.size(at + 104),
      bufferDescriptorAlignment: from.size(at + 112),
      maxPushDataSize: from.size(at + 120),
      imageCaptureReplayOpaqueDataSize: from.size(at + 128),
      maxDescriptorHeapEmbeddedSamplers: from.u32(at + 136),
      samplerYcbcrConversionCount: from.u32(at + 140),
      sparseDescriptorHeaps: from.bool(at + 144),
      protectedDescriptorHeaps: from.bool(at + 148),
    };
  };

  const readPhysicalDeviceDescriptorHeapTensorPropertiesARM = (from: runtime.Memory, at: number): vk.PhysicalDeviceDescriptorHeapTensorPropertiesARM => {
    return {
      tensorDescriptorSize: from.size(at + 16),
      tensorDescriptorAlignment: from.size(at + 24),
      tensorCaptureReplayOpaqueDataSize: from.size(at + 32),
    };
  };

  const readPhysicalDeviceDeviceGeneratedCommandsFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceDeviceGeneratedCommandsFeaturesEXTOut => {
    return {
      deviceGeneratedCommands: from.bool(at + 16),
      dynamicGeneratedPipelineLayout: from.bool(at + 20),
    };
  };

  const readPhysicalDeviceDeviceGeneratedCommandsPropertiesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceDeviceGeneratedCommandsPropertiesEXT => {
    return {
      maxIndirectPipelineCount: from.u32(at + 16),
      maxIndirectShaderObjectCount: from.u32(at + 20),
      maxIndirectSequenceCount: from.u32(at + 24),
      maxIndirectCommandsTokenCount: from.u32(at + 28),
      maxIndirectCommandsTokenOffset: from.u32(at + 32),
      maxIndirectCommandsIndirectStride: from.u32(at + 36),
      supportedIndirectCommandsInputModes: flagsOf(from.u32(at + 40), IndirectCommandsInputModeFlagBitsEXT),
      supportedIndirectCommandsShaderStages: flagsOf(from.u32(at + 44), ShaderStageFlagBits),
      supportedIndirectCommandsShaderStagesPipelineBinding: flagsOf(from.u32(at + 48), ShaderStageFlagBits),
      supportedIndirectCommandsShaderStagesShaderBinding: flagsOf(from.u32(at + 52), ShaderStageFlagBits),
      deviceGeneratedCommandsTransformFeedback: from.bool(at + 56),
      deviceGeneratedCommandsMultiDrawIndirectCount: from.bool(at + 60),
    };
  };

  const readPhysicalDeviceDeviceMemoryReportFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceDeviceMemoryReportFeaturesEXTOut => {
    return {
      deviceMemoryReport: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceDiscardRectanglePropertiesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceDiscardRectanglePropertiesEXT => {
    return {
      maxDiscardRectangles: from.u32(at + 16),
    };
  };

  const readPhysicalDeviceDynamicRenderingUnusedAttachmentsFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceDynamicRenderingUnusedAttachmentsFeaturesEXTOut => {
    return {
      dynamicRenderingUnusedAttachments: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceExtendedDynamicState2FeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceExtendedDynamicState2FeaturesEXTOut => {
    return {
      extendedDynamicState2: from.bool(at + 16),
      extendedDynamicState2LogicOp: from.bool(at + 20),
      extendedDynamicState2PatchControlPoints: from.bool(at + 24),
    };
  };

  const readPhysicalDeviceExtendedDynamicState3FeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceExtendedDynamicState3FeaturesEXTOut => {
    return {
      extendedDynamicState3TessellationDomainOrigin: from.bool(at + 16),
      extendedDynamicState3DepthClampEnable: from.bool(at + 20),
      extendedDynamicState3PolygonMode: from.bool(at + 24),
      extendedDynamicState3RasterizationSamples: from.bool(at + 28),
      extendedDynamicState3SampleMask: from.bool(at + 32),
      extendedDynamicState3AlphaToCoverageEnable: from.bool(at + 36),
      extendedDynamicState3AlphaToOneEnable: from.bool(at + 40),
      extendedDynamicState3LogicOpEnable: from.bool(at + 44),
      extendedDynamicState3ColorBlendEnable: from.bool(at + 48),
      extendedDynamicState3ColorBlendEquation: from.bool(at + 52),
      extendedDynamicState3ColorWriteMask: from.bool(at + 56),
      extendedDynamicState3RasterizationStream: from.bool(at + 60),
      extendedDynamicState3ConservativeRasterizationMode: from.bool(at + 64),
      extendedDynamicState3ExtraPrimitiveOverestimationSize: from.bool(at + 68),
      extendedDynamicState3DepthClipEnable: from.bool(at + 72),
      extendedDynamicState3SampleLocationsEnable: from.bool(at + 76),
      extendedDynamicState3ColorBlendAdvanced: from.bool(at + 80),
      extendedDynamicState3ProvokingVertexMode: from.bool(at + 84),
      extendedDynamicState3LineRasterizationMode: from.bool(at + 88),
      extendedDynamicState3LineStippleEnable: from.bool(at + 92),
      extendedDynamicState3DepthClipNegativeOneToOne: from.bool(at + 96),
      extendedDynamicState3ViewportWScalingEnable: from.bool(at + 100),
      extendedDynamicState3ViewportSwizzle: from.bool(at + 104),
      extendedDynamicState3CoverageToColorEnable: from.bool(at + 108),
      extendedDynamicState3CoverageToColorLocation: from.bool(at + 112),
      extendedDynamicState3CoverageModulationMode: from.bool(at + 116),
      extendedDynamicState3CoverageModulationTableEnable: from.bool(at + 120),
      extendedDynamicState3CoverageModulationTable: from.bool(at + 124),
      extendedDynamicState3CoverageReductionMode: from.bool(at + 128),
      extendedDynamicState3RepresentativeFragmentTestEnable: from.bool(at + 132),
      extendedDynamicState3ShadingRateImageEnable: from.bool(at + 136),
    };
  };

  const readPhysicalDeviceExtendedDynamicState3PropertiesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceExtendedDynamicState3PropertiesEXT => {
    return {
      dynamicPrimitiveTopologyUnrestricted: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceExtendedDynamicStateFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceExtendedDynamicStateFeaturesEXTOut => {
    return {
      extendedDynamicState: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceExternalMemoryHostPropertiesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceExternalMemoryHostPropertiesEXT => {
    return {
      minImportedHostPointerAlignment: from.size(at + 16),
    };
  };

  const readPhysicalDeviceFaultFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceFaultFeaturesEXTOut => {
    return {
      deviceFault: from.bool(at + 16),
      deviceFaultVendorBinary: from.bool(at + 20),
    };
  };

  const readPhysicalDeviceFragmentDensityMap2FeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceFragmentDensityMap2FeaturesEXTOut => {
    return {
      fragmentDensityMapDeferred: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceFragmentDensityMap2PropertiesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceFragmentDensityMap2PropertiesEXT => {
    return {
      subsampledLoads: from.bool(at + 16),
      subsampledCoarseReconstructionEarlyAccess: from.bool(at + 20),
      maxSubsampledArrayLayers: from.u32(at + 24),
      maxDescriptorSetSubsampledSamplers: from.u32(at + 28),
    };
  };

  const readPhysicalDeviceFragmentDensityMapFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceFragmentDensityMapFeaturesEXTOut => {
    return {
      fragmentDensityMap: from.bool(at + 16),
      fragmentDensityMapDynamic: from.bool(at + 20),
      fragmentDensityMapNonSubsampledImages: from.bool(at + 24),
    };
  };

  const readPhysicalDeviceFragmentDensityMapOffsetFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceFragmentDensityMapOffsetFeaturesEXTOut => {
    return {
      fragmentDensityMapOffset: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceFragmentDensityMapOffsetPropertiesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceFragmentDensityMapOffsetPropertiesEXT => {
    return {
      fragmentDensityOffsetGranularity: readExtent2D(from, at + 16),
    };
  };

  const readPhysicalDeviceFragmentDensityMapPropertiesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceFragmentDensityMapPropertiesEXT => {
    return {
      minFragmentDensityTexelSize: readExtent2D(from, at + 16),
      maxFragmentDensityTexelSize: readExtent2D(from, at + 24),
      fragmentDensityInvocations: from.bool(at + 32),
    };
  };

  const readPhysicalDeviceFragmentShaderInterlockFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceFragmentShaderInterlockFeaturesEXTOut => {
    return {
      fragmentShaderSampleInterlock: from.bool(at + 16),
      fragmentShaderPixelInterlock: from.bool(at + 20),
      fragmentShaderShadingRateInterlock: from.bool(at + 24),
    };
  };

  const readPhysicalDeviceFrameBoundaryFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceFrameBoundaryFeaturesEXTOut => {
    return {
      frameBoundary: from.bool(at + 16),
    };
  };

  const readSubsampledImageFormatPropertiesEXT = (from: runtime.Memory, at: number): vk.SubsampledImageFormatPropertiesEXT => {
    return {
      subsampledImageDescriptorCount: from.u32(at + 16),
    };
  };

  const readSurfaceCapabilitiesFullScreenExclusiveEXT = (from: runtime.Memory, at: number): vk.SurfaceCapabilitiesFullScreenExclusiveEXT => {
    return {
      fullScreenExclusiveSupported: from.bool(at + 16),
    };
  };

  const shapeOfDebugReportCallbackEXT: runtime.CallbackShape = {
    type: 'debugReport',
    argumentCount: 7,
    read: (from, at) => [
      flagsOf(from.u32(at), DebugReportFlagBitsEXT),
      nameOf(from.i32(at + 8), DebugReportObjectTypeEXT),
      from.u64(at + 16),
      from.size(at + 24),
      from.i32(at + 32),
      from.string(at + 40) ?? '',
      from.string(at + 48) ?? '',
    ],
  };

  const shapeOfDebugUtilsMessengerCallbackEXT: runtime.CallbackShape = {
    type: 'debugUtils',
    argumentCount: 3,
    read: (from, at) => [
      nameOf(from.u32(at), DebugUtilsMessageSeverityFlagBitsEXT),
      flagsOf(from.u32(at + 8), DebugUtilsMessageTypeFlagBitsEXT),
      from.follow(at + 16, 96, (from, at) => withChain(readDebugUtilsMessengerCallbackDataEXT(from, at), from, at)),
    ],
  };

  const shapeOfDeviceMemoryReportCallbackEXT: runtime.CallbackShape = {
    type: 'memoryReport',
    argumentCount: 1,
    read: (from, at) => [
      from.follow(at, 64, readDeviceMemoryReportCallbackDataEXT),
    ],
  };

  return [
    { name: 'DebugReportCallbackCreateInfoEXT', size: 40, sType: 1000011000, extends: ['InstanceCreateInfo'], write: putDebugReportCallbackCreateInfoEXT },
    { name: 'ImportMemoryMetalHandleInfoEXT', size: 32, sType: 1000602000, extends: ['MemoryAllocateInfo'], write: putImportMemoryMetalHandleInfoEXT },
    { name: 'SwapchainCounterCreateInfoEXT', size: 24, sType: 1000091003, extends: ['SwapchainCreateInfoKHR'], write: putSwapchainCounterCreateInfoEXT },
    { name: 'PhysicalDeviceDiscardRectanglePropertiesEXT', size: 24, sType: 1000099000, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceDiscardRectanglePropertiesEXT, read: readPhysicalDeviceDiscardRectanglePropertiesEXT },
    { name: 'PipelineDiscardRectangleStateCreateInfoEXT', size: 40, sType: 1000099001, extends: ['GraphicsPipelineCreateInfo'], write: putPipelineDiscardRectangleStateCreateInfoEXT },
    { name: 'PhysicalDeviceBlendOperationAdvancedFeaturesEXT', size: 24, sType: 1000148000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceBlendOperationAdvancedFeaturesEXT, prepare: preparePhysicalDeviceBlendOperationAdvancedFeaturesEXT, read: readPhysicalDeviceBlendOperationAdvancedFeaturesEXT },
    { name: 'PhysicalDeviceBlendOperationAdvancedPropertiesEXT', size: 40, sType: 1000148001, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceBlendOperationAdvancedPropertiesEXT, read: readPhysicalDeviceBlendOperationAdvancedPropertiesEXT },
    { name: 'PipelineColorBlendAdvancedStateCreateInfoEXT', size: 32, sType: 1000148002, extends: ['PipelineColorBlendStateCreateInfo'], write: putPipelineColorBlendAdvancedStateCreateInfoEXT },
    { name: 'DebugUtilsObjectNameInfoEXT', size: 40, sType: 1000128000, extends: ['PipelineShaderStageCreateInfo', 'ResourceDescriptorInfoEXT', 'SamplerCreateInfo'], write: putDebugUtilsObjectNameInfoEXT, prepare: prepareDebugUtilsObjectNameInfoEXT, read: readDebugUtilsObjectNameInfoEXT },
    { name: 'DebugUtilsMessengerCreateInfoEXT', size: 48, sType: 1000128004, extends: ['InstanceCreateInfo'], repeats: true, write: putDebugUtilsMessengerCreateInfoEXT },
    { name: 'PhysicalDeviceDeviceMemoryReportFeaturesEXT', size: 24, sType: 1000284000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceDeviceMemoryReportFeaturesEXT, prepare: preparePhysicalDeviceDeviceMemoryReportFeaturesEXT, read: readPhysicalDeviceDeviceMemoryReportFeaturesEXT },
    { name: 'DeviceDeviceMemoryReportCreateInfoEXT', size: 40, sType: 1000284001, extends: ['DeviceCreateInfo'], repeats: true, write: putDeviceDeviceMemoryReportCreateInfoEXT },
    { name: 'ImportMemoryHostPointerInfoEXT', size: 32, sType: 1000178000, extends: ['MemoryAllocateInfo'], write: putImportMemoryHostPointerInfoEXT },
    { name: 'PhysicalDeviceExternalMemoryHostPropertiesEXT', size: 24, sType: 1000178002, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceExternalMemoryHostPropertiesEXT, read: readPhysicalDeviceExternalMemoryHostPropertiesEXT },
    { name: 'PhysicalDeviceConservativeRasterizationPropertiesEXT', size: 56, sType: 1000101000, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceConservativeRasterizationPropertiesEXT, read: readPhysicalDeviceConservativeRasterizationPropertiesEXT },
    { name: 'PipelineRasterizationConservativeStateCreateInfoEXT', size: 32, sType: 1000101001, extends: ['PipelineRasterizationStateCreateInfo'], write: putPipelineRasterizationConservativeStateCreateInfoEXT },
    { name: 'CommandBufferInheritanceConditionalRenderingInfoEXT', size: 24, sType: 1000081000, extends: ['CommandBufferInheritanceInfo'], write: putCommandBufferInheritanceConditionalRenderingInfoEXT },
    { name: 'PhysicalDeviceConditionalRenderingFeaturesEXT', size: 24, sType: 1000081001, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceConditionalRenderingFeaturesEXT, prepare: preparePhysicalDeviceConditionalRenderingFeaturesEXT, read: readPhysicalDeviceConditionalRenderingFeaturesEXT },
    { name: 'ImageViewASTCDecodeModeEXT', size: 24, sType: 1000067000, extends: ['ImageViewCreateInfo'], write: putImageViewASTCDecodeModeEXT },
    { name: 'PhysicalDeviceASTCDecodeFeaturesEXT', size: 24, sType: 1000067001, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceASTCDecodeFeaturesEXT, prepare: preparePhysicalDeviceASTCDecodeFeaturesEXT, read: readPhysicalDeviceASTCDecodeFeaturesEXT },
    { name: 'PhysicalDeviceFragmentDensityMapFeaturesEXT', size: 32, sType: 1000218000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceFragmentDensityMapFeaturesEXT, prepare: preparePhysicalDeviceFragmentDensityMapFeaturesEXT, read: readPhysicalDeviceFragmentDensityMapFeaturesEXT },
    { name: 'PhysicalDeviceFragmentDensityMap2FeaturesEXT', size: 24, sType: 1000332000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceFragmentDensityMap2FeaturesEXT, prepare: preparePhysicalDeviceFragmentDensityMap2FeaturesEXT, read: readPhysicalDeviceFragmentDensityMap2FeaturesEXT },
    { name: 'PhysicalDeviceFragmentDensityMapOffsetFeaturesEXT', aliases: ['PhysicalDeviceFragmentDensityMapOffsetFeaturesQCOM'], size: 24, sType: 1000425000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceFragmentDensityMapOffsetFeaturesEXT, prepare: preparePhysicalDeviceFragmentDensityMapOffsetFeaturesEXT, read: readPhysicalDeviceFragmentDensityMapOffsetFeaturesEXT },
    { name: 'PhysicalDeviceFragmentDensityMapPropertiesEXT', size: 40, sType: 1000218001, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceFragmentDensityMapPropertiesEXT, read: readPhysicalDeviceFragmentDensityMapPropertiesEXT },
    { name: 'PhysicalDeviceFragmentDensityMap2PropertiesEXT', size: 32, sType: 1000332001, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceFragmentDensityMap2PropertiesEXT, read: readPhysicalDeviceFragmentDensityMap2PropertiesEXT },
    { name: 'PhysicalDeviceFragmentDensityMapOffsetPropertiesEXT', aliases: ['PhysicalDeviceFragmentDensityMapOffsetPropertiesQCOM'], size: 24, sType: 1000425001, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceFragmentDensityMapOffsetPropertiesEXT, read: readPhysicalDeviceFragmentDensityMapOffsetPropertiesEXT },
    { name: 'RenderPassFragmentDensityMapCreateInfoEXT', size: 24, sType: 1000218002, extends: ['RenderPassCreateInfo', 'RenderPassCreateInfo2'], write: putRenderPassFragmentDensityMapCreateInfoEXT },
    { name: 'RenderPassFragmentDensityMapOffsetEndInfoEXT', aliases: ['SubpassFragmentDensityMapOffsetEndInfoQCOM'], size: 32, sType: 1000425002, extends: ['SubpassEndInfo', 'RenderingEndInfoKHR'], write: putRenderPassFragmentDensityMapOffsetEndInfoEXT },
    { name: 'PhysicalDeviceDepthClipEnableFeaturesEXT', size: 24, sType: 1000102000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceDepthClipEnableFeaturesEXT, prepare: preparePhysicalDeviceDepthClipEnableFeaturesEXT, read: readPhysicalDeviceDepthClipEnableFeaturesEXT },
    { name: 'PipelineRasterizationDepthClipStateCreateInfoEXT', size: 24, sType: 1000102001, extends: ['PipelineRasterizationStateCreateInfo'], write: putPipelineRasterizationDepthClipStateCreateInfoEXT },
    { name: 'PhysicalDeviceBufferDeviceAddressFeaturesEXT', aliases: ['PhysicalDeviceBufferAddressFeaturesEXT'], size: 32, sType: 1000244000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceBufferDeviceAddressFeaturesEXT, prepare: preparePhysicalDeviceBufferDeviceAddressFeaturesEXT, read: readPhysicalDeviceBufferDeviceAddressFeaturesEXT },
    { name: 'BufferDeviceAddressCreateInfoEXT', size: 24, sType: 1000244002, extends: ['BufferCreateInfo'], write: putBufferDeviceAddressCreateInfoEXT },
    { name: 'PhysicalDeviceImageViewImageFormatInfoEXT', size: 24, sType: 1000170000, extends: ['PhysicalDeviceImageFormatInfo2'], write: putPhysicalDeviceImageViewImageFormatInfoEXT },
    { name: 'FilterCubicImageViewImageFormatPropertiesEXT', size: 24, sType: 1000170001, extends: ['ImageFormatProperties2'], prepare: prepareFilterCubicImageViewImageFormatPropertiesEXT, read: readFilterCubicImageViewImageFormatPropertiesEXT },
    { name: 'SurfaceFullScreenExclusiveInfoEXT', size: 24, sType: 1000255000, extends: ['PhysicalDeviceSurfaceInfo2KHR', 'SwapchainCreateInfoKHR'], write: putSurfaceFullScreenExclusiveInfoEXT },
    { name: 'SurfaceFullScreenExclusiveWin32InfoEXT', size: 24, sType: 1000255001, extends: ['PhysicalDeviceSurfaceInfo2KHR', 'SwapchainCreateInfoKHR'], write: putSurfaceFullScreenExclusiveWin32InfoEXT },
    { name: 'SurfaceCapabilitiesFullScreenExclusiveEXT', size: 24, sType: 1000255002, extends: ['SurfaceCapabilities2KHR'], prepare: prepareSurfaceCapabilitiesFullScreenExclusiveEXT, read: readSurfaceCapabilitiesFullScreenExclusiveEXT },
    { name: 'PhysicalDeviceFragmentShaderInterlockFeaturesEXT', size: 32, sType: 1000251000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceFragmentShaderInterlockFeaturesEXT, prepare: preparePhysicalDeviceFragmentShaderInterlockFeaturesEXT, read: readPhysicalDeviceFragmentShaderInterlockFeaturesEXT },
    { name: 'SamplerCustomBorderColorCreateInfoEXT', size: 40, sType: 1000287000, extends: ['SamplerCreateInfo'], write: putSamplerCustomBorderColorCreateInfoEXT },
    { name: 'PhysicalDeviceCustomBorderColorPropertiesEXT', size: 24, sType: 1000287001, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceCustomBorderColorPropertiesEXT, read: readPhysicalDeviceCustomBorderColorPropertiesEXT },
    { name: 'PhysicalDeviceCustomBorderColorFeaturesEXT', size: 24, sType: 1000287002, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceCustomBorderColorFeaturesEXT, prepare: preparePhysicalDeviceCustomBorderColorFeaturesEXT, read: readPhysicalDeviceCustomBorderColorFeaturesEXT },
    { name: 'SamplerBorderColorComponentMappingCreateInfoEXT', size: 40, sType: 1000411001, extends: ['SamplerCreateInfo'], write: putSamplerBorderColorComponentMappingCreateInfoEXT },
    { name: 'PhysicalDeviceBorderColorSwizzleFeaturesEXT', size: 24, sType: 1000411000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceBorderColorSwizzleFeaturesEXT, prepare: preparePhysicalDeviceBorderColorSwizzleFeaturesEXT, read: readPhysicalDeviceBorderColorSwizzleFeaturesEXT },
    { name: 'PhysicalDeviceExtendedDynamicStateFeaturesEXT', size: 24, sType: 1000267000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceExtendedDynamicStateFeaturesEXT, prepare: preparePhysicalDeviceExtendedDynamicStateFeaturesEXT, read: readPhysicalDeviceExtendedDynamicStateFeaturesEXT },
    { name: 'PhysicalDeviceExtendedDynamicState2FeaturesEXT', size: 32, sType: 1000377000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceExtendedDynamicState2FeaturesEXT, prepare: preparePhysicalDeviceExtendedDynamicState2FeaturesEXT, read: readPhysicalDeviceExtendedDynamicState2FeaturesEXT },
    { name: 'PhysicalDeviceExtendedDynamicState3FeaturesEXT', size: 144, sType: 1000455000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceExtendedDynamicState3FeaturesEXT, prepare: preparePhysicalDeviceExtendedDynamicState3FeaturesEXT, read: readPhysicalDeviceExtendedDynamicState3FeaturesEXT },
    { name: 'PhysicalDeviceExtendedDynamicState3PropertiesEXT', size: 24, sType: 1000455001, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceExtendedDynamicState3PropertiesEXT, read: readPhysicalDeviceExtendedDynamicState3PropertiesEXT },
    { name: 'PhysicalDevice4444FormatsFeaturesEXT', size: 24, sType: 1000340000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDevice4444FormatsFeaturesEXT, prepare: preparePhysicalDevice4444FormatsFeaturesEXT, read: readPhysicalDevice4444FormatsFeaturesEXT },
    { name: 'PhysicalDeviceAttachmentFeedbackLoopDynamicStateFeaturesEXT', size: 24, sType: 1000524000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceAttachmentFeedbackLoopDynamicStateFeaturesEXT, prepare: preparePhysicalDeviceAttachmentFeedbackLoopDynamicStateFeaturesEXT, read: readPhysicalDeviceAttachmentFeedbackLoopDynamicStateFeaturesEXT },
    { name: 'PhysicalDeviceDepthClipControlFeaturesEXT', size: 24, sType: 1000355000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceDepthClipControlFeaturesEXT, prepare: preparePhysicalDeviceDepthClipControlFeaturesEXT, read: readPhysicalDeviceDepthClipControlFeaturesEXT },
    { name: 'PhysicalDeviceCustomResolveFeaturesEXT', size: 24, sType: 1000628000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceCustomResolveFeaturesEXT, prepare: preparePhysicalDeviceCustomResolveFeaturesEXT, read: readPhysicalDeviceCustomResolveFeaturesEXT },
    { name: 'CustomResolveCreateInfoEXT', size: 40, sType: 1000628002, extends: ['GraphicsPipelineCreateInfo', 'CommandBufferInheritanceInfo', 'ShaderCreateInfoEXT'], write: putCustomResolveCreateInfoEXT },
    { name: 'PhysicalDeviceDeviceGeneratedCommandsFeaturesEXT', size: 24, sType: 1000572000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceDeviceGeneratedCommandsFeaturesEXT, prepare: preparePhysicalDeviceDeviceGeneratedCommandsFeaturesEXT, read: readPhysicalDeviceDeviceGeneratedCommandsFeaturesEXT },
    { name: 'PhysicalDeviceDeviceGeneratedCommandsPropertiesEXT', size: 64, sType: 1000572001, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceDeviceGeneratedCommandsPropertiesEXT, read: readPhysicalDeviceDeviceGeneratedCommandsPropertiesEXT },
    { name: 'GeneratedCommandsPipelineInfoEXT', size: 24, sType: 1000572013, extends: ['GeneratedCommandsInfoEXT', 'GeneratedCommandsMemoryRequirementsInfoEXT'], write: putGeneratedCommandsPipelineInfoEXT },
    { name: 'GeneratedCommandsShaderInfoEXT', size: 32, sType: 1000572014, extends: ['GeneratedCommandsInfoEXT', 'GeneratedCommandsMemoryRequirementsInfoEXT'], write: putGeneratedCommandsShaderInfoEXT },
    { name: 'PipelineViewportDepthClipControlCreateInfoEXT', size: 24, sType: 1000355001, extends: ['PipelineViewportStateCreateInfo'], write: putPipelineViewportDepthClipControlCreateInfoEXT },
    { name: 'PhysicalDeviceDepthClampControlFeaturesEXT', size: 24, sType: 1000582000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceDepthClampControlFeaturesEXT, prepare: preparePhysicalDeviceDepthClampControlFeaturesEXT, read: readPhysicalDeviceDepthClampControlFeaturesEXT },
    { name: 'PipelineViewportDepthClampControlCreateInfoEXT', size: 32, sType: 1000582001, extends: ['PipelineViewportStateCreateInfo'], write: putPipelineViewportDepthClampControlCreateInfoEXT },
    { name: 'PhysicalDeviceColorWriteEnableFeaturesEXT', size: 24, sType: 1000381000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceColorWriteEnableFeaturesEXT, prepare: preparePhysicalDeviceColorWriteEnableFeaturesEXT, read: readPhysicalDeviceColorWriteEnableFeaturesEXT },
    { name: 'PipelineColorWriteCreateInfoEXT', size: 32, sType: 1000381001, extends: ['PipelineColorBlendStateCreateInfo'], write: putPipelineColorWriteCreateInfoEXT },
    { name: 'PhysicalDeviceDescriptorBufferFeaturesEXT', size: 32, sType: 1000316002, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceDescriptorBufferFeaturesEXT, prepare: preparePhysicalDeviceDescriptorBufferFeaturesEXT, read: readPhysicalDeviceDescriptorBufferFeaturesEXT },
    { name: 'PhysicalDeviceDescriptorBufferPropertiesEXT', size: 256, sType: 1000316000, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceDescriptorBufferPropertiesEXT, read: readPhysicalDeviceDescriptorBufferPropertiesEXT },
    { name: 'PhysicalDeviceDescriptorBufferDensityMapPropertiesEXT', size: 24, sType: 1000316001, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceDescriptorBufferDensityMapPropertiesEXT, read: readPhysicalDeviceDescriptorBufferDensityMapPropertiesEXT },
    { name: 'DescriptorBufferBindingPushDescriptorBufferHandleEXT', size: 24, sType: 1000316012, extends: ['DescriptorBufferBindingInfoEXT'], write: putDescriptorBufferBindingPushDescriptorBufferHandleEXT },
    { name: 'OpaqueCaptureDescriptorDataCreateInfoEXT', size: 24, sType: 1000316010, extends: ['BufferCreateInfo', 'ImageCreateInfo', 'ImageViewCreateInfo', 'SamplerCreateInfo', 'AccelerationStructureCreateInfoKHR', 'AccelerationStructureCreateInfoNV', 'TensorCreateInfoARM', 'TensorViewCreateInfoARM', 'AccelerationStructureCreateInfo2KHR'], write: putOpaqueCaptureDescriptorDataCreateInfoEXT },
    { name: 'RenderingFragmentDensityMapAttachmentInfoEXT', size: 32, sType: 1000044007, extends: ['RenderingInfo'], write: putRenderingFragmentDensityMapAttachmentInfoEXT },
    { name: 'ExternalMemoryAcquireUnmodifiedEXT', size: 24, sType: 1000453000, extends: ['BufferMemoryBarrier', 'BufferMemoryBarrier2', 'ImageMemoryBarrier', 'ImageMemoryBarrier2'], write: putExternalMemoryAcquireUnmodifiedEXT },
    { name: 'PhysicalDeviceAttachmentFeedbackLoopLayoutFeaturesEXT', size: 24, sType: 1000339000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceAttachmentFeedbackLoopLayoutFeaturesEXT, prepare: preparePhysicalDeviceAttachmentFeedbackLoopLayoutFeaturesEXT, read: readPhysicalDeviceAttachmentFeedbackLoopLayoutFeaturesEXT },
    { name: 'PhysicalDeviceAddressBindingReportFeaturesEXT', size: 24, sType: 1000354000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceAddressBindingReportFeaturesEXT, prepare: preparePhysicalDeviceAddressBindingReportFeaturesEXT, read: readPhysicalDeviceAddressBindingReportFeaturesEXT },
    { name: 'DeviceAddressBindingCallbackDataEXT', size: 48, sType: 1000354001, extends: ['DebugUtilsMessengerCallbackDataEXT'], write: putDeviceAddressBindingCallbackDataEXT, prepare: prepareDeviceAddressBindingCallbackDataEXT, read: readDeviceAddressBindingCallbackDataEXT },
    { name: 'PhysicalDeviceFaultFeaturesEXT', size: 24, sType: 1000341000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceFaultFeaturesEXT, prepare: preparePhysicalDeviceFaultFeaturesEXT, read: readPhysicalDeviceFaultFeaturesEXT },
    { name: 'DepthBiasRepresentationInfoEXT', size: 24, sType: 1000283002, extends: ['DepthBiasInfoEXT', 'PipelineRasterizationStateCreateInfo'], write: putDepthBiasRepresentationInfoEXT },
    { name: 'FrameBoundaryEXT', size: 88, sType: 1000375001, extends: ['SubmitInfo', 'SubmitInfo2', 'PresentInfoKHR', 'BindSparseInfo'], write: putFrameBoundaryEXT },
    { name: 'PhysicalDeviceFrameBoundaryFeaturesEXT', size: 24, sType: 1000375000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceFrameBoundaryFeaturesEXT, prepare: preparePhysicalDeviceFrameBoundaryFeaturesEXT, read: readPhysicalDeviceFrameBoundaryFeaturesEXT },
    { name: 'PhysicalDeviceDynamicRenderingUnusedAttachmentsFeaturesEXT', size: 24, sType: 1000499000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceDynamicRenderingUnusedAttachmentsFeaturesEXT, prepare: preparePhysicalDeviceDynamicRenderingUnusedAttachmentsFeaturesEXT, read: readPhysicalDeviceDynamicRenderingUnusedAttachmentsFeaturesEXT },
    { name: 'PhysicalDeviceDepthBiasControlFeaturesEXT', size: 32, sType: 1000283000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceDepthBiasControlFeaturesEXT, prepare: preparePhysicalDeviceDepthBiasControlFeaturesEXT, read: readPhysicalDeviceDepthBiasControlFeaturesEXT },
    { name: 'ShaderDescriptorSetAndBindingMappingInfoEXT', size: 32, sType: 1000135006, extends: ['PipelineShaderStageCreateInfo', 'ShaderCreateInfoEXT'], write: putShaderDescriptorSetAndBindingMappingInfoEXT },
    { name: 'SamplerCustomBorderColorIndexCreateInfoEXT', size: 24, sType: 1000135011, extends: ['SamplerCreateInfo'], write: putSamplerCustomBorderColorIndexCreateInfoEXT },
    { name: 'OpaqueCaptureDataCreateInfoEXT', size: 24, sType: 1000135007, extends: ['ImageCreateInfo', 'TensorCreateInfoARM'], write: putOpaqueCaptureDataCreateInfoEXT },
    { name: 'IndirectCommandsLayoutPushDataTokenNV', size: 24, sType: 1000135012, extends: ['IndirectCommandsLayoutTokenNV'], write: putIndirectCommandsLayoutPushDataTokenNV },
    { name: 'SubsampledImageFormatPropertiesEXT', size: 24, sType: 1000135013, extends: ['ImageFormatProperties2'], prepare: prepareSubsampledImageFormatPropertiesEXT, read: readSubsampledImageFormatPropertiesEXT },
    { name: 'PhysicalDeviceDescriptorHeapFeaturesEXT', size: 24, sType: 1000135009, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceDescriptorHeapFeaturesEXT, prepare: preparePhysicalDeviceDescriptorHeapFeaturesEXT, read: readPhysicalDeviceDescriptorHeapFeaturesEXT },
    { name: 'PhysicalDeviceDescriptorHeapPropertiesEXT', size: 152, sType: 1000135008, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceDescriptorHeapPropertiesEXT, read: readPhysicalDeviceDescriptorHeapPropertiesEXT },
    { name: 'CommandBufferInheritanceDescriptorHeapInfoEXT', size: 32, sType: 1000135010, extends: ['CommandBufferInheritanceInfo'], write: putCommandBufferInheritanceDescriptorHeapInfoEXT },
    { name: 'PhysicalDeviceDescriptorHeapTensorPropertiesARM', size: 40, sType: 1000135014, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceDescriptorHeapTensorPropertiesARM, read: readPhysicalDeviceDescriptorHeapTensorPropertiesARM },
    { name: 'PhysicalDeviceCooperativeMatrixMaintenance1FeaturesEXT', size: 40, sType: 1000659000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceCooperativeMatrixMaintenance1FeaturesEXT, prepare: preparePhysicalDeviceCooperativeMatrixMaintenance1FeaturesEXT, read: readPhysicalDeviceCooperativeMatrixMaintenance1FeaturesEXT },
  ] satisfies runtime.Link[];
}
