// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import * as runtime from '../../runtime/index.ts';
import * as tables from '../enum-tables.ts';
import * as writers from './index.ts';

export function putComputePipelineIndirectBufferInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, deviceAddress, size, pipelineDeviceAddressCaptureReplay,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next deviceAddress size pipelineDeviceAddressCaptureReplay');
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
    const { next, stereoType } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next stereoType');
    runtime.putWord(at, 1000551000);
    if (stereoType !== undefined) runtime.putEnum(at + 16, stereoType, 'stereoType', tables.DisplaySurfaceStereoTypeNV);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DisplaySurfaceStereoCreateInfoNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDedicatedAllocationImageCreateInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, dedicatedAllocation } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next dedicatedAllocation');
    runtime.putWord(at, 1000026000);
    if (dedicatedAllocation !== undefined) runtime.putBool(at + 16, dedicatedAllocation, 'dedicatedAllocation');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DedicatedAllocationImageCreateInfoNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDedicatedAllocationBufferCreateInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, dedicatedAllocation } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next dedicatedAllocation');
    runtime.putWord(at, 1000026001);
    if (dedicatedAllocation !== undefined) runtime.putBool(at + 16, dedicatedAllocation, 'dedicatedAllocation');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DedicatedAllocationBufferCreateInfoNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDedicatedAllocationMemoryAllocateInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, image, buffer } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next image buffer');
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
    const { next, handleTypes } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next handleTypes');
    runtime.putWord(at, 1000056000);
    if (handleTypes !== undefined) runtime.putFlags(at + 16, handleTypes, 'handleTypes', tables.ExternalMemoryHandleTypeFlagBitsNV, false);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ExternalMemoryImageCreateInfoNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putExportMemoryAllocateInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, handleTypes } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next handleTypes');
    runtime.putWord(at, 1000056001);
    if (handleTypes !== undefined) runtime.putFlags(at + 16, handleTypes, 'handleTypes', tables.ExternalMemoryHandleTypeFlagBitsNV, false);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ExportMemoryAllocateInfoNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImportMemoryWin32HandleInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, handleType, handle } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next handleType handle');
    runtime.putWord(at, 1000057000);
    if (handleType !== undefined) runtime.putFlags(at + 16, handleType, 'handleType', tables.ExternalMemoryHandleTypeFlagBitsNV, false);
    if (handle !== undefined) runtime.putU64(at + 24, handle, 'handle');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ImportMemoryWin32HandleInfoNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putExportMemoryWin32HandleInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, attributes, dwAccess } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next attributes dwAccess');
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
    const {
      next, acquireSyncs, acquireKeys, acquireTimeoutMilliseconds, releaseSyncs, releaseKeys,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next acquireSyncs acquireKeys acquireTimeoutMilliseconds releaseSyncs releaseKeys');
    runtime.putWord(at, 1000058000);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'Win32KeyedMutexAcquireReleaseInfoNV');
    let acquireCountTotal = -1;
    acquireCountTotal = runtime.agree(acquireCountTotal, acquireSyncs !== undefined && acquireSyncs !== null ? writers.putDeviceMemoryArray(at + 24, acquireSyncs, 'acquireSyncs') : 0, 'acquireSyncs', 'acquireCount');
    acquireCountTotal = runtime.agree(acquireCountTotal, acquireKeys !== undefined && acquireKeys !== null ? writers.putU64Array(at + 32, acquireKeys, 'acquireKeys') : 0, 'acquireKeys', 'acquireCount');
    acquireCountTotal = runtime.agree(acquireCountTotal, acquireTimeoutMilliseconds !== undefined && acquireTimeoutMilliseconds !== null ? writers.putU32Array(at + 40, acquireTimeoutMilliseconds, 'acquireTimeoutMilliseconds') : 0, 'acquireTimeoutMilliseconds', 'acquireCount');
    if (acquireCountTotal > 0) runtime.putU32(at + 16, acquireCountTotal, 'acquireSyncs');
    let releaseCountTotal = -1;
    releaseCountTotal = runtime.agree(releaseCountTotal, releaseSyncs !== undefined && releaseSyncs !== null ? writers.putDeviceMemoryArray(at + 56, releaseSyncs, 'releaseSyncs') : 0, 'releaseSyncs', 'releaseCount');
    releaseCountTotal = runtime.agree(releaseCountTotal, releaseKeys !== undefined && releaseKeys !== null ? writers.putU64Array(at + 64, releaseKeys, 'releaseKeys') : 0, 'releaseKeys', 'releaseCount');
    if (releaseCountTotal > 0) runtime.putU32(at + 48, releaseCountTotal, 'releaseSyncs');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceDeviceGeneratedCommandsFeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, deviceGeneratedCommands } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next deviceGeneratedCommands');
    runtime.putWord(at, 1000277007);
    if (deviceGeneratedCommands !== undefined) runtime.putBool(at + 16, deviceGeneratedCommands, 'deviceGeneratedCommands');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceDeviceGeneratedCommandsFeaturesNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPushConstantBankInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, bank } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next bank');
    runtime.putWord(at, 1000580000);
    if (bank !== undefined) runtime.putU32(at + 16, bank, 'bank');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PushConstantBankInfoNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDevicePushConstantBankFeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, pushConstantBank } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next pushConstantBank');
    runtime.putWord(at, 1000580001);
    if (pushConstantBank !== undefined) runtime.putBool(at + 16, pushConstantBank, 'pushConstantBank');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDevicePushConstantBankFeaturesNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceDeviceGeneratedCommandsComputeFeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, deviceGeneratedCompute, deviceGeneratedComputePipelines, deviceGeneratedComputeCaptureReplay,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next deviceGeneratedCompute deviceGeneratedComputePipelines deviceGeneratedComputeCaptureReplay');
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
    const { next, privateDataBaseHandle } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next privateDataBaseHandle');
    runtime.putWord(at, 1000707000);
    if (privateDataBaseHandle !== undefined) runtime.putBool(at + 16, privateDataBaseHandle, 'privateDataBaseHandle');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDevicePrivateDataBaseHandleFeaturesNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceClusterAccelerationStructureFeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, clusterAccelerationStructure } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next clusterAccelerationStructure');
    runtime.putWord(at, 1000569000);
    if (clusterAccelerationStructure !== undefined) runtime.putBool(at + 16, clusterAccelerationStructure, 'clusterAccelerationStructure');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceClusterAccelerationStructureFeaturesNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStridedDeviceAddressNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { startAddress, strideInBytes } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'startAddress strideInBytes');
    if (startAddress !== undefined) runtime.putU64(at, startAddress, 'startAddress');
    if (strideInBytes !== undefined) runtime.putU64(at + 8, strideInBytes, 'strideInBytes');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putRayTracingPipelineClusterAccelerationStructureCreateInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, allowClusterAccelerationStructure } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next allowClusterAccelerationStructure');
    runtime.putWord(at, 1000569007);
    if (allowClusterAccelerationStructure !== undefined) runtime.putBool(at + 16, allowClusterAccelerationStructure, 'allowClusterAccelerationStructure');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'RayTracingPipelineClusterAccelerationStructureCreateInfoNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putClusterAccelerationStructureGeometryIndexAndGeometryFlagsNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { geometryIndex, reserved, geometryFlags } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'geometryIndex reserved geometryFlags');
    if (geometryIndex !== undefined) runtime.putBits(at, geometryIndex, 'geometryIndex', 0, 24);
    if (reserved !== undefined) runtime.putBits(at, reserved, 'reserved', 24, 5);
    if (geometryFlags !== undefined) runtime.putBits(at, geometryFlags, 'geometryFlags', 29, 3);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putClusterAccelerationStructureMoveObjectsInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { srcAccelerationStructure } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'srcAccelerationStructure');
    if (srcAccelerationStructure !== undefined) runtime.putU64(at, srcAccelerationStructure, 'srcAccelerationStructure');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putClusterAccelerationStructureBuildClustersBottomLevelInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      clusterReferencesCount, clusterReferencesStride, clusterReferences,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'clusterReferencesCount clusterReferencesStride clusterReferences');
    if (clusterReferencesCount !== undefined) runtime.putU32(at, clusterReferencesCount, 'clusterReferencesCount');
    if (clusterReferencesStride !== undefined) runtime.putU32(at + 4, clusterReferencesStride, 'clusterReferencesStride');
    if (clusterReferences !== undefined) runtime.putU64(at + 8, clusterReferences, 'clusterReferences');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putClusterAccelerationStructureGetTemplateIndicesInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { clusterTemplateAddress } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'clusterTemplateAddress');
    if (clusterTemplateAddress !== undefined) runtime.putU64(at, clusterTemplateAddress, 'clusterTemplateAddress');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putClusterAccelerationStructureBuildTriangleClusterInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      clusterID, clusterFlags, triangleCount, vertexCount, positionTruncateBitCount, indexType,
      opacityMicromapIndexType, baseGeometryIndexAndGeometryFlags, indexBufferStride, vertexBufferStride,
      geometryIndexAndFlagsBufferStride, opacityMicromapIndexBufferStride, indexBuffer, vertexBuffer,
      geometryIndexAndFlagsBuffer, opacityMicromapArray, opacityMicromapIndexBuffer,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'clusterID clusterFlags triangleCount vertexCount positionTruncateBitCount indexType opacityMicromapIndexType baseGeometryIndexAndGeometryFlags indexBufferStride vertexBufferStride geometryIndexAndFlagsBufferStride opacityMicromapIndexBufferStride indexBuffer vertexBuffer geometryIndexAndFlagsBuffer opacityMicromapArray opacityMicromapIndexBuffer');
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
    const {
      clusterID, clusterFlags, triangleCount, vertexCount, positionTruncateBitCount, indexType,
      opacityMicromapIndexType, baseGeometryIndexAndGeometryFlags, indexBufferStride, vertexBufferStride,
      geometryIndexAndFlagsBufferStride, opacityMicromapIndexBufferStride, indexBuffer, vertexBuffer,
      geometryIndexAndFlagsBuffer, opacityMicromapArray, opacityMicromapIndexBuffer,
      instantiationBoundingBoxLimit,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'clusterID clusterFlags triangleCount vertexCount positionTruncateBitCount indexType opacityMicromapIndexType baseGeometryIndexAndGeometryFlags indexBufferStride vertexBufferStride geometryIndexAndFlagsBufferStride opacityMicromapIndexBufferStride indexBuffer vertexBuffer geometryIndexAndFlagsBuffer opacityMicromapArray opacityMicromapIndexBuffer instantiationBoundingBoxLimit');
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
    const {
      clusterIdOffset, geometryIndexOffset, reserved, clusterTemplateAddress, vertexBuffer,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'clusterIdOffset geometryIndexOffset reserved clusterTemplateAddress vertexBuffer');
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
    const {
      next, maxTotalClusterCount, maxClusterCountPerAccelerationStructure,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next maxTotalClusterCount maxClusterCountPerAccelerationStructure');
    runtime.putWord(at, 1000569002);
    if (maxTotalClusterCount !== undefined) runtime.putU32(at + 16, maxTotalClusterCount, 'maxTotalClusterCount');
    if (maxClusterCountPerAccelerationStructure !== undefined) runtime.putU32(at + 20, maxClusterCountPerAccelerationStructure, 'maxClusterCountPerAccelerationStructure');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ClusterAccelerationStructureClustersBottomLevelInputNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putClusterAccelerationStructureTriangleClusterInputNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, vertexFormat, maxGeometryIndexValue, maxClusterUniqueGeometryCount, maxClusterTriangleCount,
      maxClusterVertexCount, maxTotalTriangleCount, maxTotalVertexCount, minPositionTruncateBitCount,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next vertexFormat maxGeometryIndexValue maxClusterUniqueGeometryCount maxClusterTriangleCount maxClusterVertexCount maxTotalTriangleCount maxTotalVertexCount minPositionTruncateBitCount');
    runtime.putWord(at, 1000569003);
    if (vertexFormat !== undefined) runtime.putEnum(at + 16, vertexFormat, 'vertexFormat', tables.Format);
    if (maxGeometryIndexValue !== undefined) runtime.putU32(at + 20, maxGeometryIndexValue, 'maxGeometryIndexValue');
    if (maxClusterUniqueGeometryCount !== undefined) runtime.putU32(at + 24, maxClusterUniqueGeometryCount, 'maxClusterUniqueGeometryCount');
    if (maxClusterTriangleCount !== undefined) runtime.putU32(at + 28, maxClusterTriangleCount, 'maxClusterTriangleCount');
    if (maxClusterVertexCount !== undefined) runtime.putU32(at + 32, maxClusterVertexCount, 'maxClusterVertexCount');
    if (maxTotalTriangleCount !== undefined) runtime.putU32(at + 36, maxTotalTriangleCount, 'maxTotalTriangleCount');
    if (maxTotalVertexCount !== undefined) runtime.putU32(at + 40, maxTotalVertexCount, 'maxTotalVertexCount');
    if (minPositionTruncateBitCount !== undefined) runtime.putU32(at + 44, minPositionTruncateBitCount, 'minPositionTruncateBitCount');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ClusterAccelerationStructureTriangleClusterInputNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putClusterAccelerationStructureMoveObjectsInputNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, type, noMoveOverlap, maxMovedBytes } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next type noMoveOverlap maxMovedBytes');
    runtime.putWord(at, 1000569004);
    if (type !== undefined) runtime.putEnum(at + 16, type, 'type', tables.ClusterAccelerationStructureTypeNV);
    if (noMoveOverlap !== undefined) runtime.putBool(at + 20, noMoveOverlap, 'noMoveOverlap');
    if (maxMovedBytes !== undefined) runtime.putU64(at + 24, maxMovedBytes, 'maxMovedBytes');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ClusterAccelerationStructureMoveObjectsInputNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putClusterAccelerationStructureOpInputNV(at: number, input: unknown, where: runtime.Key): number {
  try {
    const {
      clustersBottomLevel, triangleClusters, moveObjects,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'clustersBottomLevel triangleClusters moveObjects');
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
    const {
      next, maxAccelerationStructureCount, flags, opType, opMode, opInput,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next maxAccelerationStructureCount flags opType opMode opInput');
    runtime.putWord(at, 1000569005);
    if (maxAccelerationStructureCount !== undefined) runtime.putU32(at + 16, maxAccelerationStructureCount, 'maxAccelerationStructureCount');
    if (flags !== undefined) runtime.putFlags(at + 20, flags, 'flags', tables.BuildAccelerationStructureFlagBitsKHR, false);
    if (opType !== undefined) runtime.putEnum(at + 24, opType, 'opType', tables.ClusterAccelerationStructureOpTypeNV);
    if (opMode !== undefined) runtime.putEnum(at + 28, opMode, 'opMode', tables.ClusterAccelerationStructureOpModeNV);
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
    const {
      next, input: input_, dstImplicitData, scratchData, dstAddressesArray, dstSizesArray, srcInfosArray,
      srcInfosCount, addressResolutionFlags,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next input dstImplicitData scratchData dstAddressesArray dstSizesArray srcInfosArray srcInfosCount addressResolutionFlags');
    runtime.putWord(at, 1000569006);
    writers.putClusterAccelerationStructureInputInfoNV(at + 16, input_ === undefined ? runtime.EMPTY : input_, 'input');
    if (dstImplicitData !== undefined) runtime.putU64(at + 56, dstImplicitData, 'dstImplicitData');
    if (scratchData !== undefined) runtime.putU64(at + 64, scratchData, 'scratchData');
    if (dstAddressesArray !== undefined) writers.putStridedDeviceAddressRegionKHR(at + 72, dstAddressesArray, 'dstAddressesArray');
    if (dstSizesArray !== undefined) writers.putStridedDeviceAddressRegionKHR(at + 96, dstSizesArray, 'dstSizesArray');
    if (srcInfosArray !== undefined) writers.putStridedDeviceAddressRegionKHR(at + 120, srcInfosArray, 'srcInfosArray');
    if (srcInfosCount !== undefined) runtime.putU64(at + 144, srcInfosCount, 'srcInfosCount');
    if (addressResolutionFlags !== undefined) runtime.putFlags(at + 152, addressResolutionFlags, 'addressResolutionFlags', tables.ClusterAccelerationStructureAddressResolutionFlagBitsNV, false);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ClusterAccelerationStructureCommandsInfoNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putGraphicsShaderGroupCreateInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, stages, vertexInputState, tessellationState } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next stages vertexInputState tessellationState');
    runtime.putWord(at, 1000277001);
    if (vertexInputState !== undefined && vertexInputState !== null) writers.putPipelineVertexInputStateCreateInfo(runtime.allocate(at + 32, 48), vertexInputState, 'vertexInputState');
    if (tessellationState !== undefined && tessellationState !== null) writers.putPipelineTessellationStateCreateInfo(runtime.allocate(at + 40, 24), tessellationState, 'tessellationState');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'GraphicsShaderGroupCreateInfoNV');
    runtime.putU32(at + 16, writers.putPipelineShaderStageCreateInfoArray(at + 24, stages, 'stages'), 'stages');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putGraphicsPipelineShaderGroupsCreateInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, groups, pipelines } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next groups pipelines');
    runtime.putWord(at, 1000277002);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'GraphicsPipelineShaderGroupsCreateInfoNV');
    if (groups !== undefined && groups !== null) runtime.putU32(at + 16, writers.putGraphicsShaderGroupCreateInfoNVArray(at + 24, groups, 'groups'), 'groups');
    if (pipelines !== undefined && pipelines !== null) runtime.putU32(at + 32, writers.putPipelineArray(at + 40, pipelines, 'pipelines'), 'pipelines');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putBindShaderGroupIndirectCommandNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { groupIndex } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'groupIndex');
    if (groupIndex !== undefined) runtime.putU32(at, groupIndex, 'groupIndex');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putBindIndexBufferIndirectCommandNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { bufferAddress, size, indexType } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'bufferAddress size indexType');
    if (bufferAddress !== undefined) runtime.putU64(at, bufferAddress, 'bufferAddress');
    if (size !== undefined) runtime.putU32(at + 8, size, 'size');
    if (indexType !== undefined) runtime.putEnum(at + 12, indexType, 'indexType', tables.IndexType);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putBindVertexBufferIndirectCommandNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { bufferAddress, size, stride } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'bufferAddress size stride');
    if (bufferAddress !== undefined) runtime.putU64(at, bufferAddress, 'bufferAddress');
    if (size !== undefined) runtime.putU32(at + 8, size, 'size');
    if (stride !== undefined) runtime.putU32(at + 12, stride, 'stride');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSetStateFlagsIndirectCommandNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { data } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'data');
    if (data !== undefined) runtime.putU32(at, data, 'data');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putIndirectCommandsStreamNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { buffer, offset } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'buffer offset');
    writers.putBuffer(at, buffer, 'buffer');
    if (offset !== undefined) runtime.putU64(at + 8, offset, 'offset');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putIndirectCommandsLayoutTokenNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, tokenType, stream, offset, vertexBindingUnit, vertexDynamicStride, pushconstantPipelineLayout,
      pushconstantShaderStageFlags, pushconstantOffset, pushconstantSize, indirectStateFlags, indexTypes,
      indexTypeValues,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next tokenType stream offset vertexBindingUnit vertexDynamicStride pushconstantPipelineLayout pushconstantShaderStageFlags pushconstantOffset pushconstantSize indirectStateFlags indexTypes indexTypeValues');
    runtime.putWord(at, 1000277003);
    if (tokenType !== undefined) runtime.putEnum(at + 16, tokenType, 'tokenType', tables.IndirectCommandsTokenTypeNV);
    if (stream !== undefined) runtime.putU32(at + 20, stream, 'stream');
    if (offset !== undefined) runtime.putU32(at + 24, offset, 'offset');
    if (vertexBindingUnit !== undefined) runtime.putU32(at + 28, vertexBindingUnit, 'vertexBindingUnit');
    if (vertexDynamicStride !== undefined) runtime.putBool(at + 32, vertexDynamicStride, 'vertexDynamicStride');
    if (pushconstantPipelineLayout !== undefined && pushconstantPipelineLayout !== null) writers.putPipelineLayout(at + 40, pushconstantPipelineLayout, 'pushconstantPipelineLayout');
    if (pushconstantShaderStageFlags !== undefined) runtime.putFlags(at + 48, pushconstantShaderStageFlags, 'pushconstantShaderStageFlags', tables.ShaderStageFlagBits, false);
    if (pushconstantOffset !== undefined) runtime.putU32(at + 52, pushconstantOffset, 'pushconstantOffset');
    if (pushconstantSize !== undefined) runtime.putU32(at + 56, pushconstantSize, 'pushconstantSize');
    if (indirectStateFlags !== undefined) runtime.putFlags(at + 60, indirectStateFlags, 'indirectStateFlags', tables.IndirectStateFlagBitsNV, false);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'IndirectCommandsLayoutTokenNV');
    let indexTypeCountTotal = -1;
    indexTypeCountTotal = runtime.agree(indexTypeCountTotal, indexTypes !== undefined && indexTypes !== null ? writers.putIndexTypeArray(at + 72, indexTypes, 'indexTypes') : 0, 'indexTypes', 'indexTypeCount');
    indexTypeCountTotal = runtime.agree(indexTypeCountTotal, indexTypeValues !== undefined && indexTypeValues !== null ? writers.putU32Array(at + 80, indexTypeValues, 'indexTypeValues') : 0, 'indexTypeValues', 'indexTypeCount');
    if (indexTypeCountTotal > 0) runtime.putU32(at + 64, indexTypeCountTotal, 'indexTypes');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putIndirectCommandsLayoutCreateInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, flags, pipelineBindPoint, tokens, streamStrides,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next flags pipelineBindPoint tokens streamStrides');
    runtime.putWord(at, 1000277004);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.IndirectCommandsLayoutUsageFlagBitsNV, false);
    if (pipelineBindPoint !== undefined) runtime.putEnum(at + 20, pipelineBindPoint, 'pipelineBindPoint', tables.PipelineBindPoint);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'IndirectCommandsLayoutCreateInfoNV');
    runtime.putU32(at + 24, writers.putIndirectCommandsLayoutTokenNVArray(at + 32, tokens, 'tokens'), 'tokens');
    runtime.putU32(at + 40, writers.putU32Array(at + 48, streamStrides, 'streamStrides'), 'streamStrides');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putGeneratedCommandsInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, pipelineBindPoint, pipeline, indirectCommandsLayout, streams, sequencesCount, preprocessBuffer,
      preprocessOffset, preprocessSize, sequencesCountBuffer, sequencesCountOffset, sequencesIndexBuffer,
      sequencesIndexOffset,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next pipelineBindPoint pipeline indirectCommandsLayout streams sequencesCount preprocessBuffer preprocessOffset preprocessSize sequencesCountBuffer sequencesCountOffset sequencesIndexBuffer sequencesIndexOffset');
    runtime.putWord(at, 1000277005);
    if (pipelineBindPoint !== undefined) runtime.putEnum(at + 16, pipelineBindPoint, 'pipelineBindPoint', tables.PipelineBindPoint);
    if (pipeline !== undefined && pipeline !== null) writers.putPipeline(at + 24, pipeline, 'pipeline');
    writers.putIndirectCommandsLayoutNV(at + 32, indirectCommandsLayout, 'indirectCommandsLayout');
    if (sequencesCount !== undefined) runtime.putU32(at + 56, sequencesCount, 'sequencesCount');
    writers.putBuffer(at + 64, preprocessBuffer, 'preprocessBuffer');
    if (preprocessOffset !== undefined) runtime.putU64(at + 72, preprocessOffset, 'preprocessOffset');
    if (preprocessSize !== undefined) runtime.putU64(at + 80, preprocessSize, 'preprocessSize');
    if (sequencesCountBuffer !== undefined && sequencesCountBuffer !== null) writers.putBuffer(at + 88, sequencesCountBuffer, 'sequencesCountBuffer');
    if (sequencesCountOffset !== undefined) runtime.putU64(at + 96, sequencesCountOffset, 'sequencesCountOffset');
    if (sequencesIndexBuffer !== undefined && sequencesIndexBuffer !== null) writers.putBuffer(at + 104, sequencesIndexBuffer, 'sequencesIndexBuffer');
    if (sequencesIndexOffset !== undefined) runtime.putU64(at + 112, sequencesIndexOffset, 'sequencesIndexOffset');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'GeneratedCommandsInfoNV');
    runtime.putU32(at + 40, writers.putIndirectCommandsStreamNVArray(at + 48, streams, 'streams'), 'streams');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putGeneratedCommandsMemoryRequirementsInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, pipelineBindPoint, pipeline, indirectCommandsLayout, maxSequencesCount,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next pipelineBindPoint pipeline indirectCommandsLayout maxSequencesCount');
    runtime.putWord(at, 1000277006);
    if (pipelineBindPoint !== undefined) runtime.putEnum(at + 16, pipelineBindPoint, 'pipelineBindPoint', tables.PipelineBindPoint);
    if (pipeline !== undefined && pipeline !== null) writers.putPipeline(at + 24, pipeline, 'pipeline');
    writers.putIndirectCommandsLayoutNV(at + 32, indirectCommandsLayout, 'indirectCommandsLayout');
    if (maxSequencesCount !== undefined) runtime.putU32(at + 40, maxSequencesCount, 'maxSequencesCount');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'GeneratedCommandsMemoryRequirementsInfoNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineIndirectDeviceAddressInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, pipelineBindPoint, pipeline } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next pipelineBindPoint pipeline');
    runtime.putWord(at, 1000428002);
    if (pipelineBindPoint !== undefined) runtime.putEnum(at + 16, pipelineBindPoint, 'pipelineBindPoint', tables.PipelineBindPoint);
    writers.putPipeline(at + 24, pipeline, 'pipeline');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineIndirectDeviceAddressInfoNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putBindPipelineIndirectCommandNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { pipelineAddress } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'pipelineAddress');
    if (pipelineAddress !== undefined) runtime.putU64(at, pipelineAddress, 'pipelineAddress');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putViewportWScalingNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { xcoeff, ycoeff } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'xcoeff ycoeff');
    if (xcoeff !== undefined) runtime.putF32(at, xcoeff, 'xcoeff');
    if (ycoeff !== undefined) runtime.putF32(at + 4, ycoeff, 'ycoeff');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineViewportWScalingStateCreateInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, viewportWScalingEnable, viewportCount, viewportWScalings,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next viewportWScalingEnable viewportCount viewportWScalings');
    runtime.putWord(at, 1000087000);
    if (viewportWScalingEnable !== undefined) runtime.putBool(at + 16, viewportWScalingEnable, 'viewportWScalingEnable');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineViewportWScalingStateCreateInfoNV');
    let viewportCountTotal = runtime.givenCount(viewportCount, 'viewportCount');
    if (viewportWScalings !== undefined && viewportWScalings !== null) viewportCountTotal = runtime.agreeIfAny(viewportCountTotal, writers.putViewportWScalingNVArray(at + 24, viewportWScalings, 'viewportWScalings'), 'viewportWScalings', 'viewportCount');
    if (viewportCountTotal > 0) runtime.putU32(at + 20, viewportCountTotal, 'viewportCount');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putViewportSwizzleNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { x, y, z, w } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'x y z w');
    if (x !== undefined) runtime.putEnum(at, x, 'x', tables.ViewportCoordinateSwizzleNV);
    if (y !== undefined) runtime.putEnum(at + 4, y, 'y', tables.ViewportCoordinateSwizzleNV);
    if (z !== undefined) runtime.putEnum(at + 8, z, 'z', tables.ViewportCoordinateSwizzleNV);
    if (w !== undefined) runtime.putEnum(at + 12, w, 'w', tables.ViewportCoordinateSwizzleNV);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineViewportSwizzleStateCreateInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, flags, viewportSwizzles } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next flags viewportSwizzles');
    runtime.putWord(at, 1000098000);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.ReservedFlagBits, false);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineViewportSwizzleStateCreateInfoNV');
    runtime.putU32(at + 20, writers.putViewportSwizzleNVArray(at + 24, viewportSwizzles, 'viewportSwizzles'), 'viewportSwizzles');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineCoverageToColorStateCreateInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, flags, coverageToColorEnable, coverageToColorLocation,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next flags coverageToColorEnable coverageToColorLocation');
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
    const {
      next, flags, coverageModulationMode, coverageModulationTableEnable, coverageModulationTableCount,
      coverageModulationTable,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next flags coverageModulationMode coverageModulationTableEnable coverageModulationTableCount coverageModulationTable');
    runtime.putWord(at, 1000152000);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.ReservedFlagBits, false);
    if (coverageModulationMode !== undefined) runtime.putEnum(at + 20, coverageModulationMode, 'coverageModulationMode', tables.CoverageModulationModeNV);
    if (coverageModulationTableEnable !== undefined) runtime.putBool(at + 24, coverageModulationTableEnable, 'coverageModulationTableEnable');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineCoverageModulationStateCreateInfoNV');
    let coverageModulationTableCountTotal = runtime.givenCount(coverageModulationTableCount, 'coverageModulationTableCount');
    if (coverageModulationTable !== undefined && coverageModulationTable !== null) coverageModulationTableCountTotal = runtime.agreeIfAny(coverageModulationTableCountTotal, writers.putF32Array(at + 32, coverageModulationTable, 'coverageModulationTable'), 'coverageModulationTable', 'coverageModulationTableCount');
    if (coverageModulationTableCountTotal > 0) runtime.putU32(at + 28, coverageModulationTableCountTotal, 'coverageModulationTableCount');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceRepresentativeFragmentTestFeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, representativeFragmentTest } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next representativeFragmentTest');
    runtime.putWord(at, 1000166000);
    if (representativeFragmentTest !== undefined) runtime.putBool(at + 16, representativeFragmentTest, 'representativeFragmentTest');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceRepresentativeFragmentTestFeaturesNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineRepresentativeFragmentTestStateCreateInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, representativeFragmentTestEnable } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next representativeFragmentTestEnable');
    runtime.putWord(at, 1000166001);
    if (representativeFragmentTestEnable !== undefined) runtime.putBool(at + 16, representativeFragmentTestEnable, 'representativeFragmentTestEnable');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineRepresentativeFragmentTestStateCreateInfoNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceExclusiveScissorFeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, exclusiveScissor } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next exclusiveScissor');
    runtime.putWord(at, 1000205002);
    if (exclusiveScissor !== undefined) runtime.putBool(at + 16, exclusiveScissor, 'exclusiveScissor');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceExclusiveScissorFeaturesNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineViewportExclusiveScissorStateCreateInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, exclusiveScissorCount, exclusiveScissors } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next exclusiveScissorCount exclusiveScissors');
    runtime.putWord(at, 1000205000);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineViewportExclusiveScissorStateCreateInfoNV');
    let exclusiveScissorCountTotal = runtime.givenCount(exclusiveScissorCount, 'exclusiveScissorCount');
    if (exclusiveScissors !== undefined && exclusiveScissors !== null) exclusiveScissorCountTotal = runtime.agreeIfAny(exclusiveScissorCountTotal, writers.putRect2DArray(at + 24, exclusiveScissors, 'exclusiveScissors'), 'exclusiveScissors', 'exclusiveScissorCount');
    if (exclusiveScissorCountTotal > 0) runtime.putU32(at + 16, exclusiveScissorCountTotal, 'exclusiveScissorCount');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceCornerSampledImageFeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, cornerSampledImage } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next cornerSampledImage');
    runtime.putWord(at, 1000050000);
    if (cornerSampledImage !== undefined) runtime.putBool(at + 16, cornerSampledImage, 'cornerSampledImage');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceCornerSampledImageFeaturesNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceShaderImageFootprintFeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, imageFootprint } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next imageFootprint');
    runtime.putWord(at, 1000204000);
    if (imageFootprint !== undefined) runtime.putBool(at + 16, imageFootprint, 'imageFootprint');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceShaderImageFootprintFeaturesNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceDedicatedAllocationImageAliasingFeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, dedicatedAllocationImageAliasing } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next dedicatedAllocationImageAliasing');
    runtime.putWord(at, 1000240000);
    if (dedicatedAllocationImageAliasing !== undefined) runtime.putBool(at + 16, dedicatedAllocationImageAliasing, 'dedicatedAllocationImageAliasing');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceDedicatedAllocationImageAliasingFeaturesNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceCopyMemoryIndirectFeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, indirectCopy } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next indirectCopy');
    runtime.putWord(at, 1000426000);
    if (indirectCopy !== undefined) runtime.putBool(at + 16, indirectCopy, 'indirectCopy');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceCopyMemoryIndirectFeaturesNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putShadingRatePaletteNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { shadingRatePaletteEntries } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'shadingRatePaletteEntries');
    runtime.putU32(at, writers.putShadingRatePaletteEntryNVArray(at + 8, shadingRatePaletteEntries, 'shadingRatePaletteEntries'), 'shadingRatePaletteEntries');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineViewportShadingRateImageStateCreateInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, shadingRateImageEnable, viewportCount, shadingRatePalettes,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next shadingRateImageEnable viewportCount shadingRatePalettes');
    runtime.putWord(at, 1000164000);
    if (shadingRateImageEnable !== undefined) runtime.putBool(at + 16, shadingRateImageEnable, 'shadingRateImageEnable');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineViewportShadingRateImageStateCreateInfoNV');
    let viewportCountTotal = runtime.givenCount(viewportCount, 'viewportCount');
    if (shadingRatePalettes !== undefined && shadingRatePalettes !== null) viewportCountTotal = runtime.agreeIfAny(viewportCountTotal, writers.putShadingRatePaletteNVArray(at + 24, shadingRatePalettes, 'shadingRatePalettes'), 'shadingRatePalettes', 'viewportCount');
    if (viewportCountTotal > 0) runtime.putU32(at + 20, viewportCountTotal, 'viewportCount');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceShadingRateImageFeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, shadingRateImage, shadingRateCoarseSampleOrder,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next shadingRateImage shadingRateCoarseSampleOrder');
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
    const { pixelX, pixelY, sample } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'pixelX pixelY sample');
    if (pixelX !== undefined) runtime.putU32(at, pixelX, 'pixelX');
    if (pixelY !== undefined) runtime.putU32(at + 4, pixelY, 'pixelY');
    if (sample !== undefined) runtime.putU32(at + 8, sample, 'sample');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putCoarseSampleOrderCustomNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { shadingRate, sampleCount, sampleLocations } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'shadingRate sampleCount sampleLocations');
    if (shadingRate !== undefined) runtime.putEnum(at, shadingRate, 'shadingRate', tables.ShadingRatePaletteEntryNV);
    if (sampleCount !== undefined) runtime.putU32(at + 4, sampleCount, 'sampleCount');
    runtime.putU32(at + 8, writers.putCoarseSampleLocationNVArray(at + 16, sampleLocations, 'sampleLocations'), 'sampleLocations');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineViewportCoarseSampleOrderStateCreateInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, sampleOrderType, customSampleOrders } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next sampleOrderType customSampleOrders');
    runtime.putWord(at, 1000164005);
    if (sampleOrderType !== undefined) runtime.putEnum(at + 16, sampleOrderType, 'sampleOrderType', tables.CoarseSampleOrderTypeNV);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineViewportCoarseSampleOrderStateCreateInfoNV');
    if (customSampleOrders !== undefined && customSampleOrders !== null) runtime.putU32(at + 20, writers.putCoarseSampleOrderCustomNVArray(at + 24, customSampleOrders, 'customSampleOrders'), 'customSampleOrders');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceMeshShaderFeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, taskShader, meshShader } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next taskShader meshShader');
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
    const { taskCount, firstTask } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'taskCount firstTask');
    if (taskCount !== undefined) runtime.putU32(at, taskCount, 'taskCount');
    if (firstTask !== undefined) runtime.putU32(at + 4, firstTask, 'firstTask');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putRayTracingShaderGroupCreateInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, type, generalShader, closestHitShader, anyHitShader, intersectionShader,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next type generalShader closestHitShader anyHitShader intersectionShader');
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
    const {
      next, flags, stages, groups, maxRecursionDepth, layout, basePipelineHandle, basePipelineIndex,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next flags stages groups maxRecursionDepth layout basePipelineHandle basePipelineIndex');
    runtime.putWord(at, 1000165000);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.PipelineCreateFlagBits, false);
    if (maxRecursionDepth !== undefined) runtime.putU32(at + 48, maxRecursionDepth, 'maxRecursionDepth');
    if (layout !== undefined && layout !== null) writers.putPipelineLayout(at + 56, layout, 'layout');
    if (basePipelineHandle !== undefined && basePipelineHandle !== null) writers.putPipeline(at + 64, basePipelineHandle, 'basePipelineHandle');
    if (basePipelineIndex !== undefined) runtime.putI32(at + 72, basePipelineIndex, 'basePipelineIndex');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'RayTracingPipelineCreateInfoNV');
    runtime.putU32(at + 20, writers.putPipelineShaderStageCreateInfoArray(at + 24, stages, 'stages'), 'stages');
    runtime.putU32(at + 32, writers.putRayTracingShaderGroupCreateInfoNVArray(at + 40, groups, 'groups'), 'groups');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putGeometryTrianglesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, vertexData, vertexOffset, vertexCount, vertexStride, vertexFormat, indexData, indexOffset,
      indexCount, indexType, transformData, transformOffset,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next vertexData vertexOffset vertexCount vertexStride vertexFormat indexData indexOffset indexCount indexType transformData transformOffset');
    runtime.putWord(at, 1000165004);
    if (vertexData !== undefined && vertexData !== null) writers.putBuffer(at + 16, vertexData, 'vertexData');
    if (vertexOffset !== undefined) runtime.putU64(at + 24, vertexOffset, 'vertexOffset');
    if (vertexCount !== undefined) runtime.putU32(at + 32, vertexCount, 'vertexCount');
    if (vertexStride !== undefined) runtime.putU64(at + 40, vertexStride, 'vertexStride');
    if (vertexFormat !== undefined) runtime.putEnum(at + 48, vertexFormat, 'vertexFormat', tables.Format);
    if (indexData !== undefined && indexData !== null) writers.putBuffer(at + 56, indexData, 'indexData');
    if (indexOffset !== undefined) runtime.putU64(at + 64, indexOffset, 'indexOffset');
    if (indexCount !== undefined) runtime.putU32(at + 72, indexCount, 'indexCount');
    if (indexType !== undefined) runtime.putEnum(at + 76, indexType, 'indexType', tables.IndexType);
    if (transformData !== undefined && transformData !== null) writers.putBuffer(at + 80, transformData, 'transformData');
    if (transformOffset !== undefined) runtime.putU64(at + 88, transformOffset, 'transformOffset');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'GeometryTrianglesNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putGeometryAABBNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, aabbData, numAABBs, stride, offset } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next aabbData numAABBs stride offset');
    runtime.putWord(at, 1000165005);
    if (aabbData !== undefined && aabbData !== null) writers.putBuffer(at + 16, aabbData, 'aabbData');
    if (numAABBs !== undefined) runtime.putU32(at + 24, numAABBs, 'numAABBs');
    if (stride !== undefined) runtime.putU32(at + 28, stride, 'stride');
    if (offset !== undefined) runtime.putU64(at + 32, offset, 'offset');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'GeometryAABBNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putGeometryDataNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { triangles, aabbs } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'triangles aabbs');
    writers.putGeometryTrianglesNV(at, triangles === undefined ? runtime.EMPTY : triangles, 'triangles');
    writers.putGeometryAABBNV(at + 96, aabbs === undefined ? runtime.EMPTY : aabbs, 'aabbs');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putGeometryNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, geometryType, geometry, flags } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next geometryType geometry flags');
    runtime.putWord(at, 1000165003);
    if (geometryType !== undefined) runtime.putEnum(at + 16, geometryType, 'geometryType', tables.GeometryTypeKHR);
    if (geometry !== undefined) writers.putGeometryDataNV(at + 24, geometry, 'geometry');
    if (flags !== undefined) runtime.putFlags(at + 160, flags, 'flags', tables.GeometryFlagBitsKHR, false);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'GeometryNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putAccelerationStructureInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, type, flags, instanceCount, geometries } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next type flags instanceCount geometries');
    runtime.putWord(at, 1000165012);
    if (type !== undefined) runtime.putEnum(at + 16, type, 'type', tables.AccelerationStructureTypeKHR);
    if (flags !== undefined) runtime.putFlags(at + 20, flags, 'flags', tables.BuildAccelerationStructureFlagBitsKHR, false);
    if (instanceCount !== undefined) runtime.putU32(at + 24, instanceCount, 'instanceCount');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'AccelerationStructureInfoNV');
    if (geometries !== undefined && geometries !== null) runtime.putU32(at + 28, writers.putGeometryNVArray(at + 32, geometries, 'geometries'), 'geometries');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putAccelerationStructureCreateInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, compactedSize, info } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next compactedSize info');
    runtime.putWord(at, 1000165001);
    if (compactedSize !== undefined) runtime.putU64(at + 16, compactedSize, 'compactedSize');
    writers.putAccelerationStructureInfoNV(at + 24, info === undefined ? runtime.EMPTY : info, 'info');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'AccelerationStructureCreateInfoNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putBindAccelerationStructureMemoryInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, accelerationStructure, memory, memoryOffset, deviceIndices,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next accelerationStructure memory memoryOffset deviceIndices');
    runtime.putWord(at, 1000165006);
    writers.putAccelerationStructureNV(at + 16, accelerationStructure, 'accelerationStructure');
    writers.putDeviceMemory(at + 24, memory, 'memory');
    if (memoryOffset !== undefined) runtime.putU64(at + 32, memoryOffset, 'memoryOffset');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'BindAccelerationStructureMemoryInfoNV');
    if (deviceIndices !== undefined && deviceIndices !== null) runtime.putU32(at + 40, writers.putU32Array(at + 48, deviceIndices, 'deviceIndices'), 'deviceIndices');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putWriteDescriptorSetAccelerationStructureNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, accelerationStructures } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next accelerationStructures');
    runtime.putWord(at, 1000165007);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'WriteDescriptorSetAccelerationStructureNV');
    runtime.putU32(at + 16, writers.putAccelerationStructureNVOrNullArray(at + 24, accelerationStructures, 'accelerationStructures'), 'accelerationStructures');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putAccelerationStructureMemoryRequirementsInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, type, accelerationStructure } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next type accelerationStructure');
    runtime.putWord(at, 1000165008);
    if (type !== undefined) runtime.putEnum(at + 16, type, 'type', tables.AccelerationStructureMemoryRequirementsTypeNV);
    writers.putAccelerationStructureNV(at + 24, accelerationStructure, 'accelerationStructure');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'AccelerationStructureMemoryRequirementsInfoNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceCooperativeMatrixFeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, cooperativeMatrix, cooperativeMatrixRobustBufferAccess,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next cooperativeMatrix cooperativeMatrixRobustBufferAccess');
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
    const { next, imageView, descriptorType, sampler } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next imageView descriptorType sampler');
    runtime.putWord(at, 1000030000);
    writers.putImageView(at + 16, imageView, 'imageView');
    if (descriptorType !== undefined) runtime.putEnum(at + 24, descriptorType, 'descriptorType', tables.DescriptorType);
    if (sampler !== undefined && sampler !== null) writers.putSampler(at + 32, sampler, 'sampler');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ImageViewHandleInfoNVX');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDevicePresentBarrierFeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, presentBarrier } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next presentBarrier');
    runtime.putWord(at, 1000292000);
    if (presentBarrier !== undefined) runtime.putBool(at + 16, presentBarrier, 'presentBarrier');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDevicePresentBarrierFeaturesNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSwapchainPresentBarrierCreateInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, presentBarrierEnable } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next presentBarrierEnable');
    runtime.putWord(at, 1000292002);
    if (presentBarrierEnable !== undefined) runtime.putBool(at + 16, presentBarrierEnable, 'presentBarrierEnable');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'SwapchainPresentBarrierCreateInfoNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceCoverageReductionModeFeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, coverageReductionMode } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next coverageReductionMode');
    runtime.putWord(at, 1000250000);
    if (coverageReductionMode !== undefined) runtime.putBool(at + 16, coverageReductionMode, 'coverageReductionMode');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceCoverageReductionModeFeaturesNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineCoverageReductionStateCreateInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, flags, coverageReductionMode } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next flags coverageReductionMode');
    runtime.putWord(at, 1000250001);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.ReservedFlagBits, false);
    if (coverageReductionMode !== undefined) runtime.putEnum(at + 20, coverageReductionMode, 'coverageReductionMode', tables.CoverageReductionModeNV);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineCoverageReductionStateCreateInfoNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceShaderSMBuiltinsFeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, shaderSMBuiltins } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next shaderSMBuiltins');
    runtime.putWord(at, 1000154000);
    if (shaderSMBuiltins !== undefined) runtime.putBool(at + 16, shaderSMBuiltins, 'shaderSMBuiltins');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceShaderSMBuiltinsFeaturesNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putAccelerationStructureGeometryLinearSweptSpheresDataNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, vertexFormat, vertexData, vertexStride, radiusFormat, radiusData, radiusStride, indexType,
      indexData, indexStride, indexingMode, endCapsMode,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next vertexFormat vertexData vertexStride radiusFormat radiusData radiusStride indexType indexData indexStride indexingMode endCapsMode');
    runtime.putWord(at, 1000429009);
    if (vertexFormat !== undefined) runtime.putEnum(at + 16, vertexFormat, 'vertexFormat', tables.Format);
    if (vertexData !== undefined) writers.putDeviceOrHostAddressConstKHR(at + 24, vertexData, 'vertexData');
    if (vertexStride !== undefined) runtime.putU64(at + 32, vertexStride, 'vertexStride');
    if (radiusFormat !== undefined) runtime.putEnum(at + 40, radiusFormat, 'radiusFormat', tables.Format);
    if (radiusData !== undefined) writers.putDeviceOrHostAddressConstKHR(at + 48, radiusData, 'radiusData');
    if (radiusStride !== undefined) runtime.putU64(at + 56, radiusStride, 'radiusStride');
    if (indexType !== undefined) runtime.putEnum(at + 64, indexType, 'indexType', tables.IndexType);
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
    const {
      next, vertexFormat, vertexData, vertexStride, radiusFormat, radiusData, radiusStride, indexType,
      indexData, indexStride,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next vertexFormat vertexData vertexStride radiusFormat radiusData radiusStride indexType indexData indexStride');
    runtime.putWord(at, 1000429010);
    if (vertexFormat !== undefined) runtime.putEnum(at + 16, vertexFormat, 'vertexFormat', tables.Format);
    if (vertexData !== undefined) writers.putDeviceOrHostAddressConstKHR(at + 24, vertexData, 'vertexData');
    if (vertexStride !== undefined) runtime.putU64(at + 32, vertexStride, 'vertexStride');
    if (radiusFormat !== undefined) runtime.putEnum(at + 40, radiusFormat, 'radiusFormat', tables.Format);
    if (radiusData !== undefined) writers.putDeviceOrHostAddressConstKHR(at + 48, radiusData, 'radiusData');
    if (radiusStride !== undefined) runtime.putU64(at + 56, radiusStride, 'radiusStride');
    if (indexType !== undefined) runtime.putEnum(at + 64, indexType, 'indexType', tables.IndexType);
    if (indexData !== undefined) writers.putDeviceOrHostAddressConstKHR(at + 72, indexData, 'indexData');
    if (indexStride !== undefined) runtime.putU64(at + 80, indexStride, 'indexStride');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'AccelerationStructureGeometrySpheresDataNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDevicePartitionedAccelerationStructureFeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, partitionedAccelerationStructure } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next partitionedAccelerationStructure');
    runtime.putWord(at, 1000570000);
    if (partitionedAccelerationStructure !== undefined) runtime.putBool(at + 16, partitionedAccelerationStructure, 'partitionedAccelerationStructure');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDevicePartitionedAccelerationStructureFeaturesNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putBuildPartitionedAccelerationStructureIndirectCommandNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { opType, argCount, argData } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'opType argCount argData');
    if (opType !== undefined) runtime.putEnum(at, opType, 'opType', tables.PartitionedAccelerationStructureOpTypeNV);
    if (argCount !== undefined) runtime.putU32(at + 4, argCount, 'argCount');
    if (argData !== undefined) writers.putStridedDeviceAddressNV(at + 8, argData, 'argData');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPartitionedAccelerationStructureFlagsNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, enablePartitionTranslation } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next enablePartitionTranslation');
    runtime.putWord(at, 1000570005);
    if (enablePartitionTranslation !== undefined) runtime.putBool(at + 16, enablePartitionTranslation, 'enablePartitionTranslation');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PartitionedAccelerationStructureFlagsNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPartitionedAccelerationStructureWriteInstanceDataNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      transform, explicitAABB, instanceID, instanceMask, instanceContributionToHitGroupIndex, instanceFlags,
      instanceIndex, partitionIndex, accelerationStructure,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'transform explicitAABB instanceID instanceMask instanceContributionToHitGroupIndex instanceFlags instanceIndex partitionIndex accelerationStructure');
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
    const {
      instanceIndex, instanceContributionToHitGroupIndex, accelerationStructure,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'instanceIndex instanceContributionToHitGroupIndex accelerationStructure');
    if (instanceIndex !== undefined) runtime.putU32(at, instanceIndex, 'instanceIndex');
    if (instanceContributionToHitGroupIndex !== undefined) runtime.putU32(at + 4, instanceContributionToHitGroupIndex, 'instanceContributionToHitGroupIndex');
    if (accelerationStructure !== undefined) runtime.putU64(at + 8, accelerationStructure, 'accelerationStructure');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPartitionedAccelerationStructureWritePartitionTranslationDataNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { partitionIndex, partitionTranslation } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'partitionIndex partitionTranslation');
    if (partitionIndex !== undefined) runtime.putU32(at, partitionIndex, 'partitionIndex');
    if (partitionTranslation !== undefined) writers.putF32Times3(at + 4, partitionTranslation, 'partitionTranslation');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putWriteDescriptorSetPartitionedAccelerationStructureNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, accelerationStructures } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next accelerationStructures');
    runtime.putWord(at, 1000570002);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'WriteDescriptorSetPartitionedAccelerationStructureNV');
    runtime.putU32(at + 16, writers.putU64Array(at + 24, accelerationStructures, 'accelerationStructures'), 'accelerationStructures');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPartitionedAccelerationStructureInstancesInputNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, flags, instanceCount, maxInstancePerPartitionCount, partitionCount,
      maxInstanceInGlobalPartitionCount,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next flags instanceCount maxInstancePerPartitionCount partitionCount maxInstanceInGlobalPartitionCount');
    runtime.putWord(at, 1000570003);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.BuildAccelerationStructureFlagBitsKHR, false);
    if (instanceCount !== undefined) runtime.putU32(at + 20, instanceCount, 'instanceCount');
    if (maxInstancePerPartitionCount !== undefined) runtime.putU32(at + 24, maxInstancePerPartitionCount, 'maxInstancePerPartitionCount');
    if (partitionCount !== undefined) runtime.putU32(at + 28, partitionCount, 'partitionCount');
    if (maxInstanceInGlobalPartitionCount !== undefined) runtime.putU32(at + 32, maxInstanceInGlobalPartitionCount, 'maxInstanceInGlobalPartitionCount');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PartitionedAccelerationStructureInstancesInputNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putBuildPartitionedAccelerationStructureInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, input: input_, srcAccelerationStructureData, dstAccelerationStructureData, scratchData,
      srcInfos, srcInfosCount,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next input srcAccelerationStructureData dstAccelerationStructureData scratchData srcInfos srcInfosCount');
    runtime.putWord(at, 1000570004);
    writers.putPartitionedAccelerationStructureInstancesInputNV(at + 16, input_ === undefined ? runtime.EMPTY : input_, 'input');
    if (srcAccelerationStructureData !== undefined) runtime.putU64(at + 56, srcAccelerationStructureData, 'srcAccelerationStructureData');
    if (dstAccelerationStructureData !== undefined) runtime.putU64(at + 64, dstAccelerationStructureData, 'dstAccelerationStructureData');
    if (scratchData !== undefined) runtime.putU64(at + 72, scratchData, 'scratchData');
    if (srcInfos !== undefined) runtime.putU64(at + 80, srcInfos, 'srcInfos');
    if (srcInfosCount !== undefined) runtime.putU64(at + 88, srcInfosCount, 'srcInfosCount');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'BuildPartitionedAccelerationStructureInfoNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceDiagnosticsConfigFeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, diagnosticsConfig } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next diagnosticsConfig');
    runtime.putWord(at, 1000300000);
    if (diagnosticsConfig !== undefined) runtime.putBool(at + 16, diagnosticsConfig, 'diagnosticsConfig');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceDiagnosticsConfigFeaturesNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDeviceDiagnosticsConfigCreateInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, flags } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next flags');
    runtime.putWord(at, 1000300001);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.DeviceDiagnosticsConfigFlagBitsNV, false);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DeviceDiagnosticsConfigCreateInfoNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceFragmentShadingRateEnumsFeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, fragmentShadingRateEnums, supersampleFragmentShadingRates, noInvocationFragmentShadingRates,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next fragmentShadingRateEnums supersampleFragmentShadingRates noInvocationFragmentShadingRates');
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
    const { next, shadingRateType, shadingRate, combinerOps } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next shadingRateType shadingRate combinerOps');
    runtime.putWord(at, 1000326002);
    if (shadingRateType !== undefined) runtime.putEnum(at + 16, shadingRateType, 'shadingRateType', tables.FragmentShadingRateTypeNV);
    if (shadingRate !== undefined) runtime.putEnum(at + 20, shadingRate, 'shadingRate', tables.FragmentShadingRateNV);
    if (combinerOps !== undefined) writers.putFragmentShadingRateCombinerOpKHRTimes2(at + 24, combinerOps, 'combinerOps');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineFragmentShadingRateEnumStateCreateInfoNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceExternalMemoryRDMAFeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, externalMemoryRDMA } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next externalMemoryRDMA');
    runtime.putWord(at, 1000371001);
    if (externalMemoryRDMA !== undefined) runtime.putBool(at + 16, externalMemoryRDMA, 'externalMemoryRDMA');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceExternalMemoryRDMAFeaturesNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceInheritedViewportScissorFeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, inheritedViewportScissor2D } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next inheritedViewportScissor2D');
    runtime.putWord(at, 1000278000);
    if (inheritedViewportScissor2D !== undefined) runtime.putBool(at + 16, inheritedViewportScissor2D, 'inheritedViewportScissor2D');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceInheritedViewportScissorFeaturesNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putCommandBufferInheritanceViewportScissorInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, viewportScissor2D, viewportDepthCount, viewportDepths,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next viewportScissor2D viewportDepthCount viewportDepths');
    runtime.putWord(at, 1000278001);
    if (viewportScissor2D !== undefined) runtime.putBool(at + 16, viewportScissor2D, 'viewportScissor2D');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'CommandBufferInheritanceViewportScissorInfoNV');
    let viewportDepthCountTotal = runtime.givenCount(viewportDepthCount, 'viewportDepthCount');
    if (viewportDepths !== undefined && viewportDepths !== null) viewportDepthCountTotal = runtime.agreeIfAny(viewportDepthCountTotal, writers.putViewportArray(at + 24, viewportDepths, 'viewportDepths'), 'viewportDepths', 'viewportDepthCount');
    if (viewportDepthCountTotal > 0) runtime.putU32(at + 20, viewportDepthCountTotal, 'viewportDepthCount');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putCuModuleCreateInfoNVX(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, data } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next data');
    runtime.putWord(at, 1000029000);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'CuModuleCreateInfoNVX');
    if (data !== undefined && data !== null) runtime.putU64(at + 16, runtime.putBytes(at + 24, data, 'data'), 'data');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putCuModuleTexturingModeCreateInfoNVX(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, use64bitTexturing } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next use64bitTexturing');
    runtime.putWord(at, 1000029004);
    if (use64bitTexturing !== undefined) runtime.putBool(at + 16, use64bitTexturing, 'use64bitTexturing');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'CuModuleTexturingModeCreateInfoNVX');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putCuFunctionCreateInfoNVX(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, module, name } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next module name');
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
    const {
      next, function: function_, gridDimX, gridDimY, gridDimZ, blockDimX, blockDimY, blockDimZ,
      sharedMemBytes, params, extras,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next function gridDimX gridDimY gridDimZ blockDimX blockDimY blockDimZ sharedMemBytes params extras');
    runtime.putWord(at, 1000029002);
    writers.putCuFunctionNVX(at + 16, function_, 'function');
    if (gridDimX !== undefined) runtime.putU32(at + 24, gridDimX, 'gridDimX');
    if (gridDimY !== undefined) runtime.putU32(at + 28, gridDimY, 'gridDimY');
    if (gridDimZ !== undefined) runtime.putU32(at + 32, gridDimZ, 'gridDimZ');
    if (blockDimX !== undefined) runtime.putU32(at + 36, blockDimX, 'blockDimX');
    if (blockDimY !== undefined) runtime.putU32(at + 40, blockDimY, 'blockDimY');
    if (blockDimZ !== undefined) runtime.putU32(at + 44, blockDimZ, 'blockDimZ');
    if (sharedMemBytes !== undefined) runtime.putU32(at + 48, sharedMemBytes, 'sharedMemBytes');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'CuLaunchInfoNVX');
    if (params !== undefined && params !== null) runtime.putU64(at + 56, writers.putMemoryArray(at + 64, params, 'params'), 'params');
    if (extras !== undefined && extras !== null) runtime.putU64(at + 72, writers.putMemoryArray(at + 80, extras, 'extras'), 'extras');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceRayTracingMotionBlurFeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, rayTracingMotionBlur, rayTracingMotionBlurPipelineTraceRaysIndirect,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next rayTracingMotionBlur rayTracingMotionBlurPipelineTraceRaysIndirect');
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
    const { next, rayTracingValidation } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next rayTracingValidation');
    runtime.putWord(at, 1000568000);
    if (rayTracingValidation !== undefined) runtime.putBool(at + 16, rayTracingValidation, 'rayTracingValidation');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceRayTracingValidationFeaturesNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceRayTracingLinearSweptSpheresFeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, spheres, linearSweptSpheres } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next spheres linearSweptSpheres');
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
    const { next, vertexData } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next vertexData');
    runtime.putWord(at, 1000327000);
    if (vertexData !== undefined) writers.putDeviceOrHostAddressConstKHR(at + 16, vertexData, 'vertexData');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'AccelerationStructureGeometryMotionTrianglesDataNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putAccelerationStructureMotionInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, maxInstances, flags } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next maxInstances flags');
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
    const {
      sx, a, b, pvx, sy, c, pvy, sz, pvz, qx, qy, qz, qw, tx, ty, tz,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'sx a b pvx sy c pvy sz pvz qx qy qz qw tx ty tz');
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
    const {
      transformT0, transformT1, instanceCustomIndex, mask, instanceShaderBindingTableRecordOffset, flags,
      accelerationStructureReference,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'transformT0 transformT1 instanceCustomIndex mask instanceShaderBindingTableRecordOffset flags accelerationStructureReference');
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
    const {
      transformT0, transformT1, instanceCustomIndex, mask, instanceShaderBindingTableRecordOffset, flags,
      accelerationStructureReference,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'transformT0 transformT1 instanceCustomIndex mask instanceShaderBindingTableRecordOffset flags accelerationStructureReference');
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
    const {
      staticInstance, matrixMotionInstance, srtMotionInstance,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'staticInstance matrixMotionInstance srtMotionInstance');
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
    const { type, flags, data } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'type flags data');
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
    const { next, memory, handleType } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next memory handleType');
    runtime.putWord(at, 1000371000);
    writers.putDeviceMemory(at + 16, memory, 'memory');
    if (handleType !== undefined) runtime.addFlag(at + 24, handleType, 'handleType', tables.ExternalMemoryHandleTypeFlagBits, false);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'MemoryGetRemoteAddressInfoNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putCudaModuleCreateInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, data } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next data');
    runtime.putWord(at, 1000307000);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'CudaModuleCreateInfoNV');
    runtime.putU64(at + 16, runtime.putBytes(at + 24, data, 'data'), 'data');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putCudaFunctionCreateInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, module, name } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next module name');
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
    const {
      next, function: function_, gridDimX, gridDimY, gridDimZ, blockDimX, blockDimY, blockDimZ,
      sharedMemBytes, params, extras,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next function gridDimX gridDimY gridDimZ blockDimX blockDimY blockDimZ sharedMemBytes params extras');
    runtime.putWord(at, 1000307002);
    writers.putCudaFunctionNV(at + 16, function_, 'function');
    if (gridDimX !== undefined) runtime.putU32(at + 24, gridDimX, 'gridDimX');
    if (gridDimY !== undefined) runtime.putU32(at + 28, gridDimY, 'gridDimY');
    if (gridDimZ !== undefined) runtime.putU32(at + 32, gridDimZ, 'gridDimZ');
    if (blockDimX !== undefined) runtime.putU32(at + 36, blockDimX, 'blockDimX');
    if (blockDimY !== undefined) runtime.putU32(at + 40, blockDimY, 'blockDimY');
    if (blockDimZ !== undefined) runtime.putU32(at + 44, blockDimZ, 'blockDimZ');
    if (sharedMemBytes !== undefined) runtime.putU32(at + 48, sharedMemBytes, 'sharedMemBytes');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'CudaLaunchInfoNV');
    if (params !== undefined && params !== null) runtime.putU64(at + 56, writers.putMemoryArray(at + 64, params, 'params'), 'params');
    if (extras !== undefined && extras !== null) runtime.putU64(at + 72, writers.putMemoryArray(at + 80, extras, 'extras'), 'extras');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putMultiviewPerViewAttributesInfoNVX(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, perViewAttributes, perViewAttributesPositionXOnly,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next perViewAttributes perViewAttributesPositionXOnly');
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
    const { next, linearColorAttachment } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next linearColorAttachment');
    runtime.putWord(at, 1000430000);
    if (linearColorAttachment !== undefined) runtime.putBool(at + 16, linearColorAttachment, 'linearColorAttachment');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceLinearColorAttachmentFeaturesNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceDisplacementMicromapFeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, displacementMicromap } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next displacementMicromap');
    runtime.putWord(at, 1000397000);
    if (displacementMicromap !== undefined) runtime.putBool(at + 16, displacementMicromap, 'displacementMicromap');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceDisplacementMicromapFeaturesNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putAccelerationStructureTrianglesDisplacementMicromapNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, displacementBiasAndScaleFormat, displacementVectorFormat, displacementBiasAndScaleBuffer,
      displacementBiasAndScaleStride, displacementVectorBuffer, displacementVectorStride,
      displacedMicromapPrimitiveFlags, displacedMicromapPrimitiveFlagsStride, indexType, indexBuffer,
      indexStride, baseTriangle, usageCounts, ppUsageCounts, micromap,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next displacementBiasAndScaleFormat displacementVectorFormat displacementBiasAndScaleBuffer displacementBiasAndScaleStride displacementVectorBuffer displacementVectorStride displacedMicromapPrimitiveFlags displacedMicromapPrimitiveFlagsStride indexType indexBuffer indexStride baseTriangle usageCounts ppUsageCounts micromap');
    runtime.putWord(at, 1000397002);
    if (displacementBiasAndScaleFormat !== undefined) runtime.putEnum(at + 16, displacementBiasAndScaleFormat, 'displacementBiasAndScaleFormat', tables.Format);
    if (displacementVectorFormat !== undefined) runtime.putEnum(at + 20, displacementVectorFormat, 'displacementVectorFormat', tables.Format);
    if (displacementBiasAndScaleBuffer !== undefined) writers.putDeviceOrHostAddressConstKHR(at + 24, displacementBiasAndScaleBuffer, 'displacementBiasAndScaleBuffer');
    if (displacementBiasAndScaleStride !== undefined) runtime.putU64(at + 32, displacementBiasAndScaleStride, 'displacementBiasAndScaleStride');
    if (displacementVectorBuffer !== undefined) writers.putDeviceOrHostAddressConstKHR(at + 40, displacementVectorBuffer, 'displacementVectorBuffer');
    if (displacementVectorStride !== undefined) runtime.putU64(at + 48, displacementVectorStride, 'displacementVectorStride');
    if (displacedMicromapPrimitiveFlags !== undefined) writers.putDeviceOrHostAddressConstKHR(at + 56, displacedMicromapPrimitiveFlags, 'displacedMicromapPrimitiveFlags');
    if (displacedMicromapPrimitiveFlagsStride !== undefined) runtime.putU64(at + 64, displacedMicromapPrimitiveFlagsStride, 'displacedMicromapPrimitiveFlagsStride');
    if (indexType !== undefined) runtime.putEnum(at + 72, indexType, 'indexType', tables.IndexType);
    if (indexBuffer !== undefined) writers.putDeviceOrHostAddressConstKHR(at + 80, indexBuffer, 'indexBuffer');
    if (indexStride !== undefined) runtime.putU64(at + 88, indexStride, 'indexStride');
    if (baseTriangle !== undefined) runtime.putU32(at + 96, baseTriangle, 'baseTriangle');
    if (micromap !== undefined && micromap !== null) writers.putMicromapEXT(at + 120, micromap, 'micromap');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'AccelerationStructureTrianglesDisplacementMicromapNV');
    let usageCountsCountTotal = -1;
    if (usageCounts !== undefined && usageCounts !== null) usageCountsCountTotal = runtime.agreeIfAny(usageCountsCountTotal, writers.putMicromapUsageEXTArray(at + 104, usageCounts, 'usageCounts'), 'usageCounts', 'usageCountsCount');
    if (ppUsageCounts !== undefined && ppUsageCounts !== null) usageCountsCountTotal = runtime.agreeIfAny(usageCountsCountTotal, writers.putMicromapUsageEXTPointerArray(at + 112, ppUsageCounts, 'ppUsageCounts'), 'ppUsageCounts', 'usageCountsCount');
    if (usageCountsCountTotal > 0) runtime.putU32(at + 100, usageCountsCountTotal, 'usageCounts');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceOpticalFlowFeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, opticalFlow } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next opticalFlow');
    runtime.putWord(at, 1000464000);
    if (opticalFlow !== undefined) runtime.putBool(at + 16, opticalFlow, 'opticalFlow');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceOpticalFlowFeaturesNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putOpticalFlowImageFormatInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, usage } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next usage');
    runtime.putWord(at, 1000464002);
    if (usage !== undefined) runtime.putFlags(at + 16, usage, 'usage', tables.OpticalFlowUsageFlagBitsNV, false);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'OpticalFlowImageFormatInfoNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putOpticalFlowSessionCreateInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, width, height, imageFormat, flowVectorFormat, costFormat, outputGridSize, hintGridSize,
      performanceLevel, flags,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next width height imageFormat flowVectorFormat costFormat outputGridSize hintGridSize performanceLevel flags');
    runtime.putWord(at, 1000464004);
    if (width !== undefined) runtime.putU32(at + 16, width, 'width');
    if (height !== undefined) runtime.putU32(at + 20, height, 'height');
    if (imageFormat !== undefined) runtime.putEnum(at + 24, imageFormat, 'imageFormat', tables.Format);
    if (flowVectorFormat !== undefined) runtime.putEnum(at + 28, flowVectorFormat, 'flowVectorFormat', tables.Format);
    if (costFormat !== undefined) runtime.putEnum(at + 32, costFormat, 'costFormat', tables.Format);
    if (outputGridSize !== undefined) runtime.putFlags(at + 36, outputGridSize, 'outputGridSize', tables.OpticalFlowGridSizeFlagBitsNV, false);
    if (hintGridSize !== undefined) runtime.putFlags(at + 40, hintGridSize, 'hintGridSize', tables.OpticalFlowGridSizeFlagBitsNV, false);
    if (performanceLevel !== undefined) runtime.putEnum(at + 44, performanceLevel, 'performanceLevel', tables.OpticalFlowPerformanceLevelNV);
    if (flags !== undefined) runtime.putFlags(at + 48, flags, 'flags', tables.OpticalFlowSessionCreateFlagBitsNV, false);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'OpticalFlowSessionCreateInfoNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putOpticalFlowSessionCreatePrivateDataInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, id, size, privateData } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next id size privateData');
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
    const { next, flags, regions } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next flags regions');
    runtime.putWord(at, 1000464005);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.OpticalFlowExecuteFlagBitsNV, false);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'OpticalFlowExecuteInfoNV');
    if (regions !== undefined && regions !== null) runtime.putU32(at + 20, writers.putRect2DArray(at + 24, regions, 'regions'), 'regions');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDecompressMemoryRegionNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      srcAddress, dstAddress, compressedSize, decompressedSize, decompressionMethod,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'srcAddress dstAddress compressedSize decompressedSize decompressionMethod');
    if (srcAddress !== undefined) runtime.putU64(at, srcAddress, 'srcAddress');
    if (dstAddress !== undefined) runtime.putU64(at + 8, dstAddress, 'dstAddress');
    if (compressedSize !== undefined) runtime.putU64(at + 16, compressedSize, 'compressedSize');
    if (decompressedSize !== undefined) runtime.putU64(at + 24, decompressedSize, 'decompressedSize');
    if (decompressionMethod !== undefined) runtime.putFlags(at + 32, decompressionMethod, 'decompressionMethod', tables.MemoryDecompressionMethodFlagBitsEXT, true);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceRayTracingInvocationReorderFeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, rayTracingInvocationReorder } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next rayTracingInvocationReorder');
    runtime.putWord(at, 1000490000);
    if (rayTracingInvocationReorder !== undefined) runtime.putBool(at + 16, rayTracingInvocationReorder, 'rayTracingInvocationReorder');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceRayTracingInvocationReorderFeaturesNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceExtendedSparseAddressSpaceFeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, extendedSparseAddressSpace } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next extendedSparseAddressSpace');
    runtime.putWord(at, 1000492000);
    if (extendedSparseAddressSpace !== undefined) runtime.putBool(at + 16, extendedSparseAddressSpace, 'extendedSparseAddressSpace');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceExtendedSparseAddressSpaceFeaturesNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putQueryLowLatencySupportNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, queriedLowLatencyData } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next queriedLowLatencyData');
    runtime.putWord(at, 1000310000);
    runtime.putMemory(at + 16, queriedLowLatencyData, 'queriedLowLatencyData');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'QueryLowLatencySupportNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceDescriptorPoolOverallocationFeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, descriptorPoolOverallocation } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next descriptorPoolOverallocation');
    runtime.putWord(at, 1000546000);
    if (descriptorPoolOverallocation !== undefined) runtime.putBool(at + 16, descriptorPoolOverallocation, 'descriptorPoolOverallocation');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceDescriptorPoolOverallocationFeaturesNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDevicePerStageDescriptorSetFeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, perStageDescriptorSet, dynamicPipelineLayout,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next perStageDescriptorSet dynamicPipelineLayout');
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
    const {
      next, lowLatencyMode, lowLatencyBoost, minimumIntervalUs,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next lowLatencyMode lowLatencyBoost minimumIntervalUs');
    runtime.putWord(at, 1000505000);
    if (lowLatencyMode !== undefined) runtime.putBool(at + 16, lowLatencyMode, 'lowLatencyMode');
    if (lowLatencyBoost !== undefined) runtime.putBool(at + 20, lowLatencyBoost, 'lowLatencyBoost');
    if (minimumIntervalUs !== undefined) runtime.putU32(at + 24, minimumIntervalUs, 'minimumIntervalUs');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'LatencySleepModeInfoNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putLatencySleepInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, signalSemaphore, value } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next signalSemaphore value');
    runtime.putWord(at, 1000505001);
    writers.putSemaphore(at + 16, signalSemaphore, 'signalSemaphore');
    if (value !== undefined) runtime.putU64(at + 24, value, 'value');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'LatencySleepInfoNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSetLatencyMarkerInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, presentID, marker } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next presentID marker');
    runtime.putWord(at, 1000505002);
    if (presentID !== undefined) runtime.putU64(at + 16, presentID, 'presentID');
    if (marker !== undefined) runtime.putEnum(at + 24, marker, 'marker', tables.LatencyMarkerNV);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'SetLatencyMarkerInfoNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putOutOfBandQueueTypeInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, queueType } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next queueType');
    runtime.putWord(at, 1000505006);
    if (queueType !== undefined) runtime.putEnum(at + 16, queueType, 'queueType', tables.OutOfBandQueueTypeNV);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'OutOfBandQueueTypeInfoNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putLatencySubmissionPresentIdNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, presentID } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next presentID');
    runtime.putWord(at, 1000505005);
    if (presentID !== undefined) runtime.putU64(at + 16, presentID, 'presentID');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'LatencySubmissionPresentIdNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSwapchainLatencyCreateInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, latencyModeEnable } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next latencyModeEnable');
    runtime.putWord(at, 1000505007);
    if (latencyModeEnable !== undefined) runtime.putBool(at + 16, latencyModeEnable, 'latencyModeEnable');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'SwapchainLatencyCreateInfoNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceCudaKernelLaunchFeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, cudaKernelLaunchFeatures } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next cudaKernelLaunchFeatures');
    runtime.putWord(at, 1000307003);
    if (cudaKernelLaunchFeatures !== undefined) runtime.putBool(at + 16, cudaKernelLaunchFeatures, 'cudaKernelLaunchFeatures');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceCudaKernelLaunchFeaturesNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceShaderAtomicFloat16VectorFeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, shaderFloat16VectorAtomics } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next shaderFloat16VectorAtomics');
    runtime.putWord(at, 1000563000);
    if (shaderFloat16VectorAtomics !== undefined) runtime.putBool(at + 16, shaderFloat16VectorAtomics, 'shaderFloat16VectorAtomics');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceShaderAtomicFloat16VectorFeaturesNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceRawAccessChainsFeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, shaderRawAccessChains } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next shaderRawAccessChains');
    runtime.putWord(at, 1000555000);
    if (shaderRawAccessChains !== undefined) runtime.putBool(at + 16, shaderRawAccessChains, 'shaderRawAccessChains');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceRawAccessChainsFeaturesNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceCommandBufferInheritanceFeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, commandBufferInheritance } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next commandBufferInheritance');
    runtime.putWord(at, 1000559000);
    if (commandBufferInheritance !== undefined) runtime.putBool(at + 16, commandBufferInheritance, 'commandBufferInheritance');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceCommandBufferInheritanceFeaturesNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceCooperativeMatrix2FeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, cooperativeMatrixWorkgroupScope, cooperativeMatrixFlexibleDimensions,
      cooperativeMatrixReductions, cooperativeMatrixConversions, cooperativeMatrixPerElementOperations,
      cooperativeMatrixTensorAddressing, cooperativeMatrixBlockLoads,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next cooperativeMatrixWorkgroupScope cooperativeMatrixFlexibleDimensions cooperativeMatrixReductions cooperativeMatrixConversions cooperativeMatrixPerElementOperations cooperativeMatrixTensorAddressing cooperativeMatrixBlockLoads');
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
    const { next, cooperativeMatrixDecodeVector } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next cooperativeMatrixDecodeVector');
    runtime.putWord(at, 1000689000);
    if (cooperativeMatrixDecodeVector !== undefined) runtime.putBool(at + 16, cooperativeMatrixDecodeVector, 'cooperativeMatrixDecodeVector');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceCooperativeMatrixDecodeVectorFeaturesNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceCooperativeVectorFeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, cooperativeVector, cooperativeVectorTraining,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next cooperativeVector cooperativeVectorTraining');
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
    const {
      next, srcSize, srcData, dstSize, dstData, srcComponentType, dstComponentType, numRows, numColumns,
      srcLayout, srcStride, dstLayout, dstStride,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next srcSize srcData dstSize dstData srcComponentType dstComponentType numRows numColumns srcLayout srcStride dstLayout dstStride');
    runtime.putWord(at, 1000491004);
    if (srcSize !== undefined) runtime.putU64(at + 16, srcSize, 'srcSize');
    if (srcData !== undefined) writers.putDeviceOrHostAddressConstKHR(at + 24, srcData, 'srcData');
    runtime.putMemory(at + 32, dstSize, 'dstSize', 8);
    if (dstData !== undefined) writers.putDeviceOrHostAddressKHR(at + 40, dstData, 'dstData');
    if (srcComponentType !== undefined) runtime.putEnum(at + 48, srcComponentType, 'srcComponentType', tables.ComponentTypeKHR);
    if (dstComponentType !== undefined) runtime.putEnum(at + 52, dstComponentType, 'dstComponentType', tables.ComponentTypeKHR);
    if (numRows !== undefined) runtime.putU32(at + 56, numRows, 'numRows');
    if (numColumns !== undefined) runtime.putU32(at + 60, numColumns, 'numColumns');
    if (srcLayout !== undefined) runtime.putEnum(at + 64, srcLayout, 'srcLayout', tables.CooperativeVectorMatrixLayoutNV);
    if (srcStride !== undefined) runtime.putU64(at + 72, srcStride, 'srcStride');
    if (dstLayout !== undefined) runtime.putEnum(at + 80, dstLayout, 'dstLayout', tables.CooperativeVectorMatrixLayoutNV);
    if (dstStride !== undefined) runtime.putU64(at + 88, dstStride, 'dstStride');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ConvertCooperativeVectorMatrixInfoNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSetPresentConfigNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, numFramesPerBatch, presentConfigFeedback } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next numFramesPerBatch presentConfigFeedback');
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
    const { next, presentMetering } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next presentMetering');
    runtime.putWord(at, 1000613001);
    if (presentMetering !== undefined) runtime.putBool(at + 16, presentMetering, 'presentMetering');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDevicePresentMeteringFeaturesNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putExternalComputeQueueDeviceCreateInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, reservedExternalQueues } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next reservedExternalQueues');
    runtime.putWord(at, 1000556000);
    if (reservedExternalQueues !== undefined) runtime.putU32(at + 16, reservedExternalQueues, 'reservedExternalQueues');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ExternalComputeQueueDeviceCreateInfoNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putExternalComputeQueueCreateInfoNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, preferredQueue } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next preferredQueue');
    runtime.putWord(at, 1000556001);
    writers.putQueue(at + 16, preferredQueue, 'preferredQueue');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ExternalComputeQueueCreateInfoNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putExternalComputeQueueDataParamsNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, deviceIndex } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next deviceIndex');
    runtime.putWord(at, 1000556002);
    if (deviceIndex !== undefined) runtime.putU32(at + 16, deviceIndex, 'deviceIndex');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ExternalComputeQueueDataParamsNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putComputeOccupancyPriorityParametersNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, occupancyPriority, occupancyThrottling } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next occupancyPriority occupancyThrottling');
    runtime.putWord(at, 1000645000);
    if (occupancyPriority !== undefined) runtime.putF32(at + 16, occupancyPriority, 'occupancyPriority');
    if (occupancyThrottling !== undefined) runtime.putF32(at + 20, occupancyThrottling, 'occupancyThrottling');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ComputeOccupancyPriorityParametersNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceComputeOccupancyPriorityFeaturesNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, computeOccupancyPriority } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next computeOccupancyPriority');
    runtime.putWord(at, 1000645001);
    if (computeOccupancyPriority !== undefined) runtime.putBool(at + 16, computeOccupancyPriority, 'computeOccupancyPriority');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceComputeOccupancyPriorityFeaturesNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}
