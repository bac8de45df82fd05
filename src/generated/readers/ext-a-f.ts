// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import * as runtime from '../../runtime/index.ts';
import * as tables from '../enum-tables.ts';
import * as readers from './index.ts';
import type * as vk from '../types/index.ts';

export function prepareMemoryMetalHandlePropertiesEXT(at: number): void {
  runtime.putWord(at, 1000602001);
}

export function readMemoryMetalHandlePropertiesEXT(from: runtime.Memory, at: number): vk.MemoryMetalHandlePropertiesEXT {
  return {
    memoryTypeBits: from.u32(at + 16),
  };
}

export function prepareSurfaceCapabilities2EXT(at: number): void {
  runtime.putWord(at, 1000090000);
}

export function readSurfaceCapabilities2EXT(from: runtime.Memory, at: number): vk.SurfaceCapabilities2EXT {
  return {
    minImageCount: from.u32(at + 16),
    maxImageCount: from.u32(at + 20),
    currentExtent: readers.readExtent2D(from, at + 24),
    minImageExtent: readers.readExtent2D(from, at + 32),
    maxImageExtent: readers.readExtent2D(from, at + 40),
    maxImageArrayLayers: from.u32(at + 48),
    supportedTransforms: runtime.flagsOf(from.u32(at + 52), tables.SurfaceTransformFlagBitsKHR),
    currentTransform: runtime.nameOf(from.u32(at + 56), tables.SurfaceTransformFlagBitsKHR),
    supportedCompositeAlpha: runtime.flagsOf(from.u32(at + 60), tables.CompositeAlphaFlagBitsKHR),
    supportedUsageFlags: runtime.flagsOf(from.u32(at + 64), tables.ImageUsageFlagBits),
    supportedSurfaceCounters: runtime.flagsOf(from.u32(at + 68), tables.SurfaceCounterFlagBitsEXT),
  };
}

export function preparePhysicalDeviceDiscardRectanglePropertiesEXT(at: number): void {
  runtime.putWord(at, 1000099000);
}

export function readPhysicalDeviceDiscardRectanglePropertiesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceDiscardRectanglePropertiesEXT {
  return {
    maxDiscardRectangles: from.u32(at + 16),
  };
}

export function preparePhysicalDeviceBlendOperationAdvancedFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000148000);
}

export function readPhysicalDeviceBlendOperationAdvancedFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceBlendOperationAdvancedFeaturesEXTOut {
  return {
    advancedBlendCoherentOperations: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceBlendOperationAdvancedPropertiesEXT(at: number): void {
  runtime.putWord(at, 1000148001);
}

export function readPhysicalDeviceBlendOperationAdvancedPropertiesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceBlendOperationAdvancedPropertiesEXT {
  return {
    advancedBlendMaxColorAttachments: from.u32(at + 16),
    advancedBlendIndependentBlend: from.bool(at + 20),
    advancedBlendNonPremultipliedSrcColor: from.bool(at + 24),
    advancedBlendNonPremultipliedDstColor: from.bool(at + 28),
    advancedBlendCorrelatedOverlap: from.bool(at + 32),
    advancedBlendAllOperations: from.bool(at + 36),
  };
}

export function prepareDebugUtilsObjectNameInfoEXT(at: number): void {
  runtime.putWord(at, 1000128000);
}

export function readDebugUtilsObjectNameInfoEXT(from: runtime.Memory, at: number): vk.DebugUtilsObjectNameInfoEXTOut {
  return {
    objectType: runtime.nameOf(from.i32(at + 16), tables.ObjectType),
    objectHandle: from.u64(at + 24),
    objectName: from.string(at + 32),
  };
}

export function prepareDebugUtilsLabelEXT(at: number): void {
  runtime.putWord(at, 1000128002);
}

export function readDebugUtilsLabelEXT(from: runtime.Memory, at: number): vk.DebugUtilsLabelEXTOut {
  return {
    labelName: from.string(at + 16) ?? '',
    color: from.fixedArray(at + 24, 4, 4, (from, at) => from.f32(at)),
  };
}

export function prepareDebugUtilsMessengerCallbackDataEXT(at: number): void {
  runtime.putWord(at, 1000128003);
}

export function readDebugUtilsMessengerCallbackDataEXT(from: runtime.Memory, at: number): vk.DebugUtilsMessengerCallbackDataEXTOut {
  return {
    flags: runtime.flagsOf(from.u32(at + 16), tables.ReservedFlagBits),
    messageIdName: from.string(at + 24),
    messageIdNumber: from.i32(at + 32),
    message: from.string(at + 40) ?? '',
    queueLabels: from.array(at + 56, from.u32(at + 48), 40, readers.readDebugUtilsLabelEXT),
    cmdBufLabels: from.array(at + 72, from.u32(at + 64), 40, readers.readDebugUtilsLabelEXT),
    objects: from.array(at + 88, from.u32(at + 80), 40, readers.readDebugUtilsObjectNameInfoEXT),
  };
}

export function preparePhysicalDeviceDeviceMemoryReportFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000284000);
}

