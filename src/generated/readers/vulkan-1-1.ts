// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import * as runtime from '../../runtime/index.ts';
import * as tables from '../enum-tables.ts';
import * as kinds from '../kinds.ts';
import * as readers from './index.ts';
import type * as vk from '../types/index.ts';

export function preparePhysicalDeviceFeatures2(at: number): void {
  runtime.putWord(at, 1000059000);
}

export function readPhysicalDeviceFeatures2(from: runtime.Memory, at: number): vk.PhysicalDeviceFeatures2Out {
  return {
    features: readers.readPhysicalDeviceFeatures(from, at + 16),
  };
}

export function preparePhysicalDeviceProperties2(at: number): void {
  runtime.putWord(at, 1000059001);
}

export function readPhysicalDeviceProperties2(from: runtime.Memory, at: number): vk.PhysicalDeviceProperties2 {
  return {
    properties: readers.readPhysicalDeviceProperties(from, at + 16),
  };
}

export function prepareFormatProperties2(at: number): void {
  runtime.putWord(at, 1000059002);
}

export function readFormatProperties2(from: runtime.Memory, at: number): vk.FormatProperties2 {
  return {
    formatProperties: readers.readFormatProperties(from, at + 16),
  };
}

export function prepareImageFormatProperties2(at: number): void {
  runtime.putWord(at, 1000059003);
}

export function readImageFormatProperties2(from: runtime.Memory, at: number): vk.ImageFormatProperties2 {
  return {
    imageFormatProperties: readers.readImageFormatProperties(from, at + 16),
  };
}

export function prepareQueueFamilyProperties2(at: number): void {
  runtime.putWord(at, 1000059005);
}

export function readQueueFamilyProperties2(from: runtime.Memory, at: number): vk.QueueFamilyProperties2 {
  return {
    queueFamilyProperties: readers.readQueueFamilyProperties(from, at + 16),
  };
}

export function preparePhysicalDeviceMemoryProperties2(at: number): void {
  runtime.putWord(at, 1000059006);
}

export function readPhysicalDeviceMemoryProperties2(from: runtime.Memory, at: number): vk.PhysicalDeviceMemoryProperties2 {
  return {
    memoryProperties: readers.readPhysicalDeviceMemoryProperties(from, at + 16),
  };
}

export function prepareSparseImageFormatProperties2(at: number): void {
  runtime.putWord(at, 1000059007);
}

export function readSparseImageFormatProperties2(from: runtime.Memory, at: number): vk.SparseImageFormatProperties2 {
  return {
    properties: readers.readSparseImageFormatProperties(from, at + 16),
  };
}

export function preparePhysicalDeviceVariablePointersFeatures(at: number): void {
  runtime.putWord(at, 1000120000);
}

export function readPhysicalDeviceVariablePointersFeatures(from: runtime.Memory, at: number): vk.PhysicalDeviceVariablePointersFeaturesOut {
  return {
    variablePointersStorageBuffer: from.bool(at + 16),
    variablePointers: from.bool(at + 20),
  };
}

export function readExternalMemoryProperties(from: runtime.Memory, at: number): vk.ExternalMemoryProperties {
  return {
    externalMemoryFeatures: runtime.flagsOf(from.u32(at), tables.ExternalMemoryFeatureFlagBits),
    exportFromImportedHandleTypes: runtime.flagsOf(from.u32(at + 4), tables.ExternalMemoryHandleTypeFlagBits),
    compatibleHandleTypes: runtime.flagsOf(from.u32(at + 8), tables.ExternalMemoryHandleTypeFlagBits),
  };
}

export function prepareExternalImageFormatProperties(at: number): void {
  runtime.putWord(at, 1000071001);
}

export function readExternalImageFormatProperties(from: runtime.Memory, at: number): vk.ExternalImageFormatProperties {
  return {
    externalMemoryProperties: readers.readExternalMemoryProperties(from, at + 16),
  };
}

export function prepareExternalBufferProperties(at: number): void {
  runtime.putWord(at, 1000071003);
}

export function readExternalBufferProperties(from: runtime.Memory, at: number): vk.ExternalBufferProperties {
  return {
    externalMemoryProperties: readers.readExternalMemoryProperties(from, at + 16),
  };
}

