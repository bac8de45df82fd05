// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import type * as runtime from '../../runtime/index.ts';
import type { Shared } from '../shared.ts';
import type * as vk from '../types/index.ts';

export function build(shared: Shared): unknown {
  const {
    EMPTY, NO_HANDLE, RECORDS_END, RecentNames, abandon, addEach, addFlag, agree, agreeIfAny, allocate, append,
    begin, checkLength, checkLengthIfAny, checkStruct, copyBytes, copyPrepared, dropRecord, floats, givenCount,
    isTyped, lengthOf, noteThrown, oneArm, originOfRecords, pointToPrepared, pointToRow, putBool, putBytes,
    putChain, putEnum, putF32, putHandle, putI32, putMemory, putState, putStrided, putString, putU32, putU64,
    putWord, recentHigh, recentLow, recentNames, runRecord, stream, within, words,
  } = shared.runtime;
  const {
    Buffer, CommandBuffer, IndirectCommandsLayoutEXT, IndirectExecutionSetEXT, MicromapEXT, PipelineLayout,
    QueryPool, ShaderEXT,
  } = shared.kinds;
  const {
    AddressCommandFlagBitsKHR, BlendFactor, BlendOp, BlendOverlapEXT, BufferUsageFlagBits,
    BuildMicromapFlagBitsEXT, BuildMicromapModeEXT, ColorComponentFlagBits, ConditionalRenderingFlagBitsEXT,
    ConservativeRasterizationModeEXT, CopyMicromapModeEXT, DepthClampModeEXT, DiscardRectangleModeEXT, Format,
    ImageAspectFlagBits, LineRasterizationMode, LogicOp, MemoryDecompressionMethodFlagBitsEXT, MicromapTypeEXT,
    PipelineBindPoint, PolygonMode, ProvokingVertexModeEXT, QueryControlFlagBits, QueryType, ShaderStageFlagBits,
    TessellationDomainOrigin, VertexInputRate,
  } = shared.runtime.enumTables();
  const STATE: typeof runtime.STATE = shared.runtime.STATE;
  const ENCODED: typeof runtime.ENCODED = shared.runtime.ENCODED;

  const originHigh = originOfRecords()[1];

  const originLow = originOfRecords()[0];

  const putAddressCommandFlagsKHR = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'protected' ? 1 : input === 'fully-bound' ? 2 :
        input === 'storage-buffer-usage' ? 4 : input === 'unknown-storage-buffer-usage' ? 8 :
        input === 'transform-feedback-buffer-usage' ? 16 :
        input === 'unknown-transform-feedback-buffer-usage' ? 32 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putAddressCommandFlagsKHR);
    else addFlag(at, input, where, AddressCommandFlagBitsKHR, false);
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

  const putBindDescriptorBufferEmbeddedSamplersInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'BindDescriptorBufferEmbeddedSamplersInfoEXT', 'next stageFlags layout set');
      const { next, stageFlags, layout, set } = input as runtime.Members;
      putWord(at, 1000545008);
      if (stageFlags !== undefined) putShaderStageFlags(at + 16, stageFlags, 'stageFlags');
      if (layout !== undefined && layout !== null) putPipelineLayout(at + 24, layout, 'layout');
      if (typeof set === 'number' && (set & 0x7fffffff) === set) stream.i32[(at >> 2) + 8] = set;
      else if (set !== undefined) putU32(at + 32, set, 'set');
      if (next !== undefined && next !== null) putChain(at, next, 'BindDescriptorBufferEmbeddedSamplersInfoEXT');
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

  const putBindTransformFeedbackBuffer2InfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'BindTransformFeedbackBuffer2InfoEXT', 'next addressRange addressFlags');
      const { next, addressRange, addressFlags } = input as runtime.Members;
      putWord(at, 1000318013);
      if (addressRange !== undefined) putDeviceAddressRangeKHR(at + 16, addressRange, 'addressRange');
      if (addressFlags !== undefined) putAddressCommandFlagsKHR(at + 32, addressFlags, 'addressFlags');
      if (next !== undefined && next !== null) putChain(at, next, 'BindTransformFeedbackBuffer2InfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putBindTransformFeedbackBuffer2InfoEXTArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 40, where);
    try {
      for (let i = 0; i < count; i++) putBindTransformFeedbackBuffer2InfoEXT(first + i * 40, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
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

  const putBufferOrNull = (at: number, input: unknown, where: runtime.Key): void => {
    if (input !== null) putBuffer(at, input, where);
  };

  const putBufferOrNullArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 8, where);
    try {
      for (let i = 0; i < count; i++) putBufferOrNull(first + i * 8, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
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

  const putColorBlendAdvancedEXTArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 20, where);
    try {
      for (let i = 0; i < count; i++) putColorBlendAdvancedEXT(first + i * 20, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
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

  const putColorBlendEquationEXTArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 24, where);
    try {
      for (let i = 0; i < count; i++) putColorBlendEquationEXT(first + i * 24, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putColorComponentFlags = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'r' ? 1 : input === 'g' ? 2 : input === 'b' ? 4 : input === 'a' ? 8 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putColorComponentFlags);
    else addFlag(at, input, where, ColorComponentFlagBits, false);
  };

  const putColorComponentFlagsArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 4, where);
    try {
      for (let i = 0; i < count; i++) putColorComponentFlags(first + i * 4, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putCommandBuffer = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 6) putState(at, state);
    else putHandle(at, input, where, CommandBuffer);
  };

  const putConditionalRenderingBeginInfo2EXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ConditionalRenderingBeginInfo2EXT', 'next addressRange addressFlags flags');
      const { next, addressRange, addressFlags, flags } = input as runtime.Members;
      putWord(at, 1000318012);
      if (addressRange !== undefined) putDeviceAddressRangeKHR(at + 16, addressRange, 'addressRange');
      if (addressFlags !== undefined) putAddressCommandFlagsKHR(at + 32, addressFlags, 'addressFlags');
      if (flags !== undefined) putConditionalRenderingFlagsEXT(at + 36, flags, 'flags');
      if (next !== undefined && next !== null) putChain(at, next, 'ConditionalRenderingBeginInfo2EXT');
    } catch (error) {
      throw within(error, where);
    }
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

  const putConservativeRasterizationModeEXT = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'disabled' ? 0 : input === 'overestimate' ? 1 : input === 'underestimate' ? 2 :
        -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, ConservativeRasterizationModeEXT);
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

  const putDescriptorBufferBindingInfoEXTArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 32, where);
    try {
      for (let i = 0; i < count; i++) putDescriptorBufferBindingInfoEXT(first + i * 32, (input as unknown[])[i], i);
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

  const putDiscardRectangleModeEXT = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'inclusive' ? 0 : input === 'exclusive' ? 1 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, DiscardRectangleModeEXT);
  };

  const putDrawIndirect2InfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DrawIndirect2InfoKHR', 'next addressRange addressFlags drawCount');
      const { next, addressRange, addressFlags, drawCount } = input as runtime.Members;
      putWord(at, 1000318009);
      if (addressRange !== undefined) putStridedDeviceAddressRangeKHR(at + 16, addressRange, 'addressRange');
      if (addressFlags !== undefined) putAddressCommandFlagsKHR(at + 40, addressFlags, 'addressFlags');
      if (typeof drawCount === 'number' && (drawCount & 0x7fffffff) === drawCount) stream.i32[(at >> 2) + 11] = drawCount;
      else if (drawCount !== undefined) putU32(at + 44, drawCount, 'drawCount');
      if (next !== undefined && next !== null) putChain(at, next, 'DrawIndirect2InfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDrawIndirectCount2InfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DrawIndirectCount2InfoKHR', 'next addressRange addressFlags countAddressRange countAddressFlags maxDrawCount');
      const {
        next, addressRange, addressFlags, countAddressRange, countAddressFlags, maxDrawCount,
      } = input as runtime.Members;
      putWord(at, 1000318010);
      if (addressRange !== undefined) putStridedDeviceAddressRangeKHR(at + 16, addressRange, 'addressRange');
      if (addressFlags !== undefined) putAddressCommandFlagsKHR(at + 40, addressFlags, 'addressFlags');
      if (countAddressRange !== undefined) putDeviceAddressRangeKHR(at + 48, countAddressRange, 'countAddressRange');
      if (countAddressFlags !== undefined) putAddressCommandFlagsKHR(at + 64, countAddressFlags, 'countAddressFlags');
      if (typeof maxDrawCount === 'number' && (maxDrawCount & 0x7fffffff) === maxDrawCount) stream.i32[(at >> 2) + 17] = maxDrawCount;
      else if (maxDrawCount !== undefined) putU32(at + 68, maxDrawCount, 'maxDrawCount');
      if (next !== undefined && next !== null) putChain(at, next, 'DrawIndirectCount2InfoKHR');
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

  const putF32Times4 = (at: number, input: unknown, where: runtime.Key): void => {
    checkLength(Array.isArray(input) ? input.length : lengthOf(input, where, 'Float32Array'), 4, where);
    try {
      for (let i = 0; i < 4; i++) putF32(at + i * 4, (input as unknown[])[i], i);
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

  const putHostAddressRangeConstEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'HostAddressRangeConstEXT', 'address');
      const { address } = input as runtime.Members;
      putWord(at + 8, putBytes(at, address, 'address'));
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

  const putIndirectCommandsLayoutEXT = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 28) putState(at, state);
    else putHandle(at, input, where, IndirectCommandsLayoutEXT);
  };

  const putIndirectExecutionSetEXT = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 29) putState(at, state);
    else putHandle(at, input, where, IndirectExecutionSetEXT);
  };

  const putLineRasterizationMode = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'default' ? 0 : input === 'rectangular' ? 1 : input === 'bresenham' ? 2 :
        input === 'rectangular-smooth' ? 3 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, LineRasterizationMode);
  };

  const putLogicOp = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 2: found = input === 'or' ? 7 : -1; break;
        case 3: found = input === 'and' ? 1 : input === 'xor' ? 6 : input === 'nor' ? 8 : input === 'set' ? 15 :
          -1; break;
        case 4: found = input === 'copy' ? 3 : input === 'nand' ? 14 : -1; break;
        case 5: found = input === 'clear' ? 0 : input === 'no-op' ? 5 : -1; break;
        case 6: found = input === 'invert' ? 10 : -1; break;
        case 10: found = input === 'equivalent' ? 9 : input === 'or-reverse' ? 11 : -1; break;
        case 11: found = input === 'and-reverse' ? 2 : input === 'or-inverted' ? 13 : -1; break;
        case 12: found = input === 'and-inverted' ? 4 : -1; break;
        case 13: found = input === 'copy-inverted' ? 12 : -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, LogicOp);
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

  const putPipelineBindPoint = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'graphics' ? 0 : input === 'compute' ? 1 :
        input === 'execution-graph-amdx' ? 1000134000 : input === 'ray-tracing-khr' ? 1000165000 :
        input === 'subpass-shading-huawei' ? 1000369003 :
        input === 'data-graph-arm' ? 1000507000 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, PipelineBindPoint);
  };

  const putPipelineLayout = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 14) putState(at, state);
    else putHandle(at, input, where, PipelineLayout);
  };

  const putPolygonMode = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'fill' ? 0 : input === 'line' ? 1 : input === 'point' ? 2 :
        input === 'fill-rectangle-nv' ? 1000153000 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, PolygonMode);
  };

  const putProvokingVertexModeEXT = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'first-vertex' ? 0 : input === 'last-vertex' ? 1 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, ProvokingVertexModeEXT);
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

  const putQueryControlFlags = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'precise' ? 1 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putQueryControlFlags);
    else addFlag(at, input, where, QueryControlFlagBits, false);
  };

  const putQueryPool = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 22) putState(at, state);
    else putHandle(at, input, where, QueryPool);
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

  const putSetDescriptorBufferOffsetsInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'SetDescriptorBufferOffsetsInfoEXT', 'next stageFlags layout firstSet bufferIndices offsets');
      const { next, stageFlags, layout, firstSet, bufferIndices, offsets } = input as runtime.Members;
      putWord(at, 1000545007);
      if (stageFlags !== undefined) putShaderStageFlags(at + 16, stageFlags, 'stageFlags');
      if (layout !== undefined && layout !== null) putPipelineLayout(at + 24, layout, 'layout');
      if (typeof firstSet === 'number' && (firstSet & 0x7fffffff) === firstSet) stream.i32[(at >> 2) + 8] = firstSet;
      else if (firstSet !== undefined) putU32(at + 32, firstSet, 'firstSet');
      if (next !== undefined && next !== null) putChain(at, next, 'SetDescriptorBufferOffsetsInfoEXT');
      let setCountTotal = putU32Array(at + 40, bufferIndices, 'bufferIndices');
      setCountTotal = agree(setCountTotal, putU64Array(at + 48, offsets, 'offsets'), 'offsets', 'setCount');
      if (setCountTotal > 0) putWord(at + 36, setCountTotal);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putShaderEXT = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 43) putState(at, state);
    else putHandle(at, input, where, ShaderEXT);
  };

  const putShaderEXTOrNull = (at: number, input: unknown, where: runtime.Key): void => {
    if (input !== null) putShaderEXT(at, input, where);
  };

  const putShaderEXTOrNullArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 8, where);
    try {
      for (let i = 0; i < count; i++) putShaderEXTOrNull(first + i * 8, (input as unknown[])[i], i);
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

  const putShaderStageFlagBitsArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 4, where);
    try {
      for (let i = 0; i < count; i++) putShaderStageFlagBits(first + i * 4, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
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

  const putStridedDeviceAddressRangeKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StridedDeviceAddressRangeKHR', 'address size stride');
      const { address, size, stride } = input as runtime.Members;
      if (typeof address === 'number' && (address & 0x7fffffff) === address) stream.i32[at >> 2] = address;
      else if (address !== undefined) putU64(at, address, 'address');
      if (typeof size === 'number' && (size & 0x7fffffff) === size) stream.i32[(at >> 2) + 2] = size;
      else if (size !== undefined) putU64(at + 8, size, 'size');
      if (typeof stride === 'number' && (stride & 0x7fffffff) === stride) stream.i32[(at >> 2) + 4] = stride;
      else if (stride !== undefined) putU64(at + 16, stride, 'stride');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putTessellationDomainOrigin = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'upper-left' ? 0 : input === 'lower-left' ? 1 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, TessellationDomainOrigin);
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

  const putVertexInputAttributeDescription2EXTArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 32, where);
    try {
      for (let i = 0; i < count; i++) putVertexInputAttributeDescription2EXT(first + i * 32, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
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

  const putVertexInputBindingDescription2EXTArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 32, where);
    try {
      for (let i = 0; i < count; i++) putVertexInputBindingDescription2EXT(first + i * 32, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putVertexInputRate = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'vertex' ? 0 : input === 'instance' ? 1 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, VertexInputRate);
  };

  const recentAddressCommandFlagBitsKHR = new RecentNames(4160, AddressCommandFlagBitsKHR, 'flags');

  const recentBlendFactor = new RecentNames(7040, BlendFactor, 'enum');

  const recentBlendOp = new RecentNames(7072, BlendOp, 'enum');

  const recentBlendOverlapEXT = new RecentNames(11488, BlendOverlapEXT, 'enum');

  const recentBufferUsageFlagBits = new RecentNames(1760, BufferUsageFlagBits, 'flags');

  const recentBuildMicromapFlagBitsEXT = new RecentNames(3552, BuildMicromapFlagBitsEXT, 'flags');

  const recentBuildMicromapModeEXT = new RecentNames(9632, BuildMicromapModeEXT, 'enum');

  const recentColorComponentFlagBits = new RecentNames(1984, ColorComponentFlagBits, 'flags');

  const recentConditionalRenderingFlagBitsEXT = new RecentNames(4928, ConditionalRenderingFlagBitsEXT, 'flags');

  const recentConservativeRasterizationModeEXT = new RecentNames(8640, ConservativeRasterizationModeEXT, 'enum');

  const recentCopyMicromapModeEXT = new RecentNames(9664, CopyMicromapModeEXT, 'enum');

  const recentDepthClampModeEXT = new RecentNames(10304, DepthClampModeEXT, 'enum');

  const recentDiscardRectangleModeEXT = new RecentNames(8384, DiscardRectangleModeEXT, 'enum');

  const recentFormat = new RecentNames(7360, Format, 'enum');

  const recentImageAspectFlagBits = new RecentNames(2400, ImageAspectFlagBits, 'flags');

  const recentLineRasterizationMode = new RecentNames(9344, LineRasterizationMode, 'enum');

  const recentLogicOp = new RecentNames(7648, LogicOp, 'enum');

  const recentMemoryDecompressionMethodFlagBitsEXT = new RecentNames(3488, MemoryDecompressionMethodFlagBitsEXT, 'wide flags');

  const recentMicromapTypeEXT = new RecentNames(9600, MicromapTypeEXT, 'enum');

  const recentPipelineBindPoint = new RecentNames(7712, PipelineBindPoint, 'enum');

  const recentPolygonMode = new RecentNames(7328, PolygonMode, 'enum');

  const recentProvokingVertexModeEXT = new RecentNames(9472, ProvokingVertexModeEXT, 'enum');

  const recentQueryControlFlagBits = new RecentNames(2080, QueryControlFlagBits, 'flags');

  const recentQueryType = new RecentNames(7776, QueryType, 'enum');

  const recentShaderStageFlagBits = new RecentNames(1824, ShaderStageFlagBits, 'flags');

  const recentTessellationDomainOrigin = new RecentNames(11328, TessellationDomainOrigin, 'enum');

  const recentVertexInputRate = new RecentNames(8064, VertexInputRate, 'enum');

  const generalSetPrimitiveRestartIndexEXT = function (
    this: vk.CommandBuffer,
    primitiveRestartIndex: unknown,
  ): void {
    const at = begin(this[STATE], 103, 2, 0x40);
    try {
      if (typeof primitiveRestartIndex === 'number' && (primitiveRestartIndex & 0x7fffffff) === primitiveRestartIndex) stream.i32[(at >> 2) + 6] = primitiveRestartIndex;
      else if (primitiveRestartIndex !== undefined) putU32(at + 24, primitiveRestartIndex, 'primitiveRestartIndex');
      append(at);
    } catch (error) {
      throw abandon(error, 'setPrimitiveRestartIndexEXT');
    }
  };

  const generalSetAttachmentFeedbackLoopEnableEXT = function (this: vk.CommandBuffer, aspectMask: unknown): void {
    const at = begin(this[STATE], 104, 2, 0x40);
    try {
      if (aspectMask !== undefined) putImageAspectFlags(at + 24, aspectMask, 'aspectMask');
      append(at);
    } catch (error) {
      throw abandon(error, 'setAttachmentFeedbackLoopEnableEXT');
    }
  };

  const generalBeginConditionalRenderingEXT = function (
    this: vk.CommandBuffer,
    conditionalRenderingBegin: unknown,
  ): void {
    const at = begin(this[STATE], 150, 2);
    try {
      putConditionalRenderingBeginInfoEXT(allocate(at + 24, 40), conditionalRenderingBegin, 'conditionalRenderingBegin');
      append(at);
    } catch (error) {
      throw abandon(error, 'beginConditionalRenderingEXT');
    }
  };

  const flatBeginConditionalRenderingEXT = function (
    this: vk.CommandBuffer,
    conditionalRenderingBegin: unknown,
  ): void {
    const out = words, calls = stream;
    const self = this[STATE];
    const head = self.commands[603];
    if (head !== 0 && calls.scope === 0) {
      calls.scope = self.scope;
      const at = calls.top >> 2;
      let end = at + 6;
      const { scope } = self;
      calls.top = RECORDS_END << 2;
      self.called |= 0x3fffffff;
      flat: {
        try {
          if ((conditionalRenderingBegin as object).constructor === calls.plain) {
            const at_1 = end;
            end += 10;
            if (end > RECORDS_END) break flat;
            out[at + 4] = originLow + (at_1 << 2);
            out[at + 5] = originHigh;
            const { next: next_5, buffer: buffer_2, offset: offset_3, flags: flags_4 } = conditionalRenderingBegin as runtime.Members;
            if (next_5 !== undefined && next_5 !== null) break flat;
            out[at_1] = 1000081002;
            const state_6 = (buffer_2 as vk.Handle)[STATE];
            if (state_6.key !== scope + 8) break flat;
            out[at_1 + 4] = state_6.low;
            out[at_1 + 5] = state_6.high;
            if (typeof offset_3 === 'number' && (offset_3 & 0x7fffffff) === offset_3) out[at_1 + 6] = offset_3;
            else if (offset_3 !== undefined) putU64(at_1 * 4 + 24, offset_3, '');
            if (typeof flags_4 === 'string' && recentNames[4928 + (flags_4.length & 31)] === flags_4) out[at_1 + 8] = recentLow[4928 + (flags_4.length & 31)];
            else if (flags_4 !== undefined) recentConditionalRenderingFlagBitsEXT.putAny(at_1 + 8, flags_4);
          } else if (!pointToPrepared(at + 4, conditionalRenderingBegin, (conditionalRenderingBegin as runtime.MaybePrepared)?.[ENCODED], 'ConditionalRenderingBeginInfoEXT')) break flat;
        } catch (error) {
          noteThrown(error);
          break flat;
        }
        out[at + 1] = head | end;
        out[at + 2] = self.low;
        out[at + 3] = self.high;
        if (end << 2 < calls.limit) {
          calls.top = calls.end = end << 2;
          calls.scope = 0;
        } else runRecord(end);
        return;
      }
      dropRecord(end);
    }
    generalBeginConditionalRenderingEXT.call(this, conditionalRenderingBegin);
  };

  const singleBeginConditionalRenderingEXT = function (
    self: runtime.HandleState,
    head: number,
    state$4: unknown,
    offset$2: unknown,
    flags$3: unknown,
  ): boolean {
    const out = words, calls = stream;
    const at = calls.top >> 2;
    let end = at + 6;
    calls.top = RECORDS_END << 2;
    self.called |= 0x3fffffff;
    const at_1 = end;
    end += 10;
    if (end > RECORDS_END) return false;
    out[at + 4] = originLow + (at_1 << 2);
    out[at + 5] = originHigh;
    out[at_1] = 1000081002;
    out[at_1 + 4] = (state$4 as runtime.HandleState).low;
    out[at_1 + 5] = (state$4 as runtime.HandleState).high;
    if (typeof offset$2 === 'number' && (offset$2 & 0x7fffffff) === offset$2) out[at_1 + 6] = offset$2;
    else if (offset$2 !== undefined) putU64(at_1 * 4 + 24, offset$2, '');
    if (typeof flags$3 === 'string' && recentNames[4928 + (flags$3.length & 31)] === flags$3) out[at_1 + 8] = recentLow[4928 + (flags$3.length & 31)];
    else if (flags$3 !== undefined) recentConditionalRenderingFlagBitsEXT.putAny(at_1 + 8, flags$3);
    out[at + 1] = head | end;
    out[at + 2] = self.low;
    out[at + 3] = self.high;
    if (end << 2 < calls.limit) {
      calls.top = calls.end = end << 2;
      calls.scope = 0;
    } else runRecord(end);
    return true;
  };

  const generalEndConditionalRenderingEXT = function (this: vk.CommandBuffer): void {
    const at = begin(this[STATE], 151, 1);
    try {
      append(at);
    } catch (error) {
      throw abandon(error, 'endConditionalRenderingEXT');
    }
  };

  const generalBeginCustomResolveEXT = function (this: vk.CommandBuffer, beginCustomResolveInfo: unknown): void {
    const at = begin(this[STATE], 152, 2, 0x1);
    try {
      if (beginCustomResolveInfo !== undefined && beginCustomResolveInfo !== null) putBeginCustomResolveInfoEXT(allocate(at + 24, 16), beginCustomResolveInfo, 'beginCustomResolveInfo');
      append(at);
    } catch (error) {
      throw abandon(error, 'beginCustomResolveEXT');
    }
  };

  const flatBeginCustomResolveEXT = function (this: vk.CommandBuffer, beginCustomResolveInfo: unknown): void {
    const out = words, calls = stream;
    const self = this[STATE];
    const head = self.commands[611];
    if (head !== 0 && calls.scope === 0) {
      calls.scope = self.scope;
      const at = calls.top >> 2;
      let end = at + 6;
      calls.top = RECORDS_END << 2;
      self.called |= 0x1;
      flat: {
        try {
          if (beginCustomResolveInfo !== undefined && beginCustomResolveInfo !== null) {
            if ((beginCustomResolveInfo as object).constructor === calls.plain) {
              const at_1 = end;
              end += 4;
              if (end > RECORDS_END) break flat;
              out[at + 4] = originLow + (at_1 << 2);
              out[at + 5] = originHigh;
              const { next: next_2 } = beginCustomResolveInfo as runtime.Members;
              if (next_2 !== undefined && next_2 !== null) break flat;
              out[at_1] = 1000628001;
            } else if (!pointToPrepared(at + 4, beginCustomResolveInfo, (beginCustomResolveInfo as runtime.MaybePrepared)?.[ENCODED], 'BeginCustomResolveInfoEXT')) break flat;
          }
        } catch (error) {
          noteThrown(error);
          break flat;
        }
        out[at + 1] = head | end;
        out[at + 2] = self.low;
        out[at + 3] = self.high;
        if (end << 2 < calls.limit) {
          calls.top = calls.end = end << 2;
          calls.scope = 0;
        } else runRecord(end);
        return;
      }
      dropRecord(end);
    }
    generalBeginCustomResolveEXT.call(this, beginCustomResolveInfo);
  };

  const singleBeginCustomResolveEXT = function (self: runtime.HandleState, head: number): boolean {
    const out = words, calls = stream;
    const at = calls.top >> 2;
    let end = at + 6;
    self.called |= 0x1;
    const at_1 = end;
    end += 4;
    if (end > RECORDS_END) return false;
    out[at + 4] = originLow + (at_1 << 2);
    out[at + 5] = originHigh;
    out[at_1] = 1000628001;
    out[at + 1] = head | end;
    out[at + 2] = self.low;
    out[at + 3] = self.high;
    if (end << 2 < calls.limit) {
      calls.top = calls.end = end << 2;
      calls.scope = 0;
    } else runRecord(end);
    return true;
  };

  const generalDebugMarkerEndEXT = function (this: vk.CommandBuffer): void {
    const at = begin(this[STATE], 204, 1, 0x0);
    try {
      append(at);
    } catch (error) {
      throw abandon(error, 'debugMarkerEndEXT');
    }
  };

  const generalExecuteGeneratedCommandsEXT = function (
    this: vk.CommandBuffer,
    isPreprocessed: unknown,
    generatedCommandsInfo: unknown,
  ): void {
    const at = begin(this[STATE], 214, 3);
    try {
      putBool(at + 24, isPreprocessed, 'isPreprocessed');
      putGeneratedCommandsInfoEXT(allocate(at + 32, 96), generatedCommandsInfo, 'generatedCommandsInfo');
      append(at);
    } catch (error) {
      throw abandon(error, 'executeGeneratedCommandsEXT');
    }
  };

  const flatExecuteGeneratedCommandsEXT = function (
    this: vk.CommandBuffer,
    isPreprocessed: unknown,
    generatedCommandsInfo: unknown,
  ): void {
    const out = words, calls = stream;
    const self = this[STATE];
    const head = self.commands[859];
    if (head !== 0 && calls.scope === 0) {
      calls.scope = self.scope;
      const at = calls.top >> 2;
      let end = at + 8;
      const { scope } = self;
      calls.top = RECORDS_END << 2;
      self.called |= 0x3fffffff;
      flat: {
        try {
          if (typeof isPreprocessed === 'boolean') out[at + 4] = isPreprocessed ? 1 : 0;
          else break flat;
          if ((generatedCommandsInfo as object).constructor === calls.plain) {
            const at_1 = end;
            end += 24;
            if (end > RECORDS_END) break flat;
            out[at + 6] = originLow + (at_1 << 2);
            out[at + 7] = originHigh;
            const {
              next: next_12, shaderStages: shaderStages_2, indirectExecutionSet: indirectExecutionSet_3,
              indirectCommandsLayout: indirectCommandsLayout_4, indirectAddress: indirectAddress_5,
              indirectAddressSize: indirectAddressSize_6, preprocessAddress: preprocessAddress_7,
              preprocessSize: preprocessSize_8, maxSequenceCount: maxSequenceCount_9,
              sequenceCountAddress: sequenceCountAddress_10, maxDrawCount: maxDrawCount_11,
            } = generatedCommandsInfo as runtime.Members;
            if (next_12 !== undefined && next_12 !== null) break flat;
            out[at_1] = 1000572004;
            if (typeof shaderStages_2 === 'string' && recentNames[1824 + (shaderStages_2.length & 31)] === shaderStages_2) out[at_1 + 4] = recentLow[1824 + (shaderStages_2.length & 31)];
            else if (shaderStages_2 !== undefined) recentShaderStageFlagBits.putAny(at_1 + 4, shaderStages_2);
            if (indirectExecutionSet_3 !== undefined && indirectExecutionSet_3 !== null) {
              const state_13 = (indirectExecutionSet_3 as vk.Handle)[STATE];
              if (state_13.key !== scope + 29) break flat;
              out[at_1 + 6] = state_13.low;
              out[at_1 + 7] = state_13.high;
            }
            const state_14 = (indirectCommandsLayout_4 as vk.Handle)[STATE];
            if (state_14.key !== scope + 28) break flat;
            out[at_1 + 8] = state_14.low;
            out[at_1 + 9] = state_14.high;
            if (typeof indirectAddress_5 === 'number' && (indirectAddress_5 & 0x7fffffff) === indirectAddress_5) out[at_1 + 10] = indirectAddress_5;
            else if (indirectAddress_5 !== undefined) putU64(at_1 * 4 + 40, indirectAddress_5, '');
            if (typeof indirectAddressSize_6 === 'number' && (indirectAddressSize_6 & 0x7fffffff) === indirectAddressSize_6) out[at_1 + 12] = indirectAddressSize_6;
            else if (indirectAddressSize_6 !== undefined) putU64(at_1 * 4 + 48, indirectAddressSize_6, '');
            if (typeof preprocessAddress_7 === 'number' && (preprocessAddress_7 & 0x7fffffff) === preprocessAddress_7) out[at_1 + 14] = preprocessAddress_7;
            else if (preprocessAddress_7 !== undefined) putU64(at_1 * 4 + 56, preprocessAddress_7, '');
            if (typeof preprocessSize_8 === 'number' && (preprocessSize_8 & 0x7fffffff) === preprocessSize_8) out[at_1 + 16] = preprocessSize_8;
            else if (preprocessSize_8 !== undefined) putU64(at_1 * 4 + 64, preprocessSize_8, '');
            if (typeof maxSequenceCount_9 === 'number' && maxSequenceCount_9 >>> 0 === maxSequenceCount_9) out[at_1 + 18] = maxSequenceCount_9;
            else if (maxSequenceCount_9 !== undefined) break flat;
            if (typeof sequenceCountAddress_10 === 'number' && (sequenceCountAddress_10 & 0x7fffffff) === sequenceCountAddress_10) out[at_1 + 20] = sequenceCountAddress_10;
            else if (sequenceCountAddress_10 !== undefined) putU64(at_1 * 4 + 80, sequenceCountAddress_10, '');
            if (typeof maxDrawCount_11 === 'number' && maxDrawCount_11 >>> 0 === maxDrawCount_11) out[at_1 + 22] = maxDrawCount_11;
            else if (maxDrawCount_11 !== undefined) break flat;
          } else if (!pointToPrepared(at + 6, generatedCommandsInfo, (generatedCommandsInfo as runtime.MaybePrepared)?.[ENCODED], 'GeneratedCommandsInfoEXT')) break flat;
        } catch (error) {
          noteThrown(error);
          break flat;
        }
        out[at + 1] = head | end;
        out[at + 2] = self.low;
        out[at + 3] = self.high;
        if (end << 2 < calls.limit) {
          calls.top = calls.end = end << 2;
          calls.scope = 0;
        } else runRecord(end);
        return;
      }
      dropRecord(end);
    }
    generalExecuteGeneratedCommandsEXT.call(this, isPreprocessed, generatedCommandsInfo);
  };

  const singleExecuteGeneratedCommandsEXT = function (
    self: runtime.HandleState,
    head: number,
    isPreprocessed: unknown,
    shaderStages$1: unknown,
    state$11: unknown,
    state$12: unknown,
    indirectAddress$4: unknown,
    indirectAddressSize$5: unknown,
    preprocessAddress$6: unknown,
    preprocessSize$7: unknown,
    maxSequenceCount$8: unknown,
    sequenceCountAddress$9: unknown,
    maxDrawCount$10: unknown,
  ): boolean {
    const out = words, calls = stream;
    const at = calls.top >> 2;
    let end = at + 8;
    calls.top = RECORDS_END << 2;
    self.called |= 0x3fffffff;
    if (typeof isPreprocessed === 'boolean') out[at + 4] = isPreprocessed ? 1 : 0;
    else return false;
    const at_1 = end;
    end += 24;
    if (end > RECORDS_END) return false;
    out[at + 6] = originLow + (at_1 << 2);
    out[at + 7] = originHigh;
    out[at_1] = 1000572004;
    if (typeof shaderStages$1 === 'string' && recentNames[1824 + (shaderStages$1.length & 31)] === shaderStages$1) out[at_1 + 4] = recentLow[1824 + (shaderStages$1.length & 31)];
    else if (shaderStages$1 !== undefined) recentShaderStageFlagBits.putAny(at_1 + 4, shaderStages$1);
    out[at_1 + 6] = (state$11 as runtime.HandleState).low;
    out[at_1 + 7] = (state$11 as runtime.HandleState).high;
    out[at_1 + 8] = (state$12 as runtime.HandleState).low;
    out[at_1 + 9] = (state$12 as runtime.HandleState).high;
    if (typeof indirectAddress$4 === 'number' && (indirectAddress$4 & 0x7fffffff) === indirectAddress$4) out[at_1 + 10] = indirectAddress$4;
    else if (indirectAddress$4 !== undefined) putU64(at_1 * 4 + 40, indirectAddress$4, '');
    if (typeof indirectAddressSize$5 === 'number' && (indirectAddressSize$5 & 0x7fffffff) === indirectAddressSize$5) out[at_1 + 12] = indirectAddressSize$5;
    else if (indirectAddressSize$5 !== undefined) putU64(at_1 * 4 + 48, indirectAddressSize$5, '');
    if (typeof preprocessAddress$6 === 'number' && (preprocessAddress$6 & 0x7fffffff) === preprocessAddress$6) out[at_1 + 14] = preprocessAddress$6;
    else if (preprocessAddress$6 !== undefined) putU64(at_1 * 4 + 56, preprocessAddress$6, '');
    if (typeof preprocessSize$7 === 'number' && (preprocessSize$7 & 0x7fffffff) === preprocessSize$7) out[at_1 + 16] = preprocessSize$7;
    else if (preprocessSize$7 !== undefined) putU64(at_1 * 4 + 64, preprocessSize$7, '');
    if (typeof maxSequenceCount$8 === 'number' && maxSequenceCount$8 >>> 0 === maxSequenceCount$8) out[at_1 + 18] = maxSequenceCount$8;
    else if (maxSequenceCount$8 !== undefined) return false;
    if (typeof sequenceCountAddress$9 === 'number' && (sequenceCountAddress$9 & 0x7fffffff) === sequenceCountAddress$9) out[at_1 + 20] = sequenceCountAddress$9;
    else if (sequenceCountAddress$9 !== undefined) putU64(at_1 * 4 + 80, sequenceCountAddress$9, '');
    if (typeof maxDrawCount$10 === 'number' && maxDrawCount$10 >>> 0 === maxDrawCount$10) out[at_1 + 22] = maxDrawCount$10;
    else if (maxDrawCount$10 !== undefined) return false;
    out[at + 1] = head | end;
    out[at + 2] = self.low;
    out[at + 3] = self.high;
    if (end << 2 < calls.limit) {
      calls.top = calls.end = end << 2;
      calls.scope = 0;
    } else runRecord(end);
    return true;
  };

  const generalPreprocessGeneratedCommandsEXT = function (
    this: vk.CommandBuffer,
    generatedCommandsInfo: unknown,
    stateCommandBuffer: unknown,
  ): void {
    const at = begin(this[STATE], 215, 3, 0x1);
    try {
      putGeneratedCommandsInfoEXT(allocate(at + 24, 96), generatedCommandsInfo, 'generatedCommandsInfo');
      putCommandBuffer(at + 32, stateCommandBuffer, 'stateCommandBuffer');
      append(at);
    } catch (error) {
      throw abandon(error, 'preprocessGeneratedCommandsEXT');
    }
  };

  const flatPreprocessGeneratedCommandsEXT = function (
    this: vk.CommandBuffer,
    generatedCommandsInfo: unknown,
    stateCommandBuffer: unknown,
  ): void {
    const out = words, calls = stream;
    const self = this[STATE];
    const head = self.commands[863];
    if (head !== 0 && calls.scope === 0) {
      calls.scope = self.scope;
      const at = calls.top >> 2;
      let end = at + 8;
      const { scope } = self;
      calls.top = RECORDS_END << 2;
      self.called |= 0x1;
      flat: {
        try {
          if ((generatedCommandsInfo as object).constructor === calls.plain) {
            const at_1 = end;
            end += 24;
            if (end > RECORDS_END) break flat;
            out[at + 4] = originLow + (at_1 << 2);
            out[at + 5] = originHigh;
            const {
              next: next_12, shaderStages: shaderStages_2, indirectExecutionSet: indirectExecutionSet_3,
              indirectCommandsLayout: indirectCommandsLayout_4, indirectAddress: indirectAddress_5,
              indirectAddressSize: indirectAddressSize_6, preprocessAddress: preprocessAddress_7,
              preprocessSize: preprocessSize_8, maxSequenceCount: maxSequenceCount_9,
              sequenceCountAddress: sequenceCountAddress_10, maxDrawCount: maxDrawCount_11,
            } = generatedCommandsInfo as runtime.Members;
            if (next_12 !== undefined && next_12 !== null) break flat;
            out[at_1] = 1000572004;
            if (typeof shaderStages_2 === 'string' && recentNames[1824 + (shaderStages_2.length & 31)] === shaderStages_2) out[at_1 + 4] = recentLow[1824 + (shaderStages_2.length & 31)];
            else if (shaderStages_2 !== undefined) recentShaderStageFlagBits.putAny(at_1 + 4, shaderStages_2);
            if (indirectExecutionSet_3 !== undefined && indirectExecutionSet_3 !== null) {
              const state_13 = (indirectExecutionSet_3 as vk.Handle)[STATE];
              if (state_13.key !== scope + 29) break flat;
              out[at_1 + 6] = state_13.low;
              out[at_1 + 7] = state_13.high;
            }
            const state_14 = (indirectCommandsLayout_4 as vk.Handle)[STATE];
            if (state_14.key !== scope + 28) break flat;
            out[at_1 + 8] = state_14.low;
            out[at_1 + 9] = state_14.high;
            if (typeof indirectAddress_5 === 'number' && (indirectAddress_5 & 0x7fffffff) === indirectAddress_5) out[at_1 + 10] = indirectAddress_5;
            else if (indirectAddress_5 !== undefined) putU64(at_1 * 4 + 40, indirectAddress_5, '');
            if (typeof indirectAddressSize_6 === 'number' && (indirectAddressSize_6 & 0x7fffffff) === indirectAddressSize_6) out[at_1 + 12] = indirectAddressSize_6;
            else if (indirectAddressSize_6 !== undefined) putU64(at_1 * 4 + 48, indirectAddressSize_6, '');
            if (typeof preprocessAddress_7 === 'number' && (preprocessAddress_7 & 0x7fffffff) === preprocessAddress_7) out[at_1 + 14] = preprocessAddress_7;
            else if (preprocessAddress_7 !== undefined) putU64(at_1 * 4 + 56, preprocessAddress_7, '');
            if (typeof preprocessSize_8 === 'number' && (preprocessSize_8 & 0x7fffffff) === preprocessSize_8) out[at_1 + 16] = preprocessSize_8;
            else if (preprocessSize_8 !== undefined) putU64(at_1 * 4 + 64, preprocessSize_8, '');
            if (typeof maxSequenceCount_9 === 'number' && maxSequenceCount_9 >>> 0 === maxSequenceCount_9) out[at_1 + 18] = maxSequenceCount_9;
            else if (maxSequenceCount_9 !== undefined) break flat;
            if (typeof sequenceCountAddress_10 === 'number' && (sequenceCountAddress_10 & 0x7fffffff) === sequenceCountAddress_10) out[at_1 + 20] = sequenceCountAddress_10;
            else if (sequenceCountAddress_10 !== undefined) putU64(at_1 * 4 + 80, sequenceCountAddress_10, '');
            if (typeof maxDrawCount_11 === 'number' && maxDrawCount_11 >>> 0 === maxDrawCount_11) out[at_1 + 22] = maxDrawCount_11;
            else if (maxDrawCount_11 !== undefined) break flat;
          } else if (!pointToPrepared(at + 4, generatedCommandsInfo, (generatedCommandsInfo as runtime.MaybePrepared)?.[ENCODED], 'GeneratedCommandsInfoEXT')) break flat;
          const state_15 = (stateCommandBuffer as vk.Handle)[STATE];
          if (state_15.key !== scope + 6) break flat;
          out[at + 6] = state_15.low;
          out[at + 7] = state_15.high;
        } catch (error) {
          noteThrown(error);
          break flat;
        }
        out[at + 1] = head | end;
        out[at + 2] = self.low;
        out[at + 3] = self.high;
        if (end << 2 < calls.limit) {
          calls.top = calls.end = end << 2;
          calls.scope = 0;
        } else runRecord(end);
        return;
      }
      dropRecord(end);
    }
    generalPreprocessGeneratedCommandsEXT.call(this, generatedCommandsInfo, stateCommandBuffer);
  };

  const singlePreprocessGeneratedCommandsEXT = function (
    self: runtime.HandleState,
    head: number,
    shaderStages$1: unknown,
    state$11: unknown,
    state$12: unknown,
    indirectAddress$4: unknown,
    indirectAddressSize$5: unknown,
    preprocessAddress$6: unknown,
    preprocessSize$7: unknown,
    maxSequenceCount$8: unknown,
    sequenceCountAddress$9: unknown,
    maxDrawCount$10: unknown,
    state$13: unknown,
  ): boolean {
    const out = words, calls = stream;
    const at = calls.top >> 2;
    let end = at + 8;
    calls.top = RECORDS_END << 2;
    self.called |= 0x1;
    const at_1 = end;
    end += 24;
    if (end > RECORDS_END) return false;
    out[at + 4] = originLow + (at_1 << 2);
    out[at + 5] = originHigh;
    out[at_1] = 1000572004;
    if (typeof shaderStages$1 === 'string' && recentNames[1824 + (shaderStages$1.length & 31)] === shaderStages$1) out[at_1 + 4] = recentLow[1824 + (shaderStages$1.length & 31)];
    else if (shaderStages$1 !== undefined) recentShaderStageFlagBits.putAny(at_1 + 4, shaderStages$1);
    out[at_1 + 6] = (state$11 as runtime.HandleState).low;
    out[at_1 + 7] = (state$11 as runtime.HandleState).high;
    out[at_1 + 8] = (state$12 as runtime.HandleState).low;
    out[at_1 + 9] = (state$12 as runtime.HandleState).high;
    if (typeof indirectAddress$4 === 'number' && (indirectAddress$4 & 0x7fffffff) === indirectAddress$4) out[at_1 + 10] = indirectAddress$4;
    else if (indirectAddress$4 !== undefined) putU64(at_1 * 4 + 40, indirectAddress$4, '');
    if (typeof indirectAddressSize$5 === 'number' && (indirectAddressSize$5 & 0x7fffffff) === indirectAddressSize$5) out[at_1 + 12] = indirectAddressSize$5;
    else if (indirectAddressSize$5 !== undefined) putU64(at_1 * 4 + 48, indirectAddressSize$5, '');
    if (typeof preprocessAddress$6 === 'number' && (preprocessAddress$6 & 0x7fffffff) === preprocessAddress$6) out[at_1 + 14] = preprocessAddress$6;
    else if (preprocessAddress$6 !== undefined) putU64(at_1 * 4 + 56, preprocessAddress$6, '');
    if (typeof preprocessSize$7 === 'number' && (preprocessSize$7 & 0x7fffffff) === preprocessSize$7) out[at_1 + 16] = preprocessSize$7;
    else if (preprocessSize$7 !== undefined) putU64(at_1 * 4 + 64, preprocessSize$7, '');
    if (typeof maxSequenceCount$8 === 'number' && maxSequenceCount$8 >>> 0 === maxSequenceCount$8) out[at_1 + 18] = maxSequenceCount$8;
    else if (maxSequenceCount$8 !== undefined) return false;
    if (typeof sequenceCountAddress$9 === 'number' && (sequenceCountAddress$9 & 0x7fffffff) === sequenceCountAddress$9) out[at_1 + 20] = sequenceCountAddress$9;
    else if (sequenceCountAddress$9 !== undefined) putU64(at_1 * 4 + 80, sequenceCountAddress$9, '');
    if (typeof maxDrawCount$10 === 'number' && maxDrawCount$10 >>> 0 === maxDrawCount$10) out[at_1 + 22] = maxDrawCount$10;
    else if (maxDrawCount$10 !== undefined) return false;
    out[at + 6] = (state$13 as runtime.HandleState).low;
    out[at + 7] = (state$13 as runtime.HandleState).high;
    out[at + 1] = head | end;
    out[at + 2] = self.low;
    out[at + 3] = self.high;
    if (end << 2 < calls.limit) {
      calls.top = calls.end = end << 2;
      calls.scope = 0;
    } else runRecord(end);
    return true;
  };

  const generalSetDiscardRectangleEXT = function (
    this: vk.CommandBuffer,
    firstDiscardRectangle: unknown,
    discardRectangles: unknown,
  ): void {
    const at = begin(this[STATE], 284, 4, 0x40);
    try {
      if (typeof firstDiscardRectangle === 'number' && (firstDiscardRectangle & 0x7fffffff) === firstDiscardRectangle) stream.i32[(at >> 2) + 6] = firstDiscardRectangle;
      else putU32(at + 24, firstDiscardRectangle, 'firstDiscardRectangle');
      putWord(at + 32, putRect2DArray(at + 40, discardRectangles, 'discardRectangles'));
      append(at);
    } catch (error) {
      throw abandon(error, 'setDiscardRectangleEXT');
    }
  };

  const flatSetDiscardRectangleEXT = function (
    this: vk.CommandBuffer,
    firstDiscardRectangle: unknown,
    discardRectangles: unknown,
  ): void {
    const out = words, calls = stream, baseLow = originLow;
    const baseHigh = originHigh;
    const self = this[STATE];
    const head = self.commands[1139];
    if (head !== 0 && calls.scope === 0) {
      calls.scope = self.scope;
      const at = calls.top >> 2;
      let end = at + 10;
      calls.top = RECORDS_END << 2;
      self.called |= 0x40;
      flat: {
        try {
          if (typeof firstDiscardRectangle === 'number' && firstDiscardRectangle >>> 0 === firstDiscardRectangle) out[at + 4] = firstDiscardRectangle;
          else break flat;
          if (!Array.isArray(discardRectangles)) break flat;
          const length_1 = (discardRectangles as unknown[]).length;
          if ((length_1 & 0xffff) !== length_1) break flat;
          if (length_1 > 0) {
            const at_2 = end;
            end += length_1 * 4;
            if (end > RECORDS_END) break flat;
            out[at + 8] = baseLow + (at_2 << 2);
            out[at + 9] = baseHigh;
            for (let index_3 = 0; index_3 < length_1; index_3++) {
              const item_4: unknown = (discardRectangles as unknown[])[index_3];
              const at_5 = at_2 + index_3 * 4;
              if ((item_4 as object).constructor === calls.plain) {
                const { offset: offset_6, extent: extent_7 } = item_4 as runtime.Members;
                if (offset_6 !== undefined) {
                  if ((offset_6 as object).constructor === calls.plain) {
                    const { x: x_8, y: y_9 } = offset_6 as runtime.Members;
                    if (typeof x_8 === 'number' && (x_8 | 0) === x_8) out[at_5] = x_8;
                    else if (x_8 !== undefined) break flat;
                    if (typeof y_9 === 'number' && (y_9 | 0) === y_9) out[at_5 + 1] = y_9;
                    else if (y_9 !== undefined) break flat;
                  } else if (!copyPrepared(at_5, offset_6, (offset_6 as runtime.MaybePrepared)?.[ENCODED], 'Offset2D')) break flat;
                }
                if (extent_7 !== undefined) {
                  if ((extent_7 as object).constructor === calls.plain) {
                    const { width: width_10, height: height_11 } = extent_7 as runtime.Members;
                    if (typeof width_10 === 'number' && width_10 >>> 0 === width_10) out[at_5 + 2] = width_10;
                    else if (width_10 !== undefined) break flat;
                    if (typeof height_11 === 'number' && height_11 >>> 0 === height_11) out[at_5 + 3] = height_11;
                    else if (height_11 !== undefined) break flat;
                  } else if (!copyPrepared(at_5 + 2, extent_7, (extent_7 as runtime.MaybePrepared)?.[ENCODED], 'Extent2D')) break flat;
                }
              } else if (index_3 === 0 && pointToRow(at + 8, item_4, (item_4 as runtime.MaybePrepared)?.[ENCODED], 'Rect2D', discardRectangles, length_1)) break;
              else if (!copyPrepared(at_5, item_4, (item_4 as runtime.MaybePrepared)?.[ENCODED], 'Rect2D')) break flat;
            }
          }
          out[at + 6] = length_1;
        } catch (error) {
          noteThrown(error);
          break flat;
        }
        out[at + 1] = head | end;
        out[at + 2] = self.low;
        out[at + 3] = self.high;
        if (end << 2 < calls.limit) {
          calls.top = calls.end = end << 2;
          calls.scope = 0;
        } else runRecord(end);
        return;
      }
      dropRecord(end);
    }
    generalSetDiscardRectangleEXT.call(this, firstDiscardRectangle, discardRectangles);
  };

  const singleSetDiscardRectangleEXT = function (
    self: runtime.HandleState,
    head: number,
    firstDiscardRectangle: unknown,
    x$4: unknown,
    y$5: unknown,
    width$7: unknown,
    height$8: unknown,
  ): boolean {
    const out = words, calls = stream;
    const at = calls.top >> 2;
    let end = at + 10;
    self.called |= 0x40;
    if (typeof firstDiscardRectangle === 'number' && firstDiscardRectangle >>> 0 === firstDiscardRectangle) out[at + 4] = firstDiscardRectangle;
    else return false;
    const length_1: number = 1;
    const at_2 = end;
    end += 4;
    out[at + 8] = originLow + (at_2 << 2);
    out[at + 9] = originHigh;
    if (typeof x$4 === 'number' && (x$4 | 0) === x$4) out[at_2] = x$4;
    else if (x$4 !== undefined) return false;
    if (typeof y$5 === 'number' && (y$5 | 0) === y$5) out[at_2 + 1] = y$5;
    else if (y$5 !== undefined) return false;
    if (typeof width$7 === 'number' && width$7 >>> 0 === width$7) out[at_2 + 2] = width$7;
    else if (width$7 !== undefined) return false;
    if (typeof height$8 === 'number' && height$8 >>> 0 === height$8) out[at_2 + 3] = height$8;
    else if (height$8 !== undefined) return false;
    out[at + 6] = length_1;
    out[at + 1] = head | end;
    out[at + 2] = self.low;
    out[at + 3] = self.high;
    if (end << 2 < calls.limit) {
      calls.top = calls.end = end << 2;
      calls.scope = 0;
    } else runRecord(end);
    return true;
  };

  const generalSetDiscardRectangleEnableEXT = function (
    this: vk.CommandBuffer,
    discardRectangleEnable: unknown,
  ): void {
    const at = begin(this[STATE], 285, 2, 0x40);
    try {
      putBool(at + 24, discardRectangleEnable, 'discardRectangleEnable');
      append(at);
    } catch (error) {
      throw abandon(error, 'setDiscardRectangleEnableEXT');
    }
  };

  const generalSetDiscardRectangleModeEXT = function (
    this: vk.CommandBuffer,
    discardRectangleMode: unknown,
  ): void {
    const at = begin(this[STATE], 286, 2, 0x40);
    try {
      putDiscardRectangleModeEXT(at + 24, discardRectangleMode, 'discardRectangleMode');
      append(at);
    } catch (error) {
      throw abandon(error, 'setDiscardRectangleModeEXT');
    }
  };

  const generalSetSampleLocationsEXT = function (this: vk.CommandBuffer, sampleLocationsInfo: unknown): void {
    const at = begin(this[STATE], 287, 2, 0x40);
    try {
      putSampleLocationsInfoEXT(allocate(at + 24, 40), sampleLocationsInfo, 'sampleLocationsInfo');
      append(at);
    } catch (error) {
      throw abandon(error, 'setSampleLocationsEXT');
    }
  };

  const generalEndDebugUtilsLabelEXT = function (this: vk.CommandBuffer): void {
    const at = begin(this[STATE], 319, 1, 0x0);
    try {
      append(at);
    } catch (error) {
      throw abandon(error, 'endDebugUtilsLabelEXT');
    }
  };

  const generalBindTransformFeedbackBuffersEXT = function (
    this: vk.CommandBuffer,
    firstBinding: unknown,
    buffers: unknown,
    offsets: unknown,
    sizes: unknown,
  ): void {
    const at = begin(this[STATE], 339, 6);
    try {
      if (typeof firstBinding === 'number' && (firstBinding & 0x7fffffff) === firstBinding) stream.i32[(at >> 2) + 6] = firstBinding;
      else putU32(at + 24, firstBinding, 'firstBinding');
      let bindingCountTotal = putBufferArray(at + 40, buffers, 'buffers');
      bindingCountTotal = agree(bindingCountTotal, putU64Array(at + 48, offsets, 'offsets'), 'offsets', 'bindingCount');
      if (sizes !== undefined && sizes !== null) bindingCountTotal = agreeIfAny(bindingCountTotal, putU64Array(at + 56, sizes, 'sizes'), 'sizes', 'bindingCount');
      if (bindingCountTotal > 0) putWord(at + 32, bindingCountTotal);
      append(at);
    } catch (error) {
      throw abandon(error, 'bindTransformFeedbackBuffersEXT');
    }
  };

  const flatBindTransformFeedbackBuffersEXT = function (
    this: vk.CommandBuffer,
    firstBinding: unknown,
    buffers: unknown,
    offsets: unknown,
    sizes: unknown,
  ): void {
    const out = words, calls = stream, baseLow = originLow;
    const baseHigh = originHigh;
    const self = this[STATE];
    const head = self.commands[1359];
    if (head !== 0 && calls.scope === 0) {
      calls.scope = self.scope;
      const at = calls.top >> 2;
      let end = at + 14;
      const { scope } = self;
      calls.top = RECORDS_END << 2;
      self.called |= 0x3fffffff;
      flat: {
        try {
          if (typeof firstBinding === 'number' && firstBinding >>> 0 === firstBinding) out[at + 4] = firstBinding;
          else break flat;
          let total_1: number = -1;
          if (!Array.isArray(buffers)) break flat;
          const length_2 = (buffers as unknown[]).length;
          if ((length_2 & 0xffff) !== length_2) break flat;
          if (length_2 > 0) {
            const at_3 = end;
            end += length_2 * 2;
            if (end > RECORDS_END) break flat;
            out[at + 8] = baseLow + (at_3 << 2);
            out[at + 9] = baseHigh;
            for (let index_4 = 0; index_4 < length_2; index_4++) {
              const item_5: unknown = (buffers as unknown[])[index_4];
              const at_6 = at_3 + index_4 * 2;
              const state_7 = (item_5 as vk.Handle)[STATE];
              if (state_7.key !== scope + 8) break flat;
              out[at_6] = state_7.low;
              out[at_6 + 1] = state_7.high;
            }
          }
          if (total_1 >= 0 && total_1 !== length_2) break flat;
          total_1 = length_2;
          if (!Array.isArray(offsets) && !isTyped(offsets, 'BigUint64Array')) break flat;
          const length_8 = (offsets as unknown[]).length;
          if ((length_8 & 0xffff) !== length_8) break flat;
          if (length_8 > 0) {
            const at_9 = end;
            end += length_8 * 2;
            if (end > RECORDS_END) break flat;
            out[at + 10] = baseLow + (at_9 << 2);
            out[at + 11] = baseHigh;
            for (let index_10 = 0; index_10 < length_8; index_10++) {
              const item_11: unknown = (offsets as unknown[])[index_10];
              const at_12 = at_9 + index_10 * 2;
              if (typeof item_11 === 'number' && (item_11 & 0x7fffffff) === item_11) out[at_12] = item_11;
              else putU64(at_12 * 4, item_11, '');
            }
          }
          if (total_1 >= 0 && total_1 !== length_8) break flat;
          total_1 = length_8;
          if (sizes !== undefined && sizes !== null) {
            if (!Array.isArray(sizes) && !isTyped(sizes, 'BigUint64Array')) break flat;
            const length_13 = (sizes as unknown[]).length;
            if ((length_13 & 0xffff) !== length_13) break flat;
            if (length_13 > 0) {
              const at_14 = end;
              end += length_13 * 2;
              if (end > RECORDS_END) break flat;
              out[at + 12] = baseLow + (at_14 << 2);
              out[at + 13] = baseHigh;
              for (let index_15 = 0; index_15 < length_13; index_15++) {
                const item_16: unknown = (sizes as unknown[])[index_15];
                const at_17 = at_14 + index_15 * 2;
                if (typeof item_16 === 'number' && (item_16 & 0x7fffffff) === item_16) out[at_17] = item_16;
                else putU64(at_17 * 4, item_16, '');
              }
            }
            if (length_13 > 0) {
              if (total_1 >= 0 && total_1 !== length_13) break flat;
              total_1 = length_13;
            }
          }
          if (total_1 > 0) out[at + 6] = total_1;
        } catch (error) {
          noteThrown(error);
          break flat;
        }
        out[at + 1] = head | end;
        out[at + 2] = self.low;
        out[at + 3] = self.high;
        if (end << 2 < calls.limit) {
          calls.top = calls.end = end << 2;
          calls.scope = 0;
        } else runRecord(end);
        return;
      }
      dropRecord(end);
    }
    generalBindTransformFeedbackBuffersEXT.call(this, firstBinding, buffers, offsets, sizes);
  };

  const singleBindTransformFeedbackBuffersEXT = function (
    self: runtime.HandleState,
    head: number,
    firstBinding: unknown,
    state$2: unknown,
    item$3: unknown,
    length$4: unknown,
    item$5: unknown,
  ): boolean {
    const out = words, calls = stream, baseLow = originLow;
    const baseHigh = originHigh;
    const at = calls.top >> 2;
    let end = at + 14;
    calls.top = RECORDS_END << 2;
    self.called |= 0x3fffffff;
    if (typeof firstBinding === 'number' && firstBinding >>> 0 === firstBinding) out[at + 4] = firstBinding;
    else return false;
    let total_1: number = -1;
    const length_2: number = 1;
    const at_3 = end;
    end += 2;
    out[at + 8] = baseLow + (at_3 << 2);
    out[at + 9] = baseHigh;
    out[at_3] = (state$2 as runtime.HandleState).low;
    out[at_3 + 1] = (state$2 as runtime.HandleState).high;
    if (total_1 >= 0 && total_1 !== length_2) return false;
    total_1 = length_2;
    const length_6: number = 1;
    const at_7 = end;
    end += 2;
    out[at + 10] = baseLow + (at_7 << 2);
    out[at + 11] = baseHigh;
    if (typeof item$3 === 'number' && (item$3 & 0x7fffffff) === item$3) out[at_7] = item$3;
    else putU64(at_7 * 4, item$3, '');
    if (total_1 >= 0 && total_1 !== length_6) return false;
    total_1 = length_6;
    const length_10: number = length$4 as number;
    if (length_10 > 0) {
      const at_11 = end;
      end += 2;
      out[at + 12] = baseLow + (at_11 << 2);
      out[at + 13] = baseHigh;
      if (typeof item$5 === 'number' && (item$5 & 0x7fffffff) === item$5) out[at_11] = item$5;
      else putU64(at_11 * 4, item$5, '');
    }
    if (length_10 > 0) {
      if (total_1 >= 0 && total_1 !== length_10) return false;
      total_1 = length_10;
    }
    if (total_1 > 0) out[at + 6] = total_1;
    out[at + 1] = head | end;
    out[at + 2] = self.low;
    out[at + 3] = self.high;
    if (end << 2 < calls.limit) {
      calls.top = calls.end = end << 2;
      calls.scope = 0;
    } else runRecord(end);
    return true;
  };

  const generalBeginTransformFeedbackEXT = function (
    this: vk.CommandBuffer,
    firstCounterBuffer: unknown,
    counterBuffers: unknown,
    counterBufferOffsets: unknown,
  ): void {
    const at = begin(this[STATE], 340, 5);
    try {
      if (typeof firstCounterBuffer === 'number' && (firstCounterBuffer & 0x7fffffff) === firstCounterBuffer) stream.i32[(at >> 2) + 6] = firstCounterBuffer;
      else putU32(at + 24, firstCounterBuffer, 'firstCounterBuffer');
      let counterBufferCountTotal = -1;
      counterBufferCountTotal = agree(counterBufferCountTotal, counterBuffers !== undefined && counterBuffers !== null ? putBufferOrNullArray(at + 40, counterBuffers, 'counterBuffers') : 0, 'counterBuffers', 'counterBufferCount');
      if (counterBufferOffsets !== undefined && counterBufferOffsets !== null) counterBufferCountTotal = agreeIfAny(counterBufferCountTotal, putU64Array(at + 48, counterBufferOffsets, 'counterBufferOffsets'), 'counterBufferOffsets', 'counterBufferCount');
      if (counterBufferCountTotal > 0) putWord(at + 32, counterBufferCountTotal);
      append(at);
    } catch (error) {
      throw abandon(error, 'beginTransformFeedbackEXT');
    }
  };

  const flatBeginTransformFeedbackEXT = function (
    this: vk.CommandBuffer,
    firstCounterBuffer: unknown,
    counterBuffers: unknown,
    counterBufferOffsets: unknown,
  ): void {
    const out = words, calls = stream, baseLow = originLow;
    const baseHigh = originHigh;
    const self = this[STATE];
    const head = self.commands[1363];
    if (head !== 0 && calls.scope === 0) {
      calls.scope = self.scope;
      const at = calls.top >> 2;
      let end = at + 12;
      const { scope } = self;
      calls.top = RECORDS_END << 2;
      self.called |= 0x3fffffff;
      flat: {
        try {
          if (typeof firstCounterBuffer === 'number' && firstCounterBuffer >>> 0 === firstCounterBuffer) out[at + 4] = firstCounterBuffer;
          else break flat;
          let total_1: number = -1;
          if (counterBuffers !== undefined && counterBuffers !== null) {
            if (!Array.isArray(counterBuffers)) break flat;
            const length_2 = (counterBuffers as unknown[]).length;
            if ((length_2 & 0xffff) !== length_2) break flat;
            if (length_2 > 0) {
              const at_3 = end;
              end += length_2 * 2;
              if (end > RECORDS_END) break flat;
              out[at + 8] = baseLow + (at_3 << 2);
              out[at + 9] = baseHigh;
              for (let index_4 = 0; index_4 < length_2; index_4++) {
                const item_5: unknown = (counterBuffers as unknown[])[index_4];
                const at_6 = at_3 + index_4 * 2;
                if (item_5 !== null) {
                  const state_7 = (item_5 as vk.Handle)[STATE];
                  if (state_7.key !== scope + 8) break flat;
                  out[at_6] = state_7.low;
                  out[at_6 + 1] = state_7.high;
                }
              }
            }
            if (total_1 >= 0 && total_1 !== length_2) break flat;
            total_1 = length_2;
          }
          if (!(counterBuffers !== undefined && counterBuffers !== null)) {
            if (total_1 >= 0 && total_1 !== 0) break flat;
            total_1 = 0;
          }
          if (counterBufferOffsets !== undefined && counterBufferOffsets !== null) {
            if (!Array.isArray(counterBufferOffsets) && !isTyped(counterBufferOffsets, 'BigUint64Array')) break flat;
            const length_8 = (counterBufferOffsets as unknown[]).length;
            if ((length_8 & 0xffff) !== length_8) break flat;
            if (length_8 > 0) {
              const at_9 = end;
              end += length_8 * 2;
              if (end > RECORDS_END) break flat;
              out[at + 10] = baseLow + (at_9 << 2);
              out[at + 11] = baseHigh;
              for (let index_10 = 0; index_10 < length_8; index_10++) {
                const item_11: unknown = (counterBufferOffsets as unknown[])[index_10];
                const at_12 = at_9 + index_10 * 2;
                if (typeof item_11 === 'number' && (item_11 & 0x7fffffff) === item_11) out[at_12] = item_11;
                else putU64(at_12 * 4, item_11, '');
              }
            }
            if (length_8 > 0) {
              if (total_1 >= 0 && total_1 !== length_8) break flat;
              total_1 = length_8;
            }
          }
          if (total_1 > 0) out[at + 6] = total_1;
        } catch (error) {
          noteThrown(error);
          break flat;
        }
        out[at + 1] = head | end;
        out[at + 2] = self.low;
        out[at + 3] = self.high;
        if (end << 2 < calls.limit) {
          calls.top = calls.end = end << 2;
          calls.scope = 0;
        } else runRecord(end);
        return;
      }
      dropRecord(end);
    }
    generalBeginTransformFeedbackEXT.call(this, firstCounterBuffer, counterBuffers, counterBufferOffsets);
  };

  const singleBeginTransformFeedbackEXT = function (
    self: runtime.HandleState,
    head: number,
    firstCounterBuffer: unknown,
    length$1: unknown,
    state$3: unknown,
    length$4: unknown,
    item$5: unknown,
  ): boolean {
    const out = words, calls = stream;
    const at = calls.top >> 2;
    let end = at + 12;
    calls.top = RECORDS_END << 2;
    self.called |= 0x3fffffff;
    if (typeof firstCounterBuffer === 'number' && firstCounterBuffer >>> 0 === firstCounterBuffer) out[at + 4] = firstCounterBuffer;
    else return false;
    let total_1: number = -1;
    const length_2: number = length$1 as number;
    if (length_2 > 0) {
      const at_3 = end;
      end += 2;
      out[at + 8] = originLow + (at_3 << 2);
      out[at + 9] = originHigh;
      out[at_3] = (state$3 as runtime.HandleState).low;
      out[at_3 + 1] = (state$3 as runtime.HandleState).high;
    }
    if (total_1 >= 0 && total_1 !== length_2) return false;
    total_1 = length_2;
    const length_6: number = length$4 as number;
    if (length_6 > 0) {
      const at_7 = end;
      end += 2;
      out[at + 10] = originLow + (at_7 << 2);
      out[at + 11] = originHigh;
      if (typeof item$5 === 'number' && (item$5 & 0x7fffffff) === item$5) out[at_7] = item$5;
      else putU64(at_7 * 4, item$5, '');
    }
    if (length_6 > 0) {
      if (total_1 >= 0 && total_1 !== length_6) return false;
      total_1 = length_6;
    }
    if (total_1 > 0) out[at + 6] = total_1;
    out[at + 1] = head | end;
    out[at + 2] = self.low;
    out[at + 3] = self.high;
    if (end << 2 < calls.limit) {
      calls.top = calls.end = end << 2;
      calls.scope = 0;
    } else runRecord(end);
    return true;
  };

  const generalEndTransformFeedbackEXT = function (
    this: vk.CommandBuffer,
    firstCounterBuffer: unknown,
    counterBuffers: unknown,
    counterBufferOffsets: unknown,
  ): void {
    const at = begin(this[STATE], 341, 5);
    try {
      if (typeof firstCounterBuffer === 'number' && (firstCounterBuffer & 0x7fffffff) === firstCounterBuffer) stream.i32[(at >> 2) + 6] = firstCounterBuffer;
      else putU32(at + 24, firstCounterBuffer, 'firstCounterBuffer');
      let counterBufferCountTotal = -1;
      counterBufferCountTotal = agree(counterBufferCountTotal, counterBuffers !== undefined && counterBuffers !== null ? putBufferOrNullArray(at + 40, counterBuffers, 'counterBuffers') : 0, 'counterBuffers', 'counterBufferCount');
      if (counterBufferOffsets !== undefined && counterBufferOffsets !== null) counterBufferCountTotal = agreeIfAny(counterBufferCountTotal, putU64Array(at + 48, counterBufferOffsets, 'counterBufferOffsets'), 'counterBufferOffsets', 'counterBufferCount');
      if (counterBufferCountTotal > 0) putWord(at + 32, counterBufferCountTotal);
      append(at);
    } catch (error) {
      throw abandon(error, 'endTransformFeedbackEXT');
    }
  };

  const flatEndTransformFeedbackEXT = function (
    this: vk.CommandBuffer,
    firstCounterBuffer: unknown,
    counterBuffers: unknown,
    counterBufferOffsets: unknown,
  ): void {
    const out = words, calls = stream, baseLow = originLow;
    const baseHigh = originHigh;
    const self = this[STATE];
    const head = self.commands[1367];
    if (head !== 0 && calls.scope === 0) {
      calls.scope = self.scope;
      const at = calls.top >> 2;
      let end = at + 12;
      const { scope } = self;
      calls.top = RECORDS_END << 2;
      self.called |= 0x3fffffff;
      flat: {
        try {
          if (typeof firstCounterBuffer === 'number' && firstCounterBuffer >>> 0 === firstCounterBuffer) out[at + 4] = firstCounterBuffer;
          else break flat;
          let total_1: number = -1;
          if (counterBuffers !== undefined && counterBuffers !== null) {
            if (!Array.isArray(counterBuffers)) break flat;
            const length_2 = (counterBuffers as unknown[]).length;
            if ((length_2 & 0xffff) !== length_2) break flat;
            if (length_2 > 0) {
              const at_3 = end;
              end += length_2 * 2;
              if (end > RECORDS_END) break flat;
              out[at + 8] = baseLow + (at_3 << 2);
              out[at + 9] = baseHigh;
              for (let index_4 = 0; index_4 < length_2; index_4++) {
                const item_5: unknown = (counterBuffers as unknown[])[index_4];
                const at_6 = at_3 + index_4 * 2;
                if (item_5 !== null) {
                  const state_7 = (item_5 as vk.Handle)[STATE];
                  if (state_7.key !== scope + 8) break flat;
                  out[at_6] = state_7.low;
                  out[at_6 + 1] = state_7.high;
                }
              }
            }
            if (total_1 >= 0 && total_1 !== length_2) break flat;
            total_1 = length_2;
          }
          if (!(counterBuffers !== undefined && counterBuffers !== null)) {
            if (total_1 >= 0 && total_1 !== 0) break flat;
            total_1 = 0;
          }
          if (counterBufferOffsets !== undefined && counterBufferOffsets !== null) {
            if (!Array.isArray(counterBufferOffsets) && !isTyped(counterBufferOffsets, 'BigUint64Array')) break flat;
            const length_8 = (counterBufferOffsets as unknown[]).length;
            if ((length_8 & 0xffff) !== length_8) break flat;
            if (length_8 > 0) {
              const at_9 = end;
              end += length_8 * 2;
              if (end > RECORDS_END) break flat;
              out[at + 10] = baseLow + (at_9 << 2);
              out[at + 11] = baseHigh;
              for (let index_10 = 0; index_10 < length_8; index_10++) {
                const item_11: unknown = (counterBufferOffsets as unknown[])[index_10];
                const at_12 = at_9 + index_10 * 2;
                if (typeof item_11 === 'number' && (item_11 & 0x7fffffff) === item_11) out[at_12] = item_11;
                else putU64(at_12 * 4, item_11, '');
              }
            }
            if (length_8 > 0) {
              if (total_1 >= 0 && total_1 !== length_8) break flat;
              total_1 = length_8;
            }
          }
          if (total_1 > 0) out[at + 6] = total_1;
        } catch (error) {
          noteThrown(error);
          break flat;
        }
        out[at + 1] = head | end;
        out[at + 2] = self.low;
        out[at + 3] = self.high;
        if (end << 2 < calls.limit) {
          calls.top = calls.end = end << 2;
          calls.scope = 0;
        } else runRecord(end);
        return;
      }
      dropRecord(end);
    }
    generalEndTransformFeedbackEXT.call(this, firstCounterBuffer, counterBuffers, counterBufferOffsets);
  };

  const singleEndTransformFeedbackEXT = function (
    self: runtime.HandleState,
    head: number,
    firstCounterBuffer: unknown,
    length$1: unknown,
    state$3: unknown,
    length$4: unknown,
    item$5: unknown,
  ): boolean {
    const out = words, calls = stream;
    const at = calls.top >> 2;
    let end = at + 12;
    calls.top = RECORDS_END << 2;
    self.called |= 0x3fffffff;
    if (typeof firstCounterBuffer === 'number' && firstCounterBuffer >>> 0 === firstCounterBuffer) out[at + 4] = firstCounterBuffer;
    else return false;
    let total_1: number = -1;
    const length_2: number = length$1 as number;
    if (length_2 > 0) {
      const at_3 = end;
      end += 2;
      out[at + 8] = originLow + (at_3 << 2);
      out[at + 9] = originHigh;
      out[at_3] = (state$3 as runtime.HandleState).low;
      out[at_3 + 1] = (state$3 as runtime.HandleState).high;
    }
    if (total_1 >= 0 && total_1 !== length_2) return false;
    total_1 = length_2;
    const length_6: number = length$4 as number;
    if (length_6 > 0) {
      const at_7 = end;
      end += 2;
      out[at + 10] = originLow + (at_7 << 2);
      out[at + 11] = originHigh;
      if (typeof item$5 === 'number' && (item$5 & 0x7fffffff) === item$5) out[at_7] = item$5;
      else putU64(at_7 * 4, item$5, '');
    }
    if (length_6 > 0) {
      if (total_1 >= 0 && total_1 !== length_6) return false;
      total_1 = length_6;
    }
    if (total_1 > 0) out[at + 6] = total_1;
    out[at + 1] = head | end;
    out[at + 2] = self.low;
    out[at + 3] = self.high;
    if (end << 2 < calls.limit) {
      calls.top = calls.end = end << 2;
      calls.scope = 0;
    } else runRecord(end);
    return true;
  };

  const generalBeginQueryIndexedEXT = function (
    this: vk.CommandBuffer,
    queryPool: unknown,
    query_: unknown,
    flags: unknown,
    index: unknown,
  ): void {
    const at = begin(this[STATE], 342, 5);
    try {
      putQueryPool(at + 24, queryPool, 'queryPool');
      if (typeof query_ === 'number' && (query_ & 0x7fffffff) === query_) stream.i32[(at >> 2) + 8] = query_;
      else putU32(at + 32, query_, 'query');
      if (flags !== undefined) putQueryControlFlags(at + 40, flags, 'flags');
      if (typeof index === 'number' && (index & 0x7fffffff) === index) stream.i32[(at >> 2) + 12] = index;
      else putU32(at + 48, index, 'index');
      append(at);
    } catch (error) {
      throw abandon(error, 'beginQueryIndexedEXT');
    }
  };

  const generalEndQueryIndexedEXT = function (
    this: vk.CommandBuffer,
    queryPool: unknown,
    query_: unknown,
    index: unknown,
  ): void {
    const at = begin(this[STATE], 343, 4);
    try {
      putQueryPool(at + 24, queryPool, 'queryPool');
      if (typeof query_ === 'number' && (query_ & 0x7fffffff) === query_) stream.i32[(at >> 2) + 8] = query_;
      else putU32(at + 32, query_, 'query');
      if (typeof index === 'number' && (index & 0x7fffffff) === index) stream.i32[(at >> 2) + 10] = index;
      else putU32(at + 40, index, 'index');
      append(at);
    } catch (error) {
      throw abandon(error, 'endQueryIndexedEXT');
    }
  };

  const generalDrawIndirectByteCountEXT = function (
    this: vk.CommandBuffer,
    instanceCount: unknown,
    firstInstance: unknown,
    counterBuffer: unknown,
    counterBufferOffset: unknown,
    counterOffset: unknown,
    vertexStride: unknown,
  ): void {
    const at = begin(this[STATE], 344, 7, 0x1);
    try {
      if (typeof instanceCount === 'number' && (instanceCount & 0x7fffffff) === instanceCount) stream.i32[(at >> 2) + 6] = instanceCount;
      else putU32(at + 24, instanceCount, 'instanceCount');
      if (typeof firstInstance === 'number' && (firstInstance & 0x7fffffff) === firstInstance) stream.i32[(at >> 2) + 8] = firstInstance;
      else putU32(at + 32, firstInstance, 'firstInstance');
      putBuffer(at + 40, counterBuffer, 'counterBuffer');
      if (typeof counterBufferOffset === 'number' && (counterBufferOffset & 0x7fffffff) === counterBufferOffset) stream.i32[(at >> 2) + 12] = counterBufferOffset;
      else putU64(at + 48, counterBufferOffset, 'counterBufferOffset');
      if (typeof counterOffset === 'number' && (counterOffset & 0x7fffffff) === counterOffset) stream.i32[(at >> 2) + 14] = counterOffset;
      else putU32(at + 56, counterOffset, 'counterOffset');
      if (typeof vertexStride === 'number' && (vertexStride & 0x7fffffff) === vertexStride) stream.i32[(at >> 2) + 16] = vertexStride;
      else putU32(at + 64, vertexStride, 'vertexStride');
      append(at);
    } catch (error) {
      throw abandon(error, 'drawIndirectByteCountEXT');
    }
  };

  const generalDrawMeshTasksEXT = function (
    this: vk.CommandBuffer,
    groupCountX: unknown,
    groupCountY: unknown,
    groupCountZ: unknown,
  ): void {
    const at = begin(this[STATE], 353, 4, 0x1);
    try {
      if (typeof groupCountX === 'number' && (groupCountX & 0x7fffffff) === groupCountX) stream.i32[(at >> 2) + 6] = groupCountX;
      else putU32(at + 24, groupCountX, 'groupCountX');
      if (typeof groupCountY === 'number' && (groupCountY & 0x7fffffff) === groupCountY) stream.i32[(at >> 2) + 8] = groupCountY;
      else putU32(at + 32, groupCountY, 'groupCountY');
      if (typeof groupCountZ === 'number' && (groupCountZ & 0x7fffffff) === groupCountZ) stream.i32[(at >> 2) + 10] = groupCountZ;
      else putU32(at + 40, groupCountZ, 'groupCountZ');
      append(at);
    } catch (error) {
      throw abandon(error, 'drawMeshTasksEXT');
    }
  };

  const generalDrawMeshTasksIndirectEXT = function (
    this: vk.CommandBuffer,
    buffer: unknown,
    offset: unknown,
    drawCount: unknown,
    stride: unknown,
  ): void {
    const at = begin(this[STATE], 354, 5, 0x1);
    try {
      putBuffer(at + 24, buffer, 'buffer');
      if (typeof offset === 'number' && (offset & 0x7fffffff) === offset) stream.i32[(at >> 2) + 8] = offset;
      else putU64(at + 32, offset, 'offset');
      if (typeof drawCount === 'number' && (drawCount & 0x7fffffff) === drawCount) stream.i32[(at >> 2) + 10] = drawCount;
      else putU32(at + 40, drawCount, 'drawCount');
      if (typeof stride === 'number' && (stride & 0x7fffffff) === stride) stream.i32[(at >> 2) + 12] = stride;
      else putU32(at + 48, stride, 'stride');
      append(at);
    } catch (error) {
      throw abandon(error, 'drawMeshTasksIndirectEXT');
    }
  };

  const generalDrawMeshTasksIndirectCountEXT = function (
    this: vk.CommandBuffer,
    buffer: unknown,
    offset: unknown,
    countBuffer: unknown,
    countBufferOffset: unknown,
    maxDrawCount: unknown,
    stride: unknown,
  ): void {
    const at = begin(this[STATE], 355, 7, 0x1);
    try {
      putBuffer(at + 24, buffer, 'buffer');
      if (typeof offset === 'number' && (offset & 0x7fffffff) === offset) stream.i32[(at >> 2) + 8] = offset;
      else putU64(at + 32, offset, 'offset');
      putBuffer(at + 40, countBuffer, 'countBuffer');
      if (typeof countBufferOffset === 'number' && (countBufferOffset & 0x7fffffff) === countBufferOffset) stream.i32[(at >> 2) + 12] = countBufferOffset;
      else putU64(at + 48, countBufferOffset, 'countBufferOffset');
      if (typeof maxDrawCount === 'number' && (maxDrawCount & 0x7fffffff) === maxDrawCount) stream.i32[(at >> 2) + 14] = maxDrawCount;
      else putU32(at + 56, maxDrawCount, 'maxDrawCount');
      if (typeof stride === 'number' && (stride & 0x7fffffff) === stride) stream.i32[(at >> 2) + 16] = stride;
      else putU32(at + 64, stride, 'stride');
      append(at);
    } catch (error) {
      throw abandon(error, 'drawMeshTasksIndirectCountEXT');
    }
  };

  const generalSetPatchControlPointsEXT = function (this: vk.CommandBuffer, patchControlPoints: unknown): void {
    const at = begin(this[STATE], 447, 2, 0x40);
    try {
      if (typeof patchControlPoints === 'number' && (patchControlPoints & 0x7fffffff) === patchControlPoints) stream.i32[(at >> 2) + 6] = patchControlPoints;
      else putU32(at + 24, patchControlPoints, 'patchControlPoints');
      append(at);
    } catch (error) {
      throw abandon(error, 'setPatchControlPointsEXT');
    }
  };

  const generalSetLogicOpEXT = function (this: vk.CommandBuffer, logicOp: unknown): void {
    const at = begin(this[STATE], 450, 2, 0x40);
    try {
      putLogicOp(at + 24, logicOp, 'logicOp');
      append(at);
    } catch (error) {
      throw abandon(error, 'setLogicOpEXT');
    }
  };

  const generalSetTessellationDomainOriginEXT = function (this: vk.CommandBuffer, domainOrigin: unknown): void {
    const at = begin(this[STATE], 452, 2, 0x40);
    try {
      putTessellationDomainOrigin(at + 24, domainOrigin, 'domainOrigin');
      append(at);
    } catch (error) {
      throw abandon(error, 'setTessellationDomainOriginEXT');
    }
  };

  const generalSetDepthClampEnableEXT = function (this: vk.CommandBuffer, depthClampEnable: unknown): void {
    const at = begin(this[STATE], 453, 2, 0x40);
    try {
      putBool(at + 24, depthClampEnable, 'depthClampEnable');
      append(at);
    } catch (error) {
      throw abandon(error, 'setDepthClampEnableEXT');
    }
  };

  const generalSetPolygonModeEXT = function (this: vk.CommandBuffer, polygonMode: unknown): void {
    const at = begin(this[STATE], 454, 2, 0x40);
    try {
      putPolygonMode(at + 24, polygonMode, 'polygonMode');
      append(at);
    } catch (error) {
      throw abandon(error, 'setPolygonModeEXT');
    }
  };

  const generalSetRasterizationSamplesEXT = function (
    this: vk.CommandBuffer,
    rasterizationSamples: unknown,
  ): void {
    const at = begin(this[STATE], 455, 2, 0x40);
    try {
      putU32(at + 24, rasterizationSamples, 'rasterizationSamples');
      append(at);
    } catch (error) {
      throw abandon(error, 'setRasterizationSamplesEXT');
    }
  };

  const generalSetAlphaToCoverageEnableEXT = function (
    this: vk.CommandBuffer,
    alphaToCoverageEnable: unknown,
  ): void {
    const at = begin(this[STATE], 457, 2, 0x40);
    try {
      putBool(at + 24, alphaToCoverageEnable, 'alphaToCoverageEnable');
      append(at);
    } catch (error) {
      throw abandon(error, 'setAlphaToCoverageEnableEXT');
    }
  };

  const generalSetAlphaToOneEnableEXT = function (this: vk.CommandBuffer, alphaToOneEnable: unknown): void {
    const at = begin(this[STATE], 458, 2, 0x40);
    try {
      putBool(at + 24, alphaToOneEnable, 'alphaToOneEnable');
      append(at);
    } catch (error) {
      throw abandon(error, 'setAlphaToOneEnableEXT');
    }
  };

  const generalSetLogicOpEnableEXT = function (this: vk.CommandBuffer, logicOpEnable: unknown): void {
    const at = begin(this[STATE], 459, 2, 0x40);
    try {
      putBool(at + 24, logicOpEnable, 'logicOpEnable');
      append(at);
    } catch (error) {
      throw abandon(error, 'setLogicOpEnableEXT');
    }
  };

  const generalSetColorBlendEnableEXT = function (
    this: vk.CommandBuffer,
    firstAttachment: unknown,
    colorBlendEnables: unknown,
  ): void {
    const at = begin(this[STATE], 460, 4, 0x40);
    try {
      if (typeof firstAttachment === 'number' && (firstAttachment & 0x7fffffff) === firstAttachment) stream.i32[(at >> 2) + 6] = firstAttachment;
      else putU32(at + 24, firstAttachment, 'firstAttachment');
      putWord(at + 32, putBoolArray(at + 40, colorBlendEnables, 'colorBlendEnables'));
      append(at);
    } catch (error) {
      throw abandon(error, 'setColorBlendEnableEXT');
    }
  };

  const flatSetColorBlendEnableEXT = function (
    this: vk.CommandBuffer,
    firstAttachment: unknown,
    colorBlendEnables: unknown,
  ): void {
    const out = words, calls = stream, baseLow = originLow;
    const baseHigh = originHigh;
    const self = this[STATE];
    const head = self.commands[1843];
    if (head !== 0 && calls.scope === 0) {
      calls.scope = self.scope;
      const at = calls.top >> 2;
      let end = at + 10;
      calls.top = RECORDS_END << 2;
      self.called |= 0x40;
      flat: {
        try {
          if (typeof firstAttachment === 'number' && firstAttachment >>> 0 === firstAttachment) out[at + 4] = firstAttachment;
          else break flat;
          if (!Array.isArray(colorBlendEnables)) break flat;
          const length_1 = (colorBlendEnables as unknown[]).length;
          if ((length_1 & 0xffff) !== length_1) break flat;
          if (length_1 > 0) {
            const at_2 = end;
            end += ((length_1 * 4 + 7) >> 3) << 1;
            if (end > RECORDS_END) break flat;
            out[at + 8] = baseLow + (at_2 << 2);
            out[at + 9] = baseHigh;
            for (let index_3 = 0; index_3 < length_1; index_3++) {
              const item_4: unknown = (colorBlendEnables as unknown[])[index_3];
              const at_5 = at_2 + index_3;
              if (typeof item_4 === 'boolean') out[at_5] = item_4 ? 1 : 0;
              else break flat;
            }
          }
          out[at + 6] = length_1;
        } catch (error) {
          noteThrown(error);
          break flat;
        }
        out[at + 1] = head | end;
        out[at + 2] = self.low;
        out[at + 3] = self.high;
        if (end << 2 < calls.limit) {
          calls.top = calls.end = end << 2;
          calls.scope = 0;
        } else runRecord(end);
        return;
      }
      dropRecord(end);
    }
    generalSetColorBlendEnableEXT.call(this, firstAttachment, colorBlendEnables);
  };

  const singleSetColorBlendEnableEXT = function (
    self: runtime.HandleState,
    head: number,
    firstAttachment: unknown,
    item$1: unknown,
  ): boolean {
    const out = words, calls = stream;
    const at = calls.top >> 2;
    let end = at + 10;
    self.called |= 0x40;
    if (typeof firstAttachment === 'number' && firstAttachment >>> 0 === firstAttachment) out[at + 4] = firstAttachment;
    else return false;
    const length_1: number = 1;
    const at_2 = end;
    end += 2;
    out[at + 8] = originLow + (at_2 << 2);
    out[at + 9] = originHigh;
    if (typeof item$1 === 'boolean') out[at_2] = item$1 ? 1 : 0;
    else return false;
    out[at + 6] = length_1;
    out[at + 1] = head | end;
    out[at + 2] = self.low;
    out[at + 3] = self.high;
    if (end << 2 < calls.limit) {
      calls.top = calls.end = end << 2;
      calls.scope = 0;
    } else runRecord(end);
    return true;
  };

  const generalSetColorBlendEquationEXT = function (
    this: vk.CommandBuffer,
    firstAttachment: unknown,
    colorBlendEquations: unknown,
  ): void {
    const at = begin(this[STATE], 461, 4, 0x40);
    try {
      if (typeof firstAttachment === 'number' && (firstAttachment & 0x7fffffff) === firstAttachment) stream.i32[(at >> 2) + 6] = firstAttachment;
      else putU32(at + 24, firstAttachment, 'firstAttachment');
      putWord(at + 32, putColorBlendEquationEXTArray(at + 40, colorBlendEquations, 'colorBlendEquations'));
      append(at);
    } catch (error) {
      throw abandon(error, 'setColorBlendEquationEXT');
    }
  };

  const flatSetColorBlendEquationEXT = function (
    this: vk.CommandBuffer,
    firstAttachment: unknown,
    colorBlendEquations: unknown,
  ): void {
    const out = words, calls = stream, knownNames = recentNames;
    const knownLow = recentLow, baseLow = originLow, baseHigh = originHigh;
    const self = this[STATE];
    const head = self.commands[1847];
    if (head !== 0 && calls.scope === 0) {
      calls.scope = self.scope;
      const at = calls.top >> 2;
      let end = at + 10;
      calls.top = RECORDS_END << 2;
      self.called |= 0x40;
      flat: {
        try {
          if (typeof firstAttachment === 'number' && firstAttachment >>> 0 === firstAttachment) out[at + 4] = firstAttachment;
          else break flat;
          if (!Array.isArray(colorBlendEquations)) break flat;
          const length_1 = (colorBlendEquations as unknown[]).length;
          if ((length_1 & 0xffff) !== length_1) break flat;
          if (length_1 > 0) {
            const at_2 = end;
            end += length_1 * 6;
            if (end > RECORDS_END) break flat;
            out[at + 8] = baseLow + (at_2 << 2);
            out[at + 9] = baseHigh;
            for (let index_3 = 0; index_3 < length_1; index_3++) {
              const item_4: unknown = (colorBlendEquations as unknown[])[index_3];
              const at_5 = at_2 + index_3 * 6;
              if ((item_4 as object).constructor === calls.plain) {
                const {
                  srcColorBlendFactor: srcColorBlendFactor_6, dstColorBlendFactor: dstColorBlendFactor_7,
                  colorBlendOp: colorBlendOp_8, srcAlphaBlendFactor: srcAlphaBlendFactor_9,
                  dstAlphaBlendFactor: dstAlphaBlendFactor_10, alphaBlendOp: alphaBlendOp_11,
                } = item_4 as runtime.Members;
                if (typeof srcColorBlendFactor_6 === 'string' && knownNames[7040 + (srcColorBlendFactor_6.length & 31)] === srcColorBlendFactor_6) out[at_5] = knownLow[7040 + (srcColorBlendFactor_6.length & 31)];
                else if (srcColorBlendFactor_6 !== undefined) recentBlendFactor.putOne(at_5, srcColorBlendFactor_6);
                if (typeof dstColorBlendFactor_7 === 'string' && knownNames[7040 + (dstColorBlendFactor_7.length & 31)] === dstColorBlendFactor_7) out[at_5 + 1] = knownLow[7040 + (dstColorBlendFactor_7.length & 31)];
                else if (dstColorBlendFactor_7 !== undefined) recentBlendFactor.putOne(at_5 + 1, dstColorBlendFactor_7);
                if (typeof colorBlendOp_8 === 'string' && knownNames[7072 + (colorBlendOp_8.length & 31)] === colorBlendOp_8) out[at_5 + 2] = knownLow[7072 + (colorBlendOp_8.length & 31)];
                else if (colorBlendOp_8 !== undefined) recentBlendOp.putOne(at_5 + 2, colorBlendOp_8);
                if (typeof srcAlphaBlendFactor_9 === 'string' && knownNames[7040 + (srcAlphaBlendFactor_9.length & 31)] === srcAlphaBlendFactor_9) out[at_5 + 3] = knownLow[7040 + (srcAlphaBlendFactor_9.length & 31)];
                else if (srcAlphaBlendFactor_9 !== undefined) recentBlendFactor.putOne(at_5 + 3, srcAlphaBlendFactor_9);
                if (typeof dstAlphaBlendFactor_10 === 'string' && knownNames[7040 + (dstAlphaBlendFactor_10.length & 31)] === dstAlphaBlendFactor_10) out[at_5 + 4] = knownLow[7040 + (dstAlphaBlendFactor_10.length & 31)];
                else if (dstAlphaBlendFactor_10 !== undefined) recentBlendFactor.putOne(at_5 + 4, dstAlphaBlendFactor_10);
                if (typeof alphaBlendOp_11 === 'string' && knownNames[7072 + (alphaBlendOp_11.length & 31)] === alphaBlendOp_11) out[at_5 + 5] = knownLow[7072 + (alphaBlendOp_11.length & 31)];
                else if (alphaBlendOp_11 !== undefined) recentBlendOp.putOne(at_5 + 5, alphaBlendOp_11);
              } else if (index_3 === 0 && pointToRow(at + 8, item_4, (item_4 as runtime.MaybePrepared)?.[ENCODED], 'ColorBlendEquationEXT', colorBlendEquations, length_1)) break;
              else if (!copyPrepared(at_5, item_4, (item_4 as runtime.MaybePrepared)?.[ENCODED], 'ColorBlendEquationEXT')) break flat;
            }
          }
          out[at + 6] = length_1;
        } catch (error) {
          noteThrown(error);
          break flat;
        }
        out[at + 1] = head | end;
        out[at + 2] = self.low;
        out[at + 3] = self.high;
        if (end << 2 < calls.limit) {
          calls.top = calls.end = end << 2;
          calls.scope = 0;
        } else runRecord(end);
        return;
      }
      dropRecord(end);
    }
    generalSetColorBlendEquationEXT.call(this, firstAttachment, colorBlendEquations);
  };

  const singleSetColorBlendEquationEXT = function (
    self: runtime.HandleState,
    head: number,
    firstAttachment: unknown,
    srcColorBlendFactor$2: unknown,
    dstColorBlendFactor$3: unknown,
    colorBlendOp$4: unknown,
    srcAlphaBlendFactor$5: unknown,
    dstAlphaBlendFactor$6: unknown,
    alphaBlendOp$7: unknown,
  ): boolean {
    const out = words, calls = stream, knownNames = recentNames;
    const knownLow = recentLow;
    const at = calls.top >> 2;
    let end = at + 10;
    calls.top = RECORDS_END << 2;
    self.called |= 0x40;
    if (typeof firstAttachment === 'number' && firstAttachment >>> 0 === firstAttachment) out[at + 4] = firstAttachment;
    else return false;
    const length_1: number = 1;
    const at_2 = end;
    end += 6;
    out[at + 8] = originLow + (at_2 << 2);
    out[at + 9] = originHigh;
    if (typeof srcColorBlendFactor$2 === 'string' && knownNames[7040 + (srcColorBlendFactor$2.length & 31)] === srcColorBlendFactor$2) out[at_2] = knownLow[7040 + (srcColorBlendFactor$2.length & 31)];
    else if (srcColorBlendFactor$2 !== undefined) recentBlendFactor.putOne(at_2, srcColorBlendFactor$2);
    if (typeof dstColorBlendFactor$3 === 'string' && knownNames[7040 + (dstColorBlendFactor$3.length & 31)] === dstColorBlendFactor$3) out[at_2 + 1] = knownLow[7040 + (dstColorBlendFactor$3.length & 31)];
    else if (dstColorBlendFactor$3 !== undefined) recentBlendFactor.putOne(at_2 + 1, dstColorBlendFactor$3);
    if (typeof colorBlendOp$4 === 'string' && knownNames[7072 + (colorBlendOp$4.length & 31)] === colorBlendOp$4) out[at_2 + 2] = knownLow[7072 + (colorBlendOp$4.length & 31)];
    else if (colorBlendOp$4 !== undefined) recentBlendOp.putOne(at_2 + 2, colorBlendOp$4);
    if (typeof srcAlphaBlendFactor$5 === 'string' && knownNames[7040 + (srcAlphaBlendFactor$5.length & 31)] === srcAlphaBlendFactor$5) out[at_2 + 3] = knownLow[7040 + (srcAlphaBlendFactor$5.length & 31)];
    else if (srcAlphaBlendFactor$5 !== undefined) recentBlendFactor.putOne(at_2 + 3, srcAlphaBlendFactor$5);
    if (typeof dstAlphaBlendFactor$6 === 'string' && knownNames[7040 + (dstAlphaBlendFactor$6.length & 31)] === dstAlphaBlendFactor$6) out[at_2 + 4] = knownLow[7040 + (dstAlphaBlendFactor$6.length & 31)];
    else if (dstAlphaBlendFactor$6 !== undefined) recentBlendFactor.putOne(at_2 + 4, dstAlphaBlendFactor$6);
    if (typeof alphaBlendOp$7 === 'string' && knownNames[7072 + (alphaBlendOp$7.length & 31)] === alphaBlendOp$7) out[at_2 + 5] = knownLow[7072 + (alphaBlendOp$7.length & 31)];
    else if (alphaBlendOp$7 !== undefined) recentBlendOp.putOne(at_2 + 5, alphaBlendOp$7);
    out[at + 6] = length_1;
    out[at + 1] = head | end;
    out[at + 2] = self.low;
    out[at + 3] = self.high;
    if (end << 2 < calls.limit) {
      calls.top = calls.end = end << 2;
      calls.scope = 0;
    } else runRecord(end);
    return true;
  };

  const generalSetColorWriteMaskEXT = function (
    this: vk.CommandBuffer,
    firstAttachment: unknown,
    colorWriteMasks: unknown,
  ): void {
    const at = begin(this[STATE], 462, 4, 0x40);
    try {
      if (typeof firstAttachment === 'number' && (firstAttachment & 0x7fffffff) === firstAttachment) stream.i32[(at >> 2) + 6] = firstAttachment;
      else putU32(at + 24, firstAttachment, 'firstAttachment');
      putWord(at + 32, putColorComponentFlagsArray(at + 40, colorWriteMasks, 'colorWriteMasks'));
      append(at);
    } catch (error) {
      throw abandon(error, 'setColorWriteMaskEXT');
    }
  };

  const flatSetColorWriteMaskEXT = function (
    this: vk.CommandBuffer,
    firstAttachment: unknown,
    colorWriteMasks: unknown,
  ): void {
    const out = words, calls = stream, knownNames = recentNames;
    const knownLow = recentLow, baseLow = originLow, baseHigh = originHigh;
    const self = this[STATE];
    const head = self.commands[1851];
    if (head !== 0 && calls.scope === 0) {
      calls.scope = self.scope;
      const at = calls.top >> 2;
      let end = at + 10;
      calls.top = RECORDS_END << 2;
      self.called |= 0x40;
      flat: {
        try {
          if (typeof firstAttachment === 'number' && firstAttachment >>> 0 === firstAttachment) out[at + 4] = firstAttachment;
          else break flat;
          if (!Array.isArray(colorWriteMasks)) break flat;
          const length_1 = (colorWriteMasks as unknown[]).length;
          if ((length_1 & 0xffff) !== length_1) break flat;
          if (length_1 > 0) {
            const at_2 = end;
            end += ((length_1 * 4 + 7) >> 3) << 1;
            if (end > RECORDS_END) break flat;
            out[at + 8] = baseLow + (at_2 << 2);
            out[at + 9] = baseHigh;
            for (let index_3 = 0; index_3 < length_1; index_3++) {
              const item_4: unknown = (colorWriteMasks as unknown[])[index_3];
              const at_5 = at_2 + index_3;
              if (typeof item_4 === 'string' && knownNames[1984 + (item_4.length & 31)] === item_4) out[at_5] = knownLow[1984 + (item_4.length & 31)];
              else recentColorComponentFlagBits.putAny(at_5, item_4);
            }
          }
          out[at + 6] = length_1;
        } catch (error) {
          noteThrown(error);
          break flat;
        }
        out[at + 1] = head | end;
        out[at + 2] = self.low;
        out[at + 3] = self.high;
        if (end << 2 < calls.limit) {
          calls.top = calls.end = end << 2;
          calls.scope = 0;
        } else runRecord(end);
        return;
      }
      dropRecord(end);
    }
    generalSetColorWriteMaskEXT.call(this, firstAttachment, colorWriteMasks);
  };

  const singleSetColorWriteMaskEXT = function (
    self: runtime.HandleState,
    head: number,
    firstAttachment: unknown,
    item$1: unknown,
  ): boolean {
    const out = words, calls = stream;
    const at = calls.top >> 2;
    let end = at + 10;
    calls.top = RECORDS_END << 2;
    self.called |= 0x40;
    if (typeof firstAttachment === 'number' && firstAttachment >>> 0 === firstAttachment) out[at + 4] = firstAttachment;
    else return false;
    const length_1: number = 1;
    const at_2 = end;
    end += 2;
    out[at + 8] = originLow + (at_2 << 2);
    out[at + 9] = originHigh;
    if (typeof item$1 === 'string' && recentNames[1984 + (item$1.length & 31)] === item$1) out[at_2] = recentLow[1984 + (item$1.length & 31)];
    else recentColorComponentFlagBits.putAny(at_2, item$1);
    out[at + 6] = length_1;
    out[at + 1] = head | end;
    out[at + 2] = self.low;
    out[at + 3] = self.high;
    if (end << 2 < calls.limit) {
      calls.top = calls.end = end << 2;
      calls.scope = 0;
    } else runRecord(end);
    return true;
  };

  const generalSetRasterizationStreamEXT = function (this: vk.CommandBuffer, rasterizationStream: unknown): void {
    const at = begin(this[STATE], 463, 2, 0x40);
    try {
      if (typeof rasterizationStream === 'number' && (rasterizationStream & 0x7fffffff) === rasterizationStream) stream.i32[(at >> 2) + 6] = rasterizationStream;
      else putU32(at + 24, rasterizationStream, 'rasterizationStream');
      append(at);
    } catch (error) {
      throw abandon(error, 'setRasterizationStreamEXT');
    }
  };

  const generalSetConservativeRasterizationModeEXT = function (
    this: vk.CommandBuffer,
    conservativeRasterizationMode: unknown,
  ): void {
    const at = begin(this[STATE], 464, 2, 0x40);
    try {
      putConservativeRasterizationModeEXT(at + 24, conservativeRasterizationMode, 'conservativeRasterizationMode');
      append(at);
    } catch (error) {
      throw abandon(error, 'setConservativeRasterizationModeEXT');
    }
  };

  const generalSetExtraPrimitiveOverestimationSizeEXT = function (
    this: vk.CommandBuffer,
    extraPrimitiveOverestimationSize: unknown,
  ): void {
    const at = begin(this[STATE], 465, 2, 0x40);
    try {
      if (typeof extraPrimitiveOverestimationSize === 'number' && extraPrimitiveOverestimationSize === extraPrimitiveOverestimationSize) stream.f32[(at >> 2) + 6] = extraPrimitiveOverestimationSize;
      else putF32(at + 24, extraPrimitiveOverestimationSize, 'extraPrimitiveOverestimationSize');
      append(at);
    } catch (error) {
      throw abandon(error, 'setExtraPrimitiveOverestimationSizeEXT');
    }
  };

  const generalSetDepthClipEnableEXT = function (this: vk.CommandBuffer, depthClipEnable: unknown): void {
    const at = begin(this[STATE], 466, 2, 0x40);
    try {
      putBool(at + 24, depthClipEnable, 'depthClipEnable');
      append(at);
    } catch (error) {
      throw abandon(error, 'setDepthClipEnableEXT');
    }
  };

  const generalSetSampleLocationsEnableEXT = function (
    this: vk.CommandBuffer,
    sampleLocationsEnable: unknown,
  ): void {
    const at = begin(this[STATE], 467, 2, 0x40);
    try {
      putBool(at + 24, sampleLocationsEnable, 'sampleLocationsEnable');
      append(at);
    } catch (error) {
      throw abandon(error, 'setSampleLocationsEnableEXT');
    }
  };

  const generalSetColorBlendAdvancedEXT = function (
    this: vk.CommandBuffer,
    firstAttachment: unknown,
    colorBlendAdvanced: unknown,
  ): void {
    const at = begin(this[STATE], 468, 4, 0x40);
    try {
      if (typeof firstAttachment === 'number' && (firstAttachment & 0x7fffffff) === firstAttachment) stream.i32[(at >> 2) + 6] = firstAttachment;
      else putU32(at + 24, firstAttachment, 'firstAttachment');
      putWord(at + 32, putColorBlendAdvancedEXTArray(at + 40, colorBlendAdvanced, 'colorBlendAdvanced'));
      append(at);
    } catch (error) {
      throw abandon(error, 'setColorBlendAdvancedEXT');
    }
  };

  const flatSetColorBlendAdvancedEXT = function (
    this: vk.CommandBuffer,
    firstAttachment: unknown,
    colorBlendAdvanced: unknown,
  ): void {
    const out = words, calls = stream, knownNames = recentNames;
    const knownLow = recentLow, baseLow = originLow, baseHigh = originHigh;
    const self = this[STATE];
    const head = self.commands[1875];
    if (head !== 0 && calls.scope === 0) {
      calls.scope = self.scope;
      const at = calls.top >> 2;
      let end = at + 10;
      calls.top = RECORDS_END << 2;
      self.called |= 0x40;
      flat: {
        try {
          if (typeof firstAttachment === 'number' && firstAttachment >>> 0 === firstAttachment) out[at + 4] = firstAttachment;
          else break flat;
          if (!Array.isArray(colorBlendAdvanced)) break flat;
          const length_1 = (colorBlendAdvanced as unknown[]).length;
          if ((length_1 & 0xffff) !== length_1) break flat;
          if (length_1 > 0) {
            const at_2 = end;
            end += ((length_1 * 20 + 7) >> 3) << 1;
            if (end > RECORDS_END) break flat;
            out[at + 8] = baseLow + (at_2 << 2);
            out[at + 9] = baseHigh;
            for (let index_3 = 0; index_3 < length_1; index_3++) {
              const item_4: unknown = (colorBlendAdvanced as unknown[])[index_3];
              const at_5 = at_2 + index_3 * 5;
              if ((item_4 as object).constructor === calls.plain) {
                const {
                  advancedBlendOp: advancedBlendOp_6, srcPremultiplied: srcPremultiplied_7,
                  dstPremultiplied: dstPremultiplied_8, blendOverlap: blendOverlap_9,
                  clampResults: clampResults_10,
                } = item_4 as runtime.Members;
                if (typeof advancedBlendOp_6 === 'string' && knownNames[7072 + (advancedBlendOp_6.length & 31)] === advancedBlendOp_6) out[at_5] = knownLow[7072 + (advancedBlendOp_6.length & 31)];
                else if (advancedBlendOp_6 !== undefined) recentBlendOp.putOne(at_5, advancedBlendOp_6);
                if (typeof srcPremultiplied_7 === 'boolean') out[at_5 + 1] = srcPremultiplied_7 ? 1 : 0;
                else if (srcPremultiplied_7 !== undefined) break flat;
                if (typeof dstPremultiplied_8 === 'boolean') out[at_5 + 2] = dstPremultiplied_8 ? 1 : 0;
                else if (dstPremultiplied_8 !== undefined) break flat;
                if (typeof blendOverlap_9 === 'string' && knownNames[11488 + (blendOverlap_9.length & 31)] === blendOverlap_9) out[at_5 + 3] = knownLow[11488 + (blendOverlap_9.length & 31)];
                else if (blendOverlap_9 !== undefined) recentBlendOverlapEXT.putOne(at_5 + 3, blendOverlap_9);
                if (typeof clampResults_10 === 'boolean') out[at_5 + 4] = clampResults_10 ? 1 : 0;
                else if (clampResults_10 !== undefined) break flat;
              } else if (index_3 === 0 && pointToRow(at + 8, item_4, (item_4 as runtime.MaybePrepared)?.[ENCODED], 'ColorBlendAdvancedEXT', colorBlendAdvanced, length_1)) break;
              else if (!copyPrepared(at_5, item_4, (item_4 as runtime.MaybePrepared)?.[ENCODED], 'ColorBlendAdvancedEXT')) break flat;
            }
          }
          out[at + 6] = length_1;
        } catch (error) {
          noteThrown(error);
          break flat;
        }
        out[at + 1] = head | end;
        out[at + 2] = self.low;
        out[at + 3] = self.high;
        if (end << 2 < calls.limit) {
          calls.top = calls.end = end << 2;
          calls.scope = 0;
        } else runRecord(end);
        return;
      }
      dropRecord(end);
    }
    generalSetColorBlendAdvancedEXT.call(this, firstAttachment, colorBlendAdvanced);
  };

  const singleSetColorBlendAdvancedEXT = function (
    self: runtime.HandleState,
    head: number,
    firstAttachment: unknown,
    advancedBlendOp$2: unknown,
    srcPremultiplied$3: unknown,
    dstPremultiplied$4: unknown,
    blendOverlap$5: unknown,
    clampResults$6: unknown,
  ): boolean {
    const out = words, calls = stream;
    const at = calls.top >> 2;
    let end = at + 10;
    calls.top = RECORDS_END << 2;
    self.called |= 0x40;
    if (typeof firstAttachment === 'number' && firstAttachment >>> 0 === firstAttachment) out[at + 4] = firstAttachment;
    else return false;
    const length_1: number = 1;
    const at_2 = end;
    end += 6;
    out[at + 8] = originLow + (at_2 << 2);
    out[at + 9] = originHigh;
    if (typeof advancedBlendOp$2 === 'string' && recentNames[7072 + (advancedBlendOp$2.length & 31)] === advancedBlendOp$2) out[at_2] = recentLow[7072 + (advancedBlendOp$2.length & 31)];
    else if (advancedBlendOp$2 !== undefined) recentBlendOp.putOne(at_2, advancedBlendOp$2);
    if (typeof srcPremultiplied$3 === 'boolean') out[at_2 + 1] = srcPremultiplied$3 ? 1 : 0;
    else if (srcPremultiplied$3 !== undefined) return false;
    if (typeof dstPremultiplied$4 === 'boolean') out[at_2 + 2] = dstPremultiplied$4 ? 1 : 0;
    else if (dstPremultiplied$4 !== undefined) return false;
    if (typeof blendOverlap$5 === 'string' && recentNames[11488 + (blendOverlap$5.length & 31)] === blendOverlap$5) out[at_2 + 3] = recentLow[11488 + (blendOverlap$5.length & 31)];
    else if (blendOverlap$5 !== undefined) recentBlendOverlapEXT.putOne(at_2 + 3, blendOverlap$5);
    if (typeof clampResults$6 === 'boolean') out[at_2 + 4] = clampResults$6 ? 1 : 0;
    else if (clampResults$6 !== undefined) return false;
    out[at + 6] = length_1;
    out[at + 1] = head | end;
    out[at + 2] = self.low;
    out[at + 3] = self.high;
    if (end << 2 < calls.limit) {
      calls.top = calls.end = end << 2;
      calls.scope = 0;
    } else runRecord(end);
    return true;
  };

  const generalSetProvokingVertexModeEXT = function (this: vk.CommandBuffer, provokingVertexMode: unknown): void {
    const at = begin(this[STATE], 469, 2, 0x40);
    try {
      putProvokingVertexModeEXT(at + 24, provokingVertexMode, 'provokingVertexMode');
      append(at);
    } catch (error) {
      throw abandon(error, 'setProvokingVertexModeEXT');
    }
  };

  const generalSetLineRasterizationModeEXT = function (
    this: vk.CommandBuffer,
    lineRasterizationMode: unknown,
  ): void {
    const at = begin(this[STATE], 470, 2, 0x40);
    try {
      putLineRasterizationMode(at + 24, lineRasterizationMode, 'lineRasterizationMode');
      append(at);
    } catch (error) {
      throw abandon(error, 'setLineRasterizationModeEXT');
    }
  };

  const generalSetLineStippleEnableEXT = function (this: vk.CommandBuffer, stippledLineEnable: unknown): void {
    const at = begin(this[STATE], 471, 2, 0x40);
    try {
      putBool(at + 24, stippledLineEnable, 'stippledLineEnable');
      append(at);
    } catch (error) {
      throw abandon(error, 'setLineStippleEnableEXT');
    }
  };

  const generalSetDepthClipNegativeOneToOneEXT = function (
    this: vk.CommandBuffer,
    negativeOneToOne: unknown,
  ): void {
    const at = begin(this[STATE], 472, 2, 0x40);
    try {
      putBool(at + 24, negativeOneToOne, 'negativeOneToOne');
      append(at);
    } catch (error) {
      throw abandon(error, 'setDepthClipNegativeOneToOneEXT');
    }
  };

  const generalSetVertexInputEXT = function (
    this: vk.CommandBuffer,
    vertexBindingDescriptions: unknown,
    vertexAttributeDescriptions: unknown,
  ): void {
    const at = begin(this[STATE], 497, 5, 0x40);
    try {
      if (vertexBindingDescriptions !== undefined && vertexBindingDescriptions !== null) putWord(at + 24, putVertexInputBindingDescription2EXTArray(at + 32, vertexBindingDescriptions, 'vertexBindingDescriptions'));
      if (vertexAttributeDescriptions !== undefined && vertexAttributeDescriptions !== null) putWord(at + 40, putVertexInputAttributeDescription2EXTArray(at + 48, vertexAttributeDescriptions, 'vertexAttributeDescriptions'));
      append(at);
    } catch (error) {
      throw abandon(error, 'setVertexInputEXT');
    }
  };

  const flatSetVertexInputEXT = function (
    this: vk.CommandBuffer,
    vertexBindingDescriptions: unknown,
    vertexAttributeDescriptions: unknown,
  ): void {
    const out = words, calls = stream, knownNames = recentNames;
    const knownLow = recentLow, baseLow = originLow, baseHigh = originHigh;
    const self = this[STATE];
    const head = self.commands[1991];
    if (head !== 0 && calls.scope === 0) {
      calls.scope = self.scope;
      const at = calls.top >> 2;
      let end = at + 12;
      calls.top = RECORDS_END << 2;
      self.called |= 0x40;
      flat: {
        try {
          if (vertexBindingDescriptions !== undefined && vertexBindingDescriptions !== null) {
            if (!Array.isArray(vertexBindingDescriptions)) break flat;
            const length_1 = (vertexBindingDescriptions as unknown[]).length;
            if ((length_1 & 0xffff) !== length_1) break flat;
            if (length_1 > 0) {
              const at_2 = end;
              end += length_1 * 8;
              if (end > RECORDS_END) break flat;
              out[at + 6] = baseLow + (at_2 << 2);
              out[at + 7] = baseHigh;
              for (let index_3 = 0; index_3 < length_1; index_3++) {
                const item_4: unknown = (vertexBindingDescriptions as unknown[])[index_3];
                const at_5 = at_2 + index_3 * 8;
                if ((item_4 as object).constructor === calls.plain) {
                  const {
                    next: next_10, binding: binding_6, stride: stride_7, inputRate: inputRate_8,
                    divisor: divisor_9,
                  } = item_4 as runtime.Members;
                  if (next_10 !== undefined && next_10 !== null) break flat;
                  out[at_5] = 1000352001;
                  if (typeof binding_6 === 'number' && binding_6 >>> 0 === binding_6) out[at_5 + 4] = binding_6;
                  else if (binding_6 !== undefined) break flat;
                  if (typeof stride_7 === 'number' && stride_7 >>> 0 === stride_7) out[at_5 + 5] = stride_7;
                  else if (stride_7 !== undefined) break flat;
                  if (typeof inputRate_8 === 'string' && knownNames[8064 + (inputRate_8.length & 31)] === inputRate_8) out[at_5 + 6] = knownLow[8064 + (inputRate_8.length & 31)];
                  else if (inputRate_8 !== undefined) recentVertexInputRate.putOne(at_5 + 6, inputRate_8);
                  if (typeof divisor_9 === 'number' && divisor_9 >>> 0 === divisor_9) out[at_5 + 7] = divisor_9;
                  else if (divisor_9 !== undefined) break flat;
                } else if (index_3 === 0 && pointToRow(at + 6, item_4, (item_4 as runtime.MaybePrepared)?.[ENCODED], 'VertexInputBindingDescription2EXT', vertexBindingDescriptions, length_1)) break;
                else if (!copyPrepared(at_5, item_4, (item_4 as runtime.MaybePrepared)?.[ENCODED], 'VertexInputBindingDescription2EXT')) break flat;
              }
            }
            out[at + 4] = length_1;
          }
          if (vertexAttributeDescriptions !== undefined && vertexAttributeDescriptions !== null) {
            if (!Array.isArray(vertexAttributeDescriptions)) break flat;
            const length_11 = (vertexAttributeDescriptions as unknown[]).length;
            if ((length_11 & 0xffff) !== length_11) break flat;
            if (length_11 > 0) {
              const at_12 = end;
              end += length_11 * 8;
              if (end > RECORDS_END) break flat;
              out[at + 10] = baseLow + (at_12 << 2);
              out[at + 11] = baseHigh;
              for (let index_13 = 0; index_13 < length_11; index_13++) {
                const item_14: unknown = (vertexAttributeDescriptions as unknown[])[index_13];
                const at_15 = at_12 + index_13 * 8;
                if ((item_14 as object).constructor === calls.plain) {
                  const {
                    next: next_20, location: location_16, binding: binding_17, format: format_18,
                    offset: offset_19,
                  } = item_14 as runtime.Members;
                  if (next_20 !== undefined && next_20 !== null) break flat;
                  out[at_15] = 1000352002;
                  if (typeof location_16 === 'number' && location_16 >>> 0 === location_16) out[at_15 + 4] = location_16;
                  else if (location_16 !== undefined) break flat;
                  if (typeof binding_17 === 'number' && binding_17 >>> 0 === binding_17) out[at_15 + 5] = binding_17;
                  else if (binding_17 !== undefined) break flat;
                  if (typeof format_18 === 'string' && knownNames[7360 + (format_18.length & 31)] === format_18) out[at_15 + 6] = knownLow[7360 + (format_18.length & 31)];
                  else if (format_18 !== undefined) recentFormat.putOne(at_15 + 6, format_18);
                  if (typeof offset_19 === 'number' && offset_19 >>> 0 === offset_19) out[at_15 + 7] = offset_19;
                  else if (offset_19 !== undefined) break flat;
                } else if (index_13 === 0 && pointToRow(at + 10, item_14, (item_14 as runtime.MaybePrepared)?.[ENCODED], 'VertexInputAttributeDescription2EXT', vertexAttributeDescriptions, length_11)) break;
                else if (!copyPrepared(at_15, item_14, (item_14 as runtime.MaybePrepared)?.[ENCODED], 'VertexInputAttributeDescription2EXT')) break flat;
              }
            }
            out[at + 8] = length_11;
          }
        } catch (error) {
          noteThrown(error);
          break flat;
        }
        out[at + 1] = head | end;
        out[at + 2] = self.low;
        out[at + 3] = self.high;
        if (end << 2 < calls.limit) {
          calls.top = calls.end = end << 2;
          calls.scope = 0;
        } else runRecord(end);
        return;
      }
      dropRecord(end);
    }
    generalSetVertexInputEXT.call(this, vertexBindingDescriptions, vertexAttributeDescriptions);
  };

  const singleSetVertexInputEXT = function (
    self: runtime.HandleState,
    head: number,
    binding$2: unknown,
    stride$3: unknown,
    inputRate$4: unknown,
    divisor$5: unknown,
    location$7: unknown,
    binding$8: unknown,
    format$9: unknown,
    offset$10: unknown,
  ): boolean {
    const out = words, calls = stream;
    const at = calls.top >> 2;
    let end = at + 12;
    calls.top = RECORDS_END << 2;
    self.called |= 0x40;
    const length_1: number = 1;
    const at_2 = end;
    end += 8;
    out[at + 6] = originLow + (at_2 << 2);
    out[at + 7] = originHigh;
    out[at_2] = 1000352001;
    if (typeof binding$2 === 'number' && binding$2 >>> 0 === binding$2) out[at_2 + 4] = binding$2;
    else if (binding$2 !== undefined) return false;
    if (typeof stride$3 === 'number' && stride$3 >>> 0 === stride$3) out[at_2 + 5] = stride$3;
    else if (stride$3 !== undefined) return false;
    if (typeof inputRate$4 === 'string' && recentNames[8064 + (inputRate$4.length & 31)] === inputRate$4) out[at_2 + 6] = recentLow[8064 + (inputRate$4.length & 31)];
    else if (inputRate$4 !== undefined) recentVertexInputRate.putOne(at_2 + 6, inputRate$4);
    if (typeof divisor$5 === 'number' && divisor$5 >>> 0 === divisor$5) out[at_2 + 7] = divisor$5;
    else if (divisor$5 !== undefined) return false;
    out[at + 4] = length_1;
    const length_5: number = 1;
    const at_6 = end;
    end += 8;
    out[at + 10] = originLow + (at_6 << 2);
    out[at + 11] = originHigh;
    out[at_6] = 1000352002;
    if (typeof location$7 === 'number' && location$7 >>> 0 === location$7) out[at_6 + 4] = location$7;
    else if (location$7 !== undefined) return false;
    if (typeof binding$8 === 'number' && binding$8 >>> 0 === binding$8) out[at_6 + 5] = binding$8;
    else if (binding$8 !== undefined) return false;
    if (typeof format$9 === 'string' && recentNames[7360 + (format$9.length & 31)] === format$9) out[at_6 + 6] = recentLow[7360 + (format$9.length & 31)];
    else if (format$9 !== undefined) recentFormat.putOne(at_6 + 6, format$9);
    if (typeof offset$10 === 'number' && offset$10 >>> 0 === offset$10) out[at_6 + 7] = offset$10;
    else if (offset$10 !== undefined) return false;
    out[at + 8] = length_5;
    out[at + 1] = head | end;
    out[at + 2] = self.low;
    out[at + 3] = self.high;
    if (end << 2 < calls.limit) {
      calls.top = calls.end = end << 2;
      calls.scope = 0;
    } else runRecord(end);
    return true;
  };

  const generalSetColorWriteEnableEXT = function (this: vk.CommandBuffer, colorWriteEnables: unknown): void {
    const at = begin(this[STATE], 498, 3, 0x40);
    try {
      putWord(at + 24, putBoolArray(at + 32, colorWriteEnables, 'colorWriteEnables'));
      append(at);
    } catch (error) {
      throw abandon(error, 'setColorWriteEnableEXT');
    }
  };

  const flatSetColorWriteEnableEXT = function (this: vk.CommandBuffer, colorWriteEnables: unknown): void {
    const out = words, calls = stream, baseLow = originLow;
    const baseHigh = originHigh;
    const self = this[STATE];
    const head = self.commands[1995];
    if (head !== 0 && calls.scope === 0) {
      calls.scope = self.scope;
      const at = calls.top >> 2;
      let end = at + 8;
      calls.top = RECORDS_END << 2;
      self.called |= 0x40;
      flat: {
        try {
          if (!Array.isArray(colorWriteEnables)) break flat;
          const length_1 = (colorWriteEnables as unknown[]).length;
          if ((length_1 & 0xffff) !== length_1) break flat;
          if (length_1 > 0) {
            const at_2 = end;
            end += ((length_1 * 4 + 7) >> 3) << 1;
            if (end > RECORDS_END) break flat;
            out[at + 6] = baseLow + (at_2 << 2);
            out[at + 7] = baseHigh;
            for (let index_3 = 0; index_3 < length_1; index_3++) {
              const item_4: unknown = (colorWriteEnables as unknown[])[index_3];
              const at_5 = at_2 + index_3;
              if (typeof item_4 === 'boolean') out[at_5] = item_4 ? 1 : 0;
              else break flat;
            }
          }
          out[at + 4] = length_1;
        } catch (error) {
          noteThrown(error);
          break flat;
        }
        out[at + 1] = head | end;
        out[at + 2] = self.low;
        out[at + 3] = self.high;
        if (end << 2 < calls.limit) {
          calls.top = calls.end = end << 2;
          calls.scope = 0;
        } else runRecord(end);
        return;
      }
      dropRecord(end);
    }
    generalSetColorWriteEnableEXT.call(this, colorWriteEnables);
  };

  const singleSetColorWriteEnableEXT = function (
    self: runtime.HandleState,
    head: number,
    item$1: unknown,
  ): boolean {
    const out = words, calls = stream;
    const at = calls.top >> 2;
    let end = at + 8;
    self.called |= 0x40;
    const length_1: number = 1;
    const at_2 = end;
    end += 2;
    out[at + 6] = originLow + (at_2 << 2);
    out[at + 7] = originHigh;
    if (typeof item$1 === 'boolean') out[at_2] = item$1 ? 1 : 0;
    else return false;
    out[at + 4] = length_1;
    out[at + 1] = head | end;
    out[at + 2] = self.low;
    out[at + 3] = self.high;
    if (end << 2 < calls.limit) {
      calls.top = calls.end = end << 2;
      calls.scope = 0;
    } else runRecord(end);
    return true;
  };

  const generalDecompressMemoryEXT = function (this: vk.CommandBuffer, decompressMemoryInfoEXT: unknown): void {
    const at = begin(this[STATE], 531, 2, 0x1);
    try {
      putDecompressMemoryInfoEXT(allocate(at + 24, 40), decompressMemoryInfoEXT, 'decompressMemoryInfoEXT');
      append(at);
    } catch (error) {
      throw abandon(error, 'decompressMemoryEXT');
    }
  };

  const generalDecompressMemoryIndirectCountEXT = function (
    this: vk.CommandBuffer,
    decompressionMethod: unknown,
    indirectCommandsAddress: unknown,
    indirectCommandsCountAddress: unknown,
    maxDecompressionCount: unknown,
    stride: unknown,
  ): void {
    const at = begin(this[STATE], 532, 6, 0x1);
    try {
      putMemoryDecompressionMethodFlagsEXT(at + 24, decompressionMethod, 'decompressionMethod');
      if (typeof indirectCommandsAddress === 'number' && (indirectCommandsAddress & 0x7fffffff) === indirectCommandsAddress) stream.i32[(at >> 2) + 8] = indirectCommandsAddress;
      else putU64(at + 32, indirectCommandsAddress, 'indirectCommandsAddress');
      if (typeof indirectCommandsCountAddress === 'number' && (indirectCommandsCountAddress & 0x7fffffff) === indirectCommandsCountAddress) stream.i32[(at >> 2) + 10] = indirectCommandsCountAddress;
      else putU64(at + 40, indirectCommandsCountAddress, 'indirectCommandsCountAddress');
      if (typeof maxDecompressionCount === 'number' && (maxDecompressionCount & 0x7fffffff) === maxDecompressionCount) stream.i32[(at >> 2) + 12] = maxDecompressionCount;
      else putU32(at + 48, maxDecompressionCount, 'maxDecompressionCount');
      if (typeof stride === 'number' && (stride & 0x7fffffff) === stride) stream.i32[(at >> 2) + 14] = stride;
      else putU32(at + 56, stride, 'stride');
      append(at);
    } catch (error) {
      throw abandon(error, 'decompressMemoryIndirectCountEXT');
    }
  };

  const generalBindDescriptorBuffersEXT = function (this: vk.CommandBuffer, bindingInfos: unknown): void {
    const at = begin(this[STATE], 541, 3, 0x4);
    try {
      putWord(at + 24, putDescriptorBufferBindingInfoEXTArray(at + 32, bindingInfos, 'bindingInfos'));
      append(at);
    } catch (error) {
      throw abandon(error, 'bindDescriptorBuffersEXT');
    }
  };

  const flatBindDescriptorBuffersEXT = function (this: vk.CommandBuffer, bindingInfos: unknown): void {
    const out = words, calls = stream, knownNames = recentNames;
    const knownLow = recentLow, baseLow = originLow, baseHigh = originHigh;
    const self = this[STATE];
    const head = self.commands[2167];
    if (head !== 0 && calls.scope === 0) {
      calls.scope = self.scope;
      const at = calls.top >> 2;
      let end = at + 8;
      calls.top = RECORDS_END << 2;
      self.called |= 0x4;
      flat: {
        try {
          if (!Array.isArray(bindingInfos)) break flat;
          const length_1 = (bindingInfos as unknown[]).length;
          if ((length_1 & 0xffff) !== length_1) break flat;
          if (length_1 > 0) {
            const at_2 = end;
            end += length_1 * 8;
            if (end > RECORDS_END) break flat;
            out[at + 6] = baseLow + (at_2 << 2);
            out[at + 7] = baseHigh;
            for (let index_3 = 0; index_3 < length_1; index_3++) {
              const item_4: unknown = (bindingInfos as unknown[])[index_3];
              const at_5 = at_2 + index_3 * 8;
              if ((item_4 as object).constructor === calls.plain) {
                const { next: next_8, address: address_6, usage: usage_7 } = item_4 as runtime.Members;
                if (next_8 !== undefined && next_8 !== null) break flat;
                out[at_5] = 1000316011;
                if (typeof address_6 === 'number' && (address_6 & 0x7fffffff) === address_6) out[at_5 + 4] = address_6;
                else if (address_6 !== undefined) putU64(at_5 * 4 + 16, address_6, '');
                if (typeof usage_7 === 'string' && knownNames[1760 + (usage_7.length & 31)] === usage_7) out[at_5 + 6] = knownLow[1760 + (usage_7.length & 31)];
                else if (usage_7 !== undefined) recentBufferUsageFlagBits.putAny(at_5 + 6, usage_7);
              } else if (index_3 === 0 && pointToRow(at + 6, item_4, (item_4 as runtime.MaybePrepared)?.[ENCODED], 'DescriptorBufferBindingInfoEXT', bindingInfos, length_1)) break;
              else if (!copyPrepared(at_5, item_4, (item_4 as runtime.MaybePrepared)?.[ENCODED], 'DescriptorBufferBindingInfoEXT')) break flat;
            }
          }
          out[at + 4] = length_1;
        } catch (error) {
          noteThrown(error);
          break flat;
        }
        out[at + 1] = head | end;
        out[at + 2] = self.low;
        out[at + 3] = self.high;
        if (end << 2 < calls.limit) {
          calls.top = calls.end = end << 2;
          calls.scope = 0;
        } else runRecord(end);
        return;
      }
      dropRecord(end);
    }
    generalBindDescriptorBuffersEXT.call(this, bindingInfos);
  };

  const singleBindDescriptorBuffersEXT = function (
    self: runtime.HandleState,
    head: number,
    address$2: unknown,
    usage$3: unknown,
  ): boolean {
    const out = words, calls = stream;
    const at = calls.top >> 2;
    let end = at + 8;
    calls.top = RECORDS_END << 2;
    self.called |= 0x4;
    const length_1: number = 1;
    const at_2 = end;
    end += 8;
    out[at + 6] = originLow + (at_2 << 2);
    out[at + 7] = originHigh;
    out[at_2] = 1000316011;
    if (typeof address$2 === 'number' && (address$2 & 0x7fffffff) === address$2) out[at_2 + 4] = address$2;
    else if (address$2 !== undefined) putU64(at_2 * 4 + 16, address$2, '');
    if (typeof usage$3 === 'string' && recentNames[1760 + (usage$3.length & 31)] === usage$3) out[at_2 + 6] = recentLow[1760 + (usage$3.length & 31)];
    else if (usage$3 !== undefined) recentBufferUsageFlagBits.putAny(at_2 + 6, usage$3);
    out[at + 4] = length_1;
    out[at + 1] = head | end;
    out[at + 2] = self.low;
    out[at + 3] = self.high;
    if (end << 2 < calls.limit) {
      calls.top = calls.end = end << 2;
      calls.scope = 0;
    } else runRecord(end);
    return true;
  };

  const generalSetDescriptorBufferOffsetsEXT = function (
    this: vk.CommandBuffer,
    pipelineBindPoint: unknown,
    layout: unknown,
    firstSet: unknown,
    bufferIndices: unknown,
    offsets: unknown,
  ): void {
    const at = begin(this[STATE], 542, 7, 0x4);
    try {
      putPipelineBindPoint(at + 24, pipelineBindPoint, 'pipelineBindPoint');
      putPipelineLayout(at + 32, layout, 'layout');
      if (typeof firstSet === 'number' && (firstSet & 0x7fffffff) === firstSet) stream.i32[(at >> 2) + 10] = firstSet;
      else putU32(at + 40, firstSet, 'firstSet');
      let setCountTotal = putU32Array(at + 56, bufferIndices, 'bufferIndices');
      setCountTotal = agree(setCountTotal, putU64Array(at + 64, offsets, 'offsets'), 'offsets', 'setCount');
      if (setCountTotal > 0) putWord(at + 48, setCountTotal);
      append(at);
    } catch (error) {
      throw abandon(error, 'setDescriptorBufferOffsetsEXT');
    }
  };

  const flatSetDescriptorBufferOffsetsEXT = function (
    this: vk.CommandBuffer,
    pipelineBindPoint: unknown,
    layout: unknown,
    firstSet: unknown,
    bufferIndices: unknown,
    offsets: unknown,
  ): void {
    const out = words, calls = stream, knownNames = recentNames;
    const knownLow = recentLow, baseLow = originLow, baseHigh = originHigh;
    const self = this[STATE];
    const head = self.commands[2171];
    if (head !== 0 && calls.scope === 0) {
      calls.scope = self.scope;
      const at = calls.top >> 2;
      let end = at + 16;
      const { scope } = self;
      calls.top = RECORDS_END << 2;
      self.called |= 0x4;
      flat: {
        try {
          if (typeof pipelineBindPoint === 'string' && knownNames[7712 + (pipelineBindPoint.length & 31)] === pipelineBindPoint) out[at + 4] = knownLow[7712 + (pipelineBindPoint.length & 31)];
          else recentPipelineBindPoint.putOne(at + 4, pipelineBindPoint);
          const state_1 = (layout as vk.Handle)[STATE];
          if (state_1.key !== scope + 14) break flat;
          out[at + 6] = state_1.low;
          out[at + 7] = state_1.high;
          if (typeof firstSet === 'number' && firstSet >>> 0 === firstSet) out[at + 8] = firstSet;
          else break flat;
          let total_2: number = -1;
          if (!Array.isArray(bufferIndices) && !isTyped(bufferIndices, 'Uint32Array')) break flat;
          const length_3 = (bufferIndices as unknown[]).length;
          if ((length_3 & 0xffff) !== length_3) break flat;
          if (length_3 > 0) {
            const at_4 = end;
            end += ((length_3 * 4 + 7) >> 3) << 1;
            if (end > RECORDS_END) break flat;
            out[at + 12] = baseLow + (at_4 << 2);
            out[at + 13] = baseHigh;
            for (let index_5 = 0; index_5 < length_3; index_5++) {
              const item_6: unknown = (bufferIndices as unknown[])[index_5];
              const at_7 = at_4 + index_5;
              if (typeof item_6 === 'number' && item_6 >>> 0 === item_6) out[at_7] = item_6;
              else break flat;
            }
          }
          if (total_2 >= 0 && total_2 !== length_3) break flat;
          total_2 = length_3;
          if (!Array.isArray(offsets) && !isTyped(offsets, 'BigUint64Array')) break flat;
          const length_8 = (offsets as unknown[]).length;
          if ((length_8 & 0xffff) !== length_8) break flat;
          if (length_8 > 0) {
            const at_9 = end;
            end += length_8 * 2;
            if (end > RECORDS_END) break flat;
            out[at + 14] = baseLow + (at_9 << 2);
            out[at + 15] = baseHigh;
            for (let index_10 = 0; index_10 < length_8; index_10++) {
              const item_11: unknown = (offsets as unknown[])[index_10];
              const at_12 = at_9 + index_10 * 2;
              if (typeof item_11 === 'number' && (item_11 & 0x7fffffff) === item_11) out[at_12] = item_11;
              else putU64(at_12 * 4, item_11, '');
            }
          }
          if (total_2 >= 0 && total_2 !== length_8) break flat;
          total_2 = length_8;
          if (total_2 > 0) out[at + 10] = total_2;
        } catch (error) {
          noteThrown(error);
          break flat;
        }
        out[at + 1] = head | end;
        out[at + 2] = self.low;
        out[at + 3] = self.high;
        if (end << 2 < calls.limit) {
          calls.top = calls.end = end << 2;
          calls.scope = 0;
        } else runRecord(end);
        return;
      }
      dropRecord(end);
    }
    generalSetDescriptorBufferOffsetsEXT.call(this, pipelineBindPoint, layout, firstSet, bufferIndices, offsets);
  };

  const singleSetDescriptorBufferOffsetsEXT = function (
    self: runtime.HandleState,
    head: number,
    pipelineBindPoint: unknown,
    state$1: unknown,
    firstSet: unknown,
    item$2: unknown,
    item$3: unknown,
  ): boolean {
    const out = words, calls = stream;
    const at = calls.top >> 2;
    let end = at + 16;
    calls.top = RECORDS_END << 2;
    self.called |= 0x4;
    if (typeof pipelineBindPoint === 'string' && recentNames[7712 + (pipelineBindPoint.length & 31)] === pipelineBindPoint) out[at + 4] = recentLow[7712 + (pipelineBindPoint.length & 31)];
    else recentPipelineBindPoint.putOne(at + 4, pipelineBindPoint);
    out[at + 6] = (state$1 as runtime.HandleState).low;
    out[at + 7] = (state$1 as runtime.HandleState).high;
    if (typeof firstSet === 'number' && firstSet >>> 0 === firstSet) out[at + 8] = firstSet;
    else return false;
    let total_1: number = -1;
    const length_2: number = 1;
    const at_3 = end;
    end += 2;
    out[at + 12] = originLow + (at_3 << 2);
    out[at + 13] = originHigh;
    if (typeof item$2 === 'number' && item$2 >>> 0 === item$2) out[at_3] = item$2;
    else return false;
    if (total_1 >= 0 && total_1 !== length_2) return false;
    total_1 = length_2;
    const length_6: number = 1;
    const at_7 = end;
    end += 2;
    out[at + 14] = originLow + (at_7 << 2);
    out[at + 15] = originHigh;
    if (typeof item$3 === 'number' && (item$3 & 0x7fffffff) === item$3) out[at_7] = item$3;
    else putU64(at_7 * 4, item$3, '');
    if (total_1 >= 0 && total_1 !== length_6) return false;
    total_1 = length_6;
    if (total_1 > 0) out[at + 10] = total_1;
    out[at + 1] = head | end;
    out[at + 2] = self.low;
    out[at + 3] = self.high;
    if (end << 2 < calls.limit) {
      calls.top = calls.end = end << 2;
      calls.scope = 0;
    } else runRecord(end);
    return true;
  };

  const generalBindDescriptorBufferEmbeddedSamplersEXT = function (
    this: vk.CommandBuffer,
    pipelineBindPoint: unknown,
    layout: unknown,
    set: unknown,
  ): void {
    const at = begin(this[STATE], 543, 4, 0x4);
    try {
      putPipelineBindPoint(at + 24, pipelineBindPoint, 'pipelineBindPoint');
      putPipelineLayout(at + 32, layout, 'layout');
      if (typeof set === 'number' && (set & 0x7fffffff) === set) stream.i32[(at >> 2) + 10] = set;
      else putU32(at + 40, set, 'set');
      append(at);
    } catch (error) {
      throw abandon(error, 'bindDescriptorBufferEmbeddedSamplersEXT');
    }
  };

  const generalBuildMicromapsEXT = function (this: vk.CommandBuffer, infos: unknown): void {
    const at = begin(this[STATE], 571, 3, 0x1);
    try {
      putWord(at + 24, putMicromapBuildInfoEXTArray(at + 32, infos, 'infos'));
      append(at);
    } catch (error) {
      throw abandon(error, 'buildMicromapsEXT');
    }
  };

  const generalCopyMicromapEXT = function (this: vk.CommandBuffer, info: unknown): void {
    const at = begin(this[STATE], 574, 2, 0x1);
    try {
      putCopyMicromapInfoEXT(allocate(at + 24, 40), info, 'info');
      append(at);
    } catch (error) {
      throw abandon(error, 'copyMicromapEXT');
    }
  };

  const flatCopyMicromapEXT = function (this: vk.CommandBuffer, info: unknown): void {
    const out = words, calls = stream;
    const self = this[STATE];
    const head = self.commands[2299];
    if (head !== 0 && calls.scope === 0) {
      calls.scope = self.scope;
      const at = calls.top >> 2;
      let end = at + 6;
      const { scope } = self;
      calls.top = RECORDS_END << 2;
      self.called |= 0x1;
      flat: {
        try {
          if ((info as object).constructor === calls.plain) {
            const at_1 = end;
            end += 10;
            if (end > RECORDS_END) break flat;
            out[at + 4] = originLow + (at_1 << 2);
            out[at + 5] = originHigh;
            const { next: next_5, src: src_2, dst: dst_3, mode: mode_4 } = info as runtime.Members;
            if (next_5 !== undefined && next_5 !== null) break flat;
            out[at_1] = 1000396002;
            const state_6 = (src_2 as vk.Handle)[STATE];
            if (state_6.key !== scope + 42) break flat;
            out[at_1 + 4] = state_6.low;
            out[at_1 + 5] = state_6.high;
            const state_7 = (dst_3 as vk.Handle)[STATE];
            if (state_7.key !== scope + 42) break flat;
            out[at_1 + 6] = state_7.low;
            out[at_1 + 7] = state_7.high;
            if (typeof mode_4 === 'string' && recentNames[9664 + (mode_4.length & 31)] === mode_4) out[at_1 + 8] = recentLow[9664 + (mode_4.length & 31)];
            else if (mode_4 !== undefined) recentCopyMicromapModeEXT.putOne(at_1 + 8, mode_4);
          } else if (!pointToPrepared(at + 4, info, (info as runtime.MaybePrepared)?.[ENCODED], 'CopyMicromapInfoEXT')) break flat;
        } catch (error) {
          noteThrown(error);
          break flat;
        }
        out[at + 1] = head | end;
        out[at + 2] = self.low;
        out[at + 3] = self.high;
        if (end << 2 < calls.limit) {
          calls.top = calls.end = end << 2;
          calls.scope = 0;
        } else runRecord(end);
        return;
      }
      dropRecord(end);
    }
    generalCopyMicromapEXT.call(this, info);
  };

  const singleCopyMicromapEXT = function (
    self: runtime.HandleState,
    head: number,
    state$4: unknown,
    state$5: unknown,
    mode$3: unknown,
  ): boolean {
    const out = words, calls = stream;
    const at = calls.top >> 2;
    let end = at + 6;
    calls.top = RECORDS_END << 2;
    self.called |= 0x1;
    const at_1 = end;
    end += 10;
    if (end > RECORDS_END) return false;
    out[at + 4] = originLow + (at_1 << 2);
    out[at + 5] = originHigh;
    out[at_1] = 1000396002;
    out[at_1 + 4] = (state$4 as runtime.HandleState).low;
    out[at_1 + 5] = (state$4 as runtime.HandleState).high;
    out[at_1 + 6] = (state$5 as runtime.HandleState).low;
    out[at_1 + 7] = (state$5 as runtime.HandleState).high;
    if (typeof mode$3 === 'string' && recentNames[9664 + (mode$3.length & 31)] === mode$3) out[at_1 + 8] = recentLow[9664 + (mode$3.length & 31)];
    else if (mode$3 !== undefined) recentCopyMicromapModeEXT.putOne(at_1 + 8, mode$3);
    out[at + 1] = head | end;
    out[at + 2] = self.low;
    out[at + 3] = self.high;
    if (end << 2 < calls.limit) {
      calls.top = calls.end = end << 2;
      calls.scope = 0;
    } else runRecord(end);
    return true;
  };

  const generalCopyMicromapToMemoryEXT = function (this: vk.CommandBuffer, info: unknown): void {
    const at = begin(this[STATE], 576, 2, 0x1);
    try {
      putCopyMicromapToMemoryInfoEXT(allocate(at + 24, 40), info, 'info');
      append(at);
    } catch (error) {
      throw abandon(error, 'copyMicromapToMemoryEXT');
    }
  };

  const generalCopyMemoryToMicromapEXT = function (this: vk.CommandBuffer, info: unknown): void {
    const at = begin(this[STATE], 578, 2, 0x1);
    try {
      putCopyMemoryToMicromapInfoEXT(allocate(at + 24, 40), info, 'info');
      append(at);
    } catch (error) {
      throw abandon(error, 'copyMemoryToMicromapEXT');
    }
  };

  const generalWriteMicromapsPropertiesEXT = function (
    this: vk.CommandBuffer,
    micromaps: unknown,
    queryType: unknown,
    queryPool: unknown,
    firstQuery: unknown,
  ): void {
    const at = begin(this[STATE], 580, 6, 0x1);
    try {
      putQueryType(at + 40, queryType, 'queryType');
      putQueryPool(at + 48, queryPool, 'queryPool');
      if (typeof firstQuery === 'number' && (firstQuery & 0x7fffffff) === firstQuery) stream.i32[(at >> 2) + 14] = firstQuery;
      else putU32(at + 56, firstQuery, 'firstQuery');
      putWord(at + 24, putMicromapEXTArray(at + 32, micromaps, 'micromaps'));
      append(at);
    } catch (error) {
      throw abandon(error, 'writeMicromapsPropertiesEXT');
    }
  };

  const flatWriteMicromapsPropertiesEXT = function (
    this: vk.CommandBuffer,
    micromaps: unknown,
    queryType: unknown,
    queryPool: unknown,
    firstQuery: unknown,
  ): void {
    const out = words, calls = stream, knownNames = recentNames;
    const knownLow = recentLow, baseLow = originLow, baseHigh = originHigh;
    const self = this[STATE];
    const head = self.commands[2323];
    if (head !== 0 && calls.scope === 0) {
      calls.scope = self.scope;
      const at = calls.top >> 2;
      let end = at + 14;
      const { scope } = self;
      calls.top = RECORDS_END << 2;
      self.called |= 0x1;
      flat: {
        try {
          if (typeof queryType === 'string' && knownNames[7776 + (queryType.length & 31)] === queryType) out[at + 8] = knownLow[7776 + (queryType.length & 31)];
          else recentQueryType.putOne(at + 8, queryType);
          const state_1 = (queryPool as vk.Handle)[STATE];
          if (state_1.key !== scope + 22) break flat;
          out[at + 10] = state_1.low;
          out[at + 11] = state_1.high;
          if (typeof firstQuery === 'number' && firstQuery >>> 0 === firstQuery) out[at + 12] = firstQuery;
          else break flat;
          if (!Array.isArray(micromaps)) break flat;
          const length_2 = (micromaps as unknown[]).length;
          if ((length_2 & 0xffff) !== length_2) break flat;
          if (length_2 > 0) {
            const at_3 = end;
            end += length_2 * 2;
            if (end > RECORDS_END) break flat;
            out[at + 6] = baseLow + (at_3 << 2);
            out[at + 7] = baseHigh;
            for (let index_4 = 0; index_4 < length_2; index_4++) {
              const item_5: unknown = (micromaps as unknown[])[index_4];
              const at_6 = at_3 + index_4 * 2;
              const state_7 = (item_5 as vk.Handle)[STATE];
              if (state_7.key !== scope + 42) break flat;
              out[at_6] = state_7.low;
              out[at_6 + 1] = state_7.high;
            }
          }
          out[at + 4] = length_2;
        } catch (error) {
          noteThrown(error);
          break flat;
        }
        out[at + 1] = head | end;
        out[at + 2] = self.low;
        out[at + 3] = self.high;
        if (end << 2 < calls.limit) {
          calls.top = calls.end = end << 2;
          calls.scope = 0;
        } else runRecord(end);
        return;
      }
      dropRecord(end);
    }
    generalWriteMicromapsPropertiesEXT.call(this, micromaps, queryType, queryPool, firstQuery);
  };

  const singleWriteMicromapsPropertiesEXT = function (
    self: runtime.HandleState,
    head: number,
    queryType: unknown,
    state$1: unknown,
    firstQuery: unknown,
    state$3: unknown,
  ): boolean {
    const out = words, calls = stream;
    const at = calls.top >> 2;
    let end = at + 14;
    calls.top = RECORDS_END << 2;
    self.called |= 0x1;
    if (typeof queryType === 'string' && recentNames[7776 + (queryType.length & 31)] === queryType) out[at + 8] = recentLow[7776 + (queryType.length & 31)];
    else recentQueryType.putOne(at + 8, queryType);
    out[at + 10] = (state$1 as runtime.HandleState).low;
    out[at + 11] = (state$1 as runtime.HandleState).high;
    if (typeof firstQuery === 'number' && firstQuery >>> 0 === firstQuery) out[at + 12] = firstQuery;
    else return false;
    const length_1: number = 1;
    const at_2 = end;
    end += 2;
    out[at + 6] = originLow + (at_2 << 2);
    out[at + 7] = originHigh;
    out[at_2] = (state$3 as runtime.HandleState).low;
    out[at_2 + 1] = (state$3 as runtime.HandleState).high;
    out[at + 4] = length_1;
    out[at + 1] = head | end;
    out[at + 2] = self.low;
    out[at + 3] = self.high;
    if (end << 2 < calls.limit) {
      calls.top = calls.end = end << 2;
      calls.scope = 0;
    } else runRecord(end);
    return true;
  };

  const generalSetDepthBias2EXT = function (this: vk.CommandBuffer, depthBiasInfo: unknown): void {
    const at = begin(this[STATE], 600, 2, 0x40);
    try {
      putDepthBiasInfoEXT(allocate(at + 24, 32), depthBiasInfo, 'depthBiasInfo');
      append(at);
    } catch (error) {
      throw abandon(error, 'setDepthBias2EXT');
    }
  };

  const flatSetDepthBias2EXT = function (this: vk.CommandBuffer, depthBiasInfo: unknown): void {
    const out = words, calls = stream, outFloats = floats;
    const self = this[STATE];
    const head = self.commands[2403];
    if (head !== 0 && calls.scope === 0) {
      calls.scope = self.scope;
      const at = calls.top >> 2;
      let end = at + 6;
      calls.top = RECORDS_END << 2;
      self.called |= 0x40;
      flat: {
        try {
          if ((depthBiasInfo as object).constructor === calls.plain) {
            const at_1 = end;
            end += 8;
            if (end > RECORDS_END) break flat;
            out[at + 4] = originLow + (at_1 << 2);
            out[at + 5] = originHigh;
            const {
              next: next_5, depthBiasConstantFactor: depthBiasConstantFactor_2,
              depthBiasClamp: depthBiasClamp_3, depthBiasSlopeFactor: depthBiasSlopeFactor_4,
            } = depthBiasInfo as runtime.Members;
            if (next_5 !== undefined && next_5 !== null) break flat;
            out[at_1] = 1000283001;
            if (typeof depthBiasConstantFactor_2 === 'number' && depthBiasConstantFactor_2 === depthBiasConstantFactor_2) outFloats[at_1 + 4] = depthBiasConstantFactor_2;
            else if (depthBiasConstantFactor_2 !== undefined) break flat;
            if (typeof depthBiasClamp_3 === 'number' && depthBiasClamp_3 === depthBiasClamp_3) outFloats[at_1 + 5] = depthBiasClamp_3;
            else if (depthBiasClamp_3 !== undefined) break flat;
            if (typeof depthBiasSlopeFactor_4 === 'number' && depthBiasSlopeFactor_4 === depthBiasSlopeFactor_4) outFloats[at_1 + 6] = depthBiasSlopeFactor_4;
            else if (depthBiasSlopeFactor_4 !== undefined) break flat;
          } else if (!pointToPrepared(at + 4, depthBiasInfo, (depthBiasInfo as runtime.MaybePrepared)?.[ENCODED], 'DepthBiasInfoEXT')) break flat;
        } catch (error) {
          noteThrown(error);
          break flat;
        }
        out[at + 1] = head | end;
        out[at + 2] = self.low;
        out[at + 3] = self.high;
        if (end << 2 < calls.limit) {
          calls.top = calls.end = end << 2;
          calls.scope = 0;
        } else runRecord(end);
        return;
      }
      dropRecord(end);
    }
    generalSetDepthBias2EXT.call(this, depthBiasInfo);
  };

  const singleSetDepthBias2EXT = function (
    self: runtime.HandleState,
    head: number,
    depthBiasConstantFactor$1: unknown,
    depthBiasClamp$2: unknown,
    depthBiasSlopeFactor$3: unknown,
  ): boolean {
    const out = words, calls = stream, outFloats = floats;
    const at = calls.top >> 2;
    let end = at + 6;
    self.called |= 0x40;
    const at_1 = end;
    end += 8;
    if (end > RECORDS_END) return false;
    out[at + 4] = originLow + (at_1 << 2);
    out[at + 5] = originHigh;
    out[at_1] = 1000283001;
    if (typeof depthBiasConstantFactor$1 === 'number' && depthBiasConstantFactor$1 === depthBiasConstantFactor$1) outFloats[at_1 + 4] = depthBiasConstantFactor$1;
    else if (depthBiasConstantFactor$1 !== undefined) return false;
    if (typeof depthBiasClamp$2 === 'number' && depthBiasClamp$2 === depthBiasClamp$2) outFloats[at_1 + 5] = depthBiasClamp$2;
    else if (depthBiasClamp$2 !== undefined) return false;
    if (typeof depthBiasSlopeFactor$3 === 'number' && depthBiasSlopeFactor$3 === depthBiasSlopeFactor$3) outFloats[at_1 + 6] = depthBiasSlopeFactor$3;
    else if (depthBiasSlopeFactor$3 !== undefined) return false;
    out[at + 1] = head | end;
    out[at + 2] = self.low;
    out[at + 3] = self.high;
    if (end << 2 < calls.limit) {
      calls.top = calls.end = end << 2;
      calls.scope = 0;
    } else runRecord(end);
    return true;
  };

  const generalBindShadersEXT = function (this: vk.CommandBuffer, stages: unknown, shaders: unknown): void {
    const at = begin(this[STATE], 608, 4, 0x2);
    try {
      let stageCountTotal = putShaderStageFlagBitsArray(at + 32, stages, 'stages');
      if (shaders !== undefined && shaders !== null) stageCountTotal = agreeIfAny(stageCountTotal, putShaderEXTOrNullArray(at + 40, shaders, 'shaders'), 'shaders', 'stageCount');
      if (stageCountTotal > 0) putWord(at + 24, stageCountTotal);
      append(at);
    } catch (error) {
      throw abandon(error, 'bindShadersEXT');
    }
  };

  const flatBindShadersEXT = function (this: vk.CommandBuffer, stages: unknown, shaders: unknown): void {
    const out = words, calls = stream, knownNames = recentNames;
    const knownLow = recentLow, baseLow = originLow, baseHigh = originHigh;
    const self = this[STATE];
    const head = self.commands[2435];
    if (head !== 0 && calls.scope === 0) {
      calls.scope = self.scope;
      const at = calls.top >> 2;
      let end = at + 10;
      const { scope } = self;
      calls.top = RECORDS_END << 2;
      self.called |= 0x2;
      flat: {
        try {
          let total_1: number = -1;
          if (!Array.isArray(stages)) break flat;
          const length_2 = (stages as unknown[]).length;
          if ((length_2 & 0xffff) !== length_2) break flat;
          if (length_2 > 0) {
            const at_3 = end;
            end += ((length_2 * 4 + 7) >> 3) << 1;
            if (end > RECORDS_END) break flat;
            out[at + 6] = baseLow + (at_3 << 2);
            out[at + 7] = baseHigh;
            for (let index_4 = 0; index_4 < length_2; index_4++) {
              const item_5: unknown = (stages as unknown[])[index_4];
              const at_6 = at_3 + index_4;
              if (typeof item_5 === 'string' && knownNames[1824 + (item_5.length & 31)] === item_5) out[at_6] = knownLow[1824 + (item_5.length & 31)];
              else recentShaderStageFlagBits.putOne(at_6, item_5);
            }
          }
          if (total_1 >= 0 && total_1 !== length_2) break flat;
          total_1 = length_2;
          if (shaders !== undefined && shaders !== null) {
            if (!Array.isArray(shaders)) break flat;
            const length_7 = (shaders as unknown[]).length;
            if ((length_7 & 0xffff) !== length_7) break flat;
            if (length_7 > 0) {
              const at_8 = end;
              end += length_7 * 2;
              if (end > RECORDS_END) break flat;
              out[at + 8] = baseLow + (at_8 << 2);
              out[at + 9] = baseHigh;
              for (let index_9 = 0; index_9 < length_7; index_9++) {
                const item_10: unknown = (shaders as unknown[])[index_9];
                const at_11 = at_8 + index_9 * 2;
                if (item_10 !== null) {
                  const state_12 = (item_10 as vk.Handle)[STATE];
                  if (state_12.key !== scope + 43) break flat;
                  out[at_11] = state_12.low;
                  out[at_11 + 1] = state_12.high;
                }
              }
            }
            if (length_7 > 0) {
              if (total_1 >= 0 && total_1 !== length_7) break flat;
              total_1 = length_7;
            }
          }
          if (total_1 > 0) out[at + 4] = total_1;
        } catch (error) {
          noteThrown(error);
          break flat;
        }
        out[at + 1] = head | end;
        out[at + 2] = self.low;
        out[at + 3] = self.high;
        if (end << 2 < calls.limit) {
          calls.top = calls.end = end << 2;
          calls.scope = 0;
        } else runRecord(end);
        return;
      }
      dropRecord(end);
    }
    generalBindShadersEXT.call(this, stages, shaders);
  };

  const singleBindShadersEXT = function (
    self: runtime.HandleState,
    head: number,
    item$1: unknown,
    length$2: unknown,
    state$4: unknown,
  ): boolean {
    const out = words, calls = stream;
    const at = calls.top >> 2;
    let end = at + 10;
    calls.top = RECORDS_END << 2;
    self.called |= 0x2;
    let total_1: number = -1;
    const length_2: number = 1;
    const at_3 = end;
    end += 2;
    out[at + 6] = originLow + (at_3 << 2);
    out[at + 7] = originHigh;
    if (typeof item$1 === 'string' && recentNames[1824 + (item$1.length & 31)] === item$1) out[at_3] = recentLow[1824 + (item$1.length & 31)];
    else recentShaderStageFlagBits.putOne(at_3, item$1);
    if (total_1 >= 0 && total_1 !== length_2) return false;
    total_1 = length_2;
    const length_6: number = length$2 as number;
    if (length_6 > 0) {
      const at_7 = end;
      end += 2;
      out[at + 8] = originLow + (at_7 << 2);
      out[at + 9] = originHigh;
      out[at_7] = (state$4 as runtime.HandleState).low;
      out[at_7 + 1] = (state$4 as runtime.HandleState).high;
    }
    if (length_6 > 0) {
      if (total_1 >= 0 && total_1 !== length_6) return false;
      total_1 = length_6;
    }
    if (total_1 > 0) out[at + 4] = total_1;
    out[at + 1] = head | end;
    out[at + 2] = self.low;
    out[at + 3] = self.high;
    if (end << 2 < calls.limit) {
      calls.top = calls.end = end << 2;
      calls.scope = 0;
    } else runRecord(end);
    return true;
  };

  const generalSetDescriptorBufferOffsets2EXT = function (
    this: vk.CommandBuffer,
    setDescriptorBufferOffsetsInfo: unknown,
  ): void {
    const at = begin(this[STATE], 639, 2, 0x4);
    try {
      putSetDescriptorBufferOffsetsInfoEXT(allocate(at + 24, 56), setDescriptorBufferOffsetsInfo, 'setDescriptorBufferOffsetsInfo');
      append(at);
    } catch (error) {
      throw abandon(error, 'setDescriptorBufferOffsets2EXT');
    }
  };

  const generalBindDescriptorBufferEmbeddedSamplers2EXT = function (
    this: vk.CommandBuffer,
    bindDescriptorBufferEmbeddedSamplersInfo: unknown,
  ): void {
    const at = begin(this[STATE], 640, 2, 0x4);
    try {
      putBindDescriptorBufferEmbeddedSamplersInfoEXT(allocate(at + 24, 40), bindDescriptorBufferEmbeddedSamplersInfo, 'bindDescriptorBufferEmbeddedSamplersInfo');
      append(at);
    } catch (error) {
      throw abandon(error, 'bindDescriptorBufferEmbeddedSamplers2EXT');
    }
  };

  const flatBindDescriptorBufferEmbeddedSamplers2EXT = function (
    this: vk.CommandBuffer,
    bindDescriptorBufferEmbeddedSamplersInfo: unknown,
  ): void {
    const out = words, calls = stream;
    const self = this[STATE];
    const head = self.commands[2563];
    if (head !== 0 && calls.scope === 0) {
      calls.scope = self.scope;
      const at = calls.top >> 2;
      let end = at + 6;
      const { scope } = self;
      calls.top = RECORDS_END << 2;
      self.called |= 0x4;
      flat: {
        try {
          if ((bindDescriptorBufferEmbeddedSamplersInfo as object).constructor === calls.plain) {
            const at_1 = end;
            end += 10;
            if (end > RECORDS_END) break flat;
            out[at + 4] = originLow + (at_1 << 2);
            out[at + 5] = originHigh;
            const { next: next_5, stageFlags: stageFlags_2, layout: layout_3, set: set_4 } = bindDescriptorBufferEmbeddedSamplersInfo as runtime.Members;
            if (next_5 !== undefined && next_5 !== null) break flat;
            out[at_1] = 1000545008;
            if (typeof stageFlags_2 === 'string' && recentNames[1824 + (stageFlags_2.length & 31)] === stageFlags_2) out[at_1 + 4] = recentLow[1824 + (stageFlags_2.length & 31)];
            else if (stageFlags_2 !== undefined) recentShaderStageFlagBits.putAny(at_1 + 4, stageFlags_2);
            if (layout_3 !== undefined && layout_3 !== null) {
              const state_6 = (layout_3 as vk.Handle)[STATE];
              if (state_6.key !== scope + 14) break flat;
              out[at_1 + 6] = state_6.low;
              out[at_1 + 7] = state_6.high;
            }
            if (typeof set_4 === 'number' && set_4 >>> 0 === set_4) out[at_1 + 8] = set_4;
            else if (set_4 !== undefined) break flat;
          } else if (!pointToPrepared(at + 4, bindDescriptorBufferEmbeddedSamplersInfo, (bindDescriptorBufferEmbeddedSamplersInfo as runtime.MaybePrepared)?.[ENCODED], 'BindDescriptorBufferEmbeddedSamplersInfoEXT')) break flat;
        } catch (error) {
          noteThrown(error);
          break flat;
        }
        out[at + 1] = head | end;
        out[at + 2] = self.low;
        out[at + 3] = self.high;
        if (end << 2 < calls.limit) {
          calls.top = calls.end = end << 2;
          calls.scope = 0;
        } else runRecord(end);
        return;
      }
      dropRecord(end);
    }
    generalBindDescriptorBufferEmbeddedSamplers2EXT.call(this, bindDescriptorBufferEmbeddedSamplersInfo);
  };

  const singleBindDescriptorBufferEmbeddedSamplers2EXT = function (
    self: runtime.HandleState,
    head: number,
    stageFlags$1: unknown,
    state$4: unknown,
    set$3: unknown,
  ): boolean {
    const out = words, calls = stream;
    const at = calls.top >> 2;
    let end = at + 6;
    calls.top = RECORDS_END << 2;
    self.called |= 0x4;
    const at_1 = end;
    end += 10;
    if (end > RECORDS_END) return false;
    out[at + 4] = originLow + (at_1 << 2);
    out[at + 5] = originHigh;
    out[at_1] = 1000545008;
    if (typeof stageFlags$1 === 'string' && recentNames[1824 + (stageFlags$1.length & 31)] === stageFlags$1) out[at_1 + 4] = recentLow[1824 + (stageFlags$1.length & 31)];
    else if (stageFlags$1 !== undefined) recentShaderStageFlagBits.putAny(at_1 + 4, stageFlags$1);
    out[at_1 + 6] = (state$4 as runtime.HandleState).low;
    out[at_1 + 7] = (state$4 as runtime.HandleState).high;
    if (typeof set$3 === 'number' && set$3 >>> 0 === set$3) out[at_1 + 8] = set$3;
    else if (set$3 !== undefined) return false;
    out[at + 1] = head | end;
    out[at + 2] = self.low;
    out[at + 3] = self.high;
    if (end << 2 < calls.limit) {
      calls.top = calls.end = end << 2;
      calls.scope = 0;
    } else runRecord(end);
    return true;
  };

  const generalSetDepthClampRangeEXT = function (
    this: vk.CommandBuffer,
    depthClampMode: unknown,
    depthClampRange: unknown,
  ): void {
    const at = begin(this[STATE], 655, 3, 0x40);
    try {
      putDepthClampModeEXT(at + 24, depthClampMode, 'depthClampMode');
      if (depthClampRange !== undefined && depthClampRange !== null) putDepthClampRangeEXT(allocate(at + 32, 8), depthClampRange, 'depthClampRange');
      append(at);
    } catch (error) {
      throw abandon(error, 'setDepthClampRangeEXT');
    }
  };

  const flatSetDepthClampRangeEXT = function (
    this: vk.CommandBuffer,
    depthClampMode: unknown,
    depthClampRange: unknown,
  ): void {
    const out = words, calls = stream;
    const self = this[STATE];
    const head = self.commands[2623];
    if (head !== 0 && calls.scope === 0) {
      calls.scope = self.scope;
      const at = calls.top >> 2;
      let end = at + 8;
      calls.top = RECORDS_END << 2;
      self.called |= 0x40;
      flat: {
        try {
          if (typeof depthClampMode === 'string' && recentNames[10304 + (depthClampMode.length & 31)] === depthClampMode) out[at + 4] = recentLow[10304 + (depthClampMode.length & 31)];
          else recentDepthClampModeEXT.putOne(at + 4, depthClampMode);
          if (depthClampRange !== undefined && depthClampRange !== null) {
            if ((depthClampRange as object).constructor === calls.plain) {
              const at_1 = end;
              end += 2;
              if (end > RECORDS_END) break flat;
              out[at + 6] = originLow + (at_1 << 2);
              out[at + 7] = originHigh;
              const { minDepthClamp: minDepthClamp_2, maxDepthClamp: maxDepthClamp_3 } = depthClampRange as runtime.Members;
              if (typeof minDepthClamp_2 === 'number' && minDepthClamp_2 === minDepthClamp_2) floats[at_1] = minDepthClamp_2;
              else if (minDepthClamp_2 !== undefined) break flat;
              if (typeof maxDepthClamp_3 === 'number' && maxDepthClamp_3 === maxDepthClamp_3) floats[at_1 + 1] = maxDepthClamp_3;
              else if (maxDepthClamp_3 !== undefined) break flat;
            } else if (!pointToPrepared(at + 6, depthClampRange, (depthClampRange as runtime.MaybePrepared)?.[ENCODED], 'DepthClampRangeEXT')) break flat;
          }
        } catch (error) {
          noteThrown(error);
          break flat;
        }
        out[at + 1] = head | end;
        out[at + 2] = self.low;
        out[at + 3] = self.high;
        if (end << 2 < calls.limit) {
          calls.top = calls.end = end << 2;
          calls.scope = 0;
        } else runRecord(end);
        return;
      }
      dropRecord(end);
    }
    generalSetDepthClampRangeEXT.call(this, depthClampMode, depthClampRange);
  };

  const singleSetDepthClampRangeEXT = function (
    self: runtime.HandleState,
    head: number,
    depthClampMode: unknown,
    minDepthClamp$1: unknown,
    maxDepthClamp$2: unknown,
  ): boolean {
    const out = words, calls = stream;
    const at = calls.top >> 2;
    let end = at + 8;
    calls.top = RECORDS_END << 2;
    self.called |= 0x40;
    if (typeof depthClampMode === 'string' && recentNames[10304 + (depthClampMode.length & 31)] === depthClampMode) out[at + 4] = recentLow[10304 + (depthClampMode.length & 31)];
    else recentDepthClampModeEXT.putOne(at + 4, depthClampMode);
    const at_1 = end;
    end += 2;
    if (end > RECORDS_END) return false;
    out[at + 6] = originLow + (at_1 << 2);
    out[at + 7] = originHigh;
    if (typeof minDepthClamp$1 === 'number' && minDepthClamp$1 === minDepthClamp$1) floats[at_1] = minDepthClamp$1;
    else if (minDepthClamp$1 !== undefined) return false;
    if (typeof maxDepthClamp$2 === 'number' && maxDepthClamp$2 === maxDepthClamp$2) floats[at_1 + 1] = maxDepthClamp$2;
    else if (maxDepthClamp$2 !== undefined) return false;
    out[at + 1] = head | end;
    out[at + 2] = self.low;
    out[at + 3] = self.high;
    if (end << 2 < calls.limit) {
      calls.top = calls.end = end << 2;
      calls.scope = 0;
    } else runRecord(end);
    return true;
  };

  const generalBindSamplerHeapEXT = function (this: vk.CommandBuffer, bindInfo: unknown): void {
    const at = begin(this[STATE], 704, 2);
    try {
      putBindHeapInfoEXT(allocate(at + 24, 48), bindInfo, 'bindInfo');
      append(at);
    } catch (error) {
      throw abandon(error, 'bindSamplerHeapEXT');
    }
  };

  const flatBindSamplerHeapEXT = function (this: vk.CommandBuffer, bindInfo: unknown): void {
    const out = words, calls = stream;
    const self = this[STATE];
    const head = self.commands[2819];
    if (head !== 0 && calls.scope === 0) {
      calls.scope = self.scope;
      const at = calls.top >> 2;
      let end = at + 6;
      calls.top = RECORDS_END << 2;
      self.called |= 0x3fffffff;
      flat: {
        try {
          if ((bindInfo as object).constructor === calls.plain) {
            const at_1 = end;
            end += 12;
            if (end > RECORDS_END) break flat;
            out[at + 4] = originLow + (at_1 << 2);
            out[at + 5] = originHigh;
            const {
              next: next_5, heapRange: heapRange_2, reservedRangeOffset: reservedRangeOffset_3,
              reservedRangeSize: reservedRangeSize_4,
            } = bindInfo as runtime.Members;
            if (next_5 !== undefined && next_5 !== null) break flat;
            out[at_1] = 1000135003;
            if (heapRange_2 !== undefined) {
              if ((heapRange_2 as object).constructor === calls.plain) {
                const { address: address_6, size: size_7 } = heapRange_2 as runtime.Members;
                if (typeof address_6 === 'number' && (address_6 & 0x7fffffff) === address_6) out[at_1 + 4] = address_6;
                else if (address_6 !== undefined) putU64(at_1 * 4 + 16, address_6, '');
                if (typeof size_7 === 'number' && (size_7 & 0x7fffffff) === size_7) out[at_1 + 6] = size_7;
                else if (size_7 !== undefined) putU64(at_1 * 4 + 24, size_7, '');
              } else if (!copyPrepared(at_1 + 4, heapRange_2, (heapRange_2 as runtime.MaybePrepared)?.[ENCODED], 'DeviceAddressRangeKHR')) break flat;
            }
            if (typeof reservedRangeOffset_3 === 'number' && (reservedRangeOffset_3 & 0x7fffffff) === reservedRangeOffset_3) out[at_1 + 8] = reservedRangeOffset_3;
            else if (reservedRangeOffset_3 !== undefined) putU64(at_1 * 4 + 32, reservedRangeOffset_3, '');
            if (typeof reservedRangeSize_4 === 'number' && (reservedRangeSize_4 & 0x7fffffff) === reservedRangeSize_4) out[at_1 + 10] = reservedRangeSize_4;
            else if (reservedRangeSize_4 !== undefined) putU64(at_1 * 4 + 40, reservedRangeSize_4, '');
          } else if (!pointToPrepared(at + 4, bindInfo, (bindInfo as runtime.MaybePrepared)?.[ENCODED], 'BindHeapInfoEXT')) break flat;
        } catch (error) {
          noteThrown(error);
          break flat;
        }
        out[at + 1] = head | end;
        out[at + 2] = self.low;
        out[at + 3] = self.high;
        if (end << 2 < calls.limit) {
          calls.top = calls.end = end << 2;
          calls.scope = 0;
        } else runRecord(end);
        return;
      }
      dropRecord(end);
    }
    generalBindSamplerHeapEXT.call(this, bindInfo);
  };

  const singleBindSamplerHeapEXT = function (
    self: runtime.HandleState,
    head: number,
    address$4: unknown,
    size$5: unknown,
    reservedRangeOffset$2: unknown,
    reservedRangeSize$3: unknown,
  ): boolean {
    const out = words, calls = stream;
    const at = calls.top >> 2;
    let end = at + 6;
    calls.top = RECORDS_END << 2;
    self.called |= 0x3fffffff;
    const at_1 = end;
    end += 12;
    if (end > RECORDS_END) return false;
    out[at + 4] = originLow + (at_1 << 2);
    out[at + 5] = originHigh;
    out[at_1] = 1000135003;
    if (typeof address$4 === 'number' && (address$4 & 0x7fffffff) === address$4) out[at_1 + 4] = address$4;
    else if (address$4 !== undefined) putU64(at_1 * 4 + 16, address$4, '');
    if (typeof size$5 === 'number' && (size$5 & 0x7fffffff) === size$5) out[at_1 + 6] = size$5;
    else if (size$5 !== undefined) putU64(at_1 * 4 + 24, size$5, '');
    if (typeof reservedRangeOffset$2 === 'number' && (reservedRangeOffset$2 & 0x7fffffff) === reservedRangeOffset$2) out[at_1 + 8] = reservedRangeOffset$2;
    else if (reservedRangeOffset$2 !== undefined) putU64(at_1 * 4 + 32, reservedRangeOffset$2, '');
    if (typeof reservedRangeSize$3 === 'number' && (reservedRangeSize$3 & 0x7fffffff) === reservedRangeSize$3) out[at_1 + 10] = reservedRangeSize$3;
    else if (reservedRangeSize$3 !== undefined) putU64(at_1 * 4 + 40, reservedRangeSize$3, '');
    out[at + 1] = head | end;
    out[at + 2] = self.low;
    out[at + 3] = self.high;
    if (end << 2 < calls.limit) {
      calls.top = calls.end = end << 2;
      calls.scope = 0;
    } else runRecord(end);
    return true;
  };

  const generalBindResourceHeapEXT = function (this: vk.CommandBuffer, bindInfo: unknown): void {
    const at = begin(this[STATE], 705, 2);
    try {
      putBindHeapInfoEXT(allocate(at + 24, 48), bindInfo, 'bindInfo');
      append(at);
    } catch (error) {
      throw abandon(error, 'bindResourceHeapEXT');
    }
  };

  const flatBindResourceHeapEXT = function (this: vk.CommandBuffer, bindInfo: unknown): void {
    const out = words, calls = stream;
    const self = this[STATE];
    const head = self.commands[2823];
    if (head !== 0 && calls.scope === 0) {
      calls.scope = self.scope;
      const at = calls.top >> 2;
      let end = at + 6;
      calls.top = RECORDS_END << 2;
      self.called |= 0x3fffffff;
      flat: {
        try {
          if ((bindInfo as object).constructor === calls.plain) {
            const at_1 = end;
            end += 12;
            if (end > RECORDS_END) break flat;
            out[at + 4] = originLow + (at_1 << 2);
            out[at + 5] = originHigh;
            const {
              next: next_5, heapRange: heapRange_2, reservedRangeOffset: reservedRangeOffset_3,
              reservedRangeSize: reservedRangeSize_4,
            } = bindInfo as runtime.Members;
            if (next_5 !== undefined && next_5 !== null) break flat;
            out[at_1] = 1000135003;
            if (heapRange_2 !== undefined) {
              if ((heapRange_2 as object).constructor === calls.plain) {
                const { address: address_6, size: size_7 } = heapRange_2 as runtime.Members;
                if (typeof address_6 === 'number' && (address_6 & 0x7fffffff) === address_6) out[at_1 + 4] = address_6;
                else if (address_6 !== undefined) putU64(at_1 * 4 + 16, address_6, '');
                if (typeof size_7 === 'number' && (size_7 & 0x7fffffff) === size_7) out[at_1 + 6] = size_7;
                else if (size_7 !== undefined) putU64(at_1 * 4 + 24, size_7, '');
              } else if (!copyPrepared(at_1 + 4, heapRange_2, (heapRange_2 as runtime.MaybePrepared)?.[ENCODED], 'DeviceAddressRangeKHR')) break flat;
            }
            if (typeof reservedRangeOffset_3 === 'number' && (reservedRangeOffset_3 & 0x7fffffff) === reservedRangeOffset_3) out[at_1 + 8] = reservedRangeOffset_3;
            else if (reservedRangeOffset_3 !== undefined) putU64(at_1 * 4 + 32, reservedRangeOffset_3, '');
            if (typeof reservedRangeSize_4 === 'number' && (reservedRangeSize_4 & 0x7fffffff) === reservedRangeSize_4) out[at_1 + 10] = reservedRangeSize_4;
            else if (reservedRangeSize_4 !== undefined) putU64(at_1 * 4 + 40, reservedRangeSize_4, '');
          } else if (!pointToPrepared(at + 4, bindInfo, (bindInfo as runtime.MaybePrepared)?.[ENCODED], 'BindHeapInfoEXT')) break flat;
        } catch (error) {
          noteThrown(error);
          break flat;
        }
        out[at + 1] = head | end;
        out[at + 2] = self.low;
        out[at + 3] = self.high;
        if (end << 2 < calls.limit) {
          calls.top = calls.end = end << 2;
          calls.scope = 0;
        } else runRecord(end);
        return;
      }
      dropRecord(end);
    }
    generalBindResourceHeapEXT.call(this, bindInfo);
  };

  const singleBindResourceHeapEXT = function (
    self: runtime.HandleState,
    head: number,
    address$4: unknown,
    size$5: unknown,
    reservedRangeOffset$2: unknown,
    reservedRangeSize$3: unknown,
  ): boolean {
    const out = words, calls = stream;
    const at = calls.top >> 2;
    let end = at + 6;
    calls.top = RECORDS_END << 2;
    self.called |= 0x3fffffff;
    const at_1 = end;
    end += 12;
    if (end > RECORDS_END) return false;
    out[at + 4] = originLow + (at_1 << 2);
    out[at + 5] = originHigh;
    out[at_1] = 1000135003;
    if (typeof address$4 === 'number' && (address$4 & 0x7fffffff) === address$4) out[at_1 + 4] = address$4;
    else if (address$4 !== undefined) putU64(at_1 * 4 + 16, address$4, '');
    if (typeof size$5 === 'number' && (size$5 & 0x7fffffff) === size$5) out[at_1 + 6] = size$5;
    else if (size$5 !== undefined) putU64(at_1 * 4 + 24, size$5, '');
    if (typeof reservedRangeOffset$2 === 'number' && (reservedRangeOffset$2 & 0x7fffffff) === reservedRangeOffset$2) out[at_1 + 8] = reservedRangeOffset$2;
    else if (reservedRangeOffset$2 !== undefined) putU64(at_1 * 4 + 32, reservedRangeOffset$2, '');
    if (typeof reservedRangeSize$3 === 'number' && (reservedRangeSize$3 & 0x7fffffff) === reservedRangeSize$3) out[at_1 + 10] = reservedRangeSize$3;
    else if (reservedRangeSize$3 !== undefined) putU64(at_1 * 4 + 40, reservedRangeSize$3, '');
    out[at + 1] = head | end;
    out[at + 2] = self.low;
    out[at + 3] = self.high;
    if (end << 2 < calls.limit) {
      calls.top = calls.end = end << 2;
      calls.scope = 0;
    } else runRecord(end);
    return true;
  };

  const generalPushDataEXT = function (this: vk.CommandBuffer, pushDataInfo: unknown): void {
    const at = begin(this[STATE], 706, 2);
    try {
      putPushDataInfoEXT(allocate(at + 24, 40), pushDataInfo, 'pushDataInfo');
      append(at);
    } catch (error) {
      throw abandon(error, 'pushDataEXT');
    }
  };

  const generalBeginConditionalRendering2EXT = function (
    this: vk.CommandBuffer,
    conditionalRenderingBegin: unknown,
  ): void {
    const at = begin(this[STATE], 718, 2);
    try {
      putConditionalRenderingBeginInfo2EXT(allocate(at + 24, 40), conditionalRenderingBegin, 'conditionalRenderingBegin');
      append(at);
    } catch (error) {
      throw abandon(error, 'beginConditionalRendering2EXT');
    }
  };

  const flatBeginConditionalRendering2EXT = function (
    this: vk.CommandBuffer,
    conditionalRenderingBegin: unknown,
  ): void {
    const out = words, calls = stream;
    const self = this[STATE];
    const head = self.commands[2875];
    if (head !== 0 && calls.scope === 0) {
      calls.scope = self.scope;
      const at = calls.top >> 2;
      let end = at + 6;
      calls.top = RECORDS_END << 2;
      self.called |= 0x3fffffff;
      flat: {
        try {
          if ((conditionalRenderingBegin as object).constructor === calls.plain) {
            const at_1 = end;
            end += 10;
            if (end > RECORDS_END) break flat;
            out[at + 4] = originLow + (at_1 << 2);
            out[at + 5] = originHigh;
            const { next: next_5, addressRange: addressRange_2, addressFlags: addressFlags_3, flags: flags_4 } = conditionalRenderingBegin as runtime.Members;
            if (next_5 !== undefined && next_5 !== null) break flat;
            out[at_1] = 1000318012;
            if (addressRange_2 !== undefined) {
              if ((addressRange_2 as object).constructor === calls.plain) {
                const { address: address_6, size: size_7 } = addressRange_2 as runtime.Members;
                if (typeof address_6 === 'number' && (address_6 & 0x7fffffff) === address_6) out[at_1 + 4] = address_6;
                else if (address_6 !== undefined) putU64(at_1 * 4 + 16, address_6, '');
                if (typeof size_7 === 'number' && (size_7 & 0x7fffffff) === size_7) out[at_1 + 6] = size_7;
                else if (size_7 !== undefined) putU64(at_1 * 4 + 24, size_7, '');
              } else if (!copyPrepared(at_1 + 4, addressRange_2, (addressRange_2 as runtime.MaybePrepared)?.[ENCODED], 'DeviceAddressRangeKHR')) break flat;
            }
            if (typeof addressFlags_3 === 'string' && recentNames[4160 + (addressFlags_3.length & 31)] === addressFlags_3) out[at_1 + 8] = recentLow[4160 + (addressFlags_3.length & 31)];
            else if (addressFlags_3 !== undefined) recentAddressCommandFlagBitsKHR.putAny(at_1 + 8, addressFlags_3);
            if (typeof flags_4 === 'string' && recentNames[4928 + (flags_4.length & 31)] === flags_4) out[at_1 + 9] = recentLow[4928 + (flags_4.length & 31)];
            else if (flags_4 !== undefined) recentConditionalRenderingFlagBitsEXT.putAny(at_1 + 9, flags_4);
          } else if (!pointToPrepared(at + 4, conditionalRenderingBegin, (conditionalRenderingBegin as runtime.MaybePrepared)?.[ENCODED], 'ConditionalRenderingBeginInfo2EXT')) break flat;
        } catch (error) {
          noteThrown(error);
          break flat;
        }
        out[at + 1] = head | end;
        out[at + 2] = self.low;
        out[at + 3] = self.high;
        if (end << 2 < calls.limit) {
          calls.top = calls.end = end << 2;
          calls.scope = 0;
        } else runRecord(end);
        return;
      }
      dropRecord(end);
    }
    generalBeginConditionalRendering2EXT.call(this, conditionalRenderingBegin);
  };

  const singleBeginConditionalRendering2EXT = function (
    self: runtime.HandleState,
    head: number,
    address$4: unknown,
    size$5: unknown,
    addressFlags$2: unknown,
    flags$3: unknown,
  ): boolean {
    const out = words, calls = stream;
    const at = calls.top >> 2;
    let end = at + 6;
    calls.top = RECORDS_END << 2;
    self.called |= 0x3fffffff;
    const at_1 = end;
    end += 10;
    if (end > RECORDS_END) return false;
    out[at + 4] = originLow + (at_1 << 2);
    out[at + 5] = originHigh;
    out[at_1] = 1000318012;
    if (typeof address$4 === 'number' && (address$4 & 0x7fffffff) === address$4) out[at_1 + 4] = address$4;
    else if (address$4 !== undefined) putU64(at_1 * 4 + 16, address$4, '');
    if (typeof size$5 === 'number' && (size$5 & 0x7fffffff) === size$5) out[at_1 + 6] = size$5;
    else if (size$5 !== undefined) putU64(at_1 * 4 + 24, size$5, '');
    if (typeof addressFlags$2 === 'string' && recentNames[4160 + (addressFlags$2.length & 31)] === addressFlags$2) out[at_1 + 8] = recentLow[4160 + (addressFlags$2.length & 31)];
    else if (addressFlags$2 !== undefined) recentAddressCommandFlagBitsKHR.putAny(at_1 + 8, addressFlags$2);
    if (typeof flags$3 === 'string' && recentNames[4928 + (flags$3.length & 31)] === flags$3) out[at_1 + 9] = recentLow[4928 + (flags$3.length & 31)];
    else if (flags$3 !== undefined) recentConditionalRenderingFlagBitsEXT.putAny(at_1 + 9, flags$3);
    out[at + 1] = head | end;
    out[at + 2] = self.low;
    out[at + 3] = self.high;
    if (end << 2 < calls.limit) {
      calls.top = calls.end = end << 2;
      calls.scope = 0;
    } else runRecord(end);
    return true;
  };

  const generalBindTransformFeedbackBuffers2EXT = function (
    this: vk.CommandBuffer,
    firstBinding: unknown,
    bindingInfos: unknown,
    bindingCount: unknown,
  ): void {
    const at = begin(this[STATE], 719, 4);
    try {
      if (typeof firstBinding === 'number' && (firstBinding & 0x7fffffff) === firstBinding) stream.i32[(at >> 2) + 6] = firstBinding;
      else putU32(at + 24, firstBinding, 'firstBinding');
      let bindingCountTotal = bindingCount === undefined ? -1 : givenCount(bindingCount, 'bindingCount');
      if (bindingInfos !== undefined && bindingInfos !== null) bindingCountTotal = agreeIfAny(bindingCountTotal, putBindTransformFeedbackBuffer2InfoEXTArray(at + 40, bindingInfos, 'bindingInfos'), 'bindingInfos', 'bindingCount');
      if (bindingCountTotal > 0) putWord(at + 32, bindingCountTotal);
      append(at);
    } catch (error) {
      throw abandon(error, 'bindTransformFeedbackBuffers2EXT');
    }
  };

  const flatBindTransformFeedbackBuffers2EXT = function (
    this: vk.CommandBuffer,
    firstBinding: unknown,
    bindingInfos: unknown,
    bindingCount: unknown,
  ): void {
    const out = words, calls = stream, knownNames = recentNames;
    const knownLow = recentLow, baseLow = originLow, baseHigh = originHigh;
    const self = this[STATE];
    const head = self.commands[2879];
    if (head !== 0 && calls.scope === 0) {
      calls.scope = self.scope;
      const at = calls.top >> 2;
      let end = at + 10;
      calls.top = RECORDS_END << 2;
      self.called |= 0x3fffffff;
      flat: {
        try {
          if (typeof firstBinding === 'number' && firstBinding >>> 0 === firstBinding) out[at + 4] = firstBinding;
          else break flat;
          let total_1: number = -1;
          if (typeof bindingCount === 'number' && (bindingCount & 0x7fffffff) === bindingCount) total_1 = bindingCount;
          else if (bindingCount !== undefined) break flat;
          if (bindingInfos !== undefined && bindingInfos !== null) {
            if (!Array.isArray(bindingInfos)) break flat;
            const length_2 = (bindingInfos as unknown[]).length;
            if ((length_2 & 0xffff) !== length_2) break flat;
            if (length_2 > 0) {
              const at_3 = end;
              end += length_2 * 10;
              if (end > RECORDS_END) break flat;
              out[at + 8] = baseLow + (at_3 << 2);
              out[at + 9] = baseHigh;
              for (let index_4 = 0; index_4 < length_2; index_4++) {
                const item_5: unknown = (bindingInfos as unknown[])[index_4];
                const at_6 = at_3 + index_4 * 10;
                if ((item_5 as object).constructor === calls.plain) {
                  const { next: next_9, addressRange: addressRange_7, addressFlags: addressFlags_8 } = item_5 as runtime.Members;
                  if (next_9 !== undefined && next_9 !== null) break flat;
                  out[at_6] = 1000318013;
                  if (addressRange_7 !== undefined) {
                    if ((addressRange_7 as object).constructor === calls.plain) {
                      const { address: address_10, size: size_11 } = addressRange_7 as runtime.Members;
                      if (typeof address_10 === 'number' && (address_10 & 0x7fffffff) === address_10) out[at_6 + 4] = address_10;
                      else if (address_10 !== undefined) putU64(at_6 * 4 + 16, address_10, '');
                      if (typeof size_11 === 'number' && (size_11 & 0x7fffffff) === size_11) out[at_6 + 6] = size_11;
                      else if (size_11 !== undefined) putU64(at_6 * 4 + 24, size_11, '');
                    } else if (!copyPrepared(at_6 + 4, addressRange_7, (addressRange_7 as runtime.MaybePrepared)?.[ENCODED], 'DeviceAddressRangeKHR')) break flat;
                  }
                  if (typeof addressFlags_8 === 'string' && knownNames[4160 + (addressFlags_8.length & 31)] === addressFlags_8) out[at_6 + 8] = knownLow[4160 + (addressFlags_8.length & 31)];
                  else if (addressFlags_8 !== undefined) recentAddressCommandFlagBitsKHR.putAny(at_6 + 8, addressFlags_8);
                } else if (index_4 === 0 && pointToRow(at + 8, item_5, (item_5 as runtime.MaybePrepared)?.[ENCODED], 'BindTransformFeedbackBuffer2InfoEXT', bindingInfos, length_2)) break;
                else if (!copyPrepared(at_6, item_5, (item_5 as runtime.MaybePrepared)?.[ENCODED], 'BindTransformFeedbackBuffer2InfoEXT')) break flat;
              }
            }
            if (length_2 > 0) {
              if (total_1 >= 0 && total_1 !== length_2) break flat;
              total_1 = length_2;
            }
          }
          if (total_1 > 0) out[at + 6] = total_1;
        } catch (error) {
          noteThrown(error);
          break flat;
        }
        out[at + 1] = head | end;
        out[at + 2] = self.low;
        out[at + 3] = self.high;
        if (end << 2 < calls.limit) {
          calls.top = calls.end = end << 2;
          calls.scope = 0;
        } else runRecord(end);
        return;
      }
      dropRecord(end);
    }
    generalBindTransformFeedbackBuffers2EXT.call(this, firstBinding, bindingInfos, bindingCount);
  };

  const singleBindTransformFeedbackBuffers2EXT = function (
    self: runtime.HandleState,
    head: number,
    firstBinding: unknown,
    bindingCount: unknown,
    address$4: unknown,
    size$5: unknown,
    addressFlags$3: unknown,
  ): boolean {
    const out = words, calls = stream;
    const at = calls.top >> 2;
    let end = at + 10;
    calls.top = RECORDS_END << 2;
    self.called |= 0x3fffffff;
    if (typeof firstBinding === 'number' && firstBinding >>> 0 === firstBinding) out[at + 4] = firstBinding;
    else return false;
    let total_1: number = -1;
    if (typeof bindingCount === 'number' && (bindingCount & 0x7fffffff) === bindingCount) total_1 = bindingCount;
    else if (bindingCount !== undefined) return false;
    const length_2: number = 1;
    const at_3 = end;
    end += 10;
    out[at + 8] = originLow + (at_3 << 2);
    out[at + 9] = originHigh;
    out[at_3] = 1000318013;
    if (typeof address$4 === 'number' && (address$4 & 0x7fffffff) === address$4) out[at_3 + 4] = address$4;
    else if (address$4 !== undefined) putU64(at_3 * 4 + 16, address$4, '');
    if (typeof size$5 === 'number' && (size$5 & 0x7fffffff) === size$5) out[at_3 + 6] = size$5;
    else if (size$5 !== undefined) putU64(at_3 * 4 + 24, size$5, '');
    if (typeof addressFlags$3 === 'string' && recentNames[4160 + (addressFlags$3.length & 31)] === addressFlags$3) out[at_3 + 8] = recentLow[4160 + (addressFlags$3.length & 31)];
    else if (addressFlags$3 !== undefined) recentAddressCommandFlagBitsKHR.putAny(at_3 + 8, addressFlags$3);
    if (length_2 > 0) {
      if (total_1 >= 0 && total_1 !== length_2) return false;
      total_1 = length_2;
    }
    if (total_1 > 0) out[at + 6] = total_1;
    out[at + 1] = head | end;
    out[at + 2] = self.low;
    out[at + 3] = self.high;
    if (end << 2 < calls.limit) {
      calls.top = calls.end = end << 2;
      calls.scope = 0;
    } else runRecord(end);
    return true;
  };

  const generalBeginTransformFeedback2EXT = function (
    this: vk.CommandBuffer,
    firstCounterRange: unknown,
    counterInfos: unknown,
  ): void {
    const at = begin(this[STATE], 720, 4);
    try {
      if (typeof firstCounterRange === 'number' && (firstCounterRange & 0x7fffffff) === firstCounterRange) stream.i32[(at >> 2) + 6] = firstCounterRange;
      else putU32(at + 24, firstCounterRange, 'firstCounterRange');
      if (counterInfos !== undefined && counterInfos !== null) putWord(at + 32, putBindTransformFeedbackBuffer2InfoEXTArray(at + 40, counterInfos, 'counterInfos'));
      append(at);
    } catch (error) {
      throw abandon(error, 'beginTransformFeedback2EXT');
    }
  };

  const flatBeginTransformFeedback2EXT = function (
    this: vk.CommandBuffer,
    firstCounterRange: unknown,
    counterInfos: unknown,
  ): void {
    const out = words, calls = stream, knownNames = recentNames;
    const knownLow = recentLow, baseLow = originLow, baseHigh = originHigh;
    const self = this[STATE];
    const head = self.commands[2883];
    if (head !== 0 && calls.scope === 0) {
      calls.scope = self.scope;
      const at = calls.top >> 2;
      let end = at + 10;
      calls.top = RECORDS_END << 2;
      self.called |= 0x3fffffff;
      flat: {
        try {
          if (typeof firstCounterRange === 'number' && firstCounterRange >>> 0 === firstCounterRange) out[at + 4] = firstCounterRange;
          else break flat;
          if (counterInfos !== undefined && counterInfos !== null) {
            if (!Array.isArray(counterInfos)) break flat;
            const length_1 = (counterInfos as unknown[]).length;
            if ((length_1 & 0xffff) !== length_1) break flat;
            if (length_1 > 0) {
              const at_2 = end;
              end += length_1 * 10;
              if (end > RECORDS_END) break flat;
              out[at + 8] = baseLow + (at_2 << 2);
              out[at + 9] = baseHigh;
              for (let index_3 = 0; index_3 < length_1; index_3++) {
                const item_4: unknown = (counterInfos as unknown[])[index_3];
                const at_5 = at_2 + index_3 * 10;
                if ((item_4 as object).constructor === calls.plain) {
                  const { next: next_8, addressRange: addressRange_6, addressFlags: addressFlags_7 } = item_4 as runtime.Members;
                  if (next_8 !== undefined && next_8 !== null) break flat;
                  out[at_5] = 1000318013;
                  if (addressRange_6 !== undefined) {
                    if ((addressRange_6 as object).constructor === calls.plain) {
                      const { address: address_9, size: size_10 } = addressRange_6 as runtime.Members;
                      if (typeof address_9 === 'number' && (address_9 & 0x7fffffff) === address_9) out[at_5 + 4] = address_9;
                      else if (address_9 !== undefined) putU64(at_5 * 4 + 16, address_9, '');
                      if (typeof size_10 === 'number' && (size_10 & 0x7fffffff) === size_10) out[at_5 + 6] = size_10;
                      else if (size_10 !== undefined) putU64(at_5 * 4 + 24, size_10, '');
                    } else if (!copyPrepared(at_5 + 4, addressRange_6, (addressRange_6 as runtime.MaybePrepared)?.[ENCODED], 'DeviceAddressRangeKHR')) break flat;
                  }
                  if (typeof addressFlags_7 === 'string' && knownNames[4160 + (addressFlags_7.length & 31)] === addressFlags_7) out[at_5 + 8] = knownLow[4160 + (addressFlags_7.length & 31)];
                  else if (addressFlags_7 !== undefined) recentAddressCommandFlagBitsKHR.putAny(at_5 + 8, addressFlags_7);
                } else if (index_3 === 0 && pointToRow(at + 8, item_4, (item_4 as runtime.MaybePrepared)?.[ENCODED], 'BindTransformFeedbackBuffer2InfoEXT', counterInfos, length_1)) break;
                else if (!copyPrepared(at_5, item_4, (item_4 as runtime.MaybePrepared)?.[ENCODED], 'BindTransformFeedbackBuffer2InfoEXT')) break flat;
              }
            }
            out[at + 6] = length_1;
          }
        } catch (error) {
          noteThrown(error);
          break flat;
        }
        out[at + 1] = head | end;
        out[at + 2] = self.low;
        out[at + 3] = self.high;
        if (end << 2 < calls.limit) {
          calls.top = calls.end = end << 2;
          calls.scope = 0;
        } else runRecord(end);
        return;
      }
      dropRecord(end);
    }
    generalBeginTransformFeedback2EXT.call(this, firstCounterRange, counterInfos);
  };

  const singleBeginTransformFeedback2EXT = function (
    self: runtime.HandleState,
    head: number,
    firstCounterRange: unknown,
    address$4: unknown,
    size$5: unknown,
    addressFlags$3: unknown,
  ): boolean {
    const out = words, calls = stream;
    const at = calls.top >> 2;
    let end = at + 10;
    calls.top = RECORDS_END << 2;
    self.called |= 0x3fffffff;
    if (typeof firstCounterRange === 'number' && firstCounterRange >>> 0 === firstCounterRange) out[at + 4] = firstCounterRange;
    else return false;
    const length_1: number = 1;
    const at_2 = end;
    end += 10;
    out[at + 8] = originLow + (at_2 << 2);
    out[at + 9] = originHigh;
    out[at_2] = 1000318013;
    if (typeof address$4 === 'number' && (address$4 & 0x7fffffff) === address$4) out[at_2 + 4] = address$4;
    else if (address$4 !== undefined) putU64(at_2 * 4 + 16, address$4, '');
    if (typeof size$5 === 'number' && (size$5 & 0x7fffffff) === size$5) out[at_2 + 6] = size$5;
    else if (size$5 !== undefined) putU64(at_2 * 4 + 24, size$5, '');
    if (typeof addressFlags$3 === 'string' && recentNames[4160 + (addressFlags$3.length & 31)] === addressFlags$3) out[at_2 + 8] = recentLow[4160 + (addressFlags$3.length & 31)];
    else if (addressFlags$3 !== undefined) recentAddressCommandFlagBitsKHR.putAny(at_2 + 8, addressFlags$3);
    out[at + 6] = length_1;
    out[at + 1] = head | end;
    out[at + 2] = self.low;
    out[at + 3] = self.high;
    if (end << 2 < calls.limit) {
      calls.top = calls.end = end << 2;
      calls.scope = 0;
    } else runRecord(end);
    return true;
  };

  const generalEndTransformFeedback2EXT = function (
    this: vk.CommandBuffer,
    firstCounterRange: unknown,
    counterInfos: unknown,
  ): void {
    const at = begin(this[STATE], 721, 4);
    try {
      if (typeof firstCounterRange === 'number' && (firstCounterRange & 0x7fffffff) === firstCounterRange) stream.i32[(at >> 2) + 6] = firstCounterRange;
      else putU32(at + 24, firstCounterRange, 'firstCounterRange');
      if (counterInfos !== undefined && counterInfos !== null) putWord(at + 32, putBindTransformFeedbackBuffer2InfoEXTArray(at + 40, counterInfos, 'counterInfos'));
      append(at);
    } catch (error) {
      throw abandon(error, 'endTransformFeedback2EXT');
    }
  };

  const flatEndTransformFeedback2EXT = function (
    this: vk.CommandBuffer,
    firstCounterRange: unknown,
    counterInfos: unknown,
  ): void {
    const out = words, calls = stream, knownNames = recentNames;
    const knownLow = recentLow, baseLow = originLow, baseHigh = originHigh;
    const self = this[STATE];
    const head = self.commands[2887];
    if (head !== 0 && calls.scope === 0) {
      calls.scope = self.scope;
      const at = calls.top >> 2;
      let end = at + 10;
      calls.top = RECORDS_END << 2;
      self.called |= 0x3fffffff;
      flat: {
        try {
          if (typeof firstCounterRange === 'number' && firstCounterRange >>> 0 === firstCounterRange) out[at + 4] = firstCounterRange;
          else break flat;
          if (counterInfos !== undefined && counterInfos !== null) {
            if (!Array.isArray(counterInfos)) break flat;
            const length_1 = (counterInfos as unknown[]).length;
            if ((length_1 & 0xffff) !== length_1) break flat;
            if (length_1 > 0) {
              const at_2 = end;
              end += length_1 * 10;
              if (end > RECORDS_END) break flat;
              out[at + 8] = baseLow + (at_2 << 2);
              out[at + 9] = baseHigh;
              for (let index_3 = 0; index_3 < length_1; index_3++) {
                const item_4: unknown = (counterInfos as unknown[])[index_3];
                const at_5 = at_2 + index_3 * 10;
                if ((item_4 as object).constructor === calls.plain) {
                  const { next: next_8, addressRange: addressRange_6, addressFlags: addressFlags_7 } = item_4 as runtime.Members;
                  if (next_8 !== undefined && next_8 !== null) break flat;
                  out[at_5] = 1000318013;
                  if (addressRange_6 !== undefined) {
                    if ((addressRange_6 as object).constructor === calls.plain) {
                      const { address: address_9, size: size_10 } = addressRange_6 as runtime.Members;
                      if (typeof address_9 === 'number' && (address_9 & 0x7fffffff) === address_9) out[at_5 + 4] = address_9;
                      else if (address_9 !== undefined) putU64(at_5 * 4 + 16, address_9, '');
                      if (typeof size_10 === 'number' && (size_10 & 0x7fffffff) === size_10) out[at_5 + 6] = size_10;
                      else if (size_10 !== undefined) putU64(at_5 * 4 + 24, size_10, '');
                    } else if (!copyPrepared(at_5 + 4, addressRange_6, (addressRange_6 as runtime.MaybePrepared)?.[ENCODED], 'DeviceAddressRangeKHR')) break flat;
                  }
                  if (typeof addressFlags_7 === 'string' && knownNames[4160 + (addressFlags_7.length & 31)] === addressFlags_7) out[at_5 + 8] = knownLow[4160 + (addressFlags_7.length & 31)];
                  else if (addressFlags_7 !== undefined) recentAddressCommandFlagBitsKHR.putAny(at_5 + 8, addressFlags_7);
                } else if (index_3 === 0 && pointToRow(at + 8, item_4, (item_4 as runtime.MaybePrepared)?.[ENCODED], 'BindTransformFeedbackBuffer2InfoEXT', counterInfos, length_1)) break;
                else if (!copyPrepared(at_5, item_4, (item_4 as runtime.MaybePrepared)?.[ENCODED], 'BindTransformFeedbackBuffer2InfoEXT')) break flat;
              }
            }
            out[at + 6] = length_1;
          }
        } catch (error) {
          noteThrown(error);
          break flat;
        }
        out[at + 1] = head | end;
        out[at + 2] = self.low;
        out[at + 3] = self.high;
        if (end << 2 < calls.limit) {
          calls.top = calls.end = end << 2;
          calls.scope = 0;
        } else runRecord(end);
        return;
      }
      dropRecord(end);
    }
    generalEndTransformFeedback2EXT.call(this, firstCounterRange, counterInfos);
  };

  const singleEndTransformFeedback2EXT = function (
    self: runtime.HandleState,
    head: number,
    firstCounterRange: unknown,
    address$4: unknown,
    size$5: unknown,
    addressFlags$3: unknown,
  ): boolean {
    const out = words, calls = stream;
    const at = calls.top >> 2;
    let end = at + 10;
    calls.top = RECORDS_END << 2;
    self.called |= 0x3fffffff;
    if (typeof firstCounterRange === 'number' && firstCounterRange >>> 0 === firstCounterRange) out[at + 4] = firstCounterRange;
    else return false;
    const length_1: number = 1;
    const at_2 = end;
    end += 10;
    out[at + 8] = originLow + (at_2 << 2);
    out[at + 9] = originHigh;
    out[at_2] = 1000318013;
    if (typeof address$4 === 'number' && (address$4 & 0x7fffffff) === address$4) out[at_2 + 4] = address$4;
    else if (address$4 !== undefined) putU64(at_2 * 4 + 16, address$4, '');
    if (typeof size$5 === 'number' && (size$5 & 0x7fffffff) === size$5) out[at_2 + 6] = size$5;
    else if (size$5 !== undefined) putU64(at_2 * 4 + 24, size$5, '');
    if (typeof addressFlags$3 === 'string' && recentNames[4160 + (addressFlags$3.length & 31)] === addressFlags$3) out[at_2 + 8] = recentLow[4160 + (addressFlags$3.length & 31)];
    else if (addressFlags$3 !== undefined) recentAddressCommandFlagBitsKHR.putAny(at_2 + 8, addressFlags$3);
    out[at + 6] = length_1;
    out[at + 1] = head | end;
    out[at + 2] = self.low;
    out[at + 3] = self.high;
    if (end << 2 < calls.limit) {
      calls.top = calls.end = end << 2;
      calls.scope = 0;
    } else runRecord(end);
    return true;
  };

  const generalDrawIndirectByteCount2EXT = function (
    this: vk.CommandBuffer,
    instanceCount: unknown,
    firstInstance: unknown,
    counterInfo: unknown,
    counterOffset: unknown,
    vertexStride: unknown,
  ): void {
    const at = begin(this[STATE], 722, 6, 0x1);
    try {
      if (typeof instanceCount === 'number' && (instanceCount & 0x7fffffff) === instanceCount) stream.i32[(at >> 2) + 6] = instanceCount;
      else putU32(at + 24, instanceCount, 'instanceCount');
      if (typeof firstInstance === 'number' && (firstInstance & 0x7fffffff) === firstInstance) stream.i32[(at >> 2) + 8] = firstInstance;
      else putU32(at + 32, firstInstance, 'firstInstance');
      putBindTransformFeedbackBuffer2InfoEXT(allocate(at + 40, 40), counterInfo, 'counterInfo');
      if (typeof counterOffset === 'number' && (counterOffset & 0x7fffffff) === counterOffset) stream.i32[(at >> 2) + 12] = counterOffset;
      else putU32(at + 48, counterOffset, 'counterOffset');
      if (typeof vertexStride === 'number' && (vertexStride & 0x7fffffff) === vertexStride) stream.i32[(at >> 2) + 14] = vertexStride;
      else putU32(at + 56, vertexStride, 'vertexStride');
      append(at);
    } catch (error) {
      throw abandon(error, 'drawIndirectByteCount2EXT');
    }
  };

  const flatDrawIndirectByteCount2EXT = function (
    this: vk.CommandBuffer,
    instanceCount: unknown,
    firstInstance: unknown,
    counterInfo: unknown,
    counterOffset: unknown,
    vertexStride: unknown,
  ): void {
    const out = words, calls = stream;
    const self = this[STATE];
    const head = self.commands[2891];
    if (head !== 0 && calls.scope === 0) {
      calls.scope = self.scope;
      const at = calls.top >> 2;
      let end = at + 14;
      calls.top = RECORDS_END << 2;
      self.called |= 0x1;
      flat: {
        try {
          if (typeof instanceCount === 'number' && instanceCount >>> 0 === instanceCount) out[at + 4] = instanceCount;
          else break flat;
          if (typeof firstInstance === 'number' && firstInstance >>> 0 === firstInstance) out[at + 6] = firstInstance;
          else break flat;
          if ((counterInfo as object).constructor === calls.plain) {
            const at_1 = end;
            end += 10;
            if (end > RECORDS_END) break flat;
            out[at + 8] = originLow + (at_1 << 2);
            out[at + 9] = originHigh;
            const { next: next_4, addressRange: addressRange_2, addressFlags: addressFlags_3 } = counterInfo as runtime.Members;
            if (next_4 !== undefined && next_4 !== null) break flat;
            out[at_1] = 1000318013;
            if (addressRange_2 !== undefined) {
              if ((addressRange_2 as object).constructor === calls.plain) {
                const { address: address_5, size: size_6 } = addressRange_2 as runtime.Members;
                if (typeof address_5 === 'number' && (address_5 & 0x7fffffff) === address_5) out[at_1 + 4] = address_5;
                else if (address_5 !== undefined) putU64(at_1 * 4 + 16, address_5, '');
                if (typeof size_6 === 'number' && (size_6 & 0x7fffffff) === size_6) out[at_1 + 6] = size_6;
                else if (size_6 !== undefined) putU64(at_1 * 4 + 24, size_6, '');
              } else if (!copyPrepared(at_1 + 4, addressRange_2, (addressRange_2 as runtime.MaybePrepared)?.[ENCODED], 'DeviceAddressRangeKHR')) break flat;
            }
            if (typeof addressFlags_3 === 'string' && recentNames[4160 + (addressFlags_3.length & 31)] === addressFlags_3) out[at_1 + 8] = recentLow[4160 + (addressFlags_3.length & 31)];
            else if (addressFlags_3 !== undefined) recentAddressCommandFlagBitsKHR.putAny(at_1 + 8, addressFlags_3);
          } else if (!pointToPrepared(at + 8, counterInfo, (counterInfo as runtime.MaybePrepared)?.[ENCODED], 'BindTransformFeedbackBuffer2InfoEXT')) break flat;
          if (typeof counterOffset === 'number' && counterOffset >>> 0 === counterOffset) out[at + 10] = counterOffset;
          else break flat;
          if (typeof vertexStride === 'number' && vertexStride >>> 0 === vertexStride) out[at + 12] = vertexStride;
          else break flat;
        } catch (error) {
          noteThrown(error);
          break flat;
        }
        out[at + 1] = head | end;
        out[at + 2] = self.low;
        out[at + 3] = self.high;
        if (end << 2 < calls.limit) {
          calls.top = calls.end = end << 2;
          calls.scope = 0;
        } else runRecord(end);
        return;
      }
      dropRecord(end);
    }
    generalDrawIndirectByteCount2EXT.call(this, instanceCount, firstInstance, counterInfo, counterOffset, vertexStride);
  };

  const singleDrawIndirectByteCount2EXT = function (
    self: runtime.HandleState,
    head: number,
    instanceCount: unknown,
    firstInstance: unknown,
    address$3: unknown,
    size$4: unknown,
    addressFlags$2: unknown,
    counterOffset: unknown,
    vertexStride: unknown,
  ): boolean {
    const out = words, calls = stream;
    const at = calls.top >> 2;
    let end = at + 14;
    calls.top = RECORDS_END << 2;
    self.called |= 0x1;
    if (typeof instanceCount === 'number' && instanceCount >>> 0 === instanceCount) out[at + 4] = instanceCount;
    else return false;
    if (typeof firstInstance === 'number' && firstInstance >>> 0 === firstInstance) out[at + 6] = firstInstance;
    else return false;
    const at_1 = end;
    end += 10;
    if (end > RECORDS_END) return false;
    out[at + 8] = originLow + (at_1 << 2);
    out[at + 9] = originHigh;
    out[at_1] = 1000318013;
    if (typeof address$3 === 'number' && (address$3 & 0x7fffffff) === address$3) out[at_1 + 4] = address$3;
    else if (address$3 !== undefined) putU64(at_1 * 4 + 16, address$3, '');
    if (typeof size$4 === 'number' && (size$4 & 0x7fffffff) === size$4) out[at_1 + 6] = size$4;
    else if (size$4 !== undefined) putU64(at_1 * 4 + 24, size$4, '');
    if (typeof addressFlags$2 === 'string' && recentNames[4160 + (addressFlags$2.length & 31)] === addressFlags$2) out[at_1 + 8] = recentLow[4160 + (addressFlags$2.length & 31)];
    else if (addressFlags$2 !== undefined) recentAddressCommandFlagBitsKHR.putAny(at_1 + 8, addressFlags$2);
    if (typeof counterOffset === 'number' && counterOffset >>> 0 === counterOffset) out[at + 10] = counterOffset;
    else return false;
    if (typeof vertexStride === 'number' && vertexStride >>> 0 === vertexStride) out[at + 12] = vertexStride;
    else return false;
    out[at + 1] = head | end;
    out[at + 2] = self.low;
    out[at + 3] = self.high;
    if (end << 2 < calls.limit) {
      calls.top = calls.end = end << 2;
      calls.scope = 0;
    } else runRecord(end);
    return true;
  };

  const generalDrawMeshTasksIndirect2EXT = function (this: vk.CommandBuffer, info: unknown): void {
    const at = begin(this[STATE], 730, 2, 0x1);
    try {
      putDrawIndirect2InfoKHR(allocate(at + 24, 48), info, 'info');
      append(at);
    } catch (error) {
      throw abandon(error, 'drawMeshTasksIndirect2EXT');
    }
  };

  const flatDrawMeshTasksIndirect2EXT = function (this: vk.CommandBuffer, info: unknown): void {
    const out = words, calls = stream;
    const self = this[STATE];
    const head = self.commands[2923];
    if (head !== 0 && calls.scope === 0) {
      calls.scope = self.scope;
      const at = calls.top >> 2;
      let end = at + 6;
      calls.top = RECORDS_END << 2;
      self.called |= 0x1;
      flat: {
        try {
          if ((info as object).constructor === calls.plain) {
            const at_1 = end;
            end += 12;
            if (end > RECORDS_END) break flat;
            out[at + 4] = originLow + (at_1 << 2);
            out[at + 5] = originHigh;
            const {
              next: next_5, addressRange: addressRange_2, addressFlags: addressFlags_3,
              drawCount: drawCount_4,
            } = info as runtime.Members;
            if (next_5 !== undefined && next_5 !== null) break flat;
            out[at_1] = 1000318009;
            if (addressRange_2 !== undefined) {
              if ((addressRange_2 as object).constructor === calls.plain) {
                const { address: address_6, size: size_7, stride: stride_8 } = addressRange_2 as runtime.Members;
                if (typeof address_6 === 'number' && (address_6 & 0x7fffffff) === address_6) out[at_1 + 4] = address_6;
                else if (address_6 !== undefined) putU64(at_1 * 4 + 16, address_6, '');
                if (typeof size_7 === 'number' && (size_7 & 0x7fffffff) === size_7) out[at_1 + 6] = size_7;
                else if (size_7 !== undefined) putU64(at_1 * 4 + 24, size_7, '');
                if (typeof stride_8 === 'number' && (stride_8 & 0x7fffffff) === stride_8) out[at_1 + 8] = stride_8;
                else if (stride_8 !== undefined) putU64(at_1 * 4 + 32, stride_8, '');
              } else if (!copyPrepared(at_1 + 4, addressRange_2, (addressRange_2 as runtime.MaybePrepared)?.[ENCODED], 'StridedDeviceAddressRangeKHR')) break flat;
            }
            if (typeof addressFlags_3 === 'string' && recentNames[4160 + (addressFlags_3.length & 31)] === addressFlags_3) out[at_1 + 10] = recentLow[4160 + (addressFlags_3.length & 31)];
            else if (addressFlags_3 !== undefined) recentAddressCommandFlagBitsKHR.putAny(at_1 + 10, addressFlags_3);
            if (typeof drawCount_4 === 'number' && drawCount_4 >>> 0 === drawCount_4) out[at_1 + 11] = drawCount_4;
            else if (drawCount_4 !== undefined) break flat;
          } else if (!pointToPrepared(at + 4, info, (info as runtime.MaybePrepared)?.[ENCODED], 'DrawIndirect2InfoKHR')) break flat;
        } catch (error) {
          noteThrown(error);
          break flat;
        }
        out[at + 1] = head | end;
        out[at + 2] = self.low;
        out[at + 3] = self.high;
        if (end << 2 < calls.limit) {
          calls.top = calls.end = end << 2;
          calls.scope = 0;
        } else runRecord(end);
        return;
      }
      dropRecord(end);
    }
    generalDrawMeshTasksIndirect2EXT.call(this, info);
  };

  const singleDrawMeshTasksIndirect2EXT = function (
    self: runtime.HandleState,
    head: number,
    address$4: unknown,
    size$5: unknown,
    stride$6: unknown,
    addressFlags$2: unknown,
    drawCount$3: unknown,
  ): boolean {
    const out = words, calls = stream;
    const at = calls.top >> 2;
    let end = at + 6;
    calls.top = RECORDS_END << 2;
    self.called |= 0x1;
    const at_1 = end;
    end += 12;
    if (end > RECORDS_END) return false;
    out[at + 4] = originLow + (at_1 << 2);
    out[at + 5] = originHigh;
    out[at_1] = 1000318009;
    if (typeof address$4 === 'number' && (address$4 & 0x7fffffff) === address$4) out[at_1 + 4] = address$4;
    else if (address$4 !== undefined) putU64(at_1 * 4 + 16, address$4, '');
    if (typeof size$5 === 'number' && (size$5 & 0x7fffffff) === size$5) out[at_1 + 6] = size$5;
    else if (size$5 !== undefined) putU64(at_1 * 4 + 24, size$5, '');
    if (typeof stride$6 === 'number' && (stride$6 & 0x7fffffff) === stride$6) out[at_1 + 8] = stride$6;
    else if (stride$6 !== undefined) putU64(at_1 * 4 + 32, stride$6, '');
    if (typeof addressFlags$2 === 'string' && recentNames[4160 + (addressFlags$2.length & 31)] === addressFlags$2) out[at_1 + 10] = recentLow[4160 + (addressFlags$2.length & 31)];
    else if (addressFlags$2 !== undefined) recentAddressCommandFlagBitsKHR.putAny(at_1 + 10, addressFlags$2);
    if (typeof drawCount$3 === 'number' && drawCount$3 >>> 0 === drawCount$3) out[at_1 + 11] = drawCount$3;
    else if (drawCount$3 !== undefined) return false;
    out[at + 1] = head | end;
    out[at + 2] = self.low;
    out[at + 3] = self.high;
    if (end << 2 < calls.limit) {
      calls.top = calls.end = end << 2;
      calls.scope = 0;
    } else runRecord(end);
    return true;
  };

  const generalDrawMeshTasksIndirectCount2EXT = function (this: vk.CommandBuffer, info: unknown): void {
    const at = begin(this[STATE], 731, 2, 0x1);
    try {
      putDrawIndirectCount2InfoKHR(allocate(at + 24, 72), info, 'info');
      append(at);
    } catch (error) {
      throw abandon(error, 'drawMeshTasksIndirectCount2EXT');
    }
  };

  const flatDrawMeshTasksIndirectCount2EXT = function (this: vk.CommandBuffer, info: unknown): void {
    const out = words, calls = stream;
    const self = this[STATE];
    const head = self.commands[2927];
    if (head !== 0 && calls.scope === 0) {
      calls.scope = self.scope;
      const at = calls.top >> 2;
      let end = at + 6;
      calls.top = RECORDS_END << 2;
      self.called |= 0x1;
      flat: {
        try {
          if ((info as object).constructor === calls.plain) {
            const at_1 = end;
            end += 18;
            if (end > RECORDS_END) break flat;
            out[at + 4] = originLow + (at_1 << 2);
            out[at + 5] = originHigh;
            const {
              next: next_7, addressRange: addressRange_2, addressFlags: addressFlags_3,
              countAddressRange: countAddressRange_4, countAddressFlags: countAddressFlags_5,
              maxDrawCount: maxDrawCount_6,
            } = info as runtime.Members;
            if (next_7 !== undefined && next_7 !== null) break flat;
            out[at_1] = 1000318010;
            if (addressRange_2 !== undefined) {
              if ((addressRange_2 as object).constructor === calls.plain) {
                const { address: address_8, size: size_9, stride: stride_10 } = addressRange_2 as runtime.Members;
                if (typeof address_8 === 'number' && (address_8 & 0x7fffffff) === address_8) out[at_1 + 4] = address_8;
                else if (address_8 !== undefined) putU64(at_1 * 4 + 16, address_8, '');
                if (typeof size_9 === 'number' && (size_9 & 0x7fffffff) === size_9) out[at_1 + 6] = size_9;
                else if (size_9 !== undefined) putU64(at_1 * 4 + 24, size_9, '');
                if (typeof stride_10 === 'number' && (stride_10 & 0x7fffffff) === stride_10) out[at_1 + 8] = stride_10;
                else if (stride_10 !== undefined) putU64(at_1 * 4 + 32, stride_10, '');
              } else if (!copyPrepared(at_1 + 4, addressRange_2, (addressRange_2 as runtime.MaybePrepared)?.[ENCODED], 'StridedDeviceAddressRangeKHR')) break flat;
            }
            if (typeof addressFlags_3 === 'string' && recentNames[4160 + (addressFlags_3.length & 31)] === addressFlags_3) out[at_1 + 10] = recentLow[4160 + (addressFlags_3.length & 31)];
            else if (addressFlags_3 !== undefined) recentAddressCommandFlagBitsKHR.putAny(at_1 + 10, addressFlags_3);
            if (countAddressRange_4 !== undefined) {
              if ((countAddressRange_4 as object).constructor === calls.plain) {
                const { address: address_11, size: size_12 } = countAddressRange_4 as runtime.Members;
                if (typeof address_11 === 'number' && (address_11 & 0x7fffffff) === address_11) out[at_1 + 12] = address_11;
                else if (address_11 !== undefined) putU64(at_1 * 4 + 48, address_11, '');
                if (typeof size_12 === 'number' && (size_12 & 0x7fffffff) === size_12) out[at_1 + 14] = size_12;
                else if (size_12 !== undefined) putU64(at_1 * 4 + 56, size_12, '');
              } else if (!copyPrepared(at_1 + 12, countAddressRange_4, (countAddressRange_4 as runtime.MaybePrepared)?.[ENCODED], 'DeviceAddressRangeKHR')) break flat;
            }
            if (typeof countAddressFlags_5 === 'string' && recentNames[4160 + (countAddressFlags_5.length & 31)] === countAddressFlags_5) out[at_1 + 16] = recentLow[4160 + (countAddressFlags_5.length & 31)];
            else if (countAddressFlags_5 !== undefined) recentAddressCommandFlagBitsKHR.putAny(at_1 + 16, countAddressFlags_5);
            if (typeof maxDrawCount_6 === 'number' && maxDrawCount_6 >>> 0 === maxDrawCount_6) out[at_1 + 17] = maxDrawCount_6;
            else if (maxDrawCount_6 !== undefined) break flat;
          } else if (!pointToPrepared(at + 4, info, (info as runtime.MaybePrepared)?.[ENCODED], 'DrawIndirectCount2InfoKHR')) break flat;
        } catch (error) {
          noteThrown(error);
          break flat;
        }
        out[at + 1] = head | end;
        out[at + 2] = self.low;
        out[at + 3] = self.high;
        if (end << 2 < calls.limit) {
          calls.top = calls.end = end << 2;
          calls.scope = 0;
        } else runRecord(end);
        return;
      }
      dropRecord(end);
    }
    generalDrawMeshTasksIndirectCount2EXT.call(this, info);
  };

  const singleDrawMeshTasksIndirectCount2EXT = function (
    self: runtime.HandleState,
    head: number,
    address$6: unknown,
    size$7: unknown,
    stride$8: unknown,
    addressFlags$2: unknown,
    address$10: unknown,
    size$11: unknown,
    countAddressFlags$4: unknown,
    maxDrawCount$5: unknown,
  ): boolean {
    const out = words, calls = stream;
    const at = calls.top >> 2;
    let end = at + 6;
    calls.top = RECORDS_END << 2;
    self.called |= 0x1;
    const at_1 = end;
    end += 18;
    if (end > RECORDS_END) return false;
    out[at + 4] = originLow + (at_1 << 2);
    out[at + 5] = originHigh;
    out[at_1] = 1000318010;
    if (typeof address$6 === 'number' && (address$6 & 0x7fffffff) === address$6) out[at_1 + 4] = address$6;
    else if (address$6 !== undefined) putU64(at_1 * 4 + 16, address$6, '');
    if (typeof size$7 === 'number' && (size$7 & 0x7fffffff) === size$7) out[at_1 + 6] = size$7;
    else if (size$7 !== undefined) putU64(at_1 * 4 + 24, size$7, '');
    if (typeof stride$8 === 'number' && (stride$8 & 0x7fffffff) === stride$8) out[at_1 + 8] = stride$8;
    else if (stride$8 !== undefined) putU64(at_1 * 4 + 32, stride$8, '');
    if (typeof addressFlags$2 === 'string' && recentNames[4160 + (addressFlags$2.length & 31)] === addressFlags$2) out[at_1 + 10] = recentLow[4160 + (addressFlags$2.length & 31)];
    else if (addressFlags$2 !== undefined) recentAddressCommandFlagBitsKHR.putAny(at_1 + 10, addressFlags$2);
    if (typeof address$10 === 'number' && (address$10 & 0x7fffffff) === address$10) out[at_1 + 12] = address$10;
    else if (address$10 !== undefined) putU64(at_1 * 4 + 48, address$10, '');
    if (typeof size$11 === 'number' && (size$11 & 0x7fffffff) === size$11) out[at_1 + 14] = size$11;
    else if (size$11 !== undefined) putU64(at_1 * 4 + 56, size$11, '');
    if (typeof countAddressFlags$4 === 'string' && recentNames[4160 + (countAddressFlags$4.length & 31)] === countAddressFlags$4) out[at_1 + 16] = recentLow[4160 + (countAddressFlags$4.length & 31)];
    else if (countAddressFlags$4 !== undefined) recentAddressCommandFlagBitsKHR.putAny(at_1 + 16, countAddressFlags$4);
    if (typeof maxDrawCount$5 === 'number' && maxDrawCount$5 >>> 0 === maxDrawCount$5) out[at_1 + 17] = maxDrawCount$5;
    else if (maxDrawCount$5 !== undefined) return false;
    out[at + 1] = head | end;
    out[at + 2] = self.low;
    out[at + 3] = self.high;
    if (end << 2 < calls.limit) {
      calls.top = calls.end = end << 2;
      calls.scope = 0;
    } else runRecord(end);
    return true;
  };

  return {
    setPrimitiveRestartIndexEXT(this: vk.CommandBuffer, primitiveRestartIndex: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[415];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 6;
        self.called |= 0x40;
        flat: {
          if (typeof primitiveRestartIndex === 'number' && primitiveRestartIndex >>> 0 === primitiveRestartIndex) out[at + 4] = primitiveRestartIndex;
          else if (primitiveRestartIndex !== undefined) break flat;
          out[at + 1] = head | end;
          out[at + 2] = self.low;
          out[at + 3] = self.high;
          if (end << 2 < calls.limit) {
            calls.top = calls.end = end << 2;
            calls.scope = 0;
          } else runRecord(end);
          return;
        }
        dropRecord(end);
      }
      generalSetPrimitiveRestartIndexEXT.call(this, primitiveRestartIndex);
    },

    setAttachmentFeedbackLoopEnableEXT(this: vk.CommandBuffer, aspectMask: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[419];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 6;
        calls.top = RECORDS_END << 2;
        self.called |= 0x40;
        flat: {
          try {
            if (typeof aspectMask === 'string' && recentNames[2400 + (aspectMask.length & 31)] === aspectMask) out[at + 4] = recentLow[2400 + (aspectMask.length & 31)];
            else if (aspectMask !== undefined) recentImageAspectFlagBits.putAny(at + 4, aspectMask);
          } catch (error) {
            noteThrown(error);
            break flat;
          }
          out[at + 1] = head | end;
          out[at + 2] = self.low;
          out[at + 3] = self.high;
          if (end << 2 < calls.limit) {
            calls.top = calls.end = end << 2;
            calls.scope = 0;
          } else runRecord(end);
          return;
        }
        dropRecord(end);
      }
      generalSetAttachmentFeedbackLoopEnableEXT.call(this, aspectMask);
    },

    drawMultiEXT(
      this: vk.CommandBuffer,
      vertexInfo: readonly vk.MultiDrawInfoEXT[] | null | undefined,
      instanceCount: number,
      firstInstance: number,
      stride?: number,
    ): void {
      const at = begin(this[STATE], 119, 6, 0x1);
      try {
        if (typeof instanceCount === 'number' && (instanceCount & 0x7fffffff) === instanceCount) stream.i32[(at >> 2) + 10] = instanceCount;
        else putU32(at + 40, instanceCount, 'instanceCount');
        if (typeof firstInstance === 'number' && (firstInstance & 0x7fffffff) === firstInstance) stream.i32[(at >> 2) + 12] = firstInstance;
        else putU32(at + 48, firstInstance, 'firstInstance');
        if (typeof stride === 'number' && (stride & 0x7fffffff) === stride) stream.i32[(at >> 2) + 14] = stride;
        else if (stride !== undefined) putU32(at + 56, stride, 'stride');
        if (vertexInfo !== undefined && vertexInfo !== null) putWord(at + 24, putStrided(at + 32, vertexInfo, 'vertexInfo', at + 56, 8, putMultiDrawInfoEXT));
        append(at);
      } catch (error) {
        throw abandon(error, 'drawMultiEXT');
      }
    },

    drawMultiIndexedEXT(
      this: vk.CommandBuffer,
      indexInfo: readonly vk.MultiDrawIndexedInfoEXT[] | null | undefined,
      instanceCount: number,
      firstInstance: number,
      stride?: number,
      vertexOffset?: number | null,
    ): void {
      const at = begin(this[STATE], 120, 7, 0x1);
      try {
        if (typeof instanceCount === 'number' && (instanceCount & 0x7fffffff) === instanceCount) stream.i32[(at >> 2) + 10] = instanceCount;
        else putU32(at + 40, instanceCount, 'instanceCount');
        if (typeof firstInstance === 'number' && (firstInstance & 0x7fffffff) === firstInstance) stream.i32[(at >> 2) + 12] = firstInstance;
        else putU32(at + 48, firstInstance, 'firstInstance');
        if (typeof stride === 'number' && (stride & 0x7fffffff) === stride) stream.i32[(at >> 2) + 14] = stride;
        else if (stride !== undefined) putU32(at + 56, stride, 'stride');
        if (vertexOffset !== undefined && vertexOffset !== null) putI32(allocate(at + 64, 4), vertexOffset, 'vertexOffset');
        if (indexInfo !== undefined && indexInfo !== null) putWord(at + 24, putStrided(at + 32, indexInfo, 'indexInfo', at + 56, 12, putMultiDrawIndexedInfoEXT));
        append(at);
      } catch (error) {
        throw abandon(error, 'drawMultiIndexedEXT');
      }
    },

    beginConditionalRenderingEXT(this: vk.CommandBuffer, conditionalRenderingBegin: unknown): void {
      const calls = stream;
      const self = this[STATE];
      const head = self.commands[603];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        flat: {
          try {
            if ((conditionalRenderingBegin as object).constructor !== calls.plain || (conditionalRenderingBegin as runtime.Members).next !== undefined) break flat;
            const { buffer: buffer$1, offset: offset$2, flags: flags$3 } = conditionalRenderingBegin as runtime.Members;
            const state$4 = (buffer$1 as vk.Handle)[STATE];
            if (state$4.key !== self.scope + 8) break flat;
            if (singleBeginConditionalRenderingEXT(self, head, state$4, offset$2, flags$3)) return;
          } catch (error) {
            noteThrown(error);
          }
        }
        dropRecord();
      }
      flatBeginConditionalRenderingEXT.call(this, conditionalRenderingBegin);
    },

    endConditionalRenderingEXT(this: vk.CommandBuffer): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[607];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 4;
        self.called |= 0x3fffffff;
        out[at + 1] = head | end;
        out[at + 2] = self.low;
        out[at + 3] = self.high;
        if (end << 2 < calls.limit) {
          calls.top = calls.end = end << 2;
          calls.scope = 0;
        } else runRecord(end);
        return;
      }
      generalEndConditionalRenderingEXT.call(this);
    },

    beginCustomResolveEXT(this: vk.CommandBuffer, beginCustomResolveInfo: unknown): void {
      const calls = stream;
      single: {
        if (!(beginCustomResolveInfo !== undefined && beginCustomResolveInfo !== null)) break single;
        const self = this[STATE];
        const head = self.commands[611];
        if (head !== 0 && calls.scope === 0) {
          calls.scope = self.scope;
          flat: {
            try {
              if ((beginCustomResolveInfo as object).constructor !== calls.plain || (beginCustomResolveInfo as runtime.Members).next !== undefined) break flat;
              const {  } = beginCustomResolveInfo as runtime.Members;
              if (singleBeginCustomResolveEXT(self, head)) return;
            } catch (error) {
              noteThrown(error);
            }
          }
          dropRecord();
        }
      }
      flatBeginCustomResolveEXT.call(this, beginCustomResolveInfo);
    },

    debugMarkerBeginEXT(this: vk.CommandBuffer, markerInfo: vk.DebugMarkerMarkerInfoEXT): void {
      const at = begin(this[STATE], 203, 2, 0x0);
      try {
        putDebugMarkerMarkerInfoEXT(allocate(at + 24, 40), markerInfo, 'markerInfo');
        append(at);
      } catch (error) {
        throw abandon(error, 'debugMarkerBeginEXT');
      }
    },

    debugMarkerEndEXT(this: vk.CommandBuffer): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[819];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 4;
        out[at + 1] = head | end;
        out[at + 2] = self.low;
        out[at + 3] = self.high;
        if (end << 2 < calls.limit) {
          calls.top = calls.end = end << 2;
          calls.scope = 0;
        } else runRecord(end);
        return;
      }
      generalDebugMarkerEndEXT.call(this);
    },

    debugMarkerInsertEXT(this: vk.CommandBuffer, markerInfo: vk.DebugMarkerMarkerInfoEXT): void {
      const at = begin(this[STATE], 205, 2, 0x0);
      try {
        putDebugMarkerMarkerInfoEXT(allocate(at + 24, 40), markerInfo, 'markerInfo');
        append(at);
      } catch (error) {
        throw abandon(error, 'debugMarkerInsertEXT');
      }
    },

    executeGeneratedCommandsEXT(
      this: vk.CommandBuffer,
      isPreprocessed: unknown,
      generatedCommandsInfo: unknown,
    ): void {
      const calls = stream;
      const self = this[STATE];
      const head = self.commands[859];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        flat: {
          try {
            if ((generatedCommandsInfo as object).constructor !== calls.plain || (generatedCommandsInfo as runtime.Members).next !== undefined) break flat;
            const { shaderStages: shaderStages$1, indirectExecutionSet: indirectExecutionSet$2, indirectCommandsLayout: indirectCommandsLayout$3, indirectAddress: indirectAddress$4, indirectAddressSize: indirectAddressSize$5, preprocessAddress: preprocessAddress$6, preprocessSize: preprocessSize$7, maxSequenceCount: maxSequenceCount$8, sequenceCountAddress: sequenceCountAddress$9, maxDrawCount: maxDrawCount$10 } = generatedCommandsInfo as runtime.Members;
            const state$11 = indirectExecutionSet$2 !== undefined && indirectExecutionSet$2 !== null ? (indirectExecutionSet$2 as vk.Handle)[STATE] : NO_HANDLE;
            if (state$11.key !== self.scope + 29 && state$11 !== NO_HANDLE) break flat;
            const state$12 = (indirectCommandsLayout$3 as vk.Handle)[STATE];
            if (state$12.key !== self.scope + 28) break flat;
            if (singleExecuteGeneratedCommandsEXT(self, head, isPreprocessed, shaderStages$1, state$11, state$12, indirectAddress$4, indirectAddressSize$5, preprocessAddress$6, preprocessSize$7, maxSequenceCount$8, sequenceCountAddress$9, maxDrawCount$10)) return;
          } catch (error) {
            noteThrown(error);
          }
        }
        dropRecord();
      }
      flatExecuteGeneratedCommandsEXT.call(this, isPreprocessed, generatedCommandsInfo);
    },

    preprocessGeneratedCommandsEXT(
      this: vk.CommandBuffer,
      generatedCommandsInfo: unknown,
      stateCommandBuffer: unknown,
    ): void {
      const calls = stream;
      const self = this[STATE];
      const head = self.commands[863];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        flat: {
          try {
            if ((generatedCommandsInfo as object).constructor !== calls.plain || (generatedCommandsInfo as runtime.Members).next !== undefined) break flat;
            const { shaderStages: shaderStages$1, indirectExecutionSet: indirectExecutionSet$2, indirectCommandsLayout: indirectCommandsLayout$3, indirectAddress: indirectAddress$4, indirectAddressSize: indirectAddressSize$5, preprocessAddress: preprocessAddress$6, preprocessSize: preprocessSize$7, maxSequenceCount: maxSequenceCount$8, sequenceCountAddress: sequenceCountAddress$9, maxDrawCount: maxDrawCount$10 } = generatedCommandsInfo as runtime.Members;
            const state$11 = indirectExecutionSet$2 !== undefined && indirectExecutionSet$2 !== null ? (indirectExecutionSet$2 as vk.Handle)[STATE] : NO_HANDLE;
            if (state$11.key !== self.scope + 29 && state$11 !== NO_HANDLE) break flat;
            const state$12 = (indirectCommandsLayout$3 as vk.Handle)[STATE];
            if (state$12.key !== self.scope + 28) break flat;
            const state$13 = (stateCommandBuffer as vk.Handle)[STATE];
            if (state$13.key !== self.scope + 6) break flat;
            if (singlePreprocessGeneratedCommandsEXT(self, head, shaderStages$1, state$11, state$12, indirectAddress$4, indirectAddressSize$5, preprocessAddress$6, preprocessSize$7, maxSequenceCount$8, sequenceCountAddress$9, maxDrawCount$10, state$13)) return;
          } catch (error) {
            noteThrown(error);
          }
        }
        dropRecord();
      }
      flatPreprocessGeneratedCommandsEXT.call(this, generatedCommandsInfo, stateCommandBuffer);
    },

    setDiscardRectangleEXT(
      this: vk.CommandBuffer,
      firstDiscardRectangle: unknown,
      discardRectangles: unknown,
    ): void {
      const calls = stream;
      single: {
        if (!Array.isArray(discardRectangles) || discardRectangles.length !== 1) break single;
        const self = this[STATE];
        const head = self.commands[1139];
        if (head !== 0 && calls.scope === 0) {
          calls.scope = self.scope;
          flat: {
            try {
              const item$1 = (discardRectangles as unknown[])[0];
              if ((item$1 as object).constructor !== calls.plain) break flat;
              const { offset: offset$2, extent: extent$3 } = item$1 as runtime.Members;
              const given$6 = offset$2 === undefined ? EMPTY : offset$2;
              if ((given$6 as object).constructor !== calls.plain) break flat;
              const { x: x$4, y: y$5 } = given$6 as runtime.Members;
              const given$9 = extent$3 === undefined ? EMPTY : extent$3;
              if ((given$9 as object).constructor !== calls.plain) break flat;
              const { width: width$7, height: height$8 } = given$9 as runtime.Members;
              if (singleSetDiscardRectangleEXT(self, head, firstDiscardRectangle, x$4, y$5, width$7, height$8)) return;
            } catch (error) {
              noteThrown(error);
            }
          }
          dropRecord();
        }
      }
      flatSetDiscardRectangleEXT.call(this, firstDiscardRectangle, discardRectangles);
    },

    setDiscardRectangleEnableEXT(this: vk.CommandBuffer, discardRectangleEnable: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[1143];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 6;
        self.called |= 0x40;
        flat: {
          if (typeof discardRectangleEnable === 'boolean') out[at + 4] = discardRectangleEnable ? 1 : 0;
          else break flat;
          out[at + 1] = head | end;
          out[at + 2] = self.low;
          out[at + 3] = self.high;
          if (end << 2 < calls.limit) {
            calls.top = calls.end = end << 2;
            calls.scope = 0;
          } else runRecord(end);
          return;
        }
        dropRecord(end);
      }
      generalSetDiscardRectangleEnableEXT.call(this, discardRectangleEnable);
    },

    setDiscardRectangleModeEXT(this: vk.CommandBuffer, discardRectangleMode: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[1147];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 6;
        calls.top = RECORDS_END << 2;
        self.called |= 0x40;
        flat: {
          try {
            if (typeof discardRectangleMode === 'string' && recentNames[8384 + (discardRectangleMode.length & 31)] === discardRectangleMode) out[at + 4] = recentLow[8384 + (discardRectangleMode.length & 31)];
            else recentDiscardRectangleModeEXT.putOne(at + 4, discardRectangleMode);
          } catch (error) {
            noteThrown(error);
            break flat;
          }
          out[at + 1] = head | end;
          out[at + 2] = self.low;
          out[at + 3] = self.high;
          if (end << 2 < calls.limit) {
            calls.top = calls.end = end << 2;
            calls.scope = 0;
          } else runRecord(end);
          return;
        }
        dropRecord(end);
      }
      generalSetDiscardRectangleModeEXT.call(this, discardRectangleMode);
    },

    setSampleLocationsEXT(this: vk.CommandBuffer, sampleLocationsInfo: unknown): void {
      const out = words, calls = stream, outFloats = floats, baseLow = originLow;
      const baseHigh = originHigh;
      const self = this[STATE];
      const head = self.commands[1151];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 6;
        calls.top = RECORDS_END << 2;
        self.called |= 0x40;
        flat: {
          try {
            if ((sampleLocationsInfo as object).constructor === calls.plain) {
              const at_1 = end;
              end += 10;
              if (end > RECORDS_END) break flat;
              out[at + 4] = baseLow + (at_1 << 2);
              out[at + 5] = baseHigh;
              const {
                next: next_5, sampleLocationsPerPixel: sampleLocationsPerPixel_2,
                sampleLocationGridSize: sampleLocationGridSize_3, sampleLocations: sampleLocations_4,
              } = sampleLocationsInfo as runtime.Members;
              if (next_5 !== undefined && next_5 !== null) break flat;
              out[at_1] = 1000143000;
              if (typeof sampleLocationsPerPixel_2 === 'number' && (sampleLocationsPerPixel_2 & 0x7fffffff) === sampleLocationsPerPixel_2) out[at_1 + 4] = sampleLocationsPerPixel_2;
              else if (sampleLocationsPerPixel_2 !== undefined) putU32(at_1 * 4 + 16, sampleLocationsPerPixel_2, '');
              if (sampleLocationGridSize_3 !== undefined) {
                if ((sampleLocationGridSize_3 as object).constructor === calls.plain) {
                  const { width: width_6, height: height_7 } = sampleLocationGridSize_3 as runtime.Members;
                  if (typeof width_6 === 'number' && width_6 >>> 0 === width_6) out[at_1 + 5] = width_6;
                  else if (width_6 !== undefined) break flat;
                  if (typeof height_7 === 'number' && height_7 >>> 0 === height_7) out[at_1 + 6] = height_7;
                  else if (height_7 !== undefined) break flat;
                } else if (!copyPrepared(at_1 + 5, sampleLocationGridSize_3, (sampleLocationGridSize_3 as runtime.MaybePrepared)?.[ENCODED], 'Extent2D')) break flat;
              }
              if (sampleLocations_4 !== undefined && sampleLocations_4 !== null) {
                if (!Array.isArray(sampleLocations_4)) break flat;
                const length_8 = (sampleLocations_4 as unknown[]).length;
                if ((length_8 & 0xffff) !== length_8) break flat;
                if (length_8 > 0) {
                  const at_9 = end;
                  end += length_8 * 2;
                  if (end > RECORDS_END) break flat;
                  out[at_1 + 8] = baseLow + (at_9 << 2);
                  out[at_1 + 9] = baseHigh;
                  for (let index_10 = 0; index_10 < length_8; index_10++) {
                    const item_11: unknown = (sampleLocations_4 as unknown[])[index_10];
                    const at_12 = at_9 + index_10 * 2;
                    if ((item_11 as object).constructor === calls.plain) {
                      const { x: x_13, y: y_14 } = item_11 as runtime.Members;
                      if (typeof x_13 === 'number' && x_13 === x_13) outFloats[at_12] = x_13;
                      else if (x_13 !== undefined) break flat;
                      if (typeof y_14 === 'number' && y_14 === y_14) outFloats[at_12 + 1] = y_14;
                      else if (y_14 !== undefined) break flat;
                    } else if (index_10 === 0 && pointToRow(at_1 + 8, item_11, (item_11 as runtime.MaybePrepared)?.[ENCODED], 'SampleLocationEXT', sampleLocations_4, length_8)) break;
                    else if (!copyPrepared(at_12, item_11, (item_11 as runtime.MaybePrepared)?.[ENCODED], 'SampleLocationEXT')) break flat;
                  }
                }
                out[at_1 + 7] = length_8;
              }
            } else if (!pointToPrepared(at + 4, sampleLocationsInfo, (sampleLocationsInfo as runtime.MaybePrepared)?.[ENCODED], 'SampleLocationsInfoEXT')) break flat;
          } catch (error) {
            noteThrown(error);
            break flat;
          }
          out[at + 1] = head | end;
          out[at + 2] = self.low;
          out[at + 3] = self.high;
          if (end << 2 < calls.limit) {
            calls.top = calls.end = end << 2;
            calls.scope = 0;
          } else runRecord(end);
          return;
        }
        dropRecord(end);
      }
      generalSetSampleLocationsEXT.call(this, sampleLocationsInfo);
    },

    beginDebugUtilsLabelEXT(this: vk.CommandBuffer, labelInfo: vk.DebugUtilsLabelEXT): void {
      const at = begin(this[STATE], 318, 2, 0x0);
      try {
        putDebugUtilsLabelEXT(allocate(at + 24, 40), labelInfo, 'labelInfo');
        append(at);
      } catch (error) {
        throw abandon(error, 'beginDebugUtilsLabelEXT');
      }
    },

    endDebugUtilsLabelEXT(this: vk.CommandBuffer): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[1279];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 4;
        out[at + 1] = head | end;
        out[at + 2] = self.low;
        out[at + 3] = self.high;
        if (end << 2 < calls.limit) {
          calls.top = calls.end = end << 2;
          calls.scope = 0;
        } else runRecord(end);
        return;
      }
      generalEndDebugUtilsLabelEXT.call(this);
    },

    insertDebugUtilsLabelEXT(this: vk.CommandBuffer, labelInfo: vk.DebugUtilsLabelEXT): void {
      const at = begin(this[STATE], 320, 2, 0x0);
      try {
        putDebugUtilsLabelEXT(allocate(at + 24, 40), labelInfo, 'labelInfo');
        append(at);
      } catch (error) {
        throw abandon(error, 'insertDebugUtilsLabelEXT');
      }
    },

    bindTransformFeedbackBuffersEXT(
      this: vk.CommandBuffer,
      firstBinding: unknown,
      buffers: unknown,
      offsets: unknown,
      sizes: unknown,
    ): void {
      single: {
        if (!Array.isArray(buffers) || buffers.length !== 1) break single;
        if (!Array.isArray(offsets) || offsets.length !== 1) break single;
        const length$4 = Array.isArray(sizes) ? sizes.length : sizes !== undefined && sizes !== null ? -1 : 0;
        if (length$4 !== 0 && length$4 !== 1) break single;
        const self = this[STATE];
        const head = self.commands[1359];
        if (head !== 0 && stream.scope === 0) {
          stream.scope = self.scope;
          flat: {
            try {
              const item$1 = (buffers as unknown[])[0];
              const state$2 = (item$1 as vk.Handle)[STATE];
              if (state$2.key !== self.scope + 8) break flat;
              const item$3 = (offsets as unknown[])[0];
              const item$5 = length$4 === 0 ? 0 : (sizes as unknown[])[0];
              if (singleBindTransformFeedbackBuffersEXT(self, head, firstBinding, state$2, item$3, length$4, item$5)) return;
            } catch (error) {
              noteThrown(error);
            }
          }
          dropRecord();
        }
      }
      flatBindTransformFeedbackBuffersEXT.call(this, firstBinding, buffers, offsets, sizes);
    },

    beginTransformFeedbackEXT(
      this: vk.CommandBuffer,
      firstCounterBuffer: unknown,
      counterBuffers: unknown,
      counterBufferOffsets: unknown,
    ): void {
      single: {
        const length$1 = Array.isArray(counterBuffers) ? counterBuffers.length : counterBuffers !== undefined && counterBuffers !== null ? -1 : 0;
        if (length$1 !== 0 && length$1 !== 1) break single;
        const length$4 = Array.isArray(counterBufferOffsets) ? counterBufferOffsets.length : counterBufferOffsets !== undefined && counterBufferOffsets !== null ? -1 : 0;
        if (length$4 !== 0 && length$4 !== 1) break single;
        const self = this[STATE];
        const head = self.commands[1363];
        if (head !== 0 && stream.scope === 0) {
          stream.scope = self.scope;
          flat: {
            try {
              const item$2 = length$1 === 0 ? null : (counterBuffers as unknown[])[0];
              const state$3 = item$2 !== null ? (item$2 as vk.Handle)[STATE] : NO_HANDLE;
              if (state$3.key !== self.scope + 8 && state$3 !== NO_HANDLE) break flat;
              const item$5 = length$4 === 0 ? 0 : (counterBufferOffsets as unknown[])[0];
              if (singleBeginTransformFeedbackEXT(self, head, firstCounterBuffer, length$1, state$3, length$4, item$5)) return;
            } catch (error) {
              noteThrown(error);
            }
          }
          dropRecord();
        }
      }
      flatBeginTransformFeedbackEXT.call(this, firstCounterBuffer, counterBuffers, counterBufferOffsets);
    },

    endTransformFeedbackEXT(
      this: vk.CommandBuffer,
      firstCounterBuffer: unknown,
      counterBuffers: unknown,
      counterBufferOffsets: unknown,
    ): void {
      single: {
        const length$1 = Array.isArray(counterBuffers) ? counterBuffers.length : counterBuffers !== undefined && counterBuffers !== null ? -1 : 0;
        if (length$1 !== 0 && length$1 !== 1) break single;
        const length$4 = Array.isArray(counterBufferOffsets) ? counterBufferOffsets.length : counterBufferOffsets !== undefined && counterBufferOffsets !== null ? -1 : 0;
        if (length$4 !== 0 && length$4 !== 1) break single;
        const self = this[STATE];
        const head = self.commands[1367];
        if (head !== 0 && stream.scope === 0) {
          stream.scope = self.scope;
          flat: {
            try {
              const item$2 = length$1 === 0 ? null : (counterBuffers as unknown[])[0];
              const state$3 = item$2 !== null ? (item$2 as vk.Handle)[STATE] : NO_HANDLE;
              if (state$3.key !== self.scope + 8 && state$3 !== NO_HANDLE) break flat;
              const item$5 = length$4 === 0 ? 0 : (counterBufferOffsets as unknown[])[0];
              if (singleEndTransformFeedbackEXT(self, head, firstCounterBuffer, length$1, state$3, length$4, item$5)) return;
            } catch (error) {
              noteThrown(error);
            }
          }
          dropRecord();
        }
      }
      flatEndTransformFeedbackEXT.call(this, firstCounterBuffer, counterBuffers, counterBufferOffsets);
    },

    beginQueryIndexedEXT(
      this: vk.CommandBuffer,
      queryPool: unknown,
      query_: unknown,
      flags: unknown,
      index: unknown,
    ): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[1371];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 12;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x3fffffff;
        flat: {
          try {
            const state_1 = (queryPool as vk.Handle)[STATE];
            if (state_1.key !== scope + 22) break flat;
            out[at + 4] = state_1.low;
            out[at + 5] = state_1.high;
            if (typeof query_ === 'number' && query_ >>> 0 === query_) out[at + 6] = query_;
            else break flat;
            if (typeof flags === 'string' && recentNames[2080 + (flags.length & 31)] === flags) out[at + 8] = recentLow[2080 + (flags.length & 31)];
            else if (flags !== undefined) recentQueryControlFlagBits.putAny(at + 8, flags);
            if (typeof index === 'number' && index >>> 0 === index) out[at + 10] = index;
            else break flat;
          } catch (error) {
            noteThrown(error);
            break flat;
          }
          out[at + 1] = head | end;
          out[at + 2] = self.low;
          out[at + 3] = self.high;
          if (end << 2 < calls.limit) {
            calls.top = calls.end = end << 2;
            calls.scope = 0;
          } else runRecord(end);
          return;
        }
        dropRecord(end);
      }
      generalBeginQueryIndexedEXT.call(this, queryPool, query_, flags, index);
    },

    endQueryIndexedEXT(this: vk.CommandBuffer, queryPool: unknown, query_: unknown, index: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[1375];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 10;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x3fffffff;
        flat: {
          try {
            const state_1 = (queryPool as vk.Handle)[STATE];
            if (state_1.key !== scope + 22) break flat;
            out[at + 4] = state_1.low;
            out[at + 5] = state_1.high;
            if (typeof query_ === 'number' && query_ >>> 0 === query_) out[at + 6] = query_;
            else break flat;
            if (typeof index === 'number' && index >>> 0 === index) out[at + 8] = index;
            else break flat;
          } catch (error) {
            noteThrown(error);
            break flat;
          }
          out[at + 1] = head | end;
          out[at + 2] = self.low;
          out[at + 3] = self.high;
          if (end << 2 < calls.limit) {
            calls.top = calls.end = end << 2;
            calls.scope = 0;
          } else runRecord(end);
          return;
        }
        dropRecord(end);
      }
      generalEndQueryIndexedEXT.call(this, queryPool, query_, index);
    },

    drawIndirectByteCountEXT(
      this: vk.CommandBuffer,
      instanceCount: unknown,
      firstInstance: unknown,
      counterBuffer: unknown,
      counterBufferOffset: unknown,
      counterOffset: unknown,
      vertexStride: unknown,
    ): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[1379];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 16;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x1;
        flat: {
          try {
            if (typeof instanceCount === 'number' && instanceCount >>> 0 === instanceCount) out[at + 4] = instanceCount;
            else break flat;
            if (typeof firstInstance === 'number' && firstInstance >>> 0 === firstInstance) out[at + 6] = firstInstance;
            else break flat;
            const state_1 = (counterBuffer as vk.Handle)[STATE];
            if (state_1.key !== scope + 8) break flat;
            out[at + 8] = state_1.low;
            out[at + 9] = state_1.high;
            if (typeof counterBufferOffset === 'number' && (counterBufferOffset & 0x7fffffff) === counterBufferOffset) out[at + 10] = counterBufferOffset;
            else putU64(at * 4 + 40, counterBufferOffset, '');
            if (typeof counterOffset === 'number' && counterOffset >>> 0 === counterOffset) out[at + 12] = counterOffset;
            else break flat;
            if (typeof vertexStride === 'number' && vertexStride >>> 0 === vertexStride) out[at + 14] = vertexStride;
            else break flat;
          } catch (error) {
            noteThrown(error);
            break flat;
          }
          out[at + 1] = head | end;
          out[at + 2] = self.low;
          out[at + 3] = self.high;
          if (end << 2 < calls.limit) {
            calls.top = calls.end = end << 2;
            calls.scope = 0;
          } else runRecord(end);
          return;
        }
        dropRecord(end);
      }
      generalDrawIndirectByteCountEXT.call(this, instanceCount, firstInstance, counterBuffer, counterBufferOffset, counterOffset, vertexStride);
    },

    drawMeshTasksEXT(
      this: vk.CommandBuffer,
      groupCountX: unknown,
      groupCountY: unknown,
      groupCountZ: unknown,
    ): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[1415];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 10;
        self.called |= 0x1;
        flat: {
          if (typeof groupCountX === 'number' && groupCountX >>> 0 === groupCountX) out[at + 4] = groupCountX;
          else break flat;
          if (typeof groupCountY === 'number' && groupCountY >>> 0 === groupCountY) out[at + 6] = groupCountY;
          else break flat;
          if (typeof groupCountZ === 'number' && groupCountZ >>> 0 === groupCountZ) out[at + 8] = groupCountZ;
          else break flat;
          out[at + 1] = head | end;
          out[at + 2] = self.low;
          out[at + 3] = self.high;
          if (end << 2 < calls.limit) {
            calls.top = calls.end = end << 2;
            calls.scope = 0;
          } else runRecord(end);
          return;
        }
        dropRecord(end);
      }
      generalDrawMeshTasksEXT.call(this, groupCountX, groupCountY, groupCountZ);
    },

    drawMeshTasksIndirectEXT(
      this: vk.CommandBuffer,
      buffer: unknown,
      offset: unknown,
      drawCount: unknown,
      stride: unknown,
    ): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[1419];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 12;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x1;
        flat: {
          try {
            const state_1 = (buffer as vk.Handle)[STATE];
            if (state_1.key !== scope + 8) break flat;
            out[at + 4] = state_1.low;
            out[at + 5] = state_1.high;
            if (typeof offset === 'number' && (offset & 0x7fffffff) === offset) out[at + 6] = offset;
            else putU64(at * 4 + 24, offset, '');
            if (typeof drawCount === 'number' && drawCount >>> 0 === drawCount) out[at + 8] = drawCount;
            else break flat;
            if (typeof stride === 'number' && stride >>> 0 === stride) out[at + 10] = stride;
            else break flat;
          } catch (error) {
            noteThrown(error);
            break flat;
          }
          out[at + 1] = head | end;
          out[at + 2] = self.low;
          out[at + 3] = self.high;
          if (end << 2 < calls.limit) {
            calls.top = calls.end = end << 2;
            calls.scope = 0;
          } else runRecord(end);
          return;
        }
        dropRecord(end);
      }
      generalDrawMeshTasksIndirectEXT.call(this, buffer, offset, drawCount, stride);
    },

    drawMeshTasksIndirectCountEXT(
      this: vk.CommandBuffer,
      buffer: unknown,
      offset: unknown,
      countBuffer: unknown,
      countBufferOffset: unknown,
      maxDrawCount: unknown,
      stride: unknown,
    ): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[1423];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 16;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x1;
        flat: {
          try {
            const state_1 = (buffer as vk.Handle)[STATE];
            if (state_1.key !== scope + 8) break flat;
            out[at + 4] = state_1.low;
            out[at + 5] = state_1.high;
            if (typeof offset === 'number' && (offset & 0x7fffffff) === offset) out[at + 6] = offset;
            else putU64(at * 4 + 24, offset, '');
            const state_2 = (countBuffer as vk.Handle)[STATE];
            if (state_2.key !== scope + 8) break flat;
            out[at + 8] = state_2.low;
            out[at + 9] = state_2.high;
            if (typeof countBufferOffset === 'number' && (countBufferOffset & 0x7fffffff) === countBufferOffset) out[at + 10] = countBufferOffset;
            else putU64(at * 4 + 40, countBufferOffset, '');
            if (typeof maxDrawCount === 'number' && maxDrawCount >>> 0 === maxDrawCount) out[at + 12] = maxDrawCount;
            else break flat;
            if (typeof stride === 'number' && stride >>> 0 === stride) out[at + 14] = stride;
            else break flat;
          } catch (error) {
            noteThrown(error);
            break flat;
          }
          out[at + 1] = head | end;
          out[at + 2] = self.low;
          out[at + 3] = self.high;
          if (end << 2 < calls.limit) {
            calls.top = calls.end = end << 2;
            calls.scope = 0;
          } else runRecord(end);
          return;
        }
        dropRecord(end);
      }
      generalDrawMeshTasksIndirectCountEXT.call(this, buffer, offset, countBuffer, countBufferOffset, maxDrawCount, stride);
    },

    setPatchControlPointsEXT(this: vk.CommandBuffer, patchControlPoints: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[1791];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 6;
        self.called |= 0x40;
        flat: {
          if (typeof patchControlPoints === 'number' && patchControlPoints >>> 0 === patchControlPoints) out[at + 4] = patchControlPoints;
          else break flat;
          out[at + 1] = head | end;
          out[at + 2] = self.low;
          out[at + 3] = self.high;
          if (end << 2 < calls.limit) {
            calls.top = calls.end = end << 2;
            calls.scope = 0;
          } else runRecord(end);
          return;
        }
        dropRecord(end);
      }
      generalSetPatchControlPointsEXT.call(this, patchControlPoints);
    },

    setLogicOpEXT(this: vk.CommandBuffer, logicOp: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[1803];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 6;
        calls.top = RECORDS_END << 2;
        self.called |= 0x40;
        flat: {
          try {
            if (typeof logicOp === 'string' && recentNames[7648 + (logicOp.length & 31)] === logicOp) out[at + 4] = recentLow[7648 + (logicOp.length & 31)];
            else recentLogicOp.putOne(at + 4, logicOp);
          } catch (error) {
            noteThrown(error);
            break flat;
          }
          out[at + 1] = head | end;
          out[at + 2] = self.low;
          out[at + 3] = self.high;
          if (end << 2 < calls.limit) {
            calls.top = calls.end = end << 2;
            calls.scope = 0;
          } else runRecord(end);
          return;
        }
        dropRecord(end);
      }
      generalSetLogicOpEXT.call(this, logicOp);
    },

    setTessellationDomainOriginEXT(this: vk.CommandBuffer, domainOrigin: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[1811];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 6;
        calls.top = RECORDS_END << 2;
        self.called |= 0x40;
        flat: {
          try {
            if (typeof domainOrigin === 'string' && recentNames[11328 + (domainOrigin.length & 31)] === domainOrigin) out[at + 4] = recentLow[11328 + (domainOrigin.length & 31)];
            else recentTessellationDomainOrigin.putOne(at + 4, domainOrigin);
          } catch (error) {
            noteThrown(error);
            break flat;
          }
          out[at + 1] = head | end;
          out[at + 2] = self.low;
          out[at + 3] = self.high;
          if (end << 2 < calls.limit) {
            calls.top = calls.end = end << 2;
            calls.scope = 0;
          } else runRecord(end);
          return;
        }
        dropRecord(end);
      }
      generalSetTessellationDomainOriginEXT.call(this, domainOrigin);
    },

    setDepthClampEnableEXT(this: vk.CommandBuffer, depthClampEnable: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[1815];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 6;
        self.called |= 0x40;
        flat: {
          if (typeof depthClampEnable === 'boolean') out[at + 4] = depthClampEnable ? 1 : 0;
          else break flat;
          out[at + 1] = head | end;
          out[at + 2] = self.low;
          out[at + 3] = self.high;
          if (end << 2 < calls.limit) {
            calls.top = calls.end = end << 2;
            calls.scope = 0;
          } else runRecord(end);
          return;
        }
        dropRecord(end);
      }
      generalSetDepthClampEnableEXT.call(this, depthClampEnable);
    },

    setPolygonModeEXT(this: vk.CommandBuffer, polygonMode: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[1819];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 6;
        calls.top = RECORDS_END << 2;
        self.called |= 0x40;
        flat: {
          try {
            if (typeof polygonMode === 'string' && recentNames[7328 + (polygonMode.length & 31)] === polygonMode) out[at + 4] = recentLow[7328 + (polygonMode.length & 31)];
            else recentPolygonMode.putOne(at + 4, polygonMode);
          } catch (error) {
            noteThrown(error);
            break flat;
          }
          out[at + 1] = head | end;
          out[at + 2] = self.low;
          out[at + 3] = self.high;
          if (end << 2 < calls.limit) {
            calls.top = calls.end = end << 2;
            calls.scope = 0;
          } else runRecord(end);
          return;
        }
        dropRecord(end);
      }
      generalSetPolygonModeEXT.call(this, polygonMode);
    },

    setRasterizationSamplesEXT(this: vk.CommandBuffer, rasterizationSamples: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[1823];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 6;
        calls.top = RECORDS_END << 2;
        self.called |= 0x40;
        flat: {
          try {
            if (typeof rasterizationSamples === 'number' && (rasterizationSamples & 0x7fffffff) === rasterizationSamples) out[at + 4] = rasterizationSamples;
            else putU32(at * 4 + 16, rasterizationSamples, '');
          } catch (error) {
            noteThrown(error);
            break flat;
          }
          out[at + 1] = head | end;
          out[at + 2] = self.low;
          out[at + 3] = self.high;
          if (end << 2 < calls.limit) {
            calls.top = calls.end = end << 2;
            calls.scope = 0;
          } else runRecord(end);
          return;
        }
        dropRecord(end);
      }
      generalSetRasterizationSamplesEXT.call(this, rasterizationSamples);
    },

    setSampleMaskEXT(
      this: vk.CommandBuffer,
      samples: vk.SampleCountFlagBits,
      sampleMask?: readonly number[] | Uint32Array | null,
    ): void {
      const at = begin(this[STATE], 456, 3, 0x40);
      try {
        putU32(at + 24, samples, 'samples');
        if (sampleMask !== undefined && sampleMask !== null) checkLengthIfAny(putU32Array(at + 32, sampleMask, 'sampleMask'), Math.ceil(stream.memory.u32(at + 24) / 32), 'sampleMask');
        append(at);
      } catch (error) {
        throw abandon(error, 'setSampleMaskEXT');
      }
    },

    setAlphaToCoverageEnableEXT(this: vk.CommandBuffer, alphaToCoverageEnable: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[1831];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 6;
        self.called |= 0x40;
        flat: {
          if (typeof alphaToCoverageEnable === 'boolean') out[at + 4] = alphaToCoverageEnable ? 1 : 0;
          else break flat;
          out[at + 1] = head | end;
          out[at + 2] = self.low;
          out[at + 3] = self.high;
          if (end << 2 < calls.limit) {
            calls.top = calls.end = end << 2;
            calls.scope = 0;
          } else runRecord(end);
          return;
        }
        dropRecord(end);
      }
      generalSetAlphaToCoverageEnableEXT.call(this, alphaToCoverageEnable);
    },

    setAlphaToOneEnableEXT(this: vk.CommandBuffer, alphaToOneEnable: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[1835];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 6;
        self.called |= 0x40;
        flat: {
          if (typeof alphaToOneEnable === 'boolean') out[at + 4] = alphaToOneEnable ? 1 : 0;
          else break flat;
          out[at + 1] = head | end;
          out[at + 2] = self.low;
          out[at + 3] = self.high;
          if (end << 2 < calls.limit) {
            calls.top = calls.end = end << 2;
            calls.scope = 0;
          } else runRecord(end);
          return;
        }
        dropRecord(end);
      }
      generalSetAlphaToOneEnableEXT.call(this, alphaToOneEnable);
    },

    setLogicOpEnableEXT(this: vk.CommandBuffer, logicOpEnable: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[1839];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 6;
        self.called |= 0x40;
        flat: {
          if (typeof logicOpEnable === 'boolean') out[at + 4] = logicOpEnable ? 1 : 0;
          else break flat;
          out[at + 1] = head | end;
          out[at + 2] = self.low;
          out[at + 3] = self.high;
          if (end << 2 < calls.limit) {
            calls.top = calls.end = end << 2;
            calls.scope = 0;
          } else runRecord(end);
          return;
        }
        dropRecord(end);
      }
      generalSetLogicOpEnableEXT.call(this, logicOpEnable);
    },

    setColorBlendEnableEXT(this: vk.CommandBuffer, firstAttachment: unknown, colorBlendEnables: unknown): void {
      single: {
        if (!Array.isArray(colorBlendEnables) || colorBlendEnables.length !== 1) break single;
        const self = this[STATE];
        const head = self.commands[1843];
        if (head !== 0 && stream.scope === 0) {
          stream.scope = self.scope;
          flat: {
            try {
              const item$1 = (colorBlendEnables as unknown[])[0];
              if (singleSetColorBlendEnableEXT(self, head, firstAttachment, item$1)) return;
            } catch (error) {
              noteThrown(error);
            }
          }
          dropRecord();
        }
      }
      flatSetColorBlendEnableEXT.call(this, firstAttachment, colorBlendEnables);
    },

    setColorBlendEquationEXT(this: vk.CommandBuffer, firstAttachment: unknown, colorBlendEquations: unknown): void {
      const calls = stream;
      single: {
        if (!Array.isArray(colorBlendEquations) || colorBlendEquations.length !== 1) break single;
        const self = this[STATE];
        const head = self.commands[1847];
        if (head !== 0 && calls.scope === 0) {
          calls.scope = self.scope;
          flat: {
            try {
              const item$1 = (colorBlendEquations as unknown[])[0];
              if ((item$1 as object).constructor !== calls.plain) break flat;
              const { srcColorBlendFactor: srcColorBlendFactor$2, dstColorBlendFactor: dstColorBlendFactor$3, colorBlendOp: colorBlendOp$4, srcAlphaBlendFactor: srcAlphaBlendFactor$5, dstAlphaBlendFactor: dstAlphaBlendFactor$6, alphaBlendOp: alphaBlendOp$7 } = item$1 as runtime.Members;
              if (singleSetColorBlendEquationEXT(self, head, firstAttachment, srcColorBlendFactor$2, dstColorBlendFactor$3, colorBlendOp$4, srcAlphaBlendFactor$5, dstAlphaBlendFactor$6, alphaBlendOp$7)) return;
            } catch (error) {
              noteThrown(error);
            }
          }
          dropRecord();
        }
      }
      flatSetColorBlendEquationEXT.call(this, firstAttachment, colorBlendEquations);
    },

    setColorWriteMaskEXT(this: vk.CommandBuffer, firstAttachment: unknown, colorWriteMasks: unknown): void {
      single: {
        if (!Array.isArray(colorWriteMasks) || colorWriteMasks.length !== 1) break single;
        const self = this[STATE];
        const head = self.commands[1851];
        if (head !== 0 && stream.scope === 0) {
          stream.scope = self.scope;
          flat: {
            try {
              const item$1 = (colorWriteMasks as unknown[])[0];
              if (singleSetColorWriteMaskEXT(self, head, firstAttachment, item$1)) return;
            } catch (error) {
              noteThrown(error);
            }
          }
          dropRecord();
        }
      }
      flatSetColorWriteMaskEXT.call(this, firstAttachment, colorWriteMasks);
    },

    setRasterizationStreamEXT(this: vk.CommandBuffer, rasterizationStream: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[1855];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 6;
        self.called |= 0x40;
        flat: {
          if (typeof rasterizationStream === 'number' && rasterizationStream >>> 0 === rasterizationStream) out[at + 4] = rasterizationStream;
          else break flat;
          out[at + 1] = head | end;
          out[at + 2] = self.low;
          out[at + 3] = self.high;
          if (end << 2 < calls.limit) {
            calls.top = calls.end = end << 2;
            calls.scope = 0;
          } else runRecord(end);
          return;
        }
        dropRecord(end);
      }
      generalSetRasterizationStreamEXT.call(this, rasterizationStream);
    },

    setConservativeRasterizationModeEXT(this: vk.CommandBuffer, conservativeRasterizationMode: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[1859];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 6;
        calls.top = RECORDS_END << 2;
        self.called |= 0x40;
        flat: {
          try {
            if (typeof conservativeRasterizationMode === 'string' && recentNames[8640 + (conservativeRasterizationMode.length & 31)] === conservativeRasterizationMode) out[at + 4] = recentLow[8640 + (conservativeRasterizationMode.length & 31)];
            else recentConservativeRasterizationModeEXT.putOne(at + 4, conservativeRasterizationMode);
          } catch (error) {
            noteThrown(error);
            break flat;
          }
          out[at + 1] = head | end;
          out[at + 2] = self.low;
          out[at + 3] = self.high;
          if (end << 2 < calls.limit) {
            calls.top = calls.end = end << 2;
            calls.scope = 0;
          } else runRecord(end);
          return;
        }
        dropRecord(end);
      }
      generalSetConservativeRasterizationModeEXT.call(this, conservativeRasterizationMode);
    },

    setExtraPrimitiveOverestimationSizeEXT(this: vk.CommandBuffer, extraPrimitiveOverestimationSize: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[1863];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 6;
        self.called |= 0x40;
        flat: {
          if (typeof extraPrimitiveOverestimationSize === 'number' && extraPrimitiveOverestimationSize === extraPrimitiveOverestimationSize) floats[at + 4] = extraPrimitiveOverestimationSize;
          else break flat;
          out[at + 1] = head | end;
          out[at + 2] = self.low;
          out[at + 3] = self.high;
          if (end << 2 < calls.limit) {
            calls.top = calls.end = end << 2;
            calls.scope = 0;
          } else runRecord(end);
          return;
        }
        dropRecord(end);
      }
      generalSetExtraPrimitiveOverestimationSizeEXT.call(this, extraPrimitiveOverestimationSize);
    },

    setDepthClipEnableEXT(this: vk.CommandBuffer, depthClipEnable: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[1867];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 6;
        self.called |= 0x40;
        flat: {
          if (typeof depthClipEnable === 'boolean') out[at + 4] = depthClipEnable ? 1 : 0;
          else break flat;
          out[at + 1] = head | end;
          out[at + 2] = self.low;
          out[at + 3] = self.high;
          if (end << 2 < calls.limit) {
            calls.top = calls.end = end << 2;
            calls.scope = 0;
          } else runRecord(end);
          return;
        }
        dropRecord(end);
      }
      generalSetDepthClipEnableEXT.call(this, depthClipEnable);
    },

    setSampleLocationsEnableEXT(this: vk.CommandBuffer, sampleLocationsEnable: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[1871];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 6;
        self.called |= 0x40;
        flat: {
          if (typeof sampleLocationsEnable === 'boolean') out[at + 4] = sampleLocationsEnable ? 1 : 0;
          else break flat;
          out[at + 1] = head | end;
          out[at + 2] = self.low;
          out[at + 3] = self.high;
          if (end << 2 < calls.limit) {
            calls.top = calls.end = end << 2;
            calls.scope = 0;
          } else runRecord(end);
          return;
        }
        dropRecord(end);
      }
      generalSetSampleLocationsEnableEXT.call(this, sampleLocationsEnable);
    },

    setColorBlendAdvancedEXT(this: vk.CommandBuffer, firstAttachment: unknown, colorBlendAdvanced: unknown): void {
      const calls = stream;
      single: {
        if (!Array.isArray(colorBlendAdvanced) || colorBlendAdvanced.length !== 1) break single;
        const self = this[STATE];
        const head = self.commands[1875];
        if (head !== 0 && calls.scope === 0) {
          calls.scope = self.scope;
          flat: {
            try {
              const item$1 = (colorBlendAdvanced as unknown[])[0];
              if ((item$1 as object).constructor !== calls.plain) break flat;
              const { advancedBlendOp: advancedBlendOp$2, srcPremultiplied: srcPremultiplied$3, dstPremultiplied: dstPremultiplied$4, blendOverlap: blendOverlap$5, clampResults: clampResults$6 } = item$1 as runtime.Members;
              if (singleSetColorBlendAdvancedEXT(self, head, firstAttachment, advancedBlendOp$2, srcPremultiplied$3, dstPremultiplied$4, blendOverlap$5, clampResults$6)) return;
            } catch (error) {
              noteThrown(error);
            }
          }
          dropRecord();
        }
      }
      flatSetColorBlendAdvancedEXT.call(this, firstAttachment, colorBlendAdvanced);
    },

    setProvokingVertexModeEXT(this: vk.CommandBuffer, provokingVertexMode: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[1879];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 6;
        calls.top = RECORDS_END << 2;
        self.called |= 0x40;
        flat: {
          try {
            if (typeof provokingVertexMode === 'string' && recentNames[9472 + (provokingVertexMode.length & 31)] === provokingVertexMode) out[at + 4] = recentLow[9472 + (provokingVertexMode.length & 31)];
            else recentProvokingVertexModeEXT.putOne(at + 4, provokingVertexMode);
          } catch (error) {
            noteThrown(error);
            break flat;
          }
          out[at + 1] = head | end;
          out[at + 2] = self.low;
          out[at + 3] = self.high;
          if (end << 2 < calls.limit) {
            calls.top = calls.end = end << 2;
            calls.scope = 0;
          } else runRecord(end);
          return;
        }
        dropRecord(end);
      }
      generalSetProvokingVertexModeEXT.call(this, provokingVertexMode);
    },

    setLineRasterizationModeEXT(this: vk.CommandBuffer, lineRasterizationMode: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[1883];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 6;
        calls.top = RECORDS_END << 2;
        self.called |= 0x40;
        flat: {
          try {
            if (typeof lineRasterizationMode === 'string' && recentNames[9344 + (lineRasterizationMode.length & 31)] === lineRasterizationMode) out[at + 4] = recentLow[9344 + (lineRasterizationMode.length & 31)];
            else recentLineRasterizationMode.putOne(at + 4, lineRasterizationMode);
          } catch (error) {
            noteThrown(error);
            break flat;
          }
          out[at + 1] = head | end;
          out[at + 2] = self.low;
          out[at + 3] = self.high;
          if (end << 2 < calls.limit) {
            calls.top = calls.end = end << 2;
            calls.scope = 0;
          } else runRecord(end);
          return;
        }
        dropRecord(end);
      }
      generalSetLineRasterizationModeEXT.call(this, lineRasterizationMode);
    },

    setLineStippleEnableEXT(this: vk.CommandBuffer, stippledLineEnable: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[1887];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 6;
        self.called |= 0x40;
        flat: {
          if (typeof stippledLineEnable === 'boolean') out[at + 4] = stippledLineEnable ? 1 : 0;
          else break flat;
          out[at + 1] = head | end;
          out[at + 2] = self.low;
          out[at + 3] = self.high;
          if (end << 2 < calls.limit) {
            calls.top = calls.end = end << 2;
            calls.scope = 0;
          } else runRecord(end);
          return;
        }
        dropRecord(end);
      }
      generalSetLineStippleEnableEXT.call(this, stippledLineEnable);
    },

    setDepthClipNegativeOneToOneEXT(this: vk.CommandBuffer, negativeOneToOne: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[1891];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 6;
        self.called |= 0x40;
        flat: {
          if (typeof negativeOneToOne === 'boolean') out[at + 4] = negativeOneToOne ? 1 : 0;
          else break flat;
          out[at + 1] = head | end;
          out[at + 2] = self.low;
          out[at + 3] = self.high;
          if (end << 2 < calls.limit) {
            calls.top = calls.end = end << 2;
            calls.scope = 0;
          } else runRecord(end);
          return;
        }
        dropRecord(end);
      }
      generalSetDepthClipNegativeOneToOneEXT.call(this, negativeOneToOne);
    },

    setVertexInputEXT(
      this: vk.CommandBuffer,
      vertexBindingDescriptions: unknown,
      vertexAttributeDescriptions: unknown,
    ): void {
      const calls = stream;
      single: {
        if (!Array.isArray(vertexBindingDescriptions) || vertexBindingDescriptions.length !== 1) break single;
        if (!Array.isArray(vertexAttributeDescriptions) || vertexAttributeDescriptions.length !== 1) break single;
        const self = this[STATE];
        const head = self.commands[1991];
        if (head !== 0 && calls.scope === 0) {
          calls.scope = self.scope;
          flat: {
            try {
              const item$1 = (vertexBindingDescriptions as unknown[])[0];
              if ((item$1 as object).constructor !== calls.plain || (item$1 as runtime.Members).next !== undefined) break flat;
              const { binding: binding$2, stride: stride$3, inputRate: inputRate$4, divisor: divisor$5 } = item$1 as runtime.Members;
              const item$6 = (vertexAttributeDescriptions as unknown[])[0];
              if ((item$6 as object).constructor !== calls.plain || (item$6 as runtime.Members).next !== undefined) break flat;
              const { location: location$7, binding: binding$8, format: format$9, offset: offset$10 } = item$6 as runtime.Members;
              if (singleSetVertexInputEXT(self, head, binding$2, stride$3, inputRate$4, divisor$5, location$7, binding$8, format$9, offset$10)) return;
            } catch (error) {
              noteThrown(error);
            }
          }
          dropRecord();
        }
      }
      flatSetVertexInputEXT.call(this, vertexBindingDescriptions, vertexAttributeDescriptions);
    },

    setColorWriteEnableEXT(this: vk.CommandBuffer, colorWriteEnables: unknown): void {
      single: {
        if (!Array.isArray(colorWriteEnables) || colorWriteEnables.length !== 1) break single;
        const self = this[STATE];
        const head = self.commands[1995];
        if (head !== 0 && stream.scope === 0) {
          stream.scope = self.scope;
          flat: {
            try {
              const item$1 = (colorWriteEnables as unknown[])[0];
              if (singleSetColorWriteEnableEXT(self, head, item$1)) return;
            } catch (error) {
              noteThrown(error);
            }
          }
          dropRecord();
        }
      }
      flatSetColorWriteEnableEXT.call(this, colorWriteEnables);
    },

    decompressMemoryEXT(this: vk.CommandBuffer, decompressMemoryInfoEXT: unknown): void {
      const out = words, calls = stream, knownNames = recentNames;
      const knownLow = recentLow, knownHigh = recentHigh, baseLow = originLow;
      const baseHigh = originHigh;
      const self = this[STATE];
      const head = self.commands[2127];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 6;
        calls.top = RECORDS_END << 2;
        self.called |= 0x1;
        flat: {
          try {
            if ((decompressMemoryInfoEXT as object).constructor === calls.plain) {
              const at_1 = end;
              end += 10;
              if (end > RECORDS_END) break flat;
              out[at + 4] = baseLow + (at_1 << 2);
              out[at + 5] = baseHigh;
              const { next: next_4, decompressionMethod: decompressionMethod_2, regions: regions_3 } = decompressMemoryInfoEXT as runtime.Members;
              if (next_4 !== undefined && next_4 !== null) break flat;
              out[at_1] = 1000550002;
              if (typeof decompressionMethod_2 === 'string' && knownNames[3488 + (decompressionMethod_2.length & 31)] === decompressionMethod_2) {
                out[at_1 + 4] = knownLow[3488 + (decompressionMethod_2.length & 31)];
                out[at_1 + 5] = knownHigh[3488 + (decompressionMethod_2.length & 31)];
              } else if (decompressionMethod_2 !== undefined) recentMemoryDecompressionMethodFlagBitsEXT.putAny(at_1 + 4, decompressionMethod_2);
              if (!Array.isArray(regions_3)) break flat;
              const length_5 = (regions_3 as unknown[]).length;
              if ((length_5 & 0xffff) !== length_5) break flat;
              if (length_5 > 0) {
                const at_6 = end;
                end += length_5 * 8;
                if (end > RECORDS_END) break flat;
                out[at_1 + 8] = baseLow + (at_6 << 2);
                out[at_1 + 9] = baseHigh;
                for (let index_7 = 0; index_7 < length_5; index_7++) {
                  const item_8: unknown = (regions_3 as unknown[])[index_7];
                  const at_9 = at_6 + index_7 * 8;
                  if ((item_8 as object).constructor === calls.plain) {
                    const {
                      srcAddress: srcAddress_10, dstAddress: dstAddress_11, compressedSize: compressedSize_12,
                      decompressedSize: decompressedSize_13,
                    } = item_8 as runtime.Members;
                    if (typeof srcAddress_10 === 'number' && (srcAddress_10 & 0x7fffffff) === srcAddress_10) out[at_9] = srcAddress_10;
                    else if (srcAddress_10 !== undefined) putU64(at_9 * 4, srcAddress_10, '');
                    if (typeof dstAddress_11 === 'number' && (dstAddress_11 & 0x7fffffff) === dstAddress_11) out[at_9 + 2] = dstAddress_11;
                    else if (dstAddress_11 !== undefined) putU64(at_9 * 4 + 8, dstAddress_11, '');
                    if (typeof compressedSize_12 === 'number' && (compressedSize_12 & 0x7fffffff) === compressedSize_12) out[at_9 + 4] = compressedSize_12;
                    else if (compressedSize_12 !== undefined) putU64(at_9 * 4 + 16, compressedSize_12, '');
                    if (typeof decompressedSize_13 === 'number' && (decompressedSize_13 & 0x7fffffff) === decompressedSize_13) out[at_9 + 6] = decompressedSize_13;
                    else if (decompressedSize_13 !== undefined) putU64(at_9 * 4 + 24, decompressedSize_13, '');
                  } else if (index_7 === 0 && pointToRow(at_1 + 8, item_8, (item_8 as runtime.MaybePrepared)?.[ENCODED], 'DecompressMemoryRegionEXT', regions_3, length_5)) break;
                  else if (!copyPrepared(at_9, item_8, (item_8 as runtime.MaybePrepared)?.[ENCODED], 'DecompressMemoryRegionEXT')) break flat;
                }
              }
              out[at_1 + 6] = length_5;
            } else if (!pointToPrepared(at + 4, decompressMemoryInfoEXT, (decompressMemoryInfoEXT as runtime.MaybePrepared)?.[ENCODED], 'DecompressMemoryInfoEXT')) break flat;
          } catch (error) {
            noteThrown(error);
            break flat;
          }
          out[at + 1] = head | end;
          out[at + 2] = self.low;
          out[at + 3] = self.high;
          if (end << 2 < calls.limit) {
            calls.top = calls.end = end << 2;
            calls.scope = 0;
          } else runRecord(end);
          return;
        }
        dropRecord(end);
      }
      generalDecompressMemoryEXT.call(this, decompressMemoryInfoEXT);
    },

    decompressMemoryIndirectCountEXT(
      this: vk.CommandBuffer,
      decompressionMethod: unknown,
      indirectCommandsAddress: unknown,
      indirectCommandsCountAddress: unknown,
      maxDecompressionCount: unknown,
      stride: unknown,
    ): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[2131];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 14;
        calls.top = RECORDS_END << 2;
        self.called |= 0x1;
        flat: {
          try {
            if (typeof decompressionMethod === 'string' && recentNames[3488 + (decompressionMethod.length & 31)] === decompressionMethod) {
              out[at + 4] = recentLow[3488 + (decompressionMethod.length & 31)];
              out[at + 5] = recentHigh[3488 + (decompressionMethod.length & 31)];
            } else recentMemoryDecompressionMethodFlagBitsEXT.putAny(at + 4, decompressionMethod);
            if (typeof indirectCommandsAddress === 'number' && (indirectCommandsAddress & 0x7fffffff) === indirectCommandsAddress) out[at + 6] = indirectCommandsAddress;
            else putU64(at * 4 + 24, indirectCommandsAddress, '');
            if (typeof indirectCommandsCountAddress === 'number' && (indirectCommandsCountAddress & 0x7fffffff) === indirectCommandsCountAddress) out[at + 8] = indirectCommandsCountAddress;
            else putU64(at * 4 + 32, indirectCommandsCountAddress, '');
            if (typeof maxDecompressionCount === 'number' && maxDecompressionCount >>> 0 === maxDecompressionCount) out[at + 10] = maxDecompressionCount;
            else break flat;
            if (typeof stride === 'number' && stride >>> 0 === stride) out[at + 12] = stride;
            else break flat;
          } catch (error) {
            noteThrown(error);
            break flat;
          }
          out[at + 1] = head | end;
          out[at + 2] = self.low;
          out[at + 3] = self.high;
          if (end << 2 < calls.limit) {
            calls.top = calls.end = end << 2;
            calls.scope = 0;
          } else runRecord(end);
          return;
        }
        dropRecord(end);
      }
      generalDecompressMemoryIndirectCountEXT.call(this, decompressionMethod, indirectCommandsAddress, indirectCommandsCountAddress, maxDecompressionCount, stride);
    },

    bindDescriptorBuffersEXT(this: vk.CommandBuffer, bindingInfos: unknown): void {
      const calls = stream;
      single: {
        if (!Array.isArray(bindingInfos) || bindingInfos.length !== 1) break single;
        const self = this[STATE];
        const head = self.commands[2167];
        if (head !== 0 && calls.scope === 0) {
          calls.scope = self.scope;
          flat: {
            try {
              const item$1 = (bindingInfos as unknown[])[0];
              if ((item$1 as object).constructor !== calls.plain || (item$1 as runtime.Members).next !== undefined) break flat;
              const { address: address$2, usage: usage$3 } = item$1 as runtime.Members;
              if (singleBindDescriptorBuffersEXT(self, head, address$2, usage$3)) return;
            } catch (error) {
              noteThrown(error);
            }
          }
          dropRecord();
        }
      }
      flatBindDescriptorBuffersEXT.call(this, bindingInfos);
    },

    setDescriptorBufferOffsetsEXT(
      this: vk.CommandBuffer,
      pipelineBindPoint: unknown,
      layout: unknown,
      firstSet: unknown,
      bufferIndices: unknown,
      offsets: unknown,
    ): void {
      single: {
        if (!Array.isArray(bufferIndices) || bufferIndices.length !== 1) break single;
        if (!Array.isArray(offsets) || offsets.length !== 1) break single;
        const self = this[STATE];
        const head = self.commands[2171];
        if (head !== 0 && stream.scope === 0) {
          stream.scope = self.scope;
          flat: {
            try {
              const state$1 = (layout as vk.Handle)[STATE];
              if (state$1.key !== self.scope + 14) break flat;
              const item$2 = (bufferIndices as unknown[])[0];
              const item$3 = (offsets as unknown[])[0];
              if (singleSetDescriptorBufferOffsetsEXT(self, head, pipelineBindPoint, state$1, firstSet, item$2, item$3)) return;
            } catch (error) {
              noteThrown(error);
            }
          }
          dropRecord();
        }
      }
      flatSetDescriptorBufferOffsetsEXT.call(this, pipelineBindPoint, layout, firstSet, bufferIndices, offsets);
    },

    bindDescriptorBufferEmbeddedSamplersEXT(
      this: vk.CommandBuffer,
      pipelineBindPoint: unknown,
      layout: unknown,
      set: unknown,
    ): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[2175];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 10;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x4;
        flat: {
          try {
            if (typeof pipelineBindPoint === 'string' && recentNames[7712 + (pipelineBindPoint.length & 31)] === pipelineBindPoint) out[at + 4] = recentLow[7712 + (pipelineBindPoint.length & 31)];
            else recentPipelineBindPoint.putOne(at + 4, pipelineBindPoint);
            const state_1 = (layout as vk.Handle)[STATE];
            if (state_1.key !== scope + 14) break flat;
            out[at + 6] = state_1.low;
            out[at + 7] = state_1.high;
            if (typeof set === 'number' && set >>> 0 === set) out[at + 8] = set;
            else break flat;
          } catch (error) {
            noteThrown(error);
            break flat;
          }
          out[at + 1] = head | end;
          out[at + 2] = self.low;
          out[at + 3] = self.high;
          if (end << 2 < calls.limit) {
            calls.top = calls.end = end << 2;
            calls.scope = 0;
          } else runRecord(end);
          return;
        }
        dropRecord(end);
      }
      generalBindDescriptorBufferEmbeddedSamplersEXT.call(this, pipelineBindPoint, layout, set);
    },

    buildMicromapsEXT(this: vk.CommandBuffer, infos: unknown): void {
      const out = words, calls = stream, knownNames = recentNames;
      const knownLow = recentLow, baseLow = originLow, baseHigh = originHigh;
      const self = this[STATE];
      const head = self.commands[2287];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 8;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x1;
        flat: {
          try {
            if (!Array.isArray(infos)) break flat;
            const length_1 = (infos as unknown[]).length;
            if ((length_1 & 0xffff) !== length_1) break flat;
            if (length_1 > 0) {
              const at_2 = end;
              end += length_1 * 24;
              if (end > RECORDS_END) break flat;
              out[at + 6] = baseLow + (at_2 << 2);
              out[at + 7] = baseHigh;
              for (let index_3 = 0; index_3 < length_1; index_3++) {
                const item_4: unknown = (infos as unknown[])[index_3];
                const at_5 = at_2 + index_3 * 24;
                if ((item_4 as object).constructor === calls.plain) {
                  const {
                    next: next_16, type: type_6, flags: flags_7, mode: mode_8, dstMicromap: dstMicromap_9,
                    usageCounts: usageCounts_10, ppUsageCounts: ppUsageCounts_11, data: data_12,
                    scratchData: scratchData_13, triangleArray: triangleArray_14,
                    triangleArrayStride: triangleArrayStride_15,
                  } = item_4 as runtime.Members;
                  if (next_16 !== undefined && next_16 !== null) break flat;
                  out[at_5] = 1000396000;
                  if (typeof type_6 === 'string' && knownNames[9600 + (type_6.length & 31)] === type_6) out[at_5 + 4] = knownLow[9600 + (type_6.length & 31)];
                  else if (type_6 !== undefined) recentMicromapTypeEXT.putOne(at_5 + 4, type_6);
                  if (typeof flags_7 === 'string' && knownNames[3552 + (flags_7.length & 31)] === flags_7) out[at_5 + 5] = knownLow[3552 + (flags_7.length & 31)];
                  else if (flags_7 !== undefined) recentBuildMicromapFlagBitsEXT.putAny(at_5 + 5, flags_7);
                  if (typeof mode_8 === 'string' && knownNames[9632 + (mode_8.length & 31)] === mode_8) out[at_5 + 6] = knownLow[9632 + (mode_8.length & 31)];
                  else if (mode_8 !== undefined) recentBuildMicromapModeEXT.putOne(at_5 + 6, mode_8);
                  if (dstMicromap_9 !== undefined && dstMicromap_9 !== null) {
                    const state_17 = (dstMicromap_9 as vk.Handle)[STATE];
                    if (state_17.key !== scope + 42) break flat;
                    out[at_5 + 8] = state_17.low;
                    out[at_5 + 9] = state_17.high;
                  }
                  if (data_12 !== undefined) {
                    if ((data_12 as object).constructor === calls.plain) {
                      const { deviceAddress: deviceAddress_18, hostAddress: hostAddress_19 } = data_12 as runtime.Members;
                      if ((deviceAddress_18 === undefined ? 0 : 1) + (hostAddress_19 === undefined ? 0 : 1) !== 1) break flat;
                      if (deviceAddress_18 !== undefined) {
                        if (typeof deviceAddress_18 === 'number' && (deviceAddress_18 & 0x7fffffff) === deviceAddress_18) out[at_5 + 16] = deviceAddress_18;
                        else putU64(at_5 * 4 + 64, deviceAddress_18, '');
                      }
                      if (hostAddress_19 !== undefined) break flat;
                    } else if (!copyPrepared(at_5 + 16, data_12, (data_12 as runtime.MaybePrepared)?.[ENCODED], 'DeviceOrHostAddressConstKHR')) break flat;
                  }
                  if (scratchData_13 !== undefined) {
                    if ((scratchData_13 as object).constructor === calls.plain) {
                      const { deviceAddress: deviceAddress_20, hostAddress: hostAddress_21 } = scratchData_13 as runtime.Members;
                      if ((deviceAddress_20 === undefined ? 0 : 1) + (hostAddress_21 === undefined ? 0 : 1) !== 1) break flat;
                      if (deviceAddress_20 !== undefined) {
                        if (typeof deviceAddress_20 === 'number' && (deviceAddress_20 & 0x7fffffff) === deviceAddress_20) out[at_5 + 18] = deviceAddress_20;
                        else putU64(at_5 * 4 + 72, deviceAddress_20, '');
                      }
                      if (hostAddress_21 !== undefined) break flat;
                    } else if (!copyPrepared(at_5 + 18, scratchData_13, (scratchData_13 as runtime.MaybePrepared)?.[ENCODED], 'DeviceOrHostAddressKHR')) break flat;
                  }
                  if (triangleArray_14 !== undefined) {
                    if ((triangleArray_14 as object).constructor === calls.plain) {
                      const { deviceAddress: deviceAddress_22, hostAddress: hostAddress_23 } = triangleArray_14 as runtime.Members;
                      if ((deviceAddress_22 === undefined ? 0 : 1) + (hostAddress_23 === undefined ? 0 : 1) !== 1) break flat;
                      if (deviceAddress_22 !== undefined) {
                        if (typeof deviceAddress_22 === 'number' && (deviceAddress_22 & 0x7fffffff) === deviceAddress_22) out[at_5 + 20] = deviceAddress_22;
                        else putU64(at_5 * 4 + 80, deviceAddress_22, '');
                      }
                      if (hostAddress_23 !== undefined) break flat;
                    } else if (!copyPrepared(at_5 + 20, triangleArray_14, (triangleArray_14 as runtime.MaybePrepared)?.[ENCODED], 'DeviceOrHostAddressConstKHR')) break flat;
                  }
                  if (typeof triangleArrayStride_15 === 'number' && (triangleArrayStride_15 & 0x7fffffff) === triangleArrayStride_15) out[at_5 + 22] = triangleArrayStride_15;
                  else if (triangleArrayStride_15 !== undefined) putU64(at_5 * 4 + 88, triangleArrayStride_15, '');
                  let total_24: number = -1;
                  if (usageCounts_10 !== undefined && usageCounts_10 !== null) {
                    if (!Array.isArray(usageCounts_10)) break flat;
                    const length_25 = (usageCounts_10 as unknown[]).length;
                    if ((length_25 & 0xffff) !== length_25) break flat;
                    if (length_25 > 0) {
                      const at_26 = end;
                      end += ((length_25 * 12 + 7) >> 3) << 1;
                      if (end > RECORDS_END) break flat;
                      out[at_5 + 12] = baseLow + (at_26 << 2);
                      out[at_5 + 13] = baseHigh;
                      for (let index_27 = 0; index_27 < length_25; index_27++) {
                        const item_28: unknown = (usageCounts_10 as unknown[])[index_27];
                        const at_29 = at_26 + index_27 * 3;
                        if ((item_28 as object).constructor === calls.plain) {
                          const { count: count_30, subdivisionLevel: subdivisionLevel_31, format: format_32 } = item_28 as runtime.Members;
                          if (typeof count_30 === 'number' && count_30 >>> 0 === count_30) out[at_29] = count_30;
                          else if (count_30 !== undefined) break flat;
                          if (typeof subdivisionLevel_31 === 'number' && subdivisionLevel_31 >>> 0 === subdivisionLevel_31) out[at_29 + 1] = subdivisionLevel_31;
                          else if (subdivisionLevel_31 !== undefined) break flat;
                          if (typeof format_32 === 'number' && format_32 >>> 0 === format_32) out[at_29 + 2] = format_32;
                          else if (format_32 !== undefined) break flat;
                        } else if (index_27 === 0 && pointToRow(at_5 + 12, item_28, (item_28 as runtime.MaybePrepared)?.[ENCODED], 'MicromapUsageEXT', usageCounts_10, length_25)) break;
                        else if (!copyPrepared(at_29, item_28, (item_28 as runtime.MaybePrepared)?.[ENCODED], 'MicromapUsageEXT')) break flat;
                      }
                    }
                    if (length_25 > 0) {
                      if (total_24 >= 0 && total_24 !== length_25) break flat;
                      total_24 = length_25;
                    }
                  }
                  if (ppUsageCounts_11 !== undefined && ppUsageCounts_11 !== null) {
                    if (!Array.isArray(ppUsageCounts_11)) break flat;
                    const length_33 = (ppUsageCounts_11 as unknown[]).length;
                    if ((length_33 & 0xffff) !== length_33) break flat;
                    if (length_33 > 0) {
                      const at_34 = end;
                      end += length_33 * 2;
                      if (end > RECORDS_END) break flat;
                      out[at_5 + 14] = baseLow + (at_34 << 2);
                      out[at_5 + 15] = baseHigh;
                      for (let index_35 = 0; index_35 < length_33; index_35++) {
                        const item_36: unknown = (ppUsageCounts_11 as unknown[])[index_35];
                        const at_37 = at_34 + index_35 * 2;
                        if ((item_36 as object).constructor === calls.plain) {
                          const at_38 = end;
                          end += 4;
                          if (end > RECORDS_END) break flat;
                          out[at_37] = baseLow + (at_38 << 2);
                          out[at_37 + 1] = baseHigh;
                          const { count: count_39, subdivisionLevel: subdivisionLevel_40, format: format_41 } = item_36 as runtime.Members;
                          if (typeof count_39 === 'number' && count_39 >>> 0 === count_39) out[at_38] = count_39;
                          else if (count_39 !== undefined) break flat;
                          if (typeof subdivisionLevel_40 === 'number' && subdivisionLevel_40 >>> 0 === subdivisionLevel_40) out[at_38 + 1] = subdivisionLevel_40;
                          else if (subdivisionLevel_40 !== undefined) break flat;
                          if (typeof format_41 === 'number' && format_41 >>> 0 === format_41) out[at_38 + 2] = format_41;
                          else if (format_41 !== undefined) break flat;
                        } else if (!pointToPrepared(at_37, item_36, (item_36 as runtime.MaybePrepared)?.[ENCODED], 'MicromapUsageEXT')) break flat;
                      }
                    }
                    if (length_33 > 0) {
                      if (total_24 >= 0 && total_24 !== length_33) break flat;
                      total_24 = length_33;
                    }
                  }
                  if (total_24 > 0) out[at_5 + 10] = total_24;
                } else if (index_3 === 0 && pointToRow(at + 6, item_4, (item_4 as runtime.MaybePrepared)?.[ENCODED], 'MicromapBuildInfoEXT', infos, length_1)) break;
                else if (!copyPrepared(at_5, item_4, (item_4 as runtime.MaybePrepared)?.[ENCODED], 'MicromapBuildInfoEXT')) break flat;
              }
            }
            out[at + 4] = length_1;
          } catch (error) {
            noteThrown(error);
            break flat;
          }
          out[at + 1] = head | end;
          out[at + 2] = self.low;
          out[at + 3] = self.high;
          if (end << 2 < calls.limit) {
            calls.top = calls.end = end << 2;
            calls.scope = 0;
          } else runRecord(end);
          return;
        }
        dropRecord(end);
      }
      generalBuildMicromapsEXT.call(this, infos);
    },

    copyMicromapEXT(this: vk.CommandBuffer, info: unknown): void {
      const calls = stream;
      const self = this[STATE];
      const head = self.commands[2299];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        flat: {
          try {
            if ((info as object).constructor !== calls.plain || (info as runtime.Members).next !== undefined) break flat;
            const { src: src$1, dst: dst$2, mode: mode$3 } = info as runtime.Members;
            const state$4 = (src$1 as vk.Handle)[STATE];
            if (state$4.key !== self.scope + 42) break flat;
            const state$5 = (dst$2 as vk.Handle)[STATE];
            if (state$5.key !== self.scope + 42) break flat;
            if (singleCopyMicromapEXT(self, head, state$4, state$5, mode$3)) return;
          } catch (error) {
            noteThrown(error);
          }
        }
        dropRecord();
      }
      flatCopyMicromapEXT.call(this, info);
    },

    copyMicromapToMemoryEXT(this: vk.CommandBuffer, info: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[2307];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 6;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x1;
        flat: {
          try {
            if ((info as object).constructor === calls.plain) {
              const at_1 = end;
              end += 10;
              if (end > RECORDS_END) break flat;
              out[at + 4] = originLow + (at_1 << 2);
              out[at + 5] = originHigh;
              const { next: next_5, src: src_2, dst: dst_3, mode: mode_4 } = info as runtime.Members;
              if (next_5 !== undefined && next_5 !== null) break flat;
              out[at_1] = 1000396003;
              const state_6 = (src_2 as vk.Handle)[STATE];
              if (state_6.key !== scope + 42) break flat;
              out[at_1 + 4] = state_6.low;
              out[at_1 + 5] = state_6.high;
              if (dst_3 !== undefined) {
                if ((dst_3 as object).constructor === calls.plain) {
                  const { deviceAddress: deviceAddress_7, hostAddress: hostAddress_8 } = dst_3 as runtime.Members;
                  if ((deviceAddress_7 === undefined ? 0 : 1) + (hostAddress_8 === undefined ? 0 : 1) !== 1) break flat;
                  if (deviceAddress_7 !== undefined) {
                    if (typeof deviceAddress_7 === 'number' && (deviceAddress_7 & 0x7fffffff) === deviceAddress_7) out[at_1 + 6] = deviceAddress_7;
                    else putU64(at_1 * 4 + 24, deviceAddress_7, '');
                  }
                  if (hostAddress_8 !== undefined) break flat;
                } else if (!copyPrepared(at_1 + 6, dst_3, (dst_3 as runtime.MaybePrepared)?.[ENCODED], 'DeviceOrHostAddressKHR')) break flat;
              }
              if (typeof mode_4 === 'string' && recentNames[9664 + (mode_4.length & 31)] === mode_4) out[at_1 + 8] = recentLow[9664 + (mode_4.length & 31)];
              else if (mode_4 !== undefined) recentCopyMicromapModeEXT.putOne(at_1 + 8, mode_4);
            } else if (!pointToPrepared(at + 4, info, (info as runtime.MaybePrepared)?.[ENCODED], 'CopyMicromapToMemoryInfoEXT')) break flat;
          } catch (error) {
            noteThrown(error);
            break flat;
          }
          out[at + 1] = head | end;
          out[at + 2] = self.low;
          out[at + 3] = self.high;
          if (end << 2 < calls.limit) {
            calls.top = calls.end = end << 2;
            calls.scope = 0;
          } else runRecord(end);
          return;
        }
        dropRecord(end);
      }
      generalCopyMicromapToMemoryEXT.call(this, info);
    },

    copyMemoryToMicromapEXT(this: vk.CommandBuffer, info: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[2315];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 6;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x1;
        flat: {
          try {
            if ((info as object).constructor === calls.plain) {
              const at_1 = end;
              end += 10;
              if (end > RECORDS_END) break flat;
              out[at + 4] = originLow + (at_1 << 2);
              out[at + 5] = originHigh;
              const { next: next_5, src: src_2, dst: dst_3, mode: mode_4 } = info as runtime.Members;
              if (next_5 !== undefined && next_5 !== null) break flat;
              out[at_1] = 1000396004;
              if (src_2 !== undefined) {
                if ((src_2 as object).constructor === calls.plain) {
                  const { deviceAddress: deviceAddress_6, hostAddress: hostAddress_7 } = src_2 as runtime.Members;
                  if ((deviceAddress_6 === undefined ? 0 : 1) + (hostAddress_7 === undefined ? 0 : 1) !== 1) break flat;
                  if (deviceAddress_6 !== undefined) {
                    if (typeof deviceAddress_6 === 'number' && (deviceAddress_6 & 0x7fffffff) === deviceAddress_6) out[at_1 + 4] = deviceAddress_6;
                    else putU64(at_1 * 4 + 16, deviceAddress_6, '');
                  }
                  if (hostAddress_7 !== undefined) break flat;
                } else if (!copyPrepared(at_1 + 4, src_2, (src_2 as runtime.MaybePrepared)?.[ENCODED], 'DeviceOrHostAddressConstKHR')) break flat;
              }
              const state_8 = (dst_3 as vk.Handle)[STATE];
              if (state_8.key !== scope + 42) break flat;
              out[at_1 + 6] = state_8.low;
              out[at_1 + 7] = state_8.high;
              if (typeof mode_4 === 'string' && recentNames[9664 + (mode_4.length & 31)] === mode_4) out[at_1 + 8] = recentLow[9664 + (mode_4.length & 31)];
              else if (mode_4 !== undefined) recentCopyMicromapModeEXT.putOne(at_1 + 8, mode_4);
            } else if (!pointToPrepared(at + 4, info, (info as runtime.MaybePrepared)?.[ENCODED], 'CopyMemoryToMicromapInfoEXT')) break flat;
          } catch (error) {
            noteThrown(error);
            break flat;
          }
          out[at + 1] = head | end;
          out[at + 2] = self.low;
          out[at + 3] = self.high;
          if (end << 2 < calls.limit) {
            calls.top = calls.end = end << 2;
            calls.scope = 0;
          } else runRecord(end);
          return;
        }
        dropRecord(end);
      }
      generalCopyMemoryToMicromapEXT.call(this, info);
    },

    writeMicromapsPropertiesEXT(
      this: vk.CommandBuffer,
      micromaps: unknown,
      queryType: unknown,
      queryPool: unknown,
      firstQuery: unknown,
    ): void {
      single: {
        if (!Array.isArray(micromaps) || micromaps.length !== 1) break single;
        const self = this[STATE];
        const head = self.commands[2323];
        if (head !== 0 && stream.scope === 0) {
          stream.scope = self.scope;
          flat: {
            try {
              const state$1 = (queryPool as vk.Handle)[STATE];
              if (state$1.key !== self.scope + 22) break flat;
              const item$2 = (micromaps as unknown[])[0];
              const state$3 = (item$2 as vk.Handle)[STATE];
              if (state$3.key !== self.scope + 42) break flat;
              if (singleWriteMicromapsPropertiesEXT(self, head, queryType, state$1, firstQuery, state$3)) return;
            } catch (error) {
              noteThrown(error);
            }
          }
          dropRecord();
        }
      }
      flatWriteMicromapsPropertiesEXT.call(this, micromaps, queryType, queryPool, firstQuery);
    },

    setDepthBias2EXT(this: vk.CommandBuffer, depthBiasInfo: unknown): void {
      const calls = stream;
      const self = this[STATE];
      const head = self.commands[2403];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        flat: {
          try {
            if ((depthBiasInfo as object).constructor !== calls.plain || (depthBiasInfo as runtime.Members).next !== undefined) break flat;
            const { depthBiasConstantFactor: depthBiasConstantFactor$1, depthBiasClamp: depthBiasClamp$2, depthBiasSlopeFactor: depthBiasSlopeFactor$3 } = depthBiasInfo as runtime.Members;
            if (singleSetDepthBias2EXT(self, head, depthBiasConstantFactor$1, depthBiasClamp$2, depthBiasSlopeFactor$3)) return;
          } catch (error) {
            noteThrown(error);
          }
        }
        dropRecord();
      }
      flatSetDepthBias2EXT.call(this, depthBiasInfo);
    },

    bindShadersEXT(this: vk.CommandBuffer, stages: unknown, shaders: unknown): void {
      single: {
        if (!Array.isArray(stages) || stages.length !== 1) break single;
        const length$2 = Array.isArray(shaders) ? shaders.length : shaders !== undefined && shaders !== null ? -1 : 0;
        if (length$2 !== 0 && length$2 !== 1) break single;
        const self = this[STATE];
        const head = self.commands[2435];
        if (head !== 0 && stream.scope === 0) {
          stream.scope = self.scope;
          flat: {
            try {
              const item$1 = (stages as unknown[])[0];
              const item$3 = length$2 === 0 ? null : (shaders as unknown[])[0];
              const state$4 = item$3 !== null ? (item$3 as vk.Handle)[STATE] : NO_HANDLE;
              if (state$4.key !== self.scope + 43 && state$4 !== NO_HANDLE) break flat;
              if (singleBindShadersEXT(self, head, item$1, length$2, state$4)) return;
            } catch (error) {
              noteThrown(error);
            }
          }
          dropRecord();
        }
      }
      flatBindShadersEXT.call(this, stages, shaders);
    },

    setDescriptorBufferOffsets2EXT(this: vk.CommandBuffer, setDescriptorBufferOffsetsInfo: unknown): void {
      const out = words, calls = stream, knownNames = recentNames;
      const knownLow = recentLow, baseLow = originLow, baseHigh = originHigh;
      const self = this[STATE];
      const head = self.commands[2559];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 6;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x4;
        flat: {
          try {
            if ((setDescriptorBufferOffsetsInfo as object).constructor === calls.plain) {
              const at_1 = end;
              end += 14;
              if (end > RECORDS_END) break flat;
              out[at + 4] = baseLow + (at_1 << 2);
              out[at + 5] = baseHigh;
              const {
                next: next_7, stageFlags: stageFlags_2, layout: layout_3, firstSet: firstSet_4,
                bufferIndices: bufferIndices_5, offsets: offsets_6,
              } = setDescriptorBufferOffsetsInfo as runtime.Members;
              if (next_7 !== undefined && next_7 !== null) break flat;
              out[at_1] = 1000545007;
              if (typeof stageFlags_2 === 'string' && knownNames[1824 + (stageFlags_2.length & 31)] === stageFlags_2) out[at_1 + 4] = knownLow[1824 + (stageFlags_2.length & 31)];
              else if (stageFlags_2 !== undefined) recentShaderStageFlagBits.putAny(at_1 + 4, stageFlags_2);
              if (layout_3 !== undefined && layout_3 !== null) {
                const state_8 = (layout_3 as vk.Handle)[STATE];
                if (state_8.key !== scope + 14) break flat;
                out[at_1 + 6] = state_8.low;
                out[at_1 + 7] = state_8.high;
              }
              if (typeof firstSet_4 === 'number' && firstSet_4 >>> 0 === firstSet_4) out[at_1 + 8] = firstSet_4;
              else if (firstSet_4 !== undefined) break flat;
              let total_9: number = -1;
              if (!Array.isArray(bufferIndices_5) && !isTyped(bufferIndices_5, 'Uint32Array')) break flat;
              const length_10 = (bufferIndices_5 as unknown[]).length;
              if ((length_10 & 0xffff) !== length_10) break flat;
              if (length_10 > 0) {
                const at_11 = end;
                end += ((length_10 * 4 + 7) >> 3) << 1;
                if (end > RECORDS_END) break flat;
                out[at_1 + 10] = baseLow + (at_11 << 2);
                out[at_1 + 11] = baseHigh;
                for (let index_12 = 0; index_12 < length_10; index_12++) {
                  const item_13: unknown = (bufferIndices_5 as unknown[])[index_12];
                  const at_14 = at_11 + index_12;
                  if (typeof item_13 === 'number' && item_13 >>> 0 === item_13) out[at_14] = item_13;
                  else break flat;
                }
              }
              if (total_9 >= 0 && total_9 !== length_10) break flat;
              total_9 = length_10;
              if (!Array.isArray(offsets_6) && !isTyped(offsets_6, 'BigUint64Array')) break flat;
              const length_15 = (offsets_6 as unknown[]).length;
              if ((length_15 & 0xffff) !== length_15) break flat;
              if (length_15 > 0) {
                const at_16 = end;
                end += length_15 * 2;
                if (end > RECORDS_END) break flat;
                out[at_1 + 12] = baseLow + (at_16 << 2);
                out[at_1 + 13] = baseHigh;
                for (let index_17 = 0; index_17 < length_15; index_17++) {
                  const item_18: unknown = (offsets_6 as unknown[])[index_17];
                  const at_19 = at_16 + index_17 * 2;
                  if (typeof item_18 === 'number' && (item_18 & 0x7fffffff) === item_18) out[at_19] = item_18;
                  else putU64(at_19 * 4, item_18, '');
                }
              }
              if (total_9 >= 0 && total_9 !== length_15) break flat;
              total_9 = length_15;
              if (total_9 > 0) out[at_1 + 9] = total_9;
            } else if (!pointToPrepared(at + 4, setDescriptorBufferOffsetsInfo, (setDescriptorBufferOffsetsInfo as runtime.MaybePrepared)?.[ENCODED], 'SetDescriptorBufferOffsetsInfoEXT')) break flat;
          } catch (error) {
            noteThrown(error);
            break flat;
          }
          out[at + 1] = head | end;
          out[at + 2] = self.low;
          out[at + 3] = self.high;
          if (end << 2 < calls.limit) {
            calls.top = calls.end = end << 2;
            calls.scope = 0;
          } else runRecord(end);
          return;
        }
        dropRecord(end);
      }
      generalSetDescriptorBufferOffsets2EXT.call(this, setDescriptorBufferOffsetsInfo);
    },

    bindDescriptorBufferEmbeddedSamplers2EXT(
      this: vk.CommandBuffer,
      bindDescriptorBufferEmbeddedSamplersInfo: unknown,
    ): void {
      const calls = stream;
      const self = this[STATE];
      const head = self.commands[2563];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        flat: {
          try {
            if ((bindDescriptorBufferEmbeddedSamplersInfo as object).constructor !== calls.plain || (bindDescriptorBufferEmbeddedSamplersInfo as runtime.Members).next !== undefined) break flat;
            const { stageFlags: stageFlags$1, layout: layout$2, set: set$3 } = bindDescriptorBufferEmbeddedSamplersInfo as runtime.Members;
            const state$4 = layout$2 !== undefined && layout$2 !== null ? (layout$2 as vk.Handle)[STATE] : NO_HANDLE;
            if (state$4.key !== self.scope + 14 && state$4 !== NO_HANDLE) break flat;
            if (singleBindDescriptorBufferEmbeddedSamplers2EXT(self, head, stageFlags$1, state$4, set$3)) return;
          } catch (error) {
            noteThrown(error);
          }
        }
        dropRecord();
      }
      flatBindDescriptorBufferEmbeddedSamplers2EXT.call(this, bindDescriptorBufferEmbeddedSamplersInfo);
    },

    setDepthClampRangeEXT(this: vk.CommandBuffer, depthClampMode: unknown, depthClampRange: unknown): void {
      const calls = stream;
      single: {
        if (!(depthClampRange !== undefined && depthClampRange !== null)) break single;
        const self = this[STATE];
        const head = self.commands[2623];
        if (head !== 0 && calls.scope === 0) {
          calls.scope = self.scope;
          flat: {
            try {
              if ((depthClampRange as object).constructor !== calls.plain) break flat;
              const { minDepthClamp: minDepthClamp$1, maxDepthClamp: maxDepthClamp$2 } = depthClampRange as runtime.Members;
              if (singleSetDepthClampRangeEXT(self, head, depthClampMode, minDepthClamp$1, maxDepthClamp$2)) return;
            } catch (error) {
              noteThrown(error);
            }
          }
          dropRecord();
        }
      }
      flatSetDepthClampRangeEXT.call(this, depthClampMode, depthClampRange);
    },

    bindSamplerHeapEXT(this: vk.CommandBuffer, bindInfo: unknown): void {
      const calls = stream;
      const self = this[STATE];
      const head = self.commands[2819];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        flat: {
          try {
            if ((bindInfo as object).constructor !== calls.plain || (bindInfo as runtime.Members).next !== undefined) break flat;
            const { heapRange: heapRange$1, reservedRangeOffset: reservedRangeOffset$2, reservedRangeSize: reservedRangeSize$3 } = bindInfo as runtime.Members;
            const given$6 = heapRange$1 === undefined ? EMPTY : heapRange$1;
            if ((given$6 as object).constructor !== calls.plain) break flat;
            const { address: address$4, size: size$5 } = given$6 as runtime.Members;
            if (singleBindSamplerHeapEXT(self, head, address$4, size$5, reservedRangeOffset$2, reservedRangeSize$3)) return;
          } catch (error) {
            noteThrown(error);
          }
        }
        dropRecord();
      }
      flatBindSamplerHeapEXT.call(this, bindInfo);
    },

    bindResourceHeapEXT(this: vk.CommandBuffer, bindInfo: unknown): void {
      const calls = stream;
      const self = this[STATE];
      const head = self.commands[2823];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        flat: {
          try {
            if ((bindInfo as object).constructor !== calls.plain || (bindInfo as runtime.Members).next !== undefined) break flat;
            const { heapRange: heapRange$1, reservedRangeOffset: reservedRangeOffset$2, reservedRangeSize: reservedRangeSize$3 } = bindInfo as runtime.Members;
            const given$6 = heapRange$1 === undefined ? EMPTY : heapRange$1;
            if ((given$6 as object).constructor !== calls.plain) break flat;
            const { address: address$4, size: size$5 } = given$6 as runtime.Members;
            if (singleBindResourceHeapEXT(self, head, address$4, size$5, reservedRangeOffset$2, reservedRangeSize$3)) return;
          } catch (error) {
            noteThrown(error);
          }
        }
        dropRecord();
      }
      flatBindResourceHeapEXT.call(this, bindInfo);
    },

    pushDataEXT(this: vk.CommandBuffer, pushDataInfo: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[2827];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 6;
        calls.top = RECORDS_END << 2;
        self.called |= 0x3fffffff;
        flat: {
          try {
            if ((pushDataInfo as object).constructor === calls.plain) {
              const at_1 = end;
              end += 10;
              if (end > RECORDS_END) break flat;
              out[at + 4] = originLow + (at_1 << 2);
              out[at + 5] = originHigh;
              const { next: next_4, offset: offset_2, data: data_3 } = pushDataInfo as runtime.Members;
              if (next_4 !== undefined && next_4 !== null) break flat;
              out[at_1] = 1000135004;
              if (typeof offset_2 === 'number' && offset_2 >>> 0 === offset_2) out[at_1 + 4] = offset_2;
              else if (offset_2 !== undefined) break flat;
              if ((data_3 as object).constructor === calls.plain) {
                const { address: address_5 } = data_3 as runtime.Members;
                const length_6 = copyBytes(end, address_5);
                if (length_6 < 0) break flat;
                out[at_1 + 6] = originLow + (end << 2);
                out[at_1 + 7] = originHigh;
                end += ((length_6 + 7) >> 3) << 1;
                out[at_1 + 8] = length_6;
              } else if (!copyPrepared(at_1 + 6, data_3, (data_3 as runtime.MaybePrepared)?.[ENCODED], 'HostAddressRangeConstEXT')) break flat;
            } else if (!pointToPrepared(at + 4, pushDataInfo, (pushDataInfo as runtime.MaybePrepared)?.[ENCODED], 'PushDataInfoEXT')) break flat;
          } catch (error) {
            noteThrown(error);
            break flat;
          }
          out[at + 1] = head | end;
          out[at + 2] = self.low;
          out[at + 3] = self.high;
          if (end << 2 < calls.limit) {
            calls.top = calls.end = end << 2;
            calls.scope = 0;
          } else runRecord(end);
          return;
        }
        dropRecord(end);
      }
      generalPushDataEXT.call(this, pushDataInfo);
    },

    beginConditionalRendering2EXT(this: vk.CommandBuffer, conditionalRenderingBegin: unknown): void {
      const calls = stream;
      const self = this[STATE];
      const head = self.commands[2875];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        flat: {
          try {
            if ((conditionalRenderingBegin as object).constructor !== calls.plain || (conditionalRenderingBegin as runtime.Members).next !== undefined) break flat;
            const { addressRange: addressRange$1, addressFlags: addressFlags$2, flags: flags$3 } = conditionalRenderingBegin as runtime.Members;
            const given$6 = addressRange$1 === undefined ? EMPTY : addressRange$1;
            if ((given$6 as object).constructor !== calls.plain) break flat;
            const { address: address$4, size: size$5 } = given$6 as runtime.Members;
            if (singleBeginConditionalRendering2EXT(self, head, address$4, size$5, addressFlags$2, flags$3)) return;
          } catch (error) {
            noteThrown(error);
          }
        }
        dropRecord();
      }
      flatBeginConditionalRendering2EXT.call(this, conditionalRenderingBegin);
    },

    bindTransformFeedbackBuffers2EXT(
      this: vk.CommandBuffer,
      firstBinding: unknown,
      bindingInfos: unknown,
      bindingCount: unknown,
    ): void {
      const calls = stream;
      single: {
        if (!Array.isArray(bindingInfos) || bindingInfos.length !== 1) break single;
        const self = this[STATE];
        const head = self.commands[2879];
        if (head !== 0 && calls.scope === 0) {
          calls.scope = self.scope;
          flat: {
            try {
              const item$1 = (bindingInfos as unknown[])[0];
              if ((item$1 as object).constructor !== calls.plain || (item$1 as runtime.Members).next !== undefined) break flat;
              const { addressRange: addressRange$2, addressFlags: addressFlags$3 } = item$1 as runtime.Members;
              const given$6 = addressRange$2 === undefined ? EMPTY : addressRange$2;
              if ((given$6 as object).constructor !== calls.plain) break flat;
              const { address: address$4, size: size$5 } = given$6 as runtime.Members;
              if (singleBindTransformFeedbackBuffers2EXT(self, head, firstBinding, bindingCount, address$4, size$5, addressFlags$3)) return;
            } catch (error) {
              noteThrown(error);
            }
          }
          dropRecord();
        }
      }
      flatBindTransformFeedbackBuffers2EXT.call(this, firstBinding, bindingInfos, bindingCount);
    },

    beginTransformFeedback2EXT(this: vk.CommandBuffer, firstCounterRange: unknown, counterInfos: unknown): void {
      const calls = stream;
      single: {
        if (!Array.isArray(counterInfos) || counterInfos.length !== 1) break single;
        const self = this[STATE];
        const head = self.commands[2883];
        if (head !== 0 && calls.scope === 0) {
          calls.scope = self.scope;
          flat: {
            try {
              const item$1 = (counterInfos as unknown[])[0];
              if ((item$1 as object).constructor !== calls.plain || (item$1 as runtime.Members).next !== undefined) break flat;
              const { addressRange: addressRange$2, addressFlags: addressFlags$3 } = item$1 as runtime.Members;
              const given$6 = addressRange$2 === undefined ? EMPTY : addressRange$2;
              if ((given$6 as object).constructor !== calls.plain) break flat;
              const { address: address$4, size: size$5 } = given$6 as runtime.Members;
              if (singleBeginTransformFeedback2EXT(self, head, firstCounterRange, address$4, size$5, addressFlags$3)) return;
            } catch (error) {
              noteThrown(error);
            }
          }
          dropRecord();
        }
      }
      flatBeginTransformFeedback2EXT.call(this, firstCounterRange, counterInfos);
    },

    endTransformFeedback2EXT(this: vk.CommandBuffer, firstCounterRange: unknown, counterInfos: unknown): void {
      const calls = stream;
      single: {
        if (!Array.isArray(counterInfos) || counterInfos.length !== 1) break single;
        const self = this[STATE];
        const head = self.commands[2887];
        if (head !== 0 && calls.scope === 0) {
          calls.scope = self.scope;
          flat: {
            try {
              const item$1 = (counterInfos as unknown[])[0];
              if ((item$1 as object).constructor !== calls.plain || (item$1 as runtime.Members).next !== undefined) break flat;
              const { addressRange: addressRange$2, addressFlags: addressFlags$3 } = item$1 as runtime.Members;
              const given$6 = addressRange$2 === undefined ? EMPTY : addressRange$2;
              if ((given$6 as object).constructor !== calls.plain) break flat;
              const { address: address$4, size: size$5 } = given$6 as runtime.Members;
              if (singleEndTransformFeedback2EXT(self, head, firstCounterRange, address$4, size$5, addressFlags$3)) return;
            } catch (error) {
              noteThrown(error);
            }
          }
          dropRecord();
        }
      }
      flatEndTransformFeedback2EXT.call(this, firstCounterRange, counterInfos);
    },

    drawIndirectByteCount2EXT(
      this: vk.CommandBuffer,
      instanceCount: unknown,
      firstInstance: unknown,
      counterInfo: unknown,
      counterOffset: unknown,
      vertexStride: unknown,
    ): void {
      const calls = stream;
      const self = this[STATE];
      const head = self.commands[2891];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        flat: {
          try {
            if ((counterInfo as object).constructor !== calls.plain || (counterInfo as runtime.Members).next !== undefined) break flat;
            const { addressRange: addressRange$1, addressFlags: addressFlags$2 } = counterInfo as runtime.Members;
            const given$5 = addressRange$1 === undefined ? EMPTY : addressRange$1;
            if ((given$5 as object).constructor !== calls.plain) break flat;
            const { address: address$3, size: size$4 } = given$5 as runtime.Members;
            if (singleDrawIndirectByteCount2EXT(self, head, instanceCount, firstInstance, address$3, size$4, addressFlags$2, counterOffset, vertexStride)) return;
          } catch (error) {
            noteThrown(error);
          }
        }
        dropRecord();
      }
      flatDrawIndirectByteCount2EXT.call(this, instanceCount, firstInstance, counterInfo, counterOffset, vertexStride);
    },

    drawMeshTasksIndirect2EXT(this: vk.CommandBuffer, info: unknown): void {
      const calls = stream;
      const self = this[STATE];
      const head = self.commands[2923];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        flat: {
          try {
            if ((info as object).constructor !== calls.plain || (info as runtime.Members).next !== undefined) break flat;
            const { addressRange: addressRange$1, addressFlags: addressFlags$2, drawCount: drawCount$3 } = info as runtime.Members;
            const given$7 = addressRange$1 === undefined ? EMPTY : addressRange$1;
            if ((given$7 as object).constructor !== calls.plain) break flat;
            const { address: address$4, size: size$5, stride: stride$6 } = given$7 as runtime.Members;
            if (singleDrawMeshTasksIndirect2EXT(self, head, address$4, size$5, stride$6, addressFlags$2, drawCount$3)) return;
          } catch (error) {
            noteThrown(error);
          }
        }
        dropRecord();
      }
      flatDrawMeshTasksIndirect2EXT.call(this, info);
    },

    drawMeshTasksIndirectCount2EXT(this: vk.CommandBuffer, info: unknown): void {
      const calls = stream;
      const self = this[STATE];
      const head = self.commands[2927];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        flat: {
          try {
            if ((info as object).constructor !== calls.plain || (info as runtime.Members).next !== undefined) break flat;
            const { addressRange: addressRange$1, addressFlags: addressFlags$2, countAddressRange: countAddressRange$3, countAddressFlags: countAddressFlags$4, maxDrawCount: maxDrawCount$5 } = info as runtime.Members;
            const given$9 = addressRange$1 === undefined ? EMPTY : addressRange$1;
            if ((given$9 as object).constructor !== calls.plain) break flat;
            const { address: address$6, size: size$7, stride: stride$8 } = given$9 as runtime.Members;
            const given$12 = countAddressRange$3 === undefined ? EMPTY : countAddressRange$3;
            if ((given$12 as object).constructor !== calls.plain) break flat;
            const { address: address$10, size: size$11 } = given$12 as runtime.Members;
            if (singleDrawMeshTasksIndirectCount2EXT(self, head, address$6, size$7, stride$8, addressFlags$2, address$10, size$11, countAddressFlags$4, maxDrawCount$5)) return;
          } catch (error) {
            noteThrown(error);
          }
        }
        dropRecord();
      }
      flatDrawMeshTasksIndirectCount2EXT.call(this, info);
    },
  };
}
