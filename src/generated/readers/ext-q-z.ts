// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import * as runtime from '../../runtime/index.ts';
import * as tables from '../enum-tables.ts';
import * as readers from './index.ts';
import type * as vk from '../types/index.ts';

export function preparePhysicalDeviceSampleLocationsPropertiesEXT(at: number): void {
  runtime.putWord(at, 1000143003);
}

export function readPhysicalDeviceSampleLocationsPropertiesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceSampleLocationsPropertiesEXT {
  return {
    sampleLocationSampleCounts: runtime.flagsOf(from.u32(at + 16)),
    maxSampleLocationGridSize: readers.readExtent2D(from, at + 20),
    sampleLocationCoordinateRange: from.fixedArray(at + 28, 2, 4, (from, at) => from.f32(at)),
    sampleLocationSubPixelBits: from.u32(at + 36),
    variableSampleLocations: from.bool(at + 40),
  };
}

export function prepareMultisamplePropertiesEXT(at: number): void {
  runtime.putWord(at, 1000143004);
}

export function readMultisamplePropertiesEXT(from: runtime.Memory, at: number): vk.MultisamplePropertiesEXT {
  return {
    maxSampleLocationGridSize: readers.readExtent2D(from, at + 16),
  };
}

export function preparePhysicalDeviceVertexAttributeDivisorPropertiesEXT(at: number): void {
  runtime.putWord(at, 1000190000);
}

export function readPhysicalDeviceVertexAttributeDivisorPropertiesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceVertexAttributeDivisorPropertiesEXT {
  return {
    maxVertexAttribDivisor: from.u32(at + 16),
  };
}

export function preparePhysicalDeviceShaderAtomicFloatFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000260000);
}

export function readPhysicalDeviceShaderAtomicFloatFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceShaderAtomicFloatFeaturesEXTOut {
  return {
    shaderBufferFloat32Atomics: from.bool(at + 16),
    shaderBufferFloat32AtomicAdd: from.bool(at + 20),
    shaderBufferFloat64Atomics: from.bool(at + 24),
    shaderBufferFloat64AtomicAdd: from.bool(at + 28),
    shaderSharedFloat32Atomics: from.bool(at + 32),
    shaderSharedFloat32AtomicAdd: from.bool(at + 36),
    shaderSharedFloat64Atomics: from.bool(at + 40),
    shaderSharedFloat64AtomicAdd: from.bool(at + 44),
    shaderImageFloat32Atomics: from.bool(at + 48),
    shaderImageFloat32AtomicAdd: from.bool(at + 52),
    sparseImageFloat32Atomics: from.bool(at + 56),
    sparseImageFloat32AtomicAdd: from.bool(at + 60),
  };
}

export function preparePhysicalDeviceShaderAtomicFloat2FeaturesEXT(at: number): void {
  runtime.putWord(at, 1000273000);
}

export function readPhysicalDeviceShaderAtomicFloat2FeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceShaderAtomicFloat2FeaturesEXTOut {
  return {
    shaderBufferFloat16Atomics: from.bool(at + 16),
    shaderBufferFloat16AtomicAdd: from.bool(at + 20),
    shaderBufferFloat16AtomicMinMax: from.bool(at + 24),
    shaderBufferFloat32AtomicMinMax: from.bool(at + 28),
    shaderBufferFloat64AtomicMinMax: from.bool(at + 32),
    shaderSharedFloat16Atomics: from.bool(at + 36),
    shaderSharedFloat16AtomicAdd: from.bool(at + 40),
    shaderSharedFloat16AtomicMinMax: from.bool(at + 44),
    shaderSharedFloat32AtomicMinMax: from.bool(at + 48),
    shaderSharedFloat64AtomicMinMax: from.bool(at + 52),
    shaderImageFloat32AtomicMinMax: from.bool(at + 56),
    sparseImageFloat32AtomicMinMax: from.bool(at + 60),
  };
}

export function preparePhysicalDeviceTransformFeedbackFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000028000);
}

export function readPhysicalDeviceTransformFeedbackFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceTransformFeedbackFeaturesEXTOut {
  return {
    transformFeedback: from.bool(at + 16),
    geometryStreams: from.bool(at + 20),
  };
}

export function preparePhysicalDeviceTransformFeedbackPropertiesEXT(at: number): void {
  runtime.putWord(at, 1000028001);
}

export function readPhysicalDeviceTransformFeedbackPropertiesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceTransformFeedbackPropertiesEXT {
  return {
    maxTransformFeedbackStreams: from.u32(at + 16),
    maxTransformFeedbackBuffers: from.u32(at + 20),
    maxTransformFeedbackBufferSize: from.size(at + 24),
    maxTransformFeedbackStreamDataSize: from.u32(at + 32),
    maxTransformFeedbackBufferDataSize: from.u32(at + 36),
    maxTransformFeedbackBufferDataStride: from.u32(at + 40),
    transformFeedbackQueries: from.bool(at + 44),
    transformFeedbackStreamsLinesTriangles: from.bool(at + 48),
    transformFeedbackRasterizationStreamSelect: from.bool(at + 52),
    transformFeedbackDraw: from.bool(at + 56),
  };
}

