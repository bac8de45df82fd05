// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import * as runtime from '../../runtime/index.ts';
import * as tables from '../enum-tables.ts';
import * as writers from './index.ts';

export function putComputePipelineIndirectBufferInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next deviceAddress size pipelineDeviceAddressCaptureReplay');
    const { next, deviceAddress, size, pipelineDeviceAddressCaptureReplay } = input as runtime.Members;
    runtime.putWord(at, 1000428001);
    if (deviceAddress !== undefined) runtime.putU64(at + 16, deviceAddress, 'deviceAddress');
    if (size !== undefined) runtime.putU64(at + 24, size, 'size');
    if (pipelineDeviceAddressCaptureReplay !== undefined) runtime.putU64(at + 32, pipelineDeviceAddressCaptureReplay, 'pipelineDeviceAddressCaptureReplay');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ComputePipelineIndirectBufferInfoNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDisplaySurfaceStereoCreateInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next stereoType');
    const { next, stereoType } = input as runtime.Members;
    runtime.putWord(at, 1000551000);
    if (stereoType !== undefined) runtime.putEnum(at + 16, stereoType, 'stereoType', tables.DisplaySurfaceStereoTypeNV);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DisplaySurfaceStereoCreateInfoNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDedicatedAllocationImageCreateInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next dedicatedAllocation');
    const { next, dedicatedAllocation } = input as runtime.Members;
    runtime.putWord(at, 1000026000);
    if (dedicatedAllocation !== undefined) runtime.putBool(at + 16, dedicatedAllocation, 'dedicatedAllocation');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DedicatedAllocationImageCreateInfoNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDedicatedAllocationBufferCreateInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next dedicatedAllocation');
    const { next, dedicatedAllocation } = input as runtime.Members;
    runtime.putWord(at, 1000026001);
    if (dedicatedAllocation !== undefined) runtime.putBool(at + 16, dedicatedAllocation, 'dedicatedAllocation');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DedicatedAllocationBufferCreateInfoNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDedicatedAllocationMemoryAllocateInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next image buffer');
    const { next, image, buffer } = input as runtime.Members;
    runtime.putWord(at, 1000026002);
    if (image !== undefined && image !== null) writers.putImage(at + 16, image, 'image');
    if (buffer !== undefined && buffer !== null) writers.putBuffer(at + 24, buffer, 'buffer');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DedicatedAllocationMemoryAllocateInfoNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putExternalMemoryImageCreateInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next handleTypes');
    const { next, handleTypes } = input as runtime.Members;
    runtime.putWord(at, 1000056000);
    if (handleTypes !== undefined) writers.putExternalMemoryHandleTypeFlagsNV(at + 16, handleTypes, 'handleTypes');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ExternalMemoryImageCreateInfoNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putExportMemoryAllocateInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next handleTypes');
    const { next, handleTypes } = input as runtime.Members;
    runtime.putWord(at, 1000056001);
    if (handleTypes !== undefined) writers.putExternalMemoryHandleTypeFlagsNV(at + 16, handleTypes, 'handleTypes');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ExportMemoryAllocateInfoNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImportMemoryWin32HandleInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next handleType handle');
    const { next, handleType, handle } = input as runtime.Members;
    runtime.putWord(at, 1000057000);
    if (handleType !== undefined) writers.putExternalMemoryHandleTypeFlagsNV(at + 16, handleType, 'handleType');
    if (handle !== undefined) runtime.putU64(at + 24, handle, 'handle');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ImportMemoryWin32HandleInfoNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putExportMemoryWin32HandleInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next attributes dwAccess');
    const { next, attributes, dwAccess } = input as runtime.Members;
    runtime.putWord(at, 1000057001);
    if (attributes !== undefined && attributes !== null) runtime.putMemory(at + 16, attributes, 'attributes');
    if (dwAccess !== undefined) runtime.putU32(at + 24, dwAccess, 'dwAccess');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ExportMemoryWin32HandleInfoNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putWin32KeyedMutexAcquireReleaseInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next acquireSyncs acquireKeys acquireTimeoutMilliseconds releaseSyncs releaseKeys');
    const {
      next, acquireSyncs, acquireKeys, acquireTimeoutMilliseconds, releaseSyncs, releaseKeys,
    } = input as runtime.Members;
    runtime.putWord(at, 1000058000);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'Win32KeyedMutexAcquireReleaseInfoNV');
    let acquireCountTotal = -1;
    acquireCountTotal = runtime.agree(acquireCountTotal, acquireSyncs !== undefined && acquireSyncs !== null ? writers.putDeviceMemoryArray(at + 24, acquireSyncs, 'acquireSyncs') : 0, 'acquireSyncs', 'acquireCount');
    acquireCountTotal = runtime.agree(acquireCountTotal, acquireKeys !== undefined && acquireKeys !== null ? writers.putU64Array(at + 32, acquireKeys, 'acquireKeys') : 0, 'acquireKeys', 'acquireCount');
    acquireCountTotal = runtime.agree(acquireCountTotal, acquireTimeoutMilliseconds !== undefined && acquireTimeoutMilliseconds !== null ? writers.putU32Array(at + 40, acquireTimeoutMilliseconds, 'acquireTimeoutMilliseconds') : 0, 'acquireTimeoutMilliseconds', 'acquireCount');
    if (acquireCountTotal > 0) runtime.putWord(at + 16, acquireCountTotal);
    let releaseCountTotal = -1;
    releaseCountTotal = runtime.agree(releaseCountTotal, releaseSyncs !== undefined && releaseSyncs !== null ? writers.putDeviceMemoryArray(at + 56, releaseSyncs, 'releaseSyncs') : 0, 'releaseSyncs', 'releaseCount');
    releaseCountTotal = runtime.agree(releaseCountTotal, releaseKeys !== undefined && releaseKeys !== null ? writers.putU64Array(at + 64, releaseKeys, 'releaseKeys') : 0, 'releaseKeys', 'releaseCount');
    if (releaseCountTotal > 0) runtime.putWord(at + 48, releaseCountTotal);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceDeviceGeneratedCommandsFeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next deviceGeneratedCommands');
    const { next, deviceGeneratedCommands } = input as runtime.Members;
    runtime.putWord(at, 1000277007);
    if (deviceGeneratedCommands !== undefined) runtime.putBool(at + 16, deviceGeneratedCommands, 'deviceGeneratedCommands');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceDeviceGeneratedCommandsFeaturesNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPushConstantBankInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next bank');
    const { next, bank } = input as runtime.Members;
    runtime.putWord(at, 1000580000);
    if (bank !== undefined) runtime.putU32(at + 16, bank, 'bank');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PushConstantBankInfoNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDevicePushConstantBankFeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next pushConstantBank');
    const { next, pushConstantBank } = input as runtime.Members;
    runtime.putWord(at, 1000580001);
    if (pushConstantBank !== undefined) runtime.putBool(at + 16, pushConstantBank, 'pushConstantBank');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDevicePushConstantBankFeaturesNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceDeviceGeneratedCommandsComputeFeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next deviceGeneratedCompute deviceGeneratedComputePipelines deviceGeneratedComputeCaptureReplay');
    const {
      next, deviceGeneratedCompute, deviceGeneratedComputePipelines, deviceGeneratedComputeCaptureReplay,
    } = input as runtime.Members;
    runtime.putWord(at, 1000428000);
    if (deviceGeneratedCompute !== undefined) runtime.putBool(at + 16, deviceGeneratedCompute, 'deviceGeneratedCompute');
    if (deviceGeneratedComputePipelines !== undefined) runtime.putBool(at + 20, deviceGeneratedComputePipelines, 'deviceGeneratedComputePipelines');
    if (deviceGeneratedComputeCaptureReplay !== undefined) runtime.putBool(at + 24, deviceGeneratedComputeCaptureReplay, 'deviceGeneratedComputeCaptureReplay');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceDeviceGeneratedCommandsComputeFeaturesNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDevicePrivateDataBaseHandleFeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next privateDataBaseHandle');
    const { next, privateDataBaseHandle } = input as runtime.Members;
    runtime.putWord(at, 1000707000);
    if (privateDataBaseHandle !== undefined) runtime.putBool(at + 16, privateDataBaseHandle, 'privateDataBaseHandle');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDevicePrivateDataBaseHandleFeaturesNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceClusterAccelerationStructureFeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next clusterAccelerationStructure');
    const { next, clusterAccelerationStructure } = input as runtime.Members;
    runtime.putWord(at, 1000569000);
    if (clusterAccelerationStructure !== undefined) runtime.putBool(at + 16, clusterAccelerationStructure, 'clusterAccelerationStructure');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceClusterAccelerationStructureFeaturesNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStridedDeviceAddressNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'startAddress strideInBytes');
    const { startAddress, strideInBytes } = input as runtime.Members;
    if (startAddress !== undefined) runtime.putU64(at, startAddress, 'startAddress');
    if (strideInBytes !== undefined) runtime.putU64(at + 8, strideInBytes, 'strideInBytes');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putRayTracingPipelineClusterAccelerationStructureCreateInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next allowClusterAccelerationStructure');
    const { next, allowClusterAccelerationStructure } = input as runtime.Members;
    runtime.putWord(at, 1000569007);
    if (allowClusterAccelerationStructure !== undefined) runtime.putBool(at + 16, allowClusterAccelerationStructure, 'allowClusterAccelerationStructure');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'RayTracingPipelineClusterAccelerationStructureCreateInfoNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putClusterAccelerationStructureGeometryIndexAndGeometryFlagsNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'geometryIndex reserved geometryFlags');
    const { geometryIndex, reserved, geometryFlags } = input as runtime.Members;
    if (geometryIndex !== undefined) runtime.putBits(at, geometryIndex, 'geometryIndex', 0, 24);
    if (reserved !== undefined) runtime.putBits(at, reserved, 'reserved', 24, 5);
    if (geometryFlags !== undefined) runtime.putBits(at, geometryFlags, 'geometryFlags', 29, 3);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putClusterAccelerationStructureMoveObjectsInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'srcAccelerationStructure');
    const { srcAccelerationStructure } = input as runtime.Members;
    if (srcAccelerationStructure !== undefined) runtime.putU64(at, srcAccelerationStructure, 'srcAccelerationStructure');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putClusterAccelerationStructureBuildClustersBottomLevelInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'clusterReferencesCount clusterReferencesStride clusterReferences');
    const { clusterReferencesCount, clusterReferencesStride, clusterReferences } = input as runtime.Members;
    if (clusterReferencesCount !== undefined) runtime.putU32(at, clusterReferencesCount, 'clusterReferencesCount');
    if (clusterReferencesStride !== undefined) runtime.putU32(at + 4, clusterReferencesStride, 'clusterReferencesStride');
    if (clusterReferences !== undefined) runtime.putU64(at + 8, clusterReferences, 'clusterReferences');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putClusterAccelerationStructureGetTemplateIndicesInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'clusterTemplateAddress');
    const { clusterTemplateAddress } = input as runtime.Members;
    if (clusterTemplateAddress !== undefined) runtime.putU64(at, clusterTemplateAddress, 'clusterTemplateAddress');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putClusterAccelerationStructureBuildTriangleClusterInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'clusterID clusterFlags triangleCount vertexCount positionTruncateBitCount indexType opacityMicromapIndexType baseGeometryIndexAndGeometryFlags indexBufferStride vertexBufferStride geometryIndexAndFlagsBufferStride opacityMicromapIndexBufferStride indexBuffer vertexBuffer geometryIndexAndFlagsBuffer opacityMicromapArray opacityMicromapIndexBuffer');
    const {
      clusterID, clusterFlags, triangleCount, vertexCount, positionTruncateBitCount, indexType,
      opacityMicromapIndexType, baseGeometryIndexAndGeometryFlags, indexBufferStride, vertexBufferStride,
      geometryIndexAndFlagsBufferStride, opacityMicromapIndexBufferStride, indexBuffer, vertexBuffer,
      geometryIndexAndFlagsBuffer, opacityMicromapArray, opacityMicromapIndexBuffer,
    } = input as runtime.Members;
    if (clusterID !== undefined) runtime.putU32(at, clusterID, 'clusterID');
    if (clusterFlags !== undefined) runtime.putFlags(at + 4, clusterFlags, 'clusterFlags', tables.ClusterAccelerationStructureClusterFlagBitsNV, false);
    if (triangleCount !== undefined) runtime.putBits(at + 8, triangleCount, 'triangleCount', 0, 9);
    if (vertexCount !== undefined) runtime.putBits(at + 8, vertexCount, 'vertexCount', 9, 9);
    if (positionTruncateBitCount !== undefined) runtime.putBits(at + 8, positionTruncateBitCount, 'positionTruncateBitCount', 18, 6);
    if (indexType !== undefined) runtime.putBits(at + 8, indexType, 'indexType', 24, 4);
    if (opacityMicromapIndexType !== undefined) runtime.putBits(at + 8, opacityMicromapIndexType, 'opacityMicromapIndexType', 28, 4);
    if (baseGeometryIndexAndGeometryFlags !== undefined) writers.putClusterAccelerationStructureGeometryIndexAndGeometryFlagsNV(at + 12, baseGeometryIndexAndGeometryFlags, 'baseGeometryIndexAndGeometryFlags');
    if (indexBufferStride !== undefined) runtime.putU16(at + 16, indexBufferStride, 'indexBufferStride');
    if (vertexBufferStride !== undefined) runtime.putU16(at + 18, vertexBufferStride, 'vertexBufferStride');
    if (geometryIndexAndFlagsBufferStride !== undefined) runtime.putU16(at + 20, geometryIndexAndFlagsBufferStride, 'geometryIndexAndFlagsBufferStride');
    if (opacityMicromapIndexBufferStride !== undefined) runtime.putU16(at + 22, opacityMicromapIndexBufferStride, 'opacityMicromapIndexBufferStride');
    if (indexBuffer !== undefined) runtime.putU64(at + 24, indexBuffer, 'indexBuffer');
    if (vertexBuffer !== undefined) runtime.putU64(at + 32, vertexBuffer, 'vertexBuffer');
    if (geometryIndexAndFlagsBuffer !== undefined) runtime.putU64(at + 40, geometryIndexAndFlagsBuffer, 'geometryIndexAndFlagsBuffer');
    if (opacityMicromapArray !== undefined) runtime.putU64(at + 48, opacityMicromapArray, 'opacityMicromapArray');
    if (opacityMicromapIndexBuffer !== undefined) runtime.putU64(at + 56, opacityMicromapIndexBuffer, 'opacityMicromapIndexBuffer');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putClusterAccelerationStructureBuildTriangleClusterTemplateInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'clusterID clusterFlags triangleCount vertexCount positionTruncateBitCount indexType opacityMicromapIndexType baseGeometryIndexAndGeometryFlags indexBufferStride vertexBufferStride geometryIndexAndFlagsBufferStride opacityMicromapIndexBufferStride indexBuffer vertexBuffer geometryIndexAndFlagsBuffer opacityMicromapArray opacityMicromapIndexBuffer instantiationBoundingBoxLimit');
    const {
      clusterID, clusterFlags, triangleCount, vertexCount, positionTruncateBitCount, indexType,
      opacityMicromapIndexType, baseGeometryIndexAndGeometryFlags, indexBufferStride, vertexBufferStride,
      geometryIndexAndFlagsBufferStride, opacityMicromapIndexBufferStride, indexBuffer, vertexBuffer,
      geometryIndexAndFlagsBuffer, opacityMicromapArray, opacityMicromapIndexBuffer,
      instantiationBoundingBoxLimit,
    } = input as runtime.Members;
    if (clusterID !== undefined) runtime.putU32(at, clusterID, 'clusterID');
    if (clusterFlags !== undefined) runtime.putFlags(at + 4, clusterFlags, 'clusterFlags', tables.ClusterAccelerationStructureClusterFlagBitsNV, false);
    if (triangleCount !== undefined) runtime.putBits(at + 8, triangleCount, 'triangleCount', 0, 9);
    if (vertexCount !== undefined) runtime.putBits(at + 8, vertexCount, 'vertexCount', 9, 9);
    if (positionTruncateBitCount !== undefined) runtime.putBits(at + 8, positionTruncateBitCount, 'positionTruncateBitCount', 18, 6);
    if (indexType !== undefined) runtime.putBits(at + 8, indexType, 'indexType', 24, 4);
    if (opacityMicromapIndexType !== undefined) runtime.putBits(at + 8, opacityMicromapIndexType, 'opacityMicromapIndexType', 28, 4);
    if (baseGeometryIndexAndGeometryFlags !== undefined) writers.putClusterAccelerationStructureGeometryIndexAndGeometryFlagsNV(at + 12, baseGeometryIndexAndGeometryFlags, 'baseGeometryIndexAndGeometryFlags');
    if (indexBufferStride !== undefined) runtime.putU16(at + 16, indexBufferStride, 'indexBufferStride');
    if (vertexBufferStride !== undefined) runtime.putU16(at + 18, vertexBufferStride, 'vertexBufferStride');
    if (geometryIndexAndFlagsBufferStride !== undefined) runtime.putU16(at + 20, geometryIndexAndFlagsBufferStride, 'geometryIndexAndFlagsBufferStride');
    if (opacityMicromapIndexBufferStride !== undefined) runtime.putU16(at + 22, opacityMicromapIndexBufferStride, 'opacityMicromapIndexBufferStride');
    if (indexBuffer !== undefined) runtime.putU64(at + 24, indexBuffer, 'indexBuffer');
    if (vertexBuffer !== undefined) runtime.putU64(at + 32, vertexBuffer, 'vertexBuffer');
    if (geometryIndexAndFlagsBuffer !== undefined) runtime.putU64(at + 40, geometryIndexAndFlagsBuffer, 'geometryIndexAndFlagsBuffer');
    if (opacityMicromapArray !== undefined) runtime.putU64(at + 48, opacityMicromapArray, 'opacityMicromapArray');
    if (opacityMicromapIndexBuffer !== undefined) runtime.putU64(at + 56, opacityMicromapIndexBuffer, 'opacityMicromapIndexBuffer');
    if (instantiationBoundingBoxLimit !== undefined) runtime.putU64(at + 64, instantiationBoundingBoxLimit, 'instantiationBoundingBoxLimit');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putClusterAccelerationStructureInstantiateClusterInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'clusterIdOffset geometryIndexOffset reserved clusterTemplateAddress vertexBuffer');
    const {
      clusterIdOffset, geometryIndexOffset, reserved, clusterTemplateAddress, vertexBuffer,
    } = input as runtime.Members;
    if (clusterIdOffset !== undefined) runtime.putU32(at, clusterIdOffset, 'clusterIdOffset');
    if (geometryIndexOffset !== undefined) runtime.putBits(at + 4, geometryIndexOffset, 'geometryIndexOffset', 0, 24);
    if (reserved !== undefined) runtime.putBits(at + 4, reserved, 'reserved', 24, 8);
    if (clusterTemplateAddress !== undefined) runtime.putU64(at + 8, clusterTemplateAddress, 'clusterTemplateAddress');
    if (vertexBuffer !== undefined) writers.putStridedDeviceAddressNV(at + 16, vertexBuffer, 'vertexBuffer');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putClusterAccelerationStructureClustersBottomLevelInputNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next maxTotalClusterCount maxClusterCountPerAccelerationStructure');
    const { next, maxTotalClusterCount, maxClusterCountPerAccelerationStructure } = input as runtime.Members;
    runtime.putWord(at, 1000569002);
    if (typeof maxTotalClusterCount === 'number' && (maxTotalClusterCount & 0x7fffffff) === maxTotalClusterCount) runtime.stream.i32[(at >> 2) + 4] = maxTotalClusterCount;
    else if (maxTotalClusterCount !== undefined) runtime.putU32(at + 16, maxTotalClusterCount, 'maxTotalClusterCount');
    if (typeof maxClusterCountPerAccelerationStructure === 'number' && (maxClusterCountPerAccelerationStructure & 0x7fffffff) === maxClusterCountPerAccelerationStructure) runtime.stream.i32[(at >> 2) + 5] = maxClusterCountPerAccelerationStructure;
    else if (maxClusterCountPerAccelerationStructure !== undefined) runtime.putU32(at + 20, maxClusterCountPerAccelerationStructure, 'maxClusterCountPerAccelerationStructure');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ClusterAccelerationStructureClustersBottomLevelInputNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putClusterAccelerationStructureTriangleClusterInputNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next vertexFormat maxGeometryIndexValue maxClusterUniqueGeometryCount maxClusterTriangleCount maxClusterVertexCount maxTotalTriangleCount maxTotalVertexCount minPositionTruncateBitCount');
    const {
      next, vertexFormat, maxGeometryIndexValue, maxClusterUniqueGeometryCount, maxClusterTriangleCount,
      maxClusterVertexCount, maxTotalTriangleCount, maxTotalVertexCount, minPositionTruncateBitCount,
    } = input as runtime.Members;
    runtime.putWord(at, 1000569003);
    if (vertexFormat !== undefined) writers.putFormat(at + 16, vertexFormat, 'vertexFormat');
    if (typeof maxGeometryIndexValue === 'number' && (maxGeometryIndexValue & 0x7fffffff) === maxGeometryIndexValue) runtime.stream.i32[(at >> 2) + 5] = maxGeometryIndexValue;
    else if (maxGeometryIndexValue !== undefined) runtime.putU32(at + 20, maxGeometryIndexValue, 'maxGeometryIndexValue');
    if (typeof maxClusterUniqueGeometryCount === 'number' && (maxClusterUniqueGeometryCount & 0x7fffffff) === maxClusterUniqueGeometryCount) runtime.stream.i32[(at >> 2) + 6] = maxClusterUniqueGeometryCount;
    else if (maxClusterUniqueGeometryCount !== undefined) runtime.putU32(at + 24, maxClusterUniqueGeometryCount, 'maxClusterUniqueGeometryCount');
    if (typeof maxClusterTriangleCount === 'number' && (maxClusterTriangleCount & 0x7fffffff) === maxClusterTriangleCount) runtime.stream.i32[(at >> 2) + 7] = maxClusterTriangleCount;
    else if (maxClusterTriangleCount !== undefined) runtime.putU32(at + 28, maxClusterTriangleCount, 'maxClusterTriangleCount');
    if (typeof maxClusterVertexCount === 'number' && (maxClusterVertexCount & 0x7fffffff) === maxClusterVertexCount) runtime.stream.i32[(at >> 2) + 8] = maxClusterVertexCount;
    else if (maxClusterVertexCount !== undefined) runtime.putU32(at + 32, maxClusterVertexCount, 'maxClusterVertexCount');
    if (typeof maxTotalTriangleCount === 'number' && (maxTotalTriangleCount & 0x7fffffff) === maxTotalTriangleCount) runtime.stream.i32[(at >> 2) + 9] = maxTotalTriangleCount;
    else if (maxTotalTriangleCount !== undefined) runtime.putU32(at + 36, maxTotalTriangleCount, 'maxTotalTriangleCount');
    if (typeof maxTotalVertexCount === 'number' && (maxTotalVertexCount & 0x7fffffff) === maxTotalVertexCount) runtime.stream.i32[(at >> 2) + 10] = maxTotalVertexCount;
    else if (maxTotalVertexCount !== undefined) runtime.putU32(at + 40, maxTotalVertexCount, 'maxTotalVertexCount');
    if (typeof minPositionTruncateBitCount === 'number' && (minPositionTruncateBitCount & 0x7fffffff) === minPositionTruncateBitCount) runtime.stream.i32[(at >> 2) + 11] = minPositionTruncateBitCount;
    else if (minPositionTruncateBitCount !== undefined) runtime.putU32(at + 44, minPositionTruncateBitCount, 'minPositionTruncateBitCount');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ClusterAccelerationStructureTriangleClusterInputNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putClusterAccelerationStructureMoveObjectsInputNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next type noMoveOverlap maxMovedBytes');
    const { next, type, noMoveOverlap, maxMovedBytes } = input as runtime.Members;
    runtime.putWord(at, 1000569004);
    if (type !== undefined) writers.putClusterAccelerationStructureTypeNV(at + 16, type, 'type');
    if (noMoveOverlap !== undefined) runtime.putBool(at + 20, noMoveOverlap, 'noMoveOverlap');
    if (typeof maxMovedBytes === 'number' && (maxMovedBytes & 0x7fffffff) === maxMovedBytes) runtime.stream.i32[(at >> 2) + 6] = maxMovedBytes;
    else if (maxMovedBytes !== undefined) runtime.putU64(at + 24, maxMovedBytes, 'maxMovedBytes');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ClusterAccelerationStructureMoveObjectsInputNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putClusterAccelerationStructureOpInputNV(at: number, input: unknown, where: runtime.Key): number {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'clustersBottomLevel triangleClusters moveObjects');
    const { clustersBottomLevel, triangleClusters, moveObjects } = input as runtime.Members;
    const arm = runtime.oneArm('clustersBottomLevel triangleClusters moveObjects', clustersBottomLevel, triangleClusters, moveObjects);
    if (clustersBottomLevel !== undefined) {
      writers.putClusterAccelerationStructureClustersBottomLevelInputNV(runtime.allocate(at, 24), clustersBottomLevel, 'clustersBottomLevel');
    }
    if (triangleClusters !== undefined) {
      writers.putClusterAccelerationStructureTriangleClusterInputNV(runtime.allocate(at, 48), triangleClusters, 'triangleClusters');
    }
    if (moveObjects !== undefined) {
      writers.putClusterAccelerationStructureMoveObjectsInputNV(runtime.allocate(at, 32), moveObjects, 'moveObjects');
    }
    return arm;
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putClusterAccelerationStructureInputInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next maxAccelerationStructureCount flags opType opMode opInput');
    const { next, maxAccelerationStructureCount, flags, opType, opMode, opInput } = input as runtime.Members;
    runtime.putWord(at, 1000569005);
    if (typeof maxAccelerationStructureCount === 'number' && (maxAccelerationStructureCount & 0x7fffffff) === maxAccelerationStructureCount) runtime.stream.i32[(at >> 2) + 4] = maxAccelerationStructureCount;
    else if (maxAccelerationStructureCount !== undefined) runtime.putU32(at + 16, maxAccelerationStructureCount, 'maxAccelerationStructureCount');
    if (flags !== undefined) writers.putBuildAccelerationStructureFlagsKHR(at + 20, flags, 'flags');
    if (opType !== undefined) writers.putClusterAccelerationStructureOpTypeNV(at + 24, opType, 'opType');
    if (opMode !== undefined) writers.putClusterAccelerationStructureOpModeNV(at + 28, opMode, 'opMode');
    if (opInput !== undefined) {
      const arm = writers.putClusterAccelerationStructureOpInputNV(at + 32, opInput, 'opInput');
      const selected = ({ 1: 0, 2: 1, 3: 1, 4: 1, 5: 1, 0: 2 } as Record<number, number>)[runtime.stream.memory.i32(at + 24)];
      runtime.checkArm(arm, selected, 'clustersBottomLevel triangleClusters moveObjects', 'opInput', 'opType');
    }
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ClusterAccelerationStructureInputInfoNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putClusterAccelerationStructureCommandsInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next input dstImplicitData scratchData dstAddressesArray dstSizesArray srcInfosArray srcInfosCount addressResolutionFlags');
    const {
      next, input: input_, dstImplicitData, scratchData, dstAddressesArray, dstSizesArray, srcInfosArray,
      srcInfosCount, addressResolutionFlags,
    } = input as runtime.Members;
    runtime.putWord(at, 1000569006);
    writers.putClusterAccelerationStructureInputInfoNV(at + 16, input_ === undefined ? runtime.EMPTY : input_, 'input');
    if (typeof dstImplicitData === 'number' && (dstImplicitData & 0x7fffffff) === dstImplicitData) runtime.stream.i32[(at >> 2) + 14] = dstImplicitData;
    else if (dstImplicitData !== undefined) runtime.putU64(at + 56, dstImplicitData, 'dstImplicitData');
    if (typeof scratchData === 'number' && (scratchData & 0x7fffffff) === scratchData) runtime.stream.i32[(at >> 2) + 16] = scratchData;
    else if (scratchData !== undefined) runtime.putU64(at + 64, scratchData, 'scratchData');
    if (dstAddressesArray !== undefined) writers.putStridedDeviceAddressRegionKHR(at + 72, dstAddressesArray, 'dstAddressesArray');
    if (dstSizesArray !== undefined) writers.putStridedDeviceAddressRegionKHR(at + 96, dstSizesArray, 'dstSizesArray');
    if (srcInfosArray !== undefined) writers.putStridedDeviceAddressRegionKHR(at + 120, srcInfosArray, 'srcInfosArray');
    if (typeof srcInfosCount === 'number' && (srcInfosCount & 0x7fffffff) === srcInfosCount) runtime.stream.i32[(at >> 2) + 36] = srcInfosCount;
    else if (srcInfosCount !== undefined) runtime.putU64(at + 144, srcInfosCount, 'srcInfosCount');
    if (addressResolutionFlags !== undefined) writers.putClusterAccelerationStructureAddressResolutionFlagsNV(at + 152, addressResolutionFlags, 'addressResolutionFlags');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ClusterAccelerationStructureCommandsInfoNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putGraphicsShaderGroupCreateInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next stages vertexInputState tessellationState');
    const { next, stages, vertexInputState, tessellationState } = input as runtime.Members;
    runtime.putWord(at, 1000277001);
    if (vertexInputState !== undefined && vertexInputState !== null) writers.putPipelineVertexInputStateCreateInfo(runtime.allocate(at + 32, 48), vertexInputState, 'vertexInputState');
    if (tessellationState !== undefined && tessellationState !== null) writers.putPipelineTessellationStateCreateInfo(runtime.allocate(at + 40, 24), tessellationState, 'tessellationState');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'GraphicsShaderGroupCreateInfoNV');
    runtime.putWord(at + 16, writers.putPipelineShaderStageCreateInfoArray(at + 24, stages, 'stages'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putGraphicsPipelineShaderGroupsCreateInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next groups pipelines');
    const { next, groups, pipelines } = input as runtime.Members;
    runtime.putWord(at, 1000277002);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'GraphicsPipelineShaderGroupsCreateInfoNV');
    if (groups !== undefined && groups !== null) runtime.putWord(at + 16, writers.putGraphicsShaderGroupCreateInfoNVArray(at + 24, groups, 'groups'));
    if (pipelines !== undefined && pipelines !== null) runtime.putWord(at + 32, writers.putPipelineArray(at + 40, pipelines, 'pipelines'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putBindShaderGroupIndirectCommandNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'groupIndex');
    const { groupIndex } = input as runtime.Members;
    if (groupIndex !== undefined) runtime.putU32(at, groupIndex, 'groupIndex');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putBindIndexBufferIndirectCommandNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'bufferAddress size indexType');
    const { bufferAddress, size, indexType } = input as runtime.Members;
    if (bufferAddress !== undefined) runtime.putU64(at, bufferAddress, 'bufferAddress');
    if (size !== undefined) runtime.putU32(at + 8, size, 'size');
    if (indexType !== undefined) writers.putIndexType(at + 12, indexType, 'indexType');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putBindVertexBufferIndirectCommandNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'bufferAddress size stride');
    const { bufferAddress, size, stride } = input as runtime.Members;
    if (bufferAddress !== undefined) runtime.putU64(at, bufferAddress, 'bufferAddress');
    if (size !== undefined) runtime.putU32(at + 8, size, 'size');
    if (stride !== undefined) runtime.putU32(at + 12, stride, 'stride');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSetStateFlagsIndirectCommandNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'data');
    const { data } = input as runtime.Members;
    if (data !== undefined) runtime.putU32(at, data, 'data');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putIndirectCommandsStreamNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'buffer offset');
    const { buffer, offset } = input as runtime.Members;
    writers.putBuffer(at, buffer, 'buffer');
    if (typeof offset === 'number' && (offset & 0x7fffffff) === offset) runtime.stream.i32[(at >> 2) + 2] = offset;
    else if (offset !== undefined) runtime.putU64(at + 8, offset, 'offset');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putIndirectCommandsLayoutTokenNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next tokenType stream offset vertexBindingUnit vertexDynamicStride pushconstantPipelineLayout pushconstantShaderStageFlags pushconstantOffset pushconstantSize indirectStateFlags indexTypes indexTypeValues');
    const {
      next, tokenType, stream, offset, vertexBindingUnit, vertexDynamicStride, pushconstantPipelineLayout,
      pushconstantShaderStageFlags, pushconstantOffset, pushconstantSize, indirectStateFlags, indexTypes,
      indexTypeValues,
    } = input as runtime.Members;
    runtime.putWord(at, 1000277003);
    if (tokenType !== undefined) writers.putIndirectCommandsTokenTypeNV(at + 16, tokenType, 'tokenType');
    if (typeof stream === 'number' && (stream & 0x7fffffff) === stream) runtime.stream.i32[(at >> 2) + 5] = stream;
    else if (stream !== undefined) runtime.putU32(at + 20, stream, 'stream');
    if (typeof offset === 'number' && (offset & 0x7fffffff) === offset) runtime.stream.i32[(at >> 2) + 6] = offset;
    else if (offset !== undefined) runtime.putU32(at + 24, offset, 'offset');
    if (typeof vertexBindingUnit === 'number' && (vertexBindingUnit & 0x7fffffff) === vertexBindingUnit) runtime.stream.i32[(at >> 2) + 7] = vertexBindingUnit;
    else if (vertexBindingUnit !== undefined) runtime.putU32(at + 28, vertexBindingUnit, 'vertexBindingUnit');
    if (vertexDynamicStride !== undefined) runtime.putBool(at + 32, vertexDynamicStride, 'vertexDynamicStride');
    if (pushconstantPipelineLayout !== undefined && pushconstantPipelineLayout !== null) writers.putPipelineLayout(at + 40, pushconstantPipelineLayout, 'pushconstantPipelineLayout');
    if (pushconstantShaderStageFlags !== undefined) writers.putShaderStageFlags(at + 48, pushconstantShaderStageFlags, 'pushconstantShaderStageFlags');
    if (typeof pushconstantOffset === 'number' && (pushconstantOffset & 0x7fffffff) === pushconstantOffset) runtime.stream.i32[(at >> 2) + 13] = pushconstantOffset;
    else if (pushconstantOffset !== undefined) runtime.putU32(at + 52, pushconstantOffset, 'pushconstantOffset');
    if (typeof pushconstantSize === 'number' && (pushconstantSize & 0x7fffffff) === pushconstantSize) runtime.stream.i32[(at >> 2) + 14] = pushconstantSize;
    else if (pushconstantSize !== undefined) runtime.putU32(at + 56, pushconstantSize, 'pushconstantSize');
    if (indirectStateFlags !== undefined) writers.putIndirectStateFlagsNV(at + 60, indirectStateFlags, 'indirectStateFlags');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'IndirectCommandsLayoutTokenNV');
    let indexTypeCountTotal = -1;
    indexTypeCountTotal = runtime.agree(indexTypeCountTotal, indexTypes !== undefined && indexTypes !== null ? writers.putIndexTypeArray(at + 72, indexTypes, 'indexTypes') : 0, 'indexTypes', 'indexTypeCount');
    indexTypeCountTotal = runtime.agree(indexTypeCountTotal, indexTypeValues !== undefined && indexTypeValues !== null ? writers.putU32Array(at + 80, indexTypeValues, 'indexTypeValues') : 0, 'indexTypeValues', 'indexTypeCount');
    if (indexTypeCountTotal > 0) runtime.putWord(at + 64, indexTypeCountTotal);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putIndirectCommandsLayoutCreateInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags pipelineBindPoint tokens streamStrides');
    const { next, flags, pipelineBindPoint, tokens, streamStrides } = input as runtime.Members;
    runtime.putWord(at, 1000277004);
    if (flags !== undefined) writers.putIndirectCommandsLayoutUsageFlagsNV(at + 16, flags, 'flags');
    if (pipelineBindPoint !== undefined) writers.putPipelineBindPoint(at + 20, pipelineBindPoint, 'pipelineBindPoint');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'IndirectCommandsLayoutCreateInfoNV');
    runtime.putWord(at + 24, writers.putIndirectCommandsLayoutTokenNVArray(at + 32, tokens, 'tokens'));
    runtime.putWord(at + 40, writers.putU32Array(at + 48, streamStrides, 'streamStrides'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putGeneratedCommandsInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next pipelineBindPoint pipeline indirectCommandsLayout streams sequencesCount preprocessBuffer preprocessOffset preprocessSize sequencesCountBuffer sequencesCountOffset sequencesIndexBuffer sequencesIndexOffset');
    const {
      next, pipelineBindPoint, pipeline, indirectCommandsLayout, streams, sequencesCount, preprocessBuffer,
      preprocessOffset, preprocessSize, sequencesCountBuffer, sequencesCountOffset, sequencesIndexBuffer,
      sequencesIndexOffset,
    } = input as runtime.Members;
    runtime.putWord(at, 1000277005);
    if (pipelineBindPoint !== undefined) writers.putPipelineBindPoint(at + 16, pipelineBindPoint, 'pipelineBindPoint');
    if (pipeline !== undefined && pipeline !== null) writers.putPipeline(at + 24, pipeline, 'pipeline');
    writers.putIndirectCommandsLayoutNV(at + 32, indirectCommandsLayout, 'indirectCommandsLayout');
    if (typeof sequencesCount === 'number' && (sequencesCount & 0x7fffffff) === sequencesCount) runtime.stream.i32[(at >> 2) + 14] = sequencesCount;
    else if (sequencesCount !== undefined) runtime.putU32(at + 56, sequencesCount, 'sequencesCount');
    writers.putBuffer(at + 64, preprocessBuffer, 'preprocessBuffer');
    if (typeof preprocessOffset === 'number' && (preprocessOffset & 0x7fffffff) === preprocessOffset) runtime.stream.i32[(at >> 2) + 18] = preprocessOffset;
    else if (preprocessOffset !== undefined) runtime.putU64(at + 72, preprocessOffset, 'preprocessOffset');
    if (typeof preprocessSize === 'number' && (preprocessSize & 0x7fffffff) === preprocessSize) runtime.stream.i32[(at >> 2) + 20] = preprocessSize;
    else if (preprocessSize !== undefined) runtime.putU64(at + 80, preprocessSize, 'preprocessSize');
    if (sequencesCountBuffer !== undefined && sequencesCountBuffer !== null) writers.putBuffer(at + 88, sequencesCountBuffer, 'sequencesCountBuffer');
    if (typeof sequencesCountOffset === 'number' && (sequencesCountOffset & 0x7fffffff) === sequencesCountOffset) runtime.stream.i32[(at >> 2) + 24] = sequencesCountOffset;
    else if (sequencesCountOffset !== undefined) runtime.putU64(at + 96, sequencesCountOffset, 'sequencesCountOffset');
    if (sequencesIndexBuffer !== undefined && sequencesIndexBuffer !== null) writers.putBuffer(at + 104, sequencesIndexBuffer, 'sequencesIndexBuffer');
    if (typeof sequencesIndexOffset === 'number' && (sequencesIndexOffset & 0x7fffffff) === sequencesIndexOffset) runtime.stream.i32[(at >> 2) + 28] = sequencesIndexOffset;
    else if (sequencesIndexOffset !== undefined) runtime.putU64(at + 112, sequencesIndexOffset, 'sequencesIndexOffset');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'GeneratedCommandsInfoNV');
    runtime.putWord(at + 40, writers.putIndirectCommandsStreamNVArray(at + 48, streams, 'streams'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putGeneratedCommandsMemoryRequirementsInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next pipelineBindPoint pipeline indirectCommandsLayout maxSequencesCount');
    const {
      next, pipelineBindPoint, pipeline, indirectCommandsLayout, maxSequencesCount,
    } = input as runtime.Members;
    runtime.putWord(at, 1000277006);
    if (pipelineBindPoint !== undefined) writers.putPipelineBindPoint(at + 16, pipelineBindPoint, 'pipelineBindPoint');
    if (pipeline !== undefined && pipeline !== null) writers.putPipeline(at + 24, pipeline, 'pipeline');
    writers.putIndirectCommandsLayoutNV(at + 32, indirectCommandsLayout, 'indirectCommandsLayout');
    if (typeof maxSequencesCount === 'number' && (maxSequencesCount & 0x7fffffff) === maxSequencesCount) runtime.stream.i32[(at >> 2) + 10] = maxSequencesCount;
    else if (maxSequencesCount !== undefined) runtime.putU32(at + 40, maxSequencesCount, 'maxSequencesCount');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'GeneratedCommandsMemoryRequirementsInfoNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineIndirectDeviceAddressInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next pipelineBindPoint pipeline');
    const { next, pipelineBindPoint, pipeline } = input as runtime.Members;
    runtime.putWord(at, 1000428002);
    if (pipelineBindPoint !== undefined) writers.putPipelineBindPoint(at + 16, pipelineBindPoint, 'pipelineBindPoint');
    writers.putPipeline(at + 24, pipeline, 'pipeline');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineIndirectDeviceAddressInfoNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putBindPipelineIndirectCommandNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'pipelineAddress');
    const { pipelineAddress } = input as runtime.Members;
    if (pipelineAddress !== undefined) runtime.putU64(at, pipelineAddress, 'pipelineAddress');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putViewportWScalingNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'xcoeff ycoeff');
    const { xcoeff, ycoeff } = input as runtime.Members;
    if (typeof xcoeff === 'number' && xcoeff === xcoeff) runtime.stream.f32[at >> 2] = xcoeff;
    else if (xcoeff !== undefined) runtime.putF32(at, xcoeff, 'xcoeff');
    if (typeof ycoeff === 'number' && ycoeff === ycoeff) runtime.stream.f32[(at >> 2) + 1] = ycoeff;
    else if (ycoeff !== undefined) runtime.putF32(at + 4, ycoeff, 'ycoeff');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineViewportWScalingStateCreateInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next viewportWScalingEnable viewportCount viewportWScalings');
    const { next, viewportWScalingEnable, viewportCount, viewportWScalings } = input as runtime.Members;
    runtime.putWord(at, 1000087000);
    if (viewportWScalingEnable !== undefined) runtime.putBool(at + 16, viewportWScalingEnable, 'viewportWScalingEnable');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineViewportWScalingStateCreateInfoNV');
    let viewportCountTotal = viewportCount === undefined ? -1 : runtime.givenCount(viewportCount, 'viewportCount');
    if (viewportWScalings !== undefined && viewportWScalings !== null) viewportCountTotal = runtime.agreeIfAny(viewportCountTotal, writers.putViewportWScalingNVArray(at + 24, viewportWScalings, 'viewportWScalings'), 'viewportWScalings', 'viewportCount');
    if (viewportCountTotal > 0) runtime.putWord(at + 20, viewportCountTotal);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putViewportSwizzleNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'x y z w');
    const { x, y, z, w } = input as runtime.Members;
    if (x !== undefined) writers.putViewportCoordinateSwizzleNV(at, x, 'x');
    if (y !== undefined) writers.putViewportCoordinateSwizzleNV(at + 4, y, 'y');
    if (z !== undefined) writers.putViewportCoordinateSwizzleNV(at + 8, z, 'z');
    if (w !== undefined) writers.putViewportCoordinateSwizzleNV(at + 12, w, 'w');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineViewportSwizzleStateCreateInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags viewportSwizzles');
    const { next, flags, viewportSwizzles } = input as runtime.Members;
    runtime.putWord(at, 1000098000);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.ReservedFlagBits, false);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineViewportSwizzleStateCreateInfoNV');
    runtime.putWord(at + 20, writers.putViewportSwizzleNVArray(at + 24, viewportSwizzles, 'viewportSwizzles'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineCoverageToColorStateCreateInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags coverageToColorEnable coverageToColorLocation');
    const { next, flags, coverageToColorEnable, coverageToColorLocation } = input as runtime.Members;
    runtime.putWord(at, 1000149000);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.ReservedFlagBits, false);
    if (coverageToColorEnable !== undefined) runtime.putBool(at + 20, coverageToColorEnable, 'coverageToColorEnable');
    if (coverageToColorLocation !== undefined) runtime.putU32(at + 24, coverageToColorLocation, 'coverageToColorLocation');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineCoverageToColorStateCreateInfoNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineCoverageModulationStateCreateInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags coverageModulationMode coverageModulationTableEnable coverageModulationTableCount coverageModulationTable');
    const {
      next, flags, coverageModulationMode, coverageModulationTableEnable, coverageModulationTableCount,
      coverageModulationTable,
    } = input as runtime.Members;
    runtime.putWord(at, 1000152000);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.ReservedFlagBits, false);
    if (coverageModulationMode !== undefined) writers.putCoverageModulationModeNV(at + 20, coverageModulationMode, 'coverageModulationMode');
    if (coverageModulationTableEnable !== undefined) runtime.putBool(at + 24, coverageModulationTableEnable, 'coverageModulationTableEnable');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineCoverageModulationStateCreateInfoNV');
    let coverageModulationTableCountTotal = coverageModulationTableCount === undefined ? -1 : runtime.givenCount(coverageModulationTableCount, 'coverageModulationTableCount');
    if (coverageModulationTable !== undefined && coverageModulationTable !== null) coverageModulationTableCountTotal = runtime.agreeIfAny(coverageModulationTableCountTotal, writers.putF32Array(at + 32, coverageModulationTable, 'coverageModulationTable'), 'coverageModulationTable', 'coverageModulationTableCount');
    if (coverageModulationTableCountTotal > 0) runtime.putWord(at + 28, coverageModulationTableCountTotal);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceRepresentativeFragmentTestFeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next representativeFragmentTest');
    const { next, representativeFragmentTest } = input as runtime.Members;
    runtime.putWord(at, 1000166000);
    if (representativeFragmentTest !== undefined) runtime.putBool(at + 16, representativeFragmentTest, 'representativeFragmentTest');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceRepresentativeFragmentTestFeaturesNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineRepresentativeFragmentTestStateCreateInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next representativeFragmentTestEnable');
    const { next, representativeFragmentTestEnable } = input as runtime.Members;
    runtime.putWord(at, 1000166001);
    if (representativeFragmentTestEnable !== undefined) runtime.putBool(at + 16, representativeFragmentTestEnable, 'representativeFragmentTestEnable');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineRepresentativeFragmentTestStateCreateInfoNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceExclusiveScissorFeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next exclusiveScissor');
    const { next, exclusiveScissor } = input as runtime.Members;
    runtime.putWord(at, 1000205002);
    if (exclusiveScissor !== undefined) runtime.putBool(at + 16, exclusiveScissor, 'exclusiveScissor');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceExclusiveScissorFeaturesNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineViewportExclusiveScissorStateCreateInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next exclusiveScissorCount exclusiveScissors');
    const { next, exclusiveScissorCount, exclusiveScissors } = input as runtime.Members;
    runtime.putWord(at, 1000205000);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineViewportExclusiveScissorStateCreateInfoNV');
    let exclusiveScissorCountTotal = exclusiveScissorCount === undefined ? -1 : runtime.givenCount(exclusiveScissorCount, 'exclusiveScissorCount');
    if (exclusiveScissors !== undefined && exclusiveScissors !== null) exclusiveScissorCountTotal = runtime.agreeIfAny(exclusiveScissorCountTotal, writers.putRect2DArray(at + 24, exclusiveScissors, 'exclusiveScissors'), 'exclusiveScissors', 'exclusiveScissorCount');
    if (exclusiveScissorCountTotal > 0) runtime.putWord(at + 16, exclusiveScissorCountTotal);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceCornerSampledImageFeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next cornerSampledImage');
    const { next, cornerSampledImage } = input as runtime.Members;
    runtime.putWord(at, 1000050000);
    if (cornerSampledImage !== undefined) runtime.putBool(at + 16, cornerSampledImage, 'cornerSampledImage');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceCornerSampledImageFeaturesNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceShaderImageFootprintFeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next imageFootprint');
    const { next, imageFootprint } = input as runtime.Members;
    runtime.putWord(at, 1000204000);
    if (imageFootprint !== undefined) runtime.putBool(at + 16, imageFootprint, 'imageFootprint');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceShaderImageFootprintFeaturesNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceDedicatedAllocationImageAliasingFeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next dedicatedAllocationImageAliasing');
    const { next, dedicatedAllocationImageAliasing } = input as runtime.Members;
    runtime.putWord(at, 1000240000);
    if (dedicatedAllocationImageAliasing !== undefined) runtime.putBool(at + 16, dedicatedAllocationImageAliasing, 'dedicatedAllocationImageAliasing');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceDedicatedAllocationImageAliasingFeaturesNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceCopyMemoryIndirectFeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next indirectCopy');
    const { next, indirectCopy } = input as runtime.Members;
    runtime.putWord(at, 1000426000);
    if (indirectCopy !== undefined) runtime.putBool(at + 16, indirectCopy, 'indirectCopy');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceCopyMemoryIndirectFeaturesNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putShadingRatePaletteNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'shadingRatePaletteEntries');
    const { shadingRatePaletteEntries } = input as runtime.Members;
    runtime.putWord(at, writers.putShadingRatePaletteEntryNVArray(at + 8, shadingRatePaletteEntries, 'shadingRatePaletteEntries'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineViewportShadingRateImageStateCreateInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next shadingRateImageEnable viewportCount shadingRatePalettes');
    const { next, shadingRateImageEnable, viewportCount, shadingRatePalettes } = input as runtime.Members;
    runtime.putWord(at, 1000164000);
    if (shadingRateImageEnable !== undefined) runtime.putBool(at + 16, shadingRateImageEnable, 'shadingRateImageEnable');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineViewportShadingRateImageStateCreateInfoNV');
    let viewportCountTotal = viewportCount === undefined ? -1 : runtime.givenCount(viewportCount, 'viewportCount');
    if (shadingRatePalettes !== undefined && shadingRatePalettes !== null) viewportCountTotal = runtime.agreeIfAny(viewportCountTotal, writers.putShadingRatePaletteNVArray(at + 24, shadingRatePalettes, 'shadingRatePalettes'), 'shadingRatePalettes', 'viewportCount');
    if (viewportCountTotal > 0) runtime.putWord(at + 20, viewportCountTotal);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceShadingRateImageFeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next shadingRateImage shadingRateCoarseSampleOrder');
    const { next, shadingRateImage, shadingRateCoarseSampleOrder } = input as runtime.Members;
    runtime.putWord(at, 1000164001);
    if (shadingRateImage !== undefined) runtime.putBool(at + 16, shadingRateImage, 'shadingRateImage');
    if (shadingRateCoarseSampleOrder !== undefined) runtime.putBool(at + 20, shadingRateCoarseSampleOrder, 'shadingRateCoarseSampleOrder');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceShadingRateImageFeaturesNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putCoarseSampleLocationNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'pixelX pixelY sample');
    const { pixelX, pixelY, sample } = input as runtime.Members;
    if (typeof pixelX === 'number' && (pixelX & 0x7fffffff) === pixelX) runtime.stream.i32[at >> 2] = pixelX;
    else if (pixelX !== undefined) runtime.putU32(at, pixelX, 'pixelX');
    if (typeof pixelY === 'number' && (pixelY & 0x7fffffff) === pixelY) runtime.stream.i32[(at >> 2) + 1] = pixelY;
    else if (pixelY !== undefined) runtime.putU32(at + 4, pixelY, 'pixelY');
    if (typeof sample === 'number' && (sample & 0x7fffffff) === sample) runtime.stream.i32[(at >> 2) + 2] = sample;
    else if (sample !== undefined) runtime.putU32(at + 8, sample, 'sample');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putCoarseSampleOrderCustomNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'shadingRate sampleCount sampleLocations');
    const { shadingRate, sampleCount, sampleLocations } = input as runtime.Members;
    if (shadingRate !== undefined) writers.putShadingRatePaletteEntryNV(at, shadingRate, 'shadingRate');
    if (typeof sampleCount === 'number' && (sampleCount & 0x7fffffff) === sampleCount) runtime.stream.i32[(at >> 2) + 1] = sampleCount;
    else if (sampleCount !== undefined) runtime.putU32(at + 4, sampleCount, 'sampleCount');
    runtime.putWord(at + 8, writers.putCoarseSampleLocationNVArray(at + 16, sampleLocations, 'sampleLocations'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineViewportCoarseSampleOrderStateCreateInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next sampleOrderType customSampleOrders');
    const { next, sampleOrderType, customSampleOrders } = input as runtime.Members;
    runtime.putWord(at, 1000164005);
    if (sampleOrderType !== undefined) writers.putCoarseSampleOrderTypeNV(at + 16, sampleOrderType, 'sampleOrderType');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineViewportCoarseSampleOrderStateCreateInfoNV');
    if (customSampleOrders !== undefined && customSampleOrders !== null) runtime.putWord(at + 20, writers.putCoarseSampleOrderCustomNVArray(at + 24, customSampleOrders, 'customSampleOrders'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceMeshShaderFeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next taskShader meshShader');
    const { next, taskShader, meshShader } = input as runtime.Members;
    runtime.putWord(at, 1000202000);
    if (taskShader !== undefined) runtime.putBool(at + 16, taskShader, 'taskShader');
    if (meshShader !== undefined) runtime.putBool(at + 20, meshShader, 'meshShader');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceMeshShaderFeaturesNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDrawMeshTasksIndirectCommandNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'taskCount firstTask');
    const { taskCount, firstTask } = input as runtime.Members;
    if (taskCount !== undefined) runtime.putU32(at, taskCount, 'taskCount');
    if (firstTask !== undefined) runtime.putU32(at + 4, firstTask, 'firstTask');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putRayTracingShaderGroupCreateInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next type generalShader closestHitShader anyHitShader intersectionShader');
    const {
      next, type, generalShader, closestHitShader, anyHitShader, intersectionShader,
    } = input as runtime.Members;
    runtime.putWord(at, 1000165011);
    if (type !== undefined) runtime.putEnum(at + 16, type, 'type', tables.RayTracingShaderGroupTypeKHR);
    if (generalShader !== undefined) runtime.putU32(at + 20, generalShader, 'generalShader');
    if (closestHitShader !== undefined) runtime.putU32(at + 24, closestHitShader, 'closestHitShader');
    if (anyHitShader !== undefined) runtime.putU32(at + 28, anyHitShader, 'anyHitShader');
    if (intersectionShader !== undefined) runtime.putU32(at + 32, intersectionShader, 'intersectionShader');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'RayTracingShaderGroupCreateInfoNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putRayTracingPipelineCreateInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags stages groups maxRecursionDepth layout basePipelineHandle basePipelineIndex');
    const {
      next, flags, stages, groups, maxRecursionDepth, layout, basePipelineHandle, basePipelineIndex,
    } = input as runtime.Members;
    runtime.putWord(at, 1000165000);
    if (flags !== undefined) writers.putPipelineCreateFlags(at + 16, flags, 'flags');
    if (maxRecursionDepth !== undefined) runtime.putU32(at + 48, maxRecursionDepth, 'maxRecursionDepth');
    if (layout !== undefined && layout !== null) writers.putPipelineLayout(at + 56, layout, 'layout');
    if (basePipelineHandle !== undefined && basePipelineHandle !== null) writers.putPipeline(at + 64, basePipelineHandle, 'basePipelineHandle');
    if (basePipelineIndex !== undefined) runtime.putI32(at + 72, basePipelineIndex, 'basePipelineIndex');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'RayTracingPipelineCreateInfoNV');
    runtime.putWord(at + 20, writers.putPipelineShaderStageCreateInfoArray(at + 24, stages, 'stages'));
    runtime.putWord(at + 32, writers.putRayTracingShaderGroupCreateInfoNVArray(at + 40, groups, 'groups'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putGeometryTrianglesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next vertexData vertexOffset vertexCount vertexStride vertexFormat indexData indexOffset indexCount indexType transformData transformOffset');
    const {
      next, vertexData, vertexOffset, vertexCount, vertexStride, vertexFormat, indexData, indexOffset,
      indexCount, indexType, transformData, transformOffset,
    } = input as runtime.Members;
    runtime.putWord(at, 1000165004);
    if (vertexData !== undefined && vertexData !== null) writers.putBuffer(at + 16, vertexData, 'vertexData');
    if (typeof vertexOffset === 'number' && (vertexOffset & 0x7fffffff) === vertexOffset) runtime.stream.i32[(at >> 2) + 6] = vertexOffset;
    else if (vertexOffset !== undefined) runtime.putU64(at + 24, vertexOffset, 'vertexOffset');
    if (typeof vertexCount === 'number' && (vertexCount & 0x7fffffff) === vertexCount) runtime.stream.i32[(at >> 2) + 8] = vertexCount;
    else if (vertexCount !== undefined) runtime.putU32(at + 32, vertexCount, 'vertexCount');
    if (typeof vertexStride === 'number' && (vertexStride & 0x7fffffff) === vertexStride) runtime.stream.i32[(at >> 2) + 10] = vertexStride;
    else if (vertexStride !== undefined) runtime.putU64(at + 40, vertexStride, 'vertexStride');
    if (vertexFormat !== undefined) writers.putFormat(at + 48, vertexFormat, 'vertexFormat');
    if (indexData !== undefined && indexData !== null) writers.putBuffer(at + 56, indexData, 'indexData');
    if (typeof indexOffset === 'number' && (indexOffset & 0x7fffffff) === indexOffset) runtime.stream.i32[(at >> 2) + 16] = indexOffset;
    else if (indexOffset !== undefined) runtime.putU64(at + 64, indexOffset, 'indexOffset');
    if (typeof indexCount === 'number' && (indexCount & 0x7fffffff) === indexCount) runtime.stream.i32[(at >> 2) + 18] = indexCount;
    else if (indexCount !== undefined) runtime.putU32(at + 72, indexCount, 'indexCount');
    if (indexType !== undefined) writers.putIndexType(at + 76, indexType, 'indexType');
    if (transformData !== undefined && transformData !== null) writers.putBuffer(at + 80, transformData, 'transformData');
    if (typeof transformOffset === 'number' && (transformOffset & 0x7fffffff) === transformOffset) runtime.stream.i32[(at >> 2) + 22] = transformOffset;
    else if (transformOffset !== undefined) runtime.putU64(at + 88, transformOffset, 'transformOffset');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'GeometryTrianglesNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putGeometryAABBNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next aabbData numAABBs stride offset');
    const { next, aabbData, numAABBs, stride, offset } = input as runtime.Members;
    runtime.putWord(at, 1000165005);
    if (aabbData !== undefined && aabbData !== null) writers.putBuffer(at + 16, aabbData, 'aabbData');
    if (typeof numAABBs === 'number' && (numAABBs & 0x7fffffff) === numAABBs) runtime.stream.i32[(at >> 2) + 6] = numAABBs;
    else if (numAABBs !== undefined) runtime.putU32(at + 24, numAABBs, 'numAABBs');
    if (typeof stride === 'number' && (stride & 0x7fffffff) === stride) runtime.stream.i32[(at >> 2) + 7] = stride;
    else if (stride !== undefined) runtime.putU32(at + 28, stride, 'stride');
    if (typeof offset === 'number' && (offset & 0x7fffffff) === offset) runtime.stream.i32[(at >> 2) + 8] = offset;
    else if (offset !== undefined) runtime.putU64(at + 32, offset, 'offset');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'GeometryAABBNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putGeometryDataNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'triangles aabbs');
    const { triangles, aabbs } = input as runtime.Members;
    writers.putGeometryTrianglesNV(at, triangles === undefined ? runtime.EMPTY : triangles, 'triangles');
    writers.putGeometryAABBNV(at + 96, aabbs === undefined ? runtime.EMPTY : aabbs, 'aabbs');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putGeometryNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next geometryType geometry flags');
    const { next, geometryType, geometry, flags } = input as runtime.Members;
    runtime.putWord(at, 1000165003);
    if (geometryType !== undefined) writers.putGeometryTypeKHR(at + 16, geometryType, 'geometryType');
    if (geometry !== undefined) writers.putGeometryDataNV(at + 24, geometry, 'geometry');
    if (flags !== undefined) writers.putGeometryFlagsKHR(at + 160, flags, 'flags');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'GeometryNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putAccelerationStructureInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next type flags instanceCount geometries');
    const { next, type, flags, instanceCount, geometries } = input as runtime.Members;
    runtime.putWord(at, 1000165012);
    if (type !== undefined) writers.putAccelerationStructureTypeKHR(at + 16, type, 'type');
    if (flags !== undefined) writers.putBuildAccelerationStructureFlagsKHR(at + 20, flags, 'flags');
    if (typeof instanceCount === 'number' && (instanceCount & 0x7fffffff) === instanceCount) runtime.stream.i32[(at >> 2) + 6] = instanceCount;
    else if (instanceCount !== undefined) runtime.putU32(at + 24, instanceCount, 'instanceCount');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'AccelerationStructureInfoNV');
    if (geometries !== undefined && geometries !== null) runtime.putWord(at + 28, writers.putGeometryNVArray(at + 32, geometries, 'geometries'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putAccelerationStructureCreateInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next compactedSize info');
    const { next, compactedSize, info } = input as runtime.Members;
    runtime.putWord(at, 1000165001);
    if (typeof compactedSize === 'number' && (compactedSize & 0x7fffffff) === compactedSize) runtime.stream.i32[(at >> 2) + 4] = compactedSize;
    else if (compactedSize !== undefined) runtime.putU64(at + 16, compactedSize, 'compactedSize');
    writers.putAccelerationStructureInfoNV(at + 24, info === undefined ? runtime.EMPTY : info, 'info');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'AccelerationStructureCreateInfoNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putBindAccelerationStructureMemoryInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next accelerationStructure memory memoryOffset deviceIndices');
    const { next, accelerationStructure, memory, memoryOffset, deviceIndices } = input as runtime.Members;
    runtime.putWord(at, 1000165006);
    writers.putAccelerationStructureNV(at + 16, accelerationStructure, 'accelerationStructure');
    writers.putDeviceMemory(at + 24, memory, 'memory');
    if (typeof memoryOffset === 'number' && (memoryOffset & 0x7fffffff) === memoryOffset) runtime.stream.i32[(at >> 2) + 8] = memoryOffset;
    else if (memoryOffset !== undefined) runtime.putU64(at + 32, memoryOffset, 'memoryOffset');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'BindAccelerationStructureMemoryInfoNV');
    if (deviceIndices !== undefined && deviceIndices !== null) runtime.putWord(at + 40, writers.putU32Array(at + 48, deviceIndices, 'deviceIndices'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putWriteDescriptorSetAccelerationStructureNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next accelerationStructures');
    const { next, accelerationStructures } = input as runtime.Members;
    runtime.putWord(at, 1000165007);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'WriteDescriptorSetAccelerationStructureNV');
    runtime.putWord(at + 16, writers.putAccelerationStructureNVOrNullArray(at + 24, accelerationStructures, 'accelerationStructures'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putAccelerationStructureMemoryRequirementsInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next type accelerationStructure');
    const { next, type, accelerationStructure } = input as runtime.Members;
    runtime.putWord(at, 1000165008);
    if (type !== undefined) writers.putAccelerationStructureMemoryRequirementsTypeNV(at + 16, type, 'type');
    writers.putAccelerationStructureNV(at + 24, accelerationStructure, 'accelerationStructure');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'AccelerationStructureMemoryRequirementsInfoNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceCooperativeMatrixFeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next cooperativeMatrix cooperativeMatrixRobustBufferAccess');
    const { next, cooperativeMatrix, cooperativeMatrixRobustBufferAccess } = input as runtime.Members;
    runtime.putWord(at, 1000249000);
    if (cooperativeMatrix !== undefined) runtime.putBool(at + 16, cooperativeMatrix, 'cooperativeMatrix');
    if (cooperativeMatrixRobustBufferAccess !== undefined) runtime.putBool(at + 20, cooperativeMatrixRobustBufferAccess, 'cooperativeMatrixRobustBufferAccess');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceCooperativeMatrixFeaturesNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImageViewHandleInfoNVX(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next imageView descriptorType sampler');
    const { next, imageView, descriptorType, sampler } = input as runtime.Members;
    runtime.putWord(at, 1000030000);
    writers.putImageView(at + 16, imageView, 'imageView');
    if (descriptorType !== undefined) writers.putDescriptorType(at + 24, descriptorType, 'descriptorType');
    if (sampler !== undefined && sampler !== null) writers.putSampler(at + 32, sampler, 'sampler');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ImageViewHandleInfoNVX');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDevicePresentBarrierFeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next presentBarrier');
    const { next, presentBarrier } = input as runtime.Members;
    runtime.putWord(at, 1000292000);
    if (presentBarrier !== undefined) runtime.putBool(at + 16, presentBarrier, 'presentBarrier');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDevicePresentBarrierFeaturesNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSwapchainPresentBarrierCreateInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next presentBarrierEnable');
    const { next, presentBarrierEnable } = input as runtime.Members;
    runtime.putWord(at, 1000292002);
    if (presentBarrierEnable !== undefined) runtime.putBool(at + 16, presentBarrierEnable, 'presentBarrierEnable');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'SwapchainPresentBarrierCreateInfoNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceCoverageReductionModeFeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next coverageReductionMode');
    const { next, coverageReductionMode } = input as runtime.Members;
    runtime.putWord(at, 1000250000);
    if (coverageReductionMode !== undefined) runtime.putBool(at + 16, coverageReductionMode, 'coverageReductionMode');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceCoverageReductionModeFeaturesNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineCoverageReductionStateCreateInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags coverageReductionMode');
    const { next, flags, coverageReductionMode } = input as runtime.Members;
    runtime.putWord(at, 1000250001);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.ReservedFlagBits, false);
    if (coverageReductionMode !== undefined) writers.putCoverageReductionModeNV(at + 20, coverageReductionMode, 'coverageReductionMode');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineCoverageReductionStateCreateInfoNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceShaderSMBuiltinsFeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next shaderSMBuiltins');
    const { next, shaderSMBuiltins } = input as runtime.Members;
    runtime.putWord(at, 1000154000);
    if (shaderSMBuiltins !== undefined) runtime.putBool(at + 16, shaderSMBuiltins, 'shaderSMBuiltins');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceShaderSMBuiltinsFeaturesNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putAccelerationStructureGeometryLinearSweptSpheresDataNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next vertexFormat vertexData vertexStride radiusFormat radiusData radiusStride indexType indexData indexStride indexingMode endCapsMode');
    const {
      next, vertexFormat, vertexData, vertexStride, radiusFormat, radiusData, radiusStride, indexType,
      indexData, indexStride, indexingMode, endCapsMode,
    } = input as runtime.Members;
    runtime.putWord(at, 1000429009);
    if (vertexFormat !== undefined) writers.putFormat(at + 16, vertexFormat, 'vertexFormat');
    if (vertexData !== undefined) writers.putDeviceOrHostAddressConstKHR(at + 24, vertexData, 'vertexData');
    if (vertexStride !== undefined) runtime.putU64(at + 32, vertexStride, 'vertexStride');
    if (radiusFormat !== undefined) writers.putFormat(at + 40, radiusFormat, 'radiusFormat');
    if (radiusData !== undefined) writers.putDeviceOrHostAddressConstKHR(at + 48, radiusData, 'radiusData');
    if (radiusStride !== undefined) runtime.putU64(at + 56, radiusStride, 'radiusStride');
    if (indexType !== undefined) writers.putIndexType(at + 64, indexType, 'indexType');
    if (indexData !== undefined) writers.putDeviceOrHostAddressConstKHR(at + 72, indexData, 'indexData');
    if (indexStride !== undefined) runtime.putU64(at + 80, indexStride, 'indexStride');
    if (indexingMode !== undefined) runtime.putEnum(at + 88, indexingMode, 'indexingMode', tables.RayTracingLssIndexingModeNV);
    if (endCapsMode !== undefined) runtime.putEnum(at + 92, endCapsMode, 'endCapsMode', tables.RayTracingLssPrimitiveEndCapsModeNV);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'AccelerationStructureGeometryLinearSweptSpheresDataNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putAccelerationStructureGeometrySpheresDataNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next vertexFormat vertexData vertexStride radiusFormat radiusData radiusStride indexType indexData indexStride');
    const {
      next, vertexFormat, vertexData, vertexStride, radiusFormat, radiusData, radiusStride, indexType,
      indexData, indexStride,
    } = input as runtime.Members;
    runtime.putWord(at, 1000429010);
    if (vertexFormat !== undefined) writers.putFormat(at + 16, vertexFormat, 'vertexFormat');
    if (vertexData !== undefined) writers.putDeviceOrHostAddressConstKHR(at + 24, vertexData, 'vertexData');
    if (vertexStride !== undefined) runtime.putU64(at + 32, vertexStride, 'vertexStride');
    if (radiusFormat !== undefined) writers.putFormat(at + 40, radiusFormat, 'radiusFormat');
    if (radiusData !== undefined) writers.putDeviceOrHostAddressConstKHR(at + 48, radiusData, 'radiusData');
    if (radiusStride !== undefined) runtime.putU64(at + 56, radiusStride, 'radiusStride');
    if (indexType !== undefined) writers.putIndexType(at + 64, indexType, 'indexType');
    if (indexData !== undefined) writers.putDeviceOrHostAddressConstKHR(at + 72, indexData, 'indexData');
    if (indexStride !== undefined) runtime.putU64(at + 80, indexStride, 'indexStride');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'AccelerationStructureGeometrySpheresDataNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDevicePartitionedAccelerationStructureFeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next partitionedAccelerationStructure');
    const { next, partitionedAccelerationStructure } = input as runtime.Members;
    runtime.putWord(at, 1000570000);
    if (partitionedAccelerationStructure !== undefined) runtime.putBool(at + 16, partitionedAccelerationStructure, 'partitionedAccelerationStructure');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDevicePartitionedAccelerationStructureFeaturesNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putBuildPartitionedAccelerationStructureIndirectCommandNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'opType argCount argData');
    const { opType, argCount, argData } = input as runtime.Members;
    if (opType !== undefined) runtime.putEnum(at, opType, 'opType', tables.PartitionedAccelerationStructureOpTypeNV);
    if (argCount !== undefined) runtime.putU32(at + 4, argCount, 'argCount');
    if (argData !== undefined) writers.putStridedDeviceAddressNV(at + 8, argData, 'argData');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPartitionedAccelerationStructureFlagsNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next enablePartitionTranslation');
    const { next, enablePartitionTranslation } = input as runtime.Members;
    runtime.putWord(at, 1000570005);
    if (enablePartitionTranslation !== undefined) runtime.putBool(at + 16, enablePartitionTranslation, 'enablePartitionTranslation');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PartitionedAccelerationStructureFlagsNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPartitionedAccelerationStructureWriteInstanceDataNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'transform explicitAABB instanceID instanceMask instanceContributionToHitGroupIndex instanceFlags instanceIndex partitionIndex accelerationStructure');
    const {
      transform, explicitAABB, instanceID, instanceMask, instanceContributionToHitGroupIndex, instanceFlags,
      instanceIndex, partitionIndex, accelerationStructure,
    } = input as runtime.Members;
    if (transform !== undefined) writers.putTransformMatrixKHR(at, transform, 'transform');
    if (explicitAABB !== undefined) writers.putF32Times6(at + 48, explicitAABB, 'explicitAABB');
    if (instanceID !== undefined) runtime.putU32(at + 72, instanceID, 'instanceID');
    if (instanceMask !== undefined) runtime.putU32(at + 76, instanceMask, 'instanceMask');
    if (instanceContributionToHitGroupIndex !== undefined) runtime.putU32(at + 80, instanceContributionToHitGroupIndex, 'instanceContributionToHitGroupIndex');
    if (instanceFlags !== undefined) runtime.putFlags(at + 84, instanceFlags, 'instanceFlags', tables.PartitionedAccelerationStructureInstanceFlagBitsNV, false);
    if (instanceIndex !== undefined) runtime.putU32(at + 88, instanceIndex, 'instanceIndex');
    if (partitionIndex !== undefined) runtime.putU32(at + 92, partitionIndex, 'partitionIndex');
    if (accelerationStructure !== undefined) runtime.putU64(at + 96, accelerationStructure, 'accelerationStructure');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPartitionedAccelerationStructureUpdateInstanceDataNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'instanceIndex instanceContributionToHitGroupIndex accelerationStructure');
    const {
      instanceIndex, instanceContributionToHitGroupIndex, accelerationStructure,
    } = input as runtime.Members;
    if (instanceIndex !== undefined) runtime.putU32(at, instanceIndex, 'instanceIndex');
    if (instanceContributionToHitGroupIndex !== undefined) runtime.putU32(at + 4, instanceContributionToHitGroupIndex, 'instanceContributionToHitGroupIndex');
    if (accelerationStructure !== undefined) runtime.putU64(at + 8, accelerationStructure, 'accelerationStructure');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPartitionedAccelerationStructureWritePartitionTranslationDataNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'partitionIndex partitionTranslation');
    const { partitionIndex, partitionTranslation } = input as runtime.Members;
    if (partitionIndex !== undefined) runtime.putU32(at, partitionIndex, 'partitionIndex');
    if (partitionTranslation !== undefined) writers.putF32Times3(at + 4, partitionTranslation, 'partitionTranslation');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putWriteDescriptorSetPartitionedAccelerationStructureNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next accelerationStructures');
    const { next, accelerationStructures } = input as runtime.Members;
    runtime.putWord(at, 1000570002);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'WriteDescriptorSetPartitionedAccelerationStructureNV');
    runtime.putWord(at + 16, writers.putU64Array(at + 24, accelerationStructures, 'accelerationStructures'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPartitionedAccelerationStructureInstancesInputNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags instanceCount maxInstancePerPartitionCount partitionCount maxInstanceInGlobalPartitionCount');
    const {
      next, flags, instanceCount, maxInstancePerPartitionCount, partitionCount,
      maxInstanceInGlobalPartitionCount,
    } = input as runtime.Members;
    runtime.putWord(at, 1000570003);
    if (flags !== undefined) writers.putBuildAccelerationStructureFlagsKHR(at + 16, flags, 'flags');
    if (typeof instanceCount === 'number' && (instanceCount & 0x7fffffff) === instanceCount) runtime.stream.i32[(at >> 2) + 5] = instanceCount;
    else if (instanceCount !== undefined) runtime.putU32(at + 20, instanceCount, 'instanceCount');
    if (typeof maxInstancePerPartitionCount === 'number' && (maxInstancePerPartitionCount & 0x7fffffff) === maxInstancePerPartitionCount) runtime.stream.i32[(at >> 2) + 6] = maxInstancePerPartitionCount;
    else if (maxInstancePerPartitionCount !== undefined) runtime.putU32(at + 24, maxInstancePerPartitionCount, 'maxInstancePerPartitionCount');
    if (typeof partitionCount === 'number' && (partitionCount & 0x7fffffff) === partitionCount) runtime.stream.i32[(at >> 2) + 7] = partitionCount;
    else if (partitionCount !== undefined) runtime.putU32(at + 28, partitionCount, 'partitionCount');
    if (typeof maxInstanceInGlobalPartitionCount === 'number' && (maxInstanceInGlobalPartitionCount & 0x7fffffff) === maxInstanceInGlobalPartitionCount) runtime.stream.i32[(at >> 2) + 8] = maxInstanceInGlobalPartitionCount;
    else if (maxInstanceInGlobalPartitionCount !== undefined) runtime.putU32(at + 32, maxInstanceInGlobalPartitionCount, 'maxInstanceInGlobalPartitionCount');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PartitionedAccelerationStructureInstancesInputNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putBuildPartitionedAccelerationStructureInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next input srcAccelerationStructureData dstAccelerationStructureData scratchData srcInfos srcInfosCount');
    const {
      next, input: input_, srcAccelerationStructureData, dstAccelerationStructureData, scratchData,
      srcInfos, srcInfosCount,
    } = input as runtime.Members;
    runtime.putWord(at, 1000570004);
    writers.putPartitionedAccelerationStructureInstancesInputNV(at + 16, input_ === undefined ? runtime.EMPTY : input_, 'input');
    if (typeof srcAccelerationStructureData === 'number' && (srcAccelerationStructureData & 0x7fffffff) === srcAccelerationStructureData) runtime.stream.i32[(at >> 2) + 14] = srcAccelerationStructureData;
    else if (srcAccelerationStructureData !== undefined) runtime.putU64(at + 56, srcAccelerationStructureData, 'srcAccelerationStructureData');
    if (typeof dstAccelerationStructureData === 'number' && (dstAccelerationStructureData & 0x7fffffff) === dstAccelerationStructureData) runtime.stream.i32[(at >> 2) + 16] = dstAccelerationStructureData;
    else if (dstAccelerationStructureData !== undefined) runtime.putU64(at + 64, dstAccelerationStructureData, 'dstAccelerationStructureData');
    if (typeof scratchData === 'number' && (scratchData & 0x7fffffff) === scratchData) runtime.stream.i32[(at >> 2) + 18] = scratchData;
    else if (scratchData !== undefined) runtime.putU64(at + 72, scratchData, 'scratchData');
    if (typeof srcInfos === 'number' && (srcInfos & 0x7fffffff) === srcInfos) runtime.stream.i32[(at >> 2) + 20] = srcInfos;
    else if (srcInfos !== undefined) runtime.putU64(at + 80, srcInfos, 'srcInfos');
    if (typeof srcInfosCount === 'number' && (srcInfosCount & 0x7fffffff) === srcInfosCount) runtime.stream.i32[(at >> 2) + 22] = srcInfosCount;
    else if (srcInfosCount !== undefined) runtime.putU64(at + 88, srcInfosCount, 'srcInfosCount');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'BuildPartitionedAccelerationStructureInfoNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceDiagnosticsConfigFeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next diagnosticsConfig');
    const { next, diagnosticsConfig } = input as runtime.Members;
    runtime.putWord(at, 1000300000);
    if (diagnosticsConfig !== undefined) runtime.putBool(at + 16, diagnosticsConfig, 'diagnosticsConfig');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceDiagnosticsConfigFeaturesNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDeviceDiagnosticsConfigCreateInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags');
    const { next, flags } = input as runtime.Members;
    runtime.putWord(at, 1000300001);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.DeviceDiagnosticsConfigFlagBitsNV, false);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DeviceDiagnosticsConfigCreateInfoNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceFragmentShadingRateEnumsFeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next fragmentShadingRateEnums supersampleFragmentShadingRates noInvocationFragmentShadingRates');
    const {
      next, fragmentShadingRateEnums, supersampleFragmentShadingRates, noInvocationFragmentShadingRates,
    } = input as runtime.Members;
    runtime.putWord(at, 1000326001);
    if (fragmentShadingRateEnums !== undefined) runtime.putBool(at + 16, fragmentShadingRateEnums, 'fragmentShadingRateEnums');
    if (supersampleFragmentShadingRates !== undefined) runtime.putBool(at + 20, supersampleFragmentShadingRates, 'supersampleFragmentShadingRates');
    if (noInvocationFragmentShadingRates !== undefined) runtime.putBool(at + 24, noInvocationFragmentShadingRates, 'noInvocationFragmentShadingRates');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceFragmentShadingRateEnumsFeaturesNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineFragmentShadingRateEnumStateCreateInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next shadingRateType shadingRate combinerOps');
    const { next, shadingRateType, shadingRate, combinerOps } = input as runtime.Members;
    runtime.putWord(at, 1000326002);
    if (shadingRateType !== undefined) runtime.putEnum(at + 16, shadingRateType, 'shadingRateType', tables.FragmentShadingRateTypeNV);
    if (shadingRate !== undefined) writers.putFragmentShadingRateNV(at + 20, shadingRate, 'shadingRate');
    if (combinerOps !== undefined) writers.putFragmentShadingRateCombinerOpKHRTimes2(at + 24, combinerOps, 'combinerOps');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineFragmentShadingRateEnumStateCreateInfoNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceExternalMemoryRDMAFeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next externalMemoryRDMA');
    const { next, externalMemoryRDMA } = input as runtime.Members;
    runtime.putWord(at, 1000371001);
    if (externalMemoryRDMA !== undefined) runtime.putBool(at + 16, externalMemoryRDMA, 'externalMemoryRDMA');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceExternalMemoryRDMAFeaturesNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceInheritedViewportScissorFeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next inheritedViewportScissor2D');
    const { next, inheritedViewportScissor2D } = input as runtime.Members;
    runtime.putWord(at, 1000278000);
    if (inheritedViewportScissor2D !== undefined) runtime.putBool(at + 16, inheritedViewportScissor2D, 'inheritedViewportScissor2D');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceInheritedViewportScissorFeaturesNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putCommandBufferInheritanceViewportScissorInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next viewportScissor2D viewportDepthCount viewportDepths');
    const { next, viewportScissor2D, viewportDepthCount, viewportDepths } = input as runtime.Members;
    runtime.putWord(at, 1000278001);
    if (viewportScissor2D !== undefined) runtime.putBool(at + 16, viewportScissor2D, 'viewportScissor2D');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'CommandBufferInheritanceViewportScissorInfoNV');
    let viewportDepthCountTotal = viewportDepthCount === undefined ? -1 : runtime.givenCount(viewportDepthCount, 'viewportDepthCount');
    if (viewportDepths !== undefined && viewportDepths !== null) viewportDepthCountTotal = runtime.agreeIfAny(viewportDepthCountTotal, writers.putViewportArray(at + 24, viewportDepths, 'viewportDepths'), 'viewportDepths', 'viewportDepthCount');
    if (viewportDepthCountTotal > 0) runtime.putWord(at + 20, viewportDepthCountTotal);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putCuModuleCreateInfoNVX(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next data');
    const { next, data } = input as runtime.Members;
    runtime.putWord(at, 1000029000);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'CuModuleCreateInfoNVX');
    if (data !== undefined && data !== null) runtime.putWord(at + 16, runtime.putBytes(at + 24, data, 'data'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putCuModuleTexturingModeCreateInfoNVX(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next use64bitTexturing');
    const { next, use64bitTexturing } = input as runtime.Members;
    runtime.putWord(at, 1000029004);
    if (use64bitTexturing !== undefined) runtime.putBool(at + 16, use64bitTexturing, 'use64bitTexturing');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'CuModuleTexturingModeCreateInfoNVX');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putCuFunctionCreateInfoNVX(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next module name');
    const { next, module, name } = input as runtime.Members;
    runtime.putWord(at, 1000029001);
    writers.putCuModuleNVX(at + 16, module, 'module');
    runtime.putString(at + 24, name, 'name');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'CuFunctionCreateInfoNVX');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putCuLaunchInfoNVX(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next function gridDimX gridDimY gridDimZ blockDimX blockDimY blockDimZ sharedMemBytes params extras');
    const {
      next, function: function_, gridDimX, gridDimY, gridDimZ, blockDimX, blockDimY, blockDimZ,
      sharedMemBytes, params, extras,
    } = input as runtime.Members;
    runtime.putWord(at, 1000029002);
    writers.putCuFunctionNVX(at + 16, function_, 'function');
    if (typeof gridDimX === 'number' && (gridDimX & 0x7fffffff) === gridDimX) runtime.stream.i32[(at >> 2) + 6] = gridDimX;
    else if (gridDimX !== undefined) runtime.putU32(at + 24, gridDimX, 'gridDimX');
    if (typeof gridDimY === 'number' && (gridDimY & 0x7fffffff) === gridDimY) runtime.stream.i32[(at >> 2) + 7] = gridDimY;
    else if (gridDimY !== undefined) runtime.putU32(at + 28, gridDimY, 'gridDimY');
    if (typeof gridDimZ === 'number' && (gridDimZ & 0x7fffffff) === gridDimZ) runtime.stream.i32[(at >> 2) + 8] = gridDimZ;
    else if (gridDimZ !== undefined) runtime.putU32(at + 32, gridDimZ, 'gridDimZ');
    if (typeof blockDimX === 'number' && (blockDimX & 0x7fffffff) === blockDimX) runtime.stream.i32[(at >> 2) + 9] = blockDimX;
    else if (blockDimX !== undefined) runtime.putU32(at + 36, blockDimX, 'blockDimX');
    if (typeof blockDimY === 'number' && (blockDimY & 0x7fffffff) === blockDimY) runtime.stream.i32[(at >> 2) + 10] = blockDimY;
    else if (blockDimY !== undefined) runtime.putU32(at + 40, blockDimY, 'blockDimY');
    if (typeof blockDimZ === 'number' && (blockDimZ & 0x7fffffff) === blockDimZ) runtime.stream.i32[(at >> 2) + 11] = blockDimZ;
    else if (blockDimZ !== undefined) runtime.putU32(at + 44, blockDimZ, 'blockDimZ');
    if (typeof sharedMemBytes === 'number' && (sharedMemBytes & 0x7fffffff) === sharedMemBytes) runtime.stream.i32[(at >> 2) + 12] = sharedMemBytes;
    else if (sharedMemBytes !== undefined) runtime.putU32(at + 48, sharedMemBytes, 'sharedMemBytes');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'CuLaunchInfoNVX');
    if (params !== undefined && params !== null) runtime.putWord(at + 56, writers.putMemoryArray(at + 64, params, 'params'));
    if (extras !== undefined && extras !== null) runtime.putWord(at + 72, writers.putMemoryArray(at + 80, extras, 'extras'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceRayTracingMotionBlurFeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next rayTracingMotionBlur rayTracingMotionBlurPipelineTraceRaysIndirect');
    const {
      next, rayTracingMotionBlur, rayTracingMotionBlurPipelineTraceRaysIndirect,
    } = input as runtime.Members;
    runtime.putWord(at, 1000327001);
    if (rayTracingMotionBlur !== undefined) runtime.putBool(at + 16, rayTracingMotionBlur, 'rayTracingMotionBlur');
    if (rayTracingMotionBlurPipelineTraceRaysIndirect !== undefined) runtime.putBool(at + 20, rayTracingMotionBlurPipelineTraceRaysIndirect, 'rayTracingMotionBlurPipelineTraceRaysIndirect');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceRayTracingMotionBlurFeaturesNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceRayTracingValidationFeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next rayTracingValidation');
    const { next, rayTracingValidation } = input as runtime.Members;
    runtime.putWord(at, 1000568000);
    if (rayTracingValidation !== undefined) runtime.putBool(at + 16, rayTracingValidation, 'rayTracingValidation');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceRayTracingValidationFeaturesNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceRayTracingLinearSweptSpheresFeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next spheres linearSweptSpheres');
    const { next, spheres, linearSweptSpheres } = input as runtime.Members;
    runtime.putWord(at, 1000429008);
    if (spheres !== undefined) runtime.putBool(at + 16, spheres, 'spheres');
    if (linearSweptSpheres !== undefined) runtime.putBool(at + 20, linearSweptSpheres, 'linearSweptSpheres');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceRayTracingLinearSweptSpheresFeaturesNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putAccelerationStructureGeometryMotionTrianglesDataNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next vertexData');
    const { next, vertexData } = input as runtime.Members;
    runtime.putWord(at, 1000327000);
    if (vertexData !== undefined) writers.putDeviceOrHostAddressConstKHR(at + 16, vertexData, 'vertexData');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'AccelerationStructureGeometryMotionTrianglesDataNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putAccelerationStructureMotionInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next maxInstances flags');
    const { next, maxInstances, flags } = input as runtime.Members;
    runtime.putWord(at, 1000327002);
    if (maxInstances !== undefined) runtime.putU32(at + 16, maxInstances, 'maxInstances');
    if (flags !== undefined) runtime.putFlags(at + 20, flags, 'flags', tables.ReservedFlagBits, false);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'AccelerationStructureMotionInfoNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSRTDataNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'sx a b pvx sy c pvy sz pvz qx qy qz qw tx ty tz');
    const { sx, a, b, pvx, sy, c, pvy, sz, pvz, qx, qy, qz, qw, tx, ty, tz } = input as runtime.Members;
    if (sx !== undefined) runtime.putF32(at, sx, 'sx');
    if (a !== undefined) runtime.putF32(at + 4, a, 'a');
    if (b !== undefined) runtime.putF32(at + 8, b, 'b');
    if (pvx !== undefined) runtime.putF32(at + 12, pvx, 'pvx');
    if (sy !== undefined) runtime.putF32(at + 16, sy, 'sy');
    if (c !== undefined) runtime.putF32(at + 20, c, 'c');
    if (pvy !== undefined) runtime.putF32(at + 24, pvy, 'pvy');
    if (sz !== undefined) runtime.putF32(at + 28, sz, 'sz');
    if (pvz !== undefined) runtime.putF32(at + 32, pvz, 'pvz');
    if (qx !== undefined) runtime.putF32(at + 36, qx, 'qx');
    if (qy !== undefined) runtime.putF32(at + 40, qy, 'qy');
    if (qz !== undefined) runtime.putF32(at + 44, qz, 'qz');
    if (qw !== undefined) runtime.putF32(at + 48, qw, 'qw');
    if (tx !== undefined) runtime.putF32(at + 52, tx, 'tx');
    if (ty !== undefined) runtime.putF32(at + 56, ty, 'ty');
    if (tz !== undefined) runtime.putF32(at + 60, tz, 'tz');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putAccelerationStructureSRTMotionInstanceNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'transformT0 transformT1 instanceCustomIndex mask instanceShaderBindingTableRecordOffset flags accelerationStructureReference');
    const {
      transformT0, transformT1, instanceCustomIndex, mask, instanceShaderBindingTableRecordOffset, flags,
      accelerationStructureReference,
    } = input as runtime.Members;
    if (transformT0 !== undefined) writers.putSRTDataNV(at, transformT0, 'transformT0');
    if (transformT1 !== undefined) writers.putSRTDataNV(at + 64, transformT1, 'transformT1');
    if (instanceCustomIndex !== undefined) runtime.putBits(at + 128, instanceCustomIndex, 'instanceCustomIndex', 0, 24);
    if (mask !== undefined) runtime.putBits(at + 128, mask, 'mask', 24, 8);
    if (instanceShaderBindingTableRecordOffset !== undefined) runtime.putBits(at + 132, instanceShaderBindingTableRecordOffset, 'instanceShaderBindingTableRecordOffset', 0, 24);
    if (flags !== undefined) runtime.putEncodedBits(at + 132, flags, 'flags', 24, 8, writers.putGeometryInstanceFlagsKHR);
    if (accelerationStructureReference !== undefined) runtime.putU64(at + 136, accelerationStructureReference, 'accelerationStructureReference');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putAccelerationStructureMatrixMotionInstanceNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'transformT0 transformT1 instanceCustomIndex mask instanceShaderBindingTableRecordOffset flags accelerationStructureReference');
    const {
      transformT0, transformT1, instanceCustomIndex, mask, instanceShaderBindingTableRecordOffset, flags,
      accelerationStructureReference,
    } = input as runtime.Members;
    if (transformT0 !== undefined) writers.putTransformMatrixKHR(at, transformT0, 'transformT0');
    if (transformT1 !== undefined) writers.putTransformMatrixKHR(at + 48, transformT1, 'transformT1');
    if (instanceCustomIndex !== undefined) runtime.putBits(at + 96, instanceCustomIndex, 'instanceCustomIndex', 0, 24);
    if (mask !== undefined) runtime.putBits(at + 96, mask, 'mask', 24, 8);
    if (instanceShaderBindingTableRecordOffset !== undefined) runtime.putBits(at + 100, instanceShaderBindingTableRecordOffset, 'instanceShaderBindingTableRecordOffset', 0, 24);
    if (flags !== undefined) runtime.putEncodedBits(at + 100, flags, 'flags', 24, 8, writers.putGeometryInstanceFlagsKHR);
    if (accelerationStructureReference !== undefined) runtime.putU64(at + 104, accelerationStructureReference, 'accelerationStructureReference');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putAccelerationStructureMotionInstanceDataNV(at: number, input: unknown, where: runtime.Key): number {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'staticInstance matrixMotionInstance srtMotionInstance');
    const { staticInstance, matrixMotionInstance, srtMotionInstance } = input as runtime.Members;
    const arm = runtime.oneArm('staticInstance matrixMotionInstance srtMotionInstance', staticInstance, matrixMotionInstance, srtMotionInstance);
    if (staticInstance !== undefined) {
      writers.putAccelerationStructureInstanceKHR(at, staticInstance, 'staticInstance');
    }
    if (matrixMotionInstance !== undefined) {
      writers.putAccelerationStructureMatrixMotionInstanceNV(at, matrixMotionInstance, 'matrixMotionInstance');
    }
    if (srtMotionInstance !== undefined) {
      writers.putAccelerationStructureSRTMotionInstanceNV(at, srtMotionInstance, 'srtMotionInstance');
    }
    return arm;
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putAccelerationStructureMotionInstanceNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'type flags data');
    const { type, flags, data } = input as runtime.Members;
    if (type !== undefined) runtime.putEnum(at, type, 'type', tables.AccelerationStructureMotionInstanceTypeNV);
    if (flags !== undefined) runtime.putFlags(at + 4, flags, 'flags', tables.ReservedFlagBits, false);
    if (data !== undefined) {
      const arm = writers.putAccelerationStructureMotionInstanceDataNV(at + 8, data, 'data');
      const selected = ({ 0: 0, 1: 1, 2: 2 } as Record<number, number>)[runtime.stream.memory.i32(at)];
      runtime.checkArm(arm, selected, 'staticInstance matrixMotionInstance srtMotionInstance', 'data', 'type');
    }
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putMemoryGetRemoteAddressInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next memory handleType');
    const { next, memory, handleType } = input as runtime.Members;
    runtime.putWord(at, 1000371000);
    writers.putDeviceMemory(at + 16, memory, 'memory');
    if (handleType !== undefined) writers.putExternalMemoryHandleTypeFlagBits(at + 24, handleType, 'handleType');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'MemoryGetRemoteAddressInfoNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putCudaModuleCreateInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next data');
    const { next, data } = input as runtime.Members;
    runtime.putWord(at, 1000307000);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'CudaModuleCreateInfoNV');
    runtime.putWord(at + 16, runtime.putBytes(at + 24, data, 'data'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putCudaFunctionCreateInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next module name');
    const { next, module, name } = input as runtime.Members;
    runtime.putWord(at, 1000307001);
    writers.putCudaModuleNV(at + 16, module, 'module');
    runtime.putString(at + 24, name, 'name');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'CudaFunctionCreateInfoNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putCudaLaunchInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next function gridDimX gridDimY gridDimZ blockDimX blockDimY blockDimZ sharedMemBytes params extras');
    const {
      next, function: function_, gridDimX, gridDimY, gridDimZ, blockDimX, blockDimY, blockDimZ,
      sharedMemBytes, params, extras,
    } = input as runtime.Members;
    runtime.putWord(at, 1000307002);
    writers.putCudaFunctionNV(at + 16, function_, 'function');
    if (typeof gridDimX === 'number' && (gridDimX & 0x7fffffff) === gridDimX) runtime.stream.i32[(at >> 2) + 6] = gridDimX;
    else if (gridDimX !== undefined) runtime.putU32(at + 24, gridDimX, 'gridDimX');
    if (typeof gridDimY === 'number' && (gridDimY & 0x7fffffff) === gridDimY) runtime.stream.i32[(at >> 2) + 7] = gridDimY;
    else if (gridDimY !== undefined) runtime.putU32(at + 28, gridDimY, 'gridDimY');
    if (typeof gridDimZ === 'number' && (gridDimZ & 0x7fffffff) === gridDimZ) runtime.stream.i32[(at >> 2) + 8] = gridDimZ;
    else if (gridDimZ !== undefined) runtime.putU32(at + 32, gridDimZ, 'gridDimZ');
    if (typeof blockDimX === 'number' && (blockDimX & 0x7fffffff) === blockDimX) runtime.stream.i32[(at >> 2) + 9] = blockDimX;
    else if (blockDimX !== undefined) runtime.putU32(at + 36, blockDimX, 'blockDimX');
    if (typeof blockDimY === 'number' && (blockDimY & 0x7fffffff) === blockDimY) runtime.stream.i32[(at >> 2) + 10] = blockDimY;
    else if (blockDimY !== undefined) runtime.putU32(at + 40, blockDimY, 'blockDimY');
    if (typeof blockDimZ === 'number' && (blockDimZ & 0x7fffffff) === blockDimZ) runtime.stream.i32[(at >> 2) + 11] = blockDimZ;
    else if (blockDimZ !== undefined) runtime.putU32(at + 44, blockDimZ, 'blockDimZ');
    if (typeof sharedMemBytes === 'number' && (sharedMemBytes & 0x7fffffff) === sharedMemBytes) runtime.stream.i32[(at >> 2) + 12] = sharedMemBytes;
    else if (sharedMemBytes !== undefined) runtime.putU32(at + 48, sharedMemBytes, 'sharedMemBytes');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'CudaLaunchInfoNV');
    if (params !== undefined && params !== null) runtime.putWord(at + 56, writers.putMemoryArray(at + 64, params, 'params'));
    if (extras !== undefined && extras !== null) runtime.putWord(at + 72, writers.putMemoryArray(at + 80, extras, 'extras'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putMultiviewPerViewAttributesInfoNVX(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next perViewAttributes perViewAttributesPositionXOnly');
    const { next, perViewAttributes, perViewAttributesPositionXOnly } = input as runtime.Members;
    runtime.putWord(at, 1000044009);
    if (perViewAttributes !== undefined) runtime.putBool(at + 16, perViewAttributes, 'perViewAttributes');
    if (perViewAttributesPositionXOnly !== undefined) runtime.putBool(at + 20, perViewAttributesPositionXOnly, 'perViewAttributesPositionXOnly');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'MultiviewPerViewAttributesInfoNVX');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceLinearColorAttachmentFeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next linearColorAttachment');
    const { next, linearColorAttachment } = input as runtime.Members;
    runtime.putWord(at, 1000430000);
    if (linearColorAttachment !== undefined) runtime.putBool(at + 16, linearColorAttachment, 'linearColorAttachment');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceLinearColorAttachmentFeaturesNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceDisplacementMicromapFeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next displacementMicromap');
    const { next, displacementMicromap } = input as runtime.Members;
    runtime.putWord(at, 1000397000);
    if (displacementMicromap !== undefined) runtime.putBool(at + 16, displacementMicromap, 'displacementMicromap');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceDisplacementMicromapFeaturesNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putAccelerationStructureTrianglesDisplacementMicromapNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next displacementBiasAndScaleFormat displacementVectorFormat displacementBiasAndScaleBuffer displacementBiasAndScaleStride displacementVectorBuffer displacementVectorStride displacedMicromapPrimitiveFlags displacedMicromapPrimitiveFlagsStride indexType indexBuffer indexStride baseTriangle usageCounts ppUsageCounts micromap');
    const {
      next, displacementBiasAndScaleFormat, displacementVectorFormat, displacementBiasAndScaleBuffer,
      displacementBiasAndScaleStride, displacementVectorBuffer, displacementVectorStride,
      displacedMicromapPrimitiveFlags, displacedMicromapPrimitiveFlagsStride, indexType, indexBuffer,
      indexStride, baseTriangle, usageCounts, ppUsageCounts, micromap,
    } = input as runtime.Members;
    runtime.putWord(at, 1000397002);
    if (displacementBiasAndScaleFormat !== undefined) writers.putFormat(at + 16, displacementBiasAndScaleFormat, 'displacementBiasAndScaleFormat');
    if (displacementVectorFormat !== undefined) writers.putFormat(at + 20, displacementVectorFormat, 'displacementVectorFormat');
    if (displacementBiasAndScaleBuffer !== undefined) writers.putDeviceOrHostAddressConstKHR(at + 24, displacementBiasAndScaleBuffer, 'displacementBiasAndScaleBuffer');
    if (displacementBiasAndScaleStride !== undefined) runtime.putU64(at + 32, displacementBiasAndScaleStride, 'displacementBiasAndScaleStride');
    if (displacementVectorBuffer !== undefined) writers.putDeviceOrHostAddressConstKHR(at + 40, displacementVectorBuffer, 'displacementVectorBuffer');
    if (displacementVectorStride !== undefined) runtime.putU64(at + 48, displacementVectorStride, 'displacementVectorStride');
    if (displacedMicromapPrimitiveFlags !== undefined) writers.putDeviceOrHostAddressConstKHR(at + 56, displacedMicromapPrimitiveFlags, 'displacedMicromapPrimitiveFlags');
    if (displacedMicromapPrimitiveFlagsStride !== undefined) runtime.putU64(at + 64, displacedMicromapPrimitiveFlagsStride, 'displacedMicromapPrimitiveFlagsStride');
    if (indexType !== undefined) writers.putIndexType(at + 72, indexType, 'indexType');
    if (indexBuffer !== undefined) writers.putDeviceOrHostAddressConstKHR(at + 80, indexBuffer, 'indexBuffer');
    if (indexStride !== undefined) runtime.putU64(at + 88, indexStride, 'indexStride');
    if (baseTriangle !== undefined) runtime.putU32(at + 96, baseTriangle, 'baseTriangle');
    if (micromap !== undefined && micromap !== null) writers.putMicromapEXT(at + 120, micromap, 'micromap');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'AccelerationStructureTrianglesDisplacementMicromapNV');
    let usageCountsCountTotal = -1;
    if (usageCounts !== undefined && usageCounts !== null) usageCountsCountTotal = runtime.agreeIfAny(usageCountsCountTotal, writers.putMicromapUsageEXTArray(at + 104, usageCounts, 'usageCounts'), 'usageCounts', 'usageCountsCount');
    if (ppUsageCounts !== undefined && ppUsageCounts !== null) usageCountsCountTotal = runtime.agreeIfAny(usageCountsCountTotal, writers.putMicromapUsageEXTPointerArray(at + 112, ppUsageCounts, 'ppUsageCounts'), 'ppUsageCounts', 'usageCountsCount');
    if (usageCountsCountTotal > 0) runtime.putWord(at + 100, usageCountsCountTotal);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceOpticalFlowFeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next opticalFlow');
    const { next, opticalFlow } = input as runtime.Members;
    runtime.putWord(at, 1000464000);
    if (opticalFlow !== undefined) runtime.putBool(at + 16, opticalFlow, 'opticalFlow');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceOpticalFlowFeaturesNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putOpticalFlowImageFormatInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next usage');
    const { next, usage } = input as runtime.Members;
    runtime.putWord(at, 1000464002);
    if (usage !== undefined) runtime.putFlags(at + 16, usage, 'usage', tables.OpticalFlowUsageFlagBitsNV, false);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'OpticalFlowImageFormatInfoNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putOpticalFlowSessionCreateInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next width height imageFormat flowVectorFormat costFormat outputGridSize hintGridSize performanceLevel flags');
    const {
      next, width, height, imageFormat, flowVectorFormat, costFormat, outputGridSize, hintGridSize,
      performanceLevel, flags,
    } = input as runtime.Members;
    runtime.putWord(at, 1000464004);
    if (typeof width === 'number' && (width & 0x7fffffff) === width) runtime.stream.i32[(at >> 2) + 4] = width;
    else if (width !== undefined) runtime.putU32(at + 16, width, 'width');
    if (typeof height === 'number' && (height & 0x7fffffff) === height) runtime.stream.i32[(at >> 2) + 5] = height;
    else if (height !== undefined) runtime.putU32(at + 20, height, 'height');
    if (imageFormat !== undefined) writers.putFormat(at + 24, imageFormat, 'imageFormat');
    if (flowVectorFormat !== undefined) writers.putFormat(at + 28, flowVectorFormat, 'flowVectorFormat');
    if (costFormat !== undefined) writers.putFormat(at + 32, costFormat, 'costFormat');
    if (outputGridSize !== undefined) writers.putOpticalFlowGridSizeFlagsNV(at + 36, outputGridSize, 'outputGridSize');
    if (hintGridSize !== undefined) writers.putOpticalFlowGridSizeFlagsNV(at + 40, hintGridSize, 'hintGridSize');
    if (performanceLevel !== undefined) writers.putOpticalFlowPerformanceLevelNV(at + 44, performanceLevel, 'performanceLevel');
    if (flags !== undefined) writers.putOpticalFlowSessionCreateFlagsNV(at + 48, flags, 'flags');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'OpticalFlowSessionCreateInfoNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putOpticalFlowSessionCreatePrivateDataInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next id size privateData');
    const { next, id, size, privateData } = input as runtime.Members;
    runtime.putWord(at, 1000464010);
    if (id !== undefined) runtime.putU32(at + 16, id, 'id');
    if (size !== undefined) runtime.putU32(at + 20, size, 'size');
    runtime.putMemory(at + 24, privateData, 'privateData');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'OpticalFlowSessionCreatePrivateDataInfoNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putOpticalFlowExecuteInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags regions');
    const { next, flags, regions } = input as runtime.Members;
    runtime.putWord(at, 1000464005);
    if (flags !== undefined) writers.putOpticalFlowExecuteFlagsNV(at + 16, flags, 'flags');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'OpticalFlowExecuteInfoNV');
    if (regions !== undefined && regions !== null) runtime.putWord(at + 20, writers.putRect2DArray(at + 24, regions, 'regions'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDecompressMemoryRegionNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'srcAddress dstAddress compressedSize decompressedSize decompressionMethod');
    const {
      srcAddress, dstAddress, compressedSize, decompressedSize, decompressionMethod,
    } = input as runtime.Members;
    if (typeof srcAddress === 'number' && (srcAddress & 0x7fffffff) === srcAddress) runtime.stream.i32[at >> 2] = srcAddress;
    else if (srcAddress !== undefined) runtime.putU64(at, srcAddress, 'srcAddress');
    if (typeof dstAddress === 'number' && (dstAddress & 0x7fffffff) === dstAddress) runtime.stream.i32[(at >> 2) + 2] = dstAddress;
    else if (dstAddress !== undefined) runtime.putU64(at + 8, dstAddress, 'dstAddress');
    if (typeof compressedSize === 'number' && (compressedSize & 0x7fffffff) === compressedSize) runtime.stream.i32[(at >> 2) + 4] = compressedSize;
    else if (compressedSize !== undefined) runtime.putU64(at + 16, compressedSize, 'compressedSize');
    if (typeof decompressedSize === 'number' && (decompressedSize & 0x7fffffff) === decompressedSize) runtime.stream.i32[(at >> 2) + 6] = decompressedSize;
    else if (decompressedSize !== undefined) runtime.putU64(at + 24, decompressedSize, 'decompressedSize');
    if (decompressionMethod !== undefined) writers.putMemoryDecompressionMethodFlagsEXT(at + 32, decompressionMethod, 'decompressionMethod');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceRayTracingInvocationReorderFeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next rayTracingInvocationReorder');
    const { next, rayTracingInvocationReorder } = input as runtime.Members;
    runtime.putWord(at, 1000490000);
    if (rayTracingInvocationReorder !== undefined) runtime.putBool(at + 16, rayTracingInvocationReorder, 'rayTracingInvocationReorder');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceRayTracingInvocationReorderFeaturesNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceExtendedSparseAddressSpaceFeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next extendedSparseAddressSpace');
    const { next, extendedSparseAddressSpace } = input as runtime.Members;
    runtime.putWord(at, 1000492000);
    if (extendedSparseAddressSpace !== undefined) runtime.putBool(at + 16, extendedSparseAddressSpace, 'extendedSparseAddressSpace');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceExtendedSparseAddressSpaceFeaturesNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putQueryLowLatencySupportNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next queriedLowLatencyData');
    const { next, queriedLowLatencyData } = input as runtime.Members;
    runtime.putWord(at, 1000310000);
    runtime.putMemory(at + 16, queriedLowLatencyData, 'queriedLowLatencyData');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'QueryLowLatencySupportNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceDescriptorPoolOverallocationFeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next descriptorPoolOverallocation');
    const { next, descriptorPoolOverallocation } = input as runtime.Members;
    runtime.putWord(at, 1000546000);
    if (descriptorPoolOverallocation !== undefined) runtime.putBool(at + 16, descriptorPoolOverallocation, 'descriptorPoolOverallocation');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceDescriptorPoolOverallocationFeaturesNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDevicePerStageDescriptorSetFeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next perStageDescriptorSet dynamicPipelineLayout');
    const { next, perStageDescriptorSet, dynamicPipelineLayout } = input as runtime.Members;
    runtime.putWord(at, 1000516000);
    if (perStageDescriptorSet !== undefined) runtime.putBool(at + 16, perStageDescriptorSet, 'perStageDescriptorSet');
    if (dynamicPipelineLayout !== undefined) runtime.putBool(at + 20, dynamicPipelineLayout, 'dynamicPipelineLayout');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDevicePerStageDescriptorSetFeaturesNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putLatencySleepModeInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next lowLatencyMode lowLatencyBoost minimumIntervalUs');
    const { next, lowLatencyMode, lowLatencyBoost, minimumIntervalUs } = input as runtime.Members;
    runtime.putWord(at, 1000505000);
    if (lowLatencyMode !== undefined) runtime.putBool(at + 16, lowLatencyMode, 'lowLatencyMode');
    if (lowLatencyBoost !== undefined) runtime.putBool(at + 20, lowLatencyBoost, 'lowLatencyBoost');
    if (typeof minimumIntervalUs === 'number' && (minimumIntervalUs & 0x7fffffff) === minimumIntervalUs) runtime.stream.i32[(at >> 2) + 6] = minimumIntervalUs;
    else if (minimumIntervalUs !== undefined) runtime.putU32(at + 24, minimumIntervalUs, 'minimumIntervalUs');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'LatencySleepModeInfoNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putLatencySleepInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next signalSemaphore value');
    const { next, signalSemaphore, value } = input as runtime.Members;
    runtime.putWord(at, 1000505001);
    writers.putSemaphore(at + 16, signalSemaphore, 'signalSemaphore');
    if (typeof value === 'number' && (value & 0x7fffffff) === value) runtime.stream.i32[(at >> 2) + 6] = value;
    else if (value !== undefined) runtime.putU64(at + 24, value, 'value');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'LatencySleepInfoNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSetLatencyMarkerInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next presentID marker');
    const { next, presentID, marker } = input as runtime.Members;
    runtime.putWord(at, 1000505002);
    if (typeof presentID === 'number' && (presentID & 0x7fffffff) === presentID) runtime.stream.i32[(at >> 2) + 4] = presentID;
    else if (presentID !== undefined) runtime.putU64(at + 16, presentID, 'presentID');
    if (marker !== undefined) writers.putLatencyMarkerNV(at + 24, marker, 'marker');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'SetLatencyMarkerInfoNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putOutOfBandQueueTypeInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next queueType');
    const { next, queueType } = input as runtime.Members;
    runtime.putWord(at, 1000505006);
    if (queueType !== undefined) writers.putOutOfBandQueueTypeNV(at + 16, queueType, 'queueType');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'OutOfBandQueueTypeInfoNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putLatencySubmissionPresentIdNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next presentID');
    const { next, presentID } = input as runtime.Members;
    runtime.putWord(at, 1000505005);
    if (presentID !== undefined) runtime.putU64(at + 16, presentID, 'presentID');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'LatencySubmissionPresentIdNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSwapchainLatencyCreateInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next latencyModeEnable');
    const { next, latencyModeEnable } = input as runtime.Members;
    runtime.putWord(at, 1000505007);
    if (latencyModeEnable !== undefined) runtime.putBool(at + 16, latencyModeEnable, 'latencyModeEnable');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'SwapchainLatencyCreateInfoNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceCudaKernelLaunchFeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next cudaKernelLaunchFeatures');
    const { next, cudaKernelLaunchFeatures } = input as runtime.Members;
    runtime.putWord(at, 1000307003);
    if (cudaKernelLaunchFeatures !== undefined) runtime.putBool(at + 16, cudaKernelLaunchFeatures, 'cudaKernelLaunchFeatures');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceCudaKernelLaunchFeaturesNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceShaderAtomicFloat16VectorFeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next shaderFloat16VectorAtomics');
    const { next, shaderFloat16VectorAtomics } = input as runtime.Members;
    runtime.putWord(at, 1000563000);
    if (shaderFloat16VectorAtomics !== undefined) runtime.putBool(at + 16, shaderFloat16VectorAtomics, 'shaderFloat16VectorAtomics');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceShaderAtomicFloat16VectorFeaturesNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceRawAccessChainsFeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next shaderRawAccessChains');
    const { next, shaderRawAccessChains } = input as runtime.Members;
    runtime.putWord(at, 1000555000);
    if (shaderRawAccessChains !== undefined) runtime.putBool(at + 16, shaderRawAccessChains, 'shaderRawAccessChains');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceRawAccessChainsFeaturesNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceCommandBufferInheritanceFeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next commandBufferInheritance');
    const { next, commandBufferInheritance } = input as runtime.Members;
    runtime.putWord(at, 1000559000);
    if (commandBufferInheritance !== undefined) runtime.putBool(at + 16, commandBufferInheritance, 'commandBufferInheritance');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceCommandBufferInheritanceFeaturesNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceCooperativeMatrix2FeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next cooperativeMatrixWorkgroupScope cooperativeMatrixFlexibleDimensions cooperativeMatrixReductions cooperativeMatrixConversions cooperativeMatrixPerElementOperations cooperativeMatrixTensorAddressing cooperativeMatrixBlockLoads');
    const {
      next, cooperativeMatrixWorkgroupScope, cooperativeMatrixFlexibleDimensions,
      cooperativeMatrixReductions, cooperativeMatrixConversions, cooperativeMatrixPerElementOperations,
      cooperativeMatrixTensorAddressing, cooperativeMatrixBlockLoads,
    } = input as runtime.Members;
    runtime.putWord(at, 1000593000);
    if (cooperativeMatrixWorkgroupScope !== undefined) runtime.putBool(at + 16, cooperativeMatrixWorkgroupScope, 'cooperativeMatrixWorkgroupScope');
    if (cooperativeMatrixFlexibleDimensions !== undefined) runtime.putBool(at + 20, cooperativeMatrixFlexibleDimensions, 'cooperativeMatrixFlexibleDimensions');
    if (cooperativeMatrixReductions !== undefined) runtime.putBool(at + 24, cooperativeMatrixReductions, 'cooperativeMatrixReductions');
    if (cooperativeMatrixConversions !== undefined) runtime.putBool(at + 28, cooperativeMatrixConversions, 'cooperativeMatrixConversions');
    if (cooperativeMatrixPerElementOperations !== undefined) runtime.putBool(at + 32, cooperativeMatrixPerElementOperations, 'cooperativeMatrixPerElementOperations');
    if (cooperativeMatrixTensorAddressing !== undefined) runtime.putBool(at + 36, cooperativeMatrixTensorAddressing, 'cooperativeMatrixTensorAddressing');
    if (cooperativeMatrixBlockLoads !== undefined) runtime.putBool(at + 40, cooperativeMatrixBlockLoads, 'cooperativeMatrixBlockLoads');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceCooperativeMatrix2FeaturesNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceCooperativeMatrixDecodeVectorFeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next cooperativeMatrixDecodeVector');
    const { next, cooperativeMatrixDecodeVector } = input as runtime.Members;
    runtime.putWord(at, 1000689000);
    if (cooperativeMatrixDecodeVector !== undefined) runtime.putBool(at + 16, cooperativeMatrixDecodeVector, 'cooperativeMatrixDecodeVector');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceCooperativeMatrixDecodeVectorFeaturesNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceCooperativeVectorFeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next cooperativeVector cooperativeVectorTraining');
    const { next, cooperativeVector, cooperativeVectorTraining } = input as runtime.Members;
    runtime.putWord(at, 1000491000);
    if (cooperativeVector !== undefined) runtime.putBool(at + 16, cooperativeVector, 'cooperativeVector');
    if (cooperativeVectorTraining !== undefined) runtime.putBool(at + 20, cooperativeVectorTraining, 'cooperativeVectorTraining');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceCooperativeVectorFeaturesNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putConvertCooperativeVectorMatrixInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next srcSize srcData dstSize dstData srcComponentType dstComponentType numRows numColumns srcLayout srcStride dstLayout dstStride');
    const {
      next, srcSize, srcData, dstSize, dstData, srcComponentType, dstComponentType, numRows, numColumns,
      srcLayout, srcStride, dstLayout, dstStride,
    } = input as runtime.Members;
    runtime.putWord(at, 1000491004);
    if (typeof srcSize === 'number' && (srcSize & 0x7fffffff) === srcSize) runtime.stream.i32[(at >> 2) + 4] = srcSize;
    else if (srcSize !== undefined) runtime.putU64(at + 16, srcSize, 'srcSize');
    if (srcData !== undefined) writers.putDeviceOrHostAddressConstKHR(at + 24, srcData, 'srcData');
    runtime.putMemory(at + 32, dstSize, 'dstSize', 8);
    if (dstData !== undefined) writers.putDeviceOrHostAddressKHR(at + 40, dstData, 'dstData');
    if (srcComponentType !== undefined) writers.putComponentTypeKHR(at + 48, srcComponentType, 'srcComponentType');
    if (dstComponentType !== undefined) writers.putComponentTypeKHR(at + 52, dstComponentType, 'dstComponentType');
    if (typeof numRows === 'number' && (numRows & 0x7fffffff) === numRows) runtime.stream.i32[(at >> 2) + 14] = numRows;
    else if (numRows !== undefined) runtime.putU32(at + 56, numRows, 'numRows');
    if (typeof numColumns === 'number' && (numColumns & 0x7fffffff) === numColumns) runtime.stream.i32[(at >> 2) + 15] = numColumns;
    else if (numColumns !== undefined) runtime.putU32(at + 60, numColumns, 'numColumns');
    if (srcLayout !== undefined) writers.putCooperativeVectorMatrixLayoutNV(at + 64, srcLayout, 'srcLayout');
    if (typeof srcStride === 'number' && (srcStride & 0x7fffffff) === srcStride) runtime.stream.i32[(at >> 2) + 18] = srcStride;
    else if (srcStride !== undefined) runtime.putU64(at + 72, srcStride, 'srcStride');
    if (dstLayout !== undefined) writers.putCooperativeVectorMatrixLayoutNV(at + 80, dstLayout, 'dstLayout');
    if (typeof dstStride === 'number' && (dstStride & 0x7fffffff) === dstStride) runtime.stream.i32[(at >> 2) + 22] = dstStride;
    else if (dstStride !== undefined) runtime.putU64(at + 88, dstStride, 'dstStride');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ConvertCooperativeVectorMatrixInfoNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSetPresentConfigNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next numFramesPerBatch presentConfigFeedback');
    const { next, numFramesPerBatch, presentConfigFeedback } = input as runtime.Members;
    runtime.putWord(at, 1000613000);
    if (numFramesPerBatch !== undefined) runtime.putU32(at + 16, numFramesPerBatch, 'numFramesPerBatch');
    if (presentConfigFeedback !== undefined) runtime.putU32(at + 20, presentConfigFeedback, 'presentConfigFeedback');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'SetPresentConfigNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDevicePresentMeteringFeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next presentMetering');
    const { next, presentMetering } = input as runtime.Members;
    runtime.putWord(at, 1000613001);
    if (presentMetering !== undefined) runtime.putBool(at + 16, presentMetering, 'presentMetering');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDevicePresentMeteringFeaturesNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putExternalComputeQueueDeviceCreateInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next reservedExternalQueues');
    const { next, reservedExternalQueues } = input as runtime.Members;
    runtime.putWord(at, 1000556000);
    if (reservedExternalQueues !== undefined) runtime.putU32(at + 16, reservedExternalQueues, 'reservedExternalQueues');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ExternalComputeQueueDeviceCreateInfoNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putExternalComputeQueueCreateInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next preferredQueue');
    const { next, preferredQueue } = input as runtime.Members;
    runtime.putWord(at, 1000556001);
    writers.putQueue(at + 16, preferredQueue, 'preferredQueue');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ExternalComputeQueueCreateInfoNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putExternalComputeQueueDataParamsNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next deviceIndex');
    const { next, deviceIndex } = input as runtime.Members;
    runtime.putWord(at, 1000556002);
    if (typeof deviceIndex === 'number' && (deviceIndex & 0x7fffffff) === deviceIndex) runtime.stream.i32[(at >> 2) + 4] = deviceIndex;
    else if (deviceIndex !== undefined) runtime.putU32(at + 16, deviceIndex, 'deviceIndex');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ExternalComputeQueueDataParamsNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putComputeOccupancyPriorityParametersNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next occupancyPriority occupancyThrottling');
    const { next, occupancyPriority, occupancyThrottling } = input as runtime.Members;
    runtime.putWord(at, 1000645000);
    if (typeof occupancyPriority === 'number' && occupancyPriority === occupancyPriority) runtime.stream.f32[(at >> 2) + 4] = occupancyPriority;
    else if (occupancyPriority !== undefined) runtime.putF32(at + 16, occupancyPriority, 'occupancyPriority');
    if (typeof occupancyThrottling === 'number' && occupancyThrottling === occupancyThrottling) runtime.stream.f32[(at >> 2) + 5] = occupancyThrottling;
    else if (occupancyThrottling !== undefined) runtime.putF32(at + 20, occupancyThrottling, 'occupancyThrottling');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ComputeOccupancyPriorityParametersNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceComputeOccupancyPriorityFeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next computeOccupancyPriority');
    const { next, computeOccupancyPriority } = input as runtime.Members;
    runtime.putWord(at, 1000645001);
    if (computeOccupancyPriority !== undefined) runtime.putBool(at + 16, computeOccupancyPriority, 'computeOccupancyPriority');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceComputeOccupancyPriorityFeaturesNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}