export function readPhysicalDeviceDeviceMemoryReportFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceDeviceMemoryReportFeaturesEXTOut {
  return {
    deviceMemoryReport: from.bool(at + 16),
  };
}

export function prepareDeviceMemoryReportCallbackDataEXT(at: number): void {
  runtime.putWord(at, 1000284002);
}

export function readDeviceMemoryReportCallbackDataEXT(from: runtime.Memory, at: number): vk.DeviceMemoryReportCallbackDataEXT {
  return {
    flags: runtime.flagsOf(from.u32(at + 16), tables.ReservedFlagBits),
    type: runtime.nameOf(from.i32(at + 20), tables.DeviceMemoryReportEventTypeEXT),
    memoryObjectId: from.u64(at + 24),
    size: from.size(at + 32),
    objectType: runtime.nameOf(from.i32(at + 40), tables.ObjectType),
    objectHandle: from.u64(at + 48),
    heapIndex: from.u32(at + 56),
  };
}

export function prepareMemoryHostPointerPropertiesEXT(at: number): void {
  runtime.putWord(at, 1000178001);
}

export function readMemoryHostPointerPropertiesEXT(from: runtime.Memory, at: number): vk.MemoryHostPointerPropertiesEXT {
  return {
    memoryTypeBits: from.u32(at + 16),
  };
}

export function preparePhysicalDeviceExternalMemoryHostPropertiesEXT(at: number): void {
  runtime.putWord(at, 1000178002);
}

export function readPhysicalDeviceExternalMemoryHostPropertiesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceExternalMemoryHostPropertiesEXT {
  return {
    minImportedHostPointerAlignment: from.size(at + 16),
  };
}

export function preparePhysicalDeviceConservativeRasterizationPropertiesEXT(at: number): void {
  runtime.putWord(at, 1000101000);
}

export function readPhysicalDeviceConservativeRasterizationPropertiesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceConservativeRasterizationPropertiesEXT {
  return {
    primitiveOverestimationSize: from.f32(at + 16),
    maxExtraPrimitiveOverestimationSize: from.f32(at + 20),
    extraPrimitiveOverestimationSizeGranularity: from.f32(at + 24),
    primitiveUnderestimation: from.bool(at + 28),
    conservativePointAndLineRasterization: from.bool(at + 32),
    degenerateTrianglesRasterized: from.bool(at + 36),
    degenerateLinesRasterized: from.bool(at + 40),
    fullyCoveredFragmentShaderInputVariable: from.bool(at + 44),
    conservativeRasterizationPostDepthCoverage: from.bool(at + 48),
  };
}

export function preparePhysicalDeviceConditionalRenderingFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000081001);
}

export function readPhysicalDeviceConditionalRenderingFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceConditionalRenderingFeaturesEXTOut {
  return {
    conditionalRendering: from.bool(at + 16),
    inheritedConditionalRendering: from.bool(at + 20),
  };
}

export function preparePhysicalDeviceASTCDecodeFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000067001);
}

export function readPhysicalDeviceASTCDecodeFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceASTCDecodeFeaturesEXTOut {
  return {
    decodeModeSharedExponent: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceFragmentDensityMapFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000218000);
}

