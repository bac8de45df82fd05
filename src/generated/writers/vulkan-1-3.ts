// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import * as runtime from '../../runtime/index.ts';
import * as tables from '../enum-tables.ts';
import * as readers from '../readers/index.ts';
import * as writers from './index.ts';

export function putDevicePrivateDataCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, privateDataSlotRequestCount } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next privateDataSlotRequestCount');
    runtime.putWord(at, 1000295001);
    if (privateDataSlotRequestCount !== undefined) runtime.putU32(at + 16, privateDataSlotRequestCount, 'privateDataSlotRequestCount');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DevicePrivateDataCreateInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPrivateDataSlotCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, flags } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next flags');
    runtime.putWord(at, 1000295002);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.PrivateDataSlotCreateFlagBits, false);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PrivateDataSlotCreateInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDevicePrivateDataFeatures(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, privateData } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next privateData');
    runtime.putWord(at, 1000295000);
    if (privateData !== undefined) runtime.putBool(at + 16, privateData, 'privateData');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDevicePrivateDataFeatures');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDeviceBufferMemoryRequirements(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, createInfo } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next createInfo');
    runtime.putWord(at, 1000413002);
    writers.putBufferCreateInfo(runtime.allocate(at + 16, 56), createInfo, 'createInfo');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DeviceBufferMemoryRequirements');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDeviceImageMemoryRequirements(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, createInfo, planeAspect } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next createInfo planeAspect');
    runtime.putWord(at, 1000413003);
    writers.putImageCreateInfo(runtime.allocate(at + 16, 88), createInfo, 'createInfo');
    if (planeAspect !== undefined) runtime.addFlag(at + 24, planeAspect, 'planeAspect', tables.ImageAspectFlagBits, false);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DeviceImageMemoryRequirements');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceInlineUniformBlockFeatures(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, inlineUniformBlock, descriptorBindingInlineUniformBlockUpdateAfterBind,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next inlineUniformBlock descriptorBindingInlineUniformBlockUpdateAfterBind');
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
    const { next, data } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next data');
    runtime.putWord(at, 1000138002);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'WriteDescriptorSetInlineUniformBlock');
    runtime.putU32(at + 16, runtime.putBytes(at + 24, data, 'data'), 'data');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDescriptorPoolInlineUniformBlockCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, maxInlineUniformBlockBindings } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next maxInlineUniformBlockBindings');
    runtime.putWord(at, 1000138003);
    if (maxInlineUniformBlockBindings !== undefined) runtime.putU32(at + 16, maxInlineUniformBlockBindings, 'maxInlineUniformBlockBindings');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DescriptorPoolInlineUniformBlockCreateInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceMaintenance4Features(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, maintenance4 } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next maintenance4');
    runtime.putWord(at, 1000413000);
    if (maintenance4 !== undefined) runtime.putBool(at + 16, maintenance4, 'maintenance4');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceMaintenance4Features');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceTextureCompressionASTCHDRFeatures(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, textureCompressionASTC_HDR } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next textureCompressionASTC_HDR');
    runtime.putWord(at, 1000066000);
    if (textureCompressionASTC_HDR !== undefined) runtime.putBool(at + 16, textureCompressionASTC_HDR, 'textureCompressionASTC_HDR');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceTextureCompressionASTCHDRFeatures');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineCreationFeedbackCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, pipelineCreationFeedback, pipelineStageCreationFeedbackCount, pipelineStageCreationFeedbacks,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next pipelineCreationFeedback pipelineStageCreationFeedbackCount pipelineStageCreationFeedbacks');
    runtime.putWord(at, 1000192000);
    runtime.putOutput(at + 16, pipelineCreationFeedback, 'pipelineCreationFeedback', 16, (from, at) => readers.readPipelineCreationFeedback(from, at));
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineCreationFeedbackCreateInfo');
    const pipelineStageCreationFeedbackCountTotal = runtime.givenCount(pipelineStageCreationFeedbackCount, 'pipelineStageCreationFeedbackCount');
    if (pipelineStageCreationFeedbackCountTotal > 0) runtime.putU32(at + 24, pipelineStageCreationFeedbackCountTotal, 'pipelineStageCreationFeedbackCount');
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
    const { next, shaderDemoteToHelperInvocation } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next shaderDemoteToHelperInvocation');
    runtime.putWord(at, 1000276000);
    if (shaderDemoteToHelperInvocation !== undefined) runtime.putBool(at + 16, shaderDemoteToHelperInvocation, 'shaderDemoteToHelperInvocation');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceShaderDemoteToHelperInvocationFeatures');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceSubgroupSizeControlFeatures(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, subgroupSizeControl, computeFullSubgroups } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next subgroupSizeControl computeFullSubgroups');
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
    const { next, requiredSubgroupSize } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next requiredSubgroupSize');
    runtime.putWord(at, 1000225001);
    if (requiredSubgroupSize !== undefined) runtime.putU32(at + 16, requiredSubgroupSize, 'requiredSubgroupSize');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineShaderStageRequiredSubgroupSizeCreateInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDevicePipelineCreationCacheControlFeatures(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, pipelineCreationCacheControl } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next pipelineCreationCacheControl');
    runtime.putWord(at, 1000297000);
    if (pipelineCreationCacheControl !== undefined) runtime.putBool(at + 16, pipelineCreationCacheControl, 'pipelineCreationCacheControl');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDevicePipelineCreationCacheControlFeatures');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceVulkan13Features(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, robustImageAccess, inlineUniformBlock, descriptorBindingInlineUniformBlockUpdateAfterBind,
      pipelineCreationCacheControl, privateData, shaderDemoteToHelperInvocation, shaderTerminateInvocation,
      subgroupSizeControl, computeFullSubgroups, synchronization2, textureCompressionASTC_HDR,
      shaderZeroInitializeWorkgroupMemory, dynamicRendering, shaderIntegerDotProduct, maintenance4,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next robustImageAccess inlineUniformBlock descriptorBindingInlineUniformBlockUpdateAfterBind pipelineCreationCacheControl privateData shaderDemoteToHelperInvocation shaderTerminateInvocation subgroupSizeControl computeFullSubgroups synchronization2 textureCompressionASTC_HDR shaderZeroInitializeWorkgroupMemory dynamicRendering shaderIntegerDotProduct maintenance4');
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
    const { next, shaderZeroInitializeWorkgroupMemory } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next shaderZeroInitializeWorkgroupMemory');
    runtime.putWord(at, 1000325000);
    if (shaderZeroInitializeWorkgroupMemory !== undefined) runtime.putBool(at + 16, shaderZeroInitializeWorkgroupMemory, 'shaderZeroInitializeWorkgroupMemory');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceZeroInitializeWorkgroupMemoryFeatures');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceImageRobustnessFeatures(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, robustImageAccess } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next robustImageAccess');
    runtime.putWord(at, 1000335000);
    if (robustImageAccess !== undefined) runtime.putBool(at + 16, robustImageAccess, 'robustImageAccess');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceImageRobustnessFeatures');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putBufferCopy2(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, srcOffset, dstOffset, size } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next srcOffset dstOffset size');
    runtime.putWord(at, 1000337006);
    if (srcOffset !== undefined) runtime.putU64(at + 16, srcOffset, 'srcOffset');
    if (dstOffset !== undefined) runtime.putU64(at + 24, dstOffset, 'dstOffset');
    if (size !== undefined) runtime.putU64(at + 32, size, 'size');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'BufferCopy2');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImageCopy2(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, srcSubresource, srcOffset, dstSubresource, dstOffset, extent,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next srcSubresource srcOffset dstSubresource dstOffset extent');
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
    const {
      next, srcSubresource, srcOffsets, dstSubresource, dstOffsets,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next srcSubresource srcOffsets dstSubresource dstOffsets');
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
    const {
      next, bufferOffset, bufferRowLength, bufferImageHeight, imageSubresource, imageOffset, imageExtent,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next bufferOffset bufferRowLength bufferImageHeight imageSubresource imageOffset imageExtent');
    runtime.putWord(at, 1000337009);
    if (bufferOffset !== undefined) runtime.putU64(at + 16, bufferOffset, 'bufferOffset');
    if (bufferRowLength !== undefined) runtime.putU32(at + 24, bufferRowLength, 'bufferRowLength');
    if (bufferImageHeight !== undefined) runtime.putU32(at + 28, bufferImageHeight, 'bufferImageHeight');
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
    const {
      next, srcSubresource, srcOffset, dstSubresource, dstOffset, extent,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next srcSubresource srcOffset dstSubresource dstOffset extent');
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
    const { next, srcBuffer, dstBuffer, regions } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next srcBuffer dstBuffer regions');
    runtime.putWord(at, 1000337000);
    writers.putBuffer(at + 16, srcBuffer, 'srcBuffer');
    writers.putBuffer(at + 24, dstBuffer, 'dstBuffer');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'CopyBufferInfo2');
    runtime.putU32(at + 32, writers.putBufferCopy2Array(at + 40, regions, 'regions'), 'regions');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putCopyImageInfo2(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, srcImage, srcImageLayout, dstImage, dstImageLayout, regions,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next srcImage srcImageLayout dstImage dstImageLayout regions');
    runtime.putWord(at, 1000337001);
    writers.putImage(at + 16, srcImage, 'srcImage');
    if (srcImageLayout !== undefined) runtime.putEnum(at + 24, srcImageLayout, 'srcImageLayout', tables.ImageLayout);
    writers.putImage(at + 32, dstImage, 'dstImage');
    if (dstImageLayout !== undefined) runtime.putEnum(at + 40, dstImageLayout, 'dstImageLayout', tables.ImageLayout);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'CopyImageInfo2');
    runtime.putU32(at + 44, writers.putImageCopy2Array(at + 48, regions, 'regions'), 'regions');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putBlitImageInfo2(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, srcImage, srcImageLayout, dstImage, dstImageLayout, regions, filter,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next srcImage srcImageLayout dstImage dstImageLayout regions filter');
    runtime.putWord(at, 1000337004);
    writers.putImage(at + 16, srcImage, 'srcImage');
    if (srcImageLayout !== undefined) runtime.putEnum(at + 24, srcImageLayout, 'srcImageLayout', tables.ImageLayout);
    writers.putImage(at + 32, dstImage, 'dstImage');
    if (dstImageLayout !== undefined) runtime.putEnum(at + 40, dstImageLayout, 'dstImageLayout', tables.ImageLayout);
    if (filter !== undefined) runtime.putEnum(at + 56, filter, 'filter', tables.Filter);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'BlitImageInfo2');
    runtime.putU32(at + 44, writers.putImageBlit2Array(at + 48, regions, 'regions'), 'regions');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putCopyBufferToImageInfo2(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, srcBuffer, dstImage, dstImageLayout, regions,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next srcBuffer dstImage dstImageLayout regions');
    runtime.putWord(at, 1000337002);
    writers.putBuffer(at + 16, srcBuffer, 'srcBuffer');
    writers.putImage(at + 24, dstImage, 'dstImage');
    if (dstImageLayout !== undefined) runtime.putEnum(at + 32, dstImageLayout, 'dstImageLayout', tables.ImageLayout);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'CopyBufferToImageInfo2');
    runtime.putU32(at + 36, writers.putBufferImageCopy2Array(at + 40, regions, 'regions'), 'regions');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putCopyImageToBufferInfo2(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, srcImage, srcImageLayout, dstBuffer, regions,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next srcImage srcImageLayout dstBuffer regions');
    runtime.putWord(at, 1000337003);
    writers.putImage(at + 16, srcImage, 'srcImage');
    if (srcImageLayout !== undefined) runtime.putEnum(at + 24, srcImageLayout, 'srcImageLayout', tables.ImageLayout);
    writers.putBuffer(at + 32, dstBuffer, 'dstBuffer');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'CopyImageToBufferInfo2');
    runtime.putU32(at + 40, writers.putBufferImageCopy2Array(at + 48, regions, 'regions'), 'regions');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putResolveImageInfo2(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, srcImage, srcImageLayout, dstImage, dstImageLayout, regions,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next srcImage srcImageLayout dstImage dstImageLayout regions');
    runtime.putWord(at, 1000337005);
    writers.putImage(at + 16, srcImage, 'srcImage');
    if (srcImageLayout !== undefined) runtime.putEnum(at + 24, srcImageLayout, 'srcImageLayout', tables.ImageLayout);
    writers.putImage(at + 32, dstImage, 'dstImage');
    if (dstImageLayout !== undefined) runtime.putEnum(at + 40, dstImageLayout, 'dstImageLayout', tables.ImageLayout);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ResolveImageInfo2');
    runtime.putU32(at + 44, writers.putImageResolve2Array(at + 48, regions, 'regions'), 'regions');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceShaderTerminateInvocationFeatures(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, shaderTerminateInvocation } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next shaderTerminateInvocation');
    runtime.putWord(at, 1000215000);
    if (shaderTerminateInvocation !== undefined) runtime.putBool(at + 16, shaderTerminateInvocation, 'shaderTerminateInvocation');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceShaderTerminateInvocationFeatures');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putMemoryBarrier2(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, srcStageMask, srcAccessMask, dstStageMask, dstAccessMask,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next srcStageMask srcAccessMask dstStageMask dstAccessMask');
    runtime.putWord(at, 1000314000);
    if (srcStageMask !== undefined) runtime.putFlags(at + 16, srcStageMask, 'srcStageMask', tables.PipelineStageFlagBits2, true);
    if (srcAccessMask !== undefined) runtime.putFlags(at + 24, srcAccessMask, 'srcAccessMask', tables.AccessFlagBits2, true);
    if (dstStageMask !== undefined) runtime.putFlags(at + 32, dstStageMask, 'dstStageMask', tables.PipelineStageFlagBits2, true);
    if (dstAccessMask !== undefined) runtime.putFlags(at + 40, dstAccessMask, 'dstAccessMask', tables.AccessFlagBits2, true);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'MemoryBarrier2');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImageMemoryBarrier2(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, srcStageMask, srcAccessMask, dstStageMask, dstAccessMask, oldLayout, newLayout,
      srcQueueFamilyIndex, dstQueueFamilyIndex, image, subresourceRange,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next srcStageMask srcAccessMask dstStageMask dstAccessMask oldLayout newLayout srcQueueFamilyIndex dstQueueFamilyIndex image subresourceRange');
    runtime.putWord(at, 1000314002);
    if (srcStageMask !== undefined) runtime.putFlags(at + 16, srcStageMask, 'srcStageMask', tables.PipelineStageFlagBits2, true);
    if (srcAccessMask !== undefined) runtime.putFlags(at + 24, srcAccessMask, 'srcAccessMask', tables.AccessFlagBits2, true);
    if (dstStageMask !== undefined) runtime.putFlags(at + 32, dstStageMask, 'dstStageMask', tables.PipelineStageFlagBits2, true);
    if (dstAccessMask !== undefined) runtime.putFlags(at + 40, dstAccessMask, 'dstAccessMask', tables.AccessFlagBits2, true);
    if (oldLayout !== undefined) runtime.putEnum(at + 48, oldLayout, 'oldLayout', tables.ImageLayout);
    if (newLayout !== undefined) runtime.putEnum(at + 52, newLayout, 'newLayout', tables.ImageLayout);
    if (srcQueueFamilyIndex !== undefined) runtime.putU32(at + 56, srcQueueFamilyIndex, 'srcQueueFamilyIndex');
    if (dstQueueFamilyIndex !== undefined) runtime.putU32(at + 60, dstQueueFamilyIndex, 'dstQueueFamilyIndex');
    writers.putImage(at + 64, image, 'image');
    if (subresourceRange !== undefined) writers.putImageSubresourceRange(at + 72, subresourceRange, 'subresourceRange');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ImageMemoryBarrier2');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putBufferMemoryBarrier2(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, srcStageMask, srcAccessMask, dstStageMask, dstAccessMask, srcQueueFamilyIndex,
      dstQueueFamilyIndex, buffer, offset, size,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next srcStageMask srcAccessMask dstStageMask dstAccessMask srcQueueFamilyIndex dstQueueFamilyIndex buffer offset size');
    runtime.putWord(at, 1000314001);
    if (srcStageMask !== undefined) runtime.putFlags(at + 16, srcStageMask, 'srcStageMask', tables.PipelineStageFlagBits2, true);
    if (srcAccessMask !== undefined) runtime.putFlags(at + 24, srcAccessMask, 'srcAccessMask', tables.AccessFlagBits2, true);
    if (dstStageMask !== undefined) runtime.putFlags(at + 32, dstStageMask, 'dstStageMask', tables.PipelineStageFlagBits2, true);
    if (dstAccessMask !== undefined) runtime.putFlags(at + 40, dstAccessMask, 'dstAccessMask', tables.AccessFlagBits2, true);
    if (srcQueueFamilyIndex !== undefined) runtime.putU32(at + 48, srcQueueFamilyIndex, 'srcQueueFamilyIndex');
    if (dstQueueFamilyIndex !== undefined) runtime.putU32(at + 52, dstQueueFamilyIndex, 'dstQueueFamilyIndex');
    writers.putBuffer(at + 56, buffer, 'buffer');
    if (offset !== undefined) runtime.putU64(at + 64, offset, 'offset');
    if (size !== undefined) runtime.putU64(at + 72, size, 'size');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'BufferMemoryBarrier2');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDependencyInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, dependencyFlags, memoryBarriers, bufferMemoryBarriers, imageMemoryBarriers,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next dependencyFlags memoryBarriers bufferMemoryBarriers imageMemoryBarriers');
    runtime.putWord(at, 1000314003);
    if (dependencyFlags !== undefined) runtime.putFlags(at + 16, dependencyFlags, 'dependencyFlags', tables.DependencyFlagBits, false);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DependencyInfo');
    if (memoryBarriers !== undefined && memoryBarriers !== null) runtime.putU32(at + 20, writers.putMemoryBarrier2Array(at + 24, memoryBarriers, 'memoryBarriers'), 'memoryBarriers');
    if (bufferMemoryBarriers !== undefined && bufferMemoryBarriers !== null) runtime.putU32(at + 32, writers.putBufferMemoryBarrier2Array(at + 40, bufferMemoryBarriers, 'bufferMemoryBarriers'), 'bufferMemoryBarriers');
    if (imageMemoryBarriers !== undefined && imageMemoryBarriers !== null) runtime.putU32(at + 48, writers.putImageMemoryBarrier2Array(at + 56, imageMemoryBarriers, 'imageMemoryBarriers'), 'imageMemoryBarriers');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSemaphoreSubmitInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, semaphore, value, stageMask, deviceIndex } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next semaphore value stageMask deviceIndex');
    runtime.putWord(at, 1000314005);
    writers.putSemaphore(at + 16, semaphore, 'semaphore');
    if (value !== undefined) runtime.putU64(at + 24, value, 'value');
    if (stageMask !== undefined) runtime.putFlags(at + 32, stageMask, 'stageMask', tables.PipelineStageFlagBits2, true);
    if (deviceIndex !== undefined) runtime.putU32(at + 40, deviceIndex, 'deviceIndex');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'SemaphoreSubmitInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putCommandBufferSubmitInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, commandBuffer, deviceMask } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next commandBuffer deviceMask');
    runtime.putWord(at, 1000314006);
    writers.putCommandBuffer(at + 16, commandBuffer, 'commandBuffer');
    if (deviceMask !== undefined) runtime.putU32(at + 24, deviceMask, 'deviceMask');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'CommandBufferSubmitInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSubmitInfo2(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, flags, waitSemaphoreInfos, commandBufferInfos, signalSemaphoreInfos,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next flags waitSemaphoreInfos commandBufferInfos signalSemaphoreInfos');
    runtime.putWord(at, 1000314004);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.SubmitFlagBits, false);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'SubmitInfo2');
    if (waitSemaphoreInfos !== undefined && waitSemaphoreInfos !== null) runtime.putU32(at + 20, writers.putSemaphoreSubmitInfoArray(at + 24, waitSemaphoreInfos, 'waitSemaphoreInfos'), 'waitSemaphoreInfos');
    if (commandBufferInfos !== undefined && commandBufferInfos !== null) runtime.putU32(at + 32, writers.putCommandBufferSubmitInfoArray(at + 40, commandBufferInfos, 'commandBufferInfos'), 'commandBufferInfos');
    if (signalSemaphoreInfos !== undefined && signalSemaphoreInfos !== null) runtime.putU32(at + 48, writers.putSemaphoreSubmitInfoArray(at + 56, signalSemaphoreInfos, 'signalSemaphoreInfos'), 'signalSemaphoreInfos');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceSynchronization2Features(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, synchronization2 } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next synchronization2');
    runtime.putWord(at, 1000314007);
    if (synchronization2 !== undefined) runtime.putBool(at + 16, synchronization2, 'synchronization2');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceSynchronization2Features');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceShaderIntegerDotProductFeatures(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, shaderIntegerDotProduct } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next shaderIntegerDotProduct');
    runtime.putWord(at, 1000280000);
    if (shaderIntegerDotProduct !== undefined) runtime.putBool(at + 16, shaderIntegerDotProduct, 'shaderIntegerDotProduct');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceShaderIntegerDotProductFeatures');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineRenderingCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, viewMask, colorAttachmentFormats, depthAttachmentFormat, stencilAttachmentFormat,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next viewMask colorAttachmentFormats depthAttachmentFormat stencilAttachmentFormat');
    runtime.putWord(at, 1000044002);
    if (viewMask !== undefined) runtime.putU32(at + 16, viewMask, 'viewMask');
    if (depthAttachmentFormat !== undefined) runtime.putEnum(at + 32, depthAttachmentFormat, 'depthAttachmentFormat', tables.Format);
    if (stencilAttachmentFormat !== undefined) runtime.putEnum(at + 36, stencilAttachmentFormat, 'stencilAttachmentFormat', tables.Format);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineRenderingCreateInfo');
    if (colorAttachmentFormats !== undefined && colorAttachmentFormats !== null) runtime.putU32(at + 20, writers.putFormatArray(at + 24, colorAttachmentFormats, 'colorAttachmentFormats'), 'colorAttachmentFormats');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putRenderingInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, flags, renderArea, layerCount, viewMask, colorAttachments, depthAttachment, stencilAttachment,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next flags renderArea layerCount viewMask colorAttachments depthAttachment stencilAttachment');
    runtime.putWord(at, 1000044000);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.RenderingFlagBits, false);
    if (renderArea !== undefined) writers.putRect2D(at + 20, renderArea, 'renderArea');
    if (layerCount !== undefined) runtime.putU32(at + 36, layerCount, 'layerCount');
    if (viewMask !== undefined) runtime.putU32(at + 40, viewMask, 'viewMask');
    if (depthAttachment !== undefined && depthAttachment !== null) writers.putRenderingAttachmentInfo(runtime.allocate(at + 56, 72), depthAttachment, 'depthAttachment');
    if (stencilAttachment !== undefined && stencilAttachment !== null) writers.putRenderingAttachmentInfo(runtime.allocate(at + 64, 72), stencilAttachment, 'stencilAttachment');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'RenderingInfo');
    if (colorAttachments !== undefined && colorAttachments !== null) runtime.putU32(at + 44, writers.putRenderingAttachmentInfoArray(at + 48, colorAttachments, 'colorAttachments'), 'colorAttachments');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putRenderingAttachmentInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, imageView, imageLayout, resolveMode, resolveImageView, resolveImageLayout, loadOp, storeOp,
      clearValue,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next imageView imageLayout resolveMode resolveImageView resolveImageLayout loadOp storeOp clearValue');
    runtime.putWord(at, 1000044001);
    if (imageView !== undefined && imageView !== null) writers.putImageView(at + 16, imageView, 'imageView');
    if (imageLayout !== undefined) runtime.putEnum(at + 24, imageLayout, 'imageLayout', tables.ImageLayout);
    if (resolveMode !== undefined) runtime.addFlag(at + 28, resolveMode, 'resolveMode', tables.ResolveModeFlagBits, false);
    if (resolveImageView !== undefined && resolveImageView !== null) writers.putImageView(at + 32, resolveImageView, 'resolveImageView');
    if (resolveImageLayout !== undefined) runtime.putEnum(at + 40, resolveImageLayout, 'resolveImageLayout', tables.ImageLayout);
    if (loadOp !== undefined) runtime.putEnum(at + 44, loadOp, 'loadOp', tables.AttachmentLoadOp);
    if (storeOp !== undefined) runtime.putEnum(at + 48, storeOp, 'storeOp', tables.AttachmentStoreOp);
    if (clearValue !== undefined) writers.putClearValue(at + 52, clearValue, 'clearValue');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'RenderingAttachmentInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceDynamicRenderingFeatures(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, dynamicRendering } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next dynamicRendering');
    runtime.putWord(at, 1000044003);
    if (dynamicRendering !== undefined) runtime.putBool(at + 16, dynamicRendering, 'dynamicRendering');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceDynamicRenderingFeatures');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putCommandBufferInheritanceRenderingInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, flags, viewMask, colorAttachmentFormats, depthAttachmentFormat, stencilAttachmentFormat,
      rasterizationSamples,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next flags viewMask colorAttachmentFormats depthAttachmentFormat stencilAttachmentFormat rasterizationSamples');
    runtime.putWord(at, 1000044004);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.RenderingFlagBits, false);
    if (viewMask !== undefined) runtime.putU32(at + 20, viewMask, 'viewMask');
    if (depthAttachmentFormat !== undefined) runtime.putEnum(at + 40, depthAttachmentFormat, 'depthAttachmentFormat', tables.Format);
    if (stencilAttachmentFormat !== undefined) runtime.putEnum(at + 44, stencilAttachmentFormat, 'stencilAttachmentFormat', tables.Format);
    if (rasterizationSamples !== undefined) runtime.putU32(at + 48, rasterizationSamples, 'rasterizationSamples');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'CommandBufferInheritanceRenderingInfo');
    if (colorAttachmentFormats !== undefined && colorAttachmentFormats !== null) runtime.putU32(at + 24, writers.putFormatArray(at + 32, colorAttachmentFormats, 'colorAttachmentFormats'), 'colorAttachmentFormats');
  } catch (error) {
    throw runtime.within(error, where);
  }
}
