// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import type * as runtime from '../../runtime/index.ts';
import type { Shared } from '../shared.ts';
import type * as vk from '../types/index.ts';

export function build(shared: Shared): unknown {
  const {
    addFlag, agree, agreeIfAny, allocate, checkStruct, flagsOf, givenCount, lengthOf, nameOf, putBool, putChain,
    putEnum, putFlags, putHandle, putState, putU32, putU64, putWord, stream, within,
  } = shared.runtime;
  const {
    DeviceMemory, Fence, Pipeline, PipelineBinaryKHR, SwapchainKHR,
  } = shared.kinds;
  const {
    DeviceGroupPresentModeFlagBitsKHR, ImageUsageFlagBits, PresentGravityFlagBitsKHR, PresentModeKHR,
    PresentScalingFlagBitsKHR,
  } = shared.runtime.enumTables();
  const STATE: typeof runtime.STATE = shared.runtime.STATE;

  const prepareDeviceFaultShaderAbortMessageInfoKHR = (at: number, query: runtime.Query): void => {
    putWord(at, 1000233001);
    query.array(at + 24, at + 16, 8, 1);
  };

  const preparePhysicalDevicePerformanceQueryFeaturesKHR = (at: number): void => {
    putWord(at, 1000116000);
  };

  const preparePhysicalDevicePerformanceQueryPropertiesKHR = (at: number): void => {
    putWord(at, 1000116001);
  };

  const preparePhysicalDevicePipelineBinaryFeaturesKHR = (at: number): void => {
    putWord(at, 1000483000);
  };

  const preparePhysicalDevicePipelineBinaryPropertiesKHR = (at: number): void => {
    putWord(at, 1000483004);
  };

  const preparePhysicalDevicePipelineExecutablePropertiesFeaturesKHR = (at: number): void => {
    putWord(at, 1000269000);
  };

  const preparePhysicalDevicePipelineLibraryGroupHandlesFeaturesKHR = (at: number): void => {
    putWord(at, 1000498000);
  };

  const preparePhysicalDevicePortabilitySubsetFeaturesKHR = (at: number): void => {
    putWord(at, 1000163000);
  };

  const preparePhysicalDevicePortabilitySubsetPropertiesKHR = (at: number): void => {
    putWord(at, 1000163001);
  };

  const preparePhysicalDevicePresentId2FeaturesKHR = (at: number): void => {
    putWord(at, 1000479002);
  };

  const preparePhysicalDevicePresentIdFeaturesKHR = (at: number): void => {
    putWord(at, 1000294001);
  };

  const preparePhysicalDevicePresentModeFifoLatestReadyFeaturesKHR = (at: number): void => {
    putWord(at, 1000361000);
  };

  const preparePhysicalDevicePresentWait2FeaturesKHR = (at: number): void => {
    putWord(at, 1000480001);
  };

  const preparePhysicalDevicePresentWaitFeaturesKHR = (at: number): void => {
    putWord(at, 1000248000);
  };

  const preparePhysicalDeviceRayQueryFeaturesKHR = (at: number): void => {
    putWord(at, 1000348013);
  };

  const preparePhysicalDeviceRayTracingMaintenance1FeaturesKHR = (at: number): void => {
    putWord(at, 1000386000);
  };

  const preparePhysicalDeviceRayTracingPipelineFeaturesKHR = (at: number): void => {
    putWord(at, 1000347000);
  };

  const preparePhysicalDeviceRayTracingPipelinePropertiesKHR = (at: number): void => {
    putWord(at, 1000347001);
  };

  const preparePhysicalDeviceRayTracingPositionFetchFeaturesKHR = (at: number): void => {
    putWord(at, 1000481000);
  };

  const preparePhysicalDeviceRobustness2FeaturesKHR = (at: number): void => {
    putWord(at, 1000286000);
  };

  const preparePhysicalDeviceRobustness2PropertiesKHR = (at: number): void => {
    putWord(at, 1000286001);
  };

  const preparePhysicalDeviceShaderAbortFeaturesKHR = (at: number): void => {
    putWord(at, 1000233000);
  };

  const preparePhysicalDeviceShaderAbortPropertiesKHR = (at: number): void => {
    putWord(at, 1000233002);
  };

  const preparePhysicalDeviceShaderBfloat16FeaturesKHR = (at: number): void => {
    putWord(at, 1000141000);
  };

  const preparePhysicalDeviceShaderClockFeaturesKHR = (at: number): void => {
    putWord(at, 1000181000);
  };

  const preparePhysicalDeviceShaderConstantDataFeaturesKHR = (at: number): void => {
    putWord(at, 1000231000);
  };

  const preparePhysicalDeviceShaderFmaFeaturesKHR = (at: number): void => {
    putWord(at, 1000579000);
  };

  const preparePhysicalDeviceShaderMaximalReconvergenceFeaturesKHR = (at: number): void => {
    putWord(at, 1000434000);
  };

  const preparePhysicalDeviceShaderQuadControlFeaturesKHR = (at: number): void => {
    putWord(at, 1000235000);
  };

  const preparePhysicalDeviceShaderRelaxedExtendedInstructionFeaturesKHR = (at: number): void => {
    putWord(at, 1000558000);
  };

  const preparePhysicalDeviceShaderSubgroupUniformControlFlowFeaturesKHR = (at: number): void => {
    putWord(at, 1000323000);
  };

  const preparePhysicalDeviceShaderUntypedPointersFeaturesKHR = (at: number): void => {
    putWord(at, 1000387000);
  };

  const preparePhysicalDeviceSwapchainMaintenance1FeaturesKHR = (at: number): void => {
    putWord(at, 1000275000);
  };

  const preparePhysicalDeviceUnifiedImageLayoutsFeaturesKHR = (at: number): void => {
    putWord(at, 1000527000);
  };

  const preparePhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHR = (at: number): void => {
    putWord(at, 1000336000);
  };

  const prepareSharedPresentSurfaceCapabilitiesKHR = (at: number): void => {
    putWord(at, 1000111000);
  };

  const prepareSurfaceCapabilitiesPresentId2KHR = (at: number): void => {
    putWord(at, 1000479000);
  };

  const prepareSurfaceCapabilitiesPresentWait2KHR = (at: number): void => {
    putWord(at, 1000480000);
  };

  const prepareSurfacePresentModeCompatibilityKHR = (at: number, query: runtime.Query): void => {
    putWord(at, 1000274002);
    query.array(at + 24, at + 16, 4, 4);
  };

  const prepareSurfacePresentScalingCapabilitiesKHR = (at: number): void => {
    putWord(at, 1000274001);
  };

  const prepareSurfaceProtectedCapabilitiesKHR = (at: number): void => {
    putWord(at, 1000239000);
  };

  const putAttachmentFeedbackLoopInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'AttachmentFeedbackLoopInfoEXT', 'next feedbackLoopEnable');
      const { next, feedbackLoopEnable } = input as runtime.Members;
      putWord(at, 1000527001);
      if (feedbackLoopEnable !== undefined) putBool(at + 16, feedbackLoopEnable, 'feedbackLoopEnable');
      if (next !== undefined && next !== null) putChain(at, next, 'AttachmentFeedbackLoopInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putBindImageMemorySwapchainInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'BindImageMemorySwapchainInfoKHR', 'next swapchain imageIndex');
      const { next, swapchain, imageIndex } = input as runtime.Members;
      putWord(at, 1000060009);
      putSwapchainKHR(at + 16, swapchain, 'swapchain');
      if (imageIndex !== undefined) putU32(at + 24, imageIndex, 'imageIndex');
      if (next !== undefined && next !== null) putChain(at, next, 'BindImageMemorySwapchainInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDeviceGroupPresentInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DeviceGroupPresentInfoKHR', 'next deviceMasks mode');
      const { next, deviceMasks, mode } = input as runtime.Members;
      putWord(at, 1000060011);
      if (mode !== undefined) addFlag(at + 32, mode, 'mode', DeviceGroupPresentModeFlagBitsKHR, false);
      if (next !== undefined && next !== null) putChain(at, next, 'DeviceGroupPresentInfoKHR');
      if (deviceMasks !== undefined && deviceMasks !== null) putWord(at + 16, putU32Array(at + 24, deviceMasks, 'deviceMasks'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDeviceGroupSwapchainCreateInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DeviceGroupSwapchainCreateInfoKHR', 'next modes');
      const { next, modes } = input as runtime.Members;
      putWord(at, 1000060012);
      if (modes !== undefined) putFlags(at + 16, modes, 'modes', DeviceGroupPresentModeFlagBitsKHR, false);
      if (next !== undefined && next !== null) putChain(at, next, 'DeviceGroupSwapchainCreateInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDeviceMemory = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 7) putState(at, state);
    else putHandle(at, input, where, DeviceMemory);
  };

  const putDeviceMemoryArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 8, where);
    try {
      for (let i = 0; i < count; i++) putDeviceMemory(first + i * 8, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putDevicePipelineBinaryInternalCacheControlKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DevicePipelineBinaryInternalCacheControlKHR', 'next disableInternalCache');
      const { next, disableInternalCache } = input as runtime.Members;
      putWord(at, 1000483008);
      if (disableInternalCache !== undefined) putBool(at + 16, disableInternalCache, 'disableInternalCache');
      if (next !== undefined && next !== null) putChain(at, next, 'DevicePipelineBinaryInternalCacheControlKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putFence = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 19) putState(at, state);
    else putHandle(at, input, where, Fence);
  };

  const putFenceOrNull = (at: number, input: unknown, where: runtime.Key): void => {
    if (input !== null) putFence(at, input, where);
  };

  const putFenceOrNullArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 8, where);
    try {
      for (let i = 0; i < count; i++) putFenceOrNull(first + i * 8, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putImageSwapchainCreateInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ImageSwapchainCreateInfoKHR', 'next swapchain');
      const { next, swapchain } = input as runtime.Members;
      putWord(at, 1000060008);
      if (swapchain !== undefined && swapchain !== null) putSwapchainKHR(at + 16, swapchain, 'swapchain');
      if (next !== undefined && next !== null) putChain(at, next, 'ImageSwapchainCreateInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPerformanceQuerySubmitInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PerformanceQuerySubmitInfoKHR', 'next counterPassIndex');
      const { next, counterPassIndex } = input as runtime.Members;
      putWord(at, 1000116003);
      if (counterPassIndex !== undefined) putU32(at + 16, counterPassIndex, 'counterPassIndex');
      if (next !== undefined && next !== null) putChain(at, next, 'PerformanceQuerySubmitInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDevicePerformanceQueryFeaturesKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDevicePerformanceQueryFeaturesKHR', 'next performanceCounterQueryPools performanceCounterMultipleQueryPools');
      const {
        next, performanceCounterQueryPools, performanceCounterMultipleQueryPools,
      } = input as runtime.Members;
      putWord(at, 1000116000);
      if (performanceCounterQueryPools !== undefined) putBool(at + 16, performanceCounterQueryPools, 'performanceCounterQueryPools');
      if (performanceCounterMultipleQueryPools !== undefined) putBool(at + 20, performanceCounterMultipleQueryPools, 'performanceCounterMultipleQueryPools');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDevicePerformanceQueryFeaturesKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDevicePipelineBinaryFeaturesKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDevicePipelineBinaryFeaturesKHR', 'next pipelineBinaries');
      const { next, pipelineBinaries } = input as runtime.Members;
      putWord(at, 1000483000);
      if (pipelineBinaries !== undefined) putBool(at + 16, pipelineBinaries, 'pipelineBinaries');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDevicePipelineBinaryFeaturesKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDevicePipelineExecutablePropertiesFeaturesKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDevicePipelineExecutablePropertiesFeaturesKHR', 'next pipelineExecutableInfo');
      const { next, pipelineExecutableInfo } = input as runtime.Members;
      putWord(at, 1000269000);
      if (pipelineExecutableInfo !== undefined) putBool(at + 16, pipelineExecutableInfo, 'pipelineExecutableInfo');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDevicePipelineExecutablePropertiesFeaturesKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDevicePipelineLibraryGroupHandlesFeaturesKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDevicePipelineLibraryGroupHandlesFeaturesKHR', 'next pipelineLibraryGroupHandles');
      const { next, pipelineLibraryGroupHandles } = input as runtime.Members;
      putWord(at, 1000498000);
      if (pipelineLibraryGroupHandles !== undefined) putBool(at + 16, pipelineLibraryGroupHandles, 'pipelineLibraryGroupHandles');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDevicePipelineLibraryGroupHandlesFeaturesKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDevicePortabilitySubsetFeaturesKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDevicePortabilitySubsetFeaturesKHR', 'next constantAlphaColorBlendFactors events imageViewFormatReinterpretation imageViewFormatSwizzle imageView2DOn3DImage multisampleArrayImage mutableComparisonSamplers pointPolygons samplerMipLodBias separateStencilMaskRef shaderSampleRateInterpolationFunctions tessellationIsolines tessellationPointMode triangleFans vertexAttributeAccessBeyondStride');
      const {
        next, constantAlphaColorBlendFactors, events, imageViewFormatReinterpretation, imageViewFormatSwizzle,
        imageView2DOn3DImage, multisampleArrayImage, mutableComparisonSamplers, pointPolygons,
        samplerMipLodBias, separateStencilMaskRef, shaderSampleRateInterpolationFunctions,
        tessellationIsolines, tessellationPointMode, triangleFans, vertexAttributeAccessBeyondStride,
      } = input as runtime.Members;
      putWord(at, 1000163000);
      if (constantAlphaColorBlendFactors !== undefined) putBool(at + 16, constantAlphaColorBlendFactors, 'constantAlphaColorBlendFactors');
      if (events !== undefined) putBool(at + 20, events, 'events');
      if (imageViewFormatReinterpretation !== undefined) putBool(at + 24, imageViewFormatReinterpretation, 'imageViewFormatReinterpretation');
      if (imageViewFormatSwizzle !== undefined) putBool(at + 28, imageViewFormatSwizzle, 'imageViewFormatSwizzle');
      if (imageView2DOn3DImage !== undefined) putBool(at + 32, imageView2DOn3DImage, 'imageView2DOn3DImage');
      if (multisampleArrayImage !== undefined) putBool(at + 36, multisampleArrayImage, 'multisampleArrayImage');
      if (mutableComparisonSamplers !== undefined) putBool(at + 40, mutableComparisonSamplers, 'mutableComparisonSamplers');
      if (pointPolygons !== undefined) putBool(at + 44, pointPolygons, 'pointPolygons');
      if (samplerMipLodBias !== undefined) putBool(at + 48, samplerMipLodBias, 'samplerMipLodBias');
      if (separateStencilMaskRef !== undefined) putBool(at + 52, separateStencilMaskRef, 'separateStencilMaskRef');
      if (shaderSampleRateInterpolationFunctions !== undefined) putBool(at + 56, shaderSampleRateInterpolationFunctions, 'shaderSampleRateInterpolationFunctions');
      if (tessellationIsolines !== undefined) putBool(at + 60, tessellationIsolines, 'tessellationIsolines');
      if (tessellationPointMode !== undefined) putBool(at + 64, tessellationPointMode, 'tessellationPointMode');
      if (triangleFans !== undefined) putBool(at + 68, triangleFans, 'triangleFans');
      if (vertexAttributeAccessBeyondStride !== undefined) putBool(at + 72, vertexAttributeAccessBeyondStride, 'vertexAttributeAccessBeyondStride');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDevicePortabilitySubsetFeaturesKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDevicePresentId2FeaturesKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDevicePresentId2FeaturesKHR', 'next presentId2');
      const { next, presentId2 } = input as runtime.Members;
      putWord(at, 1000479002);
      if (presentId2 !== undefined) putBool(at + 16, presentId2, 'presentId2');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDevicePresentId2FeaturesKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDevicePresentIdFeaturesKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDevicePresentIdFeaturesKHR', 'next presentId');
      const { next, presentId } = input as runtime.Members;
      putWord(at, 1000294001);
      if (presentId !== undefined) putBool(at + 16, presentId, 'presentId');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDevicePresentIdFeaturesKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDevicePresentModeFifoLatestReadyFeaturesKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDevicePresentModeFifoLatestReadyFeaturesKHR', 'next presentModeFifoLatestReady');
      const { next, presentModeFifoLatestReady } = input as runtime.Members;
      putWord(at, 1000361000);
      if (presentModeFifoLatestReady !== undefined) putBool(at + 16, presentModeFifoLatestReady, 'presentModeFifoLatestReady');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDevicePresentModeFifoLatestReadyFeaturesKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDevicePresentWait2FeaturesKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDevicePresentWait2FeaturesKHR', 'next presentWait2');
      const { next, presentWait2 } = input as runtime.Members;
      putWord(at, 1000480001);
      if (presentWait2 !== undefined) putBool(at + 16, presentWait2, 'presentWait2');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDevicePresentWait2FeaturesKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDevicePresentWaitFeaturesKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDevicePresentWaitFeaturesKHR', 'next presentWait');
      const { next, presentWait } = input as runtime.Members;
      putWord(at, 1000248000);
      if (presentWait !== undefined) putBool(at + 16, presentWait, 'presentWait');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDevicePresentWaitFeaturesKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceRayQueryFeaturesKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceRayQueryFeaturesKHR', 'next rayQuery');
      const { next, rayQuery } = input as runtime.Members;
      putWord(at, 1000348013);
      if (rayQuery !== undefined) putBool(at + 16, rayQuery, 'rayQuery');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceRayQueryFeaturesKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceRayTracingMaintenance1FeaturesKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceRayTracingMaintenance1FeaturesKHR', 'next rayTracingMaintenance1 rayTracingPipelineTraceRaysIndirect2');
      const { next, rayTracingMaintenance1, rayTracingPipelineTraceRaysIndirect2 } = input as runtime.Members;
      putWord(at, 1000386000);
      if (rayTracingMaintenance1 !== undefined) putBool(at + 16, rayTracingMaintenance1, 'rayTracingMaintenance1');
      if (rayTracingPipelineTraceRaysIndirect2 !== undefined) putBool(at + 20, rayTracingPipelineTraceRaysIndirect2, 'rayTracingPipelineTraceRaysIndirect2');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceRayTracingMaintenance1FeaturesKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceRayTracingPipelineFeaturesKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceRayTracingPipelineFeaturesKHR', 'next rayTracingPipeline rayTracingPipelineShaderGroupHandleCaptureReplay rayTracingPipelineShaderGroupHandleCaptureReplayMixed rayTracingPipelineTraceRaysIndirect rayTraversalPrimitiveCulling');
      const {
        next, rayTracingPipeline, rayTracingPipelineShaderGroupHandleCaptureReplay,
        rayTracingPipelineShaderGroupHandleCaptureReplayMixed, rayTracingPipelineTraceRaysIndirect,
        rayTraversalPrimitiveCulling,
      } = input as runtime.Members;
      putWord(at, 1000347000);
      if (rayTracingPipeline !== undefined) putBool(at + 16, rayTracingPipeline, 'rayTracingPipeline');
      if (rayTracingPipelineShaderGroupHandleCaptureReplay !== undefined) putBool(at + 20, rayTracingPipelineShaderGroupHandleCaptureReplay, 'rayTracingPipelineShaderGroupHandleCaptureReplay');
      if (rayTracingPipelineShaderGroupHandleCaptureReplayMixed !== undefined) putBool(at + 24, rayTracingPipelineShaderGroupHandleCaptureReplayMixed, 'rayTracingPipelineShaderGroupHandleCaptureReplayMixed');
      if (rayTracingPipelineTraceRaysIndirect !== undefined) putBool(at + 28, rayTracingPipelineTraceRaysIndirect, 'rayTracingPipelineTraceRaysIndirect');
      if (rayTraversalPrimitiveCulling !== undefined) putBool(at + 32, rayTraversalPrimitiveCulling, 'rayTraversalPrimitiveCulling');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceRayTracingPipelineFeaturesKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceRayTracingPositionFetchFeaturesKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceRayTracingPositionFetchFeaturesKHR', 'next rayTracingPositionFetch');
      const { next, rayTracingPositionFetch } = input as runtime.Members;
      putWord(at, 1000481000);
      if (rayTracingPositionFetch !== undefined) putBool(at + 16, rayTracingPositionFetch, 'rayTracingPositionFetch');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceRayTracingPositionFetchFeaturesKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceRobustness2FeaturesKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceRobustness2FeaturesKHR', 'next robustBufferAccess2 robustImageAccess2 nullDescriptor');
      const { next, robustBufferAccess2, robustImageAccess2, nullDescriptor } = input as runtime.Members;
      putWord(at, 1000286000);
      if (robustBufferAccess2 !== undefined) putBool(at + 16, robustBufferAccess2, 'robustBufferAccess2');
      if (robustImageAccess2 !== undefined) putBool(at + 20, robustImageAccess2, 'robustImageAccess2');
      if (nullDescriptor !== undefined) putBool(at + 24, nullDescriptor, 'nullDescriptor');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceRobustness2FeaturesKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceShaderAbortFeaturesKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceShaderAbortFeaturesKHR', 'next shaderAbort');
      const { next, shaderAbort } = input as runtime.Members;
      putWord(at, 1000233000);
      if (shaderAbort !== undefined) putBool(at + 16, shaderAbort, 'shaderAbort');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceShaderAbortFeaturesKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceShaderBfloat16FeaturesKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceShaderBfloat16FeaturesKHR', 'next shaderBFloat16Type shaderBFloat16DotProduct shaderBFloat16CooperativeMatrix');
      const {
        next, shaderBFloat16Type, shaderBFloat16DotProduct, shaderBFloat16CooperativeMatrix,
      } = input as runtime.Members;
      putWord(at, 1000141000);
      if (shaderBFloat16Type !== undefined) putBool(at + 16, shaderBFloat16Type, 'shaderBFloat16Type');
      if (shaderBFloat16DotProduct !== undefined) putBool(at + 20, shaderBFloat16DotProduct, 'shaderBFloat16DotProduct');
      if (shaderBFloat16CooperativeMatrix !== undefined) putBool(at + 24, shaderBFloat16CooperativeMatrix, 'shaderBFloat16CooperativeMatrix');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceShaderBfloat16FeaturesKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceShaderClockFeaturesKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceShaderClockFeaturesKHR', 'next shaderSubgroupClock shaderDeviceClock');
      const { next, shaderSubgroupClock, shaderDeviceClock } = input as runtime.Members;
      putWord(at, 1000181000);
      if (shaderSubgroupClock !== undefined) putBool(at + 16, shaderSubgroupClock, 'shaderSubgroupClock');
      if (shaderDeviceClock !== undefined) putBool(at + 20, shaderDeviceClock, 'shaderDeviceClock');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceShaderClockFeaturesKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceShaderConstantDataFeaturesKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceShaderConstantDataFeaturesKHR', 'next shaderConstantData');
      const { next, shaderConstantData } = input as runtime.Members;
      putWord(at, 1000231000);
      if (shaderConstantData !== undefined) putBool(at + 16, shaderConstantData, 'shaderConstantData');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceShaderConstantDataFeaturesKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceShaderFmaFeaturesKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceShaderFmaFeaturesKHR', 'next shaderFmaFloat16 shaderFmaFloat32 shaderFmaFloat64');
      const { next, shaderFmaFloat16, shaderFmaFloat32, shaderFmaFloat64 } = input as runtime.Members;
      putWord(at, 1000579000);
      if (shaderFmaFloat16 !== undefined) putBool(at + 16, shaderFmaFloat16, 'shaderFmaFloat16');
      if (shaderFmaFloat32 !== undefined) putBool(at + 20, shaderFmaFloat32, 'shaderFmaFloat32');
      if (shaderFmaFloat64 !== undefined) putBool(at + 24, shaderFmaFloat64, 'shaderFmaFloat64');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceShaderFmaFeaturesKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceShaderMaximalReconvergenceFeaturesKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceShaderMaximalReconvergenceFeaturesKHR', 'next shaderMaximalReconvergence');
      const { next, shaderMaximalReconvergence } = input as runtime.Members;
      putWord(at, 1000434000);
      if (shaderMaximalReconvergence !== undefined) putBool(at + 16, shaderMaximalReconvergence, 'shaderMaximalReconvergence');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceShaderMaximalReconvergenceFeaturesKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceShaderQuadControlFeaturesKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceShaderQuadControlFeaturesKHR', 'next shaderQuadControl');
      const { next, shaderQuadControl } = input as runtime.Members;
      putWord(at, 1000235000);
      if (shaderQuadControl !== undefined) putBool(at + 16, shaderQuadControl, 'shaderQuadControl');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceShaderQuadControlFeaturesKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceShaderRelaxedExtendedInstructionFeaturesKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceShaderRelaxedExtendedInstructionFeaturesKHR', 'next shaderRelaxedExtendedInstruction');
      const { next, shaderRelaxedExtendedInstruction } = input as runtime.Members;
      putWord(at, 1000558000);
      if (shaderRelaxedExtendedInstruction !== undefined) putBool(at + 16, shaderRelaxedExtendedInstruction, 'shaderRelaxedExtendedInstruction');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceShaderRelaxedExtendedInstructionFeaturesKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceShaderSubgroupUniformControlFlowFeaturesKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceShaderSubgroupUniformControlFlowFeaturesKHR', 'next shaderSubgroupUniformControlFlow');
      const { next, shaderSubgroupUniformControlFlow } = input as runtime.Members;
      putWord(at, 1000323000);
      if (shaderSubgroupUniformControlFlow !== undefined) putBool(at + 16, shaderSubgroupUniformControlFlow, 'shaderSubgroupUniformControlFlow');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceShaderSubgroupUniformControlFlowFeaturesKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceShaderUntypedPointersFeaturesKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceShaderUntypedPointersFeaturesKHR', 'next shaderUntypedPointers');
      const { next, shaderUntypedPointers } = input as runtime.Members;
      putWord(at, 1000387000);
      if (shaderUntypedPointers !== undefined) putBool(at + 16, shaderUntypedPointers, 'shaderUntypedPointers');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceShaderUntypedPointersFeaturesKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceSwapchainMaintenance1FeaturesKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceSwapchainMaintenance1FeaturesKHR', 'next swapchainMaintenance1');
      const { next, swapchainMaintenance1 } = input as runtime.Members;
      putWord(at, 1000275000);
      if (swapchainMaintenance1 !== undefined) putBool(at + 16, swapchainMaintenance1, 'swapchainMaintenance1');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceSwapchainMaintenance1FeaturesKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceUnifiedImageLayoutsFeaturesKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceUnifiedImageLayoutsFeaturesKHR', 'next unifiedImageLayouts unifiedImageLayoutsVideo');
      const { next, unifiedImageLayouts, unifiedImageLayoutsVideo } = input as runtime.Members;
      putWord(at, 1000527000);
      if (unifiedImageLayouts !== undefined) putBool(at + 16, unifiedImageLayouts, 'unifiedImageLayouts');
      if (unifiedImageLayoutsVideo !== undefined) putBool(at + 20, unifiedImageLayoutsVideo, 'unifiedImageLayoutsVideo');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceUnifiedImageLayoutsFeaturesKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHR', 'next workgroupMemoryExplicitLayout workgroupMemoryExplicitLayoutScalarBlockLayout workgroupMemoryExplicitLayout8BitAccess workgroupMemoryExplicitLayout16BitAccess');
      const {
        next, workgroupMemoryExplicitLayout, workgroupMemoryExplicitLayoutScalarBlockLayout,
        workgroupMemoryExplicitLayout8BitAccess, workgroupMemoryExplicitLayout16BitAccess,
      } = input as runtime.Members;
      putWord(at, 1000336000);
      if (workgroupMemoryExplicitLayout !== undefined) putBool(at + 16, workgroupMemoryExplicitLayout, 'workgroupMemoryExplicitLayout');
      if (workgroupMemoryExplicitLayoutScalarBlockLayout !== undefined) putBool(at + 20, workgroupMemoryExplicitLayoutScalarBlockLayout, 'workgroupMemoryExplicitLayoutScalarBlockLayout');
      if (workgroupMemoryExplicitLayout8BitAccess !== undefined) putBool(at + 24, workgroupMemoryExplicitLayout8BitAccess, 'workgroupMemoryExplicitLayout8BitAccess');
      if (workgroupMemoryExplicitLayout16BitAccess !== undefined) putBool(at + 28, workgroupMemoryExplicitLayout16BitAccess, 'workgroupMemoryExplicitLayout16BitAccess');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPipeline = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 13) putState(at, state);
    else putHandle(at, input, where, Pipeline);
  };

  const putPipelineArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 8, where);
    try {
      for (let i = 0; i < count; i++) putPipeline(first + i * 8, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putPipelineBinaryInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PipelineBinaryInfoKHR', 'next pipelineBinaries');
      const { next, pipelineBinaries } = input as runtime.Members;
      putWord(at, 1000483002);
      if (next !== undefined && next !== null) putChain(at, next, 'PipelineBinaryInfoKHR');
      if (pipelineBinaries !== undefined && pipelineBinaries !== null) putWord(at + 16, putPipelineBinaryKHRArray(at + 24, pipelineBinaries, 'pipelineBinaries'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPipelineBinaryKHR = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 26) putState(at, state);
    else putHandle(at, input, where, PipelineBinaryKHR);
  };

  const putPipelineBinaryKHRArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 8, where);
    try {
      for (let i = 0; i < count; i++) putPipelineBinaryKHR(first + i * 8, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putPipelineLibraryCreateInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PipelineLibraryCreateInfoKHR', 'next libraries');
      const { next, libraries } = input as runtime.Members;
      putWord(at, 1000290000);
      if (next !== undefined && next !== null) putChain(at, next, 'PipelineLibraryCreateInfoKHR');
      if (libraries !== undefined && libraries !== null) putWord(at + 16, putPipelineArray(at + 24, libraries, 'libraries'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPresentId2KHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PresentId2KHR', 'next swapchainCount presentIds');
      const { next, swapchainCount, presentIds } = input as runtime.Members;
      putWord(at, 1000479001);
      if (next !== undefined && next !== null) putChain(at, next, 'PresentId2KHR');
      let swapchainCountTotal = swapchainCount === undefined ? -1 : givenCount(swapchainCount, 'swapchainCount');
      if (presentIds !== undefined && presentIds !== null) swapchainCountTotal = agreeIfAny(swapchainCountTotal, putU64Array(at + 24, presentIds, 'presentIds'), 'presentIds', 'swapchainCount');
      if (swapchainCountTotal > 0) putWord(at + 16, swapchainCountTotal);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPresentIdKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PresentIdKHR', 'next swapchainCount presentIds');
      const { next, swapchainCount, presentIds } = input as runtime.Members;
      putWord(at, 1000294000);
      if (next !== undefined && next !== null) putChain(at, next, 'PresentIdKHR');
      let swapchainCountTotal = swapchainCount === undefined ? -1 : givenCount(swapchainCount, 'swapchainCount');
      if (presentIds !== undefined && presentIds !== null) swapchainCountTotal = agreeIfAny(swapchainCountTotal, putU64Array(at + 24, presentIds, 'presentIds'), 'presentIds', 'swapchainCount');
      if (swapchainCountTotal > 0) putWord(at + 16, swapchainCountTotal);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPresentModeKHR = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 4: found = input === 'fifo' ? 2 : -1; break;
        case 7: found = input === 'mailbox' ? 1 : -1; break;
        case 9: found = input === 'immediate' ? 0 : -1; break;
        case 12: found = input === 'fifo-relaxed' ? 3 : -1; break;
        case 17: found = input === 'fifo-latest-ready' ? 1000361000 : -1; break;
        case 21: found = input === 'shared-demand-refresh' ? 1000111000 : -1; break;
        case 25: found = input === 'shared-continuous-refresh' ? 1000111001 : -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, PresentModeKHR);
  };

  const putPresentModeKHRArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 4, where);
    try {
      for (let i = 0; i < count; i++) putPresentModeKHR(first + i * 4, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putQueryPoolPerformanceCreateInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'QueryPoolPerformanceCreateInfoKHR', 'next queueFamilyIndex counterIndices');
      const { next, queueFamilyIndex, counterIndices } = input as runtime.Members;
      putWord(at, 1000116002);
      if (queueFamilyIndex !== undefined) putU32(at + 16, queueFamilyIndex, 'queueFamilyIndex');
      if (next !== undefined && next !== null) putChain(at, next, 'QueryPoolPerformanceCreateInfoKHR');
      putWord(at + 20, putU32Array(at + 24, counterIndices, 'counterIndices'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putSurfacePresentModeKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'SurfacePresentModeKHR', 'next presentMode');
      const { next, presentMode } = input as runtime.Members;
      putWord(at, 1000274000);
      if (presentMode !== undefined) putPresentModeKHR(at + 16, presentMode, 'presentMode');
      if (next !== undefined && next !== null) putChain(at, next, 'SurfacePresentModeKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putSwapchainKHR = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 52) putState(at, state);
    else putHandle(at, input, where, SwapchainKHR);
  };

  const putSwapchainPresentFenceInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'SwapchainPresentFenceInfoKHR', 'next fences');
      const { next, fences } = input as runtime.Members;
      putWord(at, 1000275001);
      if (next !== undefined && next !== null) putChain(at, next, 'SwapchainPresentFenceInfoKHR');
      putWord(at + 16, putFenceOrNullArray(at + 24, fences, 'fences'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putSwapchainPresentModeInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'SwapchainPresentModeInfoKHR', 'next presentModes');
      const { next, presentModes } = input as runtime.Members;
      putWord(at, 1000275003);
      if (next !== undefined && next !== null) putChain(at, next, 'SwapchainPresentModeInfoKHR');
      putWord(at + 16, putPresentModeKHRArray(at + 24, presentModes, 'presentModes'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putSwapchainPresentModesCreateInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'SwapchainPresentModesCreateInfoKHR', 'next presentModes');
      const { next, presentModes } = input as runtime.Members;
      putWord(at, 1000275002);
      if (next !== undefined && next !== null) putChain(at, next, 'SwapchainPresentModesCreateInfoKHR');
      putWord(at + 16, putPresentModeKHRArray(at + 24, presentModes, 'presentModes'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putSwapchainPresentScalingCreateInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'SwapchainPresentScalingCreateInfoKHR', 'next scalingBehavior presentGravityX presentGravityY');
      const { next, scalingBehavior, presentGravityX, presentGravityY } = input as runtime.Members;
      putWord(at, 1000275004);
      if (scalingBehavior !== undefined) putFlags(at + 16, scalingBehavior, 'scalingBehavior', PresentScalingFlagBitsKHR, false);
      if (presentGravityX !== undefined) putFlags(at + 20, presentGravityX, 'presentGravityX', PresentGravityFlagBitsKHR, false);
      if (presentGravityY !== undefined) putFlags(at + 24, presentGravityY, 'presentGravityY', PresentGravityFlagBitsKHR, false);
      if (next !== undefined && next !== null) putChain(at, next, 'SwapchainPresentScalingCreateInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putU32Array = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where, 'Uint32Array');
    if (count === 0) return 0;
    const first = allocate(at, count * 4, where);
    try {
      for (let i = 0; i < count; i++) putU32(first + i * 4, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putU64Array = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where, 'BigUint64Array');
    if (count === 0) return 0;
    const first = allocate(at, count * 8, where);
    try {
      for (let i = 0; i < count; i++) putU64(first + i * 8, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putWin32KeyedMutexAcquireReleaseInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'Win32KeyedMutexAcquireReleaseInfoKHR', 'next acquireSyncs acquireKeys acquireTimeouts releaseSyncs releaseKeys');
      const {
        next, acquireSyncs, acquireKeys, acquireTimeouts, releaseSyncs, releaseKeys,
      } = input as runtime.Members;
      putWord(at, 1000075000);
      if (next !== undefined && next !== null) putChain(at, next, 'Win32KeyedMutexAcquireReleaseInfoKHR');
      let acquireCountTotal = -1;
      acquireCountTotal = agree(acquireCountTotal, acquireSyncs !== undefined && acquireSyncs !== null ? putDeviceMemoryArray(at + 24, acquireSyncs, 'acquireSyncs') : 0, 'acquireSyncs', 'acquireCount');
      acquireCountTotal = agree(acquireCountTotal, acquireKeys !== undefined && acquireKeys !== null ? putU64Array(at + 32, acquireKeys, 'acquireKeys') : 0, 'acquireKeys', 'acquireCount');
      acquireCountTotal = agree(acquireCountTotal, acquireTimeouts !== undefined && acquireTimeouts !== null ? putU32Array(at + 40, acquireTimeouts, 'acquireTimeouts') : 0, 'acquireTimeouts', 'acquireCount');
      if (acquireCountTotal > 0) putWord(at + 16, acquireCountTotal);
      let releaseCountTotal = -1;
      releaseCountTotal = agree(releaseCountTotal, releaseSyncs !== undefined && releaseSyncs !== null ? putDeviceMemoryArray(at + 56, releaseSyncs, 'releaseSyncs') : 0, 'releaseSyncs', 'releaseCount');
      releaseCountTotal = agree(releaseCountTotal, releaseKeys !== undefined && releaseKeys !== null ? putU64Array(at + 64, releaseKeys, 'releaseKeys') : 0, 'releaseKeys', 'releaseCount');
      if (releaseCountTotal > 0) putWord(at + 48, releaseCountTotal);
    } catch (error) {
      throw within(error, where);
    }
  };

  const readDeviceFaultShaderAbortMessageInfoKHR = (from: runtime.Memory, at: number): vk.DeviceFaultShaderAbortMessageInfoKHR => {
    return {
      messageData: from.blob(at + 24, from.size(at + 16)),
    };
  };

  const readExtent2D = (from: runtime.Memory, at: number): vk.Extent2DOut => {
    return {
      width: from.u32(at),
      height: from.u32(at + 4),
    };
  };

  const readPhysicalDevicePerformanceQueryFeaturesKHR = (from: runtime.Memory, at: number): vk.PhysicalDevicePerformanceQueryFeaturesKHROut => {
    return {
      performanceCounterQueryPools: from.bool(at + 16),
      performanceCounterMultipleQueryPools: from.bool(at + 20),
    };
  };

  const readPhysicalDevicePerformanceQueryPropertiesKHR = (from: runtime.Memory, at: number): vk.PhysicalDevicePerformanceQueryPropertiesKHR => {
    return {
      allowCommandBufferQueryCopies: from.bool(at + 16),
    };
  };

  const readPhysicalDevicePipelineBinaryFeaturesKHR = (from: runtime.Memory, at: number): vk.PhysicalDevicePipelineBinaryFeaturesKHROut => {
    return {
      pipelineBinaries: from.bool(at + 16),
    };
  };

  const readPhysicalDevicePipelineBinaryPropertiesKHR = (from: runtime.Memory, at: number): vk.PhysicalDevicePipelineBinaryPropertiesKHR => {
    return {
      pipelineBinaryInternalCache: from.bool(at + 16),
      pipelineBinaryInternalCacheControl: from.bool(at + 20),
      pipelineBinaryPrefersInternalCache: from.bool(at + 24),
      pipelineBinaryPrecompiledInternalCache: from.bool(at + 28),
      pipelineBinaryCompressedData: from.bool(at + 32),
    };
  };

  const readPhysicalDevicePipelineExecutablePropertiesFeaturesKHR = (from: runtime.Memory, at: number): vk.PhysicalDevicePipelineExecutablePropertiesFeaturesKHROut => {
    return {
      pipelineExecutableInfo: from.bool(at + 16),
    };
  };

  const readPhysicalDevicePipelineLibraryGroupHandlesFeaturesKHR = (from: runtime.Memory, at: number): vk.PhysicalDevicePipelineLibraryGroupHandlesFeaturesKHROut => {
    return {
      pipelineLibraryGroupHandles: from.bool(at + 16),
    };
  };

  const readPhysicalDevicePortabilitySubsetFeaturesKHR = (from: runtime.Memory, at: number): vk.PhysicalDevicePortabilitySubsetFeaturesKHROut => {
    return {
      constantAlphaColorBlendFactors: from.bool(at + 16),
      events: from.bool(at + 20),
      imageViewFormatReinterpretation: from.bool(at + 24),
      imageViewFormatSwizzle: from.bool(at + 28),
      imageView2DOn3DImage: from.bool(at + 32),
      multisampleArrayImage: from.bool(at + 36),
      mutableComparisonSamplers: from.bool(at + 40),
      pointPolygons: from.bool(at + 44),
      samplerMipLodBias: from.bool(at + 48),
      separateStencilMaskRef: from.bool(at + 52),
      shaderSampleRateInterpolationFunctions: from.bool(at + 56),
      tessellationIsolines: from.bool(at + 60),
      tessellationPointMode: from.bool(at + 64),
      triangleFans: from.bool(at + 68),
      vertexAttributeAccessBeyondStride: from.bool(at + 72),
    };
  };

  const readPhysicalDevicePortabilitySubsetPropertiesKHR = (from: runtime.Memory, at: number): vk.PhysicalDevicePortabilitySubsetPropertiesKHR => {
    return {
      minVertexInputBindingStrideAlignment: from.u32(at + 16),
    };
  };

  const readPhysicalDevicePresentId2FeaturesKHR = (from: runtime.Memory, at: number): vk.PhysicalDevicePresentId2FeaturesKHROut => {
    return {
      presentId2: from.bool(at + 16),
    };
  };

  const readPhysicalDevicePresentIdFeaturesKHR = (from: runtime.Memory, at: number): vk.PhysicalDevicePresentIdFeaturesKHROut => {
    return {
      presentId: from.bool(at + 16),
    };
  };

  const readPhysicalDevicePresentModeFifoLatestReadyFeaturesKHR = (from: runtime.Memory, at: number): vk.PhysicalDevicePresentModeFifoLatestReadyFeaturesKHROut => {
    return {
      presentModeFifoLatestReady: from.bool(at + 16),
    };
  };

  const readPhysicalDevicePresentWait2FeaturesKHR = (from: runtime.Memory, at: number): vk.PhysicalDevicePresentWait2FeaturesKHROut => {
    return {
      presentWait2: from.bool(at + 16),
    };
  };

  const readPhysicalDevicePresentWaitFeaturesKHR = (from: runtime.Memory, at: number): vk.PhysicalDevicePresentWaitFeaturesKHROut => {
    return {
      presentWait: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceRayQueryFeaturesKHR = (from: runtime.Memory, at: number): vk.PhysicalDeviceRayQueryFeaturesKHROut => {
    return {
      rayQuery: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceRayTracingMaintenance1FeaturesKHR = (from: runtime.Memory, at: number): vk.PhysicalDeviceRayTracingMaintenance1FeaturesKHROut => {
    return {
      rayTracingMaintenance1: from.bool(at + 16),
      rayTracingPipelineTraceRaysIndirect2: from.bool(at + 20),
    };
  };

  const readPhysicalDeviceRayTracingPipelineFeaturesKHR = (from: runtime.Memory, at: number): vk.PhysicalDeviceRayTracingPipelineFeaturesKHROut => {
    return {
      rayTracingPipeline: from.bool(at + 16),
      rayTracingPipelineShaderGroupHandleCaptureReplay: from.bool(at + 20),
      rayTracingPipelineShaderGroupHandleCaptureReplayMixed: from.bool(at + 24),
      rayTracingPipelineTraceRaysIndirect: from.bool(at + 28),
      rayTraversalPrimitiveCulling: from.bool(at + 32),
    };
  };

  const readPhysicalDeviceRayTracingPipelinePropertiesKHR = (from: runtime.Memory, at: number): vk.PhysicalDeviceRayTracingPipelinePropertiesKHR => {
    return {
      shaderGroupHandleSize: from.u32(at + 16),
      maxRayRecursionDepth: from.u32(at + 20),
      maxShaderGroupStride: from.u32(at + 24),
      shaderGroupBaseAlignment: from.u32(at + 28),
      shaderGroupHandleCaptureReplaySize: from.u32(at + 32),
      maxRayDispatchInvocationCount: from.u32(at + 36),
      shaderGroupHandleAlignment: from.u32(at + 40),
      maxRayHitAttributeSize: from.u32(at + 44),
    };
  };

  const readPhysicalDeviceRayTracingPositionFetchFeaturesKHR = (from: runtime.Memory, at: number): vk.PhysicalDeviceRayTracingPositionFetchFeaturesKHROut => {
    return {
      rayTracingPositionFetch: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceRobustness2FeaturesKHR = (from: runtime.Memory, at: number): vk.PhysicalDeviceRobustness2FeaturesKHROut => {
    return {
      robustBufferAccess2: from.bool(at + 16),
      robustImageAccess2: from.bool(at + 20),
      nullDescriptor: from.bool(at + 24),
    };
  };

  const readPhysicalDeviceRobustness2PropertiesKHR = (from: runtime.Memory, at: number): vk.PhysicalDeviceRobustness2PropertiesKHR => {
    return {
      robustStorageBufferAccessSizeAlignment: from.size(at + 16),
      robustUniformBufferAccessSizeAlignment: from.size(at + 24),
    };
  };

  const readPhysicalDeviceShaderAbortFeaturesKHR = (from: runtime.Memory, at: number): vk.PhysicalDeviceShaderAbortFeaturesKHROut => {
    return {
      shaderAbort: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceShaderAbortPropertiesKHR = (from: runtime.Memory, at: number): vk.PhysicalDeviceShaderAbortPropertiesKHR => {
    return {
      maxShaderAbortMessageSize: from.u64(at + 16),
    };
  };

  const readPhysicalDeviceShaderBfloat16FeaturesKHR = (from: runtime.Memory, at: number): vk.PhysicalDeviceShaderBfloat16FeaturesKHROut => {
    return {
      shaderBFloat16Type: from.bool(at + 16),
      shaderBFloat16DotProduct: from.bool(at + 20),
      shaderBFloat16CooperativeMatrix: from.bool(at + 24),
    };
  };

  const readPhysicalDeviceShaderClockFeaturesKHR = (from: runtime.Memory, at: number): vk.PhysicalDeviceShaderClockFeaturesKHROut => {
    return {
      shaderSubgroupClock: from.bool(at + 16),
      shaderDeviceClock: from.bool(at + 20),
    };
  };

  const readPhysicalDeviceShaderConstantDataFeaturesKHR = (from: runtime.Memory, at: number): vk.PhysicalDeviceShaderConstantDataFeaturesKHROut => {
    return {
      shaderConstantData: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceShaderFmaFeaturesKHR = (from: runtime.Memory, at: number): vk.PhysicalDeviceShaderFmaFeaturesKHROut => {
    return {
      shaderFmaFloat16: from.bool(at + 16),
      shaderFmaFloat32: from.bool(at + 20),
      shaderFmaFloat64: from.bool(at + 24),
    };
  };

  const readPhysicalDeviceShaderMaximalReconvergenceFeaturesKHR = (from: runtime.Memory, at: number): vk.PhysicalDeviceShaderMaximalReconvergenceFeaturesKHROut => {
    return {
      shaderMaximalReconvergence: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceShaderQuadControlFeaturesKHR = (from: runtime.Memory, at: number): vk.PhysicalDeviceShaderQuadControlFeaturesKHROut => {
    return {
      shaderQuadControl: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceShaderRelaxedExtendedInstructionFeaturesKHR = (from: runtime.Memory, at: number): vk.PhysicalDeviceShaderRelaxedExtendedInstructionFeaturesKHROut => {
    return {
      shaderRelaxedExtendedInstruction: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceShaderSubgroupUniformControlFlowFeaturesKHR = (from: runtime.Memory, at: number): vk.PhysicalDeviceShaderSubgroupUniformControlFlowFeaturesKHROut => {
    return {
      shaderSubgroupUniformControlFlow: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceShaderUntypedPointersFeaturesKHR = (from: runtime.Memory, at: number): vk.PhysicalDeviceShaderUntypedPointersFeaturesKHROut => {
    return {
      shaderUntypedPointers: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceSwapchainMaintenance1FeaturesKHR = (from: runtime.Memory, at: number): vk.PhysicalDeviceSwapchainMaintenance1FeaturesKHROut => {
    return {
      swapchainMaintenance1: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceUnifiedImageLayoutsFeaturesKHR = (from: runtime.Memory, at: number): vk.PhysicalDeviceUnifiedImageLayoutsFeaturesKHROut => {
    return {
      unifiedImageLayouts: from.bool(at + 16),
      unifiedImageLayoutsVideo: from.bool(at + 20),
    };
  };

  const readPhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHR = (from: runtime.Memory, at: number): vk.PhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHROut => {
    return {
      workgroupMemoryExplicitLayout: from.bool(at + 16),
      workgroupMemoryExplicitLayoutScalarBlockLayout: from.bool(at + 20),
      workgroupMemoryExplicitLayout8BitAccess: from.bool(at + 24),
      workgroupMemoryExplicitLayout16BitAccess: from.bool(at + 28),
    };
  };

  const readSharedPresentSurfaceCapabilitiesKHR = (from: runtime.Memory, at: number): vk.SharedPresentSurfaceCapabilitiesKHR => {
    return {
      sharedPresentSupportedUsageFlags: flagsOf(from.u32(at + 16), ImageUsageFlagBits),
    };
  };

  const readSurfaceCapabilitiesPresentId2KHR = (from: runtime.Memory, at: number): vk.SurfaceCapabilitiesPresentId2KHR => {
    return {
      presentId2Supported: from.bool(at + 16),
    };
  };

  const readSurfaceCapabilitiesPresentWait2KHR = (from: runtime.Memory, at: number): vk.SurfaceCapabilitiesPresentWait2KHR => {
    return {
      presentWait2Supported: from.bool(at + 16),
    };
  };

  const readSurfacePresentModeCompatibilityKHR = (from: runtime.Memory, at: number): vk.SurfacePresentModeCompatibilityKHR => {
    return {
      presentModes: from.array(at + 24, from.u32(at + 16), 4, (from, at) => nameOf(from.i32(at), PresentModeKHR)),
    };
  };

  const readSurfacePresentScalingCapabilitiesKHR = (from: runtime.Memory, at: number): vk.SurfacePresentScalingCapabilitiesKHR => {
    return {
      supportedPresentScaling: flagsOf(from.u32(at + 16), PresentScalingFlagBitsKHR),
      supportedPresentGravityX: flagsOf(from.u32(at + 20), PresentGravityFlagBitsKHR),
      supportedPresentGravityY: flagsOf(from.u32(at + 24), PresentGravityFlagBitsKHR),
      minScaledImageExtent: readExtent2D(from, at + 28),
      maxScaledImageExtent: readExtent2D(from, at + 36),
    };
  };

  const readSurfaceProtectedCapabilitiesKHR = (from: runtime.Memory, at: number): vk.SurfaceProtectedCapabilitiesKHR => {
    return {
      supportsProtected: from.bool(at + 16),
    };
  };

  return [
    { name: 'PipelineBinaryInfoKHR', size: 32, sType: 1000483002, extends: ['GraphicsPipelineCreateInfo', 'ComputePipelineCreateInfo', 'RayTracingPipelineCreateInfoKHR'], write: putPipelineBinaryInfoKHR },
    { name: 'Win32KeyedMutexAcquireReleaseInfoKHR', size: 72, sType: 1000075000, extends: ['SubmitInfo', 'SubmitInfo2'], write: putWin32KeyedMutexAcquireReleaseInfoKHR },
    { name: 'ImageSwapchainCreateInfoKHR', size: 24, sType: 1000060008, extends: ['ImageCreateInfo'], write: putImageSwapchainCreateInfoKHR },
    { name: 'BindImageMemorySwapchainInfoKHR', size: 32, sType: 1000060009, extends: ['BindImageMemoryInfo'], write: putBindImageMemorySwapchainInfoKHR },
    { name: 'DeviceGroupPresentInfoKHR', size: 40, sType: 1000060011, extends: ['PresentInfoKHR'], write: putDeviceGroupPresentInfoKHR },
    { name: 'DeviceGroupSwapchainCreateInfoKHR', size: 24, sType: 1000060012, extends: ['SwapchainCreateInfoKHR'], write: putDeviceGroupSwapchainCreateInfoKHR },
    { name: 'PhysicalDevicePresentIdFeaturesKHR', size: 24, sType: 1000294001, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDevicePresentIdFeaturesKHR, prepare: preparePhysicalDevicePresentIdFeaturesKHR, read: readPhysicalDevicePresentIdFeaturesKHR },
    { name: 'PresentIdKHR', size: 32, sType: 1000294000, extends: ['PresentInfoKHR'], write: putPresentIdKHR },
    { name: 'PhysicalDevicePresentId2FeaturesKHR', size: 24, sType: 1000479002, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDevicePresentId2FeaturesKHR, prepare: preparePhysicalDevicePresentId2FeaturesKHR, read: readPhysicalDevicePresentId2FeaturesKHR },
    { name: 'PresentId2KHR', size: 32, sType: 1000479001, extends: ['PresentInfoKHR'], write: putPresentId2KHR },
    { name: 'PhysicalDevicePresentWaitFeaturesKHR', size: 24, sType: 1000248000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDevicePresentWaitFeaturesKHR, prepare: preparePhysicalDevicePresentWaitFeaturesKHR, read: readPhysicalDevicePresentWaitFeaturesKHR },
    { name: 'PhysicalDevicePresentWait2FeaturesKHR', size: 24, sType: 1000480001, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDevicePresentWait2FeaturesKHR, prepare: preparePhysicalDevicePresentWait2FeaturesKHR, read: readPhysicalDevicePresentWait2FeaturesKHR },
    { name: 'SharedPresentSurfaceCapabilitiesKHR', size: 24, sType: 1000111000, extends: ['SurfaceCapabilities2KHR'], prepare: prepareSharedPresentSurfaceCapabilitiesKHR, read: readSharedPresentSurfaceCapabilitiesKHR },
    { name: 'PhysicalDeviceRayTracingPipelineFeaturesKHR', size: 40, sType: 1000347000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceRayTracingPipelineFeaturesKHR, prepare: preparePhysicalDeviceRayTracingPipelineFeaturesKHR, read: readPhysicalDeviceRayTracingPipelineFeaturesKHR },
    { name: 'PhysicalDeviceRayQueryFeaturesKHR', size: 24, sType: 1000348013, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceRayQueryFeaturesKHR, prepare: preparePhysicalDeviceRayQueryFeaturesKHR, read: readPhysicalDeviceRayQueryFeaturesKHR },
    { name: 'PhysicalDeviceRayTracingPipelinePropertiesKHR', size: 48, sType: 1000347001, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceRayTracingPipelinePropertiesKHR, read: readPhysicalDeviceRayTracingPipelinePropertiesKHR },
    { name: 'PhysicalDeviceRayTracingMaintenance1FeaturesKHR', size: 24, sType: 1000386000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceRayTracingMaintenance1FeaturesKHR, prepare: preparePhysicalDeviceRayTracingMaintenance1FeaturesKHR, read: readPhysicalDeviceRayTracingMaintenance1FeaturesKHR },
    { name: 'SurfaceProtectedCapabilitiesKHR', size: 24, sType: 1000239000, extends: ['SurfaceCapabilities2KHR'], prepare: prepareSurfaceProtectedCapabilitiesKHR, read: readSurfaceProtectedCapabilitiesKHR },
    { name: 'PhysicalDevicePerformanceQueryFeaturesKHR', size: 24, sType: 1000116000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDevicePerformanceQueryFeaturesKHR, prepare: preparePhysicalDevicePerformanceQueryFeaturesKHR, read: readPhysicalDevicePerformanceQueryFeaturesKHR },
    { name: 'PhysicalDevicePerformanceQueryPropertiesKHR', size: 24, sType: 1000116001, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDevicePerformanceQueryPropertiesKHR, read: readPhysicalDevicePerformanceQueryPropertiesKHR },
    { name: 'QueryPoolPerformanceCreateInfoKHR', size: 32, sType: 1000116002, extends: ['QueryPoolCreateInfo'], write: putQueryPoolPerformanceCreateInfoKHR },
    { name: 'PerformanceQuerySubmitInfoKHR', size: 24, sType: 1000116003, extends: ['SubmitInfo', 'SubmitInfo2'], write: putPerformanceQuerySubmitInfoKHR },
    { name: 'PhysicalDeviceShaderClockFeaturesKHR', size: 24, sType: 1000181000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceShaderClockFeaturesKHR, prepare: preparePhysicalDeviceShaderClockFeaturesKHR, read: readPhysicalDeviceShaderClockFeaturesKHR },
    { name: 'PhysicalDevicePipelineExecutablePropertiesFeaturesKHR', size: 24, sType: 1000269000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDevicePipelineExecutablePropertiesFeaturesKHR, prepare: preparePhysicalDevicePipelineExecutablePropertiesFeaturesKHR, read: readPhysicalDevicePipelineExecutablePropertiesFeaturesKHR },
    { name: 'PipelineLibraryCreateInfoKHR', size: 32, sType: 1000290000, extends: ['GraphicsPipelineCreateInfo'], write: putPipelineLibraryCreateInfoKHR },
    { name: 'PhysicalDeviceShaderSubgroupUniformControlFlowFeaturesKHR', size: 24, sType: 1000323000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceShaderSubgroupUniformControlFlowFeaturesKHR, prepare: preparePhysicalDeviceShaderSubgroupUniformControlFlowFeaturesKHR, read: readPhysicalDeviceShaderSubgroupUniformControlFlowFeaturesKHR },
    { name: 'PhysicalDeviceRobustness2FeaturesKHR', aliases: ['PhysicalDeviceRobustness2FeaturesEXT'], size: 32, sType: 1000286000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceRobustness2FeaturesKHR, prepare: preparePhysicalDeviceRobustness2FeaturesKHR, read: readPhysicalDeviceRobustness2FeaturesKHR },
    { name: 'PhysicalDeviceRobustness2PropertiesKHR', aliases: ['PhysicalDeviceRobustness2PropertiesEXT'], size: 32, sType: 1000286001, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceRobustness2PropertiesKHR, read: readPhysicalDeviceRobustness2PropertiesKHR },
    { name: 'PhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHR', size: 32, sType: 1000336000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHR, prepare: preparePhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHR, read: readPhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHR },
    { name: 'PhysicalDevicePortabilitySubsetFeaturesKHR', size: 80, sType: 1000163000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDevicePortabilitySubsetFeaturesKHR, prepare: preparePhysicalDevicePortabilitySubsetFeaturesKHR, read: readPhysicalDevicePortabilitySubsetFeaturesKHR },
    { name: 'PhysicalDevicePortabilitySubsetPropertiesKHR', size: 24, sType: 1000163001, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDevicePortabilitySubsetPropertiesKHR, read: readPhysicalDevicePortabilitySubsetPropertiesKHR },
    { name: 'PhysicalDeviceShaderRelaxedExtendedInstructionFeaturesKHR', size: 24, sType: 1000558000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceShaderRelaxedExtendedInstructionFeaturesKHR, prepare: preparePhysicalDeviceShaderRelaxedExtendedInstructionFeaturesKHR, read: readPhysicalDeviceShaderRelaxedExtendedInstructionFeaturesKHR },
    { name: 'PhysicalDeviceUnifiedImageLayoutsFeaturesKHR', size: 24, sType: 1000527000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceUnifiedImageLayoutsFeaturesKHR, prepare: preparePhysicalDeviceUnifiedImageLayoutsFeaturesKHR, read: readPhysicalDeviceUnifiedImageLayoutsFeaturesKHR },
    { name: 'SurfaceCapabilitiesPresentId2KHR', size: 24, sType: 1000479000, extends: ['SurfaceCapabilities2KHR'], prepare: prepareSurfaceCapabilitiesPresentId2KHR, read: readSurfaceCapabilitiesPresentId2KHR },
    { name: 'SurfaceCapabilitiesPresentWait2KHR', size: 24, sType: 1000480000, extends: ['SurfaceCapabilities2KHR'], prepare: prepareSurfaceCapabilitiesPresentWait2KHR, read: readSurfaceCapabilitiesPresentWait2KHR },
    { name: 'PhysicalDeviceShaderFmaFeaturesKHR', size: 32, sType: 1000579000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceShaderFmaFeaturesKHR, prepare: preparePhysicalDeviceShaderFmaFeaturesKHR, read: readPhysicalDeviceShaderFmaFeaturesKHR },
    { name: 'PhysicalDevicePipelineBinaryFeaturesKHR', size: 24, sType: 1000483000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDevicePipelineBinaryFeaturesKHR, prepare: preparePhysicalDevicePipelineBinaryFeaturesKHR, read: readPhysicalDevicePipelineBinaryFeaturesKHR },
    { name: 'DevicePipelineBinaryInternalCacheControlKHR', size: 24, sType: 1000483008, extends: ['DeviceCreateInfo'], write: putDevicePipelineBinaryInternalCacheControlKHR },
    { name: 'PhysicalDevicePipelineBinaryPropertiesKHR', size: 40, sType: 1000483004, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDevicePipelineBinaryPropertiesKHR, read: readPhysicalDevicePipelineBinaryPropertiesKHR },
    { name: 'AttachmentFeedbackLoopInfoEXT', size: 24, sType: 1000527001, extends: ['RenderingAttachmentInfo'], write: putAttachmentFeedbackLoopInfoEXT },
    { name: 'PhysicalDevicePipelineLibraryGroupHandlesFeaturesKHR', aliases: ['PhysicalDevicePipelineLibraryGroupHandlesFeaturesEXT'], size: 24, sType: 1000498000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDevicePipelineLibraryGroupHandlesFeaturesKHR, prepare: preparePhysicalDevicePipelineLibraryGroupHandlesFeaturesKHR, read: readPhysicalDevicePipelineLibraryGroupHandlesFeaturesKHR },
    { name: 'SurfacePresentModeKHR', aliases: ['SurfacePresentModeEXT'], size: 24, sType: 1000274000, extends: ['PhysicalDeviceSurfaceInfo2KHR'], write: putSurfacePresentModeKHR },
    { name: 'SurfacePresentScalingCapabilitiesKHR', aliases: ['SurfacePresentScalingCapabilitiesEXT'], size: 48, sType: 1000274001, extends: ['SurfaceCapabilities2KHR'], prepare: prepareSurfacePresentScalingCapabilitiesKHR, read: readSurfacePresentScalingCapabilitiesKHR },
    { name: 'SurfacePresentModeCompatibilityKHR', aliases: ['SurfacePresentModeCompatibilityEXT'], size: 32, sType: 1000274002, extends: ['SurfaceCapabilities2KHR'], prepare: prepareSurfacePresentModeCompatibilityKHR, read: readSurfacePresentModeCompatibilityKHR },
    { name: 'PhysicalDeviceSwapchainMaintenance1FeaturesKHR', aliases: ['PhysicalDeviceSwapchainMaintenance1FeaturesEXT'], size: 24, sType: 1000275000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceSwapchainMaintenance1FeaturesKHR, prepare: preparePhysicalDeviceSwapchainMaintenance1FeaturesKHR, read: readPhysicalDeviceSwapchainMaintenance1FeaturesKHR },
    { name: 'SwapchainPresentFenceInfoKHR', aliases: ['SwapchainPresentFenceInfoEXT'], size: 32, sType: 1000275001, extends: ['PresentInfoKHR'], write: putSwapchainPresentFenceInfoKHR },
    { name: 'SwapchainPresentModesCreateInfoKHR', aliases: ['SwapchainPresentModesCreateInfoEXT'], size: 32, sType: 1000275002, extends: ['SwapchainCreateInfoKHR'], write: putSwapchainPresentModesCreateInfoKHR },
    { name: 'SwapchainPresentModeInfoKHR', aliases: ['SwapchainPresentModeInfoEXT'], size: 32, sType: 1000275003, extends: ['PresentInfoKHR'], write: putSwapchainPresentModeInfoKHR },
    { name: 'SwapchainPresentScalingCreateInfoKHR', aliases: ['SwapchainPresentScalingCreateInfoEXT'], size: 32, sType: 1000275004, extends: ['SwapchainCreateInfoKHR'], write: putSwapchainPresentScalingCreateInfoKHR },
    { name: 'PhysicalDeviceRayTracingPositionFetchFeaturesKHR', size: 24, sType: 1000481000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceRayTracingPositionFetchFeaturesKHR, prepare: preparePhysicalDeviceRayTracingPositionFetchFeaturesKHR, read: readPhysicalDeviceRayTracingPositionFetchFeaturesKHR },
    { name: 'PhysicalDeviceShaderMaximalReconvergenceFeaturesKHR', size: 24, sType: 1000434000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceShaderMaximalReconvergenceFeaturesKHR, prepare: preparePhysicalDeviceShaderMaximalReconvergenceFeaturesKHR, read: readPhysicalDeviceShaderMaximalReconvergenceFeaturesKHR },
    { name: 'PhysicalDeviceShaderQuadControlFeaturesKHR', size: 24, sType: 1000235000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceShaderQuadControlFeaturesKHR, prepare: preparePhysicalDeviceShaderQuadControlFeaturesKHR, read: readPhysicalDeviceShaderQuadControlFeaturesKHR },
    { name: 'PhysicalDeviceShaderBfloat16FeaturesKHR', size: 32, sType: 1000141000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceShaderBfloat16FeaturesKHR, prepare: preparePhysicalDeviceShaderBfloat16FeaturesKHR, read: readPhysicalDeviceShaderBfloat16FeaturesKHR },
    { name: 'PhysicalDevicePresentModeFifoLatestReadyFeaturesKHR', aliases: ['PhysicalDevicePresentModeFifoLatestReadyFeaturesEXT'], size: 24, sType: 1000361000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDevicePresentModeFifoLatestReadyFeaturesKHR, prepare: preparePhysicalDevicePresentModeFifoLatestReadyFeaturesKHR, read: readPhysicalDevicePresentModeFifoLatestReadyFeaturesKHR },
    { name: 'PhysicalDeviceShaderUntypedPointersFeaturesKHR', size: 24, sType: 1000387000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceShaderUntypedPointersFeaturesKHR, prepare: preparePhysicalDeviceShaderUntypedPointersFeaturesKHR, read: readPhysicalDeviceShaderUntypedPointersFeaturesKHR },
    { name: 'PhysicalDeviceShaderConstantDataFeaturesKHR', size: 24, sType: 1000231000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceShaderConstantDataFeaturesKHR, prepare: preparePhysicalDeviceShaderConstantDataFeaturesKHR, read: readPhysicalDeviceShaderConstantDataFeaturesKHR },
    { name: 'PhysicalDeviceShaderAbortFeaturesKHR', size: 24, sType: 1000233000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceShaderAbortFeaturesKHR, prepare: preparePhysicalDeviceShaderAbortFeaturesKHR, read: readPhysicalDeviceShaderAbortFeaturesKHR },
    { name: 'PhysicalDeviceShaderAbortPropertiesKHR', size: 24, sType: 1000233002, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceShaderAbortPropertiesKHR, read: readPhysicalDeviceShaderAbortPropertiesKHR },
    { name: 'DeviceFaultShaderAbortMessageInfoKHR', size: 32, sType: 1000233001, extends: ['DeviceFaultDebugInfoKHR'], prepare: prepareDeviceFaultShaderAbortMessageInfoKHR, read: readDeviceFaultShaderAbortMessageInfoKHR },
  ] satisfies runtime.Link[];
}
