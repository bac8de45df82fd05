// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import * as runtime from '../../runtime/index.ts';
import * as tables from '../enum-tables.ts';
import * as readers from './index.ts';
import type * as vk from '../types/index.ts';

export function readExternalImageFormatPropertiesNV(from: runtime.Memory, at: number): vk.ExternalImageFormatPropertiesNV {
  return {
    imageFormatProperties: readers.readImageFormatProperties(from, at),
    externalMemoryFeatures: runtime.flagsOf(from.u32(at + 32), tables.ExternalMemoryFeatureFlagBitsNV),
    exportFromImportedHandleTypes: runtime.flagsOf(from.u32(at + 36), tables.ExternalMemoryHandleTypeFlagBitsNV),
    compatibleHandleTypes: runtime.flagsOf(from.u32(at + 40), tables.ExternalMemoryHandleTypeFlagBitsNV),
  };
}

export function preparePhysicalDeviceDeviceGeneratedCommandsFeaturesNV(at: number): void {
  runtime.putWord(at, 1000277007);
}

export function readPhysicalDeviceDeviceGeneratedCommandsFeaturesNV(from: runtime.Memory, at: number): vk.PhysicalDeviceDeviceGeneratedCommandsFeaturesNVOut {
  return {
    deviceGeneratedCommands: from.bool(at + 16),
  };
}

export function preparePhysicalDevicePushConstantBankFeaturesNV(at: number): void {
  runtime.putWord(at, 1000580001);
}

export function readPhysicalDevicePushConstantBankFeaturesNV(from: runtime.Memory, at: number): vk.PhysicalDevicePushConstantBankFeaturesNVOut {
  return {
    pushConstantBank: from.bool(at + 16),
  };
}

export function preparePhysicalDevicePushConstantBankPropertiesNV(at: number): void {
  runtime.putWord(at, 1000580002);
}

export function readPhysicalDevicePushConstantBankPropertiesNV(from: runtime.Memory, at: number): vk.PhysicalDevicePushConstantBankPropertiesNV {
  return {
    maxGraphicsPushConstantBanks: from.u32(at + 16),
    maxComputePushConstantBanks: from.u32(at + 20),
    maxGraphicsPushDataBanks: from.u32(at + 24),
    maxComputePushDataBanks: from.u32(at + 28),
  };
}

export function preparePhysicalDeviceDeviceGeneratedCommandsComputeFeaturesNV(at: number): void {
  runtime.putWord(at, 1000428000);
}

export function readPhysicalDeviceDeviceGeneratedCommandsComputeFeaturesNV(from: runtime.Memory, at: number): vk.PhysicalDeviceDeviceGeneratedCommandsComputeFeaturesNVOut {
  return {
    deviceGeneratedCompute: from.bool(at + 16),
    deviceGeneratedComputePipelines: from.bool(at + 20),
    deviceGeneratedComputeCaptureReplay: from.bool(at + 24),
  };
}

export function preparePhysicalDevicePrivateDataBaseHandleFeaturesNV(at: number): void {
  runtime.putWord(at, 1000707000);
}

