// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import * as runtime from '../../runtime/index.ts';
import * as tables from '../enum-tables.ts';
import * as kinds from '../kinds.ts';
import * as readers from './index.ts';
import type * as vk from '../types/index.ts';

export function preparePhysicalDeviceMultiDrawPropertiesEXT(at: number): void {
  runtime.putWord(at, 1000392001);
}

export function readPhysicalDeviceMultiDrawPropertiesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceMultiDrawPropertiesEXT {
  return {
    maxMultiDrawCount: from.u32(at + 16),
  };
}

export function preparePhysicalDevicePresentTimingFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000208000);
}

export function readPhysicalDevicePresentTimingFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDevicePresentTimingFeaturesEXTOut {
  return {
    presentTiming: from.bool(at + 16),
    presentAtAbsoluteTime: from.bool(at + 20),
    presentAtRelativeTime: from.bool(at + 24),
  };
}

export function preparePresentTimingSurfaceCapabilitiesEXT(at: number): void {
  runtime.putWord(at, 1000208008);
}

export function readPresentTimingSurfaceCapabilitiesEXT(from: runtime.Memory, at: number): vk.PresentTimingSurfaceCapabilitiesEXT {
  return {
    presentTimingSupported: from.bool(at + 16),
    presentAtAbsoluteTimeSupported: from.bool(at + 20),
    presentAtRelativeTimeSupported: from.bool(at + 24),
    presentStageQueries: runtime.flagsOf(from.u32(at + 28), tables.PresentStageFlagBitsEXT),
  };
}

export function prepareSwapchainTimingPropertiesEXT(at: number): void {
  runtime.putWord(at, 1000208001);
}

export function readSwapchainTimingPropertiesEXT(from: runtime.Memory, at: number): vk.SwapchainTimingPropertiesEXT {
  return {
    refreshDuration: from.u64(at + 16),
    refreshInterval: from.u64(at + 24),
  };
}

export function prepareSwapchainTimeDomainPropertiesEXT(at: number, query: runtime.Query): void {
  runtime.putWord(at, 1000208002);
  query.array(at + 24, at + 16, 4, 4);
  query.array(at + 32, at + 16, 4, 8);
}

export function readSwapchainTimeDomainPropertiesEXT(from: runtime.Memory, at: number): vk.SwapchainTimeDomainPropertiesEXT {
  return {
    timeDomains: from.array(at + 24, from.u32(at + 16), 4, (from, at) => runtime.nameOf(from.i32(at), tables.TimeDomainKHR)),
    timeDomainIds: from.array(at + 32, from.u32(at + 16), 8, (from, at) => from.u64(at)),
  };
}

export function readPresentStageTimeEXT(from: runtime.Memory, at: number): vk.PresentStageTimeEXT {
  return {
    stage: runtime.flagsOf(from.u32(at), tables.PresentStageFlagBitsEXT),
    time: from.u64(at + 8),
  };
}

export function preparePastPresentationTimingPropertiesEXT(at: number, query: runtime.Query): void {
  runtime.putWord(at, 1000208006);
  query.array(at + 40, at + 32, 4, 72, (at) => { readers.preparePastPresentationTimingEXT(at, query); });
}

export function readPastPresentationTimingPropertiesEXT(from: runtime.Memory, at: number): vk.PastPresentationTimingPropertiesEXT {
  return {
    timingPropertiesCounter: from.u64(at + 16),
    timeDomainsCounter: from.u64(at + 24),
    presentationTimings: from.array(at + 40, from.u32(at + 32), 72, readers.readPastPresentationTimingEXT),
  };
}

export function preparePastPresentationTimingEXT(at: number, query: runtime.Query): void {
  runtime.putWord(at, 1000208007);
  runtime.putWord(at + 32, 32);
  query.array(at + 40, at + 32, 4, 16);
}

export function readPastPresentationTimingEXT(from: runtime.Memory, at: number): vk.PastPresentationTimingEXT {
  return {
    presentId: from.u64(at + 16),
    targetTime: from.u64(at + 24),
    presentStages: from.array(at + 40, from.u32(at + 32), 16, readers.readPresentStageTimeEXT),
    timeDomain: runtime.nameOf(from.i32(at + 48), tables.TimeDomainKHR),
    timeDomainId: from.u64(at + 56),
    reportComplete: from.bool(at + 64),
  };
}

export function prepareSwapchainFlagsSurfaceCapabilitiesEXT(at: number): void {
  runtime.putWord(at, 1000616001);
}

