// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import * as runtime from '../../runtime/index.ts';
import * as tables from '../enum-tables.ts';
import * as readers from './index.ts';
import type * as vk from '../types/index.ts';

export function readOffset2D(from: runtime.Memory, at: number): vk.Offset2DOut {
  return {
    x: from.i32(at),
    y: from.i32(at + 4),
  };
}

export function readOffset3D(from: runtime.Memory, at: number): vk.Offset3DOut {
  return {
    x: from.i32(at),
    y: from.i32(at + 4),
    z: from.i32(at + 8),
  };
}

export function readExtent2D(from: runtime.Memory, at: number): vk.Extent2DOut {
  return {
    width: from.u32(at),
    height: from.u32(at + 4),
  };
}

export function readExtent3D(from: runtime.Memory, at: number): vk.Extent3DOut {
  return {
    width: from.u32(at),
    height: from.u32(at + 4),
    depth: from.u32(at + 8),
  };
}

export function readRect2D(from: runtime.Memory, at: number): vk.Rect2DOut {
  return {
    offset: readers.readOffset2D(from, at),
    extent: readers.readExtent2D(from, at + 8),
  };
}

export function readComponentMapping(from: runtime.Memory, at: number): vk.ComponentMappingOut {
  return {
    r: runtime.nameOf(from.i32(at), tables.ComponentSwizzle),
    g: runtime.nameOf(from.i32(at + 4), tables.ComponentSwizzle),
    b: runtime.nameOf(from.i32(at + 8), tables.ComponentSwizzle),
    a: runtime.nameOf(from.i32(at + 12), tables.ComponentSwizzle),
  };
}

export function readPhysicalDeviceProperties(from: runtime.Memory, at: number): vk.PhysicalDeviceProperties {
  return {
    apiVersion: from.u32(at),
    driverVersion: from.u32(at + 4),
    vendorID: from.u32(at + 8),
    deviceID: from.u32(at + 12),
    deviceType: runtime.nameOf(from.i32(at + 16), tables.PhysicalDeviceType),
    deviceName: from.fixedString(at + 20, 256),
    pipelineCacheUUID: from.fixedBytes(at + 276, 16),
    limits: readers.readPhysicalDeviceLimits(from, at + 296),
    sparseProperties: readers.readPhysicalDeviceSparseProperties(from, at + 800),
  };
}

export function readExtensionProperties(from: runtime.Memory, at: number): vk.ExtensionPropertiesOut {
  return {
    extensionName: from.fixedString(at, 256),
    specVersion: from.u32(at + 256),
  };
}

export function readLayerProperties(from: runtime.Memory, at: number): vk.LayerProperties {
  return {
    layerName: from.fixedString(at, 256),
    specVersion: from.u32(at + 256),
    implementationVersion: from.u32(at + 260),
    description: from.fixedString(at + 264, 256),
  };
}

export function readQueueFamilyProperties(from: runtime.Memory, at: number): vk.QueueFamilyProperties {
  return {
    queueFlags: runtime.flagsOf(from.u32(at), tables.QueueFlagBits),
    queueCount: from.u32(at + 4),
    timestampValidBits: from.u32(at + 8),
    minImageTransferGranularity: readers.readExtent3D(from, at + 12),
  };
}

export function readPhysicalDeviceMemoryProperties(from: runtime.Memory, at: number): vk.PhysicalDeviceMemoryProperties {
  return {
    memoryTypes: from.fixedArray(at + 4, Math.min(from.u32(at), 32), 8, readers.readMemoryType),
    memoryHeaps: from.fixedArray(at + 264, Math.min(from.u32(at + 260), 16), 16, readers.readMemoryHeap),
  };
}

export function readMemoryRequirements(from: runtime.Memory, at: number): vk.MemoryRequirements {
  return {
    size: from.size(at),
    alignment: from.size(at + 8),
    memoryTypeBits: from.u32(at + 16),
  };
}

