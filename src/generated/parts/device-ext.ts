// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import type * as runtime from '../../runtime/index.ts';
import type { Shared } from '../shared.ts';
import type * as vk from '../types/index.ts';

export function build(shared: Shared): unknown {
  const {
    Query, RECORDS_END, abandon, addEach, addFlag, agree, agreeIfAny, allocate, allocateArray, begin, beginAsync,
    check, checkArm, checkAtLeast, checkLength, checkObjectType, checkStruct, copyPrepared, created,
    createdOrNull, destroyChild, dropRecord, finish, flagsOf, floats, invoke, invokeAsync, invokeDeferrable,
    lengthOf, nameOf, nextBlock, noteThrown, oneArm, originOfRecords, pointToRow, putAllocator, putAnyHandle,
    putBool, putBytes, putChain, putCode, putEnum, putF32, putFlags, putHandle, putI32, putMemory, putState,
    putString, putU32, putU64, putWord, putWritableBytes, runRecord, sharedCount, status, stream, track,
    withChain, within, words,
  } = shared.runtime;
  const {
    AccelerationStructureKHR, AccelerationStructureNV, Buffer, DeferredOperationKHR, DescriptorSetLayout,
    DeviceMemory, DisplayKHR, Fence, Image, ImageView, IndirectCommandsLayoutEXT, IndirectExecutionSetEXT,
    MicromapEXT, Pipeline, PipelineLayout, Sampler, ShaderEXT, ShaderModule, SurfaceKHR, SwapchainKHR, TensorARM,
    ValidationCacheEXT,
  } = shared.kinds;
  const {
    AccelerationStructureBuildTypeKHR, AccelerationStructureCompatibilityKHR, BorderColor,
    BuildMicromapFlagBitsEXT, BuildMicromapModeEXT, CompareOp, ComponentSwizzle, CopyMicromapModeEXT,
    DebugReportObjectTypeEXT, DescriptorType, DeviceEventTypeEXT, DeviceFaultAddressTypeKHR,
    DeviceGroupPresentModeFlagBitsKHR, DisplayEventTypeEXT, DisplayPowerStateEXT,
    ExternalMemoryHandleTypeFlagBits, Filter, Format, ImageAspectFlagBits, ImageLayout, ImageViewCreateFlagBits,
    ImageViewType, IndirectCommandsInputModeFlagBitsEXT, IndirectCommandsLayoutUsageFlagBitsEXT,
    IndirectCommandsTokenTypeEXT, IndirectExecutionSetInfoTypeEXT, MicromapCreateFlagBitsEXT, MicromapTypeEXT,
    ObjectType, PastPresentationTimingFlagBitsEXT, PresentStageFlagBitsEXT, QueryType, ReservedFlagBits,
    SamplerAddressMode, SamplerCreateFlagBits, SamplerMipmapMode, ShaderCodeTypeEXT, ShaderCreateFlagBitsEXT,
    ShaderStageFlagBits, SurfaceCounterFlagBitsEXT, TensorViewCreateFlagBitsARM, TimeDomainKHR,
  } = shared.runtime.enumTables();
  const STATE: typeof runtime.STATE = shared.runtime.STATE;
  const ENCODED: typeof runtime.ENCODED = shared.runtime.ENCODED;

  const originHigh = originOfRecords()[1];

  const originLow = originOfRecords()[0];

  const prepareDeviceFaultCountsEXT = (at: number): void => {
    putWord(at, 1000341001);
  };

  const prepareDeviceFaultInfoEXT = (at: number, query: runtime.Query): void => {
    putWord(at, 1000341002);
    query.array(at + 272, query.countsAt + 16, 4, 24);
    query.array(at + 280, query.countsAt + 20, 4, 272);
    query.array(at + 288, query.countsAt + 24, 8, 1);
  };

  const prepareImageDrmFormatModifierPropertiesEXT = (at: number): void => {
    putWord(at, 1000158005);
  };

  const prepareMemoryHostPointerPropertiesEXT = (at: number): void => {
    putWord(at, 1000178001);
  };

  const prepareMemoryMetalHandlePropertiesEXT = (at: number): void => {
    putWord(at, 1000602001);
  };

  const prepareMemoryRequirements2 = (at: number): void => {
    putWord(at, 1000146003);
  };

  const prepareMicromapBuildSizesInfoEXT = (at: number): void => {
    putWord(at, 1000396008);
  };

  const preparePastPresentationTimingEXT = (at: number, query: runtime.Query): void => {
    putWord(at, 1000208007);
    putWord(at + 32, 32);
    query.array(at + 40, at + 32, 4, 16);
  };

  const preparePastPresentationTimingPropertiesEXT = (at: number, query: runtime.Query): void => {
    putWord(at, 1000208006);
    query.array(at + 40, at + 32, 4, 72, (at) => { preparePastPresentationTimingEXT(at, query); });
  };

  const preparePipelinePropertiesIdentifierEXT = (at: number): void => {
    putWord(at, 1000372000);
  };

  const prepareShaderModuleIdentifierEXT = (at: number): void => {
    putWord(at, 1000462003);
  };

  const prepareSwapchainTimeDomainPropertiesEXT = (at: number, query: runtime.Query): void => {
    putWord(at, 1000208002);
    query.array(at + 24, at + 16, 4, 4);
    query.array(at + 32, at + 16, 4, 8);
  };

  const prepareSwapchainTimingPropertiesEXT = (at: number): void => {
    putWord(at, 1000208001);
  };

  const putAccelerationStructureBuildTypeKHR = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'host' ? 0 : input === 'device' ? 1 : input === 'host-or-device' ? 2 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, AccelerationStructureBuildTypeKHR);
  };

  const putAccelerationStructureCaptureDescriptorDataInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'AccelerationStructureCaptureDescriptorDataInfoEXT', 'next accelerationStructure accelerationStructureNV');
      const { next, accelerationStructure, accelerationStructureNV } = input as runtime.Members;
      putWord(at, 1000316009);
      if (accelerationStructure !== undefined && accelerationStructure !== null) putAccelerationStructureKHR(at + 16, accelerationStructure, 'accelerationStructure');
      if (accelerationStructureNV !== undefined && accelerationStructureNV !== null) putAccelerationStructureNV(at + 24, accelerationStructureNV, 'accelerationStructureNV');
      if (next !== undefined && next !== null) putChain(at, next, 'AccelerationStructureCaptureDescriptorDataInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putAccelerationStructureKHR = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 33) putState(at, state);
    else putHandle(at, input, where, AccelerationStructureKHR);
  };

  const putAccelerationStructureNV = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 34) putState(at, state);
    else putHandle(at, input, where, AccelerationStructureNV);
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

  const putBufferCaptureDescriptorDataInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'BufferCaptureDescriptorDataInfoEXT', 'next buffer');
      const { next, buffer } = input as runtime.Members;
      putWord(at, 1000316005);
      putBuffer(at + 16, buffer, 'buffer');
      if (next !== undefined && next !== null) putChain(at, next, 'BufferCaptureDescriptorDataInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putBuildMicromapFlagsEXT = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'prefer-fast-trace' ? 1 : input === 'prefer-fast-build' ? 2 :
        input === 'allow-compaction' ? 4 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putBuildMicromapFlagsEXT);
    else addFlag(at, input, where, BuildMicromapFlagBitsEXT, false);
  };

  const putBuildMicromapModeEXT = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'build' ? 0 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, BuildMicromapModeEXT);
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

  const putCopyMemoryToMicromapInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'CopyMemoryToMicromapInfoEXT', 'next src dst mode');
      const { next, src, dst, mode } = input as runtime.Members;
      putWord(at, 1000396004);
      if (src !== undefined) putDeviceOrHostAddressConstKHR(at + 16, src, 'src');
      putMicromapEXT(at + 24, dst, 'dst');
      if (mode !== undefined) putCopyMicromapModeEXT(at + 32, mode, 'mode');
      if (next !== undefined && next !== null) putChain(at, next, 'CopyMemoryToMicromapInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putCopyMicromapInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'CopyMicromapInfoEXT', 'next src dst mode');
      const { next, src, dst, mode } = input as runtime.Members;
      putWord(at, 1000396002);
      putMicromapEXT(at + 16, src, 'src');
      putMicromapEXT(at + 24, dst, 'dst');
      if (mode !== undefined) putCopyMicromapModeEXT(at + 32, mode, 'mode');
      if (next !== undefined && next !== null) putChain(at, next, 'CopyMicromapInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putCopyMicromapModeEXT = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'clone' ? 0 : input === 'serialize' ? 1 : input === 'deserialize' ? 2 :
        input === 'compact' ? 3 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, CopyMicromapModeEXT);
  };

  const putCopyMicromapToMemoryInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'CopyMicromapToMemoryInfoEXT', 'next src dst mode');
      const { next, src, dst, mode } = input as runtime.Members;
      putWord(at, 1000396003);
      putMicromapEXT(at + 16, src, 'src');
      if (dst !== undefined) putDeviceOrHostAddressKHR(at + 24, dst, 'dst');
      if (mode !== undefined) putCopyMicromapModeEXT(at + 32, mode, 'mode');
      if (next !== undefined && next !== null) putChain(at, next, 'CopyMicromapToMemoryInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDebugMarkerObjectNameInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DebugMarkerObjectNameInfoEXT', 'next objectType object objectName');
      const { next, objectType, object, objectName } = input as runtime.Members;
      putWord(at, 1000022000);
      if (objectType !== undefined) putDebugReportObjectTypeEXT(at + 16, objectType, 'objectType');
      if (object !== undefined) putAnyHandle(at + 24, object, 'object');
      putString(at + 32, objectName, 'objectName');
      if (next !== undefined && next !== null) putChain(at, next, 'DebugMarkerObjectNameInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDebugMarkerObjectTagInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DebugMarkerObjectTagInfoEXT', 'next objectType object tagName tag');
      const { next, objectType, object, tagName, tag } = input as runtime.Members;
      putWord(at, 1000022001);
      if (objectType !== undefined) putDebugReportObjectTypeEXT(at + 16, objectType, 'objectType');
      if (object !== undefined) putAnyHandle(at + 24, object, 'object');
      if (typeof tagName === 'number' && (tagName & 0x7fffffff) === tagName) stream.i32[(at >> 2) + 8] = tagName;
      else if (tagName !== undefined) putU64(at + 32, tagName, 'tagName');
      if (next !== undefined && next !== null) putChain(at, next, 'DebugMarkerObjectTagInfoEXT');
      putWord(at + 40, putBytes(at + 48, tag, 'tag'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDebugReportObjectTypeEXT = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 5: found = input === 'queue' ? 4 : input === 'fence' ? 7 : input === 'image' ? 10 :
          input === 'event' ? 11 : -1; break;
        case 6: found = input === 'device' ? 3 : input === 'buffer' ? 9 : -1; break;
        case 7: found = input === 'unknown' ? 0 : input === 'sampler' ? 21 : -1; break;
        case 8: found = input === 'instance' ? 1 : input === 'pipeline' ? 19 : -1; break;
        case 9: found = input === 'semaphore' ? 5 : -1; break;
        case 10: found = input === 'query-pool' ? 12 : input === 'image-view' ? 14 : -1; break;
        case 11: found = input === 'buffer-view' ? 13 : input === 'render-pass' ? 18 :
          input === 'framebuffer' ? 24 : input === 'surface-khr' ? 26 :
          input === 'display-khr' ? 29 : -1; break;
        case 12: found = input === 'command-pool' ? 25 : -1; break;
        case 13: found = input === 'device-memory' ? 8 : input === 'shader-module' ? 15 :
          input === 'swapchain-khr' ? 27 : input === 'cu-module-nvx' ? 1000029000 : -1; break;
        case 14: found = input === 'command-buffer' ? 6 : input === 'pipeline-cache' ? 16 :
          input === 'descriptor-set' ? 23 : input === 'cuda-module-nv' ? 1000307000 : -1; break;
        case 15: found = input === 'physical-device' ? 2 : input === 'pipeline-layout' ? 17 :
          input === 'descriptor-pool' ? 22 : input === 'cu-function-nvx' ? 1000029001 : -1; break;
        case 16: found = input === 'display-mode-khr' ? 30 : input === 'cuda-function-nv' ? 1000307001 : -1; break;
        case 20: found = input === 'validation-cache-ext' ? 33 : -1; break;
        case 21: found = input === 'descriptor-set-layout' ? 20 : -1; break;
        case 24: found = input === 'sampler-ycbcr-conversion' ? 1000156000 : -1; break;
        case 25: found = input === 'debug-report-callback-ext' ? 28 :
          input === 'acceleration-structure-nv' ? 1000165000 :
          input === 'buffer-collection-fuchsia' ? 1000366000 : -1; break;
        case 26: found = input === 'descriptor-update-template' ? 1000085000 :
          input === 'acceleration-structure-khr' ? 1000150000 : -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, DebugReportObjectTypeEXT);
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

  const putDebugUtilsObjectTagInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DebugUtilsObjectTagInfoEXT', 'next objectType objectHandle tagName tag');
      const { next, objectType, objectHandle, tagName, tag } = input as runtime.Members;
      putWord(at, 1000128001);
      if (objectType !== undefined) putObjectType(at + 16, objectType, 'objectType');
      if (objectHandle !== undefined) putAnyHandle(at + 24, objectHandle, 'objectHandle');
      if (typeof tagName === 'number' && (tagName & 0x7fffffff) === tagName) stream.i32[(at >> 2) + 8] = tagName;
      else if (tagName !== undefined) putU64(at + 32, tagName, 'tagName');
      if (next !== undefined && next !== null) putChain(at, next, 'DebugUtilsObjectTagInfoEXT');
      putWord(at + 40, putBytes(at + 48, tag, 'tag'));
      checkObjectType(objectHandle, 'objectHandle', at + 16);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDeferredOperationKHR = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 37) putState(at, state);
    else putHandle(at, input, where, DeferredOperationKHR);
  };

  const putDescriptorAddressInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DescriptorAddressInfoEXT', 'next address range format');
      const { next, address, range, format } = input as runtime.Members;
      putWord(at, 1000316003);
      if (typeof address === 'number' && (address & 0x7fffffff) === address) stream.i32[(at >> 2) + 4] = address;
      else if (address !== undefined) putU64(at + 16, address, 'address');
      if (typeof range === 'number' && (range & 0x7fffffff) === range) stream.i32[(at >> 2) + 6] = range;
      else if (range !== undefined) putU64(at + 24, range, 'range');
      if (format !== undefined) putFormat(at + 32, format, 'format');
      if (next !== undefined && next !== null) putChain(at, next, 'DescriptorAddressInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDescriptorDataEXT = (at: number, input: unknown, where: runtime.Key): number => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DescriptorDataEXT', 'sampler combinedImageSampler inputAttachmentImage sampledImage storageImage uniformTexelBuffer storageTexelBuffer uniformBuffer storageBuffer accelerationStructure');
      const {
        sampler, combinedImageSampler, inputAttachmentImage, sampledImage, storageImage, uniformTexelBuffer,
        storageTexelBuffer, uniformBuffer, storageBuffer, accelerationStructure,
      } = input as runtime.Members;
      const arm = oneArm('sampler combinedImageSampler inputAttachmentImage sampledImage storageImage uniformTexelBuffer storageTexelBuffer uniformBuffer storageBuffer accelerationStructure', sampler, combinedImageSampler, inputAttachmentImage, sampledImage, storageImage, uniformTexelBuffer, storageTexelBuffer, uniformBuffer, storageBuffer, accelerationStructure);
      if (sampler !== undefined) {
        putSampler(allocate(at, 8), sampler, 'sampler');
      }
      if (combinedImageSampler !== undefined) {
        putDescriptorImageInfo(allocate(at, 24), combinedImageSampler, 'combinedImageSampler');
      }
      if (inputAttachmentImage !== undefined) {
        putDescriptorImageInfo(allocate(at, 24), inputAttachmentImage, 'inputAttachmentImage');
      }
      if (sampledImage !== undefined) {
        if (sampledImage !== null) putDescriptorImageInfo(allocate(at, 24), sampledImage, 'sampledImage');
      }
      if (storageImage !== undefined) {
        if (storageImage !== null) putDescriptorImageInfo(allocate(at, 24), storageImage, 'storageImage');
      }
      if (uniformTexelBuffer !== undefined) {
        if (uniformTexelBuffer !== null) putDescriptorAddressInfoEXT(allocate(at, 40), uniformTexelBuffer, 'uniformTexelBuffer');
      }
      if (storageTexelBuffer !== undefined) {
        if (storageTexelBuffer !== null) putDescriptorAddressInfoEXT(allocate(at, 40), storageTexelBuffer, 'storageTexelBuffer');
      }
      if (uniformBuffer !== undefined) {
        if (uniformBuffer !== null) putDescriptorAddressInfoEXT(allocate(at, 40), uniformBuffer, 'uniformBuffer');
      }
      if (storageBuffer !== undefined) {
        if (storageBuffer !== null) putDescriptorAddressInfoEXT(allocate(at, 40), storageBuffer, 'storageBuffer');
      }
      if (accelerationStructure !== undefined) {
        putU64(at, accelerationStructure, 'accelerationStructure');
      }
      return arm;
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDescriptorGetInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DescriptorGetInfoEXT', 'next type data');
      const { next, type, data } = input as runtime.Members;
      putWord(at, 1000316004);
      if (type !== undefined) putDescriptorType(at + 16, type, 'type');
      if (data !== undefined) {
        const arm = putDescriptorDataEXT(at + 24, data, 'data');
        const selected = ({ 0: 0, 1: 1, 10: 2, 2: 3, 3: 4, 4: 5, 5: 6, 6: 7, 7: 8, 1000150000: 9, 1000165000: 9 } as Record<number, number>)[stream.memory.i32(at + 16)];
        checkArm(arm, selected, 'sampler combinedImageSampler inputAttachmentImage sampledImage storageImage uniformTexelBuffer storageTexelBuffer uniformBuffer storageBuffer accelerationStructure', 'data', 'type');
      }
      if (next !== undefined && next !== null) putChain(at, next, 'DescriptorGetInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDescriptorImageInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DescriptorImageInfo', 'sampler imageView imageLayout');
      const { sampler, imageView, imageLayout } = input as runtime.Members;
      if (sampler !== undefined && sampler !== null) putSampler(at, sampler, 'sampler');
      if (imageView !== undefined && imageView !== null) putImageView(at + 8, imageView, 'imageView');
      if (imageLayout !== undefined) putImageLayout(at + 16, imageLayout, 'imageLayout');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDescriptorSetLayout = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 18) putState(at, state);
    else putHandle(at, input, where, DescriptorSetLayout);
  };

  const putDescriptorSetLayoutArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 8, where);
    try {
      for (let i = 0; i < count; i++) putDescriptorSetLayout(first + i * 8, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putDescriptorSetLayoutOrNull = (at: number, input: unknown, where: runtime.Key): void => {
    if (input !== null) putDescriptorSetLayout(at, input, where);
  };

  const putDescriptorSetLayoutOrNullArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 8, where);
    try {
      for (let i = 0; i < count; i++) putDescriptorSetLayoutOrNull(first + i * 8, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putDescriptorType = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 7: found = input === 'sampler' ? 0 : -1; break;
        case 10: found = input === 'tensor-arm' ? 1000460000 : -1; break;
        case 11: found = input === 'mutable-ext' ? 1000351000 : -1; break;
        case 13: found = input === 'sampled-image' ? 2 : input === 'storage-image' ? 3 : -1; break;
        case 14: found = input === 'uniform-buffer' ? 6 : input === 'storage-buffer' ? 7 : -1; break;
        case 16: found = input === 'input-attachment' ? 10 : -1; break;
        case 20: found = input === 'uniform-texel-buffer' ? 4 : input === 'storage-texel-buffer' ? 5 :
          input === 'inline-uniform-block' ? 1000138000 : -1; break;
        case 22: found = input === 'combined-image-sampler' ? 1 : input === 'uniform-buffer-dynamic' ? 8 :
          input === 'storage-buffer-dynamic' ? 9 : input === 'block-match-image-qcom' ? 1000440001 :
          -1; break;
        case 24: found = input === 'sample-weight-image-qcom' ? 1000440000 : -1; break;
        case 25: found = input === 'acceleration-structure-nv' ? 1000165000 : -1; break;
        case 26: found = input === 'acceleration-structure-khr' ? 1000150000 : -1; break;
        case 37: found = input === 'partitioned-acceleration-structure-nv' ? 1000570000 : -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, DescriptorType);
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

  const putDeviceEventInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DeviceEventInfoEXT', 'next deviceEvent');
      const { next, deviceEvent } = input as runtime.Members;
      putWord(at, 1000091001);
      if (deviceEvent !== undefined) putDeviceEventTypeEXT(at + 16, deviceEvent, 'deviceEvent');
      if (next !== undefined && next !== null) putChain(at, next, 'DeviceEventInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDeviceEventTypeEXT = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'display-hotplug' ? 0 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, DeviceEventTypeEXT);
  };

  const putDeviceMemory = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 7) putState(at, state);
    else putHandle(at, input, where, DeviceMemory);
  };

  const putDeviceOrHostAddressConstKHR = (at: number, input: unknown, where: runtime.Key): number => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DeviceOrHostAddressConstKHR', 'deviceAddress hostAddress');
      const { deviceAddress, hostAddress } = input as runtime.Members;
      const arm = oneArm('deviceAddress hostAddress', deviceAddress, hostAddress);
      if (deviceAddress !== undefined) {
        putU64(at, deviceAddress, 'deviceAddress');
      }
      if (hostAddress !== undefined) {
        putMemory(at, hostAddress, 'hostAddress');
      }
      return arm;
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDeviceOrHostAddressKHR = (at: number, input: unknown, where: runtime.Key): number => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DeviceOrHostAddressKHR', 'deviceAddress hostAddress');
      const { deviceAddress, hostAddress } = input as runtime.Members;
      const arm = oneArm('deviceAddress hostAddress', deviceAddress, hostAddress);
      if (deviceAddress !== undefined) {
        putU64(at, deviceAddress, 'deviceAddress');
      }
      if (hostAddress !== undefined) {
        putMemory(at, hostAddress, 'hostAddress');
      }
      return arm;
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDisplayEventInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DisplayEventInfoEXT', 'next displayEvent');
      const { next, displayEvent } = input as runtime.Members;
      putWord(at, 1000091002);
      if (displayEvent !== undefined) putDisplayEventTypeEXT(at + 16, displayEvent, 'displayEvent');
      if (next !== undefined && next !== null) putChain(at, next, 'DisplayEventInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDisplayEventTypeEXT = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'first-pixel-out' ? 0 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, DisplayEventTypeEXT);
  };

  const putDisplayKHR = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 49) putState(at, state);
    else putHandle(at, input, where, DisplayKHR);
  };

  const putDisplayPowerInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DisplayPowerInfoEXT', 'next powerState');
      const { next, powerState } = input as runtime.Members;
      putWord(at, 1000091000);
      if (powerState !== undefined) putDisplayPowerStateEXT(at + 16, powerState, 'powerState');
      if (next !== undefined && next !== null) putChain(at, next, 'DisplayPowerInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDisplayPowerStateEXT = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'off' ? 0 : input === 'suspend' ? 1 : input === 'on' ? 2 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, DisplayPowerStateEXT);
  };

  const putExportMetalObjectsInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ExportMetalObjectsInfoEXT', 'next');
      const { next } = input as runtime.Members;
      putWord(at, 1000311001);
      if (next !== undefined && next !== null) putChain(at, next, 'ExportMetalObjectsInfoEXT');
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

  const putGeneratedCommandsMemoryRequirementsInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'GeneratedCommandsMemoryRequirementsInfoEXT', 'next indirectExecutionSet indirectCommandsLayout maxSequenceCount maxDrawCount');
      const {
        next, indirectExecutionSet, indirectCommandsLayout, maxSequenceCount, maxDrawCount,
      } = input as runtime.Members;
      putWord(at, 1000572002);
      if (indirectExecutionSet !== undefined && indirectExecutionSet !== null) putIndirectExecutionSetEXT(at + 16, indirectExecutionSet, 'indirectExecutionSet');
      putIndirectCommandsLayoutEXT(at + 24, indirectCommandsLayout, 'indirectCommandsLayout');
      if (typeof maxSequenceCount === 'number' && (maxSequenceCount & 0x7fffffff) === maxSequenceCount) stream.i32[(at >> 2) + 8] = maxSequenceCount;
      else if (maxSequenceCount !== undefined) putU32(at + 32, maxSequenceCount, 'maxSequenceCount');
      if (typeof maxDrawCount === 'number' && (maxDrawCount & 0x7fffffff) === maxDrawCount) stream.i32[(at >> 2) + 9] = maxDrawCount;
      else if (maxDrawCount !== undefined) putU32(at + 36, maxDrawCount, 'maxDrawCount');
      if (next !== undefined && next !== null) putChain(at, next, 'GeneratedCommandsMemoryRequirementsInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putHdrMetadataEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'HdrMetadataEXT', 'next displayPrimaryRed displayPrimaryGreen displayPrimaryBlue whitePoint maxLuminance minLuminance maxContentLightLevel maxFrameAverageLightLevel');
      const {
        next, displayPrimaryRed, displayPrimaryGreen, displayPrimaryBlue, whitePoint, maxLuminance,
        minLuminance, maxContentLightLevel, maxFrameAverageLightLevel,
      } = input as runtime.Members;
      putWord(at, 1000105000);
      if (displayPrimaryRed !== undefined) putXYColorEXT(at + 16, displayPrimaryRed, 'displayPrimaryRed');
      if (displayPrimaryGreen !== undefined) putXYColorEXT(at + 24, displayPrimaryGreen, 'displayPrimaryGreen');
      if (displayPrimaryBlue !== undefined) putXYColorEXT(at + 32, displayPrimaryBlue, 'displayPrimaryBlue');
      if (whitePoint !== undefined) putXYColorEXT(at + 40, whitePoint, 'whitePoint');
      if (typeof maxLuminance === 'number' && maxLuminance === maxLuminance) stream.f32[(at >> 2) + 12] = maxLuminance;
      else if (maxLuminance !== undefined) putF32(at + 48, maxLuminance, 'maxLuminance');
      if (typeof minLuminance === 'number' && minLuminance === minLuminance) stream.f32[(at >> 2) + 13] = minLuminance;
      else if (minLuminance !== undefined) putF32(at + 52, minLuminance, 'minLuminance');
      if (typeof maxContentLightLevel === 'number' && maxContentLightLevel === maxContentLightLevel) stream.f32[(at >> 2) + 14] = maxContentLightLevel;
      else if (maxContentLightLevel !== undefined) putF32(at + 56, maxContentLightLevel, 'maxContentLightLevel');
      if (typeof maxFrameAverageLightLevel === 'number' && maxFrameAverageLightLevel === maxFrameAverageLightLevel) stream.f32[(at >> 2) + 15] = maxFrameAverageLightLevel;
      else if (maxFrameAverageLightLevel !== undefined) putF32(at + 60, maxFrameAverageLightLevel, 'maxFrameAverageLightLevel');
      if (next !== undefined && next !== null) putChain(at, next, 'HdrMetadataEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putHdrMetadataEXTArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 64, where);
    try {
      for (let i = 0; i < count; i++) putHdrMetadataEXT(first + i * 64, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putHostAddressRangeEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'HostAddressRangeEXT', 'address');
      const { address } = input as runtime.Members;
      putWord(at + 8, putWritableBytes(at, address, 'address'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putHostAddressRangeEXTArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 16, where);
    try {
      for (let i = 0; i < count; i++) putHostAddressRangeEXT(first + i * 16, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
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

  const putImageAspectFlags = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 4: found = input === 'none' ? 0 : -1; break;
        case 5: found = input === 'color' ? 1 : input === 'depth' ? 2 : -1; break;
        case 7: found = input === 'stencil' ? 4 : input === 'plane-0' ? 16 : input === 'plane-1' ? 32 :
          input === 'plane-2' ? 64 : -1; break;
        case 8: found = input === 'metadata' ? 8 : -1; break;
        case 18: found = input === 'memory-plane-0-ext' ? 128 : input === 'memory-plane-1-ext' ? 256 :
          input === 'memory-plane-2-ext' ? 512 : input === 'memory-plane-3-ext' ? 1024 : -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putImageAspectFlags);
    else addFlag(at, input, where, ImageAspectFlagBits, false);
  };

  const putImageCaptureDescriptorDataInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ImageCaptureDescriptorDataInfoEXT', 'next image');
      const { next, image } = input as runtime.Members;
      putWord(at, 1000316006);
      putImage(at + 16, image, 'image');
      if (next !== undefined && next !== null) putChain(at, next, 'ImageCaptureDescriptorDataInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putImageDescriptorInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ImageDescriptorInfoEXT', 'next view layout');
      const { next, view, layout } = input as runtime.Members;
      putWord(at, 1000135001);
      putImageViewCreateInfo(allocate(at + 16, 80), view, 'view');
      if (layout !== undefined) putImageLayout(at + 24, layout, 'layout');
      if (next !== undefined && next !== null) putChain(at, next, 'ImageDescriptorInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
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

  const putImageSubresourceRange = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ImageSubresourceRange', 'aspectMask baseMipLevel levelCount baseArrayLayer layerCount');
      const { aspectMask, baseMipLevel, levelCount, baseArrayLayer, layerCount } = input as runtime.Members;
      if (aspectMask !== undefined) putImageAspectFlags(at, aspectMask, 'aspectMask');
      if (typeof baseMipLevel === 'number' && (baseMipLevel & 0x7fffffff) === baseMipLevel) stream.i32[(at >> 2) + 1] = baseMipLevel;
      else if (baseMipLevel !== undefined) putU32(at + 4, baseMipLevel, 'baseMipLevel');
      if (typeof levelCount === 'number' && (levelCount & 0x7fffffff) === levelCount) stream.i32[(at >> 2) + 2] = levelCount;
      else if (levelCount !== undefined) putU32(at + 8, levelCount, 'levelCount');
      if (typeof baseArrayLayer === 'number' && (baseArrayLayer & 0x7fffffff) === baseArrayLayer) stream.i32[(at >> 2) + 3] = baseArrayLayer;
      else if (baseArrayLayer !== undefined) putU32(at + 12, baseArrayLayer, 'baseArrayLayer');
      if (typeof layerCount === 'number' && (layerCount & 0x7fffffff) === layerCount) stream.i32[(at >> 2) + 4] = layerCount;
      else if (layerCount !== undefined) putU32(at + 16, layerCount, 'layerCount');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putImageView = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 11) putState(at, state);
    else putHandle(at, input, where, ImageView);
  };

  const putImageViewCaptureDescriptorDataInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ImageViewCaptureDescriptorDataInfoEXT', 'next imageView');
      const { next, imageView } = input as runtime.Members;
      putWord(at, 1000316007);
      putImageView(at + 16, imageView, 'imageView');
      if (next !== undefined && next !== null) putChain(at, next, 'ImageViewCaptureDescriptorDataInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putImageViewCreateFlags = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'fragment-density-map-dynamic-ext' ? 1 :
        input === 'descriptor-buffer-capture-replay-ext' ? 4 :
        input === 'fragment-density-map-deferred-ext' ? 2 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putImageViewCreateFlags);
    else addFlag(at, input, where, ImageViewCreateFlagBits, false);
  };

  const putImageViewCreateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ImageViewCreateInfo', 'next flags image viewType format components subresourceRange');
      const { next, flags, image, viewType, format, components, subresourceRange } = input as runtime.Members;
      putWord(at, 15);
      if (flags !== undefined) putImageViewCreateFlags(at + 16, flags, 'flags');
      putImage(at + 24, image, 'image');
      if (viewType !== undefined) putImageViewType(at + 32, viewType, 'viewType');
      if (format !== undefined) putFormat(at + 36, format, 'format');
      if (components !== undefined) putComponentMapping(at + 40, components, 'components');
      if (subresourceRange !== undefined) putImageSubresourceRange(at + 56, subresourceRange, 'subresourceRange');
      if (next !== undefined && next !== null) putChain(at, next, 'ImageViewCreateInfo');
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

  const putIndirectCommandsExecutionSetTokenEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'IndirectCommandsExecutionSetTokenEXT', 'type shaderStages');
      const { type, shaderStages } = input as runtime.Members;
      if (type !== undefined) putIndirectExecutionSetInfoTypeEXT(at, type, 'type');
      if (shaderStages !== undefined) putShaderStageFlags(at + 4, shaderStages, 'shaderStages');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putIndirectCommandsIndexBufferTokenEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'IndirectCommandsIndexBufferTokenEXT', 'mode');
      const { mode } = input as runtime.Members;
      if (mode !== undefined) putIndirectCommandsInputModeFlagBitsEXT(at, mode, 'mode');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putIndirectCommandsInputModeFlagBitsEXT = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'vulkan-index-buffer' ? 1 : input === 'dxgi-index-buffer' ? 2 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else addFlag(at, input, where, IndirectCommandsInputModeFlagBitsEXT, false);
  };

  const putIndirectCommandsLayoutCreateInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'IndirectCommandsLayoutCreateInfoEXT', 'next flags shaderStages indirectStride pipelineLayout tokens');
      const { next, flags, shaderStages, indirectStride, pipelineLayout, tokens } = input as runtime.Members;
      putWord(at, 1000572006);
      if (flags !== undefined) putIndirectCommandsLayoutUsageFlagsEXT(at + 16, flags, 'flags');
      if (shaderStages !== undefined) putShaderStageFlags(at + 20, shaderStages, 'shaderStages');
      if (typeof indirectStride === 'number' && (indirectStride & 0x7fffffff) === indirectStride) stream.i32[(at >> 2) + 6] = indirectStride;
      else if (indirectStride !== undefined) putU32(at + 24, indirectStride, 'indirectStride');
      if (pipelineLayout !== undefined && pipelineLayout !== null) putPipelineLayout(at + 32, pipelineLayout, 'pipelineLayout');
      if (next !== undefined && next !== null) putChain(at, next, 'IndirectCommandsLayoutCreateInfoEXT');
      putWord(at + 40, putIndirectCommandsLayoutTokenEXTArray(at + 48, tokens, 'tokens'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putIndirectCommandsLayoutEXT = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 28) putState(at, state);
    else putHandle(at, input, where, IndirectCommandsLayoutEXT);
  };

  const putIndirectCommandsLayoutTokenEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'IndirectCommandsLayoutTokenEXT', 'next type data offset');
      const { next, type, data, offset } = input as runtime.Members;
      putWord(at, 1000572007);
      if (type !== undefined) putIndirectCommandsTokenTypeEXT(at + 16, type, 'type');
      if (data !== undefined) {
        const arm = putIndirectCommandsTokenDataEXT(at + 24, data, 'data');
        const selected = ({ 1: 0, 2: 0, 1000135000: 0, 1000135001: 0, 4: 1, 3: 2, 0: 3 } as Record<number, number>)[stream.memory.i32(at + 16)];
        checkArm(arm, selected, 'pushConstant vertexBuffer indexBuffer executionSet', 'data', 'type');
      }
      if (typeof offset === 'number' && (offset & 0x7fffffff) === offset) stream.i32[(at >> 2) + 8] = offset;
      else if (offset !== undefined) putU32(at + 32, offset, 'offset');
      if (next !== undefined && next !== null) putChain(at, next, 'IndirectCommandsLayoutTokenEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putIndirectCommandsLayoutTokenEXTArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 40, where);
    try {
      for (let i = 0; i < count; i++) putIndirectCommandsLayoutTokenEXT(first + i * 40, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putIndirectCommandsLayoutUsageFlagsEXT = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'explicit-preprocess' ? 1 : input === 'unordered-sequences' ? 2 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putIndirectCommandsLayoutUsageFlagsEXT);
    else addFlag(at, input, where, IndirectCommandsLayoutUsageFlagBitsEXT, false);
  };

  const putIndirectCommandsPushConstantTokenEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'IndirectCommandsPushConstantTokenEXT', 'updateRange');
      const { updateRange } = input as runtime.Members;
      if (updateRange !== undefined) putPushConstantRange(at, updateRange, 'updateRange');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putIndirectCommandsTokenDataEXT = (at: number, input: unknown, where: runtime.Key): number => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'IndirectCommandsTokenDataEXT', 'pushConstant vertexBuffer indexBuffer executionSet');
      const { pushConstant, vertexBuffer, indexBuffer, executionSet } = input as runtime.Members;
      const arm = oneArm('pushConstant vertexBuffer indexBuffer executionSet', pushConstant, vertexBuffer, indexBuffer, executionSet);
      if (pushConstant !== undefined) {
        putIndirectCommandsPushConstantTokenEXT(allocate(at, 12), pushConstant, 'pushConstant');
      }
      if (vertexBuffer !== undefined) {
        putIndirectCommandsVertexBufferTokenEXT(allocate(at, 4), vertexBuffer, 'vertexBuffer');
      }
      if (indexBuffer !== undefined) {
        putIndirectCommandsIndexBufferTokenEXT(allocate(at, 4), indexBuffer, 'indexBuffer');
      }
      if (executionSet !== undefined) {
        putIndirectCommandsExecutionSetTokenEXT(allocate(at, 8), executionSet, 'executionSet');
      }
      return arm;
    } catch (error) {
      throw within(error, where);
    }
  };

  const putIndirectCommandsTokenTypeEXT = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 4: found = input === 'draw' ? 6 : -1; break;
        case 8: found = input === 'dispatch' ? 9 : -1; break;
        case 9: found = input === 'push-data' ? 1000135000 : -1; break;
        case 10: found = input === 'draw-count' ? 8 : -1; break;
        case 11: found = input === 'trace-rays2' ? 1000386004 : -1; break;
        case 12: found = input === 'index-buffer' ? 3 : input === 'draw-indexed' ? 5 : -1; break;
        case 13: found = input === 'execution-set' ? 0 : input === 'push-constant' ? 1 :
          input === 'vertex-buffer' ? 4 : -1; break;
        case 14: found = input === 'sequence-index' ? 2 : -1; break;
        case 15: found = input === 'draw-mesh-tasks' ? 1000328000 : -1; break;
        case 18: found = input === 'draw-indexed-count' ? 7 : input === 'draw-mesh-tasks-nv' ? 1000202002 :
          -1; break;
        case 21: found = input === 'draw-mesh-tasks-count' ? 1000328001 : -1; break;
        case 24: found = input === 'push-data-sequence-index' ? 1000135001 :
          input === 'draw-mesh-tasks-count-nv' ? 1000202003 : -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, IndirectCommandsTokenTypeEXT);
  };

  const putIndirectCommandsVertexBufferTokenEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'IndirectCommandsVertexBufferTokenEXT', 'vertexBindingUnit');
      const { vertexBindingUnit } = input as runtime.Members;
      if (typeof vertexBindingUnit === 'number' && (vertexBindingUnit & 0x7fffffff) === vertexBindingUnit) stream.i32[at >> 2] = vertexBindingUnit;
      else if (vertexBindingUnit !== undefined) putU32(at, vertexBindingUnit, 'vertexBindingUnit');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putIndirectExecutionSetCreateInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'IndirectExecutionSetCreateInfoEXT', 'next type info');
      const { next, type, info } = input as runtime.Members;
      putWord(at, 1000572003);
      if (type !== undefined) putIndirectExecutionSetInfoTypeEXT(at + 16, type, 'type');
      if (info !== undefined) {
        const arm = putIndirectExecutionSetInfoEXT(at + 24, info, 'info');
        const selected = ({ 0: 0, 1: 1 } as Record<number, number>)[stream.memory.i32(at + 16)];
        checkArm(arm, selected, 'pipelineInfo shaderInfo', 'info', 'type');
      }
      if (next !== undefined && next !== null) putChain(at, next, 'IndirectExecutionSetCreateInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putIndirectExecutionSetEXT = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 29) putState(at, state);
    else putHandle(at, input, where, IndirectExecutionSetEXT);
  };

  const putIndirectExecutionSetInfoEXT = (at: number, input: unknown, where: runtime.Key): number => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'IndirectExecutionSetInfoEXT', 'pipelineInfo shaderInfo');
      const { pipelineInfo, shaderInfo } = input as runtime.Members;
      const arm = oneArm('pipelineInfo shaderInfo', pipelineInfo, shaderInfo);
      if (pipelineInfo !== undefined) {
        putIndirectExecutionSetPipelineInfoEXT(allocate(at, 32), pipelineInfo, 'pipelineInfo');
      }
      if (shaderInfo !== undefined) {
        putIndirectExecutionSetShaderInfoEXT(allocate(at, 56), shaderInfo, 'shaderInfo');
      }
      return arm;
    } catch (error) {
      throw within(error, where);
    }
  };

  const putIndirectExecutionSetInfoTypeEXT = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'pipelines' ? 0 : input === 'shader-objects' ? 1 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, IndirectExecutionSetInfoTypeEXT);
  };

  const putIndirectExecutionSetPipelineInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'IndirectExecutionSetPipelineInfoEXT', 'next initialPipeline maxPipelineCount');
      const { next, initialPipeline, maxPipelineCount } = input as runtime.Members;
      putWord(at, 1000572010);
      putPipeline(at + 16, initialPipeline, 'initialPipeline');
      if (typeof maxPipelineCount === 'number' && (maxPipelineCount & 0x7fffffff) === maxPipelineCount) stream.i32[(at >> 2) + 6] = maxPipelineCount;
      else if (maxPipelineCount !== undefined) putU32(at + 24, maxPipelineCount, 'maxPipelineCount');
      if (next !== undefined && next !== null) putChain(at, next, 'IndirectExecutionSetPipelineInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putIndirectExecutionSetShaderInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'IndirectExecutionSetShaderInfoEXT', 'next initialShaders setLayoutInfos maxShaderCount pushConstantRanges');
      const {
        next, initialShaders, setLayoutInfos, maxShaderCount, pushConstantRanges,
      } = input as runtime.Members;
      putWord(at, 1000572011);
      if (typeof maxShaderCount === 'number' && (maxShaderCount & 0x7fffffff) === maxShaderCount) stream.i32[(at >> 2) + 10] = maxShaderCount;
      else if (maxShaderCount !== undefined) putU32(at + 40, maxShaderCount, 'maxShaderCount');
      if (next !== undefined && next !== null) putChain(at, next, 'IndirectExecutionSetShaderInfoEXT');
      let shaderCountTotal = putShaderEXTArray(at + 24, initialShaders, 'initialShaders');
      if (setLayoutInfos !== undefined && setLayoutInfos !== null) shaderCountTotal = agreeIfAny(shaderCountTotal, putIndirectExecutionSetShaderLayoutInfoEXTArray(at + 32, setLayoutInfos, 'setLayoutInfos'), 'setLayoutInfos', 'shaderCount');
      if (shaderCountTotal > 0) putWord(at + 16, shaderCountTotal);
      if (pushConstantRanges !== undefined && pushConstantRanges !== null) putWord(at + 44, putPushConstantRangeArray(at + 48, pushConstantRanges, 'pushConstantRanges'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putIndirectExecutionSetShaderLayoutInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'IndirectExecutionSetShaderLayoutInfoEXT', 'next setLayouts');
      const { next, setLayouts } = input as runtime.Members;
      putWord(at, 1000572012);
      if (next !== undefined && next !== null) putChain(at, next, 'IndirectExecutionSetShaderLayoutInfoEXT');
      if (setLayouts !== undefined && setLayouts !== null) putWord(at + 16, putDescriptorSetLayoutOrNullArray(at + 24, setLayouts, 'setLayouts'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putIndirectExecutionSetShaderLayoutInfoEXTArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 32, where);
    try {
      for (let i = 0; i < count; i++) putIndirectExecutionSetShaderLayoutInfoEXT(first + i * 32, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putMemoryGetMetalHandleInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'MemoryGetMetalHandleInfoEXT', 'next memory handleType');
      const { next, memory, handleType } = input as runtime.Members;
      putWord(at, 1000602002);
      putDeviceMemory(at + 16, memory, 'memory');
      if (handleType !== undefined) putExternalMemoryHandleTypeFlagBits(at + 24, handleType, 'handleType');
      if (next !== undefined && next !== null) putChain(at, next, 'MemoryGetMetalHandleInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putMicromapBuildInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'MicromapBuildInfoEXT', 'next type flags mode dstMicromap usageCounts ppUsageCounts data scratchData triangleArray triangleArrayStride');
      const {
        next, type, flags, mode, dstMicromap, usageCounts, ppUsageCounts, data, scratchData, triangleArray,
        triangleArrayStride,
      } = input as runtime.Members;
      putWord(at, 1000396000);
      if (type !== undefined) putMicromapTypeEXT(at + 16, type, 'type');
      if (flags !== undefined) putBuildMicromapFlagsEXT(at + 20, flags, 'flags');
      if (mode !== undefined) putBuildMicromapModeEXT(at + 24, mode, 'mode');
      if (dstMicromap !== undefined && dstMicromap !== null) putMicromapEXT(at + 32, dstMicromap, 'dstMicromap');
      if (data !== undefined) putDeviceOrHostAddressConstKHR(at + 64, data, 'data');
      if (scratchData !== undefined) putDeviceOrHostAddressKHR(at + 72, scratchData, 'scratchData');
      if (triangleArray !== undefined) putDeviceOrHostAddressConstKHR(at + 80, triangleArray, 'triangleArray');
      if (typeof triangleArrayStride === 'number' && (triangleArrayStride & 0x7fffffff) === triangleArrayStride) stream.i32[(at >> 2) + 22] = triangleArrayStride;
      else if (triangleArrayStride !== undefined) putU64(at + 88, triangleArrayStride, 'triangleArrayStride');
      if (next !== undefined && next !== null) putChain(at, next, 'MicromapBuildInfoEXT');
      let usageCountsCountTotal = -1;
      if (usageCounts !== undefined && usageCounts !== null) usageCountsCountTotal = agreeIfAny(usageCountsCountTotal, putMicromapUsageEXTArray(at + 48, usageCounts, 'usageCounts'), 'usageCounts', 'usageCountsCount');
      if (ppUsageCounts !== undefined && ppUsageCounts !== null) usageCountsCountTotal = agreeIfAny(usageCountsCountTotal, putMicromapUsageEXTPointerArray(at + 56, ppUsageCounts, 'ppUsageCounts'), 'ppUsageCounts', 'usageCountsCount');
      if (usageCountsCountTotal > 0) putWord(at + 40, usageCountsCountTotal);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putMicromapBuildInfoEXTArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 96, where);
    try {
      for (let i = 0; i < count; i++) putMicromapBuildInfoEXT(first + i * 96, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putMicromapCreateFlagsEXT = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'device-address-capture-replay' ? 1 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putMicromapCreateFlagsEXT);
    else addFlag(at, input, where, MicromapCreateFlagBitsEXT, false);
  };

  const putMicromapCreateInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'MicromapCreateInfoEXT', 'next createFlags buffer offset size type deviceAddress');
      const { next, createFlags, buffer, offset, size, type, deviceAddress } = input as runtime.Members;
      putWord(at, 1000396007);
      if (createFlags !== undefined) putMicromapCreateFlagsEXT(at + 16, createFlags, 'createFlags');
      putBuffer(at + 24, buffer, 'buffer');
      if (typeof offset === 'number' && (offset & 0x7fffffff) === offset) stream.i32[(at >> 2) + 8] = offset;
      else if (offset !== undefined) putU64(at + 32, offset, 'offset');
      if (typeof size === 'number' && (size & 0x7fffffff) === size) stream.i32[(at >> 2) + 10] = size;
      else if (size !== undefined) putU64(at + 40, size, 'size');
      if (type !== undefined) putMicromapTypeEXT(at + 48, type, 'type');
      if (typeof deviceAddress === 'number' && (deviceAddress & 0x7fffffff) === deviceAddress) stream.i32[(at >> 2) + 14] = deviceAddress;
      else if (deviceAddress !== undefined) putU64(at + 56, deviceAddress, 'deviceAddress');
      if (next !== undefined && next !== null) putChain(at, next, 'MicromapCreateInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putMicromapEXT = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 42) putState(at, state);
    else putHandle(at, input, where, MicromapEXT);
  };

  const putMicromapEXTArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 8, where);
    try {
      for (let i = 0; i < count; i++) putMicromapEXT(first + i * 8, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putMicromapTypeEXT = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'opacity-micromap' ? 0 : input === 'displacement-micromap-nv' ? 1000397000 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, MicromapTypeEXT);
  };

  const putMicromapUsageEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'MicromapUsageEXT', 'count subdivisionLevel format');
      const { count, subdivisionLevel, format } = input as runtime.Members;
      if (typeof count === 'number' && (count & 0x7fffffff) === count) stream.i32[at >> 2] = count;
      else if (count !== undefined) putU32(at, count, 'count');
      if (typeof subdivisionLevel === 'number' && (subdivisionLevel & 0x7fffffff) === subdivisionLevel) stream.i32[(at >> 2) + 1] = subdivisionLevel;
      else if (subdivisionLevel !== undefined) putU32(at + 4, subdivisionLevel, 'subdivisionLevel');
      if (typeof format === 'number' && (format & 0x7fffffff) === format) stream.i32[(at >> 2) + 2] = format;
      else if (format !== undefined) putU32(at + 8, format, 'format');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putMicromapUsageEXTArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 12, where);
    try {
      for (let i = 0; i < count; i++) putMicromapUsageEXT(first + i * 12, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putMicromapUsageEXTPointer = (at: number, input: unknown, where: runtime.Key): void => {
    putMicromapUsageEXT(allocate(at, 12), input, where);
  };

  const putMicromapUsageEXTPointerArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 8, where);
    try {
      for (let i = 0; i < count; i++) putMicromapUsageEXTPointer(first + i * 8, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putMicromapVersionInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'MicromapVersionInfoEXT', 'next versionData');
      const { next, versionData } = input as runtime.Members;
      putWord(at, 1000396001);
      if (next !== undefined && next !== null) putChain(at, next, 'MicromapVersionInfoEXT');
      checkAtLeast(putBytes(at + 16, versionData, 'versionData'), 32, 'versionData');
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

  const putPastPresentationTimingFlagsEXT = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'allow-partial-results' ? 1 : input === 'allow-out-of-order-results' ? 2 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putPastPresentationTimingFlagsEXT);
    else addFlag(at, input, where, PastPresentationTimingFlagBitsEXT, false);
  };

  const putPastPresentationTimingInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PastPresentationTimingInfoEXT', 'next flags swapchain');
      const { next, flags, swapchain } = input as runtime.Members;
      putWord(at, 1000208005);
      if (flags !== undefined) putPastPresentationTimingFlagsEXT(at + 16, flags, 'flags');
      putSwapchainKHR(at + 24, swapchain, 'swapchain');
      if (next !== undefined && next !== null) putChain(at, next, 'PastPresentationTimingInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceSurfaceInfo2KHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceSurfaceInfo2KHR', 'next surface');
      const { next, surface } = input as runtime.Members;
      putWord(at, 1000119000);
      if (surface !== undefined && surface !== null) putSurfaceKHR(at + 16, surface, 'surface');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceSurfaceInfo2KHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPipeline = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 13) putState(at, state);
    else putHandle(at, input, where, Pipeline);
  };

  const putPipelineInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PipelineInfoKHR', 'next pipeline');
      const { next, pipeline } = input as runtime.Members;
      putWord(at, 1000269001);
      putPipeline(at + 16, pipeline, 'pipeline');
      if (next !== undefined && next !== null) putChain(at, next, 'PipelineInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPipelineLayout = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 14) putState(at, state);
    else putHandle(at, input, where, PipelineLayout);
  };

  const putPushConstantRange = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PushConstantRange', 'stageFlags offset size');
      const { stageFlags, offset, size } = input as runtime.Members;
      if (stageFlags !== undefined) putShaderStageFlags(at, stageFlags, 'stageFlags');
      if (typeof offset === 'number' && (offset & 0x7fffffff) === offset) stream.i32[(at >> 2) + 1] = offset;
      else if (offset !== undefined) putU32(at + 4, offset, 'offset');
      if (typeof size === 'number' && (size & 0x7fffffff) === size) stream.i32[(at >> 2) + 2] = size;
      else if (size !== undefined) putU32(at + 8, size, 'size');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPushConstantRangeArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 12, where);
    try {
      for (let i = 0; i < count; i++) putPushConstantRange(first + i * 12, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putQueryType = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 9: found = input === 'occlusion' ? 0 : input === 'timestamp' ? 2 : -1; break;
        case 17: found = input === 'time-elapsed-qcom' ? 1000173000 : -1; break;
        case 19: found = input === 'pipeline-statistics' ? 1 : -1; break;
        case 21: found = input === 'performance-query-khr' ? 1000116000 : -1; break;
        case 22: found = input === 'result-status-only-khr' ? 1000023000 : -1; break;
        case 23: found = input === 'performance-query-intel' ? 1000210000 : -1; break;
        case 24: found = input === 'primitives-generated-ext' ? 1000382000 : -1; break;
        case 25: found = input === 'video-encode-feedback-khr' ? 1000299000 : -1; break;
        case 27: found = input === 'micromap-compacted-size-ext' ? 1000396001 : -1; break;
        case 29: found = input === 'transform-feedback-stream-ext' ? 1000028004 :
          input === 'mesh-primitives-generated-ext' ? 1000328000 : -1; break;
        case 31: found = input === 'acceleration-structure-size-khr' ? 1000386001 :
          input === 'micromap-serialization-size-ext' ? 1000396000 : -1; break;
        case 40: found = input === 'acceleration-structure-compacted-size-nv' ? 1000165000 : -1; break;
        case 41: found = input === 'acceleration-structure-compacted-size-khr' ? 1000150000 : -1; break;
        case 45: found = input === 'acceleration-structure-serialization-size-khr' ? 1000150001 : -1; break;
        case 62: found = input === 'acceleration-structure-serialization-bottom-level-pointers-khr' ? 1000386000 :
          -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, QueryType);
  };

  const putResourceDescriptorDataEXT = (at: number, input: unknown, where: runtime.Key): number => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ResourceDescriptorDataEXT', 'image texelBuffer addressRange tensorARM');
      const { image, texelBuffer, addressRange, tensorARM } = input as runtime.Members;
      const arm = oneArm('image texelBuffer addressRange tensorARM', image, texelBuffer, addressRange, tensorARM);
      if (image !== undefined) {
        if (image !== null) putImageDescriptorInfoEXT(allocate(at, 32), image, 'image');
      }
      if (texelBuffer !== undefined) {
        if (texelBuffer !== null) putTexelBufferDescriptorInfoEXT(allocate(at, 40), texelBuffer, 'texelBuffer');
      }
      if (addressRange !== undefined) {
        if (addressRange !== null) putDeviceAddressRangeKHR(allocate(at, 16), addressRange, 'addressRange');
      }
      if (tensorARM !== undefined) {
        if (tensorARM !== null) putTensorViewCreateInfoARM(allocate(at, 40), tensorARM, 'tensorARM');
      }
      return arm;
    } catch (error) {
      throw within(error, where);
    }
  };

  const putResourceDescriptorInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ResourceDescriptorInfoEXT', 'next type data');
      const { next, type, data } = input as runtime.Members;
      putWord(at, 1000135002);
      if (type !== undefined) putDescriptorType(at + 16, type, 'type');
      if (data !== undefined) {
        const arm = putResourceDescriptorDataEXT(at + 24, data, 'data');
        const selected = ({ 2: 0, 3: 0, 10: 0, 1000440001: 0, 1000440000: 0, 4: 1, 5: 1, 1000150000: 2, 6: 2, 7: 2, 1000460000: 3 } as Record<number, number>)[stream.memory.i32(at + 16)];
        checkArm(arm, selected, 'image texelBuffer addressRange tensorARM', 'data', 'type');
      }
      if (next !== undefined && next !== null) putChain(at, next, 'ResourceDescriptorInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putResourceDescriptorInfoEXTArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 32, where);
    try {
      for (let i = 0; i < count; i++) putResourceDescriptorInfoEXT(first + i * 32, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putSampler = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 15) putState(at, state);
    else putHandle(at, input, where, Sampler);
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

  const putSamplerCaptureDescriptorDataInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'SamplerCaptureDescriptorDataInfoEXT', 'next sampler');
      const { next, sampler } = input as runtime.Members;
      putWord(at, 1000316008);
      putSampler(at + 16, sampler, 'sampler');
      if (next !== undefined && next !== null) putChain(at, next, 'SamplerCaptureDescriptorDataInfoEXT');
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

  const putSamplerCreateInfoArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 80, where);
    try {
      for (let i = 0; i < count; i++) putSamplerCreateInfo(first + i * 80, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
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

  const putSamplerMipmapMode = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'nearest' ? 0 : input === 'linear' ? 1 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, SamplerMipmapMode);
  };

  const putShaderCreateInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ShaderCreateInfoEXT', 'next flags stage nextStage codeType code name setLayouts pushConstantRanges specializationInfo');
      const {
        next, flags, stage, nextStage, codeType, code, name, setLayouts, pushConstantRanges,
        specializationInfo,
      } = input as runtime.Members;
      putWord(at, 1000482002);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ShaderCreateFlagBitsEXT, false);
      if (stage !== undefined) putShaderStageFlagBits(at + 20, stage, 'stage');
      if (nextStage !== undefined) putShaderStageFlags(at + 24, nextStage, 'nextStage');
      if (codeType !== undefined) putEnum(at + 28, codeType, 'codeType', ShaderCodeTypeEXT);
      if (name !== undefined && name !== null) putString(at + 48, name, 'name');
      if (specializationInfo !== undefined && specializationInfo !== null) putSpecializationInfo(allocate(at + 88, 32), specializationInfo, 'specializationInfo');
      if (next !== undefined && next !== null) putChain(at, next, 'ShaderCreateInfoEXT');
      putWord(at + 32, putCode(at + 40, code, 'code', 1));
      if (setLayouts !== undefined && setLayouts !== null) putWord(at + 56, putDescriptorSetLayoutArray(at + 64, setLayouts, 'setLayouts'));
      if (pushConstantRanges !== undefined && pushConstantRanges !== null) putWord(at + 72, putPushConstantRangeArray(at + 80, pushConstantRanges, 'pushConstantRanges'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putShaderCreateInfoEXTArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 96, where);
    try {
      for (let i = 0; i < count; i++) putShaderCreateInfoEXT(first + i * 96, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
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

  const putShaderModule = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 12) putState(at, state);
    else putHandle(at, input, where, ShaderModule);
  };

  const putShaderModuleCreateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ShaderModuleCreateInfo', 'next flags code');
      const { next, flags, code } = input as runtime.Members;
      putWord(at, 16);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ReservedFlagBits, false);
      if (next !== undefined && next !== null) putChain(at, next, 'ShaderModuleCreateInfo');
      putWord(at + 24, putCode(at + 32, code, 'code', 4));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putShaderStageFlagBits = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 3: found = input === 'all' ? 2147483647 : -1; break;
        case 6: found = input === 'vertex' ? 1 : -1; break;
        case 7: found = input === 'compute' ? 32 : -1; break;
        case 8: found = input === 'geometry' ? 8 : input === 'fragment' ? 16 : input === 'miss-khr' ? 2048 :
          input === 'task-ext' ? 64 : input === 'mesh-ext' ? 128 : -1; break;
        case 10: found = input === 'raygen-khr' ? 256 : -1; break;
        case 11: found = input === 'any-hit-khr' ? 512 : -1; break;
        case 12: found = input === 'all-graphics' ? 31 : input === 'callable-khr' ? 8192 : -1; break;
        case 15: found = input === 'closest-hit-khr' ? 1024 : -1; break;
        case 16: found = input === 'intersection-khr' ? 4096 : -1; break;
        case 20: found = input === 'tessellation-control' ? 2 : -1; break;
        case 22: found = input === 'subpass-shading-huawei' ? 16384 : input === 'cluster-culling-huawei' ? 524288 :
          -1; break;
        case 23: found = input === 'tessellation-evaluation' ? 4 : -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else addFlag(at, input, where, ShaderStageFlagBits, false);
  };

  const putShaderStageFlags = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 3: found = input === 'all' ? 2147483647 : -1; break;
        case 6: found = input === 'vertex' ? 1 : -1; break;
        case 7: found = input === 'compute' ? 32 : -1; break;
        case 8: found = input === 'geometry' ? 8 : input === 'fragment' ? 16 : input === 'miss-khr' ? 2048 :
          input === 'task-ext' ? 64 : input === 'mesh-ext' ? 128 : -1; break;
        case 10: found = input === 'raygen-khr' ? 256 : -1; break;
        case 11: found = input === 'any-hit-khr' ? 512 : -1; break;
        case 12: found = input === 'all-graphics' ? 31 : input === 'callable-khr' ? 8192 : -1; break;
        case 15: found = input === 'closest-hit-khr' ? 1024 : -1; break;
        case 16: found = input === 'intersection-khr' ? 4096 : -1; break;
        case 20: found = input === 'tessellation-control' ? 2 : -1; break;
        case 22: found = input === 'subpass-shading-huawei' ? 16384 : input === 'cluster-culling-huawei' ? 524288 :
          -1; break;
        case 23: found = input === 'tessellation-evaluation' ? 4 : -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putShaderStageFlags);
    else addFlag(at, input, where, ShaderStageFlagBits, false);
  };

  const putSpecializationInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'SpecializationInfo', 'mapEntries data');
      const { mapEntries, data } = input as runtime.Members;
      if (mapEntries !== undefined && mapEntries !== null) putWord(at, putSpecializationMapEntryArray(at + 8, mapEntries, 'mapEntries'));
      if (data !== undefined && data !== null) putWord(at + 16, putBytes(at + 24, data, 'data'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putSpecializationMapEntry = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'SpecializationMapEntry', 'constantID offset size');
      const { constantID, offset, size } = input as runtime.Members;
      if (typeof constantID === 'number' && (constantID & 0x7fffffff) === constantID) stream.i32[at >> 2] = constantID;
      else if (constantID !== undefined) putU32(at, constantID, 'constantID');
      if (typeof offset === 'number' && (offset & 0x7fffffff) === offset) stream.i32[(at >> 2) + 1] = offset;
      else if (offset !== undefined) putU32(at + 4, offset, 'offset');
      if (typeof size === 'number' && (size & 0x7fffffff) === size) stream.i32[(at >> 2) + 2] = size;
      else if (size !== undefined) putU64(at + 8, size, 'size');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putSpecializationMapEntryArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 16, where);
    try {
      for (let i = 0; i < count; i++) putSpecializationMapEntry(first + i * 16, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putSurfaceCounterFlagBitsEXT = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'vblank' ? 1 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else addFlag(at, input, where, SurfaceCounterFlagBitsEXT, false);
  };

  const putSurfaceKHR = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 51) putState(at, state);
    else putHandle(at, input, where, SurfaceKHR);
  };

  const putSwapchainKHR = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 52) putState(at, state);
    else putHandle(at, input, where, SwapchainKHR);
  };

  const putSwapchainKHRArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 8, where);
    try {
      for (let i = 0; i < count; i++) putSwapchainKHR(first + i * 8, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putTensorARM = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 44) putState(at, state);
    else putHandle(at, input, where, TensorARM);
  };

  const putTensorViewCreateFlagsARM = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'descriptor-buffer-capture-replay' ? 0 : -1;
    }
    if (found >= 0) stream.i32[(at >> 2) + (found >> 5)] |= 1 << found;
    else if (Array.isArray(input)) addEach(at, input, where, putTensorViewCreateFlagsARM);
    else addFlag(at, input, where, TensorViewCreateFlagBitsARM, true);
  };

  const putTensorViewCreateInfoARM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'TensorViewCreateInfoARM', 'next flags tensor format');
      const { next, flags, tensor, format } = input as runtime.Members;
      putWord(at, 1000460001);
      if (flags !== undefined) putTensorViewCreateFlagsARM(at + 16, flags, 'flags');
      putTensorARM(at + 24, tensor, 'tensor');
      if (format !== undefined) putFormat(at + 32, format, 'format');
      if (next !== undefined && next !== null) putChain(at, next, 'TensorViewCreateInfoARM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putTexelBufferDescriptorInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'TexelBufferDescriptorInfoEXT', 'next format addressRange');
      const { next, format, addressRange } = input as runtime.Members;
      putWord(at, 1000135000);
      if (format !== undefined) putFormat(at + 16, format, 'format');
      if (addressRange !== undefined) putDeviceAddressRangeKHR(at + 24, addressRange, 'addressRange');
      if (next !== undefined && next !== null) putChain(at, next, 'TexelBufferDescriptorInfoEXT');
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

  const putValidationCacheCreateInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ValidationCacheCreateInfoEXT', 'next flags initialData');
      const { next, flags, initialData } = input as runtime.Members;
      putWord(at, 1000160000);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ReservedFlagBits, false);
      if (next !== undefined && next !== null) putChain(at, next, 'ValidationCacheCreateInfoEXT');
      if (initialData !== undefined && initialData !== null) putWord(at + 24, putBytes(at + 32, initialData, 'initialData'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putValidationCacheEXT = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 32) putState(at, state);
    else putHandle(at, input, where, ValidationCacheEXT);
  };

  const putValidationCacheEXTArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 8, where);
    try {
      for (let i = 0; i < count; i++) putValidationCacheEXT(first + i * 8, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putWriteIndirectExecutionSetPipelineEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'WriteIndirectExecutionSetPipelineEXT', 'next index pipeline');
      const { next, index, pipeline } = input as runtime.Members;
      putWord(at, 1000572008);
      if (typeof index === 'number' && (index & 0x7fffffff) === index) stream.i32[(at >> 2) + 4] = index;
      else if (index !== undefined) putU32(at + 16, index, 'index');
      putPipeline(at + 24, pipeline, 'pipeline');
      if (next !== undefined && next !== null) putChain(at, next, 'WriteIndirectExecutionSetPipelineEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putWriteIndirectExecutionSetPipelineEXTArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 32, where);
    try {
      for (let i = 0; i < count; i++) putWriteIndirectExecutionSetPipelineEXT(first + i * 32, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putWriteIndirectExecutionSetShaderEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'WriteIndirectExecutionSetShaderEXT', 'next index shader');
      const { next, index, shader } = input as runtime.Members;
      putWord(at, 1000572009);
      if (typeof index === 'number' && (index & 0x7fffffff) === index) stream.i32[(at >> 2) + 4] = index;
      else if (index !== undefined) putU32(at + 16, index, 'index');
      putShaderEXT(at + 24, shader, 'shader');
      if (next !== undefined && next !== null) putChain(at, next, 'WriteIndirectExecutionSetShaderEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putWriteIndirectExecutionSetShaderEXTArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 32, where);
    try {
      for (let i = 0; i < count; i++) putWriteIndirectExecutionSetShaderEXT(first + i * 32, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putXYColorEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'XYColorEXT', 'x y');
      const { x, y } = input as runtime.Members;
      if (typeof x === 'number' && x === x) stream.f32[at >> 2] = x;
      else if (x !== undefined) putF32(at, x, 'x');
      if (typeof y === 'number' && y === y) stream.f32[(at >> 2) + 1] = y;
      else if (y !== undefined) putF32(at + 4, y, 'y');
    } catch (error) {
      throw within(error, where);
    }
  };

  const readDeviceFaultAddressInfoKHR = (from: runtime.Memory, at: number): vk.DeviceFaultAddressInfoKHR => {
    return {
      addressType: nameOf(from.i32(at), DeviceFaultAddressTypeKHR),
      reportedAddress: from.u64(at + 8),
      addressPrecision: from.size(at + 16),
    };
  };

  const readDeviceFaultCountsEXT = (from: runtime.Memory, at: number): vk.DeviceFaultCountsEXT => {
    return {
      addressInfoCount: from.u32(at + 16),
      vendorInfoCount: from.u32(at + 20),
      vendorBinarySize: from.size(at + 24),
    };
  };

  const readDeviceFaultInfoEXT = (from: runtime.Memory, at: number): vk.DeviceFaultInfoEXT => {
    return {
      description: from.fixedString(at + 16, 256),
      addressInfos: from.array(at + 272, sharedCount(16, 4), 24, readDeviceFaultAddressInfoKHR),
      vendorInfos: from.array(at + 280, sharedCount(20, 4), 272, readDeviceFaultVendorInfoKHR),
      vendorBinaryData: from.blob(at + 288, sharedCount(24, 8)),
    };
  };

  const readDeviceFaultVendorInfoKHR = (from: runtime.Memory, at: number): vk.DeviceFaultVendorInfoKHR => {
    return {
      description: from.fixedString(at, 256),
      vendorFaultCode: from.u64(at + 256),
      vendorFaultData: from.u64(at + 264),
    };
  };

  const readExportMetalObjectsInfoEXT = (_from: runtime.Memory, _at: number): vk.ExportMetalObjectsInfoEXTOut => {
    return {
    };
  };

  const readImageDrmFormatModifierPropertiesEXT = (from: runtime.Memory, at: number): vk.ImageDrmFormatModifierPropertiesEXT => {
    return {
      drmFormatModifier: from.u64(at + 16),
    };
  };

  const readMemoryHostPointerPropertiesEXT = (from: runtime.Memory, at: number): vk.MemoryHostPointerPropertiesEXT => {
    return {
      memoryTypeBits: from.u32(at + 16),
    };
  };

  const readMemoryMetalHandlePropertiesEXT = (from: runtime.Memory, at: number): vk.MemoryMetalHandlePropertiesEXT => {
    return {
      memoryTypeBits: from.u32(at + 16),
    };
  };

  const readMemoryRequirements = (from: runtime.Memory, at: number): vk.MemoryRequirements => {
    return {
      size: from.size(at),
      alignment: from.size(at + 8),
      memoryTypeBits: from.u32(at + 16),
    };
  };

  const readMemoryRequirements2 = (from: runtime.Memory, at: number): vk.MemoryRequirements2 => {
    return {
      memoryRequirements: readMemoryRequirements(from, at + 16),
    };
  };

  const readMicromapBuildSizesInfoEXT = (from: runtime.Memory, at: number): vk.MicromapBuildSizesInfoEXT => {
    return {
      micromapSize: from.size(at + 16),
      buildScratchSize: from.size(at + 24),
      discardable: from.bool(at + 32),
    };
  };

  const readPastPresentationTimingEXT = (from: runtime.Memory, at: number): vk.PastPresentationTimingEXT => {
    return {
      presentId: from.u64(at + 16),
      targetTime: from.u64(at + 24),
      presentStages: from.array(at + 40, from.u32(at + 32), 16, readPresentStageTimeEXT),
      timeDomain: nameOf(from.i32(at + 48), TimeDomainKHR),
      timeDomainId: from.u64(at + 56),
      reportComplete: from.bool(at + 64),
    };
  };

  const readPastPresentationTimingPropertiesEXT = (from: runtime.Memory, at: number): vk.PastPresentationTimingPropertiesEXT => {
    return {
      timingPropertiesCounter: from.u64(at + 16),
      timeDomainsCounter: from.u64(at + 24),
      presentationTimings: from.array(at + 40, from.u32(at + 32), 72, readPastPresentationTimingEXT),
    };
  };

  const readPipelinePropertiesIdentifierEXT = (from: runtime.Memory, at: number): vk.PipelinePropertiesIdentifierEXT => {
    return {
      pipelineIdentifier: from.fixedBytes(at + 16, 16),
    };
  };

  const readPresentStageTimeEXT = (from: runtime.Memory, at: number): vk.PresentStageTimeEXT => {
    return {
      stage: flagsOf(from.u32(at), PresentStageFlagBitsEXT),
      time: from.u64(at + 8),
    };
  };

  const readShaderModuleIdentifierEXT = (from: runtime.Memory, at: number): vk.ShaderModuleIdentifierEXT => {
    return {
      identifier: from.fixedBytes(at + 20, Math.min(from.u32(at + 16), 32)),
    };
  };

  const readSwapchainTimeDomainPropertiesEXT = (from: runtime.Memory, at: number): vk.SwapchainTimeDomainPropertiesEXT => {
    return {
      timeDomains: from.array(at + 24, from.u32(at + 16), 4, (from, at) => nameOf(from.i32(at), TimeDomainKHR)),
      timeDomainIds: from.array(at + 32, from.u32(at + 16), 8, (from, at) => from.u64(at)),
    };
  };

  const readSwapchainTimingPropertiesEXT = (from: runtime.Memory, at: number): vk.SwapchainTimingPropertiesEXT => {
    return {
      refreshDuration: from.u64(at + 16),
      refreshInterval: from.u64(at + 24),
    };
  };

  const generalUpdateIndirectExecutionSetPipelineEXT = function (
    this: vk.Device,
    indirectExecutionSet: unknown,
    executionSetWrites: unknown,
  ): void {
    const at = begin(this[STATE], 221, 4);
    try {
      putIndirectExecutionSetEXT(at + 24, indirectExecutionSet, 'indirectExecutionSet');
      putWord(at + 32, putWriteIndirectExecutionSetPipelineEXTArray(at + 40, executionSetWrites, 'executionSetWrites'));
      invoke(at);
      finish(undefined);
    } catch (error) {
      throw abandon(error, 'updateIndirectExecutionSetPipelineEXT');
    }
  };

  const generalUpdateIndirectExecutionSetShaderEXT = function (
    this: vk.Device,
    indirectExecutionSet: unknown,
    executionSetWrites: unknown,
  ): void {
    const at = begin(this[STATE], 222, 4);
    try {
      putIndirectExecutionSetEXT(at + 24, indirectExecutionSet, 'indirectExecutionSet');
      putWord(at + 32, putWriteIndirectExecutionSetShaderEXTArray(at + 40, executionSetWrites, 'executionSetWrites'));
      invoke(at);
      finish(undefined);
    } catch (error) {
      throw abandon(error, 'updateIndirectExecutionSetShaderEXT');
    }
  };

  const generalSetHdrMetadataEXT = function (this: vk.Device, swapchains: unknown, metadata: unknown): void {
    const at = begin(this[STATE], 276, 4);
    try {
      let swapchainCountTotal = putSwapchainKHRArray(at + 32, swapchains, 'swapchains');
      swapchainCountTotal = agree(swapchainCountTotal, putHdrMetadataEXTArray(at + 40, metadata, 'metadata'), 'metadata', 'swapchainCount');
      if (swapchainCountTotal > 0) putWord(at + 24, swapchainCountTotal);
      invoke(at);
      finish(undefined);
    } catch (error) {
      throw abandon(error, 'setHdrMetadataEXT');
    }
  };

  const generalMergeValidationCachesEXT = function (this: vk.Device, dstCache: unknown, srcCaches: unknown): void {
    const at = begin(this[STATE], 307, 4);
    try {
      putValidationCacheEXT(at + 24, dstCache, 'dstCache');
      putWord(at + 32, putValidationCacheEXTArray(at + 40, srcCaches, 'srcCaches'));
      const from = invoke(at);
      check(from.result, 'vkMergeValidationCachesEXT');
      finish(undefined);
    } catch (error) {
      throw abandon(error, 'mergeValidationCachesEXT');
    }
  };

  const generalAcquireFullScreenExclusiveModeEXT = function (this: vk.Device, swapchain: unknown): void {
    const at = begin(this[STATE], 395, 2);
    try {
      putSwapchainKHR(at + 24, swapchain, 'swapchain');
      const from = invoke(at);
      check(from.result, 'vkAcquireFullScreenExclusiveModeEXT');
      finish(undefined);
    } catch (error) {
      throw abandon(error, 'acquireFullScreenExclusiveModeEXT');
    }
  };

  const generalReleaseFullScreenExclusiveModeEXT = function (this: vk.Device, swapchain: unknown): void {
    const at = begin(this[STATE], 396, 2);
    try {
      putSwapchainKHR(at + 24, swapchain, 'swapchain');
      const from = invoke(at);
      check(from.result, 'vkReleaseFullScreenExclusiveModeEXT');
      finish(undefined);
    } catch (error) {
      throw abandon(error, 'releaseFullScreenExclusiveModeEXT');
    }
  };

  const generalSetDeviceMemoryPriorityEXT = function (this: vk.Device, memory: unknown, priority: unknown): void {
    const at = begin(this[STATE], 549, 3);
    try {
      putDeviceMemory(at + 24, memory, 'memory');
      if (typeof priority === 'number' && priority === priority) stream.f32[(at >> 2) + 8] = priority;
      else putF32(at + 32, priority, 'priority');
      invoke(at);
      finish(undefined);
    } catch (error) {
      throw abandon(error, 'setDeviceMemoryPriorityEXT');
    }
  };

  const generalUnregisterCustomBorderColorEXT = function (this: vk.Device, index: unknown): void {
    const at = begin(this[STATE], 708, 2);
    try {
      if (typeof index === 'number' && (index & 0x7fffffff) === index) stream.i32[(at >> 2) + 6] = index;
      else putU32(at + 24, index, 'index');
      invoke(at);
      finish(undefined);
    } catch (error) {
      throw abandon(error, 'unregisterCustomBorderColorEXT');
    }
  };

  return {
    debugMarkerSetObjectNameEXT(this: vk.Device, nameInfo: vk.DebugMarkerObjectNameInfoEXT): void {
      const at = begin(this[STATE], 201, 2);
      try {
        putDebugMarkerObjectNameInfoEXT(allocate(at + 24, 40), nameInfo, 'nameInfo');
        const from = invoke(at);
        check(from.result, 'vkDebugMarkerSetObjectNameEXT');
        finish(undefined);
      } catch (error) {
        throw abandon(error, 'debugMarkerSetObjectNameEXT');
      }
    },

    debugMarkerSetObjectTagEXT(this: vk.Device, tagInfo: vk.DebugMarkerObjectTagInfoEXT): void {
      const at = begin(this[STATE], 202, 2);
      try {
        putDebugMarkerObjectTagInfoEXT(allocate(at + 24, 56), tagInfo, 'tagInfo');
        const from = invoke(at);
        check(from.result, 'vkDebugMarkerSetObjectTagEXT');
        finish(undefined);
      } catch (error) {
        throw abandon(error, 'debugMarkerSetObjectTagEXT');
      }
    },

    getGeneratedCommandsMemoryRequirementsEXT<Name extends keyof vk.MemoryRequirements2Chain = never>(
      this: vk.Device,
      info: vk.GeneratedCommandsMemoryRequirementsInfoEXT,
      chain?: readonly Name[],
    ): vk.Chained<vk.MemoryRequirements2, vk.MemoryRequirements2Chain, Name> {
      const at = begin(this[STATE], 216, 3);
      try {
        putGeneratedCommandsMemoryRequirementsInfoEXT(allocate(at + 24, 40), info, 'info');
        const query = new Query(chain, ['MemoryRequirements2']);
        const memoryRequirementsAt = allocate(at + 32, 40);
        prepareMemoryRequirements2(memoryRequirementsAt);
        query.chain(memoryRequirementsAt, 'MemoryRequirements2');
        const from = query.run(at, 'vkGetGeneratedCommandsMemoryRequirementsEXT');
        return finish(withChain(readMemoryRequirements2(from, memoryRequirementsAt), from, memoryRequirementsAt));
      } catch (error) {
        throw abandon(error, 'getGeneratedCommandsMemoryRequirementsEXT');
      }
    },

    createIndirectCommandsLayoutEXT(
      this: vk.Device,
      createInfo: vk.IndirectCommandsLayoutCreateInfoEXT,
      allocator?: vk.AllocationCallbacks | null,
    ): vk.IndirectCommandsLayoutEXT {
      const at = begin(this[STATE], 217, 4);
      try {
        putIndirectCommandsLayoutCreateInfoEXT(allocate(at + 24, 56), createInfo, 'createInfo');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 32, allocator, 'allocator');
        const indirectCommandsLayoutAt = allocate(at + 40, 8);
        const from = invoke(at);
        check(from.result, 'vkCreateIndirectCommandsLayoutEXT');
        return finish(created<vk.IndirectCommandsLayoutEXT>(from, indirectCommandsLayoutAt, IndirectCommandsLayoutEXT, this[STATE], 'vkCreateIndirectCommandsLayoutEXT'));
      } catch (error) {
        throw abandon(error, 'createIndirectCommandsLayoutEXT');
      }
    },

    destroyIndirectCommandsLayoutEXT(
      this: vk.Device,
      indirectCommandsLayout?: vk.IndirectCommandsLayoutEXT | null,
      allocator?: vk.AllocationCallbacks | null,
    ): void {
      destroyChild(this[STATE], IndirectCommandsLayoutEXT, 'destroyIndirectCommandsLayoutEXT', 'indirectCommandsLayout', indirectCommandsLayout, allocator);
    },

    createIndirectExecutionSetEXT(
      this: vk.Device,
      createInfo: vk.IndirectExecutionSetCreateInfoEXT,
      allocator?: vk.AllocationCallbacks | null,
    ): vk.IndirectExecutionSetEXT {
      const at = begin(this[STATE], 219, 4);
      try {
        putIndirectExecutionSetCreateInfoEXT(allocate(at + 24, 32), createInfo, 'createInfo');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 32, allocator, 'allocator');
        const indirectExecutionSetAt = allocate(at + 40, 8);
        const from = invoke(at);
        check(from.result, 'vkCreateIndirectExecutionSetEXT');
        return finish(created<vk.IndirectExecutionSetEXT>(from, indirectExecutionSetAt, IndirectExecutionSetEXT, this[STATE], 'vkCreateIndirectExecutionSetEXT'));
      } catch (error) {
        throw abandon(error, 'createIndirectExecutionSetEXT');
      }
    },

    destroyIndirectExecutionSetEXT(
      this: vk.Device,
      indirectExecutionSet?: vk.IndirectExecutionSetEXT | null,
      allocator?: vk.AllocationCallbacks | null,
    ): void {
      destroyChild(this[STATE], IndirectExecutionSetEXT, 'destroyIndirectExecutionSetEXT', 'indirectExecutionSet', indirectExecutionSet, allocator);
    },

    updateIndirectExecutionSetPipelineEXT(
      this: vk.Device,
      indirectExecutionSet: unknown,
      executionSetWrites: unknown,
    ): void {
      const out = words, calls = stream, baseLow = originLow;
      const baseHigh = originHigh;
      const self = this[STATE];
      const head = self.commands[887];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 10;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x3fffffff;
        flat: {
          try {
            const state_1 = (indirectExecutionSet as vk.Handle)[STATE];
            if (state_1.key !== scope + 29) break flat;
            out[at + 4] = state_1.low;
            out[at + 5] = state_1.high;
            if (!Array.isArray(executionSetWrites)) break flat;
            const length_2 = (executionSetWrites as unknown[]).length;
            if ((length_2 & 0xffff) !== length_2) break flat;
            if (length_2 > 0) {
              const at_3 = end;
              end += length_2 * 8;
              if (end > RECORDS_END) break flat;
              out[at + 8] = baseLow + (at_3 << 2);
              out[at + 9] = baseHigh;
              for (let index_4 = 0; index_4 < length_2; index_4++) {
                const item_5: unknown = (executionSetWrites as unknown[])[index_4];
                const at_6 = at_3 + index_4 * 8;
                if ((item_5 as object).constructor === calls.plain) {
                  const { next: next_9, index: index_7, pipeline: pipeline_8 } = item_5 as runtime.Members;
                  if (next_9 !== undefined && next_9 !== null) break flat;
                  out[at_6] = 1000572008;
                  if (typeof index_7 === 'number' && index_7 >>> 0 === index_7) out[at_6 + 4] = index_7;
                  else if (index_7 !== undefined) break flat;
                  const state_10 = (pipeline_8 as vk.Handle)[STATE];
                  if (state_10.key !== scope + 13) break flat;
                  out[at_6 + 6] = state_10.low;
                  out[at_6 + 7] = state_10.high;
                } else if (index_4 === 0 && pointToRow(at + 8, item_5, (item_5 as runtime.MaybePrepared)?.[ENCODED], 'WriteIndirectExecutionSetPipelineEXT', executionSetWrites, length_2)) break;
                else if (!copyPrepared(at_6, item_5, (item_5 as runtime.MaybePrepared)?.[ENCODED], 'WriteIndirectExecutionSetPipelineEXT')) break flat;
              }
            }
            out[at + 6] = length_2;
          } catch (error) {
            noteThrown(error);
            break flat;
          }
          out[at + 1] = head | end;
          out[at + 2] = self.low;
          out[at + 3] = self.high;
          runRecord(end);
          return;
        }
        dropRecord(end);
      }
      generalUpdateIndirectExecutionSetPipelineEXT.call(this, indirectExecutionSet, executionSetWrites);
    },

    updateIndirectExecutionSetShaderEXT(
      this: vk.Device,
      indirectExecutionSet: unknown,
      executionSetWrites: unknown,
    ): void {
      const out = words, calls = stream, baseLow = originLow;
      const baseHigh = originHigh;
      const self = this[STATE];
      const head = self.commands[891];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 10;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x3fffffff;
        flat: {
          try {
            const state_1 = (indirectExecutionSet as vk.Handle)[STATE];
            if (state_1.key !== scope + 29) break flat;
            out[at + 4] = state_1.low;
            out[at + 5] = state_1.high;
            if (!Array.isArray(executionSetWrites)) break flat;
            const length_2 = (executionSetWrites as unknown[]).length;
            if ((length_2 & 0xffff) !== length_2) break flat;
            if (length_2 > 0) {
              const at_3 = end;
              end += length_2 * 8;
              if (end > RECORDS_END) break flat;
              out[at + 8] = baseLow + (at_3 << 2);
              out[at + 9] = baseHigh;
              for (let index_4 = 0; index_4 < length_2; index_4++) {
                const item_5: unknown = (executionSetWrites as unknown[])[index_4];
                const at_6 = at_3 + index_4 * 8;
                if ((item_5 as object).constructor === calls.plain) {
                  const { next: next_9, index: index_7, shader: shader_8 } = item_5 as runtime.Members;
                  if (next_9 !== undefined && next_9 !== null) break flat;
                  out[at_6] = 1000572009;
                  if (typeof index_7 === 'number' && index_7 >>> 0 === index_7) out[at_6 + 4] = index_7;
                  else if (index_7 !== undefined) break flat;
                  const state_10 = (shader_8 as vk.Handle)[STATE];
                  if (state_10.key !== scope + 43) break flat;
                  out[at_6 + 6] = state_10.low;
                  out[at_6 + 7] = state_10.high;
                } else if (index_4 === 0 && pointToRow(at + 8, item_5, (item_5 as runtime.MaybePrepared)?.[ENCODED], 'WriteIndirectExecutionSetShaderEXT', executionSetWrites, length_2)) break;
                else if (!copyPrepared(at_6, item_5, (item_5 as runtime.MaybePrepared)?.[ENCODED], 'WriteIndirectExecutionSetShaderEXT')) break flat;
              }
            }
            out[at + 6] = length_2;
          } catch (error) {
            noteThrown(error);
            break flat;
          }
          out[at + 1] = head | end;
          out[at + 2] = self.low;
          out[at + 3] = self.high;
          runRecord(end);
          return;
        }
        dropRecord(end);
      }
      generalUpdateIndirectExecutionSetShaderEXT.call(this, indirectExecutionSet, executionSetWrites);
    },

    displayPowerControlEXT(this: vk.Device, display: vk.DisplayKHR, displayPowerInfo: vk.DisplayPowerInfoEXT): void {
      const at = begin(this[STATE], 257, 3);
      try {
        putDisplayKHR(at + 24, display, 'display');
        putDisplayPowerInfoEXT(allocate(at + 32, 24), displayPowerInfo, 'displayPowerInfo');
        const from = invoke(at);
        check(from.result, 'vkDisplayPowerControlEXT');
        finish(undefined);
      } catch (error) {
        throw abandon(error, 'displayPowerControlEXT');
      }
    },

    registerDeviceEventEXT(
      this: vk.Device,
      deviceEventInfo: vk.DeviceEventInfoEXT,
      allocator?: vk.AllocationCallbacks | null,
    ): vk.Fence {
      const at = begin(this[STATE], 258, 4);
      try {
        putDeviceEventInfoEXT(allocate(at + 24, 24), deviceEventInfo, 'deviceEventInfo');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 32, allocator, 'allocator');
        const fenceAt = allocate(at + 40, 8);
        const from = invoke(at);
        check(from.result, 'vkRegisterDeviceEventEXT');
        return finish(created<vk.Fence>(from, fenceAt, Fence, this[STATE], 'vkRegisterDeviceEventEXT'));
      } catch (error) {
        throw abandon(error, 'registerDeviceEventEXT');
      }
    },

    registerDisplayEventEXT(
      this: vk.Device,
      display: vk.DisplayKHR,
      displayEventInfo: vk.DisplayEventInfoEXT,
      allocator?: vk.AllocationCallbacks | null,
    ): vk.Fence {
      const at = begin(this[STATE], 259, 5);
      try {
        putDisplayKHR(at + 24, display, 'display');
        putDisplayEventInfoEXT(allocate(at + 32, 24), displayEventInfo, 'displayEventInfo');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 40, allocator, 'allocator');
        const fenceAt = allocate(at + 48, 8);
        const from = invoke(at);
        check(from.result, 'vkRegisterDisplayEventEXT');
        return finish(created<vk.Fence>(from, fenceAt, Fence, this[STATE], 'vkRegisterDisplayEventEXT'));
      } catch (error) {
        throw abandon(error, 'registerDisplayEventEXT');
      }
    },

    getSwapchainCounterEXT(
      this: vk.Device,
      swapchain: vk.SwapchainKHR,
      counter: vk.SurfaceCounterFlagBitsEXT,
    ): bigint {
      const at = begin(this[STATE], 260, 4);
      try {
        putSwapchainKHR(at + 24, swapchain, 'swapchain');
        putSurfaceCounterFlagBitsEXT(at + 32, counter, 'counter');
        const counterValueAt = allocate(at + 40, 8);
        const from = invoke(at);
        check(from.result, 'vkGetSwapchainCounterEXT');
        return finish(from.u64(counterValueAt));
      } catch (error) {
        throw abandon(error, 'getSwapchainCounterEXT');
      }
    },

    setHdrMetadataEXT(this: vk.Device, swapchains: unknown, metadata: unknown): void {
      const out = words, calls = stream, outFloats = floats, baseLow = originLow;
      const baseHigh = originHigh;
      const self = this[STATE];
      const head = self.commands[1107];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 10;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x3fffffff;
        flat: {
          try {
            let total_1: number = -1;
            if (!Array.isArray(swapchains)) break flat;
            const length_2 = (swapchains as unknown[]).length;
            if ((length_2 & 0xffff) !== length_2) break flat;
            if (length_2 > 0) {
              const at_3 = end;
              end += length_2 * 2;
              if (end > RECORDS_END) break flat;
              out[at + 6] = baseLow + (at_3 << 2);
              out[at + 7] = baseHigh;
              for (let index_4 = 0; index_4 < length_2; index_4++) {
                const item_5: unknown = (swapchains as unknown[])[index_4];
                const at_6 = at_3 + index_4 * 2;
                const state_7 = (item_5 as vk.Handle)[STATE];
                if (state_7.key !== scope + 52) break flat;
                out[at_6] = state_7.low;
                out[at_6 + 1] = state_7.high;
              }
            }
            if (total_1 >= 0 && total_1 !== length_2) break flat;
            total_1 = length_2;
            if (!Array.isArray(metadata)) break flat;
            const length_8 = (metadata as unknown[]).length;
            if ((length_8 & 0xffff) !== length_8) break flat;
            if (length_8 > 0) {
              const at_9 = end;
              end += length_8 * 16;
              if (end > RECORDS_END) break flat;
              out[at + 8] = baseLow + (at_9 << 2);
              out[at + 9] = baseHigh;
              for (let index_10 = 0; index_10 < length_8; index_10++) {
                const item_11: unknown = (metadata as unknown[])[index_10];
                const at_12 = at_9 + index_10 * 16;
                if ((item_11 as object).constructor === calls.plain) {
                  const {
                    next: next_21, displayPrimaryRed: displayPrimaryRed_13,
                    displayPrimaryGreen: displayPrimaryGreen_14, displayPrimaryBlue: displayPrimaryBlue_15,
                    whitePoint: whitePoint_16, maxLuminance: maxLuminance_17, minLuminance: minLuminance_18,
                    maxContentLightLevel: maxContentLightLevel_19,
                    maxFrameAverageLightLevel: maxFrameAverageLightLevel_20,
                  } = item_11 as runtime.Members;
                  if (next_21 !== undefined && next_21 !== null) break flat;
                  out[at_12] = 1000105000;
                  if (displayPrimaryRed_13 !== undefined) {
                    if ((displayPrimaryRed_13 as object).constructor === calls.plain) {
                      const { x: x_22, y: y_23 } = displayPrimaryRed_13 as runtime.Members;
                      if (typeof x_22 === 'number' && x_22 === x_22) outFloats[at_12 + 4] = x_22;
                      else if (x_22 !== undefined) break flat;
                      if (typeof y_23 === 'number' && y_23 === y_23) outFloats[at_12 + 5] = y_23;
                      else if (y_23 !== undefined) break flat;
                    } else if (!copyPrepared(at_12 + 4, displayPrimaryRed_13, (displayPrimaryRed_13 as runtime.MaybePrepared)?.[ENCODED], 'XYColorEXT')) break flat;
                  }
                  if (displayPrimaryGreen_14 !== undefined) {
                    if ((displayPrimaryGreen_14 as object).constructor === calls.plain) {
                      const { x: x_24, y: y_25 } = displayPrimaryGreen_14 as runtime.Members;
                      if (typeof x_24 === 'number' && x_24 === x_24) outFloats[at_12 + 6] = x_24;
                      else if (x_24 !== undefined) break flat;
                      if (typeof y_25 === 'number' && y_25 === y_25) outFloats[at_12 + 7] = y_25;
                      else if (y_25 !== undefined) break flat;
                    } else if (!copyPrepared(at_12 + 6, displayPrimaryGreen_14, (displayPrimaryGreen_14 as runtime.MaybePrepared)?.[ENCODED], 'XYColorEXT')) break flat;
                  }
                  if (displayPrimaryBlue_15 !== undefined) {
                    if ((displayPrimaryBlue_15 as object).constructor === calls.plain) {
                      const { x: x_26, y: y_27 } = displayPrimaryBlue_15 as runtime.Members;
                      if (typeof x_26 === 'number' && x_26 === x_26) outFloats[at_12 + 8] = x_26;
                      else if (x_26 !== undefined) break flat;
                      if (typeof y_27 === 'number' && y_27 === y_27) outFloats[at_12 + 9] = y_27;
                      else if (y_27 !== undefined) break flat;
                    } else if (!copyPrepared(at_12 + 8, displayPrimaryBlue_15, (displayPrimaryBlue_15 as runtime.MaybePrepared)?.[ENCODED], 'XYColorEXT')) break flat;
                  }
                  if (whitePoint_16 !== undefined) {
                    if ((whitePoint_16 as object).constructor === calls.plain) {
                      const { x: x_28, y: y_29 } = whitePoint_16 as runtime.Members;
                      if (typeof x_28 === 'number' && x_28 === x_28) outFloats[at_12 + 10] = x_28;
                      else if (x_28 !== undefined) break flat;
                      if (typeof y_29 === 'number' && y_29 === y_29) outFloats[at_12 + 11] = y_29;
                      else if (y_29 !== undefined) break flat;
                    } else if (!copyPrepared(at_12 + 10, whitePoint_16, (whitePoint_16 as runtime.MaybePrepared)?.[ENCODED], 'XYColorEXT')) break flat;
                  }
                  if (typeof maxLuminance_17 === 'number' && maxLuminance_17 === maxLuminance_17) outFloats[at_12 + 12] = maxLuminance_17;
                  else if (maxLuminance_17 !== undefined) break flat;
                  if (typeof minLuminance_18 === 'number' && minLuminance_18 === minLuminance_18) outFloats[at_12 + 13] = minLuminance_18;
                  else if (minLuminance_18 !== undefined) break flat;
                  if (typeof maxContentLightLevel_19 === 'number' && maxContentLightLevel_19 === maxContentLightLevel_19) outFloats[at_12 + 14] = maxContentLightLevel_19;
                  else if (maxContentLightLevel_19 !== undefined) break flat;
                  if (typeof maxFrameAverageLightLevel_20 === 'number' && maxFrameAverageLightLevel_20 === maxFrameAverageLightLevel_20) outFloats[at_12 + 15] = maxFrameAverageLightLevel_20;
                  else if (maxFrameAverageLightLevel_20 !== undefined) break flat;
                } else if (index_10 === 0 && pointToRow(at + 8, item_11, (item_11 as runtime.MaybePrepared)?.[ENCODED], 'HdrMetadataEXT', metadata, length_8)) break;
                else if (!copyPrepared(at_12, item_11, (item_11 as runtime.MaybePrepared)?.[ENCODED], 'HdrMetadataEXT')) break flat;
              }
            }
            if (total_1 >= 0 && total_1 !== length_8) break flat;
            total_1 = length_8;
            if (total_1 > 0) out[at + 4] = total_1;
          } catch (error) {
            noteThrown(error);
            break flat;
          }
          out[at + 1] = head | end;
          out[at + 2] = self.low;
          out[at + 3] = self.high;
          runRecord(end);
          return;
        }
        dropRecord(end);
      }
      generalSetHdrMetadataEXT.call(this, swapchains, metadata);
    },

    createValidationCacheEXT(
      this: vk.Device,
      createInfo: vk.ValidationCacheCreateInfoEXT,
      allocator?: vk.AllocationCallbacks | null,
    ): vk.ValidationCacheEXT {
      const at = begin(this[STATE], 304, 4);
      try {
        putValidationCacheCreateInfoEXT(allocate(at + 24, 40), createInfo, 'createInfo');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 32, allocator, 'allocator');
        const validationCacheAt = allocate(at + 40, 8);
        const from = invoke(at);
        check(from.result, 'vkCreateValidationCacheEXT');
        return finish(created<vk.ValidationCacheEXT>(from, validationCacheAt, ValidationCacheEXT, this[STATE], 'vkCreateValidationCacheEXT'));
      } catch (error) {
        throw abandon(error, 'createValidationCacheEXT');
      }
    },

    destroyValidationCacheEXT(
      this: vk.Device,
      validationCache?: vk.ValidationCacheEXT | null,
      allocator?: vk.AllocationCallbacks | null,
    ): void {
      destroyChild(this[STATE], ValidationCacheEXT, 'destroyValidationCacheEXT', 'validationCache', validationCache, allocator);
    },

    getValidationCacheDataEXT(this: vk.Device, validationCache: vk.ValidationCacheEXT): Uint8Array {
      const at = begin(this[STATE], 306, 4);
      try {
        putValidationCacheEXT(at + 24, validationCache, 'validationCache');
        const query = new Query();
        const dataSizeAt = allocate(at + 32, 8);
        query.array(at + 40, dataSizeAt, 8, 1);
        const from = query.run(at, 'vkGetValidationCacheDataEXT');
        check(from.result, 'vkGetValidationCacheDataEXT');
        return finish(from.blob(at + 40, from.size(dataSizeAt)));
      } catch (error) {
        throw abandon(error, 'getValidationCacheDataEXT');
      }
    },

    mergeValidationCachesEXT(this: vk.Device, dstCache: unknown, srcCaches: unknown): void {
      const out = words, calls = stream, baseLow = originLow;
      const baseHigh = originHigh;
      const self = this[STATE];
      const head = self.commands[1231];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 10;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x3fffffff;
        flat: {
          try {
            const state_1 = (dstCache as vk.Handle)[STATE];
            if (state_1.key !== scope + 32) break flat;
            out[at + 4] = state_1.low;
            out[at + 5] = state_1.high;
            if (!Array.isArray(srcCaches)) break flat;
            const length_2 = (srcCaches as unknown[]).length;
            if ((length_2 & 0xffff) !== length_2) break flat;
            if (length_2 > 0) {
              const at_3 = end;
              end += length_2 * 2;
              if (end > RECORDS_END) break flat;
              out[at + 8] = baseLow + (at_3 << 2);
              out[at + 9] = baseHigh;
              for (let index_4 = 0; index_4 < length_2; index_4++) {
                const item_5: unknown = (srcCaches as unknown[])[index_4];
                const at_6 = at_3 + index_4 * 2;
                const state_7 = (item_5 as vk.Handle)[STATE];
                if (state_7.key !== scope + 32) break flat;
                out[at_6] = state_7.low;
                out[at_6 + 1] = state_7.high;
              }
            }
            out[at + 6] = length_2;
          } catch (error) {
            noteThrown(error);
            break flat;
          }
          out[at + 1] = head | end;
          out[at + 2] = self.low;
          out[at + 3] = self.high;
          check(runRecord(end), 'vkMergeValidationCachesEXT');
          return;
        }
        dropRecord(end);
      }
      generalMergeValidationCachesEXT.call(this, dstCache, srcCaches);
    },

    setDebugUtilsObjectNameEXT(this: vk.Device, nameInfo: vk.DebugUtilsObjectNameInfoEXT): void {
      const at = begin(this[STATE], 313, 2);
      try {
        putDebugUtilsObjectNameInfoEXT(allocate(at + 24, 40), nameInfo, 'nameInfo');
        const from = invoke(at);
        check(from.result, 'vkSetDebugUtilsObjectNameEXT');
        finish(undefined);
      } catch (error) {
        throw abandon(error, 'setDebugUtilsObjectNameEXT');
      }
    },

    setDebugUtilsObjectTagEXT(this: vk.Device, tagInfo: vk.DebugUtilsObjectTagInfoEXT): void {
      const at = begin(this[STATE], 314, 2);
      try {
        putDebugUtilsObjectTagInfoEXT(allocate(at + 24, 56), tagInfo, 'tagInfo');
        const from = invoke(at);
        check(from.result, 'vkSetDebugUtilsObjectTagEXT');
        finish(undefined);
      } catch (error) {
        throw abandon(error, 'setDebugUtilsObjectTagEXT');
      }
    },

    getMemoryHostPointerPropertiesEXT(
      this: vk.Device,
      handleType: vk.ExternalMemoryHandleTypeFlagBits,
      hostPointer: vk.Bytes | bigint,
    ): vk.MemoryHostPointerPropertiesEXT {
      const at = begin(this[STATE], 324, 4);
      try {
        putExternalMemoryHandleTypeFlagBits(at + 24, handleType, 'handleType');
        putMemory(at + 32, hostPointer, 'hostPointer');
        const memoryHostPointerPropertiesAt = allocate(at + 40, 24);
        prepareMemoryHostPointerPropertiesEXT(memoryHostPointerPropertiesAt);
        const from = invoke(at);
        check(from.result, 'vkGetMemoryHostPointerPropertiesEXT');
        return finish(readMemoryHostPointerPropertiesEXT(from, memoryHostPointerPropertiesAt));
      } catch (error) {
        throw abandon(error, 'getMemoryHostPointerPropertiesEXT');
      }
    },

    getDeviceGroupSurfacePresentModes2EXT(
      this: vk.Device,
      surfaceInfo: vk.PhysicalDeviceSurfaceInfo2KHR,
    ): vk.DeviceGroupPresentModeFlagBitsKHR[] {
      const at = begin(this[STATE], 394, 3);
      try {
        putPhysicalDeviceSurfaceInfo2KHR(allocate(at + 24, 24), surfaceInfo, 'surfaceInfo');
        const modesAt = allocate(at + 32, 4);
        const from = invoke(at);
        check(from.result, 'vkGetDeviceGroupSurfacePresentModes2EXT');
        return finish(flagsOf(from.u32(modesAt), DeviceGroupPresentModeFlagBitsKHR));
      } catch (error) {
        throw abandon(error, 'getDeviceGroupSurfacePresentModes2EXT');
      }
    },

    acquireFullScreenExclusiveModeEXT(this: vk.Device, swapchain: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[1583];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 6;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x3fffffff;
        flat: {
          try {
            const state_1 = (swapchain as vk.Handle)[STATE];
            if (state_1.key !== scope + 52) break flat;
            out[at + 4] = state_1.low;
            out[at + 5] = state_1.high;
          } catch (error) {
            noteThrown(error);
            break flat;
          }
          out[at + 1] = head | end;
          out[at + 2] = self.low;
          out[at + 3] = self.high;
          check(runRecord(end), 'vkAcquireFullScreenExclusiveModeEXT');
          return;
        }
        dropRecord(end);
      }
      generalAcquireFullScreenExclusiveModeEXT.call(this, swapchain);
    },

    releaseFullScreenExclusiveModeEXT(this: vk.Device, swapchain: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[1587];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 6;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x3fffffff;
        flat: {
          try {
            const state_1 = (swapchain as vk.Handle)[STATE];
            if (state_1.key !== scope + 52) break flat;
            out[at + 4] = state_1.low;
            out[at + 5] = state_1.high;
          } catch (error) {
            noteThrown(error);
            break flat;
          }
          out[at + 1] = head | end;
          out[at + 2] = self.low;
          out[at + 3] = self.high;
          check(runRecord(end), 'vkReleaseFullScreenExclusiveModeEXT');
          return;
        }
        dropRecord(end);
      }
      generalReleaseFullScreenExclusiveModeEXT.call(this, swapchain);
    },

    getImageDrmFormatModifierPropertiesEXT(
      this: vk.Device,
      image: vk.Image,
    ): vk.ImageDrmFormatModifierPropertiesEXT {
      const at = begin(this[STATE], 401, 3);
      try {
        putImage(at + 24, image, 'image');
        const propertiesAt = allocate(at + 32, 24);
        prepareImageDrmFormatModifierPropertiesEXT(propertiesAt);
        const from = invoke(at);
        check(from.result, 'vkGetImageDrmFormatModifierPropertiesEXT');
        return finish(readImageDrmFormatModifierPropertiesEXT(from, propertiesAt));
      } catch (error) {
        throw abandon(error, 'getImageDrmFormatModifierPropertiesEXT');
      }
    },

    getDescriptorSetLayoutSizeEXT(this: vk.Device, layout: vk.DescriptorSetLayout): number {
      const at = begin(this[STATE], 538, 3);
      try {
        putDescriptorSetLayout(at + 24, layout, 'layout');
        const layoutSizeInBytesAt = allocate(at + 32, 8);
        const from = invoke(at);
        return finish(from.size(layoutSizeInBytesAt));
      } catch (error) {
        throw abandon(error, 'getDescriptorSetLayoutSizeEXT');
      }
    },

    getDescriptorSetLayoutBindingOffsetEXT(
      this: vk.Device,
      layout: vk.DescriptorSetLayout,
      binding: number,
    ): number {
      const at = begin(this[STATE], 539, 4);
      try {
        putDescriptorSetLayout(at + 24, layout, 'layout');
        if (typeof binding === 'number' && (binding & 0x7fffffff) === binding) stream.i32[(at >> 2) + 8] = binding;
        else putU32(at + 32, binding, 'binding');
        const offsetAt = allocate(at + 40, 8);
        const from = invoke(at);
        return finish(from.size(offsetAt));
      } catch (error) {
        throw abandon(error, 'getDescriptorSetLayoutBindingOffsetEXT');
      }
    },

    getDescriptorEXT(this: vk.Device, descriptorInfo: vk.DescriptorGetInfoEXT, descriptor: vk.Bytes): void {
      const at = begin(this[STATE], 540, 4);
      try {
        putDescriptorGetInfoEXT(allocate(at + 24, 32), descriptorInfo, 'descriptorInfo');
        putWord(at + 32, putWritableBytes(at + 40, descriptor, 'descriptor'));
        invoke(at);
        finish(undefined);
      } catch (error) {
        throw abandon(error, 'getDescriptorEXT');
      }
    },

    getBufferOpaqueCaptureDescriptorDataEXT(
      this: vk.Device,
      info: vk.BufferCaptureDescriptorDataInfoEXT,
      data: vk.Bytes | bigint,
    ): void {
      const at = begin(this[STATE], 544, 3);
      try {
        putBufferCaptureDescriptorDataInfoEXT(allocate(at + 24, 24), info, 'info');
        putMemory(at + 32, data, 'data');
        const from = invoke(at);
        check(from.result, 'vkGetBufferOpaqueCaptureDescriptorDataEXT');
        finish(undefined);
      } catch (error) {
        throw abandon(error, 'getBufferOpaqueCaptureDescriptorDataEXT');
      }
    },

    getImageOpaqueCaptureDescriptorDataEXT(
      this: vk.Device,
      info: vk.ImageCaptureDescriptorDataInfoEXT,
      data: vk.Bytes | bigint,
    ): void {
      const at = begin(this[STATE], 545, 3);
      try {
        putImageCaptureDescriptorDataInfoEXT(allocate(at + 24, 24), info, 'info');
        putMemory(at + 32, data, 'data');
        const from = invoke(at);
        check(from.result, 'vkGetImageOpaqueCaptureDescriptorDataEXT');
        finish(undefined);
      } catch (error) {
        throw abandon(error, 'getImageOpaqueCaptureDescriptorDataEXT');
      }
    },

    getImageViewOpaqueCaptureDescriptorDataEXT(
      this: vk.Device,
      info: vk.ImageViewCaptureDescriptorDataInfoEXT,
      data: vk.Bytes | bigint,
    ): void {
      const at = begin(this[STATE], 546, 3);
      try {
        putImageViewCaptureDescriptorDataInfoEXT(allocate(at + 24, 24), info, 'info');
        putMemory(at + 32, data, 'data');
        const from = invoke(at);
        check(from.result, 'vkGetImageViewOpaqueCaptureDescriptorDataEXT');
        finish(undefined);
      } catch (error) {
        throw abandon(error, 'getImageViewOpaqueCaptureDescriptorDataEXT');
      }
    },

    getSamplerOpaqueCaptureDescriptorDataEXT(
      this: vk.Device,
      info: vk.SamplerCaptureDescriptorDataInfoEXT,
      data: vk.Bytes | bigint,
    ): void {
      const at = begin(this[STATE], 547, 3);
      try {
        putSamplerCaptureDescriptorDataInfoEXT(allocate(at + 24, 24), info, 'info');
        putMemory(at + 32, data, 'data');
        const from = invoke(at);
        check(from.result, 'vkGetSamplerOpaqueCaptureDescriptorDataEXT');
        finish(undefined);
      } catch (error) {
        throw abandon(error, 'getSamplerOpaqueCaptureDescriptorDataEXT');
      }
    },

    getAccelerationStructureOpaqueCaptureDescriptorDataEXT(
      this: vk.Device,
      info: vk.AccelerationStructureCaptureDescriptorDataInfoEXT,
      data: vk.Bytes | bigint,
    ): void {
      const at = begin(this[STATE], 548, 3);
      try {
        putAccelerationStructureCaptureDescriptorDataInfoEXT(allocate(at + 24, 32), info, 'info');
        putMemory(at + 32, data, 'data');
        const from = invoke(at);
        check(from.result, 'vkGetAccelerationStructureOpaqueCaptureDescriptorDataEXT');
        finish(undefined);
      } catch (error) {
        throw abandon(error, 'getAccelerationStructureOpaqueCaptureDescriptorDataEXT');
      }
    },

    setDeviceMemoryPriorityEXT(this: vk.Device, memory: unknown, priority: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[2199];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 8;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x3fffffff;
        flat: {
          try {
            const state_1 = (memory as vk.Handle)[STATE];
            if (state_1.key !== scope + 7) break flat;
            out[at + 4] = state_1.low;
            out[at + 5] = state_1.high;
            if (typeof priority === 'number' && priority === priority) floats[at + 6] = priority;
            else break flat;
          } catch (error) {
            noteThrown(error);
            break flat;
          }
          out[at + 1] = head | end;
          out[at + 2] = self.low;
          out[at + 3] = self.high;
          runRecord(end);
          return;
        }
        dropRecord(end);
      }
      generalSetDeviceMemoryPriorityEXT.call(this, memory, priority);
    },

    createMicromapEXT(
      this: vk.Device,
      createInfo: vk.MicromapCreateInfoEXT,
      allocator?: vk.AllocationCallbacks | null,
    ): vk.MicromapEXT {
      const at = begin(this[STATE], 570, 4);
      try {
        putMicromapCreateInfoEXT(allocate(at + 24, 64), createInfo, 'createInfo');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 32, allocator, 'allocator');
        const micromapAt = allocate(at + 40, 8);
        const from = invoke(at);
        check(from.result, 'vkCreateMicromapEXT');
        return finish(created<vk.MicromapEXT>(from, micromapAt, MicromapEXT, this[STATE], 'vkCreateMicromapEXT'));
      } catch (error) {
        throw abandon(error, 'createMicromapEXT');
      }
    },

    buildMicromapsEXT(
      this: vk.Device,
      deferredOperation: vk.DeferredOperationKHR | null | undefined,
      infos: readonly vk.MicromapBuildInfoEXT[],
    ): 'success' | 'operation-deferred-khr' | 'operation-not-deferred-khr' {
      const at = begin(this[STATE], 572, 4);
      try {
        track(this[STATE]);
        if (deferredOperation !== undefined && deferredOperation !== null) putDeferredOperationKHR(at + 24, deferredOperation, 'deferredOperation');
        putWord(at + 32, putMicromapBuildInfoEXTArray(at + 40, infos, 'infos'));
        const output = invokeDeferrable<'success' | 'operation-deferred-khr' | 'operation-not-deferred-khr'>(at, 'buildMicromapsEXT', 'operation-deferred-khr', (from) => {
          return status<'success' | 'operation-deferred-khr' | 'operation-not-deferred-khr'>(from.result, 'vkBuildMicromapsEXT');
        });
        return finish(output);
      } catch (error) {
        throw abandon(error, 'buildMicromapsEXT');
      }
    },

    destroyMicromapEXT(
      this: vk.Device,
      micromap?: vk.MicromapEXT | null,
      allocator?: vk.AllocationCallbacks | null,
    ): void {
      destroyChild(this[STATE], MicromapEXT, 'destroyMicromapEXT', 'micromap', micromap, allocator);
    },

    copyMicromapEXT(
      this: vk.Device,
      deferredOperation: vk.DeferredOperationKHR | null | undefined,
      info: vk.CopyMicromapInfoEXT,
    ): 'success' | 'operation-deferred-khr' | 'operation-not-deferred-khr' {
      const at = begin(this[STATE], 575, 3);
      try {
        track(this[STATE]);
        if (deferredOperation !== undefined && deferredOperation !== null) putDeferredOperationKHR(at + 24, deferredOperation, 'deferredOperation');
        putCopyMicromapInfoEXT(allocate(at + 32, 40), info, 'info');
        const output = invokeDeferrable<'success' | 'operation-deferred-khr' | 'operation-not-deferred-khr'>(at, 'copyMicromapEXT', 'operation-deferred-khr', (from) => {
          return status<'success' | 'operation-deferred-khr' | 'operation-not-deferred-khr'>(from.result, 'vkCopyMicromapEXT');
        });
        return finish(output);
      } catch (error) {
        throw abandon(error, 'copyMicromapEXT');
      }
    },

    copyMicromapToMemoryEXT(
      this: vk.Device,
      deferredOperation: vk.DeferredOperationKHR | null | undefined,
      info: vk.CopyMicromapToMemoryInfoEXT,
    ): 'success' | 'operation-deferred-khr' | 'operation-not-deferred-khr' {
      const at = begin(this[STATE], 577, 3);
      try {
        track(this[STATE]);
        if (deferredOperation !== undefined && deferredOperation !== null) putDeferredOperationKHR(at + 24, deferredOperation, 'deferredOperation');
        putCopyMicromapToMemoryInfoEXT(allocate(at + 32, 40), info, 'info');
        const output = invokeDeferrable<'success' | 'operation-deferred-khr' | 'operation-not-deferred-khr'>(at, 'copyMicromapToMemoryEXT', 'operation-deferred-khr', (from) => {
          return status<'success' | 'operation-deferred-khr' | 'operation-not-deferred-khr'>(from.result, 'vkCopyMicromapToMemoryEXT');
        });
        return finish(output);
      } catch (error) {
        throw abandon(error, 'copyMicromapToMemoryEXT');
      }
    },

    copyMemoryToMicromapEXT(
      this: vk.Device,
      deferredOperation: vk.DeferredOperationKHR | null | undefined,
      info: vk.CopyMemoryToMicromapInfoEXT,
    ): 'success' | 'operation-deferred-khr' | 'operation-not-deferred-khr' {
      const at = begin(this[STATE], 579, 3);
      try {
        track(this[STATE]);
        if (deferredOperation !== undefined && deferredOperation !== null) putDeferredOperationKHR(at + 24, deferredOperation, 'deferredOperation');
        putCopyMemoryToMicromapInfoEXT(allocate(at + 32, 40), info, 'info');
        const output = invokeDeferrable<'success' | 'operation-deferred-khr' | 'operation-not-deferred-khr'>(at, 'copyMemoryToMicromapEXT', 'operation-deferred-khr', (from) => {
          return status<'success' | 'operation-deferred-khr' | 'operation-not-deferred-khr'>(from.result, 'vkCopyMemoryToMicromapEXT');
        });
        return finish(output);
      } catch (error) {
        throw abandon(error, 'copyMemoryToMicromapEXT');
      }
    },

    writeMicromapsPropertiesEXT(
      this: vk.Device,
      micromaps: readonly vk.MicromapEXT[],
      queryType: vk.QueryType,
      data: vk.Bytes,
      stride: number | bigint,
    ): void {
      const at = begin(this[STATE], 581, 7);
      try {
        putQueryType(at + 40, queryType, 'queryType');
        if (typeof stride === 'number' && (stride & 0x7fffffff) === stride) stream.i32[(at >> 2) + 16] = stride;
        else putU64(at + 64, stride, 'stride');
        putWord(at + 24, putMicromapEXTArray(at + 32, micromaps, 'micromaps'));
        putWord(at + 48, putWritableBytes(at + 56, data, 'data'));
        const from = invoke(at);
        check(from.result, 'vkWriteMicromapsPropertiesEXT');
        finish(undefined);
      } catch (error) {
        throw abandon(error, 'writeMicromapsPropertiesEXT');
      }
    },

    getDeviceMicromapCompatibilityEXT(
      this: vk.Device,
      versionInfo: vk.MicromapVersionInfoEXT,
    ): vk.AccelerationStructureCompatibilityKHR {
      const at = begin(this[STATE], 582, 3);
      try {
        putMicromapVersionInfoEXT(allocate(at + 24, 24), versionInfo, 'versionInfo');
        const compatibilityAt = allocate(at + 32, 4);
        const from = invoke(at);
        return finish(nameOf(from.i32(compatibilityAt), AccelerationStructureCompatibilityKHR));
      } catch (error) {
        throw abandon(error, 'getDeviceMicromapCompatibilityEXT');
      }
    },

    getMicromapBuildSizesEXT(
      this: vk.Device,
      buildType: vk.AccelerationStructureBuildTypeKHR,
      buildInfo: vk.MicromapBuildInfoEXT,
    ): vk.MicromapBuildSizesInfoEXT {
      const at = begin(this[STATE], 583, 4);
      try {
        putAccelerationStructureBuildTypeKHR(at + 24, buildType, 'buildType');
        putMicromapBuildInfoEXT(allocate(at + 32, 96), buildInfo, 'buildInfo');
        const sizeInfoAt = allocate(at + 40, 40);
        prepareMicromapBuildSizesInfoEXT(sizeInfoAt);
        const from = invoke(at);
        return finish(readMicromapBuildSizesInfoEXT(from, sizeInfoAt));
      } catch (error) {
        throw abandon(error, 'getMicromapBuildSizesEXT');
      }
    },

    getShaderModuleIdentifierEXT(this: vk.Device, shaderModule: vk.ShaderModule): vk.ShaderModuleIdentifierEXT {
      const at = begin(this[STATE], 584, 3);
      try {
        putShaderModule(at + 24, shaderModule, 'shaderModule');
        const identifierAt = allocate(at + 32, 56);
        prepareShaderModuleIdentifierEXT(identifierAt);
        const from = invoke(at);
        return finish(readShaderModuleIdentifierEXT(from, identifierAt));
      } catch (error) {
        throw abandon(error, 'getShaderModuleIdentifierEXT');
      }
    },

    getShaderModuleCreateInfoIdentifierEXT(
      this: vk.Device,
      createInfo: vk.ShaderModuleCreateInfo,
    ): vk.ShaderModuleIdentifierEXT {
      const at = begin(this[STATE], 585, 3);
      try {
        putShaderModuleCreateInfo(allocate(at + 24, 40), createInfo, 'createInfo');
        const identifierAt = allocate(at + 32, 56);
        prepareShaderModuleIdentifierEXT(identifierAt);
        const from = invoke(at);
        return finish(readShaderModuleIdentifierEXT(from, identifierAt));
      } catch (error) {
        throw abandon(error, 'getShaderModuleCreateInfoIdentifierEXT');
      }
    },

    getPipelinePropertiesEXT(this: vk.Device, pipelineInfo: vk.PipelineInfoKHR): vk.PipelinePropertiesIdentifierEXT {
      const at = begin(this[STATE], 587, 3);
      try {
        putPipelineInfoKHR(allocate(at + 24, 24), pipelineInfo, 'pipelineInfo');
        const pipelinePropertiesAt = allocate(at + 32, 32);
        preparePipelinePropertiesIdentifierEXT(pipelinePropertiesAt);
        const from = invoke(at);
        check(from.result, 'vkGetPipelinePropertiesEXT');
        return finish(readPipelinePropertiesIdentifierEXT(from, pipelinePropertiesAt));
      } catch (error) {
        throw abandon(error, 'getPipelinePropertiesEXT');
      }
    },

    exportMetalObjectsEXT(
      this: vk.Device,
      metalObjectsInfo: vk.ExportMetalObjectsInfoEXT,
    ): vk.ExportMetalObjectsInfoEXTOut & { next: Partial<vk.ExportMetalObjectsInfoEXTChain> } {
      const at = begin(this[STATE], 588, 2);
      try {
        track(this[STATE]);
        const metalObjectsInfoAt = nextBlock();
        putExportMetalObjectsInfoEXT(allocate(at + 24, 16), metalObjectsInfo, 'metalObjectsInfo');
        const from = invoke(at);
        return finish(withChain(readExportMetalObjectsInfoEXT(from, metalObjectsInfoAt), from, metalObjectsInfoAt));
      } catch (error) {
        throw abandon(error, 'exportMetalObjectsEXT');
      }
    },

    getDeviceFaultInfoEXT(
      this: vk.Device,
    ): { faultCounts: vk.DeviceFaultCountsEXT; faultInfo: vk.DeviceFaultInfoEXT } {
      const at = begin(this[STATE], 597, 3);
      try {
        const query = new Query();
        const faultCountsAt = allocate(at + 24, 32);
        prepareDeviceFaultCountsEXT(faultCountsAt);
        query.afterCounts(at + 32, faultCountsAt, 296, (at) => { prepareDeviceFaultInfoEXT(at, query); });
        const from = query.run(at, 'vkGetDeviceFaultInfoEXT');
        check(from.result, 'vkGetDeviceFaultInfoEXT');
        return finish({ faultCounts: readDeviceFaultCountsEXT(from, faultCountsAt), faultInfo: from.follow(at + 32, 296, readDeviceFaultInfoEXT) });
      } catch (error) {
        throw abandon(error, 'getDeviceFaultInfoEXT');
      }
    },

    createShadersEXT(
      this: vk.Device,
      createInfos: readonly vk.ShaderCreateInfoEXT[],
      allocator?: vk.AllocationCallbacks | null,
    ): { result: 'success' | 'incompatible-shader-binary-ext'; value: (vk.ShaderEXT | null)[] } {
      const at = begin(this[STATE], 605, 5);
      try {
        track(this[STATE], ShaderEXT);
        if (allocator !== undefined && allocator !== null) putAllocator(at + 40, allocator, 'allocator');
        putWord(at + 24, putShaderCreateInfoEXTArray(at + 32, createInfos, 'createInfos'));
        const shadersCount = stream.memory.u32(at + 24);
        const shadersAt = allocateArray(at + 48, shadersCount * 8);
        const from = invoke(at);
        const output = from.fixedArray(shadersAt, shadersCount, 8, (from, at) => createdOrNull<vk.ShaderEXT>(from, at, ShaderEXT, this[STATE]));
        const result = status<'success' | 'incompatible-shader-binary-ext'>(from.result, 'vkCreateShadersEXT');
        return finish({ result, value: output });
      } catch (error) {
        throw abandon(error, 'createShadersEXT');
      }
    },

    async createShadersEXTAsync(
      this: vk.Device,
      createInfos: readonly vk.ShaderCreateInfoEXT[],
      allocator?: vk.AllocationCallbacks | null,
    ): Promise<{ result: 'success' | 'incompatible-shader-binary-ext'; value: (vk.ShaderEXT | null)[] }> {
      const at = beginAsync(this[STATE], 605, 5);
      try {
        if (allocator !== undefined && allocator !== null) putAllocator(at + 40, allocator, 'allocator');
        putWord(at + 24, putShaderCreateInfoEXTArray(at + 32, createInfos, 'createInfos'));
        const shadersCount = stream.memory.u32(at + 24);
        const shadersAt = allocateArray(at + 48, shadersCount * 8);
        return invokeAsync(at, 'createShadersEXTAsync', {}, (from) => {
          const output = from.fixedArray(shadersAt, shadersCount, 8, (from, at) => createdOrNull<vk.ShaderEXT>(from, at, ShaderEXT, this[STATE]));
          const result = status<'success' | 'incompatible-shader-binary-ext'>(from.result, 'vkCreateShadersEXT');
          return { result, value: output };
        });
      } catch (error) {
        throw abandon(error, 'createShadersEXTAsync');
      }
    },

    destroyShaderEXT(
      this: vk.Device,
      shader?: vk.ShaderEXT | null,
      allocator?: vk.AllocationCallbacks | null,
    ): void {
      destroyChild(this[STATE], ShaderEXT, 'destroyShaderEXT', 'shader', shader, allocator);
    },

    getShaderBinaryDataEXT(this: vk.Device, shader: vk.ShaderEXT): Uint8Array {
      const at = begin(this[STATE], 607, 4);
      try {
        putShaderEXT(at + 24, shader, 'shader');
        const query = new Query();
        const dataSizeAt = allocate(at + 32, 8);
        query.array(at + 40, dataSizeAt, 8, 1);
        const from = query.run(at, 'vkGetShaderBinaryDataEXT');
        check(from.result, 'vkGetShaderBinaryDataEXT');
        return finish(from.blob(at + 40, from.size(dataSizeAt)));
      } catch (error) {
        throw abandon(error, 'getShaderBinaryDataEXT');
      }
    },

    setSwapchainPresentTimingQueueSizeEXT(
      this: vk.Device,
      swapchain: vk.SwapchainKHR,
      size: number,
    ): 'success' | 'not-ready' {
      const at = begin(this[STATE], 609, 3);
      try {
        putSwapchainKHR(at + 24, swapchain, 'swapchain');
        if (typeof size === 'number' && (size & 0x7fffffff) === size) stream.i32[(at >> 2) + 8] = size;
        else putU32(at + 32, size, 'size');
        const from = invoke(at);
        return finish(status<'success' | 'not-ready'>(from.result, 'vkSetSwapchainPresentTimingQueueSizeEXT'));
      } catch (error) {
        throw abandon(error, 'setSwapchainPresentTimingQueueSizeEXT');
      }
    },

    getSwapchainTimingPropertiesEXT(
      this: vk.Device,
      swapchain: vk.SwapchainKHR,
    ): { result: 'success' | 'not-ready'; value: { swapchainTimingProperties: vk.SwapchainTimingPropertiesEXT; swapchainTimingPropertiesCounter: bigint } } {
      const at = begin(this[STATE], 610, 4);
      try {
        putSwapchainKHR(at + 24, swapchain, 'swapchain');
        const swapchainTimingPropertiesAt = allocate(at + 32, 32);
        prepareSwapchainTimingPropertiesEXT(swapchainTimingPropertiesAt);
        const swapchainTimingPropertiesCounterAt = allocate(at + 40, 8);
        const from = invoke(at);
        const result = status<'success' | 'not-ready'>(from.result, 'vkGetSwapchainTimingPropertiesEXT');
        return finish({ result, value: { swapchainTimingProperties: readSwapchainTimingPropertiesEXT(from, swapchainTimingPropertiesAt), swapchainTimingPropertiesCounter: from.u64(swapchainTimingPropertiesCounterAt) } });
      } catch (error) {
        throw abandon(error, 'getSwapchainTimingPropertiesEXT');
      }
    },

    getSwapchainTimeDomainPropertiesEXT(
      this: vk.Device,
      swapchain: vk.SwapchainKHR,
    ): { swapchainTimeDomainProperties: vk.SwapchainTimeDomainPropertiesEXT; timeDomainsCounter: bigint } {
      const at = begin(this[STATE], 611, 4);
      try {
        putSwapchainKHR(at + 24, swapchain, 'swapchain');
        const query = new Query();
        const swapchainTimeDomainPropertiesAt = allocate(at + 32, 40);
        prepareSwapchainTimeDomainPropertiesEXT(swapchainTimeDomainPropertiesAt, query);
        const timeDomainsCounterAt = allocate(at + 40, 8);
        const from = query.run(at, 'vkGetSwapchainTimeDomainPropertiesEXT');
        check(from.result, 'vkGetSwapchainTimeDomainPropertiesEXT');
        return finish({ swapchainTimeDomainProperties: readSwapchainTimeDomainPropertiesEXT(from, swapchainTimeDomainPropertiesAt), timeDomainsCounter: from.u64(timeDomainsCounterAt) });
      } catch (error) {
        throw abandon(error, 'getSwapchainTimeDomainPropertiesEXT');
      }
    },

    getPastPresentationTimingEXT(
      this: vk.Device,
      pastPresentationTimingInfo: vk.PastPresentationTimingInfoEXT,
    ): vk.PastPresentationTimingPropertiesEXT {
      const at = begin(this[STATE], 612, 3);
      try {
        putPastPresentationTimingInfoEXT(allocate(at + 24, 32), pastPresentationTimingInfo, 'pastPresentationTimingInfo');
        const query = new Query();
        const pastPresentationTimingPropertiesAt = allocate(at + 32, 48);
        preparePastPresentationTimingPropertiesEXT(pastPresentationTimingPropertiesAt, query);
        const from = query.run(at, 'vkGetPastPresentationTimingEXT', true);
        check(from.result, 'vkGetPastPresentationTimingEXT');
        return finish(readPastPresentationTimingPropertiesEXT(from, pastPresentationTimingPropertiesAt));
      } catch (error) {
        throw abandon(error, 'getPastPresentationTimingEXT');
      }
    },

    getMemoryMetalHandleEXT(this: vk.Device, getMetalHandleInfo: vk.MemoryGetMetalHandleInfoEXT): bigint {
      const at = begin(this[STATE], 657, 3);
      try {
        putMemoryGetMetalHandleInfoEXT(allocate(at + 24, 32), getMetalHandleInfo, 'getMetalHandleInfo');
        const handleAt = allocate(at + 32, 8);
        const from = invoke(at);
        check(from.result, 'vkGetMemoryMetalHandleEXT');
        return finish(from.u64(handleAt));
      } catch (error) {
        throw abandon(error, 'getMemoryMetalHandleEXT');
      }
    },

    getMemoryMetalHandlePropertiesEXT(
      this: vk.Device,
      handleType: vk.ExternalMemoryHandleTypeFlagBits,
      handle: vk.Bytes | bigint,
    ): vk.MemoryMetalHandlePropertiesEXT {
      const at = begin(this[STATE], 658, 4);
      try {
        putExternalMemoryHandleTypeFlagBits(at + 24, handleType, 'handleType');
        putMemory(at + 32, handle, 'handle');
        const memoryMetalHandlePropertiesAt = allocate(at + 40, 24);
        prepareMemoryMetalHandlePropertiesEXT(memoryMetalHandlePropertiesAt);
        const from = invoke(at);
        check(from.result, 'vkGetMemoryMetalHandlePropertiesEXT');
        return finish(readMemoryMetalHandlePropertiesEXT(from, memoryMetalHandlePropertiesAt));
      } catch (error) {
        throw abandon(error, 'getMemoryMetalHandlePropertiesEXT');
      }
    },

    writeSamplerDescriptorsEXT(
      this: vk.Device,
      samplers: readonly vk.SamplerCreateInfo[],
      descriptors: readonly vk.HostAddressRangeEXT[],
    ): void {
      const at = begin(this[STATE], 702, 4);
      try {
        let samplerCountTotal = putSamplerCreateInfoArray(at + 32, samplers, 'samplers');
        samplerCountTotal = agree(samplerCountTotal, putHostAddressRangeEXTArray(at + 40, descriptors, 'descriptors'), 'descriptors', 'samplerCount');
        if (samplerCountTotal > 0) putWord(at + 24, samplerCountTotal);
        const from = invoke(at);
        check(from.result, 'vkWriteSamplerDescriptorsEXT');
        finish(undefined);
      } catch (error) {
        throw abandon(error, 'writeSamplerDescriptorsEXT');
      }
    },

    writeResourceDescriptorsEXT(
      this: vk.Device,
      resources: readonly vk.ResourceDescriptorInfoEXT[],
      descriptors: readonly vk.HostAddressRangeEXT[],
    ): void {
      const at = begin(this[STATE], 703, 4);
      try {
        let resourceCountTotal = putResourceDescriptorInfoEXTArray(at + 32, resources, 'resources');
        resourceCountTotal = agree(resourceCountTotal, putHostAddressRangeEXTArray(at + 40, descriptors, 'descriptors'), 'descriptors', 'resourceCount');
        if (resourceCountTotal > 0) putWord(at + 24, resourceCountTotal);
        const from = invoke(at);
        check(from.result, 'vkWriteResourceDescriptorsEXT');
        finish(undefined);
      } catch (error) {
        throw abandon(error, 'writeResourceDescriptorsEXT');
      }
    },

    registerCustomBorderColorEXT(
      this: vk.Device,
      borderColor: vk.SamplerCustomBorderColorCreateInfoEXT,
      requestIndex: boolean,
      index: number,
    ): number {
      const at = begin(this[STATE], 707, 4);
      try {
        putSamplerCustomBorderColorCreateInfoEXT(allocate(at + 24, 40), borderColor, 'borderColor');
        putBool(at + 32, requestIndex, 'requestIndex');
        const indexAt = nextBlock();
        putU32(allocate(at + 40, 4), index, 'index');
        const from = invoke(at);
        check(from.result, 'vkRegisterCustomBorderColorEXT');
        return finish(from.u32(indexAt));
      } catch (error) {
        throw abandon(error, 'registerCustomBorderColorEXT');
      }
    },

    unregisterCustomBorderColorEXT(this: vk.Device, index: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[2835];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 6;
        self.called |= 0x3fffffff;
        flat: {
          if (typeof index === 'number' && index >>> 0 === index) out[at + 4] = index;
          else break flat;
          out[at + 1] = head | end;
          out[at + 2] = self.low;
          out[at + 3] = self.high;
          runRecord(end);
          return;
        }
        dropRecord(end);
      }
      generalUnregisterCustomBorderColorEXT.call(this, index);
    },

    getImageOpaqueCaptureDataEXT(
      this: vk.Device,
      images: readonly vk.Image[],
      datas: readonly vk.HostAddressRangeEXT[],
    ): void {
      const at = begin(this[STATE], 709, 4);
      try {
        let imageCountTotal = putImageArray(at + 32, images, 'images');
        imageCountTotal = agree(imageCountTotal, putHostAddressRangeEXTArray(at + 40, datas, 'datas'), 'datas', 'imageCount');
        if (imageCountTotal > 0) putWord(at + 24, imageCountTotal);
        const from = invoke(at);
        check(from.result, 'vkGetImageOpaqueCaptureDataEXT');
        finish(undefined);
      } catch (error) {
        throw abandon(error, 'getImageOpaqueCaptureDataEXT');
      }
    },
  };
}
