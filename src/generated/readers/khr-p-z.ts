// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import * as runtime from '../../runtime/index.ts';
import * as tables from '../enum-tables.ts';
import * as kinds from '../kinds.ts';
import * as readers from './index.ts';
import type * as vk from '../types/index.ts';

export function preparePipelineBinaryHandlesInfoKHR(at: number, query: runtime.Query): void {
  runtime.putWord(at, 1000483009);
  query.array(at + 24, at + 16, 4, 8);
}

export function readPipelineBinaryHandlesInfoKHR(from: runtime.Memory, at: number): vk.PipelineBinaryHandlesInfoKHR {
  return {
    pipelineBinaries: from.array(at + 24, from.u32(at + 16), 8, (from, at) => runtime.readHandle(from, at, kinds.PipelineBinaryKHR)),
  };
}

export function preparePipelineBinaryKeyKHR(at: number): void {
  runtime.putWord(at, 1000483003);
}

export function readPipelineBinaryKeyKHR(from: runtime.Memory, at: number): vk.PipelineBinaryKeyKHROut {
  return {
    key: from.fixedBytes(at + 20, Math.min(from.u32(at + 16), 32)),
  };
}

export function readSurfaceCapabilitiesKHR(from: runtime.Memory, at: number): vk.SurfaceCapabilitiesKHR {
  return {
    minImageCount: from.u32(at),
    maxImageCount: from.u32(at + 4),
    currentExtent: readers.readExtent2D(from, at + 8),
    minImageExtent: readers.readExtent2D(from, at + 16),
    maxImageExtent: readers.readExtent2D(from, at + 24),
    maxImageArrayLayers: from.u32(at + 32),
    supportedTransforms: runtime.flagsOf(from.u32(at + 36), tables.SurfaceTransformFlagBitsKHR),
    currentTransform: runtime.nameOf(from.u32(at + 40), tables.SurfaceTransformFlagBitsKHR),
    supportedCompositeAlpha: runtime.flagsOf(from.u32(at + 44), tables.CompositeAlphaFlagBitsKHR),
    supportedUsageFlags: runtime.flagsOf(from.u32(at + 48), tables.ImageUsageFlagBits),
  };
}

export function readSurfaceFormatKHR(from: runtime.Memory, at: number): vk.SurfaceFormatKHR {
  return {
    format: runtime.nameOf(from.i32(at), tables.Format),
    colorSpace: runtime.nameOf(from.i32(at + 4), tables.ColorSpaceKHR),
  };
}

export function prepareDeviceGroupPresentCapabilitiesKHR(at: number): void {
  runtime.putWord(at, 1000060007);
}

export function readDeviceGroupPresentCapabilitiesKHR(from: runtime.Memory, at: number): vk.DeviceGroupPresentCapabilitiesKHR {
  return {
    presentMask: from.fixedArray(at + 16, 32, 4, (from, at) => from.u32(at)),
    modes: runtime.flagsOf(from.u32(at + 144), tables.DeviceGroupPresentModeFlagBitsKHR),
  };
}

export function preparePhysicalDevicePresentIdFeaturesKHR(at: number): void {
  runtime.putWord(at, 1000294001);
}

export function readPhysicalDevicePresentIdFeaturesKHR(from: runtime.Memory, at: number): vk.PhysicalDevicePresentIdFeaturesKHROut {
  return {
    presentId: from.bool(at + 16),
  };
}

export function preparePhysicalDevicePresentId2FeaturesKHR(at: number): void {
  runtime.putWord(at, 1000479002);
}

export function readPhysicalDevicePresentId2FeaturesKHR(from: runtime.Memory, at: number): vk.PhysicalDevicePresentId2FeaturesKHROut {
  return {
    presentId2: from.bool(at + 16),
  };
}

export function preparePhysicalDevicePresentWaitFeaturesKHR(at: number): void {
  runtime.putWord(at, 1000248000);
}

export function readPhysicalDevicePresentWaitFeaturesKHR(from: runtime.Memory, at: number): vk.PhysicalDevicePresentWaitFeaturesKHROut {
  return {
    presentWait: from.bool(at + 16),
  };
}

export function preparePhysicalDevicePresentWait2FeaturesKHR(at: number): void {
  runtime.putWord(at, 1000480001);
}

export function readPhysicalDevicePresentWait2FeaturesKHR(from: runtime.Memory, at: number): vk.PhysicalDevicePresentWait2FeaturesKHROut {
  return {
    presentWait2: from.bool(at + 16),
  };
}