export function readSparseImageFormatProperties(from: runtime.Memory, at: number): vk.SparseImageFormatProperties {
  return {
    aspectMask: runtime.flagsOf(from.u32(at), tables.ImageAspectFlagBits),
    imageGranularity: readers.readExtent3D(from, at + 4),
    flags: runtime.flagsOf(from.u32(at + 16), tables.SparseImageFormatFlagBits),
  };
}

export function readSparseImageMemoryRequirements(from: runtime.Memory, at: number): vk.SparseImageMemoryRequirements {
  return {
    formatProperties: readers.readSparseImageFormatProperties(from, at),
    imageMipTailFirstLod: from.u32(at + 20),
    imageMipTailSize: from.size(at + 24),
    imageMipTailOffset: from.size(at + 32),
    imageMipTailStride: from.size(at + 40),
  };
}

export function readMemoryType(from: runtime.Memory, at: number): vk.MemoryType {
  return {
    propertyFlags: runtime.flagsOf(from.u32(at), tables.MemoryPropertyFlagBits),
    heapIndex: from.u32(at + 4),
  };
}

export function readMemoryHeap(from: runtime.Memory, at: number): vk.MemoryHeap {
  return {
    size: from.size(at),
    flags: runtime.flagsOf(from.u32(at + 8), tables.MemoryHeapFlagBits),
  };
}

export function readFormatProperties(from: runtime.Memory, at: number): vk.FormatProperties {
  return {
    linearTilingFeatures: runtime.flagsOf(from.u32(at), tables.FormatFeatureFlagBits),
    optimalTilingFeatures: runtime.flagsOf(from.u32(at + 4), tables.FormatFeatureFlagBits),
    bufferFeatures: runtime.flagsOf(from.u32(at + 8), tables.FormatFeatureFlagBits),
  };
}

export function readImageFormatProperties(from: runtime.Memory, at: number): vk.ImageFormatProperties {
  return {
    maxExtent: readers.readExtent3D(from, at),
    maxMipLevels: from.u32(at + 12),
    maxArrayLayers: from.u32(at + 16),
    sampleCounts: runtime.flagsOf(from.u32(at + 20)),
    maxResourceSize: from.size(at + 24),
  };
}

export function readImageSubresourceLayers(from: runtime.Memory, at: number): vk.ImageSubresourceLayersOut {
  return {
    aspectMask: runtime.flagsOf(from.u32(at), tables.ImageAspectFlagBits),
    mipLevel: from.u32(at + 4),
    baseArrayLayer: from.u32(at + 8),
    layerCount: from.u32(at + 12),
  };
}

export function readSubresourceLayout(from: runtime.Memory, at: number): vk.SubresourceLayoutOut {
  return {
    offset: from.size(at),
    size: from.size(at + 8),
    rowPitch: from.size(at + 16),
    arrayPitch: from.size(at + 24),
    depthPitch: from.size(at + 32),
  };
}

export function readPipelineCacheHeaderVersionOne(from: runtime.Memory, at: number): vk.PipelineCacheHeaderVersionOneOut {
  return {
    headerSize: from.u32(at),
    headerVersion: runtime.nameOf(from.i32(at + 4), tables.PipelineCacheHeaderVersion),
    vendorID: from.u32(at + 8),
    deviceID: from.u32(at + 12),
    pipelineCacheUUID: from.fixedBytes(at + 16, 16),
  };
}