export function readSwapchainFlagsSurfaceCapabilitiesEXT(from: runtime.Memory, at: number): vk.SwapchainFlagsSurfaceCapabilitiesEXT {
  return {
    swapchainSupportedFlags: runtime.flagsOf(from.u32(at + 16), tables.SwapchainCreateFlagBitsKHR),
  };
}

export function preparePhysicalDeviceMultiDrawFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000392000);
}

export function readPhysicalDeviceMultiDrawFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceMultiDrawFeaturesEXTOut {
  return {
    multiDraw: from.bool(at + 16),
  };
}

export function preparePhysicalDevicePCIBusInfoPropertiesEXT(at: number): void {
  runtime.putWord(at, 1000212000);
}

export function readPhysicalDevicePCIBusInfoPropertiesEXT(from: runtime.Memory, at: number): vk.PhysicalDevicePCIBusInfoPropertiesEXT {
  return {
    pciDomain: from.u32(at + 16),
    pciBus: from.u32(at + 20),
    pciDevice: from.u32(at + 24),
    pciFunction: from.u32(at + 28),
  };
}

export function preparePhysicalDeviceMemoryDecompressionFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000427000);
}

export function readPhysicalDeviceMemoryDecompressionFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceMemoryDecompressionFeaturesEXTOut {
  return {
    memoryDecompression: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceMemoryDecompressionPropertiesEXT(at: number): void {
  runtime.putWord(at, 1000427001);
}

export function readPhysicalDeviceMemoryDecompressionPropertiesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceMemoryDecompressionPropertiesEXT {
  return {
    decompressionMethods: runtime.wideFlagsOf(from, at + 16, tables.MemoryDecompressionMethodFlagBitsEXT),
    maxDecompressionIndirectCount: from.u64(at + 24),
  };
}

export function preparePhysicalDeviceMeshShaderFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000328000);
}

export function readPhysicalDeviceMeshShaderFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceMeshShaderFeaturesEXTOut {
  return {
    taskShader: from.bool(at + 16),
    meshShader: from.bool(at + 20),
    multiviewMeshShader: from.bool(at + 24),
    primitiveFragmentShadingRateMeshShader: from.bool(at + 28),
    meshShaderQueries: from.bool(at + 32),
  };
}

export function preparePhysicalDeviceMeshShaderPropertiesEXT(at: number): void {
  runtime.putWord(at, 1000328001);
}

export function readPhysicalDeviceMeshShaderPropertiesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceMeshShaderPropertiesEXT {
  return {
    maxTaskWorkGroupTotalCount: from.u32(at + 16),
    maxTaskWorkGroupCount: from.fixedArray(at + 20, 3, 4, (from, at) => from.u32(at)),
    maxTaskWorkGroupInvocations: from.u32(at + 32),
    maxTaskWorkGroupSize: from.fixedArray(at + 36, 3, 4, (from, at) => from.u32(at)),
    maxTaskPayloadSize: from.u32(at + 48),
    maxTaskSharedMemorySize: from.u32(at + 52),
    maxTaskPayloadAndSharedMemorySize: from.u32(at + 56),
    maxMeshWorkGroupTotalCount: from.u32(at + 60),
    maxMeshWorkGroupCount: from.fixedArray(at + 64, 3, 4, (from, at) => from.u32(at)),
    maxMeshWorkGroupInvocations: from.u32(at + 76),
    maxMeshWorkGroupSize: from.fixedArray(at + 80, 3, 4, (from, at) => from.u32(at)),
    maxMeshSharedMemorySize: from.u32(at + 92),
    maxMeshPayloadAndSharedMemorySize: from.u32(at + 96),
    maxMeshOutputMemorySize: from.u32(at + 100),
    maxMeshPayloadAndOutputMemorySize: from.u32(at + 104),
    maxMeshOutputComponents: from.u32(at + 108),
    maxMeshOutputVertices: from.u32(at + 112),
    maxMeshOutputPrimitives: from.u32(at + 116),
    maxMeshOutputLayers: from.u32(at + 120),
    maxMeshMultiviewViewCount: from.u32(at + 124),
    meshOutputPerVertexGranularity: from.u32(at + 128),
    meshOutputPerPrimitiveGranularity: from.u32(at + 132),
    maxPreferredTaskWorkGroupInvocations: from.u32(at + 136),
    maxPreferredMeshWorkGroupInvocations: from.u32(at + 140),
    prefersLocalInvocationVertexOutput: from.bool(at + 144),
    prefersLocalInvocationPrimitiveOutput: from.bool(at + 148),
    prefersCompactVertexOutput: from.bool(at + 152),
    prefersCompactPrimitiveOutput: from.bool(at + 156),
  };
}

