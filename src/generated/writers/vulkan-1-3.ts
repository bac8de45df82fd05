// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import * as runtime from '../../runtime/index.ts';
import * as readers from '../readers/index.ts';
import * as writers from './index.ts';

export function putDevicePrivateDataCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next privateDataSlotRequestCount');
    const { next, privateDataSlotRequestCount } = input as runtime.Members;
    runtime.putWord(at, 1000295001);
    if (privateDataSlotRequestCount !== undefined) runtime.putU32(at + 16, privateDataSlotRequestCount, 'privateDataSlotRequestCount');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DevicePrivateDataCreateInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPrivateDataSlotCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags');
    const { next, flags } = input as runtime.Members;
    runtime.putWord(at, 1000295002);
    if (flags !== undefined) writers.putPrivateDataSlotCreateFlags(at + 16, flags, 'flags');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PrivateDataSlotCreateInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDevicePrivateDataFeatures(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next privateData');
    const { next, privateData } = input as runtime.Members;
    runtime.putWord(at, 1000295000);
    if (privateData !== undefined) runtime.putBool(at + 16, privateData, 'privateData');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDevicePrivateDataFeatures');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDeviceBufferMemoryRequirements(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next createInfo');
    const { next, createInfo } = input as runtime.Members;
    runtime.putWord(at, 1000413002);
    writers.putBufferCreateInfo(runtime.allocate(at + 16, 56), createInfo, 'createInfo');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DeviceBufferMemoryRequirements');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDeviceImageMemoryRequirements(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next createInfo planeAspect');
    const { next, createInfo, planeAspect } = input as runtime.Members;
    runtime.putWord(at, 1000413003);
    writers.putImageCreateInfo(runtime.allocate(at + 16, 88), createInfo, 'createInfo');
    if (planeAspect !== undefined) writers.putImageAspectFlagBits(at + 24, planeAspect, 'planeAspect');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DeviceImageMemoryRequirements');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceInlineUniformBlockFeatures(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next inlineUniformBlock descriptorBindingInlineUniformBlockUpdateAfterBind');
    const {
      next, inlineUniformBlock, descriptorBindingInlineUniformBlockUpdateAfterBind,
    } = input as runtime.Members;
    runtime.putWord(at, 1000138000);
    if (inlineUniformBlock !== undefined) runtime.putBool(at + 16, inlineUniformBlock, 'inlineUniformBlock');
    if (descriptorBindingInlineUniformBlockUpdateAfterBind !== undefined) runtime.putBool(at + 20, descriptorBindingInlineUniformBlockUpdateAfterBind, 'descriptorBindingInlineUniformBlockUpdateAfterBind');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceInlineUniformBlockFeatures');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putWriteDescriptorSetInlineUniformBlock(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next data');
    const { next, data } = input as runtime.Members;
    runtime.putWord(at, 1000138002);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'WriteDescriptorSetInlineUniformBlock');
    runtime.putWord(at + 16, runtime.putBytes(at + 24, data, 'data'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDescriptorPoolInlineUniformBlockCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next maxInlineUniformBlockBindings');
    const { next, maxInlineUniformBlockBindings } = input as runtime.Members;
    runtime.putWord(at, 1000138003);
    if (maxInlineUniformBlockBindings !== undefined) runtime.putU32(at + 16, maxInlineUniformBlockBindings, 'maxInlineUniformBlockBindings');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DescriptorPoolInlineUniformBlockCreateInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceMaintenance4Features(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next maintenance4');
    const { next, maintenance4 } = input as runtime.Members;
    runtime.putWord(at, 1000413000);
    if (maintenance4 !== undefined) runtime.putBool(at + 16, maintenance4, 'maintenance4');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceMaintenance4Features');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceTextureCompressionASTCHDRFeatures(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next textureCompressionASTC_HDR');
    const { next, textureCompressionASTC_HDR } = input as runtime.Members;
    runtime.putWord(at, 1000066000);
    if (textureCompressionASTC_HDR !== undefined) runtime.putBool(at + 16, textureCompressionASTC_HDR, 'textureCompressionASTC_HDR');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceTextureCompressionASTCHDRFeatures');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineCreationFeedbackCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next pipelineCreationFeedback pipelineStageCreationFeedbackCount pipelineStageCreationFeedbacks');
    const {
      next, pipelineCreationFeedback, pipelineStageCreationFeedbackCount, pipelineStageCreationFeedbacks,
    } = input as runtime.Members;
    runtime.putWord(at, 1000192000);
    runtime.putOutput(at + 16, pipelineCreationFeedback, 'pipelineCreationFeedback', 16, (from, at) => readers.readPipelineCreationFeedback(from, at));
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineCreationFeedbackCreateInfo');
    const pipelineStageCreationFeedbackCountTotal = pipelineStageCreationFeedbackCount === undefined ? -1 : runtime.givenCount(pipelineStageCreationFeedbackCount, 'pipelineStageCreationFeedbackCount');
    if (pipelineStageCreationFeedbackCountTotal > 0) runtime.putWord(at + 24, pipelineStageCreationFeedbackCountTotal);
    if (pipelineStageCreationFeedbacks !== undefined && pipelineStageCreationFeedbacks !== null) {
      const count = runtime.stream.memory.u32(at + 24);
      runtime.putOutput(at + 32, pipelineStageCreationFeedbacks, 'pipelineStageCreationFeedbacks', count * 16, (from, at) => from.fixedArray(at, count, 16, (from, at) => readers.readPipelineCreationFeedback(from, at)));
    }
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceShaderDemoteToHelperInvocationFeatures(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next shaderDemoteToHelperInvocation');
    const { next, shaderDemoteToHelperInvocation } = input as runtime.Members;
    runtime.putWord(at, 1000276000);
    if (shaderDemoteToHelperInvocation !== undefined) runtime.putBool(at + 16, shaderDemoteToHelperInvocation, 'shaderDemoteToHelperInvocation');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceShaderDemoteToHelperInvocationFeatures');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceSubgroupSizeControlFeatures(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next subgroupSizeControl computeFullSubgroups');
    const { next, subgroupSizeControl, computeFullSubgroups } = input as runtime.Members;
    runtime.putWord(at, 1000225002);
    if (subgroupSizeControl !== undefined) runtime.putBool(at + 16, subgroupSizeControl, 'subgroupSizeControl');
    if (computeFullSubgroups !== undefined) runtime.putBool(at + 20, computeFullSubgroups, 'computeFullSubgroups');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceSubgroupSizeControlFeatures');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineShaderStageRequiredSubgroupSizeCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next requiredSubgroupSize');
    const { next, requiredSubgroupSize } = input as runtime.Members;
    runtime.putWord(at, 1000225001);
    if (requiredSubgroupSize !== undefined) runtime.putU32(at + 16, requiredSubgroupSize, 'requiredSubgroupSize');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineShaderStageRequiredSubgroupSizeCreateInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDevicePipelineCreationCacheControlFeatures(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next pipelineCreationCacheControl');
    const { next, pipelineCreationCacheControl } = input as runtime.Members;
    runtime.putWord(at, 1000297000);
    if (pipelineCreationCacheControl !== undefined) runtime.putBool(at + 16, pipelineCreationCacheControl, 'pipelineCreationCacheControl');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDevicePipelineCreationCacheControlFeatures');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceVulkan13Features(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next robustImageAccess inlineUniformBlock descriptorBindingInlineUniformBlockUpdateAfterBind pipelineCreationCacheControl privateData shaderDemoteToHelperInvocation shaderTerminateInvocation subgroupSizeControl computeFullSubgroups synchronization2 textureCompressionASTC_HDR shaderZeroInitializeWorkgroupMemory dynamicRendering shaderIntegerDotProduct maintenance4');
    const {
      next, robustImageAccess, inlineUniformBlock, descriptorBindingInlineUniformBlockUpdateAfterBind,
      pipelineCreationCacheControl, privateData, shaderDemoteToHelperInvocation, shaderTerminateInvocation,
      subgroupSizeControl, computeFullSubgroups, synchronization2, textureCompressionASTC_HDR,
      shaderZeroInitializeWorkgroupMemory, dynamicRendering, shaderIntegerDotProduct, maintenance4,
    } = input as runtime.Members;
    runtime.putWord(at, 53);
    if (robustImageAccess !== undefined) runtime.putBool(at + 16, robustImageAccess, 'robustImageAccess');
    if (inlineUniformBlock !== undefined) runtime.putBool(at + 20, inlineUniformBlock, 'inlineUniformBlock');
    if (descriptorBindingInlineUniformBlockUpdateAfterBind !== undefined) runtime.putBool(at + 24, descriptorBindingInlineUniformBlockUpdateAfterBind, 'descriptorBindingInlineUniformBlockUpdateAfterBind');
    if (pipelineCreationCacheControl !== undefined) runtime.putBool(at + 28, pipelineCreationCacheControl, 'pipelineCreationCacheControl');
    if (privateData !== undefined) runtime.putBool(at + 32, privateData, 'privateData');
    if (shaderDemoteToHelperInvocation !== undefined) runtime.putBool(at + 36, shaderDemoteToHelperInvocation, 'shaderDemoteToHelperInvocation');
    if (shaderTerminateInvocation !== undefined) runtime.putBool(at + 40, shaderTerminateInvocation, 'shaderTerminateInvocation');
    if (subgroupSizeControl !== undefined) runtime.putBool(at + 44, subgroupSizeControl, 'subgroupSizeControl');
    if (computeFullSubgroups !== undefined) runtime.putBool(at + 48, computeFullSubgroups, 'computeFullSubgroups');
    if (synchronization2 !== undefined) runtime.putBool(at + 52, synchronization2, 'synchronization2');
    if (textureCompressionASTC_HDR !== undefined) runtime.putBool(at + 56, textureCompressionASTC_HDR, 'textureCompressionASTC_HDR');
    if (shaderZeroInitializeWorkgroupMemory !== undefined) runtime.putBool(at + 60, shaderZeroInitializeWorkgroupMemory, 'shaderZeroInitializeWorkgroupMemory');
    if (dynamicRendering !== undefined) runtime.putBool(at + 64, dynamicRendering, 'dynamicRendering');
    if (shaderIntegerDotProduct !== undefined) runtime.putBool(at + 68, shaderIntegerDotProduct, 'shaderIntegerDotProduct');
    if (maintenance4 !== undefined) runtime.putBool(at + 72, maintenance4, 'maintenance4');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceVulkan13Features');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceZeroInitializeWorkgroupMemoryFeatures(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next shaderZeroInitializeWorkgroupMemory');
    const { next, shaderZeroInitializeWorkgroupMemory } = input as runtime.Members;
    runtime.putWord(at, 1000325000);
    if (shaderZeroInitializeWorkgroupMemory !== undefined) runtime.putBool(at + 16, shaderZeroInitializeWorkgroupMemory, 'shaderZeroInitializeWorkgroupMemory');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceZeroInitializeWorkgroupMemoryFeatures');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceImageRobustnessFeatures(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next robustImageAccess');
    const { next, robustImageAccess } = input as runtime.Members;
    runtime.putWord(at, 1000335000);
    if (robustImageAccess !== undefined) runtime.putBool(at + 16, robustImageAccess, 'robustImageAccess');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceImageRobustnessFeatures');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putBufferCopy2(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next srcOffset dstOffset size');
    const { next, srcOffset, dstOffset, size } = input as runtime.Members;
    runtime.putWord(at, 1000337006);
    if (typeof srcOffset === 'number' && (srcOffset & 0x7fffffff) === srcOffset) runtime.stream.i32[(at >> 2) + 4] = srcOffset;
    else if (srcOffset !== undefined) runtime.putU64(at + 16, srcOffset, 'srcOffset');
    if (typeof dstOffset === 'number' && (dstOffset & 0x7fffffff) === dstOffset) runtime.stream.i32[(at >> 2) + 6] = dstOffset;
    else if (dstOffset !== undefined) runtime.putU64(at + 24, dstOffset, 'dstOffset');
    if (typeof size === 'number' && (size & 0x7fffffff) === size) runtime.stream.i32[(at >> 2) + 8] = size;
    else if (size !== undefined) runtime.putU64(at + 32, size, 'size');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'BufferCopy2');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImageCopy2(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next srcSubresource srcOffset dstSubresource dstOffset extent');
    const { next, srcSubresource, srcOffset, dstSubresource, dstOffset, extent } = input as runtime.Members;
    runtime.putWord(at, 1000337007);
    if (srcSubresource !== undefined) writers.putImageSubresourceLayers(at + 16, srcSubresource, 'srcSubresource');
    if (srcOffset !== undefined) writers.putOffset3D(at + 32, srcOffset, 'srcOffset');
    if (dstSubresource !== undefined) writers.putImageSubresourceLayers(at + 44, dstSubresource, 'dstSubresource');
    if (dstOffset !== undefined) writers.putOffset3D(at + 60, dstOffset, 'dstOffset');
    if (extent !== undefined) writers.putExtent3D(at + 72, extent, 'extent');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ImageCopy2');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImageBlit2(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next srcSubresource srcOffsets dstSubresource dstOffsets');
    const { next, srcSubresource, srcOffsets, dstSubresource, dstOffsets } = input as runtime.Members;
    runtime.putWord(at, 1000337008);
    if (srcSubresource !== undefined) writers.putImageSubresourceLayers(at + 16, srcSubresource, 'srcSubresource');
    if (srcOffsets !== undefined) writers.putOffset3DTimes2(at + 32, srcOffsets, 'srcOffsets');
    if (dstSubresource !== undefined) writers.putImageSubresourceLayers(at + 56, dstSubresource, 'dstSubresource');
    if (dstOffsets !== undefined) writers.putOffset3DTimes2(at + 72, dstOffsets, 'dstOffsets');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ImageBlit2');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putBufferImageCopy2(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next bufferOffset bufferRowLength bufferImageHeight imageSubresource imageOffset imageExtent');
    const {
      next, bufferOffset, bufferRowLength, bufferImageHeight, imageSubresource, imageOffset, imageExtent,
    } = input as runtime.Members;
    runtime.putWord(at, 1000337009);
    if (typeof bufferOffset === 'number' && (bufferOffset & 0x7fffffff) === bufferOffset) runtime.stream.i32[(at >> 2) + 4] = bufferOffset;
    else if (bufferOffset !== undefined) runtime.putU64(at + 16, bufferOffset, 'bufferOffset');
    if (typeof bufferRowLength === 'number' && (bufferRowLength & 0x7fffffff) === bufferRowLength) runtime.stream.i32[(at >> 2) + 6] = bufferRowLength;
    else if (bufferRowLength !== undefined) runtime.putU32(at + 24, bufferRowLength, 'bufferRowLength');
    if (typeof bufferImageHeight === 'number' && (bufferImageHeight & 0x7fffffff) === bufferImageHeight) runtime.stream.i32[(at >> 2) + 7] = bufferImageHeight;
    else if (bufferImageHeight !== undefined) runtime.putU32(at + 28, bufferImageHeight, 'bufferImageHeight');
    if (imageSubresource !== undefined) writers.putImageSubresourceLayers(at + 32, imageSubresource, 'imageSubresource');
    if (imageOffset !== undefined) writers.putOffset3D(at + 48, imageOffset, 'imageOffset');
    if (imageExtent !== undefined) writers.putExtent3D(at + 60, imageExtent, 'imageExtent');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'BufferImageCopy2');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImageResolve2(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next srcSubresource srcOffset dstSubresource dstOffset extent');
    const { next, srcSubresource, srcOffset, dstSubresource, dstOffset, extent } = input as runtime.Members;
    runtime.putWord(at, 1000337010);
    if (srcSubresource !== undefined) writers.putImageSubresourceLayers(at + 16, srcSubresource, 'srcSubresource');
    if (srcOffset !== undefined) writers.putOffset3D(at + 32, srcOffset, 'srcOffset');
    if (dstSubresource !== undefined) writers.putImageSubresourceLayers(at + 44, dstSubresource, 'dstSubresource');
    if (dstOffset !== undefined) writers.putOffset3D(at + 60, dstOffset, 'dstOffset');
    if (extent !== undefined) writers.putExtent3D(at + 72, extent, 'extent');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ImageResolve2');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putCopyBufferInfo2(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next srcBuffer dstBuffer regions');
    const { next, srcBuffer, dstBuffer, regions } = input as runtime.Members;
    runtime.putWord(at, 1000337000);
    writers.putBuffer(at + 16, srcBuffer, 'srcBuffer');
    writers.putBuffer(at + 24, dstBuffer, 'dstBuffer');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'CopyBufferInfo2');
    runtime.putWord(at + 32, writers.putBufferCopy2Array(at + 40, regions, 'regions'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putCopyImageInfo2(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next srcImage srcImageLayout dstImage dstImageLayout regions');
    const { next, srcImage, srcImageLayout, dstImage, dstImageLayout, regions } = input as runtime.Members;
    runtime.putWord(at, 1000337001);
    writers.putImage(at + 16, srcImage, 'srcImage');
    if (srcImageLayout !== undefined) writers.putImageLayout(at + 24, srcImageLayout, 'srcImageLayout');
    writers.putImage(at + 32, dstImage, 'dstImage');
    if (dstImageLayout !== undefined) writers.putImageLayout(at + 40, dstImageLayout, 'dstImageLayout');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'CopyImageInfo2');
    runtime.putWord(at + 44, writers.putImageCopy2Array(at + 48, regions, 'regions'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putBlitImageInfo2(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next srcImage srcImageLayout dstImage dstImageLayout regions filter');
    const {
      next, srcImage, srcImageLayout, dstImage, dstImageLayout, regions, filter,
    } = input as runtime.Members;
    runtime.putWord(at, 1000337004);
    writers.putImage(at + 16, srcImage, 'srcImage');
    if (srcImageLayout !== undefined) writers.putImageLayout(at + 24, srcImageLayout, 'srcImageLayout');
    writers.putImage(at + 32, dstImage, 'dstImage');
    if (dstImageLayout !== undefined) writers.putImageLayout(at + 40, dstImageLayout, 'dstImageLayout');
    if (filter !== undefined) writers.putFilter(at + 56, filter, 'filter');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'BlitImageInfo2');
    runtime.putWord(at + 44, writers.putImageBlit2Array(at + 48, regions, 'regions'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putCopyBufferToImageInfo2(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next srcBuffer dstImage dstImageLayout regions');
    const { next, srcBuffer, dstImage, dstImageLayout, regions } = input as runtime.Members;
    runtime.putWord(at, 1000337002);
    writers.putBuffer(at + 16, srcBuffer, 'srcBuffer');
    writers.putImage(at + 24, dstImage, 'dstImage');
    if (dstImageLayout !== undefined) writers.putImageLayout(at + 32, dstImageLayout, 'dstImageLayout');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'CopyBufferToImageInfo2');
    runtime.putWord(at + 36, writers.putBufferImageCopy2Array(at + 40, regions, 'regions'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putCopyImageToBufferInfo2(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next srcImage srcImageLayout dstBuffer regions');
    const { next, srcImage, srcImageLayout, dstBuffer, regions } = input as runtime.Members;
    runtime.putWord(at, 1000337003);
    writers.putImage(at + 16, srcImage, 'srcImage');
    if (srcImageLayout !== undefined) writers.putImageLayout(at + 24, srcImageLayout, 'srcImageLayout');
    writers.putBuffer(at + 32, dstBuffer, 'dstBuffer');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'CopyImageToBufferInfo2');
    runtime.putWord(at + 40, writers.putBufferImageCopy2Array(at + 48, regions, 'regions'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putResolveImageInfo2(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next srcImage srcImageLayout dstImage dstImageLayout regions');
    const { next, srcImage, srcImageLayout, dstImage, dstImageLayout, regions } = input as runtime.Members;
    runtime.putWord(at, 1000337005);
    writers.putImage(at + 16, srcImage, 'srcImage');
    if (srcImageLayout !== undefined) writers.putImageLayout(at + 24, srcImageLayout, 'srcImageLayout');
    writers.putImage(at + 32, dstImage, 'dstImage');
    if (dstImageLayout !== undefined) writers.putImageLayout(at + 40, dstImageLayout, 'dstImageLayout');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ResolveImageInfo2');
    runtime.putWord(at + 44, writers.putImageResolve2Array(at + 48, regions, 'regions'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceShaderTerminateInvocationFeatures(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next shaderTerminateInvocation');
    const { next, shaderTerminateInvocation } = input as runtime.Members;
    runtime.putWord(at, 1000215000);
    if (shaderTerminateInvocation !== undefined) runtime.putBool(at + 16, shaderTerminateInvocation, 'shaderTerminateInvocation');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceShaderTerminateInvocationFeatures');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putMemoryBarrier2(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next srcStageMask srcAccessMask dstStageMask dstAccessMask');
    const { next, srcStageMask, srcAccessMask, dstStageMask, dstAccessMask } = input as runtime.Members;
    runtime.putWord(at, 1000314000);
    if (srcStageMask !== undefined) writers.putPipelineStageFlags2(at + 16, srcStageMask, 'srcStageMask');
    if (srcAccessMask !== undefined) writers.putAccessFlags2(at + 24, srcAccessMask, 'srcAccessMask');
    if (dstStageMask !== undefined) writers.putPipelineStageFlags2(at + 32, dstStageMask, 'dstStageMask');
    if (dstAccessMask !== undefined) writers.putAccessFlags2(at + 40, dstAccessMask, 'dstAccessMask');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'MemoryBarrier2');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImageMemoryBarrier2(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next srcStageMask srcAccessMask dstStageMask dstAccessMask oldLayout newLayout srcQueueFamilyIndex dstQueueFamilyIndex image subresourceRange');
    const {
      next, srcStageMask, srcAccessMask, dstStageMask, dstAccessMask, oldLayout, newLayout,
      srcQueueFamilyIndex, dstQueueFamilyIndex, image, subresourceRange,
    } = input as runtime.Members;
    runtime.putWord(at, 1000314002);
    if (srcStageMask !== undefined) writers.putPipelineStageFlags2(at + 16, srcStageMask, 'srcStageMask');
    if (srcAccessMask !== undefined) writers.putAccessFlags2(at + 24, srcAccessMask, 'srcAccessMask');
    if (dstStageMask !== undefined) writers.putPipelineStageFlags2(at + 32, dstStageMask, 'dstStageMask');
    if (dstAccessMask !== undefined) writers.putAccessFlags2(at + 40, dstAccessMask, 'dstAccessMask');
    if (oldLayout !== undefined) writers.putImageLayout(at + 48, oldLayout, 'oldLayout');
    if (newLayout !== undefined) writers.putImageLayout(at + 52, newLayout, 'newLayout');
    if (typeof srcQueueFamilyIndex === 'number' && (srcQueueFamilyIndex & 0x7fffffff) === srcQueueFamilyIndex) runtime.stream.i32[(at >> 2) + 14] = srcQueueFamilyIndex;
    else if (srcQueueFamilyIndex !== undefined) runtime.putU32(at + 56, srcQueueFamilyIndex, 'srcQueueFamilyIndex');
    if (typeof dstQueueFamilyIndex === 'number' && (dstQueueFamilyIndex & 0x7fffffff) === dstQueueFamilyIndex) runtime.stream.i32[(at >> 2) + 15] = dstQueueFamilyIndex;
    else if (dstQueueFamilyIndex !== undefined) runtime.putU32(at + 60, dstQueueFamilyIndex, 'dstQueueFamilyIndex');
    writers.putImage(at + 64, image, 'image');
    if (subresourceRange !== undefined) writers.putImageSubresourceRange(at + 72, subresourceRange, 'subresourceRange');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ImageMemoryBarrier2');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putBufferMemoryBarrier2(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next srcStageMask srcAccessMask dstStageMask dstAccessMask srcQueueFamilyIndex dstQueueFamilyIndex buffer offset size');
    const {
      next, srcStageMask, srcAccessMask, dstStageMask, dstAccessMask, srcQueueFamilyIndex,
      dstQueueFamilyIndex, buffer, offset, size,
    } = input as runtime.Members;
    runtime.putWord(at, 1000314001);
    if (srcStageMask !== undefined) writers.putPipelineStageFlags2(at + 16, srcStageMask, 'srcStageMask');
    if (srcAccessMask !== undefined) writers.putAccessFlags2(at + 24, srcAccessMask, 'srcAccessMask');
    if (dstStageMask !== undefined) writers.putPipelineStageFlags2(at + 32, dstStageMask, 'dstStageMask');
    if (dstAccessMask !== undefined) writers.putAccessFlags2(at + 40, dstAccessMask, 'dstAccessMask');
    if (typeof srcQueueFamilyIndex === 'number' && (srcQueueFamilyIndex & 0x7fffffff) === srcQueueFamilyIndex) runtime.stream.i32[(at >> 2) + 12] = srcQueueFamilyIndex;
    else if (srcQueueFamilyIndex !== undefined) runtime.putU32(at + 48, srcQueueFamilyIndex, 'srcQueueFamilyIndex');
    if (typeof dstQueueFamilyIndex === 'number' && (dstQueueFamilyIndex & 0x7fffffff) === dstQueueFamilyIndex) runtime.stream.i32[(at >> 2) + 13] = dstQueueFamilyIndex;
    else if (dstQueueFamilyIndex !== undefined) runtime.putU32(at + 52, dstQueueFamilyIndex, 'dstQueueFamilyIndex');
    writers.putBuffer(at + 56, buffer, 'buffer');
    if (typeof offset === 'number' && (offset & 0x7fffffff) === offset) runtime.stream.i32[(at >> 2) + 16] = offset;
    else if (offset !== undefined) runtime.putU64(at + 64, offset, 'offset');
    if (typeof size === 'number' && (size & 0x7fffffff) === size) runtime.stream.i32[(at >> 2) + 18] = size;
    else if (size !== undefined) runtime.putU64(at + 72, size, 'size');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'BufferMemoryBarrier2');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDependencyInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next dependencyFlags memoryBarriers bufferMemoryBarriers imageMemoryBarriers');
    const {
      next, dependencyFlags, memoryBarriers, bufferMemoryBarriers, imageMemoryBarriers,
    } = input as runtime.Members;
    runtime.putWord(at, 1000314003);
    if (dependencyFlags !== undefined) writers.putDependencyFlags(at + 16, dependencyFlags, 'dependencyFlags');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DependencyInfo');
    if (memoryBarriers !== undefined && memoryBarriers !== null) runtime.putWord(at + 20, writers.putMemoryBarrier2Array(at + 24, memoryBarriers, 'memoryBarriers'));
    if (bufferMemoryBarriers !== undefined && bufferMemoryBarriers !== null) runtime.putWord(at + 32, writers.putBufferMemoryBarrier2Array(at + 40, bufferMemoryBarriers, 'bufferMemoryBarriers'));
    if (imageMemoryBarriers !== undefined && imageMemoryBarriers !== null) runtime.putWord(at + 48, writers.putImageMemoryBarrier2Array(at + 56, imageMemoryBarriers, 'imageMemoryBarriers'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSemaphoreSubmitInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next semaphore value stageMask deviceIndex');
    const { next, semaphore, value, stageMask, deviceIndex } = input as runtime.Members;
    runtime.putWord(at, 1000314005);
    writers.putSemaphore(at + 16, semaphore, 'semaphore');
    if (typeof value === 'number' && (value & 0x7fffffff) === value) runtime.stream.i32[(at >> 2) + 6] = value;
    else if (value !== undefined) runtime.putU64(at + 24, value, 'value');
    if (stageMask !== undefined) writers.putPipelineStageFlags2(at + 32, stageMask, 'stageMask');
    if (typeof deviceIndex === 'number' && (deviceIndex & 0x7fffffff) === deviceIndex) runtime.stream.i32[(at >> 2) + 10] = deviceIndex;
    else if (deviceIndex !== undefined) runtime.putU32(at + 40, deviceIndex, 'deviceIndex');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'SemaphoreSubmitInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putCommandBufferSubmitInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next commandBuffer deviceMask');
    const { next, commandBuffer, deviceMask } = input as runtime.Members;
    runtime.putWord(at, 1000314006);
    writers.putCommandBuffer(at + 16, commandBuffer, 'commandBuffer');
    if (typeof deviceMask === 'number' && (deviceMask & 0x7fffffff) === deviceMask) runtime.stream.i32[(at >> 2) + 6] = deviceMask;
    else if (deviceMask !== undefined) runtime.putU32(at + 24, deviceMask, 'deviceMask');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'CommandBufferSubmitInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSubmitInfo2(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags waitSemaphoreInfos commandBufferInfos signalSemaphoreInfos');
    const {
      next, flags, waitSemaphoreInfos, commandBufferInfos, signalSemaphoreInfos,
    } = input as runtime.Members;
    runtime.putWord(at, 1000314004);
    if (flags !== undefined) writers.putSubmitFlags(at + 16, flags, 'flags');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'SubmitInfo2');
    if (waitSemaphoreInfos !== undefined && waitSemaphoreInfos !== null) runtime.putWord(at + 20, writers.putSemaphoreSubmitInfoArray(at + 24, waitSemaphoreInfos, 'waitSemaphoreInfos'));
    if (commandBufferInfos !== undefined && commandBufferInfos !== null) runtime.putWord(at + 32, writers.putCommandBufferSubmitInfoArray(at + 40, commandBufferInfos, 'commandBufferInfos'));
    if (signalSemaphoreInfos !== undefined && signalSemaphoreInfos !== null) runtime.putWord(at + 48, writers.putSemaphoreSubmitInfoArray(at + 56, signalSemaphoreInfos, 'signalSemaphoreInfos'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceSynchronization2Features(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next synchronization2');
    const { next, synchronization2 } = input as runtime.Members;
    runtime.putWord(at, 1000314007);
    if (synchronization2 !== undefined) runtime.putBool(at + 16, synchronization2, 'synchronization2');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceSynchronization2Features');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceShaderIntegerDotProductFeatures(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next shaderIntegerDotProduct');
    const { next, shaderIntegerDotProduct } = input as runtime.Members;
    runtime.putWord(at, 1000280000);
    if (shaderIntegerDotProduct !== undefined) runtime.putBool(at + 16, shaderIntegerDotProduct, 'shaderIntegerDotProduct');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceShaderIntegerDotProductFeatures');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineRenderingCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next viewMask colorAttachmentFormats depthAttachmentFormat stencilAttachmentFormat');
    const {
      next, viewMask, colorAttachmentFormats, depthAttachmentFormat, stencilAttachmentFormat,
    } = input as runtime.Members;
    runtime.putWord(at, 1000044002);
    if (viewMask !== undefined) runtime.putU32(at + 16, viewMask, 'viewMask');
    if (depthAttachmentFormat !== undefined) writers.putFormat(at + 32, depthAttachmentFormat, 'depthAttachmentFormat');
    if (stencilAttachmentFormat !== undefined) writers.putFormat(at + 36, stencilAttachmentFormat, 'stencilAttachmentFormat');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineRenderingCreateInfo');
    if (colorAttachmentFormats !== undefined && colorAttachmentFormats !== null) runtime.putWord(at + 20, writers.putFormatArray(at + 24, colorAttachmentFormats, 'colorAttachmentFormats'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putRenderingInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags renderArea layerCount viewMask colorAttachments depthAttachment stencilAttachment');
    const {
      next, flags, renderArea, layerCount, viewMask, colorAttachments, depthAttachment, stencilAttachment,
    } = input as runtime.Members;
    runtime.putWord(at, 1000044000);
    if (flags !== undefined) writers.putRenderingFlags(at + 16, flags, 'flags');
    if (renderArea !== undefined) writers.putRect2D(at + 20, renderArea, 'renderArea');
    if (typeof layerCount === 'number' && (layerCount & 0x7fffffff) === layerCount) runtime.stream.i32[(at >> 2) + 9] = layerCount;
    else if (layerCount !== undefined) runtime.putU32(at + 36, layerCount, 'layerCount');
    if (typeof viewMask === 'number' && (viewMask & 0x7fffffff) === viewMask) runtime.stream.i32[(at >> 2) + 10] = viewMask;
    else if (viewMask !== undefined) runtime.putU32(at + 40, viewMask, 'viewMask');
    if (depthAttachment !== undefined && depthAttachment !== null) writers.putRenderingAttachmentInfo(runtime.allocate(at + 56, 72), depthAttachment, 'depthAttachment');
    if (stencilAttachment !== undefined && stencilAttachment !== null) writers.putRenderingAttachmentInfo(runtime.allocate(at + 64, 72), stencilAttachment, 'stencilAttachment');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'RenderingInfo');
    if (colorAttachments !== undefined && colorAttachments !== null) runtime.putWord(at + 44, writers.putRenderingAttachmentInfoArray(at + 48, colorAttachments, 'colorAttachments'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putRenderingAttachmentInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next imageView imageLayout resolveMode resolveImageView resolveImageLayout loadOp storeOp clearValue');
    const {
      next, imageView, imageLayout, resolveMode, resolveImageView, resolveImageLayout, loadOp, storeOp,
      clearValue,
    } = input as runtime.Members;
    runtime.putWord(at, 1000044001);
    if (imageView !== undefined && imageView !== null) writers.putImageView(at + 16, imageView, 'imageView');
    if (imageLayout !== undefined) writers.putImageLayout(at + 24, imageLayout, 'imageLayout');
    if (resolveMode !== undefined) writers.putResolveModeFlagBits(at + 28, resolveMode, 'resolveMode');
    if (resolveImageView !== undefined && resolveImageView !== null) writers.putImageView(at + 32, resolveImageView, 'resolveImageView');
    if (resolveImageLayout !== undefined) writers.putImageLayout(at + 40, resolveImageLayout, 'resolveImageLayout');
    if (loadOp !== undefined) writers.putAttachmentLoadOp(at + 44, loadOp, 'loadOp');
    if (storeOp !== undefined) writers.putAttachmentStoreOp(at + 48, storeOp, 'storeOp');
    if (clearValue !== undefined) writers.putClearValue(at + 52, clearValue, 'clearValue');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'RenderingAttachmentInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceDynamicRenderingFeatures(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next dynamicRendering');
    const { next, dynamicRendering } = input as runtime.Members;
    runtime.putWord(at, 1000044003);
    if (dynamicRendering !== undefined) runtime.putBool(at + 16, dynamicRendering, 'dynamicRendering');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceDynamicRenderingFeatures');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putCommandBufferInheritanceRenderingInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags viewMask colorAttachmentFormats depthAttachmentFormat stencilAttachmentFormat rasterizationSamples');
    const {
      next, flags, viewMask, colorAttachmentFormats, depthAttachmentFormat, stencilAttachmentFormat,
      rasterizationSamples,
    } = input as runtime.Members;
    runtime.putWord(at, 1000044004);
    if (flags !== undefined) writers.putRenderingFlags(at + 16, flags, 'flags');
    if (viewMask !== undefined) runtime.putU32(at + 20, viewMask, 'viewMask');
    if (depthAttachmentFormat !== undefined) writers.putFormat(at + 40, depthAttachmentFormat, 'depthAttachmentFormat');
    if (stencilAttachmentFormat !== undefined) writers.putFormat(at + 44, stencilAttachmentFormat, 'stencilAttachmentFormat');
    if (rasterizationSamples !== undefined) runtime.putU32(at + 48, rasterizationSamples, 'rasterizationSamples');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'CommandBufferInheritanceRenderingInfo');
    if (colorAttachmentFormats !== undefined && colorAttachmentFormats !== null) runtime.putWord(at + 24, writers.putFormatArray(at + 32, colorAttachmentFormats, 'colorAttachmentFormats'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}