export function preparePhysicalDeviceYcbcrImageArraysFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000252000);
}

export function readPhysicalDeviceYcbcrImageArraysFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceYcbcrImageArraysFeaturesEXTOut {
  return {
    ycbcrImageArrays: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceTexelBufferAlignmentFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000281000);
}

export function readPhysicalDeviceTexelBufferAlignmentFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceTexelBufferAlignmentFeaturesEXTOut {
  return {
    texelBufferAlignment: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceShaderImageAtomicInt64FeaturesEXT(at: number): void {
  runtime.putWord(at, 1000234000);
}

export function readPhysicalDeviceShaderImageAtomicInt64FeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceShaderImageAtomicInt64FeaturesEXTOut {
  return {
    shaderImageInt64Atomics: from.bool(at + 16),
    sparseImageInt64Atomics: from.bool(at + 20),
  };
}

export function preparePhysicalDeviceZeroInitializeDeviceMemoryFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000620000);
}

export function readPhysicalDeviceZeroInitializeDeviceMemoryFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceZeroInitializeDeviceMemoryFeaturesEXTOut {
  return {
    zeroInitializeDeviceMemory: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceVertexInputDynamicStateFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000352000);
}

export function readPhysicalDeviceVertexInputDynamicStateFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceVertexInputDynamicStateFeaturesEXTOut {
  return {
    vertexInputDynamicState: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceYcbcr2Plane444FormatsFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000330000);
}

export function readPhysicalDeviceYcbcr2Plane444FormatsFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceYcbcr2Plane444FormatsFeaturesEXTOut {
  return {
    ycbcr2plane444Formats: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceRGBA10X6FormatsFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000344000);
}

export function readPhysicalDeviceRGBA10X6FormatsFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceRGBA10X6FormatsFeaturesEXTOut {
  return {
    formatRgba10x6WithoutYCbCrSampler: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000342000);
}

export function readPhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXTOut {
  return {
    rasterizationOrderColorAttachmentAccess: from.bool(at + 16),
    rasterizationOrderDepthAttachmentAccess: from.bool(at + 20),
    rasterizationOrderStencilAttachmentAccess: from.bool(at + 24),
  };
}

export function preparePhysicalDeviceShaderModuleIdentifierFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000462000);
}

export function readPhysicalDeviceShaderModuleIdentifierFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceShaderModuleIdentifierFeaturesEXTOut {
  return {
    shaderModuleIdentifier: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceShaderModuleIdentifierPropertiesEXT(at: number): void {
  runtime.putWord(at, 1000462001);
}

export function readPhysicalDeviceShaderModuleIdentifierPropertiesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceShaderModuleIdentifierPropertiesEXT {
  return {
    shaderModuleIdentifierAlgorithmUUID: from.fixedBytes(at + 16, 16),
  };
}

export function prepareShaderModuleIdentifierEXT(at: number): void {
  runtime.putWord(at, 1000462003);
}

export function readShaderModuleIdentifierEXT(from: runtime.Memory, at: number): vk.ShaderModuleIdentifierEXT {
  return {
    identifier: from.fixedBytes(at + 20, Math.min(from.u32(at + 16), 32)),
  };
}

export function readRenderPassCreationFeedbackInfoEXT(from: runtime.Memory, at: number): vk.RenderPassCreationFeedbackInfoEXT {
  return {
    postMergeSubpassCount: from.u32(at),
  };
}

export function readRenderPassSubpassFeedbackInfoEXT(from: runtime.Memory, at: number): vk.RenderPassSubpassFeedbackInfoEXT {
  return {
    subpassMergeStatus: runtime.nameOf(from.i32(at), tables.SubpassMergeStatusEXT),
    description: from.fixedString(at + 4, 256),
    postMergeIndex: from.u32(at + 260),
  };
}

export function preparePhysicalDeviceSubpassMergeFeedbackFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000458000);
}

export function readPhysicalDeviceSubpassMergeFeedbackFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceSubpassMergeFeedbackFeaturesEXTOut {
  return {
    subpassMergeFeedback: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceRayTracingInvocationReorderFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000581000);
}

export function readPhysicalDeviceRayTracingInvocationReorderFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceRayTracingInvocationReorderFeaturesEXTOut {
  return {
    rayTracingInvocationReorder: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceRayTracingInvocationReorderPropertiesEXT(at: number): void {
  runtime.putWord(at, 1000581001);
}

export function readPhysicalDeviceRayTracingInvocationReorderPropertiesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceRayTracingInvocationReorderPropertiesEXT {
  return {
    rayTracingInvocationReorderReorderingHint: runtime.nameOf(from.i32(at + 16), tables.RayTracingInvocationReorderModeEXT),
    maxShaderBindingTableRecordIndex: from.u32(at + 20),
  };
}

export function preparePhysicalDeviceShaderObjectFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000482000);
}

export function readPhysicalDeviceShaderObjectFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceShaderObjectFeaturesEXTOut {
  return {
    shaderObject: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceShaderObjectPropertiesEXT(at: number): void {
  runtime.putWord(at, 1000482001);
}

export function readPhysicalDeviceShaderObjectPropertiesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceShaderObjectPropertiesEXT {
  return {
    shaderBinaryUUID: from.fixedBytes(at + 16, 16),
    shaderBinaryVersion: from.u32(at + 32),
  };
}

export function preparePhysicalDeviceShaderTileImageFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000395000);
}

export function readPhysicalDeviceShaderTileImageFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceShaderTileImageFeaturesEXTOut {
  return {
    shaderTileImageColorReadAccess: from.bool(at + 16),
    shaderTileImageDepthReadAccess: from.bool(at + 20),
    shaderTileImageStencilReadAccess: from.bool(at + 24),
  };
}

export function preparePhysicalDeviceShaderTileImagePropertiesEXT(at: number): void {
  runtime.putWord(at, 1000395001);
}

export function readPhysicalDeviceShaderTileImagePropertiesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceShaderTileImagePropertiesEXT {
  return {
    shaderTileImageCoherentReadAccelerated: from.bool(at + 16),
    shaderTileImageReadSampleFromPixelRateInvocation: from.bool(at + 20),
    shaderTileImageReadFromHelperInvocation: from.bool(at + 24),
  };
}

export function preparePhysicalDeviceShaderReplicatedCompositesFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000564000);
}

export function readPhysicalDeviceShaderReplicatedCompositesFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceShaderReplicatedCompositesFeaturesEXTOut {
  return {
    shaderReplicatedComposites: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceVertexAttributeRobustnessFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000608000);
}

export function readPhysicalDeviceVertexAttributeRobustnessFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceVertexAttributeRobustnessFeaturesEXTOut {
  return {
    vertexAttributeRobustness: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceShaderUniformBufferUnsizedArrayFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000642000);
}

export function readPhysicalDeviceShaderUniformBufferUnsizedArrayFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceShaderUniformBufferUnsizedArrayFeaturesEXTOut {
  return {
    shaderUniformBufferUnsizedArray: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceShaderFloat8FeaturesEXT(at: number): void {
  runtime.putWord(at, 1000567000);
}

export function readPhysicalDeviceShaderFloat8FeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceShaderFloat8FeaturesEXTOut {
  return {
    shaderFloat8: from.bool(at + 16),
    shaderFloat8CooperativeMatrix: from.bool(at + 20),
  };
}

export function preparePhysicalDeviceShader64BitIndexingFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000627000);
}

export function readPhysicalDeviceShader64BitIndexingFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceShader64BitIndexingFeaturesEXTOut {
  return {
    shader64BitIndexing: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceShaderLongVectorFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000635000);
}

export function readPhysicalDeviceShaderLongVectorFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceShaderLongVectorFeaturesEXTOut {
  return {
    longVector: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceShaderLongVectorPropertiesEXT(at: number): void {
  runtime.putWord(at, 1000635001);
}

export function readPhysicalDeviceShaderLongVectorPropertiesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceShaderLongVectorPropertiesEXT {
  return {
    maxVectorComponents: from.u32(at + 16),
  };
}

export function preparePhysicalDeviceTextureCompressionASTC3DFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000288000);
}

export function readPhysicalDeviceTextureCompressionASTC3DFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceTextureCompressionASTC3DFeaturesEXTOut {
  return {
    textureCompressionASTC_3D: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceShaderSubgroupPartitionedFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000662000);
}

export function readPhysicalDeviceShaderSubgroupPartitionedFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceShaderSubgroupPartitionedFeaturesEXTOut {
  return {
    shaderSubgroupPartitioned: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceShaderSplitBarrierFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000305000);
}

export function readPhysicalDeviceShaderSplitBarrierFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceShaderSplitBarrierFeaturesEXTOut {
  return {
    shaderSplitBarrier: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceShaderSplitBarrierPropertiesEXT(at: number): void {
  runtime.putWord(at, 1000305001);
}

export function readPhysicalDeviceShaderSplitBarrierPropertiesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceShaderSplitBarrierPropertiesEXT {
  return {
    splitBarrierReservedSharedMemory: from.u32(at + 16),
  };
}

export function preparePhysicalDeviceShaderOCPMicroscalingTypesFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000672000);
}

export function readPhysicalDeviceShaderOCPMicroscalingTypesFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceShaderOCPMicroscalingTypesFeaturesEXTOut {
  return {
    shaderFloat4: from.bool(at + 16),
    shaderFloat6: from.bool(at + 20),
    shaderFloat8UnsignedE8M0: from.bool(at + 24),
    shaderMXInt8: from.bool(at + 28),
  };
}