export function readDrawMeshTasksIndirectCommandEXT(from: runtime.Memory, at: number): vk.DrawMeshTasksIndirectCommandEXTOut {
  return {
    groupCountX: from.u32(at),
    groupCountY: from.u32(at + 4),
    groupCountZ: from.u32(at + 8),
  };
}

export function prepareDrmFormatModifierPropertiesListEXT(at: number, query: runtime.Query): void {
  runtime.putWord(at, 1000158000);
  query.array(at + 24, at + 16, 4, 16);
}

export function readDrmFormatModifierPropertiesListEXT(from: runtime.Memory, at: number): vk.DrmFormatModifierPropertiesListEXT {
  return {
    drmFormatModifierProperties: from.array(at + 24, from.u32(at + 16), 16, readers.readDrmFormatModifierPropertiesEXT),
  };
}

export function readDrmFormatModifierPropertiesEXT(from: runtime.Memory, at: number): vk.DrmFormatModifierPropertiesEXT {
  return {
    drmFormatModifier: from.u64(at),
    drmFormatModifierPlaneCount: from.u32(at + 8),
    drmFormatModifierTilingFeatures: runtime.flagsOf(from.u32(at + 12), tables.FormatFeatureFlagBits),
  };
}

export function prepareImageDrmFormatModifierPropertiesEXT(at: number): void {
  runtime.putWord(at, 1000158005);
}

export function readImageDrmFormatModifierPropertiesEXT(from: runtime.Memory, at: number): vk.ImageDrmFormatModifierPropertiesEXT {
  return {
    drmFormatModifier: from.u64(at + 16),
  };
}

export function preparePhysicalDeviceMemoryBudgetPropertiesEXT(at: number): void {
  runtime.putWord(at, 1000237000);
}

export function readPhysicalDeviceMemoryBudgetPropertiesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceMemoryBudgetPropertiesEXT {
  return {
    heapBudget: from.fixedArray(at + 16, 16, 8, (from, at) => from.size(at)),
    heapUsage: from.fixedArray(at + 144, 16, 8, (from, at) => from.size(at)),
  };
}

export function preparePhysicalDeviceMemoryPriorityFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000238000);
}

export function readPhysicalDeviceMemoryPriorityFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceMemoryPriorityFeaturesEXTOut {
  return {
    memoryPriority: from.bool(at + 16),
  };
}

export function preparePhysicalDevicePageableDeviceLocalMemoryFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000412000);
}

export function readPhysicalDevicePageableDeviceLocalMemoryFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDevicePageableDeviceLocalMemoryFeaturesEXTOut {
  return {
    pageableDeviceLocalMemory: from.bool(at + 16),
  };
}

export function preparePhysicalDevicePrimitiveTopologyListRestartFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000356000);
}

export function readPhysicalDevicePrimitiveTopologyListRestartFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDevicePrimitiveTopologyListRestartFeaturesEXTOut {
  return {
    primitiveTopologyListRestart: from.bool(at + 16),
    primitiveTopologyPatchListRestart: from.bool(at + 20),
  };
}

export function preparePhysicalDeviceImage2DViewOf3DFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000393000);
}

export function readPhysicalDeviceImage2DViewOf3DFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceImage2DViewOf3DFeaturesEXTOut {
  return {
    image2DViewOf3D: from.bool(at + 16),
    sampler2DViewOf3D: from.bool(at + 20),
  };
}

export function preparePhysicalDeviceImageSlicedViewOf3DFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000418000);
}

export function readPhysicalDeviceImageSlicedViewOf3DFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceImageSlicedViewOf3DFeaturesEXTOut {
  return {
    imageSlicedViewOf3D: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceLegacyVertexAttributesFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000495000);
}

export function readPhysicalDeviceLegacyVertexAttributesFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceLegacyVertexAttributesFeaturesEXTOut {
  return {
    legacyVertexAttributes: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceLegacyVertexAttributesPropertiesEXT(at: number): void {
  runtime.putWord(at, 1000495001);
}

export function readPhysicalDeviceLegacyVertexAttributesPropertiesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceLegacyVertexAttributesPropertiesEXT {
  return {
    nativeUnalignedPerformance: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceMutableDescriptorTypeFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000351000);
}

export function readPhysicalDeviceMutableDescriptorTypeFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceMutableDescriptorTypeFeaturesEXTOut {
  return {
    mutableDescriptorType: from.bool(at + 16),
  };
}

export function preparePhysicalDevicePrimitivesGeneratedQueryFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000382000);
}