export function prepareSharedPresentSurfaceCapabilitiesKHR(at: number): void {
  runtime.putWord(at, 1000111000);
}

export function readSharedPresentSurfaceCapabilitiesKHR(from: runtime.Memory, at: number): vk.SharedPresentSurfaceCapabilitiesKHR {
  return {
    sharedPresentSupportedUsageFlags: runtime.flagsOf(from.u32(at + 16), tables.ImageUsageFlagBits),
  };
}

export function preparePhysicalDeviceRayTracingPipelineFeaturesKHR(at: number): void {
  runtime.putWord(at, 1000347000);
}

export function readPhysicalDeviceRayTracingPipelineFeaturesKHR(from: runtime.Memory, at: number): vk.PhysicalDeviceRayTracingPipelineFeaturesKHROut {
  return {
    rayTracingPipeline: from.bool(at + 16),
    rayTracingPipelineShaderGroupHandleCaptureReplay: from.bool(at + 20),
    rayTracingPipelineShaderGroupHandleCaptureReplayMixed: from.bool(at + 24),
    rayTracingPipelineTraceRaysIndirect: from.bool(at + 28),
    rayTraversalPrimitiveCulling: from.bool(at + 32),
  };
}

export function preparePhysicalDeviceRayQueryFeaturesKHR(at: number): void {
  runtime.putWord(at, 1000348013);
}