export function readPhysicalDeviceFragmentDensityMapFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceFragmentDensityMapFeaturesEXTOut {
  return {
    fragmentDensityMap: from.bool(at + 16),
    fragmentDensityMapDynamic: from.bool(at + 20),
    fragmentDensityMapNonSubsampledImages: from.bool(at + 24),
  };
}

export function preparePhysicalDeviceFragmentDensityMap2FeaturesEXT(at: number): void {
  runtime.putWord(at, 1000332000);
}

export function readPhysicalDeviceFragmentDensityMap2FeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceFragmentDensityMap2FeaturesEXTOut {
  return {
    fragmentDensityMapDeferred: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceFragmentDensityMapOffsetFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000425000);
}

export function readPhysicalDeviceFragmentDensityMapOffsetFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceFragmentDensityMapOffsetFeaturesEXTOut {
  return {
    fragmentDensityMapOffset: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceFragmentDensityMapPropertiesEXT(at: number): void {
  runtime.putWord(at, 1000218001);
}

export function readPhysicalDeviceFragmentDensityMapPropertiesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceFragmentDensityMapPropertiesEXT {
  return {
    minFragmentDensityTexelSize: readers.readExtent2D(from, at + 16),
    maxFragmentDensityTexelSize: readers.readExtent2D(from, at + 24),
    fragmentDensityInvocations: from.bool(at + 32),
  };
}

export function preparePhysicalDeviceFragmentDensityMap2PropertiesEXT(at: number): void {
  runtime.putWord(at, 1000332001);
}

export function readPhysicalDeviceFragmentDensityMap2PropertiesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceFragmentDensityMap2PropertiesEXT {
  return {
    subsampledLoads: from.bool(at + 16),
    subsampledCoarseReconstructionEarlyAccess: from.bool(at + 20),
    maxSubsampledArrayLayers: from.u32(at + 24),
    maxDescriptorSetSubsampledSamplers: from.u32(at + 28),
  };
}

export function preparePhysicalDeviceFragmentDensityMapOffsetPropertiesEXT(at: number): void {
  runtime.putWord(at, 1000425001);
}

export function readPhysicalDeviceFragmentDensityMapOffsetPropertiesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceFragmentDensityMapOffsetPropertiesEXT {
  return {
    fragmentDensityOffsetGranularity: readers.readExtent2D(from, at + 16),
  };
}

export function preparePhysicalDeviceDepthClipEnableFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000102000);
}

export function readPhysicalDeviceDepthClipEnableFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceDepthClipEnableFeaturesEXTOut {
  return {
    depthClipEnable: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceBufferDeviceAddressFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000244000);
}

export function readPhysicalDeviceBufferDeviceAddressFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceBufferDeviceAddressFeaturesEXTOut {
  return {
    bufferDeviceAddress: from.bool(at + 16),
    bufferDeviceAddressCaptureReplay: from.bool(at + 20),
    bufferDeviceAddressMultiDevice: from.bool(at + 24),
  };
}

export function prepareFilterCubicImageViewImageFormatPropertiesEXT(at: number): void {
  runtime.putWord(at, 1000170001);
}

export function readFilterCubicImageViewImageFormatPropertiesEXT(from: runtime.Memory, at: number): vk.FilterCubicImageViewImageFormatPropertiesEXT {
  return {
    filterCubic: from.bool(at + 16),
    filterCubicMinmax: from.bool(at + 20),
  };
}

export function prepareSurfaceCapabilitiesFullScreenExclusiveEXT(at: number): void {
  runtime.putWord(at, 1000255002);
}

export function readSurfaceCapabilitiesFullScreenExclusiveEXT(from: runtime.Memory, at: number): vk.SurfaceCapabilitiesFullScreenExclusiveEXT {
  return {
    fullScreenExclusiveSupported: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceFragmentShaderInterlockFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000251000);
}

export function readPhysicalDeviceFragmentShaderInterlockFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceFragmentShaderInterlockFeaturesEXTOut {
  return {
    fragmentShaderSampleInterlock: from.bool(at + 16),
    fragmentShaderPixelInterlock: from.bool(at + 20),
    fragmentShaderShadingRateInterlock: from.bool(at + 24),
  };
}

