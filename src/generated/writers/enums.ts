// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import * as runtime from '../../runtime/index.ts';
import * as tables from '../enum-tables.ts';
import * as writers from './index.ts';

export function putStdVideoH264AspectRatioIdc(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.StdVideoH264AspectRatioIdc);
}

export function putStdVideoH264ProfileIdc(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.StdVideoH264ProfileIdc);
}

export function putStdVideoH264LevelIdc(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.StdVideoH264LevelIdc);
}

export function putStdVideoH264ChromaFormatIdc(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.StdVideoH264ChromaFormatIdc);
}

export function putStdVideoH264PocType(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.StdVideoH264PocType);
}

export function putStdVideoH264WeightedBipredIdc(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.StdVideoH264WeightedBipredIdc);
}

export function putStdVideoH264ModificationOfPicNumsIdc(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.StdVideoH264ModificationOfPicNumsIdc);
}

export function putStdVideoH264MemMgmtControlOp(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.StdVideoH264MemMgmtControlOp);
}

export function putStdVideoH264PictureType(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.StdVideoH264PictureType);
}

export function putStdVideoH264SliceType(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.StdVideoH264SliceType);
}

export function putStdVideoH264CabacInitIdc(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.StdVideoH264CabacInitIdc);
}

export function putStdVideoH264DisableDeblockingFilterIdc(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.StdVideoH264DisableDeblockingFilterIdc);
}

export function putStdVideoH265ProfileIdc(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.StdVideoH265ProfileIdc);
}

export function putStdVideoH265LevelIdc(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.StdVideoH265LevelIdc);
}

export function putStdVideoH265AspectRatioIdc(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.StdVideoH265AspectRatioIdc);
}

export function putStdVideoH265ChromaFormatIdc(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.StdVideoH265ChromaFormatIdc);
}

export function putStdVideoH265SliceType(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.StdVideoH265SliceType);
}

export function putStdVideoH265PictureType(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.StdVideoH265PictureType);
}

export function putStdVideoVP9ColorSpace(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.StdVideoVP9ColorSpace);
}

export function putStdVideoVP9Profile(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.StdVideoVP9Profile);
}

export function putStdVideoVP9FrameType(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.StdVideoVP9FrameType);
}

export function putStdVideoVP9InterpolationFilter(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.StdVideoVP9InterpolationFilter);
}

export function putStdVideoAV1ColorPrimaries(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.StdVideoAV1ColorPrimaries);
}

export function putStdVideoAV1TransferCharacteristics(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.StdVideoAV1TransferCharacteristics);
}

export function putStdVideoAV1MatrixCoefficients(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.StdVideoAV1MatrixCoefficients);
}

export function putStdVideoAV1ChromaSamplePosition(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.StdVideoAV1ChromaSamplePosition);
}

export function putStdVideoAV1Profile(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.StdVideoAV1Profile);
}

export function putStdVideoAV1FrameRestorationType(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.StdVideoAV1FrameRestorationType);
}

export function putStdVideoAV1FrameType(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.StdVideoAV1FrameType);
}

export function putStdVideoAV1InterpolationFilter(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.StdVideoAV1InterpolationFilter);
}

export function putStdVideoAV1TxMode(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.StdVideoAV1TxMode);
}

export function putComponentSwizzle(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.ComponentSwizzle);
}

export function putDeviceQueueCreateFlagBits(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.DeviceQueueCreateFlagBits, false);
}

