// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import type * as runtime from '../../runtime/index.ts';
import type { Shared } from '../shared.ts';
import type * as vk from '../types/index.ts';

export function build(shared: Shared): unknown {
  const {
    Query, RETURN_VALUE, abandon, addEach, addFlag, agreeIfAny, allocate, begin, check, checkGpuHas, checkStruct,
    finish, flagsOf, found, invoke, lengthOf, nameOf, putBool, putChain, putEnum, putFixedString, putFlags,
    putHandle, putI64, putMemory, putState, putU32, putWord, readChoice, readHandle, stream, track, within,
  } = shared.runtime;
  const {
    DisplayKHR,
  } = shared.kinds;
  const {
    ComponentTypeKHR, CoverageReductionModeNV, DataGraphOpticalFlowImageUsageFlagBitsARM,
    ExternalMemoryFeatureFlagBits, ExternalMemoryFeatureFlagBitsNV, ExternalMemoryHandleTypeFlagBits,
    ExternalMemoryHandleTypeFlagBitsNV, ExternalSemaphoreHandleTypeFlagBits, Format, ImageCreateFlagBits,
    ImageTiling, ImageType, ImageUsageFlagBits, OpticalFlowUsageFlagBitsNV,
    PhysicalDeviceDataGraphOperationTypeARM, PhysicalDeviceDataGraphProcessingEngineTypeARM, ReservedFlagBits,
    ScopeKHR, TensorCreateFlagBitsARM, TensorTilingARM, TensorUsageFlagBitsARM,
  } = shared.runtime.enumTables();
  const STATE: typeof runtime.STATE = shared.runtime.STATE;

  const prepareCooperativeMatrixFlexibleDimensionsPropertiesNV = (at: number): void => {
    putWord(at, 1000593001);
  };

  const prepareCooperativeMatrixPropertiesNV = (at: number): void => {
    putWord(at, 1000249001);
  };

  const prepareCooperativeVectorPropertiesNV = (at: number): void => {
    putWord(at, 1000491002);
  };

  const prepareDataGraphOpticalFlowImageFormatPropertiesARM = (at: number): void => {
    putWord(at, 1000631004);
  };

  const prepareExternalTensorPropertiesARM = (at: number): void => {
    putWord(at, 1000460016);
  };

  const prepareFramebufferMixedSamplesCombinationNV = (at: number): void => {
    putWord(at, 1000250002);
  };

  const prepareOpticalFlowImageFormatPropertiesNV = (at: number): void => {
    putWord(at, 1000464003);
  };

  const preparePerformanceCounterARM = (at: number): void => {
    putWord(at, 1000605002);
  };

  const preparePerformanceCounterDescriptionARM = (at: number): void => {
    putWord(at, 1000605003);
  };

  const prepareQueueFamilyDataGraphProcessingEnginePropertiesARM = (at: number): void => {
    putWord(at, 1000507017);
  };

  const prepareQueueFamilyDataGraphPropertiesARM = (at: number): void => {
    putWord(at, 1000507018);
  };

  const prepareShaderInstrumentationMetricDescriptionARM = (at: number): void => {
    putWord(at, 1000607003);
  };

  const putDataGraphOpticalFlowImageFormatInfoARM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DataGraphOpticalFlowImageFormatInfoARM', 'next usage');
      const { next, usage } = input as runtime.Members;
      putWord(at, 1000631003);
      if (usage !== undefined) putFlags(at + 16, usage, 'usage', DataGraphOpticalFlowImageUsageFlagBitsARM, false);
      if (next !== undefined && next !== null) putChain(at, next, 'DataGraphOpticalFlowImageFormatInfoARM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDisplayKHR = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 49) putState(at, state);
    else putHandle(at, input, where, DisplayKHR);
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

  const putExternalMemoryHandleTypeFlagsNV = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'opaque-win32' ? 1 : input === 'opaque-win32-kmt' ? 2 :
        input === 'd3d11-image' ? 4 : input === 'd3d11-image-kmt' ? 8 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putExternalMemoryHandleTypeFlagsNV);
    else addFlag(at, input, where, ExternalMemoryHandleTypeFlagBitsNV, false);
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

  const putImageCreateFlags = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 5: found = input === 'alias' ? 1024 : -1; break;
        case 8: found = input === 'disjoint' ? 512 : -1; break;
        case 9: found = input === 'protected' ? 2048 : -1; break;
        case 14: found = input === 'sparse-binding' ? 1 : input === 'sparse-aliased' ? 4 :
          input === 'mutable-format' ? 8 : input === 'extended-usage' ? 256 :
          input === 'subsampled-ext' ? 16384 : -1; break;
        case 15: found = input === 'cube-compatible' ? 16 : -1; break;
        case 16: found = input === 'sparse-residency' ? 2 : -1; break;
        case 17: found = input === 'corner-sampled-nv' ? 8192 : -1; break;
        case 19: found = input === '2d-array-compatible' ? 32 : -1; break;
        case 22: found = input === '2d-view-compatible-ext' ? 131072 : -1; break;
        case 27: found = input === 'split-instance-bind-regions' ? 64 :
          input === 'block-texel-view-compatible' ? 128 : -1; break;
        case 29: found = input === 'video-profile-independent-khr' ? 1048576 : -1; break;
        case 31: found = input === 'fragment-density-map-offset-ext' ? 32768 : -1; break;
        case 33: found = input === 'alias-single-layer-descriptor-khr' ? 4194304 : -1; break;
        case 34: found = input === 'descriptor-heap-capture-replay-ext' ? 65536 : -1; break;
        case 37: found = input === 'sample-locations-compatible-depth-ext' ? 4096 : -1; break;
        case 41: found = input === 'multisampled-render-to-single-sampled-ext' ? 262144 : -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putImageCreateFlags);
    else addFlag(at, input, where, ImageCreateFlagBits, false);
  };

  const putImageTiling = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'optimal' ? 0 : input === 'linear' ? 1 :
        input === 'drm-format-modifier-ext' ? 1000158000 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, ImageTiling);
  };

  const putImageType = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === '1d' ? 0 : input === '2d' ? 1 : input === '3d' ? 2 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, ImageType);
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

  const putOpticalFlowImageFormatInfoNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'OpticalFlowImageFormatInfoNV', 'next usage');
      const { next, usage } = input as runtime.Members;
      putWord(at, 1000464002);
      if (usage !== undefined) putFlags(at + 16, usage, 'usage', OpticalFlowUsageFlagBitsNV, false);
      if (next !== undefined && next !== null) putChain(at, next, 'OpticalFlowImageFormatInfoNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceDataGraphOperationSupportARM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceDataGraphOperationSupportARM', 'operationType name version');
      const { operationType, name, version } = input as runtime.Members;
      if (operationType !== undefined) putEnum(at, operationType, 'operationType', PhysicalDeviceDataGraphOperationTypeARM);
      if (name !== undefined) putStringOf128(at + 4, name, 'name');
      if (version !== undefined) putU32(at + 132, version, 'version');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceDataGraphProcessingEngineARM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceDataGraphProcessingEngineARM', 'type isForeign');
      const { type, isForeign } = input as runtime.Members;
      if (type !== undefined) putEnum(at, type, 'type', PhysicalDeviceDataGraphProcessingEngineTypeARM);
      if (isForeign !== undefined) putBool(at + 4, isForeign, 'isForeign');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceExternalTensorInfoARM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceExternalTensorInfoARM', 'next flags description handleType');
      const { next, flags, description, handleType } = input as runtime.Members;
      putWord(at, 1000460015);
      if (flags !== undefined) putTensorCreateFlagsARM(at + 16, flags, 'flags');
      putTensorDescriptionARM(allocate(at + 24, 56), description, 'description');
      if (handleType !== undefined) putExternalMemoryHandleTypeFlagBits(at + 32, handleType, 'handleType');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceExternalTensorInfoARM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceQueueFamilyDataGraphProcessingEngineInfoARM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceQueueFamilyDataGraphProcessingEngineInfoARM', 'next queueFamilyIndex engineType');
      const { next, queueFamilyIndex, engineType } = input as runtime.Members;
      putWord(at, 1000507019);
      if (queueFamilyIndex !== undefined) putU32(at + 16, queueFamilyIndex, 'queueFamilyIndex');
      if (engineType !== undefined) putEnum(at + 20, engineType, 'engineType', PhysicalDeviceDataGraphProcessingEngineTypeARM);
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceQueueFamilyDataGraphProcessingEngineInfoARM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putQueueFamilyDataGraphPropertiesARM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'QueueFamilyDataGraphPropertiesARM', 'next engine operation');
      const { next, engine, operation } = input as runtime.Members;
      putWord(at, 1000507018);
      if (engine !== undefined) putPhysicalDeviceDataGraphProcessingEngineARM(at + 16, engine, 'engine');
      if (operation !== undefined) putPhysicalDeviceDataGraphOperationSupportARM(at + 24, operation, 'operation');
      if (next !== undefined && next !== null) putChain(at, next, 'QueueFamilyDataGraphPropertiesARM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStringOf128 = (at: number, input: unknown, where: runtime.Key): void => {
    putFixedString(at, input, where, 128);
  };

  const putTensorCreateFlagsARM = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'mutable-format' ? 0 : input === 'protected' ? 1 :
        input === 'descriptor-heap-capture-replay' ? 3 :
        input === 'descriptor-buffer-capture-replay' ? 2 : -1;
    }
    if (found >= 0) stream.i32[(at >> 2) + (found >> 5)] |= 1 << found;
    else if (Array.isArray(input)) addEach(at, input, where, putTensorCreateFlagsARM);
    else addFlag(at, input, where, TensorCreateFlagBitsARM, true);
  };

  const putTensorDescriptionARM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'TensorDescriptionARM', 'next tiling format dimensions strides usage');
      const { next, tiling, format, dimensions, strides, usage } = input as runtime.Members;
      putWord(at, 1000460006);
      if (tiling !== undefined) putTensorTilingARM(at + 16, tiling, 'tiling');
      if (format !== undefined) putFormat(at + 20, format, 'format');
      if (usage !== undefined) putTensorUsageFlagsARM(at + 48, usage, 'usage');
      if (next !== undefined && next !== null) putChain(at, next, 'TensorDescriptionARM');
      let dimensionCountTotal = putI64Array(at + 32, dimensions, 'dimensions');
      if (strides !== undefined && strides !== null) dimensionCountTotal = agreeIfAny(dimensionCountTotal, putI64Array(at + 40, strides, 'strides'), 'strides', 'dimensionCount');
      if (dimensionCountTotal > 0) putWord(at + 24, dimensionCountTotal);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putTensorTilingARM = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 6: found = input === 'linear' ? 1 : -1; break;
        case 7: found = input === 'optimal' ? 0 : -1; break;
        case 12: found = input === 'brick-8-wide' ? 1000565001 : input === 'brick-4-wide' ? 1000565002 : -1; break;
        case 13: found = input === 'brick-16-wide' ? 1000565000 : -1; break;
        case 19: found = input === 'block-u-interleaved' ? 1000565003 : -1; break;
        case 23: found = input === 'block-u-interleaved-64k' ? 1000565004 : -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, TensorTilingARM);
  };

  const putTensorUsageFlagsARM = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'shader' ? 1 : input === 'transfer-src' ? 2 : input === 'transfer-dst' ? 3 :
        input === 'image-aliasing' ? 4 : input === 'data-graph' ? 5 : -1;
    }
    if (found >= 0) stream.i32[(at >> 2) + (found >> 5)] |= 1 << found;
    else if (Array.isArray(input)) addEach(at, input, where, putTensorUsageFlagsARM);
    else addFlag(at, input, where, TensorUsageFlagBitsARM, true);
  };

  const readCooperativeMatrixFlexibleDimensionsPropertiesNV = (from: runtime.Memory, at: number): vk.CooperativeMatrixFlexibleDimensionsPropertiesNV => {
    return {
      MGranularity: from.u32(at + 16),
      NGranularity: from.u32(at + 20),
      KGranularity: from.u32(at + 24),
      AType: nameOf(from.i32(at + 28), ComponentTypeKHR),
      BType: nameOf(from.i32(at + 32), ComponentTypeKHR),
      CType: nameOf(from.i32(at + 36), ComponentTypeKHR),
      ResultType: nameOf(from.i32(at + 40), ComponentTypeKHR),
      saturatingAccumulation: from.bool(at + 44),
      scope: nameOf(from.i32(at + 48), ScopeKHR),
      workgroupInvocations: from.u32(at + 52),
    };
  };

  const readCooperativeMatrixPropertiesNV = (from: runtime.Memory, at: number): vk.CooperativeMatrixPropertiesNV => {
    return {
      MSize: from.u32(at + 16),
      NSize: from.u32(at + 20),
      KSize: from.u32(at + 24),
      AType: nameOf(from.i32(at + 28), ComponentTypeKHR),
      BType: nameOf(from.i32(at + 32), ComponentTypeKHR),
      CType: nameOf(from.i32(at + 36), ComponentTypeKHR),
      DType: nameOf(from.i32(at + 40), ComponentTypeKHR),
      scope: nameOf(from.i32(at + 44), ScopeKHR),
    };
  };

  const readCooperativeVectorPropertiesNV = (from: runtime.Memory, at: number): vk.CooperativeVectorPropertiesNV => {
    return {
      inputType: nameOf(from.i32(at + 16), ComponentTypeKHR),
      inputInterpretation: nameOf(from.i32(at + 20), ComponentTypeKHR),
      matrixInterpretation: nameOf(from.i32(at + 24), ComponentTypeKHR),
      biasInterpretation: nameOf(from.i32(at + 28), ComponentTypeKHR),
      resultType: nameOf(from.i32(at + 32), ComponentTypeKHR),
      transpose: from.bool(at + 36),
    };
  };

  const readDataGraphOpticalFlowImageFormatPropertiesARM = (from: runtime.Memory, at: number): vk.DataGraphOpticalFlowImageFormatPropertiesARM => {
    return {
      format: nameOf(from.i32(at + 16), Format),
    };
  };

  const readExtent3D = (from: runtime.Memory, at: number): vk.Extent3DOut => {
    return {
      width: from.u32(at),
      height: from.u32(at + 4),
      depth: from.u32(at + 8),
    };
  };

  const readExternalImageFormatPropertiesNV = (from: runtime.Memory, at: number): vk.ExternalImageFormatPropertiesNV => {
    return {
      imageFormatProperties: readImageFormatProperties(from, at),
      externalMemoryFeatures: flagsOf(from.u32(at + 32), ExternalMemoryFeatureFlagBitsNV),
      exportFromImportedHandleTypes: flagsOf(from.u32(at + 36), ExternalMemoryHandleTypeFlagBitsNV),
      compatibleHandleTypes: flagsOf(from.u32(at + 40), ExternalMemoryHandleTypeFlagBitsNV),
    };
  };

  const readExternalMemoryProperties = (from: runtime.Memory, at: number): vk.ExternalMemoryProperties => {
    return {
      externalMemoryFeatures: flagsOf(from.u32(at), ExternalMemoryFeatureFlagBits),
      exportFromImportedHandleTypes: flagsOf(from.u32(at + 4), ExternalMemoryHandleTypeFlagBits),
      compatibleHandleTypes: flagsOf(from.u32(at + 8), ExternalMemoryHandleTypeFlagBits),
    };
  };

  const readExternalTensorPropertiesARM = (from: runtime.Memory, at: number): vk.ExternalTensorPropertiesARM => {
    return {
      externalMemoryProperties: readExternalMemoryProperties(from, at + 16),
    };
  };

  const readFramebufferMixedSamplesCombinationNV = (from: runtime.Memory, at: number): vk.FramebufferMixedSamplesCombinationNV => {
    return {
      coverageReductionMode: nameOf(from.i32(at + 16), CoverageReductionModeNV),
      rasterizationSamples: from.u32(at + 20),
      depthStencilSamples: flagsOf(from.u32(at + 24)),
      colorSamples: flagsOf(from.u32(at + 28)),
    };
  };

  const readImageFormatProperties = (from: runtime.Memory, at: number): vk.ImageFormatProperties => {
    return {
      maxExtent: readExtent3D(from, at),
      maxMipLevels: from.u32(at + 12),
      maxArrayLayers: from.u32(at + 16),
      sampleCounts: flagsOf(from.u32(at + 20)),
      maxResourceSize: from.size(at + 24),
    };
  };

  const readOpticalFlowImageFormatPropertiesNV = (from: runtime.Memory, at: number): vk.OpticalFlowImageFormatPropertiesNV => {
    return {
      format: nameOf(from.i32(at + 16), Format),
    };
  };

  const readPerformanceCounterARM = (from: runtime.Memory, at: number): vk.PerformanceCounterARM => {
    return {
      counterID: from.u32(at + 16),
    };
  };

  const readPerformanceCounterDescriptionARM = (from: runtime.Memory, at: number): vk.PerformanceCounterDescriptionARM => {
    return {
      flags: flagsOf(from.u32(at + 16), ReservedFlagBits),
      name: from.fixedString(at + 20, 256),
    };
  };

  const readPhysicalDeviceDataGraphOperationSupportARM = (from: runtime.Memory, at: number): vk.PhysicalDeviceDataGraphOperationSupportARMOut => {
    return {
      operationType: nameOf(from.i32(at), PhysicalDeviceDataGraphOperationTypeARM),
      name: from.fixedString(at + 4, 128),
      version: from.u32(at + 132),
    };
  };

  const readPhysicalDeviceDataGraphProcessingEngineARM = (from: runtime.Memory, at: number): vk.PhysicalDeviceDataGraphProcessingEngineARMOut => {
    return {
      type: nameOf(from.i32(at), PhysicalDeviceDataGraphProcessingEngineTypeARM),
      isForeign: from.bool(at + 4),
    };
  };

  const readQueueFamilyDataGraphProcessingEnginePropertiesARM = (from: runtime.Memory, at: number): vk.QueueFamilyDataGraphProcessingEnginePropertiesARM => {
    return {
      foreignSemaphoreHandleTypes: flagsOf(from.u32(at + 16), ExternalSemaphoreHandleTypeFlagBits),
      foreignMemoryHandleTypes: flagsOf(from.u32(at + 20), ExternalMemoryHandleTypeFlagBits),
    };
  };

  const readQueueFamilyDataGraphPropertiesARM = (from: runtime.Memory, at: number): vk.QueueFamilyDataGraphPropertiesARMOut => {
    return {
      engine: readPhysicalDeviceDataGraphProcessingEngineARM(from, at + 16),
      operation: readPhysicalDeviceDataGraphOperationSupportARM(from, at + 24),
    };
  };

  const readShaderInstrumentationMetricDescriptionARM = (from: runtime.Memory, at: number): vk.ShaderInstrumentationMetricDescriptionARM => {
    return {
      name: from.fixedString(at + 16, 256),
      description: from.fixedString(at + 272, 256),
    };
  };

  return {
    getUbmPresentationSupportSEC(
      this: vk.PhysicalDevice,
      queueFamilyIndex: number,
      device: vk.Bytes | bigint,
    ): boolean {
      const at = begin(this[STATE], 185, 3);
      try {
        putU32(at + 24, queueFamilyIndex, 'queueFamilyIndex');
        putMemory(at + 32, device, 'device');
        const from = invoke(at);
        return finish(from.bool(RETURN_VALUE));
      } catch (error) {
        throw abandon(error, 'getUbmPresentationSupportSEC');
      }
    },

    getScreenPresentationSupportQNX(
      this: vk.PhysicalDevice,
      queueFamilyIndex: number,
      window: vk.Bytes | bigint,
    ): boolean {
      const at = begin(this[STATE], 197, 3);
      try {
        putU32(at + 24, queueFamilyIndex, 'queueFamilyIndex');
        putMemory(at + 32, window, 'window');
        const from = invoke(at);
        return finish(from.bool(RETURN_VALUE));
      } catch (error) {
        throw abandon(error, 'getScreenPresentationSupportQNX');
      }
    },

    getExternalImageFormatPropertiesNV(
      this: vk.PhysicalDevice,
      format: vk.Format,
      type: vk.ImageType,
      tiling: vk.ImageTiling,
      usage: vk.ImageUsageFlags,
      flags?: vk.ImageCreateFlags,
      externalHandleType?: vk.ExternalMemoryHandleTypeFlagsNV,
    ): vk.ExternalImageFormatPropertiesNV {
      const at = begin(this[STATE], 206, 8);
      try {
        putFormat(at + 24, format, 'format');
        putImageType(at + 32, type, 'type');
        putImageTiling(at + 40, tiling, 'tiling');
        putImageUsageFlags(at + 48, usage, 'usage');
        if (flags !== undefined) putImageCreateFlags(at + 56, flags, 'flags');
        if (externalHandleType !== undefined) putExternalMemoryHandleTypeFlagsNV(at + 64, externalHandleType, 'externalHandleType');
        const externalImageFormatPropertiesAt = allocate(at + 72, 48);
        const from = invoke(at);
        check(from.result, 'vkGetPhysicalDeviceExternalImageFormatPropertiesNV');
        return finish(readExternalImageFormatPropertiesNV(from, externalImageFormatPropertiesAt));
      } catch (error) {
        throw abandon(error, 'getExternalImageFormatPropertiesNV');
      }
    },

    acquireWinrtDisplayNV(this: vk.PhysicalDevice, display: vk.DisplayKHR): void {
      const at = begin(this[STATE], 255, 2);
      try {
        putDisplayKHR(at + 24, display, 'display');
        checkGpuHas(this[STATE], 255, ['VK_NV_acquire_winrt_display']);
        const from = invoke(at);
        check(from.result, 'vkAcquireWinrtDisplayNV');
        finish(undefined);
      } catch (error) {
        throw abandon(error, 'acquireWinrtDisplayNV');
      }
    },

    getWinrtDisplayNV(this: vk.PhysicalDevice, deviceRelativeId: number): vk.DisplayKHR {
      const at = begin(this[STATE], 256, 3);
      try {
        track(this[STATE]);
        putU32(at + 24, deviceRelativeId, 'deviceRelativeId');
        const displayAt = allocate(at + 32, 8);
        checkGpuHas(this[STATE], 256, ['VK_NV_acquire_winrt_display']);
        const from = invoke(at);
        check(from.result, 'vkGetWinrtDisplayNV');
        return finish(found<vk.DisplayKHR>(readHandle(from, displayAt, DisplayKHR), DisplayKHR));
      } catch (error) {
        throw abandon(error, 'getWinrtDisplayNV');
      }
    },

    getCooperativeMatrixPropertiesNV(this: vk.PhysicalDevice): vk.CooperativeMatrixPropertiesNV[] {
      const at = begin(this[STATE], 381, 3);
      try {
        const query = new Query();
        const propertyCountAt = allocate(at + 24, 4);
        query.array(at + 32, propertyCountAt, 4, 48, (at) => { prepareCooperativeMatrixPropertiesNV(at); });
        checkGpuHas(this[STATE], 381, ['VK_NV_cooperative_matrix']);
        const from = query.run(at, 'vkGetPhysicalDeviceCooperativeMatrixPropertiesNV');
        check(from.result, 'vkGetPhysicalDeviceCooperativeMatrixPropertiesNV');
        return finish(from.array(at + 32, from.u32(propertyCountAt), 48, readCooperativeMatrixPropertiesNV));
      } catch (error) {
        throw abandon(error, 'getCooperativeMatrixPropertiesNV');
      }
    },

    getSupportedFramebufferMixedSamplesCombinationsNV(
      this: vk.PhysicalDevice,
    ): vk.FramebufferMixedSamplesCombinationNV[] {
      const at = begin(this[STATE], 405, 3);
      try {
        const query = new Query();
        const combinationCountAt = allocate(at + 24, 4);
        query.array(at + 32, combinationCountAt, 4, 32, (at) => { prepareFramebufferMixedSamplesCombinationNV(at); });
        checkGpuHas(this[STATE], 405, ['VK_NV_coverage_reduction_mode']);
        const from = query.run(at, 'vkGetPhysicalDeviceSupportedFramebufferMixedSamplesCombinationsNV');
        check(from.result, 'vkGetPhysicalDeviceSupportedFramebufferMixedSamplesCombinationsNV');
        return finish(from.array(at + 32, from.u32(combinationCountAt), 32, readFramebufferMixedSamplesCombinationNV));
      } catch (error) {
        throw abandon(error, 'getSupportedFramebufferMixedSamplesCombinationsNV');
      }
    },

    getOpticalFlowImageFormatsNV(
      this: vk.PhysicalDevice,
      opticalFlowImageFormatInfo: vk.OpticalFlowImageFormatInfoNV,
    ): vk.OpticalFlowImageFormatPropertiesNV[] {
      const at = begin(this[STATE], 592, 4);
      try {
        putOpticalFlowImageFormatInfoNV(allocate(at + 24, 24), opticalFlowImageFormatInfo, 'opticalFlowImageFormatInfo');
        const query = new Query();
        const formatCountAt = allocate(at + 32, 4);
        query.array(at + 40, formatCountAt, 4, 24, (at) => { prepareOpticalFlowImageFormatPropertiesNV(at); });
        checkGpuHas(this[STATE], 592, ['VK_NV_optical_flow']);
        const from = query.run(at, 'vkGetPhysicalDeviceOpticalFlowImageFormatsNV');
        check(from.result, 'vkGetPhysicalDeviceOpticalFlowImageFormatsNV');
        return finish(from.array(at + 40, from.u32(formatCountAt), 24, readOpticalFlowImageFormatPropertiesNV));
      } catch (error) {
        throw abandon(error, 'getOpticalFlowImageFormatsNV');
      }
    },

    getCooperativeMatrixFlexibleDimensionsPropertiesNV(
      this: vk.PhysicalDevice,
    ): vk.CooperativeMatrixFlexibleDimensionsPropertiesNV[] {
      const at = begin(this[STATE], 656, 3);
      try {
        const query = new Query();
        const propertyCountAt = allocate(at + 24, 4);
        query.array(at + 32, propertyCountAt, 4, 56, (at) => { prepareCooperativeMatrixFlexibleDimensionsPropertiesNV(at); });
        checkGpuHas(this[STATE], 656, ['VK_NV_cooperative_matrix2']);
        const from = query.run(at, 'vkGetPhysicalDeviceCooperativeMatrixFlexibleDimensionsPropertiesNV');
        check(from.result, 'vkGetPhysicalDeviceCooperativeMatrixFlexibleDimensionsPropertiesNV');
        return finish(from.array(at + 32, from.u32(propertyCountAt), 56, readCooperativeMatrixFlexibleDimensionsPropertiesNV));
      } catch (error) {
        throw abandon(error, 'getCooperativeMatrixFlexibleDimensionsPropertiesNV');
      }
    },

    getCooperativeVectorPropertiesNV(this: vk.PhysicalDevice): vk.CooperativeVectorPropertiesNV[] {
      const at = begin(this[STATE], 659, 3);
      try {
        const query = new Query();
        const propertyCountAt = allocate(at + 24, 4);
        query.array(at + 32, propertyCountAt, 4, 40, (at) => { prepareCooperativeVectorPropertiesNV(at); });
        checkGpuHas(this[STATE], 659, ['VK_NV_cooperative_vector']);
        const from = query.run(at, 'vkGetPhysicalDeviceCooperativeVectorPropertiesNV');
        check(from.result, 'vkGetPhysicalDeviceCooperativeVectorPropertiesNV');
        return finish(from.array(at + 32, from.u32(propertyCountAt), 40, readCooperativeVectorPropertiesNV));
      } catch (error) {
        throw abandon(error, 'getCooperativeVectorPropertiesNV');
      }
    },

    enumerateShaderInstrumentationMetricsARM(
      this: vk.PhysicalDevice,
    ): vk.ShaderInstrumentationMetricDescriptionARM[] {
      const at = begin(this[STATE], 668, 3);
      try {
        const query = new Query();
        const descriptionCountAt = allocate(at + 24, 4);
        query.array(at + 32, descriptionCountAt, 4, 528, (at) => { prepareShaderInstrumentationMetricDescriptionARM(at); });
        checkGpuHas(this[STATE], 668, ['VK_ARM_shader_instrumentation']);
        const from = query.run(at, 'vkEnumeratePhysicalDeviceShaderInstrumentationMetricsARM');
        check(from.result, 'vkEnumeratePhysicalDeviceShaderInstrumentationMetricsARM');
        return finish(from.array(at + 32, from.u32(descriptionCountAt), 528, readShaderInstrumentationMetricDescriptionARM));
      } catch (error) {
        throw abandon(error, 'enumerateShaderInstrumentationMetricsARM');
      }
    },

    getExternalTensorPropertiesARM(
      this: vk.PhysicalDevice,
      externalTensorInfo: vk.PhysicalDeviceExternalTensorInfoARM,
    ): vk.ExternalTensorPropertiesARM {
      const at = begin(this[STATE], 685, 3);
      try {
        putPhysicalDeviceExternalTensorInfoARM(allocate(at + 24, 40), externalTensorInfo, 'externalTensorInfo');
        const externalTensorPropertiesAt = allocate(at + 32, 32);
        prepareExternalTensorPropertiesARM(externalTensorPropertiesAt);
        checkGpuHas(this[STATE], 685, ['VK_ARM_tensors']);
        const from = invoke(at);
        return finish(readExternalTensorPropertiesARM(from, externalTensorPropertiesAt));
      } catch (error) {
        throw abandon(error, 'getExternalTensorPropertiesARM');
      }
    },

    getQueueFamilyDataGraphPropertiesARM(
      this: vk.PhysicalDevice,
      queueFamilyIndex: number,
    ): vk.QueueFamilyDataGraphPropertiesARMOut[] {
      const at = begin(this[STATE], 695, 4);
      try {
        putU32(at + 24, queueFamilyIndex, 'queueFamilyIndex');
        const query = new Query();
        const queueFamilyDataGraphPropertyCountAt = allocate(at + 32, 4);
        query.array(at + 40, queueFamilyDataGraphPropertyCountAt, 4, 160, (at) => { prepareQueueFamilyDataGraphPropertiesARM(at); });
        checkGpuHas(this[STATE], 695, ['VK_ARM_data_graph']);
        const from = query.run(at, 'vkGetPhysicalDeviceQueueFamilyDataGraphPropertiesARM');
        check(from.result, 'vkGetPhysicalDeviceQueueFamilyDataGraphPropertiesARM');
        return finish(from.array(at + 40, from.u32(queueFamilyDataGraphPropertyCountAt), 160, readQueueFamilyDataGraphPropertiesARM));
      } catch (error) {
        throw abandon(error, 'getQueueFamilyDataGraphPropertiesARM');
      }
    },

    getQueueFamilyDataGraphProcessingEnginePropertiesARM(
      this: vk.PhysicalDevice,
      queueFamilyDataGraphProcessingEngineInfo: vk.PhysicalDeviceQueueFamilyDataGraphProcessingEngineInfoARM,
    ): vk.QueueFamilyDataGraphProcessingEnginePropertiesARM {
      const at = begin(this[STATE], 696, 3);
      try {
        putPhysicalDeviceQueueFamilyDataGraphProcessingEngineInfoARM(allocate(at + 24, 24), queueFamilyDataGraphProcessingEngineInfo, 'queueFamilyDataGraphProcessingEngineInfo');
        const queueFamilyDataGraphProcessingEnginePropertiesAt = allocate(at + 32, 24);
        prepareQueueFamilyDataGraphProcessingEnginePropertiesARM(queueFamilyDataGraphProcessingEnginePropertiesAt);
        checkGpuHas(this[STATE], 696, ['VK_ARM_data_graph']);
        const from = invoke(at);
        return finish(readQueueFamilyDataGraphProcessingEnginePropertiesARM(from, queueFamilyDataGraphProcessingEnginePropertiesAt));
      } catch (error) {
        throw abandon(error, 'getQueueFamilyDataGraphProcessingEnginePropertiesARM');
      }
    },

    enumerateQueueFamilyPerformanceCountersByRegionARM(
      this: vk.PhysicalDevice,
      queueFamilyIndex: number,
    ): { counters: vk.PerformanceCounterARM[]; counterDescriptions: vk.PerformanceCounterDescriptionARM[] } {
      const at = begin(this[STATE], 700, 5);
      try {
        putU32(at + 24, queueFamilyIndex, 'queueFamilyIndex');
        const query = new Query();
        const counterCountAt = allocate(at + 32, 4);
        query.array(at + 40, counterCountAt, 4, 24, (at) => { preparePerformanceCounterARM(at); });
        query.array(at + 48, counterCountAt, 4, 280, (at) => { preparePerformanceCounterDescriptionARM(at); });
        checkGpuHas(this[STATE], 700, ['VK_ARM_performance_counters_by_region']);
        const from = query.run(at, 'vkEnumeratePhysicalDeviceQueueFamilyPerformanceCountersByRegionARM');
        check(from.result, 'vkEnumeratePhysicalDeviceQueueFamilyPerformanceCountersByRegionARM');
        return finish({ counters: from.array(at + 40, from.u32(counterCountAt), 24, readPerformanceCounterARM), counterDescriptions: from.array(at + 48, from.u32(counterCountAt), 280, readPerformanceCounterDescriptionARM) });
      } catch (error) {
        throw abandon(error, 'enumerateQueueFamilyPerformanceCountersByRegionARM');
      }
    },

    getQueueFamilyDataGraphEngineOperationPropertiesARM<Name extends 'QueueFamilyDataGraphTOSAPropertiesARM' | 'QueueFamilyDataGraphOpticalFlowPropertiesARM'>(
      this: vk.PhysicalDevice,
      queueFamilyIndex: number,
      queueFamilyDataGraphProperties: vk.QueueFamilyDataGraphPropertiesARM,
      properties: Name,
    ): { QueueFamilyDataGraphTOSAPropertiesARM: vk.QueueFamilyDataGraphTOSAPropertiesARM; QueueFamilyDataGraphOpticalFlowPropertiesARM: vk.QueueFamilyDataGraphOpticalFlowPropertiesARM }[Name] {
      const at = begin(this[STATE], 734, 4);
      try {
        putU32(at + 24, queueFamilyIndex, 'queueFamilyIndex');
        putQueueFamilyDataGraphPropertiesARM(allocate(at + 32, 160), queueFamilyDataGraphProperties, 'queueFamilyDataGraphProperties');
        const query = new Query();
        query.choice(at + 40, properties, 'properties', 'vkGetPhysicalDeviceQueueFamilyDataGraphEngineOperationPropertiesARM');
        checkGpuHas(this[STATE], 734, ['VK_ARM_data_graph_instruction_set_tosa', 'VK_ARM_data_graph_optical_flow']);
        const from = query.run(at, 'vkGetPhysicalDeviceQueueFamilyDataGraphEngineOperationPropertiesARM');
        check(from.result, 'vkGetPhysicalDeviceQueueFamilyDataGraphEngineOperationPropertiesARM');
        return finish(readChoice(from, at + 40));
      } catch (error) {
        throw abandon(error, 'getQueueFamilyDataGraphEngineOperationPropertiesARM');
      }
    },

    getQueueFamilyDataGraphOpticalFlowImageFormatsARM(
      this: vk.PhysicalDevice,
      queueFamilyIndex: number,
      queueFamilyDataGraphProperties: vk.QueueFamilyDataGraphPropertiesARM,
      opticalFlowImageFormatInfo: vk.DataGraphOpticalFlowImageFormatInfoARM,
    ): vk.DataGraphOpticalFlowImageFormatPropertiesARM[] {
      const at = begin(this[STATE], 736, 6);
      try {
        putU32(at + 24, queueFamilyIndex, 'queueFamilyIndex');
        putQueueFamilyDataGraphPropertiesARM(allocate(at + 32, 160), queueFamilyDataGraphProperties, 'queueFamilyDataGraphProperties');
        putDataGraphOpticalFlowImageFormatInfoARM(allocate(at + 40, 24), opticalFlowImageFormatInfo, 'opticalFlowImageFormatInfo');
        const query = new Query();
        const formatCountAt = allocate(at + 48, 4);
        query.array(at + 56, formatCountAt, 4, 24, (at) => { prepareDataGraphOpticalFlowImageFormatPropertiesARM(at); });
        checkGpuHas(this[STATE], 736, ['VK_ARM_data_graph_optical_flow']);
        const from = query.run(at, 'vkGetPhysicalDeviceQueueFamilyDataGraphOpticalFlowImageFormatsARM');
        check(from.result, 'vkGetPhysicalDeviceQueueFamilyDataGraphOpticalFlowImageFormatsARM');
        return finish(from.array(at + 56, from.u32(formatCountAt), 24, readDataGraphOpticalFlowImageFormatPropertiesARM));
      } catch (error) {
        throw abandon(error, 'getQueueFamilyDataGraphOpticalFlowImageFormatsARM');
      }
    },
  };
}
