// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import type * as runtime from '../../runtime/index.ts';
import type { Shared } from '../shared.ts';
import type * as vk from '../types/index.ts';

export function build(shared: Shared): unknown {
  const {
    EMPTY, addEach, addFlag, agreeIfAny, allocate, checkLength, checkStruct, flagsOf, givenCount, lengthOf,
    nameOf, oneArm, putBool, putBytes, putChain, putEnum, putF32, putFixedString, putFlags, putFunction,
    putHandle, putI32, putI64, putMemory, putState, putString, putU32, putU64, putWord, stream, within,
  } = shared.runtime;
  const {
    DataGraphPipelineSessionARM, DescriptorSetLayout, DeviceMemory, GpaSessionAMD, Pipeline, PipelineLayout,
    Semaphore, ShaderModule, TensorARM, TensorViewARM,
  } = shared.kinds;
  const {
    AntiLagModeAMD, AntiLagStageAMD, BufferCreateFlagBits, BufferUsageFlagBits, ChromaLocation, ComponentSwizzle,
    DataGraphModelCacheTypeQCOM, DataGraphPipelineDispatchFlagBitsARM, DataGraphPipelineNodeConnectionTypeARM,
    DataGraphPipelinePropertyARM, DataGraphPipelineSessionBindPointARM, DataGraphPipelineSessionBindPointTypeARM,
    DataGraphPipelineSessionCreateFlagBitsARM, DataGraphTOSAQualityFlagBitsARM, ExternalMemoryFeatureFlagBits,
    ExternalMemoryHandleTypeFlagBits, ExternalSemaphoreHandleTypeFlagBits, Format, FormatFeatureFlagBits,
    GpaDeviceClockModeAMD, GpaPerfBlockAMD, GpaSampleTypeAMD, GpaSqShaderStageFlagBitsAMD,
    ImageConstraintsInfoFlagBitsFUCHSIA, ImageCreateFlagBits, ImageLayout, ImageTiling, ImageType,
    ImageUsageFlagBits, PerfHintTypeQCOM, PerformanceConfigurationTypeINTEL, PerformanceOverrideTypeINTEL,
    PerformanceValueTypeINTEL, PhysicalDeviceDataGraphOperationTypeARM,
    PhysicalDeviceDataGraphProcessingEngineTypeARM, PipelineCacheHeaderVersion, PipelineCreateFlagBits,
    PipelineCreateFlagBits2, PipelineShaderStageCreateFlagBits, PipelineStageFlagBits, ReservedFlagBits,
    SamplerYcbcrModelConversion, SamplerYcbcrRange, SemaphoreImportFlagBits, ShaderStageFlagBits, SharingMode,
    TensorCreateFlagBitsARM, TensorTilingARM, TensorUsageFlagBitsARM,
  } = shared.runtime.enumTables();
  const STATE: typeof runtime.STATE = shared.runtime.STATE;

  const putAntiLagDataAMD = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'AntiLagDataAMD', 'next mode maxFPS presentationInfo');
      const { next, mode, maxFPS, presentationInfo } = input as runtime.Members;
      putWord(at, 1000476001);
      if (mode !== undefined) putAntiLagModeAMD(at + 16, mode, 'mode');
      if (typeof maxFPS === 'number' && (maxFPS & 0x7fffffff) === maxFPS) stream.i32[(at >> 2) + 5] = maxFPS;
      else if (maxFPS !== undefined) putU32(at + 20, maxFPS, 'maxFPS');
      if (presentationInfo !== undefined && presentationInfo !== null) putAntiLagPresentationInfoAMD(allocate(at + 24, 32), presentationInfo, 'presentationInfo');
      if (next !== undefined && next !== null) putChain(at, next, 'AntiLagDataAMD');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putAntiLagModeAMD = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'driver-control' ? 0 : input === 'on' ? 1 : input === 'off' ? 2 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, AntiLagModeAMD);
  };

  const putAntiLagPresentationInfoAMD = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'AntiLagPresentationInfoAMD', 'next stage frameIndex');
      const { next, stage, frameIndex } = input as runtime.Members;
      putWord(at, 1000476002);
      if (stage !== undefined) putAntiLagStageAMD(at + 16, stage, 'stage');
      if (typeof frameIndex === 'number' && (frameIndex & 0x7fffffff) === frameIndex) stream.i32[(at >> 2) + 6] = frameIndex;
      else if (frameIndex !== undefined) putU64(at + 24, frameIndex, 'frameIndex');
      if (next !== undefined && next !== null) putChain(at, next, 'AntiLagPresentationInfoAMD');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putAntiLagStageAMD = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'input' ? 0 : input === 'present' ? 1 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, AntiLagStageAMD);
  };

  const putBindDataGraphPipelineSessionMemoryInfoARM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'BindDataGraphPipelineSessionMemoryInfoARM', 'next session bindPoint objectIndex memory memoryOffset');
      const { next, session, bindPoint, objectIndex, memory, memoryOffset } = input as runtime.Members;
      putWord(at, 1000507005);
      putDataGraphPipelineSessionARM(at + 16, session, 'session');
      if (bindPoint !== undefined) putDataGraphPipelineSessionBindPointARM(at + 24, bindPoint, 'bindPoint');
      if (typeof objectIndex === 'number' && (objectIndex & 0x7fffffff) === objectIndex) stream.i32[(at >> 2) + 7] = objectIndex;
      else if (objectIndex !== undefined) putU32(at + 28, objectIndex, 'objectIndex');
      putDeviceMemory(at + 32, memory, 'memory');
      if (typeof memoryOffset === 'number' && (memoryOffset & 0x7fffffff) === memoryOffset) stream.i32[(at >> 2) + 10] = memoryOffset;
      else if (memoryOffset !== undefined) putU64(at + 40, memoryOffset, 'memoryOffset');
      if (next !== undefined && next !== null) putChain(at, next, 'BindDataGraphPipelineSessionMemoryInfoARM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putBindTensorMemoryInfoARM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'BindTensorMemoryInfoARM', 'next tensor memory memoryOffset');
      const { next, tensor, memory, memoryOffset } = input as runtime.Members;
      putWord(at, 1000460002);
      putTensorARM(at + 16, tensor, 'tensor');
      putDeviceMemory(at + 24, memory, 'memory');
      if (typeof memoryOffset === 'number' && (memoryOffset & 0x7fffffff) === memoryOffset) stream.i32[(at >> 2) + 8] = memoryOffset;
      else if (memoryOffset !== undefined) putU64(at + 32, memoryOffset, 'memoryOffset');
      if (next !== undefined && next !== null) putChain(at, next, 'BindTensorMemoryInfoARM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putBufferCollectionConstraintsInfoFUCHSIA = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'BufferCollectionConstraintsInfoFUCHSIA', 'next minBufferCount maxBufferCount minBufferCountForCamping minBufferCountForDedicatedSlack minBufferCountForSharedSlack');
      const {
        next, minBufferCount, maxBufferCount, minBufferCountForCamping, minBufferCountForDedicatedSlack,
        minBufferCountForSharedSlack,
      } = input as runtime.Members;
      putWord(at, 1000366009);
      if (typeof minBufferCount === 'number' && (minBufferCount & 0x7fffffff) === minBufferCount) stream.i32[(at >> 2) + 4] = minBufferCount;
      else if (minBufferCount !== undefined) putU32(at + 16, minBufferCount, 'minBufferCount');
      if (typeof maxBufferCount === 'number' && (maxBufferCount & 0x7fffffff) === maxBufferCount) stream.i32[(at >> 2) + 5] = maxBufferCount;
      else if (maxBufferCount !== undefined) putU32(at + 20, maxBufferCount, 'maxBufferCount');
      if (typeof minBufferCountForCamping === 'number' && (minBufferCountForCamping & 0x7fffffff) === minBufferCountForCamping) stream.i32[(at >> 2) + 6] = minBufferCountForCamping;
      else if (minBufferCountForCamping !== undefined) putU32(at + 24, minBufferCountForCamping, 'minBufferCountForCamping');
      if (typeof minBufferCountForDedicatedSlack === 'number' && (minBufferCountForDedicatedSlack & 0x7fffffff) === minBufferCountForDedicatedSlack) stream.i32[(at >> 2) + 7] = minBufferCountForDedicatedSlack;
      else if (minBufferCountForDedicatedSlack !== undefined) putU32(at + 28, minBufferCountForDedicatedSlack, 'minBufferCountForDedicatedSlack');
      if (typeof minBufferCountForSharedSlack === 'number' && (minBufferCountForSharedSlack & 0x7fffffff) === minBufferCountForSharedSlack) stream.i32[(at >> 2) + 8] = minBufferCountForSharedSlack;
      else if (minBufferCountForSharedSlack !== undefined) putU32(at + 32, minBufferCountForSharedSlack, 'minBufferCountForSharedSlack');
      if (next !== undefined && next !== null) putChain(at, next, 'BufferCollectionConstraintsInfoFUCHSIA');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putBufferCollectionCreateInfoFUCHSIA = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'BufferCollectionCreateInfoFUCHSIA', 'next collectionToken');
      const { next, collectionToken } = input as runtime.Members;
      putWord(at, 1000366000);
      if (typeof collectionToken === 'number' && (collectionToken & 0x7fffffff) === collectionToken) stream.i32[(at >> 2) + 4] = collectionToken;
      else if (collectionToken !== undefined) putU32(at + 16, collectionToken, 'collectionToken');
      if (next !== undefined && next !== null) putChain(at, next, 'BufferCollectionCreateInfoFUCHSIA');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putBufferConstraintsInfoFUCHSIA = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'BufferConstraintsInfoFUCHSIA', 'next createInfo requiredFormatFeatures bufferCollectionConstraints');
      const { next, createInfo, requiredFormatFeatures, bufferCollectionConstraints } = input as runtime.Members;
      putWord(at, 1000366004);
      putBufferCreateInfo(at + 16, createInfo === undefined ? EMPTY : createInfo, 'createInfo');
      if (requiredFormatFeatures !== undefined) putFormatFeatureFlags(at + 72, requiredFormatFeatures, 'requiredFormatFeatures');
      putBufferCollectionConstraintsInfoFUCHSIA(at + 80, bufferCollectionConstraints === undefined ? EMPTY : bufferCollectionConstraints, 'bufferCollectionConstraints');
      if (next !== undefined && next !== null) putChain(at, next, 'BufferConstraintsInfoFUCHSIA');
    } catch (error) {
      throw within(error, where);
    }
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

  const putCopyTensorInfoARM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'CopyTensorInfoARM', 'next srcTensor dstTensor regions');
      const { next, srcTensor, dstTensor, regions } = input as runtime.Members;
      putWord(at, 1000460011);
      putTensorARM(at + 16, srcTensor, 'srcTensor');
      putTensorARM(at + 24, dstTensor, 'dstTensor');
      if (next !== undefined && next !== null) putChain(at, next, 'CopyTensorInfoARM');
      putWord(at + 32, putTensorCopyARMArray(at + 40, regions, 'regions'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDataGraphPipelineConstantARM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DataGraphPipelineConstantARM', 'next id constantData');
      const { next, id, constantData } = input as runtime.Members;
      putWord(at, 1000507003);
      if (id !== undefined) putU32(at + 16, id, 'id');
      putMemory(at + 24, constantData, 'constantData');
      if (next !== undefined && next !== null) putChain(at, next, 'DataGraphPipelineConstantARM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDataGraphPipelineCreateInfoARM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DataGraphPipelineCreateInfoARM', 'next flags layout resourceInfos');
      const { next, flags, layout, resourceInfos } = input as runtime.Members;
      putWord(at, 1000507000);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', PipelineCreateFlagBits2, true);
      putPipelineLayout(at + 24, layout, 'layout');
      if (next !== undefined && next !== null) putChain(at, next, 'DataGraphPipelineCreateInfoARM');
      if (resourceInfos !== undefined && resourceInfos !== null) putWord(at + 32, putDataGraphPipelineResourceInfoARMArray(at + 40, resourceInfos, 'resourceInfos'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDataGraphPipelineDispatchInfoARM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DataGraphPipelineDispatchInfoARM', 'next flags');
      const { next, flags } = input as runtime.Members;
      putWord(at, 1000507014);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', DataGraphPipelineDispatchFlagBitsARM, true);
      if (next !== undefined && next !== null) putChain(at, next, 'DataGraphPipelineDispatchInfoARM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDataGraphPipelineInfoARM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DataGraphPipelineInfoARM', 'next dataGraphPipeline');
      const { next, dataGraphPipeline } = input as runtime.Members;
      putWord(at, 1000507009);
      putPipeline(at + 16, dataGraphPipeline, 'dataGraphPipeline');
      if (next !== undefined && next !== null) putChain(at, next, 'DataGraphPipelineInfoARM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDataGraphPipelinePropertyQueryResultARM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DataGraphPipelinePropertyQueryResultARM', 'next property isText');
      const { next, property, isText } = input as runtime.Members;
      putWord(at, 1000507008);
      if (property !== undefined) putEnum(at + 16, property, 'property', DataGraphPipelinePropertyARM);
      if (isText !== undefined) putBool(at + 20, isText, 'isText');
      if (next !== undefined && next !== null) putChain(at, next, 'DataGraphPipelinePropertyQueryResultARM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDataGraphPipelineResourceInfoARM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DataGraphPipelineResourceInfoARM', 'next descriptorSet binding arrayElement');
      const { next, descriptorSet, binding, arrayElement } = input as runtime.Members;
      putWord(at, 1000507002);
      if (descriptorSet !== undefined) putU32(at + 16, descriptorSet, 'descriptorSet');
      if (binding !== undefined) putU32(at + 20, binding, 'binding');
      if (arrayElement !== undefined) putU32(at + 24, arrayElement, 'arrayElement');
      if (next !== undefined && next !== null) putChain(at, next, 'DataGraphPipelineResourceInfoARM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDataGraphPipelineResourceInfoARMArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 32, where);
    try {
      for (let i = 0; i < count; i++) putDataGraphPipelineResourceInfoARM(first + i * 32, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putDataGraphPipelineSessionARM = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 46) putState(at, state);
    else putHandle(at, input, where, DataGraphPipelineSessionARM);
  };

  const putDataGraphPipelineSessionBindPointARM = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'transient' ? 0 : input === 'optical-flow-cache' ? 1000631001 :
        input === 'neural-accelerator-statistics' ? 1000676000 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, DataGraphPipelineSessionBindPointARM);
  };

  const putDataGraphPipelineSessionBindPointRequirementsInfoARM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DataGraphPipelineSessionBindPointRequirementsInfoARM', 'next session');
      const { next, session } = input as runtime.Members;
      putWord(at, 1000507011);
      putDataGraphPipelineSessionARM(at + 16, session, 'session');
      if (next !== undefined && next !== null) putChain(at, next, 'DataGraphPipelineSessionBindPointRequirementsInfoARM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDataGraphPipelineSessionCreateFlagsARM = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'protected' ? 0 : input === 'optical-flow-cache' ? 1 : -1;
    }
    if (found >= 0) stream.i32[(at >> 2) + (found >> 5)] |= 1 << found;
    else if (Array.isArray(input)) addEach(at, input, where, putDataGraphPipelineSessionCreateFlagsARM);
    else addFlag(at, input, where, DataGraphPipelineSessionCreateFlagBitsARM, true);
  };

  const putDataGraphPipelineSessionCreateInfoARM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DataGraphPipelineSessionCreateInfoARM', 'next flags dataGraphPipeline');
      const { next, flags, dataGraphPipeline } = input as runtime.Members;
      putWord(at, 1000507001);
      if (flags !== undefined) putDataGraphPipelineSessionCreateFlagsARM(at + 16, flags, 'flags');
      putPipeline(at + 24, dataGraphPipeline, 'dataGraphPipeline');
      if (next !== undefined && next !== null) putChain(at, next, 'DataGraphPipelineSessionCreateInfoARM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDataGraphPipelineSessionMemoryRequirementsInfoARM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DataGraphPipelineSessionMemoryRequirementsInfoARM', 'next session bindPoint objectIndex');
      const { next, session, bindPoint, objectIndex } = input as runtime.Members;
      putWord(at, 1000507004);
      putDataGraphPipelineSessionARM(at + 16, session, 'session');
      if (bindPoint !== undefined) putDataGraphPipelineSessionBindPointARM(at + 24, bindPoint, 'bindPoint');
      if (typeof objectIndex === 'number' && (objectIndex & 0x7fffffff) === objectIndex) stream.i32[(at >> 2) + 7] = objectIndex;
      else if (objectIndex !== undefined) putU32(at + 28, objectIndex, 'objectIndex');
      if (next !== undefined && next !== null) putChain(at, next, 'DataGraphPipelineSessionMemoryRequirementsInfoARM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDataGraphPipelineSingleNodeConnectionARM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DataGraphPipelineSingleNodeConnectionARM', 'next set binding connection');
      const { next, set, binding, connection } = input as runtime.Members;
      putWord(at, 1000631008);
      if (set !== undefined) putU32(at + 16, set, 'set');
      if (binding !== undefined) putU32(at + 20, binding, 'binding');
      if (connection !== undefined) putEnum(at + 24, connection, 'connection', DataGraphPipelineNodeConnectionTypeARM);
      if (next !== undefined && next !== null) putChain(at, next, 'DataGraphPipelineSingleNodeConnectionARM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDescriptorSetBindingReferenceVALVE = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DescriptorSetBindingReferenceVALVE', 'next descriptorSetLayout binding');
      const { next, descriptorSetLayout, binding } = input as runtime.Members;
      putWord(at, 1000420001);
      putDescriptorSetLayout(at + 16, descriptorSetLayout, 'descriptorSetLayout');
      if (typeof binding === 'number' && (binding & 0x7fffffff) === binding) stream.i32[(at >> 2) + 6] = binding;
      else if (binding !== undefined) putU32(at + 24, binding, 'binding');
      if (next !== undefined && next !== null) putChain(at, next, 'DescriptorSetBindingReferenceVALVE');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDescriptorSetLayout = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 18) putState(at, state);
    else putHandle(at, input, where, DescriptorSetLayout);
  };

  const putDeviceMemory = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 7) putState(at, state);
    else putHandle(at, input, where, DeviceMemory);
  };

  const putDeviceOrHostAddressConstAMDX = (at: number, input: unknown, where: runtime.Key): number => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DeviceOrHostAddressConstAMDX', 'deviceAddress hostAddress');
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

  const putDeviceTensorMemoryRequirementsARM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DeviceTensorMemoryRequirementsARM', 'next createInfo');
      const { next, createInfo } = input as runtime.Members;
      putWord(at, 1000460010);
      putTensorCreateInfoARM(allocate(at + 16, 48), createInfo, 'createInfo');
      if (next !== undefined && next !== null) putChain(at, next, 'DeviceTensorMemoryRequirementsARM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDirectDriverLoadingInfoLUNARG = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DirectDriverLoadingInfoLUNARG', 'next flags getInstanceProcAddr');
      const { next, flags, getInstanceProcAddr } = input as runtime.Members;
      putWord(at, 1000459000);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ReservedFlagBits, false);
      putFunction(at + 24, getInstanceProcAddr, 'getInstanceProcAddr');
      if (next !== undefined && next !== null) putChain(at, next, 'DirectDriverLoadingInfoLUNARG');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDispatchGraphCountInfoAMDX = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DispatchGraphCountInfoAMDX', 'count infos stride');
      const { count, infos, stride } = input as runtime.Members;
      if (typeof count === 'number' && (count & 0x7fffffff) === count) stream.i32[at >> 2] = count;
      else if (count !== undefined) putU32(at, count, 'count');
      if (infos !== undefined) putDeviceOrHostAddressConstAMDX(at + 8, infos, 'infos');
      if (typeof stride === 'number' && (stride & 0x7fffffff) === stride) stream.i32[(at >> 2) + 4] = stride;
      else if (stride !== undefined) putU64(at + 16, stride, 'stride');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDispatchGraphInfoAMDX = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DispatchGraphInfoAMDX', 'nodeIndex payloadCount payloads payloadStride');
      const { nodeIndex, payloadCount, payloads, payloadStride } = input as runtime.Members;
      if (nodeIndex !== undefined) putU32(at, nodeIndex, 'nodeIndex');
      if (payloadCount !== undefined) putU32(at + 4, payloadCount, 'payloadCount');
      if (payloads !== undefined) putDeviceOrHostAddressConstAMDX(at + 8, payloads, 'payloads');
      if (payloadStride !== undefined) putU64(at + 16, payloadStride, 'payloadStride');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDispatchParametersARM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DispatchParametersARM', 'next workGroupBatchSize maxQueuedWorkGroupBatches maxWarpsPerShaderCore');
      const {
        next, workGroupBatchSize, maxQueuedWorkGroupBatches, maxWarpsPerShaderCore,
      } = input as runtime.Members;
      putWord(at, 1000417003);
      if (typeof workGroupBatchSize === 'number' && (workGroupBatchSize & 0x7fffffff) === workGroupBatchSize) stream.i32[(at >> 2) + 4] = workGroupBatchSize;
      else if (workGroupBatchSize !== undefined) putU32(at + 16, workGroupBatchSize, 'workGroupBatchSize');
      if (typeof maxQueuedWorkGroupBatches === 'number' && (maxQueuedWorkGroupBatches & 0x7fffffff) === maxQueuedWorkGroupBatches) stream.i32[(at >> 2) + 5] = maxQueuedWorkGroupBatches;
      else if (maxQueuedWorkGroupBatches !== undefined) putU32(at + 20, maxQueuedWorkGroupBatches, 'maxQueuedWorkGroupBatches');
      if (typeof maxWarpsPerShaderCore === 'number' && (maxWarpsPerShaderCore & 0x7fffffff) === maxWarpsPerShaderCore) stream.i32[(at >> 2) + 6] = maxWarpsPerShaderCore;
      else if (maxWarpsPerShaderCore !== undefined) putU32(at + 24, maxWarpsPerShaderCore, 'maxWarpsPerShaderCore');
      if (next !== undefined && next !== null) putChain(at, next, 'DispatchParametersARM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDispatchTileInfoQCOM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DispatchTileInfoQCOM', 'next');
      const { next } = input as runtime.Members;
      putWord(at, 1000309005);
      if (next !== undefined && next !== null) putChain(at, next, 'DispatchTileInfoQCOM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putExecutionGraphPipelineCreateInfoAMDX = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ExecutionGraphPipelineCreateInfoAMDX', 'next flags stages libraryInfo layout basePipelineHandle basePipelineIndex');
      const {
        next, flags, stages, libraryInfo, layout, basePipelineHandle, basePipelineIndex,
      } = input as runtime.Members;
      putWord(at, 1000134003);
      if (flags !== undefined) putPipelineCreateFlags(at + 16, flags, 'flags');
      if (libraryInfo !== undefined && libraryInfo !== null) putPipelineLibraryCreateInfoKHR(allocate(at + 32, 32), libraryInfo, 'libraryInfo');
      if (layout !== undefined && layout !== null) putPipelineLayout(at + 40, layout, 'layout');
      if (basePipelineHandle !== undefined && basePipelineHandle !== null) putPipeline(at + 48, basePipelineHandle, 'basePipelineHandle');
      if (basePipelineIndex !== undefined) putI32(at + 56, basePipelineIndex, 'basePipelineIndex');
      if (next !== undefined && next !== null) putChain(at, next, 'ExecutionGraphPipelineCreateInfoAMDX');
      if (stages !== undefined && stages !== null) putWord(at + 20, putPipelineShaderStageCreateInfoArray(at + 24, stages, 'stages'));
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

  const putFormatFeatureFlags = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 8: found = input === 'blit-src' ? 1024 : input === 'blit-dst' ? 2048 :
          input === 'disjoint' ? 4194304 : -1; break;
        case 12: found = input === 'transfer-src' ? 16384 : input === 'transfer-dst' ? 32768 : -1; break;
        case 13: found = input === 'sampled-image' ? 1 : input === 'storage-image' ? 2 :
          input === 'vertex-buffer' ? 64 : -1; break;
        case 16: found = input === 'color-attachment' ? 128 : -1; break;
        case 20: found = input === 'storage-image-atomic' ? 4 : input === 'uniform-texel-buffer' ? 8 :
          input === 'storage-texel-buffer' ? 16 : input === 'video-decode-dpb-khr' ? 67108864 :
          input === 'video-encode-dpb-khr' ? 268435456 : -1; break;
        case 22: found = input === 'color-attachment-blend' ? 256 : input === 'cosited-chroma-samples' ? 8388608 :
          input === 'video-encode-input-khr' ? 134217728 : -1; break;
        case 23: found = input === 'midpoint-chroma-samples' ? 131072 :
          input === 'video-decode-output-khr' ? 33554432 : -1; break;
        case 24: found = input === 'depth-stencil-attachment' ? 512 :
          input === 'fragment-density-map-ext' ? 16777216 : -1; break;
        case 27: found = input === 'storage-texel-buffer-atomic' ? 32 :
          input === 'sampled-image-filter-linear' ? 4096 :
          input === 'sampled-image-filter-minmax' ? 65536 : -1; break;
        case 30: found = input === 'sampled-image-filter-cubic-ext' ? 8192 : -1; break;
        case 36: found = input === 'fragment-shading-rate-attachment-khr' ? 1073741824 : -1; break;
        case 40: found = input === 'acceleration-structure-vertex-buffer-khr' ? 536870912 : -1; break;
        case 44: found = input === 'sampled-image-ycbcr-conversion-linear-filter' ? 262144 : -1; break;
        case 61: found = input === 'sampled-image-ycbcr-conversion-separate-reconstruction-filter' ? 524288 :
          input === 'sampled-image-ycbcr-conversion-chroma-reconstruction-explicit' ? 1048576 :
          -1; break;
        case 71: found = input === 'sampled-image-ycbcr-conversion-chroma-reconstruction-explicit-forceable' ? 2097152 :
          -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putFormatFeatureFlags);
    else addFlag(at, input, where, FormatFeatureFlagBits, false);
  };

  const putGpaDeviceClockModeInfoAMD = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'GpaDeviceClockModeInfoAMD', 'next clockMode memoryClockRatioToPeak engineClockRatioToPeak');
      const { next, clockMode, memoryClockRatioToPeak, engineClockRatioToPeak } = input as runtime.Members;
      putWord(at, 1000133004);
      if (clockMode !== undefined) putEnum(at + 16, clockMode, 'clockMode', GpaDeviceClockModeAMD);
      if (memoryClockRatioToPeak !== undefined) putF32(at + 20, memoryClockRatioToPeak, 'memoryClockRatioToPeak');
      if (engineClockRatioToPeak !== undefined) putF32(at + 24, engineClockRatioToPeak, 'engineClockRatioToPeak');
      if (next !== undefined && next !== null) putChain(at, next, 'GpaDeviceClockModeInfoAMD');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putGpaPerfBlockAMD = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 2: found = input === 'ia' ? 1 : input === 'pa' ? 3 : input === 'sc' ? 4 : input === 'sq' ? 6 :
          input === 'sx' ? 7 : input === 'ta' ? 8 : input === 'td' ? 9 : input === 'db' ? 13 :
          input === 'cb' ? 14 : input === 'mc' ? 21 : input === 'wd' ? 24 : input === 'ea' ? 29 :
          input === 'ge' ? 33 : input === 'ph' ? 44 : input === 'pc' ? 50 : -1; break;
        case 3: found = input === 'cpf' ? 0 : input === 'vgt' ? 2 : input === 'spi' ? 5 : input === 'tcp' ? 10 :
          input === 'tcc' ? 11 : input === 'tca' ? 12 : input === 'gds' ? 15 :
          input === 'rlc' ? 19 : input === 'dma' ? 20 : input === 'cpg' ? 22 :
          input === 'cpc' ? 23 : input === 'tcs' ? 25 : input === 'atc' ? 26 :
          input === 'rpb' ? 30 : input === 'rmi' ? 31 : input === 'cha' ? 39 :
          input === 'chc' ? 40 : input === 'gus' ? 42 : input === 'gcr' ? 43 :
          input === 'wgs' ? 53 : -1; break;
        case 4: found = input === 'srbm' ? 16 : input === 'grbm' ? 17 : input === 'gl1a' ? 34 :
          input === 'gl1c' ? 35 : input === 'gl2a' ? 37 : input === 'gl2c' ? 38 :
          input === 'chcg' ? 41 : input === 'ease' ? 55 : -1; break;
        case 5: found = input === 'umcch' ? 32 : input === 'gl1cg' ? 36 : input === 'utcl1' ? 45 :
          input === 'ge-se' ? 47 : input === 'gl1xa' ? 51 : input === 'gl1xc' ? 52 : -1; break;
        case 6: found = input === 'atc-l2' ? 27 : input === 'sq-wgp' ? 49 : input === 'eacpwd' ? 54 : -1; break;
        case 7: found = input === 'grbm-se' ? 18 : input === 'ge-dist' ? 46 : input === 'df-mall' ? 48 :
          input === 'rlcuser' ? 56 : -1; break;
        case 8: found = input === 'mc-vm-l2' ? 28 : -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, GpaPerfBlockAMD);
  };

  const putGpaPerfCounterAMD = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'GpaPerfCounterAMD', 'blockType blockInstance eventID');
      const { blockType, blockInstance, eventID } = input as runtime.Members;
      if (blockType !== undefined) putGpaPerfBlockAMD(at, blockType, 'blockType');
      if (typeof blockInstance === 'number' && (blockInstance & 0x7fffffff) === blockInstance) stream.i32[(at >> 2) + 1] = blockInstance;
      else if (blockInstance !== undefined) putU32(at + 4, blockInstance, 'blockInstance');
      if (typeof eventID === 'number' && (eventID & 0x7fffffff) === eventID) stream.i32[(at >> 2) + 2] = eventID;
      else if (eventID !== undefined) putU32(at + 8, eventID, 'eventID');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putGpaPerfCounterAMDArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 12, where);
    try {
      for (let i = 0; i < count; i++) putGpaPerfCounterAMD(first + i * 12, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putGpaSampleBeginInfoAMD = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'GpaSampleBeginInfoAMD', 'next sampleType sampleInternalOperations cacheFlushOnCounterCollection sqShaderMaskEnable sqShaderMask perfCounters streamingPerfTraceSampleInterval perfCounterDeviceMemoryLimit sqThreadTraceEnable sqThreadTraceSuppressInstructionTokens sqThreadTraceDeviceMemoryLimit timingPreSample timingPostSample');
      const {
        next, sampleType, sampleInternalOperations, cacheFlushOnCounterCollection, sqShaderMaskEnable,
        sqShaderMask, perfCounters, streamingPerfTraceSampleInterval, perfCounterDeviceMemoryLimit,
        sqThreadTraceEnable, sqThreadTraceSuppressInstructionTokens, sqThreadTraceDeviceMemoryLimit,
        timingPreSample, timingPostSample,
      } = input as runtime.Members;
      putWord(at, 1000133002);
      if (sampleType !== undefined) putGpaSampleTypeAMD(at + 16, sampleType, 'sampleType');
      if (sampleInternalOperations !== undefined) putBool(at + 20, sampleInternalOperations, 'sampleInternalOperations');
      if (cacheFlushOnCounterCollection !== undefined) putBool(at + 24, cacheFlushOnCounterCollection, 'cacheFlushOnCounterCollection');
      if (sqShaderMaskEnable !== undefined) putBool(at + 28, sqShaderMaskEnable, 'sqShaderMaskEnable');
      if (sqShaderMask !== undefined) putGpaSqShaderStageFlagsAMD(at + 32, sqShaderMask, 'sqShaderMask');
      if (typeof streamingPerfTraceSampleInterval === 'number' && (streamingPerfTraceSampleInterval & 0x7fffffff) === streamingPerfTraceSampleInterval) stream.i32[(at >> 2) + 12] = streamingPerfTraceSampleInterval;
      else if (streamingPerfTraceSampleInterval !== undefined) putU32(at + 48, streamingPerfTraceSampleInterval, 'streamingPerfTraceSampleInterval');
      if (typeof perfCounterDeviceMemoryLimit === 'number' && (perfCounterDeviceMemoryLimit & 0x7fffffff) === perfCounterDeviceMemoryLimit) stream.i32[(at >> 2) + 14] = perfCounterDeviceMemoryLimit;
      else if (perfCounterDeviceMemoryLimit !== undefined) putU64(at + 56, perfCounterDeviceMemoryLimit, 'perfCounterDeviceMemoryLimit');
      if (sqThreadTraceEnable !== undefined) putBool(at + 64, sqThreadTraceEnable, 'sqThreadTraceEnable');
      if (sqThreadTraceSuppressInstructionTokens !== undefined) putBool(at + 68, sqThreadTraceSuppressInstructionTokens, 'sqThreadTraceSuppressInstructionTokens');
      if (typeof sqThreadTraceDeviceMemoryLimit === 'number' && (sqThreadTraceDeviceMemoryLimit & 0x7fffffff) === sqThreadTraceDeviceMemoryLimit) stream.i32[(at >> 2) + 18] = sqThreadTraceDeviceMemoryLimit;
      else if (sqThreadTraceDeviceMemoryLimit !== undefined) putU64(at + 72, sqThreadTraceDeviceMemoryLimit, 'sqThreadTraceDeviceMemoryLimit');
      if (timingPreSample !== undefined) putPipelineStageFlags(at + 80, timingPreSample, 'timingPreSample');
      if (timingPostSample !== undefined) putPipelineStageFlags(at + 84, timingPostSample, 'timingPostSample');
      if (next !== undefined && next !== null) putChain(at, next, 'GpaSampleBeginInfoAMD');
      putWord(at + 36, putGpaPerfCounterAMDArray(at + 40, perfCounters, 'perfCounters'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putGpaSampleTypeAMD = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'cumulative' ? 0 : input === 'trace' ? 1 : input === 'timing' ? 2 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, GpaSampleTypeAMD);
  };

  const putGpaSessionAMD = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 48) putState(at, state);
    else putHandle(at, input, where, GpaSessionAMD);
  };

  const putGpaSessionCreateInfoAMD = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'GpaSessionCreateInfoAMD', 'next secondaryCopySource');
      const { next, secondaryCopySource } = input as runtime.Members;
      putWord(at, 1000133003);
      if (secondaryCopySource !== undefined && secondaryCopySource !== null) putGpaSessionAMD(at + 16, secondaryCopySource, 'secondaryCopySource');
      if (next !== undefined && next !== null) putChain(at, next, 'GpaSessionCreateInfoAMD');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putGpaSqShaderStageFlagsAMD = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 2: found = input === 'ps' ? 1 : input === 'vs' ? 2 : input === 'gs' ? 4 : input === 'es' ? 8 :
          input === 'hs' ? 16 : input === 'ls' ? 32 : input === 'cs' ? 64 : -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putGpaSqShaderStageFlagsAMD);
    else addFlag(at, input, where, GpaSqShaderStageFlagBitsAMD, false);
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

  const putIOSSurfaceCreateInfoMVK = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'IOSSurfaceCreateInfoMVK', 'next flags view');
      const { next, flags, view } = input as runtime.Members;
      putWord(at, 1000122000);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ReservedFlagBits, false);
      putMemory(at + 24, view, 'view');
      if (next !== undefined && next !== null) putChain(at, next, 'IOSSurfaceCreateInfoMVK');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putImageConstraintsInfoFUCHSIA = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ImageConstraintsInfoFUCHSIA', 'next formatConstraints bufferCollectionConstraints flags');
      const { next, formatConstraints, bufferCollectionConstraints, flags } = input as runtime.Members;
      putWord(at, 1000366006);
      putBufferCollectionConstraintsInfoFUCHSIA(at + 32, bufferCollectionConstraints === undefined ? EMPTY : bufferCollectionConstraints, 'bufferCollectionConstraints');
      if (flags !== undefined) putImageConstraintsInfoFlagsFUCHSIA(at + 72, flags, 'flags');
      if (next !== undefined && next !== null) putChain(at, next, 'ImageConstraintsInfoFUCHSIA');
      putWord(at + 16, putImageFormatConstraintsInfoFUCHSIAArray(at + 24, formatConstraints, 'formatConstraints'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putImageConstraintsInfoFlagsFUCHSIA = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'cpu-read-rarely' ? 1 : input === 'cpu-read-often' ? 2 :
        input === 'cpu-write-rarely' ? 4 : input === 'cpu-write-often' ? 8 :
        input === 'protected-optional' ? 16 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putImageConstraintsInfoFlagsFUCHSIA);
    else addFlag(at, input, where, ImageConstraintsInfoFlagBitsFUCHSIA, false);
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

  const putImageFormatConstraintsInfoFUCHSIA = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ImageFormatConstraintsInfoFUCHSIA', 'next imageCreateInfo requiredFormatFeatures flags sysmemPixelFormat colorSpaces');
      const {
        next, imageCreateInfo, requiredFormatFeatures, flags, sysmemPixelFormat, colorSpaces,
      } = input as runtime.Members;
      putWord(at, 1000366007);
      putImageCreateInfo(at + 16, imageCreateInfo === undefined ? EMPTY : imageCreateInfo, 'imageCreateInfo');
      if (requiredFormatFeatures !== undefined) putFormatFeatureFlags(at + 104, requiredFormatFeatures, 'requiredFormatFeatures');
      if (flags !== undefined) putFlags(at + 108, flags, 'flags', ReservedFlagBits, false);
      if (typeof sysmemPixelFormat === 'number' && (sysmemPixelFormat & 0x7fffffff) === sysmemPixelFormat) stream.i32[(at >> 2) + 28] = sysmemPixelFormat;
      else if (sysmemPixelFormat !== undefined) putU64(at + 112, sysmemPixelFormat, 'sysmemPixelFormat');
      if (next !== undefined && next !== null) putChain(at, next, 'ImageFormatConstraintsInfoFUCHSIA');
      putWord(at + 120, putSysmemColorSpaceFUCHSIAArray(at + 128, colorSpaces, 'colorSpaces'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putImageFormatConstraintsInfoFUCHSIAArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 136, where);
    try {
      for (let i = 0; i < count; i++) putImageFormatConstraintsInfoFUCHSIA(first + i * 136, (input as unknown[])[i], i);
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

  const putImagePipeSurfaceCreateInfoFUCHSIA = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ImagePipeSurfaceCreateInfoFUCHSIA', 'next flags imagePipeHandle');
      const { next, flags, imagePipeHandle } = input as runtime.Members;
      putWord(at, 1000214000);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ReservedFlagBits, false);
      if (imagePipeHandle !== undefined) putU32(at + 20, imagePipeHandle, 'imagePipeHandle');
      if (next !== undefined && next !== null) putChain(at, next, 'ImagePipeSurfaceCreateInfoFUCHSIA');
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

  const putImportSemaphoreZirconHandleInfoFUCHSIA = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ImportSemaphoreZirconHandleInfoFUCHSIA', 'next semaphore flags handleType zirconHandle');
      const { next, semaphore, flags, handleType, zirconHandle } = input as runtime.Members;
      putWord(at, 1000365000);
      putSemaphore(at + 16, semaphore, 'semaphore');
      if (flags !== undefined) putSemaphoreImportFlags(at + 24, flags, 'flags');
      if (handleType !== undefined) putExternalSemaphoreHandleTypeFlagBits(at + 28, handleType, 'handleType');
      if (typeof zirconHandle === 'number' && (zirconHandle & 0x7fffffff) === zirconHandle) stream.i32[(at >> 2) + 8] = zirconHandle;
      else if (zirconHandle !== undefined) putU32(at + 32, zirconHandle, 'zirconHandle');
      if (next !== undefined && next !== null) putChain(at, next, 'ImportSemaphoreZirconHandleInfoFUCHSIA');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putInitializePerformanceApiInfoINTEL = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'InitializePerformanceApiInfoINTEL', 'next userData');
      const { next, userData } = input as runtime.Members;
      putWord(at, 1000210001);
      if (userData !== undefined && userData !== null) putMemory(at + 16, userData, 'userData');
      if (next !== undefined && next !== null) putChain(at, next, 'InitializePerformanceApiInfoINTEL');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putMacOSSurfaceCreateInfoMVK = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'MacOSSurfaceCreateInfoMVK', 'next flags view');
      const { next, flags, view } = input as runtime.Members;
      putWord(at, 1000123000);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ReservedFlagBits, false);
      putMemory(at + 24, view, 'view');
      if (next !== undefined && next !== null) putChain(at, next, 'MacOSSurfaceCreateInfoMVK');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putMemoryGetAndroidHardwareBufferInfoANDROID = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'MemoryGetAndroidHardwareBufferInfoANDROID', 'next memory');
      const { next, memory } = input as runtime.Members;
      putWord(at, 1000129004);
      putDeviceMemory(at + 16, memory, 'memory');
      if (next !== undefined && next !== null) putChain(at, next, 'MemoryGetAndroidHardwareBufferInfoANDROID');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putMemoryGetNativeBufferInfoOHOS = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'MemoryGetNativeBufferInfoOHOS', 'next memory');
      const { next, memory } = input as runtime.Members;
      putWord(at, 1000452004);
      putDeviceMemory(at + 16, memory, 'memory');
      if (next !== undefined && next !== null) putChain(at, next, 'MemoryGetNativeBufferInfoOHOS');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putMemoryGetZirconHandleInfoFUCHSIA = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'MemoryGetZirconHandleInfoFUCHSIA', 'next memory handleType');
      const { next, memory, handleType } = input as runtime.Members;
      putWord(at, 1000364002);
      putDeviceMemory(at + 16, memory, 'memory');
      if (handleType !== undefined) putExternalMemoryHandleTypeFlagBits(at + 24, handleType, 'handleType');
      if (next !== undefined && next !== null) putChain(at, next, 'MemoryGetZirconHandleInfoFUCHSIA');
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

  const putPerTileBeginInfoQCOM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PerTileBeginInfoQCOM', 'next');
      const { next } = input as runtime.Members;
      putWord(at, 1000309003);
      if (next !== undefined && next !== null) putChain(at, next, 'PerTileBeginInfoQCOM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPerTileEndInfoQCOM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PerTileEndInfoQCOM', 'next');
      const { next } = input as runtime.Members;
      putWord(at, 1000309004);
      if (next !== undefined && next !== null) putChain(at, next, 'PerTileEndInfoQCOM');
    } catch (error) {
      throw within(error, where);
    }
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

  const putPerformanceConfigurationAcquireInfoINTEL = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PerformanceConfigurationAcquireInfoINTEL', 'next type');
      const { next, type } = input as runtime.Members;
      putWord(at, 1000210005);
      if (type !== undefined) putPerformanceConfigurationTypeINTEL(at + 16, type, 'type');
      if (next !== undefined && next !== null) putChain(at, next, 'PerformanceConfigurationAcquireInfoINTEL');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPerformanceConfigurationTypeINTEL = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'command-queue-metrics-discovery-activated' ? 0 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, PerformanceConfigurationTypeINTEL);
  };

  const putPerformanceMarkerInfoINTEL = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PerformanceMarkerInfoINTEL', 'next marker');
      const { next, marker } = input as runtime.Members;
      putWord(at, 1000210002);
      if (typeof marker === 'number' && (marker & 0x7fffffff) === marker) stream.i32[(at >> 2) + 4] = marker;
      else if (marker !== undefined) putU64(at + 16, marker, 'marker');
      if (next !== undefined && next !== null) putChain(at, next, 'PerformanceMarkerInfoINTEL');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPerformanceOverrideInfoINTEL = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PerformanceOverrideInfoINTEL', 'next type enable parameter');
      const { next, type, enable, parameter } = input as runtime.Members;
      putWord(at, 1000210004);
      if (type !== undefined) putPerformanceOverrideTypeINTEL(at + 16, type, 'type');
      if (enable !== undefined) putBool(at + 20, enable, 'enable');
      if (typeof parameter === 'number' && (parameter & 0x7fffffff) === parameter) stream.i32[(at >> 2) + 6] = parameter;
      else if (parameter !== undefined) putU64(at + 24, parameter, 'parameter');
      if (next !== undefined && next !== null) putChain(at, next, 'PerformanceOverrideInfoINTEL');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPerformanceOverrideTypeINTEL = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'null-hardware' ? 0 : input === 'flush-gpu-caches' ? 1 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, PerformanceOverrideTypeINTEL);
  };

  const putPerformanceStreamMarkerInfoINTEL = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PerformanceStreamMarkerInfoINTEL', 'next marker');
      const { next, marker } = input as runtime.Members;
      putWord(at, 1000210003);
      if (typeof marker === 'number' && (marker & 0x7fffffff) === marker) stream.i32[(at >> 2) + 4] = marker;
      else if (marker !== undefined) putU32(at + 16, marker, 'marker');
      if (next !== undefined && next !== null) putChain(at, next, 'PerformanceStreamMarkerInfoINTEL');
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

  const putPipeline = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 13) putState(at, state);
    else putHandle(at, input, where, Pipeline);
  };

  const putPipelineArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 8, where);
    try {
      for (let i = 0; i < count; i++) putPipeline(first + i * 8, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putPipelineCacheHeaderVersionDataGraphQCOM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PipelineCacheHeaderVersionDataGraphQCOM', 'headerSize headerVersion cacheType cacheVersion toolchainVersion');
      const { headerSize, headerVersion, cacheType, cacheVersion, toolchainVersion } = input as runtime.Members;
      if (headerSize !== undefined) putU32(at, headerSize, 'headerSize');
      if (headerVersion !== undefined) putEnum(at + 4, headerVersion, 'headerVersion', PipelineCacheHeaderVersion);
      if (cacheType !== undefined) putEnum(at + 8, cacheType, 'cacheType', DataGraphModelCacheTypeQCOM);
      if (cacheVersion !== undefined) putU32(at + 12, cacheVersion, 'cacheVersion');
      if (toolchainVersion !== undefined) putU32Times3(at + 16, toolchainVersion, 'toolchainVersion');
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

  const putPipelineLayout = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 14) putState(at, state);
    else putHandle(at, input, where, PipelineLayout);
  };

  const putPipelineLibraryCreateInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PipelineLibraryCreateInfoKHR', 'next libraries');
      const { next, libraries } = input as runtime.Members;
      putWord(at, 1000290000);
      if (next !== undefined && next !== null) putChain(at, next, 'PipelineLibraryCreateInfoKHR');
      if (libraries !== undefined && libraries !== null) putWord(at + 16, putPipelineArray(at + 24, libraries, 'libraries'));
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

  const putPresentTimeGOOGLE = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PresentTimeGOOGLE', 'presentID desiredPresentTime');
      const { presentID, desiredPresentTime } = input as runtime.Members;
      if (presentID !== undefined) putU32(at, presentID, 'presentID');
      if (desiredPresentTime !== undefined) putU64(at + 8, desiredPresentTime, 'desiredPresentTime');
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

  const putRenderPassStripeInfoARM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'RenderPassStripeInfoARM', 'next stripeArea');
      const { next, stripeArea } = input as runtime.Members;
      putWord(at, 1000424003);
      if (stripeArea !== undefined) putRect2D(at + 16, stripeArea, 'stripeArea');
      if (next !== undefined && next !== null) putChain(at, next, 'RenderPassStripeInfoARM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putScreenSurfaceCreateInfoQNX = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ScreenSurfaceCreateInfoQNX', 'next flags context window');
      const { next, flags, context, window } = input as runtime.Members;
      putWord(at, 1000378000);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ReservedFlagBits, false);
      putMemory(at + 24, context, 'context');
      putMemory(at + 32, window, 'window');
      if (next !== undefined && next !== null) putChain(at, next, 'ScreenSurfaceCreateInfoQNX');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putSemaphore = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 20) putState(at, state);
    else putHandle(at, input, where, Semaphore);
  };

  const putSemaphoreGetZirconHandleInfoFUCHSIA = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'SemaphoreGetZirconHandleInfoFUCHSIA', 'next semaphore handleType');
      const { next, semaphore, handleType } = input as runtime.Members;
      putWord(at, 1000365001);
      putSemaphore(at + 16, semaphore, 'semaphore');
      if (handleType !== undefined) putExternalSemaphoreHandleTypeFlagBits(at + 24, handleType, 'handleType');
      if (next !== undefined && next !== null) putChain(at, next, 'SemaphoreGetZirconHandleInfoFUCHSIA');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putSemaphoreImportFlags = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'temporary' ? 1 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putSemaphoreImportFlags);
    else addFlag(at, input, where, SemaphoreImportFlagBits, false);
  };

  const putShaderInstrumentationCreateInfoARM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ShaderInstrumentationCreateInfoARM', 'next');
      const { next } = input as runtime.Members;
      putWord(at, 1000607002);
      if (next !== undefined && next !== null) putChain(at, next, 'ShaderInstrumentationCreateInfoARM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putShaderInstrumentationMetricDataHeaderARM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ShaderInstrumentationMetricDataHeaderARM', 'resultIndex resultSubIndex stages basicBlockIndex');
      const { resultIndex, resultSubIndex, stages, basicBlockIndex } = input as runtime.Members;
      if (resultIndex !== undefined) putU32(at, resultIndex, 'resultIndex');
      if (resultSubIndex !== undefined) putU32(at + 4, resultSubIndex, 'resultSubIndex');
      if (stages !== undefined) putShaderStageFlags(at + 8, stages, 'stages');
      if (basicBlockIndex !== undefined) putU32(at + 12, basicBlockIndex, 'basicBlockIndex');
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

  const putStreamDescriptorSurfaceCreateInfoGGP = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StreamDescriptorSurfaceCreateInfoGGP', 'next flags streamDescriptor');
      const { next, flags, streamDescriptor } = input as runtime.Members;
      putWord(at, 1000049000);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ReservedFlagBits, false);
      if (streamDescriptor !== undefined) putU32(at + 20, streamDescriptor, 'streamDescriptor');
      if (next !== undefined && next !== null) putChain(at, next, 'StreamDescriptorSurfaceCreateInfoGGP');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStringOf128 = (at: number, input: unknown, where: runtime.Key): void => {
    putFixedString(at, input, where, 128);
  };

  const putSurfaceCreateInfoOHOS = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'SurfaceCreateInfoOHOS', 'next flags window');
      const { next, flags, window } = input as runtime.Members;
      putWord(at, 1000685000);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ReservedFlagBits, false);
      putMemory(at + 24, window, 'window');
      if (next !== undefined && next !== null) putChain(at, next, 'SurfaceCreateInfoOHOS');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putSysmemColorSpaceFUCHSIA = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'SysmemColorSpaceFUCHSIA', 'next colorSpace');
      const { next, colorSpace } = input as runtime.Members;
      putWord(at, 1000366008);
      if (typeof colorSpace === 'number' && (colorSpace & 0x7fffffff) === colorSpace) stream.i32[(at >> 2) + 4] = colorSpace;
      else if (colorSpace !== undefined) putU32(at + 16, colorSpace, 'colorSpace');
      if (next !== undefined && next !== null) putChain(at, next, 'SysmemColorSpaceFUCHSIA');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putSysmemColorSpaceFUCHSIAArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 24, where);
    try {
      for (let i = 0; i < count; i++) putSysmemColorSpaceFUCHSIA(first + i * 24, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putTensorARM = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 44) putState(at, state);
    else putHandle(at, input, where, TensorARM);
  };

  const putTensorCaptureDescriptorDataInfoARM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'TensorCaptureDescriptorDataInfoARM', 'next tensor');
      const { next, tensor } = input as runtime.Members;
      putWord(at, 1000460021);
      putTensorARM(at + 16, tensor, 'tensor');
      if (next !== undefined && next !== null) putChain(at, next, 'TensorCaptureDescriptorDataInfoARM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putTensorCopyARM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'TensorCopyARM', 'next dimensionCount srcOffset dstOffset extent');
      const { next, dimensionCount, srcOffset, dstOffset, extent } = input as runtime.Members;
      putWord(at, 1000460012);
      if (next !== undefined && next !== null) putChain(at, next, 'TensorCopyARM');
      let dimensionCountTotal = dimensionCount === undefined ? -1 : givenCount(dimensionCount, 'dimensionCount');
      if (srcOffset !== undefined && srcOffset !== null) dimensionCountTotal = agreeIfAny(dimensionCountTotal, putU64Array(at + 24, srcOffset, 'srcOffset'), 'srcOffset', 'dimensionCount');
      if (dstOffset !== undefined && dstOffset !== null) dimensionCountTotal = agreeIfAny(dimensionCountTotal, putU64Array(at + 32, dstOffset, 'dstOffset'), 'dstOffset', 'dimensionCount');
      if (extent !== undefined && extent !== null) dimensionCountTotal = agreeIfAny(dimensionCountTotal, putU64Array(at + 40, extent, 'extent'), 'extent', 'dimensionCount');
      if (dimensionCountTotal > 0) putWord(at + 16, dimensionCountTotal);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putTensorCopyARMArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 48, where);
    try {
      for (let i = 0; i < count; i++) putTensorCopyARM(first + i * 48, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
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

  const putTensorCreateInfoARM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'TensorCreateInfoARM', 'next flags description sharingMode queueFamilyIndices');
      const { next, flags, description, sharingMode, queueFamilyIndices } = input as runtime.Members;
      putWord(at, 1000460000);
      if (flags !== undefined) putTensorCreateFlagsARM(at + 16, flags, 'flags');
      putTensorDescriptionARM(allocate(at + 24, 56), description, 'description');
      if (sharingMode !== undefined) putSharingMode(at + 32, sharingMode, 'sharingMode');
      if (next !== undefined && next !== null) putChain(at, next, 'TensorCreateInfoARM');
      if (queueFamilyIndices !== undefined && queueFamilyIndices !== null) putWord(at + 36, putU32Array(at + 40, queueFamilyIndices, 'queueFamilyIndices'));
    } catch (error) {
      throw within(error, where);
    }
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

  const putTensorMemoryRequirementsInfoARM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'TensorMemoryRequirementsInfoARM', 'next tensor');
      const { next, tensor } = input as runtime.Members;
      putWord(at, 1000460007);
      putTensorARM(at + 16, tensor, 'tensor');
      if (next !== undefined && next !== null) putChain(at, next, 'TensorMemoryRequirementsInfoARM');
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

  const putTensorViewARM = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 45) putState(at, state);
    else putHandle(at, input, where, TensorViewARM);
  };

  const putTensorViewCaptureDescriptorDataInfoARM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'TensorViewCaptureDescriptorDataInfoARM', 'next tensorView');
      const { next, tensorView } = input as runtime.Members;
      putWord(at, 1000460022);
      putTensorViewARM(at + 16, tensorView, 'tensorView');
      if (next !== undefined && next !== null) putChain(at, next, 'TensorViewCaptureDescriptorDataInfoARM');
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

  const putU32Times3 = (at: number, input: unknown, where: runtime.Key): void => {
    checkLength(Array.isArray(input) ? input.length : lengthOf(input, where, 'Uint32Array'), 3, where);
    try {
      for (let i = 0; i < 3; i++) putU32(at + i * 4, (input as unknown[])[i], i);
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

  const putUbmSurfaceCreateInfoSEC = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'UbmSurfaceCreateInfoSEC', 'next flags device surface');
      const { next, flags, device, surface } = input as runtime.Members;
      putWord(at, 1000664000);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ReservedFlagBits, false);
      putMemory(at + 24, device, 'device');
      putMemory(at + 32, surface, 'surface');
      if (next !== undefined && next !== null) putChain(at, next, 'UbmSurfaceCreateInfoSEC');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putViSurfaceCreateInfoNN = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ViSurfaceCreateInfoNN', 'next flags window');
      const { next, flags, window } = input as runtime.Members;
      putWord(at, 1000062000);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ReservedFlagBits, false);
      putMemory(at + 24, window, 'window');
      if (next !== undefined && next !== null) putChain(at, next, 'ViSurfaceCreateInfoNN');
    } catch (error) {
      throw within(error, where);
    }
  };

  const readAndroidHardwareBufferPropertiesANDROID = (from: runtime.Memory, at: number): vk.AndroidHardwareBufferPropertiesANDROID => {
    return {
      allocationSize: from.size(at + 16),
      memoryTypeBits: from.u32(at + 24),
    };
  };

  const readBufferCollectionPropertiesFUCHSIA = (from: runtime.Memory, at: number): vk.BufferCollectionPropertiesFUCHSIA => {
    return {
      memoryTypeBits: from.u32(at + 16),
      bufferCount: from.u32(at + 20),
      createInfoIndex: from.u32(at + 24),
      sysmemPixelFormat: from.u64(at + 32),
      formatFeatures: flagsOf(from.u32(at + 40), FormatFeatureFlagBits),
      sysmemColorSpaceIndex: readSysmemColorSpaceFUCHSIA(from, at + 48),
      samplerYcbcrConversionComponents: readComponentMapping(from, at + 72),
      suggestedYcbcrModel: nameOf(from.i32(at + 88), SamplerYcbcrModelConversion),
      suggestedYcbcrRange: nameOf(from.i32(at + 92), SamplerYcbcrRange),
      suggestedXChromaOffset: nameOf(from.i32(at + 96), ChromaLocation),
      suggestedYChromaOffset: nameOf(from.i32(at + 100), ChromaLocation),
    };
  };

  const readComponentMapping = (from: runtime.Memory, at: number): vk.ComponentMappingOut => {
    return {
      r: nameOf(from.i32(at), ComponentSwizzle),
      g: nameOf(from.i32(at + 4), ComponentSwizzle),
      b: nameOf(from.i32(at + 8), ComponentSwizzle),
      a: nameOf(from.i32(at + 12), ComponentSwizzle),
    };
  };

  const readDataGraphOpticalFlowImageFormatPropertiesARM = (from: runtime.Memory, at: number): vk.DataGraphOpticalFlowImageFormatPropertiesARM => {
    return {
      format: nameOf(from.i32(at + 16), Format),
    };
  };

  const readDataGraphPipelinePropertyQueryResultARM = (from: runtime.Memory, at: number): vk.DataGraphPipelinePropertyQueryResultARMOut => {
    return {
      property: nameOf(from.i32(at + 16), DataGraphPipelinePropertyARM),
      isText: from.bool(at + 20),
      data: from.blob(at + 32, from.size(at + 24)),
    };
  };

  const readDataGraphPipelineSessionBindPointRequirementARM = (from: runtime.Memory, at: number): vk.DataGraphPipelineSessionBindPointRequirementARM => {
    return {
      bindPoint: nameOf(from.i32(at + 16), DataGraphPipelineSessionBindPointARM),
      bindPointType: nameOf(from.i32(at + 20), DataGraphPipelineSessionBindPointTypeARM),
      numObjects: from.u32(at + 24),
    };
  };

  const readDataGraphTOSANameQualityARM = (from: runtime.Memory, at: number): vk.DataGraphTOSANameQualityARM => {
    return {
      name: from.fixedString(at, 128),
      qualityFlags: flagsOf(from.u32(at + 128), DataGraphTOSAQualityFlagBitsARM),
    };
  };

  const readDescriptorSetLayoutHostMappingInfoVALVE = (from: runtime.Memory, at: number): vk.DescriptorSetLayoutHostMappingInfoVALVE => {
    return {
      descriptorOffset: from.size(at + 16),
      descriptorSize: from.u32(at + 24),
    };
  };

  const readExecutionGraphPipelineScratchSizeAMDX = (from: runtime.Memory, at: number): vk.ExecutionGraphPipelineScratchSizeAMDX => {
    return {
      minSize: from.size(at + 16),
      maxSize: from.size(at + 24),
      sizeGranularity: from.size(at + 32),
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

  const readGpaDeviceClockModeInfoAMD = (from: runtime.Memory, at: number): vk.GpaDeviceClockModeInfoAMDOut => {
    return {
      clockMode: nameOf(from.i32(at + 16), GpaDeviceClockModeAMD),
      memoryClockRatioToPeak: from.f32(at + 20),
      engineClockRatioToPeak: from.f32(at + 24),
    };
  };

  const readGpaDeviceGetClockInfoAMD = (from: runtime.Memory, at: number): vk.GpaDeviceGetClockInfoAMD => {
    return {
      memoryClockRatioToPeak: from.f32(at + 16),
      engineClockRatioToPeak: from.f32(at + 20),
      memoryClockFrequency: from.u32(at + 24),
      engineClockFrequency: from.u32(at + 28),
    };
  };

  const readGpaPerfBlockPropertiesAMD = (from: runtime.Memory, at: number): vk.GpaPerfBlockPropertiesAMD => {
    return {
      blockType: nameOf(from.i32(at), GpaPerfBlockAMD),
      flags: flagsOf(from.u32(at + 4), ReservedFlagBits),
      instanceCount: from.u32(at + 8),
      maxEventID: from.u32(at + 12),
      maxGlobalOnlyCounters: from.u32(at + 16),
      maxGlobalSharedCounters: from.u32(at + 20),
      maxStreamingCounters: from.u32(at + 24),
    };
  };

  const readMemoryZirconHandlePropertiesFUCHSIA = (from: runtime.Memory, at: number): vk.MemoryZirconHandlePropertiesFUCHSIA => {
    return {
      memoryTypeBits: from.u32(at + 16),
    };
  };

  const readNativeBufferPropertiesOHOS = (from: runtime.Memory, at: number): vk.NativeBufferPropertiesOHOS => {
    return {
      allocationSize: from.size(at + 16),
      memoryTypeBits: from.u32(at + 24),
    };
  };

  const readOffset2D = (from: runtime.Memory, at: number): vk.Offset2DOut => {
    return {
      x: from.i32(at),
      y: from.i32(at + 4),
    };
  };

  const readPastPresentationTimingGOOGLE = (from: runtime.Memory, at: number): vk.PastPresentationTimingGOOGLE => {
    return {
      presentID: from.u32(at),
      desiredPresentTime: from.u64(at + 8),
      actualPresentTime: from.u64(at + 16),
      earliestPresentTime: from.u64(at + 24),
      presentMargin: from.u64(at + 32),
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

  const readPerformanceValueDataINTEL = (from: runtime.Memory, at: number, selector: number): vk.PerformanceValueDataINTEL => {
    switch (selector) {
      case 0: return { value32: from.u32(at) };
      case 1: return { value64: from.u64(at) };
      case 2: return { valueFloat: from.f32(at) };
      case 3: return { valueBool: from.bool(at) };
      case 4: return { valueString: from.string(at) ?? '' };
      default: return { value64: from.u64(at) };
    }
  };

  const readPerformanceValueINTEL = (from: runtime.Memory, at: number): vk.PerformanceValueINTEL => {
    return {
      type: nameOf(from.i32(at), PerformanceValueTypeINTEL),
      data: readPerformanceValueDataINTEL(from, at + 8, from.i32(at)),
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

  const readPipelineCacheHeaderVersionDataGraphQCOM = (from: runtime.Memory, at: number): vk.PipelineCacheHeaderVersionDataGraphQCOMOut => {
    return {
      headerSize: from.u32(at),
      headerVersion: nameOf(from.i32(at + 4), PipelineCacheHeaderVersion),
      cacheType: nameOf(from.i32(at + 8), DataGraphModelCacheTypeQCOM),
      cacheVersion: from.u32(at + 12),
      toolchainVersion: from.fixedArray(at + 16, 3, 4, (from, at) => from.u32(at)),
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

  const readRefreshCycleDurationGOOGLE = (from: runtime.Memory, at: number): vk.RefreshCycleDurationGOOGLE => {
    return {
      refreshDuration: from.u64(at),
    };
  };

  const readScreenBufferPropertiesQNX = (from: runtime.Memory, at: number): vk.ScreenBufferPropertiesQNX => {
    return {
      allocationSize: from.size(at + 16),
      memoryTypeBits: from.u32(at + 24),
    };
  };

  const readShaderInstrumentationMetricDataHeaderARM = (from: runtime.Memory, at: number): vk.ShaderInstrumentationMetricDataHeaderARMOut => {
    return {
      resultIndex: from.u32(at),
      resultSubIndex: from.u32(at + 4),
      stages: flagsOf(from.u32(at + 8), ShaderStageFlagBits),
      basicBlockIndex: from.u32(at + 12),
    };
  };

  const readShaderInstrumentationMetricDescriptionARM = (from: runtime.Memory, at: number): vk.ShaderInstrumentationMetricDescriptionARM => {
    return {
      name: from.fixedString(at + 16, 256),
      description: from.fixedString(at + 272, 256),
    };
  };

  const readShaderResourceUsageAMD = (from: runtime.Memory, at: number): vk.ShaderResourceUsageAMD => {
    return {
      numUsedVgprs: from.u32(at),
      numUsedSgprs: from.u32(at + 4),
      ldsSizePerLocalWorkGroup: from.u32(at + 8),
      ldsUsageSizeInBytes: from.size(at + 16),
      scratchMemUsageInBytes: from.size(at + 24),
    };
  };

  const readShaderStatisticsInfoAMD = (from: runtime.Memory, at: number): vk.ShaderStatisticsInfoAMD => {
    return {
      shaderStageMask: flagsOf(from.u32(at), ShaderStageFlagBits),
      resourceUsage: readShaderResourceUsageAMD(from, at + 8),
      numPhysicalVgprs: from.u32(at + 40),
      numPhysicalSgprs: from.u32(at + 44),
      numAvailableVgprs: from.u32(at + 48),
      numAvailableSgprs: from.u32(at + 52),
      computeWorkGroupSize: from.fixedArray(at + 56, 3, 4, (from, at) => from.u32(at)),
    };
  };

  const readSysmemColorSpaceFUCHSIA = (from: runtime.Memory, at: number): vk.SysmemColorSpaceFUCHSIAOut => {
    return {
      colorSpace: from.u32(at + 16),
    };
  };

  const readTilePropertiesQCOM = (from: runtime.Memory, at: number): vk.TilePropertiesQCOM => {
    return {
      tileSize: readExtent3D(from, at + 16),
      apronSize: readExtent2D(from, at + 28),
      origin: readOffset2D(from, at + 36),
    };
  };

  return [
    { name: 'PipelineCacheHeaderVersionDataGraphQCOM', size: 28, write: putPipelineCacheHeaderVersionDataGraphQCOM, read: readPipelineCacheHeaderVersionDataGraphQCOM, encodes: true, decodes: true },
    { name: 'ViSurfaceCreateInfoNN', size: 32, write: putViSurfaceCreateInfoNN },
    { name: 'UbmSurfaceCreateInfoSEC', size: 40, write: putUbmSurfaceCreateInfoSEC },
    { name: 'ImagePipeSurfaceCreateInfoFUCHSIA', size: 24, write: putImagePipeSurfaceCreateInfoFUCHSIA },
    { name: 'StreamDescriptorSurfaceCreateInfoGGP', size: 24, write: putStreamDescriptorSurfaceCreateInfoGGP },
    { name: 'ScreenSurfaceCreateInfoQNX', size: 40, write: putScreenSurfaceCreateInfoQNX },
    { name: 'MemoryZirconHandlePropertiesFUCHSIA', size: 24, read: readMemoryZirconHandlePropertiesFUCHSIA },
    { name: 'MemoryGetZirconHandleInfoFUCHSIA', size: 32, write: putMemoryGetZirconHandleInfoFUCHSIA },
    { name: 'ImportSemaphoreZirconHandleInfoFUCHSIA', size: 40, write: putImportSemaphoreZirconHandleInfoFUCHSIA },
    { name: 'SemaphoreGetZirconHandleInfoFUCHSIA', size: 32, write: putSemaphoreGetZirconHandleInfoFUCHSIA },
    { name: 'RefreshCycleDurationGOOGLE', size: 8, read: readRefreshCycleDurationGOOGLE, decodes: true },
    { name: 'PastPresentationTimingGOOGLE', size: 40, read: readPastPresentationTimingGOOGLE, decodes: true },
    { name: 'PresentTimeGOOGLE', size: 16, write: putPresentTimeGOOGLE, encodes: true },
    { name: 'IOSSurfaceCreateInfoMVK', size: 32, write: putIOSSurfaceCreateInfoMVK },
    { name: 'MacOSSurfaceCreateInfoMVK', size: 32, write: putMacOSSurfaceCreateInfoMVK },
    { name: 'ShaderResourceUsageAMD', size: 32, read: readShaderResourceUsageAMD, decodes: true },
    { name: 'ShaderStatisticsInfoAMD', size: 72, read: readShaderStatisticsInfoAMD, decodes: true },
    { name: 'AndroidHardwareBufferPropertiesANDROID', size: 32, read: readAndroidHardwareBufferPropertiesANDROID },
    { name: 'MemoryGetAndroidHardwareBufferInfoANDROID', size: 24, write: putMemoryGetAndroidHardwareBufferInfoANDROID },
    { name: 'PerformanceValueDataINTEL', size: 8 },
    { name: 'PerformanceValueINTEL', size: 16, read: readPerformanceValueINTEL },
    { name: 'InitializePerformanceApiInfoINTEL', size: 24, write: putInitializePerformanceApiInfoINTEL },
    { name: 'PerformanceMarkerInfoINTEL', size: 24, write: putPerformanceMarkerInfoINTEL },
    { name: 'PerformanceStreamMarkerInfoINTEL', size: 24, write: putPerformanceStreamMarkerInfoINTEL },
    { name: 'PerformanceOverrideInfoINTEL', size: 32, write: putPerformanceOverrideInfoINTEL },
    { name: 'PerformanceConfigurationAcquireInfoINTEL', size: 24, write: putPerformanceConfigurationAcquireInfoINTEL },
    { name: 'GpaPerfBlockPropertiesAMD', size: 28, read: readGpaPerfBlockPropertiesAMD, decodes: true },
    { name: 'GpaPerfCounterAMD', size: 12, write: putGpaPerfCounterAMD, encodes: true },
    { name: 'GpaSampleBeginInfoAMD', size: 88, write: putGpaSampleBeginInfoAMD },
    { name: 'GpaDeviceClockModeInfoAMD', size: 32, write: putGpaDeviceClockModeInfoAMD, read: readGpaDeviceClockModeInfoAMD },
    { name: 'GpaDeviceGetClockInfoAMD', size: 32, read: readGpaDeviceGetClockInfoAMD },
    { name: 'GpaSessionCreateInfoAMD', size: 24, write: putGpaSessionCreateInfoAMD },
    { name: 'DeviceOrHostAddressConstAMDX', size: 8, write: putDeviceOrHostAddressConstAMDX },
    { name: 'BufferCollectionCreateInfoFUCHSIA', size: 24, write: putBufferCollectionCreateInfoFUCHSIA },
    { name: 'BufferCollectionPropertiesFUCHSIA', size: 104, read: readBufferCollectionPropertiesFUCHSIA },
    { name: 'BufferConstraintsInfoFUCHSIA', size: 120, write: putBufferConstraintsInfoFUCHSIA },
    { name: 'SysmemColorSpaceFUCHSIA', size: 24, write: putSysmemColorSpaceFUCHSIA, read: readSysmemColorSpaceFUCHSIA },
    { name: 'ImageFormatConstraintsInfoFUCHSIA', size: 136, write: putImageFormatConstraintsInfoFUCHSIA },
    { name: 'ImageConstraintsInfoFUCHSIA', size: 80, write: putImageConstraintsInfoFUCHSIA },
    { name: 'BufferCollectionConstraintsInfoFUCHSIA', size: 40, write: putBufferCollectionConstraintsInfoFUCHSIA },
    { name: 'DescriptorSetBindingReferenceVALVE', size: 32, write: putDescriptorSetBindingReferenceVALVE },
    { name: 'DescriptorSetLayoutHostMappingInfoVALVE', size: 32, read: readDescriptorSetLayoutHostMappingInfoVALVE },
    { name: 'TilePropertiesQCOM', size: 48, read: readTilePropertiesQCOM },
    { name: 'DirectDriverLoadingInfoLUNARG', size: 32, write: putDirectDriverLoadingInfoLUNARG },
    { name: 'ScreenBufferPropertiesQNX', size: 32, read: readScreenBufferPropertiesQNX },
    { name: 'ExecutionGraphPipelineCreateInfoAMDX', size: 64, write: putExecutionGraphPipelineCreateInfoAMDX },
    { name: 'ExecutionGraphPipelineScratchSizeAMDX', size: 40, read: readExecutionGraphPipelineScratchSizeAMDX },
    { name: 'DispatchGraphInfoAMDX', size: 24, write: putDispatchGraphInfoAMDX },
    { name: 'DispatchGraphCountInfoAMDX', size: 24, write: putDispatchGraphCountInfoAMDX },
    { name: 'AntiLagDataAMD', size: 32, write: putAntiLagDataAMD },
    { name: 'AntiLagPresentationInfoAMD', size: 32, write: putAntiLagPresentationInfoAMD },
    { name: 'DispatchParametersARM', size: 32, write: putDispatchParametersARM },
    { name: 'RenderPassStripeInfoARM', size: 32, write: putRenderPassStripeInfoARM },
    { name: 'PerTileBeginInfoQCOM', size: 16, write: putPerTileBeginInfoQCOM },
    { name: 'PerTileEndInfoQCOM', size: 16, write: putPerTileEndInfoQCOM },
    { name: 'DispatchTileInfoQCOM', size: 16, write: putDispatchTileInfoQCOM },
    { name: 'TensorCreateInfoARM', size: 48, write: putTensorCreateInfoARM },
    { name: 'TensorMemoryRequirementsInfoARM', size: 24, write: putTensorMemoryRequirementsInfoARM },
    { name: 'BindTensorMemoryInfoARM', size: 40, write: putBindTensorMemoryInfoARM },
    { name: 'DeviceTensorMemoryRequirementsARM', size: 24, write: putDeviceTensorMemoryRequirementsARM },
    { name: 'CopyTensorInfoARM', size: 48, write: putCopyTensorInfoARM },
    { name: 'TensorCopyARM', size: 48, write: putTensorCopyARM },
    { name: 'TensorCaptureDescriptorDataInfoARM', size: 24, write: putTensorCaptureDescriptorDataInfoARM },
    { name: 'TensorViewCaptureDescriptorDataInfoARM', size: 24, write: putTensorViewCaptureDescriptorDataInfoARM },
    { name: 'PhysicalDeviceExternalTensorInfoARM', size: 40, write: putPhysicalDeviceExternalTensorInfoARM },
    { name: 'ExternalTensorPropertiesARM', size: 32, read: readExternalTensorPropertiesARM },
    { name: 'SurfaceCreateInfoOHOS', size: 32, write: putSurfaceCreateInfoOHOS },
    { name: 'DataGraphPipelineConstantARM', size: 32, write: putDataGraphPipelineConstantARM },
    { name: 'DataGraphPipelineResourceInfoARM', size: 32, write: putDataGraphPipelineResourceInfoARM },
    { name: 'DataGraphPipelineCreateInfoARM', size: 48, write: putDataGraphPipelineCreateInfoARM },
    { name: 'DataGraphPipelineSessionCreateInfoARM', size: 32, write: putDataGraphPipelineSessionCreateInfoARM },
    { name: 'DataGraphPipelineSessionBindPointRequirementsInfoARM', size: 24, write: putDataGraphPipelineSessionBindPointRequirementsInfoARM },
    { name: 'DataGraphPipelineSessionBindPointRequirementARM', size: 32, read: readDataGraphPipelineSessionBindPointRequirementARM },
    { name: 'DataGraphPipelineSessionMemoryRequirementsInfoARM', size: 32, write: putDataGraphPipelineSessionMemoryRequirementsInfoARM },
    { name: 'BindDataGraphPipelineSessionMemoryInfoARM', size: 48, write: putBindDataGraphPipelineSessionMemoryInfoARM },
    { name: 'DataGraphPipelineInfoARM', size: 24, write: putDataGraphPipelineInfoARM },
    { name: 'DataGraphPipelinePropertyQueryResultARM', size: 40, write: putDataGraphPipelinePropertyQueryResultARM, read: readDataGraphPipelinePropertyQueryResultARM },
    { name: 'DataGraphPipelineDispatchInfoARM', size: 24, write: putDataGraphPipelineDispatchInfoARM },
    { name: 'PhysicalDeviceDataGraphProcessingEngineARM', size: 8, write: putPhysicalDeviceDataGraphProcessingEngineARM, read: readPhysicalDeviceDataGraphProcessingEngineARM, encodes: true, decodes: true },
    { name: 'PhysicalDeviceDataGraphOperationSupportARM', size: 136, write: putPhysicalDeviceDataGraphOperationSupportARM, read: readPhysicalDeviceDataGraphOperationSupportARM, encodes: true, decodes: true },
    { name: 'QueueFamilyDataGraphPropertiesARM', size: 160, write: putQueueFamilyDataGraphPropertiesARM, read: readQueueFamilyDataGraphPropertiesARM },
    { name: 'PhysicalDeviceQueueFamilyDataGraphProcessingEngineInfoARM', size: 24, write: putPhysicalDeviceQueueFamilyDataGraphProcessingEngineInfoARM },
    { name: 'QueueFamilyDataGraphProcessingEnginePropertiesARM', size: 24, read: readQueueFamilyDataGraphProcessingEnginePropertiesARM },
    { name: 'NativeBufferPropertiesOHOS', size: 32, read: readNativeBufferPropertiesOHOS },
    { name: 'MemoryGetNativeBufferInfoOHOS', size: 24, write: putMemoryGetNativeBufferInfoOHOS },
    { name: 'PerfHintInfoQCOM', size: 24, write: putPerfHintInfoQCOM },
    { name: 'PerformanceCounterARM', size: 24, read: readPerformanceCounterARM },
    { name: 'PerformanceCounterDescriptionARM', size: 280, read: readPerformanceCounterDescriptionARM },
    { name: 'ShaderInstrumentationCreateInfoARM', size: 16, write: putShaderInstrumentationCreateInfoARM },
    { name: 'ShaderInstrumentationMetricDescriptionARM', size: 528, read: readShaderInstrumentationMetricDescriptionARM },
    { name: 'ShaderInstrumentationMetricDataHeaderARM', size: 16, write: putShaderInstrumentationMetricDataHeaderARM, read: readShaderInstrumentationMetricDataHeaderARM, encodes: true, decodes: true },
    { name: 'DataGraphTOSANameQualityARM', size: 132, read: readDataGraphTOSANameQualityARM, decodes: true },
    { name: 'DataGraphPipelineSingleNodeConnectionARM', size: 32, write: putDataGraphPipelineSingleNodeConnectionARM },
    { name: 'DataGraphOpticalFlowImageFormatPropertiesARM', size: 24, read: readDataGraphOpticalFlowImageFormatPropertiesARM },
  ] satisfies runtime.StructInfo[];
}
