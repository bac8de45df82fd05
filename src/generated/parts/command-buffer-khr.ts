// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import type * as runtime from '../../runtime/index.ts';
import type { Shared } from '../shared.ts';
import type * as vk from '../types/index.ts';

export function build(shared: Shared): unknown {
  const {
    EMPTY, RECORDS_END, RecentNames, abandon, addEach, addFlag, agree, agreeIfAny, allocate, append, begin,
    checkArm, checkLength, checkStruct, copyBytes, copyPrepared, dropRecord, lengthOf, nextBlock, noteThrown,
    oneArm, originOfRecords, pointToPrepared, pointToRow, putBool, putBytes, putChain, putEnum, putFlags,
    putHandle, putI32, putMemory, putNested, putState, putU32, putU64, putWord, recentLow, recentNames, runRecord,
    stream, within, words,
  } = shared.runtime;
  const {
    AccelerationStructureKHR, Buffer, Image, ImageView, QueryPool, VideoSessionKHR, VideoSessionParametersKHR,
  } = shared.kinds;
  const {
    AccelerationStructureTypeKHR, AddressCommandFlagBitsKHR, AddressCopyFlagBitsKHR,
    BuildAccelerationStructureFlagBitsKHR, BuildAccelerationStructureModeKHR, CopyAccelerationStructureModeKHR,
    Format, FragmentShadingRateCombinerOpKHR, GeometryFlagBitsKHR, GeometryTypeKHR, ImageAspectFlagBits,
    ImageLayout, IndexType, QueryResultFlagBits, QueryType, ReservedFlagBits, VideoCodingControlFlagBitsKHR,
    VideoEncodeFlagBitsKHR,
  } = shared.runtime.enumTables();
  const STATE: typeof runtime.STATE = shared.runtime.STATE;
  const ENCODED: typeof runtime.ENCODED = shared.runtime.ENCODED;

  const originHigh = originOfRecords()[1];

  const originLow = originOfRecords()[0];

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

  const putBindVertexBuffer3InfoKHRArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 56, where);
    try {
      for (let i = 0; i < count; i++) putBindVertexBuffer3InfoKHR(first + i * 56, (input as unknown[])[i], i);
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

  const putVideoBeginCodingInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoBeginCodingInfoKHR', 'next flags videoSession videoSessionParameters referenceSlots');
      const { next, flags, videoSession, videoSessionParameters, referenceSlots } = input as runtime.Members;
      putWord(at, 1000023008);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ReservedFlagBits, false);
      putVideoSessionKHR(at + 24, videoSession, 'videoSession');
      if (videoSessionParameters !== undefined && videoSessionParameters !== null) putVideoSessionParametersKHR(at + 32, videoSessionParameters, 'videoSessionParameters');
      if (next !== undefined && next !== null) putChain(at, next, 'VideoBeginCodingInfoKHR');
      if (referenceSlots !== undefined && referenceSlots !== null) putWord(at + 40, putVideoReferenceSlotInfoKHRArray(at + 48, referenceSlots, 'referenceSlots'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoCodingControlFlagsKHR = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'reset' ? 1 : input === 'encode-rate-control' ? 2 :
        input === 'encode-quality-level' ? 4 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putVideoCodingControlFlagsKHR);
    else addFlag(at, input, where, VideoCodingControlFlagBitsKHR, false);
  };

  const putVideoCodingControlInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoCodingControlInfoKHR', 'next flags');
      const { next, flags } = input as runtime.Members;
      putWord(at, 1000023010);
      if (flags !== undefined) putVideoCodingControlFlagsKHR(at + 16, flags, 'flags');
      if (next !== undefined && next !== null) putChain(at, next, 'VideoCodingControlInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoDecodeInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoDecodeInfoKHR', 'next flags srcBuffer srcBufferOffset srcBufferRange dstPictureResource setupReferenceSlot referenceSlots');
      const {
        next, flags, srcBuffer, srcBufferOffset, srcBufferRange, dstPictureResource, setupReferenceSlot,
        referenceSlots,
      } = input as runtime.Members;
      putWord(at, 1000024000);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ReservedFlagBits, false);
      putBuffer(at + 24, srcBuffer, 'srcBuffer');
      if (typeof srcBufferOffset === 'number' && (srcBufferOffset & 0x7fffffff) === srcBufferOffset) stream.i32[(at >> 2) + 8] = srcBufferOffset;
      else if (srcBufferOffset !== undefined) putU64(at + 32, srcBufferOffset, 'srcBufferOffset');
      if (typeof srcBufferRange === 'number' && (srcBufferRange & 0x7fffffff) === srcBufferRange) stream.i32[(at >> 2) + 10] = srcBufferRange;
      else if (srcBufferRange !== undefined) putU64(at + 40, srcBufferRange, 'srcBufferRange');
      putVideoPictureResourceInfoKHR(at + 48, dstPictureResource, 'dstPictureResource');
      if (setupReferenceSlot !== undefined && setupReferenceSlot !== null) putVideoReferenceSlotInfoKHR(allocate(at + 96, 32), setupReferenceSlot, 'setupReferenceSlot');
      if (next !== undefined && next !== null) putChain(at, next, 'VideoDecodeInfoKHR');
      if (referenceSlots !== undefined && referenceSlots !== null) putWord(at + 104, putVideoReferenceSlotInfoKHRArray(at + 112, referenceSlots, 'referenceSlots'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoEncodeFlagsKHR = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'intra-refresh' ? 4 : input === 'with-quantization-delta-map' ? 1 :
        input === 'with-emphasis-map' ? 2 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putVideoEncodeFlagsKHR);
    else addFlag(at, input, where, VideoEncodeFlagBitsKHR, false);
  };

  const putVideoEncodeInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoEncodeInfoKHR', 'next flags dstBuffer dstBufferOffset dstBufferRange srcPictureResource setupReferenceSlot referenceSlots precedingExternallyEncodedBytes');
      const {
        next, flags, dstBuffer, dstBufferOffset, dstBufferRange, srcPictureResource, setupReferenceSlot,
        referenceSlots, precedingExternallyEncodedBytes,
      } = input as runtime.Members;
      putWord(at, 1000299000);
      if (flags !== undefined) putVideoEncodeFlagsKHR(at + 16, flags, 'flags');
      putBuffer(at + 24, dstBuffer, 'dstBuffer');
      if (typeof dstBufferOffset === 'number' && (dstBufferOffset & 0x7fffffff) === dstBufferOffset) stream.i32[(at >> 2) + 8] = dstBufferOffset;
      else if (dstBufferOffset !== undefined) putU64(at + 32, dstBufferOffset, 'dstBufferOffset');
      if (typeof dstBufferRange === 'number' && (dstBufferRange & 0x7fffffff) === dstBufferRange) stream.i32[(at >> 2) + 10] = dstBufferRange;
      else if (dstBufferRange !== undefined) putU64(at + 40, dstBufferRange, 'dstBufferRange');
      putVideoPictureResourceInfoKHR(at + 48, srcPictureResource, 'srcPictureResource');
      if (setupReferenceSlot !== undefined && setupReferenceSlot !== null) putVideoReferenceSlotInfoKHR(allocate(at + 96, 32), setupReferenceSlot, 'setupReferenceSlot');
      if (typeof precedingExternallyEncodedBytes === 'number' && (precedingExternallyEncodedBytes & 0x7fffffff) === precedingExternallyEncodedBytes) stream.i32[(at >> 2) + 30] = precedingExternallyEncodedBytes;
      else if (precedingExternallyEncodedBytes !== undefined) putU32(at + 120, precedingExternallyEncodedBytes, 'precedingExternallyEncodedBytes');
      if (next !== undefined && next !== null) putChain(at, next, 'VideoEncodeInfoKHR');
      if (referenceSlots !== undefined && referenceSlots !== null) putWord(at + 104, putVideoReferenceSlotInfoKHRArray(at + 112, referenceSlots, 'referenceSlots'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoEndCodingInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoEndCodingInfoKHR', 'next flags');
      const { next, flags } = input as runtime.Members;
      putWord(at, 1000023009);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ReservedFlagBits, false);
      if (next !== undefined && next !== null) putChain(at, next, 'VideoEndCodingInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoPictureResourceInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoPictureResourceInfoKHR', 'next codedOffset codedExtent baseArrayLayer imageViewBinding');
      const { next, codedOffset, codedExtent, baseArrayLayer, imageViewBinding } = input as runtime.Members;
      putWord(at, 1000023002);
      if (codedOffset !== undefined) putOffset2D(at + 16, codedOffset, 'codedOffset');
      if (codedExtent !== undefined) putExtent2D(at + 24, codedExtent, 'codedExtent');
      if (typeof baseArrayLayer === 'number' && (baseArrayLayer & 0x7fffffff) === baseArrayLayer) stream.i32[(at >> 2) + 8] = baseArrayLayer;
      else if (baseArrayLayer !== undefined) putU32(at + 32, baseArrayLayer, 'baseArrayLayer');
      putImageView(at + 40, imageViewBinding, 'imageViewBinding');
      if (next !== undefined && next !== null) putChain(at, next, 'VideoPictureResourceInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoReferenceSlotInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoReferenceSlotInfoKHR', 'next slotIndex pictureResource');
      const { next, slotIndex, pictureResource } = input as runtime.Members;
      putWord(at, 1000023011);
      if (typeof slotIndex === 'number' && (slotIndex | 0) === slotIndex) stream.i32[(at >> 2) + 4] = slotIndex;
      else if (slotIndex !== undefined) putI32(at + 16, slotIndex, 'slotIndex');
      if (pictureResource !== undefined && pictureResource !== null) putVideoPictureResourceInfoKHR(allocate(at + 24, 48), pictureResource, 'pictureResource');
      if (next !== undefined && next !== null) putChain(at, next, 'VideoReferenceSlotInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoReferenceSlotInfoKHRArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 32, where);
    try {
      for (let i = 0; i < count; i++) putVideoReferenceSlotInfoKHR(first + i * 32, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putVideoSessionKHR = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 55) putState(at, state);
    else putHandle(at, input, where, VideoSessionKHR);
  };

  const putVideoSessionParametersKHR = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 56) putState(at, state);
    else putHandle(at, input, where, VideoSessionParametersKHR);
  };

  const recentAddressCommandFlagBitsKHR = new RecentNames(4160, AddressCommandFlagBitsKHR, 'flags');

  const recentAddressCopyFlagBitsKHR = new RecentNames(3808, AddressCopyFlagBitsKHR, 'flags');

  const recentCopyAccelerationStructureModeKHR = new RecentNames(8736, CopyAccelerationStructureModeKHR, 'enum');

  const recentFragmentShadingRateCombinerOpKHR = new RecentNames(11584, FragmentShadingRateCombinerOpKHR, 'enum');

  const recentImageAspectFlagBits = new RecentNames(2400, ImageAspectFlagBits, 'flags');

  const recentImageLayout = new RecentNames(7424, ImageLayout, 'enum');

  const recentIndexType = new RecentNames(7616, IndexType, 'enum');

  const recentQueryResultFlagBits = new RecentNames(2112, QueryResultFlagBits, 'flags');

  const recentQueryType = new RecentNames(7776, QueryType, 'enum');

  const recentVideoCodingControlFlagBitsKHR = new RecentNames(6080, VideoCodingControlFlagBitsKHR, 'flags');

  const recentVideoEncodeFlagBitsKHR = new RecentNames(6208, VideoEncodeFlagBitsKHR, 'flags');

  const generalCopyMemoryIndirectKHR = function (this: vk.CommandBuffer, copyMemoryIndirectInfo: unknown): void {
    const at = begin(this[STATE], 135, 2, 0x1);
    try {
      putCopyMemoryIndirectInfoKHR(allocate(at + 24, 56), copyMemoryIndirectInfo, 'copyMemoryIndirectInfo');
      append(at);
    } catch (error) {
      throw abandon(error, 'copyMemoryIndirectKHR');
    }
  };

  const flatCopyMemoryIndirectKHR = function (this: vk.CommandBuffer, copyMemoryIndirectInfo: unknown): void {
    const out = words, calls = stream;
    const self = this[STATE];
    const head = self.commands[543];
    if (head !== 0 && calls.scope === 0) {
      calls.scope = self.scope;
      const at = calls.top >> 2;
      let end = at + 6;
      calls.top = RECORDS_END << 2;
      self.called |= 0x1;
      flat: {
        try {
          if ((copyMemoryIndirectInfo as object).constructor === calls.plain) {
            const at_1 = end;
            end += 14;
            if (end > RECORDS_END) break flat;
            out[at + 4] = originLow + (at_1 << 2);
            out[at + 5] = originHigh;
            const {
              next: next_6, srcCopyFlags: srcCopyFlags_2, dstCopyFlags: dstCopyFlags_3,
              copyCount: copyCount_4, copyAddressRange: copyAddressRange_5,
            } = copyMemoryIndirectInfo as runtime.Members;
            if (next_6 !== undefined && next_6 !== null) break flat;
            out[at_1] = 1000549002;
            if (typeof srcCopyFlags_2 === 'string' && recentNames[3808 + (srcCopyFlags_2.length & 31)] === srcCopyFlags_2) out[at_1 + 4] = recentLow[3808 + (srcCopyFlags_2.length & 31)];
            else if (srcCopyFlags_2 !== undefined) recentAddressCopyFlagBitsKHR.putAny(at_1 + 4, srcCopyFlags_2);
            if (typeof dstCopyFlags_3 === 'string' && recentNames[3808 + (dstCopyFlags_3.length & 31)] === dstCopyFlags_3) out[at_1 + 5] = recentLow[3808 + (dstCopyFlags_3.length & 31)];
            else if (dstCopyFlags_3 !== undefined) recentAddressCopyFlagBitsKHR.putAny(at_1 + 5, dstCopyFlags_3);
            if (typeof copyCount_4 === 'number' && copyCount_4 >>> 0 === copyCount_4) out[at_1 + 6] = copyCount_4;
            else if (copyCount_4 !== undefined) break flat;
            if (copyAddressRange_5 !== undefined) {
              if ((copyAddressRange_5 as object).constructor === calls.plain) {
                const { address: address_7, size: size_8, stride: stride_9 } = copyAddressRange_5 as runtime.Members;
                if (typeof address_7 === 'number' && (address_7 & 0x7fffffff) === address_7) out[at_1 + 8] = address_7;
                else if (address_7 !== undefined) putU64(at_1 * 4 + 32, address_7, '');
                if (typeof size_8 === 'number' && (size_8 & 0x7fffffff) === size_8) out[at_1 + 10] = size_8;
                else if (size_8 !== undefined) putU64(at_1 * 4 + 40, size_8, '');
                if (typeof stride_9 === 'number' && (stride_9 & 0x7fffffff) === stride_9) out[at_1 + 12] = stride_9;
                else if (stride_9 !== undefined) putU64(at_1 * 4 + 48, stride_9, '');
              } else if (!copyPrepared(at_1 + 8, copyAddressRange_5, (copyAddressRange_5 as runtime.MaybePrepared)?.[ENCODED], 'StridedDeviceAddressRangeKHR')) break flat;
            }
          } else if (!pointToPrepared(at + 4, copyMemoryIndirectInfo, (copyMemoryIndirectInfo as runtime.MaybePrepared)?.[ENCODED], 'CopyMemoryIndirectInfoKHR')) break flat;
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
    generalCopyMemoryIndirectKHR.call(this, copyMemoryIndirectInfo);
  };

  const singleCopyMemoryIndirectKHR = function (
    self: runtime.HandleState,
    head: number,
    srcCopyFlags$1: unknown,
    dstCopyFlags$2: unknown,
    copyCount$3: unknown,
    address$5: unknown,
    size$6: unknown,
    stride$7: unknown,
  ): boolean {
    const out = words, calls = stream;
    const at = calls.top >> 2;
    let end = at + 6;
    calls.top = RECORDS_END << 2;
    self.called |= 0x1;
    const at_1 = end;
    end += 14;
    if (end > RECORDS_END) return false;
    out[at + 4] = originLow + (at_1 << 2);
    out[at + 5] = originHigh;
    out[at_1] = 1000549002;
    if (typeof srcCopyFlags$1 === 'string' && recentNames[3808 + (srcCopyFlags$1.length & 31)] === srcCopyFlags$1) out[at_1 + 4] = recentLow[3808 + (srcCopyFlags$1.length & 31)];
    else if (srcCopyFlags$1 !== undefined) recentAddressCopyFlagBitsKHR.putAny(at_1 + 4, srcCopyFlags$1);
    if (typeof dstCopyFlags$2 === 'string' && recentNames[3808 + (dstCopyFlags$2.length & 31)] === dstCopyFlags$2) out[at_1 + 5] = recentLow[3808 + (dstCopyFlags$2.length & 31)];
    else if (dstCopyFlags$2 !== undefined) recentAddressCopyFlagBitsKHR.putAny(at_1 + 5, dstCopyFlags$2);
    if (typeof copyCount$3 === 'number' && copyCount$3 >>> 0 === copyCount$3) out[at_1 + 6] = copyCount$3;
    else if (copyCount$3 !== undefined) return false;
    if (typeof address$5 === 'number' && (address$5 & 0x7fffffff) === address$5) out[at_1 + 8] = address$5;
    else if (address$5 !== undefined) putU64(at_1 * 4 + 32, address$5, '');
    if (typeof size$6 === 'number' && (size$6 & 0x7fffffff) === size$6) out[at_1 + 10] = size$6;
    else if (size$6 !== undefined) putU64(at_1 * 4 + 40, size$6, '');
    if (typeof stride$7 === 'number' && (stride$7 & 0x7fffffff) === stride$7) out[at_1 + 12] = stride$7;
    else if (stride$7 !== undefined) putU64(at_1 * 4 + 48, stride$7, '');
    out[at + 1] = head | end;
    out[at + 2] = self.low;
    out[at + 3] = self.high;
    if (end << 2 < calls.limit) {
      calls.top = calls.end = end << 2;
      calls.scope = 0;
    } else runRecord(end);
    return true;
  };

  const generalCopyMemoryToImageIndirectKHR = function (
    this: vk.CommandBuffer,
    copyMemoryToImageIndirectInfo: unknown,
  ): void {
    const at = begin(this[STATE], 137, 2, 0x1);
    try {
      putCopyMemoryToImageIndirectInfoKHR(allocate(at + 24, 72), copyMemoryToImageIndirectInfo, 'copyMemoryToImageIndirectInfo');
      append(at);
    } catch (error) {
      throw abandon(error, 'copyMemoryToImageIndirectKHR');
    }
  };

  const generalCopyAccelerationStructureKHR = function (this: vk.CommandBuffer, info: unknown): void {
    const at = begin(this[STATE], 364, 2, 0x1);
    try {
      putCopyAccelerationStructureInfoKHR(allocate(at + 24, 40), info, 'info');
      append(at);
    } catch (error) {
      throw abandon(error, 'copyAccelerationStructureKHR');
    }
  };

  const flatCopyAccelerationStructureKHR = function (this: vk.CommandBuffer, info: unknown): void {
    const out = words, calls = stream;
    const self = this[STATE];
    const head = self.commands[1459];
    if (head !== 0 && calls.scope === 0) {
      calls.scope = self.scope;
      const at = calls.top >> 2;
      let end = at + 6;
      const { scope } = self;
      calls.top = RECORDS_END << 2;
      self.called |= 0x1;
      flat: {
        try {
          if ((info as object).constructor === calls.plain) {
            const at_1 = end;
            end += 10;
            if (end > RECORDS_END) break flat;
            out[at + 4] = originLow + (at_1 << 2);
            out[at + 5] = originHigh;
            const { next: next_5, src: src_2, dst: dst_3, mode: mode_4 } = info as runtime.Members;
            if (next_5 !== undefined && next_5 !== null) break flat;
            out[at_1] = 1000150010;
            const state_6 = (src_2 as vk.Handle)[STATE];
            if (state_6.key !== scope + 33) break flat;
            out[at_1 + 4] = state_6.low;
            out[at_1 + 5] = state_6.high;
            const state_7 = (dst_3 as vk.Handle)[STATE];
            if (state_7.key !== scope + 33) break flat;
            out[at_1 + 6] = state_7.low;
            out[at_1 + 7] = state_7.high;
            if (typeof mode_4 === 'string' && recentNames[8736 + (mode_4.length & 31)] === mode_4) out[at_1 + 8] = recentLow[8736 + (mode_4.length & 31)];
            else if (mode_4 !== undefined) recentCopyAccelerationStructureModeKHR.putOne(at_1 + 8, mode_4);
          } else if (!pointToPrepared(at + 4, info, (info as runtime.MaybePrepared)?.[ENCODED], 'CopyAccelerationStructureInfoKHR')) break flat;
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
    generalCopyAccelerationStructureKHR.call(this, info);
  };

  const singleCopyAccelerationStructureKHR = function (
    self: runtime.HandleState,
    head: number,
    state$4: unknown,
    state$5: unknown,
    mode$3: unknown,
  ): boolean {
    const out = words, calls = stream;
    const at = calls.top >> 2;
    let end = at + 6;
    calls.top = RECORDS_END << 2;
    self.called |= 0x1;
    const at_1 = end;
    end += 10;
    if (end > RECORDS_END) return false;
    out[at + 4] = originLow + (at_1 << 2);
    out[at + 5] = originHigh;
    out[at_1] = 1000150010;
    out[at_1 + 4] = (state$4 as runtime.HandleState).low;
    out[at_1 + 5] = (state$4 as runtime.HandleState).high;
    out[at_1 + 6] = (state$5 as runtime.HandleState).low;
    out[at_1 + 7] = (state$5 as runtime.HandleState).high;
    if (typeof mode$3 === 'string' && recentNames[8736 + (mode$3.length & 31)] === mode$3) out[at_1 + 8] = recentLow[8736 + (mode$3.length & 31)];
    else if (mode$3 !== undefined) recentCopyAccelerationStructureModeKHR.putOne(at_1 + 8, mode$3);
    out[at + 1] = head | end;
    out[at + 2] = self.low;
    out[at + 3] = self.high;
    if (end << 2 < calls.limit) {
      calls.top = calls.end = end << 2;
      calls.scope = 0;
    } else runRecord(end);
    return true;
  };

  const generalCopyAccelerationStructureToMemoryKHR = function (this: vk.CommandBuffer, info: unknown): void {
    const at = begin(this[STATE], 366, 2, 0x1);
    try {
      putCopyAccelerationStructureToMemoryInfoKHR(allocate(at + 24, 40), info, 'info');
      append(at);
    } catch (error) {
      throw abandon(error, 'copyAccelerationStructureToMemoryKHR');
    }
  };

  const generalCopyMemoryToAccelerationStructureKHR = function (this: vk.CommandBuffer, info: unknown): void {
    const at = begin(this[STATE], 368, 2, 0x1);
    try {
      putCopyMemoryToAccelerationStructureInfoKHR(allocate(at + 24, 40), info, 'info');
      append(at);
    } catch (error) {
      throw abandon(error, 'copyMemoryToAccelerationStructureKHR');
    }
  };

  const generalWriteAccelerationStructuresPropertiesKHR = function (
    this: vk.CommandBuffer,
    accelerationStructures: unknown,
    queryType: unknown,
    queryPool: unknown,
    firstQuery: unknown,
  ): void {
    const at = begin(this[STATE], 370, 6, 0x1);
    try {
      putQueryType(at + 40, queryType, 'queryType');
      putQueryPool(at + 48, queryPool, 'queryPool');
      if (typeof firstQuery === 'number' && (firstQuery & 0x7fffffff) === firstQuery) stream.i32[(at >> 2) + 14] = firstQuery;
      else putU32(at + 56, firstQuery, 'firstQuery');
      putWord(at + 24, putAccelerationStructureKHRArray(at + 32, accelerationStructures, 'accelerationStructures'));
      append(at);
    } catch (error) {
      throw abandon(error, 'writeAccelerationStructuresPropertiesKHR');
    }
  };

  const flatWriteAccelerationStructuresPropertiesKHR = function (
    this: vk.CommandBuffer,
    accelerationStructures: unknown,
    queryType: unknown,
    queryPool: unknown,
    firstQuery: unknown,
  ): void {
    const out = words, calls = stream, knownNames = recentNames;
    const knownLow = recentLow, baseLow = originLow, baseHigh = originHigh;
    const self = this[STATE];
    const head = self.commands[1483];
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
              if (state_7.key !== scope + 33) break flat;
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
    generalWriteAccelerationStructuresPropertiesKHR.call(this, accelerationStructures, queryType, queryPool, firstQuery);
  };

  const singleWriteAccelerationStructuresPropertiesKHR = function (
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

  const generalTraceRaysKHR = function (
    this: vk.CommandBuffer,
    raygenShaderBindingTable: unknown,
    missShaderBindingTable: unknown,
    hitShaderBindingTable: unknown,
    callableShaderBindingTable: unknown,
    width: unknown,
    height: unknown,
    depth: unknown,
  ): void {
    const at = begin(this[STATE], 374, 8, 0x1);
    try {
      putStridedDeviceAddressRegionKHR(allocate(at + 24, 24), raygenShaderBindingTable, 'raygenShaderBindingTable');
      putStridedDeviceAddressRegionKHR(allocate(at + 32, 24), missShaderBindingTable, 'missShaderBindingTable');
      putStridedDeviceAddressRegionKHR(allocate(at + 40, 24), hitShaderBindingTable, 'hitShaderBindingTable');
      putStridedDeviceAddressRegionKHR(allocate(at + 48, 24), callableShaderBindingTable, 'callableShaderBindingTable');
      if (typeof width === 'number' && (width & 0x7fffffff) === width) stream.i32[(at >> 2) + 14] = width;
      else putU32(at + 56, width, 'width');
      if (typeof height === 'number' && (height & 0x7fffffff) === height) stream.i32[(at >> 2) + 16] = height;
      else putU32(at + 64, height, 'height');
      if (typeof depth === 'number' && (depth & 0x7fffffff) === depth) stream.i32[(at >> 2) + 18] = depth;
      else putU32(at + 72, depth, 'depth');
      append(at);
    } catch (error) {
      throw abandon(error, 'traceRaysKHR');
    }
  };

  const generalTraceRaysIndirectKHR = function (
    this: vk.CommandBuffer,
    raygenShaderBindingTable: unknown,
    missShaderBindingTable: unknown,
    hitShaderBindingTable: unknown,
    callableShaderBindingTable: unknown,
    indirectDeviceAddress: unknown,
  ): void {
    const at = begin(this[STATE], 382, 6, 0x1);
    try {
      putStridedDeviceAddressRegionKHR(allocate(at + 24, 24), raygenShaderBindingTable, 'raygenShaderBindingTable');
      putStridedDeviceAddressRegionKHR(allocate(at + 32, 24), missShaderBindingTable, 'missShaderBindingTable');
      putStridedDeviceAddressRegionKHR(allocate(at + 40, 24), hitShaderBindingTable, 'hitShaderBindingTable');
      putStridedDeviceAddressRegionKHR(allocate(at + 48, 24), callableShaderBindingTable, 'callableShaderBindingTable');
      if (typeof indirectDeviceAddress === 'number' && (indirectDeviceAddress & 0x7fffffff) === indirectDeviceAddress) stream.i32[(at >> 2) + 14] = indirectDeviceAddress;
      else putU64(at + 56, indirectDeviceAddress, 'indirectDeviceAddress');
      append(at);
    } catch (error) {
      throw abandon(error, 'traceRaysIndirectKHR');
    }
  };

  const flatTraceRaysIndirectKHR = function (
    this: vk.CommandBuffer,
    raygenShaderBindingTable: unknown,
    missShaderBindingTable: unknown,
    hitShaderBindingTable: unknown,
    callableShaderBindingTable: unknown,
    indirectDeviceAddress: unknown,
  ): void {
    const out = words, calls = stream, baseLow = originLow;
    const baseHigh = originHigh;
    const self = this[STATE];
    const head = self.commands[1531];
    if (head !== 0 && calls.scope === 0) {
      calls.scope = self.scope;
      const at = calls.top >> 2;
      let end = at + 14;
      calls.top = RECORDS_END << 2;
      self.called |= 0x1;
      flat: {
        try {
          if ((raygenShaderBindingTable as object).constructor === calls.plain) {
            const at_1 = end;
            end += 6;
            if (end > RECORDS_END) break flat;
            out[at + 4] = baseLow + (at_1 << 2);
            out[at + 5] = baseHigh;
            const { deviceAddress: deviceAddress_2, stride: stride_3, size: size_4 } = raygenShaderBindingTable as runtime.Members;
            if (typeof deviceAddress_2 === 'number' && (deviceAddress_2 & 0x7fffffff) === deviceAddress_2) out[at_1] = deviceAddress_2;
            else if (deviceAddress_2 !== undefined) putU64(at_1 * 4, deviceAddress_2, '');
            if (typeof stride_3 === 'number' && (stride_3 & 0x7fffffff) === stride_3) out[at_1 + 2] = stride_3;
            else if (stride_3 !== undefined) putU64(at_1 * 4 + 8, stride_3, '');
            if (typeof size_4 === 'number' && (size_4 & 0x7fffffff) === size_4) out[at_1 + 4] = size_4;
            else if (size_4 !== undefined) putU64(at_1 * 4 + 16, size_4, '');
          } else if (!pointToPrepared(at + 4, raygenShaderBindingTable, (raygenShaderBindingTable as runtime.MaybePrepared)?.[ENCODED], 'StridedDeviceAddressRegionKHR')) break flat;
          if ((missShaderBindingTable as object).constructor === calls.plain) {
            const at_5 = end;
            end += 6;
            if (end > RECORDS_END) break flat;
            out[at + 6] = baseLow + (at_5 << 2);
            out[at + 7] = baseHigh;
            const { deviceAddress: deviceAddress_6, stride: stride_7, size: size_8 } = missShaderBindingTable as runtime.Members;
            if (typeof deviceAddress_6 === 'number' && (deviceAddress_6 & 0x7fffffff) === deviceAddress_6) out[at_5] = deviceAddress_6;
            else if (deviceAddress_6 !== undefined) putU64(at_5 * 4, deviceAddress_6, '');
            if (typeof stride_7 === 'number' && (stride_7 & 0x7fffffff) === stride_7) out[at_5 + 2] = stride_7;
            else if (stride_7 !== undefined) putU64(at_5 * 4 + 8, stride_7, '');
            if (typeof size_8 === 'number' && (size_8 & 0x7fffffff) === size_8) out[at_5 + 4] = size_8;
            else if (size_8 !== undefined) putU64(at_5 * 4 + 16, size_8, '');
          } else if (!pointToPrepared(at + 6, missShaderBindingTable, (missShaderBindingTable as runtime.MaybePrepared)?.[ENCODED], 'StridedDeviceAddressRegionKHR')) break flat;
          if ((hitShaderBindingTable as object).constructor === calls.plain) {
            const at_9 = end;
            end += 6;
            if (end > RECORDS_END) break flat;
            out[at + 8] = baseLow + (at_9 << 2);
            out[at + 9] = baseHigh;
            const { deviceAddress: deviceAddress_10, stride: stride_11, size: size_12 } = hitShaderBindingTable as runtime.Members;
            if (typeof deviceAddress_10 === 'number' && (deviceAddress_10 & 0x7fffffff) === deviceAddress_10) out[at_9] = deviceAddress_10;
            else if (deviceAddress_10 !== undefined) putU64(at_9 * 4, deviceAddress_10, '');
            if (typeof stride_11 === 'number' && (stride_11 & 0x7fffffff) === stride_11) out[at_9 + 2] = stride_11;
            else if (stride_11 !== undefined) putU64(at_9 * 4 + 8, stride_11, '');
            if (typeof size_12 === 'number' && (size_12 & 0x7fffffff) === size_12) out[at_9 + 4] = size_12;
            else if (size_12 !== undefined) putU64(at_9 * 4 + 16, size_12, '');
          } else if (!pointToPrepared(at + 8, hitShaderBindingTable, (hitShaderBindingTable as runtime.MaybePrepared)?.[ENCODED], 'StridedDeviceAddressRegionKHR')) break flat;
          if ((callableShaderBindingTable as object).constructor === calls.plain) {
            const at_13 = end;
            end += 6;
            if (end > RECORDS_END) break flat;
            out[at + 10] = baseLow + (at_13 << 2);
            out[at + 11] = baseHigh;
            const { deviceAddress: deviceAddress_14, stride: stride_15, size: size_16 } = callableShaderBindingTable as runtime.Members;
            if (typeof deviceAddress_14 === 'number' && (deviceAddress_14 & 0x7fffffff) === deviceAddress_14) out[at_13] = deviceAddress_14;
            else if (deviceAddress_14 !== undefined) putU64(at_13 * 4, deviceAddress_14, '');
            if (typeof stride_15 === 'number' && (stride_15 & 0x7fffffff) === stride_15) out[at_13 + 2] = stride_15;
            else if (stride_15 !== undefined) putU64(at_13 * 4 + 8, stride_15, '');
            if (typeof size_16 === 'number' && (size_16 & 0x7fffffff) === size_16) out[at_13 + 4] = size_16;
            else if (size_16 !== undefined) putU64(at_13 * 4 + 16, size_16, '');
          } else if (!pointToPrepared(at + 10, callableShaderBindingTable, (callableShaderBindingTable as runtime.MaybePrepared)?.[ENCODED], 'StridedDeviceAddressRegionKHR')) break flat;
          if (typeof indirectDeviceAddress === 'number' && (indirectDeviceAddress & 0x7fffffff) === indirectDeviceAddress) out[at + 12] = indirectDeviceAddress;
          else putU64(at * 4 + 48, indirectDeviceAddress, '');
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
    generalTraceRaysIndirectKHR.call(this, raygenShaderBindingTable, missShaderBindingTable, hitShaderBindingTable, callableShaderBindingTable, indirectDeviceAddress);
  };

  const singleTraceRaysIndirectKHR = function (
    self: runtime.HandleState,
    head: number,
    deviceAddress$1: unknown,
    stride$2: unknown,
    size$3: unknown,
    deviceAddress$4: unknown,
    stride$5: unknown,
    size$6: unknown,
    deviceAddress$7: unknown,
    stride$8: unknown,
    size$9: unknown,
    deviceAddress$10: unknown,
    stride$11: unknown,
    size$12: unknown,
    indirectDeviceAddress: unknown,
  ): boolean {
    const out = words, calls = stream, baseLow = originLow;
    const baseHigh = originHigh;
    const at = calls.top >> 2;
    let end = at + 14;
    calls.top = RECORDS_END << 2;
    self.called |= 0x1;
    const at_1 = end;
    end += 6;
    if (end > RECORDS_END) return false;
    out[at + 4] = baseLow + (at_1 << 2);
    out[at + 5] = baseHigh;
    if (typeof deviceAddress$1 === 'number' && (deviceAddress$1 & 0x7fffffff) === deviceAddress$1) out[at_1] = deviceAddress$1;
    else if (deviceAddress$1 !== undefined) putU64(at_1 * 4, deviceAddress$1, '');
    if (typeof stride$2 === 'number' && (stride$2 & 0x7fffffff) === stride$2) out[at_1 + 2] = stride$2;
    else if (stride$2 !== undefined) putU64(at_1 * 4 + 8, stride$2, '');
    if (typeof size$3 === 'number' && (size$3 & 0x7fffffff) === size$3) out[at_1 + 4] = size$3;
    else if (size$3 !== undefined) putU64(at_1 * 4 + 16, size$3, '');
    const at_2 = end;
    end += 6;
    if (end > RECORDS_END) return false;
    out[at + 6] = baseLow + (at_2 << 2);
    out[at + 7] = baseHigh;
    if (typeof deviceAddress$4 === 'number' && (deviceAddress$4 & 0x7fffffff) === deviceAddress$4) out[at_2] = deviceAddress$4;
    else if (deviceAddress$4 !== undefined) putU64(at_2 * 4, deviceAddress$4, '');
    if (typeof stride$5 === 'number' && (stride$5 & 0x7fffffff) === stride$5) out[at_2 + 2] = stride$5;
    else if (stride$5 !== undefined) putU64(at_2 * 4 + 8, stride$5, '');
    if (typeof size$6 === 'number' && (size$6 & 0x7fffffff) === size$6) out[at_2 + 4] = size$6;
    else if (size$6 !== undefined) putU64(at_2 * 4 + 16, size$6, '');
    const at_3 = end;
    end += 6;
    if (end > RECORDS_END) return false;
    out[at + 8] = baseLow + (at_3 << 2);
    out[at + 9] = baseHigh;
    if (typeof deviceAddress$7 === 'number' && (deviceAddress$7 & 0x7fffffff) === deviceAddress$7) out[at_3] = deviceAddress$7;
    else if (deviceAddress$7 !== undefined) putU64(at_3 * 4, deviceAddress$7, '');
    if (typeof stride$8 === 'number' && (stride$8 & 0x7fffffff) === stride$8) out[at_3 + 2] = stride$8;
    else if (stride$8 !== undefined) putU64(at_3 * 4 + 8, stride$8, '');
    if (typeof size$9 === 'number' && (size$9 & 0x7fffffff) === size$9) out[at_3 + 4] = size$9;
    else if (size$9 !== undefined) putU64(at_3 * 4 + 16, size$9, '');
    const at_4 = end;
    end += 6;
    if (end > RECORDS_END) return false;
    out[at + 10] = baseLow + (at_4 << 2);
    out[at + 11] = baseHigh;
    if (typeof deviceAddress$10 === 'number' && (deviceAddress$10 & 0x7fffffff) === deviceAddress$10) out[at_4] = deviceAddress$10;
    else if (deviceAddress$10 !== undefined) putU64(at_4 * 4, deviceAddress$10, '');
    if (typeof stride$11 === 'number' && (stride$11 & 0x7fffffff) === stride$11) out[at_4 + 2] = stride$11;
    else if (stride$11 !== undefined) putU64(at_4 * 4 + 8, stride$11, '');
    if (typeof size$12 === 'number' && (size$12 & 0x7fffffff) === size$12) out[at_4 + 4] = size$12;
    else if (size$12 !== undefined) putU64(at_4 * 4 + 16, size$12, '');
    if (typeof indirectDeviceAddress === 'number' && (indirectDeviceAddress & 0x7fffffff) === indirectDeviceAddress) out[at + 12] = indirectDeviceAddress;
    else putU64(at * 4 + 48, indirectDeviceAddress, '');
    out[at + 1] = head | end;
    out[at + 2] = self.low;
    out[at + 3] = self.high;
    if (end << 2 < calls.limit) {
      calls.top = calls.end = end << 2;
      calls.scope = 0;
    } else runRecord(end);
    return true;
  };

  const generalTraceRaysIndirect2KHR = function (this: vk.CommandBuffer, indirectDeviceAddress: unknown): void {
    const at = begin(this[STATE], 383, 2, 0x1);
    try {
      if (typeof indirectDeviceAddress === 'number' && (indirectDeviceAddress & 0x7fffffff) === indirectDeviceAddress) stream.i32[(at >> 2) + 6] = indirectDeviceAddress;
      else putU64(at + 24, indirectDeviceAddress, 'indirectDeviceAddress');
      append(at);
    } catch (error) {
      throw abandon(error, 'traceRaysIndirect2KHR');
    }
  };

  const generalSetRayTracingPipelineStackSizeKHR = function (
    this: vk.CommandBuffer,
    pipelineStackSize: unknown,
  ): void {
    const at = begin(this[STATE], 388, 2, 0x40);
    try {
      if (typeof pipelineStackSize === 'number' && (pipelineStackSize & 0x7fffffff) === pipelineStackSize) stream.i32[(at >> 2) + 6] = pipelineStackSize;
      else putU32(at + 24, pipelineStackSize, 'pipelineStackSize');
      append(at);
    } catch (error) {
      throw abandon(error, 'setRayTracingPipelineStackSizeKHR');
    }
  };

  const generalSetFragmentShadingRateKHR = function (
    this: vk.CommandBuffer,
    fragmentSize: unknown,
    combinerOps: unknown,
  ): void {
    const at = begin(this[STATE], 493, 3, 0x40);
    try {
      putExtent2D(allocate(at + 24, 8), fragmentSize, 'fragmentSize');
      putFragmentShadingRateCombinerOpKHRTimes2(allocate(at + 32, 8), combinerOps, 'combinerOps');
      append(at);
    } catch (error) {
      throw abandon(error, 'setFragmentShadingRateKHR');
    }
  };

  const flatSetFragmentShadingRateKHR = function (
    this: vk.CommandBuffer,
    fragmentSize: unknown,
    combinerOps: unknown,
  ): void {
    const out = words, calls = stream;
    const self = this[STATE];
    const head = self.commands[1975];
    if (head !== 0 && calls.scope === 0) {
      calls.scope = self.scope;
      const at = calls.top >> 2;
      let end = at + 8;
      calls.top = RECORDS_END << 2;
      self.called |= 0x40;
      flat: {
        try {
          if ((fragmentSize as object).constructor === calls.plain) {
            const at_1 = end;
            end += 2;
            if (end > RECORDS_END) break flat;
            out[at + 4] = originLow + (at_1 << 2);
            out[at + 5] = originHigh;
            const { width: width_2, height: height_3 } = fragmentSize as runtime.Members;
            if (typeof width_2 === 'number' && width_2 >>> 0 === width_2) out[at_1] = width_2;
            else if (width_2 !== undefined) break flat;
            if (typeof height_3 === 'number' && height_3 >>> 0 === height_3) out[at_1 + 1] = height_3;
            else if (height_3 !== undefined) break flat;
          } else if (!pointToPrepared(at + 4, fragmentSize, (fragmentSize as runtime.MaybePrepared)?.[ENCODED], 'Extent2D')) break flat;
          const at_4 = end;
          end += 2;
          if (end > RECORDS_END) break flat;
          out[at + 6] = originLow + (at_4 << 2);
          out[at + 7] = originHigh;
          if (!Array.isArray(combinerOps)) break flat;
          if ((combinerOps as unknown[]).length !== 2) break flat;
          const item_5 = (combinerOps as unknown[])[0];
          if (typeof item_5 === 'string' && recentNames[11584 + (item_5.length & 31)] === item_5) out[at_4] = recentLow[11584 + (item_5.length & 31)];
          else recentFragmentShadingRateCombinerOpKHR.putOne(at_4, item_5);
          const item_6 = (combinerOps as unknown[])[1];
          if (typeof item_6 === 'string' && recentNames[11584 + (item_6.length & 31)] === item_6) out[at_4 + 1] = recentLow[11584 + (item_6.length & 31)];
          else recentFragmentShadingRateCombinerOpKHR.putOne(at_4 + 1, item_6);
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
    generalSetFragmentShadingRateKHR.call(this, fragmentSize, combinerOps);
  };

  const singleSetFragmentShadingRateKHR = function (
    self: runtime.HandleState,
    head: number,
    width$1: unknown,
    height$2: unknown,
    item$3: unknown,
    item$4: unknown,
  ): boolean {
    const out = words, calls = stream;
    const at = calls.top >> 2;
    let end = at + 8;
    calls.top = RECORDS_END << 2;
    self.called |= 0x40;
    const at_1 = end;
    end += 2;
    if (end > RECORDS_END) return false;
    out[at + 4] = originLow + (at_1 << 2);
    out[at + 5] = originHigh;
    if (typeof width$1 === 'number' && width$1 >>> 0 === width$1) out[at_1] = width$1;
    else if (width$1 !== undefined) return false;
    if (typeof height$2 === 'number' && height$2 >>> 0 === height$2) out[at_1 + 1] = height$2;
    else if (height$2 !== undefined) return false;
    const at_2 = end;
    end += 2;
    if (end > RECORDS_END) return false;
    out[at + 6] = originLow + (at_2 << 2);
    out[at + 7] = originHigh;
    if (typeof item$3 === 'string' && recentNames[11584 + (item$3.length & 31)] === item$3) out[at_2] = recentLow[11584 + (item$3.length & 31)];
    else recentFragmentShadingRateCombinerOpKHR.putOne(at_2, item$3);
    if (typeof item$4 === 'string' && recentNames[11584 + (item$4.length & 31)] === item$4) out[at_2 + 1] = recentLow[11584 + (item$4.length & 31)];
    else recentFragmentShadingRateCombinerOpKHR.putOne(at_2 + 1, item$4);
    out[at + 1] = head | end;
    out[at + 2] = self.low;
    out[at + 3] = self.high;
    if (end << 2 < calls.limit) {
      calls.top = calls.end = end << 2;
      calls.scope = 0;
    } else runRecord(end);
    return true;
  };

  const generalDecodeVideoKHR = function (this: vk.CommandBuffer, decodeInfo: unknown): void {
    const at = begin(this[STATE], 522, 2, 0x1);
    try {
      putVideoDecodeInfoKHR(allocate(at + 24, 120), decodeInfo, 'decodeInfo');
      append(at);
    } catch (error) {
      throw abandon(error, 'decodeVideoKHR');
    }
  };

  const generalBeginVideoCodingKHR = function (this: vk.CommandBuffer, beginInfo: unknown): void {
    const at = begin(this[STATE], 523, 2);
    try {
      putVideoBeginCodingInfoKHR(allocate(at + 24, 56), beginInfo, 'beginInfo');
      append(at);
    } catch (error) {
      throw abandon(error, 'beginVideoCodingKHR');
    }
  };

  const generalControlVideoCodingKHR = function (this: vk.CommandBuffer, codingControlInfo: unknown): void {
    const at = begin(this[STATE], 524, 2, 0x1);
    try {
      putVideoCodingControlInfoKHR(allocate(at + 24, 24), codingControlInfo, 'codingControlInfo');
      append(at);
    } catch (error) {
      throw abandon(error, 'controlVideoCodingKHR');
    }
  };

  const flatControlVideoCodingKHR = function (this: vk.CommandBuffer, codingControlInfo: unknown): void {
    const out = words, calls = stream;
    const self = this[STATE];
    const head = self.commands[2099];
    if (head !== 0 && calls.scope === 0) {
      calls.scope = self.scope;
      const at = calls.top >> 2;
      let end = at + 6;
      calls.top = RECORDS_END << 2;
      self.called |= 0x1;
      flat: {
        try {
          if ((codingControlInfo as object).constructor === calls.plain) {
            const at_1 = end;
            end += 6;
            if (end > RECORDS_END) break flat;
            out[at + 4] = originLow + (at_1 << 2);
            out[at + 5] = originHigh;
            const { next: next_3, flags: flags_2 } = codingControlInfo as runtime.Members;
            if (next_3 !== undefined && next_3 !== null) break flat;
            out[at_1] = 1000023010;
            if (typeof flags_2 === 'string' && recentNames[6080 + (flags_2.length & 31)] === flags_2) out[at_1 + 4] = recentLow[6080 + (flags_2.length & 31)];
            else if (flags_2 !== undefined) recentVideoCodingControlFlagBitsKHR.putAny(at_1 + 4, flags_2);
          } else if (!pointToPrepared(at + 4, codingControlInfo, (codingControlInfo as runtime.MaybePrepared)?.[ENCODED], 'VideoCodingControlInfoKHR')) break flat;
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
    generalControlVideoCodingKHR.call(this, codingControlInfo);
  };

  const singleControlVideoCodingKHR = function (
    self: runtime.HandleState,
    head: number,
    flags$1: unknown,
  ): boolean {
    const out = words, calls = stream;
    const at = calls.top >> 2;
    let end = at + 6;
    calls.top = RECORDS_END << 2;
    self.called |= 0x1;
    const at_1 = end;
    end += 6;
    if (end > RECORDS_END) return false;
    out[at + 4] = originLow + (at_1 << 2);
    out[at + 5] = originHigh;
    out[at_1] = 1000023010;
    if (typeof flags$1 === 'string' && recentNames[6080 + (flags$1.length & 31)] === flags$1) out[at_1 + 4] = recentLow[6080 + (flags$1.length & 31)];
    else if (flags$1 !== undefined) recentVideoCodingControlFlagBitsKHR.putAny(at_1 + 4, flags$1);
    out[at + 1] = head | end;
    out[at + 2] = self.low;
    out[at + 3] = self.high;
    if (end << 2 < calls.limit) {
      calls.top = calls.end = end << 2;
      calls.scope = 0;
    } else runRecord(end);
    return true;
  };

  const generalEndVideoCodingKHR = function (this: vk.CommandBuffer, endCodingInfo: unknown): void {
    const at = begin(this[STATE], 525, 2);
    try {
      putVideoEndCodingInfoKHR(allocate(at + 24, 24), endCodingInfo, 'endCodingInfo');
      append(at);
    } catch (error) {
      throw abandon(error, 'endVideoCodingKHR');
    }
  };

  const flatEndVideoCodingKHR = function (this: vk.CommandBuffer, endCodingInfo: unknown): void {
    const out = words, calls = stream;
    const self = this[STATE];
    const head = self.commands[2103];
    if (head !== 0 && calls.scope === 0) {
      calls.scope = self.scope;
      const at = calls.top >> 2;
      let end = at + 6;
      calls.top = RECORDS_END << 2;
      self.called |= 0x3fffffff;
      flat: {
        try {
          if ((endCodingInfo as object).constructor === calls.plain) {
            const at_1 = end;
            end += 6;
            if (end > RECORDS_END) break flat;
            out[at + 4] = originLow + (at_1 << 2);
            out[at + 5] = originHigh;
            const { next: next_3, flags: flags_2 } = endCodingInfo as runtime.Members;
            if (next_3 !== undefined && next_3 !== null) break flat;
            out[at_1] = 1000023009;
            if (typeof flags_2 === 'number' && (flags_2 & 0x7fffffff) === flags_2) out[at_1 + 4] = flags_2;
            else if (flags_2 !== undefined) putFlags(at_1 * 4 + 16, flags_2, '', ReservedFlagBits, false);
          } else if (!pointToPrepared(at + 4, endCodingInfo, (endCodingInfo as runtime.MaybePrepared)?.[ENCODED], 'VideoEndCodingInfoKHR')) break flat;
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
    generalEndVideoCodingKHR.call(this, endCodingInfo);
  };

  const singleEndVideoCodingKHR = function (self: runtime.HandleState, head: number, flags$1: unknown): boolean {
    const out = words, calls = stream;
    const at = calls.top >> 2;
    let end = at + 6;
    calls.top = RECORDS_END << 2;
    self.called |= 0x3fffffff;
    const at_1 = end;
    end += 6;
    if (end > RECORDS_END) return false;
    out[at + 4] = originLow + (at_1 << 2);
    out[at + 5] = originHigh;
    out[at_1] = 1000023009;
    if (typeof flags$1 === 'number' && (flags$1 & 0x7fffffff) === flags$1) out[at_1 + 4] = flags$1;
    else if (flags$1 !== undefined) putFlags(at_1 * 4 + 16, flags$1, '', ReservedFlagBits, false);
    out[at + 1] = head | end;
    out[at + 2] = self.low;
    out[at + 3] = self.high;
    if (end << 2 < calls.limit) {
      calls.top = calls.end = end << 2;
      calls.scope = 0;
    } else runRecord(end);
    return true;
  };

  const generalEncodeVideoKHR = function (this: vk.CommandBuffer, encodeInfo: unknown): void {
    const at = begin(this[STATE], 526, 2, 0x1);
    try {
      putVideoEncodeInfoKHR(allocate(at + 24, 128), encodeInfo, 'encodeInfo');
      append(at);
    } catch (error) {
      throw abandon(error, 'encodeVideoKHR');
    }
  };

  const generalEndRendering2KHR = function (this: vk.CommandBuffer, renderingEndInfo: unknown): void {
    const at = begin(this[STATE], 567, 2);
    try {
      if (renderingEndInfo !== undefined && renderingEndInfo !== null) putRenderingEndInfoKHR(allocate(at + 24, 16), renderingEndInfo, 'renderingEndInfo');
      append(at);
    } catch (error) {
      throw abandon(error, 'endRendering2KHR');
    }
  };

  const flatEndRendering2KHR = function (this: vk.CommandBuffer, renderingEndInfo: unknown): void {
    const out = words, calls = stream;
    const self = this[STATE];
    const head = self.commands[2271];
    if (head !== 0 && calls.scope === 0) {
      calls.scope = self.scope;
      const at = calls.top >> 2;
      let end = at + 6;
      calls.top = RECORDS_END << 2;
      self.called |= 0x3fffffff;
      flat: {
        try {
          if (renderingEndInfo !== undefined && renderingEndInfo !== null) {
            if ((renderingEndInfo as object).constructor === calls.plain) {
              const at_1 = end;
              end += 4;
              if (end > RECORDS_END) break flat;
              out[at + 4] = originLow + (at_1 << 2);
              out[at + 5] = originHigh;
              const { next: next_2 } = renderingEndInfo as runtime.Members;
              if (next_2 !== undefined && next_2 !== null) break flat;
              out[at_1] = 1000619003;
            } else if (!pointToPrepared(at + 4, renderingEndInfo, (renderingEndInfo as runtime.MaybePrepared)?.[ENCODED], 'RenderingEndInfoKHR')) break flat;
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
    generalEndRendering2KHR.call(this, renderingEndInfo);
  };

  const singleEndRendering2KHR = function (self: runtime.HandleState, head: number): boolean {
    const out = words, calls = stream;
    const at = calls.top >> 2;
    let end = at + 6;
    self.called |= 0x3fffffff;
    const at_1 = end;
    end += 4;
    if (end > RECORDS_END) return false;
    out[at + 4] = originLow + (at_1 << 2);
    out[at + 5] = originHigh;
    out[at_1] = 1000619003;
    out[at + 1] = head | end;
    out[at + 2] = self.low;
    out[at + 3] = self.high;
    if (end << 2 < calls.limit) {
      calls.top = calls.end = end << 2;
      calls.scope = 0;
    } else runRecord(end);
    return true;
  };

  const generalCopyMemoryKHR = function (this: vk.CommandBuffer, copyMemoryInfo: unknown): void {
    const at = begin(this[STATE], 712, 2, 0x1);
    try {
      if (copyMemoryInfo !== undefined && copyMemoryInfo !== null) putCopyDeviceMemoryInfoKHR(allocate(at + 24, 32), copyMemoryInfo, 'copyMemoryInfo');
      append(at);
    } catch (error) {
      throw abandon(error, 'copyMemoryKHR');
    }
  };

  const generalCopyMemoryToImageKHR = function (this: vk.CommandBuffer, copyMemoryInfo: unknown): void {
    const at = begin(this[STATE], 713, 2, 0x1);
    try {
      if (copyMemoryInfo !== undefined && copyMemoryInfo !== null) putCopyDeviceMemoryImageInfoKHR(allocate(at + 24, 40), copyMemoryInfo, 'copyMemoryInfo');
      append(at);
    } catch (error) {
      throw abandon(error, 'copyMemoryToImageKHR');
    }
  };

  const generalCopyImageToMemoryKHR = function (this: vk.CommandBuffer, copyMemoryInfo: unknown): void {
    const at = begin(this[STATE], 714, 2, 0x1);
    try {
      if (copyMemoryInfo !== undefined && copyMemoryInfo !== null) putCopyDeviceMemoryImageInfoKHR(allocate(at + 24, 40), copyMemoryInfo, 'copyMemoryInfo');
      append(at);
    } catch (error) {
      throw abandon(error, 'copyImageToMemoryKHR');
    }
  };

  const generalUpdateMemoryKHR = function (
    this: vk.CommandBuffer,
    dstRange: unknown,
    dstFlags: unknown,
    data: unknown,
  ): void {
    const at = begin(this[STATE], 715, 5, 0x1);
    try {
      putDeviceAddressRangeKHR(allocate(at + 24, 16), dstRange, 'dstRange');
      if (dstFlags !== undefined) putAddressCommandFlagsKHR(at + 32, dstFlags, 'dstFlags');
      putWord(at + 40, putBytes(at + 48, data, 'data'));
      append(at);
    } catch (error) {
      throw abandon(error, 'updateMemoryKHR');
    }
  };

  const generalFillMemoryKHR = function (
    this: vk.CommandBuffer,
    dstRange: unknown,
    dstFlags: unknown,
    data: unknown,
  ): void {
    const at = begin(this[STATE], 716, 4, 0x1);
    try {
      putDeviceAddressRangeKHR(allocate(at + 24, 16), dstRange, 'dstRange');
      if (dstFlags !== undefined) putAddressCommandFlagsKHR(at + 32, dstFlags, 'dstFlags');
      if (typeof data === 'number' && (data & 0x7fffffff) === data) stream.i32[(at >> 2) + 10] = data;
      else putU32(at + 40, data, 'data');
      append(at);
    } catch (error) {
      throw abandon(error, 'fillMemoryKHR');
    }
  };

  const flatFillMemoryKHR = function (
    this: vk.CommandBuffer,
    dstRange: unknown,
    dstFlags: unknown,
    data: unknown,
  ): void {
    const out = words, calls = stream;
    const self = this[STATE];
    const head = self.commands[2867];
    if (head !== 0 && calls.scope === 0) {
      calls.scope = self.scope;
      const at = calls.top >> 2;
      let end = at + 10;
      calls.top = RECORDS_END << 2;
      self.called |= 0x1;
      flat: {
        try {
          if ((dstRange as object).constructor === calls.plain) {
            const at_1 = end;
            end += 4;
            if (end > RECORDS_END) break flat;
            out[at + 4] = originLow + (at_1 << 2);
            out[at + 5] = originHigh;
            const { address: address_2, size: size_3 } = dstRange as runtime.Members;
            if (typeof address_2 === 'number' && (address_2 & 0x7fffffff) === address_2) out[at_1] = address_2;
            else if (address_2 !== undefined) putU64(at_1 * 4, address_2, '');
            if (typeof size_3 === 'number' && (size_3 & 0x7fffffff) === size_3) out[at_1 + 2] = size_3;
            else if (size_3 !== undefined) putU64(at_1 * 4 + 8, size_3, '');
          } else if (!pointToPrepared(at + 4, dstRange, (dstRange as runtime.MaybePrepared)?.[ENCODED], 'DeviceAddressRangeKHR')) break flat;
          if (typeof dstFlags === 'string' && recentNames[4160 + (dstFlags.length & 31)] === dstFlags) out[at + 6] = recentLow[4160 + (dstFlags.length & 31)];
          else if (dstFlags !== undefined) recentAddressCommandFlagBitsKHR.putAny(at + 6, dstFlags);
          if (typeof data === 'number' && data >>> 0 === data) out[at + 8] = data;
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
    generalFillMemoryKHR.call(this, dstRange, dstFlags, data);
  };

  const singleFillMemoryKHR = function (
    self: runtime.HandleState,
    head: number,
    address$1: unknown,
    size$2: unknown,
    dstFlags: unknown,
    data: unknown,
  ): boolean {
    const out = words, calls = stream;
    const at = calls.top >> 2;
    let end = at + 10;
    calls.top = RECORDS_END << 2;
    self.called |= 0x1;
    const at_1 = end;
    end += 4;
    if (end > RECORDS_END) return false;
    out[at + 4] = originLow + (at_1 << 2);
    out[at + 5] = originHigh;
    if (typeof address$1 === 'number' && (address$1 & 0x7fffffff) === address$1) out[at_1] = address$1;
    else if (address$1 !== undefined) putU64(at_1 * 4, address$1, '');
    if (typeof size$2 === 'number' && (size$2 & 0x7fffffff) === size$2) out[at_1 + 2] = size$2;
    else if (size$2 !== undefined) putU64(at_1 * 4 + 8, size$2, '');
    if (typeof dstFlags === 'string' && recentNames[4160 + (dstFlags.length & 31)] === dstFlags) out[at + 6] = recentLow[4160 + (dstFlags.length & 31)];
    else if (dstFlags !== undefined) recentAddressCommandFlagBitsKHR.putAny(at + 6, dstFlags);
    if (typeof data === 'number' && data >>> 0 === data) out[at + 8] = data;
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

  const generalCopyQueryPoolResultsToMemoryKHR = function (
    this: vk.CommandBuffer,
    queryPool: unknown,
    firstQuery: unknown,
    queryCount: unknown,
    dstRange: unknown,
    dstFlags: unknown,
    queryResultFlags: unknown,
  ): void {
    const at = begin(this[STATE], 717, 7, 0x1);
    try {
      putQueryPool(at + 24, queryPool, 'queryPool');
      if (typeof firstQuery === 'number' && (firstQuery & 0x7fffffff) === firstQuery) stream.i32[(at >> 2) + 8] = firstQuery;
      else putU32(at + 32, firstQuery, 'firstQuery');
      if (typeof queryCount === 'number' && (queryCount & 0x7fffffff) === queryCount) stream.i32[(at >> 2) + 10] = queryCount;
      else putU32(at + 40, queryCount, 'queryCount');
      putStridedDeviceAddressRangeKHR(allocate(at + 48, 24), dstRange, 'dstRange');
      if (dstFlags !== undefined) putAddressCommandFlagsKHR(at + 56, dstFlags, 'dstFlags');
      if (queryResultFlags !== undefined) putQueryResultFlags(at + 64, queryResultFlags, 'queryResultFlags');
      append(at);
    } catch (error) {
      throw abandon(error, 'copyQueryPoolResultsToMemoryKHR');
    }
  };

  const flatCopyQueryPoolResultsToMemoryKHR = function (
    this: vk.CommandBuffer,
    queryPool: unknown,
    firstQuery: unknown,
    queryCount: unknown,
    dstRange: unknown,
    dstFlags: unknown,
    queryResultFlags: unknown,
  ): void {
    const out = words, calls = stream;
    const self = this[STATE];
    const head = self.commands[2871];
    if (head !== 0 && calls.scope === 0) {
      calls.scope = self.scope;
      const at = calls.top >> 2;
      let end = at + 16;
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
          if ((dstRange as object).constructor === calls.plain) {
            const at_2 = end;
            end += 6;
            if (end > RECORDS_END) break flat;
            out[at + 10] = originLow + (at_2 << 2);
            out[at + 11] = originHigh;
            const { address: address_3, size: size_4, stride: stride_5 } = dstRange as runtime.Members;
            if (typeof address_3 === 'number' && (address_3 & 0x7fffffff) === address_3) out[at_2] = address_3;
            else if (address_3 !== undefined) putU64(at_2 * 4, address_3, '');
            if (typeof size_4 === 'number' && (size_4 & 0x7fffffff) === size_4) out[at_2 + 2] = size_4;
            else if (size_4 !== undefined) putU64(at_2 * 4 + 8, size_4, '');
            if (typeof stride_5 === 'number' && (stride_5 & 0x7fffffff) === stride_5) out[at_2 + 4] = stride_5;
            else if (stride_5 !== undefined) putU64(at_2 * 4 + 16, stride_5, '');
          } else if (!pointToPrepared(at + 10, dstRange, (dstRange as runtime.MaybePrepared)?.[ENCODED], 'StridedDeviceAddressRangeKHR')) break flat;
          if (typeof dstFlags === 'string' && recentNames[4160 + (dstFlags.length & 31)] === dstFlags) out[at + 12] = recentLow[4160 + (dstFlags.length & 31)];
          else if (dstFlags !== undefined) recentAddressCommandFlagBitsKHR.putAny(at + 12, dstFlags);
          if (typeof queryResultFlags === 'string' && recentNames[2112 + (queryResultFlags.length & 31)] === queryResultFlags) out[at + 14] = recentLow[2112 + (queryResultFlags.length & 31)];
          else if (queryResultFlags !== undefined) recentQueryResultFlagBits.putAny(at + 14, queryResultFlags);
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
    generalCopyQueryPoolResultsToMemoryKHR.call(this, queryPool, firstQuery, queryCount, dstRange, dstFlags, queryResultFlags);
  };

  const singleCopyQueryPoolResultsToMemoryKHR = function (
    self: runtime.HandleState,
    head: number,
    state$1: unknown,
    firstQuery: unknown,
    queryCount: unknown,
    address$2: unknown,
    size$3: unknown,
    stride$4: unknown,
    dstFlags: unknown,
    queryResultFlags: unknown,
  ): boolean {
    const out = words, calls = stream;
    const at = calls.top >> 2;
    let end = at + 16;
    calls.top = RECORDS_END << 2;
    self.called |= 0x1;
    out[at + 4] = (state$1 as runtime.HandleState).low;
    out[at + 5] = (state$1 as runtime.HandleState).high;
    if (typeof firstQuery === 'number' && firstQuery >>> 0 === firstQuery) out[at + 6] = firstQuery;
    else return false;
    if (typeof queryCount === 'number' && queryCount >>> 0 === queryCount) out[at + 8] = queryCount;
    else return false;
    const at_1 = end;
    end += 6;
    if (end > RECORDS_END) return false;
    out[at + 10] = originLow + (at_1 << 2);
    out[at + 11] = originHigh;
    if (typeof address$2 === 'number' && (address$2 & 0x7fffffff) === address$2) out[at_1] = address$2;
    else if (address$2 !== undefined) putU64(at_1 * 4, address$2, '');
    if (typeof size$3 === 'number' && (size$3 & 0x7fffffff) === size$3) out[at_1 + 2] = size$3;
    else if (size$3 !== undefined) putU64(at_1 * 4 + 8, size$3, '');
    if (typeof stride$4 === 'number' && (stride$4 & 0x7fffffff) === stride$4) out[at_1 + 4] = stride$4;
    else if (stride$4 !== undefined) putU64(at_1 * 4 + 16, stride$4, '');
    if (typeof dstFlags === 'string' && recentNames[4160 + (dstFlags.length & 31)] === dstFlags) out[at + 12] = recentLow[4160 + (dstFlags.length & 31)];
    else if (dstFlags !== undefined) recentAddressCommandFlagBitsKHR.putAny(at + 12, dstFlags);
    if (typeof queryResultFlags === 'string' && recentNames[2112 + (queryResultFlags.length & 31)] === queryResultFlags) out[at + 14] = recentLow[2112 + (queryResultFlags.length & 31)];
    else if (queryResultFlags !== undefined) recentQueryResultFlagBits.putAny(at + 14, queryResultFlags);
    out[at + 1] = head | end;
    out[at + 2] = self.low;
    out[at + 3] = self.high;
    if (end << 2 < calls.limit) {
      calls.top = calls.end = end << 2;
      calls.scope = 0;
    } else runRecord(end);
    return true;
  };

  const generalBindIndexBuffer3KHR = function (this: vk.CommandBuffer, info: unknown): void {
    const at = begin(this[STATE], 724, 2, 0x20);
    try {
      putBindIndexBuffer3InfoKHR(allocate(at + 24, 40), info, 'info');
      append(at);
    } catch (error) {
      throw abandon(error, 'bindIndexBuffer3KHR');
    }
  };

  const flatBindIndexBuffer3KHR = function (this: vk.CommandBuffer, info: unknown): void {
    const out = words, calls = stream;
    const self = this[STATE];
    const head = self.commands[2899];
    if (head !== 0 && calls.scope === 0) {
      calls.scope = self.scope;
      const at = calls.top >> 2;
      let end = at + 6;
      calls.top = RECORDS_END << 2;
      self.called |= 0x20;
      flat: {
        try {
          if ((info as object).constructor === calls.plain) {
            const at_1 = end;
            end += 10;
            if (end > RECORDS_END) break flat;
            out[at + 4] = originLow + (at_1 << 2);
            out[at + 5] = originHigh;
            const {
              next: next_5, addressRange: addressRange_2, addressFlags: addressFlags_3,
              indexType: indexType_4,
            } = info as runtime.Members;
            if (next_5 !== undefined && next_5 !== null) break flat;
            out[at_1] = 1000318007;
            if (addressRange_2 !== undefined) {
              if ((addressRange_2 as object).constructor === calls.plain) {
                const { address: address_6, size: size_7 } = addressRange_2 as runtime.Members;
                if (typeof address_6 === 'number' && (address_6 & 0x7fffffff) === address_6) out[at_1 + 4] = address_6;
                else if (address_6 !== undefined) putU64(at_1 * 4 + 16, address_6, '');
                if (typeof size_7 === 'number' && (size_7 & 0x7fffffff) === size_7) out[at_1 + 6] = size_7;
                else if (size_7 !== undefined) putU64(at_1 * 4 + 24, size_7, '');
              } else if (!copyPrepared(at_1 + 4, addressRange_2, (addressRange_2 as runtime.MaybePrepared)?.[ENCODED], 'DeviceAddressRangeKHR')) break flat;
            }
            if (typeof addressFlags_3 === 'string' && recentNames[4160 + (addressFlags_3.length & 31)] === addressFlags_3) out[at_1 + 8] = recentLow[4160 + (addressFlags_3.length & 31)];
            else if (addressFlags_3 !== undefined) recentAddressCommandFlagBitsKHR.putAny(at_1 + 8, addressFlags_3);
            if (typeof indexType_4 === 'string' && recentNames[7616 + (indexType_4.length & 31)] === indexType_4) out[at_1 + 9] = recentLow[7616 + (indexType_4.length & 31)];
            else if (indexType_4 !== undefined) recentIndexType.putOne(at_1 + 9, indexType_4);
          } else if (!pointToPrepared(at + 4, info, (info as runtime.MaybePrepared)?.[ENCODED], 'BindIndexBuffer3InfoKHR')) break flat;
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
    generalBindIndexBuffer3KHR.call(this, info);
  };

  const singleBindIndexBuffer3KHR = function (
    self: runtime.HandleState,
    head: number,
    address$4: unknown,
    size$5: unknown,
    addressFlags$2: unknown,
    indexType$3: unknown,
  ): boolean {
    const out = words, calls = stream;
    const at = calls.top >> 2;
    let end = at + 6;
    calls.top = RECORDS_END << 2;
    self.called |= 0x20;
    const at_1 = end;
    end += 10;
    if (end > RECORDS_END) return false;
    out[at + 4] = originLow + (at_1 << 2);
    out[at + 5] = originHigh;
    out[at_1] = 1000318007;
    if (typeof address$4 === 'number' && (address$4 & 0x7fffffff) === address$4) out[at_1 + 4] = address$4;
    else if (address$4 !== undefined) putU64(at_1 * 4 + 16, address$4, '');
    if (typeof size$5 === 'number' && (size$5 & 0x7fffffff) === size$5) out[at_1 + 6] = size$5;
    else if (size$5 !== undefined) putU64(at_1 * 4 + 24, size$5, '');
    if (typeof addressFlags$2 === 'string' && recentNames[4160 + (addressFlags$2.length & 31)] === addressFlags$2) out[at_1 + 8] = recentLow[4160 + (addressFlags$2.length & 31)];
    else if (addressFlags$2 !== undefined) recentAddressCommandFlagBitsKHR.putAny(at_1 + 8, addressFlags$2);
    if (typeof indexType$3 === 'string' && recentNames[7616 + (indexType$3.length & 31)] === indexType$3) out[at_1 + 9] = recentLow[7616 + (indexType$3.length & 31)];
    else if (indexType$3 !== undefined) recentIndexType.putOne(at_1 + 9, indexType$3);
    out[at + 1] = head | end;
    out[at + 2] = self.low;
    out[at + 3] = self.high;
    if (end << 2 < calls.limit) {
      calls.top = calls.end = end << 2;
      calls.scope = 0;
    } else runRecord(end);
    return true;
  };

  const generalBindVertexBuffers3KHR = function (
    this: vk.CommandBuffer,
    firstBinding: unknown,
    bindingInfos: unknown,
  ): void {
    const at = begin(this[STATE], 725, 4, 0x50);
    try {
      if (typeof firstBinding === 'number' && (firstBinding & 0x7fffffff) === firstBinding) stream.i32[(at >> 2) + 6] = firstBinding;
      else putU32(at + 24, firstBinding, 'firstBinding');
      putWord(at + 32, putBindVertexBuffer3InfoKHRArray(at + 40, bindingInfos, 'bindingInfos'));
      append(at);
    } catch (error) {
      throw abandon(error, 'bindVertexBuffers3KHR');
    }
  };

  const flatBindVertexBuffers3KHR = function (
    this: vk.CommandBuffer,
    firstBinding: unknown,
    bindingInfos: unknown,
  ): void {
    const out = words, calls = stream, knownNames = recentNames;
    const knownLow = recentLow, baseLow = originLow, baseHigh = originHigh;
    const self = this[STATE];
    const head = self.commands[2903];
    if (head !== 0 && calls.scope === 0) {
      calls.scope = self.scope;
      const at = calls.top >> 2;
      let end = at + 10;
      calls.top = RECORDS_END << 2;
      self.called |= 0x50;
      flat: {
        try {
          if (typeof firstBinding === 'number' && firstBinding >>> 0 === firstBinding) out[at + 4] = firstBinding;
          else break flat;
          if (!Array.isArray(bindingInfos)) break flat;
          const length_1 = (bindingInfos as unknown[]).length;
          if ((length_1 & 0xffff) !== length_1) break flat;
          if (length_1 > 0) {
            const at_2 = end;
            end += length_1 * 14;
            if (end > RECORDS_END) break flat;
            out[at + 8] = baseLow + (at_2 << 2);
            out[at + 9] = baseHigh;
            for (let index_3 = 0; index_3 < length_1; index_3++) {
              const item_4: unknown = (bindingInfos as unknown[])[index_3];
              const at_5 = at_2 + index_3 * 14;
              if ((item_4 as object).constructor === calls.plain) {
                const {
                  next: next_9, setStride: setStride_6, addressRange: addressRange_7,
                  addressFlags: addressFlags_8,
                } = item_4 as runtime.Members;
                if (next_9 !== undefined && next_9 !== null) break flat;
                out[at_5] = 1000318008;
                if (typeof setStride_6 === 'boolean') out[at_5 + 4] = setStride_6 ? 1 : 0;
                else if (setStride_6 !== undefined) break flat;
                if (addressRange_7 !== undefined) {
                  if ((addressRange_7 as object).constructor === calls.plain) {
                    const { address: address_10, size: size_11, stride: stride_12 } = addressRange_7 as runtime.Members;
                    if (typeof address_10 === 'number' && (address_10 & 0x7fffffff) === address_10) out[at_5 + 6] = address_10;
                    else if (address_10 !== undefined) putU64(at_5 * 4 + 24, address_10, '');
                    if (typeof size_11 === 'number' && (size_11 & 0x7fffffff) === size_11) out[at_5 + 8] = size_11;
                    else if (size_11 !== undefined) putU64(at_5 * 4 + 32, size_11, '');
                    if (typeof stride_12 === 'number' && (stride_12 & 0x7fffffff) === stride_12) out[at_5 + 10] = stride_12;
                    else if (stride_12 !== undefined) putU64(at_5 * 4 + 40, stride_12, '');
                  } else if (!copyPrepared(at_5 + 6, addressRange_7, (addressRange_7 as runtime.MaybePrepared)?.[ENCODED], 'StridedDeviceAddressRangeKHR')) break flat;
                }
                if (typeof addressFlags_8 === 'string' && knownNames[4160 + (addressFlags_8.length & 31)] === addressFlags_8) out[at_5 + 12] = knownLow[4160 + (addressFlags_8.length & 31)];
                else if (addressFlags_8 !== undefined) recentAddressCommandFlagBitsKHR.putAny(at_5 + 12, addressFlags_8);
              } else if (index_3 === 0 && pointToRow(at + 8, item_4, (item_4 as runtime.MaybePrepared)?.[ENCODED], 'BindVertexBuffer3InfoKHR', bindingInfos, length_1)) break;
              else if (!copyPrepared(at_5, item_4, (item_4 as runtime.MaybePrepared)?.[ENCODED], 'BindVertexBuffer3InfoKHR')) break flat;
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
    generalBindVertexBuffers3KHR.call(this, firstBinding, bindingInfos);
  };

  const singleBindVertexBuffers3KHR = function (
    self: runtime.HandleState,
    head: number,
    firstBinding: unknown,
    setStride$2: unknown,
    address$5: unknown,
    size$6: unknown,
    stride$7: unknown,
    addressFlags$4: unknown,
  ): boolean {
    const out = words, calls = stream;
    const at = calls.top >> 2;
    let end = at + 10;
    calls.top = RECORDS_END << 2;
    self.called |= 0x50;
    if (typeof firstBinding === 'number' && firstBinding >>> 0 === firstBinding) out[at + 4] = firstBinding;
    else return false;
    const length_1: number = 1;
    const at_2 = end;
    end += 14;
    out[at + 8] = originLow + (at_2 << 2);
    out[at + 9] = originHigh;
    out[at_2] = 1000318008;
    if (typeof setStride$2 === 'boolean') out[at_2 + 4] = setStride$2 ? 1 : 0;
    else if (setStride$2 !== undefined) return false;
    if (typeof address$5 === 'number' && (address$5 & 0x7fffffff) === address$5) out[at_2 + 6] = address$5;
    else if (address$5 !== undefined) putU64(at_2 * 4 + 24, address$5, '');
    if (typeof size$6 === 'number' && (size$6 & 0x7fffffff) === size$6) out[at_2 + 8] = size$6;
    else if (size$6 !== undefined) putU64(at_2 * 4 + 32, size$6, '');
    if (typeof stride$7 === 'number' && (stride$7 & 0x7fffffff) === stride$7) out[at_2 + 10] = stride$7;
    else if (stride$7 !== undefined) putU64(at_2 * 4 + 40, stride$7, '');
    if (typeof addressFlags$4 === 'string' && recentNames[4160 + (addressFlags$4.length & 31)] === addressFlags$4) out[at_2 + 12] = recentLow[4160 + (addressFlags$4.length & 31)];
    else if (addressFlags$4 !== undefined) recentAddressCommandFlagBitsKHR.putAny(at_2 + 12, addressFlags$4);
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

  const generalDrawIndirect2KHR = function (this: vk.CommandBuffer, info: unknown): void {
    const at = begin(this[STATE], 726, 2, 0x1);
    try {
      putDrawIndirect2InfoKHR(allocate(at + 24, 48), info, 'info');
      append(at);
    } catch (error) {
      throw abandon(error, 'drawIndirect2KHR');
    }
  };

  const flatDrawIndirect2KHR = function (this: vk.CommandBuffer, info: unknown): void {
    const out = words, calls = stream;
    const self = this[STATE];
    const head = self.commands[2907];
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
            const {
              next: next_5, addressRange: addressRange_2, addressFlags: addressFlags_3,
              drawCount: drawCount_4,
            } = info as runtime.Members;
            if (next_5 !== undefined && next_5 !== null) break flat;
            out[at_1] = 1000318009;
            if (addressRange_2 !== undefined) {
              if ((addressRange_2 as object).constructor === calls.plain) {
                const { address: address_6, size: size_7, stride: stride_8 } = addressRange_2 as runtime.Members;
                if (typeof address_6 === 'number' && (address_6 & 0x7fffffff) === address_6) out[at_1 + 4] = address_6;
                else if (address_6 !== undefined) putU64(at_1 * 4 + 16, address_6, '');
                if (typeof size_7 === 'number' && (size_7 & 0x7fffffff) === size_7) out[at_1 + 6] = size_7;
                else if (size_7 !== undefined) putU64(at_1 * 4 + 24, size_7, '');
                if (typeof stride_8 === 'number' && (stride_8 & 0x7fffffff) === stride_8) out[at_1 + 8] = stride_8;
                else if (stride_8 !== undefined) putU64(at_1 * 4 + 32, stride_8, '');
              } else if (!copyPrepared(at_1 + 4, addressRange_2, (addressRange_2 as runtime.MaybePrepared)?.[ENCODED], 'StridedDeviceAddressRangeKHR')) break flat;
            }
            if (typeof addressFlags_3 === 'string' && recentNames[4160 + (addressFlags_3.length & 31)] === addressFlags_3) out[at_1 + 10] = recentLow[4160 + (addressFlags_3.length & 31)];
            else if (addressFlags_3 !== undefined) recentAddressCommandFlagBitsKHR.putAny(at_1 + 10, addressFlags_3);
            if (typeof drawCount_4 === 'number' && drawCount_4 >>> 0 === drawCount_4) out[at_1 + 11] = drawCount_4;
            else if (drawCount_4 !== undefined) break flat;
          } else if (!pointToPrepared(at + 4, info, (info as runtime.MaybePrepared)?.[ENCODED], 'DrawIndirect2InfoKHR')) break flat;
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
    generalDrawIndirect2KHR.call(this, info);
  };

  const singleDrawIndirect2KHR = function (
    self: runtime.HandleState,
    head: number,
    address$4: unknown,
    size$5: unknown,
    stride$6: unknown,
    addressFlags$2: unknown,
    drawCount$3: unknown,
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
    out[at_1] = 1000318009;
    if (typeof address$4 === 'number' && (address$4 & 0x7fffffff) === address$4) out[at_1 + 4] = address$4;
    else if (address$4 !== undefined) putU64(at_1 * 4 + 16, address$4, '');
    if (typeof size$5 === 'number' && (size$5 & 0x7fffffff) === size$5) out[at_1 + 6] = size$5;
    else if (size$5 !== undefined) putU64(at_1 * 4 + 24, size$5, '');
    if (typeof stride$6 === 'number' && (stride$6 & 0x7fffffff) === stride$6) out[at_1 + 8] = stride$6;
    else if (stride$6 !== undefined) putU64(at_1 * 4 + 32, stride$6, '');
    if (typeof addressFlags$2 === 'string' && recentNames[4160 + (addressFlags$2.length & 31)] === addressFlags$2) out[at_1 + 10] = recentLow[4160 + (addressFlags$2.length & 31)];
    else if (addressFlags$2 !== undefined) recentAddressCommandFlagBitsKHR.putAny(at_1 + 10, addressFlags$2);
    if (typeof drawCount$3 === 'number' && drawCount$3 >>> 0 === drawCount$3) out[at_1 + 11] = drawCount$3;
    else if (drawCount$3 !== undefined) return false;
    out[at + 1] = head | end;
    out[at + 2] = self.low;
    out[at + 3] = self.high;
    if (end << 2 < calls.limit) {
      calls.top = calls.end = end << 2;
      calls.scope = 0;
    } else runRecord(end);
    return true;
  };

  const generalDrawIndexedIndirect2KHR = function (this: vk.CommandBuffer, info: unknown): void {
    const at = begin(this[STATE], 727, 2, 0x1);
    try {
      putDrawIndirect2InfoKHR(allocate(at + 24, 48), info, 'info');
      append(at);
    } catch (error) {
      throw abandon(error, 'drawIndexedIndirect2KHR');
    }
  };

  const flatDrawIndexedIndirect2KHR = function (this: vk.CommandBuffer, info: unknown): void {
    const out = words, calls = stream;
    const self = this[STATE];
    const head = self.commands[2911];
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
            const {
              next: next_5, addressRange: addressRange_2, addressFlags: addressFlags_3,
              drawCount: drawCount_4,
            } = info as runtime.Members;
            if (next_5 !== undefined && next_5 !== null) break flat;
            out[at_1] = 1000318009;
            if (addressRange_2 !== undefined) {
              if ((addressRange_2 as object).constructor === calls.plain) {
                const { address: address_6, size: size_7, stride: stride_8 } = addressRange_2 as runtime.Members;
                if (typeof address_6 === 'number' && (address_6 & 0x7fffffff) === address_6) out[at_1 + 4] = address_6;
                else if (address_6 !== undefined) putU64(at_1 * 4 + 16, address_6, '');
                if (typeof size_7 === 'number' && (size_7 & 0x7fffffff) === size_7) out[at_1 + 6] = size_7;
                else if (size_7 !== undefined) putU64(at_1 * 4 + 24, size_7, '');
                if (typeof stride_8 === 'number' && (stride_8 & 0x7fffffff) === stride_8) out[at_1 + 8] = stride_8;
                else if (stride_8 !== undefined) putU64(at_1 * 4 + 32, stride_8, '');
              } else if (!copyPrepared(at_1 + 4, addressRange_2, (addressRange_2 as runtime.MaybePrepared)?.[ENCODED], 'StridedDeviceAddressRangeKHR')) break flat;
            }
            if (typeof addressFlags_3 === 'string' && recentNames[4160 + (addressFlags_3.length & 31)] === addressFlags_3) out[at_1 + 10] = recentLow[4160 + (addressFlags_3.length & 31)];
            else if (addressFlags_3 !== undefined) recentAddressCommandFlagBitsKHR.putAny(at_1 + 10, addressFlags_3);
            if (typeof drawCount_4 === 'number' && drawCount_4 >>> 0 === drawCount_4) out[at_1 + 11] = drawCount_4;
            else if (drawCount_4 !== undefined) break flat;
          } else if (!pointToPrepared(at + 4, info, (info as runtime.MaybePrepared)?.[ENCODED], 'DrawIndirect2InfoKHR')) break flat;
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
    generalDrawIndexedIndirect2KHR.call(this, info);
  };

  const singleDrawIndexedIndirect2KHR = function (
    self: runtime.HandleState,
    head: number,
    address$4: unknown,
    size$5: unknown,
    stride$6: unknown,
    addressFlags$2: unknown,
    drawCount$3: unknown,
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
    out[at_1] = 1000318009;
    if (typeof address$4 === 'number' && (address$4 & 0x7fffffff) === address$4) out[at_1 + 4] = address$4;
    else if (address$4 !== undefined) putU64(at_1 * 4 + 16, address$4, '');
    if (typeof size$5 === 'number' && (size$5 & 0x7fffffff) === size$5) out[at_1 + 6] = size$5;
    else if (size$5 !== undefined) putU64(at_1 * 4 + 24, size$5, '');
    if (typeof stride$6 === 'number' && (stride$6 & 0x7fffffff) === stride$6) out[at_1 + 8] = stride$6;
    else if (stride$6 !== undefined) putU64(at_1 * 4 + 32, stride$6, '');
    if (typeof addressFlags$2 === 'string' && recentNames[4160 + (addressFlags$2.length & 31)] === addressFlags$2) out[at_1 + 10] = recentLow[4160 + (addressFlags$2.length & 31)];
    else if (addressFlags$2 !== undefined) recentAddressCommandFlagBitsKHR.putAny(at_1 + 10, addressFlags$2);
    if (typeof drawCount$3 === 'number' && drawCount$3 >>> 0 === drawCount$3) out[at_1 + 11] = drawCount$3;
    else if (drawCount$3 !== undefined) return false;
    out[at + 1] = head | end;
    out[at + 2] = self.low;
    out[at + 3] = self.high;
    if (end << 2 < calls.limit) {
      calls.top = calls.end = end << 2;
      calls.scope = 0;
    } else runRecord(end);
    return true;
  };

  const generalDrawIndirectCount2KHR = function (this: vk.CommandBuffer, info: unknown): void {
    const at = begin(this[STATE], 728, 2, 0x1);
    try {
      putDrawIndirectCount2InfoKHR(allocate(at + 24, 72), info, 'info');
      append(at);
    } catch (error) {
      throw abandon(error, 'drawIndirectCount2KHR');
    }
  };

  const flatDrawIndirectCount2KHR = function (this: vk.CommandBuffer, info: unknown): void {
    const out = words, calls = stream;
    const self = this[STATE];
    const head = self.commands[2915];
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
            end += 18;
            if (end > RECORDS_END) break flat;
            out[at + 4] = originLow + (at_1 << 2);
            out[at + 5] = originHigh;
            const {
              next: next_7, addressRange: addressRange_2, addressFlags: addressFlags_3,
              countAddressRange: countAddressRange_4, countAddressFlags: countAddressFlags_5,
              maxDrawCount: maxDrawCount_6,
            } = info as runtime.Members;
            if (next_7 !== undefined && next_7 !== null) break flat;
            out[at_1] = 1000318010;
            if (addressRange_2 !== undefined) {
              if ((addressRange_2 as object).constructor === calls.plain) {
                const { address: address_8, size: size_9, stride: stride_10 } = addressRange_2 as runtime.Members;
                if (typeof address_8 === 'number' && (address_8 & 0x7fffffff) === address_8) out[at_1 + 4] = address_8;
                else if (address_8 !== undefined) putU64(at_1 * 4 + 16, address_8, '');
                if (typeof size_9 === 'number' && (size_9 & 0x7fffffff) === size_9) out[at_1 + 6] = size_9;
                else if (size_9 !== undefined) putU64(at_1 * 4 + 24, size_9, '');
                if (typeof stride_10 === 'number' && (stride_10 & 0x7fffffff) === stride_10) out[at_1 + 8] = stride_10;
                else if (stride_10 !== undefined) putU64(at_1 * 4 + 32, stride_10, '');
              } else if (!copyPrepared(at_1 + 4, addressRange_2, (addressRange_2 as runtime.MaybePrepared)?.[ENCODED], 'StridedDeviceAddressRangeKHR')) break flat;
            }
            if (typeof addressFlags_3 === 'string' && recentNames[4160 + (addressFlags_3.length & 31)] === addressFlags_3) out[at_1 + 10] = recentLow[4160 + (addressFlags_3.length & 31)];
            else if (addressFlags_3 !== undefined) recentAddressCommandFlagBitsKHR.putAny(at_1 + 10, addressFlags_3);
            if (countAddressRange_4 !== undefined) {
              if ((countAddressRange_4 as object).constructor === calls.plain) {
                const { address: address_11, size: size_12 } = countAddressRange_4 as runtime.Members;
                if (typeof address_11 === 'number' && (address_11 & 0x7fffffff) === address_11) out[at_1 + 12] = address_11;
                else if (address_11 !== undefined) putU64(at_1 * 4 + 48, address_11, '');
                if (typeof size_12 === 'number' && (size_12 & 0x7fffffff) === size_12) out[at_1 + 14] = size_12;
                else if (size_12 !== undefined) putU64(at_1 * 4 + 56, size_12, '');
              } else if (!copyPrepared(at_1 + 12, countAddressRange_4, (countAddressRange_4 as runtime.MaybePrepared)?.[ENCODED], 'DeviceAddressRangeKHR')) break flat;
            }
            if (typeof countAddressFlags_5 === 'string' && recentNames[4160 + (countAddressFlags_5.length & 31)] === countAddressFlags_5) out[at_1 + 16] = recentLow[4160 + (countAddressFlags_5.length & 31)];
            else if (countAddressFlags_5 !== undefined) recentAddressCommandFlagBitsKHR.putAny(at_1 + 16, countAddressFlags_5);
            if (typeof maxDrawCount_6 === 'number' && maxDrawCount_6 >>> 0 === maxDrawCount_6) out[at_1 + 17] = maxDrawCount_6;
            else if (maxDrawCount_6 !== undefined) break flat;
          } else if (!pointToPrepared(at + 4, info, (info as runtime.MaybePrepared)?.[ENCODED], 'DrawIndirectCount2InfoKHR')) break flat;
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
    generalDrawIndirectCount2KHR.call(this, info);
  };

  const singleDrawIndirectCount2KHR = function (
    self: runtime.HandleState,
    head: number,
    address$6: unknown,
    size$7: unknown,
    stride$8: unknown,
    addressFlags$2: unknown,
    address$10: unknown,
    size$11: unknown,
    countAddressFlags$4: unknown,
    maxDrawCount$5: unknown,
  ): boolean {
    const out = words, calls = stream;
    const at = calls.top >> 2;
    let end = at + 6;
    calls.top = RECORDS_END << 2;
    self.called |= 0x1;
    const at_1 = end;
    end += 18;
    if (end > RECORDS_END) return false;
    out[at + 4] = originLow + (at_1 << 2);
    out[at + 5] = originHigh;
    out[at_1] = 1000318010;
    if (typeof address$6 === 'number' && (address$6 & 0x7fffffff) === address$6) out[at_1 + 4] = address$6;
    else if (address$6 !== undefined) putU64(at_1 * 4 + 16, address$6, '');
    if (typeof size$7 === 'number' && (size$7 & 0x7fffffff) === size$7) out[at_1 + 6] = size$7;
    else if (size$7 !== undefined) putU64(at_1 * 4 + 24, size$7, '');
    if (typeof stride$8 === 'number' && (stride$8 & 0x7fffffff) === stride$8) out[at_1 + 8] = stride$8;
    else if (stride$8 !== undefined) putU64(at_1 * 4 + 32, stride$8, '');
    if (typeof addressFlags$2 === 'string' && recentNames[4160 + (addressFlags$2.length & 31)] === addressFlags$2) out[at_1 + 10] = recentLow[4160 + (addressFlags$2.length & 31)];
    else if (addressFlags$2 !== undefined) recentAddressCommandFlagBitsKHR.putAny(at_1 + 10, addressFlags$2);
    if (typeof address$10 === 'number' && (address$10 & 0x7fffffff) === address$10) out[at_1 + 12] = address$10;
    else if (address$10 !== undefined) putU64(at_1 * 4 + 48, address$10, '');
    if (typeof size$11 === 'number' && (size$11 & 0x7fffffff) === size$11) out[at_1 + 14] = size$11;
    else if (size$11 !== undefined) putU64(at_1 * 4 + 56, size$11, '');
    if (typeof countAddressFlags$4 === 'string' && recentNames[4160 + (countAddressFlags$4.length & 31)] === countAddressFlags$4) out[at_1 + 16] = recentLow[4160 + (countAddressFlags$4.length & 31)];
    else if (countAddressFlags$4 !== undefined) recentAddressCommandFlagBitsKHR.putAny(at_1 + 16, countAddressFlags$4);
    if (typeof maxDrawCount$5 === 'number' && maxDrawCount$5 >>> 0 === maxDrawCount$5) out[at_1 + 17] = maxDrawCount$5;
    else if (maxDrawCount$5 !== undefined) return false;
    out[at + 1] = head | end;
    out[at + 2] = self.low;
    out[at + 3] = self.high;
    if (end << 2 < calls.limit) {
      calls.top = calls.end = end << 2;
      calls.scope = 0;
    } else runRecord(end);
    return true;
  };

  const generalDrawIndexedIndirectCount2KHR = function (this: vk.CommandBuffer, info: unknown): void {
    const at = begin(this[STATE], 729, 2, 0x1);
    try {
      putDrawIndirectCount2InfoKHR(allocate(at + 24, 72), info, 'info');
      append(at);
    } catch (error) {
      throw abandon(error, 'drawIndexedIndirectCount2KHR');
    }
  };

  const flatDrawIndexedIndirectCount2KHR = function (this: vk.CommandBuffer, info: unknown): void {
    const out = words, calls = stream;
    const self = this[STATE];
    const head = self.commands[2919];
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
            end += 18;
            if (end > RECORDS_END) break flat;
            out[at + 4] = originLow + (at_1 << 2);
            out[at + 5] = originHigh;
            const {
              next: next_7, addressRange: addressRange_2, addressFlags: addressFlags_3,
              countAddressRange: countAddressRange_4, countAddressFlags: countAddressFlags_5,
              maxDrawCount: maxDrawCount_6,
            } = info as runtime.Members;
            if (next_7 !== undefined && next_7 !== null) break flat;
            out[at_1] = 1000318010;
            if (addressRange_2 !== undefined) {
              if ((addressRange_2 as object).constructor === calls.plain) {
                const { address: address_8, size: size_9, stride: stride_10 } = addressRange_2 as runtime.Members;
                if (typeof address_8 === 'number' && (address_8 & 0x7fffffff) === address_8) out[at_1 + 4] = address_8;
                else if (address_8 !== undefined) putU64(at_1 * 4 + 16, address_8, '');
                if (typeof size_9 === 'number' && (size_9 & 0x7fffffff) === size_9) out[at_1 + 6] = size_9;
                else if (size_9 !== undefined) putU64(at_1 * 4 + 24, size_9, '');
                if (typeof stride_10 === 'number' && (stride_10 & 0x7fffffff) === stride_10) out[at_1 + 8] = stride_10;
                else if (stride_10 !== undefined) putU64(at_1 * 4 + 32, stride_10, '');
              } else if (!copyPrepared(at_1 + 4, addressRange_2, (addressRange_2 as runtime.MaybePrepared)?.[ENCODED], 'StridedDeviceAddressRangeKHR')) break flat;
            }
            if (typeof addressFlags_3 === 'string' && recentNames[4160 + (addressFlags_3.length & 31)] === addressFlags_3) out[at_1 + 10] = recentLow[4160 + (addressFlags_3.length & 31)];
            else if (addressFlags_3 !== undefined) recentAddressCommandFlagBitsKHR.putAny(at_1 + 10, addressFlags_3);
            if (countAddressRange_4 !== undefined) {
              if ((countAddressRange_4 as object).constructor === calls.plain) {
                const { address: address_11, size: size_12 } = countAddressRange_4 as runtime.Members;
                if (typeof address_11 === 'number' && (address_11 & 0x7fffffff) === address_11) out[at_1 + 12] = address_11;
                else if (address_11 !== undefined) putU64(at_1 * 4 + 48, address_11, '');
                if (typeof size_12 === 'number' && (size_12 & 0x7fffffff) === size_12) out[at_1 + 14] = size_12;
                else if (size_12 !== undefined) putU64(at_1 * 4 + 56, size_12, '');
              } else if (!copyPrepared(at_1 + 12, countAddressRange_4, (countAddressRange_4 as runtime.MaybePrepared)?.[ENCODED], 'DeviceAddressRangeKHR')) break flat;
            }
            if (typeof countAddressFlags_5 === 'string' && recentNames[4160 + (countAddressFlags_5.length & 31)] === countAddressFlags_5) out[at_1 + 16] = recentLow[4160 + (countAddressFlags_5.length & 31)];
            else if (countAddressFlags_5 !== undefined) recentAddressCommandFlagBitsKHR.putAny(at_1 + 16, countAddressFlags_5);
            if (typeof maxDrawCount_6 === 'number' && maxDrawCount_6 >>> 0 === maxDrawCount_6) out[at_1 + 17] = maxDrawCount_6;
            else if (maxDrawCount_6 !== undefined) break flat;
          } else if (!pointToPrepared(at + 4, info, (info as runtime.MaybePrepared)?.[ENCODED], 'DrawIndirectCount2InfoKHR')) break flat;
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
    generalDrawIndexedIndirectCount2KHR.call(this, info);
  };

  const singleDrawIndexedIndirectCount2KHR = function (
    self: runtime.HandleState,
    head: number,
    address$6: unknown,
    size$7: unknown,
    stride$8: unknown,
    addressFlags$2: unknown,
    address$10: unknown,
    size$11: unknown,
    countAddressFlags$4: unknown,
    maxDrawCount$5: unknown,
  ): boolean {
    const out = words, calls = stream;
    const at = calls.top >> 2;
    let end = at + 6;
    calls.top = RECORDS_END << 2;
    self.called |= 0x1;
    const at_1 = end;
    end += 18;
    if (end > RECORDS_END) return false;
    out[at + 4] = originLow + (at_1 << 2);
    out[at + 5] = originHigh;
    out[at_1] = 1000318010;
    if (typeof address$6 === 'number' && (address$6 & 0x7fffffff) === address$6) out[at_1 + 4] = address$6;
    else if (address$6 !== undefined) putU64(at_1 * 4 + 16, address$6, '');
    if (typeof size$7 === 'number' && (size$7 & 0x7fffffff) === size$7) out[at_1 + 6] = size$7;
    else if (size$7 !== undefined) putU64(at_1 * 4 + 24, size$7, '');
    if (typeof stride$8 === 'number' && (stride$8 & 0x7fffffff) === stride$8) out[at_1 + 8] = stride$8;
    else if (stride$8 !== undefined) putU64(at_1 * 4 + 32, stride$8, '');
    if (typeof addressFlags$2 === 'string' && recentNames[4160 + (addressFlags$2.length & 31)] === addressFlags$2) out[at_1 + 10] = recentLow[4160 + (addressFlags$2.length & 31)];
    else if (addressFlags$2 !== undefined) recentAddressCommandFlagBitsKHR.putAny(at_1 + 10, addressFlags$2);
    if (typeof address$10 === 'number' && (address$10 & 0x7fffffff) === address$10) out[at_1 + 12] = address$10;
    else if (address$10 !== undefined) putU64(at_1 * 4 + 48, address$10, '');
    if (typeof size$11 === 'number' && (size$11 & 0x7fffffff) === size$11) out[at_1 + 14] = size$11;
    else if (size$11 !== undefined) putU64(at_1 * 4 + 56, size$11, '');
    if (typeof countAddressFlags$4 === 'string' && recentNames[4160 + (countAddressFlags$4.length & 31)] === countAddressFlags$4) out[at_1 + 16] = recentLow[4160 + (countAddressFlags$4.length & 31)];
    else if (countAddressFlags$4 !== undefined) recentAddressCommandFlagBitsKHR.putAny(at_1 + 16, countAddressFlags$4);
    if (typeof maxDrawCount$5 === 'number' && maxDrawCount$5 >>> 0 === maxDrawCount$5) out[at_1 + 17] = maxDrawCount$5;
    else if (maxDrawCount$5 !== undefined) return false;
    out[at + 1] = head | end;
    out[at + 2] = self.low;
    out[at + 3] = self.high;
    if (end << 2 < calls.limit) {
      calls.top = calls.end = end << 2;
      calls.scope = 0;
    } else runRecord(end);
    return true;
  };

  const generalDispatchIndirect2KHR = function (this: vk.CommandBuffer, info: unknown): void {
    const at = begin(this[STATE], 732, 2, 0x1);
    try {
      putDispatchIndirect2InfoKHR(allocate(at + 24, 40), info, 'info');
      append(at);
    } catch (error) {
      throw abandon(error, 'dispatchIndirect2KHR');
    }
  };

  const flatDispatchIndirect2KHR = function (this: vk.CommandBuffer, info: unknown): void {
    const out = words, calls = stream;
    const self = this[STATE];
    const head = self.commands[2931];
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
            end += 10;
            if (end > RECORDS_END) break flat;
            out[at + 4] = originLow + (at_1 << 2);
            out[at + 5] = originHigh;
            const { next: next_4, addressRange: addressRange_2, addressFlags: addressFlags_3 } = info as runtime.Members;
            if (next_4 !== undefined && next_4 !== null) break flat;
            out[at_1] = 1000318011;
            if (addressRange_2 !== undefined) {
              if ((addressRange_2 as object).constructor === calls.plain) {
                const { address: address_5, size: size_6 } = addressRange_2 as runtime.Members;
                if (typeof address_5 === 'number' && (address_5 & 0x7fffffff) === address_5) out[at_1 + 4] = address_5;
                else if (address_5 !== undefined) putU64(at_1 * 4 + 16, address_5, '');
                if (typeof size_6 === 'number' && (size_6 & 0x7fffffff) === size_6) out[at_1 + 6] = size_6;
                else if (size_6 !== undefined) putU64(at_1 * 4 + 24, size_6, '');
              } else if (!copyPrepared(at_1 + 4, addressRange_2, (addressRange_2 as runtime.MaybePrepared)?.[ENCODED], 'DeviceAddressRangeKHR')) break flat;
            }
            if (typeof addressFlags_3 === 'string' && recentNames[4160 + (addressFlags_3.length & 31)] === addressFlags_3) out[at_1 + 8] = recentLow[4160 + (addressFlags_3.length & 31)];
            else if (addressFlags_3 !== undefined) recentAddressCommandFlagBitsKHR.putAny(at_1 + 8, addressFlags_3);
          } else if (!pointToPrepared(at + 4, info, (info as runtime.MaybePrepared)?.[ENCODED], 'DispatchIndirect2InfoKHR')) break flat;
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
    generalDispatchIndirect2KHR.call(this, info);
  };

  const singleDispatchIndirect2KHR = function (
    self: runtime.HandleState,
    head: number,
    address$3: unknown,
    size$4: unknown,
    addressFlags$2: unknown,
  ): boolean {
    const out = words, calls = stream;
    const at = calls.top >> 2;
    let end = at + 6;
    calls.top = RECORDS_END << 2;
    self.called |= 0x1;
    const at_1 = end;
    end += 10;
    if (end > RECORDS_END) return false;
    out[at + 4] = originLow + (at_1 << 2);
    out[at + 5] = originHigh;
    out[at_1] = 1000318011;
    if (typeof address$3 === 'number' && (address$3 & 0x7fffffff) === address$3) out[at_1 + 4] = address$3;
    else if (address$3 !== undefined) putU64(at_1 * 4 + 16, address$3, '');
    if (typeof size$4 === 'number' && (size$4 & 0x7fffffff) === size$4) out[at_1 + 6] = size$4;
    else if (size$4 !== undefined) putU64(at_1 * 4 + 24, size$4, '');
    if (typeof addressFlags$2 === 'string' && recentNames[4160 + (addressFlags$2.length & 31)] === addressFlags$2) out[at_1 + 8] = recentLow[4160 + (addressFlags$2.length & 31)];
    else if (addressFlags$2 !== undefined) recentAddressCommandFlagBitsKHR.putAny(at_1 + 8, addressFlags$2);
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
    copyMemoryIndirectKHR(this: vk.CommandBuffer, copyMemoryIndirectInfo: unknown): void {
      const calls = stream;
      const self = this[STATE];
      const head = self.commands[543];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        flat: {
          try {
            if ((copyMemoryIndirectInfo as object).constructor !== calls.plain || (copyMemoryIndirectInfo as runtime.Members).next !== undefined) break flat;
            const { srcCopyFlags: srcCopyFlags$1, dstCopyFlags: dstCopyFlags$2, copyCount: copyCount$3, copyAddressRange: copyAddressRange$4 } = copyMemoryIndirectInfo as runtime.Members;
            const given$8 = copyAddressRange$4 === undefined ? EMPTY : copyAddressRange$4;
            if ((given$8 as object).constructor !== calls.plain) break flat;
            const { address: address$5, size: size$6, stride: stride$7 } = given$8 as runtime.Members;
            if (singleCopyMemoryIndirectKHR(self, head, srcCopyFlags$1, dstCopyFlags$2, copyCount$3, address$5, size$6, stride$7)) return;
          } catch (error) {
            noteThrown(error);
          }
        }
        dropRecord();
      }
      flatCopyMemoryIndirectKHR.call(this, copyMemoryIndirectInfo);
    },

    copyMemoryToImageIndirectKHR(this: vk.CommandBuffer, copyMemoryToImageIndirectInfo: unknown): void {
      const out = words, calls = stream, knownNames = recentNames;
      const knownLow = recentLow, baseLow = originLow, baseHigh = originHigh;
      const self = this[STATE];
      const head = self.commands[551];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 6;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x1;
        flat: {
          try {
            if ((copyMemoryToImageIndirectInfo as object).constructor === calls.plain) {
              const at_1 = end;
              end += 18;
              if (end > RECORDS_END) break flat;
              out[at + 4] = baseLow + (at_1 << 2);
              out[at + 5] = baseHigh;
              const {
                next: next_7, srcCopyFlags: srcCopyFlags_2, copyAddressRange: copyAddressRange_3,
                dstImage: dstImage_4, dstImageLayout: dstImageLayout_5,
                imageSubresources: imageSubresources_6,
              } = copyMemoryToImageIndirectInfo as runtime.Members;
              if (next_7 !== undefined && next_7 !== null) break flat;
              out[at_1] = 1000549003;
              if (typeof srcCopyFlags_2 === 'string' && knownNames[3808 + (srcCopyFlags_2.length & 31)] === srcCopyFlags_2) out[at_1 + 4] = knownLow[3808 + (srcCopyFlags_2.length & 31)];
              else if (srcCopyFlags_2 !== undefined) recentAddressCopyFlagBitsKHR.putAny(at_1 + 4, srcCopyFlags_2);
              if (copyAddressRange_3 !== undefined) {
                if ((copyAddressRange_3 as object).constructor === calls.plain) {
                  const { address: address_8, size: size_9, stride: stride_10 } = copyAddressRange_3 as runtime.Members;
                  if (typeof address_8 === 'number' && (address_8 & 0x7fffffff) === address_8) out[at_1 + 6] = address_8;
                  else if (address_8 !== undefined) putU64(at_1 * 4 + 24, address_8, '');
                  if (typeof size_9 === 'number' && (size_9 & 0x7fffffff) === size_9) out[at_1 + 8] = size_9;
                  else if (size_9 !== undefined) putU64(at_1 * 4 + 32, size_9, '');
                  if (typeof stride_10 === 'number' && (stride_10 & 0x7fffffff) === stride_10) out[at_1 + 10] = stride_10;
                  else if (stride_10 !== undefined) putU64(at_1 * 4 + 40, stride_10, '');
                } else if (!copyPrepared(at_1 + 6, copyAddressRange_3, (copyAddressRange_3 as runtime.MaybePrepared)?.[ENCODED], 'StridedDeviceAddressRangeKHR')) break flat;
              }
              const state_11 = (dstImage_4 as vk.Handle)[STATE];
              if (state_11.key !== scope + 10) break flat;
              out[at_1 + 12] = state_11.low;
              out[at_1 + 13] = state_11.high;
              if (typeof dstImageLayout_5 === 'string' && knownNames[7424 + (dstImageLayout_5.length & 31)] === dstImageLayout_5) out[at_1 + 14] = knownLow[7424 + (dstImageLayout_5.length & 31)];
              else if (dstImageLayout_5 !== undefined) recentImageLayout.putOne(at_1 + 14, dstImageLayout_5);
              if (!Array.isArray(imageSubresources_6)) break flat;
              const length_12 = (imageSubresources_6 as unknown[]).length;
              if ((length_12 & 0xffff) !== length_12) break flat;
              if (length_12 > 0) {
                const at_13 = end;
                end += length_12 * 4;
                if (end > RECORDS_END) break flat;
                out[at_1 + 16] = baseLow + (at_13 << 2);
                out[at_1 + 17] = baseHigh;
                for (let index_14 = 0; index_14 < length_12; index_14++) {
                  const item_15: unknown = (imageSubresources_6 as unknown[])[index_14];
                  const at_16 = at_13 + index_14 * 4;
                  if ((item_15 as object).constructor === calls.plain) {
                    const {
                      aspectMask: aspectMask_17, mipLevel: mipLevel_18, baseArrayLayer: baseArrayLayer_19,
                      layerCount: layerCount_20,
                    } = item_15 as runtime.Members;
                    if (typeof aspectMask_17 === 'string' && knownNames[2400 + (aspectMask_17.length & 31)] === aspectMask_17) out[at_16] = knownLow[2400 + (aspectMask_17.length & 31)];
                    else if (aspectMask_17 !== undefined) recentImageAspectFlagBits.putAny(at_16, aspectMask_17);
                    if (typeof mipLevel_18 === 'number' && mipLevel_18 >>> 0 === mipLevel_18) out[at_16 + 1] = mipLevel_18;
                    else if (mipLevel_18 !== undefined) break flat;
                    if (typeof baseArrayLayer_19 === 'number' && baseArrayLayer_19 >>> 0 === baseArrayLayer_19) out[at_16 + 2] = baseArrayLayer_19;
                    else if (baseArrayLayer_19 !== undefined) break flat;
                    if (typeof layerCount_20 === 'number' && layerCount_20 >>> 0 === layerCount_20) out[at_16 + 3] = layerCount_20;
                    else if (layerCount_20 !== undefined) break flat;
                  } else if (index_14 === 0 && pointToRow(at_1 + 16, item_15, (item_15 as runtime.MaybePrepared)?.[ENCODED], 'ImageSubresourceLayers', imageSubresources_6, length_12)) break;
                  else if (!copyPrepared(at_16, item_15, (item_15 as runtime.MaybePrepared)?.[ENCODED], 'ImageSubresourceLayers')) break flat;
                }
              }
              out[at_1 + 5] = length_12;
            } else if (!pointToPrepared(at + 4, copyMemoryToImageIndirectInfo, (copyMemoryToImageIndirectInfo as runtime.MaybePrepared)?.[ENCODED], 'CopyMemoryToImageIndirectInfoKHR')) break flat;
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
      generalCopyMemoryToImageIndirectKHR.call(this, copyMemoryToImageIndirectInfo);
    },

    copyAccelerationStructureKHR(this: vk.CommandBuffer, info: unknown): void {
      const calls = stream;
      const self = this[STATE];
      const head = self.commands[1459];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        flat: {
          try {
            if ((info as object).constructor !== calls.plain || (info as runtime.Members).next !== undefined) break flat;
            const { src: src$1, dst: dst$2, mode: mode$3 } = info as runtime.Members;
            const state$4 = (src$1 as vk.Handle)[STATE];
            if (state$4.key !== self.scope + 33) break flat;
            const state$5 = (dst$2 as vk.Handle)[STATE];
            if (state$5.key !== self.scope + 33) break flat;
            if (singleCopyAccelerationStructureKHR(self, head, state$4, state$5, mode$3)) return;
          } catch (error) {
            noteThrown(error);
          }
        }
        dropRecord();
      }
      flatCopyAccelerationStructureKHR.call(this, info);
    },

    copyAccelerationStructureToMemoryKHR(this: vk.CommandBuffer, info: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[1467];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 6;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x1;
        flat: {
          try {
            if ((info as object).constructor === calls.plain) {
              const at_1 = end;
              end += 10;
              if (end > RECORDS_END) break flat;
              out[at + 4] = originLow + (at_1 << 2);
              out[at + 5] = originHigh;
              const { next: next_5, src: src_2, dst: dst_3, mode: mode_4 } = info as runtime.Members;
              if (next_5 !== undefined && next_5 !== null) break flat;
              out[at_1] = 1000150011;
              const state_6 = (src_2 as vk.Handle)[STATE];
              if (state_6.key !== scope + 33) break flat;
              out[at_1 + 4] = state_6.low;
              out[at_1 + 5] = state_6.high;
              if (dst_3 !== undefined) {
                if ((dst_3 as object).constructor === calls.plain) {
                  const { deviceAddress: deviceAddress_7, hostAddress: hostAddress_8 } = dst_3 as runtime.Members;
                  if ((deviceAddress_7 === undefined ? 0 : 1) + (hostAddress_8 === undefined ? 0 : 1) !== 1) break flat;
                  if (deviceAddress_7 !== undefined) {
                    if (typeof deviceAddress_7 === 'number' && (deviceAddress_7 & 0x7fffffff) === deviceAddress_7) out[at_1 + 6] = deviceAddress_7;
                    else putU64(at_1 * 4 + 24, deviceAddress_7, '');
                  }
                  if (hostAddress_8 !== undefined) break flat;
                } else if (!copyPrepared(at_1 + 6, dst_3, (dst_3 as runtime.MaybePrepared)?.[ENCODED], 'DeviceOrHostAddressKHR')) break flat;
              }
              if (typeof mode_4 === 'string' && recentNames[8736 + (mode_4.length & 31)] === mode_4) out[at_1 + 8] = recentLow[8736 + (mode_4.length & 31)];
              else if (mode_4 !== undefined) recentCopyAccelerationStructureModeKHR.putOne(at_1 + 8, mode_4);
            } else if (!pointToPrepared(at + 4, info, (info as runtime.MaybePrepared)?.[ENCODED], 'CopyAccelerationStructureToMemoryInfoKHR')) break flat;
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
      generalCopyAccelerationStructureToMemoryKHR.call(this, info);
    },

    copyMemoryToAccelerationStructureKHR(this: vk.CommandBuffer, info: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[1475];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 6;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x1;
        flat: {
          try {
            if ((info as object).constructor === calls.plain) {
              const at_1 = end;
              end += 10;
              if (end > RECORDS_END) break flat;
              out[at + 4] = originLow + (at_1 << 2);
              out[at + 5] = originHigh;
              const { next: next_5, src: src_2, dst: dst_3, mode: mode_4 } = info as runtime.Members;
              if (next_5 !== undefined && next_5 !== null) break flat;
              out[at_1] = 1000150012;
              if (src_2 !== undefined) {
                if ((src_2 as object).constructor === calls.plain) {
                  const { deviceAddress: deviceAddress_6, hostAddress: hostAddress_7 } = src_2 as runtime.Members;
                  if ((deviceAddress_6 === undefined ? 0 : 1) + (hostAddress_7 === undefined ? 0 : 1) !== 1) break flat;
                  if (deviceAddress_6 !== undefined) {
                    if (typeof deviceAddress_6 === 'number' && (deviceAddress_6 & 0x7fffffff) === deviceAddress_6) out[at_1 + 4] = deviceAddress_6;
                    else putU64(at_1 * 4 + 16, deviceAddress_6, '');
                  }
                  if (hostAddress_7 !== undefined) break flat;
                } else if (!copyPrepared(at_1 + 4, src_2, (src_2 as runtime.MaybePrepared)?.[ENCODED], 'DeviceOrHostAddressConstKHR')) break flat;
              }
              const state_8 = (dst_3 as vk.Handle)[STATE];
              if (state_8.key !== scope + 33) break flat;
              out[at_1 + 6] = state_8.low;
              out[at_1 + 7] = state_8.high;
              if (typeof mode_4 === 'string' && recentNames[8736 + (mode_4.length & 31)] === mode_4) out[at_1 + 8] = recentLow[8736 + (mode_4.length & 31)];
              else if (mode_4 !== undefined) recentCopyAccelerationStructureModeKHR.putOne(at_1 + 8, mode_4);
            } else if (!pointToPrepared(at + 4, info, (info as runtime.MaybePrepared)?.[ENCODED], 'CopyMemoryToAccelerationStructureInfoKHR')) break flat;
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
      generalCopyMemoryToAccelerationStructureKHR.call(this, info);
    },

    writeAccelerationStructuresPropertiesKHR(
      this: vk.CommandBuffer,
      accelerationStructures: unknown,
      queryType: unknown,
      queryPool: unknown,
      firstQuery: unknown,
    ): void {
      single: {
        if (!Array.isArray(accelerationStructures) || accelerationStructures.length !== 1) break single;
        const self = this[STATE];
        const head = self.commands[1483];
        if (head !== 0 && stream.scope === 0) {
          stream.scope = self.scope;
          flat: {
            try {
              const state$1 = (queryPool as vk.Handle)[STATE];
              if (state$1.key !== self.scope + 22) break flat;
              const item$2 = (accelerationStructures as unknown[])[0];
              const state$3 = (item$2 as vk.Handle)[STATE];
              if (state$3.key !== self.scope + 33) break flat;
              if (singleWriteAccelerationStructuresPropertiesKHR(self, head, queryType, state$1, firstQuery, state$3)) return;
            } catch (error) {
              noteThrown(error);
            }
          }
          dropRecord();
        }
      }
      flatWriteAccelerationStructuresPropertiesKHR.call(this, accelerationStructures, queryType, queryPool, firstQuery);
    },

    traceRaysKHR(
      this: vk.CommandBuffer,
      raygenShaderBindingTable: unknown,
      missShaderBindingTable: unknown,
      hitShaderBindingTable: unknown,
      callableShaderBindingTable: unknown,
      width: unknown,
      height: unknown,
      depth: unknown,
    ): void {
      const out = words, calls = stream, baseLow = originLow;
      const baseHigh = originHigh;
      const self = this[STATE];
      const head = self.commands[1499];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 18;
        calls.top = RECORDS_END << 2;
        self.called |= 0x1;
        flat: {
          try {
            if ((raygenShaderBindingTable as object).constructor === calls.plain) {
              const at_1 = end;
              end += 6;
              if (end > RECORDS_END) break flat;
              out[at + 4] = baseLow + (at_1 << 2);
              out[at + 5] = baseHigh;
              const { deviceAddress: deviceAddress_2, stride: stride_3, size: size_4 } = raygenShaderBindingTable as runtime.Members;
              if (typeof deviceAddress_2 === 'number' && (deviceAddress_2 & 0x7fffffff) === deviceAddress_2) out[at_1] = deviceAddress_2;
              else if (deviceAddress_2 !== undefined) putU64(at_1 * 4, deviceAddress_2, '');
              if (typeof stride_3 === 'number' && (stride_3 & 0x7fffffff) === stride_3) out[at_1 + 2] = stride_3;
              else if (stride_3 !== undefined) putU64(at_1 * 4 + 8, stride_3, '');
              if (typeof size_4 === 'number' && (size_4 & 0x7fffffff) === size_4) out[at_1 + 4] = size_4;
              else if (size_4 !== undefined) putU64(at_1 * 4 + 16, size_4, '');
            } else if (!pointToPrepared(at + 4, raygenShaderBindingTable, (raygenShaderBindingTable as runtime.MaybePrepared)?.[ENCODED], 'StridedDeviceAddressRegionKHR')) break flat;
            if ((missShaderBindingTable as object).constructor === calls.plain) {
              const at_5 = end;
              end += 6;
              if (end > RECORDS_END) break flat;
              out[at + 6] = baseLow + (at_5 << 2);
              out[at + 7] = baseHigh;
              const { deviceAddress: deviceAddress_6, stride: stride_7, size: size_8 } = missShaderBindingTable as runtime.Members;
              if (typeof deviceAddress_6 === 'number' && (deviceAddress_6 & 0x7fffffff) === deviceAddress_6) out[at_5] = deviceAddress_6;
              else if (deviceAddress_6 !== undefined) putU64(at_5 * 4, deviceAddress_6, '');
              if (typeof stride_7 === 'number' && (stride_7 & 0x7fffffff) === stride_7) out[at_5 + 2] = stride_7;
              else if (stride_7 !== undefined) putU64(at_5 * 4 + 8, stride_7, '');
              if (typeof size_8 === 'number' && (size_8 & 0x7fffffff) === size_8) out[at_5 + 4] = size_8;
              else if (size_8 !== undefined) putU64(at_5 * 4 + 16, size_8, '');
            } else if (!pointToPrepared(at + 6, missShaderBindingTable, (missShaderBindingTable as runtime.MaybePrepared)?.[ENCODED], 'StridedDeviceAddressRegionKHR')) break flat;
            if ((hitShaderBindingTable as object).constructor === calls.plain) {
              const at_9 = end;
              end += 6;
              if (end > RECORDS_END) break flat;
              out[at + 8] = baseLow + (at_9 << 2);
              out[at + 9] = baseHigh;
              const { deviceAddress: deviceAddress_10, stride: stride_11, size: size_12 } = hitShaderBindingTable as runtime.Members;
              if (typeof deviceAddress_10 === 'number' && (deviceAddress_10 & 0x7fffffff) === deviceAddress_10) out[at_9] = deviceAddress_10;
              else if (deviceAddress_10 !== undefined) putU64(at_9 * 4, deviceAddress_10, '');
              if (typeof stride_11 === 'number' && (stride_11 & 0x7fffffff) === stride_11) out[at_9 + 2] = stride_11;
              else if (stride_11 !== undefined) putU64(at_9 * 4 + 8, stride_11, '');
              if (typeof size_12 === 'number' && (size_12 & 0x7fffffff) === size_12) out[at_9 + 4] = size_12;
              else if (size_12 !== undefined) putU64(at_9 * 4 + 16, size_12, '');
            } else if (!pointToPrepared(at + 8, hitShaderBindingTable, (hitShaderBindingTable as runtime.MaybePrepared)?.[ENCODED], 'StridedDeviceAddressRegionKHR')) break flat;
            if ((callableShaderBindingTable as object).constructor === calls.plain) {
              const at_13 = end;
              end += 6;
              if (end > RECORDS_END) break flat;
              out[at + 10] = baseLow + (at_13 << 2);
              out[at + 11] = baseHigh;
              const { deviceAddress: deviceAddress_14, stride: stride_15, size: size_16 } = callableShaderBindingTable as runtime.Members;
              if (typeof deviceAddress_14 === 'number' && (deviceAddress_14 & 0x7fffffff) === deviceAddress_14) out[at_13] = deviceAddress_14;
              else if (deviceAddress_14 !== undefined) putU64(at_13 * 4, deviceAddress_14, '');
              if (typeof stride_15 === 'number' && (stride_15 & 0x7fffffff) === stride_15) out[at_13 + 2] = stride_15;
              else if (stride_15 !== undefined) putU64(at_13 * 4 + 8, stride_15, '');
              if (typeof size_16 === 'number' && (size_16 & 0x7fffffff) === size_16) out[at_13 + 4] = size_16;
              else if (size_16 !== undefined) putU64(at_13 * 4 + 16, size_16, '');
            } else if (!pointToPrepared(at + 10, callableShaderBindingTable, (callableShaderBindingTable as runtime.MaybePrepared)?.[ENCODED], 'StridedDeviceAddressRegionKHR')) break flat;
            if (typeof width === 'number' && width >>> 0 === width) out[at + 12] = width;
            else break flat;
            if (typeof height === 'number' && height >>> 0 === height) out[at + 14] = height;
            else break flat;
            if (typeof depth === 'number' && depth >>> 0 === depth) out[at + 16] = depth;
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
      generalTraceRaysKHR.call(this, raygenShaderBindingTable, missShaderBindingTable, hitShaderBindingTable, callableShaderBindingTable, width, height, depth);
    },

    traceRaysIndirectKHR(
      this: vk.CommandBuffer,
      raygenShaderBindingTable: unknown,
      missShaderBindingTable: unknown,
      hitShaderBindingTable: unknown,
      callableShaderBindingTable: unknown,
      indirectDeviceAddress: unknown,
    ): void {
      const calls = stream;
      const self = this[STATE];
      const head = self.commands[1531];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        flat: {
          try {
            if ((raygenShaderBindingTable as object).constructor !== calls.plain) break flat;
            const { deviceAddress: deviceAddress$1, stride: stride$2, size: size$3 } = raygenShaderBindingTable as runtime.Members;
            if ((missShaderBindingTable as object).constructor !== calls.plain) break flat;
            const { deviceAddress: deviceAddress$4, stride: stride$5, size: size$6 } = missShaderBindingTable as runtime.Members;
            if ((hitShaderBindingTable as object).constructor !== calls.plain) break flat;
            const { deviceAddress: deviceAddress$7, stride: stride$8, size: size$9 } = hitShaderBindingTable as runtime.Members;
            if ((callableShaderBindingTable as object).constructor !== calls.plain) break flat;
            const { deviceAddress: deviceAddress$10, stride: stride$11, size: size$12 } = callableShaderBindingTable as runtime.Members;
            if (singleTraceRaysIndirectKHR(self, head, deviceAddress$1, stride$2, size$3, deviceAddress$4, stride$5, size$6, deviceAddress$7, stride$8, size$9, deviceAddress$10, stride$11, size$12, indirectDeviceAddress)) return;
          } catch (error) {
            noteThrown(error);
          }
        }
        dropRecord();
      }
      flatTraceRaysIndirectKHR.call(this, raygenShaderBindingTable, missShaderBindingTable, hitShaderBindingTable, callableShaderBindingTable, indirectDeviceAddress);
    },

    traceRaysIndirect2KHR(this: vk.CommandBuffer, indirectDeviceAddress: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[1535];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 6;
        calls.top = RECORDS_END << 2;
        self.called |= 0x1;
        flat: {
          try {
            if (typeof indirectDeviceAddress === 'number' && (indirectDeviceAddress & 0x7fffffff) === indirectDeviceAddress) out[at + 4] = indirectDeviceAddress;
            else putU64(at * 4 + 16, indirectDeviceAddress, '');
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
      generalTraceRaysIndirect2KHR.call(this, indirectDeviceAddress);
    },

    setRayTracingPipelineStackSizeKHR(this: vk.CommandBuffer, pipelineStackSize: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[1555];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        const end = at + 6;
        self.called |= 0x40;
        flat: {
          if (typeof pipelineStackSize === 'number' && pipelineStackSize >>> 0 === pipelineStackSize) out[at + 4] = pipelineStackSize;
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
      generalSetRayTracingPipelineStackSizeKHR.call(this, pipelineStackSize);
    },

    buildAccelerationStructuresKHR(
      this: vk.CommandBuffer,
      infos: readonly vk.AccelerationStructureBuildGeometryInfoKHR[],
      buildRangeInfos: readonly (readonly vk.AccelerationStructureBuildRangeInfoKHR[])[],
    ): void {
      const at = begin(this[STATE], 422, 4, 0x1);
      try {
        const infosAt = nextBlock();
        putWord(at + 24, putAccelerationStructureBuildGeometryInfoKHRArray(at + 32, infos, 'infos'));
        putNested(at + 40, buildRangeInfos, 'buildRangeInfos', stream.memory.u32(at + 24), (i) => stream.memory.u32(infosAt + 48 + i * 80), putAccelerationStructureBuildRangeInfoKHRArray);
        append(at);
      } catch (error) {
        throw abandon(error, 'buildAccelerationStructuresKHR');
      }
    },

    buildAccelerationStructuresIndirectKHR(
      this: vk.CommandBuffer,
      infos: readonly vk.AccelerationStructureBuildGeometryInfoKHR[],
      indirectDeviceAddresses: readonly (number | bigint)[] | BigUint64Array,
      indirectStrides: readonly number[] | Uint32Array,
      maxPrimitiveCounts: readonly (readonly number[] | Uint32Array)[],
    ): void {
      const at = begin(this[STATE], 423, 6, 0x1);
      try {
        const infosAt = nextBlock();
        let infoCountTotal = putAccelerationStructureBuildGeometryInfoKHRArray(at + 32, infos, 'infos');
        infoCountTotal = agree(infoCountTotal, putU64Array(at + 40, indirectDeviceAddresses, 'indirectDeviceAddresses'), 'indirectDeviceAddresses', 'infoCount');
        infoCountTotal = agree(infoCountTotal, putU32Array(at + 48, indirectStrides, 'indirectStrides'), 'indirectStrides', 'infoCount');
        if (infoCountTotal > 0) putWord(at + 24, infoCountTotal);
        putNested(at + 56, maxPrimitiveCounts, 'maxPrimitiveCounts', stream.memory.u32(at + 24), (i) => stream.memory.u32(infosAt + 48 + i * 80), putU32Array);
        append(at);
      } catch (error) {
        throw abandon(error, 'buildAccelerationStructuresIndirectKHR');
      }
    },

    setFragmentShadingRateKHR(this: vk.CommandBuffer, fragmentSize: unknown, combinerOps: unknown): void {
      const calls = stream;
      const self = this[STATE];
      const head = self.commands[1975];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        flat: {
          try {
            if ((fragmentSize as object).constructor !== calls.plain) break flat;
            const { width: width$1, height: height$2 } = fragmentSize as runtime.Members;
            if (!Array.isArray(combinerOps) || combinerOps.length !== 2) break flat;
            const item$3 = (combinerOps as unknown[])[0];
            const item$4 = (combinerOps as unknown[])[1];
            if (singleSetFragmentShadingRateKHR(self, head, width$1, height$2, item$3, item$4)) return;
          } catch (error) {
            noteThrown(error);
          }
        }
        dropRecord();
      }
      flatSetFragmentShadingRateKHR.call(this, fragmentSize, combinerOps);
    },

    decodeVideoKHR(this: vk.CommandBuffer, decodeInfo: unknown): void {
      const out = words, calls = stream, baseLow = originLow;
      const baseHigh = originHigh;
      const self = this[STATE];
      const head = self.commands[2091];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 6;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x1;
        flat: {
          try {
            if ((decodeInfo as object).constructor === calls.plain) {
              const at_1 = end;
              end += 30;
              if (end > RECORDS_END) break flat;
              out[at + 4] = baseLow + (at_1 << 2);
              out[at + 5] = baseHigh;
              const {
                next: next_9, flags: flags_2, srcBuffer: srcBuffer_3, srcBufferOffset: srcBufferOffset_4,
                srcBufferRange: srcBufferRange_5, dstPictureResource: dstPictureResource_6,
                setupReferenceSlot: setupReferenceSlot_7, referenceSlots: referenceSlots_8,
              } = decodeInfo as runtime.Members;
              if (next_9 !== undefined && next_9 !== null) break flat;
              out[at_1] = 1000024000;
              if (typeof flags_2 === 'number' && (flags_2 & 0x7fffffff) === flags_2) out[at_1 + 4] = flags_2;
              else if (flags_2 !== undefined) putFlags(at_1 * 4 + 16, flags_2, '', ReservedFlagBits, false);
              const state_10 = (srcBuffer_3 as vk.Handle)[STATE];
              if (state_10.key !== scope + 8) break flat;
              out[at_1 + 6] = state_10.low;
              out[at_1 + 7] = state_10.high;
              if (typeof srcBufferOffset_4 === 'number' && (srcBufferOffset_4 & 0x7fffffff) === srcBufferOffset_4) out[at_1 + 8] = srcBufferOffset_4;
              else if (srcBufferOffset_4 !== undefined) putU64(at_1 * 4 + 32, srcBufferOffset_4, '');
              if (typeof srcBufferRange_5 === 'number' && (srcBufferRange_5 & 0x7fffffff) === srcBufferRange_5) out[at_1 + 10] = srcBufferRange_5;
              else if (srcBufferRange_5 !== undefined) putU64(at_1 * 4 + 40, srcBufferRange_5, '');
              if ((dstPictureResource_6 as object).constructor === calls.plain) {
                const {
                  next: next_15, codedOffset: codedOffset_11, codedExtent: codedExtent_12,
                  baseArrayLayer: baseArrayLayer_13, imageViewBinding: imageViewBinding_14,
                } = dstPictureResource_6 as runtime.Members;
                if (next_15 !== undefined && next_15 !== null) break flat;
                out[at_1 + 12] = 1000023002;
                if (codedOffset_11 !== undefined) {
                  if ((codedOffset_11 as object).constructor === calls.plain) {
                    const { x: x_16, y: y_17 } = codedOffset_11 as runtime.Members;
                    if (typeof x_16 === 'number' && (x_16 | 0) === x_16) out[at_1 + 16] = x_16;
                    else if (x_16 !== undefined) break flat;
                    if (typeof y_17 === 'number' && (y_17 | 0) === y_17) out[at_1 + 17] = y_17;
                    else if (y_17 !== undefined) break flat;
                  } else if (!copyPrepared(at_1 + 16, codedOffset_11, (codedOffset_11 as runtime.MaybePrepared)?.[ENCODED], 'Offset2D')) break flat;
                }
                if (codedExtent_12 !== undefined) {
                  if ((codedExtent_12 as object).constructor === calls.plain) {
                    const { width: width_18, height: height_19 } = codedExtent_12 as runtime.Members;
                    if (typeof width_18 === 'number' && width_18 >>> 0 === width_18) out[at_1 + 18] = width_18;
                    else if (width_18 !== undefined) break flat;
                    if (typeof height_19 === 'number' && height_19 >>> 0 === height_19) out[at_1 + 19] = height_19;
                    else if (height_19 !== undefined) break flat;
                  } else if (!copyPrepared(at_1 + 18, codedExtent_12, (codedExtent_12 as runtime.MaybePrepared)?.[ENCODED], 'Extent2D')) break flat;
                }
                if (typeof baseArrayLayer_13 === 'number' && baseArrayLayer_13 >>> 0 === baseArrayLayer_13) out[at_1 + 20] = baseArrayLayer_13;
                else if (baseArrayLayer_13 !== undefined) break flat;
                const state_20 = (imageViewBinding_14 as vk.Handle)[STATE];
                if (state_20.key !== scope + 11) break flat;
                out[at_1 + 22] = state_20.low;
                out[at_1 + 23] = state_20.high;
              } else if (!copyPrepared(at_1 + 12, dstPictureResource_6, (dstPictureResource_6 as runtime.MaybePrepared)?.[ENCODED], 'VideoPictureResourceInfoKHR')) break flat;
              if (setupReferenceSlot_7 !== undefined && setupReferenceSlot_7 !== null) {
                if ((setupReferenceSlot_7 as object).constructor === calls.plain) {
                  const at_21 = end;
                  end += 8;
                  if (end > RECORDS_END) break flat;
                  out[at_1 + 24] = baseLow + (at_21 << 2);
                  out[at_1 + 25] = baseHigh;
                  const { next: next_24, slotIndex: slotIndex_22, pictureResource: pictureResource_23 } = setupReferenceSlot_7 as runtime.Members;
                  if (next_24 !== undefined && next_24 !== null) break flat;
                  out[at_21] = 1000023011;
                  if (typeof slotIndex_22 === 'number' && (slotIndex_22 | 0) === slotIndex_22) out[at_21 + 4] = slotIndex_22;
                  else if (slotIndex_22 !== undefined) break flat;
                  if (pictureResource_23 !== undefined && pictureResource_23 !== null) {
                    if ((pictureResource_23 as object).constructor === calls.plain) {
                      const at_25 = end;
                      end += 12;
                      if (end > RECORDS_END) break flat;
                      out[at_21 + 6] = baseLow + (at_25 << 2);
                      out[at_21 + 7] = baseHigh;
                      const {
                        next: next_30, codedOffset: codedOffset_26, codedExtent: codedExtent_27,
                        baseArrayLayer: baseArrayLayer_28, imageViewBinding: imageViewBinding_29,
                      } = pictureResource_23 as runtime.Members;
                      if (next_30 !== undefined && next_30 !== null) break flat;
                      out[at_25] = 1000023002;
                      if (codedOffset_26 !== undefined) {
                        if ((codedOffset_26 as object).constructor === calls.plain) {
                          const { x: x_31, y: y_32 } = codedOffset_26 as runtime.Members;
                          if (typeof x_31 === 'number' && (x_31 | 0) === x_31) out[at_25 + 4] = x_31;
                          else if (x_31 !== undefined) break flat;
                          if (typeof y_32 === 'number' && (y_32 | 0) === y_32) out[at_25 + 5] = y_32;
                          else if (y_32 !== undefined) break flat;
                        } else if (!copyPrepared(at_25 + 4, codedOffset_26, (codedOffset_26 as runtime.MaybePrepared)?.[ENCODED], 'Offset2D')) break flat;
                      }
                      if (codedExtent_27 !== undefined) {
                        if ((codedExtent_27 as object).constructor === calls.plain) {
                          const { width: width_33, height: height_34 } = codedExtent_27 as runtime.Members;
                          if (typeof width_33 === 'number' && width_33 >>> 0 === width_33) out[at_25 + 6] = width_33;
                          else if (width_33 !== undefined) break flat;
                          if (typeof height_34 === 'number' && height_34 >>> 0 === height_34) out[at_25 + 7] = height_34;
                          else if (height_34 !== undefined) break flat;
                        } else if (!copyPrepared(at_25 + 6, codedExtent_27, (codedExtent_27 as runtime.MaybePrepared)?.[ENCODED], 'Extent2D')) break flat;
                      }
                      if (typeof baseArrayLayer_28 === 'number' && baseArrayLayer_28 >>> 0 === baseArrayLayer_28) out[at_25 + 8] = baseArrayLayer_28;
                      else if (baseArrayLayer_28 !== undefined) break flat;
                      const state_35 = (imageViewBinding_29 as vk.Handle)[STATE];
                      if (state_35.key !== scope + 11) break flat;
                      out[at_25 + 10] = state_35.low;
                      out[at_25 + 11] = state_35.high;
                    } else if (!pointToPrepared(at_21 + 6, pictureResource_23, (pictureResource_23 as runtime.MaybePrepared)?.[ENCODED], 'VideoPictureResourceInfoKHR')) break flat;
                  }
                } else if (!pointToPrepared(at_1 + 24, setupReferenceSlot_7, (setupReferenceSlot_7 as runtime.MaybePrepared)?.[ENCODED], 'VideoReferenceSlotInfoKHR')) break flat;
              }
              if (referenceSlots_8 !== undefined && referenceSlots_8 !== null) {
                if (!Array.isArray(referenceSlots_8)) break flat;
                const length_36 = (referenceSlots_8 as unknown[]).length;
                if ((length_36 & 0xffff) !== length_36) break flat;
                if (length_36 > 0) {
                  const at_37 = end;
                  end += length_36 * 8;
                  if (end > RECORDS_END) break flat;
                  out[at_1 + 28] = baseLow + (at_37 << 2);
                  out[at_1 + 29] = baseHigh;
                  for (let index_38 = 0; index_38 < length_36; index_38++) {
                    const item_39: unknown = (referenceSlots_8 as unknown[])[index_38];
                    const at_40 = at_37 + index_38 * 8;
                    if ((item_39 as object).constructor === calls.plain) {
                      const { next: next_43, slotIndex: slotIndex_41, pictureResource: pictureResource_42 } = item_39 as runtime.Members;
                      if (next_43 !== undefined && next_43 !== null) break flat;
                      out[at_40] = 1000023011;
                      if (typeof slotIndex_41 === 'number' && (slotIndex_41 | 0) === slotIndex_41) out[at_40 + 4] = slotIndex_41;
                      else if (slotIndex_41 !== undefined) break flat;
                      if (pictureResource_42 !== undefined && pictureResource_42 !== null) {
                        if ((pictureResource_42 as object).constructor === calls.plain) {
                          const at_44 = end;
                          end += 12;
                          if (end > RECORDS_END) break flat;
                          out[at_40 + 6] = baseLow + (at_44 << 2);
                          out[at_40 + 7] = baseHigh;
                          const {
                            next: next_49, codedOffset: codedOffset_45, codedExtent: codedExtent_46,
                            baseArrayLayer: baseArrayLayer_47, imageViewBinding: imageViewBinding_48,
                          } = pictureResource_42 as runtime.Members;
                          if (next_49 !== undefined && next_49 !== null) break flat;
                          out[at_44] = 1000023002;
                          if (codedOffset_45 !== undefined) {
                            if ((codedOffset_45 as object).constructor === calls.plain) {
                              const { x: x_50, y: y_51 } = codedOffset_45 as runtime.Members;
                              if (typeof x_50 === 'number' && (x_50 | 0) === x_50) out[at_44 + 4] = x_50;
                              else if (x_50 !== undefined) break flat;
                              if (typeof y_51 === 'number' && (y_51 | 0) === y_51) out[at_44 + 5] = y_51;
                              else if (y_51 !== undefined) break flat;
                            } else if (!copyPrepared(at_44 + 4, codedOffset_45, (codedOffset_45 as runtime.MaybePrepared)?.[ENCODED], 'Offset2D')) break flat;
                          }
                          if (codedExtent_46 !== undefined) {
                            if ((codedExtent_46 as object).constructor === calls.plain) {
                              const { width: width_52, height: height_53 } = codedExtent_46 as runtime.Members;
                              if (typeof width_52 === 'number' && width_52 >>> 0 === width_52) out[at_44 + 6] = width_52;
                              else if (width_52 !== undefined) break flat;
                              if (typeof height_53 === 'number' && height_53 >>> 0 === height_53) out[at_44 + 7] = height_53;
                              else if (height_53 !== undefined) break flat;
                            } else if (!copyPrepared(at_44 + 6, codedExtent_46, (codedExtent_46 as runtime.MaybePrepared)?.[ENCODED], 'Extent2D')) break flat;
                          }
                          if (typeof baseArrayLayer_47 === 'number' && baseArrayLayer_47 >>> 0 === baseArrayLayer_47) out[at_44 + 8] = baseArrayLayer_47;
                          else if (baseArrayLayer_47 !== undefined) break flat;
                          const state_54 = (imageViewBinding_48 as vk.Handle)[STATE];
                          if (state_54.key !== scope + 11) break flat;
                          out[at_44 + 10] = state_54.low;
                          out[at_44 + 11] = state_54.high;
                        } else if (!pointToPrepared(at_40 + 6, pictureResource_42, (pictureResource_42 as runtime.MaybePrepared)?.[ENCODED], 'VideoPictureResourceInfoKHR')) break flat;
                      }
                    } else if (index_38 === 0 && pointToRow(at_1 + 28, item_39, (item_39 as runtime.MaybePrepared)?.[ENCODED], 'VideoReferenceSlotInfoKHR', referenceSlots_8, length_36)) break;
                    else if (!copyPrepared(at_40, item_39, (item_39 as runtime.MaybePrepared)?.[ENCODED], 'VideoReferenceSlotInfoKHR')) break flat;
                  }
                }
                out[at_1 + 26] = length_36;
              }
            } else if (!pointToPrepared(at + 4, decodeInfo, (decodeInfo as runtime.MaybePrepared)?.[ENCODED], 'VideoDecodeInfoKHR')) break flat;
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
      generalDecodeVideoKHR.call(this, decodeInfo);
    },

    beginVideoCodingKHR(this: vk.CommandBuffer, beginInfo: unknown): void {
      const out = words, calls = stream, baseLow = originLow;
      const baseHigh = originHigh;
      const self = this[STATE];
      const head = self.commands[2095];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 6;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x3fffffff;
        flat: {
          try {
            if ((beginInfo as object).constructor === calls.plain) {
              const at_1 = end;
              end += 14;
              if (end > RECORDS_END) break flat;
              out[at + 4] = baseLow + (at_1 << 2);
              out[at + 5] = baseHigh;
              const {
                next: next_6, flags: flags_2, videoSession: videoSession_3,
                videoSessionParameters: videoSessionParameters_4, referenceSlots: referenceSlots_5,
              } = beginInfo as runtime.Members;
              if (next_6 !== undefined && next_6 !== null) break flat;
              out[at_1] = 1000023008;
              if (typeof flags_2 === 'number' && (flags_2 & 0x7fffffff) === flags_2) out[at_1 + 4] = flags_2;
              else if (flags_2 !== undefined) putFlags(at_1 * 4 + 16, flags_2, '', ReservedFlagBits, false);
              const state_7 = (videoSession_3 as vk.Handle)[STATE];
              if (state_7.key !== scope + 55) break flat;
              out[at_1 + 6] = state_7.low;
              out[at_1 + 7] = state_7.high;
              if (videoSessionParameters_4 !== undefined && videoSessionParameters_4 !== null) {
                const state_8 = (videoSessionParameters_4 as vk.Handle)[STATE];
                if (state_8.key !== scope + 56) break flat;
                out[at_1 + 8] = state_8.low;
                out[at_1 + 9] = state_8.high;
              }
              if (referenceSlots_5 !== undefined && referenceSlots_5 !== null) {
                if (!Array.isArray(referenceSlots_5)) break flat;
                const length_9 = (referenceSlots_5 as unknown[]).length;
                if ((length_9 & 0xffff) !== length_9) break flat;
                if (length_9 > 0) {
                  const at_10 = end;
                  end += length_9 * 8;
                  if (end > RECORDS_END) break flat;
                  out[at_1 + 12] = baseLow + (at_10 << 2);
                  out[at_1 + 13] = baseHigh;
                  for (let index_11 = 0; index_11 < length_9; index_11++) {
                    const item_12: unknown = (referenceSlots_5 as unknown[])[index_11];
                    const at_13 = at_10 + index_11 * 8;
                    if ((item_12 as object).constructor === calls.plain) {
                      const { next: next_16, slotIndex: slotIndex_14, pictureResource: pictureResource_15 } = item_12 as runtime.Members;
                      if (next_16 !== undefined && next_16 !== null) break flat;
                      out[at_13] = 1000023011;
                      if (typeof slotIndex_14 === 'number' && (slotIndex_14 | 0) === slotIndex_14) out[at_13 + 4] = slotIndex_14;
                      else if (slotIndex_14 !== undefined) break flat;
                      if (pictureResource_15 !== undefined && pictureResource_15 !== null) {
                        if ((pictureResource_15 as object).constructor === calls.plain) {
                          const at_17 = end;
                          end += 12;
                          if (end > RECORDS_END) break flat;
                          out[at_13 + 6] = baseLow + (at_17 << 2);
                          out[at_13 + 7] = baseHigh;
                          const {
                            next: next_22, codedOffset: codedOffset_18, codedExtent: codedExtent_19,
                            baseArrayLayer: baseArrayLayer_20, imageViewBinding: imageViewBinding_21,
                          } = pictureResource_15 as runtime.Members;
                          if (next_22 !== undefined && next_22 !== null) break flat;
                          out[at_17] = 1000023002;
                          if (codedOffset_18 !== undefined) {
                            if ((codedOffset_18 as object).constructor === calls.plain) {
                              const { x: x_23, y: y_24 } = codedOffset_18 as runtime.Members;
                              if (typeof x_23 === 'number' && (x_23 | 0) === x_23) out[at_17 + 4] = x_23;
                              else if (x_23 !== undefined) break flat;
                              if (typeof y_24 === 'number' && (y_24 | 0) === y_24) out[at_17 + 5] = y_24;
                              else if (y_24 !== undefined) break flat;
                            } else if (!copyPrepared(at_17 + 4, codedOffset_18, (codedOffset_18 as runtime.MaybePrepared)?.[ENCODED], 'Offset2D')) break flat;
                          }
                          if (codedExtent_19 !== undefined) {
                            if ((codedExtent_19 as object).constructor === calls.plain) {
                              const { width: width_25, height: height_26 } = codedExtent_19 as runtime.Members;
                              if (typeof width_25 === 'number' && width_25 >>> 0 === width_25) out[at_17 + 6] = width_25;
                              else if (width_25 !== undefined) break flat;
                              if (typeof height_26 === 'number' && height_26 >>> 0 === height_26) out[at_17 + 7] = height_26;
                              else if (height_26 !== undefined) break flat;
                            } else if (!copyPrepared(at_17 + 6, codedExtent_19, (codedExtent_19 as runtime.MaybePrepared)?.[ENCODED], 'Extent2D')) break flat;
                          }
                          if (typeof baseArrayLayer_20 === 'number' && baseArrayLayer_20 >>> 0 === baseArrayLayer_20) out[at_17 + 8] = baseArrayLayer_20;
                          else if (baseArrayLayer_20 !== undefined) break flat;
                          const state_27 = (imageViewBinding_21 as vk.Handle)[STATE];
                          if (state_27.key !== scope + 11) break flat;
                          out[at_17 + 10] = state_27.low;
                          out[at_17 + 11] = state_27.high;
                        } else if (!pointToPrepared(at_13 + 6, pictureResource_15, (pictureResource_15 as runtime.MaybePrepared)?.[ENCODED], 'VideoPictureResourceInfoKHR')) break flat;
                      }
                    } else if (index_11 === 0 && pointToRow(at_1 + 12, item_12, (item_12 as runtime.MaybePrepared)?.[ENCODED], 'VideoReferenceSlotInfoKHR', referenceSlots_5, length_9)) break;
                    else if (!copyPrepared(at_13, item_12, (item_12 as runtime.MaybePrepared)?.[ENCODED], 'VideoReferenceSlotInfoKHR')) break flat;
                  }
                }
                out[at_1 + 10] = length_9;
              }
            } else if (!pointToPrepared(at + 4, beginInfo, (beginInfo as runtime.MaybePrepared)?.[ENCODED], 'VideoBeginCodingInfoKHR')) break flat;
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
      generalBeginVideoCodingKHR.call(this, beginInfo);
    },

    controlVideoCodingKHR(this: vk.CommandBuffer, codingControlInfo: unknown): void {
      const calls = stream;
      const self = this[STATE];
      const head = self.commands[2099];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        flat: {
          try {
            if ((codingControlInfo as object).constructor !== calls.plain || (codingControlInfo as runtime.Members).next !== undefined) break flat;
            const { flags: flags$1 } = codingControlInfo as runtime.Members;
            if (singleControlVideoCodingKHR(self, head, flags$1)) return;
          } catch (error) {
            noteThrown(error);
          }
        }
        dropRecord();
      }
      flatControlVideoCodingKHR.call(this, codingControlInfo);
    },

    endVideoCodingKHR(this: vk.CommandBuffer, endCodingInfo: unknown): void {
      const calls = stream;
      const self = this[STATE];
      const head = self.commands[2103];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        flat: {
          try {
            if ((endCodingInfo as object).constructor !== calls.plain || (endCodingInfo as runtime.Members).next !== undefined) break flat;
            const { flags: flags$1 } = endCodingInfo as runtime.Members;
            if (singleEndVideoCodingKHR(self, head, flags$1)) return;
          } catch (error) {
            noteThrown(error);
          }
        }
        dropRecord();
      }
      flatEndVideoCodingKHR.call(this, endCodingInfo);
    },

    encodeVideoKHR(this: vk.CommandBuffer, encodeInfo: unknown): void {
      const out = words, calls = stream, knownNames = recentNames;
      const knownLow = recentLow, baseLow = originLow, baseHigh = originHigh;
      const self = this[STATE];
      const head = self.commands[2107];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 6;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x1;
        flat: {
          try {
            if ((encodeInfo as object).constructor === calls.plain) {
              const at_1 = end;
              end += 32;
              if (end > RECORDS_END) break flat;
              out[at + 4] = baseLow + (at_1 << 2);
              out[at + 5] = baseHigh;
              const {
                next: next_10, flags: flags_2, dstBuffer: dstBuffer_3, dstBufferOffset: dstBufferOffset_4,
                dstBufferRange: dstBufferRange_5, srcPictureResource: srcPictureResource_6,
                setupReferenceSlot: setupReferenceSlot_7, referenceSlots: referenceSlots_8,
                precedingExternallyEncodedBytes: precedingExternallyEncodedBytes_9,
              } = encodeInfo as runtime.Members;
              if (next_10 !== undefined && next_10 !== null) break flat;
              out[at_1] = 1000299000;
              if (typeof flags_2 === 'string' && knownNames[6208 + (flags_2.length & 31)] === flags_2) out[at_1 + 4] = knownLow[6208 + (flags_2.length & 31)];
              else if (flags_2 !== undefined) recentVideoEncodeFlagBitsKHR.putAny(at_1 + 4, flags_2);
              const state_11 = (dstBuffer_3 as vk.Handle)[STATE];
              if (state_11.key !== scope + 8) break flat;
              out[at_1 + 6] = state_11.low;
              out[at_1 + 7] = state_11.high;
              if (typeof dstBufferOffset_4 === 'number' && (dstBufferOffset_4 & 0x7fffffff) === dstBufferOffset_4) out[at_1 + 8] = dstBufferOffset_4;
              else if (dstBufferOffset_4 !== undefined) putU64(at_1 * 4 + 32, dstBufferOffset_4, '');
              if (typeof dstBufferRange_5 === 'number' && (dstBufferRange_5 & 0x7fffffff) === dstBufferRange_5) out[at_1 + 10] = dstBufferRange_5;
              else if (dstBufferRange_5 !== undefined) putU64(at_1 * 4 + 40, dstBufferRange_5, '');
              if ((srcPictureResource_6 as object).constructor === calls.plain) {
                const {
                  next: next_16, codedOffset: codedOffset_12, codedExtent: codedExtent_13,
                  baseArrayLayer: baseArrayLayer_14, imageViewBinding: imageViewBinding_15,
                } = srcPictureResource_6 as runtime.Members;
                if (next_16 !== undefined && next_16 !== null) break flat;
                out[at_1 + 12] = 1000023002;
                if (codedOffset_12 !== undefined) {
                  if ((codedOffset_12 as object).constructor === calls.plain) {
                    const { x: x_17, y: y_18 } = codedOffset_12 as runtime.Members;
                    if (typeof x_17 === 'number' && (x_17 | 0) === x_17) out[at_1 + 16] = x_17;
                    else if (x_17 !== undefined) break flat;
                    if (typeof y_18 === 'number' && (y_18 | 0) === y_18) out[at_1 + 17] = y_18;
                    else if (y_18 !== undefined) break flat;
                  } else if (!copyPrepared(at_1 + 16, codedOffset_12, (codedOffset_12 as runtime.MaybePrepared)?.[ENCODED], 'Offset2D')) break flat;
                }
                if (codedExtent_13 !== undefined) {
                  if ((codedExtent_13 as object).constructor === calls.plain) {
                    const { width: width_19, height: height_20 } = codedExtent_13 as runtime.Members;
                    if (typeof width_19 === 'number' && width_19 >>> 0 === width_19) out[at_1 + 18] = width_19;
                    else if (width_19 !== undefined) break flat;
                    if (typeof height_20 === 'number' && height_20 >>> 0 === height_20) out[at_1 + 19] = height_20;
                    else if (height_20 !== undefined) break flat;
                  } else if (!copyPrepared(at_1 + 18, codedExtent_13, (codedExtent_13 as runtime.MaybePrepared)?.[ENCODED], 'Extent2D')) break flat;
                }
                if (typeof baseArrayLayer_14 === 'number' && baseArrayLayer_14 >>> 0 === baseArrayLayer_14) out[at_1 + 20] = baseArrayLayer_14;
                else if (baseArrayLayer_14 !== undefined) break flat;
                const state_21 = (imageViewBinding_15 as vk.Handle)[STATE];
                if (state_21.key !== scope + 11) break flat;
                out[at_1 + 22] = state_21.low;
                out[at_1 + 23] = state_21.high;
              } else if (!copyPrepared(at_1 + 12, srcPictureResource_6, (srcPictureResource_6 as runtime.MaybePrepared)?.[ENCODED], 'VideoPictureResourceInfoKHR')) break flat;
              if (setupReferenceSlot_7 !== undefined && setupReferenceSlot_7 !== null) {
                if ((setupReferenceSlot_7 as object).constructor === calls.plain) {
                  const at_22 = end;
                  end += 8;
                  if (end > RECORDS_END) break flat;
                  out[at_1 + 24] = baseLow + (at_22 << 2);
                  out[at_1 + 25] = baseHigh;
                  const { next: next_25, slotIndex: slotIndex_23, pictureResource: pictureResource_24 } = setupReferenceSlot_7 as runtime.Members;
                  if (next_25 !== undefined && next_25 !== null) break flat;
                  out[at_22] = 1000023011;
                  if (typeof slotIndex_23 === 'number' && (slotIndex_23 | 0) === slotIndex_23) out[at_22 + 4] = slotIndex_23;
                  else if (slotIndex_23 !== undefined) break flat;
                  if (pictureResource_24 !== undefined && pictureResource_24 !== null) {
                    if ((pictureResource_24 as object).constructor === calls.plain) {
                      const at_26 = end;
                      end += 12;
                      if (end > RECORDS_END) break flat;
                      out[at_22 + 6] = baseLow + (at_26 << 2);
                      out[at_22 + 7] = baseHigh;
                      const {
                        next: next_31, codedOffset: codedOffset_27, codedExtent: codedExtent_28,
                        baseArrayLayer: baseArrayLayer_29, imageViewBinding: imageViewBinding_30,
                      } = pictureResource_24 as runtime.Members;
                      if (next_31 !== undefined && next_31 !== null) break flat;
                      out[at_26] = 1000023002;
                      if (codedOffset_27 !== undefined) {
                        if ((codedOffset_27 as object).constructor === calls.plain) {
                          const { x: x_32, y: y_33 } = codedOffset_27 as runtime.Members;
                          if (typeof x_32 === 'number' && (x_32 | 0) === x_32) out[at_26 + 4] = x_32;
                          else if (x_32 !== undefined) break flat;
                          if (typeof y_33 === 'number' && (y_33 | 0) === y_33) out[at_26 + 5] = y_33;
                          else if (y_33 !== undefined) break flat;
                        } else if (!copyPrepared(at_26 + 4, codedOffset_27, (codedOffset_27 as runtime.MaybePrepared)?.[ENCODED], 'Offset2D')) break flat;
                      }
                      if (codedExtent_28 !== undefined) {
                        if ((codedExtent_28 as object).constructor === calls.plain) {
                          const { width: width_34, height: height_35 } = codedExtent_28 as runtime.Members;
                          if (typeof width_34 === 'number' && width_34 >>> 0 === width_34) out[at_26 + 6] = width_34;
                          else if (width_34 !== undefined) break flat;
                          if (typeof height_35 === 'number' && height_35 >>> 0 === height_35) out[at_26 + 7] = height_35;
                          else if (height_35 !== undefined) break flat;
                        } else if (!copyPrepared(at_26 + 6, codedExtent_28, (codedExtent_28 as runtime.MaybePrepared)?.[ENCODED], 'Extent2D')) break flat;
                      }
                      if (typeof baseArrayLayer_29 === 'number' && baseArrayLayer_29 >>> 0 === baseArrayLayer_29) out[at_26 + 8] = baseArrayLayer_29;
                      else if (baseArrayLayer_29 !== undefined) break flat;
                      const state_36 = (imageViewBinding_30 as vk.Handle)[STATE];
                      if (state_36.key !== scope + 11) break flat;
                      out[at_26 + 10] = state_36.low;
                      out[at_26 + 11] = state_36.high;
                    } else if (!pointToPrepared(at_22 + 6, pictureResource_24, (pictureResource_24 as runtime.MaybePrepared)?.[ENCODED], 'VideoPictureResourceInfoKHR')) break flat;
                  }
                } else if (!pointToPrepared(at_1 + 24, setupReferenceSlot_7, (setupReferenceSlot_7 as runtime.MaybePrepared)?.[ENCODED], 'VideoReferenceSlotInfoKHR')) break flat;
              }
              if (typeof precedingExternallyEncodedBytes_9 === 'number' && precedingExternallyEncodedBytes_9 >>> 0 === precedingExternallyEncodedBytes_9) out[at_1 + 30] = precedingExternallyEncodedBytes_9;
              else if (precedingExternallyEncodedBytes_9 !== undefined) break flat;
              if (referenceSlots_8 !== undefined && referenceSlots_8 !== null) {
                if (!Array.isArray(referenceSlots_8)) break flat;
                const length_37 = (referenceSlots_8 as unknown[]).length;
                if ((length_37 & 0xffff) !== length_37) break flat;
                if (length_37 > 0) {
                  const at_38 = end;
                  end += length_37 * 8;
                  if (end > RECORDS_END) break flat;
                  out[at_1 + 28] = baseLow + (at_38 << 2);
                  out[at_1 + 29] = baseHigh;
                  for (let index_39 = 0; index_39 < length_37; index_39++) {
                    const item_40: unknown = (referenceSlots_8 as unknown[])[index_39];
                    const at_41 = at_38 + index_39 * 8;
                    if ((item_40 as object).constructor === calls.plain) {
                      const { next: next_44, slotIndex: slotIndex_42, pictureResource: pictureResource_43 } = item_40 as runtime.Members;
                      if (next_44 !== undefined && next_44 !== null) break flat;
                      out[at_41] = 1000023011;
                      if (typeof slotIndex_42 === 'number' && (slotIndex_42 | 0) === slotIndex_42) out[at_41 + 4] = slotIndex_42;
                      else if (slotIndex_42 !== undefined) break flat;
                      if (pictureResource_43 !== undefined && pictureResource_43 !== null) {
                        if ((pictureResource_43 as object).constructor === calls.plain) {
                          const at_45 = end;
                          end += 12;
                          if (end > RECORDS_END) break flat;
                          out[at_41 + 6] = baseLow + (at_45 << 2);
                          out[at_41 + 7] = baseHigh;
                          const {
                            next: next_50, codedOffset: codedOffset_46, codedExtent: codedExtent_47,
                            baseArrayLayer: baseArrayLayer_48, imageViewBinding: imageViewBinding_49,
                          } = pictureResource_43 as runtime.Members;
                          if (next_50 !== undefined && next_50 !== null) break flat;
                          out[at_45] = 1000023002;
                          if (codedOffset_46 !== undefined) {
                            if ((codedOffset_46 as object).constructor === calls.plain) {
                              const { x: x_51, y: y_52 } = codedOffset_46 as runtime.Members;
                              if (typeof x_51 === 'number' && (x_51 | 0) === x_51) out[at_45 + 4] = x_51;
                              else if (x_51 !== undefined) break flat;
                              if (typeof y_52 === 'number' && (y_52 | 0) === y_52) out[at_45 + 5] = y_52;
                              else if (y_52 !== undefined) break flat;
                            } else if (!copyPrepared(at_45 + 4, codedOffset_46, (codedOffset_46 as runtime.MaybePrepared)?.[ENCODED], 'Offset2D')) break flat;
                          }
                          if (codedExtent_47 !== undefined) {
                            if ((codedExtent_47 as object).constructor === calls.plain) {
                              const { width: width_53, height: height_54 } = codedExtent_47 as runtime.Members;
                              if (typeof width_53 === 'number' && width_53 >>> 0 === width_53) out[at_45 + 6] = width_53;
                              else if (width_53 !== undefined) break flat;
                              if (typeof height_54 === 'number' && height_54 >>> 0 === height_54) out[at_45 + 7] = height_54;
                              else if (height_54 !== undefined) break flat;
                            } else if (!copyPrepared(at_45 + 6, codedExtent_47, (codedExtent_47 as runtime.MaybePrepared)?.[ENCODED], 'Extent2D')) break flat;
                          }
                          if (typeof baseArrayLayer_48 === 'number' && baseArrayLayer_48 >>> 0 === baseArrayLayer_48) out[at_45 + 8] = baseArrayLayer_48;
                          else if (baseArrayLayer_48 !== undefined) break flat;
                          const state_55 = (imageViewBinding_49 as vk.Handle)[STATE];
                          if (state_55.key !== scope + 11) break flat;
                          out[at_45 + 10] = state_55.low;
                          out[at_45 + 11] = state_55.high;
                        } else if (!pointToPrepared(at_41 + 6, pictureResource_43, (pictureResource_43 as runtime.MaybePrepared)?.[ENCODED], 'VideoPictureResourceInfoKHR')) break flat;
                      }
                    } else if (index_39 === 0 && pointToRow(at_1 + 28, item_40, (item_40 as runtime.MaybePrepared)?.[ENCODED], 'VideoReferenceSlotInfoKHR', referenceSlots_8, length_37)) break;
                    else if (!copyPrepared(at_41, item_40, (item_40 as runtime.MaybePrepared)?.[ENCODED], 'VideoReferenceSlotInfoKHR')) break flat;
                  }
                }
                out[at_1 + 26] = length_37;
              }
            } else if (!pointToPrepared(at + 4, encodeInfo, (encodeInfo as runtime.MaybePrepared)?.[ENCODED], 'VideoEncodeInfoKHR')) break flat;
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
      generalEncodeVideoKHR.call(this, encodeInfo);
    },

    endRendering2KHR(this: vk.CommandBuffer, renderingEndInfo: unknown): void {
      const calls = stream;
      single: {
        if (!(renderingEndInfo !== undefined && renderingEndInfo !== null)) break single;
        const self = this[STATE];
        const head = self.commands[2271];
        if (head !== 0 && calls.scope === 0) {
          calls.scope = self.scope;
          flat: {
            try {
              if ((renderingEndInfo as object).constructor !== calls.plain || (renderingEndInfo as runtime.Members).next !== undefined) break flat;
              const {  } = renderingEndInfo as runtime.Members;
              if (singleEndRendering2KHR(self, head)) return;
            } catch (error) {
              noteThrown(error);
            }
          }
          dropRecord();
        }
      }
      flatEndRendering2KHR.call(this, renderingEndInfo);
    },

    copyMemoryKHR(this: vk.CommandBuffer, copyMemoryInfo: unknown): void {
      const out = words, calls = stream, knownNames = recentNames;
      const knownLow = recentLow, baseLow = originLow, baseHigh = originHigh;
      const self = this[STATE];
      const head = self.commands[2851];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 6;
        calls.top = RECORDS_END << 2;
        self.called |= 0x1;
        flat: {
          try {
            if (copyMemoryInfo !== undefined && copyMemoryInfo !== null) {
              if ((copyMemoryInfo as object).constructor === calls.plain) {
                const at_1 = end;
                end += 8;
                if (end > RECORDS_END) break flat;
                out[at + 4] = baseLow + (at_1 << 2);
                out[at + 5] = baseHigh;
                const { next: next_3, regions: regions_2 } = copyMemoryInfo as runtime.Members;
                if (next_3 !== undefined && next_3 !== null) break flat;
                out[at_1] = 1000318001;
                if (!Array.isArray(regions_2)) break flat;
                const length_4 = (regions_2 as unknown[]).length;
                if ((length_4 & 0xffff) !== length_4) break flat;
                if (length_4 > 0) {
                  const at_5 = end;
                  end += length_4 * 16;
                  if (end > RECORDS_END) break flat;
                  out[at_1 + 6] = baseLow + (at_5 << 2);
                  out[at_1 + 7] = baseHigh;
                  for (let index_6 = 0; index_6 < length_4; index_6++) {
                    const item_7: unknown = (regions_2 as unknown[])[index_6];
                    const at_8 = at_5 + index_6 * 16;
                    if ((item_7 as object).constructor === calls.plain) {
                      const {
                        next: next_13, srcRange: srcRange_9, srcFlags: srcFlags_10, dstRange: dstRange_11,
                        dstFlags: dstFlags_12,
                      } = item_7 as runtime.Members;
                      if (next_13 !== undefined && next_13 !== null) break flat;
                      out[at_8] = 1000318000;
                      if (srcRange_9 !== undefined) {
                        if ((srcRange_9 as object).constructor === calls.plain) {
                          const { address: address_14, size: size_15 } = srcRange_9 as runtime.Members;
                          if (typeof address_14 === 'number' && (address_14 & 0x7fffffff) === address_14) out[at_8 + 4] = address_14;
                          else if (address_14 !== undefined) putU64(at_8 * 4 + 16, address_14, '');
                          if (typeof size_15 === 'number' && (size_15 & 0x7fffffff) === size_15) out[at_8 + 6] = size_15;
                          else if (size_15 !== undefined) putU64(at_8 * 4 + 24, size_15, '');
                        } else if (!copyPrepared(at_8 + 4, srcRange_9, (srcRange_9 as runtime.MaybePrepared)?.[ENCODED], 'DeviceAddressRangeKHR')) break flat;
                      }
                      if (typeof srcFlags_10 === 'string' && knownNames[4160 + (srcFlags_10.length & 31)] === srcFlags_10) out[at_8 + 8] = knownLow[4160 + (srcFlags_10.length & 31)];
                      else if (srcFlags_10 !== undefined) recentAddressCommandFlagBitsKHR.putAny(at_8 + 8, srcFlags_10);
                      if (dstRange_11 !== undefined) {
                        if ((dstRange_11 as object).constructor === calls.plain) {
                          const { address: address_16, size: size_17 } = dstRange_11 as runtime.Members;
                          if (typeof address_16 === 'number' && (address_16 & 0x7fffffff) === address_16) out[at_8 + 10] = address_16;
                          else if (address_16 !== undefined) putU64(at_8 * 4 + 40, address_16, '');
                          if (typeof size_17 === 'number' && (size_17 & 0x7fffffff) === size_17) out[at_8 + 12] = size_17;
                          else if (size_17 !== undefined) putU64(at_8 * 4 + 48, size_17, '');
                        } else if (!copyPrepared(at_8 + 10, dstRange_11, (dstRange_11 as runtime.MaybePrepared)?.[ENCODED], 'DeviceAddressRangeKHR')) break flat;
                      }
                      if (typeof dstFlags_12 === 'string' && knownNames[4160 + (dstFlags_12.length & 31)] === dstFlags_12) out[at_8 + 14] = knownLow[4160 + (dstFlags_12.length & 31)];
                      else if (dstFlags_12 !== undefined) recentAddressCommandFlagBitsKHR.putAny(at_8 + 14, dstFlags_12);
                    } else if (index_6 === 0 && pointToRow(at_1 + 6, item_7, (item_7 as runtime.MaybePrepared)?.[ENCODED], 'DeviceMemoryCopyKHR', regions_2, length_4)) break;
                    else if (!copyPrepared(at_8, item_7, (item_7 as runtime.MaybePrepared)?.[ENCODED], 'DeviceMemoryCopyKHR')) break flat;
                  }
                }
                out[at_1 + 4] = length_4;
              } else if (!pointToPrepared(at + 4, copyMemoryInfo, (copyMemoryInfo as runtime.MaybePrepared)?.[ENCODED], 'CopyDeviceMemoryInfoKHR')) break flat;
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
      generalCopyMemoryKHR.call(this, copyMemoryInfo);
    },

    copyMemoryToImageKHR(this: vk.CommandBuffer, copyMemoryInfo: unknown): void {
      const out = words, calls = stream, knownNames = recentNames;
      const knownLow = recentLow, baseLow = originLow, baseHigh = originHigh;
      const self = this[STATE];
      const head = self.commands[2855];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 6;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x1;
        flat: {
          try {
            if (copyMemoryInfo !== undefined && copyMemoryInfo !== null) {
              if ((copyMemoryInfo as object).constructor === calls.plain) {
                const at_1 = end;
                end += 10;
                if (end > RECORDS_END) break flat;
                out[at + 4] = baseLow + (at_1 << 2);
                out[at + 5] = baseHigh;
                const { next: next_4, image: image_2, regions: regions_3 } = copyMemoryInfo as runtime.Members;
                if (next_4 !== undefined && next_4 !== null) break flat;
                out[at_1] = 1000318003;
                const state_5 = (image_2 as vk.Handle)[STATE];
                if (state_5.key !== scope + 10) break flat;
                out[at_1 + 4] = state_5.low;
                out[at_1 + 5] = state_5.high;
                if (!Array.isArray(regions_3)) break flat;
                const length_6 = (regions_3 as unknown[]).length;
                if ((length_6 & 0xffff) !== length_6) break flat;
                if (length_6 > 0) {
                  const at_7 = end;
                  end += length_6 * 22;
                  if (end > RECORDS_END) break flat;
                  out[at_1 + 8] = baseLow + (at_7 << 2);
                  out[at_1 + 9] = baseHigh;
                  for (let index_8 = 0; index_8 < length_6; index_8++) {
                    const item_9: unknown = (regions_3 as unknown[])[index_8];
                    const at_10 = at_7 + index_8 * 22;
                    if ((item_9 as object).constructor === calls.plain) {
                      const {
                        next: next_19, addressRange: addressRange_11, addressFlags: addressFlags_12,
                        addressRowLength: addressRowLength_13, addressImageHeight: addressImageHeight_14,
                        imageSubresource: imageSubresource_15, imageLayout: imageLayout_16,
                        imageOffset: imageOffset_17, imageExtent: imageExtent_18,
                      } = item_9 as runtime.Members;
                      if (next_19 !== undefined && next_19 !== null) break flat;
                      out[at_10] = 1000318002;
                      if (addressRange_11 !== undefined) {
                        if ((addressRange_11 as object).constructor === calls.plain) {
                          const { address: address_20, size: size_21 } = addressRange_11 as runtime.Members;
                          if (typeof address_20 === 'number' && (address_20 & 0x7fffffff) === address_20) out[at_10 + 4] = address_20;
                          else if (address_20 !== undefined) putU64(at_10 * 4 + 16, address_20, '');
                          if (typeof size_21 === 'number' && (size_21 & 0x7fffffff) === size_21) out[at_10 + 6] = size_21;
                          else if (size_21 !== undefined) putU64(at_10 * 4 + 24, size_21, '');
                        } else if (!copyPrepared(at_10 + 4, addressRange_11, (addressRange_11 as runtime.MaybePrepared)?.[ENCODED], 'DeviceAddressRangeKHR')) break flat;
                      }
                      if (typeof addressFlags_12 === 'string' && knownNames[4160 + (addressFlags_12.length & 31)] === addressFlags_12) out[at_10 + 8] = knownLow[4160 + (addressFlags_12.length & 31)];
                      else if (addressFlags_12 !== undefined) recentAddressCommandFlagBitsKHR.putAny(at_10 + 8, addressFlags_12);
                      if (typeof addressRowLength_13 === 'number' && addressRowLength_13 >>> 0 === addressRowLength_13) out[at_10 + 9] = addressRowLength_13;
                      else if (addressRowLength_13 !== undefined) break flat;
                      if (typeof addressImageHeight_14 === 'number' && addressImageHeight_14 >>> 0 === addressImageHeight_14) out[at_10 + 10] = addressImageHeight_14;
                      else if (addressImageHeight_14 !== undefined) break flat;
                      if (imageSubresource_15 !== undefined) {
                        if ((imageSubresource_15 as object).constructor === calls.plain) {
                          const {
                            aspectMask: aspectMask_22, mipLevel: mipLevel_23, baseArrayLayer: baseArrayLayer_24,
                            layerCount: layerCount_25,
                          } = imageSubresource_15 as runtime.Members;
                          if (typeof aspectMask_22 === 'string' && knownNames[2400 + (aspectMask_22.length & 31)] === aspectMask_22) out[at_10 + 11] = knownLow[2400 + (aspectMask_22.length & 31)];
                          else if (aspectMask_22 !== undefined) recentImageAspectFlagBits.putAny(at_10 + 11, aspectMask_22);
                          if (typeof mipLevel_23 === 'number' && mipLevel_23 >>> 0 === mipLevel_23) out[at_10 + 12] = mipLevel_23;
                          else if (mipLevel_23 !== undefined) break flat;
                          if (typeof baseArrayLayer_24 === 'number' && baseArrayLayer_24 >>> 0 === baseArrayLayer_24) out[at_10 + 13] = baseArrayLayer_24;
                          else if (baseArrayLayer_24 !== undefined) break flat;
                          if (typeof layerCount_25 === 'number' && layerCount_25 >>> 0 === layerCount_25) out[at_10 + 14] = layerCount_25;
                          else if (layerCount_25 !== undefined) break flat;
                        } else if (!copyPrepared(at_10 + 11, imageSubresource_15, (imageSubresource_15 as runtime.MaybePrepared)?.[ENCODED], 'ImageSubresourceLayers')) break flat;
                      }
                      if (typeof imageLayout_16 === 'string' && knownNames[7424 + (imageLayout_16.length & 31)] === imageLayout_16) out[at_10 + 15] = knownLow[7424 + (imageLayout_16.length & 31)];
                      else if (imageLayout_16 !== undefined) recentImageLayout.putOne(at_10 + 15, imageLayout_16);
                      if (imageOffset_17 !== undefined) {
                        if ((imageOffset_17 as object).constructor === calls.plain) {
                          const { x: x_26, y: y_27, z: z_28 } = imageOffset_17 as runtime.Members;
                          if (typeof x_26 === 'number' && (x_26 | 0) === x_26) out[at_10 + 16] = x_26;
                          else if (x_26 !== undefined) break flat;
                          if (typeof y_27 === 'number' && (y_27 | 0) === y_27) out[at_10 + 17] = y_27;
                          else if (y_27 !== undefined) break flat;
                          if (typeof z_28 === 'number' && (z_28 | 0) === z_28) out[at_10 + 18] = z_28;
                          else if (z_28 !== undefined) break flat;
                        } else if (!copyPrepared(at_10 + 16, imageOffset_17, (imageOffset_17 as runtime.MaybePrepared)?.[ENCODED], 'Offset3D')) break flat;
                      }
                      if (imageExtent_18 !== undefined) {
                        if ((imageExtent_18 as object).constructor === calls.plain) {
                          const { width: width_29, height: height_30, depth: depth_31 } = imageExtent_18 as runtime.Members;
                          if (typeof width_29 === 'number' && width_29 >>> 0 === width_29) out[at_10 + 19] = width_29;
                          else if (width_29 !== undefined) break flat;
                          if (typeof height_30 === 'number' && height_30 >>> 0 === height_30) out[at_10 + 20] = height_30;
                          else if (height_30 !== undefined) break flat;
                          if (typeof depth_31 === 'number' && depth_31 >>> 0 === depth_31) out[at_10 + 21] = depth_31;
                          else if (depth_31 !== undefined) break flat;
                        } else if (!copyPrepared(at_10 + 19, imageExtent_18, (imageExtent_18 as runtime.MaybePrepared)?.[ENCODED], 'Extent3D')) break flat;
                      }
                    } else if (index_8 === 0 && pointToRow(at_1 + 8, item_9, (item_9 as runtime.MaybePrepared)?.[ENCODED], 'DeviceMemoryImageCopyKHR', regions_3, length_6)) break;
                    else if (!copyPrepared(at_10, item_9, (item_9 as runtime.MaybePrepared)?.[ENCODED], 'DeviceMemoryImageCopyKHR')) break flat;
                  }
                }
                out[at_1 + 6] = length_6;
              } else if (!pointToPrepared(at + 4, copyMemoryInfo, (copyMemoryInfo as runtime.MaybePrepared)?.[ENCODED], 'CopyDeviceMemoryImageInfoKHR')) break flat;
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
      generalCopyMemoryToImageKHR.call(this, copyMemoryInfo);
    },

    copyImageToMemoryKHR(this: vk.CommandBuffer, copyMemoryInfo: unknown): void {
      const out = words, calls = stream, knownNames = recentNames;
      const knownLow = recentLow, baseLow = originLow, baseHigh = originHigh;
      const self = this[STATE];
      const head = self.commands[2859];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 6;
        const { scope } = self;
        calls.top = RECORDS_END << 2;
        self.called |= 0x1;
        flat: {
          try {
            if (copyMemoryInfo !== undefined && copyMemoryInfo !== null) {
              if ((copyMemoryInfo as object).constructor === calls.plain) {
                const at_1 = end;
                end += 10;
                if (end > RECORDS_END) break flat;
                out[at + 4] = baseLow + (at_1 << 2);
                out[at + 5] = baseHigh;
                const { next: next_4, image: image_2, regions: regions_3 } = copyMemoryInfo as runtime.Members;
                if (next_4 !== undefined && next_4 !== null) break flat;
                out[at_1] = 1000318003;
                const state_5 = (image_2 as vk.Handle)[STATE];
                if (state_5.key !== scope + 10) break flat;
                out[at_1 + 4] = state_5.low;
                out[at_1 + 5] = state_5.high;
                if (!Array.isArray(regions_3)) break flat;
                const length_6 = (regions_3 as unknown[]).length;
                if ((length_6 & 0xffff) !== length_6) break flat;
                if (length_6 > 0) {
                  const at_7 = end;
                  end += length_6 * 22;
                  if (end > RECORDS_END) break flat;
                  out[at_1 + 8] = baseLow + (at_7 << 2);
                  out[at_1 + 9] = baseHigh;
                  for (let index_8 = 0; index_8 < length_6; index_8++) {
                    const item_9: unknown = (regions_3 as unknown[])[index_8];
                    const at_10 = at_7 + index_8 * 22;
                    if ((item_9 as object).constructor === calls.plain) {
                      const {
                        next: next_19, addressRange: addressRange_11, addressFlags: addressFlags_12,
                        addressRowLength: addressRowLength_13, addressImageHeight: addressImageHeight_14,
                        imageSubresource: imageSubresource_15, imageLayout: imageLayout_16,
                        imageOffset: imageOffset_17, imageExtent: imageExtent_18,
                      } = item_9 as runtime.Members;
                      if (next_19 !== undefined && next_19 !== null) break flat;
                      out[at_10] = 1000318002;
                      if (addressRange_11 !== undefined) {
                        if ((addressRange_11 as object).constructor === calls.plain) {
                          const { address: address_20, size: size_21 } = addressRange_11 as runtime.Members;
                          if (typeof address_20 === 'number' && (address_20 & 0x7fffffff) === address_20) out[at_10 + 4] = address_20;
                          else if (address_20 !== undefined) putU64(at_10 * 4 + 16, address_20, '');
                          if (typeof size_21 === 'number' && (size_21 & 0x7fffffff) === size_21) out[at_10 + 6] = size_21;
                          else if (size_21 !== undefined) putU64(at_10 * 4 + 24, size_21, '');
                        } else if (!copyPrepared(at_10 + 4, addressRange_11, (addressRange_11 as runtime.MaybePrepared)?.[ENCODED], 'DeviceAddressRangeKHR')) break flat;
                      }
                      if (typeof addressFlags_12 === 'string' && knownNames[4160 + (addressFlags_12.length & 31)] === addressFlags_12) out[at_10 + 8] = knownLow[4160 + (addressFlags_12.length & 31)];
                      else if (addressFlags_12 !== undefined) recentAddressCommandFlagBitsKHR.putAny(at_10 + 8, addressFlags_12);
                      if (typeof addressRowLength_13 === 'number' && addressRowLength_13 >>> 0 === addressRowLength_13) out[at_10 + 9] = addressRowLength_13;
                      else if (addressRowLength_13 !== undefined) break flat;
                      if (typeof addressImageHeight_14 === 'number' && addressImageHeight_14 >>> 0 === addressImageHeight_14) out[at_10 + 10] = addressImageHeight_14;
                      else if (addressImageHeight_14 !== undefined) break flat;
                      if (imageSubresource_15 !== undefined) {
                        if ((imageSubresource_15 as object).constructor === calls.plain) {
                          const {
                            aspectMask: aspectMask_22, mipLevel: mipLevel_23, baseArrayLayer: baseArrayLayer_24,
                            layerCount: layerCount_25,
                          } = imageSubresource_15 as runtime.Members;
                          if (typeof aspectMask_22 === 'string' && knownNames[2400 + (aspectMask_22.length & 31)] === aspectMask_22) out[at_10 + 11] = knownLow[2400 + (aspectMask_22.length & 31)];
                          else if (aspectMask_22 !== undefined) recentImageAspectFlagBits.putAny(at_10 + 11, aspectMask_22);
                          if (typeof mipLevel_23 === 'number' && mipLevel_23 >>> 0 === mipLevel_23) out[at_10 + 12] = mipLevel_23;
                          else if (mipLevel_23 !== undefined) break flat;
                          if (typeof baseArrayLayer_24 === 'number' && baseArrayLayer_24 >>> 0 === baseArrayLayer_24) out[at_10 + 13] = baseArrayLayer_24;
                          else if (baseArrayLayer_24 !== undefined) break flat;
                          if (typeof layerCount_25 === 'number' && layerCount_25 >>> 0 === layerCount_25) out[at_10 + 14] = layerCount_25;
                          else if (layerCount_25 !== undefined) break flat;
                        } else if (!copyPrepared(at_10 + 11, imageSubresource_15, (imageSubresource_15 as runtime.MaybePrepared)?.[ENCODED], 'ImageSubresourceLayers')) break flat;
                      }
                      if (typeof imageLayout_16 === 'string' && knownNames[7424 + (imageLayout_16.length & 31)] === imageLayout_16) out[at_10 + 15] = knownLow[7424 + (imageLayout_16.length & 31)];
                      else if (imageLayout_16 !== undefined) recentImageLayout.putOne(at_10 + 15, imageLayout_16);
                      if (imageOffset_17 !== undefined) {
                        if ((imageOffset_17 as object).constructor === calls.plain) {
                          const { x: x_26, y: y_27, z: z_28 } = imageOffset_17 as runtime.Members;
                          if (typeof x_26 === 'number' && (x_26 | 0) === x_26) out[at_10 + 16] = x_26;
                          else if (x_26 !== undefined) break flat;
                          if (typeof y_27 === 'number' && (y_27 | 0) === y_27) out[at_10 + 17] = y_27;
                          else if (y_27 !== undefined) break flat;
                          if (typeof z_28 === 'number' && (z_28 | 0) === z_28) out[at_10 + 18] = z_28;
                          else if (z_28 !== undefined) break flat;
                        } else if (!copyPrepared(at_10 + 16, imageOffset_17, (imageOffset_17 as runtime.MaybePrepared)?.[ENCODED], 'Offset3D')) break flat;
                      }
                      if (imageExtent_18 !== undefined) {
                        if ((imageExtent_18 as object).constructor === calls.plain) {
                          const { width: width_29, height: height_30, depth: depth_31 } = imageExtent_18 as runtime.Members;
                          if (typeof width_29 === 'number' && width_29 >>> 0 === width_29) out[at_10 + 19] = width_29;
                          else if (width_29 !== undefined) break flat;
                          if (typeof height_30 === 'number' && height_30 >>> 0 === height_30) out[at_10 + 20] = height_30;
                          else if (height_30 !== undefined) break flat;
                          if (typeof depth_31 === 'number' && depth_31 >>> 0 === depth_31) out[at_10 + 21] = depth_31;
                          else if (depth_31 !== undefined) break flat;
                        } else if (!copyPrepared(at_10 + 19, imageExtent_18, (imageExtent_18 as runtime.MaybePrepared)?.[ENCODED], 'Extent3D')) break flat;
                      }
                    } else if (index_8 === 0 && pointToRow(at_1 + 8, item_9, (item_9 as runtime.MaybePrepared)?.[ENCODED], 'DeviceMemoryImageCopyKHR', regions_3, length_6)) break;
                    else if (!copyPrepared(at_10, item_9, (item_9 as runtime.MaybePrepared)?.[ENCODED], 'DeviceMemoryImageCopyKHR')) break flat;
                  }
                }
                out[at_1 + 6] = length_6;
              } else if (!pointToPrepared(at + 4, copyMemoryInfo, (copyMemoryInfo as runtime.MaybePrepared)?.[ENCODED], 'CopyDeviceMemoryImageInfoKHR')) break flat;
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
      generalCopyImageToMemoryKHR.call(this, copyMemoryInfo);
    },

    updateMemoryKHR(this: vk.CommandBuffer, dstRange: unknown, dstFlags: unknown, data: unknown): void {
      const out = words, calls = stream;
      const self = this[STATE];
      const head = self.commands[2863];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        const at = calls.top >> 2;
        let end = at + 12;
        calls.top = RECORDS_END << 2;
        self.called |= 0x1;
        flat: {
          try {
            if ((dstRange as object).constructor === calls.plain) {
              const at_1 = end;
              end += 4;
              if (end > RECORDS_END) break flat;
              out[at + 4] = originLow + (at_1 << 2);
              out[at + 5] = originHigh;
              const { address: address_2, size: size_3 } = dstRange as runtime.Members;
              if (typeof address_2 === 'number' && (address_2 & 0x7fffffff) === address_2) out[at_1] = address_2;
              else if (address_2 !== undefined) putU64(at_1 * 4, address_2, '');
              if (typeof size_3 === 'number' && (size_3 & 0x7fffffff) === size_3) out[at_1 + 2] = size_3;
              else if (size_3 !== undefined) putU64(at_1 * 4 + 8, size_3, '');
            } else if (!pointToPrepared(at + 4, dstRange, (dstRange as runtime.MaybePrepared)?.[ENCODED], 'DeviceAddressRangeKHR')) break flat;
            if (typeof dstFlags === 'string' && recentNames[4160 + (dstFlags.length & 31)] === dstFlags) out[at + 6] = recentLow[4160 + (dstFlags.length & 31)];
            else if (dstFlags !== undefined) recentAddressCommandFlagBitsKHR.putAny(at + 6, dstFlags);
            const length_4 = copyBytes(end, data);
            if (length_4 < 0) break flat;
            out[at + 10] = originLow + (end << 2);
            out[at + 11] = originHigh;
            end += ((length_4 + 7) >> 3) << 1;
            out[at + 8] = length_4;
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
      generalUpdateMemoryKHR.call(this, dstRange, dstFlags, data);
    },

    fillMemoryKHR(this: vk.CommandBuffer, dstRange: unknown, dstFlags: unknown, data: unknown): void {
      const calls = stream;
      const self = this[STATE];
      const head = self.commands[2867];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        flat: {
          try {
            if ((dstRange as object).constructor !== calls.plain) break flat;
            const { address: address$1, size: size$2 } = dstRange as runtime.Members;
            if (singleFillMemoryKHR(self, head, address$1, size$2, dstFlags, data)) return;
          } catch (error) {
            noteThrown(error);
          }
        }
        dropRecord();
      }
      flatFillMemoryKHR.call(this, dstRange, dstFlags, data);
    },

    copyQueryPoolResultsToMemoryKHR(
      this: vk.CommandBuffer,
      queryPool: unknown,
      firstQuery: unknown,
      queryCount: unknown,
      dstRange: unknown,
      dstFlags: unknown,
      queryResultFlags: unknown,
    ): void {
      const calls = stream;
      const self = this[STATE];
      const head = self.commands[2871];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        flat: {
          try {
            const state$1 = (queryPool as vk.Handle)[STATE];
            if (state$1.key !== self.scope + 22) break flat;
            if ((dstRange as object).constructor !== calls.plain) break flat;
            const { address: address$2, size: size$3, stride: stride$4 } = dstRange as runtime.Members;
            if (singleCopyQueryPoolResultsToMemoryKHR(self, head, state$1, firstQuery, queryCount, address$2, size$3, stride$4, dstFlags, queryResultFlags)) return;
          } catch (error) {
            noteThrown(error);
          }
        }
        dropRecord();
      }
      flatCopyQueryPoolResultsToMemoryKHR.call(this, queryPool, firstQuery, queryCount, dstRange, dstFlags, queryResultFlags);
    },

    bindIndexBuffer3KHR(this: vk.CommandBuffer, info: unknown): void {
      const calls = stream;
      const self = this[STATE];
      const head = self.commands[2899];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        flat: {
          try {
            if ((info as object).constructor !== calls.plain || (info as runtime.Members).next !== undefined) break flat;
            const { addressRange: addressRange$1, addressFlags: addressFlags$2, indexType: indexType$3 } = info as runtime.Members;
            const given$6 = addressRange$1 === undefined ? EMPTY : addressRange$1;
            if ((given$6 as object).constructor !== calls.plain) break flat;
            const { address: address$4, size: size$5 } = given$6 as runtime.Members;
            if (singleBindIndexBuffer3KHR(self, head, address$4, size$5, addressFlags$2, indexType$3)) return;
          } catch (error) {
            noteThrown(error);
          }
        }
        dropRecord();
      }
      flatBindIndexBuffer3KHR.call(this, info);
    },

    bindVertexBuffers3KHR(this: vk.CommandBuffer, firstBinding: unknown, bindingInfos: unknown): void {
      const calls = stream;
      single: {
        if (!Array.isArray(bindingInfos) || bindingInfos.length !== 1) break single;
        const self = this[STATE];
        const head = self.commands[2903];
        if (head !== 0 && calls.scope === 0) {
          calls.scope = self.scope;
          flat: {
            try {
              const item$1 = (bindingInfos as unknown[])[0];
              if ((item$1 as object).constructor !== calls.plain || (item$1 as runtime.Members).next !== undefined) break flat;
              const { setStride: setStride$2, addressRange: addressRange$3, addressFlags: addressFlags$4 } = item$1 as runtime.Members;
              const given$8 = addressRange$3 === undefined ? EMPTY : addressRange$3;
              if ((given$8 as object).constructor !== calls.plain) break flat;
              const { address: address$5, size: size$6, stride: stride$7 } = given$8 as runtime.Members;
              if (singleBindVertexBuffers3KHR(self, head, firstBinding, setStride$2, address$5, size$6, stride$7, addressFlags$4)) return;
            } catch (error) {
              noteThrown(error);
            }
          }
          dropRecord();
        }
      }
      flatBindVertexBuffers3KHR.call(this, firstBinding, bindingInfos);
    },

    drawIndirect2KHR(this: vk.CommandBuffer, info: unknown): void {
      const calls = stream;
      const self = this[STATE];
      const head = self.commands[2907];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        flat: {
          try {
            if ((info as object).constructor !== calls.plain || (info as runtime.Members).next !== undefined) break flat;
            const { addressRange: addressRange$1, addressFlags: addressFlags$2, drawCount: drawCount$3 } = info as runtime.Members;
            const given$7 = addressRange$1 === undefined ? EMPTY : addressRange$1;
            if ((given$7 as object).constructor !== calls.plain) break flat;
            const { address: address$4, size: size$5, stride: stride$6 } = given$7 as runtime.Members;
            if (singleDrawIndirect2KHR(self, head, address$4, size$5, stride$6, addressFlags$2, drawCount$3)) return;
          } catch (error) {
            noteThrown(error);
          }
        }
        dropRecord();
      }
      flatDrawIndirect2KHR.call(this, info);
    },

    drawIndexedIndirect2KHR(this: vk.CommandBuffer, info: unknown): void {
      const calls = stream;
      const self = this[STATE];
      const head = self.commands[2911];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        flat: {
          try {
            if ((info as object).constructor !== calls.plain || (info as runtime.Members).next !== undefined) break flat;
            const { addressRange: addressRange$1, addressFlags: addressFlags$2, drawCount: drawCount$3 } = info as runtime.Members;
            const given$7 = addressRange$1 === undefined ? EMPTY : addressRange$1;
            if ((given$7 as object).constructor !== calls.plain) break flat;
            const { address: address$4, size: size$5, stride: stride$6 } = given$7 as runtime.Members;
            if (singleDrawIndexedIndirect2KHR(self, head, address$4, size$5, stride$6, addressFlags$2, drawCount$3)) return;
          } catch (error) {
            noteThrown(error);
          }
        }
        dropRecord();
      }
      flatDrawIndexedIndirect2KHR.call(this, info);
    },

    drawIndirectCount2KHR(this: vk.CommandBuffer, info: unknown): void {
      const calls = stream;
      const self = this[STATE];
      const head = self.commands[2915];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        flat: {
          try {
            if ((info as object).constructor !== calls.plain || (info as runtime.Members).next !== undefined) break flat;
            const { addressRange: addressRange$1, addressFlags: addressFlags$2, countAddressRange: countAddressRange$3, countAddressFlags: countAddressFlags$4, maxDrawCount: maxDrawCount$5 } = info as runtime.Members;
            const given$9 = addressRange$1 === undefined ? EMPTY : addressRange$1;
            if ((given$9 as object).constructor !== calls.plain) break flat;
            const { address: address$6, size: size$7, stride: stride$8 } = given$9 as runtime.Members;
            const given$12 = countAddressRange$3 === undefined ? EMPTY : countAddressRange$3;
            if ((given$12 as object).constructor !== calls.plain) break flat;
            const { address: address$10, size: size$11 } = given$12 as runtime.Members;
            if (singleDrawIndirectCount2KHR(self, head, address$6, size$7, stride$8, addressFlags$2, address$10, size$11, countAddressFlags$4, maxDrawCount$5)) return;
          } catch (error) {
            noteThrown(error);
          }
        }
        dropRecord();
      }
      flatDrawIndirectCount2KHR.call(this, info);
    },

    drawIndexedIndirectCount2KHR(this: vk.CommandBuffer, info: unknown): void {
      const calls = stream;
      const self = this[STATE];
      const head = self.commands[2919];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        flat: {
          try {
            if ((info as object).constructor !== calls.plain || (info as runtime.Members).next !== undefined) break flat;
            const { addressRange: addressRange$1, addressFlags: addressFlags$2, countAddressRange: countAddressRange$3, countAddressFlags: countAddressFlags$4, maxDrawCount: maxDrawCount$5 } = info as runtime.Members;
            const given$9 = addressRange$1 === undefined ? EMPTY : addressRange$1;
            if ((given$9 as object).constructor !== calls.plain) break flat;
            const { address: address$6, size: size$7, stride: stride$8 } = given$9 as runtime.Members;
            const given$12 = countAddressRange$3 === undefined ? EMPTY : countAddressRange$3;
            if ((given$12 as object).constructor !== calls.plain) break flat;
            const { address: address$10, size: size$11 } = given$12 as runtime.Members;
            if (singleDrawIndexedIndirectCount2KHR(self, head, address$6, size$7, stride$8, addressFlags$2, address$10, size$11, countAddressFlags$4, maxDrawCount$5)) return;
          } catch (error) {
            noteThrown(error);
          }
        }
        dropRecord();
      }
      flatDrawIndexedIndirectCount2KHR.call(this, info);
    },

    dispatchIndirect2KHR(this: vk.CommandBuffer, info: unknown): void {
      const calls = stream;
      const self = this[STATE];
      const head = self.commands[2931];
      if (head !== 0 && calls.scope === 0) {
        calls.scope = self.scope;
        flat: {
          try {
            if ((info as object).constructor !== calls.plain || (info as runtime.Members).next !== undefined) break flat;
            const { addressRange: addressRange$1, addressFlags: addressFlags$2 } = info as runtime.Members;
            const given$5 = addressRange$1 === undefined ? EMPTY : addressRange$1;
            if ((given$5 as object).constructor !== calls.plain) break flat;
            const { address: address$3, size: size$4 } = given$5 as runtime.Members;
            if (singleDispatchIndirect2KHR(self, head, address$3, size$4, addressFlags$2)) return;
          } catch (error) {
            noteThrown(error);
          }
        }
        dropRecord();
      }
      flatDispatchIndirect2KHR.call(this, info);
    },
  };
}
