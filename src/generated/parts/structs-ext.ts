// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import type * as runtime from '../../runtime/index.ts';
import type { Shared } from '../shared.ts';
import type * as vk from '../types/index.ts';

export function build(shared: Shared): unknown {
  const {
    EMPTY, addEach, addFlag, agreeIfAny, allocate, checkArm, checkAtLeast, checkLength, checkObjectType,
    checkStruct, flagsOf, lengthOf, nameOf, oneArm, putAnyHandle, putBool, putBytes, putChain, putCode, putEnum,
    putF32, putF64, putFlags, putHandle, putI32, putI64, putMemory, putState, putString, putU32, putU64,
    putVariant, putWord, putWritableBytes, sharedCount, stream, wideFlagsOf, within,
  } = shared.runtime;
  const {
    AccelerationStructureKHR, AccelerationStructureNV, Buffer, DescriptorSetLayout, DeviceMemory, Image,
    ImageView, IndirectCommandsLayoutEXT, IndirectExecutionSetEXT, MicromapEXT, Pipeline, PipelineLayout, Sampler,
    ShaderEXT, SwapchainKHR, TensorARM,
  } = shared.kinds;
  const {
    BlendFactor, BlendOp, BlendOverlapEXT, BorderColor, BufferUsageFlagBits, BuildMicromapFlagBitsEXT,
    BuildMicromapModeEXT, CompareOp, ComponentSwizzle, ComponentTypeKHR, CompositeAlphaFlagBitsKHR,
    ConditionalRenderingFlagBitsEXT, CooperativeMatrixFlagBitsEXT, CopyMicromapModeEXT, DebugReportObjectTypeEXT,
    DescriptorMappingSourceEXT, DescriptorType, DeviceEventTypeEXT, DeviceFaultAddressTypeKHR,
    DeviceMemoryReportEventTypeEXT, DisplayEventTypeEXT, DisplayPowerStateEXT, ExternalMemoryHandleTypeFlagBits,
    Filter, Format, FormatFeatureFlagBits, FormatFeatureFlagBits2, ImageAspectFlagBits, ImageLayout,
    ImageUsageFlagBits, ImageViewCreateFlagBits, ImageViewType, IndexType, IndirectCommandsInputModeFlagBitsEXT,
    IndirectCommandsLayoutUsageFlagBitsEXT, IndirectCommandsTokenTypeEXT, IndirectExecutionSetInfoTypeEXT,
    LayerSettingTypeEXT, MemoryDecompressionMethodFlagBitsEXT, MicromapCreateFlagBitsEXT, MicromapTypeEXT,
    ObjectType, PastPresentationTimingFlagBitsEXT, PresentStageFlagBitsEXT, PresentTimingInfoFlagBitsEXT,
    ReservedFlagBits, SamplerAddressMode, SamplerCreateFlagBits, SamplerMipmapMode, ScopeKHR, ShaderCodeTypeEXT,
    ShaderCreateFlagBitsEXT, ShaderStageFlagBits, SpirvResourceTypeFlagBitsEXT, SubpassMergeStatusEXT,
    SurfaceCounterFlagBitsEXT, SurfaceTransformFlagBitsKHR, TensorViewCreateFlagBitsARM, TimeDomainKHR,
    VertexInputRate,
  } = shared.runtime.enumTables();
  const STATE: typeof runtime.STATE = shared.runtime.STATE;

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

  const putAttachmentSampleLocationsEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'AttachmentSampleLocationsEXT', 'attachmentIndex sampleLocationsInfo');
      const { attachmentIndex, sampleLocationsInfo } = input as runtime.Members;
      if (attachmentIndex !== undefined) putU32(at, attachmentIndex, 'attachmentIndex');
      putSampleLocationsInfoEXT(at + 8, sampleLocationsInfo === undefined ? EMPTY : sampleLocationsInfo, 'sampleLocationsInfo');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putBeginCustomResolveInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'BeginCustomResolveInfoEXT', 'next');
      const { next } = input as runtime.Members;
      putWord(at, 1000628001);
      if (next !== undefined && next !== null) putChain(at, next, 'BeginCustomResolveInfoEXT');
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

  const putBindIndexBufferIndirectCommandEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'BindIndexBufferIndirectCommandEXT', 'bufferAddress size indexType');
      const { bufferAddress, size, indexType } = input as runtime.Members;
      if (bufferAddress !== undefined) putU64(at, bufferAddress, 'bufferAddress');
      if (size !== undefined) putU32(at + 8, size, 'size');
      if (indexType !== undefined) putIndexType(at + 12, indexType, 'indexType');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putBindVertexBufferIndirectCommandEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'BindVertexBufferIndirectCommandEXT', 'bufferAddress size stride');
      const { bufferAddress, size, stride } = input as runtime.Members;
      if (bufferAddress !== undefined) putU64(at, bufferAddress, 'bufferAddress');
      if (size !== undefined) putU32(at + 8, size, 'size');
      if (stride !== undefined) putU32(at + 12, stride, 'stride');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putBlendFactor = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 3: found = input === 'one' ? 1 : -1; break;
        case 4: found = input === 'zero' ? 0 : -1; break;
        case 9: found = input === 'src-color' ? 2 : input === 'dst-color' ? 4 : input === 'src-alpha' ? 6 :
          input === 'dst-alpha' ? 8 : -1; break;
        case 10: found = input === 'src1-color' ? 15 : input === 'src1-alpha' ? 17 : -1; break;
        case 14: found = input === 'constant-color' ? 10 : input === 'constant-alpha' ? 12 : -1; break;
        case 18: found = input === 'src-alpha-saturate' ? 14 : -1; break;
        case 19: found = input === 'one-minus-src-color' ? 3 : input === 'one-minus-dst-color' ? 5 :
          input === 'one-minus-src-alpha' ? 7 : input === 'one-minus-dst-alpha' ? 9 : -1; break;
        case 20: found = input === 'one-minus-src1-color' ? 16 : input === 'one-minus-src1-alpha' ? 18 : -1; break;
        case 24: found = input === 'one-minus-constant-color' ? 11 : input === 'one-minus-constant-alpha' ? 13 :
          -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, BlendFactor);
  };

  const putBlendOp = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 3: found = input === 'add' ? 0 : input === 'min' ? 3 : input === 'max' ? 4 : -1; break;
        case 7: found = input === 'src-ext' ? 1000148001 : input === 'dst-ext' ? 1000148002 :
          input === 'xor-ext' ? 1000148011 : input === 'red-ext' ? 1000148043 : -1; break;
        case 8: found = input === 'subtract' ? 1 : input === 'zero-ext' ? 1000148000 :
          input === 'plus-ext' ? 1000148035 : input === 'blue-ext' ? 1000148045 : -1; break;
        case 9: found = input === 'minus-ext' ? 1000148039 : input === 'green-ext' ? 1000148044 : -1; break;
        case 10: found = input === 'src-in-ext' ? 1000148005 : input === 'dst-in-ext' ? 1000148006 :
          input === 'screen-ext' ? 1000148013 : input === 'darken-ext' ? 1000148015 :
          input === 'invert-ext' ? 1000148023 : -1; break;
        case 11: found = input === 'src-out-ext' ? 1000148007 : input === 'dst-out-ext' ? 1000148008 :
          input === 'overlay-ext' ? 1000148014 : input === 'lighten-ext' ? 1000148016 :
          input === 'hardmix-ext' ? 1000148030 : input === 'hsl-hue-ext' ? 1000148031 : -1; break;
        case 12: found = input === 'src-over-ext' ? 1000148003 : input === 'dst-over-ext' ? 1000148004 :
          input === 'src-atop-ext' ? 1000148009 : input === 'dst-atop-ext' ? 1000148010 :
          input === 'multiply-ext' ? 1000148012 : input === 'pinlight-ext' ? 1000148029 :
          input === 'contrast-ext' ? 1000148041 : -1; break;
        case 13: found = input === 'colorburn-ext' ? 1000148018 : input === 'hardlight-ext' ? 1000148019 :
          input === 'softlight-ext' ? 1000148020 : input === 'exclusion-ext' ? 1000148022 :
          input === 'hsl-color-ext' ? 1000148033 : -1; break;
        case 14: found = input === 'colordodge-ext' ? 1000148017 : input === 'difference-ext' ? 1000148021 :
          input === 'invert-rgb-ext' ? 1000148024 : input === 'linearburn-ext' ? 1000148026 :
          input === 'vividlight-ext' ? 1000148027 : input === 'invert-ovg-ext' ? 1000148042 :
          -1; break;
        case 15: found = input === 'lineardodge-ext' ? 1000148025 : input === 'linearlight-ext' ? 1000148028 :
          input === 'plus-darker-ext' ? 1000148038 : -1; break;
        case 16: found = input === 'reverse-subtract' ? 2 : input === 'plus-clamped-ext' ? 1000148036 : -1; break;
        case 17: found = input === 'minus-clamped-ext' ? 1000148040 : -1; break;
        case 18: found = input === 'hsl-saturation-ext' ? 1000148032 :
          input === 'hsl-luminosity-ext' ? 1000148034 : -1; break;
        case 22: found = input === 'plus-clamped-alpha-ext' ? 1000148037 : -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, BlendOp);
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

  const putColorBlendAdvancedEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ColorBlendAdvancedEXT', 'advancedBlendOp srcPremultiplied dstPremultiplied blendOverlap clampResults');
      const {
        advancedBlendOp, srcPremultiplied, dstPremultiplied, blendOverlap, clampResults,
      } = input as runtime.Members;
      if (advancedBlendOp !== undefined) putBlendOp(at, advancedBlendOp, 'advancedBlendOp');
      if (srcPremultiplied !== undefined) putBool(at + 4, srcPremultiplied, 'srcPremultiplied');
      if (dstPremultiplied !== undefined) putBool(at + 8, dstPremultiplied, 'dstPremultiplied');
      if (blendOverlap !== undefined) putBlendOverlapEXT(at + 12, blendOverlap, 'blendOverlap');
      if (clampResults !== undefined) putBool(at + 16, clampResults, 'clampResults');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putColorBlendEquationEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ColorBlendEquationEXT', 'srcColorBlendFactor dstColorBlendFactor colorBlendOp srcAlphaBlendFactor dstAlphaBlendFactor alphaBlendOp');
      const {
        srcColorBlendFactor, dstColorBlendFactor, colorBlendOp, srcAlphaBlendFactor, dstAlphaBlendFactor,
        alphaBlendOp,
      } = input as runtime.Members;
      if (srcColorBlendFactor !== undefined) putBlendFactor(at, srcColorBlendFactor, 'srcColorBlendFactor');
      if (dstColorBlendFactor !== undefined) putBlendFactor(at + 4, dstColorBlendFactor, 'dstColorBlendFactor');
      if (colorBlendOp !== undefined) putBlendOp(at + 8, colorBlendOp, 'colorBlendOp');
      if (srcAlphaBlendFactor !== undefined) putBlendFactor(at + 12, srcAlphaBlendFactor, 'srcAlphaBlendFactor');
      if (dstAlphaBlendFactor !== undefined) putBlendFactor(at + 16, dstAlphaBlendFactor, 'dstAlphaBlendFactor');
      if (alphaBlendOp !== undefined) putBlendOp(at + 20, alphaBlendOp, 'alphaBlendOp');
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

  const putConditionalRenderingBeginInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ConditionalRenderingBeginInfoEXT', 'next buffer offset flags');
      const { next, buffer, offset, flags } = input as runtime.Members;
      putWord(at, 1000081002);
      putBuffer(at + 16, buffer, 'buffer');
      if (typeof offset === 'number' && (offset & 0x7fffffff) === offset) stream.i32[(at >> 2) + 6] = offset;
      else if (offset !== undefined) putU64(at + 24, offset, 'offset');
      if (flags !== undefined) putConditionalRenderingFlagsEXT(at + 32, flags, 'flags');
      if (next !== undefined && next !== null) putChain(at, next, 'ConditionalRenderingBeginInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putConditionalRenderingFlagsEXT = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'inverted' ? 1 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putConditionalRenderingFlagsEXT);
    else addFlag(at, input, where, ConditionalRenderingFlagBitsEXT, false);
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

  const putDebugMarkerMarkerInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DebugMarkerMarkerInfoEXT', 'next markerName color');
      const { next, markerName, color } = input as runtime.Members;
      putWord(at, 1000022002);
      putString(at + 16, markerName, 'markerName');
      if (color !== undefined) putF32Times4(at + 24, color, 'color');
      if (next !== undefined && next !== null) putChain(at, next, 'DebugMarkerMarkerInfoEXT');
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

  const putDebugUtilsLabelEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DebugUtilsLabelEXT', 'next labelName color');
      const { next, labelName, color } = input as runtime.Members;
      putWord(at, 1000128002);
      putString(at + 16, labelName, 'labelName');
      if (color !== undefined) putF32Times4(at + 24, color, 'color');
      if (next !== undefined && next !== null) putChain(at, next, 'DebugUtilsLabelEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDebugUtilsLabelEXTArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 40, where);
    try {
      for (let i = 0; i < count; i++) putDebugUtilsLabelEXT(first + i * 40, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putDebugUtilsMessengerCallbackDataEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DebugUtilsMessengerCallbackDataEXT', 'next flags messageIdName messageIdNumber message queueLabels cmdBufLabels objects');
      const {
        next, flags, messageIdName, messageIdNumber, message, queueLabels, cmdBufLabels, objects,
      } = input as runtime.Members;
      putWord(at, 1000128003);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ReservedFlagBits, false);
      if (messageIdName !== undefined && messageIdName !== null) putString(at + 24, messageIdName, 'messageIdName');
      if (messageIdNumber !== undefined) putI32(at + 32, messageIdNumber, 'messageIdNumber');
      if (message !== undefined && message !== null) putString(at + 40, message, 'message');
      if (next !== undefined && next !== null) putChain(at, next, 'DebugUtilsMessengerCallbackDataEXT');
      if (queueLabels !== undefined && queueLabels !== null) putWord(at + 48, putDebugUtilsLabelEXTArray(at + 56, queueLabels, 'queueLabels'));
      if (cmdBufLabels !== undefined && cmdBufLabels !== null) putWord(at + 64, putDebugUtilsLabelEXTArray(at + 72, cmdBufLabels, 'cmdBufLabels'));
      if (objects !== undefined && objects !== null) putWord(at + 80, putDebugUtilsObjectNameInfoEXTArray(at + 88, objects, 'objects'));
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

  const putDebugUtilsObjectNameInfoEXTArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 40, where);
    try {
      for (let i = 0; i < count; i++) putDebugUtilsObjectNameInfoEXT(first + i * 40, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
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

  const putDecompressMemoryInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DecompressMemoryInfoEXT', 'next decompressionMethod regions');
      const { next, decompressionMethod, regions } = input as runtime.Members;
      putWord(at, 1000550002);
      if (decompressionMethod !== undefined) putMemoryDecompressionMethodFlagsEXT(at + 16, decompressionMethod, 'decompressionMethod');
      if (next !== undefined && next !== null) putChain(at, next, 'DecompressMemoryInfoEXT');
      putWord(at + 24, putDecompressMemoryRegionEXTArray(at + 32, regions, 'regions'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDecompressMemoryRegionEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DecompressMemoryRegionEXT', 'srcAddress dstAddress compressedSize decompressedSize');
      const { srcAddress, dstAddress, compressedSize, decompressedSize } = input as runtime.Members;
      if (typeof srcAddress === 'number' && (srcAddress & 0x7fffffff) === srcAddress) stream.i32[at >> 2] = srcAddress;
      else if (srcAddress !== undefined) putU64(at, srcAddress, 'srcAddress');
      if (typeof dstAddress === 'number' && (dstAddress & 0x7fffffff) === dstAddress) stream.i32[(at >> 2) + 2] = dstAddress;
      else if (dstAddress !== undefined) putU64(at + 8, dstAddress, 'dstAddress');
      if (typeof compressedSize === 'number' && (compressedSize & 0x7fffffff) === compressedSize) stream.i32[(at >> 2) + 4] = compressedSize;
      else if (compressedSize !== undefined) putU64(at + 16, compressedSize, 'compressedSize');
      if (typeof decompressedSize === 'number' && (decompressedSize & 0x7fffffff) === decompressedSize) stream.i32[(at >> 2) + 6] = decompressedSize;
      else if (decompressedSize !== undefined) putU64(at + 24, decompressedSize, 'decompressedSize');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDecompressMemoryRegionEXTArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 32, where);
    try {
      for (let i = 0; i < count; i++) putDecompressMemoryRegionEXT(first + i * 32, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putDepthBiasInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DepthBiasInfoEXT', 'next depthBiasConstantFactor depthBiasClamp depthBiasSlopeFactor');
      const { next, depthBiasConstantFactor, depthBiasClamp, depthBiasSlopeFactor } = input as runtime.Members;
      putWord(at, 1000283001);
      if (typeof depthBiasConstantFactor === 'number' && depthBiasConstantFactor === depthBiasConstantFactor) stream.f32[(at >> 2) + 4] = depthBiasConstantFactor;
      else if (depthBiasConstantFactor !== undefined) putF32(at + 16, depthBiasConstantFactor, 'depthBiasConstantFactor');
      if (typeof depthBiasClamp === 'number' && depthBiasClamp === depthBiasClamp) stream.f32[(at >> 2) + 5] = depthBiasClamp;
      else if (depthBiasClamp !== undefined) putF32(at + 20, depthBiasClamp, 'depthBiasClamp');
      if (typeof depthBiasSlopeFactor === 'number' && depthBiasSlopeFactor === depthBiasSlopeFactor) stream.f32[(at >> 2) + 6] = depthBiasSlopeFactor;
      else if (depthBiasSlopeFactor !== undefined) putF32(at + 24, depthBiasSlopeFactor, 'depthBiasSlopeFactor');
      if (next !== undefined && next !== null) putChain(at, next, 'DepthBiasInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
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

  const putDescriptorBufferBindingInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DescriptorBufferBindingInfoEXT', 'next address usage');
      const { next, address, usage } = input as runtime.Members;
      putWord(at, 1000316011);
      if (typeof address === 'number' && (address & 0x7fffffff) === address) stream.i32[(at >> 2) + 4] = address;
      else if (address !== undefined) putU64(at + 16, address, 'address');
      if (usage !== undefined) putBufferUsageFlags(at + 24, usage, 'usage');
      if (next !== undefined && next !== null) putChain(at, next, 'DescriptorBufferBindingInfoEXT');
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

  const putDirectFBSurfaceCreateInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DirectFBSurfaceCreateInfoEXT', 'next flags dfb surface');
      const { next, flags, dfb, surface } = input as runtime.Members;
      putWord(at, 1000346000);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ReservedFlagBits, false);
      putMemory(at + 24, dfb, 'dfb');
      putMemory(at + 32, surface, 'surface');
      if (next !== undefined && next !== null) putChain(at, next, 'DirectFBSurfaceCreateInfoEXT');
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

  const putDrawIndirectCountIndirectCommandEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DrawIndirectCountIndirectCommandEXT', 'bufferAddress stride commandCount');
      const { bufferAddress, stride, commandCount } = input as runtime.Members;
      if (bufferAddress !== undefined) putU64(at, bufferAddress, 'bufferAddress');
      if (stride !== undefined) putU32(at + 8, stride, 'stride');
      if (commandCount !== undefined) putU32(at + 12, commandCount, 'commandCount');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDrawMeshTasksIndirectCommandEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DrawMeshTasksIndirectCommandEXT', 'groupCountX groupCountY groupCountZ');
      const { groupCountX, groupCountY, groupCountZ } = input as runtime.Members;
      if (groupCountX !== undefined) putU32(at, groupCountX, 'groupCountX');
      if (groupCountY !== undefined) putU32(at + 4, groupCountY, 'groupCountY');
      if (groupCountZ !== undefined) putU32(at + 8, groupCountZ, 'groupCountZ');
    } catch (error) {
      throw within(error, where);
    }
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

  const putF32Times4 = (at: number, input: unknown, where: runtime.Key): void => {
    checkLength(Array.isArray(input) ? input.length : lengthOf(input, where, 'Float32Array'), 4, where);
    try {
      for (let i = 0; i < 4; i++) putF32(at + i * 4, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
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

  const putGeneratedCommandsInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'GeneratedCommandsInfoEXT', 'next shaderStages indirectExecutionSet indirectCommandsLayout indirectAddress indirectAddressSize preprocessAddress preprocessSize maxSequenceCount sequenceCountAddress maxDrawCount');
      const {
        next, shaderStages, indirectExecutionSet, indirectCommandsLayout, indirectAddress,
        indirectAddressSize, preprocessAddress, preprocessSize, maxSequenceCount, sequenceCountAddress,
        maxDrawCount,
      } = input as runtime.Members;
      putWord(at, 1000572004);
      if (shaderStages !== undefined) putShaderStageFlags(at + 16, shaderStages, 'shaderStages');
      if (indirectExecutionSet !== undefined && indirectExecutionSet !== null) putIndirectExecutionSetEXT(at + 24, indirectExecutionSet, 'indirectExecutionSet');
      putIndirectCommandsLayoutEXT(at + 32, indirectCommandsLayout, 'indirectCommandsLayout');
      if (typeof indirectAddress === 'number' && (indirectAddress & 0x7fffffff) === indirectAddress) stream.i32[(at >> 2) + 10] = indirectAddress;
      else if (indirectAddress !== undefined) putU64(at + 40, indirectAddress, 'indirectAddress');
      if (typeof indirectAddressSize === 'number' && (indirectAddressSize & 0x7fffffff) === indirectAddressSize) stream.i32[(at >> 2) + 12] = indirectAddressSize;
      else if (indirectAddressSize !== undefined) putU64(at + 48, indirectAddressSize, 'indirectAddressSize');
      if (typeof preprocessAddress === 'number' && (preprocessAddress & 0x7fffffff) === preprocessAddress) stream.i32[(at >> 2) + 14] = preprocessAddress;
      else if (preprocessAddress !== undefined) putU64(at + 56, preprocessAddress, 'preprocessAddress');
      if (typeof preprocessSize === 'number' && (preprocessSize & 0x7fffffff) === preprocessSize) stream.i32[(at >> 2) + 16] = preprocessSize;
      else if (preprocessSize !== undefined) putU64(at + 64, preprocessSize, 'preprocessSize');
      if (typeof maxSequenceCount === 'number' && (maxSequenceCount & 0x7fffffff) === maxSequenceCount) stream.i32[(at >> 2) + 18] = maxSequenceCount;
      else if (maxSequenceCount !== undefined) putU32(at + 72, maxSequenceCount, 'maxSequenceCount');
      if (typeof sequenceCountAddress === 'number' && (sequenceCountAddress & 0x7fffffff) === sequenceCountAddress) stream.i32[(at >> 2) + 20] = sequenceCountAddress;
      else if (sequenceCountAddress !== undefined) putU64(at + 80, sequenceCountAddress, 'sequenceCountAddress');
      if (typeof maxDrawCount === 'number' && (maxDrawCount & 0x7fffffff) === maxDrawCount) stream.i32[(at >> 2) + 22] = maxDrawCount;
      else if (maxDrawCount !== undefined) putU32(at + 88, maxDrawCount, 'maxDrawCount');
      if (next !== undefined && next !== null) putChain(at, next, 'GeneratedCommandsInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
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

  const putHeadlessSurfaceCreateInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'HeadlessSurfaceCreateInfoEXT', 'next flags');
      const { next, flags } = input as runtime.Members;
      putWord(at, 1000256000);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ReservedFlagBits, false);
      if (next !== undefined && next !== null) putChain(at, next, 'HeadlessSurfaceCreateInfoEXT');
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

  const putHostAddressRangeEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'HostAddressRangeEXT', 'address');
      const { address } = input as runtime.Members;
      putWord(at + 8, putWritableBytes(at, address, 'address'));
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

  const putIndexType = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'uint16' ? 0 : input === 'uint32' ? 1 : input === 'uint8' ? 1000265000 :
        input === 'none-khr' ? 1000165000 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, IndexType);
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

  const putMemoryDecompressionMethodFlagsEXT = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'gdeflate-1-0' ? 0 : -1;
    }
    if (found >= 0) stream.i32[(at >> 2) + (found >> 5)] |= 1 << found;
    else if (Array.isArray(input)) addEach(at, input, where, putMemoryDecompressionMethodFlagsEXT);
    else addFlag(at, input, where, MemoryDecompressionMethodFlagBitsEXT, true);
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

  const putMetalSurfaceCreateInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'MetalSurfaceCreateInfoEXT', 'next flags layer');
      const { next, flags, layer } = input as runtime.Members;
      putWord(at, 1000217000);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ReservedFlagBits, false);
      putMemory(at + 24, layer, 'layer');
      if (next !== undefined && next !== null) putChain(at, next, 'MetalSurfaceCreateInfoEXT');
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

  const putMultiDrawIndexedInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'MultiDrawIndexedInfoEXT', 'firstIndex indexCount vertexOffset');
      const { firstIndex, indexCount, vertexOffset } = input as runtime.Members;
      if (typeof firstIndex === 'number' && (firstIndex & 0x7fffffff) === firstIndex) stream.i32[at >> 2] = firstIndex;
      else if (firstIndex !== undefined) putU32(at, firstIndex, 'firstIndex');
      if (typeof indexCount === 'number' && (indexCount & 0x7fffffff) === indexCount) stream.i32[(at >> 2) + 1] = indexCount;
      else if (indexCount !== undefined) putU32(at + 4, indexCount, 'indexCount');
      if (typeof vertexOffset === 'number' && (vertexOffset | 0) === vertexOffset) stream.i32[(at >> 2) + 2] = vertexOffset;
      else if (vertexOffset !== undefined) putI32(at + 8, vertexOffset, 'vertexOffset');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putMultiDrawInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'MultiDrawInfoEXT', 'firstVertex vertexCount');
      const { firstVertex, vertexCount } = input as runtime.Members;
      if (typeof firstVertex === 'number' && (firstVertex & 0x7fffffff) === firstVertex) stream.i32[at >> 2] = firstVertex;
      else if (firstVertex !== undefined) putU32(at, firstVertex, 'firstVertex');
      if (typeof vertexCount === 'number' && (vertexCount & 0x7fffffff) === vertexCount) stream.i32[(at >> 2) + 1] = vertexCount;
      else if (vertexCount !== undefined) putU32(at + 4, vertexCount, 'vertexCount');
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

  const putPhysicalDeviceCooperativeMatrixInfo2EXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceCooperativeMatrixInfo2EXT', 'next scope invocations subgroupSize flags');
      const { next, scope: scope_, invocations, subgroupSize, flags } = input as runtime.Members;
      putWord(at, 1000659001);
      if (scope_ !== undefined) putEnum(at + 16, scope_, 'scope', ScopeKHR);
      if (invocations !== undefined) putU32(at + 20, invocations, 'invocations');
      if (subgroupSize !== undefined) putU32(at + 24, subgroupSize, 'subgroupSize');
      if (flags !== undefined) putFlags(at + 28, flags, 'flags', CooperativeMatrixFlagBitsEXT, false);
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceCooperativeMatrixInfo2EXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPipeline = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 13) putState(at, state);
    else putHandle(at, input, where, Pipeline);
  };

  const putPipelineLayout = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 14) putState(at, state);
    else putHandle(at, input, where, PipelineLayout);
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

  const putPushDataInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PushDataInfoEXT', 'next offset data');
      const { next, offset, data } = input as runtime.Members;
      putWord(at, 1000135004);
      if (typeof offset === 'number' && (offset & 0x7fffffff) === offset) stream.i32[(at >> 2) + 4] = offset;
      else if (offset !== undefined) putU32(at + 16, offset, 'offset');
      putHostAddressRangeConstEXT(at + 24, data, 'data');
      if (next !== undefined && next !== null) putChain(at, next, 'PushDataInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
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

  const putSampleLocationEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'SampleLocationEXT', 'x y');
      const { x, y } = input as runtime.Members;
      if (typeof x === 'number' && x === x) stream.f32[at >> 2] = x;
      else if (x !== undefined) putF32(at, x, 'x');
      if (typeof y === 'number' && y === y) stream.f32[(at >> 2) + 1] = y;
      else if (y !== undefined) putF32(at + 4, y, 'y');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putSampleLocationEXTArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 8, where);
    try {
      for (let i = 0; i < count; i++) putSampleLocationEXT(first + i * 8, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putSampleLocationsInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'SampleLocationsInfoEXT', 'next sampleLocationsPerPixel sampleLocationGridSize sampleLocations');
      const {
        next, sampleLocationsPerPixel, sampleLocationGridSize, sampleLocations,
      } = input as runtime.Members;
      putWord(at, 1000143000);
      if (sampleLocationsPerPixel !== undefined) putU32(at + 16, sampleLocationsPerPixel, 'sampleLocationsPerPixel');
      if (sampleLocationGridSize !== undefined) putExtent2D(at + 20, sampleLocationGridSize, 'sampleLocationGridSize');
      if (next !== undefined && next !== null) putChain(at, next, 'SampleLocationsInfoEXT');
      if (sampleLocations !== undefined && sampleLocations !== null) putWord(at + 28, putSampleLocationEXTArray(at + 32, sampleLocations, 'sampleLocations'));
    } catch (error) {
      throw within(error, where);
    }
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

  const putSubpassSampleLocationsEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'SubpassSampleLocationsEXT', 'subpassIndex sampleLocationsInfo');
      const { subpassIndex, sampleLocationsInfo } = input as runtime.Members;
      if (subpassIndex !== undefined) putU32(at, subpassIndex, 'subpassIndex');
      putSampleLocationsInfoEXT(at + 8, sampleLocationsInfo === undefined ? EMPTY : sampleLocationsInfo, 'sampleLocationsInfo');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putSwapchainKHR = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 52) putState(at, state);
    else putHandle(at, input, where, SwapchainKHR);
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

  const putVertexInputAttributeDescription2EXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VertexInputAttributeDescription2EXT', 'next location binding format offset');
      const { next, location, binding, format, offset } = input as runtime.Members;
      putWord(at, 1000352002);
      if (typeof location === 'number' && (location & 0x7fffffff) === location) stream.i32[(at >> 2) + 4] = location;
      else if (location !== undefined) putU32(at + 16, location, 'location');
      if (typeof binding === 'number' && (binding & 0x7fffffff) === binding) stream.i32[(at >> 2) + 5] = binding;
      else if (binding !== undefined) putU32(at + 20, binding, 'binding');
      if (format !== undefined) putFormat(at + 24, format, 'format');
      if (typeof offset === 'number' && (offset & 0x7fffffff) === offset) stream.i32[(at >> 2) + 7] = offset;
      else if (offset !== undefined) putU32(at + 28, offset, 'offset');
      if (next !== undefined && next !== null) putChain(at, next, 'VertexInputAttributeDescription2EXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVertexInputBindingDescription2EXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VertexInputBindingDescription2EXT', 'next binding stride inputRate divisor');
      const { next, binding, stride, inputRate, divisor } = input as runtime.Members;
      putWord(at, 1000352001);
      if (typeof binding === 'number' && (binding & 0x7fffffff) === binding) stream.i32[(at >> 2) + 4] = binding;
      else if (binding !== undefined) putU32(at + 16, binding, 'binding');
      if (typeof stride === 'number' && (stride & 0x7fffffff) === stride) stream.i32[(at >> 2) + 5] = stride;
      else if (stride !== undefined) putU32(at + 20, stride, 'stride');
      if (inputRate !== undefined) putVertexInputRate(at + 24, inputRate, 'inputRate');
      if (typeof divisor === 'number' && (divisor & 0x7fffffff) === divisor) stream.i32[(at >> 2) + 7] = divisor;
      else if (divisor !== undefined) putU32(at + 28, divisor, 'divisor');
      if (next !== undefined && next !== null) putChain(at, next, 'VertexInputBindingDescription2EXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVertexInputRate = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'vertex' ? 0 : input === 'instance' ? 1 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, VertexInputRate);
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

  const readBindIndexBufferIndirectCommandEXT = (from: runtime.Memory, at: number): vk.BindIndexBufferIndirectCommandEXTOut => {
    return {
      bufferAddress: from.u64(at),
      size: from.u32(at + 8),
      indexType: nameOf(from.i32(at + 12), IndexType),
    };
  };

  const readBindVertexBufferIndirectCommandEXT = (from: runtime.Memory, at: number): vk.BindVertexBufferIndirectCommandEXTOut => {
    return {
      bufferAddress: from.u64(at),
      size: from.u32(at + 8),
      stride: from.u32(at + 12),
    };
  };

  const readCooperativeMatrixProperties2EXT = (from: runtime.Memory, at: number): vk.CooperativeMatrixProperties2EXT => {
    return {
      MGranularity: from.u32(at + 16),
      NGranularity: from.u32(at + 20),
      KGranularity: from.u32(at + 24),
      AType: nameOf(from.i32(at + 28), ComponentTypeKHR),
      BType: nameOf(from.i32(at + 32), ComponentTypeKHR),
      CType: nameOf(from.i32(at + 36), ComponentTypeKHR),
      ResultType: nameOf(from.i32(at + 40), ComponentTypeKHR),
    };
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

  const readDrawIndirectCountIndirectCommandEXT = (from: runtime.Memory, at: number): vk.DrawIndirectCountIndirectCommandEXTOut => {
    return {
      bufferAddress: from.u64(at),
      stride: from.u32(at + 8),
      commandCount: from.u32(at + 12),
    };
  };

  const readDrawMeshTasksIndirectCommandEXT = (from: runtime.Memory, at: number): vk.DrawMeshTasksIndirectCommandEXTOut => {
    return {
      groupCountX: from.u32(at),
      groupCountY: from.u32(at + 4),
      groupCountZ: from.u32(at + 8),
    };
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

  const readExportMetalObjectsInfoEXT = (_from: runtime.Memory, _at: number): vk.ExportMetalObjectsInfoEXTOut => {
    return {
    };
  };

  const readExtent2D = (from: runtime.Memory, at: number): vk.Extent2DOut => {
    return {
      width: from.u32(at),
      height: from.u32(at + 4),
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

  const readMicromapBuildSizesInfoEXT = (from: runtime.Memory, at: number): vk.MicromapBuildSizesInfoEXT => {
    return {
      micromapSize: from.size(at + 16),
      buildScratchSize: from.size(at + 24),
      discardable: from.bool(at + 32),
    };
  };

  const readMultisamplePropertiesEXT = (from: runtime.Memory, at: number): vk.MultisamplePropertiesEXT => {
    return {
      maxSampleLocationGridSize: readExtent2D(from, at + 16),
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

  const readRenderPassCreationFeedbackInfoEXT = (from: runtime.Memory, at: number): vk.RenderPassCreationFeedbackInfoEXT => {
    return {
      postMergeSubpassCount: from.u32(at),
    };
  };

  const readRenderPassSubpassFeedbackInfoEXT = (from: runtime.Memory, at: number): vk.RenderPassSubpassFeedbackInfoEXT => {
    return {
      subpassMergeStatus: nameOf(from.i32(at), SubpassMergeStatusEXT),
      description: from.fixedString(at + 4, 256),
      postMergeIndex: from.u32(at + 260),
    };
  };

  const readShaderModuleIdentifierEXT = (from: runtime.Memory, at: number): vk.ShaderModuleIdentifierEXT => {
    return {
      identifier: from.fixedBytes(at + 20, Math.min(from.u32(at + 16), 32)),
    };
  };

  const readSurfaceCapabilities2EXT = (from: runtime.Memory, at: number): vk.SurfaceCapabilities2EXT => {
    return {
      minImageCount: from.u32(at + 16),
      maxImageCount: from.u32(at + 20),
      currentExtent: readExtent2D(from, at + 24),
      minImageExtent: readExtent2D(from, at + 32),
      maxImageExtent: readExtent2D(from, at + 40),
      maxImageArrayLayers: from.u32(at + 48),
      supportedTransforms: flagsOf(from.u32(at + 52), SurfaceTransformFlagBitsKHR),
      currentTransform: nameOf(from.u32(at + 56), SurfaceTransformFlagBitsKHR),
      supportedCompositeAlpha: flagsOf(from.u32(at + 60), CompositeAlphaFlagBitsKHR),
      supportedUsageFlags: flagsOf(from.u32(at + 64), ImageUsageFlagBits),
      supportedSurfaceCounters: flagsOf(from.u32(at + 68), SurfaceCounterFlagBitsEXT),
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

  return [
    { name: 'MultiDrawInfoEXT', size: 8, write: putMultiDrawInfoEXT, encodes: true },
    { name: 'MultiDrawIndexedInfoEXT', size: 12, write: putMultiDrawIndexedInfoEXT, encodes: true },
    { name: 'DirectFBSurfaceCreateInfoEXT', size: 40, write: putDirectFBSurfaceCreateInfoEXT },
    { name: 'LayerSettingEXT', size: 32, write: putLayerSettingEXT },
    { name: 'DebugMarkerObjectNameInfoEXT', size: 40, write: putDebugMarkerObjectNameInfoEXT },
    { name: 'DebugMarkerObjectTagInfoEXT', size: 56, write: putDebugMarkerObjectTagInfoEXT },
    { name: 'DebugMarkerMarkerInfoEXT', size: 40, write: putDebugMarkerMarkerInfoEXT },
    { name: 'MemoryMetalHandlePropertiesEXT', size: 24, read: readMemoryMetalHandlePropertiesEXT },
    { name: 'MemoryGetMetalHandleInfoEXT', size: 32, write: putMemoryGetMetalHandleInfoEXT },
    { name: 'SurfaceCapabilities2EXT', size: 72, read: readSurfaceCapabilities2EXT },
    { name: 'DisplayPowerInfoEXT', size: 24, write: putDisplayPowerInfoEXT },
    { name: 'DeviceEventInfoEXT', size: 24, write: putDeviceEventInfoEXT },
    { name: 'DisplayEventInfoEXT', size: 24, write: putDisplayEventInfoEXT },
    { name: 'XYColorEXT', size: 8, write: putXYColorEXT, encodes: true },
    { name: 'SwapchainTimingPropertiesEXT', size: 32, read: readSwapchainTimingPropertiesEXT },
    { name: 'SwapchainTimeDomainPropertiesEXT', size: 40, read: readSwapchainTimeDomainPropertiesEXT },
    { name: 'PresentStageTimeEXT', size: 16, read: readPresentStageTimeEXT, decodes: true },
    { name: 'PastPresentationTimingInfoEXT', size: 32, write: putPastPresentationTimingInfoEXT },
    { name: 'PastPresentationTimingPropertiesEXT', size: 48, read: readPastPresentationTimingPropertiesEXT },
    { name: 'PastPresentationTimingEXT', size: 72, read: readPastPresentationTimingEXT },
    { name: 'PresentTimingInfoEXT', size: 48, write: putPresentTimingInfoEXT },
    { name: 'HdrMetadataEXT', size: 64, write: putHdrMetadataEXT },
    { name: 'MetalSurfaceCreateInfoEXT', size: 32, write: putMetalSurfaceCreateInfoEXT },
    { name: 'ConditionalRenderingBeginInfoEXT', size: 40, write: putConditionalRenderingBeginInfoEXT },
    { name: 'SampleLocationEXT', size: 8, write: putSampleLocationEXT, encodes: true },
    { name: 'AttachmentSampleLocationsEXT', size: 48, write: putAttachmentSampleLocationsEXT },
    { name: 'SubpassSampleLocationsEXT', size: 48, write: putSubpassSampleLocationsEXT },
    { name: 'MultisamplePropertiesEXT', size: 24, read: readMultisamplePropertiesEXT },
    { name: 'ValidationCacheCreateInfoEXT', size: 40, write: putValidationCacheCreateInfoEXT },
    { name: 'DebugUtilsObjectTagInfoEXT', size: 56, write: putDebugUtilsObjectTagInfoEXT },
    { name: 'DebugUtilsLabelEXT', size: 40, write: putDebugUtilsLabelEXT, read: readDebugUtilsLabelEXT },
    { name: 'DebugUtilsMessengerCallbackDataEXT', size: 96, write: putDebugUtilsMessengerCallbackDataEXT, read: readDebugUtilsMessengerCallbackDataEXT },
    { name: 'DeviceMemoryReportCallbackDataEXT', size: 64, read: readDeviceMemoryReportCallbackDataEXT },
    { name: 'MemoryHostPointerPropertiesEXT', size: 24, read: readMemoryHostPointerPropertiesEXT },
    { name: 'DrawMeshTasksIndirectCommandEXT', size: 12, write: putDrawMeshTasksIndirectCommandEXT, read: readDrawMeshTasksIndirectCommandEXT, encodes: true, decodes: true },
    { name: 'DrmFormatModifierPropertiesEXT', size: 16, read: readDrmFormatModifierPropertiesEXT, decodes: true },
    { name: 'ImageDrmFormatModifierPropertiesEXT', size: 24, read: readImageDrmFormatModifierPropertiesEXT },
    { name: 'HeadlessSurfaceCreateInfoEXT', size: 24, write: putHeadlessSurfaceCreateInfoEXT },
    { name: 'ColorBlendEquationEXT', size: 24, write: putColorBlendEquationEXT, encodes: true },
    { name: 'ColorBlendAdvancedEXT', size: 20, write: putColorBlendAdvancedEXT, encodes: true },
    { name: 'MutableDescriptorTypeListEXT', aliases: ['MutableDescriptorTypeListVALVE'], size: 16, write: putMutableDescriptorTypeListEXT },
    { name: 'BeginCustomResolveInfoEXT', size: 16, write: putBeginCustomResolveInfoEXT },
    { name: 'GeneratedCommandsMemoryRequirementsInfoEXT', size: 40, write: putGeneratedCommandsMemoryRequirementsInfoEXT },
    { name: 'IndirectExecutionSetPipelineInfoEXT', size: 32, write: putIndirectExecutionSetPipelineInfoEXT },
    { name: 'IndirectExecutionSetShaderLayoutInfoEXT', size: 32, write: putIndirectExecutionSetShaderLayoutInfoEXT },
    { name: 'IndirectExecutionSetShaderInfoEXT', size: 56, write: putIndirectExecutionSetShaderInfoEXT },
    { name: 'IndirectExecutionSetInfoEXT', size: 8, write: putIndirectExecutionSetInfoEXT },
    { name: 'IndirectExecutionSetCreateInfoEXT', size: 32, write: putIndirectExecutionSetCreateInfoEXT },
    { name: 'GeneratedCommandsInfoEXT', size: 96, write: putGeneratedCommandsInfoEXT },
    { name: 'WriteIndirectExecutionSetPipelineEXT', size: 32, write: putWriteIndirectExecutionSetPipelineEXT },
    { name: 'WriteIndirectExecutionSetShaderEXT', size: 32, write: putWriteIndirectExecutionSetShaderEXT },
    { name: 'IndirectCommandsLayoutCreateInfoEXT', size: 56, write: putIndirectCommandsLayoutCreateInfoEXT },
    { name: 'IndirectCommandsLayoutTokenEXT', size: 40, write: putIndirectCommandsLayoutTokenEXT },
    { name: 'DrawIndirectCountIndirectCommandEXT', size: 16, write: putDrawIndirectCountIndirectCommandEXT, read: readDrawIndirectCountIndirectCommandEXT, encodes: true, decodes: true },
    { name: 'IndirectCommandsVertexBufferTokenEXT', size: 4, write: putIndirectCommandsVertexBufferTokenEXT, encodes: true },
    { name: 'BindVertexBufferIndirectCommandEXT', size: 16, write: putBindVertexBufferIndirectCommandEXT, read: readBindVertexBufferIndirectCommandEXT, encodes: true, decodes: true },
    { name: 'IndirectCommandsIndexBufferTokenEXT', size: 4, write: putIndirectCommandsIndexBufferTokenEXT, encodes: true },
    { name: 'BindIndexBufferIndirectCommandEXT', size: 16, write: putBindIndexBufferIndirectCommandEXT, read: readBindIndexBufferIndirectCommandEXT, encodes: true, decodes: true },
    { name: 'IndirectCommandsPushConstantTokenEXT', size: 12, write: putIndirectCommandsPushConstantTokenEXT, encodes: true },
    { name: 'IndirectCommandsExecutionSetTokenEXT', size: 8, write: putIndirectCommandsExecutionSetTokenEXT, encodes: true },
    { name: 'IndirectCommandsTokenDataEXT', size: 8, write: putIndirectCommandsTokenDataEXT },
    { name: 'VertexInputBindingDescription2EXT', size: 32, write: putVertexInputBindingDescription2EXT },
    { name: 'VertexInputAttributeDescription2EXT', size: 32, write: putVertexInputAttributeDescription2EXT },
    { name: 'DescriptorAddressInfoEXT', size: 40, write: putDescriptorAddressInfoEXT },
    { name: 'DescriptorBufferBindingInfoEXT', size: 32, write: putDescriptorBufferBindingInfoEXT },
    { name: 'DescriptorDataEXT', size: 8, write: putDescriptorDataEXT },
    { name: 'DescriptorGetInfoEXT', size: 32, write: putDescriptorGetInfoEXT },
    { name: 'BufferCaptureDescriptorDataInfoEXT', size: 24, write: putBufferCaptureDescriptorDataInfoEXT },
    { name: 'ImageCaptureDescriptorDataInfoEXT', size: 24, write: putImageCaptureDescriptorDataInfoEXT },
    { name: 'ImageViewCaptureDescriptorDataInfoEXT', size: 24, write: putImageViewCaptureDescriptorDataInfoEXT },
    { name: 'SamplerCaptureDescriptorDataInfoEXT', size: 24, write: putSamplerCaptureDescriptorDataInfoEXT },
    { name: 'AccelerationStructureCaptureDescriptorDataInfoEXT', size: 32, write: putAccelerationStructureCaptureDescriptorDataInfoEXT },
    { name: 'DrmFormatModifierProperties2EXT', size: 24, read: readDrmFormatModifierProperties2EXT, decodes: true },
    { name: 'ShaderModuleIdentifierEXT', size: 56, read: readShaderModuleIdentifierEXT },
    { name: 'RenderPassCreationFeedbackInfoEXT', size: 4, read: readRenderPassCreationFeedbackInfoEXT, decodes: true },
    { name: 'RenderPassSubpassFeedbackInfoEXT', size: 264, read: readRenderPassSubpassFeedbackInfoEXT, decodes: true },
    { name: 'MicromapBuildInfoEXT', size: 96, write: putMicromapBuildInfoEXT },
    { name: 'MicromapCreateInfoEXT', size: 64, write: putMicromapCreateInfoEXT },
    { name: 'MicromapVersionInfoEXT', size: 24, write: putMicromapVersionInfoEXT },
    { name: 'CopyMicromapInfoEXT', size: 40, write: putCopyMicromapInfoEXT },
    { name: 'CopyMicromapToMemoryInfoEXT', size: 40, write: putCopyMicromapToMemoryInfoEXT },
    { name: 'CopyMemoryToMicromapInfoEXT', size: 40, write: putCopyMemoryToMicromapInfoEXT },
    { name: 'MicromapBuildSizesInfoEXT', size: 40, read: readMicromapBuildSizesInfoEXT },
    { name: 'MicromapUsageEXT', size: 12, write: putMicromapUsageEXT, encodes: true },
    { name: 'PipelinePropertiesIdentifierEXT', size: 32, read: readPipelinePropertiesIdentifierEXT },
    { name: 'ExportMetalObjectsInfoEXT', size: 16, write: putExportMetalObjectsInfoEXT, read: readExportMetalObjectsInfoEXT },
    { name: 'DeviceFaultCountsEXT', size: 32, read: readDeviceFaultCountsEXT },
    { name: 'DeviceFaultInfoEXT', size: 296, read: readDeviceFaultInfoEXT },
    { name: 'DepthBiasInfoEXT', size: 32, write: putDepthBiasInfoEXT },
    { name: 'DecompressMemoryRegionEXT', size: 32, write: putDecompressMemoryRegionEXT, encodes: true },
    { name: 'DecompressMemoryInfoEXT', size: 40, write: putDecompressMemoryInfoEXT },
    { name: 'ShaderCreateInfoEXT', size: 96, write: putShaderCreateInfoEXT },
    { name: 'PhysicalDeviceCooperativeMatrixInfo2EXT', size: 32, write: putPhysicalDeviceCooperativeMatrixInfo2EXT },
    { name: 'CooperativeMatrixProperties2EXT', size: 48, read: readCooperativeMatrixProperties2EXT },
    { name: 'DepthClampRangeEXT', size: 8, write: putDepthClampRangeEXT, encodes: true },
    { name: 'TensorViewCreateInfoARM', size: 40, write: putTensorViewCreateInfoARM },
    { name: 'HostAddressRangeEXT', size: 16, write: putHostAddressRangeEXT },
    { name: 'HostAddressRangeConstEXT', size: 16, write: putHostAddressRangeConstEXT },
    { name: 'TexelBufferDescriptorInfoEXT', size: 40, write: putTexelBufferDescriptorInfoEXT },
    { name: 'ImageDescriptorInfoEXT', size: 32, write: putImageDescriptorInfoEXT },
    { name: 'ResourceDescriptorDataEXT', size: 8, write: putResourceDescriptorDataEXT },
    { name: 'ResourceDescriptorInfoEXT', size: 32, write: putResourceDescriptorInfoEXT },
    { name: 'BindHeapInfoEXT', size: 48, write: putBindHeapInfoEXT },
    { name: 'PushDataInfoEXT', size: 40, write: putPushDataInfoEXT },
    { name: 'DescriptorMappingSourceConstantOffsetEXT', size: 24, write: putDescriptorMappingSourceConstantOffsetEXT },
    { name: 'DescriptorMappingSourcePushIndexEXT', size: 48, write: putDescriptorMappingSourcePushIndexEXT },
    { name: 'DescriptorMappingSourceIndirectIndexEXT', size: 56, write: putDescriptorMappingSourceIndirectIndexEXT },
    { name: 'DescriptorMappingSourceIndirectIndexArrayEXT', size: 48, write: putDescriptorMappingSourceIndirectIndexArrayEXT },
    { name: 'DescriptorMappingSourceHeapDataEXT', size: 8, write: putDescriptorMappingSourceHeapDataEXT, encodes: true },
    { name: 'DescriptorMappingSourceShaderRecordIndexEXT', size: 48, write: putDescriptorMappingSourceShaderRecordIndexEXT },
    { name: 'DescriptorMappingSourceIndirectAddressEXT', size: 8, write: putDescriptorMappingSourceIndirectAddressEXT, encodes: true },
    { name: 'DescriptorMappingSourceDataEXT', size: 56, write: putDescriptorMappingSourceDataEXT },
    { name: 'DescriptorSetAndBindingMappingEXT', size: 96, write: putDescriptorSetAndBindingMappingEXT },
  ] satisfies runtime.StructInfo[];
}
