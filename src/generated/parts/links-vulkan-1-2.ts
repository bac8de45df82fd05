// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import type * as runtime from '../../runtime/index.ts';
import type { Shared } from '../shared.ts';
import type * as vk from '../types/index.ts';

export function build(shared: Shared): unknown {
  const {
    addEach, addFlag, allocate, checkStruct, flagsOf, lengthOf, nameOf, putBool, putChain, putEnum, putFlags,
    putHandle, putState, putU32, putU64, putWord, stream, within,
  } = shared.runtime;
  const {
    ImageView,
  } = shared.kinds;
  const {
    DescriptorBindingFlagBits, DriverId, Format, ImageAspectFlagBits, ImageCreateFlagBits, ImageLayout,
    ImageUsageFlagBits, PointClippingBehavior, ResolveModeFlagBits, SamplerReductionMode, SemaphoreType,
    ShaderFloatControlsIndependence, ShaderStageFlagBits, SubgroupFeatureFlagBits,
  } = shared.runtime.enumTables();
  const STATE: typeof runtime.STATE = shared.runtime.STATE;

  const prepareDescriptorSetVariableDescriptorCountLayoutSupport = (at: number): void => {
    putWord(at, 1000161004);
  };

  const preparePhysicalDevice8BitStorageFeatures = (at: number): void => {
    putWord(at, 1000177000);
  };

  const preparePhysicalDeviceBufferDeviceAddressFeatures = (at: number): void => {
    putWord(at, 1000257000);
  };

  const preparePhysicalDeviceDepthStencilResolveProperties = (at: number): void => {
    putWord(at, 1000199000);
  };

  const preparePhysicalDeviceDescriptorIndexingFeatures = (at: number): void => {
    putWord(at, 1000161001);
  };

  const preparePhysicalDeviceDescriptorIndexingProperties = (at: number): void => {
    putWord(at, 1000161002);
  };

  const preparePhysicalDeviceDriverProperties = (at: number): void => {
    putWord(at, 1000196000);
  };

  const preparePhysicalDeviceFloatControlsProperties = (at: number): void => {
    putWord(at, 1000197000);
  };

  const preparePhysicalDeviceHostQueryResetFeatures = (at: number): void => {
    putWord(at, 1000261000);
  };

  const preparePhysicalDeviceImagelessFramebufferFeatures = (at: number): void => {
    putWord(at, 1000108000);
  };

  const preparePhysicalDeviceSamplerFilterMinmaxProperties = (at: number): void => {
    putWord(at, 1000130000);
  };

  const preparePhysicalDeviceScalarBlockLayoutFeatures = (at: number): void => {
    putWord(at, 1000221000);
  };

  const preparePhysicalDeviceSeparateDepthStencilLayoutsFeatures = (at: number): void => {
    putWord(at, 1000241000);
  };

  const preparePhysicalDeviceShaderAtomicInt64Features = (at: number): void => {
    putWord(at, 1000180000);
  };

  const preparePhysicalDeviceShaderFloat16Int8Features = (at: number): void => {
    putWord(at, 1000082000);
  };

  const preparePhysicalDeviceShaderSubgroupExtendedTypesFeatures = (at: number): void => {
    putWord(at, 1000175000);
  };

  const preparePhysicalDeviceTimelineSemaphoreFeatures = (at: number): void => {
    putWord(at, 1000207000);
  };

  const preparePhysicalDeviceTimelineSemaphoreProperties = (at: number): void => {
    putWord(at, 1000207001);
  };

  const preparePhysicalDeviceUniformBufferStandardLayoutFeatures = (at: number): void => {
    putWord(at, 1000253000);
  };

  const preparePhysicalDeviceVulkan11Features = (at: number): void => {
    putWord(at, 49);
  };

  const preparePhysicalDeviceVulkan11Properties = (at: number): void => {
    putWord(at, 50);
  };

  const preparePhysicalDeviceVulkan12Features = (at: number): void => {
    putWord(at, 51);
  };

  const preparePhysicalDeviceVulkan12Properties = (at: number): void => {
    putWord(at, 52);
  };

  const preparePhysicalDeviceVulkanMemoryModelFeatures = (at: number): void => {
    putWord(at, 1000211000);
  };

  const putAttachmentDescriptionStencilLayout = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'AttachmentDescriptionStencilLayout', 'next stencilInitialLayout stencilFinalLayout');
      const { next, stencilInitialLayout, stencilFinalLayout } = input as runtime.Members;
      putWord(at, 1000241002);
      if (stencilInitialLayout !== undefined) putImageLayout(at + 16, stencilInitialLayout, 'stencilInitialLayout');
      if (stencilFinalLayout !== undefined) putImageLayout(at + 20, stencilFinalLayout, 'stencilFinalLayout');
      if (next !== undefined && next !== null) putChain(at, next, 'AttachmentDescriptionStencilLayout');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putAttachmentReference2 = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'AttachmentReference2', 'next attachment layout aspectMask');
      const { next, attachment, layout, aspectMask } = input as runtime.Members;
      putWord(at, 1000109001);
      if (typeof attachment === 'number' && (attachment & 0x7fffffff) === attachment) stream.i32[(at >> 2) + 4] = attachment;
      else if (attachment !== undefined) putU32(at + 16, attachment, 'attachment');
      if (layout !== undefined) putImageLayout(at + 20, layout, 'layout');
      if (aspectMask !== undefined) putImageAspectFlags(at + 24, aspectMask, 'aspectMask');
      if (next !== undefined && next !== null) putChain(at, next, 'AttachmentReference2');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putAttachmentReferenceStencilLayout = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'AttachmentReferenceStencilLayout', 'next stencilLayout');
      const { next, stencilLayout } = input as runtime.Members;
      putWord(at, 1000241001);
      if (stencilLayout !== undefined) putImageLayout(at + 16, stencilLayout, 'stencilLayout');
      if (next !== undefined && next !== null) putChain(at, next, 'AttachmentReferenceStencilLayout');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putBufferOpaqueCaptureAddressCreateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'BufferOpaqueCaptureAddressCreateInfo', 'next opaqueCaptureAddress');
      const { next, opaqueCaptureAddress } = input as runtime.Members;
      putWord(at, 1000257002);
      if (opaqueCaptureAddress !== undefined) putU64(at + 16, opaqueCaptureAddress, 'opaqueCaptureAddress');
      if (next !== undefined && next !== null) putChain(at, next, 'BufferOpaqueCaptureAddressCreateInfo');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDescriptorBindingFlagsArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 4, where);
    try {
      for (let i = 0; i < count; i++) putFlags(first + i * 4, (input as unknown[])[i], i, DescriptorBindingFlagBits, false);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putDescriptorSetLayoutBindingFlagsCreateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DescriptorSetLayoutBindingFlagsCreateInfo', 'next bindingFlags');
      const { next, bindingFlags } = input as runtime.Members;
      putWord(at, 1000161000);
      if (next !== undefined && next !== null) putChain(at, next, 'DescriptorSetLayoutBindingFlagsCreateInfo');
      if (bindingFlags !== undefined && bindingFlags !== null) putWord(at + 16, putDescriptorBindingFlagsArray(at + 24, bindingFlags, 'bindingFlags'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDescriptorSetVariableDescriptorCountAllocateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DescriptorSetVariableDescriptorCountAllocateInfo', 'next descriptorCounts');
      const { next, descriptorCounts } = input as runtime.Members;
      putWord(at, 1000161003);
      if (next !== undefined && next !== null) putChain(at, next, 'DescriptorSetVariableDescriptorCountAllocateInfo');
      if (descriptorCounts !== undefined && descriptorCounts !== null) putWord(at + 16, putU32Array(at + 24, descriptorCounts, 'descriptorCounts'));
    } catch (error) {
      throw within(error, where);
    }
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

  const putFramebufferAttachmentImageInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'FramebufferAttachmentImageInfo', 'next flags usage width height layerCount viewFormats');
      const { next, flags, usage, width, height, layerCount, viewFormats } = input as runtime.Members;
      putWord(at, 1000108002);
      if (flags !== undefined) putImageCreateFlags(at + 16, flags, 'flags');
      if (usage !== undefined) putImageUsageFlags(at + 20, usage, 'usage');
      if (width !== undefined) putU32(at + 24, width, 'width');
      if (height !== undefined) putU32(at + 28, height, 'height');
      if (layerCount !== undefined) putU32(at + 32, layerCount, 'layerCount');
      if (next !== undefined && next !== null) putChain(at, next, 'FramebufferAttachmentImageInfo');
      if (viewFormats !== undefined && viewFormats !== null) putWord(at + 36, putFormatArray(at + 40, viewFormats, 'viewFormats'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putFramebufferAttachmentImageInfoArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 48, where);
    try {
      for (let i = 0; i < count; i++) putFramebufferAttachmentImageInfo(first + i * 48, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putFramebufferAttachmentsCreateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'FramebufferAttachmentsCreateInfo', 'next attachmentImageInfos');
      const { next, attachmentImageInfos } = input as runtime.Members;
      putWord(at, 1000108001);
      if (next !== undefined && next !== null) putChain(at, next, 'FramebufferAttachmentsCreateInfo');
      if (attachmentImageInfos !== undefined && attachmentImageInfos !== null) putWord(at + 16, putFramebufferAttachmentImageInfoArray(at + 24, attachmentImageInfos, 'attachmentImageInfos'));
    } catch (error) {
      throw within(error, where);
    }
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

  const putImageFormatListCreateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ImageFormatListCreateInfo', 'next viewFormats');
      const { next, viewFormats } = input as runtime.Members;
      putWord(at, 1000147000);
      if (next !== undefined && next !== null) putChain(at, next, 'ImageFormatListCreateInfo');
      if (viewFormats !== undefined && viewFormats !== null) putWord(at + 16, putFormatArray(at + 24, viewFormats, 'viewFormats'));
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

  const putImageStencilUsageCreateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ImageStencilUsageCreateInfo', 'next stencilUsage');
      const { next, stencilUsage } = input as runtime.Members;
      putWord(at, 1000246000);
      if (stencilUsage !== undefined) putImageUsageFlags(at + 16, stencilUsage, 'stencilUsage');
      if (next !== undefined && next !== null) putChain(at, next, 'ImageStencilUsageCreateInfo');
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

  const putImageView = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 11) putState(at, state);
    else putHandle(at, input, where, ImageView);
  };

  const putImageViewArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 8, where);
    try {
      for (let i = 0; i < count; i++) putImageView(first + i * 8, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putMemoryOpaqueCaptureAddressAllocateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'MemoryOpaqueCaptureAddressAllocateInfo', 'next opaqueCaptureAddress');
      const { next, opaqueCaptureAddress } = input as runtime.Members;
      putWord(at, 1000257003);
      if (opaqueCaptureAddress !== undefined) putU64(at + 16, opaqueCaptureAddress, 'opaqueCaptureAddress');
      if (next !== undefined && next !== null) putChain(at, next, 'MemoryOpaqueCaptureAddressAllocateInfo');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDevice8BitStorageFeatures = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDevice8BitStorageFeatures', 'next storageBuffer8BitAccess uniformAndStorageBuffer8BitAccess storagePushConstant8');
      const {
        next, storageBuffer8BitAccess, uniformAndStorageBuffer8BitAccess, storagePushConstant8,
      } = input as runtime.Members;
      putWord(at, 1000177000);
      if (storageBuffer8BitAccess !== undefined) putBool(at + 16, storageBuffer8BitAccess, 'storageBuffer8BitAccess');
      if (uniformAndStorageBuffer8BitAccess !== undefined) putBool(at + 20, uniformAndStorageBuffer8BitAccess, 'uniformAndStorageBuffer8BitAccess');
      if (storagePushConstant8 !== undefined) putBool(at + 24, storagePushConstant8, 'storagePushConstant8');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDevice8BitStorageFeatures');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceBufferDeviceAddressFeatures = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceBufferDeviceAddressFeatures', 'next bufferDeviceAddress bufferDeviceAddressCaptureReplay bufferDeviceAddressMultiDevice');
      const {
        next, bufferDeviceAddress, bufferDeviceAddressCaptureReplay, bufferDeviceAddressMultiDevice,
      } = input as runtime.Members;
      putWord(at, 1000257000);
      if (bufferDeviceAddress !== undefined) putBool(at + 16, bufferDeviceAddress, 'bufferDeviceAddress');
      if (bufferDeviceAddressCaptureReplay !== undefined) putBool(at + 20, bufferDeviceAddressCaptureReplay, 'bufferDeviceAddressCaptureReplay');
      if (bufferDeviceAddressMultiDevice !== undefined) putBool(at + 24, bufferDeviceAddressMultiDevice, 'bufferDeviceAddressMultiDevice');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceBufferDeviceAddressFeatures');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceDescriptorIndexingFeatures = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceDescriptorIndexingFeatures', 'next shaderInputAttachmentArrayDynamicIndexing shaderUniformTexelBufferArrayDynamicIndexing shaderStorageTexelBufferArrayDynamicIndexing shaderUniformBufferArrayNonUniformIndexing shaderSampledImageArrayNonUniformIndexing shaderStorageBufferArrayNonUniformIndexing shaderStorageImageArrayNonUniformIndexing shaderInputAttachmentArrayNonUniformIndexing shaderUniformTexelBufferArrayNonUniformIndexing shaderStorageTexelBufferArrayNonUniformIndexing descriptorBindingUniformBufferUpdateAfterBind descriptorBindingSampledImageUpdateAfterBind descriptorBindingStorageImageUpdateAfterBind descriptorBindingStorageBufferUpdateAfterBind descriptorBindingUniformTexelBufferUpdateAfterBind descriptorBindingStorageTexelBufferUpdateAfterBind descriptorBindingUpdateUnusedWhilePending descriptorBindingPartiallyBound descriptorBindingVariableDescriptorCount runtimeDescriptorArray');
      const {
        next, shaderInputAttachmentArrayDynamicIndexing, shaderUniformTexelBufferArrayDynamicIndexing,
        shaderStorageTexelBufferArrayDynamicIndexing, shaderUniformBufferArrayNonUniformIndexing,
        shaderSampledImageArrayNonUniformIndexing, shaderStorageBufferArrayNonUniformIndexing,
        shaderStorageImageArrayNonUniformIndexing, shaderInputAttachmentArrayNonUniformIndexing,
        shaderUniformTexelBufferArrayNonUniformIndexing, shaderStorageTexelBufferArrayNonUniformIndexing,
        descriptorBindingUniformBufferUpdateAfterBind, descriptorBindingSampledImageUpdateAfterBind,
        descriptorBindingStorageImageUpdateAfterBind, descriptorBindingStorageBufferUpdateAfterBind,
        descriptorBindingUniformTexelBufferUpdateAfterBind,
        descriptorBindingStorageTexelBufferUpdateAfterBind, descriptorBindingUpdateUnusedWhilePending,
        descriptorBindingPartiallyBound, descriptorBindingVariableDescriptorCount, runtimeDescriptorArray,
      } = input as runtime.Members;
      putWord(at, 1000161001);
      if (shaderInputAttachmentArrayDynamicIndexing !== undefined) putBool(at + 16, shaderInputAttachmentArrayDynamicIndexing, 'shaderInputAttachmentArrayDynamicIndexing');
      if (shaderUniformTexelBufferArrayDynamicIndexing !== undefined) putBool(at + 20, shaderUniformTexelBufferArrayDynamicIndexing, 'shaderUniformTexelBufferArrayDynamicIndexing');
      if (shaderStorageTexelBufferArrayDynamicIndexing !== undefined) putBool(at + 24, shaderStorageTexelBufferArrayDynamicIndexing, 'shaderStorageTexelBufferArrayDynamicIndexing');
      if (shaderUniformBufferArrayNonUniformIndexing !== undefined) putBool(at + 28, shaderUniformBufferArrayNonUniformIndexing, 'shaderUniformBufferArrayNonUniformIndexing');
      if (shaderSampledImageArrayNonUniformIndexing !== undefined) putBool(at + 32, shaderSampledImageArrayNonUniformIndexing, 'shaderSampledImageArrayNonUniformIndexing');
      if (shaderStorageBufferArrayNonUniformIndexing !== undefined) putBool(at + 36, shaderStorageBufferArrayNonUniformIndexing, 'shaderStorageBufferArrayNonUniformIndexing');
      if (shaderStorageImageArrayNonUniformIndexing !== undefined) putBool(at + 40, shaderStorageImageArrayNonUniformIndexing, 'shaderStorageImageArrayNonUniformIndexing');
      if (shaderInputAttachmentArrayNonUniformIndexing !== undefined) putBool(at + 44, shaderInputAttachmentArrayNonUniformIndexing, 'shaderInputAttachmentArrayNonUniformIndexing');
      if (shaderUniformTexelBufferArrayNonUniformIndexing !== undefined) putBool(at + 48, shaderUniformTexelBufferArrayNonUniformIndexing, 'shaderUniformTexelBufferArrayNonUniformIndexing');
      if (shaderStorageTexelBufferArrayNonUniformIndexing !== undefined) putBool(at + 52, shaderStorageTexelBufferArrayNonUniformIndexing, 'shaderStorageTexelBufferArrayNonUniformIndexing');
      if (descriptorBindingUniformBufferUpdateAfterBind !== undefined) putBool(at + 56, descriptorBindingUniformBufferUpdateAfterBind, 'descriptorBindingUniformBufferUpdateAfterBind');
      if (descriptorBindingSampledImageUpdateAfterBind !== undefined) putBool(at + 60, descriptorBindingSampledImageUpdateAfterBind, 'descriptorBindingSampledImageUpdateAfterBind');
      if (descriptorBindingStorageImageUpdateAfterBind !== undefined) putBool(at + 64, descriptorBindingStorageImageUpdateAfterBind, 'descriptorBindingStorageImageUpdateAfterBind');
      if (descriptorBindingStorageBufferUpdateAfterBind !== undefined) putBool(at + 68, descriptorBindingStorageBufferUpdateAfterBind, 'descriptorBindingStorageBufferUpdateAfterBind');
      if (descriptorBindingUniformTexelBufferUpdateAfterBind !== undefined) putBool(at + 72, descriptorBindingUniformTexelBufferUpdateAfterBind, 'descriptorBindingUniformTexelBufferUpdateAfterBind');
      if (descriptorBindingStorageTexelBufferUpdateAfterBind !== undefined) putBool(at + 76, descriptorBindingStorageTexelBufferUpdateAfterBind, 'descriptorBindingStorageTexelBufferUpdateAfterBind');
      if (descriptorBindingUpdateUnusedWhilePending !== undefined) putBool(at + 80, descriptorBindingUpdateUnusedWhilePending, 'descriptorBindingUpdateUnusedWhilePending');
      if (descriptorBindingPartiallyBound !== undefined) putBool(at + 84, descriptorBindingPartiallyBound, 'descriptorBindingPartiallyBound');
      if (descriptorBindingVariableDescriptorCount !== undefined) putBool(at + 88, descriptorBindingVariableDescriptorCount, 'descriptorBindingVariableDescriptorCount');
      if (runtimeDescriptorArray !== undefined) putBool(at + 92, runtimeDescriptorArray, 'runtimeDescriptorArray');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceDescriptorIndexingFeatures');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceHostQueryResetFeatures = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceHostQueryResetFeatures', 'next hostQueryReset');
      const { next, hostQueryReset } = input as runtime.Members;
      putWord(at, 1000261000);
      if (hostQueryReset !== undefined) putBool(at + 16, hostQueryReset, 'hostQueryReset');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceHostQueryResetFeatures');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceImagelessFramebufferFeatures = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceImagelessFramebufferFeatures', 'next imagelessFramebuffer');
      const { next, imagelessFramebuffer } = input as runtime.Members;
      putWord(at, 1000108000);
      if (imagelessFramebuffer !== undefined) putBool(at + 16, imagelessFramebuffer, 'imagelessFramebuffer');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceImagelessFramebufferFeatures');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceScalarBlockLayoutFeatures = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceScalarBlockLayoutFeatures', 'next scalarBlockLayout');
      const { next, scalarBlockLayout } = input as runtime.Members;
      putWord(at, 1000221000);
      if (scalarBlockLayout !== undefined) putBool(at + 16, scalarBlockLayout, 'scalarBlockLayout');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceScalarBlockLayoutFeatures');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceSeparateDepthStencilLayoutsFeatures = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceSeparateDepthStencilLayoutsFeatures', 'next separateDepthStencilLayouts');
      const { next, separateDepthStencilLayouts } = input as runtime.Members;
      putWord(at, 1000241000);
      if (separateDepthStencilLayouts !== undefined) putBool(at + 16, separateDepthStencilLayouts, 'separateDepthStencilLayouts');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceSeparateDepthStencilLayoutsFeatures');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceShaderAtomicInt64Features = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceShaderAtomicInt64Features', 'next shaderBufferInt64Atomics shaderSharedInt64Atomics');
      const { next, shaderBufferInt64Atomics, shaderSharedInt64Atomics } = input as runtime.Members;
      putWord(at, 1000180000);
      if (shaderBufferInt64Atomics !== undefined) putBool(at + 16, shaderBufferInt64Atomics, 'shaderBufferInt64Atomics');
      if (shaderSharedInt64Atomics !== undefined) putBool(at + 20, shaderSharedInt64Atomics, 'shaderSharedInt64Atomics');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceShaderAtomicInt64Features');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceShaderFloat16Int8Features = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceShaderFloat16Int8Features', 'next shaderFloat16 shaderInt8');
      const { next, shaderFloat16, shaderInt8 } = input as runtime.Members;
      putWord(at, 1000082000);
      if (shaderFloat16 !== undefined) putBool(at + 16, shaderFloat16, 'shaderFloat16');
      if (shaderInt8 !== undefined) putBool(at + 20, shaderInt8, 'shaderInt8');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceShaderFloat16Int8Features');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceShaderSubgroupExtendedTypesFeatures = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceShaderSubgroupExtendedTypesFeatures', 'next shaderSubgroupExtendedTypes');
      const { next, shaderSubgroupExtendedTypes } = input as runtime.Members;
      putWord(at, 1000175000);
      if (shaderSubgroupExtendedTypes !== undefined) putBool(at + 16, shaderSubgroupExtendedTypes, 'shaderSubgroupExtendedTypes');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceShaderSubgroupExtendedTypesFeatures');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceTimelineSemaphoreFeatures = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceTimelineSemaphoreFeatures', 'next timelineSemaphore');
      const { next, timelineSemaphore } = input as runtime.Members;
      putWord(at, 1000207000);
      if (timelineSemaphore !== undefined) putBool(at + 16, timelineSemaphore, 'timelineSemaphore');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceTimelineSemaphoreFeatures');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceUniformBufferStandardLayoutFeatures = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceUniformBufferStandardLayoutFeatures', 'next uniformBufferStandardLayout');
      const { next, uniformBufferStandardLayout } = input as runtime.Members;
      putWord(at, 1000253000);
      if (uniformBufferStandardLayout !== undefined) putBool(at + 16, uniformBufferStandardLayout, 'uniformBufferStandardLayout');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceUniformBufferStandardLayoutFeatures');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceVulkan11Features = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceVulkan11Features', 'next storageBuffer16BitAccess uniformAndStorageBuffer16BitAccess storagePushConstant16 storageInputOutput16 multiview multiviewGeometryShader multiviewTessellationShader variablePointersStorageBuffer variablePointers protectedMemory samplerYcbcrConversion shaderDrawParameters');
      const {
        next, storageBuffer16BitAccess, uniformAndStorageBuffer16BitAccess, storagePushConstant16,
        storageInputOutput16, multiview, multiviewGeometryShader, multiviewTessellationShader,
        variablePointersStorageBuffer, variablePointers, protectedMemory, samplerYcbcrConversion,
        shaderDrawParameters,
      } = input as runtime.Members;
      putWord(at, 49);
      if (storageBuffer16BitAccess !== undefined) putBool(at + 16, storageBuffer16BitAccess, 'storageBuffer16BitAccess');
      if (uniformAndStorageBuffer16BitAccess !== undefined) putBool(at + 20, uniformAndStorageBuffer16BitAccess, 'uniformAndStorageBuffer16BitAccess');
      if (storagePushConstant16 !== undefined) putBool(at + 24, storagePushConstant16, 'storagePushConstant16');
      if (storageInputOutput16 !== undefined) putBool(at + 28, storageInputOutput16, 'storageInputOutput16');
      if (multiview !== undefined) putBool(at + 32, multiview, 'multiview');
      if (multiviewGeometryShader !== undefined) putBool(at + 36, multiviewGeometryShader, 'multiviewGeometryShader');
      if (multiviewTessellationShader !== undefined) putBool(at + 40, multiviewTessellationShader, 'multiviewTessellationShader');
      if (variablePointersStorageBuffer !== undefined) putBool(at + 44, variablePointersStorageBuffer, 'variablePointersStorageBuffer');
      if (variablePointers !== undefined) putBool(at + 48, variablePointers, 'variablePointers');
      if (protectedMemory !== undefined) putBool(at + 52, protectedMemory, 'protectedMemory');
      if (samplerYcbcrConversion !== undefined) putBool(at + 56, samplerYcbcrConversion, 'samplerYcbcrConversion');
      if (shaderDrawParameters !== undefined) putBool(at + 60, shaderDrawParameters, 'shaderDrawParameters');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceVulkan11Features');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceVulkan12Features = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceVulkan12Features', 'next samplerMirrorClampToEdge drawIndirectCount storageBuffer8BitAccess uniformAndStorageBuffer8BitAccess storagePushConstant8 shaderBufferInt64Atomics shaderSharedInt64Atomics shaderFloat16 shaderInt8 descriptorIndexing shaderInputAttachmentArrayDynamicIndexing shaderUniformTexelBufferArrayDynamicIndexing shaderStorageTexelBufferArrayDynamicIndexing shaderUniformBufferArrayNonUniformIndexing shaderSampledImageArrayNonUniformIndexing shaderStorageBufferArrayNonUniformIndexing shaderStorageImageArrayNonUniformIndexing shaderInputAttachmentArrayNonUniformIndexing shaderUniformTexelBufferArrayNonUniformIndexing shaderStorageTexelBufferArrayNonUniformIndexing descriptorBindingUniformBufferUpdateAfterBind descriptorBindingSampledImageUpdateAfterBind descriptorBindingStorageImageUpdateAfterBind descriptorBindingStorageBufferUpdateAfterBind descriptorBindingUniformTexelBufferUpdateAfterBind descriptorBindingStorageTexelBufferUpdateAfterBind descriptorBindingUpdateUnusedWhilePending descriptorBindingPartiallyBound descriptorBindingVariableDescriptorCount runtimeDescriptorArray samplerFilterMinmax scalarBlockLayout imagelessFramebuffer uniformBufferStandardLayout shaderSubgroupExtendedTypes separateDepthStencilLayouts hostQueryReset timelineSemaphore bufferDeviceAddress bufferDeviceAddressCaptureReplay bufferDeviceAddressMultiDevice vulkanMemoryModel vulkanMemoryModelDeviceScope vulkanMemoryModelAvailabilityVisibilityChains shaderOutputViewportIndex shaderOutputLayer subgroupBroadcastDynamicId');
      const {
        next, samplerMirrorClampToEdge, drawIndirectCount, storageBuffer8BitAccess,
        uniformAndStorageBuffer8BitAccess, storagePushConstant8, shaderBufferInt64Atomics,
        shaderSharedInt64Atomics, shaderFloat16, shaderInt8, descriptorIndexing,
        shaderInputAttachmentArrayDynamicIndexing, shaderUniformTexelBufferArrayDynamicIndexing,
        shaderStorageTexelBufferArrayDynamicIndexing, shaderUniformBufferArrayNonUniformIndexing,
        shaderSampledImageArrayNonUniformIndexing, shaderStorageBufferArrayNonUniformIndexing,
        shaderStorageImageArrayNonUniformIndexing, shaderInputAttachmentArrayNonUniformIndexing,
        shaderUniformTexelBufferArrayNonUniformIndexing, shaderStorageTexelBufferArrayNonUniformIndexing,
        descriptorBindingUniformBufferUpdateAfterBind, descriptorBindingSampledImageUpdateAfterBind,
        descriptorBindingStorageImageUpdateAfterBind, descriptorBindingStorageBufferUpdateAfterBind,
        descriptorBindingUniformTexelBufferUpdateAfterBind,
        descriptorBindingStorageTexelBufferUpdateAfterBind, descriptorBindingUpdateUnusedWhilePending,
        descriptorBindingPartiallyBound, descriptorBindingVariableDescriptorCount, runtimeDescriptorArray,
        samplerFilterMinmax, scalarBlockLayout, imagelessFramebuffer, uniformBufferStandardLayout,
        shaderSubgroupExtendedTypes, separateDepthStencilLayouts, hostQueryReset, timelineSemaphore,
        bufferDeviceAddress, bufferDeviceAddressCaptureReplay, bufferDeviceAddressMultiDevice,
        vulkanMemoryModel, vulkanMemoryModelDeviceScope, vulkanMemoryModelAvailabilityVisibilityChains,
        shaderOutputViewportIndex, shaderOutputLayer, subgroupBroadcastDynamicId,
      } = input as runtime.Members;
      putWord(at, 51);
      if (samplerMirrorClampToEdge !== undefined) putBool(at + 16, samplerMirrorClampToEdge, 'samplerMirrorClampToEdge');
      if (drawIndirectCount !== undefined) putBool(at + 20, drawIndirectCount, 'drawIndirectCount');
      if (storageBuffer8BitAccess !== undefined) putBool(at + 24, storageBuffer8BitAccess, 'storageBuffer8BitAccess');
      if (uniformAndStorageBuffer8BitAccess !== undefined) putBool(at + 28, uniformAndStorageBuffer8BitAccess, 'uniformAndStorageBuffer8BitAccess');
      if (storagePushConstant8 !== undefined) putBool(at + 32, storagePushConstant8, 'storagePushConstant8');
      if (shaderBufferInt64Atomics !== undefined) putBool(at + 36, shaderBufferInt64Atomics, 'shaderBufferInt64Atomics');
      if (shaderSharedInt64Atomics !== undefined) putBool(at + 40, shaderSharedInt64Atomics, 'shaderSharedInt64Atomics');
      if (shaderFloat16 !== undefined) putBool(at + 44, shaderFloat16, 'shaderFloat16');
      if (shaderInt8 !== undefined) putBool(at + 48, shaderInt8, 'shaderInt8');
      if (descriptorIndexing !== undefined) putBool(at + 52, descriptorIndexing, 'descriptorIndexing');
      if (shaderInputAttachmentArrayDynamicIndexing !== undefined) putBool(at + 56, shaderInputAttachmentArrayDynamicIndexing, 'shaderInputAttachmentArrayDynamicIndexing');
      if (shaderUniformTexelBufferArrayDynamicIndexing !== undefined) putBool(at + 60, shaderUniformTexelBufferArrayDynamicIndexing, 'shaderUniformTexelBufferArrayDynamicIndexing');
      if (shaderStorageTexelBufferArrayDynamicIndexing !== undefined) putBool(at + 64, shaderStorageTexelBufferArrayDynamicIndexing, 'shaderStorageTexelBufferArrayDynamicIndexing');
      if (shaderUniformBufferArrayNonUniformIndexing !== undefined) putBool(at + 68, shaderUniformBufferArrayNonUniformIndexing, 'shaderUniformBufferArrayNonUniformIndexing');
      if (shaderSampledImageArrayNonUniformIndexing !== undefined) putBool(at + 72, shaderSampledImageArrayNonUniformIndexing, 'shaderSampledImageArrayNonUniformIndexing');
      if (shaderStorageBufferArrayNonUniformIndexing !== undefined) putBool(at + 76, shaderStorageBufferArrayNonUniformIndexing, 'shaderStorageBufferArrayNonUniformIndexing');
      if (shaderStorageImageArrayNonUniformIndexing !== undefined) putBool(at + 80, shaderStorageImageArrayNonUniformIndexing, 'shaderStorageImageArrayNonUniformIndexing');
      if (shaderInputAttachmentArrayNonUniformIndexing !== undefined) putBool(at + 84, shaderInputAttachmentArrayNonUniformIndexing, 'shaderInputAttachmentArrayNonUniformIndexing');
      if (shaderUniformTexelBufferArrayNonUniformIndexing !== undefined) putBool(at + 88, shaderUniformTexelBufferArrayNonUniformIndexing, 'shaderUniformTexelBufferArrayNonUniformIndexing');
      if (shaderStorageTexelBufferArrayNonUniformIndexing !== undefined) putBool(at + 92, shaderStorageTexelBufferArrayNonUniformIndexing, 'shaderStorageTexelBufferArrayNonUniformIndexing');
      if (descriptorBindingUniformBufferUpdateAfterBind !== undefined) putBool(at + 96, descriptorBindingUniformBufferUpdateAfterBind, 'descriptorBindingUniformBufferUpdateAfterBind');
      if (descriptorBindingSampledImageUpdateAfterBind !== undefined) putBool(at + 100, descriptorBindingSampledImageUpdateAfterBind, 'descriptorBindingSampledImageUpdateAfterBind');
      if (descriptorBindingStorageImageUpdateAfterBind !== undefined) putBool(at + 104, descriptorBindingStorageImageUpdateAfterBind, 'descriptorBindingStorageImageUpdateAfterBind');
      if (descriptorBindingStorageBufferUpdateAfterBind !== undefined) putBool(at + 108, descriptorBindingStorageBufferUpdateAfterBind, 'descriptorBindingStorageBufferUpdateAfterBind');
      if (descriptorBindingUniformTexelBufferUpdateAfterBind !== undefined) putBool(at + 112, descriptorBindingUniformTexelBufferUpdateAfterBind, 'descriptorBindingUniformTexelBufferUpdateAfterBind');
      if (descriptorBindingStorageTexelBufferUpdateAfterBind !== undefined) putBool(at + 116, descriptorBindingStorageTexelBufferUpdateAfterBind, 'descriptorBindingStorageTexelBufferUpdateAfterBind');
      if (descriptorBindingUpdateUnusedWhilePending !== undefined) putBool(at + 120, descriptorBindingUpdateUnusedWhilePending, 'descriptorBindingUpdateUnusedWhilePending');
      if (descriptorBindingPartiallyBound !== undefined) putBool(at + 124, descriptorBindingPartiallyBound, 'descriptorBindingPartiallyBound');
      if (descriptorBindingVariableDescriptorCount !== undefined) putBool(at + 128, descriptorBindingVariableDescriptorCount, 'descriptorBindingVariableDescriptorCount');
      if (runtimeDescriptorArray !== undefined) putBool(at + 132, runtimeDescriptorArray, 'runtimeDescriptorArray');
      if (samplerFilterMinmax !== undefined) putBool(at + 136, samplerFilterMinmax, 'samplerFilterMinmax');
      if (scalarBlockLayout !== undefined) putBool(at + 140, scalarBlockLayout, 'scalarBlockLayout');
      if (imagelessFramebuffer !== undefined) putBool(at + 144, imagelessFramebuffer, 'imagelessFramebuffer');
      if (uniformBufferStandardLayout !== undefined) putBool(at + 148, uniformBufferStandardLayout, 'uniformBufferStandardLayout');
      if (shaderSubgroupExtendedTypes !== undefined) putBool(at + 152, shaderSubgroupExtendedTypes, 'shaderSubgroupExtendedTypes');
      if (separateDepthStencilLayouts !== undefined) putBool(at + 156, separateDepthStencilLayouts, 'separateDepthStencilLayouts');
      if (hostQueryReset !== undefined) putBool(at + 160, hostQueryReset, 'hostQueryReset');
      if (timelineSemaphore !== undefined) putBool(at + 164, timelineSemaphore, 'timelineSemaphore');
      if (bufferDeviceAddress !== undefined) putBool(at + 168, bufferDeviceAddress, 'bufferDeviceAddress');
      if (bufferDeviceAddressCaptureReplay !== undefined) putBool(at + 172, bufferDeviceAddressCaptureReplay, 'bufferDeviceAddressCaptureReplay');
      if (bufferDeviceAddressMultiDevice !== undefined) putBool(at + 176, bufferDeviceAddressMultiDevice, 'bufferDeviceAddressMultiDevice');
      if (vulkanMemoryModel !== undefined) putBool(at + 180, vulkanMemoryModel, 'vulkanMemoryModel');
      if (vulkanMemoryModelDeviceScope !== undefined) putBool(at + 184, vulkanMemoryModelDeviceScope, 'vulkanMemoryModelDeviceScope');
      if (vulkanMemoryModelAvailabilityVisibilityChains !== undefined) putBool(at + 188, vulkanMemoryModelAvailabilityVisibilityChains, 'vulkanMemoryModelAvailabilityVisibilityChains');
      if (shaderOutputViewportIndex !== undefined) putBool(at + 192, shaderOutputViewportIndex, 'shaderOutputViewportIndex');
      if (shaderOutputLayer !== undefined) putBool(at + 196, shaderOutputLayer, 'shaderOutputLayer');
      if (subgroupBroadcastDynamicId !== undefined) putBool(at + 200, subgroupBroadcastDynamicId, 'subgroupBroadcastDynamicId');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceVulkan12Features');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceVulkanMemoryModelFeatures = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceVulkanMemoryModelFeatures', 'next vulkanMemoryModel vulkanMemoryModelDeviceScope vulkanMemoryModelAvailabilityVisibilityChains');
      const {
        next, vulkanMemoryModel, vulkanMemoryModelDeviceScope, vulkanMemoryModelAvailabilityVisibilityChains,
      } = input as runtime.Members;
      putWord(at, 1000211000);
      if (vulkanMemoryModel !== undefined) putBool(at + 16, vulkanMemoryModel, 'vulkanMemoryModel');
      if (vulkanMemoryModelDeviceScope !== undefined) putBool(at + 20, vulkanMemoryModelDeviceScope, 'vulkanMemoryModelDeviceScope');
      if (vulkanMemoryModelAvailabilityVisibilityChains !== undefined) putBool(at + 24, vulkanMemoryModelAvailabilityVisibilityChains, 'vulkanMemoryModelAvailabilityVisibilityChains');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceVulkanMemoryModelFeatures');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putRenderPassAttachmentBeginInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'RenderPassAttachmentBeginInfo', 'next attachments');
      const { next, attachments } = input as runtime.Members;
      putWord(at, 1000108003);
      if (next !== undefined && next !== null) putChain(at, next, 'RenderPassAttachmentBeginInfo');
      if (attachments !== undefined && attachments !== null) putWord(at + 16, putImageViewArray(at + 24, attachments, 'attachments'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putResolveModeFlagBits = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 3: found = input === 'min' ? 4 : input === 'max' ? 8 : -1; break;
        case 4: found = input === 'none' ? 0 : -1; break;
        case 7: found = input === 'average' ? 2 : -1; break;
        case 10: found = input === 'custom-ext' ? 32 : -1; break;
        case 11: found = input === 'sample-zero' ? 1 : -1; break;
        case 34: found = input === 'external-format-downsample-android' ? 16 : -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else addFlag(at, input, where, ResolveModeFlagBits, false);
  };

  const putSamplerReductionModeCreateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'SamplerReductionModeCreateInfo', 'next reductionMode');
      const { next, reductionMode } = input as runtime.Members;
      putWord(at, 1000130001);
      if (reductionMode !== undefined) putEnum(at + 16, reductionMode, 'reductionMode', SamplerReductionMode);
      if (next !== undefined && next !== null) putChain(at, next, 'SamplerReductionModeCreateInfo');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putSemaphoreTypeCreateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'SemaphoreTypeCreateInfo', 'next semaphoreType initialValue');
      const { next, semaphoreType, initialValue } = input as runtime.Members;
      putWord(at, 1000207002);
      if (semaphoreType !== undefined) putEnum(at + 16, semaphoreType, 'semaphoreType', SemaphoreType);
      if (initialValue !== undefined) putU64(at + 24, initialValue, 'initialValue');
      if (next !== undefined && next !== null) putChain(at, next, 'SemaphoreTypeCreateInfo');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putSubpassDescriptionDepthStencilResolve = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'SubpassDescriptionDepthStencilResolve', 'next depthResolveMode stencilResolveMode depthStencilResolveAttachment');
      const {
        next, depthResolveMode, stencilResolveMode, depthStencilResolveAttachment,
      } = input as runtime.Members;
      putWord(at, 1000199001);
      if (depthResolveMode !== undefined) putResolveModeFlagBits(at + 16, depthResolveMode, 'depthResolveMode');
      if (stencilResolveMode !== undefined) putResolveModeFlagBits(at + 20, stencilResolveMode, 'stencilResolveMode');
      if (depthStencilResolveAttachment !== undefined && depthStencilResolveAttachment !== null) putAttachmentReference2(allocate(at + 24, 32), depthStencilResolveAttachment, 'depthStencilResolveAttachment');
      if (next !== undefined && next !== null) putChain(at, next, 'SubpassDescriptionDepthStencilResolve');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putTimelineSemaphoreSubmitInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'TimelineSemaphoreSubmitInfo', 'next waitSemaphoreValues signalSemaphoreValues');
      const { next, waitSemaphoreValues, signalSemaphoreValues } = input as runtime.Members;
      putWord(at, 1000207003);
      if (next !== undefined && next !== null) putChain(at, next, 'TimelineSemaphoreSubmitInfo');
      if (waitSemaphoreValues !== undefined && waitSemaphoreValues !== null) putWord(at + 16, putU64Array(at + 24, waitSemaphoreValues, 'waitSemaphoreValues'));
      if (signalSemaphoreValues !== undefined && signalSemaphoreValues !== null) putWord(at + 32, putU64Array(at + 40, signalSemaphoreValues, 'signalSemaphoreValues'));
    } catch (error) {
      throw within(error, where);
    }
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

  const readConformanceVersion = (from: runtime.Memory, at: number): vk.ConformanceVersion => {
    return {
      major: from.u8(at),
      minor: from.u8(at + 1),
      subminor: from.u8(at + 2),
      patch: from.u8(at + 3),
    };
  };

  const readDescriptorSetVariableDescriptorCountLayoutSupport = (from: runtime.Memory, at: number): vk.DescriptorSetVariableDescriptorCountLayoutSupport => {
    return {
      maxVariableDescriptorCount: from.u32(at + 16),
    };
  };

  const readPhysicalDevice8BitStorageFeatures = (from: runtime.Memory, at: number): vk.PhysicalDevice8BitStorageFeaturesOut => {
    return {
      storageBuffer8BitAccess: from.bool(at + 16),
      uniformAndStorageBuffer8BitAccess: from.bool(at + 20),
      storagePushConstant8: from.bool(at + 24),
    };
  };

  const readPhysicalDeviceBufferDeviceAddressFeatures = (from: runtime.Memory, at: number): vk.PhysicalDeviceBufferDeviceAddressFeaturesOut => {
    return {
      bufferDeviceAddress: from.bool(at + 16),
      bufferDeviceAddressCaptureReplay: from.bool(at + 20),
      bufferDeviceAddressMultiDevice: from.bool(at + 24),
    };
  };

  const readPhysicalDeviceDepthStencilResolveProperties = (from: runtime.Memory, at: number): vk.PhysicalDeviceDepthStencilResolveProperties => {
    return {
      supportedDepthResolveModes: flagsOf(from.u32(at + 16), ResolveModeFlagBits),
      supportedStencilResolveModes: flagsOf(from.u32(at + 20), ResolveModeFlagBits),
      independentResolveNone: from.bool(at + 24),
      independentResolve: from.bool(at + 28),
    };
  };

  const readPhysicalDeviceDescriptorIndexingFeatures = (from: runtime.Memory, at: number): vk.PhysicalDeviceDescriptorIndexingFeaturesOut => {
    return {
      shaderInputAttachmentArrayDynamicIndexing: from.bool(at + 16),
      shaderUniformTexelBufferArrayDynamicIndexing: from.bool(at + 20),
      shaderStorageTexelBufferArrayDynamicIndexing: from.bool(at + 24),
      shaderUniformBufferArrayNonUniformIndexing: from.bool(at + 28),
      shaderSampledImageArrayNonUniformIndexing: from.bool(at + 32),
      shaderStorageBufferArrayNonUniformIndexing: from.bool(at + 36),
      shaderStorageImageArrayNonUniformIndexing: from.bool(at + 40),
      shaderInputAttachmentArrayNonUniformIndexing: from.bool(at + 44),
      shaderUniformTexelBufferArrayNonUniformIndexing: from.bool(at + 48),
      shaderStorageTexelBufferArrayNonUniformIndexing: from.bool(at + 52),
      descriptorBindingUniformBufferUpdateAfterBind: from.bool(at + 56),
      descriptorBindingSampledImageUpdateAfterBind: from.bool(at + 60),
      descriptorBindingStorageImageUpdateAfterBind: from.bool(at + 64),
      descriptorBindingStorageBufferUpdateAfterBind: from.bool(at + 68),
      descriptorBindingUniformTexelBufferUpdateAfterBind: from.bool(at + 72),
      descriptorBindingStorageTexelBufferUpdateAfterBind: from.bool(at + 76),
      descriptorBindingUpdateUnusedWhilePending: from.bool(at + 80),
      descriptorBindingPartiallyBound: from.bool(at + 84),
      descriptorBindingVariableDescriptorCount: from.bool(at + 88),
      runtimeDescriptorArray: from.bool(at + 92),
    };
  };

  const readPhysicalDeviceDescriptorIndexingProperties = (from: runtime.Memory, at: number): vk.PhysicalDeviceDescriptorIndexingProperties => {
    return {
      maxUpdateAfterBindDescriptorsInAllPools: from.u32(at + 16),
      shaderUniformBufferArrayNonUniformIndexingNative: from.bool(at + 20),
      shaderSampledImageArrayNonUniformIndexingNative: from.bool(at + 24),
      shaderStorageBufferArrayNonUniformIndexingNative: from.bool(at + 28),
      shaderStorageImageArrayNonUniformIndexingNative: from.bool(at + 32),
      shaderInputAttachmentArrayNonUniformIndexingNative: from.bool(at + 36),
      robustBufferAccessUpdateAfterBind: from.bool(at + 40),
      quadDivergentImplicitLod: from.bool(at + 44),
      maxPerStageDescriptorUpdateAfterBindSamplers: from.u32(at + 48),
      maxPerStageDescriptorUpdateAfterBindUniformBuffers: from.u32(at + 52),
      maxPerStageDescriptorUpdateAfterBindStorageBuffers: from.u32(at + 56),
      maxPerStageDescriptorUpdateAfterBindSampledImages: from.u32(at + 60),
      maxPerStageDescriptorUpdateAfterBindStorageImages: from.u32(at + 64),
      maxPerStageDescriptorUpdateAfterBindInputAttachments: from.u32(at + 68),
      maxPerStageUpdateAfterBindResources: from.u32(at + 72),
      maxDescriptorSetUpdateAfterBindSamplers: from.u32(at + 76),
      maxDescriptorSetUpdateAfterBindUniformBuffers: from.u32(at + 80),
      maxDescriptorSetUpdateAfterBindUniformBuffersDynamic: from.u32(at + 84),
      maxDescriptorSetUpdateAfterBindStorageBuffers: from.u32(at + 88),
      maxDescriptorSetUpdateAfterBindStorageBuffersDynamic: from.u32(at + 92),
      maxDescriptorSetUpdateAfterBindSampledImages: from.u32(at + 96),
      maxDescriptorSetUpdateAfterBindStorageImages: from.u32(at + 100),
      maxDescriptorSetUpdateAfterBindInputAttachments: from.u32(at + 104),
    };
  };

  const readPhysicalDeviceDriverProperties = (from: runtime.Memory, at: number): vk.PhysicalDeviceDriverProperties => {
    return {
      driverID: nameOf(from.i32(at + 16), DriverId),
      driverName: from.fixedString(at + 20, 256),
      driverInfo: from.fixedString(at + 276, 256),
      conformanceVersion: readConformanceVersion(from, at + 532),
    };
  };

  const readPhysicalDeviceFloatControlsProperties = (from: runtime.Memory, at: number): vk.PhysicalDeviceFloatControlsProperties => {
    return {
      denormBehaviorIndependence: nameOf(from.i32(at + 16), ShaderFloatControlsIndependence),
      roundingModeIndependence: nameOf(from.i32(at + 20), ShaderFloatControlsIndependence),
      shaderSignedZeroInfNanPreserveFloat16: from.bool(at + 24),
      shaderSignedZeroInfNanPreserveFloat32: from.bool(at + 28),
      shaderSignedZeroInfNanPreserveFloat64: from.bool(at + 32),
      shaderDenormPreserveFloat16: from.bool(at + 36),
      shaderDenormPreserveFloat32: from.bool(at + 40),
      shaderDenormPreserveFloat64: from.bool(at + 44),
      shaderDenormFlushToZeroFloat16: from.bool(at + 48),
      shaderDenormFlushToZeroFloat32: from.bool(at + 52),
      shaderDenormFlushToZeroFloat64: from.bool(at + 56),
      shaderRoundingModeRTEFloat16: from.bool(at + 60),
      shaderRoundingModeRTEFloat32: from.bool(at + 64),
      shaderRoundingModeRTEFloat64: from.bool(at + 68),
      shaderRoundingModeRTZFloat16: from.bool(at + 72),
      shaderRoundingModeRTZFloat32: from.bool(at + 76),
      shaderRoundingModeRTZFloat64: from.bool(at + 80),
    };
  };

  const readPhysicalDeviceHostQueryResetFeatures = (from: runtime.Memory, at: number): vk.PhysicalDeviceHostQueryResetFeaturesOut => {
    return {
      hostQueryReset: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceImagelessFramebufferFeatures = (from: runtime.Memory, at: number): vk.PhysicalDeviceImagelessFramebufferFeaturesOut => {
    return {
      imagelessFramebuffer: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceSamplerFilterMinmaxProperties = (from: runtime.Memory, at: number): vk.PhysicalDeviceSamplerFilterMinmaxProperties => {
    return {
      filterMinmaxSingleComponentFormats: from.bool(at + 16),
      filterMinmaxImageComponentMapping: from.bool(at + 20),
    };
  };

  const readPhysicalDeviceScalarBlockLayoutFeatures = (from: runtime.Memory, at: number): vk.PhysicalDeviceScalarBlockLayoutFeaturesOut => {
    return {
      scalarBlockLayout: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceSeparateDepthStencilLayoutsFeatures = (from: runtime.Memory, at: number): vk.PhysicalDeviceSeparateDepthStencilLayoutsFeaturesOut => {
    return {
      separateDepthStencilLayouts: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceShaderAtomicInt64Features = (from: runtime.Memory, at: number): vk.PhysicalDeviceShaderAtomicInt64FeaturesOut => {
    return {
      shaderBufferInt64Atomics: from.bool(at + 16),
      shaderSharedInt64Atomics: from.bool(at + 20),
    };
  };

  const readPhysicalDeviceShaderFloat16Int8Features = (from: runtime.Memory, at: number): vk.PhysicalDeviceShaderFloat16Int8FeaturesOut => {
    return {
      shaderFloat16: from.bool(at + 16),
      shaderInt8: from.bool(at + 20),
    };
  };

  const readPhysicalDeviceShaderSubgroupExtendedTypesFeatures = (from: runtime.Memory, at: number): vk.PhysicalDeviceShaderSubgroupExtendedTypesFeaturesOut => {
    return {
      shaderSubgroupExtendedTypes: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceTimelineSemaphoreFeatures = (from: runtime.Memory, at: number): vk.PhysicalDeviceTimelineSemaphoreFeaturesOut => {
    return {
      timelineSemaphore: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceTimelineSemaphoreProperties = (from: runtime.Memory, at: number): vk.PhysicalDeviceTimelineSemaphoreProperties => {
    return {
      maxTimelineSemaphoreValueDifference: from.u64(at + 16),
    };
  };

  const readPhysicalDeviceUniformBufferStandardLayoutFeatures = (from: runtime.Memory, at: number): vk.PhysicalDeviceUniformBufferStandardLayoutFeaturesOut => {
    return {
      uniformBufferStandardLayout: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceVulkan11Features = (from: runtime.Memory, at: number): vk.PhysicalDeviceVulkan11FeaturesOut => {
    return {
      storageBuffer16BitAccess: from.bool(at + 16),
      uniformAndStorageBuffer16BitAccess: from.bool(at + 20),
      storagePushConstant16: from.bool(at + 24),
      storageInputOutput16: from.bool(at + 28),
      multiview: from.bool(at + 32),
      multiviewGeometryShader: from.bool(at + 36),
      multiviewTessellationShader: from.bool(at + 40),
      variablePointersStorageBuffer: from.bool(at + 44),
      variablePointers: from.bool(at + 48),
      protectedMemory: from.bool(at + 52),
      samplerYcbcrConversion: from.bool(at + 56),
      shaderDrawParameters: from.bool(at + 60),
    };
  };

  const readPhysicalDeviceVulkan11Properties = (from: runtime.Memory, at: number): vk.PhysicalDeviceVulkan11Properties => {
    return {
      deviceUUID: from.fixedBytes(at + 16, 16),
      driverUUID: from.fixedBytes(at + 32, 16),
      deviceLUID: from.fixedBytes(at + 48, 8),
      deviceNodeMask: from.u32(at + 56),
      deviceLUIDValid: from.bool(at + 60),
      subgroupSize: from.u32(at + 64),
      subgroupSupportedStages: flagsOf(from.u32(at + 68), ShaderStageFlagBits),
      subgroupSupportedOperations: flagsOf(from.u32(at + 72), SubgroupFeatureFlagBits),
      subgroupQuadOperationsInAllStages: from.bool(at + 76),
      pointClippingBehavior: nameOf(from.i32(at + 80), PointClippingBehavior),
      maxMultiviewViewCount: from.u32(at + 84),
      maxMultiviewInstanceIndex: from.u32(at + 88),
      protectedNoFault: from.bool(at + 92),
      maxPerSetDescriptors: from.u32(at + 96),
      maxMemoryAllocationSize: from.size(at + 104),
    };
  };

  const readPhysicalDeviceVulkan12Features = (from: runtime.Memory, at: number): vk.PhysicalDeviceVulkan12FeaturesOut => {
    return {
      samplerMirrorClampToEdge: from.bool(at + 16),
      drawIndirectCount: from.bool(at + 20),
      storageBuffer8BitAccess: from.bool(at + 24),
      uniformAndStorageBuffer8BitAccess: from.bool(at + 28),
      storagePushConstant8: from.bool(at + 32),
      shaderBufferInt64Atomics: from.bool(at + 36),
      shaderSharedInt64Atomics: from.bool(at + 40),
      shaderFloat16: from.bool(at + 44),
      shaderInt8: from.bool(at + 48),
      descriptorIndexing: from.bool(at + 52),
      shaderInputAttachmentArrayDynamicIndexing: from.bool(at + 56),
      shaderUniformTexelBufferArrayDynamicIndexing: from.bool(at + 60),
      shaderStorageTexelBufferArrayDynamicIndexing: from.bool(at + 64),
      shaderUniformBufferArrayNonUniformIndexing: from.bool(at + 68),
      shaderSampledImageArrayNonUniformIndexing: from.bool(at + 72),
      shaderStorageBufferArrayNonUniformIndexing: from.bool(at + 76),
      shaderStorageImageArrayNonUniformIndexing: from.bool(at + 80),
      shaderInputAttachmentArrayNonUniformIndexing: from.bool(at + 84),
      shaderUniformTexelBufferArrayNonUniformIndexing: from.bool(at + 88),
      shaderStorageTexelBufferArrayNonUniformIndexing: from.bool(at + 92),
      descriptorBindingUniformBufferUpdateAfterBind: from.bool(at + 96),
      descriptorBindingSampledImageUpdateAfterBind: from.bool(at + 100),
      descriptorBindingStorageImageUpdateAfterBind: from.bool(at + 104),
      descriptorBindingStorageBufferUpdateAfterBind: from.bool(at + 108),
      descriptorBindingUniformTexelBufferUpdateAfterBind: from.bool(at + 112),
      descriptorBindingStorageTexelBufferUpdateAfterBind: from.bool(at + 116),
      descriptorBindingUpdateUnusedWhilePending: from.bool(at + 120),
      descriptorBindingPartiallyBound: from.bool(at + 124),
      descriptorBindingVariableDescriptorCount: from.bool(at + 128),
      runtimeDescriptorArray: from.bool(at + 132),
      samplerFilterMinmax: from.bool(at + 136),
      scalarBlockLayout: from.bool(at + 140),
      imagelessFramebuffer: from.bool(at + 144),
      uniformBufferStandardLayout: from.bool(at + 148),
      shaderSubgroupExtendedTypes: from.bool(at + 152),
      separateDepthStencilLayouts: from.bool(at + 156),
      hostQueryReset: from.bool(at + 160),
      timelineSemaphore: from.bool(at + 164),
      bufferDeviceAddress: from.bool(at + 168),
      bufferDeviceAddressCaptureReplay: from.bool(at + 172),
      bufferDeviceAddressMultiDevice: from.bool(at + 176),
      vulkanMemoryModel: from.bool(at + 180),
      vulkanMemoryModelDeviceScope: from.bool(at + 184),
      vulkanMemoryModelAvailabilityVisibilityChains: from.bool(at + 188),
      shaderOutputViewportIndex: from.bool(at + 192),
      shaderOutputLayer: from.bool(at + 196),
      subgroupBroadcastDynamicId: from.bool(at + 200),
    };
  };

  const readPhysicalDeviceVulkan12Properties = (from: runtime.Memory, at: number): vk.PhysicalDeviceVulkan12Properties => {
    return {
      driverID: nameOf(from.i32(at + 16), DriverId),
      driverName: from.fixedString(at + 20, 256),
      driverInfo: from.fixedString(at + 276, 256),
      conformanceVersion: readConformanceVersion(from, at + 532),
      denormBehaviorIndependence: nameOf(from.i32(at + 536), ShaderFloatControlsIndependence),
      roundingModeIndependence: nameOf(from.i32(at + 540), ShaderFloatControlsIndependence),
      shaderSignedZeroInfNanPreserveFloat16: from.bool(at + 544),
      shaderSignedZeroInfNanPreserveFloat32: from.bool(at + 548),
      shaderSignedZeroInfNanPreserveFloat64: from.bool(at + 552),
      shaderDenormPreserveFloat16: from.bool(at + 556),
      shaderDenormPreserveFloat32: from.bool(at + 560),
      shaderDenormPreserveFloat64: from.bool(at + 564),
      shaderDenormFlushToZeroFloat16: from.bool(at + 568),
      shaderDenormFlushToZeroFloat32: from.bool(at + 572),
      shaderDenormFlushToZeroFloat64: from.bool(at + 576),
      shaderRoundingModeRTEFloat16: from.bool(at + 580),
      shaderRoundingModeRTEFloat32: from.bool(at + 584),
      shaderRoundingModeRTEFloat64: from.bool(at + 588),
      shaderRoundingModeRTZFloat16: from.bool(at + 592),
      shaderRoundingModeRTZFloat32: from.bool(at + 596),
      shaderRoundingModeRTZFloat64: from.bool(at + 600),
      maxUpdateAfterBindDescriptorsInAllPools: from.u32(at + 604),
      shaderUniformBufferArrayNonUniformIndexingNative: from.bool(at + 608),
      shaderSampledImageArrayNonUniformIndexingNative: from.bool(at + 612),
      shaderStorageBufferArrayNonUniformIndexingNative: from.bool(at + 616),
      shaderStorageImageArrayNonUniformIndexingNative: from.bool(at + 620),
      shaderInputAttachmentArrayNonUniformIndexingNative: from.bool(at + 624),
      robustBufferAccessUpdateAfterBind: from.bool(at + 628),
      quadDivergentImplicitLod: from.bool(at + 632),
      maxPerStageDescriptorUpdateAfterBindSamplers: from.u32(at + 636),
      maxPerStageDescriptorUpdateAfterBindUniformBuffers: from.u32(at + 640),
      maxPerStageDescriptorUpdateAfterBindStorageBuffers: from.u32(at + 644),
      maxPerStageDescriptorUpdateAfterBindSampledImages: from.u32(at + 648),
      maxPerStageDescriptorUpdateAfterBindStorageImages: from.u32(at + 652),
      maxPerStageDescriptorUpdateAfterBindInputAttachments: from.u32(at + 656),
      maxPerStageUpdateAfterBindResources: from.u32(at + 660),
      maxDescriptorSetUpdateAfterBindSamplers: from.u32(at + 664),
      maxDescriptorSetUpdateAfterBindUniformBuffers: from.u32(at + 668),
      maxDescriptorSetUpdateAfterBindUniformBuffersDynamic: from.u32(at + 672),
      maxDescriptorSetUpdateAfterBindStorageBuffers: from.u32(at + 676),
      maxDescriptorSetUpdateAfterBindStorageBuffersDynamic: from.u32(at + 680),
      maxDescriptorSetUpdateAfterBindSampledImages: from.u32(at + 684),
      maxDescriptorSetUpdateAfterBindStorageImages: from.u32(at + 688),
      maxDescriptorSetUpdateAfterBindInputAttachments: from.u32(at + 692),
      supportedDepthResolveModes: flagsOf(from.u32(at + 696), ResolveModeFlagBits),
      supportedStencilResolveModes: flagsOf(from.u32(at + 700), ResolveModeFlagBits),
      independentResolveNone: from.bool(at + 704),
      independentResolve: from.bool(at + 708),
      filterMinmaxSingleComponentFormats: from.bool(at + 712),
      filterMinmaxImageComponentMapping: from.bool(at + 716),
      maxTimelineSemaphoreValueDifference: from.u64(at + 720),
      framebufferIntegerColorSampleCounts: flagsOf(from.u32(at + 728)),
    };
  };

  const readPhysicalDeviceVulkanMemoryModelFeatures = (from: runtime.Memory, at: number): vk.PhysicalDeviceVulkanMemoryModelFeaturesOut => {
    return {
      vulkanMemoryModel: from.bool(at + 16),
      vulkanMemoryModelDeviceScope: from.bool(at + 20),
      vulkanMemoryModelAvailabilityVisibilityChains: from.bool(at + 24),
    };
  };

  return [
    { name: 'PhysicalDeviceDriverProperties', aliases: ['PhysicalDeviceDriverPropertiesKHR'], size: 536, sType: 1000196000, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceDriverProperties, read: readPhysicalDeviceDriverProperties },
    { name: 'PhysicalDeviceShaderSubgroupExtendedTypesFeatures', aliases: ['PhysicalDeviceShaderSubgroupExtendedTypesFeaturesKHR'], size: 24, sType: 1000175000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceShaderSubgroupExtendedTypesFeatures, prepare: preparePhysicalDeviceShaderSubgroupExtendedTypesFeatures, read: readPhysicalDeviceShaderSubgroupExtendedTypesFeatures },
    { name: 'PhysicalDeviceSamplerFilterMinmaxProperties', aliases: ['PhysicalDeviceSamplerFilterMinmaxPropertiesEXT'], size: 24, sType: 1000130000, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceSamplerFilterMinmaxProperties, read: readPhysicalDeviceSamplerFilterMinmaxProperties },
    { name: 'SamplerReductionModeCreateInfo', aliases: ['SamplerReductionModeCreateInfoEXT'], size: 24, sType: 1000130001, extends: ['SamplerCreateInfo'], write: putSamplerReductionModeCreateInfo },
    { name: 'ImageFormatListCreateInfo', aliases: ['ImageFormatListCreateInfoKHR'], size: 32, sType: 1000147000, extends: ['ImageCreateInfo', 'SwapchainCreateInfoKHR', 'PhysicalDeviceImageFormatInfo2'], write: putImageFormatListCreateInfo },
    { name: 'PhysicalDeviceShaderFloat16Int8Features', aliases: ['PhysicalDeviceShaderFloat16Int8FeaturesKHR', 'PhysicalDeviceFloat16Int8FeaturesKHR'], size: 24, sType: 1000082000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceShaderFloat16Int8Features, prepare: preparePhysicalDeviceShaderFloat16Int8Features, read: readPhysicalDeviceShaderFloat16Int8Features },
    { name: 'PhysicalDeviceFloatControlsProperties', aliases: ['PhysicalDeviceFloatControlsPropertiesKHR'], size: 88, sType: 1000197000, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceFloatControlsProperties, read: readPhysicalDeviceFloatControlsProperties },
    { name: 'PhysicalDeviceHostQueryResetFeatures', aliases: ['PhysicalDeviceHostQueryResetFeaturesEXT'], size: 24, sType: 1000261000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceHostQueryResetFeatures, prepare: preparePhysicalDeviceHostQueryResetFeatures, read: readPhysicalDeviceHostQueryResetFeatures },
    { name: 'PhysicalDeviceDescriptorIndexingFeatures', aliases: ['PhysicalDeviceDescriptorIndexingFeaturesEXT'], size: 96, sType: 1000161001, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceDescriptorIndexingFeatures, prepare: preparePhysicalDeviceDescriptorIndexingFeatures, read: readPhysicalDeviceDescriptorIndexingFeatures },
    { name: 'PhysicalDeviceDescriptorIndexingProperties', aliases: ['PhysicalDeviceDescriptorIndexingPropertiesEXT'], size: 112, sType: 1000161002, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceDescriptorIndexingProperties, read: readPhysicalDeviceDescriptorIndexingProperties },
    { name: 'DescriptorSetLayoutBindingFlagsCreateInfo', aliases: ['DescriptorSetLayoutBindingFlagsCreateInfoEXT'], size: 32, sType: 1000161000, extends: ['DescriptorSetLayoutCreateInfo'], write: putDescriptorSetLayoutBindingFlagsCreateInfo },
    { name: 'DescriptorSetVariableDescriptorCountAllocateInfo', aliases: ['DescriptorSetVariableDescriptorCountAllocateInfoEXT'], size: 32, sType: 1000161003, extends: ['DescriptorSetAllocateInfo'], write: putDescriptorSetVariableDescriptorCountAllocateInfo },
    { name: 'DescriptorSetVariableDescriptorCountLayoutSupport', aliases: ['DescriptorSetVariableDescriptorCountLayoutSupportEXT'], size: 24, sType: 1000161004, extends: ['DescriptorSetLayoutSupport'], prepare: prepareDescriptorSetVariableDescriptorCountLayoutSupport, read: readDescriptorSetVariableDescriptorCountLayoutSupport },
    { name: 'PhysicalDeviceTimelineSemaphoreFeatures', aliases: ['PhysicalDeviceTimelineSemaphoreFeaturesKHR'], size: 24, sType: 1000207000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceTimelineSemaphoreFeatures, prepare: preparePhysicalDeviceTimelineSemaphoreFeatures, read: readPhysicalDeviceTimelineSemaphoreFeatures },
    { name: 'PhysicalDeviceTimelineSemaphoreProperties', aliases: ['PhysicalDeviceTimelineSemaphorePropertiesKHR'], size: 24, sType: 1000207001, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceTimelineSemaphoreProperties, read: readPhysicalDeviceTimelineSemaphoreProperties },
    { name: 'SemaphoreTypeCreateInfo', aliases: ['SemaphoreTypeCreateInfoKHR'], size: 32, sType: 1000207002, extends: ['SemaphoreCreateInfo', 'PhysicalDeviceExternalSemaphoreInfo'], write: putSemaphoreTypeCreateInfo },
    { name: 'TimelineSemaphoreSubmitInfo', aliases: ['TimelineSemaphoreSubmitInfoKHR'], size: 48, sType: 1000207003, extends: ['SubmitInfo', 'BindSparseInfo'], write: putTimelineSemaphoreSubmitInfo },
    { name: 'PhysicalDevice8BitStorageFeatures', aliases: ['PhysicalDevice8BitStorageFeaturesKHR'], size: 32, sType: 1000177000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDevice8BitStorageFeatures, prepare: preparePhysicalDevice8BitStorageFeatures, read: readPhysicalDevice8BitStorageFeatures },
    { name: 'PhysicalDeviceVulkanMemoryModelFeatures', aliases: ['PhysicalDeviceVulkanMemoryModelFeaturesKHR'], size: 32, sType: 1000211000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceVulkanMemoryModelFeatures, prepare: preparePhysicalDeviceVulkanMemoryModelFeatures, read: readPhysicalDeviceVulkanMemoryModelFeatures },
    { name: 'PhysicalDeviceShaderAtomicInt64Features', aliases: ['PhysicalDeviceShaderAtomicInt64FeaturesKHR'], size: 24, sType: 1000180000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceShaderAtomicInt64Features, prepare: preparePhysicalDeviceShaderAtomicInt64Features, read: readPhysicalDeviceShaderAtomicInt64Features },
    { name: 'PhysicalDeviceDepthStencilResolveProperties', aliases: ['PhysicalDeviceDepthStencilResolvePropertiesKHR'], size: 32, sType: 1000199000, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceDepthStencilResolveProperties, read: readPhysicalDeviceDepthStencilResolveProperties },
    { name: 'SubpassDescriptionDepthStencilResolve', aliases: ['SubpassDescriptionDepthStencilResolveKHR'], size: 32, sType: 1000199001, extends: ['SubpassDescription2'], write: putSubpassDescriptionDepthStencilResolve },
    { name: 'ImageStencilUsageCreateInfo', aliases: ['ImageStencilUsageCreateInfoEXT'], size: 24, sType: 1000246000, extends: ['ImageCreateInfo', 'PhysicalDeviceImageFormatInfo2'], write: putImageStencilUsageCreateInfo },
    { name: 'PhysicalDeviceScalarBlockLayoutFeatures', aliases: ['PhysicalDeviceScalarBlockLayoutFeaturesEXT'], size: 24, sType: 1000221000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceScalarBlockLayoutFeatures, prepare: preparePhysicalDeviceScalarBlockLayoutFeatures, read: readPhysicalDeviceScalarBlockLayoutFeatures },
    { name: 'PhysicalDeviceUniformBufferStandardLayoutFeatures', aliases: ['PhysicalDeviceUniformBufferStandardLayoutFeaturesKHR'], size: 24, sType: 1000253000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceUniformBufferStandardLayoutFeatures, prepare: preparePhysicalDeviceUniformBufferStandardLayoutFeatures, read: readPhysicalDeviceUniformBufferStandardLayoutFeatures },
    { name: 'PhysicalDeviceBufferDeviceAddressFeatures', aliases: ['PhysicalDeviceBufferDeviceAddressFeaturesKHR'], size: 32, sType: 1000257000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceBufferDeviceAddressFeatures, prepare: preparePhysicalDeviceBufferDeviceAddressFeatures, read: readPhysicalDeviceBufferDeviceAddressFeatures },
    { name: 'BufferOpaqueCaptureAddressCreateInfo', aliases: ['BufferOpaqueCaptureAddressCreateInfoKHR'], size: 24, sType: 1000257002, extends: ['BufferCreateInfo'], write: putBufferOpaqueCaptureAddressCreateInfo },
    { name: 'PhysicalDeviceImagelessFramebufferFeatures', aliases: ['PhysicalDeviceImagelessFramebufferFeaturesKHR'], size: 24, sType: 1000108000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceImagelessFramebufferFeatures, prepare: preparePhysicalDeviceImagelessFramebufferFeatures, read: readPhysicalDeviceImagelessFramebufferFeatures },
    { name: 'FramebufferAttachmentsCreateInfo', aliases: ['FramebufferAttachmentsCreateInfoKHR'], size: 32, sType: 1000108001, extends: ['FramebufferCreateInfo'], write: putFramebufferAttachmentsCreateInfo },
    { name: 'RenderPassAttachmentBeginInfo', aliases: ['RenderPassAttachmentBeginInfoKHR'], size: 32, sType: 1000108003, extends: ['RenderPassBeginInfo'], write: putRenderPassAttachmentBeginInfo },
    { name: 'PhysicalDeviceSeparateDepthStencilLayoutsFeatures', aliases: ['PhysicalDeviceSeparateDepthStencilLayoutsFeaturesKHR'], size: 24, sType: 1000241000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceSeparateDepthStencilLayoutsFeatures, prepare: preparePhysicalDeviceSeparateDepthStencilLayoutsFeatures, read: readPhysicalDeviceSeparateDepthStencilLayoutsFeatures },
    { name: 'AttachmentReferenceStencilLayout', aliases: ['AttachmentReferenceStencilLayoutKHR'], size: 24, sType: 1000241001, extends: ['AttachmentReference2'], write: putAttachmentReferenceStencilLayout },
    { name: 'AttachmentDescriptionStencilLayout', aliases: ['AttachmentDescriptionStencilLayoutKHR'], size: 24, sType: 1000241002, extends: ['AttachmentDescription2'], write: putAttachmentDescriptionStencilLayout },
    { name: 'MemoryOpaqueCaptureAddressAllocateInfo', aliases: ['MemoryOpaqueCaptureAddressAllocateInfoKHR'], size: 24, sType: 1000257003, extends: ['MemoryAllocateInfo'], write: putMemoryOpaqueCaptureAddressAllocateInfo },
    { name: 'PhysicalDeviceVulkan11Features', size: 64, sType: 49, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceVulkan11Features, prepare: preparePhysicalDeviceVulkan11Features, read: readPhysicalDeviceVulkan11Features },
    { name: 'PhysicalDeviceVulkan11Properties', size: 112, sType: 50, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceVulkan11Properties, read: readPhysicalDeviceVulkan11Properties },
    { name: 'PhysicalDeviceVulkan12Features', size: 208, sType: 51, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceVulkan12Features, prepare: preparePhysicalDeviceVulkan12Features, read: readPhysicalDeviceVulkan12Features },
    { name: 'PhysicalDeviceVulkan12Properties', size: 736, sType: 52, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceVulkan12Properties, read: readPhysicalDeviceVulkan12Properties },
  ] satisfies runtime.Link[];
}
