// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import * as runtime from '../../runtime/index.ts';
import * as tables from '../enum-tables.ts';
import * as readers from './index.ts';
import type * as vk from '../types/index.ts';

export function preparePhysicalDevicePushDescriptorProperties(at: number): void {
  runtime.putWord(at, 1000080000);
}

export function readPhysicalDevicePushDescriptorProperties(from: runtime.Memory, at: number): vk.PhysicalDevicePushDescriptorProperties {
  return {
    maxPushDescriptors: from.u32(at + 16),
  };
}

export function preparePhysicalDeviceMaintenance5Features(at: number): void {
  runtime.putWord(at, 1000470000);
}

export function readPhysicalDeviceMaintenance5Features(from: runtime.Memory, at: number): vk.PhysicalDeviceMaintenance5FeaturesOut {
  return {
    maintenance5: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceMaintenance5Properties(at: number): void {
  runtime.putWord(at, 1000470001);
}

export function readPhysicalDeviceMaintenance5Properties(from: runtime.Memory, at: number): vk.PhysicalDeviceMaintenance5Properties {
  return {
    earlyFragmentMultisampleCoverageAfterSampleCounting: from.bool(at + 16),
    earlyFragmentSampleMaskTestBeforeSampleCounting: from.bool(at + 20),
    depthStencilSwizzleOneSupport: from.bool(at + 24),
    polygonModePointSize: from.bool(at + 28),
    nonStrictSinglePixelWideLinesUseParallelogram: from.bool(at + 32),
    nonStrictWideLinesUseParallelogram: from.bool(at + 36),
  };
}

export function preparePhysicalDeviceMaintenance6Features(at: number): void {
  runtime.putWord(at, 1000545000);
}

export function readPhysicalDeviceMaintenance6Features(from: runtime.Memory, at: number): vk.PhysicalDeviceMaintenance6FeaturesOut {
  return {
    maintenance6: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceMaintenance6Properties(at: number): void {
  runtime.putWord(at, 1000545001);
}

export function readPhysicalDeviceMaintenance6Properties(from: runtime.Memory, at: number): vk.PhysicalDeviceMaintenance6Properties {
  return {
    blockTexelViewCompatibleMultipleLayers: from.bool(at + 16),
    maxCombinedImageSamplerDescriptorCount: from.u32(at + 20),
    fragmentShadingRateClampCombinerInputs: from.bool(at + 24),
  };
}

export function preparePhysicalDeviceGlobalPriorityQueryFeatures(at: number): void {
  runtime.putWord(at, 1000388000);
}

export function readPhysicalDeviceGlobalPriorityQueryFeatures(from: runtime.Memory, at: number): vk.PhysicalDeviceGlobalPriorityQueryFeaturesOut {
  return {
    globalPriorityQuery: from.bool(at + 16),
  };
}

export function prepareQueueFamilyGlobalPriorityProperties(at: number): void {
  runtime.putWord(at, 1000388001);
}

export function readQueueFamilyGlobalPriorityProperties(from: runtime.Memory, at: number): vk.QueueFamilyGlobalPriorityProperties {
  return {
    priorities: from.fixedArray(at + 20, Math.min(from.u32(at + 16), 16), 4, (from, at) => runtime.nameOf(from.i32(at), tables.QueueGlobalPriority)),
  };
}

export function preparePhysicalDeviceVertexAttributeDivisorProperties(at: number): void {
  runtime.putWord(at, 1000525000);
}

export function readPhysicalDeviceVertexAttributeDivisorProperties(from: runtime.Memory, at: number): vk.PhysicalDeviceVertexAttributeDivisorProperties {
  return {
    maxVertexAttribDivisor: from.u32(at + 16),
    supportsNonZeroFirstInstance: from.bool(at + 20),
  };
}

export function preparePhysicalDeviceVertexAttributeDivisorFeatures(at: number): void {
  runtime.putWord(at, 1000190002);
}

export function readPhysicalDeviceVertexAttributeDivisorFeatures(from: runtime.Memory, at: number): vk.PhysicalDeviceVertexAttributeDivisorFeaturesOut {
  return {
    vertexAttributeInstanceRateDivisor: from.bool(at + 16),
    vertexAttributeInstanceRateZeroDivisor: from.bool(at + 20),
  };
}

export function preparePhysicalDeviceIndexTypeUint8Features(at: number): void {
  runtime.putWord(at, 1000265000);
}

export function readPhysicalDeviceIndexTypeUint8Features(from: runtime.Memory, at: number): vk.PhysicalDeviceIndexTypeUint8FeaturesOut {
  return {
    indexTypeUint8: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceLineRasterizationFeatures(at: number): void {
  runtime.putWord(at, 1000259000);
}

export function readPhysicalDeviceLineRasterizationFeatures(from: runtime.Memory, at: number): vk.PhysicalDeviceLineRasterizationFeaturesOut {
  return {
    rectangularLines: from.bool(at + 16),
    bresenhamLines: from.bool(at + 20),
    smoothLines: from.bool(at + 24),
    stippledRectangularLines: from.bool(at + 28),
    stippledBresenhamLines: from.bool(at + 32),
    stippledSmoothLines: from.bool(at + 36),
  };
}

export function preparePhysicalDeviceLineRasterizationProperties(at: number): void {
  runtime.putWord(at, 1000259002);
}

export function readPhysicalDeviceLineRasterizationProperties(from: runtime.Memory, at: number): vk.PhysicalDeviceLineRasterizationProperties {
  return {
    lineSubPixelPrecisionBits: from.u32(at + 16),
  };
}

export function preparePhysicalDeviceVulkan14Features(at: number): void {
  runtime.putWord(at, 55);
}

export function readPhysicalDeviceVulkan14Features(from: runtime.Memory, at: number): vk.PhysicalDeviceVulkan14FeaturesOut {
  return {
    globalPriorityQuery: from.bool(at + 16),
    shaderSubgroupRotate: from.bool(at + 20),
    shaderSubgroupRotateClustered: from.bool(at + 24),
    shaderFloatControls2: from.bool(at + 28),
    shaderExpectAssume: from.bool(at + 32),
    rectangularLines: from.bool(at + 36),
    bresenhamLines: from.bool(at + 40),
    smoothLines: from.bool(at + 44),
    stippledRectangularLines: from.bool(at + 48),
    stippledBresenhamLines: from.bool(at + 52),
    stippledSmoothLines: from.bool(at + 56),
    vertexAttributeInstanceRateDivisor: from.bool(at + 60),
    vertexAttributeInstanceRateZeroDivisor: from.bool(at + 64),
    indexTypeUint8: from.bool(at + 68),
    dynamicRenderingLocalRead: from.bool(at + 72),
    maintenance5: from.bool(at + 76),
    maintenance6: from.bool(at + 80),
    pipelineProtectedAccess: from.bool(at + 84),
    pipelineRobustness: from.bool(at + 88),
    hostImageCopy: from.bool(at + 92),
    pushDescriptor: from.bool(at + 96),
  };
}

export function preparePhysicalDeviceVulkan14Properties(at: number, query: runtime.Query): void {
  runtime.putWord(at, 56);
  query.array(at + 96, at + 92, 4, 4);
  query.array(at + 112, at + 104, 4, 4);
}

export function readPhysicalDeviceVulkan14Properties(from: runtime.Memory, at: number): vk.PhysicalDeviceVulkan14Properties {
  return {
    lineSubPixelPrecisionBits: from.u32(at + 16),
    maxVertexAttribDivisor: from.u32(at + 20),
    supportsNonZeroFirstInstance: from.bool(at + 24),
    maxPushDescriptors: from.u32(at + 28),
    dynamicRenderingLocalReadDepthStencilAttachments: from.bool(at + 32),
    dynamicRenderingLocalReadMultisampledAttachments: from.bool(at + 36),
    earlyFragmentMultisampleCoverageAfterSampleCounting: from.bool(at + 40),
    earlyFragmentSampleMaskTestBeforeSampleCounting: from.bool(at + 44),
    depthStencilSwizzleOneSupport: from.bool(at + 48),
    polygonModePointSize: from.bool(at + 52),
    nonStrictSinglePixelWideLinesUseParallelogram: from.bool(at + 56),
    nonStrictWideLinesUseParallelogram: from.bool(at + 60),
    blockTexelViewCompatibleMultipleLayers: from.bool(at + 64),
    maxCombinedImageSamplerDescriptorCount: from.u32(at + 68),
    fragmentShadingRateClampCombinerInputs: from.bool(at + 72),
    defaultRobustnessStorageBuffers: runtime.nameOf(from.i32(at + 76), tables.PipelineRobustnessBufferBehavior),
    defaultRobustnessUniformBuffers: runtime.nameOf(from.i32(at + 80), tables.PipelineRobustnessBufferBehavior),
    defaultRobustnessVertexInputs: runtime.nameOf(from.i32(at + 84), tables.PipelineRobustnessBufferBehavior),
    defaultRobustnessImages: runtime.nameOf(from.i32(at + 88), tables.PipelineRobustnessImageBehavior),
    copySrcLayouts: from.array(at + 96, from.u32(at + 92), 4, (from, at) => runtime.nameOf(from.i32(at), tables.ImageLayout)),
    copyDstLayouts: from.array(at + 112, from.u32(at + 104), 4, (from, at) => runtime.nameOf(from.i32(at), tables.ImageLayout)),
    optimalTilingLayoutUUID: from.fixedBytes(at + 120, 16),
    identicalMemoryTypeRequirements: from.bool(at + 136),
  };
}

export function preparePhysicalDeviceHostImageCopyFeatures(at: number): void {
  runtime.putWord(at, 1000270000);
}

export function readPhysicalDeviceHostImageCopyFeatures(from: runtime.Memory, at: number): vk.PhysicalDeviceHostImageCopyFeaturesOut {
  return {
    hostImageCopy: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceHostImageCopyProperties(at: number, query: runtime.Query): void {
  runtime.putWord(at, 1000270001);
  query.array(at + 24, at + 16, 4, 4);
  query.array(at + 40, at + 32, 4, 4);
}

export function readPhysicalDeviceHostImageCopyProperties(from: runtime.Memory, at: number): vk.PhysicalDeviceHostImageCopyProperties {
  return {
    copySrcLayouts: from.array(at + 24, from.u32(at + 16), 4, (from, at) => runtime.nameOf(from.i32(at), tables.ImageLayout)),
    copyDstLayouts: from.array(at + 40, from.u32(at + 32), 4, (from, at) => runtime.nameOf(from.i32(at), tables.ImageLayout)),
    optimalTilingLayoutUUID: from.fixedBytes(at + 48, 16),
    identicalMemoryTypeRequirements: from.bool(at + 64),
  };
}

export function prepareSubresourceHostMemcpySize(at: number): void {
  runtime.putWord(at, 1000270008);
}

export function readSubresourceHostMemcpySize(from: runtime.Memory, at: number): vk.SubresourceHostMemcpySize {
  return {
    size: from.size(at + 16),
  };
}

export function prepareHostImageCopyDevicePerformanceQuery(at: number): void {
  runtime.putWord(at, 1000270009);
}

export function readHostImageCopyDevicePerformanceQuery(from: runtime.Memory, at: number): vk.HostImageCopyDevicePerformanceQuery {
  return {
    optimalDeviceAccess: from.bool(at + 16),
    identicalMemoryLayout: from.bool(at + 20),
  };
}

export function preparePhysicalDevicePipelineProtectedAccessFeatures(at: number): void {
  runtime.putWord(at, 1000466000);
}

export function readPhysicalDevicePipelineProtectedAccessFeatures(from: runtime.Memory, at: number): vk.PhysicalDevicePipelineProtectedAccessFeaturesOut {
  return {
    pipelineProtectedAccess: from.bool(at + 16),
  };
}

export function prepareSubresourceLayout2(at: number): void {
  runtime.putWord(at, 1000338002);
}

export function readSubresourceLayout2(from: runtime.Memory, at: number): vk.SubresourceLayout2 {
  return {
    subresourceLayout: readers.readSubresourceLayout(from, at + 16),
  };
}

export function preparePhysicalDevicePipelineRobustnessFeatures(at: number): void {
  runtime.putWord(at, 1000068001);
}

export function readPhysicalDevicePipelineRobustnessFeatures(from: runtime.Memory, at: number): vk.PhysicalDevicePipelineRobustnessFeaturesOut {
  return {
    pipelineRobustness: from.bool(at + 16),
  };
}

export function preparePhysicalDevicePipelineRobustnessProperties(at: number): void {
  runtime.putWord(at, 1000068002);
}

export function readPhysicalDevicePipelineRobustnessProperties(from: runtime.Memory, at: number): vk.PhysicalDevicePipelineRobustnessProperties {
  return {
    defaultRobustnessStorageBuffers: runtime.nameOf(from.i32(at + 16), tables.PipelineRobustnessBufferBehavior),
    defaultRobustnessUniformBuffers: runtime.nameOf(from.i32(at + 20), tables.PipelineRobustnessBufferBehavior),
    defaultRobustnessVertexInputs: runtime.nameOf(from.i32(at + 24), tables.PipelineRobustnessBufferBehavior),
    defaultRobustnessImages: runtime.nameOf(from.i32(at + 28), tables.PipelineRobustnessImageBehavior),
  };
}

export function preparePhysicalDeviceShaderSubgroupRotateFeatures(at: number): void {
  runtime.putWord(at, 1000416000);
}

export function readPhysicalDeviceShaderSubgroupRotateFeatures(from: runtime.Memory, at: number): vk.PhysicalDeviceShaderSubgroupRotateFeaturesOut {
  return {
    shaderSubgroupRotate: from.bool(at + 16),
    shaderSubgroupRotateClustered: from.bool(at + 20),
  };
}

export function preparePhysicalDeviceShaderExpectAssumeFeatures(at: number): void {
  runtime.putWord(at, 1000544000);
}

export function readPhysicalDeviceShaderExpectAssumeFeatures(from: runtime.Memory, at: number): vk.PhysicalDeviceShaderExpectAssumeFeaturesOut {
  return {
    shaderExpectAssume: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceShaderFloatControls2Features(at: number): void {
  runtime.putWord(at, 1000528000);
}

export function readPhysicalDeviceShaderFloatControls2Features(from: runtime.Memory, at: number): vk.PhysicalDeviceShaderFloatControls2FeaturesOut {
  return {
    shaderFloatControls2: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceDynamicRenderingLocalReadFeatures(at: number): void {
  runtime.putWord(at, 1000232000);
}

export function readPhysicalDeviceDynamicRenderingLocalReadFeatures(from: runtime.Memory, at: number): vk.PhysicalDeviceDynamicRenderingLocalReadFeaturesOut {
  return {
    dynamicRenderingLocalRead: from.bool(at + 16),
  };
}
