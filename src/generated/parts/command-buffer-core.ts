// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import type * as runtime from '../../runtime/index.ts';
import type { Shared } from '../shared.ts';
import type * as vk from '../types/index.ts';

export function build(shared: Shared): unknown {
  const {
    EMPTY, NO_HANDLE, RECORDS_END, RecentNames, abandon, addEach, addFlag, agree, agreeIfAny, allocate, append,
    begin, chainedCount, check, checkLength, checkStruct, copyBytes, copyPrepared, dropRecord, finish, floats,
    givenCount, invoke, isTyped, keepState, lengthOf, missing, nextBlock, noteRecording, noteThrown, oneArm,
    originOfRecords, pointToPrepared, pointToRow, putBool, putBytes, putChain, putEnum, putF32, putHandle, putI32,
    putMemory, putState, putU16, putU32, putU64, putWord, recentHigh, recentLow, recentNames, runRecord, stream,
    within, words,
  } = shared.runtime;
  const {
    Buffer, BufferView, CommandBuffer, DescriptorSet, DescriptorUpdateTemplate, Event, Framebuffer, Image,
    ImageView, Pipeline, PipelineLayout, QueryPool, RenderPass, Sampler,
  } = shared.kinds;
  const {
    AccessFlagBits, AccessFlagBits2, AttachmentLoadOp, AttachmentStoreOp, CommandBufferResetFlagBits,
    CommandBufferUsageFlagBits, CompareOp, CullModeFlagBits, DependencyFlagBits, DescriptorType, Filter,
    FrontFace, ImageAspectFlagBits, ImageLayout, IndexType, PipelineBindPoint, PipelineStageFlagBits,
    PipelineStageFlagBits2, PrimitiveTopology, QueryControlFlagBits, QueryPipelineStatisticFlagBits,
    QueryResultFlagBits, RenderingFlagBits, ResolveModeFlagBits, ShaderStageFlagBits, StencilFaceFlagBits,
    StencilOp, SubpassContents,
  } = shared.runtime.enumTables();
  const STATE: typeof runtime.STATE = shared.runtime.STATE;
  const ENCODED: typeof runtime.ENCODED = shared.runtime.ENCODED;

  const originHigh = originOfRecords()[1];

  const originLow = originOfRecords()[0];

  const putAccessFlags = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 4: found = input === 'none' ? 0 : -1; break;
        case 9: found = input === 'host-read' ? 8192 : -1; break;
        case 10: found = input === 'index-read' ? 2 : input === 'host-write' ? 16384 : -1; break;
        case 11: found = input === 'shader-read' ? 32 : input === 'memory-read' ? 32768 : -1; break;
        case 12: found = input === 'uniform-read' ? 8 : input === 'shader-write' ? 64 :
          input === 'memory-write' ? 65536 : -1; break;
        case 13: found = input === 'transfer-read' ? 2048 : -1; break;
        case 14: found = input === 'transfer-write' ? 4096 : -1; break;
        case 21: found = input === 'indirect-command-read' ? 1 : input === 'vertex-attribute-read' ? 4 :
          input === 'input-attachment-read' ? 16 : input === 'color-attachment-read' ? 128 :
          -1; break;
        case 22: found = input === 'color-attachment-write' ? 256 : -1; break;
        case 27: found = input === 'command-preprocess-read-ext' ? 131072 : -1; break;
        case 28: found = input === 'transform-feedback-write-ext' ? 33554432 :
          input === 'command-preprocess-write-ext' ? 262144 : -1; break;
        case 29: found = input === 'depth-stencil-attachment-read' ? 512 :
          input === 'fragment-density-map-read-ext' ? 16777216 : -1; break;
        case 30: found = input === 'depth-stencil-attachment-write' ? 1024 :
          input === 'conditional-rendering-read-ext' ? 1048576 : -1; break;
        case 31: found = input === 'acceleration-structure-read-khr' ? 2097152 : -1; break;
        case 32: found = input === 'acceleration-structure-write-khr' ? 4194304 : -1; break;
        case 35: found = input === 'transform-feedback-counter-read-ext' ? 67108864 : -1; break;
        case 36: found = input === 'transform-feedback-counter-write-ext' ? 134217728 : -1; break;
        case 37: found = input === 'color-attachment-read-noncoherent-ext' ? 524288 : -1; break;
        case 41: found = input === 'fragment-shading-rate-attachment-read-khr' ? 8388608 : -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putAccessFlags);
    else addFlag(at, input, where, AccessFlagBits, false);
  };

  const putAccessFlags2 = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 9: found = input === 'host-read' ? 13 : -1; break;
        case 10: found = input === 'index-read' ? 1 : input === 'host-write' ? 14 : -1; break;
        case 11: found = input === 'shader-read' ? 5 : input === 'memory-read' ? 15 : -1; break;
        case 12: found = input === 'uniform-read' ? 3 : input === 'shader-write' ? 6 :
          input === 'memory-write' ? 16 : -1; break;
        case 13: found = input === 'transfer-read' ? 11 : -1; break;
        case 14: found = input === 'transfer-write' ? 12 : -1; break;
        case 17: found = input === 'micromap-read-ext' ? 44 : -1; break;
        case 18: found = input === 'micromap-write-ext' ? 45 : -1; break;
        case 19: found = input === 'shader-sampled-read' ? 32 : input === 'shader-storage-read' ? 33 :
          input === 'data-graph-read-arm' ? 47 : -1; break;
        case 20: found = input === 'shader-storage-write' ? 34 : input === 'optical-flow-read-nv' ? 42 :
          input === 'data-graph-write-arm' ? 48 : -1; break;
        case 21: found = input === 'indirect-command-read' ? 0 : input === 'vertex-attribute-read' ? 2 :
          input === 'input-attachment-read' ? 4 : input === 'color-attachment-read' ? 7 :
          input === 'video-decode-read-khr' ? 35 : input === 'sampler-heap-read-ext' ? 57 :
          input === 'video-encode-read-khr' ? 37 : input === 'optical-flow-write-nv' ? 43 :
          -1; break;
        case 22: found = input === 'color-attachment-write' ? 8 : input === 'video-decode-write-khr' ? 36 :
          input === 'resource-heap-read-ext' ? 58 : input === 'video-encode-write-khr' ? 38 :
          -1; break;
        case 26: found = input === 'descriptor-buffer-read-ext' ? 41 : -1; break;
        case 27: found = input === 'command-preprocess-read-ext' ? 17 :
          input === 'invocation-mask-read-huawei' ? 39 : -1; break;
        case 28: found = input === 'transform-feedback-write-ext' ? 25 :
          input === 'command-preprocess-write-ext' ? 18 : -1; break;
        case 29: found = input === 'depth-stencil-attachment-read' ? 9 :
          input === 'fragment-density-map-read-ext' ? 24 :
          input === 'shader-binding-table-read-khr' ? 40 :
          input === 'memory-decompression-read-ext' ? 55 : -1; break;
        case 30: found = input === 'depth-stencil-attachment-write' ? 10 :
          input === 'conditional-rendering-read-ext' ? 20 :
          input === 'memory-decompression-write-ext' ? 56 : -1; break;
        case 31: found = input === 'acceleration-structure-read-khr' ? 21 : -1; break;
        case 32: found = input === 'shader-tile-attachment-read-qcom' ? 51 :
          input === 'acceleration-structure-write-khr' ? 22 : -1; break;
        case 33: found = input === 'shader-tile-attachment-write-qcom' ? 52 : -1; break;
        case 35: found = input === 'transform-feedback-counter-read-ext' ? 26 : -1; break;
        case 36: found = input === 'transform-feedback-counter-write-ext' ? 27 : -1; break;
        case 37: found = input === 'color-attachment-read-noncoherent-ext' ? 19 : -1; break;
        case 41: found = input === 'fragment-shading-rate-attachment-read-khr' ? 23 : -1; break;
      }
    }
    if (found >= 0) stream.i32[(at >> 2) + (found >> 5)] |= 1 << found;
    else if (Array.isArray(input)) addEach(at, input, where, putAccessFlags2);
    else addFlag(at, input, where, AccessFlagBits2, true);
  };

  const putAttachmentLoadOp = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'load' ? 0 : input === 'clear' ? 1 : input === 'dont-care' ? 2 :
        input === 'none' ? 1000400000 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, AttachmentLoadOp);
  };

  const putAttachmentStoreOp = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'store' ? 0 : input === 'dont-care' ? 1 : input === 'none' ? 1000301000 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, AttachmentStoreOp);
  };

  const putBindDescriptorSetsInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'BindDescriptorSetsInfo', 'next stageFlags layout firstSet descriptorSets dynamicOffsets');
      const { next, stageFlags, layout, firstSet, descriptorSets, dynamicOffsets } = input as runtime.Members;
      putWord(at, 1000545003);
      if (stageFlags !== undefined) putShaderStageFlags(at + 16, stageFlags, 'stageFlags');
      if (layout !== undefined && layout !== null) putPipelineLayout(at + 24, layout, 'layout');
      if (typeof firstSet === 'number' && (firstSet & 0x7fffffff) === firstSet) stream.i32[(at >> 2) + 8] = firstSet;
      else if (firstSet !== undefined) putU32(at + 32, firstSet, 'firstSet');
      if (next !== undefined && next !== null) putChain(at, next, 'BindDescriptorSetsInfo');
      putWord(at + 36, putDescriptorSetArray(at + 40, descriptorSets, 'descriptorSets'));
      if (dynamicOffsets !== undefined && dynamicOffsets !== null) putWord(at + 48, putU32Array(at + 56, dynamicOffsets, 'dynamicOffsets'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putBlitImageInfo2 = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'BlitImageInfo2', 'next srcImage srcImageLayout dstImage dstImageLayout regions filter');
      const {
        next, srcImage, srcImageLayout, dstImage, dstImageLayout, regions, filter,
      } = input as runtime.Members;
      putWord(at, 1000337004);
      putImage(at + 16, srcImage, 'srcImage');
      if (srcImageLayout !== undefined) putImageLayout(at + 24, srcImageLayout, 'srcImageLayout');
      putImage(at + 32, dstImage, 'dstImage');
      if (dstImageLayout !== undefined) putImageLayout(at + 40, dstImageLayout, 'dstImageLayout');
      if (filter !== undefined) putFilter(at + 56, filter, 'filter');
      if (next !== undefined && next !== null) putChain(at, next, 'BlitImageInfo2');
      putWord(at + 44, putImageBlit2Array(at + 48, regions, 'regions'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putBuffer = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 8) putState(at, state);
    else putHandle(at, input, where, Buffer);
  };

  const putBufferCopy = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'BufferCopy', 'srcOffset dstOffset size');
      const { srcOffset, dstOffset, size } = input as runtime.Members;
      if (typeof srcOffset === 'number' && (srcOffset & 0x7fffffff) === srcOffset) stream.i32[at >> 2] = srcOffset;
      else if (srcOffset !== undefined) putU64(at, srcOffset, 'srcOffset');
      if (typeof dstOffset === 'number' && (dstOffset & 0x7fffffff) === dstOffset) stream.i32[(at >> 2) + 2] = dstOffset;
      else if (dstOffset !== undefined) putU64(at + 8, dstOffset, 'dstOffset');
      if (typeof size === 'number' && (size & 0x7fffffff) === size) stream.i32[(at >> 2) + 4] = size;
      else if (size !== undefined) putU64(at + 16, size, 'size');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putBufferCopy2 = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'BufferCopy2', 'next srcOffset dstOffset size');
      const { next, srcOffset, dstOffset, size } = input as runtime.Members;
      putWord(at, 1000337006);
      if (typeof srcOffset === 'number' && (srcOffset & 0x7fffffff) === srcOffset) stream.i32[(at >> 2) + 4] = srcOffset;
      else if (srcOffset !== undefined) putU64(at + 16, srcOffset, 'srcOffset');
      if (typeof dstOffset === 'number' && (dstOffset & 0x7fffffff) === dstOffset) stream.i32[(at >> 2) + 6] = dstOffset;
      else if (dstOffset !== undefined) putU64(at + 24, dstOffset, 'dstOffset');
      if (typeof size === 'number' && (size & 0x7fffffff) === size) stream.i32[(at >> 2) + 8] = size;
      else if (size !== undefined) putU64(at + 32, size, 'size');
      if (next !== undefined && next !== null) putChain(at, next, 'BufferCopy2');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putBufferCopy2Array = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 40, where);
    try {
      for (let i = 0; i < count; i++) putBufferCopy2(first + i * 40, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putBufferCopyArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 24, where);
    try {
      for (let i = 0; i < count; i++) putBufferCopy(first + i * 24, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putBufferImageCopy = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'BufferImageCopy', 'bufferOffset bufferRowLength bufferImageHeight imageSubresource imageOffset imageExtent');
      const {
        bufferOffset, bufferRowLength, bufferImageHeight, imageSubresource, imageOffset, imageExtent,
      } = input as runtime.Members;
      if (typeof bufferOffset === 'number' && (bufferOffset & 0x7fffffff) === bufferOffset) stream.i32[at >> 2] = bufferOffset;
      else if (bufferOffset !== undefined) putU64(at, bufferOffset, 'bufferOffset');
      if (typeof bufferRowLength === 'number' && (bufferRowLength & 0x7fffffff) === bufferRowLength) stream.i32[(at >> 2) + 2] = bufferRowLength;
      else if (bufferRowLength !== undefined) putU32(at + 8, bufferRowLength, 'bufferRowLength');
      if (typeof bufferImageHeight === 'number' && (bufferImageHeight & 0x7fffffff) === bufferImageHeight) stream.i32[(at >> 2) + 3] = bufferImageHeight;
      else if (bufferImageHeight !== undefined) putU32(at + 12, bufferImageHeight, 'bufferImageHeight');
      if (imageSubresource !== undefined) putImageSubresourceLayers(at + 16, imageSubresource, 'imageSubresource');
      if (imageOffset !== undefined) putOffset3D(at + 32, imageOffset, 'imageOffset');
      if (imageExtent !== undefined) putExtent3D(at + 44, imageExtent, 'imageExtent');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putBufferImageCopy2 = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'BufferImageCopy2', 'next bufferOffset bufferRowLength bufferImageHeight imageSubresource imageOffset imageExtent');
      const {
        next, bufferOffset, bufferRowLength, bufferImageHeight, imageSubresource, imageOffset, imageExtent,
      } = input as runtime.Members;
      putWord(at, 1000337009);
      if (typeof bufferOffset === 'number' && (bufferOffset & 0x7fffffff) === bufferOffset) stream.i32[(at >> 2) + 4] = bufferOffset;
      else if (bufferOffset !== undefined) putU64(at + 16, bufferOffset, 'bufferOffset');
      if (typeof bufferRowLength === 'number' && (bufferRowLength & 0x7fffffff) === bufferRowLength) stream.i32[(at >> 2) + 6] = bufferRowLength;
      else if (bufferRowLength !== undefined) putU32(at + 24, bufferRowLength, 'bufferRowLength');
      if (typeof bufferImageHeight === 'number' && (bufferImageHeight & 0x7fffffff) === bufferImageHeight) stream.i32[(at >> 2) + 7] = bufferImageHeight;
      else if (bufferImageHeight !== undefined) putU32(at + 28, bufferImageHeight, 'bufferImageHeight');
      if (imageSubresource !== undefined) putImageSubresourceLayers(at + 32, imageSubresource, 'imageSubresource');
      if (imageOffset !== undefined) putOffset3D(at + 48, imageOffset, 'imageOffset');
      if (imageExtent !== undefined) putExtent3D(at + 60, imageExtent, 'imageExtent');
      if (next !== undefined && next !== null) putChain(at, next, 'BufferImageCopy2');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putBufferImageCopy2Array = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 72, where);
    try {
      for (let i = 0; i < count; i++) putBufferImageCopy2(first + i * 72, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putBufferImageCopyArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 56, where);
    try {
      for (let i = 0; i < count; i++) putBufferImageCopy(first + i * 56, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putBufferMemoryBarrier = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'BufferMemoryBarrier', 'next srcAccessMask dstAccessMask srcQueueFamilyIndex dstQueueFamilyIndex buffer offset size');
      const {
        next, srcAccessMask, dstAccessMask, srcQueueFamilyIndex, dstQueueFamilyIndex, buffer, offset, size,
      } = input as runtime.Members;
      putWord(at, 44);
      if (srcAccessMask !== undefined) putAccessFlags(at + 16, srcAccessMask, 'srcAccessMask');
      if (dstAccessMask !== undefined) putAccessFlags(at + 20, dstAccessMask, 'dstAccessMask');
      if (typeof srcQueueFamilyIndex === 'number' && (srcQueueFamilyIndex & 0x7fffffff) === srcQueueFamilyIndex) stream.i32[(at >> 2) + 6] = srcQueueFamilyIndex;
      else if (srcQueueFamilyIndex !== undefined) putU32(at + 24, srcQueueFamilyIndex, 'srcQueueFamilyIndex');
      if (typeof dstQueueFamilyIndex === 'number' && (dstQueueFamilyIndex & 0x7fffffff) === dstQueueFamilyIndex) stream.i32[(at >> 2) + 7] = dstQueueFamilyIndex;
      else if (dstQueueFamilyIndex !== undefined) putU32(at + 28, dstQueueFamilyIndex, 'dstQueueFamilyIndex');
      putBuffer(at + 32, buffer, 'buffer');
      if (typeof offset === 'number' && (offset & 0x7fffffff) === offset) stream.i32[(at >> 2) + 10] = offset;
      else if (offset !== undefined) putU64(at + 40, offset, 'offset');
      if (typeof size === 'number' && (size & 0x7fffffff) === size) stream.i32[(at >> 2) + 12] = size;
      else if (size !== undefined) putU64(at + 48, size, 'size');
      if (next !== undefined && next !== null) putChain(at, next, 'BufferMemoryBarrier');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putBufferMemoryBarrier2 = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'BufferMemoryBarrier2', 'next srcStageMask srcAccessMask dstStageMask dstAccessMask srcQueueFamilyIndex dstQueueFamilyIndex buffer offset size');
      const {
        next, srcStageMask, srcAccessMask, dstStageMask, dstAccessMask, srcQueueFamilyIndex,
        dstQueueFamilyIndex, buffer, offset, size,
      } = input as runtime.Members;
      putWord(at, 1000314001);
      if (srcStageMask !== undefined) putPipelineStageFlags2(at + 16, srcStageMask, 'srcStageMask');
      if (srcAccessMask !== undefined) putAccessFlags2(at + 24, srcAccessMask, 'srcAccessMask');
      if (dstStageMask !== undefined) putPipelineStageFlags2(at + 32, dstStageMask, 'dstStageMask');
      if (dstAccessMask !== undefined) putAccessFlags2(at + 40, dstAccessMask, 'dstAccessMask');
      if (typeof srcQueueFamilyIndex === 'number' && (srcQueueFamilyIndex & 0x7fffffff) === srcQueueFamilyIndex) stream.i32[(at >> 2) + 12] = srcQueueFamilyIndex;
      else if (srcQueueFamilyIndex !== undefined) putU32(at + 48, srcQueueFamilyIndex, 'srcQueueFamilyIndex');
      if (typeof dstQueueFamilyIndex === 'number' && (dstQueueFamilyIndex & 0x7fffffff) === dstQueueFamilyIndex) stream.i32[(at >> 2) + 13] = dstQueueFamilyIndex;
      else if (dstQueueFamilyIndex !== undefined) putU32(at + 52, dstQueueFamilyIndex, 'dstQueueFamilyIndex');
      putBuffer(at + 56, buffer, 'buffer');
      if (typeof offset === 'number' && (offset & 0x7fffffff) === offset) stream.i32[(at >> 2) + 16] = offset;
      else if (offset !== undefined) putU64(at + 64, offset, 'offset');
      if (typeof size === 'number' && (size & 0x7fffffff) === size) stream.i32[(at >> 2) + 18] = size;
      else if (size !== undefined) putU64(at + 72, size, 'size');
      if (next !== undefined && next !== null) putChain(at, next, 'BufferMemoryBarrier2');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putBufferMemoryBarrier2Array = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 80, where);
    try {
      for (let i = 0; i < count; i++) putBufferMemoryBarrier2(first + i * 80, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putBufferMemoryBarrierArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 56, where);
    try {
      for (let i = 0; i < count; i++) putBufferMemoryBarrier(first + i * 56, (input as unknown[])[i], i);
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

  const putBufferView = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 9) putState(at, state);
    else putHandle(at, input, where, BufferView);
  };

  const putBufferViewOrNull = (at: number, input: unknown, where: runtime.Key): void => {
    if (input !== null) putBufferView(at, input, where);
  };

  const putBufferViewOrNullArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 8, where);
    try {
      for (let i = 0; i < count; i++) putBufferViewOrNull(first + i * 8, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putClearAttachment = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ClearAttachment', 'aspectMask colorAttachment clearValue');
      const { aspectMask, colorAttachment, clearValue } = input as runtime.Members;
      if (aspectMask !== undefined) putImageAspectFlags(at, aspectMask, 'aspectMask');
      if (typeof colorAttachment === 'number' && (colorAttachment & 0x7fffffff) === colorAttachment) stream.i32[(at >> 2) + 1] = colorAttachment;
      else if (colorAttachment !== undefined) putU32(at + 4, colorAttachment, 'colorAttachment');
      if (clearValue !== undefined) putClearValue(at + 8, clearValue, 'clearValue');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putClearAttachmentArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 24, where);
    try {
      for (let i = 0; i < count; i++) putClearAttachment(first + i * 24, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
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

  const putClearDepthStencilValue = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ClearDepthStencilValue', 'depth stencil');
      const { depth, stencil } = input as runtime.Members;
      if (typeof depth === 'number' && depth === depth) stream.f32[at >> 2] = depth;
      else if (depth !== undefined) putF32(at, depth, 'depth');
      if (typeof stencil === 'number' && (stencil & 0x7fffffff) === stencil) stream.i32[(at >> 2) + 1] = stencil;
      else if (stencil !== undefined) putU32(at + 4, stencil, 'stencil');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putClearRect = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ClearRect', 'rect baseArrayLayer layerCount');
      const { rect, baseArrayLayer, layerCount } = input as runtime.Members;
      if (rect !== undefined) putRect2D(at, rect, 'rect');
      if (typeof baseArrayLayer === 'number' && (baseArrayLayer & 0x7fffffff) === baseArrayLayer) stream.i32[(at >> 2) + 4] = baseArrayLayer;
      else if (baseArrayLayer !== undefined) putU32(at + 16, baseArrayLayer, 'baseArrayLayer');
      if (typeof layerCount === 'number' && (layerCount & 0x7fffffff) === layerCount) stream.i32[(at >> 2) + 5] = layerCount;
      else if (layerCount !== undefined) putU32(at + 20, layerCount, 'layerCount');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putClearRectArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 24, where);
    try {
      for (let i = 0; i < count; i++) putClearRect(first + i * 24, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putClearValue = (at: number, input: unknown, where: runtime.Key): number => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ClearValue', 'color depthStencil');
      const { color, depthStencil } = input as runtime.Members;
      const arm = oneArm('color depthStencil', color, depthStencil);
      if (color !== undefined) {
        putClearColorValue(at, color, 'color');
      }
      if (depthStencil !== undefined) {
        putClearDepthStencilValue(at, depthStencil, 'depthStencil');
      }
      return arm;
    } catch (error) {
      throw within(error, where);
    }
  };

  const putClearValueArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 16, where);
    try {
      for (let i = 0; i < count; i++) putClearValue(first + i * 16, (input as unknown[])[i], i);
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

  const putCommandBufferArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 8, where);
    try {
      for (let i = 0; i < count; i++) putCommandBuffer(first + i * 8, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putCommandBufferBeginInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'CommandBufferBeginInfo', 'next flags inheritanceInfo');
      const { next, flags, inheritanceInfo } = input as runtime.Members;
      putWord(at, 42);
      if (flags !== undefined) putCommandBufferUsageFlags(at + 16, flags, 'flags');
      if (inheritanceInfo !== undefined && inheritanceInfo !== null) putCommandBufferInheritanceInfo(allocate(at + 24, 56), inheritanceInfo, 'inheritanceInfo');
      if (next !== undefined && next !== null) putChain(at, next, 'CommandBufferBeginInfo');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putCommandBufferInheritanceInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'CommandBufferInheritanceInfo', 'next renderPass subpass framebuffer occlusionQueryEnable queryFlags pipelineStatistics');
      const {
        next, renderPass, subpass, framebuffer, occlusionQueryEnable, queryFlags, pipelineStatistics,
      } = input as runtime.Members;
      putWord(at, 41);
      if (renderPass !== undefined && renderPass !== null) putRenderPass(at + 16, renderPass, 'renderPass');
      if (typeof subpass === 'number' && (subpass & 0x7fffffff) === subpass) stream.i32[(at >> 2) + 6] = subpass;
      else if (subpass !== undefined) putU32(at + 24, subpass, 'subpass');
      if (framebuffer !== undefined && framebuffer !== null) putFramebuffer(at + 32, framebuffer, 'framebuffer');
      if (occlusionQueryEnable !== undefined) putBool(at + 40, occlusionQueryEnable, 'occlusionQueryEnable');
      if (queryFlags !== undefined) putQueryControlFlags(at + 44, queryFlags, 'queryFlags');
      if (pipelineStatistics !== undefined) putQueryPipelineStatisticFlags(at + 48, pipelineStatistics, 'pipelineStatistics');
      if (next !== undefined && next !== null) putChain(at, next, 'CommandBufferInheritanceInfo');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putCommandBufferResetFlags = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'release-resources' ? 1 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putCommandBufferResetFlags);
    else addFlag(at, input, where, CommandBufferResetFlagBits, false);
  };

  const putCommandBufferUsageFlags = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'one-time-submit' ? 1 : input === 'render-pass-continue' ? 2 :
        input === 'simultaneous-use' ? 4 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putCommandBufferUsageFlags);
    else addFlag(at, input, where, CommandBufferUsageFlagBits, false);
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

  const putCopyBufferInfo2 = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'CopyBufferInfo2', 'next srcBuffer dstBuffer regions');
      const { next, srcBuffer, dstBuffer, regions } = input as runtime.Members;
      putWord(at, 1000337000);
      putBuffer(at + 16, srcBuffer, 'srcBuffer');
      putBuffer(at + 24, dstBuffer, 'dstBuffer');
      if (next !== undefined && next !== null) putChain(at, next, 'CopyBufferInfo2');
      putWord(at + 32, putBufferCopy2Array(at + 40, regions, 'regions'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putCopyBufferToImageInfo2 = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'CopyBufferToImageInfo2', 'next srcBuffer dstImage dstImageLayout regions');
      const { next, srcBuffer, dstImage, dstImageLayout, regions } = input as runtime.Members;
      putWord(at, 1000337002);
      putBuffer(at + 16, srcBuffer, 'srcBuffer');
      putImage(at + 24, dstImage, 'dstImage');
      if (dstImageLayout !== undefined) putImageLayout(at + 32, dstImageLayout, 'dstImageLayout');
      if (next !== undefined && next !== null) putChain(at, next, 'CopyBufferToImageInfo2');
      putWord(at + 36, putBufferImageCopy2Array(at + 40, regions, 'regions'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putCopyImageInfo2 = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'CopyImageInfo2', 'next srcImage srcImageLayout dstImage dstImageLayout regions');
      const { next, srcImage, srcImageLayout, dstImage, dstImageLayout, regions } = input as runtime.Members;
      putWord(at, 1000337001);
      putImage(at + 16, srcImage, 'srcImage');
      if (srcImageLayout !== undefined) putImageLayout(at + 24, srcImageLayout, 'srcImageLayout');
      putImage(at + 32, dstImage, 'dstImage');
      if (dstImageLayout !== undefined) putImageLayout(at + 40, dstImageLayout, 'dstImageLayout');
      if (next !== undefined && next !== null) putChain(at, next, 'CopyImageInfo2');
      putWord(at + 44, putImageCopy2Array(at + 48, regions, 'regions'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putCopyImageToBufferInfo2 = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'CopyImageToBufferInfo2', 'next srcImage srcImageLayout dstBuffer regions');
      const { next, srcImage, srcImageLayout, dstBuffer, regions } = input as runtime.Members;
      putWord(at, 1000337003);
      putImage(at + 16, srcImage, 'srcImage');
      if (srcImageLayout !== undefined) putImageLayout(at + 24, srcImageLayout, 'srcImageLayout');
      putBuffer(at + 32, dstBuffer, 'dstBuffer');
      if (next !== undefined && next !== null) putChain(at, next, 'CopyImageToBufferInfo2');
      putWord(at + 40, putBufferImageCopy2Array(at + 48, regions, 'regions'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putCullModeFlags = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'none' ? 0 : input === 'front' ? 1 : input === 'back' ? 2 :
        input === 'front-and-back' ? 3 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putCullModeFlags);
    else addFlag(at, input, where, CullModeFlagBits, false);
  };

  const putDependencyFlags = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'by-region' ? 1 : input === 'device-group' ? 4 : input === 'view-local' ? 2 :
        input === 'feedback-loop-ext' ? 8 :
        input === 'queue-family-ownership-transfer-use-all-stages-khr' ? 32 :
        input === 'asymmetric-event-khr' ? 64 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putDependencyFlags);
    else addFlag(at, input, where, DependencyFlagBits, false);
  };

  const putDependencyInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DependencyInfo', 'next dependencyFlags memoryBarriers bufferMemoryBarriers imageMemoryBarriers');
      const {
        next, dependencyFlags, memoryBarriers, bufferMemoryBarriers, imageMemoryBarriers,
      } = input as runtime.Members;
      putWord(at, 1000314003);
      if (dependencyFlags !== undefined) putDependencyFlags(at + 16, dependencyFlags, 'dependencyFlags');
      if (next !== undefined && next !== null) putChain(at, next, 'DependencyInfo');
      if (memoryBarriers !== undefined && memoryBarriers !== null) putWord(at + 20, putMemoryBarrier2Array(at + 24, memoryBarriers, 'memoryBarriers'));
      if (bufferMemoryBarriers !== undefined && bufferMemoryBarriers !== null) putWord(at + 32, putBufferMemoryBarrier2Array(at + 40, bufferMemoryBarriers, 'bufferMemoryBarriers'));
      if (imageMemoryBarriers !== undefined && imageMemoryBarriers !== null) putWord(at + 48, putImageMemoryBarrier2Array(at + 56, imageMemoryBarriers, 'imageMemoryBarriers'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDependencyInfoArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 64, where);
    try {
      for (let i = 0; i < count; i++) putDependencyInfo(first + i * 64, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putDescriptorBufferInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DescriptorBufferInfo', 'buffer offset range');
      const { buffer, offset, range } = input as runtime.Members;
      if (buffer !== undefined && buffer !== null) putBuffer(at, buffer, 'buffer');
      if (typeof offset === 'number' && (offset & 0x7fffffff) === offset) stream.i32[(at >> 2) + 2] = offset;
      else if (offset !== undefined) putU64(at + 8, offset, 'offset');
      if (typeof range === 'number' && (range & 0x7fffffff) === range) stream.i32[(at >> 2) + 4] = range;
      else if (range !== undefined) putU64(at + 16, range, 'range');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDescriptorBufferInfoArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 24, where);
    try {
      for (let i = 0; i < count; i++) putDescriptorBufferInfo(first + i * 24, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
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

  const putDescriptorImageInfoArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 24, where);
    try {
      for (let i = 0; i < count; i++) putDescriptorImageInfo(first + i * 24, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putDescriptorSet = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 17) putState(at, state);
    else putHandle(at, input, where, DescriptorSet);
  };

  const putDescriptorSetArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 8, where);
    try {
      for (let i = 0; i < count; i++) putDescriptorSet(first + i * 8, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putDescriptorSetOrNull = (at: number, input: unknown, where: runtime.Key): void => {
    if (input !== null) putDescriptorSet(at, input, where);
  };

  const putDescriptorSetOrNullArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 8, where);
    try {
      for (let i = 0; i < count; i++) putDescriptorSetOrNull(first + i * 8, (input as unknown[])[i], i);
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

  const putDescriptorUpdateTemplate = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 30) putState(at, state);
    else putHandle(at, input, where, DescriptorUpdateTemplate);
  };

  const putEvent = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 21) putState(at, state);
    else putHandle(at, input, where, Event);
  };

  const putEventArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 8, where);
    try {
      for (let i = 0; i < count; i++) putEvent(first + i * 8, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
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

  const putExtent3D = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'Extent3D', 'width height depth');
      const { width, height, depth } = input as runtime.Members;
      if (typeof width === 'number' && (width & 0x7fffffff) === width) stream.i32[at >> 2] = width;
      else if (width !== undefined) putU32(at, width, 'width');
      if (typeof height === 'number' && (height & 0x7fffffff) === height) stream.i32[(at >> 2) + 1] = height;
      else if (height !== undefined) putU32(at + 4, height, 'height');
      if (typeof depth === 'number' && (depth & 0x7fffffff) === depth) stream.i32[(at >> 2) + 2] = depth;
      else if (depth !== undefined) putU32(at + 8, depth, 'depth');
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

  const putFilter = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'nearest' ? 0 : input === 'linear' ? 1 : input === 'cubic-ext' ? 1000015000 :
        -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, Filter);
  };

  const putFramebuffer = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 23) putState(at, state);
    else putHandle(at, input, where, Framebuffer);
  };

  const putFrontFace = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'counter-clockwise' ? 0 : input === 'clockwise' ? 1 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, FrontFace);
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

  const putImageBlit = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ImageBlit', 'srcSubresource srcOffsets dstSubresource dstOffsets');
      const { srcSubresource, srcOffsets, dstSubresource, dstOffsets } = input as runtime.Members;
      if (srcSubresource !== undefined) putImageSubresourceLayers(at, srcSubresource, 'srcSubresource');
      if (srcOffsets !== undefined) putOffset3DTimes2(at + 16, srcOffsets, 'srcOffsets');
      if (dstSubresource !== undefined) putImageSubresourceLayers(at + 40, dstSubresource, 'dstSubresource');
      if (dstOffsets !== undefined) putOffset3DTimes2(at + 56, dstOffsets, 'dstOffsets');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putImageBlit2 = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ImageBlit2', 'next srcSubresource srcOffsets dstSubresource dstOffsets');
      const { next, srcSubresource, srcOffsets, dstSubresource, dstOffsets } = input as runtime.Members;
      putWord(at, 1000337008);
      if (srcSubresource !== undefined) putImageSubresourceLayers(at + 16, srcSubresource, 'srcSubresource');
      if (srcOffsets !== undefined) putOffset3DTimes2(at + 32, srcOffsets, 'srcOffsets');
      if (dstSubresource !== undefined) putImageSubresourceLayers(at + 56, dstSubresource, 'dstSubresource');
      if (dstOffsets !== undefined) putOffset3DTimes2(at + 72, dstOffsets, 'dstOffsets');
      if (next !== undefined && next !== null) putChain(at, next, 'ImageBlit2');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putImageBlit2Array = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 96, where);
    try {
      for (let i = 0; i < count; i++) putImageBlit2(first + i * 96, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putImageBlitArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 80, where);
    try {
      for (let i = 0; i < count; i++) putImageBlit(first + i * 80, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putImageCopy = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ImageCopy', 'srcSubresource srcOffset dstSubresource dstOffset extent');
      const { srcSubresource, srcOffset, dstSubresource, dstOffset, extent } = input as runtime.Members;
      if (srcSubresource !== undefined) putImageSubresourceLayers(at, srcSubresource, 'srcSubresource');
      if (srcOffset !== undefined) putOffset3D(at + 16, srcOffset, 'srcOffset');
      if (dstSubresource !== undefined) putImageSubresourceLayers(at + 28, dstSubresource, 'dstSubresource');
      if (dstOffset !== undefined) putOffset3D(at + 44, dstOffset, 'dstOffset');
      if (extent !== undefined) putExtent3D(at + 56, extent, 'extent');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putImageCopy2 = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ImageCopy2', 'next srcSubresource srcOffset dstSubresource dstOffset extent');
      const { next, srcSubresource, srcOffset, dstSubresource, dstOffset, extent } = input as runtime.Members;
      putWord(at, 1000337007);
      if (srcSubresource !== undefined) putImageSubresourceLayers(at + 16, srcSubresource, 'srcSubresource');
      if (srcOffset !== undefined) putOffset3D(at + 32, srcOffset, 'srcOffset');
      if (dstSubresource !== undefined) putImageSubresourceLayers(at + 44, dstSubresource, 'dstSubresource');
      if (dstOffset !== undefined) putOffset3D(at + 60, dstOffset, 'dstOffset');
      if (extent !== undefined) putExtent3D(at + 72, extent, 'extent');
      if (next !== undefined && next !== null) putChain(at, next, 'ImageCopy2');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putImageCopy2Array = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 88, where);
    try {
      for (let i = 0; i < count; i++) putImageCopy2(first + i * 88, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putImageCopyArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 68, where);
    try {
      for (let i = 0; i < count; i++) putImageCopy(first + i * 68, (input as unknown[])[i], i);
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

  const putImageMemoryBarrier = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ImageMemoryBarrier', 'next srcAccessMask dstAccessMask oldLayout newLayout srcQueueFamilyIndex dstQueueFamilyIndex image subresourceRange');
      const {
        next, srcAccessMask, dstAccessMask, oldLayout, newLayout, srcQueueFamilyIndex, dstQueueFamilyIndex,
        image, subresourceRange,
      } = input as runtime.Members;
      putWord(at, 45);
      if (srcAccessMask !== undefined) putAccessFlags(at + 16, srcAccessMask, 'srcAccessMask');
      if (dstAccessMask !== undefined) putAccessFlags(at + 20, dstAccessMask, 'dstAccessMask');
      if (oldLayout !== undefined) putImageLayout(at + 24, oldLayout, 'oldLayout');
      if (newLayout !== undefined) putImageLayout(at + 28, newLayout, 'newLayout');
      if (typeof srcQueueFamilyIndex === 'number' && (srcQueueFamilyIndex & 0x7fffffff) === srcQueueFamilyIndex) stream.i32[(at >> 2) + 8] = srcQueueFamilyIndex;
      else if (srcQueueFamilyIndex !== undefined) putU32(at + 32, srcQueueFamilyIndex, 'srcQueueFamilyIndex');
      if (typeof dstQueueFamilyIndex === 'number' && (dstQueueFamilyIndex & 0x7fffffff) === dstQueueFamilyIndex) stream.i32[(at >> 2) + 9] = dstQueueFamilyIndex;
      else if (dstQueueFamilyIndex !== undefined) putU32(at + 36, dstQueueFamilyIndex, 'dstQueueFamilyIndex');
      putImage(at + 40, image, 'image');
      if (subresourceRange !== undefined) putImageSubresourceRange(at + 48, subresourceRange, 'subresourceRange');
      if (next !== undefined && next !== null) putChain(at, next, 'ImageMemoryBarrier');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putImageMemoryBarrier2 = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ImageMemoryBarrier2', 'next srcStageMask srcAccessMask dstStageMask dstAccessMask oldLayout newLayout srcQueueFamilyIndex dstQueueFamilyIndex image subresourceRange');
      const {
        next, srcStageMask, srcAccessMask, dstStageMask, dstAccessMask, oldLayout, newLayout,
        srcQueueFamilyIndex, dstQueueFamilyIndex, image, subresourceRange,
      } = input as runtime.Members;
      putWord(at, 1000314002);
      if (srcStageMask !== undefined) putPipelineStageFlags2(at + 16, srcStageMask, 'srcStageMask');
      if (srcAccessMask !== undefined) putAccessFlags2(at + 24, srcAccessMask, 'srcAccessMask');
      if (dstStageMask !== undefined) putPipelineStageFlags2(at + 32, dstStageMask, 'dstStageMask');
      if (dstAccessMask !== undefined) putAccessFlags2(at + 40, dstAccessMask, 'dstAccessMask');
      if (oldLayout !== undefined) putImageLayout(at + 48, oldLayout, 'oldLayout');
      if (newLayout !== undefined) putImageLayout(at + 52, newLayout, 'newLayout');
      if (typeof srcQueueFamilyIndex === 'number' && (srcQueueFamilyIndex & 0x7fffffff) === srcQueueFamilyIndex) stream.i32[(at >> 2) + 14] = srcQueueFamilyIndex;
      else if (srcQueueFamilyIndex !== undefined) putU32(at + 56, srcQueueFamilyIndex, 'srcQueueFamilyIndex');
      if (typeof dstQueueFamilyIndex === 'number' && (dstQueueFamilyIndex & 0x7fffffff) === dstQueueFamilyIndex) stream.i32[(at >> 2) + 15] = dstQueueFamilyIndex;
      else if (dstQueueFamilyIndex !== undefined) putU32(at + 60, dstQueueFamilyIndex, 'dstQueueFamilyIndex');
      putImage(at + 64, image, 'image');
      if (subresourceRange !== undefined) putImageSubresourceRange(at + 72, subresourceRange, 'subresourceRange');
      if (next !== undefined && next !== null) putChain(at, next, 'ImageMemoryBarrier2');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putImageMemoryBarrier2Array = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 96, where);
    try {
      for (let i = 0; i < count; i++) putImageMemoryBarrier2(first + i * 96, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putImageMemoryBarrierArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 72, where);
    try {
      for (let i = 0; i < count; i++) putImageMemoryBarrier(first + i * 72, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putImageResolve = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ImageResolve', 'srcSubresource srcOffset dstSubresource dstOffset extent');
      const { srcSubresource, srcOffset, dstSubresource, dstOffset, extent } = input as runtime.Members;
      if (srcSubresource !== undefined) putImageSubresourceLayers(at, srcSubresource, 'srcSubresource');
      if (srcOffset !== undefined) putOffset3D(at + 16, srcOffset, 'srcOffset');
      if (dstSubresource !== undefined) putImageSubresourceLayers(at + 28, dstSubresource, 'dstSubresource');
      if (dstOffset !== undefined) putOffset3D(at + 44, dstOffset, 'dstOffset');
      if (extent !== undefined) putExtent3D(at + 56, extent, 'extent');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putImageResolve2 = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ImageResolve2', 'next srcSubresource srcOffset dstSubresource dstOffset extent');
      const { next, srcSubresource, srcOffset, dstSubresource, dstOffset, extent } = input as runtime.Members;
      putWord(at, 1000337010);
      if (srcSubresource !== undefined) putImageSubresourceLayers(at + 16, srcSubresource, 'srcSubresource');
      if (srcOffset !== undefined) putOffset3D(at + 32, srcOffset, 'srcOffset');
      if (dstSubresource !== undefined) putImageSubresourceLayers(at + 44, dstSubresource, 'dstSubresource');
      if (dstOffset !== undefined) putOffset3D(at + 60, dstOffset, 'dstOffset');
      if (extent !== undefined) putExtent3D(at + 72, extent, 'extent');
      if (next !== undefined && next !== null) putChain(at, next, 'ImageResolve2');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putImageResolve2Array = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 88, where);
    try {
      for (let i = 0; i < count; i++) putImageResolve2(first + i * 88, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putImageResolveArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 68, where);
    try {
      for (let i = 0; i < count; i++) putImageResolve(first + i * 68, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putImageSubresourceLayers = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ImageSubresourceLayers', 'aspectMask mipLevel baseArrayLayer layerCount');
      const { aspectMask, mipLevel, baseArrayLayer, layerCount } = input as runtime.Members;
      if (aspectMask !== undefined) putImageAspectFlags(at, aspectMask, 'aspectMask');
      if (typeof mipLevel === 'number' && (mipLevel & 0x7fffffff) === mipLevel) stream.i32[(at >> 2) + 1] = mipLevel;
      else if (mipLevel !== undefined) putU32(at + 4, mipLevel, 'mipLevel');
      if (typeof baseArrayLayer === 'number' && (baseArrayLayer & 0x7fffffff) === baseArrayLayer) stream.i32[(at >> 2) + 2] = baseArrayLayer;
      else if (baseArrayLayer !== undefined) putU32(at + 8, baseArrayLayer, 'baseArrayLayer');
      if (typeof layerCount === 'number' && (layerCount & 0x7fffffff) === layerCount) stream.i32[(at >> 2) + 3] = layerCount;
      else if (layerCount !== undefined) putU32(at + 12, layerCount, 'layerCount');
    } catch (error) {
      throw within(error, where);
    }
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

  const putImageSubresourceRangeArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 20, where);
    try {
      for (let i = 0; i < count; i++) putImageSubresourceRange(first + i * 20, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putImageView = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 11) putState(at, state);
    else putHandle(at, input, where, ImageView);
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

  const putMemoryBarrier = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'MemoryBarrier', 'next srcAccessMask dstAccessMask');
      const { next, srcAccessMask, dstAccessMask } = input as runtime.Members;
      putWord(at, 46);
      if (srcAccessMask !== undefined) putAccessFlags(at + 16, srcAccessMask, 'srcAccessMask');
      if (dstAccessMask !== undefined) putAccessFlags(at + 20, dstAccessMask, 'dstAccessMask');
      if (next !== undefined && next !== null) putChain(at, next, 'MemoryBarrier');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putMemoryBarrier2 = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'MemoryBarrier2', 'next srcStageMask srcAccessMask dstStageMask dstAccessMask');
      const { next, srcStageMask, srcAccessMask, dstStageMask, dstAccessMask } = input as runtime.Members;
      putWord(at, 1000314000);
      if (srcStageMask !== undefined) putPipelineStageFlags2(at + 16, srcStageMask, 'srcStageMask');
      if (srcAccessMask !== undefined) putAccessFlags2(at + 24, srcAccessMask, 'srcAccessMask');
      if (dstStageMask !== undefined) putPipelineStageFlags2(at + 32, dstStageMask, 'dstStageMask');
      if (dstAccessMask !== undefined) putAccessFlags2(at + 40, dstAccessMask, 'dstAccessMask');
      if (next !== undefined && next !== null) putChain(at, next, 'MemoryBarrier2');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putMemoryBarrier2Array = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 48, where);
    try {
      for (let i = 0; i < count; i++) putMemoryBarrier2(first + i * 48, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putMemoryBarrierArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 24, where);
    try {
      for (let i = 0; i < count; i++) putMemoryBarrier(first + i * 24, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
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

  const putOffset3D = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'Offset3D', 'x y z');
      const { x, y, z } = input as runtime.Members;
      if (typeof x === 'number' && (x | 0) === x) stream.i32[at >> 2] = x;
      else if (x !== undefined) putI32(at, x, 'x');
      if (typeof y === 'number' && (y | 0) === y) stream.i32[(at >> 2) + 1] = y;
      else if (y !== undefined) putI32(at + 4, y, 'y');
      if (typeof z === 'number' && (z | 0) === z) stream.i32[(at >> 2) + 2] = z;
      else if (z !== undefined) putI32(at + 8, z, 'z');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putOffset3DTimes2 = (at: number, input: unknown, where: runtime.Key): void => {
    checkLength(Array.isArray(input) ? input.length : lengthOf(input, where), 2, where);
    try {
      for (let i = 0; i < 2; i++) putOffset3D(at + i * 12, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPipeline = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 13) putState(at, state);
    else putHandle(at, input, where, Pipeline);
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

  const putPipelineStageFlagBits = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 4: found = input === 'host' ? 16384 : input === 'none' ? 0 : -1; break;
        case 8: found = input === 'transfer' ? 4096 : -1; break;
        case 11: found = input === 'top-of-pipe' ? 1 : -1; break;
        case 12: found = input === 'vertex-input' ? 4 : input === 'all-graphics' ? 32768 :
          input === 'all-commands' ? 65536 : -1; break;
        case 13: found = input === 'draw-indirect' ? 2 : input === 'vertex-shader' ? 8 : -1; break;
        case 14: found = input === 'compute-shader' ? 2048 : input === 'bottom-of-pipe' ? 8192 : -1; break;
        case 15: found = input === 'geometry-shader' ? 64 : input === 'fragment-shader' ? 128 :
          input === 'task-shader-ext' ? 524288 : input === 'mesh-shader-ext' ? 1048576 : -1; break;
        case 19: found = input === 'late-fragment-tests' ? 512 : -1; break;
        case 20: found = input === 'early-fragment-tests' ? 256 : -1; break;
        case 22: found = input === 'transform-feedback-ext' ? 16777216 :
          input === 'ray-tracing-shader-khr' ? 2097152 :
          input === 'command-preprocess-ext' ? 131072 : -1; break;
        case 23: found = input === 'color-attachment-output' ? 1024 : -1; break;
        case 25: found = input === 'conditional-rendering-ext' ? 262144 : -1; break;
        case 27: found = input === 'tessellation-control-shader' ? 16 : -1; break;
        case 28: found = input === 'fragment-density-process-ext' ? 8388608 : -1; break;
        case 30: found = input === 'tessellation-evaluation-shader' ? 32 : -1; break;
        case 32: found = input === 'acceleration-structure-build-khr' ? 33554432 : -1; break;
        case 36: found = input === 'fragment-shading-rate-attachment-khr' ? 4194304 : -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else addFlag(at, input, where, PipelineStageFlagBits, false);
  };

  const putPipelineStageFlags = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 4: found = input === 'host' ? 16384 : input === 'none' ? 0 : -1; break;
        case 8: found = input === 'transfer' ? 4096 : -1; break;
        case 11: found = input === 'top-of-pipe' ? 1 : -1; break;
        case 12: found = input === 'vertex-input' ? 4 : input === 'all-graphics' ? 32768 :
          input === 'all-commands' ? 65536 : -1; break;
        case 13: found = input === 'draw-indirect' ? 2 : input === 'vertex-shader' ? 8 : -1; break;
        case 14: found = input === 'compute-shader' ? 2048 : input === 'bottom-of-pipe' ? 8192 : -1; break;
        case 15: found = input === 'geometry-shader' ? 64 : input === 'fragment-shader' ? 128 :
          input === 'task-shader-ext' ? 524288 : input === 'mesh-shader-ext' ? 1048576 : -1; break;
        case 19: found = input === 'late-fragment-tests' ? 512 : -1; break;
        case 20: found = input === 'early-fragment-tests' ? 256 : -1; break;
        case 22: found = input === 'transform-feedback-ext' ? 16777216 :
          input === 'ray-tracing-shader-khr' ? 2097152 :
          input === 'command-preprocess-ext' ? 131072 : -1; break;
        case 23: found = input === 'color-attachment-output' ? 1024 : -1; break;
        case 25: found = input === 'conditional-rendering-ext' ? 262144 : -1; break;
        case 27: found = input === 'tessellation-control-shader' ? 16 : -1; break;
        case 28: found = input === 'fragment-density-process-ext' ? 8388608 : -1; break;
        case 30: found = input === 'tessellation-evaluation-shader' ? 32 : -1; break;
        case 32: found = input === 'acceleration-structure-build-khr' ? 33554432 : -1; break;
        case 36: found = input === 'fragment-shading-rate-attachment-khr' ? 4194304 : -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putPipelineStageFlags);
    else addFlag(at, input, where, PipelineStageFlagBits, false);
  };

  const putPipelineStageFlags2 = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 4: found = input === 'host' ? 14 : input === 'copy' ? 32 : input === 'blit' ? 34 : -1; break;
        case 5: found = input === 'clear' ? 35 : -1; break;
        case 7: found = input === 'resolve' ? 33 : -1; break;
        case 11: found = input === 'top-of-pipe' ? 0 : input === 'index-input' ? 36 : -1; break;
        case 12: found = input === 'vertex-input' ? 2 : input === 'all-transfer' ? 12 :
          input === 'all-graphics' ? 15 : input === 'all-commands' ? 16 : -1; break;
        case 13: found = input === 'draw-indirect' ? 1 : input === 'vertex-shader' ? 3 : -1; break;
        case 14: found = input === 'compute-shader' ? 11 : input === 'bottom-of-pipe' ? 13 :
          input === 'data-graph-arm' ? 42 : -1; break;
        case 15: found = input === 'geometry-shader' ? 6 : input === 'fragment-shader' ? 7 :
          input === 'task-shader-ext' ? 19 : input === 'mesh-shader-ext' ? 20 :
          input === 'optical-flow-nv' ? 29 : -1; break;
        case 16: found = input === 'video-decode-khr' ? 26 : input === 'video-encode-khr' ? 27 : -1; break;
        case 17: found = input === 'copy-indirect-khr' ? 46 : -1; break;
        case 18: found = input === 'micromap-build-ext' ? 30 : -1; break;
        case 19: found = input === 'late-fragment-tests' ? 9 : -1; break;
        case 20: found = input === 'early-fragment-tests' ? 8 : -1; break;
        case 21: found = input === 'subpass-shader-huawei' ? 39 : -1; break;
        case 22: found = input === 'vertex-attribute-input' ? 37 : input === 'transform-feedback-ext' ? 24 :
          input === 'command-preprocess-ext' ? 17 : input === 'ray-tracing-shader-khr' ? 21 :
          input === 'invocation-mask-huawei' ? 40 : -1; break;
        case 23: found = input === 'color-attachment-output' ? 10 : -1; break;
        case 24: found = input === 'memory-decompression-ext' ? 45 : -1; break;
        case 25: found = input === 'pre-rasterization-shaders' ? 38 : input === 'conditional-rendering-ext' ? 18 :
          -1; break;
        case 27: found = input === 'tessellation-control-shader' ? 4 : -1; break;
        case 28: found = input === 'fragment-density-process-ext' ? 23 : -1; break;
        case 29: found = input === 'cluster-culling-shader-huawei' ? 41 : -1; break;
        case 30: found = input === 'tessellation-evaluation-shader' ? 5 : -1; break;
        case 31: found = input === 'acceleration-structure-copy-khr' ? 28 : -1; break;
        case 32: found = input === 'acceleration-structure-build-khr' ? 25 : -1; break;
        case 36: found = input === 'fragment-shading-rate-attachment-khr' ? 22 :
          input === 'convert-cooperative-vector-matrix-nv' ? 44 : -1; break;
      }
    }
    if (found >= 0) stream.i32[(at >> 2) + (found >> 5)] |= 1 << found;
    else if (Array.isArray(input)) addEach(at, input, where, putPipelineStageFlags2);
    else addFlag(at, input, where, PipelineStageFlagBits2, true);
  };

  const putPrimitiveTopology = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 9: found = input === 'line-list' ? 1 : -1; break;
        case 10: found = input === 'point-list' ? 0 : input === 'line-strip' ? 2 : input === 'patch-list' ? 10 :
          -1; break;
        case 12: found = input === 'triangle-fan' ? 5 : -1; break;
        case 13: found = input === 'triangle-list' ? 3 : -1; break;
        case 14: found = input === 'triangle-strip' ? 4 : -1; break;
        case 24: found = input === 'line-list-with-adjacency' ? 6 : -1; break;
        case 25: found = input === 'line-strip-with-adjacency' ? 7 : -1; break;
        case 28: found = input === 'triangle-list-with-adjacency' ? 8 : -1; break;
        case 29: found = input === 'triangle-strip-with-adjacency' ? 9 : -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, PrimitiveTopology);
  };

  const putPushConstantsInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PushConstantsInfo', 'next layout stageFlags offset values');
      const { next, layout, stageFlags, offset, values } = input as runtime.Members;
      putWord(at, 1000545004);
      if (layout !== undefined && layout !== null) putPipelineLayout(at + 16, layout, 'layout');
      if (stageFlags !== undefined) putShaderStageFlags(at + 24, stageFlags, 'stageFlags');
      if (typeof offset === 'number' && (offset & 0x7fffffff) === offset) stream.i32[(at >> 2) + 7] = offset;
      else if (offset !== undefined) putU32(at + 28, offset, 'offset');
      if (next !== undefined && next !== null) putChain(at, next, 'PushConstantsInfo');
      putWord(at + 32, putBytes(at + 40, values, 'values'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPushDescriptorSetInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PushDescriptorSetInfo', 'next stageFlags layout set descriptorWrites');
      const { next, stageFlags, layout, set, descriptorWrites } = input as runtime.Members;
      putWord(at, 1000545005);
      if (stageFlags !== undefined) putShaderStageFlags(at + 16, stageFlags, 'stageFlags');
      if (layout !== undefined && layout !== null) putPipelineLayout(at + 24, layout, 'layout');
      if (typeof set === 'number' && (set & 0x7fffffff) === set) stream.i32[(at >> 2) + 8] = set;
      else if (set !== undefined) putU32(at + 32, set, 'set');
      if (next !== undefined && next !== null) putChain(at, next, 'PushDescriptorSetInfo');
      putWord(at + 36, putWriteDescriptorSetArray(at + 40, descriptorWrites, 'descriptorWrites'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPushDescriptorSetWithTemplateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PushDescriptorSetWithTemplateInfo', 'next descriptorUpdateTemplate layout set data');
      const { next, descriptorUpdateTemplate, layout, set, data } = input as runtime.Members;
      putWord(at, 1000545006);
      putDescriptorUpdateTemplate(at + 16, descriptorUpdateTemplate, 'descriptorUpdateTemplate');
      if (layout !== undefined && layout !== null) putPipelineLayout(at + 24, layout, 'layout');
      if (typeof set === 'number' && (set & 0x7fffffff) === set) stream.i32[(at >> 2) + 8] = set;
      else if (set !== undefined) putU32(at + 32, set, 'set');
      putMemory(at + 40, data, 'data');
      if (next !== undefined && next !== null) putChain(at, next, 'PushDescriptorSetWithTemplateInfo');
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

  const putQueryPipelineStatisticFlags = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 19: found = input === 'clipping-primitives' ? 64 : -1; break;
        case 20: found = input === 'clipping-invocations' ? 32 : -1; break;
        case 23: found = input === 'input-assembly-vertices' ? 1 : -1; break;
        case 25: found = input === 'input-assembly-primitives' ? 2 : input === 'vertex-shader-invocations' ? 4 :
          -1; break;
        case 26: found = input === 'geometry-shader-primitives' ? 16 :
          input === 'compute-shader-invocations' ? 1024 : -1; break;
        case 27: found = input === 'geometry-shader-invocations' ? 8 :
          input === 'fragment-shader-invocations' ? 128 :
          input === 'task-shader-invocations-ext' ? 2048 :
          input === 'mesh-shader-invocations-ext' ? 4096 : -1; break;
        case 35: found = input === 'tessellation-control-shader-patches' ? 256 : -1; break;
        case 41: found = input === 'cluster-culling-shader-invocations-huawei' ? 8192 : -1; break;
        case 42: found = input === 'tessellation-evaluation-shader-invocations' ? 512 : -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putQueryPipelineStatisticFlags);
    else addFlag(at, input, where, QueryPipelineStatisticFlagBits, false);
  };

  const putQueryPool = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 22) putState(at, state);
    else putHandle(at, input, where, QueryPool);
  };

  const putQueryResultFlags = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === '64' ? 1 : input === 'wait' ? 2 : input === 'with-availability' ? 4 :
        input === 'partial' ? 8 : input === 'with-status-khr' ? 16 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putQueryResultFlags);
    else addFlag(at, input, where, QueryResultFlagBits, false);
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

  const putRenderPass = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 24) putState(at, state);
    else putHandle(at, input, where, RenderPass);
  };

  const putRenderPassBeginInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'RenderPassBeginInfo', 'next renderPass framebuffer renderArea clearValues');
      const { next, renderPass, framebuffer, renderArea, clearValues } = input as runtime.Members;
      putWord(at, 43);
      putRenderPass(at + 16, renderPass, 'renderPass');
      putFramebuffer(at + 24, framebuffer, 'framebuffer');
      if (renderArea !== undefined) putRect2D(at + 32, renderArea, 'renderArea');
      if (next !== undefined && next !== null) putChain(at, next, 'RenderPassBeginInfo');
      if (clearValues !== undefined && clearValues !== null) putWord(at + 48, putClearValueArray(at + 56, clearValues, 'clearValues'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putRenderingAttachmentInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'RenderingAttachmentInfo', 'next imageView imageLayout resolveMode resolveImageView resolveImageLayout loadOp storeOp clearValue');
      const {
        next, imageView, imageLayout, resolveMode, resolveImageView, resolveImageLayout, loadOp, storeOp,
        clearValue,
      } = input as runtime.Members;
      putWord(at, 1000044001);
      if (imageView !== undefined && imageView !== null) putImageView(at + 16, imageView, 'imageView');
      if (imageLayout !== undefined) putImageLayout(at + 24, imageLayout, 'imageLayout');
      if (resolveMode !== undefined) putResolveModeFlagBits(at + 28, resolveMode, 'resolveMode');
      if (resolveImageView !== undefined && resolveImageView !== null) putImageView(at + 32, resolveImageView, 'resolveImageView');
      if (resolveImageLayout !== undefined) putImageLayout(at + 40, resolveImageLayout, 'resolveImageLayout');
      if (loadOp !== undefined) putAttachmentLoadOp(at + 44, loadOp, 'loadOp');
      if (storeOp !== undefined) putAttachmentStoreOp(at + 48, storeOp, 'storeOp');
      if (clearValue !== undefined) putClearValue(at + 52, clearValue, 'clearValue');
      if (next !== undefined && next !== null) putChain(at, next, 'RenderingAttachmentInfo');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putRenderingAttachmentInfoArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 72, where);
    try {
      for (let i = 0; i < count; i++) putRenderingAttachmentInfo(first + i * 72, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putRenderingAttachmentLocationInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'RenderingAttachmentLocationInfo', 'next colorAttachmentCount colorAttachmentLocations');
      const { next, colorAttachmentCount, colorAttachmentLocations } = input as runtime.Members;
      putWord(at, 1000232001);
      if (next !== undefined && next !== null) putChain(at, next, 'RenderingAttachmentLocationInfo');
      let colorAttachmentCountTotal = colorAttachmentCount === undefined ? -1 : givenCount(colorAttachmentCount, 'colorAttachmentCount');
      if (colorAttachmentLocations !== undefined && colorAttachmentLocations !== null) colorAttachmentCountTotal = agreeIfAny(colorAttachmentCountTotal, putU32Array(at + 24, colorAttachmentLocations, 'colorAttachmentLocations'), 'colorAttachmentLocations', 'colorAttachmentCount');
      if (colorAttachmentCountTotal > 0) putWord(at + 16, colorAttachmentCountTotal);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putRenderingFlags = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 8: found = input === 'resuming' ? 4 : -1; break;
        case 10: found = input === 'suspending' ? 2 : -1; break;
        case 18: found = input === 'custom-resolve-ext' ? 128 : -1; break;
        case 19: found = input === 'contents-inline-khr' ? 16 : input === 'fragment-region-ext' ? 64 : -1; break;
        case 27: found = input === 'enable-legacy-dithering-ext' ? 8 : -1; break;
        case 32: found = input === 'per-layer-fragment-density-valve' ? 32 : -1; break;
        case 34: found = input === 'contents-secondary-command-buffers' ? 1 : -1; break;
        case 40: found = input === 'local-read-concurrent-access-control-khr' ? 256 : -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putRenderingFlags);
    else addFlag(at, input, where, RenderingFlagBits, false);
  };

  const putRenderingInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'RenderingInfo', 'next flags renderArea layerCount viewMask colorAttachments depthAttachment stencilAttachment');
      const {
        next, flags, renderArea, layerCount, viewMask, colorAttachments, depthAttachment, stencilAttachment,
      } = input as runtime.Members;
      putWord(at, 1000044000);
      if (flags !== undefined) putRenderingFlags(at + 16, flags, 'flags');
      if (renderArea !== undefined) putRect2D(at + 20, renderArea, 'renderArea');
      if (typeof layerCount === 'number' && (layerCount & 0x7fffffff) === layerCount) stream.i32[(at >> 2) + 9] = layerCount;
      else if (layerCount !== undefined) putU32(at + 36, layerCount, 'layerCount');
      if (typeof viewMask === 'number' && (viewMask & 0x7fffffff) === viewMask) stream.i32[(at >> 2) + 10] = viewMask;
      else if (viewMask !== undefined) putU32(at + 40, viewMask, 'viewMask');
      if (depthAttachment !== undefined && depthAttachment !== null) putRenderingAttachmentInfo(allocate(at + 56, 72), depthAttachment, 'depthAttachment');
      if (stencilAttachment !== undefined && stencilAttachment !== null) putRenderingAttachmentInfo(allocate(at + 64, 72), stencilAttachment, 'stencilAttachment');
      if (next !== undefined && next !== null) putChain(at, next, 'RenderingInfo');
      if (colorAttachments !== undefined && colorAttachments !== null) putWord(at + 44, putRenderingAttachmentInfoArray(at + 48, colorAttachments, 'colorAttachments'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putRenderingInputAttachmentIndexInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'RenderingInputAttachmentIndexInfo', 'next colorAttachmentCount colorAttachmentInputIndices depthInputAttachmentIndex stencilInputAttachmentIndex');
      const {
        next, colorAttachmentCount, colorAttachmentInputIndices, depthInputAttachmentIndex,
        stencilInputAttachmentIndex,
      } = input as runtime.Members;
      putWord(at, 1000232002);
      if (depthInputAttachmentIndex !== undefined && depthInputAttachmentIndex !== null) putU32(allocate(at + 32, 4), depthInputAttachmentIndex, 'depthInputAttachmentIndex');
      if (stencilInputAttachmentIndex !== undefined && stencilInputAttachmentIndex !== null) putU32(allocate(at + 40, 4), stencilInputAttachmentIndex, 'stencilInputAttachmentIndex');
      if (next !== undefined && next !== null) putChain(at, next, 'RenderingInputAttachmentIndexInfo');
      let colorAttachmentCountTotal = colorAttachmentCount === undefined ? -1 : givenCount(colorAttachmentCount, 'colorAttachmentCount');
      if (colorAttachmentInputIndices !== undefined && colorAttachmentInputIndices !== null) colorAttachmentCountTotal = agreeIfAny(colorAttachmentCountTotal, putU32Array(at + 24, colorAttachmentInputIndices, 'colorAttachmentInputIndices'), 'colorAttachmentInputIndices', 'colorAttachmentCount');
      if (colorAttachmentCountTotal > 0) putWord(at + 16, colorAttachmentCountTotal);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putResolveImageInfo2 = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ResolveImageInfo2', 'next srcImage srcImageLayout dstImage dstImageLayout regions');
      const { next, srcImage, srcImageLayout, dstImage, dstImageLayout, regions } = input as runtime.Members;
      putWord(at, 1000337005);
      putImage(at + 16, srcImage, 'srcImage');
      if (srcImageLayout !== undefined) putImageLayout(at + 24, srcImageLayout, 'srcImageLayout');
      putImage(at + 32, dstImage, 'dstImage');
      if (dstImageLayout !== undefined) putImageLayout(at + 40, dstImageLayout, 'dstImageLayout');
      if (next !== undefined && next !== null) putChain(at, next, 'ResolveImageInfo2');
      putWord(at + 44, putImageResolve2Array(at + 48, regions, 'regions'));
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

  const putSampler = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 15) putState(at, state);
    else putHandle(at, input, where, Sampler);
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

  const putStencilFaceFlags = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'front' ? 1 : input === 'back' ? 2 : input === 'front-and-back' ? 3 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putStencilFaceFlags);
    else addFlag(at, input, where, StencilFaceFlagBits, false);
  };

  const putStencilOp = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 4: found = input === 'keep' ? 0 : input === 'zero' ? 1 : -1; break;
        case 6: found = input === 'invert' ? 5 : -1; break;
        case 7: found = input === 'replace' ? 2 : -1; break;
        case 18: found = input === 'increment-and-wrap' ? 6 : input === 'decrement-and-wrap' ? 7 : -1; break;
        case 19: found = input === 'increment-and-clamp' ? 3 : input === 'decrement-and-clamp' ? 4 : -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, StencilOp);
  };

  const putSubpassBeginInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'SubpassBeginInfo', 'next contents');
      const { next, contents } = input as runtime.Members;
      putWord(at, 1000109005);
      if (contents !== undefined) putSubpassContents(at + 16, contents, 'contents');
      if (next !== undefined && next !== null) putChain(at, next, 'SubpassBeginInfo');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putSubpassContents = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'inline' ? 0 : input === 'secondary-command-buffers' ? 1 :
        input === 'inline-and-secondary-command-buffers-khr' ? 1000451000 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, SubpassContents);
  };

  const putSubpassEndInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'SubpassEndInfo', 'next');
      const { next } = input as runtime.Members;
      putWord(at, 1000109006);
      if (next !== undefined && next !== null) putChain(at, next, 'SubpassEndInfo');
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

  const putU32Times4 = (at: number, input: unknown, where: runtime.Key): void => {
    checkLength(Array.isArray(input) ? input.length : lengthOf(input, where, 'Uint32Array'), 4, where);
    try {
      for (let i = 0; i < 4; i++) putU32(at + i * 4, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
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

  const putViewport = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'Viewport', 'x y width height minDepth maxDepth');
      const { x, y, width, height, minDepth, maxDepth } = input as runtime.Members;
      if (typeof x === 'number' && x === x) stream.f32[at >> 2] = x;
      else if (x !== undefined) putF32(at, x, 'x');
      if (typeof y === 'number' && y === y) stream.f32[(at >> 2) + 1] = y;
      else if (y !== undefined) putF32(at + 4, y, 'y');
      if (typeof width === 'number' && width === width) stream.f32[(at >> 2) + 2] = width;
      else if (width !== undefined) putF32(at + 8, width, 'width');
      if (typeof height === 'number' && height === height) stream.f32[(at >> 2) + 3] = height;
      else if (height !== undefined) putF32(at + 12, height, 'height');
      if (typeof minDepth === 'number' && minDepth === minDepth) stream.f32[(at >> 2) + 4] = minDepth;
      else if (minDepth !== undefined) putF32(at + 16, minDepth, 'minDepth');
      if (typeof maxDepth === 'number' && maxDepth === maxDepth) stream.f32[(at >> 2) + 5] = maxDepth;
      else if (maxDepth !== undefined) putF32(at + 20, maxDepth, 'maxDepth');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putViewportArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 24, where);
    try {
      for (let i = 0; i < count; i++) putViewport(first + i * 24, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putWriteDescriptorSet = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'WriteDescriptorSet', 'next dstSet dstBinding dstArrayElement descriptorCount descriptorType imageInfo bufferInfo texelBufferView');
      const {
        next, dstSet, dstBinding, dstArrayElement, descriptorCount, descriptorType, imageInfo, bufferInfo,
        texelBufferView,
      } = input as runtime.Members;
      putWord(at, 35);
      if (dstSet !== undefined && dstSet !== null) putDescriptorSet(at + 16, dstSet, 'dstSet');
      if (typeof dstBinding === 'number' && (dstBinding & 0x7fffffff) === dstBinding) stream.i32[(at >> 2) + 6] = dstBinding;
      else if (dstBinding !== undefined) putU32(at + 24, dstBinding, 'dstBinding');
      if (typeof dstArrayElement === 'number' && (dstArrayElement & 0x7fffffff) === dstArrayElement) stream.i32[(at >> 2) + 7] = dstArrayElement;
      else if (dstArrayElement !== undefined) putU32(at + 28, dstArrayElement, 'dstArrayElement');
      if (descriptorType !== undefined) putDescriptorType(at + 36, descriptorType, 'descriptorType');
      const last = next === undefined || next === null ? at : putChain(at, next, 'WriteDescriptorSet');
      let descriptorCountTotal = descriptorCount === undefined ? -1 : givenCount(descriptorCount, 'descriptorCount');
      if (imageInfo !== undefined && imageInfo !== null) descriptorCountTotal = agreeIfAny(descriptorCountTotal, putDescriptorImageInfoArray(at + 40, imageInfo, 'imageInfo'), 'imageInfo', 'descriptorCount');
      if (bufferInfo !== undefined && bufferInfo !== null) descriptorCountTotal = agreeIfAny(descriptorCountTotal, putDescriptorBufferInfoArray(at + 48, bufferInfo, 'bufferInfo'), 'bufferInfo', 'descriptorCount');
      if (texelBufferView !== undefined && texelBufferView !== null) descriptorCountTotal = agreeIfAny(descriptorCountTotal, putBufferViewOrNullArray(at + 56, texelBufferView, 'texelBufferView'), 'texelBufferView', 'descriptorCount');
      if (last !== at) descriptorCountTotal = agreeIfAny(descriptorCountTotal, chainedCount(last), 'next', 'descriptorCount');
      if (descriptorCountTotal > 0) putWord(at + 32, descriptorCountTotal);
      if (imageInfo === undefined || imageInfo === null || (imageInfo as unknown[]).length === 0) {
        switch (stream.i32[(at >> 2) + 9]) {
          case 0: case 1: case 2: case 3: case 10: case 1000440000: case 1000440001:
            missing('imageInfo', 'for this descriptorType');
        }
      }
      if (bufferInfo === undefined || bufferInfo === null || (bufferInfo as unknown[]).length === 0) {
        switch (stream.i32[(at >> 2) + 9]) {
          case 6: case 7: case 8: case 9:
            missing('bufferInfo', 'for this descriptorType');
        }
      }
      if (texelBufferView === undefined || texelBufferView === null || (texelBufferView as unknown[]).length === 0) {
        switch (stream.i32[(at >> 2) + 9]) {
          case 4: case 5:
            missing('texelBufferView', 'for this descriptorType');
        }
      }
    } catch (error) {
      throw within(error, where);
    }
  };

  const putWriteDescriptorSetArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 64, where);
    try {
      for (let i = 0; i < count; i++) putWriteDescriptorSet(first + i * 64, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const recentAccessFlagBits = new RecentNames(1728, AccessFlagBits, 'flags');

  const recentAccessFlagBits2 = new RecentNames(3328, AccessFlagBits2, 'wide flags');

  const recentAttachmentLoadOp = new RecentNames(6976, AttachmentLoadOp, 'enum');

  const recentAttachmentStoreOp = new RecentNames(7008, AttachmentStoreOp, 'enum');

  const recentCommandBufferResetFlagBits = new RecentNames(2240, CommandBufferResetFlagBits, 'flags');

  const recentCompareOp = new RecentNames(7232, CompareOp, 'enum');

  const recentCullModeFlagBits = new RecentNames(2656, CullModeFlagBits, 'flags');

  const recentDependencyFlagBits = new RecentNames(2720, DependencyFlagBits, 'flags');

  const recentDescriptorType = new RecentNames(7264, DescriptorType, 'enum');

  const recentFilter = new RecentNames(8000, Filter, 'enum');

  const recentFrontFace = new RecentNames(7392, FrontFace, 'enum');

  const recentImageAspectFlagBits = new RecentNames(2400, ImageAspectFlagBits, 'flags');

  const recentImageLayout = new RecentNames(7424, ImageLayout, 'enum');

  const recentIndexType = new RecentNames(7616, IndexType, 'enum');

  const recentPipelineBindPoint = new RecentNames(7712, PipelineBindPoint, 'enum');

  const recentPipelineStageFlagBits = new RecentNames(2528, PipelineStageFlagBits, 'flags');

  const recentPipelineStageFlagBits2 = new RecentNames(3360, PipelineStageFlagBits2, 'wide flags');

  const recentPrimitiveTopology = new RecentNames(7744, PrimitiveTopology, 'enum');

  const recentQueryControlFlagBits = new RecentNames(2080, QueryControlFlagBits, 'flags');

  const recentQueryResultFlagBits = new RecentNames(2112, QueryResultFlagBits, 'flags');

  const recentRenderingFlagBits = new RecentNames(3456, RenderingFlagBits, 'flags');

  const recentResolveModeFlagBits = new RecentNames(4960, ResolveModeFlagBits, 'flags');

  const recentShaderStageFlagBits = new RecentNames(1824, ShaderStageFlagBits, 'flags');

  const recentStencilFaceFlagBits = new RecentNames(2624, StencilFaceFlagBits, 'flags');

  const recentStencilOp = new RecentNames(7872, StencilOp, 'enum');

  const recentSubpassContents = new RecentNames(7808, SubpassContents, 'enum');

  const generalEnd = function (this: vk.CommandBuffer): void {
    const at = begin(this[STATE], 100, 1);
    try {
      const from = invoke(at);
      check(from.result, 'vkEndCommandBuffer');
      finish(undefined);
    } catch (error) {
      throw abandon(error, 'end');
    }
  };

  const generalReset = function (this: vk.CommandBuffer, flags: unknown): void {
    const at = begin(this[STATE], 101, 2);
    try {
      if (flags !== undefined) putCommandBufferResetFlags(at + 24, flags, 'flags');
      const from = invoke(at);
      check(from.result, 'vkResetCommandBuffer');
      finish(undefined);
    } catch (error) {
      throw abandon(error, 'reset');
    }
  };

  const generalBindPipeline = function (
    this: vk.CommandBuffer,
    pipelineBindPoint: unknown,
    pipeline: unknown,
  ): void {
    const at = begin(this[STATE], 102, 3, 0x2);
    try {
      putPipelineBindPoint(at + 24, pipelineBindPoint, 'pipelineBindPoint');
      putPipeline(at + 32, pipeline, 'pipeline');
      append(at);
    } catch (error) {
      throw abandon(error, 'bindPipeline');
    }
  };

  const generalSetViewport = function (this: vk.CommandBuffer, firstViewport: unknown, viewports: unknown): void {
    const at = begin(this[STATE], 105, 4, 0x100);
    try {
      if (typeof firstViewport === 'number' && (firstViewport & 0x7fffffff) === firstViewport) stream.i32[(at >> 2) + 6] = firstViewport;
      else putU32(at + 24, firstViewport, 'firstViewport');
      const viewportsAt = nextBlock();
      putWord(at + 32, putViewportArray(at + 40, viewports, 'viewports'));
      if (stream.i32[(at >> 2) + 6] === 0) keepState(this[STATE], 0, stream.i32[(at >> 2) + 8], stream.i32, viewportsAt >> 2, 6);
      append(at);
    } catch (error) {
      throw abandon(error, 'setViewport');
    }
  };

  const flatSetViewport = function (this: vk.CommandBuffer, firstViewport: unknown, viewports: unknown): void {
    const out = words, calls = stream, outFloats = floats, baseLow = originLow;
    const baseHigh = originHigh;
    const self = this[STATE];
    const head = self.commands[423];
    if (head !== 0 && calls.scope === 0) {
      calls.scope = self.scope;
      const at = calls.top >> 2;
      let end = at + 10;
      calls.top = RECORDS_END << 2;
      self.called |= 0x100;
      flat: {
        try {
          if (typeof firstViewport === 'number' && firstViewport >>> 0 === firstViewport) out[at + 4] = firstViewport;
          else break flat;
          if (!Array.isArray(viewports)) break flat;
          const length_1 = (viewports as unknown[]).length;
          if ((length_1 & 0xffff) !== length_1) break flat;
          if (length_1 > 0) {
            const at_2 = end;
            end += length_1 * 6;
            if (end > RECORDS_END) break flat;
            out[at + 8] = baseLow + (at_2 << 2);
            out[at + 9] = baseHigh;
            for (let index_3 = 0; index_3 < length_1; index_3++) {
              const item_4: unknown = (viewports as unknown[])[index_3];
              const at_5 = at_2 + index_3 * 6;
              if ((item_4 as object).constructor === calls.plain) {
                const {
                  x: x_6, y: y_7, width: width_8, height: height_9, minDepth: minDepth_10,
                  maxDepth: maxDepth_11,
                } = item_4 as runtime.Members;
                if (typeof x_6 === 'number' && x_6 === x_6) outFloats[at_5] = x_6;
                else if (x_6 !== undefined) break flat;
                if (typeof y_7 === 'number' && y_7 === y_7) outFloats[at_5 + 1] = y_7;
                else if (y_7 !== undefined) break flat;
                if (typeof width_8 === 'number' && width_8 === width_8) outFloats[at_5 + 2] = width_8;
                else if (width_8 !== undefined) break flat;
                if (typeof height_9 === 'number' && height_9 === height_9) outFloats[at_5 + 3] = height_9;
                else if (height_9 !== undefined) break flat;
                if (typeof minDepth_10 === 'number' && minDepth_10 === minDepth_10) outFloats[at_5 + 4] = minDepth_10;
                else if (minDepth_10 !== undefined) break flat;
                if (typeof maxDepth_11 === 'number' && maxDepth_11 === maxDepth_11) outFloats[at_5 + 5] = maxDepth_11;
                else if (maxDepth_11 !== undefined) break flat;
              } else if (!copyPrepared(at_5, item_4, (item_4 as runtime.MaybePrepared)?.[ENCODED], 'Viewport')) break flat;
            }
          }
          out[at + 6] = length_1;
        } catch (error) {
          noteThrown(error);
          break flat;
        }
        if (out[at + 4] === 0) keepState(self, 0, out[at + 6], out, at + 10, 6);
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
    generalSetViewport.call(this, firstViewport, viewports);
  };

  const singleSetViewport = function (
    self: runtime.HandleState,
    head: number,
    firstViewport: unknown,
    x$2: unknown,
    y$3: unknown,
    width$4: unknown,
    height$5: unknown,
    minDepth$6: unknown,
    maxDepth$7: unknown,
  ): boolean {
    const out = words, calls = stream, outFloats = floats;
    const at = calls.top >> 2;
    let end = at + 10;
    self.called |= 0x100;
    if (typeof firstViewport === 'number' && firstViewport >>> 0 === firstViewport) out[at + 4] = firstViewport;
    else return false;
    const length_1: number = 1;
    const at_2 = end;
    end += 6;
    out[at + 8] = originLow + (at_2 << 2);
    out[at + 9] = originHigh;
    if (typeof x$2 === 'number' && x$2 === x$2) outFloats[at_2] = x$2;
    else if (x$2 !== undefined) return false;
    if (typeof y$3 === 'number' && y$3 === y$3) outFloats[at_2 + 1] = y$3;
    else if (y$3 !== undefined) return false;
    if (typeof width$4 === 'number' && width$4 === width$4) outFloats[at_2 + 2] = width$4;
    else if (width$4 !== undefined) return false;
    if (typeof height$5 === 'number' && height$5 === height$5) outFloats[at_2 + 3] = height$5;
    else if (height$5 !== undefined) return false;
    if (typeof minDepth$6 === 'number' && minDepth$6 === minDepth$6) outFloats[at_2 + 4] = minDepth$6;
    else if (minDepth$6 !== undefined) return false;
    if (typeof maxDepth$7 === 'number' && maxDepth$7 === maxDepth$7) outFloats[at_2 + 5] = maxDepth$7;
    else if (maxDepth$7 !== undefined) return false;
    out[at + 6] = length_1;
    if (out[at + 4] === 0) keepState(self, 0, out[at + 6], out, at + 10, 6);
    out[at + 1] = head | end;
    out[at + 2] = self.low;
    out[at + 3] = self.high;
    if (end << 2 < calls.limit) {
      calls.top = calls.end = end << 2;
      calls.scope = 0;
    } else runRecord(end);
    return true;
  };

  const generalSetScissor = function (this: vk.CommandBuffer, firstScissor: unknown, scissors: unknown): void {
    const at = begin(this[STATE], 106, 4, 0x200);
    try {
      if (typeof firstScissor === 'number' && (firstScissor & 0x7fffffff) === firstScissor) stream.i32[(at >> 2) + 6] = firstScissor;
      else putU32(at + 24, firstScissor, 'firstScissor');
      const scissorsAt = nextBlock();
      putWord(at + 32, putRect2DArray(at + 40, scissors, 'scissors'));
      if (stream.i32[(at >> 2) + 6] === 0) keepState(this[STATE], 7, stream.i32[(at >> 2) + 8], stream.i32, scissorsAt >> 2, 4);
      append(at);
    } catch (error) {
      throw abandon(error, 'setScissor');
    }
  };

  const flatSetScissor = function (this: vk.CommandBuffer, firstScissor: unknown, scissors: unknown): void {
    const out = words, calls = stream, baseLow = originLow;
    const baseHigh = originHigh;
    const self = this[STATE];
    const head = self.commands[427];
    if (head !== 0 && calls.scope === 0) {
      calls.scope = self.scope;
      const at = calls.top >> 2;
      let end = at + 10;
      calls.top = RECORDS_END << 2;
      self.called |= 0x200;
      flat: {
        try {
          if (typeof firstScissor === 'number' && firstScissor >>> 0 === firstScissor) out[at + 4] = firstScissor;
          else break flat;
          if (!Array.isArray(scissors)) break flat;
          const length_1 = (scissors as unknown[]).length;
          if ((length_1 & 0xffff) !== length_1) break flat;
          if (length_1 > 0) {
            const at_2 = end;
            end += length_1 * 4;
            if (end > RECORDS_END) break flat;
            out[at + 8] = baseLow + (at_2 << 2);
            out[at + 9] = baseHigh;
            for (let index_3 = 0; index_3 < length_1; index_3++) {
              const item_4: unknown = (scissors as unknown[])[index_3];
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
              } else if (!copyPrepared(at_5, item_4, (item_4 as runtime.MaybePrepared)?.[ENCODED], 'Rect2D')) break flat;
            }
          }
          out[at + 6] = length_1;
        } catch (error) {
          noteThrown(error);
          break flat;
        }
        if (out[at + 4] === 0) keepState(self, 7, out[at + 6], out, at + 10, 4);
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
    generalSetScissor.call(this, firstScissor, scissors);
  };

  const singleSetScissor = function (
    self: runtime.HandleState,
    head: number,
    firstScissor: unknown,
    x$4: unknown,
    y$5: unknown,
    width$7: unknown,
    height$8: unknown,
  ): boolean {
    const out = words, calls = stream;
    const at = calls.top >> 2;
    let end = at + 10;
    self.called |= 0x200;
    if (typeof firstScissor === 'number' && firstScissor >>> 0 === firstScissor) out[at + 4] = firstScissor;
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
    if (out[at + 4] === 0) keepState(self, 7, out[at + 6], out, at + 10, 4);
    out[at + 1] = head | end;
    out[at + 2] = self.low;
    out[at + 3] = self.high;
    if (end << 2 < calls.limit) {
      calls.top = calls.end = end << 2;
      calls.scope = 0;
    } else runRecord(end);
    return true;
  };

  const generalSetLineWidth = function (this: vk.CommandBuffer, lineWidth: unknown): void {
    const at = begin(this[STATE], 107, 2, 0x1000);
    try {
      if (typeof lineWidth === 'number' && lineWidth === lineWidth) stream.f32[(at >> 2) + 6] = lineWidth;
      else putF32(at + 24, lineWidth, 'lineWidth');
      append(at);
    } catch (error) {
      throw abandon(error, 'setLineWidth');
    }
  };

  const generalSetDepthBias = function (
    this: vk.CommandBuffer,
    depthBiasConstantFactor: unknown,
    depthBiasClamp: unknown,
    depthBiasSlopeFactor: unknown,
  ): void {
    const at = begin(this[STATE], 108, 4, 0x40000);
    try {
      if (typeof depthBiasConstantFactor === 'number' && depthBiasConstantFactor === depthBiasConstantFactor) stream.f32[(at >> 2) + 6] = depthBiasConstantFactor;
      else putF32(at + 24, depthBiasConstantFactor, 'depthBiasConstantFactor');
      if (typeof depthBiasClamp === 'number' && depthBiasClamp === depthBiasClamp) stream.f32[(at >> 2) + 8] = depthBiasClamp;
      else putF32(at + 32, depthBiasClamp, 'depthBiasClamp');
      if (typeof depthBiasSlopeFactor === 'number' && depthBiasSlopeFactor === depthBiasSlopeFactor) stream.f32[(at >> 2) + 10] = depthBiasSlopeFactor;
      else putF32(at + 40, depthBiasSlopeFactor, 'depthBiasSlopeFactor');
      append(at);
    } catch (error) {
      throw abandon(error, 'setDepthBias');
    }
  };

  const generalSetBlendConstants = function (this: vk.CommandBuffer, blendConstants: unknown): void {
    const at = begin(this[STATE], 109, 2, 0x20000000);
    try {
      putF32Times4(allocate(at + 24, 16), blendConstants, 'blendConstants');
      append(at);
    } catch (error) {
      throw abandon(error, 'setBlendConstants');
    }
  };

  const flatSetBlendConstants = function (this: vk.CommandBuffer, blendConstants: unknown): void {
    const out = words, calls = stream, outFloats = floats;
    const self = this[STATE];
    const head = self.commands[439];
    if (head !== 0 && calls.scope === 0) {
      calls.scope = self.scope;
      const at = calls.top >> 2;
      let end = at + 6;
      calls.top = RECORDS_END << 2;
      self.called |= 0x20000000;
      flat: {
        try {
          const at_1 = end;
          end += 4;
          if (end > RECORDS_END) break flat;
          out[at + 4] = originLow + (at_1 << 2);
          out[at + 5] = originHigh;
          if (!Array.isArray(blendConstants) && !isTyped(blendConstants, 'Float32Array')) break flat;
          if ((blendConstants as unknown[]).length !== 4) break flat;
          const item_2 = (blendConstants as unknown[])[0];
          if (typeof item_2 === 'number' && item_2 === item_2) outFloats[at_1] = item_2;
          else break flat;
          const item_3 = (blendConstants as unknown[])[1];
          if (typeof item_3 === 'number' && item_3 === item_3) outFloats[at_1 + 1] = item_3;
          else break flat;
          const item_4 = (blendConstants as unknown[])[2];
          if (typeof item_4 === 'number' && item_4 === item_4) outFloats[at_1 + 2] = item_4;
          else break flat;
          const item_5 = (blendConstants as unknown[])[3];
          if (typeof item_5 === 'number' && item_5 === item_5) outFloats[at_1 + 3] = item_5;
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
    generalSetBlendConstants.call(this, blendConstants);
  };

  const singleSetBlendConstants = function (
    self: runtime.HandleState,
    head: number,
    item$1: unknown,
    item$2: unknown,
    item$3: unknown,
    item$4: unknown,
  ): boolean {
    const out = words, calls = stream, outFloats = floats;
    const at = calls.top >> 2;
    let end = at + 6;
    self.called |= 0x20000000;
    const at_1 = end;
    end += 4;
    if (end > RECORDS_END) return false;
    out[at + 4] = originLow + (at_1 << 2);
    out[at + 5] = originHigh;
    if (typeof item$1 === 'number' && item$1 === item$1) outFloats[at_1] = item$1;
    else return false;
    if (typeof item$2 === 'number' && item$2 === item$2) outFloats[at_1 + 1] = item$2;
    else return false;
    if (typeof item$3 === 'number' && item$3 === item$3) outFloats[at_1 + 2] = item$3;
    else return false;
    if (typeof item$4 === 'number' && item$4 === item$4) outFloats[at_1 + 3] = item$4;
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

  const generalSetDepthBounds = function (
    this: vk.CommandBuffer,
    minDepthBounds: unknown,
    maxDepthBounds: unknown,
  ): void {
    const at = begin(this[STATE], 110, 3, 0x100000);
    try {
      if (typeof minDepthBounds === 'number' && minDepthBounds === minDepthBounds) stream.f32[(at >> 2) + 6] = minDepthBounds;
      else putF32(at + 24, minDepthBounds, 'minDepthBounds');
      if (typeof maxDepthBounds === 'number' && maxDepthBounds === maxDepthBounds) stream.f32[(at >> 2) + 8] = maxDepthBounds;
      else putF32(at + 32, maxDepthBounds, 'maxDepthBounds');
      append(at);
    } catch (error) {
      throw abandon(error, 'setDepthBounds');
    }
  };

  const generalSetStencilCompareMask = function (
    this: vk.CommandBuffer,
    faceMask: unknown,
    compareMask: unknown,
  ): void {
    const at = begin(this[STATE], 111, 3, 0x4000000);
    try {
      putStencilFaceFlags(at + 24, faceMask, 'faceMask');
      if (typeof compareMask === 'number' && (compareMask & 0x7fffffff) === compareMask) stream.i32[(at >> 2) + 8] = compareMask;
      else putU32(at + 32, compareMask, 'compareMask');
      append(at);
    } catch (error) {
      throw abandon(error, 'setStencilCompareMask');
    }
  };

  const generalSetStencilWriteMask = function (
    this: vk.CommandBuffer,
    faceMask: unknown,
    writeMask: unknown,
  ): void {
    const at = begin(this[STATE], 112, 3, 0x8000000);
    try {
      putStencilFaceFlags(at + 24, faceMask, 'faceMask');
      if (typeof writeMask === 'number' && (writeMask & 0x7fffffff) === writeMask) stream.i32[(at >> 2) + 8] = writeMask;
      else putU32(at + 32, writeMask, 'writeMask');
      append(at);
    } catch (error) {
      throw abandon(error, 'setStencilWriteMask');
    }
  };

  const generalSetStencilReference = function (
    this: vk.CommandBuffer,
    faceMask: unknown,
    reference: unknown,
  ): void {
    const at = begin(this[STATE], 113, 3, 0x10000000);
    try {
      putStencilFaceFlags(at + 24, faceMask, 'faceMask');
      if (typeof reference === 'number' && (reference & 0x7fffffff) === reference) stream.i32[(at >> 2) + 8] = reference;
      else putU32(at + 32, reference, 'reference');
      append(at);
    } catch (error) {
      throw abandon(error, 'setStencilReference');
    }
  };

  const generalBindDescriptorSets = function (
    this: vk.CommandBuffer,
    pipelineBindPoint: unknown,
    layout: unknown,
    firstSet: unknown,
    descriptorSets: unknown,
    dynamicOffsets: unknown,
  ): void {
    const at = begin(this[STATE], 114, 8, 0x4);
    try {
      putPipelineBindPoint(at + 24, pipelineBindPoint, 'pipelineBindPoint');
      putPipelineLayout(at + 32, layout, 'layout');
      if (typeof firstSet === 'number' && (firstSet & 0x7fffffff) === firstSet) stream.i32[(at >> 2) + 10] = firstSet;
      else putU32(at + 40, firstSet, 'firstSet');
      putWord(at + 48, putDescriptorSetOrNullArray(at + 56, descriptorSets, 'descriptorSets'));
      if (dynamicOffsets !== undefined && dynamicOffsets !== null) putWord(at + 64, putU32Array(at + 72, dynamicOffsets, 'dynamicOffsets'));
      append(at);
    } catch (error) {
      throw abandon(error, 'bindDescriptorSets');
    }
  };

  const flatBindDescriptorSets = function (
    this: vk.CommandBuffer,
    pipelineBindPoint: unknown,
    layout: unknown,
    firstSet: unknown,
    descriptorSets: unknown,
    dynamicOffsets: unknown,
  ): void {
    const out = words, calls = stream, knownNames = recentNames;
    const knownLow = recentLow, baseLow = originLow, baseHigh = originHigh;
    const self = this[STATE];
    const head = self.commands[459];
    if (head !== 0 && calls.scope === 0) {
      calls.scope = self.scope;
      const at = calls.top >> 2;
      let end = at + 18;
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
          if (!Array.isArray(descriptorSets)) break flat;
          const length_2 = (descriptorSets as unknown[]).length;
          if ((length_2 & 0xffff) !== length_2) break flat;
          if (length_2 > 0) {
            const at_3 = end;
            end += length_2 * 2;
            if (end > RECORDS_END) break flat;
            out[at + 12] = baseLow + (at_3 << 2);
            out[at + 13] = baseHigh;
            for (let index_4 = 0; index_4 < length_2; index_4++) {
              const item_5: unknown = (descriptorSets as unknown[])[index_4];
              const at_6 = at_3 + index_4 * 2;
              if (item_5 !== null) {
                const state_7 = (item_5 as vk.Handle)[STATE];
                if (state_7.key !== scope + 17) break flat;
                out[at_6] = state_7.low;
                out[at_6 + 1] = state_7.high;
              }
            }
          }
          out[at + 10] = length_2;
          if (dynamicOffsets !== undefined && dynamicOffsets !== null) {
            if (!Array.isArray(dynamicOffsets) && !isTyped(dynamicOffsets, 'Uint32Array')) break flat;
            const length_8 = (dynamicOffsets as unknown[]).length;
            if ((length_8 & 0xffff) !== length_8) break flat;
            if (length_8 > 0) {
              const at_9 = end;
              end += ((length_8 * 4 + 7) >> 3) << 1;
              if (end > RECORDS_END) break flat;
              out[at + 16] = baseLow + (at_9 << 2);
              out[at + 17] = baseHigh;
              for (let index_10 = 0; index_10 < length_8; index_10++) {
                const item_11: unknown = (dynamicOffsets as unknown[])[index_10];
                const at_12 = at_9 + index_10;
                if (typeof item_11 === 'number' && item_11 >>> 0 === item_11) out[at_12] = item_11;
                else break flat;
              }
            }
            out[at + 14] = length_8;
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
    generalBindDescriptorSets.call(this, pipelineBindPoint, layout, firstSet, descriptorSets, dynamicOffsets);
  };

  const singleBindDescriptorSets = function (
    self: runtime.HandleState,
    head: number,
    pipelineBindPoint: unknown,
    state$1: unknown,
    firstSet: unknown,
    state$3: unknown,
    length$4: unknown,
    item$5: unknown,
  ): boolean {
    const out = words, calls = stream;
    const at = calls.top >> 2;
    let end = at + 18;
    calls.top = RECORDS_END << 2;
    self.called |= 0x4;
    if (typeof pipelineBindPoint === 'string' && recentNames[7712 + (pipelineBindPoint.length & 31)] === pipelineBindPoint) out[at + 4] = recentLow[7712 + (pipelineBindPoint.length & 31)];
    else recentPipelineBindPoint.putOne(at + 4, pipelineBindPoint);
    out[at + 6] = (state$1 as runtime.HandleState).low;
    out[at + 7] = (state$1 as runtime.HandleState).high;
    if (typeof firstSet === 'number' && firstSet >>> 0 === firstSet) out[at + 8] = firstSet;
    else return false;
    const length_1: number = 1;
    const at_2 = end;
    end += 2;
    out[at + 12] = originLow + (at_2 << 2);
    out[at + 13] = originHigh;
    out[at_2] = (state$3 as runtime.HandleState).low;
    out[at_2 + 1] = (state$3 as runtime.HandleState).high;
    out[at + 10] = length_1;
    const length_5: number = length$4 as number;
    if (length_5 > 0) {
      const at_6 = end;
      end += 2;
      out[at + 16] = originLow + (at_6 << 2);
      out[at + 17] = originHigh;
      if (typeof item$5 === 'number' && item$5 >>> 0 === item$5) out[at_6] = item$5;
      else return false;
    }
    out[at + 14] = length_5;
    out[at + 1] = head | end;
    out[at + 2] = self.low;
    out[at + 3] = self.high;
    if (end << 2 < calls.limit) {
      calls.top = calls.end = end << 2;
      calls.scope = 0;
    } else runRecord(end);
    return true;
  };

  const generalBindIndexBuffer = function (
    this: vk.CommandBuffer,
    buffer: unknown,
    offset: unknown,
    indexType: unknown,
  ): void {
    const at = begin(this[STATE], 115, 4, 0x20);
    try {
      if (buffer !== undefined && buffer !== null) putBuffer(at + 24, buffer, 'buffer');
      if (typeof offset === 'number' && (offset & 0x7fffffff) === offset) stream.i32[(at >> 2) + 8] = offset;
      else putU64(at + 32, offset, 'offset');
      putIndexType(at + 40, indexType, 'indexType');
      append(at);
    } catch (error) {
      throw abandon(error, 'bindIndexBuffer');
    }
  };

  const generalBindVertexBuffers = function (
    this: vk.CommandBuffer,
    firstBinding: unknown,
    buffers: unknown,
    offsets: unknown,
  ): void {
    const at = begin(this[STATE], 116, 5, 0x10);
    try {
      if (typeof firstBinding === 'number' && (firstBinding & 0x7fffffff) === firstBinding) stream.i32[(at >> 2) + 6] = firstBinding;
      else putU32(at + 24, firstBinding, 'firstBinding');
      let bindingCountTotal = putBufferOrNullArray(at + 40, buffers, 'buffers');
      bindingCountTotal = agree(bindingCountTotal, putU64Array(at + 48, offsets, 'offsets'), 'offsets', 'bindingCount');
      if (bindingCountTotal > 0) putWord(at + 32, bindingCountTotal);
      append(at);
    } catch (error) {
      throw abandon(error, 'bindVertexBuffers');
    }
  };

  const flatBindVertexBuffers = function (
    this: vk.CommandBuffer,
    firstBinding: unknown,
    buffers: unknown,
    offsets: unknown,
  ): void {
    const out = words, calls = stream, baseLow = originLow;
    const baseHigh = originHigh;
    const self = this[STATE];
    const head = self.commands[467];
    if (head !== 0 && calls.scope === 0) {
      calls.scope = self.scope;
      const at = calls.top >> 2;
      let end = at + 12;
      const { scope } = self;
      calls.top = RECORDS_END << 2;
      self.called |= 0x10;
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
    generalBindVertexBuffers.call(this, firstBinding, buffers, offsets);
  };

  const singleBindVertexBuffers = function (
    self: runtime.HandleState,
    head: number,
    firstBinding: unknown,
    state$2: unknown,
    item$3: unknown,
  ): boolean {
    const out = words, calls = stream;
    const at = calls.top >> 2;
    let end = at + 12;
    calls.top = RECORDS_END << 2;
    self.called |= 0x10;
    if (typeof firstBinding === 'number' && firstBinding >>> 0 === firstBinding) out[at + 4] = firstBinding;
    else return false;
    let total_1: number = -1;
    const length_2: number = 1;
    const at_3 = end;
    end += 2;
    out[at + 8] = originLow + (at_3 << 2);
    out[at + 9] = originHigh;
    out[at_3] = (state$2 as runtime.HandleState).low;
    out[at_3 + 1] = (state$2 as runtime.HandleState).high;
    if (total_1 >= 0 && total_1 !== length_2) return false;
    total_1 = length_2;
    const length_6: number = 1;
    const at_7 = end;
    end += 2;
    out[at + 10] = originLow + (at_7 << 2);
    out[at + 11] = originHigh;
    if (typeof item$3 === 'number' && (item$3 & 0x7fffffff) === item$3) out[at_7] = item$3;
    else putU64(at_7 * 4, item$3, '');
    if (total_1 >= 0 && total_1 !== length_6) return false;
    total_1 = length_6;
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

  const generalDraw = function (
    this: vk.CommandBuffer,
    vertexCount: unknown,
    instanceCount: unknown,
    firstVertex: unknown,
    firstInstance: unknown,
  ): void {
    const at = begin(this[STATE], 117, 5, 0x1);
    try {
      if (typeof vertexCount === 'number' && (vertexCount & 0x7fffffff) === vertexCount) stream.i32[(at >> 2) + 6] = vertexCount;
      else putU32(at + 24, vertexCount, 'vertexCount');
      if (typeof instanceCount === 'number' && (instanceCount & 0x7fffffff) === instanceCount) stream.i32[(at >> 2) + 8] = instanceCount;
      else putU32(at + 32, instanceCount, 'instanceCount');
      if (typeof firstVertex === 'number' && (firstVertex & 0x7fffffff) === firstVertex) stream.i32[(at >> 2) + 10] = firstVertex;
      else putU32(at + 40, firstVertex, 'firstVertex');
      if (typeof firstInstance === 'number' && (firstInstance & 0x7fffffff) === firstInstance) stream.i32[(at >> 2) + 12] = firstInstance;
      else putU32(at + 48, firstInstance, 'firstInstance');
      append(at);
    } catch (error) {
      throw abandon(error, 'draw');
    }
  };

  const generalDrawIndexed = function (
    this: vk.CommandBuffer,
    indexCount: unknown,
    instanceCount: unknown,
    firstIndex: unknown,
    vertexOffset: unknown,
    firstInstance: unknown,
  ): void {
    const at = begin(this[STATE], 118, 6, 0x1);
    try {
      if (typeof indexCount === 'number' && (indexCount & 0x7fffffff) === indexCount) stream.i32[(at >> 2) + 6] = indexCount;
      else putU32(at + 24, indexCount, 'indexCount');
      if (typeof instanceCount === 'number' && (instanceCount & 0x7fffffff) === instanceCount) stream.i32[(at >> 2) + 8] = instanceCount;
      else putU32(at + 32, instanceCount, 'instanceCount');
      if (typeof firstIndex === 'number' && (firstIndex & 0x7fffffff) === firstIndex) stream.i32[(at >> 2) + 10] = firstIndex;
      else putU32(at + 40, firstIndex, 'firstIndex');
      if (typeof vertexOffset === 'number' && (vertexOffset | 0) === vertexOffset) stream.i32[(at >> 2) + 12] = vertexOffset;
      else putI32(at + 48, vertexOffset, 'vertexOffset');
      if (typeof firstInstance === 'number' && (firstInstance & 0x7fffffff) === firstInstance) stream.i32[(at >> 2) + 14] = firstInstance;
      else putU32(at + 56, firstInstance, 'firstInstance');
      append(at);
    } catch (error) {
      throw abandon(error, 'drawIndexed');
    }
  };

  const generalDrawIndirect = function (
    this: vk.CommandBuffer,
    buffer: unknown,
    offset: unknown,
    drawCount: unknown,
    stride: unknown,
  ): void {
    const at = begin(this[STATE], 121, 5, 0x1);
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
      throw abandon(error, 'drawIndirect');
    }
  };

  const generalDrawIndexedIndirect = function (
    this: vk.CommandBuffer,
    buffer: unknown,
    offset: unknown,
    drawCount: unknown,
    stride: unknown,
  ): void {
    const at = begin(this[STATE], 122, 5, 0x1);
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
      throw abandon(error, 'drawIndexedIndirect');
    }
  };

  const generalDispatch = function (
    this: vk.CommandBuffer,
    groupCountX: unknown,
    groupCountY: unknown,
    groupCountZ: unknown,
  ): void {
    const at = begin(this[STATE], 123, 4, 0x1);
    try {
      if (typeof groupCountX === 'number' && (groupCountX & 0x7fffffff) === groupCountX) stream.i32[(at >> 2) + 6] = groupCountX;
      else putU32(at + 24, groupCountX, 'groupCountX');
      if (typeof groupCountY === 'number' && (groupCountY & 0x7fffffff) === groupCountY) stream.i32[(at >> 2) + 8] = groupCountY;
      else putU32(at + 32, groupCountY, 'groupCountY');
      if (typeof groupCountZ === 'number' && (groupCountZ & 0x7fffffff) === groupCountZ) stream.i32[(at >> 2) + 10] = groupCountZ;
      else putU32(at + 40, groupCountZ, 'groupCountZ');
      append(at);
    } catch (error) {
      throw abandon(error, 'dispatch');
    }
  };

  const generalDispatchIndirect = function (this: vk.CommandBuffer, buffer: unknown, offset: unknown): void {
    const at = begin(this[STATE], 124, 3, 0x1);
    try {
      putBuffer(at + 24, buffer, 'buffer');
      if (typeof offset === 'number' && (offset & 0x7fffffff) === offset) stream.i32[(at >> 2) + 8] = offset;
      else putU64(at + 32, offset, 'offset');
      append(at);
    } catch (error) {
      throw abandon(error, 'dispatchIndirect');
    }
  };

  const generalCopyBuffer = function (
    this: vk.CommandBuffer,
    srcBuffer: unknown,
    dstBuffer: unknown,
    regions: unknown,
  ): void {
    const at = begin(this[STATE], 129, 5, 0x1);
    try {
      putBuffer(at + 24, srcBuffer, 'srcBuffer');
      putBuffer(at + 32, dstBuffer, 'dstBuffer');
      putWord(at + 40, putBufferCopyArray(at + 48, regions, 'regions'));
      append(at);
    } catch (error) {
      throw abandon(error, 'copyBuffer');
    }
  };

  const flatCopyBuffer = function (
    this: vk.CommandBuffer,
    srcBuffer: unknown,
    dstBuffer: unknown,
    regions: unknown,
  ): void {
    const out = words, calls = stream, baseLow = originLow;
    const baseHigh = originHigh;
    const self = this[STATE];
    const head = self.commands[519];
    if (head !== 0 && calls.scope === 0) {
      calls.scope = self.scope;
      const at = calls.top >> 2;
      let end = at + 12;
      const { scope } = self;
      calls.top = RECORDS_END << 2;
      self.called |= 0x1;
      flat: {
        try {
          const state_1 = (srcBuffer as vk.Handle)[STATE];
          if (state_1.key !== scope + 8) break flat;
          out[at + 4] = state_1.low;
          out[at + 5] = state_1.high;
          const state_2 = (dstBuffer as vk.Handle)[STATE];
          if (state_2.key !== scope + 8) break flat;
          out[at + 6] = state_2.low;
          out[at + 7] = state_2.high;
          if (!Array.isArray(regions)) break flat;
          const length_3 = (regions as unknown[]).length;
          if ((length_3 & 0xffff) !== length_3) break flat;
          if (length_3 > 0) {
            const at_4 = end;
            end += length_3 * 6;
            if (end > RECORDS_END) break flat;
            out[at + 10] = baseLow + (at_4 << 2);
            out[at + 11] = baseHigh;
            for (let index_5 = 0; index_5 < length_3; index_5++) {
              const item_6: unknown = (regions as unknown[])[index_5];
              const at_7 = at_4 + index_5 * 6;
              if ((item_6 as object).constructor === calls.plain) {
                const { srcOffset: srcOffset_8, dstOffset: dstOffset_9, size: size_10 } = item_6 as runtime.Members;
                if (typeof srcOffset_8 === 'number' && (srcOffset_8 & 0x7fffffff) === srcOffset_8) out[at_7] = srcOffset_8;
                else if (srcOffset_8 !== undefined) putU64(at_7 * 4, srcOffset_8, '');
                if (typeof dstOffset_9 === 'number' && (dstOffset_9 & 0x7fffffff) === dstOffset_9) out[at_7 + 2] = dstOffset_9;
                else if (dstOffset_9 !== undefined) putU64(at_7 * 4 + 8, dstOffset_9, '');
                if (typeof size_10 === 'number' && (size_10 & 0x7fffffff) === size_10) out[at_7 + 4] = size_10;
                else if (size_10 !== undefined) putU64(at_7 * 4 + 16, size_10, '');
              } else if (index_5 === 0 && pointToRow(at + 10, item_6, (item_6 as runtime.MaybePrepared)?.[ENCODED], 'BufferCopy', regions, length_3)) break;
              else if (!copyPrepared(at_7, item_6, (item_6 as runtime.MaybePrepared)?.[ENCODED], 'BufferCopy')) break flat;
            }
          }
          out[at + 8] = length_3;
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
    generalCopyBuffer.call(this, srcBuffer, dstBuffer, regions);
  };

  const singleCopyBuffer = function (
    self: runtime.HandleState,
    head: number,
    state$1: unknown,
    state$2: unknown,
    srcOffset$4: unknown,
    dstOffset$5: unknown,
    size$6: unknown,
  ): boolean {
    const out = words, calls = stream;
    const at = calls.top >> 2;
    let end = at + 12;
    calls.top = RECORDS_END << 2;
    self.called |= 0x1;
    out[at + 4] = (state$1 as runtime.HandleState).low;
    out[at + 5] = (state$1 as runtime.HandleState).high;
    out[at + 6] = (state$2 as runtime.HandleState).low;
    out[at + 7] = (state$2 as runtime.HandleState).high;
    const length_1: number = 1;
    const at_2 = end;
    end += 6;
    out[at + 10] = originLow + (at_2 << 2);
    out[at + 11] = originHigh;
    if (typeof srcOffset$4 === 'number' && (srcOffset$4 & 0x7fffffff) === srcOffset$4) out[at_2] = srcOffset$4;
    else if (srcOffset$4 !== undefined) putU64(at_2 * 4, srcOffset$4, '');
    if (typeof dstOffset$5 === 'number' && (dstOffset$5 & 0x7fffffff) === dstOffset$5) out[at_2 + 2] = dstOffset$5;
    else if (dstOffset$5 !== undefined) putU64(at_2 * 4 + 8, dstOffset$5, '');
    if (typeof size$6 === 'number' && (size$6 & 0x7fffffff) === size$6) out[at_2 + 4] = size$6;
    else if (size$6 !== undefined) putU64(at_2 * 4 + 16, size$6, '');
    out[at + 8] = length_1;
    out[at + 1] = head | end;
    out[at + 2] = self.low;
    out[at + 3] = self.high;
    if (end << 2 < calls.limit) {
      calls.top = calls.end = end << 2;
      calls.scope = 0;
    } else runRecord(end);
    return true;
  };

  const generalCopyImage = function (
    this: vk.CommandBuffer,
    srcImage: unknown,
    srcImageLayout: unknown,
    dstImage: unknown,
    dstImageLayout: unknown,
    regions: unknown,
  ): void {
    const at = begin(this[STATE], 130, 7, 0x1);
    try {
      putImage(at + 24, srcImage, 'srcImage');
      putImageLayout(at + 32, srcImageLayout, 'srcImageLayout');
      putImage(at + 40, dstImage, 'dstImage');
      putImageLayout(at + 48, dstImageLayout, 'dstImageLayout');
      putWord(at + 56, putImageCopyArray(at + 64, regions, 'regions'));
      append(at);
    } catch (error) {
      throw abandon(error, 'copyImage');
    }
  };

  const generalBlitImage = function (
    this: vk.CommandBuffer,
    srcImage: unknown,
    srcImageLayout: unknown,
    dstImage: unknown,
    dstImageLayout: unknown,
    regions: unknown,
    filter: unknown,
  ): void {
    const at = begin(this[STATE], 131, 8, 0x1);
    try {
      putImage(at + 24, srcImage, 'srcImage');
      putImageLayout(at + 32, srcImageLayout, 'srcImageLayout');
      putImage(at + 40, dstImage, 'dstImage');
      putImageLayout(at + 48, dstImageLayout, 'dstImageLayout');
      putFilter(at + 72, filter, 'filter');
      putWord(at + 56, putImageBlitArray(at + 64, regions, 'regions'));
      append(at);
    } catch (error) {
      throw abandon(error, 'blitImage');
    }
  };

  const generalCopyBufferToImage = function (
    this: vk.CommandBuffer,
    srcBuffer: unknown,
    dstImage: unknown,
    dstImageLayout: unknown,
    regions: unknown,
  ): void {
    const at = begin(this[STATE], 132, 6, 0x1);
    try {
      putBuffer(at + 24, srcBuffer, 'srcBuffer');
      putImage(at + 32, dstImage, 'dstImage');
      putImageLayout(at + 40, dstImageLayout, 'dstImageLayout');
      putWord(at + 48, putBufferImageCopyArray(at + 56, regions, 'regions'));
      append(at);
    } catch (error) {
      throw abandon(error, 'copyBufferToImage');
    }
  };

  const generalCopyImageToBuffer = function (
    this: vk.CommandBuffer,
    srcImage: unknown,
    srcImageLayout: unknown,
    dstBuffer: unknown,
    regions: unknown,
  ): void {
    const at = begin(this[STATE], 133, 6, 0x1);
    try {
      putImage(at + 24, srcImage, 'srcImage');
      putImageLayout(at + 32, srcImageLayout, 'srcImageLayout');
      putBuffer(at + 40, dstBuffer, 'dstBuffer');
      putWord(at + 48, putBufferImageCopyArray(at + 56, regions, 'regions'));
      append(at);
    } catch (error) {
      throw abandon(error, 'copyImageToBuffer');
    }
  };

  const generalUpdateBuffer = function (
    this: vk.CommandBuffer,
    dstBuffer: unknown,
    dstOffset: unknown,
    data: unknown,
  ): void {
    const at = begin(this[STATE], 138, 5, 0x1);
    try {
      putBuffer(at + 24, dstBuffer, 'dstBuffer');
      if (typeof dstOffset === 'number' && (dstOffset & 0x7fffffff) === dstOffset) stream.i32[(at >> 2) + 8] = dstOffset;
      else putU64(at + 32, dstOffset, 'dstOffset');
      putWord(at + 40, putBytes(at + 48, data, 'data'));
      append(at);
    } catch (error) {
      throw abandon(error, 'updateBuffer');
    }
  };

  const generalFillBuffer = function (
    this: vk.CommandBuffer,
    dstBuffer: unknown,
    dstOffset: unknown,
    size: unknown,
    data: unknown,
  ): void {
    const at = begin(this[STATE], 139, 5, 0x1);
    try {
      putBuffer(at + 24, dstBuffer, 'dstBuffer');
      if (typeof dstOffset === 'number' && (dstOffset & 0x7fffffff) === dstOffset) stream.i32[(at >> 2) + 8] = dstOffset;
      else putU64(at + 32, dstOffset, 'dstOffset');
      if (typeof size === 'number' && (size & 0x7fffffff) === size) stream.i32[(at >> 2) + 10] = size;
      else putU64(at + 40, size, 'size');
      if (typeof data === 'number' && (data & 0x7fffffff) === data) stream.i32[(at >> 2) + 12] = data;
      else putU32(at + 48, data, 'data');
      append(at);
    } catch (error) {
      throw abandon(error, 'fillBuffer');
    }
  };

  const generalClearColorImage = function (
    this: vk.CommandBuffer,
    image: unknown,
    imageLayout: unknown,
    color: unknown,
    ranges: unknown,
  ): void {
    const at = begin(this[STATE], 140, 6, 0x1);
    try {
      putImage(at + 24, image, 'image');
      putImageLayout(at + 32, imageLayout, 'imageLayout');
      putClearColorValue(allocate(at + 40, 16), color, 'color');
      putWord(at + 48, putImageSubresourceRangeArray(at + 56, ranges, 'ranges'));
      append(at);
    } catch (error) {
      throw abandon(error, 'clearColorImage');
    }
  };

  const generalClearDepthStencilImage = function (
    this: vk.CommandBuffer,
    image: unknown,
    imageLayout: unknown,
    depthStencil: unknown,
    ranges: unknown,
  ): void {
    const at = begin(this[STATE], 141, 6, 0x1);
    try {
      putImage(at + 24, image, 'image');
      putImageLayout(at + 32, imageLayout, 'imageLayout');
      putClearDepthStencilValue(allocate(at + 40, 8), depthStencil, 'depthStencil');
      putWord(at + 48, putImageSubresourceRangeArray(at + 56, ranges, 'ranges'));
      append(at);
    } catch (error) {
      throw abandon(error, 'clearDepthStencilImage');
    }
  };

  const flatClearDepthStencilImage = function (
    this: vk.CommandBuffer,
    image: unknown,
    imageLayout: unknown,
    depthStencil: unknown,
    ranges: unknown,
  ): void {
    const out = words, calls = stream, outFloats = floats;
    const knownNames = recentNames, knownLow = recentLow, baseLow = originLow;
    const baseHigh = originHigh;
    const self = this[STATE];
    const head = self.commands[567];
    if (head !== 0 && calls.scope === 0) {
      calls.scope = self.scope;
      const at = calls.top >> 2;
      let end = at + 14;
      const { scope } = self;
      calls.top = RECORDS_END << 2;
      self.called |= 0x1;
      flat: {
        try {
          const state_1 = (image as vk.Handle)[STATE];
          if (state_1.key !== scope + 10) break flat;
          out[at + 4] = state_1.low;
          out[at + 5] = state_1.high;
          if (typeof imageLayout === 'string' && knownNames[7424 + (imageLayout.length & 31)] === imageLayout) out[at + 6] = knownLow[7424 + (imageLayout.length & 31)];
          else recentImageLayout.putOne(at + 6, imageLayout);
          if ((depthStencil as object).constructor === calls.plain) {
            const at_2 = end;
            end += 2;
            if (end > RECORDS_END) break flat;
            out[at + 8] = baseLow + (at_2 << 2);
            out[at + 9] = baseHigh;
            const { depth: depth_3, stencil: stencil_4 } = depthStencil as runtime.Members;
            if (typeof depth_3 === 'number' && depth_3 === depth_3) outFloats[at_2] = depth_3;
            else if (depth_3 !== undefined) break flat;
            if (typeof stencil_4 === 'number' && stencil_4 >>> 0 === stencil_4) out[at_2 + 1] = stencil_4;
            else if (stencil_4 !== undefined) break flat;
          } else if (!pointToPrepared(at + 8, depthStencil, (depthStencil as runtime.MaybePrepared)?.[ENCODED], 'ClearDepthStencilValue')) break flat;
          if (!Array.isArray(ranges)) break flat;
          const length_5 = (ranges as unknown[]).length;
          if ((length_5 & 0xffff) !== length_5) break flat;
          if (length_5 > 0) {
            const at_6 = end;
            end += ((length_5 * 20 + 7) >> 3) << 1;
            if (end > RECORDS_END) break flat;
            out[at + 12] = baseLow + (at_6 << 2);
            out[at + 13] = baseHigh;
            for (let index_7 = 0; index_7 < length_5; index_7++) {
              const item_8: unknown = (ranges as unknown[])[index_7];
              const at_9 = at_6 + index_7 * 5;
              if ((item_8 as object).constructor === calls.plain) {
                const {
                  aspectMask: aspectMask_10, baseMipLevel: baseMipLevel_11, levelCount: levelCount_12,
                  baseArrayLayer: baseArrayLayer_13, layerCount: layerCount_14,
                } = item_8 as runtime.Members;
                if (typeof aspectMask_10 === 'string' && knownNames[2400 + (aspectMask_10.length & 31)] === aspectMask_10) out[at_9] = knownLow[2400 + (aspectMask_10.length & 31)];
                else if (aspectMask_10 !== undefined) recentImageAspectFlagBits.putAny(at_9, aspectMask_10);
                if (typeof baseMipLevel_11 === 'number' && baseMipLevel_11 >>> 0 === baseMipLevel_11) out[at_9 + 1] = baseMipLevel_11;
                else if (baseMipLevel_11 !== undefined) break flat;
                if (typeof levelCount_12 === 'number' && levelCount_12 >>> 0 === levelCount_12) out[at_9 + 2] = levelCount_12;
                else if (levelCount_12 !== undefined) break flat;
                if (typeof baseArrayLayer_13 === 'number' && baseArrayLayer_13 >>> 0 === baseArrayLayer_13) out[at_9 + 3] = baseArrayLayer_13;
                else if (baseArrayLayer_13 !== undefined) break flat;
                if (typeof layerCount_14 === 'number' && layerCount_14 >>> 0 === layerCount_14) out[at_9 + 4] = layerCount_14;
                else if (layerCount_14 !== undefined) break flat;
              } else if (index_7 === 0 && pointToRow(at + 12, item_8, (item_8 as runtime.MaybePrepared)?.[ENCODED], 'ImageSubresourceRange', ranges, length_5)) break;
              else if (!copyPrepared(at_9, item_8, (item_8 as runtime.MaybePrepared)?.[ENCODED], 'ImageSubresourceRange')) break flat;
            }
          }
          out[at + 10] = length_5;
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
    generalClearDepthStencilImage.call(this, image, imageLayout, depthStencil, ranges);
  };

  const singleClearDepthStencilImage = function (
    self: runtime.HandleState,
    head: number,
    state$1: unknown,
    imageLayout: unknown,
    depth$2: unknown,
    stencil$3: unknown,
    aspectMask$5: unknown,
    baseMipLevel$6: unknown,
    levelCount$7: unknown,
    baseArrayLayer$8: unknown,
    layerCount$9: unknown,
  ): boolean {
    const out = words, calls = stream;
    const at = calls.top >> 2;
    let end = at + 14;
    calls.top = RECORDS_END << 2;
    self.called |= 0x1;
    out[at + 4] = (state$1 as runtime.HandleState).low;
    out[at + 5] = (state$1 as runtime.HandleState).high;
    if (typeof imageLayout === 'string' && recentNames[7424 + (imageLayout.length & 31)] === imageLayout) out[at + 6] = recentLow[7424 + (imageLayout.length & 31)];
    else recentImageLayout.putOne(at + 6, imageLayout);
    const at_1 = end;
    end += 2;
    if (end > RECORDS_END) return false;
    out[at + 8] = originLow + (at_1 << 2);
    out[at + 9] = originHigh;
    if (typeof depth$2 === 'number' && depth$2 === depth$2) floats[at_1] = depth$2;
    else if (depth$2 !== undefined) return false;
    if (typeof stencil$3 === 'number' && stencil$3 >>> 0 === stencil$3) out[at_1 + 1] = stencil$3;
    else if (stencil$3 !== undefined) return false;
    const length_2: number = 1;
    const at_3 = end;
    end += 6;
    out[at + 12] = originLow + (at_3 << 2);
    out[at + 13] = originHigh;
    if (typeof aspectMask$5 === 'string' && recentNames[2400 + (aspectMask$5.length & 31)] === aspectMask$5) out[at_3] = recentLow[2400 + (aspectMask$5.length & 31)];
    else if (aspectMask$5 !== undefined) recentImageAspectFlagBits.putAny(at_3, aspectMask$5);
    if (typeof baseMipLevel$6 === 'number' && baseMipLevel$6 >>> 0 === baseMipLevel$6) out[at_3 + 1] = baseMipLevel$6;
    else if (baseMipLevel$6 !== undefined) return false;
    if (typeof levelCount$7 === 'number' && levelCount$7 >>> 0 === levelCount$7) out[at_3 + 2] = levelCount$7;
    else if (levelCount$7 !== undefined) return false;
    if (typeof baseArrayLayer$8 === 'number' && baseArrayLayer$8 >>> 0 === baseArrayLayer$8) out[at_3 + 3] = baseArrayLayer$8;
    else if (baseArrayLayer$8 !== undefined) return false;
    if (typeof layerCount$9 === 'number' && layerCount$9 >>> 0 === layerCount$9) out[at_3 + 4] = layerCount$9;
    else if (layerCount$9 !== undefined) return false;
    out[at + 10] = length_2;
    out[at + 1] = head | end;
    out[at + 2] = self.low;
    out[at + 3] = self.high;
    if (end << 2 < calls.limit) {
      calls.top = calls.end = end << 2;
      calls.scope = 0;
    } else runRecord(end);
    return true;
  };

  const generalClearAttachments = function (this: vk.CommandBuffer, attachments: unknown, rects: unknown): void {
    const at = begin(this[STATE], 142, 5, 0x1);
    try {
      putWord(at + 24, putClearAttachmentArray(at + 32, attachments, 'attachments'));
      putWord(at + 40, putClearRectArray(at + 48, rects, 'rects'));
      append(at);
    } catch (error) {
      throw abandon(error, 'clearAttachments');
    }
  };

  const generalResolveImage = function (
    this: vk.CommandBuffer,
    srcImage: unknown,
    srcImageLayout: unknown,
    dstImage: unknown,
    dstImageLayout: unknown,
    regions: unknown,
  ): void {
    const at = begin(this[STATE], 143, 7, 0x1);
    try {
      putImage(at + 24, srcImage, 'srcImage');
      putImageLayout(at + 32, srcImageLayout, 'srcImageLayout');
      putImage(at + 40, dstImage, 'dstImage');
      putImageLayout(at + 48, dstImageLayout, 'dstImageLayout');
      putWord(at + 56, putImageResolveArray(at + 64, regions, 'regions'));
      append(at);
    } catch (error) {
      throw abandon(error, 'resolveImage');
    }
  };

  const generalSetEvent = function (this: vk.CommandBuffer, event: unknown, stageMask: unknown): void {
    const at = begin(this[STATE], 144, 3, 0x81);
    try {
      putEvent(at + 24, event, 'event');
      if (stageMask !== undefined) putPipelineStageFlags(at + 32, stageMask, 'stageMask');
      append(at);
    } catch (error) {
      throw abandon(error, 'setEvent');
    }
  };

  const generalResetEvent = function (this: vk.CommandBuffer, event: unknown, stageMask: unknown): void {
    const at = begin(this[STATE], 145, 3, 0x81);
    try {
      putEvent(at + 24, event, 'event');
      if (stageMask !== undefined) putPipelineStageFlags(at + 32, stageMask, 'stageMask');
      append(at);
    } catch (error) {
      throw abandon(error, 'resetEvent');
    }
  };

  const generalWaitEvents = function (
    this: vk.CommandBuffer,
    events: unknown,
    srcStageMask: unknown,
    dstStageMask: unknown,
    memoryBarriers: unknown,
    bufferMemoryBarriers: unknown,
    imageMemoryBarriers: unknown,
  ): void {
    const at = begin(this[STATE], 146, 11, 0x81);
    try {
      if (srcStageMask !== undefined) putPipelineStageFlags(at + 40, srcStageMask, 'srcStageMask');
      if (dstStageMask !== undefined) putPipelineStageFlags(at + 48, dstStageMask, 'dstStageMask');
      putWord(at + 24, putEventArray(at + 32, events, 'events'));
      if (memoryBarriers !== undefined && memoryBarriers !== null) putWord(at + 56, putMemoryBarrierArray(at + 64, memoryBarriers, 'memoryBarriers'));
      if (bufferMemoryBarriers !== undefined && bufferMemoryBarriers !== null) putWord(at + 72, putBufferMemoryBarrierArray(at + 80, bufferMemoryBarriers, 'bufferMemoryBarriers'));
      if (imageMemoryBarriers !== undefined && imageMemoryBarriers !== null) putWord(at + 88, putImageMemoryBarrierArray(at + 96, imageMemoryBarriers, 'imageMemoryBarriers'));
      append(at);
    } catch (error) {
      throw abandon(error, 'waitEvents');
    }
  };

  const generalPipelineBarrier = function (
    this: vk.CommandBuffer,
    srcStageMask: unknown,
    dstStageMask: unknown,
    dependencyFlags: unknown,
    memoryBarriers: unknown,
    bufferMemoryBarriers: unknown,
    imageMemoryBarriers: unknown,
  ): void {
    const at = begin(this[STATE], 147, 10, 0x81);
    try {
      if (srcStageMask !== undefined) putPipelineStageFlags(at + 24, srcStageMask, 'srcStageMask');
      if (dstStageMask !== undefined) putPipelineStageFlags(at + 32, dstStageMask, 'dstStageMask');
      if (dependencyFlags !== undefined) putDependencyFlags(at + 40, dependencyFlags, 'dependencyFlags');
      if (memoryBarriers !== undefined && memoryBarriers !== null) putWord(at + 48, putMemoryBarrierArray(at + 56, memoryBarriers, 'memoryBarriers'));
      if (bufferMemoryBarriers !== undefined && bufferMemoryBarriers !== null) putWord(at + 64, putBufferMemoryBarrierArray(at + 72, bufferMemoryBarriers, 'bufferMemoryBarriers'));
      if (imageMemoryBarriers !== undefined && imageMemoryBarriers !== null) putWord(at + 80, putImageMemoryBarrierArray(at + 88, imageMemoryBarriers, 'imageMemoryBarriers'));
      append(at);
    } catch (error) {
      throw abandon(error, 'pipelineBarrier');
    }
  };

  const generalBeginQuery = function (
    this: vk.CommandBuffer,
    queryPool: unknown,
    query_: unknown,
    flags: unknown,
  ): void {
    const at = begin(this[STATE], 148, 4);
    try {
      putQueryPool(at + 24, queryPool, 'queryPool');
      if (typeof query_ === 'number' && (query_ & 0x7fffffff) === query_) stream.i32[(at >> 2) + 8] = query_;
      else putU32(at + 32, query_, 'query');
      if (flags !== undefined) putQueryControlFlags(at + 40, flags, 'flags');
      append(at);
    } catch (error) {
      throw abandon(error, 'beginQuery');
    }
  };

  const generalEndQuery = function (this: vk.CommandBuffer, queryPool: unknown, query_: unknown): void {
    const at = begin(this[STATE], 149, 3);
    try {
      putQueryPool(at + 24, queryPool, 'queryPool');
      if (typeof query_ === 'number' && (query_ & 0x7fffffff) === query_) stream.i32[(at >> 2) + 8] = query_;
      else putU32(at + 32, query_, 'query');
      append(at);
    } catch (error) {
      throw abandon(error, 'endQuery');
    }
  };

  const generalResetQueryPool = function (
    this: vk.CommandBuffer,
    queryPool: unknown,
    firstQuery: unknown,
    queryCount: unknown,
  ): void {
    const at = begin(this[STATE], 153, 4, 0x1);
    try {
      putQueryPool(at + 24, queryPool, 'queryPool');
      if (typeof firstQuery === 'number' && (firstQuery & 0x7fffffff) === firstQuery) stream.i32[(at >> 2) + 8] = firstQuery;
      else putU32(at + 32, firstQuery, 'firstQuery');
      if (typeof queryCount === 'number' && (queryCount & 0x7fffffff) === queryCount) stream.i32[(at >> 2) + 10] = queryCount;
      else putU32(at + 40, queryCount, 'queryCount');
      append(at);
    } catch (error) {
      throw abandon(error, 'resetQueryPool');
    }
  };

  const generalWriteTimestamp = function (
    this: vk.CommandBuffer,
    pipelineStage: unknown,
    queryPool: unknown,
    query_: unknown,
  ): void {
    const at = begin(this[STATE], 154, 4, 0x1);
    try {
      putPipelineStageFlagBits(at + 24, pipelineStage, 'pipelineStage');
      putQueryPool(at + 32, queryPool, 'queryPool');
      if (typeof query_ === 'number' && (query_ & 0x7fffffff) === query_) stream.i32[(at >> 2) + 10] = query_;
      else putU32(at + 40, query_, 'query');
      append(at);
    } catch (error) {
      throw abandon(error, 'writeTimestamp');
    }
  };

  const generalCopyQueryPoolResults = function (
    this: vk.CommandBuffer,
    queryPool: unknown,
    firstQuery: unknown,
    queryCount: unknown,
    dstBuffer: unknown,
    dstOffset: unknown,
    stride: unknown,
    flags: unknown,
  ): void {
    const at = begin(this[STATE], 155, 8, 0x1);
    try {
      putQueryPool(at + 24, queryPool, 'queryPool');
      if (typeof firstQuery === 'number' && (firstQuery & 0x7fffffff) === firstQuery) stream.i32[(at >> 2) + 8] = firstQuery;
      else putU32(at + 32, firstQuery, 'firstQuery');
      if (typeof queryCount === 'number' && (queryCount & 0x7fffffff) === queryCount) stream.i32[(at >> 2) + 10] = queryCount;
      else putU32(at + 40, queryCount, 'queryCount');
      putBuffer(at + 48, dstBuffer, 'dstBuffer');
      if (typeof dstOffset === 'number' && (dstOffset & 0x7fffffff) === dstOffset) stream.i32[(at >> 2) + 14] = dstOffset;
      else putU64(at + 56, dstOffset, 'dstOffset');
      if (typeof stride === 'number' && (stride & 0x7fffffff) === stride) stream.i32[(at >> 2) + 16] = stride;
      else putU64(at + 64, stride, 'stride');
      if (flags !== undefined) putQueryResultFlags(at + 72, flags, 'flags');
      append(at);
    } catch (error) {
      throw abandon(error, 'copyQueryPoolResults');
    }
  };

  const generalPushConstants = function (
    this: vk.CommandBuffer,
    layout: unknown,
    stageFlags: unknown,
    offset: unknown,
    values: unknown,
  ): void {
    const at = begin(this[STATE], 156, 6, 0x8);
    try {
      putPipelineLayout(at + 24, layout, 'layout');
      putShaderStageFlags(at + 32, stageFlags, 'stageFlags');
      if (typeof offset === 'number' && (offset & 0x7fffffff) === offset) stream.i32[(at >> 2) + 10] = offset;
      else putU32(at + 40, offset, 'offset');
      putWord(at + 48, putBytes(at + 56, values, 'values'));
      append(at);
    } catch (error) {
      throw abandon(error, 'pushConstants');
    }
  };

  const generalBeginRenderPass = function (
    this: vk.CommandBuffer,
    renderPassBegin: unknown,
    contents: unknown,
  ): void {
    const at = begin(this[STATE], 157, 3);
    try {
      putRenderPassBeginInfo(allocate(at + 24, 64), renderPassBegin, 'renderPassBegin');
      putSubpassContents(at + 32, contents, 'contents');
      append(at);
    } catch (error) {
      throw abandon(error, 'beginRenderPass');
    }
  };

  const generalNextSubpass = function (this: vk.CommandBuffer, contents: unknown): void {
    const at = begin(this[STATE], 158, 2);
    try {
      putSubpassContents(at + 24, contents, 'contents');
      append(at);
    } catch (error) {
      throw abandon(error, 'nextSubpass');
    }
  };

  const generalEndRenderPass = function (this: vk.CommandBuffer): void {
    const at = begin(this[STATE], 159, 1);
    try {
      append(at);
    } catch (error) {
      throw abandon(error, 'endRenderPass');
    }
  };

  const generalExecuteCommands = function (this: vk.CommandBuffer, commandBuffers: unknown): void {
    const at = begin(this[STATE], 160, 3);
    try {
      putWord(at + 24, putCommandBufferArray(at + 32, commandBuffers, 'commandBuffers'));
      append(at);
    } catch (error) {
      throw abandon(error, 'executeCommands');
    }
  };

  const flatExecuteCommands = function (this: vk.CommandBuffer, commandBuffers: unknown): void {
    const out = words, calls = stream, baseLow = originLow;
    const baseHigh = originHigh;
    const self = this[STATE];
    const head = self.commands[643];
    if (head !== 0 && calls.scope === 0) {
      calls.scope = self.scope;
      const at = calls.top >> 2;
      let end = at + 8;
      const { scope } = self;
      calls.top = RECORDS_END << 2;
      self.called |= 0x3fffffff;
      flat: {
        try {
          if (!Array.isArray(commandBuffers)) break flat;
          const length_1 = (commandBuffers as unknown[]).length;
          if ((length_1 & 0xffff) !== length_1) break flat;
          if (length_1 > 0) {
            const at_2 = end;
            end += length_1 * 2;
            if (end > RECORDS_END) break flat;
            out[at + 6] = baseLow + (at_2 << 2);
            out[at + 7] = baseHigh;
            for (let index_3 = 0; index_3 < length_1; index_3++) {
              const item_4: unknown = (commandBuffers as unknown[])[index_3];
              const at_5 = at_2 + index_3 * 2;
              const state_6 = (item_4 as vk.Handle)[STATE];
              if (state_6.key !== scope + 6) break flat;
              out[at_5] = state_6.low;
              out[at_5 + 1] = state_6.high;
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
    generalExecuteCommands.call(this, commandBuffers);
  };

  const singleExecuteCommands = function (self: runtime.HandleState, head: number, state$2: unknown): boolean {
    const out = words, calls = stream;
    const at = calls.top >> 2;
    let end = at + 8;
    self.called |= 0x3fffffff;
    const length_1: number = 1;
    const at_2 = end;
    end += 2;
    out[at + 6] = originLow + (at_2 << 2);
    out[at + 7] = originHigh;
    out[at_2] = (state$2 as runtime.HandleState).low;
    out[at_2 + 1] = (state$2 as runtime.HandleState).high;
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

  const generalPushDescriptorSet = function (
    this: vk.CommandBuffer,
    pipelineBindPoint: unknown,
    layout: unknown,
    set: unknown,
    descriptorWrites: unknown,
  ): void {
    const at = begin(this[STATE], 230, 6, 0x4);
    try {
      putPipelineBindPoint(at + 24, pipelineBindPoint, 'pipelineBindPoint');
      putPipelineLayout(at + 32, layout, 'layout');
      if (typeof set === 'number' && (set & 0x7fffffff) === set) stream.i32[(at >> 2) + 10] = set;
      else putU32(at + 40, set, 'set');
      putWord(at + 48, putWriteDescriptorSetArray(at + 56, descriptorWrites, 'descriptorWrites'));
      append(at);
    } catch (error) {
      throw abandon(error, 'pushDescriptorSet');
    }
  };

  const generalSetDeviceMask = function (this: vk.CommandBuffer, deviceMask: unknown): void {
    const at = begin(this[STATE], 266, 2, 0x40);
    try {
      if (typeof deviceMask === 'number' && (deviceMask & 0x7fffffff) === deviceMask) stream.i32[(at >> 2) + 6] = deviceMask;
      else putU32(at + 24, deviceMask, 'deviceMask');
      append(at);
    } catch (error) {
      throw abandon(error, 'setDeviceMask');
    }
  };

  const generalDispatchBase = function (
    this: vk.CommandBuffer,
    baseGroupX: unknown,
    baseGroupY: unknown,
    baseGroupZ: unknown,
    groupCountX: unknown,
    groupCountY: unknown,
    groupCountZ: unknown,
  ): void {
    const at = begin(this[STATE], 270, 7, 0x1);
    try {
      if (typeof baseGroupX === 'number' && (baseGroupX & 0x7fffffff) === baseGroupX) stream.i32[(at >> 2) + 6] = baseGroupX;
      else putU32(at + 24, baseGroupX, 'baseGroupX');
      if (typeof baseGroupY === 'number' && (baseGroupY & 0x7fffffff) === baseGroupY) stream.i32[(at >> 2) + 8] = baseGroupY;
      else putU32(at + 32, baseGroupY, 'baseGroupY');
      if (typeof baseGroupZ === 'number' && (baseGroupZ & 0x7fffffff) === baseGroupZ) stream.i32[(at >> 2) + 10] = baseGroupZ;
      else putU32(at + 40, baseGroupZ, 'baseGroupZ');
      if (typeof groupCountX === 'number' && (groupCountX & 0x7fffffff) === groupCountX) stream.i32[(at >> 2) + 12] = groupCountX;
      else putU32(at + 48, groupCountX, 'groupCountX');
      if (typeof groupCountY === 'number' && (groupCountY & 0x7fffffff) === groupCountY) stream.i32[(at >> 2) + 14] = groupCountY;
      else putU32(at + 56, groupCountY, 'groupCountY');
      if (typeof groupCountZ === 'number' && (groupCountZ & 0x7fffffff) === groupCountZ) stream.i32[(at >> 2) + 16] = groupCountZ;
      else putU32(at + 64, groupCountZ, 'groupCountZ');
      append(at);
    } catch (error) {
      throw abandon(error, 'dispatchBase');
    }
  };

  const generalBeginRenderPass2 = function (
    this: vk.CommandBuffer,
    renderPassBegin: unknown,
    subpassBeginInfo: unknown,
  ): void {
    const at = begin(this[STATE], 327, 3);
    try {
      putRenderPassBeginInfo(allocate(at + 24, 64), renderPassBegin, 'renderPassBegin');
      putSubpassBeginInfo(allocate(at + 32, 24), subpassBeginInfo, 'subpassBeginInfo');
      append(at);
    } catch (error) {
      throw abandon(error, 'beginRenderPass2');
    }
  };

  const generalNextSubpass2 = function (
    this: vk.CommandBuffer,
    subpassBeginInfo: unknown,
    subpassEndInfo: unknown,
  ): void {
    const at = begin(this[STATE], 328, 3);
    try {
      putSubpassBeginInfo(allocate(at + 24, 24), subpassBeginInfo, 'subpassBeginInfo');
      putSubpassEndInfo(allocate(at + 32, 16), subpassEndInfo, 'subpassEndInfo');
      append(at);
    } catch (error) {
      throw abandon(error, 'nextSubpass2');
    }
  };

  const flatNextSubpass2 = function (
    this: vk.CommandBuffer,
    subpassBeginInfo: unknown,
    subpassEndInfo: unknown,
  ): void {
    const out = words, calls = stream;
    const self = this[STATE];
    const head = self.commands[1315];
    if (head !== 0 && calls.scope === 0) {
      calls.scope = self.scope;
      const at = calls.top >> 2;
      let end = at + 8;
      calls.top = RECORDS_END << 2;
      self.called |= 0x3fffffff;
      flat: {
        try {
          if ((subpassBeginInfo as object).constructor === calls.plain) {
            const at_1 = end;
            end += 6;
            if (end > RECORDS_END) break flat;
            out[at + 4] = originLow + (at_1 << 2);
            out[at + 5] = originHigh;
            const { next: next_3, contents: contents_2 } = subpassBeginInfo as runtime.Members;
            if (next_3 !== undefined && next_3 !== null) break flat;
            out[at_1] = 1000109005;
            if (typeof contents_2 === 'string' && recentNames[7808 + (contents_2.length & 31)] === contents_2) out[at_1 + 4] = recentLow[7808 + (contents_2.length & 31)];
            else if (contents_2 !== undefined) recentSubpassContents.putOne(at_1 + 4, contents_2);
          } else if (!pointToPrepared(at + 4, subpassBeginInfo, (subpassBeginInfo as runtime.MaybePrepared)?.[ENCODED], 'SubpassBeginInfo')) break flat;
          if ((subpassEndInfo as object).constructor === calls.plain) {
            const at_4 = end;
            end += 4;
            if (end > RECORDS_END) break flat;
            out[at + 6] = originLow + (at_4 << 2);
            out[at + 7] = originHigh;
            const { next: next_5 } = subpassEndInfo as runtime.Members;
            if (next_5 !== undefined && next_5 !== null) break flat;
            out[at_4] = 1000109006;
          } else if (!pointToPrepared(at + 6, subpassEndInfo, (subpassEndInfo as runtime.MaybePrepared)?.[ENCODED], 'SubpassEndInfo')) break flat;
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
    generalNextSubpass2.call(this, subpassBeginInfo, subpassEndInfo);
  };

  const singleNextSubpass2 = function (self: runtime.HandleState, head: number, contents$1: unknown): boolean {
    const out = words, calls = stream;
    const at = calls.top >> 2;
    let end = at + 8;
    calls.top = RECORDS_END << 2;
    self.called |= 0x3fffffff;
    const at_1 = end;
    end += 6;
    if (end > RECORDS_END) return false;
    out[at + 4] = originLow + (at_1 << 2);
    out[at + 5] = originHigh;
    out[at_1] = 1000109005;
    if (typeof contents$1 === 'string' && recentNames[7808 + (contents$1.length & 31)] === contents$1) out[at_1 + 4] = recentLow[7808 + (contents$1.length & 31)];
    else if (contents$1 !== undefined) recentSubpassContents.putOne(at_1 + 4, contents$1);
    const at_2 = end;
    end += 4;
    if (end > RECORDS_END) return false;
    out[at + 6] = originLow + (at_2 << 2);
    out[at + 7] = originHigh;
    out[at_2] = 1000109006;
    out[at + 1] = head | end;
    out[at + 2] = self.low;
    out[at + 3] = self.high;
    if (end << 2 < calls.limit) {
      calls.top = calls.end = end << 2;
      calls.scope = 0;
    } else runRecord(end);
    return true;
  };

  const generalEndRenderPass2 = function (this: vk.CommandBuffer, subpassEndInfo: unknown): void {
    const at = begin(this[STATE], 329, 2);
    try {
      putSubpassEndInfo(allocate(at + 24, 16), subpassEndInfo, 'subpassEndInfo');
      append(at);
    } catch (error) {
      throw abandon(error, 'endRenderPass2');
    }
  };

  const flatEndRenderPass2 = function (this: vk.CommandBuffer, subpassEndInfo: unknown): void {
    const out = words, calls = stream;
    const self = this[STATE];
    const head = self.commands[1319];
    if (head !== 0 && calls.scope === 0) {
      calls.scope = self.scope;
      const at = calls.top >> 2;
      let end = at + 6;
      calls.top = RECORDS_END << 2;
      self.called |= 0x3fffffff;
      flat: {
        try {
          if ((subpassEndInfo as object).constructor === calls.plain) {
            const at_1 = end;
            end += 4;
            if (end > RECORDS_END) break flat;
            out[at + 4] = originLow + (at_1 << 2);
            out[at + 5] = originHigh;
            const { next: next_2 } = subpassEndInfo as runtime.Members;
            if (next_2 !== undefined && next_2 !== null) break flat;
            out[at_1] = 1000109006;
          } else if (!pointToPrepared(at + 4, subpassEndInfo, (subpassEndInfo as runtime.MaybePrepared)?.[ENCODED], 'SubpassEndInfo')) break flat;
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
    generalEndRenderPass2.call(this, subpassEndInfo);
  };

  const singleEndRenderPass2 = function (self: runtime.HandleState, head: number): boolean {
    const out = words, calls = stream;
    const at = calls.top >> 2;
    let end = at + 6;
    self.called |= 0x3fffffff;
    const at_1 = end;
    end += 4;
    if (end > RECORDS_END) return false;
    out[at + 4] = originLow + (at_1 << 2);
    out[at + 5] = originHigh;
    out[at_1] = 1000109006;
    out[at + 1] = head | end;
    out[at + 2] = self.low;
    out[at + 3] = self.high;
    if (end << 2 < calls.limit) {
      calls.top = calls.end = end << 2;
      calls.scope = 0;
    } else runRecord(end);
    return true;
  };

  const generalDrawIndirectCount = function (
    this: vk.CommandBuffer,
    buffer: unknown,
    offset: unknown,
    countBuffer: unknown,
    countBufferOffset: unknown,
    maxDrawCount: unknown,
    stride: unknown,
  ): void {
    const at = begin(this[STATE], 335, 7, 0x1);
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
      throw abandon(error, 'drawIndirectCount');
    }
  };

  const generalDrawIndexedIndirectCount = function (
    this: vk.CommandBuffer,
    buffer: unknown,
    offset: unknown,
    countBuffer: unknown,
    countBufferOffset: unknown,
    maxDrawCount: unknown,
    stride: unknown,
  ): void {
    const at = begin(this[STATE], 336, 7, 0x1);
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
      throw abandon(error, 'drawIndexedIndirectCount');
    }
  };

  const generalSetLineStipple = function (
    this: vk.CommandBuffer,
    lineStippleFactor: unknown,
    lineStipplePattern: unknown,
  ): void {
    const at = begin(this[STATE], 419, 3, 0x40);
    try {
      if (typeof lineStippleFactor === 'number' && (lineStippleFactor & 0x7fffffff) === lineStippleFactor) stream.i32[(at >> 2) + 6] = lineStippleFactor;
      else putU32(at + 24, lineStippleFactor, 'lineStippleFactor');
      putU16(at + 32, lineStipplePattern, 'lineStipplePattern');
      append(at);
    } catch (error) {
      throw abandon(error, 'setLineStipple');
    }
  };

  const generalSetCullMode = function (this: vk.CommandBuffer, cullMode: unknown): void {
    const at = begin(this[STATE], 434, 2, 0x2000);
    try {
      if (cullMode !== undefined) putCullModeFlags(at + 24, cullMode, 'cullMode');
      append(at);
    } catch (error) {
      throw abandon(error, 'setCullMode');
    }
  };

  const generalSetFrontFace = function (this: vk.CommandBuffer, frontFace: unknown): void {
    const at = begin(this[STATE], 435, 2, 0x4000);
    try {
      putFrontFace(at + 24, frontFace, 'frontFace');
      append(at);
    } catch (error) {
      throw abandon(error, 'setFrontFace');
    }
  };

  const generalSetPrimitiveTopology = function (this: vk.CommandBuffer, primitiveTopology: unknown): void {
    const at = begin(this[STATE], 436, 2, 0x8000);
    try {
      putPrimitiveTopology(at + 24, primitiveTopology, 'primitiveTopology');
      append(at);
    } catch (error) {
      throw abandon(error, 'setPrimitiveTopology');
    }
  };

  const generalSetViewportWithCount = function (this: vk.CommandBuffer, viewports: unknown): void {
    const at = begin(this[STATE], 437, 3, 0x400);
    try {
      const viewportsAt = nextBlock();
      putWord(at + 24, putViewportArray(at + 32, viewports, 'viewports'));
      keepState(this[STATE], 0, stream.i32[(at >> 2) + 6], stream.i32, viewportsAt >> 2, 6);
      append(at);
    } catch (error) {
      throw abandon(error, 'setViewportWithCount');
    }
  };

  const flatSetViewportWithCount = function (this: vk.CommandBuffer, viewports: unknown): void {
    const out = words, calls = stream, outFloats = floats, baseLow = originLow;
    const baseHigh = originHigh;
    const self = this[STATE];
    const head = self.commands[1751];
    if (head !== 0 && calls.scope === 0) {
      calls.scope = self.scope;
      const at = calls.top >> 2;
      let end = at + 8;
      calls.top = RECORDS_END << 2;
      self.called |= 0x400;
      flat: {
        try {
          if (!Array.isArray(viewports)) break flat;
          const length_1 = (viewports as unknown[]).length;
          if ((length_1 & 0xffff) !== length_1) break flat;
          if (length_1 > 0) {
            const at_2 = end;
            end += length_1 * 6;
            if (end > RECORDS_END) break flat;
            out[at + 6] = baseLow + (at_2 << 2);
            out[at + 7] = baseHigh;
            for (let index_3 = 0; index_3 < length_1; index_3++) {
              const item_4: unknown = (viewports as unknown[])[index_3];
              const at_5 = at_2 + index_3 * 6;
              if ((item_4 as object).constructor === calls.plain) {
                const {
                  x: x_6, y: y_7, width: width_8, height: height_9, minDepth: minDepth_10,
                  maxDepth: maxDepth_11,
                } = item_4 as runtime.Members;
                if (typeof x_6 === 'number' && x_6 === x_6) outFloats[at_5] = x_6;
                else if (x_6 !== undefined) break flat;
                if (typeof y_7 === 'number' && y_7 === y_7) outFloats[at_5 + 1] = y_7;
                else if (y_7 !== undefined) break flat;
                if (typeof width_8 === 'number' && width_8 === width_8) outFloats[at_5 + 2] = width_8;
                else if (width_8 !== undefined) break flat;
                if (typeof height_9 === 'number' && height_9 === height_9) outFloats[at_5 + 3] = height_9;
                else if (height_9 !== undefined) break flat;
                if (typeof minDepth_10 === 'number' && minDepth_10 === minDepth_10) outFloats[at_5 + 4] = minDepth_10;
                else if (minDepth_10 !== undefined) break flat;
                if (typeof maxDepth_11 === 'number' && maxDepth_11 === maxDepth_11) outFloats[at_5 + 5] = maxDepth_11;
                else if (maxDepth_11 !== undefined) break flat;
              } else if (!copyPrepared(at_5, item_4, (item_4 as runtime.MaybePrepared)?.[ENCODED], 'Viewport')) break flat;
            }
          }
          out[at + 4] = length_1;
        } catch (error) {
          noteThrown(error);
          break flat;
        }
        keepState(self, 0, out[at + 4], out, at + 8, 6);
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
    generalSetViewportWithCount.call(this, viewports);
  };

  const singleSetViewportWithCount = function (
    self: runtime.HandleState,
    head: number,
    x$2: unknown,
    y$3: unknown,
    width$4: unknown,
    height$5: unknown,
    minDepth$6: unknown,
    maxDepth$7: unknown,
  ): boolean {
    const out = words, calls = stream, outFloats = floats;
    const at = calls.top >> 2;
    let end = at + 8;
    self.called |= 0x400;
    const length_1: number = 1;
    const at_2 = end;
    end += 6;
    out[at + 6] = originLow + (at_2 << 2);
    out[at + 7] = originHigh;
    if (typeof x$2 === 'number' && x$2 === x$2) outFloats[at_2] = x$2;
    else if (x$2 !== undefined) return false;
    if (typeof y$3 === 'number' && y$3 === y$3) outFloats[at_2 + 1] = y$3;
    else if (y$3 !== undefined) return false;
    if (typeof width$4 === 'number' && width$4 === width$4) outFloats[at_2 + 2] = width$4;
    else if (width$4 !== undefined) return false;
    if (typeof height$5 === 'number' && height$5 === height$5) outFloats[at_2 + 3] = height$5;
    else if (height$5 !== undefined) return false;
    if (typeof minDepth$6 === 'number' && minDepth$6 === minDepth$6) outFloats[at_2 + 4] = minDepth$6;
    else if (minDepth$6 !== undefined) return false;
    if (typeof maxDepth$7 === 'number' && maxDepth$7 === maxDepth$7) outFloats[at_2 + 5] = maxDepth$7;
    else if (maxDepth$7 !== undefined) return false;
    out[at + 4] = length_1;
    keepState(self, 0, out[at + 4], out, at + 8, 6);
    out[at + 1] = head | end;
    out[at + 2] = self.low;
    out[at + 3] = self.high;
    if (end << 2 < calls.limit) {
      calls.top = calls.end = end << 2;
      calls.scope = 0;
    } else runRecord(end);
    return true;
  };

  const generalSetScissorWithCount = function (this: vk.CommandBuffer, scissors: unknown): void {
    const at = begin(this[STATE], 438, 3, 0x800);
    try {
      const scissorsAt = nextBlock();
      putWord(at + 24, putRect2DArray(at + 32, scissors, 'scissors'));
      keepState(this[STATE], 7, stream.i32[(at >> 2) + 6], stream.i32, scissorsAt >> 2, 4);
      append(at);
    } catch (error) {
      throw abandon(error, 'setScissorWithCount');
    }
  };

  const flatSetScissorWithCount = function (this: vk.CommandBuffer, scissors: unknown): void {
    const out = words, calls = stream, baseLow = originLow;
    const baseHigh = originHigh;
    const self = this[STATE];
    const head = self.commands[1755];
    if (head !== 0 && calls.scope === 0) {
      calls.scope = self.scope;
      const at = calls.top >> 2;
      let end = at + 8;
      calls.top = RECORDS_END << 2;
      self.called |= 0x800;
      flat: {
        try {
          if (!Array.isArray(scissors)) break flat;
          const length_1 = (scissors as unknown[]).length;
          if ((length_1 & 0xffff) !== length_1) break flat;
          if (length_1 > 0) {
            const at_2 = end;
            end += length_1 * 4;
            if (end > RECORDS_END) break flat;
            out[at + 6] = baseLow + (at_2 << 2);
            out[at + 7] = baseHigh;
            for (let index_3 = 0; index_3 < length_1; index_3++) {
              const item_4: unknown = (scissors as unknown[])[index_3];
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
              } else if (!copyPrepared(at_5, item_4, (item_4 as runtime.MaybePrepared)?.[ENCODED], 'Rect2D')) break flat;
            }
          }
          out[at + 4] = length_1;
        } catch (error) {
          noteThrown(error);
          break flat;
        }
        keepState(self, 7, out[at + 4], out, at + 8, 4);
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
    generalSetScissorWithCount.call(this, scissors);
  };

  const singleSetScissorWithCount = function (
    self: runtime.HandleState,
    head: number,
    x$4: unknown,
    y$5: unknown,
    width$7: unknown,
    height$8: unknown,
  ): boolean {
    const out = words, calls = stream;
    const at = calls.top >> 2;
    let end = at + 8;
    self.called |= 0x800;
    const length_1: number = 1;
    const at_2 = end;
    end += 4;
    out[at + 6] = originLow + (at_2 << 2);
    out[at + 7] = originHigh;
    if (typeof x$4 === 'number' && (x$4 | 0) === x$4) out[at_2] = x$4;
    else if (x$4 !== undefined) return false;
    if (typeof y$5 === 'number' && (y$5 | 0) === y$5) out[at_2 + 1] = y$5;
    else if (y$5 !== undefined) return false;
    if (typeof width$7 === 'number' && width$7 >>> 0 === width$7) out[at_2 + 2] = width$7;
    else if (width$7 !== undefined) return false;
    if (typeof height$8 === 'number' && height$8 >>> 0 === height$8) out[at_2 + 3] = height$8;
    else if (height$8 !== undefined) return false;
    out[at + 4] = length_1;
    keepState(self, 7, out[at + 4], out, at + 8, 4);
    out[at + 1] = head | end;
    out[at + 2] = self.low;
    out[at + 3] = self.high;
    if (end << 2 < calls.limit) {
      calls.top = calls.end = end << 2;
      calls.scope = 0;
    } else runRecord(end);
    return true;
  };

  const generalBindIndexBuffer2 = function (
    this: vk.CommandBuffer,
    buffer: unknown,
    offset: unknown,
    size: unknown,
    indexType: unknown,
  ): void {
    const at = begin(this[STATE], 439, 5, 0x20);
    try {
      if (buffer !== undefined && buffer !== null) putBuffer(at + 24, buffer, 'buffer');
      if (typeof offset === 'number' && (offset & 0x7fffffff) === offset) stream.i32[(at >> 2) + 8] = offset;
      else putU64(at + 32, offset, 'offset');
      if (typeof size === 'number' && (size & 0x7fffffff) === size) stream.i32[(at >> 2) + 10] = size;
      else putU64(at + 40, size, 'size');
      putIndexType(at + 48, indexType, 'indexType');
      append(at);
    } catch (error) {
      throw abandon(error, 'bindIndexBuffer2');
    }
  };

  const generalBindVertexBuffers2 = function (
    this: vk.CommandBuffer,
    firstBinding: unknown,
    buffers: unknown,
    offsets: unknown,
    sizes: unknown,
    strides: unknown,
  ): void {
    const at = begin(this[STATE], 440, 7, 0x50);
    try {
      if (typeof firstBinding === 'number' && (firstBinding & 0x7fffffff) === firstBinding) stream.i32[(at >> 2) + 6] = firstBinding;
      else putU32(at + 24, firstBinding, 'firstBinding');
      let bindingCountTotal = putBufferOrNullArray(at + 40, buffers, 'buffers');
      bindingCountTotal = agree(bindingCountTotal, putU64Array(at + 48, offsets, 'offsets'), 'offsets', 'bindingCount');
      if (sizes !== undefined && sizes !== null) bindingCountTotal = agreeIfAny(bindingCountTotal, putU64Array(at + 56, sizes, 'sizes'), 'sizes', 'bindingCount');
      if (strides !== undefined && strides !== null) bindingCountTotal = agreeIfAny(bindingCountTotal, putU64Array(at + 64, strides, 'strides'), 'strides', 'bindingCount');
      if (bindingCountTotal > 0) putWord(at + 32, bindingCountTotal);
      append(at);
    } catch (error) {
      throw abandon(error, 'bindVertexBuffers2');
    }
  };

  const flatBindVertexBuffers2 = function (
    this: vk.CommandBuffer,
    firstBinding: unknown,
    buffers: unknown,
    offsets: unknown,
    sizes: unknown,
    strides: unknown,
  ): void {
    const out = words, calls = stream, baseLow = originLow;
    const baseHigh = originHigh;
    const self = this[STATE];
    const head = self.commands[1763];
    if (head !== 0 && calls.scope === 0) {
      calls.scope = self.scope;
      const at = calls.top >> 2;
      let end = at + 16;
      const { scope } = self;
      calls.top = RECORDS_END << 2;
      self.called |= 0x50;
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
          if (strides !== undefined && strides !== null) {
            if (!Array.isArray(strides) && !isTyped(strides, 'BigUint64Array')) break flat;
            const length_18 = (strides as unknown[]).length;
            if ((length_18 & 0xffff) !== length_18) break flat;
            if (length_18 > 0) {
              const at_19 = end;
              end += length_18 * 2;
              if (end > RECORDS_END) break flat;
              out[at + 14] = baseLow + (at_19 << 2);
              out[at + 15] = baseHigh;
              for (let index_20 = 0; index_20 < length_18; index_20++) {
                const item_21: unknown = (strides as unknown[])[index_20];
                const at_22 = at_19 + index_20 * 2;
                if (typeof item_21 === 'number' && (item_21 & 0x7fffffff) === item_21) out[at_22] = item_21;
                else putU64(at_22 * 4, item_21, '');
              }
            }
            if (length_18 > 0) {
              if (total_1 >= 0 && total_1 !== length_18) break flat;
              total_1 = length_18;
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
    generalBindVertexBuffers2.call(this, firstBinding, buffers, offsets, sizes, strides);
  };

  const singleBindVertexBuffers2 = function (
    self: runtime.HandleState,
    head: number,
    firstBinding: unknown,
    state$2: unknown,
    item$3: unknown,
    length$4: unknown,
    item$5: unknown,
    length$6: unknown,
    item$7: unknown,
  ): boolean {
    const out = words, calls = stream, baseLow = originLow;
    const baseHigh = originHigh;
    const at = calls.top >> 2;
    let end = at + 16;
    calls.top = RECORDS_END << 2;
    self.called |= 0x50;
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
    const length_14: number = length$6 as number;
    if (length_14 > 0) {
      const at_15 = end;
      end += 2;
      out[at + 14] = baseLow + (at_15 << 2);
      out[at + 15] = baseHigh;
      if (typeof item$7 === 'number' && (item$7 & 0x7fffffff) === item$7) out[at_15] = item$7;
      else putU64(at_15 * 4, item$7, '');
    }
    if (length_14 > 0) {
      if (total_1 >= 0 && total_1 !== length_14) return false;
      total_1 = length_14;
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

  const generalSetDepthTestEnable = function (this: vk.CommandBuffer, depthTestEnable: unknown): void {
    const at = begin(this[STATE], 441, 2, 0x200000);
    try {
      putBool(at + 24, depthTestEnable, 'depthTestEnable');
      append(at);
    } catch (error) {
      throw abandon(error, 'setDepthTestEnable');
    }
  };

  const generalSetDepthWriteEnable = function (this: vk.CommandBuffer, depthWriteEnable: unknown): void {
    const at = begin(this[STATE], 442, 2, 0x400000);
    try {
      putBool(at + 24, depthWriteEnable, 'depthWriteEnable');
      append(at);
    } catch (error) {
      throw abandon(error, 'setDepthWriteEnable');
    }
  };

  const generalSetDepthCompareOp = function (this: vk.CommandBuffer, depthCompareOp: unknown): void {
    const at = begin(this[STATE], 443, 2, 0x800000);
    try {
      putCompareOp(at + 24, depthCompareOp, 'depthCompareOp');
      append(at);
    } catch (error) {
      throw abandon(error, 'setDepthCompareOp');
    }
  };

  const generalSetDepthBoundsTestEnable = function (this: vk.CommandBuffer, depthBoundsTestEnable: unknown): void {
    const at = begin(this[STATE], 444, 2, 0x40);
    try {
      putBool(at + 24, depthBoundsTestEnable, 'depthBoundsTestEnable');
      append(at);
    } catch (error) {
      throw abandon(error, 'setDepthBoundsTestEnable');
    }
  };

  const generalSetStencilTestEnable = function (this: vk.CommandBuffer, stencilTestEnable: unknown): void {
    const at = begin(this[STATE], 445, 2, 0x1000000);
    try {
      putBool(at + 24, stencilTestEnable, 'stencilTestEnable');
      append(at);
    } catch (error) {
      throw abandon(error, 'setStencilTestEnable');
    }
  };

  const generalSetStencilOp = function (
    this: vk.CommandBuffer,
    faceMask: unknown,
    failOp: unknown,
    passOp: unknown,
    depthFailOp: unknown,
    compareOp: unknown,
  ): void {
    const at = begin(this[STATE], 446, 6, 0x2000000);
    try {
      putStencilFaceFlags(at + 24, faceMask, 'faceMask');
      putStencilOp(at + 32, failOp, 'failOp');
      putStencilOp(at + 40, passOp, 'passOp');
      putStencilOp(at + 48, depthFailOp, 'depthFailOp');
      putCompareOp(at + 56, compareOp, 'compareOp');
      append(at);
    } catch (error) {
      throw abandon(error, 'setStencilOp');
    }
  };

  const generalSetRasterizerDiscardEnable = function (
    this: vk.CommandBuffer,
    rasterizerDiscardEnable: unknown,
  ): void {
    const at = begin(this[STATE], 448, 2, 0x20000);
    try {
      putBool(at + 24, rasterizerDiscardEnable, 'rasterizerDiscardEnable');
      append(at);
    } catch (error) {
      throw abandon(error, 'setRasterizerDiscardEnable');
    }
  };

  const generalSetDepthBiasEnable = function (this: vk.CommandBuffer, depthBiasEnable: unknown): void {
    const at = begin(this[STATE], 449, 2, 0x80000);
    try {
      putBool(at + 24, depthBiasEnable, 'depthBiasEnable');
      append(at);
    } catch (error) {
      throw abandon(error, 'setDepthBiasEnable');
    }
  };

  const generalSetPrimitiveRestartEnable = function (
    this: vk.CommandBuffer,
    primitiveRestartEnable: unknown,
  ): void {
    const at = begin(this[STATE], 451, 2, 0x10000);
    try {
      putBool(at + 24, primitiveRestartEnable, 'primitiveRestartEnable');
      append(at);
    } catch (error) {
      throw abandon(error, 'setPrimitiveRestartEnable');
    }
  };

  const generalCopyBuffer2 = function (this: vk.CommandBuffer, copyBufferInfo: unknown): void {
    const at = begin(this[STATE], 487, 2, 0x1);
    try {
      putCopyBufferInfo2(allocate(at + 24, 48), copyBufferInfo, 'copyBufferInfo');
      append(at);
    } catch (error) {
      throw abandon(error, 'copyBuffer2');
    }
  };

  const generalCopyImage2 = function (this: vk.CommandBuffer, copyImageInfo: unknown): void {
    const at = begin(this[STATE], 488, 2, 0x1);
    try {
      putCopyImageInfo2(allocate(at + 24, 56), copyImageInfo, 'copyImageInfo');
      append(at);
    } catch (error) {
      throw abandon(error, 'copyImage2');
    }
  };

  const generalBlitImage2 = function (this: vk.CommandBuffer, blitImageInfo: unknown): void {
    const at = begin(this[STATE], 489, 2, 0x1);
    try {
      putBlitImageInfo2(allocate(at + 24, 64), blitImageInfo, 'blitImageInfo');
      append(at);
    } catch (error) {
      throw abandon(error, 'blitImage2');
    }
  };

  const generalCopyBufferToImage2 = function (this: vk.CommandBuffer, copyBufferToImageInfo: unknown): void {
    const at = begin(this[STATE], 490, 2, 0x1);
    try {
      putCopyBufferToImageInfo2(allocate(at + 24, 48), copyBufferToImageInfo, 'copyBufferToImageInfo');
      append(at);
    } catch (error) {
      throw abandon(error, 'copyBufferToImage2');
    }
  };

  const generalCopyImageToBuffer2 = function (this: vk.CommandBuffer, copyImageToBufferInfo: unknown): void {
    const at = begin(this[STATE], 491, 2, 0x1);
    try {
      putCopyImageToBufferInfo2(allocate(at + 24, 56), copyImageToBufferInfo, 'copyImageToBufferInfo');
      append(at);
    } catch (error) {
      throw abandon(error, 'copyImageToBuffer2');
    }
  };

  const generalResolveImage2 = function (this: vk.CommandBuffer, resolveImageInfo: unknown): void {
    const at = begin(this[STATE], 492, 2, 0x1);
    try {
      putResolveImageInfo2(allocate(at + 24, 56), resolveImageInfo, 'resolveImageInfo');
      append(at);
    } catch (error) {
      throw abandon(error, 'resolveImage2');
    }
  };

  const generalSetEvent2 = function (this: vk.CommandBuffer, event: unknown, dependencyInfo: unknown): void {
    const at = begin(this[STATE], 499, 3, 0x81);
    try {
      putEvent(at + 24, event, 'event');
      putDependencyInfo(allocate(at + 32, 64), dependencyInfo, 'dependencyInfo');
      append(at);
    } catch (error) {
      throw abandon(error, 'setEvent2');
    }
  };

  const generalResetEvent2 = function (this: vk.CommandBuffer, event: unknown, stageMask: unknown): void {
    const at = begin(this[STATE], 500, 3, 0x81);
    try {
      putEvent(at + 24, event, 'event');
      if (stageMask !== undefined) putPipelineStageFlags2(at + 32, stageMask, 'stageMask');
      append(at);
    } catch (error) {
      throw abandon(error, 'resetEvent2');
    }
  };

  const generalWaitEvents2 = function (this: vk.CommandBuffer, events: unknown, dependencyInfos: unknown): void {
    const at = begin(this[STATE], 501, 4, 0x81);
    try {
      let eventCountTotal = putEventArray(at + 32, events, 'events');
      eventCountTotal = agree(eventCountTotal, putDependencyInfoArray(at + 40, dependencyInfos, 'dependencyInfos'), 'dependencyInfos', 'eventCount');
      if (eventCountTotal > 0) putWord(at + 24, eventCountTotal);
      append(at);
    } catch (error) {
      throw abandon(error, 'waitEvents2');
    }
  };

  const generalPipelineBarrier2 = function (this: vk.CommandBuffer, dependencyInfo: unknown): void {
    const at = begin(this[STATE], 502, 2, 0x81);
    try {
      putDependencyInfo(allocate(at + 24, 64), dependencyInfo, 'dependencyInfo');
      append(at);
    } catch (error) {
      throw abandon(error, 'pipelineBarrier2');
    }
  };

  const generalWriteTimestamp2 = function (
    this: vk.CommandBuffer,
    stage: unknown,
    queryPool: unknown,
    query_: unknown,
  ): void {
    const at = begin(this[STATE], 504, 4, 0x1);
    try {
      if (stage !== undefined) putPipelineStageFlags2(at + 24, stage, 'stage');
      putQueryPool(at + 32, queryPool, 'queryPool');
      if (typeof query_ === 'number' && (query_ & 0x7fffffff) === query_) stream.i32[(at >> 2) + 10] = query_;
      else putU32(at + 40, query_, 'query');
      append(at);
    } catch (error) {
      throw abandon(error, 'writeTimestamp2');
    }
  };

  const generalBeginRendering = function (this: vk.CommandBuffer, renderingInfo: unknown): void {
    const at = begin(this[STATE], 565, 2);
    try {
      putRenderingInfo(allocate(at + 24, 72), renderingInfo, 'renderingInfo');
      append(at);
    } catch (error) {
      throw abandon(error, 'beginRendering');
    }
  };

  const generalEndRendering = function (this: vk.CommandBuffer): void {
    const at = begin(this[STATE], 566, 1);
    try {
      append(at);
    } catch (error) {
      throw abandon(error, 'endRendering');
    }
  };

  const generalBindDescriptorSets2 = function (this: vk.CommandBuffer, bindDescriptorSetsInfo: unknown): void {
    const at = begin(this[STATE], 635, 2, 0x4);
    try {
      putBindDescriptorSetsInfo(allocate(at + 24, 64), bindDescriptorSetsInfo, 'bindDescriptorSetsInfo');
      append(at);
    } catch (error) {
      throw abandon(error, 'bindDescriptorSets2');
    }
  };

  const generalPushConstants2 = function (this: vk.CommandBuffer, pushConstantsInfo: unknown): void {
    const at = begin(this[STATE], 636, 2, 0x8);
    try {
      putPushConstantsInfo(allocate(at + 24, 48), pushConstantsInfo, 'pushConstantsInfo');
      append(at);
    } catch (error) {
      throw abandon(error, 'pushConstants2');
    }
  };

  const generalPushDescriptorSet2 = function (this: vk.CommandBuffer, pushDescriptorSetInfo: unknown): void {
    const at = begin(this[STATE], 637, 2, 0x4);
    try {
      putPushDescriptorSetInfo(allocate(at + 24, 48), pushDescriptorSetInfo, 'pushDescriptorSetInfo');
      append(at);
    } catch (error) {
      throw abandon(error, 'pushDescriptorSet2');
    }
  };

  const generalSetRenderingAttachmentLocations = function (this: vk.CommandBuffer, locationInfo: unknown): void {
    const at = begin(this[STATE], 653, 2, 0x40);
    try {
      putRenderingAttachmentLocationInfo(allocate(at + 24, 32), locationInfo, 'locationInfo');
      append(at);
    } catch (error) {
      throw abandon(error, 'setRenderingAttachmentLocations');
    }
  };

  const generalSetRenderingInputAttachmentIndices = function (
    this: vk.CommandBuffer,
    inputAttachmentIndexInfo: unknown,
  ): void {
    const at = begin(this[STATE], 654, 2, 0x40);
    try {
      putRenderingInputAttachmentIndexInfo(allocate(at + 24, 48), inputAttachmentIndexInfo, 'inputAttachmentIndexInfo');
      append(at);
    } catch (error) {
      throw abandon(error, 'setRenderingInputAttachmentIndices');
    }
  };

  return {
    begin(this: vk.CommandBuffer, beginInfo: vk.CommandBufferBeginInfo): void {
      const at = begin(this[STATE], 99, 2);
      try {
        putCommandBufferBeginInfo(allocate(at + 24, 32), beginInfo, 'beginInfo');
        const from = invoke(at);
        check(from.result, 'vkBeginCommandBuffer');
        noteRecording(this[STATE]);
        finish(undefined);
      } catch (error) {
        throw abandon(error, 'begin');
      }
    },

    end(this: vk.CommandBuffer): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[403];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 4;
        self.called |= 0x3fffffff;
        out[at + 1] = head | end;
        out[at + 2] = self.low;
        out[at + 3] = self.high;
        check(runRecord(end), 'vkEndCommandBuffer');
        return;
      }
      generalEnd.call(this);
    },

    reset(this: vk.CommandBuffer, flags: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[407];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 6;
        calls.top = RECORDS_END << 2;
        self.called |= 0x3fffffff;
        flat: {
          try {
            if (typeof flags === 'string' && recentNames[2240 + (flags.length & 31)] === flags) out[at + 4] = recentLow[2240 + (flags.length & 31)];
            else if (flags !== undefined) recentCommandBufferResetFlagBits.putAny(at + 4, flags);
          } catch (error) {
            noteThrown(error);
            break flat;
          }
          out[at + 1] = head | end;
          out[at + 2] = self.low;
          out[at + 3] = self.high;
          check(runRecord(end), 'vkResetCommandBuffer');
          return;
        }
        dropRecord(end);
      }
      generalReset.call(this, flags);
    },

    bindPipeline(this: vk.CommandBuffer, pipelineBindPoint: unknown, pipeline: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[411];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 8;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x2;
        flat: {
          try {
            if (typeof pipelineBindPoint === 'string' && recentNames[7712 + (pipelineBindPoint.length & 31)] === pipelineBindPoint) out[at + 4] = recentLow[7712 + (pipelineBindPoint.length & 31)];
            else recentPipelineBindPoint.putOne(at + 4, pipelineBindPoint);
            const state_1 = (pipeline as vk.Handle)[STATE];
            if (state_1.key !== scope + 13) break flat;
            out[at + 6] = state_1.low;
            out[at + 7] = state_1.high;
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
      generalBindPipeline.call(this, pipelineBindPoint, pipeline);
    },

    setViewport(this: vk.CommandBuffer, firstViewport: unknown, viewports: unknown): void {
      const calls = stream;
      single: {
        if (!Array.isArray(viewports) || viewports.length !== 1) break single;
        const self = this[STATE];
        const head = self.commands[423];
        if (head !== 0 && calls.scope === 0) {
          calls.scope = self.scope;
          flat: {
            try {
              const item$1 = (viewports as unknown[])[0];
              if ((item$1 as object).constructor !== calls.plain) break flat;
              const { x: x$2, y: y$3, width: width$4, height: height$5, minDepth: minDepth$6, maxDepth: maxDepth$7 } = item$1 as runtime.Members;
              if (singleSetViewport(self, head, firstViewport, x$2, y$3, width$4, height$5, minDepth$6, maxDepth$7)) return;
            } catch (error) {
              noteThrown(error);
            }
          }
          dropRecord();
        }
      }
      flatSetViewport.call(this, firstViewport, viewports);
    },

    setScissor(this: vk.CommandBuffer, firstScissor: unknown, scissors: unknown): void {
      const calls = stream;
      single: {
        if (!Array.isArray(scissors) || scissors.length !== 1) break single;
        const self = this[STATE];
        const head = self.commands[427];
        if (head !== 0 && calls.scope === 0) {
          calls.scope = self.scope;
          flat: {
            try {
              const item$1 = (scissors as unknown[])[0];
              if ((item$1 as object).constructor !== calls.plain) break flat;
              const { offset: offset$2, extent: extent$3 } = item$1 as runtime.Members;
              const given$6 = offset$2 === undefined ? EMPTY : offset$2;
              if ((given$6 as object).constructor !== calls.plain) break flat;
              const { x: x$4, y: y$5 } = given$6 as runtime.Members;
              const given$9 = extent$3 === undefined ? EMPTY : extent$3;
              if ((given$9 as object).constructor !== calls.plain) break flat;
              const { width: width$7, height: height$8 } = given$9 as runtime.Members;
              if (singleSetScissor(self, head, firstScissor, x$4, y$5, width$7, height$8)) return;
            } catch (error) {
              noteThrown(error);
            }
          }
          dropRecord();
        }
      }
      flatSetScissor.call(this, firstScissor, scissors);
    },

    setLineWidth(this: vk.CommandBuffer, lineWidth: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[431];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 6;
        self.called |= 0x1000;
        flat: {
          if (typeof lineWidth === 'number' && lineWidth === lineWidth) floats[at + 4] = lineWidth;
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
      generalSetLineWidth.call(this, lineWidth);
    },

    setDepthBias(
      this: vk.CommandBuffer,
      depthBiasConstantFactor: unknown,
      depthBiasClamp: unknown,
      depthBiasSlopeFactor: unknown,
    ): void {
      const out = words, calls = stream, outFloats = floats;
      const self = this[STATE];
      const head = self.commands[435];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 10;
        self.called |= 0x40000;
        flat: {
          if (typeof depthBiasConstantFactor === 'number' && depthBiasConstantFactor === depthBiasConstantFactor) outFloats[at + 4] = depthBiasConstantFactor;
          else break flat;
          if (typeof depthBiasClamp === 'number' && depthBiasClamp === depthBiasClamp) outFloats[at + 6] = depthBiasClamp;
          else break flat;
          if (typeof depthBiasSlopeFactor === 'number' && depthBiasSlopeFactor === depthBiasSlopeFactor) outFloats[at + 8] = depthBiasSlopeFactor;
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
      generalSetDepthBias.call(this, depthBiasConstantFactor, depthBiasClamp, depthBiasSlopeFactor);
    },

    setBlendConstants(this: vk.CommandBuffer, blendConstants: unknown): void {
      const self = this[STATE];
      const head = self.commands[439];
      if (head !== 0 && stream.scope === 0) {
        stream.scope = self.scope;
        flat: {
          try {
            if (!Array.isArray(blendConstants) || blendConstants.length !== 4) break flat;
            const item$1 = (blendConstants as unknown[])[0];
            const item$2 = (blendConstants as unknown[])[1];
            const item$3 = (blendConstants as unknown[])[2];
            const item$4 = (blendConstants as unknown[])[3];
            if (singleSetBlendConstants(self, head, item$1, item$2, item$3, item$4)) return;
          } catch (error) {
            noteThrown(error);
          }
        }
        dropRecord();
      }
      flatSetBlendConstants.call(this, blendConstants);
    },

    setDepthBounds(this: vk.CommandBuffer, minDepthBounds: unknown, maxDepthBounds: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[443];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 8;
        self.called |= 0x100000;
        flat: {
          if (typeof minDepthBounds === 'number' && minDepthBounds === minDepthBounds) floats[at + 4] = minDepthBounds;
          else break flat;
          if (typeof maxDepthBounds === 'number' && maxDepthBounds === maxDepthBounds) floats[at + 6] = maxDepthBounds;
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
      generalSetDepthBounds.call(this, minDepthBounds, maxDepthBounds);
    },

    setStencilCompareMask(this: vk.CommandBuffer, faceMask: unknown, compareMask: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[447];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 8;
        calls.top = RECORDS_END << 2;
        self.called |= 0x4000000;
        flat: {
          try {
            if (typeof faceMask === 'string' && recentNames[2624 + (faceMask.length & 31)] === faceMask) out[at + 4] = recentLow[2624 + (faceMask.length & 31)];
            else recentStencilFaceFlagBits.putAny(at + 4, faceMask);
            if (typeof compareMask === 'number' && compareMask >>> 0 === compareMask) out[at + 6] = compareMask;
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
      generalSetStencilCompareMask.call(this, faceMask, compareMask);
    },

    setStencilWriteMask(this: vk.CommandBuffer, faceMask: unknown, writeMask: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[451];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 8;
        calls.top = RECORDS_END << 2;
        self.called |= 0x8000000;
        flat: {
          try {
            if (typeof faceMask === 'string' && recentNames[2624 + (faceMask.length & 31)] === faceMask) out[at + 4] = recentLow[2624 + (faceMask.length & 31)];
            else recentStencilFaceFlagBits.putAny(at + 4, faceMask);
            if (typeof writeMask === 'number' && writeMask >>> 0 === writeMask) out[at + 6] = writeMask;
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
      generalSetStencilWriteMask.call(this, faceMask, writeMask);
    },

    setStencilReference(this: vk.CommandBuffer, faceMask: unknown, reference: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[455];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 8;
        calls.top = RECORDS_END << 2;
        self.called |= 0x10000000;
        flat: {
          try {
            if (typeof faceMask === 'string' && recentNames[2624 + (faceMask.length & 31)] === faceMask) out[at + 4] = recentLow[2624 + (faceMask.length & 31)];
            else recentStencilFaceFlagBits.putAny(at + 4, faceMask);
            if (typeof reference === 'number' && reference >>> 0 === reference) out[at + 6] = reference;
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
      generalSetStencilReference.call(this, faceMask, reference);
    },

    bindDescriptorSets(
      this: vk.CommandBuffer,
      pipelineBindPoint: unknown,
      layout: unknown,
      firstSet: unknown,
      descriptorSets: unknown,
      dynamicOffsets: unknown,
    ): void {
      single: {
        if (!Array.isArray(descriptorSets) || descriptorSets.length !== 1) break single;
        const length$4 = Array.isArray(dynamicOffsets) ? dynamicOffsets.length : dynamicOffsets !== undefined && dynamicOffsets !== null ? -1 : 0;
        if (length$4 !== 0 && length$4 !== 1) break single;
        const self = this[STATE];
        const head = self.commands[459];
        if (head !== 0 && stream.scope === 0) {
          stream.scope = self.scope;
          flat: {
            try {
              const state$1 = (layout as vk.Handle)[STATE];
              if (state$1.key !== self.scope + 14) break flat;
              const item$2 = (descriptorSets as unknown[])[0];
              const state$3 = item$2 !== null ? (item$2 as vk.Handle)[STATE] : NO_HANDLE;
              if (state$3.key !== self.scope + 17 && state$3 !== NO_HANDLE) break flat;
              const item$5 = length$4 === 0 ? 0 : (dynamicOffsets as unknown[])[0];
              if (singleBindDescriptorSets(self, head, pipelineBindPoint, state$1, firstSet, state$3, length$4, item$5)) return;
            } catch (error) {
              noteThrown(error);
            }
          }
          dropRecord();
        }
      }
      flatBindDescriptorSets.call(this, pipelineBindPoint, layout, firstSet, descriptorSets, dynamicOffsets);
    },

    bindIndexBuffer(this: vk.CommandBuffer, buffer: unknown, offset: unknown, indexType: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[463];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 10;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x20;
        flat: {
          try {
            if (buffer !== undefined && buffer !== null) {
              const state_1 = (buffer as vk.Handle)[STATE];
              if (state_1.key !== scope + 8) break flat;
              out[at + 4] = state_1.low;
              out[at + 5] = state_1.high;
            }
            if (typeof offset === 'number' && (offset & 0x7fffffff) === offset) out[at + 6] = offset;
            else putU64(at * 4 + 24, offset, '');
            if (typeof indexType === 'string' && recentNames[7616 + (indexType.length & 31)] === indexType) out[at + 8] = recentLow[7616 + (indexType.length & 31)];
            else recentIndexType.putOne(at + 8, indexType);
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
      generalBindIndexBuffer.call(this, buffer, offset, indexType);
    },

    bindVertexBuffers(this: vk.CommandBuffer, firstBinding: unknown, buffers: unknown, offsets: unknown): void {
      single: {
        if (!Array.isArray(buffers) || buffers.length !== 1) break single;
        if (!Array.isArray(offsets) || offsets.length !== 1) break single;
        const self = this[STATE];
        const head = self.commands[467];
        if (head !== 0 && stream.scope === 0) {
          stream.scope = self.scope;
          flat: {
            try {
              const item$1 = (buffers as unknown[])[0];
              const state$2 = item$1 !== null ? (item$1 as vk.Handle)[STATE] : NO_HANDLE;
              if (state$2.key !== self.scope + 8 && state$2 !== NO_HANDLE) break flat;
              const item$3 = (offsets as unknown[])[0];
              if (singleBindVertexBuffers(self, head, firstBinding, state$2, item$3)) return;
            } catch (error) {
              noteThrown(error);
            }
          }
          dropRecord();
        }
      }
      flatBindVertexBuffers.call(this, firstBinding, buffers, offsets);
    },

    draw(
      this: vk.CommandBuffer,
      vertexCount: unknown,
      instanceCount: unknown,
      firstVertex: unknown,
      firstInstance: unknown,
    ): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[471];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 12;
        self.called |= 0x1;
        flat: {
          if (typeof vertexCount === 'number' && vertexCount >>> 0 === vertexCount) out[at + 4] = vertexCount;
          else break flat;
          if (typeof instanceCount === 'number' && instanceCount >>> 0 === instanceCount) out[at + 6] = instanceCount;
          else break flat;
          if (typeof firstVertex === 'number' && firstVertex >>> 0 === firstVertex) out[at + 8] = firstVertex;
          else break flat;
          if (typeof firstInstance === 'number' && firstInstance >>> 0 === firstInstance) out[at + 10] = firstInstance;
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
      generalDraw.call(this, vertexCount, instanceCount, firstVertex, firstInstance);
    },

    drawIndexed(
      this: vk.CommandBuffer,
      indexCount: unknown,
      instanceCount: unknown,
      firstIndex: unknown,
      vertexOffset: unknown,
      firstInstance: unknown,
    ): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[475];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 14;
        self.called |= 0x1;
        flat: {
          if (typeof indexCount === 'number' && indexCount >>> 0 === indexCount) out[at + 4] = indexCount;
          else break flat;
          if (typeof instanceCount === 'number' && instanceCount >>> 0 === instanceCount) out[at + 6] = instanceCount;
          else break flat;
          if (typeof firstIndex === 'number' && firstIndex >>> 0 === firstIndex) out[at + 8] = firstIndex;
          else break flat;
          if (typeof vertexOffset === 'number' && (vertexOffset | 0) === vertexOffset) out[at + 10] = vertexOffset;
          else break flat;
          if (typeof firstInstance === 'number' && firstInstance >>> 0 === firstInstance) out[at + 12] = firstInstance;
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
      generalDrawIndexed.call(this, indexCount, instanceCount, firstIndex, vertexOffset, firstInstance);
    },

    drawIndirect(
      this: vk.CommandBuffer,
      buffer: unknown,
      offset: unknown,
      drawCount: unknown,
      stride: unknown,
    ): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[487];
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
      generalDrawIndirect.call(this, buffer, offset, drawCount, stride);
    },

    drawIndexedIndirect(
      this: vk.CommandBuffer,
      buffer: unknown,
      offset: unknown,
      drawCount: unknown,
      stride: unknown,
    ): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[491];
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
      generalDrawIndexedIndirect.call(this, buffer, offset, drawCount, stride);
    },

    dispatch(this: vk.CommandBuffer, groupCountX: unknown, groupCountY: unknown, groupCountZ: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[495];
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
      generalDispatch.call(this, groupCountX, groupCountY, groupCountZ);
    },

    dispatchIndirect(this: vk.CommandBuffer, buffer: unknown, offset: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[499];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 8;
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
      generalDispatchIndirect.call(this, buffer, offset);
    },

    copyBuffer(this: vk.CommandBuffer, srcBuffer: unknown, dstBuffer: unknown, regions: unknown): void {
      const calls = stream;
      single: {
        if (!Array.isArray(regions) || regions.length !== 1) break single;
        const self = this[STATE];
        const head = self.commands[519];
        if (head !== 0 && calls.scope === 0) {
          calls.scope = self.scope;
          flat: {
            try {
              const state$1 = (srcBuffer as vk.Handle)[STATE];
              if (state$1.key !== self.scope + 8) break flat;
              const state$2 = (dstBuffer as vk.Handle)[STATE];
              if (state$2.key !== self.scope + 8) break flat;
              const item$3 = (regions as unknown[])[0];
              if ((item$3 as object).constructor !== calls.plain) break flat;
              const { srcOffset: srcOffset$4, dstOffset: dstOffset$5, size: size$6 } = item$3 as runtime.Members;
              if (singleCopyBuffer(self, head, state$1, state$2, srcOffset$4, dstOffset$5, size$6)) return;
            } catch (error) {
              noteThrown(error);
            }
          }
          dropRecord();
        }
      }
      flatCopyBuffer.call(this, srcBuffer, dstBuffer, regions);
    },

    copyImage(
      this: vk.CommandBuffer,
      srcImage: unknown,
      srcImageLayout: unknown,
      dstImage: unknown,
      dstImageLayout: unknown,
      regions: unknown,
    ): void {
      const out = words, calls = stream, knownNames = recentNames;
      const knownLow = recentLow, baseLow = originLow, baseHigh = originHigh;
      const self = this[STATE];
      const head = self.commands[523];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 16;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x1;
        flat: {
          try {
            const state_1 = (srcImage as vk.Handle)[STATE];
            if (state_1.key !== scope + 10) break flat;
            out[at + 4] = state_1.low;
            out[at + 5] = state_1.high;
            if (typeof srcImageLayout === 'string' && knownNames[7424 + (srcImageLayout.length & 31)] === srcImageLayout) out[at + 6] = knownLow[7424 + (srcImageLayout.length & 31)];
            else recentImageLayout.putOne(at + 6, srcImageLayout);
            const state_2 = (dstImage as vk.Handle)[STATE];
            if (state_2.key !== scope + 10) break flat;
            out[at + 8] = state_2.low;
            out[at + 9] = state_2.high;
            if (typeof dstImageLayout === 'string' && knownNames[7424 + (dstImageLayout.length & 31)] === dstImageLayout) out[at + 10] = knownLow[7424 + (dstImageLayout.length & 31)];
            else recentImageLayout.putOne(at + 10, dstImageLayout);
            if (!Array.isArray(regions)) break flat;
            const length_3 = (regions as unknown[]).length;
            if ((length_3 & 0xffff) !== length_3) break flat;
            if (length_3 > 0) {
              const at_4 = end;
              end += ((length_3 * 68 + 7) >> 3) << 1;
              if (end > RECORDS_END) break flat;
              out[at + 14] = baseLow + (at_4 << 2);
              out[at + 15] = baseHigh;
              for (let index_5 = 0; index_5 < length_3; index_5++) {
                const item_6: unknown = (regions as unknown[])[index_5];
                const at_7 = at_4 + index_5 * 17;
                if ((item_6 as object).constructor === calls.plain) {
                  const {
                    srcSubresource: srcSubresource_8, srcOffset: srcOffset_9, dstSubresource: dstSubresource_10,
                    dstOffset: dstOffset_11, extent: extent_12,
                  } = item_6 as runtime.Members;
                  if (srcSubresource_8 !== undefined) {
                    if ((srcSubresource_8 as object).constructor === calls.plain) {
                      const {
                        aspectMask: aspectMask_13, mipLevel: mipLevel_14, baseArrayLayer: baseArrayLayer_15,
                        layerCount: layerCount_16,
                      } = srcSubresource_8 as runtime.Members;
                      if (typeof aspectMask_13 === 'string' && knownNames[2400 + (aspectMask_13.length & 31)] === aspectMask_13) out[at_7] = knownLow[2400 + (aspectMask_13.length & 31)];
                      else if (aspectMask_13 !== undefined) recentImageAspectFlagBits.putAny(at_7, aspectMask_13);
                      if (typeof mipLevel_14 === 'number' && mipLevel_14 >>> 0 === mipLevel_14) out[at_7 + 1] = mipLevel_14;
                      else if (mipLevel_14 !== undefined) break flat;
                      if (typeof baseArrayLayer_15 === 'number' && baseArrayLayer_15 >>> 0 === baseArrayLayer_15) out[at_7 + 2] = baseArrayLayer_15;
                      else if (baseArrayLayer_15 !== undefined) break flat;
                      if (typeof layerCount_16 === 'number' && layerCount_16 >>> 0 === layerCount_16) out[at_7 + 3] = layerCount_16;
                      else if (layerCount_16 !== undefined) break flat;
                    } else if (!copyPrepared(at_7, srcSubresource_8, (srcSubresource_8 as runtime.MaybePrepared)?.[ENCODED], 'ImageSubresourceLayers')) break flat;
                  }
                  if (srcOffset_9 !== undefined) {
                    if ((srcOffset_9 as object).constructor === calls.plain) {
                      const { x: x_17, y: y_18, z: z_19 } = srcOffset_9 as runtime.Members;
                      if (typeof x_17 === 'number' && (x_17 | 0) === x_17) out[at_7 + 4] = x_17;
                      else if (x_17 !== undefined) break flat;
                      if (typeof y_18 === 'number' && (y_18 | 0) === y_18) out[at_7 + 5] = y_18;
                      else if (y_18 !== undefined) break flat;
                      if (typeof z_19 === 'number' && (z_19 | 0) === z_19) out[at_7 + 6] = z_19;
                      else if (z_19 !== undefined) break flat;
                    } else if (!copyPrepared(at_7 + 4, srcOffset_9, (srcOffset_9 as runtime.MaybePrepared)?.[ENCODED], 'Offset3D')) break flat;
                  }
                  if (dstSubresource_10 !== undefined) {
                    if ((dstSubresource_10 as object).constructor === calls.plain) {
                      const {
                        aspectMask: aspectMask_20, mipLevel: mipLevel_21, baseArrayLayer: baseArrayLayer_22,
                        layerCount: layerCount_23,
                      } = dstSubresource_10 as runtime.Members;
                      if (typeof aspectMask_20 === 'string' && knownNames[2400 + (aspectMask_20.length & 31)] === aspectMask_20) out[at_7 + 7] = knownLow[2400 + (aspectMask_20.length & 31)];
                      else if (aspectMask_20 !== undefined) recentImageAspectFlagBits.putAny(at_7 + 7, aspectMask_20);
                      if (typeof mipLevel_21 === 'number' && mipLevel_21 >>> 0 === mipLevel_21) out[at_7 + 8] = mipLevel_21;
                      else if (mipLevel_21 !== undefined) break flat;
                      if (typeof baseArrayLayer_22 === 'number' && baseArrayLayer_22 >>> 0 === baseArrayLayer_22) out[at_7 + 9] = baseArrayLayer_22;
                      else if (baseArrayLayer_22 !== undefined) break flat;
                      if (typeof layerCount_23 === 'number' && layerCount_23 >>> 0 === layerCount_23) out[at_7 + 10] = layerCount_23;
                      else if (layerCount_23 !== undefined) break flat;
                    } else if (!copyPrepared(at_7 + 7, dstSubresource_10, (dstSubresource_10 as runtime.MaybePrepared)?.[ENCODED], 'ImageSubresourceLayers')) break flat;
                  }
                  if (dstOffset_11 !== undefined) {
                    if ((dstOffset_11 as object).constructor === calls.plain) {
                      const { x: x_24, y: y_25, z: z_26 } = dstOffset_11 as runtime.Members;
                      if (typeof x_24 === 'number' && (x_24 | 0) === x_24) out[at_7 + 11] = x_24;
                      else if (x_24 !== undefined) break flat;
                      if (typeof y_25 === 'number' && (y_25 | 0) === y_25) out[at_7 + 12] = y_25;
                      else if (y_25 !== undefined) break flat;
                      if (typeof z_26 === 'number' && (z_26 | 0) === z_26) out[at_7 + 13] = z_26;
                      else if (z_26 !== undefined) break flat;
                    } else if (!copyPrepared(at_7 + 11, dstOffset_11, (dstOffset_11 as runtime.MaybePrepared)?.[ENCODED], 'Offset3D')) break flat;
                  }
                  if (extent_12 !== undefined) {
                    if ((extent_12 as object).constructor === calls.plain) {
                      const { width: width_27, height: height_28, depth: depth_29 } = extent_12 as runtime.Members;
                      if (typeof width_27 === 'number' && width_27 >>> 0 === width_27) out[at_7 + 14] = width_27;
                      else if (width_27 !== undefined) break flat;
                      if (typeof height_28 === 'number' && height_28 >>> 0 === height_28) out[at_7 + 15] = height_28;
                      else if (height_28 !== undefined) break flat;
                      if (typeof depth_29 === 'number' && depth_29 >>> 0 === depth_29) out[at_7 + 16] = depth_29;
                      else if (depth_29 !== undefined) break flat;
                    } else if (!copyPrepared(at_7 + 14, extent_12, (extent_12 as runtime.MaybePrepared)?.[ENCODED], 'Extent3D')) break flat;
                  }
                } else if (index_5 === 0 && pointToRow(at + 14, item_6, (item_6 as runtime.MaybePrepared)?.[ENCODED], 'ImageCopy', regions, length_3)) break;
                else if (!copyPrepared(at_7, item_6, (item_6 as runtime.MaybePrepared)?.[ENCODED], 'ImageCopy')) break flat;
              }
            }
            out[at + 12] = length_3;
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
      generalCopyImage.call(this, srcImage, srcImageLayout, dstImage, dstImageLayout, regions);
    },

    blitImage(
      this: vk.CommandBuffer,
      srcImage: unknown,
      srcImageLayout: unknown,
      dstImage: unknown,
      dstImageLayout: unknown,
      regions: unknown,
      filter: unknown,
    ): void {
      const out = words, calls = stream, knownNames = recentNames;
      const knownLow = recentLow, baseLow = originLow, baseHigh = originHigh;
      const self = this[STATE];
      const head = self.commands[527];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 18;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x1;
        flat: {
          try {
            const state_1 = (srcImage as vk.Handle)[STATE];
            if (state_1.key !== scope + 10) break flat;
            out[at + 4] = state_1.low;
            out[at + 5] = state_1.high;
            if (typeof srcImageLayout === 'string' && knownNames[7424 + (srcImageLayout.length & 31)] === srcImageLayout) out[at + 6] = knownLow[7424 + (srcImageLayout.length & 31)];
            else recentImageLayout.putOne(at + 6, srcImageLayout);
            const state_2 = (dstImage as vk.Handle)[STATE];
            if (state_2.key !== scope + 10) break flat;
            out[at + 8] = state_2.low;
            out[at + 9] = state_2.high;
            if (typeof dstImageLayout === 'string' && knownNames[7424 + (dstImageLayout.length & 31)] === dstImageLayout) out[at + 10] = knownLow[7424 + (dstImageLayout.length & 31)];
            else recentImageLayout.putOne(at + 10, dstImageLayout);
            if (typeof filter === 'string' && knownNames[8000 + (filter.length & 31)] === filter) out[at + 16] = knownLow[8000 + (filter.length & 31)];
            else recentFilter.putOne(at + 16, filter);
            if (!Array.isArray(regions)) break flat;
            const length_3 = (regions as unknown[]).length;
            if ((length_3 & 0xffff) !== length_3) break flat;
            if (length_3 > 0) {
              const at_4 = end;
              end += length_3 * 20;
              if (end > RECORDS_END) break flat;
              out[at + 14] = baseLow + (at_4 << 2);
              out[at + 15] = baseHigh;
              for (let index_5 = 0; index_5 < length_3; index_5++) {
                const item_6: unknown = (regions as unknown[])[index_5];
                const at_7 = at_4 + index_5 * 20;
                if ((item_6 as object).constructor === calls.plain) {
                  const {
                    srcSubresource: srcSubresource_8, srcOffsets: srcOffsets_9,
                    dstSubresource: dstSubresource_10, dstOffsets: dstOffsets_11,
                  } = item_6 as runtime.Members;
                  if (srcSubresource_8 !== undefined) {
                    if ((srcSubresource_8 as object).constructor === calls.plain) {
                      const {
                        aspectMask: aspectMask_12, mipLevel: mipLevel_13, baseArrayLayer: baseArrayLayer_14,
                        layerCount: layerCount_15,
                      } = srcSubresource_8 as runtime.Members;
                      if (typeof aspectMask_12 === 'string' && knownNames[2400 + (aspectMask_12.length & 31)] === aspectMask_12) out[at_7] = knownLow[2400 + (aspectMask_12.length & 31)];
                      else if (aspectMask_12 !== undefined) recentImageAspectFlagBits.putAny(at_7, aspectMask_12);
                      if (typeof mipLevel_13 === 'number' && mipLevel_13 >>> 0 === mipLevel_13) out[at_7 + 1] = mipLevel_13;
                      else if (mipLevel_13 !== undefined) break flat;
                      if (typeof baseArrayLayer_14 === 'number' && baseArrayLayer_14 >>> 0 === baseArrayLayer_14) out[at_7 + 2] = baseArrayLayer_14;
                      else if (baseArrayLayer_14 !== undefined) break flat;
                      if (typeof layerCount_15 === 'number' && layerCount_15 >>> 0 === layerCount_15) out[at_7 + 3] = layerCount_15;
                      else if (layerCount_15 !== undefined) break flat;
                    } else if (!copyPrepared(at_7, srcSubresource_8, (srcSubresource_8 as runtime.MaybePrepared)?.[ENCODED], 'ImageSubresourceLayers')) break flat;
                  }
                  if (srcOffsets_9 !== undefined) {
                    if (!Array.isArray(srcOffsets_9)) break flat;
                    if ((srcOffsets_9 as unknown[]).length !== 2) break flat;
                    const item_16 = (srcOffsets_9 as unknown[])[0];
                    if ((item_16 as object).constructor === calls.plain) {
                      const { x: x_17, y: y_18, z: z_19 } = item_16 as runtime.Members;
                      if (typeof x_17 === 'number' && (x_17 | 0) === x_17) out[at_7 + 4] = x_17;
                      else if (x_17 !== undefined) break flat;
                      if (typeof y_18 === 'number' && (y_18 | 0) === y_18) out[at_7 + 5] = y_18;
                      else if (y_18 !== undefined) break flat;
                      if (typeof z_19 === 'number' && (z_19 | 0) === z_19) out[at_7 + 6] = z_19;
                      else if (z_19 !== undefined) break flat;
                    } else if (!copyPrepared(at_7 + 4, item_16, (item_16 as runtime.MaybePrepared)?.[ENCODED], 'Offset3D')) break flat;
                    const item_20 = (srcOffsets_9 as unknown[])[1];
                    if ((item_20 as object).constructor === calls.plain) {
                      const { x: x_21, y: y_22, z: z_23 } = item_20 as runtime.Members;
                      if (typeof x_21 === 'number' && (x_21 | 0) === x_21) out[at_7 + 7] = x_21;
                      else if (x_21 !== undefined) break flat;
                      if (typeof y_22 === 'number' && (y_22 | 0) === y_22) out[at_7 + 8] = y_22;
                      else if (y_22 !== undefined) break flat;
                      if (typeof z_23 === 'number' && (z_23 | 0) === z_23) out[at_7 + 9] = z_23;
                      else if (z_23 !== undefined) break flat;
                    } else if (!copyPrepared(at_7 + 7, item_20, (item_20 as runtime.MaybePrepared)?.[ENCODED], 'Offset3D')) break flat;
                  }
                  if (dstSubresource_10 !== undefined) {
                    if ((dstSubresource_10 as object).constructor === calls.plain) {
                      const {
                        aspectMask: aspectMask_24, mipLevel: mipLevel_25, baseArrayLayer: baseArrayLayer_26,
                        layerCount: layerCount_27,
                      } = dstSubresource_10 as runtime.Members;
                      if (typeof aspectMask_24 === 'string' && knownNames[2400 + (aspectMask_24.length & 31)] === aspectMask_24) out[at_7 + 10] = knownLow[2400 + (aspectMask_24.length & 31)];
                      else if (aspectMask_24 !== undefined) recentImageAspectFlagBits.putAny(at_7 + 10, aspectMask_24);
                      if (typeof mipLevel_25 === 'number' && mipLevel_25 >>> 0 === mipLevel_25) out[at_7 + 11] = mipLevel_25;
                      else if (mipLevel_25 !== undefined) break flat;
                      if (typeof baseArrayLayer_26 === 'number' && baseArrayLayer_26 >>> 0 === baseArrayLayer_26) out[at_7 + 12] = baseArrayLayer_26;
                      else if (baseArrayLayer_26 !== undefined) break flat;
                      if (typeof layerCount_27 === 'number' && layerCount_27 >>> 0 === layerCount_27) out[at_7 + 13] = layerCount_27;
                      else if (layerCount_27 !== undefined) break flat;
                    } else if (!copyPrepared(at_7 + 10, dstSubresource_10, (dstSubresource_10 as runtime.MaybePrepared)?.[ENCODED], 'ImageSubresourceLayers')) break flat;
                  }
                  if (dstOffsets_11 !== undefined) {
                    if (!Array.isArray(dstOffsets_11)) break flat;
                    if ((dstOffsets_11 as unknown[]).length !== 2) break flat;
                    const item_28 = (dstOffsets_11 as unknown[])[0];
                    if ((item_28 as object).constructor === calls.plain) {
                      const { x: x_29, y: y_30, z: z_31 } = item_28 as runtime.Members;
                      if (typeof x_29 === 'number' && (x_29 | 0) === x_29) out[at_7 + 14] = x_29;
                      else if (x_29 !== undefined) break flat;
                      if (typeof y_30 === 'number' && (y_30 | 0) === y_30) out[at_7 + 15] = y_30;
                      else if (y_30 !== undefined) break flat;
                      if (typeof z_31 === 'number' && (z_31 | 0) === z_31) out[at_7 + 16] = z_31;
                      else if (z_31 !== undefined) break flat;
                    } else if (!copyPrepared(at_7 + 14, item_28, (item_28 as runtime.MaybePrepared)?.[ENCODED], 'Offset3D')) break flat;
                    const item_32 = (dstOffsets_11 as unknown[])[1];
                    if ((item_32 as object).constructor === calls.plain) {
                      const { x: x_33, y: y_34, z: z_35 } = item_32 as runtime.Members;
                      if (typeof x_33 === 'number' && (x_33 | 0) === x_33) out[at_7 + 17] = x_33;
                      else if (x_33 !== undefined) break flat;
                      if (typeof y_34 === 'number' && (y_34 | 0) === y_34) out[at_7 + 18] = y_34;
                      else if (y_34 !== undefined) break flat;
                      if (typeof z_35 === 'number' && (z_35 | 0) === z_35) out[at_7 + 19] = z_35;
                      else if (z_35 !== undefined) break flat;
                    } else if (!copyPrepared(at_7 + 17, item_32, (item_32 as runtime.MaybePrepared)?.[ENCODED], 'Offset3D')) break flat;
                  }
                } else if (index_5 === 0 && pointToRow(at + 14, item_6, (item_6 as runtime.MaybePrepared)?.[ENCODED], 'ImageBlit', regions, length_3)) break;
                else if (!copyPrepared(at_7, item_6, (item_6 as runtime.MaybePrepared)?.[ENCODED], 'ImageBlit')) break flat;
              }
            }
            out[at + 12] = length_3;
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
      generalBlitImage.call(this, srcImage, srcImageLayout, dstImage, dstImageLayout, regions, filter);
    },

    copyBufferToImage(
      this: vk.CommandBuffer,
      srcBuffer: unknown,
      dstImage: unknown,
      dstImageLayout: unknown,
      regions: unknown,
    ): void {
      const out = words, calls = stream, knownNames = recentNames;
      const knownLow = recentLow, baseLow = originLow, baseHigh = originHigh;
      const self = this[STATE];
      const head = self.commands[531];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 14;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x1;
        flat: {
          try {
            const state_1 = (srcBuffer as vk.Handle)[STATE];
            if (state_1.key !== scope + 8) break flat;
            out[at + 4] = state_1.low;
            out[at + 5] = state_1.high;
            const state_2 = (dstImage as vk.Handle)[STATE];
            if (state_2.key !== scope + 10) break flat;
            out[at + 6] = state_2.low;
            out[at + 7] = state_2.high;
            if (typeof dstImageLayout === 'string' && knownNames[7424 + (dstImageLayout.length & 31)] === dstImageLayout) out[at + 8] = knownLow[7424 + (dstImageLayout.length & 31)];
            else recentImageLayout.putOne(at + 8, dstImageLayout);
            if (!Array.isArray(regions)) break flat;
            const length_3 = (regions as unknown[]).length;
            if ((length_3 & 0xffff) !== length_3) break flat;
            if (length_3 > 0) {
              const at_4 = end;
              end += length_3 * 14;
              if (end > RECORDS_END) break flat;
              out[at + 12] = baseLow + (at_4 << 2);
              out[at + 13] = baseHigh;
              for (let index_5 = 0; index_5 < length_3; index_5++) {
                const item_6: unknown = (regions as unknown[])[index_5];
                const at_7 = at_4 + index_5 * 14;
                if ((item_6 as object).constructor === calls.plain) {
                  const {
                    bufferOffset: bufferOffset_8, bufferRowLength: bufferRowLength_9,
                    bufferImageHeight: bufferImageHeight_10, imageSubresource: imageSubresource_11,
                    imageOffset: imageOffset_12, imageExtent: imageExtent_13,
                  } = item_6 as runtime.Members;
                  if (typeof bufferOffset_8 === 'number' && (bufferOffset_8 & 0x7fffffff) === bufferOffset_8) out[at_7] = bufferOffset_8;
                  else if (bufferOffset_8 !== undefined) putU64(at_7 * 4, bufferOffset_8, '');
                  if (typeof bufferRowLength_9 === 'number' && bufferRowLength_9 >>> 0 === bufferRowLength_9) out[at_7 + 2] = bufferRowLength_9;
                  else if (bufferRowLength_9 !== undefined) break flat;
                  if (typeof bufferImageHeight_10 === 'number' && bufferImageHeight_10 >>> 0 === bufferImageHeight_10) out[at_7 + 3] = bufferImageHeight_10;
                  else if (bufferImageHeight_10 !== undefined) break flat;
                  if (imageSubresource_11 !== undefined) {
                    if ((imageSubresource_11 as object).constructor === calls.plain) {
                      const {
                        aspectMask: aspectMask_14, mipLevel: mipLevel_15, baseArrayLayer: baseArrayLayer_16,
                        layerCount: layerCount_17,
                      } = imageSubresource_11 as runtime.Members;
                      if (typeof aspectMask_14 === 'string' && knownNames[2400 + (aspectMask_14.length & 31)] === aspectMask_14) out[at_7 + 4] = knownLow[2400 + (aspectMask_14.length & 31)];
                      else if (aspectMask_14 !== undefined) recentImageAspectFlagBits.putAny(at_7 + 4, aspectMask_14);
                      if (typeof mipLevel_15 === 'number' && mipLevel_15 >>> 0 === mipLevel_15) out[at_7 + 5] = mipLevel_15;
                      else if (mipLevel_15 !== undefined) break flat;
                      if (typeof baseArrayLayer_16 === 'number' && baseArrayLayer_16 >>> 0 === baseArrayLayer_16) out[at_7 + 6] = baseArrayLayer_16;
                      else if (baseArrayLayer_16 !== undefined) break flat;
                      if (typeof layerCount_17 === 'number' && layerCount_17 >>> 0 === layerCount_17) out[at_7 + 7] = layerCount_17;
                      else if (layerCount_17 !== undefined) break flat;
                    } else if (!copyPrepared(at_7 + 4, imageSubresource_11, (imageSubresource_11 as runtime.MaybePrepared)?.[ENCODED], 'ImageSubresourceLayers')) break flat;
                  }
                  if (imageOffset_12 !== undefined) {
                    if ((imageOffset_12 as object).constructor === calls.plain) {
                      const { x: x_18, y: y_19, z: z_20 } = imageOffset_12 as runtime.Members;
                      if (typeof x_18 === 'number' && (x_18 | 0) === x_18) out[at_7 + 8] = x_18;
                      else if (x_18 !== undefined) break flat;
                      if (typeof y_19 === 'number' && (y_19 | 0) === y_19) out[at_7 + 9] = y_19;
                      else if (y_19 !== undefined) break flat;
                      if (typeof z_20 === 'number' && (z_20 | 0) === z_20) out[at_7 + 10] = z_20;
                      else if (z_20 !== undefined) break flat;
                    } else if (!copyPrepared(at_7 + 8, imageOffset_12, (imageOffset_12 as runtime.MaybePrepared)?.[ENCODED], 'Offset3D')) break flat;
                  }
                  if (imageExtent_13 !== undefined) {
                    if ((imageExtent_13 as object).constructor === calls.plain) {
                      const { width: width_21, height: height_22, depth: depth_23 } = imageExtent_13 as runtime.Members;
                      if (typeof width_21 === 'number' && width_21 >>> 0 === width_21) out[at_7 + 11] = width_21;
                      else if (width_21 !== undefined) break flat;
                      if (typeof height_22 === 'number' && height_22 >>> 0 === height_22) out[at_7 + 12] = height_22;
                      else if (height_22 !== undefined) break flat;
                      if (typeof depth_23 === 'number' && depth_23 >>> 0 === depth_23) out[at_7 + 13] = depth_23;
                      else if (depth_23 !== undefined) break flat;
                    } else if (!copyPrepared(at_7 + 11, imageExtent_13, (imageExtent_13 as runtime.MaybePrepared)?.[ENCODED], 'Extent3D')) break flat;
                  }
                } else if (index_5 === 0 && pointToRow(at + 12, item_6, (item_6 as runtime.MaybePrepared)?.[ENCODED], 'BufferImageCopy', regions, length_3)) break;
                else if (!copyPrepared(at_7, item_6, (item_6 as runtime.MaybePrepared)?.[ENCODED], 'BufferImageCopy')) break flat;
              }
            }
            out[at + 10] = length_3;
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
      generalCopyBufferToImage.call(this, srcBuffer, dstImage, dstImageLayout, regions);
    },

    copyImageToBuffer(
      this: vk.CommandBuffer,
      srcImage: unknown,
      srcImageLayout: unknown,
      dstBuffer: unknown,
      regions: unknown,
    ): void {
      const out = words, calls = stream, knownNames = recentNames;
      const knownLow = recentLow, baseLow = originLow, baseHigh = originHigh;
      const self = this[STATE];
      const head = self.commands[535];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 14;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x1;
        flat: {
          try {
            const state_1 = (srcImage as vk.Handle)[STATE];
            if (state_1.key !== scope + 10) break flat;
            out[at + 4] = state_1.low;
            out[at + 5] = state_1.high;
            if (typeof srcImageLayout === 'string' && knownNames[7424 + (srcImageLayout.length & 31)] === srcImageLayout) out[at + 6] = knownLow[7424 + (srcImageLayout.length & 31)];
            else recentImageLayout.putOne(at + 6, srcImageLayout);
            const state_2 = (dstBuffer as vk.Handle)[STATE];
            if (state_2.key !== scope + 8) break flat;
            out[at + 8] = state_2.low;
            out[at + 9] = state_2.high;
            if (!Array.isArray(regions)) break flat;
            const length_3 = (regions as unknown[]).length;
            if ((length_3 & 0xffff) !== length_3) break flat;
            if (length_3 > 0) {
              const at_4 = end;
              end += length_3 * 14;
              if (end > RECORDS_END) break flat;
              out[at + 12] = baseLow + (at_4 << 2);
              out[at + 13] = baseHigh;
              for (let index_5 = 0; index_5 < length_3; index_5++) {
                const item_6: unknown = (regions as unknown[])[index_5];
                const at_7 = at_4 + index_5 * 14;
                if ((item_6 as object).constructor === calls.plain) {
                  const {
                    bufferOffset: bufferOffset_8, bufferRowLength: bufferRowLength_9,
                    bufferImageHeight: bufferImageHeight_10, imageSubresource: imageSubresource_11,
                    imageOffset: imageOffset_12, imageExtent: imageExtent_13,
                  } = item_6 as runtime.Members;
                  if (typeof bufferOffset_8 === 'number' && (bufferOffset_8 & 0x7fffffff) === bufferOffset_8) out[at_7] = bufferOffset_8;
                  else if (bufferOffset_8 !== undefined) putU64(at_7 * 4, bufferOffset_8, '');
                  if (typeof bufferRowLength_9 === 'number' && bufferRowLength_9 >>> 0 === bufferRowLength_9) out[at_7 + 2] = bufferRowLength_9;
                  else if (bufferRowLength_9 !== undefined) break flat;
                  if (typeof bufferImageHeight_10 === 'number' && bufferImageHeight_10 >>> 0 === bufferImageHeight_10) out[at_7 + 3] = bufferImageHeight_10;
                  else if (bufferImageHeight_10 !== undefined) break flat;
                  if (imageSubresource_11 !== undefined) {
                    if ((imageSubresource_11 as object).constructor === calls.plain) {
                      const {
                        aspectMask: aspectMask_14, mipLevel: mipLevel_15, baseArrayLayer: baseArrayLayer_16,
                        layerCount: layerCount_17,
                      } = imageSubresource_11 as runtime.Members;
                      if (typeof aspectMask_14 === 'string' && knownNames[2400 + (aspectMask_14.length & 31)] === aspectMask_14) out[at_7 + 4] = knownLow[2400 + (aspectMask_14.length & 31)];
                      else if (aspectMask_14 !== undefined) recentImageAspectFlagBits.putAny(at_7 + 4, aspectMask_14);
                      if (typeof mipLevel_15 === 'number' && mipLevel_15 >>> 0 === mipLevel_15) out[at_7 + 5] = mipLevel_15;
                      else if (mipLevel_15 !== undefined) break flat;
                      if (typeof baseArrayLayer_16 === 'number' && baseArrayLayer_16 >>> 0 === baseArrayLayer_16) out[at_7 + 6] = baseArrayLayer_16;
                      else if (baseArrayLayer_16 !== undefined) break flat;
                      if (typeof layerCount_17 === 'number' && layerCount_17 >>> 0 === layerCount_17) out[at_7 + 7] = layerCount_17;
                      else if (layerCount_17 !== undefined) break flat;
                    } else if (!copyPrepared(at_7 + 4, imageSubresource_11, (imageSubresource_11 as runtime.MaybePrepared)?.[ENCODED], 'ImageSubresourceLayers')) break flat;
                  }
                  if (imageOffset_12 !== undefined) {
                    if ((imageOffset_12 as object).constructor === calls.plain) {
                      const { x: x_18, y: y_19, z: z_20 } = imageOffset_12 as runtime.Members;
                      if (typeof x_18 === 'number' && (x_18 | 0) === x_18) out[at_7 + 8] = x_18;
                      else if (x_18 !== undefined) break flat;
                      if (typeof y_19 === 'number' && (y_19 | 0) === y_19) out[at_7 + 9] = y_19;
                      else if (y_19 !== undefined) break flat;
                      if (typeof z_20 === 'number' && (z_20 | 0) === z_20) out[at_7 + 10] = z_20;
                      else if (z_20 !== undefined) break flat;
                    } else if (!copyPrepared(at_7 + 8, imageOffset_12, (imageOffset_12 as runtime.MaybePrepared)?.[ENCODED], 'Offset3D')) break flat;
                  }
                  if (imageExtent_13 !== undefined) {
                    if ((imageExtent_13 as object).constructor === calls.plain) {
                      const { width: width_21, height: height_22, depth: depth_23 } = imageExtent_13 as runtime.Members;
                      if (typeof width_21 === 'number' && width_21 >>> 0 === width_21) out[at_7 + 11] = width_21;
                      else if (width_21 !== undefined) break flat;
                      if (typeof height_22 === 'number' && height_22 >>> 0 === height_22) out[at_7 + 12] = height_22;
                      else if (height_22 !== undefined) break flat;
                      if (typeof depth_23 === 'number' && depth_23 >>> 0 === depth_23) out[at_7 + 13] = depth_23;
                      else if (depth_23 !== undefined) break flat;
                    } else if (!copyPrepared(at_7 + 11, imageExtent_13, (imageExtent_13 as runtime.MaybePrepared)?.[ENCODED], 'Extent3D')) break flat;
                  }
                } else if (index_5 === 0 && pointToRow(at + 12, item_6, (item_6 as runtime.MaybePrepared)?.[ENCODED], 'BufferImageCopy', regions, length_3)) break;
                else if (!copyPrepared(at_7, item_6, (item_6 as runtime.MaybePrepared)?.[ENCODED], 'BufferImageCopy')) break flat;
              }
            }
            out[at + 10] = length_3;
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
      generalCopyImageToBuffer.call(this, srcImage, srcImageLayout, dstBuffer, regions);
    },

    updateBuffer(this: vk.CommandBuffer, dstBuffer: unknown, dstOffset: unknown, data: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[555];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 12;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x1;
        flat: {
          try {
            const state_1 = (dstBuffer as vk.Handle)[STATE];
            if (state_1.key !== scope + 8) break flat;
            out[at + 4] = state_1.low;
            out[at + 5] = state_1.high;
            if (typeof dstOffset === 'number' && (dstOffset & 0x7fffffff) === dstOffset) out[at + 6] = dstOffset;
            else putU64(at * 4 + 24, dstOffset, '');
            const length_2 = copyBytes(end, data);
            if (length_2 < 0) break flat;
            out[at + 10] = originLow + (end << 2);
            out[at + 11] = originHigh;
            end += ((length_2 + 7) >> 3) << 1;
            out[at + 8] = length_2;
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
      generalUpdateBuffer.call(this, dstBuffer, dstOffset, data);
    },

    fillBuffer(this: vk.CommandBuffer, dstBuffer: unknown, dstOffset: unknown, size: unknown, data: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[559];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 12;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x1;
        flat: {
          try {
            const state_1 = (dstBuffer as vk.Handle)[STATE];
            if (state_1.key !== scope + 8) break flat;
            out[at + 4] = state_1.low;
            out[at + 5] = state_1.high;
            if (typeof dstOffset === 'number' && (dstOffset & 0x7fffffff) === dstOffset) out[at + 6] = dstOffset;
            else putU64(at * 4 + 24, dstOffset, '');
            if (typeof size === 'number' && (size & 0x7fffffff) === size) out[at + 8] = size;
            else putU64(at * 4 + 32, size, '');
            if (typeof data === 'number' && data >>> 0 === data) out[at + 10] = data;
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
      generalFillBuffer.call(this, dstBuffer, dstOffset, size, data);
    },

    clearColorImage(
      this: vk.CommandBuffer,
      image: unknown,
      imageLayout: unknown,
      color: unknown,
      ranges: unknown,
    ): void {
      const out = words, calls = stream, outFloats = floats;
      const knownNames = recentNames, knownLow = recentLow, baseLow = originLow;
      const baseHigh = originHigh;
      const self = this[STATE];
      const head = self.commands[563];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 14;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x1;
        flat: {
          try {
            const state_1 = (image as vk.Handle)[STATE];
            if (state_1.key !== scope + 10) break flat;
            out[at + 4] = state_1.low;
            out[at + 5] = state_1.high;
            if (typeof imageLayout === 'string' && knownNames[7424 + (imageLayout.length & 31)] === imageLayout) out[at + 6] = knownLow[7424 + (imageLayout.length & 31)];
            else recentImageLayout.putOne(at + 6, imageLayout);
            if ((color as object).constructor === calls.plain) {
              const at_2 = end;
              end += 4;
              if (end > RECORDS_END) break flat;
              out[at + 8] = baseLow + (at_2 << 2);
              out[at + 9] = baseHigh;
              const { float32: float32_3, int32: int32_4, uint32: uint32_5 } = color as runtime.Members;
              if ((float32_3 === undefined ? 0 : 1) + (int32_4 === undefined ? 0 : 1) + (uint32_5 === undefined ? 0 : 1) !== 1) break flat;
              if (float32_3 !== undefined) {
                if (!Array.isArray(float32_3) && !isTyped(float32_3, 'Float32Array')) break flat;
                if ((float32_3 as unknown[]).length !== 4) break flat;
                const item_6 = (float32_3 as unknown[])[0];
                if (typeof item_6 === 'number' && item_6 === item_6) outFloats[at_2] = item_6;
                else break flat;
                const item_7 = (float32_3 as unknown[])[1];
                if (typeof item_7 === 'number' && item_7 === item_7) outFloats[at_2 + 1] = item_7;
                else break flat;
                const item_8 = (float32_3 as unknown[])[2];
                if (typeof item_8 === 'number' && item_8 === item_8) outFloats[at_2 + 2] = item_8;
                else break flat;
                const item_9 = (float32_3 as unknown[])[3];
                if (typeof item_9 === 'number' && item_9 === item_9) outFloats[at_2 + 3] = item_9;
                else break flat;
              }
              if (int32_4 !== undefined) {
                if (!Array.isArray(int32_4) && !isTyped(int32_4, 'Int32Array')) break flat;
                if ((int32_4 as unknown[]).length !== 4) break flat;
                const item_10 = (int32_4 as unknown[])[0];
                if (typeof item_10 === 'number' && (item_10 | 0) === item_10) out[at_2] = item_10;
                else break flat;
                const item_11 = (int32_4 as unknown[])[1];
                if (typeof item_11 === 'number' && (item_11 | 0) === item_11) out[at_2 + 1] = item_11;
                else break flat;
                const item_12 = (int32_4 as unknown[])[2];
                if (typeof item_12 === 'number' && (item_12 | 0) === item_12) out[at_2 + 2] = item_12;
                else break flat;
                const item_13 = (int32_4 as unknown[])[3];
                if (typeof item_13 === 'number' && (item_13 | 0) === item_13) out[at_2 + 3] = item_13;
                else break flat;
              }
              if (uint32_5 !== undefined) {
                if (!Array.isArray(uint32_5) && !isTyped(uint32_5, 'Uint32Array')) break flat;
                if ((uint32_5 as unknown[]).length !== 4) break flat;
                const item_14 = (uint32_5 as unknown[])[0];
                if (typeof item_14 === 'number' && item_14 >>> 0 === item_14) out[at_2] = item_14;
                else break flat;
                const item_15 = (uint32_5 as unknown[])[1];
                if (typeof item_15 === 'number' && item_15 >>> 0 === item_15) out[at_2 + 1] = item_15;
                else break flat;
                const item_16 = (uint32_5 as unknown[])[2];
                if (typeof item_16 === 'number' && item_16 >>> 0 === item_16) out[at_2 + 2] = item_16;
                else break flat;
                const item_17 = (uint32_5 as unknown[])[3];
                if (typeof item_17 === 'number' && item_17 >>> 0 === item_17) out[at_2 + 3] = item_17;
                else break flat;
              }
            } else if (!pointToPrepared(at + 8, color, (color as runtime.MaybePrepared)?.[ENCODED], 'ClearColorValue')) break flat;
            if (!Array.isArray(ranges)) break flat;
            const length_18 = (ranges as unknown[]).length;
            if ((length_18 & 0xffff) !== length_18) break flat;
            if (length_18 > 0) {
              const at_19 = end;
              end += ((length_18 * 20 + 7) >> 3) << 1;
              if (end > RECORDS_END) break flat;
              out[at + 12] = baseLow + (at_19 << 2);
              out[at + 13] = baseHigh;
              for (let index_20 = 0; index_20 < length_18; index_20++) {
                const item_21: unknown = (ranges as unknown[])[index_20];
                const at_22 = at_19 + index_20 * 5;
                if ((item_21 as object).constructor === calls.plain) {
                  const {
                    aspectMask: aspectMask_23, baseMipLevel: baseMipLevel_24, levelCount: levelCount_25,
                    baseArrayLayer: baseArrayLayer_26, layerCount: layerCount_27,
                  } = item_21 as runtime.Members;
                  if (typeof aspectMask_23 === 'string' && knownNames[2400 + (aspectMask_23.length & 31)] === aspectMask_23) out[at_22] = knownLow[2400 + (aspectMask_23.length & 31)];
                  else if (aspectMask_23 !== undefined) recentImageAspectFlagBits.putAny(at_22, aspectMask_23);
                  if (typeof baseMipLevel_24 === 'number' && baseMipLevel_24 >>> 0 === baseMipLevel_24) out[at_22 + 1] = baseMipLevel_24;
                  else if (baseMipLevel_24 !== undefined) break flat;
                  if (typeof levelCount_25 === 'number' && levelCount_25 >>> 0 === levelCount_25) out[at_22 + 2] = levelCount_25;
                  else if (levelCount_25 !== undefined) break flat;
                  if (typeof baseArrayLayer_26 === 'number' && baseArrayLayer_26 >>> 0 === baseArrayLayer_26) out[at_22 + 3] = baseArrayLayer_26;
                  else if (baseArrayLayer_26 !== undefined) break flat;
                  if (typeof layerCount_27 === 'number' && layerCount_27 >>> 0 === layerCount_27) out[at_22 + 4] = layerCount_27;
                  else if (layerCount_27 !== undefined) break flat;
                } else if (index_20 === 0 && pointToRow(at + 12, item_21, (item_21 as runtime.MaybePrepared)?.[ENCODED], 'ImageSubresourceRange', ranges, length_18)) break;
                else if (!copyPrepared(at_22, item_21, (item_21 as runtime.MaybePrepared)?.[ENCODED], 'ImageSubresourceRange')) break flat;
              }
            }
            out[at + 10] = length_18;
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
      generalClearColorImage.call(this, image, imageLayout, color, ranges);
    },

    clearDepthStencilImage(
      this: vk.CommandBuffer,
      image: unknown,
      imageLayout: unknown,
      depthStencil: unknown,
      ranges: unknown,
    ): void {
      const calls = stream;
      single: {
        if (!Array.isArray(ranges) || ranges.length !== 1) break single;
        const self = this[STATE];
        const head = self.commands[567];
        if (head !== 0 && calls.scope === 0) {
          calls.scope = self.scope;
          flat: {
            try {
              const state$1 = (image as vk.Handle)[STATE];
              if (state$1.key !== self.scope + 10) break flat;
              if ((depthStencil as object).constructor !== calls.plain) break flat;
              const { depth: depth$2, stencil: stencil$3 } = depthStencil as runtime.Members;
              const item$4 = (ranges as unknown[])[0];
              if ((item$4 as object).constructor !== calls.plain) break flat;
              const { aspectMask: aspectMask$5, baseMipLevel: baseMipLevel$6, levelCount: levelCount$7, baseArrayLayer: baseArrayLayer$8, layerCount: layerCount$9 } = item$4 as runtime.Members;
              if (singleClearDepthStencilImage(self, head, state$1, imageLayout, depth$2, stencil$3, aspectMask$5, baseMipLevel$6, levelCount$7, baseArrayLayer$8, layerCount$9)) return;
            } catch (error) {
              noteThrown(error);
            }
          }
          dropRecord();
        }
      }
      flatClearDepthStencilImage.call(this, image, imageLayout, depthStencil, ranges);
    },

    clearAttachments(this: vk.CommandBuffer, attachments: unknown, rects: unknown): void {
      const out = words, calls = stream, outFloats = floats;
      const knownNames = recentNames, knownLow = recentLow, baseLow = originLow;
      const baseHigh = originHigh;
      const self = this[STATE];
      const head = self.commands[571];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 12;
        calls.top = RECORDS_END << 2;
        self.called |= 0x1;
        flat: {
          try {
            if (!Array.isArray(attachments)) break flat;
            const length_1 = (attachments as unknown[]).length;
            if ((length_1 & 0xffff) !== length_1) break flat;
            if (length_1 > 0) {
              const at_2 = end;
              end += length_1 * 6;
              if (end > RECORDS_END) break flat;
              out[at + 6] = baseLow + (at_2 << 2);
              out[at + 7] = baseHigh;
              for (let index_3 = 0; index_3 < length_1; index_3++) {
                const item_4: unknown = (attachments as unknown[])[index_3];
                const at_5 = at_2 + index_3 * 6;
                if ((item_4 as object).constructor === calls.plain) {
                  const { aspectMask: aspectMask_6, colorAttachment: colorAttachment_7, clearValue: clearValue_8 } = item_4 as runtime.Members;
                  if (typeof aspectMask_6 === 'string' && knownNames[2400 + (aspectMask_6.length & 31)] === aspectMask_6) out[at_5] = knownLow[2400 + (aspectMask_6.length & 31)];
                  else if (aspectMask_6 !== undefined) recentImageAspectFlagBits.putAny(at_5, aspectMask_6);
                  if (typeof colorAttachment_7 === 'number' && colorAttachment_7 >>> 0 === colorAttachment_7) out[at_5 + 1] = colorAttachment_7;
                  else if (colorAttachment_7 !== undefined) break flat;
                  if (clearValue_8 !== undefined) {
                    if ((clearValue_8 as object).constructor === calls.plain) {
                      const { color: color_9, depthStencil: depthStencil_10 } = clearValue_8 as runtime.Members;
                      if ((color_9 === undefined ? 0 : 1) + (depthStencil_10 === undefined ? 0 : 1) !== 1) break flat;
                      if (color_9 !== undefined) {
                        if ((color_9 as object).constructor === calls.plain) {
                          const { float32: float32_11, int32: int32_12, uint32: uint32_13 } = color_9 as runtime.Members;
                          if ((float32_11 === undefined ? 0 : 1) + (int32_12 === undefined ? 0 : 1) + (uint32_13 === undefined ? 0 : 1) !== 1) break flat;
                          if (float32_11 !== undefined) {
                            if (!Array.isArray(float32_11) && !isTyped(float32_11, 'Float32Array')) break flat;
                            if ((float32_11 as unknown[]).length !== 4) break flat;
                            const item_14 = (float32_11 as unknown[])[0];
                            if (typeof item_14 === 'number' && item_14 === item_14) outFloats[at_5 + 2] = item_14;
                            else break flat;
                            const item_15 = (float32_11 as unknown[])[1];
                            if (typeof item_15 === 'number' && item_15 === item_15) outFloats[at_5 + 3] = item_15;
                            else break flat;
                            const item_16 = (float32_11 as unknown[])[2];
                            if (typeof item_16 === 'number' && item_16 === item_16) outFloats[at_5 + 4] = item_16;
                            else break flat;
                            const item_17 = (float32_11 as unknown[])[3];
                            if (typeof item_17 === 'number' && item_17 === item_17) outFloats[at_5 + 5] = item_17;
                            else break flat;
                          }
                          if (int32_12 !== undefined) {
                            if (!Array.isArray(int32_12) && !isTyped(int32_12, 'Int32Array')) break flat;
                            if ((int32_12 as unknown[]).length !== 4) break flat;
                            const item_18 = (int32_12 as unknown[])[0];
                            if (typeof item_18 === 'number' && (item_18 | 0) === item_18) out[at_5 + 2] = item_18;
                            else break flat;
                            const item_19 = (int32_12 as unknown[])[1];
                            if (typeof item_19 === 'number' && (item_19 | 0) === item_19) out[at_5 + 3] = item_19;
                            else break flat;
                            const item_20 = (int32_12 as unknown[])[2];
                            if (typeof item_20 === 'number' && (item_20 | 0) === item_20) out[at_5 + 4] = item_20;
                            else break flat;
                            const item_21 = (int32_12 as unknown[])[3];
                            if (typeof item_21 === 'number' && (item_21 | 0) === item_21) out[at_5 + 5] = item_21;
                            else break flat;
                          }
                          if (uint32_13 !== undefined) {
                            if (!Array.isArray(uint32_13) && !isTyped(uint32_13, 'Uint32Array')) break flat;
                            if ((uint32_13 as unknown[]).length !== 4) break flat;
                            const item_22 = (uint32_13 as unknown[])[0];
                            if (typeof item_22 === 'number' && item_22 >>> 0 === item_22) out[at_5 + 2] = item_22;
                            else break flat;
                            const item_23 = (uint32_13 as unknown[])[1];
                            if (typeof item_23 === 'number' && item_23 >>> 0 === item_23) out[at_5 + 3] = item_23;
                            else break flat;
                            const item_24 = (uint32_13 as unknown[])[2];
                            if (typeof item_24 === 'number' && item_24 >>> 0 === item_24) out[at_5 + 4] = item_24;
                            else break flat;
                            const item_25 = (uint32_13 as unknown[])[3];
                            if (typeof item_25 === 'number' && item_25 >>> 0 === item_25) out[at_5 + 5] = item_25;
                            else break flat;
                          }
                        } else if (!copyPrepared(at_5 + 2, color_9, (color_9 as runtime.MaybePrepared)?.[ENCODED], 'ClearColorValue')) break flat;
                      }
                      if (depthStencil_10 !== undefined) {
                        if ((depthStencil_10 as object).constructor === calls.plain) {
                          const { depth: depth_26, stencil: stencil_27 } = depthStencil_10 as runtime.Members;
                          if (typeof depth_26 === 'number' && depth_26 === depth_26) outFloats[at_5 + 2] = depth_26;
                          else if (depth_26 !== undefined) break flat;
                          if (typeof stencil_27 === 'number' && stencil_27 >>> 0 === stencil_27) out[at_5 + 3] = stencil_27;
                          else if (stencil_27 !== undefined) break flat;
                        } else if (!copyPrepared(at_5 + 2, depthStencil_10, (depthStencil_10 as runtime.MaybePrepared)?.[ENCODED], 'ClearDepthStencilValue')) break flat;
                      }
                    } else if (!copyPrepared(at_5 + 2, clearValue_8, (clearValue_8 as runtime.MaybePrepared)?.[ENCODED], 'ClearValue')) break flat;
                  }
                } else if (index_3 === 0 && pointToRow(at + 6, item_4, (item_4 as runtime.MaybePrepared)?.[ENCODED], 'ClearAttachment', attachments, length_1)) break;
                else if (!copyPrepared(at_5, item_4, (item_4 as runtime.MaybePrepared)?.[ENCODED], 'ClearAttachment')) break flat;
              }
            }
            out[at + 4] = length_1;
            if (!Array.isArray(rects)) break flat;
            const length_28 = (rects as unknown[]).length;
            if ((length_28 & 0xffff) !== length_28) break flat;
            if (length_28 > 0) {
              const at_29 = end;
              end += length_28 * 6;
              if (end > RECORDS_END) break flat;
              out[at + 10] = baseLow + (at_29 << 2);
              out[at + 11] = baseHigh;
              for (let index_30 = 0; index_30 < length_28; index_30++) {
                const item_31: unknown = (rects as unknown[])[index_30];
                const at_32 = at_29 + index_30 * 6;
                if ((item_31 as object).constructor === calls.plain) {
                  const { rect: rect_33, baseArrayLayer: baseArrayLayer_34, layerCount: layerCount_35 } = item_31 as runtime.Members;
                  if (rect_33 !== undefined) {
                    if ((rect_33 as object).constructor === calls.plain) {
                      const { offset: offset_36, extent: extent_37 } = rect_33 as runtime.Members;
                      if (offset_36 !== undefined) {
                        if ((offset_36 as object).constructor === calls.plain) {
                          const { x: x_38, y: y_39 } = offset_36 as runtime.Members;
                          if (typeof x_38 === 'number' && (x_38 | 0) === x_38) out[at_32] = x_38;
                          else if (x_38 !== undefined) break flat;
                          if (typeof y_39 === 'number' && (y_39 | 0) === y_39) out[at_32 + 1] = y_39;
                          else if (y_39 !== undefined) break flat;
                        } else if (!copyPrepared(at_32, offset_36, (offset_36 as runtime.MaybePrepared)?.[ENCODED], 'Offset2D')) break flat;
                      }
                      if (extent_37 !== undefined) {
                        if ((extent_37 as object).constructor === calls.plain) {
                          const { width: width_40, height: height_41 } = extent_37 as runtime.Members;
                          if (typeof width_40 === 'number' && width_40 >>> 0 === width_40) out[at_32 + 2] = width_40;
                          else if (width_40 !== undefined) break flat;
                          if (typeof height_41 === 'number' && height_41 >>> 0 === height_41) out[at_32 + 3] = height_41;
                          else if (height_41 !== undefined) break flat;
                        } else if (!copyPrepared(at_32 + 2, extent_37, (extent_37 as runtime.MaybePrepared)?.[ENCODED], 'Extent2D')) break flat;
                      }
                    } else if (!copyPrepared(at_32, rect_33, (rect_33 as runtime.MaybePrepared)?.[ENCODED], 'Rect2D')) break flat;
                  }
                  if (typeof baseArrayLayer_34 === 'number' && baseArrayLayer_34 >>> 0 === baseArrayLayer_34) out[at_32 + 4] = baseArrayLayer_34;
                  else if (baseArrayLayer_34 !== undefined) break flat;
                  if (typeof layerCount_35 === 'number' && layerCount_35 >>> 0 === layerCount_35) out[at_32 + 5] = layerCount_35;
                  else if (layerCount_35 !== undefined) break flat;
                } else if (index_30 === 0 && pointToRow(at + 10, item_31, (item_31 as runtime.MaybePrepared)?.[ENCODED], 'ClearRect', rects, length_28)) break;
                else if (!copyPrepared(at_32, item_31, (item_31 as runtime.MaybePrepared)?.[ENCODED], 'ClearRect')) break flat;
              }
            }
            out[at + 8] = length_28;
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
      generalClearAttachments.call(this, attachments, rects);
    },

    resolveImage(
      this: vk.CommandBuffer,
      srcImage: unknown,
      srcImageLayout: unknown,
      dstImage: unknown,
      dstImageLayout: unknown,
      regions: unknown,
    ): void {
      const out = words, calls = stream, knownNames = recentNames;
      const knownLow = recentLow, baseLow = originLow, baseHigh = originHigh;
      const self = this[STATE];
      const head = self.commands[575];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 16;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x1;
        flat: {
          try {
            const state_1 = (srcImage as vk.Handle)[STATE];
            if (state_1.key !== scope + 10) break flat;
            out[at + 4] = state_1.low;
            out[at + 5] = state_1.high;
            if (typeof srcImageLayout === 'string' && knownNames[7424 + (srcImageLayout.length & 31)] === srcImageLayout) out[at + 6] = knownLow[7424 + (srcImageLayout.length & 31)];
            else recentImageLayout.putOne(at + 6, srcImageLayout);
            const state_2 = (dstImage as vk.Handle)[STATE];
            if (state_2.key !== scope + 10) break flat;
            out[at + 8] = state_2.low;
            out[at + 9] = state_2.high;
            if (typeof dstImageLayout === 'string' && knownNames[7424 + (dstImageLayout.length & 31)] === dstImageLayout) out[at + 10] = knownLow[7424 + (dstImageLayout.length & 31)];
            else recentImageLayout.putOne(at + 10, dstImageLayout);
            if (!Array.isArray(regions)) break flat;
            const length_3 = (regions as unknown[]).length;
            if ((length_3 & 0xffff) !== length_3) break flat;
            if (length_3 > 0) {
              const at_4 = end;
              end += ((length_3 * 68 + 7) >> 3) << 1;
              if (end > RECORDS_END) break flat;
              out[at + 14] = baseLow + (at_4 << 2);
              out[at + 15] = baseHigh;
              for (let index_5 = 0; index_5 < length_3; index_5++) {
                const item_6: unknown = (regions as unknown[])[index_5];
                const at_7 = at_4 + index_5 * 17;
                if ((item_6 as object).constructor === calls.plain) {
                  const {
                    srcSubresource: srcSubresource_8, srcOffset: srcOffset_9, dstSubresource: dstSubresource_10,
                    dstOffset: dstOffset_11, extent: extent_12,
                  } = item_6 as runtime.Members;
                  if (srcSubresource_8 !== undefined) {
                    if ((srcSubresource_8 as object).constructor === calls.plain) {
                      const {
                        aspectMask: aspectMask_13, mipLevel: mipLevel_14, baseArrayLayer: baseArrayLayer_15,
                        layerCount: layerCount_16,
                      } = srcSubresource_8 as runtime.Members;
                      if (typeof aspectMask_13 === 'string' && knownNames[2400 + (aspectMask_13.length & 31)] === aspectMask_13) out[at_7] = knownLow[2400 + (aspectMask_13.length & 31)];
                      else if (aspectMask_13 !== undefined) recentImageAspectFlagBits.putAny(at_7, aspectMask_13);
                      if (typeof mipLevel_14 === 'number' && mipLevel_14 >>> 0 === mipLevel_14) out[at_7 + 1] = mipLevel_14;
                      else if (mipLevel_14 !== undefined) break flat;
                      if (typeof baseArrayLayer_15 === 'number' && baseArrayLayer_15 >>> 0 === baseArrayLayer_15) out[at_7 + 2] = baseArrayLayer_15;
                      else if (baseArrayLayer_15 !== undefined) break flat;
                      if (typeof layerCount_16 === 'number' && layerCount_16 >>> 0 === layerCount_16) out[at_7 + 3] = layerCount_16;
                      else if (layerCount_16 !== undefined) break flat;
                    } else if (!copyPrepared(at_7, srcSubresource_8, (srcSubresource_8 as runtime.MaybePrepared)?.[ENCODED], 'ImageSubresourceLayers')) break flat;
                  }
                  if (srcOffset_9 !== undefined) {
                    if ((srcOffset_9 as object).constructor === calls.plain) {
                      const { x: x_17, y: y_18, z: z_19 } = srcOffset_9 as runtime.Members;
                      if (typeof x_17 === 'number' && (x_17 | 0) === x_17) out[at_7 + 4] = x_17;
                      else if (x_17 !== undefined) break flat;
                      if (typeof y_18 === 'number' && (y_18 | 0) === y_18) out[at_7 + 5] = y_18;
                      else if (y_18 !== undefined) break flat;
                      if (typeof z_19 === 'number' && (z_19 | 0) === z_19) out[at_7 + 6] = z_19;
                      else if (z_19 !== undefined) break flat;
                    } else if (!copyPrepared(at_7 + 4, srcOffset_9, (srcOffset_9 as runtime.MaybePrepared)?.[ENCODED], 'Offset3D')) break flat;
                  }
                  if (dstSubresource_10 !== undefined) {
                    if ((dstSubresource_10 as object).constructor === calls.plain) {
                      const {
                        aspectMask: aspectMask_20, mipLevel: mipLevel_21, baseArrayLayer: baseArrayLayer_22,
                        layerCount: layerCount_23,
                      } = dstSubresource_10 as runtime.Members;
                      if (typeof aspectMask_20 === 'string' && knownNames[2400 + (aspectMask_20.length & 31)] === aspectMask_20) out[at_7 + 7] = knownLow[2400 + (aspectMask_20.length & 31)];
                      else if (aspectMask_20 !== undefined) recentImageAspectFlagBits.putAny(at_7 + 7, aspectMask_20);
                      if (typeof mipLevel_21 === 'number' && mipLevel_21 >>> 0 === mipLevel_21) out[at_7 + 8] = mipLevel_21;
                      else if (mipLevel_21 !== undefined) break flat;
                      if (typeof baseArrayLayer_22 === 'number' && baseArrayLayer_22 >>> 0 === baseArrayLayer_22) out[at_7 + 9] = baseArrayLayer_22;
                      else if (baseArrayLayer_22 !== undefined) break flat;
                      if (typeof layerCount_23 === 'number' && layerCount_23 >>> 0 === layerCount_23) out[at_7 + 10] = layerCount_23;
                      else if (layerCount_23 !== undefined) break flat;
                    } else if (!copyPrepared(at_7 + 7, dstSubresource_10, (dstSubresource_10 as runtime.MaybePrepared)?.[ENCODED], 'ImageSubresourceLayers')) break flat;
                  }
                  if (dstOffset_11 !== undefined) {
                    if ((dstOffset_11 as object).constructor === calls.plain) {
                      const { x: x_24, y: y_25, z: z_26 } = dstOffset_11 as runtime.Members;
                      if (typeof x_24 === 'number' && (x_24 | 0) === x_24) out[at_7 + 11] = x_24;
                      else if (x_24 !== undefined) break flat;
                      if (typeof y_25 === 'number' && (y_25 | 0) === y_25) out[at_7 + 12] = y_25;
                      else if (y_25 !== undefined) break flat;
                      if (typeof z_26 === 'number' && (z_26 | 0) === z_26) out[at_7 + 13] = z_26;
                      else if (z_26 !== undefined) break flat;
                    } else if (!copyPrepared(at_7 + 11, dstOffset_11, (dstOffset_11 as runtime.MaybePrepared)?.[ENCODED], 'Offset3D')) break flat;
                  }
                  if (extent_12 !== undefined) {
                    if ((extent_12 as object).constructor === calls.plain) {
                      const { width: width_27, height: height_28, depth: depth_29 } = extent_12 as runtime.Members;
                      if (typeof width_27 === 'number' && width_27 >>> 0 === width_27) out[at_7 + 14] = width_27;
                      else if (width_27 !== undefined) break flat;
                      if (typeof height_28 === 'number' && height_28 >>> 0 === height_28) out[at_7 + 15] = height_28;
                      else if (height_28 !== undefined) break flat;
                      if (typeof depth_29 === 'number' && depth_29 >>> 0 === depth_29) out[at_7 + 16] = depth_29;
                      else if (depth_29 !== undefined) break flat;
                    } else if (!copyPrepared(at_7 + 14, extent_12, (extent_12 as runtime.MaybePrepared)?.[ENCODED], 'Extent3D')) break flat;
                  }
                } else if (index_5 === 0 && pointToRow(at + 14, item_6, (item_6 as runtime.MaybePrepared)?.[ENCODED], 'ImageResolve', regions, length_3)) break;
                else if (!copyPrepared(at_7, item_6, (item_6 as runtime.MaybePrepared)?.[ENCODED], 'ImageResolve')) break flat;
              }
            }
            out[at + 12] = length_3;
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
      generalResolveImage.call(this, srcImage, srcImageLayout, dstImage, dstImageLayout, regions);
    },

    setEvent(this: vk.CommandBuffer, event: unknown, stageMask: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[579];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 8;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x81;
        flat: {
          try {
            const state_1 = (event as vk.Handle)[STATE];
            if (state_1.key !== scope + 21) break flat;
            out[at + 4] = state_1.low;
            out[at + 5] = state_1.high;
            if (typeof stageMask === 'string' && recentNames[2528 + (stageMask.length & 31)] === stageMask) out[at + 6] = recentLow[2528 + (stageMask.length & 31)];
            else if (stageMask !== undefined) recentPipelineStageFlagBits.putAny(at + 6, stageMask);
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
      generalSetEvent.call(this, event, stageMask);
    },

    resetEvent(this: vk.CommandBuffer, event: unknown, stageMask: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[583];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 8;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x81;
        flat: {
          try {
            const state_1 = (event as vk.Handle)[STATE];
            if (state_1.key !== scope + 21) break flat;
            out[at + 4] = state_1.low;
            out[at + 5] = state_1.high;
            if (typeof stageMask === 'string' && recentNames[2528 + (stageMask.length & 31)] === stageMask) out[at + 6] = recentLow[2528 + (stageMask.length & 31)];
            else if (stageMask !== undefined) recentPipelineStageFlagBits.putAny(at + 6, stageMask);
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
      generalResetEvent.call(this, event, stageMask);
    },

    waitEvents(
      this: vk.CommandBuffer,
      events: unknown,
      srcStageMask: unknown,
      dstStageMask: unknown,
      memoryBarriers: unknown,
      bufferMemoryBarriers: unknown,
      imageMemoryBarriers: unknown,
    ): void {
      const out = words, calls = stream, knownNames = recentNames;
      const knownLow = recentLow, baseLow = originLow, baseHigh = originHigh;
      const self = this[STATE];
      const head = self.commands[587];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 24;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x81;
        flat: {
          try {
            if (typeof srcStageMask === 'string' && knownNames[2528 + (srcStageMask.length & 31)] === srcStageMask) out[at + 8] = knownLow[2528 + (srcStageMask.length & 31)];
            else if (srcStageMask !== undefined) recentPipelineStageFlagBits.putAny(at + 8, srcStageMask);
            if (typeof dstStageMask === 'string' && knownNames[2528 + (dstStageMask.length & 31)] === dstStageMask) out[at + 10] = knownLow[2528 + (dstStageMask.length & 31)];
            else if (dstStageMask !== undefined) recentPipelineStageFlagBits.putAny(at + 10, dstStageMask);
            if (!Array.isArray(events)) break flat;
            const length_1 = (events as unknown[]).length;
            if ((length_1 & 0xffff) !== length_1) break flat;
            if (length_1 > 0) {
              const at_2 = end;
              end += length_1 * 2;
              if (end > RECORDS_END) break flat;
              out[at + 6] = baseLow + (at_2 << 2);
              out[at + 7] = baseHigh;
              for (let index_3 = 0; index_3 < length_1; index_3++) {
                const item_4: unknown = (events as unknown[])[index_3];
                const at_5 = at_2 + index_3 * 2;
                const state_6 = (item_4 as vk.Handle)[STATE];
                if (state_6.key !== scope + 21) break flat;
                out[at_5] = state_6.low;
                out[at_5 + 1] = state_6.high;
              }
            }
            out[at + 4] = length_1;
            if (memoryBarriers !== undefined && memoryBarriers !== null) {
              if (!Array.isArray(memoryBarriers)) break flat;
              const length_7 = (memoryBarriers as unknown[]).length;
              if ((length_7 & 0xffff) !== length_7) break flat;
              if (length_7 > 0) {
                const at_8 = end;
                end += length_7 * 6;
                if (end > RECORDS_END) break flat;
                out[at + 14] = baseLow + (at_8 << 2);
                out[at + 15] = baseHigh;
                for (let index_9 = 0; index_9 < length_7; index_9++) {
                  const item_10: unknown = (memoryBarriers as unknown[])[index_9];
                  const at_11 = at_8 + index_9 * 6;
                  if ((item_10 as object).constructor === calls.plain) {
                    const { next: next_14, srcAccessMask: srcAccessMask_12, dstAccessMask: dstAccessMask_13 } = item_10 as runtime.Members;
                    if (next_14 !== undefined && next_14 !== null) break flat;
                    out[at_11] = 46;
                    if (typeof srcAccessMask_12 === 'string' && knownNames[1728 + (srcAccessMask_12.length & 31)] === srcAccessMask_12) out[at_11 + 4] = knownLow[1728 + (srcAccessMask_12.length & 31)];
                    else if (srcAccessMask_12 !== undefined) recentAccessFlagBits.putAny(at_11 + 4, srcAccessMask_12);
                    if (typeof dstAccessMask_13 === 'string' && knownNames[1728 + (dstAccessMask_13.length & 31)] === dstAccessMask_13) out[at_11 + 5] = knownLow[1728 + (dstAccessMask_13.length & 31)];
                    else if (dstAccessMask_13 !== undefined) recentAccessFlagBits.putAny(at_11 + 5, dstAccessMask_13);
                  } else if (index_9 === 0 && pointToRow(at + 14, item_10, (item_10 as runtime.MaybePrepared)?.[ENCODED], 'MemoryBarrier', memoryBarriers, length_7)) break;
                  else if (!copyPrepared(at_11, item_10, (item_10 as runtime.MaybePrepared)?.[ENCODED], 'MemoryBarrier')) break flat;
                }
              }
              out[at + 12] = length_7;
            }
            if (bufferMemoryBarriers !== undefined && bufferMemoryBarriers !== null) {
              if (!Array.isArray(bufferMemoryBarriers)) break flat;
              const length_15 = (bufferMemoryBarriers as unknown[]).length;
              if ((length_15 & 0xffff) !== length_15) break flat;
              if (length_15 > 0) {
                const at_16 = end;
                end += length_15 * 14;
                if (end > RECORDS_END) break flat;
                out[at + 18] = baseLow + (at_16 << 2);
                out[at + 19] = baseHigh;
                for (let index_17 = 0; index_17 < length_15; index_17++) {
                  const item_18: unknown = (bufferMemoryBarriers as unknown[])[index_17];
                  const at_19 = at_16 + index_17 * 14;
                  if ((item_18 as object).constructor === calls.plain) {
                    const {
                      next: next_27, srcAccessMask: srcAccessMask_20, dstAccessMask: dstAccessMask_21,
                      srcQueueFamilyIndex: srcQueueFamilyIndex_22, dstQueueFamilyIndex: dstQueueFamilyIndex_23,
                      buffer: buffer_24, offset: offset_25, size: size_26,
                    } = item_18 as runtime.Members;
                    if (next_27 !== undefined && next_27 !== null) break flat;
                    out[at_19] = 44;
                    if (typeof srcAccessMask_20 === 'string' && knownNames[1728 + (srcAccessMask_20.length & 31)] === srcAccessMask_20) out[at_19 + 4] = knownLow[1728 + (srcAccessMask_20.length & 31)];
                    else if (srcAccessMask_20 !== undefined) recentAccessFlagBits.putAny(at_19 + 4, srcAccessMask_20);
                    if (typeof dstAccessMask_21 === 'string' && knownNames[1728 + (dstAccessMask_21.length & 31)] === dstAccessMask_21) out[at_19 + 5] = knownLow[1728 + (dstAccessMask_21.length & 31)];
                    else if (dstAccessMask_21 !== undefined) recentAccessFlagBits.putAny(at_19 + 5, dstAccessMask_21);
                    if (typeof srcQueueFamilyIndex_22 === 'number' && srcQueueFamilyIndex_22 >>> 0 === srcQueueFamilyIndex_22) out[at_19 + 6] = srcQueueFamilyIndex_22;
                    else if (srcQueueFamilyIndex_22 !== undefined) break flat;
                    if (typeof dstQueueFamilyIndex_23 === 'number' && dstQueueFamilyIndex_23 >>> 0 === dstQueueFamilyIndex_23) out[at_19 + 7] = dstQueueFamilyIndex_23;
                    else if (dstQueueFamilyIndex_23 !== undefined) break flat;
                    const state_28 = (buffer_24 as vk.Handle)[STATE];
                    if (state_28.key !== scope + 8) break flat;
                    out[at_19 + 8] = state_28.low;
                    out[at_19 + 9] = state_28.high;
                    if (typeof offset_25 === 'number' && (offset_25 & 0x7fffffff) === offset_25) out[at_19 + 10] = offset_25;
                    else if (offset_25 !== undefined) putU64(at_19 * 4 + 40, offset_25, '');
                    if (typeof size_26 === 'number' && (size_26 & 0x7fffffff) === size_26) out[at_19 + 12] = size_26;
                    else if (size_26 !== undefined) putU64(at_19 * 4 + 48, size_26, '');
                  } else if (index_17 === 0 && pointToRow(at + 18, item_18, (item_18 as runtime.MaybePrepared)?.[ENCODED], 'BufferMemoryBarrier', bufferMemoryBarriers, length_15)) break;
                  else if (!copyPrepared(at_19, item_18, (item_18 as runtime.MaybePrepared)?.[ENCODED], 'BufferMemoryBarrier')) break flat;
                }
              }
              out[at + 16] = length_15;
            }
            if (imageMemoryBarriers !== undefined && imageMemoryBarriers !== null) {
              if (!Array.isArray(imageMemoryBarriers)) break flat;
              const length_29 = (imageMemoryBarriers as unknown[]).length;
              if ((length_29 & 0xffff) !== length_29) break flat;
              if (length_29 > 0) {
                const at_30 = end;
                end += length_29 * 18;
                if (end > RECORDS_END) break flat;
                out[at + 22] = baseLow + (at_30 << 2);
                out[at + 23] = baseHigh;
                for (let index_31 = 0; index_31 < length_29; index_31++) {
                  const item_32: unknown = (imageMemoryBarriers as unknown[])[index_31];
                  const at_33 = at_30 + index_31 * 18;
                  if ((item_32 as object).constructor === calls.plain) {
                    const {
                      next: next_42, srcAccessMask: srcAccessMask_34, dstAccessMask: dstAccessMask_35,
                      oldLayout: oldLayout_36, newLayout: newLayout_37,
                      srcQueueFamilyIndex: srcQueueFamilyIndex_38, dstQueueFamilyIndex: dstQueueFamilyIndex_39,
                      image: image_40, subresourceRange: subresourceRange_41,
                    } = item_32 as runtime.Members;
                    if (next_42 !== undefined && next_42 !== null) break flat;
                    out[at_33] = 45;
                    if (typeof srcAccessMask_34 === 'string' && knownNames[1728 + (srcAccessMask_34.length & 31)] === srcAccessMask_34) out[at_33 + 4] = knownLow[1728 + (srcAccessMask_34.length & 31)];
                    else if (srcAccessMask_34 !== undefined) recentAccessFlagBits.putAny(at_33 + 4, srcAccessMask_34);
                    if (typeof dstAccessMask_35 === 'string' && knownNames[1728 + (dstAccessMask_35.length & 31)] === dstAccessMask_35) out[at_33 + 5] = knownLow[1728 + (dstAccessMask_35.length & 31)];
                    else if (dstAccessMask_35 !== undefined) recentAccessFlagBits.putAny(at_33 + 5, dstAccessMask_35);
                    if (typeof oldLayout_36 === 'string' && knownNames[7424 + (oldLayout_36.length & 31)] === oldLayout_36) out[at_33 + 6] = knownLow[7424 + (oldLayout_36.length & 31)];
                    else if (oldLayout_36 !== undefined) recentImageLayout.putOne(at_33 + 6, oldLayout_36);
                    if (typeof newLayout_37 === 'string' && knownNames[7424 + (newLayout_37.length & 31)] === newLayout_37) out[at_33 + 7] = knownLow[7424 + (newLayout_37.length & 31)];
                    else if (newLayout_37 !== undefined) recentImageLayout.putOne(at_33 + 7, newLayout_37);
                    if (typeof srcQueueFamilyIndex_38 === 'number' && srcQueueFamilyIndex_38 >>> 0 === srcQueueFamilyIndex_38) out[at_33 + 8] = srcQueueFamilyIndex_38;
                    else if (srcQueueFamilyIndex_38 !== undefined) break flat;
                    if (typeof dstQueueFamilyIndex_39 === 'number' && dstQueueFamilyIndex_39 >>> 0 === dstQueueFamilyIndex_39) out[at_33 + 9] = dstQueueFamilyIndex_39;
                    else if (dstQueueFamilyIndex_39 !== undefined) break flat;
                    const state_43 = (image_40 as vk.Handle)[STATE];
                    if (state_43.key !== scope + 10) break flat;
                    out[at_33 + 10] = state_43.low;
                    out[at_33 + 11] = state_43.high;
                    if (subresourceRange_41 !== undefined) {
                      if ((subresourceRange_41 as object).constructor === calls.plain) {
                        const {
                          aspectMask: aspectMask_44, baseMipLevel: baseMipLevel_45, levelCount: levelCount_46,
                          baseArrayLayer: baseArrayLayer_47, layerCount: layerCount_48,
                        } = subresourceRange_41 as runtime.Members;
                        if (typeof aspectMask_44 === 'string' && knownNames[2400 + (aspectMask_44.length & 31)] === aspectMask_44) out[at_33 + 12] = knownLow[2400 + (aspectMask_44.length & 31)];
                        else if (aspectMask_44 !== undefined) recentImageAspectFlagBits.putAny(at_33 + 12, aspectMask_44);
                        if (typeof baseMipLevel_45 === 'number' && baseMipLevel_45 >>> 0 === baseMipLevel_45) out[at_33 + 13] = baseMipLevel_45;
                        else if (baseMipLevel_45 !== undefined) break flat;
                        if (typeof levelCount_46 === 'number' && levelCount_46 >>> 0 === levelCount_46) out[at_33 + 14] = levelCount_46;
                        else if (levelCount_46 !== undefined) break flat;
                        if (typeof baseArrayLayer_47 === 'number' && baseArrayLayer_47 >>> 0 === baseArrayLayer_47) out[at_33 + 15] = baseArrayLayer_47;
                        else if (baseArrayLayer_47 !== undefined) break flat;
                        if (typeof layerCount_48 === 'number' && layerCount_48 >>> 0 === layerCount_48) out[at_33 + 16] = layerCount_48;
                        else if (layerCount_48 !== undefined) break flat;
                      } else if (!copyPrepared(at_33 + 12, subresourceRange_41, (subresourceRange_41 as runtime.MaybePrepared)?.[ENCODED], 'ImageSubresourceRange')) break flat;
                    }
                  } else if (index_31 === 0 && pointToRow(at + 22, item_32, (item_32 as runtime.MaybePrepared)?.[ENCODED], 'ImageMemoryBarrier', imageMemoryBarriers, length_29)) break;
                  else if (!copyPrepared(at_33, item_32, (item_32 as runtime.MaybePrepared)?.[ENCODED], 'ImageMemoryBarrier')) break flat;
                }
              }
              out[at + 20] = length_29;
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
      generalWaitEvents.call(this, events, srcStageMask, dstStageMask, memoryBarriers, bufferMemoryBarriers, imageMemoryBarriers);
    },

    pipelineBarrier(
      this: vk.CommandBuffer,
      srcStageMask: unknown,
      dstStageMask: unknown,
      dependencyFlags: unknown,
      memoryBarriers: unknown,
      bufferMemoryBarriers: unknown,
      imageMemoryBarriers: unknown,
    ): void {
      const out = words, calls = stream, knownNames = recentNames;
      const knownLow = recentLow, baseLow = originLow, baseHigh = originHigh;
      const self = this[STATE];
      const head = self.commands[591];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 22;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x81;
        flat: {
          try {
            if (typeof srcStageMask === 'string' && knownNames[2528 + (srcStageMask.length & 31)] === srcStageMask) out[at + 4] = knownLow[2528 + (srcStageMask.length & 31)];
            else if (srcStageMask !== undefined) recentPipelineStageFlagBits.putAny(at + 4, srcStageMask);
            if (typeof dstStageMask === 'string' && knownNames[2528 + (dstStageMask.length & 31)] === dstStageMask) out[at + 6] = knownLow[2528 + (dstStageMask.length & 31)];
            else if (dstStageMask !== undefined) recentPipelineStageFlagBits.putAny(at + 6, dstStageMask);
            if (typeof dependencyFlags === 'string' && knownNames[2720 + (dependencyFlags.length & 31)] === dependencyFlags) out[at + 8] = knownLow[2720 + (dependencyFlags.length & 31)];
            else if (dependencyFlags !== undefined) recentDependencyFlagBits.putAny(at + 8, dependencyFlags);
            if (memoryBarriers !== undefined && memoryBarriers !== null) {
              if (!Array.isArray(memoryBarriers)) break flat;
              const length_1 = (memoryBarriers as unknown[]).length;
              if ((length_1 & 0xffff) !== length_1) break flat;
              if (length_1 > 0) {
                const at_2 = end;
                end += length_1 * 6;
                if (end > RECORDS_END) break flat;
                out[at + 12] = baseLow + (at_2 << 2);
                out[at + 13] = baseHigh;
                for (let index_3 = 0; index_3 < length_1; index_3++) {
                  const item_4: unknown = (memoryBarriers as unknown[])[index_3];
                  const at_5 = at_2 + index_3 * 6;
                  if ((item_4 as object).constructor === calls.plain) {
                    const { next: next_8, srcAccessMask: srcAccessMask_6, dstAccessMask: dstAccessMask_7 } = item_4 as runtime.Members;
                    if (next_8 !== undefined && next_8 !== null) break flat;
                    out[at_5] = 46;
                    if (typeof srcAccessMask_6 === 'string' && knownNames[1728 + (srcAccessMask_6.length & 31)] === srcAccessMask_6) out[at_5 + 4] = knownLow[1728 + (srcAccessMask_6.length & 31)];
                    else if (srcAccessMask_6 !== undefined) recentAccessFlagBits.putAny(at_5 + 4, srcAccessMask_6);
                    if (typeof dstAccessMask_7 === 'string' && knownNames[1728 + (dstAccessMask_7.length & 31)] === dstAccessMask_7) out[at_5 + 5] = knownLow[1728 + (dstAccessMask_7.length & 31)];
                    else if (dstAccessMask_7 !== undefined) recentAccessFlagBits.putAny(at_5 + 5, dstAccessMask_7);
                  } else if (index_3 === 0 && pointToRow(at + 12, item_4, (item_4 as runtime.MaybePrepared)?.[ENCODED], 'MemoryBarrier', memoryBarriers, length_1)) break;
                  else if (!copyPrepared(at_5, item_4, (item_4 as runtime.MaybePrepared)?.[ENCODED], 'MemoryBarrier')) break flat;
                }
              }
              out[at + 10] = length_1;
            }
            if (bufferMemoryBarriers !== undefined && bufferMemoryBarriers !== null) {
              if (!Array.isArray(bufferMemoryBarriers)) break flat;
              const length_9 = (bufferMemoryBarriers as unknown[]).length;
              if ((length_9 & 0xffff) !== length_9) break flat;
              if (length_9 > 0) {
                const at_10 = end;
                end += length_9 * 14;
                if (end > RECORDS_END) break flat;
                out[at + 16] = baseLow + (at_10 << 2);
                out[at + 17] = baseHigh;
                for (let index_11 = 0; index_11 < length_9; index_11++) {
                  const item_12: unknown = (bufferMemoryBarriers as unknown[])[index_11];
                  const at_13 = at_10 + index_11 * 14;
                  if ((item_12 as object).constructor === calls.plain) {
                    const {
                      next: next_21, srcAccessMask: srcAccessMask_14, dstAccessMask: dstAccessMask_15,
                      srcQueueFamilyIndex: srcQueueFamilyIndex_16, dstQueueFamilyIndex: dstQueueFamilyIndex_17,
                      buffer: buffer_18, offset: offset_19, size: size_20,
                    } = item_12 as runtime.Members;
                    if (next_21 !== undefined && next_21 !== null) break flat;
                    out[at_13] = 44;
                    if (typeof srcAccessMask_14 === 'string' && knownNames[1728 + (srcAccessMask_14.length & 31)] === srcAccessMask_14) out[at_13 + 4] = knownLow[1728 + (srcAccessMask_14.length & 31)];
                    else if (srcAccessMask_14 !== undefined) recentAccessFlagBits.putAny(at_13 + 4, srcAccessMask_14);
                    if (typeof dstAccessMask_15 === 'string' && knownNames[1728 + (dstAccessMask_15.length & 31)] === dstAccessMask_15) out[at_13 + 5] = knownLow[1728 + (dstAccessMask_15.length & 31)];
                    else if (dstAccessMask_15 !== undefined) recentAccessFlagBits.putAny(at_13 + 5, dstAccessMask_15);
                    if (typeof srcQueueFamilyIndex_16 === 'number' && srcQueueFamilyIndex_16 >>> 0 === srcQueueFamilyIndex_16) out[at_13 + 6] = srcQueueFamilyIndex_16;
                    else if (srcQueueFamilyIndex_16 !== undefined) break flat;
                    if (typeof dstQueueFamilyIndex_17 === 'number' && dstQueueFamilyIndex_17 >>> 0 === dstQueueFamilyIndex_17) out[at_13 + 7] = dstQueueFamilyIndex_17;
                    else if (dstQueueFamilyIndex_17 !== undefined) break flat;
                    const state_22 = (buffer_18 as vk.Handle)[STATE];
                    if (state_22.key !== scope + 8) break flat;
                    out[at_13 + 8] = state_22.low;
                    out[at_13 + 9] = state_22.high;
                    if (typeof offset_19 === 'number' && (offset_19 & 0x7fffffff) === offset_19) out[at_13 + 10] = offset_19;
                    else if (offset_19 !== undefined) putU64(at_13 * 4 + 40, offset_19, '');
                    if (typeof size_20 === 'number' && (size_20 & 0x7fffffff) === size_20) out[at_13 + 12] = size_20;
                    else if (size_20 !== undefined) putU64(at_13 * 4 + 48, size_20, '');
                  } else if (index_11 === 0 && pointToRow(at + 16, item_12, (item_12 as runtime.MaybePrepared)?.[ENCODED], 'BufferMemoryBarrier', bufferMemoryBarriers, length_9)) break;
                  else if (!copyPrepared(at_13, item_12, (item_12 as runtime.MaybePrepared)?.[ENCODED], 'BufferMemoryBarrier')) break flat;
                }
              }
              out[at + 14] = length_9;
            }
            if (imageMemoryBarriers !== undefined && imageMemoryBarriers !== null) {
              if (!Array.isArray(imageMemoryBarriers)) break flat;
              const length_23 = (imageMemoryBarriers as unknown[]).length;
              if ((length_23 & 0xffff) !== length_23) break flat;
              if (length_23 > 0) {
                const at_24 = end;
                end += length_23 * 18;
                if (end > RECORDS_END) break flat;
                out[at + 20] = baseLow + (at_24 << 2);
                out[at + 21] = baseHigh;
                for (let index_25 = 0; index_25 < length_23; index_25++) {
                  const item_26: unknown = (imageMemoryBarriers as unknown[])[index_25];
                  const at_27 = at_24 + index_25 * 18;
                  if ((item_26 as object).constructor === calls.plain) {
                    const {
                      next: next_36, srcAccessMask: srcAccessMask_28, dstAccessMask: dstAccessMask_29,
                      oldLayout: oldLayout_30, newLayout: newLayout_31,
                      srcQueueFamilyIndex: srcQueueFamilyIndex_32, dstQueueFamilyIndex: dstQueueFamilyIndex_33,
                      image: image_34, subresourceRange: subresourceRange_35,
                    } = item_26 as runtime.Members;
                    if (next_36 !== undefined && next_36 !== null) break flat;
                    out[at_27] = 45;
                    if (typeof srcAccessMask_28 === 'string' && knownNames[1728 + (srcAccessMask_28.length & 31)] === srcAccessMask_28) out[at_27 + 4] = knownLow[1728 + (srcAccessMask_28.length & 31)];
                    else if (srcAccessMask_28 !== undefined) recentAccessFlagBits.putAny(at_27 + 4, srcAccessMask_28);
                    if (typeof dstAccessMask_29 === 'string' && knownNames[1728 + (dstAccessMask_29.length & 31)] === dstAccessMask_29) out[at_27 + 5] = knownLow[1728 + (dstAccessMask_29.length & 31)];
                    else if (dstAccessMask_29 !== undefined) recentAccessFlagBits.putAny(at_27 + 5, dstAccessMask_29);
                    if (typeof oldLayout_30 === 'string' && knownNames[7424 + (oldLayout_30.length & 31)] === oldLayout_30) out[at_27 + 6] = knownLow[7424 + (oldLayout_30.length & 31)];
                    else if (oldLayout_30 !== undefined) recentImageLayout.putOne(at_27 + 6, oldLayout_30);
                    if (typeof newLayout_31 === 'string' && knownNames[7424 + (newLayout_31.length & 31)] === newLayout_31) out[at_27 + 7] = knownLow[7424 + (newLayout_31.length & 31)];
                    else if (newLayout_31 !== undefined) recentImageLayout.putOne(at_27 + 7, newLayout_31);
                    if (typeof srcQueueFamilyIndex_32 === 'number' && srcQueueFamilyIndex_32 >>> 0 === srcQueueFamilyIndex_32) out[at_27 + 8] = srcQueueFamilyIndex_32;
                    else if (srcQueueFamilyIndex_32 !== undefined) break flat;
                    if (typeof dstQueueFamilyIndex_33 === 'number' && dstQueueFamilyIndex_33 >>> 0 === dstQueueFamilyIndex_33) out[at_27 + 9] = dstQueueFamilyIndex_33;
                    else if (dstQueueFamilyIndex_33 !== undefined) break flat;
                    const state_37 = (image_34 as vk.Handle)[STATE];
                    if (state_37.key !== scope + 10) break flat;
                    out[at_27 + 10] = state_37.low;
                    out[at_27 + 11] = state_37.high;
                    if (subresourceRange_35 !== undefined) {
                      if ((subresourceRange_35 as object).constructor === calls.plain) {
                        const {
                          aspectMask: aspectMask_38, baseMipLevel: baseMipLevel_39, levelCount: levelCount_40,
                          baseArrayLayer: baseArrayLayer_41, layerCount: layerCount_42,
                        } = subresourceRange_35 as runtime.Members;
                        if (typeof aspectMask_38 === 'string' && knownNames[2400 + (aspectMask_38.length & 31)] === aspectMask_38) out[at_27 + 12] = knownLow[2400 + (aspectMask_38.length & 31)];
                        else if (aspectMask_38 !== undefined) recentImageAspectFlagBits.putAny(at_27 + 12, aspectMask_38);
                        if (typeof baseMipLevel_39 === 'number' && baseMipLevel_39 >>> 0 === baseMipLevel_39) out[at_27 + 13] = baseMipLevel_39;
                        else if (baseMipLevel_39 !== undefined) break flat;
                        if (typeof levelCount_40 === 'number' && levelCount_40 >>> 0 === levelCount_40) out[at_27 + 14] = levelCount_40;
                        else if (levelCount_40 !== undefined) break flat;
                        if (typeof baseArrayLayer_41 === 'number' && baseArrayLayer_41 >>> 0 === baseArrayLayer_41) out[at_27 + 15] = baseArrayLayer_41;
                        else if (baseArrayLayer_41 !== undefined) break flat;
                        if (typeof layerCount_42 === 'number' && layerCount_42 >>> 0 === layerCount_42) out[at_27 + 16] = layerCount_42;
                        else if (layerCount_42 !== undefined) break flat;
                      } else if (!copyPrepared(at_27 + 12, subresourceRange_35, (subresourceRange_35 as runtime.MaybePrepared)?.[ENCODED], 'ImageSubresourceRange')) break flat;
                    }
                  } else if (index_25 === 0 && pointToRow(at + 20, item_26, (item_26 as runtime.MaybePrepared)?.[ENCODED], 'ImageMemoryBarrier', imageMemoryBarriers, length_23)) break;
                  else if (!copyPrepared(at_27, item_26, (item_26 as runtime.MaybePrepared)?.[ENCODED], 'ImageMemoryBarrier')) break flat;
                }
              }
              out[at + 18] = length_23;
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
      generalPipelineBarrier.call(this, srcStageMask, dstStageMask, dependencyFlags, memoryBarriers, bufferMemoryBarriers, imageMemoryBarriers);
    },

    beginQuery(this: vk.CommandBuffer, queryPool: unknown, query_: unknown, flags: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[595];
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
            if (typeof flags === 'string' && recentNames[2080 + (flags.length & 31)] === flags) out[at + 8] = recentLow[2080 + (flags.length & 31)];
            else if (flags !== undefined) recentQueryControlFlagBits.putAny(at + 8, flags);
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
      generalBeginQuery.call(this, queryPool, query_, flags);
    },

    endQuery(this: vk.CommandBuffer, queryPool: unknown, query_: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[599];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 8;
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
      generalEndQuery.call(this, queryPool, query_);
    },

    resetQueryPool(this: vk.CommandBuffer, queryPool: unknown, firstQuery: unknown, queryCount: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[615];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 10;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x1;
        flat: {
          try {
            const state_1 = (queryPool as vk.Handle)[STATE];
            if (state_1.key !== scope + 22) break flat;
            out[at + 4] = state_1.low;
            out[at + 5] = state_1.high;
            if (typeof firstQuery === 'number' && firstQuery >>> 0 === firstQuery) out[at + 6] = firstQuery;
            else break flat;
            if (typeof queryCount === 'number' && queryCount >>> 0 === queryCount) out[at + 8] = queryCount;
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
      generalResetQueryPool.call(this, queryPool, firstQuery, queryCount);
    },

    writeTimestamp(this: vk.CommandBuffer, pipelineStage: unknown, queryPool: unknown, query_: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[619];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 10;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x1;
        flat: {
          try {
            if (typeof pipelineStage === 'string' && recentNames[2528 + (pipelineStage.length & 31)] === pipelineStage) out[at + 4] = recentLow[2528 + (pipelineStage.length & 31)];
            else recentPipelineStageFlagBits.putOne(at + 4, pipelineStage);
            const state_1 = (queryPool as vk.Handle)[STATE];
            if (state_1.key !== scope + 22) break flat;
            out[at + 6] = state_1.low;
            out[at + 7] = state_1.high;
            if (typeof query_ === 'number' && query_ >>> 0 === query_) out[at + 8] = query_;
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
      generalWriteTimestamp.call(this, pipelineStage, queryPool, query_);
    },

    copyQueryPoolResults(
      this: vk.CommandBuffer,
      queryPool: unknown,
      firstQuery: unknown,
      queryCount: unknown,
      dstBuffer: unknown,
      dstOffset: unknown,
      stride: unknown,
      flags: unknown,
    ): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[623];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 18;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x1;
        flat: {
          try {
            const state_1 = (queryPool as vk.Handle)[STATE];
            if (state_1.key !== scope + 22) break flat;
            out[at + 4] = state_1.low;
            out[at + 5] = state_1.high;
            if (typeof firstQuery === 'number' && firstQuery >>> 0 === firstQuery) out[at + 6] = firstQuery;
            else break flat;
            if (typeof queryCount === 'number' && queryCount >>> 0 === queryCount) out[at + 8] = queryCount;
            else break flat;
            const state_2 = (dstBuffer as vk.Handle)[STATE];
            if (state_2.key !== scope + 8) break flat;
            out[at + 10] = state_2.low;
            out[at + 11] = state_2.high;
            if (typeof dstOffset === 'number' && (dstOffset & 0x7fffffff) === dstOffset) out[at + 12] = dstOffset;
            else putU64(at * 4 + 48, dstOffset, '');
            if (typeof stride === 'number' && (stride & 0x7fffffff) === stride) out[at + 14] = stride;
            else putU64(at * 4 + 56, stride, '');
            if (typeof flags === 'string' && recentNames[2112 + (flags.length & 31)] === flags) out[at + 16] = recentLow[2112 + (flags.length & 31)];
            else if (flags !== undefined) recentQueryResultFlagBits.putAny(at + 16, flags);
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
      generalCopyQueryPoolResults.call(this, queryPool, firstQuery, queryCount, dstBuffer, dstOffset, stride, flags);
    },

    pushConstants(
      this: vk.CommandBuffer,
      layout: unknown,
      stageFlags: unknown,
      offset: unknown,
      values: unknown,
    ): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[627];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 14;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x8;
        flat: {
          try {
            const state_1 = (layout as vk.Handle)[STATE];
            if (state_1.key !== scope + 14) break flat;
            out[at + 4] = state_1.low;
            out[at + 5] = state_1.high;
            if (typeof stageFlags === 'string' && recentNames[1824 + (stageFlags.length & 31)] === stageFlags) out[at + 6] = recentLow[1824 + (stageFlags.length & 31)];
            else recentShaderStageFlagBits.putAny(at + 6, stageFlags);
            if (typeof offset === 'number' && offset >>> 0 === offset) out[at + 8] = offset;
            else break flat;
            const length_2 = copyBytes(end, values);
            if (length_2 < 0) break flat;
            out[at + 12] = originLow + (end << 2);
            out[at + 13] = originHigh;
            end += ((length_2 + 7) >> 3) << 1;
            out[at + 10] = length_2;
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
      generalPushConstants.call(this, layout, stageFlags, offset, values);
    },

    beginRenderPass(this: vk.CommandBuffer, renderPassBegin: unknown, contents: unknown): void {
      const out = words, calls = stream, outFloats = floats;
      const knownNames = recentNames, knownLow = recentLow, baseLow = originLow;
      const baseHigh = originHigh;
      const self = this[STATE];
      const head = self.commands[631];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 8;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x3fffffff;
        flat: {
          try {
            if ((renderPassBegin as object).constructor === calls.plain) {
              const at_1 = end;
              end += 16;
              if (end > RECORDS_END) break flat;
              out[at + 4] = baseLow + (at_1 << 2);
              out[at + 5] = baseHigh;
              const {
                next: next_6, renderPass: renderPass_2, framebuffer: framebuffer_3,
                renderArea: renderArea_4, clearValues: clearValues_5,
              } = renderPassBegin as runtime.Members;
              if (next_6 !== undefined && next_6 !== null) break flat;
              out[at_1] = 43;
              const state_7 = (renderPass_2 as vk.Handle)[STATE];
              if (state_7.key !== scope + 24) break flat;
              out[at_1 + 4] = state_7.low;
              out[at_1 + 5] = state_7.high;
              const state_8 = (framebuffer_3 as vk.Handle)[STATE];
              if (state_8.key !== scope + 23) break flat;
              out[at_1 + 6] = state_8.low;
              out[at_1 + 7] = state_8.high;
              if (renderArea_4 !== undefined) {
                if ((renderArea_4 as object).constructor === calls.plain) {
                  const { offset: offset_9, extent: extent_10 } = renderArea_4 as runtime.Members;
                  if (offset_9 !== undefined) {
                    if ((offset_9 as object).constructor === calls.plain) {
                      const { x: x_11, y: y_12 } = offset_9 as runtime.Members;
                      if (typeof x_11 === 'number' && (x_11 | 0) === x_11) out[at_1 + 8] = x_11;
                      else if (x_11 !== undefined) break flat;
                      if (typeof y_12 === 'number' && (y_12 | 0) === y_12) out[at_1 + 9] = y_12;
                      else if (y_12 !== undefined) break flat;
                    } else if (!copyPrepared(at_1 + 8, offset_9, (offset_9 as runtime.MaybePrepared)?.[ENCODED], 'Offset2D')) break flat;
                  }
                  if (extent_10 !== undefined) {
                    if ((extent_10 as object).constructor === calls.plain) {
                      const { width: width_13, height: height_14 } = extent_10 as runtime.Members;
                      if (typeof width_13 === 'number' && width_13 >>> 0 === width_13) out[at_1 + 10] = width_13;
                      else if (width_13 !== undefined) break flat;
                      if (typeof height_14 === 'number' && height_14 >>> 0 === height_14) out[at_1 + 11] = height_14;
                      else if (height_14 !== undefined) break flat;
                    } else if (!copyPrepared(at_1 + 10, extent_10, (extent_10 as runtime.MaybePrepared)?.[ENCODED], 'Extent2D')) break flat;
                  }
                } else if (!copyPrepared(at_1 + 8, renderArea_4, (renderArea_4 as runtime.MaybePrepared)?.[ENCODED], 'Rect2D')) break flat;
              }
              if (clearValues_5 !== undefined && clearValues_5 !== null) {
                if (!Array.isArray(clearValues_5)) break flat;
                const length_15 = (clearValues_5 as unknown[]).length;
                if ((length_15 & 0xffff) !== length_15) break flat;
                if (length_15 > 0) {
                  const at_16 = end;
                  end += length_15 * 4;
                  if (end > RECORDS_END) break flat;
                  out[at_1 + 14] = baseLow + (at_16 << 2);
                  out[at_1 + 15] = baseHigh;
                  for (let index_17 = 0; index_17 < length_15; index_17++) {
                    const item_18: unknown = (clearValues_5 as unknown[])[index_17];
                    const at_19 = at_16 + index_17 * 4;
                    if ((item_18 as object).constructor === calls.plain) {
                      const { color: color_20, depthStencil: depthStencil_21 } = item_18 as runtime.Members;
                      if ((color_20 === undefined ? 0 : 1) + (depthStencil_21 === undefined ? 0 : 1) !== 1) break flat;
                      if (color_20 !== undefined) {
                        if ((color_20 as object).constructor === calls.plain) {
                          const { float32: float32_22, int32: int32_23, uint32: uint32_24 } = color_20 as runtime.Members;
                          if ((float32_22 === undefined ? 0 : 1) + (int32_23 === undefined ? 0 : 1) + (uint32_24 === undefined ? 0 : 1) !== 1) break flat;
                          if (float32_22 !== undefined) {
                            if (!Array.isArray(float32_22) && !isTyped(float32_22, 'Float32Array')) break flat;
                            if ((float32_22 as unknown[]).length !== 4) break flat;
                            const item_25 = (float32_22 as unknown[])[0];
                            if (typeof item_25 === 'number' && item_25 === item_25) outFloats[at_19] = item_25;
                            else break flat;
                            const item_26 = (float32_22 as unknown[])[1];
                            if (typeof item_26 === 'number' && item_26 === item_26) outFloats[at_19 + 1] = item_26;
                            else break flat;
                            const item_27 = (float32_22 as unknown[])[2];
                            if (typeof item_27 === 'number' && item_27 === item_27) outFloats[at_19 + 2] = item_27;
                            else break flat;
                            const item_28 = (float32_22 as unknown[])[3];
                            if (typeof item_28 === 'number' && item_28 === item_28) outFloats[at_19 + 3] = item_28;
                            else break flat;
                          }
                          if (int32_23 !== undefined) {
                            if (!Array.isArray(int32_23) && !isTyped(int32_23, 'Int32Array')) break flat;
                            if ((int32_23 as unknown[]).length !== 4) break flat;
                            const item_29 = (int32_23 as unknown[])[0];
                            if (typeof item_29 === 'number' && (item_29 | 0) === item_29) out[at_19] = item_29;
                            else break flat;
                            const item_30 = (int32_23 as unknown[])[1];
                            if (typeof item_30 === 'number' && (item_30 | 0) === item_30) out[at_19 + 1] = item_30;
                            else break flat;
                            const item_31 = (int32_23 as unknown[])[2];
                            if (typeof item_31 === 'number' && (item_31 | 0) === item_31) out[at_19 + 2] = item_31;
                            else break flat;
                            const item_32 = (int32_23 as unknown[])[3];
                            if (typeof item_32 === 'number' && (item_32 | 0) === item_32) out[at_19 + 3] = item_32;
                            else break flat;
                          }
                          if (uint32_24 !== undefined) {
                            if (!Array.isArray(uint32_24) && !isTyped(uint32_24, 'Uint32Array')) break flat;
                            if ((uint32_24 as unknown[]).length !== 4) break flat;
                            const item_33 = (uint32_24 as unknown[])[0];
                            if (typeof item_33 === 'number' && item_33 >>> 0 === item_33) out[at_19] = item_33;
                            else break flat;
                            const item_34 = (uint32_24 as unknown[])[1];
                            if (typeof item_34 === 'number' && item_34 >>> 0 === item_34) out[at_19 + 1] = item_34;
                            else break flat;
                            const item_35 = (uint32_24 as unknown[])[2];
                            if (typeof item_35 === 'number' && item_35 >>> 0 === item_35) out[at_19 + 2] = item_35;
                            else break flat;
                            const item_36 = (uint32_24 as unknown[])[3];
                            if (typeof item_36 === 'number' && item_36 >>> 0 === item_36) out[at_19 + 3] = item_36;
                            else break flat;
                          }
                        } else if (!copyPrepared(at_19, color_20, (color_20 as runtime.MaybePrepared)?.[ENCODED], 'ClearColorValue')) break flat;
                      }
                      if (depthStencil_21 !== undefined) {
                        if ((depthStencil_21 as object).constructor === calls.plain) {
                          const { depth: depth_37, stencil: stencil_38 } = depthStencil_21 as runtime.Members;
                          if (typeof depth_37 === 'number' && depth_37 === depth_37) outFloats[at_19] = depth_37;
                          else if (depth_37 !== undefined) break flat;
                          if (typeof stencil_38 === 'number' && stencil_38 >>> 0 === stencil_38) out[at_19 + 1] = stencil_38;
                          else if (stencil_38 !== undefined) break flat;
                        } else if (!copyPrepared(at_19, depthStencil_21, (depthStencil_21 as runtime.MaybePrepared)?.[ENCODED], 'ClearDepthStencilValue')) break flat;
                      }
                    } else if (index_17 === 0 && pointToRow(at_1 + 14, item_18, (item_18 as runtime.MaybePrepared)?.[ENCODED], 'ClearValue', clearValues_5, length_15)) break;
                    else if (!copyPrepared(at_19, item_18, (item_18 as runtime.MaybePrepared)?.[ENCODED], 'ClearValue')) break flat;
                  }
                }
                out[at_1 + 12] = length_15;
              }
            } else if (!pointToPrepared(at + 4, renderPassBegin, (renderPassBegin as runtime.MaybePrepared)?.[ENCODED], 'RenderPassBeginInfo')) break flat;
            if (typeof contents === 'string' && knownNames[7808 + (contents.length & 31)] === contents) out[at + 6] = knownLow[7808 + (contents.length & 31)];
            else recentSubpassContents.putOne(at + 6, contents);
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
      generalBeginRenderPass.call(this, renderPassBegin, contents);
    },

    nextSubpass(this: vk.CommandBuffer, contents: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[635];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 6;
        calls.top = RECORDS_END << 2;
        self.called |= 0x3fffffff;
        flat: {
          try {
            if (typeof contents === 'string' && recentNames[7808 + (contents.length & 31)] === contents) out[at + 4] = recentLow[7808 + (contents.length & 31)];
            else recentSubpassContents.putOne(at + 4, contents);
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
      generalNextSubpass.call(this, contents);
    },

    endRenderPass(this: vk.CommandBuffer): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[639];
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
      generalEndRenderPass.call(this);
    },

    executeCommands(this: vk.CommandBuffer, commandBuffers: unknown): void {
      single: {
        if (!Array.isArray(commandBuffers) || commandBuffers.length !== 1) break single;
        const self = this[STATE];
        const head = self.commands[643];
        if (head !== 0 && stream.scope === 0) {
          stream.scope = self.scope;
          flat: {
            try {
              const item$1 = (commandBuffers as unknown[])[0];
              const state$2 = (item$1 as vk.Handle)[STATE];
              if (state$2.key !== self.scope + 6) break flat;
              if (singleExecuteCommands(self, head, state$2)) return;
            } catch (error) {
              noteThrown(error);
            }
          }
          dropRecord();
        }
      }
      flatExecuteCommands.call(this, commandBuffers);
    },

    pushDescriptorSet(
      this: vk.CommandBuffer,
      pipelineBindPoint: unknown,
      layout: unknown,
      set: unknown,
      descriptorWrites: unknown,
    ): void {
      const out = words, calls = stream, knownNames = recentNames;
      const knownLow = recentLow, baseLow = originLow, baseHigh = originHigh;
      const self = this[STATE];
      const head = self.commands[923];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 14;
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
            if (typeof set === 'number' && set >>> 0 === set) out[at + 8] = set;
            else break flat;
            if (!Array.isArray(descriptorWrites)) break flat;
            const length_2 = (descriptorWrites as unknown[]).length;
            if ((length_2 & 0xffff) !== length_2) break flat;
            if (length_2 > 0) {
              const at_3 = end;
              end += length_2 * 16;
              if (end > RECORDS_END) break flat;
              out[at + 12] = baseLow + (at_3 << 2);
              out[at + 13] = baseHigh;
              for (let index_4 = 0; index_4 < length_2; index_4++) {
                const item_5: unknown = (descriptorWrites as unknown[])[index_4];
                const at_6 = at_3 + index_4 * 16;
                if ((item_5 as object).constructor === calls.plain) {
                  const {
                    next: next_15, dstSet: dstSet_7, dstBinding: dstBinding_8,
                    dstArrayElement: dstArrayElement_9, descriptorCount: descriptorCount_10,
                    descriptorType: descriptorType_11, imageInfo: imageInfo_12, bufferInfo: bufferInfo_13,
                    texelBufferView: texelBufferView_14,
                  } = item_5 as runtime.Members;
                  if (next_15 !== undefined && next_15 !== null) break flat;
                  out[at_6] = 35;
                  if (dstSet_7 !== undefined && dstSet_7 !== null) {
                    const state_16 = (dstSet_7 as vk.Handle)[STATE];
                    if (state_16.key !== scope + 17) break flat;
                    out[at_6 + 4] = state_16.low;
                    out[at_6 + 5] = state_16.high;
                  }
                  if (typeof dstBinding_8 === 'number' && dstBinding_8 >>> 0 === dstBinding_8) out[at_6 + 6] = dstBinding_8;
                  else if (dstBinding_8 !== undefined) break flat;
                  if (typeof dstArrayElement_9 === 'number' && dstArrayElement_9 >>> 0 === dstArrayElement_9) out[at_6 + 7] = dstArrayElement_9;
                  else if (dstArrayElement_9 !== undefined) break flat;
                  if (typeof descriptorType_11 === 'string' && knownNames[7264 + (descriptorType_11.length & 31)] === descriptorType_11) out[at_6 + 9] = knownLow[7264 + (descriptorType_11.length & 31)];
                  else if (descriptorType_11 !== undefined) recentDescriptorType.putOne(at_6 + 9, descriptorType_11);
                  let total_17: number = -1;
                  if (typeof descriptorCount_10 === 'number' && (descriptorCount_10 & 0x7fffffff) === descriptorCount_10) total_17 = descriptorCount_10;
                  else if (descriptorCount_10 !== undefined) break flat;
                  if (imageInfo_12 !== undefined && imageInfo_12 !== null) {
                    if (!Array.isArray(imageInfo_12)) break flat;
                    const length_18 = (imageInfo_12 as unknown[]).length;
                    if ((length_18 & 0xffff) !== length_18) break flat;
                    if (length_18 > 0) {
                      const at_19 = end;
                      end += length_18 * 6;
                      if (end > RECORDS_END) break flat;
                      out[at_6 + 10] = baseLow + (at_19 << 2);
                      out[at_6 + 11] = baseHigh;
                      for (let index_20 = 0; index_20 < length_18; index_20++) {
                        const item_21: unknown = (imageInfo_12 as unknown[])[index_20];
                        const at_22 = at_19 + index_20 * 6;
                        if ((item_21 as object).constructor === calls.plain) {
                          const { sampler: sampler_23, imageView: imageView_24, imageLayout: imageLayout_25 } = item_21 as runtime.Members;
                          if (sampler_23 !== undefined && sampler_23 !== null) {
                            const state_26 = (sampler_23 as vk.Handle)[STATE];
                            if (state_26.key !== scope + 15) break flat;
                            out[at_22] = state_26.low;
                            out[at_22 + 1] = state_26.high;
                          }
                          if (imageView_24 !== undefined && imageView_24 !== null) {
                            const state_27 = (imageView_24 as vk.Handle)[STATE];
                            if (state_27.key !== scope + 11) break flat;
                            out[at_22 + 2] = state_27.low;
                            out[at_22 + 3] = state_27.high;
                          }
                          if (typeof imageLayout_25 === 'string' && knownNames[7424 + (imageLayout_25.length & 31)] === imageLayout_25) out[at_22 + 4] = knownLow[7424 + (imageLayout_25.length & 31)];
                          else if (imageLayout_25 !== undefined) recentImageLayout.putOne(at_22 + 4, imageLayout_25);
                        } else if (index_20 === 0 && pointToRow(at_6 + 10, item_21, (item_21 as runtime.MaybePrepared)?.[ENCODED], 'DescriptorImageInfo', imageInfo_12, length_18)) break;
                        else if (!copyPrepared(at_22, item_21, (item_21 as runtime.MaybePrepared)?.[ENCODED], 'DescriptorImageInfo')) break flat;
                      }
                    }
                    if (length_18 === 0) break flat;
                    if (length_18 > 0) {
                      if (total_17 >= 0 && total_17 !== length_18) break flat;
                      total_17 = length_18;
                    }
                  }
                  if (bufferInfo_13 !== undefined && bufferInfo_13 !== null) {
                    if (!Array.isArray(bufferInfo_13)) break flat;
                    const length_28 = (bufferInfo_13 as unknown[]).length;
                    if ((length_28 & 0xffff) !== length_28) break flat;
                    if (length_28 > 0) {
                      const at_29 = end;
                      end += length_28 * 6;
                      if (end > RECORDS_END) break flat;
                      out[at_6 + 12] = baseLow + (at_29 << 2);
                      out[at_6 + 13] = baseHigh;
                      for (let index_30 = 0; index_30 < length_28; index_30++) {
                        const item_31: unknown = (bufferInfo_13 as unknown[])[index_30];
                        const at_32 = at_29 + index_30 * 6;
                        if ((item_31 as object).constructor === calls.plain) {
                          const { buffer: buffer_33, offset: offset_34, range: range_35 } = item_31 as runtime.Members;
                          if (buffer_33 !== undefined && buffer_33 !== null) {
                            const state_36 = (buffer_33 as vk.Handle)[STATE];
                            if (state_36.key !== scope + 8) break flat;
                            out[at_32] = state_36.low;
                            out[at_32 + 1] = state_36.high;
                          }
                          if (typeof offset_34 === 'number' && (offset_34 & 0x7fffffff) === offset_34) out[at_32 + 2] = offset_34;
                          else if (offset_34 !== undefined) putU64(at_32 * 4 + 8, offset_34, '');
                          if (typeof range_35 === 'number' && (range_35 & 0x7fffffff) === range_35) out[at_32 + 4] = range_35;
                          else if (range_35 !== undefined) putU64(at_32 * 4 + 16, range_35, '');
                        } else if (index_30 === 0 && pointToRow(at_6 + 12, item_31, (item_31 as runtime.MaybePrepared)?.[ENCODED], 'DescriptorBufferInfo', bufferInfo_13, length_28)) break;
                        else if (!copyPrepared(at_32, item_31, (item_31 as runtime.MaybePrepared)?.[ENCODED], 'DescriptorBufferInfo')) break flat;
                      }
                    }
                    if (length_28 === 0) break flat;
                    if (length_28 > 0) {
                      if (total_17 >= 0 && total_17 !== length_28) break flat;
                      total_17 = length_28;
                    }
                  }
                  if (texelBufferView_14 !== undefined && texelBufferView_14 !== null) {
                    if (!Array.isArray(texelBufferView_14)) break flat;
                    const length_37 = (texelBufferView_14 as unknown[]).length;
                    if ((length_37 & 0xffff) !== length_37) break flat;
                    if (length_37 > 0) {
                      const at_38 = end;
                      end += length_37 * 2;
                      if (end > RECORDS_END) break flat;
                      out[at_6 + 14] = baseLow + (at_38 << 2);
                      out[at_6 + 15] = baseHigh;
                      for (let index_39 = 0; index_39 < length_37; index_39++) {
                        const item_40: unknown = (texelBufferView_14 as unknown[])[index_39];
                        const at_41 = at_38 + index_39 * 2;
                        if (item_40 !== null) {
                          const state_42 = (item_40 as vk.Handle)[STATE];
                          if (state_42.key !== scope + 9) break flat;
                          out[at_41] = state_42.low;
                          out[at_41 + 1] = state_42.high;
                        }
                      }
                    }
                    if (length_37 === 0) break flat;
                    if (length_37 > 0) {
                      if (total_17 >= 0 && total_17 !== length_37) break flat;
                      total_17 = length_37;
                    }
                  }
                  if (total_17 > 0) out[at_6 + 8] = total_17;
                  if (imageInfo_12 === undefined || imageInfo_12 === null) {
                    switch (out[at_6 + 9]) {
                      case 0: case 1: case 2: case 3: case 10: case 1000440000: case 1000440001:
                        break flat;
                    }
                  }
                  if (bufferInfo_13 === undefined || bufferInfo_13 === null) {
                    switch (out[at_6 + 9]) {
                      case 6: case 7: case 8: case 9:
                        break flat;
                    }
                  }
                  if (texelBufferView_14 === undefined || texelBufferView_14 === null) {
                    switch (out[at_6 + 9]) {
                      case 4: case 5:
                        break flat;
                    }
                  }
                } else if (index_4 === 0 && pointToRow(at + 12, item_5, (item_5 as runtime.MaybePrepared)?.[ENCODED], 'WriteDescriptorSet', descriptorWrites, length_2)) break;
                else if (!copyPrepared(at_6, item_5, (item_5 as runtime.MaybePrepared)?.[ENCODED], 'WriteDescriptorSet')) break flat;
              }
            }
            out[at + 10] = length_2;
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
      generalPushDescriptorSet.call(this, pipelineBindPoint, layout, set, descriptorWrites);
    },

    setDeviceMask(this: vk.CommandBuffer, deviceMask: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[1067];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 6;
        self.called |= 0x40;
        flat: {
          if (typeof deviceMask === 'number' && deviceMask >>> 0 === deviceMask) out[at + 4] = deviceMask;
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
      generalSetDeviceMask.call(this, deviceMask);
    },

    dispatchBase(
      this: vk.CommandBuffer,
      baseGroupX: unknown,
      baseGroupY: unknown,
      baseGroupZ: unknown,
      groupCountX: unknown,
      groupCountY: unknown,
      groupCountZ: unknown,
    ): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[1083];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 16;
        self.called |= 0x1;
        flat: {
          if (typeof baseGroupX === 'number' && baseGroupX >>> 0 === baseGroupX) out[at + 4] = baseGroupX;
          else break flat;
          if (typeof baseGroupY === 'number' && baseGroupY >>> 0 === baseGroupY) out[at + 6] = baseGroupY;
          else break flat;
          if (typeof baseGroupZ === 'number' && baseGroupZ >>> 0 === baseGroupZ) out[at + 8] = baseGroupZ;
          else break flat;
          if (typeof groupCountX === 'number' && groupCountX >>> 0 === groupCountX) out[at + 10] = groupCountX;
          else break flat;
          if (typeof groupCountY === 'number' && groupCountY >>> 0 === groupCountY) out[at + 12] = groupCountY;
          else break flat;
          if (typeof groupCountZ === 'number' && groupCountZ >>> 0 === groupCountZ) out[at + 14] = groupCountZ;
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
      generalDispatchBase.call(this, baseGroupX, baseGroupY, baseGroupZ, groupCountX, groupCountY, groupCountZ);
    },

    pushDescriptorSetWithTemplate(
      this: vk.CommandBuffer,
      descriptorUpdateTemplate: vk.DescriptorUpdateTemplate,
      layout: vk.PipelineLayout,
      set: number,
      data: vk.Bytes | bigint,
    ): void {
      const at = begin(this[STATE], 275, 5, 0x4);
      try {
        putDescriptorUpdateTemplate(at + 24, descriptorUpdateTemplate, 'descriptorUpdateTemplate');
        putPipelineLayout(at + 32, layout, 'layout');
        if (typeof set === 'number' && (set & 0x7fffffff) === set) stream.i32[(at >> 2) + 10] = set;
        else putU32(at + 40, set, 'set');
        putMemory(at + 48, data, 'data');
        append(at);
      } catch (error) {
        throw abandon(error, 'pushDescriptorSetWithTemplate');
      }
    },

    beginRenderPass2(this: vk.CommandBuffer, renderPassBegin: unknown, subpassBeginInfo: unknown): void {
      const out = words, calls = stream, outFloats = floats;
      const knownNames = recentNames, knownLow = recentLow, baseLow = originLow;
      const baseHigh = originHigh;
      const self = this[STATE];
      const head = self.commands[1311];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 8;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x3fffffff;
        flat: {
          try {
            if ((renderPassBegin as object).constructor === calls.plain) {
              const at_1 = end;
              end += 16;
              if (end > RECORDS_END) break flat;
              out[at + 4] = baseLow + (at_1 << 2);
              out[at + 5] = baseHigh;
              const {
                next: next_6, renderPass: renderPass_2, framebuffer: framebuffer_3,
                renderArea: renderArea_4, clearValues: clearValues_5,
              } = renderPassBegin as runtime.Members;
              if (next_6 !== undefined && next_6 !== null) break flat;
              out[at_1] = 43;
              const state_7 = (renderPass_2 as vk.Handle)[STATE];
              if (state_7.key !== scope + 24) break flat;
              out[at_1 + 4] = state_7.low;
              out[at_1 + 5] = state_7.high;
              const state_8 = (framebuffer_3 as vk.Handle)[STATE];
              if (state_8.key !== scope + 23) break flat;
              out[at_1 + 6] = state_8.low;
              out[at_1 + 7] = state_8.high;
              if (renderArea_4 !== undefined) {
                if ((renderArea_4 as object).constructor === calls.plain) {
                  const { offset: offset_9, extent: extent_10 } = renderArea_4 as runtime.Members;
                  if (offset_9 !== undefined) {
                    if ((offset_9 as object).constructor === calls.plain) {
                      const { x: x_11, y: y_12 } = offset_9 as runtime.Members;
                      if (typeof x_11 === 'number' && (x_11 | 0) === x_11) out[at_1 + 8] = x_11;
                      else if (x_11 !== undefined) break flat;
                      if (typeof y_12 === 'number' && (y_12 | 0) === y_12) out[at_1 + 9] = y_12;
                      else if (y_12 !== undefined) break flat;
                    } else if (!copyPrepared(at_1 + 8, offset_9, (offset_9 as runtime.MaybePrepared)?.[ENCODED], 'Offset2D')) break flat;
                  }
                  if (extent_10 !== undefined) {
                    if ((extent_10 as object).constructor === calls.plain) {
                      const { width: width_13, height: height_14 } = extent_10 as runtime.Members;
                      if (typeof width_13 === 'number' && width_13 >>> 0 === width_13) out[at_1 + 10] = width_13;
                      else if (width_13 !== undefined) break flat;
                      if (typeof height_14 === 'number' && height_14 >>> 0 === height_14) out[at_1 + 11] = height_14;
                      else if (height_14 !== undefined) break flat;
                    } else if (!copyPrepared(at_1 + 10, extent_10, (extent_10 as runtime.MaybePrepared)?.[ENCODED], 'Extent2D')) break flat;
                  }
                } else if (!copyPrepared(at_1 + 8, renderArea_4, (renderArea_4 as runtime.MaybePrepared)?.[ENCODED], 'Rect2D')) break flat;
              }
              if (clearValues_5 !== undefined && clearValues_5 !== null) {
                if (!Array.isArray(clearValues_5)) break flat;
                const length_15 = (clearValues_5 as unknown[]).length;
                if ((length_15 & 0xffff) !== length_15) break flat;
                if (length_15 > 0) {
                  const at_16 = end;
                  end += length_15 * 4;
                  if (end > RECORDS_END) break flat;
                  out[at_1 + 14] = baseLow + (at_16 << 2);
                  out[at_1 + 15] = baseHigh;
                  for (let index_17 = 0; index_17 < length_15; index_17++) {
                    const item_18: unknown = (clearValues_5 as unknown[])[index_17];
                    const at_19 = at_16 + index_17 * 4;
                    if ((item_18 as object).constructor === calls.plain) {
                      const { color: color_20, depthStencil: depthStencil_21 } = item_18 as runtime.Members;
                      if ((color_20 === undefined ? 0 : 1) + (depthStencil_21 === undefined ? 0 : 1) !== 1) break flat;
                      if (color_20 !== undefined) {
                        if ((color_20 as object).constructor === calls.plain) {
                          const { float32: float32_22, int32: int32_23, uint32: uint32_24 } = color_20 as runtime.Members;
                          if ((float32_22 === undefined ? 0 : 1) + (int32_23 === undefined ? 0 : 1) + (uint32_24 === undefined ? 0 : 1) !== 1) break flat;
                          if (float32_22 !== undefined) {
                            if (!Array.isArray(float32_22) && !isTyped(float32_22, 'Float32Array')) break flat;
                            if ((float32_22 as unknown[]).length !== 4) break flat;
                            const item_25 = (float32_22 as unknown[])[0];
                            if (typeof item_25 === 'number' && item_25 === item_25) outFloats[at_19] = item_25;
                            else break flat;
                            const item_26 = (float32_22 as unknown[])[1];
                            if (typeof item_26 === 'number' && item_26 === item_26) outFloats[at_19 + 1] = item_26;
                            else break flat;
                            const item_27 = (float32_22 as unknown[])[2];
                            if (typeof item_27 === 'number' && item_27 === item_27) outFloats[at_19 + 2] = item_27;
                            else break flat;
                            const item_28 = (float32_22 as unknown[])[3];
                            if (typeof item_28 === 'number' && item_28 === item_28) outFloats[at_19 + 3] = item_28;
                            else break flat;
                          }
                          if (int32_23 !== undefined) {
                            if (!Array.isArray(int32_23) && !isTyped(int32_23, 'Int32Array')) break flat;
                            if ((int32_23 as unknown[]).length !== 4) break flat;
                            const item_29 = (int32_23 as unknown[])[0];
                            if (typeof item_29 === 'number' && (item_29 | 0) === item_29) out[at_19] = item_29;
                            else break flat;
                            const item_30 = (int32_23 as unknown[])[1];
                            if (typeof item_30 === 'number' && (item_30 | 0) === item_30) out[at_19 + 1] = item_30;
                            else break flat;
                            const item_31 = (int32_23 as unknown[])[2];
                            if (typeof item_31 === 'number' && (item_31 | 0) === item_31) out[at_19 + 2] = item_31;
                            else break flat;
                            const item_32 = (int32_23 as unknown[])[3];
                            if (typeof item_32 === 'number' && (item_32 | 0) === item_32) out[at_19 + 3] = item_32;
                            else break flat;
                          }
                          if (uint32_24 !== undefined) {
                            if (!Array.isArray(uint32_24) && !isTyped(uint32_24, 'Uint32Array')) break flat;
                            if ((uint32_24 as unknown[]).length !== 4) break flat;
                            const item_33 = (uint32_24 as unknown[])[0];
                            if (typeof item_33 === 'number' && item_33 >>> 0 === item_33) out[at_19] = item_33;
                            else break flat;
                            const item_34 = (uint32_24 as unknown[])[1];
                            if (typeof item_34 === 'number' && item_34 >>> 0 === item_34) out[at_19 + 1] = item_34;
                            else break flat;
                            const item_35 = (uint32_24 as unknown[])[2];
                            if (typeof item_35 === 'number' && item_35 >>> 0 === item_35) out[at_19 + 2] = item_35;
                            else break flat;
                            const item_36 = (uint32_24 as unknown[])[3];
                            if (typeof item_36 === 'number' && item_36 >>> 0 === item_36) out[at_19 + 3] = item_36;
                            else break flat;
                          }
                        } else if (!copyPrepared(at_19, color_20, (color_20 as runtime.MaybePrepared)?.[ENCODED], 'ClearColorValue')) break flat;
                      }
                      if (depthStencil_21 !== undefined) {
                        if ((depthStencil_21 as object).constructor === calls.plain) {
                          const { depth: depth_37, stencil: stencil_38 } = depthStencil_21 as runtime.Members;
                          if (typeof depth_37 === 'number' && depth_37 === depth_37) outFloats[at_19] = depth_37;
                          else if (depth_37 !== undefined) break flat;
                          if (typeof stencil_38 === 'number' && stencil_38 >>> 0 === stencil_38) out[at_19 + 1] = stencil_38;
                          else if (stencil_38 !== undefined) break flat;
                        } else if (!copyPrepared(at_19, depthStencil_21, (depthStencil_21 as runtime.MaybePrepared)?.[ENCODED], 'ClearDepthStencilValue')) break flat;
                      }
                    } else if (index_17 === 0 && pointToRow(at_1 + 14, item_18, (item_18 as runtime.MaybePrepared)?.[ENCODED], 'ClearValue', clearValues_5, length_15)) break;
                    else if (!copyPrepared(at_19, item_18, (item_18 as runtime.MaybePrepared)?.[ENCODED], 'ClearValue')) break flat;
                  }
                }
                out[at_1 + 12] = length_15;
              }
            } else if (!pointToPrepared(at + 4, renderPassBegin, (renderPassBegin as runtime.MaybePrepared)?.[ENCODED], 'RenderPassBeginInfo')) break flat;
            if ((subpassBeginInfo as object).constructor === calls.plain) {
              const at_39 = end;
              end += 6;
              if (end > RECORDS_END) break flat;
              out[at + 6] = baseLow + (at_39 << 2);
              out[at + 7] = baseHigh;
              const { next: next_41, contents: contents_40 } = subpassBeginInfo as runtime.Members;
              if (next_41 !== undefined && next_41 !== null) break flat;
              out[at_39] = 1000109005;
              if (typeof contents_40 === 'string' && knownNames[7808 + (contents_40.length & 31)] === contents_40) out[at_39 + 4] = knownLow[7808 + (contents_40.length & 31)];
              else if (contents_40 !== undefined) recentSubpassContents.putOne(at_39 + 4, contents_40);
            } else if (!pointToPrepared(at + 6, subpassBeginInfo, (subpassBeginInfo as runtime.MaybePrepared)?.[ENCODED], 'SubpassBeginInfo')) break flat;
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
      generalBeginRenderPass2.call(this, renderPassBegin, subpassBeginInfo);
    },

    nextSubpass2(this: vk.CommandBuffer, subpassBeginInfo: unknown, subpassEndInfo: unknown): void {
      const calls = stream;
      const self = this[STATE];
      const head = self.commands[1315];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        flat: {
          try {
            if ((subpassBeginInfo as object).constructor !== calls.plain || (subpassBeginInfo as runtime.Members).next !== undefined) break flat;
            const { contents: contents$1 } = subpassBeginInfo as runtime.Members;
            if ((subpassEndInfo as object).constructor !== calls.plain || (subpassEndInfo as runtime.Members).next !== undefined) break flat;
            const {  } = subpassEndInfo as runtime.Members;
            if (singleNextSubpass2(self, head, contents$1)) return;
          } catch (error) {
            noteThrown(error);
          }
        }
        dropRecord();
      }
      flatNextSubpass2.call(this, subpassBeginInfo, subpassEndInfo);
    },

    endRenderPass2(this: vk.CommandBuffer, subpassEndInfo: unknown): void {
      const calls = stream;
      const self = this[STATE];
      const head = self.commands[1319];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        flat: {
          try {
            if ((subpassEndInfo as object).constructor !== calls.plain || (subpassEndInfo as runtime.Members).next !== undefined) break flat;
            const {  } = subpassEndInfo as runtime.Members;
            if (singleEndRenderPass2(self, head)) return;
          } catch (error) {
            noteThrown(error);
          }
        }
        dropRecord();
      }
      flatEndRenderPass2.call(this, subpassEndInfo);
    },

    drawIndirectCount(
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
      const head = self.commands[1343];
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
      generalDrawIndirectCount.call(this, buffer, offset, countBuffer, countBufferOffset, maxDrawCount, stride);
    },

    drawIndexedIndirectCount(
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
      const head = self.commands[1347];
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
      generalDrawIndexedIndirectCount.call(this, buffer, offset, countBuffer, countBufferOffset, maxDrawCount, stride);
    },

    setLineStipple(this: vk.CommandBuffer, lineStippleFactor: unknown, lineStipplePattern: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[1679];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 8;
        calls.top = RECORDS_END << 2;
        self.called |= 0x40;
        flat: {
          try {
            if (typeof lineStippleFactor === 'number' && lineStippleFactor >>> 0 === lineStippleFactor) out[at + 4] = lineStippleFactor;
            else break flat;
            putU16(at * 4 + 24, lineStipplePattern, '');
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
      generalSetLineStipple.call(this, lineStippleFactor, lineStipplePattern);
    },

    setCullMode(this: vk.CommandBuffer, cullMode: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[1739];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 6;
        calls.top = RECORDS_END << 2;
        self.called |= 0x2000;
        flat: {
          try {
            if (typeof cullMode === 'string' && recentNames[2656 + (cullMode.length & 31)] === cullMode) out[at + 4] = recentLow[2656 + (cullMode.length & 31)];
            else if (cullMode !== undefined) recentCullModeFlagBits.putAny(at + 4, cullMode);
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
      generalSetCullMode.call(this, cullMode);
    },

    setFrontFace(this: vk.CommandBuffer, frontFace: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[1743];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 6;
        calls.top = RECORDS_END << 2;
        self.called |= 0x4000;
        flat: {
          try {
            if (typeof frontFace === 'string' && recentNames[7392 + (frontFace.length & 31)] === frontFace) out[at + 4] = recentLow[7392 + (frontFace.length & 31)];
            else recentFrontFace.putOne(at + 4, frontFace);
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
      generalSetFrontFace.call(this, frontFace);
    },

    setPrimitiveTopology(this: vk.CommandBuffer, primitiveTopology: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[1747];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 6;
        calls.top = RECORDS_END << 2;
        self.called |= 0x8000;
        flat: {
          try {
            if (typeof primitiveTopology === 'string' && recentNames[7744 + (primitiveTopology.length & 31)] === primitiveTopology) out[at + 4] = recentLow[7744 + (primitiveTopology.length & 31)];
            else recentPrimitiveTopology.putOne(at + 4, primitiveTopology);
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
      generalSetPrimitiveTopology.call(this, primitiveTopology);
    },

    setViewportWithCount(this: vk.CommandBuffer, viewports: unknown): void {
      const calls = stream;
      single: {
        if (!Array.isArray(viewports) || viewports.length !== 1) break single;
        const self = this[STATE];
        const head = self.commands[1751];
        if (head !== 0 && calls.scope === 0) {
          calls.scope = self.scope;
          flat: {
            try {
              const item$1 = (viewports as unknown[])[0];
              if ((item$1 as object).constructor !== calls.plain) break flat;
              const { x: x$2, y: y$3, width: width$4, height: height$5, minDepth: minDepth$6, maxDepth: maxDepth$7 } = item$1 as runtime.Members;
              if (singleSetViewportWithCount(self, head, x$2, y$3, width$4, height$5, minDepth$6, maxDepth$7)) return;
            } catch (error) {
              noteThrown(error);
            }
          }
          dropRecord();
        }
      }
      flatSetViewportWithCount.call(this, viewports);
    },

    setScissorWithCount(this: vk.CommandBuffer, scissors: unknown): void {
      const calls = stream;
      single: {
        if (!Array.isArray(scissors) || scissors.length !== 1) break single;
        const self = this[STATE];
        const head = self.commands[1755];
        if (head !== 0 && calls.scope === 0) {
          calls.scope = self.scope;
          flat: {
            try {
              const item$1 = (scissors as unknown[])[0];
              if ((item$1 as object).constructor !== calls.plain) break flat;
              const { offset: offset$2, extent: extent$3 } = item$1 as runtime.Members;
              const given$6 = offset$2 === undefined ? EMPTY : offset$2;
              if ((given$6 as object).constructor !== calls.plain) break flat;
              const { x: x$4, y: y$5 } = given$6 as runtime.Members;
              const given$9 = extent$3 === undefined ? EMPTY : extent$3;
              if ((given$9 as object).constructor !== calls.plain) break flat;
              const { width: width$7, height: height$8 } = given$9 as runtime.Members;
              if (singleSetScissorWithCount(self, head, x$4, y$5, width$7, height$8)) return;
            } catch (error) {
              noteThrown(error);
            }
          }
          dropRecord();
        }
      }
      flatSetScissorWithCount.call(this, scissors);
    },

    bindIndexBuffer2(
      this: vk.CommandBuffer,
      buffer: unknown,
      offset: unknown,
      size: unknown,
      indexType: unknown,
    ): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[1759];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 12;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x20;
        flat: {
          try {
            if (buffer !== undefined && buffer !== null) {
              const state_1 = (buffer as vk.Handle)[STATE];
              if (state_1.key !== scope + 8) break flat;
              out[at + 4] = state_1.low;
              out[at + 5] = state_1.high;
            }
            if (typeof offset === 'number' && (offset & 0x7fffffff) === offset) out[at + 6] = offset;
            else putU64(at * 4 + 24, offset, '');
            if (typeof size === 'number' && (size & 0x7fffffff) === size) out[at + 8] = size;
            else putU64(at * 4 + 32, size, '');
            if (typeof indexType === 'string' && recentNames[7616 + (indexType.length & 31)] === indexType) out[at + 10] = recentLow[7616 + (indexType.length & 31)];
            else recentIndexType.putOne(at + 10, indexType);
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
      generalBindIndexBuffer2.call(this, buffer, offset, size, indexType);
    },

    bindVertexBuffers2(
      this: vk.CommandBuffer,
      firstBinding: unknown,
      buffers: unknown,
      offsets: unknown,
      sizes: unknown,
      strides: unknown,
    ): void {
      single: {
        if (!Array.isArray(buffers) || buffers.length !== 1) break single;
        if (!Array.isArray(offsets) || offsets.length !== 1) break single;
        const length$4 = Array.isArray(sizes) ? sizes.length : sizes !== undefined && sizes !== null ? -1 : 0;
        if (length$4 !== 0 && length$4 !== 1) break single;
        const length$6 = Array.isArray(strides) ? strides.length : strides !== undefined && strides !== null ? -1 : 0;
        if (length$6 !== 0 && length$6 !== 1) break single;
        const self = this[STATE];
        const head = self.commands[1763];
        if (head !== 0 && stream.scope === 0) {
          stream.scope = self.scope;
          flat: {
            try {
              const item$1 = (buffers as unknown[])[0];
              const state$2 = item$1 !== null ? (item$1 as vk.Handle)[STATE] : NO_HANDLE;
              if (state$2.key !== self.scope + 8 && state$2 !== NO_HANDLE) break flat;
              const item$3 = (offsets as unknown[])[0];
              const item$5 = length$4 === 0 ? 0 : (sizes as unknown[])[0];
              const item$7 = length$6 === 0 ? 0 : (strides as unknown[])[0];
              if (singleBindVertexBuffers2(self, head, firstBinding, state$2, item$3, length$4, item$5, length$6, item$7)) return;
            } catch (error) {
              noteThrown(error);
            }
          }
          dropRecord();
        }
      }
      flatBindVertexBuffers2.call(this, firstBinding, buffers, offsets, sizes, strides);
    },

    setDepthTestEnable(this: vk.CommandBuffer, depthTestEnable: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[1767];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 6;
        self.called |= 0x200000;
        flat: {
          if (typeof depthTestEnable === 'boolean') out[at + 4] = depthTestEnable ? 1 : 0;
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
      generalSetDepthTestEnable.call(this, depthTestEnable);
    },

    setDepthWriteEnable(this: vk.CommandBuffer, depthWriteEnable: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[1771];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 6;
        self.called |= 0x400000;
        flat: {
          if (typeof depthWriteEnable === 'boolean') out[at + 4] = depthWriteEnable ? 1 : 0;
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
      generalSetDepthWriteEnable.call(this, depthWriteEnable);
    },

    setDepthCompareOp(this: vk.CommandBuffer, depthCompareOp: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[1775];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 6;
        calls.top = RECORDS_END << 2;
        self.called |= 0x800000;
        flat: {
          try {
            if (typeof depthCompareOp === 'string' && recentNames[7232 + (depthCompareOp.length & 31)] === depthCompareOp) out[at + 4] = recentLow[7232 + (depthCompareOp.length & 31)];
            else recentCompareOp.putOne(at + 4, depthCompareOp);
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
      generalSetDepthCompareOp.call(this, depthCompareOp);
    },

    setDepthBoundsTestEnable(this: vk.CommandBuffer, depthBoundsTestEnable: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[1779];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 6;
        self.called |= 0x40;
        flat: {
          if (typeof depthBoundsTestEnable === 'boolean') out[at + 4] = depthBoundsTestEnable ? 1 : 0;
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
      generalSetDepthBoundsTestEnable.call(this, depthBoundsTestEnable);
    },

    setStencilTestEnable(this: vk.CommandBuffer, stencilTestEnable: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[1783];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 6;
        self.called |= 0x1000000;
        flat: {
          if (typeof stencilTestEnable === 'boolean') out[at + 4] = stencilTestEnable ? 1 : 0;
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
      generalSetStencilTestEnable.call(this, stencilTestEnable);
    },

    setStencilOp(
      this: vk.CommandBuffer,
      faceMask: unknown,
      failOp: unknown,
      passOp: unknown,
      depthFailOp: unknown,
      compareOp: unknown,
    ): void {
      const out = words, calls = stream, knownNames = recentNames;
      const knownLow = recentLow;
      const self = this[STATE];
      const head = self.commands[1787];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 14;
        calls.top = RECORDS_END << 2;
        self.called |= 0x2000000;
        flat: {
          try {
            if (typeof faceMask === 'string' && knownNames[2624 + (faceMask.length & 31)] === faceMask) out[at + 4] = knownLow[2624 + (faceMask.length & 31)];
            else recentStencilFaceFlagBits.putAny(at + 4, faceMask);
            if (typeof failOp === 'string' && knownNames[7872 + (failOp.length & 31)] === failOp) out[at + 6] = knownLow[7872 + (failOp.length & 31)];
            else recentStencilOp.putOne(at + 6, failOp);
            if (typeof passOp === 'string' && knownNames[7872 + (passOp.length & 31)] === passOp) out[at + 8] = knownLow[7872 + (passOp.length & 31)];
            else recentStencilOp.putOne(at + 8, passOp);
            if (typeof depthFailOp === 'string' && knownNames[7872 + (depthFailOp.length & 31)] === depthFailOp) out[at + 10] = knownLow[7872 + (depthFailOp.length & 31)];
            else recentStencilOp.putOne(at + 10, depthFailOp);
            if (typeof compareOp === 'string' && knownNames[7232 + (compareOp.length & 31)] === compareOp) out[at + 12] = knownLow[7232 + (compareOp.length & 31)];
            else recentCompareOp.putOne(at + 12, compareOp);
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
      generalSetStencilOp.call(this, faceMask, failOp, passOp, depthFailOp, compareOp);
    },

    setRasterizerDiscardEnable(this: vk.CommandBuffer, rasterizerDiscardEnable: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[1795];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 6;
        self.called |= 0x20000;
        flat: {
          if (typeof rasterizerDiscardEnable === 'boolean') out[at + 4] = rasterizerDiscardEnable ? 1 : 0;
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
      generalSetRasterizerDiscardEnable.call(this, rasterizerDiscardEnable);
    },

    setDepthBiasEnable(this: vk.CommandBuffer, depthBiasEnable: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[1799];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 6;
        self.called |= 0x80000;
        flat: {
          if (typeof depthBiasEnable === 'boolean') out[at + 4] = depthBiasEnable ? 1 : 0;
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
      generalSetDepthBiasEnable.call(this, depthBiasEnable);
    },

    setPrimitiveRestartEnable(this: vk.CommandBuffer, primitiveRestartEnable: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[1807];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 6;
        self.called |= 0x10000;
        flat: {
          if (typeof primitiveRestartEnable === 'boolean') out[at + 4] = primitiveRestartEnable ? 1 : 0;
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
      generalSetPrimitiveRestartEnable.call(this, primitiveRestartEnable);
    },

    copyBuffer2(this: vk.CommandBuffer, copyBufferInfo: unknown): void {
      const out = words, calls = stream, baseLow = originLow;
      const baseHigh = originHigh;
      const self = this[STATE];
      const head = self.commands[1951];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 6;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x1;
        flat: {
          try {
            if ((copyBufferInfo as object).constructor === calls.plain) {
              const at_1 = end;
              end += 12;
              if (end > RECORDS_END) break flat;
              out[at + 4] = baseLow + (at_1 << 2);
              out[at + 5] = baseHigh;
              const { next: next_5, srcBuffer: srcBuffer_2, dstBuffer: dstBuffer_3, regions: regions_4 } = copyBufferInfo as runtime.Members;
              if (next_5 !== undefined && next_5 !== null) break flat;
              out[at_1] = 1000337000;
              const state_6 = (srcBuffer_2 as vk.Handle)[STATE];
              if (state_6.key !== scope + 8) break flat;
              out[at_1 + 4] = state_6.low;
              out[at_1 + 5] = state_6.high;
              const state_7 = (dstBuffer_3 as vk.Handle)[STATE];
              if (state_7.key !== scope + 8) break flat;
              out[at_1 + 6] = state_7.low;
              out[at_1 + 7] = state_7.high;
              if (!Array.isArray(regions_4)) break flat;
              const length_8 = (regions_4 as unknown[]).length;
              if ((length_8 & 0xffff) !== length_8) break flat;
              if (length_8 > 0) {
                const at_9 = end;
                end += length_8 * 10;
                if (end > RECORDS_END) break flat;
                out[at_1 + 10] = baseLow + (at_9 << 2);
                out[at_1 + 11] = baseHigh;
                for (let index_10 = 0; index_10 < length_8; index_10++) {
                  const item_11: unknown = (regions_4 as unknown[])[index_10];
                  const at_12 = at_9 + index_10 * 10;
                  if ((item_11 as object).constructor === calls.plain) {
                    const { next: next_16, srcOffset: srcOffset_13, dstOffset: dstOffset_14, size: size_15 } = item_11 as runtime.Members;
                    if (next_16 !== undefined && next_16 !== null) break flat;
                    out[at_12] = 1000337006;
                    if (typeof srcOffset_13 === 'number' && (srcOffset_13 & 0x7fffffff) === srcOffset_13) out[at_12 + 4] = srcOffset_13;
                    else if (srcOffset_13 !== undefined) putU64(at_12 * 4 + 16, srcOffset_13, '');
                    if (typeof dstOffset_14 === 'number' && (dstOffset_14 & 0x7fffffff) === dstOffset_14) out[at_12 + 6] = dstOffset_14;
                    else if (dstOffset_14 !== undefined) putU64(at_12 * 4 + 24, dstOffset_14, '');
                    if (typeof size_15 === 'number' && (size_15 & 0x7fffffff) === size_15) out[at_12 + 8] = size_15;
                    else if (size_15 !== undefined) putU64(at_12 * 4 + 32, size_15, '');
                  } else if (index_10 === 0 && pointToRow(at_1 + 10, item_11, (item_11 as runtime.MaybePrepared)?.[ENCODED], 'BufferCopy2', regions_4, length_8)) break;
                  else if (!copyPrepared(at_12, item_11, (item_11 as runtime.MaybePrepared)?.[ENCODED], 'BufferCopy2')) break flat;
                }
              }
              out[at_1 + 8] = length_8;
            } else if (!pointToPrepared(at + 4, copyBufferInfo, (copyBufferInfo as runtime.MaybePrepared)?.[ENCODED], 'CopyBufferInfo2')) break flat;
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
      generalCopyBuffer2.call(this, copyBufferInfo);
    },

    copyImage2(this: vk.CommandBuffer, copyImageInfo: unknown): void {
      const out = words, calls = stream, knownNames = recentNames;
      const knownLow = recentLow, baseLow = originLow, baseHigh = originHigh;
      const self = this[STATE];
      const head = self.commands[1955];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 6;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x1;
        flat: {
          try {
            if ((copyImageInfo as object).constructor === calls.plain) {
              const at_1 = end;
              end += 14;
              if (end > RECORDS_END) break flat;
              out[at + 4] = baseLow + (at_1 << 2);
              out[at + 5] = baseHigh;
              const {
                next: next_7, srcImage: srcImage_2, srcImageLayout: srcImageLayout_3, dstImage: dstImage_4,
                dstImageLayout: dstImageLayout_5, regions: regions_6,
              } = copyImageInfo as runtime.Members;
              if (next_7 !== undefined && next_7 !== null) break flat;
              out[at_1] = 1000337001;
              const state_8 = (srcImage_2 as vk.Handle)[STATE];
              if (state_8.key !== scope + 10) break flat;
              out[at_1 + 4] = state_8.low;
              out[at_1 + 5] = state_8.high;
              if (typeof srcImageLayout_3 === 'string' && knownNames[7424 + (srcImageLayout_3.length & 31)] === srcImageLayout_3) out[at_1 + 6] = knownLow[7424 + (srcImageLayout_3.length & 31)];
              else if (srcImageLayout_3 !== undefined) recentImageLayout.putOne(at_1 + 6, srcImageLayout_3);
              const state_9 = (dstImage_4 as vk.Handle)[STATE];
              if (state_9.key !== scope + 10) break flat;
              out[at_1 + 8] = state_9.low;
              out[at_1 + 9] = state_9.high;
              if (typeof dstImageLayout_5 === 'string' && knownNames[7424 + (dstImageLayout_5.length & 31)] === dstImageLayout_5) out[at_1 + 10] = knownLow[7424 + (dstImageLayout_5.length & 31)];
              else if (dstImageLayout_5 !== undefined) recentImageLayout.putOne(at_1 + 10, dstImageLayout_5);
              if (!Array.isArray(regions_6)) break flat;
              const length_10 = (regions_6 as unknown[]).length;
              if ((length_10 & 0xffff) !== length_10) break flat;
              if (length_10 > 0) {
                const at_11 = end;
                end += length_10 * 22;
                if (end > RECORDS_END) break flat;
                out[at_1 + 12] = baseLow + (at_11 << 2);
                out[at_1 + 13] = baseHigh;
                for (let index_12 = 0; index_12 < length_10; index_12++) {
                  const item_13: unknown = (regions_6 as unknown[])[index_12];
                  const at_14 = at_11 + index_12 * 22;
                  if ((item_13 as object).constructor === calls.plain) {
                    const {
                      next: next_20, srcSubresource: srcSubresource_15, srcOffset: srcOffset_16,
                      dstSubresource: dstSubresource_17, dstOffset: dstOffset_18, extent: extent_19,
                    } = item_13 as runtime.Members;
                    if (next_20 !== undefined && next_20 !== null) break flat;
                    out[at_14] = 1000337007;
                    if (srcSubresource_15 !== undefined) {
                      if ((srcSubresource_15 as object).constructor === calls.plain) {
                        const {
                          aspectMask: aspectMask_21, mipLevel: mipLevel_22, baseArrayLayer: baseArrayLayer_23,
                          layerCount: layerCount_24,
                        } = srcSubresource_15 as runtime.Members;
                        if (typeof aspectMask_21 === 'string' && knownNames[2400 + (aspectMask_21.length & 31)] === aspectMask_21) out[at_14 + 4] = knownLow[2400 + (aspectMask_21.length & 31)];
                        else if (aspectMask_21 !== undefined) recentImageAspectFlagBits.putAny(at_14 + 4, aspectMask_21);
                        if (typeof mipLevel_22 === 'number' && mipLevel_22 >>> 0 === mipLevel_22) out[at_14 + 5] = mipLevel_22;
                        else if (mipLevel_22 !== undefined) break flat;
                        if (typeof baseArrayLayer_23 === 'number' && baseArrayLayer_23 >>> 0 === baseArrayLayer_23) out[at_14 + 6] = baseArrayLayer_23;
                        else if (baseArrayLayer_23 !== undefined) break flat;
                        if (typeof layerCount_24 === 'number' && layerCount_24 >>> 0 === layerCount_24) out[at_14 + 7] = layerCount_24;
                        else if (layerCount_24 !== undefined) break flat;
                      } else if (!copyPrepared(at_14 + 4, srcSubresource_15, (srcSubresource_15 as runtime.MaybePrepared)?.[ENCODED], 'ImageSubresourceLayers')) break flat;
                    }
                    if (srcOffset_16 !== undefined) {
                      if ((srcOffset_16 as object).constructor === calls.plain) {
                        const { x: x_25, y: y_26, z: z_27 } = srcOffset_16 as runtime.Members;
                        if (typeof x_25 === 'number' && (x_25 | 0) === x_25) out[at_14 + 8] = x_25;
                        else if (x_25 !== undefined) break flat;
                        if (typeof y_26 === 'number' && (y_26 | 0) === y_26) out[at_14 + 9] = y_26;
                        else if (y_26 !== undefined) break flat;
                        if (typeof z_27 === 'number' && (z_27 | 0) === z_27) out[at_14 + 10] = z_27;
                        else if (z_27 !== undefined) break flat;
                      } else if (!copyPrepared(at_14 + 8, srcOffset_16, (srcOffset_16 as runtime.MaybePrepared)?.[ENCODED], 'Offset3D')) break flat;
                    }
                    if (dstSubresource_17 !== undefined) {
                      if ((dstSubresource_17 as object).constructor === calls.plain) {
                        const {
                          aspectMask: aspectMask_28, mipLevel: mipLevel_29, baseArrayLayer: baseArrayLayer_30,
                          layerCount: layerCount_31,
                        } = dstSubresource_17 as runtime.Members;
                        if (typeof aspectMask_28 === 'string' && knownNames[2400 + (aspectMask_28.length & 31)] === aspectMask_28) out[at_14 + 11] = knownLow[2400 + (aspectMask_28.length & 31)];
                        else if (aspectMask_28 !== undefined) recentImageAspectFlagBits.putAny(at_14 + 11, aspectMask_28);
                        if (typeof mipLevel_29 === 'number' && mipLevel_29 >>> 0 === mipLevel_29) out[at_14 + 12] = mipLevel_29;
                        else if (mipLevel_29 !== undefined) break flat;
                        if (typeof baseArrayLayer_30 === 'number' && baseArrayLayer_30 >>> 0 === baseArrayLayer_30) out[at_14 + 13] = baseArrayLayer_30;
                        else if (baseArrayLayer_30 !== undefined) break flat;
                        if (typeof layerCount_31 === 'number' && layerCount_31 >>> 0 === layerCount_31) out[at_14 + 14] = layerCount_31;
                        else if (layerCount_31 !== undefined) break flat;
                      } else if (!copyPrepared(at_14 + 11, dstSubresource_17, (dstSubresource_17 as runtime.MaybePrepared)?.[ENCODED], 'ImageSubresourceLayers')) break flat;
                    }
                    if (dstOffset_18 !== undefined) {
                      if ((dstOffset_18 as object).constructor === calls.plain) {
                        const { x: x_32, y: y_33, z: z_34 } = dstOffset_18 as runtime.Members;
                        if (typeof x_32 === 'number' && (x_32 | 0) === x_32) out[at_14 + 15] = x_32;
                        else if (x_32 !== undefined) break flat;
                        if (typeof y_33 === 'number' && (y_33 | 0) === y_33) out[at_14 + 16] = y_33;
                        else if (y_33 !== undefined) break flat;
                        if (typeof z_34 === 'number' && (z_34 | 0) === z_34) out[at_14 + 17] = z_34;
                        else if (z_34 !== undefined) break flat;
                      } else if (!copyPrepared(at_14 + 15, dstOffset_18, (dstOffset_18 as runtime.MaybePrepared)?.[ENCODED], 'Offset3D')) break flat;
                    }
                    if (extent_19 !== undefined) {
                      if ((extent_19 as object).constructor === calls.plain) {
                        const { width: width_35, height: height_36, depth: depth_37 } = extent_19 as runtime.Members;
                        if (typeof width_35 === 'number' && width_35 >>> 0 === width_35) out[at_14 + 18] = width_35;
                        else if (width_35 !== undefined) break flat;
                        if (typeof height_36 === 'number' && height_36 >>> 0 === height_36) out[at_14 + 19] = height_36;
                        else if (height_36 !== undefined) break flat;
                        if (typeof depth_37 === 'number' && depth_37 >>> 0 === depth_37) out[at_14 + 20] = depth_37;
                        else if (depth_37 !== undefined) break flat;
                      } else if (!copyPrepared(at_14 + 18, extent_19, (extent_19 as runtime.MaybePrepared)?.[ENCODED], 'Extent3D')) break flat;
                    }
                  } else if (index_12 === 0 && pointToRow(at_1 + 12, item_13, (item_13 as runtime.MaybePrepared)?.[ENCODED], 'ImageCopy2', regions_6, length_10)) break;
                  else if (!copyPrepared(at_14, item_13, (item_13 as runtime.MaybePrepared)?.[ENCODED], 'ImageCopy2')) break flat;
                }
              }
              out[at_1 + 11] = length_10;
            } else if (!pointToPrepared(at + 4, copyImageInfo, (copyImageInfo as runtime.MaybePrepared)?.[ENCODED], 'CopyImageInfo2')) break flat;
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
      generalCopyImage2.call(this, copyImageInfo);
    },

    blitImage2(this: vk.CommandBuffer, blitImageInfo: unknown): void {
      const out = words, calls = stream, knownNames = recentNames;
      const knownLow = recentLow, baseLow = originLow, baseHigh = originHigh;
      const self = this[STATE];
      const head = self.commands[1959];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 6;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x1;
        flat: {
          try {
            if ((blitImageInfo as object).constructor === calls.plain) {
              const at_1 = end;
              end += 16;
              if (end > RECORDS_END) break flat;
              out[at + 4] = baseLow + (at_1 << 2);
              out[at + 5] = baseHigh;
              const {
                next: next_8, srcImage: srcImage_2, srcImageLayout: srcImageLayout_3, dstImage: dstImage_4,
                dstImageLayout: dstImageLayout_5, regions: regions_6, filter: filter_7,
              } = blitImageInfo as runtime.Members;
              if (next_8 !== undefined && next_8 !== null) break flat;
              out[at_1] = 1000337004;
              const state_9 = (srcImage_2 as vk.Handle)[STATE];
              if (state_9.key !== scope + 10) break flat;
              out[at_1 + 4] = state_9.low;
              out[at_1 + 5] = state_9.high;
              if (typeof srcImageLayout_3 === 'string' && knownNames[7424 + (srcImageLayout_3.length & 31)] === srcImageLayout_3) out[at_1 + 6] = knownLow[7424 + (srcImageLayout_3.length & 31)];
              else if (srcImageLayout_3 !== undefined) recentImageLayout.putOne(at_1 + 6, srcImageLayout_3);
              const state_10 = (dstImage_4 as vk.Handle)[STATE];
              if (state_10.key !== scope + 10) break flat;
              out[at_1 + 8] = state_10.low;
              out[at_1 + 9] = state_10.high;
              if (typeof dstImageLayout_5 === 'string' && knownNames[7424 + (dstImageLayout_5.length & 31)] === dstImageLayout_5) out[at_1 + 10] = knownLow[7424 + (dstImageLayout_5.length & 31)];
              else if (dstImageLayout_5 !== undefined) recentImageLayout.putOne(at_1 + 10, dstImageLayout_5);
              if (typeof filter_7 === 'string' && knownNames[8000 + (filter_7.length & 31)] === filter_7) out[at_1 + 14] = knownLow[8000 + (filter_7.length & 31)];
              else if (filter_7 !== undefined) recentFilter.putOne(at_1 + 14, filter_7);
              if (!Array.isArray(regions_6)) break flat;
              const length_11 = (regions_6 as unknown[]).length;
              if ((length_11 & 0xffff) !== length_11) break flat;
              if (length_11 > 0) {
                const at_12 = end;
                end += length_11 * 24;
                if (end > RECORDS_END) break flat;
                out[at_1 + 12] = baseLow + (at_12 << 2);
                out[at_1 + 13] = baseHigh;
                for (let index_13 = 0; index_13 < length_11; index_13++) {
                  const item_14: unknown = (regions_6 as unknown[])[index_13];
                  const at_15 = at_12 + index_13 * 24;
                  if ((item_14 as object).constructor === calls.plain) {
                    const {
                      next: next_20, srcSubresource: srcSubresource_16, srcOffsets: srcOffsets_17,
                      dstSubresource: dstSubresource_18, dstOffsets: dstOffsets_19,
                    } = item_14 as runtime.Members;
                    if (next_20 !== undefined && next_20 !== null) break flat;
                    out[at_15] = 1000337008;
                    if (srcSubresource_16 !== undefined) {
                      if ((srcSubresource_16 as object).constructor === calls.plain) {
                        const {
                          aspectMask: aspectMask_21, mipLevel: mipLevel_22, baseArrayLayer: baseArrayLayer_23,
                          layerCount: layerCount_24,
                        } = srcSubresource_16 as runtime.Members;
                        if (typeof aspectMask_21 === 'string' && knownNames[2400 + (aspectMask_21.length & 31)] === aspectMask_21) out[at_15 + 4] = knownLow[2400 + (aspectMask_21.length & 31)];
                        else if (aspectMask_21 !== undefined) recentImageAspectFlagBits.putAny(at_15 + 4, aspectMask_21);
                        if (typeof mipLevel_22 === 'number' && mipLevel_22 >>> 0 === mipLevel_22) out[at_15 + 5] = mipLevel_22;
                        else if (mipLevel_22 !== undefined) break flat;
                        if (typeof baseArrayLayer_23 === 'number' && baseArrayLayer_23 >>> 0 === baseArrayLayer_23) out[at_15 + 6] = baseArrayLayer_23;
                        else if (baseArrayLayer_23 !== undefined) break flat;
                        if (typeof layerCount_24 === 'number' && layerCount_24 >>> 0 === layerCount_24) out[at_15 + 7] = layerCount_24;
                        else if (layerCount_24 !== undefined) break flat;
                      } else if (!copyPrepared(at_15 + 4, srcSubresource_16, (srcSubresource_16 as runtime.MaybePrepared)?.[ENCODED], 'ImageSubresourceLayers')) break flat;
                    }
                    if (srcOffsets_17 !== undefined) {
                      if (!Array.isArray(srcOffsets_17)) break flat;
                      if ((srcOffsets_17 as unknown[]).length !== 2) break flat;
                      const item_25 = (srcOffsets_17 as unknown[])[0];
                      if ((item_25 as object).constructor === calls.plain) {
                        const { x: x_26, y: y_27, z: z_28 } = item_25 as runtime.Members;
                        if (typeof x_26 === 'number' && (x_26 | 0) === x_26) out[at_15 + 8] = x_26;
                        else if (x_26 !== undefined) break flat;
                        if (typeof y_27 === 'number' && (y_27 | 0) === y_27) out[at_15 + 9] = y_27;
                        else if (y_27 !== undefined) break flat;
                        if (typeof z_28 === 'number' && (z_28 | 0) === z_28) out[at_15 + 10] = z_28;
                        else if (z_28 !== undefined) break flat;
                      } else if (!copyPrepared(at_15 + 8, item_25, (item_25 as runtime.MaybePrepared)?.[ENCODED], 'Offset3D')) break flat;
                      const item_29 = (srcOffsets_17 as unknown[])[1];
                      if ((item_29 as object).constructor === calls.plain) {
                        const { x: x_30, y: y_31, z: z_32 } = item_29 as runtime.Members;
                        if (typeof x_30 === 'number' && (x_30 | 0) === x_30) out[at_15 + 11] = x_30;
                        else if (x_30 !== undefined) break flat;
                        if (typeof y_31 === 'number' && (y_31 | 0) === y_31) out[at_15 + 12] = y_31;
                        else if (y_31 !== undefined) break flat;
                        if (typeof z_32 === 'number' && (z_32 | 0) === z_32) out[at_15 + 13] = z_32;
                        else if (z_32 !== undefined) break flat;
                      } else if (!copyPrepared(at_15 + 11, item_29, (item_29 as runtime.MaybePrepared)?.[ENCODED], 'Offset3D')) break flat;
                    }
                    if (dstSubresource_18 !== undefined) {
                      if ((dstSubresource_18 as object).constructor === calls.plain) {
                        const {
                          aspectMask: aspectMask_33, mipLevel: mipLevel_34, baseArrayLayer: baseArrayLayer_35,
                          layerCount: layerCount_36,
                        } = dstSubresource_18 as runtime.Members;
                        if (typeof aspectMask_33 === 'string' && knownNames[2400 + (aspectMask_33.length & 31)] === aspectMask_33) out[at_15 + 14] = knownLow[2400 + (aspectMask_33.length & 31)];
                        else if (aspectMask_33 !== undefined) recentImageAspectFlagBits.putAny(at_15 + 14, aspectMask_33);
                        if (typeof mipLevel_34 === 'number' && mipLevel_34 >>> 0 === mipLevel_34) out[at_15 + 15] = mipLevel_34;
                        else if (mipLevel_34 !== undefined) break flat;
                        if (typeof baseArrayLayer_35 === 'number' && baseArrayLayer_35 >>> 0 === baseArrayLayer_35) out[at_15 + 16] = baseArrayLayer_35;
                        else if (baseArrayLayer_35 !== undefined) break flat;
                        if (typeof layerCount_36 === 'number' && layerCount_36 >>> 0 === layerCount_36) out[at_15 + 17] = layerCount_36;
                        else if (layerCount_36 !== undefined) break flat;
                      } else if (!copyPrepared(at_15 + 14, dstSubresource_18, (dstSubresource_18 as runtime.MaybePrepared)?.[ENCODED], 'ImageSubresourceLayers')) break flat;
                    }
                    if (dstOffsets_19 !== undefined) {
                      if (!Array.isArray(dstOffsets_19)) break flat;
                      if ((dstOffsets_19 as unknown[]).length !== 2) break flat;
                      const item_37 = (dstOffsets_19 as unknown[])[0];
                      if ((item_37 as object).constructor === calls.plain) {
                        const { x: x_38, y: y_39, z: z_40 } = item_37 as runtime.Members;
                        if (typeof x_38 === 'number' && (x_38 | 0) === x_38) out[at_15 + 18] = x_38;
                        else if (x_38 !== undefined) break flat;
                        if (typeof y_39 === 'number' && (y_39 | 0) === y_39) out[at_15 + 19] = y_39;
                        else if (y_39 !== undefined) break flat;
                        if (typeof z_40 === 'number' && (z_40 | 0) === z_40) out[at_15 + 20] = z_40;
                        else if (z_40 !== undefined) break flat;
                      } else if (!copyPrepared(at_15 + 18, item_37, (item_37 as runtime.MaybePrepared)?.[ENCODED], 'Offset3D')) break flat;
                      const item_41 = (dstOffsets_19 as unknown[])[1];
                      if ((item_41 as object).constructor === calls.plain) {
                        const { x: x_42, y: y_43, z: z_44 } = item_41 as runtime.Members;
                        if (typeof x_42 === 'number' && (x_42 | 0) === x_42) out[at_15 + 21] = x_42;
                        else if (x_42 !== undefined) break flat;
                        if (typeof y_43 === 'number' && (y_43 | 0) === y_43) out[at_15 + 22] = y_43;
                        else if (y_43 !== undefined) break flat;
                        if (typeof z_44 === 'number' && (z_44 | 0) === z_44) out[at_15 + 23] = z_44;
                        else if (z_44 !== undefined) break flat;
                      } else if (!copyPrepared(at_15 + 21, item_41, (item_41 as runtime.MaybePrepared)?.[ENCODED], 'Offset3D')) break flat;
                    }
                  } else if (index_13 === 0 && pointToRow(at_1 + 12, item_14, (item_14 as runtime.MaybePrepared)?.[ENCODED], 'ImageBlit2', regions_6, length_11)) break;
                  else if (!copyPrepared(at_15, item_14, (item_14 as runtime.MaybePrepared)?.[ENCODED], 'ImageBlit2')) break flat;
                }
              }
              out[at_1 + 11] = length_11;
            } else if (!pointToPrepared(at + 4, blitImageInfo, (blitImageInfo as runtime.MaybePrepared)?.[ENCODED], 'BlitImageInfo2')) break flat;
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
      generalBlitImage2.call(this, blitImageInfo);
    },

    copyBufferToImage2(this: vk.CommandBuffer, copyBufferToImageInfo: unknown): void {
      const out = words, calls = stream, knownNames = recentNames;
      const knownLow = recentLow, baseLow = originLow, baseHigh = originHigh;
      const self = this[STATE];
      const head = self.commands[1963];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 6;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x1;
        flat: {
          try {
            if ((copyBufferToImageInfo as object).constructor === calls.plain) {
              const at_1 = end;
              end += 12;
              if (end > RECORDS_END) break flat;
              out[at + 4] = baseLow + (at_1 << 2);
              out[at + 5] = baseHigh;
              const {
                next: next_6, srcBuffer: srcBuffer_2, dstImage: dstImage_3,
                dstImageLayout: dstImageLayout_4, regions: regions_5,
              } = copyBufferToImageInfo as runtime.Members;
              if (next_6 !== undefined && next_6 !== null) break flat;
              out[at_1] = 1000337002;
              const state_7 = (srcBuffer_2 as vk.Handle)[STATE];
              if (state_7.key !== scope + 8) break flat;
              out[at_1 + 4] = state_7.low;
              out[at_1 + 5] = state_7.high;
              const state_8 = (dstImage_3 as vk.Handle)[STATE];
              if (state_8.key !== scope + 10) break flat;
              out[at_1 + 6] = state_8.low;
              out[at_1 + 7] = state_8.high;
              if (typeof dstImageLayout_4 === 'string' && knownNames[7424 + (dstImageLayout_4.length & 31)] === dstImageLayout_4) out[at_1 + 8] = knownLow[7424 + (dstImageLayout_4.length & 31)];
              else if (dstImageLayout_4 !== undefined) recentImageLayout.putOne(at_1 + 8, dstImageLayout_4);
              if (!Array.isArray(regions_5)) break flat;
              const length_9 = (regions_5 as unknown[]).length;
              if ((length_9 & 0xffff) !== length_9) break flat;
              if (length_9 > 0) {
                const at_10 = end;
                end += length_9 * 18;
                if (end > RECORDS_END) break flat;
                out[at_1 + 10] = baseLow + (at_10 << 2);
                out[at_1 + 11] = baseHigh;
                for (let index_11 = 0; index_11 < length_9; index_11++) {
                  const item_12: unknown = (regions_5 as unknown[])[index_11];
                  const at_13 = at_10 + index_11 * 18;
                  if ((item_12 as object).constructor === calls.plain) {
                    const {
                      next: next_20, bufferOffset: bufferOffset_14, bufferRowLength: bufferRowLength_15,
                      bufferImageHeight: bufferImageHeight_16, imageSubresource: imageSubresource_17,
                      imageOffset: imageOffset_18, imageExtent: imageExtent_19,
                    } = item_12 as runtime.Members;
                    if (next_20 !== undefined && next_20 !== null) break flat;
                    out[at_13] = 1000337009;
                    if (typeof bufferOffset_14 === 'number' && (bufferOffset_14 & 0x7fffffff) === bufferOffset_14) out[at_13 + 4] = bufferOffset_14;
                    else if (bufferOffset_14 !== undefined) putU64(at_13 * 4 + 16, bufferOffset_14, '');
                    if (typeof bufferRowLength_15 === 'number' && bufferRowLength_15 >>> 0 === bufferRowLength_15) out[at_13 + 6] = bufferRowLength_15;
                    else if (bufferRowLength_15 !== undefined) break flat;
                    if (typeof bufferImageHeight_16 === 'number' && bufferImageHeight_16 >>> 0 === bufferImageHeight_16) out[at_13 + 7] = bufferImageHeight_16;
                    else if (bufferImageHeight_16 !== undefined) break flat;
                    if (imageSubresource_17 !== undefined) {
                      if ((imageSubresource_17 as object).constructor === calls.plain) {
                        const {
                          aspectMask: aspectMask_21, mipLevel: mipLevel_22, baseArrayLayer: baseArrayLayer_23,
                          layerCount: layerCount_24,
                        } = imageSubresource_17 as runtime.Members;
                        if (typeof aspectMask_21 === 'string' && knownNames[2400 + (aspectMask_21.length & 31)] === aspectMask_21) out[at_13 + 8] = knownLow[2400 + (aspectMask_21.length & 31)];
                        else if (aspectMask_21 !== undefined) recentImageAspectFlagBits.putAny(at_13 + 8, aspectMask_21);
                        if (typeof mipLevel_22 === 'number' && mipLevel_22 >>> 0 === mipLevel_22) out[at_13 + 9] = mipLevel_22;
                        else if (mipLevel_22 !== undefined) break flat;
                        if (typeof baseArrayLayer_23 === 'number' && baseArrayLayer_23 >>> 0 === baseArrayLayer_23) out[at_13 + 10] = baseArrayLayer_23;
                        else if (baseArrayLayer_23 !== undefined) break flat;
                        if (typeof layerCount_24 === 'number' && layerCount_24 >>> 0 === layerCount_24) out[at_13 + 11] = layerCount_24;
                        else if (layerCount_24 !== undefined) break flat;
                      } else if (!copyPrepared(at_13 + 8, imageSubresource_17, (imageSubresource_17 as runtime.MaybePrepared)?.[ENCODED], 'ImageSubresourceLayers')) break flat;
                    }
                    if (imageOffset_18 !== undefined) {
                      if ((imageOffset_18 as object).constructor === calls.plain) {
                        const { x: x_25, y: y_26, z: z_27 } = imageOffset_18 as runtime.Members;
                        if (typeof x_25 === 'number' && (x_25 | 0) === x_25) out[at_13 + 12] = x_25;
                        else if (x_25 !== undefined) break flat;
                        if (typeof y_26 === 'number' && (y_26 | 0) === y_26) out[at_13 + 13] = y_26;
                        else if (y_26 !== undefined) break flat;
                        if (typeof z_27 === 'number' && (z_27 | 0) === z_27) out[at_13 + 14] = z_27;
                        else if (z_27 !== undefined) break flat;
                      } else if (!copyPrepared(at_13 + 12, imageOffset_18, (imageOffset_18 as runtime.MaybePrepared)?.[ENCODED], 'Offset3D')) break flat;
                    }
                    if (imageExtent_19 !== undefined) {
                      if ((imageExtent_19 as object).constructor === calls.plain) {
                        const { width: width_28, height: height_29, depth: depth_30 } = imageExtent_19 as runtime.Members;
                        if (typeof width_28 === 'number' && width_28 >>> 0 === width_28) out[at_13 + 15] = width_28;
                        else if (width_28 !== undefined) break flat;
                        if (typeof height_29 === 'number' && height_29 >>> 0 === height_29) out[at_13 + 16] = height_29;
                        else if (height_29 !== undefined) break flat;
                        if (typeof depth_30 === 'number' && depth_30 >>> 0 === depth_30) out[at_13 + 17] = depth_30;
                        else if (depth_30 !== undefined) break flat;
                      } else if (!copyPrepared(at_13 + 15, imageExtent_19, (imageExtent_19 as runtime.MaybePrepared)?.[ENCODED], 'Extent3D')) break flat;
                    }
                  } else if (index_11 === 0 && pointToRow(at_1 + 10, item_12, (item_12 as runtime.MaybePrepared)?.[ENCODED], 'BufferImageCopy2', regions_5, length_9)) break;
                  else if (!copyPrepared(at_13, item_12, (item_12 as runtime.MaybePrepared)?.[ENCODED], 'BufferImageCopy2')) break flat;
                }
              }
              out[at_1 + 9] = length_9;
            } else if (!pointToPrepared(at + 4, copyBufferToImageInfo, (copyBufferToImageInfo as runtime.MaybePrepared)?.[ENCODED], 'CopyBufferToImageInfo2')) break flat;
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
      generalCopyBufferToImage2.call(this, copyBufferToImageInfo);
    },

    copyImageToBuffer2(this: vk.CommandBuffer, copyImageToBufferInfo: unknown): void {
      const out = words, calls = stream, knownNames = recentNames;
      const knownLow = recentLow, baseLow = originLow, baseHigh = originHigh;
      const self = this[STATE];
      const head = self.commands[1967];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 6;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x1;
        flat: {
          try {
            if ((copyImageToBufferInfo as object).constructor === calls.plain) {
              const at_1 = end;
              end += 14;
              if (end > RECORDS_END) break flat;
              out[at + 4] = baseLow + (at_1 << 2);
              out[at + 5] = baseHigh;
              const {
                next: next_6, srcImage: srcImage_2, srcImageLayout: srcImageLayout_3,
                dstBuffer: dstBuffer_4, regions: regions_5,
              } = copyImageToBufferInfo as runtime.Members;
              if (next_6 !== undefined && next_6 !== null) break flat;
              out[at_1] = 1000337003;
              const state_7 = (srcImage_2 as vk.Handle)[STATE];
              if (state_7.key !== scope + 10) break flat;
              out[at_1 + 4] = state_7.low;
              out[at_1 + 5] = state_7.high;
              if (typeof srcImageLayout_3 === 'string' && knownNames[7424 + (srcImageLayout_3.length & 31)] === srcImageLayout_3) out[at_1 + 6] = knownLow[7424 + (srcImageLayout_3.length & 31)];
              else if (srcImageLayout_3 !== undefined) recentImageLayout.putOne(at_1 + 6, srcImageLayout_3);
              const state_8 = (dstBuffer_4 as vk.Handle)[STATE];
              if (state_8.key !== scope + 8) break flat;
              out[at_1 + 8] = state_8.low;
              out[at_1 + 9] = state_8.high;
              if (!Array.isArray(regions_5)) break flat;
              const length_9 = (regions_5 as unknown[]).length;
              if ((length_9 & 0xffff) !== length_9) break flat;
              if (length_9 > 0) {
                const at_10 = end;
                end += length_9 * 18;
                if (end > RECORDS_END) break flat;
                out[at_1 + 12] = baseLow + (at_10 << 2);
                out[at_1 + 13] = baseHigh;
                for (let index_11 = 0; index_11 < length_9; index_11++) {
                  const item_12: unknown = (regions_5 as unknown[])[index_11];
                  const at_13 = at_10 + index_11 * 18;
                  if ((item_12 as object).constructor === calls.plain) {
                    const {
                      next: next_20, bufferOffset: bufferOffset_14, bufferRowLength: bufferRowLength_15,
                      bufferImageHeight: bufferImageHeight_16, imageSubresource: imageSubresource_17,
                      imageOffset: imageOffset_18, imageExtent: imageExtent_19,
                    } = item_12 as runtime.Members;
                    if (next_20 !== undefined && next_20 !== null) break flat;
                    out[at_13] = 1000337009;
                    if (typeof bufferOffset_14 === 'number' && (bufferOffset_14 & 0x7fffffff) === bufferOffset_14) out[at_13 + 4] = bufferOffset_14;
                    else if (bufferOffset_14 !== undefined) putU64(at_13 * 4 + 16, bufferOffset_14, '');
                    if (typeof bufferRowLength_15 === 'number' && bufferRowLength_15 >>> 0 === bufferRowLength_15) out[at_13 + 6] = bufferRowLength_15;
                    else if (bufferRowLength_15 !== undefined) break flat;
                    if (typeof bufferImageHeight_16 === 'number' && bufferImageHeight_16 >>> 0 === bufferImageHeight_16) out[at_13 + 7] = bufferImageHeight_16;
                    else if (bufferImageHeight_16 !== undefined) break flat;
                    if (imageSubresource_17 !== undefined) {
                      if ((imageSubresource_17 as object).constructor === calls.plain) {
                        const {
                          aspectMask: aspectMask_21, mipLevel: mipLevel_22, baseArrayLayer: baseArrayLayer_23,
                          layerCount: layerCount_24,
                        } = imageSubresource_17 as runtime.Members;
                        if (typeof aspectMask_21 === 'string' && knownNames[2400 + (aspectMask_21.length & 31)] === aspectMask_21) out[at_13 + 8] = knownLow[2400 + (aspectMask_21.length & 31)];
                        else if (aspectMask_21 !== undefined) recentImageAspectFlagBits.putAny(at_13 + 8, aspectMask_21);
                        if (typeof mipLevel_22 === 'number' && mipLevel_22 >>> 0 === mipLevel_22) out[at_13 + 9] = mipLevel_22;
                        else if (mipLevel_22 !== undefined) break flat;
                        if (typeof baseArrayLayer_23 === 'number' && baseArrayLayer_23 >>> 0 === baseArrayLayer_23) out[at_13 + 10] = baseArrayLayer_23;
                        else if (baseArrayLayer_23 !== undefined) break flat;
                        if (typeof layerCount_24 === 'number' && layerCount_24 >>> 0 === layerCount_24) out[at_13 + 11] = layerCount_24;
                        else if (layerCount_24 !== undefined) break flat;
                      } else if (!copyPrepared(at_13 + 8, imageSubresource_17, (imageSubresource_17 as runtime.MaybePrepared)?.[ENCODED], 'ImageSubresourceLayers')) break flat;
                    }
                    if (imageOffset_18 !== undefined) {
                      if ((imageOffset_18 as object).constructor === calls.plain) {
                        const { x: x_25, y: y_26, z: z_27 } = imageOffset_18 as runtime.Members;
                        if (typeof x_25 === 'number' && (x_25 | 0) === x_25) out[at_13 + 12] = x_25;
                        else if (x_25 !== undefined) break flat;
                        if (typeof y_26 === 'number' && (y_26 | 0) === y_26) out[at_13 + 13] = y_26;
                        else if (y_26 !== undefined) break flat;
                        if (typeof z_27 === 'number' && (z_27 | 0) === z_27) out[at_13 + 14] = z_27;
                        else if (z_27 !== undefined) break flat;
                      } else if (!copyPrepared(at_13 + 12, imageOffset_18, (imageOffset_18 as runtime.MaybePrepared)?.[ENCODED], 'Offset3D')) break flat;
                    }
                    if (imageExtent_19 !== undefined) {
                      if ((imageExtent_19 as object).constructor === calls.plain) {
                        const { width: width_28, height: height_29, depth: depth_30 } = imageExtent_19 as runtime.Members;
                        if (typeof width_28 === 'number' && width_28 >>> 0 === width_28) out[at_13 + 15] = width_28;
                        else if (width_28 !== undefined) break flat;
                        if (typeof height_29 === 'number' && height_29 >>> 0 === height_29) out[at_13 + 16] = height_29;
                        else if (height_29 !== undefined) break flat;
                        if (typeof depth_30 === 'number' && depth_30 >>> 0 === depth_30) out[at_13 + 17] = depth_30;
                        else if (depth_30 !== undefined) break flat;
                      } else if (!copyPrepared(at_13 + 15, imageExtent_19, (imageExtent_19 as runtime.MaybePrepared)?.[ENCODED], 'Extent3D')) break flat;
                    }
                  } else if (index_11 === 0 && pointToRow(at_1 + 12, item_12, (item_12 as runtime.MaybePrepared)?.[ENCODED], 'BufferImageCopy2', regions_5, length_9)) break;
                  else if (!copyPrepared(at_13, item_12, (item_12 as runtime.MaybePrepared)?.[ENCODED], 'BufferImageCopy2')) break flat;
                }
              }
              out[at_1 + 10] = length_9;
            } else if (!pointToPrepared(at + 4, copyImageToBufferInfo, (copyImageToBufferInfo as runtime.MaybePrepared)?.[ENCODED], 'CopyImageToBufferInfo2')) break flat;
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
      generalCopyImageToBuffer2.call(this, copyImageToBufferInfo);
    },

    resolveImage2(this: vk.CommandBuffer, resolveImageInfo: unknown): void {
      const out = words, calls = stream, knownNames = recentNames;
      const knownLow = recentLow, baseLow = originLow, baseHigh = originHigh;
      const self = this[STATE];
      const head = self.commands[1971];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 6;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x1;
        flat: {
          try {
            if ((resolveImageInfo as object).constructor === calls.plain) {
              const at_1 = end;
              end += 14;
              if (end > RECORDS_END) break flat;
              out[at + 4] = baseLow + (at_1 << 2);
              out[at + 5] = baseHigh;
              const {
                next: next_7, srcImage: srcImage_2, srcImageLayout: srcImageLayout_3, dstImage: dstImage_4,
                dstImageLayout: dstImageLayout_5, regions: regions_6,
              } = resolveImageInfo as runtime.Members;
              if (next_7 !== undefined && next_7 !== null) break flat;
              out[at_1] = 1000337005;
              const state_8 = (srcImage_2 as vk.Handle)[STATE];
              if (state_8.key !== scope + 10) break flat;
              out[at_1 + 4] = state_8.low;
              out[at_1 + 5] = state_8.high;
              if (typeof srcImageLayout_3 === 'string' && knownNames[7424 + (srcImageLayout_3.length & 31)] === srcImageLayout_3) out[at_1 + 6] = knownLow[7424 + (srcImageLayout_3.length & 31)];
              else if (srcImageLayout_3 !== undefined) recentImageLayout.putOne(at_1 + 6, srcImageLayout_3);
              const state_9 = (dstImage_4 as vk.Handle)[STATE];
              if (state_9.key !== scope + 10) break flat;
              out[at_1 + 8] = state_9.low;
              out[at_1 + 9] = state_9.high;
              if (typeof dstImageLayout_5 === 'string' && knownNames[7424 + (dstImageLayout_5.length & 31)] === dstImageLayout_5) out[at_1 + 10] = knownLow[7424 + (dstImageLayout_5.length & 31)];
              else if (dstImageLayout_5 !== undefined) recentImageLayout.putOne(at_1 + 10, dstImageLayout_5);
              if (!Array.isArray(regions_6)) break flat;
              const length_10 = (regions_6 as unknown[]).length;
              if ((length_10 & 0xffff) !== length_10) break flat;
              if (length_10 > 0) {
                const at_11 = end;
                end += length_10 * 22;
                if (end > RECORDS_END) break flat;
                out[at_1 + 12] = baseLow + (at_11 << 2);
                out[at_1 + 13] = baseHigh;
                for (let index_12 = 0; index_12 < length_10; index_12++) {
                  const item_13: unknown = (regions_6 as unknown[])[index_12];
                  const at_14 = at_11 + index_12 * 22;
                  if ((item_13 as object).constructor === calls.plain) {
                    const {
                      next: next_20, srcSubresource: srcSubresource_15, srcOffset: srcOffset_16,
                      dstSubresource: dstSubresource_17, dstOffset: dstOffset_18, extent: extent_19,
                    } = item_13 as runtime.Members;
                    if (next_20 !== undefined && next_20 !== null) break flat;
                    out[at_14] = 1000337010;
                    if (srcSubresource_15 !== undefined) {
                      if ((srcSubresource_15 as object).constructor === calls.plain) {
                        const {
                          aspectMask: aspectMask_21, mipLevel: mipLevel_22, baseArrayLayer: baseArrayLayer_23,
                          layerCount: layerCount_24,
                        } = srcSubresource_15 as runtime.Members;
                        if (typeof aspectMask_21 === 'string' && knownNames[2400 + (aspectMask_21.length & 31)] === aspectMask_21) out[at_14 + 4] = knownLow[2400 + (aspectMask_21.length & 31)];
                        else if (aspectMask_21 !== undefined) recentImageAspectFlagBits.putAny(at_14 + 4, aspectMask_21);
                        if (typeof mipLevel_22 === 'number' && mipLevel_22 >>> 0 === mipLevel_22) out[at_14 + 5] = mipLevel_22;
                        else if (mipLevel_22 !== undefined) break flat;
                        if (typeof baseArrayLayer_23 === 'number' && baseArrayLayer_23 >>> 0 === baseArrayLayer_23) out[at_14 + 6] = baseArrayLayer_23;
                        else if (baseArrayLayer_23 !== undefined) break flat;
                        if (typeof layerCount_24 === 'number' && layerCount_24 >>> 0 === layerCount_24) out[at_14 + 7] = layerCount_24;
                        else if (layerCount_24 !== undefined) break flat;
                      } else if (!copyPrepared(at_14 + 4, srcSubresource_15, (srcSubresource_15 as runtime.MaybePrepared)?.[ENCODED], 'ImageSubresourceLayers')) break flat;
                    }
                    if (srcOffset_16 !== undefined) {
                      if ((srcOffset_16 as object).constructor === calls.plain) {
                        const { x: x_25, y: y_26, z: z_27 } = srcOffset_16 as runtime.Members;
                        if (typeof x_25 === 'number' && (x_25 | 0) === x_25) out[at_14 + 8] = x_25;
                        else if (x_25 !== undefined) break flat;
                        if (typeof y_26 === 'number' && (y_26 | 0) === y_26) out[at_14 + 9] = y_26;
                        else if (y_26 !== undefined) break flat;
                        if (typeof z_27 === 'number' && (z_27 | 0) === z_27) out[at_14 + 10] = z_27;
                        else if (z_27 !== undefined) break flat;
                      } else if (!copyPrepared(at_14 + 8, srcOffset_16, (srcOffset_16 as runtime.MaybePrepared)?.[ENCODED], 'Offset3D')) break flat;
                    }
                    if (dstSubresource_17 !== undefined) {
                      if ((dstSubresource_17 as object).constructor === calls.plain) {
                        const {
                          aspectMask: aspectMask_28, mipLevel: mipLevel_29, baseArrayLayer: baseArrayLayer_30,
                          layerCount: layerCount_31,
                        } = dstSubresource_17 as runtime.Members;
                        if (typeof aspectMask_28 === 'string' && knownNames[2400 + (aspectMask_28.length & 31)] === aspectMask_28) out[at_14 + 11] = knownLow[2400 + (aspectMask_28.length & 31)];
                        else if (aspectMask_28 !== undefined) recentImageAspectFlagBits.putAny(at_14 + 11, aspectMask_28);
                        if (typeof mipLevel_29 === 'number' && mipLevel_29 >>> 0 === mipLevel_29) out[at_14 + 12] = mipLevel_29;
                        else if (mipLevel_29 !== undefined) break flat;
                        if (typeof baseArrayLayer_30 === 'number' && baseArrayLayer_30 >>> 0 === baseArrayLayer_30) out[at_14 + 13] = baseArrayLayer_30;
                        else if (baseArrayLayer_30 !== undefined) break flat;
                        if (typeof layerCount_31 === 'number' && layerCount_31 >>> 0 === layerCount_31) out[at_14 + 14] = layerCount_31;
                        else if (layerCount_31 !== undefined) break flat;
                      } else if (!copyPrepared(at_14 + 11, dstSubresource_17, (dstSubresource_17 as runtime.MaybePrepared)?.[ENCODED], 'ImageSubresourceLayers')) break flat;
                    }
                    if (dstOffset_18 !== undefined) {
                      if ((dstOffset_18 as object).constructor === calls.plain) {
                        const { x: x_32, y: y_33, z: z_34 } = dstOffset_18 as runtime.Members;
                        if (typeof x_32 === 'number' && (x_32 | 0) === x_32) out[at_14 + 15] = x_32;
                        else if (x_32 !== undefined) break flat;
                        if (typeof y_33 === 'number' && (y_33 | 0) === y_33) out[at_14 + 16] = y_33;
                        else if (y_33 !== undefined) break flat;
                        if (typeof z_34 === 'number' && (z_34 | 0) === z_34) out[at_14 + 17] = z_34;
                        else if (z_34 !== undefined) break flat;
                      } else if (!copyPrepared(at_14 + 15, dstOffset_18, (dstOffset_18 as runtime.MaybePrepared)?.[ENCODED], 'Offset3D')) break flat;
                    }
                    if (extent_19 !== undefined) {
                      if ((extent_19 as object).constructor === calls.plain) {
                        const { width: width_35, height: height_36, depth: depth_37 } = extent_19 as runtime.Members;
                        if (typeof width_35 === 'number' && width_35 >>> 0 === width_35) out[at_14 + 18] = width_35;
                        else if (width_35 !== undefined) break flat;
                        if (typeof height_36 === 'number' && height_36 >>> 0 === height_36) out[at_14 + 19] = height_36;
                        else if (height_36 !== undefined) break flat;
                        if (typeof depth_37 === 'number' && depth_37 >>> 0 === depth_37) out[at_14 + 20] = depth_37;
                        else if (depth_37 !== undefined) break flat;
                      } else if (!copyPrepared(at_14 + 18, extent_19, (extent_19 as runtime.MaybePrepared)?.[ENCODED], 'Extent3D')) break flat;
                    }
                  } else if (index_12 === 0 && pointToRow(at_1 + 12, item_13, (item_13 as runtime.MaybePrepared)?.[ENCODED], 'ImageResolve2', regions_6, length_10)) break;
                  else if (!copyPrepared(at_14, item_13, (item_13 as runtime.MaybePrepared)?.[ENCODED], 'ImageResolve2')) break flat;
                }
              }
              out[at_1 + 11] = length_10;
            } else if (!pointToPrepared(at + 4, resolveImageInfo, (resolveImageInfo as runtime.MaybePrepared)?.[ENCODED], 'ResolveImageInfo2')) break flat;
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
      generalResolveImage2.call(this, resolveImageInfo);
    },

    setEvent2(this: vk.CommandBuffer, event: unknown, dependencyInfo: unknown): void {
      const out = words, calls = stream, knownNames = recentNames;
      const knownLow = recentLow, knownHigh = recentHigh, baseLow = originLow;
      const baseHigh = originHigh;
      const self = this[STATE];
      const head = self.commands[1999];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 8;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x81;
        flat: {
          try {
            const state_1 = (event as vk.Handle)[STATE];
            if (state_1.key !== scope + 21) break flat;
            out[at + 4] = state_1.low;
            out[at + 5] = state_1.high;
            if ((dependencyInfo as object).constructor === calls.plain) {
              const at_2 = end;
              end += 16;
              if (end > RECORDS_END) break flat;
              out[at + 6] = baseLow + (at_2 << 2);
              out[at + 7] = baseHigh;
              const {
                next: next_7, dependencyFlags: dependencyFlags_3, memoryBarriers: memoryBarriers_4,
                bufferMemoryBarriers: bufferMemoryBarriers_5, imageMemoryBarriers: imageMemoryBarriers_6,
              } = dependencyInfo as runtime.Members;
              if (next_7 !== undefined && next_7 !== null) break flat;
              out[at_2] = 1000314003;
              if (typeof dependencyFlags_3 === 'string' && knownNames[2720 + (dependencyFlags_3.length & 31)] === dependencyFlags_3) out[at_2 + 4] = knownLow[2720 + (dependencyFlags_3.length & 31)];
              else if (dependencyFlags_3 !== undefined) recentDependencyFlagBits.putAny(at_2 + 4, dependencyFlags_3);
              if (memoryBarriers_4 !== undefined && memoryBarriers_4 !== null) {
                if (!Array.isArray(memoryBarriers_4)) break flat;
                const length_8 = (memoryBarriers_4 as unknown[]).length;
                if ((length_8 & 0xffff) !== length_8) break flat;
                if (length_8 > 0) {
                  const at_9 = end;
                  end += length_8 * 12;
                  if (end > RECORDS_END) break flat;
                  out[at_2 + 6] = baseLow + (at_9 << 2);
                  out[at_2 + 7] = baseHigh;
                  for (let index_10 = 0; index_10 < length_8; index_10++) {
                    const item_11: unknown = (memoryBarriers_4 as unknown[])[index_10];
                    const at_12 = at_9 + index_10 * 12;
                    if ((item_11 as object).constructor === calls.plain) {
                      const {
                        next: next_17, srcStageMask: srcStageMask_13, srcAccessMask: srcAccessMask_14,
                        dstStageMask: dstStageMask_15, dstAccessMask: dstAccessMask_16,
                      } = item_11 as runtime.Members;
                      if (next_17 !== undefined && next_17 !== null) break flat;
                      out[at_12] = 1000314000;
                      if (typeof srcStageMask_13 === 'string' && knownNames[3360 + (srcStageMask_13.length & 31)] === srcStageMask_13) {
                        out[at_12 + 4] = knownLow[3360 + (srcStageMask_13.length & 31)];
                        out[at_12 + 5] = knownHigh[3360 + (srcStageMask_13.length & 31)];
                      } else if (srcStageMask_13 !== undefined) recentPipelineStageFlagBits2.putAny(at_12 + 4, srcStageMask_13);
                      if (typeof srcAccessMask_14 === 'string' && knownNames[3328 + (srcAccessMask_14.length & 31)] === srcAccessMask_14) {
                        out[at_12 + 6] = knownLow[3328 + (srcAccessMask_14.length & 31)];
                        out[at_12 + 7] = knownHigh[3328 + (srcAccessMask_14.length & 31)];
                      } else if (srcAccessMask_14 !== undefined) recentAccessFlagBits2.putAny(at_12 + 6, srcAccessMask_14);
                      if (typeof dstStageMask_15 === 'string' && knownNames[3360 + (dstStageMask_15.length & 31)] === dstStageMask_15) {
                        out[at_12 + 8] = knownLow[3360 + (dstStageMask_15.length & 31)];
                        out[at_12 + 9] = knownHigh[3360 + (dstStageMask_15.length & 31)];
                      } else if (dstStageMask_15 !== undefined) recentPipelineStageFlagBits2.putAny(at_12 + 8, dstStageMask_15);
                      if (typeof dstAccessMask_16 === 'string' && knownNames[3328 + (dstAccessMask_16.length & 31)] === dstAccessMask_16) {
                        out[at_12 + 10] = knownLow[3328 + (dstAccessMask_16.length & 31)];
                        out[at_12 + 11] = knownHigh[3328 + (dstAccessMask_16.length & 31)];
                      } else if (dstAccessMask_16 !== undefined) recentAccessFlagBits2.putAny(at_12 + 10, dstAccessMask_16);
                    } else if (index_10 === 0 && pointToRow(at_2 + 6, item_11, (item_11 as runtime.MaybePrepared)?.[ENCODED], 'MemoryBarrier2', memoryBarriers_4, length_8)) break;
                    else if (!copyPrepared(at_12, item_11, (item_11 as runtime.MaybePrepared)?.[ENCODED], 'MemoryBarrier2')) break flat;
                  }
                }
                out[at_2 + 5] = length_8;
              }
              if (bufferMemoryBarriers_5 !== undefined && bufferMemoryBarriers_5 !== null) {
                if (!Array.isArray(bufferMemoryBarriers_5)) break flat;
                const length_18 = (bufferMemoryBarriers_5 as unknown[]).length;
                if ((length_18 & 0xffff) !== length_18) break flat;
                if (length_18 > 0) {
                  const at_19 = end;
                  end += length_18 * 20;
                  if (end > RECORDS_END) break flat;
                  out[at_2 + 10] = baseLow + (at_19 << 2);
                  out[at_2 + 11] = baseHigh;
                  for (let index_20 = 0; index_20 < length_18; index_20++) {
                    const item_21: unknown = (bufferMemoryBarriers_5 as unknown[])[index_20];
                    const at_22 = at_19 + index_20 * 20;
                    if ((item_21 as object).constructor === calls.plain) {
                      const {
                        next: next_32, srcStageMask: srcStageMask_23, srcAccessMask: srcAccessMask_24,
                        dstStageMask: dstStageMask_25, dstAccessMask: dstAccessMask_26,
                        srcQueueFamilyIndex: srcQueueFamilyIndex_27, dstQueueFamilyIndex: dstQueueFamilyIndex_28,
                        buffer: buffer_29, offset: offset_30, size: size_31,
                      } = item_21 as runtime.Members;
                      if (next_32 !== undefined && next_32 !== null) break flat;
                      out[at_22] = 1000314001;
                      if (typeof srcStageMask_23 === 'string' && knownNames[3360 + (srcStageMask_23.length & 31)] === srcStageMask_23) {
                        out[at_22 + 4] = knownLow[3360 + (srcStageMask_23.length & 31)];
                        out[at_22 + 5] = knownHigh[3360 + (srcStageMask_23.length & 31)];
                      } else if (srcStageMask_23 !== undefined) recentPipelineStageFlagBits2.putAny(at_22 + 4, srcStageMask_23);
                      if (typeof srcAccessMask_24 === 'string' && knownNames[3328 + (srcAccessMask_24.length & 31)] === srcAccessMask_24) {
                        out[at_22 + 6] = knownLow[3328 + (srcAccessMask_24.length & 31)];
                        out[at_22 + 7] = knownHigh[3328 + (srcAccessMask_24.length & 31)];
                      } else if (srcAccessMask_24 !== undefined) recentAccessFlagBits2.putAny(at_22 + 6, srcAccessMask_24);
                      if (typeof dstStageMask_25 === 'string' && knownNames[3360 + (dstStageMask_25.length & 31)] === dstStageMask_25) {
                        out[at_22 + 8] = knownLow[3360 + (dstStageMask_25.length & 31)];
                        out[at_22 + 9] = knownHigh[3360 + (dstStageMask_25.length & 31)];
                      } else if (dstStageMask_25 !== undefined) recentPipelineStageFlagBits2.putAny(at_22 + 8, dstStageMask_25);
                      if (typeof dstAccessMask_26 === 'string' && knownNames[3328 + (dstAccessMask_26.length & 31)] === dstAccessMask_26) {
                        out[at_22 + 10] = knownLow[3328 + (dstAccessMask_26.length & 31)];
                        out[at_22 + 11] = knownHigh[3328 + (dstAccessMask_26.length & 31)];
                      } else if (dstAccessMask_26 !== undefined) recentAccessFlagBits2.putAny(at_22 + 10, dstAccessMask_26);
                      if (typeof srcQueueFamilyIndex_27 === 'number' && srcQueueFamilyIndex_27 >>> 0 === srcQueueFamilyIndex_27) out[at_22 + 12] = srcQueueFamilyIndex_27;
                      else if (srcQueueFamilyIndex_27 !== undefined) break flat;
                      if (typeof dstQueueFamilyIndex_28 === 'number' && dstQueueFamilyIndex_28 >>> 0 === dstQueueFamilyIndex_28) out[at_22 + 13] = dstQueueFamilyIndex_28;
                      else if (dstQueueFamilyIndex_28 !== undefined) break flat;
                      const state_33 = (buffer_29 as vk.Handle)[STATE];
                      if (state_33.key !== scope + 8) break flat;
                      out[at_22 + 14] = state_33.low;
                      out[at_22 + 15] = state_33.high;
                      if (typeof offset_30 === 'number' && (offset_30 & 0x7fffffff) === offset_30) out[at_22 + 16] = offset_30;
                      else if (offset_30 !== undefined) putU64(at_22 * 4 + 64, offset_30, '');
                      if (typeof size_31 === 'number' && (size_31 & 0x7fffffff) === size_31) out[at_22 + 18] = size_31;
                      else if (size_31 !== undefined) putU64(at_22 * 4 + 72, size_31, '');
                    } else if (index_20 === 0 && pointToRow(at_2 + 10, item_21, (item_21 as runtime.MaybePrepared)?.[ENCODED], 'BufferMemoryBarrier2', bufferMemoryBarriers_5, length_18)) break;
                    else if (!copyPrepared(at_22, item_21, (item_21 as runtime.MaybePrepared)?.[ENCODED], 'BufferMemoryBarrier2')) break flat;
                  }
                }
                out[at_2 + 8] = length_18;
              }
              if (imageMemoryBarriers_6 !== undefined && imageMemoryBarriers_6 !== null) {
                if (!Array.isArray(imageMemoryBarriers_6)) break flat;
                const length_34 = (imageMemoryBarriers_6 as unknown[]).length;
                if ((length_34 & 0xffff) !== length_34) break flat;
                if (length_34 > 0) {
                  const at_35 = end;
                  end += length_34 * 24;
                  if (end > RECORDS_END) break flat;
                  out[at_2 + 14] = baseLow + (at_35 << 2);
                  out[at_2 + 15] = baseHigh;
                  for (let index_36 = 0; index_36 < length_34; index_36++) {
                    const item_37: unknown = (imageMemoryBarriers_6 as unknown[])[index_36];
                    const at_38 = at_35 + index_36 * 24;
                    if ((item_37 as object).constructor === calls.plain) {
                      const {
                        next: next_49, srcStageMask: srcStageMask_39, srcAccessMask: srcAccessMask_40,
                        dstStageMask: dstStageMask_41, dstAccessMask: dstAccessMask_42, oldLayout: oldLayout_43,
                        newLayout: newLayout_44, srcQueueFamilyIndex: srcQueueFamilyIndex_45,
                        dstQueueFamilyIndex: dstQueueFamilyIndex_46, image: image_47,
                        subresourceRange: subresourceRange_48,
                      } = item_37 as runtime.Members;
                      if (next_49 !== undefined && next_49 !== null) break flat;
                      out[at_38] = 1000314002;
                      if (typeof srcStageMask_39 === 'string' && knownNames[3360 + (srcStageMask_39.length & 31)] === srcStageMask_39) {
                        out[at_38 + 4] = knownLow[3360 + (srcStageMask_39.length & 31)];
                        out[at_38 + 5] = knownHigh[3360 + (srcStageMask_39.length & 31)];
                      } else if (srcStageMask_39 !== undefined) recentPipelineStageFlagBits2.putAny(at_38 + 4, srcStageMask_39);
                      if (typeof srcAccessMask_40 === 'string' && knownNames[3328 + (srcAccessMask_40.length & 31)] === srcAccessMask_40) {
                        out[at_38 + 6] = knownLow[3328 + (srcAccessMask_40.length & 31)];
                        out[at_38 + 7] = knownHigh[3328 + (srcAccessMask_40.length & 31)];
                      } else if (srcAccessMask_40 !== undefined) recentAccessFlagBits2.putAny(at_38 + 6, srcAccessMask_40);
                      if (typeof dstStageMask_41 === 'string' && knownNames[3360 + (dstStageMask_41.length & 31)] === dstStageMask_41) {
                        out[at_38 + 8] = knownLow[3360 + (dstStageMask_41.length & 31)];
                        out[at_38 + 9] = knownHigh[3360 + (dstStageMask_41.length & 31)];
                      } else if (dstStageMask_41 !== undefined) recentPipelineStageFlagBits2.putAny(at_38 + 8, dstStageMask_41);
                      if (typeof dstAccessMask_42 === 'string' && knownNames[3328 + (dstAccessMask_42.length & 31)] === dstAccessMask_42) {
                        out[at_38 + 10] = knownLow[3328 + (dstAccessMask_42.length & 31)];
                        out[at_38 + 11] = knownHigh[3328 + (dstAccessMask_42.length & 31)];
                      } else if (dstAccessMask_42 !== undefined) recentAccessFlagBits2.putAny(at_38 + 10, dstAccessMask_42);
                      if (typeof oldLayout_43 === 'string' && knownNames[7424 + (oldLayout_43.length & 31)] === oldLayout_43) out[at_38 + 12] = knownLow[7424 + (oldLayout_43.length & 31)];
                      else if (oldLayout_43 !== undefined) recentImageLayout.putOne(at_38 + 12, oldLayout_43);
                      if (typeof newLayout_44 === 'string' && knownNames[7424 + (newLayout_44.length & 31)] === newLayout_44) out[at_38 + 13] = knownLow[7424 + (newLayout_44.length & 31)];
                      else if (newLayout_44 !== undefined) recentImageLayout.putOne(at_38 + 13, newLayout_44);
                      if (typeof srcQueueFamilyIndex_45 === 'number' && srcQueueFamilyIndex_45 >>> 0 === srcQueueFamilyIndex_45) out[at_38 + 14] = srcQueueFamilyIndex_45;
                      else if (srcQueueFamilyIndex_45 !== undefined) break flat;
                      if (typeof dstQueueFamilyIndex_46 === 'number' && dstQueueFamilyIndex_46 >>> 0 === dstQueueFamilyIndex_46) out[at_38 + 15] = dstQueueFamilyIndex_46;
                      else if (dstQueueFamilyIndex_46 !== undefined) break flat;
                      const state_50 = (image_47 as vk.Handle)[STATE];
                      if (state_50.key !== scope + 10) break flat;
                      out[at_38 + 16] = state_50.low;
                      out[at_38 + 17] = state_50.high;
                      if (subresourceRange_48 !== undefined) {
                        if ((subresourceRange_48 as object).constructor === calls.plain) {
                          const {
                            aspectMask: aspectMask_51, baseMipLevel: baseMipLevel_52, levelCount: levelCount_53,
                            baseArrayLayer: baseArrayLayer_54, layerCount: layerCount_55,
                          } = subresourceRange_48 as runtime.Members;
                          if (typeof aspectMask_51 === 'string' && knownNames[2400 + (aspectMask_51.length & 31)] === aspectMask_51) out[at_38 + 18] = knownLow[2400 + (aspectMask_51.length & 31)];
                          else if (aspectMask_51 !== undefined) recentImageAspectFlagBits.putAny(at_38 + 18, aspectMask_51);
                          if (typeof baseMipLevel_52 === 'number' && baseMipLevel_52 >>> 0 === baseMipLevel_52) out[at_38 + 19] = baseMipLevel_52;
                          else if (baseMipLevel_52 !== undefined) break flat;
                          if (typeof levelCount_53 === 'number' && levelCount_53 >>> 0 === levelCount_53) out[at_38 + 20] = levelCount_53;
                          else if (levelCount_53 !== undefined) break flat;
                          if (typeof baseArrayLayer_54 === 'number' && baseArrayLayer_54 >>> 0 === baseArrayLayer_54) out[at_38 + 21] = baseArrayLayer_54;
                          else if (baseArrayLayer_54 !== undefined) break flat;
                          if (typeof layerCount_55 === 'number' && layerCount_55 >>> 0 === layerCount_55) out[at_38 + 22] = layerCount_55;
                          else if (layerCount_55 !== undefined) break flat;
                        } else if (!copyPrepared(at_38 + 18, subresourceRange_48, (subresourceRange_48 as runtime.MaybePrepared)?.[ENCODED], 'ImageSubresourceRange')) break flat;
                      }
                    } else if (index_36 === 0 && pointToRow(at_2 + 14, item_37, (item_37 as runtime.MaybePrepared)?.[ENCODED], 'ImageMemoryBarrier2', imageMemoryBarriers_6, length_34)) break;
                    else if (!copyPrepared(at_38, item_37, (item_37 as runtime.MaybePrepared)?.[ENCODED], 'ImageMemoryBarrier2')) break flat;
                  }
                }
                out[at_2 + 12] = length_34;
              }
            } else if (!pointToPrepared(at + 6, dependencyInfo, (dependencyInfo as runtime.MaybePrepared)?.[ENCODED], 'DependencyInfo')) break flat;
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
      generalSetEvent2.call(this, event, dependencyInfo);
    },

    resetEvent2(this: vk.CommandBuffer, event: unknown, stageMask: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[2003];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 8;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x81;
        flat: {
          try {
            const state_1 = (event as vk.Handle)[STATE];
            if (state_1.key !== scope + 21) break flat;
            out[at + 4] = state_1.low;
            out[at + 5] = state_1.high;
            if (typeof stageMask === 'string' && recentNames[3360 + (stageMask.length & 31)] === stageMask) {
              out[at + 6] = recentLow[3360 + (stageMask.length & 31)];
              out[at + 7] = recentHigh[3360 + (stageMask.length & 31)];
            } else if (stageMask !== undefined) recentPipelineStageFlagBits2.putAny(at + 6, stageMask);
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
      generalResetEvent2.call(this, event, stageMask);
    },

    waitEvents2(this: vk.CommandBuffer, events: unknown, dependencyInfos: unknown): void {
      const out = words, calls = stream, knownNames = recentNames;
      const knownLow = recentLow, knownHigh = recentHigh, baseLow = originLow;
      const baseHigh = originHigh;
      const self = this[STATE];
      const head = self.commands[2007];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 10;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x81;
        flat: {
          try {
            let total_1: number = -1;
            if (!Array.isArray(events)) break flat;
            const length_2 = (events as unknown[]).length;
            if ((length_2 & 0xffff) !== length_2) break flat;
            if (length_2 > 0) {
              const at_3 = end;
              end += length_2 * 2;
              if (end > RECORDS_END) break flat;
              out[at + 6] = baseLow + (at_3 << 2);
              out[at + 7] = baseHigh;
              for (let index_4 = 0; index_4 < length_2; index_4++) {
                const item_5: unknown = (events as unknown[])[index_4];
                const at_6 = at_3 + index_4 * 2;
                const state_7 = (item_5 as vk.Handle)[STATE];
                if (state_7.key !== scope + 21) break flat;
                out[at_6] = state_7.low;
                out[at_6 + 1] = state_7.high;
              }
            }
            if (total_1 >= 0 && total_1 !== length_2) break flat;
            total_1 = length_2;
            if (!Array.isArray(dependencyInfos)) break flat;
            const length_8 = (dependencyInfos as unknown[]).length;
            if ((length_8 & 0xffff) !== length_8) break flat;
            if (length_8 > 0) {
              const at_9 = end;
              end += length_8 * 16;
              if (end > RECORDS_END) break flat;
              out[at + 8] = baseLow + (at_9 << 2);
              out[at + 9] = baseHigh;
              for (let index_10 = 0; index_10 < length_8; index_10++) {
                const item_11: unknown = (dependencyInfos as unknown[])[index_10];
                const at_12 = at_9 + index_10 * 16;
                if ((item_11 as object).constructor === calls.plain) {
                  const {
                    next: next_17, dependencyFlags: dependencyFlags_13, memoryBarriers: memoryBarriers_14,
                    bufferMemoryBarriers: bufferMemoryBarriers_15, imageMemoryBarriers: imageMemoryBarriers_16,
                  } = item_11 as runtime.Members;
                  if (next_17 !== undefined && next_17 !== null) break flat;
                  out[at_12] = 1000314003;
                  if (typeof dependencyFlags_13 === 'string' && knownNames[2720 + (dependencyFlags_13.length & 31)] === dependencyFlags_13) out[at_12 + 4] = knownLow[2720 + (dependencyFlags_13.length & 31)];
                  else if (dependencyFlags_13 !== undefined) recentDependencyFlagBits.putAny(at_12 + 4, dependencyFlags_13);
                  if (memoryBarriers_14 !== undefined && memoryBarriers_14 !== null) {
                    if (!Array.isArray(memoryBarriers_14)) break flat;
                    const length_18 = (memoryBarriers_14 as unknown[]).length;
                    if ((length_18 & 0xffff) !== length_18) break flat;
                    if (length_18 > 0) {
                      const at_19 = end;
                      end += length_18 * 12;
                      if (end > RECORDS_END) break flat;
                      out[at_12 + 6] = baseLow + (at_19 << 2);
                      out[at_12 + 7] = baseHigh;
                      for (let index_20 = 0; index_20 < length_18; index_20++) {
                        const item_21: unknown = (memoryBarriers_14 as unknown[])[index_20];
                        const at_22 = at_19 + index_20 * 12;
                        if ((item_21 as object).constructor === calls.plain) {
                          const {
                            next: next_27, srcStageMask: srcStageMask_23, srcAccessMask: srcAccessMask_24,
                            dstStageMask: dstStageMask_25, dstAccessMask: dstAccessMask_26,
                          } = item_21 as runtime.Members;
                          if (next_27 !== undefined && next_27 !== null) break flat;
                          out[at_22] = 1000314000;
                          if (typeof srcStageMask_23 === 'string' && knownNames[3360 + (srcStageMask_23.length & 31)] === srcStageMask_23) {
                            out[at_22 + 4] = knownLow[3360 + (srcStageMask_23.length & 31)];
                            out[at_22 + 5] = knownHigh[3360 + (srcStageMask_23.length & 31)];
                          } else if (srcStageMask_23 !== undefined) recentPipelineStageFlagBits2.putAny(at_22 + 4, srcStageMask_23);
                          if (typeof srcAccessMask_24 === 'string' && knownNames[3328 + (srcAccessMask_24.length & 31)] === srcAccessMask_24) {
                            out[at_22 + 6] = knownLow[3328 + (srcAccessMask_24.length & 31)];
                            out[at_22 + 7] = knownHigh[3328 + (srcAccessMask_24.length & 31)];
                          } else if (srcAccessMask_24 !== undefined) recentAccessFlagBits2.putAny(at_22 + 6, srcAccessMask_24);
                          if (typeof dstStageMask_25 === 'string' && knownNames[3360 + (dstStageMask_25.length & 31)] === dstStageMask_25) {
                            out[at_22 + 8] = knownLow[3360 + (dstStageMask_25.length & 31)];
                            out[at_22 + 9] = knownHigh[3360 + (dstStageMask_25.length & 31)];
                          } else if (dstStageMask_25 !== undefined) recentPipelineStageFlagBits2.putAny(at_22 + 8, dstStageMask_25);
                          if (typeof dstAccessMask_26 === 'string' && knownNames[3328 + (dstAccessMask_26.length & 31)] === dstAccessMask_26) {
                            out[at_22 + 10] = knownLow[3328 + (dstAccessMask_26.length & 31)];
                            out[at_22 + 11] = knownHigh[3328 + (dstAccessMask_26.length & 31)];
                          } else if (dstAccessMask_26 !== undefined) recentAccessFlagBits2.putAny(at_22 + 10, dstAccessMask_26);
                        } else if (index_20 === 0 && pointToRow(at_12 + 6, item_21, (item_21 as runtime.MaybePrepared)?.[ENCODED], 'MemoryBarrier2', memoryBarriers_14, length_18)) break;
                        else if (!copyPrepared(at_22, item_21, (item_21 as runtime.MaybePrepared)?.[ENCODED], 'MemoryBarrier2')) break flat;
                      }
                    }
                    out[at_12 + 5] = length_18;
                  }
                  if (bufferMemoryBarriers_15 !== undefined && bufferMemoryBarriers_15 !== null) {
                    if (!Array.isArray(bufferMemoryBarriers_15)) break flat;
                    const length_28 = (bufferMemoryBarriers_15 as unknown[]).length;
                    if ((length_28 & 0xffff) !== length_28) break flat;
                    if (length_28 > 0) {
                      const at_29 = end;
                      end += length_28 * 20;
                      if (end > RECORDS_END) break flat;
                      out[at_12 + 10] = baseLow + (at_29 << 2);
                      out[at_12 + 11] = baseHigh;
                      for (let index_30 = 0; index_30 < length_28; index_30++) {
                        const item_31: unknown = (bufferMemoryBarriers_15 as unknown[])[index_30];
                        const at_32 = at_29 + index_30 * 20;
                        if ((item_31 as object).constructor === calls.plain) {
                          const {
                            next: next_42, srcStageMask: srcStageMask_33, srcAccessMask: srcAccessMask_34,
                            dstStageMask: dstStageMask_35, dstAccessMask: dstAccessMask_36,
                            srcQueueFamilyIndex: srcQueueFamilyIndex_37, dstQueueFamilyIndex: dstQueueFamilyIndex_38,
                            buffer: buffer_39, offset: offset_40, size: size_41,
                          } = item_31 as runtime.Members;
                          if (next_42 !== undefined && next_42 !== null) break flat;
                          out[at_32] = 1000314001;
                          if (typeof srcStageMask_33 === 'string' && knownNames[3360 + (srcStageMask_33.length & 31)] === srcStageMask_33) {
                            out[at_32 + 4] = knownLow[3360 + (srcStageMask_33.length & 31)];
                            out[at_32 + 5] = knownHigh[3360 + (srcStageMask_33.length & 31)];
                          } else if (srcStageMask_33 !== undefined) recentPipelineStageFlagBits2.putAny(at_32 + 4, srcStageMask_33);
                          if (typeof srcAccessMask_34 === 'string' && knownNames[3328 + (srcAccessMask_34.length & 31)] === srcAccessMask_34) {
                            out[at_32 + 6] = knownLow[3328 + (srcAccessMask_34.length & 31)];
                            out[at_32 + 7] = knownHigh[3328 + (srcAccessMask_34.length & 31)];
                          } else if (srcAccessMask_34 !== undefined) recentAccessFlagBits2.putAny(at_32 + 6, srcAccessMask_34);
                          if (typeof dstStageMask_35 === 'string' && knownNames[3360 + (dstStageMask_35.length & 31)] === dstStageMask_35) {
                            out[at_32 + 8] = knownLow[3360 + (dstStageMask_35.length & 31)];
                            out[at_32 + 9] = knownHigh[3360 + (dstStageMask_35.length & 31)];
                          } else if (dstStageMask_35 !== undefined) recentPipelineStageFlagBits2.putAny(at_32 + 8, dstStageMask_35);
                          if (typeof dstAccessMask_36 === 'string' && knownNames[3328 + (dstAccessMask_36.length & 31)] === dstAccessMask_36) {
                            out[at_32 + 10] = knownLow[3328 + (dstAccessMask_36.length & 31)];
                            out[at_32 + 11] = knownHigh[3328 + (dstAccessMask_36.length & 31)];
                          } else if (dstAccessMask_36 !== undefined) recentAccessFlagBits2.putAny(at_32 + 10, dstAccessMask_36);
                          if (typeof srcQueueFamilyIndex_37 === 'number' && srcQueueFamilyIndex_37 >>> 0 === srcQueueFamilyIndex_37) out[at_32 + 12] = srcQueueFamilyIndex_37;
                          else if (srcQueueFamilyIndex_37 !== undefined) break flat;
                          if (typeof dstQueueFamilyIndex_38 === 'number' && dstQueueFamilyIndex_38 >>> 0 === dstQueueFamilyIndex_38) out[at_32 + 13] = dstQueueFamilyIndex_38;
                          else if (dstQueueFamilyIndex_38 !== undefined) break flat;
                          const state_43 = (buffer_39 as vk.Handle)[STATE];
                          if (state_43.key !== scope + 8) break flat;
                          out[at_32 + 14] = state_43.low;
                          out[at_32 + 15] = state_43.high;
                          if (typeof offset_40 === 'number' && (offset_40 & 0x7fffffff) === offset_40) out[at_32 + 16] = offset_40;
                          else if (offset_40 !== undefined) putU64(at_32 * 4 + 64, offset_40, '');
                          if (typeof size_41 === 'number' && (size_41 & 0x7fffffff) === size_41) out[at_32 + 18] = size_41;
                          else if (size_41 !== undefined) putU64(at_32 * 4 + 72, size_41, '');
                        } else if (index_30 === 0 && pointToRow(at_12 + 10, item_31, (item_31 as runtime.MaybePrepared)?.[ENCODED], 'BufferMemoryBarrier2', bufferMemoryBarriers_15, length_28)) break;
                        else if (!copyPrepared(at_32, item_31, (item_31 as runtime.MaybePrepared)?.[ENCODED], 'BufferMemoryBarrier2')) break flat;
                      }
                    }
                    out[at_12 + 8] = length_28;
                  }
                  if (imageMemoryBarriers_16 !== undefined && imageMemoryBarriers_16 !== null) {
                    if (!Array.isArray(imageMemoryBarriers_16)) break flat;
                    const length_44 = (imageMemoryBarriers_16 as unknown[]).length;
                    if ((length_44 & 0xffff) !== length_44) break flat;
                    if (length_44 > 0) {
                      const at_45 = end;
                      end += length_44 * 24;
                      if (end > RECORDS_END) break flat;
                      out[at_12 + 14] = baseLow + (at_45 << 2);
                      out[at_12 + 15] = baseHigh;
                      for (let index_46 = 0; index_46 < length_44; index_46++) {
                        const item_47: unknown = (imageMemoryBarriers_16 as unknown[])[index_46];
                        const at_48 = at_45 + index_46 * 24;
                        if ((item_47 as object).constructor === calls.plain) {
                          const {
                            next: next_59, srcStageMask: srcStageMask_49, srcAccessMask: srcAccessMask_50,
                            dstStageMask: dstStageMask_51, dstAccessMask: dstAccessMask_52, oldLayout: oldLayout_53,
                            newLayout: newLayout_54, srcQueueFamilyIndex: srcQueueFamilyIndex_55,
                            dstQueueFamilyIndex: dstQueueFamilyIndex_56, image: image_57,
                            subresourceRange: subresourceRange_58,
                          } = item_47 as runtime.Members;
                          if (next_59 !== undefined && next_59 !== null) break flat;
                          out[at_48] = 1000314002;
                          if (typeof srcStageMask_49 === 'string' && knownNames[3360 + (srcStageMask_49.length & 31)] === srcStageMask_49) {
                            out[at_48 + 4] = knownLow[3360 + (srcStageMask_49.length & 31)];
                            out[at_48 + 5] = knownHigh[3360 + (srcStageMask_49.length & 31)];
                          } else if (srcStageMask_49 !== undefined) recentPipelineStageFlagBits2.putAny(at_48 + 4, srcStageMask_49);
                          if (typeof srcAccessMask_50 === 'string' && knownNames[3328 + (srcAccessMask_50.length & 31)] === srcAccessMask_50) {
                            out[at_48 + 6] = knownLow[3328 + (srcAccessMask_50.length & 31)];
                            out[at_48 + 7] = knownHigh[3328 + (srcAccessMask_50.length & 31)];
                          } else if (srcAccessMask_50 !== undefined) recentAccessFlagBits2.putAny(at_48 + 6, srcAccessMask_50);
                          if (typeof dstStageMask_51 === 'string' && knownNames[3360 + (dstStageMask_51.length & 31)] === dstStageMask_51) {
                            out[at_48 + 8] = knownLow[3360 + (dstStageMask_51.length & 31)];
                            out[at_48 + 9] = knownHigh[3360 + (dstStageMask_51.length & 31)];
                          } else if (dstStageMask_51 !== undefined) recentPipelineStageFlagBits2.putAny(at_48 + 8, dstStageMask_51);
                          if (typeof dstAccessMask_52 === 'string' && knownNames[3328 + (dstAccessMask_52.length & 31)] === dstAccessMask_52) {
                            out[at_48 + 10] = knownLow[3328 + (dstAccessMask_52.length & 31)];
                            out[at_48 + 11] = knownHigh[3328 + (dstAccessMask_52.length & 31)];
                          } else if (dstAccessMask_52 !== undefined) recentAccessFlagBits2.putAny(at_48 + 10, dstAccessMask_52);
                          if (typeof oldLayout_53 === 'string' && knownNames[7424 + (oldLayout_53.length & 31)] === oldLayout_53) out[at_48 + 12] = knownLow[7424 + (oldLayout_53.length & 31)];
                          else if (oldLayout_53 !== undefined) recentImageLayout.putOne(at_48 + 12, oldLayout_53);
                          if (typeof newLayout_54 === 'string' && knownNames[7424 + (newLayout_54.length & 31)] === newLayout_54) out[at_48 + 13] = knownLow[7424 + (newLayout_54.length & 31)];
                          else if (newLayout_54 !== undefined) recentImageLayout.putOne(at_48 + 13, newLayout_54);
                          if (typeof srcQueueFamilyIndex_55 === 'number' && srcQueueFamilyIndex_55 >>> 0 === srcQueueFamilyIndex_55) out[at_48 + 14] = srcQueueFamilyIndex_55;
                          else if (srcQueueFamilyIndex_55 !== undefined) break flat;
                          if (typeof dstQueueFamilyIndex_56 === 'number' && dstQueueFamilyIndex_56 >>> 0 === dstQueueFamilyIndex_56) out[at_48 + 15] = dstQueueFamilyIndex_56;
                          else if (dstQueueFamilyIndex_56 !== undefined) break flat;
                          const state_60 = (image_57 as vk.Handle)[STATE];
                          if (state_60.key !== scope + 10) break flat;
                          out[at_48 + 16] = state_60.low;
                          out[at_48 + 17] = state_60.high;
                          if (subresourceRange_58 !== undefined) {
                            if ((subresourceRange_58 as object).constructor === calls.plain) {
                              const {
                                aspectMask: aspectMask_61, baseMipLevel: baseMipLevel_62, levelCount: levelCount_63,
                                baseArrayLayer: baseArrayLayer_64, layerCount: layerCount_65,
                              } = subresourceRange_58 as runtime.Members;
                              if (typeof aspectMask_61 === 'string' && knownNames[2400 + (aspectMask_61.length & 31)] === aspectMask_61) out[at_48 + 18] = knownLow[2400 + (aspectMask_61.length & 31)];
                              else if (aspectMask_61 !== undefined) recentImageAspectFlagBits.putAny(at_48 + 18, aspectMask_61);
                              if (typeof baseMipLevel_62 === 'number' && baseMipLevel_62 >>> 0 === baseMipLevel_62) out[at_48 + 19] = baseMipLevel_62;
                              else if (baseMipLevel_62 !== undefined) break flat;
                              if (typeof levelCount_63 === 'number' && levelCount_63 >>> 0 === levelCount_63) out[at_48 + 20] = levelCount_63;
                              else if (levelCount_63 !== undefined) break flat;
                              if (typeof baseArrayLayer_64 === 'number' && baseArrayLayer_64 >>> 0 === baseArrayLayer_64) out[at_48 + 21] = baseArrayLayer_64;
                              else if (baseArrayLayer_64 !== undefined) break flat;
                              if (typeof layerCount_65 === 'number' && layerCount_65 >>> 0 === layerCount_65) out[at_48 + 22] = layerCount_65;
                              else if (layerCount_65 !== undefined) break flat;
                            } else if (!copyPrepared(at_48 + 18, subresourceRange_58, (subresourceRange_58 as runtime.MaybePrepared)?.[ENCODED], 'ImageSubresourceRange')) break flat;
                          }
                        } else if (index_46 === 0 && pointToRow(at_12 + 14, item_47, (item_47 as runtime.MaybePrepared)?.[ENCODED], 'ImageMemoryBarrier2', imageMemoryBarriers_16, length_44)) break;
                        else if (!copyPrepared(at_48, item_47, (item_47 as runtime.MaybePrepared)?.[ENCODED], 'ImageMemoryBarrier2')) break flat;
                      }
                    }
                    out[at_12 + 12] = length_44;
                  }
                } else if (index_10 === 0 && pointToRow(at + 8, item_11, (item_11 as runtime.MaybePrepared)?.[ENCODED], 'DependencyInfo', dependencyInfos, length_8)) break;
                else if (!copyPrepared(at_12, item_11, (item_11 as runtime.MaybePrepared)?.[ENCODED], 'DependencyInfo')) break flat;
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
          if (end << 2 < calls.limit) {
            calls.top = calls.end = end << 2;
            calls.scope = 0;
          } else runRecord(end);
          return;
        }
        dropRecord(end);
      }
      generalWaitEvents2.call(this, events, dependencyInfos);
    },

    pipelineBarrier2(this: vk.CommandBuffer, dependencyInfo: unknown): void {
      const out = words, calls = stream, knownNames = recentNames;
      const knownLow = recentLow, knownHigh = recentHigh, baseLow = originLow;
      const baseHigh = originHigh;
      const self = this[STATE];
      const head = self.commands[2011];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 6;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x81;
        flat: {
          try {
            if ((dependencyInfo as object).constructor === calls.plain) {
              const at_1 = end;
              end += 16;
              if (end > RECORDS_END) break flat;
              out[at + 4] = baseLow + (at_1 << 2);
              out[at + 5] = baseHigh;
              const {
                next: next_6, dependencyFlags: dependencyFlags_2, memoryBarriers: memoryBarriers_3,
                bufferMemoryBarriers: bufferMemoryBarriers_4, imageMemoryBarriers: imageMemoryBarriers_5,
              } = dependencyInfo as runtime.Members;
              if (next_6 !== undefined && next_6 !== null) break flat;
              out[at_1] = 1000314003;
              if (typeof dependencyFlags_2 === 'string' && knownNames[2720 + (dependencyFlags_2.length & 31)] === dependencyFlags_2) out[at_1 + 4] = knownLow[2720 + (dependencyFlags_2.length & 31)];
              else if (dependencyFlags_2 !== undefined) recentDependencyFlagBits.putAny(at_1 + 4, dependencyFlags_2);
              if (memoryBarriers_3 !== undefined && memoryBarriers_3 !== null) {
                if (!Array.isArray(memoryBarriers_3)) break flat;
                const length_7 = (memoryBarriers_3 as unknown[]).length;
                if ((length_7 & 0xffff) !== length_7) break flat;
                if (length_7 > 0) {
                  const at_8 = end;
                  end += length_7 * 12;
                  if (end > RECORDS_END) break flat;
                  out[at_1 + 6] = baseLow + (at_8 << 2);
                  out[at_1 + 7] = baseHigh;
                  for (let index_9 = 0; index_9 < length_7; index_9++) {
                    const item_10: unknown = (memoryBarriers_3 as unknown[])[index_9];
                    const at_11 = at_8 + index_9 * 12;
                    if ((item_10 as object).constructor === calls.plain) {
                      const {
                        next: next_16, srcStageMask: srcStageMask_12, srcAccessMask: srcAccessMask_13,
                        dstStageMask: dstStageMask_14, dstAccessMask: dstAccessMask_15,
                      } = item_10 as runtime.Members;
                      if (next_16 !== undefined && next_16 !== null) break flat;
                      out[at_11] = 1000314000;
                      if (typeof srcStageMask_12 === 'string' && knownNames[3360 + (srcStageMask_12.length & 31)] === srcStageMask_12) {
                        out[at_11 + 4] = knownLow[3360 + (srcStageMask_12.length & 31)];
                        out[at_11 + 5] = knownHigh[3360 + (srcStageMask_12.length & 31)];
                      } else if (srcStageMask_12 !== undefined) recentPipelineStageFlagBits2.putAny(at_11 + 4, srcStageMask_12);
                      if (typeof srcAccessMask_13 === 'string' && knownNames[3328 + (srcAccessMask_13.length & 31)] === srcAccessMask_13) {
                        out[at_11 + 6] = knownLow[3328 + (srcAccessMask_13.length & 31)];
                        out[at_11 + 7] = knownHigh[3328 + (srcAccessMask_13.length & 31)];
                      } else if (srcAccessMask_13 !== undefined) recentAccessFlagBits2.putAny(at_11 + 6, srcAccessMask_13);
                      if (typeof dstStageMask_14 === 'string' && knownNames[3360 + (dstStageMask_14.length & 31)] === dstStageMask_14) {
                        out[at_11 + 8] = knownLow[3360 + (dstStageMask_14.length & 31)];
                        out[at_11 + 9] = knownHigh[3360 + (dstStageMask_14.length & 31)];
                      } else if (dstStageMask_14 !== undefined) recentPipelineStageFlagBits2.putAny(at_11 + 8, dstStageMask_14);
                      if (typeof dstAccessMask_15 === 'string' && knownNames[3328 + (dstAccessMask_15.length & 31)] === dstAccessMask_15) {
                        out[at_11 + 10] = knownLow[3328 + (dstAccessMask_15.length & 31)];
                        out[at_11 + 11] = knownHigh[3328 + (dstAccessMask_15.length & 31)];
                      } else if (dstAccessMask_15 !== undefined) recentAccessFlagBits2.putAny(at_11 + 10, dstAccessMask_15);
                    } else if (index_9 === 0 && pointToRow(at_1 + 6, item_10, (item_10 as runtime.MaybePrepared)?.[ENCODED], 'MemoryBarrier2', memoryBarriers_3, length_7)) break;
                    else if (!copyPrepared(at_11, item_10, (item_10 as runtime.MaybePrepared)?.[ENCODED], 'MemoryBarrier2')) break flat;
                  }
                }
                out[at_1 + 5] = length_7;
              }
              if (bufferMemoryBarriers_4 !== undefined && bufferMemoryBarriers_4 !== null) {
                if (!Array.isArray(bufferMemoryBarriers_4)) break flat;
                const length_17 = (bufferMemoryBarriers_4 as unknown[]).length;
                if ((length_17 & 0xffff) !== length_17) break flat;
                if (length_17 > 0) {
                  const at_18 = end;
                  end += length_17 * 20;
                  if (end > RECORDS_END) break flat;
                  out[at_1 + 10] = baseLow + (at_18 << 2);
                  out[at_1 + 11] = baseHigh;
                  for (let index_19 = 0; index_19 < length_17; index_19++) {
                    const item_20: unknown = (bufferMemoryBarriers_4 as unknown[])[index_19];
                    const at_21 = at_18 + index_19 * 20;
                    if ((item_20 as object).constructor === calls.plain) {
                      const {
                        next: next_31, srcStageMask: srcStageMask_22, srcAccessMask: srcAccessMask_23,
                        dstStageMask: dstStageMask_24, dstAccessMask: dstAccessMask_25,
                        srcQueueFamilyIndex: srcQueueFamilyIndex_26, dstQueueFamilyIndex: dstQueueFamilyIndex_27,
                        buffer: buffer_28, offset: offset_29, size: size_30,
                      } = item_20 as runtime.Members;
                      if (next_31 !== undefined && next_31 !== null) break flat;
                      out[at_21] = 1000314001;
                      if (typeof srcStageMask_22 === 'string' && knownNames[3360 + (srcStageMask_22.length & 31)] === srcStageMask_22) {
                        out[at_21 + 4] = knownLow[3360 + (srcStageMask_22.length & 31)];
                        out[at_21 + 5] = knownHigh[3360 + (srcStageMask_22.length & 31)];
                      } else if (srcStageMask_22 !== undefined) recentPipelineStageFlagBits2.putAny(at_21 + 4, srcStageMask_22);
                      if (typeof srcAccessMask_23 === 'string' && knownNames[3328 + (srcAccessMask_23.length & 31)] === srcAccessMask_23) {
                        out[at_21 + 6] = knownLow[3328 + (srcAccessMask_23.length & 31)];
                        out[at_21 + 7] = knownHigh[3328 + (srcAccessMask_23.length & 31)];
                      } else if (srcAccessMask_23 !== undefined) recentAccessFlagBits2.putAny(at_21 + 6, srcAccessMask_23);
                      if (typeof dstStageMask_24 === 'string' && knownNames[3360 + (dstStageMask_24.length & 31)] === dstStageMask_24) {
                        out[at_21 + 8] = knownLow[3360 + (dstStageMask_24.length & 31)];
                        out[at_21 + 9] = knownHigh[3360 + (dstStageMask_24.length & 31)];
                      } else if (dstStageMask_24 !== undefined) recentPipelineStageFlagBits2.putAny(at_21 + 8, dstStageMask_24);
                      if (typeof dstAccessMask_25 === 'string' && knownNames[3328 + (dstAccessMask_25.length & 31)] === dstAccessMask_25) {
                        out[at_21 + 10] = knownLow[3328 + (dstAccessMask_25.length & 31)];
                        out[at_21 + 11] = knownHigh[3328 + (dstAccessMask_25.length & 31)];
                      } else if (dstAccessMask_25 !== undefined) recentAccessFlagBits2.putAny(at_21 + 10, dstAccessMask_25);
                      if (typeof srcQueueFamilyIndex_26 === 'number' && srcQueueFamilyIndex_26 >>> 0 === srcQueueFamilyIndex_26) out[at_21 + 12] = srcQueueFamilyIndex_26;
                      else if (srcQueueFamilyIndex_26 !== undefined) break flat;
                      if (typeof dstQueueFamilyIndex_27 === 'number' && dstQueueFamilyIndex_27 >>> 0 === dstQueueFamilyIndex_27) out[at_21 + 13] = dstQueueFamilyIndex_27;
                      else if (dstQueueFamilyIndex_27 !== undefined) break flat;
                      const state_32 = (buffer_28 as vk.Handle)[STATE];
                      if (state_32.key !== scope + 8) break flat;
                      out[at_21 + 14] = state_32.low;
                      out[at_21 + 15] = state_32.high;
                      if (typeof offset_29 === 'number' && (offset_29 & 0x7fffffff) === offset_29) out[at_21 + 16] = offset_29;
                      else if (offset_29 !== undefined) putU64(at_21 * 4 + 64, offset_29, '');
                      if (typeof size_30 === 'number' && (size_30 & 0x7fffffff) === size_30) out[at_21 + 18] = size_30;
                      else if (size_30 !== undefined) putU64(at_21 * 4 + 72, size_30, '');
                    } else if (index_19 === 0 && pointToRow(at_1 + 10, item_20, (item_20 as runtime.MaybePrepared)?.[ENCODED], 'BufferMemoryBarrier2', bufferMemoryBarriers_4, length_17)) break;
                    else if (!copyPrepared(at_21, item_20, (item_20 as runtime.MaybePrepared)?.[ENCODED], 'BufferMemoryBarrier2')) break flat;
                  }
                }
                out[at_1 + 8] = length_17;
              }
              if (imageMemoryBarriers_5 !== undefined && imageMemoryBarriers_5 !== null) {
                if (!Array.isArray(imageMemoryBarriers_5)) break flat;
                const length_33 = (imageMemoryBarriers_5 as unknown[]).length;
                if ((length_33 & 0xffff) !== length_33) break flat;
                if (length_33 > 0) {
                  const at_34 = end;
                  end += length_33 * 24;
                  if (end > RECORDS_END) break flat;
                  out[at_1 + 14] = baseLow + (at_34 << 2);
                  out[at_1 + 15] = baseHigh;
                  for (let index_35 = 0; index_35 < length_33; index_35++) {
                    const item_36: unknown = (imageMemoryBarriers_5 as unknown[])[index_35];
                    const at_37 = at_34 + index_35 * 24;
                    if ((item_36 as object).constructor === calls.plain) {
                      const {
                        next: next_48, srcStageMask: srcStageMask_38, srcAccessMask: srcAccessMask_39,
                        dstStageMask: dstStageMask_40, dstAccessMask: dstAccessMask_41, oldLayout: oldLayout_42,
                        newLayout: newLayout_43, srcQueueFamilyIndex: srcQueueFamilyIndex_44,
                        dstQueueFamilyIndex: dstQueueFamilyIndex_45, image: image_46,
                        subresourceRange: subresourceRange_47,
                      } = item_36 as runtime.Members;
                      if (next_48 !== undefined && next_48 !== null) break flat;
                      out[at_37] = 1000314002;
                      if (typeof srcStageMask_38 === 'string' && knownNames[3360 + (srcStageMask_38.length & 31)] === srcStageMask_38) {
                        out[at_37 + 4] = knownLow[3360 + (srcStageMask_38.length & 31)];
                        out[at_37 + 5] = knownHigh[3360 + (srcStageMask_38.length & 31)];
                      } else if (srcStageMask_38 !== undefined) recentPipelineStageFlagBits2.putAny(at_37 + 4, srcStageMask_38);
                      if (typeof srcAccessMask_39 === 'string' && knownNames[3328 + (srcAccessMask_39.length & 31)] === srcAccessMask_39) {
                        out[at_37 + 6] = knownLow[3328 + (srcAccessMask_39.length & 31)];
                        out[at_37 + 7] = knownHigh[3328 + (srcAccessMask_39.length & 31)];
                      } else if (srcAccessMask_39 !== undefined) recentAccessFlagBits2.putAny(at_37 + 6, srcAccessMask_39);
                      if (typeof dstStageMask_40 === 'string' && knownNames[3360 + (dstStageMask_40.length & 31)] === dstStageMask_40) {
                        out[at_37 + 8] = knownLow[3360 + (dstStageMask_40.length & 31)];
                        out[at_37 + 9] = knownHigh[3360 + (dstStageMask_40.length & 31)];
                      } else if (dstStageMask_40 !== undefined) recentPipelineStageFlagBits2.putAny(at_37 + 8, dstStageMask_40);
                      if (typeof dstAccessMask_41 === 'string' && knownNames[3328 + (dstAccessMask_41.length & 31)] === dstAccessMask_41) {
                        out[at_37 + 10] = knownLow[3328 + (dstAccessMask_41.length & 31)];
                        out[at_37 + 11] = knownHigh[3328 + (dstAccessMask_41.length & 31)];
                      } else if (dstAccessMask_41 !== undefined) recentAccessFlagBits2.putAny(at_37 + 10, dstAccessMask_41);
                      if (typeof oldLayout_42 === 'string' && knownNames[7424 + (oldLayout_42.length & 31)] === oldLayout_42) out[at_37 + 12] = knownLow[7424 + (oldLayout_42.length & 31)];
                      else if (oldLayout_42 !== undefined) recentImageLayout.putOne(at_37 + 12, oldLayout_42);
                      if (typeof newLayout_43 === 'string' && knownNames[7424 + (newLayout_43.length & 31)] === newLayout_43) out[at_37 + 13] = knownLow[7424 + (newLayout_43.length & 31)];
                      else if (newLayout_43 !== undefined) recentImageLayout.putOne(at_37 + 13, newLayout_43);
                      if (typeof srcQueueFamilyIndex_44 === 'number' && srcQueueFamilyIndex_44 >>> 0 === srcQueueFamilyIndex_44) out[at_37 + 14] = srcQueueFamilyIndex_44;
                      else if (srcQueueFamilyIndex_44 !== undefined) break flat;
                      if (typeof dstQueueFamilyIndex_45 === 'number' && dstQueueFamilyIndex_45 >>> 0 === dstQueueFamilyIndex_45) out[at_37 + 15] = dstQueueFamilyIndex_45;
                      else if (dstQueueFamilyIndex_45 !== undefined) break flat;
                      const state_49 = (image_46 as vk.Handle)[STATE];
                      if (state_49.key !== scope + 10) break flat;
                      out[at_37 + 16] = state_49.low;
                      out[at_37 + 17] = state_49.high;
                      if (subresourceRange_47 !== undefined) {
                        if ((subresourceRange_47 as object).constructor === calls.plain) {
                          const {
                            aspectMask: aspectMask_50, baseMipLevel: baseMipLevel_51, levelCount: levelCount_52,
                            baseArrayLayer: baseArrayLayer_53, layerCount: layerCount_54,
                          } = subresourceRange_47 as runtime.Members;
                          if (typeof aspectMask_50 === 'string' && knownNames[2400 + (aspectMask_50.length & 31)] === aspectMask_50) out[at_37 + 18] = knownLow[2400 + (aspectMask_50.length & 31)];
                          else if (aspectMask_50 !== undefined) recentImageAspectFlagBits.putAny(at_37 + 18, aspectMask_50);
                          if (typeof baseMipLevel_51 === 'number' && baseMipLevel_51 >>> 0 === baseMipLevel_51) out[at_37 + 19] = baseMipLevel_51;
                          else if (baseMipLevel_51 !== undefined) break flat;
                          if (typeof levelCount_52 === 'number' && levelCount_52 >>> 0 === levelCount_52) out[at_37 + 20] = levelCount_52;
                          else if (levelCount_52 !== undefined) break flat;
                          if (typeof baseArrayLayer_53 === 'number' && baseArrayLayer_53 >>> 0 === baseArrayLayer_53) out[at_37 + 21] = baseArrayLayer_53;
                          else if (baseArrayLayer_53 !== undefined) break flat;
                          if (typeof layerCount_54 === 'number' && layerCount_54 >>> 0 === layerCount_54) out[at_37 + 22] = layerCount_54;
                          else if (layerCount_54 !== undefined) break flat;
                        } else if (!copyPrepared(at_37 + 18, subresourceRange_47, (subresourceRange_47 as runtime.MaybePrepared)?.[ENCODED], 'ImageSubresourceRange')) break flat;
                      }
                    } else if (index_35 === 0 && pointToRow(at_1 + 14, item_36, (item_36 as runtime.MaybePrepared)?.[ENCODED], 'ImageMemoryBarrier2', imageMemoryBarriers_5, length_33)) break;
                    else if (!copyPrepared(at_37, item_36, (item_36 as runtime.MaybePrepared)?.[ENCODED], 'ImageMemoryBarrier2')) break flat;
                  }
                }
                out[at_1 + 12] = length_33;
              }
            } else if (!pointToPrepared(at + 4, dependencyInfo, (dependencyInfo as runtime.MaybePrepared)?.[ENCODED], 'DependencyInfo')) break flat;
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
      generalPipelineBarrier2.call(this, dependencyInfo);
    },

    writeTimestamp2(this: vk.CommandBuffer, stage: unknown, queryPool: unknown, query_: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[2019];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 10;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x1;
        flat: {
          try {
            if (typeof stage === 'string' && recentNames[3360 + (stage.length & 31)] === stage) {
              out[at + 4] = recentLow[3360 + (stage.length & 31)];
              out[at + 5] = recentHigh[3360 + (stage.length & 31)];
            } else if (stage !== undefined) recentPipelineStageFlagBits2.putAny(at + 4, stage);
            const state_1 = (queryPool as vk.Handle)[STATE];
            if (state_1.key !== scope + 22) break flat;
            out[at + 6] = state_1.low;
            out[at + 7] = state_1.high;
            if (typeof query_ === 'number' && query_ >>> 0 === query_) out[at + 8] = query_;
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
      generalWriteTimestamp2.call(this, stage, queryPool, query_);
    },

    beginRendering(this: vk.CommandBuffer, renderingInfo: unknown): void {
      const out = words, calls = stream, outFloats = floats;
      const knownNames = recentNames, knownLow = recentLow, baseLow = originLow;
      const baseHigh = originHigh;
      const self = this[STATE];
      const head = self.commands[2263];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 6;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x3fffffff;
        flat: {
          try {
            if ((renderingInfo as object).constructor === calls.plain) {
              const at_1 = end;
              end += 18;
              if (end > RECORDS_END) break flat;
              out[at + 4] = baseLow + (at_1 << 2);
              out[at + 5] = baseHigh;
              const {
                next: next_9, flags: flags_2, renderArea: renderArea_3, layerCount: layerCount_4,
                viewMask: viewMask_5, colorAttachments: colorAttachments_6,
                depthAttachment: depthAttachment_7, stencilAttachment: stencilAttachment_8,
              } = renderingInfo as runtime.Members;
              if (next_9 !== undefined && next_9 !== null) break flat;
              out[at_1] = 1000044000;
              if (typeof flags_2 === 'string' && knownNames[3456 + (flags_2.length & 31)] === flags_2) out[at_1 + 4] = knownLow[3456 + (flags_2.length & 31)];
              else if (flags_2 !== undefined) recentRenderingFlagBits.putAny(at_1 + 4, flags_2);
              if (renderArea_3 !== undefined) {
                if ((renderArea_3 as object).constructor === calls.plain) {
                  const { offset: offset_10, extent: extent_11 } = renderArea_3 as runtime.Members;
                  if (offset_10 !== undefined) {
                    if ((offset_10 as object).constructor === calls.plain) {
                      const { x: x_12, y: y_13 } = offset_10 as runtime.Members;
                      if (typeof x_12 === 'number' && (x_12 | 0) === x_12) out[at_1 + 5] = x_12;
                      else if (x_12 !== undefined) break flat;
                      if (typeof y_13 === 'number' && (y_13 | 0) === y_13) out[at_1 + 6] = y_13;
                      else if (y_13 !== undefined) break flat;
                    } else if (!copyPrepared(at_1 + 5, offset_10, (offset_10 as runtime.MaybePrepared)?.[ENCODED], 'Offset2D')) break flat;
                  }
                  if (extent_11 !== undefined) {
                    if ((extent_11 as object).constructor === calls.plain) {
                      const { width: width_14, height: height_15 } = extent_11 as runtime.Members;
                      if (typeof width_14 === 'number' && width_14 >>> 0 === width_14) out[at_1 + 7] = width_14;
                      else if (width_14 !== undefined) break flat;
                      if (typeof height_15 === 'number' && height_15 >>> 0 === height_15) out[at_1 + 8] = height_15;
                      else if (height_15 !== undefined) break flat;
                    } else if (!copyPrepared(at_1 + 7, extent_11, (extent_11 as runtime.MaybePrepared)?.[ENCODED], 'Extent2D')) break flat;
                  }
                } else if (!copyPrepared(at_1 + 5, renderArea_3, (renderArea_3 as runtime.MaybePrepared)?.[ENCODED], 'Rect2D')) break flat;
              }
              if (typeof layerCount_4 === 'number' && layerCount_4 >>> 0 === layerCount_4) out[at_1 + 9] = layerCount_4;
              else if (layerCount_4 !== undefined) break flat;
              if (typeof viewMask_5 === 'number' && viewMask_5 >>> 0 === viewMask_5) out[at_1 + 10] = viewMask_5;
              else if (viewMask_5 !== undefined) break flat;
              if (depthAttachment_7 !== undefined && depthAttachment_7 !== null) {
                if ((depthAttachment_7 as object).constructor === calls.plain) {
                  const at_16 = end;
                  end += 18;
                  if (end > RECORDS_END) break flat;
                  out[at_1 + 14] = baseLow + (at_16 << 2);
                  out[at_1 + 15] = baseHigh;
                  const {
                    next: next_25, imageView: imageView_17, imageLayout: imageLayout_18,
                    resolveMode: resolveMode_19, resolveImageView: resolveImageView_20,
                    resolveImageLayout: resolveImageLayout_21, loadOp: loadOp_22, storeOp: storeOp_23,
                    clearValue: clearValue_24,
                  } = depthAttachment_7 as runtime.Members;
                  if (next_25 !== undefined && next_25 !== null) break flat;
                  out[at_16] = 1000044001;
                  if (imageView_17 !== undefined && imageView_17 !== null) {
                    const state_26 = (imageView_17 as vk.Handle)[STATE];
                    if (state_26.key !== scope + 11) break flat;
                    out[at_16 + 4] = state_26.low;
                    out[at_16 + 5] = state_26.high;
                  }
                  if (typeof imageLayout_18 === 'string' && knownNames[7424 + (imageLayout_18.length & 31)] === imageLayout_18) out[at_16 + 6] = knownLow[7424 + (imageLayout_18.length & 31)];
                  else if (imageLayout_18 !== undefined) recentImageLayout.putOne(at_16 + 6, imageLayout_18);
                  if (typeof resolveMode_19 === 'string' && knownNames[4960 + (resolveMode_19.length & 31)] === resolveMode_19) out[at_16 + 7] = knownLow[4960 + (resolveMode_19.length & 31)];
                  else if (resolveMode_19 !== undefined) recentResolveModeFlagBits.putOne(at_16 + 7, resolveMode_19);
                  if (resolveImageView_20 !== undefined && resolveImageView_20 !== null) {
                    const state_27 = (resolveImageView_20 as vk.Handle)[STATE];
                    if (state_27.key !== scope + 11) break flat;
                    out[at_16 + 8] = state_27.low;
                    out[at_16 + 9] = state_27.high;
                  }
                  if (typeof resolveImageLayout_21 === 'string' && knownNames[7424 + (resolveImageLayout_21.length & 31)] === resolveImageLayout_21) out[at_16 + 10] = knownLow[7424 + (resolveImageLayout_21.length & 31)];
                  else if (resolveImageLayout_21 !== undefined) recentImageLayout.putOne(at_16 + 10, resolveImageLayout_21);
                  if (typeof loadOp_22 === 'string' && knownNames[6976 + (loadOp_22.length & 31)] === loadOp_22) out[at_16 + 11] = knownLow[6976 + (loadOp_22.length & 31)];
                  else if (loadOp_22 !== undefined) recentAttachmentLoadOp.putOne(at_16 + 11, loadOp_22);
                  if (typeof storeOp_23 === 'string' && knownNames[7008 + (storeOp_23.length & 31)] === storeOp_23) out[at_16 + 12] = knownLow[7008 + (storeOp_23.length & 31)];
                  else if (storeOp_23 !== undefined) recentAttachmentStoreOp.putOne(at_16 + 12, storeOp_23);
                  if (clearValue_24 !== undefined) {
                    if ((clearValue_24 as object).constructor === calls.plain) {
                      const { color: color_28, depthStencil: depthStencil_29 } = clearValue_24 as runtime.Members;
                      if ((color_28 === undefined ? 0 : 1) + (depthStencil_29 === undefined ? 0 : 1) !== 1) break flat;
                      if (color_28 !== undefined) {
                        if ((color_28 as object).constructor === calls.plain) {
                          const { float32: float32_30, int32: int32_31, uint32: uint32_32 } = color_28 as runtime.Members;
                          if ((float32_30 === undefined ? 0 : 1) + (int32_31 === undefined ? 0 : 1) + (uint32_32 === undefined ? 0 : 1) !== 1) break flat;
                          if (float32_30 !== undefined) {
                            if (!Array.isArray(float32_30) && !isTyped(float32_30, 'Float32Array')) break flat;
                            if ((float32_30 as unknown[]).length !== 4) break flat;
                            const item_33 = (float32_30 as unknown[])[0];
                            if (typeof item_33 === 'number' && item_33 === item_33) outFloats[at_16 + 13] = item_33;
                            else break flat;
                            const item_34 = (float32_30 as unknown[])[1];
                            if (typeof item_34 === 'number' && item_34 === item_34) outFloats[at_16 + 14] = item_34;
                            else break flat;
                            const item_35 = (float32_30 as unknown[])[2];
                            if (typeof item_35 === 'number' && item_35 === item_35) outFloats[at_16 + 15] = item_35;
                            else break flat;
                            const item_36 = (float32_30 as unknown[])[3];
                            if (typeof item_36 === 'number' && item_36 === item_36) outFloats[at_16 + 16] = item_36;
                            else break flat;
                          }
                          if (int32_31 !== undefined) {
                            if (!Array.isArray(int32_31) && !isTyped(int32_31, 'Int32Array')) break flat;
                            if ((int32_31 as unknown[]).length !== 4) break flat;
                            const item_37 = (int32_31 as unknown[])[0];
                            if (typeof item_37 === 'number' && (item_37 | 0) === item_37) out[at_16 + 13] = item_37;
                            else break flat;
                            const item_38 = (int32_31 as unknown[])[1];
                            if (typeof item_38 === 'number' && (item_38 | 0) === item_38) out[at_16 + 14] = item_38;
                            else break flat;
                            const item_39 = (int32_31 as unknown[])[2];
                            if (typeof item_39 === 'number' && (item_39 | 0) === item_39) out[at_16 + 15] = item_39;
                            else break flat;
                            const item_40 = (int32_31 as unknown[])[3];
                            if (typeof item_40 === 'number' && (item_40 | 0) === item_40) out[at_16 + 16] = item_40;
                            else break flat;
                          }
                          if (uint32_32 !== undefined) {
                            if (!Array.isArray(uint32_32) && !isTyped(uint32_32, 'Uint32Array')) break flat;
                            if ((uint32_32 as unknown[]).length !== 4) break flat;
                            const item_41 = (uint32_32 as unknown[])[0];
                            if (typeof item_41 === 'number' && item_41 >>> 0 === item_41) out[at_16 + 13] = item_41;
                            else break flat;
                            const item_42 = (uint32_32 as unknown[])[1];
                            if (typeof item_42 === 'number' && item_42 >>> 0 === item_42) out[at_16 + 14] = item_42;
                            else break flat;
                            const item_43 = (uint32_32 as unknown[])[2];
                            if (typeof item_43 === 'number' && item_43 >>> 0 === item_43) out[at_16 + 15] = item_43;
                            else break flat;
                            const item_44 = (uint32_32 as unknown[])[3];
                            if (typeof item_44 === 'number' && item_44 >>> 0 === item_44) out[at_16 + 16] = item_44;
                            else break flat;
                          }
                        } else if (!copyPrepared(at_16 + 13, color_28, (color_28 as runtime.MaybePrepared)?.[ENCODED], 'ClearColorValue')) break flat;
                      }
                      if (depthStencil_29 !== undefined) {
                        if ((depthStencil_29 as object).constructor === calls.plain) {
                          const { depth: depth_45, stencil: stencil_46 } = depthStencil_29 as runtime.Members;
                          if (typeof depth_45 === 'number' && depth_45 === depth_45) outFloats[at_16 + 13] = depth_45;
                          else if (depth_45 !== undefined) break flat;
                          if (typeof stencil_46 === 'number' && stencil_46 >>> 0 === stencil_46) out[at_16 + 14] = stencil_46;
                          else if (stencil_46 !== undefined) break flat;
                        } else if (!copyPrepared(at_16 + 13, depthStencil_29, (depthStencil_29 as runtime.MaybePrepared)?.[ENCODED], 'ClearDepthStencilValue')) break flat;
                      }
                    } else if (!copyPrepared(at_16 + 13, clearValue_24, (clearValue_24 as runtime.MaybePrepared)?.[ENCODED], 'ClearValue')) break flat;
                  }
                } else if (!pointToPrepared(at_1 + 14, depthAttachment_7, (depthAttachment_7 as runtime.MaybePrepared)?.[ENCODED], 'RenderingAttachmentInfo')) break flat;
              }
              if (stencilAttachment_8 !== undefined && stencilAttachment_8 !== null) {
                if ((stencilAttachment_8 as object).constructor === calls.plain) {
                  const at_47 = end;
                  end += 18;
                  if (end > RECORDS_END) break flat;
                  out[at_1 + 16] = baseLow + (at_47 << 2);
                  out[at_1 + 17] = baseHigh;
                  const {
                    next: next_56, imageView: imageView_48, imageLayout: imageLayout_49,
                    resolveMode: resolveMode_50, resolveImageView: resolveImageView_51,
                    resolveImageLayout: resolveImageLayout_52, loadOp: loadOp_53, storeOp: storeOp_54,
                    clearValue: clearValue_55,
                  } = stencilAttachment_8 as runtime.Members;
                  if (next_56 !== undefined && next_56 !== null) break flat;
                  out[at_47] = 1000044001;
                  if (imageView_48 !== undefined && imageView_48 !== null) {
                    const state_57 = (imageView_48 as vk.Handle)[STATE];
                    if (state_57.key !== scope + 11) break flat;
                    out[at_47 + 4] = state_57.low;
                    out[at_47 + 5] = state_57.high;
                  }
                  if (typeof imageLayout_49 === 'string' && knownNames[7424 + (imageLayout_49.length & 31)] === imageLayout_49) out[at_47 + 6] = knownLow[7424 + (imageLayout_49.length & 31)];
                  else if (imageLayout_49 !== undefined) recentImageLayout.putOne(at_47 + 6, imageLayout_49);
                  if (typeof resolveMode_50 === 'string' && knownNames[4960 + (resolveMode_50.length & 31)] === resolveMode_50) out[at_47 + 7] = knownLow[4960 + (resolveMode_50.length & 31)];
                  else if (resolveMode_50 !== undefined) recentResolveModeFlagBits.putOne(at_47 + 7, resolveMode_50);
                  if (resolveImageView_51 !== undefined && resolveImageView_51 !== null) {
                    const state_58 = (resolveImageView_51 as vk.Handle)[STATE];
                    if (state_58.key !== scope + 11) break flat;
                    out[at_47 + 8] = state_58.low;
                    out[at_47 + 9] = state_58.high;
                  }
                  if (typeof resolveImageLayout_52 === 'string' && knownNames[7424 + (resolveImageLayout_52.length & 31)] === resolveImageLayout_52) out[at_47 + 10] = knownLow[7424 + (resolveImageLayout_52.length & 31)];
                  else if (resolveImageLayout_52 !== undefined) recentImageLayout.putOne(at_47 + 10, resolveImageLayout_52);
                  if (typeof loadOp_53 === 'string' && knownNames[6976 + (loadOp_53.length & 31)] === loadOp_53) out[at_47 + 11] = knownLow[6976 + (loadOp_53.length & 31)];
                  else if (loadOp_53 !== undefined) recentAttachmentLoadOp.putOne(at_47 + 11, loadOp_53);
                  if (typeof storeOp_54 === 'string' && knownNames[7008 + (storeOp_54.length & 31)] === storeOp_54) out[at_47 + 12] = knownLow[7008 + (storeOp_54.length & 31)];
                  else if (storeOp_54 !== undefined) recentAttachmentStoreOp.putOne(at_47 + 12, storeOp_54);
                  if (clearValue_55 !== undefined) {
                    if ((clearValue_55 as object).constructor === calls.plain) {
                      const { color: color_59, depthStencil: depthStencil_60 } = clearValue_55 as runtime.Members;
                      if ((color_59 === undefined ? 0 : 1) + (depthStencil_60 === undefined ? 0 : 1) !== 1) break flat;
                      if (color_59 !== undefined) {
                        if ((color_59 as object).constructor === calls.plain) {
                          const { float32: float32_61, int32: int32_62, uint32: uint32_63 } = color_59 as runtime.Members;
                          if ((float32_61 === undefined ? 0 : 1) + (int32_62 === undefined ? 0 : 1) + (uint32_63 === undefined ? 0 : 1) !== 1) break flat;
                          if (float32_61 !== undefined) {
                            if (!Array.isArray(float32_61) && !isTyped(float32_61, 'Float32Array')) break flat;
                            if ((float32_61 as unknown[]).length !== 4) break flat;
                            const item_64 = (float32_61 as unknown[])[0];
                            if (typeof item_64 === 'number' && item_64 === item_64) outFloats[at_47 + 13] = item_64;
                            else break flat;
                            const item_65 = (float32_61 as unknown[])[1];
                            if (typeof item_65 === 'number' && item_65 === item_65) outFloats[at_47 + 14] = item_65;
                            else break flat;
                            const item_66 = (float32_61 as unknown[])[2];
                            if (typeof item_66 === 'number' && item_66 === item_66) outFloats[at_47 + 15] = item_66;
                            else break flat;
                            const item_67 = (float32_61 as unknown[])[3];
                            if (typeof item_67 === 'number' && item_67 === item_67) outFloats[at_47 + 16] = item_67;
                            else break flat;
                          }
                          if (int32_62 !== undefined) {
                            if (!Array.isArray(int32_62) && !isTyped(int32_62, 'Int32Array')) break flat;
                            if ((int32_62 as unknown[]).length !== 4) break flat;
                            const item_68 = (int32_62 as unknown[])[0];
                            if (typeof item_68 === 'number' && (item_68 | 0) === item_68) out[at_47 + 13] = item_68;
                            else break flat;
                            const item_69 = (int32_62 as unknown[])[1];
                            if (typeof item_69 === 'number' && (item_69 | 0) === item_69) out[at_47 + 14] = item_69;
                            else break flat;
                            const item_70 = (int32_62 as unknown[])[2];
                            if (typeof item_70 === 'number' && (item_70 | 0) === item_70) out[at_47 + 15] = item_70;
                            else break flat;
                            const item_71 = (int32_62 as unknown[])[3];
                            if (typeof item_71 === 'number' && (item_71 | 0) === item_71) out[at_47 + 16] = item_71;
                            else break flat;
                          }
                          if (uint32_63 !== undefined) {
                            if (!Array.isArray(uint32_63) && !isTyped(uint32_63, 'Uint32Array')) break flat;
                            if ((uint32_63 as unknown[]).length !== 4) break flat;
                            const item_72 = (uint32_63 as unknown[])[0];
                            if (typeof item_72 === 'number' && item_72 >>> 0 === item_72) out[at_47 + 13] = item_72;
                            else break flat;
                            const item_73 = (uint32_63 as unknown[])[1];
                            if (typeof item_73 === 'number' && item_73 >>> 0 === item_73) out[at_47 + 14] = item_73;
                            else break flat;
                            const item_74 = (uint32_63 as unknown[])[2];
                            if (typeof item_74 === 'number' && item_74 >>> 0 === item_74) out[at_47 + 15] = item_74;
                            else break flat;
                            const item_75 = (uint32_63 as unknown[])[3];
                            if (typeof item_75 === 'number' && item_75 >>> 0 === item_75) out[at_47 + 16] = item_75;
                            else break flat;
                          }
                        } else if (!copyPrepared(at_47 + 13, color_59, (color_59 as runtime.MaybePrepared)?.[ENCODED], 'ClearColorValue')) break flat;
                      }
                      if (depthStencil_60 !== undefined) {
                        if ((depthStencil_60 as object).constructor === calls.plain) {
                          const { depth: depth_76, stencil: stencil_77 } = depthStencil_60 as runtime.Members;
                          if (typeof depth_76 === 'number' && depth_76 === depth_76) outFloats[at_47 + 13] = depth_76;
                          else if (depth_76 !== undefined) break flat;
                          if (typeof stencil_77 === 'number' && stencil_77 >>> 0 === stencil_77) out[at_47 + 14] = stencil_77;
                          else if (stencil_77 !== undefined) break flat;
                        } else if (!copyPrepared(at_47 + 13, depthStencil_60, (depthStencil_60 as runtime.MaybePrepared)?.[ENCODED], 'ClearDepthStencilValue')) break flat;
                      }
                    } else if (!copyPrepared(at_47 + 13, clearValue_55, (clearValue_55 as runtime.MaybePrepared)?.[ENCODED], 'ClearValue')) break flat;
                  }
                } else if (!pointToPrepared(at_1 + 16, stencilAttachment_8, (stencilAttachment_8 as runtime.MaybePrepared)?.[ENCODED], 'RenderingAttachmentInfo')) break flat;
              }
              if (colorAttachments_6 !== undefined && colorAttachments_6 !== null) {
                if (!Array.isArray(colorAttachments_6)) break flat;
                const length_78 = (colorAttachments_6 as unknown[]).length;
                if ((length_78 & 0xffff) !== length_78) break flat;
                if (length_78 > 0) {
                  const at_79 = end;
                  end += length_78 * 18;
                  if (end > RECORDS_END) break flat;
                  out[at_1 + 12] = baseLow + (at_79 << 2);
                  out[at_1 + 13] = baseHigh;
                  for (let index_80 = 0; index_80 < length_78; index_80++) {
                    const item_81: unknown = (colorAttachments_6 as unknown[])[index_80];
                    const at_82 = at_79 + index_80 * 18;
                    if ((item_81 as object).constructor === calls.plain) {
                      const {
                        next: next_91, imageView: imageView_83, imageLayout: imageLayout_84,
                        resolveMode: resolveMode_85, resolveImageView: resolveImageView_86,
                        resolveImageLayout: resolveImageLayout_87, loadOp: loadOp_88, storeOp: storeOp_89,
                        clearValue: clearValue_90,
                      } = item_81 as runtime.Members;
                      if (next_91 !== undefined && next_91 !== null) break flat;
                      out[at_82] = 1000044001;
                      if (imageView_83 !== undefined && imageView_83 !== null) {
                        const state_92 = (imageView_83 as vk.Handle)[STATE];
                        if (state_92.key !== scope + 11) break flat;
                        out[at_82 + 4] = state_92.low;
                        out[at_82 + 5] = state_92.high;
                      }
                      if (typeof imageLayout_84 === 'string' && knownNames[7424 + (imageLayout_84.length & 31)] === imageLayout_84) out[at_82 + 6] = knownLow[7424 + (imageLayout_84.length & 31)];
                      else if (imageLayout_84 !== undefined) recentImageLayout.putOne(at_82 + 6, imageLayout_84);
                      if (typeof resolveMode_85 === 'string' && knownNames[4960 + (resolveMode_85.length & 31)] === resolveMode_85) out[at_82 + 7] = knownLow[4960 + (resolveMode_85.length & 31)];
                      else if (resolveMode_85 !== undefined) recentResolveModeFlagBits.putOne(at_82 + 7, resolveMode_85);
                      if (resolveImageView_86 !== undefined && resolveImageView_86 !== null) {
                        const state_93 = (resolveImageView_86 as vk.Handle)[STATE];
                        if (state_93.key !== scope + 11) break flat;
                        out[at_82 + 8] = state_93.low;
                        out[at_82 + 9] = state_93.high;
                      }
                      if (typeof resolveImageLayout_87 === 'string' && knownNames[7424 + (resolveImageLayout_87.length & 31)] === resolveImageLayout_87) out[at_82 + 10] = knownLow[7424 + (resolveImageLayout_87.length & 31)];
                      else if (resolveImageLayout_87 !== undefined) recentImageLayout.putOne(at_82 + 10, resolveImageLayout_87);
                      if (typeof loadOp_88 === 'string' && knownNames[6976 + (loadOp_88.length & 31)] === loadOp_88) out[at_82 + 11] = knownLow[6976 + (loadOp_88.length & 31)];
                      else if (loadOp_88 !== undefined) recentAttachmentLoadOp.putOne(at_82 + 11, loadOp_88);
                      if (typeof storeOp_89 === 'string' && knownNames[7008 + (storeOp_89.length & 31)] === storeOp_89) out[at_82 + 12] = knownLow[7008 + (storeOp_89.length & 31)];
                      else if (storeOp_89 !== undefined) recentAttachmentStoreOp.putOne(at_82 + 12, storeOp_89);
                      if (clearValue_90 !== undefined) {
                        if ((clearValue_90 as object).constructor === calls.plain) {
                          const { color: color_94, depthStencil: depthStencil_95 } = clearValue_90 as runtime.Members;
                          if ((color_94 === undefined ? 0 : 1) + (depthStencil_95 === undefined ? 0 : 1) !== 1) break flat;
                          if (color_94 !== undefined) {
                            if ((color_94 as object).constructor === calls.plain) {
                              const { float32: float32_96, int32: int32_97, uint32: uint32_98 } = color_94 as runtime.Members;
                              if ((float32_96 === undefined ? 0 : 1) + (int32_97 === undefined ? 0 : 1) + (uint32_98 === undefined ? 0 : 1) !== 1) break flat;
                              if (float32_96 !== undefined) {
                                if (!Array.isArray(float32_96) && !isTyped(float32_96, 'Float32Array')) break flat;
                                if ((float32_96 as unknown[]).length !== 4) break flat;
                                const item_99 = (float32_96 as unknown[])[0];
                                if (typeof item_99 === 'number' && item_99 === item_99) outFloats[at_82 + 13] = item_99;
                                else break flat;
                                const item_100 = (float32_96 as unknown[])[1];
                                if (typeof item_100 === 'number' && item_100 === item_100) outFloats[at_82 + 14] = item_100;
                                else break flat;
                                const item_101 = (float32_96 as unknown[])[2];
                                if (typeof item_101 === 'number' && item_101 === item_101) outFloats[at_82 + 15] = item_101;
                                else break flat;
                                const item_102 = (float32_96 as unknown[])[3];
                                if (typeof item_102 === 'number' && item_102 === item_102) outFloats[at_82 + 16] = item_102;
                                else break flat;
                              }
                              if (int32_97 !== undefined) {
                                if (!Array.isArray(int32_97) && !isTyped(int32_97, 'Int32Array')) break flat;
                                if ((int32_97 as unknown[]).length !== 4) break flat;
                                const item_103 = (int32_97 as unknown[])[0];
                                if (typeof item_103 === 'number' && (item_103 | 0) === item_103) out[at_82 + 13] = item_103;
                                else break flat;
                                const item_104 = (int32_97 as unknown[])[1];
                                if (typeof item_104 === 'number' && (item_104 | 0) === item_104) out[at_82 + 14] = item_104;
                                else break flat;
                                const item_105 = (int32_97 as unknown[])[2];
                                if (typeof item_105 === 'number' && (item_105 | 0) === item_105) out[at_82 + 15] = item_105;
                                else break flat;
                                const item_106 = (int32_97 as unknown[])[3];
                                if (typeof item_106 === 'number' && (item_106 | 0) === item_106) out[at_82 + 16] = item_106;
                                else break flat;
                              }
                              if (uint32_98 !== undefined) {
                                if (!Array.isArray(uint32_98) && !isTyped(uint32_98, 'Uint32Array')) break flat;
                                if ((uint32_98 as unknown[]).length !== 4) break flat;
                                const item_107 = (uint32_98 as unknown[])[0];
                                if (typeof item_107 === 'number' && item_107 >>> 0 === item_107) out[at_82 + 13] = item_107;
                                else break flat;
                                const item_108 = (uint32_98 as unknown[])[1];
                                if (typeof item_108 === 'number' && item_108 >>> 0 === item_108) out[at_82 + 14] = item_108;
                                else break flat;
                                const item_109 = (uint32_98 as unknown[])[2];
                                if (typeof item_109 === 'number' && item_109 >>> 0 === item_109) out[at_82 + 15] = item_109;
                                else break flat;
                                const item_110 = (uint32_98 as unknown[])[3];
                                if (typeof item_110 === 'number' && item_110 >>> 0 === item_110) out[at_82 + 16] = item_110;
                                else break flat;
                              }
                            } else if (!copyPrepared(at_82 + 13, color_94, (color_94 as runtime.MaybePrepared)?.[ENCODED], 'ClearColorValue')) break flat;
                          }
                          if (depthStencil_95 !== undefined) {
                            if ((depthStencil_95 as object).constructor === calls.plain) {
                              const { depth: depth_111, stencil: stencil_112 } = depthStencil_95 as runtime.Members;
                              if (typeof depth_111 === 'number' && depth_111 === depth_111) outFloats[at_82 + 13] = depth_111;
                              else if (depth_111 !== undefined) break flat;
                              if (typeof stencil_112 === 'number' && stencil_112 >>> 0 === stencil_112) out[at_82 + 14] = stencil_112;
                              else if (stencil_112 !== undefined) break flat;
                            } else if (!copyPrepared(at_82 + 13, depthStencil_95, (depthStencil_95 as runtime.MaybePrepared)?.[ENCODED], 'ClearDepthStencilValue')) break flat;
                          }
                        } else if (!copyPrepared(at_82 + 13, clearValue_90, (clearValue_90 as runtime.MaybePrepared)?.[ENCODED], 'ClearValue')) break flat;
                      }
                    } else if (index_80 === 0 && pointToRow(at_1 + 12, item_81, (item_81 as runtime.MaybePrepared)?.[ENCODED], 'RenderingAttachmentInfo', colorAttachments_6, length_78)) break;
                    else if (!copyPrepared(at_82, item_81, (item_81 as runtime.MaybePrepared)?.[ENCODED], 'RenderingAttachmentInfo')) break flat;
                  }
                }
                out[at_1 + 11] = length_78;
              }
            } else if (!pointToPrepared(at + 4, renderingInfo, (renderingInfo as runtime.MaybePrepared)?.[ENCODED], 'RenderingInfo')) break flat;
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
      generalBeginRendering.call(this, renderingInfo);
    },

    endRendering(this: vk.CommandBuffer): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[2267];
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
      generalEndRendering.call(this);
    },

    bindDescriptorSets2(this: vk.CommandBuffer, bindDescriptorSetsInfo: unknown): void {
      const out = words, calls = stream, knownNames = recentNames;
      const knownLow = recentLow, baseLow = originLow, baseHigh = originHigh;
      const self = this[STATE];
      const head = self.commands[2543];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 6;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x4;
        flat: {
          try {
            if ((bindDescriptorSetsInfo as object).constructor === calls.plain) {
              const at_1 = end;
              end += 16;
              if (end > RECORDS_END) break flat;
              out[at + 4] = baseLow + (at_1 << 2);
              out[at + 5] = baseHigh;
              const {
                next: next_7, stageFlags: stageFlags_2, layout: layout_3, firstSet: firstSet_4,
                descriptorSets: descriptorSets_5, dynamicOffsets: dynamicOffsets_6,
              } = bindDescriptorSetsInfo as runtime.Members;
              if (next_7 !== undefined && next_7 !== null) break flat;
              out[at_1] = 1000545003;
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
              if (!Array.isArray(descriptorSets_5)) break flat;
              const length_9 = (descriptorSets_5 as unknown[]).length;
              if ((length_9 & 0xffff) !== length_9) break flat;
              if (length_9 > 0) {
                const at_10 = end;
                end += length_9 * 2;
                if (end > RECORDS_END) break flat;
                out[at_1 + 10] = baseLow + (at_10 << 2);
                out[at_1 + 11] = baseHigh;
                for (let index_11 = 0; index_11 < length_9; index_11++) {
                  const item_12: unknown = (descriptorSets_5 as unknown[])[index_11];
                  const at_13 = at_10 + index_11 * 2;
                  const state_14 = (item_12 as vk.Handle)[STATE];
                  if (state_14.key !== scope + 17) break flat;
                  out[at_13] = state_14.low;
                  out[at_13 + 1] = state_14.high;
                }
              }
              out[at_1 + 9] = length_9;
              if (dynamicOffsets_6 !== undefined && dynamicOffsets_6 !== null) {
                if (!Array.isArray(dynamicOffsets_6) && !isTyped(dynamicOffsets_6, 'Uint32Array')) break flat;
                const length_15 = (dynamicOffsets_6 as unknown[]).length;
                if ((length_15 & 0xffff) !== length_15) break flat;
                if (length_15 > 0) {
                  const at_16 = end;
                  end += ((length_15 * 4 + 7) >> 3) << 1;
                  if (end > RECORDS_END) break flat;
                  out[at_1 + 14] = baseLow + (at_16 << 2);
                  out[at_1 + 15] = baseHigh;
                  for (let index_17 = 0; index_17 < length_15; index_17++) {
                    const item_18: unknown = (dynamicOffsets_6 as unknown[])[index_17];
                    const at_19 = at_16 + index_17;
                    if (typeof item_18 === 'number' && item_18 >>> 0 === item_18) out[at_19] = item_18;
                    else break flat;
                  }
                }
                out[at_1 + 12] = length_15;
              }
            } else if (!pointToPrepared(at + 4, bindDescriptorSetsInfo, (bindDescriptorSetsInfo as runtime.MaybePrepared)?.[ENCODED], 'BindDescriptorSetsInfo')) break flat;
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
      generalBindDescriptorSets2.call(this, bindDescriptorSetsInfo);
    },

    pushConstants2(this: vk.CommandBuffer, pushConstantsInfo: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[2547];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 6;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x8;
        flat: {
          try {
            if ((pushConstantsInfo as object).constructor === calls.plain) {
              const at_1 = end;
              end += 12;
              if (end > RECORDS_END) break flat;
              out[at + 4] = originLow + (at_1 << 2);
              out[at + 5] = originHigh;
              const {
                next: next_6, layout: layout_2, stageFlags: stageFlags_3, offset: offset_4,
                values: values_5,
              } = pushConstantsInfo as runtime.Members;
              if (next_6 !== undefined && next_6 !== null) break flat;
              out[at_1] = 1000545004;
              if (layout_2 !== undefined && layout_2 !== null) {
                const state_7 = (layout_2 as vk.Handle)[STATE];
                if (state_7.key !== scope + 14) break flat;
                out[at_1 + 4] = state_7.low;
                out[at_1 + 5] = state_7.high;
              }
              if (typeof stageFlags_3 === 'string' && recentNames[1824 + (stageFlags_3.length & 31)] === stageFlags_3) out[at_1 + 6] = recentLow[1824 + (stageFlags_3.length & 31)];
              else if (stageFlags_3 !== undefined) recentShaderStageFlagBits.putAny(at_1 + 6, stageFlags_3);
              if (typeof offset_4 === 'number' && offset_4 >>> 0 === offset_4) out[at_1 + 7] = offset_4;
              else if (offset_4 !== undefined) break flat;
              const length_8 = copyBytes(end, values_5);
              if (length_8 < 0) break flat;
              out[at_1 + 10] = originLow + (end << 2);
              out[at_1 + 11] = originHigh;
              end += ((length_8 + 7) >> 3) << 1;
              out[at_1 + 8] = length_8;
            } else if (!pointToPrepared(at + 4, pushConstantsInfo, (pushConstantsInfo as runtime.MaybePrepared)?.[ENCODED], 'PushConstantsInfo')) break flat;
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
      generalPushConstants2.call(this, pushConstantsInfo);
    },

    pushDescriptorSet2(this: vk.CommandBuffer, pushDescriptorSetInfo: unknown): void {
      const out = words, calls = stream, knownNames = recentNames;
      const knownLow = recentLow, baseLow = originLow, baseHigh = originHigh;
      const self = this[STATE];
      const head = self.commands[2551];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 6;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x4;
        flat: {
          try {
            if ((pushDescriptorSetInfo as object).constructor === calls.plain) {
              const at_1 = end;
              end += 12;
              if (end > RECORDS_END) break flat;
              out[at + 4] = baseLow + (at_1 << 2);
              out[at + 5] = baseHigh;
              const {
                next: next_6, stageFlags: stageFlags_2, layout: layout_3, set: set_4,
                descriptorWrites: descriptorWrites_5,
              } = pushDescriptorSetInfo as runtime.Members;
              if (next_6 !== undefined && next_6 !== null) break flat;
              out[at_1] = 1000545005;
              if (typeof stageFlags_2 === 'string' && knownNames[1824 + (stageFlags_2.length & 31)] === stageFlags_2) out[at_1 + 4] = knownLow[1824 + (stageFlags_2.length & 31)];
              else if (stageFlags_2 !== undefined) recentShaderStageFlagBits.putAny(at_1 + 4, stageFlags_2);
              if (layout_3 !== undefined && layout_3 !== null) {
                const state_7 = (layout_3 as vk.Handle)[STATE];
                if (state_7.key !== scope + 14) break flat;
                out[at_1 + 6] = state_7.low;
                out[at_1 + 7] = state_7.high;
              }
              if (typeof set_4 === 'number' && set_4 >>> 0 === set_4) out[at_1 + 8] = set_4;
              else if (set_4 !== undefined) break flat;
              if (!Array.isArray(descriptorWrites_5)) break flat;
              const length_8 = (descriptorWrites_5 as unknown[]).length;
              if ((length_8 & 0xffff) !== length_8) break flat;
              if (length_8 > 0) {
                const at_9 = end;
                end += length_8 * 16;
                if (end > RECORDS_END) break flat;
                out[at_1 + 10] = baseLow + (at_9 << 2);
                out[at_1 + 11] = baseHigh;
                for (let index_10 = 0; index_10 < length_8; index_10++) {
                  const item_11: unknown = (descriptorWrites_5 as unknown[])[index_10];
                  const at_12 = at_9 + index_10 * 16;
                  if ((item_11 as object).constructor === calls.plain) {
                    const {
                      next: next_21, dstSet: dstSet_13, dstBinding: dstBinding_14,
                      dstArrayElement: dstArrayElement_15, descriptorCount: descriptorCount_16,
                      descriptorType: descriptorType_17, imageInfo: imageInfo_18, bufferInfo: bufferInfo_19,
                      texelBufferView: texelBufferView_20,
                    } = item_11 as runtime.Members;
                    if (next_21 !== undefined && next_21 !== null) break flat;
                    out[at_12] = 35;
                    if (dstSet_13 !== undefined && dstSet_13 !== null) {
                      const state_22 = (dstSet_13 as vk.Handle)[STATE];
                      if (state_22.key !== scope + 17) break flat;
                      out[at_12 + 4] = state_22.low;
                      out[at_12 + 5] = state_22.high;
                    }
                    if (typeof dstBinding_14 === 'number' && dstBinding_14 >>> 0 === dstBinding_14) out[at_12 + 6] = dstBinding_14;
                    else if (dstBinding_14 !== undefined) break flat;
                    if (typeof dstArrayElement_15 === 'number' && dstArrayElement_15 >>> 0 === dstArrayElement_15) out[at_12 + 7] = dstArrayElement_15;
                    else if (dstArrayElement_15 !== undefined) break flat;
                    if (typeof descriptorType_17 === 'string' && knownNames[7264 + (descriptorType_17.length & 31)] === descriptorType_17) out[at_12 + 9] = knownLow[7264 + (descriptorType_17.length & 31)];
                    else if (descriptorType_17 !== undefined) recentDescriptorType.putOne(at_12 + 9, descriptorType_17);
                    let total_23: number = -1;
                    if (typeof descriptorCount_16 === 'number' && (descriptorCount_16 & 0x7fffffff) === descriptorCount_16) total_23 = descriptorCount_16;
                    else if (descriptorCount_16 !== undefined) break flat;
                    if (imageInfo_18 !== undefined && imageInfo_18 !== null) {
                      if (!Array.isArray(imageInfo_18)) break flat;
                      const length_24 = (imageInfo_18 as unknown[]).length;
                      if ((length_24 & 0xffff) !== length_24) break flat;
                      if (length_24 > 0) {
                        const at_25 = end;
                        end += length_24 * 6;
                        if (end > RECORDS_END) break flat;
                        out[at_12 + 10] = baseLow + (at_25 << 2);
                        out[at_12 + 11] = baseHigh;
                        for (let index_26 = 0; index_26 < length_24; index_26++) {
                          const item_27: unknown = (imageInfo_18 as unknown[])[index_26];
                          const at_28 = at_25 + index_26 * 6;
                          if ((item_27 as object).constructor === calls.plain) {
                            const { sampler: sampler_29, imageView: imageView_30, imageLayout: imageLayout_31 } = item_27 as runtime.Members;
                            if (sampler_29 !== undefined && sampler_29 !== null) {
                              const state_32 = (sampler_29 as vk.Handle)[STATE];
                              if (state_32.key !== scope + 15) break flat;
                              out[at_28] = state_32.low;
                              out[at_28 + 1] = state_32.high;
                            }
                            if (imageView_30 !== undefined && imageView_30 !== null) {
                              const state_33 = (imageView_30 as vk.Handle)[STATE];
                              if (state_33.key !== scope + 11) break flat;
                              out[at_28 + 2] = state_33.low;
                              out[at_28 + 3] = state_33.high;
                            }
                            if (typeof imageLayout_31 === 'string' && knownNames[7424 + (imageLayout_31.length & 31)] === imageLayout_31) out[at_28 + 4] = knownLow[7424 + (imageLayout_31.length & 31)];
                            else if (imageLayout_31 !== undefined) recentImageLayout.putOne(at_28 + 4, imageLayout_31);
                          } else if (index_26 === 0 && pointToRow(at_12 + 10, item_27, (item_27 as runtime.MaybePrepared)?.[ENCODED], 'DescriptorImageInfo', imageInfo_18, length_24)) break;
                          else if (!copyPrepared(at_28, item_27, (item_27 as runtime.MaybePrepared)?.[ENCODED], 'DescriptorImageInfo')) break flat;
                        }
                      }
                      if (length_24 === 0) break flat;
                      if (length_24 > 0) {
                        if (total_23 >= 0 && total_23 !== length_24) break flat;
                        total_23 = length_24;
                      }
                    }
                    if (bufferInfo_19 !== undefined && bufferInfo_19 !== null) {
                      if (!Array.isArray(bufferInfo_19)) break flat;
                      const length_34 = (bufferInfo_19 as unknown[]).length;
                      if ((length_34 & 0xffff) !== length_34) break flat;
                      if (length_34 > 0) {
                        const at_35 = end;
                        end += length_34 * 6;
                        if (end > RECORDS_END) break flat;
                        out[at_12 + 12] = baseLow + (at_35 << 2);
                        out[at_12 + 13] = baseHigh;
                        for (let index_36 = 0; index_36 < length_34; index_36++) {
                          const item_37: unknown = (bufferInfo_19 as unknown[])[index_36];
                          const at_38 = at_35 + index_36 * 6;
                          if ((item_37 as object).constructor === calls.plain) {
                            const { buffer: buffer_39, offset: offset_40, range: range_41 } = item_37 as runtime.Members;
                            if (buffer_39 !== undefined && buffer_39 !== null) {
                              const state_42 = (buffer_39 as vk.Handle)[STATE];
                              if (state_42.key !== scope + 8) break flat;
                              out[at_38] = state_42.low;
                              out[at_38 + 1] = state_42.high;
                            }
                            if (typeof offset_40 === 'number' && (offset_40 & 0x7fffffff) === offset_40) out[at_38 + 2] = offset_40;
                            else if (offset_40 !== undefined) putU64(at_38 * 4 + 8, offset_40, '');
                            if (typeof range_41 === 'number' && (range_41 & 0x7fffffff) === range_41) out[at_38 + 4] = range_41;
                            else if (range_41 !== undefined) putU64(at_38 * 4 + 16, range_41, '');
                          } else if (index_36 === 0 && pointToRow(at_12 + 12, item_37, (item_37 as runtime.MaybePrepared)?.[ENCODED], 'DescriptorBufferInfo', bufferInfo_19, length_34)) break;
                          else if (!copyPrepared(at_38, item_37, (item_37 as runtime.MaybePrepared)?.[ENCODED], 'DescriptorBufferInfo')) break flat;
                        }
                      }
                      if (length_34 === 0) break flat;
                      if (length_34 > 0) {
                        if (total_23 >= 0 && total_23 !== length_34) break flat;
                        total_23 = length_34;
                      }
                    }
                    if (texelBufferView_20 !== undefined && texelBufferView_20 !== null) {
                      if (!Array.isArray(texelBufferView_20)) break flat;
                      const length_43 = (texelBufferView_20 as unknown[]).length;
                      if ((length_43 & 0xffff) !== length_43) break flat;
                      if (length_43 > 0) {
                        const at_44 = end;
                        end += length_43 * 2;
                        if (end > RECORDS_END) break flat;
                        out[at_12 + 14] = baseLow + (at_44 << 2);
                        out[at_12 + 15] = baseHigh;
                        for (let index_45 = 0; index_45 < length_43; index_45++) {
                          const item_46: unknown = (texelBufferView_20 as unknown[])[index_45];
                          const at_47 = at_44 + index_45 * 2;
                          if (item_46 !== null) {
                            const state_48 = (item_46 as vk.Handle)[STATE];
                            if (state_48.key !== scope + 9) break flat;
                            out[at_47] = state_48.low;
                            out[at_47 + 1] = state_48.high;
                          }
                        }
                      }
                      if (length_43 === 0) break flat;
                      if (length_43 > 0) {
                        if (total_23 >= 0 && total_23 !== length_43) break flat;
                        total_23 = length_43;
                      }
                    }
                    if (total_23 > 0) out[at_12 + 8] = total_23;
                    if (imageInfo_18 === undefined || imageInfo_18 === null) {
                      switch (out[at_12 + 9]) {
                        case 0: case 1: case 2: case 3: case 10: case 1000440000: case 1000440001:
                          break flat;
                      }
                    }
                    if (bufferInfo_19 === undefined || bufferInfo_19 === null) {
                      switch (out[at_12 + 9]) {
                        case 6: case 7: case 8: case 9:
                          break flat;
                      }
                    }
                    if (texelBufferView_20 === undefined || texelBufferView_20 === null) {
                      switch (out[at_12 + 9]) {
                        case 4: case 5:
                          break flat;
                      }
                    }
                  } else if (index_10 === 0 && pointToRow(at_1 + 10, item_11, (item_11 as runtime.MaybePrepared)?.[ENCODED], 'WriteDescriptorSet', descriptorWrites_5, length_8)) break;
                  else if (!copyPrepared(at_12, item_11, (item_11 as runtime.MaybePrepared)?.[ENCODED], 'WriteDescriptorSet')) break flat;
                }
              }
              out[at_1 + 9] = length_8;
            } else if (!pointToPrepared(at + 4, pushDescriptorSetInfo, (pushDescriptorSetInfo as runtime.MaybePrepared)?.[ENCODED], 'PushDescriptorSetInfo')) break flat;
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
      generalPushDescriptorSet2.call(this, pushDescriptorSetInfo);
    },

    pushDescriptorSetWithTemplate2(
      this: vk.CommandBuffer,
      pushDescriptorSetWithTemplateInfo: vk.PushDescriptorSetWithTemplateInfo,
    ): void {
      const at = begin(this[STATE], 638, 2, 0x4);
      try {
        putPushDescriptorSetWithTemplateInfo(allocate(at + 24, 48), pushDescriptorSetWithTemplateInfo, 'pushDescriptorSetWithTemplateInfo');
        append(at);
      } catch (error) {
        throw abandon(error, 'pushDescriptorSetWithTemplate2');
      }
    },

    setRenderingAttachmentLocations(this: vk.CommandBuffer, locationInfo: unknown): void {
      const out = words, calls = stream, baseLow = originLow;
      const baseHigh = originHigh;
      const self = this[STATE];
      const head = self.commands[2615];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 6;
        calls.top = RECORDS_END << 2;
        self.called |= 0x40;
        flat: {
          try {
            if ((locationInfo as object).constructor === calls.plain) {
              const at_1 = end;
              end += 8;
              if (end > RECORDS_END) break flat;
              out[at + 4] = baseLow + (at_1 << 2);
              out[at + 5] = baseHigh;
              const {
                next: next_4, colorAttachmentCount: colorAttachmentCount_2,
                colorAttachmentLocations: colorAttachmentLocations_3,
              } = locationInfo as runtime.Members;
              if (next_4 !== undefined && next_4 !== null) break flat;
              out[at_1] = 1000232001;
              let total_5: number = -1;
              if (typeof colorAttachmentCount_2 === 'number' && (colorAttachmentCount_2 & 0x7fffffff) === colorAttachmentCount_2) total_5 = colorAttachmentCount_2;
              else if (colorAttachmentCount_2 !== undefined) break flat;
              if (colorAttachmentLocations_3 !== undefined && colorAttachmentLocations_3 !== null) {
                if (!Array.isArray(colorAttachmentLocations_3) && !isTyped(colorAttachmentLocations_3, 'Uint32Array')) break flat;
                const length_6 = (colorAttachmentLocations_3 as unknown[]).length;
                if ((length_6 & 0xffff) !== length_6) break flat;
                if (length_6 > 0) {
                  const at_7 = end;
                  end += ((length_6 * 4 + 7) >> 3) << 1;
                  if (end > RECORDS_END) break flat;
                  out[at_1 + 6] = baseLow + (at_7 << 2);
                  out[at_1 + 7] = baseHigh;
                  for (let index_8 = 0; index_8 < length_6; index_8++) {
                    const item_9: unknown = (colorAttachmentLocations_3 as unknown[])[index_8];
                    const at_10 = at_7 + index_8;
                    if (typeof item_9 === 'number' && item_9 >>> 0 === item_9) out[at_10] = item_9;
                    else break flat;
                  }
                }
                if (length_6 > 0) {
                  if (total_5 >= 0 && total_5 !== length_6) break flat;
                  total_5 = length_6;
                }
              }
              if (total_5 > 0) out[at_1 + 4] = total_5;
            } else if (!pointToPrepared(at + 4, locationInfo, (locationInfo as runtime.MaybePrepared)?.[ENCODED], 'RenderingAttachmentLocationInfo')) break flat;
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
      generalSetRenderingAttachmentLocations.call(this, locationInfo);
    },

    setRenderingInputAttachmentIndices(this: vk.CommandBuffer, inputAttachmentIndexInfo: unknown): void {
      const out = words, calls = stream, baseLow = originLow;
      const baseHigh = originHigh;
      const self = this[STATE];
      const head = self.commands[2619];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 6;
        calls.top = RECORDS_END << 2;
        self.called |= 0x40;
        flat: {
          try {
            if ((inputAttachmentIndexInfo as object).constructor === calls.plain) {
              const at_1 = end;
              end += 12;
              if (end > RECORDS_END) break flat;
              out[at + 4] = baseLow + (at_1 << 2);
              out[at + 5] = baseHigh;
              const {
                next: next_6, colorAttachmentCount: colorAttachmentCount_2,
                colorAttachmentInputIndices: colorAttachmentInputIndices_3,
                depthInputAttachmentIndex: depthInputAttachmentIndex_4,
                stencilInputAttachmentIndex: stencilInputAttachmentIndex_5,
              } = inputAttachmentIndexInfo as runtime.Members;
              if (next_6 !== undefined && next_6 !== null) break flat;
              out[at_1] = 1000232002;
              if (depthInputAttachmentIndex_4 !== undefined && depthInputAttachmentIndex_4 !== null) break flat;
              if (stencilInputAttachmentIndex_5 !== undefined && stencilInputAttachmentIndex_5 !== null) break flat;
              let total_7: number = -1;
              if (typeof colorAttachmentCount_2 === 'number' && (colorAttachmentCount_2 & 0x7fffffff) === colorAttachmentCount_2) total_7 = colorAttachmentCount_2;
              else if (colorAttachmentCount_2 !== undefined) break flat;
              if (colorAttachmentInputIndices_3 !== undefined && colorAttachmentInputIndices_3 !== null) {
                if (!Array.isArray(colorAttachmentInputIndices_3) && !isTyped(colorAttachmentInputIndices_3, 'Uint32Array')) break flat;
                const length_8 = (colorAttachmentInputIndices_3 as unknown[]).length;
                if ((length_8 & 0xffff) !== length_8) break flat;
                if (length_8 > 0) {
                  const at_9 = end;
                  end += ((length_8 * 4 + 7) >> 3) << 1;
                  if (end > RECORDS_END) break flat;
                  out[at_1 + 6] = baseLow + (at_9 << 2);
                  out[at_1 + 7] = baseHigh;
                  for (let index_10 = 0; index_10 < length_8; index_10++) {
                    const item_11: unknown = (colorAttachmentInputIndices_3 as unknown[])[index_10];
                    const at_12 = at_9 + index_10;
                    if (typeof item_11 === 'number' && item_11 >>> 0 === item_11) out[at_12] = item_11;
                    else break flat;
                  }
                }
                if (length_8 > 0) {
                  if (total_7 >= 0 && total_7 !== length_8) break flat;
                  total_7 = length_8;
                }
              }
              if (total_7 > 0) out[at_1 + 4] = total_7;
            } else if (!pointToPrepared(at + 4, inputAttachmentIndexInfo, (inputAttachmentIndexInfo as runtime.MaybePrepared)?.[ENCODED], 'RenderingInputAttachmentIndexInfo')) break flat;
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
      generalSetRenderingInputAttachmentIndices.call(this, inputAttachmentIndexInfo);
    },
  };
}
