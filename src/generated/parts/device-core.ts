// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import type * as runtime from '../../runtime/index.ts';
import type { Shared } from '../shared.ts';
import type * as vk from '../types/index.ts';

export function build(shared: Shared): unknown {
  const {
    Query, RECORDS_END, RETURN_VALUE, RecentNames, abandon, addEach, addFlag, agree, agreeIfAny, allocate,
    allocateArray, begin, beginAsync, chainedCount, check, checkLength, checkLengthIfAny, checkMapped,
    checkObjectType, checkStrided, checkStruct, copyPrepared, created, createdOrNull, destroyChild,
    destroyFromPool, destroySelf, dropRecord, finish, flagsOf, found, givenCount, inSingular, invalidateChildren,
    invoke, invokeAsync, invokeWait, lengthOf, mapped, missing, nextBlock, noteThrown, noteViewed,
    originOfRecords, ownerOfKind, pointToPrepared, pointToRow, poolToReset, putAllocator, putAnyHandle, putBool,
    putBytes, putChain, putCode, putEnum, putF32, putFlags, putHandle, putI32, putMemory, putState, putString,
    putU32, putU64, putWord, putWritableBytes, queuesOf, rangeToMap, readHandle, recentLow, recentNames, remember,
    runRecord, status, stream, theOnly, track, tracked, unmapped, waitForTurn, withChain, within, words,
  } = shared.runtime;
  const {
    Buffer, BufferView, CommandBuffer, CommandPool, DescriptorPool, DescriptorSet, DescriptorSetLayout,
    DescriptorUpdateTemplate, Device, DeviceMemory, Event, Fence, Framebuffer, Image, ImageView, Pipeline,
    PipelineCache, PipelineLayout, PrivateDataSlot, QueryPool, Queue, RenderPass, Sampler, SamplerYcbcrConversion,
    Semaphore, ShaderModule,
  } = shared.kinds;
  const {
    AccessFlagBits, AttachmentDescriptionFlagBits, AttachmentLoadOp, AttachmentStoreOp, BlendFactor, BlendOp,
    BorderColor, BufferCreateFlagBits, BufferUsageFlagBits, ChromaLocation, ColorComponentFlagBits,
    CommandBufferLevel, CommandPoolCreateFlagBits, CommandPoolResetFlagBits, CompareOp, ComponentSwizzle,
    CullModeFlagBits, DependencyFlagBits, DescriptorPoolCreateFlagBits, DescriptorSetLayoutCreateFlagBits,
    DescriptorType, DescriptorUpdateTemplateType, DeviceQueueCreateFlagBits, DynamicState, EventCreateFlagBits,
    FenceCreateFlagBits, Filter, Format, FramebufferCreateFlagBits, FrontFace, HostImageCopyFlagBits,
    ImageAspectFlagBits, ImageCreateFlagBits, ImageLayout, ImageTiling, ImageType, ImageUsageFlagBits,
    ImageViewCreateFlagBits, ImageViewType, LogicOp, MemoryMapFlagBits, MemoryUnmapFlagBits, ObjectType,
    PeerMemoryFeatureFlagBits, PipelineBindPoint, PipelineCacheCreateFlagBits,
    PipelineColorBlendStateCreateFlagBits, PipelineCreateFlagBits, PipelineDepthStencilStateCreateFlagBits,
    PipelineLayoutCreateFlagBits, PipelineShaderStageCreateFlagBits, PipelineStageFlagBits, PolygonMode,
    PrimitiveTopology, PrivateDataSlotCreateFlagBits, QueryPipelineStatisticFlagBits, QueryPoolCreateFlagBits,
    QueryResultFlagBits, QueryType, RenderPassCreateFlagBits, ReservedFlagBits, SamplerAddressMode,
    SamplerCreateFlagBits, SamplerMipmapMode, SamplerYcbcrModelConversion, SamplerYcbcrRange,
    SemaphoreWaitFlagBits, ShaderStageFlagBits, SharingMode, SparseImageFormatFlagBits, StencilOp,
    SubpassDescriptionFlagBits, VertexInputRate,
  } = shared.runtime.enumTables();
  const STATE: typeof runtime.STATE = shared.runtime.STATE;
  const ENCODED: typeof runtime.ENCODED = shared.runtime.ENCODED;

  const originHigh = originOfRecords()[1];

  const originLow = originOfRecords()[0];

  const prepareDescriptorSetLayoutSupport = (at: number): void => {
    putWord(at, 1000168001);
  };

  const prepareMemoryRequirements2 = (at: number): void => {
    putWord(at, 1000146003);
  };

  const prepareSparseImageMemoryRequirements2 = (at: number): void => {
    putWord(at, 1000146004);
  };

  const prepareSubresourceLayout2 = (at: number): void => {
    putWord(at, 1000338002);
  };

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

  const putAttachmentDescription = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'AttachmentDescription', 'flags format samples loadOp storeOp stencilLoadOp stencilStoreOp initialLayout finalLayout');
      const {
        flags, format, samples, loadOp, storeOp, stencilLoadOp, stencilStoreOp, initialLayout, finalLayout,
      } = input as runtime.Members;
      if (flags !== undefined) putAttachmentDescriptionFlags(at, flags, 'flags');
      if (format !== undefined) putFormat(at + 4, format, 'format');
      if (samples !== undefined) putU32(at + 8, samples, 'samples');
      if (loadOp !== undefined) putAttachmentLoadOp(at + 12, loadOp, 'loadOp');
      if (storeOp !== undefined) putAttachmentStoreOp(at + 16, storeOp, 'storeOp');
      if (stencilLoadOp !== undefined) putAttachmentLoadOp(at + 20, stencilLoadOp, 'stencilLoadOp');
      if (stencilStoreOp !== undefined) putAttachmentStoreOp(at + 24, stencilStoreOp, 'stencilStoreOp');
      if (initialLayout !== undefined) putImageLayout(at + 28, initialLayout, 'initialLayout');
      if (finalLayout !== undefined) putImageLayout(at + 32, finalLayout, 'finalLayout');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putAttachmentDescription2 = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'AttachmentDescription2', 'next flags format samples loadOp storeOp stencilLoadOp stencilStoreOp initialLayout finalLayout');
      const {
        next, flags, format, samples, loadOp, storeOp, stencilLoadOp, stencilStoreOp, initialLayout,
        finalLayout,
      } = input as runtime.Members;
      putWord(at, 1000109000);
      if (flags !== undefined) putAttachmentDescriptionFlags(at + 16, flags, 'flags');
      if (format !== undefined) putFormat(at + 20, format, 'format');
      if (samples !== undefined) putU32(at + 24, samples, 'samples');
      if (loadOp !== undefined) putAttachmentLoadOp(at + 28, loadOp, 'loadOp');
      if (storeOp !== undefined) putAttachmentStoreOp(at + 32, storeOp, 'storeOp');
      if (stencilLoadOp !== undefined) putAttachmentLoadOp(at + 36, stencilLoadOp, 'stencilLoadOp');
      if (stencilStoreOp !== undefined) putAttachmentStoreOp(at + 40, stencilStoreOp, 'stencilStoreOp');
      if (initialLayout !== undefined) putImageLayout(at + 44, initialLayout, 'initialLayout');
      if (finalLayout !== undefined) putImageLayout(at + 48, finalLayout, 'finalLayout');
      if (next !== undefined && next !== null) putChain(at, next, 'AttachmentDescription2');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putAttachmentDescription2Array = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 56, where);
    try {
      for (let i = 0; i < count; i++) putAttachmentDescription2(first + i * 56, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putAttachmentDescriptionArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 36, where);
    try {
      for (let i = 0; i < count; i++) putAttachmentDescription(first + i * 36, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putAttachmentDescriptionFlags = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'may-alias' ? 1 : input === 'resolve-skip-transfer-function-khr' ? 2 :
        input === 'resolve-enable-transfer-function-khr' ? 4 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putAttachmentDescriptionFlags);
    else addFlag(at, input, where, AttachmentDescriptionFlagBits, false);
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

  const putAttachmentReference = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'AttachmentReference', 'attachment layout');
      const { attachment, layout } = input as runtime.Members;
      if (typeof attachment === 'number' && (attachment & 0x7fffffff) === attachment) stream.i32[at >> 2] = attachment;
      else if (attachment !== undefined) putU32(at, attachment, 'attachment');
      if (layout !== undefined) putImageLayout(at + 4, layout, 'layout');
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

  const putAttachmentReference2Array = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 32, where);
    try {
      for (let i = 0; i < count; i++) putAttachmentReference2(first + i * 32, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putAttachmentReferenceArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 8, where);
    try {
      for (let i = 0; i < count; i++) putAttachmentReference(first + i * 8, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putAttachmentStoreOp = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'store' ? 0 : input === 'dont-care' ? 1 : input === 'none' ? 1000301000 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, AttachmentStoreOp);
  };

  const putBindBufferMemoryInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'BindBufferMemoryInfo', 'next buffer memory memoryOffset');
      const { next, buffer, memory, memoryOffset } = input as runtime.Members;
      putWord(at, 1000157000);
      putBuffer(at + 16, buffer, 'buffer');
      putDeviceMemory(at + 24, memory, 'memory');
      if (typeof memoryOffset === 'number' && (memoryOffset & 0x7fffffff) === memoryOffset) stream.i32[(at >> 2) + 8] = memoryOffset;
      else if (memoryOffset !== undefined) putU64(at + 32, memoryOffset, 'memoryOffset');
      if (next !== undefined && next !== null) putChain(at, next, 'BindBufferMemoryInfo');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putBindBufferMemoryInfoArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 40, where);
    try {
      for (let i = 0; i < count; i++) putBindBufferMemoryInfo(first + i * 40, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putBindImageMemoryInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'BindImageMemoryInfo', 'next image memory memoryOffset');
      const { next, image, memory, memoryOffset } = input as runtime.Members;
      putWord(at, 1000157001);
      putImage(at + 16, image, 'image');
      if (memory !== undefined && memory !== null) putDeviceMemory(at + 24, memory, 'memory');
      if (typeof memoryOffset === 'number' && (memoryOffset & 0x7fffffff) === memoryOffset) stream.i32[(at >> 2) + 8] = memoryOffset;
      else if (memoryOffset !== undefined) putU64(at + 32, memoryOffset, 'memoryOffset');
      if (next !== undefined && next !== null) putChain(at, next, 'BindImageMemoryInfo');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putBindImageMemoryInfoArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 40, where);
    try {
      for (let i = 0; i < count; i++) putBindImageMemoryInfo(first + i * 40, (input as unknown[])[i], i);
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

  const putBufferCreateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'BufferCreateInfo', 'next flags size usage sharingMode queueFamilyIndices');
      const { next, flags, size, usage, sharingMode, queueFamilyIndices } = input as runtime.Members;
      putWord(at, 12);
      if (flags !== undefined) putBufferCreateFlags(at + 16, flags, 'flags');
      if (typeof size === 'number' && (size & 0x7fffffff) === size) stream.i32[(at >> 2) + 6] = size;
      else if (size !== undefined) putU64(at + 24, size, 'size');
      if (usage !== undefined) putBufferUsageFlags(at + 32, usage, 'usage');
      if (sharingMode !== undefined) putSharingMode(at + 36, sharingMode, 'sharingMode');
      if (next !== undefined && next !== null) putChain(at, next, 'BufferCreateInfo');
      if (queueFamilyIndices !== undefined && queueFamilyIndices !== null) putWord(at + 40, putU32Array(at + 48, queueFamilyIndices, 'queueFamilyIndices'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putBufferDeviceAddressInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'BufferDeviceAddressInfo', 'next buffer');
      const { next, buffer } = input as runtime.Members;
      putWord(at, 1000244001);
      putBuffer(at + 16, buffer, 'buffer');
      if (next !== undefined && next !== null) putChain(at, next, 'BufferDeviceAddressInfo');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putBufferMemoryRequirementsInfo2 = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'BufferMemoryRequirementsInfo2', 'next buffer');
      const { next, buffer } = input as runtime.Members;
      putWord(at, 1000146000);
      putBuffer(at + 16, buffer, 'buffer');
      if (next !== undefined && next !== null) putChain(at, next, 'BufferMemoryRequirementsInfo2');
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

  const putBufferView = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 9) putState(at, state);
    else putHandle(at, input, where, BufferView);
  };

  const putBufferViewCreateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'BufferViewCreateInfo', 'next flags buffer format offset range');
      const { next, flags, buffer, format, offset, range } = input as runtime.Members;
      putWord(at, 13);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ReservedFlagBits, false);
      putBuffer(at + 24, buffer, 'buffer');
      if (format !== undefined) putFormat(at + 32, format, 'format');
      if (typeof offset === 'number' && (offset & 0x7fffffff) === offset) stream.i32[(at >> 2) + 10] = offset;
      else if (offset !== undefined) putU64(at + 40, offset, 'offset');
      if (typeof range === 'number' && (range & 0x7fffffff) === range) stream.i32[(at >> 2) + 12] = range;
      else if (range !== undefined) putU64(at + 48, range, 'range');
      if (next !== undefined && next !== null) putChain(at, next, 'BufferViewCreateInfo');
    } catch (error) {
      throw within(error, where);
    }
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

  const putChromaLocation = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'cosited-even' ? 0 : input === 'midpoint' ? 1 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, ChromaLocation);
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

  const putCommandBufferAllocateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'CommandBufferAllocateInfo', 'next commandPool level commandBufferCount');
      const { next, commandPool, level, commandBufferCount } = input as runtime.Members;
      putWord(at, 40);
      putCommandPool(at + 16, commandPool, 'commandPool');
      if (level !== undefined) putCommandBufferLevel(at + 24, level, 'level');
      if (typeof commandBufferCount === 'number' && (commandBufferCount & 0x7fffffff) === commandBufferCount) stream.i32[(at >> 2) + 7] = commandBufferCount;
      else if (commandBufferCount !== undefined) putU32(at + 28, commandBufferCount, 'commandBufferCount');
      if (next !== undefined && next !== null) putChain(at, next, 'CommandBufferAllocateInfo');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putCommandBufferLevel = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'primary' ? 0 : input === 'secondary' ? 1 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, CommandBufferLevel);
  };

  const putCommandPool = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 5) putState(at, state);
    else putHandle(at, input, where, CommandPool);
  };

  const putCommandPoolCreateFlags = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'transient' ? 1 : input === 'reset-command-buffer' ? 2 :
        input === 'protected' ? 4 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putCommandPoolCreateFlags);
    else addFlag(at, input, where, CommandPoolCreateFlagBits, false);
  };

  const putCommandPoolCreateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'CommandPoolCreateInfo', 'next flags queueFamilyIndex');
      const { next, flags, queueFamilyIndex } = input as runtime.Members;
      putWord(at, 39);
      if (flags !== undefined) putCommandPoolCreateFlags(at + 16, flags, 'flags');
      if (typeof queueFamilyIndex === 'number' && (queueFamilyIndex & 0x7fffffff) === queueFamilyIndex) stream.i32[(at >> 2) + 5] = queueFamilyIndex;
      else if (queueFamilyIndex !== undefined) putU32(at + 20, queueFamilyIndex, 'queueFamilyIndex');
      if (next !== undefined && next !== null) putChain(at, next, 'CommandPoolCreateInfo');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putCommandPoolResetFlags = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'release-resources' ? 1 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putCommandPoolResetFlags);
    else addFlag(at, input, where, CommandPoolResetFlagBits, false);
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

  const putComputePipelineCreateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ComputePipelineCreateInfo', 'next flags stage layout basePipelineHandle basePipelineIndex');
      const { next, flags, stage, layout, basePipelineHandle, basePipelineIndex } = input as runtime.Members;
      putWord(at, 29);
      if (flags !== undefined) putPipelineCreateFlags(at + 16, flags, 'flags');
      putPipelineShaderStageCreateInfo(at + 24, stage, 'stage');
      if (layout !== undefined && layout !== null) putPipelineLayout(at + 72, layout, 'layout');
      if (basePipelineHandle !== undefined && basePipelineHandle !== null) putPipeline(at + 80, basePipelineHandle, 'basePipelineHandle');
      if (typeof basePipelineIndex === 'number' && (basePipelineIndex | 0) === basePipelineIndex) stream.i32[(at >> 2) + 22] = basePipelineIndex;
      else if (basePipelineIndex !== undefined) putI32(at + 88, basePipelineIndex, 'basePipelineIndex');
      if (next !== undefined && next !== null) putChain(at, next, 'ComputePipelineCreateInfo');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putComputePipelineCreateInfoArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 96, where);
    try {
      for (let i = 0; i < count; i++) putComputePipelineCreateInfo(first + i * 96, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putCopyDescriptorSet = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'CopyDescriptorSet', 'next srcSet srcBinding srcArrayElement dstSet dstBinding dstArrayElement descriptorCount');
      const {
        next, srcSet, srcBinding, srcArrayElement, dstSet, dstBinding, dstArrayElement, descriptorCount,
      } = input as runtime.Members;
      putWord(at, 36);
      putDescriptorSet(at + 16, srcSet, 'srcSet');
      if (typeof srcBinding === 'number' && (srcBinding & 0x7fffffff) === srcBinding) stream.i32[(at >> 2) + 6] = srcBinding;
      else if (srcBinding !== undefined) putU32(at + 24, srcBinding, 'srcBinding');
      if (typeof srcArrayElement === 'number' && (srcArrayElement & 0x7fffffff) === srcArrayElement) stream.i32[(at >> 2) + 7] = srcArrayElement;
      else if (srcArrayElement !== undefined) putU32(at + 28, srcArrayElement, 'srcArrayElement');
      putDescriptorSet(at + 32, dstSet, 'dstSet');
      if (typeof dstBinding === 'number' && (dstBinding & 0x7fffffff) === dstBinding) stream.i32[(at >> 2) + 10] = dstBinding;
      else if (dstBinding !== undefined) putU32(at + 40, dstBinding, 'dstBinding');
      if (typeof dstArrayElement === 'number' && (dstArrayElement & 0x7fffffff) === dstArrayElement) stream.i32[(at >> 2) + 11] = dstArrayElement;
      else if (dstArrayElement !== undefined) putU32(at + 44, dstArrayElement, 'dstArrayElement');
      if (typeof descriptorCount === 'number' && (descriptorCount & 0x7fffffff) === descriptorCount) stream.i32[(at >> 2) + 12] = descriptorCount;
      else if (descriptorCount !== undefined) putU32(at + 48, descriptorCount, 'descriptorCount');
      if (next !== undefined && next !== null) putChain(at, next, 'CopyDescriptorSet');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putCopyDescriptorSetArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 56, where);
    try {
      for (let i = 0; i < count; i++) putCopyDescriptorSet(first + i * 56, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putCopyImageToImageInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'CopyImageToImageInfo', 'next flags srcImage srcImageLayout dstImage dstImageLayout regions');
      const {
        next, flags, srcImage, srcImageLayout, dstImage, dstImageLayout, regions,
      } = input as runtime.Members;
      putWord(at, 1000270007);
      if (flags !== undefined) putHostImageCopyFlags(at + 16, flags, 'flags');
      putImage(at + 24, srcImage, 'srcImage');
      if (srcImageLayout !== undefined) putImageLayout(at + 32, srcImageLayout, 'srcImageLayout');
      putImage(at + 40, dstImage, 'dstImage');
      if (dstImageLayout !== undefined) putImageLayout(at + 48, dstImageLayout, 'dstImageLayout');
      if (next !== undefined && next !== null) putChain(at, next, 'CopyImageToImageInfo');
      putWord(at + 52, putImageCopy2Array(at + 56, regions, 'regions'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putCopyImageToMemoryInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'CopyImageToMemoryInfo', 'next flags srcImage srcImageLayout regions');
      const { next, flags, srcImage, srcImageLayout, regions } = input as runtime.Members;
      putWord(at, 1000270004);
      if (flags !== undefined) putHostImageCopyFlags(at + 16, flags, 'flags');
      putImage(at + 24, srcImage, 'srcImage');
      if (srcImageLayout !== undefined) putImageLayout(at + 32, srcImageLayout, 'srcImageLayout');
      if (next !== undefined && next !== null) putChain(at, next, 'CopyImageToMemoryInfo');
      putWord(at + 36, putImageToMemoryCopyArray(at + 40, regions, 'regions'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putCopyMemoryToImageInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'CopyMemoryToImageInfo', 'next flags dstImage dstImageLayout regions');
      const { next, flags, dstImage, dstImageLayout, regions } = input as runtime.Members;
      putWord(at, 1000270005);
      if (flags !== undefined) putHostImageCopyFlags(at + 16, flags, 'flags');
      putImage(at + 24, dstImage, 'dstImage');
      if (dstImageLayout !== undefined) putImageLayout(at + 32, dstImageLayout, 'dstImageLayout');
      if (next !== undefined && next !== null) putChain(at, next, 'CopyMemoryToImageInfo');
      putWord(at + 36, putMemoryToImageCopyArray(at + 40, regions, 'regions'));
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

  const putDescriptorPool = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 16) putState(at, state);
    else putHandle(at, input, where, DescriptorPool);
  };

  const putDescriptorPoolCreateFlags = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'free-descriptor-set' ? 1 : input === 'update-after-bind' ? 2 :
        input === 'host-only-ext' ? 4 : input === 'allow-overallocation-sets-nv' ? 8 :
        input === 'allow-overallocation-pools-nv' ? 16 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putDescriptorPoolCreateFlags);
    else addFlag(at, input, where, DescriptorPoolCreateFlagBits, false);
  };

  const putDescriptorPoolCreateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DescriptorPoolCreateInfo', 'next flags maxSets poolSizes');
      const { next, flags, maxSets, poolSizes } = input as runtime.Members;
      putWord(at, 33);
      if (flags !== undefined) putDescriptorPoolCreateFlags(at + 16, flags, 'flags');
      if (typeof maxSets === 'number' && (maxSets & 0x7fffffff) === maxSets) stream.i32[(at >> 2) + 5] = maxSets;
      else if (maxSets !== undefined) putU32(at + 20, maxSets, 'maxSets');
      if (next !== undefined && next !== null) putChain(at, next, 'DescriptorPoolCreateInfo');
      if (poolSizes !== undefined && poolSizes !== null) putWord(at + 24, putDescriptorPoolSizeArray(at + 32, poolSizes, 'poolSizes'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDescriptorPoolSize = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DescriptorPoolSize', 'type descriptorCount');
      const { type, descriptorCount } = input as runtime.Members;
      if (type !== undefined) putDescriptorType(at, type, 'type');
      if (typeof descriptorCount === 'number' && (descriptorCount & 0x7fffffff) === descriptorCount) stream.i32[(at >> 2) + 1] = descriptorCount;
      else if (descriptorCount !== undefined) putU32(at + 4, descriptorCount, 'descriptorCount');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDescriptorPoolSizeArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 8, where);
    try {
      for (let i = 0; i < count; i++) putDescriptorPoolSize(first + i * 8, (input as unknown[])[i], i);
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

  const putDescriptorSetAllocateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DescriptorSetAllocateInfo', 'next descriptorPool setLayouts');
      const { next, descriptorPool, setLayouts } = input as runtime.Members;
      putWord(at, 34);
      putDescriptorPool(at + 16, descriptorPool, 'descriptorPool');
      if (next !== undefined && next !== null) putChain(at, next, 'DescriptorSetAllocateInfo');
      putWord(at + 24, putDescriptorSetLayoutArray(at + 32, setLayouts, 'setLayouts'));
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

  const putDescriptorSetLayoutBinding = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DescriptorSetLayoutBinding', 'binding descriptorType descriptorCount stageFlags immutableSamplers');
      const {
        binding, descriptorType, descriptorCount, stageFlags, immutableSamplers,
      } = input as runtime.Members;
      if (typeof binding === 'number' && (binding & 0x7fffffff) === binding) stream.i32[at >> 2] = binding;
      else if (binding !== undefined) putU32(at, binding, 'binding');
      if (descriptorType !== undefined) putDescriptorType(at + 4, descriptorType, 'descriptorType');
      if (stageFlags !== undefined) putShaderStageFlags(at + 12, stageFlags, 'stageFlags');
      let descriptorCountTotal = descriptorCount === undefined ? -1 : givenCount(descriptorCount, 'descriptorCount');
      if (immutableSamplers !== undefined && immutableSamplers !== null) descriptorCountTotal = agreeIfAny(descriptorCountTotal, putSamplerArray(at + 16, immutableSamplers, 'immutableSamplers'), 'immutableSamplers', 'descriptorCount');
      if (descriptorCountTotal > 0) putWord(at + 8, descriptorCountTotal);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDescriptorSetLayoutBindingArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 24, where);
    try {
      for (let i = 0; i < count; i++) putDescriptorSetLayoutBinding(first + i * 24, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putDescriptorSetLayoutCreateFlags = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 12: found = input === 'per-stage-nv' ? 64 : -1; break;
        case 15: found = input === 'push-descriptor' ? 1 : -1; break;
        case 18: found = input === 'host-only-pool-ext' ? 4 : -1; break;
        case 20: found = input === 'indirect-bindable-nv' ? 128 : -1; break;
        case 21: found = input === 'descriptor-buffer-ext' ? 16 : -1; break;
        case 22: found = input === 'update-after-bind-pool' ? 2 : -1; break;
        case 31: found = input === 'embedded-immutable-samplers-ext' ? 32 : -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putDescriptorSetLayoutCreateFlags);
    else addFlag(at, input, where, DescriptorSetLayoutCreateFlagBits, false);
  };

  const putDescriptorSetLayoutCreateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DescriptorSetLayoutCreateInfo', 'next flags bindings');
      const { next, flags, bindings } = input as runtime.Members;
      putWord(at, 32);
      if (flags !== undefined) putDescriptorSetLayoutCreateFlags(at + 16, flags, 'flags');
      if (next !== undefined && next !== null) putChain(at, next, 'DescriptorSetLayoutCreateInfo');
      if (bindings !== undefined && bindings !== null) putWord(at + 20, putDescriptorSetLayoutBindingArray(at + 24, bindings, 'bindings'));
    } catch (error) {
      throw within(error, where);
    }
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

  const putDescriptorUpdateTemplate = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 30) putState(at, state);
    else putHandle(at, input, where, DescriptorUpdateTemplate);
  };

  const putDescriptorUpdateTemplateCreateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DescriptorUpdateTemplateCreateInfo', 'next flags descriptorUpdateEntries templateType descriptorSetLayout pipelineBindPoint pipelineLayout set');
      const {
        next, flags, descriptorUpdateEntries, templateType, descriptorSetLayout, pipelineBindPoint,
        pipelineLayout, set,
      } = input as runtime.Members;
      putWord(at, 1000085000);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ReservedFlagBits, false);
      if (templateType !== undefined) putDescriptorUpdateTemplateType(at + 32, templateType, 'templateType');
      if (descriptorSetLayout !== undefined && descriptorSetLayout !== null) putDescriptorSetLayout(at + 40, descriptorSetLayout, 'descriptorSetLayout');
      if (pipelineBindPoint !== undefined) putPipelineBindPoint(at + 48, pipelineBindPoint, 'pipelineBindPoint');
      if (pipelineLayout !== undefined && pipelineLayout !== null) putPipelineLayout(at + 56, pipelineLayout, 'pipelineLayout');
      if (typeof set === 'number' && (set & 0x7fffffff) === set) stream.i32[(at >> 2) + 16] = set;
      else if (set !== undefined) putU32(at + 64, set, 'set');
      if (next !== undefined && next !== null) putChain(at, next, 'DescriptorUpdateTemplateCreateInfo');
      putWord(at + 20, putDescriptorUpdateTemplateEntryArray(at + 24, descriptorUpdateEntries, 'descriptorUpdateEntries'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDescriptorUpdateTemplateEntry = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DescriptorUpdateTemplateEntry', 'dstBinding dstArrayElement descriptorCount descriptorType offset stride');
      const {
        dstBinding, dstArrayElement, descriptorCount, descriptorType, offset, stride,
      } = input as runtime.Members;
      if (typeof dstBinding === 'number' && (dstBinding & 0x7fffffff) === dstBinding) stream.i32[at >> 2] = dstBinding;
      else if (dstBinding !== undefined) putU32(at, dstBinding, 'dstBinding');
      if (typeof dstArrayElement === 'number' && (dstArrayElement & 0x7fffffff) === dstArrayElement) stream.i32[(at >> 2) + 1] = dstArrayElement;
      else if (dstArrayElement !== undefined) putU32(at + 4, dstArrayElement, 'dstArrayElement');
      if (typeof descriptorCount === 'number' && (descriptorCount & 0x7fffffff) === descriptorCount) stream.i32[(at >> 2) + 2] = descriptorCount;
      else if (descriptorCount !== undefined) putU32(at + 8, descriptorCount, 'descriptorCount');
      if (descriptorType !== undefined) putDescriptorType(at + 12, descriptorType, 'descriptorType');
      if (typeof offset === 'number' && (offset & 0x7fffffff) === offset) stream.i32[(at >> 2) + 4] = offset;
      else if (offset !== undefined) putU64(at + 16, offset, 'offset');
      if (typeof stride === 'number' && (stride & 0x7fffffff) === stride) stream.i32[(at >> 2) + 6] = stride;
      else if (stride !== undefined) putU64(at + 24, stride, 'stride');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDescriptorUpdateTemplateEntryArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 32, where);
    try {
      for (let i = 0; i < count; i++) putDescriptorUpdateTemplateEntry(first + i * 32, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putDescriptorUpdateTemplateType = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'descriptor-set' ? 0 : input === 'push-descriptors' ? 1 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, DescriptorUpdateTemplateType);
  };

  const putDeviceBufferMemoryRequirements = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DeviceBufferMemoryRequirements', 'next createInfo');
      const { next, createInfo } = input as runtime.Members;
      putWord(at, 1000413002);
      putBufferCreateInfo(allocate(at + 16, 56), createInfo, 'createInfo');
      if (next !== undefined && next !== null) putChain(at, next, 'DeviceBufferMemoryRequirements');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDeviceImageMemoryRequirements = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DeviceImageMemoryRequirements', 'next createInfo planeAspect');
      const { next, createInfo, planeAspect } = input as runtime.Members;
      putWord(at, 1000413003);
      putImageCreateInfo(allocate(at + 16, 88), createInfo, 'createInfo');
      if (planeAspect !== undefined) putImageAspectFlagBits(at + 24, planeAspect, 'planeAspect');
      if (next !== undefined && next !== null) putChain(at, next, 'DeviceImageMemoryRequirements');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDeviceImageSubresourceInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DeviceImageSubresourceInfo', 'next createInfo subresource');
      const { next, createInfo, subresource } = input as runtime.Members;
      putWord(at, 1000470004);
      putImageCreateInfo(allocate(at + 16, 88), createInfo, 'createInfo');
      putImageSubresource2(allocate(at + 24, 32), subresource, 'subresource');
      if (next !== undefined && next !== null) putChain(at, next, 'DeviceImageSubresourceInfo');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDeviceMemory = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 7) putState(at, state);
    else putHandle(at, input, where, DeviceMemory);
  };

  const putDeviceMemoryOpaqueCaptureAddressInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DeviceMemoryOpaqueCaptureAddressInfo', 'next memory');
      const { next, memory } = input as runtime.Members;
      putWord(at, 1000257004);
      putDeviceMemory(at + 16, memory, 'memory');
      if (next !== undefined && next !== null) putChain(at, next, 'DeviceMemoryOpaqueCaptureAddressInfo');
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

  const putDeviceQueueInfo2 = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DeviceQueueInfo2', 'next flags queueFamilyIndex queueIndex');
      const { next, flags, queueFamilyIndex, queueIndex } = input as runtime.Members;
      putWord(at, 1000145003);
      if (flags !== undefined) putDeviceQueueCreateFlags(at + 16, flags, 'flags');
      if (typeof queueFamilyIndex === 'number' && (queueFamilyIndex & 0x7fffffff) === queueFamilyIndex) stream.i32[(at >> 2) + 5] = queueFamilyIndex;
      else if (queueFamilyIndex !== undefined) putU32(at + 20, queueFamilyIndex, 'queueFamilyIndex');
      if (typeof queueIndex === 'number' && (queueIndex & 0x7fffffff) === queueIndex) stream.i32[(at >> 2) + 6] = queueIndex;
      else if (queueIndex !== undefined) putU32(at + 24, queueIndex, 'queueIndex');
      if (next !== undefined && next !== null) putChain(at, next, 'DeviceQueueInfo2');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDynamicStateArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 4, where);
    try {
      for (let i = 0; i < count; i++) putEnum(first + i * 4, (input as unknown[])[i], i, DynamicState);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putEvent = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 21) putState(at, state);
    else putHandle(at, input, where, Event);
  };

  const putEventCreateFlags = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'device-only' ? 1 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putEventCreateFlags);
    else addFlag(at, input, where, EventCreateFlagBits, false);
  };

  const putEventCreateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'EventCreateInfo', 'next flags');
      const { next, flags } = input as runtime.Members;
      putWord(at, 10);
      if (flags !== undefined) putEventCreateFlags(at + 16, flags, 'flags');
      if (next !== undefined && next !== null) putChain(at, next, 'EventCreateInfo');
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

  const putFenceArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 8, where);
    try {
      for (let i = 0; i < count; i++) putFence(first + i * 8, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putFenceCreateFlags = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'signaled' ? 1 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putFenceCreateFlags);
    else addFlag(at, input, where, FenceCreateFlagBits, false);
  };

  const putFenceCreateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'FenceCreateInfo', 'next flags');
      const { next, flags } = input as runtime.Members;
      putWord(at, 8);
      if (flags !== undefined) putFenceCreateFlags(at + 16, flags, 'flags');
      if (next !== undefined && next !== null) putChain(at, next, 'FenceCreateInfo');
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

  const putFramebufferCreateFlags = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'imageless' ? 1 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putFramebufferCreateFlags);
    else addFlag(at, input, where, FramebufferCreateFlagBits, false);
  };

  const putFramebufferCreateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'FramebufferCreateInfo', 'next flags renderPass attachmentCount attachments width height layers');
      const {
        next, flags, renderPass, attachmentCount, attachments, width, height, layers,
      } = input as runtime.Members;
      putWord(at, 37);
      if (flags !== undefined) putFramebufferCreateFlags(at + 16, flags, 'flags');
      putRenderPass(at + 24, renderPass, 'renderPass');
      if (typeof width === 'number' && (width & 0x7fffffff) === width) stream.i32[(at >> 2) + 12] = width;
      else if (width !== undefined) putU32(at + 48, width, 'width');
      if (typeof height === 'number' && (height & 0x7fffffff) === height) stream.i32[(at >> 2) + 13] = height;
      else if (height !== undefined) putU32(at + 52, height, 'height');
      if (typeof layers === 'number' && (layers & 0x7fffffff) === layers) stream.i32[(at >> 2) + 14] = layers;
      else if (layers !== undefined) putU32(at + 56, layers, 'layers');
      if (next !== undefined && next !== null) putChain(at, next, 'FramebufferCreateInfo');
      let attachmentCountTotal = attachmentCount === undefined ? -1 : givenCount(attachmentCount, 'attachmentCount');
      if (attachments !== undefined && attachments !== null) attachmentCountTotal = agreeIfAny(attachmentCountTotal, putImageViewArray(at + 40, attachments, 'attachments'), 'attachments', 'attachmentCount');
      if (attachmentCountTotal > 0) putWord(at + 32, attachmentCountTotal);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putFrontFace = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'counter-clockwise' ? 0 : input === 'clockwise' ? 1 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, FrontFace);
  };

  const putGraphicsPipelineCreateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'GraphicsPipelineCreateInfo', 'next flags stages vertexInputState inputAssemblyState tessellationState viewportState rasterizationState multisampleState depthStencilState colorBlendState dynamicState layout renderPass subpass basePipelineHandle basePipelineIndex');
      const {
        next, flags, stages, vertexInputState, inputAssemblyState, tessellationState, viewportState,
        rasterizationState, multisampleState, depthStencilState, colorBlendState, dynamicState, layout,
        renderPass, subpass, basePipelineHandle, basePipelineIndex,
      } = input as runtime.Members;
      putWord(at, 28);
      if (flags !== undefined) putPipelineCreateFlags(at + 16, flags, 'flags');
      if (vertexInputState !== undefined && vertexInputState !== null) putPipelineVertexInputStateCreateInfo(allocate(at + 32, 48), vertexInputState, 'vertexInputState');
      if (inputAssemblyState !== undefined && inputAssemblyState !== null) putPipelineInputAssemblyStateCreateInfo(allocate(at + 40, 32), inputAssemblyState, 'inputAssemblyState');
      if (tessellationState !== undefined && tessellationState !== null) putPipelineTessellationStateCreateInfo(allocate(at + 48, 24), tessellationState, 'tessellationState');
      if (viewportState !== undefined && viewportState !== null) putPipelineViewportStateCreateInfo(allocate(at + 56, 48), viewportState, 'viewportState');
      if (rasterizationState !== undefined && rasterizationState !== null) putPipelineRasterizationStateCreateInfo(allocate(at + 64, 64), rasterizationState, 'rasterizationState');
      if (multisampleState !== undefined && multisampleState !== null) putPipelineMultisampleStateCreateInfo(allocate(at + 72, 48), multisampleState, 'multisampleState');
      if (depthStencilState !== undefined && depthStencilState !== null) putPipelineDepthStencilStateCreateInfo(allocate(at + 80, 104), depthStencilState, 'depthStencilState');
      if (colorBlendState !== undefined && colorBlendState !== null) putPipelineColorBlendStateCreateInfo(allocate(at + 88, 56), colorBlendState, 'colorBlendState');
      if (dynamicState !== undefined && dynamicState !== null) putPipelineDynamicStateCreateInfo(allocate(at + 96, 32), dynamicState, 'dynamicState');
      if (layout !== undefined && layout !== null) putPipelineLayout(at + 104, layout, 'layout');
      if (renderPass !== undefined && renderPass !== null) putRenderPass(at + 112, renderPass, 'renderPass');
      if (subpass !== undefined) putU32(at + 120, subpass, 'subpass');
      if (basePipelineHandle !== undefined && basePipelineHandle !== null) putPipeline(at + 128, basePipelineHandle, 'basePipelineHandle');
      if (basePipelineIndex !== undefined) putI32(at + 136, basePipelineIndex, 'basePipelineIndex');
      if (next !== undefined && next !== null) putChain(at, next, 'GraphicsPipelineCreateInfo');
      if (stages !== undefined && stages !== null) putWord(at + 20, putPipelineShaderStageCreateInfoArray(at + 24, stages, 'stages'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putGraphicsPipelineCreateInfoArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 144, where);
    try {
      for (let i = 0; i < count; i++) putGraphicsPipelineCreateInfo(first + i * 144, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putHostImageCopyFlags = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'memcpy' ? 1 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putHostImageCopyFlags);
    else addFlag(at, input, where, HostImageCopyFlagBits, false);
  };

  const putHostImageLayoutTransitionInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'HostImageLayoutTransitionInfo', 'next image oldLayout newLayout subresourceRange');
      const { next, image, oldLayout, newLayout, subresourceRange } = input as runtime.Members;
      putWord(at, 1000270006);
      putImage(at + 16, image, 'image');
      if (oldLayout !== undefined) putImageLayout(at + 24, oldLayout, 'oldLayout');
      if (newLayout !== undefined) putImageLayout(at + 28, newLayout, 'newLayout');
      if (subresourceRange !== undefined) putImageSubresourceRange(at + 32, subresourceRange, 'subresourceRange');
      if (next !== undefined && next !== null) putChain(at, next, 'HostImageLayoutTransitionInfo');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putHostImageLayoutTransitionInfoArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 56, where);
    try {
      for (let i = 0; i < count; i++) putHostImageLayoutTransitionInfo(first + i * 56, (input as unknown[])[i], i);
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

  const putImageCreateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ImageCreateInfo', 'next flags imageType format extent mipLevels arrayLayers samples tiling usage sharingMode queueFamilyIndices initialLayout');
      const {
        next, flags, imageType, format, extent, mipLevels, arrayLayers, samples, tiling, usage, sharingMode,
        queueFamilyIndices, initialLayout,
      } = input as runtime.Members;
      putWord(at, 14);
      if (flags !== undefined) putImageCreateFlags(at + 16, flags, 'flags');
      if (imageType !== undefined) putImageType(at + 20, imageType, 'imageType');
      if (format !== undefined) putFormat(at + 24, format, 'format');
      if (extent !== undefined) putExtent3D(at + 28, extent, 'extent');
      if (typeof mipLevels === 'number' && (mipLevels & 0x7fffffff) === mipLevels) stream.i32[(at >> 2) + 10] = mipLevels;
      else if (mipLevels !== undefined) putU32(at + 40, mipLevels, 'mipLevels');
      if (typeof arrayLayers === 'number' && (arrayLayers & 0x7fffffff) === arrayLayers) stream.i32[(at >> 2) + 11] = arrayLayers;
      else if (arrayLayers !== undefined) putU32(at + 44, arrayLayers, 'arrayLayers');
      if (samples !== undefined) putU32(at + 48, samples, 'samples');
      if (tiling !== undefined) putImageTiling(at + 52, tiling, 'tiling');
      if (usage !== undefined) putImageUsageFlags(at + 56, usage, 'usage');
      if (sharingMode !== undefined) putSharingMode(at + 60, sharingMode, 'sharingMode');
      if (initialLayout !== undefined) putImageLayout(at + 80, initialLayout, 'initialLayout');
      if (next !== undefined && next !== null) putChain(at, next, 'ImageCreateInfo');
      if (queueFamilyIndices !== undefined && queueFamilyIndices !== null) putWord(at + 64, putU32Array(at + 72, queueFamilyIndices, 'queueFamilyIndices'));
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

  const putImageMemoryRequirementsInfo2 = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ImageMemoryRequirementsInfo2', 'next image');
      const { next, image } = input as runtime.Members;
      putWord(at, 1000146001);
      putImage(at + 16, image, 'image');
      if (next !== undefined && next !== null) putChain(at, next, 'ImageMemoryRequirementsInfo2');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putImageSparseMemoryRequirementsInfo2 = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ImageSparseMemoryRequirementsInfo2', 'next image');
      const { next, image } = input as runtime.Members;
      putWord(at, 1000146002);
      putImage(at + 16, image, 'image');
      if (next !== undefined && next !== null) putChain(at, next, 'ImageSparseMemoryRequirementsInfo2');
    } catch (error) {
      throw within(error, where);
    }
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

  const putImageSubresource2 = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ImageSubresource2', 'next imageSubresource');
      const { next, imageSubresource } = input as runtime.Members;
      putWord(at, 1000338003);
      if (imageSubresource !== undefined) putImageSubresource(at + 16, imageSubresource, 'imageSubresource');
      if (next !== undefined && next !== null) putChain(at, next, 'ImageSubresource2');
    } catch (error) {
      throw within(error, where);
    }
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

  const putImageTiling = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'optimal' ? 0 : input === 'linear' ? 1 :
        input === 'drm-format-modifier-ext' ? 1000158000 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, ImageTiling);
  };

  const putImageToMemoryCopy = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ImageToMemoryCopy', 'next hostPointer memoryRowLength memoryImageHeight imageSubresource imageOffset imageExtent');
      const {
        next, hostPointer, memoryRowLength, memoryImageHeight, imageSubresource, imageOffset, imageExtent,
      } = input as runtime.Members;
      putWord(at, 1000270003);
      putMemory(at + 16, hostPointer, 'hostPointer');
      if (typeof memoryRowLength === 'number' && (memoryRowLength & 0x7fffffff) === memoryRowLength) stream.i32[(at >> 2) + 6] = memoryRowLength;
      else if (memoryRowLength !== undefined) putU32(at + 24, memoryRowLength, 'memoryRowLength');
      if (typeof memoryImageHeight === 'number' && (memoryImageHeight & 0x7fffffff) === memoryImageHeight) stream.i32[(at >> 2) + 7] = memoryImageHeight;
      else if (memoryImageHeight !== undefined) putU32(at + 28, memoryImageHeight, 'memoryImageHeight');
      if (imageSubresource !== undefined) putImageSubresourceLayers(at + 32, imageSubresource, 'imageSubresource');
      if (imageOffset !== undefined) putOffset3D(at + 48, imageOffset, 'imageOffset');
      if (imageExtent !== undefined) putExtent3D(at + 60, imageExtent, 'imageExtent');
      if (next !== undefined && next !== null) putChain(at, next, 'ImageToMemoryCopy');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putImageToMemoryCopyArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 72, where);
    try {
      for (let i = 0; i < count; i++) putImageToMemoryCopy(first + i * 72, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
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

  const putMappedMemoryRange = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'MappedMemoryRange', 'next memory offset size');
      const { next, memory, offset, size } = input as runtime.Members;
      putWord(at, 6);
      putDeviceMemory(at + 16, memory, 'memory');
      if (typeof offset === 'number' && (offset & 0x7fffffff) === offset) stream.i32[(at >> 2) + 6] = offset;
      else if (offset !== undefined) putU64(at + 24, offset, 'offset');
      if (typeof size === 'number' && (size & 0x7fffffff) === size) stream.i32[(at >> 2) + 8] = size;
      else if (size !== undefined) putU64(at + 32, size, 'size');
      if (next !== undefined && next !== null) putChain(at, next, 'MappedMemoryRange');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putMappedMemoryRangeArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 40, where);
    try {
      for (let i = 0; i < count; i++) putMappedMemoryRange(first + i * 40, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putMemoryAllocateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'MemoryAllocateInfo', 'next allocationSize memoryTypeIndex');
      const { next, allocationSize, memoryTypeIndex } = input as runtime.Members;
      putWord(at, 5);
      if (typeof allocationSize === 'number' && (allocationSize & 0x7fffffff) === allocationSize) stream.i32[(at >> 2) + 4] = allocationSize;
      else if (allocationSize !== undefined) putU64(at + 16, allocationSize, 'allocationSize');
      if (typeof memoryTypeIndex === 'number' && (memoryTypeIndex & 0x7fffffff) === memoryTypeIndex) stream.i32[(at >> 2) + 6] = memoryTypeIndex;
      else if (memoryTypeIndex !== undefined) putU32(at + 24, memoryTypeIndex, 'memoryTypeIndex');
      if (next !== undefined && next !== null) putChain(at, next, 'MemoryAllocateInfo');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putMemoryMapFlags = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'placed-ext' ? 1 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putMemoryMapFlags);
    else addFlag(at, input, where, MemoryMapFlagBits, false);
  };

  const putMemoryMapInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'MemoryMapInfo', 'next flags memory offset size');
      const { next, flags, memory, offset, size } = input as runtime.Members;
      putWord(at, 1000271000);
      if (flags !== undefined) putMemoryMapFlags(at + 16, flags, 'flags');
      putDeviceMemory(at + 24, memory, 'memory');
      if (typeof offset === 'number' && (offset & 0x7fffffff) === offset) stream.i32[(at >> 2) + 8] = offset;
      else if (offset !== undefined) putU64(at + 32, offset, 'offset');
      if (typeof size === 'number' && (size & 0x7fffffff) === size) stream.i32[(at >> 2) + 10] = size;
      else if (size !== undefined) putU64(at + 40, size, 'size');
      if (next !== undefined && next !== null) putChain(at, next, 'MemoryMapInfo');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putMemoryToImageCopy = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'MemoryToImageCopy', 'next hostPointer memoryRowLength memoryImageHeight imageSubresource imageOffset imageExtent');
      const {
        next, hostPointer, memoryRowLength, memoryImageHeight, imageSubresource, imageOffset, imageExtent,
      } = input as runtime.Members;
      putWord(at, 1000270002);
      putMemory(at + 16, hostPointer, 'hostPointer');
      if (typeof memoryRowLength === 'number' && (memoryRowLength & 0x7fffffff) === memoryRowLength) stream.i32[(at >> 2) + 6] = memoryRowLength;
      else if (memoryRowLength !== undefined) putU32(at + 24, memoryRowLength, 'memoryRowLength');
      if (typeof memoryImageHeight === 'number' && (memoryImageHeight & 0x7fffffff) === memoryImageHeight) stream.i32[(at >> 2) + 7] = memoryImageHeight;
      else if (memoryImageHeight !== undefined) putU32(at + 28, memoryImageHeight, 'memoryImageHeight');
      if (imageSubresource !== undefined) putImageSubresourceLayers(at + 32, imageSubresource, 'imageSubresource');
      if (imageOffset !== undefined) putOffset3D(at + 48, imageOffset, 'imageOffset');
      if (imageExtent !== undefined) putExtent3D(at + 60, imageExtent, 'imageExtent');
      if (next !== undefined && next !== null) putChain(at, next, 'MemoryToImageCopy');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putMemoryToImageCopyArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 72, where);
    try {
      for (let i = 0; i < count; i++) putMemoryToImageCopy(first + i * 72, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putMemoryUnmapFlags = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'reserve-ext' ? 1 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putMemoryUnmapFlags);
    else addFlag(at, input, where, MemoryUnmapFlagBits, false);
  };

  const putMemoryUnmapInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'MemoryUnmapInfo', 'next flags memory');
      const { next, flags, memory } = input as runtime.Members;
      putWord(at, 1000271001);
      if (flags !== undefined) putMemoryUnmapFlags(at + 16, flags, 'flags');
      putDeviceMemory(at + 24, memory, 'memory');
      if (next !== undefined && next !== null) putChain(at, next, 'MemoryUnmapInfo');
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

  const putPipelineCache = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 25) putState(at, state);
    else putHandle(at, input, where, PipelineCache);
  };

  const putPipelineCacheArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 8, where);
    try {
      for (let i = 0; i < count; i++) putPipelineCache(first + i * 8, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putPipelineCacheCreateFlags = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'externally-synchronized' ? 1 :
        input === 'internally-synchronized-merge-khr' ? 8 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putPipelineCacheCreateFlags);
    else addFlag(at, input, where, PipelineCacheCreateFlagBits, false);
  };

  const putPipelineCacheCreateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PipelineCacheCreateInfo', 'next flags initialData');
      const { next, flags, initialData } = input as runtime.Members;
      putWord(at, 17);
      if (flags !== undefined) putPipelineCacheCreateFlags(at + 16, flags, 'flags');
      if (next !== undefined && next !== null) putChain(at, next, 'PipelineCacheCreateInfo');
      if (initialData !== undefined && initialData !== null) putWord(at + 24, putBytes(at + 32, initialData, 'initialData'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPipelineColorBlendAttachmentState = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PipelineColorBlendAttachmentState', 'blendEnable srcColorBlendFactor dstColorBlendFactor colorBlendOp srcAlphaBlendFactor dstAlphaBlendFactor alphaBlendOp colorWriteMask');
      const {
        blendEnable, srcColorBlendFactor, dstColorBlendFactor, colorBlendOp, srcAlphaBlendFactor,
        dstAlphaBlendFactor, alphaBlendOp, colorWriteMask,
      } = input as runtime.Members;
      if (blendEnable !== undefined) putBool(at, blendEnable, 'blendEnable');
      if (srcColorBlendFactor !== undefined) putBlendFactor(at + 4, srcColorBlendFactor, 'srcColorBlendFactor');
      if (dstColorBlendFactor !== undefined) putBlendFactor(at + 8, dstColorBlendFactor, 'dstColorBlendFactor');
      if (colorBlendOp !== undefined) putBlendOp(at + 12, colorBlendOp, 'colorBlendOp');
      if (srcAlphaBlendFactor !== undefined) putBlendFactor(at + 16, srcAlphaBlendFactor, 'srcAlphaBlendFactor');
      if (dstAlphaBlendFactor !== undefined) putBlendFactor(at + 20, dstAlphaBlendFactor, 'dstAlphaBlendFactor');
      if (alphaBlendOp !== undefined) putBlendOp(at + 24, alphaBlendOp, 'alphaBlendOp');
      if (colorWriteMask !== undefined) putColorComponentFlags(at + 28, colorWriteMask, 'colorWriteMask');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPipelineColorBlendAttachmentStateArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 32, where);
    try {
      for (let i = 0; i < count; i++) putPipelineColorBlendAttachmentState(first + i * 32, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putPipelineColorBlendStateCreateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PipelineColorBlendStateCreateInfo', 'next flags logicOpEnable logicOp attachmentCount attachments blendConstants');
      const {
        next, flags, logicOpEnable, logicOp, attachmentCount, attachments, blendConstants,
      } = input as runtime.Members;
      putWord(at, 26);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', PipelineColorBlendStateCreateFlagBits, false);
      if (logicOpEnable !== undefined) putBool(at + 20, logicOpEnable, 'logicOpEnable');
      if (logicOp !== undefined) putLogicOp(at + 24, logicOp, 'logicOp');
      if (blendConstants !== undefined) putF32Times4(at + 40, blendConstants, 'blendConstants');
      if (next !== undefined && next !== null) putChain(at, next, 'PipelineColorBlendStateCreateInfo');
      let attachmentCountTotal = attachmentCount === undefined ? -1 : givenCount(attachmentCount, 'attachmentCount');
      if (attachments !== undefined && attachments !== null) attachmentCountTotal = agreeIfAny(attachmentCountTotal, putPipelineColorBlendAttachmentStateArray(at + 32, attachments, 'attachments'), 'attachments', 'attachmentCount');
      if (attachmentCountTotal > 0) putWord(at + 28, attachmentCountTotal);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPipelineCreateFlags = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 10: found = input === 'derivative' ? 4 : -1; break;
        case 11: found = input === 'library-khr' ? 2048 : -1; break;
        case 13: found = input === 'dispatch-base' ? 16 : -1; break;
        case 16: found = input === 'defer-compile-nv' ? 32 : -1; break;
        case 17: found = input === 'allow-derivatives' ? 2 : -1; break;
        case 19: found = input === 'no-protected-access' ? 134217728 : -1; break;
        case 20: found = input === 'disable-optimization' ? 1 : input === 'indirect-bindable-nv' ? 262144 :
          -1; break;
        case 21: found = input === 'protected-access-only' ? 1073741824 :
          input === 'descriptor-buffer-ext' ? 536870912 : -1; break;
        case 22: found = input === 'capture-statistics-khr' ? 64 : -1; break;
        case 23: found = input === 'early-return-on-failure' ? 512 : -1; break;
        case 26: found = input === 'ray-tracing-skip-aabbs-khr' ? 8192 :
          input === 'link-time-optimization-ext' ? 1024 : -1; break;
        case 27: found = input === 'ray-tracing-allow-motion-nv' ? 1048576 : -1; break;
        case 28: found = input === 'view-index-from-device-index' ? 8 : -1; break;
        case 30: found = input === 'ray-tracing-skip-triangles-khr' ? 4096 : -1; break;
        case 32: found = input === 'ray-tracing-opacity-micromap-khr' ? 16777216 : -1; break;
        case 33: found = input === 'fail-on-pipeline-compile-required' ? 256 : -1; break;
        case 34: found = input === 'color-attachment-feedback-loop-ext' ? 33554432 : -1; break;
        case 36: found = input === 'ray-tracing-no-null-miss-shaders-khr' ? 65536 :
          input === 'capture-internal-representations-khr' ? 128 :
          input === 'ray-tracing-displacement-micromap-nv' ? 268435456 : -1; break;
        case 38: found = input === 'retain-link-time-optimization-info-ext' ? 8388608 : -1; break;
        case 39: found = input === 'ray-tracing-no-null-any-hit-shaders-khr' ? 16384 : -1; break;
        case 42: found = input === 'depth-stencil-attachment-feedback-loop-ext' ? 67108864 : -1; break;
        case 43: found = input === 'ray-tracing-no-null-closest-hit-shaders-khr' ? 32768 : -1; break;
        case 44: found = input === 'ray-tracing-no-null-intersection-shaders-khr' ? 131072 : -1; break;
        case 45: found = input === 'rendering-fragment-density-map-attachment-ext' ? 4194304 : -1; break;
        case 46: found = input === 'rendering-fragment-shading-rate-attachment-khr' ? 2097152 : -1; break;
        case 50: found = input === 'ray-tracing-shader-group-handle-capture-replay-khr' ? 524288 : -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putPipelineCreateFlags);
    else addFlag(at, input, where, PipelineCreateFlagBits, false);
  };

  const putPipelineDepthStencilStateCreateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PipelineDepthStencilStateCreateInfo', 'next flags depthTestEnable depthWriteEnable depthCompareOp depthBoundsTestEnable stencilTestEnable front back minDepthBounds maxDepthBounds');
      const {
        next, flags, depthTestEnable, depthWriteEnable, depthCompareOp, depthBoundsTestEnable,
        stencilTestEnable, front, back, minDepthBounds, maxDepthBounds,
      } = input as runtime.Members;
      putWord(at, 25);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', PipelineDepthStencilStateCreateFlagBits, false);
      if (depthTestEnable !== undefined) putBool(at + 20, depthTestEnable, 'depthTestEnable');
      if (depthWriteEnable !== undefined) putBool(at + 24, depthWriteEnable, 'depthWriteEnable');
      if (depthCompareOp !== undefined) putCompareOp(at + 28, depthCompareOp, 'depthCompareOp');
      if (depthBoundsTestEnable !== undefined) putBool(at + 32, depthBoundsTestEnable, 'depthBoundsTestEnable');
      if (stencilTestEnable !== undefined) putBool(at + 36, stencilTestEnable, 'stencilTestEnable');
      if (front !== undefined) putStencilOpState(at + 40, front, 'front');
      if (back !== undefined) putStencilOpState(at + 68, back, 'back');
      if (minDepthBounds !== undefined) putF32(at + 96, minDepthBounds, 'minDepthBounds');
      if (maxDepthBounds !== undefined) putF32(at + 100, maxDepthBounds, 'maxDepthBounds');
      if (next !== undefined && next !== null) putChain(at, next, 'PipelineDepthStencilStateCreateInfo');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPipelineDynamicStateCreateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PipelineDynamicStateCreateInfo', 'next flags dynamicStates');
      const { next, flags, dynamicStates } = input as runtime.Members;
      putWord(at, 27);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ReservedFlagBits, false);
      if (next !== undefined && next !== null) putChain(at, next, 'PipelineDynamicStateCreateInfo');
      if (dynamicStates !== undefined && dynamicStates !== null) putWord(at + 20, putDynamicStateArray(at + 24, dynamicStates, 'dynamicStates'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPipelineInputAssemblyStateCreateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PipelineInputAssemblyStateCreateInfo', 'next flags topology primitiveRestartEnable');
      const { next, flags, topology, primitiveRestartEnable } = input as runtime.Members;
      putWord(at, 20);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ReservedFlagBits, false);
      if (topology !== undefined) putPrimitiveTopology(at + 20, topology, 'topology');
      if (primitiveRestartEnable !== undefined) putBool(at + 24, primitiveRestartEnable, 'primitiveRestartEnable');
      if (next !== undefined && next !== null) putChain(at, next, 'PipelineInputAssemblyStateCreateInfo');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPipelineLayout = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 14) putState(at, state);
    else putHandle(at, input, where, PipelineLayout);
  };

  const putPipelineLayoutCreateFlags = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'independent-sets-ext' ? 2 : input === 'no-task-shader-khr' ? 4 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putPipelineLayoutCreateFlags);
    else addFlag(at, input, where, PipelineLayoutCreateFlagBits, false);
  };

  const putPipelineLayoutCreateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PipelineLayoutCreateInfo', 'next flags setLayouts pushConstantRanges');
      const { next, flags, setLayouts, pushConstantRanges } = input as runtime.Members;
      putWord(at, 30);
      if (flags !== undefined) putPipelineLayoutCreateFlags(at + 16, flags, 'flags');
      if (next !== undefined && next !== null) putChain(at, next, 'PipelineLayoutCreateInfo');
      if (setLayouts !== undefined && setLayouts !== null) putWord(at + 20, putDescriptorSetLayoutOrNullArray(at + 24, setLayouts, 'setLayouts'));
      if (pushConstantRanges !== undefined && pushConstantRanges !== null) putWord(at + 32, putPushConstantRangeArray(at + 40, pushConstantRanges, 'pushConstantRanges'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPipelineMultisampleStateCreateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PipelineMultisampleStateCreateInfo', 'next flags rasterizationSamples sampleShadingEnable minSampleShading sampleMask alphaToCoverageEnable alphaToOneEnable');
      const {
        next, flags, rasterizationSamples, sampleShadingEnable, minSampleShading, sampleMask,
        alphaToCoverageEnable, alphaToOneEnable,
      } = input as runtime.Members;
      putWord(at, 24);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ReservedFlagBits, false);
      if (rasterizationSamples !== undefined) putU32(at + 20, rasterizationSamples, 'rasterizationSamples');
      if (sampleShadingEnable !== undefined) putBool(at + 24, sampleShadingEnable, 'sampleShadingEnable');
      if (minSampleShading !== undefined) putF32(at + 28, minSampleShading, 'minSampleShading');
      if (alphaToCoverageEnable !== undefined) putBool(at + 40, alphaToCoverageEnable, 'alphaToCoverageEnable');
      if (alphaToOneEnable !== undefined) putBool(at + 44, alphaToOneEnable, 'alphaToOneEnable');
      if (next !== undefined && next !== null) putChain(at, next, 'PipelineMultisampleStateCreateInfo');
      if (sampleMask !== undefined && sampleMask !== null) checkLengthIfAny(putU32Array(at + 32, sampleMask, 'sampleMask'), Math.ceil(stream.memory.u32(at + 20) / 32), 'sampleMask');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPipelineRasterizationStateCreateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PipelineRasterizationStateCreateInfo', 'next flags depthClampEnable rasterizerDiscardEnable polygonMode cullMode frontFace depthBiasEnable depthBiasConstantFactor depthBiasClamp depthBiasSlopeFactor lineWidth');
      const {
        next, flags, depthClampEnable, rasterizerDiscardEnable, polygonMode, cullMode, frontFace,
        depthBiasEnable, depthBiasConstantFactor, depthBiasClamp, depthBiasSlopeFactor, lineWidth,
      } = input as runtime.Members;
      putWord(at, 23);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ReservedFlagBits, false);
      if (depthClampEnable !== undefined) putBool(at + 20, depthClampEnable, 'depthClampEnable');
      if (rasterizerDiscardEnable !== undefined) putBool(at + 24, rasterizerDiscardEnable, 'rasterizerDiscardEnable');
      if (polygonMode !== undefined) putPolygonMode(at + 28, polygonMode, 'polygonMode');
      if (cullMode !== undefined) putCullModeFlags(at + 32, cullMode, 'cullMode');
      if (frontFace !== undefined) putFrontFace(at + 36, frontFace, 'frontFace');
      if (depthBiasEnable !== undefined) putBool(at + 40, depthBiasEnable, 'depthBiasEnable');
      if (depthBiasConstantFactor !== undefined) putF32(at + 44, depthBiasConstantFactor, 'depthBiasConstantFactor');
      if (depthBiasClamp !== undefined) putF32(at + 48, depthBiasClamp, 'depthBiasClamp');
      if (depthBiasSlopeFactor !== undefined) putF32(at + 52, depthBiasSlopeFactor, 'depthBiasSlopeFactor');
      if (lineWidth !== undefined) putF32(at + 56, lineWidth, 'lineWidth');
      if (next !== undefined && next !== null) putChain(at, next, 'PipelineRasterizationStateCreateInfo');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPipelineShaderStageCreateFlags = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'allow-varying-subgroup-size' ? 1 : input === 'require-full-subgroups' ? 2 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putPipelineShaderStageCreateFlags);
    else addFlag(at, input, where, PipelineShaderStageCreateFlagBits, false);
  };

  const putPipelineShaderStageCreateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PipelineShaderStageCreateInfo', 'next flags stage module name specializationInfo');
      const { next, flags, stage, module, name, specializationInfo } = input as runtime.Members;
      putWord(at, 18);
      if (flags !== undefined) putPipelineShaderStageCreateFlags(at + 16, flags, 'flags');
      if (stage !== undefined) putShaderStageFlagBits(at + 20, stage, 'stage');
      if (module !== undefined && module !== null) putShaderModule(at + 24, module, 'module');
      putString(at + 32, name, 'name');
      if (specializationInfo !== undefined && specializationInfo !== null) putSpecializationInfo(allocate(at + 40, 32), specializationInfo, 'specializationInfo');
      if (next !== undefined && next !== null) putChain(at, next, 'PipelineShaderStageCreateInfo');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPipelineShaderStageCreateInfoArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 48, where);
    try {
      for (let i = 0; i < count; i++) putPipelineShaderStageCreateInfo(first + i * 48, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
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

  const putPipelineTessellationStateCreateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PipelineTessellationStateCreateInfo', 'next flags patchControlPoints');
      const { next, flags, patchControlPoints } = input as runtime.Members;
      putWord(at, 21);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ReservedFlagBits, false);
      if (patchControlPoints !== undefined) putU32(at + 20, patchControlPoints, 'patchControlPoints');
      if (next !== undefined && next !== null) putChain(at, next, 'PipelineTessellationStateCreateInfo');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPipelineVertexInputStateCreateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PipelineVertexInputStateCreateInfo', 'next flags vertexBindingDescriptions vertexAttributeDescriptions');
      const { next, flags, vertexBindingDescriptions, vertexAttributeDescriptions } = input as runtime.Members;
      putWord(at, 19);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ReservedFlagBits, false);
      if (next !== undefined && next !== null) putChain(at, next, 'PipelineVertexInputStateCreateInfo');
      if (vertexBindingDescriptions !== undefined && vertexBindingDescriptions !== null) putWord(at + 20, putVertexInputBindingDescriptionArray(at + 24, vertexBindingDescriptions, 'vertexBindingDescriptions'));
      if (vertexAttributeDescriptions !== undefined && vertexAttributeDescriptions !== null) putWord(at + 32, putVertexInputAttributeDescriptionArray(at + 40, vertexAttributeDescriptions, 'vertexAttributeDescriptions'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPipelineViewportStateCreateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PipelineViewportStateCreateInfo', 'next flags viewportCount viewports scissorCount scissors');
      const { next, flags, viewportCount, viewports, scissorCount, scissors } = input as runtime.Members;
      putWord(at, 22);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ReservedFlagBits, false);
      if (next !== undefined && next !== null) putChain(at, next, 'PipelineViewportStateCreateInfo');
      let viewportCountTotal = viewportCount === undefined ? -1 : givenCount(viewportCount, 'viewportCount');
      if (viewports !== undefined && viewports !== null) viewportCountTotal = agreeIfAny(viewportCountTotal, putViewportArray(at + 24, viewports, 'viewports'), 'viewports', 'viewportCount');
      if (viewportCountTotal > 0) putWord(at + 20, viewportCountTotal);
      let scissorCountTotal = scissorCount === undefined ? -1 : givenCount(scissorCount, 'scissorCount');
      if (scissors !== undefined && scissors !== null) scissorCountTotal = agreeIfAny(scissorCountTotal, putRect2DArray(at + 40, scissors, 'scissors'), 'scissors', 'scissorCount');
      if (scissorCountTotal > 0) putWord(at + 32, scissorCountTotal);
    } catch (error) {
      throw within(error, where);
    }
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

  const putPrivateDataSlot = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 38) putState(at, state);
    else putHandle(at, input, where, PrivateDataSlot);
  };

  const putPrivateDataSlotCreateFlags = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'base-object-handle-nv' ? 1 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putPrivateDataSlotCreateFlags);
    else addFlag(at, input, where, PrivateDataSlotCreateFlagBits, false);
  };

  const putPrivateDataSlotCreateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PrivateDataSlotCreateInfo', 'next flags');
      const { next, flags } = input as runtime.Members;
      putWord(at, 1000295002);
      if (flags !== undefined) putPrivateDataSlotCreateFlags(at + 16, flags, 'flags');
      if (next !== undefined && next !== null) putChain(at, next, 'PrivateDataSlotCreateInfo');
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

  const putQueryPoolCreateFlags = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'reset-khr' ? 1 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putQueryPoolCreateFlags);
    else addFlag(at, input, where, QueryPoolCreateFlagBits, false);
  };

  const putQueryPoolCreateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'QueryPoolCreateInfo', 'next flags queryType queryCount pipelineStatistics');
      const { next, flags, queryType, queryCount, pipelineStatistics } = input as runtime.Members;
      putWord(at, 11);
      if (flags !== undefined) putQueryPoolCreateFlags(at + 16, flags, 'flags');
      if (queryType !== undefined) putQueryType(at + 20, queryType, 'queryType');
      if (typeof queryCount === 'number' && (queryCount & 0x7fffffff) === queryCount) stream.i32[(at >> 2) + 6] = queryCount;
      else if (queryCount !== undefined) putU32(at + 24, queryCount, 'queryCount');
      if (pipelineStatistics !== undefined) putQueryPipelineStatisticFlags(at + 28, pipelineStatistics, 'pipelineStatistics');
      if (next !== undefined && next !== null) putChain(at, next, 'QueryPoolCreateInfo');
    } catch (error) {
      throw within(error, where);
    }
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

  const putRenderPass = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 24) putState(at, state);
    else putHandle(at, input, where, RenderPass);
  };

  const putRenderPassCreateFlags = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'transform-qcom' ? 2 : input === 'per-layer-fragment-density-valve' ? 4 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putRenderPassCreateFlags);
    else addFlag(at, input, where, RenderPassCreateFlagBits, false);
  };

  const putRenderPassCreateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'RenderPassCreateInfo', 'next flags attachments subpasses dependencies');
      const { next, flags, attachments, subpasses, dependencies } = input as runtime.Members;
      putWord(at, 38);
      if (flags !== undefined) putRenderPassCreateFlags(at + 16, flags, 'flags');
      if (next !== undefined && next !== null) putChain(at, next, 'RenderPassCreateInfo');
      if (attachments !== undefined && attachments !== null) putWord(at + 20, putAttachmentDescriptionArray(at + 24, attachments, 'attachments'));
      putWord(at + 32, putSubpassDescriptionArray(at + 40, subpasses, 'subpasses'));
      if (dependencies !== undefined && dependencies !== null) putWord(at + 48, putSubpassDependencyArray(at + 56, dependencies, 'dependencies'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putRenderPassCreateInfo2 = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'RenderPassCreateInfo2', 'next flags attachments subpasses dependencies correlatedViewMasks');
      const {
        next, flags, attachments, subpasses, dependencies, correlatedViewMasks,
      } = input as runtime.Members;
      putWord(at, 1000109004);
      if (flags !== undefined) putRenderPassCreateFlags(at + 16, flags, 'flags');
      if (next !== undefined && next !== null) putChain(at, next, 'RenderPassCreateInfo2');
      if (attachments !== undefined && attachments !== null) putWord(at + 20, putAttachmentDescription2Array(at + 24, attachments, 'attachments'));
      putWord(at + 32, putSubpassDescription2Array(at + 40, subpasses, 'subpasses'));
      if (dependencies !== undefined && dependencies !== null) putWord(at + 48, putSubpassDependency2Array(at + 56, dependencies, 'dependencies'));
      if (correlatedViewMasks !== undefined && correlatedViewMasks !== null) putWord(at + 64, putU32Array(at + 72, correlatedViewMasks, 'correlatedViewMasks'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putRenderingAreaInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'RenderingAreaInfo', 'next viewMask colorAttachmentFormats depthAttachmentFormat stencilAttachmentFormat');
      const {
        next, viewMask, colorAttachmentFormats, depthAttachmentFormat, stencilAttachmentFormat,
      } = input as runtime.Members;
      putWord(at, 1000470003);
      if (typeof viewMask === 'number' && (viewMask & 0x7fffffff) === viewMask) stream.i32[(at >> 2) + 4] = viewMask;
      else if (viewMask !== undefined) putU32(at + 16, viewMask, 'viewMask');
      if (depthAttachmentFormat !== undefined) putFormat(at + 32, depthAttachmentFormat, 'depthAttachmentFormat');
      if (stencilAttachmentFormat !== undefined) putFormat(at + 36, stencilAttachmentFormat, 'stencilAttachmentFormat');
      if (next !== undefined && next !== null) putChain(at, next, 'RenderingAreaInfo');
      if (colorAttachmentFormats !== undefined && colorAttachmentFormats !== null) putWord(at + 20, putFormatArray(at + 24, colorAttachmentFormats, 'colorAttachmentFormats'));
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

  const putSamplerArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 8, where);
    try {
      for (let i = 0; i < count; i++) putSampler(first + i * 8, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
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

  const putSamplerYcbcrConversionCreateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'SamplerYcbcrConversionCreateInfo', 'next format ycbcrModel ycbcrRange components xChromaOffset yChromaOffset chromaFilter forceExplicitReconstruction');
      const {
        next, format, ycbcrModel, ycbcrRange, components, xChromaOffset, yChromaOffset, chromaFilter,
        forceExplicitReconstruction,
      } = input as runtime.Members;
      putWord(at, 1000156000);
      if (format !== undefined) putFormat(at + 16, format, 'format');
      if (ycbcrModel !== undefined) putSamplerYcbcrModelConversion(at + 20, ycbcrModel, 'ycbcrModel');
      if (ycbcrRange !== undefined) putSamplerYcbcrRange(at + 24, ycbcrRange, 'ycbcrRange');
      if (components !== undefined) putComponentMapping(at + 28, components, 'components');
      if (xChromaOffset !== undefined) putChromaLocation(at + 44, xChromaOffset, 'xChromaOffset');
      if (yChromaOffset !== undefined) putChromaLocation(at + 48, yChromaOffset, 'yChromaOffset');
      if (chromaFilter !== undefined) putFilter(at + 52, chromaFilter, 'chromaFilter');
      if (forceExplicitReconstruction !== undefined) putBool(at + 56, forceExplicitReconstruction, 'forceExplicitReconstruction');
      if (next !== undefined && next !== null) putChain(at, next, 'SamplerYcbcrConversionCreateInfo');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putSamplerYcbcrModelConversion = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'rgb-identity' ? 0 : input === 'ycbcr-identity' ? 1 :
        input === 'ycbcr-709' ? 2 : input === 'ycbcr-601' ? 3 : input === 'ycbcr-2020' ? 4 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, SamplerYcbcrModelConversion);
  };

  const putSamplerYcbcrRange = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'itu-full' ? 0 : input === 'itu-narrow' ? 1 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, SamplerYcbcrRange);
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

  const putSemaphoreCreateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'SemaphoreCreateInfo', 'next flags');
      const { next, flags } = input as runtime.Members;
      putWord(at, 9);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ReservedFlagBits, false);
      if (next !== undefined && next !== null) putChain(at, next, 'SemaphoreCreateInfo');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putSemaphoreSignalInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'SemaphoreSignalInfo', 'next semaphore value');
      const { next, semaphore, value } = input as runtime.Members;
      putWord(at, 1000207005);
      putSemaphore(at + 16, semaphore, 'semaphore');
      if (typeof value === 'number' && (value & 0x7fffffff) === value) stream.i32[(at >> 2) + 6] = value;
      else if (value !== undefined) putU64(at + 24, value, 'value');
      if (next !== undefined && next !== null) putChain(at, next, 'SemaphoreSignalInfo');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putSemaphoreWaitInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'SemaphoreWaitInfo', 'next flags semaphores values');
      const { next, flags, semaphores, values } = input as runtime.Members;
      putWord(at, 1000207004);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', SemaphoreWaitFlagBits, false);
      if (next !== undefined && next !== null) putChain(at, next, 'SemaphoreWaitInfo');
      let semaphoreCountTotal = putSemaphoreArray(at + 24, semaphores, 'semaphores');
      semaphoreCountTotal = agree(semaphoreCountTotal, putU64Array(at + 32, values, 'values'), 'values', 'semaphoreCount');
      if (semaphoreCountTotal > 0) putWord(at + 20, semaphoreCountTotal);
    } catch (error) {
      throw within(error, where);
    }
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

  const putSharingMode = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'exclusive' ? 0 : input === 'concurrent' ? 1 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, SharingMode);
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

  const putStencilOpState = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StencilOpState', 'failOp passOp depthFailOp compareOp compareMask writeMask reference');
      const {
        failOp, passOp, depthFailOp, compareOp, compareMask, writeMask, reference,
      } = input as runtime.Members;
      if (failOp !== undefined) putStencilOp(at, failOp, 'failOp');
      if (passOp !== undefined) putStencilOp(at + 4, passOp, 'passOp');
      if (depthFailOp !== undefined) putStencilOp(at + 8, depthFailOp, 'depthFailOp');
      if (compareOp !== undefined) putCompareOp(at + 12, compareOp, 'compareOp');
      if (compareMask !== undefined) putU32(at + 16, compareMask, 'compareMask');
      if (writeMask !== undefined) putU32(at + 20, writeMask, 'writeMask');
      if (reference !== undefined) putU32(at + 24, reference, 'reference');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putSubpassDependency = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'SubpassDependency', 'srcSubpass dstSubpass srcStageMask dstStageMask srcAccessMask dstAccessMask dependencyFlags');
      const {
        srcSubpass, dstSubpass, srcStageMask, dstStageMask, srcAccessMask, dstAccessMask, dependencyFlags,
      } = input as runtime.Members;
      if (typeof srcSubpass === 'number' && (srcSubpass & 0x7fffffff) === srcSubpass) stream.i32[at >> 2] = srcSubpass;
      else if (srcSubpass !== undefined) putU32(at, srcSubpass, 'srcSubpass');
      if (typeof dstSubpass === 'number' && (dstSubpass & 0x7fffffff) === dstSubpass) stream.i32[(at >> 2) + 1] = dstSubpass;
      else if (dstSubpass !== undefined) putU32(at + 4, dstSubpass, 'dstSubpass');
      if (srcStageMask !== undefined) putPipelineStageFlags(at + 8, srcStageMask, 'srcStageMask');
      if (dstStageMask !== undefined) putPipelineStageFlags(at + 12, dstStageMask, 'dstStageMask');
      if (srcAccessMask !== undefined) putAccessFlags(at + 16, srcAccessMask, 'srcAccessMask');
      if (dstAccessMask !== undefined) putAccessFlags(at + 20, dstAccessMask, 'dstAccessMask');
      if (dependencyFlags !== undefined) putDependencyFlags(at + 24, dependencyFlags, 'dependencyFlags');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putSubpassDependency2 = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'SubpassDependency2', 'next srcSubpass dstSubpass srcStageMask dstStageMask srcAccessMask dstAccessMask dependencyFlags viewOffset');
      const {
        next, srcSubpass, dstSubpass, srcStageMask, dstStageMask, srcAccessMask, dstAccessMask,
        dependencyFlags, viewOffset,
      } = input as runtime.Members;
      putWord(at, 1000109003);
      if (typeof srcSubpass === 'number' && (srcSubpass & 0x7fffffff) === srcSubpass) stream.i32[(at >> 2) + 4] = srcSubpass;
      else if (srcSubpass !== undefined) putU32(at + 16, srcSubpass, 'srcSubpass');
      if (typeof dstSubpass === 'number' && (dstSubpass & 0x7fffffff) === dstSubpass) stream.i32[(at >> 2) + 5] = dstSubpass;
      else if (dstSubpass !== undefined) putU32(at + 20, dstSubpass, 'dstSubpass');
      if (srcStageMask !== undefined) putPipelineStageFlags(at + 24, srcStageMask, 'srcStageMask');
      if (dstStageMask !== undefined) putPipelineStageFlags(at + 28, dstStageMask, 'dstStageMask');
      if (srcAccessMask !== undefined) putAccessFlags(at + 32, srcAccessMask, 'srcAccessMask');
      if (dstAccessMask !== undefined) putAccessFlags(at + 36, dstAccessMask, 'dstAccessMask');
      if (dependencyFlags !== undefined) putDependencyFlags(at + 40, dependencyFlags, 'dependencyFlags');
      if (typeof viewOffset === 'number' && (viewOffset | 0) === viewOffset) stream.i32[(at >> 2) + 11] = viewOffset;
      else if (viewOffset !== undefined) putI32(at + 44, viewOffset, 'viewOffset');
      if (next !== undefined && next !== null) putChain(at, next, 'SubpassDependency2');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putSubpassDependency2Array = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 48, where);
    try {
      for (let i = 0; i < count; i++) putSubpassDependency2(first + i * 48, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putSubpassDependencyArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 28, where);
    try {
      for (let i = 0; i < count; i++) putSubpassDependency(first + i * 28, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putSubpassDescription = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'SubpassDescription', 'flags pipelineBindPoint inputAttachments colorAttachments resolveAttachments depthStencilAttachment preserveAttachments');
      const {
        flags, pipelineBindPoint, inputAttachments, colorAttachments, resolveAttachments,
        depthStencilAttachment, preserveAttachments,
      } = input as runtime.Members;
      if (flags !== undefined) putSubpassDescriptionFlags(at, flags, 'flags');
      if (pipelineBindPoint !== undefined) putPipelineBindPoint(at + 4, pipelineBindPoint, 'pipelineBindPoint');
      if (depthStencilAttachment !== undefined && depthStencilAttachment !== null) putAttachmentReference(allocate(at + 48, 8), depthStencilAttachment, 'depthStencilAttachment');
      if (inputAttachments !== undefined && inputAttachments !== null) putWord(at + 8, putAttachmentReferenceArray(at + 16, inputAttachments, 'inputAttachments'));
      let colorAttachmentCountTotal = -1;
      colorAttachmentCountTotal = agree(colorAttachmentCountTotal, colorAttachments !== undefined && colorAttachments !== null ? putAttachmentReferenceArray(at + 32, colorAttachments, 'colorAttachments') : 0, 'colorAttachments', 'colorAttachmentCount');
      if (resolveAttachments !== undefined && resolveAttachments !== null) colorAttachmentCountTotal = agreeIfAny(colorAttachmentCountTotal, putAttachmentReferenceArray(at + 40, resolveAttachments, 'resolveAttachments'), 'resolveAttachments', 'colorAttachmentCount');
      if (colorAttachmentCountTotal > 0) putWord(at + 24, colorAttachmentCountTotal);
      if (preserveAttachments !== undefined && preserveAttachments !== null) putWord(at + 56, putU32Array(at + 64, preserveAttachments, 'preserveAttachments'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putSubpassDescription2 = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'SubpassDescription2', 'next flags pipelineBindPoint viewMask inputAttachments colorAttachments resolveAttachments depthStencilAttachment preserveAttachments');
      const {
        next, flags, pipelineBindPoint, viewMask, inputAttachments, colorAttachments, resolveAttachments,
        depthStencilAttachment, preserveAttachments,
      } = input as runtime.Members;
      putWord(at, 1000109002);
      if (flags !== undefined) putSubpassDescriptionFlags(at + 16, flags, 'flags');
      if (pipelineBindPoint !== undefined) putPipelineBindPoint(at + 20, pipelineBindPoint, 'pipelineBindPoint');
      if (typeof viewMask === 'number' && (viewMask & 0x7fffffff) === viewMask) stream.i32[(at >> 2) + 6] = viewMask;
      else if (viewMask !== undefined) putU32(at + 24, viewMask, 'viewMask');
      if (depthStencilAttachment !== undefined && depthStencilAttachment !== null) putAttachmentReference2(allocate(at + 64, 32), depthStencilAttachment, 'depthStencilAttachment');
      if (next !== undefined && next !== null) putChain(at, next, 'SubpassDescription2');
      if (inputAttachments !== undefined && inputAttachments !== null) putWord(at + 28, putAttachmentReference2Array(at + 32, inputAttachments, 'inputAttachments'));
      let colorAttachmentCountTotal = -1;
      colorAttachmentCountTotal = agree(colorAttachmentCountTotal, colorAttachments !== undefined && colorAttachments !== null ? putAttachmentReference2Array(at + 48, colorAttachments, 'colorAttachments') : 0, 'colorAttachments', 'colorAttachmentCount');
      if (resolveAttachments !== undefined && resolveAttachments !== null) colorAttachmentCountTotal = agreeIfAny(colorAttachmentCountTotal, putAttachmentReference2Array(at + 56, resolveAttachments, 'resolveAttachments'), 'resolveAttachments', 'colorAttachmentCount');
      if (colorAttachmentCountTotal > 0) putWord(at + 40, colorAttachmentCountTotal);
      if (preserveAttachments !== undefined && preserveAttachments !== null) putWord(at + 72, putU32Array(at + 80, preserveAttachments, 'preserveAttachments'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putSubpassDescription2Array = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 88, where);
    try {
      for (let i = 0; i < count; i++) putSubpassDescription2(first + i * 88, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putSubpassDescriptionArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 72, where);
    try {
      for (let i = 0; i < count; i++) putSubpassDescription(first + i * 72, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putSubpassDescriptionFlags = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 18: found = input === 'custom-resolve-ext' ? 8 : -1; break;
        case 19: found = input === 'fragment-region-ext' ? 4 : -1; break;
        case 23: found = input === 'per-view-attributes-nvx' ? 1 : input === 'tile-shading-apron-qcom' ? 256 :
          -1; break;
        case 27: found = input === 'enable-legacy-dithering-ext' ? 128 : -1; break;
        case 28: found = input === 'per-view-position-x-only-nvx' ? 2 : -1; break;
        case 47: found = input === 'rasterization-order-attachment-color-access-ext' ? 16 :
          input === 'rasterization-order-attachment-depth-access-ext' ? 32 : -1; break;
        case 49: found = input === 'rasterization-order-attachment-stencil-access-ext' ? 64 : -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putSubpassDescriptionFlags);
    else addFlag(at, input, where, SubpassDescriptionFlagBits, false);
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

  const putVertexInputAttributeDescription = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VertexInputAttributeDescription', 'location binding format offset');
      const { location, binding, format, offset } = input as runtime.Members;
      if (location !== undefined) putU32(at, location, 'location');
      if (binding !== undefined) putU32(at + 4, binding, 'binding');
      if (format !== undefined) putFormat(at + 8, format, 'format');
      if (offset !== undefined) putU32(at + 12, offset, 'offset');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVertexInputAttributeDescriptionArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 16, where);
    try {
      for (let i = 0; i < count; i++) putVertexInputAttributeDescription(first + i * 16, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putVertexInputBindingDescription = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VertexInputBindingDescription', 'binding stride inputRate');
      const { binding, stride, inputRate } = input as runtime.Members;
      if (binding !== undefined) putU32(at, binding, 'binding');
      if (stride !== undefined) putU32(at + 4, stride, 'stride');
      if (inputRate !== undefined) putVertexInputRate(at + 8, inputRate, 'inputRate');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVertexInputBindingDescriptionArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 12, where);
    try {
      for (let i = 0; i < count; i++) putVertexInputBindingDescription(first + i * 12, (input as unknown[])[i], i);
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

  const readDescriptorSetLayoutSupport = (from: runtime.Memory, at: number): vk.DescriptorSetLayoutSupport => {
    return {
      supported: from.bool(at + 16),
    };
  };

  const readExtent2D = (from: runtime.Memory, at: number): vk.Extent2DOut => {
    return {
      width: from.u32(at),
      height: from.u32(at + 4),
    };
  };

  const readExtent3D = (from: runtime.Memory, at: number): vk.Extent3DOut => {
    return {
      width: from.u32(at),
      height: from.u32(at + 4),
      depth: from.u32(at + 8),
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

  const readSparseImageFormatProperties = (from: runtime.Memory, at: number): vk.SparseImageFormatProperties => {
    return {
      aspectMask: flagsOf(from.u32(at), ImageAspectFlagBits),
      imageGranularity: readExtent3D(from, at + 4),
      flags: flagsOf(from.u32(at + 16), SparseImageFormatFlagBits),
    };
  };

  const readSparseImageMemoryRequirements = (from: runtime.Memory, at: number): vk.SparseImageMemoryRequirements => {
    return {
      formatProperties: readSparseImageFormatProperties(from, at),
      imageMipTailFirstLod: from.u32(at + 20),
      imageMipTailSize: from.size(at + 24),
      imageMipTailOffset: from.size(at + 32),
      imageMipTailStride: from.size(at + 40),
    };
  };

  const readSparseImageMemoryRequirements2 = (from: runtime.Memory, at: number): vk.SparseImageMemoryRequirements2 => {
    return {
      memoryRequirements: readSparseImageMemoryRequirements(from, at + 16),
    };
  };

  const readSubresourceLayout = (from: runtime.Memory, at: number): vk.SubresourceLayoutOut => {
    return {
      offset: from.size(at),
      size: from.size(at + 8),
      rowPitch: from.size(at + 16),
      arrayPitch: from.size(at + 24),
      depthPitch: from.size(at + 32),
    };
  };

  const readSubresourceLayout2 = (from: runtime.Memory, at: number): vk.SubresourceLayout2 => {
    return {
      subresourceLayout: readSubresourceLayout(from, at + 16),
    };
  };

  const recentCommandPoolResetFlagBits = new RecentNames(2208, CommandPoolResetFlagBits, 'flags');

  const recentDescriptorType = new RecentNames(7264, DescriptorType, 'enum');

  const recentHostImageCopyFlagBits = new RecentNames(5056, HostImageCopyFlagBits, 'flags');

  const recentImageAspectFlagBits = new RecentNames(2400, ImageAspectFlagBits, 'flags');

  const recentImageLayout = new RecentNames(7424, ImageLayout, 'enum');

  const generalFlushMappedMemoryRanges = function (this: vk.Device, memoryRanges: unknown): void {
    const at = begin(this[STATE], 26, 3);
    try {
      putWord(at + 24, putMappedMemoryRangeArray(at + 32, memoryRanges, 'memoryRanges'));
      const from = invoke(at);
      check(from.result, 'vkFlushMappedMemoryRanges');
      finish(undefined);
    } catch (error) {
      throw abandon(error, 'flushMappedMemoryRanges');
    }
  };

  const generalInvalidateMappedMemoryRanges = function (this: vk.Device, memoryRanges: unknown): void {
    const at = begin(this[STATE], 27, 3);
    try {
      putWord(at + 24, putMappedMemoryRangeArray(at + 32, memoryRanges, 'memoryRanges'));
      const from = invoke(at);
      check(from.result, 'vkInvalidateMappedMemoryRanges');
      finish(undefined);
    } catch (error) {
      throw abandon(error, 'invalidateMappedMemoryRanges');
    }
  };

  const generalBindBufferMemory = function (
    this: vk.Device,
    buffer: unknown,
    memory: unknown,
    memoryOffset: unknown,
  ): void {
    const at = begin(this[STATE], 30, 4);
    try {
      putBuffer(at + 24, buffer, 'buffer');
      putDeviceMemory(at + 32, memory, 'memory');
      if (typeof memoryOffset === 'number' && (memoryOffset & 0x7fffffff) === memoryOffset) stream.i32[(at >> 2) + 10] = memoryOffset;
      else putU64(at + 40, memoryOffset, 'memoryOffset');
      const from = invoke(at);
      check(from.result, 'vkBindBufferMemory');
      finish(undefined);
    } catch (error) {
      throw abandon(error, 'bindBufferMemory');
    }
  };

  const generalBindImageMemory = function (
    this: vk.Device,
    image: unknown,
    memory: unknown,
    memoryOffset: unknown,
  ): void {
    const at = begin(this[STATE], 32, 4);
    try {
      putImage(at + 24, image, 'image');
      putDeviceMemory(at + 32, memory, 'memory');
      if (typeof memoryOffset === 'number' && (memoryOffset & 0x7fffffff) === memoryOffset) stream.i32[(at >> 2) + 10] = memoryOffset;
      else putU64(at + 40, memoryOffset, 'memoryOffset');
      const from = invoke(at);
      check(from.result, 'vkBindImageMemory');
      finish(undefined);
    } catch (error) {
      throw abandon(error, 'bindImageMemory');
    }
  };

  const generalResetFences = function (this: vk.Device, fences: unknown): void {
    const at = begin(this[STATE], 38, 3);
    try {
      putWord(at + 24, putFenceArray(at + 32, fences, 'fences'));
      const from = invoke(at);
      check(from.result, 'vkResetFences');
      finish(undefined);
    } catch (error) {
      throw abandon(error, 'resetFences');
    }
  };

  const generalSetEvent = function (this: vk.Device, event: unknown): void {
    const at = begin(this[STATE], 46, 2);
    try {
      putEvent(at + 24, event, 'event');
      const from = invoke(at);
      check(from.result, 'vkSetEvent');
      finish(undefined);
    } catch (error) {
      throw abandon(error, 'setEvent');
    }
  };

  const generalResetEvent = function (this: vk.Device, event: unknown): void {
    const at = begin(this[STATE], 47, 2);
    try {
      putEvent(at + 24, event, 'event');
      const from = invoke(at);
      check(from.result, 'vkResetEvent');
      finish(undefined);
    } catch (error) {
      throw abandon(error, 'resetEvent');
    }
  };

  const generalResetQueryPool = function (
    this: vk.Device,
    queryPool: unknown,
    firstQuery: unknown,
    queryCount: unknown,
  ): void {
    const at = begin(this[STATE], 51, 4);
    try {
      putQueryPool(at + 24, queryPool, 'queryPool');
      if (typeof firstQuery === 'number' && (firstQuery & 0x7fffffff) === firstQuery) stream.i32[(at >> 2) + 8] = firstQuery;
      else putU32(at + 32, firstQuery, 'firstQuery');
      if (typeof queryCount === 'number' && (queryCount & 0x7fffffff) === queryCount) stream.i32[(at >> 2) + 10] = queryCount;
      else putU32(at + 40, queryCount, 'queryCount');
      invoke(at);
      finish(undefined);
    } catch (error) {
      throw abandon(error, 'resetQueryPool');
    }
  };

  const generalMergePipelineCaches = function (this: vk.Device, dstCache: unknown, srcCaches: unknown): void {
    const at = begin(this[STATE], 66, 4);
    try {
      putPipelineCache(at + 24, dstCache, 'dstCache');
      putWord(at + 32, putPipelineCacheArray(at + 40, srcCaches, 'srcCaches'));
      const from = invoke(at);
      check(from.result, 'vkMergePipelineCaches');
      finish(undefined);
    } catch (error) {
      throw abandon(error, 'mergePipelineCaches');
    }
  };

  const generalUpdateDescriptorSets = function (
    this: vk.Device,
    descriptorWrites: unknown,
    descriptorCopies: unknown,
  ): void {
    const at = begin(this[STATE], 87, 5);
    try {
      if (descriptorWrites !== undefined && descriptorWrites !== null) putWord(at + 24, putWriteDescriptorSetArray(at + 32, descriptorWrites, 'descriptorWrites'));
      if (descriptorCopies !== undefined && descriptorCopies !== null) putWord(at + 40, putCopyDescriptorSetArray(at + 48, descriptorCopies, 'descriptorCopies'));
      invoke(at);
      finish(undefined);
    } catch (error) {
      throw abandon(error, 'updateDescriptorSets');
    }
  };

  const generalResetCommandPool = function (this: vk.Device, commandPool: unknown, flags: unknown): void {
    const at = begin(this[STATE], 96, 3);
    try {
      putCommandPool(at + 24, commandPool, 'commandPool');
      if (flags !== undefined) putCommandPoolResetFlags(at + 32, flags, 'flags');
      const from = invoke(at);
      check(from.result, 'vkResetCommandPool');
      finish(undefined);
    } catch (error) {
      throw abandon(error, 'resetCommandPool');
    }
  };

  const generalTrimCommandPool = function (this: vk.Device, commandPool: unknown, flags: unknown): void {
    const at = begin(this[STATE], 231, 3);
    try {
      putCommandPool(at + 24, commandPool, 'commandPool');
      if (flags !== undefined) putFlags(at + 32, flags, 'flags', ReservedFlagBits, false);
      invoke(at);
      finish(undefined);
    } catch (error) {
      throw abandon(error, 'trimCommandPool');
    }
  };

  const generalBindBufferMemory2 = function (this: vk.Device, bindInfos: unknown): void {
    const at = begin(this[STATE], 264, 3);
    try {
      putWord(at + 24, putBindBufferMemoryInfoArray(at + 32, bindInfos, 'bindInfos'));
      const from = invoke(at);
      check(from.result, 'vkBindBufferMemory2');
      finish(undefined);
    } catch (error) {
      throw abandon(error, 'bindBufferMemory2');
    }
  };

  const generalBindImageMemory2 = function (this: vk.Device, bindInfos: unknown): void {
    const at = begin(this[STATE], 265, 3);
    try {
      putWord(at + 24, putBindImageMemoryInfoArray(at + 32, bindInfos, 'bindInfos'));
      const from = invoke(at);
      check(from.result, 'vkBindImageMemory2');
      finish(undefined);
    } catch (error) {
      throw abandon(error, 'bindImageMemory2');
    }
  };

  const generalSignalSemaphore = function (this: vk.Device, signalInfo: unknown): void {
    const at = begin(this[STATE], 332, 2);
    try {
      putSemaphoreSignalInfo(allocate(at + 24, 32), signalInfo, 'signalInfo');
      const from = invoke(at);
      check(from.result, 'vkSignalSemaphore');
      finish(undefined);
    } catch (error) {
      throw abandon(error, 'signalSemaphore');
    }
  };

  const generalCopyImageToImage = function (this: vk.Device, copyImageToImageInfo: unknown): void {
    const at = begin(this[STATE], 509, 2);
    try {
      putCopyImageToImageInfo(allocate(at + 24, 64), copyImageToImageInfo, 'copyImageToImageInfo');
      const from = invoke(at);
      check(from.result, 'vkCopyImageToImage');
      finish(undefined);
    } catch (error) {
      throw abandon(error, 'copyImageToImage');
    }
  };

  const generalTransitionImageLayout = function (this: vk.Device, transitions: unknown): void {
    const at = begin(this[STATE], 510, 3);
    try {
      putWord(at + 24, putHostImageLayoutTransitionInfoArray(at + 32, transitions, 'transitions'));
      const from = invoke(at);
      check(from.result, 'vkTransitionImageLayout');
      finish(undefined);
    } catch (error) {
      throw abandon(error, 'transitionImageLayout');
    }
  };

  return {
    getDeviceProcAddr(this: vk.Device, name: string): bigint {
      const at = begin(this[STATE], 3, 2);
      try {
        putString(at + 24, name, 'name');
        const from = invoke(at);
        return finish(from.u64(RETURN_VALUE));
      } catch (error) {
        throw abandon(error, 'getDeviceProcAddr');
      }
    },

    destroyDevice(this: vk.Device, allocator?: vk.AllocationCallbacks | null): void {
      destroySelf(this[STATE], Device, 'destroyDevice', allocator);
    },

    getQueue(this: vk.Device, queueFamilyIndex: number, queueIndex: number): vk.Queue {
      const at = begin(this[STATE], 18, 4);
      try {
        track(this[STATE]);
        if (typeof queueFamilyIndex === 'number' && (queueFamilyIndex & 0x7fffffff) === queueFamilyIndex) stream.i32[(at >> 2) + 6] = queueFamilyIndex;
        else putU32(at + 24, queueFamilyIndex, 'queueFamilyIndex');
        if (typeof queueIndex === 'number' && (queueIndex & 0x7fffffff) === queueIndex) stream.i32[(at >> 2) + 8] = queueIndex;
        else putU32(at + 32, queueIndex, 'queueIndex');
        const queueAt = allocate(at + 40, 8);
        const from = invoke(at);
        return finish(found<vk.Queue>(readHandle(from, queueAt, Queue), Queue));
      } catch (error) {
        throw abandon(error, 'getQueue');
      }
    },

    waitIdle(this: vk.Device): void {
      const at = begin(this[STATE], 21, 1);
      try {
        waitForTurn(queuesOf(this[STATE]));
        const from = invoke(at);
        check(from.result, 'vkDeviceWaitIdle');
        finish(undefined);
      } catch (error) {
        throw abandon(error, 'waitIdle');
      }
    },

    async waitIdleAsync(this: vk.Device): Promise<void> {
      const at = beginAsync(this[STATE], 21, 1);
      try {
        return invokeAsync(at, 'waitIdleAsync', { exclusive: queuesOf(this[STATE]) }, (from) => {
          check(from.result, 'vkDeviceWaitIdle');
        });
      } catch (error) {
        throw abandon(error, 'waitIdleAsync');
      }
    },

    allocateMemory(
      this: vk.Device,
      allocateInfo: vk.MemoryAllocateInfo,
      allocator?: vk.AllocationCallbacks | null,
    ): vk.DeviceMemory {
      const at = begin(this[STATE], 22, 4);
      try {
        const allocateInfoAt = nextBlock();
        putMemoryAllocateInfo(allocate(at + 24, 32), allocateInfo, 'allocateInfo');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 32, allocator, 'allocator');
        const memoryAt = allocate(at + 40, 8);
        const from = invoke(at);
        check(from.result, 'vkAllocateMemory');
        return finish(remember(created<vk.DeviceMemory>(from, memoryAt, DeviceMemory, this[STATE], 'vkAllocateMemory'), from.size(allocateInfoAt + 16)));
      } catch (error) {
        throw abandon(error, 'allocateMemory');
      }
    },

    freeMemory(this: vk.Device, memory?: vk.DeviceMemory | null, allocator?: vk.AllocationCallbacks | null): void {
      destroyChild(this[STATE], DeviceMemory, 'freeMemory', 'memory', memory, allocator);
    },

    mapMemory(
      this: vk.Device,
      memory: vk.DeviceMemory,
      offset: number | bigint,
      size: number | bigint,
      flags?: vk.MemoryMapFlags,
    ): ArrayBuffer {
      const at = begin(this[STATE], 24, 6);
      try {
        track(this[STATE]);
        putDeviceMemory(at + 24, memory, 'memory');
        if (typeof offset === 'number' && (offset & 0x7fffffff) === offset) stream.i32[(at >> 2) + 8] = offset;
        else putU64(at + 32, offset, 'offset');
        if (typeof size === 'number' && (size & 0x7fffffff) === size) stream.i32[(at >> 2) + 10] = size;
        else putU64(at + 40, size, 'size');
        if (flags !== undefined) putMemoryMapFlags(at + 48, flags, 'flags');
        const dataAt = allocate(at + 56, 8);
        const mapping = rangeToMap(stream.memory.size(at + 32), stream.memory.size(at + 40));
        const from = invoke(at);
        check(from.result, 'vkMapMemory');
        return finish(mapped(mapping, from.u64(dataAt)));
      } catch (error) {
        throw abandon(error, 'mapMemory');
      }
    },

    unmapMemory(this: vk.Device, memory: vk.DeviceMemory): void {
      const at = begin(this[STATE], 25, 2);
      try {
        track(this[STATE]);
        putDeviceMemory(at + 24, memory, 'memory');
        checkMapped();
        invoke(at);
        unmapped();
        finish(undefined);
      } catch (error) {
        throw abandon(error, 'unmapMemory');
      }
    },

    flushMappedMemoryRanges(this: vk.Device, memoryRanges: unknown): void {
      const out = words, calls = stream, baseLow = originLow;
      const baseHigh = originHigh;
      const self = this[STATE];
      const head = self.commands[107];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 8;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x3fffffff;
        flat: {
          try {
            if (!Array.isArray(memoryRanges)) break flat;
            const length_1 = (memoryRanges as unknown[]).length;
            if ((length_1 & 0xffff) !== length_1) break flat;
            if (length_1 > 0) {
              const at_2 = end;
              end += length_1 * 10;
              if (end > RECORDS_END) break flat;
              out[at + 6] = baseLow + (at_2 << 2);
              out[at + 7] = baseHigh;
              for (let index_3 = 0; index_3 < length_1; index_3++) {
                const item_4: unknown = (memoryRanges as unknown[])[index_3];
                const at_5 = at_2 + index_3 * 10;
                if ((item_4 as object).constructor === calls.plain) {
                  const { next: next_9, memory: memory_6, offset: offset_7, size: size_8 } = item_4 as runtime.Members;
                  if (next_9 !== undefined && next_9 !== null) break flat;
                  out[at_5] = 6;
                  const state_10 = (memory_6 as vk.Handle)[STATE];
                  if (state_10.key !== scope + 7) break flat;
                  out[at_5 + 4] = state_10.low;
                  out[at_5 + 5] = state_10.high;
                  if (typeof offset_7 === 'number' && (offset_7 & 0x7fffffff) === offset_7) out[at_5 + 6] = offset_7;
                  else if (offset_7 !== undefined) putU64(at_5 * 4 + 24, offset_7, '');
                  if (typeof size_8 === 'number' && (size_8 & 0x7fffffff) === size_8) out[at_5 + 8] = size_8;
                  else if (size_8 !== undefined) putU64(at_5 * 4 + 32, size_8, '');
                } else if (index_3 === 0 && pointToRow(at + 6, item_4, (item_4 as runtime.MaybePrepared)?.[ENCODED], 'MappedMemoryRange', memoryRanges, length_1)) break;
                else if (!copyPrepared(at_5, item_4, (item_4 as runtime.MaybePrepared)?.[ENCODED], 'MappedMemoryRange')) break flat;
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
          check(runRecord(end), 'vkFlushMappedMemoryRanges');
          return;
        }
        dropRecord(end);
      }
      generalFlushMappedMemoryRanges.call(this, memoryRanges);
    },

    invalidateMappedMemoryRanges(this: vk.Device, memoryRanges: unknown): void {
      const out = words, calls = stream, baseLow = originLow;
      const baseHigh = originHigh;
      const self = this[STATE];
      const head = self.commands[111];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 8;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x3fffffff;
        flat: {
          try {
            if (!Array.isArray(memoryRanges)) break flat;
            const length_1 = (memoryRanges as unknown[]).length;
            if ((length_1 & 0xffff) !== length_1) break flat;
            if (length_1 > 0) {
              const at_2 = end;
              end += length_1 * 10;
              if (end > RECORDS_END) break flat;
              out[at + 6] = baseLow + (at_2 << 2);
              out[at + 7] = baseHigh;
              for (let index_3 = 0; index_3 < length_1; index_3++) {
                const item_4: unknown = (memoryRanges as unknown[])[index_3];
                const at_5 = at_2 + index_3 * 10;
                if ((item_4 as object).constructor === calls.plain) {
                  const { next: next_9, memory: memory_6, offset: offset_7, size: size_8 } = item_4 as runtime.Members;
                  if (next_9 !== undefined && next_9 !== null) break flat;
                  out[at_5] = 6;
                  const state_10 = (memory_6 as vk.Handle)[STATE];
                  if (state_10.key !== scope + 7) break flat;
                  out[at_5 + 4] = state_10.low;
                  out[at_5 + 5] = state_10.high;
                  if (typeof offset_7 === 'number' && (offset_7 & 0x7fffffff) === offset_7) out[at_5 + 6] = offset_7;
                  else if (offset_7 !== undefined) putU64(at_5 * 4 + 24, offset_7, '');
                  if (typeof size_8 === 'number' && (size_8 & 0x7fffffff) === size_8) out[at_5 + 8] = size_8;
                  else if (size_8 !== undefined) putU64(at_5 * 4 + 32, size_8, '');
                } else if (index_3 === 0 && pointToRow(at + 6, item_4, (item_4 as runtime.MaybePrepared)?.[ENCODED], 'MappedMemoryRange', memoryRanges, length_1)) break;
                else if (!copyPrepared(at_5, item_4, (item_4 as runtime.MaybePrepared)?.[ENCODED], 'MappedMemoryRange')) break flat;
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
          check(runRecord(end), 'vkInvalidateMappedMemoryRanges');
          return;
        }
        dropRecord(end);
      }
      generalInvalidateMappedMemoryRanges.call(this, memoryRanges);
    },

    getDeviceMemoryCommitment(this: vk.Device, memory: vk.DeviceMemory): number {
      const at = begin(this[STATE], 28, 3);
      try {
        putDeviceMemory(at + 24, memory, 'memory');
        const committedMemoryInBytesAt = allocate(at + 32, 8);
        const from = invoke(at);
        return finish(from.size(committedMemoryInBytesAt));
      } catch (error) {
        throw abandon(error, 'getDeviceMemoryCommitment');
      }
    },

    getBufferMemoryRequirements(this: vk.Device, buffer: vk.Buffer): vk.MemoryRequirements {
      const at = begin(this[STATE], 29, 3);
      try {
        putBuffer(at + 24, buffer, 'buffer');
        const memoryRequirementsAt = allocate(at + 32, 24);
        const from = invoke(at);
        return finish(readMemoryRequirements(from, memoryRequirementsAt));
      } catch (error) {
        throw abandon(error, 'getBufferMemoryRequirements');
      }
    },

    bindBufferMemory(this: vk.Device, buffer: unknown, memory: unknown, memoryOffset: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[123];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 10;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x3fffffff;
        flat: {
          try {
            const state_1 = (buffer as vk.Handle)[STATE];
            if (state_1.key !== scope + 8) break flat;
            out[at + 4] = state_1.low;
            out[at + 5] = state_1.high;
            const state_2 = (memory as vk.Handle)[STATE];
            if (state_2.key !== scope + 7) break flat;
            out[at + 6] = state_2.low;
            out[at + 7] = state_2.high;
            if (typeof memoryOffset === 'number' && (memoryOffset & 0x7fffffff) === memoryOffset) out[at + 8] = memoryOffset;
            else putU64(at * 4 + 32, memoryOffset, '');
          } catch (error) {
            noteThrown(error);
            break flat;
          }
          out[at + 1] = head | end;
          out[at + 2] = self.low;
          out[at + 3] = self.high;
          check(runRecord(end), 'vkBindBufferMemory');
          return;
        }
        dropRecord(end);
      }
      generalBindBufferMemory.call(this, buffer, memory, memoryOffset);
    },

    getImageMemoryRequirements(this: vk.Device, image: vk.Image): vk.MemoryRequirements {
      const at = begin(this[STATE], 31, 3);
      try {
        putImage(at + 24, image, 'image');
        const memoryRequirementsAt = allocate(at + 32, 24);
        const from = invoke(at);
        return finish(readMemoryRequirements(from, memoryRequirementsAt));
      } catch (error) {
        throw abandon(error, 'getImageMemoryRequirements');
      }
    },

    bindImageMemory(this: vk.Device, image: unknown, memory: unknown, memoryOffset: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[131];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 10;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x3fffffff;
        flat: {
          try {
            const state_1 = (image as vk.Handle)[STATE];
            if (state_1.key !== scope + 10) break flat;
            out[at + 4] = state_1.low;
            out[at + 5] = state_1.high;
            const state_2 = (memory as vk.Handle)[STATE];
            if (state_2.key !== scope + 7) break flat;
            out[at + 6] = state_2.low;
            out[at + 7] = state_2.high;
            if (typeof memoryOffset === 'number' && (memoryOffset & 0x7fffffff) === memoryOffset) out[at + 8] = memoryOffset;
            else putU64(at * 4 + 32, memoryOffset, '');
          } catch (error) {
            noteThrown(error);
            break flat;
          }
          out[at + 1] = head | end;
          out[at + 2] = self.low;
          out[at + 3] = self.high;
          check(runRecord(end), 'vkBindImageMemory');
          return;
        }
        dropRecord(end);
      }
      generalBindImageMemory.call(this, image, memory, memoryOffset);
    },

    getImageSparseMemoryRequirements(this: vk.Device, image: vk.Image): vk.SparseImageMemoryRequirements[] {
      const at = begin(this[STATE], 33, 4);
      try {
        putImage(at + 24, image, 'image');
        const query = new Query();
        const sparseMemoryRequirementCountAt = allocate(at + 32, 4);
        query.array(at + 40, sparseMemoryRequirementCountAt, 4, 48);
        const from = query.run(at, 'vkGetImageSparseMemoryRequirements');
        return finish(from.array(at + 40, from.u32(sparseMemoryRequirementCountAt), 48, readSparseImageMemoryRequirements));
      } catch (error) {
        throw abandon(error, 'getImageSparseMemoryRequirements');
      }
    },

    createFence(
      this: vk.Device,
      createInfo: vk.FenceCreateInfo,
      allocator?: vk.AllocationCallbacks | null,
    ): vk.Fence {
      const at = begin(this[STATE], 36, 4);
      try {
        putFenceCreateInfo(allocate(at + 24, 24), createInfo, 'createInfo');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 32, allocator, 'allocator');
        const fenceAt = allocate(at + 40, 8);
        const from = invoke(at);
        check(from.result, 'vkCreateFence');
        return finish(created<vk.Fence>(from, fenceAt, Fence, this[STATE], 'vkCreateFence'));
      } catch (error) {
        throw abandon(error, 'createFence');
      }
    },

    destroyFence(this: vk.Device, fence?: vk.Fence | null, allocator?: vk.AllocationCallbacks | null): void {
      destroyChild(this[STATE], Fence, 'destroyFence', 'fence', fence, allocator);
    },

    resetFences(this: vk.Device, fences: unknown): void {
      const out = words, calls = stream, baseLow = originLow;
      const baseHigh = originHigh;
      const self = this[STATE];
      const head = self.commands[155];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 8;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x3fffffff;
        flat: {
          try {
            if (!Array.isArray(fences)) break flat;
            const length_1 = (fences as unknown[]).length;
            if ((length_1 & 0xffff) !== length_1) break flat;
            if (length_1 > 0) {
              const at_2 = end;
              end += length_1 * 2;
              if (end > RECORDS_END) break flat;
              out[at + 6] = baseLow + (at_2 << 2);
              out[at + 7] = baseHigh;
              for (let index_3 = 0; index_3 < length_1; index_3++) {
                const item_4: unknown = (fences as unknown[])[index_3];
                const at_5 = at_2 + index_3 * 2;
                const state_6 = (item_4 as vk.Handle)[STATE];
                if (state_6.key !== scope + 19) break flat;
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
          check(runRecord(end), 'vkResetFences');
          return;
        }
        dropRecord(end);
      }
      generalResetFences.call(this, fences);
    },

    getFenceStatus(this: vk.Device, fence: vk.Fence): 'success' | 'not-ready' {
      const at = begin(this[STATE], 39, 2);
      try {
        putFence(at + 24, fence, 'fence');
        const from = invoke(at);
        return finish(status<'success' | 'not-ready'>(from.result, 'vkGetFenceStatus'));
      } catch (error) {
        throw abandon(error, 'getFenceStatus');
      }
    },

    waitForFences(
      this: vk.Device,
      fences: readonly vk.Fence[],
      waitAll: boolean,
      timeout: number | bigint,
    ): 'success' | 'timeout' {
      const at = begin(this[STATE], 40, 5);
      try {
        putBool(at + 40, waitAll, 'waitAll');
        putU64(at + 48, timeout, 'timeout');
        putWord(at + 24, putFenceArray(at + 32, fences, 'fences'));
        const from = invokeWait(at, at + 48);
        return finish(status<'success' | 'timeout'>(from.result, 'vkWaitForFences'));
      } catch (error) {
        throw abandon(error, 'waitForFences');
      }
    },

    async waitForFencesAsync(
      this: vk.Device,
      fences: readonly vk.Fence[],
      waitAll: boolean,
      timeout: number | bigint,
    ): Promise<'success' | 'timeout'> {
      const at = beginAsync(this[STATE], 40, 5);
      try {
        putBool(at + 40, waitAll, 'waitAll');
        putU64(at + 48, timeout, 'timeout');
        putWord(at + 24, putFenceArray(at + 32, fences, 'fences'));
        return invokeAsync(at, 'waitForFencesAsync', { timeoutAt: at + 48 }, (from) => {
          return status<'success' | 'timeout'>(from.result, 'vkWaitForFences');
        });
      } catch (error) {
        throw abandon(error, 'waitForFencesAsync');
      }
    },

    createSemaphore(
      this: vk.Device,
      createInfo: vk.SemaphoreCreateInfo,
      allocator?: vk.AllocationCallbacks | null,
    ): vk.Semaphore {
      const at = begin(this[STATE], 41, 4);
      try {
        putSemaphoreCreateInfo(allocate(at + 24, 24), createInfo, 'createInfo');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 32, allocator, 'allocator');
        const semaphoreAt = allocate(at + 40, 8);
        const from = invoke(at);
        check(from.result, 'vkCreateSemaphore');
        return finish(created<vk.Semaphore>(from, semaphoreAt, Semaphore, this[STATE], 'vkCreateSemaphore'));
      } catch (error) {
        throw abandon(error, 'createSemaphore');
      }
    },

    destroySemaphore(
      this: vk.Device,
      semaphore?: vk.Semaphore | null,
      allocator?: vk.AllocationCallbacks | null,
    ): void {
      destroyChild(this[STATE], Semaphore, 'destroySemaphore', 'semaphore', semaphore, allocator);
    },

    createEvent(
      this: vk.Device,
      createInfo: vk.EventCreateInfo,
      allocator?: vk.AllocationCallbacks | null,
    ): vk.Event {
      const at = begin(this[STATE], 43, 4);
      try {
        putEventCreateInfo(allocate(at + 24, 24), createInfo, 'createInfo');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 32, allocator, 'allocator');
        const eventAt = allocate(at + 40, 8);
        const from = invoke(at);
        check(from.result, 'vkCreateEvent');
        return finish(created<vk.Event>(from, eventAt, Event, this[STATE], 'vkCreateEvent'));
      } catch (error) {
        throw abandon(error, 'createEvent');
      }
    },

    destroyEvent(this: vk.Device, event?: vk.Event | null, allocator?: vk.AllocationCallbacks | null): void {
      destroyChild(this[STATE], Event, 'destroyEvent', 'event', event, allocator);
    },

    getEventStatus(this: vk.Device, event: vk.Event): 'event-set' | 'event-reset' {
      const at = begin(this[STATE], 45, 2);
      try {
        putEvent(at + 24, event, 'event');
        const from = invoke(at);
        return finish(status<'event-set' | 'event-reset'>(from.result, 'vkGetEventStatus'));
      } catch (error) {
        throw abandon(error, 'getEventStatus');
      }
    },

    setEvent(this: vk.Device, event: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[187];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 6;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x3fffffff;
        flat: {
          try {
            const state_1 = (event as vk.Handle)[STATE];
            if (state_1.key !== scope + 21) break flat;
            out[at + 4] = state_1.low;
            out[at + 5] = state_1.high;
          } catch (error) {
            noteThrown(error);
            break flat;
          }
          out[at + 1] = head | end;
          out[at + 2] = self.low;
          out[at + 3] = self.high;
          check(runRecord(end), 'vkSetEvent');
          return;
        }
        dropRecord(end);
      }
      generalSetEvent.call(this, event);
    },

    resetEvent(this: vk.Device, event: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[191];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 6;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x3fffffff;
        flat: {
          try {
            const state_1 = (event as vk.Handle)[STATE];
            if (state_1.key !== scope + 21) break flat;
            out[at + 4] = state_1.low;
            out[at + 5] = state_1.high;
          } catch (error) {
            noteThrown(error);
            break flat;
          }
          out[at + 1] = head | end;
          out[at + 2] = self.low;
          out[at + 3] = self.high;
          check(runRecord(end), 'vkResetEvent');
          return;
        }
        dropRecord(end);
      }
      generalResetEvent.call(this, event);
    },

    createQueryPool(
      this: vk.Device,
      createInfo: vk.QueryPoolCreateInfo,
      allocator?: vk.AllocationCallbacks | null,
    ): vk.QueryPool {
      const at = begin(this[STATE], 48, 4);
      try {
        putQueryPoolCreateInfo(allocate(at + 24, 32), createInfo, 'createInfo');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 32, allocator, 'allocator');
        const queryPoolAt = allocate(at + 40, 8);
        const from = invoke(at);
        check(from.result, 'vkCreateQueryPool');
        return finish(created<vk.QueryPool>(from, queryPoolAt, QueryPool, this[STATE], 'vkCreateQueryPool'));
      } catch (error) {
        throw abandon(error, 'createQueryPool');
      }
    },

    destroyQueryPool(
      this: vk.Device,
      queryPool?: vk.QueryPool | null,
      allocator?: vk.AllocationCallbacks | null,
    ): void {
      destroyChild(this[STATE], QueryPool, 'destroyQueryPool', 'queryPool', queryPool, allocator);
    },

    getQueryPoolResults(
      this: vk.Device,
      queryPool: vk.QueryPool,
      firstQuery: number,
      queryCount: number,
      data: vk.Bytes,
      stride: number | bigint,
      flags?: vk.QueryResultFlags,
    ): 'success' | 'not-ready' {
      const at = begin(this[STATE], 50, 8);
      try {
        putQueryPool(at + 24, queryPool, 'queryPool');
        putU32(at + 32, firstQuery, 'firstQuery');
        putU32(at + 40, queryCount, 'queryCount');
        putU64(at + 64, stride, 'stride');
        if (flags !== undefined) putQueryResultFlags(at + 72, flags, 'flags');
        putWord(at + 48, putWritableBytes(at + 56, data, 'data'));
        checkStrided(stream.memory.size(at + 48), stream.memory.u32(at + 40), stream.memory.size(at + 64), 'data');
        const from = invoke(at);
        return finish(status<'success' | 'not-ready'>(from.result, 'vkGetQueryPoolResults'));
      } catch (error) {
        throw abandon(error, 'getQueryPoolResults');
      }
    },

    async getQueryPoolResultsAsync(
      this: vk.Device,
      queryPool: vk.QueryPool,
      firstQuery: number,
      queryCount: number,
      data: vk.Bytes,
      stride: number | bigint,
      flags?: vk.QueryResultFlags,
    ): Promise<'success' | 'not-ready'> {
      const at = beginAsync(this[STATE], 50, 8);
      try {
        putQueryPool(at + 24, queryPool, 'queryPool');
        putU32(at + 32, firstQuery, 'firstQuery');
        putU32(at + 40, queryCount, 'queryCount');
        putU64(at + 64, stride, 'stride');
        if (flags !== undefined) putQueryResultFlags(at + 72, flags, 'flags');
        putWord(at + 48, putWritableBytes(at + 56, data, 'data'));
        checkStrided(stream.memory.size(at + 48), stream.memory.u32(at + 40), stream.memory.size(at + 64), 'data');
        return invokeAsync(at, 'getQueryPoolResultsAsync', {}, (from) => {
          return status<'success' | 'not-ready'>(from.result, 'vkGetQueryPoolResults');
        });
      } catch (error) {
        throw abandon(error, 'getQueryPoolResultsAsync');
      }
    },

    resetQueryPool(this: vk.Device, queryPool: unknown, firstQuery: unknown, queryCount: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[207];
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
          runRecord(end);
          return;
        }
        dropRecord(end);
      }
      generalResetQueryPool.call(this, queryPool, firstQuery, queryCount);
    },

    createBuffer(
      this: vk.Device,
      createInfo: vk.BufferCreateInfo,
      allocator?: vk.AllocationCallbacks | null,
    ): vk.Buffer {
      const at = begin(this[STATE], 52, 4);
      try {
        putBufferCreateInfo(allocate(at + 24, 56), createInfo, 'createInfo');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 32, allocator, 'allocator');
        const bufferAt = allocate(at + 40, 8);
        const from = invoke(at);
        check(from.result, 'vkCreateBuffer');
        return finish(created<vk.Buffer>(from, bufferAt, Buffer, this[STATE], 'vkCreateBuffer'));
      } catch (error) {
        throw abandon(error, 'createBuffer');
      }
    },

    destroyBuffer(this: vk.Device, buffer?: vk.Buffer | null, allocator?: vk.AllocationCallbacks | null): void {
      destroyChild(this[STATE], Buffer, 'destroyBuffer', 'buffer', buffer, allocator);
    },

    createBufferView(
      this: vk.Device,
      createInfo: vk.BufferViewCreateInfo,
      allocator?: vk.AllocationCallbacks | null,
    ): vk.BufferView {
      const at = begin(this[STATE], 54, 4);
      try {
        track(this[STATE], BufferView);
        const createInfoAt = nextBlock();
        putBufferViewCreateInfo(allocate(at + 24, 56), createInfo, 'createInfo');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 32, allocator, 'allocator');
        const viewAt = allocate(at + 40, 8);
        const from = invoke(at);
        check(from.result, 'vkCreateBufferView');
        return finish(noteViewed(created<vk.BufferView>(from, viewAt, BufferView, this[STATE], 'vkCreateBufferView'), tracked(Buffer), { offset: from.size(createInfoAt + 40), range: from.size(createInfoAt + 48) }));
      } catch (error) {
        throw abandon(error, 'createBufferView');
      }
    },

    destroyBufferView(
      this: vk.Device,
      bufferView?: vk.BufferView | null,
      allocator?: vk.AllocationCallbacks | null,
    ): void {
      destroyChild(this[STATE], BufferView, 'destroyBufferView', 'bufferView', bufferView, allocator);
    },

    createImage(
      this: vk.Device,
      createInfo: vk.ImageCreateInfo,
      allocator?: vk.AllocationCallbacks | null,
    ): vk.Image {
      const at = begin(this[STATE], 56, 4);
      try {
        putImageCreateInfo(allocate(at + 24, 88), createInfo, 'createInfo');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 32, allocator, 'allocator');
        const imageAt = allocate(at + 40, 8);
        const from = invoke(at);
        check(from.result, 'vkCreateImage');
        return finish(created<vk.Image>(from, imageAt, Image, this[STATE], 'vkCreateImage'));
      } catch (error) {
        throw abandon(error, 'createImage');
      }
    },

    destroyImage(this: vk.Device, image?: vk.Image | null, allocator?: vk.AllocationCallbacks | null): void {
      destroyChild(this[STATE], Image, 'destroyImage', 'image', image, allocator);
    },

    getImageSubresourceLayout(
      this: vk.Device,
      image: vk.Image,
      subresource: vk.ImageSubresource,
    ): vk.SubresourceLayoutOut {
      const at = begin(this[STATE], 58, 4);
      try {
        putImage(at + 24, image, 'image');
        putImageSubresource(allocate(at + 32, 12), subresource, 'subresource');
        const layoutAt = allocate(at + 40, 40);
        const from = invoke(at);
        return finish(readSubresourceLayout(from, layoutAt));
      } catch (error) {
        throw abandon(error, 'getImageSubresourceLayout');
      }
    },

    createImageView(
      this: vk.Device,
      createInfo: vk.ImageViewCreateInfo,
      allocator?: vk.AllocationCallbacks | null,
    ): vk.ImageView {
      const at = begin(this[STATE], 59, 4);
      try {
        track(this[STATE], ImageView);
        const createInfoAt = nextBlock();
        putImageViewCreateInfo(allocate(at + 24, 80), createInfo, 'createInfo');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 32, allocator, 'allocator');
        const viewAt = allocate(at + 40, 8);
        const from = invoke(at);
        check(from.result, 'vkCreateImageView');
        return finish(noteViewed(created<vk.ImageView>(from, viewAt, ImageView, this[STATE], 'vkCreateImageView'), tracked(Image), { baseMipLevel: from.u32(createInfoAt + 60), levelCount: from.u32(createInfoAt + 64), baseArrayLayer: from.u32(createInfoAt + 68), layerCount: from.u32(createInfoAt + 72) }));
      } catch (error) {
        throw abandon(error, 'createImageView');
      }
    },

    destroyImageView(
      this: vk.Device,
      imageView?: vk.ImageView | null,
      allocator?: vk.AllocationCallbacks | null,
    ): void {
      destroyChild(this[STATE], ImageView, 'destroyImageView', 'imageView', imageView, allocator);
    },

    createShaderModule(
      this: vk.Device,
      createInfo: vk.ShaderModuleCreateInfo,
      allocator?: vk.AllocationCallbacks | null,
    ): vk.ShaderModule {
      const at = begin(this[STATE], 61, 4);
      try {
        putShaderModuleCreateInfo(allocate(at + 24, 40), createInfo, 'createInfo');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 32, allocator, 'allocator');
        const shaderModuleAt = allocate(at + 40, 8);
        const from = invoke(at);
        check(from.result, 'vkCreateShaderModule');
        return finish(created<vk.ShaderModule>(from, shaderModuleAt, ShaderModule, this[STATE], 'vkCreateShaderModule'));
      } catch (error) {
        throw abandon(error, 'createShaderModule');
      }
    },

    async createShaderModuleAsync(
      this: vk.Device,
      createInfo: vk.ShaderModuleCreateInfo,
      allocator?: vk.AllocationCallbacks | null,
    ): Promise<vk.ShaderModule> {
      const at = beginAsync(this[STATE], 61, 4);
      try {
        putShaderModuleCreateInfo(allocate(at + 24, 40), createInfo, 'createInfo');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 32, allocator, 'allocator');
        const shaderModuleAt = allocate(at + 40, 8);
        return invokeAsync(at, 'createShaderModuleAsync', {}, (from) => {
          check(from.result, 'vkCreateShaderModule');
          return created<vk.ShaderModule>(from, shaderModuleAt, ShaderModule, this[STATE], 'vkCreateShaderModule');
        });
      } catch (error) {
        throw abandon(error, 'createShaderModuleAsync');
      }
    },

    destroyShaderModule(
      this: vk.Device,
      shaderModule?: vk.ShaderModule | null,
      allocator?: vk.AllocationCallbacks | null,
    ): void {
      destroyChild(this[STATE], ShaderModule, 'destroyShaderModule', 'shaderModule', shaderModule, allocator);
    },

    createPipelineCache(
      this: vk.Device,
      createInfo: vk.PipelineCacheCreateInfo,
      allocator?: vk.AllocationCallbacks | null,
    ): vk.PipelineCache {
      const at = begin(this[STATE], 63, 4);
      try {
        putPipelineCacheCreateInfo(allocate(at + 24, 40), createInfo, 'createInfo');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 32, allocator, 'allocator');
        const pipelineCacheAt = allocate(at + 40, 8);
        const from = invoke(at);
        check(from.result, 'vkCreatePipelineCache');
        return finish(created<vk.PipelineCache>(from, pipelineCacheAt, PipelineCache, this[STATE], 'vkCreatePipelineCache'));
      } catch (error) {
        throw abandon(error, 'createPipelineCache');
      }
    },

    destroyPipelineCache(
      this: vk.Device,
      pipelineCache?: vk.PipelineCache | null,
      allocator?: vk.AllocationCallbacks | null,
    ): void {
      destroyChild(this[STATE], PipelineCache, 'destroyPipelineCache', 'pipelineCache', pipelineCache, allocator);
    },

    getPipelineCacheData(this: vk.Device, pipelineCache: vk.PipelineCache): Uint8Array {
      const at = begin(this[STATE], 65, 4);
      try {
        putPipelineCache(at + 24, pipelineCache, 'pipelineCache');
        const query = new Query();
        const dataSizeAt = allocate(at + 32, 8);
        query.array(at + 40, dataSizeAt, 8, 1);
        const from = query.run(at, 'vkGetPipelineCacheData');
        check(from.result, 'vkGetPipelineCacheData');
        return finish(from.blob(at + 40, from.size(dataSizeAt)));
      } catch (error) {
        throw abandon(error, 'getPipelineCacheData');
      }
    },

    mergePipelineCaches(this: vk.Device, dstCache: unknown, srcCaches: unknown): void {
      const out = words, calls = stream, baseLow = originLow;
      const baseHigh = originHigh;
      const self = this[STATE];
      const head = self.commands[267];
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
            if (state_1.key !== scope + 25) break flat;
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
                if (state_7.key !== scope + 25) break flat;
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
          check(runRecord(end), 'vkMergePipelineCaches');
          return;
        }
        dropRecord(end);
      }
      generalMergePipelineCaches.call(this, dstCache, srcCaches);
    },

    createGraphicsPipelines(
      this: vk.Device,
      pipelineCache: vk.PipelineCache | null | undefined,
      createInfos: readonly vk.GraphicsPipelineCreateInfo[],
      allocator?: vk.AllocationCallbacks | null,
    ): { result: 'success' | 'pipeline-compile-required-ext'; value: (vk.Pipeline | null)[] } {
      const at = begin(this[STATE], 72, 6);
      try {
        track(this[STATE], Pipeline);
        if (pipelineCache !== undefined && pipelineCache !== null) putPipelineCache(at + 24, pipelineCache, 'pipelineCache');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 48, allocator, 'allocator');
        putWord(at + 32, putGraphicsPipelineCreateInfoArray(at + 40, createInfos, 'createInfos'));
        const pipelinesCount = stream.memory.u32(at + 32);
        const pipelinesAt = allocateArray(at + 56, pipelinesCount * 8);
        const from = invoke(at);
        const output = from.fixedArray(pipelinesAt, pipelinesCount, 8, (from, at) => createdOrNull<vk.Pipeline>(from, at, Pipeline, this[STATE]));
        const result = status<'success' | 'pipeline-compile-required-ext'>(from.result, 'vkCreateGraphicsPipelines');
        return finish({ result, value: output });
      } catch (error) {
        throw abandon(error, 'createGraphicsPipelines');
      }
    },

    async createGraphicsPipelinesAsync(
      this: vk.Device,
      pipelineCache: vk.PipelineCache | null | undefined,
      createInfos: readonly vk.GraphicsPipelineCreateInfo[],
      allocator?: vk.AllocationCallbacks | null,
    ): Promise<{ result: 'success' | 'pipeline-compile-required-ext'; value: (vk.Pipeline | null)[] }> {
      const at = beginAsync(this[STATE], 72, 6);
      try {
        if (pipelineCache !== undefined && pipelineCache !== null) putPipelineCache(at + 24, pipelineCache, 'pipelineCache');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 48, allocator, 'allocator');
        putWord(at + 32, putGraphicsPipelineCreateInfoArray(at + 40, createInfos, 'createInfos'));
        const pipelinesCount = stream.memory.u32(at + 32);
        const pipelinesAt = allocateArray(at + 56, pipelinesCount * 8);
        return invokeAsync(at, 'createGraphicsPipelinesAsync', {}, (from) => {
          const output = from.fixedArray(pipelinesAt, pipelinesCount, 8, (from, at) => createdOrNull<vk.Pipeline>(from, at, Pipeline, this[STATE]));
          const result = status<'success' | 'pipeline-compile-required-ext'>(from.result, 'vkCreateGraphicsPipelines');
          return { result, value: output };
        });
      } catch (error) {
        throw abandon(error, 'createGraphicsPipelinesAsync');
      }
    },

    createGraphicsPipeline(
      this: vk.Device,
      createInfo: vk.GraphicsPipelineCreateInfo,
      pipelineCache?: vk.PipelineCache | null,
      allocator?: vk.AllocationCallbacks | null,
    ): vk.Pipeline {
      try {
        return theOnly(this.createGraphicsPipelines(pipelineCache, [createInfo], allocator), 'vkCreateGraphicsPipelines');
      } catch (error) {
        throw inSingular(error, 'createGraphicsPipelines', 'createGraphicsPipeline', 'createInfos');
      }
    },

    async createGraphicsPipelineAsync(
      this: vk.Device,
      createInfo: vk.GraphicsPipelineCreateInfo,
      pipelineCache?: vk.PipelineCache | null,
      allocator?: vk.AllocationCallbacks | null,
    ): Promise<vk.Pipeline> {
      try {
        return theOnly(await this.createGraphicsPipelinesAsync(pipelineCache, [createInfo], allocator), 'vkCreateGraphicsPipelines');
      } catch (error) {
        throw inSingular(error, 'createGraphicsPipelinesAsync', 'createGraphicsPipelineAsync', 'createInfos');
      }
    },

    createComputePipelines(
      this: vk.Device,
      pipelineCache: vk.PipelineCache | null | undefined,
      createInfos: readonly vk.ComputePipelineCreateInfo[],
      allocator?: vk.AllocationCallbacks | null,
    ): { result: 'success' | 'pipeline-compile-required-ext'; value: (vk.Pipeline | null)[] } {
      const at = begin(this[STATE], 73, 6);
      try {
        track(this[STATE], Pipeline);
        if (pipelineCache !== undefined && pipelineCache !== null) putPipelineCache(at + 24, pipelineCache, 'pipelineCache');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 48, allocator, 'allocator');
        putWord(at + 32, putComputePipelineCreateInfoArray(at + 40, createInfos, 'createInfos'));
        const pipelinesCount = stream.memory.u32(at + 32);
        const pipelinesAt = allocateArray(at + 56, pipelinesCount * 8);
        const from = invoke(at);
        const output = from.fixedArray(pipelinesAt, pipelinesCount, 8, (from, at) => createdOrNull<vk.Pipeline>(from, at, Pipeline, this[STATE]));
        const result = status<'success' | 'pipeline-compile-required-ext'>(from.result, 'vkCreateComputePipelines');
        return finish({ result, value: output });
      } catch (error) {
        throw abandon(error, 'createComputePipelines');
      }
    },

    async createComputePipelinesAsync(
      this: vk.Device,
      pipelineCache: vk.PipelineCache | null | undefined,
      createInfos: readonly vk.ComputePipelineCreateInfo[],
      allocator?: vk.AllocationCallbacks | null,
    ): Promise<{ result: 'success' | 'pipeline-compile-required-ext'; value: (vk.Pipeline | null)[] }> {
      const at = beginAsync(this[STATE], 73, 6);
      try {
        if (pipelineCache !== undefined && pipelineCache !== null) putPipelineCache(at + 24, pipelineCache, 'pipelineCache');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 48, allocator, 'allocator');
        putWord(at + 32, putComputePipelineCreateInfoArray(at + 40, createInfos, 'createInfos'));
        const pipelinesCount = stream.memory.u32(at + 32);
        const pipelinesAt = allocateArray(at + 56, pipelinesCount * 8);
        return invokeAsync(at, 'createComputePipelinesAsync', {}, (from) => {
          const output = from.fixedArray(pipelinesAt, pipelinesCount, 8, (from, at) => createdOrNull<vk.Pipeline>(from, at, Pipeline, this[STATE]));
          const result = status<'success' | 'pipeline-compile-required-ext'>(from.result, 'vkCreateComputePipelines');
          return { result, value: output };
        });
      } catch (error) {
        throw abandon(error, 'createComputePipelinesAsync');
      }
    },

    createComputePipeline(
      this: vk.Device,
      createInfo: vk.ComputePipelineCreateInfo,
      pipelineCache?: vk.PipelineCache | null,
      allocator?: vk.AllocationCallbacks | null,
    ): vk.Pipeline {
      try {
        return theOnly(this.createComputePipelines(pipelineCache, [createInfo], allocator), 'vkCreateComputePipelines');
      } catch (error) {
        throw inSingular(error, 'createComputePipelines', 'createComputePipeline', 'createInfos');
      }
    },

    async createComputePipelineAsync(
      this: vk.Device,
      createInfo: vk.ComputePipelineCreateInfo,
      pipelineCache?: vk.PipelineCache | null,
      allocator?: vk.AllocationCallbacks | null,
    ): Promise<vk.Pipeline> {
      try {
        return theOnly(await this.createComputePipelinesAsync(pipelineCache, [createInfo], allocator), 'vkCreateComputePipelines');
      } catch (error) {
        throw inSingular(error, 'createComputePipelinesAsync', 'createComputePipelineAsync', 'createInfos');
      }
    },

    destroyPipeline(
      this: vk.Device,
      pipeline?: vk.Pipeline | null,
      allocator?: vk.AllocationCallbacks | null,
    ): void {
      destroyChild(this[STATE], Pipeline, 'destroyPipeline', 'pipeline', pipeline, allocator);
    },

    createPipelineLayout(
      this: vk.Device,
      createInfo: vk.PipelineLayoutCreateInfo,
      allocator?: vk.AllocationCallbacks | null,
    ): vk.PipelineLayout {
      const at = begin(this[STATE], 76, 4);
      try {
        putPipelineLayoutCreateInfo(allocate(at + 24, 48), createInfo, 'createInfo');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 32, allocator, 'allocator');
        const pipelineLayoutAt = allocate(at + 40, 8);
        const from = invoke(at);
        check(from.result, 'vkCreatePipelineLayout');
        return finish(created<vk.PipelineLayout>(from, pipelineLayoutAt, PipelineLayout, this[STATE], 'vkCreatePipelineLayout'));
      } catch (error) {
        throw abandon(error, 'createPipelineLayout');
      }
    },

    destroyPipelineLayout(
      this: vk.Device,
      pipelineLayout?: vk.PipelineLayout | null,
      allocator?: vk.AllocationCallbacks | null,
    ): void {
      destroyChild(this[STATE], PipelineLayout, 'destroyPipelineLayout', 'pipelineLayout', pipelineLayout, allocator);
    },

    createSampler(
      this: vk.Device,
      createInfo: vk.SamplerCreateInfo,
      allocator?: vk.AllocationCallbacks | null,
    ): vk.Sampler {
      const at = begin(this[STATE], 78, 4);
      try {
        putSamplerCreateInfo(allocate(at + 24, 80), createInfo, 'createInfo');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 32, allocator, 'allocator');
        const samplerAt = allocate(at + 40, 8);
        const from = invoke(at);
        check(from.result, 'vkCreateSampler');
        return finish(created<vk.Sampler>(from, samplerAt, Sampler, this[STATE], 'vkCreateSampler'));
      } catch (error) {
        throw abandon(error, 'createSampler');
      }
    },

    destroySampler(this: vk.Device, sampler?: vk.Sampler | null, allocator?: vk.AllocationCallbacks | null): void {
      destroyChild(this[STATE], Sampler, 'destroySampler', 'sampler', sampler, allocator);
    },

    createDescriptorSetLayout(
      this: vk.Device,
      createInfo: vk.DescriptorSetLayoutCreateInfo,
      allocator?: vk.AllocationCallbacks | null,
    ): vk.DescriptorSetLayout {
      const at = begin(this[STATE], 80, 4);
      try {
        putDescriptorSetLayoutCreateInfo(allocate(at + 24, 32), createInfo, 'createInfo');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 32, allocator, 'allocator');
        const setLayoutAt = allocate(at + 40, 8);
        const from = invoke(at);
        check(from.result, 'vkCreateDescriptorSetLayout');
        return finish(created<vk.DescriptorSetLayout>(from, setLayoutAt, DescriptorSetLayout, this[STATE], 'vkCreateDescriptorSetLayout'));
      } catch (error) {
        throw abandon(error, 'createDescriptorSetLayout');
      }
    },

    destroyDescriptorSetLayout(
      this: vk.Device,
      descriptorSetLayout?: vk.DescriptorSetLayout | null,
      allocator?: vk.AllocationCallbacks | null,
    ): void {
      destroyChild(this[STATE], DescriptorSetLayout, 'destroyDescriptorSetLayout', 'descriptorSetLayout', descriptorSetLayout, allocator);
    },

    createDescriptorPool(
      this: vk.Device,
      createInfo: vk.DescriptorPoolCreateInfo,
      allocator?: vk.AllocationCallbacks | null,
    ): vk.DescriptorPool {
      const at = begin(this[STATE], 82, 4);
      try {
        const createInfoAt = nextBlock();
        putDescriptorPoolCreateInfo(allocate(at + 24, 40), createInfo, 'createInfo');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 32, allocator, 'allocator');
        const descriptorPoolAt = allocate(at + 40, 8);
        const from = invoke(at);
        check(from.result, 'vkCreateDescriptorPool');
        return finish(remember(created<vk.DescriptorPool>(from, descriptorPoolAt, DescriptorPool, this[STATE], 'vkCreateDescriptorPool'), from.u32(createInfoAt + 16)));
      } catch (error) {
        throw abandon(error, 'createDescriptorPool');
      }
    },

    destroyDescriptorPool(
      this: vk.Device,
      descriptorPool?: vk.DescriptorPool | null,
      allocator?: vk.AllocationCallbacks | null,
    ): void {
      destroyChild(this[STATE], DescriptorPool, 'destroyDescriptorPool', 'descriptorPool', descriptorPool, allocator);
    },

    resetDescriptorPool(
      this: vk.Device,
      descriptorPool: vk.DescriptorPool,
      flags?: vk.DescriptorPoolResetFlags,
    ): void {
      const at = begin(this[STATE], 84, 3);
      try {
        track(this[STATE]);
        putDescriptorPool(at + 24, descriptorPool, 'descriptorPool');
        if (flags !== undefined) putFlags(at + 32, flags, 'flags', ReservedFlagBits, false);
        const pool = poolToReset(DescriptorPool);
        const from = invoke(at);
        check(from.result, 'vkResetDescriptorPool');
        invalidateChildren(pool);
        finish(undefined);
      } catch (error) {
        throw abandon(error, 'resetDescriptorPool');
      }
    },

    allocateDescriptorSets(this: vk.Device, allocateInfo: vk.DescriptorSetAllocateInfo): vk.DescriptorSet[] {
      const at = begin(this[STATE], 85, 3);
      try {
        track(this[STATE], DescriptorSet);
        const allocateInfoAt = nextBlock();
        putDescriptorSetAllocateInfo(allocate(at + 24, 40), allocateInfo, 'allocateInfo');
        const descriptorSetsCount = stream.memory.u32(allocateInfoAt + 24);
        const descriptorSetsAt = allocateArray(at + 32, descriptorSetsCount * 8);
        const from = invoke(at);
        check(from.result, 'vkAllocateDescriptorSets');
        return finish(from.fixedArray(descriptorSetsAt, descriptorSetsCount, 8, (from, at) => created<vk.DescriptorSet>(from, at, DescriptorSet, ownerOfKind(DescriptorPool), 'vkAllocateDescriptorSets')));
      } catch (error) {
        throw abandon(error, 'allocateDescriptorSets');
      }
    },

    freeDescriptorSets(
      this: vk.Device,
      descriptorPool: vk.DescriptorPool,
      descriptorSets: readonly vk.DescriptorSet[],
    ): void {
      destroyFromPool(this[STATE], DescriptorSet, 'freeDescriptorSets', ['descriptorPool', 'descriptorSets'], descriptorPool, descriptorSets);
    },

    updateDescriptorSets(this: vk.Device, descriptorWrites: unknown, descriptorCopies: unknown): void {
      const out = words, calls = stream, knownNames = recentNames;
      const knownLow = recentLow, baseLow = originLow, baseHigh = originHigh;
      const self = this[STATE];
      const head = self.commands[351];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 12;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x3fffffff;
        flat: {
          try {
            if (descriptorWrites !== undefined && descriptorWrites !== null) {
              if (!Array.isArray(descriptorWrites)) break flat;
              const length_1 = (descriptorWrites as unknown[]).length;
              if ((length_1 & 0xffff) !== length_1) break flat;
              if (length_1 > 0) {
                const at_2 = end;
                end += length_1 * 16;
                if (end > RECORDS_END) break flat;
                out[at + 6] = baseLow + (at_2 << 2);
                out[at + 7] = baseHigh;
                for (let index_3 = 0; index_3 < length_1; index_3++) {
                  const item_4: unknown = (descriptorWrites as unknown[])[index_3];
                  const at_5 = at_2 + index_3 * 16;
                  if ((item_4 as object).constructor === calls.plain) {
                    const {
                      next: next_14, dstSet: dstSet_6, dstBinding: dstBinding_7,
                      dstArrayElement: dstArrayElement_8, descriptorCount: descriptorCount_9,
                      descriptorType: descriptorType_10, imageInfo: imageInfo_11, bufferInfo: bufferInfo_12,
                      texelBufferView: texelBufferView_13,
                    } = item_4 as runtime.Members;
                    if (next_14 !== undefined && next_14 !== null) break flat;
                    out[at_5] = 35;
                    if (dstSet_6 !== undefined && dstSet_6 !== null) {
                      const state_15 = (dstSet_6 as vk.Handle)[STATE];
                      if (state_15.key !== scope + 17) break flat;
                      out[at_5 + 4] = state_15.low;
                      out[at_5 + 5] = state_15.high;
                    }
                    if (typeof dstBinding_7 === 'number' && dstBinding_7 >>> 0 === dstBinding_7) out[at_5 + 6] = dstBinding_7;
                    else if (dstBinding_7 !== undefined) break flat;
                    if (typeof dstArrayElement_8 === 'number' && dstArrayElement_8 >>> 0 === dstArrayElement_8) out[at_5 + 7] = dstArrayElement_8;
                    else if (dstArrayElement_8 !== undefined) break flat;
                    if (typeof descriptorType_10 === 'string' && knownNames[7264 + (descriptorType_10.length & 31)] === descriptorType_10) out[at_5 + 9] = knownLow[7264 + (descriptorType_10.length & 31)];
                    else if (descriptorType_10 !== undefined) recentDescriptorType.putOne(at_5 + 9, descriptorType_10);
                    let total_16: number = -1;
                    if (typeof descriptorCount_9 === 'number' && (descriptorCount_9 & 0x7fffffff) === descriptorCount_9) total_16 = descriptorCount_9;
                    else if (descriptorCount_9 !== undefined) break flat;
                    if (imageInfo_11 !== undefined && imageInfo_11 !== null) {
                      if (!Array.isArray(imageInfo_11)) break flat;
                      const length_17 = (imageInfo_11 as unknown[]).length;
                      if ((length_17 & 0xffff) !== length_17) break flat;
                      if (length_17 > 0) {
                        const at_18 = end;
                        end += length_17 * 6;
                        if (end > RECORDS_END) break flat;
                        out[at_5 + 10] = baseLow + (at_18 << 2);
                        out[at_5 + 11] = baseHigh;
                        for (let index_19 = 0; index_19 < length_17; index_19++) {
                          const item_20: unknown = (imageInfo_11 as unknown[])[index_19];
                          const at_21 = at_18 + index_19 * 6;
                          if ((item_20 as object).constructor === calls.plain) {
                            const { sampler: sampler_22, imageView: imageView_23, imageLayout: imageLayout_24 } = item_20 as runtime.Members;
                            if (sampler_22 !== undefined && sampler_22 !== null) {
                              const state_25 = (sampler_22 as vk.Handle)[STATE];
                              if (state_25.key !== scope + 15) break flat;
                              out[at_21] = state_25.low;
                              out[at_21 + 1] = state_25.high;
                            }
                            if (imageView_23 !== undefined && imageView_23 !== null) {
                              const state_26 = (imageView_23 as vk.Handle)[STATE];
                              if (state_26.key !== scope + 11) break flat;
                              out[at_21 + 2] = state_26.low;
                              out[at_21 + 3] = state_26.high;
                            }
                            if (typeof imageLayout_24 === 'string' && knownNames[7424 + (imageLayout_24.length & 31)] === imageLayout_24) out[at_21 + 4] = knownLow[7424 + (imageLayout_24.length & 31)];
                            else if (imageLayout_24 !== undefined) recentImageLayout.putOne(at_21 + 4, imageLayout_24);
                          } else if (index_19 === 0 && pointToRow(at_5 + 10, item_20, (item_20 as runtime.MaybePrepared)?.[ENCODED], 'DescriptorImageInfo', imageInfo_11, length_17)) break;
                          else if (!copyPrepared(at_21, item_20, (item_20 as runtime.MaybePrepared)?.[ENCODED], 'DescriptorImageInfo')) break flat;
                        }
                      }
                      if (length_17 === 0) break flat;
                      if (length_17 > 0) {
                        if (total_16 >= 0 && total_16 !== length_17) break flat;
                        total_16 = length_17;
                      }
                    }
                    if (bufferInfo_12 !== undefined && bufferInfo_12 !== null) {
                      if (!Array.isArray(bufferInfo_12)) break flat;
                      const length_27 = (bufferInfo_12 as unknown[]).length;
                      if ((length_27 & 0xffff) !== length_27) break flat;
                      if (length_27 > 0) {
                        const at_28 = end;
                        end += length_27 * 6;
                        if (end > RECORDS_END) break flat;
                        out[at_5 + 12] = baseLow + (at_28 << 2);
                        out[at_5 + 13] = baseHigh;
                        for (let index_29 = 0; index_29 < length_27; index_29++) {
                          const item_30: unknown = (bufferInfo_12 as unknown[])[index_29];
                          const at_31 = at_28 + index_29 * 6;
                          if ((item_30 as object).constructor === calls.plain) {
                            const { buffer: buffer_32, offset: offset_33, range: range_34 } = item_30 as runtime.Members;
                            if (buffer_32 !== undefined && buffer_32 !== null) {
                              const state_35 = (buffer_32 as vk.Handle)[STATE];
                              if (state_35.key !== scope + 8) break flat;
                              out[at_31] = state_35.low;
                              out[at_31 + 1] = state_35.high;
                            }
                            if (typeof offset_33 === 'number' && (offset_33 & 0x7fffffff) === offset_33) out[at_31 + 2] = offset_33;
                            else if (offset_33 !== undefined) putU64(at_31 * 4 + 8, offset_33, '');
                            if (typeof range_34 === 'number' && (range_34 & 0x7fffffff) === range_34) out[at_31 + 4] = range_34;
                            else if (range_34 !== undefined) putU64(at_31 * 4 + 16, range_34, '');
                          } else if (index_29 === 0 && pointToRow(at_5 + 12, item_30, (item_30 as runtime.MaybePrepared)?.[ENCODED], 'DescriptorBufferInfo', bufferInfo_12, length_27)) break;
                          else if (!copyPrepared(at_31, item_30, (item_30 as runtime.MaybePrepared)?.[ENCODED], 'DescriptorBufferInfo')) break flat;
                        }
                      }
                      if (length_27 === 0) break flat;
                      if (length_27 > 0) {
                        if (total_16 >= 0 && total_16 !== length_27) break flat;
                        total_16 = length_27;
                      }
                    }
                    if (texelBufferView_13 !== undefined && texelBufferView_13 !== null) {
                      if (!Array.isArray(texelBufferView_13)) break flat;
                      const length_36 = (texelBufferView_13 as unknown[]).length;
                      if ((length_36 & 0xffff) !== length_36) break flat;
                      if (length_36 > 0) {
                        const at_37 = end;
                        end += length_36 * 2;
                        if (end > RECORDS_END) break flat;
                        out[at_5 + 14] = baseLow + (at_37 << 2);
                        out[at_5 + 15] = baseHigh;
                        for (let index_38 = 0; index_38 < length_36; index_38++) {
                          const item_39: unknown = (texelBufferView_13 as unknown[])[index_38];
                          const at_40 = at_37 + index_38 * 2;
                          if (item_39 !== null) {
                            const state_41 = (item_39 as vk.Handle)[STATE];
                            if (state_41.key !== scope + 9) break flat;
                            out[at_40] = state_41.low;
                            out[at_40 + 1] = state_41.high;
                          }
                        }
                      }
                      if (length_36 === 0) break flat;
                      if (length_36 > 0) {
                        if (total_16 >= 0 && total_16 !== length_36) break flat;
                        total_16 = length_36;
                      }
                    }
                    if (total_16 > 0) out[at_5 + 8] = total_16;
                    if (imageInfo_11 === undefined || imageInfo_11 === null) {
                      switch (out[at_5 + 9]) {
                        case 0: case 1: case 2: case 3: case 10: case 1000440000: case 1000440001:
                          break flat;
                      }
                    }
                    if (bufferInfo_12 === undefined || bufferInfo_12 === null) {
                      switch (out[at_5 + 9]) {
                        case 6: case 7: case 8: case 9:
                          break flat;
                      }
                    }
                    if (texelBufferView_13 === undefined || texelBufferView_13 === null) {
                      switch (out[at_5 + 9]) {
                        case 4: case 5:
                          break flat;
                      }
                    }
                  } else if (index_3 === 0 && pointToRow(at + 6, item_4, (item_4 as runtime.MaybePrepared)?.[ENCODED], 'WriteDescriptorSet', descriptorWrites, length_1)) break;
                  else if (!copyPrepared(at_5, item_4, (item_4 as runtime.MaybePrepared)?.[ENCODED], 'WriteDescriptorSet')) break flat;
                }
              }
              out[at + 4] = length_1;
            }
            if (descriptorCopies !== undefined && descriptorCopies !== null) {
              if (!Array.isArray(descriptorCopies)) break flat;
              const length_42 = (descriptorCopies as unknown[]).length;
              if ((length_42 & 0xffff) !== length_42) break flat;
              if (length_42 > 0) {
                const at_43 = end;
                end += length_42 * 14;
                if (end > RECORDS_END) break flat;
                out[at + 10] = baseLow + (at_43 << 2);
                out[at + 11] = baseHigh;
                for (let index_44 = 0; index_44 < length_42; index_44++) {
                  const item_45: unknown = (descriptorCopies as unknown[])[index_44];
                  const at_46 = at_43 + index_44 * 14;
                  if ((item_45 as object).constructor === calls.plain) {
                    const {
                      next: next_54, srcSet: srcSet_47, srcBinding: srcBinding_48,
                      srcArrayElement: srcArrayElement_49, dstSet: dstSet_50, dstBinding: dstBinding_51,
                      dstArrayElement: dstArrayElement_52, descriptorCount: descriptorCount_53,
                    } = item_45 as runtime.Members;
                    if (next_54 !== undefined && next_54 !== null) break flat;
                    out[at_46] = 36;
                    const state_55 = (srcSet_47 as vk.Handle)[STATE];
                    if (state_55.key !== scope + 17) break flat;
                    out[at_46 + 4] = state_55.low;
                    out[at_46 + 5] = state_55.high;
                    if (typeof srcBinding_48 === 'number' && srcBinding_48 >>> 0 === srcBinding_48) out[at_46 + 6] = srcBinding_48;
                    else if (srcBinding_48 !== undefined) break flat;
                    if (typeof srcArrayElement_49 === 'number' && srcArrayElement_49 >>> 0 === srcArrayElement_49) out[at_46 + 7] = srcArrayElement_49;
                    else if (srcArrayElement_49 !== undefined) break flat;
                    const state_56 = (dstSet_50 as vk.Handle)[STATE];
                    if (state_56.key !== scope + 17) break flat;
                    out[at_46 + 8] = state_56.low;
                    out[at_46 + 9] = state_56.high;
                    if (typeof dstBinding_51 === 'number' && dstBinding_51 >>> 0 === dstBinding_51) out[at_46 + 10] = dstBinding_51;
                    else if (dstBinding_51 !== undefined) break flat;
                    if (typeof dstArrayElement_52 === 'number' && dstArrayElement_52 >>> 0 === dstArrayElement_52) out[at_46 + 11] = dstArrayElement_52;
                    else if (dstArrayElement_52 !== undefined) break flat;
                    if (typeof descriptorCount_53 === 'number' && descriptorCount_53 >>> 0 === descriptorCount_53) out[at_46 + 12] = descriptorCount_53;
                    else if (descriptorCount_53 !== undefined) break flat;
                  } else if (index_44 === 0 && pointToRow(at + 10, item_45, (item_45 as runtime.MaybePrepared)?.[ENCODED], 'CopyDescriptorSet', descriptorCopies, length_42)) break;
                  else if (!copyPrepared(at_46, item_45, (item_45 as runtime.MaybePrepared)?.[ENCODED], 'CopyDescriptorSet')) break flat;
                }
              }
              out[at + 8] = length_42;
            }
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
      generalUpdateDescriptorSets.call(this, descriptorWrites, descriptorCopies);
    },

    createFramebuffer(
      this: vk.Device,
      createInfo: vk.FramebufferCreateInfo,
      allocator?: vk.AllocationCallbacks | null,
    ): vk.Framebuffer {
      const at = begin(this[STATE], 88, 4);
      try {
        putFramebufferCreateInfo(allocate(at + 24, 64), createInfo, 'createInfo');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 32, allocator, 'allocator');
        const framebufferAt = allocate(at + 40, 8);
        const from = invoke(at);
        check(from.result, 'vkCreateFramebuffer');
        return finish(created<vk.Framebuffer>(from, framebufferAt, Framebuffer, this[STATE], 'vkCreateFramebuffer'));
      } catch (error) {
        throw abandon(error, 'createFramebuffer');
      }
    },

    destroyFramebuffer(
      this: vk.Device,
      framebuffer?: vk.Framebuffer | null,
      allocator?: vk.AllocationCallbacks | null,
    ): void {
      destroyChild(this[STATE], Framebuffer, 'destroyFramebuffer', 'framebuffer', framebuffer, allocator);
    },

    createRenderPass(
      this: vk.Device,
      createInfo: vk.RenderPassCreateInfo,
      allocator?: vk.AllocationCallbacks | null,
    ): vk.RenderPass {
      const at = begin(this[STATE], 90, 4);
      try {
        putRenderPassCreateInfo(allocate(at + 24, 64), createInfo, 'createInfo');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 32, allocator, 'allocator');
        const renderPassAt = allocate(at + 40, 8);
        const from = invoke(at);
        check(from.result, 'vkCreateRenderPass');
        return finish(created<vk.RenderPass>(from, renderPassAt, RenderPass, this[STATE], 'vkCreateRenderPass'));
      } catch (error) {
        throw abandon(error, 'createRenderPass');
      }
    },

    destroyRenderPass(
      this: vk.Device,
      renderPass?: vk.RenderPass | null,
      allocator?: vk.AllocationCallbacks | null,
    ): void {
      destroyChild(this[STATE], RenderPass, 'destroyRenderPass', 'renderPass', renderPass, allocator);
    },

    getRenderAreaGranularity(this: vk.Device, renderPass: vk.RenderPass): vk.Extent2DOut {
      const at = begin(this[STATE], 92, 3);
      try {
        putRenderPass(at + 24, renderPass, 'renderPass');
        const granularityAt = allocate(at + 32, 8);
        const from = invoke(at);
        return finish(readExtent2D(from, granularityAt));
      } catch (error) {
        throw abandon(error, 'getRenderAreaGranularity');
      }
    },

    getRenderingAreaGranularity(this: vk.Device, renderingAreaInfo: vk.RenderingAreaInfo): vk.Extent2DOut {
      const at = begin(this[STATE], 93, 3);
      try {
        putRenderingAreaInfo(allocate(at + 24, 40), renderingAreaInfo, 'renderingAreaInfo');
        const granularityAt = allocate(at + 32, 8);
        const from = invoke(at);
        return finish(readExtent2D(from, granularityAt));
      } catch (error) {
        throw abandon(error, 'getRenderingAreaGranularity');
      }
    },

    createCommandPool(
      this: vk.Device,
      createInfo: vk.CommandPoolCreateInfo,
      allocator?: vk.AllocationCallbacks | null,
    ): vk.CommandPool {
      const at = begin(this[STATE], 94, 4);
      try {
        putCommandPoolCreateInfo(allocate(at + 24, 24), createInfo, 'createInfo');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 32, allocator, 'allocator');
        const commandPoolAt = allocate(at + 40, 8);
        const from = invoke(at);
        check(from.result, 'vkCreateCommandPool');
        return finish(created<vk.CommandPool>(from, commandPoolAt, CommandPool, this[STATE], 'vkCreateCommandPool'));
      } catch (error) {
        throw abandon(error, 'createCommandPool');
      }
    },

    destroyCommandPool(
      this: vk.Device,
      commandPool?: vk.CommandPool | null,
      allocator?: vk.AllocationCallbacks | null,
    ): void {
      destroyChild(this[STATE], CommandPool, 'destroyCommandPool', 'commandPool', commandPool, allocator);
    },

    resetCommandPool(this: vk.Device, commandPool: unknown, flags: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[387];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 8;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x3fffffff;
        flat: {
          try {
            const state_1 = (commandPool as vk.Handle)[STATE];
            if (state_1.key !== scope + 5) break flat;
            out[at + 4] = state_1.low;
            out[at + 5] = state_1.high;
            if (typeof flags === 'string' && recentNames[2208 + (flags.length & 31)] === flags) out[at + 6] = recentLow[2208 + (flags.length & 31)];
            else if (flags !== undefined) recentCommandPoolResetFlagBits.putAny(at + 6, flags);
          } catch (error) {
            noteThrown(error);
            break flat;
          }
          out[at + 1] = head | end;
          out[at + 2] = self.low;
          out[at + 3] = self.high;
          check(runRecord(end), 'vkResetCommandPool');
          return;
        }
        dropRecord(end);
      }
      generalResetCommandPool.call(this, commandPool, flags);
    },

    allocateCommandBuffers(this: vk.Device, allocateInfo: vk.CommandBufferAllocateInfo): vk.CommandBuffer[] {
      const at = begin(this[STATE], 97, 3);
      try {
        track(this[STATE], CommandBuffer);
        const allocateInfoAt = nextBlock();
        putCommandBufferAllocateInfo(allocate(at + 24, 32), allocateInfo, 'allocateInfo');
        const commandBuffersCount = stream.memory.u32(allocateInfoAt + 28);
        const commandBuffersAt = allocateArray(at + 32, commandBuffersCount * 8);
        const from = invoke(at);
        check(from.result, 'vkAllocateCommandBuffers');
        return finish(from.fixedArray(commandBuffersAt, commandBuffersCount, 8, (from, at) => created<vk.CommandBuffer>(from, at, CommandBuffer, ownerOfKind(CommandPool), 'vkAllocateCommandBuffers')));
      } catch (error) {
        throw abandon(error, 'allocateCommandBuffers');
      }
    },

    freeCommandBuffers(
      this: vk.Device,
      commandPool: vk.CommandPool,
      commandBuffers: readonly vk.CommandBuffer[],
    ): void {
      destroyFromPool(this[STATE], CommandBuffer, 'freeCommandBuffers', ['commandPool', 'commandBuffers'], commandPool, commandBuffers);
    },

    trimCommandPool(this: vk.Device, commandPool: unknown, flags: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[927];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 8;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x3fffffff;
        flat: {
          try {
            const state_1 = (commandPool as vk.Handle)[STATE];
            if (state_1.key !== scope + 5) break flat;
            out[at + 4] = state_1.low;
            out[at + 5] = state_1.high;
            if (typeof flags === 'number' && (flags & 0x7fffffff) === flags) out[at + 6] = flags;
            else if (flags !== undefined) putFlags(at * 4 + 24, flags, '', ReservedFlagBits, false);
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
      generalTrimCommandPool.call(this, commandPool, flags);
    },

    getDeviceGroupPeerMemoryFeatures(
      this: vk.Device,
      heapIndex: number,
      localDeviceIndex: number,
      remoteDeviceIndex: number,
    ): vk.PeerMemoryFeatureFlagBits[] {
      const at = begin(this[STATE], 263, 5);
      try {
        if (typeof heapIndex === 'number' && (heapIndex & 0x7fffffff) === heapIndex) stream.i32[(at >> 2) + 6] = heapIndex;
        else putU32(at + 24, heapIndex, 'heapIndex');
        if (typeof localDeviceIndex === 'number' && (localDeviceIndex & 0x7fffffff) === localDeviceIndex) stream.i32[(at >> 2) + 8] = localDeviceIndex;
        else putU32(at + 32, localDeviceIndex, 'localDeviceIndex');
        if (typeof remoteDeviceIndex === 'number' && (remoteDeviceIndex & 0x7fffffff) === remoteDeviceIndex) stream.i32[(at >> 2) + 10] = remoteDeviceIndex;
        else putU32(at + 40, remoteDeviceIndex, 'remoteDeviceIndex');
        const peerMemoryFeaturesAt = allocate(at + 48, 4);
        const from = invoke(at);
        return finish(flagsOf(from.u32(peerMemoryFeaturesAt), PeerMemoryFeatureFlagBits));
      } catch (error) {
        throw abandon(error, 'getDeviceGroupPeerMemoryFeatures');
      }
    },

    bindBufferMemory2(this: vk.Device, bindInfos: unknown): void {
      const out = words, calls = stream, baseLow = originLow;
      const baseHigh = originHigh;
      const self = this[STATE];
      const head = self.commands[1059];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 8;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x3fffffff;
        flat: {
          try {
            if (!Array.isArray(bindInfos)) break flat;
            const length_1 = (bindInfos as unknown[]).length;
            if ((length_1 & 0xffff) !== length_1) break flat;
            if (length_1 > 0) {
              const at_2 = end;
              end += length_1 * 10;
              if (end > RECORDS_END) break flat;
              out[at + 6] = baseLow + (at_2 << 2);
              out[at + 7] = baseHigh;
              for (let index_3 = 0; index_3 < length_1; index_3++) {
                const item_4: unknown = (bindInfos as unknown[])[index_3];
                const at_5 = at_2 + index_3 * 10;
                if ((item_4 as object).constructor === calls.plain) {
                  const { next: next_9, buffer: buffer_6, memory: memory_7, memoryOffset: memoryOffset_8 } = item_4 as runtime.Members;
                  if (next_9 !== undefined && next_9 !== null) break flat;
                  out[at_5] = 1000157000;
                  const state_10 = (buffer_6 as vk.Handle)[STATE];
                  if (state_10.key !== scope + 8) break flat;
                  out[at_5 + 4] = state_10.low;
                  out[at_5 + 5] = state_10.high;
                  const state_11 = (memory_7 as vk.Handle)[STATE];
                  if (state_11.key !== scope + 7) break flat;
                  out[at_5 + 6] = state_11.low;
                  out[at_5 + 7] = state_11.high;
                  if (typeof memoryOffset_8 === 'number' && (memoryOffset_8 & 0x7fffffff) === memoryOffset_8) out[at_5 + 8] = memoryOffset_8;
                  else if (memoryOffset_8 !== undefined) putU64(at_5 * 4 + 32, memoryOffset_8, '');
                } else if (index_3 === 0 && pointToRow(at + 6, item_4, (item_4 as runtime.MaybePrepared)?.[ENCODED], 'BindBufferMemoryInfo', bindInfos, length_1)) break;
                else if (!copyPrepared(at_5, item_4, (item_4 as runtime.MaybePrepared)?.[ENCODED], 'BindBufferMemoryInfo')) break flat;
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
          check(runRecord(end), 'vkBindBufferMemory2');
          return;
        }
        dropRecord(end);
      }
      generalBindBufferMemory2.call(this, bindInfos);
    },

    bindImageMemory2(this: vk.Device, bindInfos: unknown): void {
      const out = words, calls = stream, baseLow = originLow;
      const baseHigh = originHigh;
      const self = this[STATE];
      const head = self.commands[1063];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 8;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x3fffffff;
        flat: {
          try {
            if (!Array.isArray(bindInfos)) break flat;
            const length_1 = (bindInfos as unknown[]).length;
            if ((length_1 & 0xffff) !== length_1) break flat;
            if (length_1 > 0) {
              const at_2 = end;
              end += length_1 * 10;
              if (end > RECORDS_END) break flat;
              out[at + 6] = baseLow + (at_2 << 2);
              out[at + 7] = baseHigh;
              for (let index_3 = 0; index_3 < length_1; index_3++) {
                const item_4: unknown = (bindInfos as unknown[])[index_3];
                const at_5 = at_2 + index_3 * 10;
                if ((item_4 as object).constructor === calls.plain) {
                  const { next: next_9, image: image_6, memory: memory_7, memoryOffset: memoryOffset_8 } = item_4 as runtime.Members;
                  if (next_9 !== undefined && next_9 !== null) break flat;
                  out[at_5] = 1000157001;
                  const state_10 = (image_6 as vk.Handle)[STATE];
                  if (state_10.key !== scope + 10) break flat;
                  out[at_5 + 4] = state_10.low;
                  out[at_5 + 5] = state_10.high;
                  if (memory_7 !== undefined && memory_7 !== null) {
                    const state_11 = (memory_7 as vk.Handle)[STATE];
                    if (state_11.key !== scope + 7) break flat;
                    out[at_5 + 6] = state_11.low;
                    out[at_5 + 7] = state_11.high;
                  }
                  if (typeof memoryOffset_8 === 'number' && (memoryOffset_8 & 0x7fffffff) === memoryOffset_8) out[at_5 + 8] = memoryOffset_8;
                  else if (memoryOffset_8 !== undefined) putU64(at_5 * 4 + 32, memoryOffset_8, '');
                } else if (index_3 === 0 && pointToRow(at + 6, item_4, (item_4 as runtime.MaybePrepared)?.[ENCODED], 'BindImageMemoryInfo', bindInfos, length_1)) break;
                else if (!copyPrepared(at_5, item_4, (item_4 as runtime.MaybePrepared)?.[ENCODED], 'BindImageMemoryInfo')) break flat;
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
          check(runRecord(end), 'vkBindImageMemory2');
          return;
        }
        dropRecord(end);
      }
      generalBindImageMemory2.call(this, bindInfos);
    },

    createDescriptorUpdateTemplate(
      this: vk.Device,
      createInfo: vk.DescriptorUpdateTemplateCreateInfo,
      allocator?: vk.AllocationCallbacks | null,
    ): vk.DescriptorUpdateTemplate {
      const at = begin(this[STATE], 272, 4);
      try {
        putDescriptorUpdateTemplateCreateInfo(allocate(at + 24, 72), createInfo, 'createInfo');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 32, allocator, 'allocator');
        const descriptorUpdateTemplateAt = allocate(at + 40, 8);
        const from = invoke(at);
        check(from.result, 'vkCreateDescriptorUpdateTemplate');
        return finish(created<vk.DescriptorUpdateTemplate>(from, descriptorUpdateTemplateAt, DescriptorUpdateTemplate, this[STATE], 'vkCreateDescriptorUpdateTemplate'));
      } catch (error) {
        throw abandon(error, 'createDescriptorUpdateTemplate');
      }
    },

    destroyDescriptorUpdateTemplate(
      this: vk.Device,
      descriptorUpdateTemplate?: vk.DescriptorUpdateTemplate | null,
      allocator?: vk.AllocationCallbacks | null,
    ): void {
      destroyChild(this[STATE], DescriptorUpdateTemplate, 'destroyDescriptorUpdateTemplate', 'descriptorUpdateTemplate', descriptorUpdateTemplate, allocator);
    },

    updateDescriptorSetWithTemplate(
      this: vk.Device,
      descriptorSet: vk.DescriptorSet,
      descriptorUpdateTemplate: vk.DescriptorUpdateTemplate,
      data: vk.Bytes | bigint,
    ): void {
      const at = begin(this[STATE], 274, 4);
      try {
        putDescriptorSet(at + 24, descriptorSet, 'descriptorSet');
        putDescriptorUpdateTemplate(at + 32, descriptorUpdateTemplate, 'descriptorUpdateTemplate');
        putMemory(at + 40, data, 'data');
        invoke(at);
        finish(undefined);
      } catch (error) {
        throw abandon(error, 'updateDescriptorSetWithTemplate');
      }
    },

    getBufferMemoryRequirements2<Name extends keyof vk.MemoryRequirements2Chain = never>(
      this: vk.Device,
      info: vk.BufferMemoryRequirementsInfo2,
      chain?: readonly Name[],
    ): vk.Chained<vk.MemoryRequirements2, vk.MemoryRequirements2Chain, Name> {
      const at = begin(this[STATE], 295, 3);
      try {
        putBufferMemoryRequirementsInfo2(allocate(at + 24, 24), info, 'info');
        const query = new Query(chain, ['MemoryRequirements2']);
        const memoryRequirementsAt = allocate(at + 32, 40);
        prepareMemoryRequirements2(memoryRequirementsAt);
        query.chain(memoryRequirementsAt, 'MemoryRequirements2');
        const from = query.run(at, 'vkGetBufferMemoryRequirements2');
        return finish(withChain(readMemoryRequirements2(from, memoryRequirementsAt), from, memoryRequirementsAt));
      } catch (error) {
        throw abandon(error, 'getBufferMemoryRequirements2');
      }
    },

    getImageMemoryRequirements2<Name extends keyof vk.MemoryRequirements2Chain = never>(
      this: vk.Device,
      info: vk.ImageMemoryRequirementsInfo2,
      chain?: readonly Name[],
    ): vk.Chained<vk.MemoryRequirements2, vk.MemoryRequirements2Chain, Name> {
      const at = begin(this[STATE], 296, 3);
      try {
        putImageMemoryRequirementsInfo2(allocate(at + 24, 24), info, 'info');
        const query = new Query(chain, ['MemoryRequirements2']);
        const memoryRequirementsAt = allocate(at + 32, 40);
        prepareMemoryRequirements2(memoryRequirementsAt);
        query.chain(memoryRequirementsAt, 'MemoryRequirements2');
        const from = query.run(at, 'vkGetImageMemoryRequirements2');
        return finish(withChain(readMemoryRequirements2(from, memoryRequirementsAt), from, memoryRequirementsAt));
      } catch (error) {
        throw abandon(error, 'getImageMemoryRequirements2');
      }
    },

    getImageSparseMemoryRequirements2(
      this: vk.Device,
      info: vk.ImageSparseMemoryRequirementsInfo2,
    ): vk.SparseImageMemoryRequirements2[] {
      const at = begin(this[STATE], 297, 4);
      try {
        putImageSparseMemoryRequirementsInfo2(allocate(at + 24, 24), info, 'info');
        const query = new Query();
        const sparseMemoryRequirementCountAt = allocate(at + 32, 4);
        query.array(at + 40, sparseMemoryRequirementCountAt, 4, 64, (at) => { prepareSparseImageMemoryRequirements2(at); });
        const from = query.run(at, 'vkGetImageSparseMemoryRequirements2');
        return finish(from.array(at + 40, from.u32(sparseMemoryRequirementCountAt), 64, readSparseImageMemoryRequirements2));
      } catch (error) {
        throw abandon(error, 'getImageSparseMemoryRequirements2');
      }
    },

    getDeviceBufferMemoryRequirements<Name extends keyof vk.MemoryRequirements2Chain = never>(
      this: vk.Device,
      info: vk.DeviceBufferMemoryRequirements,
      chain?: readonly Name[],
    ): vk.Chained<vk.MemoryRequirements2, vk.MemoryRequirements2Chain, Name> {
      const at = begin(this[STATE], 298, 3);
      try {
        putDeviceBufferMemoryRequirements(allocate(at + 24, 24), info, 'info');
        const query = new Query(chain, ['MemoryRequirements2']);
        const memoryRequirementsAt = allocate(at + 32, 40);
        prepareMemoryRequirements2(memoryRequirementsAt);
        query.chain(memoryRequirementsAt, 'MemoryRequirements2');
        const from = query.run(at, 'vkGetDeviceBufferMemoryRequirements');
        return finish(withChain(readMemoryRequirements2(from, memoryRequirementsAt), from, memoryRequirementsAt));
      } catch (error) {
        throw abandon(error, 'getDeviceBufferMemoryRequirements');
      }
    },

    getDeviceImageMemoryRequirements<Name extends keyof vk.MemoryRequirements2Chain = never>(
      this: vk.Device,
      info: vk.DeviceImageMemoryRequirements,
      chain?: readonly Name[],
    ): vk.Chained<vk.MemoryRequirements2, vk.MemoryRequirements2Chain, Name> {
      const at = begin(this[STATE], 299, 3);
      try {
        putDeviceImageMemoryRequirements(allocate(at + 24, 32), info, 'info');
        const query = new Query(chain, ['MemoryRequirements2']);
        const memoryRequirementsAt = allocate(at + 32, 40);
        prepareMemoryRequirements2(memoryRequirementsAt);
        query.chain(memoryRequirementsAt, 'MemoryRequirements2');
        const from = query.run(at, 'vkGetDeviceImageMemoryRequirements');
        return finish(withChain(readMemoryRequirements2(from, memoryRequirementsAt), from, memoryRequirementsAt));
      } catch (error) {
        throw abandon(error, 'getDeviceImageMemoryRequirements');
      }
    },

    getDeviceImageSparseMemoryRequirements(
      this: vk.Device,
      info: vk.DeviceImageMemoryRequirements,
    ): vk.SparseImageMemoryRequirements2[] {
      const at = begin(this[STATE], 300, 4);
      try {
        putDeviceImageMemoryRequirements(allocate(at + 24, 32), info, 'info');
        const query = new Query();
        const sparseMemoryRequirementCountAt = allocate(at + 32, 4);
        query.array(at + 40, sparseMemoryRequirementCountAt, 4, 64, (at) => { prepareSparseImageMemoryRequirements2(at); });
        const from = query.run(at, 'vkGetDeviceImageSparseMemoryRequirements');
        return finish(from.array(at + 40, from.u32(sparseMemoryRequirementCountAt), 64, readSparseImageMemoryRequirements2));
      } catch (error) {
        throw abandon(error, 'getDeviceImageSparseMemoryRequirements');
      }
    },

    createSamplerYcbcrConversion(
      this: vk.Device,
      createInfo: vk.SamplerYcbcrConversionCreateInfo,
      allocator?: vk.AllocationCallbacks | null,
    ): vk.SamplerYcbcrConversion {
      const at = begin(this[STATE], 301, 4);
      try {
        putSamplerYcbcrConversionCreateInfo(allocate(at + 24, 64), createInfo, 'createInfo');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 32, allocator, 'allocator');
        const ycbcrConversionAt = allocate(at + 40, 8);
        const from = invoke(at);
        check(from.result, 'vkCreateSamplerYcbcrConversion');
        return finish(created<vk.SamplerYcbcrConversion>(from, ycbcrConversionAt, SamplerYcbcrConversion, this[STATE], 'vkCreateSamplerYcbcrConversion'));
      } catch (error) {
        throw abandon(error, 'createSamplerYcbcrConversion');
      }
    },

    destroySamplerYcbcrConversion(
      this: vk.Device,
      ycbcrConversion?: vk.SamplerYcbcrConversion | null,
      allocator?: vk.AllocationCallbacks | null,
    ): void {
      destroyChild(this[STATE], SamplerYcbcrConversion, 'destroySamplerYcbcrConversion', 'ycbcrConversion', ycbcrConversion, allocator);
    },

    getQueue2(this: vk.Device, queueInfo: vk.DeviceQueueInfo2): vk.Queue {
      const at = begin(this[STATE], 303, 3);
      try {
        track(this[STATE]);
        putDeviceQueueInfo2(allocate(at + 24, 32), queueInfo, 'queueInfo');
        const queueAt = allocate(at + 32, 8);
        const from = invoke(at);
        return finish(found<vk.Queue>(readHandle(from, queueAt, Queue), Queue));
      } catch (error) {
        throw abandon(error, 'getQueue2');
      }
    },

    getDescriptorSetLayoutSupport<Name extends keyof vk.DescriptorSetLayoutSupportChain = never>(
      this: vk.Device,
      createInfo: vk.DescriptorSetLayoutCreateInfo,
      chain?: readonly Name[],
    ): vk.Chained<vk.DescriptorSetLayoutSupport, vk.DescriptorSetLayoutSupportChain, Name> {
      const at = begin(this[STATE], 308, 3);
      try {
        putDescriptorSetLayoutCreateInfo(allocate(at + 24, 32), createInfo, 'createInfo');
        const query = new Query(chain, ['DescriptorSetLayoutSupport']);
        const supportAt = allocate(at + 32, 24);
        prepareDescriptorSetLayoutSupport(supportAt);
        query.chain(supportAt, 'DescriptorSetLayoutSupport');
        const from = query.run(at, 'vkGetDescriptorSetLayoutSupport');
        return finish(withChain(readDescriptorSetLayoutSupport(from, supportAt), from, supportAt));
      } catch (error) {
        throw abandon(error, 'getDescriptorSetLayoutSupport');
      }
    },

    createRenderPass2(
      this: vk.Device,
      createInfo: vk.RenderPassCreateInfo2,
      allocator?: vk.AllocationCallbacks | null,
    ): vk.RenderPass {
      const at = begin(this[STATE], 326, 4);
      try {
        putRenderPassCreateInfo2(allocate(at + 24, 80), createInfo, 'createInfo');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 32, allocator, 'allocator');
        const renderPassAt = allocate(at + 40, 8);
        const from = invoke(at);
        check(from.result, 'vkCreateRenderPass2');
        return finish(created<vk.RenderPass>(from, renderPassAt, RenderPass, this[STATE], 'vkCreateRenderPass2'));
      } catch (error) {
        throw abandon(error, 'createRenderPass2');
      }
    },

    getSemaphoreCounterValue(this: vk.Device, semaphore: vk.Semaphore): bigint {
      const at = begin(this[STATE], 330, 3);
      try {
        putSemaphore(at + 24, semaphore, 'semaphore');
        const valueAt = allocate(at + 32, 8);
        const from = invoke(at);
        check(from.result, 'vkGetSemaphoreCounterValue');
        return finish(from.u64(valueAt));
      } catch (error) {
        throw abandon(error, 'getSemaphoreCounterValue');
      }
    },

    waitSemaphores(
      this: vk.Device,
      waitInfo: vk.SemaphoreWaitInfo,
      timeout: number | bigint,
    ): 'success' | 'timeout' {
      const at = begin(this[STATE], 331, 3);
      try {
        putSemaphoreWaitInfo(allocate(at + 24, 40), waitInfo, 'waitInfo');
        putU64(at + 32, timeout, 'timeout');
        const from = invokeWait(at, at + 32);
        return finish(status<'success' | 'timeout'>(from.result, 'vkWaitSemaphores'));
      } catch (error) {
        throw abandon(error, 'waitSemaphores');
      }
    },

    async waitSemaphoresAsync(
      this: vk.Device,
      waitInfo: vk.SemaphoreWaitInfo,
      timeout: number | bigint,
    ): Promise<'success' | 'timeout'> {
      const at = beginAsync(this[STATE], 331, 3);
      try {
        putSemaphoreWaitInfo(allocate(at + 24, 40), waitInfo, 'waitInfo');
        putU64(at + 32, timeout, 'timeout');
        return invokeAsync(at, 'waitSemaphoresAsync', { timeoutAt: at + 32 }, (from) => {
          return status<'success' | 'timeout'>(from.result, 'vkWaitSemaphores');
        });
      } catch (error) {
        throw abandon(error, 'waitSemaphoresAsync');
      }
    },

    signalSemaphore(this: vk.Device, signalInfo: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[1331];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 6;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x3fffffff;
        flat: {
          try {
            if ((signalInfo as object).constructor === calls.plain) {
              const at_1 = end;
              end += 8;
              if (end > RECORDS_END) break flat;
              out[at + 4] = originLow + (at_1 << 2);
              out[at + 5] = originHigh;
              const { next: next_4, semaphore: semaphore_2, value: value_3 } = signalInfo as runtime.Members;
              if (next_4 !== undefined && next_4 !== null) break flat;
              out[at_1] = 1000207005;
              const state_5 = (semaphore_2 as vk.Handle)[STATE];
              if (state_5.key !== scope + 20) break flat;
              out[at_1 + 4] = state_5.low;
              out[at_1 + 5] = state_5.high;
              if (typeof value_3 === 'number' && (value_3 & 0x7fffffff) === value_3) out[at_1 + 6] = value_3;
              else if (value_3 !== undefined) putU64(at_1 * 4 + 24, value_3, '');
            } else if (!pointToPrepared(at + 4, signalInfo, (signalInfo as runtime.MaybePrepared)?.[ENCODED], 'SemaphoreSignalInfo')) break flat;
          } catch (error) {
            noteThrown(error);
            break flat;
          }
          out[at + 1] = head | end;
          out[at + 2] = self.low;
          out[at + 3] = self.high;
          check(runRecord(end), 'vkSignalSemaphore');
          return;
        }
        dropRecord(end);
      }
      generalSignalSemaphore.call(this, signalInfo);
    },

    getBufferOpaqueCaptureAddress(this: vk.Device, info: vk.BufferDeviceAddressInfo): bigint {
      const at = begin(this[STATE], 402, 2);
      try {
        putBufferDeviceAddressInfo(allocate(at + 24, 24), info, 'info');
        const from = invoke(at);
        return finish(from.u64(RETURN_VALUE));
      } catch (error) {
        throw abandon(error, 'getBufferOpaqueCaptureAddress');
      }
    },

    getBufferDeviceAddress(this: vk.Device, info: vk.BufferDeviceAddressInfo): bigint {
      const at = begin(this[STATE], 403, 2);
      try {
        putBufferDeviceAddressInfo(allocate(at + 24, 24), info, 'info');
        const from = invoke(at);
        return finish(from.u64(RETURN_VALUE));
      } catch (error) {
        throw abandon(error, 'getBufferDeviceAddress');
      }
    },

    getDeviceMemoryOpaqueCaptureAddress(this: vk.Device, info: vk.DeviceMemoryOpaqueCaptureAddressInfo): bigint {
      const at = begin(this[STATE], 415, 2);
      try {
        putDeviceMemoryOpaqueCaptureAddressInfo(allocate(at + 24, 24), info, 'info');
        const from = invoke(at);
        return finish(from.u64(RETURN_VALUE));
      } catch (error) {
        throw abandon(error, 'getDeviceMemoryOpaqueCaptureAddress');
      }
    },

    createPrivateDataSlot(
      this: vk.Device,
      createInfo: vk.PrivateDataSlotCreateInfo,
      allocator?: vk.AllocationCallbacks | null,
    ): vk.PrivateDataSlot {
      const at = begin(this[STATE], 483, 4);
      try {
        putPrivateDataSlotCreateInfo(allocate(at + 24, 24), createInfo, 'createInfo');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 32, allocator, 'allocator');
        const privateDataSlotAt = allocate(at + 40, 8);
        const from = invoke(at);
        check(from.result, 'vkCreatePrivateDataSlot');
        return finish(created<vk.PrivateDataSlot>(from, privateDataSlotAt, PrivateDataSlot, this[STATE], 'vkCreatePrivateDataSlot'));
      } catch (error) {
        throw abandon(error, 'createPrivateDataSlot');
      }
    },

    destroyPrivateDataSlot(
      this: vk.Device,
      privateDataSlot?: vk.PrivateDataSlot | null,
      allocator?: vk.AllocationCallbacks | null,
    ): void {
      destroyChild(this[STATE], PrivateDataSlot, 'destroyPrivateDataSlot', 'privateDataSlot', privateDataSlot, allocator);
    },

    setPrivateData(
      this: vk.Device,
      objectType: vk.ObjectType,
      objectHandle: vk.Handle | number | bigint,
      privateDataSlot: vk.PrivateDataSlot,
      data: number | bigint,
    ): void {
      const at = begin(this[STATE], 485, 5);
      try {
        putObjectType(at + 24, objectType, 'objectType');
        putAnyHandle(at + 32, objectHandle, 'objectHandle');
        putPrivateDataSlot(at + 40, privateDataSlot, 'privateDataSlot');
        if (typeof data === 'number' && (data & 0x7fffffff) === data) stream.i32[(at >> 2) + 12] = data;
        else putU64(at + 48, data, 'data');
        checkObjectType(objectHandle, 'objectHandle', at + 24);
        const from = invoke(at);
        check(from.result, 'vkSetPrivateData');
        finish(undefined);
      } catch (error) {
        throw abandon(error, 'setPrivateData');
      }
    },

    getPrivateData(
      this: vk.Device,
      objectType: vk.ObjectType,
      objectHandle: vk.Handle | number | bigint,
      privateDataSlot: vk.PrivateDataSlot,
    ): bigint {
      const at = begin(this[STATE], 486, 5);
      try {
        putObjectType(at + 24, objectType, 'objectType');
        putAnyHandle(at + 32, objectHandle, 'objectHandle');
        putPrivateDataSlot(at + 40, privateDataSlot, 'privateDataSlot');
        checkObjectType(objectHandle, 'objectHandle', at + 24);
        const dataAt = allocate(at + 48, 8);
        const from = invoke(at);
        return finish(from.u64(dataAt));
      } catch (error) {
        throw abandon(error, 'getPrivateData');
      }
    },

    copyMemoryToImage(this: vk.Device, copyMemoryToImageInfo: vk.CopyMemoryToImageInfo): void {
      const at = begin(this[STATE], 507, 2);
      try {
        putCopyMemoryToImageInfo(allocate(at + 24, 48), copyMemoryToImageInfo, 'copyMemoryToImageInfo');
        const from = invoke(at);
        check(from.result, 'vkCopyMemoryToImage');
        finish(undefined);
      } catch (error) {
        throw abandon(error, 'copyMemoryToImage');
      }
    },

    copyImageToMemory(this: vk.Device, copyImageToMemoryInfo: vk.CopyImageToMemoryInfo): void {
      const at = begin(this[STATE], 508, 2);
      try {
        putCopyImageToMemoryInfo(allocate(at + 24, 48), copyImageToMemoryInfo, 'copyImageToMemoryInfo');
        const from = invoke(at);
        check(from.result, 'vkCopyImageToMemory');
        finish(undefined);
      } catch (error) {
        throw abandon(error, 'copyImageToMemory');
      }
    },

    copyImageToImage(this: vk.Device, copyImageToImageInfo: unknown): void {
      const out = words, calls = stream, knownNames = recentNames;
      const knownLow = recentLow, baseLow = originLow, baseHigh = originHigh;
      const self = this[STATE];
      const head = self.commands[2039];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 6;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x3fffffff;
        flat: {
          try {
            if ((copyImageToImageInfo as object).constructor === calls.plain) {
              const at_1 = end;
              end += 16;
              if (end > RECORDS_END) break flat;
              out[at + 4] = baseLow + (at_1 << 2);
              out[at + 5] = baseHigh;
              const {
                next: next_8, flags: flags_2, srcImage: srcImage_3, srcImageLayout: srcImageLayout_4,
                dstImage: dstImage_5, dstImageLayout: dstImageLayout_6, regions: regions_7,
              } = copyImageToImageInfo as runtime.Members;
              if (next_8 !== undefined && next_8 !== null) break flat;
              out[at_1] = 1000270007;
              if (typeof flags_2 === 'string' && knownNames[5056 + (flags_2.length & 31)] === flags_2) out[at_1 + 4] = knownLow[5056 + (flags_2.length & 31)];
              else if (flags_2 !== undefined) recentHostImageCopyFlagBits.putAny(at_1 + 4, flags_2);
              const state_9 = (srcImage_3 as vk.Handle)[STATE];
              if (state_9.key !== scope + 10) break flat;
              out[at_1 + 6] = state_9.low;
              out[at_1 + 7] = state_9.high;
              if (typeof srcImageLayout_4 === 'string' && knownNames[7424 + (srcImageLayout_4.length & 31)] === srcImageLayout_4) out[at_1 + 8] = knownLow[7424 + (srcImageLayout_4.length & 31)];
              else if (srcImageLayout_4 !== undefined) recentImageLayout.putOne(at_1 + 8, srcImageLayout_4);
              const state_10 = (dstImage_5 as vk.Handle)[STATE];
              if (state_10.key !== scope + 10) break flat;
              out[at_1 + 10] = state_10.low;
              out[at_1 + 11] = state_10.high;
              if (typeof dstImageLayout_6 === 'string' && knownNames[7424 + (dstImageLayout_6.length & 31)] === dstImageLayout_6) out[at_1 + 12] = knownLow[7424 + (dstImageLayout_6.length & 31)];
              else if (dstImageLayout_6 !== undefined) recentImageLayout.putOne(at_1 + 12, dstImageLayout_6);
              if (!Array.isArray(regions_7)) break flat;
              const length_11 = (regions_7 as unknown[]).length;
              if ((length_11 & 0xffff) !== length_11) break flat;
              if (length_11 > 0) {
                const at_12 = end;
                end += length_11 * 22;
                if (end > RECORDS_END) break flat;
                out[at_1 + 14] = baseLow + (at_12 << 2);
                out[at_1 + 15] = baseHigh;
                for (let index_13 = 0; index_13 < length_11; index_13++) {
                  const item_14: unknown = (regions_7 as unknown[])[index_13];
                  const at_15 = at_12 + index_13 * 22;
                  if ((item_14 as object).constructor === calls.plain) {
                    const {
                      next: next_21, srcSubresource: srcSubresource_16, srcOffset: srcOffset_17,
                      dstSubresource: dstSubresource_18, dstOffset: dstOffset_19, extent: extent_20,
                    } = item_14 as runtime.Members;
                    if (next_21 !== undefined && next_21 !== null) break flat;
                    out[at_15] = 1000337007;
                    if (srcSubresource_16 !== undefined) {
                      if ((srcSubresource_16 as object).constructor === calls.plain) {
                        const {
                          aspectMask: aspectMask_22, mipLevel: mipLevel_23, baseArrayLayer: baseArrayLayer_24,
                          layerCount: layerCount_25,
                        } = srcSubresource_16 as runtime.Members;
                        if (typeof aspectMask_22 === 'string' && knownNames[2400 + (aspectMask_22.length & 31)] === aspectMask_22) out[at_15 + 4] = knownLow[2400 + (aspectMask_22.length & 31)];
                        else if (aspectMask_22 !== undefined) recentImageAspectFlagBits.putAny(at_15 + 4, aspectMask_22);
                        if (typeof mipLevel_23 === 'number' && mipLevel_23 >>> 0 === mipLevel_23) out[at_15 + 5] = mipLevel_23;
                        else if (mipLevel_23 !== undefined) break flat;
                        if (typeof baseArrayLayer_24 === 'number' && baseArrayLayer_24 >>> 0 === baseArrayLayer_24) out[at_15 + 6] = baseArrayLayer_24;
                        else if (baseArrayLayer_24 !== undefined) break flat;
                        if (typeof layerCount_25 === 'number' && layerCount_25 >>> 0 === layerCount_25) out[at_15 + 7] = layerCount_25;
                        else if (layerCount_25 !== undefined) break flat;
                      } else if (!copyPrepared(at_15 + 4, srcSubresource_16, (srcSubresource_16 as runtime.MaybePrepared)?.[ENCODED], 'ImageSubresourceLayers')) break flat;
                    }
                    if (srcOffset_17 !== undefined) {
                      if ((srcOffset_17 as object).constructor === calls.plain) {
                        const { x: x_26, y: y_27, z: z_28 } = srcOffset_17 as runtime.Members;
                        if (typeof x_26 === 'number' && (x_26 | 0) === x_26) out[at_15 + 8] = x_26;
                        else if (x_26 !== undefined) break flat;
                        if (typeof y_27 === 'number' && (y_27 | 0) === y_27) out[at_15 + 9] = y_27;
                        else if (y_27 !== undefined) break flat;
                        if (typeof z_28 === 'number' && (z_28 | 0) === z_28) out[at_15 + 10] = z_28;
                        else if (z_28 !== undefined) break flat;
                      } else if (!copyPrepared(at_15 + 8, srcOffset_17, (srcOffset_17 as runtime.MaybePrepared)?.[ENCODED], 'Offset3D')) break flat;
                    }
                    if (dstSubresource_18 !== undefined) {
                      if ((dstSubresource_18 as object).constructor === calls.plain) {
                        const {
                          aspectMask: aspectMask_29, mipLevel: mipLevel_30, baseArrayLayer: baseArrayLayer_31,
                          layerCount: layerCount_32,
                        } = dstSubresource_18 as runtime.Members;
                        if (typeof aspectMask_29 === 'string' && knownNames[2400 + (aspectMask_29.length & 31)] === aspectMask_29) out[at_15 + 11] = knownLow[2400 + (aspectMask_29.length & 31)];
                        else if (aspectMask_29 !== undefined) recentImageAspectFlagBits.putAny(at_15 + 11, aspectMask_29);
                        if (typeof mipLevel_30 === 'number' && mipLevel_30 >>> 0 === mipLevel_30) out[at_15 + 12] = mipLevel_30;
                        else if (mipLevel_30 !== undefined) break flat;
                        if (typeof baseArrayLayer_31 === 'number' && baseArrayLayer_31 >>> 0 === baseArrayLayer_31) out[at_15 + 13] = baseArrayLayer_31;
                        else if (baseArrayLayer_31 !== undefined) break flat;
                        if (typeof layerCount_32 === 'number' && layerCount_32 >>> 0 === layerCount_32) out[at_15 + 14] = layerCount_32;
                        else if (layerCount_32 !== undefined) break flat;
                      } else if (!copyPrepared(at_15 + 11, dstSubresource_18, (dstSubresource_18 as runtime.MaybePrepared)?.[ENCODED], 'ImageSubresourceLayers')) break flat;
                    }
                    if (dstOffset_19 !== undefined) {
                      if ((dstOffset_19 as object).constructor === calls.plain) {
                        const { x: x_33, y: y_34, z: z_35 } = dstOffset_19 as runtime.Members;
                        if (typeof x_33 === 'number' && (x_33 | 0) === x_33) out[at_15 + 15] = x_33;
                        else if (x_33 !== undefined) break flat;
                        if (typeof y_34 === 'number' && (y_34 | 0) === y_34) out[at_15 + 16] = y_34;
                        else if (y_34 !== undefined) break flat;
                        if (typeof z_35 === 'number' && (z_35 | 0) === z_35) out[at_15 + 17] = z_35;
                        else if (z_35 !== undefined) break flat;
                      } else if (!copyPrepared(at_15 + 15, dstOffset_19, (dstOffset_19 as runtime.MaybePrepared)?.[ENCODED], 'Offset3D')) break flat;
                    }
                    if (extent_20 !== undefined) {
                      if ((extent_20 as object).constructor === calls.plain) {
                        const { width: width_36, height: height_37, depth: depth_38 } = extent_20 as runtime.Members;
                        if (typeof width_36 === 'number' && width_36 >>> 0 === width_36) out[at_15 + 18] = width_36;
                        else if (width_36 !== undefined) break flat;
                        if (typeof height_37 === 'number' && height_37 >>> 0 === height_37) out[at_15 + 19] = height_37;
                        else if (height_37 !== undefined) break flat;
                        if (typeof depth_38 === 'number' && depth_38 >>> 0 === depth_38) out[at_15 + 20] = depth_38;
                        else if (depth_38 !== undefined) break flat;
                      } else if (!copyPrepared(at_15 + 18, extent_20, (extent_20 as runtime.MaybePrepared)?.[ENCODED], 'Extent3D')) break flat;
                    }
                  } else if (index_13 === 0 && pointToRow(at_1 + 14, item_14, (item_14 as runtime.MaybePrepared)?.[ENCODED], 'ImageCopy2', regions_7, length_11)) break;
                  else if (!copyPrepared(at_15, item_14, (item_14 as runtime.MaybePrepared)?.[ENCODED], 'ImageCopy2')) break flat;
                }
              }
              out[at_1 + 13] = length_11;
            } else if (!pointToPrepared(at + 4, copyImageToImageInfo, (copyImageToImageInfo as runtime.MaybePrepared)?.[ENCODED], 'CopyImageToImageInfo')) break flat;
          } catch (error) {
            noteThrown(error);
            break flat;
          }
          out[at + 1] = head | end;
          out[at + 2] = self.low;
          out[at + 3] = self.high;
          check(runRecord(end), 'vkCopyImageToImage');
          return;
        }
        dropRecord(end);
      }
      generalCopyImageToImage.call(this, copyImageToImageInfo);
    },

    transitionImageLayout(this: vk.Device, transitions: unknown): void {
      const out = words, calls = stream, knownNames = recentNames;
      const knownLow = recentLow, baseLow = originLow, baseHigh = originHigh;
      const self = this[STATE];
      const head = self.commands[2043];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 8;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x3fffffff;
        flat: {
          try {
            if (!Array.isArray(transitions)) break flat;
            const length_1 = (transitions as unknown[]).length;
            if ((length_1 & 0xffff) !== length_1) break flat;
            if (length_1 > 0) {
              const at_2 = end;
              end += length_1 * 14;
              if (end > RECORDS_END) break flat;
              out[at + 6] = baseLow + (at_2 << 2);
              out[at + 7] = baseHigh;
              for (let index_3 = 0; index_3 < length_1; index_3++) {
                const item_4: unknown = (transitions as unknown[])[index_3];
                const at_5 = at_2 + index_3 * 14;
                if ((item_4 as object).constructor === calls.plain) {
                  const {
                    next: next_10, image: image_6, oldLayout: oldLayout_7, newLayout: newLayout_8,
                    subresourceRange: subresourceRange_9,
                  } = item_4 as runtime.Members;
                  if (next_10 !== undefined && next_10 !== null) break flat;
                  out[at_5] = 1000270006;
                  const state_11 = (image_6 as vk.Handle)[STATE];
                  if (state_11.key !== scope + 10) break flat;
                  out[at_5 + 4] = state_11.low;
                  out[at_5 + 5] = state_11.high;
                  if (typeof oldLayout_7 === 'string' && knownNames[7424 + (oldLayout_7.length & 31)] === oldLayout_7) out[at_5 + 6] = knownLow[7424 + (oldLayout_7.length & 31)];
                  else if (oldLayout_7 !== undefined) recentImageLayout.putOne(at_5 + 6, oldLayout_7);
                  if (typeof newLayout_8 === 'string' && knownNames[7424 + (newLayout_8.length & 31)] === newLayout_8) out[at_5 + 7] = knownLow[7424 + (newLayout_8.length & 31)];
                  else if (newLayout_8 !== undefined) recentImageLayout.putOne(at_5 + 7, newLayout_8);
                  if (subresourceRange_9 !== undefined) {
                    if ((subresourceRange_9 as object).constructor === calls.plain) {
                      const {
                        aspectMask: aspectMask_12, baseMipLevel: baseMipLevel_13, levelCount: levelCount_14,
                        baseArrayLayer: baseArrayLayer_15, layerCount: layerCount_16,
                      } = subresourceRange_9 as runtime.Members;
                      if (typeof aspectMask_12 === 'string' && knownNames[2400 + (aspectMask_12.length & 31)] === aspectMask_12) out[at_5 + 8] = knownLow[2400 + (aspectMask_12.length & 31)];
                      else if (aspectMask_12 !== undefined) recentImageAspectFlagBits.putAny(at_5 + 8, aspectMask_12);
                      if (typeof baseMipLevel_13 === 'number' && baseMipLevel_13 >>> 0 === baseMipLevel_13) out[at_5 + 9] = baseMipLevel_13;
                      else if (baseMipLevel_13 !== undefined) break flat;
                      if (typeof levelCount_14 === 'number' && levelCount_14 >>> 0 === levelCount_14) out[at_5 + 10] = levelCount_14;
                      else if (levelCount_14 !== undefined) break flat;
                      if (typeof baseArrayLayer_15 === 'number' && baseArrayLayer_15 >>> 0 === baseArrayLayer_15) out[at_5 + 11] = baseArrayLayer_15;
                      else if (baseArrayLayer_15 !== undefined) break flat;
                      if (typeof layerCount_16 === 'number' && layerCount_16 >>> 0 === layerCount_16) out[at_5 + 12] = layerCount_16;
                      else if (layerCount_16 !== undefined) break flat;
                    } else if (!copyPrepared(at_5 + 8, subresourceRange_9, (subresourceRange_9 as runtime.MaybePrepared)?.[ENCODED], 'ImageSubresourceRange')) break flat;
                  }
                } else if (index_3 === 0 && pointToRow(at + 6, item_4, (item_4 as runtime.MaybePrepared)?.[ENCODED], 'HostImageLayoutTransitionInfo', transitions, length_1)) break;
                else if (!copyPrepared(at_5, item_4, (item_4 as runtime.MaybePrepared)?.[ENCODED], 'HostImageLayoutTransitionInfo')) break flat;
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
          check(runRecord(end), 'vkTransitionImageLayout');
          return;
        }
        dropRecord(end);
      }
      generalTransitionImageLayout.call(this, transitions);
    },

    getImageSubresourceLayout2<Name extends keyof vk.SubresourceLayout2Chain = never>(
      this: vk.Device,
      image: vk.Image,
      subresource: vk.ImageSubresource2,
      chain?: readonly Name[],
    ): vk.Chained<vk.SubresourceLayout2, vk.SubresourceLayout2Chain, Name> {
      const at = begin(this[STATE], 586, 4);
      try {
        putImage(at + 24, image, 'image');
        putImageSubresource2(allocate(at + 32, 32), subresource, 'subresource');
        const query = new Query(chain, ['SubresourceLayout2']);
        const layoutAt = allocate(at + 40, 56);
        prepareSubresourceLayout2(layoutAt);
        query.chain(layoutAt, 'SubresourceLayout2');
        const from = query.run(at, 'vkGetImageSubresourceLayout2');
        return finish(withChain(readSubresourceLayout2(from, layoutAt), from, layoutAt));
      } catch (error) {
        throw abandon(error, 'getImageSubresourceLayout2');
      }
    },

    getDeviceImageSubresourceLayout<Name extends keyof vk.SubresourceLayout2Chain = never>(
      this: vk.Device,
      info: vk.DeviceImageSubresourceInfo,
      chain?: readonly Name[],
    ): vk.Chained<vk.SubresourceLayout2, vk.SubresourceLayout2Chain, Name> {
      const at = begin(this[STATE], 602, 3);
      try {
        putDeviceImageSubresourceInfo(allocate(at + 24, 32), info, 'info');
        const query = new Query(chain, ['SubresourceLayout2']);
        const layoutAt = allocate(at + 32, 56);
        prepareSubresourceLayout2(layoutAt);
        query.chain(layoutAt, 'SubresourceLayout2');
        const from = query.run(at, 'vkGetDeviceImageSubresourceLayout');
        return finish(withChain(readSubresourceLayout2(from, layoutAt), from, layoutAt));
      } catch (error) {
        throw abandon(error, 'getDeviceImageSubresourceLayout');
      }
    },

    mapMemory2(this: vk.Device, memoryMapInfo: vk.MemoryMapInfo): ArrayBuffer {
      const at = begin(this[STATE], 603, 3);
      try {
        track(this[STATE]);
        const memoryMapInfoAt = nextBlock();
        putMemoryMapInfo(allocate(at + 24, 48), memoryMapInfo, 'memoryMapInfo');
        const dataAt = allocate(at + 32, 8);
        const mapping = rangeToMap(stream.memory.size(memoryMapInfoAt + 32), stream.memory.size(memoryMapInfoAt + 40));
        const from = invoke(at);
        check(from.result, 'vkMapMemory2');
        return finish(mapped(mapping, from.u64(dataAt)));
      } catch (error) {
        throw abandon(error, 'mapMemory2');
      }
    },

    unmapMemory2(this: vk.Device, memoryUnmapInfo: vk.MemoryUnmapInfo): void {
      const at = begin(this[STATE], 604, 2);
      try {
        track(this[STATE]);
        putMemoryUnmapInfo(allocate(at + 24, 32), memoryUnmapInfo, 'memoryUnmapInfo');
        checkMapped();
        const from = invoke(at);
        check(from.result, 'vkUnmapMemory2');
        unmapped();
        finish(undefined);
      } catch (error) {
        throw abandon(error, 'unmapMemory2');
      }
    },
  };
}