export function preparePhysicalDeviceCustomBorderColorPropertiesEXT(at: number): void {
  runtime.putWord(at, 1000287001);
}

export function readPhysicalDeviceCustomBorderColorPropertiesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceCustomBorderColorPropertiesEXT {
  return {
    maxCustomBorderColorSamplers: from.u32(at + 16),
  };
}

export function preparePhysicalDeviceCustomBorderColorFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000287002);
}

export function readPhysicalDeviceCustomBorderColorFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceCustomBorderColorFeaturesEXTOut {
  return {
    customBorderColors: from.bool(at + 16),
    customBorderColorWithoutFormat: from.bool(at + 20),
  };
}

export function preparePhysicalDeviceBorderColorSwizzleFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000411000);
}

export function readPhysicalDeviceBorderColorSwizzleFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceBorderColorSwizzleFeaturesEXTOut {
  return {
    borderColorSwizzle: from.bool(at + 16),
    borderColorSwizzleFromImage: from.bool(at + 20),
  };
}

export function preparePhysicalDeviceExtendedDynamicStateFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000267000);
}

export function readPhysicalDeviceExtendedDynamicStateFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceExtendedDynamicStateFeaturesEXTOut {
  return {
    extendedDynamicState: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceExtendedDynamicState2FeaturesEXT(at: number): void {
  runtime.putWord(at, 1000377000);
}

export function readPhysicalDeviceExtendedDynamicState2FeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceExtendedDynamicState2FeaturesEXTOut {
  return {
    extendedDynamicState2: from.bool(at + 16),
    extendedDynamicState2LogicOp: from.bool(at + 20),
    extendedDynamicState2PatchControlPoints: from.bool(at + 24),
  };
}

export function preparePhysicalDeviceExtendedDynamicState3FeaturesEXT(at: number): void {
  runtime.putWord(at, 1000455000);
}

export function readPhysicalDeviceExtendedDynamicState3FeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceExtendedDynamicState3FeaturesEXTOut {
  return {
    extendedDynamicState3TessellationDomainOrigin: from.bool(at + 16),
    extendedDynamicState3DepthClampEnable: from.bool(at + 20),
    extendedDynamicState3PolygonMode: from.bool(at + 24),
    extendedDynamicState3RasterizationSamples: from.bool(at + 28),
    extendedDynamicState3SampleMask: from.bool(at + 32),
    extendedDynamicState3AlphaToCoverageEnable: from.bool(at + 36),
    extendedDynamicState3AlphaToOneEnable: from.bool(at + 40),
    extendedDynamicState3LogicOpEnable: from.bool(at + 44),
    extendedDynamicState3ColorBlendEnable: from.bool(at + 48),
    extendedDynamicState3ColorBlendEquation: from.bool(at + 52),
    extendedDynamicState3ColorWriteMask: from.bool(at + 56),
    extendedDynamicState3RasterizationStream: from.bool(at + 60),
    extendedDynamicState3ConservativeRasterizationMode: from.bool(at + 64),
    extendedDynamicState3ExtraPrimitiveOverestimationSize: from.bool(at + 68),
    extendedDynamicState3DepthClipEnable: from.bool(at + 72),
    extendedDynamicState3SampleLocationsEnable: from.bool(at + 76),
    extendedDynamicState3ColorBlendAdvanced: from.bool(at + 80),
    extendedDynamicState3ProvokingVertexMode: from.bool(at + 84),
    extendedDynamicState3LineRasterizationMode: from.bool(at + 88),
    extendedDynamicState3LineStippleEnable: from.bool(at + 92),
    extendedDynamicState3DepthClipNegativeOneToOne: from.bool(at + 96),
    extendedDynamicState3ViewportWScalingEnable: from.bool(at + 100),
    extendedDynamicState3ViewportSwizzle: from.bool(at + 104),
    extendedDynamicState3CoverageToColorEnable: from.bool(at + 108),
    extendedDynamicState3CoverageToColorLocation: from.bool(at + 112),
    extendedDynamicState3CoverageModulationMode: from.bool(at + 116),
    extendedDynamicState3CoverageModulationTableEnable: from.bool(at + 120),
    extendedDynamicState3CoverageModulationTable: from.bool(at + 124),
    extendedDynamicState3CoverageReductionMode: from.bool(at + 128),
    extendedDynamicState3RepresentativeFragmentTestEnable: from.bool(at + 132),
    extendedDynamicState3ShadingRateImageEnable: from.bool(at + 136),
  };
}

export function preparePhysicalDeviceExtendedDynamicState3PropertiesEXT(at: number): void {
  runtime.putWord(at, 1000455001);
}

export function readPhysicalDeviceExtendedDynamicState3PropertiesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceExtendedDynamicState3PropertiesEXT {
  return {
    dynamicPrimitiveTopologyUnrestricted: from.bool(at + 16),
  };
}

export function preparePhysicalDevice4444FormatsFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000340000);
}

