// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import type * as runtime from '../../runtime/index.ts';
import type { Shared } from '../shared.ts';
import type * as vk from '../types/index.ts';

export function build(shared: Shared): unknown {
  const {
    addEach, addFlag, agree, agreeIfAny, allocate, chainedCount, checkLength, checkLengthIfAny, checkStruct,
    flagsOf, givenCount, lengthOf, missing, nameOf, oneArm, putBool, putBytes, putChain, putEnum, putF32,
    putFixedString, putFlags, putFunction, putHandle, putI32, putMemory, putState, putString, putU32, putU64,
    putU8, putWord, readHandle, stream, within,
  } = shared.runtime;
  const {
    Buffer, BufferView, CommandBuffer, CommandPool, DescriptorPool, DescriptorSet, DescriptorSetLayout,
    DescriptorUpdateTemplate, DeviceMemory, Framebuffer, Image, ImageView, PhysicalDevice, Pipeline,
    PipelineLayout, RenderPass, Sampler, Semaphore, ShaderModule,
  } = shared.kinds;
  const {
    AccessFlagBits, AccessFlagBits2, AttachmentDescriptionFlagBits, AttachmentLoadOp, AttachmentStoreOp,
    BlendFactor, BlendOp, BorderColor, BufferCreateFlagBits, BufferUsageFlagBits, ChromaLocation,
    ColorComponentFlagBits, CommandBufferLevel, CommandBufferUsageFlagBits, CommandPoolCreateFlagBits, CompareOp,
    ComponentSwizzle, CullModeFlagBits, DependencyFlagBits, DescriptorPoolCreateFlagBits,
    DescriptorSetLayoutCreateFlagBits, DescriptorType, DescriptorUpdateTemplateType, DeviceQueueCreateFlagBits,
    DynamicState, EventCreateFlagBits, ExternalFenceFeatureFlagBits, ExternalFenceHandleTypeFlagBits,
    ExternalMemoryFeatureFlagBits, ExternalMemoryHandleTypeFlagBits, ExternalSemaphoreFeatureFlagBits,
    ExternalSemaphoreHandleTypeFlagBits, FenceCreateFlagBits, Filter, Format, FormatFeatureFlagBits,
    FramebufferCreateFlagBits, FrontFace, HostImageCopyFlagBits, ImageAspectFlagBits, ImageCreateFlagBits,
    ImageLayout, ImageTiling, ImageType, ImageUsageFlagBits, ImageViewCreateFlagBits, ImageViewType,
    InstanceCreateFlagBits, LogicOp, MemoryHeapFlagBits, MemoryMapFlagBits, MemoryPropertyFlagBits,
    MemoryUnmapFlagBits, PhysicalDeviceType, PipelineBindPoint, PipelineCacheCreateFlagBits,
    PipelineCacheHeaderVersion, PipelineColorBlendStateCreateFlagBits, PipelineCreateFlagBits,
    PipelineCreationFeedbackFlagBits, PipelineDepthStencilStateCreateFlagBits, PipelineShaderStageCreateFlagBits,
    PipelineStageFlagBits, PipelineStageFlagBits2, PolygonMode, PrimitiveTopology, PrivateDataSlotCreateFlagBits,
    QueryControlFlagBits, QueryPipelineStatisticFlagBits, QueryPoolCreateFlagBits, QueryType, QueueFlagBits,
    RenderPassCreateFlagBits, RenderingFlagBits, ReservedFlagBits, ResolveModeFlagBits, SamplerAddressMode,
    SamplerCreateFlagBits, SamplerMipmapMode, SamplerYcbcrModelConversion, SamplerYcbcrRange,
    SemaphoreWaitFlagBits, ShaderStageFlagBits, SharingMode, SparseImageFormatFlagBits, SparseMemoryBindFlagBits,
    StencilOp, SubmitFlagBits, SubpassContents, SubpassDescriptionFlagBits, ToolPurposeFlagBits, VertexInputRate,
  } = shared.runtime.enumTables();
  const STATE: typeof runtime.STATE = shared.runtime.STATE;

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

  const putAllocationCallbacks = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'AllocationCallbacks', 'userData allocation reallocation free internalAllocation internalFree');
      const {
        userData, allocation, reallocation, free, internalAllocation, internalFree,
      } = input as runtime.Members;
      if (userData !== undefined && userData !== null) putMemory(at, userData, 'userData');
      putFunction(at + 8, allocation, 'allocation');
      putFunction(at + 16, reallocation, 'reallocation');
      putFunction(at + 24, free, 'free');
      if (internalAllocation !== undefined && internalAllocation !== null) putFunction(at + 32, internalAllocation, 'internalAllocation');
      if (internalFree !== undefined && internalFree !== null) putFunction(at + 40, internalFree, 'internalFree');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putApplicationInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ApplicationInfo', 'next applicationName applicationVersion engineName engineVersion apiVersion');
      const {
        next, applicationName, applicationVersion, engineName, engineVersion, apiVersion,
      } = input as runtime.Members;
      putWord(at, 0);
      if (applicationName !== undefined && applicationName !== null) putString(at + 16, applicationName, 'applicationName');
      if (applicationVersion !== undefined) putU32(at + 24, applicationVersion, 'applicationVersion');
      if (engineName !== undefined && engineName !== null) putString(at + 32, engineName, 'engineName');
      if (engineVersion !== undefined) putU32(at + 40, engineVersion, 'engineVersion');
      if (apiVersion !== undefined) putU32(at + 44, apiVersion, 'apiVersion');
      if (next !== undefined && next !== null) putChain(at, next, 'ApplicationInfo');
    } catch (error) {
      throw within(error, where);
    }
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

  const putColorComponentFlags = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'r' ? 1 : input === 'g' ? 2 : input === 'b' ? 4 : input === 'a' ? 8 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putColorComponentFlags);
    else addFlag(at, input, where, ColorComponentFlagBits, false);
  };

  const putCommandBuffer = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 6) putState(at, state);
    else putHandle(at, input, where, CommandBuffer);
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

  const putCommandBufferLevel = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'primary' ? 0 : input === 'secondary' ? 1 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, CommandBufferLevel);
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

  const putDispatchIndirectCommand = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DispatchIndirectCommand', 'x y z');
      const { x, y, z } = input as runtime.Members;
      if (x !== undefined) putU32(at, x, 'x');
      if (y !== undefined) putU32(at + 4, y, 'y');
      if (z !== undefined) putU32(at + 8, z, 'z');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDrawIndexedIndirectCommand = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DrawIndexedIndirectCommand', 'indexCount instanceCount firstIndex vertexOffset firstInstance');
      const { indexCount, instanceCount, firstIndex, vertexOffset, firstInstance } = input as runtime.Members;
      if (indexCount !== undefined) putU32(at, indexCount, 'indexCount');
      if (instanceCount !== undefined) putU32(at + 4, instanceCount, 'instanceCount');
      if (firstIndex !== undefined) putU32(at + 8, firstIndex, 'firstIndex');
      if (vertexOffset !== undefined) putI32(at + 12, vertexOffset, 'vertexOffset');
      if (firstInstance !== undefined) putU32(at + 16, firstInstance, 'firstInstance');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDrawIndirectCommand = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DrawIndirectCommand', 'vertexCount instanceCount firstVertex firstInstance');
      const { vertexCount, instanceCount, firstVertex, firstInstance } = input as runtime.Members;
      if (vertexCount !== undefined) putU32(at, vertexCount, 'vertexCount');
      if (instanceCount !== undefined) putU32(at + 4, instanceCount, 'instanceCount');
      if (firstVertex !== undefined) putU32(at + 8, firstVertex, 'firstVertex');
      if (firstInstance !== undefined) putU32(at + 12, firstInstance, 'firstInstance');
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

  const putExtensionProperties = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ExtensionProperties', 'extensionName specVersion');
      const { extensionName, specVersion } = input as runtime.Members;
      if (extensionName !== undefined) putStringOf256(at, extensionName, 'extensionName');
      if (typeof specVersion === 'number' && (specVersion & 0x7fffffff) === specVersion) stream.i32[(at >> 2) + 64] = specVersion;
      else if (specVersion !== undefined) putU32(at + 256, specVersion, 'specVersion');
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

  const putF32Times4 = (at: number, input: unknown, where: runtime.Key): void => {
    checkLength(Array.isArray(input) ? input.length : lengthOf(input, where, 'Float32Array'), 4, where);
    try {
      for (let i = 0; i < 4; i++) putF32(at + i * 4, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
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

  const putFramebuffer = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 23) putState(at, state);
    else putHandle(at, input, where, Framebuffer);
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

  const putInputAttachmentAspectReference = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'InputAttachmentAspectReference', 'subpass inputAttachmentIndex aspectMask');
      const { subpass, inputAttachmentIndex, aspectMask } = input as runtime.Members;
      if (subpass !== undefined) putU32(at, subpass, 'subpass');
      if (inputAttachmentIndex !== undefined) putU32(at + 4, inputAttachmentIndex, 'inputAttachmentIndex');
      if (aspectMask !== undefined) putImageAspectFlags(at + 8, aspectMask, 'aspectMask');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putInstanceCreateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'InstanceCreateInfo', 'next flags applicationInfo enabledLayerNames enabledExtensionNames');
      const {
        next, flags, applicationInfo, enabledLayerNames, enabledExtensionNames,
      } = input as runtime.Members;
      putWord(at, 1);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', InstanceCreateFlagBits, false);
      if (applicationInfo !== undefined && applicationInfo !== null) putApplicationInfo(allocate(at + 24, 48), applicationInfo, 'applicationInfo');
      if (next !== undefined && next !== null) putChain(at, next, 'InstanceCreateInfo');
      if (enabledLayerNames !== undefined && enabledLayerNames !== null) putWord(at + 32, putStringArray(at + 40, enabledLayerNames, 'enabledLayerNames'));
      if (enabledExtensionNames !== undefined && enabledExtensionNames !== null) putWord(at + 48, putStringArray(at + 56, enabledExtensionNames, 'enabledExtensionNames'));
    } catch (error) {
      throw within(error, where);
    }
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

  const putPipelineCacheHeaderVersionOne = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PipelineCacheHeaderVersionOne', 'headerSize headerVersion vendorID deviceID pipelineCacheUUID');
      const { headerSize, headerVersion, vendorID, deviceID, pipelineCacheUUID } = input as runtime.Members;
      if (headerSize !== undefined) putU32(at, headerSize, 'headerSize');
      if (headerVersion !== undefined) putEnum(at + 4, headerVersion, 'headerVersion', PipelineCacheHeaderVersion);
      if (vendorID !== undefined) putU32(at + 8, vendorID, 'vendorID');
      if (deviceID !== undefined) putU32(at + 12, deviceID, 'deviceID');
      if (pipelineCacheUUID !== undefined) putU8Times16(at + 16, pipelineCacheUUID, 'pipelineCacheUUID');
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

  const putStringOf256 = (at: number, input: unknown, where: runtime.Key): void => {
    putFixedString(at, input, where, 256);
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

  const putU8Times16 = (at: number, input: unknown, where: runtime.Key): void => {
    checkLength(Array.isArray(input) ? input.length : lengthOf(input, where, 'Uint8Array'), 16, where);
    try {
      for (let i = 0; i < 16; i++) putU8(at + i * 1, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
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

  const putVertexInputBindingDivisorDescription = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VertexInputBindingDivisorDescription', 'binding divisor');
      const { binding, divisor } = input as runtime.Members;
      if (binding !== undefined) putU32(at, binding, 'binding');
      if (divisor !== undefined) putU32(at + 4, divisor, 'divisor');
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

  const readComponentMapping = (from: runtime.Memory, at: number): vk.ComponentMappingOut => {
    return {
      r: nameOf(from.i32(at), ComponentSwizzle),
      g: nameOf(from.i32(at + 4), ComponentSwizzle),
      b: nameOf(from.i32(at + 8), ComponentSwizzle),
      a: nameOf(from.i32(at + 12), ComponentSwizzle),
    };
  };

  const readConformanceVersion = (from: runtime.Memory, at: number): vk.ConformanceVersion => {
    return {
      major: from.u8(at),
      minor: from.u8(at + 1),
      subminor: from.u8(at + 2),
      patch: from.u8(at + 3),
    };
  };

  const readDescriptorSetLayoutSupport = (from: runtime.Memory, at: number): vk.DescriptorSetLayoutSupport => {
    return {
      supported: from.bool(at + 16),
    };
  };

  const readDispatchIndirectCommand = (from: runtime.Memory, at: number): vk.DispatchIndirectCommandOut => {
    return {
      x: from.u32(at),
      y: from.u32(at + 4),
      z: from.u32(at + 8),
    };
  };

  const readDrawIndexedIndirectCommand = (from: runtime.Memory, at: number): vk.DrawIndexedIndirectCommandOut => {
    return {
      indexCount: from.u32(at),
      instanceCount: from.u32(at + 4),
      firstIndex: from.u32(at + 8),
      vertexOffset: from.i32(at + 12),
      firstInstance: from.u32(at + 16),
    };
  };

  const readDrawIndirectCommand = (from: runtime.Memory, at: number): vk.DrawIndirectCommandOut => {
    return {
      vertexCount: from.u32(at),
      instanceCount: from.u32(at + 4),
      firstVertex: from.u32(at + 8),
      firstInstance: from.u32(at + 12),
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

  const readImageSubresourceLayers = (from: runtime.Memory, at: number): vk.ImageSubresourceLayersOut => {
    return {
      aspectMask: flagsOf(from.u32(at), ImageAspectFlagBits),
      mipLevel: from.u32(at + 4),
      baseArrayLayer: from.u32(at + 8),
      layerCount: from.u32(at + 12),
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

  const readMemoryType = (from: runtime.Memory, at: number): vk.MemoryType => {
    return {
      propertyFlags: flagsOf(from.u32(at), MemoryPropertyFlagBits),
      heapIndex: from.u32(at + 4),
    };
  };

  const readOffset2D = (from: runtime.Memory, at: number): vk.Offset2DOut => {
    return {
      x: from.i32(at),
      y: from.i32(at + 4),
    };
  };

  const readOffset3D = (from: runtime.Memory, at: number): vk.Offset3DOut => {
    return {
      x: from.i32(at),
      y: from.i32(at + 4),
      z: from.i32(at + 8),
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

  const readPhysicalDeviceGroupProperties = (from: runtime.Memory, at: number): vk.PhysicalDeviceGroupProperties => {
    return {
      physicalDevices: from.fixedArray(at + 24, Math.min(from.u32(at + 16), 32), 8, (from, at) => readHandle(from, at, PhysicalDevice)),
      subsetAllocation: from.bool(at + 280),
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

  const readPipelineCacheHeaderVersionOne = (from: runtime.Memory, at: number): vk.PipelineCacheHeaderVersionOneOut => {
    return {
      headerSize: from.u32(at),
      headerVersion: nameOf(from.i32(at + 4), PipelineCacheHeaderVersion),
      vendorID: from.u32(at + 8),
      deviceID: from.u32(at + 12),
      pipelineCacheUUID: from.fixedBytes(at + 16, 16),
    };
  };

  const readPipelineCreationFeedback = (from: runtime.Memory, at: number): vk.PipelineCreationFeedback => {
    return {
      flags: flagsOf(from.u32(at), PipelineCreationFeedbackFlagBits),
      duration: from.u64(at + 8),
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

  const readRect2D = (from: runtime.Memory, at: number): vk.Rect2DOut => {
    return {
      offset: readOffset2D(from, at),
      extent: readExtent2D(from, at + 8),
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

  return [
    { name: 'Offset2D', size: 8, write: putOffset2D, read: readOffset2D, encodes: true, decodes: true },
    { name: 'Offset3D', size: 12, write: putOffset3D, read: readOffset3D, encodes: true, decodes: true },
    { name: 'Extent2D', size: 8, write: putExtent2D, read: readExtent2D, encodes: true, decodes: true },
    { name: 'Extent3D', size: 12, write: putExtent3D, read: readExtent3D, encodes: true, decodes: true },
    { name: 'Viewport', size: 24, write: putViewport, encodes: true },
    { name: 'Rect2D', size: 16, write: putRect2D, read: readRect2D, encodes: true, decodes: true },
    { name: 'ClearRect', size: 24, write: putClearRect, encodes: true },
    { name: 'ComponentMapping', size: 16, write: putComponentMapping, read: readComponentMapping, encodes: true, decodes: true },
    { name: 'PhysicalDeviceProperties', size: 824, read: readPhysicalDeviceProperties, decodes: true },
    { name: 'ExtensionProperties', size: 260, write: putExtensionProperties, read: readExtensionProperties, encodes: true, decodes: true },
    { name: 'LayerProperties', size: 520, read: readLayerProperties, decodes: true },
    { name: 'ApplicationInfo', size: 48, write: putApplicationInfo },
    { name: 'AllocationCallbacks', size: 48, write: putAllocationCallbacks },
    { name: 'DeviceQueueCreateInfo', size: 40, write: putDeviceQueueCreateInfo },
    { name: 'DeviceCreateInfo', size: 72, write: putDeviceCreateInfo },
    { name: 'InstanceCreateInfo', size: 64, write: putInstanceCreateInfo },
    { name: 'QueueFamilyProperties', size: 24, read: readQueueFamilyProperties, decodes: true },
    { name: 'PhysicalDeviceMemoryProperties', size: 520, read: readPhysicalDeviceMemoryProperties, decodes: true },
    { name: 'MemoryAllocateInfo', size: 32, write: putMemoryAllocateInfo },
    { name: 'MemoryRequirements', size: 24, read: readMemoryRequirements, decodes: true },
    { name: 'SparseImageFormatProperties', size: 20, read: readSparseImageFormatProperties, decodes: true },
    { name: 'SparseImageMemoryRequirements', size: 48, read: readSparseImageMemoryRequirements, decodes: true },
    { name: 'MemoryType', size: 8, read: readMemoryType, decodes: true },
    { name: 'MemoryHeap', size: 16, read: readMemoryHeap, decodes: true },
    { name: 'MappedMemoryRange', size: 40, write: putMappedMemoryRange },
    { name: 'FormatProperties', size: 12, read: readFormatProperties, decodes: true },
    { name: 'ImageFormatProperties', size: 32, read: readImageFormatProperties, decodes: true },
    { name: 'DescriptorBufferInfo', size: 24, write: putDescriptorBufferInfo, encodes: true },
    { name: 'DescriptorImageInfo', size: 24, write: putDescriptorImageInfo, encodes: true },
    { name: 'WriteDescriptorSet', size: 64, write: putWriteDescriptorSet },
    { name: 'CopyDescriptorSet', size: 56, write: putCopyDescriptorSet },
    { name: 'BufferCreateInfo', size: 56, write: putBufferCreateInfo },
    { name: 'BufferViewCreateInfo', size: 56, write: putBufferViewCreateInfo },
    { name: 'ImageSubresource', size: 12, write: putImageSubresource, encodes: true },
    { name: 'ImageSubresourceLayers', size: 16, write: putImageSubresourceLayers, read: readImageSubresourceLayers, encodes: true, decodes: true },
    { name: 'ImageSubresourceRange', size: 20, write: putImageSubresourceRange, encodes: true },
    { name: 'MemoryBarrier', size: 24, write: putMemoryBarrier },
    { name: 'BufferMemoryBarrier', size: 56, write: putBufferMemoryBarrier },
    { name: 'ImageMemoryBarrier', size: 72, write: putImageMemoryBarrier },
    { name: 'ImageCreateInfo', size: 88, write: putImageCreateInfo },
    { name: 'SubresourceLayout', size: 40, write: putSubresourceLayout, read: readSubresourceLayout, encodes: true, decodes: true },
    { name: 'ImageViewCreateInfo', size: 80, write: putImageViewCreateInfo },
    { name: 'BufferCopy', size: 24, write: putBufferCopy, encodes: true },
    { name: 'SparseMemoryBind', size: 40, write: putSparseMemoryBind, encodes: true },
    { name: 'SparseImageMemoryBind', size: 64, write: putSparseImageMemoryBind, encodes: true },
    { name: 'SparseBufferMemoryBindInfo', size: 24, write: putSparseBufferMemoryBindInfo },
    { name: 'SparseImageOpaqueMemoryBindInfo', size: 24, write: putSparseImageOpaqueMemoryBindInfo },
    { name: 'SparseImageMemoryBindInfo', size: 24, write: putSparseImageMemoryBindInfo },
    { name: 'BindSparseInfo', size: 96, write: putBindSparseInfo },
    { name: 'ImageCopy', size: 68, write: putImageCopy, encodes: true },
    { name: 'ImageBlit', size: 80, write: putImageBlit, encodes: true },
    { name: 'BufferImageCopy', size: 56, write: putBufferImageCopy, encodes: true },
    { name: 'ImageResolve', size: 68, write: putImageResolve, encodes: true },
    { name: 'DescriptorSetLayoutBinding', size: 24, write: putDescriptorSetLayoutBinding },
    { name: 'DescriptorSetLayoutCreateInfo', size: 32, write: putDescriptorSetLayoutCreateInfo },
    { name: 'DescriptorPoolSize', size: 8, write: putDescriptorPoolSize, encodes: true },
    { name: 'DescriptorPoolCreateInfo', size: 40, write: putDescriptorPoolCreateInfo },
    { name: 'DescriptorSetAllocateInfo', size: 40, write: putDescriptorSetAllocateInfo },
    { name: 'SpecializationMapEntry', size: 16, write: putSpecializationMapEntry, encodes: true },
    { name: 'SpecializationInfo', size: 32, write: putSpecializationInfo },
    { name: 'PipelineShaderStageCreateInfo', size: 48, write: putPipelineShaderStageCreateInfo },
    { name: 'ComputePipelineCreateInfo', size: 96, write: putComputePipelineCreateInfo },
    { name: 'VertexInputBindingDescription', size: 12, write: putVertexInputBindingDescription, encodes: true },
    { name: 'VertexInputAttributeDescription', size: 16, write: putVertexInputAttributeDescription, encodes: true },
    { name: 'PipelineVertexInputStateCreateInfo', size: 48, write: putPipelineVertexInputStateCreateInfo },
    { name: 'PipelineInputAssemblyStateCreateInfo', size: 32, write: putPipelineInputAssemblyStateCreateInfo },
    { name: 'PipelineTessellationStateCreateInfo', size: 24, write: putPipelineTessellationStateCreateInfo },
    { name: 'PipelineViewportStateCreateInfo', size: 48, write: putPipelineViewportStateCreateInfo },
    { name: 'PipelineRasterizationStateCreateInfo', size: 64, write: putPipelineRasterizationStateCreateInfo },
    { name: 'PipelineMultisampleStateCreateInfo', size: 48, write: putPipelineMultisampleStateCreateInfo },
    { name: 'PipelineColorBlendAttachmentState', size: 32, write: putPipelineColorBlendAttachmentState, encodes: true },
    { name: 'PipelineColorBlendStateCreateInfo', size: 56, write: putPipelineColorBlendStateCreateInfo },
    { name: 'PipelineDynamicStateCreateInfo', size: 32, write: putPipelineDynamicStateCreateInfo },
    { name: 'StencilOpState', size: 28, write: putStencilOpState, encodes: true },
    { name: 'PipelineDepthStencilStateCreateInfo', size: 104, write: putPipelineDepthStencilStateCreateInfo },
    { name: 'GraphicsPipelineCreateInfo', size: 144, write: putGraphicsPipelineCreateInfo },
    { name: 'PipelineCacheCreateInfo', size: 40, write: putPipelineCacheCreateInfo },
    { name: 'PipelineCacheHeaderVersionOne', size: 32, write: putPipelineCacheHeaderVersionOne, read: readPipelineCacheHeaderVersionOne, encodes: true, decodes: true },
    { name: 'PushConstantRange', size: 12, write: putPushConstantRange, encodes: true },
    { name: 'SamplerCreateInfo', size: 80, write: putSamplerCreateInfo },
    { name: 'CommandPoolCreateInfo', size: 24, write: putCommandPoolCreateInfo },
    { name: 'CommandBufferAllocateInfo', size: 32, write: putCommandBufferAllocateInfo },
    { name: 'CommandBufferInheritanceInfo', size: 56, write: putCommandBufferInheritanceInfo },
    { name: 'CommandBufferBeginInfo', size: 32, write: putCommandBufferBeginInfo },
    { name: 'RenderPassBeginInfo', size: 64, write: putRenderPassBeginInfo },
    { name: 'ClearColorValue', size: 16, write: putClearColorValue, encodes: true },
    { name: 'ClearDepthStencilValue', size: 8, write: putClearDepthStencilValue, encodes: true },
    { name: 'ClearValue', size: 16, write: putClearValue, encodes: true },
    { name: 'ClearAttachment', size: 24, write: putClearAttachment, encodes: true },
    { name: 'AttachmentDescription', size: 36, write: putAttachmentDescription, encodes: true },
    { name: 'AttachmentReference', size: 8, write: putAttachmentReference, encodes: true },
    { name: 'SubpassDescription', size: 72, write: putSubpassDescription },
    { name: 'SubpassDependency', size: 28, write: putSubpassDependency, encodes: true },
    { name: 'RenderPassCreateInfo', size: 64, write: putRenderPassCreateInfo },
    { name: 'EventCreateInfo', size: 24, write: putEventCreateInfo },
    { name: 'FenceCreateInfo', size: 24, write: putFenceCreateInfo },
    { name: 'PhysicalDeviceFeatures', size: 220, write: putPhysicalDeviceFeatures, read: readPhysicalDeviceFeatures, encodes: true, decodes: true },
    { name: 'PhysicalDeviceSparseProperties', size: 20, read: readPhysicalDeviceSparseProperties, decodes: true },
    { name: 'PhysicalDeviceLimits', size: 504, read: readPhysicalDeviceLimits, decodes: true },
    { name: 'SemaphoreCreateInfo', size: 24, write: putSemaphoreCreateInfo },
    { name: 'QueryPoolCreateInfo', size: 32, write: putQueryPoolCreateInfo },
    { name: 'FramebufferCreateInfo', size: 64, write: putFramebufferCreateInfo },
    { name: 'DrawIndirectCommand', size: 16, write: putDrawIndirectCommand, read: readDrawIndirectCommand, encodes: true, decodes: true },
    { name: 'DrawIndexedIndirectCommand', size: 20, write: putDrawIndexedIndirectCommand, read: readDrawIndexedIndirectCommand, encodes: true, decodes: true },
    { name: 'DispatchIndirectCommand', size: 12, write: putDispatchIndirectCommand, read: readDispatchIndirectCommand, encodes: true, decodes: true },
    { name: 'SubmitInfo', size: 72, write: putSubmitInfo },
    { name: 'PrivateDataSlotCreateInfo', aliases: ['PrivateDataSlotCreateInfoEXT'], size: 24, write: putPrivateDataSlotCreateInfo },
    { name: 'PhysicalDeviceProperties2', aliases: ['PhysicalDeviceProperties2KHR'], size: 840, read: readPhysicalDeviceProperties2 },
    { name: 'FormatProperties2', aliases: ['FormatProperties2KHR'], size: 32, read: readFormatProperties2 },
    { name: 'ImageFormatProperties2', aliases: ['ImageFormatProperties2KHR'], size: 48, read: readImageFormatProperties2 },
    { name: 'PhysicalDeviceImageFormatInfo2', aliases: ['PhysicalDeviceImageFormatInfo2KHR'], size: 40, write: putPhysicalDeviceImageFormatInfo2 },
    { name: 'QueueFamilyProperties2', aliases: ['QueueFamilyProperties2KHR'], size: 40, read: readQueueFamilyProperties2 },
    { name: 'PhysicalDeviceMemoryProperties2', aliases: ['PhysicalDeviceMemoryProperties2KHR'], size: 536, read: readPhysicalDeviceMemoryProperties2 },
    { name: 'SparseImageFormatProperties2', aliases: ['SparseImageFormatProperties2KHR'], size: 40, read: readSparseImageFormatProperties2 },
    { name: 'PhysicalDeviceSparseImageFormatInfo2', aliases: ['PhysicalDeviceSparseImageFormatInfo2KHR'], size: 40, write: putPhysicalDeviceSparseImageFormatInfo2 },
    { name: 'ConformanceVersion', aliases: ['ConformanceVersionKHR'], size: 4, read: readConformanceVersion, decodes: true },
    { name: 'ExternalMemoryProperties', aliases: ['ExternalMemoryPropertiesKHR'], size: 12, read: readExternalMemoryProperties, decodes: true },
    { name: 'PhysicalDeviceExternalBufferInfo', aliases: ['PhysicalDeviceExternalBufferInfoKHR'], size: 32, write: putPhysicalDeviceExternalBufferInfo },
    { name: 'ExternalBufferProperties', aliases: ['ExternalBufferPropertiesKHR'], size: 32, read: readExternalBufferProperties },
    { name: 'PhysicalDeviceExternalSemaphoreInfo', aliases: ['PhysicalDeviceExternalSemaphoreInfoKHR'], size: 24, write: putPhysicalDeviceExternalSemaphoreInfo },
    { name: 'ExternalSemaphoreProperties', aliases: ['ExternalSemaphorePropertiesKHR'], size: 32, read: readExternalSemaphoreProperties },
    { name: 'PhysicalDeviceExternalFenceInfo', aliases: ['PhysicalDeviceExternalFenceInfoKHR'], size: 24, write: putPhysicalDeviceExternalFenceInfo },
    { name: 'ExternalFenceProperties', aliases: ['ExternalFencePropertiesKHR'], size: 32, read: readExternalFenceProperties },
    { name: 'PhysicalDeviceGroupProperties', aliases: ['PhysicalDeviceGroupPropertiesKHR'], size: 288, read: readPhysicalDeviceGroupProperties },
    { name: 'BindBufferMemoryInfo', aliases: ['BindBufferMemoryInfoKHR'], size: 40, write: putBindBufferMemoryInfo },
    { name: 'BindImageMemoryInfo', aliases: ['BindImageMemoryInfoKHR'], size: 40, write: putBindImageMemoryInfo },
    { name: 'DescriptorUpdateTemplateEntry', aliases: ['DescriptorUpdateTemplateEntryKHR'], size: 32, write: putDescriptorUpdateTemplateEntry, encodes: true },
    { name: 'DescriptorUpdateTemplateCreateInfo', aliases: ['DescriptorUpdateTemplateCreateInfoKHR'], size: 72, write: putDescriptorUpdateTemplateCreateInfo },
    { name: 'InputAttachmentAspectReference', aliases: ['InputAttachmentAspectReferenceKHR'], size: 12, write: putInputAttachmentAspectReference, encodes: true },
    { name: 'BufferMemoryRequirementsInfo2', aliases: ['BufferMemoryRequirementsInfo2KHR'], size: 24, write: putBufferMemoryRequirementsInfo2 },
    { name: 'DeviceBufferMemoryRequirements', aliases: ['DeviceBufferMemoryRequirementsKHR'], size: 24, write: putDeviceBufferMemoryRequirements },
    { name: 'ImageMemoryRequirementsInfo2', aliases: ['ImageMemoryRequirementsInfo2KHR'], size: 24, write: putImageMemoryRequirementsInfo2 },
    { name: 'ImageSparseMemoryRequirementsInfo2', aliases: ['ImageSparseMemoryRequirementsInfo2KHR'], size: 24, write: putImageSparseMemoryRequirementsInfo2 },
    { name: 'DeviceImageMemoryRequirements', aliases: ['DeviceImageMemoryRequirementsKHR'], size: 32, write: putDeviceImageMemoryRequirements },
    { name: 'MemoryRequirements2', aliases: ['MemoryRequirements2KHR'], size: 40, read: readMemoryRequirements2 },
    { name: 'SparseImageMemoryRequirements2', aliases: ['SparseImageMemoryRequirements2KHR'], size: 64, read: readSparseImageMemoryRequirements2 },
    { name: 'SamplerYcbcrConversionCreateInfo', aliases: ['SamplerYcbcrConversionCreateInfoKHR'], size: 64, write: putSamplerYcbcrConversionCreateInfo },
    { name: 'DeviceQueueInfo2', size: 32, write: putDeviceQueueInfo2 },
    { name: 'RenderingAreaInfo', aliases: ['RenderingAreaInfoKHR'], size: 40, write: putRenderingAreaInfo },
    { name: 'DescriptorSetLayoutSupport', aliases: ['DescriptorSetLayoutSupportKHR'], size: 24, read: readDescriptorSetLayoutSupport },
    { name: 'AttachmentDescription2', aliases: ['AttachmentDescription2KHR'], size: 56, write: putAttachmentDescription2 },
    { name: 'AttachmentReference2', aliases: ['AttachmentReference2KHR'], size: 32, write: putAttachmentReference2 },
    { name: 'SubpassDescription2', aliases: ['SubpassDescription2KHR'], size: 88, write: putSubpassDescription2 },
    { name: 'SubpassDependency2', aliases: ['SubpassDependency2KHR'], size: 48, write: putSubpassDependency2 },
    { name: 'RenderPassCreateInfo2', aliases: ['RenderPassCreateInfo2KHR'], size: 80, write: putRenderPassCreateInfo2 },
    { name: 'SubpassBeginInfo', aliases: ['SubpassBeginInfoKHR'], size: 24, write: putSubpassBeginInfo },
    { name: 'SubpassEndInfo', aliases: ['SubpassEndInfoKHR'], size: 16, write: putSubpassEndInfo },
    { name: 'SemaphoreWaitInfo', aliases: ['SemaphoreWaitInfoKHR'], size: 40, write: putSemaphoreWaitInfo },
    { name: 'SemaphoreSignalInfo', aliases: ['SemaphoreSignalInfoKHR'], size: 32, write: putSemaphoreSignalInfo },
    { name: 'VertexInputBindingDivisorDescription', aliases: ['VertexInputBindingDivisorDescriptionKHR', 'VertexInputBindingDivisorDescriptionEXT'], size: 8, write: putVertexInputBindingDivisorDescription, encodes: true },
    { name: 'BufferDeviceAddressInfo', aliases: ['BufferDeviceAddressInfoKHR', 'BufferDeviceAddressInfoEXT'], size: 24, write: putBufferDeviceAddressInfo },
    { name: 'FramebufferAttachmentImageInfo', aliases: ['FramebufferAttachmentImageInfoKHR'], size: 48, write: putFramebufferAttachmentImageInfo },
    { name: 'PipelineCreationFeedback', aliases: ['PipelineCreationFeedbackEXT'], size: 16, read: readPipelineCreationFeedback, decodes: true },
    { name: 'DeviceMemoryOpaqueCaptureAddressInfo', aliases: ['DeviceMemoryOpaqueCaptureAddressInfoKHR'], size: 24, write: putDeviceMemoryOpaqueCaptureAddressInfo },
    { name: 'PhysicalDeviceToolProperties', aliases: ['PhysicalDeviceToolPropertiesEXT'], size: 1048, read: readPhysicalDeviceToolProperties },
    { name: 'BufferCopy2', aliases: ['BufferCopy2KHR'], size: 40, write: putBufferCopy2 },
    { name: 'ImageCopy2', aliases: ['ImageCopy2KHR'], size: 88, write: putImageCopy2 },
    { name: 'ImageBlit2', aliases: ['ImageBlit2KHR'], size: 96, write: putImageBlit2 },
    { name: 'BufferImageCopy2', aliases: ['BufferImageCopy2KHR'], size: 72, write: putBufferImageCopy2 },
    { name: 'ImageResolve2', aliases: ['ImageResolve2KHR'], size: 88, write: putImageResolve2 },
    { name: 'CopyBufferInfo2', aliases: ['CopyBufferInfo2KHR'], size: 48, write: putCopyBufferInfo2 },
    { name: 'CopyImageInfo2', aliases: ['CopyImageInfo2KHR'], size: 56, write: putCopyImageInfo2 },
    { name: 'BlitImageInfo2', aliases: ['BlitImageInfo2KHR'], size: 64, write: putBlitImageInfo2 },
    { name: 'CopyBufferToImageInfo2', aliases: ['CopyBufferToImageInfo2KHR'], size: 48, write: putCopyBufferToImageInfo2 },
    { name: 'CopyImageToBufferInfo2', aliases: ['CopyImageToBufferInfo2KHR'], size: 56, write: putCopyImageToBufferInfo2 },
    { name: 'ResolveImageInfo2', aliases: ['ResolveImageInfo2KHR'], size: 56, write: putResolveImageInfo2 },
    { name: 'ImageMemoryBarrier2', aliases: ['ImageMemoryBarrier2KHR'], size: 96, write: putImageMemoryBarrier2 },
    { name: 'BufferMemoryBarrier2', aliases: ['BufferMemoryBarrier2KHR'], size: 80, write: putBufferMemoryBarrier2 },
    { name: 'DependencyInfo', aliases: ['DependencyInfoKHR'], size: 64, write: putDependencyInfo },
    { name: 'SemaphoreSubmitInfo', aliases: ['SemaphoreSubmitInfoKHR'], size: 48, write: putSemaphoreSubmitInfo },
    { name: 'CommandBufferSubmitInfo', aliases: ['CommandBufferSubmitInfoKHR'], size: 32, write: putCommandBufferSubmitInfo },
    { name: 'SubmitInfo2', aliases: ['SubmitInfo2KHR'], size: 64, write: putSubmitInfo2 },
    { name: 'MemoryToImageCopy', aliases: ['MemoryToImageCopyEXT'], size: 72, write: putMemoryToImageCopy },
    { name: 'ImageToMemoryCopy', aliases: ['ImageToMemoryCopyEXT'], size: 72, write: putImageToMemoryCopy },
    { name: 'CopyMemoryToImageInfo', aliases: ['CopyMemoryToImageInfoEXT'], size: 48, write: putCopyMemoryToImageInfo },
    { name: 'CopyImageToMemoryInfo', aliases: ['CopyImageToMemoryInfoEXT'], size: 48, write: putCopyImageToMemoryInfo },
    { name: 'CopyImageToImageInfo', aliases: ['CopyImageToImageInfoEXT'], size: 64, write: putCopyImageToImageInfo },
    { name: 'HostImageLayoutTransitionInfo', aliases: ['HostImageLayoutTransitionInfoEXT'], size: 56, write: putHostImageLayoutTransitionInfo },
    { name: 'RenderingInfo', aliases: ['RenderingInfoKHR'], size: 72, write: putRenderingInfo },
    { name: 'RenderingAttachmentInfo', aliases: ['RenderingAttachmentInfoKHR'], size: 72, write: putRenderingAttachmentInfo },
    { name: 'ImageSubresource2', aliases: ['ImageSubresource2KHR', 'ImageSubresource2EXT'], size: 32, write: putImageSubresource2 },
    { name: 'SubresourceLayout2', aliases: ['SubresourceLayout2KHR', 'SubresourceLayout2EXT'], size: 56, read: readSubresourceLayout2 },
    { name: 'DeviceImageSubresourceInfo', aliases: ['DeviceImageSubresourceInfoKHR'], size: 32, write: putDeviceImageSubresourceInfo },
    { name: 'MemoryMapInfo', aliases: ['MemoryMapInfoKHR'], size: 48, write: putMemoryMapInfo },
    { name: 'MemoryUnmapInfo', aliases: ['MemoryUnmapInfoKHR'], size: 32, write: putMemoryUnmapInfo },
    { name: 'BindDescriptorSetsInfo', aliases: ['BindDescriptorSetsInfoKHR'], size: 64, write: putBindDescriptorSetsInfo },
    { name: 'PushConstantsInfo', aliases: ['PushConstantsInfoKHR'], size: 48, write: putPushConstantsInfo },
    { name: 'PushDescriptorSetInfo', aliases: ['PushDescriptorSetInfoKHR'], size: 48, write: putPushDescriptorSetInfo },
    { name: 'PushDescriptorSetWithTemplateInfo', aliases: ['PushDescriptorSetWithTemplateInfoKHR'], size: 48, write: putPushDescriptorSetWithTemplateInfo },
  ] satisfies runtime.StructInfo[];
}
