// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import * as runtime from '../../runtime/index.ts';
import * as tables from '../enum-tables.ts';
import * as kinds from '../kinds.ts';
import * as readers from './index.ts';
import type * as vk from '../types/index.ts';

export function prepareImageCreateFlags2CreateInfoKHR(at: number): void {
  runtime.putWord(at, 1000668001);
}

export function readImageCreateFlags2CreateInfoKHR(from: runtime.Memory, at: number): vk.ImageCreateFlags2CreateInfoKHROut {
  return {
    flags: runtime.wideFlagsOf(from, at + 16, tables.ImageCreateFlagBits2KHR),
  };
}

export function prepareImageUsageFlags2CreateInfoKHR(at: number): void {
  runtime.putWord(at, 1000668002);
}

export function readImageUsageFlags2CreateInfoKHR(from: runtime.Memory, at: number): vk.ImageUsageFlags2CreateInfoKHROut {
  return {
    usage: runtime.wideFlagsOf(from, at + 16, tables.ImageUsageFlagBits2KHR),
  };
}

export function readCopyMemoryIndirectCommandKHR(from: runtime.Memory, at: number): vk.CopyMemoryIndirectCommandKHROut {
  return {
    srcAddress: from.u64(at),
    dstAddress: from.u64(at + 8),
    size: from.size(at + 16),
  };
}

export function readCopyMemoryToImageIndirectCommandKHR(from: runtime.Memory, at: number): vk.CopyMemoryToImageIndirectCommandKHROut {
  return {
    srcAddress: from.u64(at),
    bufferRowLength: from.u32(at + 8),
    bufferImageHeight: from.u32(at + 12),
    imageSubresource: readers.readImageSubresourceLayers(from, at + 16),
    imageOffset: readers.readOffset3D(from, at + 32),
    imageExtent: readers.readExtent3D(from, at + 44),
  };
}

export function readDisplayPropertiesKHR(from: runtime.Memory, at: number): vk.DisplayPropertiesKHR {
  return {
    display: runtime.readHandle(from, at, kinds.DisplayKHR),
    displayName: from.string(at + 8) ?? '',
    physicalDimensions: readers.readExtent2D(from, at + 16),
    physicalResolution: readers.readExtent2D(from, at + 24),
    supportedTransforms: runtime.flagsOf(from.u32(at + 32), tables.SurfaceTransformFlagBitsKHR),
    planeReorderPossible: from.bool(at + 36),
    persistentContent: from.bool(at + 40),
  };
}

export function readDisplayPlanePropertiesKHR(from: runtime.Memory, at: number): vk.DisplayPlanePropertiesKHR {
  return {
    currentDisplay: runtime.readHandle(from, at, kinds.DisplayKHR),
    currentStackIndex: from.u32(at + 8),
  };
}

export function readDisplayModeParametersKHR(from: runtime.Memory, at: number): vk.DisplayModeParametersKHROut {
  return {
    visibleRegion: readers.readExtent2D(from, at),
    refreshRate: from.u32(at + 8),
  };
}

export function readDisplayModePropertiesKHR(from: runtime.Memory, at: number): vk.DisplayModePropertiesKHR {
  return {
    displayMode: runtime.readHandle(from, at, kinds.DisplayModeKHR),
    parameters: readers.readDisplayModeParametersKHR(from, at + 8),
  };
}

export function readDisplayPlaneCapabilitiesKHR(from: runtime.Memory, at: number): vk.DisplayPlaneCapabilitiesKHR {
  return {
    supportedAlpha: runtime.flagsOf(from.u32(at), tables.DisplayPlaneAlphaFlagBitsKHR),
    minSrcPosition: readers.readOffset2D(from, at + 4),
    maxSrcPosition: readers.readOffset2D(from, at + 12),
    minSrcExtent: readers.readExtent2D(from, at + 20),
    maxSrcExtent: readers.readExtent2D(from, at + 28),
    minDstPosition: readers.readOffset2D(from, at + 36),
    maxDstPosition: readers.readOffset2D(from, at + 44),
    minDstExtent: readers.readExtent2D(from, at + 52),
    maxDstExtent: readers.readExtent2D(from, at + 60),
  };
}