export function readPhysicalDevicePrimitivesGeneratedQueryFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDevicePrimitivesGeneratedQueryFeaturesEXTOut {
  return {
    primitivesGeneratedQuery: from.bool(at + 16),
    primitivesGeneratedQueryWithRasterizerDiscard: from.bool(at + 20),
    primitivesGeneratedQueryWithNonZeroStreams: from.bool(at + 24),
  };
}

export function preparePhysicalDeviceLegacyDitheringFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000465000);
}

export function readPhysicalDeviceLegacyDitheringFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceLegacyDitheringFeaturesEXTOut {
  return {
    legacyDithering: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceMultisampledRenderToSingleSampledFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000376000);
}

export function readPhysicalDeviceMultisampledRenderToSingleSampledFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceMultisampledRenderToSingleSampledFeaturesEXTOut {
  return {
    multisampledRenderToSingleSampled: from.bool(at + 16),
  };
}

export function prepareSubpassResolvePerformanceQueryEXT(at: number): void {
  runtime.putWord(at, 1000376001);
}

export function readSubpassResolvePerformanceQueryEXT(from: runtime.Memory, at: number): vk.SubpassResolvePerformanceQueryEXT {
  return {
    optimal: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceMultisampledRenderToSwapchainFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000616000);
}

export function readPhysicalDeviceMultisampledRenderToSwapchainFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceMultisampledRenderToSwapchainFeaturesEXTOut {
  return {
    multisampledRenderToSwapchain: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceProvokingVertexFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000254000);
}

export function readPhysicalDeviceProvokingVertexFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceProvokingVertexFeaturesEXTOut {
  return {
    provokingVertexLast: from.bool(at + 16),
    transformFeedbackPreservesProvokingVertex: from.bool(at + 20),
  };
}

export function preparePhysicalDeviceProvokingVertexPropertiesEXT(at: number): void {
  runtime.putWord(at, 1000254002);
}

export function readPhysicalDeviceProvokingVertexPropertiesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceProvokingVertexPropertiesEXT {
  return {
    provokingVertexModePerPipeline: from.bool(at + 16),
    transformFeedbackPreservesTriangleFanProvokingVertex: from.bool(at + 20),
  };
}

export function preparePhysicalDeviceDrmPropertiesEXT(at: number): void {
  runtime.putWord(at, 1000353000);
}

export function readPhysicalDeviceDrmPropertiesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceDrmPropertiesEXT {
  return {
    hasPrimary: from.bool(at + 16),
    hasRender: from.bool(at + 20),
    primaryMajor: from.i64(at + 24),
    primaryMinor: from.i64(at + 32),
    renderMajor: from.i64(at + 40),
    renderMinor: from.i64(at + 48),
  };
}

export function prepareDrmFormatModifierPropertiesList2EXT(at: number, query: runtime.Query): void {
  runtime.putWord(at, 1000158006);
  query.array(at + 24, at + 16, 4, 24);
}

export function readDrmFormatModifierPropertiesList2EXT(from: runtime.Memory, at: number): vk.DrmFormatModifierPropertiesList2EXT {
  return {
    drmFormatModifierProperties: from.array(at + 24, from.u32(at + 16), 24, readers.readDrmFormatModifierProperties2EXT),
  };
}

export function readDrmFormatModifierProperties2EXT(from: runtime.Memory, at: number): vk.DrmFormatModifierProperties2EXT {
  return {
    drmFormatModifier: from.u64(at),
    drmFormatModifierPlaneCount: from.u32(at + 8),
    drmFormatModifierTilingFeatures: runtime.wideFlagsOf(from, at + 16, tables.FormatFeatureFlagBits2),
  };
}

export function preparePhysicalDeviceImageViewMinLodFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000391000);
}

export function readPhysicalDeviceImageViewMinLodFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceImageViewMinLodFeaturesEXTOut {
  return {
    minLod: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceGraphicsPipelineLibraryFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000320000);
}

