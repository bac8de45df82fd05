// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import type * as runtime from '../../runtime/index.ts';
import type { Shared } from '../shared.ts';
import type * as vk from '../types/index.ts';

export function build(shared: Shared): unknown {
  const {
    EMPTY, RECORDS_END, RecentNames, abandon, addEach, addFlag, agreeIfAny, allocate, append, begin, check,
    checkArm, checkLength, checkStruct, copyPrepared, dropRecord, finish, floats, givenCount, invoke, isTyped,
    lengthOf, noteThrown, oneArm, originOfRecords, pointToPrepared, pointToRow, putBool, putChain, putEnum,
    putF32, putFlags, putHandle, putI32, putMemory, putState, putU32, putU64, putWord, recentHigh, recentLow,
    recentNames, runRecord, stream, within, words,
  } = shared.runtime;
  const {
    AccelerationStructureNV, Buffer, CuFunctionNVX, CudaFunctionNV, DataGraphPipelineSessionARM, DeviceMemory,
    GpaSessionAMD, Image, ImageView, IndirectCommandsLayoutNV, OpticalFlowSessionNV, Pipeline, QueryPool,
    ShaderInstrumentationARM, TensorARM,
  } = shared.kinds;
  const {
    AccelerationStructureTypeKHR, AddressCommandFlagBitsKHR, BuildAccelerationStructureFlagBitsKHR,
    ClusterAccelerationStructureAddressResolutionFlagBitsNV, ClusterAccelerationStructureOpModeNV,
    ClusterAccelerationStructureOpTypeNV, ClusterAccelerationStructureTypeNV, CoarseSampleOrderTypeNV,
    ComponentTypeKHR, CooperativeVectorMatrixLayoutNV, CopyAccelerationStructureModeKHR, CoverageModulationModeNV,
    CoverageReductionModeNV, DataGraphPipelineDispatchFlagBitsARM, Format, FragmentShadingRateCombinerOpKHR,
    FragmentShadingRateNV, GeometryFlagBitsKHR, GeometryTypeKHR, GpaPerfBlockAMD, GpaSampleTypeAMD,
    GpaSqShaderStageFlagBitsAMD, ImageAspectFlagBits, ImageLayout, IndexType,
    MemoryDecompressionMethodFlagBitsEXT, OpticalFlowExecuteFlagBitsNV, PerformanceOverrideTypeINTEL,
    PipelineBindPoint, PipelineStageFlagBits, PipelineStageFlagBits2, QueryType, ShadingRatePaletteEntryNV,
    ViewportCoordinateSwizzleNV,
  } = shared.runtime.enumTables();
  const STATE: typeof runtime.STATE = shared.runtime.STATE;
  const ENCODED: typeof runtime.ENCODED = shared.runtime.ENCODED;

  const originHigh = originOfRecords()[1];

  const originLow = originOfRecords()[0];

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

  const putAccelerationStructureNV = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 34) putState(at, state);
    else putHandle(at, input, where, AccelerationStructureNV);
  };

  const putAccelerationStructureNVArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 8, where);
    try {
      for (let i = 0; i < count; i++) putAccelerationStructureNV(first + i * 8, (input as unknown[])[i], i);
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

  const putCoarseSampleOrderCustomNVArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 24, where);
    try {
      for (let i = 0; i < count; i++) putCoarseSampleOrderCustomNV(first + i * 24, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putCoarseSampleOrderTypeNV = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'default' ? 0 : input === 'custom' ? 1 : input === 'pixel-major' ? 2 :
        input === 'sample-major' ? 3 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, CoarseSampleOrderTypeNV);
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

  const putConvertCooperativeVectorMatrixInfoNVArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 96, where);
    try {
      for (let i = 0; i < count; i++) putConvertCooperativeVectorMatrixInfoNV(first + i * 96, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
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

  const putCopyAccelerationStructureModeKHR = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'clone' ? 0 : input === 'compact' ? 1 : input === 'serialize' ? 2 :
        input === 'deserialize' ? 3 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, CopyAccelerationStructureModeKHR);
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

  const putCoverageModulationModeNV = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'none' ? 0 : input === 'rgb' ? 1 : input === 'alpha' ? 2 :
        input === 'rgba' ? 3 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, CoverageModulationModeNV);
  };

  const putCoverageReductionModeNV = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'merge' ? 0 : input === 'truncate' ? 1 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, CoverageReductionModeNV);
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

  const putDataGraphPipelineSessionARM = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 46) putState(at, state);
    else putHandle(at, input, where, DataGraphPipelineSessionARM);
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

  const putDecompressMemoryRegionNVArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 40, where);
    try {
      for (let i = 0; i < count; i++) putDecompressMemoryRegionNV(first + i * 40, (input as unknown[])[i], i);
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

  const putFragmentShadingRateCombinerOpKHR = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'keep' ? 0 : input === 'replace' ? 1 : input === 'min' ? 2 :
        input === 'max' ? 3 : input === 'mul' ? 4 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, FragmentShadingRateCombinerOpKHR);
  };

  const putFragmentShadingRateCombinerOpKHRTimes2 = (at: number, input: unknown, where: runtime.Key): void => {
    checkLength(Array.isArray(input) ? input.length : lengthOf(input, where), 2, where);
    try {
      for (let i = 0; i < 2; i++) putFragmentShadingRateCombinerOpKHR(at + i * 4, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putFragmentShadingRateNV = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 14: found = input === 'no-invocations' ? 15 : -1; break;
        case 22: found = input === '1-invocation-per-pixel' ? 0 : -1; break;
        case 23: found = input === '2-invocations-per-pixel' ? 11 : input === '4-invocations-per-pixel' ? 12 :
          input === '8-invocations-per-pixel' ? 13 : -1; break;
        case 24: found = input === '16-invocations-per-pixel' ? 14 : -1; break;
        case 27: found = input === '1-invocation-per-1x2-pixels' ? 1 :
          input === '1-invocation-per-2x1-pixels' ? 4 :
          input === '1-invocation-per-2x2-pixels' ? 5 :
          input === '1-invocation-per-2x4-pixels' ? 6 :
          input === '1-invocation-per-4x2-pixels' ? 9 :
          input === '1-invocation-per-4x4-pixels' ? 10 : -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, FragmentShadingRateNV);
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

  const putIndirectCommandsLayoutNV = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 27) putState(at, state);
    else putHandle(at, input, where, IndirectCommandsLayoutNV);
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

  const putShaderInstrumentationARM = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 47) putState(at, state);
    else putHandle(at, input, where, ShaderInstrumentationARM);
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

  const putShadingRatePaletteNVArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 16, where);
    try {
      for (let i = 0; i < count; i++) putShadingRatePaletteNV(first + i * 16, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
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

  const putTensorARM = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 44) putState(at, state);
    else putHandle(at, input, where, TensorARM);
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

  const putTileMemoryBindInfoQCOM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'TileMemoryBindInfoQCOM', 'next memory');
      const { next, memory } = input as runtime.Members;
      putWord(at, 1000547003);
      putDeviceMemory(at + 16, memory, 'memory');
      if (next !== undefined && next !== null) putChain(at, next, 'TileMemoryBindInfoQCOM');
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

  const putViewportSwizzleNVArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 16, where);
    try {
      for (let i = 0; i < count; i++) putViewportSwizzleNV(first + i * 16, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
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

  const putViewportWScalingNVArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 8, where);
    try {
      for (let i = 0; i < count; i++) putViewportWScalingNV(first + i * 8, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const recentAccelerationStructureTypeKHR = new RecentNames(8768, AccelerationStructureTypeKHR, 'enum');

  const recentAddressCommandFlagBitsKHR = new RecentNames(4160, AddressCommandFlagBitsKHR, 'flags');

  const recentBuildAccelerationStructureFlagBitsKHR = new RecentNames(3008, BuildAccelerationStructureFlagBitsKHR, 'flags');

  const recentCoarseSampleOrderTypeNV = new RecentNames(11904, CoarseSampleOrderTypeNV, 'enum');

  const recentCopyAccelerationStructureModeKHR = new RecentNames(8736, CopyAccelerationStructureModeKHR, 'enum');

  const recentCoverageModulationModeNV = new RecentNames(8448, CoverageModulationModeNV, 'enum');

  const recentCoverageReductionModeNV = new RecentNames(8480, CoverageReductionModeNV, 'enum');

  const recentFormat = new RecentNames(7360, Format, 'enum');

  const recentFragmentShadingRateCombinerOpKHR = new RecentNames(11584, FragmentShadingRateCombinerOpKHR, 'enum');

  const recentFragmentShadingRateNV = new RecentNames(9376, FragmentShadingRateNV, 'enum');

  const recentGeometryFlagBitsKHR = new RecentNames(2848, GeometryFlagBitsKHR, 'flags');

  const recentGeometryTypeKHR = new RecentNames(8800, GeometryTypeKHR, 'enum');

  const recentImageAspectFlagBits = new RecentNames(2400, ImageAspectFlagBits, 'flags');

  const recentImageLayout = new RecentNames(7424, ImageLayout, 'enum');

  const recentIndexType = new RecentNames(7616, IndexType, 'enum');

  const recentMemoryDecompressionMethodFlagBitsEXT = new RecentNames(3488, MemoryDecompressionMethodFlagBitsEXT, 'wide flags');

  const recentOpticalFlowExecuteFlagBitsNV = new RecentNames(5472, OpticalFlowExecuteFlagBitsNV, 'flags');

  const recentPerformanceOverrideTypeINTEL = new RecentNames(9248, PerformanceOverrideTypeINTEL, 'enum');

  const recentPipelineBindPoint = new RecentNames(7712, PipelineBindPoint, 'enum');

  const recentPipelineStageFlagBits = new RecentNames(2528, PipelineStageFlagBits, 'flags');

  const recentPipelineStageFlagBits2 = new RecentNames(3360, PipelineStageFlagBits2, 'wide flags');

  const recentQueryType = new RecentNames(7776, QueryType, 'enum');

  const recentShadingRatePaletteEntryNV = new RecentNames(11872, ShadingRatePaletteEntryNV, 'enum');

  const recentViewportCoordinateSwizzleNV = new RecentNames(8352, ViewportCoordinateSwizzleNV, 'enum');

  const generalSubpassShadingHUAWEI = function (this: vk.CommandBuffer): void {
    const at = begin(this[STATE], 125, 1, 0x1);
    try {
      append(at);
    } catch (error) {
      throw abandon(error, 'subpassShadingHUAWEI');
    }
  };

  const generalDrawClusterHUAWEI = function (
    this: vk.CommandBuffer,
    groupCountX: unknown,
    groupCountY: unknown,
    groupCountZ: unknown,
  ): void {
    const at = begin(this[STATE], 126, 4, 0x1);
    try {
      if (typeof groupCountX === 'number' && (groupCountX & 0x7fffffff) === groupCountX) stream.i32[(at >> 2) + 6] = groupCountX;
      else putU32(at + 24, groupCountX, 'groupCountX');
      if (typeof groupCountY === 'number' && (groupCountY & 0x7fffffff) === groupCountY) stream.i32[(at >> 2) + 8] = groupCountY;
      else putU32(at + 32, groupCountY, 'groupCountY');
      if (typeof groupCountZ === 'number' && (groupCountZ & 0x7fffffff) === groupCountZ) stream.i32[(at >> 2) + 10] = groupCountZ;
      else putU32(at + 40, groupCountZ, 'groupCountZ');
      append(at);
    } catch (error) {
      throw abandon(error, 'drawClusterHUAWEI');
    }
  };

  const generalDrawClusterIndirectHUAWEI = function (
    this: vk.CommandBuffer,
    buffer: unknown,
    offset: unknown,
  ): void {
    const at = begin(this[STATE], 127, 3, 0x1);
    try {
      putBuffer(at + 24, buffer, 'buffer');
      if (typeof offset === 'number' && (offset & 0x7fffffff) === offset) stream.i32[(at >> 2) + 8] = offset;
      else putU64(at + 32, offset, 'offset');
      append(at);
    } catch (error) {
      throw abandon(error, 'drawClusterIndirectHUAWEI');
    }
  };

  const generalUpdatePipelineIndirectBufferNV = function (
    this: vk.CommandBuffer,
    pipelineBindPoint: unknown,
    pipeline: unknown,
  ): void {
    const at = begin(this[STATE], 128, 3, 0x1);
    try {
      putPipelineBindPoint(at + 24, pipelineBindPoint, 'pipelineBindPoint');
      putPipeline(at + 32, pipeline, 'pipeline');
      append(at);
    } catch (error) {
      throw abandon(error, 'updatePipelineIndirectBufferNV');
    }
  };

  const generalCopyMemoryIndirectNV = function (
    this: vk.CommandBuffer,
    copyBufferAddress: unknown,
    copyCount: unknown,
    stride: unknown,
  ): void {
    const at = begin(this[STATE], 134, 4, 0x1);
    try {
      if (typeof copyBufferAddress === 'number' && (copyBufferAddress & 0x7fffffff) === copyBufferAddress) stream.i32[(at >> 2) + 6] = copyBufferAddress;
      else putU64(at + 24, copyBufferAddress, 'copyBufferAddress');
      if (typeof copyCount === 'number' && (copyCount & 0x7fffffff) === copyCount) stream.i32[(at >> 2) + 8] = copyCount;
      else putU32(at + 32, copyCount, 'copyCount');
      if (typeof stride === 'number' && (stride & 0x7fffffff) === stride) stream.i32[(at >> 2) + 10] = stride;
      else putU32(at + 40, stride, 'stride');
      append(at);
    } catch (error) {
      throw abandon(error, 'copyMemoryIndirectNV');
    }
  };

  const generalCopyMemoryToImageIndirectNV = function (
    this: vk.CommandBuffer,
    copyBufferAddress: unknown,
    stride: unknown,
    dstImage: unknown,
    dstImageLayout: unknown,
    imageSubresources: unknown,
  ): void {
    const at = begin(this[STATE], 136, 7, 0x1);
    try {
      if (typeof copyBufferAddress === 'number' && (copyBufferAddress & 0x7fffffff) === copyBufferAddress) stream.i32[(at >> 2) + 6] = copyBufferAddress;
      else putU64(at + 24, copyBufferAddress, 'copyBufferAddress');
      if (typeof stride === 'number' && (stride & 0x7fffffff) === stride) stream.i32[(at >> 2) + 10] = stride;
      else putU32(at + 40, stride, 'stride');
      putImage(at + 48, dstImage, 'dstImage');
      putImageLayout(at + 56, dstImageLayout, 'dstImageLayout');
      putWord(at + 32, putImageSubresourceLayersArray(at + 64, imageSubresources, 'imageSubresources'));
      append(at);
    } catch (error) {
      throw abandon(error, 'copyMemoryToImageIndirectNV');
    }
  };

  const flatCopyMemoryToImageIndirectNV = function (
    this: vk.CommandBuffer,
    copyBufferAddress: unknown,
    stride: unknown,
    dstImage: unknown,
    dstImageLayout: unknown,
    imageSubresources: unknown,
  ): void {
    const out = words, calls = stream, knownNames = recentNames;
    const knownLow = recentLow, baseLow = originLow, baseHigh = originHigh;
    const self = this[STATE];
    const head = self.commands[547];
    if (head !== 0 && calls.scope === 0) {
      calls.scope = self.scope;
      const at = calls.top >> 2;
      let end = at + 16;
      const { scope } = self;
      calls.top = RECORDS_END << 2;
      self.called |= 0x1;
      flat: {
        try {
          if (typeof copyBufferAddress === 'number' && (copyBufferAddress & 0x7fffffff) === copyBufferAddress) out[at + 4] = copyBufferAddress;
          else putU64(at * 4 + 16, copyBufferAddress, '');
          if (typeof stride === 'number' && stride >>> 0 === stride) out[at + 8] = stride;
          else break flat;
          const state_1 = (dstImage as vk.Handle)[STATE];
          if (state_1.key !== scope + 10) break flat;
          out[at + 10] = state_1.low;
          out[at + 11] = state_1.high;
          if (typeof dstImageLayout === 'string' && knownNames[7424 + (dstImageLayout.length & 31)] === dstImageLayout) out[at + 12] = knownLow[7424 + (dstImageLayout.length & 31)];
          else recentImageLayout.putOne(at + 12, dstImageLayout);
          if (!Array.isArray(imageSubresources)) break flat;
          const length_2 = (imageSubresources as unknown[]).length;
          if ((length_2 & 0xffff) !== length_2) break flat;
          if (length_2 > 0) {
            const at_3 = end;
            end += length_2 * 4;
            if (end > RECORDS_END) break flat;
            out[at + 14] = baseLow + (at_3 << 2);
            out[at + 15] = baseHigh;
            for (let index_4 = 0; index_4 < length_2; index_4++) {
              const item_5: unknown = (imageSubresources as unknown[])[index_4];
              const at_6 = at_3 + index_4 * 4;
              if ((item_5 as object).constructor === calls.plain) {
                const {
                  aspectMask: aspectMask_7, mipLevel: mipLevel_8, baseArrayLayer: baseArrayLayer_9,
                  layerCount: layerCount_10,
                } = item_5 as runtime.Members;
                if (typeof aspectMask_7 === 'string' && knownNames[2400 + (aspectMask_7.length & 31)] === aspectMask_7) out[at_6] = knownLow[2400 + (aspectMask_7.length & 31)];
                else if (aspectMask_7 !== undefined) recentImageAspectFlagBits.putAny(at_6, aspectMask_7);
                if (typeof mipLevel_8 === 'number' && mipLevel_8 >>> 0 === mipLevel_8) out[at_6 + 1] = mipLevel_8;
                else if (mipLevel_8 !== undefined) break flat;
                if (typeof baseArrayLayer_9 === 'number' && baseArrayLayer_9 >>> 0 === baseArrayLayer_9) out[at_6 + 2] = baseArrayLayer_9;
                else if (baseArrayLayer_9 !== undefined) break flat;
                if (typeof layerCount_10 === 'number' && layerCount_10 >>> 0 === layerCount_10) out[at_6 + 3] = layerCount_10;
                else if (layerCount_10 !== undefined) break flat;
              } else if (index_4 === 0 && pointToRow(at + 14, item_5, (item_5 as runtime.MaybePrepared)?.[ENCODED], 'ImageSubresourceLayers', imageSubresources, length_2)) break;
              else if (!copyPrepared(at_6, item_5, (item_5 as runtime.MaybePrepared)?.[ENCODED], 'ImageSubresourceLayers')) break flat;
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
        if (end << 2 < calls.limit) {
          calls.top = calls.end = end << 2;
          calls.scope = 0;
        } else runRecord(end);
        return;
      }
      dropRecord(end);
    }
    generalCopyMemoryToImageIndirectNV.call(this, copyBufferAddress, stride, dstImage, dstImageLayout, imageSubresources);
  };

  const singleCopyMemoryToImageIndirectNV = function (
    self: runtime.HandleState,
    head: number,
    copyBufferAddress: unknown,
    stride: unknown,
    state$1: unknown,
    dstImageLayout: unknown,
    aspectMask$3: unknown,
    mipLevel$4: unknown,
    baseArrayLayer$5: unknown,
    layerCount$6: unknown,
  ): boolean {
    const out = words, calls = stream;
    const at = calls.top >> 2;
    let end = at + 16;
    calls.top = RECORDS_END << 2;
    self.called |= 0x1;
    if (typeof copyBufferAddress === 'number' && (copyBufferAddress & 0x7fffffff) === copyBufferAddress) out[at + 4] = copyBufferAddress;
    else putU64(at * 4 + 16, copyBufferAddress, '');
    if (typeof stride === 'number' && stride >>> 0 === stride) out[at + 8] = stride;
    else return false;
    out[at + 10] = (state$1 as runtime.HandleState).low;
    out[at + 11] = (state$1 as runtime.HandleState).high;
    if (typeof dstImageLayout === 'string' && recentNames[7424 + (dstImageLayout.length & 31)] === dstImageLayout) out[at + 12] = recentLow[7424 + (dstImageLayout.length & 31)];
    else recentImageLayout.putOne(at + 12, dstImageLayout);
    const length_1: number = 1;
    const at_2 = end;
    end += 4;
    out[at + 14] = originLow + (at_2 << 2);
    out[at + 15] = originHigh;
    if (typeof aspectMask$3 === 'string' && recentNames[2400 + (aspectMask$3.length & 31)] === aspectMask$3) out[at_2] = recentLow[2400 + (aspectMask$3.length & 31)];
    else if (aspectMask$3 !== undefined) recentImageAspectFlagBits.putAny(at_2, aspectMask$3);
    if (typeof mipLevel$4 === 'number' && mipLevel$4 >>> 0 === mipLevel$4) out[at_2 + 1] = mipLevel$4;
    else if (mipLevel$4 !== undefined) return false;
    if (typeof baseArrayLayer$5 === 'number' && baseArrayLayer$5 >>> 0 === baseArrayLayer$5) out[at_2 + 2] = baseArrayLayer$5;
    else if (baseArrayLayer$5 !== undefined) return false;
    if (typeof layerCount$6 === 'number' && layerCount$6 >>> 0 === layerCount$6) out[at_2 + 3] = layerCount$6;
    else if (layerCount$6 !== undefined) return false;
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

  const generalExecuteGeneratedCommandsNV = function (
    this: vk.CommandBuffer,
    isPreprocessed: unknown,
    generatedCommandsInfo: unknown,
  ): void {
    const at = begin(this[STATE], 208, 3);
    try {
      putBool(at + 24, isPreprocessed, 'isPreprocessed');
      putGeneratedCommandsInfoNV(allocate(at + 32, 120), generatedCommandsInfo, 'generatedCommandsInfo');
      append(at);
    } catch (error) {
      throw abandon(error, 'executeGeneratedCommandsNV');
    }
  };

  const generalPreprocessGeneratedCommandsNV = function (
    this: vk.CommandBuffer,
    generatedCommandsInfo: unknown,
  ): void {
    const at = begin(this[STATE], 209, 2, 0x1);
    try {
      putGeneratedCommandsInfoNV(allocate(at + 24, 120), generatedCommandsInfo, 'generatedCommandsInfo');
      append(at);
    } catch (error) {
      throw abandon(error, 'preprocessGeneratedCommandsNV');
    }
  };

  const generalBindPipelineShaderGroupNV = function (
    this: vk.CommandBuffer,
    pipelineBindPoint: unknown,
    pipeline: unknown,
    groupIndex: unknown,
  ): void {
    const at = begin(this[STATE], 210, 4, 0x2);
    try {
      putPipelineBindPoint(at + 24, pipelineBindPoint, 'pipelineBindPoint');
      putPipeline(at + 32, pipeline, 'pipeline');
      if (typeof groupIndex === 'number' && (groupIndex & 0x7fffffff) === groupIndex) stream.i32[(at >> 2) + 10] = groupIndex;
      else putU32(at + 40, groupIndex, 'groupIndex');
      append(at);
    } catch (error) {
      throw abandon(error, 'bindPipelineShaderGroupNV');
    }
  };

  const generalSetViewportWScalingNV = function (
    this: vk.CommandBuffer,
    firstViewport: unknown,
    viewportWScalings: unknown,
  ): void {
    const at = begin(this[STATE], 283, 4, 0x40);
    try {
      if (typeof firstViewport === 'number' && (firstViewport & 0x7fffffff) === firstViewport) stream.i32[(at >> 2) + 6] = firstViewport;
      else putU32(at + 24, firstViewport, 'firstViewport');
      putWord(at + 32, putViewportWScalingNVArray(at + 40, viewportWScalings, 'viewportWScalings'));
      append(at);
    } catch (error) {
      throw abandon(error, 'setViewportWScalingNV');
    }
  };

  const flatSetViewportWScalingNV = function (
    this: vk.CommandBuffer,
    firstViewport: unknown,
    viewportWScalings: unknown,
  ): void {
    const out = words, calls = stream, outFloats = floats, baseLow = originLow;
    const baseHigh = originHigh;
    const self = this[STATE];
    const head = self.commands[1135];
    if (head !== 0 && calls.scope === 0) {
      calls.scope = self.scope;
      const at = calls.top >> 2;
      let end = at + 10;
      calls.top = RECORDS_END << 2;
      self.called |= 0x40;
      flat: {
        try {
          if (typeof firstViewport === 'number' && firstViewport >>> 0 === firstViewport) out[at + 4] = firstViewport;
          else break flat;
          if (!Array.isArray(viewportWScalings)) break flat;
          const length_1 = (viewportWScalings as unknown[]).length;
          if ((length_1 & 0xffff) !== length_1) break flat;
          if (length_1 > 0) {
            const at_2 = end;
            end += length_1 * 2;
            if (end > RECORDS_END) break flat;
            out[at + 8] = baseLow + (at_2 << 2);
            out[at + 9] = baseHigh;
            for (let index_3 = 0; index_3 < length_1; index_3++) {
              const item_4: unknown = (viewportWScalings as unknown[])[index_3];
              const at_5 = at_2 + index_3 * 2;
              if ((item_4 as object).constructor === calls.plain) {
                const { xcoeff: xcoeff_6, ycoeff: ycoeff_7 } = item_4 as runtime.Members;
                if (typeof xcoeff_6 === 'number' && xcoeff_6 === xcoeff_6) outFloats[at_5] = xcoeff_6;
                else if (xcoeff_6 !== undefined) break flat;
                if (typeof ycoeff_7 === 'number' && ycoeff_7 === ycoeff_7) outFloats[at_5 + 1] = ycoeff_7;
                else if (ycoeff_7 !== undefined) break flat;
              } else if (index_3 === 0 && pointToRow(at + 8, item_4, (item_4 as runtime.MaybePrepared)?.[ENCODED], 'ViewportWScalingNV', viewportWScalings, length_1)) break;
              else if (!copyPrepared(at_5, item_4, (item_4 as runtime.MaybePrepared)?.[ENCODED], 'ViewportWScalingNV')) break flat;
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
    generalSetViewportWScalingNV.call(this, firstViewport, viewportWScalings);
  };

  const singleSetViewportWScalingNV = function (
    self: runtime.HandleState,
    head: number,
    firstViewport: unknown,
    xcoeff$2: unknown,
    ycoeff$3: unknown,
  ): boolean {
    const out = words, calls = stream;
    const at = calls.top >> 2;
    let end = at + 10;
    self.called |= 0x40;
    if (typeof firstViewport === 'number' && firstViewport >>> 0 === firstViewport) out[at + 4] = firstViewport;
    else return false;
    const length_1: number = 1;
    const at_2 = end;
    end += 2;
    out[at + 8] = originLow + (at_2 << 2);
    out[at + 9] = originHigh;
    if (typeof xcoeff$2 === 'number' && xcoeff$2 === xcoeff$2) floats[at_2] = xcoeff$2;
    else if (xcoeff$2 !== undefined) return false;
    if (typeof ycoeff$3 === 'number' && ycoeff$3 === ycoeff$3) floats[at_2 + 1] = ycoeff$3;
    else if (ycoeff$3 !== undefined) return false;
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

  const generalWriteBufferMarkerAMD = function (
    this: vk.CommandBuffer,
    pipelineStage: unknown,
    dstBuffer: unknown,
    dstOffset: unknown,
    marker: unknown,
  ): void {
    const at = begin(this[STATE], 325, 5, 0x1);
    try {
      if (pipelineStage !== undefined) putPipelineStageFlagBits(at + 24, pipelineStage, 'pipelineStage');
      putBuffer(at + 32, dstBuffer, 'dstBuffer');
      if (typeof dstOffset === 'number' && (dstOffset & 0x7fffffff) === dstOffset) stream.i32[(at >> 2) + 10] = dstOffset;
      else putU64(at + 40, dstOffset, 'dstOffset');
      if (typeof marker === 'number' && (marker & 0x7fffffff) === marker) stream.i32[(at >> 2) + 12] = marker;
      else putU32(at + 48, marker, 'marker');
      append(at);
    } catch (error) {
      throw abandon(error, 'writeBufferMarkerAMD');
    }
  };

  const generalSetExclusiveScissorNV = function (
    this: vk.CommandBuffer,
    firstExclusiveScissor: unknown,
    exclusiveScissors: unknown,
  ): void {
    const at = begin(this[STATE], 345, 4, 0x40);
    try {
      if (typeof firstExclusiveScissor === 'number' && (firstExclusiveScissor & 0x7fffffff) === firstExclusiveScissor) stream.i32[(at >> 2) + 6] = firstExclusiveScissor;
      else putU32(at + 24, firstExclusiveScissor, 'firstExclusiveScissor');
      putWord(at + 32, putRect2DArray(at + 40, exclusiveScissors, 'exclusiveScissors'));
      append(at);
    } catch (error) {
      throw abandon(error, 'setExclusiveScissorNV');
    }
  };

  const flatSetExclusiveScissorNV = function (
    this: vk.CommandBuffer,
    firstExclusiveScissor: unknown,
    exclusiveScissors: unknown,
  ): void {
    const out = words, calls = stream, baseLow = originLow;
    const baseHigh = originHigh;
    const self = this[STATE];
    const head = self.commands[1383];
    if (head !== 0 && calls.scope === 0) {
      calls.scope = self.scope;
      const at = calls.top >> 2;
      let end = at + 10;
      calls.top = RECORDS_END << 2;
      self.called |= 0x40;
      flat: {
        try {
          if (typeof firstExclusiveScissor === 'number' && firstExclusiveScissor >>> 0 === firstExclusiveScissor) out[at + 4] = firstExclusiveScissor;
          else break flat;
          if (!Array.isArray(exclusiveScissors)) break flat;
          const length_1 = (exclusiveScissors as unknown[]).length;
          if ((length_1 & 0xffff) !== length_1) break flat;
          if (length_1 > 0) {
            const at_2 = end;
            end += length_1 * 4;
            if (end > RECORDS_END) break flat;
            out[at + 8] = baseLow + (at_2 << 2);
            out[at + 9] = baseHigh;
            for (let index_3 = 0; index_3 < length_1; index_3++) {
              const item_4: unknown = (exclusiveScissors as unknown[])[index_3];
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
              } else if (index_3 === 0 && pointToRow(at + 8, item_4, (item_4 as runtime.MaybePrepared)?.[ENCODED], 'Rect2D', exclusiveScissors, length_1)) break;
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
    generalSetExclusiveScissorNV.call(this, firstExclusiveScissor, exclusiveScissors);
  };

  const singleSetExclusiveScissorNV = function (
    self: runtime.HandleState,
    head: number,
    firstExclusiveScissor: unknown,
    x$4: unknown,
    y$5: unknown,
    width$7: unknown,
    height$8: unknown,
  ): boolean {
    const out = words, calls = stream;
    const at = calls.top >> 2;
    let end = at + 10;
    self.called |= 0x40;
    if (typeof firstExclusiveScissor === 'number' && firstExclusiveScissor >>> 0 === firstExclusiveScissor) out[at + 4] = firstExclusiveScissor;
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

  const generalSetExclusiveScissorEnableNV = function (
    this: vk.CommandBuffer,
    firstExclusiveScissor: unknown,
    exclusiveScissorEnables: unknown,
  ): void {
    const at = begin(this[STATE], 346, 4, 0x40);
    try {
      if (typeof firstExclusiveScissor === 'number' && (firstExclusiveScissor & 0x7fffffff) === firstExclusiveScissor) stream.i32[(at >> 2) + 6] = firstExclusiveScissor;
      else putU32(at + 24, firstExclusiveScissor, 'firstExclusiveScissor');
      putWord(at + 32, putBoolArray(at + 40, exclusiveScissorEnables, 'exclusiveScissorEnables'));
      append(at);
    } catch (error) {
      throw abandon(error, 'setExclusiveScissorEnableNV');
    }
  };

  const flatSetExclusiveScissorEnableNV = function (
    this: vk.CommandBuffer,
    firstExclusiveScissor: unknown,
    exclusiveScissorEnables: unknown,
  ): void {
    const out = words, calls = stream, baseLow = originLow;
    const baseHigh = originHigh;
    const self = this[STATE];
    const head = self.commands[1387];
    if (head !== 0 && calls.scope === 0) {
      calls.scope = self.scope;
      const at = calls.top >> 2;
      let end = at + 10;
      calls.top = RECORDS_END << 2;
      self.called |= 0x40;
      flat: {
        try {
          if (typeof firstExclusiveScissor === 'number' && firstExclusiveScissor >>> 0 === firstExclusiveScissor) out[at + 4] = firstExclusiveScissor;
          else break flat;
          if (!Array.isArray(exclusiveScissorEnables)) break flat;
          const length_1 = (exclusiveScissorEnables as unknown[]).length;
          if ((length_1 & 0xffff) !== length_1) break flat;
          if (length_1 > 0) {
            const at_2 = end;
            end += ((length_1 * 4 + 7) >> 3) << 1;
            if (end > RECORDS_END) break flat;
            out[at + 8] = baseLow + (at_2 << 2);
            out[at + 9] = baseHigh;
            for (let index_3 = 0; index_3 < length_1; index_3++) {
              const item_4: unknown = (exclusiveScissorEnables as unknown[])[index_3];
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
    generalSetExclusiveScissorEnableNV.call(this, firstExclusiveScissor, exclusiveScissorEnables);
  };

  const singleSetExclusiveScissorEnableNV = function (
    self: runtime.HandleState,
    head: number,
    firstExclusiveScissor: unknown,
    item$1: unknown,
  ): boolean {
    const out = words, calls = stream;
    const at = calls.top >> 2;
    let end = at + 10;
    self.called |= 0x40;
    if (typeof firstExclusiveScissor === 'number' && firstExclusiveScissor >>> 0 === firstExclusiveScissor) out[at + 4] = firstExclusiveScissor;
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

  const generalBindShadingRateImageNV = function (
    this: vk.CommandBuffer,
    imageView: unknown,
    imageLayout: unknown,
  ): void {
    const at = begin(this[STATE], 347, 3);
    try {
      if (imageView !== undefined && imageView !== null) putImageView(at + 24, imageView, 'imageView');
      putImageLayout(at + 32, imageLayout, 'imageLayout');
      append(at);
    } catch (error) {
      throw abandon(error, 'bindShadingRateImageNV');
    }
  };

  const generalSetViewportShadingRatePaletteNV = function (
    this: vk.CommandBuffer,
    firstViewport: unknown,
    shadingRatePalettes: unknown,
  ): void {
    const at = begin(this[STATE], 348, 4, 0x40);
    try {
      if (typeof firstViewport === 'number' && (firstViewport & 0x7fffffff) === firstViewport) stream.i32[(at >> 2) + 6] = firstViewport;
      else putU32(at + 24, firstViewport, 'firstViewport');
      putWord(at + 32, putShadingRatePaletteNVArray(at + 40, shadingRatePalettes, 'shadingRatePalettes'));
      append(at);
    } catch (error) {
      throw abandon(error, 'setViewportShadingRatePaletteNV');
    }
  };

  const generalSetCoarseSampleOrderNV = function (
    this: vk.CommandBuffer,
    sampleOrderType: unknown,
    customSampleOrders: unknown,
  ): void {
    const at = begin(this[STATE], 349, 4, 0x40);
    try {
      putCoarseSampleOrderTypeNV(at + 24, sampleOrderType, 'sampleOrderType');
      if (customSampleOrders !== undefined && customSampleOrders !== null) putWord(at + 32, putCoarseSampleOrderCustomNVArray(at + 40, customSampleOrders, 'customSampleOrders'));
      append(at);
    } catch (error) {
      throw abandon(error, 'setCoarseSampleOrderNV');
    }
  };

  const generalDrawMeshTasksNV = function (this: vk.CommandBuffer, taskCount: unknown, firstTask: unknown): void {
    const at = begin(this[STATE], 350, 3, 0x1);
    try {
      if (typeof taskCount === 'number' && (taskCount & 0x7fffffff) === taskCount) stream.i32[(at >> 2) + 6] = taskCount;
      else putU32(at + 24, taskCount, 'taskCount');
      if (typeof firstTask === 'number' && (firstTask & 0x7fffffff) === firstTask) stream.i32[(at >> 2) + 8] = firstTask;
      else putU32(at + 32, firstTask, 'firstTask');
      append(at);
    } catch (error) {
      throw abandon(error, 'drawMeshTasksNV');
    }
  };

  const generalDrawMeshTasksIndirectNV = function (
    this: vk.CommandBuffer,
    buffer: unknown,
    offset: unknown,
    drawCount: unknown,
    stride: unknown,
  ): void {
    const at = begin(this[STATE], 351, 5, 0x1);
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
      throw abandon(error, 'drawMeshTasksIndirectNV');
    }
  };

  const generalDrawMeshTasksIndirectCountNV = function (
    this: vk.CommandBuffer,
    buffer: unknown,
    offset: unknown,
    countBuffer: unknown,
    countBufferOffset: unknown,
    maxDrawCount: unknown,
    stride: unknown,
  ): void {
    const at = begin(this[STATE], 352, 7, 0x1);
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
      throw abandon(error, 'drawMeshTasksIndirectCountNV');
    }
  };

  const generalBindInvocationMaskHUAWEI = function (
    this: vk.CommandBuffer,
    imageView: unknown,
    imageLayout: unknown,
  ): void {
    const at = begin(this[STATE], 358, 3);
    try {
      if (imageView !== undefined && imageView !== null) putImageView(at + 24, imageView, 'imageView');
      putImageLayout(at + 32, imageLayout, 'imageLayout');
      append(at);
    } catch (error) {
      throw abandon(error, 'bindInvocationMaskHUAWEI');
    }
  };

  const generalCopyAccelerationStructureNV = function (
    this: vk.CommandBuffer,
    dst: unknown,
    src: unknown,
    mode: unknown,
  ): void {
    const at = begin(this[STATE], 363, 4, 0x1);
    try {
      putAccelerationStructureNV(at + 24, dst, 'dst');
      putAccelerationStructureNV(at + 32, src, 'src');
      putCopyAccelerationStructureModeKHR(at + 40, mode, 'mode');
      append(at);
    } catch (error) {
      throw abandon(error, 'copyAccelerationStructureNV');
    }
  };

  const generalWriteAccelerationStructuresPropertiesNV = function (
    this: vk.CommandBuffer,
    accelerationStructures: unknown,
    queryType: unknown,
    queryPool: unknown,
    firstQuery: unknown,
  ): void {
    const at = begin(this[STATE], 371, 6, 0x1);
    try {
      putQueryType(at + 40, queryType, 'queryType');
      putQueryPool(at + 48, queryPool, 'queryPool');
      if (typeof firstQuery === 'number' && (firstQuery & 0x7fffffff) === firstQuery) stream.i32[(at >> 2) + 14] = firstQuery;
      else putU32(at + 56, firstQuery, 'firstQuery');
      putWord(at + 24, putAccelerationStructureNVArray(at + 32, accelerationStructures, 'accelerationStructures'));
      append(at);
    } catch (error) {
      throw abandon(error, 'writeAccelerationStructuresPropertiesNV');
    }
  };

  const flatWriteAccelerationStructuresPropertiesNV = function (
    this: vk.CommandBuffer,
    accelerationStructures: unknown,
    queryType: unknown,
    queryPool: unknown,
    firstQuery: unknown,
  ): void {
    const out = words, calls = stream, knownNames = recentNames;
    const knownLow = recentLow, baseLow = originLow, baseHigh = originHigh;
    const self = this[STATE];
    const head = self.commands[1487];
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
          if (!Array.isArray(accelerationStructures)) break flat;
          const length_2 = (accelerationStructures as unknown[]).length;
          if ((length_2 & 0xffff) !== length_2) break flat;
          if (length_2 > 0) {
            const at_3 = end;
            end += length_2 * 2;
            if (end > RECORDS_END) break flat;
            out[at + 6] = baseLow + (at_3 << 2);
            out[at + 7] = baseHigh;
            for (let index_4 = 0; index_4 < length_2; index_4++) {
              const item_5: unknown = (accelerationStructures as unknown[])[index_4];
              const at_6 = at_3 + index_4 * 2;
              const state_7 = (item_5 as vk.Handle)[STATE];
              if (state_7.key !== scope + 34) break flat;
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
    generalWriteAccelerationStructuresPropertiesNV.call(this, accelerationStructures, queryType, queryPool, firstQuery);
  };

  const singleWriteAccelerationStructuresPropertiesNV = function (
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

  const generalBuildAccelerationStructureNV = function (
    this: vk.CommandBuffer,
    info: unknown,
    instanceData: unknown,
    instanceOffset: unknown,
    update: unknown,
    dst: unknown,
    src: unknown,
    scratch: unknown,
    scratchOffset: unknown,
  ): void {
    const at = begin(this[STATE], 372, 9, 0x1);
    try {
      putAccelerationStructureInfoNV(allocate(at + 24, 40), info, 'info');
      if (instanceData !== undefined && instanceData !== null) putBuffer(at + 32, instanceData, 'instanceData');
      if (typeof instanceOffset === 'number' && (instanceOffset & 0x7fffffff) === instanceOffset) stream.i32[(at >> 2) + 10] = instanceOffset;
      else putU64(at + 40, instanceOffset, 'instanceOffset');
      putBool(at + 48, update, 'update');
      putAccelerationStructureNV(at + 56, dst, 'dst');
      if (src !== undefined && src !== null) putAccelerationStructureNV(at + 64, src, 'src');
      putBuffer(at + 72, scratch, 'scratch');
      if (typeof scratchOffset === 'number' && (scratchOffset & 0x7fffffff) === scratchOffset) stream.i32[(at >> 2) + 20] = scratchOffset;
      else putU64(at + 80, scratchOffset, 'scratchOffset');
      append(at);
    } catch (error) {
      throw abandon(error, 'buildAccelerationStructureNV');
    }
  };

  const generalTraceRaysNV = function (
    this: vk.CommandBuffer,
    raygenShaderBindingTableBuffer: unknown,
    raygenShaderBindingOffset: unknown,
    missShaderBindingTableBuffer: unknown,
    missShaderBindingOffset: unknown,
    missShaderBindingStride: unknown,
    hitShaderBindingTableBuffer: unknown,
    hitShaderBindingOffset: unknown,
    hitShaderBindingStride: unknown,
    callableShaderBindingTableBuffer: unknown,
    callableShaderBindingOffset: unknown,
    callableShaderBindingStride: unknown,
    width: unknown,
    height: unknown,
    depth: unknown,
  ): void {
    const at = begin(this[STATE], 375, 15, 0x1);
    try {
      putBuffer(at + 24, raygenShaderBindingTableBuffer, 'raygenShaderBindingTableBuffer');
      if (typeof raygenShaderBindingOffset === 'number' && (raygenShaderBindingOffset & 0x7fffffff) === raygenShaderBindingOffset) stream.i32[(at >> 2) + 8] = raygenShaderBindingOffset;
      else putU64(at + 32, raygenShaderBindingOffset, 'raygenShaderBindingOffset');
      if (missShaderBindingTableBuffer !== undefined && missShaderBindingTableBuffer !== null) putBuffer(at + 40, missShaderBindingTableBuffer, 'missShaderBindingTableBuffer');
      if (typeof missShaderBindingOffset === 'number' && (missShaderBindingOffset & 0x7fffffff) === missShaderBindingOffset) stream.i32[(at >> 2) + 12] = missShaderBindingOffset;
      else putU64(at + 48, missShaderBindingOffset, 'missShaderBindingOffset');
      if (typeof missShaderBindingStride === 'number' && (missShaderBindingStride & 0x7fffffff) === missShaderBindingStride) stream.i32[(at >> 2) + 14] = missShaderBindingStride;
      else putU64(at + 56, missShaderBindingStride, 'missShaderBindingStride');
      if (hitShaderBindingTableBuffer !== undefined && hitShaderBindingTableBuffer !== null) putBuffer(at + 64, hitShaderBindingTableBuffer, 'hitShaderBindingTableBuffer');
      if (typeof hitShaderBindingOffset === 'number' && (hitShaderBindingOffset & 0x7fffffff) === hitShaderBindingOffset) stream.i32[(at >> 2) + 18] = hitShaderBindingOffset;
      else putU64(at + 72, hitShaderBindingOffset, 'hitShaderBindingOffset');
      if (typeof hitShaderBindingStride === 'number' && (hitShaderBindingStride & 0x7fffffff) === hitShaderBindingStride) stream.i32[(at >> 2) + 20] = hitShaderBindingStride;
      else putU64(at + 80, hitShaderBindingStride, 'hitShaderBindingStride');
      if (callableShaderBindingTableBuffer !== undefined && callableShaderBindingTableBuffer !== null) putBuffer(at + 88, callableShaderBindingTableBuffer, 'callableShaderBindingTableBuffer');
      if (typeof callableShaderBindingOffset === 'number' && (callableShaderBindingOffset & 0x7fffffff) === callableShaderBindingOffset) stream.i32[(at >> 2) + 24] = callableShaderBindingOffset;
      else putU64(at + 96, callableShaderBindingOffset, 'callableShaderBindingOffset');
      if (typeof callableShaderBindingStride === 'number' && (callableShaderBindingStride & 0x7fffffff) === callableShaderBindingStride) stream.i32[(at >> 2) + 26] = callableShaderBindingStride;
      else putU64(at + 104, callableShaderBindingStride, 'callableShaderBindingStride');
      if (typeof width === 'number' && (width & 0x7fffffff) === width) stream.i32[(at >> 2) + 28] = width;
      else putU32(at + 112, width, 'width');
      if (typeof height === 'number' && (height & 0x7fffffff) === height) stream.i32[(at >> 2) + 30] = height;
      else putU32(at + 120, height, 'height');
      if (typeof depth === 'number' && (depth & 0x7fffffff) === depth) stream.i32[(at >> 2) + 32] = depth;
      else putU32(at + 128, depth, 'depth');
      append(at);
    } catch (error) {
      throw abandon(error, 'traceRaysNV');
    }
  };

  const generalSetPerformanceMarkerINTEL = function (this: vk.CommandBuffer, markerInfo: unknown): void {
    const at = begin(this[STATE], 408, 2);
    try {
      putPerformanceMarkerInfoINTEL(allocate(at + 24, 24), markerInfo, 'markerInfo');
      const from = invoke(at);
      check(from.result, 'vkCmdSetPerformanceMarkerINTEL');
      finish(undefined);
    } catch (error) {
      throw abandon(error, 'setPerformanceMarkerINTEL');
    }
  };

  const flatSetPerformanceMarkerINTEL = function (this: vk.CommandBuffer, markerInfo: unknown): void {
    const out = words, calls = stream;
    const self = this[STATE];
    const head = self.commands[1635];
    if (head !== 0 && calls.scope === 0) {
      calls.scope = self.scope;
      const at = calls.top >> 2;
      let end = at + 6;
      calls.top = RECORDS_END << 2;
      self.called |= 0x3fffffff;
      flat: {
        try {
          if ((markerInfo as object).constructor === calls.plain) {
            const at_1 = end;
            end += 6;
            if (end > RECORDS_END) break flat;
            out[at + 4] = originLow + (at_1 << 2);
            out[at + 5] = originHigh;
            const { next: next_3, marker: marker_2 } = markerInfo as runtime.Members;
            if (next_3 !== undefined && next_3 !== null) break flat;
            out[at_1] = 1000210002;
            if (typeof marker_2 === 'number' && (marker_2 & 0x7fffffff) === marker_2) out[at_1 + 4] = marker_2;
            else if (marker_2 !== undefined) putU64(at_1 * 4 + 16, marker_2, '');
          } else if (!pointToPrepared(at + 4, markerInfo, (markerInfo as runtime.MaybePrepared)?.[ENCODED], 'PerformanceMarkerInfoINTEL')) break flat;
        } catch (error) {
          noteThrown(error);
          break flat;
        }
        out[at + 1] = head | end;
        out[at + 2] = self.low;
        out[at + 3] = self.high;
        check(runRecord(end), 'vkCmdSetPerformanceMarkerINTEL');
        return;
      }
      dropRecord(end);
    }
    generalSetPerformanceMarkerINTEL.call(this, markerInfo);
  };

  const singleSetPerformanceMarkerINTEL = function (
    self: runtime.HandleState,
    head: number,
    marker$1: unknown,
  ): boolean {
    const out = words;
    const at = stream.top >> 2;
    let end = at + 6;
    stream.top = RECORDS_END << 2;
    self.called |= 0x3fffffff;
    const at_1 = end;
    end += 6;
    if (end > RECORDS_END) return false;
    out[at + 4] = originLow + (at_1 << 2);
    out[at + 5] = originHigh;
    out[at_1] = 1000210002;
    if (typeof marker$1 === 'number' && (marker$1 & 0x7fffffff) === marker$1) out[at_1 + 4] = marker$1;
    else if (marker$1 !== undefined) putU64(at_1 * 4 + 16, marker$1, '');
    out[at + 1] = head | end;
    out[at + 2] = self.low;
    out[at + 3] = self.high;
    check(runRecord(end), 'vkCmdSetPerformanceMarkerINTEL');
    return true;
  };

  const generalSetPerformanceStreamMarkerINTEL = function (this: vk.CommandBuffer, markerInfo: unknown): void {
    const at = begin(this[STATE], 409, 2);
    try {
      putPerformanceStreamMarkerInfoINTEL(allocate(at + 24, 24), markerInfo, 'markerInfo');
      const from = invoke(at);
      check(from.result, 'vkCmdSetPerformanceStreamMarkerINTEL');
      finish(undefined);
    } catch (error) {
      throw abandon(error, 'setPerformanceStreamMarkerINTEL');
    }
  };

  const flatSetPerformanceStreamMarkerINTEL = function (this: vk.CommandBuffer, markerInfo: unknown): void {
    const out = words, calls = stream;
    const self = this[STATE];
    const head = self.commands[1639];
    if (head !== 0 && calls.scope === 0) {
      calls.scope = self.scope;
      const at = calls.top >> 2;
      let end = at + 6;
      calls.top = RECORDS_END << 2;
      self.called |= 0x3fffffff;
      flat: {
        try {
          if ((markerInfo as object).constructor === calls.plain) {
            const at_1 = end;
            end += 6;
            if (end > RECORDS_END) break flat;
            out[at + 4] = originLow + (at_1 << 2);
            out[at + 5] = originHigh;
            const { next: next_3, marker: marker_2 } = markerInfo as runtime.Members;
            if (next_3 !== undefined && next_3 !== null) break flat;
            out[at_1] = 1000210003;
            if (typeof marker_2 === 'number' && marker_2 >>> 0 === marker_2) out[at_1 + 4] = marker_2;
            else if (marker_2 !== undefined) break flat;
          } else if (!pointToPrepared(at + 4, markerInfo, (markerInfo as runtime.MaybePrepared)?.[ENCODED], 'PerformanceStreamMarkerInfoINTEL')) break flat;
        } catch (error) {
          noteThrown(error);
          break flat;
        }
        out[at + 1] = head | end;
        out[at + 2] = self.low;
        out[at + 3] = self.high;
        check(runRecord(end), 'vkCmdSetPerformanceStreamMarkerINTEL');
        return;
      }
      dropRecord(end);
    }
    generalSetPerformanceStreamMarkerINTEL.call(this, markerInfo);
  };

  const singleSetPerformanceStreamMarkerINTEL = function (
    self: runtime.HandleState,
    head: number,
    marker$1: unknown,
  ): boolean {
    const out = words;
    const at = stream.top >> 2;
    let end = at + 6;
    self.called |= 0x3fffffff;
    const at_1 = end;
    end += 6;
    if (end > RECORDS_END) return false;
    out[at + 4] = originLow + (at_1 << 2);
    out[at + 5] = originHigh;
    out[at_1] = 1000210003;
    if (typeof marker$1 === 'number' && marker$1 >>> 0 === marker$1) out[at_1 + 4] = marker$1;
    else if (marker$1 !== undefined) return false;
    out[at + 1] = head | end;
    out[at + 2] = self.low;
    out[at + 3] = self.high;
    check(runRecord(end), 'vkCmdSetPerformanceStreamMarkerINTEL');
    return true;
  };

  const generalSetPerformanceOverrideINTEL = function (this: vk.CommandBuffer, overrideInfo: unknown): void {
    const at = begin(this[STATE], 410, 2, 0x40);
    try {
      putPerformanceOverrideInfoINTEL(allocate(at + 24, 32), overrideInfo, 'overrideInfo');
      const from = invoke(at);
      check(from.result, 'vkCmdSetPerformanceOverrideINTEL');
      finish(undefined);
    } catch (error) {
      throw abandon(error, 'setPerformanceOverrideINTEL');
    }
  };

  const flatSetPerformanceOverrideINTEL = function (this: vk.CommandBuffer, overrideInfo: unknown): void {
    const out = words, calls = stream;
    const self = this[STATE];
    const head = self.commands[1643];
    if (head !== 0 && calls.scope === 0) {
      calls.scope = self.scope;
      const at = calls.top >> 2;
      let end = at + 6;
      calls.top = RECORDS_END << 2;
      self.called |= 0x40;
      flat: {
        try {
          if ((overrideInfo as object).constructor === calls.plain) {
            const at_1 = end;
            end += 8;
            if (end > RECORDS_END) break flat;
            out[at + 4] = originLow + (at_1 << 2);
            out[at + 5] = originHigh;
            const { next: next_5, type: type_2, enable: enable_3, parameter: parameter_4 } = overrideInfo as runtime.Members;
            if (next_5 !== undefined && next_5 !== null) break flat;
            out[at_1] = 1000210004;
            if (typeof type_2 === 'string' && recentNames[9248 + (type_2.length & 31)] === type_2) out[at_1 + 4] = recentLow[9248 + (type_2.length & 31)];
            else if (type_2 !== undefined) recentPerformanceOverrideTypeINTEL.putOne(at_1 + 4, type_2);
            if (typeof enable_3 === 'boolean') out[at_1 + 5] = enable_3 ? 1 : 0;
            else if (enable_3 !== undefined) break flat;
            if (typeof parameter_4 === 'number' && (parameter_4 & 0x7fffffff) === parameter_4) out[at_1 + 6] = parameter_4;
            else if (parameter_4 !== undefined) putU64(at_1 * 4 + 24, parameter_4, '');
          } else if (!pointToPrepared(at + 4, overrideInfo, (overrideInfo as runtime.MaybePrepared)?.[ENCODED], 'PerformanceOverrideInfoINTEL')) break flat;
        } catch (error) {
          noteThrown(error);
          break flat;
        }
        out[at + 1] = head | end;
        out[at + 2] = self.low;
        out[at + 3] = self.high;
        check(runRecord(end), 'vkCmdSetPerformanceOverrideINTEL');
        return;
      }
      dropRecord(end);
    }
    generalSetPerformanceOverrideINTEL.call(this, overrideInfo);
  };

  const singleSetPerformanceOverrideINTEL = function (
    self: runtime.HandleState,
    head: number,
    type$1: unknown,
    enable$2: unknown,
    parameter$3: unknown,
  ): boolean {
    const out = words;
    const at = stream.top >> 2;
    let end = at + 6;
    stream.top = RECORDS_END << 2;
    self.called |= 0x40;
    const at_1 = end;
    end += 8;
    if (end > RECORDS_END) return false;
    out[at + 4] = originLow + (at_1 << 2);
    out[at + 5] = originHigh;
    out[at_1] = 1000210004;
    if (typeof type$1 === 'string' && recentNames[9248 + (type$1.length & 31)] === type$1) out[at_1 + 4] = recentLow[9248 + (type$1.length & 31)];
    else if (type$1 !== undefined) recentPerformanceOverrideTypeINTEL.putOne(at_1 + 4, type$1);
    if (typeof enable$2 === 'boolean') out[at_1 + 5] = enable$2 ? 1 : 0;
    else if (enable$2 !== undefined) return false;
    if (typeof parameter$3 === 'number' && (parameter$3 & 0x7fffffff) === parameter$3) out[at_1 + 6] = parameter$3;
    else if (parameter$3 !== undefined) putU64(at_1 * 4 + 24, parameter$3, '');
    out[at + 1] = head | end;
    out[at + 2] = self.low;
    out[at + 3] = self.high;
    check(runRecord(end), 'vkCmdSetPerformanceOverrideINTEL');
    return true;
  };

  const generalSetViewportWScalingEnableNV = function (
    this: vk.CommandBuffer,
    viewportWScalingEnable: unknown,
  ): void {
    const at = begin(this[STATE], 473, 2, 0x40);
    try {
      putBool(at + 24, viewportWScalingEnable, 'viewportWScalingEnable');
      append(at);
    } catch (error) {
      throw abandon(error, 'setViewportWScalingEnableNV');
    }
  };

  const generalSetViewportSwizzleNV = function (
    this: vk.CommandBuffer,
    firstViewport: unknown,
    viewportSwizzles: unknown,
  ): void {
    const at = begin(this[STATE], 474, 4, 0x40);
    try {
      if (typeof firstViewport === 'number' && (firstViewport & 0x7fffffff) === firstViewport) stream.i32[(at >> 2) + 6] = firstViewport;
      else putU32(at + 24, firstViewport, 'firstViewport');
      putWord(at + 32, putViewportSwizzleNVArray(at + 40, viewportSwizzles, 'viewportSwizzles'));
      append(at);
    } catch (error) {
      throw abandon(error, 'setViewportSwizzleNV');
    }
  };

  const flatSetViewportSwizzleNV = function (
    this: vk.CommandBuffer,
    firstViewport: unknown,
    viewportSwizzles: unknown,
  ): void {
    const out = words, calls = stream, knownNames = recentNames;
    const knownLow = recentLow, baseLow = originLow, baseHigh = originHigh;
    const self = this[STATE];
    const head = self.commands[1899];
    if (head !== 0 && calls.scope === 0) {
      calls.scope = self.scope;
      const at = calls.top >> 2;
      let end = at + 10;
      calls.top = RECORDS_END << 2;
      self.called |= 0x40;
      flat: {
        try {
          if (typeof firstViewport === 'number' && firstViewport >>> 0 === firstViewport) out[at + 4] = firstViewport;
          else break flat;
          if (!Array.isArray(viewportSwizzles)) break flat;
          const length_1 = (viewportSwizzles as unknown[]).length;
          if ((length_1 & 0xffff) !== length_1) break flat;
          if (length_1 > 0) {
            const at_2 = end;
            end += length_1 * 4;
            if (end > RECORDS_END) break flat;
            out[at + 8] = baseLow + (at_2 << 2);
            out[at + 9] = baseHigh;
            for (let index_3 = 0; index_3 < length_1; index_3++) {
              const item_4: unknown = (viewportSwizzles as unknown[])[index_3];
              const at_5 = at_2 + index_3 * 4;
              if ((item_4 as object).constructor === calls.plain) {
                const { x: x_6, y: y_7, z: z_8, w: w_9 } = item_4 as runtime.Members;
                if (typeof x_6 === 'string' && knownNames[8352 + (x_6.length & 31)] === x_6) out[at_5] = knownLow[8352 + (x_6.length & 31)];
                else if (x_6 !== undefined) recentViewportCoordinateSwizzleNV.putOne(at_5, x_6);
                if (typeof y_7 === 'string' && knownNames[8352 + (y_7.length & 31)] === y_7) out[at_5 + 1] = knownLow[8352 + (y_7.length & 31)];
                else if (y_7 !== undefined) recentViewportCoordinateSwizzleNV.putOne(at_5 + 1, y_7);
                if (typeof z_8 === 'string' && knownNames[8352 + (z_8.length & 31)] === z_8) out[at_5 + 2] = knownLow[8352 + (z_8.length & 31)];
                else if (z_8 !== undefined) recentViewportCoordinateSwizzleNV.putOne(at_5 + 2, z_8);
                if (typeof w_9 === 'string' && knownNames[8352 + (w_9.length & 31)] === w_9) out[at_5 + 3] = knownLow[8352 + (w_9.length & 31)];
                else if (w_9 !== undefined) recentViewportCoordinateSwizzleNV.putOne(at_5 + 3, w_9);
              } else if (index_3 === 0 && pointToRow(at + 8, item_4, (item_4 as runtime.MaybePrepared)?.[ENCODED], 'ViewportSwizzleNV', viewportSwizzles, length_1)) break;
              else if (!copyPrepared(at_5, item_4, (item_4 as runtime.MaybePrepared)?.[ENCODED], 'ViewportSwizzleNV')) break flat;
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
    generalSetViewportSwizzleNV.call(this, firstViewport, viewportSwizzles);
  };

  const singleSetViewportSwizzleNV = function (
    self: runtime.HandleState,
    head: number,
    firstViewport: unknown,
    x$2: unknown,
    y$3: unknown,
    z$4: unknown,
    w$5: unknown,
  ): boolean {
    const out = words, calls = stream, knownNames = recentNames;
    const knownLow = recentLow;
    const at = calls.top >> 2;
    let end = at + 10;
    calls.top = RECORDS_END << 2;
    self.called |= 0x40;
    if (typeof firstViewport === 'number' && firstViewport >>> 0 === firstViewport) out[at + 4] = firstViewport;
    else return false;
    const length_1: number = 1;
    const at_2 = end;
    end += 4;
    out[at + 8] = originLow + (at_2 << 2);
    out[at + 9] = originHigh;
    if (typeof x$2 === 'string' && knownNames[8352 + (x$2.length & 31)] === x$2) out[at_2] = knownLow[8352 + (x$2.length & 31)];
    else if (x$2 !== undefined) recentViewportCoordinateSwizzleNV.putOne(at_2, x$2);
    if (typeof y$3 === 'string' && knownNames[8352 + (y$3.length & 31)] === y$3) out[at_2 + 1] = knownLow[8352 + (y$3.length & 31)];
    else if (y$3 !== undefined) recentViewportCoordinateSwizzleNV.putOne(at_2 + 1, y$3);
    if (typeof z$4 === 'string' && knownNames[8352 + (z$4.length & 31)] === z$4) out[at_2 + 2] = knownLow[8352 + (z$4.length & 31)];
    else if (z$4 !== undefined) recentViewportCoordinateSwizzleNV.putOne(at_2 + 2, z$4);
    if (typeof w$5 === 'string' && knownNames[8352 + (w$5.length & 31)] === w$5) out[at_2 + 3] = knownLow[8352 + (w$5.length & 31)];
    else if (w$5 !== undefined) recentViewportCoordinateSwizzleNV.putOne(at_2 + 3, w$5);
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

  const generalSetCoverageToColorEnableNV = function (
    this: vk.CommandBuffer,
    coverageToColorEnable: unknown,
  ): void {
    const at = begin(this[STATE], 475, 2, 0x40);
    try {
      putBool(at + 24, coverageToColorEnable, 'coverageToColorEnable');
      append(at);
    } catch (error) {
      throw abandon(error, 'setCoverageToColorEnableNV');
    }
  };

  const generalSetCoverageToColorLocationNV = function (
    this: vk.CommandBuffer,
    coverageToColorLocation: unknown,
  ): void {
    const at = begin(this[STATE], 476, 2, 0x40);
    try {
      if (typeof coverageToColorLocation === 'number' && (coverageToColorLocation & 0x7fffffff) === coverageToColorLocation) stream.i32[(at >> 2) + 6] = coverageToColorLocation;
      else putU32(at + 24, coverageToColorLocation, 'coverageToColorLocation');
      append(at);
    } catch (error) {
      throw abandon(error, 'setCoverageToColorLocationNV');
    }
  };

  const generalSetCoverageModulationModeNV = function (
    this: vk.CommandBuffer,
    coverageModulationMode: unknown,
  ): void {
    const at = begin(this[STATE], 477, 2, 0x40);
    try {
      putCoverageModulationModeNV(at + 24, coverageModulationMode, 'coverageModulationMode');
      append(at);
    } catch (error) {
      throw abandon(error, 'setCoverageModulationModeNV');
    }
  };

  const generalSetCoverageModulationTableEnableNV = function (
    this: vk.CommandBuffer,
    coverageModulationTableEnable: unknown,
  ): void {
    const at = begin(this[STATE], 478, 2, 0x40);
    try {
      putBool(at + 24, coverageModulationTableEnable, 'coverageModulationTableEnable');
      append(at);
    } catch (error) {
      throw abandon(error, 'setCoverageModulationTableEnableNV');
    }
  };

  const generalSetCoverageModulationTableNV = function (
    this: vk.CommandBuffer,
    coverageModulationTable: unknown,
  ): void {
    const at = begin(this[STATE], 479, 3, 0x40);
    try {
      putWord(at + 24, putF32Array(at + 32, coverageModulationTable, 'coverageModulationTable'));
      append(at);
    } catch (error) {
      throw abandon(error, 'setCoverageModulationTableNV');
    }
  };

  const flatSetCoverageModulationTableNV = function (
    this: vk.CommandBuffer,
    coverageModulationTable: unknown,
  ): void {
    const out = words, calls = stream, outFloats = floats, baseLow = originLow;
    const baseHigh = originHigh;
    const self = this[STATE];
    const head = self.commands[1919];
    if (head !== 0 && calls.scope === 0) {
      calls.scope = self.scope;
      const at = calls.top >> 2;
      let end = at + 8;
      calls.top = RECORDS_END << 2;
      self.called |= 0x40;
      flat: {
        try {
          if (!Array.isArray(coverageModulationTable) && !isTyped(coverageModulationTable, 'Float32Array')) break flat;
          const length_1 = (coverageModulationTable as unknown[]).length;
          if ((length_1 & 0xffff) !== length_1) break flat;
          if (length_1 > 0) {
            const at_2 = end;
            end += ((length_1 * 4 + 7) >> 3) << 1;
            if (end > RECORDS_END) break flat;
            out[at + 6] = baseLow + (at_2 << 2);
            out[at + 7] = baseHigh;
            for (let index_3 = 0; index_3 < length_1; index_3++) {
              const item_4: unknown = (coverageModulationTable as unknown[])[index_3];
              const at_5 = at_2 + index_3;
              if (typeof item_4 === 'number' && item_4 === item_4) outFloats[at_5] = item_4;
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
    generalSetCoverageModulationTableNV.call(this, coverageModulationTable);
  };

  const singleSetCoverageModulationTableNV = function (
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
    if (typeof item$1 === 'number' && item$1 === item$1) floats[at_2] = item$1;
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

  const generalSetShadingRateImageEnableNV = function (
    this: vk.CommandBuffer,
    shadingRateImageEnable: unknown,
  ): void {
    const at = begin(this[STATE], 480, 2, 0x40);
    try {
      putBool(at + 24, shadingRateImageEnable, 'shadingRateImageEnable');
      append(at);
    } catch (error) {
      throw abandon(error, 'setShadingRateImageEnableNV');
    }
  };

  const generalSetCoverageReductionModeNV = function (
    this: vk.CommandBuffer,
    coverageReductionMode: unknown,
  ): void {
    const at = begin(this[STATE], 481, 2, 0x40);
    try {
      putCoverageReductionModeNV(at + 24, coverageReductionMode, 'coverageReductionMode');
      append(at);
    } catch (error) {
      throw abandon(error, 'setCoverageReductionModeNV');
    }
  };

  const generalSetRepresentativeFragmentTestEnableNV = function (
    this: vk.CommandBuffer,
    representativeFragmentTestEnable: unknown,
  ): void {
    const at = begin(this[STATE], 482, 2, 0x40);
    try {
      putBool(at + 24, representativeFragmentTestEnable, 'representativeFragmentTestEnable');
      append(at);
    } catch (error) {
      throw abandon(error, 'setRepresentativeFragmentTestEnableNV');
    }
  };

  const generalSetFragmentShadingRateEnumNV = function (
    this: vk.CommandBuffer,
    shadingRate: unknown,
    combinerOps: unknown,
  ): void {
    const at = begin(this[STATE], 495, 3, 0x40);
    try {
      putFragmentShadingRateNV(at + 24, shadingRate, 'shadingRate');
      putFragmentShadingRateCombinerOpKHRTimes2(allocate(at + 32, 8), combinerOps, 'combinerOps');
      append(at);
    } catch (error) {
      throw abandon(error, 'setFragmentShadingRateEnumNV');
    }
  };

  const flatSetFragmentShadingRateEnumNV = function (
    this: vk.CommandBuffer,
    shadingRate: unknown,
    combinerOps: unknown,
  ): void {
    const out = words, calls = stream, knownNames = recentNames;
    const knownLow = recentLow;
    const self = this[STATE];
    const head = self.commands[1983];
    if (head !== 0 && calls.scope === 0) {
      calls.scope = self.scope;
      const at = calls.top >> 2;
      let end = at + 8;
      calls.top = RECORDS_END << 2;
      self.called |= 0x40;
      flat: {
        try {
          if (typeof shadingRate === 'string' && knownNames[9376 + (shadingRate.length & 31)] === shadingRate) out[at + 4] = knownLow[9376 + (shadingRate.length & 31)];
          else recentFragmentShadingRateNV.putOne(at + 4, shadingRate);
          const at_1 = end;
          end += 2;
          if (end > RECORDS_END) break flat;
          out[at + 6] = originLow + (at_1 << 2);
          out[at + 7] = originHigh;
          if (!Array.isArray(combinerOps)) break flat;
          if ((combinerOps as unknown[]).length !== 2) break flat;
          const item_2 = (combinerOps as unknown[])[0];
          if (typeof item_2 === 'string' && knownNames[11584 + (item_2.length & 31)] === item_2) out[at_1] = knownLow[11584 + (item_2.length & 31)];
          else recentFragmentShadingRateCombinerOpKHR.putOne(at_1, item_2);
          const item_3 = (combinerOps as unknown[])[1];
          if (typeof item_3 === 'string' && knownNames[11584 + (item_3.length & 31)] === item_3) out[at_1 + 1] = knownLow[11584 + (item_3.length & 31)];
          else recentFragmentShadingRateCombinerOpKHR.putOne(at_1 + 1, item_3);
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
    generalSetFragmentShadingRateEnumNV.call(this, shadingRate, combinerOps);
  };

  const singleSetFragmentShadingRateEnumNV = function (
    self: runtime.HandleState,
    head: number,
    shadingRate: unknown,
    item$1: unknown,
    item$2: unknown,
  ): boolean {
    const out = words, calls = stream, knownNames = recentNames;
    const knownLow = recentLow;
    const at = calls.top >> 2;
    let end = at + 8;
    calls.top = RECORDS_END << 2;
    self.called |= 0x40;
    if (typeof shadingRate === 'string' && knownNames[9376 + (shadingRate.length & 31)] === shadingRate) out[at + 4] = knownLow[9376 + (shadingRate.length & 31)];
    else recentFragmentShadingRateNV.putOne(at + 4, shadingRate);
    const at_1 = end;
    end += 2;
    if (end > RECORDS_END) return false;
    out[at + 6] = originLow + (at_1 << 2);
    out[at + 7] = originHigh;
    if (typeof item$1 === 'string' && knownNames[11584 + (item$1.length & 31)] === item$1) out[at_1] = knownLow[11584 + (item$1.length & 31)];
    else recentFragmentShadingRateCombinerOpKHR.putOne(at_1, item$1);
    if (typeof item$2 === 'string' && knownNames[11584 + (item$2.length & 31)] === item$2) out[at_1 + 1] = knownLow[11584 + (item$2.length & 31)];
    else recentFragmentShadingRateCombinerOpKHR.putOne(at_1 + 1, item$2);
    out[at + 1] = head | end;
    out[at + 2] = self.low;
    out[at + 3] = self.high;
    if (end << 2 < calls.limit) {
      calls.top = calls.end = end << 2;
      calls.scope = 0;
    } else runRecord(end);
    return true;
  };

  const generalWriteBufferMarker2AMD = function (
    this: vk.CommandBuffer,
    stage: unknown,
    dstBuffer: unknown,
    dstOffset: unknown,
    marker: unknown,
  ): void {
    const at = begin(this[STATE], 505, 5, 0x1);
    try {
      if (stage !== undefined) putPipelineStageFlags2(at + 24, stage, 'stage');
      putBuffer(at + 32, dstBuffer, 'dstBuffer');
      if (typeof dstOffset === 'number' && (dstOffset & 0x7fffffff) === dstOffset) stream.i32[(at >> 2) + 10] = dstOffset;
      else putU64(at + 40, dstOffset, 'dstOffset');
      if (typeof marker === 'number' && (marker & 0x7fffffff) === marker) stream.i32[(at >> 2) + 12] = marker;
      else putU32(at + 48, marker, 'marker');
      append(at);
    } catch (error) {
      throw abandon(error, 'writeBufferMarker2AMD');
    }
  };

  const generalDecompressMemoryNV = function (this: vk.CommandBuffer, decompressMemoryRegions: unknown): void {
    const at = begin(this[STATE], 527, 3, 0x1);
    try {
      putWord(at + 24, putDecompressMemoryRegionNVArray(at + 32, decompressMemoryRegions, 'decompressMemoryRegions'));
      append(at);
    } catch (error) {
      throw abandon(error, 'decompressMemoryNV');
    }
  };

  const flatDecompressMemoryNV = function (this: vk.CommandBuffer, decompressMemoryRegions: unknown): void {
    const out = words, calls = stream, knownNames = recentNames;
    const knownLow = recentLow, knownHigh = recentHigh, baseLow = originLow;
    const baseHigh = originHigh;
    const self = this[STATE];
    const head = self.commands[2111];
    if (head !== 0 && calls.scope === 0) {
      calls.scope = self.scope;
      const at = calls.top >> 2;
      let end = at + 8;
      calls.top = RECORDS_END << 2;
      self.called |= 0x1;
      flat: {
        try {
          if (!Array.isArray(decompressMemoryRegions)) break flat;
          const length_1 = (decompressMemoryRegions as unknown[]).length;
          if ((length_1 & 0xffff) !== length_1) break flat;
          if (length_1 > 0) {
            const at_2 = end;
            end += length_1 * 10;
            if (end > RECORDS_END) break flat;
            out[at + 6] = baseLow + (at_2 << 2);
            out[at + 7] = baseHigh;
            for (let index_3 = 0; index_3 < length_1; index_3++) {
              const item_4: unknown = (decompressMemoryRegions as unknown[])[index_3];
              const at_5 = at_2 + index_3 * 10;
              if ((item_4 as object).constructor === calls.plain) {
                const {
                  srcAddress: srcAddress_6, dstAddress: dstAddress_7, compressedSize: compressedSize_8,
                  decompressedSize: decompressedSize_9, decompressionMethod: decompressionMethod_10,
                } = item_4 as runtime.Members;
                if (typeof srcAddress_6 === 'number' && (srcAddress_6 & 0x7fffffff) === srcAddress_6) out[at_5] = srcAddress_6;
                else if (srcAddress_6 !== undefined) putU64(at_5 * 4, srcAddress_6, '');
                if (typeof dstAddress_7 === 'number' && (dstAddress_7 & 0x7fffffff) === dstAddress_7) out[at_5 + 2] = dstAddress_7;
                else if (dstAddress_7 !== undefined) putU64(at_5 * 4 + 8, dstAddress_7, '');
                if (typeof compressedSize_8 === 'number' && (compressedSize_8 & 0x7fffffff) === compressedSize_8) out[at_5 + 4] = compressedSize_8;
                else if (compressedSize_8 !== undefined) putU64(at_5 * 4 + 16, compressedSize_8, '');
                if (typeof decompressedSize_9 === 'number' && (decompressedSize_9 & 0x7fffffff) === decompressedSize_9) out[at_5 + 6] = decompressedSize_9;
                else if (decompressedSize_9 !== undefined) putU64(at_5 * 4 + 24, decompressedSize_9, '');
                if (typeof decompressionMethod_10 === 'string' && knownNames[3488 + (decompressionMethod_10.length & 31)] === decompressionMethod_10) {
                  out[at_5 + 8] = knownLow[3488 + (decompressionMethod_10.length & 31)];
                  out[at_5 + 9] = knownHigh[3488 + (decompressionMethod_10.length & 31)];
                } else if (decompressionMethod_10 !== undefined) recentMemoryDecompressionMethodFlagBitsEXT.putAny(at_5 + 8, decompressionMethod_10);
              } else if (index_3 === 0 && pointToRow(at + 6, item_4, (item_4 as runtime.MaybePrepared)?.[ENCODED], 'DecompressMemoryRegionNV', decompressMemoryRegions, length_1)) break;
              else if (!copyPrepared(at_5, item_4, (item_4 as runtime.MaybePrepared)?.[ENCODED], 'DecompressMemoryRegionNV')) break flat;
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
    generalDecompressMemoryNV.call(this, decompressMemoryRegions);
  };

  const singleDecompressMemoryNV = function (
    self: runtime.HandleState,
    head: number,
    srcAddress$2: unknown,
    dstAddress$3: unknown,
    compressedSize$4: unknown,
    decompressedSize$5: unknown,
    decompressionMethod$6: unknown,
  ): boolean {
    const out = words, calls = stream;
    const at = calls.top >> 2;
    let end = at + 8;
    calls.top = RECORDS_END << 2;
    self.called |= 0x1;
    const length_1: number = 1;
    const at_2 = end;
    end += 10;
    out[at + 6] = originLow + (at_2 << 2);
    out[at + 7] = originHigh;
    if (typeof srcAddress$2 === 'number' && (srcAddress$2 & 0x7fffffff) === srcAddress$2) out[at_2] = srcAddress$2;
    else if (srcAddress$2 !== undefined) putU64(at_2 * 4, srcAddress$2, '');
    if (typeof dstAddress$3 === 'number' && (dstAddress$3 & 0x7fffffff) === dstAddress$3) out[at_2 + 2] = dstAddress$3;
    else if (dstAddress$3 !== undefined) putU64(at_2 * 4 + 8, dstAddress$3, '');
    if (typeof compressedSize$4 === 'number' && (compressedSize$4 & 0x7fffffff) === compressedSize$4) out[at_2 + 4] = compressedSize$4;
    else if (compressedSize$4 !== undefined) putU64(at_2 * 4 + 16, compressedSize$4, '');
    if (typeof decompressedSize$5 === 'number' && (decompressedSize$5 & 0x7fffffff) === decompressedSize$5) out[at_2 + 6] = decompressedSize$5;
    else if (decompressedSize$5 !== undefined) putU64(at_2 * 4 + 24, decompressedSize$5, '');
    if (typeof decompressionMethod$6 === 'string' && recentNames[3488 + (decompressionMethod$6.length & 31)] === decompressionMethod$6) {
      out[at_2 + 8] = recentLow[3488 + (decompressionMethod$6.length & 31)];
      out[at_2 + 9] = recentHigh[3488 + (decompressionMethod$6.length & 31)];
    } else if (decompressionMethod$6 !== undefined) recentMemoryDecompressionMethodFlagBitsEXT.putAny(at_2 + 8, decompressionMethod$6);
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

  const generalDecompressMemoryIndirectCountNV = function (
    this: vk.CommandBuffer,
    indirectCommandsAddress: unknown,
    indirectCommandsCountAddress: unknown,
    stride: unknown,
  ): void {
    const at = begin(this[STATE], 528, 4, 0x1);
    try {
      if (typeof indirectCommandsAddress === 'number' && (indirectCommandsAddress & 0x7fffffff) === indirectCommandsAddress) stream.i32[(at >> 2) + 6] = indirectCommandsAddress;
      else putU64(at + 24, indirectCommandsAddress, 'indirectCommandsAddress');
      if (typeof indirectCommandsCountAddress === 'number' && (indirectCommandsCountAddress & 0x7fffffff) === indirectCommandsCountAddress) stream.i32[(at >> 2) + 8] = indirectCommandsCountAddress;
      else putU64(at + 32, indirectCommandsCountAddress, 'indirectCommandsCountAddress');
      if (typeof stride === 'number' && (stride & 0x7fffffff) === stride) stream.i32[(at >> 2) + 10] = stride;
      else putU32(at + 40, stride, 'stride');
      append(at);
    } catch (error) {
      throw abandon(error, 'decompressMemoryIndirectCountNV');
    }
  };

  const generalBuildPartitionedAccelerationStructuresNV = function (
    this: vk.CommandBuffer,
    buildInfo: unknown,
  ): void {
    const at = begin(this[STATE], 530, 2, 0x1);
    try {
      putBuildPartitionedAccelerationStructureInfoNV(allocate(at + 24, 96), buildInfo, 'buildInfo');
      append(at);
    } catch (error) {
      throw abandon(error, 'buildPartitionedAccelerationStructuresNV');
    }
  };

  const flatBuildPartitionedAccelerationStructuresNV = function (
    this: vk.CommandBuffer,
    buildInfo: unknown,
  ): void {
    const out = words, calls = stream;
    const self = this[STATE];
    const head = self.commands[2123];
    if (head !== 0 && calls.scope === 0) {
      calls.scope = self.scope;
      const at = calls.top >> 2;
      let end = at + 6;
      calls.top = RECORDS_END << 2;
      self.called |= 0x1;
      flat: {
        try {
          if ((buildInfo as object).constructor === calls.plain) {
            const at_1 = end;
            end += 24;
            if (end > RECORDS_END) break flat;
            out[at + 4] = originLow + (at_1 << 2);
            out[at + 5] = originHigh;
            const {
              next: next_8, input: input_2, srcAccelerationStructureData: srcAccelerationStructureData_3,
              dstAccelerationStructureData: dstAccelerationStructureData_4, scratchData: scratchData_5,
              srcInfos: srcInfos_6, srcInfosCount: srcInfosCount_7,
            } = buildInfo as runtime.Members;
            if (next_8 !== undefined && next_8 !== null) break flat;
            out[at_1] = 1000570004;
            if ((input_2 as object).constructor === calls.plain) {
              const {
                next: next_14, flags: flags_9, instanceCount: instanceCount_10,
                maxInstancePerPartitionCount: maxInstancePerPartitionCount_11,
                partitionCount: partitionCount_12,
                maxInstanceInGlobalPartitionCount: maxInstanceInGlobalPartitionCount_13,
              } = input_2 as runtime.Members;
              if (next_14 !== undefined && next_14 !== null) break flat;
              out[at_1 + 4] = 1000570003;
              if (typeof flags_9 === 'string' && recentNames[3008 + (flags_9.length & 31)] === flags_9) out[at_1 + 8] = recentLow[3008 + (flags_9.length & 31)];
              else if (flags_9 !== undefined) recentBuildAccelerationStructureFlagBitsKHR.putAny(at_1 + 8, flags_9);
              if (typeof instanceCount_10 === 'number' && instanceCount_10 >>> 0 === instanceCount_10) out[at_1 + 9] = instanceCount_10;
              else if (instanceCount_10 !== undefined) break flat;
              if (typeof maxInstancePerPartitionCount_11 === 'number' && maxInstancePerPartitionCount_11 >>> 0 === maxInstancePerPartitionCount_11) out[at_1 + 10] = maxInstancePerPartitionCount_11;
              else if (maxInstancePerPartitionCount_11 !== undefined) break flat;
              if (typeof partitionCount_12 === 'number' && partitionCount_12 >>> 0 === partitionCount_12) out[at_1 + 11] = partitionCount_12;
              else if (partitionCount_12 !== undefined) break flat;
              if (typeof maxInstanceInGlobalPartitionCount_13 === 'number' && maxInstanceInGlobalPartitionCount_13 >>> 0 === maxInstanceInGlobalPartitionCount_13) out[at_1 + 12] = maxInstanceInGlobalPartitionCount_13;
              else if (maxInstanceInGlobalPartitionCount_13 !== undefined) break flat;
            } else if (!copyPrepared(at_1 + 4, input_2, (input_2 as runtime.MaybePrepared)?.[ENCODED], 'PartitionedAccelerationStructureInstancesInputNV')) break flat;
            if (typeof srcAccelerationStructureData_3 === 'number' && (srcAccelerationStructureData_3 & 0x7fffffff) === srcAccelerationStructureData_3) out[at_1 + 14] = srcAccelerationStructureData_3;
            else if (srcAccelerationStructureData_3 !== undefined) putU64(at_1 * 4 + 56, srcAccelerationStructureData_3, '');
            if (typeof dstAccelerationStructureData_4 === 'number' && (dstAccelerationStructureData_4 & 0x7fffffff) === dstAccelerationStructureData_4) out[at_1 + 16] = dstAccelerationStructureData_4;
            else if (dstAccelerationStructureData_4 !== undefined) putU64(at_1 * 4 + 64, dstAccelerationStructureData_4, '');
            if (typeof scratchData_5 === 'number' && (scratchData_5 & 0x7fffffff) === scratchData_5) out[at_1 + 18] = scratchData_5;
            else if (scratchData_5 !== undefined) putU64(at_1 * 4 + 72, scratchData_5, '');
            if (typeof srcInfos_6 === 'number' && (srcInfos_6 & 0x7fffffff) === srcInfos_6) out[at_1 + 20] = srcInfos_6;
            else if (srcInfos_6 !== undefined) putU64(at_1 * 4 + 80, srcInfos_6, '');
            if (typeof srcInfosCount_7 === 'number' && (srcInfosCount_7 & 0x7fffffff) === srcInfosCount_7) out[at_1 + 22] = srcInfosCount_7;
            else if (srcInfosCount_7 !== undefined) putU64(at_1 * 4 + 88, srcInfosCount_7, '');
          } else if (!pointToPrepared(at + 4, buildInfo, (buildInfo as runtime.MaybePrepared)?.[ENCODED], 'BuildPartitionedAccelerationStructureInfoNV')) break flat;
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
    generalBuildPartitionedAccelerationStructuresNV.call(this, buildInfo);
  };

  const singleBuildPartitionedAccelerationStructuresNV = function (
    self: runtime.HandleState,
    head: number,
    flags$7: unknown,
    instanceCount$8: unknown,
    maxInstancePerPartitionCount$9: unknown,
    partitionCount$10: unknown,
    maxInstanceInGlobalPartitionCount$11: unknown,
    srcAccelerationStructureData$2: unknown,
    dstAccelerationStructureData$3: unknown,
    scratchData$4: unknown,
    srcInfos$5: unknown,
    srcInfosCount$6: unknown,
  ): boolean {
    const out = words, calls = stream;
    const at = calls.top >> 2;
    let end = at + 6;
    calls.top = RECORDS_END << 2;
    self.called |= 0x1;
    const at_1 = end;
    end += 24;
    if (end > RECORDS_END) return false;
    out[at + 4] = originLow + (at_1 << 2);
    out[at + 5] = originHigh;
    out[at_1] = 1000570004;
    out[at_1 + 4] = 1000570003;
    if (typeof flags$7 === 'string' && recentNames[3008 + (flags$7.length & 31)] === flags$7) out[at_1 + 8] = recentLow[3008 + (flags$7.length & 31)];
    else if (flags$7 !== undefined) recentBuildAccelerationStructureFlagBitsKHR.putAny(at_1 + 8, flags$7);
    if (typeof instanceCount$8 === 'number' && instanceCount$8 >>> 0 === instanceCount$8) out[at_1 + 9] = instanceCount$8;
    else if (instanceCount$8 !== undefined) return false;
    if (typeof maxInstancePerPartitionCount$9 === 'number' && maxInstancePerPartitionCount$9 >>> 0 === maxInstancePerPartitionCount$9) out[at_1 + 10] = maxInstancePerPartitionCount$9;
    else if (maxInstancePerPartitionCount$9 !== undefined) return false;
    if (typeof partitionCount$10 === 'number' && partitionCount$10 >>> 0 === partitionCount$10) out[at_1 + 11] = partitionCount$10;
    else if (partitionCount$10 !== undefined) return false;
    if (typeof maxInstanceInGlobalPartitionCount$11 === 'number' && maxInstanceInGlobalPartitionCount$11 >>> 0 === maxInstanceInGlobalPartitionCount$11) out[at_1 + 12] = maxInstanceInGlobalPartitionCount$11;
    else if (maxInstanceInGlobalPartitionCount$11 !== undefined) return false;
    if (typeof srcAccelerationStructureData$2 === 'number' && (srcAccelerationStructureData$2 & 0x7fffffff) === srcAccelerationStructureData$2) out[at_1 + 14] = srcAccelerationStructureData$2;
    else if (srcAccelerationStructureData$2 !== undefined) putU64(at_1 * 4 + 56, srcAccelerationStructureData$2, '');
    if (typeof dstAccelerationStructureData$3 === 'number' && (dstAccelerationStructureData$3 & 0x7fffffff) === dstAccelerationStructureData$3) out[at_1 + 16] = dstAccelerationStructureData$3;
    else if (dstAccelerationStructureData$3 !== undefined) putU64(at_1 * 4 + 64, dstAccelerationStructureData$3, '');
    if (typeof scratchData$4 === 'number' && (scratchData$4 & 0x7fffffff) === scratchData$4) out[at_1 + 18] = scratchData$4;
    else if (scratchData$4 !== undefined) putU64(at_1 * 4 + 72, scratchData$4, '');
    if (typeof srcInfos$5 === 'number' && (srcInfos$5 & 0x7fffffff) === srcInfos$5) out[at_1 + 20] = srcInfos$5;
    else if (srcInfos$5 !== undefined) putU64(at_1 * 4 + 80, srcInfos$5, '');
    if (typeof srcInfosCount$6 === 'number' && (srcInfosCount$6 & 0x7fffffff) === srcInfosCount$6) out[at_1 + 22] = srcInfosCount$6;
    else if (srcInfosCount$6 !== undefined) putU64(at_1 * 4 + 88, srcInfosCount$6, '');
    out[at + 1] = head | end;
    out[at + 2] = self.low;
    out[at + 3] = self.high;
    if (end << 2 < calls.limit) {
      calls.top = calls.end = end << 2;
      calls.scope = 0;
    } else runRecord(end);
    return true;
  };

  const generalBindTileMemoryQCOM = function (this: vk.CommandBuffer, tileMemoryBindInfo: unknown): void {
    const at = begin(this[STATE], 589, 2);
    try {
      if (tileMemoryBindInfo !== undefined && tileMemoryBindInfo !== null) putTileMemoryBindInfoQCOM(allocate(at + 24, 24), tileMemoryBindInfo, 'tileMemoryBindInfo');
      append(at);
    } catch (error) {
      throw abandon(error, 'bindTileMemoryQCOM');
    }
  };

  const flatBindTileMemoryQCOM = function (this: vk.CommandBuffer, tileMemoryBindInfo: unknown): void {
    const out = words, calls = stream;
    const self = this[STATE];
    const head = self.commands[2359];
    if (head !== 0 && calls.scope === 0) {
      calls.scope = self.scope;
      const at = calls.top >> 2;
      let end = at + 6;
      const { scope } = self;
      calls.top = RECORDS_END << 2;
      self.called |= 0x3fffffff;
      flat: {
        try {
          if (tileMemoryBindInfo !== undefined && tileMemoryBindInfo !== null) {
            if ((tileMemoryBindInfo as object).constructor === calls.plain) {
              const at_1 = end;
              end += 6;
              if (end > RECORDS_END) break flat;
              out[at + 4] = originLow + (at_1 << 2);
              out[at + 5] = originHigh;
              const { next: next_3, memory: memory_2 } = tileMemoryBindInfo as runtime.Members;
              if (next_3 !== undefined && next_3 !== null) break flat;
              out[at_1] = 1000547003;
              const state_4 = (memory_2 as vk.Handle)[STATE];
              if (state_4.key !== scope + 7) break flat;
              out[at_1 + 4] = state_4.low;
              out[at_1 + 5] = state_4.high;
            } else if (!pointToPrepared(at + 4, tileMemoryBindInfo, (tileMemoryBindInfo as runtime.MaybePrepared)?.[ENCODED], 'TileMemoryBindInfoQCOM')) break flat;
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
    generalBindTileMemoryQCOM.call(this, tileMemoryBindInfo);
  };

  const singleBindTileMemoryQCOM = function (self: runtime.HandleState, head: number, state$2: unknown): boolean {
    const out = words, calls = stream;
    const at = calls.top >> 2;
    let end = at + 6;
    self.called |= 0x3fffffff;
    const at_1 = end;
    end += 6;
    if (end > RECORDS_END) return false;
    out[at + 4] = originLow + (at_1 << 2);
    out[at + 5] = originHigh;
    out[at_1] = 1000547003;
    out[at_1 + 4] = (state$2 as runtime.HandleState).low;
    out[at_1 + 5] = (state$2 as runtime.HandleState).high;
    out[at + 1] = head | end;
    out[at + 2] = self.low;
    out[at + 3] = self.high;
    if (end << 2 < calls.limit) {
      calls.top = calls.end = end << 2;
      calls.scope = 0;
    } else runRecord(end);
    return true;
  };

  const generalOpticalFlowExecuteNV = function (
    this: vk.CommandBuffer,
    session: unknown,
    executeInfo: unknown,
  ): void {
    const at = begin(this[STATE], 596, 3, 0x1);
    try {
      putOpticalFlowSessionNV(at + 24, session, 'session');
      putOpticalFlowExecuteInfoNV(allocate(at + 32, 32), executeInfo, 'executeInfo');
      append(at);
    } catch (error) {
      throw abandon(error, 'opticalFlowExecuteNV');
    }
  };

  const generalInitializeGraphScratchMemoryAMDX = function (
    this: vk.CommandBuffer,
    executionGraph: unknown,
    scratch: unknown,
    scratchSize: unknown,
  ): void {
    const at = begin(this[STATE], 619, 4, 0x1);
    try {
      putPipeline(at + 24, executionGraph, 'executionGraph');
      if (typeof scratch === 'number' && (scratch & 0x7fffffff) === scratch) stream.i32[(at >> 2) + 8] = scratch;
      else putU64(at + 32, scratch, 'scratch');
      if (typeof scratchSize === 'number' && (scratchSize & 0x7fffffff) === scratchSize) stream.i32[(at >> 2) + 10] = scratchSize;
      else putU64(at + 40, scratchSize, 'scratchSize');
      append(at);
    } catch (error) {
      throw abandon(error, 'initializeGraphScratchMemoryAMDX');
    }
  };

  const generalDispatchGraphAMDX = function (
    this: vk.CommandBuffer,
    scratch: unknown,
    scratchSize: unknown,
    countInfo: unknown,
  ): void {
    const at = begin(this[STATE], 620, 4, 0x1);
    try {
      if (typeof scratch === 'number' && (scratch & 0x7fffffff) === scratch) stream.i32[(at >> 2) + 6] = scratch;
      else putU64(at + 24, scratch, 'scratch');
      if (typeof scratchSize === 'number' && (scratchSize & 0x7fffffff) === scratchSize) stream.i32[(at >> 2) + 8] = scratchSize;
      else putU64(at + 32, scratchSize, 'scratchSize');
      putDispatchGraphCountInfoAMDX(allocate(at + 40, 24), countInfo, 'countInfo');
      append(at);
    } catch (error) {
      throw abandon(error, 'dispatchGraphAMDX');
    }
  };

  const generalDispatchGraphIndirectAMDX = function (
    this: vk.CommandBuffer,
    scratch: unknown,
    scratchSize: unknown,
    countInfo: unknown,
  ): void {
    const at = begin(this[STATE], 621, 4, 0x1);
    try {
      if (typeof scratch === 'number' && (scratch & 0x7fffffff) === scratch) stream.i32[(at >> 2) + 6] = scratch;
      else putU64(at + 24, scratch, 'scratch');
      if (typeof scratchSize === 'number' && (scratchSize & 0x7fffffff) === scratchSize) stream.i32[(at >> 2) + 8] = scratchSize;
      else putU64(at + 32, scratchSize, 'scratchSize');
      putDispatchGraphCountInfoAMDX(allocate(at + 40, 24), countInfo, 'countInfo');
      append(at);
    } catch (error) {
      throw abandon(error, 'dispatchGraphIndirectAMDX');
    }
  };

  const generalDispatchGraphIndirectCountAMDX = function (
    this: vk.CommandBuffer,
    scratch: unknown,
    scratchSize: unknown,
    countInfo: unknown,
  ): void {
    const at = begin(this[STATE], 622, 4, 0x1);
    try {
      if (typeof scratch === 'number' && (scratch & 0x7fffffff) === scratch) stream.i32[(at >> 2) + 6] = scratch;
      else putU64(at + 24, scratch, 'scratch');
      if (typeof scratchSize === 'number' && (scratchSize & 0x7fffffff) === scratchSize) stream.i32[(at >> 2) + 8] = scratchSize;
      else putU64(at + 32, scratchSize, 'scratchSize');
      if (typeof countInfo === 'number' && (countInfo & 0x7fffffff) === countInfo) stream.i32[(at >> 2) + 10] = countInfo;
      else putU64(at + 40, countInfo, 'countInfo');
      append(at);
    } catch (error) {
      throw abandon(error, 'dispatchGraphIndirectCountAMDX');
    }
  };

  const generalBeginGpaSessionAMD = function (this: vk.CommandBuffer, gpaSession: unknown): void {
    const at = begin(this[STATE], 627, 2);
    try {
      putGpaSessionAMD(at + 24, gpaSession, 'gpaSession');
      const from = invoke(at);
      check(from.result, 'vkCmdBeginGpaSessionAMD');
      finish(undefined);
    } catch (error) {
      throw abandon(error, 'beginGpaSessionAMD');
    }
  };

  const generalEndGpaSessionAMD = function (this: vk.CommandBuffer, gpaSession: unknown): void {
    const at = begin(this[STATE], 628, 2);
    try {
      putGpaSessionAMD(at + 24, gpaSession, 'gpaSession');
      const from = invoke(at);
      check(from.result, 'vkCmdEndGpaSessionAMD');
      finish(undefined);
    } catch (error) {
      throw abandon(error, 'endGpaSessionAMD');
    }
  };

  const generalEndGpaSampleAMD = function (this: vk.CommandBuffer, gpaSession: unknown, sampleID: unknown): void {
    const at = begin(this[STATE], 630, 3);
    try {
      putGpaSessionAMD(at + 24, gpaSession, 'gpaSession');
      if (typeof sampleID === 'number' && (sampleID & 0x7fffffff) === sampleID) stream.i32[(at >> 2) + 8] = sampleID;
      else putU32(at + 32, sampleID, 'sampleID');
      append(at);
    } catch (error) {
      throw abandon(error, 'endGpaSampleAMD');
    }
  };

  const generalCopyGpaSessionResultsAMD = function (this: vk.CommandBuffer, gpaSession: unknown): void {
    const at = begin(this[STATE], 634, 2);
    try {
      putGpaSessionAMD(at + 24, gpaSession, 'gpaSession');
      append(at);
    } catch (error) {
      throw abandon(error, 'copyGpaSessionResultsAMD');
    }
  };

  const generalDispatchTileQCOM = function (this: vk.CommandBuffer, dispatchTileInfo: unknown): void {
    const at = begin(this[STATE], 662, 2, 0x1);
    try {
      putDispatchTileInfoQCOM(allocate(at + 24, 16), dispatchTileInfo, 'dispatchTileInfo');
      append(at);
    } catch (error) {
      throw abandon(error, 'dispatchTileQCOM');
    }
  };

  const flatDispatchTileQCOM = function (this: vk.CommandBuffer, dispatchTileInfo: unknown): void {
    const out = words, calls = stream;
    const self = this[STATE];
    const head = self.commands[2651];
    if (head !== 0 && calls.scope === 0) {
      calls.scope = self.scope;
      const at = calls.top >> 2;
      let end = at + 6;
      calls.top = RECORDS_END << 2;
      self.called |= 0x1;
      flat: {
        try {
          if ((dispatchTileInfo as object).constructor === calls.plain) {
            const at_1 = end;
            end += 4;
            if (end > RECORDS_END) break flat;
            out[at + 4] = originLow + (at_1 << 2);
            out[at + 5] = originHigh;
            const { next: next_2 } = dispatchTileInfo as runtime.Members;
            if (next_2 !== undefined && next_2 !== null) break flat;
            out[at_1] = 1000309005;
          } else if (!pointToPrepared(at + 4, dispatchTileInfo, (dispatchTileInfo as runtime.MaybePrepared)?.[ENCODED], 'DispatchTileInfoQCOM')) break flat;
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
    generalDispatchTileQCOM.call(this, dispatchTileInfo);
  };

  const singleDispatchTileQCOM = function (self: runtime.HandleState, head: number): boolean {
    const out = words, calls = stream;
    const at = calls.top >> 2;
    let end = at + 6;
    self.called |= 0x1;
    const at_1 = end;
    end += 4;
    if (end > RECORDS_END) return false;
    out[at + 4] = originLow + (at_1 << 2);
    out[at + 5] = originHigh;
    out[at_1] = 1000309005;
    out[at + 1] = head | end;
    out[at + 2] = self.low;
    out[at + 3] = self.high;
    if (end << 2 < calls.limit) {
      calls.top = calls.end = end << 2;
      calls.scope = 0;
    } else runRecord(end);
    return true;
  };

  const generalBeginPerTileExecutionQCOM = function (this: vk.CommandBuffer, perTileBeginInfo: unknown): void {
    const at = begin(this[STATE], 663, 2);
    try {
      putPerTileBeginInfoQCOM(allocate(at + 24, 16), perTileBeginInfo, 'perTileBeginInfo');
      append(at);
    } catch (error) {
      throw abandon(error, 'beginPerTileExecutionQCOM');
    }
  };

  const flatBeginPerTileExecutionQCOM = function (this: vk.CommandBuffer, perTileBeginInfo: unknown): void {
    const out = words, calls = stream;
    const self = this[STATE];
    const head = self.commands[2655];
    if (head !== 0 && calls.scope === 0) {
      calls.scope = self.scope;
      const at = calls.top >> 2;
      let end = at + 6;
      calls.top = RECORDS_END << 2;
      self.called |= 0x3fffffff;
      flat: {
        try {
          if ((perTileBeginInfo as object).constructor === calls.plain) {
            const at_1 = end;
            end += 4;
            if (end > RECORDS_END) break flat;
            out[at + 4] = originLow + (at_1 << 2);
            out[at + 5] = originHigh;
            const { next: next_2 } = perTileBeginInfo as runtime.Members;
            if (next_2 !== undefined && next_2 !== null) break flat;
            out[at_1] = 1000309003;
          } else if (!pointToPrepared(at + 4, perTileBeginInfo, (perTileBeginInfo as runtime.MaybePrepared)?.[ENCODED], 'PerTileBeginInfoQCOM')) break flat;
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
    generalBeginPerTileExecutionQCOM.call(this, perTileBeginInfo);
  };

  const singleBeginPerTileExecutionQCOM = function (self: runtime.HandleState, head: number): boolean {
    const out = words, calls = stream;
    const at = calls.top >> 2;
    let end = at + 6;
    self.called |= 0x3fffffff;
    const at_1 = end;
    end += 4;
    if (end > RECORDS_END) return false;
    out[at + 4] = originLow + (at_1 << 2);
    out[at + 5] = originHigh;
    out[at_1] = 1000309003;
    out[at + 1] = head | end;
    out[at + 2] = self.low;
    out[at + 3] = self.high;
    if (end << 2 < calls.limit) {
      calls.top = calls.end = end << 2;
      calls.scope = 0;
    } else runRecord(end);
    return true;
  };

  const generalEndPerTileExecutionQCOM = function (this: vk.CommandBuffer, perTileEndInfo: unknown): void {
    const at = begin(this[STATE], 664, 2);
    try {
      putPerTileEndInfoQCOM(allocate(at + 24, 16), perTileEndInfo, 'perTileEndInfo');
      append(at);
    } catch (error) {
      throw abandon(error, 'endPerTileExecutionQCOM');
    }
  };

  const flatEndPerTileExecutionQCOM = function (this: vk.CommandBuffer, perTileEndInfo: unknown): void {
    const out = words, calls = stream;
    const self = this[STATE];
    const head = self.commands[2659];
    if (head !== 0 && calls.scope === 0) {
      calls.scope = self.scope;
      const at = calls.top >> 2;
      let end = at + 6;
      calls.top = RECORDS_END << 2;
      self.called |= 0x3fffffff;
      flat: {
        try {
          if ((perTileEndInfo as object).constructor === calls.plain) {
            const at_1 = end;
            end += 4;
            if (end > RECORDS_END) break flat;
            out[at + 4] = originLow + (at_1 << 2);
            out[at + 5] = originHigh;
            const { next: next_2 } = perTileEndInfo as runtime.Members;
            if (next_2 !== undefined && next_2 !== null) break flat;
            out[at_1] = 1000309004;
          } else if (!pointToPrepared(at + 4, perTileEndInfo, (perTileEndInfo as runtime.MaybePrepared)?.[ENCODED], 'PerTileEndInfoQCOM')) break flat;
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
    generalEndPerTileExecutionQCOM.call(this, perTileEndInfo);
  };

  const singleEndPerTileExecutionQCOM = function (self: runtime.HandleState, head: number): boolean {
    const out = words, calls = stream;
    const at = calls.top >> 2;
    let end = at + 6;
    self.called |= 0x3fffffff;
    const at_1 = end;
    end += 4;
    if (end > RECORDS_END) return false;
    out[at + 4] = originLow + (at_1 << 2);
    out[at + 5] = originHigh;
    out[at_1] = 1000309004;
    out[at + 1] = head | end;
    out[at + 2] = self.low;
    out[at + 3] = self.high;
    if (end << 2 < calls.limit) {
      calls.top = calls.end = end << 2;
      calls.scope = 0;
    } else runRecord(end);
    return true;
  };

  const generalBeginShaderInstrumentationARM = function (this: vk.CommandBuffer, instrumentation: unknown): void {
    const at = begin(this[STATE], 671, 2);
    try {
      putShaderInstrumentationARM(at + 24, instrumentation, 'instrumentation');
      append(at);
    } catch (error) {
      throw abandon(error, 'beginShaderInstrumentationARM');
    }
  };

  const generalEndShaderInstrumentationARM = function (this: vk.CommandBuffer): void {
    const at = begin(this[STATE], 672, 1);
    try {
      append(at);
    } catch (error) {
      throw abandon(error, 'endShaderInstrumentationARM');
    }
  };

  const generalCopyTensorARM = function (this: vk.CommandBuffer, copyTensorInfo: unknown): void {
    const at = begin(this[STATE], 682, 2, 0x1);
    try {
      putCopyTensorInfoARM(allocate(at + 24, 48), copyTensorInfo, 'copyTensorInfo');
      append(at);
    } catch (error) {
      throw abandon(error, 'copyTensorARM');
    }
  };

  const generalDispatchDataGraphARM = function (this: vk.CommandBuffer, session: unknown, info: unknown): void {
    const at = begin(this[STATE], 692, 3, 0x1);
    try {
      putDataGraphPipelineSessionARM(at + 24, session, 'session');
      if (info !== undefined && info !== null) putDataGraphPipelineDispatchInfoARM(allocate(at + 32, 24), info, 'info');
      append(at);
    } catch (error) {
      throw abandon(error, 'dispatchDataGraphARM');
    }
  };

  const flatDispatchDataGraphARM = function (this: vk.CommandBuffer, session: unknown, info: unknown): void {
    const out = words, calls = stream;
    const self = this[STATE];
    const head = self.commands[2771];
    if (head !== 0 && calls.scope === 0) {
      calls.scope = self.scope;
      const at = calls.top >> 2;
      let end = at + 8;
      const { scope } = self;
      calls.top = RECORDS_END << 2;
      self.called |= 0x1;
      flat: {
        try {
          const state_1 = (session as vk.Handle)[STATE];
          if (state_1.key !== scope + 46) break flat;
          out[at + 4] = state_1.low;
          out[at + 5] = state_1.high;
          if (info !== undefined && info !== null) {
            if ((info as object).constructor === calls.plain) {
              const at_2 = end;
              end += 6;
              if (end > RECORDS_END) break flat;
              out[at + 6] = originLow + (at_2 << 2);
              out[at + 7] = originHigh;
              const { next: next_4, flags: flags_3 } = info as runtime.Members;
              if (next_4 !== undefined && next_4 !== null) break flat;
              out[at_2] = 1000507014;
              if (typeof flags_3 === 'number' && (flags_3 & 0x7fffffff) === flags_3) out[at_2 + 4] = flags_3;
              else if (flags_3 !== undefined) putFlags(at_2 * 4 + 16, flags_3, '', DataGraphPipelineDispatchFlagBitsARM, true);
            } else if (!pointToPrepared(at + 6, info, (info as runtime.MaybePrepared)?.[ENCODED], 'DataGraphPipelineDispatchInfoARM')) break flat;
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
    generalDispatchDataGraphARM.call(this, session, info);
  };

  const singleDispatchDataGraphARM = function (
    self: runtime.HandleState,
    head: number,
    state$1: unknown,
    flags$2: unknown,
  ): boolean {
    const out = words, calls = stream;
    const at = calls.top >> 2;
    let end = at + 8;
    calls.top = RECORDS_END << 2;
    self.called |= 0x1;
    out[at + 4] = (state$1 as runtime.HandleState).low;
    out[at + 5] = (state$1 as runtime.HandleState).high;
    const at_1 = end;
    end += 6;
    if (end > RECORDS_END) return false;
    out[at + 6] = originLow + (at_1 << 2);
    out[at + 7] = originHigh;
    out[at_1] = 1000507014;
    if (typeof flags$2 === 'number' && (flags$2 & 0x7fffffff) === flags$2) out[at_1 + 4] = flags$2;
    else if (flags$2 !== undefined) putFlags(at_1 * 4 + 16, flags$2, '', DataGraphPipelineDispatchFlagBitsARM, true);
    out[at + 1] = head | end;
    out[at + 2] = self.low;
    out[at + 3] = self.high;
    if (end << 2 < calls.limit) {
      calls.top = calls.end = end << 2;
      calls.scope = 0;
    } else runRecord(end);
    return true;
  };

  const generalSetComputeOccupancyPriorityNV = function (this: vk.CommandBuffer, parameters: unknown): void {
    const at = begin(this[STATE], 701, 2, 0x40);
    try {
      putComputeOccupancyPriorityParametersNV(allocate(at + 24, 24), parameters, 'parameters');
      append(at);
    } catch (error) {
      throw abandon(error, 'setComputeOccupancyPriorityNV');
    }
  };

  const flatSetComputeOccupancyPriorityNV = function (this: vk.CommandBuffer, parameters: unknown): void {
    const out = words, calls = stream;
    const self = this[STATE];
    const head = self.commands[2807];
    if (head !== 0 && calls.scope === 0) {
      calls.scope = self.scope;
      const at = calls.top >> 2;
      let end = at + 6;
      calls.top = RECORDS_END << 2;
      self.called |= 0x40;
      flat: {
        try {
          if ((parameters as object).constructor === calls.plain) {
            const at_1 = end;
            end += 6;
            if (end > RECORDS_END) break flat;
            out[at + 4] = originLow + (at_1 << 2);
            out[at + 5] = originHigh;
            const {
              next: next_4, occupancyPriority: occupancyPriority_2,
              occupancyThrottling: occupancyThrottling_3,
            } = parameters as runtime.Members;
            if (next_4 !== undefined && next_4 !== null) break flat;
            out[at_1] = 1000645000;
            if (typeof occupancyPriority_2 === 'number' && occupancyPriority_2 === occupancyPriority_2) floats[at_1 + 4] = occupancyPriority_2;
            else if (occupancyPriority_2 !== undefined) break flat;
            if (typeof occupancyThrottling_3 === 'number' && occupancyThrottling_3 === occupancyThrottling_3) floats[at_1 + 5] = occupancyThrottling_3;
            else if (occupancyThrottling_3 !== undefined) break flat;
          } else if (!pointToPrepared(at + 4, parameters, (parameters as runtime.MaybePrepared)?.[ENCODED], 'ComputeOccupancyPriorityParametersNV')) break flat;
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
    generalSetComputeOccupancyPriorityNV.call(this, parameters);
  };

  const singleSetComputeOccupancyPriorityNV = function (
    self: runtime.HandleState,
    head: number,
    occupancyPriority$1: unknown,
    occupancyThrottling$2: unknown,
  ): boolean {
    const out = words, calls = stream;
    const at = calls.top >> 2;
    let end = at + 6;
    self.called |= 0x40;
    const at_1 = end;
    end += 6;
    if (end > RECORDS_END) return false;
    out[at + 4] = originLow + (at_1 << 2);
    out[at + 5] = originHigh;
    out[at_1] = 1000645000;
    if (typeof occupancyPriority$1 === 'number' && occupancyPriority$1 === occupancyPriority$1) floats[at_1 + 4] = occupancyPriority$1;
    else if (occupancyPriority$1 !== undefined) return false;
    if (typeof occupancyThrottling$2 === 'number' && occupancyThrottling$2 === occupancyThrottling$2) floats[at_1 + 5] = occupancyThrottling$2;
    else if (occupancyThrottling$2 !== undefined) return false;
    out[at + 1] = head | end;
    out[at + 2] = self.low;
    out[at + 3] = self.high;
    if (end << 2 < calls.limit) {
      calls.top = calls.end = end << 2;
      calls.scope = 0;
    } else runRecord(end);
    return true;
  };

  const generalWriteMarkerToMemoryAMD = function (this: vk.CommandBuffer, info: unknown): void {
    const at = begin(this[STATE], 723, 2, 0x1);
    try {
      putMemoryMarkerInfoAMD(allocate(at + 24, 48), info, 'info');
      append(at);
    } catch (error) {
      throw abandon(error, 'writeMarkerToMemoryAMD');
    }
  };

  const flatWriteMarkerToMemoryAMD = function (this: vk.CommandBuffer, info: unknown): void {
    const out = words, calls = stream;
    const self = this[STATE];
    const head = self.commands[2895];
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
            const { next: next_6, stage: stage_2, dstRange: dstRange_3, dstFlags: dstFlags_4, marker: marker_5 } = info as runtime.Members;
            if (next_6 !== undefined && next_6 !== null) break flat;
            out[at_1] = 1000318014;
            if (typeof stage_2 === 'string' && recentNames[3360 + (stage_2.length & 31)] === stage_2) {
              out[at_1 + 4] = recentLow[3360 + (stage_2.length & 31)];
              out[at_1 + 5] = recentHigh[3360 + (stage_2.length & 31)];
            } else if (stage_2 !== undefined) recentPipelineStageFlagBits2.putAny(at_1 + 4, stage_2);
            if (dstRange_3 !== undefined) {
              if ((dstRange_3 as object).constructor === calls.plain) {
                const { address: address_7, size: size_8 } = dstRange_3 as runtime.Members;
                if (typeof address_7 === 'number' && (address_7 & 0x7fffffff) === address_7) out[at_1 + 6] = address_7;
                else if (address_7 !== undefined) putU64(at_1 * 4 + 24, address_7, '');
                if (typeof size_8 === 'number' && (size_8 & 0x7fffffff) === size_8) out[at_1 + 8] = size_8;
                else if (size_8 !== undefined) putU64(at_1 * 4 + 32, size_8, '');
              } else if (!copyPrepared(at_1 + 6, dstRange_3, (dstRange_3 as runtime.MaybePrepared)?.[ENCODED], 'DeviceAddressRangeKHR')) break flat;
            }
            if (typeof dstFlags_4 === 'string' && recentNames[4160 + (dstFlags_4.length & 31)] === dstFlags_4) out[at_1 + 10] = recentLow[4160 + (dstFlags_4.length & 31)];
            else if (dstFlags_4 !== undefined) recentAddressCommandFlagBitsKHR.putAny(at_1 + 10, dstFlags_4);
            if (typeof marker_5 === 'number' && marker_5 >>> 0 === marker_5) out[at_1 + 11] = marker_5;
            else if (marker_5 !== undefined) break flat;
          } else if (!pointToPrepared(at + 4, info, (info as runtime.MaybePrepared)?.[ENCODED], 'MemoryMarkerInfoAMD')) break flat;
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
    generalWriteMarkerToMemoryAMD.call(this, info);
  };

  const singleWriteMarkerToMemoryAMD = function (
    self: runtime.HandleState,
    head: number,
    stage$1: unknown,
    address$5: unknown,
    size$6: unknown,
    dstFlags$3: unknown,
    marker$4: unknown,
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
    out[at_1] = 1000318014;
    if (typeof stage$1 === 'string' && recentNames[3360 + (stage$1.length & 31)] === stage$1) {
      out[at_1 + 4] = recentLow[3360 + (stage$1.length & 31)];
      out[at_1 + 5] = recentHigh[3360 + (stage$1.length & 31)];
    } else if (stage$1 !== undefined) recentPipelineStageFlagBits2.putAny(at_1 + 4, stage$1);
    if (typeof address$5 === 'number' && (address$5 & 0x7fffffff) === address$5) out[at_1 + 6] = address$5;
    else if (address$5 !== undefined) putU64(at_1 * 4 + 24, address$5, '');
    if (typeof size$6 === 'number' && (size$6 & 0x7fffffff) === size$6) out[at_1 + 8] = size$6;
    else if (size$6 !== undefined) putU64(at_1 * 4 + 32, size$6, '');
    if (typeof dstFlags$3 === 'string' && recentNames[4160 + (dstFlags$3.length & 31)] === dstFlags$3) out[at_1 + 10] = recentLow[4160 + (dstFlags$3.length & 31)];
    else if (dstFlags$3 !== undefined) recentAddressCommandFlagBitsKHR.putAny(at_1 + 10, dstFlags$3);
    if (typeof marker$4 === 'number' && marker$4 >>> 0 === marker$4) out[at_1 + 11] = marker$4;
    else if (marker$4 !== undefined) return false;
    out[at + 1] = head | end;
    out[at + 2] = self.low;
    out[at + 3] = self.high;
    if (end << 2 < calls.limit) {
      calls.top = calls.end = end << 2;
      calls.scope = 0;
    } else runRecord(end);
    return true;
  };

  const generalSetDispatchParametersARM = function (this: vk.CommandBuffer, dispatchParameters: unknown): void {
    const at = begin(this[STATE], 735, 2, 0x40);
    try {
      putDispatchParametersARM(allocate(at + 24, 32), dispatchParameters, 'dispatchParameters');
      append(at);
    } catch (error) {
      throw abandon(error, 'setDispatchParametersARM');
    }
  };

  const flatSetDispatchParametersARM = function (this: vk.CommandBuffer, dispatchParameters: unknown): void {
    const out = words, calls = stream;
    const self = this[STATE];
    const head = self.commands[2943];
    if (head !== 0 && calls.scope === 0) {
      calls.scope = self.scope;
      const at = calls.top >> 2;
      let end = at + 6;
      calls.top = RECORDS_END << 2;
      self.called |= 0x40;
      flat: {
        try {
          if ((dispatchParameters as object).constructor === calls.plain) {
            const at_1 = end;
            end += 8;
            if (end > RECORDS_END) break flat;
            out[at + 4] = originLow + (at_1 << 2);
            out[at + 5] = originHigh;
            const {
              next: next_5, workGroupBatchSize: workGroupBatchSize_2,
              maxQueuedWorkGroupBatches: maxQueuedWorkGroupBatches_3,
              maxWarpsPerShaderCore: maxWarpsPerShaderCore_4,
            } = dispatchParameters as runtime.Members;
            if (next_5 !== undefined && next_5 !== null) break flat;
            out[at_1] = 1000417003;
            if (typeof workGroupBatchSize_2 === 'number' && workGroupBatchSize_2 >>> 0 === workGroupBatchSize_2) out[at_1 + 4] = workGroupBatchSize_2;
            else if (workGroupBatchSize_2 !== undefined) break flat;
            if (typeof maxQueuedWorkGroupBatches_3 === 'number' && maxQueuedWorkGroupBatches_3 >>> 0 === maxQueuedWorkGroupBatches_3) out[at_1 + 5] = maxQueuedWorkGroupBatches_3;
            else if (maxQueuedWorkGroupBatches_3 !== undefined) break flat;
            if (typeof maxWarpsPerShaderCore_4 === 'number' && maxWarpsPerShaderCore_4 >>> 0 === maxWarpsPerShaderCore_4) out[at_1 + 6] = maxWarpsPerShaderCore_4;
            else if (maxWarpsPerShaderCore_4 !== undefined) break flat;
          } else if (!pointToPrepared(at + 4, dispatchParameters, (dispatchParameters as runtime.MaybePrepared)?.[ENCODED], 'DispatchParametersARM')) break flat;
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
    generalSetDispatchParametersARM.call(this, dispatchParameters);
  };

  const singleSetDispatchParametersARM = function (
    self: runtime.HandleState,
    head: number,
    workGroupBatchSize$1: unknown,
    maxQueuedWorkGroupBatches$2: unknown,
    maxWarpsPerShaderCore$3: unknown,
  ): boolean {
    const out = words, calls = stream;
    const at = calls.top >> 2;
    let end = at + 6;
    self.called |= 0x40;
    const at_1 = end;
    end += 8;
    if (end > RECORDS_END) return false;
    out[at + 4] = originLow + (at_1 << 2);
    out[at + 5] = originHigh;
    out[at_1] = 1000417003;
    if (typeof workGroupBatchSize$1 === 'number' && workGroupBatchSize$1 >>> 0 === workGroupBatchSize$1) out[at_1 + 4] = workGroupBatchSize$1;
    else if (workGroupBatchSize$1 !== undefined) return false;
    if (typeof maxQueuedWorkGroupBatches$2 === 'number' && maxQueuedWorkGroupBatches$2 >>> 0 === maxQueuedWorkGroupBatches$2) out[at_1 + 5] = maxQueuedWorkGroupBatches$2;
    else if (maxQueuedWorkGroupBatches$2 !== undefined) return false;
    if (typeof maxWarpsPerShaderCore$3 === 'number' && maxWarpsPerShaderCore$3 >>> 0 === maxWarpsPerShaderCore$3) out[at_1 + 6] = maxWarpsPerShaderCore$3;
    else if (maxWarpsPerShaderCore$3 !== undefined) return false;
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
    subpassShadingHUAWEI(this: vk.CommandBuffer): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[503];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 4;
        self.called |= 0x1;
        out[at + 1] = head | end;
        out[at + 2] = self.low;
        out[at + 3] = self.high;
        if (end << 2 < calls.limit) {
          calls.top = calls.end = end << 2;
          calls.scope = 0;
        } else runRecord(end);
        return;
      }
      generalSubpassShadingHUAWEI.call(this);
    },

    drawClusterHUAWEI(
      this: vk.CommandBuffer,
      groupCountX: unknown,
      groupCountY: unknown,
      groupCountZ: unknown,
    ): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[507];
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
      generalDrawClusterHUAWEI.call(this, groupCountX, groupCountY, groupCountZ);
    },

    drawClusterIndirectHUAWEI(this: vk.CommandBuffer, buffer: unknown, offset: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[511];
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
      generalDrawClusterIndirectHUAWEI.call(this, buffer, offset);
    },

    updatePipelineIndirectBufferNV(this: vk.CommandBuffer, pipelineBindPoint: unknown, pipeline: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[515];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 8;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x1;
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
      generalUpdatePipelineIndirectBufferNV.call(this, pipelineBindPoint, pipeline);
    },

    copyMemoryIndirectNV(
      this: vk.CommandBuffer,
      copyBufferAddress: unknown,
      copyCount: unknown,
      stride: unknown,
    ): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[539];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 10;
        calls.top = RECORDS_END << 2;
        self.called |= 0x1;
        flat: {
          try {
            if (typeof copyBufferAddress === 'number' && (copyBufferAddress & 0x7fffffff) === copyBufferAddress) out[at + 4] = copyBufferAddress;
            else putU64(at * 4 + 16, copyBufferAddress, '');
            if (typeof copyCount === 'number' && copyCount >>> 0 === copyCount) out[at + 6] = copyCount;
            else break flat;
            if (typeof stride === 'number' && stride >>> 0 === stride) out[at + 8] = stride;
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
      generalCopyMemoryIndirectNV.call(this, copyBufferAddress, copyCount, stride);
    },

    copyMemoryToImageIndirectNV(
      this: vk.CommandBuffer,
      copyBufferAddress: unknown,
      stride: unknown,
      dstImage: unknown,
      dstImageLayout: unknown,
      imageSubresources: unknown,
    ): void {
      const calls = stream;
      single: {
        if (!Array.isArray(imageSubresources) || imageSubresources.length !== 1) break single;
        const self = this[STATE];
        const head = self.commands[547];
        if (head !== 0 && calls.scope === 0) {
          calls.scope = self.scope;
          flat: {
            try {
              const state$1 = (dstImage as vk.Handle)[STATE];
              if (state$1.key !== self.scope + 10) break flat;
              const item$2 = (imageSubresources as unknown[])[0];
              if ((item$2 as object).constructor !== calls.plain) break flat;
              const { aspectMask: aspectMask$3, mipLevel: mipLevel$4, baseArrayLayer: baseArrayLayer$5, layerCount: layerCount$6 } = item$2 as runtime.Members;
              if (singleCopyMemoryToImageIndirectNV(self, head, copyBufferAddress, stride, state$1, dstImageLayout, aspectMask$3, mipLevel$4, baseArrayLayer$5, layerCount$6)) return;
            } catch (error) {
              noteThrown(error);
            }
          }
          dropRecord();
        }
      }
      flatCopyMemoryToImageIndirectNV.call(this, copyBufferAddress, stride, dstImage, dstImageLayout, imageSubresources);
    },

    executeGeneratedCommandsNV(
      this: vk.CommandBuffer,
      isPreprocessed: unknown,
      generatedCommandsInfo: unknown,
    ): void {
      const out = words, calls = stream, knownNames = recentNames;
      const knownLow = recentLow, baseLow = originLow, baseHigh = originHigh;
      const self = this[STATE];
      const head = self.commands[835];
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
              end += 30;
              if (end > RECORDS_END) break flat;
              out[at + 6] = baseLow + (at_1 << 2);
              out[at + 7] = baseHigh;
              const {
                next: next_14, pipelineBindPoint: pipelineBindPoint_2, pipeline: pipeline_3,
                indirectCommandsLayout: indirectCommandsLayout_4, streams: streams_5,
                sequencesCount: sequencesCount_6, preprocessBuffer: preprocessBuffer_7,
                preprocessOffset: preprocessOffset_8, preprocessSize: preprocessSize_9,
                sequencesCountBuffer: sequencesCountBuffer_10,
                sequencesCountOffset: sequencesCountOffset_11,
                sequencesIndexBuffer: sequencesIndexBuffer_12,
                sequencesIndexOffset: sequencesIndexOffset_13,
              } = generatedCommandsInfo as runtime.Members;
              if (next_14 !== undefined && next_14 !== null) break flat;
              out[at_1] = 1000277005;
              if (typeof pipelineBindPoint_2 === 'string' && knownNames[7712 + (pipelineBindPoint_2.length & 31)] === pipelineBindPoint_2) out[at_1 + 4] = knownLow[7712 + (pipelineBindPoint_2.length & 31)];
              else if (pipelineBindPoint_2 !== undefined) recentPipelineBindPoint.putOne(at_1 + 4, pipelineBindPoint_2);
              if (pipeline_3 !== undefined && pipeline_3 !== null) {
                const state_15 = (pipeline_3 as vk.Handle)[STATE];
                if (state_15.key !== scope + 13) break flat;
                out[at_1 + 6] = state_15.low;
                out[at_1 + 7] = state_15.high;
              }
              const state_16 = (indirectCommandsLayout_4 as vk.Handle)[STATE];
              if (state_16.key !== scope + 27) break flat;
              out[at_1 + 8] = state_16.low;
              out[at_1 + 9] = state_16.high;
              if (typeof sequencesCount_6 === 'number' && sequencesCount_6 >>> 0 === sequencesCount_6) out[at_1 + 14] = sequencesCount_6;
              else if (sequencesCount_6 !== undefined) break flat;
              const state_17 = (preprocessBuffer_7 as vk.Handle)[STATE];
              if (state_17.key !== scope + 8) break flat;
              out[at_1 + 16] = state_17.low;
              out[at_1 + 17] = state_17.high;
              if (typeof preprocessOffset_8 === 'number' && (preprocessOffset_8 & 0x7fffffff) === preprocessOffset_8) out[at_1 + 18] = preprocessOffset_8;
              else if (preprocessOffset_8 !== undefined) putU64(at_1 * 4 + 72, preprocessOffset_8, '');
              if (typeof preprocessSize_9 === 'number' && (preprocessSize_9 & 0x7fffffff) === preprocessSize_9) out[at_1 + 20] = preprocessSize_9;
              else if (preprocessSize_9 !== undefined) putU64(at_1 * 4 + 80, preprocessSize_9, '');
              if (sequencesCountBuffer_10 !== undefined && sequencesCountBuffer_10 !== null) {
                const state_18 = (sequencesCountBuffer_10 as vk.Handle)[STATE];
                if (state_18.key !== scope + 8) break flat;
                out[at_1 + 22] = state_18.low;
                out[at_1 + 23] = state_18.high;
              }
              if (typeof sequencesCountOffset_11 === 'number' && (sequencesCountOffset_11 & 0x7fffffff) === sequencesCountOffset_11) out[at_1 + 24] = sequencesCountOffset_11;
              else if (sequencesCountOffset_11 !== undefined) putU64(at_1 * 4 + 96, sequencesCountOffset_11, '');
              if (sequencesIndexBuffer_12 !== undefined && sequencesIndexBuffer_12 !== null) {
                const state_19 = (sequencesIndexBuffer_12 as vk.Handle)[STATE];
                if (state_19.key !== scope + 8) break flat;
                out[at_1 + 26] = state_19.low;
                out[at_1 + 27] = state_19.high;
              }
              if (typeof sequencesIndexOffset_13 === 'number' && (sequencesIndexOffset_13 & 0x7fffffff) === sequencesIndexOffset_13) out[at_1 + 28] = sequencesIndexOffset_13;
              else if (sequencesIndexOffset_13 !== undefined) putU64(at_1 * 4 + 112, sequencesIndexOffset_13, '');
              if (!Array.isArray(streams_5)) break flat;
              const length_20 = (streams_5 as unknown[]).length;
              if ((length_20 & 0xffff) !== length_20) break flat;
              if (length_20 > 0) {
                const at_21 = end;
                end += length_20 * 4;
                if (end > RECORDS_END) break flat;
                out[at_1 + 12] = baseLow + (at_21 << 2);
                out[at_1 + 13] = baseHigh;
                for (let index_22 = 0; index_22 < length_20; index_22++) {
                  const item_23: unknown = (streams_5 as unknown[])[index_22];
                  const at_24 = at_21 + index_22 * 4;
                  if ((item_23 as object).constructor === calls.plain) {
                    const { buffer: buffer_25, offset: offset_26 } = item_23 as runtime.Members;
                    const state_27 = (buffer_25 as vk.Handle)[STATE];
                    if (state_27.key !== scope + 8) break flat;
                    out[at_24] = state_27.low;
                    out[at_24 + 1] = state_27.high;
                    if (typeof offset_26 === 'number' && (offset_26 & 0x7fffffff) === offset_26) out[at_24 + 2] = offset_26;
                    else if (offset_26 !== undefined) putU64(at_24 * 4 + 8, offset_26, '');
                  } else if (index_22 === 0 && pointToRow(at_1 + 12, item_23, (item_23 as runtime.MaybePrepared)?.[ENCODED], 'IndirectCommandsStreamNV', streams_5, length_20)) break;
                  else if (!copyPrepared(at_24, item_23, (item_23 as runtime.MaybePrepared)?.[ENCODED], 'IndirectCommandsStreamNV')) break flat;
                }
              }
              out[at_1 + 10] = length_20;
            } else if (!pointToPrepared(at + 6, generatedCommandsInfo, (generatedCommandsInfo as runtime.MaybePrepared)?.[ENCODED], 'GeneratedCommandsInfoNV')) break flat;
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
      generalExecuteGeneratedCommandsNV.call(this, isPreprocessed, generatedCommandsInfo);
    },

    preprocessGeneratedCommandsNV(this: vk.CommandBuffer, generatedCommandsInfo: unknown): void {
      const out = words, calls = stream, knownNames = recentNames;
      const knownLow = recentLow, baseLow = originLow, baseHigh = originHigh;
      const self = this[STATE];
      const head = self.commands[839];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 6;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x1;
        flat: {
          try {
            if ((generatedCommandsInfo as object).constructor === calls.plain) {
              const at_1 = end;
              end += 30;
              if (end > RECORDS_END) break flat;
              out[at + 4] = baseLow + (at_1 << 2);
              out[at + 5] = baseHigh;
              const {
                next: next_14, pipelineBindPoint: pipelineBindPoint_2, pipeline: pipeline_3,
                indirectCommandsLayout: indirectCommandsLayout_4, streams: streams_5,
                sequencesCount: sequencesCount_6, preprocessBuffer: preprocessBuffer_7,
                preprocessOffset: preprocessOffset_8, preprocessSize: preprocessSize_9,
                sequencesCountBuffer: sequencesCountBuffer_10,
                sequencesCountOffset: sequencesCountOffset_11,
                sequencesIndexBuffer: sequencesIndexBuffer_12,
                sequencesIndexOffset: sequencesIndexOffset_13,
              } = generatedCommandsInfo as runtime.Members;
              if (next_14 !== undefined && next_14 !== null) break flat;
              out[at_1] = 1000277005;
              if (typeof pipelineBindPoint_2 === 'string' && knownNames[7712 + (pipelineBindPoint_2.length & 31)] === pipelineBindPoint_2) out[at_1 + 4] = knownLow[7712 + (pipelineBindPoint_2.length & 31)];
              else if (pipelineBindPoint_2 !== undefined) recentPipelineBindPoint.putOne(at_1 + 4, pipelineBindPoint_2);
              if (pipeline_3 !== undefined && pipeline_3 !== null) {
                const state_15 = (pipeline_3 as vk.Handle)[STATE];
                if (state_15.key !== scope + 13) break flat;
                out[at_1 + 6] = state_15.low;
                out[at_1 + 7] = state_15.high;
              }
              const state_16 = (indirectCommandsLayout_4 as vk.Handle)[STATE];
              if (state_16.key !== scope + 27) break flat;
              out[at_1 + 8] = state_16.low;
              out[at_1 + 9] = state_16.high;
              if (typeof sequencesCount_6 === 'number' && sequencesCount_6 >>> 0 === sequencesCount_6) out[at_1 + 14] = sequencesCount_6;
              else if (sequencesCount_6 !== undefined) break flat;
              const state_17 = (preprocessBuffer_7 as vk.Handle)[STATE];
              if (state_17.key !== scope + 8) break flat;
              out[at_1 + 16] = state_17.low;
              out[at_1 + 17] = state_17.high;
              if (typeof preprocessOffset_8 === 'number' && (preprocessOffset_8 & 0x7fffffff) === preprocessOffset_8) out[at_1 + 18] = preprocessOffset_8;
              else if (preprocessOffset_8 !== undefined) putU64(at_1 * 4 + 72, preprocessOffset_8, '');
              if (typeof preprocessSize_9 === 'number' && (preprocessSize_9 & 0x7fffffff) === preprocessSize_9) out[at_1 + 20] = preprocessSize_9;
              else if (preprocessSize_9 !== undefined) putU64(at_1 * 4 + 80, preprocessSize_9, '');
              if (sequencesCountBuffer_10 !== undefined && sequencesCountBuffer_10 !== null) {
                const state_18 = (sequencesCountBuffer_10 as vk.Handle)[STATE];
                if (state_18.key !== scope + 8) break flat;
                out[at_1 + 22] = state_18.low;
                out[at_1 + 23] = state_18.high;
              }
              if (typeof sequencesCountOffset_11 === 'number' && (sequencesCountOffset_11 & 0x7fffffff) === sequencesCountOffset_11) out[at_1 + 24] = sequencesCountOffset_11;
              else if (sequencesCountOffset_11 !== undefined) putU64(at_1 * 4 + 96, sequencesCountOffset_11, '');
              if (sequencesIndexBuffer_12 !== undefined && sequencesIndexBuffer_12 !== null) {
                const state_19 = (sequencesIndexBuffer_12 as vk.Handle)[STATE];
                if (state_19.key !== scope + 8) break flat;
                out[at_1 + 26] = state_19.low;
                out[at_1 + 27] = state_19.high;
              }
              if (typeof sequencesIndexOffset_13 === 'number' && (sequencesIndexOffset_13 & 0x7fffffff) === sequencesIndexOffset_13) out[at_1 + 28] = sequencesIndexOffset_13;
              else if (sequencesIndexOffset_13 !== undefined) putU64(at_1 * 4 + 112, sequencesIndexOffset_13, '');
              if (!Array.isArray(streams_5)) break flat;
              const length_20 = (streams_5 as unknown[]).length;
              if ((length_20 & 0xffff) !== length_20) break flat;
              if (length_20 > 0) {
                const at_21 = end;
                end += length_20 * 4;
                if (end > RECORDS_END) break flat;
                out[at_1 + 12] = baseLow + (at_21 << 2);
                out[at_1 + 13] = baseHigh;
                for (let index_22 = 0; index_22 < length_20; index_22++) {
                  const item_23: unknown = (streams_5 as unknown[])[index_22];
                  const at_24 = at_21 + index_22 * 4;
                  if ((item_23 as object).constructor === calls.plain) {
                    const { buffer: buffer_25, offset: offset_26 } = item_23 as runtime.Members;
                    const state_27 = (buffer_25 as vk.Handle)[STATE];
                    if (state_27.key !== scope + 8) break flat;
                    out[at_24] = state_27.low;
                    out[at_24 + 1] = state_27.high;
                    if (typeof offset_26 === 'number' && (offset_26 & 0x7fffffff) === offset_26) out[at_24 + 2] = offset_26;
                    else if (offset_26 !== undefined) putU64(at_24 * 4 + 8, offset_26, '');
                  } else if (index_22 === 0 && pointToRow(at_1 + 12, item_23, (item_23 as runtime.MaybePrepared)?.[ENCODED], 'IndirectCommandsStreamNV', streams_5, length_20)) break;
                  else if (!copyPrepared(at_24, item_23, (item_23 as runtime.MaybePrepared)?.[ENCODED], 'IndirectCommandsStreamNV')) break flat;
                }
              }
              out[at_1 + 10] = length_20;
            } else if (!pointToPrepared(at + 4, generatedCommandsInfo, (generatedCommandsInfo as runtime.MaybePrepared)?.[ENCODED], 'GeneratedCommandsInfoNV')) break flat;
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
      generalPreprocessGeneratedCommandsNV.call(this, generatedCommandsInfo);
    },

    bindPipelineShaderGroupNV(
      this: vk.CommandBuffer,
      pipelineBindPoint: unknown,
      pipeline: unknown,
      groupIndex: unknown,
    ): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[843];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 10;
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
            if (typeof groupIndex === 'number' && groupIndex >>> 0 === groupIndex) out[at + 8] = groupIndex;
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
      generalBindPipelineShaderGroupNV.call(this, pipelineBindPoint, pipeline, groupIndex);
    },

    setViewportWScalingNV(this: vk.CommandBuffer, firstViewport: unknown, viewportWScalings: unknown): void {
      const calls = stream;
      single: {
        if (!Array.isArray(viewportWScalings) || viewportWScalings.length !== 1) break single;
        const self = this[STATE];
        const head = self.commands[1135];
        if (head !== 0 && calls.scope === 0) {
          calls.scope = self.scope;
          flat: {
            try {
              const item$1 = (viewportWScalings as unknown[])[0];
              if ((item$1 as object).constructor !== calls.plain) break flat;
              const { xcoeff: xcoeff$2, ycoeff: ycoeff$3 } = item$1 as runtime.Members;
              if (singleSetViewportWScalingNV(self, head, firstViewport, xcoeff$2, ycoeff$3)) return;
            } catch (error) {
              noteThrown(error);
            }
          }
          dropRecord();
        }
      }
      flatSetViewportWScalingNV.call(this, firstViewport, viewportWScalings);
    },

    writeBufferMarkerAMD(
      this: vk.CommandBuffer,
      pipelineStage: unknown,
      dstBuffer: unknown,
      dstOffset: unknown,
      marker: unknown,
    ): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[1303];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 12;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x1;
        flat: {
          try {
            if (typeof pipelineStage === 'string' && recentNames[2528 + (pipelineStage.length & 31)] === pipelineStage) out[at + 4] = recentLow[2528 + (pipelineStage.length & 31)];
            else if (pipelineStage !== undefined) recentPipelineStageFlagBits.putOne(at + 4, pipelineStage);
            const state_1 = (dstBuffer as vk.Handle)[STATE];
            if (state_1.key !== scope + 8) break flat;
            out[at + 6] = state_1.low;
            out[at + 7] = state_1.high;
            if (typeof dstOffset === 'number' && (dstOffset & 0x7fffffff) === dstOffset) out[at + 8] = dstOffset;
            else putU64(at * 4 + 32, dstOffset, '');
            if (typeof marker === 'number' && marker >>> 0 === marker) out[at + 10] = marker;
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
      generalWriteBufferMarkerAMD.call(this, pipelineStage, dstBuffer, dstOffset, marker);
    },

    setCheckpointNV(this: vk.CommandBuffer, checkpointMarker: vk.Bytes | bigint): void {
      const at = begin(this[STATE], 337, 2, 0x1);
      try {
        putMemory(at + 24, checkpointMarker, 'checkpointMarker');
        append(at);
      } catch (error) {
        throw abandon(error, 'setCheckpointNV');
      }
    },

    setExclusiveScissorNV(this: vk.CommandBuffer, firstExclusiveScissor: unknown, exclusiveScissors: unknown): void {
      const calls = stream;
      single: {
        if (!Array.isArray(exclusiveScissors) || exclusiveScissors.length !== 1) break single;
        const self = this[STATE];
        const head = self.commands[1383];
        if (head !== 0 && calls.scope === 0) {
          calls.scope = self.scope;
          flat: {
            try {
              const item$1 = (exclusiveScissors as unknown[])[0];
              if ((item$1 as object).constructor !== calls.plain) break flat;
              const { offset: offset$2, extent: extent$3 } = item$1 as runtime.Members;
              const given$6 = offset$2 === undefined ? EMPTY : offset$2;
              if ((given$6 as object).constructor !== calls.plain) break flat;
              const { x: x$4, y: y$5 } = given$6 as runtime.Members;
              const given$9 = extent$3 === undefined ? EMPTY : extent$3;
              if ((given$9 as object).constructor !== calls.plain) break flat;
              const { width: width$7, height: height$8 } = given$9 as runtime.Members;
              if (singleSetExclusiveScissorNV(self, head, firstExclusiveScissor, x$4, y$5, width$7, height$8)) return;
            } catch (error) {
              noteThrown(error);
            }
          }
          dropRecord();
        }
      }
      flatSetExclusiveScissorNV.call(this, firstExclusiveScissor, exclusiveScissors);
    },

    setExclusiveScissorEnableNV(
      this: vk.CommandBuffer,
      firstExclusiveScissor: unknown,
      exclusiveScissorEnables: unknown,
    ): void {
      single: {
        if (!Array.isArray(exclusiveScissorEnables) || exclusiveScissorEnables.length !== 1) break single;
        const self = this[STATE];
        const head = self.commands[1387];
        if (head !== 0 && stream.scope === 0) {
          stream.scope = self.scope;
          flat: {
            try {
              const item$1 = (exclusiveScissorEnables as unknown[])[0];
              if (singleSetExclusiveScissorEnableNV(self, head, firstExclusiveScissor, item$1)) return;
            } catch (error) {
              noteThrown(error);
            }
          }
          dropRecord();
        }
      }
      flatSetExclusiveScissorEnableNV.call(this, firstExclusiveScissor, exclusiveScissorEnables);
    },

    bindShadingRateImageNV(this: vk.CommandBuffer, imageView: unknown, imageLayout: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[1391];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 8;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x3fffffff;
        flat: {
          try {
            if (imageView !== undefined && imageView !== null) {
              const state_1 = (imageView as vk.Handle)[STATE];
              if (state_1.key !== scope + 11) break flat;
              out[at + 4] = state_1.low;
              out[at + 5] = state_1.high;
            }
            if (typeof imageLayout === 'string' && recentNames[7424 + (imageLayout.length & 31)] === imageLayout) out[at + 6] = recentLow[7424 + (imageLayout.length & 31)];
            else recentImageLayout.putOne(at + 6, imageLayout);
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
      generalBindShadingRateImageNV.call(this, imageView, imageLayout);
    },

    setViewportShadingRatePaletteNV(
      this: vk.CommandBuffer,
      firstViewport: unknown,
      shadingRatePalettes: unknown,
    ): void {
      const out = words, calls = stream, knownNames = recentNames;
      const knownLow = recentLow, baseLow = originLow, baseHigh = originHigh;
      const self = this[STATE];
      const head = self.commands[1395];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 10;
        calls.top = RECORDS_END << 2;
        self.called |= 0x40;
        flat: {
          try {
            if (typeof firstViewport === 'number' && firstViewport >>> 0 === firstViewport) out[at + 4] = firstViewport;
            else break flat;
            if (!Array.isArray(shadingRatePalettes)) break flat;
            const length_1 = (shadingRatePalettes as unknown[]).length;
            if ((length_1 & 0xffff) !== length_1) break flat;
            if (length_1 > 0) {
              const at_2 = end;
              end += length_1 * 4;
              if (end > RECORDS_END) break flat;
              out[at + 8] = baseLow + (at_2 << 2);
              out[at + 9] = baseHigh;
              for (let index_3 = 0; index_3 < length_1; index_3++) {
                const item_4: unknown = (shadingRatePalettes as unknown[])[index_3];
                const at_5 = at_2 + index_3 * 4;
                if ((item_4 as object).constructor === calls.plain) {
                  const { shadingRatePaletteEntries: shadingRatePaletteEntries_6 } = item_4 as runtime.Members;
                  if (!Array.isArray(shadingRatePaletteEntries_6)) break flat;
                  const length_7 = (shadingRatePaletteEntries_6 as unknown[]).length;
                  if ((length_7 & 0xffff) !== length_7) break flat;
                  if (length_7 > 0) {
                    const at_8 = end;
                    end += ((length_7 * 4 + 7) >> 3) << 1;
                    if (end > RECORDS_END) break flat;
                    out[at_5 + 2] = baseLow + (at_8 << 2);
                    out[at_5 + 3] = baseHigh;
                    for (let index_9 = 0; index_9 < length_7; index_9++) {
                      const item_10: unknown = (shadingRatePaletteEntries_6 as unknown[])[index_9];
                      const at_11 = at_8 + index_9;
                      if (typeof item_10 === 'string' && knownNames[11872 + (item_10.length & 31)] === item_10) out[at_11] = knownLow[11872 + (item_10.length & 31)];
                      else recentShadingRatePaletteEntryNV.putOne(at_11, item_10);
                    }
                  }
                  out[at_5] = length_7;
                } else if (index_3 === 0 && pointToRow(at + 8, item_4, (item_4 as runtime.MaybePrepared)?.[ENCODED], 'ShadingRatePaletteNV', shadingRatePalettes, length_1)) break;
                else if (!copyPrepared(at_5, item_4, (item_4 as runtime.MaybePrepared)?.[ENCODED], 'ShadingRatePaletteNV')) break flat;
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
      generalSetViewportShadingRatePaletteNV.call(this, firstViewport, shadingRatePalettes);
    },

    setCoarseSampleOrderNV(this: vk.CommandBuffer, sampleOrderType: unknown, customSampleOrders: unknown): void {
      const out = words, calls = stream, knownNames = recentNames;
      const knownLow = recentLow, baseLow = originLow, baseHigh = originHigh;
      const self = this[STATE];
      const head = self.commands[1399];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 10;
        calls.top = RECORDS_END << 2;
        self.called |= 0x40;
        flat: {
          try {
            if (typeof sampleOrderType === 'string' && knownNames[11904 + (sampleOrderType.length & 31)] === sampleOrderType) out[at + 4] = knownLow[11904 + (sampleOrderType.length & 31)];
            else recentCoarseSampleOrderTypeNV.putOne(at + 4, sampleOrderType);
            if (customSampleOrders !== undefined && customSampleOrders !== null) {
              if (!Array.isArray(customSampleOrders)) break flat;
              const length_1 = (customSampleOrders as unknown[]).length;
              if ((length_1 & 0xffff) !== length_1) break flat;
              if (length_1 > 0) {
                const at_2 = end;
                end += length_1 * 6;
                if (end > RECORDS_END) break flat;
                out[at + 8] = baseLow + (at_2 << 2);
                out[at + 9] = baseHigh;
                for (let index_3 = 0; index_3 < length_1; index_3++) {
                  const item_4: unknown = (customSampleOrders as unknown[])[index_3];
                  const at_5 = at_2 + index_3 * 6;
                  if ((item_4 as object).constructor === calls.plain) {
                    const { shadingRate: shadingRate_6, sampleCount: sampleCount_7, sampleLocations: sampleLocations_8 } = item_4 as runtime.Members;
                    if (typeof shadingRate_6 === 'string' && knownNames[11872 + (shadingRate_6.length & 31)] === shadingRate_6) out[at_5] = knownLow[11872 + (shadingRate_6.length & 31)];
                    else if (shadingRate_6 !== undefined) recentShadingRatePaletteEntryNV.putOne(at_5, shadingRate_6);
                    if (typeof sampleCount_7 === 'number' && sampleCount_7 >>> 0 === sampleCount_7) out[at_5 + 1] = sampleCount_7;
                    else if (sampleCount_7 !== undefined) break flat;
                    if (!Array.isArray(sampleLocations_8)) break flat;
                    const length_9 = (sampleLocations_8 as unknown[]).length;
                    if ((length_9 & 0xffff) !== length_9) break flat;
                    if (length_9 > 0) {
                      const at_10 = end;
                      end += ((length_9 * 12 + 7) >> 3) << 1;
                      if (end > RECORDS_END) break flat;
                      out[at_5 + 4] = baseLow + (at_10 << 2);
                      out[at_5 + 5] = baseHigh;
                      for (let index_11 = 0; index_11 < length_9; index_11++) {
                        const item_12: unknown = (sampleLocations_8 as unknown[])[index_11];
                        const at_13 = at_10 + index_11 * 3;
                        if ((item_12 as object).constructor === calls.plain) {
                          const { pixelX: pixelX_14, pixelY: pixelY_15, sample: sample_16 } = item_12 as runtime.Members;
                          if (typeof pixelX_14 === 'number' && pixelX_14 >>> 0 === pixelX_14) out[at_13] = pixelX_14;
                          else if (pixelX_14 !== undefined) break flat;
                          if (typeof pixelY_15 === 'number' && pixelY_15 >>> 0 === pixelY_15) out[at_13 + 1] = pixelY_15;
                          else if (pixelY_15 !== undefined) break flat;
                          if (typeof sample_16 === 'number' && sample_16 >>> 0 === sample_16) out[at_13 + 2] = sample_16;
                          else if (sample_16 !== undefined) break flat;
                        } else if (index_11 === 0 && pointToRow(at_5 + 4, item_12, (item_12 as runtime.MaybePrepared)?.[ENCODED], 'CoarseSampleLocationNV', sampleLocations_8, length_9)) break;
                        else if (!copyPrepared(at_13, item_12, (item_12 as runtime.MaybePrepared)?.[ENCODED], 'CoarseSampleLocationNV')) break flat;
                      }
                    }
                    out[at_5 + 2] = length_9;
                  } else if (index_3 === 0 && pointToRow(at + 8, item_4, (item_4 as runtime.MaybePrepared)?.[ENCODED], 'CoarseSampleOrderCustomNV', customSampleOrders, length_1)) break;
                  else if (!copyPrepared(at_5, item_4, (item_4 as runtime.MaybePrepared)?.[ENCODED], 'CoarseSampleOrderCustomNV')) break flat;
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
      generalSetCoarseSampleOrderNV.call(this, sampleOrderType, customSampleOrders);
    },

    drawMeshTasksNV(this: vk.CommandBuffer, taskCount: unknown, firstTask: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[1403];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 8;
        self.called |= 0x1;
        flat: {
          if (typeof taskCount === 'number' && taskCount >>> 0 === taskCount) out[at + 4] = taskCount;
          else break flat;
          if (typeof firstTask === 'number' && firstTask >>> 0 === firstTask) out[at + 6] = firstTask;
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
      generalDrawMeshTasksNV.call(this, taskCount, firstTask);
    },

    drawMeshTasksIndirectNV(
      this: vk.CommandBuffer,
      buffer: unknown,
      offset: unknown,
      drawCount: unknown,
      stride: unknown,
    ): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[1407];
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
      generalDrawMeshTasksIndirectNV.call(this, buffer, offset, drawCount, stride);
    },

    drawMeshTasksIndirectCountNV(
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
      const head = self.commands[1411];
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
      generalDrawMeshTasksIndirectCountNV.call(this, buffer, offset, countBuffer, countBufferOffset, maxDrawCount, stride);
    },

    bindInvocationMaskHUAWEI(this: vk.CommandBuffer, imageView: unknown, imageLayout: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[1435];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 8;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x3fffffff;
        flat: {
          try {
            if (imageView !== undefined && imageView !== null) {
              const state_1 = (imageView as vk.Handle)[STATE];
              if (state_1.key !== scope + 11) break flat;
              out[at + 4] = state_1.low;
              out[at + 5] = state_1.high;
            }
            if (typeof imageLayout === 'string' && recentNames[7424 + (imageLayout.length & 31)] === imageLayout) out[at + 6] = recentLow[7424 + (imageLayout.length & 31)];
            else recentImageLayout.putOne(at + 6, imageLayout);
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
      generalBindInvocationMaskHUAWEI.call(this, imageView, imageLayout);
    },

    copyAccelerationStructureNV(this: vk.CommandBuffer, dst: unknown, src: unknown, mode: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[1455];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 10;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x1;
        flat: {
          try {
            const state_1 = (dst as vk.Handle)[STATE];
            if (state_1.key !== scope + 34) break flat;
            out[at + 4] = state_1.low;
            out[at + 5] = state_1.high;
            const state_2 = (src as vk.Handle)[STATE];
            if (state_2.key !== scope + 34) break flat;
            out[at + 6] = state_2.low;
            out[at + 7] = state_2.high;
            if (typeof mode === 'string' && recentNames[8736 + (mode.length & 31)] === mode) out[at + 8] = recentLow[8736 + (mode.length & 31)];
            else recentCopyAccelerationStructureModeKHR.putOne(at + 8, mode);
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
      generalCopyAccelerationStructureNV.call(this, dst, src, mode);
    },

    writeAccelerationStructuresPropertiesNV(
      this: vk.CommandBuffer,
      accelerationStructures: unknown,
      queryType: unknown,
      queryPool: unknown,
      firstQuery: unknown,
    ): void {
      single: {
        if (!Array.isArray(accelerationStructures) || accelerationStructures.length !== 1) break single;
        const self = this[STATE];
        const head = self.commands[1487];
        if (head !== 0 && stream.scope === 0) {
          stream.scope = self.scope;
          flat: {
            try {
              const state$1 = (queryPool as vk.Handle)[STATE];
              if (state$1.key !== self.scope + 22) break flat;
              const item$2 = (accelerationStructures as unknown[])[0];
              const state$3 = (item$2 as vk.Handle)[STATE];
              if (state$3.key !== self.scope + 34) break flat;
              if (singleWriteAccelerationStructuresPropertiesNV(self, head, queryType, state$1, firstQuery, state$3)) return;
            } catch (error) {
              noteThrown(error);
            }
          }
          dropRecord();
        }
      }
      flatWriteAccelerationStructuresPropertiesNV.call(this, accelerationStructures, queryType, queryPool, firstQuery);
    },

    buildAccelerationStructureNV(
      this: vk.CommandBuffer,
      info: unknown,
      instanceData: unknown,
      instanceOffset: unknown,
      update: unknown,
      dst: unknown,
      src: unknown,
      scratch: unknown,
      scratchOffset: unknown,
    ): void {
      const out = words, calls = stream, knownNames = recentNames;
      const knownLow = recentLow, baseLow = originLow, baseHigh = originHigh;
      const self = this[STATE];
      const head = self.commands[1491];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 20;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x1;
        flat: {
          try {
            if ((info as object).constructor === calls.plain) {
              const at_1 = end;
              end += 10;
              if (end > RECORDS_END) break flat;
              out[at + 4] = baseLow + (at_1 << 2);
              out[at + 5] = baseHigh;
              const {
                next: next_6, type: type_2, flags: flags_3, instanceCount: instanceCount_4,
                geometries: geometries_5,
              } = info as runtime.Members;
              if (next_6 !== undefined && next_6 !== null) break flat;
              out[at_1] = 1000165012;
              if (typeof type_2 === 'string' && knownNames[8768 + (type_2.length & 31)] === type_2) out[at_1 + 4] = knownLow[8768 + (type_2.length & 31)];
              else if (type_2 !== undefined) recentAccelerationStructureTypeKHR.putOne(at_1 + 4, type_2);
              if (typeof flags_3 === 'string' && knownNames[3008 + (flags_3.length & 31)] === flags_3) out[at_1 + 5] = knownLow[3008 + (flags_3.length & 31)];
              else if (flags_3 !== undefined) recentBuildAccelerationStructureFlagBitsKHR.putAny(at_1 + 5, flags_3);
              if (typeof instanceCount_4 === 'number' && instanceCount_4 >>> 0 === instanceCount_4) out[at_1 + 6] = instanceCount_4;
              else if (instanceCount_4 !== undefined) break flat;
              if (geometries_5 !== undefined && geometries_5 !== null) {
                if (!Array.isArray(geometries_5)) break flat;
                const length_7 = (geometries_5 as unknown[]).length;
                if ((length_7 & 0xffff) !== length_7) break flat;
                if (length_7 > 0) {
                  const at_8 = end;
                  end += length_7 * 42;
                  if (end > RECORDS_END) break flat;
                  out[at_1 + 8] = baseLow + (at_8 << 2);
                  out[at_1 + 9] = baseHigh;
                  for (let index_9 = 0; index_9 < length_7; index_9++) {
                    const item_10: unknown = (geometries_5 as unknown[])[index_9];
                    const at_11 = at_8 + index_9 * 42;
                    if ((item_10 as object).constructor === calls.plain) {
                      const { next: next_15, geometryType: geometryType_12, geometry: geometry_13, flags: flags_14 } = item_10 as runtime.Members;
                      if (next_15 !== undefined && next_15 !== null) break flat;
                      out[at_11] = 1000165003;
                      if (typeof geometryType_12 === 'string' && knownNames[8800 + (geometryType_12.length & 31)] === geometryType_12) out[at_11 + 4] = knownLow[8800 + (geometryType_12.length & 31)];
                      else if (geometryType_12 !== undefined) recentGeometryTypeKHR.putOne(at_11 + 4, geometryType_12);
                      if (geometry_13 !== undefined) {
                        if ((geometry_13 as object).constructor === calls.plain) {
                          const { triangles: triangles_16, aabbs: aabbs_17 } = geometry_13 as runtime.Members;
                          if ((triangles_16 as object).constructor === calls.plain) {
                            const {
                              next: next_29, vertexData: vertexData_18, vertexOffset: vertexOffset_19,
                              vertexCount: vertexCount_20, vertexStride: vertexStride_21, vertexFormat: vertexFormat_22,
                              indexData: indexData_23, indexOffset: indexOffset_24, indexCount: indexCount_25,
                              indexType: indexType_26, transformData: transformData_27,
                              transformOffset: transformOffset_28,
                            } = triangles_16 as runtime.Members;
                            if (next_29 !== undefined && next_29 !== null) break flat;
                            out[at_11 + 6] = 1000165004;
                            if (vertexData_18 !== undefined && vertexData_18 !== null) {
                              const state_30 = (vertexData_18 as vk.Handle)[STATE];
                              if (state_30.key !== scope + 8) break flat;
                              out[at_11 + 10] = state_30.low;
                              out[at_11 + 11] = state_30.high;
                            }
                            if (typeof vertexOffset_19 === 'number' && (vertexOffset_19 & 0x7fffffff) === vertexOffset_19) out[at_11 + 12] = vertexOffset_19;
                            else if (vertexOffset_19 !== undefined) putU64(at_11 * 4 + 48, vertexOffset_19, '');
                            if (typeof vertexCount_20 === 'number' && vertexCount_20 >>> 0 === vertexCount_20) out[at_11 + 14] = vertexCount_20;
                            else if (vertexCount_20 !== undefined) break flat;
                            if (typeof vertexStride_21 === 'number' && (vertexStride_21 & 0x7fffffff) === vertexStride_21) out[at_11 + 16] = vertexStride_21;
                            else if (vertexStride_21 !== undefined) putU64(at_11 * 4 + 64, vertexStride_21, '');
                            if (typeof vertexFormat_22 === 'string' && knownNames[7360 + (vertexFormat_22.length & 31)] === vertexFormat_22) out[at_11 + 18] = knownLow[7360 + (vertexFormat_22.length & 31)];
                            else if (vertexFormat_22 !== undefined) recentFormat.putOne(at_11 + 18, vertexFormat_22);
                            if (indexData_23 !== undefined && indexData_23 !== null) {
                              const state_31 = (indexData_23 as vk.Handle)[STATE];
                              if (state_31.key !== scope + 8) break flat;
                              out[at_11 + 20] = state_31.low;
                              out[at_11 + 21] = state_31.high;
                            }
                            if (typeof indexOffset_24 === 'number' && (indexOffset_24 & 0x7fffffff) === indexOffset_24) out[at_11 + 22] = indexOffset_24;
                            else if (indexOffset_24 !== undefined) putU64(at_11 * 4 + 88, indexOffset_24, '');
                            if (typeof indexCount_25 === 'number' && indexCount_25 >>> 0 === indexCount_25) out[at_11 + 24] = indexCount_25;
                            else if (indexCount_25 !== undefined) break flat;
                            if (typeof indexType_26 === 'string' && knownNames[7616 + (indexType_26.length & 31)] === indexType_26) out[at_11 + 25] = knownLow[7616 + (indexType_26.length & 31)];
                            else if (indexType_26 !== undefined) recentIndexType.putOne(at_11 + 25, indexType_26);
                            if (transformData_27 !== undefined && transformData_27 !== null) {
                              const state_32 = (transformData_27 as vk.Handle)[STATE];
                              if (state_32.key !== scope + 8) break flat;
                              out[at_11 + 26] = state_32.low;
                              out[at_11 + 27] = state_32.high;
                            }
                            if (typeof transformOffset_28 === 'number' && (transformOffset_28 & 0x7fffffff) === transformOffset_28) out[at_11 + 28] = transformOffset_28;
                            else if (transformOffset_28 !== undefined) putU64(at_11 * 4 + 112, transformOffset_28, '');
                          } else if (!copyPrepared(at_11 + 6, triangles_16, (triangles_16 as runtime.MaybePrepared)?.[ENCODED], 'GeometryTrianglesNV')) break flat;
                          if ((aabbs_17 as object).constructor === calls.plain) {
                            const {
                              next: next_37, aabbData: aabbData_33, numAABBs: numAABBs_34, stride: stride_35,
                              offset: offset_36,
                            } = aabbs_17 as runtime.Members;
                            if (next_37 !== undefined && next_37 !== null) break flat;
                            out[at_11 + 30] = 1000165005;
                            if (aabbData_33 !== undefined && aabbData_33 !== null) {
                              const state_38 = (aabbData_33 as vk.Handle)[STATE];
                              if (state_38.key !== scope + 8) break flat;
                              out[at_11 + 34] = state_38.low;
                              out[at_11 + 35] = state_38.high;
                            }
                            if (typeof numAABBs_34 === 'number' && numAABBs_34 >>> 0 === numAABBs_34) out[at_11 + 36] = numAABBs_34;
                            else if (numAABBs_34 !== undefined) break flat;
                            if (typeof stride_35 === 'number' && stride_35 >>> 0 === stride_35) out[at_11 + 37] = stride_35;
                            else if (stride_35 !== undefined) break flat;
                            if (typeof offset_36 === 'number' && (offset_36 & 0x7fffffff) === offset_36) out[at_11 + 38] = offset_36;
                            else if (offset_36 !== undefined) putU64(at_11 * 4 + 152, offset_36, '');
                          } else if (!copyPrepared(at_11 + 30, aabbs_17, (aabbs_17 as runtime.MaybePrepared)?.[ENCODED], 'GeometryAABBNV')) break flat;
                        } else if (!copyPrepared(at_11 + 6, geometry_13, (geometry_13 as runtime.MaybePrepared)?.[ENCODED], 'GeometryDataNV')) break flat;
                      }
                      if (typeof flags_14 === 'string' && knownNames[2848 + (flags_14.length & 31)] === flags_14) out[at_11 + 40] = knownLow[2848 + (flags_14.length & 31)];
                      else if (flags_14 !== undefined) recentGeometryFlagBitsKHR.putAny(at_11 + 40, flags_14);
                    } else if (index_9 === 0 && pointToRow(at_1 + 8, item_10, (item_10 as runtime.MaybePrepared)?.[ENCODED], 'GeometryNV', geometries_5, length_7)) break;
                    else if (!copyPrepared(at_11, item_10, (item_10 as runtime.MaybePrepared)?.[ENCODED], 'GeometryNV')) break flat;
                  }
                }
                out[at_1 + 7] = length_7;
              }
            } else if (!pointToPrepared(at + 4, info, (info as runtime.MaybePrepared)?.[ENCODED], 'AccelerationStructureInfoNV')) break flat;
            if (instanceData !== undefined && instanceData !== null) {
              const state_39 = (instanceData as vk.Handle)[STATE];
              if (state_39.key !== scope + 8) break flat;
              out[at + 6] = state_39.low;
              out[at + 7] = state_39.high;
            }
            if (typeof instanceOffset === 'number' && (instanceOffset & 0x7fffffff) === instanceOffset) out[at + 8] = instanceOffset;
            else putU64(at * 4 + 32, instanceOffset, '');
            if (typeof update === 'boolean') out[at + 10] = update ? 1 : 0;
            else break flat;
            const state_40 = (dst as vk.Handle)[STATE];
            if (state_40.key !== scope + 34) break flat;
            out[at + 12] = state_40.low;
            out[at + 13] = state_40.high;
            if (src !== undefined && src !== null) {
              const state_41 = (src as vk.Handle)[STATE];
              if (state_41.key !== scope + 34) break flat;
              out[at + 14] = state_41.low;
              out[at + 15] = state_41.high;
            }
            const state_42 = (scratch as vk.Handle)[STATE];
            if (state_42.key !== scope + 8) break flat;
            out[at + 16] = state_42.low;
            out[at + 17] = state_42.high;
            if (typeof scratchOffset === 'number' && (scratchOffset & 0x7fffffff) === scratchOffset) out[at + 18] = scratchOffset;
            else putU64(at * 4 + 72, scratchOffset, '');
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
      generalBuildAccelerationStructureNV.call(this, info, instanceData, instanceOffset, update, dst, src, scratch, scratchOffset);
    },

    traceRaysNV(
      this: vk.CommandBuffer,
      raygenShaderBindingTableBuffer: unknown,
      raygenShaderBindingOffset: unknown,
      missShaderBindingTableBuffer: unknown,
      missShaderBindingOffset: unknown,
      missShaderBindingStride: unknown,
      hitShaderBindingTableBuffer: unknown,
      hitShaderBindingOffset: unknown,
      hitShaderBindingStride: unknown,
      callableShaderBindingTableBuffer: unknown,
      callableShaderBindingOffset: unknown,
      callableShaderBindingStride: unknown,
      width: unknown,
      height: unknown,
      depth: unknown,
    ): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[1503];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 32;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x1;
        flat: {
          try {
            const state_1 = (raygenShaderBindingTableBuffer as vk.Handle)[STATE];
            if (state_1.key !== scope + 8) break flat;
            out[at + 4] = state_1.low;
            out[at + 5] = state_1.high;
            if (typeof raygenShaderBindingOffset === 'number' && (raygenShaderBindingOffset & 0x7fffffff) === raygenShaderBindingOffset) out[at + 6] = raygenShaderBindingOffset;
            else putU64(at * 4 + 24, raygenShaderBindingOffset, '');
            if (missShaderBindingTableBuffer !== undefined && missShaderBindingTableBuffer !== null) {
              const state_2 = (missShaderBindingTableBuffer as vk.Handle)[STATE];
              if (state_2.key !== scope + 8) break flat;
              out[at + 8] = state_2.low;
              out[at + 9] = state_2.high;
            }
            if (typeof missShaderBindingOffset === 'number' && (missShaderBindingOffset & 0x7fffffff) === missShaderBindingOffset) out[at + 10] = missShaderBindingOffset;
            else putU64(at * 4 + 40, missShaderBindingOffset, '');
            if (typeof missShaderBindingStride === 'number' && (missShaderBindingStride & 0x7fffffff) === missShaderBindingStride) out[at + 12] = missShaderBindingStride;
            else putU64(at * 4 + 48, missShaderBindingStride, '');
            if (hitShaderBindingTableBuffer !== undefined && hitShaderBindingTableBuffer !== null) {
              const state_3 = (hitShaderBindingTableBuffer as vk.Handle)[STATE];
              if (state_3.key !== scope + 8) break flat;
              out[at + 14] = state_3.low;
              out[at + 15] = state_3.high;
            }
            if (typeof hitShaderBindingOffset === 'number' && (hitShaderBindingOffset & 0x7fffffff) === hitShaderBindingOffset) out[at + 16] = hitShaderBindingOffset;
            else putU64(at * 4 + 64, hitShaderBindingOffset, '');
            if (typeof hitShaderBindingStride === 'number' && (hitShaderBindingStride & 0x7fffffff) === hitShaderBindingStride) out[at + 18] = hitShaderBindingStride;
            else putU64(at * 4 + 72, hitShaderBindingStride, '');
            if (callableShaderBindingTableBuffer !== undefined && callableShaderBindingTableBuffer !== null) {
              const state_4 = (callableShaderBindingTableBuffer as vk.Handle)[STATE];
              if (state_4.key !== scope + 8) break flat;
              out[at + 20] = state_4.low;
              out[at + 21] = state_4.high;
            }
            if (typeof callableShaderBindingOffset === 'number' && (callableShaderBindingOffset & 0x7fffffff) === callableShaderBindingOffset) out[at + 22] = callableShaderBindingOffset;
            else putU64(at * 4 + 88, callableShaderBindingOffset, '');
            if (typeof callableShaderBindingStride === 'number' && (callableShaderBindingStride & 0x7fffffff) === callableShaderBindingStride) out[at + 24] = callableShaderBindingStride;
            else putU64(at * 4 + 96, callableShaderBindingStride, '');
            if (typeof width === 'number' && width >>> 0 === width) out[at + 26] = width;
            else break flat;
            if (typeof height === 'number' && height >>> 0 === height) out[at + 28] = height;
            else break flat;
            if (typeof depth === 'number' && depth >>> 0 === depth) out[at + 30] = depth;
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
      generalTraceRaysNV.call(this, raygenShaderBindingTableBuffer, raygenShaderBindingOffset, missShaderBindingTableBuffer, missShaderBindingOffset, missShaderBindingStride, hitShaderBindingTableBuffer, hitShaderBindingOffset, hitShaderBindingStride, callableShaderBindingTableBuffer, callableShaderBindingOffset, callableShaderBindingStride, width, height, depth);
    },

    buildClusterAccelerationStructureIndirectNV(
      this: vk.CommandBuffer,
      commandInfos: vk.ClusterAccelerationStructureCommandsInfoNV,
    ): void {
      const at = begin(this[STATE], 385, 2, 0x1);
      try {
        putClusterAccelerationStructureCommandsInfoNV(allocate(at + 24, 160), commandInfos, 'commandInfos');
        append(at);
      } catch (error) {
        throw abandon(error, 'buildClusterAccelerationStructureIndirectNV');
      }
    },

    setPerformanceMarkerINTEL(this: vk.CommandBuffer, markerInfo: unknown): void {
      const calls = stream;
      const self = this[STATE];
      const head = self.commands[1635];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        flat: {
          try {
            if ((markerInfo as object).constructor !== calls.plain || (markerInfo as runtime.Members).next !== undefined) break flat;
            const { marker: marker$1 } = markerInfo as runtime.Members;
            if (singleSetPerformanceMarkerINTEL(self, head, marker$1)) return;
          } catch (error) {
            noteThrown(error);
          }
        }
        dropRecord();
      }
      flatSetPerformanceMarkerINTEL.call(this, markerInfo);
    },

    setPerformanceStreamMarkerINTEL(this: vk.CommandBuffer, markerInfo: unknown): void {
      const calls = stream;
      const self = this[STATE];
      const head = self.commands[1639];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        flat: {
          try {
            if ((markerInfo as object).constructor !== calls.plain || (markerInfo as runtime.Members).next !== undefined) break flat;
            const { marker: marker$1 } = markerInfo as runtime.Members;
            if (singleSetPerformanceStreamMarkerINTEL(self, head, marker$1)) return;
          } catch (error) {
            noteThrown(error);
          }
        }
        dropRecord();
      }
      flatSetPerformanceStreamMarkerINTEL.call(this, markerInfo);
    },

    setPerformanceOverrideINTEL(this: vk.CommandBuffer, overrideInfo: unknown): void {
      const calls = stream;
      const self = this[STATE];
      const head = self.commands[1643];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        flat: {
          try {
            if ((overrideInfo as object).constructor !== calls.plain || (overrideInfo as runtime.Members).next !== undefined) break flat;
            const { type: type$1, enable: enable$2, parameter: parameter$3 } = overrideInfo as runtime.Members;
            if (singleSetPerformanceOverrideINTEL(self, head, type$1, enable$2, parameter$3)) return;
          } catch (error) {
            noteThrown(error);
          }
        }
        dropRecord();
      }
      flatSetPerformanceOverrideINTEL.call(this, overrideInfo);
    },

    setViewportWScalingEnableNV(this: vk.CommandBuffer, viewportWScalingEnable: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[1895];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 6;
        self.called |= 0x40;
        flat: {
          if (typeof viewportWScalingEnable === 'boolean') out[at + 4] = viewportWScalingEnable ? 1 : 0;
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
      generalSetViewportWScalingEnableNV.call(this, viewportWScalingEnable);
    },

    setViewportSwizzleNV(this: vk.CommandBuffer, firstViewport: unknown, viewportSwizzles: unknown): void {
      const calls = stream;
      single: {
        if (!Array.isArray(viewportSwizzles) || viewportSwizzles.length !== 1) break single;
        const self = this[STATE];
        const head = self.commands[1899];
        if (head !== 0 && calls.scope === 0) {
          calls.scope = self.scope;
          flat: {
            try {
              const item$1 = (viewportSwizzles as unknown[])[0];
              if ((item$1 as object).constructor !== calls.plain) break flat;
              const { x: x$2, y: y$3, z: z$4, w: w$5 } = item$1 as runtime.Members;
              if (singleSetViewportSwizzleNV(self, head, firstViewport, x$2, y$3, z$4, w$5)) return;
            } catch (error) {
              noteThrown(error);
            }
          }
          dropRecord();
        }
      }
      flatSetViewportSwizzleNV.call(this, firstViewport, viewportSwizzles);
    },

    setCoverageToColorEnableNV(this: vk.CommandBuffer, coverageToColorEnable: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[1903];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 6;
        self.called |= 0x40;
        flat: {
          if (typeof coverageToColorEnable === 'boolean') out[at + 4] = coverageToColorEnable ? 1 : 0;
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
      generalSetCoverageToColorEnableNV.call(this, coverageToColorEnable);
    },

    setCoverageToColorLocationNV(this: vk.CommandBuffer, coverageToColorLocation: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[1907];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 6;
        self.called |= 0x40;
        flat: {
          if (typeof coverageToColorLocation === 'number' && coverageToColorLocation >>> 0 === coverageToColorLocation) out[at + 4] = coverageToColorLocation;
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
      generalSetCoverageToColorLocationNV.call(this, coverageToColorLocation);
    },

    setCoverageModulationModeNV(this: vk.CommandBuffer, coverageModulationMode: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[1911];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 6;
        calls.top = RECORDS_END << 2;
        self.called |= 0x40;
        flat: {
          try {
            if (typeof coverageModulationMode === 'string' && recentNames[8448 + (coverageModulationMode.length & 31)] === coverageModulationMode) out[at + 4] = recentLow[8448 + (coverageModulationMode.length & 31)];
            else recentCoverageModulationModeNV.putOne(at + 4, coverageModulationMode);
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
      generalSetCoverageModulationModeNV.call(this, coverageModulationMode);
    },

    setCoverageModulationTableEnableNV(this: vk.CommandBuffer, coverageModulationTableEnable: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[1915];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 6;
        self.called |= 0x40;
        flat: {
          if (typeof coverageModulationTableEnable === 'boolean') out[at + 4] = coverageModulationTableEnable ? 1 : 0;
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
      generalSetCoverageModulationTableEnableNV.call(this, coverageModulationTableEnable);
    },

    setCoverageModulationTableNV(this: vk.CommandBuffer, coverageModulationTable: unknown): void {
      single: {
        if (!Array.isArray(coverageModulationTable) || coverageModulationTable.length !== 1) break single;
        const self = this[STATE];
        const head = self.commands[1919];
        if (head !== 0 && stream.scope === 0) {
          stream.scope = self.scope;
          flat: {
            try {
              const item$1 = (coverageModulationTable as unknown[])[0];
              if (singleSetCoverageModulationTableNV(self, head, item$1)) return;
            } catch (error) {
              noteThrown(error);
            }
          }
          dropRecord();
        }
      }
      flatSetCoverageModulationTableNV.call(this, coverageModulationTable);
    },

    setShadingRateImageEnableNV(this: vk.CommandBuffer, shadingRateImageEnable: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[1923];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 6;
        self.called |= 0x40;
        flat: {
          if (typeof shadingRateImageEnable === 'boolean') out[at + 4] = shadingRateImageEnable ? 1 : 0;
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
      generalSetShadingRateImageEnableNV.call(this, shadingRateImageEnable);
    },

    setCoverageReductionModeNV(this: vk.CommandBuffer, coverageReductionMode: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[1927];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 6;
        calls.top = RECORDS_END << 2;
        self.called |= 0x40;
        flat: {
          try {
            if (typeof coverageReductionMode === 'string' && recentNames[8480 + (coverageReductionMode.length & 31)] === coverageReductionMode) out[at + 4] = recentLow[8480 + (coverageReductionMode.length & 31)];
            else recentCoverageReductionModeNV.putOne(at + 4, coverageReductionMode);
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
      generalSetCoverageReductionModeNV.call(this, coverageReductionMode);
    },

    setRepresentativeFragmentTestEnableNV(this: vk.CommandBuffer, representativeFragmentTestEnable: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[1931];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 6;
        self.called |= 0x40;
        flat: {
          if (typeof representativeFragmentTestEnable === 'boolean') out[at + 4] = representativeFragmentTestEnable ? 1 : 0;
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
      generalSetRepresentativeFragmentTestEnableNV.call(this, representativeFragmentTestEnable);
    },

    setFragmentShadingRateEnumNV(this: vk.CommandBuffer, shadingRate: unknown, combinerOps: unknown): void {
      const self = this[STATE];
      const head = self.commands[1983];
      if (head !== 0 && stream.scope === 0) {
        stream.scope = self.scope;
        flat: {
          try {
            if (!Array.isArray(combinerOps) || combinerOps.length !== 2) break flat;
            const item$1 = (combinerOps as unknown[])[0];
            const item$2 = (combinerOps as unknown[])[1];
            if (singleSetFragmentShadingRateEnumNV(self, head, shadingRate, item$1, item$2)) return;
          } catch (error) {
            noteThrown(error);
          }
        }
        dropRecord();
      }
      flatSetFragmentShadingRateEnumNV.call(this, shadingRate, combinerOps);
    },

    writeBufferMarker2AMD(
      this: vk.CommandBuffer,
      stage: unknown,
      dstBuffer: unknown,
      dstOffset: unknown,
      marker: unknown,
    ): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[2023];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 12;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x1;
        flat: {
          try {
            if (typeof stage === 'string' && recentNames[3360 + (stage.length & 31)] === stage) {
              out[at + 4] = recentLow[3360 + (stage.length & 31)];
              out[at + 5] = recentHigh[3360 + (stage.length & 31)];
            } else if (stage !== undefined) recentPipelineStageFlagBits2.putAny(at + 4, stage);
            const state_1 = (dstBuffer as vk.Handle)[STATE];
            if (state_1.key !== scope + 8) break flat;
            out[at + 6] = state_1.low;
            out[at + 7] = state_1.high;
            if (typeof dstOffset === 'number' && (dstOffset & 0x7fffffff) === dstOffset) out[at + 8] = dstOffset;
            else putU64(at * 4 + 32, dstOffset, '');
            if (typeof marker === 'number' && marker >>> 0 === marker) out[at + 10] = marker;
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
      generalWriteBufferMarker2AMD.call(this, stage, dstBuffer, dstOffset, marker);
    },

    decompressMemoryNV(this: vk.CommandBuffer, decompressMemoryRegions: unknown): void {
      const calls = stream;
      single: {
        if (!Array.isArray(decompressMemoryRegions) || decompressMemoryRegions.length !== 1) break single;
        const self = this[STATE];
        const head = self.commands[2111];
        if (head !== 0 && calls.scope === 0) {
          calls.scope = self.scope;
          flat: {
            try {
              const item$1 = (decompressMemoryRegions as unknown[])[0];
              if ((item$1 as object).constructor !== calls.plain) break flat;
              const { srcAddress: srcAddress$2, dstAddress: dstAddress$3, compressedSize: compressedSize$4, decompressedSize: decompressedSize$5, decompressionMethod: decompressionMethod$6 } = item$1 as runtime.Members;
              if (singleDecompressMemoryNV(self, head, srcAddress$2, dstAddress$3, compressedSize$4, decompressedSize$5, decompressionMethod$6)) return;
            } catch (error) {
              noteThrown(error);
            }
          }
          dropRecord();
        }
      }
      flatDecompressMemoryNV.call(this, decompressMemoryRegions);
    },

    decompressMemoryIndirectCountNV(
      this: vk.CommandBuffer,
      indirectCommandsAddress: unknown,
      indirectCommandsCountAddress: unknown,
      stride: unknown,
    ): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[2115];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 10;
        calls.top = RECORDS_END << 2;
        self.called |= 0x1;
        flat: {
          try {
            if (typeof indirectCommandsAddress === 'number' && (indirectCommandsAddress & 0x7fffffff) === indirectCommandsAddress) out[at + 4] = indirectCommandsAddress;
            else putU64(at * 4 + 16, indirectCommandsAddress, '');
            if (typeof indirectCommandsCountAddress === 'number' && (indirectCommandsCountAddress & 0x7fffffff) === indirectCommandsCountAddress) out[at + 6] = indirectCommandsCountAddress;
            else putU64(at * 4 + 24, indirectCommandsCountAddress, '');
            if (typeof stride === 'number' && stride >>> 0 === stride) out[at + 8] = stride;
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
      generalDecompressMemoryIndirectCountNV.call(this, indirectCommandsAddress, indirectCommandsCountAddress, stride);
    },

    buildPartitionedAccelerationStructuresNV(this: vk.CommandBuffer, buildInfo: unknown): void {
      const calls = stream;
      const self = this[STATE];
      const head = self.commands[2123];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        flat: {
          try {
            if ((buildInfo as object).constructor !== calls.plain || (buildInfo as runtime.Members).next !== undefined) break flat;
            const { input: input$1, srcAccelerationStructureData: srcAccelerationStructureData$2, dstAccelerationStructureData: dstAccelerationStructureData$3, scratchData: scratchData$4, srcInfos: srcInfos$5, srcInfosCount: srcInfosCount$6 } = buildInfo as runtime.Members;
            if ((input$1 as object).constructor !== calls.plain || (input$1 as runtime.Members).next !== undefined) break flat;
            const { flags: flags$7, instanceCount: instanceCount$8, maxInstancePerPartitionCount: maxInstancePerPartitionCount$9, partitionCount: partitionCount$10, maxInstanceInGlobalPartitionCount: maxInstanceInGlobalPartitionCount$11 } = input$1 as runtime.Members;
            if (singleBuildPartitionedAccelerationStructuresNV(self, head, flags$7, instanceCount$8, maxInstancePerPartitionCount$9, partitionCount$10, maxInstanceInGlobalPartitionCount$11, srcAccelerationStructureData$2, dstAccelerationStructureData$3, scratchData$4, srcInfos$5, srcInfosCount$6)) return;
          } catch (error) {
            noteThrown(error);
          }
        }
        dropRecord();
      }
      flatBuildPartitionedAccelerationStructuresNV.call(this, buildInfo);
    },

    cuLaunchKernelNVX(this: vk.CommandBuffer, launchInfo: vk.CuLaunchInfoNVX): void {
      const at = begin(this[STATE], 537, 2, 0x1);
      try {
        putCuLaunchInfoNVX(allocate(at + 24, 88), launchInfo, 'launchInfo');
        append(at);
      } catch (error) {
        throw abandon(error, 'cuLaunchKernelNVX');
      }
    },

    cudaLaunchKernelNV(this: vk.CommandBuffer, launchInfo: vk.CudaLaunchInfoNV): void {
      const at = begin(this[STATE], 564, 2, 0x1);
      try {
        putCudaLaunchInfoNV(allocate(at + 24, 88), launchInfo, 'launchInfo');
        append(at);
      } catch (error) {
        throw abandon(error, 'cudaLaunchKernelNV');
      }
    },

    bindTileMemoryQCOM(this: vk.CommandBuffer, tileMemoryBindInfo: unknown): void {
      const calls = stream;
      single: {
        if (!(tileMemoryBindInfo !== undefined && tileMemoryBindInfo !== null)) break single;
        const self = this[STATE];
        const head = self.commands[2359];
        if (head !== 0 && calls.scope === 0) {
          calls.scope = self.scope;
          flat: {
            try {
              if ((tileMemoryBindInfo as object).constructor !== calls.plain || (tileMemoryBindInfo as runtime.Members).next !== undefined) break flat;
              const { memory: memory$1 } = tileMemoryBindInfo as runtime.Members;
              const state$2 = (memory$1 as vk.Handle)[STATE];
              if (state$2.key !== self.scope + 7) break flat;
              if (singleBindTileMemoryQCOM(self, head, state$2)) return;
            } catch (error) {
              noteThrown(error);
            }
          }
          dropRecord();
        }
      }
      flatBindTileMemoryQCOM.call(this, tileMemoryBindInfo);
    },

    opticalFlowExecuteNV(this: vk.CommandBuffer, session: unknown, executeInfo: unknown): void {
      const out = words, calls = stream, knownNames = recentNames;
      const knownLow = recentLow, baseLow = originLow, baseHigh = originHigh;
      const self = this[STATE];
      const head = self.commands[2387];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 8;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x1;
        flat: {
          try {
            const state_1 = (session as vk.Handle)[STATE];
            if (state_1.key !== scope + 41) break flat;
            out[at + 4] = state_1.low;
            out[at + 5] = state_1.high;
            if ((executeInfo as object).constructor === calls.plain) {
              const at_2 = end;
              end += 8;
              if (end > RECORDS_END) break flat;
              out[at + 6] = baseLow + (at_2 << 2);
              out[at + 7] = baseHigh;
              const { next: next_5, flags: flags_3, regions: regions_4 } = executeInfo as runtime.Members;
              if (next_5 !== undefined && next_5 !== null) break flat;
              out[at_2] = 1000464005;
              if (typeof flags_3 === 'string' && knownNames[5472 + (flags_3.length & 31)] === flags_3) out[at_2 + 4] = knownLow[5472 + (flags_3.length & 31)];
              else if (flags_3 !== undefined) recentOpticalFlowExecuteFlagBitsNV.putAny(at_2 + 4, flags_3);
              if (regions_4 !== undefined && regions_4 !== null) {
                if (!Array.isArray(regions_4)) break flat;
                const length_6 = (regions_4 as unknown[]).length;
                if ((length_6 & 0xffff) !== length_6) break flat;
                if (length_6 > 0) {
                  const at_7 = end;
                  end += length_6 * 4;
                  if (end > RECORDS_END) break flat;
                  out[at_2 + 6] = baseLow + (at_7 << 2);
                  out[at_2 + 7] = baseHigh;
                  for (let index_8 = 0; index_8 < length_6; index_8++) {
                    const item_9: unknown = (regions_4 as unknown[])[index_8];
                    const at_10 = at_7 + index_8 * 4;
                    if ((item_9 as object).constructor === calls.plain) {
                      const { offset: offset_11, extent: extent_12 } = item_9 as runtime.Members;
                      if (offset_11 !== undefined) {
                        if ((offset_11 as object).constructor === calls.plain) {
                          const { x: x_13, y: y_14 } = offset_11 as runtime.Members;
                          if (typeof x_13 === 'number' && (x_13 | 0) === x_13) out[at_10] = x_13;
                          else if (x_13 !== undefined) break flat;
                          if (typeof y_14 === 'number' && (y_14 | 0) === y_14) out[at_10 + 1] = y_14;
                          else if (y_14 !== undefined) break flat;
                        } else if (!copyPrepared(at_10, offset_11, (offset_11 as runtime.MaybePrepared)?.[ENCODED], 'Offset2D')) break flat;
                      }
                      if (extent_12 !== undefined) {
                        if ((extent_12 as object).constructor === calls.plain) {
                          const { width: width_15, height: height_16 } = extent_12 as runtime.Members;
                          if (typeof width_15 === 'number' && width_15 >>> 0 === width_15) out[at_10 + 2] = width_15;
                          else if (width_15 !== undefined) break flat;
                          if (typeof height_16 === 'number' && height_16 >>> 0 === height_16) out[at_10 + 3] = height_16;
                          else if (height_16 !== undefined) break flat;
                        } else if (!copyPrepared(at_10 + 2, extent_12, (extent_12 as runtime.MaybePrepared)?.[ENCODED], 'Extent2D')) break flat;
                      }
                    } else if (index_8 === 0 && pointToRow(at_2 + 6, item_9, (item_9 as runtime.MaybePrepared)?.[ENCODED], 'Rect2D', regions_4, length_6)) break;
                    else if (!copyPrepared(at_10, item_9, (item_9 as runtime.MaybePrepared)?.[ENCODED], 'Rect2D')) break flat;
                  }
                }
                out[at_2 + 5] = length_6;
              }
            } else if (!pointToPrepared(at + 6, executeInfo, (executeInfo as runtime.MaybePrepared)?.[ENCODED], 'OpticalFlowExecuteInfoNV')) break flat;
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
      generalOpticalFlowExecuteNV.call(this, session, executeInfo);
    },

    initializeGraphScratchMemoryAMDX(
      this: vk.CommandBuffer,
      executionGraph: unknown,
      scratch: unknown,
      scratchSize: unknown,
    ): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[2479];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 10;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x1;
        flat: {
          try {
            const state_1 = (executionGraph as vk.Handle)[STATE];
            if (state_1.key !== scope + 13) break flat;
            out[at + 4] = state_1.low;
            out[at + 5] = state_1.high;
            if (typeof scratch === 'number' && (scratch & 0x7fffffff) === scratch) out[at + 6] = scratch;
            else putU64(at * 4 + 24, scratch, '');
            if (typeof scratchSize === 'number' && (scratchSize & 0x7fffffff) === scratchSize) out[at + 8] = scratchSize;
            else putU64(at * 4 + 32, scratchSize, '');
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
      generalInitializeGraphScratchMemoryAMDX.call(this, executionGraph, scratch, scratchSize);
    },

    dispatchGraphAMDX(this: vk.CommandBuffer, scratch: unknown, scratchSize: unknown, countInfo: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[2483];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 10;
        calls.top = RECORDS_END << 2;
        self.called |= 0x1;
        flat: {
          try {
            if (typeof scratch === 'number' && (scratch & 0x7fffffff) === scratch) out[at + 4] = scratch;
            else putU64(at * 4 + 16, scratch, '');
            if (typeof scratchSize === 'number' && (scratchSize & 0x7fffffff) === scratchSize) out[at + 6] = scratchSize;
            else putU64(at * 4 + 24, scratchSize, '');
            if ((countInfo as object).constructor === calls.plain) {
              const at_1 = end;
              end += 6;
              if (end > RECORDS_END) break flat;
              out[at + 8] = originLow + (at_1 << 2);
              out[at + 9] = originHigh;
              const { count: count_2, infos: infos_3, stride: stride_4 } = countInfo as runtime.Members;
              if (typeof count_2 === 'number' && count_2 >>> 0 === count_2) out[at_1] = count_2;
              else if (count_2 !== undefined) break flat;
              if (infos_3 !== undefined) {
                if ((infos_3 as object).constructor === calls.plain) {
                  const { deviceAddress: deviceAddress_5, hostAddress: hostAddress_6 } = infos_3 as runtime.Members;
                  if ((deviceAddress_5 === undefined ? 0 : 1) + (hostAddress_6 === undefined ? 0 : 1) !== 1) break flat;
                  if (deviceAddress_5 !== undefined) {
                    if (typeof deviceAddress_5 === 'number' && (deviceAddress_5 & 0x7fffffff) === deviceAddress_5) out[at_1 + 2] = deviceAddress_5;
                    else putU64(at_1 * 4 + 8, deviceAddress_5, '');
                  }
                  if (hostAddress_6 !== undefined) break flat;
                } else if (!copyPrepared(at_1 + 2, infos_3, (infos_3 as runtime.MaybePrepared)?.[ENCODED], 'DeviceOrHostAddressConstAMDX')) break flat;
              }
              if (typeof stride_4 === 'number' && (stride_4 & 0x7fffffff) === stride_4) out[at_1 + 4] = stride_4;
              else if (stride_4 !== undefined) putU64(at_1 * 4 + 16, stride_4, '');
            } else if (!pointToPrepared(at + 8, countInfo, (countInfo as runtime.MaybePrepared)?.[ENCODED], 'DispatchGraphCountInfoAMDX')) break flat;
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
      generalDispatchGraphAMDX.call(this, scratch, scratchSize, countInfo);
    },

    dispatchGraphIndirectAMDX(
      this: vk.CommandBuffer,
      scratch: unknown,
      scratchSize: unknown,
      countInfo: unknown,
    ): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[2487];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 10;
        calls.top = RECORDS_END << 2;
        self.called |= 0x1;
        flat: {
          try {
            if (typeof scratch === 'number' && (scratch & 0x7fffffff) === scratch) out[at + 4] = scratch;
            else putU64(at * 4 + 16, scratch, '');
            if (typeof scratchSize === 'number' && (scratchSize & 0x7fffffff) === scratchSize) out[at + 6] = scratchSize;
            else putU64(at * 4 + 24, scratchSize, '');
            if ((countInfo as object).constructor === calls.plain) {
              const at_1 = end;
              end += 6;
              if (end > RECORDS_END) break flat;
              out[at + 8] = originLow + (at_1 << 2);
              out[at + 9] = originHigh;
              const { count: count_2, infos: infos_3, stride: stride_4 } = countInfo as runtime.Members;
              if (typeof count_2 === 'number' && count_2 >>> 0 === count_2) out[at_1] = count_2;
              else if (count_2 !== undefined) break flat;
              if (infos_3 !== undefined) {
                if ((infos_3 as object).constructor === calls.plain) {
                  const { deviceAddress: deviceAddress_5, hostAddress: hostAddress_6 } = infos_3 as runtime.Members;
                  if ((deviceAddress_5 === undefined ? 0 : 1) + (hostAddress_6 === undefined ? 0 : 1) !== 1) break flat;
                  if (deviceAddress_5 !== undefined) {
                    if (typeof deviceAddress_5 === 'number' && (deviceAddress_5 & 0x7fffffff) === deviceAddress_5) out[at_1 + 2] = deviceAddress_5;
                    else putU64(at_1 * 4 + 8, deviceAddress_5, '');
                  }
                  if (hostAddress_6 !== undefined) break flat;
                } else if (!copyPrepared(at_1 + 2, infos_3, (infos_3 as runtime.MaybePrepared)?.[ENCODED], 'DeviceOrHostAddressConstAMDX')) break flat;
              }
              if (typeof stride_4 === 'number' && (stride_4 & 0x7fffffff) === stride_4) out[at_1 + 4] = stride_4;
              else if (stride_4 !== undefined) putU64(at_1 * 4 + 16, stride_4, '');
            } else if (!pointToPrepared(at + 8, countInfo, (countInfo as runtime.MaybePrepared)?.[ENCODED], 'DispatchGraphCountInfoAMDX')) break flat;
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
      generalDispatchGraphIndirectAMDX.call(this, scratch, scratchSize, countInfo);
    },

    dispatchGraphIndirectCountAMDX(
      this: vk.CommandBuffer,
      scratch: unknown,
      scratchSize: unknown,
      countInfo: unknown,
    ): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[2491];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 10;
        calls.top = RECORDS_END << 2;
        self.called |= 0x1;
        flat: {
          try {
            if (typeof scratch === 'number' && (scratch & 0x7fffffff) === scratch) out[at + 4] = scratch;
            else putU64(at * 4 + 16, scratch, '');
            if (typeof scratchSize === 'number' && (scratchSize & 0x7fffffff) === scratchSize) out[at + 6] = scratchSize;
            else putU64(at * 4 + 24, scratchSize, '');
            if (typeof countInfo === 'number' && (countInfo & 0x7fffffff) === countInfo) out[at + 8] = countInfo;
            else putU64(at * 4 + 32, countInfo, '');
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
      generalDispatchGraphIndirectCountAMDX.call(this, scratch, scratchSize, countInfo);
    },

    beginGpaSessionAMD(this: vk.CommandBuffer, gpaSession: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[2511];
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
          check(runRecord(end), 'vkCmdBeginGpaSessionAMD');
          return;
        }
        dropRecord(end);
      }
      generalBeginGpaSessionAMD.call(this, gpaSession);
    },

    endGpaSessionAMD(this: vk.CommandBuffer, gpaSession: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[2515];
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
          check(runRecord(end), 'vkCmdEndGpaSessionAMD');
          return;
        }
        dropRecord(end);
      }
      generalEndGpaSessionAMD.call(this, gpaSession);
    },

    beginGpaSampleAMD(
      this: vk.CommandBuffer,
      gpaSession: vk.GpaSessionAMD,
      gpaSampleBeginInfo: vk.GpaSampleBeginInfoAMD,
    ): number {
      const at = begin(this[STATE], 629, 4);
      try {
        putGpaSessionAMD(at + 24, gpaSession, 'gpaSession');
        putGpaSampleBeginInfoAMD(allocate(at + 32, 88), gpaSampleBeginInfo, 'gpaSampleBeginInfo');
        const sampleIDAt = allocate(at + 40, 4);
        const from = invoke(at);
        check(from.result, 'vkCmdBeginGpaSampleAMD');
        return finish(from.u32(sampleIDAt));
      } catch (error) {
        throw abandon(error, 'beginGpaSampleAMD');
      }
    },

    endGpaSampleAMD(this: vk.CommandBuffer, gpaSession: unknown, sampleID: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[2523];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 8;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x3fffffff;
        flat: {
          try {
            const state_1 = (gpaSession as vk.Handle)[STATE];
            if (state_1.key !== scope + 48) break flat;
            out[at + 4] = state_1.low;
            out[at + 5] = state_1.high;
            if (typeof sampleID === 'number' && sampleID >>> 0 === sampleID) out[at + 6] = sampleID;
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
      generalEndGpaSampleAMD.call(this, gpaSession, sampleID);
    },

    copyGpaSessionResultsAMD(this: vk.CommandBuffer, gpaSession: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[2539];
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
          if (end << 2 < calls.limit) {
            calls.top = calls.end = end << 2;
            calls.scope = 0;
          } else runRecord(end);
          return;
        }
        dropRecord(end);
      }
      generalCopyGpaSessionResultsAMD.call(this, gpaSession);
    },

    convertCooperativeVectorMatrixNV(
      this: vk.CommandBuffer,
      infos: readonly vk.ConvertCooperativeVectorMatrixInfoNV[],
    ): void {
      const at = begin(this[STATE], 661, 3, 0x1);
      try {
        putWord(at + 24, putConvertCooperativeVectorMatrixInfoNVArray(at + 32, infos, 'infos'));
        append(at);
      } catch (error) {
        throw abandon(error, 'convertCooperativeVectorMatrixNV');
      }
    },

    dispatchTileQCOM(this: vk.CommandBuffer, dispatchTileInfo: unknown): void {
      const calls = stream;
      const self = this[STATE];
      const head = self.commands[2651];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        flat: {
          try {
            if ((dispatchTileInfo as object).constructor !== calls.plain || (dispatchTileInfo as runtime.Members).next !== undefined) break flat;
            const {  } = dispatchTileInfo as runtime.Members;
            if (singleDispatchTileQCOM(self, head)) return;
          } catch (error) {
            noteThrown(error);
          }
        }
        dropRecord();
      }
      flatDispatchTileQCOM.call(this, dispatchTileInfo);
    },

    beginPerTileExecutionQCOM(this: vk.CommandBuffer, perTileBeginInfo: unknown): void {
      const calls = stream;
      const self = this[STATE];
      const head = self.commands[2655];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        flat: {
          try {
            if ((perTileBeginInfo as object).constructor !== calls.plain || (perTileBeginInfo as runtime.Members).next !== undefined) break flat;
            const {  } = perTileBeginInfo as runtime.Members;
            if (singleBeginPerTileExecutionQCOM(self, head)) return;
          } catch (error) {
            noteThrown(error);
          }
        }
        dropRecord();
      }
      flatBeginPerTileExecutionQCOM.call(this, perTileBeginInfo);
    },

    endPerTileExecutionQCOM(this: vk.CommandBuffer, perTileEndInfo: unknown): void {
      const calls = stream;
      const self = this[STATE];
      const head = self.commands[2659];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        flat: {
          try {
            if ((perTileEndInfo as object).constructor !== calls.plain || (perTileEndInfo as runtime.Members).next !== undefined) break flat;
            const {  } = perTileEndInfo as runtime.Members;
            if (singleEndPerTileExecutionQCOM(self, head)) return;
          } catch (error) {
            noteThrown(error);
          }
        }
        dropRecord();
      }
      flatEndPerTileExecutionQCOM.call(this, perTileEndInfo);
    },

    beginShaderInstrumentationARM(this: vk.CommandBuffer, instrumentation: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[2687];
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
          if (end << 2 < calls.limit) {
            calls.top = calls.end = end << 2;
            calls.scope = 0;
          } else runRecord(end);
          return;
        }
        dropRecord(end);
      }
      generalBeginShaderInstrumentationARM.call(this, instrumentation);
    },

    endShaderInstrumentationARM(this: vk.CommandBuffer): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[2691];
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
      generalEndShaderInstrumentationARM.call(this);
    },

    copyTensorARM(this: vk.CommandBuffer, copyTensorInfo: unknown): void {
      const out = words, calls = stream, baseLow = originLow;
      const baseHigh = originHigh;
      const self = this[STATE];
      const head = self.commands[2731];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 6;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x1;
        flat: {
          try {
            if ((copyTensorInfo as object).constructor === calls.plain) {
              const at_1 = end;
              end += 12;
              if (end > RECORDS_END) break flat;
              out[at + 4] = baseLow + (at_1 << 2);
              out[at + 5] = baseHigh;
              const { next: next_5, srcTensor: srcTensor_2, dstTensor: dstTensor_3, regions: regions_4 } = copyTensorInfo as runtime.Members;
              if (next_5 !== undefined && next_5 !== null) break flat;
              out[at_1] = 1000460011;
              const state_6 = (srcTensor_2 as vk.Handle)[STATE];
              if (state_6.key !== scope + 44) break flat;
              out[at_1 + 4] = state_6.low;
              out[at_1 + 5] = state_6.high;
              const state_7 = (dstTensor_3 as vk.Handle)[STATE];
              if (state_7.key !== scope + 44) break flat;
              out[at_1 + 6] = state_7.low;
              out[at_1 + 7] = state_7.high;
              if (!Array.isArray(regions_4)) break flat;
              const length_8 = (regions_4 as unknown[]).length;
              if ((length_8 & 0xffff) !== length_8) break flat;
              if (length_8 > 0) {
                const at_9 = end;
                end += length_8 * 12;
                if (end > RECORDS_END) break flat;
                out[at_1 + 10] = baseLow + (at_9 << 2);
                out[at_1 + 11] = baseHigh;
                for (let index_10 = 0; index_10 < length_8; index_10++) {
                  const item_11: unknown = (regions_4 as unknown[])[index_10];
                  const at_12 = at_9 + index_10 * 12;
                  if ((item_11 as object).constructor === calls.plain) {
                    const {
                      next: next_17, dimensionCount: dimensionCount_13, srcOffset: srcOffset_14,
                      dstOffset: dstOffset_15, extent: extent_16,
                    } = item_11 as runtime.Members;
                    if (next_17 !== undefined && next_17 !== null) break flat;
                    out[at_12] = 1000460012;
                    let total_18: number = -1;
                    if (typeof dimensionCount_13 === 'number' && (dimensionCount_13 & 0x7fffffff) === dimensionCount_13) total_18 = dimensionCount_13;
                    else if (dimensionCount_13 !== undefined) break flat;
                    if (srcOffset_14 !== undefined && srcOffset_14 !== null) {
                      if (!Array.isArray(srcOffset_14) && !isTyped(srcOffset_14, 'BigUint64Array')) break flat;
                      const length_19 = (srcOffset_14 as unknown[]).length;
                      if ((length_19 & 0xffff) !== length_19) break flat;
                      if (length_19 > 0) {
                        const at_20 = end;
                        end += length_19 * 2;
                        if (end > RECORDS_END) break flat;
                        out[at_12 + 6] = baseLow + (at_20 << 2);
                        out[at_12 + 7] = baseHigh;
                        for (let index_21 = 0; index_21 < length_19; index_21++) {
                          const item_22: unknown = (srcOffset_14 as unknown[])[index_21];
                          const at_23 = at_20 + index_21 * 2;
                          if (typeof item_22 === 'number' && (item_22 & 0x7fffffff) === item_22) out[at_23] = item_22;
                          else putU64(at_23 * 4, item_22, '');
                        }
                      }
                      if (length_19 > 0) {
                        if (total_18 >= 0 && total_18 !== length_19) break flat;
                        total_18 = length_19;
                      }
                    }
                    if (dstOffset_15 !== undefined && dstOffset_15 !== null) {
                      if (!Array.isArray(dstOffset_15) && !isTyped(dstOffset_15, 'BigUint64Array')) break flat;
                      const length_24 = (dstOffset_15 as unknown[]).length;
                      if ((length_24 & 0xffff) !== length_24) break flat;
                      if (length_24 > 0) {
                        const at_25 = end;
                        end += length_24 * 2;
                        if (end > RECORDS_END) break flat;
                        out[at_12 + 8] = baseLow + (at_25 << 2);
                        out[at_12 + 9] = baseHigh;
                        for (let index_26 = 0; index_26 < length_24; index_26++) {
                          const item_27: unknown = (dstOffset_15 as unknown[])[index_26];
                          const at_28 = at_25 + index_26 * 2;
                          if (typeof item_27 === 'number' && (item_27 & 0x7fffffff) === item_27) out[at_28] = item_27;
                          else putU64(at_28 * 4, item_27, '');
                        }
                      }
                      if (length_24 > 0) {
                        if (total_18 >= 0 && total_18 !== length_24) break flat;
                        total_18 = length_24;
                      }
                    }
                    if (extent_16 !== undefined && extent_16 !== null) {
                      if (!Array.isArray(extent_16) && !isTyped(extent_16, 'BigUint64Array')) break flat;
                      const length_29 = (extent_16 as unknown[]).length;
                      if ((length_29 & 0xffff) !== length_29) break flat;
                      if (length_29 > 0) {
                        const at_30 = end;
                        end += length_29 * 2;
                        if (end > RECORDS_END) break flat;
                        out[at_12 + 10] = baseLow + (at_30 << 2);
                        out[at_12 + 11] = baseHigh;
                        for (let index_31 = 0; index_31 < length_29; index_31++) {
                          const item_32: unknown = (extent_16 as unknown[])[index_31];
                          const at_33 = at_30 + index_31 * 2;
                          if (typeof item_32 === 'number' && (item_32 & 0x7fffffff) === item_32) out[at_33] = item_32;
                          else putU64(at_33 * 4, item_32, '');
                        }
                      }
                      if (length_29 > 0) {
                        if (total_18 >= 0 && total_18 !== length_29) break flat;
                        total_18 = length_29;
                      }
                    }
                    if (total_18 > 0) out[at_12 + 4] = total_18;
                  } else if (index_10 === 0 && pointToRow(at_1 + 10, item_11, (item_11 as runtime.MaybePrepared)?.[ENCODED], 'TensorCopyARM', regions_4, length_8)) break;
                  else if (!copyPrepared(at_12, item_11, (item_11 as runtime.MaybePrepared)?.[ENCODED], 'TensorCopyARM')) break flat;
                }
              }
              out[at_1 + 8] = length_8;
            } else if (!pointToPrepared(at + 4, copyTensorInfo, (copyTensorInfo as runtime.MaybePrepared)?.[ENCODED], 'CopyTensorInfoARM')) break flat;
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
      generalCopyTensorARM.call(this, copyTensorInfo);
    },

    dispatchDataGraphARM(this: vk.CommandBuffer, session: unknown, info: unknown): void {
      const calls = stream;
      single: {
        if (!(info !== undefined && info !== null)) break single;
        const self = this[STATE];
        const head = self.commands[2771];
        if (head !== 0 && calls.scope === 0) {
          calls.scope = self.scope;
          flat: {
            try {
              const state$1 = (session as vk.Handle)[STATE];
              if (state$1.key !== self.scope + 46) break flat;
              if ((info as object).constructor !== calls.plain || (info as runtime.Members).next !== undefined) break flat;
              const { flags: flags$2 } = info as runtime.Members;
              if (singleDispatchDataGraphARM(self, head, state$1, flags$2)) return;
            } catch (error) {
              noteThrown(error);
            }
          }
          dropRecord();
        }
      }
      flatDispatchDataGraphARM.call(this, session, info);
    },

    setComputeOccupancyPriorityNV(this: vk.CommandBuffer, parameters: unknown): void {
      const calls = stream;
      const self = this[STATE];
      const head = self.commands[2807];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        flat: {
          try {
            if ((parameters as object).constructor !== calls.plain || (parameters as runtime.Members).next !== undefined) break flat;
            const { occupancyPriority: occupancyPriority$1, occupancyThrottling: occupancyThrottling$2 } = parameters as runtime.Members;
            if (singleSetComputeOccupancyPriorityNV(self, head, occupancyPriority$1, occupancyThrottling$2)) return;
          } catch (error) {
            noteThrown(error);
          }
        }
        dropRecord();
      }
      flatSetComputeOccupancyPriorityNV.call(this, parameters);
    },

    writeMarkerToMemoryAMD(this: vk.CommandBuffer, info: unknown): void {
      const calls = stream;
      const self = this[STATE];
      const head = self.commands[2895];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        flat: {
          try {
            if ((info as object).constructor !== calls.plain || (info as runtime.Members).next !== undefined) break flat;
            const { stage: stage$1, dstRange: dstRange$2, dstFlags: dstFlags$3, marker: marker$4 } = info as runtime.Members;
            const given$7 = dstRange$2 === undefined ? EMPTY : dstRange$2;
            if ((given$7 as object).constructor !== calls.plain) break flat;
            const { address: address$5, size: size$6 } = given$7 as runtime.Members;
            if (singleWriteMarkerToMemoryAMD(self, head, stage$1, address$5, size$6, dstFlags$3, marker$4)) return;
          } catch (error) {
            noteThrown(error);
          }
        }
        dropRecord();
      }
      flatWriteMarkerToMemoryAMD.call(this, info);
    },

    setDispatchParametersARM(this: vk.CommandBuffer, dispatchParameters: unknown): void {
      const calls = stream;
      const self = this[STATE];
      const head = self.commands[2943];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        flat: {
          try {
            if ((dispatchParameters as object).constructor !== calls.plain || (dispatchParameters as runtime.Members).next !== undefined) break flat;
            const { workGroupBatchSize: workGroupBatchSize$1, maxQueuedWorkGroupBatches: maxQueuedWorkGroupBatches$2, maxWarpsPerShaderCore: maxWarpsPerShaderCore$3 } = dispatchParameters as runtime.Members;
            if (singleSetDispatchParametersARM(self, head, workGroupBatchSize$1, maxQueuedWorkGroupBatches$2, maxWarpsPerShaderCore$3)) return;
          } catch (error) {
            noteThrown(error);
          }
        }
        dropRecord();
      }
      flatSetDispatchParametersARM.call(this, dispatchParameters);
    },
  };
}