export function readPhysicalDevice4444FormatsFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDevice4444FormatsFeaturesEXTOut {
  return {
    formatA4R4G4B4: from.bool(at + 16),
    formatA4B4G4R4: from.bool(at + 20),
  };
}

export function preparePhysicalDeviceAttachmentFeedbackLoopDynamicStateFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000524000);
}

export function readPhysicalDeviceAttachmentFeedbackLoopDynamicStateFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceAttachmentFeedbackLoopDynamicStateFeaturesEXTOut {
  return {
    attachmentFeedbackLoopDynamicState: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceDepthClipControlFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000355000);
}

export function readPhysicalDeviceDepthClipControlFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceDepthClipControlFeaturesEXTOut {
  return {
    depthClipControl: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceCustomResolveFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000628000);
}

export function readPhysicalDeviceCustomResolveFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceCustomResolveFeaturesEXTOut {
  return {
    customResolve: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceDeviceGeneratedCommandsFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000572000);
}

export function readPhysicalDeviceDeviceGeneratedCommandsFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceDeviceGeneratedCommandsFeaturesEXTOut {
  return {
    deviceGeneratedCommands: from.bool(at + 16),
    dynamicGeneratedPipelineLayout: from.bool(at + 20),
  };
}

export function preparePhysicalDeviceDeviceGeneratedCommandsPropertiesEXT(at: number): void {
  runtime.putWord(at, 1000572001);
}

export function readPhysicalDeviceDeviceGeneratedCommandsPropertiesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceDeviceGeneratedCommandsPropertiesEXT {
  return {
    maxIndirectPipelineCount: from.u32(at + 16),
    maxIndirectShaderObjectCount: from.u32(at + 20),
    maxIndirectSequenceCount: from.u32(at + 24),
    maxIndirectCommandsTokenCount: from.u32(at + 28),
    maxIndirectCommandsTokenOffset: from.u32(at + 32),
    maxIndirectCommandsIndirectStride: from.u32(at + 36),
    supportedIndirectCommandsInputModes: runtime.flagsOf(from.u32(at + 40), tables.IndirectCommandsInputModeFlagBitsEXT),
    supportedIndirectCommandsShaderStages: runtime.flagsOf(from.u32(at + 44), tables.ShaderStageFlagBits),
    supportedIndirectCommandsShaderStagesPipelineBinding: runtime.flagsOf(from.u32(at + 48), tables.ShaderStageFlagBits),
    supportedIndirectCommandsShaderStagesShaderBinding: runtime.flagsOf(from.u32(at + 52), tables.ShaderStageFlagBits),
    deviceGeneratedCommandsTransformFeedback: from.bool(at + 56),
    deviceGeneratedCommandsMultiDrawIndirectCount: from.bool(at + 60),
  };
}

export function readDrawIndirectCountIndirectCommandEXT(from: runtime.Memory, at: number): vk.DrawIndirectCountIndirectCommandEXTOut {
  return {
    bufferAddress: from.u64(at),
    stride: from.u32(at + 8),
    commandCount: from.u32(at + 12),
  };
}