export function putDeviceQueueCreateFlags(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putDeviceQueueCreateFlagBits(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putDeviceQueueCreateFlagBits(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putReservedFlagBits(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.ReservedFlagBits, false);
}

export function putReservedFlags(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putReservedFlagBits(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putReservedFlagBits(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putInstanceCreateFlagBits(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.InstanceCreateFlagBits, false);
}

export function putInstanceCreateFlags(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putInstanceCreateFlagBits(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putInstanceCreateFlagBits(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImageLayout(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.ImageLayout);
}

export function putDescriptorType(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.DescriptorType);
}

export function putBufferUsageFlagBits2(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.BufferUsageFlagBits2, true);
}

export function putBufferUsageFlags2(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putBufferUsageFlagBits2(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putBufferUsageFlagBits2(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putBufferCreateFlagBits(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.BufferCreateFlagBits, false);
}

export function putBufferCreateFlags(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putBufferCreateFlagBits(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putBufferCreateFlagBits(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putBufferUsageFlagBits(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.BufferUsageFlagBits, false);
}

export function putBufferUsageFlags(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putBufferUsageFlagBits(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putBufferUsageFlagBits(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSharingMode(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.SharingMode);
}

export function putFormat(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.Format);
}

export function putImageAspectFlagBits(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.ImageAspectFlagBits, false);
}

export function putImageAspectFlags(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putImageAspectFlagBits(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putImageAspectFlagBits(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putAccessFlagBits(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.AccessFlagBits, false);
}

export function putAccessFlags(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putAccessFlagBits(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putAccessFlagBits(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImageCreateFlagBits(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.ImageCreateFlagBits, false);
}

export function putImageCreateFlags(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putImageCreateFlagBits(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putImageCreateFlagBits(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImageType(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.ImageType);
}

export function putSampleCountFlagBits(at: number, input: unknown, where: runtime.Key): void {
  runtime.addNumberFlag(at, input, where);
}

export function putImageTiling(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.ImageTiling);
}

export function putImageUsageFlagBits(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.ImageUsageFlagBits, false);
}

export function putImageUsageFlags(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putImageUsageFlagBits(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putImageUsageFlagBits(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImageCreateFlagBits2KHR(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.ImageCreateFlagBits2KHR, true);
}

export function putImageCreateFlags2KHR(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putImageCreateFlagBits2KHR(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putImageCreateFlagBits2KHR(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImageUsageFlagBits2KHR(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.ImageUsageFlagBits2KHR, true);
}

export function putImageUsageFlags2KHR(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putImageUsageFlagBits2KHR(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putImageUsageFlagBits2KHR(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImageViewCreateFlagBits(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.ImageViewCreateFlagBits, false);
}

export function putImageViewCreateFlags(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putImageViewCreateFlagBits(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putImageViewCreateFlagBits(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImageViewType(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.ImageViewType);
}

export function putSparseMemoryBindFlagBits(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.SparseMemoryBindFlagBits, false);
}

export function putSparseMemoryBindFlags(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putSparseMemoryBindFlagBits(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putSparseMemoryBindFlagBits(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putAddressCopyFlagBitsKHR(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.AddressCopyFlagBitsKHR, false);
}

export function putAddressCopyFlagsKHR(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putAddressCopyFlagBitsKHR(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putAddressCopyFlagBitsKHR(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putShaderStageFlagBits(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.ShaderStageFlagBits, false);
}

export function putShaderStageFlags(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putShaderStageFlagBits(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putShaderStageFlagBits(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDescriptorSetLayoutCreateFlagBits(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.DescriptorSetLayoutCreateFlagBits, false);
}

export function putDescriptorSetLayoutCreateFlags(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putDescriptorSetLayoutCreateFlagBits(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putDescriptorSetLayoutCreateFlagBits(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDescriptorPoolCreateFlagBits(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.DescriptorPoolCreateFlagBits, false);
}

export function putDescriptorPoolCreateFlags(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putDescriptorPoolCreateFlagBits(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putDescriptorPoolCreateFlagBits(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineShaderStageCreateFlagBits(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.PipelineShaderStageCreateFlagBits, false);
}

export function putPipelineShaderStageCreateFlags(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putPipelineShaderStageCreateFlagBits(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putPipelineShaderStageCreateFlagBits(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineCreateFlagBits(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.PipelineCreateFlagBits, false);
}

export function putPipelineCreateFlags(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putPipelineCreateFlagBits(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putPipelineCreateFlagBits(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineCreateFlagBits2(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.PipelineCreateFlagBits2, true);
}

export function putPipelineCreateFlags2(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putPipelineCreateFlagBits2(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putPipelineCreateFlagBits2(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVertexInputRate(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.VertexInputRate);
}

export function putPrimitiveTopology(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.PrimitiveTopology);
}

export function putPolygonMode(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.PolygonMode);
}

export function putCullModeFlagBits(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.CullModeFlagBits, false);
}

export function putCullModeFlags(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putCullModeFlagBits(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putCullModeFlagBits(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putFrontFace(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.FrontFace);
}

export function putBlendFactor(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.BlendFactor);
}

export function putBlendOp(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.BlendOp);
}

export function putColorComponentFlagBits(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.ColorComponentFlagBits, false);
}

export function putColorComponentFlags(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putColorComponentFlagBits(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putColorComponentFlagBits(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineColorBlendStateCreateFlagBits(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.PipelineColorBlendStateCreateFlagBits, false);
}

export function putPipelineColorBlendStateCreateFlags(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putPipelineColorBlendStateCreateFlagBits(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putPipelineColorBlendStateCreateFlagBits(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putLogicOp(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.LogicOp);
}

export function putDynamicState(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.DynamicState);
}

export function putStencilOp(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.StencilOp);
}

export function putCompareOp(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.CompareOp);
}

export function putPipelineDepthStencilStateCreateFlagBits(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.PipelineDepthStencilStateCreateFlagBits, false);
}

export function putPipelineDepthStencilStateCreateFlags(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putPipelineDepthStencilStateCreateFlagBits(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putPipelineDepthStencilStateCreateFlagBits(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineCacheCreateFlagBits(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.PipelineCacheCreateFlagBits, false);
}

export function putPipelineCacheCreateFlags(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putPipelineCacheCreateFlagBits(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putPipelineCacheCreateFlagBits(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineCacheHeaderVersion(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.PipelineCacheHeaderVersion);
}

export function putDataGraphModelCacheTypeQCOM(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.DataGraphModelCacheTypeQCOM);
}

export function putPipelineLayoutCreateFlagBits(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.PipelineLayoutCreateFlagBits, false);
}

export function putPipelineLayoutCreateFlags(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putPipelineLayoutCreateFlagBits(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putPipelineLayoutCreateFlagBits(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSamplerCreateFlagBits(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.SamplerCreateFlagBits, false);
}

export function putSamplerCreateFlags(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putSamplerCreateFlagBits(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putSamplerCreateFlagBits(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putFilter(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.Filter);
}

export function putSamplerMipmapMode(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.SamplerMipmapMode);
}

export function putSamplerAddressMode(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.SamplerAddressMode);
}

export function putBorderColor(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.BorderColor);
}

export function putCommandPoolCreateFlagBits(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.CommandPoolCreateFlagBits, false);
}

export function putCommandPoolCreateFlags(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putCommandPoolCreateFlagBits(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putCommandPoolCreateFlagBits(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putCommandBufferLevel(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.CommandBufferLevel);
}

export function putQueryControlFlagBits(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.QueryControlFlagBits, false);
}

export function putQueryControlFlags(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putQueryControlFlagBits(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putQueryControlFlagBits(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putQueryPipelineStatisticFlagBits(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.QueryPipelineStatisticFlagBits, false);
}

export function putQueryPipelineStatisticFlags(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putQueryPipelineStatisticFlagBits(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putQueryPipelineStatisticFlagBits(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putCommandBufferUsageFlagBits(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.CommandBufferUsageFlagBits, false);
}

export function putCommandBufferUsageFlags(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putCommandBufferUsageFlagBits(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putCommandBufferUsageFlagBits(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putAttachmentDescriptionFlagBits(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.AttachmentDescriptionFlagBits, false);
}

export function putAttachmentDescriptionFlags(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putAttachmentDescriptionFlagBits(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putAttachmentDescriptionFlagBits(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putAttachmentLoadOp(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.AttachmentLoadOp);
}

export function putAttachmentStoreOp(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.AttachmentStoreOp);
}

export function putSubpassDescriptionFlagBits(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.SubpassDescriptionFlagBits, false);
}

export function putSubpassDescriptionFlags(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putSubpassDescriptionFlagBits(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putSubpassDescriptionFlagBits(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineBindPoint(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.PipelineBindPoint);
}

export function putPipelineStageFlagBits(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.PipelineStageFlagBits, false);
}

export function putPipelineStageFlags(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putPipelineStageFlagBits(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putPipelineStageFlagBits(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDependencyFlagBits(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.DependencyFlagBits, false);
}

export function putDependencyFlags(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putDependencyFlagBits(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putDependencyFlagBits(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putRenderPassCreateFlagBits(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.RenderPassCreateFlagBits, false);
}

export function putRenderPassCreateFlags(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putRenderPassCreateFlagBits(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putRenderPassCreateFlagBits(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putEventCreateFlagBits(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.EventCreateFlagBits, false);
}

export function putEventCreateFlags(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putEventCreateFlagBits(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putEventCreateFlagBits(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putFenceCreateFlagBits(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.FenceCreateFlagBits, false);
}

export function putFenceCreateFlags(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putFenceCreateFlagBits(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putFenceCreateFlagBits(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putQueryPoolCreateFlagBits(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.QueryPoolCreateFlagBits, false);
}

export function putQueryPoolCreateFlags(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putQueryPoolCreateFlagBits(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putQueryPoolCreateFlagBits(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putQueryType(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.QueryType);
}

export function putFramebufferCreateFlagBits(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.FramebufferCreateFlagBits, false);
}

export function putFramebufferCreateFlags(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putFramebufferCreateFlagBits(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putFramebufferCreateFlagBits(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSurfaceTransformFlagBitsKHR(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.SurfaceTransformFlagBitsKHR, false);
}

export function putDisplayPlaneAlphaFlagBitsKHR(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.DisplayPlaneAlphaFlagBitsKHR, false);
}

export function putDisplaySurfaceStereoTypeNV(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.DisplaySurfaceStereoTypeNV);
}

export function putSwapchainCreateFlagBitsKHR(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.SwapchainCreateFlagBitsKHR, false);
}

export function putSwapchainCreateFlagsKHR(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putSwapchainCreateFlagBitsKHR(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putSwapchainCreateFlagBitsKHR(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putColorSpaceKHR(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.ColorSpaceKHR);
}

export function putCompositeAlphaFlagBitsKHR(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.CompositeAlphaFlagBitsKHR, false);
}

export function putPresentModeKHR(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.PresentModeKHR);
}

export function putDebugReportFlagBitsEXT(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.DebugReportFlagBitsEXT, false);
}

export function putDebugReportFlagsEXT(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putDebugReportFlagBitsEXT(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putDebugReportFlagBitsEXT(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putValidationCheckEXT(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.ValidationCheckEXT);
}

export function putValidationFeatureEnableEXT(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.ValidationFeatureEnableEXT);
}

export function putValidationFeatureDisableEXT(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.ValidationFeatureDisableEXT);
}

export function putLayerSettingTypeEXT(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.LayerSettingTypeEXT);
}

export function putRasterizationOrderAMD(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.RasterizationOrderAMD);
}

export function putDebugReportObjectTypeEXT(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.DebugReportObjectTypeEXT);
}

export function putExternalMemoryHandleTypeFlagBitsNV(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.ExternalMemoryHandleTypeFlagBitsNV, false);
}

export function putExternalMemoryHandleTypeFlagsNV(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putExternalMemoryHandleTypeFlagBitsNV(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putExternalMemoryHandleTypeFlagBitsNV(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPrivateDataSlotCreateFlagBits(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.PrivateDataSlotCreateFlagBits, false);
}

export function putPrivateDataSlotCreateFlags(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putPrivateDataSlotCreateFlagBits(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putPrivateDataSlotCreateFlagBits(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putClusterAccelerationStructureClusterFlagBitsNV(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.ClusterAccelerationStructureClusterFlagBitsNV, false);
}

export function putClusterAccelerationStructureClusterFlagsNV(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putClusterAccelerationStructureClusterFlagBitsNV(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putClusterAccelerationStructureClusterFlagBitsNV(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putClusterAccelerationStructureTypeNV(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.ClusterAccelerationStructureTypeNV);
}

export function putBuildAccelerationStructureFlagBitsKHR(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.BuildAccelerationStructureFlagBitsKHR, false);
}

export function putBuildAccelerationStructureFlagsKHR(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putBuildAccelerationStructureFlagBitsKHR(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putBuildAccelerationStructureFlagBitsKHR(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putClusterAccelerationStructureOpTypeNV(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.ClusterAccelerationStructureOpTypeNV);
}

export function putClusterAccelerationStructureOpModeNV(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.ClusterAccelerationStructureOpModeNV);
}

export function putClusterAccelerationStructureAddressResolutionFlagBitsNV(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.ClusterAccelerationStructureAddressResolutionFlagBitsNV, false);
}

export function putClusterAccelerationStructureAddressResolutionFlagsNV(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putClusterAccelerationStructureAddressResolutionFlagBitsNV(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putClusterAccelerationStructureAddressResolutionFlagBitsNV(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putIndexType(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.IndexType);
}

export function putIndirectCommandsTokenTypeNV(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.IndirectCommandsTokenTypeNV);
}

export function putIndirectStateFlagBitsNV(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.IndirectStateFlagBitsNV, false);
}

export function putIndirectStateFlagsNV(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putIndirectStateFlagBitsNV(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putIndirectStateFlagBitsNV(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putIndirectCommandsLayoutUsageFlagBitsNV(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.IndirectCommandsLayoutUsageFlagBitsNV, false);
}

export function putIndirectCommandsLayoutUsageFlagsNV(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putIndirectCommandsLayoutUsageFlagBitsNV(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putIndirectCommandsLayoutUsageFlagBitsNV(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putExternalMemoryHandleTypeFlagBits(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.ExternalMemoryHandleTypeFlagBits, false);
}

export function putExternalMemoryHandleTypeFlags(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putExternalMemoryHandleTypeFlagBits(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putExternalMemoryHandleTypeFlagBits(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putExternalSemaphoreHandleTypeFlagBits(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.ExternalSemaphoreHandleTypeFlagBits, false);
}

export function putExternalSemaphoreHandleTypeFlags(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putExternalSemaphoreHandleTypeFlagBits(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putExternalSemaphoreHandleTypeFlagBits(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSemaphoreImportFlagBits(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.SemaphoreImportFlagBits, false);
}

export function putSemaphoreImportFlags(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putSemaphoreImportFlagBits(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putSemaphoreImportFlagBits(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putExternalFenceHandleTypeFlagBits(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.ExternalFenceHandleTypeFlagBits, false);
}

export function putExternalFenceHandleTypeFlags(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putExternalFenceHandleTypeFlagBits(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putExternalFenceHandleTypeFlagBits(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putFenceImportFlagBits(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.FenceImportFlagBits, false);
}

export function putFenceImportFlags(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putFenceImportFlagBits(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putFenceImportFlagBits(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDisplayPowerStateEXT(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.DisplayPowerStateEXT);
}

export function putDeviceEventTypeEXT(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.DeviceEventTypeEXT);
}

export function putDisplayEventTypeEXT(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.DisplayEventTypeEXT);
}

export function putSurfaceCounterFlagBitsEXT(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.SurfaceCounterFlagBitsEXT, false);
}

export function putSurfaceCounterFlagsEXT(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putSurfaceCounterFlagBitsEXT(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putSurfaceCounterFlagBitsEXT(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putMemoryAllocateFlagBits(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.MemoryAllocateFlagBits, false);
}

export function putMemoryAllocateFlags(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putMemoryAllocateFlagBits(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putMemoryAllocateFlagBits(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDeviceGroupPresentModeFlagBitsKHR(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.DeviceGroupPresentModeFlagBitsKHR, false);
}

export function putDeviceGroupPresentModeFlagsKHR(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putDeviceGroupPresentModeFlagBitsKHR(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putDeviceGroupPresentModeFlagBitsKHR(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDescriptorUpdateTemplateType(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.DescriptorUpdateTemplateType);
}

export function putPastPresentationTimingFlagBitsEXT(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.PastPresentationTimingFlagBitsEXT, false);
}

export function putPastPresentationTimingFlagsEXT(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putPastPresentationTimingFlagBitsEXT(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putPastPresentationTimingFlagBitsEXT(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPresentTimingInfoFlagBitsEXT(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.PresentTimingInfoFlagBitsEXT, false);
}

export function putPresentTimingInfoFlagsEXT(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putPresentTimingInfoFlagBitsEXT(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putPresentTimingInfoFlagBitsEXT(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPresentStageFlagBitsEXT(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.PresentStageFlagBitsEXT, false);
}

export function putPresentStageFlagsEXT(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putPresentStageFlagBitsEXT(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putPresentStageFlagBitsEXT(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putViewportCoordinateSwizzleNV(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.ViewportCoordinateSwizzleNV);
}

export function putDiscardRectangleModeEXT(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.DiscardRectangleModeEXT);
}

export function putTessellationDomainOrigin(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.TessellationDomainOrigin);
}

export function putSamplerYcbcrModelConversion(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.SamplerYcbcrModelConversion);
}

export function putSamplerYcbcrRange(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.SamplerYcbcrRange);
}

export function putChromaLocation(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.ChromaLocation);
}

export function putConditionalRenderingFlagBitsEXT(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.ConditionalRenderingFlagBitsEXT, false);
}

export function putConditionalRenderingFlagsEXT(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putConditionalRenderingFlagBitsEXT(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putConditionalRenderingFlagBitsEXT(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSamplerReductionMode(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.SamplerReductionMode);
}

export function putBlendOverlapEXT(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.BlendOverlapEXT);
}

export function putCoverageModulationModeNV(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.CoverageModulationModeNV);
}

export function putQueueGlobalPriority(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.QueueGlobalPriority);
}

export function putObjectType(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.ObjectType);
}

export function putDebugUtilsMessageSeverityFlagBitsEXT(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.DebugUtilsMessageSeverityFlagBitsEXT, false);
}

export function putDebugUtilsMessageSeverityFlagsEXT(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putDebugUtilsMessageSeverityFlagBitsEXT(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putDebugUtilsMessageSeverityFlagBitsEXT(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDebugUtilsMessageTypeFlagBitsEXT(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.DebugUtilsMessageTypeFlagBitsEXT, false);
}

export function putDebugUtilsMessageTypeFlagsEXT(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putDebugUtilsMessageTypeFlagBitsEXT(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putDebugUtilsMessageTypeFlagBitsEXT(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putTimeDomainKHR(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.TimeDomainKHR);
}

export function putConservativeRasterizationModeEXT(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.ConservativeRasterizationModeEXT);
}

export function putDescriptorBindingFlagBits(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.DescriptorBindingFlagBits, false);
}

export function putDescriptorBindingFlags(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putDescriptorBindingFlagBits(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putDescriptorBindingFlagBits(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSubpassContents(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.SubpassContents);
}

export function putSemaphoreType(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.SemaphoreType);
}

export function putSemaphoreWaitFlagBits(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.SemaphoreWaitFlagBits, false);
}

export function putSemaphoreWaitFlags(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putSemaphoreWaitFlagBits(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putSemaphoreWaitFlagBits(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putResolveModeFlagBits(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.ResolveModeFlagBits, false);
}

export function putShadingRatePaletteEntryNV(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.ShadingRatePaletteEntryNV);
}

export function putCoarseSampleOrderTypeNV(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.CoarseSampleOrderTypeNV);
}

export function putRayTracingShaderGroupTypeKHR(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.RayTracingShaderGroupTypeKHR);
}

export function putGeometryTypeKHR(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.GeometryTypeKHR);
}

export function putGeometryFlagBitsKHR(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.GeometryFlagBitsKHR, false);
}

export function putGeometryFlagsKHR(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putGeometryFlagBitsKHR(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putGeometryFlagBitsKHR(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putAccelerationStructureTypeKHR(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.AccelerationStructureTypeKHR);
}

export function putAccelerationStructureMemoryRequirementsTypeNV(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.AccelerationStructureMemoryRequirementsTypeNV);
}

export function putMemoryOverallocationBehaviorAMD(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.MemoryOverallocationBehaviorAMD);
}

export function putFullScreenExclusiveEXT(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.FullScreenExclusiveEXT);
}

export function putAcquireProfilingLockFlagBitsKHR(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.AcquireProfilingLockFlagBitsKHR, false);
}

export function putAcquireProfilingLockFlagsKHR(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putAcquireProfilingLockFlagBitsKHR(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putAcquireProfilingLockFlagBitsKHR(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putCoverageReductionModeNV(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.CoverageReductionModeNV);
}

export function putQueryPoolSamplingModeINTEL(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.QueryPoolSamplingModeINTEL);
}

export function putPerformanceOverrideTypeINTEL(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.PerformanceOverrideTypeINTEL);
}

export function putPerformanceConfigurationTypeINTEL(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.PerformanceConfigurationTypeINTEL);
}

export function putLineRasterizationMode(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.LineRasterizationMode);
}

export function putPipelineCompilerControlFlagBitsAMD(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.PipelineCompilerControlFlagBitsAMD, false);
}

export function putPipelineCompilerControlFlagsAMD(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putPipelineCompilerControlFlagBitsAMD(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putPipelineCompilerControlFlagBitsAMD(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putGpaPerfBlockAMD(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.GpaPerfBlockAMD);
}

export function putGpaSampleTypeAMD(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.GpaSampleTypeAMD);
}

export function putGpaSqShaderStageFlagBitsAMD(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.GpaSqShaderStageFlagBitsAMD, false);
}

export function putGpaSqShaderStageFlagsAMD(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putGpaSqShaderStageFlagBitsAMD(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putGpaSqShaderStageFlagBitsAMD(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putGpaDeviceClockModeAMD(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.GpaDeviceClockModeAMD);
}

export function putRayTracingLssIndexingModeNV(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.RayTracingLssIndexingModeNV);
}

export function putRayTracingLssPrimitiveEndCapsModeNV(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.RayTracingLssPrimitiveEndCapsModeNV);
}

export function putBuildAccelerationStructureModeKHR(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.BuildAccelerationStructureModeKHR);
}

export function putAccelerationStructureCreateFlagBitsKHR(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.AccelerationStructureCreateFlagBitsKHR, false);
}

export function putAccelerationStructureCreateFlagsKHR(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putAccelerationStructureCreateFlagBitsKHR(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putAccelerationStructureCreateFlagBitsKHR(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putGeometryInstanceFlagBitsKHR(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.GeometryInstanceFlagBitsKHR, false);
}

export function putGeometryInstanceFlagsKHR(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putGeometryInstanceFlagBitsKHR(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putGeometryInstanceFlagBitsKHR(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putCopyAccelerationStructureModeKHR(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.CopyAccelerationStructureModeKHR);
}

export function putPartitionedAccelerationStructureOpTypeNV(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.PartitionedAccelerationStructureOpTypeNV);
}

export function putPartitionedAccelerationStructureInstanceFlagBitsNV(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.PartitionedAccelerationStructureInstanceFlagBitsNV, false);
}

export function putPartitionedAccelerationStructureInstanceFlagsNV(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putPartitionedAccelerationStructureInstanceFlagBitsNV(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putPartitionedAccelerationStructureInstanceFlagBitsNV(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDeviceDiagnosticsConfigFlagBitsNV(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.DeviceDiagnosticsConfigFlagBitsNV, false);
}

export function putDeviceDiagnosticsConfigFlagsNV(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putDeviceDiagnosticsConfigFlagBitsNV(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putDeviceDiagnosticsConfigFlagBitsNV(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putFragmentShadingRateCombinerOpKHR(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.FragmentShadingRateCombinerOpKHR);
}

export function putFragmentShadingRateTypeNV(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.FragmentShadingRateTypeNV);
}

export function putFragmentShadingRateNV(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.FragmentShadingRateNV);
}

export function putIndirectExecutionSetInfoTypeEXT(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.IndirectExecutionSetInfoTypeEXT);
}

export function putIndirectCommandsLayoutUsageFlagBitsEXT(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.IndirectCommandsLayoutUsageFlagBitsEXT, false);
}

export function putIndirectCommandsLayoutUsageFlagsEXT(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putIndirectCommandsLayoutUsageFlagBitsEXT(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putIndirectCommandsLayoutUsageFlagBitsEXT(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putIndirectCommandsTokenTypeEXT(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.IndirectCommandsTokenTypeEXT);
}

export function putIndirectCommandsInputModeFlagBitsEXT(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.IndirectCommandsInputModeFlagBitsEXT, false);
}

export function putDepthClampModeEXT(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.DepthClampModeEXT);
}

export function putPipelineStageFlagBits2(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.PipelineStageFlagBits2, true);
}

export function putPipelineStageFlags2(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putPipelineStageFlagBits2(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putPipelineStageFlagBits2(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putAccessFlagBits2(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.AccessFlagBits2, true);
}

export function putAccessFlags2(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putAccessFlagBits2(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putAccessFlagBits2(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putAccessFlagBits3KHR(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.AccessFlagBits3KHR, true);
}

export function putAccessFlags3KHR(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putAccessFlagBits3KHR(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putAccessFlagBits3KHR(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSubmitFlagBits(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.SubmitFlagBits, false);
}

export function putSubmitFlags(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putSubmitFlagBits(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putSubmitFlagBits(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putHostImageCopyFlagBits(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.HostImageCopyFlagBits, false);
}

export function putHostImageCopyFlags(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putHostImageCopyFlagBits(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putHostImageCopyFlagBits(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoCodecOperationFlagBitsKHR(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.VideoCodecOperationFlagBitsKHR, false);
}

export function putVideoChromaSubsamplingFlagBitsKHR(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.VideoChromaSubsamplingFlagBitsKHR, false);
}

export function putVideoChromaSubsamplingFlagsKHR(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putVideoChromaSubsamplingFlagBitsKHR(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putVideoChromaSubsamplingFlagBitsKHR(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoComponentBitDepthFlagBitsKHR(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.VideoComponentBitDepthFlagBitsKHR, false);
}

export function putVideoComponentBitDepthFlagsKHR(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putVideoComponentBitDepthFlagBitsKHR(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putVideoComponentBitDepthFlagBitsKHR(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoDecodeUsageFlagBitsKHR(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.VideoDecodeUsageFlagBitsKHR, false);
}

export function putVideoDecodeUsageFlagsKHR(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putVideoDecodeUsageFlagBitsKHR(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putVideoDecodeUsageFlagBitsKHR(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoDecodeH264PictureLayoutFlagBitsKHR(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.VideoDecodeH264PictureLayoutFlagBitsKHR, false);
}

export function putVideoSessionCreateFlagBitsKHR(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.VideoSessionCreateFlagBitsKHR, false);
}

export function putVideoSessionCreateFlagsKHR(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putVideoSessionCreateFlagBitsKHR(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putVideoSessionCreateFlagBitsKHR(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoSessionParametersCreateFlagBitsKHR(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.VideoSessionParametersCreateFlagBitsKHR, false);
}

export function putVideoSessionParametersCreateFlagsKHR(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putVideoSessionParametersCreateFlagBitsKHR(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putVideoSessionParametersCreateFlagBitsKHR(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoCodingControlFlagBitsKHR(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.VideoCodingControlFlagBitsKHR, false);
}

export function putVideoCodingControlFlagsKHR(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putVideoCodingControlFlagBitsKHR(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putVideoCodingControlFlagBitsKHR(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoEncodeUsageFlagBitsKHR(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.VideoEncodeUsageFlagBitsKHR, false);
}

export function putVideoEncodeUsageFlagsKHR(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putVideoEncodeUsageFlagBitsKHR(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putVideoEncodeUsageFlagBitsKHR(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoEncodeContentFlagBitsKHR(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.VideoEncodeContentFlagBitsKHR, false);
}

export function putVideoEncodeContentFlagsKHR(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putVideoEncodeContentFlagBitsKHR(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putVideoEncodeContentFlagBitsKHR(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoEncodeTuningModeKHR(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.VideoEncodeTuningModeKHR);
}

export function putVideoEncodeFlagBitsKHR(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.VideoEncodeFlagBitsKHR, false);
}

export function putVideoEncodeFlagsKHR(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putVideoEncodeFlagBitsKHR(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putVideoEncodeFlagBitsKHR(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoEncodeFeedbackFlagBitsKHR(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.VideoEncodeFeedbackFlagBitsKHR, false);
}

export function putVideoEncodeFeedbackFlagsKHR(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putVideoEncodeFeedbackFlagBitsKHR(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putVideoEncodeFeedbackFlagBitsKHR(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoEncodeRateControlModeFlagBitsKHR(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.VideoEncodeRateControlModeFlagBitsKHR, false);
}

export function putVideoEncodePerPartitionFeedbackFlagBitsKHR(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.VideoEncodePerPartitionFeedbackFlagBitsKHR, false);
}

export function putVideoEncodePerPartitionFeedbackFlagsKHR(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putVideoEncodePerPartitionFeedbackFlagBitsKHR(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putVideoEncodePerPartitionFeedbackFlagBitsKHR(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoEncodeH264RateControlFlagBitsKHR(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.VideoEncodeH264RateControlFlagBitsKHR, false);
}

export function putVideoEncodeH264RateControlFlagsKHR(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putVideoEncodeH264RateControlFlagBitsKHR(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putVideoEncodeH264RateControlFlagBitsKHR(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoEncodeH265RateControlFlagBitsKHR(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.VideoEncodeH265RateControlFlagBitsKHR, false);
}

export function putVideoEncodeH265RateControlFlagsKHR(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putVideoEncodeH265RateControlFlagBitsKHR(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putVideoEncodeH265RateControlFlagBitsKHR(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoAV1Level(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.StdVideoAV1Level);
}

export function putVideoEncodeAV1PredictionModeKHR(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.VideoEncodeAV1PredictionModeKHR);
}

export function putVideoEncodeAV1RateControlGroupKHR(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.VideoEncodeAV1RateControlGroupKHR);
}

export function putVideoEncodeAV1RateControlFlagBitsKHR(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.VideoEncodeAV1RateControlFlagBitsKHR, false);
}

export function putVideoEncodeAV1RateControlFlagsKHR(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putVideoEncodeAV1RateControlFlagBitsKHR(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putVideoEncodeAV1RateControlFlagBitsKHR(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putProvokingVertexModeEXT(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.ProvokingVertexModeEXT);
}

export function putVideoEncodeIntraRefreshModeFlagBitsKHR(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.VideoEncodeIntraRefreshModeFlagBitsKHR, false);
}

export function putAccelerationStructureMotionInstanceTypeNV(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.AccelerationStructureMotionInstanceTypeNV);
}

export function putFormatFeatureFlagBits(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.FormatFeatureFlagBits, false);
}

export function putFormatFeatureFlags(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putFormatFeatureFlagBits(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putFormatFeatureFlagBits(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImageConstraintsInfoFlagBitsFUCHSIA(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.ImageConstraintsInfoFlagBitsFUCHSIA, false);
}

export function putImageConstraintsInfoFlagsFUCHSIA(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putImageConstraintsInfoFlagBitsFUCHSIA(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putImageConstraintsInfoFlagBitsFUCHSIA(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putRenderingFlagBits(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.RenderingFlagBits, false);
}

export function putRenderingFlags(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putRenderingFlagBits(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putRenderingFlagBits(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putGraphicsPipelineLibraryFlagBitsEXT(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.GraphicsPipelineLibraryFlagBitsEXT, false);
}

export function putGraphicsPipelineLibraryFlagsEXT(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putGraphicsPipelineLibraryFlagBitsEXT(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putGraphicsPipelineLibraryFlagBitsEXT(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putNeuralAcceleratorStatisticsModeARM(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.NeuralAcceleratorStatisticsModeARM);
}

export function putImageCompressionFlagBitsEXT(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.ImageCompressionFlagBitsEXT, false);
}

export function putImageCompressionFlagsEXT(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putImageCompressionFlagBitsEXT(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putImageCompressionFlagBitsEXT(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImageCompressionFixedRateFlagBitsEXT(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.ImageCompressionFixedRateFlagBitsEXT, false);
}

export function putImageCompressionFixedRateFlagsEXT(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putImageCompressionFixedRateFlagBitsEXT(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putImageCompressionFixedRateFlagBitsEXT(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putMicromapTypeEXT(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.MicromapTypeEXT);
}

export function putBuildMicromapFlagBitsEXT(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.BuildMicromapFlagBitsEXT, false);
}

export function putBuildMicromapFlagsEXT(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putBuildMicromapFlagBitsEXT(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putBuildMicromapFlagBitsEXT(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putBuildMicromapModeEXT(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.BuildMicromapModeEXT);
}

export function putMicromapCreateFlagBitsEXT(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.MicromapCreateFlagBitsEXT, false);
}

export function putMicromapCreateFlagsEXT(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putMicromapCreateFlagBitsEXT(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putMicromapCreateFlagBitsEXT(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putCopyMicromapModeEXT(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.CopyMicromapModeEXT);
}

export function putOpacityMicromapFormatKHR(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.OpacityMicromapFormatKHR);
}

export function putExportMetalObjectTypeFlagBitsEXT(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.ExportMetalObjectTypeFlagBitsEXT, false);
}

export function putPipelineRobustnessBufferBehavior(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.PipelineRobustnessBufferBehavior);
}

export function putPipelineRobustnessImageBehavior(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.PipelineRobustnessImageBehavior);
}

export function putRenderingAttachmentFlagBitsKHR(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.RenderingAttachmentFlagBitsKHR, false);
}

export function putRenderingAttachmentFlagsKHR(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putRenderingAttachmentFlagBitsKHR(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putRenderingAttachmentFlagBitsKHR(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putResolveImageFlagBitsKHR(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.ResolveImageFlagBitsKHR, false);
}

export function putResolveImageFlagsKHR(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putResolveImageFlagBitsKHR(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putResolveImageFlagBitsKHR(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDeviceAddressBindingFlagBitsEXT(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.DeviceAddressBindingFlagBitsEXT, false);
}

export function putDeviceAddressBindingFlagsEXT(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putDeviceAddressBindingFlagBitsEXT(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putDeviceAddressBindingFlagBitsEXT(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDeviceAddressBindingTypeEXT(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.DeviceAddressBindingTypeEXT);
}

export function putOpticalFlowUsageFlagBitsNV(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.OpticalFlowUsageFlagBitsNV, false);
}

export function putOpticalFlowUsageFlagsNV(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putOpticalFlowUsageFlagBitsNV(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putOpticalFlowUsageFlagBitsNV(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putOpticalFlowGridSizeFlagBitsNV(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.OpticalFlowGridSizeFlagBitsNV, false);
}

export function putOpticalFlowGridSizeFlagsNV(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putOpticalFlowGridSizeFlagBitsNV(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putOpticalFlowGridSizeFlagBitsNV(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putOpticalFlowPerformanceLevelNV(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.OpticalFlowPerformanceLevelNV);
}

export function putOpticalFlowSessionCreateFlagBitsNV(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.OpticalFlowSessionCreateFlagBitsNV, false);
}

export function putOpticalFlowSessionCreateFlagsNV(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putOpticalFlowSessionCreateFlagBitsNV(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putOpticalFlowSessionCreateFlagBitsNV(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putOpticalFlowExecuteFlagBitsNV(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.OpticalFlowExecuteFlagBitsNV, false);
}

export function putOpticalFlowExecuteFlagsNV(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putOpticalFlowExecuteFlagBitsNV(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putOpticalFlowExecuteFlagBitsNV(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDeviceFaultVendorBinaryHeaderVersionKHR(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.DeviceFaultVendorBinaryHeaderVersionKHR);
}

export function putDepthBiasRepresentationEXT(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.DepthBiasRepresentationEXT);
}

export function putMemoryDecompressionMethodFlagBitsEXT(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.MemoryDecompressionMethodFlagBitsEXT, true);
}

export function putMemoryDecompressionMethodFlagsEXT(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putMemoryDecompressionMethodFlagBitsEXT(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putMemoryDecompressionMethodFlagBitsEXT(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putFrameBoundaryFlagBitsEXT(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.FrameBoundaryFlagBitsEXT, false);
}

export function putFrameBoundaryFlagsEXT(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putFrameBoundaryFlagBitsEXT(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putFrameBoundaryFlagBitsEXT(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPresentScalingFlagBitsKHR(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.PresentScalingFlagBitsKHR, false);
}

export function putPresentScalingFlagsKHR(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putPresentScalingFlagBitsKHR(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putPresentScalingFlagBitsKHR(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPresentGravityFlagBitsKHR(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.PresentGravityFlagBitsKHR, false);
}

export function putPresentGravityFlagsKHR(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putPresentGravityFlagBitsKHR(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putPresentGravityFlagBitsKHR(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDirectDriverLoadingModeLUNARG(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.DirectDriverLoadingModeLUNARG);
}

export function putMemoryMapFlagBits(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.MemoryMapFlagBits, false);
}

export function putMemoryMapFlags(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putMemoryMapFlagBits(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putMemoryMapFlagBits(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putMemoryUnmapFlagBits(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.MemoryUnmapFlagBits, false);
}

export function putMemoryUnmapFlags(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putMemoryUnmapFlagBits(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putMemoryUnmapFlagBits(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putShaderCreateFlagBitsEXT(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.ShaderCreateFlagBitsEXT, false);
}

export function putShaderCreateFlagsEXT(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putShaderCreateFlagBitsEXT(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putShaderCreateFlagBitsEXT(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putShaderCodeTypeEXT(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.ShaderCodeTypeEXT);
}

export function putScopeKHR(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.ScopeKHR);
}

export function putCooperativeMatrixFlagBitsEXT(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.CooperativeMatrixFlagBitsEXT, false);
}

export function putCooperativeMatrixFlagsEXT(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putCooperativeMatrixFlagBitsEXT(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putCooperativeMatrixFlagBitsEXT(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putAntiLagModeAMD(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.AntiLagModeAMD);
}

export function putAntiLagStageAMD(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.AntiLagStageAMD);
}

export function putCubicFilterWeightsQCOM(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.CubicFilterWeightsQCOM);
}

export function putBlockMatchWindowCompareModeQCOM(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.BlockMatchWindowCompareModeQCOM);
}

export function putLatencyMarkerNV(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.LatencyMarkerNV);
}

export function putOutOfBandQueueTypeNV(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.OutOfBandQueueTypeNV);
}

export function putCompressedTriangleFormatAMDX(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.CompressedTriangleFormatAMDX);
}

export function putComponentTypeKHR(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.ComponentTypeKHR);
}

export function putCooperativeVectorMatrixLayoutNV(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.CooperativeVectorMatrixLayoutNV);
}

export function putTileShadingRenderPassFlagBitsQCOM(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.TileShadingRenderPassFlagBitsQCOM, false);
}

export function putTileShadingRenderPassFlagsQCOM(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putTileShadingRenderPassFlagBitsQCOM(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putTileShadingRenderPassFlagBitsQCOM(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putThrottleHintTypeSEC(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.ThrottleHintTypeSEC);
}

export function putTensorTilingARM(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.TensorTilingARM);
}

export function putTensorUsageFlagBitsARM(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.TensorUsageFlagBitsARM, true);
}

export function putTensorUsageFlagsARM(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putTensorUsageFlagBitsARM(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putTensorUsageFlagBitsARM(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putTensorCreateFlagBitsARM(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.TensorCreateFlagBitsARM, true);
}

export function putTensorCreateFlagsARM(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putTensorCreateFlagBitsARM(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putTensorCreateFlagBitsARM(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putTensorViewCreateFlagBitsARM(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.TensorViewCreateFlagBitsARM, true);
}

export function putTensorViewCreateFlagsARM(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putTensorViewCreateFlagBitsARM(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putTensorViewCreateFlagBitsARM(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDataGraphPipelineSessionCreateFlagBitsARM(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.DataGraphPipelineSessionCreateFlagBitsARM, true);
}

export function putDataGraphPipelineSessionCreateFlagsARM(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putDataGraphPipelineSessionCreateFlagBitsARM(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putDataGraphPipelineSessionCreateFlagBitsARM(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDataGraphPipelineSessionBindPointARM(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.DataGraphPipelineSessionBindPointARM);
}

export function putDataGraphPipelinePropertyARM(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.DataGraphPipelinePropertyARM);
}

export function putDataGraphPipelineDispatchFlagBitsARM(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.DataGraphPipelineDispatchFlagBitsARM, true);
}

export function putDataGraphPipelineDispatchFlagsARM(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putDataGraphPipelineDispatchFlagBitsARM(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putDataGraphPipelineDispatchFlagBitsARM(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceDataGraphProcessingEngineTypeARM(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.PhysicalDeviceDataGraphProcessingEngineTypeARM);
}

export function putPhysicalDeviceDataGraphOperationTypeARM(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.PhysicalDeviceDataGraphOperationTypeARM);
}

export function putVideoEncodeRgbModelConversionFlagBitsVALVE(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.VideoEncodeRgbModelConversionFlagBitsVALVE, false);
}

export function putVideoEncodeRgbRangeCompressionFlagBitsVALVE(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.VideoEncodeRgbRangeCompressionFlagBitsVALVE, false);
}

export function putVideoEncodeRgbChromaOffsetFlagBitsVALVE(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.VideoEncodeRgbChromaOffsetFlagBitsVALVE, false);
}

export function putPerfHintTypeQCOM(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.PerfHintTypeQCOM);
}

export function putSpirvResourceTypeFlagBitsEXT(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.SpirvResourceTypeFlagBitsEXT, false);
}

export function putSpirvResourceTypeFlagsEXT(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putSpirvResourceTypeFlagBitsEXT(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putSpirvResourceTypeFlagBitsEXT(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDescriptorMappingSourceEXT(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.DescriptorMappingSourceEXT);
}

export function putAddressCommandFlagBitsKHR(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.AddressCommandFlagBitsKHR, false);
}

export function putAddressCommandFlagsKHR(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putAddressCommandFlagBitsKHR(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putAddressCommandFlagBitsKHR(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDataGraphPipelineNodeConnectionTypeARM(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.DataGraphPipelineNodeConnectionTypeARM);
}

export function putDataGraphOpticalFlowImageUsageFlagBitsARM(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.DataGraphOpticalFlowImageUsageFlagBitsARM, false);
}

export function putDataGraphOpticalFlowImageUsageFlagsARM(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putDataGraphOpticalFlowImageUsageFlagBitsARM(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putDataGraphOpticalFlowImageUsageFlagBitsARM(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDataGraphPipelineNodeTypeARM(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.DataGraphPipelineNodeTypeARM);
}

export function putDataGraphOpticalFlowGridSizeFlagBitsARM(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.DataGraphOpticalFlowGridSizeFlagBitsARM, false);
}

export function putDataGraphOpticalFlowGridSizeFlagsARM(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putDataGraphOpticalFlowGridSizeFlagBitsARM(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putDataGraphOpticalFlowGridSizeFlagBitsARM(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDataGraphOpticalFlowPerformanceLevelARM(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.DataGraphOpticalFlowPerformanceLevelARM);
}

export function putDataGraphOpticalFlowCreateFlagBitsARM(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.DataGraphOpticalFlowCreateFlagBitsARM, false);
}

export function putDataGraphOpticalFlowCreateFlagsARM(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putDataGraphOpticalFlowCreateFlagBitsARM(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putDataGraphOpticalFlowCreateFlagBitsARM(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDataGraphOpticalFlowExecuteFlagBitsARM(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.DataGraphOpticalFlowExecuteFlagBitsARM, false);
}

export function putDataGraphOpticalFlowExecuteFlagsARM(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putDataGraphOpticalFlowExecuteFlagBitsARM(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putDataGraphOpticalFlowExecuteFlagBitsARM(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImageTilingControlEXT(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.ImageTilingControlEXT);
}

export function putQueryResultFlagBits(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.QueryResultFlagBits, false);
}

export function putQueryResultFlags(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putQueryResultFlagBits(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putQueryResultFlagBits(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putCommandPoolResetFlagBits(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.CommandPoolResetFlagBits, false);
}

export function putCommandPoolResetFlags(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putCommandPoolResetFlagBits(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putCommandPoolResetFlagBits(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putShaderGroupShaderKHR(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.ShaderGroupShaderKHR);
}

export function putAccelerationStructureBuildTypeKHR(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.AccelerationStructureBuildTypeKHR);
}

export function putShaderInfoTypeAMD(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.ShaderInfoTypeAMD);
}

export function putPerformanceParameterTypeINTEL(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.PerformanceParameterTypeINTEL);
}

export function putOpticalFlowSessionBindingPointNV(at: number, input: unknown, where: runtime.Key): void {
  runtime.putEnum(at, input, where, tables.OpticalFlowSessionBindingPointNV);
}

export function putCommandBufferResetFlagBits(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.CommandBufferResetFlagBits, false);
}

export function putCommandBufferResetFlags(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putCommandBufferResetFlagBits(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putCommandBufferResetFlagBits(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStencilFaceFlagBits(at: number, input: unknown, where: runtime.Key): void {
  runtime.addFlag(at, input, where, tables.StencilFaceFlagBits, false);
}

export function putStencilFaceFlags(at: number, input: unknown, where: runtime.Key): void {
  if (!Array.isArray(input)) {
    writers.putStencilFaceFlagBits(at, input, where);
    return;
  }
  const count = input.length;
  try {
    for (let i = 0; i < count; i++) writers.putStencilFaceFlagBits(at, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}
