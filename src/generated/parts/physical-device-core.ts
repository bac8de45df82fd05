// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import type * as runtime from '../../runtime/index.ts';
import type { Shared } from '../shared.ts';
import type * as vk from '../types/index.ts';

export function build(shared: Shared): unknown {
  const {
    Query, abandon, addEach, addFlag, allocate, begin, check, checkStruct, created, explainDeviceFailure, finish,
    flagsOf, invoke, lengthOf, nameOf, putAllocator, putBool, putChain, putEnum, putF32, putFlags, putString,
    putU32, putWord, stream, withChain, within,
  } = shared.runtime;
  const {
    Device,
  } = shared.kinds;
  const {
    BufferCreateFlagBits, BufferUsageFlagBits, DeviceQueueCreateFlagBits, ExternalFenceFeatureFlagBits,
    ExternalFenceHandleTypeFlagBits, ExternalMemoryFeatureFlagBits, ExternalMemoryHandleTypeFlagBits,
    ExternalSemaphoreFeatureFlagBits, ExternalSemaphoreHandleTypeFlagBits, Format, FormatFeatureFlagBits,
    ImageAspectFlagBits, ImageCreateFlagBits, ImageTiling, ImageType, ImageUsageFlagBits, MemoryHeapFlagBits,
    MemoryPropertyFlagBits, PhysicalDeviceType, QueueFlagBits, ReservedFlagBits, SparseImageFormatFlagBits,
    ToolPurposeFlagBits,
  } = shared.runtime.enumTables();
  const STATE: typeof runtime.STATE = shared.runtime.STATE;

  const prepareExternalBufferProperties = (at: number): void => {
    putWord(at, 1000071003);
  };

  const prepareExternalFenceProperties = (at: number): void => {
    putWord(at, 1000112001);
  };

  const prepareExternalSemaphoreProperties = (at: number): void => {
    putWord(at, 1000076001);
  };

  const prepareFormatProperties2 = (at: number): void => {
    putWord(at, 1000059002);
  };

  const prepareImageFormatProperties2 = (at: number): void => {
    putWord(at, 1000059003);
  };

  const preparePhysicalDeviceFeatures2 = (at: number): void => {
    putWord(at, 1000059000);
  };

  const preparePhysicalDeviceMemoryProperties2 = (at: number): void => {
    putWord(at, 1000059006);
  };

  const preparePhysicalDeviceProperties2 = (at: number): void => {
    putWord(at, 1000059001);
  };

  const preparePhysicalDeviceToolProperties = (at: number): void => {
    putWord(at, 1000245000);
  };

  const prepareQueueFamilyProperties2 = (at: number): void => {
    putWord(at, 1000059005);
  };

  const prepareSparseImageFormatProperties2 = (at: number): void => {
    putWord(at, 1000059007);
  };

  const putBufferCreateFlags = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 9: found = input === 'protected' ? 8 : -1; break;
        case 14: found = input === 'sparse-binding' ? 1 : input === 'sparse-aliased' ? 4 : -1; break;
        case 16: found = input === 'sparse-residency' ? 2 : -1; break;
        case 29: found = input === 'device-address-capture-replay' ? 16 :
          input === 'video-profile-independent-khr' ? 64 : -1; break;
        case 36: found = input === 'descriptor-buffer-capture-replay-ext' ? 32 : -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putBufferCreateFlags);
    else addFlag(at, input, where, BufferCreateFlagBits, false);
  };

  const putBufferUsageFlags = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 12: found = input === 'transfer-src' ? 1 : input === 'transfer-dst' ? 2 :
          input === 'index-buffer' ? 64 : -1; break;
        case 13: found = input === 'vertex-buffer' ? 128 : -1; break;
        case 14: found = input === 'uniform-buffer' ? 16 : input === 'storage-buffer' ? 32 : -1; break;
        case 15: found = input === 'indirect-buffer' ? 256 : -1; break;
        case 16: found = input === 'tile-memory-qcom' ? 134217728 : -1; break;
        case 19: found = input === 'descriptor-heap-ext' ? 268435456 : -1; break;
        case 20: found = input === 'uniform-texel-buffer' ? 4 : input === 'storage-texel-buffer' ? 8 :
          input === 'video-decode-src-khr' ? 8192 : input === 'video-decode-dst-khr' ? 16384 :
          input === 'video-encode-dst-khr' ? 32768 : input === 'video-encode-src-khr' ? 65536 :
          input === 'micromap-storage-ext' ? 16777216 : -1; break;
        case 21: found = input === 'shader-device-address' ? 131072 : -1; break;
        case 24: found = input === 'shader-binding-table-khr' ? 1024 : -1; break;
        case 25: found = input === 'conditional-rendering-ext' ? 512 : -1; break;
        case 28: found = input === 'execution-graph-scratch-amdx' ? 33554432 : -1; break;
        case 29: found = input === 'transform-feedback-buffer-ext' ? 2048 :
          input === 'sampler-descriptor-buffer-ext' ? 2097152 : -1; break;
        case 30: found = input === 'resource-descriptor-buffer-ext' ? 4194304 : -1; break;
        case 34: found = input === 'acceleration-structure-storage-khr' ? 1048576 :
          input === 'micromap-build-input-read-only-ext' ? 8388608 : -1; break;
        case 37: found = input === 'transform-feedback-counter-buffer-ext' ? 4096 : -1; break;
        case 38: found = input === 'push-descriptors-descriptor-buffer-ext' ? 67108864 : -1; break;
        case 48: found = input === 'acceleration-structure-build-input-read-only-khr' ? 524288 : -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putBufferUsageFlags);
    else addFlag(at, input, where, BufferUsageFlagBits, false);
  };

  const putDeviceCreateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DeviceCreateInfo', 'next flags queueCreateInfos enabledLayerNames enabledExtensionNames enabledFeatures');
      const {
        next, flags, queueCreateInfos, enabledLayerNames, enabledExtensionNames, enabledFeatures,
      } = input as runtime.Members;
      putWord(at, 3);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ReservedFlagBits, false);
      if (enabledFeatures !== undefined && enabledFeatures !== null) putPhysicalDeviceFeatures(allocate(at + 64, 220), enabledFeatures, 'enabledFeatures');
      if (next !== undefined && next !== null) putChain(at, next, 'DeviceCreateInfo');
      if (queueCreateInfos !== undefined && queueCreateInfos !== null) putWord(at + 20, putDeviceQueueCreateInfoArray(at + 24, queueCreateInfos, 'queueCreateInfos'));
      if (enabledLayerNames !== undefined && enabledLayerNames !== null) putWord(at + 32, putStringArray(at + 40, enabledLayerNames, 'enabledLayerNames'));
      if (enabledExtensionNames !== undefined && enabledExtensionNames !== null) putWord(at + 48, putStringArray(at + 56, enabledExtensionNames, 'enabledExtensionNames'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDeviceQueueCreateFlags = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'protected' ? 1 : input === 'internally-synchronized-khr' ? 4 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putDeviceQueueCreateFlags);
    else addFlag(at, input, where, DeviceQueueCreateFlagBits, false);
  };

  const putDeviceQueueCreateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DeviceQueueCreateInfo', 'next flags queueFamilyIndex queuePriorities');
      const { next, flags, queueFamilyIndex, queuePriorities } = input as runtime.Members;
      putWord(at, 2);
      if (flags !== undefined) putDeviceQueueCreateFlags(at + 16, flags, 'flags');
      if (queueFamilyIndex !== undefined) putU32(at + 20, queueFamilyIndex, 'queueFamilyIndex');
      if (next !== undefined && next !== null) putChain(at, next, 'DeviceQueueCreateInfo');
      putWord(at + 24, putF32Array(at + 32, queuePriorities, 'queuePriorities'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDeviceQueueCreateInfoArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 40, where);
    try {
      for (let i = 0; i < count; i++) putDeviceQueueCreateInfo(first + i * 40, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putExternalFenceHandleTypeFlagBits = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'opaque-fd' ? 1 : input === 'opaque-win32' ? 2 :
        input === 'opaque-win32-kmt' ? 4 : input === 'sync-fd' ? 8 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else addFlag(at, input, where, ExternalFenceHandleTypeFlagBits, false);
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

  const putExternalSemaphoreHandleTypeFlagBits = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'opaque-fd' ? 1 : input === 'opaque-win32' ? 2 :
        input === 'opaque-win32-kmt' ? 4 : input === 'd3d12-fence' ? 8 :
        input === 'sync-fd' ? 16 : input === 'zircon-event-fuchsia' ? 128 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else addFlag(at, input, where, ExternalSemaphoreHandleTypeFlagBits, false);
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

  const putPhysicalDeviceExternalBufferInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceExternalBufferInfo', 'next flags usage handleType');
      const { next, flags, usage, handleType } = input as runtime.Members;
      putWord(at, 1000071002);
      if (flags !== undefined) putBufferCreateFlags(at + 16, flags, 'flags');
      if (usage !== undefined) putBufferUsageFlags(at + 20, usage, 'usage');
      if (handleType !== undefined) putExternalMemoryHandleTypeFlagBits(at + 24, handleType, 'handleType');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceExternalBufferInfo');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceExternalFenceInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceExternalFenceInfo', 'next handleType');
      const { next, handleType } = input as runtime.Members;
      putWord(at, 1000112000);
      if (handleType !== undefined) putExternalFenceHandleTypeFlagBits(at + 16, handleType, 'handleType');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceExternalFenceInfo');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceExternalSemaphoreInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceExternalSemaphoreInfo', 'next handleType');
      const { next, handleType } = input as runtime.Members;
      putWord(at, 1000076000);
      if (handleType !== undefined) putExternalSemaphoreHandleTypeFlagBits(at + 16, handleType, 'handleType');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceExternalSemaphoreInfo');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceFeatures = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceFeatures', 'robustBufferAccess fullDrawIndexUint32 imageCubeArray independentBlend geometryShader tessellationShader sampleRateShading dualSrcBlend logicOp multiDrawIndirect drawIndirectFirstInstance depthClamp depthBiasClamp fillModeNonSolid depthBounds wideLines largePoints alphaToOne multiViewport samplerAnisotropy textureCompressionETC2 textureCompressionASTC_LDR textureCompressionBC occlusionQueryPrecise pipelineStatisticsQuery vertexPipelineStoresAndAtomics fragmentStoresAndAtomics shaderTessellationAndGeometryPointSize shaderImageGatherExtended shaderStorageImageExtendedFormats shaderStorageImageMultisample shaderStorageImageReadWithoutFormat shaderStorageImageWriteWithoutFormat shaderUniformBufferArrayDynamicIndexing shaderSampledImageArrayDynamicIndexing shaderStorageBufferArrayDynamicIndexing shaderStorageImageArrayDynamicIndexing shaderClipDistance shaderCullDistance shaderFloat64 shaderInt64 shaderInt16 shaderResourceResidency shaderResourceMinLod sparseBinding sparseResidencyBuffer sparseResidencyImage2D sparseResidencyImage3D sparseResidency2Samples sparseResidency4Samples sparseResidency8Samples sparseResidency16Samples sparseResidencyAliased variableMultisampleRate inheritedQueries');
      const {
        robustBufferAccess, fullDrawIndexUint32, imageCubeArray, independentBlend, geometryShader,
        tessellationShader, sampleRateShading, dualSrcBlend, logicOp, multiDrawIndirect,
        drawIndirectFirstInstance, depthClamp, depthBiasClamp, fillModeNonSolid, depthBounds, wideLines,
        largePoints, alphaToOne, multiViewport, samplerAnisotropy, textureCompressionETC2,
        textureCompressionASTC_LDR, textureCompressionBC, occlusionQueryPrecise, pipelineStatisticsQuery,
        vertexPipelineStoresAndAtomics, fragmentStoresAndAtomics, shaderTessellationAndGeometryPointSize,
        shaderImageGatherExtended, shaderStorageImageExtendedFormats, shaderStorageImageMultisample,
        shaderStorageImageReadWithoutFormat, shaderStorageImageWriteWithoutFormat,
        shaderUniformBufferArrayDynamicIndexing, shaderSampledImageArrayDynamicIndexing,
        shaderStorageBufferArrayDynamicIndexing, shaderStorageImageArrayDynamicIndexing, shaderClipDistance,
        shaderCullDistance, shaderFloat64, shaderInt64, shaderInt16, shaderResourceResidency,
        shaderResourceMinLod, sparseBinding, sparseResidencyBuffer, sparseResidencyImage2D,
        sparseResidencyImage3D, sparseResidency2Samples, sparseResidency4Samples, sparseResidency8Samples,
        sparseResidency16Samples, sparseResidencyAliased, variableMultisampleRate, inheritedQueries,
      } = input as runtime.Members;
      if (robustBufferAccess !== undefined) putBool(at, robustBufferAccess, 'robustBufferAccess');
      if (fullDrawIndexUint32 !== undefined) putBool(at + 4, fullDrawIndexUint32, 'fullDrawIndexUint32');
      if (imageCubeArray !== undefined) putBool(at + 8, imageCubeArray, 'imageCubeArray');
      if (independentBlend !== undefined) putBool(at + 12, independentBlend, 'independentBlend');
      if (geometryShader !== undefined) putBool(at + 16, geometryShader, 'geometryShader');
      if (tessellationShader !== undefined) putBool(at + 20, tessellationShader, 'tessellationShader');
      if (sampleRateShading !== undefined) putBool(at + 24, sampleRateShading, 'sampleRateShading');
      if (dualSrcBlend !== undefined) putBool(at + 28, dualSrcBlend, 'dualSrcBlend');
      if (logicOp !== undefined) putBool(at + 32, logicOp, 'logicOp');
      if (multiDrawIndirect !== undefined) putBool(at + 36, multiDrawIndirect, 'multiDrawIndirect');
      if (drawIndirectFirstInstance !== undefined) putBool(at + 40, drawIndirectFirstInstance, 'drawIndirectFirstInstance');
      if (depthClamp !== undefined) putBool(at + 44, depthClamp, 'depthClamp');
      if (depthBiasClamp !== undefined) putBool(at + 48, depthBiasClamp, 'depthBiasClamp');
      if (fillModeNonSolid !== undefined) putBool(at + 52, fillModeNonSolid, 'fillModeNonSolid');
      if (depthBounds !== undefined) putBool(at + 56, depthBounds, 'depthBounds');
      if (wideLines !== undefined) putBool(at + 60, wideLines, 'wideLines');
      if (largePoints !== undefined) putBool(at + 64, largePoints, 'largePoints');
      if (alphaToOne !== undefined) putBool(at + 68, alphaToOne, 'alphaToOne');
      if (multiViewport !== undefined) putBool(at + 72, multiViewport, 'multiViewport');
      if (samplerAnisotropy !== undefined) putBool(at + 76, samplerAnisotropy, 'samplerAnisotropy');
      if (textureCompressionETC2 !== undefined) putBool(at + 80, textureCompressionETC2, 'textureCompressionETC2');
      if (textureCompressionASTC_LDR !== undefined) putBool(at + 84, textureCompressionASTC_LDR, 'textureCompressionASTC_LDR');
      if (textureCompressionBC !== undefined) putBool(at + 88, textureCompressionBC, 'textureCompressionBC');
      if (occlusionQueryPrecise !== undefined) putBool(at + 92, occlusionQueryPrecise, 'occlusionQueryPrecise');
      if (pipelineStatisticsQuery !== undefined) putBool(at + 96, pipelineStatisticsQuery, 'pipelineStatisticsQuery');
      if (vertexPipelineStoresAndAtomics !== undefined) putBool(at + 100, vertexPipelineStoresAndAtomics, 'vertexPipelineStoresAndAtomics');
      if (fragmentStoresAndAtomics !== undefined) putBool(at + 104, fragmentStoresAndAtomics, 'fragmentStoresAndAtomics');
      if (shaderTessellationAndGeometryPointSize !== undefined) putBool(at + 108, shaderTessellationAndGeometryPointSize, 'shaderTessellationAndGeometryPointSize');
      if (shaderImageGatherExtended !== undefined) putBool(at + 112, shaderImageGatherExtended, 'shaderImageGatherExtended');
      if (shaderStorageImageExtendedFormats !== undefined) putBool(at + 116, shaderStorageImageExtendedFormats, 'shaderStorageImageExtendedFormats');
      if (shaderStorageImageMultisample !== undefined) putBool(at + 120, shaderStorageImageMultisample, 'shaderStorageImageMultisample');
      if (shaderStorageImageReadWithoutFormat !== undefined) putBool(at + 124, shaderStorageImageReadWithoutFormat, 'shaderStorageImageReadWithoutFormat');
      if (shaderStorageImageWriteWithoutFormat !== undefined) putBool(at + 128, shaderStorageImageWriteWithoutFormat, 'shaderStorageImageWriteWithoutFormat');
      if (shaderUniformBufferArrayDynamicIndexing !== undefined) putBool(at + 132, shaderUniformBufferArrayDynamicIndexing, 'shaderUniformBufferArrayDynamicIndexing');
      if (shaderSampledImageArrayDynamicIndexing !== undefined) putBool(at + 136, shaderSampledImageArrayDynamicIndexing, 'shaderSampledImageArrayDynamicIndexing');
      if (shaderStorageBufferArrayDynamicIndexing !== undefined) putBool(at + 140, shaderStorageBufferArrayDynamicIndexing, 'shaderStorageBufferArrayDynamicIndexing');
      if (shaderStorageImageArrayDynamicIndexing !== undefined) putBool(at + 144, shaderStorageImageArrayDynamicIndexing, 'shaderStorageImageArrayDynamicIndexing');
      if (shaderClipDistance !== undefined) putBool(at + 148, shaderClipDistance, 'shaderClipDistance');
      if (shaderCullDistance !== undefined) putBool(at + 152, shaderCullDistance, 'shaderCullDistance');
      if (shaderFloat64 !== undefined) putBool(at + 156, shaderFloat64, 'shaderFloat64');
      if (shaderInt64 !== undefined) putBool(at + 160, shaderInt64, 'shaderInt64');
      if (shaderInt16 !== undefined) putBool(at + 164, shaderInt16, 'shaderInt16');
      if (shaderResourceResidency !== undefined) putBool(at + 168, shaderResourceResidency, 'shaderResourceResidency');
      if (shaderResourceMinLod !== undefined) putBool(at + 172, shaderResourceMinLod, 'shaderResourceMinLod');
      if (sparseBinding !== undefined) putBool(at + 176, sparseBinding, 'sparseBinding');
      if (sparseResidencyBuffer !== undefined) putBool(at + 180, sparseResidencyBuffer, 'sparseResidencyBuffer');
      if (sparseResidencyImage2D !== undefined) putBool(at + 184, sparseResidencyImage2D, 'sparseResidencyImage2D');
      if (sparseResidencyImage3D !== undefined) putBool(at + 188, sparseResidencyImage3D, 'sparseResidencyImage3D');
      if (sparseResidency2Samples !== undefined) putBool(at + 192, sparseResidency2Samples, 'sparseResidency2Samples');
      if (sparseResidency4Samples !== undefined) putBool(at + 196, sparseResidency4Samples, 'sparseResidency4Samples');
      if (sparseResidency8Samples !== undefined) putBool(at + 200, sparseResidency8Samples, 'sparseResidency8Samples');
      if (sparseResidency16Samples !== undefined) putBool(at + 204, sparseResidency16Samples, 'sparseResidency16Samples');
      if (sparseResidencyAliased !== undefined) putBool(at + 208, sparseResidencyAliased, 'sparseResidencyAliased');
      if (variableMultisampleRate !== undefined) putBool(at + 212, variableMultisampleRate, 'variableMultisampleRate');
      if (inheritedQueries !== undefined) putBool(at + 216, inheritedQueries, 'inheritedQueries');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceImageFormatInfo2 = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceImageFormatInfo2', 'next format type tiling usage flags');
      const { next, format, type, tiling, usage, flags } = input as runtime.Members;
      putWord(at, 1000059004);
      if (format !== undefined) putFormat(at + 16, format, 'format');
      if (type !== undefined) putImageType(at + 20, type, 'type');
      if (tiling !== undefined) putImageTiling(at + 24, tiling, 'tiling');
      if (usage !== undefined) putImageUsageFlags(at + 28, usage, 'usage');
      if (flags !== undefined) putImageCreateFlags(at + 32, flags, 'flags');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceImageFormatInfo2');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceSparseImageFormatInfo2 = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceSparseImageFormatInfo2', 'next format type samples usage tiling');
      const { next, format, type, samples, usage, tiling } = input as runtime.Members;
      putWord(at, 1000059008);
      if (format !== undefined) putFormat(at + 16, format, 'format');
      if (type !== undefined) putImageType(at + 20, type, 'type');
      if (samples !== undefined) putU32(at + 24, samples, 'samples');
      if (usage !== undefined) putImageUsageFlags(at + 28, usage, 'usage');
      if (tiling !== undefined) putImageTiling(at + 32, tiling, 'tiling');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceSparseImageFormatInfo2');
    } catch (error) {
      throw within(error, where);
    }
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

  const readExtensionProperties = (from: runtime.Memory, at: number): vk.ExtensionPropertiesOut => {
    return {
      extensionName: from.fixedString(at, 256),
      specVersion: from.u32(at + 256),
    };
  };

  const readExtent3D = (from: runtime.Memory, at: number): vk.Extent3DOut => {
    return {
      width: from.u32(at),
      height: from.u32(at + 4),
      depth: from.u32(at + 8),
    };
  };

  const readExternalBufferProperties = (from: runtime.Memory, at: number): vk.ExternalBufferProperties => {
    return {
      externalMemoryProperties: readExternalMemoryProperties(from, at + 16),
    };
  };

  const readExternalFenceProperties = (from: runtime.Memory, at: number): vk.ExternalFenceProperties => {
    return {
      exportFromImportedHandleTypes: flagsOf(from.u32(at + 16), ExternalFenceHandleTypeFlagBits),
      compatibleHandleTypes: flagsOf(from.u32(at + 20), ExternalFenceHandleTypeFlagBits),
      externalFenceFeatures: flagsOf(from.u32(at + 24), ExternalFenceFeatureFlagBits),
    };
  };

  const readExternalMemoryProperties = (from: runtime.Memory, at: number): vk.ExternalMemoryProperties => {
    return {
      externalMemoryFeatures: flagsOf(from.u32(at), ExternalMemoryFeatureFlagBits),
      exportFromImportedHandleTypes: flagsOf(from.u32(at + 4), ExternalMemoryHandleTypeFlagBits),
      compatibleHandleTypes: flagsOf(from.u32(at + 8), ExternalMemoryHandleTypeFlagBits),
    };
  };

  const readExternalSemaphoreProperties = (from: runtime.Memory, at: number): vk.ExternalSemaphoreProperties => {
    return {
      exportFromImportedHandleTypes: flagsOf(from.u32(at + 16), ExternalSemaphoreHandleTypeFlagBits),
      compatibleHandleTypes: flagsOf(from.u32(at + 20), ExternalSemaphoreHandleTypeFlagBits),
      externalSemaphoreFeatures: flagsOf(from.u32(at + 24), ExternalSemaphoreFeatureFlagBits),
    };
  };

  const readFormatProperties = (from: runtime.Memory, at: number): vk.FormatProperties => {
    return {
      linearTilingFeatures: flagsOf(from.u32(at), FormatFeatureFlagBits),
      optimalTilingFeatures: flagsOf(from.u32(at + 4), FormatFeatureFlagBits),
      bufferFeatures: flagsOf(from.u32(at + 8), FormatFeatureFlagBits),
    };
  };

  const readFormatProperties2 = (from: runtime.Memory, at: number): vk.FormatProperties2 => {
    return {
      formatProperties: readFormatProperties(from, at + 16),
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

  const readImageFormatProperties2 = (from: runtime.Memory, at: number): vk.ImageFormatProperties2 => {
    return {
      imageFormatProperties: readImageFormatProperties(from, at + 16),
    };
  };

  const readLayerProperties = (from: runtime.Memory, at: number): vk.LayerProperties => {
    return {
      layerName: from.fixedString(at, 256),
      specVersion: from.u32(at + 256),
      implementationVersion: from.u32(at + 260),
      description: from.fixedString(at + 264, 256),
    };
  };

  const readMemoryHeap = (from: runtime.Memory, at: number): vk.MemoryHeap => {
    return {
      size: from.size(at),
      flags: flagsOf(from.u32(at + 8), MemoryHeapFlagBits),
    };
  };

  const readMemoryType = (from: runtime.Memory, at: number): vk.MemoryType => {
    return {
      propertyFlags: flagsOf(from.u32(at), MemoryPropertyFlagBits),
      heapIndex: from.u32(at + 4),
    };
  };

  const readPhysicalDeviceFeatures = (from: runtime.Memory, at: number): vk.PhysicalDeviceFeaturesOut => {
    return {
      robustBufferAccess: from.bool(at),
      fullDrawIndexUint32: from.bool(at + 4),
      imageCubeArray: from.bool(at + 8),
      independentBlend: from.bool(at + 12),
      geometryShader: from.bool(at + 16),
      tessellationShader: from.bool(at + 20),
      sampleRateShading: from.bool(at + 24),
      dualSrcBlend: from.bool(at + 28),
      logicOp: from.bool(at + 32),
      multiDrawIndirect: from.bool(at + 36),
      drawIndirectFirstInstance: from.bool(at + 40),
      depthClamp: from.bool(at + 44),
      depthBiasClamp: from.bool(at + 48),
      fillModeNonSolid: from.bool(at + 52),
      depthBounds: from.bool(at + 56),
      wideLines: from.bool(at + 60),
      largePoints: from.bool(at + 64),
      alphaToOne: from.bool(at + 68),
      multiViewport: from.bool(at + 72),
      samplerAnisotropy: from.bool(at + 76),
      textureCompressionETC2: from.bool(at + 80),
      textureCompressionASTC_LDR: from.bool(at + 84),
      textureCompressionBC: from.bool(at + 88),
      occlusionQueryPrecise: from.bool(at + 92),
      pipelineStatisticsQuery: from.bool(at + 96),
      vertexPipelineStoresAndAtomics: from.bool(at + 100),
      fragmentStoresAndAtomics: from.bool(at + 104),
      shaderTessellationAndGeometryPointSize: from.bool(at + 108),
      shaderImageGatherExtended: from.bool(at + 112),
      shaderStorageImageExtendedFormats: from.bool(at + 116),
      shaderStorageImageMultisample: from.bool(at + 120),
      shaderStorageImageReadWithoutFormat: from.bool(at + 124),
      shaderStorageImageWriteWithoutFormat: from.bool(at + 128),
      shaderUniformBufferArrayDynamicIndexing: from.bool(at + 132),
      shaderSampledImageArrayDynamicIndexing: from.bool(at + 136),
      shaderStorageBufferArrayDynamicIndexing: from.bool(at + 140),
      shaderStorageImageArrayDynamicIndexing: from.bool(at + 144),
      shaderClipDistance: from.bool(at + 148),
      shaderCullDistance: from.bool(at + 152),
      shaderFloat64: from.bool(at + 156),
      shaderInt64: from.bool(at + 160),
      shaderInt16: from.bool(at + 164),
      shaderResourceResidency: from.bool(at + 168),
      shaderResourceMinLod: from.bool(at + 172),
      sparseBinding: from.bool(at + 176),
      sparseResidencyBuffer: from.bool(at + 180),
      sparseResidencyImage2D: from.bool(at + 184),
      sparseResidencyImage3D: from.bool(at + 188),
      sparseResidency2Samples: from.bool(at + 192),
      sparseResidency4Samples: from.bool(at + 196),
      sparseResidency8Samples: from.bool(at + 200),
      sparseResidency16Samples: from.bool(at + 204),
      sparseResidencyAliased: from.bool(at + 208),
      variableMultisampleRate: from.bool(at + 212),
      inheritedQueries: from.bool(at + 216),
    };
  };

  const readPhysicalDeviceFeatures2 = (from: runtime.Memory, at: number): vk.PhysicalDeviceFeatures2Out => {
    return {
      features: readPhysicalDeviceFeatures(from, at + 16),
    };
  };

  const readPhysicalDeviceLimits = (from: runtime.Memory, at: number): vk.PhysicalDeviceLimits => {
    return {
      maxImageDimension1D: from.u32(at),
      maxImageDimension2D: from.u32(at + 4),
      maxImageDimension3D: from.u32(at + 8),
      maxImageDimensionCube: from.u32(at + 12),
      maxImageArrayLayers: from.u32(at + 16),
      maxTexelBufferElements: from.u32(at + 20),
      maxUniformBufferRange: from.u32(at + 24),
      maxStorageBufferRange: from.u32(at + 28),
      maxPushConstantsSize: from.u32(at + 32),
      maxMemoryAllocationCount: from.u32(at + 36),
      maxSamplerAllocationCount: from.u32(at + 40),
      bufferImageGranularity: from.size(at + 48),
      sparseAddressSpaceSize: from.size(at + 56),
      maxBoundDescriptorSets: from.u32(at + 64),
      maxPerStageDescriptorSamplers: from.u32(at + 68),
      maxPerStageDescriptorUniformBuffers: from.u32(at + 72),
      maxPerStageDescriptorStorageBuffers: from.u32(at + 76),
      maxPerStageDescriptorSampledImages: from.u32(at + 80),
      maxPerStageDescriptorStorageImages: from.u32(at + 84),
      maxPerStageDescriptorInputAttachments: from.u32(at + 88),
      maxPerStageResources: from.u32(at + 92),
      maxDescriptorSetSamplers: from.u32(at + 96),
      maxDescriptorSetUniformBuffers: from.u32(at + 100),
      maxDescriptorSetUniformBuffersDynamic: from.u32(at + 104),
      maxDescriptorSetStorageBuffers: from.u32(at + 108),
      maxDescriptorSetStorageBuffersDynamic: from.u32(at + 112),
      maxDescriptorSetSampledImages: from.u32(at + 116),
      maxDescriptorSetStorageImages: from.u32(at + 120),
      maxDescriptorSetInputAttachments: from.u32(at + 124),
      maxVertexInputAttributes: from.u32(at + 128),
      maxVertexInputBindings: from.u32(at + 132),
      maxVertexInputAttributeOffset: from.u32(at + 136),
      maxVertexInputBindingStride: from.u32(at + 140),
      maxVertexOutputComponents: from.u32(at + 144),
      maxTessellationGenerationLevel: from.u32(at + 148),
      maxTessellationPatchSize: from.u32(at + 152),
      maxTessellationControlPerVertexInputComponents: from.u32(at + 156),
      maxTessellationControlPerVertexOutputComponents: from.u32(at + 160),
      maxTessellationControlPerPatchOutputComponents: from.u32(at + 164),
      maxTessellationControlTotalOutputComponents: from.u32(at + 168),
      maxTessellationEvaluationInputComponents: from.u32(at + 172),
      maxTessellationEvaluationOutputComponents: from.u32(at + 176),
      maxGeometryShaderInvocations: from.u32(at + 180),
      maxGeometryInputComponents: from.u32(at + 184),
      maxGeometryOutputComponents: from.u32(at + 188),
      maxGeometryOutputVertices: from.u32(at + 192),
      maxGeometryTotalOutputComponents: from.u32(at + 196),
      maxFragmentInputComponents: from.u32(at + 200),
      maxFragmentOutputAttachments: from.u32(at + 204),
      maxFragmentDualSrcAttachments: from.u32(at + 208),
      maxFragmentCombinedOutputResources: from.u32(at + 212),
      maxComputeSharedMemorySize: from.u32(at + 216),
      maxComputeWorkGroupCount: from.fixedArray(at + 220, 3, 4, (from, at) => from.u32(at)),
      maxComputeWorkGroupInvocations: from.u32(at + 232),
      maxComputeWorkGroupSize: from.fixedArray(at + 236, 3, 4, (from, at) => from.u32(at)),
      subPixelPrecisionBits: from.u32(at + 248),
      subTexelPrecisionBits: from.u32(at + 252),
      mipmapPrecisionBits: from.u32(at + 256),
      maxDrawIndexedIndexValue: from.u32(at + 260),
      maxDrawIndirectCount: from.u32(at + 264),
      maxSamplerLodBias: from.f32(at + 268),
      maxSamplerAnisotropy: from.f32(at + 272),
      maxViewports: from.u32(at + 276),
      maxViewportDimensions: from.fixedArray(at + 280, 2, 4, (from, at) => from.u32(at)),
      viewportBoundsRange: from.fixedArray(at + 288, 2, 4, (from, at) => from.f32(at)),
      viewportSubPixelBits: from.u32(at + 296),
      minMemoryMapAlignment: from.size(at + 304),
      minTexelBufferOffsetAlignment: from.size(at + 312),
      minUniformBufferOffsetAlignment: from.size(at + 320),
      minStorageBufferOffsetAlignment: from.size(at + 328),
      minTexelOffset: from.i32(at + 336),
      maxTexelOffset: from.u32(at + 340),
      minTexelGatherOffset: from.i32(at + 344),
      maxTexelGatherOffset: from.u32(at + 348),
      minInterpolationOffset: from.f32(at + 352),
      maxInterpolationOffset: from.f32(at + 356),
      subPixelInterpolationOffsetBits: from.u32(at + 360),
      maxFramebufferWidth: from.u32(at + 364),
      maxFramebufferHeight: from.u32(at + 368),
      maxFramebufferLayers: from.u32(at + 372),
      framebufferColorSampleCounts: flagsOf(from.u32(at + 376)),
      framebufferDepthSampleCounts: flagsOf(from.u32(at + 380)),
      framebufferStencilSampleCounts: flagsOf(from.u32(at + 384)),
      framebufferNoAttachmentsSampleCounts: flagsOf(from.u32(at + 388)),
      maxColorAttachments: from.u32(at + 392),
      sampledImageColorSampleCounts: flagsOf(from.u32(at + 396)),
      sampledImageIntegerSampleCounts: flagsOf(from.u32(at + 400)),
      sampledImageDepthSampleCounts: flagsOf(from.u32(at + 404)),
      sampledImageStencilSampleCounts: flagsOf(from.u32(at + 408)),
      storageImageSampleCounts: flagsOf(from.u32(at + 412)),
      maxSampleMaskWords: from.u32(at + 416),
      timestampComputeAndGraphics: from.bool(at + 420),
      timestampPeriod: from.f32(at + 424),
      maxClipDistances: from.u32(at + 428),
      maxCullDistances: from.u32(at + 432),
      maxCombinedClipAndCullDistances: from.u32(at + 436),
      discreteQueuePriorities: from.u32(at + 440),
      pointSizeRange: from.fixedArray(at + 444, 2, 4, (from, at) => from.f32(at)),
      lineWidthRange: from.fixedArray(at + 452, 2, 4, (from, at) => from.f32(at)),
      pointSizeGranularity: from.f32(at + 460),
      lineWidthGranularity: from.f32(at + 464),
      strictLines: from.bool(at + 468),
      standardSampleLocations: from.bool(at + 472),
      optimalBufferCopyOffsetAlignment: from.size(at + 480),
      optimalBufferCopyRowPitchAlignment: from.size(at + 488),
      nonCoherentAtomSize: from.size(at + 496),
    };
  };

  const readPhysicalDeviceMemoryProperties = (from: runtime.Memory, at: number): vk.PhysicalDeviceMemoryProperties => {
    return {
      memoryTypes: from.fixedArray(at + 4, Math.min(from.u32(at), 32), 8, readMemoryType),
      memoryHeaps: from.fixedArray(at + 264, Math.min(from.u32(at + 260), 16), 16, readMemoryHeap),
    };
  };

  const readPhysicalDeviceMemoryProperties2 = (from: runtime.Memory, at: number): vk.PhysicalDeviceMemoryProperties2 => {
    return {
      memoryProperties: readPhysicalDeviceMemoryProperties(from, at + 16),
    };
  };

  const readPhysicalDeviceProperties = (from: runtime.Memory, at: number): vk.PhysicalDeviceProperties => {
    return {
      apiVersion: from.u32(at),
      driverVersion: from.u32(at + 4),
      vendorID: from.u32(at + 8),
      deviceID: from.u32(at + 12),
      deviceType: nameOf(from.i32(at + 16), PhysicalDeviceType),
      deviceName: from.fixedString(at + 20, 256),
      pipelineCacheUUID: from.fixedBytes(at + 276, 16),
      limits: readPhysicalDeviceLimits(from, at + 296),
      sparseProperties: readPhysicalDeviceSparseProperties(from, at + 800),
    };
  };

  const readPhysicalDeviceProperties2 = (from: runtime.Memory, at: number): vk.PhysicalDeviceProperties2 => {
    return {
      properties: readPhysicalDeviceProperties(from, at + 16),
    };
  };

  const readPhysicalDeviceSparseProperties = (from: runtime.Memory, at: number): vk.PhysicalDeviceSparseProperties => {
    return {
      residencyStandard2DBlockShape: from.bool(at),
      residencyStandard2DMultisampleBlockShape: from.bool(at + 4),
      residencyStandard3DBlockShape: from.bool(at + 8),
      residencyAlignedMipSize: from.bool(at + 12),
      residencyNonResidentStrict: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceToolProperties = (from: runtime.Memory, at: number): vk.PhysicalDeviceToolProperties => {
    return {
      name: from.fixedString(at + 16, 256),
      version: from.fixedString(at + 272, 256),
      purposes: flagsOf(from.u32(at + 528), ToolPurposeFlagBits),
      description: from.fixedString(at + 532, 256),
      layer: from.fixedString(at + 788, 256),
    };
  };

  const readQueueFamilyProperties = (from: runtime.Memory, at: number): vk.QueueFamilyProperties => {
    return {
      queueFlags: flagsOf(from.u32(at), QueueFlagBits),
      queueCount: from.u32(at + 4),
      timestampValidBits: from.u32(at + 8),
      minImageTransferGranularity: readExtent3D(from, at + 12),
    };
  };

  const readQueueFamilyProperties2 = (from: runtime.Memory, at: number): vk.QueueFamilyProperties2 => {
    return {
      queueFamilyProperties: readQueueFamilyProperties(from, at + 16),
    };
  };

  const readSparseImageFormatProperties = (from: runtime.Memory, at: number): vk.SparseImageFormatProperties => {
    return {
      aspectMask: flagsOf(from.u32(at), ImageAspectFlagBits),
      imageGranularity: readExtent3D(from, at + 4),
      flags: flagsOf(from.u32(at + 16), SparseImageFormatFlagBits),
    };
  };

  const readSparseImageFormatProperties2 = (from: runtime.Memory, at: number): vk.SparseImageFormatProperties2 => {
    return {
      properties: readSparseImageFormatProperties(from, at + 16),
    };
  };

  return {
    getProperties(this: vk.PhysicalDevice): vk.PhysicalDeviceProperties {
      const at = begin(this[STATE], 5, 2);
      try {
        const propertiesAt = allocate(at + 24, 824);
        const from = invoke(at);
        return finish(readPhysicalDeviceProperties(from, propertiesAt));
      } catch (error) {
        throw abandon(error, 'getProperties');
      }
    },

    getQueueFamilyProperties(this: vk.PhysicalDevice): vk.QueueFamilyProperties[] {
      const at = begin(this[STATE], 6, 3);
      try {
        const query = new Query();
        const queueFamilyPropertyCountAt = allocate(at + 24, 4);
        query.array(at + 32, queueFamilyPropertyCountAt, 4, 24);
        const from = query.run(at, 'vkGetPhysicalDeviceQueueFamilyProperties');
        return finish(from.array(at + 32, from.u32(queueFamilyPropertyCountAt), 24, readQueueFamilyProperties));
      } catch (error) {
        throw abandon(error, 'getQueueFamilyProperties');
      }
    },

    getMemoryProperties(this: vk.PhysicalDevice): vk.PhysicalDeviceMemoryProperties {
      const at = begin(this[STATE], 7, 2);
      try {
        const memoryPropertiesAt = allocate(at + 24, 520);
        const from = invoke(at);
        return finish(readPhysicalDeviceMemoryProperties(from, memoryPropertiesAt));
      } catch (error) {
        throw abandon(error, 'getMemoryProperties');
      }
    },

    getFeatures(this: vk.PhysicalDevice): vk.PhysicalDeviceFeaturesOut {
      const at = begin(this[STATE], 8, 2);
      try {
        const featuresAt = allocate(at + 24, 220);
        const from = invoke(at);
        return finish(readPhysicalDeviceFeatures(from, featuresAt));
      } catch (error) {
        throw abandon(error, 'getFeatures');
      }
    },

    getFormatProperties(this: vk.PhysicalDevice, format: vk.Format): vk.FormatProperties {
      const at = begin(this[STATE], 9, 3);
      try {
        putFormat(at + 24, format, 'format');
        const formatPropertiesAt = allocate(at + 32, 12);
        const from = invoke(at);
        return finish(readFormatProperties(from, formatPropertiesAt));
      } catch (error) {
        throw abandon(error, 'getFormatProperties');
      }
    },

    getImageFormatProperties(
      this: vk.PhysicalDevice,
      format: vk.Format,
      type: vk.ImageType,
      tiling: vk.ImageTiling,
      usage: vk.ImageUsageFlags,
      flags?: vk.ImageCreateFlags,
    ): vk.ImageFormatProperties {
      const at = begin(this[STATE], 10, 7);
      try {
        putFormat(at + 24, format, 'format');
        putImageType(at + 32, type, 'type');
        putImageTiling(at + 40, tiling, 'tiling');
        putImageUsageFlags(at + 48, usage, 'usage');
        if (flags !== undefined) putImageCreateFlags(at + 56, flags, 'flags');
        const imageFormatPropertiesAt = allocate(at + 64, 32);
        const from = invoke(at);
        check(from.result, 'vkGetPhysicalDeviceImageFormatProperties');
        return finish(readImageFormatProperties(from, imageFormatPropertiesAt));
      } catch (error) {
        throw abandon(error, 'getImageFormatProperties');
      }
    },

    createDevice(
      this: vk.PhysicalDevice,
      createInfo: vk.DeviceCreateInfo,
      allocator?: vk.AllocationCallbacks | null,
    ): vk.Device {
      const at = begin(this[STATE], 11, 4);
      try {
        putDeviceCreateInfo(allocate(at + 24, 72), createInfo, 'createInfo');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 32, allocator, 'allocator');
        const deviceAt = allocate(at + 40, 8);
        const from = invoke(at);
        check(from.result, 'vkCreateDevice');
        return finish(created<vk.Device>(from, deviceAt, Device, this[STATE], 'vkCreateDevice'));
      } catch (error) {
        throw explainDeviceFailure(abandon(error, 'createDevice'), this, createInfo);
      }
    },

    enumerateDeviceLayerProperties(this: vk.PhysicalDevice): vk.LayerProperties[] {
      const at = begin(this[STATE], 16, 3);
      try {
        const query = new Query();
        const propertyCountAt = allocate(at + 24, 4);
        query.array(at + 32, propertyCountAt, 4, 520);
        const from = query.run(at, 'vkEnumerateDeviceLayerProperties');
        check(from.result, 'vkEnumerateDeviceLayerProperties');
        return finish(from.array(at + 32, from.u32(propertyCountAt), 520, readLayerProperties));
      } catch (error) {
        throw abandon(error, 'enumerateDeviceLayerProperties');
      }
    },

    enumerateDeviceExtensionProperties(
      this: vk.PhysicalDevice,
      layerName?: string | null,
    ): vk.ExtensionPropertiesOut[] {
      const at = begin(this[STATE], 17, 4);
      try {
        if (layerName !== undefined && layerName !== null) putString(at + 24, layerName, 'layerName');
        const query = new Query();
        const propertyCountAt = allocate(at + 32, 4);
        query.array(at + 40, propertyCountAt, 4, 260);
        const from = query.run(at, 'vkEnumerateDeviceExtensionProperties');
        check(from.result, 'vkEnumerateDeviceExtensionProperties');
        return finish(from.array(at + 40, from.u32(propertyCountAt), 260, readExtensionProperties));
      } catch (error) {
        throw abandon(error, 'enumerateDeviceExtensionProperties');
      }
    },

    getSparseImageFormatProperties(
      this: vk.PhysicalDevice,
      format: vk.Format,
      type: vk.ImageType,
      samples: vk.SampleCountFlagBits,
      usage: vk.ImageUsageFlags,
      tiling: vk.ImageTiling,
    ): vk.SparseImageFormatProperties[] {
      const at = begin(this[STATE], 34, 8);
      try {
        putFormat(at + 24, format, 'format');
        putImageType(at + 32, type, 'type');
        putU32(at + 40, samples, 'samples');
        putImageUsageFlags(at + 48, usage, 'usage');
        putImageTiling(at + 56, tiling, 'tiling');
        const query = new Query();
        const propertyCountAt = allocate(at + 64, 4);
        query.array(at + 72, propertyCountAt, 4, 20);
        const from = query.run(at, 'vkGetPhysicalDeviceSparseImageFormatProperties');
        return finish(from.array(at + 72, from.u32(propertyCountAt), 20, readSparseImageFormatProperties));
      } catch (error) {
        throw abandon(error, 'getSparseImageFormatProperties');
      }
    },

    getFeatures2<Name extends keyof vk.PhysicalDeviceFeatures2Chain = never>(
      this: vk.PhysicalDevice,
      chain?: readonly Name[],
    ): vk.Chained<vk.PhysicalDeviceFeatures2Out, vk.PhysicalDeviceFeatures2Chain, Name> {
      const at = begin(this[STATE], 223, 2);
      try {
        const query = new Query(chain, ['PhysicalDeviceFeatures2']);
        const featuresAt = allocate(at + 24, 240);
        preparePhysicalDeviceFeatures2(featuresAt);
        query.chain(featuresAt, 'PhysicalDeviceFeatures2');
        const from = query.run(at, 'vkGetPhysicalDeviceFeatures2');
        return finish(withChain(readPhysicalDeviceFeatures2(from, featuresAt), from, featuresAt));
      } catch (error) {
        throw abandon(error, 'getFeatures2');
      }
    },

    getProperties2<Name extends keyof vk.PhysicalDeviceProperties2Chain | keyof vk.PhysicalDeviceLayeredApiPropertiesKHRChain = never>(
      this: vk.PhysicalDevice,
      chain?: readonly Name[],
    ): vk.Chained<vk.PhysicalDeviceProperties2, vk.PhysicalDeviceProperties2Chain, Name> {
      const at = begin(this[STATE], 224, 2);
      try {
        const query = new Query(chain, ['PhysicalDeviceProperties2', 'PhysicalDeviceLayeredApiPropertiesKHR']);
        const propertiesAt = allocate(at + 24, 840);
        preparePhysicalDeviceProperties2(propertiesAt);
        query.chain(propertiesAt, 'PhysicalDeviceProperties2');
        const from = query.run(at, 'vkGetPhysicalDeviceProperties2');
        return finish(withChain(readPhysicalDeviceProperties2(from, propertiesAt), from, propertiesAt));
      } catch (error) {
        throw abandon(error, 'getProperties2');
      }
    },

    getFormatProperties2<Name extends keyof vk.FormatProperties2Chain = never>(
      this: vk.PhysicalDevice,
      format: vk.Format,
      chain?: readonly Name[],
    ): vk.Chained<vk.FormatProperties2, vk.FormatProperties2Chain, Name> {
      const at = begin(this[STATE], 225, 3);
      try {
        putFormat(at + 24, format, 'format');
        const query = new Query(chain, ['FormatProperties2']);
        const formatPropertiesAt = allocate(at + 32, 32);
        prepareFormatProperties2(formatPropertiesAt);
        query.chain(formatPropertiesAt, 'FormatProperties2');
        const from = query.run(at, 'vkGetPhysicalDeviceFormatProperties2');
        return finish(withChain(readFormatProperties2(from, formatPropertiesAt), from, formatPropertiesAt));
      } catch (error) {
        throw abandon(error, 'getFormatProperties2');
      }
    },

    getImageFormatProperties2<Name extends keyof vk.ImageFormatProperties2Chain = never>(
      this: vk.PhysicalDevice,
      imageFormatInfo: vk.PhysicalDeviceImageFormatInfo2,
      chain?: readonly Name[],
    ): vk.Chained<vk.ImageFormatProperties2, vk.ImageFormatProperties2Chain, Name> {
      const at = begin(this[STATE], 226, 3);
      try {
        putPhysicalDeviceImageFormatInfo2(allocate(at + 24, 40), imageFormatInfo, 'imageFormatInfo');
        const query = new Query(chain, ['ImageFormatProperties2']);
        const imageFormatPropertiesAt = allocate(at + 32, 48);
        prepareImageFormatProperties2(imageFormatPropertiesAt);
        query.chain(imageFormatPropertiesAt, 'ImageFormatProperties2');
        const from = query.run(at, 'vkGetPhysicalDeviceImageFormatProperties2');
        check(from.result, 'vkGetPhysicalDeviceImageFormatProperties2');
        return finish(withChain(readImageFormatProperties2(from, imageFormatPropertiesAt), from, imageFormatPropertiesAt));
      } catch (error) {
        throw abandon(error, 'getImageFormatProperties2');
      }
    },

    getQueueFamilyProperties2<Name extends keyof vk.QueueFamilyProperties2Chain = never>(
      this: vk.PhysicalDevice,
      chain?: readonly Name[],
    ): vk.Chained<vk.QueueFamilyProperties2, vk.QueueFamilyProperties2Chain, Name>[] {
      const at = begin(this[STATE], 227, 3);
      try {
        const query = new Query(chain, ['QueueFamilyProperties2']);
        const queueFamilyPropertyCountAt = allocate(at + 24, 4);
        query.array(at + 32, queueFamilyPropertyCountAt, 4, 40, (at) => { prepareQueueFamilyProperties2(at); query.chain(at, 'QueueFamilyProperties2'); });
        const from = query.run(at, 'vkGetPhysicalDeviceQueueFamilyProperties2');
        return finish(from.array(at + 32, from.u32(queueFamilyPropertyCountAt), 40, (from, at) => withChain(readQueueFamilyProperties2(from, at), from, at)));
      } catch (error) {
        throw abandon(error, 'getQueueFamilyProperties2');
      }
    },

    getMemoryProperties2<Name extends keyof vk.PhysicalDeviceMemoryProperties2Chain = never>(
      this: vk.PhysicalDevice,
      chain?: readonly Name[],
    ): vk.Chained<vk.PhysicalDeviceMemoryProperties2, vk.PhysicalDeviceMemoryProperties2Chain, Name> {
      const at = begin(this[STATE], 228, 2);
      try {
        const query = new Query(chain, ['PhysicalDeviceMemoryProperties2']);
        const memoryPropertiesAt = allocate(at + 24, 536);
        preparePhysicalDeviceMemoryProperties2(memoryPropertiesAt);
        query.chain(memoryPropertiesAt, 'PhysicalDeviceMemoryProperties2');
        const from = query.run(at, 'vkGetPhysicalDeviceMemoryProperties2');
        return finish(withChain(readPhysicalDeviceMemoryProperties2(from, memoryPropertiesAt), from, memoryPropertiesAt));
      } catch (error) {
        throw abandon(error, 'getMemoryProperties2');
      }
    },

    getSparseImageFormatProperties2(
      this: vk.PhysicalDevice,
      formatInfo: vk.PhysicalDeviceSparseImageFormatInfo2,
    ): vk.SparseImageFormatProperties2[] {
      const at = begin(this[STATE], 229, 4);
      try {
        putPhysicalDeviceSparseImageFormatInfo2(allocate(at + 24, 40), formatInfo, 'formatInfo');
        const query = new Query();
        const propertyCountAt = allocate(at + 32, 4);
        query.array(at + 40, propertyCountAt, 4, 40, (at) => { prepareSparseImageFormatProperties2(at); });
        const from = query.run(at, 'vkGetPhysicalDeviceSparseImageFormatProperties2');
        return finish(from.array(at + 40, from.u32(propertyCountAt), 40, readSparseImageFormatProperties2));
      } catch (error) {
        throw abandon(error, 'getSparseImageFormatProperties2');
      }
    },

    getExternalBufferProperties(
      this: vk.PhysicalDevice,
      externalBufferInfo: vk.PhysicalDeviceExternalBufferInfo,
    ): vk.ExternalBufferProperties {
      const at = begin(this[STATE], 232, 3);
      try {
        putPhysicalDeviceExternalBufferInfo(allocate(at + 24, 32), externalBufferInfo, 'externalBufferInfo');
        const externalBufferPropertiesAt = allocate(at + 32, 32);
        prepareExternalBufferProperties(externalBufferPropertiesAt);
        const from = invoke(at);
        return finish(readExternalBufferProperties(from, externalBufferPropertiesAt));
      } catch (error) {
        throw abandon(error, 'getExternalBufferProperties');
      }
    },

    getExternalSemaphoreProperties(
      this: vk.PhysicalDevice,
      externalSemaphoreInfo: vk.PhysicalDeviceExternalSemaphoreInfo,
    ): vk.ExternalSemaphoreProperties {
      const at = begin(this[STATE], 240, 3);
      try {
        putPhysicalDeviceExternalSemaphoreInfo(allocate(at + 24, 24), externalSemaphoreInfo, 'externalSemaphoreInfo');
        const externalSemaphorePropertiesAt = allocate(at + 32, 32);
        prepareExternalSemaphoreProperties(externalSemaphorePropertiesAt);
        const from = invoke(at);
        return finish(readExternalSemaphoreProperties(from, externalSemaphorePropertiesAt));
      } catch (error) {
        throw abandon(error, 'getExternalSemaphoreProperties');
      }
    },

    getExternalFenceProperties(
      this: vk.PhysicalDevice,
      externalFenceInfo: vk.PhysicalDeviceExternalFenceInfo,
    ): vk.ExternalFenceProperties {
      const at = begin(this[STATE], 247, 3);
      try {
        putPhysicalDeviceExternalFenceInfo(allocate(at + 24, 24), externalFenceInfo, 'externalFenceInfo');
        const externalFencePropertiesAt = allocate(at + 32, 32);
        prepareExternalFenceProperties(externalFencePropertiesAt);
        const from = invoke(at);
        return finish(readExternalFenceProperties(from, externalFencePropertiesAt));
      } catch (error) {
        throw abandon(error, 'getExternalFenceProperties');
      }
    },

    getToolProperties(this: vk.PhysicalDevice): vk.PhysicalDeviceToolProperties[] {
      const at = begin(this[STATE], 420, 3);
      try {
        const query = new Query();
        const toolCountAt = allocate(at + 24, 4);
        query.array(at + 32, toolCountAt, 4, 1048, (at) => { preparePhysicalDeviceToolProperties(at); });
        const from = query.run(at, 'vkGetPhysicalDeviceToolProperties');
        check(from.result, 'vkGetPhysicalDeviceToolProperties');
        return finish(from.array(at + 32, from.u32(toolCountAt), 1048, readPhysicalDeviceToolProperties));
      } catch (error) {
        throw abandon(error, 'getToolProperties');
      }
    },
  };
}
