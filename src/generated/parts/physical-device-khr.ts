// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import type * as runtime from '../../runtime/index.ts';
import type { Shared } from '../shared.ts';
import type * as vk from '../types/index.ts';

export function build(shared: Shared): unknown {
  const {
    Query, RETURN_VALUE, abandon, addEach, addFlag, allocate, begin, check, checkGpuHas, checkStruct, finish,
    flagsOf, found, invoke, lengthOf, nameOf, putAllocator, putChain, putFlags, putHandle, putMemory, putState,
    putU32, putU64, putWord, readHandle, stream, track, withChain, within,
  } = shared.runtime;
  const {
    DisplayKHR, DisplayModeKHR, SurfaceKHR,
  } = shared.kinds;
  const {
    ColorSpaceKHR, ComponentSwizzle, ComponentTypeKHR, CompositeAlphaFlagBitsKHR, DisplayPlaneAlphaFlagBitsKHR,
    Format, ImageCreateFlagBits, ImageTiling, ImageType, ImageUsageFlagBits,
    PerformanceCounterDescriptionFlagBitsKHR, PerformanceCounterScopeKHR, PerformanceCounterStorageKHR,
    PerformanceCounterUnitKHR, PresentModeKHR, ReservedFlagBits, ScopeKHR, SurfaceTransformFlagBitsKHR,
    TimeDomainKHR, VideoCapabilityFlagBitsKHR, VideoChromaSubsamplingFlagBitsKHR, VideoCodecOperationFlagBitsKHR,
    VideoComponentBitDepthFlagBitsKHR, VideoEncodeRateControlModeFlagBitsKHR,
  } = shared.runtime.enumTables();
  const STATE: typeof runtime.STATE = shared.runtime.STATE;

  const prepareCooperativeMatrixPropertiesKHR = (at: number): void => {
    putWord(at, 1000506001);
  };

  const prepareDisplayModeProperties2KHR = (at: number): void => {
    putWord(at, 1000121002);
  };

  const prepareDisplayPlaneCapabilities2KHR = (at: number): void => {
    putWord(at, 1000121004);
  };

  const prepareDisplayPlaneProperties2KHR = (at: number): void => {
    putWord(at, 1000121001);
  };

  const prepareDisplayProperties2KHR = (at: number): void => {
    putWord(at, 1000121000);
  };

  const preparePerformanceCounterDescriptionKHR = (at: number): void => {
    putWord(at, 1000116006);
  };

  const preparePerformanceCounterKHR = (at: number): void => {
    putWord(at, 1000116005);
  };

  const preparePhysicalDeviceFragmentShadingRateKHR = (at: number): void => {
    putWord(at, 1000226004);
  };

  const prepareSurfaceCapabilities2KHR = (at: number): void => {
    putWord(at, 1000119001);
  };

  const prepareSurfaceFormat2KHR = (at: number): void => {
    putWord(at, 1000119002);
  };

  const prepareVideoCapabilitiesKHR = (at: number): void => {
    putWord(at, 1000023001);
  };

  const prepareVideoEncodeQualityLevelPropertiesKHR = (at: number): void => {
    putWord(at, 1000299007);
  };

  const prepareVideoFormatPropertiesKHR = (at: number): void => {
    putWord(at, 1000023015);
  };

  const putDisplayKHR = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 49) putState(at, state);
    else putHandle(at, input, where, DisplayKHR);
  };

  const putDisplayModeCreateInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DisplayModeCreateInfoKHR', 'next flags parameters');
      const { next, flags, parameters } = input as runtime.Members;
      putWord(at, 1000002000);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ReservedFlagBits, false);
      if (parameters !== undefined) putDisplayModeParametersKHR(at + 20, parameters, 'parameters');
      if (next !== undefined && next !== null) putChain(at, next, 'DisplayModeCreateInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDisplayModeKHR = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 50) putState(at, state);
    else putHandle(at, input, where, DisplayModeKHR);
  };

  const putDisplayModeParametersKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DisplayModeParametersKHR', 'visibleRegion refreshRate');
      const { visibleRegion, refreshRate } = input as runtime.Members;
      if (visibleRegion !== undefined) putExtent2D(at, visibleRegion, 'visibleRegion');
      if (refreshRate !== undefined) putU32(at + 8, refreshRate, 'refreshRate');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDisplayPlaneInfo2KHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DisplayPlaneInfo2KHR', 'next mode planeIndex');
      const { next, mode, planeIndex } = input as runtime.Members;
      putWord(at, 1000121003);
      putDisplayModeKHR(at + 16, mode, 'mode');
      if (planeIndex !== undefined) putU32(at + 24, planeIndex, 'planeIndex');
      if (next !== undefined && next !== null) putChain(at, next, 'DisplayPlaneInfo2KHR');
    } catch (error) {
      throw within(error, where);
    }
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

  const putImageUsageFlags = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 7: found = input === 'sampled' ? 4 : input === 'storage' ? 8 : -1; break;
        case 12: found = input === 'transfer-src' ? 1 : input === 'transfer-dst' ? 2 : -1; break;
        case 13: found = input === 'host-transfer' ? 4194304 : -1; break;
        case 16: found = input === 'color-attachment' ? 16 : input === 'input-attachment' ? 128 :
          input === 'tile-memory-qcom' ? 134217728 : -1; break;
        case 18: found = input === 'sample-weight-qcom' ? 1048576 : -1; break;
        case 19: found = input === 'tensor-aliasing-arm' ? 8388608 : -1; break;
        case 20: found = input === 'transient-attachment' ? 64 : input === 'video-decode-dst-khr' ? 1024 :
          input === 'video-decode-src-khr' ? 2048 : input === 'video-decode-dpb-khr' ? 4096 :
          input === 'video-encode-dst-khr' ? 8192 : input === 'video-encode-src-khr' ? 16384 :
          input === 'video-encode-dpb-khr' ? 32768 : -1; break;
        case 22: found = input === 'invocation-mask-huawei' ? 262144 : -1; break;
        case 23: found = input === 'sample-block-match-qcom' ? 2097152 : -1; break;
        case 24: found = input === 'depth-stencil-attachment' ? 32 : input === 'fragment-density-map-ext' ? 512 :
          -1; break;
        case 28: found = input === 'attachment-feedback-loop-ext' ? 524288 : -1; break;
        case 29: found = input === 'video-encode-emphasis-map-khr' ? 67108864 : -1; break;
        case 36: found = input === 'fragment-shading-rate-attachment-khr' ? 256 : -1; break;
        case 39: found = input === 'video-encode-quantization-delta-map-khr' ? 33554432 : -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putImageUsageFlags);
    else addFlag(at, input, where, ImageUsageFlagBits, false);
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

  const putPhysicalDeviceVideoEncodeQualityLevelInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceVideoEncodeQualityLevelInfoKHR', 'next videoProfile qualityLevel');
      const { next, videoProfile, qualityLevel } = input as runtime.Members;
      putWord(at, 1000299006);
      putVideoProfileInfoKHR(allocate(at + 16, 32), videoProfile, 'videoProfile');
      if (qualityLevel !== undefined) putU32(at + 24, qualityLevel, 'qualityLevel');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceVideoEncodeQualityLevelInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceVideoFormatInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceVideoFormatInfoKHR', 'next imageUsage');
      const { next, imageUsage } = input as runtime.Members;
      putWord(at, 1000023014);
      if (imageUsage !== undefined) putImageUsageFlags(at + 16, imageUsage, 'imageUsage');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceVideoFormatInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putQueryPoolPerformanceCreateInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'QueryPoolPerformanceCreateInfoKHR', 'next queueFamilyIndex counterIndices');
      const { next, queueFamilyIndex, counterIndices } = input as runtime.Members;
      putWord(at, 1000116002);
      if (queueFamilyIndex !== undefined) putU32(at + 16, queueFamilyIndex, 'queueFamilyIndex');
      if (next !== undefined && next !== null) putChain(at, next, 'QueryPoolPerformanceCreateInfoKHR');
      putWord(at + 20, putU32Array(at + 24, counterIndices, 'counterIndices'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putSurfaceKHR = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 51) putState(at, state);
    else putHandle(at, input, where, SurfaceKHR);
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

  const putVideoChromaSubsamplingFlagsKHR = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'invalid' ? 0 : input === 'monochrome' ? 1 : input === '420' ? 2 :
        input === '422' ? 4 : input === '444' ? 8 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putVideoChromaSubsamplingFlagsKHR);
    else addFlag(at, input, where, VideoChromaSubsamplingFlagBitsKHR, false);
  };

  const putVideoCodecOperationFlagBitsKHR = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 4: found = input === 'none' ? 0 : -1; break;
        case 10: found = input === 'decode-av1' ? 4 : input === 'encode-av1' ? 262144 :
          input === 'decode-vp9' ? 8 : -1; break;
        case 11: found = input === 'encode-h264' ? 65536 : input === 'encode-h265' ? 131072 :
          input === 'decode-h264' ? 1 : input === 'decode-h265' ? 2 : -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else addFlag(at, input, where, VideoCodecOperationFlagBitsKHR, false);
  };

  const putVideoComponentBitDepthFlagsKHR = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'invalid' ? 0 : input === '8' ? 1 : input === '10' ? 4 : input === '12' ? 16 :
        -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putVideoComponentBitDepthFlagsKHR);
    else addFlag(at, input, where, VideoComponentBitDepthFlagBitsKHR, false);
  };

  const putVideoProfileInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoProfileInfoKHR', 'next videoCodecOperation chromaSubsampling lumaBitDepth chromaBitDepth');
      const {
        next, videoCodecOperation, chromaSubsampling, lumaBitDepth, chromaBitDepth,
      } = input as runtime.Members;
      putWord(at, 1000023000);
      if (videoCodecOperation !== undefined) putVideoCodecOperationFlagBitsKHR(at + 16, videoCodecOperation, 'videoCodecOperation');
      if (chromaSubsampling !== undefined) putVideoChromaSubsamplingFlagsKHR(at + 20, chromaSubsampling, 'chromaSubsampling');
      if (lumaBitDepth !== undefined) putVideoComponentBitDepthFlagsKHR(at + 24, lumaBitDepth, 'lumaBitDepth');
      if (chromaBitDepth !== undefined) putVideoComponentBitDepthFlagsKHR(at + 28, chromaBitDepth, 'chromaBitDepth');
      if (next !== undefined && next !== null) putChain(at, next, 'VideoProfileInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const readComponentMapping = (from: runtime.Memory, at: number): vk.ComponentMappingOut => {
    return {
      r: nameOf(from.i32(at), ComponentSwizzle),
      g: nameOf(from.i32(at + 4), ComponentSwizzle),
      b: nameOf(from.i32(at + 8), ComponentSwizzle),
      a: nameOf(from.i32(at + 12), ComponentSwizzle),
    };
  };

  const readCooperativeMatrixPropertiesKHR = (from: runtime.Memory, at: number): vk.CooperativeMatrixPropertiesKHR => {
    return {
      MSize: from.u32(at + 16),
      NSize: from.u32(at + 20),
      KSize: from.u32(at + 24),
      AType: nameOf(from.i32(at + 28), ComponentTypeKHR),
      BType: nameOf(from.i32(at + 32), ComponentTypeKHR),
      CType: nameOf(from.i32(at + 36), ComponentTypeKHR),
      ResultType: nameOf(from.i32(at + 40), ComponentTypeKHR),
      saturatingAccumulation: from.bool(at + 44),
      scope: nameOf(from.i32(at + 48), ScopeKHR),
    };
  };

  const readDisplayModeParametersKHR = (from: runtime.Memory, at: number): vk.DisplayModeParametersKHROut => {
    return {
      visibleRegion: readExtent2D(from, at),
      refreshRate: from.u32(at + 8),
    };
  };

  const readDisplayModeProperties2KHR = (from: runtime.Memory, at: number): vk.DisplayModeProperties2KHR => {
    return {
      displayModeProperties: readDisplayModePropertiesKHR(from, at + 16),
    };
  };

  const readDisplayModePropertiesKHR = (from: runtime.Memory, at: number): vk.DisplayModePropertiesKHR => {
    return {
      displayMode: readHandle(from, at, DisplayModeKHR),
      parameters: readDisplayModeParametersKHR(from, at + 8),
    };
  };

  const readDisplayPlaneCapabilities2KHR = (from: runtime.Memory, at: number): vk.DisplayPlaneCapabilities2KHR => {
    return {
      capabilities: readDisplayPlaneCapabilitiesKHR(from, at + 16),
    };
  };

  const readDisplayPlaneCapabilitiesKHR = (from: runtime.Memory, at: number): vk.DisplayPlaneCapabilitiesKHR => {
    return {
      supportedAlpha: flagsOf(from.u32(at), DisplayPlaneAlphaFlagBitsKHR),
      minSrcPosition: readOffset2D(from, at + 4),
      maxSrcPosition: readOffset2D(from, at + 12),
      minSrcExtent: readExtent2D(from, at + 20),
      maxSrcExtent: readExtent2D(from, at + 28),
      minDstPosition: readOffset2D(from, at + 36),
      maxDstPosition: readOffset2D(from, at + 44),
      minDstExtent: readExtent2D(from, at + 52),
      maxDstExtent: readExtent2D(from, at + 60),
    };
  };

  const readDisplayPlaneProperties2KHR = (from: runtime.Memory, at: number): vk.DisplayPlaneProperties2KHR => {
    return {
      displayPlaneProperties: readDisplayPlanePropertiesKHR(from, at + 16),
    };
  };

  const readDisplayPlanePropertiesKHR = (from: runtime.Memory, at: number): vk.DisplayPlanePropertiesKHR => {
    return {
      currentDisplay: readHandle(from, at, DisplayKHR),
      currentStackIndex: from.u32(at + 8),
    };
  };

  const readDisplayProperties2KHR = (from: runtime.Memory, at: number): vk.DisplayProperties2KHR => {
    return {
      displayProperties: readDisplayPropertiesKHR(from, at + 16),
    };
  };

  const readDisplayPropertiesKHR = (from: runtime.Memory, at: number): vk.DisplayPropertiesKHR => {
    return {
      display: readHandle(from, at, DisplayKHR),
      displayName: from.string(at + 8) ?? '',
      physicalDimensions: readExtent2D(from, at + 16),
      physicalResolution: readExtent2D(from, at + 24),
      supportedTransforms: flagsOf(from.u32(at + 32), SurfaceTransformFlagBitsKHR),
      planeReorderPossible: from.bool(at + 36),
      persistentContent: from.bool(at + 40),
    };
  };

  const readExtensionProperties = (from: runtime.Memory, at: number): vk.ExtensionPropertiesOut => {
    return {
      extensionName: from.fixedString(at, 256),
      specVersion: from.u32(at + 256),
    };
  };

  const readExtent2D = (from: runtime.Memory, at: number): vk.Extent2DOut => {
    return {
      width: from.u32(at),
      height: from.u32(at + 4),
    };
  };

  const readOffset2D = (from: runtime.Memory, at: number): vk.Offset2DOut => {
    return {
      x: from.i32(at),
      y: from.i32(at + 4),
    };
  };

  const readPerformanceCounterDescriptionKHR = (from: runtime.Memory, at: number): vk.PerformanceCounterDescriptionKHR => {
    return {
      flags: flagsOf(from.u32(at + 16), PerformanceCounterDescriptionFlagBitsKHR),
      name: from.fixedString(at + 20, 256),
      category: from.fixedString(at + 276, 256),
      description: from.fixedString(at + 532, 256),
    };
  };

  const readPerformanceCounterKHR = (from: runtime.Memory, at: number): vk.PerformanceCounterKHR => {
    return {
      unit: nameOf(from.i32(at + 16), PerformanceCounterUnitKHR),
      scope: nameOf(from.i32(at + 20), PerformanceCounterScopeKHR),
      storage: nameOf(from.i32(at + 24), PerformanceCounterStorageKHR),
      uuid: from.fixedBytes(at + 28, 16),
    };
  };

  const readPhysicalDeviceFragmentShadingRateKHR = (from: runtime.Memory, at: number): vk.PhysicalDeviceFragmentShadingRateKHR => {
    return {
      sampleCounts: flagsOf(from.u32(at + 16)),
      fragmentSize: readExtent2D(from, at + 20),
    };
  };

  const readRect2D = (from: runtime.Memory, at: number): vk.Rect2DOut => {
    return {
      offset: readOffset2D(from, at),
      extent: readExtent2D(from, at + 8),
    };
  };

  const readSurfaceCapabilities2KHR = (from: runtime.Memory, at: number): vk.SurfaceCapabilities2KHR => {
    return {
      surfaceCapabilities: readSurfaceCapabilitiesKHR(from, at + 16),
    };
  };

  const readSurfaceCapabilitiesKHR = (from: runtime.Memory, at: number): vk.SurfaceCapabilitiesKHR => {
    return {
      minImageCount: from.u32(at),
      maxImageCount: from.u32(at + 4),
      currentExtent: readExtent2D(from, at + 8),
      minImageExtent: readExtent2D(from, at + 16),
      maxImageExtent: readExtent2D(from, at + 24),
      maxImageArrayLayers: from.u32(at + 32),
      supportedTransforms: flagsOf(from.u32(at + 36), SurfaceTransformFlagBitsKHR),
      currentTransform: nameOf(from.u32(at + 40), SurfaceTransformFlagBitsKHR),
      supportedCompositeAlpha: flagsOf(from.u32(at + 44), CompositeAlphaFlagBitsKHR),
      supportedUsageFlags: flagsOf(from.u32(at + 48), ImageUsageFlagBits),
    };
  };

  const readSurfaceFormat2KHR = (from: runtime.Memory, at: number): vk.SurfaceFormat2KHR => {
    return {
      surfaceFormat: readSurfaceFormatKHR(from, at + 16),
    };
  };

  const readSurfaceFormatKHR = (from: runtime.Memory, at: number): vk.SurfaceFormatKHR => {
    return {
      format: nameOf(from.i32(at), Format),
      colorSpace: nameOf(from.i32(at + 4), ColorSpaceKHR),
    };
  };

  const readVideoCapabilitiesKHR = (from: runtime.Memory, at: number): vk.VideoCapabilitiesKHR => {
    return {
      flags: flagsOf(from.u32(at + 16), VideoCapabilityFlagBitsKHR),
      minBitstreamBufferOffsetAlignment: from.size(at + 24),
      minBitstreamBufferSizeAlignment: from.size(at + 32),
      pictureAccessGranularity: readExtent2D(from, at + 40),
      minCodedExtent: readExtent2D(from, at + 48),
      maxCodedExtent: readExtent2D(from, at + 56),
      maxDpbSlots: from.u32(at + 64),
      maxActiveReferencePictures: from.u32(at + 68),
      stdHeaderVersion: readExtensionProperties(from, at + 72),
    };
  };

  const readVideoEncodeQualityLevelPropertiesKHR = (from: runtime.Memory, at: number): vk.VideoEncodeQualityLevelPropertiesKHR => {
    return {
      preferredRateControlMode: nameOf(from.u32(at + 16), VideoEncodeRateControlModeFlagBitsKHR),
      preferredRateControlLayerCount: from.u32(at + 20),
    };
  };

  const readVideoFormatPropertiesKHR = (from: runtime.Memory, at: number): vk.VideoFormatPropertiesKHR => {
    return {
      format: nameOf(from.i32(at + 16), Format),
      componentMapping: readComponentMapping(from, at + 20),
      imageCreateFlags: flagsOf(from.u32(at + 36), ImageCreateFlagBits),
      imageType: nameOf(from.i32(at + 40), ImageType),
      imageTiling: nameOf(from.i32(at + 44), ImageTiling),
      imageUsageFlags: flagsOf(from.u32(at + 48), ImageUsageFlagBits),
    };
  };

  return {
    getDisplayPropertiesKHR(this: vk.PhysicalDevice): vk.DisplayPropertiesKHR[] {
      const at = begin(this[STATE], 163, 3);
      try {
        track(this[STATE]);
        const query = new Query();
        const propertyCountAt = allocate(at + 24, 4);
        query.array(at + 32, propertyCountAt, 4, 48);
        const from = query.run(at, 'vkGetPhysicalDeviceDisplayPropertiesKHR');
        check(from.result, 'vkGetPhysicalDeviceDisplayPropertiesKHR');
        return finish(from.array(at + 32, from.u32(propertyCountAt), 48, readDisplayPropertiesKHR));
      } catch (error) {
        throw abandon(error, 'getDisplayPropertiesKHR');
      }
    },

    getDisplayPlanePropertiesKHR(this: vk.PhysicalDevice): vk.DisplayPlanePropertiesKHR[] {
      const at = begin(this[STATE], 164, 3);
      try {
        track(this[STATE]);
        const query = new Query();
        const propertyCountAt = allocate(at + 24, 4);
        query.array(at + 32, propertyCountAt, 4, 16);
        const from = query.run(at, 'vkGetPhysicalDeviceDisplayPlanePropertiesKHR');
        check(from.result, 'vkGetPhysicalDeviceDisplayPlanePropertiesKHR');
        return finish(from.array(at + 32, from.u32(propertyCountAt), 16, readDisplayPlanePropertiesKHR));
      } catch (error) {
        throw abandon(error, 'getDisplayPlanePropertiesKHR');
      }
    },

    getDisplayPlaneSupportedDisplaysKHR(this: vk.PhysicalDevice, planeIndex: number): vk.DisplayKHR[] {
      const at = begin(this[STATE], 165, 4);
      try {
        track(this[STATE]);
        putU32(at + 24, planeIndex, 'planeIndex');
        const query = new Query();
        const displayCountAt = allocate(at + 32, 4);
        query.array(at + 40, displayCountAt, 4, 8);
        const from = query.run(at, 'vkGetDisplayPlaneSupportedDisplaysKHR');
        check(from.result, 'vkGetDisplayPlaneSupportedDisplaysKHR');
        return finish(from.array(at + 40, from.u32(displayCountAt), 8, (from, at) => readHandle(from, at, DisplayKHR)));
      } catch (error) {
        throw abandon(error, 'getDisplayPlaneSupportedDisplaysKHR');
      }
    },

    getDisplayModePropertiesKHR(this: vk.PhysicalDevice, display: vk.DisplayKHR): vk.DisplayModePropertiesKHR[] {
      const at = begin(this[STATE], 166, 4);
      try {
        track(this[STATE]);
        putDisplayKHR(at + 24, display, 'display');
        const query = new Query();
        const propertyCountAt = allocate(at + 32, 4);
        query.array(at + 40, propertyCountAt, 4, 24);
        const from = query.run(at, 'vkGetDisplayModePropertiesKHR');
        check(from.result, 'vkGetDisplayModePropertiesKHR');
        return finish(from.array(at + 40, from.u32(propertyCountAt), 24, readDisplayModePropertiesKHR));
      } catch (error) {
        throw abandon(error, 'getDisplayModePropertiesKHR');
      }
    },

    createDisplayModeKHR(
      this: vk.PhysicalDevice,
      display: vk.DisplayKHR,
      createInfo: vk.DisplayModeCreateInfoKHR,
      allocator?: vk.AllocationCallbacks | null,
    ): vk.DisplayModeKHR {
      const at = begin(this[STATE], 167, 5);
      try {
        track(this[STATE]);
        putDisplayKHR(at + 24, display, 'display');
        putDisplayModeCreateInfoKHR(allocate(at + 32, 32), createInfo, 'createInfo');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 40, allocator, 'allocator');
        const modeAt = allocate(at + 48, 8);
        const from = invoke(at);
        check(from.result, 'vkCreateDisplayModeKHR');
        return finish(found<vk.DisplayModeKHR>(readHandle(from, modeAt, DisplayModeKHR), DisplayModeKHR));
      } catch (error) {
        throw abandon(error, 'createDisplayModeKHR');
      }
    },

    getDisplayPlaneCapabilitiesKHR(
      this: vk.PhysicalDevice,
      mode: vk.DisplayModeKHR,
      planeIndex: number,
    ): vk.DisplayPlaneCapabilitiesKHR {
      const at = begin(this[STATE], 168, 4);
      try {
        putDisplayModeKHR(at + 24, mode, 'mode');
        putU32(at + 32, planeIndex, 'planeIndex');
        const capabilitiesAt = allocate(at + 40, 68);
        const from = invoke(at);
        check(from.result, 'vkGetDisplayPlaneCapabilitiesKHR');
        return finish(readDisplayPlaneCapabilitiesKHR(from, capabilitiesAt));
      } catch (error) {
        throw abandon(error, 'getDisplayPlaneCapabilitiesKHR');
      }
    },

    getSurfaceSupportKHR(this: vk.PhysicalDevice, queueFamilyIndex: number, surface: vk.SurfaceKHR): boolean {
      const at = begin(this[STATE], 172, 4);
      try {
        putU32(at + 24, queueFamilyIndex, 'queueFamilyIndex');
        putSurfaceKHR(at + 32, surface, 'surface');
        const supportedAt = allocate(at + 40, 4);
        const from = invoke(at);
        check(from.result, 'vkGetPhysicalDeviceSurfaceSupportKHR');
        return finish(from.bool(supportedAt));
      } catch (error) {
        throw abandon(error, 'getSurfaceSupportKHR');
      }
    },

    getSurfaceCapabilitiesKHR(this: vk.PhysicalDevice, surface: vk.SurfaceKHR): vk.SurfaceCapabilitiesKHR {
      const at = begin(this[STATE], 173, 3);
      try {
        putSurfaceKHR(at + 24, surface, 'surface');
        const surfaceCapabilitiesAt = allocate(at + 32, 52);
        const from = invoke(at);
        check(from.result, 'vkGetPhysicalDeviceSurfaceCapabilitiesKHR');
        return finish(readSurfaceCapabilitiesKHR(from, surfaceCapabilitiesAt));
      } catch (error) {
        throw abandon(error, 'getSurfaceCapabilitiesKHR');
      }
    },

    getSurfaceFormatsKHR(this: vk.PhysicalDevice, surface?: vk.SurfaceKHR | null): vk.SurfaceFormatKHR[] {
      const at = begin(this[STATE], 174, 4);
      try {
        if (surface !== undefined && surface !== null) putSurfaceKHR(at + 24, surface, 'surface');
        const query = new Query();
        const surfaceFormatCountAt = allocate(at + 32, 4);
        query.array(at + 40, surfaceFormatCountAt, 4, 8);
        const from = query.run(at, 'vkGetPhysicalDeviceSurfaceFormatsKHR');
        check(from.result, 'vkGetPhysicalDeviceSurfaceFormatsKHR');
        return finish(from.array(at + 40, from.u32(surfaceFormatCountAt), 8, readSurfaceFormatKHR));
      } catch (error) {
        throw abandon(error, 'getSurfaceFormatsKHR');
      }
    },

    getSurfacePresentModesKHR(this: vk.PhysicalDevice, surface?: vk.SurfaceKHR | null): vk.PresentModeKHR[] {
      const at = begin(this[STATE], 175, 4);
      try {
        if (surface !== undefined && surface !== null) putSurfaceKHR(at + 24, surface, 'surface');
        const query = new Query();
        const presentModeCountAt = allocate(at + 32, 4);
        query.array(at + 40, presentModeCountAt, 4, 4);
        const from = query.run(at, 'vkGetPhysicalDeviceSurfacePresentModesKHR');
        check(from.result, 'vkGetPhysicalDeviceSurfacePresentModesKHR');
        return finish(from.array(at + 40, from.u32(presentModeCountAt), 4, (from, at) => nameOf(from.i32(at), PresentModeKHR)));
      } catch (error) {
        throw abandon(error, 'getSurfacePresentModesKHR');
      }
    },

    getWaylandPresentationSupportKHR(
      this: vk.PhysicalDevice,
      queueFamilyIndex: number,
      display: vk.Bytes | bigint,
    ): boolean {
      const at = begin(this[STATE], 183, 3);
      try {
        putU32(at + 24, queueFamilyIndex, 'queueFamilyIndex');
        putMemory(at + 32, display, 'display');
        const from = invoke(at);
        return finish(from.bool(RETURN_VALUE));
      } catch (error) {
        throw abandon(error, 'getWaylandPresentationSupportKHR');
      }
    },

    getWin32PresentationSupportKHR(this: vk.PhysicalDevice, queueFamilyIndex: number): boolean {
      const at = begin(this[STATE], 187, 2);
      try {
        putU32(at + 24, queueFamilyIndex, 'queueFamilyIndex');
        const from = invoke(at);
        return finish(from.bool(RETURN_VALUE));
      } catch (error) {
        throw abandon(error, 'getWin32PresentationSupportKHR');
      }
    },

    getXlibPresentationSupportKHR(
      this: vk.PhysicalDevice,
      queueFamilyIndex: number,
      dpy: vk.Bytes | bigint,
      visualID: number | bigint,
    ): boolean {
      const at = begin(this[STATE], 189, 4);
      try {
        putU32(at + 24, queueFamilyIndex, 'queueFamilyIndex');
        putMemory(at + 32, dpy, 'dpy');
        putU64(at + 40, visualID, 'visualID');
        const from = invoke(at);
        return finish(from.bool(RETURN_VALUE));
      } catch (error) {
        throw abandon(error, 'getXlibPresentationSupportKHR');
      }
    },

    getXcbPresentationSupportKHR(
      this: vk.PhysicalDevice,
      queueFamilyIndex: number,
      connection: vk.Bytes | bigint,
      visual_id: number,
    ): boolean {
      const at = begin(this[STATE], 191, 4);
      try {
        putU32(at + 24, queueFamilyIndex, 'queueFamilyIndex');
        putMemory(at + 32, connection, 'connection');
        putU32(at + 40, visual_id, 'visual_id');
        const from = invoke(at);
        return finish(from.bool(RETURN_VALUE));
      } catch (error) {
        throw abandon(error, 'getXcbPresentationSupportKHR');
      }
    },

    getPresentRectanglesKHR(this: vk.PhysicalDevice, surface: vk.SurfaceKHR): vk.Rect2DOut[] {
      const at = begin(this[STATE], 271, 4);
      try {
        putSurfaceKHR(at + 24, surface, 'surface');
        const query = new Query();
        const rectCountAt = allocate(at + 32, 4);
        query.array(at + 40, rectCountAt, 4, 16);
        checkGpuHas(this[STATE], 271, ['VK_KHR_swapchain', 'VK_KHR_device_group']);
        const from = query.run(at, 'vkGetPhysicalDevicePresentRectanglesKHR');
        check(from.result, 'vkGetPhysicalDevicePresentRectanglesKHR');
        return finish(from.array(at + 40, from.u32(rectCountAt), 16, readRect2D));
      } catch (error) {
        throw abandon(error, 'getPresentRectanglesKHR');
      }
    },

    getSurfaceCapabilities2KHR<Name extends keyof vk.SurfaceCapabilities2KHRChain = never>(
      this: vk.PhysicalDevice,
      surfaceInfo: vk.PhysicalDeviceSurfaceInfo2KHR,
      chain?: readonly Name[],
    ): vk.Chained<vk.SurfaceCapabilities2KHR, vk.SurfaceCapabilities2KHRChain, Name> {
      const at = begin(this[STATE], 289, 3);
      try {
        putPhysicalDeviceSurfaceInfo2KHR(allocate(at + 24, 24), surfaceInfo, 'surfaceInfo');
        const query = new Query(chain, ['SurfaceCapabilities2KHR']);
        const surfaceCapabilitiesAt = allocate(at + 32, 72);
        prepareSurfaceCapabilities2KHR(surfaceCapabilitiesAt);
        query.chain(surfaceCapabilitiesAt, 'SurfaceCapabilities2KHR');
        const from = query.run(at, 'vkGetPhysicalDeviceSurfaceCapabilities2KHR');
        check(from.result, 'vkGetPhysicalDeviceSurfaceCapabilities2KHR');
        return finish(withChain(readSurfaceCapabilities2KHR(from, surfaceCapabilitiesAt), from, surfaceCapabilitiesAt));
      } catch (error) {
        throw abandon(error, 'getSurfaceCapabilities2KHR');
      }
    },

    getSurfaceFormats2KHR<Name extends keyof vk.SurfaceFormat2KHRChain = never>(
      this: vk.PhysicalDevice,
      surfaceInfo: vk.PhysicalDeviceSurfaceInfo2KHR,
      chain?: readonly Name[],
    ): vk.Chained<vk.SurfaceFormat2KHR, vk.SurfaceFormat2KHRChain, Name>[] {
      const at = begin(this[STATE], 290, 4);
      try {
        putPhysicalDeviceSurfaceInfo2KHR(allocate(at + 24, 24), surfaceInfo, 'surfaceInfo');
        const query = new Query(chain, ['SurfaceFormat2KHR']);
        const surfaceFormatCountAt = allocate(at + 32, 4);
        query.array(at + 40, surfaceFormatCountAt, 4, 24, (at) => { prepareSurfaceFormat2KHR(at); query.chain(at, 'SurfaceFormat2KHR'); });
        const from = query.run(at, 'vkGetPhysicalDeviceSurfaceFormats2KHR');
        check(from.result, 'vkGetPhysicalDeviceSurfaceFormats2KHR');
        return finish(from.array(at + 40, from.u32(surfaceFormatCountAt), 24, (from, at) => withChain(readSurfaceFormat2KHR(from, at), from, at)));
      } catch (error) {
        throw abandon(error, 'getSurfaceFormats2KHR');
      }
    },

    getDisplayProperties2KHR(this: vk.PhysicalDevice): vk.DisplayProperties2KHR[] {
      const at = begin(this[STATE], 291, 3);
      try {
        track(this[STATE]);
        const query = new Query();
        const propertyCountAt = allocate(at + 24, 4);
        query.array(at + 32, propertyCountAt, 4, 64, (at) => { prepareDisplayProperties2KHR(at); });
        const from = query.run(at, 'vkGetPhysicalDeviceDisplayProperties2KHR');
        check(from.result, 'vkGetPhysicalDeviceDisplayProperties2KHR');
        return finish(from.array(at + 32, from.u32(propertyCountAt), 64, readDisplayProperties2KHR));
      } catch (error) {
        throw abandon(error, 'getDisplayProperties2KHR');
      }
    },

    getDisplayPlaneProperties2KHR(this: vk.PhysicalDevice): vk.DisplayPlaneProperties2KHR[] {
      const at = begin(this[STATE], 292, 3);
      try {
        track(this[STATE]);
        const query = new Query();
        const propertyCountAt = allocate(at + 24, 4);
        query.array(at + 32, propertyCountAt, 4, 32, (at) => { prepareDisplayPlaneProperties2KHR(at); });
        const from = query.run(at, 'vkGetPhysicalDeviceDisplayPlaneProperties2KHR');
        check(from.result, 'vkGetPhysicalDeviceDisplayPlaneProperties2KHR');
        return finish(from.array(at + 32, from.u32(propertyCountAt), 32, readDisplayPlaneProperties2KHR));
      } catch (error) {
        throw abandon(error, 'getDisplayPlaneProperties2KHR');
      }
    },

    getDisplayModeProperties2KHR<Name extends keyof vk.DisplayModeProperties2KHRChain = never>(
      this: vk.PhysicalDevice,
      display: vk.DisplayKHR,
      chain?: readonly Name[],
    ): vk.Chained<vk.DisplayModeProperties2KHR, vk.DisplayModeProperties2KHRChain, Name>[] {
      const at = begin(this[STATE], 293, 4);
      try {
        track(this[STATE]);
        putDisplayKHR(at + 24, display, 'display');
        const query = new Query(chain, ['DisplayModeProperties2KHR']);
        const propertyCountAt = allocate(at + 32, 4);
        query.array(at + 40, propertyCountAt, 4, 40, (at) => { prepareDisplayModeProperties2KHR(at); query.chain(at, 'DisplayModeProperties2KHR'); });
        const from = query.run(at, 'vkGetDisplayModeProperties2KHR');
        check(from.result, 'vkGetDisplayModeProperties2KHR');
        return finish(from.array(at + 40, from.u32(propertyCountAt), 40, (from, at) => withChain(readDisplayModeProperties2KHR(from, at), from, at)));
      } catch (error) {
        throw abandon(error, 'getDisplayModeProperties2KHR');
      }
    },

    getDisplayPlaneCapabilities2KHR(
      this: vk.PhysicalDevice,
      displayPlaneInfo: vk.DisplayPlaneInfo2KHR,
    ): vk.DisplayPlaneCapabilities2KHR {
      const at = begin(this[STATE], 294, 3);
      try {
        putDisplayPlaneInfo2KHR(allocate(at + 24, 32), displayPlaneInfo, 'displayPlaneInfo');
        const capabilitiesAt = allocate(at + 32, 88);
        prepareDisplayPlaneCapabilities2KHR(capabilitiesAt);
        const from = invoke(at);
        check(from.result, 'vkGetDisplayPlaneCapabilities2KHR');
        return finish(readDisplayPlaneCapabilities2KHR(from, capabilitiesAt));
      } catch (error) {
        throw abandon(error, 'getDisplayPlaneCapabilities2KHR');
      }
    },

    getCalibrateableTimeDomainsKHR(this: vk.PhysicalDevice): vk.TimeDomainKHR[] {
      const at = begin(this[STATE], 311, 3);
      try {
        const query = new Query();
        const timeDomainCountAt = allocate(at + 24, 4);
        query.array(at + 32, timeDomainCountAt, 4, 4);
        checkGpuHas(this[STATE], 311, ['VK_KHR_calibrated_timestamps', 'VK_EXT_calibrated_timestamps']);
        const from = query.run(at, 'vkGetPhysicalDeviceCalibrateableTimeDomainsKHR');
        check(from.result, 'vkGetPhysicalDeviceCalibrateableTimeDomainsKHR');
        return finish(from.array(at + 32, from.u32(timeDomainCountAt), 4, (from, at) => nameOf(from.i32(at), TimeDomainKHR)));
      } catch (error) {
        throw abandon(error, 'getCalibrateableTimeDomainsKHR');
      }
    },

    enumerateQueueFamilyPerformanceQueryCountersKHR(
      this: vk.PhysicalDevice,
      queueFamilyIndex: number,
    ): { counters: vk.PerformanceCounterKHR[]; counterDescriptions: vk.PerformanceCounterDescriptionKHR[] } {
      const at = begin(this[STATE], 397, 5);
      try {
        putU32(at + 24, queueFamilyIndex, 'queueFamilyIndex');
        const query = new Query();
        const counterCountAt = allocate(at + 32, 4);
        query.array(at + 40, counterCountAt, 4, 48, (at) => { preparePerformanceCounterKHR(at); });
        query.array(at + 48, counterCountAt, 4, 792, (at) => { preparePerformanceCounterDescriptionKHR(at); });
        checkGpuHas(this[STATE], 397, ['VK_KHR_performance_query']);
        const from = query.run(at, 'vkEnumeratePhysicalDeviceQueueFamilyPerformanceQueryCountersKHR');
        check(from.result, 'vkEnumeratePhysicalDeviceQueueFamilyPerformanceQueryCountersKHR');
        return finish({ counters: from.array(at + 40, from.u32(counterCountAt), 48, readPerformanceCounterKHR), counterDescriptions: from.array(at + 48, from.u32(counterCountAt), 792, readPerformanceCounterDescriptionKHR) });
      } catch (error) {
        throw abandon(error, 'enumerateQueueFamilyPerformanceQueryCountersKHR');
      }
    },

    getQueueFamilyPerformanceQueryPassesKHR(
      this: vk.PhysicalDevice,
      performanceQueryCreateInfo: vk.QueryPoolPerformanceCreateInfoKHR,
    ): number {
      const at = begin(this[STATE], 398, 3);
      try {
        putQueryPoolPerformanceCreateInfoKHR(allocate(at + 24, 32), performanceQueryCreateInfo, 'performanceQueryCreateInfo');
        const numPassesAt = allocate(at + 32, 4);
        checkGpuHas(this[STATE], 398, ['VK_KHR_performance_query']);
        const from = invoke(at);
        return finish(from.u32(numPassesAt));
      } catch (error) {
        throw abandon(error, 'getQueueFamilyPerformanceQueryPassesKHR');
      }
    },

    getFragmentShadingRatesKHR(this: vk.PhysicalDevice): vk.PhysicalDeviceFragmentShadingRateKHR[] {
      const at = begin(this[STATE], 494, 3);
      try {
        const query = new Query();
        const fragmentShadingRateCountAt = allocate(at + 24, 4);
        query.array(at + 32, fragmentShadingRateCountAt, 4, 32, (at) => { preparePhysicalDeviceFragmentShadingRateKHR(at); });
        checkGpuHas(this[STATE], 494, ['VK_KHR_fragment_shading_rate']);
        const from = query.run(at, 'vkGetPhysicalDeviceFragmentShadingRatesKHR');
        check(from.result, 'vkGetPhysicalDeviceFragmentShadingRatesKHR');
        return finish(from.array(at + 32, from.u32(fragmentShadingRateCountAt), 32, readPhysicalDeviceFragmentShadingRateKHR));
      } catch (error) {
        throw abandon(error, 'getFragmentShadingRatesKHR');
      }
    },

    getVideoCapabilitiesKHR<Name extends keyof vk.VideoCapabilitiesKHRChain = never>(
      this: vk.PhysicalDevice,
      videoProfile: vk.VideoProfileInfoKHR,
      chain?: readonly Name[],
    ): vk.Chained<vk.VideoCapabilitiesKHR, vk.VideoCapabilitiesKHRChain, Name> {
      const at = begin(this[STATE], 511, 3);
      try {
        putVideoProfileInfoKHR(allocate(at + 24, 32), videoProfile, 'videoProfile');
        const query = new Query(chain, ['VideoCapabilitiesKHR']);
        const capabilitiesAt = allocate(at + 32, 336);
        prepareVideoCapabilitiesKHR(capabilitiesAt);
        query.chain(capabilitiesAt, 'VideoCapabilitiesKHR');
        checkGpuHas(this[STATE], 511, ['VK_KHR_video_queue']);
        const from = query.run(at, 'vkGetPhysicalDeviceVideoCapabilitiesKHR');
        check(from.result, 'vkGetPhysicalDeviceVideoCapabilitiesKHR');
        return finish(withChain(readVideoCapabilitiesKHR(from, capabilitiesAt), from, capabilitiesAt));
      } catch (error) {
        throw abandon(error, 'getVideoCapabilitiesKHR');
      }
    },

    getVideoFormatPropertiesKHR<Name extends keyof vk.VideoFormatPropertiesKHRChain = never>(
      this: vk.PhysicalDevice,
      videoFormatInfo: vk.PhysicalDeviceVideoFormatInfoKHR,
      chain?: readonly Name[],
    ): vk.Chained<vk.VideoFormatPropertiesKHR, vk.VideoFormatPropertiesKHRChain, Name>[] {
      const at = begin(this[STATE], 512, 4);
      try {
        putPhysicalDeviceVideoFormatInfoKHR(allocate(at + 24, 24), videoFormatInfo, 'videoFormatInfo');
        const query = new Query(chain, ['VideoFormatPropertiesKHR']);
        const videoFormatPropertyCountAt = allocate(at + 32, 4);
        query.array(at + 40, videoFormatPropertyCountAt, 4, 56, (at) => { prepareVideoFormatPropertiesKHR(at); query.chain(at, 'VideoFormatPropertiesKHR'); });
        checkGpuHas(this[STATE], 512, ['VK_KHR_video_queue']);
        const from = query.run(at, 'vkGetPhysicalDeviceVideoFormatPropertiesKHR');
        check(from.result, 'vkGetPhysicalDeviceVideoFormatPropertiesKHR');
        return finish(from.array(at + 40, from.u32(videoFormatPropertyCountAt), 56, (from, at) => withChain(readVideoFormatPropertiesKHR(from, at), from, at)));
      } catch (error) {
        throw abandon(error, 'getVideoFormatPropertiesKHR');
      }
    },

    getVideoEncodeQualityLevelPropertiesKHR<Name extends keyof vk.VideoEncodeQualityLevelPropertiesKHRChain = never>(
      this: vk.PhysicalDevice,
      qualityLevelInfo: vk.PhysicalDeviceVideoEncodeQualityLevelInfoKHR,
      chain?: readonly Name[],
    ): vk.Chained<vk.VideoEncodeQualityLevelPropertiesKHR, vk.VideoEncodeQualityLevelPropertiesKHRChain, Name> {
      const at = begin(this[STATE], 513, 3);
      try {
        putPhysicalDeviceVideoEncodeQualityLevelInfoKHR(allocate(at + 24, 32), qualityLevelInfo, 'qualityLevelInfo');
        const query = new Query(chain, ['VideoEncodeQualityLevelPropertiesKHR']);
        const qualityLevelPropertiesAt = allocate(at + 32, 24);
        prepareVideoEncodeQualityLevelPropertiesKHR(qualityLevelPropertiesAt);
        query.chain(qualityLevelPropertiesAt, 'VideoEncodeQualityLevelPropertiesKHR');
        checkGpuHas(this[STATE], 513, ['VK_KHR_video_encode_queue']);
        const from = query.run(at, 'vkGetPhysicalDeviceVideoEncodeQualityLevelPropertiesKHR');
        check(from.result, 'vkGetPhysicalDeviceVideoEncodeQualityLevelPropertiesKHR');
        return finish(withChain(readVideoEncodeQualityLevelPropertiesKHR(from, qualityLevelPropertiesAt), from, qualityLevelPropertiesAt));
      } catch (error) {
        throw abandon(error, 'getVideoEncodeQualityLevelPropertiesKHR');
      }
    },

    getCooperativeMatrixPropertiesKHR(this: vk.PhysicalDevice): vk.CooperativeMatrixPropertiesKHR[] {
      const at = begin(this[STATE], 614, 3);
      try {
        const query = new Query();
        const propertyCountAt = allocate(at + 24, 4);
        query.array(at + 32, propertyCountAt, 4, 56, (at) => { prepareCooperativeMatrixPropertiesKHR(at); });
        checkGpuHas(this[STATE], 614, ['VK_KHR_cooperative_matrix']);
        const from = query.run(at, 'vkGetPhysicalDeviceCooperativeMatrixPropertiesKHR');
        check(from.result, 'vkGetPhysicalDeviceCooperativeMatrixPropertiesKHR');
        return finish(from.array(at + 32, from.u32(propertyCountAt), 56, readCooperativeMatrixPropertiesKHR));
      } catch (error) {
        throw abandon(error, 'getCooperativeMatrixPropertiesKHR');
      }
    },
  };
}