export function readPhysicalDeviceGraphicsPipelineLibraryFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceGraphicsPipelineLibraryFeaturesEXTOut {
  return {
    graphicsPipelineLibrary: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceGraphicsPipelineLibraryPropertiesEXT(at: number): void {
  runtime.putWord(at, 1000320001);
}

export function readPhysicalDeviceGraphicsPipelineLibraryPropertiesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceGraphicsPipelineLibraryPropertiesEXT {
  return {
    graphicsPipelineLibraryFastLinking: from.bool(at + 16),
    graphicsPipelineLibraryIndependentInterpolationDecoration: from.bool(at + 20),
  };
}

export function preparePhysicalDeviceNestedCommandBufferFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000451000);
}

export function readPhysicalDeviceNestedCommandBufferFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceNestedCommandBufferFeaturesEXTOut {
  return {
    nestedCommandBuffer: from.bool(at + 16),
    nestedCommandBufferRendering: from.bool(at + 20),
    nestedCommandBufferSimultaneousUse: from.bool(at + 24),
  };
}

export function preparePhysicalDeviceNestedCommandBufferPropertiesEXT(at: number): void {
  runtime.putWord(at, 1000451001);
}

export function readPhysicalDeviceNestedCommandBufferPropertiesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceNestedCommandBufferPropertiesEXT {
  return {
    maxCommandBufferNestingLevel: from.u32(at + 16),
  };
}

export function preparePhysicalDeviceImageCompressionControlFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000338000);
}

export function readPhysicalDeviceImageCompressionControlFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceImageCompressionControlFeaturesEXTOut {
  return {
    imageCompressionControl: from.bool(at + 16),
  };
}

export function prepareImageCompressionPropertiesEXT(at: number): void {
  runtime.putWord(at, 1000338004);
}

export function readImageCompressionPropertiesEXT(from: runtime.Memory, at: number): vk.ImageCompressionPropertiesEXT {
  return {
    imageCompressionFlags: runtime.flagsOf(from.u32(at + 16), tables.ImageCompressionFlagBitsEXT),
    imageCompressionFixedRateFlags: runtime.flagsOf(from.u32(at + 20), tables.ImageCompressionFixedRateFlagBitsEXT),
  };
}

export function preparePhysicalDeviceImageCompressionControlSwapchainFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000437000);
}

export function readPhysicalDeviceImageCompressionControlSwapchainFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceImageCompressionControlSwapchainFeaturesEXTOut {
  return {
    imageCompressionControlSwapchain: from.bool(at + 16),
  };
}

export function prepareMicromapBuildSizesInfoEXT(at: number): void {
  runtime.putWord(at, 1000396008);
}

export function readMicromapBuildSizesInfoEXT(from: runtime.Memory, at: number): vk.MicromapBuildSizesInfoEXT {
  return {
    micromapSize: from.size(at + 16),
    buildScratchSize: from.size(at + 24),
    discardable: from.bool(at + 32),
  };
}

export function preparePhysicalDeviceOpacityMicromapFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000396005);
}

export function readPhysicalDeviceOpacityMicromapFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceOpacityMicromapFeaturesEXTOut {
  return {
    micromap: from.bool(at + 16),
    micromapCaptureReplay: from.bool(at + 20),
    micromapHostCommands: from.bool(at + 24),
  };
}

export function preparePhysicalDeviceOpacityMicromapPropertiesEXT(at: number): void {
  runtime.putWord(at, 1000396006);
}

export function readPhysicalDeviceOpacityMicromapPropertiesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceOpacityMicromapPropertiesEXT {
  return {
    maxOpacity2StateSubdivisionLevel: from.u32(at + 16),
    maxOpacity4StateSubdivisionLevel: from.u32(at + 20),
  };
}

export function preparePipelinePropertiesIdentifierEXT(at: number): void {
  runtime.putWord(at, 1000372000);
}

export function readPipelinePropertiesIdentifierEXT(from: runtime.Memory, at: number): vk.PipelinePropertiesIdentifierEXT {
  return {
    pipelineIdentifier: from.fixedBytes(at + 16, 16),
  };
}

export function preparePhysicalDevicePipelinePropertiesFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000372001);
}

export function readPhysicalDevicePipelinePropertiesFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDevicePipelinePropertiesFeaturesEXTOut {
  return {
    pipelinePropertiesIdentifier: from.bool(at + 16),
  };
}

export function prepareExportMetalObjectsInfoEXT(at: number): void {
  runtime.putWord(at, 1000311001);
}