export function readPhysicalDeviceRayQueryFeaturesKHR(from: runtime.Memory, at: number): vk.PhysicalDeviceRayQueryFeaturesKHROut {
  return {
    rayQuery: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceRayTracingPipelinePropertiesKHR(at: number): void {
  runtime.putWord(at, 1000347001);
}

export function readPhysicalDeviceRayTracingPipelinePropertiesKHR(from: runtime.Memory, at: number): vk.PhysicalDeviceRayTracingPipelinePropertiesKHR {
  return {
    shaderGroupHandleSize: from.u32(at + 16),
    maxRayRecursionDepth: from.u32(at + 20),
    maxShaderGroupStride: from.u32(at + 24),
    shaderGroupBaseAlignment: from.u32(at + 28),
    shaderGroupHandleCaptureReplaySize: from.u32(at + 32),
    maxRayDispatchInvocationCount: from.u32(at + 36),
    shaderGroupHandleAlignment: from.u32(at + 40),
    maxRayHitAttributeSize: from.u32(at + 44),
  };
}

export function readTraceRaysIndirectCommandKHR(from: runtime.Memory, at: number): vk.TraceRaysIndirectCommandKHROut {
  return {
    width: from.u32(at),
    height: from.u32(at + 4),
    depth: from.u32(at + 8),
  };
}

export function readTraceRaysIndirectCommand2KHR(from: runtime.Memory, at: number): vk.TraceRaysIndirectCommand2KHROut {
  return {
    raygenShaderRecordAddress: from.u64(at),
    raygenShaderRecordSize: from.size(at + 8),
    missShaderBindingTableAddress: from.u64(at + 16),
    missShaderBindingTableSize: from.size(at + 24),
    missShaderBindingTableStride: from.size(at + 32),
    hitShaderBindingTableAddress: from.u64(at + 40),
    hitShaderBindingTableSize: from.size(at + 48),
    hitShaderBindingTableStride: from.size(at + 56),
    callableShaderBindingTableAddress: from.u64(at + 64),
    callableShaderBindingTableSize: from.size(at + 72),
    callableShaderBindingTableStride: from.size(at + 80),
    width: from.u32(at + 88),
    height: from.u32(at + 92),
    depth: from.u32(at + 96),
  };
}

export function preparePhysicalDeviceRayTracingMaintenance1FeaturesKHR(at: number): void {
  runtime.putWord(at, 1000386000);
}

export function readPhysicalDeviceRayTracingMaintenance1FeaturesKHR(from: runtime.Memory, at: number): vk.PhysicalDeviceRayTracingMaintenance1FeaturesKHROut {
  return {
    rayTracingMaintenance1: from.bool(at + 16),
    rayTracingPipelineTraceRaysIndirect2: from.bool(at + 20),
  };
}

export function prepareSurfaceProtectedCapabilitiesKHR(at: number): void {
  runtime.putWord(at, 1000239000);
}

export function readSurfaceProtectedCapabilitiesKHR(from: runtime.Memory, at: number): vk.SurfaceProtectedCapabilitiesKHR {
  return {
    supportsProtected: from.bool(at + 16),
  };
}

export function preparePhysicalDevicePerformanceQueryFeaturesKHR(at: number): void {
  runtime.putWord(at, 1000116000);
}

export function readPhysicalDevicePerformanceQueryFeaturesKHR(from: runtime.Memory, at: number): vk.PhysicalDevicePerformanceQueryFeaturesKHROut {
  return {
    performanceCounterQueryPools: from.bool(at + 16),
    performanceCounterMultipleQueryPools: from.bool(at + 20),
  };
}

export function preparePhysicalDevicePerformanceQueryPropertiesKHR(at: number): void {
  runtime.putWord(at, 1000116001);
}

export function readPhysicalDevicePerformanceQueryPropertiesKHR(from: runtime.Memory, at: number): vk.PhysicalDevicePerformanceQueryPropertiesKHR {
  return {
    allowCommandBufferQueryCopies: from.bool(at + 16),
  };
}

export function preparePerformanceCounterKHR(at: number): void {
  runtime.putWord(at, 1000116005);
}

export function readPerformanceCounterKHR(from: runtime.Memory, at: number): vk.PerformanceCounterKHR {
  return {
    unit: runtime.nameOf(from.i32(at + 16), tables.PerformanceCounterUnitKHR),
    scope: runtime.nameOf(from.i32(at + 20), tables.PerformanceCounterScopeKHR),
    storage: runtime.nameOf(from.i32(at + 24), tables.PerformanceCounterStorageKHR),
    uuid: from.fixedBytes(at + 28, 16),
  };
}

export function preparePerformanceCounterDescriptionKHR(at: number): void {
  runtime.putWord(at, 1000116006);
}

export function readPerformanceCounterDescriptionKHR(from: runtime.Memory, at: number): vk.PerformanceCounterDescriptionKHR {
  return {
    flags: runtime.flagsOf(from.u32(at + 16), tables.PerformanceCounterDescriptionFlagBitsKHR),
    name: from.fixedString(at + 20, 256),
    category: from.fixedString(at + 276, 256),
    description: from.fixedString(at + 532, 256),
  };
}

export function preparePhysicalDeviceShaderClockFeaturesKHR(at: number): void {
  runtime.putWord(at, 1000181000);
}

export function readPhysicalDeviceShaderClockFeaturesKHR(from: runtime.Memory, at: number): vk.PhysicalDeviceShaderClockFeaturesKHROut {
  return {
    shaderSubgroupClock: from.bool(at + 16),
    shaderDeviceClock: from.bool(at + 20),
  };
}

export function preparePhysicalDevicePipelineExecutablePropertiesFeaturesKHR(at: number): void {
  runtime.putWord(at, 1000269000);
}

export function readPhysicalDevicePipelineExecutablePropertiesFeaturesKHR(from: runtime.Memory, at: number): vk.PhysicalDevicePipelineExecutablePropertiesFeaturesKHROut {
  return {
    pipelineExecutableInfo: from.bool(at + 16),
  };
}

export function preparePipelineExecutablePropertiesKHR(at: number): void {
  runtime.putWord(at, 1000269002);
}

export function readPipelineExecutablePropertiesKHR(from: runtime.Memory, at: number): vk.PipelineExecutablePropertiesKHR {
  return {
    stages: runtime.flagsOf(from.u32(at + 16), tables.ShaderStageFlagBits),
    name: from.fixedString(at + 20, 256),
    description: from.fixedString(at + 276, 256),
    subgroupSize: from.u32(at + 532),
  };
}

export function readPipelineExecutableStatisticValueKHR(from: runtime.Memory, at: number, selector: number): vk.PipelineExecutableStatisticValueKHR {
  switch (selector) {
    case 0: return { b32: from.bool(at) };
    case 1: return { i64: from.i64(at) };
    case 2: return { u64: from.u64(at) };
    case 3: return { f64: from.f64(at) };
    default: return { u64: from.u64(at) };
  }
}

export function preparePipelineExecutableStatisticKHR(at: number): void {
  runtime.putWord(at, 1000269004);
}

export function readPipelineExecutableStatisticKHR(from: runtime.Memory, at: number): vk.PipelineExecutableStatisticKHR {
  return {
    name: from.fixedString(at + 16, 256),
    description: from.fixedString(at + 272, 256),
    format: runtime.nameOf(from.i32(at + 528), tables.PipelineExecutableStatisticFormatKHR),
    value: readers.readPipelineExecutableStatisticValueKHR(from, at + 536, from.i32(at + 528)),
  };
}

export function preparePipelineExecutableInternalRepresentationKHR(at: number, query: runtime.Query): void {
  runtime.putWord(at, 1000269005);
  query.array(at + 544, at + 536, 8, 1);
}

export function readPipelineExecutableInternalRepresentationKHR(from: runtime.Memory, at: number): vk.PipelineExecutableInternalRepresentationKHR {
  return {
    name: from.fixedString(at + 16, 256),
    description: from.fixedString(at + 272, 256),
    isText: from.bool(at + 528),
    data: from.blob(at + 544, from.size(at + 536)),
  };
}

export function preparePhysicalDeviceShaderSubgroupUniformControlFlowFeaturesKHR(at: number): void {
  runtime.putWord(at, 1000323000);
}

export function readPhysicalDeviceShaderSubgroupUniformControlFlowFeaturesKHR(from: runtime.Memory, at: number): vk.PhysicalDeviceShaderSubgroupUniformControlFlowFeaturesKHROut {
  return {
    shaderSubgroupUniformControlFlow: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceRobustness2FeaturesKHR(at: number): void {
  runtime.putWord(at, 1000286000);
}

export function readPhysicalDeviceRobustness2FeaturesKHR(from: runtime.Memory, at: number): vk.PhysicalDeviceRobustness2FeaturesKHROut {
  return {
    robustBufferAccess2: from.bool(at + 16),
    robustImageAccess2: from.bool(at + 20),
    nullDescriptor: from.bool(at + 24),
  };
}

export function preparePhysicalDeviceRobustness2PropertiesKHR(at: number): void {
  runtime.putWord(at, 1000286001);
}

export function readPhysicalDeviceRobustness2PropertiesKHR(from: runtime.Memory, at: number): vk.PhysicalDeviceRobustness2PropertiesKHR {
  return {
    robustStorageBufferAccessSizeAlignment: from.size(at + 16),
    robustUniformBufferAccessSizeAlignment: from.size(at + 24),
  };
}

export function preparePhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHR(at: number): void {
  runtime.putWord(at, 1000336000);
}

export function readPhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHR(from: runtime.Memory, at: number): vk.PhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHROut {
  return {
    workgroupMemoryExplicitLayout: from.bool(at + 16),
    workgroupMemoryExplicitLayoutScalarBlockLayout: from.bool(at + 20),
    workgroupMemoryExplicitLayout8BitAccess: from.bool(at + 24),
    workgroupMemoryExplicitLayout16BitAccess: from.bool(at + 28),
  };
}

export function preparePhysicalDevicePortabilitySubsetFeaturesKHR(at: number): void {
  runtime.putWord(at, 1000163000);
}

export function readPhysicalDevicePortabilitySubsetFeaturesKHR(from: runtime.Memory, at: number): vk.PhysicalDevicePortabilitySubsetFeaturesKHROut {
  return {
    constantAlphaColorBlendFactors: from.bool(at + 16),
    events: from.bool(at + 20),
    imageViewFormatReinterpretation: from.bool(at + 24),
    imageViewFormatSwizzle: from.bool(at + 28),
    imageView2DOn3DImage: from.bool(at + 32),
    multisampleArrayImage: from.bool(at + 36),
    mutableComparisonSamplers: from.bool(at + 40),
    pointPolygons: from.bool(at + 44),
    samplerMipLodBias: from.bool(at + 48),
    separateStencilMaskRef: from.bool(at + 52),
    shaderSampleRateInterpolationFunctions: from.bool(at + 56),
    tessellationIsolines: from.bool(at + 60),
    tessellationPointMode: from.bool(at + 64),
    triangleFans: from.bool(at + 68),
    vertexAttributeAccessBeyondStride: from.bool(at + 72),
  };
}

export function preparePhysicalDevicePortabilitySubsetPropertiesKHR(at: number): void {
  runtime.putWord(at, 1000163001);
}

export function readPhysicalDevicePortabilitySubsetPropertiesKHR(from: runtime.Memory, at: number): vk.PhysicalDevicePortabilitySubsetPropertiesKHR {
  return {
    minVertexInputBindingStrideAlignment: from.u32(at + 16),
  };
}

export function preparePhysicalDeviceShaderRelaxedExtendedInstructionFeaturesKHR(at: number): void {
  runtime.putWord(at, 1000558000);
}

export function readPhysicalDeviceShaderRelaxedExtendedInstructionFeaturesKHR(from: runtime.Memory, at: number): vk.PhysicalDeviceShaderRelaxedExtendedInstructionFeaturesKHROut {
  return {
    shaderRelaxedExtendedInstruction: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceUnifiedImageLayoutsFeaturesKHR(at: number): void {
  runtime.putWord(at, 1000527000);
}

export function readPhysicalDeviceUnifiedImageLayoutsFeaturesKHR(from: runtime.Memory, at: number): vk.PhysicalDeviceUnifiedImageLayoutsFeaturesKHROut {
  return {
    unifiedImageLayouts: from.bool(at + 16),
    unifiedImageLayoutsVideo: from.bool(at + 20),
  };
}

export function prepareSurfaceCapabilitiesPresentId2KHR(at: number): void {
  runtime.putWord(at, 1000479000);
}

export function readSurfaceCapabilitiesPresentId2KHR(from: runtime.Memory, at: number): vk.SurfaceCapabilitiesPresentId2KHR {
  return {
    presentId2Supported: from.bool(at + 16),
  };
}

export function prepareSurfaceCapabilitiesPresentWait2KHR(at: number): void {
  runtime.putWord(at, 1000480000);
}

export function readSurfaceCapabilitiesPresentWait2KHR(from: runtime.Memory, at: number): vk.SurfaceCapabilitiesPresentWait2KHR {
  return {
    presentWait2Supported: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceShaderFmaFeaturesKHR(at: number): void {
  runtime.putWord(at, 1000579000);
}

export function readPhysicalDeviceShaderFmaFeaturesKHR(from: runtime.Memory, at: number): vk.PhysicalDeviceShaderFmaFeaturesKHROut {
  return {
    shaderFmaFloat16: from.bool(at + 16),
    shaderFmaFloat32: from.bool(at + 20),
    shaderFmaFloat64: from.bool(at + 24),
  };
}

export function preparePhysicalDevicePipelineBinaryFeaturesKHR(at: number): void {
  runtime.putWord(at, 1000483000);
}

export function readPhysicalDevicePipelineBinaryFeaturesKHR(from: runtime.Memory, at: number): vk.PhysicalDevicePipelineBinaryFeaturesKHROut {
  return {
    pipelineBinaries: from.bool(at + 16),
  };
}

export function preparePhysicalDevicePipelineBinaryPropertiesKHR(at: number): void {
  runtime.putWord(at, 1000483004);
}

export function readPhysicalDevicePipelineBinaryPropertiesKHR(from: runtime.Memory, at: number): vk.PhysicalDevicePipelineBinaryPropertiesKHR {
  return {
    pipelineBinaryInternalCache: from.bool(at + 16),
    pipelineBinaryInternalCacheControl: from.bool(at + 20),
    pipelineBinaryPrefersInternalCache: from.bool(at + 24),
    pipelineBinaryPrecompiledInternalCache: from.bool(at + 28),
    pipelineBinaryCompressedData: from.bool(at + 32),
  };
}

export function preparePhysicalDevicePipelineLibraryGroupHandlesFeaturesKHR(at: number): void {
  runtime.putWord(at, 1000498000);
}

export function readPhysicalDevicePipelineLibraryGroupHandlesFeaturesKHR(from: runtime.Memory, at: number): vk.PhysicalDevicePipelineLibraryGroupHandlesFeaturesKHROut {
  return {
    pipelineLibraryGroupHandles: from.bool(at + 16),
  };
}

export function prepareSurfacePresentScalingCapabilitiesKHR(at: number): void {
  runtime.putWord(at, 1000274001);
}

export function readSurfacePresentScalingCapabilitiesKHR(from: runtime.Memory, at: number): vk.SurfacePresentScalingCapabilitiesKHR {
  return {
    supportedPresentScaling: runtime.flagsOf(from.u32(at + 16), tables.PresentScalingFlagBitsKHR),
    supportedPresentGravityX: runtime.flagsOf(from.u32(at + 20), tables.PresentGravityFlagBitsKHR),
    supportedPresentGravityY: runtime.flagsOf(from.u32(at + 24), tables.PresentGravityFlagBitsKHR),
    minScaledImageExtent: readers.readExtent2D(from, at + 28),
    maxScaledImageExtent: readers.readExtent2D(from, at + 36),
  };
}

export function prepareSurfacePresentModeCompatibilityKHR(at: number, query: runtime.Query): void {
  runtime.putWord(at, 1000274002);
  query.array(at + 24, at + 16, 4, 4);
}

export function readSurfacePresentModeCompatibilityKHR(from: runtime.Memory, at: number): vk.SurfacePresentModeCompatibilityKHR {
  return {
    presentModes: from.array(at + 24, from.u32(at + 16), 4, (from, at) => runtime.nameOf(from.i32(at), tables.PresentModeKHR)),
  };
}

export function preparePhysicalDeviceSwapchainMaintenance1FeaturesKHR(at: number): void {
  runtime.putWord(at, 1000275000);
}

export function readPhysicalDeviceSwapchainMaintenance1FeaturesKHR(from: runtime.Memory, at: number): vk.PhysicalDeviceSwapchainMaintenance1FeaturesKHROut {
  return {
    swapchainMaintenance1: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceRayTracingPositionFetchFeaturesKHR(at: number): void {
  runtime.putWord(at, 1000481000);
}

export function readPhysicalDeviceRayTracingPositionFetchFeaturesKHR(from: runtime.Memory, at: number): vk.PhysicalDeviceRayTracingPositionFetchFeaturesKHROut {
  return {
    rayTracingPositionFetch: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceShaderMaximalReconvergenceFeaturesKHR(at: number): void {
  runtime.putWord(at, 1000434000);
}

export function readPhysicalDeviceShaderMaximalReconvergenceFeaturesKHR(from: runtime.Memory, at: number): vk.PhysicalDeviceShaderMaximalReconvergenceFeaturesKHROut {
  return {
    shaderMaximalReconvergence: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceShaderQuadControlFeaturesKHR(at: number): void {
  runtime.putWord(at, 1000235000);
}

export function readPhysicalDeviceShaderQuadControlFeaturesKHR(from: runtime.Memory, at: number): vk.PhysicalDeviceShaderQuadControlFeaturesKHROut {
  return {
    shaderQuadControl: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceShaderBfloat16FeaturesKHR(at: number): void {
  runtime.putWord(at, 1000141000);
}

export function readPhysicalDeviceShaderBfloat16FeaturesKHR(from: runtime.Memory, at: number): vk.PhysicalDeviceShaderBfloat16FeaturesKHROut {
  return {
    shaderBFloat16Type: from.bool(at + 16),
    shaderBFloat16DotProduct: from.bool(at + 20),
    shaderBFloat16CooperativeMatrix: from.bool(at + 24),
  };
}

export function preparePhysicalDevicePresentModeFifoLatestReadyFeaturesKHR(at: number): void {
  runtime.putWord(at, 1000361000);
}

export function readPhysicalDevicePresentModeFifoLatestReadyFeaturesKHR(from: runtime.Memory, at: number): vk.PhysicalDevicePresentModeFifoLatestReadyFeaturesKHROut {
  return {
    presentModeFifoLatestReady: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceShaderUntypedPointersFeaturesKHR(at: number): void {
  runtime.putWord(at, 1000387000);
}

export function readPhysicalDeviceShaderUntypedPointersFeaturesKHR(from: runtime.Memory, at: number): vk.PhysicalDeviceShaderUntypedPointersFeaturesKHROut {
  return {
    shaderUntypedPointers: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceShaderConstantDataFeaturesKHR(at: number): void {
  runtime.putWord(at, 1000231000);
}

export function readPhysicalDeviceShaderConstantDataFeaturesKHR(from: runtime.Memory, at: number): vk.PhysicalDeviceShaderConstantDataFeaturesKHROut {
  return {
    shaderConstantData: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceShaderAbortFeaturesKHR(at: number): void {
  runtime.putWord(at, 1000233000);
}

export function readPhysicalDeviceShaderAbortFeaturesKHR(from: runtime.Memory, at: number): vk.PhysicalDeviceShaderAbortFeaturesKHROut {
  return {
    shaderAbort: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceShaderAbortPropertiesKHR(at: number): void {
  runtime.putWord(at, 1000233002);
}

export function readPhysicalDeviceShaderAbortPropertiesKHR(from: runtime.Memory, at: number): vk.PhysicalDeviceShaderAbortPropertiesKHR {
  return {
    maxShaderAbortMessageSize: from.u64(at + 16),
  };
}

export function prepareDeviceFaultShaderAbortMessageInfoKHR(at: number, query: runtime.Query): void {
  runtime.putWord(at, 1000233001);
  query.array(at + 24, at + 16, 8, 1);
}

export function readDeviceFaultShaderAbortMessageInfoKHR(from: runtime.Memory, at: number): vk.DeviceFaultShaderAbortMessageInfoKHR {
  return {
    messageData: from.blob(at + 24, from.size(at + 16)),
  };
}
