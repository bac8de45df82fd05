// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import * as runtime from '../../runtime/index.ts';
import * as tables from '../enum-tables.ts';
import type * as vk from '../types/index.ts';

export function preparePhysicalDevicePrivateDataFeatures(at: number): void {
  runtime.putWord(at, 1000295000);
}

export function readPhysicalDevicePrivateDataFeatures(from: runtime.Memory, at: number): vk.PhysicalDevicePrivateDataFeaturesOut {
  return {
    privateData: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceInlineUniformBlockFeatures(at: number): void {
  runtime.putWord(at, 1000138000);
}

export function readPhysicalDeviceInlineUniformBlockFeatures(from: runtime.Memory, at: number): vk.PhysicalDeviceInlineUniformBlockFeaturesOut {
  return {
    inlineUniformBlock: from.bool(at + 16),
    descriptorBindingInlineUniformBlockUpdateAfterBind: from.bool(at + 20),
  };
}

export function preparePhysicalDeviceInlineUniformBlockProperties(at: number): void {
  runtime.putWord(at, 1000138001);
}

export function readPhysicalDeviceInlineUniformBlockProperties(from: runtime.Memory, at: number): vk.PhysicalDeviceInlineUniformBlockProperties {
  return {
    maxInlineUniformBlockSize: from.u32(at + 16),
    maxPerStageDescriptorInlineUniformBlocks: from.u32(at + 20),
    maxPerStageDescriptorUpdateAfterBindInlineUniformBlocks: from.u32(at + 24),
    maxDescriptorSetInlineUniformBlocks: from.u32(at + 28),
    maxDescriptorSetUpdateAfterBindInlineUniformBlocks: from.u32(at + 32),
  };
}

export function preparePhysicalDeviceMaintenance4Features(at: number): void {
  runtime.putWord(at, 1000413000);
}

export function readPhysicalDeviceMaintenance4Features(from: runtime.Memory, at: number): vk.PhysicalDeviceMaintenance4FeaturesOut {
  return {
    maintenance4: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceMaintenance4Properties(at: number): void {
  runtime.putWord(at, 1000413001);
}

export function readPhysicalDeviceMaintenance4Properties(from: runtime.Memory, at: number): vk.PhysicalDeviceMaintenance4Properties {
  return {
    maxBufferSize: from.size(at + 16),
  };
}

export function preparePhysicalDeviceTextureCompressionASTCHDRFeatures(at: number): void {
  runtime.putWord(at, 1000066000);
}

export function readPhysicalDeviceTextureCompressionASTCHDRFeatures(from: runtime.Memory, at: number): vk.PhysicalDeviceTextureCompressionASTCHDRFeaturesOut {
  return {
    textureCompressionASTC_HDR: from.bool(at + 16),
  };
}

export function readPipelineCreationFeedback(from: runtime.Memory, at: number): vk.PipelineCreationFeedback {
  return {
    flags: runtime.flagsOf(from.u32(at), tables.PipelineCreationFeedbackFlagBits),
    duration: from.u64(at + 8),
  };
}

export function preparePhysicalDeviceShaderDemoteToHelperInvocationFeatures(at: number): void {
  runtime.putWord(at, 1000276000);
}

export function readPhysicalDeviceShaderDemoteToHelperInvocationFeatures(from: runtime.Memory, at: number): vk.PhysicalDeviceShaderDemoteToHelperInvocationFeaturesOut {
  return {
    shaderDemoteToHelperInvocation: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceTexelBufferAlignmentProperties(at: number): void {
  runtime.putWord(at, 1000281001);
}

export function readPhysicalDeviceTexelBufferAlignmentProperties(from: runtime.Memory, at: number): vk.PhysicalDeviceTexelBufferAlignmentProperties {
  return {
    storageTexelBufferOffsetAlignmentBytes: from.size(at + 16),
    storageTexelBufferOffsetSingleTexelAlignment: from.bool(at + 24),
    uniformTexelBufferOffsetAlignmentBytes: from.size(at + 32),
    uniformTexelBufferOffsetSingleTexelAlignment: from.bool(at + 40),
  };
}

export function preparePhysicalDeviceSubgroupSizeControlFeatures(at: number): void {
  runtime.putWord(at, 1000225002);
}

export function readPhysicalDeviceSubgroupSizeControlFeatures(from: runtime.Memory, at: number): vk.PhysicalDeviceSubgroupSizeControlFeaturesOut {
  return {
    subgroupSizeControl: from.bool(at + 16),
    computeFullSubgroups: from.bool(at + 20),
  };
}

export function preparePhysicalDeviceSubgroupSizeControlProperties(at: number): void {
  runtime.putWord(at, 1000225000);
}

export function readPhysicalDeviceSubgroupSizeControlProperties(from: runtime.Memory, at: number): vk.PhysicalDeviceSubgroupSizeControlProperties {
  return {
    minSubgroupSize: from.u32(at + 16),
    maxSubgroupSize: from.u32(at + 20),
    maxComputeWorkgroupSubgroups: from.u32(at + 24),
    requiredSubgroupSizeStages: runtime.flagsOf(from.u32(at + 28), tables.ShaderStageFlagBits),
  };
}

export function preparePhysicalDevicePipelineCreationCacheControlFeatures(at: number): void {
  runtime.putWord(at, 1000297000);
}

export function readPhysicalDevicePipelineCreationCacheControlFeatures(from: runtime.Memory, at: number): vk.PhysicalDevicePipelineCreationCacheControlFeaturesOut {
  return {
    pipelineCreationCacheControl: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceVulkan13Features(at: number): void {
  runtime.putWord(at, 53);
}

export function readPhysicalDeviceVulkan13Features(from: runtime.Memory, at: number): vk.PhysicalDeviceVulkan13FeaturesOut {
  return {
    robustImageAccess: from.bool(at + 16),
    inlineUniformBlock: from.bool(at + 20),
    descriptorBindingInlineUniformBlockUpdateAfterBind: from.bool(at + 24),
    pipelineCreationCacheControl: from.bool(at + 28),
    privateData: from.bool(at + 32),
    shaderDemoteToHelperInvocation: from.bool(at + 36),
    shaderTerminateInvocation: from.bool(at + 40),
    subgroupSizeControl: from.bool(at + 44),
    computeFullSubgroups: from.bool(at + 48),
    synchronization2: from.bool(at + 52),
    textureCompressionASTC_HDR: from.bool(at + 56),
    shaderZeroInitializeWorkgroupMemory: from.bool(at + 60),
    dynamicRendering: from.bool(at + 64),
    shaderIntegerDotProduct: from.bool(at + 68),
    maintenance4: from.bool(at + 72),
  };
}

export function preparePhysicalDeviceVulkan13Properties(at: number): void {
  runtime.putWord(at, 54);
}

export function readPhysicalDeviceVulkan13Properties(from: runtime.Memory, at: number): vk.PhysicalDeviceVulkan13Properties {
  return {
    minSubgroupSize: from.u32(at + 16),
    maxSubgroupSize: from.u32(at + 20),
    maxComputeWorkgroupSubgroups: from.u32(at + 24),
    requiredSubgroupSizeStages: runtime.flagsOf(from.u32(at + 28), tables.ShaderStageFlagBits),
    maxInlineUniformBlockSize: from.u32(at + 32),
    maxPerStageDescriptorInlineUniformBlocks: from.u32(at + 36),
    maxPerStageDescriptorUpdateAfterBindInlineUniformBlocks: from.u32(at + 40),
    maxDescriptorSetInlineUniformBlocks: from.u32(at + 44),
    maxDescriptorSetUpdateAfterBindInlineUniformBlocks: from.u32(at + 48),
    maxInlineUniformTotalSize: from.u32(at + 52),
    integerDotProduct8BitUnsignedAccelerated: from.bool(at + 56),
    integerDotProduct8BitSignedAccelerated: from.bool(at + 60),
    integerDotProduct8BitMixedSignednessAccelerated: from.bool(at + 64),
    integerDotProduct4x8BitPackedUnsignedAccelerated: from.bool(at + 68),
    integerDotProduct4x8BitPackedSignedAccelerated: from.bool(at + 72),
    integerDotProduct4x8BitPackedMixedSignednessAccelerated: from.bool(at + 76),
    integerDotProduct16BitUnsignedAccelerated: from.bool(at + 80),
    integerDotProduct16BitSignedAccelerated: from.bool(at + 84),
    integerDotProduct16BitMixedSignednessAccelerated: from.bool(at + 88),
    integerDotProduct32BitUnsignedAccelerated: from.bool(at + 92),
    integerDotProduct32BitSignedAccelerated: from.bool(at + 96),
    integerDotProduct32BitMixedSignednessAccelerated: from.bool(at + 100),
    integerDotProduct64BitUnsignedAccelerated: from.bool(at + 104),
    integerDotProduct64BitSignedAccelerated: from.bool(at + 108),
    integerDotProduct64BitMixedSignednessAccelerated: from.bool(at + 112),
    integerDotProductAccumulatingSaturating8BitUnsignedAccelerated: from.bool(at + 116),
    integerDotProductAccumulatingSaturating8BitSignedAccelerated: from.bool(at + 120),
    integerDotProductAccumulatingSaturating8BitMixedSignednessAccelerated: from.bool(at + 124),
    integerDotProductAccumulatingSaturating4x8BitPackedUnsignedAccelerated: from.bool(at + 128),
    integerDotProductAccumulatingSaturating4x8BitPackedSignedAccelerated: from.bool(at + 132),
    integerDotProductAccumulatingSaturating4x8BitPackedMixedSignednessAccelerated: from.bool(at + 136),
    integerDotProductAccumulatingSaturating16BitUnsignedAccelerated: from.bool(at + 140),
    integerDotProductAccumulatingSaturating16BitSignedAccelerated: from.bool(at + 144),
    integerDotProductAccumulatingSaturating16BitMixedSignednessAccelerated: from.bool(at + 148),
    integerDotProductAccumulatingSaturating32BitUnsignedAccelerated: from.bool(at + 152),
    integerDotProductAccumulatingSaturating32BitSignedAccelerated: from.bool(at + 156),
    integerDotProductAccumulatingSaturating32BitMixedSignednessAccelerated: from.bool(at + 160),
    integerDotProductAccumulatingSaturating64BitUnsignedAccelerated: from.bool(at + 164),
    integerDotProductAccumulatingSaturating64BitSignedAccelerated: from.bool(at + 168),
    integerDotProductAccumulatingSaturating64BitMixedSignednessAccelerated: from.bool(at + 172),
    storageTexelBufferOffsetAlignmentBytes: from.size(at + 176),
    storageTexelBufferOffsetSingleTexelAlignment: from.bool(at + 184),
    uniformTexelBufferOffsetAlignmentBytes: from.size(at + 192),
    uniformTexelBufferOffsetSingleTexelAlignment: from.bool(at + 200),
    maxBufferSize: from.size(at + 208),
  };
}

export function preparePhysicalDeviceToolProperties(at: number): void {
  runtime.putWord(at, 1000245000);
}

export function readPhysicalDeviceToolProperties(from: runtime.Memory, at: number): vk.PhysicalDeviceToolProperties {
  return {
    name: from.fixedString(at + 16, 256),
    version: from.fixedString(at + 272, 256),
    purposes: runtime.flagsOf(from.u32(at + 528), tables.ToolPurposeFlagBits),
    description: from.fixedString(at + 532, 256),
    layer: from.fixedString(at + 788, 256),
  };
}

export function preparePhysicalDeviceZeroInitializeWorkgroupMemoryFeatures(at: number): void {
  runtime.putWord(at, 1000325000);
}

export function readPhysicalDeviceZeroInitializeWorkgroupMemoryFeatures(from: runtime.Memory, at: number): vk.PhysicalDeviceZeroInitializeWorkgroupMemoryFeaturesOut {
  return {
    shaderZeroInitializeWorkgroupMemory: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceImageRobustnessFeatures(at: number): void {
  runtime.putWord(at, 1000335000);
}

export function readPhysicalDeviceImageRobustnessFeatures(from: runtime.Memory, at: number): vk.PhysicalDeviceImageRobustnessFeaturesOut {
  return {
    robustImageAccess: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceShaderTerminateInvocationFeatures(at: number): void {
  runtime.putWord(at, 1000215000);
}

export function readPhysicalDeviceShaderTerminateInvocationFeatures(from: runtime.Memory, at: number): vk.PhysicalDeviceShaderTerminateInvocationFeaturesOut {
  return {
    shaderTerminateInvocation: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceSynchronization2Features(at: number): void {
  runtime.putWord(at, 1000314007);
}

export function readPhysicalDeviceSynchronization2Features(from: runtime.Memory, at: number): vk.PhysicalDeviceSynchronization2FeaturesOut {
  return {
    synchronization2: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceShaderIntegerDotProductFeatures(at: number): void {
  runtime.putWord(at, 1000280000);
}

export function readPhysicalDeviceShaderIntegerDotProductFeatures(from: runtime.Memory, at: number): vk.PhysicalDeviceShaderIntegerDotProductFeaturesOut {
  return {
    shaderIntegerDotProduct: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceShaderIntegerDotProductProperties(at: number): void {
  runtime.putWord(at, 1000280001);
}

export function readPhysicalDeviceShaderIntegerDotProductProperties(from: runtime.Memory, at: number): vk.PhysicalDeviceShaderIntegerDotProductProperties {
  return {
    integerDotProduct8BitUnsignedAccelerated: from.bool(at + 16),
    integerDotProduct8BitSignedAccelerated: from.bool(at + 20),
    integerDotProduct8BitMixedSignednessAccelerated: from.bool(at + 24),
    integerDotProduct4x8BitPackedUnsignedAccelerated: from.bool(at + 28),
    integerDotProduct4x8BitPackedSignedAccelerated: from.bool(at + 32),
    integerDotProduct4x8BitPackedMixedSignednessAccelerated: from.bool(at + 36),
    integerDotProduct16BitUnsignedAccelerated: from.bool(at + 40),
    integerDotProduct16BitSignedAccelerated: from.bool(at + 44),
    integerDotProduct16BitMixedSignednessAccelerated: from.bool(at + 48),
    integerDotProduct32BitUnsignedAccelerated: from.bool(at + 52),
    integerDotProduct32BitSignedAccelerated: from.bool(at + 56),
    integerDotProduct32BitMixedSignednessAccelerated: from.bool(at + 60),
    integerDotProduct64BitUnsignedAccelerated: from.bool(at + 64),
    integerDotProduct64BitSignedAccelerated: from.bool(at + 68),
    integerDotProduct64BitMixedSignednessAccelerated: from.bool(at + 72),
    integerDotProductAccumulatingSaturating8BitUnsignedAccelerated: from.bool(at + 76),
    integerDotProductAccumulatingSaturating8BitSignedAccelerated: from.bool(at + 80),
    integerDotProductAccumulatingSaturating8BitMixedSignednessAccelerated: from.bool(at + 84),
    integerDotProductAccumulatingSaturating4x8BitPackedUnsignedAccelerated: from.bool(at + 88),
    integerDotProductAccumulatingSaturating4x8BitPackedSignedAccelerated: from.bool(at + 92),
    integerDotProductAccumulatingSaturating4x8BitPackedMixedSignednessAccelerated: from.bool(at + 96),
    integerDotProductAccumulatingSaturating16BitUnsignedAccelerated: from.bool(at + 100),
    integerDotProductAccumulatingSaturating16BitSignedAccelerated: from.bool(at + 104),
    integerDotProductAccumulatingSaturating16BitMixedSignednessAccelerated: from.bool(at + 108),
    integerDotProductAccumulatingSaturating32BitUnsignedAccelerated: from.bool(at + 112),
    integerDotProductAccumulatingSaturating32BitSignedAccelerated: from.bool(at + 116),
    integerDotProductAccumulatingSaturating32BitMixedSignednessAccelerated: from.bool(at + 120),
    integerDotProductAccumulatingSaturating64BitUnsignedAccelerated: from.bool(at + 124),
    integerDotProductAccumulatingSaturating64BitSignedAccelerated: from.bool(at + 128),
    integerDotProductAccumulatingSaturating64BitMixedSignednessAccelerated: from.bool(at + 132),
  };
}

export function prepareFormatProperties3(at: number): void {
  runtime.putWord(at, 1000360000);
}

export function readFormatProperties3(from: runtime.Memory, at: number): vk.FormatProperties3 {
  return {
    linearTilingFeatures: runtime.wideFlagsOf(from, at + 16, tables.FormatFeatureFlagBits2),
    optimalTilingFeatures: runtime.wideFlagsOf(from, at + 24, tables.FormatFeatureFlagBits2),
    bufferFeatures: runtime.wideFlagsOf(from, at + 32, tables.FormatFeatureFlagBits2),
  };
}

export function preparePhysicalDeviceDynamicRenderingFeatures(at: number): void {
  runtime.putWord(at, 1000044003);
}

export function readPhysicalDeviceDynamicRenderingFeatures(from: runtime.Memory, at: number): vk.PhysicalDeviceDynamicRenderingFeaturesOut {
  return {
    dynamicRendering: from.bool(at + 16),
  };
}
