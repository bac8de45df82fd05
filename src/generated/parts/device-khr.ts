// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import type * as runtime from '../../runtime/index.ts';
import type { Shared } from '../shared.ts';
import type * as vk from '../types/index.ts';

export function build(shared: Shared): unknown {
  const {
    Query, RECORDS_END, RETURN_VALUE, RecentNames, abandon, addEach, addFlag, agree, agreeIfAny, allTracked,
    allocate, allocateArray, begin, beginAsync, check, checkArm, checkAtLeast, checkCapacity, checkLengthIfAny,
    checkStruct, copyPrepared, created, createdOrNull, destroyChild, dropRecord, finish, flagsOf, invoke,
    invokeAsync, invokeDeferrable, invokeWait, isTyped, lengthOf, nameOf, nextBlock, noteDeferredJoin,
    noteDeferredResult, noteThrown, oneArm, originOfRecords, pointToPrepared, pointToRow, putAllocator, putBool,
    putBytes, putChain, putEnum, putFixedString, putFlags, putHandle, putI32, putMemory, putNested, putState,
    putString, putU32, putU64, putU8, putWord, putWritableBytes, readHandle, recentLow, recentNames,
    refuseDeferral, runRecord, status, stream, track, withChain, within, words,
  } = shared.runtime;
  const {
    AccelerationStructureKHR, Buffer, DeferredOperationKHR, DeviceMemory, Fence, Image, Pipeline,
    PipelineBinaryKHR, PipelineCache, PipelineLayout, Semaphore, ShaderModule, SurfaceKHR, SwapchainKHR,
    VideoSessionKHR, VideoSessionParametersKHR,
  } = shared.kinds;
  const {
    AccelerationStructureBuildTypeKHR, AccelerationStructureCompatibilityKHR,
    AccelerationStructureCreateFlagBitsKHR, AccelerationStructureTypeKHR, AcquireProfilingLockFlagBitsKHR,
    AddressCommandFlagBitsKHR, BuildAccelerationStructureFlagBitsKHR, BuildAccelerationStructureModeKHR,
    ColorSpaceKHR, CompositeAlphaFlagBitsKHR, CopyAccelerationStructureModeKHR, DeviceFaultAddressTypeKHR,
    DeviceFaultFlagBitsKHR, DeviceGroupPresentModeFlagBitsKHR, DynamicState, ExternalFenceHandleTypeFlagBits,
    ExternalMemoryHandleTypeFlagBits, ExternalSemaphoreHandleTypeFlagBits, FenceImportFlagBits, Format,
    GeometryFlagBitsKHR, GeometryTypeKHR, ImageUsageFlagBits, IndexType, PipelineCreateFlagBits,
    PipelineExecutableStatisticFormatKHR, PipelineShaderStageCreateFlagBits, PresentModeKHR, QueryType,
    RayTracingShaderGroupTypeKHR, ReservedFlagBits, SemaphoreImportFlagBits, ShaderGroupShaderKHR,
    ShaderStageFlagBits, SharingMode, SurfaceTransformFlagBitsKHR, SwapchainCreateFlagBitsKHR, TimeDomainKHR,
    VideoChromaSubsamplingFlagBitsKHR, VideoCodecOperationFlagBitsKHR, VideoComponentBitDepthFlagBitsKHR,
    VideoSessionCreateFlagBitsKHR, VideoSessionParametersCreateFlagBitsKHR,
  } = shared.runtime.enumTables();
  const STATE: typeof runtime.STATE = shared.runtime.STATE;
  const ENCODED: typeof runtime.ENCODED = shared.runtime.ENCODED;

  const originHigh = originOfRecords()[1];

  const originLow = originOfRecords()[0];

  const prepareAccelerationStructureBuildSizesInfoKHR = (at: number): void => {
    putWord(at, 1000150020);
  };

  const prepareDeviceFaultDebugInfoKHR = (at: number, query: runtime.Query): void => {
    putWord(at, 1000573003);
    query.array(at + 24, at + 16, 4, 1);
  };

  const prepareDeviceFaultInfoKHR = (at: number): void => {
    putWord(at, 1000573002);
  };

  const prepareDeviceGroupPresentCapabilitiesKHR = (at: number): void => {
    putWord(at, 1000060007);
  };

  const prepareMemoryFdPropertiesKHR = (at: number): void => {
    putWord(at, 1000074001);
  };

  const prepareMemoryWin32HandlePropertiesKHR = (at: number): void => {
    putWord(at, 1000073002);
  };

  const preparePipelineBinaryHandlesInfoKHR = (at: number, query: runtime.Query): void => {
    putWord(at, 1000483009);
    query.array(at + 24, at + 16, 4, 8);
  };

  const preparePipelineBinaryKeyKHR = (at: number): void => {
    putWord(at, 1000483003);
  };

  const preparePipelineExecutableInternalRepresentationKHR = (at: number, query: runtime.Query): void => {
    putWord(at, 1000269005);
    query.array(at + 544, at + 536, 8, 1);
  };

  const preparePipelineExecutablePropertiesKHR = (at: number): void => {
    putWord(at, 1000269002);
  };

  const preparePipelineExecutableStatisticKHR = (at: number): void => {
    putWord(at, 1000269004);
  };

  const prepareVideoEncodeSessionParametersFeedbackInfoKHR = (at: number): void => {
    putWord(at, 1000299010);
  };

  const prepareVideoSessionMemoryRequirementsKHR = (at: number): void => {
    putWord(at, 1000023003);
  };

  const putAccelerationStructureBuildGeometryInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'AccelerationStructureBuildGeometryInfoKHR', 'next type flags mode srcAccelerationStructure dstAccelerationStructure geometries ppGeometries scratchData');
      const {
        next, type, flags, mode, srcAccelerationStructure, dstAccelerationStructure, geometries, ppGeometries,
        scratchData,
      } = input as runtime.Members;
      putWord(at, 1000150000);
      if (type !== undefined) putAccelerationStructureTypeKHR(at + 16, type, 'type');
      if (flags !== undefined) putBuildAccelerationStructureFlagsKHR(at + 20, flags, 'flags');
      if (mode !== undefined) putBuildAccelerationStructureModeKHR(at + 24, mode, 'mode');
      if (srcAccelerationStructure !== undefined && srcAccelerationStructure !== null) putAccelerationStructureKHR(at + 32, srcAccelerationStructure, 'srcAccelerationStructure');
      if (dstAccelerationStructure !== undefined && dstAccelerationStructure !== null) putAccelerationStructureKHR(at + 40, dstAccelerationStructure, 'dstAccelerationStructure');
      if (scratchData !== undefined) putDeviceOrHostAddressKHR(at + 72, scratchData, 'scratchData');
      if (next !== undefined && next !== null) putChain(at, next, 'AccelerationStructureBuildGeometryInfoKHR');
      let geometryCountTotal = -1;
      if (geometries !== undefined && geometries !== null) geometryCountTotal = agreeIfAny(geometryCountTotal, putAccelerationStructureGeometryKHRArray(at + 56, geometries, 'geometries'), 'geometries', 'geometryCount');
      if (ppGeometries !== undefined && ppGeometries !== null) geometryCountTotal = agreeIfAny(geometryCountTotal, putAccelerationStructureGeometryKHRPointerArray(at + 64, ppGeometries, 'ppGeometries'), 'ppGeometries', 'geometryCount');
      if (geometryCountTotal > 0) putWord(at + 48, geometryCountTotal);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putAccelerationStructureBuildGeometryInfoKHRArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 80, where);
    try {
      for (let i = 0; i < count; i++) putAccelerationStructureBuildGeometryInfoKHR(first + i * 80, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putAccelerationStructureBuildRangeInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'AccelerationStructureBuildRangeInfoKHR', 'primitiveCount primitiveOffset firstVertex transformOffset');
      const { primitiveCount, primitiveOffset, firstVertex, transformOffset } = input as runtime.Members;
      if (typeof primitiveCount === 'number' && (primitiveCount & 0x7fffffff) === primitiveCount) stream.i32[at >> 2] = primitiveCount;
      else if (primitiveCount !== undefined) putU32(at, primitiveCount, 'primitiveCount');
      if (typeof primitiveOffset === 'number' && (primitiveOffset & 0x7fffffff) === primitiveOffset) stream.i32[(at >> 2) + 1] = primitiveOffset;
      else if (primitiveOffset !== undefined) putU32(at + 4, primitiveOffset, 'primitiveOffset');
      if (typeof firstVertex === 'number' && (firstVertex & 0x7fffffff) === firstVertex) stream.i32[(at >> 2) + 2] = firstVertex;
      else if (firstVertex !== undefined) putU32(at + 8, firstVertex, 'firstVertex');
      if (typeof transformOffset === 'number' && (transformOffset & 0x7fffffff) === transformOffset) stream.i32[(at >> 2) + 3] = transformOffset;
      else if (transformOffset !== undefined) putU32(at + 12, transformOffset, 'transformOffset');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putAccelerationStructureBuildRangeInfoKHRArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 16, where);
    try {
      for (let i = 0; i < count; i++) putAccelerationStructureBuildRangeInfoKHR(first + i * 16, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putAccelerationStructureBuildTypeKHR = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'host' ? 0 : input === 'device' ? 1 : input === 'host-or-device' ? 2 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, AccelerationStructureBuildTypeKHR);
  };

  const putAccelerationStructureCreateFlagsKHR = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'device-address-capture-replay' ? 1 :
        input === 'descriptor-buffer-capture-replay-ext' ? 8 : input === 'motion-nv' ? 4 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putAccelerationStructureCreateFlagsKHR);
    else addFlag(at, input, where, AccelerationStructureCreateFlagBitsKHR, false);
  };

  const putAccelerationStructureCreateInfo2KHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'AccelerationStructureCreateInfo2KHR', 'next createFlags addressRange addressFlags type');
      const { next, createFlags, addressRange, addressFlags, type } = input as runtime.Members;
      putWord(at, 1000318015);
      if (createFlags !== undefined) putAccelerationStructureCreateFlagsKHR(at + 16, createFlags, 'createFlags');
      if (addressRange !== undefined) putDeviceAddressRangeKHR(at + 24, addressRange, 'addressRange');
      if (addressFlags !== undefined) putAddressCommandFlagsKHR(at + 40, addressFlags, 'addressFlags');
      if (type !== undefined) putAccelerationStructureTypeKHR(at + 44, type, 'type');
      if (next !== undefined && next !== null) putChain(at, next, 'AccelerationStructureCreateInfo2KHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putAccelerationStructureCreateInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'AccelerationStructureCreateInfoKHR', 'next createFlags buffer offset size type deviceAddress');
      const { next, createFlags, buffer, offset, size, type, deviceAddress } = input as runtime.Members;
      putWord(at, 1000150017);
      if (createFlags !== undefined) putAccelerationStructureCreateFlagsKHR(at + 16, createFlags, 'createFlags');
      putBuffer(at + 24, buffer, 'buffer');
      if (typeof offset === 'number' && (offset & 0x7fffffff) === offset) stream.i32[(at >> 2) + 8] = offset;
      else if (offset !== undefined) putU64(at + 32, offset, 'offset');
      if (typeof size === 'number' && (size & 0x7fffffff) === size) stream.i32[(at >> 2) + 10] = size;
      else if (size !== undefined) putU64(at + 40, size, 'size');
      if (type !== undefined) putAccelerationStructureTypeKHR(at + 48, type, 'type');
      if (typeof deviceAddress === 'number' && (deviceAddress & 0x7fffffff) === deviceAddress) stream.i32[(at >> 2) + 14] = deviceAddress;
      else if (deviceAddress !== undefined) putU64(at + 56, deviceAddress, 'deviceAddress');
      if (next !== undefined && next !== null) putChain(at, next, 'AccelerationStructureCreateInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putAccelerationStructureDeviceAddressInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'AccelerationStructureDeviceAddressInfoKHR', 'next accelerationStructure');
      const { next, accelerationStructure } = input as runtime.Members;
      putWord(at, 1000150002);
      putAccelerationStructureKHR(at + 16, accelerationStructure, 'accelerationStructure');
      if (next !== undefined && next !== null) putChain(at, next, 'AccelerationStructureDeviceAddressInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putAccelerationStructureGeometryAabbsDataKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'AccelerationStructureGeometryAabbsDataKHR', 'next data stride');
      const { next, data, stride } = input as runtime.Members;
      putWord(at, 1000150003);
      if (data !== undefined) putDeviceOrHostAddressConstKHR(at + 16, data, 'data');
      if (typeof stride === 'number' && (stride & 0x7fffffff) === stride) stream.i32[(at >> 2) + 6] = stride;
      else if (stride !== undefined) putU64(at + 24, stride, 'stride');
      if (next !== undefined && next !== null) putChain(at, next, 'AccelerationStructureGeometryAabbsDataKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putAccelerationStructureGeometryDataKHR = (at: number, input: unknown, where: runtime.Key): number => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'AccelerationStructureGeometryDataKHR', 'triangles aabbs instances');
      const { triangles, aabbs, instances } = input as runtime.Members;
      const arm = oneArm('triangles aabbs instances', triangles, aabbs, instances);
      if (triangles !== undefined) {
        putAccelerationStructureGeometryTrianglesDataKHR(at, triangles, 'triangles');
      }
      if (aabbs !== undefined) {
        putAccelerationStructureGeometryAabbsDataKHR(at, aabbs, 'aabbs');
      }
      if (instances !== undefined) {
        putAccelerationStructureGeometryInstancesDataKHR(at, instances, 'instances');
      }
      return arm;
    } catch (error) {
      throw within(error, where);
    }
  };

  const putAccelerationStructureGeometryInstancesDataKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'AccelerationStructureGeometryInstancesDataKHR', 'next arrayOfPointers data');
      const { next, arrayOfPointers, data } = input as runtime.Members;
      putWord(at, 1000150004);
      if (arrayOfPointers !== undefined) putBool(at + 16, arrayOfPointers, 'arrayOfPointers');
      if (data !== undefined) putDeviceOrHostAddressConstKHR(at + 24, data, 'data');
      if (next !== undefined && next !== null) putChain(at, next, 'AccelerationStructureGeometryInstancesDataKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putAccelerationStructureGeometryKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'AccelerationStructureGeometryKHR', 'next geometryType geometry flags');
      const { next, geometryType, geometry, flags } = input as runtime.Members;
      putWord(at, 1000150006);
      if (geometryType !== undefined) putGeometryTypeKHR(at + 16, geometryType, 'geometryType');
      if (geometry !== undefined) {
        const arm = putAccelerationStructureGeometryDataKHR(at + 24, geometry, 'geometry');
        const selected = ({ 0: 0, 1: 1, 2: 2 } as Record<number, number>)[stream.memory.i32(at + 16)];
        checkArm(arm, selected, 'triangles aabbs instances', 'geometry', 'geometryType');
      }
      if (flags !== undefined) putGeometryFlagsKHR(at + 88, flags, 'flags');
      if (next !== undefined && next !== null) putChain(at, next, 'AccelerationStructureGeometryKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putAccelerationStructureGeometryKHRArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 96, where);
    try {
      for (let i = 0; i < count; i++) putAccelerationStructureGeometryKHR(first + i * 96, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putAccelerationStructureGeometryKHRPointer = (at: number, input: unknown, where: runtime.Key): void => {
    putAccelerationStructureGeometryKHR(allocate(at, 96), input, where);
  };

  const putAccelerationStructureGeometryKHRPointerArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 8, where);
    try {
      for (let i = 0; i < count; i++) putAccelerationStructureGeometryKHRPointer(first + i * 8, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putAccelerationStructureGeometryTrianglesDataKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'AccelerationStructureGeometryTrianglesDataKHR', 'next vertexFormat vertexData vertexStride maxVertex indexType indexData transformData');
      const {
        next, vertexFormat, vertexData, vertexStride, maxVertex, indexType, indexData, transformData,
      } = input as runtime.Members;
      putWord(at, 1000150005);
      if (vertexFormat !== undefined) putFormat(at + 16, vertexFormat, 'vertexFormat');
      if (vertexData !== undefined) putDeviceOrHostAddressConstKHR(at + 24, vertexData, 'vertexData');
      if (typeof vertexStride === 'number' && (vertexStride & 0x7fffffff) === vertexStride) stream.i32[(at >> 2) + 8] = vertexStride;
      else if (vertexStride !== undefined) putU64(at + 32, vertexStride, 'vertexStride');
      if (typeof maxVertex === 'number' && (maxVertex & 0x7fffffff) === maxVertex) stream.i32[(at >> 2) + 10] = maxVertex;
      else if (maxVertex !== undefined) putU32(at + 40, maxVertex, 'maxVertex');
      if (indexType !== undefined) putIndexType(at + 44, indexType, 'indexType');
      if (indexData !== undefined) putDeviceOrHostAddressConstKHR(at + 48, indexData, 'indexData');
      if (transformData !== undefined) putDeviceOrHostAddressConstKHR(at + 56, transformData, 'transformData');
      if (next !== undefined && next !== null) putChain(at, next, 'AccelerationStructureGeometryTrianglesDataKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putAccelerationStructureKHR = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 33) putState(at, state);
    else putHandle(at, input, where, AccelerationStructureKHR);
  };

  const putAccelerationStructureKHRArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 8, where);
    try {
      for (let i = 0; i < count; i++) putAccelerationStructureKHR(first + i * 8, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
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

  const putAccelerationStructureVersionInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'AccelerationStructureVersionInfoKHR', 'next versionData');
      const { next, versionData } = input as runtime.Members;
      putWord(at, 1000150009);
      if (next !== undefined && next !== null) putChain(at, next, 'AccelerationStructureVersionInfoKHR');
      checkAtLeast(putBytes(at + 16, versionData, 'versionData'), 32, 'versionData');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putAcquireNextImageInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'AcquireNextImageInfoKHR', 'next swapchain timeout semaphore fence deviceMask');
      const { next, swapchain, timeout, semaphore, fence, deviceMask } = input as runtime.Members;
      putWord(at, 1000060010);
      putSwapchainKHR(at + 16, swapchain, 'swapchain');
      if (timeout !== undefined) putU64(at + 24, timeout, 'timeout');
      if (semaphore !== undefined && semaphore !== null) putSemaphore(at + 32, semaphore, 'semaphore');
      if (fence !== undefined && fence !== null) putFence(at + 40, fence, 'fence');
      if (deviceMask !== undefined) putU32(at + 48, deviceMask, 'deviceMask');
      if (next !== undefined && next !== null) putChain(at, next, 'AcquireNextImageInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putAcquireProfilingLockInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'AcquireProfilingLockInfoKHR', 'next flags timeout');
      const { next, flags, timeout } = input as runtime.Members;
      putWord(at, 1000116004);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', AcquireProfilingLockFlagBitsKHR, false);
      if (timeout !== undefined) putU64(at + 24, timeout, 'timeout');
      if (next !== undefined && next !== null) putChain(at, next, 'AcquireProfilingLockInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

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

  const putBindVideoSessionMemoryInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'BindVideoSessionMemoryInfoKHR', 'next memoryBindIndex memory memoryOffset memorySize');
      const { next, memoryBindIndex, memory, memoryOffset, memorySize } = input as runtime.Members;
      putWord(at, 1000023004);
      if (typeof memoryBindIndex === 'number' && (memoryBindIndex & 0x7fffffff) === memoryBindIndex) stream.i32[(at >> 2) + 4] = memoryBindIndex;
      else if (memoryBindIndex !== undefined) putU32(at + 16, memoryBindIndex, 'memoryBindIndex');
      putDeviceMemory(at + 24, memory, 'memory');
      if (typeof memoryOffset === 'number' && (memoryOffset & 0x7fffffff) === memoryOffset) stream.i32[(at >> 2) + 8] = memoryOffset;
      else if (memoryOffset !== undefined) putU64(at + 32, memoryOffset, 'memoryOffset');
      if (typeof memorySize === 'number' && (memorySize & 0x7fffffff) === memorySize) stream.i32[(at >> 2) + 10] = memorySize;
      else if (memorySize !== undefined) putU64(at + 40, memorySize, 'memorySize');
      if (next !== undefined && next !== null) putChain(at, next, 'BindVideoSessionMemoryInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putBindVideoSessionMemoryInfoKHRArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 48, where);
    try {
      for (let i = 0; i < count; i++) putBindVideoSessionMemoryInfoKHR(first + i * 48, (input as unknown[])[i], i);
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

  const putBuildAccelerationStructureModeKHR = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'build' ? 0 : input === 'update' ? 1 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, BuildAccelerationStructureModeKHR);
  };

  const putCalibratedTimestampInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'CalibratedTimestampInfoKHR', 'next timeDomain');
      const { next, timeDomain } = input as runtime.Members;
      putWord(at, 1000184000);
      if (timeDomain !== undefined) putTimeDomainKHR(at + 16, timeDomain, 'timeDomain');
      if (next !== undefined && next !== null) putChain(at, next, 'CalibratedTimestampInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putCalibratedTimestampInfoKHRArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 24, where);
    try {
      for (let i = 0; i < count; i++) putCalibratedTimestampInfoKHR(first + i * 24, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putColorSpaceKHR = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 13: found = input === 'hdr10-hlg-ext' ? 1000104010 : -1; break;
        case 14: found = input === 'srgb-nonlinear' ? 0 : -1; break;
        case 15: found = input === 'dolbyvision-ext' ? 1000104009 : -1; break;
        case 16: found = input === 'bt709-linear-ext' ? 1000104005 : input === 'hdr10-st2084-ext' ? 1000104008 :
          input === 'pass-through-ext' ? 1000104013 : -1; break;
        case 17: found = input === 'bt2020-linear-ext' ? 1000104007 : -1; break;
        case 18: found = input === 'display-native-amd' ? 1000213000 : -1; break;
        case 19: found = input === 'bt709-nonlinear-ext' ? 1000104006 :
          input === 'adobergb-linear-ext' ? 1000104011 : -1; break;
        case 20: found = input === 'dci-p3-nonlinear-ext' ? 1000104004 : -1; break;
        case 21: found = input === 'display-p3-linear-ext' ? 1000104003 : -1; break;
        case 22: found = input === 'adobergb-nonlinear-ext' ? 1000104012 : -1; break;
        case 24: found = input === 'display-p3-nonlinear-ext' ? 1000104001 :
          input === 'extended-srgb-linear-ext' ? 1000104002 : -1; break;
        case 27: found = input === 'extended-srgb-nonlinear-ext' ? 1000104014 : -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, ColorSpaceKHR);
  };

  const putCompositeAlphaFlagBitsKHR = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'opaque' ? 1 : input === 'pre-multiplied' ? 2 :
        input === 'post-multiplied' ? 4 : input === 'inherit' ? 8 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else addFlag(at, input, where, CompositeAlphaFlagBitsKHR, false);
  };

  const putCopyAccelerationStructureInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'CopyAccelerationStructureInfoKHR', 'next src dst mode');
      const { next, src, dst, mode } = input as runtime.Members;
      putWord(at, 1000150010);
      putAccelerationStructureKHR(at + 16, src, 'src');
      putAccelerationStructureKHR(at + 24, dst, 'dst');
      if (mode !== undefined) putCopyAccelerationStructureModeKHR(at + 32, mode, 'mode');
      if (next !== undefined && next !== null) putChain(at, next, 'CopyAccelerationStructureInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putCopyAccelerationStructureModeKHR = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'clone' ? 0 : input === 'compact' ? 1 : input === 'serialize' ? 2 :
        input === 'deserialize' ? 3 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, CopyAccelerationStructureModeKHR);
  };

  const putCopyAccelerationStructureToMemoryInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'CopyAccelerationStructureToMemoryInfoKHR', 'next src dst mode');
      const { next, src, dst, mode } = input as runtime.Members;
      putWord(at, 1000150011);
      putAccelerationStructureKHR(at + 16, src, 'src');
      if (dst !== undefined) putDeviceOrHostAddressKHR(at + 24, dst, 'dst');
      if (mode !== undefined) putCopyAccelerationStructureModeKHR(at + 32, mode, 'mode');
      if (next !== undefined && next !== null) putChain(at, next, 'CopyAccelerationStructureToMemoryInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putCopyMemoryToAccelerationStructureInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'CopyMemoryToAccelerationStructureInfoKHR', 'next src dst mode');
      const { next, src, dst, mode } = input as runtime.Members;
      putWord(at, 1000150012);
      if (src !== undefined) putDeviceOrHostAddressConstKHR(at + 16, src, 'src');
      putAccelerationStructureKHR(at + 24, dst, 'dst');
      if (mode !== undefined) putCopyAccelerationStructureModeKHR(at + 32, mode, 'mode');
      if (next !== undefined && next !== null) putChain(at, next, 'CopyMemoryToAccelerationStructureInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDeferredOperationKHR = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 37) putState(at, state);
    else putHandle(at, input, where, DeferredOperationKHR);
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

  const putFence = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 19) putState(at, state);
    else putHandle(at, input, where, Fence);
  };

  const putFenceGetFdInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'FenceGetFdInfoKHR', 'next fence handleType');
      const { next, fence, handleType } = input as runtime.Members;
      putWord(at, 1000115001);
      putFence(at + 16, fence, 'fence');
      if (handleType !== undefined) putExternalFenceHandleTypeFlagBits(at + 24, handleType, 'handleType');
      if (next !== undefined && next !== null) putChain(at, next, 'FenceGetFdInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putFenceGetWin32HandleInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'FenceGetWin32HandleInfoKHR', 'next fence handleType');
      const { next, fence, handleType } = input as runtime.Members;
      putWord(at, 1000114002);
      putFence(at + 16, fence, 'fence');
      if (handleType !== undefined) putExternalFenceHandleTypeFlagBits(at + 24, handleType, 'handleType');
      if (next !== undefined && next !== null) putChain(at, next, 'FenceGetWin32HandleInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putFenceImportFlags = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'temporary' ? 1 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putFenceImportFlags);
    else addFlag(at, input, where, FenceImportFlagBits, false);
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

  const putGeometryFlagsKHR = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'opaque' ? 1 : input === 'no-duplicate-any-hit-invocation' ? 2 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putGeometryFlagsKHR);
    else addFlag(at, input, where, GeometryFlagBitsKHR, false);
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

  const putImportFenceFdInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ImportFenceFdInfoKHR', 'next fence flags handleType fd');
      const { next, fence, flags, handleType, fd } = input as runtime.Members;
      putWord(at, 1000115000);
      putFence(at + 16, fence, 'fence');
      if (flags !== undefined) putFenceImportFlags(at + 24, flags, 'flags');
      if (handleType !== undefined) putExternalFenceHandleTypeFlagBits(at + 28, handleType, 'handleType');
      if (typeof fd === 'number' && (fd | 0) === fd) stream.i32[(at >> 2) + 8] = fd;
      else if (fd !== undefined) putI32(at + 32, fd, 'fd');
      if (next !== undefined && next !== null) putChain(at, next, 'ImportFenceFdInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putImportFenceWin32HandleInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ImportFenceWin32HandleInfoKHR', 'next fence flags handleType handle name');
      const { next, fence, flags, handleType, handle, name } = input as runtime.Members;
      putWord(at, 1000114000);
      putFence(at + 16, fence, 'fence');
      if (flags !== undefined) putFenceImportFlags(at + 24, flags, 'flags');
      if (handleType !== undefined) putExternalFenceHandleTypeFlagBits(at + 28, handleType, 'handleType');
      if (handle !== undefined) putU64(at + 32, handle, 'handle');
      if (name !== undefined) putU64(at + 40, name, 'name');
      if (next !== undefined && next !== null) putChain(at, next, 'ImportFenceWin32HandleInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putImportSemaphoreFdInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ImportSemaphoreFdInfoKHR', 'next semaphore flags handleType fd');
      const { next, semaphore, flags, handleType, fd } = input as runtime.Members;
      putWord(at, 1000079000);
      putSemaphore(at + 16, semaphore, 'semaphore');
      if (flags !== undefined) putSemaphoreImportFlags(at + 24, flags, 'flags');
      if (handleType !== undefined) putExternalSemaphoreHandleTypeFlagBits(at + 28, handleType, 'handleType');
      if (typeof fd === 'number' && (fd | 0) === fd) stream.i32[(at >> 2) + 8] = fd;
      else if (fd !== undefined) putI32(at + 32, fd, 'fd');
      if (next !== undefined && next !== null) putChain(at, next, 'ImportSemaphoreFdInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putImportSemaphoreWin32HandleInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ImportSemaphoreWin32HandleInfoKHR', 'next semaphore flags handleType handle name');
      const { next, semaphore, flags, handleType, handle, name } = input as runtime.Members;
      putWord(at, 1000078000);
      putSemaphore(at + 16, semaphore, 'semaphore');
      if (flags !== undefined) putSemaphoreImportFlags(at + 24, flags, 'flags');
      if (handleType !== undefined) putExternalSemaphoreHandleTypeFlagBits(at + 28, handleType, 'handleType');
      if (handle !== undefined) putU64(at + 32, handle, 'handle');
      if (name !== undefined) putU64(at + 40, name, 'name');
      if (next !== undefined && next !== null) putChain(at, next, 'ImportSemaphoreWin32HandleInfoKHR');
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

  const putMemoryGetFdInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'MemoryGetFdInfoKHR', 'next memory handleType');
      const { next, memory, handleType } = input as runtime.Members;
      putWord(at, 1000074002);
      putDeviceMemory(at + 16, memory, 'memory');
      if (handleType !== undefined) putExternalMemoryHandleTypeFlagBits(at + 24, handleType, 'handleType');
      if (next !== undefined && next !== null) putChain(at, next, 'MemoryGetFdInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putMemoryGetWin32HandleInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'MemoryGetWin32HandleInfoKHR', 'next memory handleType');
      const { next, memory, handleType } = input as runtime.Members;
      putWord(at, 1000073003);
      putDeviceMemory(at + 16, memory, 'memory');
      if (handleType !== undefined) putExternalMemoryHandleTypeFlagBits(at + 24, handleType, 'handleType');
      if (next !== undefined && next !== null) putChain(at, next, 'MemoryGetWin32HandleInfoKHR');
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

  const putPipelineBinaryCreateInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PipelineBinaryCreateInfoKHR', 'next keysAndDataInfo pipeline pipelineCreateInfo');
      const { next, keysAndDataInfo, pipeline, pipelineCreateInfo } = input as runtime.Members;
      putWord(at, 1000483001);
      if (keysAndDataInfo !== undefined && keysAndDataInfo !== null) putPipelineBinaryKeysAndDataKHR(allocate(at + 16, 24), keysAndDataInfo, 'keysAndDataInfo');
      if (pipeline !== undefined && pipeline !== null) putPipeline(at + 24, pipeline, 'pipeline');
      if (pipelineCreateInfo !== undefined && pipelineCreateInfo !== null) putPipelineCreateInfoKHR(allocate(at + 32, 16), pipelineCreateInfo, 'pipelineCreateInfo');
      if (next !== undefined && next !== null) putChain(at, next, 'PipelineBinaryCreateInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPipelineBinaryDataInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PipelineBinaryDataInfoKHR', 'next pipelineBinary');
      const { next, pipelineBinary } = input as runtime.Members;
      putWord(at, 1000483006);
      putPipelineBinaryKHR(at + 16, pipelineBinary, 'pipelineBinary');
      if (next !== undefined && next !== null) putChain(at, next, 'PipelineBinaryDataInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPipelineBinaryDataKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PipelineBinaryDataKHR', 'data');
      const { data } = input as runtime.Members;
      putWord(at, putBytes(at + 8, data, 'data'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPipelineBinaryDataKHRArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 16, where);
    try {
      for (let i = 0; i < count; i++) putPipelineBinaryDataKHR(first + i * 16, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putPipelineBinaryKHR = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 26) putState(at, state);
    else putHandle(at, input, where, PipelineBinaryKHR);
  };

  const putPipelineBinaryKeyKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PipelineBinaryKeyKHR', 'next key');
      const { next, key } = input as runtime.Members;
      putWord(at, 1000483003);
      if (next !== undefined && next !== null) putChain(at, next, 'PipelineBinaryKeyKHR');
      if (key !== undefined) putWord(at + 16, putU8UpTo32(at + 20, key, 'key'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPipelineBinaryKeyKHRArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 56, where);
    try {
      for (let i = 0; i < count; i++) putPipelineBinaryKeyKHR(first + i * 56, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putPipelineBinaryKeysAndDataKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PipelineBinaryKeysAndDataKHR', 'pipelineBinaryKeys pipelineBinaryData');
      const { pipelineBinaryKeys, pipelineBinaryData } = input as runtime.Members;
      let binaryCountTotal = putPipelineBinaryKeyKHRArray(at + 8, pipelineBinaryKeys, 'pipelineBinaryKeys');
      binaryCountTotal = agree(binaryCountTotal, putPipelineBinaryDataKHRArray(at + 16, pipelineBinaryData, 'pipelineBinaryData'), 'pipelineBinaryData', 'binaryCount');
      if (binaryCountTotal > 0) putWord(at, binaryCountTotal);
    } catch (error) {
      throw within(error, where);
    }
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

  const putPipelineCreateInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PipelineCreateInfoKHR', 'next');
      const { next } = input as runtime.Members;
      putWord(at, 1000483007);
      if (next !== undefined && next !== null) putChain(at, next, 'PipelineCreateInfoKHR');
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

  const putPipelineExecutableInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PipelineExecutableInfoKHR', 'next pipeline executableIndex');
      const { next, pipeline, executableIndex } = input as runtime.Members;
      putWord(at, 1000269003);
      putPipeline(at + 16, pipeline, 'pipeline');
      if (typeof executableIndex === 'number' && (executableIndex & 0x7fffffff) === executableIndex) stream.i32[(at >> 2) + 6] = executableIndex;
      else if (executableIndex !== undefined) putU32(at + 24, executableIndex, 'executableIndex');
      if (next !== undefined && next !== null) putChain(at, next, 'PipelineExecutableInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPipelineInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PipelineInfoKHR', 'next pipeline');
      const { next, pipeline } = input as runtime.Members;
      putWord(at, 1000269001);
      putPipeline(at + 16, pipeline, 'pipeline');
      if (next !== undefined && next !== null) putChain(at, next, 'PipelineInfoKHR');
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

  const putPresentModeKHR = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 4: found = input === 'fifo' ? 2 : -1; break;
        case 7: found = input === 'mailbox' ? 1 : -1; break;
        case 9: found = input === 'immediate' ? 0 : -1; break;
        case 12: found = input === 'fifo-relaxed' ? 3 : -1; break;
        case 17: found = input === 'fifo-latest-ready' ? 1000361000 : -1; break;
        case 21: found = input === 'shared-demand-refresh' ? 1000111000 : -1; break;
        case 25: found = input === 'shared-continuous-refresh' ? 1000111001 : -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, PresentModeKHR);
  };

  const putPresentWait2InfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PresentWait2InfoKHR', 'next presentId timeout');
      const { next, presentId, timeout } = input as runtime.Members;
      putWord(at, 1000480002);
      if (presentId !== undefined) putU64(at + 16, presentId, 'presentId');
      if (timeout !== undefined) putU64(at + 24, timeout, 'timeout');
      if (next !== undefined && next !== null) putChain(at, next, 'PresentWait2InfoKHR');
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

  const putRayTracingPipelineCreateInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'RayTracingPipelineCreateInfoKHR', 'next flags stages groups maxPipelineRayRecursionDepth libraryInfo libraryInterface dynamicState layout basePipelineHandle basePipelineIndex');
      const {
        next, flags, stages, groups, maxPipelineRayRecursionDepth, libraryInfo, libraryInterface,
        dynamicState, layout, basePipelineHandle, basePipelineIndex,
      } = input as runtime.Members;
      putWord(at, 1000150015);
      if (flags !== undefined) putPipelineCreateFlags(at + 16, flags, 'flags');
      if (maxPipelineRayRecursionDepth !== undefined) putU32(at + 48, maxPipelineRayRecursionDepth, 'maxPipelineRayRecursionDepth');
      if (libraryInfo !== undefined && libraryInfo !== null) putPipelineLibraryCreateInfoKHR(allocate(at + 56, 32), libraryInfo, 'libraryInfo');
      if (libraryInterface !== undefined && libraryInterface !== null) putRayTracingPipelineInterfaceCreateInfoKHR(allocate(at + 64, 24), libraryInterface, 'libraryInterface');
      if (dynamicState !== undefined && dynamicState !== null) putPipelineDynamicStateCreateInfo(allocate(at + 72, 32), dynamicState, 'dynamicState');
      if (layout !== undefined && layout !== null) putPipelineLayout(at + 80, layout, 'layout');
      if (basePipelineHandle !== undefined && basePipelineHandle !== null) putPipeline(at + 88, basePipelineHandle, 'basePipelineHandle');
      if (basePipelineIndex !== undefined) putI32(at + 96, basePipelineIndex, 'basePipelineIndex');
      if (next !== undefined && next !== null) putChain(at, next, 'RayTracingPipelineCreateInfoKHR');
      if (stages !== undefined && stages !== null) putWord(at + 20, putPipelineShaderStageCreateInfoArray(at + 24, stages, 'stages'));
      if (groups !== undefined && groups !== null) putWord(at + 32, putRayTracingShaderGroupCreateInfoKHRArray(at + 40, groups, 'groups'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putRayTracingPipelineCreateInfoKHRArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 104, where);
    try {
      for (let i = 0; i < count; i++) putRayTracingPipelineCreateInfoKHR(first + i * 104, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putRayTracingPipelineInterfaceCreateInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'RayTracingPipelineInterfaceCreateInfoKHR', 'next maxPipelineRayPayloadSize maxPipelineRayHitAttributeSize');
      const { next, maxPipelineRayPayloadSize, maxPipelineRayHitAttributeSize } = input as runtime.Members;
      putWord(at, 1000150018);
      if (maxPipelineRayPayloadSize !== undefined) putU32(at + 16, maxPipelineRayPayloadSize, 'maxPipelineRayPayloadSize');
      if (maxPipelineRayHitAttributeSize !== undefined) putU32(at + 20, maxPipelineRayHitAttributeSize, 'maxPipelineRayHitAttributeSize');
      if (next !== undefined && next !== null) putChain(at, next, 'RayTracingPipelineInterfaceCreateInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putRayTracingShaderGroupCreateInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'RayTracingShaderGroupCreateInfoKHR', 'next type generalShader closestHitShader anyHitShader intersectionShader shaderGroupCaptureReplayHandle');
      const {
        next, type, generalShader, closestHitShader, anyHitShader, intersectionShader,
        shaderGroupCaptureReplayHandle,
      } = input as runtime.Members;
      putWord(at, 1000150016);
      if (type !== undefined) putEnum(at + 16, type, 'type', RayTracingShaderGroupTypeKHR);
      if (generalShader !== undefined) putU32(at + 20, generalShader, 'generalShader');
      if (closestHitShader !== undefined) putU32(at + 24, closestHitShader, 'closestHitShader');
      if (anyHitShader !== undefined) putU32(at + 28, anyHitShader, 'anyHitShader');
      if (intersectionShader !== undefined) putU32(at + 32, intersectionShader, 'intersectionShader');
      if (shaderGroupCaptureReplayHandle !== undefined && shaderGroupCaptureReplayHandle !== null) putMemory(at + 40, shaderGroupCaptureReplayHandle, 'shaderGroupCaptureReplayHandle');
      if (next !== undefined && next !== null) putChain(at, next, 'RayTracingShaderGroupCreateInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putRayTracingShaderGroupCreateInfoKHRArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 48, where);
    try {
      for (let i = 0; i < count; i++) putRayTracingShaderGroupCreateInfoKHR(first + i * 48, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putReleaseCapturedPipelineDataInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ReleaseCapturedPipelineDataInfoKHR', 'next pipeline');
      const { next, pipeline } = input as runtime.Members;
      putWord(at, 1000483005);
      putPipeline(at + 16, pipeline, 'pipeline');
      if (next !== undefined && next !== null) putChain(at, next, 'ReleaseCapturedPipelineDataInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putReleaseSwapchainImagesInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ReleaseSwapchainImagesInfoKHR', 'next swapchain imageIndices');
      const { next, swapchain, imageIndices } = input as runtime.Members;
      putWord(at, 1000275005);
      putSwapchainKHR(at + 16, swapchain, 'swapchain');
      if (next !== undefined && next !== null) putChain(at, next, 'ReleaseSwapchainImagesInfoKHR');
      putWord(at + 24, putU32Array(at + 32, imageIndices, 'imageIndices'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putSemaphore = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 20) putState(at, state);
    else putHandle(at, input, where, Semaphore);
  };

  const putSemaphoreGetFdInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'SemaphoreGetFdInfoKHR', 'next semaphore handleType');
      const { next, semaphore, handleType } = input as runtime.Members;
      putWord(at, 1000079001);
      putSemaphore(at + 16, semaphore, 'semaphore');
      if (handleType !== undefined) putExternalSemaphoreHandleTypeFlagBits(at + 24, handleType, 'handleType');
      if (next !== undefined && next !== null) putChain(at, next, 'SemaphoreGetFdInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putSemaphoreGetWin32HandleInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'SemaphoreGetWin32HandleInfoKHR', 'next semaphore handleType');
      const { next, semaphore, handleType } = input as runtime.Members;
      putWord(at, 1000078003);
      putSemaphore(at + 16, semaphore, 'semaphore');
      if (handleType !== undefined) putExternalSemaphoreHandleTypeFlagBits(at + 24, handleType, 'handleType');
      if (next !== undefined && next !== null) putChain(at, next, 'SemaphoreGetWin32HandleInfoKHR');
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

  const putShaderGroupShaderKHR = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'general' ? 0 : input === 'closest-hit' ? 1 : input === 'any-hit' ? 2 :
        input === 'intersection' ? 3 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, ShaderGroupShaderKHR);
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

  const putStringOf256 = (at: number, input: unknown, where: runtime.Key): void => {
    putFixedString(at, input, where, 256);
  };

  const putSurfaceKHR = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 51) putState(at, state);
    else putHandle(at, input, where, SurfaceKHR);
  };

  const putSurfaceTransformFlagBitsKHR = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 7: found = input === 'inherit' ? 256 : -1; break;
        case 8: found = input === 'identity' ? 1 : -1; break;
        case 9: found = input === 'rotate-90' ? 2 : -1; break;
        case 10: found = input === 'rotate-180' ? 4 : input === 'rotate-270' ? 8 : -1; break;
        case 17: found = input === 'horizontal-mirror' ? 16 : -1; break;
        case 27: found = input === 'horizontal-mirror-rotate-90' ? 32 : -1; break;
        case 28: found = input === 'horizontal-mirror-rotate-180' ? 64 :
          input === 'horizontal-mirror-rotate-270' ? 128 : -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else addFlag(at, input, where, SurfaceTransformFlagBitsKHR, false);
  };

  const putSwapchainCreateFlagsKHR = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 9: found = input === 'protected' ? 2 : -1; break;
        case 12: found = input === 'present-id-2' ? 64 : -1; break;
        case 14: found = input === 'mutable-format' ? 4 : input === 'present-wait-2' ? 128 : -1; break;
        case 18: found = input === 'present-timing-ext' ? 512 : -1; break;
        case 26: found = input === 'deferred-memory-allocation' ? 8 : -1; break;
        case 27: found = input === 'split-instance-bind-regions' ? 1 : -1; break;
        case 41: found = input === 'multisampled-render-to-single-sampled-ext' ? 256 : -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putSwapchainCreateFlagsKHR);
    else addFlag(at, input, where, SwapchainCreateFlagBitsKHR, false);
  };

  const putSwapchainCreateInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'SwapchainCreateInfoKHR', 'next flags surface minImageCount imageFormat imageColorSpace imageExtent imageArrayLayers imageUsage imageSharingMode queueFamilyIndices preTransform compositeAlpha presentMode clipped oldSwapchain');
      const {
        next, flags, surface, minImageCount, imageFormat, imageColorSpace, imageExtent, imageArrayLayers,
        imageUsage, imageSharingMode, queueFamilyIndices, preTransform, compositeAlpha, presentMode, clipped,
        oldSwapchain,
      } = input as runtime.Members;
      putWord(at, 1000001000);
      if (flags !== undefined) putSwapchainCreateFlagsKHR(at + 16, flags, 'flags');
      putSurfaceKHR(at + 24, surface, 'surface');
      if (typeof minImageCount === 'number' && (minImageCount & 0x7fffffff) === minImageCount) stream.i32[(at >> 2) + 8] = minImageCount;
      else if (minImageCount !== undefined) putU32(at + 32, minImageCount, 'minImageCount');
      if (imageFormat !== undefined) putFormat(at + 36, imageFormat, 'imageFormat');
      if (imageColorSpace !== undefined) putColorSpaceKHR(at + 40, imageColorSpace, 'imageColorSpace');
      if (imageExtent !== undefined) putExtent2D(at + 44, imageExtent, 'imageExtent');
      if (typeof imageArrayLayers === 'number' && (imageArrayLayers & 0x7fffffff) === imageArrayLayers) stream.i32[(at >> 2) + 13] = imageArrayLayers;
      else if (imageArrayLayers !== undefined) putU32(at + 52, imageArrayLayers, 'imageArrayLayers');
      if (imageUsage !== undefined) putImageUsageFlags(at + 56, imageUsage, 'imageUsage');
      if (imageSharingMode !== undefined) putSharingMode(at + 60, imageSharingMode, 'imageSharingMode');
      if (preTransform !== undefined) putSurfaceTransformFlagBitsKHR(at + 80, preTransform, 'preTransform');
      if (compositeAlpha !== undefined) putCompositeAlphaFlagBitsKHR(at + 84, compositeAlpha, 'compositeAlpha');
      if (presentMode !== undefined) putPresentModeKHR(at + 88, presentMode, 'presentMode');
      if (clipped !== undefined) putBool(at + 92, clipped, 'clipped');
      if (oldSwapchain !== undefined && oldSwapchain !== null) putSwapchainKHR(at + 96, oldSwapchain, 'oldSwapchain');
      if (next !== undefined && next !== null) putChain(at, next, 'SwapchainCreateInfoKHR');
      if (queueFamilyIndices !== undefined && queueFamilyIndices !== null) putWord(at + 64, putU32Array(at + 72, queueFamilyIndices, 'queueFamilyIndices'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putSwapchainCreateInfoKHRArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 104, where);
    try {
      for (let i = 0; i < count; i++) putSwapchainCreateInfoKHR(first + i * 104, (input as unknown[])[i], i);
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

  const putTimeDomainKHR = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'device' ? 0 : input === 'clock-monotonic' ? 1 :
        input === 'clock-monotonic-raw' ? 2 : input === 'query-performance-counter' ? 3 :
        input === 'present-stage-local-ext' ? 1000208000 :
        input === 'swapchain-local-ext' ? 1000208001 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, TimeDomainKHR);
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

  const putU8UpTo32 = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where, 'Uint8Array');
    checkCapacity(count, 32, where);
    try {
      for (let i = 0; i < count; i++) putU8(at + i * 1, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putVideoChromaSubsamplingFlagsKHR = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'invalid' ? 0 : input === 'monochrome' ? 1 : input === '420' ? 2 :
        input === '422' ? 4 : input === '444' ? 8 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putVideoChromaSubsamplingFlagsKHR);
    else addFlag(at, input, where, VideoChromaSubsamplingFlagBitsKHR, false);
  };

  const putVideoCodecOperationFlagBitsKHR = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 4: found = input === 'none' ? 0 : -1; break;
        case 10: found = input === 'decode-av1' ? 4 : input === 'encode-av1' ? 262144 :
          input === 'decode-vp9' ? 8 : -1; break;
        case 11: found = input === 'encode-h264' ? 65536 : input === 'encode-h265' ? 131072 :
          input === 'decode-h264' ? 1 : input === 'decode-h265' ? 2 : -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else addFlag(at, input, where, VideoCodecOperationFlagBitsKHR, false);
  };

  const putVideoComponentBitDepthFlagsKHR = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'invalid' ? 0 : input === '8' ? 1 : input === '10' ? 4 : input === '12' ? 16 :
        -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putVideoComponentBitDepthFlagsKHR);
    else addFlag(at, input, where, VideoComponentBitDepthFlagBitsKHR, false);
  };

  const putVideoEncodeSessionParametersGetInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoEncodeSessionParametersGetInfoKHR', 'next videoSessionParameters');
      const { next, videoSessionParameters } = input as runtime.Members;
      putWord(at, 1000299009);
      putVideoSessionParametersKHR(at + 16, videoSessionParameters, 'videoSessionParameters');
      if (next !== undefined && next !== null) putChain(at, next, 'VideoEncodeSessionParametersGetInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoProfileInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoProfileInfoKHR', 'next videoCodecOperation chromaSubsampling lumaBitDepth chromaBitDepth');
      const {
        next, videoCodecOperation, chromaSubsampling, lumaBitDepth, chromaBitDepth,
      } = input as runtime.Members;
      putWord(at, 1000023000);
      if (videoCodecOperation !== undefined) putVideoCodecOperationFlagBitsKHR(at + 16, videoCodecOperation, 'videoCodecOperation');
      if (chromaSubsampling !== undefined) putVideoChromaSubsamplingFlagsKHR(at + 20, chromaSubsampling, 'chromaSubsampling');
      if (lumaBitDepth !== undefined) putVideoComponentBitDepthFlagsKHR(at + 24, lumaBitDepth, 'lumaBitDepth');
      if (chromaBitDepth !== undefined) putVideoComponentBitDepthFlagsKHR(at + 28, chromaBitDepth, 'chromaBitDepth');
      if (next !== undefined && next !== null) putChain(at, next, 'VideoProfileInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoSessionCreateFlagsKHR = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'protected-content' ? 1 : input === 'allow-encode-parameter-optimizations' ? 2 :
        input === 'inline-queries' ? 4 : input === 'allow-encode-quantization-delta-map' ? 8 :
        input === 'allow-encode-emphasis-map' ? 16 : input === 'inline-session-parameters' ? 32 :
        -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putVideoSessionCreateFlagsKHR);
    else addFlag(at, input, where, VideoSessionCreateFlagBitsKHR, false);
  };

  const putVideoSessionCreateInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoSessionCreateInfoKHR', 'next queueFamilyIndex flags videoProfile pictureFormat maxCodedExtent referencePictureFormat maxDpbSlots maxActiveReferencePictures stdHeaderVersion');
      const {
        next, queueFamilyIndex, flags, videoProfile, pictureFormat, maxCodedExtent, referencePictureFormat,
        maxDpbSlots, maxActiveReferencePictures, stdHeaderVersion,
      } = input as runtime.Members;
      putWord(at, 1000023005);
      if (typeof queueFamilyIndex === 'number' && (queueFamilyIndex & 0x7fffffff) === queueFamilyIndex) stream.i32[(at >> 2) + 4] = queueFamilyIndex;
      else if (queueFamilyIndex !== undefined) putU32(at + 16, queueFamilyIndex, 'queueFamilyIndex');
      if (flags !== undefined) putVideoSessionCreateFlagsKHR(at + 20, flags, 'flags');
      putVideoProfileInfoKHR(allocate(at + 24, 32), videoProfile, 'videoProfile');
      if (pictureFormat !== undefined) putFormat(at + 32, pictureFormat, 'pictureFormat');
      if (maxCodedExtent !== undefined) putExtent2D(at + 36, maxCodedExtent, 'maxCodedExtent');
      if (referencePictureFormat !== undefined) putFormat(at + 44, referencePictureFormat, 'referencePictureFormat');
      if (typeof maxDpbSlots === 'number' && (maxDpbSlots & 0x7fffffff) === maxDpbSlots) stream.i32[(at >> 2) + 12] = maxDpbSlots;
      else if (maxDpbSlots !== undefined) putU32(at + 48, maxDpbSlots, 'maxDpbSlots');
      if (typeof maxActiveReferencePictures === 'number' && (maxActiveReferencePictures & 0x7fffffff) === maxActiveReferencePictures) stream.i32[(at >> 2) + 13] = maxActiveReferencePictures;
      else if (maxActiveReferencePictures !== undefined) putU32(at + 52, maxActiveReferencePictures, 'maxActiveReferencePictures');
      putExtensionProperties(allocate(at + 56, 260), stdHeaderVersion, 'stdHeaderVersion');
      if (next !== undefined && next !== null) putChain(at, next, 'VideoSessionCreateInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoSessionKHR = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 55) putState(at, state);
    else putHandle(at, input, where, VideoSessionKHR);
  };

  const putVideoSessionParametersCreateFlagsKHR = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'quantization-map-compatible' ? 1 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putVideoSessionParametersCreateFlagsKHR);
    else addFlag(at, input, where, VideoSessionParametersCreateFlagBitsKHR, false);
  };

  const putVideoSessionParametersCreateInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoSessionParametersCreateInfoKHR', 'next flags videoSessionParametersTemplate videoSession');
      const { next, flags, videoSessionParametersTemplate, videoSession } = input as runtime.Members;
      putWord(at, 1000023006);
      if (flags !== undefined) putVideoSessionParametersCreateFlagsKHR(at + 16, flags, 'flags');
      if (videoSessionParametersTemplate !== undefined && videoSessionParametersTemplate !== null) putVideoSessionParametersKHR(at + 24, videoSessionParametersTemplate, 'videoSessionParametersTemplate');
      putVideoSessionKHR(at + 32, videoSession, 'videoSession');
      if (next !== undefined && next !== null) putChain(at, next, 'VideoSessionParametersCreateInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoSessionParametersKHR = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 56) putState(at, state);
    else putHandle(at, input, where, VideoSessionParametersKHR);
  };

  const putVideoSessionParametersUpdateInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoSessionParametersUpdateInfoKHR', 'next updateSequenceCount');
      const { next, updateSequenceCount } = input as runtime.Members;
      putWord(at, 1000023007);
      if (typeof updateSequenceCount === 'number' && (updateSequenceCount & 0x7fffffff) === updateSequenceCount) stream.i32[(at >> 2) + 4] = updateSequenceCount;
      else if (updateSequenceCount !== undefined) putU32(at + 16, updateSequenceCount, 'updateSequenceCount');
      if (next !== undefined && next !== null) putChain(at, next, 'VideoSessionParametersUpdateInfoKHR');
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

  const readDeviceFaultAddressInfoKHR = (from: runtime.Memory, at: number): vk.DeviceFaultAddressInfoKHR => {
    return {
      addressType: nameOf(from.i32(at), DeviceFaultAddressTypeKHR),
      reportedAddress: from.u64(at + 8),
      addressPrecision: from.size(at + 16),
    };
  };

  const readDeviceFaultDebugInfoKHR = (from: runtime.Memory, at: number): vk.DeviceFaultDebugInfoKHR => {
    return {
      vendorBinaryData: from.blob(at + 24, from.u32(at + 16)),
    };
  };

  const readDeviceFaultInfoKHR = (from: runtime.Memory, at: number): vk.DeviceFaultInfoKHR => {
    return {
      flags: flagsOf(from.u32(at + 16), DeviceFaultFlagBitsKHR),
      groupId: from.u64(at + 24),
      description: from.fixedString(at + 32, 256),
      faultAddressInfo: readDeviceFaultAddressInfoKHR(from, at + 288),
      instructionAddressInfo: readDeviceFaultAddressInfoKHR(from, at + 312),
      vendorInfo: readDeviceFaultVendorInfoKHR(from, at + 336),
    };
  };

  const readDeviceFaultVendorInfoKHR = (from: runtime.Memory, at: number): vk.DeviceFaultVendorInfoKHR => {
    return {
      description: from.fixedString(at, 256),
      vendorFaultCode: from.u64(at + 256),
      vendorFaultData: from.u64(at + 264),
    };
  };

  const readDeviceGroupPresentCapabilitiesKHR = (from: runtime.Memory, at: number): vk.DeviceGroupPresentCapabilitiesKHR => {
    return {
      presentMask: from.fixedArray(at + 16, 32, 4, (from, at) => from.u32(at)),
      modes: flagsOf(from.u32(at + 144), DeviceGroupPresentModeFlagBitsKHR),
    };
  };

  const readMemoryFdPropertiesKHR = (from: runtime.Memory, at: number): vk.MemoryFdPropertiesKHR => {
    return {
      memoryTypeBits: from.u32(at + 16),
    };
  };

  const readMemoryRequirements = (from: runtime.Memory, at: number): vk.MemoryRequirements => {
    return {
      size: from.size(at),
      alignment: from.size(at + 8),
      memoryTypeBits: from.u32(at + 16),
    };
  };

  const readMemoryWin32HandlePropertiesKHR = (from: runtime.Memory, at: number): vk.MemoryWin32HandlePropertiesKHR => {
    return {
      memoryTypeBits: from.u32(at + 16),
    };
  };

  const readPipelineBinaryHandlesInfoKHR = (from: runtime.Memory, at: number): vk.PipelineBinaryHandlesInfoKHR => {
    return {
      pipelineBinaries: from.array(at + 24, from.u32(at + 16), 8, (from, at) => readHandle(from, at, PipelineBinaryKHR)),
    };
  };

  const readPipelineBinaryKeyKHR = (from: runtime.Memory, at: number): vk.PipelineBinaryKeyKHROut => {
    return {
      key: from.fixedBytes(at + 20, Math.min(from.u32(at + 16), 32)),
    };
  };

  const readPipelineExecutableInternalRepresentationKHR = (from: runtime.Memory, at: number): vk.PipelineExecutableInternalRepresentationKHR => {
    return {
      name: from.fixedString(at + 16, 256),
      description: from.fixedString(at + 272, 256),
      isText: from.bool(at + 528),
      data: from.blob(at + 544, from.size(at + 536)),
    };
  };

  const readPipelineExecutablePropertiesKHR = (from: runtime.Memory, at: number): vk.PipelineExecutablePropertiesKHR => {
    return {
      stages: flagsOf(from.u32(at + 16), ShaderStageFlagBits),
      name: from.fixedString(at + 20, 256),
      description: from.fixedString(at + 276, 256),
      subgroupSize: from.u32(at + 532),
    };
  };

  const readPipelineExecutableStatisticKHR = (from: runtime.Memory, at: number): vk.PipelineExecutableStatisticKHR => {
    return {
      name: from.fixedString(at + 16, 256),
      description: from.fixedString(at + 272, 256),
      format: nameOf(from.i32(at + 528), PipelineExecutableStatisticFormatKHR),
      value: readPipelineExecutableStatisticValueKHR(from, at + 536, from.i32(at + 528)),
    };
  };

  const readPipelineExecutableStatisticValueKHR = (from: runtime.Memory, at: number, selector: number): vk.PipelineExecutableStatisticValueKHR => {
    switch (selector) {
      case 0: return { b32: from.bool(at) };
      case 1: return { i64: from.i64(at) };
      case 2: return { u64: from.u64(at) };
      case 3: return { f64: from.f64(at) };
      default: return { u64: from.u64(at) };
    }
  };

  const readVideoEncodeSessionParametersFeedbackInfoKHR = (from: runtime.Memory, at: number): vk.VideoEncodeSessionParametersFeedbackInfoKHR => {
    return {
      hasOverrides: from.bool(at + 16),
    };
  };

  const readVideoSessionMemoryRequirementsKHR = (from: runtime.Memory, at: number): vk.VideoSessionMemoryRequirementsKHR => {
    return {
      memoryBindIndex: from.u32(at + 16),
      memoryRequirements: readMemoryRequirements(from, at + 24),
    };
  };

  const recentExternalFenceHandleTypeFlagBits = new RecentNames(4704, ExternalFenceHandleTypeFlagBits, 'flags');

  const recentExternalSemaphoreHandleTypeFlagBits = new RecentNames(4608, ExternalSemaphoreHandleTypeFlagBits, 'flags');

  const recentFenceImportFlagBits = new RecentNames(4768, FenceImportFlagBits, 'flags');

  const recentSemaphoreImportFlagBits = new RecentNames(4672, SemaphoreImportFlagBits, 'flags');

  const generalImportSemaphoreWin32HandleKHR = function (
    this: vk.Device,
    importSemaphoreWin32HandleInfo: unknown,
  ): void {
    const at = begin(this[STATE], 242, 2);
    try {
      putImportSemaphoreWin32HandleInfoKHR(allocate(at + 24, 48), importSemaphoreWin32HandleInfo, 'importSemaphoreWin32HandleInfo');
      const from = invoke(at);
      check(from.result, 'vkImportSemaphoreWin32HandleKHR');
      finish(undefined);
    } catch (error) {
      throw abandon(error, 'importSemaphoreWin32HandleKHR');
    }
  };

  const generalImportSemaphoreFdKHR = function (this: vk.Device, importSemaphoreFdInfo: unknown): void {
    const at = begin(this[STATE], 244, 2);
    try {
      putImportSemaphoreFdInfoKHR(allocate(at + 24, 40), importSemaphoreFdInfo, 'importSemaphoreFdInfo');
      const from = invoke(at);
      check(from.result, 'vkImportSemaphoreFdKHR');
      finish(undefined);
    } catch (error) {
      throw abandon(error, 'importSemaphoreFdKHR');
    }
  };

  const generalImportFenceWin32HandleKHR = function (this: vk.Device, importFenceWin32HandleInfo: unknown): void {
    const at = begin(this[STATE], 249, 2);
    try {
      putImportFenceWin32HandleInfoKHR(allocate(at + 24, 48), importFenceWin32HandleInfo, 'importFenceWin32HandleInfo');
      const from = invoke(at);
      check(from.result, 'vkImportFenceWin32HandleKHR');
      finish(undefined);
    } catch (error) {
      throw abandon(error, 'importFenceWin32HandleKHR');
    }
  };

  const generalImportFenceFdKHR = function (this: vk.Device, importFenceFdInfo: unknown): void {
    const at = begin(this[STATE], 251, 2);
    try {
      putImportFenceFdInfoKHR(allocate(at + 24, 40), importFenceFdInfo, 'importFenceFdInfo');
      const from = invoke(at);
      check(from.result, 'vkImportFenceFdKHR');
      finish(undefined);
    } catch (error) {
      throw abandon(error, 'importFenceFdKHR');
    }
  };

  const generalReleaseProfilingLockKHR = function (this: vk.Device): void {
    const at = begin(this[STATE], 400, 1);
    try {
      invoke(at);
      finish(undefined);
    } catch (error) {
      throw abandon(error, 'releaseProfilingLockKHR');
    }
  };

  const generalUpdateVideoSessionParametersKHR = function (
    this: vk.Device,
    videoSessionParameters: unknown,
    updateInfo: unknown,
  ): void {
    const at = begin(this[STATE], 517, 3);
    try {
      putVideoSessionParametersKHR(at + 24, videoSessionParameters, 'videoSessionParameters');
      putVideoSessionParametersUpdateInfoKHR(allocate(at + 32, 24), updateInfo, 'updateInfo');
      const from = invoke(at);
      check(from.result, 'vkUpdateVideoSessionParametersKHR');
      finish(undefined);
    } catch (error) {
      throw abandon(error, 'updateVideoSessionParametersKHR');
    }
  };

  const generalBindVideoSessionMemoryKHR = function (
    this: vk.Device,
    videoSession: unknown,
    bindSessionMemoryInfos: unknown,
  ): void {
    const at = begin(this[STATE], 521, 4);
    try {
      putVideoSessionKHR(at + 24, videoSession, 'videoSession');
      putWord(at + 32, putBindVideoSessionMemoryInfoKHRArray(at + 40, bindSessionMemoryInfos, 'bindSessionMemoryInfos'));
      const from = invoke(at);
      check(from.result, 'vkBindVideoSessionMemoryKHR');
      finish(undefined);
    } catch (error) {
      throw abandon(error, 'bindVideoSessionMemoryKHR');
    }
  };

  const generalReleaseSwapchainImagesKHR = function (this: vk.Device, releaseInfo: unknown): void {
    const at = begin(this[STATE], 601, 2);
    try {
      putReleaseSwapchainImagesInfoKHR(allocate(at + 24, 40), releaseInfo, 'releaseInfo');
      const from = invoke(at);
      check(from.result, 'vkReleaseSwapchainImagesKHR');
      finish(undefined);
    } catch (error) {
      throw abandon(error, 'releaseSwapchainImagesKHR');
    }
  };

  return {
    createPipelineBinariesKHR(
      this: vk.Device,
      createInfo: vk.PipelineBinaryCreateInfoKHR,
      allocator?: vk.AllocationCallbacks | null,
    ): { result: 'success' | 'incomplete' | 'pipeline-binary-missing-khr'; value: vk.PipelineBinaryHandlesInfoKHR } {
      const at = begin(this[STATE], 67, 4);
      try {
        track(this[STATE], PipelineBinaryKHR);
        putPipelineBinaryCreateInfoKHR(allocate(at + 24, 40), createInfo, 'createInfo');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 32, allocator, 'allocator');
        const query = new Query();
        const binariesAt = allocate(at + 40, 32);
        preparePipelineBinaryHandlesInfoKHR(binariesAt, query);
        const from = query.run(at, 'vkCreatePipelineBinariesKHR', true);
        const output = readPipelineBinaryHandlesInfoKHR(from, binariesAt);
        const result = status<'success' | 'incomplete' | 'pipeline-binary-missing-khr'>(from.result, 'vkCreatePipelineBinariesKHR');
        return finish({ result, value: output });
      } catch (error) {
        throw abandon(error, 'createPipelineBinariesKHR');
      }
    },

    destroyPipelineBinaryKHR(
      this: vk.Device,
      pipelineBinary?: vk.PipelineBinaryKHR | null,
      allocator?: vk.AllocationCallbacks | null,
    ): void {
      destroyChild(this[STATE], PipelineBinaryKHR, 'destroyPipelineBinaryKHR', 'pipelineBinary', pipelineBinary, allocator);
    },

    getPipelineKeyKHR(
      this: vk.Device,
      pipelineCreateInfo?: vk.PipelineCreateInfoKHR | null,
    ): vk.PipelineBinaryKeyKHROut {
      const at = begin(this[STATE], 69, 3);
      try {
        if (pipelineCreateInfo !== undefined && pipelineCreateInfo !== null) putPipelineCreateInfoKHR(allocate(at + 24, 16), pipelineCreateInfo, 'pipelineCreateInfo');
        const pipelineKeyAt = allocate(at + 32, 56);
        preparePipelineBinaryKeyKHR(pipelineKeyAt);
        const from = invoke(at);
        check(from.result, 'vkGetPipelineKeyKHR');
        return finish(readPipelineBinaryKeyKHR(from, pipelineKeyAt));
      } catch (error) {
        throw abandon(error, 'getPipelineKeyKHR');
      }
    },

    getPipelineBinaryDataKHR(
      this: vk.Device,
      info: vk.PipelineBinaryDataInfoKHR,
    ): { pipelineBinaryKey: vk.PipelineBinaryKeyKHROut; pipelineBinaryData: Uint8Array } {
      const at = begin(this[STATE], 70, 5);
      try {
        putPipelineBinaryDataInfoKHR(allocate(at + 24, 24), info, 'info');
        const query = new Query();
        const pipelineBinaryKeyAt = allocate(at + 32, 56);
        preparePipelineBinaryKeyKHR(pipelineBinaryKeyAt);
        const pipelineBinaryDataSizeAt = allocate(at + 40, 8);
        query.array(at + 48, pipelineBinaryDataSizeAt, 8, 1);
        const from = query.run(at, 'vkGetPipelineBinaryDataKHR');
        check(from.result, 'vkGetPipelineBinaryDataKHR');
        return finish({ pipelineBinaryKey: readPipelineBinaryKeyKHR(from, pipelineBinaryKeyAt), pipelineBinaryData: from.blob(at + 48, from.size(pipelineBinaryDataSizeAt)) });
      } catch (error) {
        throw abandon(error, 'getPipelineBinaryDataKHR');
      }
    },

    releaseCapturedPipelineDataKHR(
      this: vk.Device,
      info: vk.ReleaseCapturedPipelineDataInfoKHR,
      allocator?: vk.AllocationCallbacks | null,
    ): void {
      const at = begin(this[STATE], 71, 3);
      try {
        putReleaseCapturedPipelineDataInfoKHR(allocate(at + 24, 24), info, 'info');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 32, allocator, 'allocator');
        const from = invoke(at);
        check(from.result, 'vkReleaseCapturedPipelineDataKHR');
        finish(undefined);
      } catch (error) {
        throw abandon(error, 'releaseCapturedPipelineDataKHR');
      }
    },

    createSharedSwapchainsKHR(
      this: vk.Device,
      createInfos: readonly vk.SwapchainCreateInfoKHR[],
      allocator?: vk.AllocationCallbacks | null,
    ): vk.SwapchainKHR[] {
      const at = begin(this[STATE], 170, 5);
      try {
        track(this[STATE], SwapchainKHR);
        if (allocator !== undefined && allocator !== null) putAllocator(at + 40, allocator, 'allocator');
        putWord(at + 24, putSwapchainCreateInfoKHRArray(at + 32, createInfos, 'createInfos'));
        const swapchainsCount = stream.memory.u32(at + 24);
        const swapchainsAt = allocateArray(at + 48, swapchainsCount * 8);
        const from = invoke(at);
        check(from.result, 'vkCreateSharedSwapchainsKHR');
        return finish(from.fixedArray(swapchainsAt, swapchainsCount, 8, (from, at) => created<vk.SwapchainKHR>(from, at, SwapchainKHR, this[STATE], 'vkCreateSharedSwapchainsKHR')));
      } catch (error) {
        throw abandon(error, 'createSharedSwapchainsKHR');
      }
    },

    createSwapchainKHR(
      this: vk.Device,
      createInfo: vk.SwapchainCreateInfoKHR,
      allocator?: vk.AllocationCallbacks | null,
    ): vk.SwapchainKHR {
      const at = begin(this[STATE], 176, 4);
      try {
        putSwapchainCreateInfoKHR(allocate(at + 24, 104), createInfo, 'createInfo');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 32, allocator, 'allocator');
        const swapchainAt = allocate(at + 40, 8);
        const from = invoke(at);
        check(from.result, 'vkCreateSwapchainKHR');
        return finish(created<vk.SwapchainKHR>(from, swapchainAt, SwapchainKHR, this[STATE], 'vkCreateSwapchainKHR'));
      } catch (error) {
        throw abandon(error, 'createSwapchainKHR');
      }
    },

    destroySwapchainKHR(
      this: vk.Device,
      swapchain?: vk.SwapchainKHR | null,
      allocator?: vk.AllocationCallbacks | null,
    ): void {
      destroyChild(this[STATE], SwapchainKHR, 'destroySwapchainKHR', 'swapchain', swapchain, allocator);
    },

    getSwapchainImagesKHR(this: vk.Device, swapchain: vk.SwapchainKHR): vk.Image[] {
      const at = begin(this[STATE], 178, 4);
      try {
        track(this[STATE]);
        putSwapchainKHR(at + 24, swapchain, 'swapchain');
        const query = new Query();
        const swapchainImageCountAt = allocate(at + 32, 4);
        query.array(at + 40, swapchainImageCountAt, 4, 8);
        const from = query.run(at, 'vkGetSwapchainImagesKHR');
        check(from.result, 'vkGetSwapchainImagesKHR');
        return finish(from.array(at + 40, from.u32(swapchainImageCountAt), 8, (from, at) => readHandle(from, at, Image, SwapchainKHR)));
      } catch (error) {
        throw abandon(error, 'getSwapchainImagesKHR');
      }
    },

    acquireNextImageKHR(
      this: vk.Device,
      swapchain: vk.SwapchainKHR,
      timeout: number | bigint,
      semaphore?: vk.Semaphore | null,
      fence?: vk.Fence | null,
    ): { result: 'success' | 'suboptimal-khr'; value: number } | { result: 'timeout' | 'not-ready' | 'error-out-of-date-khr'; value: undefined } {
      const at = begin(this[STATE], 179, 6);
      try {
        putSwapchainKHR(at + 24, swapchain, 'swapchain');
        putU64(at + 32, timeout, 'timeout');
        if (semaphore !== undefined && semaphore !== null) putSemaphore(at + 40, semaphore, 'semaphore');
        if (fence !== undefined && fence !== null) putFence(at + 48, fence, 'fence');
        const imageIndexAt = allocate(at + 56, 4);
        const from = invokeWait(at, at + 32);
        const result = status<'success' | 'timeout' | 'not-ready' | 'suboptimal-khr' | 'error-out-of-date-khr'>(from.result, 'vkAcquireNextImageKHR', -1000001004);
        return finish(result === 'timeout' || result === 'not-ready' || result === 'error-out-of-date-khr' ? { result, value: undefined } : { result, value: from.u32(imageIndexAt) });
      } catch (error) {
        throw abandon(error, 'acquireNextImageKHR');
      }
    },

    async acquireNextImageKHRAsync(
      this: vk.Device,
      swapchain: vk.SwapchainKHR,
      timeout: number | bigint,
      semaphore?: vk.Semaphore | null,
      fence?: vk.Fence | null,
    ): Promise<{ result: 'success' | 'suboptimal-khr'; value: number } | { result: 'timeout' | 'not-ready' | 'error-out-of-date-khr'; value: undefined }> {
      const at = beginAsync(this[STATE], 179, 6);
      try {
        putSwapchainKHR(at + 24, swapchain, 'swapchain');
        putU64(at + 32, timeout, 'timeout');
        if (semaphore !== undefined && semaphore !== null) putSemaphore(at + 40, semaphore, 'semaphore');
        if (fence !== undefined && fence !== null) putFence(at + 48, fence, 'fence');
        const imageIndexAt = allocate(at + 56, 4);
        return invokeAsync(at, 'acquireNextImageKHRAsync', { timeoutAt: at + 32, exclusive: allTracked(SwapchainKHR) }, (from) => {
          const result = status<'success' | 'timeout' | 'not-ready' | 'suboptimal-khr' | 'error-out-of-date-khr'>(from.result, 'vkAcquireNextImageKHR', -1000001004);
          return result === 'timeout' || result === 'not-ready' || result === 'error-out-of-date-khr' ? { result, value: undefined } : { result, value: from.u32(imageIndexAt) };
        });
      } catch (error) {
        throw abandon(error, 'acquireNextImageKHRAsync');
      }
    },

    getMemoryWin32HandleKHR(this: vk.Device, getWin32HandleInfo: vk.MemoryGetWin32HandleInfoKHR): bigint {
      const at = begin(this[STATE], 233, 3);
      try {
        putMemoryGetWin32HandleInfoKHR(allocate(at + 24, 32), getWin32HandleInfo, 'getWin32HandleInfo');
        const handleAt = allocate(at + 32, 8);
        const from = invoke(at);
        check(from.result, 'vkGetMemoryWin32HandleKHR');
        return finish(from.u64(handleAt));
      } catch (error) {
        throw abandon(error, 'getMemoryWin32HandleKHR');
      }
    },

    getMemoryWin32HandlePropertiesKHR(
      this: vk.Device,
      handleType: vk.ExternalMemoryHandleTypeFlagBits,
      handle: number | bigint,
    ): vk.MemoryWin32HandlePropertiesKHR {
      const at = begin(this[STATE], 234, 4);
      try {
        putExternalMemoryHandleTypeFlagBits(at + 24, handleType, 'handleType');
        putU64(at + 32, handle, 'handle');
        const memoryWin32HandlePropertiesAt = allocate(at + 40, 24);
        prepareMemoryWin32HandlePropertiesKHR(memoryWin32HandlePropertiesAt);
        const from = invoke(at);
        check(from.result, 'vkGetMemoryWin32HandlePropertiesKHR');
        return finish(readMemoryWin32HandlePropertiesKHR(from, memoryWin32HandlePropertiesAt));
      } catch (error) {
        throw abandon(error, 'getMemoryWin32HandlePropertiesKHR');
      }
    },

    getMemoryFdKHR(this: vk.Device, getFdInfo: vk.MemoryGetFdInfoKHR): number {
      const at = begin(this[STATE], 235, 3);
      try {
        putMemoryGetFdInfoKHR(allocate(at + 24, 32), getFdInfo, 'getFdInfo');
        const fdAt = allocate(at + 32, 4);
        const from = invoke(at);
        check(from.result, 'vkGetMemoryFdKHR');
        return finish(from.i32(fdAt));
      } catch (error) {
        throw abandon(error, 'getMemoryFdKHR');
      }
    },

    getMemoryFdPropertiesKHR(
      this: vk.Device,
      handleType: vk.ExternalMemoryHandleTypeFlagBits,
      fd: number,
    ): vk.MemoryFdPropertiesKHR {
      const at = begin(this[STATE], 236, 4);
      try {
        putExternalMemoryHandleTypeFlagBits(at + 24, handleType, 'handleType');
        if (typeof fd === 'number' && (fd | 0) === fd) stream.i32[(at >> 2) + 8] = fd;
        else putI32(at + 32, fd, 'fd');
        const memoryFdPropertiesAt = allocate(at + 40, 24);
        prepareMemoryFdPropertiesKHR(memoryFdPropertiesAt);
        const from = invoke(at);
        check(from.result, 'vkGetMemoryFdPropertiesKHR');
        return finish(readMemoryFdPropertiesKHR(from, memoryFdPropertiesAt));
      } catch (error) {
        throw abandon(error, 'getMemoryFdPropertiesKHR');
      }
    },

    getSemaphoreWin32HandleKHR(this: vk.Device, getWin32HandleInfo: vk.SemaphoreGetWin32HandleInfoKHR): bigint {
      const at = begin(this[STATE], 241, 3);
      try {
        putSemaphoreGetWin32HandleInfoKHR(allocate(at + 24, 32), getWin32HandleInfo, 'getWin32HandleInfo');
        const handleAt = allocate(at + 32, 8);
        const from = invoke(at);
        check(from.result, 'vkGetSemaphoreWin32HandleKHR');
        return finish(from.u64(handleAt));
      } catch (error) {
        throw abandon(error, 'getSemaphoreWin32HandleKHR');
      }
    },

    importSemaphoreWin32HandleKHR(this: vk.Device, importSemaphoreWin32HandleInfo: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[971];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 6;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x3fffffff;
        flat: {
          try {
            if ((importSemaphoreWin32HandleInfo as object).constructor === calls.plain) {
              const at_1 = end;
              end += 12;
              if (end > RECORDS_END) break flat;
              out[at + 4] = originLow + (at_1 << 2);
              out[at + 5] = originHigh;
              const {
                next: next_7, semaphore: semaphore_2, flags: flags_3, handleType: handleType_4,
                handle: handle_5, name: name_6,
              } = importSemaphoreWin32HandleInfo as runtime.Members;
              if (next_7 !== undefined && next_7 !== null) break flat;
              out[at_1] = 1000078000;
              const state_8 = (semaphore_2 as vk.Handle)[STATE];
              if (state_8.key !== scope + 20) break flat;
              out[at_1 + 4] = state_8.low;
              out[at_1 + 5] = state_8.high;
              if (typeof flags_3 === 'string' && recentNames[4672 + (flags_3.length & 31)] === flags_3) out[at_1 + 6] = recentLow[4672 + (flags_3.length & 31)];
              else if (flags_3 !== undefined) recentSemaphoreImportFlagBits.putAny(at_1 + 6, flags_3);
              if (typeof handleType_4 === 'string' && recentNames[4608 + (handleType_4.length & 31)] === handleType_4) out[at_1 + 7] = recentLow[4608 + (handleType_4.length & 31)];
              else if (handleType_4 !== undefined) recentExternalSemaphoreHandleTypeFlagBits.putOne(at_1 + 7, handleType_4);
              if (handle_5 !== undefined) putU64(at_1 * 4 + 32, handle_5, '');
              if (name_6 !== undefined) putU64(at_1 * 4 + 40, name_6, '');
            } else if (!pointToPrepared(at + 4, importSemaphoreWin32HandleInfo, (importSemaphoreWin32HandleInfo as runtime.MaybePrepared)?.[ENCODED], 'ImportSemaphoreWin32HandleInfoKHR')) break flat;
          } catch (error) {
            noteThrown(error);
            break flat;
          }
          out[at + 1] = head | end;
          out[at + 2] = self.low;
          out[at + 3] = self.high;
          check(runRecord(end), 'vkImportSemaphoreWin32HandleKHR');
          return;
        }
        dropRecord(end);
      }
      generalImportSemaphoreWin32HandleKHR.call(this, importSemaphoreWin32HandleInfo);
    },

    getSemaphoreFdKHR(this: vk.Device, getFdInfo: vk.SemaphoreGetFdInfoKHR): number {
      const at = begin(this[STATE], 243, 3);
      try {
        putSemaphoreGetFdInfoKHR(allocate(at + 24, 32), getFdInfo, 'getFdInfo');
        const fdAt = allocate(at + 32, 4);
        const from = invoke(at);
        check(from.result, 'vkGetSemaphoreFdKHR');
        return finish(from.i32(fdAt));
      } catch (error) {
        throw abandon(error, 'getSemaphoreFdKHR');
      }
    },

    importSemaphoreFdKHR(this: vk.Device, importSemaphoreFdInfo: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[979];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 6;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x3fffffff;
        flat: {
          try {
            if ((importSemaphoreFdInfo as object).constructor === calls.plain) {
              const at_1 = end;
              end += 10;
              if (end > RECORDS_END) break flat;
              out[at + 4] = originLow + (at_1 << 2);
              out[at + 5] = originHigh;
              const { next: next_6, semaphore: semaphore_2, flags: flags_3, handleType: handleType_4, fd: fd_5 } = importSemaphoreFdInfo as runtime.Members;
              if (next_6 !== undefined && next_6 !== null) break flat;
              out[at_1] = 1000079000;
              const state_7 = (semaphore_2 as vk.Handle)[STATE];
              if (state_7.key !== scope + 20) break flat;
              out[at_1 + 4] = state_7.low;
              out[at_1 + 5] = state_7.high;
              if (typeof flags_3 === 'string' && recentNames[4672 + (flags_3.length & 31)] === flags_3) out[at_1 + 6] = recentLow[4672 + (flags_3.length & 31)];
              else if (flags_3 !== undefined) recentSemaphoreImportFlagBits.putAny(at_1 + 6, flags_3);
              if (typeof handleType_4 === 'string' && recentNames[4608 + (handleType_4.length & 31)] === handleType_4) out[at_1 + 7] = recentLow[4608 + (handleType_4.length & 31)];
              else if (handleType_4 !== undefined) recentExternalSemaphoreHandleTypeFlagBits.putOne(at_1 + 7, handleType_4);
              if (typeof fd_5 === 'number' && (fd_5 | 0) === fd_5) out[at_1 + 8] = fd_5;
              else if (fd_5 !== undefined) break flat;
            } else if (!pointToPrepared(at + 4, importSemaphoreFdInfo, (importSemaphoreFdInfo as runtime.MaybePrepared)?.[ENCODED], 'ImportSemaphoreFdInfoKHR')) break flat;
          } catch (error) {
            noteThrown(error);
            break flat;
          }
          out[at + 1] = head | end;
          out[at + 2] = self.low;
          out[at + 3] = self.high;
          check(runRecord(end), 'vkImportSemaphoreFdKHR');
          return;
        }
        dropRecord(end);
      }
      generalImportSemaphoreFdKHR.call(this, importSemaphoreFdInfo);
    },

    getFenceWin32HandleKHR(this: vk.Device, getWin32HandleInfo: vk.FenceGetWin32HandleInfoKHR): bigint {
      const at = begin(this[STATE], 248, 3);
      try {
        putFenceGetWin32HandleInfoKHR(allocate(at + 24, 32), getWin32HandleInfo, 'getWin32HandleInfo');
        const handleAt = allocate(at + 32, 8);
        const from = invoke(at);
        check(from.result, 'vkGetFenceWin32HandleKHR');
        return finish(from.u64(handleAt));
      } catch (error) {
        throw abandon(error, 'getFenceWin32HandleKHR');
      }
    },

    importFenceWin32HandleKHR(this: vk.Device, importFenceWin32HandleInfo: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[999];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 6;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x3fffffff;
        flat: {
          try {
            if ((importFenceWin32HandleInfo as object).constructor === calls.plain) {
              const at_1 = end;
              end += 12;
              if (end > RECORDS_END) break flat;
              out[at + 4] = originLow + (at_1 << 2);
              out[at + 5] = originHigh;
              const {
                next: next_7, fence: fence_2, flags: flags_3, handleType: handleType_4, handle: handle_5,
                name: name_6,
              } = importFenceWin32HandleInfo as runtime.Members;
              if (next_7 !== undefined && next_7 !== null) break flat;
              out[at_1] = 1000114000;
              const state_8 = (fence_2 as vk.Handle)[STATE];
              if (state_8.key !== scope + 19) break flat;
              out[at_1 + 4] = state_8.low;
              out[at_1 + 5] = state_8.high;
              if (typeof flags_3 === 'string' && recentNames[4768 + (flags_3.length & 31)] === flags_3) out[at_1 + 6] = recentLow[4768 + (flags_3.length & 31)];
              else if (flags_3 !== undefined) recentFenceImportFlagBits.putAny(at_1 + 6, flags_3);
              if (typeof handleType_4 === 'string' && recentNames[4704 + (handleType_4.length & 31)] === handleType_4) out[at_1 + 7] = recentLow[4704 + (handleType_4.length & 31)];
              else if (handleType_4 !== undefined) recentExternalFenceHandleTypeFlagBits.putOne(at_1 + 7, handleType_4);
              if (handle_5 !== undefined) putU64(at_1 * 4 + 32, handle_5, '');
              if (name_6 !== undefined) putU64(at_1 * 4 + 40, name_6, '');
            } else if (!pointToPrepared(at + 4, importFenceWin32HandleInfo, (importFenceWin32HandleInfo as runtime.MaybePrepared)?.[ENCODED], 'ImportFenceWin32HandleInfoKHR')) break flat;
          } catch (error) {
            noteThrown(error);
            break flat;
          }
          out[at + 1] = head | end;
          out[at + 2] = self.low;
          out[at + 3] = self.high;
          check(runRecord(end), 'vkImportFenceWin32HandleKHR');
          return;
        }
        dropRecord(end);
      }
      generalImportFenceWin32HandleKHR.call(this, importFenceWin32HandleInfo);
    },

    getFenceFdKHR(this: vk.Device, getFdInfo: vk.FenceGetFdInfoKHR): number {
      const at = begin(this[STATE], 250, 3);
      try {
        putFenceGetFdInfoKHR(allocate(at + 24, 32), getFdInfo, 'getFdInfo');
        const fdAt = allocate(at + 32, 4);
        const from = invoke(at);
        check(from.result, 'vkGetFenceFdKHR');
        return finish(from.i32(fdAt));
      } catch (error) {
        throw abandon(error, 'getFenceFdKHR');
      }
    },

    importFenceFdKHR(this: vk.Device, importFenceFdInfo: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[1007];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 6;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x3fffffff;
        flat: {
          try {
            if ((importFenceFdInfo as object).constructor === calls.plain) {
              const at_1 = end;
              end += 10;
              if (end > RECORDS_END) break flat;
              out[at + 4] = originLow + (at_1 << 2);
              out[at + 5] = originHigh;
              const { next: next_6, fence: fence_2, flags: flags_3, handleType: handleType_4, fd: fd_5 } = importFenceFdInfo as runtime.Members;
              if (next_6 !== undefined && next_6 !== null) break flat;
              out[at_1] = 1000115000;
              const state_7 = (fence_2 as vk.Handle)[STATE];
              if (state_7.key !== scope + 19) break flat;
              out[at_1 + 4] = state_7.low;
              out[at_1 + 5] = state_7.high;
              if (typeof flags_3 === 'string' && recentNames[4768 + (flags_3.length & 31)] === flags_3) out[at_1 + 6] = recentLow[4768 + (flags_3.length & 31)];
              else if (flags_3 !== undefined) recentFenceImportFlagBits.putAny(at_1 + 6, flags_3);
              if (typeof handleType_4 === 'string' && recentNames[4704 + (handleType_4.length & 31)] === handleType_4) out[at_1 + 7] = recentLow[4704 + (handleType_4.length & 31)];
              else if (handleType_4 !== undefined) recentExternalFenceHandleTypeFlagBits.putOne(at_1 + 7, handleType_4);
              if (typeof fd_5 === 'number' && (fd_5 | 0) === fd_5) out[at_1 + 8] = fd_5;
              else if (fd_5 !== undefined) break flat;
            } else if (!pointToPrepared(at + 4, importFenceFdInfo, (importFenceFdInfo as runtime.MaybePrepared)?.[ENCODED], 'ImportFenceFdInfoKHR')) break flat;
          } catch (error) {
            noteThrown(error);
            break flat;
          }
          out[at + 1] = head | end;
          out[at + 2] = self.low;
          out[at + 3] = self.high;
          check(runRecord(end), 'vkImportFenceFdKHR');
          return;
        }
        dropRecord(end);
      }
      generalImportFenceFdKHR.call(this, importFenceFdInfo);
    },

    getDeviceGroupPresentCapabilitiesKHR(this: vk.Device): vk.DeviceGroupPresentCapabilitiesKHR {
      const at = begin(this[STATE], 267, 2);
      try {
        const deviceGroupPresentCapabilitiesAt = allocate(at + 24, 152);
        prepareDeviceGroupPresentCapabilitiesKHR(deviceGroupPresentCapabilitiesAt);
        const from = invoke(at);
        check(from.result, 'vkGetDeviceGroupPresentCapabilitiesKHR');
        return finish(readDeviceGroupPresentCapabilitiesKHR(from, deviceGroupPresentCapabilitiesAt));
      } catch (error) {
        throw abandon(error, 'getDeviceGroupPresentCapabilitiesKHR');
      }
    },

    getDeviceGroupSurfacePresentModesKHR(
      this: vk.Device,
      surface: vk.SurfaceKHR,
    ): vk.DeviceGroupPresentModeFlagBitsKHR[] {
      const at = begin(this[STATE], 268, 3);
      try {
        putSurfaceKHR(at + 24, surface, 'surface');
        const modesAt = allocate(at + 32, 4);
        const from = invoke(at);
        check(from.result, 'vkGetDeviceGroupSurfacePresentModesKHR');
        return finish(flagsOf(from.u32(modesAt), DeviceGroupPresentModeFlagBitsKHR));
      } catch (error) {
        throw abandon(error, 'getDeviceGroupSurfacePresentModesKHR');
      }
    },

    acquireNextImage2KHR(
      this: vk.Device,
      acquireInfo: vk.AcquireNextImageInfoKHR,
    ): { result: 'success' | 'suboptimal-khr'; value: number } | { result: 'timeout' | 'not-ready' | 'error-out-of-date-khr'; value: undefined } {
      const at = begin(this[STATE], 269, 3);
      try {
        const acquireInfoAt = nextBlock();
        putAcquireNextImageInfoKHR(allocate(at + 24, 56), acquireInfo, 'acquireInfo');
        const imageIndexAt = allocate(at + 32, 4);
        const from = invokeWait(at, acquireInfoAt + 24);
        const result = status<'success' | 'timeout' | 'not-ready' | 'suboptimal-khr' | 'error-out-of-date-khr'>(from.result, 'vkAcquireNextImage2KHR', -1000001004);
        return finish(result === 'timeout' || result === 'not-ready' || result === 'error-out-of-date-khr' ? { result, value: undefined } : { result, value: from.u32(imageIndexAt) });
      } catch (error) {
        throw abandon(error, 'acquireNextImage2KHR');
      }
    },

    async acquireNextImage2KHRAsync(
      this: vk.Device,
      acquireInfo: vk.AcquireNextImageInfoKHR,
    ): Promise<{ result: 'success' | 'suboptimal-khr'; value: number } | { result: 'timeout' | 'not-ready' | 'error-out-of-date-khr'; value: undefined }> {
      const at = beginAsync(this[STATE], 269, 3);
      try {
        const acquireInfoAt = nextBlock();
        putAcquireNextImageInfoKHR(allocate(at + 24, 56), acquireInfo, 'acquireInfo');
        const imageIndexAt = allocate(at + 32, 4);
        return invokeAsync(at, 'acquireNextImage2KHRAsync', { timeoutAt: acquireInfoAt + 24, exclusive: allTracked(SwapchainKHR) }, (from) => {
          const result = status<'success' | 'timeout' | 'not-ready' | 'suboptimal-khr' | 'error-out-of-date-khr'>(from.result, 'vkAcquireNextImage2KHR', -1000001004);
          return result === 'timeout' || result === 'not-ready' || result === 'error-out-of-date-khr' ? { result, value: undefined } : { result, value: from.u32(imageIndexAt) };
        });
      } catch (error) {
        throw abandon(error, 'acquireNextImage2KHRAsync');
      }
    },

    getSwapchainStatusKHR(this: vk.Device, swapchain: vk.SwapchainKHR): 'success' | 'suboptimal-khr' {
      const at = begin(this[STATE], 277, 2);
      try {
        putSwapchainKHR(at + 24, swapchain, 'swapchain');
        const from = invoke(at);
        return finish(status<'success' | 'suboptimal-khr'>(from.result, 'vkGetSwapchainStatusKHR'));
      } catch (error) {
        throw abandon(error, 'getSwapchainStatusKHR');
      }
    },

    getCalibratedTimestampsKHR(
      this: vk.Device,
      timestampInfos: readonly vk.CalibratedTimestampInfoKHR[],
    ): { timestamps: bigint[]; maxDeviation: bigint } {
      const at = begin(this[STATE], 312, 5);
      try {
        putWord(at + 24, putCalibratedTimestampInfoKHRArray(at + 32, timestampInfos, 'timestampInfos'));
        const timestampsCount = stream.memory.u32(at + 24);
        const timestampsAt = allocateArray(at + 40, timestampsCount * 8);
        const maxDeviationAt = allocate(at + 48, 8);
        const from = invoke(at);
        check(from.result, 'vkGetCalibratedTimestampsKHR');
        return finish({ timestamps: from.fixedArray(timestampsAt, timestampsCount, 8, (from, at) => from.u64(at)), maxDeviation: from.u64(maxDeviationAt) });
      } catch (error) {
        throw abandon(error, 'getCalibratedTimestampsKHR');
      }
    },

    destroyAccelerationStructureKHR(
      this: vk.Device,
      accelerationStructure?: vk.AccelerationStructureKHR | null,
      allocator?: vk.AllocationCallbacks | null,
    ): void {
      destroyChild(this[STATE], AccelerationStructureKHR, 'destroyAccelerationStructureKHR', 'accelerationStructure', accelerationStructure, allocator);
    },

    copyAccelerationStructureKHR(
      this: vk.Device,
      deferredOperation: vk.DeferredOperationKHR | null | undefined,
      info: vk.CopyAccelerationStructureInfoKHR,
    ): 'success' | 'operation-deferred-khr' | 'operation-not-deferred-khr' {
      const at = begin(this[STATE], 365, 3);
      try {
        track(this[STATE]);
        if (deferredOperation !== undefined && deferredOperation !== null) putDeferredOperationKHR(at + 24, deferredOperation, 'deferredOperation');
        putCopyAccelerationStructureInfoKHR(allocate(at + 32, 40), info, 'info');
        const output = invokeDeferrable<'success' | 'operation-deferred-khr' | 'operation-not-deferred-khr'>(at, 'copyAccelerationStructureKHR', 'operation-deferred-khr', (from) => {
          return status<'success' | 'operation-deferred-khr' | 'operation-not-deferred-khr'>(from.result, 'vkCopyAccelerationStructureKHR');
        });
        return finish(output);
      } catch (error) {
        throw abandon(error, 'copyAccelerationStructureKHR');
      }
    },

    copyAccelerationStructureToMemoryKHR(
      this: vk.Device,
      deferredOperation: vk.DeferredOperationKHR | null | undefined,
      info: vk.CopyAccelerationStructureToMemoryInfoKHR,
    ): 'success' | 'operation-deferred-khr' | 'operation-not-deferred-khr' {
      const at = begin(this[STATE], 367, 3);
      try {
        track(this[STATE]);
        if (deferredOperation !== undefined && deferredOperation !== null) putDeferredOperationKHR(at + 24, deferredOperation, 'deferredOperation');
        putCopyAccelerationStructureToMemoryInfoKHR(allocate(at + 32, 40), info, 'info');
        const output = invokeDeferrable<'success' | 'operation-deferred-khr' | 'operation-not-deferred-khr'>(at, 'copyAccelerationStructureToMemoryKHR', 'operation-deferred-khr', (from) => {
          return status<'success' | 'operation-deferred-khr' | 'operation-not-deferred-khr'>(from.result, 'vkCopyAccelerationStructureToMemoryKHR');
        });
        return finish(output);
      } catch (error) {
        throw abandon(error, 'copyAccelerationStructureToMemoryKHR');
      }
    },

    copyMemoryToAccelerationStructureKHR(
      this: vk.Device,
      deferredOperation: vk.DeferredOperationKHR | null | undefined,
      info: vk.CopyMemoryToAccelerationStructureInfoKHR,
    ): 'success' | 'operation-deferred-khr' | 'operation-not-deferred-khr' {
      const at = begin(this[STATE], 369, 3);
      try {
        track(this[STATE]);
        if (deferredOperation !== undefined && deferredOperation !== null) putDeferredOperationKHR(at + 24, deferredOperation, 'deferredOperation');
        putCopyMemoryToAccelerationStructureInfoKHR(allocate(at + 32, 40), info, 'info');
        const output = invokeDeferrable<'success' | 'operation-deferred-khr' | 'operation-not-deferred-khr'>(at, 'copyMemoryToAccelerationStructureKHR', 'operation-deferred-khr', (from) => {
          return status<'success' | 'operation-deferred-khr' | 'operation-not-deferred-khr'>(from.result, 'vkCopyMemoryToAccelerationStructureKHR');
        });
        return finish(output);
      } catch (error) {
        throw abandon(error, 'copyMemoryToAccelerationStructureKHR');
      }
    },

    writeAccelerationStructuresPropertiesKHR(
      this: vk.Device,
      accelerationStructures: readonly vk.AccelerationStructureKHR[],
      queryType: vk.QueryType,
      data: vk.Bytes,
      stride: number | bigint,
    ): void {
      const at = begin(this[STATE], 373, 7);
      try {
        putQueryType(at + 40, queryType, 'queryType');
        if (typeof stride === 'number' && (stride & 0x7fffffff) === stride) stream.i32[(at >> 2) + 16] = stride;
        else putU64(at + 64, stride, 'stride');
        putWord(at + 24, putAccelerationStructureKHRArray(at + 32, accelerationStructures, 'accelerationStructures'));
        putWord(at + 48, putWritableBytes(at + 56, data, 'data'));
        const from = invoke(at);
        check(from.result, 'vkWriteAccelerationStructuresPropertiesKHR');
        finish(undefined);
      } catch (error) {
        throw abandon(error, 'writeAccelerationStructuresPropertiesKHR');
      }
    },

    getRayTracingShaderGroupHandlesKHR(
      this: vk.Device,
      pipeline: vk.Pipeline,
      firstGroup: number,
      groupCount: number,
      data: vk.Bytes,
    ): void {
      const at = begin(this[STATE], 376, 6);
      try {
        putPipeline(at + 24, pipeline, 'pipeline');
        if (typeof firstGroup === 'number' && (firstGroup & 0x7fffffff) === firstGroup) stream.i32[(at >> 2) + 8] = firstGroup;
        else putU32(at + 32, firstGroup, 'firstGroup');
        if (typeof groupCount === 'number' && (groupCount & 0x7fffffff) === groupCount) stream.i32[(at >> 2) + 10] = groupCount;
        else putU32(at + 40, groupCount, 'groupCount');
        putWord(at + 48, putWritableBytes(at + 56, data, 'data'));
        const from = invoke(at);
        check(from.result, 'vkGetRayTracingShaderGroupHandlesKHR');
        finish(undefined);
      } catch (error) {
        throw abandon(error, 'getRayTracingShaderGroupHandlesKHR');
      }
    },

    getRayTracingCaptureReplayShaderGroupHandlesKHR(
      this: vk.Device,
      pipeline: vk.Pipeline,
      firstGroup: number,
      groupCount: number,
      data: vk.Bytes,
    ): void {
      const at = begin(this[STATE], 377, 6);
      try {
        putPipeline(at + 24, pipeline, 'pipeline');
        if (typeof firstGroup === 'number' && (firstGroup & 0x7fffffff) === firstGroup) stream.i32[(at >> 2) + 8] = firstGroup;
        else putU32(at + 32, firstGroup, 'firstGroup');
        if (typeof groupCount === 'number' && (groupCount & 0x7fffffff) === groupCount) stream.i32[(at >> 2) + 10] = groupCount;
        else putU32(at + 40, groupCount, 'groupCount');
        putWord(at + 48, putWritableBytes(at + 56, data, 'data'));
        const from = invoke(at);
        check(from.result, 'vkGetRayTracingCaptureReplayShaderGroupHandlesKHR');
        finish(undefined);
      } catch (error) {
        throw abandon(error, 'getRayTracingCaptureReplayShaderGroupHandlesKHR');
      }
    },

    createRayTracingPipelinesKHR(
      this: vk.Device,
      deferredOperation: vk.DeferredOperationKHR | null | undefined,
      pipelineCache: vk.PipelineCache | null | undefined,
      createInfos: readonly vk.RayTracingPipelineCreateInfoKHR[],
      allocator?: vk.AllocationCallbacks | null,
    ): { result: 'success' | 'operation-deferred-khr' | 'operation-not-deferred-khr' | 'pipeline-compile-required-ext'; value: (vk.Pipeline | null)[] } {
      const at = begin(this[STATE], 380, 7);
      try {
        track(this[STATE], Pipeline);
        if (deferredOperation !== undefined && deferredOperation !== null) putDeferredOperationKHR(at + 24, deferredOperation, 'deferredOperation');
        if (pipelineCache !== undefined && pipelineCache !== null) putPipelineCache(at + 32, pipelineCache, 'pipelineCache');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 56, allocator, 'allocator');
        putWord(at + 40, putRayTracingPipelineCreateInfoKHRArray(at + 48, createInfos, 'createInfos'));
        const pipelinesCount = stream.memory.u32(at + 40);
        const pipelinesAt = allocateArray(at + 64, pipelinesCount * 8);
        const output = invokeDeferrable<{ result: 'success' | 'operation-deferred-khr' | 'operation-not-deferred-khr' | 'pipeline-compile-required-ext'; value: (vk.Pipeline | null)[] }>(at, 'createRayTracingPipelinesKHR', { result: 'operation-deferred-khr', value: new Array(pipelinesCount).fill(null) }, (from) => {
          const output = from.fixedArray(pipelinesAt, pipelinesCount, 8, (from, at) => createdOrNull<vk.Pipeline>(from, at, Pipeline, this[STATE]));
          const result = status<'success' | 'operation-deferred-khr' | 'operation-not-deferred-khr' | 'pipeline-compile-required-ext'>(from.result, 'vkCreateRayTracingPipelinesKHR');
          return { result, value: output };
        });
        return finish(output);
      } catch (error) {
        throw abandon(error, 'createRayTracingPipelinesKHR');
      }
    },

    async createRayTracingPipelinesKHRAsync(
      this: vk.Device,
      deferredOperation: null | undefined,
      pipelineCache: vk.PipelineCache | null | undefined,
      createInfos: readonly vk.RayTracingPipelineCreateInfoKHR[],
      allocator?: vk.AllocationCallbacks | null,
    ): Promise<{ result: 'success' | 'operation-deferred-khr' | 'operation-not-deferred-khr' | 'pipeline-compile-required-ext'; value: (vk.Pipeline | null)[] }> {
      const at = beginAsync(this[STATE], 380, 7);
      try {
        if (deferredOperation !== undefined && deferredOperation !== null) putDeferredOperationKHR(at + 24, deferredOperation, 'deferredOperation');
        if (pipelineCache !== undefined && pipelineCache !== null) putPipelineCache(at + 32, pipelineCache, 'pipelineCache');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 56, allocator, 'allocator');
        putWord(at + 40, putRayTracingPipelineCreateInfoKHRArray(at + 48, createInfos, 'createInfos'));
        const pipelinesCount = stream.memory.u32(at + 40);
        const pipelinesAt = allocateArray(at + 64, pipelinesCount * 8);
        refuseDeferral(DeferredOperationKHR, 'deferredOperation');
        return invokeAsync(at, 'createRayTracingPipelinesKHRAsync', {}, (from) => {
          const output = from.fixedArray(pipelinesAt, pipelinesCount, 8, (from, at) => createdOrNull<vk.Pipeline>(from, at, Pipeline, this[STATE]));
          const result = status<'success' | 'operation-deferred-khr' | 'operation-not-deferred-khr' | 'pipeline-compile-required-ext'>(from.result, 'vkCreateRayTracingPipelinesKHR');
          return { result, value: output };
        });
      } catch (error) {
        throw abandon(error, 'createRayTracingPipelinesKHRAsync');
      }
    },

    getDeviceAccelerationStructureCompatibilityKHR(
      this: vk.Device,
      versionInfo: vk.AccelerationStructureVersionInfoKHR,
    ): vk.AccelerationStructureCompatibilityKHR {
      const at = begin(this[STATE], 386, 3);
      try {
        putAccelerationStructureVersionInfoKHR(allocate(at + 24, 24), versionInfo, 'versionInfo');
        const compatibilityAt = allocate(at + 32, 4);
        const from = invoke(at);
        return finish(nameOf(from.i32(compatibilityAt), AccelerationStructureCompatibilityKHR));
      } catch (error) {
        throw abandon(error, 'getDeviceAccelerationStructureCompatibilityKHR');
      }
    },

    getRayTracingShaderGroupStackSizeKHR(
      this: vk.Device,
      pipeline: vk.Pipeline,
      group: number,
      groupShader: vk.ShaderGroupShaderKHR,
    ): number {
      const at = begin(this[STATE], 387, 4);
      try {
        putPipeline(at + 24, pipeline, 'pipeline');
        if (typeof group === 'number' && (group & 0x7fffffff) === group) stream.i32[(at >> 2) + 8] = group;
        else putU32(at + 32, group, 'group');
        putShaderGroupShaderKHR(at + 40, groupShader, 'groupShader');
        const from = invoke(at);
        return finish(from.size(RETURN_VALUE));
      } catch (error) {
        throw abandon(error, 'getRayTracingShaderGroupStackSizeKHR');
      }
    },

    acquireProfilingLockKHR(this: vk.Device, info: vk.AcquireProfilingLockInfoKHR): void {
      const at = begin(this[STATE], 399, 2);
      try {
        const infoAt = nextBlock();
        putAcquireProfilingLockInfoKHR(allocate(at + 24, 32), info, 'info');
        const from = invokeWait(at, infoAt + 24);
        check(from.result, 'vkAcquireProfilingLockKHR');
        finish(undefined);
      } catch (error) {
        throw abandon(error, 'acquireProfilingLockKHR');
      }
    },

    async acquireProfilingLockKHRAsync(this: vk.Device, info: vk.AcquireProfilingLockInfoKHR): Promise<void> {
      const at = beginAsync(this[STATE], 399, 2);
      try {
        const infoAt = nextBlock();
        putAcquireProfilingLockInfoKHR(allocate(at + 24, 32), info, 'info');
        return invokeAsync(at, 'acquireProfilingLockKHRAsync', { timeoutAt: infoAt + 24 }, (from) => {
          check(from.result, 'vkAcquireProfilingLockKHR');
        });
      } catch (error) {
        throw abandon(error, 'acquireProfilingLockKHRAsync');
      }
    },

    releaseProfilingLockKHR(this: vk.Device): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[1603];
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
      generalReleaseProfilingLockKHR.call(this);
    },

    getPipelineExecutablePropertiesKHR(
      this: vk.Device,
      pipelineInfo: vk.PipelineInfoKHR,
    ): vk.PipelineExecutablePropertiesKHR[] {
      const at = begin(this[STATE], 416, 4);
      try {
        putPipelineInfoKHR(allocate(at + 24, 24), pipelineInfo, 'pipelineInfo');
        const query = new Query();
        const executableCountAt = allocate(at + 32, 4);
        query.array(at + 40, executableCountAt, 4, 536, (at) => { preparePipelineExecutablePropertiesKHR(at); });
        const from = query.run(at, 'vkGetPipelineExecutablePropertiesKHR');
        check(from.result, 'vkGetPipelineExecutablePropertiesKHR');
        return finish(from.array(at + 40, from.u32(executableCountAt), 536, readPipelineExecutablePropertiesKHR));
      } catch (error) {
        throw abandon(error, 'getPipelineExecutablePropertiesKHR');
      }
    },

    getPipelineExecutableStatisticsKHR(
      this: vk.Device,
      executableInfo: vk.PipelineExecutableInfoKHR,
    ): vk.PipelineExecutableStatisticKHR[] {
      const at = begin(this[STATE], 417, 4);
      try {
        putPipelineExecutableInfoKHR(allocate(at + 24, 32), executableInfo, 'executableInfo');
        const query = new Query();
        const statisticCountAt = allocate(at + 32, 4);
        query.array(at + 40, statisticCountAt, 4, 544, (at) => { preparePipelineExecutableStatisticKHR(at); });
        const from = query.run(at, 'vkGetPipelineExecutableStatisticsKHR');
        check(from.result, 'vkGetPipelineExecutableStatisticsKHR');
        return finish(from.array(at + 40, from.u32(statisticCountAt), 544, readPipelineExecutableStatisticKHR));
      } catch (error) {
        throw abandon(error, 'getPipelineExecutableStatisticsKHR');
      }
    },

    getPipelineExecutableInternalRepresentationsKHR(
      this: vk.Device,
      executableInfo: vk.PipelineExecutableInfoKHR,
    ): vk.PipelineExecutableInternalRepresentationKHR[] {
      const at = begin(this[STATE], 418, 4);
      try {
        putPipelineExecutableInfoKHR(allocate(at + 24, 32), executableInfo, 'executableInfo');
        const query = new Query();
        const internalRepresentationCountAt = allocate(at + 32, 4);
        query.array(at + 40, internalRepresentationCountAt, 4, 552, (at) => { preparePipelineExecutableInternalRepresentationKHR(at, query); });
        const from = query.run(at, 'vkGetPipelineExecutableInternalRepresentationsKHR');
        check(from.result, 'vkGetPipelineExecutableInternalRepresentationsKHR');
        return finish(from.array(at + 40, from.u32(internalRepresentationCountAt), 552, readPipelineExecutableInternalRepresentationKHR));
      } catch (error) {
        throw abandon(error, 'getPipelineExecutableInternalRepresentationsKHR');
      }
    },

    createAccelerationStructureKHR(
      this: vk.Device,
      createInfo: vk.AccelerationStructureCreateInfoKHR,
      allocator?: vk.AllocationCallbacks | null,
    ): vk.AccelerationStructureKHR {
      const at = begin(this[STATE], 421, 4);
      try {
        putAccelerationStructureCreateInfoKHR(allocate(at + 24, 64), createInfo, 'createInfo');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 32, allocator, 'allocator');
        const accelerationStructureAt = allocate(at + 40, 8);
        const from = invoke(at);
        check(from.result, 'vkCreateAccelerationStructureKHR');
        return finish(created<vk.AccelerationStructureKHR>(from, accelerationStructureAt, AccelerationStructureKHR, this[STATE], 'vkCreateAccelerationStructureKHR'));
      } catch (error) {
        throw abandon(error, 'createAccelerationStructureKHR');
      }
    },

    buildAccelerationStructuresKHR(
      this: vk.Device,
      deferredOperation: vk.DeferredOperationKHR | null | undefined,
      infos: readonly vk.AccelerationStructureBuildGeometryInfoKHR[],
      buildRangeInfos: readonly (readonly vk.AccelerationStructureBuildRangeInfoKHR[])[],
    ): 'success' | 'operation-deferred-khr' | 'operation-not-deferred-khr' {
      const at = begin(this[STATE], 424, 5);
      try {
        track(this[STATE]);
        if (deferredOperation !== undefined && deferredOperation !== null) putDeferredOperationKHR(at + 24, deferredOperation, 'deferredOperation');
        const infosAt = nextBlock();
        putWord(at + 32, putAccelerationStructureBuildGeometryInfoKHRArray(at + 40, infos, 'infos'));
        putNested(at + 48, buildRangeInfos, 'buildRangeInfos', stream.memory.u32(at + 32), (i) => stream.memory.u32(infosAt + 48 + i * 80), putAccelerationStructureBuildRangeInfoKHRArray);
        const output = invokeDeferrable<'success' | 'operation-deferred-khr' | 'operation-not-deferred-khr'>(at, 'buildAccelerationStructuresKHR', 'operation-deferred-khr', (from) => {
          return status<'success' | 'operation-deferred-khr' | 'operation-not-deferred-khr'>(from.result, 'vkBuildAccelerationStructuresKHR');
        });
        return finish(output);
      } catch (error) {
        throw abandon(error, 'buildAccelerationStructuresKHR');
      }
    },

    getAccelerationStructureDeviceAddressKHR(
      this: vk.Device,
      info: vk.AccelerationStructureDeviceAddressInfoKHR,
    ): bigint {
      const at = begin(this[STATE], 425, 2);
      try {
        putAccelerationStructureDeviceAddressInfoKHR(allocate(at + 24, 24), info, 'info');
        const from = invoke(at);
        return finish(from.u64(RETURN_VALUE));
      } catch (error) {
        throw abandon(error, 'getAccelerationStructureDeviceAddressKHR');
      }
    },

    createDeferredOperationKHR(this: vk.Device, allocator?: vk.AllocationCallbacks | null): vk.DeferredOperationKHR {
      const at = begin(this[STATE], 426, 3);
      try {
        if (allocator !== undefined && allocator !== null) putAllocator(at + 24, allocator, 'allocator');
        const deferredOperationAt = allocate(at + 32, 8);
        const from = invoke(at);
        check(from.result, 'vkCreateDeferredOperationKHR');
        return finish(created<vk.DeferredOperationKHR>(from, deferredOperationAt, DeferredOperationKHR, this[STATE], 'vkCreateDeferredOperationKHR'));
      } catch (error) {
        throw abandon(error, 'createDeferredOperationKHR');
      }
    },

    destroyDeferredOperationKHR(
      this: vk.Device,
      operation?: vk.DeferredOperationKHR | null,
      allocator?: vk.AllocationCallbacks | null,
    ): void {
      destroyChild(this[STATE], DeferredOperationKHR, 'destroyDeferredOperationKHR', 'operation', operation, allocator);
    },

    getDeferredOperationMaxConcurrencyKHR(this: vk.Device, operation: vk.DeferredOperationKHR): number {
      const at = begin(this[STATE], 428, 2);
      try {
        putDeferredOperationKHR(at + 24, operation, 'operation');
        const from = invoke(at);
        return finish(from.u32(RETURN_VALUE));
      } catch (error) {
        throw abandon(error, 'getDeferredOperationMaxConcurrencyKHR');
      }
    },

    getDeferredOperationResultKHR(this: vk.Device, operation: vk.DeferredOperationKHR): 'success' | 'not-ready' {
      const at = begin(this[STATE], 429, 2);
      try {
        track(this[STATE]);
        putDeferredOperationKHR(at + 24, operation, 'operation');
        const from = invoke(at);
        noteDeferredResult(from.result);
        return finish(status<'success' | 'not-ready'>(from.result, 'vkGetDeferredOperationResultKHR'));
      } catch (error) {
        throw abandon(error, 'getDeferredOperationResultKHR');
      }
    },

    deferredOperationJoinKHR(
      this: vk.Device,
      operation: vk.DeferredOperationKHR,
    ): 'success' | 'thread-done-khr' | 'thread-idle-khr' {
      const at = begin(this[STATE], 430, 2);
      try {
        track(this[STATE]);
        putDeferredOperationKHR(at + 24, operation, 'operation');
        const from = invoke(at);
        noteDeferredJoin(from.result);
        return finish(status<'success' | 'thread-done-khr' | 'thread-idle-khr'>(from.result, 'vkDeferredOperationJoinKHR'));
      } catch (error) {
        throw abandon(error, 'deferredOperationJoinKHR');
      }
    },

    async deferredOperationJoinKHRAsync(
      this: vk.Device,
      operation: vk.DeferredOperationKHR,
    ): Promise<'success' | 'thread-done-khr' | 'thread-idle-khr'> {
      const at = beginAsync(this[STATE], 430, 2);
      try {
        putDeferredOperationKHR(at + 24, operation, 'operation');
        return invokeAsync(at, 'deferredOperationJoinKHRAsync', {}, (from) => {
          noteDeferredJoin(from.result);
          return status<'success' | 'thread-done-khr' | 'thread-idle-khr'>(from.result, 'vkDeferredOperationJoinKHR');
        });
      } catch (error) {
        throw abandon(error, 'deferredOperationJoinKHRAsync');
      }
    },

    getAccelerationStructureBuildSizesKHR(
      this: vk.Device,
      buildType: vk.AccelerationStructureBuildTypeKHR,
      buildInfo: vk.AccelerationStructureBuildGeometryInfoKHR,
      maxPrimitiveCounts?: readonly number[] | Uint32Array | null,
    ): vk.AccelerationStructureBuildSizesInfoKHR {
      const at = begin(this[STATE], 496, 5);
      try {
        putAccelerationStructureBuildTypeKHR(at + 24, buildType, 'buildType');
        const buildInfoAt = nextBlock();
        putAccelerationStructureBuildGeometryInfoKHR(allocate(at + 32, 80), buildInfo, 'buildInfo');
        if (maxPrimitiveCounts !== undefined && maxPrimitiveCounts !== null) checkLengthIfAny(putU32Array(at + 40, maxPrimitiveCounts, 'maxPrimitiveCounts'), stream.memory.u32(buildInfoAt + 48), 'maxPrimitiveCounts');
        const sizeInfoAt = allocate(at + 48, 40);
        prepareAccelerationStructureBuildSizesInfoKHR(sizeInfoAt);
        const from = invoke(at);
        return finish(readAccelerationStructureBuildSizesInfoKHR(from, sizeInfoAt));
      } catch (error) {
        throw abandon(error, 'getAccelerationStructureBuildSizesKHR');
      }
    },

    createVideoSessionKHR(
      this: vk.Device,
      createInfo: vk.VideoSessionCreateInfoKHR,
      allocator?: vk.AllocationCallbacks | null,
    ): vk.VideoSessionKHR {
      const at = begin(this[STATE], 514, 4);
      try {
        putVideoSessionCreateInfoKHR(allocate(at + 24, 64), createInfo, 'createInfo');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 32, allocator, 'allocator');
        const videoSessionAt = allocate(at + 40, 8);
        const from = invoke(at);
        check(from.result, 'vkCreateVideoSessionKHR');
        return finish(created<vk.VideoSessionKHR>(from, videoSessionAt, VideoSessionKHR, this[STATE], 'vkCreateVideoSessionKHR'));
      } catch (error) {
        throw abandon(error, 'createVideoSessionKHR');
      }
    },

    destroyVideoSessionKHR(
      this: vk.Device,
      videoSession?: vk.VideoSessionKHR | null,
      allocator?: vk.AllocationCallbacks | null,
    ): void {
      destroyChild(this[STATE], VideoSessionKHR, 'destroyVideoSessionKHR', 'videoSession', videoSession, allocator);
    },

    createVideoSessionParametersKHR(
      this: vk.Device,
      createInfo: vk.VideoSessionParametersCreateInfoKHR,
      allocator?: vk.AllocationCallbacks | null,
    ): vk.VideoSessionParametersKHR {
      const at = begin(this[STATE], 516, 4);
      try {
        putVideoSessionParametersCreateInfoKHR(allocate(at + 24, 40), createInfo, 'createInfo');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 32, allocator, 'allocator');
        const videoSessionParametersAt = allocate(at + 40, 8);
        const from = invoke(at);
        check(from.result, 'vkCreateVideoSessionParametersKHR');
        return finish(created<vk.VideoSessionParametersKHR>(from, videoSessionParametersAt, VideoSessionParametersKHR, this[STATE], 'vkCreateVideoSessionParametersKHR'));
      } catch (error) {
        throw abandon(error, 'createVideoSessionParametersKHR');
      }
    },

    updateVideoSessionParametersKHR(this: vk.Device, videoSessionParameters: unknown, updateInfo: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[2071];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 8;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x3fffffff;
        flat: {
          try {
            const state_1 = (videoSessionParameters as vk.Handle)[STATE];
            if (state_1.key !== scope + 56) break flat;
            out[at + 4] = state_1.low;
            out[at + 5] = state_1.high;
            if ((updateInfo as object).constructor === calls.plain) {
              const at_2 = end;
              end += 6;
              if (end > RECORDS_END) break flat;
              out[at + 6] = originLow + (at_2 << 2);
              out[at + 7] = originHigh;
              const { next: next_4, updateSequenceCount: updateSequenceCount_3 } = updateInfo as runtime.Members;
              if (next_4 !== undefined && next_4 !== null) break flat;
              out[at_2] = 1000023007;
              if (typeof updateSequenceCount_3 === 'number' && updateSequenceCount_3 >>> 0 === updateSequenceCount_3) out[at_2 + 4] = updateSequenceCount_3;
              else if (updateSequenceCount_3 !== undefined) break flat;
            } else if (!pointToPrepared(at + 6, updateInfo, (updateInfo as runtime.MaybePrepared)?.[ENCODED], 'VideoSessionParametersUpdateInfoKHR')) break flat;
          } catch (error) {
            noteThrown(error);
            break flat;
          }
          out[at + 1] = head | end;
          out[at + 2] = self.low;
          out[at + 3] = self.high;
          check(runRecord(end), 'vkUpdateVideoSessionParametersKHR');
          return;
        }
        dropRecord(end);
      }
      generalUpdateVideoSessionParametersKHR.call(this, videoSessionParameters, updateInfo);
    },

    getEncodedVideoSessionParametersKHR<Name extends keyof vk.VideoEncodeSessionParametersFeedbackInfoKHRChain = never>(
      this: vk.Device,
      videoSessionParametersInfo: vk.VideoEncodeSessionParametersGetInfoKHR,
      chain?: readonly Name[],
    ): { feedbackInfo: vk.Chained<vk.VideoEncodeSessionParametersFeedbackInfoKHR, vk.VideoEncodeSessionParametersFeedbackInfoKHRChain, Name>; data: Uint8Array } {
      const at = begin(this[STATE], 518, 5);
      try {
        putVideoEncodeSessionParametersGetInfoKHR(allocate(at + 24, 24), videoSessionParametersInfo, 'videoSessionParametersInfo');
        const query = new Query(chain, ['VideoEncodeSessionParametersFeedbackInfoKHR']);
        const feedbackInfoAt = allocate(at + 32, 24);
        prepareVideoEncodeSessionParametersFeedbackInfoKHR(feedbackInfoAt);
        query.chain(feedbackInfoAt, 'VideoEncodeSessionParametersFeedbackInfoKHR');
        const dataSizeAt = allocate(at + 40, 8);
        query.array(at + 48, dataSizeAt, 8, 1);
        const from = query.run(at, 'vkGetEncodedVideoSessionParametersKHR');
        check(from.result, 'vkGetEncodedVideoSessionParametersKHR');
        return finish({ feedbackInfo: withChain(readVideoEncodeSessionParametersFeedbackInfoKHR(from, feedbackInfoAt), from, feedbackInfoAt), data: from.blob(at + 48, from.size(dataSizeAt)) });
      } catch (error) {
        throw abandon(error, 'getEncodedVideoSessionParametersKHR');
      }
    },

    destroyVideoSessionParametersKHR(
      this: vk.Device,
      videoSessionParameters?: vk.VideoSessionParametersKHR | null,
      allocator?: vk.AllocationCallbacks | null,
    ): void {
      destroyChild(this[STATE], VideoSessionParametersKHR, 'destroyVideoSessionParametersKHR', 'videoSessionParameters', videoSessionParameters, allocator);
    },

    getVideoSessionMemoryRequirementsKHR(
      this: vk.Device,
      videoSession: vk.VideoSessionKHR,
    ): vk.VideoSessionMemoryRequirementsKHR[] {
      const at = begin(this[STATE], 520, 4);
      try {
        putVideoSessionKHR(at + 24, videoSession, 'videoSession');
        const query = new Query();
        const memoryRequirementsCountAt = allocate(at + 32, 4);
        query.array(at + 40, memoryRequirementsCountAt, 4, 48, (at) => { prepareVideoSessionMemoryRequirementsKHR(at); });
        const from = query.run(at, 'vkGetVideoSessionMemoryRequirementsKHR');
        check(from.result, 'vkGetVideoSessionMemoryRequirementsKHR');
        return finish(from.array(at + 40, from.u32(memoryRequirementsCountAt), 48, readVideoSessionMemoryRequirementsKHR));
      } catch (error) {
        throw abandon(error, 'getVideoSessionMemoryRequirementsKHR');
      }
    },

    bindVideoSessionMemoryKHR(this: vk.Device, videoSession: unknown, bindSessionMemoryInfos: unknown): void {
      const out = words, calls = stream, baseLow = originLow;
      const baseHigh = originHigh;
      const self = this[STATE];
      const head = self.commands[2087];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 10;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x3fffffff;
        flat: {
          try {
            const state_1 = (videoSession as vk.Handle)[STATE];
            if (state_1.key !== scope + 55) break flat;
            out[at + 4] = state_1.low;
            out[at + 5] = state_1.high;
            if (!Array.isArray(bindSessionMemoryInfos)) break flat;
            const length_2 = (bindSessionMemoryInfos as unknown[]).length;
            if ((length_2 & 0xffff) !== length_2) break flat;
            if (length_2 > 0) {
              const at_3 = end;
              end += length_2 * 12;
              if (end > RECORDS_END) break flat;
              out[at + 8] = baseLow + (at_3 << 2);
              out[at + 9] = baseHigh;
              for (let index_4 = 0; index_4 < length_2; index_4++) {
                const item_5: unknown = (bindSessionMemoryInfos as unknown[])[index_4];
                const at_6 = at_3 + index_4 * 12;
                if ((item_5 as object).constructor === calls.plain) {
                  const {
                    next: next_11, memoryBindIndex: memoryBindIndex_7, memory: memory_8,
                    memoryOffset: memoryOffset_9, memorySize: memorySize_10,
                  } = item_5 as runtime.Members;
                  if (next_11 !== undefined && next_11 !== null) break flat;
                  out[at_6] = 1000023004;
                  if (typeof memoryBindIndex_7 === 'number' && memoryBindIndex_7 >>> 0 === memoryBindIndex_7) out[at_6 + 4] = memoryBindIndex_7;
                  else if (memoryBindIndex_7 !== undefined) break flat;
                  const state_12 = (memory_8 as vk.Handle)[STATE];
                  if (state_12.key !== scope + 7) break flat;
                  out[at_6 + 6] = state_12.low;
                  out[at_6 + 7] = state_12.high;
                  if (typeof memoryOffset_9 === 'number' && (memoryOffset_9 & 0x7fffffff) === memoryOffset_9) out[at_6 + 8] = memoryOffset_9;
                  else if (memoryOffset_9 !== undefined) putU64(at_6 * 4 + 32, memoryOffset_9, '');
                  if (typeof memorySize_10 === 'number' && (memorySize_10 & 0x7fffffff) === memorySize_10) out[at_6 + 10] = memorySize_10;
                  else if (memorySize_10 !== undefined) putU64(at_6 * 4 + 40, memorySize_10, '');
                } else if (index_4 === 0 && pointToRow(at + 8, item_5, (item_5 as runtime.MaybePrepared)?.[ENCODED], 'BindVideoSessionMemoryInfoKHR', bindSessionMemoryInfos, length_2)) break;
                else if (!copyPrepared(at_6, item_5, (item_5 as runtime.MaybePrepared)?.[ENCODED], 'BindVideoSessionMemoryInfoKHR')) break flat;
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
          check(runRecord(end), 'vkBindVideoSessionMemoryKHR');
          return;
        }
        dropRecord(end);
      }
      generalBindVideoSessionMemoryKHR.call(this, videoSession, bindSessionMemoryInfos);
    },

    waitForPresent2KHR(
      this: vk.Device,
      swapchain: vk.SwapchainKHR,
      presentWait2Info: vk.PresentWait2InfoKHR,
    ): 'success' | 'timeout' | 'suboptimal-khr' {
      const at = begin(this[STATE], 552, 3);
      try {
        putSwapchainKHR(at + 24, swapchain, 'swapchain');
        const presentWait2InfoAt = nextBlock();
        putPresentWait2InfoKHR(allocate(at + 32, 32), presentWait2Info, 'presentWait2Info');
        const from = invokeWait(at, presentWait2InfoAt + 24);
        return finish(status<'success' | 'timeout' | 'suboptimal-khr'>(from.result, 'vkWaitForPresent2KHR'));
      } catch (error) {
        throw abandon(error, 'waitForPresent2KHR');
      }
    },

    async waitForPresent2KHRAsync(
      this: vk.Device,
      swapchain: vk.SwapchainKHR,
      presentWait2Info: vk.PresentWait2InfoKHR,
    ): Promise<'success' | 'timeout' | 'suboptimal-khr'> {
      const at = beginAsync(this[STATE], 552, 3);
      try {
        putSwapchainKHR(at + 24, swapchain, 'swapchain');
        const presentWait2InfoAt = nextBlock();
        putPresentWait2InfoKHR(allocate(at + 32, 32), presentWait2Info, 'presentWait2Info');
        return invokeAsync(at, 'waitForPresent2KHRAsync', { timeoutAt: presentWait2InfoAt + 24, exclusive: allTracked(SwapchainKHR) }, (from) => {
          return status<'success' | 'timeout' | 'suboptimal-khr'>(from.result, 'vkWaitForPresent2KHR');
        });
      } catch (error) {
        throw abandon(error, 'waitForPresent2KHRAsync');
      }
    },

    waitForPresentKHR(
      this: vk.Device,
      swapchain: vk.SwapchainKHR,
      presentId: number | bigint,
      timeout: number | bigint,
    ): 'success' | 'timeout' | 'suboptimal-khr' {
      const at = begin(this[STATE], 553, 4);
      try {
        putSwapchainKHR(at + 24, swapchain, 'swapchain');
        putU64(at + 32, presentId, 'presentId');
        putU64(at + 40, timeout, 'timeout');
        const from = invokeWait(at, at + 40);
        return finish(status<'success' | 'timeout' | 'suboptimal-khr'>(from.result, 'vkWaitForPresentKHR'));
      } catch (error) {
        throw abandon(error, 'waitForPresentKHR');
      }
    },

    async waitForPresentKHRAsync(
      this: vk.Device,
      swapchain: vk.SwapchainKHR,
      presentId: number | bigint,
      timeout: number | bigint,
    ): Promise<'success' | 'timeout' | 'suboptimal-khr'> {
      const at = beginAsync(this[STATE], 553, 4);
      try {
        putSwapchainKHR(at + 24, swapchain, 'swapchain');
        putU64(at + 32, presentId, 'presentId');
        putU64(at + 40, timeout, 'timeout');
        return invokeAsync(at, 'waitForPresentKHRAsync', { timeoutAt: at + 40, exclusive: allTracked(SwapchainKHR) }, (from) => {
          return status<'success' | 'timeout' | 'suboptimal-khr'>(from.result, 'vkWaitForPresentKHR');
        });
      } catch (error) {
        throw abandon(error, 'waitForPresentKHRAsync');
      }
    },

    getDeviceFaultReportsKHR(
      this: vk.Device,
      timeout: number | bigint,
    ): { result: 'success' | 'timeout'; value: vk.DeviceFaultInfoKHR[] } {
      const at = begin(this[STATE], 598, 4);
      try {
        if (typeof timeout === 'number' && (timeout & 0x7fffffff) === timeout) stream.i32[(at >> 2) + 6] = timeout;
        else putU64(at + 24, timeout, 'timeout');
        const query = new Query();
        const faultCountsAt = allocate(at + 32, 4);
        query.array(at + 40, faultCountsAt, 4, 608, (at) => { prepareDeviceFaultInfoKHR(at); });
        const from = query.run(at, 'vkGetDeviceFaultReportsKHR', true);
        const result = status<'success' | 'timeout'>(from.result, 'vkGetDeviceFaultReportsKHR');
        return finish({ result, value: from.array(at + 40, from.u32(faultCountsAt), 608, readDeviceFaultInfoKHR) });
      } catch (error) {
        throw abandon(error, 'getDeviceFaultReportsKHR');
      }
    },

    getDeviceFaultDebugInfoKHR<Name extends keyof vk.DeviceFaultDebugInfoKHRChain = never>(
      this: vk.Device,
      chain?: readonly Name[],
    ): vk.Chained<vk.DeviceFaultDebugInfoKHR, vk.DeviceFaultDebugInfoKHRChain, Name> {
      const at = begin(this[STATE], 599, 2);
      try {
        const query = new Query(chain, ['DeviceFaultDebugInfoKHR']);
        const debugInfoAt = allocate(at + 24, 32);
        prepareDeviceFaultDebugInfoKHR(debugInfoAt, query);
        query.chain(debugInfoAt, 'DeviceFaultDebugInfoKHR');
        const from = query.run(at, 'vkGetDeviceFaultDebugInfoKHR');
        check(from.result, 'vkGetDeviceFaultDebugInfoKHR');
        return finish(withChain(readDeviceFaultDebugInfoKHR(from, debugInfoAt), from, debugInfoAt));
      } catch (error) {
        throw abandon(error, 'getDeviceFaultDebugInfoKHR');
      }
    },

    releaseSwapchainImagesKHR(this: vk.Device, releaseInfo: unknown): void {
      const out = words, calls = stream, baseLow = originLow;
      const baseHigh = originHigh;
      const self = this[STATE];
      const head = self.commands[2407];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 6;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x3fffffff;
        flat: {
          try {
            if ((releaseInfo as object).constructor === calls.plain) {
              const at_1 = end;
              end += 10;
              if (end > RECORDS_END) break flat;
              out[at + 4] = baseLow + (at_1 << 2);
              out[at + 5] = baseHigh;
              const { next: next_4, swapchain: swapchain_2, imageIndices: imageIndices_3 } = releaseInfo as runtime.Members;
              if (next_4 !== undefined && next_4 !== null) break flat;
              out[at_1] = 1000275005;
              const state_5 = (swapchain_2 as vk.Handle)[STATE];
              if (state_5.key !== scope + 52) break flat;
              out[at_1 + 4] = state_5.low;
              out[at_1 + 5] = state_5.high;
              if (!Array.isArray(imageIndices_3) && !isTyped(imageIndices_3, 'Uint32Array')) break flat;
              const length_6 = (imageIndices_3 as unknown[]).length;
              if ((length_6 & 0xffff) !== length_6) break flat;
              if (length_6 > 0) {
                const at_7 = end;
                end += ((length_6 * 4 + 7) >> 3) << 1;
                if (end > RECORDS_END) break flat;
                out[at_1 + 8] = baseLow + (at_7 << 2);
                out[at_1 + 9] = baseHigh;
                for (let index_8 = 0; index_8 < length_6; index_8++) {
                  const item_9: unknown = (imageIndices_3 as unknown[])[index_8];
                  const at_10 = at_7 + index_8;
                  if (typeof item_9 === 'number' && item_9 >>> 0 === item_9) out[at_10] = item_9;
                  else break flat;
                }
              }
              out[at_1 + 6] = length_6;
            } else if (!pointToPrepared(at + 4, releaseInfo, (releaseInfo as runtime.MaybePrepared)?.[ENCODED], 'ReleaseSwapchainImagesInfoKHR')) break flat;
          } catch (error) {
            noteThrown(error);
            break flat;
          }
          out[at + 1] = head | end;
          out[at + 2] = self.low;
          out[at + 3] = self.high;
          check(runRecord(end), 'vkReleaseSwapchainImagesKHR');
          return;
        }
        dropRecord(end);
      }
      generalReleaseSwapchainImagesKHR.call(this, releaseInfo);
    },

    createAccelerationStructure2KHR(
      this: vk.Device,
      createInfo: vk.AccelerationStructureCreateInfo2KHR,
      allocator?: vk.AllocationCallbacks | null,
    ): vk.AccelerationStructureKHR {
      const at = begin(this[STATE], 733, 4);
      try {
        putAccelerationStructureCreateInfo2KHR(allocate(at + 24, 48), createInfo, 'createInfo');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 32, allocator, 'allocator');
        const accelerationStructureAt = allocate(at + 40, 8);
        const from = invoke(at);
        check(from.result, 'vkCreateAccelerationStructure2KHR');
        return finish(created<vk.AccelerationStructureKHR>(from, accelerationStructureAt, AccelerationStructureKHR, this[STATE], 'vkCreateAccelerationStructure2KHR'));
      } catch (error) {
        throw abandon(error, 'createAccelerationStructure2KHR');
      }
    },
  };
}
