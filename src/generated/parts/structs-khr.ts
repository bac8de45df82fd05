// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import type * as runtime from '../../runtime/index.ts';
import type { Shared } from '../shared.ts';
import type * as vk from '../types/index.ts';

export function build(shared: Shared): unknown {
  const {
    addEach, addFlag, agree, agreeIfAny, allocate, checkArm, checkAtLeast, checkCapacity, checkLength,
    checkStruct, flagsOf, lengthOf, nameOf, oneArm, putBits, putBool, putBytes, putChain, putEncodedBits, putEnum,
    putF32, putF64, putFlags, putHandle, putI32, putI64, putMemory, putOutput, putState, putString, putU16,
    putU32, putU64, putU8, putWord, readHandle, stream, within,
  } = shared.runtime;
  const {
    AccelerationStructureKHR, Buffer, DeviceMemory, DisplayKHR, DisplayModeKHR, Fence, Image, Pipeline,
    PipelineBinaryKHR, PipelineLayout, Semaphore, ShaderModule, SurfaceKHR, SwapchainKHR,
  } = shared.kinds;
  const {
    AccelerationStructureCreateFlagBitsKHR, AccelerationStructureTypeKHR, AccessFlagBits2,
    AcquireProfilingLockFlagBitsKHR, AddressCommandFlagBitsKHR, AddressCopyFlagBitsKHR,
    BuildAccelerationStructureFlagBitsKHR, BuildAccelerationStructureModeKHR, ColorSpaceKHR, ComponentTypeKHR,
    CompositeAlphaFlagBitsKHR, ConditionalRenderingFlagBitsEXT, CopyAccelerationStructureModeKHR,
    DeviceFaultAddressTypeKHR, DeviceFaultFlagBitsKHR, DeviceFaultVendorBinaryHeaderVersionKHR,
    DeviceGroupPresentModeFlagBitsKHR, DisplayPlaneAlphaFlagBitsKHR, DynamicState,
    ExternalFenceHandleTypeFlagBits, ExternalMemoryHandleTypeFlagBits, ExternalSemaphoreHandleTypeFlagBits,
    FenceImportFlagBits, Format, GeometryFlagBitsKHR, GeometryInstanceFlagBitsKHR, GeometryTypeKHR,
    ImageAspectFlagBits, ImageLayout, ImageUsageFlagBits, IndexType, OpacityMicromapFormatKHR,
    PerformanceCounterDescriptionFlagBitsKHR, PerformanceCounterScopeKHR, PerformanceCounterStorageKHR,
    PerformanceCounterUnitKHR, PhysicalDeviceLayeredApiKHR, PipelineCreateFlagBits,
    PipelineExecutableStatisticFormatKHR, PipelineShaderStageCreateFlagBits, PipelineStageFlagBits2,
    PresentModeKHR, RayTracingShaderGroupTypeKHR, ReservedFlagBits, Result, ScopeKHR, SemaphoreImportFlagBits,
    ShaderStageFlagBits, SharingMode, SurfaceTransformFlagBitsKHR, SwapchainCreateFlagBitsKHR, TimeDomainKHR,
  } = shared.runtime.enumTables();
  const STATE: typeof runtime.STATE = shared.runtime.STATE;

  const putAabbPositionsKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'AabbPositionsKHR', 'minX minY minZ maxX maxY maxZ');
      const { minX, minY, minZ, maxX, maxY, maxZ } = input as runtime.Members;
      if (minX !== undefined) putF32(at, minX, 'minX');
      if (minY !== undefined) putF32(at + 4, minY, 'minY');
      if (minZ !== undefined) putF32(at + 8, minZ, 'minZ');
      if (maxX !== undefined) putF32(at + 12, maxX, 'maxX');
      if (maxY !== undefined) putF32(at + 16, maxY, 'maxY');
      if (maxZ !== undefined) putF32(at + 20, maxZ, 'maxZ');
    } catch (error) {
      throw within(error, where);
    }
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

  const putAccelerationStructureInstanceKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'AccelerationStructureInstanceKHR', 'transform instanceCustomIndex mask instanceShaderBindingTableRecordOffset flags accelerationStructureReference');
      const {
        transform, instanceCustomIndex, mask, instanceShaderBindingTableRecordOffset, flags,
        accelerationStructureReference,
      } = input as runtime.Members;
      if (transform !== undefined) putTransformMatrixKHR(at, transform, 'transform');
      if (instanceCustomIndex !== undefined) putBits(at + 48, instanceCustomIndex, 'instanceCustomIndex', 0, 24);
      if (mask !== undefined) putBits(at + 48, mask, 'mask', 24, 8);
      if (instanceShaderBindingTableRecordOffset !== undefined) putBits(at + 52, instanceShaderBindingTableRecordOffset, 'instanceShaderBindingTableRecordOffset', 0, 24);
      if (flags !== undefined) putEncodedBits(at + 52, flags, 'flags', 24, 8, putGeometryInstanceFlagsKHR);
      if (accelerationStructureReference !== undefined) putU64(at + 56, accelerationStructureReference, 'accelerationStructureReference');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putAccelerationStructureKHR = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 33) putState(at, state);
    else putHandle(at, input, where, AccelerationStructureKHR);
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

  const putAddressCopyFlagsKHR = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'device-local' ? 1 : input === 'sparse' ? 2 : input === 'protected' ? 4 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putAddressCopyFlagsKHR);
    else addFlag(at, input, where, AddressCopyFlagBitsKHR, false);
  };

  const putAndroidSurfaceCreateInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'AndroidSurfaceCreateInfoKHR', 'next flags window');
      const { next, flags, window } = input as runtime.Members;
      putWord(at, 1000008000);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ReservedFlagBits, false);
      putMemory(at + 24, window, 'window');
      if (next !== undefined && next !== null) putChain(at, next, 'AndroidSurfaceCreateInfoKHR');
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

  const putBindIndexBuffer3InfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'BindIndexBuffer3InfoKHR', 'next addressRange addressFlags indexType');
      const { next, addressRange, addressFlags, indexType } = input as runtime.Members;
      putWord(at, 1000318007);
      if (addressRange !== undefined) putDeviceAddressRangeKHR(at + 16, addressRange, 'addressRange');
      if (addressFlags !== undefined) putAddressCommandFlagsKHR(at + 32, addressFlags, 'addressFlags');
      if (indexType !== undefined) putIndexType(at + 36, indexType, 'indexType');
      if (next !== undefined && next !== null) putChain(at, next, 'BindIndexBuffer3InfoKHR');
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

  const putBindVertexBuffer3InfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'BindVertexBuffer3InfoKHR', 'next setStride addressRange addressFlags');
      const { next, setStride, addressRange, addressFlags } = input as runtime.Members;
      putWord(at, 1000318008);
      if (setStride !== undefined) putBool(at + 16, setStride, 'setStride');
      if (addressRange !== undefined) putStridedDeviceAddressRangeKHR(at + 24, addressRange, 'addressRange');
      if (addressFlags !== undefined) putAddressCommandFlagsKHR(at + 48, addressFlags, 'addressFlags');
      if (next !== undefined && next !== null) putChain(at, next, 'BindVertexBuffer3InfoKHR');
    } catch (error) {
      throw within(error, where);
    }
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

  const putConditionalRenderingFlagsEXT = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'inverted' ? 1 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putConditionalRenderingFlagsEXT);
    else addFlag(at, input, where, ConditionalRenderingFlagBitsEXT, false);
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

  const putCopyDeviceMemoryImageInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'CopyDeviceMemoryImageInfoKHR', 'next image regions');
      const { next, image, regions } = input as runtime.Members;
      putWord(at, 1000318003);
      putImage(at + 16, image, 'image');
      if (next !== undefined && next !== null) putChain(at, next, 'CopyDeviceMemoryImageInfoKHR');
      putWord(at + 24, putDeviceMemoryImageCopyKHRArray(at + 32, regions, 'regions'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putCopyDeviceMemoryInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'CopyDeviceMemoryInfoKHR', 'next regions');
      const { next, regions } = input as runtime.Members;
      putWord(at, 1000318001);
      if (next !== undefined && next !== null) putChain(at, next, 'CopyDeviceMemoryInfoKHR');
      putWord(at + 16, putDeviceMemoryCopyKHRArray(at + 24, regions, 'regions'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putCopyMemoryIndirectCommandKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'CopyMemoryIndirectCommandKHR', 'srcAddress dstAddress size');
      const { srcAddress, dstAddress, size } = input as runtime.Members;
      if (srcAddress !== undefined) putU64(at, srcAddress, 'srcAddress');
      if (dstAddress !== undefined) putU64(at + 8, dstAddress, 'dstAddress');
      if (size !== undefined) putU64(at + 16, size, 'size');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putCopyMemoryIndirectInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'CopyMemoryIndirectInfoKHR', 'next srcCopyFlags dstCopyFlags copyCount copyAddressRange');
      const { next, srcCopyFlags, dstCopyFlags, copyCount, copyAddressRange } = input as runtime.Members;
      putWord(at, 1000549002);
      if (srcCopyFlags !== undefined) putAddressCopyFlagsKHR(at + 16, srcCopyFlags, 'srcCopyFlags');
      if (dstCopyFlags !== undefined) putAddressCopyFlagsKHR(at + 20, dstCopyFlags, 'dstCopyFlags');
      if (typeof copyCount === 'number' && (copyCount & 0x7fffffff) === copyCount) stream.i32[(at >> 2) + 6] = copyCount;
      else if (copyCount !== undefined) putU32(at + 24, copyCount, 'copyCount');
      if (copyAddressRange !== undefined) putStridedDeviceAddressRangeKHR(at + 32, copyAddressRange, 'copyAddressRange');
      if (next !== undefined && next !== null) putChain(at, next, 'CopyMemoryIndirectInfoKHR');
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

  const putCopyMemoryToImageIndirectCommandKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'CopyMemoryToImageIndirectCommandKHR', 'srcAddress bufferRowLength bufferImageHeight imageSubresource imageOffset imageExtent');
      const {
        srcAddress, bufferRowLength, bufferImageHeight, imageSubresource, imageOffset, imageExtent,
      } = input as runtime.Members;
      if (srcAddress !== undefined) putU64(at, srcAddress, 'srcAddress');
      if (bufferRowLength !== undefined) putU32(at + 8, bufferRowLength, 'bufferRowLength');
      if (bufferImageHeight !== undefined) putU32(at + 12, bufferImageHeight, 'bufferImageHeight');
      if (imageSubresource !== undefined) putImageSubresourceLayers(at + 16, imageSubresource, 'imageSubresource');
      if (imageOffset !== undefined) putOffset3D(at + 32, imageOffset, 'imageOffset');
      if (imageExtent !== undefined) putExtent3D(at + 44, imageExtent, 'imageExtent');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putCopyMemoryToImageIndirectInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'CopyMemoryToImageIndirectInfoKHR', 'next srcCopyFlags copyAddressRange dstImage dstImageLayout imageSubresources');
      const {
        next, srcCopyFlags, copyAddressRange, dstImage, dstImageLayout, imageSubresources,
      } = input as runtime.Members;
      putWord(at, 1000549003);
      if (srcCopyFlags !== undefined) putAddressCopyFlagsKHR(at + 16, srcCopyFlags, 'srcCopyFlags');
      if (copyAddressRange !== undefined) putStridedDeviceAddressRangeKHR(at + 24, copyAddressRange, 'copyAddressRange');
      putImage(at + 48, dstImage, 'dstImage');
      if (dstImageLayout !== undefined) putImageLayout(at + 56, dstImageLayout, 'dstImageLayout');
      if (next !== undefined && next !== null) putChain(at, next, 'CopyMemoryToImageIndirectInfoKHR');
      putWord(at + 20, putImageSubresourceLayersArray(at + 64, imageSubresources, 'imageSubresources'));
    } catch (error) {
      throw within(error, where);
    }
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

  const putDeviceFaultVendorBinaryHeaderVersionOneKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DeviceFaultVendorBinaryHeaderVersionOneKHR', 'headerSize headerVersion vendorID deviceID driverVersion pipelineCacheUUID applicationNameOffset applicationVersion engineNameOffset engineVersion apiVersion');
      const {
        headerSize, headerVersion, vendorID, deviceID, driverVersion, pipelineCacheUUID,
        applicationNameOffset, applicationVersion, engineNameOffset, engineVersion, apiVersion,
      } = input as runtime.Members;
      if (headerSize !== undefined) putU32(at, headerSize, 'headerSize');
      if (headerVersion !== undefined) putEnum(at + 4, headerVersion, 'headerVersion', DeviceFaultVendorBinaryHeaderVersionKHR);
      if (vendorID !== undefined) putU32(at + 8, vendorID, 'vendorID');
      if (deviceID !== undefined) putU32(at + 12, deviceID, 'deviceID');
      if (driverVersion !== undefined) putU32(at + 16, driverVersion, 'driverVersion');
      if (pipelineCacheUUID !== undefined) putU8Times16(at + 20, pipelineCacheUUID, 'pipelineCacheUUID');
      if (applicationNameOffset !== undefined) putU32(at + 36, applicationNameOffset, 'applicationNameOffset');
      if (applicationVersion !== undefined) putU32(at + 40, applicationVersion, 'applicationVersion');
      if (engineNameOffset !== undefined) putU32(at + 44, engineNameOffset, 'engineNameOffset');
      if (engineVersion !== undefined) putU32(at + 48, engineVersion, 'engineVersion');
      if (apiVersion !== undefined) putU32(at + 52, apiVersion, 'apiVersion');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDeviceMemory = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 7) putState(at, state);
    else putHandle(at, input, where, DeviceMemory);
  };

  const putDeviceMemoryCopyKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DeviceMemoryCopyKHR', 'next srcRange srcFlags dstRange dstFlags');
      const { next, srcRange, srcFlags, dstRange, dstFlags } = input as runtime.Members;
      putWord(at, 1000318000);
      if (srcRange !== undefined) putDeviceAddressRangeKHR(at + 16, srcRange, 'srcRange');
      if (srcFlags !== undefined) putAddressCommandFlagsKHR(at + 32, srcFlags, 'srcFlags');
      if (dstRange !== undefined) putDeviceAddressRangeKHR(at + 40, dstRange, 'dstRange');
      if (dstFlags !== undefined) putAddressCommandFlagsKHR(at + 56, dstFlags, 'dstFlags');
      if (next !== undefined && next !== null) putChain(at, next, 'DeviceMemoryCopyKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDeviceMemoryCopyKHRArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 64, where);
    try {
      for (let i = 0; i < count; i++) putDeviceMemoryCopyKHR(first + i * 64, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putDeviceMemoryImageCopyKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DeviceMemoryImageCopyKHR', 'next addressRange addressFlags addressRowLength addressImageHeight imageSubresource imageLayout imageOffset imageExtent');
      const {
        next, addressRange, addressFlags, addressRowLength, addressImageHeight, imageSubresource, imageLayout,
        imageOffset, imageExtent,
      } = input as runtime.Members;
      putWord(at, 1000318002);
      if (addressRange !== undefined) putDeviceAddressRangeKHR(at + 16, addressRange, 'addressRange');
      if (addressFlags !== undefined) putAddressCommandFlagsKHR(at + 32, addressFlags, 'addressFlags');
      if (typeof addressRowLength === 'number' && (addressRowLength & 0x7fffffff) === addressRowLength) stream.i32[(at >> 2) + 9] = addressRowLength;
      else if (addressRowLength !== undefined) putU32(at + 36, addressRowLength, 'addressRowLength');
      if (typeof addressImageHeight === 'number' && (addressImageHeight & 0x7fffffff) === addressImageHeight) stream.i32[(at >> 2) + 10] = addressImageHeight;
      else if (addressImageHeight !== undefined) putU32(at + 40, addressImageHeight, 'addressImageHeight');
      if (imageSubresource !== undefined) putImageSubresourceLayers(at + 44, imageSubresource, 'imageSubresource');
      if (imageLayout !== undefined) putImageLayout(at + 60, imageLayout, 'imageLayout');
      if (imageOffset !== undefined) putOffset3D(at + 64, imageOffset, 'imageOffset');
      if (imageExtent !== undefined) putExtent3D(at + 76, imageExtent, 'imageExtent');
      if (next !== undefined && next !== null) putChain(at, next, 'DeviceMemoryImageCopyKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDeviceMemoryImageCopyKHRArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 88, where);
    try {
      for (let i = 0; i < count; i++) putDeviceMemoryImageCopyKHR(first + i * 88, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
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

  const putDispatchIndirect2InfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DispatchIndirect2InfoKHR', 'next addressRange addressFlags');
      const { next, addressRange, addressFlags } = input as runtime.Members;
      putWord(at, 1000318011);
      if (addressRange !== undefined) putDeviceAddressRangeKHR(at + 16, addressRange, 'addressRange');
      if (addressFlags !== undefined) putAddressCommandFlagsKHR(at + 32, addressFlags, 'addressFlags');
      if (next !== undefined && next !== null) putChain(at, next, 'DispatchIndirect2InfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDisplayModeCreateInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DisplayModeCreateInfoKHR', 'next flags parameters');
      const { next, flags, parameters } = input as runtime.Members;
      putWord(at, 1000002000);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ReservedFlagBits, false);
      if (parameters !== undefined) putDisplayModeParametersKHR(at + 20, parameters, 'parameters');
      if (next !== undefined && next !== null) putChain(at, next, 'DisplayModeCreateInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDisplayModeKHR = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 50) putState(at, state);
    else putHandle(at, input, where, DisplayModeKHR);
  };

  const putDisplayModeParametersKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DisplayModeParametersKHR', 'visibleRegion refreshRate');
      const { visibleRegion, refreshRate } = input as runtime.Members;
      if (visibleRegion !== undefined) putExtent2D(at, visibleRegion, 'visibleRegion');
      if (refreshRate !== undefined) putU32(at + 8, refreshRate, 'refreshRate');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDisplayPlaneInfo2KHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DisplayPlaneInfo2KHR', 'next mode planeIndex');
      const { next, mode, planeIndex } = input as runtime.Members;
      putWord(at, 1000121003);
      putDisplayModeKHR(at + 16, mode, 'mode');
      if (planeIndex !== undefined) putU32(at + 24, planeIndex, 'planeIndex');
      if (next !== undefined && next !== null) putChain(at, next, 'DisplayPlaneInfo2KHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDisplaySurfaceCreateInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DisplaySurfaceCreateInfoKHR', 'next flags displayMode planeIndex planeStackIndex transform globalAlpha alphaMode imageExtent');
      const {
        next, flags, displayMode, planeIndex, planeStackIndex, transform, globalAlpha, alphaMode, imageExtent,
      } = input as runtime.Members;
      putWord(at, 1000002001);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ReservedFlagBits, false);
      putDisplayModeKHR(at + 24, displayMode, 'displayMode');
      if (planeIndex !== undefined) putU32(at + 32, planeIndex, 'planeIndex');
      if (planeStackIndex !== undefined) putU32(at + 36, planeStackIndex, 'planeStackIndex');
      if (transform !== undefined) putSurfaceTransformFlagBitsKHR(at + 40, transform, 'transform');
      if (globalAlpha !== undefined) putF32(at + 44, globalAlpha, 'globalAlpha');
      if (alphaMode !== undefined) addFlag(at + 48, alphaMode, 'alphaMode', DisplayPlaneAlphaFlagBitsKHR, false);
      if (imageExtent !== undefined) putExtent2D(at + 52, imageExtent, 'imageExtent');
      if (next !== undefined && next !== null) putChain(at, next, 'DisplaySurfaceCreateInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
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

  const putF32Times4 = (at: number, input: unknown, where: runtime.Key): void => {
    checkLength(Array.isArray(input) ? input.length : lengthOf(input, where, 'Float32Array'), 4, where);
    try {
      for (let i = 0; i < 4; i++) putF32(at + i * 4, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putF32Times4Times3 = (at: number, input: unknown, where: runtime.Key): void => {
    checkLength(Array.isArray(input) ? input.length : lengthOf(input, where), 3, where);
    try {
      for (let i = 0; i < 3; i++) putF32Times4(at + i * 16, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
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

  const putGeometryInstanceFlagsKHR = (at: number, input: unknown, where: runtime.Key): void => {
    putFlags(at, input, where, GeometryInstanceFlagBitsKHR, false);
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

  const putImageSubresourceLayersArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 16, where);
    try {
      for (let i = 0; i < count; i++) putImageSubresourceLayers(first + i * 16, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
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

  const putMemoryMarkerInfoAMD = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'MemoryMarkerInfoAMD', 'next stage dstRange dstFlags marker');
      const { next, stage, dstRange, dstFlags, marker } = input as runtime.Members;
      putWord(at, 1000318014);
      if (stage !== undefined) putPipelineStageFlags2(at + 16, stage, 'stage');
      if (dstRange !== undefined) putDeviceAddressRangeKHR(at + 24, dstRange, 'dstRange');
      if (dstFlags !== undefined) putAddressCommandFlagsKHR(at + 40, dstFlags, 'dstFlags');
      if (typeof marker === 'number' && (marker & 0x7fffffff) === marker) stream.i32[(at >> 2) + 11] = marker;
      else if (marker !== undefined) putU32(at + 44, marker, 'marker');
      if (next !== undefined && next !== null) putChain(at, next, 'MemoryMarkerInfoAMD');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putMemoryRangeBarrierKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'MemoryRangeBarrierKHR', 'next srcStageMask srcAccessMask dstStageMask dstAccessMask srcQueueFamilyIndex dstQueueFamilyIndex addressRange addressFlags');
      const {
        next, srcStageMask, srcAccessMask, dstStageMask, dstAccessMask, srcQueueFamilyIndex,
        dstQueueFamilyIndex, addressRange, addressFlags,
      } = input as runtime.Members;
      putWord(at, 1000318005);
      if (srcStageMask !== undefined) putPipelineStageFlags2(at + 16, srcStageMask, 'srcStageMask');
      if (srcAccessMask !== undefined) putAccessFlags2(at + 24, srcAccessMask, 'srcAccessMask');
      if (dstStageMask !== undefined) putPipelineStageFlags2(at + 32, dstStageMask, 'dstStageMask');
      if (dstAccessMask !== undefined) putAccessFlags2(at + 40, dstAccessMask, 'dstAccessMask');
      if (srcQueueFamilyIndex !== undefined) putU32(at + 48, srcQueueFamilyIndex, 'srcQueueFamilyIndex');
      if (dstQueueFamilyIndex !== undefined) putU32(at + 52, dstQueueFamilyIndex, 'dstQueueFamilyIndex');
      if (addressRange !== undefined) putDeviceAddressRangeKHR(at + 56, addressRange, 'addressRange');
      if (addressFlags !== undefined) putAddressCommandFlagsKHR(at + 72, addressFlags, 'addressFlags');
      if (next !== undefined && next !== null) putChain(at, next, 'MemoryRangeBarrierKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putMicromapTriangleKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'MicromapTriangleKHR', 'dataOffset subdivisionLevel format');
      const { dataOffset, subdivisionLevel, format } = input as runtime.Members;
      if (dataOffset !== undefined) putU32(at, dataOffset, 'dataOffset');
      if (subdivisionLevel !== undefined) putU16(at + 4, subdivisionLevel, 'subdivisionLevel');
      if (format !== undefined) putU16(at + 6, format, 'format');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putMicromapUsageKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'MicromapUsageKHR', 'count subdivisionLevel format');
      const { count, subdivisionLevel, format } = input as runtime.Members;
      if (count !== undefined) putU32(at, count, 'count');
      if (subdivisionLevel !== undefined) putU32(at + 4, subdivisionLevel, 'subdivisionLevel');
      if (format !== undefined) putEnum(at + 8, format, 'format', OpacityMicromapFormatKHR);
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

  const putPerformanceCounterResultKHR = (at: number, input: unknown, where: runtime.Key): number => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PerformanceCounterResultKHR', 'int32 int64 uint32 uint64 float32 float64');
      const { int32, int64, uint32, uint64, float32, float64 } = input as runtime.Members;
      const arm = oneArm('int32 int64 uint32 uint64 float32 float64', int32, int64, uint32, uint64, float32, float64);
      if (int32 !== undefined) {
        putI32(at, int32, 'int32');
      }
      if (int64 !== undefined) {
        putI64(at, int64, 'int64');
      }
      if (uint32 !== undefined) {
        putU32(at, uint32, 'uint32');
      }
      if (uint64 !== undefined) {
        putU64(at, uint64, 'uint64');
      }
      if (float32 !== undefined) {
        putF32(at, float32, 'float32');
      }
      if (float64 !== undefined) {
        putF64(at, float64, 'float64');
      }
      return arm;
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceSurfaceInfo2KHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceSurfaceInfo2KHR', 'next surface');
      const { next, surface } = input as runtime.Members;
      putWord(at, 1000119000);
      if (surface !== undefined && surface !== null) putSurfaceKHR(at + 16, surface, 'surface');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceSurfaceInfo2KHR');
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

  const putPresentRegionKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PresentRegionKHR', 'rectangles');
      const { rectangles } = input as runtime.Members;
      if (rectangles !== undefined && rectangles !== null) putWord(at, putRectLayerKHRArray(at + 8, rectangles, 'rectangles'));
    } catch (error) {
      throw within(error, where);
    }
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

  const putRectLayerKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'RectLayerKHR', 'offset extent layer');
      const { offset, extent, layer } = input as runtime.Members;
      if (offset !== undefined) putOffset2D(at, offset, 'offset');
      if (extent !== undefined) putExtent2D(at + 8, extent, 'extent');
      if (layer !== undefined) putU32(at + 16, layer, 'layer');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putRectLayerKHRArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 20, where);
    try {
      for (let i = 0; i < count; i++) putRectLayerKHR(first + i * 20, (input as unknown[])[i], i);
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

  const putRenderingEndInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'RenderingEndInfoKHR', 'next');
      const { next } = input as runtime.Members;
      putWord(at, 1000619003);
      if (next !== undefined && next !== null) putChain(at, next, 'RenderingEndInfoKHR');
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

  const putStridedDeviceAddressRegionKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StridedDeviceAddressRegionKHR', 'deviceAddress stride size');
      const { deviceAddress, stride, size } = input as runtime.Members;
      if (typeof deviceAddress === 'number' && (deviceAddress & 0x7fffffff) === deviceAddress) stream.i32[at >> 2] = deviceAddress;
      else if (deviceAddress !== undefined) putU64(at, deviceAddress, 'deviceAddress');
      if (typeof stride === 'number' && (stride & 0x7fffffff) === stride) stream.i32[(at >> 2) + 2] = stride;
      else if (stride !== undefined) putU64(at + 8, stride, 'stride');
      if (typeof size === 'number' && (size & 0x7fffffff) === size) stream.i32[(at >> 2) + 4] = size;
      else if (size !== undefined) putU64(at + 16, size, 'size');
    } catch (error) {
      throw within(error, where);
    }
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

  const putTraceRaysIndirectCommand2KHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'TraceRaysIndirectCommand2KHR', 'raygenShaderRecordAddress raygenShaderRecordSize missShaderBindingTableAddress missShaderBindingTableSize missShaderBindingTableStride hitShaderBindingTableAddress hitShaderBindingTableSize hitShaderBindingTableStride callableShaderBindingTableAddress callableShaderBindingTableSize callableShaderBindingTableStride width height depth');
      const {
        raygenShaderRecordAddress, raygenShaderRecordSize, missShaderBindingTableAddress,
        missShaderBindingTableSize, missShaderBindingTableStride, hitShaderBindingTableAddress,
        hitShaderBindingTableSize, hitShaderBindingTableStride, callableShaderBindingTableAddress,
        callableShaderBindingTableSize, callableShaderBindingTableStride, width, height, depth,
      } = input as runtime.Members;
      if (raygenShaderRecordAddress !== undefined) putU64(at, raygenShaderRecordAddress, 'raygenShaderRecordAddress');
      if (raygenShaderRecordSize !== undefined) putU64(at + 8, raygenShaderRecordSize, 'raygenShaderRecordSize');
      if (missShaderBindingTableAddress !== undefined) putU64(at + 16, missShaderBindingTableAddress, 'missShaderBindingTableAddress');
      if (missShaderBindingTableSize !== undefined) putU64(at + 24, missShaderBindingTableSize, 'missShaderBindingTableSize');
      if (missShaderBindingTableStride !== undefined) putU64(at + 32, missShaderBindingTableStride, 'missShaderBindingTableStride');
      if (hitShaderBindingTableAddress !== undefined) putU64(at + 40, hitShaderBindingTableAddress, 'hitShaderBindingTableAddress');
      if (hitShaderBindingTableSize !== undefined) putU64(at + 48, hitShaderBindingTableSize, 'hitShaderBindingTableSize');
      if (hitShaderBindingTableStride !== undefined) putU64(at + 56, hitShaderBindingTableStride, 'hitShaderBindingTableStride');
      if (callableShaderBindingTableAddress !== undefined) putU64(at + 64, callableShaderBindingTableAddress, 'callableShaderBindingTableAddress');
      if (callableShaderBindingTableSize !== undefined) putU64(at + 72, callableShaderBindingTableSize, 'callableShaderBindingTableSize');
      if (callableShaderBindingTableStride !== undefined) putU64(at + 80, callableShaderBindingTableStride, 'callableShaderBindingTableStride');
      if (width !== undefined) putU32(at + 88, width, 'width');
      if (height !== undefined) putU32(at + 92, height, 'height');
      if (depth !== undefined) putU32(at + 96, depth, 'depth');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putTraceRaysIndirectCommandKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'TraceRaysIndirectCommandKHR', 'width height depth');
      const { width, height, depth } = input as runtime.Members;
      if (width !== undefined) putU32(at, width, 'width');
      if (height !== undefined) putU32(at + 4, height, 'height');
      if (depth !== undefined) putU32(at + 8, depth, 'depth');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putTransformMatrixKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'TransformMatrixKHR', 'matrix');
      const { matrix } = input as runtime.Members;
      if (matrix !== undefined) putF32Times4Times3(at, matrix, 'matrix');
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

  const putU8Times16 = (at: number, input: unknown, where: runtime.Key): void => {
    checkLength(Array.isArray(input) ? input.length : lengthOf(input, where, 'Uint8Array'), 16, where);
    try {
      for (let i = 0; i < 16; i++) putU8(at + i * 1, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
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

  const putWaylandSurfaceCreateInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'WaylandSurfaceCreateInfoKHR', 'next flags display surface');
      const { next, flags, display, surface } = input as runtime.Members;
      putWord(at, 1000006000);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ReservedFlagBits, false);
      putMemory(at + 24, display, 'display');
      putMemory(at + 32, surface, 'surface');
      if (next !== undefined && next !== null) putChain(at, next, 'WaylandSurfaceCreateInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putWin32SurfaceCreateInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'Win32SurfaceCreateInfoKHR', 'next flags hinstance hwnd');
      const { next, flags, hinstance, hwnd } = input as runtime.Members;
      putWord(at, 1000009000);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ReservedFlagBits, false);
      if (hinstance !== undefined) putU64(at + 24, hinstance, 'hinstance');
      if (hwnd !== undefined) putU64(at + 32, hwnd, 'hwnd');
      if (next !== undefined && next !== null) putChain(at, next, 'Win32SurfaceCreateInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putXcbSurfaceCreateInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'XcbSurfaceCreateInfoKHR', 'next flags connection window');
      const { next, flags, connection, window } = input as runtime.Members;
      putWord(at, 1000005000);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ReservedFlagBits, false);
      putMemory(at + 24, connection, 'connection');
      if (window !== undefined) putU32(at + 32, window, 'window');
      if (next !== undefined && next !== null) putChain(at, next, 'XcbSurfaceCreateInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putXlibSurfaceCreateInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'XlibSurfaceCreateInfoKHR', 'next flags dpy window');
      const { next, flags, dpy, window } = input as runtime.Members;
      putWord(at, 1000004000);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ReservedFlagBits, false);
      putMemory(at + 24, dpy, 'dpy');
      if (window !== undefined) putU64(at + 32, window, 'window');
      if (next !== undefined && next !== null) putChain(at, next, 'XlibSurfaceCreateInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const readAabbPositionsKHR = (from: runtime.Memory, at: number): vk.AabbPositionsKHROut => {
    return {
      minX: from.f32(at),
      minY: from.f32(at + 4),
      minZ: from.f32(at + 8),
      maxX: from.f32(at + 12),
      maxY: from.f32(at + 16),
      maxZ: from.f32(at + 20),
    };
  };

  const readAccelerationStructureBuildSizesInfoKHR = (from: runtime.Memory, at: number): vk.AccelerationStructureBuildSizesInfoKHR => {
    return {
      accelerationStructureSize: from.size(at + 16),
      updateScratchSize: from.size(at + 24),
      buildScratchSize: from.size(at + 32),
    };
  };

  const readAccelerationStructureInstanceKHR = (from: runtime.Memory, at: number): vk.AccelerationStructureInstanceKHROut => {
    return {
      transform: readTransformMatrixKHR(from, at),
      instanceCustomIndex: from.bits(at + 48, 0, 24),
      mask: from.bits(at + 48, 24, 8),
      instanceShaderBindingTableRecordOffset: from.bits(at + 52, 0, 24),
      flags: flagsOf(from.bits(at + 52, 24, 8), GeometryInstanceFlagBitsKHR),
      accelerationStructureReference: from.u64(at + 56),
    };
  };

  const readCooperativeMatrixPropertiesKHR = (from: runtime.Memory, at: number): vk.CooperativeMatrixPropertiesKHR => {
    return {
      MSize: from.u32(at + 16),
      NSize: from.u32(at + 20),
      KSize: from.u32(at + 24),
      AType: nameOf(from.i32(at + 28), ComponentTypeKHR),
      BType: nameOf(from.i32(at + 32), ComponentTypeKHR),
      CType: nameOf(from.i32(at + 36), ComponentTypeKHR),
      ResultType: nameOf(from.i32(at + 40), ComponentTypeKHR),
      saturatingAccumulation: from.bool(at + 44),
      scope: nameOf(from.i32(at + 48), ScopeKHR),
    };
  };

  const readCopyMemoryIndirectCommandKHR = (from: runtime.Memory, at: number): vk.CopyMemoryIndirectCommandKHROut => {
    return {
      srcAddress: from.u64(at),
      dstAddress: from.u64(at + 8),
      size: from.size(at + 16),
    };
  };

  const readCopyMemoryToImageIndirectCommandKHR = (from: runtime.Memory, at: number): vk.CopyMemoryToImageIndirectCommandKHROut => {
    return {
      srcAddress: from.u64(at),
      bufferRowLength: from.u32(at + 8),
      bufferImageHeight: from.u32(at + 12),
      imageSubresource: readImageSubresourceLayers(from, at + 16),
      imageOffset: readOffset3D(from, at + 32),
      imageExtent: readExtent3D(from, at + 44),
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

  const readDeviceFaultVendorBinaryHeaderVersionOneKHR = (from: runtime.Memory, at: number): vk.DeviceFaultVendorBinaryHeaderVersionOneKHROut => {
    return {
      headerSize: from.u32(at),
      headerVersion: nameOf(from.i32(at + 4), DeviceFaultVendorBinaryHeaderVersionKHR),
      vendorID: from.u32(at + 8),
      deviceID: from.u32(at + 12),
      driverVersion: from.u32(at + 16),
      pipelineCacheUUID: from.fixedBytes(at + 20, 16),
      applicationNameOffset: from.u32(at + 36),
      applicationVersion: from.u32(at + 40),
      engineNameOffset: from.u32(at + 44),
      engineVersion: from.u32(at + 48),
      apiVersion: from.u32(at + 52),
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

  const readDisplayModeParametersKHR = (from: runtime.Memory, at: number): vk.DisplayModeParametersKHROut => {
    return {
      visibleRegion: readExtent2D(from, at),
      refreshRate: from.u32(at + 8),
    };
  };

  const readDisplayModeProperties2KHR = (from: runtime.Memory, at: number): vk.DisplayModeProperties2KHR => {
    return {
      displayModeProperties: readDisplayModePropertiesKHR(from, at + 16),
    };
  };

  const readDisplayModePropertiesKHR = (from: runtime.Memory, at: number): vk.DisplayModePropertiesKHR => {
    return {
      displayMode: readHandle(from, at, DisplayModeKHR),
      parameters: readDisplayModeParametersKHR(from, at + 8),
    };
  };

  const readDisplayPlaneCapabilities2KHR = (from: runtime.Memory, at: number): vk.DisplayPlaneCapabilities2KHR => {
    return {
      capabilities: readDisplayPlaneCapabilitiesKHR(from, at + 16),
    };
  };

  const readDisplayPlaneCapabilitiesKHR = (from: runtime.Memory, at: number): vk.DisplayPlaneCapabilitiesKHR => {
    return {
      supportedAlpha: flagsOf(from.u32(at), DisplayPlaneAlphaFlagBitsKHR),
      minSrcPosition: readOffset2D(from, at + 4),
      maxSrcPosition: readOffset2D(from, at + 12),
      minSrcExtent: readExtent2D(from, at + 20),
      maxSrcExtent: readExtent2D(from, at + 28),
      minDstPosition: readOffset2D(from, at + 36),
      maxDstPosition: readOffset2D(from, at + 44),
      minDstExtent: readExtent2D(from, at + 52),
      maxDstExtent: readExtent2D(from, at + 60),
    };
  };

  const readDisplayPlaneProperties2KHR = (from: runtime.Memory, at: number): vk.DisplayPlaneProperties2KHR => {
    return {
      displayPlaneProperties: readDisplayPlanePropertiesKHR(from, at + 16),
    };
  };

  const readDisplayPlanePropertiesKHR = (from: runtime.Memory, at: number): vk.DisplayPlanePropertiesKHR => {
    return {
      currentDisplay: readHandle(from, at, DisplayKHR),
      currentStackIndex: from.u32(at + 8),
    };
  };

  const readDisplayProperties2KHR = (from: runtime.Memory, at: number): vk.DisplayProperties2KHR => {
    return {
      displayProperties: readDisplayPropertiesKHR(from, at + 16),
    };
  };

  const readDisplayPropertiesKHR = (from: runtime.Memory, at: number): vk.DisplayPropertiesKHR => {
    return {
      display: readHandle(from, at, DisplayKHR),
      displayName: from.string(at + 8) ?? '',
      physicalDimensions: readExtent2D(from, at + 16),
      physicalResolution: readExtent2D(from, at + 24),
      supportedTransforms: flagsOf(from.u32(at + 32), SurfaceTransformFlagBitsKHR),
      planeReorderPossible: from.bool(at + 36),
      persistentContent: from.bool(at + 40),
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

  const readImageSubresourceLayers = (from: runtime.Memory, at: number): vk.ImageSubresourceLayersOut => {
    return {
      aspectMask: flagsOf(from.u32(at), ImageAspectFlagBits),
      mipLevel: from.u32(at + 4),
      baseArrayLayer: from.u32(at + 8),
      layerCount: from.u32(at + 12),
    };
  };

  const readMemoryFdPropertiesKHR = (from: runtime.Memory, at: number): vk.MemoryFdPropertiesKHR => {
    return {
      memoryTypeBits: from.u32(at + 16),
    };
  };

  const readMemoryWin32HandlePropertiesKHR = (from: runtime.Memory, at: number): vk.MemoryWin32HandlePropertiesKHR => {
    return {
      memoryTypeBits: from.u32(at + 16),
    };
  };

  const readMicromapTriangleKHR = (from: runtime.Memory, at: number): vk.MicromapTriangleKHROut => {
    return {
      dataOffset: from.u32(at),
      subdivisionLevel: from.u16(at + 4),
      format: from.u16(at + 6),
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

  const readPerformanceCounterDescriptionKHR = (from: runtime.Memory, at: number): vk.PerformanceCounterDescriptionKHR => {
    return {
      flags: flagsOf(from.u32(at + 16), PerformanceCounterDescriptionFlagBitsKHR),
      name: from.fixedString(at + 20, 256),
      category: from.fixedString(at + 276, 256),
      description: from.fixedString(at + 532, 256),
    };
  };

  const readPerformanceCounterKHR = (from: runtime.Memory, at: number): vk.PerformanceCounterKHR => {
    return {
      unit: nameOf(from.i32(at + 16), PerformanceCounterUnitKHR),
      scope: nameOf(from.i32(at + 20), PerformanceCounterScopeKHR),
      storage: nameOf(from.i32(at + 24), PerformanceCounterStorageKHR),
      uuid: from.fixedBytes(at + 28, 16),
    };
  };

  const readPhysicalDeviceFragmentShadingRateKHR = (from: runtime.Memory, at: number): vk.PhysicalDeviceFragmentShadingRateKHR => {
    return {
      sampleCounts: flagsOf(from.u32(at + 16)),
      fragmentSize: readExtent2D(from, at + 20),
    };
  };

  const readPhysicalDeviceLayeredApiPropertiesKHR = (from: runtime.Memory, at: number): vk.PhysicalDeviceLayeredApiPropertiesKHR => {
    return {
      vendorID: from.u32(at + 16),
      deviceID: from.u32(at + 20),
      layeredAPI: nameOf(from.i32(at + 24), PhysicalDeviceLayeredApiKHR),
      deviceName: from.fixedString(at + 28, 256),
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

  const readSurfaceCapabilities2KHR = (from: runtime.Memory, at: number): vk.SurfaceCapabilities2KHR => {
    return {
      surfaceCapabilities: readSurfaceCapabilitiesKHR(from, at + 16),
    };
  };

  const readSurfaceCapabilitiesKHR = (from: runtime.Memory, at: number): vk.SurfaceCapabilitiesKHR => {
    return {
      minImageCount: from.u32(at),
      maxImageCount: from.u32(at + 4),
      currentExtent: readExtent2D(from, at + 8),
      minImageExtent: readExtent2D(from, at + 16),
      maxImageExtent: readExtent2D(from, at + 24),
      maxImageArrayLayers: from.u32(at + 32),
      supportedTransforms: flagsOf(from.u32(at + 36), SurfaceTransformFlagBitsKHR),
      currentTransform: nameOf(from.u32(at + 40), SurfaceTransformFlagBitsKHR),
      supportedCompositeAlpha: flagsOf(from.u32(at + 44), CompositeAlphaFlagBitsKHR),
      supportedUsageFlags: flagsOf(from.u32(at + 48), ImageUsageFlagBits),
    };
  };

  const readSurfaceFormat2KHR = (from: runtime.Memory, at: number): vk.SurfaceFormat2KHR => {
    return {
      surfaceFormat: readSurfaceFormatKHR(from, at + 16),
    };
  };

  const readSurfaceFormatKHR = (from: runtime.Memory, at: number): vk.SurfaceFormatKHR => {
    return {
      format: nameOf(from.i32(at), Format),
      colorSpace: nameOf(from.i32(at + 4), ColorSpaceKHR),
    };
  };

  const readTraceRaysIndirectCommand2KHR = (from: runtime.Memory, at: number): vk.TraceRaysIndirectCommand2KHROut => {
    return {
      raygenShaderRecordAddress: from.u64(at),
      raygenShaderRecordSize: from.size(at + 8),
      missShaderBindingTableAddress: from.u64(at + 16),
      missShaderBindingTableSize: from.size(at + 24),
      missShaderBindingTableStride: from.size(at + 32),
      hitShaderBindingTableAddress: from.u64(at + 40),
      hitShaderBindingTableSize: from.size(at + 48),
      hitShaderBindingTableStride: from.size(at + 56),
      callableShaderBindingTableAddress: from.u64(at + 64),
      callableShaderBindingTableSize: from.size(at + 72),
      callableShaderBindingTableStride: from.size(at + 80),
      width: from.u32(at + 88),
      height: from.u32(at + 92),
      depth: from.u32(at + 96),
    };
  };

  const readTraceRaysIndirectCommandKHR = (from: runtime.Memory, at: number): vk.TraceRaysIndirectCommandKHROut => {
    return {
      width: from.u32(at),
      height: from.u32(at + 4),
      depth: from.u32(at + 8),
    };
  };

  const readTransformMatrixKHR = (from: runtime.Memory, at: number): vk.TransformMatrixKHROut => {
    return {
      matrix: from.fixedArray(at, 3, 16, (from, at) => from.fixedArray(at, 4, 4, (from, at) => from.f32(at))),
    };
  };

  return [
    { name: 'StridedDeviceAddressRangeKHR', size: 24, write: putStridedDeviceAddressRangeKHR, encodes: true },
    { name: 'CopyMemoryIndirectCommandKHR', aliases: ['CopyMemoryIndirectCommandNV'], size: 24, write: putCopyMemoryIndirectCommandKHR, read: readCopyMemoryIndirectCommandKHR, encodes: true, decodes: true },
    { name: 'CopyMemoryIndirectInfoKHR', size: 56, write: putCopyMemoryIndirectInfoKHR },
    { name: 'CopyMemoryToImageIndirectCommandKHR', aliases: ['CopyMemoryToImageIndirectCommandNV'], size: 56, write: putCopyMemoryToImageIndirectCommandKHR, read: readCopyMemoryToImageIndirectCommandKHR, encodes: true, decodes: true },
    { name: 'CopyMemoryToImageIndirectInfoKHR', size: 72, write: putCopyMemoryToImageIndirectInfoKHR },
    { name: 'PipelineBinaryCreateInfoKHR', size: 40, write: putPipelineBinaryCreateInfoKHR },
    { name: 'PipelineBinaryHandlesInfoKHR', size: 32, read: readPipelineBinaryHandlesInfoKHR },
    { name: 'PipelineBinaryDataKHR', size: 16, write: putPipelineBinaryDataKHR },
    { name: 'PipelineBinaryKeysAndDataKHR', size: 24, write: putPipelineBinaryKeysAndDataKHR },
    { name: 'PipelineBinaryKeyKHR', size: 56, write: putPipelineBinaryKeyKHR, read: readPipelineBinaryKeyKHR },
    { name: 'ReleaseCapturedPipelineDataInfoKHR', size: 24, write: putReleaseCapturedPipelineDataInfoKHR },
    { name: 'PipelineBinaryDataInfoKHR', size: 24, write: putPipelineBinaryDataInfoKHR },
    { name: 'PipelineCreateInfoKHR', size: 16, write: putPipelineCreateInfoKHR },
    { name: 'DisplayPropertiesKHR', size: 48, read: readDisplayPropertiesKHR },
    { name: 'DisplayPlanePropertiesKHR', size: 16, read: readDisplayPlanePropertiesKHR },
    { name: 'DisplayModeParametersKHR', size: 12, write: putDisplayModeParametersKHR, read: readDisplayModeParametersKHR, encodes: true, decodes: true },
    { name: 'DisplayModePropertiesKHR', size: 24, read: readDisplayModePropertiesKHR },
    { name: 'DisplayModeCreateInfoKHR', size: 32, write: putDisplayModeCreateInfoKHR },
    { name: 'DisplayPlaneCapabilitiesKHR', size: 68, read: readDisplayPlaneCapabilitiesKHR, decodes: true },
    { name: 'DisplaySurfaceCreateInfoKHR', size: 64, write: putDisplaySurfaceCreateInfoKHR },
    { name: 'SurfaceCapabilitiesKHR', size: 52, read: readSurfaceCapabilitiesKHR, decodes: true },
    { name: 'AndroidSurfaceCreateInfoKHR', size: 32, write: putAndroidSurfaceCreateInfoKHR },
    { name: 'WaylandSurfaceCreateInfoKHR', size: 40, write: putWaylandSurfaceCreateInfoKHR },
    { name: 'Win32SurfaceCreateInfoKHR', size: 40, write: putWin32SurfaceCreateInfoKHR },
    { name: 'XlibSurfaceCreateInfoKHR', size: 40, write: putXlibSurfaceCreateInfoKHR },
    { name: 'XcbSurfaceCreateInfoKHR', size: 40, write: putXcbSurfaceCreateInfoKHR },
    { name: 'SurfaceFormatKHR', size: 8, read: readSurfaceFormatKHR, decodes: true },
    { name: 'SwapchainCreateInfoKHR', size: 104, write: putSwapchainCreateInfoKHR },
    { name: 'PresentInfoKHR', size: 64, write: putPresentInfoKHR },
    { name: 'PresentRegionKHR', size: 16, write: putPresentRegionKHR },
    { name: 'RectLayerKHR', size: 20, write: putRectLayerKHR, encodes: true },
    { name: 'MemoryWin32HandlePropertiesKHR', size: 24, read: readMemoryWin32HandlePropertiesKHR },
    { name: 'MemoryGetWin32HandleInfoKHR', size: 32, write: putMemoryGetWin32HandleInfoKHR },
    { name: 'MemoryFdPropertiesKHR', size: 24, read: readMemoryFdPropertiesKHR },
    { name: 'MemoryGetFdInfoKHR', size: 32, write: putMemoryGetFdInfoKHR },
    { name: 'ImportSemaphoreWin32HandleInfoKHR', size: 48, write: putImportSemaphoreWin32HandleInfoKHR },
    { name: 'SemaphoreGetWin32HandleInfoKHR', size: 32, write: putSemaphoreGetWin32HandleInfoKHR },
    { name: 'ImportSemaphoreFdInfoKHR', size: 40, write: putImportSemaphoreFdInfoKHR },
    { name: 'SemaphoreGetFdInfoKHR', size: 32, write: putSemaphoreGetFdInfoKHR },
    { name: 'ImportFenceWin32HandleInfoKHR', size: 48, write: putImportFenceWin32HandleInfoKHR },
    { name: 'FenceGetWin32HandleInfoKHR', size: 32, write: putFenceGetWin32HandleInfoKHR },
    { name: 'ImportFenceFdInfoKHR', size: 40, write: putImportFenceFdInfoKHR },
    { name: 'FenceGetFdInfoKHR', size: 32, write: putFenceGetFdInfoKHR },
    { name: 'DeviceGroupPresentCapabilitiesKHR', size: 152, read: readDeviceGroupPresentCapabilitiesKHR },
    { name: 'AcquireNextImageInfoKHR', size: 56, write: putAcquireNextImageInfoKHR },
    { name: 'PresentWait2InfoKHR', size: 32, write: putPresentWait2InfoKHR },
    { name: 'PhysicalDeviceSurfaceInfo2KHR', size: 24, write: putPhysicalDeviceSurfaceInfo2KHR },
    { name: 'SurfaceCapabilities2KHR', size: 72, read: readSurfaceCapabilities2KHR },
    { name: 'SurfaceFormat2KHR', size: 24, read: readSurfaceFormat2KHR },
    { name: 'DisplayProperties2KHR', size: 64, read: readDisplayProperties2KHR },
    { name: 'DisplayPlaneProperties2KHR', size: 32, read: readDisplayPlaneProperties2KHR },
    { name: 'DisplayModeProperties2KHR', size: 40, read: readDisplayModeProperties2KHR },
    { name: 'DisplayPlaneInfo2KHR', size: 32, write: putDisplayPlaneInfo2KHR },
    { name: 'DisplayPlaneCapabilities2KHR', size: 88, read: readDisplayPlaneCapabilities2KHR },
    { name: 'PhysicalDeviceLayeredApiPropertiesKHR', size: 288, read: readPhysicalDeviceLayeredApiPropertiesKHR },
    { name: 'CalibratedTimestampInfoKHR', aliases: ['CalibratedTimestampInfoEXT'], size: 24, write: putCalibratedTimestampInfoKHR },
    { name: 'RayTracingShaderGroupCreateInfoKHR', size: 48, write: putRayTracingShaderGroupCreateInfoKHR },
    { name: 'RayTracingPipelineCreateInfoKHR', size: 104, write: putRayTracingPipelineCreateInfoKHR },
    { name: 'StridedDeviceAddressRegionKHR', size: 24, write: putStridedDeviceAddressRegionKHR, encodes: true },
    { name: 'TraceRaysIndirectCommandKHR', size: 12, write: putTraceRaysIndirectCommandKHR, read: readTraceRaysIndirectCommandKHR, encodes: true, decodes: true },
    { name: 'TraceRaysIndirectCommand2KHR', size: 104, write: putTraceRaysIndirectCommand2KHR, read: readTraceRaysIndirectCommand2KHR, encodes: true, decodes: true },
    { name: 'PerformanceCounterKHR', size: 48, read: readPerformanceCounterKHR },
    { name: 'PerformanceCounterDescriptionKHR', size: 792, read: readPerformanceCounterDescriptionKHR },
    { name: 'PerformanceCounterResultKHR', size: 8, write: putPerformanceCounterResultKHR, encodes: true },
    { name: 'AcquireProfilingLockInfoKHR', size: 32, write: putAcquireProfilingLockInfoKHR },
    { name: 'PipelineInfoKHR', aliases: ['PipelineInfoEXT'], size: 24, write: putPipelineInfoKHR },
    { name: 'PipelineExecutablePropertiesKHR', size: 536, read: readPipelineExecutablePropertiesKHR },
    { name: 'PipelineExecutableInfoKHR', size: 32, write: putPipelineExecutableInfoKHR },
    { name: 'PipelineExecutableStatisticValueKHR', size: 8 },
    { name: 'PipelineExecutableStatisticKHR', size: 544, read: readPipelineExecutableStatisticKHR },
    { name: 'PipelineExecutableInternalRepresentationKHR', size: 552, read: readPipelineExecutableInternalRepresentationKHR },
    { name: 'DeviceOrHostAddressKHR', size: 8, write: putDeviceOrHostAddressKHR },
    { name: 'DeviceOrHostAddressConstKHR', size: 8, write: putDeviceOrHostAddressConstKHR },
    { name: 'AccelerationStructureGeometryTrianglesDataKHR', size: 64, write: putAccelerationStructureGeometryTrianglesDataKHR },
    { name: 'AccelerationStructureGeometryAabbsDataKHR', size: 32, write: putAccelerationStructureGeometryAabbsDataKHR },
    { name: 'AccelerationStructureGeometryInstancesDataKHR', size: 32, write: putAccelerationStructureGeometryInstancesDataKHR },
    { name: 'AccelerationStructureGeometryDataKHR', size: 64, write: putAccelerationStructureGeometryDataKHR },
    { name: 'AccelerationStructureGeometryKHR', size: 96, write: putAccelerationStructureGeometryKHR },
    { name: 'AccelerationStructureBuildGeometryInfoKHR', size: 80, write: putAccelerationStructureBuildGeometryInfoKHR },
    { name: 'AccelerationStructureBuildRangeInfoKHR', size: 16, write: putAccelerationStructureBuildRangeInfoKHR, encodes: true },
    { name: 'AccelerationStructureCreateInfoKHR', size: 64, write: putAccelerationStructureCreateInfoKHR },
    { name: 'AabbPositionsKHR', aliases: ['AabbPositionsNV'], size: 24, write: putAabbPositionsKHR, read: readAabbPositionsKHR, encodes: true, decodes: true },
    { name: 'TransformMatrixKHR', aliases: ['TransformMatrixNV'], size: 48, write: putTransformMatrixKHR, read: readTransformMatrixKHR, encodes: true, decodes: true },
    { name: 'AccelerationStructureInstanceKHR', aliases: ['AccelerationStructureInstanceNV'], size: 64, write: putAccelerationStructureInstanceKHR, read: readAccelerationStructureInstanceKHR, encodes: true, decodes: true },
    { name: 'AccelerationStructureDeviceAddressInfoKHR', size: 24, write: putAccelerationStructureDeviceAddressInfoKHR },
    { name: 'AccelerationStructureVersionInfoKHR', size: 24, write: putAccelerationStructureVersionInfoKHR },
    { name: 'CopyAccelerationStructureInfoKHR', size: 40, write: putCopyAccelerationStructureInfoKHR },
    { name: 'CopyAccelerationStructureToMemoryInfoKHR', size: 40, write: putCopyAccelerationStructureToMemoryInfoKHR },
    { name: 'CopyMemoryToAccelerationStructureInfoKHR', size: 40, write: putCopyMemoryToAccelerationStructureInfoKHR },
    { name: 'RayTracingPipelineInterfaceCreateInfoKHR', size: 24, write: putRayTracingPipelineInterfaceCreateInfoKHR },
    { name: 'PhysicalDeviceFragmentShadingRateKHR', size: 32, read: readPhysicalDeviceFragmentShadingRateKHR },
    { name: 'AccelerationStructureBuildSizesInfoKHR', size: 40, read: readAccelerationStructureBuildSizesInfoKHR },
    { name: 'RenderingEndInfoKHR', aliases: ['RenderingEndInfoEXT'], size: 16, write: putRenderingEndInfoKHR },
    { name: 'MicromapUsageKHR', size: 12, write: putMicromapUsageKHR, encodes: true },
    { name: 'MicromapTriangleKHR', aliases: ['MicromapTriangleEXT'], size: 8, write: putMicromapTriangleKHR, read: readMicromapTriangleKHR, encodes: true, decodes: true },
    { name: 'DeviceFaultAddressInfoKHR', aliases: ['DeviceFaultAddressInfoEXT'], size: 24, read: readDeviceFaultAddressInfoKHR, decodes: true },
    { name: 'DeviceFaultVendorInfoKHR', aliases: ['DeviceFaultVendorInfoEXT'], size: 272, read: readDeviceFaultVendorInfoKHR, decodes: true },
    { name: 'DeviceFaultInfoKHR', size: 608, read: readDeviceFaultInfoKHR },
    { name: 'DeviceFaultDebugInfoKHR', size: 32, read: readDeviceFaultDebugInfoKHR },
    { name: 'DeviceFaultVendorBinaryHeaderVersionOneKHR', aliases: ['DeviceFaultVendorBinaryHeaderVersionOneEXT'], size: 56, write: putDeviceFaultVendorBinaryHeaderVersionOneKHR, read: readDeviceFaultVendorBinaryHeaderVersionOneKHR, encodes: true, decodes: true },
    { name: 'ReleaseSwapchainImagesInfoKHR', aliases: ['ReleaseSwapchainImagesInfoEXT'], size: 40, write: putReleaseSwapchainImagesInfoKHR },
    { name: 'CooperativeMatrixPropertiesKHR', size: 56, read: readCooperativeMatrixPropertiesKHR },
    { name: 'SetDescriptorBufferOffsetsInfoEXT', size: 56, write: putSetDescriptorBufferOffsetsInfoEXT },
    { name: 'BindDescriptorBufferEmbeddedSamplersInfoEXT', size: 40, write: putBindDescriptorBufferEmbeddedSamplersInfoEXT },
    { name: 'DeviceAddressRangeKHR', aliases: ['DeviceAddressRangeEXT'], size: 16, write: putDeviceAddressRangeKHR, encodes: true },
    { name: 'DeviceMemoryCopyKHR', size: 64, write: putDeviceMemoryCopyKHR },
    { name: 'CopyDeviceMemoryInfoKHR', size: 32, write: putCopyDeviceMemoryInfoKHR },
    { name: 'DeviceMemoryImageCopyKHR', size: 88, write: putDeviceMemoryImageCopyKHR },
    { name: 'CopyDeviceMemoryImageInfoKHR', size: 40, write: putCopyDeviceMemoryImageInfoKHR },
    { name: 'MemoryRangeBarrierKHR', size: 80, write: putMemoryRangeBarrierKHR },
    { name: 'ConditionalRenderingBeginInfo2EXT', size: 40, write: putConditionalRenderingBeginInfo2EXT },
    { name: 'AccelerationStructureCreateInfo2KHR', size: 48, write: putAccelerationStructureCreateInfo2KHR },
    { name: 'BindIndexBuffer3InfoKHR', size: 40, write: putBindIndexBuffer3InfoKHR },
    { name: 'BindVertexBuffer3InfoKHR', size: 56, write: putBindVertexBuffer3InfoKHR },
    { name: 'DrawIndirect2InfoKHR', size: 48, write: putDrawIndirect2InfoKHR },
    { name: 'DrawIndirectCount2InfoKHR', size: 72, write: putDrawIndirectCount2InfoKHR },
    { name: 'DispatchIndirect2InfoKHR', size: 40, write: putDispatchIndirect2InfoKHR },
    { name: 'BindTransformFeedbackBuffer2InfoEXT', size: 40, write: putBindTransformFeedbackBuffer2InfoEXT },
    { name: 'MemoryMarkerInfoAMD', size: 48, write: putMemoryMarkerInfoAMD },
  ] satisfies runtime.StructInfo[];
}
