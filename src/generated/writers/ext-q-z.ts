// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import * as runtime from '../../runtime/index.ts';
import * as tables from '../enum-tables.ts';
import * as readers from '../readers/index.ts';
import * as writers from './index.ts';

export function putValidationFlagsEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next disabledValidationChecks');
    const { next, disabledValidationChecks } = input as runtime.Members;
    runtime.putWord(at, 1000061000);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ValidationFlagsEXT');
    runtime.putWord(at + 16, writers.putValidationCheckEXTArray(at + 24, disabledValidationChecks, 'disabledValidationChecks'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putValidationFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next enabledValidationFeatures disabledValidationFeatures');
    const { next, enabledValidationFeatures, disabledValidationFeatures } = input as runtime.Members;
    runtime.putWord(at, 1000247000);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ValidationFeaturesEXT');
    if (enabledValidationFeatures !== undefined && enabledValidationFeatures !== null) runtime.putWord(at + 16, writers.putValidationFeatureEnableEXTArray(at + 24, enabledValidationFeatures, 'enabledValidationFeatures'));
    if (disabledValidationFeatures !== undefined && disabledValidationFeatures !== null) runtime.putWord(at + 32, writers.putValidationFeatureDisableEXTArray(at + 40, disabledValidationFeatures, 'disabledValidationFeatures'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSampleLocationEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'x y');
    const { x, y } = input as runtime.Members;
    if (typeof x === 'number' && x === x) runtime.stream.f32[at >> 2] = x;
    else if (x !== undefined) runtime.putF32(at, x, 'x');
    if (typeof y === 'number' && y === y) runtime.stream.f32[(at >> 2) + 1] = y;
    else if (y !== undefined) runtime.putF32(at + 4, y, 'y');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSampleLocationsInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next sampleLocationsPerPixel sampleLocationGridSize sampleLocations');
    const {
      next, sampleLocationsPerPixel, sampleLocationGridSize, sampleLocations,
    } = input as runtime.Members;
    runtime.putWord(at, 1000143000);
    if (sampleLocationsPerPixel !== undefined) runtime.putU32(at + 16, sampleLocationsPerPixel, 'sampleLocationsPerPixel');
    if (sampleLocationGridSize !== undefined) writers.putExtent2D(at + 20, sampleLocationGridSize, 'sampleLocationGridSize');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'SampleLocationsInfoEXT');
    if (sampleLocations !== undefined && sampleLocations !== null) runtime.putWord(at + 28, writers.putSampleLocationEXTArray(at + 32, sampleLocations, 'sampleLocations'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putAttachmentSampleLocationsEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'attachmentIndex sampleLocationsInfo');
    const { attachmentIndex, sampleLocationsInfo } = input as runtime.Members;
    if (attachmentIndex !== undefined) runtime.putU32(at, attachmentIndex, 'attachmentIndex');
    writers.putSampleLocationsInfoEXT(at + 8, sampleLocationsInfo === undefined ? runtime.EMPTY : sampleLocationsInfo, 'sampleLocationsInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSubpassSampleLocationsEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'subpassIndex sampleLocationsInfo');
    const { subpassIndex, sampleLocationsInfo } = input as runtime.Members;
    if (subpassIndex !== undefined) runtime.putU32(at, subpassIndex, 'subpassIndex');
    writers.putSampleLocationsInfoEXT(at + 8, sampleLocationsInfo === undefined ? runtime.EMPTY : sampleLocationsInfo, 'sampleLocationsInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putRenderPassSampleLocationsBeginInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next attachmentInitialSampleLocations postSubpassSampleLocations');
    const { next, attachmentInitialSampleLocations, postSubpassSampleLocations } = input as runtime.Members;
    runtime.putWord(at, 1000143001);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'RenderPassSampleLocationsBeginInfoEXT');
    if (attachmentInitialSampleLocations !== undefined && attachmentInitialSampleLocations !== null) runtime.putWord(at + 16, writers.putAttachmentSampleLocationsEXTArray(at + 24, attachmentInitialSampleLocations, 'attachmentInitialSampleLocations'));
    if (postSubpassSampleLocations !== undefined && postSubpassSampleLocations !== null) runtime.putWord(at + 32, writers.putSubpassSampleLocationsEXTArray(at + 40, postSubpassSampleLocations, 'postSubpassSampleLocations'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineSampleLocationsStateCreateInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next sampleLocationsEnable sampleLocationsInfo');
    const { next, sampleLocationsEnable, sampleLocationsInfo } = input as runtime.Members;
    runtime.putWord(at, 1000143002);
    if (sampleLocationsEnable !== undefined) runtime.putBool(at + 16, sampleLocationsEnable, 'sampleLocationsEnable');
    writers.putSampleLocationsInfoEXT(at + 24, sampleLocationsInfo === undefined ? runtime.EMPTY : sampleLocationsInfo, 'sampleLocationsInfo');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineSampleLocationsStateCreateInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putValidationCacheCreateInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags initialData');
    const { next, flags, initialData } = input as runtime.Members;
    runtime.putWord(at, 1000160000);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.ReservedFlagBits, false);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ValidationCacheCreateInfoEXT');
    if (initialData !== undefined && initialData !== null) runtime.putWord(at + 24, runtime.putBytes(at + 32, initialData, 'initialData'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putShaderModuleValidationCacheCreateInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next validationCache');
    const { next, validationCache } = input as runtime.Members;
    runtime.putWord(at, 1000160001);
    writers.putValidationCacheEXT(at + 16, validationCache, 'validationCache');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ShaderModuleValidationCacheCreateInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceShaderAtomicFloatFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next shaderBufferFloat32Atomics shaderBufferFloat32AtomicAdd shaderBufferFloat64Atomics shaderBufferFloat64AtomicAdd shaderSharedFloat32Atomics shaderSharedFloat32AtomicAdd shaderSharedFloat64Atomics shaderSharedFloat64AtomicAdd shaderImageFloat32Atomics shaderImageFloat32AtomicAdd sparseImageFloat32Atomics sparseImageFloat32AtomicAdd');
    const {
      next, shaderBufferFloat32Atomics, shaderBufferFloat32AtomicAdd, shaderBufferFloat64Atomics,
      shaderBufferFloat64AtomicAdd, shaderSharedFloat32Atomics, shaderSharedFloat32AtomicAdd,
      shaderSharedFloat64Atomics, shaderSharedFloat64AtomicAdd, shaderImageFloat32Atomics,
      shaderImageFloat32AtomicAdd, sparseImageFloat32Atomics, sparseImageFloat32AtomicAdd,
    } = input as runtime.Members;
    runtime.putWord(at, 1000260000);
    if (shaderBufferFloat32Atomics !== undefined) runtime.putBool(at + 16, shaderBufferFloat32Atomics, 'shaderBufferFloat32Atomics');
    if (shaderBufferFloat32AtomicAdd !== undefined) runtime.putBool(at + 20, shaderBufferFloat32AtomicAdd, 'shaderBufferFloat32AtomicAdd');
    if (shaderBufferFloat64Atomics !== undefined) runtime.putBool(at + 24, shaderBufferFloat64Atomics, 'shaderBufferFloat64Atomics');
    if (shaderBufferFloat64AtomicAdd !== undefined) runtime.putBool(at + 28, shaderBufferFloat64AtomicAdd, 'shaderBufferFloat64AtomicAdd');
    if (shaderSharedFloat32Atomics !== undefined) runtime.putBool(at + 32, shaderSharedFloat32Atomics, 'shaderSharedFloat32Atomics');
    if (shaderSharedFloat32AtomicAdd !== undefined) runtime.putBool(at + 36, shaderSharedFloat32AtomicAdd, 'shaderSharedFloat32AtomicAdd');
    if (shaderSharedFloat64Atomics !== undefined) runtime.putBool(at + 40, shaderSharedFloat64Atomics, 'shaderSharedFloat64Atomics');
    if (shaderSharedFloat64AtomicAdd !== undefined) runtime.putBool(at + 44, shaderSharedFloat64AtomicAdd, 'shaderSharedFloat64AtomicAdd');
    if (shaderImageFloat32Atomics !== undefined) runtime.putBool(at + 48, shaderImageFloat32Atomics, 'shaderImageFloat32Atomics');
    if (shaderImageFloat32AtomicAdd !== undefined) runtime.putBool(at + 52, shaderImageFloat32AtomicAdd, 'shaderImageFloat32AtomicAdd');
    if (sparseImageFloat32Atomics !== undefined) runtime.putBool(at + 56, sparseImageFloat32Atomics, 'sparseImageFloat32Atomics');
    if (sparseImageFloat32AtomicAdd !== undefined) runtime.putBool(at + 60, sparseImageFloat32AtomicAdd, 'sparseImageFloat32AtomicAdd');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceShaderAtomicFloatFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceShaderAtomicFloat2FeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next shaderBufferFloat16Atomics shaderBufferFloat16AtomicAdd shaderBufferFloat16AtomicMinMax shaderBufferFloat32AtomicMinMax shaderBufferFloat64AtomicMinMax shaderSharedFloat16Atomics shaderSharedFloat16AtomicAdd shaderSharedFloat16AtomicMinMax shaderSharedFloat32AtomicMinMax shaderSharedFloat64AtomicMinMax shaderImageFloat32AtomicMinMax sparseImageFloat32AtomicMinMax');
    const {
      next, shaderBufferFloat16Atomics, shaderBufferFloat16AtomicAdd, shaderBufferFloat16AtomicMinMax,
      shaderBufferFloat32AtomicMinMax, shaderBufferFloat64AtomicMinMax, shaderSharedFloat16Atomics,
      shaderSharedFloat16AtomicAdd, shaderSharedFloat16AtomicMinMax, shaderSharedFloat32AtomicMinMax,
      shaderSharedFloat64AtomicMinMax, shaderImageFloat32AtomicMinMax, sparseImageFloat32AtomicMinMax,
    } = input as runtime.Members;
    runtime.putWord(at, 1000273000);
    if (shaderBufferFloat16Atomics !== undefined) runtime.putBool(at + 16, shaderBufferFloat16Atomics, 'shaderBufferFloat16Atomics');
    if (shaderBufferFloat16AtomicAdd !== undefined) runtime.putBool(at + 20, shaderBufferFloat16AtomicAdd, 'shaderBufferFloat16AtomicAdd');
    if (shaderBufferFloat16AtomicMinMax !== undefined) runtime.putBool(at + 24, shaderBufferFloat16AtomicMinMax, 'shaderBufferFloat16AtomicMinMax');
    if (shaderBufferFloat32AtomicMinMax !== undefined) runtime.putBool(at + 28, shaderBufferFloat32AtomicMinMax, 'shaderBufferFloat32AtomicMinMax');
    if (shaderBufferFloat64AtomicMinMax !== undefined) runtime.putBool(at + 32, shaderBufferFloat64AtomicMinMax, 'shaderBufferFloat64AtomicMinMax');
    if (shaderSharedFloat16Atomics !== undefined) runtime.putBool(at + 36, shaderSharedFloat16Atomics, 'shaderSharedFloat16Atomics');
    if (shaderSharedFloat16AtomicAdd !== undefined) runtime.putBool(at + 40, shaderSharedFloat16AtomicAdd, 'shaderSharedFloat16AtomicAdd');
    if (shaderSharedFloat16AtomicMinMax !== undefined) runtime.putBool(at + 44, shaderSharedFloat16AtomicMinMax, 'shaderSharedFloat16AtomicMinMax');
    if (shaderSharedFloat32AtomicMinMax !== undefined) runtime.putBool(at + 48, shaderSharedFloat32AtomicMinMax, 'shaderSharedFloat32AtomicMinMax');
    if (shaderSharedFloat64AtomicMinMax !== undefined) runtime.putBool(at + 52, shaderSharedFloat64AtomicMinMax, 'shaderSharedFloat64AtomicMinMax');
    if (shaderImageFloat32AtomicMinMax !== undefined) runtime.putBool(at + 56, shaderImageFloat32AtomicMinMax, 'shaderImageFloat32AtomicMinMax');
    if (sparseImageFloat32AtomicMinMax !== undefined) runtime.putBool(at + 60, sparseImageFloat32AtomicMinMax, 'sparseImageFloat32AtomicMinMax');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceShaderAtomicFloat2FeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceTransformFeedbackFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next transformFeedback geometryStreams');
    const { next, transformFeedback, geometryStreams } = input as runtime.Members;
    runtime.putWord(at, 1000028000);
    if (transformFeedback !== undefined) runtime.putBool(at + 16, transformFeedback, 'transformFeedback');
    if (geometryStreams !== undefined) runtime.putBool(at + 20, geometryStreams, 'geometryStreams');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceTransformFeedbackFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineRasterizationStateStreamCreateInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags rasterizationStream');
    const { next, flags, rasterizationStream } = input as runtime.Members;
    runtime.putWord(at, 1000028002);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.ReservedFlagBits, false);
    if (rasterizationStream !== undefined) runtime.putU32(at + 20, rasterizationStream, 'rasterizationStream');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineRasterizationStateStreamCreateInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceYcbcrImageArraysFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next ycbcrImageArrays');
    const { next, ycbcrImageArrays } = input as runtime.Members;
    runtime.putWord(at, 1000252000);
    if (ycbcrImageArrays !== undefined) runtime.putBool(at + 16, ycbcrImageArrays, 'ycbcrImageArrays');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceYcbcrImageArraysFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceTexelBufferAlignmentFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next texelBufferAlignment');
    const { next, texelBufferAlignment } = input as runtime.Members;
    runtime.putWord(at, 1000281000);
    if (texelBufferAlignment !== undefined) runtime.putBool(at + 16, texelBufferAlignment, 'texelBufferAlignment');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceTexelBufferAlignmentFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceShaderImageAtomicInt64FeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next shaderImageInt64Atomics sparseImageInt64Atomics');
    const { next, shaderImageInt64Atomics, sparseImageInt64Atomics } = input as runtime.Members;
    runtime.putWord(at, 1000234000);
    if (shaderImageInt64Atomics !== undefined) runtime.putBool(at + 16, shaderImageInt64Atomics, 'shaderImageInt64Atomics');
    if (sparseImageInt64Atomics !== undefined) runtime.putBool(at + 20, sparseImageInt64Atomics, 'sparseImageInt64Atomics');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceShaderImageAtomicInt64FeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceZeroInitializeDeviceMemoryFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next zeroInitializeDeviceMemory');
    const { next, zeroInitializeDeviceMemory } = input as runtime.Members;
    runtime.putWord(at, 1000620000);
    if (zeroInitializeDeviceMemory !== undefined) runtime.putBool(at + 16, zeroInitializeDeviceMemory, 'zeroInitializeDeviceMemory');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceZeroInitializeDeviceMemoryFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceVertexInputDynamicStateFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next vertexInputDynamicState');
    const { next, vertexInputDynamicState } = input as runtime.Members;
    runtime.putWord(at, 1000352000);
    if (vertexInputDynamicState !== undefined) runtime.putBool(at + 16, vertexInputDynamicState, 'vertexInputDynamicState');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceVertexInputDynamicStateFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVertexInputBindingDescription2EXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next binding stride inputRate divisor');
    const { next, binding, stride, inputRate, divisor } = input as runtime.Members;
    runtime.putWord(at, 1000352001);
    if (typeof binding === 'number' && (binding & 0x7fffffff) === binding) runtime.stream.i32[(at >> 2) + 4] = binding;
    else if (binding !== undefined) runtime.putU32(at + 16, binding, 'binding');
    if (typeof stride === 'number' && (stride & 0x7fffffff) === stride) runtime.stream.i32[(at >> 2) + 5] = stride;
    else if (stride !== undefined) runtime.putU32(at + 20, stride, 'stride');
    if (inputRate !== undefined) writers.putVertexInputRate(at + 24, inputRate, 'inputRate');
    if (typeof divisor === 'number' && (divisor & 0x7fffffff) === divisor) runtime.stream.i32[(at >> 2) + 7] = divisor;
    else if (divisor !== undefined) runtime.putU32(at + 28, divisor, 'divisor');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VertexInputBindingDescription2EXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVertexInputAttributeDescription2EXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next location binding format offset');
    const { next, location, binding, format, offset } = input as runtime.Members;
    runtime.putWord(at, 1000352002);
    if (typeof location === 'number' && (location & 0x7fffffff) === location) runtime.stream.i32[(at >> 2) + 4] = location;
    else if (location !== undefined) runtime.putU32(at + 16, location, 'location');
    if (typeof binding === 'number' && (binding & 0x7fffffff) === binding) runtime.stream.i32[(at >> 2) + 5] = binding;
    else if (binding !== undefined) runtime.putU32(at + 20, binding, 'binding');
    if (format !== undefined) writers.putFormat(at + 24, format, 'format');
    if (typeof offset === 'number' && (offset & 0x7fffffff) === offset) runtime.stream.i32[(at >> 2) + 7] = offset;
    else if (offset !== undefined) runtime.putU32(at + 28, offset, 'offset');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VertexInputAttributeDescription2EXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceYcbcr2Plane444FormatsFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next ycbcr2plane444Formats');
    const { next, ycbcr2plane444Formats } = input as runtime.Members;
    runtime.putWord(at, 1000330000);
    if (ycbcr2plane444Formats !== undefined) runtime.putBool(at + 16, ycbcr2plane444Formats, 'ycbcr2plane444Formats');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceYcbcr2Plane444FormatsFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceRGBA10X6FormatsFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next formatRgba10x6WithoutYCbCrSampler');
    const { next, formatRgba10x6WithoutYCbCrSampler } = input as runtime.Members;
    runtime.putWord(at, 1000344000);
    if (formatRgba10x6WithoutYCbCrSampler !== undefined) runtime.putBool(at + 16, formatRgba10x6WithoutYCbCrSampler, 'formatRgba10x6WithoutYCbCrSampler');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceRGBA10X6FormatsFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next rasterizationOrderColorAttachmentAccess rasterizationOrderDepthAttachmentAccess rasterizationOrderStencilAttachmentAccess');
    const {
      next, rasterizationOrderColorAttachmentAccess, rasterizationOrderDepthAttachmentAccess,
      rasterizationOrderStencilAttachmentAccess,
    } = input as runtime.Members;
    runtime.putWord(at, 1000342000);
    if (rasterizationOrderColorAttachmentAccess !== undefined) runtime.putBool(at + 16, rasterizationOrderColorAttachmentAccess, 'rasterizationOrderColorAttachmentAccess');
    if (rasterizationOrderDepthAttachmentAccess !== undefined) runtime.putBool(at + 20, rasterizationOrderDepthAttachmentAccess, 'rasterizationOrderDepthAttachmentAccess');
    if (rasterizationOrderStencilAttachmentAccess !== undefined) runtime.putBool(at + 24, rasterizationOrderStencilAttachmentAccess, 'rasterizationOrderStencilAttachmentAccess');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceShaderModuleIdentifierFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next shaderModuleIdentifier');
    const { next, shaderModuleIdentifier } = input as runtime.Members;
    runtime.putWord(at, 1000462000);
    if (shaderModuleIdentifier !== undefined) runtime.putBool(at + 16, shaderModuleIdentifier, 'shaderModuleIdentifier');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceShaderModuleIdentifierFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineShaderStageModuleIdentifierCreateInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next identifier');
    const { next, identifier } = input as runtime.Members;
    runtime.putWord(at, 1000462002);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineShaderStageModuleIdentifierCreateInfoEXT');
    if (identifier !== undefined && identifier !== null) runtime.putWord(at + 16, writers.putU8Array(at + 24, identifier, 'identifier'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putRenderPassCreationControlEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next disallowMerging');
    const { next, disallowMerging } = input as runtime.Members;
    runtime.putWord(at, 1000458001);
    if (disallowMerging !== undefined) runtime.putBool(at + 16, disallowMerging, 'disallowMerging');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'RenderPassCreationControlEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putRenderPassCreationFeedbackCreateInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next renderPassFeedback');
    const { next, renderPassFeedback } = input as runtime.Members;
    runtime.putWord(at, 1000458002);
    runtime.putOutput(at + 16, renderPassFeedback, 'renderPassFeedback', 4, (from, at) => readers.readRenderPassCreationFeedbackInfoEXT(from, at));
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'RenderPassCreationFeedbackCreateInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putRenderPassSubpassFeedbackCreateInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next subpassFeedback');
    const { next, subpassFeedback } = input as runtime.Members;
    runtime.putWord(at, 1000458003);
    runtime.putOutput(at + 16, subpassFeedback, 'subpassFeedback', 264, (from, at) => readers.readRenderPassSubpassFeedbackInfoEXT(from, at));
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'RenderPassSubpassFeedbackCreateInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceSubpassMergeFeedbackFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next subpassMergeFeedback');
    const { next, subpassMergeFeedback } = input as runtime.Members;
    runtime.putWord(at, 1000458000);
    if (subpassMergeFeedback !== undefined) runtime.putBool(at + 16, subpassMergeFeedback, 'subpassMergeFeedback');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceSubpassMergeFeedbackFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceRayTracingInvocationReorderFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next rayTracingInvocationReorder');
    const { next, rayTracingInvocationReorder } = input as runtime.Members;
    runtime.putWord(at, 1000581000);
    if (rayTracingInvocationReorder !== undefined) runtime.putBool(at + 16, rayTracingInvocationReorder, 'rayTracingInvocationReorder');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceRayTracingInvocationReorderFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceShaderObjectFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next shaderObject');
    const { next, shaderObject } = input as runtime.Members;
    runtime.putWord(at, 1000482000);
    if (shaderObject !== undefined) runtime.putBool(at + 16, shaderObject, 'shaderObject');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceShaderObjectFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putShaderCreateInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags stage nextStage codeType code name setLayouts pushConstantRanges specializationInfo');
    const {
      next, flags, stage, nextStage, codeType, code, name, setLayouts, pushConstantRanges,
      specializationInfo,
    } = input as runtime.Members;
    runtime.putWord(at, 1000482002);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.ShaderCreateFlagBitsEXT, false);
    if (stage !== undefined) writers.putShaderStageFlagBits(at + 20, stage, 'stage');
    if (nextStage !== undefined) writers.putShaderStageFlags(at + 24, nextStage, 'nextStage');
    if (codeType !== undefined) runtime.putEnum(at + 28, codeType, 'codeType', tables.ShaderCodeTypeEXT);
    if (name !== undefined && name !== null) runtime.putString(at + 48, name, 'name');
    if (specializationInfo !== undefined && specializationInfo !== null) writers.putSpecializationInfo(runtime.allocate(at + 88, 32), specializationInfo, 'specializationInfo');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ShaderCreateInfoEXT');
    runtime.putWord(at + 32, runtime.putCode(at + 40, code, 'code', 1));
    if (setLayouts !== undefined && setLayouts !== null) runtime.putWord(at + 56, writers.putDescriptorSetLayoutArray(at + 64, setLayouts, 'setLayouts'));
    if (pushConstantRanges !== undefined && pushConstantRanges !== null) runtime.putWord(at + 72, writers.putPushConstantRangeArray(at + 80, pushConstantRanges, 'pushConstantRanges'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceShaderTileImageFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next shaderTileImageColorReadAccess shaderTileImageDepthReadAccess shaderTileImageStencilReadAccess');
    const {
      next, shaderTileImageColorReadAccess, shaderTileImageDepthReadAccess,
      shaderTileImageStencilReadAccess,
    } = input as runtime.Members;
    runtime.putWord(at, 1000395000);
    if (shaderTileImageColorReadAccess !== undefined) runtime.putBool(at + 16, shaderTileImageColorReadAccess, 'shaderTileImageColorReadAccess');
    if (shaderTileImageDepthReadAccess !== undefined) runtime.putBool(at + 20, shaderTileImageDepthReadAccess, 'shaderTileImageDepthReadAccess');
    if (shaderTileImageStencilReadAccess !== undefined) runtime.putBool(at + 24, shaderTileImageStencilReadAccess, 'shaderTileImageStencilReadAccess');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceShaderTileImageFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceShaderReplicatedCompositesFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next shaderReplicatedComposites');
    const { next, shaderReplicatedComposites } = input as runtime.Members;
    runtime.putWord(at, 1000564000);
    if (shaderReplicatedComposites !== undefined) runtime.putBool(at + 16, shaderReplicatedComposites, 'shaderReplicatedComposites');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceShaderReplicatedCompositesFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceVertexAttributeRobustnessFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next vertexAttributeRobustness');
    const { next, vertexAttributeRobustness } = input as runtime.Members;
    runtime.putWord(at, 1000608000);
    if (vertexAttributeRobustness !== undefined) runtime.putBool(at + 16, vertexAttributeRobustness, 'vertexAttributeRobustness');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceVertexAttributeRobustnessFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceShaderUniformBufferUnsizedArrayFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next shaderUniformBufferUnsizedArray');
    const { next, shaderUniformBufferUnsizedArray } = input as runtime.Members;
    runtime.putWord(at, 1000642000);
    if (shaderUniformBufferUnsizedArray !== undefined) runtime.putBool(at + 16, shaderUniformBufferUnsizedArray, 'shaderUniformBufferUnsizedArray');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceShaderUniformBufferUnsizedArrayFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceShaderFloat8FeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next shaderFloat8 shaderFloat8CooperativeMatrix');
    const { next, shaderFloat8, shaderFloat8CooperativeMatrix } = input as runtime.Members;
    runtime.putWord(at, 1000567000);
    if (shaderFloat8 !== undefined) runtime.putBool(at + 16, shaderFloat8, 'shaderFloat8');
    if (shaderFloat8CooperativeMatrix !== undefined) runtime.putBool(at + 20, shaderFloat8CooperativeMatrix, 'shaderFloat8CooperativeMatrix');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceShaderFloat8FeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceShader64BitIndexingFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next shader64BitIndexing');
    const { next, shader64BitIndexing } = input as runtime.Members;
    runtime.putWord(at, 1000627000);
    if (shader64BitIndexing !== undefined) runtime.putBool(at + 16, shader64BitIndexing, 'shader64BitIndexing');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceShader64BitIndexingFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceShaderLongVectorFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next longVector');
    const { next, longVector } = input as runtime.Members;
    runtime.putWord(at, 1000635000);
    if (longVector !== undefined) runtime.putBool(at + 16, longVector, 'longVector');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceShaderLongVectorFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceTextureCompressionASTC3DFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next textureCompressionASTC_3D');
    const { next, textureCompressionASTC_3D } = input as runtime.Members;
    runtime.putWord(at, 1000288000);
    if (textureCompressionASTC_3D !== undefined) runtime.putBool(at + 16, textureCompressionASTC_3D, 'textureCompressionASTC_3D');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceTextureCompressionASTC3DFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceShaderSubgroupPartitionedFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next shaderSubgroupPartitioned');
    const { next, shaderSubgroupPartitioned } = input as runtime.Members;
    runtime.putWord(at, 1000662000);
    if (shaderSubgroupPartitioned !== undefined) runtime.putBool(at + 16, shaderSubgroupPartitioned, 'shaderSubgroupPartitioned');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceShaderSubgroupPartitionedFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceShaderSplitBarrierFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next shaderSplitBarrier');
    const { next, shaderSplitBarrier } = input as runtime.Members;
    runtime.putWord(at, 1000305000);
    if (shaderSplitBarrier !== undefined) runtime.putBool(at + 16, shaderSplitBarrier, 'shaderSplitBarrier');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceShaderSplitBarrierFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceShaderOCPMicroscalingTypesFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next shaderFloat4 shaderFloat6 shaderFloat8UnsignedE8M0 shaderMXInt8');
    const {
      next, shaderFloat4, shaderFloat6, shaderFloat8UnsignedE8M0, shaderMXInt8,
    } = input as runtime.Members;
    runtime.putWord(at, 1000672000);
    if (shaderFloat4 !== undefined) runtime.putBool(at + 16, shaderFloat4, 'shaderFloat4');
    if (shaderFloat6 !== undefined) runtime.putBool(at + 20, shaderFloat6, 'shaderFloat6');
    if (shaderFloat8UnsignedE8M0 !== undefined) runtime.putBool(at + 24, shaderFloat8UnsignedE8M0, 'shaderFloat8UnsignedE8M0');
    if (shaderMXInt8 !== undefined) runtime.putBool(at + 28, shaderMXInt8, 'shaderMXInt8');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceShaderOCPMicroscalingTypesFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}
