// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import type * as runtime from '../../runtime/index.ts';
import type { Shared } from '../shared.ts';
import type * as vk from '../types/index.ts';

export function build(shared: Shared): unknown {
  const {
    EMPTY, allocate, checkStruct, flagsOf, lengthOf, nameOf, putBool, putChain, putEnum, putF32, putFlags,
    putHandle, putOutput, putState, putU32, putU8, putWord, stream, within,
  } = shared.runtime;
  const {
    ValidationCacheEXT,
  } = shared.kinds;
  const {
    RayTracingInvocationReorderModeEXT, ReservedFlagBits, SubpassMergeStatusEXT, ValidationCheckEXT,
    ValidationFeatureDisableEXT, ValidationFeatureEnableEXT,
  } = shared.runtime.enumTables();
  const STATE: typeof runtime.STATE = shared.runtime.STATE;

  const preparePhysicalDeviceRGBA10X6FormatsFeaturesEXT = (at: number): void => {
    putWord(at, 1000344000);
  };

  const preparePhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT = (at: number): void => {
    putWord(at, 1000342000);
  };

  const preparePhysicalDeviceRayTracingInvocationReorderFeaturesEXT = (at: number): void => {
    putWord(at, 1000581000);
  };

  const preparePhysicalDeviceRayTracingInvocationReorderPropertiesEXT = (at: number): void => {
    putWord(at, 1000581001);
  };

  const preparePhysicalDeviceSampleLocationsPropertiesEXT = (at: number): void => {
    putWord(at, 1000143003);
  };

  const preparePhysicalDeviceShader64BitIndexingFeaturesEXT = (at: number): void => {
    putWord(at, 1000627000);
  };

  const preparePhysicalDeviceShaderAtomicFloat2FeaturesEXT = (at: number): void => {
    putWord(at, 1000273000);
  };

  const preparePhysicalDeviceShaderAtomicFloatFeaturesEXT = (at: number): void => {
    putWord(at, 1000260000);
  };

  const preparePhysicalDeviceShaderFloat8FeaturesEXT = (at: number): void => {
    putWord(at, 1000567000);
  };

  const preparePhysicalDeviceShaderImageAtomicInt64FeaturesEXT = (at: number): void => {
    putWord(at, 1000234000);
  };

  const preparePhysicalDeviceShaderLongVectorFeaturesEXT = (at: number): void => {
    putWord(at, 1000635000);
  };

  const preparePhysicalDeviceShaderLongVectorPropertiesEXT = (at: number): void => {
    putWord(at, 1000635001);
  };

  const preparePhysicalDeviceShaderModuleIdentifierFeaturesEXT = (at: number): void => {
    putWord(at, 1000462000);
  };

  const preparePhysicalDeviceShaderModuleIdentifierPropertiesEXT = (at: number): void => {
    putWord(at, 1000462001);
  };

  const preparePhysicalDeviceShaderOCPMicroscalingTypesFeaturesEXT = (at: number): void => {
    putWord(at, 1000672000);
  };

  const preparePhysicalDeviceShaderObjectFeaturesEXT = (at: number): void => {
    putWord(at, 1000482000);
  };

  const preparePhysicalDeviceShaderObjectPropertiesEXT = (at: number): void => {
    putWord(at, 1000482001);
  };

  const preparePhysicalDeviceShaderReplicatedCompositesFeaturesEXT = (at: number): void => {
    putWord(at, 1000564000);
  };

  const preparePhysicalDeviceShaderSplitBarrierFeaturesEXT = (at: number): void => {
    putWord(at, 1000305000);
  };

  const preparePhysicalDeviceShaderSplitBarrierPropertiesEXT = (at: number): void => {
    putWord(at, 1000305001);
  };

  const preparePhysicalDeviceShaderSubgroupPartitionedFeaturesEXT = (at: number): void => {
    putWord(at, 1000662000);
  };

  const preparePhysicalDeviceShaderTileImageFeaturesEXT = (at: number): void => {
    putWord(at, 1000395000);
  };

  const preparePhysicalDeviceShaderTileImagePropertiesEXT = (at: number): void => {
    putWord(at, 1000395001);
  };

  const preparePhysicalDeviceShaderUniformBufferUnsizedArrayFeaturesEXT = (at: number): void => {
    putWord(at, 1000642000);
  };

  const preparePhysicalDeviceSubpassMergeFeedbackFeaturesEXT = (at: number): void => {
    putWord(at, 1000458000);
  };

  const preparePhysicalDeviceTexelBufferAlignmentFeaturesEXT = (at: number): void => {
    putWord(at, 1000281000);
  };

  const preparePhysicalDeviceTextureCompressionASTC3DFeaturesEXT = (at: number): void => {
    putWord(at, 1000288000);
  };

  const preparePhysicalDeviceTransformFeedbackFeaturesEXT = (at: number): void => {
    putWord(at, 1000028000);
  };

  const preparePhysicalDeviceTransformFeedbackPropertiesEXT = (at: number): void => {
    putWord(at, 1000028001);
  };

  const preparePhysicalDeviceVertexAttributeDivisorPropertiesEXT = (at: number): void => {
    putWord(at, 1000190000);
  };

  const preparePhysicalDeviceVertexAttributeRobustnessFeaturesEXT = (at: number): void => {
    putWord(at, 1000608000);
  };

  const preparePhysicalDeviceVertexInputDynamicStateFeaturesEXT = (at: number): void => {
    putWord(at, 1000352000);
  };

  const preparePhysicalDeviceYcbcr2Plane444FormatsFeaturesEXT = (at: number): void => {
    putWord(at, 1000330000);
  };

  const preparePhysicalDeviceYcbcrImageArraysFeaturesEXT = (at: number): void => {
    putWord(at, 1000252000);
  };

  const preparePhysicalDeviceZeroInitializeDeviceMemoryFeaturesEXT = (at: number): void => {
    putWord(at, 1000620000);
  };

  const putAttachmentSampleLocationsEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'AttachmentSampleLocationsEXT', 'attachmentIndex sampleLocationsInfo');
      const { attachmentIndex, sampleLocationsInfo } = input as runtime.Members;
      if (attachmentIndex !== undefined) putU32(at, attachmentIndex, 'attachmentIndex');
      putSampleLocationsInfoEXT(at + 8, sampleLocationsInfo === undefined ? EMPTY : sampleLocationsInfo, 'sampleLocationsInfo');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putAttachmentSampleLocationsEXTArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 48, where);
    try {
      for (let i = 0; i < count; i++) putAttachmentSampleLocationsEXT(first + i * 48, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putExtent2D = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'Extent2D', 'width height');
      const { width, height } = input as runtime.Members;
      if (typeof width === 'number' && (width & 0x7fffffff) === width) stream.i32[at >> 2] = width;
      else if (width !== undefined) putU32(at, width, 'width');
      if (typeof height === 'number' && (height & 0x7fffffff) === height) stream.i32[(at >> 2) + 1] = height;
      else if (height !== undefined) putU32(at + 4, height, 'height');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceRGBA10X6FormatsFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceRGBA10X6FormatsFeaturesEXT', 'next formatRgba10x6WithoutYCbCrSampler');
      const { next, formatRgba10x6WithoutYCbCrSampler } = input as runtime.Members;
      putWord(at, 1000344000);
      if (formatRgba10x6WithoutYCbCrSampler !== undefined) putBool(at + 16, formatRgba10x6WithoutYCbCrSampler, 'formatRgba10x6WithoutYCbCrSampler');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceRGBA10X6FormatsFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT', 'next rasterizationOrderColorAttachmentAccess rasterizationOrderDepthAttachmentAccess rasterizationOrderStencilAttachmentAccess');
      const {
        next, rasterizationOrderColorAttachmentAccess, rasterizationOrderDepthAttachmentAccess,
        rasterizationOrderStencilAttachmentAccess,
      } = input as runtime.Members;
      putWord(at, 1000342000);
      if (rasterizationOrderColorAttachmentAccess !== undefined) putBool(at + 16, rasterizationOrderColorAttachmentAccess, 'rasterizationOrderColorAttachmentAccess');
      if (rasterizationOrderDepthAttachmentAccess !== undefined) putBool(at + 20, rasterizationOrderDepthAttachmentAccess, 'rasterizationOrderDepthAttachmentAccess');
      if (rasterizationOrderStencilAttachmentAccess !== undefined) putBool(at + 24, rasterizationOrderStencilAttachmentAccess, 'rasterizationOrderStencilAttachmentAccess');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceRayTracingInvocationReorderFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceRayTracingInvocationReorderFeaturesEXT', 'next rayTracingInvocationReorder');
      const { next, rayTracingInvocationReorder } = input as runtime.Members;
      putWord(at, 1000581000);
      if (rayTracingInvocationReorder !== undefined) putBool(at + 16, rayTracingInvocationReorder, 'rayTracingInvocationReorder');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceRayTracingInvocationReorderFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceShader64BitIndexingFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceShader64BitIndexingFeaturesEXT', 'next shader64BitIndexing');
      const { next, shader64BitIndexing } = input as runtime.Members;
      putWord(at, 1000627000);
      if (shader64BitIndexing !== undefined) putBool(at + 16, shader64BitIndexing, 'shader64BitIndexing');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceShader64BitIndexingFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceShaderAtomicFloat2FeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceShaderAtomicFloat2FeaturesEXT', 'next shaderBufferFloat16Atomics shaderBufferFloat16AtomicAdd shaderBufferFloat16AtomicMinMax shaderBufferFloat32AtomicMinMax shaderBufferFloat64AtomicMinMax shaderSharedFloat16Atomics shaderSharedFloat16AtomicAdd shaderSharedFloat16AtomicMinMax shaderSharedFloat32AtomicMinMax shaderSharedFloat64AtomicMinMax shaderImageFloat32AtomicMinMax sparseImageFloat32AtomicMinMax');
      const {
        next, shaderBufferFloat16Atomics, shaderBufferFloat16AtomicAdd, shaderBufferFloat16AtomicMinMax,
        shaderBufferFloat32AtomicMinMax, shaderBufferFloat64AtomicMinMax, shaderSharedFloat16Atomics,
        shaderSharedFloat16AtomicAdd, shaderSharedFloat16AtomicMinMax, shaderSharedFloat32AtomicMinMax,
        shaderSharedFloat64AtomicMinMax, shaderImageFloat32AtomicMinMax, sparseImageFloat32AtomicMinMax,
      } = input as runtime.Members;
      putWord(at, 1000273000);
      if (shaderBufferFloat16Atomics !== undefined) putBool(at + 16, shaderBufferFloat16Atomics, 'shaderBufferFloat16Atomics');
      if (shaderBufferFloat16AtomicAdd !== undefined) putBool(at + 20, shaderBufferFloat16AtomicAdd, 'shaderBufferFloat16AtomicAdd');
      if (shaderBufferFloat16AtomicMinMax !== undefined) putBool(at + 24, shaderBufferFloat16AtomicMinMax, 'shaderBufferFloat16AtomicMinMax');
      if (shaderBufferFloat32AtomicMinMax !== undefined) putBool(at + 28, shaderBufferFloat32AtomicMinMax, 'shaderBufferFloat32AtomicMinMax');
      if (shaderBufferFloat64AtomicMinMax !== undefined) putBool(at + 32, shaderBufferFloat64AtomicMinMax, 'shaderBufferFloat64AtomicMinMax');
      if (shaderSharedFloat16Atomics !== undefined) putBool(at + 36, shaderSharedFloat16Atomics, 'shaderSharedFloat16Atomics');
      if (shaderSharedFloat16AtomicAdd !== undefined) putBool(at + 40, shaderSharedFloat16AtomicAdd, 'shaderSharedFloat16AtomicAdd');
      if (shaderSharedFloat16AtomicMinMax !== undefined) putBool(at + 44, shaderSharedFloat16AtomicMinMax, 'shaderSharedFloat16AtomicMinMax');
      if (shaderSharedFloat32AtomicMinMax !== undefined) putBool(at + 48, shaderSharedFloat32AtomicMinMax, 'shaderSharedFloat32AtomicMinMax');
      if (shaderSharedFloat64AtomicMinMax !== undefined) putBool(at + 52, shaderSharedFloat64AtomicMinMax, 'shaderSharedFloat64AtomicMinMax');
      if (shaderImageFloat32AtomicMinMax !== undefined) putBool(at + 56, shaderImageFloat32AtomicMinMax, 'shaderImageFloat32AtomicMinMax');
      if (sparseImageFloat32AtomicMinMax !== undefined) putBool(at + 60, sparseImageFloat32AtomicMinMax, 'sparseImageFloat32AtomicMinMax');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceShaderAtomicFloat2FeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceShaderAtomicFloatFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceShaderAtomicFloatFeaturesEXT', 'next shaderBufferFloat32Atomics shaderBufferFloat32AtomicAdd shaderBufferFloat64Atomics shaderBufferFloat64AtomicAdd shaderSharedFloat32Atomics shaderSharedFloat32AtomicAdd shaderSharedFloat64Atomics shaderSharedFloat64AtomicAdd shaderImageFloat32Atomics shaderImageFloat32AtomicAdd sparseImageFloat32Atomics sparseImageFloat32AtomicAdd');
      const {
        next, shaderBufferFloat32Atomics, shaderBufferFloat32AtomicAdd, shaderBufferFloat64Atomics,
        shaderBufferFloat64AtomicAdd, shaderSharedFloat32Atomics, shaderSharedFloat32AtomicAdd,
        shaderSharedFloat64Atomics, shaderSharedFloat64AtomicAdd, shaderImageFloat32Atomics,
        shaderImageFloat32AtomicAdd, sparseImageFloat32Atomics, sparseImageFloat32AtomicAdd,
      } = input as runtime.Members;
      putWord(at, 1000260000);
      if (shaderBufferFloat32Atomics !== undefined) putBool(at + 16, shaderBufferFloat32Atomics, 'shaderBufferFloat32Atomics');
      if (shaderBufferFloat32AtomicAdd !== undefined) putBool(at + 20, shaderBufferFloat32AtomicAdd, 'shaderBufferFloat32AtomicAdd');
      if (shaderBufferFloat64Atomics !== undefined) putBool(at + 24, shaderBufferFloat64Atomics, 'shaderBufferFloat64Atomics');
      if (shaderBufferFloat64AtomicAdd !== undefined) putBool(at + 28, shaderBufferFloat64AtomicAdd, 'shaderBufferFloat64AtomicAdd');
      if (shaderSharedFloat32Atomics !== undefined) putBool(at + 32, shaderSharedFloat32Atomics, 'shaderSharedFloat32Atomics');
      if (shaderSharedFloat32AtomicAdd !== undefined) putBool(at + 36, shaderSharedFloat32AtomicAdd, 'shaderSharedFloat32AtomicAdd');
      if (shaderSharedFloat64Atomics !== undefined) putBool(at + 40, shaderSharedFloat64Atomics, 'shaderSharedFloat64Atomics');
      if (shaderSharedFloat64AtomicAdd !== undefined) putBool(at + 44, shaderSharedFloat64AtomicAdd, 'shaderSharedFloat64AtomicAdd');
      if (shaderImageFloat32Atomics !== undefined) putBool(at + 48, shaderImageFloat32Atomics, 'shaderImageFloat32Atomics');
      if (shaderImageFloat32AtomicAdd !== undefined) putBool(at + 52, shaderImageFloat32AtomicAdd, 'shaderImageFloat32AtomicAdd');
      if (sparseImageFloat32Atomics !== undefined) putBool(at + 56, sparseImageFloat32Atomics, 'sparseImageFloat32Atomics');
      if (sparseImageFloat32AtomicAdd !== undefined) putBool(at + 60, sparseImageFloat32AtomicAdd, 'sparseImageFloat32AtomicAdd');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceShaderAtomicFloatFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceShaderFloat8FeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceShaderFloat8FeaturesEXT', 'next shaderFloat8 shaderFloat8CooperativeMatrix');
      const { next, shaderFloat8, shaderFloat8CooperativeMatrix } = input as runtime.Members;
      putWord(at, 1000567000);
      if (shaderFloat8 !== undefined) putBool(at + 16, shaderFloat8, 'shaderFloat8');
      if (shaderFloat8CooperativeMatrix !== undefined) putBool(at + 20, shaderFloat8CooperativeMatrix, 'shaderFloat8CooperativeMatrix');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceShaderFloat8FeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceShaderImageAtomicInt64FeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceShaderImageAtomicInt64FeaturesEXT', 'next shaderImageInt64Atomics sparseImageInt64Atomics');
      const { next, shaderImageInt64Atomics, sparseImageInt64Atomics } = input as runtime.Members;
      putWord(at, 1000234000);
      if (shaderImageInt64Atomics !== undefined) putBool(at + 16, shaderImageInt64Atomics, 'shaderImageInt64Atomics');
      if (sparseImageInt64Atomics !== undefined) putBool(at + 20, sparseImageInt64Atomics, 'sparseImageInt64Atomics');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceShaderImageAtomicInt64FeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceShaderLongVectorFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceShaderLongVectorFeaturesEXT', 'next longVector');
      const { next, longVector } = input as runtime.Members;
      putWord(at, 1000635000);
      if (longVector !== undefined) putBool(at + 16, longVector, 'longVector');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceShaderLongVectorFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceShaderModuleIdentifierFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceShaderModuleIdentifierFeaturesEXT', 'next shaderModuleIdentifier');
      const { next, shaderModuleIdentifier } = input as runtime.Members;
      putWord(at, 1000462000);
      if (shaderModuleIdentifier !== undefined) putBool(at + 16, shaderModuleIdentifier, 'shaderModuleIdentifier');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceShaderModuleIdentifierFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceShaderOCPMicroscalingTypesFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceShaderOCPMicroscalingTypesFeaturesEXT', 'next shaderFloat4 shaderFloat6 shaderFloat8UnsignedE8M0 shaderMXInt8');
      const {
        next, shaderFloat4, shaderFloat6, shaderFloat8UnsignedE8M0, shaderMXInt8,
      } = input as runtime.Members;
      putWord(at, 1000672000);
      if (shaderFloat4 !== undefined) putBool(at + 16, shaderFloat4, 'shaderFloat4');
      if (shaderFloat6 !== undefined) putBool(at + 20, shaderFloat6, 'shaderFloat6');
      if (shaderFloat8UnsignedE8M0 !== undefined) putBool(at + 24, shaderFloat8UnsignedE8M0, 'shaderFloat8UnsignedE8M0');
      if (shaderMXInt8 !== undefined) putBool(at + 28, shaderMXInt8, 'shaderMXInt8');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceShaderOCPMicroscalingTypesFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceShaderObjectFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceShaderObjectFeaturesEXT', 'next shaderObject');
      const { next, shaderObject } = input as runtime.Members;
      putWord(at, 1000482000);
      if (shaderObject !== undefined) putBool(at + 16, shaderObject, 'shaderObject');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceShaderObjectFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceShaderReplicatedCompositesFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceShaderReplicatedCompositesFeaturesEXT', 'next shaderReplicatedComposites');
      const { next, shaderReplicatedComposites } = input as runtime.Members;
      putWord(at, 1000564000);
      if (shaderReplicatedComposites !== undefined) putBool(at + 16, shaderReplicatedComposites, 'shaderReplicatedComposites');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceShaderReplicatedCompositesFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceShaderSplitBarrierFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceShaderSplitBarrierFeaturesEXT', 'next shaderSplitBarrier');
      const { next, shaderSplitBarrier } = input as runtime.Members;
      putWord(at, 1000305000);
      if (shaderSplitBarrier !== undefined) putBool(at + 16, shaderSplitBarrier, 'shaderSplitBarrier');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceShaderSplitBarrierFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceShaderSubgroupPartitionedFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceShaderSubgroupPartitionedFeaturesEXT', 'next shaderSubgroupPartitioned');
      const { next, shaderSubgroupPartitioned } = input as runtime.Members;
      putWord(at, 1000662000);
      if (shaderSubgroupPartitioned !== undefined) putBool(at + 16, shaderSubgroupPartitioned, 'shaderSubgroupPartitioned');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceShaderSubgroupPartitionedFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceShaderTileImageFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceShaderTileImageFeaturesEXT', 'next shaderTileImageColorReadAccess shaderTileImageDepthReadAccess shaderTileImageStencilReadAccess');
      const {
        next, shaderTileImageColorReadAccess, shaderTileImageDepthReadAccess,
        shaderTileImageStencilReadAccess,
      } = input as runtime.Members;
      putWord(at, 1000395000);
      if (shaderTileImageColorReadAccess !== undefined) putBool(at + 16, shaderTileImageColorReadAccess, 'shaderTileImageColorReadAccess');
      if (shaderTileImageDepthReadAccess !== undefined) putBool(at + 20, shaderTileImageDepthReadAccess, 'shaderTileImageDepthReadAccess');
      if (shaderTileImageStencilReadAccess !== undefined) putBool(at + 24, shaderTileImageStencilReadAccess, 'shaderTileImageStencilReadAccess');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceShaderTileImageFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceShaderUniformBufferUnsizedArrayFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceShaderUniformBufferUnsizedArrayFeaturesEXT', 'next shaderUniformBufferUnsizedArray');
      const { next, shaderUniformBufferUnsizedArray } = input as runtime.Members;
      putWord(at, 1000642000);
      if (shaderUniformBufferUnsizedArray !== undefined) putBool(at + 16, shaderUniformBufferUnsizedArray, 'shaderUniformBufferUnsizedArray');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceShaderUniformBufferUnsizedArrayFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceSubpassMergeFeedbackFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceSubpassMergeFeedbackFeaturesEXT', 'next subpassMergeFeedback');
      const { next, subpassMergeFeedback } = input as runtime.Members;
      putWord(at, 1000458000);
      if (subpassMergeFeedback !== undefined) putBool(at + 16, subpassMergeFeedback, 'subpassMergeFeedback');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceSubpassMergeFeedbackFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceTexelBufferAlignmentFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceTexelBufferAlignmentFeaturesEXT', 'next texelBufferAlignment');
      const { next, texelBufferAlignment } = input as runtime.Members;
      putWord(at, 1000281000);
      if (texelBufferAlignment !== undefined) putBool(at + 16, texelBufferAlignment, 'texelBufferAlignment');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceTexelBufferAlignmentFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceTextureCompressionASTC3DFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceTextureCompressionASTC3DFeaturesEXT', 'next textureCompressionASTC_3D');
      const { next, textureCompressionASTC_3D } = input as runtime.Members;
      putWord(at, 1000288000);
      if (textureCompressionASTC_3D !== undefined) putBool(at + 16, textureCompressionASTC_3D, 'textureCompressionASTC_3D');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceTextureCompressionASTC3DFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceTransformFeedbackFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceTransformFeedbackFeaturesEXT', 'next transformFeedback geometryStreams');
      const { next, transformFeedback, geometryStreams } = input as runtime.Members;
      putWord(at, 1000028000);
      if (transformFeedback !== undefined) putBool(at + 16, transformFeedback, 'transformFeedback');
      if (geometryStreams !== undefined) putBool(at + 20, geometryStreams, 'geometryStreams');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceTransformFeedbackFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceVertexAttributeRobustnessFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceVertexAttributeRobustnessFeaturesEXT', 'next vertexAttributeRobustness');
      const { next, vertexAttributeRobustness } = input as runtime.Members;
      putWord(at, 1000608000);
      if (vertexAttributeRobustness !== undefined) putBool(at + 16, vertexAttributeRobustness, 'vertexAttributeRobustness');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceVertexAttributeRobustnessFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceVertexInputDynamicStateFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceVertexInputDynamicStateFeaturesEXT', 'next vertexInputDynamicState');
      const { next, vertexInputDynamicState } = input as runtime.Members;
      putWord(at, 1000352000);
      if (vertexInputDynamicState !== undefined) putBool(at + 16, vertexInputDynamicState, 'vertexInputDynamicState');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceVertexInputDynamicStateFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceYcbcr2Plane444FormatsFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceYcbcr2Plane444FormatsFeaturesEXT', 'next ycbcr2plane444Formats');
      const { next, ycbcr2plane444Formats } = input as runtime.Members;
      putWord(at, 1000330000);
      if (ycbcr2plane444Formats !== undefined) putBool(at + 16, ycbcr2plane444Formats, 'ycbcr2plane444Formats');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceYcbcr2Plane444FormatsFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceYcbcrImageArraysFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceYcbcrImageArraysFeaturesEXT', 'next ycbcrImageArrays');
      const { next, ycbcrImageArrays } = input as runtime.Members;
      putWord(at, 1000252000);
      if (ycbcrImageArrays !== undefined) putBool(at + 16, ycbcrImageArrays, 'ycbcrImageArrays');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceYcbcrImageArraysFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceZeroInitializeDeviceMemoryFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceZeroInitializeDeviceMemoryFeaturesEXT', 'next zeroInitializeDeviceMemory');
      const { next, zeroInitializeDeviceMemory } = input as runtime.Members;
      putWord(at, 1000620000);
      if (zeroInitializeDeviceMemory !== undefined) putBool(at + 16, zeroInitializeDeviceMemory, 'zeroInitializeDeviceMemory');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceZeroInitializeDeviceMemoryFeaturesEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPipelineRasterizationStateStreamCreateInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PipelineRasterizationStateStreamCreateInfoEXT', 'next flags rasterizationStream');
      const { next, flags, rasterizationStream } = input as runtime.Members;
      putWord(at, 1000028002);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ReservedFlagBits, false);
      if (rasterizationStream !== undefined) putU32(at + 20, rasterizationStream, 'rasterizationStream');
      if (next !== undefined && next !== null) putChain(at, next, 'PipelineRasterizationStateStreamCreateInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPipelineSampleLocationsStateCreateInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PipelineSampleLocationsStateCreateInfoEXT', 'next sampleLocationsEnable sampleLocationsInfo');
      const { next, sampleLocationsEnable, sampleLocationsInfo } = input as runtime.Members;
      putWord(at, 1000143002);
      if (sampleLocationsEnable !== undefined) putBool(at + 16, sampleLocationsEnable, 'sampleLocationsEnable');
      putSampleLocationsInfoEXT(at + 24, sampleLocationsInfo === undefined ? EMPTY : sampleLocationsInfo, 'sampleLocationsInfo');
      if (next !== undefined && next !== null) putChain(at, next, 'PipelineSampleLocationsStateCreateInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPipelineShaderStageModuleIdentifierCreateInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PipelineShaderStageModuleIdentifierCreateInfoEXT', 'next identifier');
      const { next, identifier } = input as runtime.Members;
      putWord(at, 1000462002);
      if (next !== undefined && next !== null) putChain(at, next, 'PipelineShaderStageModuleIdentifierCreateInfoEXT');
      if (identifier !== undefined && identifier !== null) putWord(at + 16, putU8Array(at + 24, identifier, 'identifier'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putRenderPassCreationControlEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'RenderPassCreationControlEXT', 'next disallowMerging');
      const { next, disallowMerging } = input as runtime.Members;
      putWord(at, 1000458001);
      if (disallowMerging !== undefined) putBool(at + 16, disallowMerging, 'disallowMerging');
      if (next !== undefined && next !== null) putChain(at, next, 'RenderPassCreationControlEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putRenderPassCreationFeedbackCreateInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'RenderPassCreationFeedbackCreateInfoEXT', 'next renderPassFeedback');
      const { next, renderPassFeedback } = input as runtime.Members;
      putWord(at, 1000458002);
      putOutput(at + 16, renderPassFeedback, 'renderPassFeedback', 4, (from, at) => readRenderPassCreationFeedbackInfoEXT(from, at));
      if (next !== undefined && next !== null) putChain(at, next, 'RenderPassCreationFeedbackCreateInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putRenderPassSampleLocationsBeginInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'RenderPassSampleLocationsBeginInfoEXT', 'next attachmentInitialSampleLocations postSubpassSampleLocations');
      const { next, attachmentInitialSampleLocations, postSubpassSampleLocations } = input as runtime.Members;
      putWord(at, 1000143001);
      if (next !== undefined && next !== null) putChain(at, next, 'RenderPassSampleLocationsBeginInfoEXT');
      if (attachmentInitialSampleLocations !== undefined && attachmentInitialSampleLocations !== null) putWord(at + 16, putAttachmentSampleLocationsEXTArray(at + 24, attachmentInitialSampleLocations, 'attachmentInitialSampleLocations'));
      if (postSubpassSampleLocations !== undefined && postSubpassSampleLocations !== null) putWord(at + 32, putSubpassSampleLocationsEXTArray(at + 40, postSubpassSampleLocations, 'postSubpassSampleLocations'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putRenderPassSubpassFeedbackCreateInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'RenderPassSubpassFeedbackCreateInfoEXT', 'next subpassFeedback');
      const { next, subpassFeedback } = input as runtime.Members;
      putWord(at, 1000458003);
      putOutput(at + 16, subpassFeedback, 'subpassFeedback', 264, (from, at) => readRenderPassSubpassFeedbackInfoEXT(from, at));
      if (next !== undefined && next !== null) putChain(at, next, 'RenderPassSubpassFeedbackCreateInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putSampleLocationEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'SampleLocationEXT', 'x y');
      const { x, y } = input as runtime.Members;
      if (typeof x === 'number' && x === x) stream.f32[at >> 2] = x;
      else if (x !== undefined) putF32(at, x, 'x');
      if (typeof y === 'number' && y === y) stream.f32[(at >> 2) + 1] = y;
      else if (y !== undefined) putF32(at + 4, y, 'y');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putSampleLocationEXTArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 8, where);
    try {
      for (let i = 0; i < count; i++) putSampleLocationEXT(first + i * 8, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putSampleLocationsInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'SampleLocationsInfoEXT', 'next sampleLocationsPerPixel sampleLocationGridSize sampleLocations');
      const {
        next, sampleLocationsPerPixel, sampleLocationGridSize, sampleLocations,
      } = input as runtime.Members;
      putWord(at, 1000143000);
      if (sampleLocationsPerPixel !== undefined) putU32(at + 16, sampleLocationsPerPixel, 'sampleLocationsPerPixel');
      if (sampleLocationGridSize !== undefined) putExtent2D(at + 20, sampleLocationGridSize, 'sampleLocationGridSize');
      if (next !== undefined && next !== null) putChain(at, next, 'SampleLocationsInfoEXT');
      if (sampleLocations !== undefined && sampleLocations !== null) putWord(at + 28, putSampleLocationEXTArray(at + 32, sampleLocations, 'sampleLocations'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putShaderModuleValidationCacheCreateInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ShaderModuleValidationCacheCreateInfoEXT', 'next validationCache');
      const { next, validationCache } = input as runtime.Members;
      putWord(at, 1000160001);
      putValidationCacheEXT(at + 16, validationCache, 'validationCache');
      if (next !== undefined && next !== null) putChain(at, next, 'ShaderModuleValidationCacheCreateInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putSubpassSampleLocationsEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'SubpassSampleLocationsEXT', 'subpassIndex sampleLocationsInfo');
      const { subpassIndex, sampleLocationsInfo } = input as runtime.Members;
      if (subpassIndex !== undefined) putU32(at, subpassIndex, 'subpassIndex');
      putSampleLocationsInfoEXT(at + 8, sampleLocationsInfo === undefined ? EMPTY : sampleLocationsInfo, 'sampleLocationsInfo');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putSubpassSampleLocationsEXTArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 48, where);
    try {
      for (let i = 0; i < count; i++) putSubpassSampleLocationsEXT(first + i * 48, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putU8Array = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where, 'Uint8Array');
    if (count === 0) return 0;
    const first = allocate(at, count * 1, where);
    try {
      for (let i = 0; i < count; i++) putU8(first + i * 1, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putValidationCacheEXT = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 32) putState(at, state);
    else putHandle(at, input, where, ValidationCacheEXT);
  };

  const putValidationCheckEXTArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 4, where);
    try {
      for (let i = 0; i < count; i++) putEnum(first + i * 4, (input as unknown[])[i], i, ValidationCheckEXT);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putValidationFeatureDisableEXTArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 4, where);
    try {
      for (let i = 0; i < count; i++) putEnum(first + i * 4, (input as unknown[])[i], i, ValidationFeatureDisableEXT);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putValidationFeatureEnableEXTArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 4, where);
    try {
      for (let i = 0; i < count; i++) putEnum(first + i * 4, (input as unknown[])[i], i, ValidationFeatureEnableEXT);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putValidationFeaturesEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ValidationFeaturesEXT', 'next enabledValidationFeatures disabledValidationFeatures');
      const { next, enabledValidationFeatures, disabledValidationFeatures } = input as runtime.Members;
      putWord(at, 1000247000);
      if (next !== undefined && next !== null) putChain(at, next, 'ValidationFeaturesEXT');
      if (enabledValidationFeatures !== undefined && enabledValidationFeatures !== null) putWord(at + 16, putValidationFeatureEnableEXTArray(at + 24, enabledValidationFeatures, 'enabledValidationFeatures'));
      if (disabledValidationFeatures !== undefined && disabledValidationFeatures !== null) putWord(at + 32, putValidationFeatureDisableEXTArray(at + 40, disabledValidationFeatures, 'disabledValidationFeatures'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putValidationFlagsEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ValidationFlagsEXT', 'next disabledValidationChecks');
      const { next, disabledValidationChecks } = input as runtime.Members;
      putWord(at, 1000061000);
      if (next !== undefined && next !== null) putChain(at, next, 'ValidationFlagsEXT');
      putWord(at + 16, putValidationCheckEXTArray(at + 24, disabledValidationChecks, 'disabledValidationChecks'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const readExtent2D = (from: runtime.Memory, at: number): vk.Extent2DOut => {
    return {
      width: from.u32(at),
      height: from.u32(at + 4),
    };
  };

  const readPhysicalDeviceRGBA10X6FormatsFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceRGBA10X6FormatsFeaturesEXTOut => {
    return {
      formatRgba10x6WithoutYCbCrSampler: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXTOut => {
    return {
      rasterizationOrderColorAttachmentAccess: from.bool(at + 16),
      rasterizationOrderDepthAttachmentAccess: from.bool(at + 20),
      rasterizationOrderStencilAttachmentAccess: from.bool(at + 24),
    };
  };

  const readPhysicalDeviceRayTracingInvocationReorderFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceRayTracingInvocationReorderFeaturesEXTOut => {
    return {
      rayTracingInvocationReorder: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceRayTracingInvocationReorderPropertiesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceRayTracingInvocationReorderPropertiesEXT => {
    return {
      rayTracingInvocationReorderReorderingHint: nameOf(from.i32(at + 16), RayTracingInvocationReorderModeEXT),
      maxShaderBindingTableRecordIndex: from.u32(at + 20),
    };
  };

  const readPhysicalDeviceSampleLocationsPropertiesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceSampleLocationsPropertiesEXT => {
    return {
      sampleLocationSampleCounts: flagsOf(from.u32(at + 16)),
      maxSampleLocationGridSize: readExtent2D(from, at + 20),
      sampleLocationCoordinateRange: from.fixedArray(at + 28, 2, 4, (from, at) => from.f32(at)),
      sampleLocationSubPixelBits: from.u32(at + 36),
      variableSampleLocations: from.bool(at + 40),
    };
  };

  const readPhysicalDeviceShader64BitIndexingFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceShader64BitIndexingFeaturesEXTOut => {
    return {
      shader64BitIndexing: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceShaderAtomicFloat2FeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceShaderAtomicFloat2FeaturesEXTOut => {
    return {
      shaderBufferFloat16Atomics: from.bool(at + 16),
      shaderBufferFloat16AtomicAdd: from.bool(at + 20),
      shaderBufferFloat16AtomicMinMax: from.bool(at + 24),
      shaderBufferFloat32AtomicMinMax: from.bool(at + 28),
      shaderBufferFloat64AtomicMinMax: from.bool(at + 32),
      shaderSharedFloat16Atomics: from.bool(at + 36),
      shaderSharedFloat16AtomicAdd: from.bool(at + 40),
      shaderSharedFloat16AtomicMinMax: from.bool(at + 44),
      shaderSharedFloat32AtomicMinMax: from.bool(at + 48),
      shaderSharedFloat64AtomicMinMax: from.bool(at + 52),
      shaderImageFloat32AtomicMinMax: from.bool(at + 56),
      sparseImageFloat32AtomicMinMax: from.bool(at + 60),
    };
  };

  const readPhysicalDeviceShaderAtomicFloatFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceShaderAtomicFloatFeaturesEXTOut => {
    return {
      shaderBufferFloat32Atomics: from.bool(at + 16),
      shaderBufferFloat32AtomicAdd: from.bool(at + 20),
      shaderBufferFloat64Atomics: from.bool(at + 24),
      shaderBufferFloat64AtomicAdd: from.bool(at + 28),
      shaderSharedFloat32Atomics: from.bool(at + 32),
      shaderSharedFloat32AtomicAdd: from.bool(at + 36),
      shaderSharedFloat64Atomics: from.bool(at + 40),
      shaderSharedFloat64AtomicAdd: from.bool(at + 44),
      shaderImageFloat32Atomics: from.bool(at + 48),
      shaderImageFloat32AtomicAdd: from.bool(at + 52),
      sparseImageFloat32Atomics: from.bool(at + 56),
      sparseImageFloat32AtomicAdd: from.bool(at + 60),
    };
  };

  const readPhysicalDeviceShaderFloat8FeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceShaderFloat8FeaturesEXTOut => {
    return {
      shaderFloat8: from.bool(at + 16),
      shaderFloat8CooperativeMatrix: from.bool(at + 20),
    };
  };

  const readPhysicalDeviceShaderImageAtomicInt64FeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceShaderImageAtomicInt64FeaturesEXTOut => {
    return {
      shaderImageInt64Atomics: from.bool(at + 16),
      sparseImageInt64Atomics: from.bool(at + 20),
    };
  };

  const readPhysicalDeviceShaderLongVectorFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceShaderLongVectorFeaturesEXTOut => {
    return {
      longVector: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceShaderLongVectorPropertiesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceShaderLongVectorPropertiesEXT => {
    return {
      maxVectorComponents: from.u32(at + 16),
    };
  };

  const readPhysicalDeviceShaderModuleIdentifierFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceShaderModuleIdentifierFeaturesEXTOut => {
    return {
      shaderModuleIdentifier: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceShaderModuleIdentifierPropertiesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceShaderModuleIdentifierPropertiesEXT => {
    return {
      shaderModuleIdentifierAlgorithmUUID: from.fixedBytes(at + 16, 16),
    };
  };

  const readPhysicalDeviceShaderOCPMicroscalingTypesFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceShaderOCPMicroscalingTypesFeaturesEXTOut => {
    return {
      shaderFloat4: from.bool(at + 16),
      shaderFloat6: from.bool(at + 20),
      shaderFloat8UnsignedE8M0: from.bool(at + 24),
      shaderMXInt8: from.bool(at + 28),
    };
  };

  const readPhysicalDeviceShaderObjectFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceShaderObjectFeaturesEXTOut => {
    return {
      shaderObject: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceShaderObjectPropertiesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceShaderObjectPropertiesEXT => {
    return {
      shaderBinaryUUID: from.fixedBytes(at + 16, 16),
      shaderBinaryVersion: from.u32(at + 32),
    };
  };

  const readPhysicalDeviceShaderReplicatedCompositesFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceShaderReplicatedCompositesFeaturesEXTOut => {
    return {
      shaderReplicatedComposites: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceShaderSplitBarrierFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceShaderSplitBarrierFeaturesEXTOut => {
    return {
      shaderSplitBarrier: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceShaderSplitBarrierPropertiesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceShaderSplitBarrierPropertiesEXT => {
    return {
      splitBarrierReservedSharedMemory: from.u32(at + 16),
    };
  };

  const readPhysicalDeviceShaderSubgroupPartitionedFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceShaderSubgroupPartitionedFeaturesEXTOut => {
    return {
      shaderSubgroupPartitioned: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceShaderTileImageFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceShaderTileImageFeaturesEXTOut => {
    return {
      shaderTileImageColorReadAccess: from.bool(at + 16),
      shaderTileImageDepthReadAccess: from.bool(at + 20),
      shaderTileImageStencilReadAccess: from.bool(at + 24),
    };
  };

  const readPhysicalDeviceShaderTileImagePropertiesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceShaderTileImagePropertiesEXT => {
    return {
      shaderTileImageCoherentReadAccelerated: from.bool(at + 16),
      shaderTileImageReadSampleFromPixelRateInvocation: from.bool(at + 20),
      shaderTileImageReadFromHelperInvocation: from.bool(at + 24),
    };
  };

  const readPhysicalDeviceShaderUniformBufferUnsizedArrayFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceShaderUniformBufferUnsizedArrayFeaturesEXTOut => {
    return {
      shaderUniformBufferUnsizedArray: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceSubpassMergeFeedbackFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceSubpassMergeFeedbackFeaturesEXTOut => {
    return {
      subpassMergeFeedback: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceTexelBufferAlignmentFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceTexelBufferAlignmentFeaturesEXTOut => {
    return {
      texelBufferAlignment: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceTextureCompressionASTC3DFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceTextureCompressionASTC3DFeaturesEXTOut => {
    return {
      textureCompressionASTC_3D: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceTransformFeedbackFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceTransformFeedbackFeaturesEXTOut => {
    return {
      transformFeedback: from.bool(at + 16),
      geometryStreams: from.bool(at + 20),
    };
  };

  const readPhysicalDeviceTransformFeedbackPropertiesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceTransformFeedbackPropertiesEXT => {
    return {
      maxTransformFeedbackStreams: from.u32(at + 16),
      maxTransformFeedbackBuffers: from.u32(at + 20),
      maxTransformFeedbackBufferSize: from.size(at + 24),
      maxTransformFeedbackStreamDataSize: from.u32(at + 32),
      maxTransformFeedbackBufferDataSize: from.u32(at + 36),
      maxTransformFeedbackBufferDataStride: from.u32(at + 40),
      transformFeedbackQueries: from.bool(at + 44),
      transformFeedbackStreamsLinesTriangles: from.bool(at + 48),
      transformFeedbackRasterizationStreamSelect: from.bool(at + 52),
      transformFeedbackDraw: from.bool(at + 56),
    };
  };

  const readPhysicalDeviceVertexAttributeDivisorPropertiesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceVertexAttributeDivisorPropertiesEXT => {
    return {
      maxVertexAttribDivisor: from.u32(at + 16),
    };
  };

  const readPhysicalDeviceVertexAttributeRobustnessFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceVertexAttributeRobustnessFeaturesEXTOut => {
    return {
      vertexAttributeRobustness: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceVertexInputDynamicStateFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceVertexInputDynamicStateFeaturesEXTOut => {
    return {
      vertexInputDynamicState: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceYcbcr2Plane444FormatsFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceYcbcr2Plane444FormatsFeaturesEXTOut => {
    return {
      ycbcr2plane444Formats: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceYcbcrImageArraysFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceYcbcrImageArraysFeaturesEXTOut => {
    return {
      ycbcrImageArrays: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceZeroInitializeDeviceMemoryFeaturesEXT = (from: runtime.Memory, at: number): vk.PhysicalDeviceZeroInitializeDeviceMemoryFeaturesEXTOut => {
    return {
      zeroInitializeDeviceMemory: from.bool(at + 16),
    };
  };

  const readRenderPassCreationFeedbackInfoEXT = (from: runtime.Memory, at: number): vk.RenderPassCreationFeedbackInfoEXT => {
    return {
      postMergeSubpassCount: from.u32(at),
    };
  };

  const readRenderPassSubpassFeedbackInfoEXT = (from: runtime.Memory, at: number): vk.RenderPassSubpassFeedbackInfoEXT => {
    return {
      subpassMergeStatus: nameOf(from.i32(at), SubpassMergeStatusEXT),
      description: from.fixedString(at + 4, 256),
      postMergeIndex: from.u32(at + 260),
    };
  };

  return [
    { name: 'ValidationFlagsEXT', size: 32, sType: 1000061000, extends: ['InstanceCreateInfo'], write: putValidationFlagsEXT },
    { name: 'ValidationFeaturesEXT', size: 48, sType: 1000247000, extends: ['InstanceCreateInfo', 'ShaderModuleCreateInfo', 'ShaderCreateInfoEXT', 'PipelineShaderStageCreateInfo', 'GraphicsPipelineCreateInfo', 'ComputePipelineCreateInfo', 'RayTracingPipelineCreateInfoKHR'], write: putValidationFeaturesEXT },
    { name: 'SampleLocationsInfoEXT', size: 40, sType: 1000143000, extends: ['ImageMemoryBarrier', 'ImageMemoryBarrier2'], write: putSampleLocationsInfoEXT },
    { name: 'RenderPassSampleLocationsBeginInfoEXT', size: 48, sType: 1000143001, extends: ['RenderPassBeginInfo'], write: putRenderPassSampleLocationsBeginInfoEXT },
    { name: 'PipelineSampleLocationsStateCreateInfoEXT', size: 64, sType: 1000143002, extends: ['PipelineMultisampleStateCreateInfo'], write: putPipelineSampleLocationsStateCreateInfoEXT },
    { name: 'PhysicalDeviceSampleLocationsPropertiesEXT', size: 48, sType: 1000143003, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceSampleLocationsPropertiesEXT, read: readPhysicalDeviceSampleLocationsPropertiesEXT },
    { name: 'ShaderModuleValidationCacheCreateInfoEXT', size: 24, sType: 1000160001, extends: ['ShaderModuleCreateInfo', 'PipelineShaderStageCreateInfo'], write: putShaderModuleValidationCacheCreateInfoEXT },
    { name: 'PhysicalDeviceVertexAttributeDivisorPropertiesEXT', size: 24, sType: 1000190000, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceVertexAttributeDivisorPropertiesEXT, read: readPhysicalDeviceVertexAttributeDivisorPropertiesEXT },
    { name: 'PhysicalDeviceShaderAtomicFloatFeaturesEXT', size: 64, sType: 1000260000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceShaderAtomicFloatFeaturesEXT, prepare: preparePhysicalDeviceShaderAtomicFloatFeaturesEXT, read: readPhysicalDeviceShaderAtomicFloatFeaturesEXT },
    { name: 'PhysicalDeviceShaderAtomicFloat2FeaturesEXT', size: 64, sType: 1000273000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceShaderAtomicFloat2FeaturesEXT, prepare: preparePhysicalDeviceShaderAtomicFloat2FeaturesEXT, read: readPhysicalDeviceShaderAtomicFloat2FeaturesEXT },
    { name: 'PhysicalDeviceTransformFeedbackFeaturesEXT', size: 24, sType: 1000028000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceTransformFeedbackFeaturesEXT, prepare: preparePhysicalDeviceTransformFeedbackFeaturesEXT, read: readPhysicalDeviceTransformFeedbackFeaturesEXT },
    { name: 'PhysicalDeviceTransformFeedbackPropertiesEXT', size: 64, sType: 1000028001, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceTransformFeedbackPropertiesEXT, read: readPhysicalDeviceTransformFeedbackPropertiesEXT },
    { name: 'PipelineRasterizationStateStreamCreateInfoEXT', size: 24, sType: 1000028002, extends: ['PipelineRasterizationStateCreateInfo'], write: putPipelineRasterizationStateStreamCreateInfoEXT },
    { name: 'PhysicalDeviceYcbcrImageArraysFeaturesEXT', size: 24, sType: 1000252000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceYcbcrImageArraysFeaturesEXT, prepare: preparePhysicalDeviceYcbcrImageArraysFeaturesEXT, read: readPhysicalDeviceYcbcrImageArraysFeaturesEXT },
    { name: 'PhysicalDeviceTexelBufferAlignmentFeaturesEXT', size: 24, sType: 1000281000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceTexelBufferAlignmentFeaturesEXT, prepare: preparePhysicalDeviceTexelBufferAlignmentFeaturesEXT, read: readPhysicalDeviceTexelBufferAlignmentFeaturesEXT },
    { name: 'PhysicalDeviceShaderImageAtomicInt64FeaturesEXT', size: 24, sType: 1000234000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceShaderImageAtomicInt64FeaturesEXT, prepare: preparePhysicalDeviceShaderImageAtomicInt64FeaturesEXT, read: readPhysicalDeviceShaderImageAtomicInt64FeaturesEXT },
    { name: 'PhysicalDeviceZeroInitializeDeviceMemoryFeaturesEXT', size: 24, sType: 1000620000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceZeroInitializeDeviceMemoryFeaturesEXT, prepare: preparePhysicalDeviceZeroInitializeDeviceMemoryFeaturesEXT, read: readPhysicalDeviceZeroInitializeDeviceMemoryFeaturesEXT },
    { name: 'PhysicalDeviceVertexInputDynamicStateFeaturesEXT', size: 24, sType: 1000352000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceVertexInputDynamicStateFeaturesEXT, prepare: preparePhysicalDeviceVertexInputDynamicStateFeaturesEXT, read: readPhysicalDeviceVertexInputDynamicStateFeaturesEXT },
    { name: 'PhysicalDeviceYcbcr2Plane444FormatsFeaturesEXT', size: 24, sType: 1000330000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceYcbcr2Plane444FormatsFeaturesEXT, prepare: preparePhysicalDeviceYcbcr2Plane444FormatsFeaturesEXT, read: readPhysicalDeviceYcbcr2Plane444FormatsFeaturesEXT },
    { name: 'PhysicalDeviceRGBA10X6FormatsFeaturesEXT', size: 24, sType: 1000344000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceRGBA10X6FormatsFeaturesEXT, prepare: preparePhysicalDeviceRGBA10X6FormatsFeaturesEXT, read: readPhysicalDeviceRGBA10X6FormatsFeaturesEXT },
    { name: 'PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT', aliases: ['PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesARM'], size: 32, sType: 1000342000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT, prepare: preparePhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT, read: readPhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT },
    { name: 'PhysicalDeviceShaderModuleIdentifierFeaturesEXT', size: 24, sType: 1000462000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceShaderModuleIdentifierFeaturesEXT, prepare: preparePhysicalDeviceShaderModuleIdentifierFeaturesEXT, read: readPhysicalDeviceShaderModuleIdentifierFeaturesEXT },
    { name: 'PhysicalDeviceShaderModuleIdentifierPropertiesEXT', size: 32, sType: 1000462001, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceShaderModuleIdentifierPropertiesEXT, read: readPhysicalDeviceShaderModuleIdentifierPropertiesEXT },
    { name: 'PipelineShaderStageModuleIdentifierCreateInfoEXT', size: 32, sType: 1000462002, extends: ['PipelineShaderStageCreateInfo'], write: putPipelineShaderStageModuleIdentifierCreateInfoEXT },
    { name: 'RenderPassCreationControlEXT', size: 24, sType: 1000458001, extends: ['RenderPassCreateInfo2', 'SubpassDescription2'], write: putRenderPassCreationControlEXT },
    { name: 'RenderPassCreationFeedbackCreateInfoEXT', size: 24, sType: 1000458002, extends: ['RenderPassCreateInfo2'], write: putRenderPassCreationFeedbackCreateInfoEXT },
    { name: 'RenderPassSubpassFeedbackCreateInfoEXT', size: 24, sType: 1000458003, extends: ['SubpassDescription2'], write: putRenderPassSubpassFeedbackCreateInfoEXT },
    { name: 'PhysicalDeviceSubpassMergeFeedbackFeaturesEXT', size: 24, sType: 1000458000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceSubpassMergeFeedbackFeaturesEXT, prepare: preparePhysicalDeviceSubpassMergeFeedbackFeaturesEXT, read: readPhysicalDeviceSubpassMergeFeedbackFeaturesEXT },
    { name: 'PhysicalDeviceRayTracingInvocationReorderFeaturesEXT', size: 24, sType: 1000581000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceRayTracingInvocationReorderFeaturesEXT, prepare: preparePhysicalDeviceRayTracingInvocationReorderFeaturesEXT, read: readPhysicalDeviceRayTracingInvocationReorderFeaturesEXT },
    { name: 'PhysicalDeviceRayTracingInvocationReorderPropertiesEXT', size: 24, sType: 1000581001, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceRayTracingInvocationReorderPropertiesEXT, read: readPhysicalDeviceRayTracingInvocationReorderPropertiesEXT },
    { name: 'PhysicalDeviceShaderObjectFeaturesEXT', size: 24, sType: 1000482000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceShaderObjectFeaturesEXT, prepare: preparePhysicalDeviceShaderObjectFeaturesEXT, read: readPhysicalDeviceShaderObjectFeaturesEXT },
    { name: 'PhysicalDeviceShaderObjectPropertiesEXT', size: 40, sType: 1000482001, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceShaderObjectPropertiesEXT, read: readPhysicalDeviceShaderObjectPropertiesEXT },
    { name: 'PhysicalDeviceShaderTileImageFeaturesEXT', size: 32, sType: 1000395000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceShaderTileImageFeaturesEXT, prepare: preparePhysicalDeviceShaderTileImageFeaturesEXT, read: readPhysicalDeviceShaderTileImageFeaturesEXT },
    { name: 'PhysicalDeviceShaderTileImagePropertiesEXT', size: 32, sType: 1000395001, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceShaderTileImagePropertiesEXT, read: readPhysicalDeviceShaderTileImagePropertiesEXT },
    { name: 'PhysicalDeviceShaderReplicatedCompositesFeaturesEXT', size: 24, sType: 1000564000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceShaderReplicatedCompositesFeaturesEXT, prepare: preparePhysicalDeviceShaderReplicatedCompositesFeaturesEXT, read: readPhysicalDeviceShaderReplicatedCompositesFeaturesEXT },
    { name: 'PhysicalDeviceVertexAttributeRobustnessFeaturesEXT', size: 24, sType: 1000608000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceVertexAttributeRobustnessFeaturesEXT, prepare: preparePhysicalDeviceVertexAttributeRobustnessFeaturesEXT, read: readPhysicalDeviceVertexAttributeRobustnessFeaturesEXT },
    { name: 'PhysicalDeviceShaderUniformBufferUnsizedArrayFeaturesEXT', size: 24, sType: 1000642000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceShaderUniformBufferUnsizedArrayFeaturesEXT, prepare: preparePhysicalDeviceShaderUniformBufferUnsizedArrayFeaturesEXT, read: readPhysicalDeviceShaderUniformBufferUnsizedArrayFeaturesEXT },
    { name: 'PhysicalDeviceShaderFloat8FeaturesEXT', size: 24, sType: 1000567000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceShaderFloat8FeaturesEXT, prepare: preparePhysicalDeviceShaderFloat8FeaturesEXT, read: readPhysicalDeviceShaderFloat8FeaturesEXT },
    { name: 'PhysicalDeviceShader64BitIndexingFeaturesEXT', size: 24, sType: 1000627000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceShader64BitIndexingFeaturesEXT, prepare: preparePhysicalDeviceShader64BitIndexingFeaturesEXT, read: readPhysicalDeviceShader64BitIndexingFeaturesEXT },
    { name: 'PhysicalDeviceShaderLongVectorFeaturesEXT', size: 24, sType: 1000635000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceShaderLongVectorFeaturesEXT, prepare: preparePhysicalDeviceShaderLongVectorFeaturesEXT, read: readPhysicalDeviceShaderLongVectorFeaturesEXT },
    { name: 'PhysicalDeviceShaderLongVectorPropertiesEXT', size: 24, sType: 1000635001, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceShaderLongVectorPropertiesEXT, read: readPhysicalDeviceShaderLongVectorPropertiesEXT },
    { name: 'PhysicalDeviceTextureCompressionASTC3DFeaturesEXT', size: 24, sType: 1000288000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceTextureCompressionASTC3DFeaturesEXT, prepare: preparePhysicalDeviceTextureCompressionASTC3DFeaturesEXT, read: readPhysicalDeviceTextureCompressionASTC3DFeaturesEXT },
    { name: 'PhysicalDeviceShaderSubgroupPartitionedFeaturesEXT', size: 24, sType: 1000662000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceShaderSubgroupPartitionedFeaturesEXT, prepare: preparePhysicalDeviceShaderSubgroupPartitionedFeaturesEXT, read: readPhysicalDeviceShaderSubgroupPartitionedFeaturesEXT },
    { name: 'PhysicalDeviceShaderSplitBarrierFeaturesEXT', size: 24, sType: 1000305000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceShaderSplitBarrierFeaturesEXT, prepare: preparePhysicalDeviceShaderSplitBarrierFeaturesEXT, read: readPhysicalDeviceShaderSplitBarrierFeaturesEXT },
    { name: 'PhysicalDeviceShaderSplitBarrierPropertiesEXT', size: 24, sType: 1000305001, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceShaderSplitBarrierPropertiesEXT, read: readPhysicalDeviceShaderSplitBarrierPropertiesEXT },
    { name: 'PhysicalDeviceShaderOCPMicroscalingTypesFeaturesEXT', size: 32, sType: 1000672000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceShaderOCPMicroscalingTypesFeaturesEXT, prepare: preparePhysicalDeviceShaderOCPMicroscalingTypesFeaturesEXT, read: readPhysicalDeviceShaderOCPMicroscalingTypesFeaturesEXT },
  ] satisfies runtime.Link[];
}