export function readExportMetalObjectsInfoEXT(_from: runtime.Memory, _at: number): vk.ExportMetalObjectsInfoEXTOut {
  return {
  };
}

export function prepareExportMetalDeviceInfoEXT(at: number): void {
  runtime.putWord(at, 1000311002);
}

export function readExportMetalDeviceInfoEXT(from: runtime.Memory, at: number): vk.ExportMetalDeviceInfoEXTOut {
  return {
    mtlDevice: from.u64(at + 16),
  };
}

export function prepareExportMetalCommandQueueInfoEXT(at: number): void {
  runtime.putWord(at, 1000311003);
}

export function readExportMetalCommandQueueInfoEXT(from: runtime.Memory, at: number): vk.ExportMetalCommandQueueInfoEXTOut {
  return {
    queue: runtime.readHandle(from, at + 16, kinds.Queue),
    mtlCommandQueue: from.u64(at + 24),
  };
}

export function prepareExportMetalBufferInfoEXT(at: number): void {
  runtime.putWord(at, 1000311004);
}

export function readExportMetalBufferInfoEXT(from: runtime.Memory, at: number): vk.ExportMetalBufferInfoEXTOut {
  return {
    memory: runtime.readHandle(from, at + 16, kinds.DeviceMemory),
    mtlBuffer: from.u64(at + 24),
  };
}

export function prepareExportMetalTextureInfoEXT(at: number): void {
  runtime.putWord(at, 1000311006);
}

export function readExportMetalTextureInfoEXT(from: runtime.Memory, at: number): vk.ExportMetalTextureInfoEXTOut {
  return {
    image: runtime.readHandle(from, at + 16, kinds.Image),
    imageView: runtime.readHandle(from, at + 24, kinds.ImageView),
    bufferView: runtime.readHandle(from, at + 32, kinds.BufferView),
    plane: runtime.nameOf(from.u32(at + 40), tables.ImageAspectFlagBits),
    mtlTexture: from.u64(at + 48),
  };
}

export function prepareExportMetalIOSurfaceInfoEXT(at: number): void {
  runtime.putWord(at, 1000311008);
}

export function readExportMetalIOSurfaceInfoEXT(from: runtime.Memory, at: number): vk.ExportMetalIOSurfaceInfoEXTOut {
  return {
    image: runtime.readHandle(from, at + 16, kinds.Image),
    ioSurface: from.u64(at + 24),
  };
}

export function prepareExportMetalSharedEventInfoEXT(at: number): void {
  runtime.putWord(at, 1000311010);
}

export function readExportMetalSharedEventInfoEXT(from: runtime.Memory, at: number): vk.ExportMetalSharedEventInfoEXTOut {
  return {
    semaphore: runtime.readHandle(from, at + 16, kinds.Semaphore),
    event: runtime.readHandle(from, at + 24, kinds.Event),
    mtlSharedEvent: from.u64(at + 32),
  };
}

export function preparePhysicalDeviceNonSeamlessCubeMapFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000422000);
}

export function readPhysicalDeviceNonSeamlessCubeMapFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceNonSeamlessCubeMapFeaturesEXTOut {
  return {
    nonSeamlessCubeMap: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceMapMemoryPlacedFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000272000);
}

export function readPhysicalDeviceMapMemoryPlacedFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceMapMemoryPlacedFeaturesEXTOut {
  return {
    memoryMapPlaced: from.bool(at + 16),
    memoryMapRangePlaced: from.bool(at + 20),
    memoryUnmapReserve: from.bool(at + 24),
  };
}

export function preparePhysicalDeviceMapMemoryPlacedPropertiesEXT(at: number): void {
  runtime.putWord(at, 1000272001);
}

export function readPhysicalDeviceMapMemoryPlacedPropertiesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceMapMemoryPlacedPropertiesEXT {
  return {
    minPlacedMemoryMapAlignment: from.size(at + 16),
  };
}

export function preparePhysicalDevicePrimitiveRestartIndexFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000678000);
}

export function readPhysicalDevicePrimitiveRestartIndexFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDevicePrimitiveRestartIndexFeaturesEXTOut {
  return {
    primitiveRestartIndex: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceImageTilingControlFeaturesEXT(at: number): void {
  runtime.putWord(at, 1000687000);
}

export function readPhysicalDeviceImageTilingControlFeaturesEXT(from: runtime.Memory, at: number): vk.PhysicalDeviceImageTilingControlFeaturesEXTOut {
  return {
    imageTilingControl: from.bool(at + 16),
  };
}
