// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import * as runtime from '../../runtime/index.ts';
import * as tables from '../enum-tables.ts';
import * as writers from './index.ts';

export function putBufferUsageFlags2CreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next usage');
    const { next, usage } = input as runtime.Members;
    runtime.putWord(at, 1000470006);
    if (usage !== undefined) runtime.putFlags(at + 16, usage, 'usage', tables.BufferUsageFlagBits2, true);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'BufferUsageFlags2CreateInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineCreateFlags2CreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags');
    const { next, flags } = input as runtime.Members;
    runtime.putWord(at, 1000470005);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.PipelineCreateFlagBits2, true);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineCreateFlags2CreateInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceMaintenance5Features(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next maintenance5');
    const { next, maintenance5 } = input as runtime.Members;
    runtime.putWord(at, 1000470000);
    if (maintenance5 !== undefined) runtime.putBool(at + 16, maintenance5, 'maintenance5');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceMaintenance5Features');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceMaintenance6Features(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next maintenance6');
    const { next, maintenance6 } = input as runtime.Members;
    runtime.putWord(at, 1000545000);
    if (maintenance6 !== undefined) runtime.putBool(at + 16, maintenance6, 'maintenance6');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceMaintenance6Features');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putRenderingAreaInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next viewMask colorAttachmentFormats depthAttachmentFormat stencilAttachmentFormat');
    const {
      next, viewMask, colorAttachmentFormats, depthAttachmentFormat, stencilAttachmentFormat,
    } = input as runtime.Members;
    runtime.putWord(at, 1000470003);
    if (typeof viewMask === 'number' && (viewMask & 0x7fffffff) === viewMask) runtime.stream.i32[(at >> 2) + 4] = viewMask;
    else if (viewMask !== undefined) runtime.putU32(at + 16, viewMask, 'viewMask');
    if (depthAttachmentFormat !== undefined) writers.putFormat(at + 32, depthAttachmentFormat, 'depthAttachmentFormat');
    if (stencilAttachmentFormat !== undefined) writers.putFormat(at + 36, stencilAttachmentFormat, 'stencilAttachmentFormat');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'RenderingAreaInfo');
    if (colorAttachmentFormats !== undefined && colorAttachmentFormats !== null) runtime.putWord(at + 20, writers.putFormatArray(at + 24, colorAttachmentFormats, 'colorAttachmentFormats'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDeviceQueueGlobalPriorityCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next globalPriority');
    const { next, globalPriority } = input as runtime.Members;
    runtime.putWord(at, 1000174000);
    if (globalPriority !== undefined) runtime.putEnum(at + 16, globalPriority, 'globalPriority', tables.QueueGlobalPriority);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DeviceQueueGlobalPriorityCreateInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceGlobalPriorityQueryFeatures(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next globalPriorityQuery');
    const { next, globalPriorityQuery } = input as runtime.Members;
    runtime.putWord(at, 1000388000);
    if (globalPriorityQuery !== undefined) runtime.putBool(at + 16, globalPriorityQuery, 'globalPriorityQuery');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceGlobalPriorityQueryFeatures');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVertexInputBindingDivisorDescription(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'binding divisor');
    const { binding, divisor } = input as runtime.Members;
    if (binding !== undefined) runtime.putU32(at, binding, 'binding');
    if (divisor !== undefined) runtime.putU32(at + 4, divisor, 'divisor');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineVertexInputDivisorStateCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next vertexBindingDivisors');
    const { next, vertexBindingDivisors } = input as runtime.Members;
    runtime.putWord(at, 1000190001);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineVertexInputDivisorStateCreateInfo');
    runtime.putWord(at + 16, writers.putVertexInputBindingDivisorDescriptionArray(at + 24, vertexBindingDivisors, 'vertexBindingDivisors'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceVertexAttributeDivisorFeatures(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next vertexAttributeInstanceRateDivisor vertexAttributeInstanceRateZeroDivisor');
    const {
      next, vertexAttributeInstanceRateDivisor, vertexAttributeInstanceRateZeroDivisor,
    } = input as runtime.Members;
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
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next indexTypeUint8');
    const { next, indexTypeUint8 } = input as runtime.Members;
    runtime.putWord(at, 1000265000);
    if (indexTypeUint8 !== undefined) runtime.putBool(at + 16, indexTypeUint8, 'indexTypeUint8');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceIndexTypeUint8Features');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceLineRasterizationFeatures(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next rectangularLines bresenhamLines smoothLines stippledRectangularLines stippledBresenhamLines stippledSmoothLines');
    const {
      next, rectangularLines, bresenhamLines, smoothLines, stippledRectangularLines, stippledBresenhamLines,
      stippledSmoothLines,
    } = input as runtime.Members;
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
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next lineRasterizationMode stippledLineEnable lineStippleFactor lineStipplePattern');
    const {
      next, lineRasterizationMode, stippledLineEnable, lineStippleFactor, lineStipplePattern,
    } = input as runtime.Members;
    runtime.putWord(at, 1000259001);
    if (lineRasterizationMode !== undefined) writers.putLineRasterizationMode(at + 16, lineRasterizationMode, 'lineRasterizationMode');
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
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next globalPriorityQuery shaderSubgroupRotate shaderSubgroupRotateClustered shaderFloatControls2 shaderExpectAssume rectangularLines bresenhamLines smoothLines stippledRectangularLines stippledBresenhamLines stippledSmoothLines vertexAttributeInstanceRateDivisor vertexAttributeInstanceRateZeroDivisor indexTypeUint8 dynamicRenderingLocalRead maintenance5 maintenance6 pipelineProtectedAccess pipelineRobustness hostImageCopy pushDescriptor');
    const {
      next, globalPriorityQuery, shaderSubgroupRotate, shaderSubgroupRotateClustered, shaderFloatControls2,
      shaderExpectAssume, rectangularLines, bresenhamLines, smoothLines, stippledRectangularLines,
      stippledBresenhamLines, stippledSmoothLines, vertexAttributeInstanceRateDivisor,
      vertexAttributeInstanceRateZeroDivisor, indexTypeUint8, dynamicRenderingLocalRead, maintenance5,
      maintenance6, pipelineProtectedAccess, pipelineRobustness, hostImageCopy, pushDescriptor,
    } = input as runtime.Members;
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
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next hostImageCopy');
    const { next, hostImageCopy } = input as runtime.Members;
    runtime.putWord(at, 1000270000);
    if (hostImageCopy !== undefined) runtime.putBool(at + 16, hostImageCopy, 'hostImageCopy');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceHostImageCopyFeatures');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putMemoryToImageCopy(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next hostPointer memoryRowLength memoryImageHeight imageSubresource imageOffset imageExtent');
    const {
      next, hostPointer, memoryRowLength, memoryImageHeight, imageSubresource, imageOffset, imageExtent,
    } = input as runtime.Members;
    runtime.putWord(at, 1000270002);
    runtime.putMemory(at + 16, hostPointer, 'hostPointer');
    if (typeof memoryRowLength === 'number' && (memoryRowLength & 0x7fffffff) === memoryRowLength) runtime.stream.i32[(at >> 2) + 6] = memoryRowLength;
    else if (memoryRowLength !== undefined) runtime.putU32(at + 24, memoryRowLength, 'memoryRowLength');
    if (typeof memoryImageHeight === 'number' && (memoryImageHeight & 0x7fffffff) === memoryImageHeight) runtime.stream.i32[(at >> 2) + 7] = memoryImageHeight;
    else if (memoryImageHeight !== undefined) runtime.putU32(at + 28, memoryImageHeight, 'memoryImageHeight');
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
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next hostPointer memoryRowLength memoryImageHeight imageSubresource imageOffset imageExtent');
    const {
      next, hostPointer, memoryRowLength, memoryImageHeight, imageSubresource, imageOffset, imageExtent,
    } = input as runtime.Members;
    runtime.putWord(at, 1000270003);
    runtime.putMemory(at + 16, hostPointer, 'hostPointer');
    if (typeof memoryRowLength === 'number' && (memoryRowLength & 0x7fffffff) === memoryRowLength) runtime.stream.i32[(at >> 2) + 6] = memoryRowLength;
    else if (memoryRowLength !== undefined) runtime.putU32(at + 24, memoryRowLength, 'memoryRowLength');
    if (typeof memoryImageHeight === 'number' && (memoryImageHeight & 0x7fffffff) === memoryImageHeight) runtime.stream.i32[(at >> 2) + 7] = memoryImageHeight;
    else if (memoryImageHeight !== undefined) runtime.putU32(at + 28, memoryImageHeight, 'memoryImageHeight');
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
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags dstImage dstImageLayout regions');
    const { next, flags, dstImage, dstImageLayout, regions } = input as runtime.Members;
    runtime.putWord(at, 1000270005);
    if (flags !== undefined) writers.putHostImageCopyFlags(at + 16, flags, 'flags');
    writers.putImage(at + 24, dstImage, 'dstImage');
    if (dstImageLayout !== undefined) writers.putImageLayout(at + 32, dstImageLayout, 'dstImageLayout');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'CopyMemoryToImageInfo');
    runtime.putWord(at + 36, writers.putMemoryToImageCopyArray(at + 40, regions, 'regions'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putCopyImageToMemoryInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags srcImage srcImageLayout regions');
    const { next, flags, srcImage, srcImageLayout, regions } = input as runtime.Members;
    runtime.putWord(at, 1000270004);
    if (flags !== undefined) writers.putHostImageCopyFlags(at + 16, flags, 'flags');
    writers.putImage(at + 24, srcImage, 'srcImage');
    if (srcImageLayout !== undefined) writers.putImageLayout(at + 32, srcImageLayout, 'srcImageLayout');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'CopyImageToMemoryInfo');
    runtime.putWord(at + 36, writers.putImageToMemoryCopyArray(at + 40, regions, 'regions'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putCopyImageToImageInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags srcImage srcImageLayout dstImage dstImageLayout regions');
    const {
      next, flags, srcImage, srcImageLayout, dstImage, dstImageLayout, regions,
    } = input as runtime.Members;
    runtime.putWord(at, 1000270007);
    if (flags !== undefined) writers.putHostImageCopyFlags(at + 16, flags, 'flags');
    writers.putImage(at + 24, srcImage, 'srcImage');
    if (srcImageLayout !== undefined) writers.putImageLayout(at + 32, srcImageLayout, 'srcImageLayout');
    writers.putImage(at + 40, dstImage, 'dstImage');
    if (dstImageLayout !== undefined) writers.putImageLayout(at + 48, dstImageLayout, 'dstImageLayout');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'CopyImageToImageInfo');
    runtime.putWord(at + 52, writers.putImageCopy2Array(at + 56, regions, 'regions'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putHostImageLayoutTransitionInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next image oldLayout newLayout subresourceRange');
    const { next, image, oldLayout, newLayout, subresourceRange } = input as runtime.Members;
    runtime.putWord(at, 1000270006);
    writers.putImage(at + 16, image, 'image');
    if (oldLayout !== undefined) writers.putImageLayout(at + 24, oldLayout, 'oldLayout');
    if (newLayout !== undefined) writers.putImageLayout(at + 28, newLayout, 'newLayout');
    if (subresourceRange !== undefined) writers.putImageSubresourceRange(at + 32, subresourceRange, 'subresourceRange');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'HostImageLayoutTransitionInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDevicePipelineProtectedAccessFeatures(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next pipelineProtectedAccess');
    const { next, pipelineProtectedAccess } = input as runtime.Members;
    runtime.putWord(at, 1000466000);
    if (pipelineProtectedAccess !== undefined) runtime.putBool(at + 16, pipelineProtectedAccess, 'pipelineProtectedAccess');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDevicePipelineProtectedAccessFeatures');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImageSubresource2(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next imageSubresource');
    const { next, imageSubresource } = input as runtime.Members;
    runtime.putWord(at, 1000338003);
    if (imageSubresource !== undefined) writers.putImageSubresource(at + 16, imageSubresource, 'imageSubresource');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ImageSubresource2');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDevicePipelineRobustnessFeatures(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next pipelineRobustness');
    const { next, pipelineRobustness } = input as runtime.Members;
    runtime.putWord(at, 1000068001);
    if (pipelineRobustness !== undefined) runtime.putBool(at + 16, pipelineRobustness, 'pipelineRobustness');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDevicePipelineRobustnessFeatures');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineRobustnessCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next storageBuffers uniformBuffers vertexInputs images');
    const { next, storageBuffers, uniformBuffers, vertexInputs, images } = input as runtime.Members;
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
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next createInfo subresource');
    const { next, createInfo, subresource } = input as runtime.Members;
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
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags memory offset size');
    const { next, flags, memory, offset, size } = input as runtime.Members;
    runtime.putWord(at, 1000271000);
    if (flags !== undefined) writers.putMemoryMapFlags(at + 16, flags, 'flags');
    writers.putDeviceMemory(at + 24, memory, 'memory');
    if (typeof offset === 'number' && (offset & 0x7fffffff) === offset) runtime.stream.i32[(at >> 2) + 8] = offset;
    else if (offset !== undefined) runtime.putU64(at + 32, offset, 'offset');
    if (typeof size === 'number' && (size & 0x7fffffff) === size) runtime.stream.i32[(at >> 2) + 10] = size;
    else if (size !== undefined) runtime.putU64(at + 40, size, 'size');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'MemoryMapInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putMemoryUnmapInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags memory');
    const { next, flags, memory } = input as runtime.Members;
    runtime.putWord(at, 1000271001);
    if (flags !== undefined) writers.putMemoryUnmapFlags(at + 16, flags, 'flags');
    writers.putDeviceMemory(at + 24, memory, 'memory');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'MemoryUnmapInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putBindMemoryStatus(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next result');
    const { next, result: result_ } = input as runtime.Members;
    runtime.putWord(at, 1000545002);
    runtime.putOutput(at + 16, result_, 'result', 4, (from, at) => runtime.nameOf(from.i32(at), tables.Result));
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'BindMemoryStatus');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putBindDescriptorSetsInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next stageFlags layout firstSet descriptorSets dynamicOffsets');
    const { next, stageFlags, layout, firstSet, descriptorSets, dynamicOffsets } = input as runtime.Members;
    runtime.putWord(at, 1000545003);
    if (stageFlags !== undefined) writers.putShaderStageFlags(at + 16, stageFlags, 'stageFlags');
    if (layout !== undefined && layout !== null) writers.putPipelineLayout(at + 24, layout, 'layout');
    if (typeof firstSet === 'number' && (firstSet & 0x7fffffff) === firstSet) runtime.stream.i32[(at >> 2) + 8] = firstSet;
    else if (firstSet !== undefined) runtime.putU32(at + 32, firstSet, 'firstSet');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'BindDescriptorSetsInfo');
    runtime.putWord(at + 36, writers.putDescriptorSetArray(at + 40, descriptorSets, 'descriptorSets'));
    if (dynamicOffsets !== undefined && dynamicOffsets !== null) runtime.putWord(at + 48, writers.putU32Array(at + 56, dynamicOffsets, 'dynamicOffsets'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPushConstantsInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next layout stageFlags offset values');
    const { next, layout, stageFlags, offset, values } = input as runtime.Members;
    runtime.putWord(at, 1000545004);
    if (layout !== undefined && layout !== null) writers.putPipelineLayout(at + 16, layout, 'layout');
    if (stageFlags !== undefined) writers.putShaderStageFlags(at + 24, stageFlags, 'stageFlags');
    if (typeof offset === 'number' && (offset & 0x7fffffff) === offset) runtime.stream.i32[(at >> 2) + 7] = offset;
    else if (offset !== undefined) runtime.putU32(at + 28, offset, 'offset');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PushConstantsInfo');
    runtime.putWord(at + 32, runtime.putBytes(at + 40, values, 'values'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPushDescriptorSetInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next stageFlags layout set descriptorWrites');
    const { next, stageFlags, layout, set, descriptorWrites } = input as runtime.Members;
    runtime.putWord(at, 1000545005);
    if (stageFlags !== undefined) writers.putShaderStageFlags(at + 16, stageFlags, 'stageFlags');
    if (layout !== undefined && layout !== null) writers.putPipelineLayout(at + 24, layout, 'layout');
    if (typeof set === 'number' && (set & 0x7fffffff) === set) runtime.stream.i32[(at >> 2) + 8] = set;
    else if (set !== undefined) runtime.putU32(at + 32, set, 'set');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PushDescriptorSetInfo');
    runtime.putWord(at + 36, writers.putWriteDescriptorSetArray(at + 40, descriptorWrites, 'descriptorWrites'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPushDescriptorSetWithTemplateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next descriptorUpdateTemplate layout set data');
    const { next, descriptorUpdateTemplate, layout, set, data } = input as runtime.Members;
    runtime.putWord(at, 1000545006);
    writers.putDescriptorUpdateTemplate(at + 16, descriptorUpdateTemplate, 'descriptorUpdateTemplate');
    if (layout !== undefined && layout !== null) writers.putPipelineLayout(at + 24, layout, 'layout');
    if (typeof set === 'number' && (set & 0x7fffffff) === set) runtime.stream.i32[(at >> 2) + 8] = set;
    else if (set !== undefined) runtime.putU32(at + 32, set, 'set');
    runtime.putMemory(at + 40, data, 'data');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PushDescriptorSetWithTemplateInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceShaderSubgroupRotateFeatures(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next shaderSubgroupRotate shaderSubgroupRotateClustered');
    const { next, shaderSubgroupRotate, shaderSubgroupRotateClustered } = input as runtime.Members;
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
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next shaderExpectAssume');
    const { next, shaderExpectAssume } = input as runtime.Members;
    runtime.putWord(at, 1000544000);
    if (shaderExpectAssume !== undefined) runtime.putBool(at + 16, shaderExpectAssume, 'shaderExpectAssume');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceShaderExpectAssumeFeatures');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceShaderFloatControls2Features(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next shaderFloatControls2');
    const { next, shaderFloatControls2 } = input as runtime.Members;
    runtime.putWord(at, 1000528000);
    if (shaderFloatControls2 !== undefined) runtime.putBool(at + 16, shaderFloatControls2, 'shaderFloatControls2');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceShaderFloatControls2Features');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceDynamicRenderingLocalReadFeatures(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next dynamicRenderingLocalRead');
    const { next, dynamicRenderingLocalRead } = input as runtime.Members;
    runtime.putWord(at, 1000232000);
    if (dynamicRenderingLocalRead !== undefined) runtime.putBool(at + 16, dynamicRenderingLocalRead, 'dynamicRenderingLocalRead');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceDynamicRenderingLocalReadFeatures');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putRenderingAttachmentLocationInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next colorAttachmentCount colorAttachmentLocations');
    const { next, colorAttachmentCount, colorAttachmentLocations } = input as runtime.Members;
    runtime.putWord(at, 1000232001);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'RenderingAttachmentLocationInfo');
    let colorAttachmentCountTotal = colorAttachmentCount === undefined ? -1 : runtime.givenCount(colorAttachmentCount, 'colorAttachmentCount');
    if (colorAttachmentLocations !== undefined && colorAttachmentLocations !== null) colorAttachmentCountTotal = runtime.agreeIfAny(colorAttachmentCountTotal, writers.putU32Array(at + 24, colorAttachmentLocations, 'colorAttachmentLocations'), 'colorAttachmentLocations', 'colorAttachmentCount');
    if (colorAttachmentCountTotal > 0) runtime.putWord(at + 16, colorAttachmentCountTotal);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putRenderingInputAttachmentIndexInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next colorAttachmentCount colorAttachmentInputIndices depthInputAttachmentIndex stencilInputAttachmentIndex');
    const {
      next, colorAttachmentCount, colorAttachmentInputIndices, depthInputAttachmentIndex,
      stencilInputAttachmentIndex,
    } = input as runtime.Members;
    runtime.putWord(at, 1000232002);
    if (depthInputAttachmentIndex !== undefined && depthInputAttachmentIndex !== null) runtime.putU32(runtime.allocate(at + 32, 4), depthInputAttachmentIndex, 'depthInputAttachmentIndex');
    if (stencilInputAttachmentIndex !== undefined && stencilInputAttachmentIndex !== null) runtime.putU32(runtime.allocate(at + 40, 4), stencilInputAttachmentIndex, 'stencilInputAttachmentIndex');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'RenderingInputAttachmentIndexInfo');
    let colorAttachmentCountTotal = colorAttachmentCount === undefined ? -1 : runtime.givenCount(colorAttachmentCount, 'colorAttachmentCount');
    if (colorAttachmentInputIndices !== undefined && colorAttachmentInputIndices !== null) colorAttachmentCountTotal = runtime.agreeIfAny(colorAttachmentCountTotal, writers.putU32Array(at + 24, colorAttachmentInputIndices, 'colorAttachmentInputIndices'), 'colorAttachmentInputIndices', 'colorAttachmentCount');
    if (colorAttachmentCountTotal > 0) runtime.putWord(at + 16, colorAttachmentCountTotal);
  } catch (error) {
    throw runtime.within(error, where);
  }
}