export function readPhysicalDeviceFeatures(from: runtime.Memory, at: number): vk.PhysicalDeviceFeaturesOut {
  return {
    robustBufferAccess: from.bool(at),
    fullDrawIndexUint32: from.bool(at + 4),
    imageCubeArray: from.bool(at + 8),
    independentBlend: from.bool(at + 12),
    geometryShader: from.bool(at + 16),
    tessellationShader: from.bool(at + 20),
    sampleRateShading: from.bool(at + 24),
    dualSrcBlend: from.bool(at + 28),
    logicOp: from.bool(at + 32),
    multiDrawIndirect: from.bool(at + 36),
    drawIndirectFirstInstance: from.bool(at + 40),
    depthClamp: from.bool(at + 44),
    depthBiasClamp: from.bool(at + 48),
    fillModeNonSolid: from.bool(at + 52),
    depthBounds: from.bool(at + 56),
    wideLines: from.bool(at + 60),
    largePoints: from.bool(at + 64),
    alphaToOne: from.bool(at + 68),
    multiViewport: from.bool(at + 72),
    samplerAnisotropy: from.bool(at + 76),
    textureCompressionETC2: from.bool(at + 80),
    textureCompressionASTC_LDR: from.bool(at + 84),
    textureCompressionBC: from.bool(at + 88),
    occlusionQueryPrecise: from.bool(at + 92),
    pipelineStatisticsQuery: from.bool(at + 96),
    vertexPipelineStoresAndAtomics: from.bool(at + 100),
    fragmentStoresAndAtomics: from.bool(at + 104),
    shaderTessellationAndGeometryPointSize: from.bool(at + 108),
    shaderImageGatherExtended: from.bool(at + 112),
    shaderStorageImageExtendedFormats: from.bool(at + 116),
    shaderStorageImageMultisample: from.bool(at + 120),
    shaderStorageImageReadWithoutFormat: from.bool(at + 124),
    shaderStorageImageWriteWithoutFormat: from.bool(at + 128),
    shaderUniformBufferArrayDynamicIndexing: from.bool(at + 132),
    shaderSampledImageArrayDynamicIndexing: from.bool(at + 136),
    shaderStorageBufferArrayDynamicIndexing: from.bool(at + 140),
    shaderStorageImageArrayDynamicIndexing: from.bool(at + 144),
    shaderClipDistance: from.bool(at + 148),
    shaderCullDistance: from.bool(at + 152),
    shaderFloat64: from.bool(at + 156),
    shaderInt64: from.bool(at + 160),
    shaderInt16: from.bool(at + 164),
    shaderResourceResidency: from.bool(at + 168),
    shaderResourceMinLod: from.bool(at + 172),
    sparseBinding: from.bool(at + 176),
    sparseResidencyBuffer: from.bool(at + 180),
    sparseResidencyImage2D: from.bool(at + 184),
    sparseResidencyImage3D: from.bool(at + 188),
    sparseResidency2Samples: from.bool(at + 192),
    sparseResidency4Samples: from.bool(at + 196),
    sparseResidency8Samples: from.bool(at + 200),
    sparseResidency16Samples: from.bool(at + 204),
    sparseResidencyAliased: from.bool(at + 208),
    variableMultisampleRate: from.bool(at + 212),
    inheritedQueries: from.bool(at + 216),
  };
}

export function readPhysicalDeviceSparseProperties(from: runtime.Memory, at: number): vk.PhysicalDeviceSparseProperties {
  return {
    residencyStandard2DBlockShape: from.bool(at),
    residencyStandard2DMultisampleBlockShape: from.bool(at + 4),
    residencyStandard3DBlockShape: from.bool(at + 8),
    residencyAlignedMipSize: from.bool(at + 12),
    residencyNonResidentStrict: from.bool(at + 16),
  };
}

