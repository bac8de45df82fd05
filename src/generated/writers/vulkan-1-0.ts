// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import * as runtime from '../../runtime/index.ts';
import * as tables from '../enum-tables.ts';
import * as writers from './index.ts';

export function putOffset2D(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'x y');
    const { x, y } = input as runtime.Members;
    if (typeof x === 'number' && (x | 0) === x) runtime.stream.i32[at >> 2] = x;
    else if (x !== undefined) runtime.putI32(at, x, 'x');
    if (typeof y === 'number' && (y | 0) === y) runtime.stream.i32[(at >> 2) + 1] = y;
    else if (y !== undefined) runtime.putI32(at + 4, y, 'y');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putOffset3D(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'x y z');
    const { x, y, z } = input as runtime.Members;
    if (typeof x === 'number' && (x | 0) === x) runtime.stream.i32[at >> 2] = x;
    else if (x !== undefined) runtime.putI32(at, x, 'x');
    if (typeof y === 'number' && (y | 0) === y) runtime.stream.i32[(at >> 2) + 1] = y;
    else if (y !== undefined) runtime.putI32(at + 4, y, 'y');
    if (typeof z === 'number' && (z | 0) === z) runtime.stream.i32[(at >> 2) + 2] = z;
    else if (z !== undefined) runtime.putI32(at + 8, z, 'z');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putExtent2D(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'width height');
    const { width, height } = input as runtime.Members;
    if (typeof width === 'number' && (width & 0x7fffffff) === width) runtime.stream.i32[at >> 2] = width;
    else if (width !== undefined) runtime.putU32(at, width, 'width');
    if (typeof height === 'number' && (height & 0x7fffffff) === height) runtime.stream.i32[(at >> 2) + 1] = height;
    else if (height !== undefined) runtime.putU32(at + 4, height, 'height');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putExtent3D(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'width height depth');
    const { width, height, depth } = input as runtime.Members;
    if (typeof width === 'number' && (width & 0x7fffffff) === width) runtime.stream.i32[at >> 2] = width;
    else if (width !== undefined) runtime.putU32(at, width, 'width');
    if (typeof height === 'number' && (height & 0x7fffffff) === height) runtime.stream.i32[(at >> 2) + 1] = height;
    else if (height !== undefined) runtime.putU32(at + 4, height, 'height');
    if (typeof depth === 'number' && (depth & 0x7fffffff) === depth) runtime.stream.i32[(at >> 2) + 2] = depth;
    else if (depth !== undefined) runtime.putU32(at + 8, depth, 'depth');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putViewport(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'x y width height minDepth maxDepth');
    const { x, y, width, height, minDepth, maxDepth } = input as runtime.Members;
    if (typeof x === 'number' && x === x) runtime.stream.f32[at >> 2] = x;
    else if (x !== undefined) runtime.putF32(at, x, 'x');
    if (typeof y === 'number' && y === y) runtime.stream.f32[(at >> 2) + 1] = y;
    else if (y !== undefined) runtime.putF32(at + 4, y, 'y');
    if (typeof width === 'number' && width === width) runtime.stream.f32[(at >> 2) + 2] = width;
    else if (width !== undefined) runtime.putF32(at + 8, width, 'width');
    if (typeof height === 'number' && height === height) runtime.stream.f32[(at >> 2) + 3] = height;
    else if (height !== undefined) runtime.putF32(at + 12, height, 'height');
    if (typeof minDepth === 'number' && minDepth === minDepth) runtime.stream.f32[(at >> 2) + 4] = minDepth;
    else if (minDepth !== undefined) runtime.putF32(at + 16, minDepth, 'minDepth');
    if (typeof maxDepth === 'number' && maxDepth === maxDepth) runtime.stream.f32[(at >> 2) + 5] = maxDepth;
    else if (maxDepth !== undefined) runtime.putF32(at + 20, maxDepth, 'maxDepth');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putRect2D(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'offset extent');
    const { offset, extent } = input as runtime.Members;
    if (offset !== undefined) writers.putOffset2D(at, offset, 'offset');
    if (extent !== undefined) writers.putExtent2D(at + 8, extent, 'extent');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putClearRect(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'rect baseArrayLayer layerCount');
    const { rect, baseArrayLayer, layerCount } = input as runtime.Members;
    if (rect !== undefined) writers.putRect2D(at, rect, 'rect');
    if (typeof baseArrayLayer === 'number' && (baseArrayLayer & 0x7fffffff) === baseArrayLayer) runtime.stream.i32[(at >> 2) + 4] = baseArrayLayer;
    else if (baseArrayLayer !== undefined) runtime.putU32(at + 16, baseArrayLayer, 'baseArrayLayer');
    if (typeof layerCount === 'number' && (layerCount & 0x7fffffff) === layerCount) runtime.stream.i32[(at >> 2) + 5] = layerCount;
    else if (layerCount !== undefined) runtime.putU32(at + 20, layerCount, 'layerCount');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putComponentMapping(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'r g b a');
    const { r, g, b, a } = input as runtime.Members;
    if (r !== undefined) writers.putComponentSwizzle(at, r, 'r');
    if (g !== undefined) writers.putComponentSwizzle(at + 4, g, 'g');
    if (b !== undefined) writers.putComponentSwizzle(at + 8, b, 'b');
    if (a !== undefined) writers.putComponentSwizzle(at + 12, a, 'a');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putExtensionProperties(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'extensionName specVersion');
    const { extensionName, specVersion } = input as runtime.Members;
    if (extensionName !== undefined) writers.putStringOf256(at, extensionName, 'extensionName');
    if (typeof specVersion === 'number' && (specVersion & 0x7fffffff) === specVersion) runtime.stream.i32[(at >> 2) + 64] = specVersion;
    else if (specVersion !== undefined) runtime.putU32(at + 256, specVersion, 'specVersion');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putApplicationInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next applicationName applicationVersion engineName engineVersion apiVersion');
    const {
      next, applicationName, applicationVersion, engineName, engineVersion, apiVersion,
    } = input as runtime.Members;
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
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'userData allocation reallocation free internalAllocation internalFree');
    const {
      userData, allocation, reallocation, free, internalAllocation, internalFree,
    } = input as runtime.Members;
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
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags queueFamilyIndex queuePriorities');
    const { next, flags, queueFamilyIndex, queuePriorities } = input as runtime.Members;
    runtime.putWord(at, 2);
    if (flags !== undefined) writers.putDeviceQueueCreateFlags(at + 16, flags, 'flags');
    if (queueFamilyIndex !== undefined) runtime.putU32(at + 20, queueFamilyIndex, 'queueFamilyIndex');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DeviceQueueCreateInfo');
    runtime.putWord(at + 24, writers.putF32Array(at + 32, queuePriorities, 'queuePriorities'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDeviceCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags queueCreateInfos enabledLayerNames enabledExtensionNames enabledFeatures');
    const {
      next, flags, queueCreateInfos, enabledLayerNames, enabledExtensionNames, enabledFeatures,
    } = input as runtime.Members;
    runtime.putWord(at, 3);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.ReservedFlagBits, false);
    if (enabledFeatures !== undefined && enabledFeatures !== null) writers.putPhysicalDeviceFeatures(runtime.allocate(at + 64, 220), enabledFeatures, 'enabledFeatures');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DeviceCreateInfo');
    if (queueCreateInfos !== undefined && queueCreateInfos !== null) runtime.putWord(at + 20, writers.putDeviceQueueCreateInfoArray(at + 24, queueCreateInfos, 'queueCreateInfos'));
    if (enabledLayerNames !== undefined && enabledLayerNames !== null) runtime.putWord(at + 32, writers.putStringArray(at + 40, enabledLayerNames, 'enabledLayerNames'));
    if (enabledExtensionNames !== undefined && enabledExtensionNames !== null) runtime.putWord(at + 48, writers.putStringArray(at + 56, enabledExtensionNames, 'enabledExtensionNames'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putInstanceCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags applicationInfo enabledLayerNames enabledExtensionNames');
    const {
      next, flags, applicationInfo, enabledLayerNames, enabledExtensionNames,
    } = input as runtime.Members;
    runtime.putWord(at, 1);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.InstanceCreateFlagBits, false);
    if (applicationInfo !== undefined && applicationInfo !== null) writers.putApplicationInfo(runtime.allocate(at + 24, 48), applicationInfo, 'applicationInfo');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'InstanceCreateInfo');
    if (enabledLayerNames !== undefined && enabledLayerNames !== null) runtime.putWord(at + 32, writers.putStringArray(at + 40, enabledLayerNames, 'enabledLayerNames'));
    if (enabledExtensionNames !== undefined && enabledExtensionNames !== null) runtime.putWord(at + 48, writers.putStringArray(at + 56, enabledExtensionNames, 'enabledExtensionNames'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putMemoryAllocateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next allocationSize memoryTypeIndex');
    const { next, allocationSize, memoryTypeIndex } = input as runtime.Members;
    runtime.putWord(at, 5);
    if (typeof allocationSize === 'number' && (allocationSize & 0x7fffffff) === allocationSize) runtime.stream.i32[(at >> 2) + 4] = allocationSize;
    else if (allocationSize !== undefined) runtime.putU64(at + 16, allocationSize, 'allocationSize');
    if (typeof memoryTypeIndex === 'number' && (memoryTypeIndex & 0x7fffffff) === memoryTypeIndex) runtime.stream.i32[(at >> 2) + 6] = memoryTypeIndex;
    else if (memoryTypeIndex !== undefined) runtime.putU32(at + 24, memoryTypeIndex, 'memoryTypeIndex');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'MemoryAllocateInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putMappedMemoryRange(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next memory offset size');
    const { next, memory, offset, size } = input as runtime.Members;
    runtime.putWord(at, 6);
    writers.putDeviceMemory(at + 16, memory, 'memory');
    if (typeof offset === 'number' && (offset & 0x7fffffff) === offset) runtime.stream.i32[(at >> 2) + 6] = offset;
    else if (offset !== undefined) runtime.putU64(at + 24, offset, 'offset');
    if (typeof size === 'number' && (size & 0x7fffffff) === size) runtime.stream.i32[(at >> 2) + 8] = size;
    else if (size !== undefined) runtime.putU64(at + 32, size, 'size');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'MappedMemoryRange');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDescriptorBufferInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'buffer offset range');
    const { buffer, offset, range } = input as runtime.Members;
    if (buffer !== undefined && buffer !== null) writers.putBuffer(at, buffer, 'buffer');
    if (typeof offset === 'number' && (offset & 0x7fffffff) === offset) runtime.stream.i32[(at >> 2) + 2] = offset;
    else if (offset !== undefined) runtime.putU64(at + 8, offset, 'offset');
    if (typeof range === 'number' && (range & 0x7fffffff) === range) runtime.stream.i32[(at >> 2) + 4] = range;
    else if (range !== undefined) runtime.putU64(at + 16, range, 'range');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDescriptorImageInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'sampler imageView imageLayout');
    const { sampler, imageView, imageLayout } = input as runtime.Members;
    if (sampler !== undefined && sampler !== null) writers.putSampler(at, sampler, 'sampler');
    if (imageView !== undefined && imageView !== null) writers.putImageView(at + 8, imageView, 'imageView');
    if (imageLayout !== undefined) writers.putImageLayout(at + 16, imageLayout, 'imageLayout');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putWriteDescriptorSet(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next dstSet dstBinding dstArrayElement descriptorCount descriptorType imageInfo bufferInfo texelBufferView');
    const {
      next, dstSet, dstBinding, dstArrayElement, descriptorCount, descriptorType, imageInfo, bufferInfo,
      texelBufferView,
    } = input as runtime.Members;
    runtime.putWord(at, 35);
    if (dstSet !== undefined && dstSet !== null) writers.putDescriptorSet(at + 16, dstSet, 'dstSet');
    if (typeof dstBinding === 'number' && (dstBinding & 0x7fffffff) === dstBinding) runtime.stream.i32[(at >> 2) + 6] = dstBinding;
    else if (dstBinding !== undefined) runtime.putU32(at + 24, dstBinding, 'dstBinding');
    if (typeof dstArrayElement === 'number' && (dstArrayElement & 0x7fffffff) === dstArrayElement) runtime.stream.i32[(at >> 2) + 7] = dstArrayElement;
    else if (dstArrayElement !== undefined) runtime.putU32(at + 28, dstArrayElement, 'dstArrayElement');
    if (descriptorType !== undefined) writers.putDescriptorType(at + 36, descriptorType, 'descriptorType');
    const last = next === undefined || next === null ? at : runtime.putChain(at, next, 'WriteDescriptorSet');
    let descriptorCountTotal = descriptorCount === undefined ? -1 : runtime.givenCount(descriptorCount, 'descriptorCount');
    if (imageInfo !== undefined && imageInfo !== null) descriptorCountTotal = runtime.agreeIfAny(descriptorCountTotal, writers.putDescriptorImageInfoArray(at + 40, imageInfo, 'imageInfo'), 'imageInfo', 'descriptorCount');
    if (bufferInfo !== undefined && bufferInfo !== null) descriptorCountTotal = runtime.agreeIfAny(descriptorCountTotal, writers.putDescriptorBufferInfoArray(at + 48, bufferInfo, 'bufferInfo'), 'bufferInfo', 'descriptorCount');
    if (texelBufferView !== undefined && texelBufferView !== null) descriptorCountTotal = runtime.agreeIfAny(descriptorCountTotal, writers.putBufferViewOrNullArray(at + 56, texelBufferView, 'texelBufferView'), 'texelBufferView', 'descriptorCount');
    if (last !== at) descriptorCountTotal = runtime.agreeIfAny(descriptorCountTotal, runtime.chainedCount(last), 'next', 'descriptorCount');
    if (descriptorCountTotal > 0) runtime.putWord(at + 32, descriptorCountTotal);
    if (imageInfo === undefined || imageInfo === null || (imageInfo as unknown[]).length === 0) {
      switch (runtime.stream.i32[(at >> 2) + 9]) {
        case 0: case 1: case 2: case 3: case 10: case 1000440000: case 1000440001:
          runtime.missing('imageInfo', 'for this descriptorType');
      }
    }
    if (bufferInfo === undefined || bufferInfo === null || (bufferInfo as unknown[]).length === 0) {
      switch (runtime.stream.i32[(at >> 2) + 9]) {
        case 6: case 7: case 8: case 9:
          runtime.missing('bufferInfo', 'for this descriptorType');
      }
    }
    if (texelBufferView === undefined || texelBufferView === null || (texelBufferView as unknown[]).length === 0) {
      switch (runtime.stream.i32[(at >> 2) + 9]) {
        case 4: case 5:
          runtime.missing('texelBufferView', 'for this descriptorType');
      }
    }
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putCopyDescriptorSet(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next srcSet srcBinding srcArrayElement dstSet dstBinding dstArrayElement descriptorCount');
    const {
      next, srcSet, srcBinding, srcArrayElement, dstSet, dstBinding, dstArrayElement, descriptorCount,
    } = input as runtime.Members;
    runtime.putWord(at, 36);
    writers.putDescriptorSet(at + 16, srcSet, 'srcSet');
    if (typeof srcBinding === 'number' && (srcBinding & 0x7fffffff) === srcBinding) runtime.stream.i32[(at >> 2) + 6] = srcBinding;
    else if (srcBinding !== undefined) runtime.putU32(at + 24, srcBinding, 'srcBinding');
    if (typeof srcArrayElement === 'number' && (srcArrayElement & 0x7fffffff) === srcArrayElement) runtime.stream.i32[(at >> 2) + 7] = srcArrayElement;
    else if (srcArrayElement !== undefined) runtime.putU32(at + 28, srcArrayElement, 'srcArrayElement');
    writers.putDescriptorSet(at + 32, dstSet, 'dstSet');
    if (typeof dstBinding === 'number' && (dstBinding & 0x7fffffff) === dstBinding) runtime.stream.i32[(at >> 2) + 10] = dstBinding;
    else if (dstBinding !== undefined) runtime.putU32(at + 40, dstBinding, 'dstBinding');
    if (typeof dstArrayElement === 'number' && (dstArrayElement & 0x7fffffff) === dstArrayElement) runtime.stream.i32[(at >> 2) + 11] = dstArrayElement;
    else if (dstArrayElement !== undefined) runtime.putU32(at + 44, dstArrayElement, 'dstArrayElement');
    if (typeof descriptorCount === 'number' && (descriptorCount & 0x7fffffff) === descriptorCount) runtime.stream.i32[(at >> 2) + 12] = descriptorCount;
    else if (descriptorCount !== undefined) runtime.putU32(at + 48, descriptorCount, 'descriptorCount');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'CopyDescriptorSet');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putBufferCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags size usage sharingMode queueFamilyIndices');
    const { next, flags, size, usage, sharingMode, queueFamilyIndices } = input as runtime.Members;
    runtime.putWord(at, 12);
    if (flags !== undefined) writers.putBufferCreateFlags(at + 16, flags, 'flags');
    if (typeof size === 'number' && (size & 0x7fffffff) === size) runtime.stream.i32[(at >> 2) + 6] = size;
    else if (size !== undefined) runtime.putU64(at + 24, size, 'size');
    if (usage !== undefined) writers.putBufferUsageFlags(at + 32, usage, 'usage');
    if (sharingMode !== undefined) writers.putSharingMode(at + 36, sharingMode, 'sharingMode');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'BufferCreateInfo');
    if (queueFamilyIndices !== undefined && queueFamilyIndices !== null) runtime.putWord(at + 40, writers.putU32Array(at + 48, queueFamilyIndices, 'queueFamilyIndices'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putBufferViewCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags buffer format offset range');
    const { next, flags, buffer, format, offset, range } = input as runtime.Members;
    runtime.putWord(at, 13);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.ReservedFlagBits, false);
    writers.putBuffer(at + 24, buffer, 'buffer');
    if (format !== undefined) writers.putFormat(at + 32, format, 'format');
    if (typeof offset === 'number' && (offset & 0x7fffffff) === offset) runtime.stream.i32[(at >> 2) + 10] = offset;
    else if (offset !== undefined) runtime.putU64(at + 40, offset, 'offset');
    if (typeof range === 'number' && (range & 0x7fffffff) === range) runtime.stream.i32[(at >> 2) + 12] = range;
    else if (range !== undefined) runtime.putU64(at + 48, range, 'range');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'BufferViewCreateInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImageSubresource(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'aspectMask mipLevel arrayLayer');
    const { aspectMask, mipLevel, arrayLayer } = input as runtime.Members;
    if (aspectMask !== undefined) writers.putImageAspectFlags(at, aspectMask, 'aspectMask');
    if (typeof mipLevel === 'number' && (mipLevel & 0x7fffffff) === mipLevel) runtime.stream.i32[(at >> 2) + 1] = mipLevel;
    else if (mipLevel !== undefined) runtime.putU32(at + 4, mipLevel, 'mipLevel');
    if (typeof arrayLayer === 'number' && (arrayLayer & 0x7fffffff) === arrayLayer) runtime.stream.i32[(at >> 2) + 2] = arrayLayer;
    else if (arrayLayer !== undefined) runtime.putU32(at + 8, arrayLayer, 'arrayLayer');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImageSubresourceLayers(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'aspectMask mipLevel baseArrayLayer layerCount');
    const { aspectMask, mipLevel, baseArrayLayer, layerCount } = input as runtime.Members;
    if (aspectMask !== undefined) writers.putImageAspectFlags(at, aspectMask, 'aspectMask');
    if (typeof mipLevel === 'number' && (mipLevel & 0x7fffffff) === mipLevel) runtime.stream.i32[(at >> 2) + 1] = mipLevel;
    else if (mipLevel !== undefined) runtime.putU32(at + 4, mipLevel, 'mipLevel');
    if (typeof baseArrayLayer === 'number' && (baseArrayLayer & 0x7fffffff) === baseArrayLayer) runtime.stream.i32[(at >> 2) + 2] = baseArrayLayer;
    else if (baseArrayLayer !== undefined) runtime.putU32(at + 8, baseArrayLayer, 'baseArrayLayer');
    if (typeof layerCount === 'number' && (layerCount & 0x7fffffff) === layerCount) runtime.stream.i32[(at >> 2) + 3] = layerCount;
    else if (layerCount !== undefined) runtime.putU32(at + 12, layerCount, 'layerCount');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImageSubresourceRange(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'aspectMask baseMipLevel levelCount baseArrayLayer layerCount');
    const { aspectMask, baseMipLevel, levelCount, baseArrayLayer, layerCount } = input as runtime.Members;
    if (aspectMask !== undefined) writers.putImageAspectFlags(at, aspectMask, 'aspectMask');
    if (typeof baseMipLevel === 'number' && (baseMipLevel & 0x7fffffff) === baseMipLevel) runtime.stream.i32[(at >> 2) + 1] = baseMipLevel;
    else if (baseMipLevel !== undefined) runtime.putU32(at + 4, baseMipLevel, 'baseMipLevel');
    if (typeof levelCount === 'number' && (levelCount & 0x7fffffff) === levelCount) runtime.stream.i32[(at >> 2) + 2] = levelCount;
    else if (levelCount !== undefined) runtime.putU32(at + 8, levelCount, 'levelCount');
    if (typeof baseArrayLayer === 'number' && (baseArrayLayer & 0x7fffffff) === baseArrayLayer) runtime.stream.i32[(at >> 2) + 3] = baseArrayLayer;
    else if (baseArrayLayer !== undefined) runtime.putU32(at + 12, baseArrayLayer, 'baseArrayLayer');
    if (typeof layerCount === 'number' && (layerCount & 0x7fffffff) === layerCount) runtime.stream.i32[(at >> 2) + 4] = layerCount;
    else if (layerCount !== undefined) runtime.putU32(at + 16, layerCount, 'layerCount');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putMemoryBarrier(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next srcAccessMask dstAccessMask');
    const { next, srcAccessMask, dstAccessMask } = input as runtime.Members;
    runtime.putWord(at, 46);
    if (srcAccessMask !== undefined) writers.putAccessFlags(at + 16, srcAccessMask, 'srcAccessMask');
    if (dstAccessMask !== undefined) writers.putAccessFlags(at + 20, dstAccessMask, 'dstAccessMask');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'MemoryBarrier');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putBufferMemoryBarrier(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next srcAccessMask dstAccessMask srcQueueFamilyIndex dstQueueFamilyIndex buffer offset size');
    const {
      next, srcAccessMask, dstAccessMask, srcQueueFamilyIndex, dstQueueFamilyIndex, buffer, offset, size,
    } = input as runtime.Members;
    runtime.putWord(at, 44);
    if (srcAccessMask !== undefined) writers.putAccessFlags(at + 16, srcAccessMask, 'srcAccessMask');
    if (dstAccessMask !== undefined) writers.putAccessFlags(at + 20, dstAccessMask, 'dstAccessMask');
    if (typeof srcQueueFamilyIndex === 'number' && (srcQueueFamilyIndex & 0x7fffffff) === srcQueueFamilyIndex) runtime.stream.i32[(at >> 2) + 6] = srcQueueFamilyIndex;
    else if (srcQueueFamilyIndex !== undefined) runtime.putU32(at + 24, srcQueueFamilyIndex, 'srcQueueFamilyIndex');
    if (typeof dstQueueFamilyIndex === 'number' && (dstQueueFamilyIndex & 0x7fffffff) === dstQueueFamilyIndex) runtime.stream.i32[(at >> 2) + 7] = dstQueueFamilyIndex;
    else if (dstQueueFamilyIndex !== undefined) runtime.putU32(at + 28, dstQueueFamilyIndex, 'dstQueueFamilyIndex');
    writers.putBuffer(at + 32, buffer, 'buffer');
    if (typeof offset === 'number' && (offset & 0x7fffffff) === offset) runtime.stream.i32[(at >> 2) + 10] = offset;
    else if (offset !== undefined) runtime.putU64(at + 40, offset, 'offset');
    if (typeof size === 'number' && (size & 0x7fffffff) === size) runtime.stream.i32[(at >> 2) + 12] = size;
    else if (size !== undefined) runtime.putU64(at + 48, size, 'size');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'BufferMemoryBarrier');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImageMemoryBarrier(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next srcAccessMask dstAccessMask oldLayout newLayout srcQueueFamilyIndex dstQueueFamilyIndex image subresourceRange');
    const {
      next, srcAccessMask, dstAccessMask, oldLayout, newLayout, srcQueueFamilyIndex, dstQueueFamilyIndex,
      image, subresourceRange,
    } = input as runtime.Members;
    runtime.putWord(at, 45);
    if (srcAccessMask !== undefined) writers.putAccessFlags(at + 16, srcAccessMask, 'srcAccessMask');
    if (dstAccessMask !== undefined) writers.putAccessFlags(at + 20, dstAccessMask, 'dstAccessMask');
    if (oldLayout !== undefined) writers.putImageLayout(at + 24, oldLayout, 'oldLayout');
    if (newLayout !== undefined) writers.putImageLayout(at + 28, newLayout, 'newLayout');
    if (typeof srcQueueFamilyIndex === 'number' && (srcQueueFamilyIndex & 0x7fffffff) === srcQueueFamilyIndex) runtime.stream.i32[(at >> 2) + 8] = srcQueueFamilyIndex;
    else if (srcQueueFamilyIndex !== undefined) runtime.putU32(at + 32, srcQueueFamilyIndex, 'srcQueueFamilyIndex');
    if (typeof dstQueueFamilyIndex === 'number' && (dstQueueFamilyIndex & 0x7fffffff) === dstQueueFamilyIndex) runtime.stream.i32[(at >> 2) + 9] = dstQueueFamilyIndex;
    else if (dstQueueFamilyIndex !== undefined) runtime.putU32(at + 36, dstQueueFamilyIndex, 'dstQueueFamilyIndex');
    writers.putImage(at + 40, image, 'image');
    if (subresourceRange !== undefined) writers.putImageSubresourceRange(at + 48, subresourceRange, 'subresourceRange');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ImageMemoryBarrier');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImageCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags imageType format extent mipLevels arrayLayers samples tiling usage sharingMode queueFamilyIndices initialLayout');
    const {
      next, flags, imageType, format, extent, mipLevels, arrayLayers, samples, tiling, usage, sharingMode,
      queueFamilyIndices, initialLayout,
    } = input as runtime.Members;
    runtime.putWord(at, 14);
    if (flags !== undefined) writers.putImageCreateFlags(at + 16, flags, 'flags');
    if (imageType !== undefined) writers.putImageType(at + 20, imageType, 'imageType');
    if (format !== undefined) writers.putFormat(at + 24, format, 'format');
    if (extent !== undefined) writers.putExtent3D(at + 28, extent, 'extent');
    if (typeof mipLevels === 'number' && (mipLevels & 0x7fffffff) === mipLevels) runtime.stream.i32[(at >> 2) + 10] = mipLevels;
    else if (mipLevels !== undefined) runtime.putU32(at + 40, mipLevels, 'mipLevels');
    if (typeof arrayLayers === 'number' && (arrayLayers & 0x7fffffff) === arrayLayers) runtime.stream.i32[(at >> 2) + 11] = arrayLayers;
    else if (arrayLayers !== undefined) runtime.putU32(at + 44, arrayLayers, 'arrayLayers');
    if (samples !== undefined) runtime.putU32(at + 48, samples, 'samples');
    if (tiling !== undefined) writers.putImageTiling(at + 52, tiling, 'tiling');
    if (usage !== undefined) writers.putImageUsageFlags(at + 56, usage, 'usage');
    if (sharingMode !== undefined) writers.putSharingMode(at + 60, sharingMode, 'sharingMode');
    if (initialLayout !== undefined) writers.putImageLayout(at + 80, initialLayout, 'initialLayout');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ImageCreateInfo');
    if (queueFamilyIndices !== undefined && queueFamilyIndices !== null) runtime.putWord(at + 64, writers.putU32Array(at + 72, queueFamilyIndices, 'queueFamilyIndices'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSubresourceLayout(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'offset size rowPitch arrayPitch depthPitch');
    const { offset, size, rowPitch, arrayPitch, depthPitch } = input as runtime.Members;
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
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags image viewType format components subresourceRange');
    const { next, flags, image, viewType, format, components, subresourceRange } = input as runtime.Members;
    runtime.putWord(at, 15);
    if (flags !== undefined) writers.putImageViewCreateFlags(at + 16, flags, 'flags');
    writers.putImage(at + 24, image, 'image');
    if (viewType !== undefined) writers.putImageViewType(at + 32, viewType, 'viewType');
    if (format !== undefined) writers.putFormat(at + 36, format, 'format');
    if (components !== undefined) writers.putComponentMapping(at + 40, components, 'components');
    if (subresourceRange !== undefined) writers.putImageSubresourceRange(at + 56, subresourceRange, 'subresourceRange');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ImageViewCreateInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putBufferCopy(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'srcOffset dstOffset size');
    const { srcOffset, dstOffset, size } = input as runtime.Members;
    if (typeof srcOffset === 'number' && (srcOffset & 0x7fffffff) === srcOffset) runtime.stream.i32[at >> 2] = srcOffset;
    else if (srcOffset !== undefined) runtime.putU64(at, srcOffset, 'srcOffset');
    if (typeof dstOffset === 'number' && (dstOffset & 0x7fffffff) === dstOffset) runtime.stream.i32[(at >> 2) + 2] = dstOffset;
    else if (dstOffset !== undefined) runtime.putU64(at + 8, dstOffset, 'dstOffset');
    if (typeof size === 'number' && (size & 0x7fffffff) === size) runtime.stream.i32[(at >> 2) + 4] = size;
    else if (size !== undefined) runtime.putU64(at + 16, size, 'size');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSparseMemoryBind(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'resourceOffset size memory memoryOffset flags');
    const { resourceOffset, size, memory, memoryOffset, flags } = input as runtime.Members;
    if (typeof resourceOffset === 'number' && (resourceOffset & 0x7fffffff) === resourceOffset) runtime.stream.i32[at >> 2] = resourceOffset;
    else if (resourceOffset !== undefined) runtime.putU64(at, resourceOffset, 'resourceOffset');
    if (typeof size === 'number' && (size & 0x7fffffff) === size) runtime.stream.i32[(at >> 2) + 2] = size;
    else if (size !== undefined) runtime.putU64(at + 8, size, 'size');
    if (memory !== undefined && memory !== null) writers.putDeviceMemory(at + 16, memory, 'memory');
    if (typeof memoryOffset === 'number' && (memoryOffset & 0x7fffffff) === memoryOffset) runtime.stream.i32[(at >> 2) + 6] = memoryOffset;
    else if (memoryOffset !== undefined) runtime.putU64(at + 24, memoryOffset, 'memoryOffset');
    if (flags !== undefined) writers.putSparseMemoryBindFlags(at + 32, flags, 'flags');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSparseImageMemoryBind(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'subresource offset extent memory memoryOffset flags');
    const { subresource, offset, extent, memory, memoryOffset, flags } = input as runtime.Members;
    if (subresource !== undefined) writers.putImageSubresource(at, subresource, 'subresource');
    if (offset !== undefined) writers.putOffset3D(at + 12, offset, 'offset');
    if (extent !== undefined) writers.putExtent3D(at + 24, extent, 'extent');
    if (memory !== undefined && memory !== null) writers.putDeviceMemory(at + 40, memory, 'memory');
    if (typeof memoryOffset === 'number' && (memoryOffset & 0x7fffffff) === memoryOffset) runtime.stream.i32[(at >> 2) + 12] = memoryOffset;
    else if (memoryOffset !== undefined) runtime.putU64(at + 48, memoryOffset, 'memoryOffset');
    if (flags !== undefined) writers.putSparseMemoryBindFlags(at + 56, flags, 'flags');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSparseBufferMemoryBindInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'buffer binds');
    const { buffer, binds } = input as runtime.Members;
    writers.putBuffer(at, buffer, 'buffer');
    runtime.putWord(at + 8, writers.putSparseMemoryBindArray(at + 16, binds, 'binds'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSparseImageOpaqueMemoryBindInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'image binds');
    const { image, binds } = input as runtime.Members;
    writers.putImage(at, image, 'image');
    runtime.putWord(at + 8, writers.putSparseMemoryBindArray(at + 16, binds, 'binds'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSparseImageMemoryBindInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'image binds');
    const { image, binds } = input as runtime.Members;
    writers.putImage(at, image, 'image');
    runtime.putWord(at + 8, writers.putSparseImageMemoryBindArray(at + 16, binds, 'binds'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putBindSparseInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next waitSemaphores bufferBinds imageOpaqueBinds imageBinds signalSemaphores');
    const {
      next, waitSemaphores, bufferBinds, imageOpaqueBinds, imageBinds, signalSemaphores,
    } = input as runtime.Members;
    runtime.putWord(at, 7);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'BindSparseInfo');
    if (waitSemaphores !== undefined && waitSemaphores !== null) runtime.putWord(at + 16, writers.putSemaphoreArray(at + 24, waitSemaphores, 'waitSemaphores'));
    if (bufferBinds !== undefined && bufferBinds !== null) runtime.putWord(at + 32, writers.putSparseBufferMemoryBindInfoArray(at + 40, bufferBinds, 'bufferBinds'));
    if (imageOpaqueBinds !== undefined && imageOpaqueBinds !== null) runtime.putWord(at + 48, writers.putSparseImageOpaqueMemoryBindInfoArray(at + 56, imageOpaqueBinds, 'imageOpaqueBinds'));
    if (imageBinds !== undefined && imageBinds !== null) runtime.putWord(at + 64, writers.putSparseImageMemoryBindInfoArray(at + 72, imageBinds, 'imageBinds'));
    if (signalSemaphores !== undefined && signalSemaphores !== null) runtime.putWord(at + 80, writers.putSemaphoreArray(at + 88, signalSemaphores, 'signalSemaphores'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImageCopy(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'srcSubresource srcOffset dstSubresource dstOffset extent');
    const { srcSubresource, srcOffset, dstSubresource, dstOffset, extent } = input as runtime.Members;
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
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'srcSubresource srcOffsets dstSubresource dstOffsets');
    const { srcSubresource, srcOffsets, dstSubresource, dstOffsets } = input as runtime.Members;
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
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'bufferOffset bufferRowLength bufferImageHeight imageSubresource imageOffset imageExtent');
    const {
      bufferOffset, bufferRowLength, bufferImageHeight, imageSubresource, imageOffset, imageExtent,
    } = input as runtime.Members;
    if (typeof bufferOffset === 'number' && (bufferOffset & 0x7fffffff) === bufferOffset) runtime.stream.i32[at >> 2] = bufferOffset;
    else if (bufferOffset !== undefined) runtime.putU64(at, bufferOffset, 'bufferOffset');
    if (typeof bufferRowLength === 'number' && (bufferRowLength & 0x7fffffff) === bufferRowLength) runtime.stream.i32[(at >> 2) + 2] = bufferRowLength;
    else if (bufferRowLength !== undefined) runtime.putU32(at + 8, bufferRowLength, 'bufferRowLength');
    if (typeof bufferImageHeight === 'number' && (bufferImageHeight & 0x7fffffff) === bufferImageHeight) runtime.stream.i32[(at >> 2) + 3] = bufferImageHeight;
    else if (bufferImageHeight !== undefined) runtime.putU32(at + 12, bufferImageHeight, 'bufferImageHeight');
    if (imageSubresource !== undefined) writers.putImageSubresourceLayers(at + 16, imageSubresource, 'imageSubresource');
    if (imageOffset !== undefined) writers.putOffset3D(at + 32, imageOffset, 'imageOffset');
    if (imageExtent !== undefined) writers.putExtent3D(at + 44, imageExtent, 'imageExtent');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImageResolve(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'srcSubresource srcOffset dstSubresource dstOffset extent');
    const { srcSubresource, srcOffset, dstSubresource, dstOffset, extent } = input as runtime.Members;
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
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags code');
    const { next, flags, code } = input as runtime.Members;
    runtime.putWord(at, 16);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.ReservedFlagBits, false);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ShaderModuleCreateInfo');
    runtime.putWord(at + 24, runtime.putCode(at + 32, code, 'code', 4));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDescriptorSetLayoutBinding(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'binding descriptorType descriptorCount stageFlags immutableSamplers');
    const {
      binding, descriptorType, descriptorCount, stageFlags, immutableSamplers,
    } = input as runtime.Members;
    if (typeof binding === 'number' && (binding & 0x7fffffff) === binding) runtime.stream.i32[at >> 2] = binding;
    else if (binding !== undefined) runtime.putU32(at, binding, 'binding');
    if (descriptorType !== undefined) writers.putDescriptorType(at + 4, descriptorType, 'descriptorType');
    if (stageFlags !== undefined) writers.putShaderStageFlags(at + 12, stageFlags, 'stageFlags');
    let descriptorCountTotal = descriptorCount === undefined ? -1 : runtime.givenCount(descriptorCount, 'descriptorCount');
    if (immutableSamplers !== undefined && immutableSamplers !== null) descriptorCountTotal = runtime.agreeIfAny(descriptorCountTotal, writers.putSamplerArray(at + 16, immutableSamplers, 'immutableSamplers'), 'immutableSamplers', 'descriptorCount');
    if (descriptorCountTotal > 0) runtime.putWord(at + 8, descriptorCountTotal);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDescriptorSetLayoutCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags bindings');
    const { next, flags, bindings } = input as runtime.Members;
    runtime.putWord(at, 32);
    if (flags !== undefined) writers.putDescriptorSetLayoutCreateFlags(at + 16, flags, 'flags');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DescriptorSetLayoutCreateInfo');
    if (bindings !== undefined && bindings !== null) runtime.putWord(at + 20, writers.putDescriptorSetLayoutBindingArray(at + 24, bindings, 'bindings'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDescriptorPoolSize(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'type descriptorCount');
    const { type, descriptorCount } = input as runtime.Members;
    if (type !== undefined) writers.putDescriptorType(at, type, 'type');
    if (typeof descriptorCount === 'number' && (descriptorCount & 0x7fffffff) === descriptorCount) runtime.stream.i32[(at >> 2) + 1] = descriptorCount;
    else if (descriptorCount !== undefined) runtime.putU32(at + 4, descriptorCount, 'descriptorCount');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDescriptorPoolCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags maxSets poolSizes');
    const { next, flags, maxSets, poolSizes } = input as runtime.Members;
    runtime.putWord(at, 33);
    if (flags !== undefined) writers.putDescriptorPoolCreateFlags(at + 16, flags, 'flags');
    if (typeof maxSets === 'number' && (maxSets & 0x7fffffff) === maxSets) runtime.stream.i32[(at >> 2) + 5] = maxSets;
    else if (maxSets !== undefined) runtime.putU32(at + 20, maxSets, 'maxSets');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DescriptorPoolCreateInfo');
    if (poolSizes !== undefined && poolSizes !== null) runtime.putWord(at + 24, writers.putDescriptorPoolSizeArray(at + 32, poolSizes, 'poolSizes'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDescriptorSetAllocateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next descriptorPool setLayouts');
    const { next, descriptorPool, setLayouts } = input as runtime.Members;
    runtime.putWord(at, 34);
    writers.putDescriptorPool(at + 16, descriptorPool, 'descriptorPool');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DescriptorSetAllocateInfo');
    runtime.putWord(at + 24, writers.putDescriptorSetLayoutArray(at + 32, setLayouts, 'setLayouts'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSpecializationMapEntry(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'constantID offset size');
    const { constantID, offset, size } = input as runtime.Members;
    if (typeof constantID === 'number' && (constantID & 0x7fffffff) === constantID) runtime.stream.i32[at >> 2] = constantID;
    else if (constantID !== undefined) runtime.putU32(at, constantID, 'constantID');
    if (typeof offset === 'number' && (offset & 0x7fffffff) === offset) runtime.stream.i32[(at >> 2) + 1] = offset;
    else if (offset !== undefined) runtime.putU32(at + 4, offset, 'offset');
    if (typeof size === 'number' && (size & 0x7fffffff) === size) runtime.stream.i32[(at >> 2) + 2] = size;
    else if (size !== undefined) runtime.putU64(at + 8, size, 'size');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSpecializationInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'mapEntries data');
    const { mapEntries, data } = input as runtime.Members;
    if (mapEntries !== undefined && mapEntries !== null) runtime.putWord(at, writers.putSpecializationMapEntryArray(at + 8, mapEntries, 'mapEntries'));
    if (data !== undefined && data !== null) runtime.putWord(at + 16, runtime.putBytes(at + 24, data, 'data'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineShaderStageCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags stage module name specializationInfo');
    const { next, flags, stage, module, name, specializationInfo } = input as runtime.Members;
    runtime.putWord(at, 18);
    if (flags !== undefined) writers.putPipelineShaderStageCreateFlags(at + 16, flags, 'flags');
    if (stage !== undefined) writers.putShaderStageFlagBits(at + 20, stage, 'stage');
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
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags stage layout basePipelineHandle basePipelineIndex');
    const { next, flags, stage, layout, basePipelineHandle, basePipelineIndex } = input as runtime.Members;
    runtime.putWord(at, 29);
    if (flags !== undefined) writers.putPipelineCreateFlags(at + 16, flags, 'flags');
    writers.putPipelineShaderStageCreateInfo(at + 24, stage, 'stage');
    if (layout !== undefined && layout !== null) writers.putPipelineLayout(at + 72, layout, 'layout');
    if (basePipelineHandle !== undefined && basePipelineHandle !== null) writers.putPipeline(at + 80, basePipelineHandle, 'basePipelineHandle');
    if (typeof basePipelineIndex === 'number' && (basePipelineIndex | 0) === basePipelineIndex) runtime.stream.i32[(at >> 2) + 22] = basePipelineIndex;
    else if (basePipelineIndex !== undefined) runtime.putI32(at + 88, basePipelineIndex, 'basePipelineIndex');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ComputePipelineCreateInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVertexInputBindingDescription(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'binding stride inputRate');
    const { binding, stride, inputRate } = input as runtime.Members;
    if (binding !== undefined) runtime.putU32(at, binding, 'binding');
    if (stride !== undefined) runtime.putU32(at + 4, stride, 'stride');
    if (inputRate !== undefined) writers.putVertexInputRate(at + 8, inputRate, 'inputRate');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVertexInputAttributeDescription(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'location binding format offset');
    const { location, binding, format, offset } = input as runtime.Members;
    if (location !== undefined) runtime.putU32(at, location, 'location');
    if (binding !== undefined) runtime.putU32(at + 4, binding, 'binding');
    if (format !== undefined) writers.putFormat(at + 8, format, 'format');
    if (offset !== undefined) runtime.putU32(at + 12, offset, 'offset');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineVertexInputStateCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags vertexBindingDescriptions vertexAttributeDescriptions');
    const { next, flags, vertexBindingDescriptions, vertexAttributeDescriptions } = input as runtime.Members;
    runtime.putWord(at, 19);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.ReservedFlagBits, false);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineVertexInputStateCreateInfo');
    if (vertexBindingDescriptions !== undefined && vertexBindingDescriptions !== null) runtime.putWord(at + 20, writers.putVertexInputBindingDescriptionArray(at + 24, vertexBindingDescriptions, 'vertexBindingDescriptions'));
    if (vertexAttributeDescriptions !== undefined && vertexAttributeDescriptions !== null) runtime.putWord(at + 32, writers.putVertexInputAttributeDescriptionArray(at + 40, vertexAttributeDescriptions, 'vertexAttributeDescriptions'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineInputAssemblyStateCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags topology primitiveRestartEnable');
    const { next, flags, topology, primitiveRestartEnable } = input as runtime.Members;
    runtime.putWord(at, 20);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.ReservedFlagBits, false);
    if (topology !== undefined) writers.putPrimitiveTopology(at + 20, topology, 'topology');
    if (primitiveRestartEnable !== undefined) runtime.putBool(at + 24, primitiveRestartEnable, 'primitiveRestartEnable');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineInputAssemblyStateCreateInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineTessellationStateCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags patchControlPoints');
    const { next, flags, patchControlPoints } = input as runtime.Members;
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
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags viewportCount viewports scissorCount scissors');
    const { next, flags, viewportCount, viewports, scissorCount, scissors } = input as runtime.Members;
    runtime.putWord(at, 22);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.ReservedFlagBits, false);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineViewportStateCreateInfo');
    let viewportCountTotal = viewportCount === undefined ? -1 : runtime.givenCount(viewportCount, 'viewportCount');
    if (viewports !== undefined && viewports !== null) viewportCountTotal = runtime.agreeIfAny(viewportCountTotal, writers.putViewportArray(at + 24, viewports, 'viewports'), 'viewports', 'viewportCount');
    if (viewportCountTotal > 0) runtime.putWord(at + 20, viewportCountTotal);
    let scissorCountTotal = scissorCount === undefined ? -1 : runtime.givenCount(scissorCount, 'scissorCount');
    if (scissors !== undefined && scissors !== null) scissorCountTotal = runtime.agreeIfAny(scissorCountTotal, writers.putRect2DArray(at + 40, scissors, 'scissors'), 'scissors', 'scissorCount');
    if (scissorCountTotal > 0) runtime.putWord(at + 32, scissorCountTotal);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineRasterizationStateCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags depthClampEnable rasterizerDiscardEnable polygonMode cullMode frontFace depthBiasEnable depthBiasConstantFactor depthBiasClamp depthBiasSlopeFactor lineWidth');
    const {
      next, flags, depthClampEnable, rasterizerDiscardEnable, polygonMode, cullMode, frontFace,
      depthBiasEnable, depthBiasConstantFactor, depthBiasClamp, depthBiasSlopeFactor, lineWidth,
    } = input as runtime.Members;
    runtime.putWord(at, 23);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.ReservedFlagBits, false);
    if (depthClampEnable !== undefined) runtime.putBool(at + 20, depthClampEnable, 'depthClampEnable');
    if (rasterizerDiscardEnable !== undefined) runtime.putBool(at + 24, rasterizerDiscardEnable, 'rasterizerDiscardEnable');
    if (polygonMode !== undefined) writers.putPolygonMode(at + 28, polygonMode, 'polygonMode');
    if (cullMode !== undefined) writers.putCullModeFlags(at + 32, cullMode, 'cullMode');
    if (frontFace !== undefined) writers.putFrontFace(at + 36, frontFace, 'frontFace');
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
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags rasterizationSamples sampleShadingEnable minSampleShading sampleMask alphaToCoverageEnable alphaToOneEnable');
    const {
      next, flags, rasterizationSamples, sampleShadingEnable, minSampleShading, sampleMask,
      alphaToCoverageEnable, alphaToOneEnable,
    } = input as runtime.Members;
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
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'blendEnable srcColorBlendFactor dstColorBlendFactor colorBlendOp srcAlphaBlendFactor dstAlphaBlendFactor alphaBlendOp colorWriteMask');
    const {
      blendEnable, srcColorBlendFactor, dstColorBlendFactor, colorBlendOp, srcAlphaBlendFactor,
      dstAlphaBlendFactor, alphaBlendOp, colorWriteMask,
    } = input as runtime.Members;
    if (blendEnable !== undefined) runtime.putBool(at, blendEnable, 'blendEnable');
    if (srcColorBlendFactor !== undefined) writers.putBlendFactor(at + 4, srcColorBlendFactor, 'srcColorBlendFactor');
    if (dstColorBlendFactor !== undefined) writers.putBlendFactor(at + 8, dstColorBlendFactor, 'dstColorBlendFactor');
    if (colorBlendOp !== undefined) writers.putBlendOp(at + 12, colorBlendOp, 'colorBlendOp');
    if (srcAlphaBlendFactor !== undefined) writers.putBlendFactor(at + 16, srcAlphaBlendFactor, 'srcAlphaBlendFactor');
    if (dstAlphaBlendFactor !== undefined) writers.putBlendFactor(at + 20, dstAlphaBlendFactor, 'dstAlphaBlendFactor');
    if (alphaBlendOp !== undefined) writers.putBlendOp(at + 24, alphaBlendOp, 'alphaBlendOp');
    if (colorWriteMask !== undefined) writers.putColorComponentFlags(at + 28, colorWriteMask, 'colorWriteMask');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineColorBlendStateCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags logicOpEnable logicOp attachmentCount attachments blendConstants');
    const {
      next, flags, logicOpEnable, logicOp, attachmentCount, attachments, blendConstants,
    } = input as runtime.Members;
    runtime.putWord(at, 26);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.PipelineColorBlendStateCreateFlagBits, false);
    if (logicOpEnable !== undefined) runtime.putBool(at + 20, logicOpEnable, 'logicOpEnable');
    if (logicOp !== undefined) writers.putLogicOp(at + 24, logicOp, 'logicOp');
    if (blendConstants !== undefined) writers.putF32Times4(at + 40, blendConstants, 'blendConstants');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineColorBlendStateCreateInfo');
    let attachmentCountTotal = attachmentCount === undefined ? -1 : runtime.givenCount(attachmentCount, 'attachmentCount');
    if (attachments !== undefined && attachments !== null) attachmentCountTotal = runtime.agreeIfAny(attachmentCountTotal, writers.putPipelineColorBlendAttachmentStateArray(at + 32, attachments, 'attachments'), 'attachments', 'attachmentCount');
    if (attachmentCountTotal > 0) runtime.putWord(at + 28, attachmentCountTotal);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineDynamicStateCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags dynamicStates');
    const { next, flags, dynamicStates } = input as runtime.Members;
    runtime.putWord(at, 27);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.ReservedFlagBits, false);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineDynamicStateCreateInfo');
    if (dynamicStates !== undefined && dynamicStates !== null) runtime.putWord(at + 20, writers.putDynamicStateArray(at + 24, dynamicStates, 'dynamicStates'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStencilOpState(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'failOp passOp depthFailOp compareOp compareMask writeMask reference');
    const {
      failOp, passOp, depthFailOp, compareOp, compareMask, writeMask, reference,
    } = input as runtime.Members;
    if (failOp !== undefined) writers.putStencilOp(at, failOp, 'failOp');
    if (passOp !== undefined) writers.putStencilOp(at + 4, passOp, 'passOp');
    if (depthFailOp !== undefined) writers.putStencilOp(at + 8, depthFailOp, 'depthFailOp');
    if (compareOp !== undefined) writers.putCompareOp(at + 12, compareOp, 'compareOp');
    if (compareMask !== undefined) runtime.putU32(at + 16, compareMask, 'compareMask');
    if (writeMask !== undefined) runtime.putU32(at + 20, writeMask, 'writeMask');
    if (reference !== undefined) runtime.putU32(at + 24, reference, 'reference');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineDepthStencilStateCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags depthTestEnable depthWriteEnable depthCompareOp depthBoundsTestEnable stencilTestEnable front back minDepthBounds maxDepthBounds');
    const {
      next, flags, depthTestEnable, depthWriteEnable, depthCompareOp, depthBoundsTestEnable,
      stencilTestEnable, front, back, minDepthBounds, maxDepthBounds,
    } = input as runtime.Members;
    runtime.putWord(at, 25);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.PipelineDepthStencilStateCreateFlagBits, false);
    if (depthTestEnable !== undefined) runtime.putBool(at + 20, depthTestEnable, 'depthTestEnable');
    if (depthWriteEnable !== undefined) runtime.putBool(at + 24, depthWriteEnable, 'depthWriteEnable');
    if (depthCompareOp !== undefined) writers.putCompareOp(at + 28, depthCompareOp, 'depthCompareOp');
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
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags stages vertexInputState inputAssemblyState tessellationState viewportState rasterizationState multisampleState depthStencilState colorBlendState dynamicState layout renderPass subpass basePipelineHandle basePipelineIndex');
    const {
      next, flags, stages, vertexInputState, inputAssemblyState, tessellationState, viewportState,
      rasterizationState, multisampleState, depthStencilState, colorBlendState, dynamicState, layout,
      renderPass, subpass, basePipelineHandle, basePipelineIndex,
    } = input as runtime.Members;
    runtime.putWord(at, 28);
    if (flags !== undefined) writers.putPipelineCreateFlags(at + 16, flags, 'flags');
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
    if (stages !== undefined && stages !== null) runtime.putWord(at + 20, writers.putPipelineShaderStageCreateInfoArray(at + 24, stages, 'stages'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineCacheCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags initialData');
    const { next, flags, initialData } = input as runtime.Members;
    runtime.putWord(at, 17);
    if (flags !== undefined) writers.putPipelineCacheCreateFlags(at + 16, flags, 'flags');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineCacheCreateInfo');
    if (initialData !== undefined && initialData !== null) runtime.putWord(at + 24, runtime.putBytes(at + 32, initialData, 'initialData'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineCacheHeaderVersionOne(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'headerSize headerVersion vendorID deviceID pipelineCacheUUID');
    const { headerSize, headerVersion, vendorID, deviceID, pipelineCacheUUID } = input as runtime.Members;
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
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'stageFlags offset size');
    const { stageFlags, offset, size } = input as runtime.Members;
    if (stageFlags !== undefined) writers.putShaderStageFlags(at, stageFlags, 'stageFlags');
    if (typeof offset === 'number' && (offset & 0x7fffffff) === offset) runtime.stream.i32[(at >> 2) + 1] = offset;
    else if (offset !== undefined) runtime.putU32(at + 4, offset, 'offset');
    if (typeof size === 'number' && (size & 0x7fffffff) === size) runtime.stream.i32[(at >> 2) + 2] = size;
    else if (size !== undefined) runtime.putU32(at + 8, size, 'size');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineLayoutCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags setLayouts pushConstantRanges');
    const { next, flags, setLayouts, pushConstantRanges } = input as runtime.Members;
    runtime.putWord(at, 30);
    if (flags !== undefined) writers.putPipelineLayoutCreateFlags(at + 16, flags, 'flags');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineLayoutCreateInfo');
    if (setLayouts !== undefined && setLayouts !== null) runtime.putWord(at + 20, writers.putDescriptorSetLayoutOrNullArray(at + 24, setLayouts, 'setLayouts'));
    if (pushConstantRanges !== undefined && pushConstantRanges !== null) runtime.putWord(at + 32, writers.putPushConstantRangeArray(at + 40, pushConstantRanges, 'pushConstantRanges'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSamplerCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags magFilter minFilter mipmapMode addressModeU addressModeV addressModeW mipLodBias anisotropyEnable maxAnisotropy compareEnable compareOp minLod maxLod borderColor unnormalizedCoordinates');
    const {
      next, flags, magFilter, minFilter, mipmapMode, addressModeU, addressModeV, addressModeW, mipLodBias,
      anisotropyEnable, maxAnisotropy, compareEnable, compareOp, minLod, maxLod, borderColor,
      unnormalizedCoordinates,
    } = input as runtime.Members;
    runtime.putWord(at, 31);
    if (flags !== undefined) writers.putSamplerCreateFlags(at + 16, flags, 'flags');
    if (magFilter !== undefined) writers.putFilter(at + 20, magFilter, 'magFilter');
    if (minFilter !== undefined) writers.putFilter(at + 24, minFilter, 'minFilter');
    if (mipmapMode !== undefined) writers.putSamplerMipmapMode(at + 28, mipmapMode, 'mipmapMode');
    if (addressModeU !== undefined) writers.putSamplerAddressMode(at + 32, addressModeU, 'addressModeU');
    if (addressModeV !== undefined) writers.putSamplerAddressMode(at + 36, addressModeV, 'addressModeV');
    if (addressModeW !== undefined) writers.putSamplerAddressMode(at + 40, addressModeW, 'addressModeW');
    if (typeof mipLodBias === 'number' && mipLodBias === mipLodBias) runtime.stream.f32[(at >> 2) + 11] = mipLodBias;
    else if (mipLodBias !== undefined) runtime.putF32(at + 44, mipLodBias, 'mipLodBias');
    if (anisotropyEnable !== undefined) runtime.putBool(at + 48, anisotropyEnable, 'anisotropyEnable');
    if (typeof maxAnisotropy === 'number' && maxAnisotropy === maxAnisotropy) runtime.stream.f32[(at >> 2) + 13] = maxAnisotropy;
    else if (maxAnisotropy !== undefined) runtime.putF32(at + 52, maxAnisotropy, 'maxAnisotropy');
    if (compareEnable !== undefined) runtime.putBool(at + 56, compareEnable, 'compareEnable');
    if (compareOp !== undefined) writers.putCompareOp(at + 60, compareOp, 'compareOp');
    if (typeof minLod === 'number' && minLod === minLod) runtime.stream.f32[(at >> 2) + 16] = minLod;
    else if (minLod !== undefined) runtime.putF32(at + 64, minLod, 'minLod');
    if (typeof maxLod === 'number' && maxLod === maxLod) runtime.stream.f32[(at >> 2) + 17] = maxLod;
    else if (maxLod !== undefined) runtime.putF32(at + 68, maxLod, 'maxLod');
    if (borderColor !== undefined) writers.putBorderColor(at + 72, borderColor, 'borderColor');
    if (unnormalizedCoordinates !== undefined) runtime.putBool(at + 76, unnormalizedCoordinates, 'unnormalizedCoordinates');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'SamplerCreateInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putCommandPoolCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags queueFamilyIndex');
    const { next, flags, queueFamilyIndex } = input as runtime.Members;
    runtime.putWord(at, 39);
    if (flags !== undefined) writers.putCommandPoolCreateFlags(at + 16, flags, 'flags');
    if (typeof queueFamilyIndex === 'number' && (queueFamilyIndex & 0x7fffffff) === queueFamilyIndex) runtime.stream.i32[(at >> 2) + 5] = queueFamilyIndex;
    else if (queueFamilyIndex !== undefined) runtime.putU32(at + 20, queueFamilyIndex, 'queueFamilyIndex');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'CommandPoolCreateInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putCommandBufferAllocateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next commandPool level commandBufferCount');
    const { next, commandPool, level, commandBufferCount } = input as runtime.Members;
    runtime.putWord(at, 40);
    writers.putCommandPool(at + 16, commandPool, 'commandPool');
    if (level !== undefined) writers.putCommandBufferLevel(at + 24, level, 'level');
    if (typeof commandBufferCount === 'number' && (commandBufferCount & 0x7fffffff) === commandBufferCount) runtime.stream.i32[(at >> 2) + 7] = commandBufferCount;
    else if (commandBufferCount !== undefined) runtime.putU32(at + 28, commandBufferCount, 'commandBufferCount');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'CommandBufferAllocateInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putCommandBufferInheritanceInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next renderPass subpass framebuffer occlusionQueryEnable queryFlags pipelineStatistics');
    const {
      next, renderPass, subpass, framebuffer, occlusionQueryEnable, queryFlags, pipelineStatistics,
    } = input as runtime.Members;
    runtime.putWord(at, 41);
    if (renderPass !== undefined && renderPass !== null) writers.putRenderPass(at + 16, renderPass, 'renderPass');
    if (typeof subpass === 'number' && (subpass & 0x7fffffff) === subpass) runtime.stream.i32[(at >> 2) + 6] = subpass;
    else if (subpass !== undefined) runtime.putU32(at + 24, subpass, 'subpass');
    if (framebuffer !== undefined && framebuffer !== null) writers.putFramebuffer(at + 32, framebuffer, 'framebuffer');
    if (occlusionQueryEnable !== undefined) runtime.putBool(at + 40, occlusionQueryEnable, 'occlusionQueryEnable');
    if (queryFlags !== undefined) writers.putQueryControlFlags(at + 44, queryFlags, 'queryFlags');
    if (pipelineStatistics !== undefined) writers.putQueryPipelineStatisticFlags(at + 48, pipelineStatistics, 'pipelineStatistics');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'CommandBufferInheritanceInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putCommandBufferBeginInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags inheritanceInfo');
    const { next, flags, inheritanceInfo } = input as runtime.Members;
    runtime.putWord(at, 42);
    if (flags !== undefined) writers.putCommandBufferUsageFlags(at + 16, flags, 'flags');
    if (inheritanceInfo !== undefined && inheritanceInfo !== null) writers.putCommandBufferInheritanceInfo(runtime.allocate(at + 24, 56), inheritanceInfo, 'inheritanceInfo');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'CommandBufferBeginInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putRenderPassBeginInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next renderPass framebuffer renderArea clearValues');
    const { next, renderPass, framebuffer, renderArea, clearValues } = input as runtime.Members;
    runtime.putWord(at, 43);
    writers.putRenderPass(at + 16, renderPass, 'renderPass');
    writers.putFramebuffer(at + 24, framebuffer, 'framebuffer');
    if (renderArea !== undefined) writers.putRect2D(at + 32, renderArea, 'renderArea');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'RenderPassBeginInfo');
    if (clearValues !== undefined && clearValues !== null) runtime.putWord(at + 48, writers.putClearValueArray(at + 56, clearValues, 'clearValues'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putClearColorValue(at: number, input: unknown, where: runtime.Key): number {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'float32 int32 uint32');
    const { float32, int32, uint32 } = input as runtime.Members;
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
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'depth stencil');
    const { depth, stencil } = input as runtime.Members;
    if (typeof depth === 'number' && depth === depth) runtime.stream.f32[at >> 2] = depth;
    else if (depth !== undefined) runtime.putF32(at, depth, 'depth');
    if (typeof stencil === 'number' && (stencil & 0x7fffffff) === stencil) runtime.stream.i32[(at >> 2) + 1] = stencil;
    else if (stencil !== undefined) runtime.putU32(at + 4, stencil, 'stencil');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putClearValue(at: number, input: unknown, where: runtime.Key): number {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'color depthStencil');
    const { color, depthStencil } = input as runtime.Members;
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
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'aspectMask colorAttachment clearValue');
    const { aspectMask, colorAttachment, clearValue } = input as runtime.Members;
    if (aspectMask !== undefined) writers.putImageAspectFlags(at, aspectMask, 'aspectMask');
    if (typeof colorAttachment === 'number' && (colorAttachment & 0x7fffffff) === colorAttachment) runtime.stream.i32[(at >> 2) + 1] = colorAttachment;
    else if (colorAttachment !== undefined) runtime.putU32(at + 4, colorAttachment, 'colorAttachment');
    if (clearValue !== undefined) writers.putClearValue(at + 8, clearValue, 'clearValue');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putAttachmentDescription(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'flags format samples loadOp storeOp stencilLoadOp stencilStoreOp initialLayout finalLayout');
    const {
      flags, format, samples, loadOp, storeOp, stencilLoadOp, stencilStoreOp, initialLayout, finalLayout,
    } = input as runtime.Members;
    if (flags !== undefined) writers.putAttachmentDescriptionFlags(at, flags, 'flags');
    if (format !== undefined) writers.putFormat(at + 4, format, 'format');
    if (samples !== undefined) runtime.putU32(at + 8, samples, 'samples');
    if (loadOp !== undefined) writers.putAttachmentLoadOp(at + 12, loadOp, 'loadOp');
    if (storeOp !== undefined) writers.putAttachmentStoreOp(at + 16, storeOp, 'storeOp');
    if (stencilLoadOp !== undefined) writers.putAttachmentLoadOp(at + 20, stencilLoadOp, 'stencilLoadOp');
    if (stencilStoreOp !== undefined) writers.putAttachmentStoreOp(at + 24, stencilStoreOp, 'stencilStoreOp');
    if (initialLayout !== undefined) writers.putImageLayout(at + 28, initialLayout, 'initialLayout');
    if (finalLayout !== undefined) writers.putImageLayout(at + 32, finalLayout, 'finalLayout');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putAttachmentReference(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'attachment layout');
    const { attachment, layout } = input as runtime.Members;
    if (typeof attachment === 'number' && (attachment & 0x7fffffff) === attachment) runtime.stream.i32[at >> 2] = attachment;
    else if (attachment !== undefined) runtime.putU32(at, attachment, 'attachment');
    if (layout !== undefined) writers.putImageLayout(at + 4, layout, 'layout');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSubpassDescription(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'flags pipelineBindPoint inputAttachments colorAttachments resolveAttachments depthStencilAttachment preserveAttachments');
    const {
      flags, pipelineBindPoint, inputAttachments, colorAttachments, resolveAttachments,
      depthStencilAttachment, preserveAttachments,
    } = input as runtime.Members;
    if (flags !== undefined) writers.putSubpassDescriptionFlags(at, flags, 'flags');
    if (pipelineBindPoint !== undefined) writers.putPipelineBindPoint(at + 4, pipelineBindPoint, 'pipelineBindPoint');
    if (depthStencilAttachment !== undefined && depthStencilAttachment !== null) writers.putAttachmentReference(runtime.allocate(at + 48, 8), depthStencilAttachment, 'depthStencilAttachment');
    if (inputAttachments !== undefined && inputAttachments !== null) runtime.putWord(at + 8, writers.putAttachmentReferenceArray(at + 16, inputAttachments, 'inputAttachments'));
    let colorAttachmentCountTotal = -1;
    colorAttachmentCountTotal = runtime.agree(colorAttachmentCountTotal, colorAttachments !== undefined && colorAttachments !== null ? writers.putAttachmentReferenceArray(at + 32, colorAttachments, 'colorAttachments') : 0, 'colorAttachments', 'colorAttachmentCount');
    if (resolveAttachments !== undefined && resolveAttachments !== null) colorAttachmentCountTotal = runtime.agreeIfAny(colorAttachmentCountTotal, writers.putAttachmentReferenceArray(at + 40, resolveAttachments, 'resolveAttachments'), 'resolveAttachments', 'colorAttachmentCount');
    if (colorAttachmentCountTotal > 0) runtime.putWord(at + 24, colorAttachmentCountTotal);
    if (preserveAttachments !== undefined && preserveAttachments !== null) runtime.putWord(at + 56, writers.putU32Array(at + 64, preserveAttachments, 'preserveAttachments'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSubpassDependency(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'srcSubpass dstSubpass srcStageMask dstStageMask srcAccessMask dstAccessMask dependencyFlags');
    const {
      srcSubpass, dstSubpass, srcStageMask, dstStageMask, srcAccessMask, dstAccessMask, dependencyFlags,
    } = input as runtime.Members;
    if (typeof srcSubpass === 'number' && (srcSubpass & 0x7fffffff) === srcSubpass) runtime.stream.i32[at >> 2] = srcSubpass;
    else if (srcSubpass !== undefined) runtime.putU32(at, srcSubpass, 'srcSubpass');
    if (typeof dstSubpass === 'number' && (dstSubpass & 0x7fffffff) === dstSubpass) runtime.stream.i32[(at >> 2) + 1] = dstSubpass;
    else if (dstSubpass !== undefined) runtime.putU32(at + 4, dstSubpass, 'dstSubpass');
    if (srcStageMask !== undefined) writers.putPipelineStageFlags(at + 8, srcStageMask, 'srcStageMask');
    if (dstStageMask !== undefined) writers.putPipelineStageFlags(at + 12, dstStageMask, 'dstStageMask');
    if (srcAccessMask !== undefined) writers.putAccessFlags(at + 16, srcAccessMask, 'srcAccessMask');
    if (dstAccessMask !== undefined) writers.putAccessFlags(at + 20, dstAccessMask, 'dstAccessMask');
    if (dependencyFlags !== undefined) writers.putDependencyFlags(at + 24, dependencyFlags, 'dependencyFlags');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putRenderPassCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags attachments subpasses dependencies');
    const { next, flags, attachments, subpasses, dependencies } = input as runtime.Members;
    runtime.putWord(at, 38);
    if (flags !== undefined) writers.putRenderPassCreateFlags(at + 16, flags, 'flags');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'RenderPassCreateInfo');
    if (attachments !== undefined && attachments !== null) runtime.putWord(at + 20, writers.putAttachmentDescriptionArray(at + 24, attachments, 'attachments'));
    runtime.putWord(at + 32, writers.putSubpassDescriptionArray(at + 40, subpasses, 'subpasses'));
    if (dependencies !== undefined && dependencies !== null) runtime.putWord(at + 48, writers.putSubpassDependencyArray(at + 56, dependencies, 'dependencies'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putEventCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags');
    const { next, flags } = input as runtime.Members;
    runtime.putWord(at, 10);
    if (flags !== undefined) writers.putEventCreateFlags(at + 16, flags, 'flags');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'EventCreateInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putFenceCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags');
    const { next, flags } = input as runtime.Members;
    runtime.putWord(at, 8);
    if (flags !== undefined) writers.putFenceCreateFlags(at + 16, flags, 'flags');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'FenceCreateInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceFeatures(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'robustBufferAccess fullDrawIndexUint32 imageCubeArray independentBlend geometryShader tessellationShader sampleRateShading dualSrcBlend logicOp multiDrawIndirect drawIndirectFirstInstance depthClamp depthBiasClamp fillModeNonSolid depthBounds wideLines largePoints alphaToOne multiViewport samplerAnisotropy textureCompressionETC2 textureCompressionASTC_LDR textureCompressionBC occlusionQueryPrecise pipelineStatisticsQuery vertexPipelineStoresAndAtomics fragmentStoresAndAtomics shaderTessellationAndGeometryPointSize shaderImageGatherExtended shaderStorageImageExtendedFormats shaderStorageImageMultisample shaderStorageImageReadWithoutFormat shaderStorageImageWriteWithoutFormat shaderUniformBufferArrayDynamicIndexing shaderSampledImageArrayDynamicIndexing shaderStorageBufferArrayDynamicIndexing shaderStorageImageArrayDynamicIndexing shaderClipDistance shaderCullDistance shaderFloat64 shaderInt64 shaderInt16 shaderResourceResidency shaderResourceMinLod sparseBinding sparseResidencyBuffer sparseResidencyImage2D sparseResidencyImage3D sparseResidency2Samples sparseResidency4Samples sparseResidency8Samples sparseResidency16Samples sparseResidencyAliased variableMultisampleRate inheritedQueries');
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
    } = input as runtime.Members;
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
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags');
    const { next, flags } = input as runtime.Members;
    runtime.putWord(at, 9);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.ReservedFlagBits, false);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'SemaphoreCreateInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putQueryPoolCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags queryType queryCount pipelineStatistics');
    const { next, flags, queryType, queryCount, pipelineStatistics } = input as runtime.Members;
    runtime.putWord(at, 11);
    if (flags !== undefined) writers.putQueryPoolCreateFlags(at + 16, flags, 'flags');
    if (queryType !== undefined) writers.putQueryType(at + 20, queryType, 'queryType');
    if (typeof queryCount === 'number' && (queryCount & 0x7fffffff) === queryCount) runtime.stream.i32[(at >> 2) + 6] = queryCount;
    else if (queryCount !== undefined) runtime.putU32(at + 24, queryCount, 'queryCount');
    if (pipelineStatistics !== undefined) writers.putQueryPipelineStatisticFlags(at + 28, pipelineStatistics, 'pipelineStatistics');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'QueryPoolCreateInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putFramebufferCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags renderPass attachmentCount attachments width height layers');
    const {
      next, flags, renderPass, attachmentCount, attachments, width, height, layers,
    } = input as runtime.Members;
    runtime.putWord(at, 37);
    if (flags !== undefined) writers.putFramebufferCreateFlags(at + 16, flags, 'flags');
    writers.putRenderPass(at + 24, renderPass, 'renderPass');
    if (typeof width === 'number' && (width & 0x7fffffff) === width) runtime.stream.i32[(at >> 2) + 12] = width;
    else if (width !== undefined) runtime.putU32(at + 48, width, 'width');
    if (typeof height === 'number' && (height & 0x7fffffff) === height) runtime.stream.i32[(at >> 2) + 13] = height;
    else if (height !== undefined) runtime.putU32(at + 52, height, 'height');
    if (typeof layers === 'number' && (layers & 0x7fffffff) === layers) runtime.stream.i32[(at >> 2) + 14] = layers;
    else if (layers !== undefined) runtime.putU32(at + 56, layers, 'layers');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'FramebufferCreateInfo');
    let attachmentCountTotal = attachmentCount === undefined ? -1 : runtime.givenCount(attachmentCount, 'attachmentCount');
    if (attachments !== undefined && attachments !== null) attachmentCountTotal = runtime.agreeIfAny(attachmentCountTotal, writers.putImageViewArray(at + 40, attachments, 'attachments'), 'attachments', 'attachmentCount');
    if (attachmentCountTotal > 0) runtime.putWord(at + 32, attachmentCountTotal);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDrawIndirectCommand(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'vertexCount instanceCount firstVertex firstInstance');
    const { vertexCount, instanceCount, firstVertex, firstInstance } = input as runtime.Members;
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
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'indexCount instanceCount firstIndex vertexOffset firstInstance');
    const { indexCount, instanceCount, firstIndex, vertexOffset, firstInstance } = input as runtime.Members;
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
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'x y z');
    const { x, y, z } = input as runtime.Members;
    if (x !== undefined) runtime.putU32(at, x, 'x');
    if (y !== undefined) runtime.putU32(at + 4, y, 'y');
    if (z !== undefined) runtime.putU32(at + 8, z, 'z');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSubmitInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next waitSemaphores waitDstStageMask commandBuffers signalSemaphores');
    const {
      next, waitSemaphores, waitDstStageMask, commandBuffers, signalSemaphores,
    } = input as runtime.Members;
    runtime.putWord(at, 4);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'SubmitInfo');
    let waitSemaphoreCountTotal = -1;
    waitSemaphoreCountTotal = runtime.agree(waitSemaphoreCountTotal, waitSemaphores !== undefined && waitSemaphores !== null ? writers.putSemaphoreArray(at + 24, waitSemaphores, 'waitSemaphores') : 0, 'waitSemaphores', 'waitSemaphoreCount');
    waitSemaphoreCountTotal = runtime.agree(waitSemaphoreCountTotal, waitDstStageMask !== undefined && waitDstStageMask !== null ? writers.putPipelineStageFlagsArray(at + 32, waitDstStageMask, 'waitDstStageMask') : 0, 'waitDstStageMask', 'waitSemaphoreCount');
    if (waitSemaphoreCountTotal > 0) runtime.putWord(at + 16, waitSemaphoreCountTotal);
    if (commandBuffers !== undefined && commandBuffers !== null) runtime.putWord(at + 40, writers.putCommandBufferArray(at + 48, commandBuffers, 'commandBuffers'));
    if (signalSemaphores !== undefined && signalSemaphores !== null) runtime.putWord(at + 56, writers.putSemaphoreArray(at + 64, signalSemaphores, 'signalSemaphores'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}
