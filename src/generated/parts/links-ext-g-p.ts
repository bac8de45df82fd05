// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import type * as runtime from '../../runtime/index.ts';
import type { Shared } from '../shared.ts';
import type * as vk from '../types/index.ts';

export function build(shared: Shared): unknown {
  const {
    addFlag, agreeIfAny, allocate, checkStruct, flagsOf, givenCount, lengthOf, nameOf, oneArm, putBool, putChain,
    putEnum, putF32, putF64, putFlags, putHandle, putI32, putI64, putMemory, putState, putString, putU32, putU64,
    putVariant, putWord, readHandle, stream, wideFlagsOf, within,
  } = shared.runtime;
  const {
    BufferView, DeviceMemory, Event, Image, ImageView, MicromapEXT, Queue, Semaphore, SwapchainKHR,
  } = shared.kinds;
  const {
    DescriptorType, ExportMetalObjectTypeFlagBitsEXT, FormatFeatureFlagBits, FormatFeatureFlagBits2,
    GraphicsPipelineLibraryFlagBitsEXT, ImageAspectFlagBits, ImageCompressionFixedRateFlagBitsEXT,
    ImageCompressionFlagBitsEXT, ImageTilingControlEXT, IndexType, LayerSettingTypeEXT,
    MemoryDecompressionMethodFlagBitsEXT, PresentStageFlagBitsEXT, PresentTimingInfoFlagBitsEXT,
    ProvokingVertexModeEXT, SharingMode, SwapchainCreateFlagBitsKHR,
  } = shared.runtime.enumTables();
  const STATE: typeof runtime.STATE = shared.runtime.STATE;

  const prepareDrmFormatModifierPropertiesList2EXT = (at: number, query: runtime.Query): void => {
    putWord(at, 1000158006);
    query.array(at + 24, at + 16, 4, 24);
  };

  const prepareDrmFormatModifierPropertiesListEXT = (at: number, query: runtime.Query): void => {
    putWord(at, 1000158000);
    query.array(at + 24, at + 16, 4, 16);
  };

  const prepareExportMetalBufferInfoEXT = (at: number): void => {
    putWord(at, 1000311004);
  };

  const prepareExportMetalCommandQueueInfoEXT = (at: number): void => {
    putWord(at, 1000311003);
  };

  const prepareExportMetalDeviceInfoEXT = (at: number): void => {
    putWord(at, 1000311002);
  };

  const prepareExportMetalIOSurfaceInfoEXT = (at: number): void => {
    putWord(at, 1000311008);
  };

  const prepareExportMetalSharedEventInfoEXT = (at: number): void => {
    putWord(at, 1000311010);
  };

  const prepareExportMetalTextureInfoEXT = (at: number): void => {
    putWord(at, 1000311006);
  };

  const prepareImageCompressionPropertiesEXT = (at: number): void => {
    putWord(at, 1000338004);
  };

  const preparePhysicalDeviceDrmPropertiesEXT = (at: number): void => {
    putWord(at, 1000353000);
  };

  const preparePhysicalDeviceGraphicsPipelineLibraryFeaturesEXT = (at: number): void => {
    putWord(at, 1000320000);
  };

  const preparePhysicalDeviceGraphicsPipelineLibraryPropertiesEXT = (at: number): void => {
    putWord(at, 1000320001);
  };

  const preparePhysicalDeviceImage2DViewOf3DFeaturesEXT = (at: number): void => {
    putWord(at, 1000393000);
  };

  const preparePhysicalDeviceImageCompressionControlFeaturesEXT = (at: number): void => {
    putWord(at, 1000338000);
  };

  const preparePhysicalDeviceImageCompressionControlSwapchainFeaturesEXT = (at: number): void => {
    putWord(at, 1000437000);
  };

  const preparePhysicalDeviceImageSlicedViewOf3DFeaturesEXT = (at: number): void => {
    putWord(at, 1000418000);
  };

  const preparePhysicalDeviceImageTilingControlFeaturesEXT = (at: number): void => {
    putWord(at, 1000687000);
  };

  const preparePhysicalDeviceImageViewMinLodFeaturesEXT = (at: number): void => {
    putWord(at, 1000391000);
  };

  const preparePhysicalDeviceLegacyDitheringFeaturesEXT = (at: number): void => {
    putWord(at, 1000465000);
  };

  const preparePhysicalDeviceLegacyVertexAttributesFeaturesEXT = (at: number): void => {
    putWord(at, 1000495000);
  };

  const preparePhysicalDeviceLegacyVertexAttributesPropertiesEXT = (at: number): void => {
    putWord(at, 1000495001);
  };

  const preparePhysicalDeviceMapMemoryPlacedFeaturesEXT = (at: number): void => {
    putWord(at, 1000272000);
  };

  const preparePhysicalDeviceMapMemoryPlacedPropertiesEXT = (at: number): void => {
    putWord(at, 1000272001);
  };

  const preparePhysicalDeviceMemoryBudgetPropertiesEXT = (at: number): void => {
    putWord(at, 1000237000);
  };

  const preparePhysicalDeviceMemoryDecompressionFeaturesEXT = (at: number): void => {
    putWord(at, 1000427000);
  };

  const preparePhysicalDeviceMemoryDecompressionPropertiesEXT = (at: number): void => {
    putWord(at, 1000427001);
  };

  const preparePhysicalDeviceMemoryPriorityFeaturesEXT = (at: number): void => {
    putWord(at, 1000238000);
  };

  const preparePhysicalDeviceMeshShaderFeaturesEXT = (at: number): void => {
    putWord(at, 1000328000);
  };

  const preparePhysicalDeviceMeshShaderPropertiesEXT = (at: number): void => {
    putWord(at, 1000328001);
  };

  const preparePhysicalDeviceMultiDrawFeaturesEXT = (at: number): void => {
    putWord(at, 1000392000);
  };

  const preparePhysicalDeviceMultiDrawPropertiesEXT = (at: number): void => {
    putWord(at, 1000392001);
  };

  const preparePhysicalDeviceMultisampledRenderToSingleSampledFeaturesEXT = (at: number): void => {
    putWord(at, 1000376000);
  };

  const preparePhysicalDeviceMultisampledRenderToSwapchainFeaturesEXT = (at: number): void => {
    putWord(at, 1000616000);
  };

  const preparePhysicalDeviceMutableDescriptorTypeFeaturesEXT = (at: number): void => {
    putWord(at, 1000351000);
  };

  const preparePhysicalDeviceNestedCommandBufferFeaturesEXT = (at: number): void => {
    putWord(at, 1000451000);
  };

  const preparePhysicalDeviceNestedCommandBufferPropertiesEXT = (at: number): void => {
    putWord(at, 1000451001);
  };

  const preparePhysicalDeviceNonSeamlessCubeMapFeaturesEXT = (at: number): void => {
    putWord(at, 1000422000);
  };

  const preparePhysicalDeviceOpacityMicromapFeaturesEXT = (at: number): void => {
    putWord(at, 1000396005);
  };

  const preparePhysicalDeviceOpacityMicromapPropertiesEXT = (at: number): void => {
    putWord(at, 1000396006);
  };

  const preparePhysicalDevicePCIBusInfoPropertiesEXT = (at: number): void => {
    putWord(at, 1000212000);
  };

  const preparePhysicalDevicePageableDeviceLocalMemoryFeaturesEXT = (at: number): void => {
    putWord(at, 1000412000);
  };

  const preparePhysicalDevicePipelinePropertiesFeaturesEXT = (at: number): void => {
    putWord(at, 1000372001);
  };

  const preparePhysicalDevicePresentTimingFeaturesEXT = (at: number): void => {
    putWord(at, 1000208000);
  };

  const preparePhysicalDevicePrimitiveRestartIndexFeaturesEXT = (at: number): void => {
    putWord(at, 1000678000);
  };

  const preparePhysicalDevicePrimitiveTopologyListRestartFeaturesEXT = (at: number): void => {
    putWord(at, 1000356000);
  };

  const preparePhysicalDevicePrimitivesGeneratedQueryFeaturesEXT = (at: number): void => {
    putWord(at, 1000382000);
  };

  const preparePhysicalDeviceProvokingVertexFeaturesEXT = (at: number): void => {
    putWord(at, 1000254000);
  };

  const preparePhysicalDeviceProvokingVertexPropertiesEXT = (at: number): void => {
    putWord(at, 1000254002);
  };

  const preparePresentTimingSurfaceCapabilitiesEXT = (at: number): void => {
    putWord(at, 1000208008);
  };

  const prepareSubpassResolvePerformanceQueryEXT = (at: number): void => {
    putWord(at, 1000376001);
  };

  const prepareSwapchainFlagsSurfaceCapabilitiesEXT = (at: number): void => {
    putWord(at, 1000616001);
  };

  const putAccelerationStructureTrianglesOpacityMicromapEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'AccelerationStructureTrianglesOpacityMicromapEXT', 'next indexType indexBuffer indexStride baseTriangle usageCounts ppUsageCounts micromap');
      const {
        next, indexType, indexBuffer, indexStride, baseTriangle, usageCounts, ppUsageCounts, micromap,
      } = input as runtime.Members;
      putWord(at, 1000396009);
      if (indexType !== undefined) putIndexType(at + 16, indexType, 'indexType');
      if (indexBuffer !== undefined) putDeviceOrHostAddressConstKHR(at + 24, indexBuffer, 'indexBuffer');
      if (indexStride !== undefined) putU64(at + 32, indexStride, 'indexStride');
      if (baseTriangle !== undefined) putU32(at + 40, baseTriangle, 'baseTriangle');
      if (micromap !== undefined && micromap !== null) putMicromapEXT(at + 64, micromap, 'micromap');
      if (next !== undefined && next !== null) putChain(at, next, 'AccelerationStructureTrianglesOpacityMicromapEXT');
      let usageCountsCountTotal = -1;
      if (usageCounts !== undefined && usageCounts !== null) usageCountsCountTotal = agreeIfAny(usageCountsCountTotal, putMicromapUsageEXTArray(at + 48, usageCounts, 'usageCounts'), 'usageCounts', 'usageCountsCount');
      if (ppUsageCounts !== undefined && ppUsageCounts !== null) usageCountsCountTotal = agreeIfAny(usageCountsCountTotal, putMicromapUsageEXTPointerArray(at + 56, ppUsageCounts, 'ppUsageCounts'), 'ppUsageCounts', 'usageCountsCount');
      if (usageCountsCountTotal > 0) putWord(at + 44, usageCountsCountTotal);
    } catch (error) {
      throw within(error, where);
    }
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

  const putBufferView = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 9) putState(at, state);
    else putHandle(at, input, where, BufferView);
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

  const putDescriptorTypeArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 4, where);
    try {
      for (let i = 0; i < count; i++) putDescriptorType(first + i * 4, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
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

  const putEvent = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 21) putState(at, state);
    else putHandle(at, input, where, Event);
  };

  const putExportMetalBufferInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ExportMetalBufferInfoEXT', 'next memory mtlBuffer');
      const { next, memory, mtlBuffer } = input as runtime.Members;
      putWord(at, 1000311004);
      putDeviceMemory(at + 16, memory, 'memory');
      if (mtlBuffer !== undefined) putU64(at + 24, mtlBuffer, 'mtlBuffer');
      if (next !== undefined && next !== null) putChain(at, next, 'ExportMetalBufferInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putExportMetalCommandQueueInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ExportMetalCommandQueueInfoEXT', 'next queue mtlCommandQueue');
      const { next, queue, mtlCommandQueue } = input as runtime.Members;
      putWord(at, 1000311003);
      putQueue(at + 16, queue, 'queue');
      if (mtlCommandQueue !== undefined) putU64(at + 24, mtlCommandQueue, 'mtlCommandQueue');
      if (next !== undefined && next !== null) putChain(at, next, 'ExportMetalCommandQueueInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putExportMetalDeviceInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ExportMetalDeviceInfoEXT', 'next mtlDevice');
      const { next, mtlDevice } = input as runtime.Members;
      putWord(at, 1000311002);
      if (mtlDevice !== undefined) putU64(at + 16, mtlDevice, 'mtlDevice');
      if (next !== undefined && next !== null) putChain(at, next, 'ExportMetalDeviceInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putExportMetalIOSurfaceInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ExportMetalIOSurfaceInfoEXT', 'next image ioSurface');
      const { next, image, ioSurface } = input as runtime.Members;
      putWord(at, 1000311008);
      putImage(at + 16, image, 'image');
      if (ioSurface !== undefined) putU64(at + 24, ioSurface, 'ioSurface');
      if (next !== undefined && next !== null) putChain(at, next, 'ExportMetalIOSurfaceInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putExportMetalObjectCreateInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ExportMetalObjectCreateInfoEXT', 'next exportObjectType');
      const { next, exportObjectType } = input as runtime.Members;
      putWord(at, 1000311000);
      if (exportObjectType !== undefined) addFlag(at + 16, exportObjectType, 'exportObjectType', ExportMetalObjectTypeFlagBitsEXT, false);
      if (next !== undefined && next !== null) putChain(at, next, 'ExportMetalObjectCreateInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putExportMetalSharedEventInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ExportMetalSharedEventInfoEXT', 'next semaphore event mtlSharedEvent');
      const { next, semaphore, event, mtlSharedEvent } = input as runtime.Members;
      putWord(at, 1000311010);
      if (semaphore !== undefined && semaphore !== null) putSemaphore(at + 16, semaphore, 'semaphore');
      if (event !== undefined && event !== null) putEvent(at + 24, event, 'event');
      if (mtlSharedEvent !== undefined) putU64(at + 32, mtlSharedEvent, 'mtlSharedEvent');
      if (next !== undefined && next !== null) putChain(at, next, 'ExportMetalSharedEventInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putExportMetalTextureInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ExportMetalTextureInfoEXT', 'next image imageView bufferView plane mtlTexture');
      const { next, image, imageView, bufferView, plane, mtlTexture } = input as runtime.Members;
      putWord(at, 1000311006);
      if (image !== undefined && image !== null) putImage(at + 16, image, 'image');
      if (imageView !== undefined && imageView !== null) putImageView(at + 24, imageView, 'imageView');
      if (bufferView !== undefined && bufferView !== null) putBufferView(at + 32, bufferView, 'bufferView');
      if (plane !== undefined) putImageAspectFlagBits(at + 40, plane, 'plane');
      if (mtlTexture !== undefined) putU64(at + 48, mtlTexture, 'mtlTexture');
      if (next !== undefined && next !== null) putChain(at, next, 'ExportMetalTextureInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putF32Array = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where, 'Float32Array');
    if (count === 0) return 0;
    const first = allocate(at, count * 4, where);
    try {
      for (let i = 0; i < count; i++) putF32(first + i * 4, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putF64Array = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where, 'Float64Array');
    if (count === 0) return 0;
    const first = allocate(at, count * 8, where);
    try {
      for (let i = 0; i < count; i++) putF64(first + i * 8, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putGraphicsPipelineLibraryCreateInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'GraphicsPipelineLibraryCreateInfoEXT', 'next flags');
      const { next, flags } = input as runtime.Members;
      putWord(at, 1000320002);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', GraphicsPipelineLibraryFlagBitsEXT, false);
      if (next !== undefined && next !== null) putChain(at, next, 'GraphicsPipelineLibraryCreateInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putI32Array = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where, 'Int32Array');
    if (count === 0) return 0;
    const first = allocate(at, count * 4, where);
    try {
      for (let i = 0; i < count; i++) putI32(first + i * 4, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putI64Array = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where, 'BigInt64Array');
    if (count === 0) return 0;
    const first = allocate(at, count * 8, where);
    try {
      for (let i = 0; i < count; i++) putI64(first + i * 8, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putImage = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 10) putState(at, state);
    else putHandle(at, input, where, Image);
  };

  const putImageAspectFlagBits = (at: number, input: unknown, where: runtime.Key): void => {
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
    else addFlag(at, input, where, ImageAspectFlagBits, false);
  };

  const putImageCompressionControlEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ImageCompressionControlEXT', 'next flags fixedRateFlags');
      const { next, flags, fixedRateFlags } = input as runtime.Members;
      putWord(at, 1000338001);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ImageCompressionFlagBitsEXT, false);
      if (next !== undefined && next !== null) putChain(at, next, 'ImageCompressionControlEXT');
      if (fixedRateFlags !== undefined && fixedRateFlags !== null) putWord(at + 20, putImageCompressionFixedRateFlagsEXTArray(at + 24, fixedRateFlags, 'fixedRateFlags'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putImageCompressionFixedRateFlagsEXTArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 4, where);
    try {
      for (let i = 0; i < count; i++) putFlags(first + i * 4, (input as unknown[])[i], i, ImageCompressionFixedRateFlagBitsEXT, false);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putImageDrmFormatModifierExplicitCreateInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ImageDrmFormatModifierExplicitCreateInfoEXT', 'next drmFormatModifier planeLayouts');
      const { next, drmFormatModifier, planeLayouts } = input as runtime.Members;
      putWord(at, 1000158004);
      if (drmFormatModifier !== undefined) putU64(at + 16, drmFormatModifier, 'drmFormatModifier');
      if (next !== undefined && next !== null) putChain(at, next, 'ImageDrmFormatModifierExplicitCreateInfoEXT');
      putWord(at + 24, putSubresourceLayoutArray(at + 32, planeLayouts, 'planeLayouts'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putImageDrmFormatModifierListCreateInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ImageDrmFormatModifierListCreateInfoEXT', 'next drmFormatModifiers');
      const { next, drmFormatModifiers } = input as runtime.Members;
      putWord(at, 1000158003);
      if (next !== undefined && next !== null) putChain(at, next, 'ImageDrmFormatModifierListCreateInfoEXT');
      putWord(at + 16, putU64Array(at + 24, drmFormatModifiers, 'drmFormatModifiers'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putImageTilingControlCreateInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ImageTilingControlCreateInfoEXT', 'next tilingControl');
      const { next, tilingControl } = input as runtime.Members;
      putWord(at, 1000687001);
      if (tilingControl !== undefined) putEnum(at + 16, tilingControl, 'tilingControl', ImageTilingControlEXT);
      if (next !== undefined && next !== null) putChain(at, next, 'ImageTilingControlCreateInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putImageView = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 11) putState(at, state);
    else putHandle(at, input, where, ImageView);
  };

  const putImageViewMinLodCreateInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ImageViewMinLodCreateInfoEXT', 'next minLod');
      const { next, minLod } = input as runtime.Members;
      putWord(at, 1000391001);
      if (minLod !== undefined) putF32(at + 16, minLod, 'minLod');
      if (next !== undefined && next !== null) putChain(at, next, 'ImageViewMinLodCreateInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putImageViewSlicedCreateInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ImageViewSlicedCreateInfoEXT', 'next sliceOffset sliceCount');
      const { next, sliceOffset, sliceCount } = input as runtime.Members;
      putWord(at, 1000418001);
      if (sliceOffset !== undefined) putU32(at + 16, sliceOffset, 'sliceOffset');
      if (sliceCount !== undefined) putU32(at + 20, sliceCount, 'sliceCount');
      if (next !== undefined && next !== null) putChain(at, next, 'ImageViewSlicedCreateInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putImportMetalBufferInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ImportMetalBufferInfoEXT', 'next mtlBuffer');
      const { next, mtlBuffer } = input as runtime.Members;
      putWord(at, 1000311005);
      if (mtlBuffer !== undefined) putU64(at + 16, mtlBuffer, 'mtlBuffer');
      if (next !== undefined && next !== null) putChain(at, next, 'ImportMetalBufferInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putImportMetalIOSurfaceInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ImportMetalIOSurfaceInfoEXT', 'next ioSurface');
      const { next, ioSurface } = input as runtime.Members;
      putWord(at, 1000311009);
      if (ioSurface !== undefined) putU64(at + 16, ioSurface, 'ioSurface');
      if (next !== undefined && next !== null) putChain(at, next, 'ImportMetalIOSurfaceInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putImportMetalSharedEventInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ImportMetalSharedEventInfoEXT', 'next mtlSharedEvent');
      const { next, mtlSharedEvent } = input as runtime.Members;
      putWord(at, 1000311011);
      if (mtlSharedEvent !== undefined) putU64(at + 16, mtlSharedEvent, 'mtlSharedEvent');
      if (next !== undefined && next !== null) putChain(at, next, 'ImportMetalSharedEventInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putImportMetalTextureInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ImportMetalTextureInfoEXT', 'next plane mtlTexture');
      const { next, plane, mtlTexture } = input as runtime.Members;
      putWord(at, 1000311007);
      if (plane !== undefined) putImageAspectFlagBits(at + 16, plane, 'plane');
      if (mtlTexture !== undefined) putU64(at + 24, mtlTexture, 'mtlTexture');
      if (next !== undefined && next !== null) putChain(at, next, 'ImportMetalTextureInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putIndexType = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'uint16' ? 0 : input === 'uint32' ? 1 : input === 'uint8' ? 1000265000 :
        input === 'none-khr' ? 1000165000 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, IndexType);
  };

  const putLayerSettingEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'LayerSettingEXT', 'layerName settingName type values');
      const { layerName, settingName, type, values } = input as runtime.Members;
      putString(at, layerName, 'layerName');
      putString(at + 8, settingName, 'settingName');
      if (type !== undefined) putEnum(at + 16, type, 'type', LayerSettingTypeEXT);
      if (values !== undefined && values !== null) putWord(at + 20, putVariant(at + 24, values, 'values', at + 16, 'type', { 0: putBoolArray, 1: putI32Array, 2: putI64Array, 3: putU32Array, 4: putU64Array, 5: putF32Array, 6: putF64Array, 7: putStringArray }));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putLayerSettingEXTArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 32, where);
    try {
      for (let i = 0; i < count; i++) putLayerSettingEXT(first + i * 32, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putLayerSettingsCreateInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'LayerSettingsCreateInfoEXT', 'next settings');
      const { next, settings } = input as runtime.Members;
      putWord(at, 1000496000);
      if (next !== undefined && next !== null) putChain(at, next, 'LayerSettingsCreateInfoEXT');
      if (settings !== undefined && settings !== null) putWord(at + 16, putLayerSettingEXTArray(at + 24, settings, 'settings'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putMemoryMapPlacedInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'MemoryMapPlacedInfoEXT', 'next placedAddress');
      const { next, placedAddress } = input as runtime.Members;
      putWord(at, 1000272002);
      putMemory(at + 16, placedAddress, 'placedAddress');
      if (next !== undefined && next !== null) putChain(at, next, 'MemoryMapPlacedInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putMemoryPriorityAllocateInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'MemoryPriorityAllocateInfoEXT', 'next priority');
      const { next, priority } = input as runtime.Members;
      putWord(at, 1000238001);
      if (priority !== undefined) putF32(at + 16, priority, 'priority');
      if (next !== undefined && next !== null) putChain(at, next, 'MemoryPriorityAllocateInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putMicromapEXT = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 42) putState(at, state);
    else putHandle(at, input, where, MicromapEXT);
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

  const putMultisampledRenderToSingleSampledInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'MultisampledRenderToSingleSampledInfoEXT', 'next multisampledRenderToSingleSampledEnable rasterizationSamples');
      const { next, multisampledRenderToSingleSampledEnable, rasterizationSamples } = input as runtime.Members;
      putWord(at, 1000376002);
      if (multisampledRenderToSingleSampledEnable !== undefined) putBool(at + 16, multisampledRenderToSingleSampledEnable, 'multisampledRenderToSingleSampledEnable');
      if (rasterizationSamples !== undefined) putU32(at + 20, rasterizationSamples, 'rasterizationSamples');
      if (next !== undefined && next !== null) putChain(at, next, 'MultisampledRenderToSingleSampledInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putMutableDescriptorTypeCreateInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'MutableDescriptorTypeCreateInfoEXT', 'next mutableDescriptorTypeLists');
      const { next, mutableDescriptorTypeLists } = input as runtime.Members;
      putWord(at, 1000351002);
      if (next !== undefined && next !== null) putChain(at, next, 'MutableDescriptorTypeCreateInfoEXT');
      if (mutableDescriptorTypeLists !== undefined && mutableDescriptorTypeLists !== null) putWord(at + 16, putMutableDescriptorTypeListEXTArray(at + 24, mutableDescriptorTypeLists, 'mutableDescriptorTypeLists'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putMutableDescriptorTypeListEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'MutableDescriptorTypeListEXT', 'descriptorTypes');
      const { descriptorTypes } = input as runtime.Members;
      if (descriptorTypes !== undefined && descriptorTypes !== null) putWord(at, putDescriptorTypeArray(at + 8, descriptorTypes, 'descriptorTypes'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putMutableDescriptorTypeListEXTArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 16, where);
    try {
      for (let i = 0; i < count; i++) putMutableDescriptorTypeListEXT(first + i * 16, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putPhysicalDeviceGraphicsPipelineLibraryFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceGraphicsPipelineLibraryFeaturesEXT', 'next graphicsPipelineLibrary');
      const { next, graphicsPipelineLibrary } = input as runtime.Members;
      putWord(at, 1000320000);
      if (graphicsPipelineLibrary !== undefined) putBool(at + 16, graphicsPipelineLibrary, 'graphicsPipelineLibrary');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceGraphicsPipelineLibraryFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceImage2DViewOf3DFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceImage2DViewOf3DFeaturesEXT', 'next image2DViewOf3D sampler2DViewOf3D');
      const { next, image2DViewOf3D, sampler2DViewOf3D } = input as runtime.Members;
      putWord(at, 1000393000);
      if (image2DViewOf3D !== undefined) putBool(at + 16, image2DViewOf3D, 'image2DViewOf3D');
      if (sampler2DViewOf3D !== undefined) putBool(at + 20, sampler2DViewOf3D, 'sampler2DViewOf3D');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceImage2DViewOf3DFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceImageCompressionControlFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceImageCompressionControlFeaturesEXT', 'next imageCompressionControl');
      const { next, imageCompressionControl } = input as runtime.Members;
      putWord(at, 1000338000);
      if (imageCompressionControl !== undefined) putBool(at + 16, imageCompressionControl, 'imageCompressionControl');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceImageCompressionControlFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceImageCompressionControlSwapchainFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceImageCompressionControlSwapchainFeaturesEXT', 'next imageCompressionControlSwapchain');
      const { next, imageCompressionControlSwapchain } = input as runtime.Members;
      putWord(at, 1000437000);
      if (imageCompressionControlSwapchain !== undefined) putBool(at + 16, imageCompressionControlSwapchain, 'imageCompressionControlSwapchain');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceImageCompressionControlSwapchainFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceImageDrmFormatModifierInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceImageDrmFormatModifierInfoEXT', 'next drmFormatModifier sharingMode queueFamilyIndices');
      const { next, drmFormatModifier, sharingMode, queueFamilyIndices } = input as runtime.Members;
      putWord(at, 1000158002);
      if (drmFormatModifier !== undefined) putU64(at + 16, drmFormatModifier, 'drmFormatModifier');
      if (sharingMode !== undefined) putSharingMode(at + 24, sharingMode, 'sharingMode');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceImageDrmFormatModifierInfoEXT');
      if (queueFamilyIndices !== undefined && queueFamilyIndices !== null) putWord(at + 28, putU32Array(at + 32, queueFamilyIndices, 'queueFamilyIndices'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceImageSlicedViewOf3DFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceImageSlicedViewOf3DFeaturesEXT', 'next imageSlicedViewOf3D');
      const { next, imageSlicedViewOf3D } = input as runtime.Members;
      putWord(at, 1000418000);
      if (imageSlicedViewOf3D !== undefined) putBool(at + 16, imageSlicedViewOf3D, 'imageSlicedViewOf3D');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceImageSlicedViewOf3DFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceImageTilingControlFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceImageTilingControlFeaturesEXT', 'next imageTilingControl');
      const { next, imageTilingControl } = input as runtime.Members;
      putWord(at, 1000687000);
      if (imageTilingControl !== undefined) putBool(at + 16, imageTilingControl, 'imageTilingControl');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceImageTilingControlFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceImageViewMinLodFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceImageViewMinLodFeaturesEXT', 'next minLod');
      const { next, minLod } = input as runtime.Members;
      putWord(at, 1000391000);
      if (minLod !== undefined) putBool(at + 16, minLod, 'minLod');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceImageViewMinLodFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceLegacyDitheringFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceLegacyDitheringFeaturesEXT', 'next legacyDithering');
      const { next, legacyDithering } = input as runtime.Members;
      putWord(at, 1000465000);
      if (legacyDithering !== undefined) putBool(at + 16, legacyDithering, 'legacyDithering');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceLegacyDitheringFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceLegacyVertexAttributesFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceLegacyVertexAttributesFeaturesEXT', 'next legacyVertexAttributes');
      const { next, legacyVertexAttributes } = input as runtime.Members;
      putWord(at, 1000495000);
      if (legacyVertexAttributes !== undefined) putBool(at + 16, legacyVertexAttributes, 'legacyVertexAttributes');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceLegacyVertexAttributesFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceMapMemoryPlacedFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceMapMemoryPlacedFeaturesEXT', 'next memoryMapPlaced memoryMapRangePlaced memoryUnmapReserve');
      const { next, memoryMapPlaced, memoryMapRangePlaced, memoryUnmapReserve } = input as runtime.Members;
      putWord(at, 1000272000);
      if (memoryMapPlaced !== undefined) putBool(at + 16, memoryMapPlaced, 'memoryMapPlaced');
      if (memoryMapRangePlaced !== undefined) putBool(at + 20, memoryMapRangePlaced, 'memoryMapRangePlaced');
      if (memoryUnmapReserve !== undefined) putBool(at + 24, memoryUnmapReserve, 'memoryUnmapReserve');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceMapMemoryPlacedFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceMemoryDecompressionFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceMemoryDecompressionFeaturesEXT', 'next memoryDecompression');
      const { next, memoryDecompression } = input as runtime.Members;
      putWord(at, 1000427000);
      if (memoryDecompression !== undefined) putBool(at + 16, memoryDecompression, 'memoryDecompression');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceMemoryDecompressionFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceMemoryPriorityFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceMemoryPriorityFeaturesEXT', 'next memoryPriority');
      const { next, memoryPriority } = input as runtime.Members;
      putWord(at, 1000238000);
      if (memoryPriority !== undefined) putBool(at + 16, memoryPriority, 'memoryPriority');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceMemoryPriorityFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceMeshShaderFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceMeshShaderFeaturesEXT', 'next taskShader meshShader multiviewMeshShader primitiveFragmentShadingRateMeshShader meshShaderQueries');
      const {
        next, taskShader, meshShader, multiviewMeshShader, primitiveFragmentShadingRateMeshShader,
        meshShaderQueries,
      } = input as runtime.Members;
      putWord(at, 1000328000);
      if (taskShader !== undefined) putBool(at + 16, taskShader, 'taskShader');
      if (meshShader !== undefined) putBool(at + 20, meshShader, 'meshShader');
      if (multiviewMeshShader !== undefined) putBool(at + 24, multiviewMeshShader, 'multiviewMeshShader');
      if (primitiveFragmentShadingRateMeshShader !== undefined) putBool(at + 28, primitiveFragmentShadingRateMeshShader, 'primitiveFragmentShadingRateMeshShader');
      if (meshShaderQueries !== undefined) putBool(at + 32, meshShaderQueries, 'meshShaderQueries');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceMeshShaderFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceMultiDrawFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceMultiDrawFeaturesEXT', 'next multiDraw');
      const { next, multiDraw } = input as runtime.Members;
      putWord(at, 1000392000);
      if (multiDraw !== undefined) putBool(at + 16, multiDraw, 'multiDraw');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceMultiDrawFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceMultisampledRenderToSingleSampledFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceMultisampledRenderToSingleSampledFeaturesEXT', 'next multisampledRenderToSingleSampled');
      const { next, multisampledRenderToSingleSampled } = input as runtime.Members;
      putWord(at, 1000376000);
      if (multisampledRenderToSingleSampled !== undefined) putBool(at + 16, multisampledRenderToSingleSampled, 'multisampledRenderToSingleSampled');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceMultisampledRenderToSingleSampledFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceMultisampledRenderToSwapchainFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceMultisampledRenderToSwapchainFeaturesEXT', 'next multisampledRenderToSwapchain');
      const { next, multisampledRenderToSwapchain } = input as runtime.Members;
      putWord(at, 1000616000);
      if (multisampledRenderToSwapchain !== undefined) putBool(at + 16, multisampledRenderToSwapchain, 'multisampledRenderToSwapchain');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceMultisampledRenderToSwapchainFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceMutableDescriptorTypeFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceMutableDescriptorTypeFeaturesEXT', 'next mutableDescriptorType');
      const { next, mutableDescriptorType } = input as runtime.Members;
      putWord(at, 1000351000);
      if (mutableDescriptorType !== undefined) putBool(at + 16, mutableDescriptorType, 'mutableDescriptorType');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceMutableDescriptorTypeFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceNestedCommandBufferFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceNestedCommandBufferFeaturesEXT', 'next nestedCommandBuffer nestedCommandBufferRendering nestedCommandBufferSimultaneousUse');
      const {
        next, nestedCommandBuffer, nestedCommandBufferRendering, nestedCommandBufferSimultaneousUse,
      } = input as runtime.Members;
      putWord(at, 1000451000);
      if (nestedCommandBuffer !== undefined) putBool(at + 16, nestedCommandBuffer, 'nestedCommandBuffer');
      if (nestedCommandBufferRendering !== undefined) putBool(at + 20, nestedCommandBufferRendering, 'nestedCommandBufferRendering');
      if (nestedCommandBufferSimultaneousUse !== undefined) putBool(at + 24, nestedCommandBufferSimultaneousUse, 'nestedCommandBufferSimultaneousUse');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceNestedCommandBufferFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceNonSeamlessCubeMapFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceNonSeamlessCubeMapFeaturesEXT', 'next nonSeamlessCubeMap');
      const { next, nonSeamlessCubeMap } = input as runtime.Members;
      putWord(at, 1000422000);
      if (nonSeamlessCubeMap !== undefined) putBool(at + 16, nonSeamlessCubeMap, 'nonSeamlessCubeMap');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceNonSeamlessCubeMapFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceOpacityMicromapFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceOpacityMicromapFeaturesEXT', 'next micromap micromapCaptureReplay micromapHostCommands');
      const { next, micromap, micromapCaptureReplay, micromapHostCommands } = input as runtime.Members;
      putWord(at, 1000396005);
      if (micromap !== undefined) putBool(at + 16, micromap, 'micromap');
      if (micromapCaptureReplay !== undefined) putBool(at + 20, micromapCaptureReplay, 'micromapCaptureReplay');
      if (micromapHostCommands !== undefined) putBool(at + 24, micromapHostCommands, 'micromapHostCommands');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceOpacityMicromapFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDevicePageableDeviceLocalMemoryFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDevicePageableDeviceLocalMemoryFeaturesEXT', 'next pageableDeviceLocalMemory');
      const { next, pageableDeviceLocalMemory } = input as runtime.Members;
      putWord(at, 1000412000);
      if (pageableDeviceLocalMemory !== undefined) putBool(at + 16, pageableDeviceLocalMemory, 'pageableDeviceLocalMemory');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDevicePageableDeviceLocalMemoryFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDevicePipelinePropertiesFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDevicePipelinePropertiesFeaturesEXT', 'next pipelinePropertiesIdentifier');
      const { next, pipelinePropertiesIdentifier } = input as runtime.Members;
      putWord(at, 1000372001);
      if (pipelinePropertiesIdentifier !== undefined) putBool(at + 16, pipelinePropertiesIdentifier, 'pipelinePropertiesIdentifier');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDevicePipelinePropertiesFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDevicePresentTimingFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDevicePresentTimingFeaturesEXT', 'next presentTiming presentAtAbsoluteTime presentAtRelativeTime');
      const { next, presentTiming, presentAtAbsoluteTime, presentAtRelativeTime } = input as runtime.Members;
      putWord(at, 1000208000);
      if (presentTiming !== undefined) putBool(at + 16, presentTiming, 'presentTiming');
      if (presentAtAbsoluteTime !== undefined) putBool(at + 20, presentAtAbsoluteTime, 'presentAtAbsoluteTime');
      if (presentAtRelativeTime !== undefined) putBool(at + 24, presentAtRelativeTime, 'presentAtRelativeTime');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDevicePresentTimingFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDevicePrimitiveRestartIndexFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDevicePrimitiveRestartIndexFeaturesEXT', 'next primitiveRestartIndex');
      const { next, primitiveRestartIndex } = input as runtime.Members;
      putWord(at, 1000678000);
      if (primitiveRestartIndex !== undefined) putBool(at + 16, primitiveRestartIndex, 'primitiveRestartIndex');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDevicePrimitiveRestartIndexFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDevicePrimitiveTopologyListRestartFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDevicePrimitiveTopologyListRestartFeaturesEXT', 'next primitiveTopologyListRestart primitiveTopologyPatchListRestart');
      const { next, primitiveTopologyListRestart, primitiveTopologyPatchListRestart } = input as runtime.Members;
      putWord(at, 1000356000);
      if (primitiveTopologyListRestart !== undefined) putBool(at + 16, primitiveTopologyListRestart, 'primitiveTopologyListRestart');
      if (primitiveTopologyPatchListRestart !== undefined) putBool(at + 20, primitiveTopologyPatchListRestart, 'primitiveTopologyPatchListRestart');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDevicePrimitiveTopologyListRestartFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDevicePrimitivesGeneratedQueryFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDevicePrimitivesGeneratedQueryFeaturesEXT', 'next primitivesGeneratedQuery primitivesGeneratedQueryWithRasterizerDiscard primitivesGeneratedQueryWithNonZeroStreams');
      const {
        next, primitivesGeneratedQuery, primitivesGeneratedQueryWithRasterizerDiscard,
        primitivesGeneratedQueryWithNonZeroStreams,
      } = input as runtime.Members;
      putWord(at, 1000382000);
      if (primitivesGeneratedQuery !== undefined) putBool(at + 16, primitivesGeneratedQuery, 'primitivesGeneratedQuery');
      if (primitivesGeneratedQueryWithRasterizerDiscard !== undefined) putBool(at + 20, primitivesGeneratedQueryWithRasterizerDiscard, 'primitivesGeneratedQueryWithRasterizerDiscard');
      if (primitivesGeneratedQueryWithNonZeroStreams !== undefined) putBool(at + 24, primitivesGeneratedQueryWithNonZeroStreams, 'primitivesGeneratedQueryWithNonZeroStreams');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDevicePrimitivesGeneratedQueryFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceProvokingVertexFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceProvokingVertexFeaturesEXT', 'next provokingVertexLast transformFeedbackPreservesProvokingVertex');
      const { next, provokingVertexLast, transformFeedbackPreservesProvokingVertex } = input as runtime.Members;
      putWord(at, 1000254000);
      if (provokingVertexLast !== undefined) putBool(at + 16, provokingVertexLast, 'provokingVertexLast');
      if (transformFeedbackPreservesProvokingVertex !== undefined) putBool(at + 20, transformFeedbackPreservesProvokingVertex, 'transformFeedbackPreservesProvokingVertex');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceProvokingVertexFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPipelineRasterizationProvokingVertexStateCreateInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PipelineRasterizationProvokingVertexStateCreateInfoEXT', 'next provokingVertexMode');
      const { next, provokingVertexMode } = input as runtime.Members;
      putWord(at, 1000254001);
      if (provokingVertexMode !== undefined) putProvokingVertexModeEXT(at + 16, provokingVertexMode, 'provokingVertexMode');
      if (next !== undefined && next !== null) putChain(at, next, 'PipelineRasterizationProvokingVertexStateCreateInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPresentTimingInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PresentTimingInfoEXT', 'next flags targetTime timeDomainId presentStageQueries targetTimeDomainPresentStage');
      const {
        next, flags, targetTime, timeDomainId, presentStageQueries, targetTimeDomainPresentStage,
      } = input as runtime.Members;
      putWord(at, 1000208004);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', PresentTimingInfoFlagBitsEXT, false);
      if (targetTime !== undefined) putU64(at + 24, targetTime, 'targetTime');
      if (timeDomainId !== undefined) putU64(at + 32, timeDomainId, 'timeDomainId');
      if (presentStageQueries !== undefined) putFlags(at + 40, presentStageQueries, 'presentStageQueries', PresentStageFlagBitsEXT, false);
      if (targetTimeDomainPresentStage !== undefined) putFlags(at + 44, targetTimeDomainPresentStage, 'targetTimeDomainPresentStage', PresentStageFlagBitsEXT, false);
      if (next !== undefined && next !== null) putChain(at, next, 'PresentTimingInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPresentTimingInfoEXTArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 48, where);
    try {
      for (let i = 0; i < count; i++) putPresentTimingInfoEXT(first + i * 48, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putPresentTimingsInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PresentTimingsInfoEXT', 'next swapchainCount timingInfos');
      const { next, swapchainCount, timingInfos } = input as runtime.Members;
      putWord(at, 1000208003);
      if (next !== undefined && next !== null) putChain(at, next, 'PresentTimingsInfoEXT');
      let swapchainCountTotal = swapchainCount === undefined ? -1 : givenCount(swapchainCount, 'swapchainCount');
      if (timingInfos !== undefined && timingInfos !== null) swapchainCountTotal = agreeIfAny(swapchainCountTotal, putPresentTimingInfoEXTArray(at + 24, timingInfos, 'timingInfos'), 'timingInfos', 'swapchainCount');
      if (swapchainCountTotal > 0) putWord(at + 16, swapchainCountTotal);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putProvokingVertexModeEXT = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'first-vertex' ? 0 : input === 'last-vertex' ? 1 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, ProvokingVertexModeEXT);
  };

  const putQueue = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 4) putState(at, state);
    else putHandle(at, input, where, Queue);
  };

  const putSemaphore = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 20) putState(at, state);
    else putHandle(at, input, where, Semaphore);
  };

  const putSharingMode = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'exclusive' ? 0 : input === 'concurrent' ? 1 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, SharingMode);
  };

  const putStringArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 8, where);
    try {
      for (let i = 0; i < count; i++) putString(first + i * 8, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putSubresourceLayout = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'SubresourceLayout', 'offset size rowPitch arrayPitch depthPitch');
      const { offset, size, rowPitch, arrayPitch, depthPitch } = input as runtime.Members;
      if (offset !== undefined) putU64(at, offset, 'offset');
      if (size !== undefined) putU64(at + 8, size, 'size');
      if (rowPitch !== undefined) putU64(at + 16, rowPitch, 'rowPitch');
      if (arrayPitch !== undefined) putU64(at + 24, arrayPitch, 'arrayPitch');
      if (depthPitch !== undefined) putU64(at + 32, depthPitch, 'depthPitch');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putSubresourceLayoutArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 40, where);
    try {
      for (let i = 0; i < count; i++) putSubresourceLayout(first + i * 40, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putSwapchainCalibratedTimestampInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'SwapchainCalibratedTimestampInfoEXT', 'next swapchain presentStage timeDomainId');
      const { next, swapchain, presentStage, timeDomainId } = input as runtime.Members;
      putWord(at, 1000208009);
      putSwapchainKHR(at + 16, swapchain, 'swapchain');
      if (presentStage !== undefined) putFlags(at + 24, presentStage, 'presentStage', PresentStageFlagBitsEXT, false);
      if (timeDomainId !== undefined) putU64(at + 32, timeDomainId, 'timeDomainId');
      if (next !== undefined && next !== null) putChain(at, next, 'SwapchainCalibratedTimestampInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putSwapchainKHR = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 52) putState(at, state);
    else putHandle(at, input, where, SwapchainKHR);
  };

  const putU32Array = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where, 'Uint32Array');
    if (count === 0) return 0;
    const first = allocate(at, count * 4, where);
    try {
      for (let i = 0; i < count; i++) putU32(first + i * 4, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putU64Array = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where, 'BigUint64Array');
    if (count === 0) return 0;
    const first = allocate(at, count * 8, where);
    try {
      for (let i = 0; i < count; i++) putU64(first + i * 8, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const readDrmFormatModifierProperties2EXT = (from: runtime.Memory, at: number): vk.DrmFormatModifierProperties2EXT => {
    return {
      drmFormatModifier: from.u64(at),
      drmFormatModifierPlaneCount: from.u32(at + 8),
      drmFormatModifierTilingFeatures: wideFlagsOf(from, at + 16, FormatFeatureFlagBits2),
    };
  };

  const readDrmFormatModifierPropertiesEXT = (from: runtime.Memory, at: number): vk.DrmFormatModifierPropertiesEXT => {
    return {
      drmFormatModifier: from.u64(at),
      drmFormatModifierPlaneCount: from.u32(at + 8),
      drmFormatModifierTilingFeatures: flagsOf(from.u32(at + 12), FormatFeatureFlagBits),
    };
  };

  const readDrmFormatModifierPropertiesList2EXT = (from: runtime.Memory, at: number): vk.DrmFormatModifierPropertiesList2EXT => {
    return {
      drmFormatModifierProperties: from.array(at + 24, from.u32(at + 16), 24, readDrmFormatModifierProperties2EXT),
    };
  };

  const readDrmFormatModifierPropertiesListEXT = (from: runtime.Memory, at: number): vk.DrmFormatModifierPropertiesListEXT => {
    return {
      drmFormatModifierProperties: from.array(at + 24, from.u32(at + 16), 16, readDrmFormatModifierPropertiesEXT),
    };
  };

  const readExportMetalBufferInfoEXT = (from: runtime.Memory, at: number): vk.ExportMetalBufferInfoEXTOut => {
    return {
      memory: readHandle(from, at + 16, DeviceMemory),
      mtlBuffer: from.u64(at + 24),
    };
  };

  const readExportMetalCommandQueueInfoEXT = (from: runtime.Memory, at: number): vk.ExportMetalCommandQueueInfoEXTOut => {
    return {
      queue: readHandle(from, at + 16, Queue),
      mtlCommandQueue: from.u64(at + 24),
    };
  };

  const readExportMetalDeviceInfoEXT = (from: runtime.Memory, at: number): vk.ExportMetalDeviceInfoEXTOut => {
    return {
      mtlDevice: from.u64(at + 16),
    };
  };

  const readExportMetalIOSurfaceInfoEXT = (from: runtime.Memory, at: number): vk.ExportMetalIOSurfaceInfoEXTOut => {
    return {
      image: readHandle(from, at + 16, Image),
      ioSurface: from.u64(at + 24),
    };
  };

  const readExportMetalSharedEventInfoEXT = (from: runtime.Memory, at: number): vk.ExportMetalSharedEventInfoEXTOut => {
    return {
      semaphore: readHandle(from, at + 16, Semaphore),
      event: readHandle(from, at + 24, Event),
      mtlSharedEvent: from.u64(at + 32),
    };
  };

  const readExportMetalTextureInfoEXT = (from: runtime.Memory, at: number): vk.ExportMetalTextureInfoEXTOut => {
    return {
      image: readHandle(from, at + 16, Image),
      imageView: readHandle(from, at + 24, ImageView),
      bufferView: readHandle(from, at + 32, BufferView),
      plane: nameOf(from.u32(at + 40), ImageAspectFlagBits),
      mtlTexture: from.u64(at + 48),
    };
  };

  const readImageCompressionPropertiesEXT = (from: runtime.Memory, at: number): vk.ImageCompressionPropertiesEXT => {
    return {
      imageCompressionFlags: flagsOf(from.u32(at + 16), ImageCompressionFlagBitsEXT),
      imageCompressionFixedRateFlags: flagsOf(from.u32(at + 20), ImageCompressionFixedRateFlagBitsEXT),
    };
  };

  const readPhysicalDeviceDrmPropertiesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceDrmPropertiesEXT => {
    return {
      hasPrimary: from.bool(at + 16),
      hasRender: from.bool(at + 20),
      primaryMajor: from.i64(at + 24),
      primaryMinor: from.i64(at + 32),
      renderMajor: from.i64(at + 40),
      renderMinor: from.i64(at + 48),
    };
  };

  const readPhysicalDeviceGraphicsPipelineLibraryFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceGraphicsPipelineLibraryFeaturesEXTOut => {
    return {
      graphicsPipelineLibrary: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceGraphicsPipelineLibraryPropertiesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceGraphicsPipelineLibraryPropertiesEXT => {
    return {
      graphicsPipelineLibraryFastLinking: from.bool(at + 16),
      graphicsPipelineLibraryIndependentInterpolationDecoration: from.bool(at + 20),
    };
  };

  const readPhysicalDeviceImage2DViewOf3DFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceImage2DViewOf3DFeaturesEXTOut => {
    return {
      image2DViewOf3D: from.bool(at + 16),
      sampler2DViewOf3D: from.bool(at + 20),
    };
  };

  const readPhysicalDeviceImageCompressionControlFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceImageCompressionControlFeaturesEXTOut => {
    return {
      imageCompressionControl: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceImageCompressionControlSwapchainFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceImageCompressionControlSwapchainFeaturesEXTOut => {
    return {
      imageCompressionControlSwapchain: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceImageSlicedViewOf3DFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceImageSlicedViewOf3DFeaturesEXTOut => {
    return {
      imageSlicedViewOf3D: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceImageTilingControlFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceImageTilingControlFeaturesEXTOut => {
    return {
      imageTilingControl: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceImageViewMinLodFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceImageViewMinLodFeaturesEXTOut => {
    return {
      minLod: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceLegacyDitheringFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceLegacyDitheringFeaturesEXTOut => {
    return {
      legacyDithering: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceLegacyVertexAttributesFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceLegacyVertexAttributesFeaturesEXTOut => {
    return {
      legacyVertexAttributes: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceLegacyVertexAttributesPropertiesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceLegacyVertexAttributesPropertiesEXT => {
    return {
      nativeUnalignedPerformance: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceMapMemoryPlacedFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceMapMemoryPlacedFeaturesEXTOut => {
    return {
      memoryMapPlaced: from.bool(at + 16),
      memoryMapRangePlaced: from.bool(at + 20),
      memoryUnmapReserve: from.bool(at + 24),
    };
  };

  const readPhysicalDeviceMapMemoryPlacedPropertiesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceMapMemoryPlacedPropertiesEXT => {
    return {
      minPlacedMemoryMapAlignment: from.size(at + 16),
    };
  };

  const readPhysicalDeviceMemoryBudgetPropertiesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceMemoryBudgetPropertiesEXT => {
    return {
      heapBudget: from.fixedArray(at + 16, 16, 8, (from, at) => from.size(at)),
      heapUsage: from.fixedArray(at + 144, 16, 8, (from, at) => from.size(at)),
    };
  };

  const readPhysicalDeviceMemoryDecompressionFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceMemoryDecompressionFeaturesEXTOut => {
    return {
      memoryDecompression: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceMemoryDecompressionPropertiesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceMemoryDecompressionPropertiesEXT => {
    return {
      decompressionMethods: wideFlagsOf(from, at + 16, MemoryDecompressionMethodFlagBitsEXT),
      maxDecompressionIndirectCount: from.u64(at + 24),
    };
  };

  const readPhysicalDeviceMemoryPriorityFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceMemoryPriorityFeaturesEXTOut => {
    return {
      memoryPriority: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceMeshShaderFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceMeshShaderFeaturesEXTOut => {
    return {
      taskShader: from.bool(at + 16),
      meshShader: from.bool(at + 20),
      multiviewMeshShader: from.bool(at + 24),
      primitiveFragmentShadingRateMeshShader: from.bool(at + 28),
      meshShaderQueries: from.bool(at + 32),
    };
  };

  const readPhysicalDeviceMeshShaderPropertiesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceMeshShaderPropertiesEXT => {
    return {
      maxTaskWorkGroupTotalCount: from.u32(at + 16),
      maxTaskWorkGroupCount: from.fixedArray(at + 20, 3, 4, (from, at) => from.u32(at)),
      maxTaskWorkGroupInvocations: from.u32(at + 32),
      maxTaskWorkGroupSize: from.fixedArray(at + 36, 3, 4, (from, at) => from.u32(at)),
      maxTaskPayloadSize: from.u32(at + 48),
      maxTaskSharedMemorySize: from.u32(at + 52),
      maxTaskPayloadAndSharedMemorySize: from.u32(at + 56),
      maxMeshWorkGroupTotalCount: from.u32(at + 60),
      maxMeshWorkGroupCount: from.fixedArray(at + 64, 3, 4, (from, at) => from.u32(at)),
      maxMeshWorkGroupInvocations: from.u32(at + 76),
      maxMeshWorkGroupSize: from.fixedArray(at + 80, 3, 4, (from, at) => from.u32(at)),
      maxMeshSharedMemorySize: from.u32(at + 92),
      maxMeshPayloadAndSharedMemorySize: from.u32(at + 96),
      maxMeshOutputMemorySize: from.u32(at + 100),
      maxMeshPayloadAndOutputMemorySize: from.u32(at + 104),
      maxMeshOutputComponents: from.u32(at + 108),
      maxMeshOutputVertices: from.u32(at + 112),
      maxMeshOutputPrimitives: from.u32(at + 116),
      maxMeshOutputLayers: from.u32(at + 120),
      maxMeshMultiviewViewCount: from.u32(at + 124),
      meshOutputPerVertexGranularity: from.u32(at + 128),
      meshOutputPerPrimitiveGranularity: from.u32(at + 132),
      maxPreferredTaskWorkGroupInvocations: from.u32(at + 136),
      maxPreferredMeshWorkGroupInvocations: from.u32(at + 140),
      prefersLocalInvocationVertexOutput: from.bool(at + 144),
      prefersLocalInvocationPrimitiveOutput: from.bool(at + 148),
      prefersCompactVertexOutput: from.bool(at + 152),
      prefersCompactPrimitiveOutput: from.bool(at + 156),
    };
  };

  const readPhysicalDeviceMultiDrawFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceMultiDrawFeaturesEXTOut => {
    return {
      multiDraw: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceMultiDrawPropertiesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceMultiDrawPropertiesEXT => {
    return {
      maxMultiDrawCount: from.u32(at + 16),
    };
  };

  const readPhysicalDeviceMultisampledRenderToSingleSampledFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceMultisampledRenderToSingleSampledFeaturesEXTOut => {
    return {
      multisampledRenderToSingleSampled: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceMultisampledRenderToSwapchainFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceMultisampledRenderToSwapchainFeaturesEXTOut => {
    return {
      multisampledRenderToSwapchain: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceMutableDescriptorTypeFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceMutableDescriptorTypeFeaturesEXTOut => {
    return {
      mutableDescriptorType: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceNestedCommandBufferFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceNestedCommandBufferFeaturesEXTOut => {
    return {
      nestedCommandBuffer: from.bool(at + 16),
      nestedCommandBufferRendering: from.bool(at + 20),
      nestedCommandBufferSimultaneousUse: from.bool(at + 24),
    };
  };

  const readPhysicalDeviceNestedCommandBufferPropertiesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceNestedCommandBufferPropertiesEXT => {
    return {
      maxCommandBufferNestingLevel: from.u32(at + 16),
    };
  };

  const readPhysicalDeviceNonSeamlessCubeMapFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceNonSeamlessCubeMapFeaturesEXTOut => {
    return {
      nonSeamlessCubeMap: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceOpacityMicromapFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceOpacityMicromapFeaturesEXTOut => {
    return {
      micromap: from.bool(at + 16),
      micromapCaptureReplay: from.bool(at + 20),
      micromapHostCommands: from.bool(at + 24),
    };
  };

  const readPhysicalDeviceOpacityMicromapPropertiesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceOpacityMicromapPropertiesEXT => {
    return {
      maxOpacity2StateSubdivisionLevel: from.u32(at + 16),
      maxOpacity4StateSubdivisionLevel: from.u32(at + 20),
    };
  };

  const readPhysicalDevicePCIBusInfoPropertiesEXT = (from: runtime.Memory, at: number): vk.PhysicalDevicePCIBusInfoPropertiesEXT => {
    return {
      pciDomain: from.u32(at + 16),
      pciBus: from.u32(at + 20),
      pciDevice: from.u32(at + 24),
      pciFunction: from.u32(at + 28),
    };
  };

  const readPhysicalDevicePageableDeviceLocalMemoryFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDevicePageableDeviceLocalMemoryFeaturesEXTOut => {
    return {
      pageableDeviceLocalMemory: from.bool(at + 16),
    };
  };

  const readPhysicalDevicePipelinePropertiesFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDevicePipelinePropertiesFeaturesEXTOut => {
    return {
      pipelinePropertiesIdentifier: from.bool(at + 16),
    };
  };

  const readPhysicalDevicePresentTimingFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDevicePresentTimingFeaturesEXTOut => {
    return {
      presentTiming: from.bool(at + 16),
      presentAtAbsoluteTime: from.bool(at + 20),
      presentAtRelativeTime: from.bool(at + 24),
    };
  };

  const readPhysicalDevicePrimitiveRestartIndexFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDevicePrimitiveRestartIndexFeaturesEXTOut => {
    return {
      primitiveRestartIndex: from.bool(at + 16),
    };
  };

  const readPhysicalDevicePrimitiveTopologyListRestartFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDevicePrimitiveTopologyListRestartFeaturesEXTOut => {
    return {
      primitiveTopologyListRestart: from.bool(at + 16),
      primitiveTopologyPatchListRestart: from.bool(at + 20),
    };
  };

  const readPhysicalDevicePrimitivesGeneratedQueryFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDevicePrimitivesGeneratedQueryFeaturesEXTOut => {
    return {
      primitivesGeneratedQuery: from.bool(at + 16),
      primitivesGeneratedQueryWithRasterizerDiscard: from.bool(at + 20),
      primitivesGeneratedQueryWithNonZeroStreams: from.bool(at + 24),
    };
  };

  const readPhysicalDeviceProvokingVertexFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceProvokingVertexFeaturesEXTOut => {
    return {
      provokingVertexLast: from.bool(at + 16),
      transformFeedbackPreservesProvokingVertex: from.bool(at + 20),
    };
  };

  const readPhysicalDeviceProvokingVertexPropertiesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceProvokingVertexPropertiesEXT => {
    return {
      provokingVertexModePerPipeline: from.bool(at + 16),
      transformFeedbackPreservesTriangleFanProvokingVertex: from.bool(at + 20),
    };
  };

  const readPresentTimingSurfaceCapabilitiesEXT = (from: runtime.Memory, at: number): vk.PresentTimingSurfaceCapabilitiesEXT => {
    return {
      presentTimingSupported: from.bool(at + 16),
      presentAtAbsoluteTimeSupported: from.bool(at + 20),
      presentAtRelativeTimeSupported: from.bool(at + 24),
      presentStageQueries: flagsOf(from.u32(at + 28), PresentStageFlagBitsEXT),
    };
  };

  const readSubpassResolvePerformanceQueryEXT = (from: runtime.Memory, at: number): vk.SubpassResolvePerformanceQueryEXT => {
    return {
      optimal: from.bool(at + 16),
    };
  };

  const readSwapchainFlagsSurfaceCapabilitiesEXT = (from: runtime.Memory, at: number): vk.SwapchainFlagsSurfaceCapabilitiesEXT => {
    return {
      swapchainSupportedFlags: flagsOf(from.u32(at + 16), SwapchainCreateFlagBitsKHR),
    };
  };

  return [
    { name: 'LayerSettingsCreateInfoEXT', size: 32, sType: 1000496000, extends: ['InstanceCreateInfo'], repeats: true, write: putLayerSettingsCreateInfoEXT },
    { name: 'PhysicalDeviceMultiDrawPropertiesEXT', size: 24, sType: 1000392001, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceMultiDrawPropertiesEXT, read: readPhysicalDeviceMultiDrawPropertiesEXT },
    { name: 'PhysicalDevicePresentTimingFeaturesEXT', size: 32, sType: 1000208000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDevicePresentTimingFeaturesEXT, prepare: preparePhysicalDevicePresentTimingFeaturesEXT, read: readPhysicalDevicePresentTimingFeaturesEXT },
    { name: 'PresentTimingSurfaceCapabilitiesEXT', size: 32, sType: 1000208008, extends: ['SurfaceCapabilities2KHR'], prepare: preparePresentTimingSurfaceCapabilitiesEXT, read: readPresentTimingSurfaceCapabilitiesEXT },
    { name: 'PresentTimingsInfoEXT', size: 32, sType: 1000208003, extends: ['PresentInfoKHR'], write: putPresentTimingsInfoEXT },
    { name: 'SwapchainCalibratedTimestampInfoEXT', size: 40, sType: 1000208009, extends: ['CalibratedTimestampInfoKHR'], write: putSwapchainCalibratedTimestampInfoEXT },
    { name: 'SwapchainFlagsSurfaceCapabilitiesEXT', size: 24, sType: 1000616001, extends: ['SurfaceCapabilities2KHR'], prepare: prepareSwapchainFlagsSurfaceCapabilitiesEXT, read: readSwapchainFlagsSurfaceCapabilitiesEXT },
    { name: 'ImageViewSlicedCreateInfoEXT', size: 24, sType: 1000418001, extends: ['ImageViewCreateInfo'], write: putImageViewSlicedCreateInfoEXT },
    { name: 'PhysicalDeviceMultiDrawFeaturesEXT', size: 24, sType: 1000392000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceMultiDrawFeaturesEXT, prepare: preparePhysicalDeviceMultiDrawFeaturesEXT, read: readPhysicalDeviceMultiDrawFeaturesEXT },
    { name: 'PhysicalDevicePCIBusInfoPropertiesEXT', size: 32, sType: 1000212000, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDevicePCIBusInfoPropertiesEXT, read: readPhysicalDevicePCIBusInfoPropertiesEXT },
    { name: 'PhysicalDeviceMemoryDecompressionFeaturesEXT', aliases: ['PhysicalDeviceMemoryDecompressionFeaturesNV'], size: 24, sType: 1000427000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceMemoryDecompressionFeaturesEXT, prepare: preparePhysicalDeviceMemoryDecompressionFeaturesEXT, read: readPhysicalDeviceMemoryDecompressionFeaturesEXT },
    { name: 'PhysicalDeviceMemoryDecompressionPropertiesEXT', aliases: ['PhysicalDeviceMemoryDecompressionPropertiesNV'], size: 32, sType: 1000427001, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceMemoryDecompressionPropertiesEXT, read: readPhysicalDeviceMemoryDecompressionPropertiesEXT },
    { name: 'PhysicalDeviceMeshShaderFeaturesEXT', size: 40, sType: 1000328000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceMeshShaderFeaturesEXT, prepare: preparePhysicalDeviceMeshShaderFeaturesEXT, read: readPhysicalDeviceMeshShaderFeaturesEXT },
    { name: 'PhysicalDeviceMeshShaderPropertiesEXT', size: 160, sType: 1000328001, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceMeshShaderPropertiesEXT, read: readPhysicalDeviceMeshShaderPropertiesEXT },
    { name: 'DrmFormatModifierPropertiesListEXT', size: 32, sType: 1000158000, extends: ['FormatProperties2'], prepare: prepareDrmFormatModifierPropertiesListEXT, read: readDrmFormatModifierPropertiesListEXT },
    { name: 'PhysicalDeviceImageDrmFormatModifierInfoEXT', size: 40, sType: 1000158002, extends: ['PhysicalDeviceImageFormatInfo2'], write: putPhysicalDeviceImageDrmFormatModifierInfoEXT },
    { name: 'ImageDrmFormatModifierListCreateInfoEXT', size: 32, sType: 1000158003, extends: ['ImageCreateInfo'], write: putImageDrmFormatModifierListCreateInfoEXT },
    { name: 'ImageDrmFormatModifierExplicitCreateInfoEXT', size: 40, sType: 1000158004, extends: ['ImageCreateInfo'], write: putImageDrmFormatModifierExplicitCreateInfoEXT },
    { name: 'PhysicalDeviceMemoryBudgetPropertiesEXT', size: 272, sType: 1000237000, extends: ['PhysicalDeviceMemoryProperties2'], prepare: preparePhysicalDeviceMemoryBudgetPropertiesEXT, read: readPhysicalDeviceMemoryBudgetPropertiesEXT },
    { name: 'PhysicalDeviceMemoryPriorityFeaturesEXT', size: 24, sType: 1000238000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceMemoryPriorityFeaturesEXT, prepare: preparePhysicalDeviceMemoryPriorityFeaturesEXT, read: readPhysicalDeviceMemoryPriorityFeaturesEXT },
    { name: 'MemoryPriorityAllocateInfoEXT', size: 24, sType: 1000238001, extends: ['MemoryAllocateInfo'], write: putMemoryPriorityAllocateInfoEXT },
    { name: 'PhysicalDevicePageableDeviceLocalMemoryFeaturesEXT', size: 24, sType: 1000412000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDevicePageableDeviceLocalMemoryFeaturesEXT, prepare: preparePhysicalDevicePageableDeviceLocalMemoryFeaturesEXT, read: readPhysicalDevicePageableDeviceLocalMemoryFeaturesEXT },
    { name: 'PhysicalDevicePrimitiveTopologyListRestartFeaturesEXT', size: 24, sType: 1000356000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDevicePrimitiveTopologyListRestartFeaturesEXT, prepare: preparePhysicalDevicePrimitiveTopologyListRestartFeaturesEXT, read: readPhysicalDevicePrimitiveTopologyListRestartFeaturesEXT },
    { name: 'PhysicalDeviceImage2DViewOf3DFeaturesEXT', size: 24, sType: 1000393000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceImage2DViewOf3DFeaturesEXT, prepare: preparePhysicalDeviceImage2DViewOf3DFeaturesEXT, read: readPhysicalDeviceImage2DViewOf3DFeaturesEXT },
    { name: 'PhysicalDeviceImageSlicedViewOf3DFeaturesEXT', size: 24, sType: 1000418000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceImageSlicedViewOf3DFeaturesEXT, prepare: preparePhysicalDeviceImageSlicedViewOf3DFeaturesEXT, read: readPhysicalDeviceImageSlicedViewOf3DFeaturesEXT },
    { name: 'PhysicalDeviceLegacyVertexAttributesFeaturesEXT', size: 24, sType: 1000495000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceLegacyVertexAttributesFeaturesEXT, prepare: preparePhysicalDeviceLegacyVertexAttributesFeaturesEXT, read: readPhysicalDeviceLegacyVertexAttributesFeaturesEXT },
    { name: 'PhysicalDeviceLegacyVertexAttributesPropertiesEXT', size: 24, sType: 1000495001, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceLegacyVertexAttributesPropertiesEXT, read: readPhysicalDeviceLegacyVertexAttributesPropertiesEXT },
    { name: 'PhysicalDeviceMutableDescriptorTypeFeaturesEXT', aliases: ['PhysicalDeviceMutableDescriptorTypeFeaturesVALVE'], size: 24, sType: 1000351000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceMutableDescriptorTypeFeaturesEXT, prepare: preparePhysicalDeviceMutableDescriptorTypeFeaturesEXT, read: readPhysicalDeviceMutableDescriptorTypeFeaturesEXT },
    { name: 'MutableDescriptorTypeCreateInfoEXT', aliases: ['MutableDescriptorTypeCreateInfoVALVE'], size: 32, sType: 1000351002, extends: ['DescriptorSetLayoutCreateInfo', 'DescriptorPoolCreateInfo'], write: putMutableDescriptorTypeCreateInfoEXT },
    { name: 'PhysicalDevicePrimitivesGeneratedQueryFeaturesEXT', size: 32, sType: 1000382000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDevicePrimitivesGeneratedQueryFeaturesEXT, prepare: preparePhysicalDevicePrimitivesGeneratedQueryFeaturesEXT, read: readPhysicalDevicePrimitivesGeneratedQueryFeaturesEXT },
    { name: 'PhysicalDeviceLegacyDitheringFeaturesEXT', size: 24, sType: 1000465000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceLegacyDitheringFeaturesEXT, prepare: preparePhysicalDeviceLegacyDitheringFeaturesEXT, read: readPhysicalDeviceLegacyDitheringFeaturesEXT },
    { name: 'PhysicalDeviceMultisampledRenderToSingleSampledFeaturesEXT', size: 24, sType: 1000376000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceMultisampledRenderToSingleSampledFeaturesEXT, prepare: preparePhysicalDeviceMultisampledRenderToSingleSampledFeaturesEXT, read: readPhysicalDeviceMultisampledRenderToSingleSampledFeaturesEXT },
    { name: 'SubpassResolvePerformanceQueryEXT', size: 24, sType: 1000376001, extends: ['FormatProperties2'], prepare: prepareSubpassResolvePerformanceQueryEXT, read: readSubpassResolvePerformanceQueryEXT },
    { name: 'MultisampledRenderToSingleSampledInfoEXT', size: 24, sType: 1000376002, extends: ['SubpassDescription2', 'RenderingInfo'], write: putMultisampledRenderToSingleSampledInfoEXT },
    { name: 'PhysicalDeviceMultisampledRenderToSwapchainFeaturesEXT', size: 24, sType: 1000616000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceMultisampledRenderToSwapchainFeaturesEXT, prepare: preparePhysicalDeviceMultisampledRenderToSwapchainFeaturesEXT, read: readPhysicalDeviceMultisampledRenderToSwapchainFeaturesEXT },
    { name: 'PhysicalDeviceProvokingVertexFeaturesEXT', size: 24, sType: 1000254000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceProvokingVertexFeaturesEXT, prepare: preparePhysicalDeviceProvokingVertexFeaturesEXT, read: readPhysicalDeviceProvokingVertexFeaturesEXT },
    { name: 'PhysicalDeviceProvokingVertexPropertiesEXT', size: 24, sType: 1000254002, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceProvokingVertexPropertiesEXT, read: readPhysicalDeviceProvokingVertexPropertiesEXT },
    { name: 'PipelineRasterizationProvokingVertexStateCreateInfoEXT', size: 24, sType: 1000254001, extends: ['PipelineRasterizationStateCreateInfo'], write: putPipelineRasterizationProvokingVertexStateCreateInfoEXT },
    { name: 'PhysicalDeviceDrmPropertiesEXT', size: 56, sType: 1000353000, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceDrmPropertiesEXT, read: readPhysicalDeviceDrmPropertiesEXT },
    { name: 'DrmFormatModifierPropertiesList2EXT', size: 32, sType: 1000158006, extends: ['FormatProperties2'], prepare: prepareDrmFormatModifierPropertiesList2EXT, read: readDrmFormatModifierPropertiesList2EXT },
    { name: 'PhysicalDeviceImageViewMinLodFeaturesEXT', size: 24, sType: 1000391000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceImageViewMinLodFeaturesEXT, prepare: preparePhysicalDeviceImageViewMinLodFeaturesEXT, read: readPhysicalDeviceImageViewMinLodFeaturesEXT },
    { name: 'ImageViewMinLodCreateInfoEXT', size: 24, sType: 1000391001, extends: ['ImageViewCreateInfo'], write: putImageViewMinLodCreateInfoEXT },
    { name: 'PhysicalDeviceGraphicsPipelineLibraryFeaturesEXT', size: 24, sType: 1000320000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceGraphicsPipelineLibraryFeaturesEXT, prepare: preparePhysicalDeviceGraphicsPipelineLibraryFeaturesEXT, read: readPhysicalDeviceGraphicsPipelineLibraryFeaturesEXT },
    { name: 'PhysicalDeviceGraphicsPipelineLibraryPropertiesEXT', size: 24, sType: 1000320001, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceGraphicsPipelineLibraryPropertiesEXT, read: readPhysicalDeviceGraphicsPipelineLibraryPropertiesEXT },
    { name: 'GraphicsPipelineLibraryCreateInfoEXT', size: 24, sType: 1000320002, extends: ['GraphicsPipelineCreateInfo'], write: putGraphicsPipelineLibraryCreateInfoEXT },
    { name: 'PhysicalDeviceNestedCommandBufferFeaturesEXT', size: 32, sType: 1000451000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceNestedCommandBufferFeaturesEXT, prepare: preparePhysicalDeviceNestedCommandBufferFeaturesEXT, read: readPhysicalDeviceNestedCommandBufferFeaturesEXT },
    { name: 'PhysicalDeviceNestedCommandBufferPropertiesEXT', size: 24, sType: 1000451001, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceNestedCommandBufferPropertiesEXT, read: readPhysicalDeviceNestedCommandBufferPropertiesEXT },
    { name: 'ImageCompressionControlEXT', size: 32, sType: 1000338001, extends: ['ImageCreateInfo', 'SwapchainCreateInfoKHR', 'PhysicalDeviceImageFormatInfo2'], write: putImageCompressionControlEXT },
    { name: 'PhysicalDeviceImageCompressionControlFeaturesEXT', size: 24, sType: 1000338000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceImageCompressionControlFeaturesEXT, prepare: preparePhysicalDeviceImageCompressionControlFeaturesEXT, read: readPhysicalDeviceImageCompressionControlFeaturesEXT },
    { name: 'ImageCompressionPropertiesEXT', size: 24, sType: 1000338004, extends: ['ImageFormatProperties2', 'SurfaceFormat2KHR', 'SubresourceLayout2'], prepare: prepareImageCompressionPropertiesEXT, read: readImageCompressionPropertiesEXT },
    { name: 'PhysicalDeviceImageCompressionControlSwapchainFeaturesEXT', size: 24, sType: 1000437000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceImageCompressionControlSwapchainFeaturesEXT, prepare: preparePhysicalDeviceImageCompressionControlSwapchainFeaturesEXT, read: readPhysicalDeviceImageCompressionControlSwapchainFeaturesEXT },
    { name: 'PhysicalDeviceOpacityMicromapFeaturesEXT', size: 32, sType: 1000396005, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceOpacityMicromapFeaturesEXT, prepare: preparePhysicalDeviceOpacityMicromapFeaturesEXT, read: readPhysicalDeviceOpacityMicromapFeaturesEXT },
    { name: 'PhysicalDeviceOpacityMicromapPropertiesEXT', size: 24, sType: 1000396006, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceOpacityMicromapPropertiesEXT, read: readPhysicalDeviceOpacityMicromapPropertiesEXT },
    { name: 'AccelerationStructureTrianglesOpacityMicromapEXT', size: 72, sType: 1000396009, extends: ['AccelerationStructureGeometryTrianglesDataKHR', 'AccelerationStructureDenseGeometryFormatTrianglesDataAMDX'], write: putAccelerationStructureTrianglesOpacityMicromapEXT },
    { name: 'PhysicalDevicePipelinePropertiesFeaturesEXT', size: 24, sType: 1000372001, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDevicePipelinePropertiesFeaturesEXT, prepare: preparePhysicalDevicePipelinePropertiesFeaturesEXT, read: readPhysicalDevicePipelinePropertiesFeaturesEXT },
    { name: 'ExportMetalObjectCreateInfoEXT', size: 24, sType: 1000311000, extends: ['InstanceCreateInfo', 'MemoryAllocateInfo', 'ImageCreateInfo', 'ImageViewCreateInfo', 'BufferViewCreateInfo', 'SemaphoreCreateInfo', 'EventCreateInfo'], repeats: true, write: putExportMetalObjectCreateInfoEXT },
    { name: 'ExportMetalDeviceInfoEXT', size: 24, sType: 1000311002, extends: ['ExportMetalObjectsInfoEXT'], write: putExportMetalDeviceInfoEXT, prepare: prepareExportMetalDeviceInfoEXT, read: readExportMetalDeviceInfoEXT },
    { name: 'ExportMetalCommandQueueInfoEXT', size: 32, sType: 1000311003, extends: ['ExportMetalObjectsInfoEXT'], repeats: true, write: putExportMetalCommandQueueInfoEXT, prepare: prepareExportMetalCommandQueueInfoEXT, read: readExportMetalCommandQueueInfoEXT },
    { name: 'ExportMetalBufferInfoEXT', size: 32, sType: 1000311004, extends: ['ExportMetalObjectsInfoEXT'], repeats: true, write: putExportMetalBufferInfoEXT, prepare: prepareExportMetalBufferInfoEXT, read: readExportMetalBufferInfoEXT },
    { name: 'ImportMetalBufferInfoEXT', size: 24, sType: 1000311005, extends: ['MemoryAllocateInfo'], write: putImportMetalBufferInfoEXT },
    { name: 'ExportMetalTextureInfoEXT', size: 56, sType: 1000311006, extends: ['ExportMetalObjectsInfoEXT'], repeats: true, write: putExportMetalTextureInfoEXT, prepare: prepareExportMetalTextureInfoEXT, read: readExportMetalTextureInfoEXT },
    { name: 'ImportMetalTextureInfoEXT', size: 32, sType: 1000311007, extends: ['ImageCreateInfo'], repeats: true, write: putImportMetalTextureInfoEXT },
    { name: 'ExportMetalIOSurfaceInfoEXT', size: 32, sType: 1000311008, extends: ['ExportMetalObjectsInfoEXT'], repeats: true, write: putExportMetalIOSurfaceInfoEXT, prepare: prepareExportMetalIOSurfaceInfoEXT, read: readExportMetalIOSurfaceInfoEXT },
    { name: 'ImportMetalIOSurfaceInfoEXT', size: 24, sType: 1000311009, extends: ['ImageCreateInfo'], write: putImportMetalIOSurfaceInfoEXT },
    { name: 'ExportMetalSharedEventInfoEXT', size: 40, sType: 1000311010, extends: ['ExportMetalObjectsInfoEXT'], repeats: true, write: putExportMetalSharedEventInfoEXT, prepare: prepareExportMetalSharedEventInfoEXT, read: readExportMetalSharedEventInfoEXT },
    { name: 'ImportMetalSharedEventInfoEXT', size: 24, sType: 1000311011, extends: ['SemaphoreCreateInfo', 'EventCreateInfo'], write: putImportMetalSharedEventInfoEXT },
    { name: 'PhysicalDeviceNonSeamlessCubeMapFeaturesEXT', size: 24, sType: 1000422000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceNonSeamlessCubeMapFeaturesEXT, prepare: preparePhysicalDeviceNonSeamlessCubeMapFeaturesEXT, read: readPhysicalDeviceNonSeamlessCubeMapFeaturesEXT },
    { name: 'PhysicalDeviceMapMemoryPlacedFeaturesEXT', size: 32, sType: 1000272000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceMapMemoryPlacedFeaturesEXT, prepare: preparePhysicalDeviceMapMemoryPlacedFeaturesEXT, read: readPhysicalDeviceMapMemoryPlacedFeaturesEXT },
    { name: 'PhysicalDeviceMapMemoryPlacedPropertiesEXT', size: 24, sType: 1000272001, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceMapMemoryPlacedPropertiesEXT, read: readPhysicalDeviceMapMemoryPlacedPropertiesEXT },
    { name: 'MemoryMapPlacedInfoEXT', size: 24, sType: 1000272002, extends: ['MemoryMapInfo'], write: putMemoryMapPlacedInfoEXT },
    { name: 'PhysicalDevicePrimitiveRestartIndexFeaturesEXT', size: 24, sType: 1000678000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDevicePrimitiveRestartIndexFeaturesEXT, prepare: preparePhysicalDevicePrimitiveRestartIndexFeaturesEXT, read: readPhysicalDevicePrimitiveRestartIndexFeaturesEXT },
    { name: 'PhysicalDeviceImageTilingControlFeaturesEXT', size: 24, sType: 1000687000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceImageTilingControlFeaturesEXT, prepare: preparePhysicalDeviceImageTilingControlFeaturesEXT, read: readPhysicalDeviceImageTilingControlFeaturesEXT },
    { name: 'ImageTilingControlCreateInfoEXT', size: 24, sType: 1000687001, extends: ['ImageCreateInfo'], write: putImageTilingControlCreateInfoEXT },
  ] satisfies runtime.Link[];
}