export function prepareMemoryWin32HandlePropertiesKHR(at: number): void {
  runtime.putWord(at, 1000073002);
}

export function readMemoryWin32HandlePropertiesKHR(from: runtime.Memory, at: number): vk.MemoryWin32HandlePropertiesKHR {
  return {
    memoryTypeBits: from.u32(at + 16),
  };
}

export function prepareMemoryFdPropertiesKHR(at: number): void {
  runtime.putWord(at, 1000074001);
}

export function readMemoryFdPropertiesKHR(from: runtime.Memory, at: number): vk.MemoryFdPropertiesKHR {
  return {
    memoryTypeBits: from.u32(at + 16),
  };
}

export function prepareSurfaceCapabilities2KHR(at: number): void {
  runtime.putWord(at, 1000119001);
}

export function readSurfaceCapabilities2KHR(from: runtime.Memory, at: number): vk.SurfaceCapabilities2KHR {
  return {
    surfaceCapabilities: readers.readSurfaceCapabilitiesKHR(from, at + 16),
  };
}

export function prepareSurfaceFormat2KHR(at: number): void {
  runtime.putWord(at, 1000119002);
}

export function readSurfaceFormat2KHR(from: runtime.Memory, at: number): vk.SurfaceFormat2KHR {
  return {
    surfaceFormat: readers.readSurfaceFormatKHR(from, at + 16),
  };
}

export function prepareDisplayProperties2KHR(at: number): void {
  runtime.putWord(at, 1000121000);
}

export function readDisplayProperties2KHR(from: runtime.Memory, at: number): vk.DisplayProperties2KHR {
  return {
    displayProperties: readers.readDisplayPropertiesKHR(from, at + 16),
  };
}

export function prepareDisplayPlaneProperties2KHR(at: number): void {
  runtime.putWord(at, 1000121001);
}

export function readDisplayPlaneProperties2KHR(from: runtime.Memory, at: number): vk.DisplayPlaneProperties2KHR {
  return {
    displayPlaneProperties: readers.readDisplayPlanePropertiesKHR(from, at + 16),
  };
}

export function prepareDisplayModeProperties2KHR(at: number): void {
  runtime.putWord(at, 1000121002);
}

export function readDisplayModeProperties2KHR(from: runtime.Memory, at: number): vk.DisplayModeProperties2KHR {
  return {
    displayModeProperties: readers.readDisplayModePropertiesKHR(from, at + 16),
  };
}

export function prepareDisplayPlaneCapabilities2KHR(at: number): void {
  runtime.putWord(at, 1000121004);
}

export function readDisplayPlaneCapabilities2KHR(from: runtime.Memory, at: number): vk.DisplayPlaneCapabilities2KHR {
  return {
    capabilities: readers.readDisplayPlaneCapabilitiesKHR(from, at + 16),
  };
}

export function prepareSharedPresentSurfaceCapabilities2KHR(at: number): void {
  runtime.putWord(at, 1000668006);
}

export function readSharedPresentSurfaceCapabilities2KHR(from: runtime.Memory, at: number): vk.SharedPresentSurfaceCapabilities2KHR {
  return {
    sharedPresentSupportedUsageFlags: runtime.wideFlagsOf(from, at + 16, tables.ImageUsageFlagBits2KHR),
  };
}

export function preparePhysicalDeviceMaintenance7FeaturesKHR(at: number): void {
  runtime.putWord(at, 1000562000);
}