export function readBindVertexBufferIndirectCommandEXT(from: runtime.Memory, at: number): vk.BindVertexBufferIndirectCommandEXTOut {
  return {
    bufferAddress: from.u64(at),
    size: from.u32(at + 8),
    stride: from.u32(at + 12),
  };
}

export function readBindIndexBufferIndirectCommandEXT(from: runtime.Memory, at: number): vk.BindIndexBufferIndirectCommandEXTOut {
  return {
    bufferAddress: from.u64(at),
    size: from.u32(at + 8),
    indexType: runtime.nameOf(from.i32(at + 12), tables.IndexType),
  };
}

export function preparePhysicalDeviceDepthClampControlFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000582000);
}

export function readPhysicalDeviceDepthClampControlFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceDepthClampControlFeaturesEXTOut {
  return {
    depthClampControl: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceColorWriteEnableFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000381000);
}

export function readPhysicalDeviceColorWriteEnableFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceColorWriteEnableFeaturesEXTOut {
  return {
    colorWriteEnable: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceDescriptorBufferFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000316002);
}

export function readPhysicalDeviceDescriptorBufferFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceDescriptorBufferFeaturesEXTOut {
  return {
    descriptorBuffer: from.bool(at + 16),
    descriptorBufferCaptureReplay: from.bool(at + 20),
    descriptorBufferImageLayoutIgnored: from.bool(at + 24),
    descriptorBufferPushDescriptors: from.bool(at + 28),
  };
}

export function preparePhysicalDeviceDescriptorBufferPropertiesEXT(at: number): void {
  runtime.putWord(at, 1000316000);
}

export function readPhysicalDeviceDescriptorBufferPropertiesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceDescriptorBufferPropertiesEXT {
  return {
    combinedImageSamplerDescriptorSingleArray: from.bool(at + 16),
    bufferlessPushDescriptors: from.bool(at + 20),
    allowSamplerImageViewPostSubmitCreation: from.bool(at + 24),
    descriptorBufferOffsetAlignment: from.size(at + 32),
    maxDescriptorBufferBindings: from.u32(at + 40),
    maxResourceDescriptorBufferBindings: from.u32(at + 44),
    maxSamplerDescriptorBufferBindings: from.u32(at + 48),
    maxEmbeddedImmutableSamplerBindings: from.u32(at + 52),
    maxEmbeddedImmutableSamplers: from.u32(at + 56),
    bufferCaptureReplayDescriptorDataSize: from.size(at + 64),
    imageCaptureReplayDescriptorDataSize: from.size(at + 72),
    imageViewCaptureReplayDescriptorDataSize: from.size(at + 80),
    samplerCaptureReplayDescriptorDataSize: from.size(at + 88),
    accelerationStructureCaptureReplayDescriptorDataSize: from.size(at + 96),
    samplerDescriptorSize: from.size(at + 104),
    combinedImageSamplerDescriptorSize: from.size(at + 112),
    sampledImageDescriptorSize: from.size(at + 120),
    storageImageDescriptorSize: from.size(at + 128),
    uniformTexelBufferDescriptorSize: from.size(at + 136),
    robustUniformTexelBufferDescriptorSize: from.size(at + 144),
    storageTexelBufferDescriptorSize: from.size(at + 152),
    robustStorageTexelBufferDescriptorSize: from.size(at + 160),
    uniformBufferDescriptorSize: from.size(at + 168),
    robustUniformBufferDescriptorSize: from.size(at + 176),
    storageBufferDescriptorSize: from.size(at + 184),
    robustStorageBufferDescriptorSize: from.size(at + 192),
    inputAttachmentDescriptorSize: from.size(at + 200),
    accelerationStructureDescriptorSize: from.size(at + 208),
    maxSamplerDescriptorBufferRange: from.size(at + 216),
    maxResourceDescriptorBufferRange: from.size(at + 224),
    samplerDescriptorBufferAddressSpaceSize: from.size(at + 232),
    resourceDescriptorBufferAddressSpaceSize: from.size(at + 240),
    descriptorBufferAddressSpaceSize: from.size(at + 248),
  };
}

