// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import * as runtime from '../../runtime/index.ts';
import * as tables from '../enum-tables.ts';
import * as writers from './index.ts';

export function putBufferUsageFlags2CreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, usage } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next usage');
    runtime.putWord(at, 1000470006);
    if (usage !== undefined) runtime.putFlags(at + 16, usage, 'usage', tables.BufferUsageFlagBits2, true);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'BufferUsageFlags2CreateInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineCreateFlags2CreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, flags } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next flags');
    runtime.putWord(at, 1000470005);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.PipelineCreateFlagBits2, true);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineCreateFlags2CreateInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceMaintenance5Features(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, maintenance5 } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next maintenance5');
    runtime.putWord(at, 1000470000);
    if (maintenance5 !== undefined) runtime.putBool(at + 16, maintenance5, 'maintenance5');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceMaintenance5Features');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceMaintenance6Features(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, maintenance6 } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next maintenance6');
    runtime.putWord(at, 1000545000);
    if (maintenance6 !== undefined) runtime.putBool(at + 16, maintenance6, 'maintenance6');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceMaintenance6Features');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putRenderingAreaInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, viewMask, colorAttachmentFormats, depthAttachmentFormat, stencilAttachmentFormat,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next viewMask colorAttachmentFormats depthAttachmentFormat stencilAttachmentFormat');
    runtime.putWord(at, 1000470003);
    if (viewMask !== undefined) runtime.putU32(at + 16, viewMask, 'viewMask');
    if (depthAttachmentFormat !== undefined) runtime.putEnum(at + 32, depthAttachmentFormat, 'depthAttachmentFormat', tables.Format);
    if (stencilAttachmentFormat !== undefined) runtime.putEnum(at + 36, stencilAttachmentFormat, 'stencilAttachmentFormat', tables.Format);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'RenderingAreaInfo');
    if (colorAttachmentFormats !== undefined && colorAttachmentFormats !== null) runtime.putU32(at + 20, writers.putFormatArray(at + 24, colorAttachmentFormats, 'colorAttachmentFormats'), 'colorAttachmentFormats');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDeviceQueueGlobalPriorityCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, globalPriority } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next globalPriority');
    runtime.putWord(at, 1000174000);
    if (globalPriority !== undefined) runtime.putEnum(at + 16, globalPriority, 'globalPriority', tables.QueueGlobalPriority);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DeviceQueueGlobalPriorityCreateInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceGlobalPriorityQueryFeatures(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, globalPriorityQuery } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next globalPriorityQuery');
    runtime.putWord(at, 1000388000);
    if (globalPriorityQuery !== undefined) runtime.putBool(at + 16, globalPriorityQuery, 'globalPriorityQuery');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceGlobalPriorityQueryFeatures');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVertexInputBindingDivisorDescription(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { binding, divisor } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'binding divisor');
    if (binding !== undefined) runtime.putU32(at, binding, 'binding');
    if (divisor !== undefined) runtime.putU32(at + 4, divisor, 'divisor');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineVertexInputDivisorStateCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, vertexBindingDivisors } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next vertexBindingDivisors');
    runtime.putWord(at, 1000190001);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineVertexInputDivisorStateCreateInfo');
    runtime.putU32(at + 16, writers.putVertexInputBindingDivisorDescriptionArray(at + 24, vertexBindingDivisors, 'vertexBindingDivisors'), 'vertexBindingDivisors');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceVertexAttributeDivisorFeatures(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, vertexAttributeInstanceRateDivisor, vertexAttributeInstanceRateZeroDivisor,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next vertexAttributeInstanceRateDivisor vertexAttributeInstanceRateZeroDivisor');
    runtime.putWord(at, 1000190002);
    if (vertexAttributeInstanceRateDivisor !== undefined) runtime.putBool(at + 16, vertexAttributeInstanceRateDivisor, 'vertexAttributeInstanceRateDivisor');
    if (vertexAttributeInstanceRateZeroDivisor !== undefined) runtime.putBool(at + 20, vertexAttributeInstanceRateZeroDivisor, 'vertexAttributeInstanceRateZeroDivisor');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceVertexAttributeDivisorFeatures');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceIndexTypeUint8Features(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, indexTypeUint8 } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next indexTypeUint8');
    runtime.putWord(at, 1000265000);
    if (indexTypeUint8 !== undefined) runtime.putBool(at + 16, indexTypeUint8, 'indexTypeUint8');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceIndexTypeUint8Features');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceLineRasterizationFeatures(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, rectangularLines, bresenhamLines, smoothLines, stippledRectangularLines, stippledBresenhamLines,
      stippledSmoothLines,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next rectangularLines bresenhamLines smoothLines stippledRectangularLines stippledBresenhamLines stippledSmoothLines');
    runtime.putWord(at, 1000259000);
    if (rectangularLines !== undefined) runtime.putBool(at + 16, rectangularLines, 'rectangularLines');
    if (bresenhamLines !== undefined) runtime.putBool(at + 20, bresenhamLines, 'bresenhamLines');
    if (smoothLines !== undefined) runtime.putBool(at + 24, smoothLines, 'smoothLines');
    if (stippledRectangularLines !== undefined) runtime.putBool(at + 28, stippledRectangularLines, 'stippledRectangularLines');
    if (stippledBresenhamLines !== undefined) runtime.putBool(at + 32, stippledBresenhamLines, 'stippledBresenhamLines');
    if (stippledSmoothLines !== undefined) runtime.putBool(at + 36, stippledSmoothLines, 'stippledSmoothLines');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceLineRasterizationFeatures');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineRasterizationLineStateCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, lineRasterizationMode, stippledLineEnable, lineStippleFactor, lineStipplePattern,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next lineRasterizationMode stippledLineEnable lineStippleFactor lineStipplePattern');
    runtime.putWord(at, 1000259001);
    if (lineRasterizationMode !== undefined) runtime.putEnum(at + 16, lineRasterizationMode, 'lineRasterizationMode', tables.LineRasterizationMode);
    if (stippledLineEnable !== undefined) runtime.putBool(at + 20, stippledLineEnable, 'stippledLineEnable');
    if (lineStippleFactor !== undefined) runtime.putU32(at + 24, lineStippleFactor, 'lineStippleFactor');
    if (lineStipplePattern !== undefined) runtime.putU16(at + 28, lineStipplePattern, 'lineStipplePattern');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineRasterizationLineStateCreateInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceVulkan14Features(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, globalPriorityQuery, shaderSubgroupRotate, shaderSubgroupRotateClustered, shaderFloatControls2,
      shaderExpectAssume, rectangularLines, bresenhamLines, smoothLines, stippledRectangularLines,
      stippledBresenhamLines, stippledSmoothLines, vertexAttributeInstanceRateDivisor,
      vertexAttributeInstanceRateZeroDivisor, indexTypeUint8, dynamicRenderingLocalRead, maintenance5,
      maintenance6, pipelineProtectedAccess, pipelineRobustness, hostImageCopy, pushDescriptor,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next globalPriorityQuery shaderSubgroupRotate shaderSubgroupRotateClustered shaderFloatControls2 shaderExpectAssume rectangularLines bresenhamLines smoothLines stippledRectangularLines stippledBresenhamLines stippledSmoothLines vertexAttributeInstanceRateDivisor vertexAttributeInstanceRateZeroDivisor indexTypeUint8 dynamicRenderingLocalRead maintenance5 maintenance6 pipelineProtectedAccess pipelineRobustness hostImageCopy pushDescriptor');
    runtime.putWord(at, 55);
    if (globalPriorityQuery !== undefined) runtime.putBool(at + 16, globalPriorityQuery, 'globalPriorityQuery');
    if (shaderSubgroupRotate !== undefined) runtime.putBool(at + 20, shaderSubgroupRotate, 'shaderSubgroupRotate');
    if (shaderSubgroupRotateClustered !== undefined) runtime.putBool(at + 24, shaderSubgroupRotateClustered, 'shaderSubgroupRotateClustered');
    if (shaderFloatControls2 !== undefined) runtime.putBool(at + 28, shaderFloatControls2, 'shaderFloatControls2');
    if (shaderExpectAssume !== undefined) runtime.putBool(at + 32, shaderExpectAssume, 'shaderExpectAssume');
    if (rectangularLines !== undefined) runtime.putBool(at + 36, rectangularLines, 'rectangularLines');
    if (bresenhamLines !== undefined) runtime.putBool(at + 40, bresenhamLines, 'bresenhamLines');
    if (smoothLines !== undefined) runtime.putBool(at + 44, smoothLines, 'smoothLines');
    if (stippledRectangularLines !== undefined) runtime.putBool(at + 48, stippledRectangularLines, 'stippledRectangularLines');
    if (stippledBresenhamLines !== undefined) runtime.putBool(at + 52, stippledBresenhamLines, 'stippledBresenhamLines');
    if (stippledSmoothLines !== undefined) runtime.putBool(at + 56, stippledSmoothLines, 'stippledSmoothLines');
    if (vertexAttributeInstanceRateDivisor !== undefined) runtime.putBool(at + 60, vertexAttributeInstanceRateDivisor, 'vertexAttributeInstanceRateDivisor');
    if (vertexAttributeInstanceRateZeroDivisor !== undefined) runtime.putBool(at + 64, vertexAttributeInstanceRateZeroDivisor, 'vertexAttributeInstanceRateZeroDivisor');
    if (indexTypeUint8 !== undefined) runtime.putBool(at + 68, indexTypeUint8, 'indexTypeUint8');
    if (dynamicRenderingLocalRead !== undefined) runtime.putBool(at + 72, dynamicRenderingLocalRead, 'dynamicRenderingLocalRead');
    if (maintenance5 !== undefined) runtime.putBool(at + 76, maintenance5, 'maintenance5');
    if (maintenance6 !== undefined) runtime.putBool(at + 80, maintenance6, 'maintenance6');
    if (pipelineProtectedAccess !== undefined) runtime.putBool(at + 84, pipelineProtectedAccess, 'pipelineProtectedAccess');
    if (pipelineRobustness !== undefined) runtime.putBool(at + 88, pipelineRobustness, 'pipelineRobustness');
    if (hostImageCopy !== undefined) runtime.putBool(at + 92, hostImageCopy, 'hostImageCopy');
    if (pushDescriptor !== undefined) runtime.putBool(at + 96, pushDescriptor, 'pushDescriptor');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceVulkan14Features');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceHostImageCopyFeatures(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, hostImageCopy } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next hostImageCopy');
    runtime.putWord(at, 1000270000);
    if (hostImageCopy !== undefined) runtime.putBool(at + 16, hostImageCopy, 'hostImageCopy');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceHostImageCopyFeatures');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putMemoryToImageCopy(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, hostPointer, memoryRowLength, memoryImageHeight, imageSubresource, imageOffset, imageExtent,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next hostPointer memoryRowLength memoryImageHeight imageSubresource imageOffset imageExtent');
    runtime.putWord(at, 1000270002);
    runtime.putMemory(at + 16, hostPointer, 'hostPointer');
    if (memoryRowLength !== undefined) runtime.putU32(at + 24, memoryRowLength, 'memoryRowLength');
    if (memoryImageHeight !== undefined) runtime.putU32(at + 28, memoryImageHeight, 'memoryImageHeight');
    if (imageSubresource !== undefined) writers.putImageSubresourceLayers(at + 32, imageSubresource, 'imageSubresource');
    if (imageOffset !== undefined) writers.putOffset3D(at + 48, imageOffset, 'imageOffset');
    if (imageExtent !== undefined) writers.putExtent3D(at + 60, imageExtent, 'imageExtent');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'MemoryToImageCopy');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImageToMemoryCopy(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, hostPointer, memoryRowLength, memoryImageHeight, imageSubresource, imageOffset, imageExtent,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next hostPointer memoryRowLength memoryImageHeight imageSubresource imageOffset imageExtent');
    runtime.putWord(at, 1000270003);
    runtime.putMemory(at + 16, hostPointer, 'hostPointer');
    if (memoryRowLength !== undefined) runtime.putU32(at + 24, memoryRowLength, 'memoryRowLength');
    if (memoryImageHeight !== undefined) runtime.putU32(at + 28, memoryImageHeight, 'memoryImageHeight');
    if (imageSubresource !== undefined) writers.putImageSubresourceLayers(at + 32, imageSubresource, 'imageSubresource');
    if (imageOffset !== undefined) writers.putOffset3D(at + 48, imageOffset, 'imageOffset');
    if (imageExtent !== undefined) writers.putExtent3D(at + 60, imageExtent, 'imageExtent');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ImageToMemoryCopy');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putCopyMemoryToImageInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, flags, dstImage, dstImageLayout, regions } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next flags dstImage dstImageLayout regions');
    runtime.putWord(at, 1000270005);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.HostImageCopyFlagBits, false);
    writers.putImage(at + 24, dstImage, 'dstImage');
    if (dstImageLayout !== undefined) runtime.putEnum(at + 32, dstImageLayout, 'dstImageLayout', tables.ImageLayout);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'CopyMemoryToImageInfo');
    runtime.putU32(at + 36, writers.putMemoryToImageCopyArray(at + 40, regions, 'regions'), 'regions');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putCopyImageToMemoryInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, flags, srcImage, srcImageLayout, regions } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next flags srcImage srcImageLayout regions');
    runtime.putWord(at, 1000270004);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.HostImageCopyFlagBits, false);
    writers.putImage(at + 24, srcImage, 'srcImage');
    if (srcImageLayout !== undefined) runtime.putEnum(at + 32, srcImageLayout, 'srcImageLayout', tables.ImageLayout);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'CopyImageToMemoryInfo');
    runtime.putU32(at + 36, writers.putImageToMemoryCopyArray(at + 40, regions, 'regions'), 'regions');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putCopyImageToImageInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, flags, srcImage, srcImageLayout, dstImage, dstImageLayout, regions,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next flags srcImage srcImageLayout dstImage dstImageLayout regions');
    runtime.putWord(at, 1000270007);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.HostImageCopyFlagBits, false);
    writers.putImage(at + 24, srcImage, 'srcImage');
    if (srcImageLayout !== undefined) runtime.putEnum(at + 32, srcImageLayout, 'srcImageLayout', tables.ImageLayout);
    writers.putImage(at + 40, dstImage, 'dstImage');
    if (dstImageLayout !== undefined) runtime.putEnum(at + 48, dstImageLayout, 'dstImageLayout', tables.ImageLayout);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'CopyImageToImageInfo');
    runtime.putU32(at + 52, writers.putImageCopy2Array(at + 56, regions, 'regions'), 'regions');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putHostImageLayoutTransitionInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, image, oldLayout, newLayout, subresourceRange,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next image oldLayout newLayout subresourceRange');
    runtime.putWord(at, 1000270006);
    writers.putImage(at + 16, image, 'image');
    if (oldLayout !== undefined) runtime.putEnum(at + 24, oldLayout, 'oldLayout', tables.ImageLayout);
    if (newLayout !== undefined) runtime.putEnum(at + 28, newLayout, 'newLayout', tables.ImageLayout);
    if (subresourceRange !== undefined) writers.putImageSubresourceRange(at + 32, subresourceRange, 'subresourceRange');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'HostImageLayoutTransitionInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDevicePipelineProtectedAccessFeatures(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, pipelineProtectedAccess } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next pipelineProtectedAccess');
    runtime.putWord(at, 1000466000);
    if (pipelineProtectedAccess !== undefined) runtime.putBool(at + 16, pipelineProtectedAccess, 'pipelineProtectedAccess');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDevicePipelineProtectedAccessFeatures');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImageSubresource2(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, imageSubresource } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next imageSubresource');
    runtime.putWord(at, 1000338003);
    if (imageSubresource !== undefined) writers.putImageSubresource(at + 16, imageSubresource, 'imageSubresource');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ImageSubresource2');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDevicePipelineRobustnessFeatures(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, pipelineRobustness } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next pipelineRobustness');
    runtime.putWord(at, 1000068001);
    if (pipelineRobustness !== undefined) runtime.putBool(at + 16, pipelineRobustness, 'pipelineRobustness');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDevicePipelineRobustnessFeatures');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineRobustnessCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, storageBuffers, uniformBuffers, vertexInputs, images,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next storageBuffers uniformBuffers vertexInputs images');
    runtime.putWord(at, 1000068000);
    if (storageBuffers !== undefined) runtime.putEnum(at + 16, storageBuffers, 'storageBuffers', tables.PipelineRobustnessBufferBehavior);
    if (uniformBuffers !== undefined) runtime.putEnum(at + 20, uniformBuffers, 'uniformBuffers', tables.PipelineRobustnessBufferBehavior);
    if (vertexInputs !== undefined) runtime.putEnum(at + 24, vertexInputs, 'vertexInputs', tables.PipelineRobustnessBufferBehavior);
    if (images !== undefined) runtime.putEnum(at + 28, images, 'images', tables.PipelineRobustnessImageBehavior);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineRobustnessCreateInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDeviceImageSubresourceInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, createInfo, subresource } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next createInfo subresource');
    runtime.putWord(at, 1000470004);
    writers.putImageCreateInfo(runtime.allocate(at + 16, 88), createInfo, 'createInfo');
    writers.putImageSubresource2(runtime.allocate(at + 24, 32), subresource, 'subresource');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DeviceImageSubresourceInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putMemoryMapInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, flags, memory, offset, size } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next flags memory offset size');
    runtime.putWord(at, 1000271000);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.MemoryMapFlagBits, false);
    writers.putDeviceMemory(at + 24, memory, 'memory');
    if (offset !== undefined) runtime.putU64(at + 32, offset, 'offset');
    if (size !== undefined) runtime.putU64(at + 40, size, 'size');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'MemoryMapInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putMemoryUnmapInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, flags, memory } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next flags memory');
    runtime.putWord(at, 1000271001);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.MemoryUnmapFlagBits, false);
    writers.putDeviceMemory(at + 24, memory, 'memory');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'MemoryUnmapInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putBindMemoryStatus(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, result: result_ } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next result');
    runtime.putWord(at, 1000545002);
    runtime.putOutput(at + 16, result_, 'result', 4, (from, at) => runtime.nameOf(from.i32(at), tables.Result));
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'BindMemoryStatus');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putBindDescriptorSetsInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, stageFlags, layout, firstSet, descriptorSets, dynamicOffsets,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next stageFlags layout firstSet descriptorSets dynamicOffsets');
    runtime.putWord(at, 1000545003);
    if (stageFlags !== undefined) runtime.putFlags(at + 16, stageFlags, 'stageFlags', tables.ShaderStageFlagBits, false);
    if (layout !== undefined && layout !== null) writers.putPipelineLayout(at + 24, layout, 'layout');
    if (firstSet !== undefined) runtime.putU32(at + 32, firstSet, 'firstSet');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'BindDescriptorSetsInfo');
    runtime.putU32(at + 36, writers.putDescriptorSetArray(at + 40, descriptorSets, 'descriptorSets'), 'descriptorSets');
    if (dynamicOffsets !== undefined && dynamicOffsets !== null) runtime.putU32(at + 48, writers.putU32Array(at + 56, dynamicOffsets, 'dynamicOffsets'), 'dynamicOffsets');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPushConstantsInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, layout, stageFlags, offset, values } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next layout stageFlags offset values');
    runtime.putWord(at, 1000545004);
    if (layout !== undefined && layout !== null) writers.putPipelineLayout(at + 16, layout, 'layout');
    if (stageFlags !== undefined) runtime.putFlags(at + 24, stageFlags, 'stageFlags', tables.ShaderStageFlagBits, false);
    if (offset !== undefined) runtime.putU32(at + 28, offset, 'offset');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PushConstantsInfo');
    runtime.putU32(at + 32, runtime.putBytes(at + 40, values, 'values'), 'values');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPushDescriptorSetInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, stageFlags, layout, set, descriptorWrites } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next stageFlags layout set descriptorWrites');
    runtime.putWord(at, 1000545005);
    if (stageFlags !== undefined) runtime.putFlags(at + 16, stageFlags, 'stageFlags', tables.ShaderStageFlagBits, false);
    if (layout !== undefined && layout !== null) writers.putPipelineLayout(at + 24, layout, 'layout');
    if (set !== undefined) runtime.putU32(at + 32, set, 'set');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PushDescriptorSetInfo');
    runtime.putU32(at + 36, writers.putWriteDescriptorSetArray(at + 40, descriptorWrites, 'descriptorWrites'), 'descriptorWrites');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPushDescriptorSetWithTemplateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, descriptorUpdateTemplate, layout, set, data } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next descriptorUpdateTemplate layout set data');
    runtime.putWord(at, 1000545006);
    writers.putDescriptorUpdateTemplate(at + 16, descriptorUpdateTemplate, 'descriptorUpdateTemplate');
    if (layout !== undefined && layout !== null) writers.putPipelineLayout(at + 24, layout, 'layout');
    if (set !== undefined) runtime.putU32(at + 32, set, 'set');
    runtime.putMemory(at + 40, data, 'data');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PushDescriptorSetWithTemplateInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceShaderSubgroupRotateFeatures(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, shaderSubgroupRotate, shaderSubgroupRotateClustered,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next shaderSubgroupRotate shaderSubgroupRotateClustered');
    runtime.putWord(at, 1000416000);
    if (shaderSubgroupRotate !== undefined) runtime.putBool(at + 16, shaderSubgroupRotate, 'shaderSubgroupRotate');
    if (shaderSubgroupRotateClustered !== undefined) runtime.putBool(at + 20, shaderSubgroupRotateClustered, 'shaderSubgroupRotateClustered');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceShaderSubgroupRotateFeatures');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceShaderExpectAssumeFeatures(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, shaderExpectAssume } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next shaderExpectAssume');
    runtime.putWord(at, 1000544000);
    if (shaderExpectAssume !== undefined) runtime.putBool(at + 16, shaderExpectAssume, 'shaderExpectAssume');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceShaderExpectAssumeFeatures');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceShaderFloatControls2Features(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, shaderFloatControls2 } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next shaderFloatControls2');
    runtime.putWord(at, 1000528000);
    if (shaderFloatControls2 !== undefined) runtime.putBool(at + 16, shaderFloatControls2, 'shaderFloatControls2');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceShaderFloatControls2Features');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceDynamicRenderingLocalReadFeatures(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, dynamicRenderingLocalRead } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next dynamicRenderingLocalRead');
    runtime.putWord(at, 1000232000);
    if (dynamicRenderingLocalRead !== undefined) runtime.putBool(at + 16, dynamicRenderingLocalRead, 'dynamicRenderingLocalRead');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceDynamicRenderingLocalReadFeatures');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putRenderingAttachmentLocationInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, colorAttachmentCount, colorAttachmentLocations,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next colorAttachmentCount colorAttachmentLocations');
    runtime.putWord(at, 1000232001);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'RenderingAttachmentLocationInfo');
    let colorAttachmentCountTotal = runtime.givenCount(colorAttachmentCount, 'colorAttachmentCount');
    if (colorAttachmentLocations !== undefined && colorAttachmentLocations !== null) colorAttachmentCountTotal = runtime.agreeIfAny(colorAttachmentCountTotal, writers.putU32Array(at + 24, colorAttachmentLocations, 'colorAttachmentLocations'), 'colorAttachmentLocations', 'colorAttachmentCount');
    if (colorAttachmentCountTotal > 0) runtime.putU32(at + 16, colorAttachmentCountTotal, 'colorAttachmentCount');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putRenderingInputAttachmentIndexInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, colorAttachmentCount, colorAttachmentInputIndices, depthInputAttachmentIndex,
      stencilInputAttachmentIndex,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next colorAttachmentCount colorAttachmentInputIndices depthInputAttachmentIndex stencilInputAttachmentIndex');
    runtime.putWord(at, 1000232002);
    if (depthInputAttachmentIndex !== undefined && depthInputAttachmentIndex !== null) runtime.putU32(runtime.allocate(at + 32, 4), depthInputAttachmentIndex, 'depthInputAttachmentIndex');
    if (stencilInputAttachmentIndex !== undefined && stencilInputAttachmentIndex !== null) runtime.putU32(runtime.allocate(at + 40, 4), stencilInputAttachmentIndex, 'stencilInputAttachmentIndex');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'RenderingInputAttachmentIndexInfo');
    let colorAttachmentCountTotal = runtime.givenCount(colorAttachmentCount, 'colorAttachmentCount');
    if (colorAttachmentInputIndices !== undefined && colorAttachmentInputIndices !== null) colorAttachmentCountTotal = runtime.agreeIfAny(colorAttachmentCountTotal, writers.putU32Array(at + 24, colorAttachmentInputIndices, 'colorAttachmentInputIndices'), 'colorAttachmentInputIndices', 'colorAttachmentCount');
    if (colorAttachmentCountTotal > 0) runtime.putU32(at + 16, colorAttachmentCountTotal, 'colorAttachmentCount');
  } catch (error) {
    throw runtime.within(error, where);
  }
}
