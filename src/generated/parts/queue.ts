// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import type * as runtime from '../../runtime/index.ts';
import type { Shared } from '../shared.ts';
import type * as vk from '../types/index.ts';

export function build(shared: Shared): unknown {
  const {
    Query, RECORDS_END, RecentNames, abandon, addEach, addFlag, agree, allTracked, allocate, begin, beginAsync,
    check, checkLength, checkStruct, copyPrepared, dropRecord, finish, invoke, invokeAsync, lengthOf, nameOf,
    noteThrown, originOfRecords, pointToPrepared, pointToRow, putChain, putEnum, putF32, putHandle, putI32,
    putOutput, putState, putString, putU32, putU64, putWord, recentHigh, recentLow, recentNames, runRecord,
    status, stream, wideFlagsOf, within, words,
  } = shared.runtime;
  const {
    Buffer, CommandBuffer, DeviceMemory, Fence, Image, PerformanceConfigurationINTEL, Queue, Semaphore,
    SwapchainKHR,
  } = shared.kinds;
  const {
    ImageAspectFlagBits, OutOfBandQueueTypeNV, PerfHintTypeQCOM, PipelineStageFlagBits, PipelineStageFlagBits2,
    Result, SparseMemoryBindFlagBits, SubmitFlagBits,
  } = shared.runtime.enumTables();
  const STATE: typeof runtime.STATE = shared.runtime.STATE;
  const ENCODED: typeof runtime.ENCODED = shared.runtime.ENCODED;

  const originHigh = originOfRecords()[1];

  const originLow = originOfRecords()[0];

  const prepareCheckpointData2NV = (at: number): void => {
    putWord(at, 1000314009);
  };

  const prepareCheckpointDataNV = (at: number): void => {
    putWord(at, 1000206000);
  };

  const putBindSparseInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'BindSparseInfo', 'next waitSemaphores bufferBinds imageOpaqueBinds imageBinds signalSemaphores');
      const {
        next, waitSemaphores, bufferBinds, imageOpaqueBinds, imageBinds, signalSemaphores,
      } = input as runtime.Members;
      putWord(at, 7);
      if (next !== undefined && next !== null) putChain(at, next, 'BindSparseInfo');
      if (waitSemaphores !== undefined && waitSemaphores !== null) putWord(at + 16, putSemaphoreArray(at + 24, waitSemaphores, 'waitSemaphores'));
      if (bufferBinds !== undefined && bufferBinds !== null) putWord(at + 32, putSparseBufferMemoryBindInfoArray(at + 40, bufferBinds, 'bufferBinds'));
      if (imageOpaqueBinds !== undefined && imageOpaqueBinds !== null) putWord(at + 48, putSparseImageOpaqueMemoryBindInfoArray(at + 56, imageOpaqueBinds, 'imageOpaqueBinds'));
      if (imageBinds !== undefined && imageBinds !== null) putWord(at + 64, putSparseImageMemoryBindInfoArray(at + 72, imageBinds, 'imageBinds'));
      if (signalSemaphores !== undefined && signalSemaphores !== null) putWord(at + 80, putSemaphoreArray(at + 88, signalSemaphores, 'signalSemaphores'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putBindSparseInfoArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 96, where);
    try {
      for (let i = 0; i < count; i++) putBindSparseInfo(first + i * 96, (input as unknown[])[i], i);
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

  const putCommandBufferSubmitInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'CommandBufferSubmitInfo', 'next commandBuffer deviceMask');
      const { next, commandBuffer, deviceMask } = input as runtime.Members;
      putWord(at, 1000314006);
      putCommandBuffer(at + 16, commandBuffer, 'commandBuffer');
      if (typeof deviceMask === 'number' && (deviceMask & 0x7fffffff) === deviceMask) stream.i32[(at >> 2) + 6] = deviceMask;
      else if (deviceMask !== undefined) putU32(at + 24, deviceMask, 'deviceMask');
      if (next !== undefined && next !== null) putChain(at, next, 'CommandBufferSubmitInfo');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putCommandBufferSubmitInfoArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 32, where);
    try {
      for (let i = 0; i < count; i++) putCommandBufferSubmitInfo(first + i * 32, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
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

  const putDeviceMemory = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 7) putState(at, state);
    else putHandle(at, input, where, DeviceMemory);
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

  const putFence = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 19) putState(at, state);
    else putHandle(at, input, where, Fence);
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

  const putImageSubresource = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ImageSubresource', 'aspectMask mipLevel arrayLayer');
      const { aspectMask, mipLevel, arrayLayer } = input as runtime.Members;
      if (aspectMask !== undefined) putImageAspectFlags(at, aspectMask, 'aspectMask');
      if (typeof mipLevel === 'number' && (mipLevel & 0x7fffffff) === mipLevel) stream.i32[(at >> 2) + 1] = mipLevel;
      else if (mipLevel !== undefined) putU32(at + 4, mipLevel, 'mipLevel');
      if (typeof arrayLayer === 'number' && (arrayLayer & 0x7fffffff) === arrayLayer) stream.i32[(at >> 2) + 2] = arrayLayer;
      else if (arrayLayer !== undefined) putU32(at + 8, arrayLayer, 'arrayLayer');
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

  const putOutOfBandQueueTypeInfoNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'OutOfBandQueueTypeInfoNV', 'next queueType');
      const { next, queueType } = input as runtime.Members;
      putWord(at, 1000505006);
      if (queueType !== undefined) putOutOfBandQueueTypeNV(at + 16, queueType, 'queueType');
      if (next !== undefined && next !== null) putChain(at, next, 'OutOfBandQueueTypeInfoNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putOutOfBandQueueTypeNV = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'render' ? 0 : input === 'present' ? 1 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, OutOfBandQueueTypeNV);
  };

  const putPerfHintInfoQCOM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PerfHintInfoQCOM', 'next type scale');
      const { next, type, scale } = input as runtime.Members;
      putWord(at, 1000302000);
      if (type !== undefined) putPerfHintTypeQCOM(at + 16, type, 'type');
      if (typeof scale === 'number' && (scale & 0x7fffffff) === scale) stream.i32[(at >> 2) + 5] = scale;
      else if (scale !== undefined) putU32(at + 20, scale, 'scale');
      if (next !== undefined && next !== null) putChain(at, next, 'PerfHintInfoQCOM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPerfHintTypeQCOM = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'default' ? 0 : input === 'frequency-min' ? 1 : input === 'frequency-max' ? 2 :
        input === 'frequency-scaled' ? 3 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, PerfHintTypeQCOM);
  };

  const putPerformanceConfigurationINTEL = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 35) putState(at, state);
    else putHandle(at, input, where, PerformanceConfigurationINTEL);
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

  const putPipelineStageFlagsArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 4, where);
    try {
      for (let i = 0; i < count; i++) putPipelineStageFlags(first + i * 4, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putPresentInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PresentInfoKHR', 'next waitSemaphores swapchains imageIndices results');
      const { next, waitSemaphores, swapchains, imageIndices, results } = input as runtime.Members;
      putWord(at, 1000001001);
      if (next !== undefined && next !== null) putChain(at, next, 'PresentInfoKHR');
      if (waitSemaphores !== undefined && waitSemaphores !== null) putWord(at + 16, putSemaphoreArray(at + 24, waitSemaphores, 'waitSemaphores'));
      let swapchainCountTotal = putSwapchainKHRArray(at + 40, swapchains, 'swapchains');
      swapchainCountTotal = agree(swapchainCountTotal, putU32Array(at + 48, imageIndices, 'imageIndices'), 'imageIndices', 'swapchainCount');
      if (swapchainCountTotal > 0) putWord(at + 32, swapchainCountTotal);
      if (results !== undefined && results !== null) {
        const count = stream.memory.u32(at + 32);
        putOutput(at + 56, results, 'results', count * 4, (from, at) => from.fixedArray(at, count, 4, (from, at) => nameOf(from.i32(at), Result)));
      }
    } catch (error) {
      throw within(error, where);
    }
  };

  const putSemaphore = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 20) putState(at, state);
    else putHandle(at, input, where, Semaphore);
  };

  const putSemaphoreArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 8, where);
    try {
      for (let i = 0; i < count; i++) putSemaphore(first + i * 8, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putSemaphoreSubmitInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'SemaphoreSubmitInfo', 'next semaphore value stageMask deviceIndex');
      const { next, semaphore, value, stageMask, deviceIndex } = input as runtime.Members;
      putWord(at, 1000314005);
      putSemaphore(at + 16, semaphore, 'semaphore');
      if (typeof value === 'number' && (value & 0x7fffffff) === value) stream.i32[(at >> 2) + 6] = value;
      else if (value !== undefined) putU64(at + 24, value, 'value');
      if (stageMask !== undefined) putPipelineStageFlags2(at + 32, stageMask, 'stageMask');
      if (typeof deviceIndex === 'number' && (deviceIndex & 0x7fffffff) === deviceIndex) stream.i32[(at >> 2) + 10] = deviceIndex;
      else if (deviceIndex !== undefined) putU32(at + 40, deviceIndex, 'deviceIndex');
      if (next !== undefined && next !== null) putChain(at, next, 'SemaphoreSubmitInfo');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putSemaphoreSubmitInfoArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 48, where);
    try {
      for (let i = 0; i < count; i++) putSemaphoreSubmitInfo(first + i * 48, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putSparseBufferMemoryBindInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'SparseBufferMemoryBindInfo', 'buffer binds');
      const { buffer, binds } = input as runtime.Members;
      putBuffer(at, buffer, 'buffer');
      putWord(at + 8, putSparseMemoryBindArray(at + 16, binds, 'binds'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putSparseBufferMemoryBindInfoArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 24, where);
    try {
      for (let i = 0; i < count; i++) putSparseBufferMemoryBindInfo(first + i * 24, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putSparseImageMemoryBind = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'SparseImageMemoryBind', 'subresource offset extent memory memoryOffset flags');
      const { subresource, offset, extent, memory, memoryOffset, flags } = input as runtime.Members;
      if (subresource !== undefined) putImageSubresource(at, subresource, 'subresource');
      if (offset !== undefined) putOffset3D(at + 12, offset, 'offset');
      if (extent !== undefined) putExtent3D(at + 24, extent, 'extent');
      if (memory !== undefined && memory !== null) putDeviceMemory(at + 40, memory, 'memory');
      if (typeof memoryOffset === 'number' && (memoryOffset & 0x7fffffff) === memoryOffset) stream.i32[(at >> 2) + 12] = memoryOffset;
      else if (memoryOffset !== undefined) putU64(at + 48, memoryOffset, 'memoryOffset');
      if (flags !== undefined) putSparseMemoryBindFlags(at + 56, flags, 'flags');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putSparseImageMemoryBindArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 64, where);
    try {
      for (let i = 0; i < count; i++) putSparseImageMemoryBind(first + i * 64, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putSparseImageMemoryBindInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'SparseImageMemoryBindInfo', 'image binds');
      const { image, binds } = input as runtime.Members;
      putImage(at, image, 'image');
      putWord(at + 8, putSparseImageMemoryBindArray(at + 16, binds, 'binds'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putSparseImageMemoryBindInfoArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 24, where);
    try {
      for (let i = 0; i < count; i++) putSparseImageMemoryBindInfo(first + i * 24, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putSparseImageOpaqueMemoryBindInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'SparseImageOpaqueMemoryBindInfo', 'image binds');
      const { image, binds } = input as runtime.Members;
      putImage(at, image, 'image');
      putWord(at + 8, putSparseMemoryBindArray(at + 16, binds, 'binds'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putSparseImageOpaqueMemoryBindInfoArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 24, where);
    try {
      for (let i = 0; i < count; i++) putSparseImageOpaqueMemoryBindInfo(first + i * 24, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putSparseMemoryBind = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'SparseMemoryBind', 'resourceOffset size memory memoryOffset flags');
      const { resourceOffset, size, memory, memoryOffset, flags } = input as runtime.Members;
      if (typeof resourceOffset === 'number' && (resourceOffset & 0x7fffffff) === resourceOffset) stream.i32[at >> 2] = resourceOffset;
      else if (resourceOffset !== undefined) putU64(at, resourceOffset, 'resourceOffset');
      if (typeof size === 'number' && (size & 0x7fffffff) === size) stream.i32[(at >> 2) + 2] = size;
      else if (size !== undefined) putU64(at + 8, size, 'size');
      if (memory !== undefined && memory !== null) putDeviceMemory(at + 16, memory, 'memory');
      if (typeof memoryOffset === 'number' && (memoryOffset & 0x7fffffff) === memoryOffset) stream.i32[(at >> 2) + 6] = memoryOffset;
      else if (memoryOffset !== undefined) putU64(at + 24, memoryOffset, 'memoryOffset');
      if (flags !== undefined) putSparseMemoryBindFlags(at + 32, flags, 'flags');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putSparseMemoryBindArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 40, where);
    try {
      for (let i = 0; i < count; i++) putSparseMemoryBind(first + i * 40, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putSparseMemoryBindFlags = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'metadata' ? 1 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putSparseMemoryBindFlags);
    else addFlag(at, input, where, SparseMemoryBindFlagBits, false);
  };

  const putSubmitFlags = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'protected' ? 1 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putSubmitFlags);
    else addFlag(at, input, where, SubmitFlagBits, false);
  };

  const putSubmitInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'SubmitInfo', 'next waitSemaphores waitDstStageMask commandBuffers signalSemaphores');
      const {
        next, waitSemaphores, waitDstStageMask, commandBuffers, signalSemaphores,
      } = input as runtime.Members;
      putWord(at, 4);
      if (next !== undefined && next !== null) putChain(at, next, 'SubmitInfo');
      let waitSemaphoreCountTotal = -1;
      waitSemaphoreCountTotal = agree(waitSemaphoreCountTotal, waitSemaphores !== undefined && waitSemaphores !== null ? putSemaphoreArray(at + 24, waitSemaphores, 'waitSemaphores') : 0, 'waitSemaphores', 'waitSemaphoreCount');
      waitSemaphoreCountTotal = agree(waitSemaphoreCountTotal, waitDstStageMask !== undefined && waitDstStageMask !== null ? putPipelineStageFlagsArray(at + 32, waitDstStageMask, 'waitDstStageMask') : 0, 'waitDstStageMask', 'waitSemaphoreCount');
      if (waitSemaphoreCountTotal > 0) putWord(at + 16, waitSemaphoreCountTotal);
      if (commandBuffers !== undefined && commandBuffers !== null) putWord(at + 40, putCommandBufferArray(at + 48, commandBuffers, 'commandBuffers'));
      if (signalSemaphores !== undefined && signalSemaphores !== null) putWord(at + 56, putSemaphoreArray(at + 64, signalSemaphores, 'signalSemaphores'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putSubmitInfo2 = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'SubmitInfo2', 'next flags waitSemaphoreInfos commandBufferInfos signalSemaphoreInfos');
      const {
        next, flags, waitSemaphoreInfos, commandBufferInfos, signalSemaphoreInfos,
      } = input as runtime.Members;
      putWord(at, 1000314004);
      if (flags !== undefined) putSubmitFlags(at + 16, flags, 'flags');
      if (next !== undefined && next !== null) putChain(at, next, 'SubmitInfo2');
      if (waitSemaphoreInfos !== undefined && waitSemaphoreInfos !== null) putWord(at + 20, putSemaphoreSubmitInfoArray(at + 24, waitSemaphoreInfos, 'waitSemaphoreInfos'));
      if (commandBufferInfos !== undefined && commandBufferInfos !== null) putWord(at + 32, putCommandBufferSubmitInfoArray(at + 40, commandBufferInfos, 'commandBufferInfos'));
      if (signalSemaphoreInfos !== undefined && signalSemaphoreInfos !== null) putWord(at + 48, putSemaphoreSubmitInfoArray(at + 56, signalSemaphoreInfos, 'signalSemaphoreInfos'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putSubmitInfo2Array = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 64, where);
    try {
      for (let i = 0; i < count; i++) putSubmitInfo2(first + i * 64, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putSubmitInfoArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 72, where);
    try {
      for (let i = 0; i < count; i++) putSubmitInfo(first + i * 72, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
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

  const readCheckpointData2NV = (from: runtime.Memory, at: number): vk.CheckpointData2NV => {
    return {
      stage: wideFlagsOf(from, at + 16, PipelineStageFlagBits2),
      checkpointMarker: from.u64(at + 24),
    };
  };

  const readCheckpointDataNV = (from: runtime.Memory, at: number): vk.CheckpointDataNV => {
    return {
      stage: nameOf(from.u32(at + 16), PipelineStageFlagBits),
      checkpointMarker: from.u64(at + 24),
    };
  };

  const recentImageAspectFlagBits = new RecentNames(2400, ImageAspectFlagBits, 'flags');

  const recentOutOfBandQueueTypeNV = new RecentNames(11776, OutOfBandQueueTypeNV, 'enum');

  const recentPerfHintTypeQCOM = new RecentNames(10592, PerfHintTypeQCOM, 'enum');

  const recentPipelineStageFlagBits = new RecentNames(2528, PipelineStageFlagBits, 'flags');

  const recentPipelineStageFlagBits2 = new RecentNames(3360, PipelineStageFlagBits2, 'wide flags');

  const recentSparseMemoryBindFlagBits = new RecentNames(2432, SparseMemoryBindFlagBits, 'flags');

  const recentSubmitFlagBits = new RecentNames(5024, SubmitFlagBits, 'flags');

  const generalSubmit = function (this: vk.Queue, submits: unknown, fence: unknown): void {
    const at = begin(this[STATE], 19, 4);
    try {
      if (fence !== undefined && fence !== null) putFence(at + 40, fence, 'fence');
      if (submits !== undefined && submits !== null) putWord(at + 24, putSubmitInfoArray(at + 32, submits, 'submits'));
      const from = invoke(at);
      check(from.result, 'vkQueueSubmit');
      finish(undefined);
    } catch (error) {
      throw abandon(error, 'submit');
    }
  };

  const generalBindSparse = function (this: vk.Queue, bindInfo: unknown, fence: unknown): void {
    const at = begin(this[STATE], 35, 4);
    try {
      if (fence !== undefined && fence !== null) putFence(at + 40, fence, 'fence');
      if (bindInfo !== undefined && bindInfo !== null) putWord(at + 24, putBindSparseInfoArray(at + 32, bindInfo, 'bindInfo'));
      const from = invoke(at);
      check(from.result, 'vkQueueBindSparse');
      finish(undefined);
    } catch (error) {
      throw abandon(error, 'bindSparse');
    }
  };

  const generalEndDebugUtilsLabelEXT = function (this: vk.Queue): void {
    const at = begin(this[STATE], 316, 1);
    try {
      invoke(at);
      finish(undefined);
    } catch (error) {
      throw abandon(error, 'endDebugUtilsLabelEXT');
    }
  };

  const generalSetPerformanceConfigurationINTEL = function (this: vk.Queue, configuration: unknown): void {
    const at = begin(this[STATE], 413, 2);
    try {
      putPerformanceConfigurationINTEL(at + 24, configuration, 'configuration');
      const from = invoke(at);
      check(from.result, 'vkQueueSetPerformanceConfigurationINTEL');
      finish(undefined);
    } catch (error) {
      throw abandon(error, 'setPerformanceConfigurationINTEL');
    }
  };

  const generalSubmit2 = function (this: vk.Queue, submits: unknown, fence: unknown): void {
    const at = begin(this[STATE], 503, 4);
    try {
      if (fence !== undefined && fence !== null) putFence(at + 40, fence, 'fence');
      if (submits !== undefined && submits !== null) putWord(at + 24, putSubmitInfo2Array(at + 32, submits, 'submits'));
      const from = invoke(at);
      check(from.result, 'vkQueueSubmit2');
      finish(undefined);
    } catch (error) {
      throw abandon(error, 'submit2');
    }
  };

  const generalNotifyOutOfBandNV = function (this: vk.Queue, queueTypeInfo: unknown): void {
    const at = begin(this[STATE], 645, 2);
    try {
      putOutOfBandQueueTypeInfoNV(allocate(at + 24, 24), queueTypeInfo, 'queueTypeInfo');
      invoke(at);
      finish(undefined);
    } catch (error) {
      throw abandon(error, 'notifyOutOfBandNV');
    }
  };

  const generalNotifyOutOfBandLegacyNV = function (this: vk.Queue, queueType: unknown): void {
    const at = begin(this[STATE], 650, 2);
    try {
      if (typeof queueType === 'number' && (queueType & 0x7fffffff) === queueType) stream.i32[(at >> 2) + 6] = queueType;
      else putU32(at + 24, queueType, 'queueType');
      invoke(at);
      finish(undefined);
    } catch (error) {
      throw abandon(error, 'notifyOutOfBandLegacyNV');
    }
  };

  const generalSetPerfHintQCOM = function (this: vk.Queue, perfHintInfo: unknown): void {
    const at = begin(this[STATE], 699, 2);
    try {
      putPerfHintInfoQCOM(allocate(at + 24, 24), perfHintInfo, 'perfHintInfo');
      const from = invoke(at);
      check(from.result, 'vkQueueSetPerfHintQCOM');
      finish(undefined);
    } catch (error) {
      throw abandon(error, 'setPerfHintQCOM');
    }
  };

  return {
    submit(this: vk.Queue, submits: unknown, fence: unknown): void {
      const out = words, calls = stream, knownNames = recentNames;
      const knownLow = recentLow, baseLow = originLow, baseHigh = originHigh;
      const self = this[STATE];
      const head = self.commands[79];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 10;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x3fffffff;
        flat: {
          try {
            if (fence !== undefined && fence !== null) {
              const state_1 = (fence as vk.Handle)[STATE];
              if (state_1.key !== scope + 19) break flat;
              out[at + 8] = state_1.low;
              out[at + 9] = state_1.high;
            }
            if (submits !== undefined && submits !== null) {
              if (!Array.isArray(submits)) break flat;
              const length_2 = (submits as unknown[]).length;
              if ((length_2 & 0xffff) !== length_2) break flat;
              if (length_2 > 0) {
                const at_3 = end;
                end += length_2 * 18;
                if (end > RECORDS_END) break flat;
                out[at + 6] = baseLow + (at_3 << 2);
                out[at + 7] = baseHigh;
                for (let index_4 = 0; index_4 < length_2; index_4++) {
                  const item_5: unknown = (submits as unknown[])[index_4];
                  const at_6 = at_3 + index_4 * 18;
                  if ((item_5 as object).constructor === calls.plain) {
                    const {
                      next: next_11, waitSemaphores: waitSemaphores_7, waitDstStageMask: waitDstStageMask_8,
                      commandBuffers: commandBuffers_9, signalSemaphores: signalSemaphores_10,
                    } = item_5 as runtime.Members;
                    if (next_11 !== undefined && next_11 !== null) break flat;
                    out[at_6] = 4;
                    let total_12: number = -1;
                    if (waitSemaphores_7 !== undefined && waitSemaphores_7 !== null) {
                      if (!Array.isArray(waitSemaphores_7)) break flat;
                      const length_13 = (waitSemaphores_7 as unknown[]).length;
                      if ((length_13 & 0xffff) !== length_13) break flat;
                      if (length_13 > 0) {
                        const at_14 = end;
                        end += length_13 * 2;
                        if (end > RECORDS_END) break flat;
                        out[at_6 + 6] = baseLow + (at_14 << 2);
                        out[at_6 + 7] = baseHigh;
                        for (let index_15 = 0; index_15 < length_13; index_15++) {
                          const item_16: unknown = (waitSemaphores_7 as unknown[])[index_15];
                          const at_17 = at_14 + index_15 * 2;
                          const state_18 = (item_16 as vk.Handle)[STATE];
                          if (state_18.key !== scope + 20) break flat;
                          out[at_17] = state_18.low;
                          out[at_17 + 1] = state_18.high;
                        }
                      }
                      if (total_12 >= 0 && total_12 !== length_13) break flat;
                      total_12 = length_13;
                    }
                    if (!(waitSemaphores_7 !== undefined && waitSemaphores_7 !== null)) {
                      if (total_12 >= 0 && total_12 !== 0) break flat;
                      total_12 = 0;
                    }
                    if (waitDstStageMask_8 !== undefined && waitDstStageMask_8 !== null) {
                      if (!Array.isArray(waitDstStageMask_8)) break flat;
                      const length_19 = (waitDstStageMask_8 as unknown[]).length;
                      if ((length_19 & 0xffff) !== length_19) break flat;
                      if (length_19 > 0) {
                        const at_20 = end;
                        end += ((length_19 * 4 + 7) >> 3) << 1;
                        if (end > RECORDS_END) break flat;
                        out[at_6 + 8] = baseLow + (at_20 << 2);
                        out[at_6 + 9] = baseHigh;
                        for (let index_21 = 0; index_21 < length_19; index_21++) {
                          const item_22: unknown = (waitDstStageMask_8 as unknown[])[index_21];
                          const at_23 = at_20 + index_21;
                          if (typeof item_22 === 'string' && knownNames[2528 + (item_22.length & 31)] === item_22) out[at_23] = knownLow[2528 + (item_22.length & 31)];
                          else recentPipelineStageFlagBits.putAny(at_23, item_22);
                        }
                      }
                      if (total_12 >= 0 && total_12 !== length_19) break flat;
                      total_12 = length_19;
                    }
                    if (!(waitDstStageMask_8 !== undefined && waitDstStageMask_8 !== null)) {
                      if (total_12 >= 0 && total_12 !== 0) break flat;
                      total_12 = 0;
                    }
                    if (total_12 > 0) out[at_6 + 4] = total_12;
                    if (commandBuffers_9 !== undefined && commandBuffers_9 !== null) {
                      if (!Array.isArray(commandBuffers_9)) break flat;
                      const length_24 = (commandBuffers_9 as unknown[]).length;
                      if ((length_24 & 0xffff) !== length_24) break flat;
                      if (length_24 > 0) {
                        const at_25 = end;
                        end += length_24 * 2;
                        if (end > RECORDS_END) break flat;
                        out[at_6 + 12] = baseLow + (at_25 << 2);
                        out[at_6 + 13] = baseHigh;
                        for (let index_26 = 0; index_26 < length_24; index_26++) {
                          const item_27: unknown = (commandBuffers_9 as unknown[])[index_26];
                          const at_28 = at_25 + index_26 * 2;
                          const state_29 = (item_27 as vk.Handle)[STATE];
                          if (state_29.key !== scope + 6) break flat;
                          out[at_28] = state_29.low;
                          out[at_28 + 1] = state_29.high;
                        }
                      }
                      out[at_6 + 10] = length_24;
                    }
                    if (signalSemaphores_10 !== undefined && signalSemaphores_10 !== null) {
                      if (!Array.isArray(signalSemaphores_10)) break flat;
                      const length_30 = (signalSemaphores_10 as unknown[]).length;
                      if ((length_30 & 0xffff) !== length_30) break flat;
                      if (length_30 > 0) {
                        const at_31 = end;
                        end += length_30 * 2;
                        if (end > RECORDS_END) break flat;
                        out[at_6 + 16] = baseLow + (at_31 << 2);
                        out[at_6 + 17] = baseHigh;
                        for (let index_32 = 0; index_32 < length_30; index_32++) {
                          const item_33: unknown = (signalSemaphores_10 as unknown[])[index_32];
                          const at_34 = at_31 + index_32 * 2;
                          const state_35 = (item_33 as vk.Handle)[STATE];
                          if (state_35.key !== scope + 20) break flat;
                          out[at_34] = state_35.low;
                          out[at_34 + 1] = state_35.high;
                        }
                      }
                      out[at_6 + 14] = length_30;
                    }
                  } else if (index_4 === 0 && pointToRow(at + 6, item_5, (item_5 as runtime.MaybePrepared)?.[ENCODED], 'SubmitInfo', submits, length_2)) break;
                  else if (!copyPrepared(at_6, item_5, (item_5 as runtime.MaybePrepared)?.[ENCODED], 'SubmitInfo')) break flat;
                }
              }
              out[at + 4] = length_2;
            }
          } catch (error) {
            noteThrown(error);
            break flat;
          }
          out[at + 1] = head | end;
          out[at + 2] = self.low;
          out[at + 3] = self.high;
          check(runRecord(end), 'vkQueueSubmit');
          return;
        }
        dropRecord(end);
      }
      generalSubmit.call(this, submits, fence);
    },

    waitIdle(this: vk.Queue): void {
      const at = begin(this[STATE], 20, 1);
      try {
        const from = invoke(at);
        check(from.result, 'vkQueueWaitIdle');
        finish(undefined);
      } catch (error) {
        throw abandon(error, 'waitIdle');
      }
    },

    async waitIdleAsync(this: vk.Queue): Promise<void> {
      const at = beginAsync(this[STATE], 20, 1);
      try {
        return invokeAsync(at, 'waitIdleAsync', { exclusive: allTracked(Queue) }, (from) => {
          check(from.result, 'vkQueueWaitIdle');
        });
      } catch (error) {
        throw abandon(error, 'waitIdleAsync');
      }
    },

    bindSparse(this: vk.Queue, bindInfo: unknown, fence: unknown): void {
      const out = words, calls = stream, knownNames = recentNames;
      const knownLow = recentLow, baseLow = originLow, baseHigh = originHigh;
      const self = this[STATE];
      const head = self.commands[143];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 10;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x3fffffff;
        flat: {
          try {
            if (fence !== undefined && fence !== null) {
              const state_1 = (fence as vk.Handle)[STATE];
              if (state_1.key !== scope + 19) break flat;
              out[at + 8] = state_1.low;
              out[at + 9] = state_1.high;
            }
            if (bindInfo !== undefined && bindInfo !== null) {
              if (!Array.isArray(bindInfo)) break flat;
              const length_2 = (bindInfo as unknown[]).length;
              if ((length_2 & 0xffff) !== length_2) break flat;
              if (length_2 > 0) {
                const at_3 = end;
                end += length_2 * 24;
                if (end > RECORDS_END) break flat;
                out[at + 6] = baseLow + (at_3 << 2);
                out[at + 7] = baseHigh;
                for (let index_4 = 0; index_4 < length_2; index_4++) {
                  const item_5: unknown = (bindInfo as unknown[])[index_4];
                  const at_6 = at_3 + index_4 * 24;
                  if ((item_5 as object).constructor === calls.plain) {
                    const {
                      next: next_12, waitSemaphores: waitSemaphores_7, bufferBinds: bufferBinds_8,
                      imageOpaqueBinds: imageOpaqueBinds_9, imageBinds: imageBinds_10,
                      signalSemaphores: signalSemaphores_11,
                    } = item_5 as runtime.Members;
                    if (next_12 !== undefined && next_12 !== null) break flat;
                    out[at_6] = 7;
                    if (waitSemaphores_7 !== undefined && waitSemaphores_7 !== null) {
                      if (!Array.isArray(waitSemaphores_7)) break flat;
                      const length_13 = (waitSemaphores_7 as unknown[]).length;
                      if ((length_13 & 0xffff) !== length_13) break flat;
                      if (length_13 > 0) {
                        const at_14 = end;
                        end += length_13 * 2;
                        if (end > RECORDS_END) break flat;
                        out[at_6 + 6] = baseLow + (at_14 << 2);
                        out[at_6 + 7] = baseHigh;
                        for (let index_15 = 0; index_15 < length_13; index_15++) {
                          const item_16: unknown = (waitSemaphores_7 as unknown[])[index_15];
                          const at_17 = at_14 + index_15 * 2;
                          const state_18 = (item_16 as vk.Handle)[STATE];
                          if (state_18.key !== scope + 20) break flat;
                          out[at_17] = state_18.low;
                          out[at_17 + 1] = state_18.high;
                        }
                      }
                      out[at_6 + 4] = length_13;
                    }
                    if (bufferBinds_8 !== undefined && bufferBinds_8 !== null) {
                      if (!Array.isArray(bufferBinds_8)) break flat;
                      const length_19 = (bufferBinds_8 as unknown[]).length;
                      if ((length_19 & 0xffff) !== length_19) break flat;
                      if (length_19 > 0) {
                        const at_20 = end;
                        end += length_19 * 6;
                        if (end > RECORDS_END) break flat;
                        out[at_6 + 10] = baseLow + (at_20 << 2);
                        out[at_6 + 11] = baseHigh;
                        for (let index_21 = 0; index_21 < length_19; index_21++) {
                          const item_22: unknown = (bufferBinds_8 as unknown[])[index_21];
                          const at_23 = at_20 + index_21 * 6;
                          if ((item_22 as object).constructor === calls.plain) {
                            const { buffer: buffer_24, binds: binds_25 } = item_22 as runtime.Members;
                            const state_26 = (buffer_24 as vk.Handle)[STATE];
                            if (state_26.key !== scope + 8) break flat;
                            out[at_23] = state_26.low;
                            out[at_23 + 1] = state_26.high;
                            if (!Array.isArray(binds_25)) break flat;
                            const length_27 = (binds_25 as unknown[]).length;
                            if ((length_27 & 0xffff) !== length_27) break flat;
                            if (length_27 > 0) {
                              const at_28 = end;
                              end += length_27 * 10;
                              if (end > RECORDS_END) break flat;
                              out[at_23 + 4] = baseLow + (at_28 << 2);
                              out[at_23 + 5] = baseHigh;
                              for (let index_29 = 0; index_29 < length_27; index_29++) {
                                const item_30: unknown = (binds_25 as unknown[])[index_29];
                                const at_31 = at_28 + index_29 * 10;
                                if ((item_30 as object).constructor === calls.plain) {
                                  const {
                                    resourceOffset: resourceOffset_32, size: size_33, memory: memory_34,
                                    memoryOffset: memoryOffset_35, flags: flags_36,
                                  } = item_30 as runtime.Members;
                                  if (typeof resourceOffset_32 === 'number' && (resourceOffset_32 & 0x7fffffff) === resourceOffset_32) out[at_31] = resourceOffset_32;
                                  else if (resourceOffset_32 !== undefined) putU64(at_31 * 4, resourceOffset_32, '');
                                  if (typeof size_33 === 'number' && (size_33 & 0x7fffffff) === size_33) out[at_31 + 2] = size_33;
                                  else if (size_33 !== undefined) putU64(at_31 * 4 + 8, size_33, '');
                                  if (memory_34 !== undefined && memory_34 !== null) {
                                    const state_37 = (memory_34 as vk.Handle)[STATE];
                                    if (state_37.key !== scope + 7) break flat;
                                    out[at_31 + 4] = state_37.low;
                                    out[at_31 + 5] = state_37.high;
                                  }
                                  if (typeof memoryOffset_35 === 'number' && (memoryOffset_35 & 0x7fffffff) === memoryOffset_35) out[at_31 + 6] = memoryOffset_35;
                                  else if (memoryOffset_35 !== undefined) putU64(at_31 * 4 + 24, memoryOffset_35, '');
                                  if (typeof flags_36 === 'string' && knownNames[2432 + (flags_36.length & 31)] === flags_36) out[at_31 + 8] = knownLow[2432 + (flags_36.length & 31)];
                                  else if (flags_36 !== undefined) recentSparseMemoryBindFlagBits.putAny(at_31 + 8, flags_36);
                                } else if (index_29 === 0 && pointToRow(at_23 + 4, item_30, (item_30 as runtime.MaybePrepared)?.[ENCODED], 'SparseMemoryBind', binds_25, length_27)) break;
                                else if (!copyPrepared(at_31, item_30, (item_30 as runtime.MaybePrepared)?.[ENCODED], 'SparseMemoryBind')) break flat;
                              }
                            }
                            out[at_23 + 2] = length_27;
                          } else if (index_21 === 0 && pointToRow(at_6 + 10, item_22, (item_22 as runtime.MaybePrepared)?.[ENCODED], 'SparseBufferMemoryBindInfo', bufferBinds_8, length_19)) break;
                          else if (!copyPrepared(at_23, item_22, (item_22 as runtime.MaybePrepared)?.[ENCODED], 'SparseBufferMemoryBindInfo')) break flat;
                        }
                      }
                      out[at_6 + 8] = length_19;
                    }
                    if (imageOpaqueBinds_9 !== undefined && imageOpaqueBinds_9 !== null) {
                      if (!Array.isArray(imageOpaqueBinds_9)) break flat;
                      const length_38 = (imageOpaqueBinds_9 as unknown[]).length;
                      if ((length_38 & 0xffff) !== length_38) break flat;
                      if (length_38 > 0) {
                        const at_39 = end;
                        end += length_38 * 6;
                        if (end > RECORDS_END) break flat;
                        out[at_6 + 14] = baseLow + (at_39 << 2);
                        out[at_6 + 15] = baseHigh;
                        for (let index_40 = 0; index_40 < length_38; index_40++) {
                          const item_41: unknown = (imageOpaqueBinds_9 as unknown[])[index_40];
                          const at_42 = at_39 + index_40 * 6;
                          if ((item_41 as object).constructor === calls.plain) {
                            const { image: image_43, binds: binds_44 } = item_41 as runtime.Members;
                            const state_45 = (image_43 as vk.Handle)[STATE];
                            if (state_45.key !== scope + 10) break flat;
                            out[at_42] = state_45.low;
                            out[at_42 + 1] = state_45.high;
                            if (!Array.isArray(binds_44)) break flat;
                            const length_46 = (binds_44 as unknown[]).length;
                            if ((length_46 & 0xffff) !== length_46) break flat;
                            if (length_46 > 0) {
                              const at_47 = end;
                              end += length_46 * 10;
                              if (end > RECORDS_END) break flat;
                              out[at_42 + 4] = baseLow + (at_47 << 2);
                              out[at_42 + 5] = baseHigh;
                              for (let index_48 = 0; index_48 < length_46; index_48++) {
                                const item_49: unknown = (binds_44 as unknown[])[index_48];
                                const at_50 = at_47 + index_48 * 10;
                                if ((item_49 as object).constructor === calls.plain) {
                                  const {
                                    resourceOffset: resourceOffset_51, size: size_52, memory: memory_53,
                                    memoryOffset: memoryOffset_54, flags: flags_55,
                                  } = item_49 as runtime.Members;
                                  if (typeof resourceOffset_51 === 'number' && (resourceOffset_51 & 0x7fffffff) === resourceOffset_51) out[at_50] = resourceOffset_51;
                                  else if (resourceOffset_51 !== undefined) putU64(at_50 * 4, resourceOffset_51, '');
                                  if (typeof size_52 === 'number' && (size_52 & 0x7fffffff) === size_52) out[at_50 + 2] = size_52;
                                  else if (size_52 !== undefined) putU64(at_50 * 4 + 8, size_52, '');
                                  if (memory_53 !== undefined && memory_53 !== null) {
                                    const state_56 = (memory_53 as vk.Handle)[STATE];
                                    if (state_56.key !== scope + 7) break flat;
                                    out[at_50 + 4] = state_56.low;
                                    out[at_50 + 5] = state_56.high;
                                  }
                                  if (typeof memoryOffset_54 === 'number' && (memoryOffset_54 & 0x7fffffff) === memoryOffset_54) out[at_50 + 6] = memoryOffset_54;
                                  else if (memoryOffset_54 !== undefined) putU64(at_50 * 4 + 24, memoryOffset_54, '');
                                  if (typeof flags_55 === 'string' && knownNames[2432 + (flags_55.length & 31)] === flags_55) out[at_50 + 8] = knownLow[2432 + (flags_55.length & 31)];
                                  else if (flags_55 !== undefined) recentSparseMemoryBindFlagBits.putAny(at_50 + 8, flags_55);
                                } else if (index_48 === 0 && pointToRow(at_42 + 4, item_49, (item_49 as runtime.MaybePrepared)?.[ENCODED], 'SparseMemoryBind', binds_44, length_46)) break;
                                else if (!copyPrepared(at_50, item_49, (item_49 as runtime.MaybePrepared)?.[ENCODED], 'SparseMemoryBind')) break flat;
                              }
                            }
                            out[at_42 + 2] = length_46;
                          } else if (index_40 === 0 && pointToRow(at_6 + 14, item_41, (item_41 as runtime.MaybePrepared)?.[ENCODED], 'SparseImageOpaqueMemoryBindInfo', imageOpaqueBinds_9, length_38)) break;
                          else if (!copyPrepared(at_42, item_41, (item_41 as runtime.MaybePrepared)?.[ENCODED], 'SparseImageOpaqueMemoryBindInfo')) break flat;
                        }
                      }
                      out[at_6 + 12] = length_38;
                    }
                    if (imageBinds_10 !== undefined && imageBinds_10 !== null) {
                      if (!Array.isArray(imageBinds_10)) break flat;
                      const length_57 = (imageBinds_10 as unknown[]).length;
                      if ((length_57 & 0xffff) !== length_57) break flat;
                      if (length_57 > 0) {
                        const at_58 = end;
                        end += length_57 * 6;
                        if (end > RECORDS_END) break flat;
                        out[at_6 + 18] = baseLow + (at_58 << 2);
                        out[at_6 + 19] = baseHigh;
                        for (let index_59 = 0; index_59 < length_57; index_59++) {
                          const item_60: unknown = (imageBinds_10 as unknown[])[index_59];
                          const at_61 = at_58 + index_59 * 6;
                          if ((item_60 as object).constructor === calls.plain) {
                            const { image: image_62, binds: binds_63 } = item_60 as runtime.Members;
                            const state_64 = (image_62 as vk.Handle)[STATE];
                            if (state_64.key !== scope + 10) break flat;
                            out[at_61] = state_64.low;
                            out[at_61 + 1] = state_64.high;
                            if (!Array.isArray(binds_63)) break flat;
                            const length_65 = (binds_63 as unknown[]).length;
                            if ((length_65 & 0xffff) !== length_65) break flat;
                            if (length_65 > 0) {
                              const at_66 = end;
                              end += length_65 * 16;
                              if (end > RECORDS_END) break flat;
                              out[at_61 + 4] = baseLow + (at_66 << 2);
                              out[at_61 + 5] = baseHigh;
                              for (let index_67 = 0; index_67 < length_65; index_67++) {
                                const item_68: unknown = (binds_63 as unknown[])[index_67];
                                const at_69 = at_66 + index_67 * 16;
                                if ((item_68 as object).constructor === calls.plain) {
                                  const {
                                    subresource: subresource_70, offset: offset_71, extent: extent_72, memory: memory_73,
                                    memoryOffset: memoryOffset_74, flags: flags_75,
                                  } = item_68 as runtime.Members;
                                  if (subresource_70 !== undefined) {
                                    if ((subresource_70 as object).constructor === calls.plain) {
                                      const { aspectMask: aspectMask_76, mipLevel: mipLevel_77, arrayLayer: arrayLayer_78 } = subresource_70 as runtime.Members;
                                      if (typeof aspectMask_76 === 'string' && knownNames[2400 + (aspectMask_76.length & 31)] === aspectMask_76) out[at_69] = knownLow[2400 + (aspectMask_76.length & 31)];
                                      else if (aspectMask_76 !== undefined) recentImageAspectFlagBits.putAny(at_69, aspectMask_76);
                                      if (typeof mipLevel_77 === 'number' && mipLevel_77 >>> 0 === mipLevel_77) out[at_69 + 1] = mipLevel_77;
                                      else if (mipLevel_77 !== undefined) break flat;
                                      if (typeof arrayLayer_78 === 'number' && arrayLayer_78 >>> 0 === arrayLayer_78) out[at_69 + 2] = arrayLayer_78;
                                      else if (arrayLayer_78 !== undefined) break flat;
                                    } else if (!copyPrepared(at_69, subresource_70, (subresource_70 as runtime.MaybePrepared)?.[ENCODED], 'ImageSubresource')) break flat;
                                  }
                                  if (offset_71 !== undefined) {
                                    if ((offset_71 as object).constructor === calls.plain) {
                                      const { x: x_79, y: y_80, z: z_81 } = offset_71 as runtime.Members;
                                      if (typeof x_79 === 'number' && (x_79 | 0) === x_79) out[at_69 + 3] = x_79;
                                      else if (x_79 !== undefined) break flat;
                                      if (typeof y_80 === 'number' && (y_80 | 0) === y_80) out[at_69 + 4] = y_80;
                                      else if (y_80 !== undefined) break flat;
                                      if (typeof z_81 === 'number' && (z_81 | 0) === z_81) out[at_69 + 5] = z_81;
                                      else if (z_81 !== undefined) break flat;
                                    } else if (!copyPrepared(at_69 + 3, offset_71, (offset_71 as runtime.MaybePrepared)?.[ENCODED], 'Offset3D')) break flat;
                                  }
                                  if (extent_72 !== undefined) {
                                    if ((extent_72 as object).constructor === calls.plain) {
                                      const { width: width_82, height: height_83, depth: depth_84 } = extent_72 as runtime.Members;
                                      if (typeof width_82 === 'number' && width_82 >>> 0 === width_82) out[at_69 + 6] = width_82;
                                      else if (width_82 !== undefined) break flat;
                                      if (typeof height_83 === 'number' && height_83 >>> 0 === height_83) out[at_69 + 7] = height_83;
                                      else if (height_83 !== undefined) break flat;
                                      if (typeof depth_84 === 'number' && depth_84 >>> 0 === depth_84) out[at_69 + 8] = depth_84;
                                      else if (depth_84 !== undefined) break flat;
                                    } else if (!copyPrepared(at_69 + 6, extent_72, (extent_72 as runtime.MaybePrepared)?.[ENCODED], 'Extent3D')) break flat;
                                  }
                                  if (memory_73 !== undefined && memory_73 !== null) {
                                    const state_85 = (memory_73 as vk.Handle)[STATE];
                                    if (state_85.key !== scope + 7) break flat;
                                    out[at_69 + 10] = state_85.low;
                                    out[at_69 + 11] = state_85.high;
                                  }
                                  if (typeof memoryOffset_74 === 'number' && (memoryOffset_74 & 0x7fffffff) === memoryOffset_74) out[at_69 + 12] = memoryOffset_74;
                                  else if (memoryOffset_74 !== undefined) putU64(at_69 * 4 + 48, memoryOffset_74, '');
                                  if (typeof flags_75 === 'string' && knownNames[2432 + (flags_75.length & 31)] === flags_75) out[at_69 + 14] = knownLow[2432 + (flags_75.length & 31)];
                                  else if (flags_75 !== undefined) recentSparseMemoryBindFlagBits.putAny(at_69 + 14, flags_75);
                                } else if (index_67 === 0 && pointToRow(at_61 + 4, item_68, (item_68 as runtime.MaybePrepared)?.[ENCODED], 'SparseImageMemoryBind', binds_63, length_65)) break;
                                else if (!copyPrepared(at_69, item_68, (item_68 as runtime.MaybePrepared)?.[ENCODED], 'SparseImageMemoryBind')) break flat;
                              }
                            }
                            out[at_61 + 2] = length_65;
                          } else if (index_59 === 0 && pointToRow(at_6 + 18, item_60, (item_60 as runtime.MaybePrepared)?.[ENCODED], 'SparseImageMemoryBindInfo', imageBinds_10, length_57)) break;
                          else if (!copyPrepared(at_61, item_60, (item_60 as runtime.MaybePrepared)?.[ENCODED], 'SparseImageMemoryBindInfo')) break flat;
                        }
                      }
                      out[at_6 + 16] = length_57;
                    }
                    if (signalSemaphores_11 !== undefined && signalSemaphores_11 !== null) {
                      if (!Array.isArray(signalSemaphores_11)) break flat;
                      const length_86 = (signalSemaphores_11 as unknown[]).length;
                      if ((length_86 & 0xffff) !== length_86) break flat;
                      if (length_86 > 0) {
                        const at_87 = end;
                        end += length_86 * 2;
                        if (end > RECORDS_END) break flat;
                        out[at_6 + 22] = baseLow + (at_87 << 2);
                        out[at_6 + 23] = baseHigh;
                        for (let index_88 = 0; index_88 < length_86; index_88++) {
                          const item_89: unknown = (signalSemaphores_11 as unknown[])[index_88];
                          const at_90 = at_87 + index_88 * 2;
                          const state_91 = (item_89 as vk.Handle)[STATE];
                          if (state_91.key !== scope + 20) break flat;
                          out[at_90] = state_91.low;
                          out[at_90 + 1] = state_91.high;
                        }
                      }
                      out[at_6 + 20] = length_86;
                    }
                  } else if (index_4 === 0 && pointToRow(at + 6, item_5, (item_5 as runtime.MaybePrepared)?.[ENCODED], 'BindSparseInfo', bindInfo, length_2)) break;
                  else if (!copyPrepared(at_6, item_5, (item_5 as runtime.MaybePrepared)?.[ENCODED], 'BindSparseInfo')) break flat;
                }
              }
              out[at + 4] = length_2;
            }
          } catch (error) {
            noteThrown(error);
            break flat;
          }
          out[at + 1] = head | end;
          out[at + 2] = self.low;
          out[at + 3] = self.high;
          check(runRecord(end), 'vkQueueBindSparse');
          return;
        }
        dropRecord(end);
      }
      generalBindSparse.call(this, bindInfo, fence);
    },

    presentKHR(
      this: vk.Queue,
      presentInfo: vk.PresentInfoKHR,
    ): 'success' | 'suboptimal-khr' | 'error-out-of-date-khr' {
      const at = begin(this[STATE], 180, 2);
      try {
        putPresentInfoKHR(allocate(at + 24, 64), presentInfo, 'presentInfo');
        const from = invoke(at);
        return finish(status<'success' | 'suboptimal-khr' | 'error-out-of-date-khr'>(from.result, 'vkQueuePresentKHR', -1000001004));
      } catch (error) {
        throw abandon(error, 'presentKHR');
      }
    },

    beginDebugUtilsLabelEXT(this: vk.Queue, labelInfo: vk.DebugUtilsLabelEXT): void {
      const at = begin(this[STATE], 315, 2);
      try {
        putDebugUtilsLabelEXT(allocate(at + 24, 40), labelInfo, 'labelInfo');
        invoke(at);
        finish(undefined);
      } catch (error) {
        throw abandon(error, 'beginDebugUtilsLabelEXT');
      }
    },

    endDebugUtilsLabelEXT(this: vk.Queue): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[1267];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 4;
        self.called |= 0x3fffffff;
        out[at + 1] = head | end;
        out[at + 2] = self.low;
        out[at + 3] = self.high;
        runRecord(end);
        return;
      }
      generalEndDebugUtilsLabelEXT.call(this);
    },

    insertDebugUtilsLabelEXT(this: vk.Queue, labelInfo: vk.DebugUtilsLabelEXT): void {
      const at = begin(this[STATE], 317, 2);
      try {
        putDebugUtilsLabelEXT(allocate(at + 24, 40), labelInfo, 'labelInfo');
        invoke(at);
        finish(undefined);
      } catch (error) {
        throw abandon(error, 'insertDebugUtilsLabelEXT');
      }
    },

    getCheckpointDataNV(this: vk.Queue): vk.CheckpointDataNV[] {
      const at = begin(this[STATE], 338, 3);
      try {
        const query = new Query();
        const checkpointDataCountAt = allocate(at + 24, 4);
        query.array(at + 32, checkpointDataCountAt, 4, 32, (at) => { prepareCheckpointDataNV(at); });
        const from = query.run(at, 'vkGetQueueCheckpointDataNV');
        return finish(from.array(at + 32, from.u32(checkpointDataCountAt), 32, readCheckpointDataNV));
      } catch (error) {
        throw abandon(error, 'getCheckpointDataNV');
      }
    },

    setPerformanceConfigurationINTEL(this: vk.Queue, configuration: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[1655];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 6;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x3fffffff;
        flat: {
          try {
            const state_1 = (configuration as vk.Handle)[STATE];
            if (state_1.key !== scope + 35) break flat;
            out[at + 4] = state_1.low;
            out[at + 5] = state_1.high;
          } catch (error) {
            noteThrown(error);
            break flat;
          }
          out[at + 1] = head | end;
          out[at + 2] = self.low;
          out[at + 3] = self.high;
          check(runRecord(end), 'vkQueueSetPerformanceConfigurationINTEL');
          return;
        }
        dropRecord(end);
      }
      generalSetPerformanceConfigurationINTEL.call(this, configuration);
    },

    submit2(this: vk.Queue, submits: unknown, fence: unknown): void {
      const out = words, calls = stream, knownNames = recentNames;
      const knownLow = recentLow, knownHigh = recentHigh, baseLow = originLow;
      const baseHigh = originHigh;
      const self = this[STATE];
      const head = self.commands[2015];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 10;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x3fffffff;
        flat: {
          try {
            if (fence !== undefined && fence !== null) {
              const state_1 = (fence as vk.Handle)[STATE];
              if (state_1.key !== scope + 19) break flat;
              out[at + 8] = state_1.low;
              out[at + 9] = state_1.high;
            }
            if (submits !== undefined && submits !== null) {
              if (!Array.isArray(submits)) break flat;
              const length_2 = (submits as unknown[]).length;
              if ((length_2 & 0xffff) !== length_2) break flat;
              if (length_2 > 0) {
                const at_3 = end;
                end += length_2 * 16;
                if (end > RECORDS_END) break flat;
                out[at + 6] = baseLow + (at_3 << 2);
                out[at + 7] = baseHigh;
                for (let index_4 = 0; index_4 < length_2; index_4++) {
                  const item_5: unknown = (submits as unknown[])[index_4];
                  const at_6 = at_3 + index_4 * 16;
                  if ((item_5 as object).constructor === calls.plain) {
                    const {
                      next: next_11, flags: flags_7, waitSemaphoreInfos: waitSemaphoreInfos_8,
                      commandBufferInfos: commandBufferInfos_9, signalSemaphoreInfos: signalSemaphoreInfos_10,
                    } = item_5 as runtime.Members;
                    if (next_11 !== undefined && next_11 !== null) break flat;
                    out[at_6] = 1000314004;
                    if (typeof flags_7 === 'string' && knownNames[5024 + (flags_7.length & 31)] === flags_7) out[at_6 + 4] = knownLow[5024 + (flags_7.length & 31)];
                    else if (flags_7 !== undefined) recentSubmitFlagBits.putAny(at_6 + 4, flags_7);
                    if (waitSemaphoreInfos_8 !== undefined && waitSemaphoreInfos_8 !== null) {
                      if (!Array.isArray(waitSemaphoreInfos_8)) break flat;
                      const length_12 = (waitSemaphoreInfos_8 as unknown[]).length;
                      if ((length_12 & 0xffff) !== length_12) break flat;
                      if (length_12 > 0) {
                        const at_13 = end;
                        end += length_12 * 12;
                        if (end > RECORDS_END) break flat;
                        out[at_6 + 6] = baseLow + (at_13 << 2);
                        out[at_6 + 7] = baseHigh;
                        for (let index_14 = 0; index_14 < length_12; index_14++) {
                          const item_15: unknown = (waitSemaphoreInfos_8 as unknown[])[index_14];
                          const at_16 = at_13 + index_14 * 12;
                          if ((item_15 as object).constructor === calls.plain) {
                            const {
                              next: next_21, semaphore: semaphore_17, value: value_18, stageMask: stageMask_19,
                              deviceIndex: deviceIndex_20,
                            } = item_15 as runtime.Members;
                            if (next_21 !== undefined && next_21 !== null) break flat;
                            out[at_16] = 1000314005;
                            const state_22 = (semaphore_17 as vk.Handle)[STATE];
                            if (state_22.key !== scope + 20) break flat;
                            out[at_16 + 4] = state_22.low;
                            out[at_16 + 5] = state_22.high;
                            if (typeof value_18 === 'number' && (value_18 & 0x7fffffff) === value_18) out[at_16 + 6] = value_18;
                            else if (value_18 !== undefined) putU64(at_16 * 4 + 24, value_18, '');
                            if (typeof stageMask_19 === 'string' && knownNames[3360 + (stageMask_19.length & 31)] === stageMask_19) {
                              out[at_16 + 8] = knownLow[3360 + (stageMask_19.length & 31)];
                              out[at_16 + 9] = knownHigh[3360 + (stageMask_19.length & 31)];
                            } else if (stageMask_19 !== undefined) recentPipelineStageFlagBits2.putAny(at_16 + 8, stageMask_19);
                            if (typeof deviceIndex_20 === 'number' && deviceIndex_20 >>> 0 === deviceIndex_20) out[at_16 + 10] = deviceIndex_20;
                            else if (deviceIndex_20 !== undefined) break flat;
                          } else if (index_14 === 0 && pointToRow(at_6 + 6, item_15, (item_15 as runtime.MaybePrepared)?.[ENCODED], 'SemaphoreSubmitInfo', waitSemaphoreInfos_8, length_12)) break;
                          else if (!copyPrepared(at_16, item_15, (item_15 as runtime.MaybePrepared)?.[ENCODED], 'SemaphoreSubmitInfo')) break flat;
                        }
                      }
                      out[at_6 + 5] = length_12;
                    }
                    if (commandBufferInfos_9 !== undefined && commandBufferInfos_9 !== null) {
                      if (!Array.isArray(commandBufferInfos_9)) break flat;
                      const length_23 = (commandBufferInfos_9 as unknown[]).length;
                      if ((length_23 & 0xffff) !== length_23) break flat;
                      if (length_23 > 0) {
                        const at_24 = end;
                        end += length_23 * 8;
                        if (end > RECORDS_END) break flat;
                        out[at_6 + 10] = baseLow + (at_24 << 2);
                        out[at_6 + 11] = baseHigh;
                        for (let index_25 = 0; index_25 < length_23; index_25++) {
                          const item_26: unknown = (commandBufferInfos_9 as unknown[])[index_25];
                          const at_27 = at_24 + index_25 * 8;
                          if ((item_26 as object).constructor === calls.plain) {
                            const { next: next_30, commandBuffer: commandBuffer_28, deviceMask: deviceMask_29 } = item_26 as runtime.Members;
                            if (next_30 !== undefined && next_30 !== null) break flat;
                            out[at_27] = 1000314006;
                            const state_31 = (commandBuffer_28 as vk.Handle)[STATE];
                            if (state_31.key !== scope + 6) break flat;
                            out[at_27 + 4] = state_31.low;
                            out[at_27 + 5] = state_31.high;
                            if (typeof deviceMask_29 === 'number' && deviceMask_29 >>> 0 === deviceMask_29) out[at_27 + 6] = deviceMask_29;
                            else if (deviceMask_29 !== undefined) break flat;
                          } else if (index_25 === 0 && pointToRow(at_6 + 10, item_26, (item_26 as runtime.MaybePrepared)?.[ENCODED], 'CommandBufferSubmitInfo', commandBufferInfos_9, length_23)) break;
                          else if (!copyPrepared(at_27, item_26, (item_26 as runtime.MaybePrepared)?.[ENCODED], 'CommandBufferSubmitInfo')) break flat;
                        }
                      }
                      out[at_6 + 8] = length_23;
                    }
                    if (signalSemaphoreInfos_10 !== undefined && signalSemaphoreInfos_10 !== null) {
                      if (!Array.isArray(signalSemaphoreInfos_10)) break flat;
                      const length_32 = (signalSemaphoreInfos_10 as unknown[]).length;
                      if ((length_32 & 0xffff) !== length_32) break flat;
                      if (length_32 > 0) {
                        const at_33 = end;
                        end += length_32 * 12;
                        if (end > RECORDS_END) break flat;
                        out[at_6 + 14] = baseLow + (at_33 << 2);
                        out[at_6 + 15] = baseHigh;
                        for (let index_34 = 0; index_34 < length_32; index_34++) {
                          const item_35: unknown = (signalSemaphoreInfos_10 as unknown[])[index_34];
                          const at_36 = at_33 + index_34 * 12;
                          if ((item_35 as object).constructor === calls.plain) {
                            const {
                              next: next_41, semaphore: semaphore_37, value: value_38, stageMask: stageMask_39,
                              deviceIndex: deviceIndex_40,
                            } = item_35 as runtime.Members;
                            if (next_41 !== undefined && next_41 !== null) break flat;
                            out[at_36] = 1000314005;
                            const state_42 = (semaphore_37 as vk.Handle)[STATE];
                            if (state_42.key !== scope + 20) break flat;
                            out[at_36 + 4] = state_42.low;
                            out[at_36 + 5] = state_42.high;
                            if (typeof value_38 === 'number' && (value_38 & 0x7fffffff) === value_38) out[at_36 + 6] = value_38;
                            else if (value_38 !== undefined) putU64(at_36 * 4 + 24, value_38, '');
                            if (typeof stageMask_39 === 'string' && knownNames[3360 + (stageMask_39.length & 31)] === stageMask_39) {
                              out[at_36 + 8] = knownLow[3360 + (stageMask_39.length & 31)];
                              out[at_36 + 9] = knownHigh[3360 + (stageMask_39.length & 31)];
                            } else if (stageMask_39 !== undefined) recentPipelineStageFlagBits2.putAny(at_36 + 8, stageMask_39);
                            if (typeof deviceIndex_40 === 'number' && deviceIndex_40 >>> 0 === deviceIndex_40) out[at_36 + 10] = deviceIndex_40;
                            else if (deviceIndex_40 !== undefined) break flat;
                          } else if (index_34 === 0 && pointToRow(at_6 + 14, item_35, (item_35 as runtime.MaybePrepared)?.[ENCODED], 'SemaphoreSubmitInfo', signalSemaphoreInfos_10, length_32)) break;
                          else if (!copyPrepared(at_36, item_35, (item_35 as runtime.MaybePrepared)?.[ENCODED], 'SemaphoreSubmitInfo')) break flat;
                        }
                      }
                      out[at_6 + 12] = length_32;
                    }
                  } else if (index_4 === 0 && pointToRow(at + 6, item_5, (item_5 as runtime.MaybePrepared)?.[ENCODED], 'SubmitInfo2', submits, length_2)) break;
                  else if (!copyPrepared(at_6, item_5, (item_5 as runtime.MaybePrepared)?.[ENCODED], 'SubmitInfo2')) break flat;
                }
              }
              out[at + 4] = length_2;
            }
          } catch (error) {
            noteThrown(error);
            break flat;
          }
          out[at + 1] = head | end;
          out[at + 2] = self.low;
          out[at + 3] = self.high;
          check(runRecord(end), 'vkQueueSubmit2');
          return;
        }
        dropRecord(end);
      }
      generalSubmit2.call(this, submits, fence);
    },

    getCheckpointData2NV(this: vk.Queue): vk.CheckpointData2NV[] {
      const at = begin(this[STATE], 506, 3);
      try {
        const query = new Query();
        const checkpointDataCountAt = allocate(at + 24, 4);
        query.array(at + 32, checkpointDataCountAt, 4, 32, (at) => { prepareCheckpointData2NV(at); });
        const from = query.run(at, 'vkGetQueueCheckpointData2NV');
        return finish(from.array(at + 32, from.u32(checkpointDataCountAt), 32, readCheckpointData2NV));
      } catch (error) {
        throw abandon(error, 'getCheckpointData2NV');
      }
    },

    notifyOutOfBandNV(this: vk.Queue, queueTypeInfo: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[2583];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 6;
        calls.top = RECORDS_END << 2;
        self.called |= 0x3fffffff;
        flat: {
          try {
            if ((queueTypeInfo as object).constructor === calls.plain) {
              const at_1 = end;
              end += 6;
              if (end > RECORDS_END) break flat;
              out[at + 4] = originLow + (at_1 << 2);
              out[at + 5] = originHigh;
              const { next: next_3, queueType: queueType_2 } = queueTypeInfo as runtime.Members;
              if (next_3 !== undefined && next_3 !== null) break flat;
              out[at_1] = 1000505006;
              if (typeof queueType_2 === 'string' && recentNames[11776 + (queueType_2.length & 31)] === queueType_2) out[at_1 + 4] = recentLow[11776 + (queueType_2.length & 31)];
              else if (queueType_2 !== undefined) recentOutOfBandQueueTypeNV.putOne(at_1 + 4, queueType_2);
            } else if (!pointToPrepared(at + 4, queueTypeInfo, (queueTypeInfo as runtime.MaybePrepared)?.[ENCODED], 'OutOfBandQueueTypeInfoNV')) break flat;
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
      generalNotifyOutOfBandNV.call(this, queueTypeInfo);
    },

    notifyOutOfBandLegacyNV(this: vk.Queue, queueType: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[2603];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 6;
        self.called |= 0x3fffffff;
        flat: {
          if (typeof queueType === 'number' && queueType >>> 0 === queueType) out[at + 4] = queueType;
          else break flat;
          out[at + 1] = head | end;
          out[at + 2] = self.low;
          out[at + 3] = self.high;
          runRecord(end);
          return;
        }
        dropRecord(end);
      }
      generalNotifyOutOfBandLegacyNV.call(this, queueType);
    },

    setPerfHintQCOM(this: vk.Queue, perfHintInfo: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[2799];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 6;
        calls.top = RECORDS_END << 2;
        self.called |= 0x3fffffff;
        flat: {
          try {
            if ((perfHintInfo as object).constructor === calls.plain) {
              const at_1 = end;
              end += 6;
              if (end > RECORDS_END) break flat;
              out[at + 4] = originLow + (at_1 << 2);
              out[at + 5] = originHigh;
              const { next: next_4, type: type_2, scale: scale_3 } = perfHintInfo as runtime.Members;
              if (next_4 !== undefined && next_4 !== null) break flat;
              out[at_1] = 1000302000;
              if (typeof type_2 === 'string' && recentNames[10592 + (type_2.length & 31)] === type_2) out[at_1 + 4] = recentLow[10592 + (type_2.length & 31)];
              else if (type_2 !== undefined) recentPerfHintTypeQCOM.putOne(at_1 + 4, type_2);
              if (typeof scale_3 === 'number' && scale_3 >>> 0 === scale_3) out[at_1 + 5] = scale_3;
              else if (scale_3 !== undefined) break flat;
            } else if (!pointToPrepared(at + 4, perfHintInfo, (perfHintInfo as runtime.MaybePrepared)?.[ENCODED], 'PerfHintInfoQCOM')) break flat;
          } catch (error) {
            noteThrown(error);
            break flat;
          }
          out[at + 1] = head | end;
          out[at + 2] = self.low;
          out[at + 3] = self.high;
          check(runRecord(end), 'vkQueueSetPerfHintQCOM');
          return;
        }
        dropRecord(end);
      }
      generalSetPerfHintQCOM.call(this, perfHintInfo);
    },
  };
}