export function preparePhysicalDeviceDescriptorBufferDensityMapPropertiesEXT(at: number): void {
  runtime.putWord(at, 1000316001);
}

export function readPhysicalDeviceDescriptorBufferDensityMapPropertiesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceDescriptorBufferDensityMapPropertiesEXT {
  return {
    combinedImageSamplerDensityMapDescriptorSize: from.size(at + 16),
  };
}

export function preparePhysicalDeviceAttachmentFeedbackLoopLayoutFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000339000);
}

export function readPhysicalDeviceAttachmentFeedbackLoopLayoutFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceAttachmentFeedbackLoopLayoutFeaturesEXTOut {
  return {
    attachmentFeedbackLoopLayout: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceAddressBindingReportFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000354000);
}

export function readPhysicalDeviceAddressBindingReportFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceAddressBindingReportFeaturesEXTOut {
  return {
    reportAddressBinding: from.bool(at + 16),
  };
}

export function prepareDeviceAddressBindingCallbackDataEXT(at: number): void {
  runtime.putWord(at, 1000354001);
}

export function readDeviceAddressBindingCallbackDataEXT(from: runtime.Memory, at: number): vk.DeviceAddressBindingCallbackDataEXTOut {
  return {
    flags: runtime.flagsOf(from.u32(at + 16), tables.DeviceAddressBindingFlagBitsEXT),
    baseAddress: from.u64(at + 24),
    size: from.size(at + 32),
    bindingType: runtime.nameOf(from.i32(at + 40), tables.DeviceAddressBindingTypeEXT),
  };
}

export function preparePhysicalDeviceFaultFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000341000);
}

export function readPhysicalDeviceFaultFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceFaultFeaturesEXTOut {
  return {
    deviceFault: from.bool(at + 16),
    deviceFaultVendorBinary: from.bool(at + 20),
  };
}

export function prepareDeviceFaultCountsEXT(at: number): void {
  runtime.putWord(at, 1000341001);
}

export function readDeviceFaultCountsEXT(from: runtime.Memory, at: number): vk.DeviceFaultCountsEXT {
  return {
    addressInfoCount: from.u32(at + 16),
    vendorInfoCount: from.u32(at + 20),
    vendorBinarySize: from.size(at + 24),
  };
}

export function prepareDeviceFaultInfoEXT(at: number, query: runtime.Query): void {
  runtime.putWord(at, 1000341002);
  query.array(at + 272, query.countsAt + 16, 4, 24);
  query.array(at + 280, query.countsAt + 20, 4, 272);
  query.array(at + 288, query.countsAt + 24, 8, 1);
}

export function readDeviceFaultInfoEXT(from: runtime.Memory, at: number): vk.DeviceFaultInfoEXT {
  return {
    description: from.fixedString(at + 16, 256),
    addressInfos: from.array(at + 272, runtime.sharedCount(16, 4), 24, readers.readDeviceFaultAddressInfoKHR),
    vendorInfos: from.array(at + 280, runtime.sharedCount(20, 4), 272, readers.readDeviceFaultVendorInfoKHR),
    vendorBinaryData: from.blob(at + 288, runtime.sharedCount(24, 8)),
  };
}

export function preparePhysicalDeviceFrameBoundaryFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000375000);
}

export function readPhysicalDeviceFrameBoundaryFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceFrameBoundaryFeaturesEXTOut {
  return {
    frameBoundary: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceDynamicRenderingUnusedAttachmentsFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000499000);
}

export function readPhysicalDeviceDynamicRenderingUnusedAttachmentsFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceDynamicRenderingUnusedAttachmentsFeaturesEXTOut {
  return {
    dynamicRenderingUnusedAttachments: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceDepthBiasControlFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000283000);
}

export function readPhysicalDeviceDepthBiasControlFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceDepthBiasControlFeaturesEXTOut {
  return {
    depthBiasControl: from.bool(at + 16),
    leastRepresentableValueForceUnormRepresentation: from.bool(at + 20),
    floatRepresentation: from.bool(at + 24),
    depthBiasExact: from.bool(at + 28),
  };
}

export function prepareCooperativeMatrixProperties2EXT(at: number): void {
  runtime.putWord(at, 1000659002);
}

