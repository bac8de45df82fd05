// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import type * as runtime from '../../runtime/index.ts';
import type { Shared } from '../shared.ts';
import type * as vk from '../types/index.ts';

export function build(shared: Shared): unknown {
  const {
    EMPTY, addEach, addFlag, agree, allocate, checkArm, checkLength, checkStruct, flagsOf, lengthOf, nameOf,
    oneArm, putBits, putBool, putBytes, putChain, putEncodedBits, putEnum, putF32, putFlags, putHandle, putI32,
    putMemory, putState, putString, putU16, putU32, putU64, putWord, stream, wideFlagsOf, within,
  } = shared.runtime;
  const {
    AccelerationStructureNV, Buffer, CuFunctionNVX, CuModuleNVX, CudaFunctionNV, CudaModuleNV, DeviceMemory,
    ImageView, IndirectCommandsLayoutNV, Pipeline, PipelineLayout, Queue, Sampler, Semaphore, ShaderModule,
  } = shared.kinds;
  const {
    AccelerationStructureMemoryRequirementsTypeNV, AccelerationStructureMotionInstanceTypeNV,
    AccelerationStructureTypeKHR, BuildAccelerationStructureFlagBitsKHR,
    ClusterAccelerationStructureAddressResolutionFlagBitsNV, ClusterAccelerationStructureClusterFlagBitsNV,
    ClusterAccelerationStructureOpModeNV, ClusterAccelerationStructureOpTypeNV,
    ClusterAccelerationStructureTypeNV, ComponentTypeKHR, CooperativeVectorMatrixLayoutNV,
    CoverageReductionModeNV, DescriptorType, ExternalMemoryFeatureFlagBitsNV, ExternalMemoryHandleTypeFlagBits,
    ExternalMemoryHandleTypeFlagBitsNV, Format, GeometryFlagBitsKHR, GeometryInstanceFlagBitsKHR, GeometryTypeKHR,
    IndexType, IndirectCommandsLayoutUsageFlagBitsNV, IndirectCommandsTokenTypeNV, IndirectStateFlagBitsNV,
    LatencyMarkerNV, MemoryDecompressionMethodFlagBitsEXT, OpticalFlowExecuteFlagBitsNV,
    OpticalFlowGridSizeFlagBitsNV, OpticalFlowPerformanceLevelNV, OpticalFlowSessionCreateFlagBitsNV,
    OutOfBandQueueTypeNV, PartitionedAccelerationStructureInstanceFlagBitsNV,
    PartitionedAccelerationStructureOpTypeNV, PipelineBindPoint, PipelineCreateFlagBits,
    PipelineShaderStageCreateFlagBits, PipelineStageFlagBits, PipelineStageFlagBits2,
    RayTracingShaderGroupTypeKHR, ReservedFlagBits, ScopeKHR, ShaderStageFlagBits, ShadingRatePaletteEntryNV,
    VertexInputRate, ViewportCoordinateSwizzleNV,
  } = shared.runtime.enumTables();
  const STATE: typeof runtime.STATE = shared.runtime.STATE;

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

  const putAccelerationStructureMatrixMotionInstanceNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'AccelerationStructureMatrixMotionInstanceNV', 'transformT0 transformT1 instanceCustomIndex mask instanceShaderBindingTableRecordOffset flags accelerationStructureReference');
      const {
        transformT0, transformT1, instanceCustomIndex, mask, instanceShaderBindingTableRecordOffset, flags,
        accelerationStructureReference,
      } = input as runtime.Members;
      if (transformT0 !== undefined) putTransformMatrixKHR(at, transformT0, 'transformT0');
      if (transformT1 !== undefined) putTransformMatrixKHR(at + 48, transformT1, 'transformT1');
      if (instanceCustomIndex !== undefined) putBits(at + 96, instanceCustomIndex, 'instanceCustomIndex', 0, 24);
      if (mask !== undefined) putBits(at + 96, mask, 'mask', 24, 8);
      if (instanceShaderBindingTableRecordOffset !== undefined) putBits(at + 100, instanceShaderBindingTableRecordOffset, 'instanceShaderBindingTableRecordOffset', 0, 24);
      if (flags !== undefined) putEncodedBits(at + 100, flags, 'flags', 24, 8, putGeometryInstanceFlagsKHR);
      if (accelerationStructureReference !== undefined) putU64(at + 104, accelerationStructureReference, 'accelerationStructureReference');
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

  const putAccelerationStructureMotionInstanceDataNV = (at: number, input: unknown, where: runtime.Key): number => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'AccelerationStructureMotionInstanceDataNV', 'staticInstance matrixMotionInstance srtMotionInstance');
      const { staticInstance, matrixMotionInstance, srtMotionInstance } = input as runtime.Members;
      const arm = oneArm('staticInstance matrixMotionInstance srtMotionInstance', staticInstance, matrixMotionInstance, srtMotionInstance);
      if (staticInstance !== undefined) {
        putAccelerationStructureInstanceKHR(at, staticInstance, 'staticInstance');
      }
      if (matrixMotionInstance !== undefined) {
        putAccelerationStructureMatrixMotionInstanceNV(at, matrixMotionInstance, 'matrixMotionInstance');
      }
      if (srtMotionInstance !== undefined) {
        putAccelerationStructureSRTMotionInstanceNV(at, srtMotionInstance, 'srtMotionInstance');
      }
      return arm;
    } catch (error) {
      throw within(error, where);
    }
  };

  const putAccelerationStructureMotionInstanceNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'AccelerationStructureMotionInstanceNV', 'type flags data');
      const { type, flags, data } = input as runtime.Members;
      if (type !== undefined) putEnum(at, type, 'type', AccelerationStructureMotionInstanceTypeNV);
      if (flags !== undefined) putFlags(at + 4, flags, 'flags', ReservedFlagBits, false);
      if (data !== undefined) {
        const arm = putAccelerationStructureMotionInstanceDataNV(at + 8, data, 'data');
        const selected = ({ 0: 0, 1: 1, 2: 2 } as Record<number, number>)[stream.memory.i32(at)];
        checkArm(arm, selected, 'staticInstance matrixMotionInstance srtMotionInstance', 'data', 'type');
      }
    } catch (error) {
      throw within(error, where);
    }
  };

  const putAccelerationStructureNV = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 34) putState(at, state);
    else putHandle(at, input, where, AccelerationStructureNV);
  };

  const putAccelerationStructureSRTMotionInstanceNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'AccelerationStructureSRTMotionInstanceNV', 'transformT0 transformT1 instanceCustomIndex mask instanceShaderBindingTableRecordOffset flags accelerationStructureReference');
      const {
        transformT0, transformT1, instanceCustomIndex, mask, instanceShaderBindingTableRecordOffset, flags,
        accelerationStructureReference,
      } = input as runtime.Members;
      if (transformT0 !== undefined) putSRTDataNV(at, transformT0, 'transformT0');
      if (transformT1 !== undefined) putSRTDataNV(at + 64, transformT1, 'transformT1');
      if (instanceCustomIndex !== undefined) putBits(at + 128, instanceCustomIndex, 'instanceCustomIndex', 0, 24);
      if (mask !== undefined) putBits(at + 128, mask, 'mask', 24, 8);
      if (instanceShaderBindingTableRecordOffset !== undefined) putBits(at + 132, instanceShaderBindingTableRecordOffset, 'instanceShaderBindingTableRecordOffset', 0, 24);
      if (flags !== undefined) putEncodedBits(at + 132, flags, 'flags', 24, 8, putGeometryInstanceFlagsKHR);
      if (accelerationStructureReference !== undefined) putU64(at + 136, accelerationStructureReference, 'accelerationStructureReference');
    } catch (error) {
      throw within(error, where);
    }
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

  const putBindIndexBufferIndirectCommandNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'BindIndexBufferIndirectCommandNV', 'bufferAddress size indexType');
      const { bufferAddress, size, indexType } = input as runtime.Members;
      if (bufferAddress !== undefined) putU64(at, bufferAddress, 'bufferAddress');
      if (size !== undefined) putU32(at + 8, size, 'size');
      if (indexType !== undefined) putIndexType(at + 12, indexType, 'indexType');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putBindPipelineIndirectCommandNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'BindPipelineIndirectCommandNV', 'pipelineAddress');
      const { pipelineAddress } = input as runtime.Members;
      if (pipelineAddress !== undefined) putU64(at, pipelineAddress, 'pipelineAddress');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putBindShaderGroupIndirectCommandNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'BindShaderGroupIndirectCommandNV', 'groupIndex');
      const { groupIndex } = input as runtime.Members;
      if (groupIndex !== undefined) putU32(at, groupIndex, 'groupIndex');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putBindVertexBufferIndirectCommandNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'BindVertexBufferIndirectCommandNV', 'bufferAddress size stride');
      const { bufferAddress, size, stride } = input as runtime.Members;
      if (bufferAddress !== undefined) putU64(at, bufferAddress, 'bufferAddress');
      if (size !== undefined) putU32(at + 8, size, 'size');
      if (stride !== undefined) putU32(at + 12, stride, 'stride');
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

  const putBuildPartitionedAccelerationStructureIndirectCommandNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'BuildPartitionedAccelerationStructureIndirectCommandNV', 'opType argCount argData');
      const { opType, argCount, argData } = input as runtime.Members;
      if (opType !== undefined) putEnum(at, opType, 'opType', PartitionedAccelerationStructureOpTypeNV);
      if (argCount !== undefined) putU32(at + 4, argCount, 'argCount');
      if (argData !== undefined) putStridedDeviceAddressNV(at + 8, argData, 'argData');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putBuildPartitionedAccelerationStructureInfoNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'BuildPartitionedAccelerationStructureInfoNV', 'next input srcAccelerationStructureData dstAccelerationStructureData scratchData srcInfos srcInfosCount');
      const {
        next, input: input_, srcAccelerationStructureData, dstAccelerationStructureData, scratchData,
        srcInfos, srcInfosCount,
      } = input as runtime.Members;
      putWord(at, 1000570004);
      putPartitionedAccelerationStructureInstancesInputNV(at + 16, input_ === undefined ? EMPTY : input_, 'input');
      if (typeof srcAccelerationStructureData === 'number' && (srcAccelerationStructureData & 0x7fffffff) === srcAccelerationStructureData) stream.i32[(at >> 2) + 14] = srcAccelerationStructureData;
      else if (srcAccelerationStructureData !== undefined) putU64(at + 56, srcAccelerationStructureData, 'srcAccelerationStructureData');
      if (typeof dstAccelerationStructureData === 'number' && (dstAccelerationStructureData & 0x7fffffff) === dstAccelerationStructureData) stream.i32[(at >> 2) + 16] = dstAccelerationStructureData;
      else if (dstAccelerationStructureData !== undefined) putU64(at + 64, dstAccelerationStructureData, 'dstAccelerationStructureData');
      if (typeof scratchData === 'number' && (scratchData & 0x7fffffff) === scratchData) stream.i32[(at >> 2) + 18] = scratchData;
      else if (scratchData !== undefined) putU64(at + 72, scratchData, 'scratchData');
      if (typeof srcInfos === 'number' && (srcInfos & 0x7fffffff) === srcInfos) stream.i32[(at >> 2) + 20] = srcInfos;
      else if (srcInfos !== undefined) putU64(at + 80, srcInfos, 'srcInfos');
      if (typeof srcInfosCount === 'number' && (srcInfosCount & 0x7fffffff) === srcInfosCount) stream.i32[(at >> 2) + 22] = srcInfosCount;
      else if (srcInfosCount !== undefined) putU64(at + 88, srcInfosCount, 'srcInfosCount');
      if (next !== undefined && next !== null) putChain(at, next, 'BuildPartitionedAccelerationStructureInfoNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putClusterAccelerationStructureAddressResolutionFlagsNV = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 4: found = input === 'none' ? 0 : -1; break;
        case 23: found = input === 'indirected-scratch-data' ? 2 : -1; break;
        case 26: found = input === 'indirected-dst-sizes-array' ? 8 : input === 'indirected-src-infos-array' ? 16 :
          input === 'indirected-src-infos-count' ? 32 : -1; break;
        case 28: found = input === 'indirected-dst-implicit-data' ? 1 :
          input === 'indirected-dst-address-array' ? 4 : -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putClusterAccelerationStructureAddressResolutionFlagsNV);
    else addFlag(at, input, where, ClusterAccelerationStructureAddressResolutionFlagBitsNV, false);
  };

  const putClusterAccelerationStructureBuildClustersBottomLevelInfoNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ClusterAccelerationStructureBuildClustersBottomLevelInfoNV', 'clusterReferencesCount clusterReferencesStride clusterReferences');
      const { clusterReferencesCount, clusterReferencesStride, clusterReferences } = input as runtime.Members;
      if (clusterReferencesCount !== undefined) putU32(at, clusterReferencesCount, 'clusterReferencesCount');
      if (clusterReferencesStride !== undefined) putU32(at + 4, clusterReferencesStride, 'clusterReferencesStride');
      if (clusterReferences !== undefined) putU64(at + 8, clusterReferences, 'clusterReferences');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putClusterAccelerationStructureBuildTriangleClusterInfoNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ClusterAccelerationStructureBuildTriangleClusterInfoNV', 'clusterID clusterFlags triangleCount vertexCount positionTruncateBitCount indexType opacityMicromapIndexType baseGeometryIndexAndGeometryFlags indexBufferStride vertexBufferStride geometryIndexAndFlagsBufferStride opacityMicromapIndexBufferStride indexBuffer vertexBuffer geometryIndexAndFlagsBuffer opacityMicromapArray opacityMicromapIndexBuffer');
      const {
        clusterID, clusterFlags, triangleCount, vertexCount, positionTruncateBitCount, indexType,
        opacityMicromapIndexType, baseGeometryIndexAndGeometryFlags, indexBufferStride, vertexBufferStride,
        geometryIndexAndFlagsBufferStride, opacityMicromapIndexBufferStride, indexBuffer, vertexBuffer,
        geometryIndexAndFlagsBuffer, opacityMicromapArray, opacityMicromapIndexBuffer,
      } = input as runtime.Members;
      if (clusterID !== undefined) putU32(at, clusterID, 'clusterID');
      if (clusterFlags !== undefined) putFlags(at + 4, clusterFlags, 'clusterFlags', ClusterAccelerationStructureClusterFlagBitsNV, false);
      if (triangleCount !== undefined) putBits(at + 8, triangleCount, 'triangleCount', 0, 9);
      if (vertexCount !== undefined) putBits(at + 8, vertexCount, 'vertexCount', 9, 9);
      if (positionTruncateBitCount !== undefined) putBits(at + 8, positionTruncateBitCount, 'positionTruncateBitCount', 18, 6);
      if (indexType !== undefined) putBits(at + 8, indexType, 'indexType', 24, 4);
      if (opacityMicromapIndexType !== undefined) putBits(at + 8, opacityMicromapIndexType, 'opacityMicromapIndexType', 28, 4);
      if (baseGeometryIndexAndGeometryFlags !== undefined) putClusterAccelerationStructureGeometryIndexAndGeometryFlagsNV(at + 12, baseGeometryIndexAndGeometryFlags, 'baseGeometryIndexAndGeometryFlags');
      if (indexBufferStride !== undefined) putU16(at + 16, indexBufferStride, 'indexBufferStride');
      if (vertexBufferStride !== undefined) putU16(at + 18, vertexBufferStride, 'vertexBufferStride');
      if (geometryIndexAndFlagsBufferStride !== undefined) putU16(at + 20, geometryIndexAndFlagsBufferStride, 'geometryIndexAndFlagsBufferStride');
      if (opacityMicromapIndexBufferStride !== undefined) putU16(at + 22, opacityMicromapIndexBufferStride, 'opacityMicromapIndexBufferStride');
      if (indexBuffer !== undefined) putU64(at + 24, indexBuffer, 'indexBuffer');
      if (vertexBuffer !== undefined) putU64(at + 32, vertexBuffer, 'vertexBuffer');
      if (geometryIndexAndFlagsBuffer !== undefined) putU64(at + 40, geometryIndexAndFlagsBuffer, 'geometryIndexAndFlagsBuffer');
      if (opacityMicromapArray !== undefined) putU64(at + 48, opacityMicromapArray, 'opacityMicromapArray');
      if (opacityMicromapIndexBuffer !== undefined) putU64(at + 56, opacityMicromapIndexBuffer, 'opacityMicromapIndexBuffer');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putClusterAccelerationStructureBuildTriangleClusterTemplateInfoNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ClusterAccelerationStructureBuildTriangleClusterTemplateInfoNV', 'clusterID clusterFlags triangleCount vertexCount positionTruncateBitCount indexType opacityMicromapIndexType baseGeometryIndexAndGeometryFlags indexBufferStride vertexBufferStride geometryIndexAndFlagsBufferStride opacityMicromapIndexBufferStride indexBuffer vertexBuffer geometryIndexAndFlagsBuffer opacityMicromapArray opacityMicromapIndexBuffer instantiationBoundingBoxLimit');
      const {
        clusterID, clusterFlags, triangleCount, vertexCount, positionTruncateBitCount, indexType,
        opacityMicromapIndexType, baseGeometryIndexAndGeometryFlags, indexBufferStride, vertexBufferStride,
        geometryIndexAndFlagsBufferStride, opacityMicromapIndexBufferStride, indexBuffer, vertexBuffer,
        geometryIndexAndFlagsBuffer, opacityMicromapArray, opacityMicromapIndexBuffer,
        instantiationBoundingBoxLimit,
      } = input as runtime.Members;
      if (clusterID !== undefined) putU32(at, clusterID, 'clusterID');
      if (clusterFlags !== undefined) putFlags(at + 4, clusterFlags, 'clusterFlags', ClusterAccelerationStructureClusterFlagBitsNV, false);
      if (triangleCount !== undefined) putBits(at + 8, triangleCount, 'triangleCount', 0, 9);
      if (vertexCount !== undefined) putBits(at + 8, vertexCount, 'vertexCount', 9, 9);
      if (positionTruncateBitCount !== undefined) putBits(at + 8, positionTruncateBitCount, 'positionTruncateBitCount', 18, 6);
      if (indexType !== undefined) putBits(at + 8, indexType, 'indexType', 24, 4);
      if (opacityMicromapIndexType !== undefined) putBits(at + 8, opacityMicromapIndexType, 'opacityMicromapIndexType', 28, 4);
      if (baseGeometryIndexAndGeometryFlags !== undefined) putClusterAccelerationStructureGeometryIndexAndGeometryFlagsNV(at + 12, baseGeometryIndexAndGeometryFlags, 'baseGeometryIndexAndGeometryFlags');
      if (indexBufferStride !== undefined) putU16(at + 16, indexBufferStride, 'indexBufferStride');
      if (vertexBufferStride !== undefined) putU16(at + 18, vertexBufferStride, 'vertexBufferStride');
      if (geometryIndexAndFlagsBufferStride !== undefined) putU16(at + 20, geometryIndexAndFlagsBufferStride, 'geometryIndexAndFlagsBufferStride');
      if (opacityMicromapIndexBufferStride !== undefined) putU16(at + 22, opacityMicromapIndexBufferStride, 'opacityMicromapIndexBufferStride');
      if (indexBuffer !== undefined) putU64(at + 24, indexBuffer, 'indexBuffer');
      if (vertexBuffer !== undefined) putU64(at + 32, vertexBuffer, 'vertexBuffer');
      if (geometryIndexAndFlagsBuffer !== undefined) putU64(at + 40, geometryIndexAndFlagsBuffer, 'geometryIndexAndFlagsBuffer');
      if (opacityMicromapArray !== undefined) putU64(at + 48, opacityMicromapArray, 'opacityMicromapArray');
      if (opacityMicromapIndexBuffer !== undefined) putU64(at + 56, opacityMicromapIndexBuffer, 'opacityMicromapIndexBuffer');
      if (instantiationBoundingBoxLimit !== undefined) putU64(at + 64, instantiationBoundingBoxLimit, 'instantiationBoundingBoxLimit');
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

  const putClusterAccelerationStructureCommandsInfoNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ClusterAccelerationStructureCommandsInfoNV', 'next input dstImplicitData scratchData dstAddressesArray dstSizesArray srcInfosArray srcInfosCount addressResolutionFlags');
      const {
        next, input: input_, dstImplicitData, scratchData, dstAddressesArray, dstSizesArray, srcInfosArray,
        srcInfosCount, addressResolutionFlags,
      } = input as runtime.Members;
      putWord(at, 1000569006);
      putClusterAccelerationStructureInputInfoNV(at + 16, input_ === undefined ? EMPTY : input_, 'input');
      if (typeof dstImplicitData === 'number' && (dstImplicitData & 0x7fffffff) === dstImplicitData) stream.i32[(at >> 2) + 14] = dstImplicitData;
      else if (dstImplicitData !== undefined) putU64(at + 56, dstImplicitData, 'dstImplicitData');
      if (typeof scratchData === 'number' && (scratchData & 0x7fffffff) === scratchData) stream.i32[(at >> 2) + 16] = scratchData;
      else if (scratchData !== undefined) putU64(at + 64, scratchData, 'scratchData');
      if (dstAddressesArray !== undefined) putStridedDeviceAddressRegionKHR(at + 72, dstAddressesArray, 'dstAddressesArray');
      if (dstSizesArray !== undefined) putStridedDeviceAddressRegionKHR(at + 96, dstSizesArray, 'dstSizesArray');
      if (srcInfosArray !== undefined) putStridedDeviceAddressRegionKHR(at + 120, srcInfosArray, 'srcInfosArray');
      if (typeof srcInfosCount === 'number' && (srcInfosCount & 0x7fffffff) === srcInfosCount) stream.i32[(at >> 2) + 36] = srcInfosCount;
      else if (srcInfosCount !== undefined) putU64(at + 144, srcInfosCount, 'srcInfosCount');
      if (addressResolutionFlags !== undefined) putClusterAccelerationStructureAddressResolutionFlagsNV(at + 152, addressResolutionFlags, 'addressResolutionFlags');
      if (next !== undefined && next !== null) putChain(at, next, 'ClusterAccelerationStructureCommandsInfoNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putClusterAccelerationStructureGeometryIndexAndGeometryFlagsNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ClusterAccelerationStructureGeometryIndexAndGeometryFlagsNV', 'geometryIndex reserved geometryFlags');
      const { geometryIndex, reserved, geometryFlags } = input as runtime.Members;
      if (geometryIndex !== undefined) putBits(at, geometryIndex, 'geometryIndex', 0, 24);
      if (reserved !== undefined) putBits(at, reserved, 'reserved', 24, 5);
      if (geometryFlags !== undefined) putBits(at, geometryFlags, 'geometryFlags', 29, 3);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putClusterAccelerationStructureGetTemplateIndicesInfoNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ClusterAccelerationStructureGetTemplateIndicesInfoNV', 'clusterTemplateAddress');
      const { clusterTemplateAddress } = input as runtime.Members;
      if (clusterTemplateAddress !== undefined) putU64(at, clusterTemplateAddress, 'clusterTemplateAddress');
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

  const putClusterAccelerationStructureInstantiateClusterInfoNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ClusterAccelerationStructureInstantiateClusterInfoNV', 'clusterIdOffset geometryIndexOffset reserved clusterTemplateAddress vertexBuffer');
      const {
        clusterIdOffset, geometryIndexOffset, reserved, clusterTemplateAddress, vertexBuffer,
      } = input as runtime.Members;
      if (clusterIdOffset !== undefined) putU32(at, clusterIdOffset, 'clusterIdOffset');
      if (geometryIndexOffset !== undefined) putBits(at + 4, geometryIndexOffset, 'geometryIndexOffset', 0, 24);
      if (reserved !== undefined) putBits(at + 4, reserved, 'reserved', 24, 8);
      if (clusterTemplateAddress !== undefined) putU64(at + 8, clusterTemplateAddress, 'clusterTemplateAddress');
      if (vertexBuffer !== undefined) putStridedDeviceAddressNV(at + 16, vertexBuffer, 'vertexBuffer');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putClusterAccelerationStructureMoveObjectsInfoNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ClusterAccelerationStructureMoveObjectsInfoNV', 'srcAccelerationStructure');
      const { srcAccelerationStructure } = input as runtime.Members;
      if (srcAccelerationStructure !== undefined) putU64(at, srcAccelerationStructure, 'srcAccelerationStructure');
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

  const putCoarseSampleLocationNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'CoarseSampleLocationNV', 'pixelX pixelY sample');
      const { pixelX, pixelY, sample } = input as runtime.Members;
      if (typeof pixelX === 'number' && (pixelX & 0x7fffffff) === pixelX) stream.i32[at >> 2] = pixelX;
      else if (pixelX !== undefined) putU32(at, pixelX, 'pixelX');
      if (typeof pixelY === 'number' && (pixelY & 0x7fffffff) === pixelY) stream.i32[(at >> 2) + 1] = pixelY;
      else if (pixelY !== undefined) putU32(at + 4, pixelY, 'pixelY');
      if (typeof sample === 'number' && (sample & 0x7fffffff) === sample) stream.i32[(at >> 2) + 2] = sample;
      else if (sample !== undefined) putU32(at + 8, sample, 'sample');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putCoarseSampleLocationNVArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 12, where);
    try {
      for (let i = 0; i < count; i++) putCoarseSampleLocationNV(first + i * 12, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putCoarseSampleOrderCustomNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'CoarseSampleOrderCustomNV', 'shadingRate sampleCount sampleLocations');
      const { shadingRate, sampleCount, sampleLocations } = input as runtime.Members;
      if (shadingRate !== undefined) putShadingRatePaletteEntryNV(at, shadingRate, 'shadingRate');
      if (typeof sampleCount === 'number' && (sampleCount & 0x7fffffff) === sampleCount) stream.i32[(at >> 2) + 1] = sampleCount;
      else if (sampleCount !== undefined) putU32(at + 4, sampleCount, 'sampleCount');
      putWord(at + 8, putCoarseSampleLocationNVArray(at + 16, sampleLocations, 'sampleLocations'));
    } catch (error) {
      throw within(error, where);
    }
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

  const putComputeOccupancyPriorityParametersNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ComputeOccupancyPriorityParametersNV', 'next occupancyPriority occupancyThrottling');
      const { next, occupancyPriority, occupancyThrottling } = input as runtime.Members;
      putWord(at, 1000645000);
      if (typeof occupancyPriority === 'number' && occupancyPriority === occupancyPriority) stream.f32[(at >> 2) + 4] = occupancyPriority;
      else if (occupancyPriority !== undefined) putF32(at + 16, occupancyPriority, 'occupancyPriority');
      if (typeof occupancyThrottling === 'number' && occupancyThrottling === occupancyThrottling) stream.f32[(at >> 2) + 5] = occupancyThrottling;
      else if (occupancyThrottling !== undefined) putF32(at + 20, occupancyThrottling, 'occupancyThrottling');
      if (next !== undefined && next !== null) putChain(at, next, 'ComputeOccupancyPriorityParametersNV');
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

  const putCuFunctionNVX = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 40) putState(at, state);
    else putHandle(at, input, where, CuFunctionNVX);
  };

  const putCuLaunchInfoNVX = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'CuLaunchInfoNVX', 'next function gridDimX gridDimY gridDimZ blockDimX blockDimY blockDimZ sharedMemBytes params extras');
      const {
        next, function: function_, gridDimX, gridDimY, gridDimZ, blockDimX, blockDimY, blockDimZ,
        sharedMemBytes, params, extras,
      } = input as runtime.Members;
      putWord(at, 1000029002);
      putCuFunctionNVX(at + 16, function_, 'function');
      if (typeof gridDimX === 'number' && (gridDimX & 0x7fffffff) === gridDimX) stream.i32[(at >> 2) + 6] = gridDimX;
      else if (gridDimX !== undefined) putU32(at + 24, gridDimX, 'gridDimX');
      if (typeof gridDimY === 'number' && (gridDimY & 0x7fffffff) === gridDimY) stream.i32[(at >> 2) + 7] = gridDimY;
      else if (gridDimY !== undefined) putU32(at + 28, gridDimY, 'gridDimY');
      if (typeof gridDimZ === 'number' && (gridDimZ & 0x7fffffff) === gridDimZ) stream.i32[(at >> 2) + 8] = gridDimZ;
      else if (gridDimZ !== undefined) putU32(at + 32, gridDimZ, 'gridDimZ');
      if (typeof blockDimX === 'number' && (blockDimX & 0x7fffffff) === blockDimX) stream.i32[(at >> 2) + 9] = blockDimX;
      else if (blockDimX !== undefined) putU32(at + 36, blockDimX, 'blockDimX');
      if (typeof blockDimY === 'number' && (blockDimY & 0x7fffffff) === blockDimY) stream.i32[(at >> 2) + 10] = blockDimY;
      else if (blockDimY !== undefined) putU32(at + 40, blockDimY, 'blockDimY');
      if (typeof blockDimZ === 'number' && (blockDimZ & 0x7fffffff) === blockDimZ) stream.i32[(at >> 2) + 11] = blockDimZ;
      else if (blockDimZ !== undefined) putU32(at + 44, blockDimZ, 'blockDimZ');
      if (typeof sharedMemBytes === 'number' && (sharedMemBytes & 0x7fffffff) === sharedMemBytes) stream.i32[(at >> 2) + 12] = sharedMemBytes;
      else if (sharedMemBytes !== undefined) putU32(at + 48, sharedMemBytes, 'sharedMemBytes');
      if (next !== undefined && next !== null) putChain(at, next, 'CuLaunchInfoNVX');
      if (params !== undefined && params !== null) putWord(at + 56, putMemoryArray(at + 64, params, 'params'));
      if (extras !== undefined && extras !== null) putWord(at + 72, putMemoryArray(at + 80, extras, 'extras'));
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

  const putCudaFunctionNV = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 58) putState(at, state);
    else putHandle(at, input, where, CudaFunctionNV);
  };

  const putCudaLaunchInfoNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'CudaLaunchInfoNV', 'next function gridDimX gridDimY gridDimZ blockDimX blockDimY blockDimZ sharedMemBytes params extras');
      const {
        next, function: function_, gridDimX, gridDimY, gridDimZ, blockDimX, blockDimY, blockDimZ,
        sharedMemBytes, params, extras,
      } = input as runtime.Members;
      putWord(at, 1000307002);
      putCudaFunctionNV(at + 16, function_, 'function');
      if (typeof gridDimX === 'number' && (gridDimX & 0x7fffffff) === gridDimX) stream.i32[(at >> 2) + 6] = gridDimX;
      else if (gridDimX !== undefined) putU32(at + 24, gridDimX, 'gridDimX');
      if (typeof gridDimY === 'number' && (gridDimY & 0x7fffffff) === gridDimY) stream.i32[(at >> 2) + 7] = gridDimY;
      else if (gridDimY !== undefined) putU32(at + 28, gridDimY, 'gridDimY');
      if (typeof gridDimZ === 'number' && (gridDimZ & 0x7fffffff) === gridDimZ) stream.i32[(at >> 2) + 8] = gridDimZ;
      else if (gridDimZ !== undefined) putU32(at + 32, gridDimZ, 'gridDimZ');
      if (typeof blockDimX === 'number' && (blockDimX & 0x7fffffff) === blockDimX) stream.i32[(at >> 2) + 9] = blockDimX;
      else if (blockDimX !== undefined) putU32(at + 36, blockDimX, 'blockDimX');
      if (typeof blockDimY === 'number' && (blockDimY & 0x7fffffff) === blockDimY) stream.i32[(at >> 2) + 10] = blockDimY;
      else if (blockDimY !== undefined) putU32(at + 40, blockDimY, 'blockDimY');
      if (typeof blockDimZ === 'number' && (blockDimZ & 0x7fffffff) === blockDimZ) stream.i32[(at >> 2) + 11] = blockDimZ;
      else if (blockDimZ !== undefined) putU32(at + 44, blockDimZ, 'blockDimZ');
      if (typeof sharedMemBytes === 'number' && (sharedMemBytes & 0x7fffffff) === sharedMemBytes) stream.i32[(at >> 2) + 12] = sharedMemBytes;
      else if (sharedMemBytes !== undefined) putU32(at + 48, sharedMemBytes, 'sharedMemBytes');
      if (next !== undefined && next !== null) putChain(at, next, 'CudaLaunchInfoNV');
      if (params !== undefined && params !== null) putWord(at + 56, putMemoryArray(at + 64, params, 'params'));
      if (extras !== undefined && extras !== null) putWord(at + 72, putMemoryArray(at + 80, extras, 'extras'));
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

  const putDecompressMemoryRegionNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DecompressMemoryRegionNV', 'srcAddress dstAddress compressedSize decompressedSize decompressionMethod');
      const {
        srcAddress, dstAddress, compressedSize, decompressedSize, decompressionMethod,
      } = input as runtime.Members;
      if (typeof srcAddress === 'number' && (srcAddress & 0x7fffffff) === srcAddress) stream.i32[at >> 2] = srcAddress;
      else if (srcAddress !== undefined) putU64(at, srcAddress, 'srcAddress');
      if (typeof dstAddress === 'number' && (dstAddress & 0x7fffffff) === dstAddress) stream.i32[(at >> 2) + 2] = dstAddress;
      else if (dstAddress !== undefined) putU64(at + 8, dstAddress, 'dstAddress');
      if (typeof compressedSize === 'number' && (compressedSize & 0x7fffffff) === compressedSize) stream.i32[(at >> 2) + 4] = compressedSize;
      else if (compressedSize !== undefined) putU64(at + 16, compressedSize, 'compressedSize');
      if (typeof decompressedSize === 'number' && (decompressedSize & 0x7fffffff) === decompressedSize) stream.i32[(at >> 2) + 6] = decompressedSize;
      else if (decompressedSize !== undefined) putU64(at + 24, decompressedSize, 'decompressedSize');
      if (decompressionMethod !== undefined) putMemoryDecompressionMethodFlagsEXT(at + 32, decompressionMethod, 'decompressionMethod');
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

  const putDrawMeshTasksIndirectCommandNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DrawMeshTasksIndirectCommandNV', 'taskCount firstTask');
      const { taskCount, firstTask } = input as runtime.Members;
      if (taskCount !== undefined) putU32(at, taskCount, 'taskCount');
      if (firstTask !== undefined) putU32(at + 4, firstTask, 'firstTask');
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

  const putExternalComputeQueueDataParamsNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ExternalComputeQueueDataParamsNV', 'next deviceIndex');
      const { next, deviceIndex } = input as runtime.Members;
      putWord(at, 1000556002);
      if (typeof deviceIndex === 'number' && (deviceIndex & 0x7fffffff) === deviceIndex) stream.i32[(at >> 2) + 4] = deviceIndex;
      else if (deviceIndex !== undefined) putU32(at + 16, deviceIndex, 'deviceIndex');
      if (next !== undefined && next !== null) putChain(at, next, 'ExternalComputeQueueDataParamsNV');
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

  const putF32Times3 = (at: number, input: unknown, where: runtime.Key): void => {
    checkLength(Array.isArray(input) ? input.length : lengthOf(input, where, 'Float32Array'), 3, where);
    try {
      for (let i = 0; i < 3; i++) putF32(at + i * 4, (input as unknown[])[i], i);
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

  const putF32Times4Times3 = (at: number, input: unknown, where: runtime.Key): void => {
    checkLength(Array.isArray(input) ? input.length : lengthOf(input, where), 3, where);
    try {
      for (let i = 0; i < 3; i++) putF32Times4(at + i * 16, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putF32Times6 = (at: number, input: unknown, where: runtime.Key): void => {
    checkLength(Array.isArray(input) ? input.length : lengthOf(input, where, 'Float32Array'), 6, where);
    try {
      for (let i = 0; i < 6; i++) putF32(at + i * 4, (input as unknown[])[i], i);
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

  const putGeneratedCommandsInfoNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'GeneratedCommandsInfoNV', 'next pipelineBindPoint pipeline indirectCommandsLayout streams sequencesCount preprocessBuffer preprocessOffset preprocessSize sequencesCountBuffer sequencesCountOffset sequencesIndexBuffer sequencesIndexOffset');
      const {
        next, pipelineBindPoint, pipeline, indirectCommandsLayout, streams, sequencesCount, preprocessBuffer,
        preprocessOffset, preprocessSize, sequencesCountBuffer, sequencesCountOffset, sequencesIndexBuffer,
        sequencesIndexOffset,
      } = input as runtime.Members;
      putWord(at, 1000277005);
      if (pipelineBindPoint !== undefined) putPipelineBindPoint(at + 16, pipelineBindPoint, 'pipelineBindPoint');
      if (pipeline !== undefined && pipeline !== null) putPipeline(at + 24, pipeline, 'pipeline');
      putIndirectCommandsLayoutNV(at + 32, indirectCommandsLayout, 'indirectCommandsLayout');
      if (typeof sequencesCount === 'number' && (sequencesCount & 0x7fffffff) === sequencesCount) stream.i32[(at >> 2) + 14] = sequencesCount;
      else if (sequencesCount !== undefined) putU32(at + 56, sequencesCount, 'sequencesCount');
      putBuffer(at + 64, preprocessBuffer, 'preprocessBuffer');
      if (typeof preprocessOffset === 'number' && (preprocessOffset & 0x7fffffff) === preprocessOffset) stream.i32[(at >> 2) + 18] = preprocessOffset;
      else if (preprocessOffset !== undefined) putU64(at + 72, preprocessOffset, 'preprocessOffset');
      if (typeof preprocessSize === 'number' && (preprocessSize & 0x7fffffff) === preprocessSize) stream.i32[(at >> 2) + 20] = preprocessSize;
      else if (preprocessSize !== undefined) putU64(at + 80, preprocessSize, 'preprocessSize');
      if (sequencesCountBuffer !== undefined && sequencesCountBuffer !== null) putBuffer(at + 88, sequencesCountBuffer, 'sequencesCountBuffer');
      if (typeof sequencesCountOffset === 'number' && (sequencesCountOffset & 0x7fffffff) === sequencesCountOffset) stream.i32[(at >> 2) + 24] = sequencesCountOffset;
      else if (sequencesCountOffset !== undefined) putU64(at + 96, sequencesCountOffset, 'sequencesCountOffset');
      if (sequencesIndexBuffer !== undefined && sequencesIndexBuffer !== null) putBuffer(at + 104, sequencesIndexBuffer, 'sequencesIndexBuffer');
      if (typeof sequencesIndexOffset === 'number' && (sequencesIndexOffset & 0x7fffffff) === sequencesIndexOffset) stream.i32[(at >> 2) + 28] = sequencesIndexOffset;
      else if (sequencesIndexOffset !== undefined) putU64(at + 112, sequencesIndexOffset, 'sequencesIndexOffset');
      if (next !== undefined && next !== null) putChain(at, next, 'GeneratedCommandsInfoNV');
      putWord(at + 40, putIndirectCommandsStreamNVArray(at + 48, streams, 'streams'));
    } catch (error) {
      throw within(error, where);
    }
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

  const putGeometryInstanceFlagsKHR = (at: number, input: unknown, where: runtime.Key): void => {
    putFlags(at, input, where, GeometryInstanceFlagBitsKHR, false);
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

  const putGraphicsShaderGroupCreateInfoNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'GraphicsShaderGroupCreateInfoNV', 'next stages vertexInputState tessellationState');
      const { next, stages, vertexInputState, tessellationState } = input as runtime.Members;
      putWord(at, 1000277001);
      if (vertexInputState !== undefined && vertexInputState !== null) putPipelineVertexInputStateCreateInfo(allocate(at + 32, 48), vertexInputState, 'vertexInputState');
      if (tessellationState !== undefined && tessellationState !== null) putPipelineTessellationStateCreateInfo(allocate(at + 40, 24), tessellationState, 'tessellationState');
      if (next !== undefined && next !== null) putChain(at, next, 'GraphicsShaderGroupCreateInfoNV');
      putWord(at + 16, putPipelineShaderStageCreateInfoArray(at + 24, stages, 'stages'));
    } catch (error) {
      throw within(error, where);
    }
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

  const putIndirectCommandsStreamNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'IndirectCommandsStreamNV', 'buffer offset');
      const { buffer, offset } = input as runtime.Members;
      putBuffer(at, buffer, 'buffer');
      if (typeof offset === 'number' && (offset & 0x7fffffff) === offset) stream.i32[(at >> 2) + 2] = offset;
      else if (offset !== undefined) putU64(at + 8, offset, 'offset');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putIndirectCommandsStreamNVArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 16, where);
    try {
      for (let i = 0; i < count; i++) putIndirectCommandsStreamNV(first + i * 16, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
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

  const putMemoryArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 8, where);
    try {
      for (let i = 0; i < count; i++) putMemory(first + i * 8, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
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

  const putOpticalFlowExecuteFlagsNV = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'disable-temporal-hints' ? 1 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putOpticalFlowExecuteFlagsNV);
    else addFlag(at, input, where, OpticalFlowExecuteFlagBitsNV, false);
  };

  const putOpticalFlowExecuteInfoNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'OpticalFlowExecuteInfoNV', 'next flags regions');
      const { next, flags, regions } = input as runtime.Members;
      putWord(at, 1000464005);
      if (flags !== undefined) putOpticalFlowExecuteFlagsNV(at + 16, flags, 'flags');
      if (next !== undefined && next !== null) putChain(at, next, 'OpticalFlowExecuteInfoNV');
      if (regions !== undefined && regions !== null) putWord(at + 20, putRect2DArray(at + 24, regions, 'regions'));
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

  const putPartitionedAccelerationStructureUpdateInstanceDataNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PartitionedAccelerationStructureUpdateInstanceDataNV', 'instanceIndex instanceContributionToHitGroupIndex accelerationStructure');
      const {
        instanceIndex, instanceContributionToHitGroupIndex, accelerationStructure,
      } = input as runtime.Members;
      if (instanceIndex !== undefined) putU32(at, instanceIndex, 'instanceIndex');
      if (instanceContributionToHitGroupIndex !== undefined) putU32(at + 4, instanceContributionToHitGroupIndex, 'instanceContributionToHitGroupIndex');
      if (accelerationStructure !== undefined) putU64(at + 8, accelerationStructure, 'accelerationStructure');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPartitionedAccelerationStructureWriteInstanceDataNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PartitionedAccelerationStructureWriteInstanceDataNV', 'transform explicitAABB instanceID instanceMask instanceContributionToHitGroupIndex instanceFlags instanceIndex partitionIndex accelerationStructure');
      const {
        transform, explicitAABB, instanceID, instanceMask, instanceContributionToHitGroupIndex, instanceFlags,
        instanceIndex, partitionIndex, accelerationStructure,
      } = input as runtime.Members;
      if (transform !== undefined) putTransformMatrixKHR(at, transform, 'transform');
      if (explicitAABB !== undefined) putF32Times6(at + 48, explicitAABB, 'explicitAABB');
      if (instanceID !== undefined) putU32(at + 72, instanceID, 'instanceID');
      if (instanceMask !== undefined) putU32(at + 76, instanceMask, 'instanceMask');
      if (instanceContributionToHitGroupIndex !== undefined) putU32(at + 80, instanceContributionToHitGroupIndex, 'instanceContributionToHitGroupIndex');
      if (instanceFlags !== undefined) putFlags(at + 84, instanceFlags, 'instanceFlags', PartitionedAccelerationStructureInstanceFlagBitsNV, false);
      if (instanceIndex !== undefined) putU32(at + 88, instanceIndex, 'instanceIndex');
      if (partitionIndex !== undefined) putU32(at + 92, partitionIndex, 'partitionIndex');
      if (accelerationStructure !== undefined) putU64(at + 96, accelerationStructure, 'accelerationStructure');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPartitionedAccelerationStructureWritePartitionTranslationDataNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PartitionedAccelerationStructureWritePartitionTranslationDataNV', 'partitionIndex partitionTranslation');
      const { partitionIndex, partitionTranslation } = input as runtime.Members;
      if (partitionIndex !== undefined) putU32(at, partitionIndex, 'partitionIndex');
      if (partitionTranslation !== undefined) putF32Times3(at + 4, partitionTranslation, 'partitionTranslation');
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

  const putSRTDataNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'SRTDataNV', 'sx a b pvx sy c pvy sz pvz qx qy qz qw tx ty tz');
      const { sx, a, b, pvx, sy, c, pvy, sz, pvz, qx, qy, qz, qw, tx, ty, tz } = input as runtime.Members;
      if (sx !== undefined) putF32(at, sx, 'sx');
      if (a !== undefined) putF32(at + 4, a, 'a');
      if (b !== undefined) putF32(at + 8, b, 'b');
      if (pvx !== undefined) putF32(at + 12, pvx, 'pvx');
      if (sy !== undefined) putF32(at + 16, sy, 'sy');
      if (c !== undefined) putF32(at + 20, c, 'c');
      if (pvy !== undefined) putF32(at + 24, pvy, 'pvy');
      if (sz !== undefined) putF32(at + 28, sz, 'sz');
      if (pvz !== undefined) putF32(at + 32, pvz, 'pvz');
      if (qx !== undefined) putF32(at + 36, qx, 'qx');
      if (qy !== undefined) putF32(at + 40, qy, 'qy');
      if (qz !== undefined) putF32(at + 44, qz, 'qz');
      if (qw !== undefined) putF32(at + 48, qw, 'qw');
      if (tx !== undefined) putF32(at + 52, tx, 'tx');
      if (ty !== undefined) putF32(at + 56, ty, 'ty');
      if (tz !== undefined) putF32(at + 60, tz, 'tz');
    } catch (error) {
      throw within(error, where);
    }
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

  const putSetStateFlagsIndirectCommandNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'SetStateFlagsIndirectCommandNV', 'data');
      const { data } = input as runtime.Members;
      if (data !== undefined) putU32(at, data, 'data');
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

  const putShadingRatePaletteEntryNV = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 14: found = input === 'no-invocations' ? 0 : -1; break;
        case 22: found = input === '1-invocation-per-pixel' ? 5 : -1; break;
        case 23: found = input === '8-invocations-per-pixel' ? 2 : input === '4-invocations-per-pixel' ? 3 :
          input === '2-invocations-per-pixel' ? 4 : -1; break;
        case 24: found = input === '16-invocations-per-pixel' ? 1 : -1; break;
        case 27: found = input === '1-invocation-per-2x1-pixels' ? 6 :
          input === '1-invocation-per-1x2-pixels' ? 7 :
          input === '1-invocation-per-2x2-pixels' ? 8 :
          input === '1-invocation-per-4x2-pixels' ? 9 :
          input === '1-invocation-per-2x4-pixels' ? 10 :
          input === '1-invocation-per-4x4-pixels' ? 11 : -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, ShadingRatePaletteEntryNV);
  };

  const putShadingRatePaletteEntryNVArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 4, where);
    try {
      for (let i = 0; i < count; i++) putShadingRatePaletteEntryNV(first + i * 4, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putShadingRatePaletteNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ShadingRatePaletteNV', 'shadingRatePaletteEntries');
      const { shadingRatePaletteEntries } = input as runtime.Members;
      putWord(at, putShadingRatePaletteEntryNVArray(at + 8, shadingRatePaletteEntries, 'shadingRatePaletteEntries'));
    } catch (error) {
      throw within(error, where);
    }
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

  const putStridedDeviceAddressNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StridedDeviceAddressNV', 'startAddress strideInBytes');
      const { startAddress, strideInBytes } = input as runtime.Members;
      if (startAddress !== undefined) putU64(at, startAddress, 'startAddress');
      if (strideInBytes !== undefined) putU64(at + 8, strideInBytes, 'strideInBytes');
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

  const putViewportCoordinateSwizzleNV = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 10: found = input === 'positive-x' ? 0 : input === 'negative-x' ? 1 : input === 'positive-y' ? 2 :
          input === 'negative-y' ? 3 : input === 'positive-z' ? 4 : input === 'negative-z' ? 5 :
          input === 'positive-w' ? 6 : input === 'negative-w' ? 7 : -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, ViewportCoordinateSwizzleNV);
  };

  const putViewportSwizzleNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ViewportSwizzleNV', 'x y z w');
      const { x, y, z, w } = input as runtime.Members;
      if (x !== undefined) putViewportCoordinateSwizzleNV(at, x, 'x');
      if (y !== undefined) putViewportCoordinateSwizzleNV(at + 4, y, 'y');
      if (z !== undefined) putViewportCoordinateSwizzleNV(at + 8, z, 'z');
      if (w !== undefined) putViewportCoordinateSwizzleNV(at + 12, w, 'w');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putViewportWScalingNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ViewportWScalingNV', 'xcoeff ycoeff');
      const { xcoeff, ycoeff } = input as runtime.Members;
      if (typeof xcoeff === 'number' && xcoeff === xcoeff) stream.f32[at >> 2] = xcoeff;
      else if (xcoeff !== undefined) putF32(at, xcoeff, 'xcoeff');
      if (typeof ycoeff === 'number' && ycoeff === ycoeff) stream.f32[(at >> 2) + 1] = ycoeff;
      else if (ycoeff !== undefined) putF32(at + 4, ycoeff, 'ycoeff');
    } catch (error) {
      throw within(error, where);
    }
  };

  const readAccelerationStructureMatrixMotionInstanceNV = (from: runtime.Memory, at: number): vk.AccelerationStructureMatrixMotionInstanceNVOut => {
    return {
      transformT0: readTransformMatrixKHR(from, at),
      transformT1: readTransformMatrixKHR(from, at + 48),
      instanceCustomIndex: from.bits(at + 96, 0, 24),
      mask: from.bits(at + 96, 24, 8),
      instanceShaderBindingTableRecordOffset: from.bits(at + 100, 0, 24),
      flags: flagsOf(from.bits(at + 100, 24, 8), GeometryInstanceFlagBitsKHR),
      accelerationStructureReference: from.u64(at + 104),
    };
  };

  const readAccelerationStructureSRTMotionInstanceNV = (from: runtime.Memory, at: number): vk.AccelerationStructureSRTMotionInstanceNVOut => {
    return {
      transformT0: readSRTDataNV(from, at),
      transformT1: readSRTDataNV(from, at + 64),
      instanceCustomIndex: from.bits(at + 128, 0, 24),
      mask: from.bits(at + 128, 24, 8),
      instanceShaderBindingTableRecordOffset: from.bits(at + 132, 0, 24),
      flags: flagsOf(from.bits(at + 132, 24, 8), GeometryInstanceFlagBitsKHR),
      accelerationStructureReference: from.u64(at + 136),
    };
  };

  const readBindIndexBufferIndirectCommandNV = (from: runtime.Memory, at: number): vk.BindIndexBufferIndirectCommandNVOut => {
    return {
      bufferAddress: from.u64(at),
      size: from.u32(at + 8),
      indexType: nameOf(from.i32(at + 12), IndexType),
    };
  };

  const readBindPipelineIndirectCommandNV = (from: runtime.Memory, at: number): vk.BindPipelineIndirectCommandNVOut => {
    return {
      pipelineAddress: from.u64(at),
    };
  };

  const readBindShaderGroupIndirectCommandNV = (from: runtime.Memory, at: number): vk.BindShaderGroupIndirectCommandNVOut => {
    return {
      groupIndex: from.u32(at),
    };
  };

  const readBindVertexBufferIndirectCommandNV = (from: runtime.Memory, at: number): vk.BindVertexBufferIndirectCommandNVOut => {
    return {
      bufferAddress: from.u64(at),
      size: from.u32(at + 8),
      stride: from.u32(at + 12),
    };
  };

  const readBuildPartitionedAccelerationStructureIndirectCommandNV = (from: runtime.Memory, at: number): vk.BuildPartitionedAccelerationStructureIndirectCommandNVOut => {
    return {
      opType: nameOf(from.i32(at), PartitionedAccelerationStructureOpTypeNV),
      argCount: from.u32(at + 4),
      argData: readStridedDeviceAddressNV(from, at + 8),
    };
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

  const readClusterAccelerationStructureBuildClustersBottomLevelInfoNV = (from: runtime.Memory, at: number): vk.ClusterAccelerationStructureBuildClustersBottomLevelInfoNVOut => {
    return {
      clusterReferencesCount: from.u32(at),
      clusterReferencesStride: from.u32(at + 4),
      clusterReferences: from.u64(at + 8),
    };
  };

  const readClusterAccelerationStructureBuildTriangleClusterInfoNV = (from: runtime.Memory, at: number): vk.ClusterAccelerationStructureBuildTriangleClusterInfoNVOut => {
    return {
      clusterID: from.u32(at),
      clusterFlags: flagsOf(from.u32(at + 4), ClusterAccelerationStructureClusterFlagBitsNV),
      triangleCount: from.bits(at + 8, 0, 9),
      vertexCount: from.bits(at + 8, 9, 9),
      positionTruncateBitCount: from.bits(at + 8, 18, 6),
      indexType: from.bits(at + 8, 24, 4),
      opacityMicromapIndexType: from.bits(at + 8, 28, 4),
      baseGeometryIndexAndGeometryFlags: readClusterAccelerationStructureGeometryIndexAndGeometryFlagsNV(from, at + 12),
      indexBufferStride: from.u16(at + 16),
      vertexBufferStride: from.u16(at + 18),
      geometryIndexAndFlagsBufferStride: from.u16(at + 20),
      opacityMicromapIndexBufferStride: from.u16(at + 22),
      indexBuffer: from.u64(at + 24),
      vertexBuffer: from.u64(at + 32),
      geometryIndexAndFlagsBuffer: from.u64(at + 40),
      opacityMicromapArray: from.u64(at + 48),
      opacityMicromapIndexBuffer: from.u64(at + 56),
    };
  };

  const readClusterAccelerationStructureBuildTriangleClusterTemplateInfoNV = (from: runtime.Memory, at: number): vk.ClusterAccelerationStructureBuildTriangleClusterTemplateInfoNVOut => {
    return {
      clusterID: from.u32(at),
      clusterFlags: flagsOf(from.u32(at + 4), ClusterAccelerationStructureClusterFlagBitsNV),
      triangleCount: from.bits(at + 8, 0, 9),
      vertexCount: from.bits(at + 8, 9, 9),
      positionTruncateBitCount: from.bits(at + 8, 18, 6),
      indexType: from.bits(at + 8, 24, 4),
      opacityMicromapIndexType: from.bits(at + 8, 28, 4),
      baseGeometryIndexAndGeometryFlags: readClusterAccelerationStructureGeometryIndexAndGeometryFlagsNV(from, at + 12),
      indexBufferStride: from.u16(at + 16),
      vertexBufferStride: from.u16(at + 18),
      geometryIndexAndFlagsBufferStride: from.u16(at + 20),
      opacityMicromapIndexBufferStride: from.u16(at + 22),
      indexBuffer: from.u64(at + 24),
      vertexBuffer: from.u64(at + 32),
      geometryIndexAndFlagsBuffer: from.u64(at + 40),
      opacityMicromapArray: from.u64(at + 48),
      opacityMicromapIndexBuffer: from.u64(at + 56),
      instantiationBoundingBoxLimit: from.u64(at + 64),
    };
  };

  const readClusterAccelerationStructureGeometryIndexAndGeometryFlagsNV = (from: runtime.Memory, at: number): vk.ClusterAccelerationStructureGeometryIndexAndGeometryFlagsNVOut => {
    return {
      geometryIndex: from.bits(at, 0, 24),
      reserved: from.bits(at, 24, 5),
      geometryFlags: from.bits(at, 29, 3),
    };
  };

  const readClusterAccelerationStructureGetTemplateIndicesInfoNV = (from: runtime.Memory, at: number): vk.ClusterAccelerationStructureGetTemplateIndicesInfoNVOut => {
    return {
      clusterTemplateAddress: from.u64(at),
    };
  };

  const readClusterAccelerationStructureInstantiateClusterInfoNV = (from: runtime.Memory, at: number): vk.ClusterAccelerationStructureInstantiateClusterInfoNVOut => {
    return {
      clusterIdOffset: from.u32(at),
      geometryIndexOffset: from.bits(at + 4, 0, 24),
      reserved: from.bits(at + 4, 24, 8),
      clusterTemplateAddress: from.u64(at + 8),
      vertexBuffer: readStridedDeviceAddressNV(from, at + 16),
    };
  };

  const readClusterAccelerationStructureMoveObjectsInfoNV = (from: runtime.Memory, at: number): vk.ClusterAccelerationStructureMoveObjectsInfoNVOut => {
    return {
      srcAccelerationStructure: from.u64(at),
    };
  };

  const readCooperativeMatrixFlexibleDimensionsPropertiesNV = (from: runtime.Memory, at: number): vk.CooperativeMatrixFlexibleDimensionsPropertiesNV => {
    return {
      MGranularity: from.u32(at + 16),
      NGranularity: from.u32(at + 20),
      KGranularity: from.u32(at + 24),
      AType: nameOf(from.i32(at + 28), ComponentTypeKHR),
      BType: nameOf(from.i32(at + 32), ComponentTypeKHR),
      CType: nameOf(from.i32(at + 36), ComponentTypeKHR),
      ResultType: nameOf(from.i32(at + 40), ComponentTypeKHR),
      saturatingAccumulation: from.bool(at + 44),
      scope: nameOf(from.i32(at + 48), ScopeKHR),
      workgroupInvocations: from.u32(at + 52),
    };
  };

  const readCooperativeMatrixPropertiesNV = (from: runtime.Memory, at: number): vk.CooperativeMatrixPropertiesNV => {
    return {
      MSize: from.u32(at + 16),
      NSize: from.u32(at + 20),
      KSize: from.u32(at + 24),
      AType: nameOf(from.i32(at + 28), ComponentTypeKHR),
      BType: nameOf(from.i32(at + 32), ComponentTypeKHR),
      CType: nameOf(from.i32(at + 36), ComponentTypeKHR),
      DType: nameOf(from.i32(at + 40), ComponentTypeKHR),
      scope: nameOf(from.i32(at + 44), ScopeKHR),
    };
  };

  const readCooperativeVectorPropertiesNV = (from: runtime.Memory, at: number): vk.CooperativeVectorPropertiesNV => {
    return {
      inputType: nameOf(from.i32(at + 16), ComponentTypeKHR),
      inputInterpretation: nameOf(from.i32(at + 20), ComponentTypeKHR),
      matrixInterpretation: nameOf(from.i32(at + 24), ComponentTypeKHR),
      biasInterpretation: nameOf(from.i32(at + 28), ComponentTypeKHR),
      resultType: nameOf(from.i32(at + 32), ComponentTypeKHR),
      transpose: from.bool(at + 36),
    };
  };

  const readDrawMeshTasksIndirectCommandNV = (from: runtime.Memory, at: number): vk.DrawMeshTasksIndirectCommandNVOut => {
    return {
      taskCount: from.u32(at),
      firstTask: from.u32(at + 4),
    };
  };

  const readExtent3D = (from: runtime.Memory, at: number): vk.Extent3DOut => {
    return {
      width: from.u32(at),
      height: from.u32(at + 4),
      depth: from.u32(at + 8),
    };
  };

  const readExternalImageFormatPropertiesNV = (from: runtime.Memory, at: number): vk.ExternalImageFormatPropertiesNV => {
    return {
      imageFormatProperties: readImageFormatProperties(from, at),
      externalMemoryFeatures: flagsOf(from.u32(at + 32), ExternalMemoryFeatureFlagBitsNV),
      exportFromImportedHandleTypes: flagsOf(from.u32(at + 36), ExternalMemoryHandleTypeFlagBitsNV),
      compatibleHandleTypes: flagsOf(from.u32(at + 40), ExternalMemoryHandleTypeFlagBitsNV),
    };
  };

  const readFramebufferMixedSamplesCombinationNV = (from: runtime.Memory, at: number): vk.FramebufferMixedSamplesCombinationNV => {
    return {
      coverageReductionMode: nameOf(from.i32(at + 16), CoverageReductionModeNV),
      rasterizationSamples: from.u32(at + 20),
      depthStencilSamples: flagsOf(from.u32(at + 24)),
      colorSamples: flagsOf(from.u32(at + 28)),
    };
  };

  const readGetLatencyMarkerInfoNV = (from: runtime.Memory, at: number): vk.GetLatencyMarkerInfoNV => {
    return {
      timings: from.array(at + 24, from.u32(at + 16), 128, readLatencyTimingsFrameReportNV),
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

  const readOpticalFlowImageFormatPropertiesNV = (from: runtime.Memory, at: number): vk.OpticalFlowImageFormatPropertiesNV => {
    return {
      format: nameOf(from.i32(at + 16), Format),
    };
  };

  const readPartitionedAccelerationStructureUpdateInstanceDataNV = (from: runtime.Memory, at: number): vk.PartitionedAccelerationStructureUpdateInstanceDataNVOut => {
    return {
      instanceIndex: from.u32(at),
      instanceContributionToHitGroupIndex: from.u32(at + 4),
      accelerationStructure: from.u64(at + 8),
    };
  };

  const readPartitionedAccelerationStructureWriteInstanceDataNV = (from: runtime.Memory, at: number): vk.PartitionedAccelerationStructureWriteInstanceDataNVOut => {
    return {
      transform: readTransformMatrixKHR(from, at),
      explicitAABB: from.fixedArray(at + 48, 6, 4, (from, at) => from.f32(at)),
      instanceID: from.u32(at + 72),
      instanceMask: from.u32(at + 76),
      instanceContributionToHitGroupIndex: from.u32(at + 80),
      instanceFlags: flagsOf(from.u32(at + 84), PartitionedAccelerationStructureInstanceFlagBitsNV),
      instanceIndex: from.u32(at + 88),
      partitionIndex: from.u32(at + 92),
      accelerationStructure: from.u64(at + 96),
    };
  };

  const readPartitionedAccelerationStructureWritePartitionTranslationDataNV = (from: runtime.Memory, at: number): vk.PartitionedAccelerationStructureWritePartitionTranslationDataNVOut => {
    return {
      partitionIndex: from.u32(at),
      partitionTranslation: from.fixedArray(at + 4, 3, 4, (from, at) => from.f32(at)),
    };
  };

  const readSRTDataNV = (from: runtime.Memory, at: number): vk.SRTDataNVOut => {
    return {
      sx: from.f32(at),
      a: from.f32(at + 4),
      b: from.f32(at + 8),
      pvx: from.f32(at + 12),
      sy: from.f32(at + 16),
      c: from.f32(at + 20),
      pvy: from.f32(at + 24),
      sz: from.f32(at + 28),
      pvz: from.f32(at + 32),
      qx: from.f32(at + 36),
      qy: from.f32(at + 40),
      qz: from.f32(at + 44),
      qw: from.f32(at + 48),
      tx: from.f32(at + 52),
      ty: from.f32(at + 56),
      tz: from.f32(at + 60),
    };
  };

  const readSetStateFlagsIndirectCommandNV = (from: runtime.Memory, at: number): vk.SetStateFlagsIndirectCommandNVOut => {
    return {
      data: from.u32(at),
    };
  };

  const readStridedDeviceAddressNV = (from: runtime.Memory, at: number): vk.StridedDeviceAddressNVOut => {
    return {
      startAddress: from.u64(at),
      strideInBytes: from.size(at + 8),
    };
  };

  const readTransformMatrixKHR = (from: runtime.Memory, at: number): vk.TransformMatrixKHROut => {
    return {
      matrix: from.fixedArray(at, 3, 16, (from, at) => from.fixedArray(at, 4, 4, (from, at) => from.f32(at))),
    };
  };

  return [
    { name: 'ExternalImageFormatPropertiesNV', size: 48, read: readExternalImageFormatPropertiesNV, decodes: true },
    { name: 'StridedDeviceAddressNV', size: 16, write: putStridedDeviceAddressNV, read: readStridedDeviceAddressNV, encodes: true, decodes: true },
    { name: 'ClusterAccelerationStructureGeometryIndexAndGeometryFlagsNV', size: 4, write: putClusterAccelerationStructureGeometryIndexAndGeometryFlagsNV, read: readClusterAccelerationStructureGeometryIndexAndGeometryFlagsNV, encodes: true, decodes: true },
    { name: 'ClusterAccelerationStructureMoveObjectsInfoNV', size: 8, write: putClusterAccelerationStructureMoveObjectsInfoNV, read: readClusterAccelerationStructureMoveObjectsInfoNV, encodes: true, decodes: true },
    { name: 'ClusterAccelerationStructureBuildClustersBottomLevelInfoNV', size: 16, write: putClusterAccelerationStructureBuildClustersBottomLevelInfoNV, read: readClusterAccelerationStructureBuildClustersBottomLevelInfoNV, encodes: true, decodes: true },
    { name: 'ClusterAccelerationStructureGetTemplateIndicesInfoNV', size: 8, write: putClusterAccelerationStructureGetTemplateIndicesInfoNV, read: readClusterAccelerationStructureGetTemplateIndicesInfoNV, encodes: true, decodes: true },
    { name: 'ClusterAccelerationStructureBuildTriangleClusterInfoNV', size: 64, write: putClusterAccelerationStructureBuildTriangleClusterInfoNV, read: readClusterAccelerationStructureBuildTriangleClusterInfoNV, encodes: true, decodes: true },
    { name: 'ClusterAccelerationStructureBuildTriangleClusterTemplateInfoNV', size: 72, write: putClusterAccelerationStructureBuildTriangleClusterTemplateInfoNV, read: readClusterAccelerationStructureBuildTriangleClusterTemplateInfoNV, encodes: true, decodes: true },
    { name: 'ClusterAccelerationStructureInstantiateClusterInfoNV', size: 32, write: putClusterAccelerationStructureInstantiateClusterInfoNV, read: readClusterAccelerationStructureInstantiateClusterInfoNV, encodes: true, decodes: true },
    { name: 'ClusterAccelerationStructureClustersBottomLevelInputNV', size: 24, write: putClusterAccelerationStructureClustersBottomLevelInputNV },
    { name: 'ClusterAccelerationStructureTriangleClusterInputNV', size: 48, write: putClusterAccelerationStructureTriangleClusterInputNV },
    { name: 'ClusterAccelerationStructureMoveObjectsInputNV', size: 32, write: putClusterAccelerationStructureMoveObjectsInputNV },
    { name: 'ClusterAccelerationStructureOpInputNV', size: 8, write: putClusterAccelerationStructureOpInputNV },
    { name: 'ClusterAccelerationStructureInputInfoNV', size: 40, write: putClusterAccelerationStructureInputInfoNV },
    { name: 'ClusterAccelerationStructureCommandsInfoNV', size: 160, write: putClusterAccelerationStructureCommandsInfoNV },
    { name: 'GraphicsShaderGroupCreateInfoNV', size: 48, write: putGraphicsShaderGroupCreateInfoNV },
    { name: 'BindShaderGroupIndirectCommandNV', size: 4, write: putBindShaderGroupIndirectCommandNV, read: readBindShaderGroupIndirectCommandNV, encodes: true, decodes: true },
    { name: 'BindIndexBufferIndirectCommandNV', size: 16, write: putBindIndexBufferIndirectCommandNV, read: readBindIndexBufferIndirectCommandNV, encodes: true, decodes: true },
    { name: 'BindVertexBufferIndirectCommandNV', size: 16, write: putBindVertexBufferIndirectCommandNV, read: readBindVertexBufferIndirectCommandNV, encodes: true, decodes: true },
    { name: 'SetStateFlagsIndirectCommandNV', size: 4, write: putSetStateFlagsIndirectCommandNV, read: readSetStateFlagsIndirectCommandNV, encodes: true, decodes: true },
    { name: 'IndirectCommandsStreamNV', size: 16, write: putIndirectCommandsStreamNV, encodes: true },
    { name: 'IndirectCommandsLayoutTokenNV', size: 88, write: putIndirectCommandsLayoutTokenNV },
    { name: 'IndirectCommandsLayoutCreateInfoNV', size: 56, write: putIndirectCommandsLayoutCreateInfoNV },
    { name: 'GeneratedCommandsInfoNV', size: 120, write: putGeneratedCommandsInfoNV },
    { name: 'GeneratedCommandsMemoryRequirementsInfoNV', size: 48, write: putGeneratedCommandsMemoryRequirementsInfoNV },
    { name: 'PipelineIndirectDeviceAddressInfoNV', size: 32, write: putPipelineIndirectDeviceAddressInfoNV },
    { name: 'BindPipelineIndirectCommandNV', size: 8, write: putBindPipelineIndirectCommandNV, read: readBindPipelineIndirectCommandNV, encodes: true, decodes: true },
    { name: 'ViewportWScalingNV', size: 8, write: putViewportWScalingNV, encodes: true },
    { name: 'ViewportSwizzleNV', size: 16, write: putViewportSwizzleNV, encodes: true },
    { name: 'CheckpointDataNV', size: 32, read: readCheckpointDataNV },
    { name: 'ShadingRatePaletteNV', size: 16, write: putShadingRatePaletteNV },
    { name: 'CoarseSampleLocationNV', size: 12, write: putCoarseSampleLocationNV, encodes: true },
    { name: 'CoarseSampleOrderCustomNV', size: 24, write: putCoarseSampleOrderCustomNV },
    { name: 'DrawMeshTasksIndirectCommandNV', size: 8, write: putDrawMeshTasksIndirectCommandNV, read: readDrawMeshTasksIndirectCommandNV, encodes: true, decodes: true },
    { name: 'RayTracingShaderGroupCreateInfoNV', size: 40, write: putRayTracingShaderGroupCreateInfoNV },
    { name: 'RayTracingPipelineCreateInfoNV', size: 80, write: putRayTracingPipelineCreateInfoNV },
    { name: 'GeometryTrianglesNV', size: 96, write: putGeometryTrianglesNV },
    { name: 'GeometryAABBNV', size: 40, write: putGeometryAABBNV },
    { name: 'GeometryDataNV', size: 136, write: putGeometryDataNV },
    { name: 'GeometryNV', size: 168, write: putGeometryNV },
    { name: 'AccelerationStructureInfoNV', size: 40, write: putAccelerationStructureInfoNV },
    { name: 'AccelerationStructureCreateInfoNV', size: 64, write: putAccelerationStructureCreateInfoNV },
    { name: 'BindAccelerationStructureMemoryInfoNV', size: 56, write: putBindAccelerationStructureMemoryInfoNV },
    { name: 'AccelerationStructureMemoryRequirementsInfoNV', size: 32, write: putAccelerationStructureMemoryRequirementsInfoNV },
    { name: 'CooperativeMatrixPropertiesNV', size: 48, read: readCooperativeMatrixPropertiesNV },
    { name: 'ImageViewHandleInfoNVX', size: 40, write: putImageViewHandleInfoNVX },
    { name: 'ImageViewAddressPropertiesNVX', size: 32, read: readImageViewAddressPropertiesNVX },
    { name: 'FramebufferMixedSamplesCombinationNV', size: 32, read: readFramebufferMixedSamplesCombinationNV },
    { name: 'BuildPartitionedAccelerationStructureIndirectCommandNV', size: 24, write: putBuildPartitionedAccelerationStructureIndirectCommandNV, read: readBuildPartitionedAccelerationStructureIndirectCommandNV, encodes: true, decodes: true },
    { name: 'PartitionedAccelerationStructureWriteInstanceDataNV', size: 104, write: putPartitionedAccelerationStructureWriteInstanceDataNV, read: readPartitionedAccelerationStructureWriteInstanceDataNV, encodes: true, decodes: true },
    { name: 'PartitionedAccelerationStructureUpdateInstanceDataNV', size: 16, write: putPartitionedAccelerationStructureUpdateInstanceDataNV, read: readPartitionedAccelerationStructureUpdateInstanceDataNV, encodes: true, decodes: true },
    { name: 'PartitionedAccelerationStructureWritePartitionTranslationDataNV', size: 16, write: putPartitionedAccelerationStructureWritePartitionTranslationDataNV, read: readPartitionedAccelerationStructureWritePartitionTranslationDataNV, encodes: true, decodes: true },
    { name: 'PartitionedAccelerationStructureInstancesInputNV', size: 40, write: putPartitionedAccelerationStructureInstancesInputNV },
    { name: 'BuildPartitionedAccelerationStructureInfoNV', size: 96, write: putBuildPartitionedAccelerationStructureInfoNV },
    { name: 'CheckpointData2NV', size: 32, read: readCheckpointData2NV },
    { name: 'CuModuleCreateInfoNVX', size: 32, write: putCuModuleCreateInfoNVX },
    { name: 'CuFunctionCreateInfoNVX', size: 32, write: putCuFunctionCreateInfoNVX },
    { name: 'CuLaunchInfoNVX', size: 88, write: putCuLaunchInfoNVX },
    { name: 'SRTDataNV', size: 64, write: putSRTDataNV, read: readSRTDataNV, encodes: true, decodes: true },
    { name: 'AccelerationStructureSRTMotionInstanceNV', size: 144, write: putAccelerationStructureSRTMotionInstanceNV, read: readAccelerationStructureSRTMotionInstanceNV, encodes: true, decodes: true },
    { name: 'AccelerationStructureMatrixMotionInstanceNV', size: 112, write: putAccelerationStructureMatrixMotionInstanceNV, read: readAccelerationStructureMatrixMotionInstanceNV, encodes: true, decodes: true },
    { name: 'AccelerationStructureMotionInstanceDataNV', size: 144, write: putAccelerationStructureMotionInstanceDataNV, encodes: true },
    { name: 'AccelerationStructureMotionInstanceNV', size: 152, write: putAccelerationStructureMotionInstanceNV, encodes: true },
    { name: 'MemoryGetRemoteAddressInfoNV', size: 32, write: putMemoryGetRemoteAddressInfoNV },
    { name: 'CudaModuleCreateInfoNV', size: 32, write: putCudaModuleCreateInfoNV },
    { name: 'CudaFunctionCreateInfoNV', size: 32, write: putCudaFunctionCreateInfoNV },
    { name: 'CudaLaunchInfoNV', size: 88, write: putCudaLaunchInfoNV },
    { name: 'OpticalFlowImageFormatPropertiesNV', size: 24, read: readOpticalFlowImageFormatPropertiesNV },
    { name: 'OpticalFlowSessionCreateInfoNV', size: 56, write: putOpticalFlowSessionCreateInfoNV },
    { name: 'OpticalFlowExecuteInfoNV', size: 32, write: putOpticalFlowExecuteInfoNV },
    { name: 'DecompressMemoryRegionNV', size: 40, write: putDecompressMemoryRegionNV, encodes: true },
    { name: 'LatencySleepModeInfoNV', size: 32, write: putLatencySleepModeInfoNV },
    { name: 'LatencySleepInfoNV', size: 32, write: putLatencySleepInfoNV },
    { name: 'SetLatencyMarkerInfoNV', size: 32, write: putSetLatencyMarkerInfoNV },
    { name: 'GetLatencyMarkerInfoNV', size: 32, read: readGetLatencyMarkerInfoNV },
    { name: 'LatencyTimingsFrameReportNV', size: 128, read: readLatencyTimingsFrameReportNV },
    { name: 'OutOfBandQueueTypeInfoNV', size: 24, write: putOutOfBandQueueTypeInfoNV },
    { name: 'CooperativeMatrixFlexibleDimensionsPropertiesNV', size: 56, read: readCooperativeMatrixFlexibleDimensionsPropertiesNV },
    { name: 'CooperativeVectorPropertiesNV', size: 40, read: readCooperativeVectorPropertiesNV },
    { name: 'ConvertCooperativeVectorMatrixInfoNV', size: 96, write: putConvertCooperativeVectorMatrixInfoNV },
    { name: 'ExternalComputeQueueCreateInfoNV', size: 24, write: putExternalComputeQueueCreateInfoNV },
    { name: 'ExternalComputeQueueDataParamsNV', size: 24, write: putExternalComputeQueueDataParamsNV },
    { name: 'ComputeOccupancyPriorityParametersNV', size: 24, write: putComputeOccupancyPriorityParametersNV },
  ] satisfies runtime.StructInfo[];
}
