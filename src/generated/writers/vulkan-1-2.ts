// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import * as runtime from '../../runtime/index.ts';
import * as tables from '../enum-tables.ts';
import * as writers from './index.ts';

export function putPhysicalDeviceShaderSubgroupExtendedTypesFeatures(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next shaderSubgroupExtendedTypes');
    const { next, shaderSubgroupExtendedTypes } = input as runtime.Members;
    runtime.putWord(at, 1000175000);
    if (shaderSubgroupExtendedTypes !== undefined) runtime.putBool(at + 16, shaderSubgroupExtendedTypes, 'shaderSubgroupExtendedTypes');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceShaderSubgroupExtendedTypesFeatures');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSamplerReductionModeCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next reductionMode');
    const { next, reductionMode } = input as runtime.Members;
    runtime.putWord(at, 1000130001);
    if (reductionMode !== undefined) runtime.putEnum(at + 16, reductionMode, 'reductionMode', tables.SamplerReductionMode);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'SamplerReductionModeCreateInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImageFormatListCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next viewFormats');
    const { next, viewFormats } = input as runtime.Members;
    runtime.putWord(at, 1000147000);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ImageFormatListCreateInfo');
    if (viewFormats !== undefined && viewFormats !== null) runtime.putWord(at + 16, writers.putFormatArray(at + 24, viewFormats, 'viewFormats'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceShaderFloat16Int8Features(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next shaderFloat16 shaderInt8');
    const { next, shaderFloat16, shaderInt8 } = input as runtime.Members;
    runtime.putWord(at, 1000082000);
    if (shaderFloat16 !== undefined) runtime.putBool(at + 16, shaderFloat16, 'shaderFloat16');
    if (shaderInt8 !== undefined) runtime.putBool(at + 20, shaderInt8, 'shaderInt8');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceShaderFloat16Int8Features');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceHostQueryResetFeatures(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next hostQueryReset');
    const { next, hostQueryReset } = input as runtime.Members;
    runtime.putWord(at, 1000261000);
    if (hostQueryReset !== undefined) runtime.putBool(at + 16, hostQueryReset, 'hostQueryReset');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceHostQueryResetFeatures');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceDescriptorIndexingFeatures(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next shaderInputAttachmentArrayDynamicIndexing shaderUniformTexelBufferArrayDynamicIndexing shaderStorageTexelBufferArrayDynamicIndexing shaderUniformBufferArrayNonUniformIndexing shaderSampledImageArrayNonUniformIndexing shaderStorageBufferArrayNonUniformIndexing shaderStorageImageArrayNonUniformIndexing shaderInputAttachmentArrayNonUniformIndexing shaderUniformTexelBufferArrayNonUniformIndexing shaderStorageTexelBufferArrayNonUniformIndexing descriptorBindingUniformBufferUpdateAfterBind descriptorBindingSampledImageUpdateAfterBind descriptorBindingStorageImageUpdateAfterBind descriptorBindingStorageBufferUpdateAfterBind descriptorBindingUniformTexelBufferUpdateAfterBind descriptorBindingStorageTexelBufferUpdateAfterBind descriptorBindingUpdateUnusedWhilePending descriptorBindingPartiallyBound descriptorBindingVariableDescriptorCount runtimeDescriptorArray');
    const {
      next, shaderInputAttachmentArrayDynamicIndexing, shaderUniformTexelBufferArrayDynamicIndexing,
      shaderStorageTexelBufferArrayDynamicIndexing, shaderUniformBufferArrayNonUniformIndexing,
      shaderSampledImageArrayNonUniformIndexing, shaderStorageBufferArrayNonUniformIndexing,
      shaderStorageImageArrayNonUniformIndexing, shaderInputAttachmentArrayNonUniformIndexing,
      shaderUniformTexelBufferArrayNonUniformIndexing, shaderStorageTexelBufferArrayNonUniformIndexing,
      descriptorBindingUniformBufferUpdateAfterBind, descriptorBindingSampledImageUpdateAfterBind,
      descriptorBindingStorageImageUpdateAfterBind, descriptorBindingStorageBufferUpdateAfterBind,
      descriptorBindingUniformTexelBufferUpdateAfterBind,
      descriptorBindingStorageTexelBufferUpdateAfterBind, descriptorBindingUpdateUnusedWhilePending,
      descriptorBindingPartiallyBound, descriptorBindingVariableDescriptorCount, runtimeDescriptorArray,
    } = input as runtime.Members;
    runtime.putWord(at, 1000161001);
    if (shaderInputAttachmentArrayDynamicIndexing !== undefined) runtime.putBool(at + 16, shaderInputAttachmentArrayDynamicIndexing, 'shaderInputAttachmentArrayDynamicIndexing');
    if (shaderUniformTexelBufferArrayDynamicIndexing !== undefined) runtime.putBool(at + 20, shaderUniformTexelBufferArrayDynamicIndexing, 'shaderUniformTexelBufferArrayDynamicIndexing');
    if (shaderStorageTexelBufferArrayDynamicIndexing !== undefined) runtime.putBool(at + 24, shaderStorageTexelBufferArrayDynamicIndexing, 'shaderStorageTexelBufferArrayDynamicIndexing');
    if (shaderUniformBufferArrayNonUniformIndexing !== undefined) runtime.putBool(at + 28, shaderUniformBufferArrayNonUniformIndexing, 'shaderUniformBufferArrayNonUniformIndexing');
    if (shaderSampledImageArrayNonUniformIndexing !== undefined) runtime.putBool(at + 32, shaderSampledImageArrayNonUniformIndexing, 'shaderSampledImageArrayNonUniformIndexing');
    if (shaderStorageBufferArrayNonUniformIndexing !== undefined) runtime.putBool(at + 36, shaderStorageBufferArrayNonUniformIndexing, 'shaderStorageBufferArrayNonUniformIndexing');
    if (shaderStorageImageArrayNonUniformIndexing !== undefined) runtime.putBool(at + 40, shaderStorageImageArrayNonUniformIndexing, 'shaderStorageImageArrayNonUniformIndexing');
    if (shaderInputAttachmentArrayNonUniformIndexing !== undefined) runtime.putBool(at + 44, shaderInputAttachmentArrayNonUniformIndexing, 'shaderInputAttachmentArrayNonUniformIndexing');
    if (shaderUniformTexelBufferArrayNonUniformIndexing !== undefined) runtime.putBool(at + 48, shaderUniformTexelBufferArrayNonUniformIndexing, 'shaderUniformTexelBufferArrayNonUniformIndexing');
    if (shaderStorageTexelBufferArrayNonUniformIndexing !== undefined) runtime.putBool(at + 52, shaderStorageTexelBufferArrayNonUniformIndexing, 'shaderStorageTexelBufferArrayNonUniformIndexing');
    if (descriptorBindingUniformBufferUpdateAfterBind !== undefined) runtime.putBool(at + 56, descriptorBindingUniformBufferUpdateAfterBind, 'descriptorBindingUniformBufferUpdateAfterBind');
    if (descriptorBindingSampledImageUpdateAfterBind !== undefined) runtime.putBool(at + 60, descriptorBindingSampledImageUpdateAfterBind, 'descriptorBindingSampledImageUpdateAfterBind');
    if (descriptorBindingStorageImageUpdateAfterBind !== undefined) runtime.putBool(at + 64, descriptorBindingStorageImageUpdateAfterBind, 'descriptorBindingStorageImageUpdateAfterBind');
    if (descriptorBindingStorageBufferUpdateAfterBind !== undefined) runtime.putBool(at + 68, descriptorBindingStorageBufferUpdateAfterBind, 'descriptorBindingStorageBufferUpdateAfterBind');
    if (descriptorBindingUniformTexelBufferUpdateAfterBind !== undefined) runtime.putBool(at + 72, descriptorBindingUniformTexelBufferUpdateAfterBind, 'descriptorBindingUniformTexelBufferUpdateAfterBind');
    if (descriptorBindingStorageTexelBufferUpdateAfterBind !== undefined) runtime.putBool(at + 76, descriptorBindingStorageTexelBufferUpdateAfterBind, 'descriptorBindingStorageTexelBufferUpdateAfterBind');
    if (descriptorBindingUpdateUnusedWhilePending !== undefined) runtime.putBool(at + 80, descriptorBindingUpdateUnusedWhilePending, 'descriptorBindingUpdateUnusedWhilePending');
    if (descriptorBindingPartiallyBound !== undefined) runtime.putBool(at + 84, descriptorBindingPartiallyBound, 'descriptorBindingPartiallyBound');
    if (descriptorBindingVariableDescriptorCount !== undefined) runtime.putBool(at + 88, descriptorBindingVariableDescriptorCount, 'descriptorBindingVariableDescriptorCount');
    if (runtimeDescriptorArray !== undefined) runtime.putBool(at + 92, runtimeDescriptorArray, 'runtimeDescriptorArray');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceDescriptorIndexingFeatures');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDescriptorSetLayoutBindingFlagsCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next bindingFlags');
    const { next, bindingFlags } = input as runtime.Members;
    runtime.putWord(at, 1000161000);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DescriptorSetLayoutBindingFlagsCreateInfo');
    if (bindingFlags !== undefined && bindingFlags !== null) runtime.putWord(at + 16, writers.putDescriptorBindingFlagsArray(at + 24, bindingFlags, 'bindingFlags'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDescriptorSetVariableDescriptorCountAllocateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next descriptorCounts');
    const { next, descriptorCounts } = input as runtime.Members;
    runtime.putWord(at, 1000161003);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DescriptorSetVariableDescriptorCountAllocateInfo');
    if (descriptorCounts !== undefined && descriptorCounts !== null) runtime.putWord(at + 16, writers.putU32Array(at + 24, descriptorCounts, 'descriptorCounts'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putAttachmentDescription2(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags format samples loadOp storeOp stencilLoadOp stencilStoreOp initialLayout finalLayout');
    const {
      next, flags, format, samples, loadOp, storeOp, stencilLoadOp, stencilStoreOp, initialLayout,
      finalLayout,
    } = input as runtime.Members;
    runtime.putWord(at, 1000109000);
    if (flags !== undefined) writers.putAttachmentDescriptionFlags(at + 16, flags, 'flags');
    if (format !== undefined) writers.putFormat(at + 20, format, 'format');
    if (samples !== undefined) runtime.putU32(at + 24, samples, 'samples');
    if (loadOp !== undefined) writers.putAttachmentLoadOp(at + 28, loadOp, 'loadOp');
    if (storeOp !== undefined) writers.putAttachmentStoreOp(at + 32, storeOp, 'storeOp');
    if (stencilLoadOp !== undefined) writers.putAttachmentLoadOp(at + 36, stencilLoadOp, 'stencilLoadOp');
    if (stencilStoreOp !== undefined) writers.putAttachmentStoreOp(at + 40, stencilStoreOp, 'stencilStoreOp');
    if (initialLayout !== undefined) writers.putImageLayout(at + 44, initialLayout, 'initialLayout');
    if (finalLayout !== undefined) writers.putImageLayout(at + 48, finalLayout, 'finalLayout');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'AttachmentDescription2');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putAttachmentReference2(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next attachment layout aspectMask');
    const { next, attachment, layout, aspectMask } = input as runtime.Members;
    runtime.putWord(at, 1000109001);
    if (typeof attachment === 'number' && (attachment & 0x7fffffff) === attachment) runtime.stream.i32[(at >> 2) + 4] = attachment;
    else if (attachment !== undefined) runtime.putU32(at + 16, attachment, 'attachment');
    if (layout !== undefined) writers.putImageLayout(at + 20, layout, 'layout');
    if (aspectMask !== undefined) writers.putImageAspectFlags(at + 24, aspectMask, 'aspectMask');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'AttachmentReference2');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSubpassDescription2(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags pipelineBindPoint viewMask inputAttachments colorAttachments resolveAttachments depthStencilAttachment preserveAttachments');
    const {
      next, flags, pipelineBindPoint, viewMask, inputAttachments, colorAttachments, resolveAttachments,
      depthStencilAttachment, preserveAttachments,
    } = input as runtime.Members;
    runtime.putWord(at, 1000109002);
    if (flags !== undefined) writers.putSubpassDescriptionFlags(at + 16, flags, 'flags');
    if (pipelineBindPoint !== undefined) writers.putPipelineBindPoint(at + 20, pipelineBindPoint, 'pipelineBindPoint');
    if (typeof viewMask === 'number' && (viewMask & 0x7fffffff) === viewMask) runtime.stream.i32[(at >> 2) + 6] = viewMask;
    else if (viewMask !== undefined) runtime.putU32(at + 24, viewMask, 'viewMask');
    if (depthStencilAttachment !== undefined && depthStencilAttachment !== null) writers.putAttachmentReference2(runtime.allocate(at + 64, 32), depthStencilAttachment, 'depthStencilAttachment');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'SubpassDescription2');
    if (inputAttachments !== undefined && inputAttachments !== null) runtime.putWord(at + 28, writers.putAttachmentReference2Array(at + 32, inputAttachments, 'inputAttachments'));
    let colorAttachmentCountTotal = -1;
    colorAttachmentCountTotal = runtime.agree(colorAttachmentCountTotal, colorAttachments !== undefined && colorAttachments !== null ? writers.putAttachmentReference2Array(at + 48, colorAttachments, 'colorAttachments') : 0, 'colorAttachments', 'colorAttachmentCount');
    if (resolveAttachments !== undefined && resolveAttachments !== null) colorAttachmentCountTotal = runtime.agreeIfAny(colorAttachmentCountTotal, writers.putAttachmentReference2Array(at + 56, resolveAttachments, 'resolveAttachments'), 'resolveAttachments', 'colorAttachmentCount');
    if (colorAttachmentCountTotal > 0) runtime.putWord(at + 40, colorAttachmentCountTotal);
    if (preserveAttachments !== undefined && preserveAttachments !== null) runtime.putWord(at + 72, writers.putU32Array(at + 80, preserveAttachments, 'preserveAttachments'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSubpassDependency2(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next srcSubpass dstSubpass srcStageMask dstStageMask srcAccessMask dstAccessMask dependencyFlags viewOffset');
    const {
      next, srcSubpass, dstSubpass, srcStageMask, dstStageMask, srcAccessMask, dstAccessMask,
      dependencyFlags, viewOffset,
    } = input as runtime.Members;
    runtime.putWord(at, 1000109003);
    if (typeof srcSubpass === 'number' && (srcSubpass & 0x7fffffff) === srcSubpass) runtime.stream.i32[(at >> 2) + 4] = srcSubpass;
    else if (srcSubpass !== undefined) runtime.putU32(at + 16, srcSubpass, 'srcSubpass');
    if (typeof dstSubpass === 'number' && (dstSubpass & 0x7fffffff) === dstSubpass) runtime.stream.i32[(at >> 2) + 5] = dstSubpass;
    else if (dstSubpass !== undefined) runtime.putU32(at + 20, dstSubpass, 'dstSubpass');
    if (srcStageMask !== undefined) writers.putPipelineStageFlags(at + 24, srcStageMask, 'srcStageMask');
    if (dstStageMask !== undefined) writers.putPipelineStageFlags(at + 28, dstStageMask, 'dstStageMask');
    if (srcAccessMask !== undefined) writers.putAccessFlags(at + 32, srcAccessMask, 'srcAccessMask');
    if (dstAccessMask !== undefined) writers.putAccessFlags(at + 36, dstAccessMask, 'dstAccessMask');
    if (dependencyFlags !== undefined) writers.putDependencyFlags(at + 40, dependencyFlags, 'dependencyFlags');
    if (typeof viewOffset === 'number' && (viewOffset | 0) === viewOffset) runtime.stream.i32[(at >> 2) + 11] = viewOffset;
    else if (viewOffset !== undefined) runtime.putI32(at + 44, viewOffset, 'viewOffset');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'SubpassDependency2');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putRenderPassCreateInfo2(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags attachments subpasses dependencies correlatedViewMasks');
    const {
      next, flags, attachments, subpasses, dependencies, correlatedViewMasks,
    } = input as runtime.Members;
    runtime.putWord(at, 1000109004);
    if (flags !== undefined) writers.putRenderPassCreateFlags(at + 16, flags, 'flags');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'RenderPassCreateInfo2');
    if (attachments !== undefined && attachments !== null) runtime.putWord(at + 20, writers.putAttachmentDescription2Array(at + 24, attachments, 'attachments'));
    runtime.putWord(at + 32, writers.putSubpassDescription2Array(at + 40, subpasses, 'subpasses'));
    if (dependencies !== undefined && dependencies !== null) runtime.putWord(at + 48, writers.putSubpassDependency2Array(at + 56, dependencies, 'dependencies'));
    if (correlatedViewMasks !== undefined && correlatedViewMasks !== null) runtime.putWord(at + 64, writers.putU32Array(at + 72, correlatedViewMasks, 'correlatedViewMasks'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSubpassBeginInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next contents');
    const { next, contents } = input as runtime.Members;
    runtime.putWord(at, 1000109005);
    if (contents !== undefined) writers.putSubpassContents(at + 16, contents, 'contents');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'SubpassBeginInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSubpassEndInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next');
    const { next } = input as runtime.Members;
    runtime.putWord(at, 1000109006);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'SubpassEndInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceTimelineSemaphoreFeatures(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next timelineSemaphore');
    const { next, timelineSemaphore } = input as runtime.Members;
    runtime.putWord(at, 1000207000);
    if (timelineSemaphore !== undefined) runtime.putBool(at + 16, timelineSemaphore, 'timelineSemaphore');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceTimelineSemaphoreFeatures');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSemaphoreTypeCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next semaphoreType initialValue');
    const { next, semaphoreType, initialValue } = input as runtime.Members;
    runtime.putWord(at, 1000207002);
    if (semaphoreType !== undefined) runtime.putEnum(at + 16, semaphoreType, 'semaphoreType', tables.SemaphoreType);
    if (initialValue !== undefined) runtime.putU64(at + 24, initialValue, 'initialValue');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'SemaphoreTypeCreateInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putTimelineSemaphoreSubmitInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next waitSemaphoreValues signalSemaphoreValues');
    const { next, waitSemaphoreValues, signalSemaphoreValues } = input as runtime.Members;
    runtime.putWord(at, 1000207003);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'TimelineSemaphoreSubmitInfo');
    if (waitSemaphoreValues !== undefined && waitSemaphoreValues !== null) runtime.putWord(at + 16, writers.putU64Array(at + 24, waitSemaphoreValues, 'waitSemaphoreValues'));
    if (signalSemaphoreValues !== undefined && signalSemaphoreValues !== null) runtime.putWord(at + 32, writers.putU64Array(at + 40, signalSemaphoreValues, 'signalSemaphoreValues'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSemaphoreWaitInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags semaphores values');
    const { next, flags, semaphores, values } = input as runtime.Members;
    runtime.putWord(at, 1000207004);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.SemaphoreWaitFlagBits, false);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'SemaphoreWaitInfo');
    let semaphoreCountTotal = writers.putSemaphoreArray(at + 24, semaphores, 'semaphores');
    semaphoreCountTotal = runtime.agree(semaphoreCountTotal, writers.putU64Array(at + 32, values, 'values'), 'values', 'semaphoreCount');
    if (semaphoreCountTotal > 0) runtime.putWord(at + 20, semaphoreCountTotal);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSemaphoreSignalInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next semaphore value');
    const { next, semaphore, value } = input as runtime.Members;
    runtime.putWord(at, 1000207005);
    writers.putSemaphore(at + 16, semaphore, 'semaphore');
    if (typeof value === 'number' && (value & 0x7fffffff) === value) runtime.stream.i32[(at >> 2) + 6] = value;
    else if (value !== undefined) runtime.putU64(at + 24, value, 'value');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'SemaphoreSignalInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDevice8BitStorageFeatures(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next storageBuffer8BitAccess uniformAndStorageBuffer8BitAccess storagePushConstant8');
    const {
      next, storageBuffer8BitAccess, uniformAndStorageBuffer8BitAccess, storagePushConstant8,
    } = input as runtime.Members;
    runtime.putWord(at, 1000177000);
    if (storageBuffer8BitAccess !== undefined) runtime.putBool(at + 16, storageBuffer8BitAccess, 'storageBuffer8BitAccess');
    if (uniformAndStorageBuffer8BitAccess !== undefined) runtime.putBool(at + 20, uniformAndStorageBuffer8BitAccess, 'uniformAndStorageBuffer8BitAccess');
    if (storagePushConstant8 !== undefined) runtime.putBool(at + 24, storagePushConstant8, 'storagePushConstant8');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDevice8BitStorageFeatures');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceVulkanMemoryModelFeatures(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next vulkanMemoryModel vulkanMemoryModelDeviceScope vulkanMemoryModelAvailabilityVisibilityChains');
    const {
      next, vulkanMemoryModel, vulkanMemoryModelDeviceScope, vulkanMemoryModelAvailabilityVisibilityChains,
    } = input as runtime.Members;
    runtime.putWord(at, 1000211000);
    if (vulkanMemoryModel !== undefined) runtime.putBool(at + 16, vulkanMemoryModel, 'vulkanMemoryModel');
    if (vulkanMemoryModelDeviceScope !== undefined) runtime.putBool(at + 20, vulkanMemoryModelDeviceScope, 'vulkanMemoryModelDeviceScope');
    if (vulkanMemoryModelAvailabilityVisibilityChains !== undefined) runtime.putBool(at + 24, vulkanMemoryModelAvailabilityVisibilityChains, 'vulkanMemoryModelAvailabilityVisibilityChains');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceVulkanMemoryModelFeatures');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceShaderAtomicInt64Features(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next shaderBufferInt64Atomics shaderSharedInt64Atomics');
    const { next, shaderBufferInt64Atomics, shaderSharedInt64Atomics } = input as runtime.Members;
    runtime.putWord(at, 1000180000);
    if (shaderBufferInt64Atomics !== undefined) runtime.putBool(at + 16, shaderBufferInt64Atomics, 'shaderBufferInt64Atomics');
    if (shaderSharedInt64Atomics !== undefined) runtime.putBool(at + 20, shaderSharedInt64Atomics, 'shaderSharedInt64Atomics');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceShaderAtomicInt64Features');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSubpassDescriptionDepthStencilResolve(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next depthResolveMode stencilResolveMode depthStencilResolveAttachment');
    const {
      next, depthResolveMode, stencilResolveMode, depthStencilResolveAttachment,
    } = input as runtime.Members;
    runtime.putWord(at, 1000199001);
    if (depthResolveMode !== undefined) writers.putResolveModeFlagBits(at + 16, depthResolveMode, 'depthResolveMode');
    if (stencilResolveMode !== undefined) writers.putResolveModeFlagBits(at + 20, stencilResolveMode, 'stencilResolveMode');
    if (depthStencilResolveAttachment !== undefined && depthStencilResolveAttachment !== null) writers.putAttachmentReference2(runtime.allocate(at + 24, 32), depthStencilResolveAttachment, 'depthStencilResolveAttachment');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'SubpassDescriptionDepthStencilResolve');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImageStencilUsageCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next stencilUsage');
    const { next, stencilUsage } = input as runtime.Members;
    runtime.putWord(at, 1000246000);
    if (stencilUsage !== undefined) writers.putImageUsageFlags(at + 16, stencilUsage, 'stencilUsage');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ImageStencilUsageCreateInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceScalarBlockLayoutFeatures(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next scalarBlockLayout');
    const { next, scalarBlockLayout } = input as runtime.Members;
    runtime.putWord(at, 1000221000);
    if (scalarBlockLayout !== undefined) runtime.putBool(at + 16, scalarBlockLayout, 'scalarBlockLayout');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceScalarBlockLayoutFeatures');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceUniformBufferStandardLayoutFeatures(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next uniformBufferStandardLayout');
    const { next, uniformBufferStandardLayout } = input as runtime.Members;
    runtime.putWord(at, 1000253000);
    if (uniformBufferStandardLayout !== undefined) runtime.putBool(at + 16, uniformBufferStandardLayout, 'uniformBufferStandardLayout');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceUniformBufferStandardLayoutFeatures');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceBufferDeviceAddressFeatures(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next bufferDeviceAddress bufferDeviceAddressCaptureReplay bufferDeviceAddressMultiDevice');
    const {
      next, bufferDeviceAddress, bufferDeviceAddressCaptureReplay, bufferDeviceAddressMultiDevice,
    } = input as runtime.Members;
    runtime.putWord(at, 1000257000);
    if (bufferDeviceAddress !== undefined) runtime.putBool(at + 16, bufferDeviceAddress, 'bufferDeviceAddress');
    if (bufferDeviceAddressCaptureReplay !== undefined) runtime.putBool(at + 20, bufferDeviceAddressCaptureReplay, 'bufferDeviceAddressCaptureReplay');
    if (bufferDeviceAddressMultiDevice !== undefined) runtime.putBool(at + 24, bufferDeviceAddressMultiDevice, 'bufferDeviceAddressMultiDevice');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceBufferDeviceAddressFeatures');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putBufferDeviceAddressInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next buffer');
    const { next, buffer } = input as runtime.Members;
    runtime.putWord(at, 1000244001);
    writers.putBuffer(at + 16, buffer, 'buffer');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'BufferDeviceAddressInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putBufferOpaqueCaptureAddressCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next opaqueCaptureAddress');
    const { next, opaqueCaptureAddress } = input as runtime.Members;
    runtime.putWord(at, 1000257002);
    if (opaqueCaptureAddress !== undefined) runtime.putU64(at + 16, opaqueCaptureAddress, 'opaqueCaptureAddress');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'BufferOpaqueCaptureAddressCreateInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceImagelessFramebufferFeatures(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next imagelessFramebuffer');
    const { next, imagelessFramebuffer } = input as runtime.Members;
    runtime.putWord(at, 1000108000);
    if (imagelessFramebuffer !== undefined) runtime.putBool(at + 16, imagelessFramebuffer, 'imagelessFramebuffer');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceImagelessFramebufferFeatures');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putFramebufferAttachmentsCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next attachmentImageInfos');
    const { next, attachmentImageInfos } = input as runtime.Members;
    runtime.putWord(at, 1000108001);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'FramebufferAttachmentsCreateInfo');
    if (attachmentImageInfos !== undefined && attachmentImageInfos !== null) runtime.putWord(at + 16, writers.putFramebufferAttachmentImageInfoArray(at + 24, attachmentImageInfos, 'attachmentImageInfos'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putFramebufferAttachmentImageInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags usage width height layerCount viewFormats');
    const { next, flags, usage, width, height, layerCount, viewFormats } = input as runtime.Members;
    runtime.putWord(at, 1000108002);
    if (flags !== undefined) writers.putImageCreateFlags(at + 16, flags, 'flags');
    if (usage !== undefined) writers.putImageUsageFlags(at + 20, usage, 'usage');
    if (width !== undefined) runtime.putU32(at + 24, width, 'width');
    if (height !== undefined) runtime.putU32(at + 28, height, 'height');
    if (layerCount !== undefined) runtime.putU32(at + 32, layerCount, 'layerCount');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'FramebufferAttachmentImageInfo');
    if (viewFormats !== undefined && viewFormats !== null) runtime.putWord(at + 36, writers.putFormatArray(at + 40, viewFormats, 'viewFormats'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putRenderPassAttachmentBeginInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next attachments');
    const { next, attachments } = input as runtime.Members;
    runtime.putWord(at, 1000108003);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'RenderPassAttachmentBeginInfo');
    if (attachments !== undefined && attachments !== null) runtime.putWord(at + 16, writers.putImageViewArray(at + 24, attachments, 'attachments'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceSeparateDepthStencilLayoutsFeatures(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next separateDepthStencilLayouts');
    const { next, separateDepthStencilLayouts } = input as runtime.Members;
    runtime.putWord(at, 1000241000);
    if (separateDepthStencilLayouts !== undefined) runtime.putBool(at + 16, separateDepthStencilLayouts, 'separateDepthStencilLayouts');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceSeparateDepthStencilLayoutsFeatures');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putAttachmentReferenceStencilLayout(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next stencilLayout');
    const { next, stencilLayout } = input as runtime.Members;
    runtime.putWord(at, 1000241001);
    if (stencilLayout !== undefined) writers.putImageLayout(at + 16, stencilLayout, 'stencilLayout');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'AttachmentReferenceStencilLayout');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putAttachmentDescriptionStencilLayout(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next stencilInitialLayout stencilFinalLayout');
    const { next, stencilInitialLayout, stencilFinalLayout } = input as runtime.Members;
    runtime.putWord(at, 1000241002);
    if (stencilInitialLayout !== undefined) writers.putImageLayout(at + 16, stencilInitialLayout, 'stencilInitialLayout');
    if (stencilFinalLayout !== undefined) writers.putImageLayout(at + 20, stencilFinalLayout, 'stencilFinalLayout');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'AttachmentDescriptionStencilLayout');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putMemoryOpaqueCaptureAddressAllocateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next opaqueCaptureAddress');
    const { next, opaqueCaptureAddress } = input as runtime.Members;
    runtime.putWord(at, 1000257003);
    if (opaqueCaptureAddress !== undefined) runtime.putU64(at + 16, opaqueCaptureAddress, 'opaqueCaptureAddress');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'MemoryOpaqueCaptureAddressAllocateInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDeviceMemoryOpaqueCaptureAddressInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next memory');
    const { next, memory } = input as runtime.Members;
    runtime.putWord(at, 1000257004);
    writers.putDeviceMemory(at + 16, memory, 'memory');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DeviceMemoryOpaqueCaptureAddressInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceVulkan11Features(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next storageBuffer16BitAccess uniformAndStorageBuffer16BitAccess storagePushConstant16 storageInputOutput16 multiview multiviewGeometryShader multiviewTessellationShader variablePointersStorageBuffer variablePointers protectedMemory samplerYcbcrConversion shaderDrawParameters');
    const {
      next, storageBuffer16BitAccess, uniformAndStorageBuffer16BitAccess, storagePushConstant16,
      storageInputOutput16, multiview, multiviewGeometryShader, multiviewTessellationShader,
      variablePointersStorageBuffer, variablePointers, protectedMemory, samplerYcbcrConversion,
      shaderDrawParameters,
    } = input as runtime.Members;
    runtime.putWord(at, 49);
    if (storageBuffer16BitAccess !== undefined) runtime.putBool(at + 16, storageBuffer16BitAccess, 'storageBuffer16BitAccess');
    if (uniformAndStorageBuffer16BitAccess !== undefined) runtime.putBool(at + 20, uniformAndStorageBuffer16BitAccess, 'uniformAndStorageBuffer16BitAccess');
    if (storagePushConstant16 !== undefined) runtime.putBool(at + 24, storagePushConstant16, 'storagePushConstant16');
    if (storageInputOutput16 !== undefined) runtime.putBool(at + 28, storageInputOutput16, 'storageInputOutput16');
    if (multiview !== undefined) runtime.putBool(at + 32, multiview, 'multiview');
    if (multiviewGeometryShader !== undefined) runtime.putBool(at + 36, multiviewGeometryShader, 'multiviewGeometryShader');
    if (multiviewTessellationShader !== undefined) runtime.putBool(at + 40, multiviewTessellationShader, 'multiviewTessellationShader');
    if (variablePointersStorageBuffer !== undefined) runtime.putBool(at + 44, variablePointersStorageBuffer, 'variablePointersStorageBuffer');
    if (variablePointers !== undefined) runtime.putBool(at + 48, variablePointers, 'variablePointers');
    if (protectedMemory !== undefined) runtime.putBool(at + 52, protectedMemory, 'protectedMemory');
    if (samplerYcbcrConversion !== undefined) runtime.putBool(at + 56, samplerYcbcrConversion, 'samplerYcbcrConversion');
    if (shaderDrawParameters !== undefined) runtime.putBool(at + 60, shaderDrawParameters, 'shaderDrawParameters');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceVulkan11Features');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceVulkan12Features(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next samplerMirrorClampToEdge drawIndirectCount storageBuffer8BitAccess uniformAndStorageBuffer8BitAccess storagePushConstant8 shaderBufferInt64Atomics shaderSharedInt64Atomics shaderFloat16 shaderInt8 descriptorIndexing shaderInputAttachmentArrayDynamicIndexing shaderUniformTexelBufferArrayDynamicIndexing shaderStorageTexelBufferArrayDynamicIndexing shaderUniformBufferArrayNonUniformIndexing shaderSampledImageArrayNonUniformIndexing shaderStorageBufferArrayNonUniformIndexing shaderStorageImageArrayNonUniformIndexing shaderInputAttachmentArrayNonUniformIndexing shaderUniformTexelBufferArrayNonUniformIndexing shaderStorageTexelBufferArrayNonUniformIndexing descriptorBindingUniformBufferUpdateAfterBind descriptorBindingSampledImageUpdateAfterBind descriptorBindingStorageImageUpdateAfterBind descriptorBindingStorageBufferUpdateAfterBind descriptorBindingUniformTexelBufferUpdateAfterBind descriptorBindingStorageTexelBufferUpdateAfterBind descriptorBindingUpdateUnusedWhilePending descriptorBindingPartiallyBound descriptorBindingVariableDescriptorCount runtimeDescriptorArray samplerFilterMinmax scalarBlockLayout imagelessFramebuffer uniformBufferStandardLayout shaderSubgroupExtendedTypes separateDepthStencilLayouts hostQueryReset timelineSemaphore bufferDeviceAddress bufferDeviceAddressCaptureReplay bufferDeviceAddressMultiDevice vulkanMemoryModel vulkanMemoryModelDeviceScope vulkanMemoryModelAvailabilityVisibilityChains shaderOutputViewportIndex shaderOutputLayer subgroupBroadcastDynamicId');
    const {
      next, samplerMirrorClampToEdge, drawIndirectCount, storageBuffer8BitAccess,
      uniformAndStorageBuffer8BitAccess, storagePushConstant8, shaderBufferInt64Atomics,
      shaderSharedInt64Atomics, shaderFloat16, shaderInt8, descriptorIndexing,
      shaderInputAttachmentArrayDynamicIndexing, shaderUniformTexelBufferArrayDynamicIndexing,
      shaderStorageTexelBufferArrayDynamicIndexing, shaderUniformBufferArrayNonUniformIndexing,
      shaderSampledImageArrayNonUniformIndexing, shaderStorageBufferArrayNonUniformIndexing,
      shaderStorageImageArrayNonUniformIndexing, shaderInputAttachmentArrayNonUniformIndexing,
      shaderUniformTexelBufferArrayNonUniformIndexing, shaderStorageTexelBufferArrayNonUniformIndexing,
      descriptorBindingUniformBufferUpdateAfterBind, descriptorBindingSampledImageUpdateAfterBind,
      descriptorBindingStorageImageUpdateAfterBind, descriptorBindingStorageBufferUpdateAfterBind,
      descriptorBindingUniformTexelBufferUpdateAfterBind,
      descriptorBindingStorageTexelBufferUpdateAfterBind, descriptorBindingUpdateUnusedWhilePending,
      descriptorBindingPartiallyBound, descriptorBindingVariableDescriptorCount, runtimeDescriptorArray,
      samplerFilterMinmax, scalarBlockLayout, imagelessFramebuffer, uniformBufferStandardLayout,
      shaderSubgroupExtendedTypes, separateDepthStencilLayouts, hostQueryReset, timelineSemaphore,
      bufferDeviceAddress, bufferDeviceAddressCaptureReplay, bufferDeviceAddressMultiDevice,
      vulkanMemoryModel, vulkanMemoryModelDeviceScope, vulkanMemoryModelAvailabilityVisibilityChains,
      shaderOutputViewportIndex, shaderOutputLayer, subgroupBroadcastDynamicId,
    } = input as runtime.Members;
    runtime.putWord(at, 51);
    if (samplerMirrorClampToEdge !== undefined) runtime.putBool(at + 16, samplerMirrorClampToEdge, 'samplerMirrorClampToEdge');
    if (drawIndirectCount !== undefined) runtime.putBool(at + 20, drawIndirectCount, 'drawIndirectCount');
    if (storageBuffer8BitAccess !== undefined) runtime.putBool(at + 24, storageBuffer8BitAccess, 'storageBuffer8BitAccess');
    if (uniformAndStorageBuffer8BitAccess !== undefined) runtime.putBool(at + 28, uniformAndStorageBuffer8BitAccess, 'uniformAndStorageBuffer8BitAccess');
    if (storagePushConstant8 !== undefined) runtime.putBool(at + 32, storagePushConstant8, 'storagePushConstant8');
    if (shaderBufferInt64Atomics !== undefined) runtime.putBool(at + 36, shaderBufferInt64Atomics, 'shaderBufferInt64Atomics');
    if (shaderSharedInt64Atomics !== undefined) runtime.putBool(at + 40, shaderSharedInt64Atomics, 'shaderSharedInt64Atomics');
    if (shaderFloat16 !== undefined) runtime.putBool(at + 44, shaderFloat16, 'shaderFloat16');
    if (shaderInt8 !== undefined) runtime.putBool(at + 48, shaderInt8, 'shaderInt8');
    if (descriptorIndexing !== undefined) runtime.putBool(at + 52, descriptorIndexing, 'descriptorIndexing');
    if (shaderInputAttachmentArrayDynamicIndexing !== undefined) runtime.putBool(at + 56, shaderInputAttachmentArrayDynamicIndexing, 'shaderInputAttachmentArrayDynamicIndexing');
    if (shaderUniformTexelBufferArrayDynamicIndexing !== undefined) runtime.putBool(at + 60, shaderUniformTexelBufferArrayDynamicIndexing, 'shaderUniformTexelBufferArrayDynamicIndexing');
    if (shaderStorageTexelBufferArrayDynamicIndexing !== undefined) runtime.putBool(at + 64, shaderStorageTexelBufferArrayDynamicIndexing, 'shaderStorageTexelBufferArrayDynamicIndexing');
    if (shaderUniformBufferArrayNonUniformIndexing !== undefined) runtime.putBool(at + 68, shaderUniformBufferArrayNonUniformIndexing, 'shaderUniformBufferArrayNonUniformIndexing');
    if (shaderSampledImageArrayNonUniformIndexing !== undefined) runtime.putBool(at + 72, shaderSampledImageArrayNonUniformIndexing, 'shaderSampledImageArrayNonUniformIndexing');
    if (shaderStorageBufferArrayNonUniformIndexing !== undefined) runtime.putBool(at + 76, shaderStorageBufferArrayNonUniformIndexing, 'shaderStorageBufferArrayNonUniformIndexing');
    if (shaderStorageImageArrayNonUniformIndexing !== undefined) runtime.putBool(at + 80, shaderStorageImageArrayNonUniformIndexing, 'shaderStorageImageArrayNonUniformIndexing');
    if (shaderInputAttachmentArrayNonUniformIndexing !== undefined) runtime.putBool(at + 84, shaderInputAttachmentArrayNonUniformIndexing, 'shaderInputAttachmentArrayNonUniformIndexing');
    if (shaderUniformTexelBufferArrayNonUniformIndexing !== undefined) runtime.putBool(at + 88, shaderUniformTexelBufferArrayNonUniformIndexing, 'shaderUniformTexelBufferArrayNonUniformIndexing');
    if (shaderStorageTexelBufferArrayNonUniformIndexing !== undefined) runtime.putBool(at + 92, shaderStorageTexelBufferArrayNonUniformIndexing, 'shaderStorageTexelBufferArrayNonUniformIndexing');
    if (descriptorBindingUniformBufferUpdateAfterBind !== undefined) runtime.putBool(at + 96, descriptorBindingUniformBufferUpdateAfterBind, 'descriptorBindingUniformBufferUpdateAfterBind');
    if (descriptorBindingSampledImageUpdateAfterBind !== undefined) runtime.putBool(at + 100, descriptorBindingSampledImageUpdateAfterBind, 'descriptorBindingSampledImageUpdateAfterBind');
    if (descriptorBindingStorageImageUpdateAfterBind !== undefined) runtime.putBool(at + 104, descriptorBindingStorageImageUpdateAfterBind, 'descriptorBindingStorageImageUpdateAfterBind');
    if (descriptorBindingStorageBufferUpdateAfterBind !== undefined) runtime.putBool(at + 108, descriptorBindingStorageBufferUpdateAfterBind, 'descriptorBindingStorageBufferUpdateAfterBind');
    if (descriptorBindingUniformTexelBufferUpdateAfterBind !== undefined) runtime.putBool(at + 112, descriptorBindingUniformTexelBufferUpdateAfterBind, 'descriptorBindingUniformTexelBufferUpdateAfterBind');
    if (descriptorBindingStorageTexelBufferUpdateAfterBind !== undefined) runtime.putBool(at + 116, descriptorBindingStorageTexelBufferUpdateAfterBind, 'descriptorBindingStorageTexelBufferUpdateAfterBind');
    if (descriptorBindingUpdateUnusedWhilePending !== undefined) runtime.putBool(at + 120, descriptorBindingUpdateUnusedWhilePending, 'descriptorBindingUpdateUnusedWhilePending');
    if (descriptorBindingPartiallyBound !== undefined) runtime.putBool(at + 124, descriptorBindingPartiallyBound, 'descriptorBindingPartiallyBound');
    if (descriptorBindingVariableDescriptorCount !== undefined) runtime.putBool(at + 128, descriptorBindingVariableDescriptorCount, 'descriptorBindingVariableDescriptorCount');
    if (runtimeDescriptorArray !== undefined) runtime.putBool(at + 132, runtimeDescriptorArray, 'runtimeDescriptorArray');
    if (samplerFilterMinmax !== undefined) runtime.putBool(at + 136, samplerFilterMinmax, 'samplerFilterMinmax');
    if (scalarBlockLayout !== undefined) runtime.putBool(at + 140, scalarBlockLayout, 'scalarBlockLayout');
    if (imagelessFramebuffer !== undefined) runtime.putBool(at + 144, imagelessFramebuffer, 'imagelessFramebuffer');
    if (uniformBufferStandardLayout !== undefined) runtime.putBool(at + 148, uniformBufferStandardLayout, 'uniformBufferStandardLayout');
    if (shaderSubgroupExtendedTypes !== undefined) runtime.putBool(at + 152, shaderSubgroupExtendedTypes, 'shaderSubgroupExtendedTypes');
    if (separateDepthStencilLayouts !== undefined) runtime.putBool(at + 156, separateDepthStencilLayouts, 'separateDepthStencilLayouts');
    if (hostQueryReset !== undefined) runtime.putBool(at + 160, hostQueryReset, 'hostQueryReset');
    if (timelineSemaphore !== undefined) runtime.putBool(at + 164, timelineSemaphore, 'timelineSemaphore');
    if (bufferDeviceAddress !== undefined) runtime.putBool(at + 168, bufferDeviceAddress, 'bufferDeviceAddress');
    if (bufferDeviceAddressCaptureReplay !== undefined) runtime.putBool(at + 172, bufferDeviceAddressCaptureReplay, 'bufferDeviceAddressCaptureReplay');
    if (bufferDeviceAddressMultiDevice !== undefined) runtime.putBool(at + 176, bufferDeviceAddressMultiDevice, 'bufferDeviceAddressMultiDevice');
    if (vulkanMemoryModel !== undefined) runtime.putBool(at + 180, vulkanMemoryModel, 'vulkanMemoryModel');
    if (vulkanMemoryModelDeviceScope !== undefined) runtime.putBool(at + 184, vulkanMemoryModelDeviceScope, 'vulkanMemoryModelDeviceScope');
    if (vulkanMemoryModelAvailabilityVisibilityChains !== undefined) runtime.putBool(at + 188, vulkanMemoryModelAvailabilityVisibilityChains, 'vulkanMemoryModelAvailabilityVisibilityChains');
    if (shaderOutputViewportIndex !== undefined) runtime.putBool(at + 192, shaderOutputViewportIndex, 'shaderOutputViewportIndex');
    if (shaderOutputLayer !== undefined) runtime.putBool(at + 196, shaderOutputLayer, 'shaderOutputLayer');
    if (subgroupBroadcastDynamicId !== undefined) runtime.putBool(at + 200, subgroupBroadcastDynamicId, 'subgroupBroadcastDynamicId');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceVulkan12Features');
  } catch (error) {
    throw runtime.within(error, where);
  }
}