export function readCooperativeMatrixProperties2EXT(from: runtime.Memory, at: number): vk.CooperativeMatrixProperties2EXT {
  return {
    MGranularity: from.u32(at + 16),
    NGranularity: from.u32(at + 20),
    KGranularity: from.u32(at + 24),
    AType: runtime.nameOf(from.i32(at + 28), tables.ComponentTypeKHR),
    BType: runtime.nameOf(from.i32(at + 32), tables.ComponentTypeKHR),
    CType: runtime.nameOf(from.i32(at + 36), tables.ComponentTypeKHR),
    ResultType: runtime.nameOf(from.i32(at + 40), tables.ComponentTypeKHR),
  };
}

export function prepareSubsampledImageFormatPropertiesEXT(at: number): void {
  runtime.putWord(at, 1000135013);
}

export function readSubsampledImageFormatPropertiesEXT(from: runtime.Memory, at: number): vk.SubsampledImageFormatPropertiesEXT {
  return {
    subsampledImageDescriptorCount: from.u32(at + 16),
  };
}

export function preparePhysicalDeviceDescriptorHeapFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000135009);
}

export function readPhysicalDeviceDescriptorHeapFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceDescriptorHeapFeaturesEXTOut {
  return {
    descriptorHeap: from.bool(at + 16),
    descriptorHeapCaptureReplay: from.bool(at + 20),
  };
}

export function preparePhysicalDeviceDescriptorHeapPropertiesEXT(at: number): void {
  runtime.putWord(at, 1000135008);
}

export function readPhysicalDeviceDescriptorHeapPropertiesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceDescriptorHeapPropertiesEXT {
  return {
    samplerHeapAlignment: from.size(at + 16),
    resourceHeapAlignment: from.size(at + 24),
    maxSamplerHeapSize: from.size(at + 32),
    maxResourceHeapSize: from.size(at + 40),
    minSamplerHeapReservedRange: from.size(at + 48),
    minSamplerHeapReservedRangeWithEmbedded: from.size(at + 56),
    minResourceHeapReservedRange: from.size(at + 64),
    samplerDescriptorSize: from.size(at + 72),
    imageDescriptorSize: from.size(at + 80),
    bufferDescriptorSize: from.size(at + 88),
    samplerDescriptorAlignment: from.size(at + 96),
    imageDescriptorAlignment: from.size(at + 104),
    bufferDescriptorAlignment: from.size(at + 112),
    maxPushDataSize: from.size(at + 120),
    imageCaptureReplayOpaqueDataSize: from.size(at + 128),
    maxDescriptorHeapEmbeddedSamplers: from.u32(at + 136),
    samplerYcbcrConversionCount: from.u32(at + 140),
    sparseDescriptorHeaps: from.bool(at + 144),
    protectedDescriptorHeaps: from.bool(at + 148),
  };
}

export function preparePhysicalDeviceDescriptorHeapTensorPropertiesARM(at: number): void {
  runtime.putWord(at, 1000135014);
}

export function readPhysicalDeviceDescriptorHeapTensorPropertiesARM(from: runtime.Memory, at: number): vk.PhysicalDeviceDescriptorHeapTensorPropertiesARM {
  return {
    tensorDescriptorSize: from.size(at + 16),
    tensorDescriptorAlignment: from.size(at + 24),
    tensorCaptureReplayOpaqueDataSize: from.size(at + 32),
  };
}

export function preparePhysicalDeviceCooperativeMatrixMaintenance1FeaturesEXT(at: number): void {
  runtime.putWord(at, 1000659000);
}

export function readPhysicalDeviceCooperativeMatrixMaintenance1FeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceCooperativeMatrixMaintenance1FeaturesEXTOut {
  return {
    cooperativeMatrixProperties2: from.bool(at + 16),
    cooperativeMatrixReductions: from.bool(at + 20),
    cooperativeMatrixConversions: from.bool(at + 24),
    cooperativeMatrixPerElementOperations: from.bool(at + 28),
    cooperativeMatrixGetCoordinate: from.bool(at + 32),
  };
}