export function readPhysicalDevicePrivateDataBaseHandleFeaturesNV(from: runtime.Memory, at: number): vk.PhysicalDevicePrivateDataBaseHandleFeaturesNVOut {
  return {
    privateDataBaseHandle: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceDeviceGeneratedCommandsPropertiesNV(at: number): void {
  runtime.putWord(at, 1000277000);
}

export function readPhysicalDeviceDeviceGeneratedCommandsPropertiesNV(from: runtime.Memory, at: number): vk.PhysicalDeviceDeviceGeneratedCommandsPropertiesNV {
  return {
    maxGraphicsShaderGroupCount: from.u32(at + 16),
    maxIndirectSequenceCount: from.u32(at + 20),
    maxIndirectCommandsTokenCount: from.u32(at + 24),
    maxIndirectCommandsStreamCount: from.u32(at + 28),
    maxIndirectCommandsTokenOffset: from.u32(at + 32),
    maxIndirectCommandsStreamStride: from.u32(at + 36),
    minSequencesCountBufferOffsetAlignment: from.u32(at + 40),
    minSequencesIndexBufferOffsetAlignment: from.u32(at + 44),
    minIndirectCommandsBufferOffsetAlignment: from.u32(at + 48),
  };
}

export function preparePhysicalDeviceClusterAccelerationStructureFeaturesNV(at: number): void {
  runtime.putWord(at, 1000569000);
}

export function readPhysicalDeviceClusterAccelerationStructureFeaturesNV(from: runtime.Memory, at: number): vk.PhysicalDeviceClusterAccelerationStructureFeaturesNVOut {
  return {
    clusterAccelerationStructure: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceClusterAccelerationStructurePropertiesNV(at: number): void {
  runtime.putWord(at, 1000569001);
}

export function readPhysicalDeviceClusterAccelerationStructurePropertiesNV(from: runtime.Memory, at: number): vk.PhysicalDeviceClusterAccelerationStructurePropertiesNV {
  return {
    maxVerticesPerCluster: from.u32(at + 16),
    maxTrianglesPerCluster: from.u32(at + 20),
    clusterScratchByteAlignment: from.u32(at + 24),
    clusterByteAlignment: from.u32(at + 28),
    clusterTemplateByteAlignment: from.u32(at + 32),
    clusterBottomLevelByteAlignment: from.u32(at + 36),
    clusterTemplateBoundsByteAlignment: from.u32(at + 40),
    maxClusterGeometryIndex: from.u32(at + 44),
  };
}

export function readStridedDeviceAddressNV(from: runtime.Memory, at: number): vk.StridedDeviceAddressNVOut {
  return {
    startAddress: from.u64(at),
    strideInBytes: from.size(at + 8),
  };
}

export function readClusterAccelerationStructureGeometryIndexAndGeometryFlagsNV(from: runtime.Memory, at: number): vk.ClusterAccelerationStructureGeometryIndexAndGeometryFlagsNVOut {
  return {
    geometryIndex: from.bits(at, 0, 24),
    reserved: from.bits(at, 24, 5),
    geometryFlags: from.bits(at, 29, 3),
  };
}

export function readClusterAccelerationStructureMoveObjectsInfoNV(from: runtime.Memory, at: number): vk.ClusterAccelerationStructureMoveObjectsInfoNVOut {
  return {
    srcAccelerationStructure: from.u64(at),
  };
}

export function readClusterAccelerationStructureBuildClustersBottomLevelInfoNV(from: runtime.Memory, at: number): vk.ClusterAccelerationStructureBuildClustersBottomLevelInfoNVOut {
  return {
    clusterReferencesCount: from.u32(at),
    clusterReferencesStride: from.u32(at + 4),
    clusterReferences: from.u64(at + 8),
  };
}

export function readClusterAccelerationStructureGetTemplateIndicesInfoNV(from: runtime.Memory, at: number): vk.ClusterAccelerationStructureGetTemplateIndicesInfoNVOut {
  return {
    clusterTemplateAddress: from.u64(at),
  };
}

export function readClusterAccelerationStructureBuildTriangleClusterInfoNV(from: runtime.Memory, at: number): vk.ClusterAccelerationStructureBuildTriangleClusterInfoNVOut {
  return {
    clusterID: from.u32(at),
    clusterFlags: runtime.flagsOf(from.u32(at + 4), tables.ClusterAccelerationStructureClusterFlagBitsNV),
    triangleCount: from.bits(at + 8, 0, 9),
    vertexCount: from.bits(at + 8, 9, 9),
    positionTruncateBitCount: from.bits(at + 8, 18, 6),
    indexType: from.bits(at + 8, 24, 4),
    opacityMicromapIndexType: from.bits(at + 8, 28, 4),
    baseGeometryIndexAndGeometryFlags: readers.readClusterAccelerationStructureGeometryIndexAndGeometryFlagsNV(from, at + 12),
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
}

export function readClusterAccelerationStructureBuildTriangleClusterTemplateInfoNV(from: runtime.Memory, at: number): vk.ClusterAccelerationStructureBuildTriangleClusterTemplateInfoNVOut {
  return {
    clusterID: from.u32(at),
    clusterFlags: runtime.flagsOf(from.u32(at + 4), tables.ClusterAccelerationStructureClusterFlagBitsNV),
    triangleCount: from.bits(at + 8, 0, 9),
    vertexCount: from.bits(at + 8, 9, 9),
    positionTruncateBitCount: from.bits(at + 8, 18, 6),
    indexType: from.bits(at + 8, 24, 4),
    opacityMicromapIndexType: from.bits(at + 8, 28, 4),
    baseGeometryIndexAndGeometryFlags: readers.readClusterAccelerationStructureGeometryIndexAndGeometryFlagsNV(from, at + 12),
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
}

export function readClusterAccelerationStructureInstantiateClusterInfoNV(from: runtime.Memory, at: number): vk.ClusterAccelerationStructureInstantiateClusterInfoNVOut {
  return {
    clusterIdOffset: from.u32(at),
    geometryIndexOffset: from.bits(at + 4, 0, 24),
    reserved: from.bits(at + 4, 24, 8),
    clusterTemplateAddress: from.u64(at + 8),
    vertexBuffer: readers.readStridedDeviceAddressNV(from, at + 16),
  };
}

export function readBindShaderGroupIndirectCommandNV(from: runtime.Memory, at: number): vk.BindShaderGroupIndirectCommandNVOut {
  return {
    groupIndex: from.u32(at),
  };
}

export function readBindIndexBufferIndirectCommandNV(from: runtime.Memory, at: number): vk.BindIndexBufferIndirectCommandNVOut {
  return {
    bufferAddress: from.u64(at),
    size: from.u32(at + 8),
    indexType: runtime.nameOf(from.i32(at + 12), tables.IndexType),
  };
}

export function readBindVertexBufferIndirectCommandNV(from: runtime.Memory, at: number): vk.BindVertexBufferIndirectCommandNVOut {
  return {
    bufferAddress: from.u64(at),
    size: from.u32(at + 8),
    stride: from.u32(at + 12),
  };
}

export function readSetStateFlagsIndirectCommandNV(from: runtime.Memory, at: number): vk.SetStateFlagsIndirectCommandNVOut {
  return {
    data: from.u32(at),
  };
}

export function readBindPipelineIndirectCommandNV(from: runtime.Memory, at: number): vk.BindPipelineIndirectCommandNVOut {
  return {
    pipelineAddress: from.u64(at),
  };
}

export function preparePhysicalDeviceMultiviewPerViewAttributesPropertiesNVX(at: number): void {
  runtime.putWord(at, 1000097000);
}

export function readPhysicalDeviceMultiviewPerViewAttributesPropertiesNVX(from: runtime.Memory, at: number): vk.PhysicalDeviceMultiviewPerViewAttributesPropertiesNVX {
  return {
    perViewPositionAllComponents: from.bool(at + 16),
  };
}

export function prepareDisplayModeStereoPropertiesNV(at: number): void {
  runtime.putWord(at, 1000551001);
}

export function readDisplayModeStereoPropertiesNV(from: runtime.Memory, at: number): vk.DisplayModeStereoPropertiesNV {
  return {
    hdmi3DSupported: from.bool(at + 16),
  };
}

export function prepareQueueFamilyCheckpointPropertiesNV(at: number): void {
  runtime.putWord(at, 1000206001);
}

export function readQueueFamilyCheckpointPropertiesNV(from: runtime.Memory, at: number): vk.QueueFamilyCheckpointPropertiesNV {
  return {
    checkpointExecutionStageMask: runtime.flagsOf(from.u32(at + 16), tables.PipelineStageFlagBits),
  };
}

export function prepareCheckpointDataNV(at: number): void {
  runtime.putWord(at, 1000206000);
}

export function readCheckpointDataNV(from: runtime.Memory, at: number): vk.CheckpointDataNV {
  return {
    stage: runtime.nameOf(from.u32(at + 16), tables.PipelineStageFlagBits),
    checkpointMarker: from.u64(at + 24),
  };
}

export function preparePhysicalDeviceRepresentativeFragmentTestFeaturesNV(at: number): void {
  runtime.putWord(at, 1000166000);
}

export function readPhysicalDeviceRepresentativeFragmentTestFeaturesNV(from: runtime.Memory, at: number): vk.PhysicalDeviceRepresentativeFragmentTestFeaturesNVOut {
  return {
    representativeFragmentTest: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceExclusiveScissorFeaturesNV(at: number): void {
  runtime.putWord(at, 1000205002);
}

export function readPhysicalDeviceExclusiveScissorFeaturesNV(from: runtime.Memory, at: number): vk.PhysicalDeviceExclusiveScissorFeaturesNVOut {
  return {
    exclusiveScissor: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceCornerSampledImageFeaturesNV(at: number): void {
  runtime.putWord(at, 1000050000);
}

export function readPhysicalDeviceCornerSampledImageFeaturesNV(from: runtime.Memory, at: number): vk.PhysicalDeviceCornerSampledImageFeaturesNVOut {
  return {
    cornerSampledImage: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceShaderImageFootprintFeaturesNV(at: number): void {
  runtime.putWord(at, 1000204000);
}

export function readPhysicalDeviceShaderImageFootprintFeaturesNV(from: runtime.Memory, at: number): vk.PhysicalDeviceShaderImageFootprintFeaturesNVOut {
  return {
    imageFootprint: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceDedicatedAllocationImageAliasingFeaturesNV(at: number): void {
  runtime.putWord(at, 1000240000);
}

export function readPhysicalDeviceDedicatedAllocationImageAliasingFeaturesNV(from: runtime.Memory, at: number): vk.PhysicalDeviceDedicatedAllocationImageAliasingFeaturesNVOut {
  return {
    dedicatedAllocationImageAliasing: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceCopyMemoryIndirectFeaturesNV(at: number): void {
  runtime.putWord(at, 1000426000);
}

export function readPhysicalDeviceCopyMemoryIndirectFeaturesNV(from: runtime.Memory, at: number): vk.PhysicalDeviceCopyMemoryIndirectFeaturesNVOut {
  return {
    indirectCopy: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceShadingRateImageFeaturesNV(at: number): void {
  runtime.putWord(at, 1000164001);
}

export function readPhysicalDeviceShadingRateImageFeaturesNV(from: runtime.Memory, at: number): vk.PhysicalDeviceShadingRateImageFeaturesNVOut {
  return {
    shadingRateImage: from.bool(at + 16),
    shadingRateCoarseSampleOrder: from.bool(at + 20),
  };
}

export function preparePhysicalDeviceShadingRateImagePropertiesNV(at: number): void {
  runtime.putWord(at, 1000164002);
}

export function readPhysicalDeviceShadingRateImagePropertiesNV(from: runtime.Memory, at: number): vk.PhysicalDeviceShadingRateImagePropertiesNV {
  return {
    shadingRateTexelSize: readers.readExtent2D(from, at + 16),
    shadingRatePaletteSize: from.u32(at + 24),
    shadingRateMaxCoarseSamples: from.u32(at + 28),
  };
}

export function preparePhysicalDeviceMeshShaderFeaturesNV(at: number): void {
  runtime.putWord(at, 1000202000);
}

export function readPhysicalDeviceMeshShaderFeaturesNV(from: runtime.Memory, at: number): vk.PhysicalDeviceMeshShaderFeaturesNVOut {
  return {
    taskShader: from.bool(at + 16),
    meshShader: from.bool(at + 20),
  };
}

export function preparePhysicalDeviceMeshShaderPropertiesNV(at: number): void {
  runtime.putWord(at, 1000202001);
}

export function readPhysicalDeviceMeshShaderPropertiesNV(from: runtime.Memory, at: number): vk.PhysicalDeviceMeshShaderPropertiesNV {
  return {
    maxDrawMeshTasksCount: from.u32(at + 16),
    maxTaskWorkGroupInvocations: from.u32(at + 20),
    maxTaskWorkGroupSize: from.fixedArray(at + 24, 3, 4, (from, at) => from.u32(at)),
    maxTaskTotalMemorySize: from.u32(at + 36),
    maxTaskOutputCount: from.u32(at + 40),
    maxMeshWorkGroupInvocations: from.u32(at + 44),
    maxMeshWorkGroupSize: from.fixedArray(at + 48, 3, 4, (from, at) => from.u32(at)),
    maxMeshTotalMemorySize: from.u32(at + 60),
    maxMeshOutputVertices: from.u32(at + 64),
    maxMeshOutputPrimitives: from.u32(at + 68),
    maxMeshMultiviewViewCount: from.u32(at + 72),
    meshOutputPerVertexGranularity: from.u32(at + 76),
    meshOutputPerPrimitiveGranularity: from.u32(at + 80),
  };
}

export function readDrawMeshTasksIndirectCommandNV(from: runtime.Memory, at: number): vk.DrawMeshTasksIndirectCommandNVOut {
  return {
    taskCount: from.u32(at),
    firstTask: from.u32(at + 4),
  };
}

export function preparePhysicalDeviceRayTracingPropertiesNV(at: number): void {
  runtime.putWord(at, 1000165009);
}

export function readPhysicalDeviceRayTracingPropertiesNV(from: runtime.Memory, at: number): vk.PhysicalDeviceRayTracingPropertiesNV {
  return {
    shaderGroupHandleSize: from.u32(at + 16),
    maxRecursionDepth: from.u32(at + 20),
    maxShaderGroupStride: from.u32(at + 24),
    shaderGroupBaseAlignment: from.u32(at + 28),
    maxGeometryCount: from.u64(at + 32),
    maxInstanceCount: from.u64(at + 40),
    maxTriangleCount: from.u64(at + 48),
    maxDescriptorSetAccelerationStructures: from.u32(at + 56),
  };
}

export function preparePhysicalDeviceCooperativeMatrixFeaturesNV(at: number): void {
  runtime.putWord(at, 1000249000);
}

export function readPhysicalDeviceCooperativeMatrixFeaturesNV(from: runtime.Memory, at: number): vk.PhysicalDeviceCooperativeMatrixFeaturesNVOut {
  return {
    cooperativeMatrix: from.bool(at + 16),
    cooperativeMatrixRobustBufferAccess: from.bool(at + 20),
  };
}

export function preparePhysicalDeviceCooperativeMatrixPropertiesNV(at: number): void {
  runtime.putWord(at, 1000249002);
}

export function readPhysicalDeviceCooperativeMatrixPropertiesNV(from: runtime.Memory, at: number): vk.PhysicalDeviceCooperativeMatrixPropertiesNV {
  return {
    cooperativeMatrixSupportedStages: runtime.flagsOf(from.u32(at + 16), tables.ShaderStageFlagBits),
  };
}

export function prepareCooperativeMatrixPropertiesNV(at: number): void {
  runtime.putWord(at, 1000249001);
}

export function readCooperativeMatrixPropertiesNV(from: runtime.Memory, at: number): vk.CooperativeMatrixPropertiesNV {
  return {
    MSize: from.u32(at + 16),
    NSize: from.u32(at + 20),
    KSize: from.u32(at + 24),
    AType: runtime.nameOf(from.i32(at + 28), tables.ComponentTypeKHR),
    BType: runtime.nameOf(from.i32(at + 32), tables.ComponentTypeKHR),
    CType: runtime.nameOf(from.i32(at + 36), tables.ComponentTypeKHR),
    DType: runtime.nameOf(from.i32(at + 40), tables.ComponentTypeKHR),
    scope: runtime.nameOf(from.i32(at + 44), tables.ScopeKHR),
  };
}

export function prepareImageViewAddressPropertiesNVX(at: number): void {
  runtime.putWord(at, 1000030001);
}

export function readImageViewAddressPropertiesNVX(from: runtime.Memory, at: number): vk.ImageViewAddressPropertiesNVX {
  return {
    deviceAddress: from.u64(at + 16),
    size: from.size(at + 24),
  };
}

export function preparePhysicalDevicePresentBarrierFeaturesNV(at: number): void {
  runtime.putWord(at, 1000292000);
}

export function readPhysicalDevicePresentBarrierFeaturesNV(from: runtime.Memory, at: number): vk.PhysicalDevicePresentBarrierFeaturesNVOut {
  return {
    presentBarrier: from.bool(at + 16),
  };
}

export function prepareSurfaceCapabilitiesPresentBarrierNV(at: number): void {
  runtime.putWord(at, 1000292001);
}

export function readSurfaceCapabilitiesPresentBarrierNV(from: runtime.Memory, at: number): vk.SurfaceCapabilitiesPresentBarrierNV {
  return {
    presentBarrierSupported: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceCoverageReductionModeFeaturesNV(at: number): void {
  runtime.putWord(at, 1000250000);
}

export function readPhysicalDeviceCoverageReductionModeFeaturesNV(from: runtime.Memory, at: number): vk.PhysicalDeviceCoverageReductionModeFeaturesNVOut {
  return {
    coverageReductionMode: from.bool(at + 16),
  };
}

export function prepareFramebufferMixedSamplesCombinationNV(at: number): void {
  runtime.putWord(at, 1000250002);
}

export function readFramebufferMixedSamplesCombinationNV(from: runtime.Memory, at: number): vk.FramebufferMixedSamplesCombinationNV {
  return {
    coverageReductionMode: runtime.nameOf(from.i32(at + 16), tables.CoverageReductionModeNV),
    rasterizationSamples: from.u32(at + 20),
    depthStencilSamples: runtime.flagsOf(from.u32(at + 24)),
    colorSamples: runtime.flagsOf(from.u32(at + 28)),
  };
}

export function preparePhysicalDeviceShaderSMBuiltinsPropertiesNV(at: number): void {
  runtime.putWord(at, 1000154001);
}

export function readPhysicalDeviceShaderSMBuiltinsPropertiesNV(from: runtime.Memory, at: number): vk.PhysicalDeviceShaderSMBuiltinsPropertiesNV {
  return {
    shaderSMCount: from.u32(at + 16),
    shaderWarpsPerSM: from.u32(at + 20),
  };
}

export function preparePhysicalDeviceShaderSMBuiltinsFeaturesNV(at: number): void {
  runtime.putWord(at, 1000154000);
}

export function readPhysicalDeviceShaderSMBuiltinsFeaturesNV(from: runtime.Memory, at: number): vk.PhysicalDeviceShaderSMBuiltinsFeaturesNVOut {
  return {
    shaderSMBuiltins: from.bool(at + 16),
  };
}

export function preparePhysicalDevicePartitionedAccelerationStructureFeaturesNV(at: number): void {
  runtime.putWord(at, 1000570000);
}

export function readPhysicalDevicePartitionedAccelerationStructureFeaturesNV(from: runtime.Memory, at: number): vk.PhysicalDevicePartitionedAccelerationStructureFeaturesNVOut {
  return {
    partitionedAccelerationStructure: from.bool(at + 16),
  };
}

export function preparePhysicalDevicePartitionedAccelerationStructurePropertiesNV(at: number): void {
  runtime.putWord(at, 1000570001);
}

export function readPhysicalDevicePartitionedAccelerationStructurePropertiesNV(from: runtime.Memory, at: number): vk.PhysicalDevicePartitionedAccelerationStructurePropertiesNV {
  return {
    maxPartitionCount: from.u32(at + 16),
  };
}

export function readBuildPartitionedAccelerationStructureIndirectCommandNV(from: runtime.Memory, at: number): vk.BuildPartitionedAccelerationStructureIndirectCommandNVOut {
  return {
    opType: runtime.nameOf(from.i32(at), tables.PartitionedAccelerationStructureOpTypeNV),
    argCount: from.u32(at + 4),
    argData: readers.readStridedDeviceAddressNV(from, at + 8),
  };
}

export function readPartitionedAccelerationStructureWriteInstanceDataNV(from: runtime.Memory, at: number): vk.PartitionedAccelerationStructureWriteInstanceDataNVOut {
  return {
    transform: readers.readTransformMatrixKHR(from, at),
    explicitAABB: from.fixedArray(at + 48, 6, 4, (from, at) => from.f32(at)),
    instanceID: from.u32(at + 72),
    instanceMask: from.u32(at + 76),
    instanceContributionToHitGroupIndex: from.u32(at + 80),
    instanceFlags: runtime.flagsOf(from.u32(at + 84), tables.PartitionedAccelerationStructureInstanceFlagBitsNV),
    instanceIndex: from.u32(at + 88),
    partitionIndex: from.u32(at + 92),
    accelerationStructure: from.u64(at + 96),
  };
}

export function readPartitionedAccelerationStructureUpdateInstanceDataNV(from: runtime.Memory, at: number): vk.PartitionedAccelerationStructureUpdateInstanceDataNVOut {
  return {
    instanceIndex: from.u32(at),
    instanceContributionToHitGroupIndex: from.u32(at + 4),
    accelerationStructure: from.u64(at + 8),
  };
}

export function readPartitionedAccelerationStructureWritePartitionTranslationDataNV(from: runtime.Memory, at: number): vk.PartitionedAccelerationStructureWritePartitionTranslationDataNVOut {
  return {
    partitionIndex: from.u32(at),
    partitionTranslation: from.fixedArray(at + 4, 3, 4, (from, at) => from.f32(at)),
  };
}

export function preparePhysicalDeviceDiagnosticsConfigFeaturesNV(at: number): void {
  runtime.putWord(at, 1000300000);
}

export function readPhysicalDeviceDiagnosticsConfigFeaturesNV(from: runtime.Memory, at: number): vk.PhysicalDeviceDiagnosticsConfigFeaturesNVOut {
  return {
    diagnosticsConfig: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceFragmentShadingRateEnumsFeaturesNV(at: number): void {
  runtime.putWord(at, 1000326001);
}

export function readPhysicalDeviceFragmentShadingRateEnumsFeaturesNV(from: runtime.Memory, at: number): vk.PhysicalDeviceFragmentShadingRateEnumsFeaturesNVOut {
  return {
    fragmentShadingRateEnums: from.bool(at + 16),
    supersampleFragmentShadingRates: from.bool(at + 20),
    noInvocationFragmentShadingRates: from.bool(at + 24),
  };
}

export function preparePhysicalDeviceFragmentShadingRateEnumsPropertiesNV(at: number): void {
  runtime.putWord(at, 1000326000);
}

export function readPhysicalDeviceFragmentShadingRateEnumsPropertiesNV(from: runtime.Memory, at: number): vk.PhysicalDeviceFragmentShadingRateEnumsPropertiesNV {
  return {
    maxFragmentShadingRateInvocationCount: from.u32(at + 16),
  };
}

export function preparePhysicalDeviceExternalMemoryRDMAFeaturesNV(at: number): void {
  runtime.putWord(at, 1000371001);
}

export function readPhysicalDeviceExternalMemoryRDMAFeaturesNV(from: runtime.Memory, at: number): vk.PhysicalDeviceExternalMemoryRDMAFeaturesNVOut {
  return {
    externalMemoryRDMA: from.bool(at + 16),
  };
}

export function prepareQueueFamilyCheckpointProperties2NV(at: number): void {
  runtime.putWord(at, 1000314008);
}

export function readQueueFamilyCheckpointProperties2NV(from: runtime.Memory, at: number): vk.QueueFamilyCheckpointProperties2NV {
  return {
    checkpointExecutionStageMask: runtime.wideFlagsOf(from, at + 16, tables.PipelineStageFlagBits2),
  };
}

export function prepareCheckpointData2NV(at: number): void {
  runtime.putWord(at, 1000314009);
}

export function readCheckpointData2NV(from: runtime.Memory, at: number): vk.CheckpointData2NV {
  return {
    stage: runtime.wideFlagsOf(from, at + 16, tables.PipelineStageFlagBits2),
    checkpointMarker: from.u64(at + 24),
  };
}

export function preparePhysicalDeviceInheritedViewportScissorFeaturesNV(at: number): void {
  runtime.putWord(at, 1000278000);
}

export function readPhysicalDeviceInheritedViewportScissorFeaturesNV(from: runtime.Memory, at: number): vk.PhysicalDeviceInheritedViewportScissorFeaturesNVOut {
  return {
    inheritedViewportScissor2D: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceRayTracingMotionBlurFeaturesNV(at: number): void {
  runtime.putWord(at, 1000327001);
}

export function readPhysicalDeviceRayTracingMotionBlurFeaturesNV(from: runtime.Memory, at: number): vk.PhysicalDeviceRayTracingMotionBlurFeaturesNVOut {
  return {
    rayTracingMotionBlur: from.bool(at + 16),
    rayTracingMotionBlurPipelineTraceRaysIndirect: from.bool(at + 20),
  };
}

export function preparePhysicalDeviceRayTracingValidationFeaturesNV(at: number): void {
  runtime.putWord(at, 1000568000);
}

export function readPhysicalDeviceRayTracingValidationFeaturesNV(from: runtime.Memory, at: number): vk.PhysicalDeviceRayTracingValidationFeaturesNVOut {
  return {
    rayTracingValidation: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceRayTracingLinearSweptSpheresFeaturesNV(at: number): void {
  runtime.putWord(at, 1000429008);
}

export function readPhysicalDeviceRayTracingLinearSweptSpheresFeaturesNV(from: runtime.Memory, at: number): vk.PhysicalDeviceRayTracingLinearSweptSpheresFeaturesNVOut {
  return {
    spheres: from.bool(at + 16),
    linearSweptSpheres: from.bool(at + 20),
  };
}

export function readSRTDataNV(from: runtime.Memory, at: number): vk.SRTDataNVOut {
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
}

export function readAccelerationStructureSRTMotionInstanceNV(from: runtime.Memory, at: number): vk.AccelerationStructureSRTMotionInstanceNVOut {
  return {
    transformT0: readers.readSRTDataNV(from, at),
    transformT1: readers.readSRTDataNV(from, at + 64),
    instanceCustomIndex: from.bits(at + 128, 0, 24),
    mask: from.bits(at + 128, 24, 8),
    instanceShaderBindingTableRecordOffset: from.bits(at + 132, 0, 24),
    flags: runtime.flagsOf(from.bits(at + 132, 24, 8), tables.GeometryInstanceFlagBitsKHR),
    accelerationStructureReference: from.u64(at + 136),
  };
}

export function readAccelerationStructureMatrixMotionInstanceNV(from: runtime.Memory, at: number): vk.AccelerationStructureMatrixMotionInstanceNVOut {
  return {
    transformT0: readers.readTransformMatrixKHR(from, at),
    transformT1: readers.readTransformMatrixKHR(from, at + 48),
    instanceCustomIndex: from.bits(at + 96, 0, 24),
    mask: from.bits(at + 96, 24, 8),
    instanceShaderBindingTableRecordOffset: from.bits(at + 100, 0, 24),
    flags: runtime.flagsOf(from.bits(at + 100, 24, 8), tables.GeometryInstanceFlagBitsKHR),
    accelerationStructureReference: from.u64(at + 104),
  };
}

export function preparePhysicalDeviceLinearColorAttachmentFeaturesNV(at: number): void {
  runtime.putWord(at, 1000430000);
}

export function readPhysicalDeviceLinearColorAttachmentFeaturesNV(from: runtime.Memory, at: number): vk.PhysicalDeviceLinearColorAttachmentFeaturesNVOut {
  return {
    linearColorAttachment: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceDisplacementMicromapFeaturesNV(at: number): void {
  runtime.putWord(at, 1000397000);
}

export function readPhysicalDeviceDisplacementMicromapFeaturesNV(from: runtime.Memory, at: number): vk.PhysicalDeviceDisplacementMicromapFeaturesNVOut {
  return {
    displacementMicromap: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceDisplacementMicromapPropertiesNV(at: number): void {
  runtime.putWord(at, 1000397001);
}

export function readPhysicalDeviceDisplacementMicromapPropertiesNV(from: runtime.Memory, at: number): vk.PhysicalDeviceDisplacementMicromapPropertiesNV {
  return {
    maxDisplacementMicromapSubdivisionLevel: from.u32(at + 16),
  };
}

export function preparePhysicalDeviceOpticalFlowFeaturesNV(at: number): void {
  runtime.putWord(at, 1000464000);
}

export function readPhysicalDeviceOpticalFlowFeaturesNV(from: runtime.Memory, at: number): vk.PhysicalDeviceOpticalFlowFeaturesNVOut {
  return {
    opticalFlow: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceOpticalFlowPropertiesNV(at: number): void {
  runtime.putWord(at, 1000464001);
}

export function readPhysicalDeviceOpticalFlowPropertiesNV(from: runtime.Memory, at: number): vk.PhysicalDeviceOpticalFlowPropertiesNV {
  return {
    supportedOutputGridSizes: runtime.flagsOf(from.u32(at + 16), tables.OpticalFlowGridSizeFlagBitsNV),
    supportedHintGridSizes: runtime.flagsOf(from.u32(at + 20), tables.OpticalFlowGridSizeFlagBitsNV),
    hintSupported: from.bool(at + 24),
    costSupported: from.bool(at + 28),
    bidirectionalFlowSupported: from.bool(at + 32),
    globalFlowSupported: from.bool(at + 36),
    minWidth: from.u32(at + 40),
    minHeight: from.u32(at + 44),
    maxWidth: from.u32(at + 48),
    maxHeight: from.u32(at + 52),
    maxNumRegionsOfInterest: from.u32(at + 56),
  };
}

export function prepareOpticalFlowImageFormatPropertiesNV(at: number): void {
  runtime.putWord(at, 1000464003);
}

export function readOpticalFlowImageFormatPropertiesNV(from: runtime.Memory, at: number): vk.OpticalFlowImageFormatPropertiesNV {
  return {
    format: runtime.nameOf(from.i32(at + 16), tables.Format),
  };
}

export function preparePhysicalDeviceRayTracingInvocationReorderFeaturesNV(at: number): void {
  runtime.putWord(at, 1000490000);
}

export function readPhysicalDeviceRayTracingInvocationReorderFeaturesNV(from: runtime.Memory, at: number): vk.PhysicalDeviceRayTracingInvocationReorderFeaturesNVOut {
  return {
    rayTracingInvocationReorder: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceRayTracingInvocationReorderPropertiesNV(at: number): void {
  runtime.putWord(at, 1000490001);
}

export function readPhysicalDeviceRayTracingInvocationReorderPropertiesNV(from: runtime.Memory, at: number): vk.PhysicalDeviceRayTracingInvocationReorderPropertiesNV {
  return {
    rayTracingInvocationReorderReorderingHint: runtime.nameOf(from.i32(at + 16), tables.RayTracingInvocationReorderModeEXT),
  };
}

export function preparePhysicalDeviceExtendedSparseAddressSpaceFeaturesNV(at: number): void {
  runtime.putWord(at, 1000492000);
}

export function readPhysicalDeviceExtendedSparseAddressSpaceFeaturesNV(from: runtime.Memory, at: number): vk.PhysicalDeviceExtendedSparseAddressSpaceFeaturesNVOut {
  return {
    extendedSparseAddressSpace: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceExtendedSparseAddressSpacePropertiesNV(at: number): void {
  runtime.putWord(at, 1000492001);
}

export function readPhysicalDeviceExtendedSparseAddressSpacePropertiesNV(from: runtime.Memory, at: number): vk.PhysicalDeviceExtendedSparseAddressSpacePropertiesNV {
  return {
    extendedSparseAddressSpaceSize: from.size(at + 16),
    extendedSparseImageUsageFlags: runtime.flagsOf(from.u32(at + 24), tables.ImageUsageFlagBits),
    extendedSparseBufferUsageFlags: runtime.flagsOf(from.u32(at + 28), tables.BufferUsageFlagBits),
  };
}

export function preparePhysicalDeviceDescriptorPoolOverallocationFeaturesNV(at: number): void {
  runtime.putWord(at, 1000546000);
}

export function readPhysicalDeviceDescriptorPoolOverallocationFeaturesNV(from: runtime.Memory, at: number): vk.PhysicalDeviceDescriptorPoolOverallocationFeaturesNVOut {
  return {
    descriptorPoolOverallocation: from.bool(at + 16),
  };
}

export function preparePhysicalDevicePerStageDescriptorSetFeaturesNV(at: number): void {
  runtime.putWord(at, 1000516000);
}

export function readPhysicalDevicePerStageDescriptorSetFeaturesNV(from: runtime.Memory, at: number): vk.PhysicalDevicePerStageDescriptorSetFeaturesNVOut {
  return {
    perStageDescriptorSet: from.bool(at + 16),
    dynamicPipelineLayout: from.bool(at + 20),
  };
}

export function prepareGetLatencyMarkerInfoNV(at: number, query: runtime.Query): void {
  runtime.putWord(at, 1000505003);
  query.array(at + 24, at + 16, 4, 128, (at) => { readers.prepareLatencyTimingsFrameReportNV(at); });
}

export function readGetLatencyMarkerInfoNV(from: runtime.Memory, at: number): vk.GetLatencyMarkerInfoNV {
  return {
    timings: from.array(at + 24, from.u32(at + 16), 128, readers.readLatencyTimingsFrameReportNV),
  };
}

export function prepareLatencyTimingsFrameReportNV(at: number): void {
  runtime.putWord(at, 1000505004);
}

export function readLatencyTimingsFrameReportNV(from: runtime.Memory, at: number): vk.LatencyTimingsFrameReportNV {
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
}

export function prepareLatencySurfaceCapabilitiesNV(at: number, query: runtime.Query): void {
  runtime.putWord(at, 1000505008);
  query.array(at + 24, at + 16, 4, 4);
}

export function readLatencySurfaceCapabilitiesNV(from: runtime.Memory, at: number): vk.LatencySurfaceCapabilitiesNV {
  return {
    presentModes: from.array(at + 24, from.u32(at + 16), 4, (from, at) => runtime.nameOf(from.i32(at), tables.PresentModeKHR)),
  };
}

export function preparePhysicalDeviceCudaKernelLaunchFeaturesNV(at: number): void {
  runtime.putWord(at, 1000307003);
}

export function readPhysicalDeviceCudaKernelLaunchFeaturesNV(from: runtime.Memory, at: number): vk.PhysicalDeviceCudaKernelLaunchFeaturesNVOut {
  return {
    cudaKernelLaunchFeatures: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceCudaKernelLaunchPropertiesNV(at: number): void {
  runtime.putWord(at, 1000307004);
}

export function readPhysicalDeviceCudaKernelLaunchPropertiesNV(from: runtime.Memory, at: number): vk.PhysicalDeviceCudaKernelLaunchPropertiesNV {
  return {
    computeCapabilityMinor: from.u32(at + 16),
    computeCapabilityMajor: from.u32(at + 20),
  };
}

export function preparePhysicalDeviceShaderAtomicFloat16VectorFeaturesNV(at: number): void {
  runtime.putWord(at, 1000563000);
}

export function readPhysicalDeviceShaderAtomicFloat16VectorFeaturesNV(from: runtime.Memory, at: number): vk.PhysicalDeviceShaderAtomicFloat16VectorFeaturesNVOut {
  return {
    shaderFloat16VectorAtomics: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceRawAccessChainsFeaturesNV(at: number): void {
  runtime.putWord(at, 1000555000);
}

export function readPhysicalDeviceRawAccessChainsFeaturesNV(from: runtime.Memory, at: number): vk.PhysicalDeviceRawAccessChainsFeaturesNVOut {
  return {
    shaderRawAccessChains: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceCommandBufferInheritanceFeaturesNV(at: number): void {
  runtime.putWord(at, 1000559000);
}

export function readPhysicalDeviceCommandBufferInheritanceFeaturesNV(from: runtime.Memory, at: number): vk.PhysicalDeviceCommandBufferInheritanceFeaturesNVOut {
  return {
    commandBufferInheritance: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceCooperativeMatrix2FeaturesNV(at: number): void {
  runtime.putWord(at, 1000593000);
}

export function readPhysicalDeviceCooperativeMatrix2FeaturesNV(from: runtime.Memory, at: number): vk.PhysicalDeviceCooperativeMatrix2FeaturesNVOut {
  return {
    cooperativeMatrixWorkgroupScope: from.bool(at + 16),
    cooperativeMatrixFlexibleDimensions: from.bool(at + 20),
    cooperativeMatrixReductions: from.bool(at + 24),
    cooperativeMatrixConversions: from.bool(at + 28),
    cooperativeMatrixPerElementOperations: from.bool(at + 32),
    cooperativeMatrixTensorAddressing: from.bool(at + 36),
    cooperativeMatrixBlockLoads: from.bool(at + 40),
  };
}

export function preparePhysicalDeviceCooperativeMatrix2PropertiesNV(at: number): void {
  runtime.putWord(at, 1000593002);
}

export function readPhysicalDeviceCooperativeMatrix2PropertiesNV(from: runtime.Memory, at: number): vk.PhysicalDeviceCooperativeMatrix2PropertiesNV {
  return {
    cooperativeMatrixWorkgroupScopeMaxWorkgroupSize: from.u32(at + 16),
    cooperativeMatrixFlexibleDimensionsMaxDimension: from.u32(at + 20),
    cooperativeMatrixWorkgroupScopeReservedSharedMemory: from.u32(at + 24),
  };
}

export function prepareCooperativeMatrixFlexibleDimensionsPropertiesNV(at: number): void {
  runtime.putWord(at, 1000593001);
}

export function readCooperativeMatrixFlexibleDimensionsPropertiesNV(from: runtime.Memory, at: number): vk.CooperativeMatrixFlexibleDimensionsPropertiesNV {
  return {
    MGranularity: from.u32(at + 16),
    NGranularity: from.u32(at + 20),
    KGranularity: from.u32(at + 24),
    AType: runtime.nameOf(from.i32(at + 28), tables.ComponentTypeKHR),
    BType: runtime.nameOf(from.i32(at + 32), tables.ComponentTypeKHR),
    CType: runtime.nameOf(from.i32(at + 36), tables.ComponentTypeKHR),
    ResultType: runtime.nameOf(from.i32(at + 40), tables.ComponentTypeKHR),
    saturatingAccumulation: from.bool(at + 44),
    scope: runtime.nameOf(from.i32(at + 48), tables.ScopeKHR),
    workgroupInvocations: from.u32(at + 52),
  };
}

export function preparePhysicalDeviceCooperativeMatrixDecodeVectorFeaturesNV(at: number): void {
  runtime.putWord(at, 1000689000);
}

export function readPhysicalDeviceCooperativeMatrixDecodeVectorFeaturesNV(from: runtime.Memory, at: number): vk.PhysicalDeviceCooperativeMatrixDecodeVectorFeaturesNVOut {
  return {
    cooperativeMatrixDecodeVector: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceCooperativeVectorFeaturesNV(at: number): void {
  runtime.putWord(at, 1000491000);
}

export function readPhysicalDeviceCooperativeVectorFeaturesNV(from: runtime.Memory, at: number): vk.PhysicalDeviceCooperativeVectorFeaturesNVOut {
  return {
    cooperativeVector: from.bool(at + 16),
    cooperativeVectorTraining: from.bool(at + 20),
  };
}

export function prepareCooperativeVectorPropertiesNV(at: number): void {
  runtime.putWord(at, 1000491002);
}

export function readCooperativeVectorPropertiesNV(from: runtime.Memory, at: number): vk.CooperativeVectorPropertiesNV {
  return {
    inputType: runtime.nameOf(from.i32(at + 16), tables.ComponentTypeKHR),
    inputInterpretation: runtime.nameOf(from.i32(at + 20), tables.ComponentTypeKHR),
    matrixInterpretation: runtime.nameOf(from.i32(at + 24), tables.ComponentTypeKHR),
    biasInterpretation: runtime.nameOf(from.i32(at + 28), tables.ComponentTypeKHR),
    resultType: runtime.nameOf(from.i32(at + 32), tables.ComponentTypeKHR),
    transpose: from.bool(at + 36),
  };
}

export function preparePhysicalDeviceCooperativeVectorPropertiesNV(at: number): void {
  runtime.putWord(at, 1000491001);
}

export function readPhysicalDeviceCooperativeVectorPropertiesNV(from: runtime.Memory, at: number): vk.PhysicalDeviceCooperativeVectorPropertiesNV {
  return {
    cooperativeVectorSupportedStages: runtime.flagsOf(from.u32(at + 16), tables.ShaderStageFlagBits),
    cooperativeVectorTrainingFloat16Accumulation: from.bool(at + 20),
    cooperativeVectorTrainingFloat32Accumulation: from.bool(at + 24),
    maxCooperativeVectorComponents: from.u32(at + 28),
  };
}

export function preparePhysicalDevicePresentMeteringFeaturesNV(at: number): void {
  runtime.putWord(at, 1000613001);
}

export function readPhysicalDevicePresentMeteringFeaturesNV(from: runtime.Memory, at: number): vk.PhysicalDevicePresentMeteringFeaturesNVOut {
  return {
    presentMetering: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceExternalComputeQueuePropertiesNV(at: number): void {
  runtime.putWord(at, 1000556003);
}

export function readPhysicalDeviceExternalComputeQueuePropertiesNV(from: runtime.Memory, at: number): vk.PhysicalDeviceExternalComputeQueuePropertiesNV {
  return {
    externalDataSize: from.u32(at + 16),
    maxExternalQueues: from.u32(at + 20),
  };
}

export function preparePhysicalDeviceComputeOccupancyPriorityFeaturesNV(at: number): void {
  runtime.putWord(at, 1000645001);
}

export function readPhysicalDeviceComputeOccupancyPriorityFeaturesNV(from: runtime.Memory, at: number): vk.PhysicalDeviceComputeOccupancyPriorityFeaturesNVOut {
  return {
    computeOccupancyPriority: from.bool(at + 16),
  };
}