export function readPhysicalDeviceMaintenance7FeaturesKHR(from: runtime.Memory, at: number): vk.PhysicalDeviceMaintenance7FeaturesKHROut {
  return {
    maintenance7: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceMaintenance7PropertiesKHR(at: number): void {
  runtime.putWord(at, 1000562001);
}

export function readPhysicalDeviceMaintenance7PropertiesKHR(from: runtime.Memory, at: number): vk.PhysicalDeviceMaintenance7PropertiesKHR {
  return {
    robustFragmentShadingRateAttachmentAccess: from.bool(at + 16),
    separateDepthStencilAttachmentAccess: from.bool(at + 20),
    maxDescriptorSetTotalUniformBuffersDynamic: from.u32(at + 24),
    maxDescriptorSetTotalStorageBuffersDynamic: from.u32(at + 28),
    maxDescriptorSetTotalBuffersDynamic: from.u32(at + 32),
    maxDescriptorSetUpdateAfterBindTotalUniformBuffersDynamic: from.u32(at + 36),
    maxDescriptorSetUpdateAfterBindTotalStorageBuffersDynamic: from.u32(at + 40),
    maxDescriptorSetUpdateAfterBindTotalBuffersDynamic: from.u32(at + 44),
  };
}

export function preparePhysicalDeviceLayeredApiPropertiesListKHR(at: number, query: runtime.Query): void {
  runtime.putWord(at, 1000562002);
  query.array(at + 24, at + 16, 4, 288, (at) => { readers.preparePhysicalDeviceLayeredApiPropertiesKHR(at); query.chain(at, 'PhysicalDeviceLayeredApiPropertiesKHR'); });
}

export function readPhysicalDeviceLayeredApiPropertiesListKHR(from: runtime.Memory, at: number): vk.PhysicalDeviceLayeredApiPropertiesListKHR {
  return {
    layeredApis: from.array(at + 24, from.u32(at + 16), 288, (from, at) => runtime.withChain(readers.readPhysicalDeviceLayeredApiPropertiesKHR(from, at), from, at)),
  };
}

export function preparePhysicalDeviceLayeredApiPropertiesKHR(at: number): void {
  runtime.putWord(at, 1000562003);
}

export function readPhysicalDeviceLayeredApiPropertiesKHR(from: runtime.Memory, at: number): vk.PhysicalDeviceLayeredApiPropertiesKHR {
  return {
    vendorID: from.u32(at + 16),
    deviceID: from.u32(at + 20),
    layeredAPI: runtime.nameOf(from.i32(at + 24), tables.PhysicalDeviceLayeredApiKHR),
    deviceName: from.fixedString(at + 28, 256),
  };
}

export function preparePhysicalDeviceLayeredApiVulkanPropertiesKHR(at: number): void {
  runtime.putWord(at, 1000562004);
  readers.preparePhysicalDeviceProperties2(at + 16);
}

export function readPhysicalDeviceLayeredApiVulkanPropertiesKHR(from: runtime.Memory, at: number): vk.PhysicalDeviceLayeredApiVulkanPropertiesKHR {
  return {
    properties: readers.readPhysicalDeviceProperties2(from, at + 16),
  };
}

export function preparePhysicalDeviceMaintenance8FeaturesKHR(at: number): void {
  runtime.putWord(at, 1000574000);
}

export function readPhysicalDeviceMaintenance8FeaturesKHR(from: runtime.Memory, at: number): vk.PhysicalDeviceMaintenance8FeaturesKHROut {
  return {
    maintenance8: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceMaintenance9FeaturesKHR(at: number): void {
  runtime.putWord(at, 1000584000);
}

export function readPhysicalDeviceMaintenance9FeaturesKHR(from: runtime.Memory, at: number): vk.PhysicalDeviceMaintenance9FeaturesKHROut {
  return {
    maintenance9: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceMaintenance9PropertiesKHR(at: number): void {
  runtime.putWord(at, 1000584001);
}

export function readPhysicalDeviceMaintenance9PropertiesKHR(from: runtime.Memory, at: number): vk.PhysicalDeviceMaintenance9PropertiesKHR {
  return {
    image2DViewOf3DSparse: from.bool(at + 16),
    defaultVertexAttributeValue: runtime.nameOf(from.i32(at + 20), tables.DefaultVertexAttributeValueKHR),
  };
}

export function preparePhysicalDeviceMaintenance11FeaturesKHR(at: number): void {
  runtime.putWord(at, 1000657000);
}

export function readPhysicalDeviceMaintenance11FeaturesKHR(from: runtime.Memory, at: number): vk.PhysicalDeviceMaintenance11FeaturesKHROut {
  return {
    maintenance11: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceMaintenance10PropertiesKHR(at: number): void {
  runtime.putWord(at, 1000630001);
}

export function readPhysicalDeviceMaintenance10PropertiesKHR(from: runtime.Memory, at: number): vk.PhysicalDeviceMaintenance10PropertiesKHR {
  return {
    rgba4OpaqueBlackSwizzled: from.bool(at + 16),
    resolveSrgbFormatAppliesTransferFunction: from.bool(at + 20),
    resolveSrgbFormatSupportsTransferFunctionControl: from.bool(at + 24),
  };
}

export function preparePhysicalDeviceMaintenance10FeaturesKHR(at: number): void {
  runtime.putWord(at, 1000630000);
}

export function readPhysicalDeviceMaintenance10FeaturesKHR(from: runtime.Memory, at: number): vk.PhysicalDeviceMaintenance10FeaturesKHROut {
  return {
    maintenance10: from.bool(at + 16),
  };
}

export function prepareQueueFamilyOwnershipTransferPropertiesKHR(at: number): void {
  runtime.putWord(at, 1000584002);
}

export function readQueueFamilyOwnershipTransferPropertiesKHR(from: runtime.Memory, at: number): vk.QueueFamilyOwnershipTransferPropertiesKHR {
  return {
    optimalImageTransferToQueueFamilies: from.u32(at + 16),
  };
}

export function prepareQueueFamilyOptimalImageTransferGranularityPropertiesKHR(at: number): void {
  runtime.putWord(at, 1000657001);
}

export function readQueueFamilyOptimalImageTransferGranularityPropertiesKHR(from: runtime.Memory, at: number): vk.QueueFamilyOptimalImageTransferGranularityPropertiesKHR {
  return {
    optimalImageTransferGranularity: readers.readExtent3D(from, at + 16),
  };
}

export function preparePhysicalDeviceComputeShaderDerivativesFeaturesKHR(at: number): void {
  runtime.putWord(at, 1000201000);
}

export function readPhysicalDeviceComputeShaderDerivativesFeaturesKHR(from: runtime.Memory, at: number): vk.PhysicalDeviceComputeShaderDerivativesFeaturesKHROut {
  return {
    computeDerivativeGroupQuads: from.bool(at + 16),
    computeDerivativeGroupLinear: from.bool(at + 20),
  };
}

export function preparePhysicalDeviceComputeShaderDerivativesPropertiesKHR(at: number): void {
  runtime.putWord(at, 1000511000);
}

export function readPhysicalDeviceComputeShaderDerivativesPropertiesKHR(from: runtime.Memory, at: number): vk.PhysicalDeviceComputeShaderDerivativesPropertiesKHR {
  return {
    meshAndTaskShaderDerivatives: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceCopyMemoryIndirectFeaturesKHR(at: number): void {
  runtime.putWord(at, 1000549000);
}

export function readPhysicalDeviceCopyMemoryIndirectFeaturesKHR(from: runtime.Memory, at: number): vk.PhysicalDeviceCopyMemoryIndirectFeaturesKHROut {
  return {
    indirectMemoryCopy: from.bool(at + 16),
    indirectMemoryToImageCopy: from.bool(at + 20),
  };
}

export function preparePhysicalDeviceCopyMemoryIndirectPropertiesKHR(at: number): void {
  runtime.putWord(at, 1000426001);
}

export function readPhysicalDeviceCopyMemoryIndirectPropertiesKHR(from: runtime.Memory, at: number): vk.PhysicalDeviceCopyMemoryIndirectPropertiesKHR {
  return {
    supportedQueues: runtime.flagsOf(from.u32(at + 16), tables.QueueFlagBits),
  };
}

export function preparePhysicalDeviceAccelerationStructureFeaturesKHR(at: number): void {
  runtime.putWord(at, 1000150013);
}

export function readPhysicalDeviceAccelerationStructureFeaturesKHR(from: runtime.Memory, at: number): vk.PhysicalDeviceAccelerationStructureFeaturesKHROut {
  return {
    accelerationStructure: from.bool(at + 16),
    accelerationStructureCaptureReplay: from.bool(at + 20),
    accelerationStructureIndirectBuild: from.bool(at + 24),
    accelerationStructureHostCommands: from.bool(at + 28),
    descriptorBindingAccelerationStructureUpdateAfterBind: from.bool(at + 32),
  };
}

export function preparePhysicalDeviceAccelerationStructurePropertiesKHR(at: number): void {
  runtime.putWord(at, 1000150014);
}

export function readPhysicalDeviceAccelerationStructurePropertiesKHR(from: runtime.Memory, at: number): vk.PhysicalDeviceAccelerationStructurePropertiesKHR {
  return {
    maxGeometryCount: from.u64(at + 16),
    maxInstanceCount: from.u64(at + 24),
    maxPrimitiveCount: from.u64(at + 32),
    maxPerStageDescriptorAccelerationStructures: from.u32(at + 40),
    maxPerStageDescriptorUpdateAfterBindAccelerationStructures: from.u32(at + 44),
    maxDescriptorSetAccelerationStructures: from.u32(at + 48),
    maxDescriptorSetUpdateAfterBindAccelerationStructures: from.u32(at + 52),
    minAccelerationStructureScratchOffsetAlignment: from.u32(at + 56),
  };
}

export function readAabbPositionsKHR(from: runtime.Memory, at: number): vk.AabbPositionsKHROut {
  return {
    minX: from.f32(at),
    minY: from.f32(at + 4),
    minZ: from.f32(at + 8),
    maxX: from.f32(at + 12),
    maxY: from.f32(at + 16),
    maxZ: from.f32(at + 20),
  };
}

export function readTransformMatrixKHR(from: runtime.Memory, at: number): vk.TransformMatrixKHROut {
  return {
    matrix: from.fixedArray(at, 3, 16, (from, at) => from.fixedArray(at, 4, 4, (from, at) => from.f32(at))),
  };
}

export function readAccelerationStructureInstanceKHR(from: runtime.Memory, at: number): vk.AccelerationStructureInstanceKHROut {
  return {
    transform: readers.readTransformMatrixKHR(from, at),
    instanceCustomIndex: from.bits(at + 48, 0, 24),
    mask: from.bits(at + 48, 24, 8),
    instanceShaderBindingTableRecordOffset: from.bits(at + 52, 0, 24),
    flags: runtime.flagsOf(from.bits(at + 52, 24, 8), tables.GeometryInstanceFlagBitsKHR),
    accelerationStructureReference: from.u64(at + 56),
  };
}

export function preparePhysicalDeviceExtendedFlagsFeaturesKHR(at: number): void {
  runtime.putWord(at, 1000668004);
}

export function readPhysicalDeviceExtendedFlagsFeaturesKHR(from: runtime.Memory, at: number): vk.PhysicalDeviceExtendedFlagsFeaturesKHROut {
  return {
    extendedFlags: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceFragmentShadingRateFeaturesKHR(at: number): void {
  runtime.putWord(at, 1000226003);
}

export function readPhysicalDeviceFragmentShadingRateFeaturesKHR(from: runtime.Memory, at: number): vk.PhysicalDeviceFragmentShadingRateFeaturesKHROut {
  return {
    pipelineFragmentShadingRate: from.bool(at + 16),
    primitiveFragmentShadingRate: from.bool(at + 20),
    attachmentFragmentShadingRate: from.bool(at + 24),
  };
}

export function preparePhysicalDeviceFragmentShadingRatePropertiesKHR(at: number): void {
  runtime.putWord(at, 1000226002);
}

export function readPhysicalDeviceFragmentShadingRatePropertiesKHR(from: runtime.Memory, at: number): vk.PhysicalDeviceFragmentShadingRatePropertiesKHR {
  return {
    minFragmentShadingRateAttachmentTexelSize: readers.readExtent2D(from, at + 16),
    maxFragmentShadingRateAttachmentTexelSize: readers.readExtent2D(from, at + 24),
    maxFragmentShadingRateAttachmentTexelSizeAspectRatio: from.u32(at + 32),
    primitiveFragmentShadingRateWithMultipleViewports: from.bool(at + 36),
    layeredShadingRateAttachments: from.bool(at + 40),
    fragmentShadingRateNonTrivialCombinerOps: from.bool(at + 44),
    maxFragmentSize: readers.readExtent2D(from, at + 48),
    maxFragmentSizeAspectRatio: from.u32(at + 56),
    maxFragmentShadingRateCoverageSamples: from.u32(at + 60),
    maxFragmentShadingRateRasterizationSamples: from.u32(at + 64),
    fragmentShadingRateWithShaderDepthStencilWrites: from.bool(at + 68),
    fragmentShadingRateWithSampleMask: from.bool(at + 72),
    fragmentShadingRateWithShaderSampleMask: from.bool(at + 76),
    fragmentShadingRateWithConservativeRasterization: from.bool(at + 80),
    fragmentShadingRateWithFragmentShaderInterlock: from.bool(at + 84),
    fragmentShadingRateWithCustomSampleLocations: from.bool(at + 88),
    fragmentShadingRateStrictMultiplyCombiner: from.bool(at + 92),
  };
}

export function preparePhysicalDeviceFragmentShadingRateKHR(at: number): void {
  runtime.putWord(at, 1000226004);
}

export function readPhysicalDeviceFragmentShadingRateKHR(from: runtime.Memory, at: number): vk.PhysicalDeviceFragmentShadingRateKHR {
  return {
    sampleCounts: runtime.flagsOf(from.u32(at + 16)),
    fragmentSize: readers.readExtent2D(from, at + 20),
  };
}

export function prepareAccelerationStructureBuildSizesInfoKHR(at: number): void {
  runtime.putWord(at, 1000150020);
}

export function readAccelerationStructureBuildSizesInfoKHR(from: runtime.Memory, at: number): vk.AccelerationStructureBuildSizesInfoKHR {
  return {
    accelerationStructureSize: from.size(at + 16),
    updateScratchSize: from.size(at + 24),
    buildScratchSize: from.size(at + 32),
  };
}

export function preparePhysicalDeviceFragmentShaderBarycentricFeaturesKHR(at: number): void {
  runtime.putWord(at, 1000203000);
}

export function readPhysicalDeviceFragmentShaderBarycentricFeaturesKHR(from: runtime.Memory, at: number): vk.PhysicalDeviceFragmentShaderBarycentricFeaturesKHROut {
  return {
    fragmentShaderBarycentric: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceFragmentShaderBarycentricPropertiesKHR(at: number): void {
  runtime.putWord(at, 1000322000);
}

export function readPhysicalDeviceFragmentShaderBarycentricPropertiesKHR(from: runtime.Memory, at: number): vk.PhysicalDeviceFragmentShaderBarycentricPropertiesKHR {
  return {
    triStripVertexOrderIndependentOfProvokingVertex: from.bool(at + 16),
  };
}

export function prepareFormatProperties4KHR(at: number): void {
  runtime.putWord(at, 1000668000);
}

export function readFormatProperties4KHR(from: runtime.Memory, at: number): vk.FormatProperties4KHR {
  return {
    linearTilingFeatures: runtime.wideFlagsOf(from, at + 16, tables.FormatFeatureFlagBits4KHR),
    optimalTilingFeatures: runtime.wideFlagsOf(from, at + 24, tables.FormatFeatureFlagBits4KHR),
    bufferFeatures: runtime.wideFlagsOf(from, at + 32, tables.FormatFeatureFlagBits4KHR),
  };
}

export function readMicromapTriangleKHR(from: runtime.Memory, at: number): vk.MicromapTriangleKHROut {
  return {
    dataOffset: from.u32(at),
    subdivisionLevel: from.u16(at + 4),
    format: from.u16(at + 6),
  };
}

export function preparePhysicalDeviceOpacityMicromapFeaturesKHR(at: number): void {
  runtime.putWord(at, 1000623000);
}

export function readPhysicalDeviceOpacityMicromapFeaturesKHR(from: runtime.Memory, at: number): vk.PhysicalDeviceOpacityMicromapFeaturesKHROut {
  return {
    micromap: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceOpacityMicromapPropertiesKHR(at: number): void {
  runtime.putWord(at, 1000623001);
}

export function readPhysicalDeviceOpacityMicromapPropertiesKHR(from: runtime.Memory, at: number): vk.PhysicalDeviceOpacityMicromapPropertiesKHR {
  return {
    maxOpacity2StateSubdivisionLevel: from.u32(at + 16),
    maxOpacity4StateSubdivisionLevel: from.u32(at + 20),
    maxOpacityLossy4StateSubdivisionLevel: from.u32(at + 24),
    maxMicromapTriangles: from.u64(at + 32),
  };
}

export function readDeviceFaultAddressInfoKHR(from: runtime.Memory, at: number): vk.DeviceFaultAddressInfoKHR {
  return {
    addressType: runtime.nameOf(from.i32(at), tables.DeviceFaultAddressTypeKHR),
    reportedAddress: from.u64(at + 8),
    addressPrecision: from.size(at + 16),
  };
}

export function readDeviceFaultVendorInfoKHR(from: runtime.Memory, at: number): vk.DeviceFaultVendorInfoKHR {
  return {
    description: from.fixedString(at, 256),
    vendorFaultCode: from.u64(at + 256),
    vendorFaultData: from.u64(at + 264),
  };
}

export function prepareDeviceFaultInfoKHR(at: number): void {
  runtime.putWord(at, 1000573002);
}

export function readDeviceFaultInfoKHR(from: runtime.Memory, at: number): vk.DeviceFaultInfoKHR {
  return {
    flags: runtime.flagsOf(from.u32(at + 16), tables.DeviceFaultFlagBitsKHR),
    groupId: from.u64(at + 24),
    description: from.fixedString(at + 32, 256),
    faultAddressInfo: readers.readDeviceFaultAddressInfoKHR(from, at + 288),
    instructionAddressInfo: readers.readDeviceFaultAddressInfoKHR(from, at + 312),
    vendorInfo: readers.readDeviceFaultVendorInfoKHR(from, at + 336),
  };
}

export function prepareDeviceFaultDebugInfoKHR(at: number, query: runtime.Query): void {
  runtime.putWord(at, 1000573003);
  query.array(at + 24, at + 16, 4, 1);
}

export function readDeviceFaultDebugInfoKHR(from: runtime.Memory, at: number): vk.DeviceFaultDebugInfoKHR {
  return {
    vendorBinaryData: from.blob(at + 24, from.u32(at + 16)),
  };
}

export function readDeviceFaultVendorBinaryHeaderVersionOneKHR(from: runtime.Memory, at: number): vk.DeviceFaultVendorBinaryHeaderVersionOneKHROut {
  return {
    headerSize: from.u32(at),
    headerVersion: runtime.nameOf(from.i32(at + 4), tables.DeviceFaultVendorBinaryHeaderVersionKHR),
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
}

export function preparePhysicalDeviceFaultFeaturesKHR(at: number): void {
  runtime.putWord(at, 1000573000);
}

export function readPhysicalDeviceFaultFeaturesKHR(from: runtime.Memory, at: number): vk.PhysicalDeviceFaultFeaturesKHROut {
  return {
    deviceFault: from.bool(at + 16),
    deviceFaultVendorBinary: from.bool(at + 20),
    deviceFaultReportMasked: from.bool(at + 24),
    deviceFaultDeviceLostOnMasked: from.bool(at + 28),
  };
}

export function preparePhysicalDeviceFaultPropertiesKHR(at: number): void {
  runtime.putWord(at, 1000573001);
}

export function readPhysicalDeviceFaultPropertiesKHR(from: runtime.Memory, at: number): vk.PhysicalDeviceFaultPropertiesKHR {
  return {
    maxDeviceFaultCount: from.u32(at + 16),
  };
}

export function preparePhysicalDeviceInternallySynchronizedQueuesFeaturesKHR(at: number): void {
  runtime.putWord(at, 1000504000);
}

export function readPhysicalDeviceInternallySynchronizedQueuesFeaturesKHR(from: runtime.Memory, at: number): vk.PhysicalDeviceInternallySynchronizedQueuesFeaturesKHROut {
  return {
    internallySynchronizedQueues: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceCooperativeMatrixFeaturesKHR(at: number): void {
  runtime.putWord(at, 1000506000);
}

export function readPhysicalDeviceCooperativeMatrixFeaturesKHR(from: runtime.Memory, at: number): vk.PhysicalDeviceCooperativeMatrixFeaturesKHROut {
  return {
    cooperativeMatrix: from.bool(at + 16),
    cooperativeMatrixRobustBufferAccess: from.bool(at + 20),
  };
}

export function prepareCooperativeMatrixPropertiesKHR(at: number): void {
  runtime.putWord(at, 1000506001);
}

export function readCooperativeMatrixPropertiesKHR(from: runtime.Memory, at: number): vk.CooperativeMatrixPropertiesKHR {
  return {
    MSize: from.u32(at + 16),
    NSize: from.u32(at + 20),
    KSize: from.u32(at + 24),
    AType: runtime.nameOf(from.i32(at + 28), tables.ComponentTypeKHR),
    BType: runtime.nameOf(from.i32(at + 32), tables.ComponentTypeKHR),
    CType: runtime.nameOf(from.i32(at + 36), tables.ComponentTypeKHR),
    ResultType: runtime.nameOf(from.i32(at + 40), tables.ComponentTypeKHR),
    saturatingAccumulation: from.bool(at + 44),
    scope: runtime.nameOf(from.i32(at + 48), tables.ScopeKHR),
  };
}

export function preparePhysicalDeviceCooperativeMatrixPropertiesKHR(at: number): void {
  runtime.putWord(at, 1000506002);
}

export function readPhysicalDeviceCooperativeMatrixPropertiesKHR(from: runtime.Memory, at: number): vk.PhysicalDeviceCooperativeMatrixPropertiesKHR {
  return {
    cooperativeMatrixSupportedStages: runtime.flagsOf(from.u32(at + 16), tables.ShaderStageFlagBits),
  };
}

export function preparePhysicalDeviceDepthClampZeroOneFeaturesKHR(at: number): void {
  runtime.putWord(at, 1000421000);
}

export function readPhysicalDeviceDepthClampZeroOneFeaturesKHR(from: runtime.Memory, at: number): vk.PhysicalDeviceDepthClampZeroOneFeaturesKHROut {
  return {
    depthClampZeroOne: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceDeviceAddressCommandsFeaturesKHR(at: number): void {
  runtime.putWord(at, 1000318006);
}

export function readPhysicalDeviceDeviceAddressCommandsFeaturesKHR(from: runtime.Memory, at: number): vk.PhysicalDeviceDeviceAddressCommandsFeaturesKHROut {
  return {
    deviceAddressCommands: from.bool(at + 16),
  };
}
