// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import * as runtime from '../../runtime/index.ts';
import * as tables from '../enum-tables.ts';
import * as readers from './index.ts';
import type * as vk from '../types/index.ts';

export function readConformanceVersion(from: runtime.Memory, at: number): vk.ConformanceVersion {
  return {
    major: from.u8(at),
    minor: from.u8(at + 1),
    subminor: from.u8(at + 2),
    patch: from.u8(at + 3),
  };
}

export function preparePhysicalDeviceDriverProperties(at: number): void {
  runtime.putWord(at, 1000196000);
}

export function readPhysicalDeviceDriverProperties(from: runtime.Memory, at: number): vk.PhysicalDeviceDriverProperties {
  return {
    driverID: runtime.nameOf(from.i32(at + 16), tables.DriverId),
    driverName: from.fixedString(at + 20, 256),
    driverInfo: from.fixedString(at + 276, 256),
    conformanceVersion: readers.readConformanceVersion(from, at + 532),
  };
}

export function preparePhysicalDeviceShaderSubgroupExtendedTypesFeatures(at: number): void {
  runtime.putWord(at, 1000175000);
}

export function readPhysicalDeviceShaderSubgroupExtendedTypesFeatures(from: runtime.Memory, at: number): vk.PhysicalDeviceShaderSubgroupExtendedTypesFeaturesOut {
  return {
    shaderSubgroupExtendedTypes: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceSamplerFilterMinmaxProperties(at: number): void {
  runtime.putWord(at, 1000130000);
}

export function readPhysicalDeviceSamplerFilterMinmaxProperties(from: runtime.Memory, at: number): vk.PhysicalDeviceSamplerFilterMinmaxProperties {
  return {
    filterMinmaxSingleComponentFormats: from.bool(at + 16),
    filterMinmaxImageComponentMapping: from.bool(at + 20),
  };
}

export function preparePhysicalDeviceShaderFloat16Int8Features(at: number): void {
  runtime.putWord(at, 1000082000);
}

export function readPhysicalDeviceShaderFloat16Int8Features(from: runtime.Memory, at: number): vk.PhysicalDeviceShaderFloat16Int8FeaturesOut {
  return {
    shaderFloat16: from.bool(at + 16),
    shaderInt8: from.bool(at + 20),
  };
}

export function preparePhysicalDeviceFloatControlsProperties(at: number): void {
  runtime.putWord(at, 1000197000);
}

export function readPhysicalDeviceFloatControlsProperties(from: runtime.Memory, at: number): vk.PhysicalDeviceFloatControlsProperties {
  return {
    denormBehaviorIndependence: runtime.nameOf(from.i32(at + 16), tables.ShaderFloatControlsIndependence),
    roundingModeIndependence: runtime.nameOf(from.i32(at + 20), tables.ShaderFloatControlsIndependence),
    shaderSignedZeroInfNanPreserveFloat16: from.bool(at + 24),
    shaderSignedZeroInfNanPreserveFloat32: from.bool(at + 28),
    shaderSignedZeroInfNanPreserveFloat64: from.bool(at + 32),
    shaderDenormPreserveFloat16: from.bool(at + 36),
    shaderDenormPreserveFloat32: from.bool(at + 40),
    shaderDenormPreserveFloat64: from.bool(at + 44),
    shaderDenormFlushToZeroFloat16: from.bool(at + 48),
    shaderDenormFlushToZeroFloat32: from.bool(at + 52),
    shaderDenormFlushToZeroFloat64: from.bool(at + 56),
    shaderRoundingModeRTEFloat16: from.bool(at + 60),
    shaderRoundingModeRTEFloat32: from.bool(at + 64),
    shaderRoundingModeRTEFloat64: from.bool(at + 68),
    shaderRoundingModeRTZFloat16: from.bool(at + 72),
    shaderRoundingModeRTZFloat32: from.bool(at + 76),
    shaderRoundingModeRTZFloat64: from.bool(at + 80),
  };
}

export function preparePhysicalDeviceHostQueryResetFeatures(at: number): void {
  runtime.putWord(at, 1000261000);
}

export function readPhysicalDeviceHostQueryResetFeatures(from: runtime.Memory, at: number): vk.PhysicalDeviceHostQueryResetFeaturesOut {
  return {
    hostQueryReset: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceDescriptorIndexingFeatures(at: number): void {
  runtime.putWord(at, 1000161001);
}

export function readPhysicalDeviceDescriptorIndexingFeatures(from: runtime.Memory, at: number): vk.PhysicalDeviceDescriptorIndexingFeaturesOut {
  return {
    shaderInputAttachmentArrayDynamicIndexing: from.bool(at + 16),
    shaderUniformTexelBufferArrayDynamicIndexing: from.bool(at + 20),
    shaderStorageTexelBufferArrayDynamicIndexing: from.bool(at + 24),
    shaderUniformBufferArrayNonUniformIndexing: from.bool(at + 28),
    shaderSampledImageArrayNonUniformIndexing: from.bool(at + 32),
    shaderStorageBufferArrayNonUniformIndexing: from.bool(at + 36),
    shaderStorageImageArrayNonUniformIndexing: from.bool(at + 40),
    shaderInputAttachmentArrayNonUniformIndexing: from.bool(at + 44),
    shaderUniformTexelBufferArrayNonUniformIndexing: from.bool(at + 48),
    shaderStorageTexelBufferArrayNonUniformIndexing: from.bool(at + 52),
    descriptorBindingUniformBufferUpdateAfterBind: from.bool(at + 56),
    descriptorBindingSampledImageUpdateAfterBind: from.bool(at + 60),
    descriptorBindingStorageImageUpdateAfterBind: from.bool(at + 64),
    descriptorBindingStorageBufferUpdateAfterBind: from.bool(at + 68),
    descriptorBindingUniformTexelBufferUpdateAfterBind: from.bool(at + 72),
    descriptorBindingStorageTexelBufferUpdateAfterBind: from.bool(at + 76),
    descriptorBindingUpdateUnusedWhilePending: from.bool(at + 80),
    descriptorBindingPartiallyBound: from.bool(at + 84),
    descriptorBindingVariableDescriptorCount: from.bool(at + 88),
    runtimeDescriptorArray: from.bool(at + 92),
  };
}

export function preparePhysicalDeviceDescriptorIndexingProperties(at: number): void {
  runtime.putWord(at, 1000161002);
}

export function readPhysicalDeviceDescriptorIndexingProperties(from: runtime.Memory, at: number): vk.PhysicalDeviceDescriptorIndexingProperties {
  return {
    maxUpdateAfterBindDescriptorsInAllPools: from.u32(at + 16),
    shaderUniformBufferArrayNonUniformIndexingNative: from.bool(at + 20),
    shaderSampledImageArrayNonUniformIndexingNative: from.bool(at + 24),
    shaderStorageBufferArrayNonUniformIndexingNative: from.bool(at + 28),
    shaderStorageImageArrayNonUniformIndexingNative: from.bool(at + 32),
    shaderInputAttachmentArrayNonUniformIndexingNative: from.bool(at + 36),
    robustBufferAccessUpdateAfterBind: from.bool(at + 40),
    quadDivergentImplicitLod: from.bool(at + 44),
    maxPerStageDescriptorUpdateAfterBindSamplers: from.u32(at + 48),
    maxPerStageDescriptorUpdateAfterBindUniformBuffers: from.u32(at + 52),
    maxPerStageDescriptorUpdateAfterBindStorageBuffers: from.u32(at + 56),
    maxPerStageDescriptorUpdateAfterBindSampledImages: from.u32(at + 60),
    maxPerStageDescriptorUpdateAfterBindStorageImages: from.u32(at + 64),
    maxPerStageDescriptorUpdateAfterBindInputAttachments: from.u32(at + 68),
    maxPerStageUpdateAfterBindResources: from.u32(at + 72),
    maxDescriptorSetUpdateAfterBindSamplers: from.u32(at + 76),
    maxDescriptorSetUpdateAfterBindUniformBuffers: from.u32(at + 80),
    maxDescriptorSetUpdateAfterBindUniformBuffersDynamic: from.u32(at + 84),
    maxDescriptorSetUpdateAfterBindStorageBuffers: from.u32(at + 88),
    maxDescriptorSetUpdateAfterBindStorageBuffersDynamic: from.u32(at + 92),
    maxDescriptorSetUpdateAfterBindSampledImages: from.u32(at + 96),
    maxDescriptorSetUpdateAfterBindStorageImages: from.u32(at + 100),
    maxDescriptorSetUpdateAfterBindInputAttachments: from.u32(at + 104),
  };
}

export function prepareDescriptorSetVariableDescriptorCountLayoutSupport(at: number): void {
  runtime.putWord(at, 1000161004);
}

export function readDescriptorSetVariableDescriptorCountLayoutSupport(from: runtime.Memory, at: number): vk.DescriptorSetVariableDescriptorCountLayoutSupport {
  return {
    maxVariableDescriptorCount: from.u32(at + 16),
  };
}

export function preparePhysicalDeviceTimelineSemaphoreFeatures(at: number): void {
  runtime.putWord(at, 1000207000);
}

export function readPhysicalDeviceTimelineSemaphoreFeatures(from: runtime.Memory, at: number): vk.PhysicalDeviceTimelineSemaphoreFeaturesOut {
  return {
    timelineSemaphore: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceTimelineSemaphoreProperties(at: number): void {
  runtime.putWord(at, 1000207001);
}

export function readPhysicalDeviceTimelineSemaphoreProperties(from: runtime.Memory, at: number): vk.PhysicalDeviceTimelineSemaphoreProperties {
  return {
    maxTimelineSemaphoreValueDifference: from.u64(at + 16),
  };
}

export function preparePhysicalDevice8BitStorageFeatures(at: number): void {
  runtime.putWord(at, 1000177000);
}

export function readPhysicalDevice8BitStorageFeatures(from: runtime.Memory, at: number): vk.PhysicalDevice8BitStorageFeaturesOut {
  return {
    storageBuffer8BitAccess: from.bool(at + 16),
    uniformAndStorageBuffer8BitAccess: from.bool(at + 20),
    storagePushConstant8: from.bool(at + 24),
  };
}

export function preparePhysicalDeviceVulkanMemoryModelFeatures(at: number): void {
  runtime.putWord(at, 1000211000);
}

export function readPhysicalDeviceVulkanMemoryModelFeatures(from: runtime.Memory, at: number): vk.PhysicalDeviceVulkanMemoryModelFeaturesOut {
  return {
    vulkanMemoryModel: from.bool(at + 16),
    vulkanMemoryModelDeviceScope: from.bool(at + 20),
    vulkanMemoryModelAvailabilityVisibilityChains: from.bool(at + 24),
  };
}

export function preparePhysicalDeviceShaderAtomicInt64Features(at: number): void {
  runtime.putWord(at, 1000180000);
}

export function readPhysicalDeviceShaderAtomicInt64Features(from: runtime.Memory, at: number): vk.PhysicalDeviceShaderAtomicInt64FeaturesOut {
  return {
    shaderBufferInt64Atomics: from.bool(at + 16),
    shaderSharedInt64Atomics: from.bool(at + 20),
  };
}

export function preparePhysicalDeviceDepthStencilResolveProperties(at: number): void {
  runtime.putWord(at, 1000199000);
}

export function readPhysicalDeviceDepthStencilResolveProperties(from: runtime.Memory, at: number): vk.PhysicalDeviceDepthStencilResolveProperties {
  return {
    supportedDepthResolveModes: runtime.flagsOf(from.u32(at + 16), tables.ResolveModeFlagBits),
    supportedStencilResolveModes: runtime.flagsOf(from.u32(at + 20), tables.ResolveModeFlagBits),
    independentResolveNone: from.bool(at + 24),
    independentResolve: from.bool(at + 28),
  };
}

export function preparePhysicalDeviceScalarBlockLayoutFeatures(at: number): void {
  runtime.putWord(at, 1000221000);
}

export function readPhysicalDeviceScalarBlockLayoutFeatures(from: runtime.Memory, at: number): vk.PhysicalDeviceScalarBlockLayoutFeaturesOut {
  return {
    scalarBlockLayout: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceUniformBufferStandardLayoutFeatures(at: number): void {
  runtime.putWord(at, 1000253000);
}

export function readPhysicalDeviceUniformBufferStandardLayoutFeatures(from: runtime.Memory, at: number): vk.PhysicalDeviceUniformBufferStandardLayoutFeaturesOut {
  return {
    uniformBufferStandardLayout: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceBufferDeviceAddressFeatures(at: number): void {
  runtime.putWord(at, 1000257000);
}

export function readPhysicalDeviceBufferDeviceAddressFeatures(from: runtime.Memory, at: number): vk.PhysicalDeviceBufferDeviceAddressFeaturesOut {
  return {
    bufferDeviceAddress: from.bool(at + 16),
    bufferDeviceAddressCaptureReplay: from.bool(at + 20),
    bufferDeviceAddressMultiDevice: from.bool(at + 24),
  };
}

export function preparePhysicalDeviceImagelessFramebufferFeatures(at: number): void {
  runtime.putWord(at, 1000108000);
}

export function readPhysicalDeviceImagelessFramebufferFeatures(from: runtime.Memory, at: number): vk.PhysicalDeviceImagelessFramebufferFeaturesOut {
  return {
    imagelessFramebuffer: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceSeparateDepthStencilLayoutsFeatures(at: number): void {
  runtime.putWord(at, 1000241000);
}

export function readPhysicalDeviceSeparateDepthStencilLayoutsFeatures(from: runtime.Memory, at: number): vk.PhysicalDeviceSeparateDepthStencilLayoutsFeaturesOut {
  return {
    separateDepthStencilLayouts: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceVulkan11Features(at: number): void {
  runtime.putWord(at, 49);
}

export function readPhysicalDeviceVulkan11Features(from: runtime.Memory, at: number): vk.PhysicalDeviceVulkan11FeaturesOut {
  return {
    storageBuffer16BitAccess: from.bool(at + 16),
    uniformAndStorageBuffer16BitAccess: from.bool(at + 20),
    storagePushConstant16: from.bool(at + 24),
    storageInputOutput16: from.bool(at + 28),
    multiview: from.bool(at + 32),
    multiviewGeometryShader: from.bool(at + 36),
    multiviewTessellationShader: from.bool(at + 40),
    variablePointersStorageBuffer: from.bool(at + 44),
    variablePointers: from.bool(at + 48),
    protectedMemory: from.bool(at + 52),
    samplerYcbcrConversion: from.bool(at + 56),
    shaderDrawParameters: from.bool(at + 60),
  };
}

export function preparePhysicalDeviceVulkan11Properties(at: number): void {
  runtime.putWord(at, 50);
}

export function readPhysicalDeviceVulkan11Properties(from: runtime.Memory, at: number): vk.PhysicalDeviceVulkan11Properties {
  return {
    deviceUUID: from.fixedBytes(at + 16, 16),
    driverUUID: from.fixedBytes(at + 32, 16),
    deviceLUID: from.fixedBytes(at + 48, 8),
    deviceNodeMask: from.u32(at + 56),
    deviceLUIDValid: from.bool(at + 60),
    subgroupSize: from.u32(at + 64),
    subgroupSupportedStages: runtime.flagsOf(from.u32(at + 68), tables.ShaderStageFlagBits),
    subgroupSupportedOperations: runtime.flagsOf(from.u32(at + 72), tables.SubgroupFeatureFlagBits),
    subgroupQuadOperationsInAllStages: from.bool(at + 76),
    pointClippingBehavior: runtime.nameOf(from.i32(at + 80), tables.PointClippingBehavior),
    maxMultiviewViewCount: from.u32(at + 84),
    maxMultiviewInstanceIndex: from.u32(at + 88),
    protectedNoFault: from.bool(at + 92),
    maxPerSetDescriptors: from.u32(at + 96),
    maxMemoryAllocationSize: from.size(at + 104),
  };
}

export function preparePhysicalDeviceVulkan12Features(at: number): void {
  runtime.putWord(at, 51);
}

export function readPhysicalDeviceVulkan12Features(from: runtime.Memory, at: number): vk.PhysicalDeviceVulkan12FeaturesOut {
  return {
    samplerMirrorClampToEdge: from.bool(at + 16),
    drawIndirectCount: from.bool(at + 20),
    storageBuffer8BitAccess: from.bool(at + 24),
    uniformAndStorageBuffer8BitAccess: from.bool(at + 28),
    storagePushConstant8: from.bool(at + 32),
    shaderBufferInt64Atomics: from.bool(at + 36),
    shaderSharedInt64Atomics: from.bool(at + 40),
    shaderFloat16: from.bool(at + 44),
    shaderInt8: from.bool(at + 48),
    descriptorIndexing: from.bool(at + 52),
    shaderInputAttachmentArrayDynamicIndexing: from.bool(at + 56),
    shaderUniformTexelBufferArrayDynamicIndexing: from.bool(at + 60),
    shaderStorageTexelBufferArrayDynamicIndexing: from.bool(at + 64),
    shaderUniformBufferArrayNonUniformIndexing: from.bool(at + 68),
    shaderSampledImageArrayNonUniformIndexing: from.bool(at + 72),
    shaderStorageBufferArrayNonUniformIndexing: from.bool(at + 76),
    shaderStorageImageArrayNonUniformIndexing: from.bool(at + 80),
    shaderInputAttachmentArrayNonUniformIndexing: from.bool(at + 84),
    shaderUniformTexelBufferArrayNonUniformIndexing: from.bool(at + 88),
    shaderStorageTexelBufferArrayNonUniformIndexing: from.bool(at + 92),
    descriptorBindingUniformBufferUpdateAfterBind: from.bool(at + 96),
    descriptorBindingSampledImageUpdateAfterBind: from.bool(at + 100),
    descriptorBindingStorageImageUpdateAfterBind: from.bool(at + 104),
    descriptorBindingStorageBufferUpdateAfterBind: from.bool(at + 108),
    descriptorBindingUniformTexelBufferUpdateAfterBind: from.bool(at + 112),
    descriptorBindingStorageTexelBufferUpdateAfterBind: from.bool(at + 116),
    descriptorBindingUpdateUnusedWhilePending: from.bool(at + 120),
    descriptorBindingPartiallyBound: from.bool(at + 124),
    descriptorBindingVariableDescriptorCount: from.bool(at + 128),
    runtimeDescriptorArray: from.bool(at + 132),
    samplerFilterMinmax: from.bool(at + 136),
    scalarBlockLayout: from.bool(at + 140),
    imagelessFramebuffer: from.bool(at + 144),
    uniformBufferStandardLayout: from.bool(at + 148),
    shaderSubgroupExtendedTypes: from.bool(at + 152),
    separateDepthStencilLayouts: from.bool(at + 156),
    hostQueryReset: from.bool(at + 160),
    timelineSemaphore: from.bool(at + 164),
    bufferDeviceAddress: from.bool(at + 168),
    bufferDeviceAddressCaptureReplay: from.bool(at + 172),
    bufferDeviceAddressMultiDevice: from.bool(at + 176),
    vulkanMemoryModel: from.bool(at + 180),
    vulkanMemoryModelDeviceScope: from.bool(at + 184),
    vulkanMemoryModelAvailabilityVisibilityChains: from.bool(at + 188),
    shaderOutputViewportIndex: from.bool(at + 192),
    shaderOutputLayer: from.bool(at + 196),
    subgroupBroadcastDynamicId: from.bool(at + 200),
  };
}

export function preparePhysicalDeviceVulkan12Properties(at: number): void {
  runtime.putWord(at, 52);
}

export function readPhysicalDeviceVulkan12Properties(from: runtime.Memory, at: number): vk.PhysicalDeviceVulkan12Properties {
  return {
    driverID: runtime.nameOf(from.i32(at + 16), tables.DriverId),
    driverName: from.fixedString(at + 20, 256),
    driverInfo: from.fixedString(at + 276, 256),
    conformanceVersion: readers.readConformanceVersion(from, at + 532),
    denormBehaviorIndependence: runtime.nameOf(from.i32(at + 536), tables.ShaderFloatControlsIndependence),
    roundingModeIndependence: runtime.nameOf(from.i32(at + 540), tables.ShaderFloatControlsIndependence),
    shaderSignedZeroInfNanPreserveFloat16: from.bool(at + 544),
    shaderSignedZeroInfNanPreserveFloat32: from.bool(at + 548),
    shaderSignedZeroInfNanPreserveFloat64: from.bool(at + 552),
    shaderDenormPreserveFloat16: from.bool(at + 556),
    shaderDenormPreserveFloat32: from.bool(at + 560),
    shaderDenormPreserveFloat64: from.bool(at + 564),
    shaderDenormFlushToZeroFloat16: from.bool(at + 568),
    shaderDenormFlushToZeroFloat32: from.bool(at + 572),
    shaderDenormFlushToZeroFloat64: from.bool(at + 576),
    shaderRoundingModeRTEFloat16: from.bool(at + 580),
    shaderRoundingModeRTEFloat32: from.bool(at + 584),
    shaderRoundingModeRTEFloat64: from.bool(at + 588),
    shaderRoundingModeRTZFloat16: from.bool(at + 592),
    shaderRoundingModeRTZFloat32: from.bool(at + 596),
    shaderRoundingModeRTZFloat64: from.bool(at + 600),
    maxUpdateAfterBindDescriptorsInAllPools: from.u32(at + 604),
    shaderUniformBufferArrayNonUniformIndexingNative: from.bool(at + 608),
    shaderSampledImageArrayNonUniformIndexingNative: from.bool(at + 612),
    shaderStorageBufferArrayNonUniformIndexingNative: from.bool(at + 616),
    shaderStorageImageArrayNonUniformIndexingNative: from.bool(at + 620),
    shaderInputAttachmentArrayNonUniformIndexingNative: from.bool(at + 624),
    robustBufferAccessUpdateAfterBind: from.bool(at + 628),
    quadDivergentImplicitLod: from.bool(at + 632),
    maxPerStageDescriptorUpdateAfterBindSamplers: from.u32(at + 636),
    maxPerStageDescriptorUpdateAfterBindUniformBuffers: from.u32(at + 640),
    maxPerStageDescriptorUpdateAfterBindStorageBuffers: from.u32(at + 644),
    maxPerStageDescriptorUpdateAfterBindSampledImages: from.u32(at + 648),
    maxPerStageDescriptorUpdateAfterBindStorageImages: from.u32(at + 652),
    maxPerStageDescriptorUpdateAfterBindInputAttachments: from.u32(at + 656),
    maxPerStageUpdateAfterBindResources: from.u32(at + 660),
    maxDescriptorSetUpdateAfterBindSamplers: from.u32(at + 664),
    maxDescriptorSetUpdateAfterBindUniformBuffers: from.u32(at + 668),
    maxDescriptorSetUpdateAfterBindUniformBuffersDynamic: from.u32(at + 672),
    maxDescriptorSetUpdateAfterBindStorageBuffers: from.u32(at + 676),
    maxDescriptorSetUpdateAfterBindStorageBuffersDynamic: from.u32(at + 680),
    maxDescriptorSetUpdateAfterBindSampledImages: from.u32(at + 684),
    maxDescriptorSetUpdateAfterBindStorageImages: from.u32(at + 688),
    maxDescriptorSetUpdateAfterBindInputAttachments: from.u32(at + 692),
    supportedDepthResolveModes: runtime.flagsOf(from.u32(at + 696), tables.ResolveModeFlagBits),
    supportedStencilResolveModes: runtime.flagsOf(from.u32(at + 700), tables.ResolveModeFlagBits),
    independentResolveNone: from.bool(at + 704),
    independentResolve: from.bool(at + 708),
    filterMinmaxSingleComponentFormats: from.bool(at + 712),
    filterMinmaxImageComponentMapping: from.bool(at + 716),
    maxTimelineSemaphoreValueDifference: from.u64(at + 720),
    framebufferIntegerColorSampleCounts: runtime.flagsOf(from.u32(at + 728)),
  };
}
