// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import type * as runtime from '../../runtime/index.ts';
import type { Shared } from '../shared.ts';
import type * as vk from '../types/index.ts';

export function build(shared: Shared): unknown {
  const {
    EMPTY, Query, RECORDS_END, RETURN_VALUE, RecentNames, abandon, addEach, addFlag, agree, agreeIfAny, allocate,
    allocateArray, begin, beginAsync, check, checkArm, checkLength, checkStruct, copyPrepared, created,
    createdOrNull, destroyChild, dropRecord, finish, flagsOf, invoke, invokeAsync, isTyped, lengthOf, nameOf,
    nextBlock, noteThrown, oneArm, originOfRecords, pointToPrepared, pointToRow, putAllocator, putBool, putBytes,
    putChain, putEnum, putF32, putFlags, putHandle, putI32, putI64, putMemory, putState, putString, putU32,
    putU64, putWord, putWritableBytes, recentLow, recentNames, runRecord, status, stream, track, withChain,
    within, words,
  } = shared.runtime;
  const {
    AccelerationStructureNV, Buffer, BufferCollectionFUCHSIA, CuFunctionNVX, CuModuleNVX, CudaFunctionNV,
    CudaModuleNV, DataGraphPipelineSessionARM, DeferredOperationKHR, DescriptorSet, DescriptorSetLayout,
    DeviceMemory, ExternalComputeQueueNV, Framebuffer, GpaSessionAMD, ImageView, IndirectCommandsLayoutNV,
    OpticalFlowSessionNV, PerformanceConfigurationINTEL, Pipeline, PipelineCache, PipelineLayout, Queue,
    RenderPass, Sampler, Semaphore, ShaderInstrumentationARM, ShaderModule, SwapchainKHR, TensorARM,
    TensorViewARM,
  } = shared.kinds;
  const {
    AccelerationStructureMemoryRequirementsTypeNV, AccelerationStructureTypeKHR, AntiLagModeAMD, AntiLagStageAMD,
    AttachmentLoadOp, AttachmentStoreOp, BufferCreateFlagBits, BufferUsageFlagBits,
    BuildAccelerationStructureFlagBitsKHR, ChromaLocation, ClusterAccelerationStructureOpModeNV,
    ClusterAccelerationStructureOpTypeNV, ClusterAccelerationStructureTypeNV, ComponentSwizzle, ComponentTypeKHR,
    CooperativeVectorMatrixLayoutNV, DataGraphPipelinePropertyARM, DataGraphPipelineSessionBindPointARM,
    DataGraphPipelineSessionBindPointTypeARM, DataGraphPipelineSessionCreateFlagBitsARM, DescriptorType,
    ExternalMemoryHandleTypeFlagBits, ExternalMemoryHandleTypeFlagBitsNV, ExternalSemaphoreHandleTypeFlagBits,
    Format, FormatFeatureFlagBits, GeometryFlagBitsKHR, GeometryTypeKHR, GpaDeviceClockModeAMD,
    ImageConstraintsInfoFlagBitsFUCHSIA, ImageCreateFlagBits, ImageLayout, ImageTiling, ImageType,
    ImageUsageFlagBits, IndexType, IndirectCommandsLayoutUsageFlagBitsNV, IndirectCommandsTokenTypeNV,
    IndirectStateFlagBitsNV, LatencyMarkerNV, OpticalFlowGridSizeFlagBitsNV, OpticalFlowPerformanceLevelNV,
    OpticalFlowSessionBindingPointNV, OpticalFlowSessionCreateFlagBitsNV, PerformanceConfigurationTypeINTEL,
    PerformanceParameterTypeINTEL, PerformanceValueTypeINTEL, PipelineBindPoint, PipelineCreateFlagBits,
    PipelineCreateFlagBits2, PipelineShaderStageCreateFlagBits, RayTracingShaderGroupTypeKHR, RenderingFlagBits,
    ReservedFlagBits, ResolveModeFlagBits, SamplerYcbcrModelConversion, SamplerYcbcrRange,
    SemaphoreImportFlagBits, ShaderInfoTypeAMD, ShaderStageFlagBits, SharingMode, TensorCreateFlagBitsARM,
    TensorTilingARM, TensorUsageFlagBitsARM, TensorViewCreateFlagBitsARM,
  } = shared.runtime.enumTables();
  const STATE: typeof runtime.STATE = shared.runtime.STATE;
  const ENCODED: typeof runtime.ENCODED = shared.runtime.ENCODED;

  const originHigh = originOfRecords()[1];

  const originLow = originOfRecords()[0];

  const prepareAccelerationStructureBuildSizesInfoKHR = (at: number): void => {
    putWord(at, 1000150020);
  };

  const prepareAndroidHardwareBufferPropertiesANDROID = (at: number): void => {
    putWord(at, 1000129001);
  };

  const prepareBufferCollectionPropertiesFUCHSIA = (at: number): void => {
    putWord(at, 1000366003);
    prepareSysmemColorSpaceFUCHSIA(at + 48);
  };

  const prepareDataGraphPipelinePropertyQueryResultARM = (at: number, query: runtime.Query): void => {
    putWord(at, 1000507008);
    query.array(at + 32, at + 24, 8, 1);
  };

  const prepareDataGraphPipelineSessionBindPointRequirementARM = (at: number): void => {
    putWord(at, 1000507012);
  };

  const prepareDescriptorSetLayoutHostMappingInfoVALVE = (at: number): void => {
    putWord(at, 1000420002);
  };

  const prepareExecutionGraphPipelineScratchSizeAMDX = (at: number): void => {
    putWord(at, 1000134002);
  };

  const prepareGetLatencyMarkerInfoNV = (at: number, query: runtime.Query): void => {
    putWord(at, 1000505003);
    query.array(at + 24, at + 16, 4, 128, (at) => { prepareLatencyTimingsFrameReportNV(at); });
  };

  const prepareGpaDeviceGetClockInfoAMD = (at: number): void => {
    putWord(at, 1000133006);
  };

  const prepareImageViewAddressPropertiesNVX = (at: number): void => {
    putWord(at, 1000030001);
  };

  const prepareLatencyTimingsFrameReportNV = (at: number): void => {
    putWord(at, 1000505004);
  };

  const prepareMemoryRequirements2 = (at: number): void => {
    putWord(at, 1000146003);
  };

  const prepareMemoryZirconHandlePropertiesFUCHSIA = (at: number): void => {
    putWord(at, 1000364001);
  };

  const prepareNativeBufferPropertiesOHOS = (at: number): void => {
    putWord(at, 1000452001);
  };

  const prepareScreenBufferPropertiesQNX = (at: number): void => {
    putWord(at, 1000529000);
  };

  const prepareSysmemColorSpaceFUCHSIA = (at: number): void => {
    putWord(at, 1000366008);
  };

  const prepareTilePropertiesQCOM = (at: number): void => {
    putWord(at, 1000484001);
  };

  const putAccelerationStructureCreateInfoNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'AccelerationStructureCreateInfoNV', 'next compactedSize info');
      const { next, compactedSize, info } = input as runtime.Members;
      putWord(at, 1000165001);
      if (typeof compactedSize === 'number' && (compactedSize & 0x7fffffff) === compactedSize) stream.i32[(at >> 2) + 4] = compactedSize;
      else if (compactedSize !== undefined) putU64(at + 16, compactedSize, 'compactedSize');
      putAccelerationStructureInfoNV(at + 24, info === undefined ? EMPTY : info, 'info');
      if (next !== undefined && next !== null) putChain(at, next, 'AccelerationStructureCreateInfoNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putAccelerationStructureInfoNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'AccelerationStructureInfoNV', 'next type flags instanceCount geometries');
      const { next, type, flags, instanceCount, geometries } = input as runtime.Members;
      putWord(at, 1000165012);
      if (type !== undefined) putAccelerationStructureTypeKHR(at + 16, type, 'type');
      if (flags !== undefined) putBuildAccelerationStructureFlagsKHR(at + 20, flags, 'flags');
      if (typeof instanceCount === 'number' && (instanceCount & 0x7fffffff) === instanceCount) stream.i32[(at >> 2) + 6] = instanceCount;
      else if (instanceCount !== undefined) putU32(at + 24, instanceCount, 'instanceCount');
      if (next !== undefined && next !== null) putChain(at, next, 'AccelerationStructureInfoNV');
      if (geometries !== undefined && geometries !== null) putWord(at + 28, putGeometryNVArray(at + 32, geometries, 'geometries'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putAccelerationStructureMemoryRequirementsInfoNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'AccelerationStructureMemoryRequirementsInfoNV', 'next type accelerationStructure');
      const { next, type, accelerationStructure } = input as runtime.Members;
      putWord(at, 1000165008);
      if (type !== undefined) putAccelerationStructureMemoryRequirementsTypeNV(at + 16, type, 'type');
      putAccelerationStructureNV(at + 24, accelerationStructure, 'accelerationStructure');
      if (next !== undefined && next !== null) putChain(at, next, 'AccelerationStructureMemoryRequirementsInfoNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putAccelerationStructureMemoryRequirementsTypeNV = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'object' ? 0 : input === 'build-scratch' ? 1 : input === 'update-scratch' ? 2 :
        -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, AccelerationStructureMemoryRequirementsTypeNV);
  };

  const putAccelerationStructureNV = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 34) putState(at, state);
    else putHandle(at, input, where, AccelerationStructureNV);
  };

  const putAccelerationStructureTypeKHR = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'top-level' ? 0 : input === 'bottom-level' ? 1 : input === 'generic' ? 2 :
        input === 'opacity-micromap' ? 1000623000 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, AccelerationStructureTypeKHR);
  };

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

  const putBindAccelerationStructureMemoryInfoNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'BindAccelerationStructureMemoryInfoNV', 'next accelerationStructure memory memoryOffset deviceIndices');
      const { next, accelerationStructure, memory, memoryOffset, deviceIndices } = input as runtime.Members;
      putWord(at, 1000165006);
      putAccelerationStructureNV(at + 16, accelerationStructure, 'accelerationStructure');
      putDeviceMemory(at + 24, memory, 'memory');
      if (typeof memoryOffset === 'number' && (memoryOffset & 0x7fffffff) === memoryOffset) stream.i32[(at >> 2) + 8] = memoryOffset;
      else if (memoryOffset !== undefined) putU64(at + 32, memoryOffset, 'memoryOffset');
      if (next !== undefined && next !== null) putChain(at, next, 'BindAccelerationStructureMemoryInfoNV');
      if (deviceIndices !== undefined && deviceIndices !== null) putWord(at + 40, putU32Array(at + 48, deviceIndices, 'deviceIndices'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putBindAccelerationStructureMemoryInfoNVArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 56, where);
    try {
      for (let i = 0; i < count; i++) putBindAccelerationStructureMemoryInfoNV(first + i * 56, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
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

  const putBindDataGraphPipelineSessionMemoryInfoARMArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 48, where);
    try {
      for (let i = 0; i < count; i++) putBindDataGraphPipelineSessionMemoryInfoARM(first + i * 48, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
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

  const putBindTensorMemoryInfoARMArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 40, where);
    try {
      for (let i = 0; i < count; i++) putBindTensorMemoryInfoARM(first + i * 40, (input as unknown[])[i], i);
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

  const putBufferCollectionFUCHSIA = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 36) putState(at, state);
    else putHandle(at, input, where, BufferCollectionFUCHSIA);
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

  const putBuildAccelerationStructureFlagsKHR = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 9: found = input === 'motion-nv' ? 32 : -1; break;
        case 10: found = input === 'low-memory' ? 16 : -1; break;
        case 12: found = input === 'allow-update' ? 1 : -1; break;
        case 14: found = input === 'micromap-lossy' ? 1024 : -1; break;
        case 16: found = input === 'allow-compaction' ? 2 : -1; break;
        case 17: found = input === 'prefer-fast-trace' ? 4 : input === 'prefer-fast-build' ? 8 :
          input === 'allow-data-access' ? 2048 : -1; break;
        case 29: found = input === 'allow-opacity-micromap-update' ? 64 : -1; break;
        case 31: found = input === 'allow-disable-opacity-micromaps' ? 128 : -1; break;
        case 34: found = input === 'allow-cluster-opacity-micromaps-nv' ? 4096 : -1; break;
        case 37: found = input === 'allow-displacement-micromap-update-nv' ? 512 : -1; break;
        case 38: found = input === 'allow-opacity-micromap-data-update-ext' ? 256 : -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putBuildAccelerationStructureFlagsKHR);
    else addFlag(at, input, where, BuildAccelerationStructureFlagBitsKHR, false);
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

  const putClusterAccelerationStructureClustersBottomLevelInputNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ClusterAccelerationStructureClustersBottomLevelInputNV', 'next maxTotalClusterCount maxClusterCountPerAccelerationStructure');
      const { next, maxTotalClusterCount, maxClusterCountPerAccelerationStructure } = input as runtime.Members;
      putWord(at, 1000569002);
      if (typeof maxTotalClusterCount === 'number' && (maxTotalClusterCount & 0x7fffffff) === maxTotalClusterCount) stream.i32[(at >> 2) + 4] = maxTotalClusterCount;
      else if (maxTotalClusterCount !== undefined) putU32(at + 16, maxTotalClusterCount, 'maxTotalClusterCount');
      if (typeof maxClusterCountPerAccelerationStructure === 'number' && (maxClusterCountPerAccelerationStructure & 0x7fffffff) === maxClusterCountPerAccelerationStructure) stream.i32[(at >> 2) + 5] = maxClusterCountPerAccelerationStructure;
      else if (maxClusterCountPerAccelerationStructure !== undefined) putU32(at + 20, maxClusterCountPerAccelerationStructure, 'maxClusterCountPerAccelerationStructure');
      if (next !== undefined && next !== null) putChain(at, next, 'ClusterAccelerationStructureClustersBottomLevelInputNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putClusterAccelerationStructureInputInfoNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ClusterAccelerationStructureInputInfoNV', 'next maxAccelerationStructureCount flags opType opMode opInput');
      const { next, maxAccelerationStructureCount, flags, opType, opMode, opInput } = input as runtime.Members;
      putWord(at, 1000569005);
      if (typeof maxAccelerationStructureCount === 'number' && (maxAccelerationStructureCount & 0x7fffffff) === maxAccelerationStructureCount) stream.i32[(at >> 2) + 4] = maxAccelerationStructureCount;
      else if (maxAccelerationStructureCount !== undefined) putU32(at + 16, maxAccelerationStructureCount, 'maxAccelerationStructureCount');
      if (flags !== undefined) putBuildAccelerationStructureFlagsKHR(at + 20, flags, 'flags');
      if (opType !== undefined) putClusterAccelerationStructureOpTypeNV(at + 24, opType, 'opType');
      if (opMode !== undefined) putClusterAccelerationStructureOpModeNV(at + 28, opMode, 'opMode');
      if (opInput !== undefined) {
        const arm = putClusterAccelerationStructureOpInputNV(at + 32, opInput, 'opInput');
        const selected = ({ 1: 0, 2: 1, 3: 1, 4: 1, 5: 1, 0: 2 } as Record<number, number>)[stream.memory.i32(at + 24)];
        checkArm(arm, selected, 'clustersBottomLevel triangleClusters moveObjects', 'opInput', 'opType');
      }
      if (next !== undefined && next !== null) putChain(at, next, 'ClusterAccelerationStructureInputInfoNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putClusterAccelerationStructureMoveObjectsInputNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ClusterAccelerationStructureMoveObjectsInputNV', 'next type noMoveOverlap maxMovedBytes');
      const { next, type, noMoveOverlap, maxMovedBytes } = input as runtime.Members;
      putWord(at, 1000569004);
      if (type !== undefined) putClusterAccelerationStructureTypeNV(at + 16, type, 'type');
      if (noMoveOverlap !== undefined) putBool(at + 20, noMoveOverlap, 'noMoveOverlap');
      if (typeof maxMovedBytes === 'number' && (maxMovedBytes & 0x7fffffff) === maxMovedBytes) stream.i32[(at >> 2) + 6] = maxMovedBytes;
      else if (maxMovedBytes !== undefined) putU64(at + 24, maxMovedBytes, 'maxMovedBytes');
      if (next !== undefined && next !== null) putChain(at, next, 'ClusterAccelerationStructureMoveObjectsInputNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putClusterAccelerationStructureOpInputNV = (at: number, input: unknown, where: runtime.Key): number => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ClusterAccelerationStructureOpInputNV', 'clustersBottomLevel triangleClusters moveObjects');
      const { clustersBottomLevel, triangleClusters, moveObjects } = input as runtime.Members;
      const arm = oneArm('clustersBottomLevel triangleClusters moveObjects', clustersBottomLevel, triangleClusters, moveObjects);
      if (clustersBottomLevel !== undefined) {
        putClusterAccelerationStructureClustersBottomLevelInputNV(allocate(at, 24), clustersBottomLevel, 'clustersBottomLevel');
      }
      if (triangleClusters !== undefined) {
        putClusterAccelerationStructureTriangleClusterInputNV(allocate(at, 48), triangleClusters, 'triangleClusters');
      }
      if (moveObjects !== undefined) {
        putClusterAccelerationStructureMoveObjectsInputNV(allocate(at, 32), moveObjects, 'moveObjects');
      }
      return arm;
    } catch (error) {
      throw within(error, where);
    }
  };

  const putClusterAccelerationStructureOpModeNV = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'implicit-destinations' ? 0 : input === 'explicit-destinations' ? 1 :
        input === 'compute-sizes' ? 2 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, ClusterAccelerationStructureOpModeNV);
  };

  const putClusterAccelerationStructureOpTypeNV = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'move-objects' ? 0 : input === 'build-clusters-bottom-level' ? 1 :
        input === 'build-triangle-cluster' ? 2 : input === 'build-triangle-cluster-template' ? 3 :
        input === 'instantiate-triangle-cluster' ? 4 :
        input === 'get-cluster-template-indices' ? 5 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, ClusterAccelerationStructureOpTypeNV);
  };

  const putClusterAccelerationStructureTriangleClusterInputNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ClusterAccelerationStructureTriangleClusterInputNV', 'next vertexFormat maxGeometryIndexValue maxClusterUniqueGeometryCount maxClusterTriangleCount maxClusterVertexCount maxTotalTriangleCount maxTotalVertexCount minPositionTruncateBitCount');
      const {
        next, vertexFormat, maxGeometryIndexValue, maxClusterUniqueGeometryCount, maxClusterTriangleCount,
        maxClusterVertexCount, maxTotalTriangleCount, maxTotalVertexCount, minPositionTruncateBitCount,
      } = input as runtime.Members;
      putWord(at, 1000569003);
      if (vertexFormat !== undefined) putFormat(at + 16, vertexFormat, 'vertexFormat');
      if (typeof maxGeometryIndexValue === 'number' && (maxGeometryIndexValue & 0x7fffffff) === maxGeometryIndexValue) stream.i32[(at >> 2) + 5] = maxGeometryIndexValue;
      else if (maxGeometryIndexValue !== undefined) putU32(at + 20, maxGeometryIndexValue, 'maxGeometryIndexValue');
      if (typeof maxClusterUniqueGeometryCount === 'number' && (maxClusterUniqueGeometryCount & 0x7fffffff) === maxClusterUniqueGeometryCount) stream.i32[(at >> 2) + 6] = maxClusterUniqueGeometryCount;
      else if (maxClusterUniqueGeometryCount !== undefined) putU32(at + 24, maxClusterUniqueGeometryCount, 'maxClusterUniqueGeometryCount');
      if (typeof maxClusterTriangleCount === 'number' && (maxClusterTriangleCount & 0x7fffffff) === maxClusterTriangleCount) stream.i32[(at >> 2) + 7] = maxClusterTriangleCount;
      else if (maxClusterTriangleCount !== undefined) putU32(at + 28, maxClusterTriangleCount, 'maxClusterTriangleCount');
      if (typeof maxClusterVertexCount === 'number' && (maxClusterVertexCount & 0x7fffffff) === maxClusterVertexCount) stream.i32[(at >> 2) + 8] = maxClusterVertexCount;
      else if (maxClusterVertexCount !== undefined) putU32(at + 32, maxClusterVertexCount, 'maxClusterVertexCount');
      if (typeof maxTotalTriangleCount === 'number' && (maxTotalTriangleCount & 0x7fffffff) === maxTotalTriangleCount) stream.i32[(at >> 2) + 9] = maxTotalTriangleCount;
      else if (maxTotalTriangleCount !== undefined) putU32(at + 36, maxTotalTriangleCount, 'maxTotalTriangleCount');
      if (typeof maxTotalVertexCount === 'number' && (maxTotalVertexCount & 0x7fffffff) === maxTotalVertexCount) stream.i32[(at >> 2) + 10] = maxTotalVertexCount;
      else if (maxTotalVertexCount !== undefined) putU32(at + 40, maxTotalVertexCount, 'maxTotalVertexCount');
      if (typeof minPositionTruncateBitCount === 'number' && (minPositionTruncateBitCount & 0x7fffffff) === minPositionTruncateBitCount) stream.i32[(at >> 2) + 11] = minPositionTruncateBitCount;
      else if (minPositionTruncateBitCount !== undefined) putU32(at + 44, minPositionTruncateBitCount, 'minPositionTruncateBitCount');
      if (next !== undefined && next !== null) putChain(at, next, 'ClusterAccelerationStructureTriangleClusterInputNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putClusterAccelerationStructureTypeNV = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'clusters-bottom-level' ? 0 : input === 'triangle-cluster' ? 1 :
        input === 'triangle-cluster-template' ? 2 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, ClusterAccelerationStructureTypeNV);
  };

  const putComponentTypeKHR = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 5: found = input === 'sint8' ? 3 : input === 'uint8' ? 7 : -1; break;
        case 6: found = input === 'sint16' ? 4 : input === 'sint32' ? 5 : input === 'sint64' ? 6 :
          input === 'uint16' ? 8 : input === 'uint32' ? 9 : input === 'uint64' ? 10 : -1; break;
        case 7: found = input === 'float16' ? 0 : input === 'float32' ? 1 : input === 'float64' ? 2 : -1; break;
        case 8: found = input === 'bfloat16' ? 1000141000 : -1; break;
        case 10: found = input === 'mxint8-ext' ? 1000672004 : -1; break;
        case 15: found = input === 'sint8-packed-nv' ? 1000491000 : input === 'uint8-packed-nv' ? 1000491001 :
          input === 'float8-e4m3-ext' ? 1000491002 : input === 'float8-e5m2-ext' ? 1000491003 :
          input === 'float6-e2m3-ext' ? 1000672000 : input === 'float6-e3m2-ext' ? 1000672001 :
          input === 'float4-e2m1-ext' ? 1000672002 : -1; break;
        case 24: found = input === 'float8-unsigned-e8m0-ext' ? 1000672003 : -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, ComponentTypeKHR);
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

  const putConvertCooperativeVectorMatrixInfoNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ConvertCooperativeVectorMatrixInfoNV', 'next srcSize srcData dstSize dstData srcComponentType dstComponentType numRows numColumns srcLayout srcStride dstLayout dstStride');
      const {
        next, srcSize, srcData, dstSize, dstData, srcComponentType, dstComponentType, numRows, numColumns,
        srcLayout, srcStride, dstLayout, dstStride,
      } = input as runtime.Members;
      putWord(at, 1000491004);
      if (typeof srcSize === 'number' && (srcSize & 0x7fffffff) === srcSize) stream.i32[(at >> 2) + 4] = srcSize;
      else if (srcSize !== undefined) putU64(at + 16, srcSize, 'srcSize');
      if (srcData !== undefined) putDeviceOrHostAddressConstKHR(at + 24, srcData, 'srcData');
      putMemory(at + 32, dstSize, 'dstSize', 8);
      if (dstData !== undefined) putDeviceOrHostAddressKHR(at + 40, dstData, 'dstData');
      if (srcComponentType !== undefined) putComponentTypeKHR(at + 48, srcComponentType, 'srcComponentType');
      if (dstComponentType !== undefined) putComponentTypeKHR(at + 52, dstComponentType, 'dstComponentType');
      if (typeof numRows === 'number' && (numRows & 0x7fffffff) === numRows) stream.i32[(at >> 2) + 14] = numRows;
      else if (numRows !== undefined) putU32(at + 56, numRows, 'numRows');
      if (typeof numColumns === 'number' && (numColumns & 0x7fffffff) === numColumns) stream.i32[(at >> 2) + 15] = numColumns;
      else if (numColumns !== undefined) putU32(at + 60, numColumns, 'numColumns');
      if (srcLayout !== undefined) putCooperativeVectorMatrixLayoutNV(at + 64, srcLayout, 'srcLayout');
      if (typeof srcStride === 'number' && (srcStride & 0x7fffffff) === srcStride) stream.i32[(at >> 2) + 18] = srcStride;
      else if (srcStride !== undefined) putU64(at + 72, srcStride, 'srcStride');
      if (dstLayout !== undefined) putCooperativeVectorMatrixLayoutNV(at + 80, dstLayout, 'dstLayout');
      if (typeof dstStride === 'number' && (dstStride & 0x7fffffff) === dstStride) stream.i32[(at >> 2) + 22] = dstStride;
      else if (dstStride !== undefined) putU64(at + 88, dstStride, 'dstStride');
      if (next !== undefined && next !== null) putChain(at, next, 'ConvertCooperativeVectorMatrixInfoNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putCooperativeVectorMatrixLayoutNV = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'row-major' ? 0 : input === 'column-major' ? 1 :
        input === 'inferencing-optimal' ? 2 : input === 'training-optimal' ? 3 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, CooperativeVectorMatrixLayoutNV);
  };

  const putCuFunctionCreateInfoNVX = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'CuFunctionCreateInfoNVX', 'next module name');
      const { next, module, name } = input as runtime.Members;
      putWord(at, 1000029001);
      putCuModuleNVX(at + 16, module, 'module');
      putString(at + 24, name, 'name');
      if (next !== undefined && next !== null) putChain(at, next, 'CuFunctionCreateInfoNVX');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putCuModuleCreateInfoNVX = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'CuModuleCreateInfoNVX', 'next data');
      const { next, data } = input as runtime.Members;
      putWord(at, 1000029000);
      if (next !== undefined && next !== null) putChain(at, next, 'CuModuleCreateInfoNVX');
      if (data !== undefined && data !== null) putWord(at + 16, putBytes(at + 24, data, 'data'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putCuModuleNVX = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 39) putState(at, state);
    else putHandle(at, input, where, CuModuleNVX);
  };

  const putCudaFunctionCreateInfoNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'CudaFunctionCreateInfoNV', 'next module name');
      const { next, module, name } = input as runtime.Members;
      putWord(at, 1000307001);
      putCudaModuleNV(at + 16, module, 'module');
      putString(at + 24, name, 'name');
      if (next !== undefined && next !== null) putChain(at, next, 'CudaFunctionCreateInfoNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putCudaModuleCreateInfoNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'CudaModuleCreateInfoNV', 'next data');
      const { next, data } = input as runtime.Members;
      putWord(at, 1000307000);
      if (next !== undefined && next !== null) putChain(at, next, 'CudaModuleCreateInfoNV');
      putWord(at + 16, putBytes(at + 24, data, 'data'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putCudaModuleNV = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 57) putState(at, state);
    else putHandle(at, input, where, CudaModuleNV);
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

  const putDataGraphPipelineCreateInfoARMArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 48, where);
    try {
      for (let i = 0; i < count; i++) putDataGraphPipelineCreateInfoARM(first + i * 48, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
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

  const putDataGraphPipelinePropertyQueryResultARMArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 40, where);
    try {
      for (let i = 0; i < count; i++) putDataGraphPipelinePropertyQueryResultARM(first + i * 40, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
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

  const putDeferredOperationKHR = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 37) putState(at, state);
    else putHandle(at, input, where, DeferredOperationKHR);
  };

  const putDescriptorSet = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 17) putState(at, state);
    else putHandle(at, input, where, DescriptorSet);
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

  const putExecutionGraphPipelineCreateInfoAMDXArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 64, where);
    try {
      for (let i = 0; i < count; i++) putExecutionGraphPipelineCreateInfoAMDX(first + i * 64, (input as unknown[])[i], i);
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

  const putExternalComputeQueueCreateInfoNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ExternalComputeQueueCreateInfoNV', 'next preferredQueue');
      const { next, preferredQueue } = input as runtime.Members;
      putWord(at, 1000556001);
      putQueue(at + 16, preferredQueue, 'preferredQueue');
      if (next !== undefined && next !== null) putChain(at, next, 'ExternalComputeQueueCreateInfoNV');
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

  const putFramebuffer = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 23) putState(at, state);
    else putHandle(at, input, where, Framebuffer);
  };

  const putGeneratedCommandsMemoryRequirementsInfoNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'GeneratedCommandsMemoryRequirementsInfoNV', 'next pipelineBindPoint pipeline indirectCommandsLayout maxSequencesCount');
      const {
        next, pipelineBindPoint, pipeline, indirectCommandsLayout, maxSequencesCount,
      } = input as runtime.Members;
      putWord(at, 1000277006);
      if (pipelineBindPoint !== undefined) putPipelineBindPoint(at + 16, pipelineBindPoint, 'pipelineBindPoint');
      if (pipeline !== undefined && pipeline !== null) putPipeline(at + 24, pipeline, 'pipeline');
      putIndirectCommandsLayoutNV(at + 32, indirectCommandsLayout, 'indirectCommandsLayout');
      if (typeof maxSequencesCount === 'number' && (maxSequencesCount & 0x7fffffff) === maxSequencesCount) stream.i32[(at >> 2) + 10] = maxSequencesCount;
      else if (maxSequencesCount !== undefined) putU32(at + 40, maxSequencesCount, 'maxSequencesCount');
      if (next !== undefined && next !== null) putChain(at, next, 'GeneratedCommandsMemoryRequirementsInfoNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putGeometryAABBNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'GeometryAABBNV', 'next aabbData numAABBs stride offset');
      const { next, aabbData, numAABBs, stride, offset } = input as runtime.Members;
      putWord(at, 1000165005);
      if (aabbData !== undefined && aabbData !== null) putBuffer(at + 16, aabbData, 'aabbData');
      if (typeof numAABBs === 'number' && (numAABBs & 0x7fffffff) === numAABBs) stream.i32[(at >> 2) + 6] = numAABBs;
      else if (numAABBs !== undefined) putU32(at + 24, numAABBs, 'numAABBs');
      if (typeof stride === 'number' && (stride & 0x7fffffff) === stride) stream.i32[(at >> 2) + 7] = stride;
      else if (stride !== undefined) putU32(at + 28, stride, 'stride');
      if (typeof offset === 'number' && (offset & 0x7fffffff) === offset) stream.i32[(at >> 2) + 8] = offset;
      else if (offset !== undefined) putU64(at + 32, offset, 'offset');
      if (next !== undefined && next !== null) putChain(at, next, 'GeometryAABBNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putGeometryDataNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'GeometryDataNV', 'triangles aabbs');
      const { triangles, aabbs } = input as runtime.Members;
      putGeometryTrianglesNV(at, triangles === undefined ? EMPTY : triangles, 'triangles');
      putGeometryAABBNV(at + 96, aabbs === undefined ? EMPTY : aabbs, 'aabbs');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putGeometryFlagsKHR = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'opaque' ? 1 : input === 'no-duplicate-any-hit-invocation' ? 2 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putGeometryFlagsKHR);
    else addFlag(at, input, where, GeometryFlagBitsKHR, false);
  };

  const putGeometryNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'GeometryNV', 'next geometryType geometry flags');
      const { next, geometryType, geometry, flags } = input as runtime.Members;
      putWord(at, 1000165003);
      if (geometryType !== undefined) putGeometryTypeKHR(at + 16, geometryType, 'geometryType');
      if (geometry !== undefined) putGeometryDataNV(at + 24, geometry, 'geometry');
      if (flags !== undefined) putGeometryFlagsKHR(at + 160, flags, 'flags');
      if (next !== undefined && next !== null) putChain(at, next, 'GeometryNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putGeometryNVArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 168, where);
    try {
      for (let i = 0; i < count; i++) putGeometryNV(first + i * 168, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putGeometryTrianglesNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'GeometryTrianglesNV', 'next vertexData vertexOffset vertexCount vertexStride vertexFormat indexData indexOffset indexCount indexType transformData transformOffset');
      const {
        next, vertexData, vertexOffset, vertexCount, vertexStride, vertexFormat, indexData, indexOffset,
        indexCount, indexType, transformData, transformOffset,
      } = input as runtime.Members;
      putWord(at, 1000165004);
      if (vertexData !== undefined && vertexData !== null) putBuffer(at + 16, vertexData, 'vertexData');
      if (typeof vertexOffset === 'number' && (vertexOffset & 0x7fffffff) === vertexOffset) stream.i32[(at >> 2) + 6] = vertexOffset;
      else if (vertexOffset !== undefined) putU64(at + 24, vertexOffset, 'vertexOffset');
      if (typeof vertexCount === 'number' && (vertexCount & 0x7fffffff) === vertexCount) stream.i32[(at >> 2) + 8] = vertexCount;
      else if (vertexCount !== undefined) putU32(at + 32, vertexCount, 'vertexCount');
      if (typeof vertexStride === 'number' && (vertexStride & 0x7fffffff) === vertexStride) stream.i32[(at >> 2) + 10] = vertexStride;
      else if (vertexStride !== undefined) putU64(at + 40, vertexStride, 'vertexStride');
      if (vertexFormat !== undefined) putFormat(at + 48, vertexFormat, 'vertexFormat');
      if (indexData !== undefined && indexData !== null) putBuffer(at + 56, indexData, 'indexData');
      if (typeof indexOffset === 'number' && (indexOffset & 0x7fffffff) === indexOffset) stream.i32[(at >> 2) + 16] = indexOffset;
      else if (indexOffset !== undefined) putU64(at + 64, indexOffset, 'indexOffset');
      if (typeof indexCount === 'number' && (indexCount & 0x7fffffff) === indexCount) stream.i32[(at >> 2) + 18] = indexCount;
      else if (indexCount !== undefined) putU32(at + 72, indexCount, 'indexCount');
      if (indexType !== undefined) putIndexType(at + 76, indexType, 'indexType');
      if (transformData !== undefined && transformData !== null) putBuffer(at + 80, transformData, 'transformData');
      if (typeof transformOffset === 'number' && (transformOffset & 0x7fffffff) === transformOffset) stream.i32[(at >> 2) + 22] = transformOffset;
      else if (transformOffset !== undefined) putU64(at + 88, transformOffset, 'transformOffset');
      if (next !== undefined && next !== null) putChain(at, next, 'GeometryTrianglesNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putGeometryTypeKHR = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 5: found = input === 'aabbs' ? 1 : -1; break;
        case 8: found = input === 'micromap' ? 1000623000 : -1; break;
        case 9: found = input === 'triangles' ? 0 : input === 'instances' ? 2 : -1; break;
        case 10: found = input === 'spheres-nv' ? 1000429004 : -1; break;
        case 23: found = input === 'linear-swept-spheres-nv' ? 1000429005 : -1; break;
        case 36: found = input === 'dense-geometry-format-triangles-amdx' ? 1000478000 : -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, GeometryTypeKHR);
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

  const putHostAddressRangeEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'HostAddressRangeEXT', 'address');
      const { address } = input as runtime.Members;
      putWord(at + 8, putWritableBytes(at, address, 'address'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putHostAddressRangeEXTArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 16, where);
    try {
      for (let i = 0; i < count; i++) putHostAddressRangeEXT(first + i * 16, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putI32Times4 = (at: number, input: unknown, where: runtime.Key): void => {
    checkLength(Array.isArray(input) ? input.length : lengthOf(input, where, 'Int32Array'), 4, where);
    try {
      for (let i = 0; i < 4; i++) putI32(at + i * 4, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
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

  const putImageView = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 11) putState(at, state);
    else putHandle(at, input, where, ImageView);
  };

  const putImageViewHandleInfoNVX = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ImageViewHandleInfoNVX', 'next imageView descriptorType sampler');
      const { next, imageView, descriptorType, sampler } = input as runtime.Members;
      putWord(at, 1000030000);
      putImageView(at + 16, imageView, 'imageView');
      if (descriptorType !== undefined) putDescriptorType(at + 24, descriptorType, 'descriptorType');
      if (sampler !== undefined && sampler !== null) putSampler(at + 32, sampler, 'sampler');
      if (next !== undefined && next !== null) putChain(at, next, 'ImageViewHandleInfoNVX');
    } catch (error) {
      throw within(error, where);
    }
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

  const putIndexType = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'uint16' ? 0 : input === 'uint32' ? 1 : input === 'uint8' ? 1000265000 :
        input === 'none-khr' ? 1000165000 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, IndexType);
  };

  const putIndexTypeArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 4, where);
    try {
      for (let i = 0; i < count; i++) putIndexType(first + i * 4, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putIndirectCommandsLayoutCreateInfoNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'IndirectCommandsLayoutCreateInfoNV', 'next flags pipelineBindPoint tokens streamStrides');
      const { next, flags, pipelineBindPoint, tokens, streamStrides } = input as runtime.Members;
      putWord(at, 1000277004);
      if (flags !== undefined) putIndirectCommandsLayoutUsageFlagsNV(at + 16, flags, 'flags');
      if (pipelineBindPoint !== undefined) putPipelineBindPoint(at + 20, pipelineBindPoint, 'pipelineBindPoint');
      if (next !== undefined && next !== null) putChain(at, next, 'IndirectCommandsLayoutCreateInfoNV');
      putWord(at + 24, putIndirectCommandsLayoutTokenNVArray(at + 32, tokens, 'tokens'));
      putWord(at + 40, putU32Array(at + 48, streamStrides, 'streamStrides'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putIndirectCommandsLayoutNV = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 27) putState(at, state);
    else putHandle(at, input, where, IndirectCommandsLayoutNV);
  };

  const putIndirectCommandsLayoutTokenNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'IndirectCommandsLayoutTokenNV', 'next tokenType stream offset vertexBindingUnit vertexDynamicStride pushconstantPipelineLayout pushconstantShaderStageFlags pushconstantOffset pushconstantSize indirectStateFlags indexTypes indexTypeValues');
      const {
        next, tokenType, stream: stream_, offset, vertexBindingUnit, vertexDynamicStride,
        pushconstantPipelineLayout, pushconstantShaderStageFlags, pushconstantOffset, pushconstantSize,
        indirectStateFlags, indexTypes, indexTypeValues,
      } = input as runtime.Members;
      putWord(at, 1000277003);
      if (tokenType !== undefined) putIndirectCommandsTokenTypeNV(at + 16, tokenType, 'tokenType');
      if (typeof stream_ === 'number' && (stream_ & 0x7fffffff) === stream_) stream.i32[(at >> 2) + 5] = stream_;
      else if (stream_ !== undefined) putU32(at + 20, stream_, 'stream');
      if (typeof offset === 'number' && (offset & 0x7fffffff) === offset) stream.i32[(at >> 2) + 6] = offset;
      else if (offset !== undefined) putU32(at + 24, offset, 'offset');
      if (typeof vertexBindingUnit === 'number' && (vertexBindingUnit & 0x7fffffff) === vertexBindingUnit) stream.i32[(at >> 2) + 7] = vertexBindingUnit;
      else if (vertexBindingUnit !== undefined) putU32(at + 28, vertexBindingUnit, 'vertexBindingUnit');
      if (vertexDynamicStride !== undefined) putBool(at + 32, vertexDynamicStride, 'vertexDynamicStride');
      if (pushconstantPipelineLayout !== undefined && pushconstantPipelineLayout !== null) putPipelineLayout(at + 40, pushconstantPipelineLayout, 'pushconstantPipelineLayout');
      if (pushconstantShaderStageFlags !== undefined) putShaderStageFlags(at + 48, pushconstantShaderStageFlags, 'pushconstantShaderStageFlags');
      if (typeof pushconstantOffset === 'number' && (pushconstantOffset & 0x7fffffff) === pushconstantOffset) stream.i32[(at >> 2) + 13] = pushconstantOffset;
      else if (pushconstantOffset !== undefined) putU32(at + 52, pushconstantOffset, 'pushconstantOffset');
      if (typeof pushconstantSize === 'number' && (pushconstantSize & 0x7fffffff) === pushconstantSize) stream.i32[(at >> 2) + 14] = pushconstantSize;
      else if (pushconstantSize !== undefined) putU32(at + 56, pushconstantSize, 'pushconstantSize');
      if (indirectStateFlags !== undefined) putIndirectStateFlagsNV(at + 60, indirectStateFlags, 'indirectStateFlags');
      if (next !== undefined && next !== null) putChain(at, next, 'IndirectCommandsLayoutTokenNV');
      let indexTypeCountTotal = -1;
      indexTypeCountTotal = agree(indexTypeCountTotal, indexTypes !== undefined && indexTypes !== null ? putIndexTypeArray(at + 72, indexTypes, 'indexTypes') : 0, 'indexTypes', 'indexTypeCount');
      indexTypeCountTotal = agree(indexTypeCountTotal, indexTypeValues !== undefined && indexTypeValues !== null ? putU32Array(at + 80, indexTypeValues, 'indexTypeValues') : 0, 'indexTypeValues', 'indexTypeCount');
      if (indexTypeCountTotal > 0) putWord(at + 64, indexTypeCountTotal);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putIndirectCommandsLayoutTokenNVArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 88, where);
    try {
      for (let i = 0; i < count; i++) putIndirectCommandsLayoutTokenNV(first + i * 88, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putIndirectCommandsLayoutUsageFlagsNV = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'explicit-preprocess' ? 1 : input === 'indexed-sequences' ? 2 :
        input === 'unordered-sequences' ? 4 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putIndirectCommandsLayoutUsageFlagsNV);
    else addFlag(at, input, where, IndirectCommandsLayoutUsageFlagBitsNV, false);
  };

  const putIndirectCommandsTokenTypeNV = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 4: found = input === 'draw' ? 6 : -1; break;
        case 8: found = input === 'pipeline' ? 1000428003 : input === 'dispatch' ? 1000428004 : -1; break;
        case 9: found = input === 'push-data' ? 1000135000 : -1; break;
        case 10: found = input === 'draw-tasks' ? 7 : -1; break;
        case 11: found = input === 'state-flags' ? 1 : -1; break;
        case 12: found = input === 'shader-group' ? 0 : input === 'index-buffer' ? 2 :
          input === 'draw-indexed' ? 5 : -1; break;
        case 13: found = input === 'vertex-buffer' ? 3 : input === 'push-constant' ? 4 : -1; break;
        case 15: found = input === 'draw-mesh-tasks' ? 1000328000 : -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, IndirectCommandsTokenTypeNV);
  };

  const putIndirectStateFlagsNV = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'flag-frontface' ? 1 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putIndirectStateFlagsNV);
    else addFlag(at, input, where, IndirectStateFlagBitsNV, false);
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

  const putLatencyMarkerNV = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 11: found = input === 'present-end' ? 5 : -1; break;
        case 12: found = input === 'input-sample' ? 6 : -1; break;
        case 13: found = input === 'present-start' ? 4 : input === 'trigger-flash' ? 7 : -1; break;
        case 14: found = input === 'simulation-end' ? 1 : -1; break;
        case 16: found = input === 'simulation-start' ? 0 : input === 'rendersubmit-end' ? 3 : -1; break;
        case 18: found = input === 'rendersubmit-start' ? 2 : -1; break;
        case 23: found = input === 'out-of-band-present-end' ? 11 : -1; break;
        case 25: found = input === 'out-of-band-present-start' ? 10 : -1; break;
        case 28: found = input === 'out-of-band-rendersubmit-end' ? 9 : -1; break;
        case 30: found = input === 'out-of-band-rendersubmit-start' ? 8 : -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, LatencyMarkerNV);
  };

  const putLatencySleepInfoNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'LatencySleepInfoNV', 'next signalSemaphore value');
      const { next, signalSemaphore, value } = input as runtime.Members;
      putWord(at, 1000505001);
      putSemaphore(at + 16, signalSemaphore, 'signalSemaphore');
      if (typeof value === 'number' && (value & 0x7fffffff) === value) stream.i32[(at >> 2) + 6] = value;
      else if (value !== undefined) putU64(at + 24, value, 'value');
      if (next !== undefined && next !== null) putChain(at, next, 'LatencySleepInfoNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putLatencySleepModeInfoNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'LatencySleepModeInfoNV', 'next lowLatencyMode lowLatencyBoost minimumIntervalUs');
      const { next, lowLatencyMode, lowLatencyBoost, minimumIntervalUs } = input as runtime.Members;
      putWord(at, 1000505000);
      if (lowLatencyMode !== undefined) putBool(at + 16, lowLatencyMode, 'lowLatencyMode');
      if (lowLatencyBoost !== undefined) putBool(at + 20, lowLatencyBoost, 'lowLatencyBoost');
      if (typeof minimumIntervalUs === 'number' && (minimumIntervalUs & 0x7fffffff) === minimumIntervalUs) stream.i32[(at >> 2) + 6] = minimumIntervalUs;
      else if (minimumIntervalUs !== undefined) putU32(at + 24, minimumIntervalUs, 'minimumIntervalUs');
      if (next !== undefined && next !== null) putChain(at, next, 'LatencySleepModeInfoNV');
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

  const putMemoryGetRemoteAddressInfoNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'MemoryGetRemoteAddressInfoNV', 'next memory handleType');
      const { next, memory, handleType } = input as runtime.Members;
      putWord(at, 1000371000);
      putDeviceMemory(at + 16, memory, 'memory');
      if (handleType !== undefined) putExternalMemoryHandleTypeFlagBits(at + 24, handleType, 'handleType');
      if (next !== undefined && next !== null) putChain(at, next, 'MemoryGetRemoteAddressInfoNV');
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

  const putOpticalFlowGridSizeFlagsNV = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'unknown' ? 0 : input === '1x1' ? 1 : input === '2x2' ? 2 :
        input === '4x4' ? 4 : input === '8x8' ? 8 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putOpticalFlowGridSizeFlagsNV);
    else addFlag(at, input, where, OpticalFlowGridSizeFlagBitsNV, false);
  };

  const putOpticalFlowPerformanceLevelNV = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'unknown' ? 0 : input === 'slow' ? 1 : input === 'medium' ? 2 :
        input === 'fast' ? 3 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, OpticalFlowPerformanceLevelNV);
  };

  const putOpticalFlowSessionBindingPointNV = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 4: found = input === 'hint' ? 3 : input === 'cost' ? 6 : -1; break;
        case 5: found = input === 'input' ? 1 : -1; break;
        case 7: found = input === 'unknown' ? 0 : -1; break;
        case 9: found = input === 'reference' ? 2 : -1; break;
        case 11: found = input === 'flow-vector' ? 4 : input === 'global-flow' ? 8 : -1; break;
        case 13: found = input === 'backward-cost' ? 7 : -1; break;
        case 20: found = input === 'backward-flow-vector' ? 5 : -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, OpticalFlowSessionBindingPointNV);
  };

  const putOpticalFlowSessionCreateFlagsNV = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'enable-hint' ? 1 : input === 'enable-cost' ? 2 :
        input === 'enable-global-flow' ? 4 : input === 'allow-regions' ? 8 :
        input === 'both-directions' ? 16 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putOpticalFlowSessionCreateFlagsNV);
    else addFlag(at, input, where, OpticalFlowSessionCreateFlagBitsNV, false);
  };

  const putOpticalFlowSessionCreateInfoNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'OpticalFlowSessionCreateInfoNV', 'next width height imageFormat flowVectorFormat costFormat outputGridSize hintGridSize performanceLevel flags');
      const {
        next, width, height, imageFormat, flowVectorFormat, costFormat, outputGridSize, hintGridSize,
        performanceLevel, flags,
      } = input as runtime.Members;
      putWord(at, 1000464004);
      if (typeof width === 'number' && (width & 0x7fffffff) === width) stream.i32[(at >> 2) + 4] = width;
      else if (width !== undefined) putU32(at + 16, width, 'width');
      if (typeof height === 'number' && (height & 0x7fffffff) === height) stream.i32[(at >> 2) + 5] = height;
      else if (height !== undefined) putU32(at + 20, height, 'height');
      if (imageFormat !== undefined) putFormat(at + 24, imageFormat, 'imageFormat');
      if (flowVectorFormat !== undefined) putFormat(at + 28, flowVectorFormat, 'flowVectorFormat');
      if (costFormat !== undefined) putFormat(at + 32, costFormat, 'costFormat');
      if (outputGridSize !== undefined) putOpticalFlowGridSizeFlagsNV(at + 36, outputGridSize, 'outputGridSize');
      if (hintGridSize !== undefined) putOpticalFlowGridSizeFlagsNV(at + 40, hintGridSize, 'hintGridSize');
      if (performanceLevel !== undefined) putOpticalFlowPerformanceLevelNV(at + 44, performanceLevel, 'performanceLevel');
      if (flags !== undefined) putOpticalFlowSessionCreateFlagsNV(at + 48, flags, 'flags');
      if (next !== undefined && next !== null) putChain(at, next, 'OpticalFlowSessionCreateInfoNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putOpticalFlowSessionNV = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 41) putState(at, state);
    else putHandle(at, input, where, OpticalFlowSessionNV);
  };

  const putPartitionedAccelerationStructureInstancesInputNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PartitionedAccelerationStructureInstancesInputNV', 'next flags instanceCount maxInstancePerPartitionCount partitionCount maxInstanceInGlobalPartitionCount');
      const {
        next, flags, instanceCount, maxInstancePerPartitionCount, partitionCount,
        maxInstanceInGlobalPartitionCount,
      } = input as runtime.Members;
      putWord(at, 1000570003);
      if (flags !== undefined) putBuildAccelerationStructureFlagsKHR(at + 16, flags, 'flags');
      if (typeof instanceCount === 'number' && (instanceCount & 0x7fffffff) === instanceCount) stream.i32[(at >> 2) + 5] = instanceCount;
      else if (instanceCount !== undefined) putU32(at + 20, instanceCount, 'instanceCount');
      if (typeof maxInstancePerPartitionCount === 'number' && (maxInstancePerPartitionCount & 0x7fffffff) === maxInstancePerPartitionCount) stream.i32[(at >> 2) + 6] = maxInstancePerPartitionCount;
      else if (maxInstancePerPartitionCount !== undefined) putU32(at + 24, maxInstancePerPartitionCount, 'maxInstancePerPartitionCount');
      if (typeof partitionCount === 'number' && (partitionCount & 0x7fffffff) === partitionCount) stream.i32[(at >> 2) + 7] = partitionCount;
      else if (partitionCount !== undefined) putU32(at + 28, partitionCount, 'partitionCount');
      if (typeof maxInstanceInGlobalPartitionCount === 'number' && (maxInstanceInGlobalPartitionCount & 0x7fffffff) === maxInstanceInGlobalPartitionCount) stream.i32[(at >> 2) + 8] = maxInstanceInGlobalPartitionCount;
      else if (maxInstanceInGlobalPartitionCount !== undefined) putU32(at + 32, maxInstanceInGlobalPartitionCount, 'maxInstanceInGlobalPartitionCount');
      if (next !== undefined && next !== null) putChain(at, next, 'PartitionedAccelerationStructureInstancesInputNV');
    } catch (error) {
      throw within(error, where);
    }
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

  const putPerformanceParameterTypeINTEL = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'hw-counters-supported' ? 0 : input === 'stream-marker-valid-bits' ? 1 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, PerformanceParameterTypeINTEL);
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

  const putPipelineIndirectDeviceAddressInfoNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PipelineIndirectDeviceAddressInfoNV', 'next pipelineBindPoint pipeline');
      const { next, pipelineBindPoint, pipeline } = input as runtime.Members;
      putWord(at, 1000428002);
      if (pipelineBindPoint !== undefined) putPipelineBindPoint(at + 16, pipelineBindPoint, 'pipelineBindPoint');
      putPipeline(at + 24, pipeline, 'pipeline');
      if (next !== undefined && next !== null) putChain(at, next, 'PipelineIndirectDeviceAddressInfoNV');
    } catch (error) {
      throw within(error, where);
    }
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

  const putPipelineShaderStageNodeCreateInfoAMDX = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PipelineShaderStageNodeCreateInfoAMDX', 'next name index');
      const { next, name, index } = input as runtime.Members;
      putWord(at, 1000134004);
      if (name !== undefined && name !== null) putString(at + 16, name, 'name');
      if (typeof index === 'number' && (index & 0x7fffffff) === index) stream.i32[(at >> 2) + 6] = index;
      else if (index !== undefined) putU32(at + 24, index, 'index');
      if (next !== undefined && next !== null) putChain(at, next, 'PipelineShaderStageNodeCreateInfoAMDX');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putQueue = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 4) putState(at, state);
    else putHandle(at, input, where, Queue);
  };

  const putRayTracingPipelineCreateInfoNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'RayTracingPipelineCreateInfoNV', 'next flags stages groups maxRecursionDepth layout basePipelineHandle basePipelineIndex');
      const {
        next, flags, stages, groups, maxRecursionDepth, layout, basePipelineHandle, basePipelineIndex,
      } = input as runtime.Members;
      putWord(at, 1000165000);
      if (flags !== undefined) putPipelineCreateFlags(at + 16, flags, 'flags');
      if (maxRecursionDepth !== undefined) putU32(at + 48, maxRecursionDepth, 'maxRecursionDepth');
      if (layout !== undefined && layout !== null) putPipelineLayout(at + 56, layout, 'layout');
      if (basePipelineHandle !== undefined && basePipelineHandle !== null) putPipeline(at + 64, basePipelineHandle, 'basePipelineHandle');
      if (basePipelineIndex !== undefined) putI32(at + 72, basePipelineIndex, 'basePipelineIndex');
      if (next !== undefined && next !== null) putChain(at, next, 'RayTracingPipelineCreateInfoNV');
      putWord(at + 20, putPipelineShaderStageCreateInfoArray(at + 24, stages, 'stages'));
      putWord(at + 32, putRayTracingShaderGroupCreateInfoNVArray(at + 40, groups, 'groups'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putRayTracingPipelineCreateInfoNVArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 80, where);
    try {
      for (let i = 0; i < count; i++) putRayTracingPipelineCreateInfoNV(first + i * 80, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putRayTracingShaderGroupCreateInfoNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'RayTracingShaderGroupCreateInfoNV', 'next type generalShader closestHitShader anyHitShader intersectionShader');
      const {
        next, type, generalShader, closestHitShader, anyHitShader, intersectionShader,
      } = input as runtime.Members;
      putWord(at, 1000165011);
      if (type !== undefined) putEnum(at + 16, type, 'type', RayTracingShaderGroupTypeKHR);
      if (generalShader !== undefined) putU32(at + 20, generalShader, 'generalShader');
      if (closestHitShader !== undefined) putU32(at + 24, closestHitShader, 'closestHitShader');
      if (anyHitShader !== undefined) putU32(at + 28, anyHitShader, 'anyHitShader');
      if (intersectionShader !== undefined) putU32(at + 32, intersectionShader, 'intersectionShader');
      if (next !== undefined && next !== null) putChain(at, next, 'RayTracingShaderGroupCreateInfoNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putRayTracingShaderGroupCreateInfoNVArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 40, where);
    try {
      for (let i = 0; i < count; i++) putRayTracingShaderGroupCreateInfoNV(first + i * 40, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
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

  const putRenderPass = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 24) putState(at, state);
    else putHandle(at, input, where, RenderPass);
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

  const putSetLatencyMarkerInfoNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'SetLatencyMarkerInfoNV', 'next presentID marker');
      const { next, presentID, marker } = input as runtime.Members;
      putWord(at, 1000505002);
      if (typeof presentID === 'number' && (presentID & 0x7fffffff) === presentID) stream.i32[(at >> 2) + 4] = presentID;
      else if (presentID !== undefined) putU64(at + 16, presentID, 'presentID');
      if (marker !== undefined) putLatencyMarkerNV(at + 24, marker, 'marker');
      if (next !== undefined && next !== null) putChain(at, next, 'SetLatencyMarkerInfoNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putShaderInfoTypeAMD = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'statistics' ? 0 : input === 'binary' ? 1 : input === 'disassembly' ? 2 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, ShaderInfoTypeAMD);
  };

  const putShaderInstrumentationARM = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 47) putState(at, state);
    else putHandle(at, input, where, ShaderInstrumentationARM);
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

  const putSwapchainKHR = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 52) putState(at, state);
    else putHandle(at, input, where, SwapchainKHR);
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

  const putTensorARMArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 8, where);
    try {
      for (let i = 0; i < count; i++) putTensorARM(first + i * 8, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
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

  const readAccelerationStructureBuildSizesInfoKHR = (from: runtime.Memory, at: number): vk.AccelerationStructureBuildSizesInfoKHR => {
    return {
      accelerationStructureSize: from.size(at + 16),
      updateScratchSize: from.size(at + 24),
      buildScratchSize: from.size(at + 32),
    };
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

  const readGetLatencyMarkerInfoNV = (from: runtime.Memory, at: number): vk.GetLatencyMarkerInfoNV => {
    return {
      timings: from.array(at + 24, from.u32(at + 16), 128, readLatencyTimingsFrameReportNV),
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

  const readImageViewAddressPropertiesNVX = (from: runtime.Memory, at: number): vk.ImageViewAddressPropertiesNVX => {
    return {
      deviceAddress: from.u64(at + 16),
      size: from.size(at + 24),
    };
  };

  const readLatencyTimingsFrameReportNV = (from: runtime.Memory, at: number): vk.LatencyTimingsFrameReportNV => {
    return {
      presentID: from.u64(at + 16),
      inputSampleTimeUs: from.u64(at + 24),
      simStartTimeUs: from.u64(at + 32),
      simEndTimeUs: from.u64(at + 40),
      renderSubmitStartTimeUs: from.u64(at + 48),
      renderSubmitEndTimeUs: from.u64(at + 56),
      presentStartTimeUs: from.u64(at + 64),
      presentEndTimeUs: from.u64(at + 72),
      driverStartTimeUs: from.u64(at + 80),
      driverEndTimeUs: from.u64(at + 88),
      osRenderQueueStartTimeUs: from.u64(at + 96),
      osRenderQueueEndTimeUs: from.u64(at + 104),
      gpuRenderStartTimeUs: from.u64(at + 112),
      gpuRenderEndTimeUs: from.u64(at + 120),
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

  const recentAntiLagModeAMD = new RecentNames(9952, AntiLagModeAMD, 'enum');

  const recentAntiLagStageAMD = new RecentNames(9984, AntiLagStageAMD, 'enum');

  const recentBufferCreateFlagBits = new RecentNames(1792, BufferCreateFlagBits, 'flags');

  const recentBufferUsageFlagBits = new RecentNames(1760, BufferUsageFlagBits, 'flags');

  const recentDataGraphPipelineSessionBindPointARM = new RecentNames(10432, DataGraphPipelineSessionBindPointARM, 'enum');

  const recentExternalSemaphoreHandleTypeFlagBits = new RecentNames(4608, ExternalSemaphoreHandleTypeFlagBits, 'flags');

  const recentFormat = new RecentNames(7360, Format, 'enum');

  const recentFormatFeatureFlagBits = new RecentNames(2048, FormatFeatureFlagBits, 'flags');

  const recentImageConstraintsInfoFlagBitsFUCHSIA = new RecentNames(5120, ImageConstraintsInfoFlagBitsFUCHSIA, 'flags');

  const recentImageCreateFlagBits = new RecentNames(1888, ImageCreateFlagBits, 'flags');

  const recentImageLayout = new RecentNames(7424, ImageLayout, 'enum');

  const recentImageTiling = new RecentNames(7456, ImageTiling, 'enum');

  const recentImageType = new RecentNames(7488, ImageType, 'enum');

  const recentImageUsageFlagBits = new RecentNames(1856, ImageUsageFlagBits, 'flags');

  const recentLatencyMarkerNV = new RecentNames(11744, LatencyMarkerNV, 'enum');

  const recentOpticalFlowSessionBindingPointNV = new RecentNames(11648, OpticalFlowSessionBindingPointNV, 'enum');

  const recentSemaphoreImportFlagBits = new RecentNames(4672, SemaphoreImportFlagBits, 'flags');

  const recentSharingMode = new RecentNames(7584, SharingMode, 'enum');

  const generalImportSemaphoreZirconHandleFUCHSIA = function (
    this: vk.Device,
    importSemaphoreZirconHandleInfo: unknown,
  ): void {
    const at = begin(this[STATE], 246, 2);
    try {
      putImportSemaphoreZirconHandleInfoFUCHSIA(allocate(at + 24, 40), importSemaphoreZirconHandleInfo, 'importSemaphoreZirconHandleInfo');
      const from = invoke(at);
      check(from.result, 'vkImportSemaphoreZirconHandleFUCHSIA');
      finish(undefined);
    } catch (error) {
      throw abandon(error, 'importSemaphoreZirconHandleFUCHSIA');
    }
  };

  const generalSetLocalDimmingAMD = function (
    this: vk.Device,
    swapChain: unknown,
    localDimmingEnable: unknown,
  ): void {
    const at = begin(this[STATE], 310, 3);
    try {
      putSwapchainKHR(at + 24, swapChain, 'swapChain');
      putBool(at + 32, localDimmingEnable, 'localDimmingEnable');
      invoke(at);
      finish(undefined);
    } catch (error) {
      throw abandon(error, 'setLocalDimmingAMD');
    }
  };

  const generalCompileDeferredNV = function (this: vk.Device, pipeline: unknown, shader: unknown): void {
    const at = begin(this[STATE], 356, 3);
    try {
      putPipeline(at + 24, pipeline, 'pipeline');
      if (typeof shader === 'number' && (shader & 0x7fffffff) === shader) stream.i32[(at >> 2) + 8] = shader;
      else putU32(at + 32, shader, 'shader');
      const from = invoke(at);
      check(from.result, 'vkCompileDeferredNV');
      finish(undefined);
    } catch (error) {
      throw abandon(error, 'compileDeferredNV');
    }
  };

  const generalBindAccelerationStructureMemoryNV = function (this: vk.Device, bindInfos: unknown): void {
    const at = begin(this[STATE], 362, 3);
    try {
      putWord(at + 24, putBindAccelerationStructureMemoryInfoNVArray(at + 32, bindInfos, 'bindInfos'));
      const from = invoke(at);
      check(from.result, 'vkBindAccelerationStructureMemoryNV');
      finish(undefined);
    } catch (error) {
      throw abandon(error, 'bindAccelerationStructureMemoryNV');
    }
  };

  const generalInitializePerformanceApiINTEL = function (this: vk.Device, initializeInfo: unknown): void {
    const at = begin(this[STATE], 406, 2);
    try {
      putInitializePerformanceApiInfoINTEL(allocate(at + 24, 24), initializeInfo, 'initializeInfo');
      const from = invoke(at);
      check(from.result, 'vkInitializePerformanceApiINTEL');
      finish(undefined);
    } catch (error) {
      throw abandon(error, 'initializePerformanceApiINTEL');
    }
  };

  const generalUninitializePerformanceApiINTEL = function (this: vk.Device): void {
    const at = begin(this[STATE], 407, 1);
    try {
      invoke(at);
      finish(undefined);
    } catch (error) {
      throw abandon(error, 'uninitializePerformanceApiINTEL');
    }
  };

  const generalAntiLagUpdateAMD = function (this: vk.Device, data: unknown): void {
    const at = begin(this[STATE], 433, 2);
    try {
      putAntiLagDataAMD(allocate(at + 24, 32), data, 'data');
      invoke(at);
      finish(undefined);
    } catch (error) {
      throw abandon(error, 'antiLagUpdateAMD');
    }
  };

  const generalSetBufferCollectionBufferConstraintsFUCHSIA = function (
    this: vk.Device,
    collection: unknown,
    bufferConstraintsInfo: unknown,
  ): void {
    const at = begin(this[STATE], 555, 3);
    try {
      putBufferCollectionFUCHSIA(at + 24, collection, 'collection');
      putBufferConstraintsInfoFUCHSIA(allocate(at + 32, 120), bufferConstraintsInfo, 'bufferConstraintsInfo');
      const from = invoke(at);
      check(from.result, 'vkSetBufferCollectionBufferConstraintsFUCHSIA');
      finish(undefined);
    } catch (error) {
      throw abandon(error, 'setBufferCollectionBufferConstraintsFUCHSIA');
    }
  };

  const generalSetBufferCollectionImageConstraintsFUCHSIA = function (
    this: vk.Device,
    collection: unknown,
    imageConstraintsInfo: unknown,
  ): void {
    const at = begin(this[STATE], 556, 3);
    try {
      putBufferCollectionFUCHSIA(at + 24, collection, 'collection');
      putImageConstraintsInfoFUCHSIA(allocate(at + 32, 80), imageConstraintsInfo, 'imageConstraintsInfo');
      const from = invoke(at);
      check(from.result, 'vkSetBufferCollectionImageConstraintsFUCHSIA');
      finish(undefined);
    } catch (error) {
      throw abandon(error, 'setBufferCollectionImageConstraintsFUCHSIA');
    }
  };

  const generalBindOpticalFlowSessionImageNV = function (
    this: vk.Device,
    session: unknown,
    bindingPoint: unknown,
    view: unknown,
    layout: unknown,
  ): void {
    const at = begin(this[STATE], 595, 5);
    try {
      putOpticalFlowSessionNV(at + 24, session, 'session');
      putOpticalFlowSessionBindingPointNV(at + 32, bindingPoint, 'bindingPoint');
      if (view !== undefined && view !== null) putImageView(at + 40, view, 'view');
      putImageLayout(at + 48, layout, 'layout');
      const from = invoke(at);
      check(from.result, 'vkBindOpticalFlowSessionImageNV');
      finish(undefined);
    } catch (error) {
      throw abandon(error, 'bindOpticalFlowSessionImageNV');
    }
  };

  const generalResetGpaSessionAMD = function (this: vk.Device, gpaSession: unknown): void {
    const at = begin(this[STATE], 633, 2);
    try {
      putGpaSessionAMD(at + 24, gpaSession, 'gpaSession');
      const from = invoke(at);
      check(from.result, 'vkResetGpaSessionAMD');
      finish(undefined);
    } catch (error) {
      throw abandon(error, 'resetGpaSessionAMD');
    }
  };

  const generalSetLatencySleepModeNV = function (
    this: vk.Device,
    swapchain: unknown,
    sleepModeInfo: unknown,
  ): void {
    const at = begin(this[STATE], 641, 3);
    try {
      putSwapchainKHR(at + 24, swapchain, 'swapchain');
      putLatencySleepModeInfoNV(allocate(at + 32, 32), sleepModeInfo, 'sleepModeInfo');
      const from = invoke(at);
      check(from.result, 'vkSetLatencySleepModeNV');
      finish(undefined);
    } catch (error) {
      throw abandon(error, 'setLatencySleepModeNV');
    }
  };

  const generalLatencySleepNV = function (this: vk.Device, swapchain: unknown, sleepInfo: unknown): void {
    const at = begin(this[STATE], 642, 3);
    try {
      putSwapchainKHR(at + 24, swapchain, 'swapchain');
      putLatencySleepInfoNV(allocate(at + 32, 32), sleepInfo, 'sleepInfo');
      const from = invoke(at);
      check(from.result, 'vkLatencySleepNV');
      finish(undefined);
    } catch (error) {
      throw abandon(error, 'latencySleepNV');
    }
  };

  const generalSetLatencyMarkerNV = function (
    this: vk.Device,
    swapchain: unknown,
    latencyMarkerInfo: unknown,
  ): void {
    const at = begin(this[STATE], 643, 3);
    try {
      putSwapchainKHR(at + 24, swapchain, 'swapchain');
      putSetLatencyMarkerInfoNV(allocate(at + 32, 32), latencyMarkerInfo, 'latencyMarkerInfo');
      invoke(at);
      finish(undefined);
    } catch (error) {
      throw abandon(error, 'setLatencyMarkerNV');
    }
  };

  const generalSetLatencySleepModeLegacyNV = function (
    this: vk.Device,
    lowLatencyMode: unknown,
    lowLatencyBoost: unknown,
    minimumIntervalUs: unknown,
  ): void {
    const at = begin(this[STATE], 646, 4);
    try {
      putBool(at + 24, lowLatencyMode, 'lowLatencyMode');
      putBool(at + 32, lowLatencyBoost, 'lowLatencyBoost');
      if (typeof minimumIntervalUs === 'number' && (minimumIntervalUs & 0x7fffffff) === minimumIntervalUs) stream.i32[(at >> 2) + 10] = minimumIntervalUs;
      else putU32(at + 40, minimumIntervalUs, 'minimumIntervalUs');
      invoke(at);
      finish(undefined);
    } catch (error) {
      throw abandon(error, 'setLatencySleepModeLegacyNV');
    }
  };

  const generalLatencySleepLegacyNV = function (this: vk.Device, signalSemaphore: unknown, value: unknown): void {
    const at = begin(this[STATE], 647, 3);
    try {
      putSemaphore(at + 24, signalSemaphore, 'signalSemaphore');
      if (typeof value === 'number' && (value & 0x7fffffff) === value) stream.i32[(at >> 2) + 8] = value;
      else putU64(at + 32, value, 'value');
      invoke(at);
      finish(undefined);
    } catch (error) {
      throw abandon(error, 'latencySleepLegacyNV');
    }
  };

  const generalSetLatencyMarkerLegacyNV = function (this: vk.Device, frameID: unknown, marker: unknown): void {
    const at = begin(this[STATE], 648, 3);
    try {
      if (typeof frameID === 'number' && (frameID & 0x7fffffff) === frameID) stream.i32[(at >> 2) + 6] = frameID;
      else putU64(at + 24, frameID, 'frameID');
      if (typeof marker === 'number' && (marker & 0x7fffffff) === marker) stream.i32[(at >> 2) + 8] = marker;
      else putU32(at + 32, marker, 'marker');
      invoke(at);
      finish(undefined);
    } catch (error) {
      throw abandon(error, 'setLatencyMarkerLegacyNV');
    }
  };

  const generalShutdownLatencyDeviceLegacyNV = function (this: vk.Device): void {
    const at = begin(this[STATE], 652, 1);
    try {
      invoke(at);
      finish(undefined);
    } catch (error) {
      throw abandon(error, 'shutdownLatencyDeviceLegacyNV');
    }
  };

  const generalClearShaderInstrumentationMetricsARM = function (this: vk.Device, instrumentation: unknown): void {
    const at = begin(this[STATE], 674, 2);
    try {
      putShaderInstrumentationARM(at + 24, instrumentation, 'instrumentation');
      invoke(at);
      finish(undefined);
    } catch (error) {
      throw abandon(error, 'clearShaderInstrumentationMetricsARM');
    }
  };

  const generalBindTensorMemoryARM = function (this: vk.Device, bindInfos: unknown): void {
    const at = begin(this[STATE], 680, 3);
    try {
      putWord(at + 24, putBindTensorMemoryInfoARMArray(at + 32, bindInfos, 'bindInfos'));
      const from = invoke(at);
      check(from.result, 'vkBindTensorMemoryARM');
      finish(undefined);
    } catch (error) {
      throw abandon(error, 'bindTensorMemoryARM');
    }
  };

  const generalBindDataGraphPipelineSessionMemoryARM = function (this: vk.Device, bindInfos: unknown): void {
    const at = begin(this[STATE], 690, 3);
    try {
      putWord(at + 24, putBindDataGraphPipelineSessionMemoryInfoARMArray(at + 32, bindInfos, 'bindInfos'));
      const from = invoke(at);
      check(from.result, 'vkBindDataGraphPipelineSessionMemoryARM');
      finish(undefined);
    } catch (error) {
      throw abandon(error, 'bindDataGraphPipelineSessionMemoryARM');
    }
  };

  return {
    getDeviceSubpassShadingMaxWorkgroupSizeHUAWEI(this: vk.Device, renderpass: vk.RenderPass): vk.Extent2DOut {
      const at = begin(this[STATE], 74, 3);
      try {
        putRenderPass(at + 24, renderpass, 'renderpass');
        const maxWorkgroupSizeAt = allocate(at + 32, 8);
        const from = invoke(at);
        check(from.result, 'vkGetDeviceSubpassShadingMaxWorkgroupSizeHUAWEI');
        return finish(readExtent2D(from, maxWorkgroupSizeAt));
      } catch (error) {
        throw abandon(error, 'getDeviceSubpassShadingMaxWorkgroupSizeHUAWEI');
      }
    },

    getMemoryWin32HandleNV(
      this: vk.Device,
      memory: vk.DeviceMemory,
      handleType: vk.ExternalMemoryHandleTypeFlagsNV,
    ): bigint {
      const at = begin(this[STATE], 207, 4);
      try {
        putDeviceMemory(at + 24, memory, 'memory');
        putExternalMemoryHandleTypeFlagsNV(at + 32, handleType, 'handleType');
        const handleAt = allocate(at + 40, 8);
        const from = invoke(at);
        check(from.result, 'vkGetMemoryWin32HandleNV');
        return finish(from.u64(handleAt));
      } catch (error) {
        throw abandon(error, 'getMemoryWin32HandleNV');
      }
    },

    getGeneratedCommandsMemoryRequirementsNV<Name extends keyof vk.MemoryRequirements2Chain = never>(
      this: vk.Device,
      info: vk.GeneratedCommandsMemoryRequirementsInfoNV,
      chain?: readonly Name[],
    ): vk.Chained<vk.MemoryRequirements2, vk.MemoryRequirements2Chain, Name> {
      const at = begin(this[STATE], 211, 3);
      try {
        putGeneratedCommandsMemoryRequirementsInfoNV(allocate(at + 24, 48), info, 'info');
        const query = new Query(chain, ['MemoryRequirements2']);
        const memoryRequirementsAt = allocate(at + 32, 40);
        prepareMemoryRequirements2(memoryRequirementsAt);
        query.chain(memoryRequirementsAt, 'MemoryRequirements2');
        const from = query.run(at, 'vkGetGeneratedCommandsMemoryRequirementsNV');
        return finish(withChain(readMemoryRequirements2(from, memoryRequirementsAt), from, memoryRequirementsAt));
      } catch (error) {
        throw abandon(error, 'getGeneratedCommandsMemoryRequirementsNV');
      }
    },

    createIndirectCommandsLayoutNV(
      this: vk.Device,
      createInfo: vk.IndirectCommandsLayoutCreateInfoNV,
      allocator?: vk.AllocationCallbacks | null,
    ): vk.IndirectCommandsLayoutNV {
      const at = begin(this[STATE], 212, 4);
      try {
        putIndirectCommandsLayoutCreateInfoNV(allocate(at + 24, 56), createInfo, 'createInfo');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 32, allocator, 'allocator');
        const indirectCommandsLayoutAt = allocate(at + 40, 8);
        const from = invoke(at);
        check(from.result, 'vkCreateIndirectCommandsLayoutNV');
        return finish(created<vk.IndirectCommandsLayoutNV>(from, indirectCommandsLayoutAt, IndirectCommandsLayoutNV, this[STATE], 'vkCreateIndirectCommandsLayoutNV'));
      } catch (error) {
        throw abandon(error, 'createIndirectCommandsLayoutNV');
      }
    },

    destroyIndirectCommandsLayoutNV(
      this: vk.Device,
      indirectCommandsLayout?: vk.IndirectCommandsLayoutNV | null,
      allocator?: vk.AllocationCallbacks | null,
    ): void {
      destroyChild(this[STATE], IndirectCommandsLayoutNV, 'destroyIndirectCommandsLayoutNV', 'indirectCommandsLayout', indirectCommandsLayout, allocator);
    },

    getMemoryZirconHandleFUCHSIA(this: vk.Device, getZirconHandleInfo: vk.MemoryGetZirconHandleInfoFUCHSIA): number {
      const at = begin(this[STATE], 237, 3);
      try {
        putMemoryGetZirconHandleInfoFUCHSIA(allocate(at + 24, 32), getZirconHandleInfo, 'getZirconHandleInfo');
        const zirconHandleAt = allocate(at + 32, 4);
        const from = invoke(at);
        check(from.result, 'vkGetMemoryZirconHandleFUCHSIA');
        return finish(from.u32(zirconHandleAt));
      } catch (error) {
        throw abandon(error, 'getMemoryZirconHandleFUCHSIA');
      }
    },

    getMemoryZirconHandlePropertiesFUCHSIA(
      this: vk.Device,
      handleType: vk.ExternalMemoryHandleTypeFlagBits,
      zirconHandle: number,
    ): vk.MemoryZirconHandlePropertiesFUCHSIA {
      const at = begin(this[STATE], 238, 4);
      try {
        putExternalMemoryHandleTypeFlagBits(at + 24, handleType, 'handleType');
        if (typeof zirconHandle === 'number' && (zirconHandle & 0x7fffffff) === zirconHandle) stream.i32[(at >> 2) + 8] = zirconHandle;
        else putU32(at + 32, zirconHandle, 'zirconHandle');
        const memoryZirconHandlePropertiesAt = allocate(at + 40, 24);
        prepareMemoryZirconHandlePropertiesFUCHSIA(memoryZirconHandlePropertiesAt);
        const from = invoke(at);
        check(from.result, 'vkGetMemoryZirconHandlePropertiesFUCHSIA');
        return finish(readMemoryZirconHandlePropertiesFUCHSIA(from, memoryZirconHandlePropertiesAt));
      } catch (error) {
        throw abandon(error, 'getMemoryZirconHandlePropertiesFUCHSIA');
      }
    },

    getMemoryRemoteAddressNV(this: vk.Device, memoryGetRemoteAddressInfo: vk.MemoryGetRemoteAddressInfoNV): bigint {
      const at = begin(this[STATE], 239, 3);
      try {
        putMemoryGetRemoteAddressInfoNV(allocate(at + 24, 32), memoryGetRemoteAddressInfo, 'memoryGetRemoteAddressInfo');
        const addressAt = allocate(at + 32, 8);
        const from = invoke(at);
        check(from.result, 'vkGetMemoryRemoteAddressNV');
        return finish(from.u64(addressAt));
      } catch (error) {
        throw abandon(error, 'getMemoryRemoteAddressNV');
      }
    },

    getSemaphoreZirconHandleFUCHSIA(
      this: vk.Device,
      getZirconHandleInfo: vk.SemaphoreGetZirconHandleInfoFUCHSIA,
    ): number {
      const at = begin(this[STATE], 245, 3);
      try {
        putSemaphoreGetZirconHandleInfoFUCHSIA(allocate(at + 24, 32), getZirconHandleInfo, 'getZirconHandleInfo');
        const zirconHandleAt = allocate(at + 32, 4);
        const from = invoke(at);
        check(from.result, 'vkGetSemaphoreZirconHandleFUCHSIA');
        return finish(from.u32(zirconHandleAt));
      } catch (error) {
        throw abandon(error, 'getSemaphoreZirconHandleFUCHSIA');
      }
    },

    importSemaphoreZirconHandleFUCHSIA(this: vk.Device, importSemaphoreZirconHandleInfo: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[987];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 6;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x3fffffff;
        flat: {
          try {
            if ((importSemaphoreZirconHandleInfo as object).constructor === calls.plain) {
              const at_1 = end;
              end += 10;
              if (end > RECORDS_END) break flat;
              out[at + 4] = originLow + (at_1 << 2);
              out[at + 5] = originHigh;
              const {
                next: next_6, semaphore: semaphore_2, flags: flags_3, handleType: handleType_4,
                zirconHandle: zirconHandle_5,
              } = importSemaphoreZirconHandleInfo as runtime.Members;
              if (next_6 !== undefined && next_6 !== null) break flat;
              out[at_1] = 1000365000;
              const state_7 = (semaphore_2 as vk.Handle)[STATE];
              if (state_7.key !== scope + 20) break flat;
              out[at_1 + 4] = state_7.low;
              out[at_1 + 5] = state_7.high;
              if (typeof flags_3 === 'string' && recentNames[4672 + (flags_3.length & 31)] === flags_3) out[at_1 + 6] = recentLow[4672 + (flags_3.length & 31)];
              else if (flags_3 !== undefined) recentSemaphoreImportFlagBits.putAny(at_1 + 6, flags_3);
              if (typeof handleType_4 === 'string' && recentNames[4608 + (handleType_4.length & 31)] === handleType_4) out[at_1 + 7] = recentLow[4608 + (handleType_4.length & 31)];
              else if (handleType_4 !== undefined) recentExternalSemaphoreHandleTypeFlagBits.putOne(at_1 + 7, handleType_4);
              if (typeof zirconHandle_5 === 'number' && zirconHandle_5 >>> 0 === zirconHandle_5) out[at_1 + 8] = zirconHandle_5;
              else if (zirconHandle_5 !== undefined) break flat;
            } else if (!pointToPrepared(at + 4, importSemaphoreZirconHandleInfo, (importSemaphoreZirconHandleInfo as runtime.MaybePrepared)?.[ENCODED], 'ImportSemaphoreZirconHandleInfoFUCHSIA')) break flat;
          } catch (error) {
            noteThrown(error);
            break flat;
          }
          out[at + 1] = head | end;
          out[at + 2] = self.low;
          out[at + 3] = self.high;
          check(runRecord(end), 'vkImportSemaphoreZirconHandleFUCHSIA');
          return;
        }
        dropRecord(end);
      }
      generalImportSemaphoreZirconHandleFUCHSIA.call(this, importSemaphoreZirconHandleInfo);
    },

    getRefreshCycleDurationGOOGLE(this: vk.Device, swapchain: vk.SwapchainKHR): vk.RefreshCycleDurationGOOGLE {
      const at = begin(this[STATE], 278, 3);
      try {
        putSwapchainKHR(at + 24, swapchain, 'swapchain');
        const displayTimingPropertiesAt = allocate(at + 32, 8);
        const from = invoke(at);
        check(from.result, 'vkGetRefreshCycleDurationGOOGLE');
        return finish(readRefreshCycleDurationGOOGLE(from, displayTimingPropertiesAt));
      } catch (error) {
        throw abandon(error, 'getRefreshCycleDurationGOOGLE');
      }
    },

    getPastPresentationTimingGOOGLE(this: vk.Device, swapchain: vk.SwapchainKHR): vk.PastPresentationTimingGOOGLE[] {
      const at = begin(this[STATE], 279, 4);
      try {
        putSwapchainKHR(at + 24, swapchain, 'swapchain');
        const query = new Query();
        const presentationTimingCountAt = allocate(at + 32, 4);
        query.array(at + 40, presentationTimingCountAt, 4, 40);
        const from = query.run(at, 'vkGetPastPresentationTimingGOOGLE', true);
        check(from.result, 'vkGetPastPresentationTimingGOOGLE');
        return finish(from.array(at + 40, from.u32(presentationTimingCountAt), 40, readPastPresentationTimingGOOGLE));
      } catch (error) {
        throw abandon(error, 'getPastPresentationTimingGOOGLE');
      }
    },

    getShaderInfoAMD(
      this: vk.Device,
      pipeline: vk.Pipeline,
      shaderStage: vk.ShaderStageFlagBits,
      infoType: vk.ShaderInfoTypeAMD,
    ): Uint8Array {
      const at = begin(this[STATE], 309, 6);
      try {
        putPipeline(at + 24, pipeline, 'pipeline');
        putShaderStageFlagBits(at + 32, shaderStage, 'shaderStage');
        putShaderInfoTypeAMD(at + 40, infoType, 'infoType');
        const query = new Query();
        const infoSizeAt = allocate(at + 48, 8);
        query.array(at + 56, infoSizeAt, 8, 1);
        const from = query.run(at, 'vkGetShaderInfoAMD');
        check(from.result, 'vkGetShaderInfoAMD');
        return finish(from.blob(at + 56, from.size(infoSizeAt)));
      } catch (error) {
        throw abandon(error, 'getShaderInfoAMD');
      }
    },

    setLocalDimmingAMD(this: vk.Device, swapChain: unknown, localDimmingEnable: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[1243];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 8;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x3fffffff;
        flat: {
          try {
            const state_1 = (swapChain as vk.Handle)[STATE];
            if (state_1.key !== scope + 52) break flat;
            out[at + 4] = state_1.low;
            out[at + 5] = state_1.high;
            if (typeof localDimmingEnable === 'boolean') out[at + 6] = localDimmingEnable ? 1 : 0;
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
      generalSetLocalDimmingAMD.call(this, swapChain, localDimmingEnable);
    },

    getAndroidHardwareBufferPropertiesANDROID<Name extends keyof vk.AndroidHardwareBufferPropertiesANDROIDChain = never>(
      this: vk.Device,
      buffer: vk.Bytes | bigint,
      chain?: readonly Name[],
    ): vk.Chained<vk.AndroidHardwareBufferPropertiesANDROID, vk.AndroidHardwareBufferPropertiesANDROIDChain, Name> {
      const at = begin(this[STATE], 333, 3);
      try {
        putMemory(at + 24, buffer, 'buffer');
        const query = new Query(chain, ['AndroidHardwareBufferPropertiesANDROID']);
        const propertiesAt = allocate(at + 32, 32);
        prepareAndroidHardwareBufferPropertiesANDROID(propertiesAt);
        query.chain(propertiesAt, 'AndroidHardwareBufferPropertiesANDROID');
        const from = query.run(at, 'vkGetAndroidHardwareBufferPropertiesANDROID');
        check(from.result, 'vkGetAndroidHardwareBufferPropertiesANDROID');
        return finish(withChain(readAndroidHardwareBufferPropertiesANDROID(from, propertiesAt), from, propertiesAt));
      } catch (error) {
        throw abandon(error, 'getAndroidHardwareBufferPropertiesANDROID');
      }
    },

    getMemoryAndroidHardwareBufferANDROID(
      this: vk.Device,
      info: vk.MemoryGetAndroidHardwareBufferInfoANDROID,
    ): bigint {
      const at = begin(this[STATE], 334, 3);
      try {
        putMemoryGetAndroidHardwareBufferInfoANDROID(allocate(at + 24, 24), info, 'info');
        const bufferAt = allocate(at + 32, 8);
        const from = invoke(at);
        check(from.result, 'vkGetMemoryAndroidHardwareBufferANDROID');
        return finish(from.u64(bufferAt));
      } catch (error) {
        throw abandon(error, 'getMemoryAndroidHardwareBufferANDROID');
      }
    },

    compileDeferredNV(this: vk.Device, pipeline: unknown, shader: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[1427];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 8;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x3fffffff;
        flat: {
          try {
            const state_1 = (pipeline as vk.Handle)[STATE];
            if (state_1.key !== scope + 13) break flat;
            out[at + 4] = state_1.low;
            out[at + 5] = state_1.high;
            if (typeof shader === 'number' && shader >>> 0 === shader) out[at + 6] = shader;
            else break flat;
          } catch (error) {
            noteThrown(error);
            break flat;
          }
          out[at + 1] = head | end;
          out[at + 2] = self.low;
          out[at + 3] = self.high;
          check(runRecord(end), 'vkCompileDeferredNV');
          return;
        }
        dropRecord(end);
      }
      generalCompileDeferredNV.call(this, pipeline, shader);
    },

    createAccelerationStructureNV(
      this: vk.Device,
      createInfo: vk.AccelerationStructureCreateInfoNV,
      allocator?: vk.AllocationCallbacks | null,
    ): vk.AccelerationStructureNV {
      const at = begin(this[STATE], 357, 4);
      try {
        putAccelerationStructureCreateInfoNV(allocate(at + 24, 64), createInfo, 'createInfo');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 32, allocator, 'allocator');
        const accelerationStructureAt = allocate(at + 40, 8);
        const from = invoke(at);
        check(from.result, 'vkCreateAccelerationStructureNV');
        return finish(created<vk.AccelerationStructureNV>(from, accelerationStructureAt, AccelerationStructureNV, this[STATE], 'vkCreateAccelerationStructureNV'));
      } catch (error) {
        throw abandon(error, 'createAccelerationStructureNV');
      }
    },

    destroyAccelerationStructureNV(
      this: vk.Device,
      accelerationStructure?: vk.AccelerationStructureNV | null,
      allocator?: vk.AllocationCallbacks | null,
    ): void {
      destroyChild(this[STATE], AccelerationStructureNV, 'destroyAccelerationStructureNV', 'accelerationStructure', accelerationStructure, allocator);
    },

    getAccelerationStructureMemoryRequirementsNV<Name extends keyof vk.MemoryRequirements2Chain = never>(
      this: vk.Device,
      info: vk.AccelerationStructureMemoryRequirementsInfoNV,
      chain?: readonly Name[],
    ): vk.Chained<vk.MemoryRequirements2, vk.MemoryRequirements2Chain, Name> {
      const at = begin(this[STATE], 361, 3);
      try {
        putAccelerationStructureMemoryRequirementsInfoNV(allocate(at + 24, 32), info, 'info');
        const query = new Query(chain, ['MemoryRequirements2']);
        const memoryRequirementsAt = allocate(at + 32, 40);
        prepareMemoryRequirements2(memoryRequirementsAt);
        query.chain(memoryRequirementsAt, 'MemoryRequirements2');
        const from = query.run(at, 'vkGetAccelerationStructureMemoryRequirementsNV');
        return finish(withChain(readMemoryRequirements2(from, memoryRequirementsAt), from, memoryRequirementsAt));
      } catch (error) {
        throw abandon(error, 'getAccelerationStructureMemoryRequirementsNV');
      }
    },

    bindAccelerationStructureMemoryNV(this: vk.Device, bindInfos: unknown): void {
      const out = words, calls = stream, baseLow = originLow;
      const baseHigh = originHigh;
      const self = this[STATE];
      const head = self.commands[1451];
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
              end += length_1 * 14;
              if (end > RECORDS_END) break flat;
              out[at + 6] = baseLow + (at_2 << 2);
              out[at + 7] = baseHigh;
              for (let index_3 = 0; index_3 < length_1; index_3++) {
                const item_4: unknown = (bindInfos as unknown[])[index_3];
                const at_5 = at_2 + index_3 * 14;
                if ((item_4 as object).constructor === calls.plain) {
                  const {
                    next: next_10, accelerationStructure: accelerationStructure_6, memory: memory_7,
                    memoryOffset: memoryOffset_8, deviceIndices: deviceIndices_9,
                  } = item_4 as runtime.Members;
                  if (next_10 !== undefined && next_10 !== null) break flat;
                  out[at_5] = 1000165006;
                  const state_11 = (accelerationStructure_6 as vk.Handle)[STATE];
                  if (state_11.key !== scope + 34) break flat;
                  out[at_5 + 4] = state_11.low;
                  out[at_5 + 5] = state_11.high;
                  const state_12 = (memory_7 as vk.Handle)[STATE];
                  if (state_12.key !== scope + 7) break flat;
                  out[at_5 + 6] = state_12.low;
                  out[at_5 + 7] = state_12.high;
                  if (typeof memoryOffset_8 === 'number' && (memoryOffset_8 & 0x7fffffff) === memoryOffset_8) out[at_5 + 8] = memoryOffset_8;
                  else if (memoryOffset_8 !== undefined) putU64(at_5 * 4 + 32, memoryOffset_8, '');
                  if (deviceIndices_9 !== undefined && deviceIndices_9 !== null) {
                    if (!Array.isArray(deviceIndices_9) && !isTyped(deviceIndices_9, 'Uint32Array')) break flat;
                    const length_13 = (deviceIndices_9 as unknown[]).length;
                    if ((length_13 & 0xffff) !== length_13) break flat;
                    if (length_13 > 0) {
                      const at_14 = end;
                      end += ((length_13 * 4 + 7) >> 3) << 1;
                      if (end > RECORDS_END) break flat;
                      out[at_5 + 12] = baseLow + (at_14 << 2);
                      out[at_5 + 13] = baseHigh;
                      for (let index_15 = 0; index_15 < length_13; index_15++) {
                        const item_16: unknown = (deviceIndices_9 as unknown[])[index_15];
                        const at_17 = at_14 + index_15;
                        if (typeof item_16 === 'number' && item_16 >>> 0 === item_16) out[at_17] = item_16;
                        else break flat;
                      }
                    }
                    out[at_5 + 10] = length_13;
                  }
                } else if (index_3 === 0 && pointToRow(at + 6, item_4, (item_4 as runtime.MaybePrepared)?.[ENCODED], 'BindAccelerationStructureMemoryInfoNV', bindInfos, length_1)) break;
                else if (!copyPrepared(at_5, item_4, (item_4 as runtime.MaybePrepared)?.[ENCODED], 'BindAccelerationStructureMemoryInfoNV')) break flat;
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
          check(runRecord(end), 'vkBindAccelerationStructureMemoryNV');
          return;
        }
        dropRecord(end);
      }
      generalBindAccelerationStructureMemoryNV.call(this, bindInfos);
    },

    getAccelerationStructureHandleNV(
      this: vk.Device,
      accelerationStructure: vk.AccelerationStructureNV,
      data: vk.Bytes,
    ): void {
      const at = begin(this[STATE], 378, 4);
      try {
        putAccelerationStructureNV(at + 24, accelerationStructure, 'accelerationStructure');
        putWord(at + 32, putWritableBytes(at + 40, data, 'data'));
        const from = invoke(at);
        check(from.result, 'vkGetAccelerationStructureHandleNV');
        finish(undefined);
      } catch (error) {
        throw abandon(error, 'getAccelerationStructureHandleNV');
      }
    },

    createRayTracingPipelinesNV(
      this: vk.Device,
      pipelineCache: vk.PipelineCache | null | undefined,
      createInfos: readonly vk.RayTracingPipelineCreateInfoNV[],
      allocator?: vk.AllocationCallbacks | null,
    ): { result: 'success' | 'pipeline-compile-required-ext'; value: (vk.Pipeline | null)[] } {
      const at = begin(this[STATE], 379, 6);
      try {
        track(this[STATE], Pipeline);
        if (pipelineCache !== undefined && pipelineCache !== null) putPipelineCache(at + 24, pipelineCache, 'pipelineCache');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 48, allocator, 'allocator');
        putWord(at + 32, putRayTracingPipelineCreateInfoNVArray(at + 40, createInfos, 'createInfos'));
        const pipelinesCount = stream.memory.u32(at + 32);
        const pipelinesAt = allocateArray(at + 56, pipelinesCount * 8);
        const from = invoke(at);
        const output = from.fixedArray(pipelinesAt, pipelinesCount, 8, (from, at) => createdOrNull<vk.Pipeline>(from, at, Pipeline, this[STATE]));
        const result = status<'success' | 'pipeline-compile-required-ext'>(from.result, 'vkCreateRayTracingPipelinesNV');
        return finish({ result, value: output });
      } catch (error) {
        throw abandon(error, 'createRayTracingPipelinesNV');
      }
    },

    async createRayTracingPipelinesNVAsync(
      this: vk.Device,
      pipelineCache: vk.PipelineCache | null | undefined,
      createInfos: readonly vk.RayTracingPipelineCreateInfoNV[],
      allocator?: vk.AllocationCallbacks | null,
    ): Promise<{ result: 'success' | 'pipeline-compile-required-ext'; value: (vk.Pipeline | null)[] }> {
      const at = beginAsync(this[STATE], 379, 6);
      try {
        if (pipelineCache !== undefined && pipelineCache !== null) putPipelineCache(at + 24, pipelineCache, 'pipelineCache');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 48, allocator, 'allocator');
        putWord(at + 32, putRayTracingPipelineCreateInfoNVArray(at + 40, createInfos, 'createInfos'));
        const pipelinesCount = stream.memory.u32(at + 32);
        const pipelinesAt = allocateArray(at + 56, pipelinesCount * 8);
        return invokeAsync(at, 'createRayTracingPipelinesNVAsync', {}, (from) => {
          const output = from.fixedArray(pipelinesAt, pipelinesCount, 8, (from, at) => createdOrNull<vk.Pipeline>(from, at, Pipeline, this[STATE]));
          const result = status<'success' | 'pipeline-compile-required-ext'>(from.result, 'vkCreateRayTracingPipelinesNV');
          return { result, value: output };
        });
      } catch (error) {
        throw abandon(error, 'createRayTracingPipelinesNVAsync');
      }
    },

    getClusterAccelerationStructureBuildSizesNV(
      this: vk.Device,
      info: vk.ClusterAccelerationStructureInputInfoNV,
    ): vk.AccelerationStructureBuildSizesInfoKHR {
      const at = begin(this[STATE], 384, 3);
      try {
        putClusterAccelerationStructureInputInfoNV(allocate(at + 24, 40), info, 'info');
        const sizeInfoAt = allocate(at + 32, 40);
        prepareAccelerationStructureBuildSizesInfoKHR(sizeInfoAt);
        const from = invoke(at);
        return finish(readAccelerationStructureBuildSizesInfoKHR(from, sizeInfoAt));
      } catch (error) {
        throw abandon(error, 'getClusterAccelerationStructureBuildSizesNV');
      }
    },

    getImageViewHandleNVX(this: vk.Device, info: vk.ImageViewHandleInfoNVX): number {
      const at = begin(this[STATE], 389, 2);
      try {
        putImageViewHandleInfoNVX(allocate(at + 24, 40), info, 'info');
        const from = invoke(at);
        return finish(from.u32(RETURN_VALUE));
      } catch (error) {
        throw abandon(error, 'getImageViewHandleNVX');
      }
    },

    getImageViewHandle64NVX(this: vk.Device, info: vk.ImageViewHandleInfoNVX): bigint {
      const at = begin(this[STATE], 390, 2);
      try {
        putImageViewHandleInfoNVX(allocate(at + 24, 40), info, 'info');
        const from = invoke(at);
        return finish(from.u64(RETURN_VALUE));
      } catch (error) {
        throw abandon(error, 'getImageViewHandle64NVX');
      }
    },

    getImageViewAddressNVX(this: vk.Device, imageView: vk.ImageView): vk.ImageViewAddressPropertiesNVX {
      const at = begin(this[STATE], 391, 3);
      try {
        putImageView(at + 24, imageView, 'imageView');
        const propertiesAt = allocate(at + 32, 32);
        prepareImageViewAddressPropertiesNVX(propertiesAt);
        const from = invoke(at);
        check(from.result, 'vkGetImageViewAddressNVX');
        return finish(readImageViewAddressPropertiesNVX(from, propertiesAt));
      } catch (error) {
        throw abandon(error, 'getImageViewAddressNVX');
      }
    },

    getDeviceCombinedImageSamplerIndexNVX(
      this: vk.Device,
      imageViewIndex: number | bigint,
      samplerIndex: number | bigint,
    ): bigint {
      const at = begin(this[STATE], 392, 3);
      try {
        if (typeof imageViewIndex === 'number' && (imageViewIndex & 0x7fffffff) === imageViewIndex) stream.i32[(at >> 2) + 6] = imageViewIndex;
        else putU64(at + 24, imageViewIndex, 'imageViewIndex');
        if (typeof samplerIndex === 'number' && (samplerIndex & 0x7fffffff) === samplerIndex) stream.i32[(at >> 2) + 8] = samplerIndex;
        else putU64(at + 32, samplerIndex, 'samplerIndex');
        const from = invoke(at);
        return finish(from.u64(RETURN_VALUE));
      } catch (error) {
        throw abandon(error, 'getDeviceCombinedImageSamplerIndexNVX');
      }
    },

    initializePerformanceApiINTEL(this: vk.Device, initializeInfo: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[1627];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 6;
        calls.top = RECORDS_END << 2;
        self.called |= 0x3fffffff;
        flat: {
          try {
            if ((initializeInfo as object).constructor === calls.plain) {
              const at_1 = end;
              end += 6;
              if (end > RECORDS_END) break flat;
              out[at + 4] = originLow + (at_1 << 2);
              out[at + 5] = originHigh;
              const { next: next_3, userData: userData_2 } = initializeInfo as runtime.Members;
              if (next_3 !== undefined && next_3 !== null) break flat;
              out[at_1] = 1000210001;
              if (userData_2 !== undefined && userData_2 !== null) break flat;
            } else if (!pointToPrepared(at + 4, initializeInfo, (initializeInfo as runtime.MaybePrepared)?.[ENCODED], 'InitializePerformanceApiInfoINTEL')) break flat;
          } catch (error) {
            noteThrown(error);
            break flat;
          }
          out[at + 1] = head | end;
          out[at + 2] = self.low;
          out[at + 3] = self.high;
          check(runRecord(end), 'vkInitializePerformanceApiINTEL');
          return;
        }
        dropRecord(end);
      }
      generalInitializePerformanceApiINTEL.call(this, initializeInfo);
    },

    uninitializePerformanceApiINTEL(this: vk.Device): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[1631];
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
      generalUninitializePerformanceApiINTEL.call(this);
    },

    acquirePerformanceConfigurationINTEL(
      this: vk.Device,
      acquireInfo: vk.PerformanceConfigurationAcquireInfoINTEL,
    ): vk.PerformanceConfigurationINTEL {
      const at = begin(this[STATE], 411, 3);
      try {
        putPerformanceConfigurationAcquireInfoINTEL(allocate(at + 24, 24), acquireInfo, 'acquireInfo');
        const configurationAt = allocate(at + 32, 8);
        const from = invoke(at);
        check(from.result, 'vkAcquirePerformanceConfigurationINTEL');
        return finish(created<vk.PerformanceConfigurationINTEL>(from, configurationAt, PerformanceConfigurationINTEL, this[STATE], 'vkAcquirePerformanceConfigurationINTEL'));
      } catch (error) {
        throw abandon(error, 'acquirePerformanceConfigurationINTEL');
      }
    },

    releasePerformanceConfigurationINTEL(
      this: vk.Device,
      configuration?: vk.PerformanceConfigurationINTEL | null,
    ): void {
      destroyChild(this[STATE], PerformanceConfigurationINTEL, 'releasePerformanceConfigurationINTEL', 'configuration', configuration);
    },

    getPerformanceParameterINTEL(
      this: vk.Device,
      parameter: vk.PerformanceParameterTypeINTEL,
    ): vk.PerformanceValueINTEL {
      const at = begin(this[STATE], 414, 3);
      try {
        putPerformanceParameterTypeINTEL(at + 24, parameter, 'parameter');
        const valueAt = allocate(at + 32, 16);
        const from = invoke(at);
        check(from.result, 'vkGetPerformanceParameterINTEL');
        return finish(readPerformanceValueINTEL(from, valueAt));
      } catch (error) {
        throw abandon(error, 'getPerformanceParameterINTEL');
      }
    },

    getPipelineIndirectMemoryRequirementsNV<Name extends keyof vk.MemoryRequirements2Chain = never>(
      this: vk.Device,
      createInfo: vk.ComputePipelineCreateInfo,
      chain?: readonly Name[],
    ): vk.Chained<vk.MemoryRequirements2, vk.MemoryRequirements2Chain, Name> {
      const at = begin(this[STATE], 431, 3);
      try {
        putComputePipelineCreateInfo(allocate(at + 24, 96), createInfo, 'createInfo');
        const query = new Query(chain, ['MemoryRequirements2']);
        const memoryRequirementsAt = allocate(at + 32, 40);
        prepareMemoryRequirements2(memoryRequirementsAt);
        query.chain(memoryRequirementsAt, 'MemoryRequirements2');
        const from = query.run(at, 'vkGetPipelineIndirectMemoryRequirementsNV');
        return finish(withChain(readMemoryRequirements2(from, memoryRequirementsAt), from, memoryRequirementsAt));
      } catch (error) {
        throw abandon(error, 'getPipelineIndirectMemoryRequirementsNV');
      }
    },

    getPipelineIndirectDeviceAddressNV(this: vk.Device, info: vk.PipelineIndirectDeviceAddressInfoNV): bigint {
      const at = begin(this[STATE], 432, 2);
      try {
        putPipelineIndirectDeviceAddressInfoNV(allocate(at + 24, 32), info, 'info');
        const from = invoke(at);
        return finish(from.u64(RETURN_VALUE));
      } catch (error) {
        throw abandon(error, 'getPipelineIndirectDeviceAddressNV');
      }
    },

    antiLagUpdateAMD(this: vk.Device, data: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[1735];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 6;
        calls.top = RECORDS_END << 2;
        self.called |= 0x3fffffff;
        flat: {
          try {
            if ((data as object).constructor === calls.plain) {
              const at_1 = end;
              end += 8;
              if (end > RECORDS_END) break flat;
              out[at + 4] = originLow + (at_1 << 2);
              out[at + 5] = originHigh;
              const { next: next_5, mode: mode_2, maxFPS: maxFPS_3, presentationInfo: presentationInfo_4 } = data as runtime.Members;
              if (next_5 !== undefined && next_5 !== null) break flat;
              out[at_1] = 1000476001;
              if (typeof mode_2 === 'string' && recentNames[9952 + (mode_2.length & 31)] === mode_2) out[at_1 + 4] = recentLow[9952 + (mode_2.length & 31)];
              else if (mode_2 !== undefined) recentAntiLagModeAMD.putOne(at_1 + 4, mode_2);
              if (typeof maxFPS_3 === 'number' && maxFPS_3 >>> 0 === maxFPS_3) out[at_1 + 5] = maxFPS_3;
              else if (maxFPS_3 !== undefined) break flat;
              if (presentationInfo_4 !== undefined && presentationInfo_4 !== null) {
                if ((presentationInfo_4 as object).constructor === calls.plain) {
                  const at_6 = end;
                  end += 8;
                  if (end > RECORDS_END) break flat;
                  out[at_1 + 6] = originLow + (at_6 << 2);
                  out[at_1 + 7] = originHigh;
                  const { next: next_9, stage: stage_7, frameIndex: frameIndex_8 } = presentationInfo_4 as runtime.Members;
                  if (next_9 !== undefined && next_9 !== null) break flat;
                  out[at_6] = 1000476002;
                  if (typeof stage_7 === 'string' && recentNames[9984 + (stage_7.length & 31)] === stage_7) out[at_6 + 4] = recentLow[9984 + (stage_7.length & 31)];
                  else if (stage_7 !== undefined) recentAntiLagStageAMD.putOne(at_6 + 4, stage_7);
                  if (typeof frameIndex_8 === 'number' && (frameIndex_8 & 0x7fffffff) === frameIndex_8) out[at_6 + 6] = frameIndex_8;
                  else if (frameIndex_8 !== undefined) putU64(at_6 * 4 + 24, frameIndex_8, '');
                } else if (!pointToPrepared(at_1 + 6, presentationInfo_4, (presentationInfo_4 as runtime.MaybePrepared)?.[ENCODED], 'AntiLagPresentationInfoAMD')) break flat;
              }
            } else if (!pointToPrepared(at + 4, data, (data as runtime.MaybePrepared)?.[ENCODED], 'AntiLagDataAMD')) break flat;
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
      generalAntiLagUpdateAMD.call(this, data);
    },

    getPartitionedAccelerationStructuresBuildSizesNV(
      this: vk.Device,
      info: vk.PartitionedAccelerationStructureInstancesInputNV,
    ): vk.AccelerationStructureBuildSizesInfoKHR {
      const at = begin(this[STATE], 529, 3);
      try {
        putPartitionedAccelerationStructureInstancesInputNV(allocate(at + 24, 40), info, 'info');
        const sizeInfoAt = allocate(at + 32, 40);
        prepareAccelerationStructureBuildSizesInfoKHR(sizeInfoAt);
        const from = invoke(at);
        return finish(readAccelerationStructureBuildSizesInfoKHR(from, sizeInfoAt));
      } catch (error) {
        throw abandon(error, 'getPartitionedAccelerationStructuresBuildSizesNV');
      }
    },

    createCuModuleNVX(
      this: vk.Device,
      createInfo: vk.CuModuleCreateInfoNVX,
      allocator?: vk.AllocationCallbacks | null,
    ): vk.CuModuleNVX {
      const at = begin(this[STATE], 533, 4);
      try {
        putCuModuleCreateInfoNVX(allocate(at + 24, 32), createInfo, 'createInfo');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 32, allocator, 'allocator');
        const moduleAt = allocate(at + 40, 8);
        const from = invoke(at);
        check(from.result, 'vkCreateCuModuleNVX');
        return finish(created<vk.CuModuleNVX>(from, moduleAt, CuModuleNVX, this[STATE], 'vkCreateCuModuleNVX'));
      } catch (error) {
        throw abandon(error, 'createCuModuleNVX');
      }
    },

    createCuFunctionNVX(
      this: vk.Device,
      createInfo: vk.CuFunctionCreateInfoNVX,
      allocator?: vk.AllocationCallbacks | null,
    ): vk.CuFunctionNVX {
      const at = begin(this[STATE], 534, 4);
      try {
        putCuFunctionCreateInfoNVX(allocate(at + 24, 32), createInfo, 'createInfo');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 32, allocator, 'allocator');
        const functionAt = allocate(at + 40, 8);
        const from = invoke(at);
        check(from.result, 'vkCreateCuFunctionNVX');
        return finish(created<vk.CuFunctionNVX>(from, functionAt, CuFunctionNVX, this[STATE], 'vkCreateCuFunctionNVX'));
      } catch (error) {
        throw abandon(error, 'createCuFunctionNVX');
      }
    },

    destroyCuModuleNVX(this: vk.Device, module: vk.CuModuleNVX, allocator?: vk.AllocationCallbacks | null): void {
      destroyChild(this[STATE], CuModuleNVX, 'destroyCuModuleNVX', 'module', module, allocator);
    },

    destroyCuFunctionNVX(
      this: vk.Device,
      function_: vk.CuFunctionNVX,
      allocator?: vk.AllocationCallbacks | null,
    ): void {
      destroyChild(this[STATE], CuFunctionNVX, 'destroyCuFunctionNVX', 'function', function_, allocator);
    },

    createBufferCollectionFUCHSIA(
      this: vk.Device,
      createInfo: vk.BufferCollectionCreateInfoFUCHSIA,
      allocator?: vk.AllocationCallbacks | null,
    ): vk.BufferCollectionFUCHSIA {
      const at = begin(this[STATE], 554, 4);
      try {
        putBufferCollectionCreateInfoFUCHSIA(allocate(at + 24, 24), createInfo, 'createInfo');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 32, allocator, 'allocator');
        const collectionAt = allocate(at + 40, 8);
        const from = invoke(at);
        check(from.result, 'vkCreateBufferCollectionFUCHSIA');
        return finish(created<vk.BufferCollectionFUCHSIA>(from, collectionAt, BufferCollectionFUCHSIA, this[STATE], 'vkCreateBufferCollectionFUCHSIA'));
      } catch (error) {
        throw abandon(error, 'createBufferCollectionFUCHSIA');
      }
    },

    setBufferCollectionBufferConstraintsFUCHSIA(
      this: vk.Device,
      collection: unknown,
      bufferConstraintsInfo: unknown,
    ): void {
      const out = words, calls = stream, knownNames = recentNames;
      const knownLow = recentLow, baseLow = originLow, baseHigh = originHigh;
      const self = this[STATE];
      const head = self.commands[2223];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 8;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x3fffffff;
        flat: {
          try {
            const state_1 = (collection as vk.Handle)[STATE];
            if (state_1.key !== scope + 36) break flat;
            out[at + 4] = state_1.low;
            out[at + 5] = state_1.high;
            if ((bufferConstraintsInfo as object).constructor === calls.plain) {
              const at_2 = end;
              end += 30;
              if (end > RECORDS_END) break flat;
              out[at + 6] = baseLow + (at_2 << 2);
              out[at + 7] = baseHigh;
              const {
                next: next_6, createInfo: createInfo_3, requiredFormatFeatures: requiredFormatFeatures_4,
                bufferCollectionConstraints: bufferCollectionConstraints_5,
              } = bufferConstraintsInfo as runtime.Members;
              if (next_6 !== undefined && next_6 !== null) break flat;
              out[at_2] = 1000366004;
              if ((createInfo_3 as object).constructor === calls.plain) {
                const {
                  next: next_12, flags: flags_7, size: size_8, usage: usage_9, sharingMode: sharingMode_10,
                  queueFamilyIndices: queueFamilyIndices_11,
                } = createInfo_3 as runtime.Members;
                if (next_12 !== undefined && next_12 !== null) break flat;
                out[at_2 + 4] = 12;
                if (typeof flags_7 === 'string' && knownNames[1792 + (flags_7.length & 31)] === flags_7) out[at_2 + 8] = knownLow[1792 + (flags_7.length & 31)];
                else if (flags_7 !== undefined) recentBufferCreateFlagBits.putAny(at_2 + 8, flags_7);
                if (typeof size_8 === 'number' && (size_8 & 0x7fffffff) === size_8) out[at_2 + 10] = size_8;
                else if (size_8 !== undefined) putU64(at_2 * 4 + 40, size_8, '');
                if (typeof usage_9 === 'string' && knownNames[1760 + (usage_9.length & 31)] === usage_9) out[at_2 + 12] = knownLow[1760 + (usage_9.length & 31)];
                else if (usage_9 !== undefined) recentBufferUsageFlagBits.putAny(at_2 + 12, usage_9);
                if (typeof sharingMode_10 === 'string' && knownNames[7584 + (sharingMode_10.length & 31)] === sharingMode_10) out[at_2 + 13] = knownLow[7584 + (sharingMode_10.length & 31)];
                else if (sharingMode_10 !== undefined) recentSharingMode.putOne(at_2 + 13, sharingMode_10);
                if (queueFamilyIndices_11 !== undefined && queueFamilyIndices_11 !== null) {
                  if (!Array.isArray(queueFamilyIndices_11) && !isTyped(queueFamilyIndices_11, 'Uint32Array')) break flat;
                  const length_13 = (queueFamilyIndices_11 as unknown[]).length;
                  if ((length_13 & 0xffff) !== length_13) break flat;
                  if (length_13 > 0) {
                    const at_14 = end;
                    end += ((length_13 * 4 + 7) >> 3) << 1;
                    if (end > RECORDS_END) break flat;
                    out[at_2 + 16] = baseLow + (at_14 << 2);
                    out[at_2 + 17] = baseHigh;
                    for (let index_15 = 0; index_15 < length_13; index_15++) {
                      const item_16: unknown = (queueFamilyIndices_11 as unknown[])[index_15];
                      const at_17 = at_14 + index_15;
                      if (typeof item_16 === 'number' && item_16 >>> 0 === item_16) out[at_17] = item_16;
                      else break flat;
                    }
                  }
                  out[at_2 + 14] = length_13;
                }
              } else if (!copyPrepared(at_2 + 4, createInfo_3, (createInfo_3 as runtime.MaybePrepared)?.[ENCODED], 'BufferCreateInfo')) break flat;
              if (typeof requiredFormatFeatures_4 === 'string' && knownNames[2048 + (requiredFormatFeatures_4.length & 31)] === requiredFormatFeatures_4) out[at_2 + 18] = knownLow[2048 + (requiredFormatFeatures_4.length & 31)];
              else if (requiredFormatFeatures_4 !== undefined) recentFormatFeatureFlagBits.putAny(at_2 + 18, requiredFormatFeatures_4);
              if ((bufferCollectionConstraints_5 as object).constructor === calls.plain) {
                const {
                  next: next_23, minBufferCount: minBufferCount_18, maxBufferCount: maxBufferCount_19,
                  minBufferCountForCamping: minBufferCountForCamping_20,
                  minBufferCountForDedicatedSlack: minBufferCountForDedicatedSlack_21,
                  minBufferCountForSharedSlack: minBufferCountForSharedSlack_22,
                } = bufferCollectionConstraints_5 as runtime.Members;
                if (next_23 !== undefined && next_23 !== null) break flat;
                out[at_2 + 20] = 1000366009;
                if (typeof minBufferCount_18 === 'number' && minBufferCount_18 >>> 0 === minBufferCount_18) out[at_2 + 24] = minBufferCount_18;
                else if (minBufferCount_18 !== undefined) break flat;
                if (typeof maxBufferCount_19 === 'number' && maxBufferCount_19 >>> 0 === maxBufferCount_19) out[at_2 + 25] = maxBufferCount_19;
                else if (maxBufferCount_19 !== undefined) break flat;
                if (typeof minBufferCountForCamping_20 === 'number' && minBufferCountForCamping_20 >>> 0 === minBufferCountForCamping_20) out[at_2 + 26] = minBufferCountForCamping_20;
                else if (minBufferCountForCamping_20 !== undefined) break flat;
                if (typeof minBufferCountForDedicatedSlack_21 === 'number' && minBufferCountForDedicatedSlack_21 >>> 0 === minBufferCountForDedicatedSlack_21) out[at_2 + 27] = minBufferCountForDedicatedSlack_21;
                else if (minBufferCountForDedicatedSlack_21 !== undefined) break flat;
                if (typeof minBufferCountForSharedSlack_22 === 'number' && minBufferCountForSharedSlack_22 >>> 0 === minBufferCountForSharedSlack_22) out[at_2 + 28] = minBufferCountForSharedSlack_22;
                else if (minBufferCountForSharedSlack_22 !== undefined) break flat;
              } else if (!copyPrepared(at_2 + 20, bufferCollectionConstraints_5, (bufferCollectionConstraints_5 as runtime.MaybePrepared)?.[ENCODED], 'BufferCollectionConstraintsInfoFUCHSIA')) break flat;
            } else if (!pointToPrepared(at + 6, bufferConstraintsInfo, (bufferConstraintsInfo as runtime.MaybePrepared)?.[ENCODED], 'BufferConstraintsInfoFUCHSIA')) break flat;
          } catch (error) {
            noteThrown(error);
            break flat;
          }
          out[at + 1] = head | end;
          out[at + 2] = self.low;
          out[at + 3] = self.high;
          check(runRecord(end), 'vkSetBufferCollectionBufferConstraintsFUCHSIA');
          return;
        }
        dropRecord(end);
      }
      generalSetBufferCollectionBufferConstraintsFUCHSIA.call(this, collection, bufferConstraintsInfo);
    },

    setBufferCollectionImageConstraintsFUCHSIA(
      this: vk.Device,
      collection: unknown,
      imageConstraintsInfo: unknown,
    ): void {
      const out = words, calls = stream, knownNames = recentNames;
      const knownLow = recentLow, baseLow = originLow, baseHigh = originHigh;
      const self = this[STATE];
      const head = self.commands[2227];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 8;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x3fffffff;
        flat: {
          try {
            const state_1 = (collection as vk.Handle)[STATE];
            if (state_1.key !== scope + 36) break flat;
            out[at + 4] = state_1.low;
            out[at + 5] = state_1.high;
            if ((imageConstraintsInfo as object).constructor === calls.plain) {
              const at_2 = end;
              end += 20;
              if (end > RECORDS_END) break flat;
              out[at + 6] = baseLow + (at_2 << 2);
              out[at + 7] = baseHigh;
              const {
                next: next_6, formatConstraints: formatConstraints_3,
                bufferCollectionConstraints: bufferCollectionConstraints_4, flags: flags_5,
              } = imageConstraintsInfo as runtime.Members;
              if (next_6 !== undefined && next_6 !== null) break flat;
              out[at_2] = 1000366006;
              if ((bufferCollectionConstraints_4 as object).constructor === calls.plain) {
                const {
                  next: next_12, minBufferCount: minBufferCount_7, maxBufferCount: maxBufferCount_8,
                  minBufferCountForCamping: minBufferCountForCamping_9,
                  minBufferCountForDedicatedSlack: minBufferCountForDedicatedSlack_10,
                  minBufferCountForSharedSlack: minBufferCountForSharedSlack_11,
                } = bufferCollectionConstraints_4 as runtime.Members;
                if (next_12 !== undefined && next_12 !== null) break flat;
                out[at_2 + 8] = 1000366009;
                if (typeof minBufferCount_7 === 'number' && minBufferCount_7 >>> 0 === minBufferCount_7) out[at_2 + 12] = minBufferCount_7;
                else if (minBufferCount_7 !== undefined) break flat;
                if (typeof maxBufferCount_8 === 'number' && maxBufferCount_8 >>> 0 === maxBufferCount_8) out[at_2 + 13] = maxBufferCount_8;
                else if (maxBufferCount_8 !== undefined) break flat;
                if (typeof minBufferCountForCamping_9 === 'number' && minBufferCountForCamping_9 >>> 0 === minBufferCountForCamping_9) out[at_2 + 14] = minBufferCountForCamping_9;
                else if (minBufferCountForCamping_9 !== undefined) break flat;
                if (typeof minBufferCountForDedicatedSlack_10 === 'number' && minBufferCountForDedicatedSlack_10 >>> 0 === minBufferCountForDedicatedSlack_10) out[at_2 + 15] = minBufferCountForDedicatedSlack_10;
                else if (minBufferCountForDedicatedSlack_10 !== undefined) break flat;
                if (typeof minBufferCountForSharedSlack_11 === 'number' && minBufferCountForSharedSlack_11 >>> 0 === minBufferCountForSharedSlack_11) out[at_2 + 16] = minBufferCountForSharedSlack_11;
                else if (minBufferCountForSharedSlack_11 !== undefined) break flat;
              } else if (!copyPrepared(at_2 + 8, bufferCollectionConstraints_4, (bufferCollectionConstraints_4 as runtime.MaybePrepared)?.[ENCODED], 'BufferCollectionConstraintsInfoFUCHSIA')) break flat;
              if (typeof flags_5 === 'string' && knownNames[5120 + (flags_5.length & 31)] === flags_5) out[at_2 + 18] = knownLow[5120 + (flags_5.length & 31)];
              else if (flags_5 !== undefined) recentImageConstraintsInfoFlagBitsFUCHSIA.putAny(at_2 + 18, flags_5);
              if (!Array.isArray(formatConstraints_3)) break flat;
              const length_13 = (formatConstraints_3 as unknown[]).length;
              if ((length_13 & 0xffff) !== length_13) break flat;
              if (length_13 > 0) {
                const at_14 = end;
                end += length_13 * 34;
                if (end > RECORDS_END) break flat;
                out[at_2 + 6] = baseLow + (at_14 << 2);
                out[at_2 + 7] = baseHigh;
                for (let index_15 = 0; index_15 < length_13; index_15++) {
                  const item_16: unknown = (formatConstraints_3 as unknown[])[index_15];
                  const at_17 = at_14 + index_15 * 34;
                  if ((item_16 as object).constructor === calls.plain) {
                    const {
                      next: next_23, imageCreateInfo: imageCreateInfo_18,
                      requiredFormatFeatures: requiredFormatFeatures_19, flags: flags_20,
                      sysmemPixelFormat: sysmemPixelFormat_21, colorSpaces: colorSpaces_22,
                    } = item_16 as runtime.Members;
                    if (next_23 !== undefined && next_23 !== null) break flat;
                    out[at_17] = 1000366007;
                    if ((imageCreateInfo_18 as object).constructor === calls.plain) {
                      const {
                        next: next_36, flags: flags_24, imageType: imageType_25, format: format_26,
                        extent: extent_27, mipLevels: mipLevels_28, arrayLayers: arrayLayers_29,
                        samples: samples_30, tiling: tiling_31, usage: usage_32, sharingMode: sharingMode_33,
                        queueFamilyIndices: queueFamilyIndices_34, initialLayout: initialLayout_35,
                      } = imageCreateInfo_18 as runtime.Members;
                      if (next_36 !== undefined && next_36 !== null) break flat;
                      out[at_17 + 4] = 14;
                      if (typeof flags_24 === 'string' && knownNames[1888 + (flags_24.length & 31)] === flags_24) out[at_17 + 8] = knownLow[1888 + (flags_24.length & 31)];
                      else if (flags_24 !== undefined) recentImageCreateFlagBits.putAny(at_17 + 8, flags_24);
                      if (typeof imageType_25 === 'string' && knownNames[7488 + (imageType_25.length & 31)] === imageType_25) out[at_17 + 9] = knownLow[7488 + (imageType_25.length & 31)];
                      else if (imageType_25 !== undefined) recentImageType.putOne(at_17 + 9, imageType_25);
                      if (typeof format_26 === 'string' && knownNames[7360 + (format_26.length & 31)] === format_26) out[at_17 + 10] = knownLow[7360 + (format_26.length & 31)];
                      else if (format_26 !== undefined) recentFormat.putOne(at_17 + 10, format_26);
                      if (extent_27 !== undefined) {
                        if ((extent_27 as object).constructor === calls.plain) {
                          const { width: width_37, height: height_38, depth: depth_39 } = extent_27 as runtime.Members;
                          if (typeof width_37 === 'number' && width_37 >>> 0 === width_37) out[at_17 + 11] = width_37;
                          else if (width_37 !== undefined) break flat;
                          if (typeof height_38 === 'number' && height_38 >>> 0 === height_38) out[at_17 + 12] = height_38;
                          else if (height_38 !== undefined) break flat;
                          if (typeof depth_39 === 'number' && depth_39 >>> 0 === depth_39) out[at_17 + 13] = depth_39;
                          else if (depth_39 !== undefined) break flat;
                        } else if (!copyPrepared(at_17 + 11, extent_27, (extent_27 as runtime.MaybePrepared)?.[ENCODED], 'Extent3D')) break flat;
                      }
                      if (typeof mipLevels_28 === 'number' && mipLevels_28 >>> 0 === mipLevels_28) out[at_17 + 14] = mipLevels_28;
                      else if (mipLevels_28 !== undefined) break flat;
                      if (typeof arrayLayers_29 === 'number' && arrayLayers_29 >>> 0 === arrayLayers_29) out[at_17 + 15] = arrayLayers_29;
                      else if (arrayLayers_29 !== undefined) break flat;
                      if (typeof samples_30 === 'number' && (samples_30 & 0x7fffffff) === samples_30) out[at_17 + 16] = samples_30;
                      else if (samples_30 !== undefined) putU32(at_17 * 4 + 64, samples_30, '');
                      if (typeof tiling_31 === 'string' && knownNames[7456 + (tiling_31.length & 31)] === tiling_31) out[at_17 + 17] = knownLow[7456 + (tiling_31.length & 31)];
                      else if (tiling_31 !== undefined) recentImageTiling.putOne(at_17 + 17, tiling_31);
                      if (typeof usage_32 === 'string' && knownNames[1856 + (usage_32.length & 31)] === usage_32) out[at_17 + 18] = knownLow[1856 + (usage_32.length & 31)];
                      else if (usage_32 !== undefined) recentImageUsageFlagBits.putAny(at_17 + 18, usage_32);
                      if (typeof sharingMode_33 === 'string' && knownNames[7584 + (sharingMode_33.length & 31)] === sharingMode_33) out[at_17 + 19] = knownLow[7584 + (sharingMode_33.length & 31)];
                      else if (sharingMode_33 !== undefined) recentSharingMode.putOne(at_17 + 19, sharingMode_33);
                      if (typeof initialLayout_35 === 'string' && knownNames[7424 + (initialLayout_35.length & 31)] === initialLayout_35) out[at_17 + 24] = knownLow[7424 + (initialLayout_35.length & 31)];
                      else if (initialLayout_35 !== undefined) recentImageLayout.putOne(at_17 + 24, initialLayout_35);
                      if (queueFamilyIndices_34 !== undefined && queueFamilyIndices_34 !== null) {
                        if (!Array.isArray(queueFamilyIndices_34) && !isTyped(queueFamilyIndices_34, 'Uint32Array')) break flat;
                        const length_40 = (queueFamilyIndices_34 as unknown[]).length;
                        if ((length_40 & 0xffff) !== length_40) break flat;
                        if (length_40 > 0) {
                          const at_41 = end;
                          end += ((length_40 * 4 + 7) >> 3) << 1;
                          if (end > RECORDS_END) break flat;
                          out[at_17 + 22] = baseLow + (at_41 << 2);
                          out[at_17 + 23] = baseHigh;
                          for (let index_42 = 0; index_42 < length_40; index_42++) {
                            const item_43: unknown = (queueFamilyIndices_34 as unknown[])[index_42];
                            const at_44 = at_41 + index_42;
                            if (typeof item_43 === 'number' && item_43 >>> 0 === item_43) out[at_44] = item_43;
                            else break flat;
                          }
                        }
                        out[at_17 + 20] = length_40;
                      }
                    } else if (!copyPrepared(at_17 + 4, imageCreateInfo_18, (imageCreateInfo_18 as runtime.MaybePrepared)?.[ENCODED], 'ImageCreateInfo')) break flat;
                    if (typeof requiredFormatFeatures_19 === 'string' && knownNames[2048 + (requiredFormatFeatures_19.length & 31)] === requiredFormatFeatures_19) out[at_17 + 26] = knownLow[2048 + (requiredFormatFeatures_19.length & 31)];
                    else if (requiredFormatFeatures_19 !== undefined) recentFormatFeatureFlagBits.putAny(at_17 + 26, requiredFormatFeatures_19);
                    if (typeof flags_20 === 'number' && (flags_20 & 0x7fffffff) === flags_20) out[at_17 + 27] = flags_20;
                    else if (flags_20 !== undefined) putFlags(at_17 * 4 + 108, flags_20, '', ReservedFlagBits, false);
                    if (typeof sysmemPixelFormat_21 === 'number' && (sysmemPixelFormat_21 & 0x7fffffff) === sysmemPixelFormat_21) out[at_17 + 28] = sysmemPixelFormat_21;
                    else if (sysmemPixelFormat_21 !== undefined) putU64(at_17 * 4 + 112, sysmemPixelFormat_21, '');
                    if (!Array.isArray(colorSpaces_22)) break flat;
                    const length_45 = (colorSpaces_22 as unknown[]).length;
                    if ((length_45 & 0xffff) !== length_45) break flat;
                    if (length_45 > 0) {
                      const at_46 = end;
                      end += length_45 * 6;
                      if (end > RECORDS_END) break flat;
                      out[at_17 + 32] = baseLow + (at_46 << 2);
                      out[at_17 + 33] = baseHigh;
                      for (let index_47 = 0; index_47 < length_45; index_47++) {
                        const item_48: unknown = (colorSpaces_22 as unknown[])[index_47];
                        const at_49 = at_46 + index_47 * 6;
                        if ((item_48 as object).constructor === calls.plain) {
                          const { next: next_51, colorSpace: colorSpace_50 } = item_48 as runtime.Members;
                          if (next_51 !== undefined && next_51 !== null) break flat;
                          out[at_49] = 1000366008;
                          if (typeof colorSpace_50 === 'number' && colorSpace_50 >>> 0 === colorSpace_50) out[at_49 + 4] = colorSpace_50;
                          else if (colorSpace_50 !== undefined) break flat;
                        } else if (index_47 === 0 && pointToRow(at_17 + 32, item_48, (item_48 as runtime.MaybePrepared)?.[ENCODED], 'SysmemColorSpaceFUCHSIA', colorSpaces_22, length_45)) break;
                        else if (!copyPrepared(at_49, item_48, (item_48 as runtime.MaybePrepared)?.[ENCODED], 'SysmemColorSpaceFUCHSIA')) break flat;
                      }
                    }
                    out[at_17 + 30] = length_45;
                  } else if (index_15 === 0 && pointToRow(at_2 + 6, item_16, (item_16 as runtime.MaybePrepared)?.[ENCODED], 'ImageFormatConstraintsInfoFUCHSIA', formatConstraints_3, length_13)) break;
                  else if (!copyPrepared(at_17, item_16, (item_16 as runtime.MaybePrepared)?.[ENCODED], 'ImageFormatConstraintsInfoFUCHSIA')) break flat;
                }
              }
              out[at_2 + 4] = length_13;
            } else if (!pointToPrepared(at + 6, imageConstraintsInfo, (imageConstraintsInfo as runtime.MaybePrepared)?.[ENCODED], 'ImageConstraintsInfoFUCHSIA')) break flat;
          } catch (error) {
            noteThrown(error);
            break flat;
          }
          out[at + 1] = head | end;
          out[at + 2] = self.low;
          out[at + 3] = self.high;
          check(runRecord(end), 'vkSetBufferCollectionImageConstraintsFUCHSIA');
          return;
        }
        dropRecord(end);
      }
      generalSetBufferCollectionImageConstraintsFUCHSIA.call(this, collection, imageConstraintsInfo);
    },

    destroyBufferCollectionFUCHSIA(
      this: vk.Device,
      collection: vk.BufferCollectionFUCHSIA,
      allocator?: vk.AllocationCallbacks | null,
    ): void {
      destroyChild(this[STATE], BufferCollectionFUCHSIA, 'destroyBufferCollectionFUCHSIA', 'collection', collection, allocator);
    },

    getBufferCollectionPropertiesFUCHSIA(
      this: vk.Device,
      collection: vk.BufferCollectionFUCHSIA,
    ): vk.BufferCollectionPropertiesFUCHSIA {
      const at = begin(this[STATE], 558, 3);
      try {
        putBufferCollectionFUCHSIA(at + 24, collection, 'collection');
        const propertiesAt = allocate(at + 32, 104);
        prepareBufferCollectionPropertiesFUCHSIA(propertiesAt);
        const from = invoke(at);
        check(from.result, 'vkGetBufferCollectionPropertiesFUCHSIA');
        return finish(readBufferCollectionPropertiesFUCHSIA(from, propertiesAt));
      } catch (error) {
        throw abandon(error, 'getBufferCollectionPropertiesFUCHSIA');
      }
    },

    createCudaModuleNV(
      this: vk.Device,
      createInfo: vk.CudaModuleCreateInfoNV,
      allocator?: vk.AllocationCallbacks | null,
    ): vk.CudaModuleNV {
      const at = begin(this[STATE], 559, 4);
      try {
        putCudaModuleCreateInfoNV(allocate(at + 24, 32), createInfo, 'createInfo');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 32, allocator, 'allocator');
        const moduleAt = allocate(at + 40, 8);
        const from = invoke(at);
        check(from.result, 'vkCreateCudaModuleNV');
        return finish(created<vk.CudaModuleNV>(from, moduleAt, CudaModuleNV, this[STATE], 'vkCreateCudaModuleNV'));
      } catch (error) {
        throw abandon(error, 'createCudaModuleNV');
      }
    },

    getCudaModuleCacheNV(this: vk.Device, module: vk.CudaModuleNV): Uint8Array {
      const at = begin(this[STATE], 560, 4);
      try {
        putCudaModuleNV(at + 24, module, 'module');
        const query = new Query();
        const cacheSizeAt = allocate(at + 32, 8);
        query.array(at + 40, cacheSizeAt, 8, 1);
        const from = query.run(at, 'vkGetCudaModuleCacheNV');
        check(from.result, 'vkGetCudaModuleCacheNV');
        return finish(from.blob(at + 40, from.size(cacheSizeAt)));
      } catch (error) {
        throw abandon(error, 'getCudaModuleCacheNV');
      }
    },

    createCudaFunctionNV(
      this: vk.Device,
      createInfo: vk.CudaFunctionCreateInfoNV,
      allocator?: vk.AllocationCallbacks | null,
    ): vk.CudaFunctionNV {
      const at = begin(this[STATE], 561, 4);
      try {
        putCudaFunctionCreateInfoNV(allocate(at + 24, 32), createInfo, 'createInfo');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 32, allocator, 'allocator');
        const functionAt = allocate(at + 40, 8);
        const from = invoke(at);
        check(from.result, 'vkCreateCudaFunctionNV');
        return finish(created<vk.CudaFunctionNV>(from, functionAt, CudaFunctionNV, this[STATE], 'vkCreateCudaFunctionNV'));
      } catch (error) {
        throw abandon(error, 'createCudaFunctionNV');
      }
    },

    destroyCudaModuleNV(this: vk.Device, module: vk.CudaModuleNV, allocator?: vk.AllocationCallbacks | null): void {
      destroyChild(this[STATE], CudaModuleNV, 'destroyCudaModuleNV', 'module', module, allocator);
    },

    destroyCudaFunctionNV(
      this: vk.Device,
      function_: vk.CudaFunctionNV,
      allocator?: vk.AllocationCallbacks | null,
    ): void {
      destroyChild(this[STATE], CudaFunctionNV, 'destroyCudaFunctionNV', 'function', function_, allocator);
    },

    getDescriptorSetLayoutHostMappingInfoVALVE(
      this: vk.Device,
      bindingReference: vk.DescriptorSetBindingReferenceVALVE,
    ): vk.DescriptorSetLayoutHostMappingInfoVALVE {
      const at = begin(this[STATE], 568, 3);
      try {
        putDescriptorSetBindingReferenceVALVE(allocate(at + 24, 32), bindingReference, 'bindingReference');
        const hostMappingAt = allocate(at + 32, 32);
        prepareDescriptorSetLayoutHostMappingInfoVALVE(hostMappingAt);
        const from = invoke(at);
        return finish(readDescriptorSetLayoutHostMappingInfoVALVE(from, hostMappingAt));
      } catch (error) {
        throw abandon(error, 'getDescriptorSetLayoutHostMappingInfoVALVE');
      }
    },

    getDescriptorSetHostMappingVALVE(this: vk.Device, descriptorSet: vk.DescriptorSet): bigint {
      const at = begin(this[STATE], 569, 3);
      try {
        putDescriptorSet(at + 24, descriptorSet, 'descriptorSet');
        const dataAt = allocate(at + 32, 8);
        const from = invoke(at);
        return finish(from.u64(dataAt));
      } catch (error) {
        throw abandon(error, 'getDescriptorSetHostMappingVALVE');
      }
    },

    getFramebufferTilePropertiesQCOM(this: vk.Device, framebuffer: vk.Framebuffer): vk.TilePropertiesQCOM[] {
      const at = begin(this[STATE], 590, 4);
      try {
        putFramebuffer(at + 24, framebuffer, 'framebuffer');
        const query = new Query();
        const propertiesCountAt = allocate(at + 32, 4);
        query.array(at + 40, propertiesCountAt, 4, 48, (at) => { prepareTilePropertiesQCOM(at); });
        const from = query.run(at, 'vkGetFramebufferTilePropertiesQCOM');
        check(from.result, 'vkGetFramebufferTilePropertiesQCOM');
        return finish(from.array(at + 40, from.u32(propertiesCountAt), 48, readTilePropertiesQCOM));
      } catch (error) {
        throw abandon(error, 'getFramebufferTilePropertiesQCOM');
      }
    },

    getDynamicRenderingTilePropertiesQCOM(this: vk.Device, renderingInfo: vk.RenderingInfo): vk.TilePropertiesQCOM {
      const at = begin(this[STATE], 591, 3);
      try {
        putRenderingInfo(allocate(at + 24, 72), renderingInfo, 'renderingInfo');
        const propertiesAt = allocate(at + 32, 48);
        prepareTilePropertiesQCOM(propertiesAt);
        const from = invoke(at);
        check(from.result, 'vkGetDynamicRenderingTilePropertiesQCOM');
        return finish(readTilePropertiesQCOM(from, propertiesAt));
      } catch (error) {
        throw abandon(error, 'getDynamicRenderingTilePropertiesQCOM');
      }
    },

    createOpticalFlowSessionNV(
      this: vk.Device,
      createInfo: vk.OpticalFlowSessionCreateInfoNV,
      allocator?: vk.AllocationCallbacks | null,
    ): vk.OpticalFlowSessionNV {
      const at = begin(this[STATE], 593, 4);
      try {
        putOpticalFlowSessionCreateInfoNV(allocate(at + 24, 56), createInfo, 'createInfo');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 32, allocator, 'allocator');
        const sessionAt = allocate(at + 40, 8);
        const from = invoke(at);
        check(from.result, 'vkCreateOpticalFlowSessionNV');
        return finish(created<vk.OpticalFlowSessionNV>(from, sessionAt, OpticalFlowSessionNV, this[STATE], 'vkCreateOpticalFlowSessionNV'));
      } catch (error) {
        throw abandon(error, 'createOpticalFlowSessionNV');
      }
    },

    destroyOpticalFlowSessionNV(
      this: vk.Device,
      session: vk.OpticalFlowSessionNV,
      allocator?: vk.AllocationCallbacks | null,
    ): void {
      destroyChild(this[STATE], OpticalFlowSessionNV, 'destroyOpticalFlowSessionNV', 'session', session, allocator);
    },

    bindOpticalFlowSessionImageNV(
      this: vk.Device,
      session: unknown,
      bindingPoint: unknown,
      view: unknown,
      layout: unknown,
    ): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[2383];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 12;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x3fffffff;
        flat: {
          try {
            const state_1 = (session as vk.Handle)[STATE];
            if (state_1.key !== scope + 41) break flat;
            out[at + 4] = state_1.low;
            out[at + 5] = state_1.high;
            if (typeof bindingPoint === 'string' && recentNames[11648 + (bindingPoint.length & 31)] === bindingPoint) out[at + 6] = recentLow[11648 + (bindingPoint.length & 31)];
            else recentOpticalFlowSessionBindingPointNV.putOne(at + 6, bindingPoint);
            if (view !== undefined && view !== null) {
              const state_2 = (view as vk.Handle)[STATE];
              if (state_2.key !== scope + 11) break flat;
              out[at + 8] = state_2.low;
              out[at + 9] = state_2.high;
            }
            if (typeof layout === 'string' && recentNames[7424 + (layout.length & 31)] === layout) out[at + 10] = recentLow[7424 + (layout.length & 31)];
            else recentImageLayout.putOne(at + 10, layout);
          } catch (error) {
            noteThrown(error);
            break flat;
          }
          out[at + 1] = head | end;
          out[at + 2] = self.low;
          out[at + 3] = self.high;
          check(runRecord(end), 'vkBindOpticalFlowSessionImageNV');
          return;
        }
        dropRecord(end);
      }
      generalBindOpticalFlowSessionImageNV.call(this, session, bindingPoint, view, layout);
    },

    getScreenBufferPropertiesQNX<Name extends keyof vk.ScreenBufferPropertiesQNXChain = never>(
      this: vk.Device,
      buffer: vk.Bytes | bigint,
      chain?: readonly Name[],
    ): vk.Chained<vk.ScreenBufferPropertiesQNX, vk.ScreenBufferPropertiesQNXChain, Name> {
      const at = begin(this[STATE], 613, 3);
      try {
        putMemory(at + 24, buffer, 'buffer');
        const query = new Query(chain, ['ScreenBufferPropertiesQNX']);
        const propertiesAt = allocate(at + 32, 32);
        prepareScreenBufferPropertiesQNX(propertiesAt);
        query.chain(propertiesAt, 'ScreenBufferPropertiesQNX');
        const from = query.run(at, 'vkGetScreenBufferPropertiesQNX');
        check(from.result, 'vkGetScreenBufferPropertiesQNX');
        return finish(withChain(readScreenBufferPropertiesQNX(from, propertiesAt), from, propertiesAt));
      } catch (error) {
        throw abandon(error, 'getScreenBufferPropertiesQNX');
      }
    },

    getExecutionGraphPipelineScratchSizeAMDX(
      this: vk.Device,
      executionGraph: vk.Pipeline,
    ): vk.ExecutionGraphPipelineScratchSizeAMDX {
      const at = begin(this[STATE], 616, 3);
      try {
        putPipeline(at + 24, executionGraph, 'executionGraph');
        const sizeInfoAt = allocate(at + 32, 40);
        prepareExecutionGraphPipelineScratchSizeAMDX(sizeInfoAt);
        const from = invoke(at);
        check(from.result, 'vkGetExecutionGraphPipelineScratchSizeAMDX');
        return finish(readExecutionGraphPipelineScratchSizeAMDX(from, sizeInfoAt));
      } catch (error) {
        throw abandon(error, 'getExecutionGraphPipelineScratchSizeAMDX');
      }
    },

    getExecutionGraphPipelineNodeIndexAMDX(
      this: vk.Device,
      executionGraph: vk.Pipeline,
      nodeInfo: vk.PipelineShaderStageNodeCreateInfoAMDX,
    ): number {
      const at = begin(this[STATE], 617, 4);
      try {
        putPipeline(at + 24, executionGraph, 'executionGraph');
        putPipelineShaderStageNodeCreateInfoAMDX(allocate(at + 32, 32), nodeInfo, 'nodeInfo');
        const nodeIndexAt = allocate(at + 40, 4);
        const from = invoke(at);
        check(from.result, 'vkGetExecutionGraphPipelineNodeIndexAMDX');
        return finish(from.u32(nodeIndexAt));
      } catch (error) {
        throw abandon(error, 'getExecutionGraphPipelineNodeIndexAMDX');
      }
    },

    createExecutionGraphPipelinesAMDX(
      this: vk.Device,
      pipelineCache: vk.PipelineCache | null | undefined,
      createInfos: readonly vk.ExecutionGraphPipelineCreateInfoAMDX[],
      allocator?: vk.AllocationCallbacks | null,
    ): { result: 'success' | 'pipeline-compile-required-ext'; value: (vk.Pipeline | null)[] } {
      const at = begin(this[STATE], 618, 6);
      try {
        track(this[STATE], Pipeline);
        if (pipelineCache !== undefined && pipelineCache !== null) putPipelineCache(at + 24, pipelineCache, 'pipelineCache');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 48, allocator, 'allocator');
        putWord(at + 32, putExecutionGraphPipelineCreateInfoAMDXArray(at + 40, createInfos, 'createInfos'));
        const pipelinesCount = stream.memory.u32(at + 32);
        const pipelinesAt = allocateArray(at + 56, pipelinesCount * 8);
        const from = invoke(at);
        const output = from.fixedArray(pipelinesAt, pipelinesCount, 8, (from, at) => createdOrNull<vk.Pipeline>(from, at, Pipeline, this[STATE]));
        const result = status<'success' | 'pipeline-compile-required-ext'>(from.result, 'vkCreateExecutionGraphPipelinesAMDX');
        return finish({ result, value: output });
      } catch (error) {
        throw abandon(error, 'createExecutionGraphPipelinesAMDX');
      }
    },

    async createExecutionGraphPipelinesAMDXAsync(
      this: vk.Device,
      pipelineCache: vk.PipelineCache | null | undefined,
      createInfos: readonly vk.ExecutionGraphPipelineCreateInfoAMDX[],
      allocator?: vk.AllocationCallbacks | null,
    ): Promise<{ result: 'success' | 'pipeline-compile-required-ext'; value: (vk.Pipeline | null)[] }> {
      const at = beginAsync(this[STATE], 618, 6);
      try {
        if (pipelineCache !== undefined && pipelineCache !== null) putPipelineCache(at + 24, pipelineCache, 'pipelineCache');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 48, allocator, 'allocator');
        putWord(at + 32, putExecutionGraphPipelineCreateInfoAMDXArray(at + 40, createInfos, 'createInfos'));
        const pipelinesCount = stream.memory.u32(at + 32);
        const pipelinesAt = allocateArray(at + 56, pipelinesCount * 8);
        return invokeAsync(at, 'createExecutionGraphPipelinesAMDXAsync', {}, (from) => {
          const output = from.fixedArray(pipelinesAt, pipelinesCount, 8, (from, at) => createdOrNull<vk.Pipeline>(from, at, Pipeline, this[STATE]));
          const result = status<'success' | 'pipeline-compile-required-ext'>(from.result, 'vkCreateExecutionGraphPipelinesAMDX');
          return { result, value: output };
        });
      } catch (error) {
        throw abandon(error, 'createExecutionGraphPipelinesAMDXAsync');
      }
    },

    createGpaSessionAMD(
      this: vk.Device,
      createInfo: vk.GpaSessionCreateInfoAMD,
      allocator?: vk.AllocationCallbacks | null,
    ): vk.GpaSessionAMD {
      const at = begin(this[STATE], 623, 4);
      try {
        putGpaSessionCreateInfoAMD(allocate(at + 24, 24), createInfo, 'createInfo');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 32, allocator, 'allocator');
        const gpaSessionAt = allocate(at + 40, 8);
        const from = invoke(at);
        check(from.result, 'vkCreateGpaSessionAMD');
        return finish(created<vk.GpaSessionAMD>(from, gpaSessionAt, GpaSessionAMD, this[STATE], 'vkCreateGpaSessionAMD'));
      } catch (error) {
        throw abandon(error, 'createGpaSessionAMD');
      }
    },

    destroyGpaSessionAMD(
      this: vk.Device,
      gpaSession?: vk.GpaSessionAMD | null,
      allocator?: vk.AllocationCallbacks | null,
    ): void {
      destroyChild(this[STATE], GpaSessionAMD, 'destroyGpaSessionAMD', 'gpaSession', gpaSession, allocator);
    },

    setGpaDeviceClockModeAMD(this: vk.Device, info: vk.GpaDeviceClockModeInfoAMD): vk.GpaDeviceClockModeInfoAMDOut {
      const at = begin(this[STATE], 625, 2);
      try {
        const infoAt = nextBlock();
        putGpaDeviceClockModeInfoAMD(allocate(at + 24, 32), info, 'info');
        const from = invoke(at);
        check(from.result, 'vkSetGpaDeviceClockModeAMD');
        return finish(readGpaDeviceClockModeInfoAMD(from, infoAt));
      } catch (error) {
        throw abandon(error, 'setGpaDeviceClockModeAMD');
      }
    },

    getGpaDeviceClockInfoAMD(this: vk.Device): vk.GpaDeviceGetClockInfoAMD {
      const at = begin(this[STATE], 626, 2);
      try {
        const infoAt = allocate(at + 24, 32);
        prepareGpaDeviceGetClockInfoAMD(infoAt);
        const from = invoke(at);
        check(from.result, 'vkGetGpaDeviceClockInfoAMD');
        return finish(readGpaDeviceGetClockInfoAMD(from, infoAt));
      } catch (error) {
        throw abandon(error, 'getGpaDeviceClockInfoAMD');
      }
    },

    getGpaSessionStatusAMD(this: vk.Device, gpaSession: vk.GpaSessionAMD): 'success' | 'not-ready' {
      const at = begin(this[STATE], 631, 2);
      try {
        putGpaSessionAMD(at + 24, gpaSession, 'gpaSession');
        const from = invoke(at);
        return finish(status<'success' | 'not-ready'>(from.result, 'vkGetGpaSessionStatusAMD'));
      } catch (error) {
        throw abandon(error, 'getGpaSessionStatusAMD');
      }
    },

    getGpaSessionResultsAMD(this: vk.Device, gpaSession: vk.GpaSessionAMD, sampleID: number): Uint8Array {
      const at = begin(this[STATE], 632, 5);
      try {
        putGpaSessionAMD(at + 24, gpaSession, 'gpaSession');
        if (typeof sampleID === 'number' && (sampleID & 0x7fffffff) === sampleID) stream.i32[(at >> 2) + 8] = sampleID;
        else putU32(at + 32, sampleID, 'sampleID');
        const query = new Query();
        const sizeInBytesAt = allocate(at + 40, 8);
        query.array(at + 48, sizeInBytesAt, 8, 1);
        const from = query.run(at, 'vkGetGpaSessionResultsAMD');
        check(from.result, 'vkGetGpaSessionResultsAMD');
        return finish(from.blob(at + 48, from.size(sizeInBytesAt)));
      } catch (error) {
        throw abandon(error, 'getGpaSessionResultsAMD');
      }
    },

    resetGpaSessionAMD(this: vk.Device, gpaSession: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[2535];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 6;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x3fffffff;
        flat: {
          try {
            const state_1 = (gpaSession as vk.Handle)[STATE];
            if (state_1.key !== scope + 48) break flat;
            out[at + 4] = state_1.low;
            out[at + 5] = state_1.high;
          } catch (error) {
            noteThrown(error);
            break flat;
          }
          out[at + 1] = head | end;
          out[at + 2] = self.low;
          out[at + 3] = self.high;
          check(runRecord(end), 'vkResetGpaSessionAMD');
          return;
        }
        dropRecord(end);
      }
      generalResetGpaSessionAMD.call(this, gpaSession);
    },

    setLatencySleepModeNV(this: vk.Device, swapchain: unknown, sleepModeInfo: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[2567];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 8;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x3fffffff;
        flat: {
          try {
            const state_1 = (swapchain as vk.Handle)[STATE];
            if (state_1.key !== scope + 52) break flat;
            out[at + 4] = state_1.low;
            out[at + 5] = state_1.high;
            if ((sleepModeInfo as object).constructor === calls.plain) {
              const at_2 = end;
              end += 8;
              if (end > RECORDS_END) break flat;
              out[at + 6] = originLow + (at_2 << 2);
              out[at + 7] = originHigh;
              const {
                next: next_6, lowLatencyMode: lowLatencyMode_3, lowLatencyBoost: lowLatencyBoost_4,
                minimumIntervalUs: minimumIntervalUs_5,
              } = sleepModeInfo as runtime.Members;
              if (next_6 !== undefined && next_6 !== null) break flat;
              out[at_2] = 1000505000;
              if (typeof lowLatencyMode_3 === 'boolean') out[at_2 + 4] = lowLatencyMode_3 ? 1 : 0;
              else if (lowLatencyMode_3 !== undefined) break flat;
              if (typeof lowLatencyBoost_4 === 'boolean') out[at_2 + 5] = lowLatencyBoost_4 ? 1 : 0;
              else if (lowLatencyBoost_4 !== undefined) break flat;
              if (typeof minimumIntervalUs_5 === 'number' && minimumIntervalUs_5 >>> 0 === minimumIntervalUs_5) out[at_2 + 6] = minimumIntervalUs_5;
              else if (minimumIntervalUs_5 !== undefined) break flat;
            } else if (!pointToPrepared(at + 6, sleepModeInfo, (sleepModeInfo as runtime.MaybePrepared)?.[ENCODED], 'LatencySleepModeInfoNV')) break flat;
          } catch (error) {
            noteThrown(error);
            break flat;
          }
          out[at + 1] = head | end;
          out[at + 2] = self.low;
          out[at + 3] = self.high;
          check(runRecord(end), 'vkSetLatencySleepModeNV');
          return;
        }
        dropRecord(end);
      }
      generalSetLatencySleepModeNV.call(this, swapchain, sleepModeInfo);
    },

    latencySleepNV(this: vk.Device, swapchain: unknown, sleepInfo: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[2571];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 8;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x3fffffff;
        flat: {
          try {
            const state_1 = (swapchain as vk.Handle)[STATE];
            if (state_1.key !== scope + 52) break flat;
            out[at + 4] = state_1.low;
            out[at + 5] = state_1.high;
            if ((sleepInfo as object).constructor === calls.plain) {
              const at_2 = end;
              end += 8;
              if (end > RECORDS_END) break flat;
              out[at + 6] = originLow + (at_2 << 2);
              out[at + 7] = originHigh;
              const { next: next_5, signalSemaphore: signalSemaphore_3, value: value_4 } = sleepInfo as runtime.Members;
              if (next_5 !== undefined && next_5 !== null) break flat;
              out[at_2] = 1000505001;
              const state_6 = (signalSemaphore_3 as vk.Handle)[STATE];
              if (state_6.key !== scope + 20) break flat;
              out[at_2 + 4] = state_6.low;
              out[at_2 + 5] = state_6.high;
              if (typeof value_4 === 'number' && (value_4 & 0x7fffffff) === value_4) out[at_2 + 6] = value_4;
              else if (value_4 !== undefined) putU64(at_2 * 4 + 24, value_4, '');
            } else if (!pointToPrepared(at + 6, sleepInfo, (sleepInfo as runtime.MaybePrepared)?.[ENCODED], 'LatencySleepInfoNV')) break flat;
          } catch (error) {
            noteThrown(error);
            break flat;
          }
          out[at + 1] = head | end;
          out[at + 2] = self.low;
          out[at + 3] = self.high;
          check(runRecord(end), 'vkLatencySleepNV');
          return;
        }
        dropRecord(end);
      }
      generalLatencySleepNV.call(this, swapchain, sleepInfo);
    },

    setLatencyMarkerNV(this: vk.Device, swapchain: unknown, latencyMarkerInfo: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[2575];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 8;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x3fffffff;
        flat: {
          try {
            const state_1 = (swapchain as vk.Handle)[STATE];
            if (state_1.key !== scope + 52) break flat;
            out[at + 4] = state_1.low;
            out[at + 5] = state_1.high;
            if ((latencyMarkerInfo as object).constructor === calls.plain) {
              const at_2 = end;
              end += 8;
              if (end > RECORDS_END) break flat;
              out[at + 6] = originLow + (at_2 << 2);
              out[at + 7] = originHigh;
              const { next: next_5, presentID: presentID_3, marker: marker_4 } = latencyMarkerInfo as runtime.Members;
              if (next_5 !== undefined && next_5 !== null) break flat;
              out[at_2] = 1000505002;
              if (typeof presentID_3 === 'number' && (presentID_3 & 0x7fffffff) === presentID_3) out[at_2 + 4] = presentID_3;
              else if (presentID_3 !== undefined) putU64(at_2 * 4 + 16, presentID_3, '');
              if (typeof marker_4 === 'string' && recentNames[11744 + (marker_4.length & 31)] === marker_4) out[at_2 + 6] = recentLow[11744 + (marker_4.length & 31)];
              else if (marker_4 !== undefined) recentLatencyMarkerNV.putOne(at_2 + 6, marker_4);
            } else if (!pointToPrepared(at + 6, latencyMarkerInfo, (latencyMarkerInfo as runtime.MaybePrepared)?.[ENCODED], 'SetLatencyMarkerInfoNV')) break flat;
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
      generalSetLatencyMarkerNV.call(this, swapchain, latencyMarkerInfo);
    },

    getLatencyTimingsNV(this: vk.Device, swapchain: vk.SwapchainKHR): vk.GetLatencyMarkerInfoNV {
      const at = begin(this[STATE], 644, 3);
      try {
        putSwapchainKHR(at + 24, swapchain, 'swapchain');
        const query = new Query();
        const latencyMarkerInfoAt = allocate(at + 32, 32);
        prepareGetLatencyMarkerInfoNV(latencyMarkerInfoAt, query);
        const from = query.run(at, 'vkGetLatencyTimingsNV');
        return finish(readGetLatencyMarkerInfoNV(from, latencyMarkerInfoAt));
      } catch (error) {
        throw abandon(error, 'getLatencyTimingsNV');
      }
    },

    setLatencySleepModeLegacyNV(
      this: vk.Device,
      lowLatencyMode: unknown,
      lowLatencyBoost: unknown,
      minimumIntervalUs: unknown,
    ): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[2587];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 10;
        self.called |= 0x3fffffff;
        flat: {
          if (typeof lowLatencyMode === 'boolean') out[at + 4] = lowLatencyMode ? 1 : 0;
          else break flat;
          if (typeof lowLatencyBoost === 'boolean') out[at + 6] = lowLatencyBoost ? 1 : 0;
          else break flat;
          if (typeof minimumIntervalUs === 'number' && minimumIntervalUs >>> 0 === minimumIntervalUs) out[at + 8] = minimumIntervalUs;
          else break flat;
          out[at + 1] = head | end;
          out[at + 2] = self.low;
          out[at + 3] = self.high;
          runRecord(end);
          return;
        }
        dropRecord(end);
      }
      generalSetLatencySleepModeLegacyNV.call(this, lowLatencyMode, lowLatencyBoost, minimumIntervalUs);
    },

    latencySleepLegacyNV(this: vk.Device, signalSemaphore: unknown, value: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[2591];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 8;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x3fffffff;
        flat: {
          try {
            const state_1 = (signalSemaphore as vk.Handle)[STATE];
            if (state_1.key !== scope + 20) break flat;
            out[at + 4] = state_1.low;
            out[at + 5] = state_1.high;
            if (typeof value === 'number' && (value & 0x7fffffff) === value) out[at + 6] = value;
            else putU64(at * 4 + 24, value, '');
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
      generalLatencySleepLegacyNV.call(this, signalSemaphore, value);
    },

    setLatencyMarkerLegacyNV(this: vk.Device, frameID: unknown, marker: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[2595];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 8;
        calls.top = RECORDS_END << 2;
        self.called |= 0x3fffffff;
        flat: {
          try {
            if (typeof frameID === 'number' && (frameID & 0x7fffffff) === frameID) out[at + 4] = frameID;
            else putU64(at * 4 + 16, frameID, '');
            if (typeof marker === 'number' && marker >>> 0 === marker) out[at + 6] = marker;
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
      generalSetLatencyMarkerLegacyNV.call(this, frameID, marker);
    },

    getLatencyTimingsLegacyNV(this: vk.Device, timings: vk.Bytes | bigint): void {
      const at = begin(this[STATE], 649, 2);
      try {
        putMemory(at + 24, timings, 'timings');
        invoke(at);
        finish(undefined);
      } catch (error) {
        throw abandon(error, 'getLatencyTimingsLegacyNV');
      }
    },

    getSleepStatusLegacyNV(this: vk.Device): boolean {
      const at = begin(this[STATE], 651, 2);
      try {
        const lowLatencyModeAt = allocate(at + 24, 4);
        const from = invoke(at);
        return finish(from.bool(lowLatencyModeAt));
      } catch (error) {
        throw abandon(error, 'getSleepStatusLegacyNV');
      }
    },

    shutdownLatencyDeviceLegacyNV(this: vk.Device): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[2611];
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
      generalShutdownLatencyDeviceLegacyNV.call(this);
    },

    convertCooperativeVectorMatrixNV(
      this: vk.Device,
      info: vk.ConvertCooperativeVectorMatrixInfoNV,
    ): 'success' | 'incomplete' {
      const at = begin(this[STATE], 660, 2);
      try {
        putConvertCooperativeVectorMatrixInfoNV(allocate(at + 24, 96), info, 'info');
        const from = invoke(at);
        return finish(status<'success' | 'incomplete'>(from.result, 'vkConvertCooperativeVectorMatrixNV'));
      } catch (error) {
        throw abandon(error, 'convertCooperativeVectorMatrixNV');
      }
    },

    createExternalComputeQueueNV(
      this: vk.Device,
      createInfo: vk.ExternalComputeQueueCreateInfoNV,
      allocator?: vk.AllocationCallbacks | null,
    ): vk.ExternalComputeQueueNV {
      const at = begin(this[STATE], 665, 4);
      try {
        putExternalComputeQueueCreateInfoNV(allocate(at + 24, 24), createInfo, 'createInfo');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 32, allocator, 'allocator');
        const externalQueueAt = allocate(at + 40, 8);
        const from = invoke(at);
        check(from.result, 'vkCreateExternalComputeQueueNV');
        return finish(created<vk.ExternalComputeQueueNV>(from, externalQueueAt, ExternalComputeQueueNV, this[STATE], 'vkCreateExternalComputeQueueNV'));
      } catch (error) {
        throw abandon(error, 'createExternalComputeQueueNV');
      }
    },

    destroyExternalComputeQueueNV(
      this: vk.Device,
      externalQueue: vk.ExternalComputeQueueNV,
      allocator?: vk.AllocationCallbacks | null,
    ): void {
      destroyChild(this[STATE], ExternalComputeQueueNV, 'destroyExternalComputeQueueNV', 'externalQueue', externalQueue, allocator);
    },

    createShaderInstrumentationARM(
      this: vk.Device,
      createInfo: vk.ShaderInstrumentationCreateInfoARM,
      allocator?: vk.AllocationCallbacks | null,
    ): vk.ShaderInstrumentationARM {
      const at = begin(this[STATE], 669, 4);
      try {
        putShaderInstrumentationCreateInfoARM(allocate(at + 24, 16), createInfo, 'createInfo');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 32, allocator, 'allocator');
        const instrumentationAt = allocate(at + 40, 8);
        const from = invoke(at);
        check(from.result, 'vkCreateShaderInstrumentationARM');
        return finish(created<vk.ShaderInstrumentationARM>(from, instrumentationAt, ShaderInstrumentationARM, this[STATE], 'vkCreateShaderInstrumentationARM'));
      } catch (error) {
        throw abandon(error, 'createShaderInstrumentationARM');
      }
    },

    destroyShaderInstrumentationARM(
      this: vk.Device,
      instrumentation?: vk.ShaderInstrumentationARM | null,
      allocator?: vk.AllocationCallbacks | null,
    ): void {
      destroyChild(this[STATE], ShaderInstrumentationARM, 'destroyShaderInstrumentationARM', 'instrumentation', instrumentation, allocator);
    },

    getShaderInstrumentationValuesARM(
      this: vk.Device,
      instrumentation: vk.ShaderInstrumentationARM,
      metricBlockCount: number,
      metricValues?: vk.Bytes | bigint | null,
      flags?: vk.ShaderInstrumentationValuesFlagsARM,
    ): { result: 'success' | 'incomplete'; value: number } {
      const at = begin(this[STATE], 673, 5);
      try {
        putShaderInstrumentationARM(at + 24, instrumentation, 'instrumentation');
        const metricBlockCountAt = nextBlock();
        putU32(allocate(at + 32, 4), metricBlockCount, 'metricBlockCount');
        if (metricValues !== undefined && metricValues !== null) putMemory(at + 40, metricValues, 'metricValues');
        if (flags !== undefined) putFlags(at + 48, flags, 'flags', ReservedFlagBits, false);
        const from = invoke(at);
        const result = status<'success' | 'incomplete'>(from.result, 'vkGetShaderInstrumentationValuesARM');
        return finish({ result, value: from.u32(metricBlockCountAt) });
      } catch (error) {
        throw abandon(error, 'getShaderInstrumentationValuesARM');
      }
    },

    clearShaderInstrumentationMetricsARM(this: vk.Device, instrumentation: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[2699];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 6;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x3fffffff;
        flat: {
          try {
            const state_1 = (instrumentation as vk.Handle)[STATE];
            if (state_1.key !== scope + 47) break flat;
            out[at + 4] = state_1.low;
            out[at + 5] = state_1.high;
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
      generalClearShaderInstrumentationMetricsARM.call(this, instrumentation);
    },

    createTensorARM(
      this: vk.Device,
      createInfo: vk.TensorCreateInfoARM,
      allocator?: vk.AllocationCallbacks | null,
    ): vk.TensorARM {
      const at = begin(this[STATE], 675, 4);
      try {
        putTensorCreateInfoARM(allocate(at + 24, 48), createInfo, 'createInfo');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 32, allocator, 'allocator');
        const tensorAt = allocate(at + 40, 8);
        const from = invoke(at);
        check(from.result, 'vkCreateTensorARM');
        return finish(created<vk.TensorARM>(from, tensorAt, TensorARM, this[STATE], 'vkCreateTensorARM'));
      } catch (error) {
        throw abandon(error, 'createTensorARM');
      }
    },

    destroyTensorARM(
      this: vk.Device,
      tensor?: vk.TensorARM | null,
      allocator?: vk.AllocationCallbacks | null,
    ): void {
      destroyChild(this[STATE], TensorARM, 'destroyTensorARM', 'tensor', tensor, allocator);
    },

    createTensorViewARM(
      this: vk.Device,
      createInfo: vk.TensorViewCreateInfoARM,
      allocator?: vk.AllocationCallbacks | null,
    ): vk.TensorViewARM {
      const at = begin(this[STATE], 677, 4);
      try {
        putTensorViewCreateInfoARM(allocate(at + 24, 40), createInfo, 'createInfo');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 32, allocator, 'allocator');
        const viewAt = allocate(at + 40, 8);
        const from = invoke(at);
        check(from.result, 'vkCreateTensorViewARM');
        return finish(created<vk.TensorViewARM>(from, viewAt, TensorViewARM, this[STATE], 'vkCreateTensorViewARM'));
      } catch (error) {
        throw abandon(error, 'createTensorViewARM');
      }
    },

    destroyTensorViewARM(
      this: vk.Device,
      tensorView?: vk.TensorViewARM | null,
      allocator?: vk.AllocationCallbacks | null,
    ): void {
      destroyChild(this[STATE], TensorViewARM, 'destroyTensorViewARM', 'tensorView', tensorView, allocator);
    },

    getTensorMemoryRequirementsARM<Name extends keyof vk.MemoryRequirements2Chain = never>(
      this: vk.Device,
      info: vk.TensorMemoryRequirementsInfoARM,
      chain?: readonly Name[],
    ): vk.Chained<vk.MemoryRequirements2, vk.MemoryRequirements2Chain, Name> {
      const at = begin(this[STATE], 679, 3);
      try {
        putTensorMemoryRequirementsInfoARM(allocate(at + 24, 24), info, 'info');
        const query = new Query(chain, ['MemoryRequirements2']);
        const memoryRequirementsAt = allocate(at + 32, 40);
        prepareMemoryRequirements2(memoryRequirementsAt);
        query.chain(memoryRequirementsAt, 'MemoryRequirements2');
        const from = query.run(at, 'vkGetTensorMemoryRequirementsARM');
        return finish(withChain(readMemoryRequirements2(from, memoryRequirementsAt), from, memoryRequirementsAt));
      } catch (error) {
        throw abandon(error, 'getTensorMemoryRequirementsARM');
      }
    },

    bindTensorMemoryARM(this: vk.Device, bindInfos: unknown): void {
      const out = words, calls = stream, baseLow = originLow;
      const baseHigh = originHigh;
      const self = this[STATE];
      const head = self.commands[2723];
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
                  const { next: next_9, tensor: tensor_6, memory: memory_7, memoryOffset: memoryOffset_8 } = item_4 as runtime.Members;
                  if (next_9 !== undefined && next_9 !== null) break flat;
                  out[at_5] = 1000460002;
                  const state_10 = (tensor_6 as vk.Handle)[STATE];
                  if (state_10.key !== scope + 44) break flat;
                  out[at_5 + 4] = state_10.low;
                  out[at_5 + 5] = state_10.high;
                  const state_11 = (memory_7 as vk.Handle)[STATE];
                  if (state_11.key !== scope + 7) break flat;
                  out[at_5 + 6] = state_11.low;
                  out[at_5 + 7] = state_11.high;
                  if (typeof memoryOffset_8 === 'number' && (memoryOffset_8 & 0x7fffffff) === memoryOffset_8) out[at_5 + 8] = memoryOffset_8;
                  else if (memoryOffset_8 !== undefined) putU64(at_5 * 4 + 32, memoryOffset_8, '');
                } else if (index_3 === 0 && pointToRow(at + 6, item_4, (item_4 as runtime.MaybePrepared)?.[ENCODED], 'BindTensorMemoryInfoARM', bindInfos, length_1)) break;
                else if (!copyPrepared(at_5, item_4, (item_4 as runtime.MaybePrepared)?.[ENCODED], 'BindTensorMemoryInfoARM')) break flat;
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
          check(runRecord(end), 'vkBindTensorMemoryARM');
          return;
        }
        dropRecord(end);
      }
      generalBindTensorMemoryARM.call(this, bindInfos);
    },

    getDeviceTensorMemoryRequirementsARM<Name extends keyof vk.MemoryRequirements2Chain = never>(
      this: vk.Device,
      info: vk.DeviceTensorMemoryRequirementsARM,
      chain?: readonly Name[],
    ): vk.Chained<vk.MemoryRequirements2, vk.MemoryRequirements2Chain, Name> {
      const at = begin(this[STATE], 681, 3);
      try {
        putDeviceTensorMemoryRequirementsARM(allocate(at + 24, 24), info, 'info');
        const query = new Query(chain, ['MemoryRequirements2']);
        const memoryRequirementsAt = allocate(at + 32, 40);
        prepareMemoryRequirements2(memoryRequirementsAt);
        query.chain(memoryRequirementsAt, 'MemoryRequirements2');
        const from = query.run(at, 'vkGetDeviceTensorMemoryRequirementsARM');
        return finish(withChain(readMemoryRequirements2(from, memoryRequirementsAt), from, memoryRequirementsAt));
      } catch (error) {
        throw abandon(error, 'getDeviceTensorMemoryRequirementsARM');
      }
    },

    getTensorOpaqueCaptureDescriptorDataARM(
      this: vk.Device,
      info: vk.TensorCaptureDescriptorDataInfoARM,
      data: vk.Bytes | bigint,
    ): void {
      const at = begin(this[STATE], 683, 3);
      try {
        putTensorCaptureDescriptorDataInfoARM(allocate(at + 24, 24), info, 'info');
        putMemory(at + 32, data, 'data');
        const from = invoke(at);
        check(from.result, 'vkGetTensorOpaqueCaptureDescriptorDataARM');
        finish(undefined);
      } catch (error) {
        throw abandon(error, 'getTensorOpaqueCaptureDescriptorDataARM');
      }
    },

    getTensorViewOpaqueCaptureDescriptorDataARM(
      this: vk.Device,
      info: vk.TensorViewCaptureDescriptorDataInfoARM,
      data: vk.Bytes | bigint,
    ): void {
      const at = begin(this[STATE], 684, 3);
      try {
        putTensorViewCaptureDescriptorDataInfoARM(allocate(at + 24, 24), info, 'info');
        putMemory(at + 32, data, 'data');
        const from = invoke(at);
        check(from.result, 'vkGetTensorViewOpaqueCaptureDescriptorDataARM');
        finish(undefined);
      } catch (error) {
        throw abandon(error, 'getTensorViewOpaqueCaptureDescriptorDataARM');
      }
    },

    createDataGraphPipelinesARM(
      this: vk.Device,
      deferredOperation: vk.DeferredOperationKHR | null | undefined,
      pipelineCache: vk.PipelineCache | null | undefined,
      createInfos: readonly vk.DataGraphPipelineCreateInfoARM[],
      allocator?: vk.AllocationCallbacks | null,
    ): { result: 'success' | 'pipeline-compile-required-ext'; value: (vk.Pipeline | null)[] } {
      const at = begin(this[STATE], 686, 7);
      try {
        track(this[STATE], Pipeline);
        if (deferredOperation !== undefined && deferredOperation !== null) putDeferredOperationKHR(at + 24, deferredOperation, 'deferredOperation');
        if (pipelineCache !== undefined && pipelineCache !== null) putPipelineCache(at + 32, pipelineCache, 'pipelineCache');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 56, allocator, 'allocator');
        putWord(at + 40, putDataGraphPipelineCreateInfoARMArray(at + 48, createInfos, 'createInfos'));
        const pipelinesCount = stream.memory.u32(at + 40);
        const pipelinesAt = allocateArray(at + 64, pipelinesCount * 8);
        const from = invoke(at);
        const output = from.fixedArray(pipelinesAt, pipelinesCount, 8, (from, at) => createdOrNull<vk.Pipeline>(from, at, Pipeline, this[STATE]));
        const result = status<'success' | 'pipeline-compile-required-ext'>(from.result, 'vkCreateDataGraphPipelinesARM');
        return finish({ result, value: output });
      } catch (error) {
        throw abandon(error, 'createDataGraphPipelinesARM');
      }
    },

    async createDataGraphPipelinesARMAsync(
      this: vk.Device,
      deferredOperation: vk.DeferredOperationKHR | null | undefined,
      pipelineCache: vk.PipelineCache | null | undefined,
      createInfos: readonly vk.DataGraphPipelineCreateInfoARM[],
      allocator?: vk.AllocationCallbacks | null,
    ): Promise<{ result: 'success' | 'pipeline-compile-required-ext'; value: (vk.Pipeline | null)[] }> {
      const at = beginAsync(this[STATE], 686, 7);
      try {
        if (deferredOperation !== undefined && deferredOperation !== null) putDeferredOperationKHR(at + 24, deferredOperation, 'deferredOperation');
        if (pipelineCache !== undefined && pipelineCache !== null) putPipelineCache(at + 32, pipelineCache, 'pipelineCache');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 56, allocator, 'allocator');
        putWord(at + 40, putDataGraphPipelineCreateInfoARMArray(at + 48, createInfos, 'createInfos'));
        const pipelinesCount = stream.memory.u32(at + 40);
        const pipelinesAt = allocateArray(at + 64, pipelinesCount * 8);
        return invokeAsync(at, 'createDataGraphPipelinesARMAsync', {}, (from) => {
          const output = from.fixedArray(pipelinesAt, pipelinesCount, 8, (from, at) => createdOrNull<vk.Pipeline>(from, at, Pipeline, this[STATE]));
          const result = status<'success' | 'pipeline-compile-required-ext'>(from.result, 'vkCreateDataGraphPipelinesARM');
          return { result, value: output };
        });
      } catch (error) {
        throw abandon(error, 'createDataGraphPipelinesARMAsync');
      }
    },

    createDataGraphPipelineSessionARM(
      this: vk.Device,
      createInfo: vk.DataGraphPipelineSessionCreateInfoARM,
      allocator?: vk.AllocationCallbacks | null,
    ): vk.DataGraphPipelineSessionARM {
      const at = begin(this[STATE], 687, 4);
      try {
        putDataGraphPipelineSessionCreateInfoARM(allocate(at + 24, 32), createInfo, 'createInfo');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 32, allocator, 'allocator');
        const sessionAt = allocate(at + 40, 8);
        const from = invoke(at);
        check(from.result, 'vkCreateDataGraphPipelineSessionARM');
        return finish(created<vk.DataGraphPipelineSessionARM>(from, sessionAt, DataGraphPipelineSessionARM, this[STATE], 'vkCreateDataGraphPipelineSessionARM'));
      } catch (error) {
        throw abandon(error, 'createDataGraphPipelineSessionARM');
      }
    },

    getDataGraphPipelineSessionBindPointRequirementsARM(
      this: vk.Device,
      info: vk.DataGraphPipelineSessionBindPointRequirementsInfoARM,
    ): vk.DataGraphPipelineSessionBindPointRequirementARM[] {
      const at = begin(this[STATE], 688, 4);
      try {
        putDataGraphPipelineSessionBindPointRequirementsInfoARM(allocate(at + 24, 24), info, 'info');
        const query = new Query();
        const bindPointRequirementCountAt = allocate(at + 32, 4);
        query.array(at + 40, bindPointRequirementCountAt, 4, 32, (at) => { prepareDataGraphPipelineSessionBindPointRequirementARM(at); });
        const from = query.run(at, 'vkGetDataGraphPipelineSessionBindPointRequirementsARM');
        check(from.result, 'vkGetDataGraphPipelineSessionBindPointRequirementsARM');
        return finish(from.array(at + 40, from.u32(bindPointRequirementCountAt), 32, readDataGraphPipelineSessionBindPointRequirementARM));
      } catch (error) {
        throw abandon(error, 'getDataGraphPipelineSessionBindPointRequirementsARM');
      }
    },

    getDataGraphPipelineSessionMemoryRequirementsARM<Name extends keyof vk.MemoryRequirements2Chain = never>(
      this: vk.Device,
      info: vk.DataGraphPipelineSessionMemoryRequirementsInfoARM,
      chain?: readonly Name[],
    ): vk.Chained<vk.MemoryRequirements2, vk.MemoryRequirements2Chain, Name> {
      const at = begin(this[STATE], 689, 3);
      try {
        putDataGraphPipelineSessionMemoryRequirementsInfoARM(allocate(at + 24, 32), info, 'info');
        const query = new Query(chain, ['MemoryRequirements2']);
        const memoryRequirementsAt = allocate(at + 32, 40);
        prepareMemoryRequirements2(memoryRequirementsAt);
        query.chain(memoryRequirementsAt, 'MemoryRequirements2');
        const from = query.run(at, 'vkGetDataGraphPipelineSessionMemoryRequirementsARM');
        return finish(withChain(readMemoryRequirements2(from, memoryRequirementsAt), from, memoryRequirementsAt));
      } catch (error) {
        throw abandon(error, 'getDataGraphPipelineSessionMemoryRequirementsARM');
      }
    },

    bindDataGraphPipelineSessionMemoryARM(this: vk.Device, bindInfos: unknown): void {
      const out = words, calls = stream, knownNames = recentNames;
      const knownLow = recentLow, baseLow = originLow, baseHigh = originHigh;
      const self = this[STATE];
      const head = self.commands[2763];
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
              end += length_1 * 12;
              if (end > RECORDS_END) break flat;
              out[at + 6] = baseLow + (at_2 << 2);
              out[at + 7] = baseHigh;
              for (let index_3 = 0; index_3 < length_1; index_3++) {
                const item_4: unknown = (bindInfos as unknown[])[index_3];
                const at_5 = at_2 + index_3 * 12;
                if ((item_4 as object).constructor === calls.plain) {
                  const {
                    next: next_11, session: session_6, bindPoint: bindPoint_7, objectIndex: objectIndex_8,
                    memory: memory_9, memoryOffset: memoryOffset_10,
                  } = item_4 as runtime.Members;
                  if (next_11 !== undefined && next_11 !== null) break flat;
                  out[at_5] = 1000507005;
                  const state_12 = (session_6 as vk.Handle)[STATE];
                  if (state_12.key !== scope + 46) break flat;
                  out[at_5 + 4] = state_12.low;
                  out[at_5 + 5] = state_12.high;
                  if (typeof bindPoint_7 === 'string' && knownNames[10432 + (bindPoint_7.length & 31)] === bindPoint_7) out[at_5 + 6] = knownLow[10432 + (bindPoint_7.length & 31)];
                  else if (bindPoint_7 !== undefined) recentDataGraphPipelineSessionBindPointARM.putOne(at_5 + 6, bindPoint_7);
                  if (typeof objectIndex_8 === 'number' && objectIndex_8 >>> 0 === objectIndex_8) out[at_5 + 7] = objectIndex_8;
                  else if (objectIndex_8 !== undefined) break flat;
                  const state_13 = (memory_9 as vk.Handle)[STATE];
                  if (state_13.key !== scope + 7) break flat;
                  out[at_5 + 8] = state_13.low;
                  out[at_5 + 9] = state_13.high;
                  if (typeof memoryOffset_10 === 'number' && (memoryOffset_10 & 0x7fffffff) === memoryOffset_10) out[at_5 + 10] = memoryOffset_10;
                  else if (memoryOffset_10 !== undefined) putU64(at_5 * 4 + 40, memoryOffset_10, '');
                } else if (index_3 === 0 && pointToRow(at + 6, item_4, (item_4 as runtime.MaybePrepared)?.[ENCODED], 'BindDataGraphPipelineSessionMemoryInfoARM', bindInfos, length_1)) break;
                else if (!copyPrepared(at_5, item_4, (item_4 as runtime.MaybePrepared)?.[ENCODED], 'BindDataGraphPipelineSessionMemoryInfoARM')) break flat;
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
          check(runRecord(end), 'vkBindDataGraphPipelineSessionMemoryARM');
          return;
        }
        dropRecord(end);
      }
      generalBindDataGraphPipelineSessionMemoryARM.call(this, bindInfos);
    },

    destroyDataGraphPipelineSessionARM(
      this: vk.Device,
      session: vk.DataGraphPipelineSessionARM,
      allocator?: vk.AllocationCallbacks | null,
    ): void {
      destroyChild(this[STATE], DataGraphPipelineSessionARM, 'destroyDataGraphPipelineSessionARM', 'session', session, allocator);
    },

    getDataGraphPipelineAvailablePropertiesARM(
      this: vk.Device,
      pipelineInfo: vk.DataGraphPipelineInfoARM,
    ): vk.DataGraphPipelinePropertyARM[] {
      const at = begin(this[STATE], 693, 4);
      try {
        putDataGraphPipelineInfoARM(allocate(at + 24, 24), pipelineInfo, 'pipelineInfo');
        const query = new Query();
        const propertiesCountAt = allocate(at + 32, 4);
        query.array(at + 40, propertiesCountAt, 4, 4);
        const from = query.run(at, 'vkGetDataGraphPipelineAvailablePropertiesARM');
        check(from.result, 'vkGetDataGraphPipelineAvailablePropertiesARM');
        return finish(from.array(at + 40, from.u32(propertiesCountAt), 4, (from, at) => nameOf(from.i32(at), DataGraphPipelinePropertyARM)));
      } catch (error) {
        throw abandon(error, 'getDataGraphPipelineAvailablePropertiesARM');
      }
    },

    getDataGraphPipelinePropertiesARM(
      this: vk.Device,
      pipelineInfo: vk.DataGraphPipelineInfoARM,
      properties: readonly vk.DataGraphPipelinePropertyQueryResultARM[],
    ): vk.DataGraphPipelinePropertyQueryResultARMOut[] {
      const at = begin(this[STATE], 694, 4);
      try {
        putDataGraphPipelineInfoARM(allocate(at + 24, 24), pipelineInfo, 'pipelineInfo');
        const propertiesAt = nextBlock();
        putWord(at + 32, putDataGraphPipelinePropertyQueryResultARMArray(at + 40, properties, 'properties'));
        const query = new Query();
        const propertiesCount = stream.memory.u32(at + 32);
        for (let i = 0; i < propertiesCount; i++) { prepareDataGraphPipelinePropertyQueryResultARM(propertiesAt + i * 40, query); }
        const from = query.run(at, 'vkGetDataGraphPipelinePropertiesARM');
        check(from.result, 'vkGetDataGraphPipelinePropertiesARM');
        return finish(from.fixedArray(propertiesAt, propertiesCount, 40, (from, at) => readDataGraphPipelinePropertyQueryResultARM(from, at)));
      } catch (error) {
        throw abandon(error, 'getDataGraphPipelinePropertiesARM');
      }
    },

    getNativeBufferPropertiesOHOS<Name extends keyof vk.NativeBufferPropertiesOHOSChain = never>(
      this: vk.Device,
      buffer: vk.Bytes | bigint,
      chain?: readonly Name[],
    ): vk.Chained<vk.NativeBufferPropertiesOHOS, vk.NativeBufferPropertiesOHOSChain, Name> {
      const at = begin(this[STATE], 697, 3);
      try {
        putMemory(at + 24, buffer, 'buffer');
        const query = new Query(chain, ['NativeBufferPropertiesOHOS']);
        const propertiesAt = allocate(at + 32, 32);
        prepareNativeBufferPropertiesOHOS(propertiesAt);
        query.chain(propertiesAt, 'NativeBufferPropertiesOHOS');
        const from = query.run(at, 'vkGetNativeBufferPropertiesOHOS');
        check(from.result, 'vkGetNativeBufferPropertiesOHOS');
        return finish(withChain(readNativeBufferPropertiesOHOS(from, propertiesAt), from, propertiesAt));
      } catch (error) {
        throw abandon(error, 'getNativeBufferPropertiesOHOS');
      }
    },

    getMemoryNativeBufferOHOS(this: vk.Device, info: vk.MemoryGetNativeBufferInfoOHOS): bigint {
      const at = begin(this[STATE], 698, 3);
      try {
        putMemoryGetNativeBufferInfoOHOS(allocate(at + 24, 24), info, 'info');
        const bufferAt = allocate(at + 32, 8);
        const from = invoke(at);
        check(from.result, 'vkGetMemoryNativeBufferOHOS');
        return finish(from.u64(bufferAt));
      } catch (error) {
        throw abandon(error, 'getMemoryNativeBufferOHOS');
      }
    },

    getTensorOpaqueCaptureDataARM(
      this: vk.Device,
      tensors: readonly vk.TensorARM[],
      datas: readonly vk.HostAddressRangeEXT[],
    ): void {
      const at = begin(this[STATE], 711, 4);
      try {
        let tensorCountTotal = putTensorARMArray(at + 32, tensors, 'tensors');
        tensorCountTotal = agree(tensorCountTotal, putHostAddressRangeEXTArray(at + 40, datas, 'datas'), 'datas', 'tensorCount');
        if (tensorCountTotal > 0) putWord(at + 24, tensorCountTotal);
        const from = invoke(at);
        check(from.result, 'vkGetTensorOpaqueCaptureDataARM');
        finish(undefined);
      } catch (error) {
        throw abandon(error, 'getTensorOpaqueCaptureDataARM');
      }
    },
  };
}