export function preparePhysicalDeviceIDProperties(at: number): void {
  runtime.putWord(at, 1000071004);
}

export function readPhysicalDeviceIDProperties(from: runtime.Memory, at: number): vk.PhysicalDeviceIDProperties {
  return {
    deviceUUID: from.fixedBytes(at + 16, 16),
    driverUUID: from.fixedBytes(at + 32, 16),
    deviceLUID: from.fixedBytes(at + 48, 8),
    deviceNodeMask: from.u32(at + 56),
    deviceLUIDValid: from.bool(at + 60),
  };
}

export function prepareExternalSemaphoreProperties(at: number): void {
  runtime.putWord(at, 1000076001);
}

export function readExternalSemaphoreProperties(from: runtime.Memory, at: number): vk.ExternalSemaphoreProperties {
  return {
    exportFromImportedHandleTypes: runtime.flagsOf(from.u32(at + 16), tables.ExternalSemaphoreHandleTypeFlagBits),
    compatibleHandleTypes: runtime.flagsOf(from.u32(at + 20), tables.ExternalSemaphoreHandleTypeFlagBits),
    externalSemaphoreFeatures: runtime.flagsOf(from.u32(at + 24), tables.ExternalSemaphoreFeatureFlagBits),
  };
}

export function prepareExternalFenceProperties(at: number): void {
  runtime.putWord(at, 1000112001);
}

export function readExternalFenceProperties(from: runtime.Memory, at: number): vk.ExternalFenceProperties {
  return {
    exportFromImportedHandleTypes: runtime.flagsOf(from.u32(at + 16), tables.ExternalFenceHandleTypeFlagBits),
    compatibleHandleTypes: runtime.flagsOf(from.u32(at + 20), tables.ExternalFenceHandleTypeFlagBits),
    externalFenceFeatures: runtime.flagsOf(from.u32(at + 24), tables.ExternalFenceFeatureFlagBits),
  };
}

export function preparePhysicalDeviceMultiviewFeatures(at: number): void {
  runtime.putWord(at, 1000053001);
}

export function readPhysicalDeviceMultiviewFeatures(from: runtime.Memory, at: number): vk.PhysicalDeviceMultiviewFeaturesOut {
  return {
    multiview: from.bool(at + 16),
    multiviewGeometryShader: from.bool(at + 20),
    multiviewTessellationShader: from.bool(at + 24),
  };
}

export function preparePhysicalDeviceMultiviewProperties(at: number): void {
  runtime.putWord(at, 1000053002);
}

export function readPhysicalDeviceMultiviewProperties(from: runtime.Memory, at: number): vk.PhysicalDeviceMultiviewProperties {
  return {
    maxMultiviewViewCount: from.u32(at + 16),
    maxMultiviewInstanceIndex: from.u32(at + 20),
  };
}

export function preparePhysicalDeviceGroupProperties(at: number): void {
  runtime.putWord(at, 1000070000);
}

export function readPhysicalDeviceGroupProperties(from: runtime.Memory, at: number): vk.PhysicalDeviceGroupProperties {
  return {
    physicalDevices: from.fixedArray(at + 24, Math.min(from.u32(at + 16), 32), 8, (from, at) => runtime.readHandle(from, at, kinds.PhysicalDevice)),
    subsetAllocation: from.bool(at + 280),
  };
}

export function preparePhysicalDevice16BitStorageFeatures(at: number): void {
  runtime.putWord(at, 1000083000);
}

export function readPhysicalDevice16BitStorageFeatures(from: runtime.Memory, at: number): vk.PhysicalDevice16BitStorageFeaturesOut {
  return {
    storageBuffer16BitAccess: from.bool(at + 16),
    uniformAndStorageBuffer16BitAccess: from.bool(at + 20),
    storagePushConstant16: from.bool(at + 24),
    storageInputOutput16: from.bool(at + 28),
  };
}

export function preparePhysicalDeviceSubgroupProperties(at: number): void {
  runtime.putWord(at, 1000094000);
}

