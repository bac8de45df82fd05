// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import * as runtime from '../../runtime/index.ts';
import * as tables from '../enum-tables.ts';
import * as writers from './index.ts';

export function putOffset2D(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { x, y } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'x y');
    if (x !== undefined) runtime.putI32(at, x, 'x');
    if (y !== undefined) runtime.putI32(at + 4, y, 'y');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putOffset3D(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { x, y, z } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'x y z');
    if (x !== undefined) runtime.putI32(at, x, 'x');
    if (y !== undefined) runtime.putI32(at + 4, y, 'y');
    if (z !== undefined) runtime.putI32(at + 8, z, 'z');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putExtent2D(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { width, height } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'width height');
    if (width !== undefined) runtime.putU32(at, width, 'width');
    if (height !== undefined) runtime.putU32(at + 4, height, 'height');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putExtent3D(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { width, height, depth } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'width height depth');
    if (width !== undefined) runtime.putU32(at, width, 'width');
    if (height !== undefined) runtime.putU32(at + 4, height, 'height');
    if (depth !== undefined) runtime.putU32(at + 8, depth, 'depth');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putViewport(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { x, y, width, height, minDepth, maxDepth } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'x y width height minDepth maxDepth');
    if (x !== undefined) runtime.putF32(at, x, 'x');
    if (y !== undefined) runtime.putF32(at + 4, y, 'y');
    if (width !== undefined) runtime.putF32(at + 8, width, 'width');
    if (height !== undefined) runtime.putF32(at + 12, height, 'height');
    if (minDepth !== undefined) runtime.putF32(at + 16, minDepth, 'minDepth');
    if (maxDepth !== undefined) runtime.putF32(at + 20, maxDepth, 'maxDepth');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putRect2D(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { offset, extent } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'offset extent');
    if (offset !== undefined) writers.putOffset2D(at, offset, 'offset');
    if (extent !== undefined) writers.putExtent2D(at + 8, extent, 'extent');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putClearRect(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { rect, baseArrayLayer, layerCount } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'rect baseArrayLayer layerCount');
    if (rect !== undefined) writers.putRect2D(at, rect, 'rect');
    if (baseArrayLayer !== undefined) runtime.putU32(at + 16, baseArrayLayer, 'baseArrayLayer');
    if (layerCount !== undefined) runtime.putU32(at + 20, layerCount, 'layerCount');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putComponentMapping(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { r, g, b, a } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'r g b a');
    if (r !== undefined) runtime.putEnum(at, r, 'r', tables.ComponentSwizzle);
    if (g !== undefined) runtime.putEnum(at + 4, g, 'g', tables.ComponentSwizzle);
    if (b !== undefined) runtime.putEnum(at + 8, b, 'b', tables.ComponentSwizzle);
    if (a !== undefined) runtime.putEnum(at + 12, a, 'a', tables.ComponentSwizzle);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putExtensionProperties(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { extensionName, specVersion } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'extensionName specVersion');
    if (extensionName !== undefined) writers.putStringOf256(at, extensionName, 'extensionName');
    if (specVersion !== undefined) runtime.putU32(at + 256, specVersion, 'specVersion');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putApplicationInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, applicationName, applicationVersion, engineName, engineVersion, apiVersion,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next applicationName applicationVersion engineName engineVersion apiVersion');
    runtime.putWord(at, 0);
    if (applicationName !== undefined && applicationName !== null) runtime.putString(at + 16, applicationName, 'applicationName');
    if (applicationVersion !== undefined) runtime.putU32(at + 24, applicationVersion, 'applicationVersion');
    if (engineName !== undefined && engineName !== null) runtime.putString(at + 32, engineName, 'engineName');
    if (engineVersion !== undefined) runtime.putU32(at + 40, engineVersion, 'engineVersion');
    if (apiVersion !== undefined) runtime.putU32(at + 44, apiVersion, 'apiVersion');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ApplicationInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putAllocationCallbacks(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      userData, allocation, reallocation, free, internalAllocation, internalFree,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'userData allocation reallocation free internalAllocation internalFree');
    if (userData !== undefined && userData !== null) runtime.putMemory(at, userData, 'userData');
    runtime.putFunction(at + 8, allocation, 'allocation');
    runtime.putFunction(at + 16, reallocation, 'reallocation');
    runtime.putFunction(at + 24, free, 'free');
    if (internalAllocation !== undefined && internalAllocation !== null) runtime.putFunction(at + 32, internalAllocation, 'internalAllocation');
    if (internalFree !== undefined && internalFree !== null) runtime.putFunction(at + 40, internalFree, 'internalFree');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDeviceQueueCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, flags, queueFamilyIndex, queuePriorities } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next flags queueFamilyIndex queuePriorities');
    runtime.putWord(at, 2);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.DeviceQueueCreateFlagBits, false);
    if (queueFamilyIndex !== undefined) runtime.putU32(at + 20, queueFamilyIndex, 'queueFamilyIndex');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DeviceQueueCreateInfo');
    runtime.putU32(at + 24, writers.putF32Array(at + 32, queuePriorities, 'queuePriorities'), 'queuePriorities');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDeviceCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, flags, queueCreateInfos, enabledLayerNames, enabledExtensionNames, enabledFeatures,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next flags queueCreateInfos enabledLayerNames enabledExtensionNames enabledFeatures');
    runtime.putWord(at, 3);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.ReservedFlagBits, false);
    if (enabledFeatures !== undefined && enabledFeatures !== null) writers.putPhysicalDeviceFeatures(runtime.allocate(at + 64, 220), enabledFeatures, 'enabledFeatures');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DeviceCreateInfo');
    if (queueCreateInfos !== undefined && queueCreateInfos !== null) runtime.putU32(at + 20, writers.putDeviceQueueCreateInfoArray(at + 24, queueCreateInfos, 'queueCreateInfos'), 'queueCreateInfos');
    if (enabledLayerNames !== undefined && enabledLayerNames !== null) runtime.putU32(at + 32, writers.putStringArray(at + 40, enabledLayerNames, 'enabledLayerNames'), 'enabledLayerNames');
    if (enabledExtensionNames !== undefined && enabledExtensionNames !== null) runtime.putU32(at + 48, writers.putStringArray(at + 56, enabledExtensionNames, 'enabledExtensionNames'), 'enabledExtensionNames');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putInstanceCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, flags, applicationInfo, enabledLayerNames, enabledExtensionNames,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next flags applicationInfo enabledLayerNames enabledExtensionNames');
    runtime.putWord(at, 1);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.InstanceCreateFlagBits, false);
    if (applicationInfo !== undefined && applicationInfo !== null) writers.putApplicationInfo(runtime.allocate(at + 24, 48), applicationInfo, 'applicationInfo');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'InstanceCreateInfo');
    if (enabledLayerNames !== undefined && enabledLayerNames !== null) runtime.putU32(at + 32, writers.putStringArray(at + 40, enabledLayerNames, 'enabledLayerNames'), 'enabledLayerNames');
    if (enabledExtensionNames !== undefined && enabledExtensionNames !== null) runtime.putU32(at + 48, writers.putStringArray(at + 56, enabledExtensionNames, 'enabledExtensionNames'), 'enabledExtensionNames');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putMemoryAllocateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, allocationSize, memoryTypeIndex } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next allocationSize memoryTypeIndex');
    runtime.putWord(at, 5);
    if (allocationSize !== undefined) runtime.putU64(at + 16, allocationSize, 'allocationSize');
    if (memoryTypeIndex !== undefined) runtime.putU32(at + 24, memoryTypeIndex, 'memoryTypeIndex');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'MemoryAllocateInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putMappedMemoryRange(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, memory, offset, size } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next memory offset size');
    runtime.putWord(at, 6);
    writers.putDeviceMemory(at + 16, memory, 'memory');
    if (offset !== undefined) runtime.putU64(at + 24, offset, 'offset');
    if (size !== undefined) runtime.putU64(at + 32, size, 'size');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'MappedMemoryRange');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDescriptorBufferInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { buffer, offset, range } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'buffer offset range');
    if (buffer !== undefined && buffer !== null) writers.putBuffer(at, buffer, 'buffer');
    if (offset !== undefined) runtime.putU64(at + 8, offset, 'offset');
    if (range !== undefined) runtime.putU64(at + 16, range, 'range');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDescriptorImageInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { sampler, imageView, imageLayout } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'sampler imageView imageLayout');
    if (sampler !== undefined && sampler !== null) writers.putSampler(at, sampler, 'sampler');
    if (imageView !== undefined && imageView !== null) writers.putImageView(at + 8, imageView, 'imageView');
    if (imageLayout !== undefined) runtime.putEnum(at + 16, imageLayout, 'imageLayout', tables.ImageLayout);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putWriteDescriptorSet(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, dstSet, dstBinding, dstArrayElement, descriptorCount, descriptorType, imageInfo, bufferInfo,
      texelBufferView,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next dstSet dstBinding dstArrayElement descriptorCount descriptorType imageInfo bufferInfo texelBufferView');
    runtime.putWord(at, 35);
    if (dstSet !== undefined && dstSet !== null) writers.putDescriptorSet(at + 16, dstSet, 'dstSet');
    if (dstBinding !== undefined) runtime.putU32(at + 24, dstBinding, 'dstBinding');
    if (dstArrayElement !== undefined) runtime.putU32(at + 28, dstArrayElement, 'dstArrayElement');
    if (descriptorType !== undefined) runtime.putEnum(at + 36, descriptorType, 'descriptorType', tables.DescriptorType);
    const last = next === undefined || next === null ? at : runtime.putChain(at, next, 'WriteDescriptorSet');
    let descriptorCountTotal = runtime.givenCount(descriptorCount, 'descriptorCount');
    if (imageInfo !== undefined && imageInfo !== null) descriptorCountTotal = runtime.agreeIfAny(descriptorCountTotal, writers.putDescriptorImageInfoArray(at + 40, imageInfo, 'imageInfo'), 'imageInfo', 'descriptorCount');
    if (bufferInfo !== undefined && bufferInfo !== null) descriptorCountTotal = runtime.agreeIfAny(descriptorCountTotal, writers.putDescriptorBufferInfoArray(at + 48, bufferInfo, 'bufferInfo'), 'bufferInfo', 'descriptorCount');
    if (texelBufferView !== undefined && texelBufferView !== null) descriptorCountTotal = runtime.agreeIfAny(descriptorCountTotal, writers.putBufferViewOrNullArray(at + 56, texelBufferView, 'texelBufferView'), 'texelBufferView', 'descriptorCount');
    descriptorCountTotal = runtime.agreeIfAny(descriptorCountTotal, runtime.chainedCount(at, last), 'next', 'descriptorCount');
    if (descriptorCountTotal > 0) runtime.putU32(at + 32, descriptorCountTotal, 'descriptorCount');
    switch (runtime.stream.memory.i32(at + 36)) {
      case 0: case 1: case 2: case 3: case 10: case 1000440000: case 1000440001:
        if (!imageInfo || (imageInfo as unknown[]).length === 0) runtime.missing('imageInfo', 'for this descriptorType');
    }
    switch (runtime.stream.memory.i32(at + 36)) {
      case 6: case 7: case 8: case 9:
        if (!bufferInfo || (bufferInfo as unknown[]).length === 0) runtime.missing('bufferInfo', 'for this descriptorType');
    }
    switch (runtime.stream.memory.i32(at + 36)) {
      case 4: case 5:
        if (!texelBufferView || (texelBufferView as unknown[]).length === 0) runtime.missing('texelBufferView', 'for this descriptorType');
    }
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putCopyDescriptorSet(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, srcSet, srcBinding, srcArrayElement, dstSet, dstBinding, dstArrayElement, descriptorCount,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next srcSet srcBinding srcArrayElement dstSet dstBinding dstArrayElement descriptorCount');
    runtime.putWord(at, 36);
    writers.putDescriptorSet(at + 16, srcSet, 'srcSet');
    if (srcBinding !== undefined) runtime.putU32(at + 24, srcBinding, 'srcBinding');
    if (srcArrayElement !== undefined) runtime.putU32(at + 28, srcArrayElement, 'srcArrayElement');
    writers.putDescriptorSet(at + 32, dstSet, 'dstSet');
    if (dstBinding !== undefined) runtime.putU32(at + 40, dstBinding, 'dstBinding');
    if (dstArrayElement !== undefined) runtime.putU32(at + 44, dstArrayElement, 'dstArrayElement');
    if (descriptorCount !== undefined) runtime.putU32(at + 48, descriptorCount, 'descriptorCount');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'CopyDescriptorSet');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putBufferCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, flags, size, usage, sharingMode, queueFamilyIndices,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next flags size usage sharingMode queueFamilyIndices');
    runtime.putWord(at, 12);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.BufferCreateFlagBits, false);
    if (size !== undefined) runtime.putU64(at + 24, size, 'size');
    if (usage !== undefined) runtime.putFlags(at + 32, usage, 'usage', tables.BufferUsageFlagBits, false);
    if (sharingMode !== undefined) runtime.putEnum(at + 36, sharingMode, 'sharingMode', tables.SharingMode);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'BufferCreateInfo');
    if (queueFamilyIndices !== undefined && queueFamilyIndices !== null) runtime.putU32(at + 40, writers.putU32Array(at + 48, queueFamilyIndices, 'queueFamilyIndices'), 'queueFamilyIndices');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putBufferViewCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, flags, buffer, format, offset, range } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next flags buffer format offset range');
    runtime.putWord(at, 13);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.ReservedFlagBits, false);
    writers.putBuffer(at + 24, buffer, 'buffer');
    if (format !== undefined) runtime.putEnum(at + 32, format, 'format', tables.Format);
    if (offset !== undefined) runtime.putU64(at + 40, offset, 'offset');
    if (range !== undefined) runtime.putU64(at + 48, range, 'range');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'BufferViewCreateInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImageSubresource(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { aspectMask, mipLevel, arrayLayer } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'aspectMask mipLevel arrayLayer');
    if (aspectMask !== undefined) runtime.putFlags(at, aspectMask, 'aspectMask', tables.ImageAspectFlagBits, false);
    if (mipLevel !== undefined) runtime.putU32(at + 4, mipLevel, 'mipLevel');
    if (arrayLayer !== undefined) runtime.putU32(at + 8, arrayLayer, 'arrayLayer');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImageSubresourceLayers(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { aspectMask, mipLevel, baseArrayLayer, layerCount } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'aspectMask mipLevel baseArrayLayer layerCount');
    if (aspectMask !== undefined) runtime.putFlags(at, aspectMask, 'aspectMask', tables.ImageAspectFlagBits, false);
    if (mipLevel !== undefined) runtime.putU32(at + 4, mipLevel, 'mipLevel');
    if (baseArrayLayer !== undefined) runtime.putU32(at + 8, baseArrayLayer, 'baseArrayLayer');
    if (layerCount !== undefined) runtime.putU32(at + 12, layerCount, 'layerCount');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImageSubresourceRange(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      aspectMask, baseMipLevel, levelCount, baseArrayLayer, layerCount,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'aspectMask baseMipLevel levelCount baseArrayLayer layerCount');
    if (aspectMask !== undefined) runtime.putFlags(at, aspectMask, 'aspectMask', tables.ImageAspectFlagBits, false);
    if (baseMipLevel !== undefined) runtime.putU32(at + 4, baseMipLevel, 'baseMipLevel');
    if (levelCount !== undefined) runtime.putU32(at + 8, levelCount, 'levelCount');
    if (baseArrayLayer !== undefined) runtime.putU32(at + 12, baseArrayLayer, 'baseArrayLayer');
    if (layerCount !== undefined) runtime.putU32(at + 16, layerCount, 'layerCount');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putMemoryBarrier(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, srcAccessMask, dstAccessMask } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next srcAccessMask dstAccessMask');
    runtime.putWord(at, 46);
    if (srcAccessMask !== undefined) runtime.putFlags(at + 16, srcAccessMask, 'srcAccessMask', tables.AccessFlagBits, false);
    if (dstAccessMask !== undefined) runtime.putFlags(at + 20, dstAccessMask, 'dstAccessMask', tables.AccessFlagBits, false);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'MemoryBarrier');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putBufferMemoryBarrier(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, srcAccessMask, dstAccessMask, srcQueueFamilyIndex, dstQueueFamilyIndex, buffer, offset, size,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next srcAccessMask dstAccessMask srcQueueFamilyIndex dstQueueFamilyIndex buffer offset size');
    runtime.putWord(at, 44);
    if (srcAccessMask !== undefined) runtime.putFlags(at + 16, srcAccessMask, 'srcAccessMask', tables.AccessFlagBits, false);
    if (dstAccessMask !== undefined) runtime.putFlags(at + 20, dstAccessMask, 'dstAccessMask', tables.AccessFlagBits, false);
    if (srcQueueFamilyIndex !== undefined) runtime.putU32(at + 24, srcQueueFamilyIndex, 'srcQueueFamilyIndex');
    if (dstQueueFamilyIndex !== undefined) runtime.putU32(at + 28, dstQueueFamilyIndex, 'dstQueueFamilyIndex');
    writers.putBuffer(at + 32, buffer, 'buffer');
    if (offset !== undefined) runtime.putU64(at + 40, offset, 'offset');
    if (size !== undefined) runtime.putU64(at + 48, size, 'size');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'BufferMemoryBarrier');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImageMemoryBarrier(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, srcAccessMask, dstAccessMask, oldLayout, newLayout, srcQueueFamilyIndex, dstQueueFamilyIndex,
      image, subresourceRange,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next srcAccessMask dstAccessMask oldLayout newLayout srcQueueFamilyIndex dstQueueFamilyIndex image subresourceRange');
    runtime.putWord(at, 45);
    if (srcAccessMask !== undefined) runtime.putFlags(at + 16, srcAccessMask, 'srcAccessMask', tables.AccessFlagBits, false);
    if (dstAccessMask !== undefined) runtime.putFlags(at + 20, dstAccessMask, 'dstAccessMask', tables.AccessFlagBits, false);
    if (oldLayout !== undefined) runtime.putEnum(at + 24, oldLayout, 'oldLayout', tables.ImageLayout);
    if (newLayout !== undefined) runtime.putEnum(at + 28, newLayout, 'newLayout', tables.ImageLayout);
    if (srcQueueFamilyIndex !== undefined) runtime.putU32(at + 32, srcQueueFamilyIndex, 'srcQueueFamilyIndex');
    if (dstQueueFamilyIndex !== undefined) runtime.putU32(at + 36, dstQueueFamilyIndex, 'dstQueueFamilyIndex');
    writers.putImage(at + 40, image, 'image');
    if (subresourceRange !== undefined) writers.putImageSubresourceRange(at + 48, subresourceRange, 'subresourceRange');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ImageMemoryBarrier');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImageCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, flags, imageType, format, extent, mipLevels, arrayLayers, samples, tiling, usage, sharingMode,
      queueFamilyIndices, initialLayout,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next flags imageType format extent mipLevels arrayLayers samples tiling usage sharingMode queueFamilyIndices initialLayout');
    runtime.putWord(at, 14);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.ImageCreateFlagBits, false);
    if (imageType !== undefined) runtime.putEnum(at + 20, imageType, 'imageType', tables.ImageType);
    if (format !== undefined) runtime.putEnum(at + 24, format, 'format', tables.Format);
    if (extent !== undefined) writers.putExtent3D(at + 28, extent, 'extent');
    if (mipLevels !== undefined) runtime.putU32(at + 40, mipLevels, 'mipLevels');
    if (arrayLayers !== undefined) runtime.putU32(at + 44, arrayLayers, 'arrayLayers');
    if (samples !== undefined) runtime.putU32(at + 48, samples, 'samples');
    if (tiling !== undefined) runtime.putEnum(at + 52, tiling, 'tiling', tables.ImageTiling);
    if (usage !== undefined) runtime.putFlags(at + 56, usage, 'usage', tables.ImageUsageFlagBits, false);
    if (sharingMode !== undefined) runtime.putEnum(at + 60, sharingMode, 'sharingMode', tables.SharingMode);
    if (initialLayout !== undefined) runtime.putEnum(at + 80, initialLayout, 'initialLayout', tables.ImageLayout);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ImageCreateInfo');
    if (queueFamilyIndices !== undefined && queueFamilyIndices !== null) runtime.putU32(at + 64, writers.putU32Array(at + 72, queueFamilyIndices, 'queueFamilyIndices'), 'queueFamilyIndices');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSubresourceLayout(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { offset, size, rowPitch, arrayPitch, depthPitch } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'offset size rowPitch arrayPitch depthPitch');
    if (offset !== undefined) runtime.putU64(at, offset, 'offset');
    if (size !== undefined) runtime.putU64(at + 8, size, 'size');
    if (rowPitch !== undefined) runtime.putU64(at + 16, rowPitch, 'rowPitch');
    if (arrayPitch !== undefined) runtime.putU64(at + 24, arrayPitch, 'arrayPitch');
    if (depthPitch !== undefined) runtime.putU64(at + 32, depthPitch, 'depthPitch');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImageViewCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, flags, image, viewType, format, components, subresourceRange,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next flags image viewType format components subresourceRange');
    runtime.putWord(at, 15);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.ImageViewCreateFlagBits, false);
    writers.putImage(at + 24, image, 'image');
    if (viewType !== undefined) runtime.putEnum(at + 32, viewType, 'viewType', tables.ImageViewType);
    if (format !== undefined) runtime.putEnum(at + 36, format, 'format', tables.Format);
    if (components !== undefined) writers.putComponentMapping(at + 40, components, 'components');
    if (subresourceRange !== undefined) writers.putImageSubresourceRange(at + 56, subresourceRange, 'subresourceRange');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ImageViewCreateInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putBufferCopy(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { srcOffset, dstOffset, size } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'srcOffset dstOffset size');
    if (srcOffset !== undefined) runtime.putU64(at, srcOffset, 'srcOffset');
    if (dstOffset !== undefined) runtime.putU64(at + 8, dstOffset, 'dstOffset');
    if (size !== undefined) runtime.putU64(at + 16, size, 'size');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSparseMemoryBind(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { resourceOffset, size, memory, memoryOffset, flags } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'resourceOffset size memory memoryOffset flags');
    if (resourceOffset !== undefined) runtime.putU64(at, resourceOffset, 'resourceOffset');
    if (size !== undefined) runtime.putU64(at + 8, size, 'size');
    if (memory !== undefined && memory !== null) writers.putDeviceMemory(at + 16, memory, 'memory');
    if (memoryOffset !== undefined) runtime.putU64(at + 24, memoryOffset, 'memoryOffset');
    if (flags !== undefined) runtime.putFlags(at + 32, flags, 'flags', tables.SparseMemoryBindFlagBits, false);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSparseImageMemoryBind(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      subresource, offset, extent, memory, memoryOffset, flags,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'subresource offset extent memory memoryOffset flags');
    if (subresource !== undefined) writers.putImageSubresource(at, subresource, 'subresource');
    if (offset !== undefined) writers.putOffset3D(at + 12, offset, 'offset');
    if (extent !== undefined) writers.putExtent3D(at + 24, extent, 'extent');
    if (memory !== undefined && memory !== null) writers.putDeviceMemory(at + 40, memory, 'memory');
    if (memoryOffset !== undefined) runtime.putU64(at + 48, memoryOffset, 'memoryOffset');
    if (flags !== undefined) runtime.putFlags(at + 56, flags, 'flags', tables.SparseMemoryBindFlagBits, false);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSparseBufferMemoryBindInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { buffer, binds } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'buffer binds');
    writers.putBuffer(at, buffer, 'buffer');
    runtime.putU32(at + 8, writers.putSparseMemoryBindArray(at + 16, binds, 'binds'), 'binds');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSparseImageOpaqueMemoryBindInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { image, binds } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'image binds');
    writers.putImage(at, image, 'image');
    runtime.putU32(at + 8, writers.putSparseMemoryBindArray(at + 16, binds, 'binds'), 'binds');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSparseImageMemoryBindInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { image, binds } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'image binds');
    writers.putImage(at, image, 'image');
    runtime.putU32(at + 8, writers.putSparseImageMemoryBindArray(at + 16, binds, 'binds'), 'binds');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putBindSparseInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, waitSemaphores, bufferBinds, imageOpaqueBinds, imageBinds, signalSemaphores,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next waitSemaphores bufferBinds imageOpaqueBinds imageBinds signalSemaphores');
    runtime.putWord(at, 7);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'BindSparseInfo');
    if (waitSemaphores !== undefined && waitSemaphores !== null) runtime.putU32(at + 16, writers.putSemaphoreArray(at + 24, waitSemaphores, 'waitSemaphores'), 'waitSemaphores');
    if (bufferBinds !== undefined && bufferBinds !== null) runtime.putU32(at + 32, writers.putSparseBufferMemoryBindInfoArray(at + 40, bufferBinds, 'bufferBinds'), 'bufferBinds');
    if (imageOpaqueBinds !== undefined && imageOpaqueBinds !== null) runtime.putU32(at + 48, writers.putSparseImageOpaqueMemoryBindInfoArray(at + 56, imageOpaqueBinds, 'imageOpaqueBinds'), 'imageOpaqueBinds');
    if (imageBinds !== undefined && imageBinds !== null) runtime.putU32(at + 64, writers.putSparseImageMemoryBindInfoArray(at + 72, imageBinds, 'imageBinds'), 'imageBinds');
    if (signalSemaphores !== undefined && signalSemaphores !== null) runtime.putU32(at + 80, writers.putSemaphoreArray(at + 88, signalSemaphores, 'signalSemaphores'), 'signalSemaphores');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImageCopy(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      srcSubresource, srcOffset, dstSubresource, dstOffset, extent,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'srcSubresource srcOffset dstSubresource dstOffset extent');
    if (srcSubresource !== undefined) writers.putImageSubresourceLayers(at, srcSubresource, 'srcSubresource');
    if (srcOffset !== undefined) writers.putOffset3D(at + 16, srcOffset, 'srcOffset');
    if (dstSubresource !== undefined) writers.putImageSubresourceLayers(at + 28, dstSubresource, 'dstSubresource');
    if (dstOffset !== undefined) writers.putOffset3D(at + 44, dstOffset, 'dstOffset');
    if (extent !== undefined) writers.putExtent3D(at + 56, extent, 'extent');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImageBlit(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      srcSubresource, srcOffsets, dstSubresource, dstOffsets,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'srcSubresource srcOffsets dstSubresource dstOffsets');
    if (srcSubresource !== undefined) writers.putImageSubresourceLayers(at, srcSubresource, 'srcSubresource');
    if (srcOffsets !== undefined) writers.putOffset3DTimes2(at + 16, srcOffsets, 'srcOffsets');
    if (dstSubresource !== undefined) writers.putImageSubresourceLayers(at + 40, dstSubresource, 'dstSubresource');
    if (dstOffsets !== undefined) writers.putOffset3DTimes2(at + 56, dstOffsets, 'dstOffsets');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putBufferImageCopy(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      bufferOffset, bufferRowLength, bufferImageHeight, imageSubresource, imageOffset, imageExtent,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'bufferOffset bufferRowLength bufferImageHeight imageSubresource imageOffset imageExtent');
    if (bufferOffset !== undefined) runtime.putU64(at, bufferOffset, 'bufferOffset');
    if (bufferRowLength !== undefined) runtime.putU32(at + 8, bufferRowLength, 'bufferRowLength');
    if (bufferImageHeight !== undefined) runtime.putU32(at + 12, bufferImageHeight, 'bufferImageHeight');
    if (imageSubresource !== undefined) writers.putImageSubresourceLayers(at + 16, imageSubresource, 'imageSubresource');
    if (imageOffset !== undefined) writers.putOffset3D(at + 32, imageOffset, 'imageOffset');
    if (imageExtent !== undefined) writers.putExtent3D(at + 44, imageExtent, 'imageExtent');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImageResolve(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      srcSubresource, srcOffset, dstSubresource, dstOffset, extent,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'srcSubresource srcOffset dstSubresource dstOffset extent');
    if (srcSubresource !== undefined) writers.putImageSubresourceLayers(at, srcSubresource, 'srcSubresource');
    if (srcOffset !== undefined) writers.putOffset3D(at + 16, srcOffset, 'srcOffset');
    if (dstSubresource !== undefined) writers.putImageSubresourceLayers(at + 28, dstSubresource, 'dstSubresource');
    if (dstOffset !== undefined) writers.putOffset3D(at + 44, dstOffset, 'dstOffset');
    if (extent !== undefined) writers.putExtent3D(at + 56, extent, 'extent');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putShaderModuleCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, flags, code } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next flags code');
    runtime.putWord(at, 16);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.ReservedFlagBits, false);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ShaderModuleCreateInfo');
    runtime.putU64(at + 24, runtime.putCode(at + 32, code, 'code', 4), 'code');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDescriptorSetLayoutBinding(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      binding, descriptorType, descriptorCount, stageFlags, immutableSamplers,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'binding descriptorType descriptorCount stageFlags immutableSamplers');
    if (binding !== undefined) runtime.putU32(at, binding, 'binding');
    if (descriptorType !== undefined) runtime.putEnum(at + 4, descriptorType, 'descriptorType', tables.DescriptorType);
    if (stageFlags !== undefined) runtime.putFlags(at + 12, stageFlags, 'stageFlags', tables.ShaderStageFlagBits, false);
    let descriptorCountTotal = runtime.givenCount(descriptorCount, 'descriptorCount');
    if (immutableSamplers !== undefined && immutableSamplers !== null) descriptorCountTotal = runtime.agreeIfAny(descriptorCountTotal, writers.putSamplerArray(at + 16, immutableSamplers, 'immutableSamplers'), 'immutableSamplers', 'descriptorCount');
    if (descriptorCountTotal > 0) runtime.putU32(at + 8, descriptorCountTotal, 'descriptorCount');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDescriptorSetLayoutCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, flags, bindings } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next flags bindings');
    runtime.putWord(at, 32);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.DescriptorSetLayoutCreateFlagBits, false);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DescriptorSetLayoutCreateInfo');
    if (bindings !== undefined && bindings !== null) runtime.putU32(at + 20, writers.putDescriptorSetLayoutBindingArray(at + 24, bindings, 'bindings'), 'bindings');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDescriptorPoolSize(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { type, descriptorCount } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'type descriptorCount');
    if (type !== undefined) runtime.putEnum(at, type, 'type', tables.DescriptorType);
    if (descriptorCount !== undefined) runtime.putU32(at + 4, descriptorCount, 'descriptorCount');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDescriptorPoolCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, flags, maxSets, poolSizes } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next flags maxSets poolSizes');
    runtime.putWord(at, 33);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.DescriptorPoolCreateFlagBits, false);
    if (maxSets !== undefined) runtime.putU32(at + 20, maxSets, 'maxSets');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DescriptorPoolCreateInfo');
    if (poolSizes !== undefined && poolSizes !== null) runtime.putU32(at + 24, writers.putDescriptorPoolSizeArray(at + 32, poolSizes, 'poolSizes'), 'poolSizes');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDescriptorSetAllocateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, descriptorPool, setLayouts } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next descriptorPool setLayouts');
    runtime.putWord(at, 34);
    writers.putDescriptorPool(at + 16, descriptorPool, 'descriptorPool');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DescriptorSetAllocateInfo');
    runtime.putU32(at + 24, writers.putDescriptorSetLayoutArray(at + 32, setLayouts, 'setLayouts'), 'setLayouts');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSpecializationMapEntry(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { constantID, offset, size } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'constantID offset size');
    if (constantID !== undefined) runtime.putU32(at, constantID, 'constantID');
    if (offset !== undefined) runtime.putU32(at + 4, offset, 'offset');
    if (size !== undefined) runtime.putU64(at + 8, size, 'size');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSpecializationInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { mapEntries, data } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'mapEntries data');
    if (mapEntries !== undefined && mapEntries !== null) runtime.putU32(at, writers.putSpecializationMapEntryArray(at + 8, mapEntries, 'mapEntries'), 'mapEntries');
    if (data !== undefined && data !== null) runtime.putU64(at + 16, runtime.putBytes(at + 24, data, 'data'), 'data');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineShaderStageCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, flags, stage, module, name, specializationInfo,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next flags stage module name specializationInfo');
    runtime.putWord(at, 18);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.PipelineShaderStageCreateFlagBits, false);
    if (stage !== undefined) runtime.addFlag(at + 20, stage, 'stage', tables.ShaderStageFlagBits, false);
    if (module !== undefined && module !== null) writers.putShaderModule(at + 24, module, 'module');
    runtime.putString(at + 32, name, 'name');
    if (specializationInfo !== undefined && specializationInfo !== null) writers.putSpecializationInfo(runtime.allocate(at + 40, 32), specializationInfo, 'specializationInfo');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineShaderStageCreateInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putComputePipelineCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, flags, stage, layout, basePipelineHandle, basePipelineIndex,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next flags stage layout basePipelineHandle basePipelineIndex');
    runtime.putWord(at, 29);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.PipelineCreateFlagBits, false);
    writers.putPipelineShaderStageCreateInfo(at + 24, stage, 'stage');
    if (layout !== undefined && layout !== null) writers.putPipelineLayout(at + 72, layout, 'layout');
    if (basePipelineHandle !== undefined && basePipelineHandle !== null) writers.putPipeline(at + 80, basePipelineHandle, 'basePipelineHandle');
    if (basePipelineIndex !== undefined) runtime.putI32(at + 88, basePipelineIndex, 'basePipelineIndex');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ComputePipelineCreateInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVertexInputBindingDescription(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { binding, stride, inputRate } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'binding stride inputRate');
    if (binding !== undefined) runtime.putU32(at, binding, 'binding');
    if (stride !== undefined) runtime.putU32(at + 4, stride, 'stride');
    if (inputRate !== undefined) runtime.putEnum(at + 8, inputRate, 'inputRate', tables.VertexInputRate);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVertexInputAttributeDescription(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { location, binding, format, offset } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'location binding format offset');
    if (location !== undefined) runtime.putU32(at, location, 'location');
    if (binding !== undefined) runtime.putU32(at + 4, binding, 'binding');
    if (format !== undefined) runtime.putEnum(at + 8, format, 'format', tables.Format);
    if (offset !== undefined) runtime.putU32(at + 12, offset, 'offset');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineVertexInputStateCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, flags, vertexBindingDescriptions, vertexAttributeDescriptions,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next flags vertexBindingDescriptions vertexAttributeDescriptions');
    runtime.putWord(at, 19);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.ReservedFlagBits, false);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineVertexInputStateCreateInfo');
    if (vertexBindingDescriptions !== undefined && vertexBindingDescriptions !== null) runtime.putU32(at + 20, writers.putVertexInputBindingDescriptionArray(at + 24, vertexBindingDescriptions, 'vertexBindingDescriptions'), 'vertexBindingDescriptions');
    if (vertexAttributeDescriptions !== undefined && vertexAttributeDescriptions !== null) runtime.putU32(at + 32, writers.putVertexInputAttributeDescriptionArray(at + 40, vertexAttributeDescriptions, 'vertexAttributeDescriptions'), 'vertexAttributeDescriptions');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineInputAssemblyStateCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, flags, topology, primitiveRestartEnable } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next flags topology primitiveRestartEnable');
    runtime.putWord(at, 20);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.ReservedFlagBits, false);
    if (topology !== undefined) runtime.putEnum(at + 20, topology, 'topology', tables.PrimitiveTopology);
    if (primitiveRestartEnable !== undefined) runtime.putBool(at + 24, primitiveRestartEnable, 'primitiveRestartEnable');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineInputAssemblyStateCreateInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineTessellationStateCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, flags, patchControlPoints } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next flags patchControlPoints');
    runtime.putWord(at, 21);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.ReservedFlagBits, false);
    if (patchControlPoints !== undefined) runtime.putU32(at + 20, patchControlPoints, 'patchControlPoints');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineTessellationStateCreateInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineViewportStateCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, flags, viewportCount, viewports, scissorCount, scissors,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next flags viewportCount viewports scissorCount scissors');
    runtime.putWord(at, 22);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.ReservedFlagBits, false);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineViewportStateCreateInfo');
    let viewportCountTotal = runtime.givenCount(viewportCount, 'viewportCount');
    if (viewports !== undefined && viewports !== null) viewportCountTotal = runtime.agreeIfAny(viewportCountTotal, writers.putViewportArray(at + 24, viewports, 'viewports'), 'viewports', 'viewportCount');
    if (viewportCountTotal > 0) runtime.putU32(at + 20, viewportCountTotal, 'viewportCount');
    let scissorCountTotal = runtime.givenCount(scissorCount, 'scissorCount');
    if (scissors !== undefined && scissors !== null) scissorCountTotal = runtime.agreeIfAny(scissorCountTotal, writers.putRect2DArray(at + 40, scissors, 'scissors'), 'scissors', 'scissorCount');
    if (scissorCountTotal > 0) runtime.putU32(at + 32, scissorCountTotal, 'scissorCount');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineRasterizationStateCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, flags, depthClampEnable, rasterizerDiscardEnable, polygonMode, cullMode, frontFace,
      depthBiasEnable, depthBiasConstantFactor, depthBiasClamp, depthBiasSlopeFactor, lineWidth,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next flags depthClampEnable rasterizerDiscardEnable polygonMode cullMode frontFace depthBiasEnable depthBiasConstantFactor depthBiasClamp depthBiasSlopeFactor lineWidth');
    runtime.putWord(at, 23);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.ReservedFlagBits, false);
    if (depthClampEnable !== undefined) runtime.putBool(at + 20, depthClampEnable, 'depthClampEnable');
    if (rasterizerDiscardEnable !== undefined) runtime.putBool(at + 24, rasterizerDiscardEnable, 'rasterizerDiscardEnable');
    if (polygonMode !== undefined) runtime.putEnum(at + 28, polygonMode, 'polygonMode', tables.PolygonMode);
    if (cullMode !== undefined) runtime.putFlags(at + 32, cullMode, 'cullMode', tables.CullModeFlagBits, false);
    if (frontFace !== undefined) runtime.putEnum(at + 36, frontFace, 'frontFace', tables.FrontFace);
    if (depthBiasEnable !== undefined) runtime.putBool(at + 40, depthBiasEnable, 'depthBiasEnable');
    if (depthBiasConstantFactor !== undefined) runtime.putF32(at + 44, depthBiasConstantFactor, 'depthBiasConstantFactor');
    if (depthBiasClamp !== undefined) runtime.putF32(at + 48, depthBiasClamp, 'depthBiasClamp');
    if (depthBiasSlopeFactor !== undefined) runtime.putF32(at + 52, depthBiasSlopeFactor, 'depthBiasSlopeFactor');
    if (lineWidth !== undefined) runtime.putF32(at + 56, lineWidth, 'lineWidth');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineRasterizationStateCreateInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineMultisampleStateCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, flags, rasterizationSamples, sampleShadingEnable, minSampleShading, sampleMask,
      alphaToCoverageEnable, alphaToOneEnable,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next flags rasterizationSamples sampleShadingEnable minSampleShading sampleMask alphaToCoverageEnable alphaToOneEnable');
    runtime.putWord(at, 24);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.ReservedFlagBits, false);
    if (rasterizationSamples !== undefined) runtime.putU32(at + 20, rasterizationSamples, 'rasterizationSamples');
    if (sampleShadingEnable !== undefined) runtime.putBool(at + 24, sampleShadingEnable, 'sampleShadingEnable');
    if (minSampleShading !== undefined) runtime.putF32(at + 28, minSampleShading, 'minSampleShading');
    if (alphaToCoverageEnable !== undefined) runtime.putBool(at + 40, alphaToCoverageEnable, 'alphaToCoverageEnable');
    if (alphaToOneEnable !== undefined) runtime.putBool(at + 44, alphaToOneEnable, 'alphaToOneEnable');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineMultisampleStateCreateInfo');
    if (sampleMask !== undefined && sampleMask !== null) runtime.checkLengthIfAny(writers.putU32Array(at + 32, sampleMask, 'sampleMask'), Math.ceil(runtime.stream.memory.u32(at + 20) / 32), 'sampleMask');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineColorBlendAttachmentState(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      blendEnable, srcColorBlendFactor, dstColorBlendFactor, colorBlendOp, srcAlphaBlendFactor,
      dstAlphaBlendFactor, alphaBlendOp, colorWriteMask,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'blendEnable srcColorBlendFactor dstColorBlendFactor colorBlendOp srcAlphaBlendFactor dstAlphaBlendFactor alphaBlendOp colorWriteMask');
    if (blendEnable !== undefined) runtime.putBool(at, blendEnable, 'blendEnable');
    if (srcColorBlendFactor !== undefined) runtime.putEnum(at + 4, srcColorBlendFactor, 'srcColorBlendFactor', tables.BlendFactor);
    if (dstColorBlendFactor !== undefined) runtime.putEnum(at + 8, dstColorBlendFactor, 'dstColorBlendFactor', tables.BlendFactor);
    if (colorBlendOp !== undefined) runtime.putEnum(at + 12, colorBlendOp, 'colorBlendOp', tables.BlendOp);
    if (srcAlphaBlendFactor !== undefined) runtime.putEnum(at + 16, srcAlphaBlendFactor, 'srcAlphaBlendFactor', tables.BlendFactor);
    if (dstAlphaBlendFactor !== undefined) runtime.putEnum(at + 20, dstAlphaBlendFactor, 'dstAlphaBlendFactor', tables.BlendFactor);
    if (alphaBlendOp !== undefined) runtime.putEnum(at + 24, alphaBlendOp, 'alphaBlendOp', tables.BlendOp);
    if (colorWriteMask !== undefined) runtime.putFlags(at + 28, colorWriteMask, 'colorWriteMask', tables.ColorComponentFlagBits, false);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineColorBlendStateCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, flags, logicOpEnable, logicOp, attachmentCount, attachments, blendConstants,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next flags logicOpEnable logicOp attachmentCount attachments blendConstants');
    runtime.putWord(at, 26);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.PipelineColorBlendStateCreateFlagBits, false);
    if (logicOpEnable !== undefined) runtime.putBool(at + 20, logicOpEnable, 'logicOpEnable');
    if (logicOp !== undefined) runtime.putEnum(at + 24, logicOp, 'logicOp', tables.LogicOp);
    if (blendConstants !== undefined) writers.putF32Times4(at + 40, blendConstants, 'blendConstants');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineColorBlendStateCreateInfo');
    let attachmentCountTotal = runtime.givenCount(attachmentCount, 'attachmentCount');
    if (attachments !== undefined && attachments !== null) attachmentCountTotal = runtime.agreeIfAny(attachmentCountTotal, writers.putPipelineColorBlendAttachmentStateArray(at + 32, attachments, 'attachments'), 'attachments', 'attachmentCount');
    if (attachmentCountTotal > 0) runtime.putU32(at + 28, attachmentCountTotal, 'attachmentCount');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineDynamicStateCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, flags, dynamicStates } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next flags dynamicStates');
    runtime.putWord(at, 27);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.ReservedFlagBits, false);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineDynamicStateCreateInfo');
    if (dynamicStates !== undefined && dynamicStates !== null) runtime.putU32(at + 20, writers.putDynamicStateArray(at + 24, dynamicStates, 'dynamicStates'), 'dynamicStates');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStencilOpState(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      failOp, passOp, depthFailOp, compareOp, compareMask, writeMask, reference,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'failOp passOp depthFailOp compareOp compareMask writeMask reference');
    if (failOp !== undefined) runtime.putEnum(at, failOp, 'failOp', tables.StencilOp);
    if (passOp !== undefined) runtime.putEnum(at + 4, passOp, 'passOp', tables.StencilOp);
    if (depthFailOp !== undefined) runtime.putEnum(at + 8, depthFailOp, 'depthFailOp', tables.StencilOp);
    if (compareOp !== undefined) runtime.putEnum(at + 12, compareOp, 'compareOp', tables.CompareOp);
    if (compareMask !== undefined) runtime.putU32(at + 16, compareMask, 'compareMask');
    if (writeMask !== undefined) runtime.putU32(at + 20, writeMask, 'writeMask');
    if (reference !== undefined) runtime.putU32(at + 24, reference, 'reference');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineDepthStencilStateCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, flags, depthTestEnable, depthWriteEnable, depthCompareOp, depthBoundsTestEnable,
      stencilTestEnable, front, back, minDepthBounds, maxDepthBounds,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next flags depthTestEnable depthWriteEnable depthCompareOp depthBoundsTestEnable stencilTestEnable front back minDepthBounds maxDepthBounds');
    runtime.putWord(at, 25);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.PipelineDepthStencilStateCreateFlagBits, false);
    if (depthTestEnable !== undefined) runtime.putBool(at + 20, depthTestEnable, 'depthTestEnable');
    if (depthWriteEnable !== undefined) runtime.putBool(at + 24, depthWriteEnable, 'depthWriteEnable');
    if (depthCompareOp !== undefined) runtime.putEnum(at + 28, depthCompareOp, 'depthCompareOp', tables.CompareOp);
    if (depthBoundsTestEnable !== undefined) runtime.putBool(at + 32, depthBoundsTestEnable, 'depthBoundsTestEnable');
    if (stencilTestEnable !== undefined) runtime.putBool(at + 36, stencilTestEnable, 'stencilTestEnable');
    if (front !== undefined) writers.putStencilOpState(at + 40, front, 'front');
    if (back !== undefined) writers.putStencilOpState(at + 68, back, 'back');
    if (minDepthBounds !== undefined) runtime.putF32(at + 96, minDepthBounds, 'minDepthBounds');
    if (maxDepthBounds !== undefined) runtime.putF32(at + 100, maxDepthBounds, 'maxDepthBounds');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineDepthStencilStateCreateInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putGraphicsPipelineCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, flags, stages, vertexInputState, inputAssemblyState, tessellationState, viewportState,
      rasterizationState, multisampleState, depthStencilState, colorBlendState, dynamicState, layout,
      renderPass, subpass, basePipelineHandle, basePipelineIndex,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next flags stages vertexInputState inputAssemblyState tessellationState viewportState rasterizationState multisampleState depthStencilState colorBlendState dynamicState layout renderPass subpass basePipelineHandle basePipelineIndex');
    runtime.putWord(at, 28);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.PipelineCreateFlagBits, false);
    if (vertexInputState !== undefined && vertexInputState !== null) writers.putPipelineVertexInputStateCreateInfo(runtime.allocate(at + 32, 48), vertexInputState, 'vertexInputState');
    if (inputAssemblyState !== undefined && inputAssemblyState !== null) writers.putPipelineInputAssemblyStateCreateInfo(runtime.allocate(at + 40, 32), inputAssemblyState, 'inputAssemblyState');
    if (tessellationState !== undefined && tessellationState !== null) writers.putPipelineTessellationStateCreateInfo(runtime.allocate(at + 48, 24), tessellationState, 'tessellationState');
    if (viewportState !== undefined && viewportState !== null) writers.putPipelineViewportStateCreateInfo(runtime.allocate(at + 56, 48), viewportState, 'viewportState');
    if (rasterizationState !== undefined && rasterizationState !== null) writers.putPipelineRasterizationStateCreateInfo(runtime.allocate(at + 64, 64), rasterizationState, 'rasterizationState');
    if (multisampleState !== undefined && multisampleState !== null) writers.putPipelineMultisampleStateCreateInfo(runtime.allocate(at + 72, 48), multisampleState, 'multisampleState');
    if (depthStencilState !== undefined && depthStencilState !== null) writers.putPipelineDepthStencilStateCreateInfo(runtime.allocate(at + 80, 104), depthStencilState, 'depthStencilState');
    if (colorBlendState !== undefined && colorBlendState !== null) writers.putPipelineColorBlendStateCreateInfo(runtime.allocate(at + 88, 56), colorBlendState, 'colorBlendState');
    if (dynamicState !== undefined && dynamicState !== null) writers.putPipelineDynamicStateCreateInfo(runtime.allocate(at + 96, 32), dynamicState, 'dynamicState');
    if (layout !== undefined && layout !== null) writers.putPipelineLayout(at + 104, layout, 'layout');
    if (renderPass !== undefined && renderPass !== null) writers.putRenderPass(at + 112, renderPass, 'renderPass');
    if (subpass !== undefined) runtime.putU32(at + 120, subpass, 'subpass');
    if (basePipelineHandle !== undefined && basePipelineHandle !== null) writers.putPipeline(at + 128, basePipelineHandle, 'basePipelineHandle');
    if (basePipelineIndex !== undefined) runtime.putI32(at + 136, basePipelineIndex, 'basePipelineIndex');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'GraphicsPipelineCreateInfo');
    if (stages !== undefined && stages !== null) runtime.putU32(at + 20, writers.putPipelineShaderStageCreateInfoArray(at + 24, stages, 'stages'), 'stages');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineCacheCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, flags, initialData } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next flags initialData');
    runtime.putWord(at, 17);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.PipelineCacheCreateFlagBits, false);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineCacheCreateInfo');
    if (initialData !== undefined && initialData !== null) runtime.putU64(at + 24, runtime.putBytes(at + 32, initialData, 'initialData'), 'initialData');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineCacheHeaderVersionOne(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      headerSize, headerVersion, vendorID, deviceID, pipelineCacheUUID,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'headerSize headerVersion vendorID deviceID pipelineCacheUUID');
    if (headerSize !== undefined) runtime.putU32(at, headerSize, 'headerSize');
    if (headerVersion !== undefined) runtime.putEnum(at + 4, headerVersion, 'headerVersion', tables.PipelineCacheHeaderVersion);
    if (vendorID !== undefined) runtime.putU32(at + 8, vendorID, 'vendorID');
    if (deviceID !== undefined) runtime.putU32(at + 12, deviceID, 'deviceID');
    if (pipelineCacheUUID !== undefined) writers.putU8Times16(at + 16, pipelineCacheUUID, 'pipelineCacheUUID');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPushConstantRange(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { stageFlags, offset, size } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'stageFlags offset size');
    if (stageFlags !== undefined) runtime.putFlags(at, stageFlags, 'stageFlags', tables.ShaderStageFlagBits, false);
    if (offset !== undefined) runtime.putU32(at + 4, offset, 'offset');
    if (size !== undefined) runtime.putU32(at + 8, size, 'size');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineLayoutCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, flags, setLayouts, pushConstantRanges } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next flags setLayouts pushConstantRanges');
    runtime.putWord(at, 30);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.PipelineLayoutCreateFlagBits, false);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineLayoutCreateInfo');
    if (setLayouts !== undefined && setLayouts !== null) runtime.putU32(at + 20, writers.putDescriptorSetLayoutOrNullArray(at + 24, setLayouts, 'setLayouts'), 'setLayouts');
    if (pushConstantRanges !== undefined && pushConstantRanges !== null) runtime.putU32(at + 32, writers.putPushConstantRangeArray(at + 40, pushConstantRanges, 'pushConstantRanges'), 'pushConstantRanges');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSamplerCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, flags, magFilter, minFilter, mipmapMode, addressModeU, addressModeV, addressModeW, mipLodBias,
      anisotropyEnable, maxAnisotropy, compareEnable, compareOp, minLod, maxLod, borderColor,
      unnormalizedCoordinates,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next flags magFilter minFilter mipmapMode addressModeU addressModeV addressModeW mipLodBias anisotropyEnable maxAnisotropy compareEnable compareOp minLod maxLod borderColor unnormalizedCoordinates');
    runtime.putWord(at, 31);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.SamplerCreateFlagBits, false);
    if (magFilter !== undefined) runtime.putEnum(at + 20, magFilter, 'magFilter', tables.Filter);
    if (minFilter !== undefined) runtime.putEnum(at + 24, minFilter, 'minFilter', tables.Filter);
    if (mipmapMode !== undefined) runtime.putEnum(at + 28, mipmapMode, 'mipmapMode', tables.SamplerMipmapMode);
    if (addressModeU !== undefined) runtime.putEnum(at + 32, addressModeU, 'addressModeU', tables.SamplerAddressMode);
    if (addressModeV !== undefined) runtime.putEnum(at + 36, addressModeV, 'addressModeV', tables.SamplerAddressMode);
    if (addressModeW !== undefined) runtime.putEnum(at + 40, addressModeW, 'addressModeW', tables.SamplerAddressMode);
    if (mipLodBias !== undefined) runtime.putF32(at + 44, mipLodBias, 'mipLodBias');
    if (anisotropyEnable !== undefined) runtime.putBool(at + 48, anisotropyEnable, 'anisotropyEnable');
    if (maxAnisotropy !== undefined) runtime.putF32(at + 52, maxAnisotropy, 'maxAnisotropy');
    if (compareEnable !== undefined) runtime.putBool(at + 56, compareEnable, 'compareEnable');
    if (compareOp !== undefined) runtime.putEnum(at + 60, compareOp, 'compareOp', tables.CompareOp);
    if (minLod !== undefined) runtime.putF32(at + 64, minLod, 'minLod');
    if (maxLod !== undefined) runtime.putF32(at + 68, maxLod, 'maxLod');
    if (borderColor !== undefined) runtime.putEnum(at + 72, borderColor, 'borderColor', tables.BorderColor);
    if (unnormalizedCoordinates !== undefined) runtime.putBool(at + 76, unnormalizedCoordinates, 'unnormalizedCoordinates');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'SamplerCreateInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putCommandPoolCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, flags, queueFamilyIndex } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next flags queueFamilyIndex');
    runtime.putWord(at, 39);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.CommandPoolCreateFlagBits, false);
    if (queueFamilyIndex !== undefined) runtime.putU32(at + 20, queueFamilyIndex, 'queueFamilyIndex');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'CommandPoolCreateInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putCommandBufferAllocateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, commandPool, level, commandBufferCount } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next commandPool level commandBufferCount');
    runtime.putWord(at, 40);
    writers.putCommandPool(at + 16, commandPool, 'commandPool');
    if (level !== undefined) runtime.putEnum(at + 24, level, 'level', tables.CommandBufferLevel);
    if (commandBufferCount !== undefined) runtime.putU32(at + 28, commandBufferCount, 'commandBufferCount');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'CommandBufferAllocateInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putCommandBufferInheritanceInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, renderPass, subpass, framebuffer, occlusionQueryEnable, queryFlags, pipelineStatistics,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next renderPass subpass framebuffer occlusionQueryEnable queryFlags pipelineStatistics');
    runtime.putWord(at, 41);
    if (renderPass !== undefined && renderPass !== null) writers.putRenderPass(at + 16, renderPass, 'renderPass');
    if (subpass !== undefined) runtime.putU32(at + 24, subpass, 'subpass');
    if (framebuffer !== undefined && framebuffer !== null) writers.putFramebuffer(at + 32, framebuffer, 'framebuffer');
    if (occlusionQueryEnable !== undefined) runtime.putBool(at + 40, occlusionQueryEnable, 'occlusionQueryEnable');
    if (queryFlags !== undefined) runtime.putFlags(at + 44, queryFlags, 'queryFlags', tables.QueryControlFlagBits, false);
    if (pipelineStatistics !== undefined) runtime.putFlags(at + 48, pipelineStatistics, 'pipelineStatistics', tables.QueryPipelineStatisticFlagBits, false);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'CommandBufferInheritanceInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putCommandBufferBeginInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, flags, inheritanceInfo } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next flags inheritanceInfo');
    runtime.putWord(at, 42);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.CommandBufferUsageFlagBits, false);
    if (inheritanceInfo !== undefined && inheritanceInfo !== null) writers.putCommandBufferInheritanceInfo(runtime.allocate(at + 24, 56), inheritanceInfo, 'inheritanceInfo');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'CommandBufferBeginInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putRenderPassBeginInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, renderPass, framebuffer, renderArea, clearValues,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next renderPass framebuffer renderArea clearValues');
    runtime.putWord(at, 43);
    writers.putRenderPass(at + 16, renderPass, 'renderPass');
    writers.putFramebuffer(at + 24, framebuffer, 'framebuffer');
    if (renderArea !== undefined) writers.putRect2D(at + 32, renderArea, 'renderArea');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'RenderPassBeginInfo');
    if (clearValues !== undefined && clearValues !== null) runtime.putU32(at + 48, writers.putClearValueArray(at + 56, clearValues, 'clearValues'), 'clearValues');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putClearColorValue(at: number, input: unknown, where: runtime.Key): number {
  try {
    const { float32, int32, uint32 } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'float32 int32 uint32');
    const arm = runtime.oneArm('float32 int32 uint32', float32, int32, uint32);
    if (float32 !== undefined) {
      writers.putF32Times4(at, float32, 'float32');
    }
    if (int32 !== undefined) {
      writers.putI32Times4(at, int32, 'int32');
    }
    if (uint32 !== undefined) {
      writers.putU32Times4(at, uint32, 'uint32');
    }
    return arm;
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putClearDepthStencilValue(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { depth, stencil } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'depth stencil');
    if (depth !== undefined) runtime.putF32(at, depth, 'depth');
    if (stencil !== undefined) runtime.putU32(at + 4, stencil, 'stencil');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putClearValue(at: number, input: unknown, where: runtime.Key): number {
  try {
    const { color, depthStencil } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'color depthStencil');
    const arm = runtime.oneArm('color depthStencil', color, depthStencil);
    if (color !== undefined) {
      writers.putClearColorValue(at, color, 'color');
    }
    if (depthStencil !== undefined) {
      writers.putClearDepthStencilValue(at, depthStencil, 'depthStencil');
    }
    return arm;
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putClearAttachment(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { aspectMask, colorAttachment, clearValue } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'aspectMask colorAttachment clearValue');
    if (aspectMask !== undefined) runtime.putFlags(at, aspectMask, 'aspectMask', tables.ImageAspectFlagBits, false);
    if (colorAttachment !== undefined) runtime.putU32(at + 4, colorAttachment, 'colorAttachment');
    if (clearValue !== undefined) writers.putClearValue(at + 8, clearValue, 'clearValue');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putAttachmentDescription(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      flags, format, samples, loadOp, storeOp, stencilLoadOp, stencilStoreOp, initialLayout, finalLayout,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'flags format samples loadOp storeOp stencilLoadOp stencilStoreOp initialLayout finalLayout');
    if (flags !== undefined) runtime.putFlags(at, flags, 'flags', tables.AttachmentDescriptionFlagBits, false);
    if (format !== undefined) runtime.putEnum(at + 4, format, 'format', tables.Format);
    if (samples !== undefined) runtime.putU32(at + 8, samples, 'samples');
    if (loadOp !== undefined) runtime.putEnum(at + 12, loadOp, 'loadOp', tables.AttachmentLoadOp);
    if (storeOp !== undefined) runtime.putEnum(at + 16, storeOp, 'storeOp', tables.AttachmentStoreOp);
    if (stencilLoadOp !== undefined) runtime.putEnum(at + 20, stencilLoadOp, 'stencilLoadOp', tables.AttachmentLoadOp);
    if (stencilStoreOp !== undefined) runtime.putEnum(at + 24, stencilStoreOp, 'stencilStoreOp', tables.AttachmentStoreOp);
    if (initialLayout !== undefined) runtime.putEnum(at + 28, initialLayout, 'initialLayout', tables.ImageLayout);
    if (finalLayout !== undefined) runtime.putEnum(at + 32, finalLayout, 'finalLayout', tables.ImageLayout);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putAttachmentReference(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { attachment, layout } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'attachment layout');
    if (attachment !== undefined) runtime.putU32(at, attachment, 'attachment');
    if (layout !== undefined) runtime.putEnum(at + 4, layout, 'layout', tables.ImageLayout);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSubpassDescription(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      flags, pipelineBindPoint, inputAttachments, colorAttachments, resolveAttachments,
      depthStencilAttachment, preserveAttachments,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'flags pipelineBindPoint inputAttachments colorAttachments resolveAttachments depthStencilAttachment preserveAttachments');
    if (flags !== undefined) runtime.putFlags(at, flags, 'flags', tables.SubpassDescriptionFlagBits, false);
    if (pipelineBindPoint !== undefined) runtime.putEnum(at + 4, pipelineBindPoint, 'pipelineBindPoint', tables.PipelineBindPoint);
    if (depthStencilAttachment !== undefined && depthStencilAttachment !== null) writers.putAttachmentReference(runtime.allocate(at + 48, 8), depthStencilAttachment, 'depthStencilAttachment');
    if (inputAttachments !== undefined && inputAttachments !== null) runtime.putU32(at + 8, writers.putAttachmentReferenceArray(at + 16, inputAttachments, 'inputAttachments'), 'inputAttachments');
    let colorAttachmentCountTotal = -1;
    colorAttachmentCountTotal = runtime.agree(colorAttachmentCountTotal, colorAttachments !== undefined && colorAttachments !== null ? writers.putAttachmentReferenceArray(at + 32, colorAttachments, 'colorAttachments') : 0, 'colorAttachments', 'colorAttachmentCount');
    if (resolveAttachments !== undefined && resolveAttachments !== null) colorAttachmentCountTotal = runtime.agreeIfAny(colorAttachmentCountTotal, writers.putAttachmentReferenceArray(at + 40, resolveAttachments, 'resolveAttachments'), 'resolveAttachments', 'colorAttachmentCount');
    if (colorAttachmentCountTotal > 0) runtime.putU32(at + 24, colorAttachmentCountTotal, 'colorAttachments');
    if (preserveAttachments !== undefined && preserveAttachments !== null) runtime.putU32(at + 56, writers.putU32Array(at + 64, preserveAttachments, 'preserveAttachments'), 'preserveAttachments');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSubpassDependency(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      srcSubpass, dstSubpass, srcStageMask, dstStageMask, srcAccessMask, dstAccessMask, dependencyFlags,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'srcSubpass dstSubpass srcStageMask dstStageMask srcAccessMask dstAccessMask dependencyFlags');
    if (srcSubpass !== undefined) runtime.putU32(at, srcSubpass, 'srcSubpass');
    if (dstSubpass !== undefined) runtime.putU32(at + 4, dstSubpass, 'dstSubpass');
    if (srcStageMask !== undefined) runtime.putFlags(at + 8, srcStageMask, 'srcStageMask', tables.PipelineStageFlagBits, false);
    if (dstStageMask !== undefined) runtime.putFlags(at + 12, dstStageMask, 'dstStageMask', tables.PipelineStageFlagBits, false);
    if (srcAccessMask !== undefined) runtime.putFlags(at + 16, srcAccessMask, 'srcAccessMask', tables.AccessFlagBits, false);
    if (dstAccessMask !== undefined) runtime.putFlags(at + 20, dstAccessMask, 'dstAccessMask', tables.AccessFlagBits, false);
    if (dependencyFlags !== undefined) runtime.putFlags(at + 24, dependencyFlags, 'dependencyFlags', tables.DependencyFlagBits, false);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putRenderPassCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, flags, attachments, subpasses, dependencies } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next flags attachments subpasses dependencies');
    runtime.putWord(at, 38);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.RenderPassCreateFlagBits, false);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'RenderPassCreateInfo');
    if (attachments !== undefined && attachments !== null) runtime.putU32(at + 20, writers.putAttachmentDescriptionArray(at + 24, attachments, 'attachments'), 'attachments');
    runtime.putU32(at + 32, writers.putSubpassDescriptionArray(at + 40, subpasses, 'subpasses'), 'subpasses');
    if (dependencies !== undefined && dependencies !== null) runtime.putU32(at + 48, writers.putSubpassDependencyArray(at + 56, dependencies, 'dependencies'), 'dependencies');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putEventCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, flags } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next flags');
    runtime.putWord(at, 10);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.EventCreateFlagBits, false);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'EventCreateInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putFenceCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, flags } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next flags');
    runtime.putWord(at, 8);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.FenceCreateFlagBits, false);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'FenceCreateInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceFeatures(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      robustBufferAccess, fullDrawIndexUint32, imageCubeArray, independentBlend, geometryShader,
      tessellationShader, sampleRateShading, dualSrcBlend, logicOp, multiDrawIndirect,
      drawIndirectFirstInstance, depthClamp, depthBiasClamp, fillModeNonSolid, depthBounds, wideLines,
      largePoints, alphaToOne, multiViewport, samplerAnisotropy, textureCompressionETC2,
      textureCompressionASTC_LDR, textureCompressionBC, occlusionQueryPrecise, pipelineStatisticsQuery,
      vertexPipelineStoresAndAtomics, fragmentStoresAndAtomics, shaderTessellationAndGeometryPointSize,
      shaderImageGatherExtended, shaderStorageImageExtendedFormats, shaderStorageImageMultisample,
      shaderStorageImageReadWithoutFormat, shaderStorageImageWriteWithoutFormat,
      shaderUniformBufferArrayDynamicIndexing, shaderSampledImageArrayDynamicIndexing,
      shaderStorageBufferArrayDynamicIndexing, shaderStorageImageArrayDynamicIndexing, shaderClipDistance,
      shaderCullDistance, shaderFloat64, shaderInt64, shaderInt16, shaderResourceResidency,
      shaderResourceMinLod, sparseBinding, sparseResidencyBuffer, sparseResidencyImage2D,
      sparseResidencyImage3D, sparseResidency2Samples, sparseResidency4Samples, sparseResidency8Samples,
      sparseResidency16Samples, sparseResidencyAliased, variableMultisampleRate, inheritedQueries,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'robustBufferAccess fullDrawIndexUint32 imageCubeArray independentBlend geometryShader tessellationShader sampleRateShading dualSrcBlend logicOp multiDrawIndirect drawIndirectFirstInstance depthClamp depthBiasClamp fillModeNonSolid depthBounds wideLines largePoints alphaToOne multiViewport samplerAnisotropy textureCompressionETC2 textureCompressionASTC_LDR textureCompressionBC occlusionQueryPrecise pipelineStatisticsQuery vertexPipelineStoresAndAtomics fragmentStoresAndAtomics shaderTessellationAndGeometryPointSize shaderImageGatherExtended shaderStorageImageExtendedFormats shaderStorageImageMultisample shaderStorageImageReadWithoutFormat shaderStorageImageWriteWithoutFormat shaderUniformBufferArrayDynamicIndexing shaderSampledImageArrayDynamicIndexing shaderStorageBufferArrayDynamicIndexing shaderStorageImageArrayDynamicIndexing shaderClipDistance shaderCullDistance shaderFloat64 shaderInt64 shaderInt16 shaderResourceResidency shaderResourceMinLod sparseBinding sparseResidencyBuffer sparseResidencyImage2D sparseResidencyImage3D sparseResidency2Samples sparseResidency4Samples sparseResidency8Samples sparseResidency16Samples sparseResidencyAliased variableMultisampleRate inheritedQueries');
    if (robustBufferAccess !== undefined) runtime.putBool(at, robustBufferAccess, 'robustBufferAccess');
    if (fullDrawIndexUint32 !== undefined) runtime.putBool(at + 4, fullDrawIndexUint32, 'fullDrawIndexUint32');
    if (imageCubeArray !== undefined) runtime.putBool(at + 8, imageCubeArray, 'imageCubeArray');
    if (independentBlend !== undefined) runtime.putBool(at + 12, independentBlend, 'independentBlend');
    if (geometryShader !== undefined) runtime.putBool(at + 16, geometryShader, 'geometryShader');
    if (tessellationShader !== undefined) runtime.putBool(at + 20, tessellationShader, 'tessellationShader');
    if (sampleRateShading !== undefined) runtime.putBool(at + 24, sampleRateShading, 'sampleRateShading');
    if (dualSrcBlend !== undefined) runtime.putBool(at + 28, dualSrcBlend, 'dualSrcBlend');
    if (logicOp !== undefined) runtime.putBool(at + 32, logicOp, 'logicOp');
    if (multiDrawIndirect !== undefined) runtime.putBool(at + 36, multiDrawIndirect, 'multiDrawIndirect');
    if (drawIndirectFirstInstance !== undefined) runtime.putBool(at + 40, drawIndirectFirstInstance, 'drawIndirectFirstInstance');
    if (depthClamp !== undefined) runtime.putBool(at + 44, depthClamp, 'depthClamp');
    if (depthBiasClamp !== undefined) runtime.putBool(at + 48, depthBiasClamp, 'depthBiasClamp');
    if (fillModeNonSolid !== undefined) runtime.putBool(at + 52, fillModeNonSolid, 'fillModeNonSolid');
    if (depthBounds !== undefined) runtime.putBool(at + 56, depthBounds, 'depthBounds');
    if (wideLines !== undefined) runtime.putBool(at + 60, wideLines, 'wideLines');
    if (largePoints !== undefined) runtime.putBool(at + 64, largePoints, 'largePoints');
    if (alphaToOne !== undefined) runtime.putBool(at + 68, alphaToOne, 'alphaToOne');
    if (multiViewport !== undefined) runtime.putBool(at + 72, multiViewport, 'multiViewport');
    if (samplerAnisotropy !== undefined) runtime.putBool(at + 76, samplerAnisotropy, 'samplerAnisotropy');
    if (textureCompressionETC2 !== undefined) runtime.putBool(at + 80, textureCompressionETC2, 'textureCompressionETC2');
    if (textureCompressionASTC_LDR !== undefined) runtime.putBool(at + 84, textureCompressionASTC_LDR, 'textureCompressionASTC_LDR');
    if (textureCompressionBC !== undefined) runtime.putBool(at + 88, textureCompressionBC, 'textureCompressionBC');
    if (occlusionQueryPrecise !== undefined) runtime.putBool(at + 92, occlusionQueryPrecise, 'occlusionQueryPrecise');
    if (pipelineStatisticsQuery !== undefined) runtime.putBool(at + 96, pipelineStatisticsQuery, 'pipelineStatisticsQuery');
    if (vertexPipelineStoresAndAtomics !== undefined) runtime.putBool(at + 100, vertexPipelineStoresAndAtomics, 'vertexPipelineStoresAndAtomics');
    if (fragmentStoresAndAtomics !== undefined) runtime.putBool(at + 104, fragmentStoresAndAtomics, 'fragmentStoresAndAtomics');
    if (shaderTessellationAndGeometryPointSize !== undefined) runtime.putBool(at + 108, shaderTessellationAndGeometryPointSize, 'shaderTessellationAndGeometryPointSize');
    if (shaderImageGatherExtended !== undefined) runtime.putBool(at + 112, shaderImageGatherExtended, 'shaderImageGatherExtended');
    if (shaderStorageImageExtendedFormats !== undefined) runtime.putBool(at + 116, shaderStorageImageExtendedFormats, 'shaderStorageImageExtendedFormats');
    if (shaderStorageImageMultisample !== undefined) runtime.putBool(at + 120, shaderStorageImageMultisample, 'shaderStorageImageMultisample');
    if (shaderStorageImageReadWithoutFormat !== undefined) runtime.putBool(at + 124, shaderStorageImageReadWithoutFormat, 'shaderStorageImageReadWithoutFormat');
    if (shaderStorageImageWriteWithoutFormat !== undefined) runtime.putBool(at + 128, shaderStorageImageWriteWithoutFormat, 'shaderStorageImageWriteWithoutFormat');
    if (shaderUniformBufferArrayDynamicIndexing !== undefined) runtime.putBool(at + 132, shaderUniformBufferArrayDynamicIndexing, 'shaderUniformBufferArrayDynamicIndexing');
    if (shaderSampledImageArrayDynamicIndexing !== undefined) runtime.putBool(at + 136, shaderSampledImageArrayDynamicIndexing, 'shaderSampledImageArrayDynamicIndexing');
    if (shaderStorageBufferArrayDynamicIndexing !== undefined) runtime.putBool(at + 140, shaderStorageBufferArrayDynamicIndexing, 'shaderStorageBufferArrayDynamicIndexing');
    if (shaderStorageImageArrayDynamicIndexing !== undefined) runtime.putBool(at + 144, shaderStorageImageArrayDynamicIndexing, 'shaderStorageImageArrayDynamicIndexing');
    if (shaderClipDistance !== undefined) runtime.putBool(at + 148, shaderClipDistance, 'shaderClipDistance');
    if (shaderCullDistance !== undefined) runtime.putBool(at + 152, shaderCullDistance, 'shaderCullDistance');
    if (shaderFloat64 !== undefined) runtime.putBool(at + 156, shaderFloat64, 'shaderFloat64');
    if (shaderInt64 !== undefined) runtime.putBool(at + 160, shaderInt64, 'shaderInt64');
    if (shaderInt16 !== undefined) runtime.putBool(at + 164, shaderInt16, 'shaderInt16');
    if (shaderResourceResidency !== undefined) runtime.putBool(at + 168, shaderResourceResidency, 'shaderResourceResidency');
    if (shaderResourceMinLod !== undefined) runtime.putBool(at + 172, shaderResourceMinLod, 'shaderResourceMinLod');
    if (sparseBinding !== undefined) runtime.putBool(at + 176, sparseBinding, 'sparseBinding');
    if (sparseResidencyBuffer !== undefined) runtime.putBool(at + 180, sparseResidencyBuffer, 'sparseResidencyBuffer');
    if (sparseResidencyImage2D !== undefined) runtime.putBool(at + 184, sparseResidencyImage2D, 'sparseResidencyImage2D');
    if (sparseResidencyImage3D !== undefined) runtime.putBool(at + 188, sparseResidencyImage3D, 'sparseResidencyImage3D');
    if (sparseResidency2Samples !== undefined) runtime.putBool(at + 192, sparseResidency2Samples, 'sparseResidency2Samples');
    if (sparseResidency4Samples !== undefined) runtime.putBool(at + 196, sparseResidency4Samples, 'sparseResidency4Samples');
    if (sparseResidency8Samples !== undefined) runtime.putBool(at + 200, sparseResidency8Samples, 'sparseResidency8Samples');
    if (sparseResidency16Samples !== undefined) runtime.putBool(at + 204, sparseResidency16Samples, 'sparseResidency16Samples');
    if (sparseResidencyAliased !== undefined) runtime.putBool(at + 208, sparseResidencyAliased, 'sparseResidencyAliased');
    if (variableMultisampleRate !== undefined) runtime.putBool(at + 212, variableMultisampleRate, 'variableMultisampleRate');
    if (inheritedQueries !== undefined) runtime.putBool(at + 216, inheritedQueries, 'inheritedQueries');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSemaphoreCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, flags } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next flags');
    runtime.putWord(at, 9);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.ReservedFlagBits, false);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'SemaphoreCreateInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putQueryPoolCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, flags, queryType, queryCount, pipelineStatistics,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next flags queryType queryCount pipelineStatistics');
    runtime.putWord(at, 11);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.QueryPoolCreateFlagBits, false);
    if (queryType !== undefined) runtime.putEnum(at + 20, queryType, 'queryType', tables.QueryType);
    if (queryCount !== undefined) runtime.putU32(at + 24, queryCount, 'queryCount');
    if (pipelineStatistics !== undefined) runtime.putFlags(at + 28, pipelineStatistics, 'pipelineStatistics', tables.QueryPipelineStatisticFlagBits, false);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'QueryPoolCreateInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putFramebufferCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, flags, renderPass, attachmentCount, attachments, width, height, layers,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next flags renderPass attachmentCount attachments width height layers');
    runtime.putWord(at, 37);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.FramebufferCreateFlagBits, false);
    writers.putRenderPass(at + 24, renderPass, 'renderPass');
    if (width !== undefined) runtime.putU32(at + 48, width, 'width');
    if (height !== undefined) runtime.putU32(at + 52, height, 'height');
    if (layers !== undefined) runtime.putU32(at + 56, layers, 'layers');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'FramebufferCreateInfo');
    let attachmentCountTotal = runtime.givenCount(attachmentCount, 'attachmentCount');
    if (attachments !== undefined && attachments !== null) attachmentCountTotal = runtime.agreeIfAny(attachmentCountTotal, writers.putImageViewArray(at + 40, attachments, 'attachments'), 'attachments', 'attachmentCount');
    if (attachmentCountTotal > 0) runtime.putU32(at + 32, attachmentCountTotal, 'attachmentCount');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDrawIndirectCommand(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      vertexCount, instanceCount, firstVertex, firstInstance,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'vertexCount instanceCount firstVertex firstInstance');
    if (vertexCount !== undefined) runtime.putU32(at, vertexCount, 'vertexCount');
    if (instanceCount !== undefined) runtime.putU32(at + 4, instanceCount, 'instanceCount');
    if (firstVertex !== undefined) runtime.putU32(at + 8, firstVertex, 'firstVertex');
    if (firstInstance !== undefined) runtime.putU32(at + 12, firstInstance, 'firstInstance');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDrawIndexedIndirectCommand(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      indexCount, instanceCount, firstIndex, vertexOffset, firstInstance,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'indexCount instanceCount firstIndex vertexOffset firstInstance');
    if (indexCount !== undefined) runtime.putU32(at, indexCount, 'indexCount');
    if (instanceCount !== undefined) runtime.putU32(at + 4, instanceCount, 'instanceCount');
    if (firstIndex !== undefined) runtime.putU32(at + 8, firstIndex, 'firstIndex');
    if (vertexOffset !== undefined) runtime.putI32(at + 12, vertexOffset, 'vertexOffset');
    if (firstInstance !== undefined) runtime.putU32(at + 16, firstInstance, 'firstInstance');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDispatchIndirectCommand(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { x, y, z } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'x y z');
    if (x !== undefined) runtime.putU32(at, x, 'x');
    if (y !== undefined) runtime.putU32(at + 4, y, 'y');
    if (z !== undefined) runtime.putU32(at + 8, z, 'z');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSubmitInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, waitSemaphores, waitDstStageMask, commandBuffers, signalSemaphores,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next waitSemaphores waitDstStageMask commandBuffers signalSemaphores');
    runtime.putWord(at, 4);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'SubmitInfo');
    let waitSemaphoreCountTotal = -1;
    waitSemaphoreCountTotal = runtime.agree(waitSemaphoreCountTotal, waitSemaphores !== undefined && waitSemaphores !== null ? writers.putSemaphoreArray(at + 24, waitSemaphores, 'waitSemaphores') : 0, 'waitSemaphores', 'waitSemaphoreCount');
    waitSemaphoreCountTotal = runtime.agree(waitSemaphoreCountTotal, waitDstStageMask !== undefined && waitDstStageMask !== null ? writers.putPipelineStageFlagsArray(at + 32, waitDstStageMask, 'waitDstStageMask') : 0, 'waitDstStageMask', 'waitSemaphoreCount');
    if (waitSemaphoreCountTotal > 0) runtime.putU32(at + 16, waitSemaphoreCountTotal, 'waitSemaphores');
    if (commandBuffers !== undefined && commandBuffers !== null) runtime.putU32(at + 40, writers.putCommandBufferArray(at + 48, commandBuffers, 'commandBuffers'), 'commandBuffers');
    if (signalSemaphores !== undefined && signalSemaphores !== null) runtime.putU32(at + 56, writers.putSemaphoreArray(at + 64, signalSemaphores, 'signalSemaphores'), 'signalSemaphores');
  } catch (error) {
    throw runtime.within(error, where);
  }
}