export function readPhysicalDeviceLimits(from: runtime.Memory, at: number): vk.PhysicalDeviceLimits {
  return {
    maxImageDimension1D: from.u32(at),
    maxImageDimension2D: from.u32(at + 4),
    maxImageDimension3D: from.u32(at + 8),
    maxImageDimensionCube: from.u32(at + 12),
    maxImageArrayLayers: from.u32(at + 16),
    maxTexelBufferElements: from.u32(at + 20),
    maxUniformBufferRange: from.u32(at + 24),
    maxStorageBufferRange: from.u32(at + 28),
    maxPushConstantsSize: from.u32(at + 32),
    maxMemoryAllocationCount: from.u32(at + 36),
    maxSamplerAllocationCount: from.u32(at + 40),
    bufferImageGranularity: from.size(at + 48),
    sparseAddressSpaceSize: from.size(at + 56),
    maxBoundDescriptorSets: from.u32(at + 64),
    maxPerStageDescriptorSamplers: from.u32(at + 68),
    maxPerStageDescriptorUniformBuffers: from.u32(at + 72),
    maxPerStageDescriptorStorageBuffers: from.u32(at + 76),
    maxPerStageDescriptorSampledImages: from.u32(at + 80),
    maxPerStageDescriptorStorageImages: from.u32(at + 84),
    maxPerStageDescriptorInputAttachments: from.u32(at + 88),
    maxPerStageResources: from.u32(at + 92),
    maxDescriptorSetSamplers: from.u32(at + 96),
    maxDescriptorSetUniformBuffers: from.u32(at + 100),
    maxDescriptorSetUniformBuffersDynamic: from.u32(at + 104),
    maxDescriptorSetStorageBuffers: from.u32(at + 108),
    maxDescriptorSetStorageBuffersDynamic: from.u32(at + 112),
    maxDescriptorSetSampledImages: from.u32(at + 116),
    maxDescriptorSetStorageImages: from.u32(at + 120),
    maxDescriptorSetInputAttachments: from.u32(at + 124),
    maxVertexInputAttributes: from.u32(at + 128),
    maxVertexInputBindings: from.u32(at + 132),
    maxVertexInputAttributeOffset: from.u32(at + 136),
    maxVertexInputBindingStride: from.u32(at + 140),
    maxVertexOutputComponents: from.u32(at + 144),
    maxTessellationGenerationLevel: from.u32(at + 148),
    maxTessellationPatchSize: from.u32(at + 152),
    maxTessellationControlPerVertexInputComponents: from.u32(at + 156),
    maxTessellationControlPerVertexOutputComponents: from.u32(at + 160),
    maxTessellationControlPerPatchOutputComponents: from.u32(at + 164),
    maxTessellationControlTotalOutputComponents: from.u32(at + 168),
    maxTessellationEvaluationInputComponents: from.u32(at + 172),
    maxTessellationEvaluationOutputComponents: from.u32(at + 176),
    maxGeometryShaderInvocations: from.u32(at + 180),
    maxGeometryInputComponents: from.u32(at + 184),
    maxGeometryOutputComponents: from.u32(at + 188),
    maxGeometryOutputVertices: from.u32(at + 192),
    maxGeometryTotalOutputComponents: from.u32(at + 196),
    maxFragmentInputComponents: from.u32(at + 200),
    maxFragmentOutputAttachments: from.u32(at + 204),
    maxFragmentDualSrcAttachments: from.u32(at + 208),
    maxFragmentCombinedOutputResources: from.u32(at + 212),
    maxComputeSharedMemorySize: from.u32(at + 216),
    maxComputeWorkGroupCount: from.fixedArray(at + 220, 3, 4, (from, at) => from.u32(at)),
    maxComputeWorkGroupInvocations: from.u32(at + 232),
    maxComputeWorkGroupSize: from.fixedArray(at + 236, 3, 4, (from, at) => from.u32(at)),
    subPixelPrecisionBits: from.u32(at + 248),
    subTexelPrecisionBits: from.u32(at + 252),
    mipmapPrecisionBits: from.u32(at + 256),
    maxDrawIndexedIndexValue: from.u32(at + 260),
    maxDrawIndirectCount: from.u32(at + 264),
    maxSamplerLodBias: from.f32(at + 268),
    maxSamplerAnisotropy: from.f32(at + 272),
    maxViewports: from.u32(at + 276),
    maxViewportDimensions: from.fixedArray(at + 280, 2, 4, (from, at) => from.u32(at)),
    viewportBoundsRange: from.fixedArray(at + 288, 2, 4, (from, at) => from.f32(at)),
    viewportSubPixelBits: from.u32(at + 296),
    minMemoryMapAlignment: from.size(at + 304),
    minTexelBufferOffsetAlignment: from.size(at + 312),
    minUniformBufferOffsetAlignment: from.size(at + 320),
    minStorageBufferOffsetAlignment: from.size(at + 328),
    minTexelOffset: from.i32(at + 336),
    maxTexelOffset: from.u32(at + 340),
    minTexelGatherOffset: from.i32(at + 344),
    maxTexelGatherOffset: from.u32(at + 348),
    minInterpolationOffset: from.f32(at + 352),
    maxInterpolationOffset: from.f32(at + 356),
    subPixelInterpolationOffsetBits: from.u32(at + 360),
    maxFramebufferWidth: from.u32(at + 364),
    maxFramebufferHeight: from.u32(at + 368),
    maxFramebufferLayers: from.u32(at + 372),
    framebufferColorSampleCounts: runtime.flagsOf(from.u32(at + 376)),
    framebufferDepthSampleCounts: runtime.flagsOf(from.u32(at + 380)),
    framebufferStencilSampleCounts: runtime.flagsOf(from.u32(at + 384)),
    framebufferNoAttachmentsSampleCounts: runtime.flagsOf(from.u32(at + 388)),
    maxColorAttachments: from.u32(at + 392),
    sampledImageColorSampleCounts: runtime.flagsOf(from.u32(at + 396)),
    sampledImageIntegerSampleCounts: runtime.flagsOf(from.u32(at + 400)),
    sampledImageDepthSampleCounts: runtime.flagsOf(from.u32(at + 404)),
    sampledImageStencilSampleCounts: runtime.flagsOf(from.u32(at + 408)),
    storageImageSampleCounts: runtime.flagsOf(from.u32(at + 412)),
    maxSampleMaskWords: from.u32(at + 416),
    timestampComputeAndGraphics: from.bool(at + 420),
    timestampPeriod: from.f32(at + 424),
    maxClipDistances: from.u32(at + 428),
    maxCullDistances: from.u32(at + 432),
    maxCombinedClipAndCullDistances: from.u32(at + 436),
    discreteQueuePriorities: from.u32(at + 440),
    pointSizeRange: from.fixedArray(at + 444, 2, 4, (from, at) => from.f32(at)),
    lineWidthRange: from.fixedArray(at + 452, 2, 4, (from, at) => from.f32(at)),
    pointSizeGranularity: from.f32(at + 460),
    lineWidthGranularity: from.f32(at + 464),
    strictLines: from.bool(at + 468),
    standardSampleLocations: from.bool(at + 472),
    optimalBufferCopyOffsetAlignment: from.size(at + 480),
    optimalBufferCopyRowPitchAlignment: from.size(at + 488),
    nonCoherentAtomSize: from.size(at + 496),
  };
}

export function readDrawIndirectCommand(from: runtime.Memory, at: number): vk.DrawIndirectCommandOut {
  return {
    vertexCount: from.u32(at),
    instanceCount: from.u32(at + 4),
    firstVertex: from.u32(at + 8),
    firstInstance: from.u32(at + 12),
  };
}

export function readDrawIndexedIndirectCommand(from: runtime.Memory, at: number): vk.DrawIndexedIndirectCommandOut {
  return {
    indexCount: from.u32(at),
    instanceCount: from.u32(at + 4),
    firstIndex: from.u32(at + 8),
    vertexOffset: from.i32(at + 12),
    firstInstance: from.u32(at + 16),
  };
}

export function readDispatchIndirectCommand(from: runtime.Memory, at: number): vk.DispatchIndirectCommandOut {
  return {
    x: from.u32(at),
    y: from.u32(at + 4),
    z: from.u32(at + 8),
  };
}