export function readPhysicalDeviceSubgroupProperties(from: runtime.Memory, at: number): vk.PhysicalDeviceSubgroupProperties {
  return {
    subgroupSize: from.u32(at + 16),
    supportedStages: runtime.flagsOf(from.u32(at + 20), tables.ShaderStageFlagBits),
    supportedOperations: runtime.flagsOf(from.u32(at + 24), tables.SubgroupFeatureFlagBits),
    quadOperationsInAllStages: from.bool(at + 28),
  };
}

export function prepareMemoryRequirements2(at: number): void {
  runtime.putWord(at, 1000146003);
}

export function readMemoryRequirements2(from: runtime.Memory, at: number): vk.MemoryRequirements2 {
  return {
    memoryRequirements: readers.readMemoryRequirements(from, at + 16),
  };
}

export function prepareSparseImageMemoryRequirements2(at: number): void {
  runtime.putWord(at, 1000146004);
}

export function readSparseImageMemoryRequirements2(from: runtime.Memory, at: number): vk.SparseImageMemoryRequirements2 {
  return {
    memoryRequirements: readers.readSparseImageMemoryRequirements(from, at + 16),
  };
}

export function preparePhysicalDevicePointClippingProperties(at: number): void {
  runtime.putWord(at, 1000117000);
}

export function readPhysicalDevicePointClippingProperties(from: runtime.Memory, at: number): vk.PhysicalDevicePointClippingProperties {
  return {
    pointClippingBehavior: runtime.nameOf(from.i32(at + 16), tables.PointClippingBehavior),
  };
}

export function prepareMemoryDedicatedRequirements(at: number): void {
  runtime.putWord(at, 1000127000);
}

export function readMemoryDedicatedRequirements(from: runtime.Memory, at: number): vk.MemoryDedicatedRequirements {
  return {
    prefersDedicatedAllocation: from.bool(at + 16),
    requiresDedicatedAllocation: from.bool(at + 20),
  };
}

export function preparePhysicalDeviceSamplerYcbcrConversionFeatures(at: number): void {
  runtime.putWord(at, 1000156004);
}

export function readPhysicalDeviceSamplerYcbcrConversionFeatures(from: runtime.Memory, at: number): vk.PhysicalDeviceSamplerYcbcrConversionFeaturesOut {
  return {
    samplerYcbcrConversion: from.bool(at + 16),
  };
}

export function prepareSamplerYcbcrConversionImageFormatProperties(at: number): void {
  runtime.putWord(at, 1000156005);
}

export function readSamplerYcbcrConversionImageFormatProperties(from: runtime.Memory, at: number): vk.SamplerYcbcrConversionImageFormatProperties {
  return {
    combinedImageSamplerDescriptorCount: from.u32(at + 16),
  };
}

export function preparePhysicalDeviceProtectedMemoryFeatures(at: number): void {
  runtime.putWord(at, 1000145001);
}

export function readPhysicalDeviceProtectedMemoryFeatures(from: runtime.Memory, at: number): vk.PhysicalDeviceProtectedMemoryFeaturesOut {
  return {
    protectedMemory: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceProtectedMemoryProperties(at: number): void {
  runtime.putWord(at, 1000145002);
}

export function readPhysicalDeviceProtectedMemoryProperties(from: runtime.Memory, at: number): vk.PhysicalDeviceProtectedMemoryProperties {
  return {
    protectedNoFault: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceMaintenance3Properties(at: number): void {
  runtime.putWord(at, 1000168000);
}

export function readPhysicalDeviceMaintenance3Properties(from: runtime.Memory, at: number): vk.PhysicalDeviceMaintenance3Properties {
  return {
    maxPerSetDescriptors: from.u32(at + 16),
    maxMemoryAllocationSize: from.size(at + 24),
  };
}

export function prepareDescriptorSetLayoutSupport(at: number): void {
  runtime.putWord(at, 1000168001);
}

export function readDescriptorSetLayoutSupport(from: runtime.Memory, at: number): vk.DescriptorSetLayoutSupport {
  return {
    supported: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceShaderDrawParametersFeatures(at: number): void {
  runtime.putWord(at, 1000063000);
}

export function readPhysicalDeviceShaderDrawParametersFeatures(from: runtime.Memory, at: number): vk.PhysicalDeviceShaderDrawParametersFeaturesOut {
  return {
    shaderDrawParameters: from.bool(at + 16),
  };
}
