// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import type * as runtime from '../../runtime/index.ts';
import type { Shared } from '../shared.ts';
import type * as vk from '../types/index.ts';

export function build(shared: Shared): unknown {
  const {
    addEach, addFlag, agreeIfAny, allocate, checkLength, checkStruct, flagsOf, givenCount, lengthOf, nameOf,
    oneArm, putBool, putBytes, putChain, putEnum, putFixedString, putFlags, putFunction, putHandle, putI32,
    putI64, putMemory, putState, putString, putU32, putU64, putU8, putWord, stream, wideFlagsOf, within,
  } = shared.runtime;
  const {
    BufferCollectionFUCHSIA, DeviceMemory, RenderPass, Semaphore, ShaderModule, TensorARM, TensorViewARM,
  } = shared.kinds;
  const {
    AccessFlagBits2, BlockMatchWindowCompareModeQCOM, ChromaLocation, ComponentSwizzle,
    CompressedTriangleFormatAMDX, CubicFilterWeightsQCOM, DataGraphOpticalFlowCreateFlagBitsARM,
    DataGraphOpticalFlowExecuteFlagBitsARM, DataGraphOpticalFlowGridSizeFlagBitsARM,
    DataGraphOpticalFlowImageUsageFlagBitsARM, DataGraphOpticalFlowPerformanceLevelARM,
    DataGraphPipelineNodeConnectionTypeARM, DataGraphPipelineNodeTypeARM, DataGraphTOSALevelARM,
    DataGraphTOSAQualityFlagBitsARM, DirectDriverLoadingModeLUNARG, ExternalMemoryHandleTypeFlagBits, Format,
    FormatFeatureFlagBits, FormatFeatureFlagBits2, GpaPerfBlockAMD, ImageLayout, LayeredDriverUnderlyingApiMSFT,
    MemoryOverallocationBehaviorAMD, NeuralAcceleratorStatisticsModeARM, PhysicalDeviceDataGraphOperationTypeARM,
    PhysicalDeviceDataGraphProcessingEngineTypeARM, PhysicalDeviceSchedulingControlsFlagBitsARM,
    PipelineCompilerControlFlagBitsAMD, PipelineStageFlagBits2, QueryPoolSamplingModeINTEL, QueueFlagBits,
    RasterizationOrderAMD, ReservedFlagBits, SamplerYcbcrModelConversion, SamplerYcbcrRange,
    ShaderCorePropertiesFlagBitsAMD, ShaderStageFlagBits, SurfaceTransformFlagBitsKHR, TensorTilingARM,
    TensorUsageFlagBitsARM, ThrottleHintTypeSEC, TileShadingRenderPassFlagBitsQCOM,
  } = shared.runtime.enumTables();
  const STATE: typeof runtime.STATE = shared.runtime.STATE;

  const prepareAndroidHardwareBufferFormatProperties2ANDROID = (at: number): void => {
    putWord(at, 1000129006);
  };

  const prepareAndroidHardwareBufferFormatPropertiesANDROID = (at: number): void => {
    putWord(at, 1000129002);
  };

  const prepareAndroidHardwareBufferFormatResolvePropertiesANDROID = (at: number): void => {
    putWord(at, 1000468002);
  };

  const prepareAndroidHardwareBufferUsageANDROID = (at: number): void => {
    putWord(at, 1000129000);
  };

  const prepareDisplayNativeHdrSurfaceCapabilitiesAMD = (at: number): void => {
    putWord(at, 1000213000);
  };

  const prepareNativeBufferFormatPropertiesOHOS = (at: number): void => {
    putWord(at, 1000452002);
  };

  const prepareNativeBufferUsageOHOS = (at: number): void => {
    putWord(at, 1000452000);
  };

  const preparePhysicalDeviceAmigoProfilingFeaturesSEC = (at: number): void => {
    putWord(at, 1000485000);
  };

  const preparePhysicalDeviceAntiLagFeaturesAMD = (at: number): void => {
    putWord(at, 1000476000);
  };

  const preparePhysicalDeviceBufferDeviceAddressAllocationAlignmentFeaturesVALVE = (at: number): void => {
    putWord(at, 1000709000);
  };

  const preparePhysicalDeviceBufferDeviceAddressAllocationAlignmentPropertiesVALVE = (at: number): void => {
    putWord(at, 1000709001);
  };

  const preparePhysicalDeviceClusterCullingShaderFeaturesHUAWEI = (at: number): void => {
    putWord(at, 1000404000);
  };

  const preparePhysicalDeviceClusterCullingShaderPropertiesHUAWEI = (at: number): void => {
    putWord(at, 1000404001);
  };

  const preparePhysicalDeviceClusterCullingShaderVrsFeaturesHUAWEI = (at: number): void => {
    putWord(at, 1000404002);
  };

  const preparePhysicalDeviceCoherentMemoryFeaturesAMD = (at: number): void => {
    putWord(at, 1000229000);
  };

  const preparePhysicalDeviceCooperativeMatrixConversionFeaturesQCOM = (at: number): void => {
    putWord(at, 1000172000);
  };

  const preparePhysicalDeviceCubicClampFeaturesQCOM = (at: number): void => {
    putWord(at, 1000521000);
  };

  const preparePhysicalDeviceCubicWeightsFeaturesQCOM = (at: number): void => {
    putWord(at, 1000519001);
  };

  const preparePhysicalDeviceDataGraphFeaturesARM = (at: number): void => {
    putWord(at, 1000507006);
  };

  const preparePhysicalDeviceDataGraphModelFeaturesQCOM = (at: number): void => {
    putWord(at, 1000629000);
  };

  const preparePhysicalDeviceDataGraphNeuralAcceleratorStatisticsFeaturesARM = (at: number): void => {
    putWord(at, 1000676002);
  };

  const preparePhysicalDeviceDataGraphOpticalFlowFeaturesARM = (at: number): void => {
    putWord(at, 1000631000);
  };

  const preparePhysicalDeviceDenseGeometryFormatFeaturesAMDX = (at: number): void => {
    putWord(at, 1000478000);
  };

  const preparePhysicalDeviceDescriptorBufferTensorFeaturesARM = (at: number): void => {
    putWord(at, 1000460018);
  };

  const preparePhysicalDeviceDescriptorBufferTensorPropertiesARM = (at: number): void => {
    putWord(at, 1000460019);
  };

  const preparePhysicalDeviceDescriptorSetHostMappingFeaturesVALVE = (at: number): void => {
    putWord(at, 1000420000);
  };

  const preparePhysicalDeviceElapsedTimerQueryFeaturesQCOM = (at: number): void => {
    putWord(at, 1000173000);
  };

  const preparePhysicalDeviceExternalFormatResolveFeaturesANDROID = (at: number): void => {
    putWord(at, 1000468000);
  };

  const preparePhysicalDeviceExternalFormatResolvePropertiesANDROID = (at: number): void => {
    putWord(at, 1000468001);
  };

  const preparePhysicalDeviceExternalMemoryScreenBufferFeaturesQNX = (at: number): void => {
    putWord(at, 1000529004);
  };

  const preparePhysicalDeviceFormatPackFeaturesARM = (at: number): void => {
    putWord(at, 1000609000);
  };

  const preparePhysicalDeviceFragmentDensityMapLayeredFeaturesVALVE = (at: number): void => {
    putWord(at, 1000611000);
  };

  const preparePhysicalDeviceFragmentDensityMapLayeredPropertiesVALVE = (at: number): void => {
    putWord(at, 1000611001);
  };

  const preparePhysicalDeviceGpaFeaturesAMD = (at: number): void => {
    putWord(at, 1000133000);
  };

  const preparePhysicalDeviceGpaProperties2AMD = (at: number): void => {
    putWord(at, 1000133005);
  };

  const preparePhysicalDeviceGpaPropertiesAMD = (at: number, query: runtime.Query): void => {
    putWord(at, 1000133001);
    query.array(at + 40, at + 36, 4, 28);
  };

  const preparePhysicalDeviceHdrVividFeaturesHUAWEI = (at: number): void => {
    putWord(at, 1000590000);
  };

  const preparePhysicalDeviceImageAlignmentControlFeaturesMESA = (at: number): void => {
    putWord(at, 1000575000);
  };

  const preparePhysicalDeviceImageAlignmentControlPropertiesMESA = (at: number): void => {
    putWord(at, 1000575001);
  };

  const preparePhysicalDeviceImageProcessing2FeaturesQCOM = (at: number): void => {
    putWord(at, 1000518000);
  };

  const preparePhysicalDeviceImageProcessing2PropertiesQCOM = (at: number): void => {
    putWord(at, 1000518001);
  };

  const preparePhysicalDeviceImageProcessing3FeaturesQCOM = (at: number): void => {
    putWord(at, 1000303000);
  };

  const preparePhysicalDeviceImageProcessingFeaturesQCOM = (at: number): void => {
    putWord(at, 1000440000);
  };

  const preparePhysicalDeviceImageProcessingPropertiesQCOM = (at: number): void => {
    putWord(at, 1000440001);
  };

  const preparePhysicalDeviceInfoPropertiesINTEL = (at: number): void => {
    putWord(at, 1000708000);
  };

  const preparePhysicalDeviceInvocationMaskFeaturesHUAWEI = (at: number): void => {
    putWord(at, 1000370000);
  };

  const preparePhysicalDeviceLayeredDriverPropertiesMSFT = (at: number): void => {
    putWord(at, 1000530000);
  };

  const preparePhysicalDeviceMultiviewPerViewRenderAreasFeaturesQCOM = (at: number): void => {
    putWord(at, 1000510000);
  };

  const preparePhysicalDeviceMultiviewPerViewViewportsFeaturesQCOM = (at: number): void => {
    putWord(at, 1000488000);
  };

  const preparePhysicalDevicePerformanceCountersByRegionFeaturesARM = (at: number): void => {
    putWord(at, 1000605000);
  };

  const preparePhysicalDevicePerformanceCountersByRegionPropertiesARM = (at: number): void => {
    putWord(at, 1000605001);
  };

  const preparePhysicalDevicePipelineCacheIncrementalModeFeaturesSEC = (at: number): void => {
    putWord(at, 1000637000);
  };

  const preparePhysicalDevicePipelineOpacityMicromapFeaturesARM = (at: number): void => {
    putWord(at, 1000596000);
  };

  const preparePhysicalDeviceQueuePerfHintFeaturesQCOM = (at: number): void => {
    putWord(at, 1000302001);
  };

  const preparePhysicalDeviceQueuePerfHintPropertiesQCOM = (at: number): void => {
    putWord(at, 1000302002);
  };

  const preparePhysicalDeviceRelaxedLineRasterizationFeaturesIMG = (at: number): void => {
    putWord(at, 1000110000);
  };

  const preparePhysicalDeviceRenderPassStripedFeaturesARM = (at: number): void => {
    putWord(at, 1000424000);
  };

  const preparePhysicalDeviceRenderPassStripedPropertiesARM = (at: number): void => {
    putWord(at, 1000424001);
  };

  const preparePhysicalDeviceSchedulingControlsDispatchParametersPropertiesARM = (at: number): void => {
    putWord(at, 1000417004);
  };

  const preparePhysicalDeviceSchedulingControlsFeaturesARM = (at: number): void => {
    putWord(at, 1000417001);
  };

  const preparePhysicalDeviceSchedulingControlsPropertiesARM = (at: number): void => {
    putWord(at, 1000417002);
  };

  const preparePhysicalDeviceShaderCoreBuiltinsFeaturesARM = (at: number): void => {
    putWord(at, 1000497000);
  };

  const preparePhysicalDeviceShaderCoreBuiltinsPropertiesARM = (at: number): void => {
    putWord(at, 1000497001);
  };

  const preparePhysicalDeviceShaderCoreProperties2AMD = (at: number): void => {
    putWord(at, 1000227000);
  };

  const preparePhysicalDeviceShaderCorePropertiesAMD = (at: number): void => {
    putWord(at, 1000185000);
  };

  const preparePhysicalDeviceShaderCorePropertiesARM = (at: number): void => {
    putWord(at, 1000415000);
  };

  const preparePhysicalDeviceShaderEarlyAndLateFragmentTestsFeaturesAMD = (at: number): void => {
    putWord(at, 1000321000);
  };

  const preparePhysicalDeviceShaderEnqueueFeaturesAMDX = (at: number): void => {
    putWord(at, 1000134000);
  };

  const preparePhysicalDeviceShaderEnqueuePropertiesAMDX = (at: number): void => {
    putWord(at, 1000134001);
  };

  const preparePhysicalDeviceShaderInstrumentationFeaturesARM = (at: number): void => {
    putWord(at, 1000607000);
  };

  const preparePhysicalDeviceShaderInstrumentationPropertiesARM = (at: number): void => {
    putWord(at, 1000607001);
  };

  const preparePhysicalDeviceShaderIntegerFunctions2FeaturesINTEL = (at: number): void => {
    putWord(at, 1000209000);
  };

  const preparePhysicalDeviceShaderMixedFloatDotProductFeaturesVALVE = (at: number): void => {
    putWord(at, 1000673000);
  };

  const preparePhysicalDeviceShaderMultipleWaitQueuesFeaturesQCOM = (at: number): void => {
    putWord(at, 1000304000);
  };

  const preparePhysicalDeviceShaderMultipleWaitQueuesPropertiesQCOM = (at: number): void => {
    putWord(at, 1000304001);
  };

  const preparePhysicalDeviceSubpassShadingFeaturesHUAWEI = (at: number): void => {
    putWord(at, 1000369001);
  };

  const preparePhysicalDeviceSubpassShadingPropertiesHUAWEI = (at: number): void => {
    putWord(at, 1000369002);
  };

  const preparePhysicalDeviceTensorFeaturesARM = (at: number): void => {
    putWord(at, 1000460009);
  };

  const preparePhysicalDeviceTensorPropertiesARM = (at: number): void => {
    putWord(at, 1000460004);
  };

  const preparePhysicalDeviceThrottleHintFeaturesSEC = (at: number): void => {
    putWord(at, 1000674000);
  };

  const preparePhysicalDeviceTileMemoryHeapFeaturesQCOM = (at: number): void => {
    putWord(at, 1000547000);
  };

  const preparePhysicalDeviceTileMemoryHeapPropertiesQCOM = (at: number): void => {
    putWord(at, 1000547001);
  };

  const preparePhysicalDeviceTilePropertiesFeaturesQCOM = (at: number): void => {
    putWord(at, 1000484000);
  };

  const preparePhysicalDeviceTileShadingFeaturesQCOM = (at: number): void => {
    putWord(at, 1000309000);
  };

  const preparePhysicalDeviceTileShadingPropertiesQCOM = (at: number): void => {
    putWord(at, 1000309001);
  };

  const preparePhysicalDeviceYcbcrDegammaFeaturesQCOM = (at: number): void => {
    putWord(at, 1000520000);
  };

  const prepareQueueFamilyDataGraphOpticalFlowPropertiesARM = (at: number): void => {
    putWord(at, 1000631001);
  };

  const prepareQueueFamilyDataGraphTOSAPropertiesARM = (at: number): void => {
    putWord(at, 1000508000);
  };

  const prepareScreenBufferFormatPropertiesQNX = (at: number): void => {
    putWord(at, 1000529001);
  };

  const prepareTensorExplicitTilingFormatPropertiesARM = (at: number): void => {
    putWord(at, 1000565000);
  };

  const prepareTensorFormatPropertiesARM = (at: number): void => {
    putWord(at, 1000460005);
  };

  const prepareTextureLODGatherFormatPropertiesAMD = (at: number): void => {
    putWord(at, 1000041000);
  };

  const prepareTileMemoryRequirementsQCOM = (at: number): void => {
    putWord(at, 1000547002);
  };

  const putAccelerationStructureDenseGeometryFormatTrianglesDataAMDX = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'AccelerationStructureDenseGeometryFormatTrianglesDataAMDX', 'next compressedData dataSize numTriangles numVertices maxPrimitiveIndex maxGeometryIndex format');
      const {
        next, compressedData, dataSize, numTriangles, numVertices, maxPrimitiveIndex, maxGeometryIndex,
        format,
      } = input as runtime.Members;
      putWord(at, 1000478001);
      if (compressedData !== undefined) putDeviceOrHostAddressConstKHR(at + 16, compressedData, 'compressedData');
      if (dataSize !== undefined) putU64(at + 24, dataSize, 'dataSize');
      if (numTriangles !== undefined) putU32(at + 32, numTriangles, 'numTriangles');
      if (numVertices !== undefined) putU32(at + 36, numVertices, 'numVertices');
      if (maxPrimitiveIndex !== undefined) putU32(at + 40, maxPrimitiveIndex, 'maxPrimitiveIndex');
      if (maxGeometryIndex !== undefined) putU32(at + 44, maxGeometryIndex, 'maxGeometryIndex');
      if (format !== undefined) putEnum(at + 48, format, 'format', CompressedTriangleFormatAMDX);
      if (next !== undefined && next !== null) putChain(at, next, 'AccelerationStructureDenseGeometryFormatTrianglesDataAMDX');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putAccessFlags2 = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 9: found = input === 'host-read' ? 13 : -1; break;
        case 10: found = input === 'index-read' ? 1 : input === 'host-write' ? 14 : -1; break;
        case 11: found = input === 'shader-read' ? 5 : input === 'memory-read' ? 15 : -1; break;
        case 12: found = input === 'uniform-read' ? 3 : input === 'shader-write' ? 6 :
          input === 'memory-write' ? 16 : -1; break;
        case 13: found = input === 'transfer-read' ? 11 : -1; break;
        case 14: found = input === 'transfer-write' ? 12 : -1; break;
        case 17: found = input === 'micromap-read-ext' ? 44 : -1; break;
        case 18: found = input === 'micromap-write-ext' ? 45 : -1; break;
        case 19: found = input === 'shader-sampled-read' ? 32 : input === 'shader-storage-read' ? 33 :
          input === 'data-graph-read-arm' ? 47 : -1; break;
        case 20: found = input === 'shader-storage-write' ? 34 : input === 'optical-flow-read-nv' ? 42 :
          input === 'data-graph-write-arm' ? 48 : -1; break;
        case 21: found = input === 'indirect-command-read' ? 0 : input === 'vertex-attribute-read' ? 2 :
          input === 'input-attachment-read' ? 4 : input === 'color-attachment-read' ? 7 :
          input === 'video-decode-read-khr' ? 35 : input === 'sampler-heap-read-ext' ? 57 :
          input === 'video-encode-read-khr' ? 37 : input === 'optical-flow-write-nv' ? 43 :
          -1; break;
        case 22: found = input === 'color-attachment-write' ? 8 : input === 'video-decode-write-khr' ? 36 :
          input === 'resource-heap-read-ext' ? 58 : input === 'video-encode-write-khr' ? 38 :
          -1; break;
        case 26: found = input === 'descriptor-buffer-read-ext' ? 41 : -1; break;
        case 27: found = input === 'command-preprocess-read-ext' ? 17 :
          input === 'invocation-mask-read-huawei' ? 39 : -1; break;
        case 28: found = input === 'transform-feedback-write-ext' ? 25 :
          input === 'command-preprocess-write-ext' ? 18 : -1; break;
        case 29: found = input === 'depth-stencil-attachment-read' ? 9 :
          input === 'fragment-density-map-read-ext' ? 24 :
          input === 'shader-binding-table-read-khr' ? 40 :
          input === 'memory-decompression-read-ext' ? 55 : -1; break;
        case 30: found = input === 'depth-stencil-attachment-write' ? 10 :
          input === 'conditional-rendering-read-ext' ? 20 :
          input === 'memory-decompression-write-ext' ? 56 : -1; break;
        case 31: found = input === 'acceleration-structure-read-khr' ? 21 : -1; break;
        case 32: found = input === 'shader-tile-attachment-read-qcom' ? 51 :
          input === 'acceleration-structure-write-khr' ? 22 : -1; break;
        case 33: found = input === 'shader-tile-attachment-write-qcom' ? 52 : -1; break;
        case 35: found = input === 'transform-feedback-counter-read-ext' ? 26 : -1; break;
        case 36: found = input === 'transform-feedback-counter-write-ext' ? 27 : -1; break;
        case 37: found = input === 'color-attachment-read-noncoherent-ext' ? 19 : -1; break;
        case 41: found = input === 'fragment-shading-rate-attachment-read-khr' ? 23 : -1; break;
      }
    }
    if (found >= 0) stream.i32[(at >> 2) + (found >> 5)] |= 1 << found;
    else if (Array.isArray(input)) addEach(at, input, where, putAccessFlags2);
    else addFlag(at, input, where, AccessFlagBits2, true);
  };

  const putAmigoProfilingSubmitInfoSEC = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'AmigoProfilingSubmitInfoSEC', 'next firstDrawTimestamp swapBufferTimestamp');
      const { next, firstDrawTimestamp, swapBufferTimestamp } = input as runtime.Members;
      putWord(at, 1000485001);
      if (firstDrawTimestamp !== undefined) putU64(at + 16, firstDrawTimestamp, 'firstDrawTimestamp');
      if (swapBufferTimestamp !== undefined) putU64(at + 24, swapBufferTimestamp, 'swapBufferTimestamp');
      if (next !== undefined && next !== null) putChain(at, next, 'AmigoProfilingSubmitInfoSEC');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putAttachmentSampleCountInfoAMD = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'AttachmentSampleCountInfoAMD', 'next colorAttachmentCount colorAttachmentSamples depthStencilAttachmentSamples');
      const {
        next, colorAttachmentCount, colorAttachmentSamples, depthStencilAttachmentSamples,
      } = input as runtime.Members;
      putWord(at, 1000044008);
      if (depthStencilAttachmentSamples !== undefined) putU32(at + 32, depthStencilAttachmentSamples, 'depthStencilAttachmentSamples');
      if (next !== undefined && next !== null) putChain(at, next, 'AttachmentSampleCountInfoAMD');
      let colorAttachmentCountTotal = colorAttachmentCount === undefined ? -1 : givenCount(colorAttachmentCount, 'colorAttachmentCount');
      if (colorAttachmentSamples !== undefined && colorAttachmentSamples !== null) colorAttachmentCountTotal = agreeIfAny(colorAttachmentCountTotal, putSampleCountFlagBitsArray(at + 24, colorAttachmentSamples, 'colorAttachmentSamples'), 'colorAttachmentSamples', 'colorAttachmentCount');
      if (colorAttachmentCountTotal > 0) putWord(at + 16, colorAttachmentCountTotal);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putBlitImageCubicWeightsInfoQCOM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'BlitImageCubicWeightsInfoQCOM', 'next cubicWeights');
      const { next, cubicWeights } = input as runtime.Members;
      putWord(at, 1000519002);
      if (cubicWeights !== undefined) putEnum(at + 16, cubicWeights, 'cubicWeights', CubicFilterWeightsQCOM);
      if (next !== undefined && next !== null) putChain(at, next, 'BlitImageCubicWeightsInfoQCOM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putBufferCollectionBufferCreateInfoFUCHSIA = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'BufferCollectionBufferCreateInfoFUCHSIA', 'next collection index');
      const { next, collection, index } = input as runtime.Members;
      putWord(at, 1000366005);
      putBufferCollectionFUCHSIA(at + 16, collection, 'collection');
      if (index !== undefined) putU32(at + 24, index, 'index');
      if (next !== undefined && next !== null) putChain(at, next, 'BufferCollectionBufferCreateInfoFUCHSIA');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putBufferCollectionFUCHSIA = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 36) putState(at, state);
    else putHandle(at, input, where, BufferCollectionFUCHSIA);
  };

  const putBufferCollectionImageCreateInfoFUCHSIA = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'BufferCollectionImageCreateInfoFUCHSIA', 'next collection index');
      const { next, collection, index } = input as runtime.Members;
      putWord(at, 1000366002);
      putBufferCollectionFUCHSIA(at + 16, collection, 'collection');
      if (index !== undefined) putU32(at + 24, index, 'index');
      if (next !== undefined && next !== null) putChain(at, next, 'BufferCollectionImageCreateInfoFUCHSIA');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putBufferDeviceAddressAlignmentAllocateInfoVALVE = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'BufferDeviceAddressAlignmentAllocateInfoVALVE', 'next alignment');
      const { next, alignment } = input as runtime.Members;
      putWord(at, 1000709002);
      if (alignment !== undefined) putU32(at + 16, alignment, 'alignment');
      if (next !== undefined && next !== null) putChain(at, next, 'BufferDeviceAddressAlignmentAllocateInfoVALVE');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putCommandBufferInheritanceRenderPassTransformInfoQCOM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'CommandBufferInheritanceRenderPassTransformInfoQCOM', 'next transform renderArea');
      const { next, transform, renderArea } = input as runtime.Members;
      putWord(at, 1000282000);
      if (transform !== undefined) putSurfaceTransformFlagBitsKHR(at + 16, transform, 'transform');
      if (renderArea !== undefined) putRect2D(at + 20, renderArea, 'renderArea');
      if (next !== undefined && next !== null) putChain(at, next, 'CommandBufferInheritanceRenderPassTransformInfoQCOM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putCopyCommandTransformInfoQCOM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'CopyCommandTransformInfoQCOM', 'next transform');
      const { next, transform } = input as runtime.Members;
      putWord(at, 1000333000);
      if (transform !== undefined) putSurfaceTransformFlagBitsKHR(at + 16, transform, 'transform');
      if (next !== undefined && next !== null) putChain(at, next, 'CopyCommandTransformInfoQCOM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDataGraphOpticalFlowImageFormatInfoARM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DataGraphOpticalFlowImageFormatInfoARM', 'next usage');
      const { next, usage } = input as runtime.Members;
      putWord(at, 1000631003);
      if (usage !== undefined) putFlags(at + 16, usage, 'usage', DataGraphOpticalFlowImageUsageFlagBitsARM, false);
      if (next !== undefined && next !== null) putChain(at, next, 'DataGraphOpticalFlowImageFormatInfoARM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDataGraphPipelineBuiltinModelCreateInfoQCOM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DataGraphPipelineBuiltinModelCreateInfoQCOM', 'next operation');
      const { next, operation } = input as runtime.Members;
      putWord(at, 1000629001);
      putPhysicalDeviceDataGraphOperationSupportARM(allocate(at + 16, 136), operation, 'operation');
      if (next !== undefined && next !== null) putChain(at, next, 'DataGraphPipelineBuiltinModelCreateInfoQCOM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDataGraphPipelineCompilerControlCreateInfoARM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DataGraphPipelineCompilerControlCreateInfoARM', 'next vendorOptions');
      const { next, vendorOptions } = input as runtime.Members;
      putWord(at, 1000507010);
      putString(at + 16, vendorOptions, 'vendorOptions');
      if (next !== undefined && next !== null) putChain(at, next, 'DataGraphPipelineCompilerControlCreateInfoARM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDataGraphPipelineConstantARM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DataGraphPipelineConstantARM', 'next id constantData');
      const { next, id, constantData } = input as runtime.Members;
      putWord(at, 1000507003);
      if (id !== undefined) putU32(at + 16, id, 'id');
      putMemory(at + 24, constantData, 'constantData');
      if (next !== undefined && next !== null) putChain(at, next, 'DataGraphPipelineConstantARM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDataGraphPipelineConstantARMArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 32, where);
    try {
      for (let i = 0; i < count; i++) putDataGraphPipelineConstantARM(first + i * 32, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putDataGraphPipelineConstantTensorSemiStructuredSparsityInfoARM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DataGraphPipelineConstantTensorSemiStructuredSparsityInfoARM', 'next dimension zeroCount groupSize');
      const { next, dimension, zeroCount, groupSize } = input as runtime.Members;
      putWord(at, 1000507015);
      if (dimension !== undefined) putU32(at + 16, dimension, 'dimension');
      if (zeroCount !== undefined) putU32(at + 20, zeroCount, 'zeroCount');
      if (groupSize !== undefined) putU32(at + 24, groupSize, 'groupSize');
      if (next !== undefined && next !== null) putChain(at, next, 'DataGraphPipelineConstantTensorSemiStructuredSparsityInfoARM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDataGraphPipelineIdentifierCreateInfoARM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DataGraphPipelineIdentifierCreateInfoARM', 'next identifier');
      const { next, identifier } = input as runtime.Members;
      putWord(at, 1000507013);
      if (next !== undefined && next !== null) putChain(at, next, 'DataGraphPipelineIdentifierCreateInfoARM');
      putWord(at + 16, putU8Array(at + 24, identifier, 'identifier'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDataGraphPipelineNeuralStatisticsCreateInfoARM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DataGraphPipelineNeuralStatisticsCreateInfoARM', 'next allowNeuralStatistics');
      const { next, allowNeuralStatistics } = input as runtime.Members;
      putWord(at, 1000676000);
      if (allowNeuralStatistics !== undefined) putBool(at + 16, allowNeuralStatistics, 'allowNeuralStatistics');
      if (next !== undefined && next !== null) putChain(at, next, 'DataGraphPipelineNeuralStatisticsCreateInfoARM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDataGraphPipelineOpticalFlowCreateInfoARM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DataGraphPipelineOpticalFlowCreateInfoARM', 'next width height imageFormat flowVectorFormat costFormat outputGridSize hintGridSize performanceLevel flags');
      const {
        next, width, height, imageFormat, flowVectorFormat, costFormat, outputGridSize, hintGridSize,
        performanceLevel, flags,
      } = input as runtime.Members;
      putWord(at, 1000631002);
      if (width !== undefined) putU32(at + 16, width, 'width');
      if (height !== undefined) putU32(at + 20, height, 'height');
      if (imageFormat !== undefined) putFormat(at + 24, imageFormat, 'imageFormat');
      if (flowVectorFormat !== undefined) putFormat(at + 28, flowVectorFormat, 'flowVectorFormat');
      if (costFormat !== undefined) putFormat(at + 32, costFormat, 'costFormat');
      if (outputGridSize !== undefined) putFlags(at + 36, outputGridSize, 'outputGridSize', DataGraphOpticalFlowGridSizeFlagBitsARM, false);
      if (hintGridSize !== undefined) putFlags(at + 40, hintGridSize, 'hintGridSize', DataGraphOpticalFlowGridSizeFlagBitsARM, false);
      if (performanceLevel !== undefined) putEnum(at + 44, performanceLevel, 'performanceLevel', DataGraphOpticalFlowPerformanceLevelARM);
      if (flags !== undefined) putFlags(at + 48, flags, 'flags', DataGraphOpticalFlowCreateFlagBitsARM, false);
      if (next !== undefined && next !== null) putChain(at, next, 'DataGraphPipelineOpticalFlowCreateInfoARM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDataGraphPipelineOpticalFlowDispatchInfoARM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DataGraphPipelineOpticalFlowDispatchInfoARM', 'next flags meanFlowL1NormHint');
      const { next, flags, meanFlowL1NormHint } = input as runtime.Members;
      putWord(at, 1000631005);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', DataGraphOpticalFlowExecuteFlagBitsARM, false);
      if (meanFlowL1NormHint !== undefined) putU32(at + 20, meanFlowL1NormHint, 'meanFlowL1NormHint');
      if (next !== undefined && next !== null) putChain(at, next, 'DataGraphPipelineOpticalFlowDispatchInfoARM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDataGraphPipelineResourceInfoImageLayoutARM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DataGraphPipelineResourceInfoImageLayoutARM', 'next layout');
      const { next, layout } = input as runtime.Members;
      putWord(at, 1000631006);
      if (layout !== undefined) putImageLayout(at + 16, layout, 'layout');
      if (next !== undefined && next !== null) putChain(at, next, 'DataGraphPipelineResourceInfoImageLayoutARM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDataGraphPipelineSessionNeuralStatisticsCreateInfoARM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DataGraphPipelineSessionNeuralStatisticsCreateInfoARM', 'next mode');
      const { next, mode } = input as runtime.Members;
      putWord(at, 1000676001);
      if (mode !== undefined) putEnum(at + 16, mode, 'mode', NeuralAcceleratorStatisticsModeARM);
      if (next !== undefined && next !== null) putChain(at, next, 'DataGraphPipelineSessionNeuralStatisticsCreateInfoARM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDataGraphPipelineShaderModuleCreateInfoARM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DataGraphPipelineShaderModuleCreateInfoARM', 'next module name specializationInfo constants');
      const { next, module, name, specializationInfo, constants } = input as runtime.Members;
      putWord(at, 1000507007);
      if (module !== undefined && module !== null) putShaderModule(at + 16, module, 'module');
      putString(at + 24, name, 'name');
      if (specializationInfo !== undefined && specializationInfo !== null) putSpecializationInfo(allocate(at + 32, 32), specializationInfo, 'specializationInfo');
      if (next !== undefined && next !== null) putChain(at, next, 'DataGraphPipelineShaderModuleCreateInfoARM');
      if (constants !== undefined && constants !== null) putWord(at + 40, putDataGraphPipelineConstantARMArray(at + 48, constants, 'constants'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDataGraphPipelineSingleNodeConnectionARM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DataGraphPipelineSingleNodeConnectionARM', 'next set binding connection');
      const { next, set, binding, connection } = input as runtime.Members;
      putWord(at, 1000631008);
      if (set !== undefined) putU32(at + 16, set, 'set');
      if (binding !== undefined) putU32(at + 20, binding, 'binding');
      if (connection !== undefined) putEnum(at + 24, connection, 'connection', DataGraphPipelineNodeConnectionTypeARM);
      if (next !== undefined && next !== null) putChain(at, next, 'DataGraphPipelineSingleNodeConnectionARM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDataGraphPipelineSingleNodeConnectionARMArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 32, where);
    try {
      for (let i = 0; i < count; i++) putDataGraphPipelineSingleNodeConnectionARM(first + i * 32, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putDataGraphPipelineSingleNodeCreateInfoARM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DataGraphPipelineSingleNodeCreateInfoARM', 'next nodeType connections');
      const { next, nodeType, connections } = input as runtime.Members;
      putWord(at, 1000631007);
      if (nodeType !== undefined) putEnum(at + 16, nodeType, 'nodeType', DataGraphPipelineNodeTypeARM);
      if (next !== undefined && next !== null) putChain(at, next, 'DataGraphPipelineSingleNodeCreateInfoARM');
      putWord(at + 20, putDataGraphPipelineSingleNodeConnectionARMArray(at + 24, connections, 'connections'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDataGraphProcessingEngineCreateInfoARM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DataGraphProcessingEngineCreateInfoARM', 'next processingEngines');
      const { next, processingEngines } = input as runtime.Members;
      putWord(at, 1000507016);
      if (next !== undefined && next !== null) putChain(at, next, 'DataGraphProcessingEngineCreateInfoARM');
      putWord(at + 16, putPhysicalDeviceDataGraphProcessingEngineARMArray(at + 24, processingEngines, 'processingEngines'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDescriptorGetTensorInfoARM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DescriptorGetTensorInfoARM', 'next tensorView');
      const { next, tensorView } = input as runtime.Members;
      putWord(at, 1000460020);
      if (tensorView !== undefined && tensorView !== null) putTensorViewARM(at + 16, tensorView, 'tensorView');
      if (next !== undefined && next !== null) putChain(at, next, 'DescriptorGetTensorInfoARM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDeviceMemory = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 7) putState(at, state);
    else putHandle(at, input, where, DeviceMemory);
  };

  const putDeviceMemoryOverallocationCreateInfoAMD = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DeviceMemoryOverallocationCreateInfoAMD', 'next overallocationBehavior');
      const { next, overallocationBehavior } = input as runtime.Members;
      putWord(at, 1000189000);
      if (overallocationBehavior !== undefined) putEnum(at + 16, overallocationBehavior, 'overallocationBehavior', MemoryOverallocationBehaviorAMD);
      if (next !== undefined && next !== null) putChain(at, next, 'DeviceMemoryOverallocationCreateInfoAMD');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDeviceOrHostAddressConstKHR = (at: number, input: unknown, where: runtime.Key): number => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DeviceOrHostAddressConstKHR', 'deviceAddress hostAddress');
      const { deviceAddress, hostAddress } = input as runtime.Members;
      const arm = oneArm('deviceAddress hostAddress', deviceAddress, hostAddress);
      if (deviceAddress !== undefined) {
        putU64(at, deviceAddress, 'deviceAddress');
      }
      if (hostAddress !== undefined) {
        putMemory(at, hostAddress, 'hostAddress');
      }
      return arm;
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDeviceQueueShaderCoreControlCreateInfoARM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DeviceQueueShaderCoreControlCreateInfoARM', 'next shaderCoreCount');
      const { next, shaderCoreCount } = input as runtime.Members;
      putWord(at, 1000417000);
      if (shaderCoreCount !== undefined) putU32(at + 16, shaderCoreCount, 'shaderCoreCount');
      if (next !== undefined && next !== null) putChain(at, next, 'DeviceQueueShaderCoreControlCreateInfoARM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDirectDriverLoadingInfoLUNARG = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DirectDriverLoadingInfoLUNARG', 'next flags getInstanceProcAddr');
      const { next, flags, getInstanceProcAddr } = input as runtime.Members;
      putWord(at, 1000459000);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ReservedFlagBits, false);
      putFunction(at + 24, getInstanceProcAddr, 'getInstanceProcAddr');
      if (next !== undefined && next !== null) putChain(at, next, 'DirectDriverLoadingInfoLUNARG');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDirectDriverLoadingInfoLUNARGArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 32, where);
    try {
      for (let i = 0; i < count; i++) putDirectDriverLoadingInfoLUNARG(first + i * 32, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putDirectDriverLoadingListLUNARG = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DirectDriverLoadingListLUNARG', 'next mode drivers');
      const { next, mode, drivers } = input as runtime.Members;
      putWord(at, 1000459001);
      if (mode !== undefined) putEnum(at + 16, mode, 'mode', DirectDriverLoadingModeLUNARG);
      if (next !== undefined && next !== null) putChain(at, next, 'DirectDriverLoadingListLUNARG');
      putWord(at + 20, putDirectDriverLoadingInfoLUNARGArray(at + 24, drivers, 'drivers'));
    } catch (error) {
      throw within(error, where);
    }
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

  const putExternalFormatANDROID = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ExternalFormatANDROID', 'next externalFormat');
      const { next, externalFormat } = input as runtime.Members;
      putWord(at, 1000129005);
      if (externalFormat !== undefined) putU64(at + 16, externalFormat, 'externalFormat');
      if (next !== undefined && next !== null) putChain(at, next, 'ExternalFormatANDROID');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putExternalFormatOHOS = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ExternalFormatOHOS', 'next externalFormat');
      const { next, externalFormat } = input as runtime.Members;
      putWord(at, 1000452005);
      if (externalFormat !== undefined) putU64(at + 16, externalFormat, 'externalFormat');
      if (next !== undefined && next !== null) putChain(at, next, 'ExternalFormatOHOS');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putExternalFormatQNX = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ExternalFormatQNX', 'next externalFormat');
      const { next, externalFormat } = input as runtime.Members;
      putWord(at, 1000529003);
      if (externalFormat !== undefined) putU64(at + 16, externalFormat, 'externalFormat');
      if (next !== undefined && next !== null) putChain(at, next, 'ExternalFormatQNX');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putExternalMemoryHandleTypeFlagBits = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 9: found = input === 'opaque-fd' ? 1 : -1; break;
        case 10: found = input === 'd3d12-heap' ? 32 : -1; break;
        case 11: found = input === 'dma-buf-ext' ? 512 : input === 'mtlheap-ext' ? 262144 : -1; break;
        case 12: found = input === 'opaque-win32' ? 2 : -1; break;
        case 13: found = input === 'd3d11-texture' ? 8 : input === 'mtlbuffer-ext' ? 65536 : -1; break;
        case 14: found = input === 'd3d12-resource' ? 64 : input === 'mtltexture-ext' ? 131072 : -1; break;
        case 15: found = input === 'rdma-address-nv' ? 4096 : -1; break;
        case 16: found = input === 'opaque-win32-kmt' ? 4 : -1; break;
        case 17: found = input === 'd3d11-texture-kmt' ? 16 : input === 'screen-buffer-qnx' ? 16384 : -1; break;
        case 18: found = input === 'zircon-vmo-fuchsia' ? 2048 : -1; break;
        case 19: found = input === 'host-allocation-ext' ? 128 : -1; break;
        case 21: found = input === 'oh-native-buffer-ohos' ? 32768 : -1; break;
        case 30: found = input === 'host-mapped-foreign-memory-ext' ? 256 : -1; break;
        case 31: found = input === 'android-hardware-buffer-android' ? 1024 : -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else addFlag(at, input, where, ExternalMemoryHandleTypeFlagBits, false);
  };

  const putExternalMemoryHandleTypeFlags = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 9: found = input === 'opaque-fd' ? 1 : -1; break;
        case 10: found = input === 'd3d12-heap' ? 32 : -1; break;
        case 11: found = input === 'dma-buf-ext' ? 512 : input === 'mtlheap-ext' ? 262144 : -1; break;
        case 12: found = input === 'opaque-win32' ? 2 : -1; break;
        case 13: found = input === 'd3d11-texture' ? 8 : input === 'mtlbuffer-ext' ? 65536 : -1; break;
        case 14: found = input === 'd3d12-resource' ? 64 : input === 'mtltexture-ext' ? 131072 : -1; break;
        case 15: found = input === 'rdma-address-nv' ? 4096 : -1; break;
        case 16: found = input === 'opaque-win32-kmt' ? 4 : -1; break;
        case 17: found = input === 'd3d11-texture-kmt' ? 16 : input === 'screen-buffer-qnx' ? 16384 : -1; break;
        case 18: found = input === 'zircon-vmo-fuchsia' ? 2048 : -1; break;
        case 19: found = input === 'host-allocation-ext' ? 128 : -1; break;
        case 21: found = input === 'oh-native-buffer-ohos' ? 32768 : -1; break;
        case 30: found = input === 'host-mapped-foreign-memory-ext' ? 256 : -1; break;
        case 31: found = input === 'android-hardware-buffer-android' ? 1024 : -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putExternalMemoryHandleTypeFlags);
    else addFlag(at, input, where, ExternalMemoryHandleTypeFlagBits, false);
  };

  const putExternalMemoryTensorCreateInfoARM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ExternalMemoryTensorCreateInfoARM', 'next handleTypes');
      const { next, handleTypes } = input as runtime.Members;
      putWord(at, 1000460017);
      if (handleTypes !== undefined) putExternalMemoryHandleTypeFlags(at + 16, handleTypes, 'handleTypes');
      if (next !== undefined && next !== null) putChain(at, next, 'ExternalMemoryTensorCreateInfoARM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putFormat = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 7: found = input === 'r8-uint' ? 13 : input === 'r8-sint' ? 14 : input === 'r8-srgb' ? 15 :
          -1; break;
        case 8: found = input === 'r8-unorm' ? 9 : input === 'r8-snorm' ? 10 : -1; break;
        case 9: found = input === 'undefined' ? 0 : input === 'r8g8-uint' ? 20 : input === 'r8g8-sint' ? 21 :
          input === 'r8g8-srgb' ? 22 : -1; break;
        case 10: found = input === 'r8-uscaled' ? 11 : input === 'r8-sscaled' ? 12 : input === 'r8g8-unorm' ? 16 :
          input === 'r8g8-snorm' ? 17 : -1; break;
        case 11: found = input === 'r8g8b8-uint' ? 27 : input === 'r8g8b8-sint' ? 28 :
          input === 'r8g8b8-srgb' ? 29 : input === 'b8g8r8-uint' ? 34 :
          input === 'b8g8r8-sint' ? 35 : input === 'b8g8r8-srgb' ? 36 : -1; break;
        case 12: found = input === 'r8g8-uscaled' ? 18 : input === 'r8g8-sscaled' ? 19 :
          input === 'r8g8b8-unorm' ? 23 : input === 'r8g8b8-snorm' ? 24 :
          input === 'b8g8r8-unorm' ? 30 : input === 'b8g8r8-snorm' ? 31 : -1; break;
        case 13: found = input === 'r8g8b8a8-uint' ? 41 : input === 'r8g8b8a8-sint' ? 42 :
          input === 'r8g8b8a8-srgb' ? 43 : input === 'b8g8r8a8-uint' ? 48 :
          input === 'b8g8r8a8-sint' ? 49 : input === 'b8g8r8a8-srgb' ? 50 : -1; break;
        case 14: found = input === 'r8g8b8-uscaled' ? 25 : input === 'r8g8b8-sscaled' ? 26 :
          input === 'b8g8r8-uscaled' ? 32 : input === 'b8g8r8-sscaled' ? 33 :
          input === 'r8g8b8a8-unorm' ? 37 : input === 'r8g8b8a8-snorm' ? 38 :
          input === 'b8g8r8a8-unorm' ? 44 : input === 'b8g8r8a8-snorm' ? 45 : -1; break;
        case 16: found = input === 'r4g4-unorm-pack8' ? 1 : input === 'r8g8b8a8-uscaled' ? 39 :
          input === 'r8g8b8a8-sscaled' ? 40 : input === 'b8g8r8a8-uscaled' ? 46 :
          input === 'b8g8r8a8-sscaled' ? 47 : -1; break;
        case 19: found = input === 'r5g6b5-unorm-pack16' ? 4 : input === 'b5g6r5-unorm-pack16' ? 5 : -1; break;
        case 20: found = input === 'a8b8g8r8-uint-pack32' ? 55 : input === 'a8b8g8r8-sint-pack32' ? 56 :
          input === 'a8b8g8r8-srgb-pack32' ? 57 : -1; break;
        case 21: found = input === 'r4g4b4a4-unorm-pack16' ? 2 : input === 'b4g4r4a4-unorm-pack16' ? 3 :
          input === 'r5g5b5a1-unorm-pack16' ? 6 : input === 'b5g5r5a1-unorm-pack16' ? 7 :
          input === 'a1r5g5b5-unorm-pack16' ? 8 : input === 'a8b8g8r8-unorm-pack32' ? 51 :
          input === 'a8b8g8r8-snorm-pack32' ? 52 : -1; break;
        case 23: found = input === 'a8b8g8r8-uscaled-pack32' ? 53 : input === 'a8b8g8r8-sscaled-pack32' ? 54 :
          input === 'a2r10g10b10-uint-pack32' ? 62 : input === 'a2r10g10b10-sint-pack32' ? 63 :
          -1; break;
        case 24: found = input === 'a2r10g10b10-unorm-pack32' ? 58 : input === 'a2r10g10b10-snorm-pack32' ? 59 :
          -1; break;
        case 26: found = input === 'a2r10g10b10-uscaled-pack32' ? 60 :
          input === 'a2r10g10b10-sscaled-pack32' ? 61 : -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, Format);
  };

  const putFrameBoundaryTensorsARM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'FrameBoundaryTensorsARM', 'next tensors');
      const { next, tensors } = input as runtime.Members;
      putWord(at, 1000460023);
      if (next !== undefined && next !== null) putChain(at, next, 'FrameBoundaryTensorsARM');
      putWord(at + 16, putTensorARMArray(at + 24, tensors, 'tensors'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putHdrVividDynamicMetadataHUAWEI = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'HdrVividDynamicMetadataHUAWEI', 'next dynamicMetadata');
      const { next, dynamicMetadata } = input as runtime.Members;
      putWord(at, 1000590001);
      if (next !== undefined && next !== null) putChain(at, next, 'HdrVividDynamicMetadataHUAWEI');
      putWord(at + 16, putBytes(at + 24, dynamicMetadata, 'dynamicMetadata'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putI64Array = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where, 'BigInt64Array');
    if (count === 0) return 0;
    const first = allocate(at, count * 8, where);
    try {
      for (let i = 0; i < count; i++) putI64(first + i * 8, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putImageAlignmentControlCreateInfoMESA = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ImageAlignmentControlCreateInfoMESA', 'next maximumRequestedAlignment');
      const { next, maximumRequestedAlignment } = input as runtime.Members;
      putWord(at, 1000575002);
      if (maximumRequestedAlignment !== undefined) putU32(at + 16, maximumRequestedAlignment, 'maximumRequestedAlignment');
      if (next !== undefined && next !== null) putChain(at, next, 'ImageAlignmentControlCreateInfoMESA');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putImageLayout = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 7: found = input === 'general' ? 1 : -1; break;
        case 9: found = input === 'undefined' ? 0 : -1; break;
        case 14: found = input === 'preinitialized' ? 8 : -1; break;
        case 15: found = input === 'present-src-khr' ? 1000001002 : -1; break;
        case 17: found = input === 'read-only-optimal' ? 1000314000 : -1; break;
        case 18: found = input === 'attachment-optimal' ? 1000314001 :
          input === 'shared-present-khr' ? 1000111000 : -1; break;
        case 19: found = input === 'tensor-aliasing-arm' ? 1000460000 : -1; break;
        case 20: found = input === 'transfer-src-optimal' ? 6 : input === 'transfer-dst-optimal' ? 7 :
          input === 'rendering-local-read' ? 1000232000 :
          input === 'video-decode-dst-khr' ? 1000024000 :
          input === 'video-decode-src-khr' ? 1000024001 :
          input === 'video-decode-dpb-khr' ? 1000024002 :
          input === 'video-encode-dst-khr' ? 1000299000 :
          input === 'video-encode-src-khr' ? 1000299001 :
          input === 'video-encode-dpb-khr' ? 1000299002 :
          input === 'zero-initialized-ext' ? 1000620000 : -1; break;
        case 23: found = input === 'depth-read-only-optimal' ? 1000241001 : -1; break;
        case 24: found = input === 'color-attachment-optimal' ? 2 : input === 'shader-read-only-optimal' ? 5 :
          input === 'depth-attachment-optimal' ? 1000241000 : -1; break;
        case 25: found = input === 'stencil-read-only-optimal' ? 1000241003 : -1; break;
        case 26: found = input === 'stencil-attachment-optimal' ? 1000241002 : -1; break;
        case 31: found = input === 'depth-stencil-read-only-optimal' ? 4 : -1; break;
        case 32: found = input === 'depth-stencil-attachment-optimal' ? 3 :
          input === 'fragment-density-map-optimal-ext' ? 1000218000 : -1; break;
        case 33: found = input === 'video-encode-quantization-map-khr' ? 1000553000 : -1; break;
        case 36: found = input === 'attachment-feedback-loop-optimal-ext' ? 1000339000 : -1; break;
        case 42: found = input === 'depth-read-only-stencil-attachment-optimal' ? 1000117000 :
          input === 'depth-attachment-stencil-read-only-optimal' ? 1000117001 : -1; break;
        case 44: found = input === 'fragment-shading-rate-attachment-optimal-khr' ? 1000164003 : -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, ImageLayout);
  };

  const putImageViewSampleWeightCreateInfoQCOM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ImageViewSampleWeightCreateInfoQCOM', 'next filterCenter filterSize numPhases');
      const { next, filterCenter, filterSize, numPhases } = input as runtime.Members;
      putWord(at, 1000440002);
      if (filterCenter !== undefined) putOffset2D(at + 16, filterCenter, 'filterCenter');
      if (filterSize !== undefined) putExtent2D(at + 24, filterSize, 'filterSize');
      if (numPhases !== undefined) putU32(at + 32, numPhases, 'numPhases');
      if (next !== undefined && next !== null) putChain(at, next, 'ImageViewSampleWeightCreateInfoQCOM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putImportAndroidHardwareBufferInfoANDROID = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ImportAndroidHardwareBufferInfoANDROID', 'next buffer');
      const { next, buffer } = input as runtime.Members;
      putWord(at, 1000129003);
      putMemory(at + 16, buffer, 'buffer');
      if (next !== undefined && next !== null) putChain(at, next, 'ImportAndroidHardwareBufferInfoANDROID');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putImportMemoryBufferCollectionFUCHSIA = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ImportMemoryBufferCollectionFUCHSIA', 'next collection index');
      const { next, collection, index } = input as runtime.Members;
      putWord(at, 1000366001);
      putBufferCollectionFUCHSIA(at + 16, collection, 'collection');
      if (index !== undefined) putU32(at + 24, index, 'index');
      if (next !== undefined && next !== null) putChain(at, next, 'ImportMemoryBufferCollectionFUCHSIA');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putImportMemoryZirconHandleInfoFUCHSIA = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ImportMemoryZirconHandleInfoFUCHSIA', 'next handleType handle');
      const { next, handleType, handle } = input as runtime.Members;
      putWord(at, 1000364000);
      if (handleType !== undefined) putExternalMemoryHandleTypeFlagBits(at + 16, handleType, 'handleType');
      if (handle !== undefined) putU32(at + 20, handle, 'handle');
      if (next !== undefined && next !== null) putChain(at, next, 'ImportMemoryZirconHandleInfoFUCHSIA');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putImportNativeBufferInfoOHOS = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ImportNativeBufferInfoOHOS', 'next buffer');
      const { next, buffer } = input as runtime.Members;
      putWord(at, 1000452003);
      putMemory(at + 16, buffer, 'buffer');
      if (next !== undefined && next !== null) putChain(at, next, 'ImportNativeBufferInfoOHOS');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putImportScreenBufferInfoQNX = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ImportScreenBufferInfoQNX', 'next buffer');
      const { next, buffer } = input as runtime.Members;
      putWord(at, 1000529002);
      putMemory(at + 16, buffer, 'buffer');
      if (next !== undefined && next !== null) putChain(at, next, 'ImportScreenBufferInfoQNX');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putMemoryDedicatedAllocateInfoTensorARM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'MemoryDedicatedAllocateInfoTensorARM', 'next tensor');
      const { next, tensor } = input as runtime.Members;
      putWord(at, 1000460014);
      putTensorARM(at + 16, tensor, 'tensor');
      if (next !== undefined && next !== null) putChain(at, next, 'MemoryDedicatedAllocateInfoTensorARM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putMultiviewPerViewRenderAreasRenderPassBeginInfoQCOM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'MultiviewPerViewRenderAreasRenderPassBeginInfoQCOM', 'next perViewRenderAreas');
      const { next, perViewRenderAreas } = input as runtime.Members;
      putWord(at, 1000510001);
      if (next !== undefined && next !== null) putChain(at, next, 'MultiviewPerViewRenderAreasRenderPassBeginInfoQCOM');
      if (perViewRenderAreas !== undefined && perViewRenderAreas !== null) putWord(at + 16, putRect2DArray(at + 24, perViewRenderAreas, 'perViewRenderAreas'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putOffset2D = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'Offset2D', 'x y');
      const { x, y } = input as runtime.Members;
      if (typeof x === 'number' && (x | 0) === x) stream.i32[at >> 2] = x;
      else if (x !== undefined) putI32(at, x, 'x');
      if (typeof y === 'number' && (y | 0) === y) stream.i32[(at >> 2) + 1] = y;
      else if (y !== undefined) putI32(at + 4, y, 'y');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceAmigoProfilingFeaturesSEC = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceAmigoProfilingFeaturesSEC', 'next amigoProfiling');
      const { next, amigoProfiling } = input as runtime.Members;
      putWord(at, 1000485000);
      if (amigoProfiling !== undefined) putBool(at + 16, amigoProfiling, 'amigoProfiling');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceAmigoProfilingFeaturesSEC');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceAntiLagFeaturesAMD = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceAntiLagFeaturesAMD', 'next antiLag');
      const { next, antiLag } = input as runtime.Members;
      putWord(at, 1000476000);
      if (antiLag !== undefined) putBool(at + 16, antiLag, 'antiLag');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceAntiLagFeaturesAMD');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceBufferDeviceAddressAllocationAlignmentFeaturesVALVE = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceBufferDeviceAddressAllocationAlignmentFeaturesVALVE', 'next bufferDeviceAddressAllocationAlignment');
      const { next, bufferDeviceAddressAllocationAlignment } = input as runtime.Members;
      putWord(at, 1000709000);
      if (bufferDeviceAddressAllocationAlignment !== undefined) putBool(at + 16, bufferDeviceAddressAllocationAlignment, 'bufferDeviceAddressAllocationAlignment');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceBufferDeviceAddressAllocationAlignmentFeaturesVALVE');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceClusterCullingShaderFeaturesHUAWEI = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceClusterCullingShaderFeaturesHUAWEI', 'next clustercullingShader multiviewClusterCullingShader');
      const { next, clustercullingShader, multiviewClusterCullingShader } = input as runtime.Members;
      putWord(at, 1000404000);
      if (clustercullingShader !== undefined) putBool(at + 16, clustercullingShader, 'clustercullingShader');
      if (multiviewClusterCullingShader !== undefined) putBool(at + 20, multiviewClusterCullingShader, 'multiviewClusterCullingShader');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceClusterCullingShaderFeaturesHUAWEI');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceClusterCullingShaderVrsFeaturesHUAWEI = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceClusterCullingShaderVrsFeaturesHUAWEI', 'next clusterShadingRate');
      const { next, clusterShadingRate } = input as runtime.Members;
      putWord(at, 1000404002);
      if (clusterShadingRate !== undefined) putBool(at + 16, clusterShadingRate, 'clusterShadingRate');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceClusterCullingShaderVrsFeaturesHUAWEI');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceCoherentMemoryFeaturesAMD = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceCoherentMemoryFeaturesAMD', 'next deviceCoherentMemory');
      const { next, deviceCoherentMemory } = input as runtime.Members;
      putWord(at, 1000229000);
      if (deviceCoherentMemory !== undefined) putBool(at + 16, deviceCoherentMemory, 'deviceCoherentMemory');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceCoherentMemoryFeaturesAMD');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceCooperativeMatrixConversionFeaturesQCOM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceCooperativeMatrixConversionFeaturesQCOM', 'next cooperativeMatrixConversion');
      const { next, cooperativeMatrixConversion } = input as runtime.Members;
      putWord(at, 1000172000);
      if (cooperativeMatrixConversion !== undefined) putBool(at + 16, cooperativeMatrixConversion, 'cooperativeMatrixConversion');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceCooperativeMatrixConversionFeaturesQCOM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceCubicClampFeaturesQCOM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceCubicClampFeaturesQCOM', 'next cubicRangeClamp');
      const { next, cubicRangeClamp } = input as runtime.Members;
      putWord(at, 1000521000);
      if (cubicRangeClamp !== undefined) putBool(at + 16, cubicRangeClamp, 'cubicRangeClamp');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceCubicClampFeaturesQCOM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceCubicWeightsFeaturesQCOM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceCubicWeightsFeaturesQCOM', 'next selectableCubicWeights');
      const { next, selectableCubicWeights } = input as runtime.Members;
      putWord(at, 1000519001);
      if (selectableCubicWeights !== undefined) putBool(at + 16, selectableCubicWeights, 'selectableCubicWeights');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceCubicWeightsFeaturesQCOM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceDataGraphFeaturesARM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceDataGraphFeaturesARM', 'next dataGraph dataGraphUpdateAfterBind dataGraphSpecializationConstants dataGraphDescriptorBuffer dataGraphShaderModule');
      const {
        next, dataGraph, dataGraphUpdateAfterBind, dataGraphSpecializationConstants,
        dataGraphDescriptorBuffer, dataGraphShaderModule,
      } = input as runtime.Members;
      putWord(at, 1000507006);
      if (dataGraph !== undefined) putBool(at + 16, dataGraph, 'dataGraph');
      if (dataGraphUpdateAfterBind !== undefined) putBool(at + 20, dataGraphUpdateAfterBind, 'dataGraphUpdateAfterBind');
      if (dataGraphSpecializationConstants !== undefined) putBool(at + 24, dataGraphSpecializationConstants, 'dataGraphSpecializationConstants');
      if (dataGraphDescriptorBuffer !== undefined) putBool(at + 28, dataGraphDescriptorBuffer, 'dataGraphDescriptorBuffer');
      if (dataGraphShaderModule !== undefined) putBool(at + 32, dataGraphShaderModule, 'dataGraphShaderModule');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceDataGraphFeaturesARM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceDataGraphModelFeaturesQCOM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceDataGraphModelFeaturesQCOM', 'next dataGraphModel');
      const { next, dataGraphModel } = input as runtime.Members;
      putWord(at, 1000629000);
      if (dataGraphModel !== undefined) putBool(at + 16, dataGraphModel, 'dataGraphModel');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceDataGraphModelFeaturesQCOM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceDataGraphNeuralAcceleratorStatisticsFeaturesARM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceDataGraphNeuralAcceleratorStatisticsFeaturesARM', 'next dataGraphNeuralAcceleratorStatistics');
      const { next, dataGraphNeuralAcceleratorStatistics } = input as runtime.Members;
      putWord(at, 1000676002);
      if (dataGraphNeuralAcceleratorStatistics !== undefined) putBool(at + 16, dataGraphNeuralAcceleratorStatistics, 'dataGraphNeuralAcceleratorStatistics');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceDataGraphNeuralAcceleratorStatisticsFeaturesARM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceDataGraphOperationSupportARM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceDataGraphOperationSupportARM', 'operationType name version');
      const { operationType, name, version } = input as runtime.Members;
      if (operationType !== undefined) putEnum(at, operationType, 'operationType', PhysicalDeviceDataGraphOperationTypeARM);
      if (name !== undefined) putStringOf128(at + 4, name, 'name');
      if (version !== undefined) putU32(at + 132, version, 'version');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceDataGraphOpticalFlowFeaturesARM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceDataGraphOpticalFlowFeaturesARM', 'next dataGraphOpticalFlow');
      const { next, dataGraphOpticalFlow } = input as runtime.Members;
      putWord(at, 1000631000);
      if (dataGraphOpticalFlow !== undefined) putBool(at + 16, dataGraphOpticalFlow, 'dataGraphOpticalFlow');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceDataGraphOpticalFlowFeaturesARM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceDataGraphProcessingEngineARM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceDataGraphProcessingEngineARM', 'type isForeign');
      const { type, isForeign } = input as runtime.Members;
      if (type !== undefined) putEnum(at, type, 'type', PhysicalDeviceDataGraphProcessingEngineTypeARM);
      if (isForeign !== undefined) putBool(at + 4, isForeign, 'isForeign');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceDataGraphProcessingEngineARMArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 8, where);
    try {
      for (let i = 0; i < count; i++) putPhysicalDeviceDataGraphProcessingEngineARM(first + i * 8, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putPhysicalDeviceDenseGeometryFormatFeaturesAMDX = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceDenseGeometryFormatFeaturesAMDX', 'next denseGeometryFormat');
      const { next, denseGeometryFormat } = input as runtime.Members;
      putWord(at, 1000478000);
      if (denseGeometryFormat !== undefined) putBool(at + 16, denseGeometryFormat, 'denseGeometryFormat');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceDenseGeometryFormatFeaturesAMDX');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceDescriptorBufferTensorFeaturesARM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceDescriptorBufferTensorFeaturesARM', 'next descriptorBufferTensorDescriptors');
      const { next, descriptorBufferTensorDescriptors } = input as runtime.Members;
      putWord(at, 1000460018);
      if (descriptorBufferTensorDescriptors !== undefined) putBool(at + 16, descriptorBufferTensorDescriptors, 'descriptorBufferTensorDescriptors');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceDescriptorBufferTensorFeaturesARM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceDescriptorSetHostMappingFeaturesVALVE = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceDescriptorSetHostMappingFeaturesVALVE', 'next descriptorSetHostMapping');
      const { next, descriptorSetHostMapping } = input as runtime.Members;
      putWord(at, 1000420000);
      if (descriptorSetHostMapping !== undefined) putBool(at + 16, descriptorSetHostMapping, 'descriptorSetHostMapping');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceDescriptorSetHostMappingFeaturesVALVE');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceElapsedTimerQueryFeaturesQCOM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceElapsedTimerQueryFeaturesQCOM', 'next elapsedTimerQuery');
      const { next, elapsedTimerQuery } = input as runtime.Members;
      putWord(at, 1000173000);
      if (elapsedTimerQuery !== undefined) putBool(at + 16, elapsedTimerQuery, 'elapsedTimerQuery');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceElapsedTimerQueryFeaturesQCOM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceExternalFormatResolveFeaturesANDROID = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceExternalFormatResolveFeaturesANDROID', 'next externalFormatResolve');
      const { next, externalFormatResolve } = input as runtime.Members;
      putWord(at, 1000468000);
      if (externalFormatResolve !== undefined) putBool(at + 16, externalFormatResolve, 'externalFormatResolve');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceExternalFormatResolveFeaturesANDROID');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceExternalMemoryScreenBufferFeaturesQNX = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceExternalMemoryScreenBufferFeaturesQNX', 'next screenBufferImport');
      const { next, screenBufferImport } = input as runtime.Members;
      putWord(at, 1000529004);
      if (screenBufferImport !== undefined) putBool(at + 16, screenBufferImport, 'screenBufferImport');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceExternalMemoryScreenBufferFeaturesQNX');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceFormatPackFeaturesARM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceFormatPackFeaturesARM', 'next formatPack');
      const { next, formatPack } = input as runtime.Members;
      putWord(at, 1000609000);
      if (formatPack !== undefined) putBool(at + 16, formatPack, 'formatPack');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceFormatPackFeaturesARM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceFragmentDensityMapLayeredFeaturesVALVE = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceFragmentDensityMapLayeredFeaturesVALVE', 'next fragmentDensityMapLayered');
      const { next, fragmentDensityMapLayered } = input as runtime.Members;
      putWord(at, 1000611000);
      if (fragmentDensityMapLayered !== undefined) putBool(at + 16, fragmentDensityMapLayered, 'fragmentDensityMapLayered');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceFragmentDensityMapLayeredFeaturesVALVE');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceGpaFeaturesAMD = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceGpaFeaturesAMD', 'next perfCounters streamingPerfCounters sqThreadTracing clockModes');
      const {
        next, perfCounters, streamingPerfCounters, sqThreadTracing, clockModes,
      } = input as runtime.Members;
      putWord(at, 1000133000);
      if (perfCounters !== undefined) putBool(at + 16, perfCounters, 'perfCounters');
      if (streamingPerfCounters !== undefined) putBool(at + 20, streamingPerfCounters, 'streamingPerfCounters');
      if (sqThreadTracing !== undefined) putBool(at + 24, sqThreadTracing, 'sqThreadTracing');
      if (clockModes !== undefined) putBool(at + 28, clockModes, 'clockModes');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceGpaFeaturesAMD');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceHdrVividFeaturesHUAWEI = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceHdrVividFeaturesHUAWEI', 'next hdrVivid');
      const { next, hdrVivid } = input as runtime.Members;
      putWord(at, 1000590000);
      if (hdrVivid !== undefined) putBool(at + 16, hdrVivid, 'hdrVivid');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceHdrVividFeaturesHUAWEI');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceImageAlignmentControlFeaturesMESA = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceImageAlignmentControlFeaturesMESA', 'next imageAlignmentControl');
      const { next, imageAlignmentControl } = input as runtime.Members;
      putWord(at, 1000575000);
      if (imageAlignmentControl !== undefined) putBool(at + 16, imageAlignmentControl, 'imageAlignmentControl');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceImageAlignmentControlFeaturesMESA');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceImageProcessing2FeaturesQCOM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceImageProcessing2FeaturesQCOM', 'next textureBlockMatch2');
      const { next, textureBlockMatch2 } = input as runtime.Members;
      putWord(at, 1000518000);
      if (textureBlockMatch2 !== undefined) putBool(at + 16, textureBlockMatch2, 'textureBlockMatch2');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceImageProcessing2FeaturesQCOM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceImageProcessing3FeaturesQCOM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceImageProcessing3FeaturesQCOM', 'next imageGatherLinear imageGatherExtendedModes blockMatchExtendedClampToEdge');
      const {
        next, imageGatherLinear, imageGatherExtendedModes, blockMatchExtendedClampToEdge,
      } = input as runtime.Members;
      putWord(at, 1000303000);
      if (imageGatherLinear !== undefined) putBool(at + 16, imageGatherLinear, 'imageGatherLinear');
      if (imageGatherExtendedModes !== undefined) putBool(at + 20, imageGatherExtendedModes, 'imageGatherExtendedModes');
      if (blockMatchExtendedClampToEdge !== undefined) putBool(at + 24, blockMatchExtendedClampToEdge, 'blockMatchExtendedClampToEdge');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceImageProcessing3FeaturesQCOM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceImageProcessingFeaturesQCOM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceImageProcessingFeaturesQCOM', 'next textureSampleWeighted textureBoxFilter textureBlockMatch');
      const { next, textureSampleWeighted, textureBoxFilter, textureBlockMatch } = input as runtime.Members;
      putWord(at, 1000440000);
      if (textureSampleWeighted !== undefined) putBool(at + 16, textureSampleWeighted, 'textureSampleWeighted');
      if (textureBoxFilter !== undefined) putBool(at + 20, textureBoxFilter, 'textureBoxFilter');
      if (textureBlockMatch !== undefined) putBool(at + 24, textureBlockMatch, 'textureBlockMatch');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceImageProcessingFeaturesQCOM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceInvocationMaskFeaturesHUAWEI = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceInvocationMaskFeaturesHUAWEI', 'next invocationMask');
      const { next, invocationMask } = input as runtime.Members;
      putWord(at, 1000370000);
      if (invocationMask !== undefined) putBool(at + 16, invocationMask, 'invocationMask');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceInvocationMaskFeaturesHUAWEI');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceMultiviewPerViewRenderAreasFeaturesQCOM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceMultiviewPerViewRenderAreasFeaturesQCOM', 'next multiviewPerViewRenderAreas');
      const { next, multiviewPerViewRenderAreas } = input as runtime.Members;
      putWord(at, 1000510000);
      if (multiviewPerViewRenderAreas !== undefined) putBool(at + 16, multiviewPerViewRenderAreas, 'multiviewPerViewRenderAreas');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceMultiviewPerViewRenderAreasFeaturesQCOM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceMultiviewPerViewViewportsFeaturesQCOM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceMultiviewPerViewViewportsFeaturesQCOM', 'next multiviewPerViewViewports');
      const { next, multiviewPerViewViewports } = input as runtime.Members;
      putWord(at, 1000488000);
      if (multiviewPerViewViewports !== undefined) putBool(at + 16, multiviewPerViewViewports, 'multiviewPerViewViewports');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceMultiviewPerViewViewportsFeaturesQCOM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDevicePerformanceCountersByRegionFeaturesARM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDevicePerformanceCountersByRegionFeaturesARM', 'next performanceCountersByRegion');
      const { next, performanceCountersByRegion } = input as runtime.Members;
      putWord(at, 1000605000);
      if (performanceCountersByRegion !== undefined) putBool(at + 16, performanceCountersByRegion, 'performanceCountersByRegion');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDevicePerformanceCountersByRegionFeaturesARM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDevicePipelineCacheIncrementalModeFeaturesSEC = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDevicePipelineCacheIncrementalModeFeaturesSEC', 'next pipelineCacheIncrementalMode');
      const { next, pipelineCacheIncrementalMode } = input as runtime.Members;
      putWord(at, 1000637000);
      if (pipelineCacheIncrementalMode !== undefined) putBool(at + 16, pipelineCacheIncrementalMode, 'pipelineCacheIncrementalMode');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDevicePipelineCacheIncrementalModeFeaturesSEC');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDevicePipelineOpacityMicromapFeaturesARM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDevicePipelineOpacityMicromapFeaturesARM', 'next pipelineOpacityMicromap');
      const { next, pipelineOpacityMicromap } = input as runtime.Members;
      putWord(at, 1000596000);
      if (pipelineOpacityMicromap !== undefined) putBool(at + 16, pipelineOpacityMicromap, 'pipelineOpacityMicromap');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDevicePipelineOpacityMicromapFeaturesARM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceQueuePerfHintFeaturesQCOM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceQueuePerfHintFeaturesQCOM', 'next queuePerfHint');
      const { next, queuePerfHint } = input as runtime.Members;
      putWord(at, 1000302001);
      if (queuePerfHint !== undefined) putBool(at + 16, queuePerfHint, 'queuePerfHint');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceQueuePerfHintFeaturesQCOM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceRelaxedLineRasterizationFeaturesIMG = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceRelaxedLineRasterizationFeaturesIMG', 'next relaxedLineRasterization');
      const { next, relaxedLineRasterization } = input as runtime.Members;
      putWord(at, 1000110000);
      if (relaxedLineRasterization !== undefined) putBool(at + 16, relaxedLineRasterization, 'relaxedLineRasterization');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceRelaxedLineRasterizationFeaturesIMG');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceRenderPassStripedFeaturesARM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceRenderPassStripedFeaturesARM', 'next renderPassStriped');
      const { next, renderPassStriped } = input as runtime.Members;
      putWord(at, 1000424000);
      if (renderPassStriped !== undefined) putBool(at + 16, renderPassStriped, 'renderPassStriped');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceRenderPassStripedFeaturesARM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceSchedulingControlsFeaturesARM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceSchedulingControlsFeaturesARM', 'next schedulingControls');
      const { next, schedulingControls } = input as runtime.Members;
      putWord(at, 1000417001);
      if (schedulingControls !== undefined) putBool(at + 16, schedulingControls, 'schedulingControls');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceSchedulingControlsFeaturesARM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceShaderCoreBuiltinsFeaturesARM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceShaderCoreBuiltinsFeaturesARM', 'next shaderCoreBuiltins');
      const { next, shaderCoreBuiltins } = input as runtime.Members;
      putWord(at, 1000497000);
      if (shaderCoreBuiltins !== undefined) putBool(at + 16, shaderCoreBuiltins, 'shaderCoreBuiltins');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceShaderCoreBuiltinsFeaturesARM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceShaderEarlyAndLateFragmentTestsFeaturesAMD = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceShaderEarlyAndLateFragmentTestsFeaturesAMD', 'next shaderEarlyAndLateFragmentTests');
      const { next, shaderEarlyAndLateFragmentTests } = input as runtime.Members;
      putWord(at, 1000321000);
      if (shaderEarlyAndLateFragmentTests !== undefined) putBool(at + 16, shaderEarlyAndLateFragmentTests, 'shaderEarlyAndLateFragmentTests');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceShaderEarlyAndLateFragmentTestsFeaturesAMD');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceShaderEnqueueFeaturesAMDX = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceShaderEnqueueFeaturesAMDX', 'next shaderEnqueue shaderMeshEnqueue');
      const { next, shaderEnqueue, shaderMeshEnqueue } = input as runtime.Members;
      putWord(at, 1000134000);
      if (shaderEnqueue !== undefined) putBool(at + 16, shaderEnqueue, 'shaderEnqueue');
      if (shaderMeshEnqueue !== undefined) putBool(at + 20, shaderMeshEnqueue, 'shaderMeshEnqueue');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceShaderEnqueueFeaturesAMDX');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceShaderInstrumentationFeaturesARM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceShaderInstrumentationFeaturesARM', 'next shaderInstrumentation');
      const { next, shaderInstrumentation } = input as runtime.Members;
      putWord(at, 1000607000);
      if (shaderInstrumentation !== undefined) putBool(at + 16, shaderInstrumentation, 'shaderInstrumentation');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceShaderInstrumentationFeaturesARM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceShaderIntegerFunctions2FeaturesINTEL = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceShaderIntegerFunctions2FeaturesINTEL', 'next shaderIntegerFunctions2');
      const { next, shaderIntegerFunctions2 } = input as runtime.Members;
      putWord(at, 1000209000);
      if (shaderIntegerFunctions2 !== undefined) putBool(at + 16, shaderIntegerFunctions2, 'shaderIntegerFunctions2');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceShaderIntegerFunctions2FeaturesINTEL');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceShaderMixedFloatDotProductFeaturesVALVE = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceShaderMixedFloatDotProductFeaturesVALVE', 'next shaderMixedFloatDotProductFloat16AccFloat32 shaderMixedFloatDotProductFloat16AccFloat16 shaderMixedFloatDotProductBFloat16Acc shaderMixedFloatDotProductFloat8AccFloat32');
      const {
        next, shaderMixedFloatDotProductFloat16AccFloat32, shaderMixedFloatDotProductFloat16AccFloat16,
        shaderMixedFloatDotProductBFloat16Acc, shaderMixedFloatDotProductFloat8AccFloat32,
      } = input as runtime.Members;
      putWord(at, 1000673000);
      if (shaderMixedFloatDotProductFloat16AccFloat32 !== undefined) putBool(at + 16, shaderMixedFloatDotProductFloat16AccFloat32, 'shaderMixedFloatDotProductFloat16AccFloat32');
      if (shaderMixedFloatDotProductFloat16AccFloat16 !== undefined) putBool(at + 20, shaderMixedFloatDotProductFloat16AccFloat16, 'shaderMixedFloatDotProductFloat16AccFloat16');
      if (shaderMixedFloatDotProductBFloat16Acc !== undefined) putBool(at + 24, shaderMixedFloatDotProductBFloat16Acc, 'shaderMixedFloatDotProductBFloat16Acc');
      if (shaderMixedFloatDotProductFloat8AccFloat32 !== undefined) putBool(at + 28, shaderMixedFloatDotProductFloat8AccFloat32, 'shaderMixedFloatDotProductFloat8AccFloat32');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceShaderMixedFloatDotProductFeaturesVALVE');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceShaderMultipleWaitQueuesFeaturesQCOM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceShaderMultipleWaitQueuesFeaturesQCOM', 'next shaderMultipleWaitQueues');
      const { next, shaderMultipleWaitQueues } = input as runtime.Members;
      putWord(at, 1000304000);
      if (shaderMultipleWaitQueues !== undefined) putBool(at + 16, shaderMultipleWaitQueues, 'shaderMultipleWaitQueues');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceShaderMultipleWaitQueuesFeaturesQCOM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceSubpassShadingFeaturesHUAWEI = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceSubpassShadingFeaturesHUAWEI', 'next subpassShading');
      const { next, subpassShading } = input as runtime.Members;
      putWord(at, 1000369001);
      if (subpassShading !== undefined) putBool(at + 16, subpassShading, 'subpassShading');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceSubpassShadingFeaturesHUAWEI');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceTensorFeaturesARM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceTensorFeaturesARM', 'next tensorNonPacked shaderTensorAccess shaderStorageTensorArrayDynamicIndexing shaderStorageTensorArrayNonUniformIndexing descriptorBindingStorageTensorUpdateAfterBind tensors');
      const {
        next, tensorNonPacked, shaderTensorAccess, shaderStorageTensorArrayDynamicIndexing,
        shaderStorageTensorArrayNonUniformIndexing, descriptorBindingStorageTensorUpdateAfterBind, tensors,
      } = input as runtime.Members;
      putWord(at, 1000460009);
      if (tensorNonPacked !== undefined) putBool(at + 16, tensorNonPacked, 'tensorNonPacked');
      if (shaderTensorAccess !== undefined) putBool(at + 20, shaderTensorAccess, 'shaderTensorAccess');
      if (shaderStorageTensorArrayDynamicIndexing !== undefined) putBool(at + 24, shaderStorageTensorArrayDynamicIndexing, 'shaderStorageTensorArrayDynamicIndexing');
      if (shaderStorageTensorArrayNonUniformIndexing !== undefined) putBool(at + 28, shaderStorageTensorArrayNonUniformIndexing, 'shaderStorageTensorArrayNonUniformIndexing');
      if (descriptorBindingStorageTensorUpdateAfterBind !== undefined) putBool(at + 32, descriptorBindingStorageTensorUpdateAfterBind, 'descriptorBindingStorageTensorUpdateAfterBind');
      if (tensors !== undefined) putBool(at + 36, tensors, 'tensors');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceTensorFeaturesARM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceThrottleHintFeaturesSEC = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceThrottleHintFeaturesSEC', 'next throttleHint');
      const { next, throttleHint } = input as runtime.Members;
      putWord(at, 1000674000);
      if (throttleHint !== undefined) putBool(at + 16, throttleHint, 'throttleHint');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceThrottleHintFeaturesSEC');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceTileMemoryHeapFeaturesQCOM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceTileMemoryHeapFeaturesQCOM', 'next tileMemoryHeap');
      const { next, tileMemoryHeap } = input as runtime.Members;
      putWord(at, 1000547000);
      if (tileMemoryHeap !== undefined) putBool(at + 16, tileMemoryHeap, 'tileMemoryHeap');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceTileMemoryHeapFeaturesQCOM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceTilePropertiesFeaturesQCOM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceTilePropertiesFeaturesQCOM', 'next tileProperties');
      const { next, tileProperties } = input as runtime.Members;
      putWord(at, 1000484000);
      if (tileProperties !== undefined) putBool(at + 16, tileProperties, 'tileProperties');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceTilePropertiesFeaturesQCOM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceTileShadingFeaturesQCOM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceTileShadingFeaturesQCOM', 'next tileShading tileShadingFragmentStage tileShadingColorAttachments tileShadingDepthAttachments tileShadingStencilAttachments tileShadingInputAttachments tileShadingSampledAttachments tileShadingPerTileDraw tileShadingPerTileDispatch tileShadingDispatchTile tileShadingApron tileShadingAnisotropicApron tileShadingAtomicOps tileShadingImageProcessing');
      const {
        next, tileShading, tileShadingFragmentStage, tileShadingColorAttachments, tileShadingDepthAttachments,
        tileShadingStencilAttachments, tileShadingInputAttachments, tileShadingSampledAttachments,
        tileShadingPerTileDraw, tileShadingPerTileDispatch, tileShadingDispatchTile, tileShadingApron,
        tileShadingAnisotropicApron, tileShadingAtomicOps, tileShadingImageProcessing,
      } = input as runtime.Members;
      putWord(at, 1000309000);
      if (tileShading !== undefined) putBool(at + 16, tileShading, 'tileShading');
      if (tileShadingFragmentStage !== undefined) putBool(at + 20, tileShadingFragmentStage, 'tileShadingFragmentStage');
      if (tileShadingColorAttachments !== undefined) putBool(at + 24, tileShadingColorAttachments, 'tileShadingColorAttachments');
      if (tileShadingDepthAttachments !== undefined) putBool(at + 28, tileShadingDepthAttachments, 'tileShadingDepthAttachments');
      if (tileShadingStencilAttachments !== undefined) putBool(at + 32, tileShadingStencilAttachments, 'tileShadingStencilAttachments');
      if (tileShadingInputAttachments !== undefined) putBool(at + 36, tileShadingInputAttachments, 'tileShadingInputAttachments');
      if (tileShadingSampledAttachments !== undefined) putBool(at + 40, tileShadingSampledAttachments, 'tileShadingSampledAttachments');
      if (tileShadingPerTileDraw !== undefined) putBool(at + 44, tileShadingPerTileDraw, 'tileShadingPerTileDraw');
      if (tileShadingPerTileDispatch !== undefined) putBool(at + 48, tileShadingPerTileDispatch, 'tileShadingPerTileDispatch');
      if (tileShadingDispatchTile !== undefined) putBool(at + 52, tileShadingDispatchTile, 'tileShadingDispatchTile');
      if (tileShadingApron !== undefined) putBool(at + 56, tileShadingApron, 'tileShadingApron');
      if (tileShadingAnisotropicApron !== undefined) putBool(at + 60, tileShadingAnisotropicApron, 'tileShadingAnisotropicApron');
      if (tileShadingAtomicOps !== undefined) putBool(at + 64, tileShadingAtomicOps, 'tileShadingAtomicOps');
      if (tileShadingImageProcessing !== undefined) putBool(at + 68, tileShadingImageProcessing, 'tileShadingImageProcessing');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceTileShadingFeaturesQCOM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceYcbcrDegammaFeaturesQCOM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceYcbcrDegammaFeaturesQCOM', 'next ycbcrDegamma');
      const { next, ycbcrDegamma } = input as runtime.Members;
      putWord(at, 1000520000);
      if (ycbcrDegamma !== undefined) putBool(at + 16, ycbcrDegamma, 'ycbcrDegamma');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceYcbcrDegammaFeaturesQCOM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPipelineCompilerControlCreateInfoAMD = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PipelineCompilerControlCreateInfoAMD', 'next compilerControlFlags');
      const { next, compilerControlFlags } = input as runtime.Members;
      putWord(at, 1000183000);
      if (compilerControlFlags !== undefined) putFlags(at + 16, compilerControlFlags, 'compilerControlFlags', PipelineCompilerControlFlagBitsAMD, false);
      if (next !== undefined && next !== null) putChain(at, next, 'PipelineCompilerControlCreateInfoAMD');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPipelineFragmentDensityMapLayeredCreateInfoVALVE = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PipelineFragmentDensityMapLayeredCreateInfoVALVE', 'next maxFragmentDensityMapLayers');
      const { next, maxFragmentDensityMapLayers } = input as runtime.Members;
      putWord(at, 1000611002);
      if (maxFragmentDensityMapLayers !== undefined) putU32(at + 16, maxFragmentDensityMapLayers, 'maxFragmentDensityMapLayers');
      if (next !== undefined && next !== null) putChain(at, next, 'PipelineFragmentDensityMapLayeredCreateInfoVALVE');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPipelineRasterizationStateRasterizationOrderAMD = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PipelineRasterizationStateRasterizationOrderAMD', 'next rasterizationOrder');
      const { next, rasterizationOrder } = input as runtime.Members;
      putWord(at, 1000018000);
      if (rasterizationOrder !== undefined) putEnum(at + 16, rasterizationOrder, 'rasterizationOrder', RasterizationOrderAMD);
      if (next !== undefined && next !== null) putChain(at, next, 'PipelineRasterizationStateRasterizationOrderAMD');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPipelineShaderStageNodeCreateInfoAMDX = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PipelineShaderStageNodeCreateInfoAMDX', 'next name index');
      const { next, name, index } = input as runtime.Members;
      putWord(at, 1000134004);
      if (name !== undefined && name !== null) putString(at + 16, name, 'name');
      if (typeof index === 'number' && (index & 0x7fffffff) === index) stream.i32[(at >> 2) + 6] = index;
      else if (index !== undefined) putU32(at + 24, index, 'index');
      if (next !== undefined && next !== null) putChain(at, next, 'PipelineShaderStageNodeCreateInfoAMDX');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPipelineStageFlags2 = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 4: found = input === 'host' ? 14 : input === 'copy' ? 32 : input === 'blit' ? 34 : -1; break;
        case 5: found = input === 'clear' ? 35 : -1; break;
        case 7: found = input === 'resolve' ? 33 : -1; break;
        case 11: found = input === 'top-of-pipe' ? 0 : input === 'index-input' ? 36 : -1; break;
        case 12: found = input === 'vertex-input' ? 2 : input === 'all-transfer' ? 12 :
          input === 'all-graphics' ? 15 : input === 'all-commands' ? 16 : -1; break;
        case 13: found = input === 'draw-indirect' ? 1 : input === 'vertex-shader' ? 3 : -1; break;
        case 14: found = input === 'compute-shader' ? 11 : input === 'bottom-of-pipe' ? 13 :
          input === 'data-graph-arm' ? 42 : -1; break;
        case 15: found = input === 'geometry-shader' ? 6 : input === 'fragment-shader' ? 7 :
          input === 'task-shader-ext' ? 19 : input === 'mesh-shader-ext' ? 20 :
          input === 'optical-flow-nv' ? 29 : -1; break;
        case 16: found = input === 'video-decode-khr' ? 26 : input === 'video-encode-khr' ? 27 : -1; break;
        case 17: found = input === 'copy-indirect-khr' ? 46 : -1; break;
        case 18: found = input === 'micromap-build-ext' ? 30 : -1; break;
        case 19: found = input === 'late-fragment-tests' ? 9 : -1; break;
        case 20: found = input === 'early-fragment-tests' ? 8 : -1; break;
        case 21: found = input === 'subpass-shader-huawei' ? 39 : -1; break;
        case 22: found = input === 'vertex-attribute-input' ? 37 : input === 'transform-feedback-ext' ? 24 :
          input === 'command-preprocess-ext' ? 17 : input === 'ray-tracing-shader-khr' ? 21 :
          input === 'invocation-mask-huawei' ? 40 : -1; break;
        case 23: found = input === 'color-attachment-output' ? 10 : -1; break;
        case 24: found = input === 'memory-decompression-ext' ? 45 : -1; break;
        case 25: found = input === 'pre-rasterization-shaders' ? 38 : input === 'conditional-rendering-ext' ? 18 :
          -1; break;
        case 27: found = input === 'tessellation-control-shader' ? 4 : -1; break;
        case 28: found = input === 'fragment-density-process-ext' ? 23 : -1; break;
        case 29: found = input === 'cluster-culling-shader-huawei' ? 41 : -1; break;
        case 30: found = input === 'tessellation-evaluation-shader' ? 5 : -1; break;
        case 31: found = input === 'acceleration-structure-copy-khr' ? 28 : -1; break;
        case 32: found = input === 'acceleration-structure-build-khr' ? 25 : -1; break;
        case 36: found = input === 'fragment-shading-rate-attachment-khr' ? 22 :
          input === 'convert-cooperative-vector-matrix-nv' ? 44 : -1; break;
      }
    }
    if (found >= 0) stream.i32[(at >> 2) + (found >> 5)] |= 1 << found;
    else if (Array.isArray(input)) addEach(at, input, where, putPipelineStageFlags2);
    else addFlag(at, input, where, PipelineStageFlagBits2, true);
  };

  const putPresentFrameTokenGGP = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PresentFrameTokenGGP', 'next frameToken');
      const { next, frameToken } = input as runtime.Members;
      putWord(at, 1000191000);
      if (frameToken !== undefined) putU64(at + 16, frameToken, 'frameToken');
      if (next !== undefined && next !== null) putChain(at, next, 'PresentFrameTokenGGP');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPresentTimeGOOGLE = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PresentTimeGOOGLE', 'presentID desiredPresentTime');
      const { presentID, desiredPresentTime } = input as runtime.Members;
      if (presentID !== undefined) putU32(at, presentID, 'presentID');
      if (desiredPresentTime !== undefined) putU64(at + 8, desiredPresentTime, 'desiredPresentTime');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPresentTimeGOOGLEArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 16, where);
    try {
      for (let i = 0; i < count; i++) putPresentTimeGOOGLE(first + i * 16, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putPresentTimesInfoGOOGLE = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PresentTimesInfoGOOGLE', 'next swapchainCount times');
      const { next, swapchainCount, times } = input as runtime.Members;
      putWord(at, 1000092000);
      if (next !== undefined && next !== null) putChain(at, next, 'PresentTimesInfoGOOGLE');
      let swapchainCountTotal = swapchainCount === undefined ? -1 : givenCount(swapchainCount, 'swapchainCount');
      if (times !== undefined && times !== null) swapchainCountTotal = agreeIfAny(swapchainCountTotal, putPresentTimeGOOGLEArray(at + 24, times, 'times'), 'times', 'swapchainCount');
      if (swapchainCountTotal > 0) putWord(at + 16, swapchainCountTotal);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putQueryPoolPerformanceQueryCreateInfoINTEL = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'QueryPoolPerformanceQueryCreateInfoINTEL', 'next performanceCountersSampling');
      const { next, performanceCountersSampling } = input as runtime.Members;
      putWord(at, 1000210000);
      if (performanceCountersSampling !== undefined) putEnum(at + 16, performanceCountersSampling, 'performanceCountersSampling', QueryPoolSamplingModeINTEL);
      if (next !== undefined && next !== null) putChain(at, next, 'QueryPoolPerformanceQueryCreateInfoINTEL');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putRect2D = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'Rect2D', 'offset extent');
      const { offset, extent } = input as runtime.Members;
      if (offset !== undefined) putOffset2D(at, offset, 'offset');
      if (extent !== undefined) putExtent2D(at + 8, extent, 'extent');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putRect2DArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 16, where);
    try {
      for (let i = 0; i < count; i++) putRect2D(first + i * 16, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putRenderPass = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 24) putState(at, state);
    else putHandle(at, input, where, RenderPass);
  };

  const putRenderPassPerformanceCountersByRegionBeginInfoARM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'RenderPassPerformanceCountersByRegionBeginInfoARM', 'next counterAddresses serializeRegions counterIndices');
      const { next, counterAddresses, serializeRegions, counterIndices } = input as runtime.Members;
      putWord(at, 1000605004);
      if (serializeRegions !== undefined) putBool(at + 32, serializeRegions, 'serializeRegions');
      if (next !== undefined && next !== null) putChain(at, next, 'RenderPassPerformanceCountersByRegionBeginInfoARM');
      putWord(at + 16, putU64Array(at + 24, counterAddresses, 'counterAddresses'));
      putWord(at + 36, putU32Array(at + 40, counterIndices, 'counterIndices'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putRenderPassStripeBeginInfoARM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'RenderPassStripeBeginInfoARM', 'next stripeInfos');
      const { next, stripeInfos } = input as runtime.Members;
      putWord(at, 1000424002);
      if (next !== undefined && next !== null) putChain(at, next, 'RenderPassStripeBeginInfoARM');
      putWord(at + 16, putRenderPassStripeInfoARMArray(at + 24, stripeInfos, 'stripeInfos'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putRenderPassStripeInfoARM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'RenderPassStripeInfoARM', 'next stripeArea');
      const { next, stripeArea } = input as runtime.Members;
      putWord(at, 1000424003);
      if (stripeArea !== undefined) putRect2D(at + 16, stripeArea, 'stripeArea');
      if (next !== undefined && next !== null) putChain(at, next, 'RenderPassStripeInfoARM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putRenderPassStripeInfoARMArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 32, where);
    try {
      for (let i = 0; i < count; i++) putRenderPassStripeInfoARM(first + i * 32, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putRenderPassStripeSubmitInfoARM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'RenderPassStripeSubmitInfoARM', 'next stripeSemaphoreInfos');
      const { next, stripeSemaphoreInfos } = input as runtime.Members;
      putWord(at, 1000424004);
      if (next !== undefined && next !== null) putChain(at, next, 'RenderPassStripeSubmitInfoARM');
      putWord(at + 16, putSemaphoreSubmitInfoArray(at + 24, stripeSemaphoreInfos, 'stripeSemaphoreInfos'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putRenderPassTileShadingCreateInfoQCOM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'RenderPassTileShadingCreateInfoQCOM', 'next flags tileApronSize');
      const { next, flags, tileApronSize } = input as runtime.Members;
      putWord(at, 1000309002);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', TileShadingRenderPassFlagBitsQCOM, false);
      if (tileApronSize !== undefined) putExtent2D(at + 20, tileApronSize, 'tileApronSize');
      if (next !== undefined && next !== null) putChain(at, next, 'RenderPassTileShadingCreateInfoQCOM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putRenderPassTransformBeginInfoQCOM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'RenderPassTransformBeginInfoQCOM', 'next transform');
      const { next, transform } = input as runtime.Members;
      putWord(at, 1000282001);
      if (transform !== undefined) putSurfaceTransformFlagBitsKHR(at + 16, transform, 'transform');
      if (next !== undefined && next !== null) putChain(at, next, 'RenderPassTransformBeginInfoQCOM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putSampleCountFlagBitsArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 4, where);
    try {
      for (let i = 0; i < count; i++) putU32(first + i * 4, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putSamplerBlockMatchWindowCreateInfoQCOM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'SamplerBlockMatchWindowCreateInfoQCOM', 'next windowExtent windowCompareMode');
      const { next, windowExtent, windowCompareMode } = input as runtime.Members;
      putWord(at, 1000518002);
      if (windowExtent !== undefined) putExtent2D(at + 16, windowExtent, 'windowExtent');
      if (windowCompareMode !== undefined) putEnum(at + 24, windowCompareMode, 'windowCompareMode', BlockMatchWindowCompareModeQCOM);
      if (next !== undefined && next !== null) putChain(at, next, 'SamplerBlockMatchWindowCreateInfoQCOM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putSamplerCubicWeightsCreateInfoQCOM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'SamplerCubicWeightsCreateInfoQCOM', 'next cubicWeights');
      const { next, cubicWeights } = input as runtime.Members;
      putWord(at, 1000519000);
      if (cubicWeights !== undefined) putEnum(at + 16, cubicWeights, 'cubicWeights', CubicFilterWeightsQCOM);
      if (next !== undefined && next !== null) putChain(at, next, 'SamplerCubicWeightsCreateInfoQCOM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putSamplerYcbcrConversionYcbcrDegammaCreateInfoQCOM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'SamplerYcbcrConversionYcbcrDegammaCreateInfoQCOM', 'next enableYDegamma enableCbCrDegamma');
      const { next, enableYDegamma, enableCbCrDegamma } = input as runtime.Members;
      putWord(at, 1000520001);
      if (enableYDegamma !== undefined) putBool(at + 16, enableYDegamma, 'enableYDegamma');
      if (enableCbCrDegamma !== undefined) putBool(at + 20, enableCbCrDegamma, 'enableCbCrDegamma');
      if (next !== undefined && next !== null) putChain(at, next, 'SamplerYcbcrConversionYcbcrDegammaCreateInfoQCOM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putSemaphore = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 20) putState(at, state);
    else putHandle(at, input, where, Semaphore);
  };

  const putSemaphoreSubmitInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'SemaphoreSubmitInfo', 'next semaphore value stageMask deviceIndex');
      const { next, semaphore, value, stageMask, deviceIndex } = input as runtime.Members;
      putWord(at, 1000314005);
      putSemaphore(at + 16, semaphore, 'semaphore');
      if (typeof value === 'number' && (value & 0x7fffffff) === value) stream.i32[(at >> 2) + 6] = value;
      else if (value !== undefined) putU64(at + 24, value, 'value');
      if (stageMask !== undefined) putPipelineStageFlags2(at + 32, stageMask, 'stageMask');
      if (typeof deviceIndex === 'number' && (deviceIndex & 0x7fffffff) === deviceIndex) stream.i32[(at >> 2) + 10] = deviceIndex;
      else if (deviceIndex !== undefined) putU32(at + 40, deviceIndex, 'deviceIndex');
      if (next !== undefined && next !== null) putChain(at, next, 'SemaphoreSubmitInfo');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putSemaphoreSubmitInfoArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 48, where);
    try {
      for (let i = 0; i < count; i++) putSemaphoreSubmitInfo(first + i * 48, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putShaderModule = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 12) putState(at, state);
    else putHandle(at, input, where, ShaderModule);
  };

  const putSpecializationInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'SpecializationInfo', 'mapEntries data');
      const { mapEntries, data } = input as runtime.Members;
      if (mapEntries !== undefined && mapEntries !== null) putWord(at, putSpecializationMapEntryArray(at + 8, mapEntries, 'mapEntries'));
      if (data !== undefined && data !== null) putWord(at + 16, putBytes(at + 24, data, 'data'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putSpecializationMapEntry = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'SpecializationMapEntry', 'constantID offset size');
      const { constantID, offset, size } = input as runtime.Members;
      if (typeof constantID === 'number' && (constantID & 0x7fffffff) === constantID) stream.i32[at >> 2] = constantID;
      else if (constantID !== undefined) putU32(at, constantID, 'constantID');
      if (typeof offset === 'number' && (offset & 0x7fffffff) === offset) stream.i32[(at >> 2) + 1] = offset;
      else if (offset !== undefined) putU32(at + 4, offset, 'offset');
      if (typeof size === 'number' && (size & 0x7fffffff) === size) stream.i32[(at >> 2) + 2] = size;
      else if (size !== undefined) putU64(at + 8, size, 'size');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putSpecializationMapEntryArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 16, where);
    try {
      for (let i = 0; i < count; i++) putSpecializationMapEntry(first + i * 16, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putStringOf128 = (at: number, input: unknown, where: runtime.Key): void => {
    putFixedString(at, input, where, 128);
  };

  const putSubpassShadingPipelineCreateInfoHUAWEI = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'SubpassShadingPipelineCreateInfoHUAWEI', 'next renderPass subpass');
      const { next, renderPass, subpass } = input as runtime.Members;
      putWord(at, 1000369000);
      putRenderPass(at + 16, renderPass, 'renderPass');
      if (subpass !== undefined) putU32(at + 24, subpass, 'subpass');
      if (next !== undefined && next !== null) putChain(at, next, 'SubpassShadingPipelineCreateInfoHUAWEI');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putSurfaceTransformFlagBitsKHR = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 7: found = input === 'inherit' ? 256 : -1; break;
        case 8: found = input === 'identity' ? 1 : -1; break;
        case 9: found = input === 'rotate-90' ? 2 : -1; break;
        case 10: found = input === 'rotate-180' ? 4 : input === 'rotate-270' ? 8 : -1; break;
        case 17: found = input === 'horizontal-mirror' ? 16 : -1; break;
        case 27: found = input === 'horizontal-mirror-rotate-90' ? 32 : -1; break;
        case 28: found = input === 'horizontal-mirror-rotate-180' ? 64 :
          input === 'horizontal-mirror-rotate-270' ? 128 : -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else addFlag(at, input, where, SurfaceTransformFlagBitsKHR, false);
  };

  const putSwapchainDisplayNativeHdrCreateInfoAMD = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'SwapchainDisplayNativeHdrCreateInfoAMD', 'next localDimmingEnable');
      const { next, localDimmingEnable } = input as runtime.Members;
      putWord(at, 1000213001);
      if (localDimmingEnable !== undefined) putBool(at + 16, localDimmingEnable, 'localDimmingEnable');
      if (next !== undefined && next !== null) putChain(at, next, 'SwapchainDisplayNativeHdrCreateInfoAMD');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putTensorARM = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 44) putState(at, state);
    else putHandle(at, input, where, TensorARM);
  };

  const putTensorARMArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 8, where);
    try {
      for (let i = 0; i < count; i++) putTensorARM(first + i * 8, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putTensorDependencyInfoARM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'TensorDependencyInfoARM', 'next tensorMemoryBarriers');
      const { next, tensorMemoryBarriers } = input as runtime.Members;
      putWord(at, 1000460013);
      if (next !== undefined && next !== null) putChain(at, next, 'TensorDependencyInfoARM');
      putWord(at + 16, putTensorMemoryBarrierARMArray(at + 24, tensorMemoryBarriers, 'tensorMemoryBarriers'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putTensorDescriptionARM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'TensorDescriptionARM', 'next tiling format dimensions strides usage');
      const { next, tiling, format, dimensions, strides, usage } = input as runtime.Members;
      putWord(at, 1000460006);
      if (tiling !== undefined) putTensorTilingARM(at + 16, tiling, 'tiling');
      if (format !== undefined) putFormat(at + 20, format, 'format');
      if (usage !== undefined) putTensorUsageFlagsARM(at + 48, usage, 'usage');
      if (next !== undefined && next !== null) putChain(at, next, 'TensorDescriptionARM');
      let dimensionCountTotal = putI64Array(at + 32, dimensions, 'dimensions');
      if (strides !== undefined && strides !== null) dimensionCountTotal = agreeIfAny(dimensionCountTotal, putI64Array(at + 40, strides, 'strides'), 'strides', 'dimensionCount');
      if (dimensionCountTotal > 0) putWord(at + 24, dimensionCountTotal);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putTensorMemoryBarrierARM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'TensorMemoryBarrierARM', 'next srcStageMask srcAccessMask dstStageMask dstAccessMask srcQueueFamilyIndex dstQueueFamilyIndex tensor');
      const {
        next, srcStageMask, srcAccessMask, dstStageMask, dstAccessMask, srcQueueFamilyIndex,
        dstQueueFamilyIndex, tensor,
      } = input as runtime.Members;
      putWord(at, 1000460008);
      if (srcStageMask !== undefined) putPipelineStageFlags2(at + 16, srcStageMask, 'srcStageMask');
      if (srcAccessMask !== undefined) putAccessFlags2(at + 24, srcAccessMask, 'srcAccessMask');
      if (dstStageMask !== undefined) putPipelineStageFlags2(at + 32, dstStageMask, 'dstStageMask');
      if (dstAccessMask !== undefined) putAccessFlags2(at + 40, dstAccessMask, 'dstAccessMask');
      if (srcQueueFamilyIndex !== undefined) putU32(at + 48, srcQueueFamilyIndex, 'srcQueueFamilyIndex');
      if (dstQueueFamilyIndex !== undefined) putU32(at + 52, dstQueueFamilyIndex, 'dstQueueFamilyIndex');
      putTensorARM(at + 56, tensor, 'tensor');
      if (next !== undefined && next !== null) putChain(at, next, 'TensorMemoryBarrierARM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putTensorMemoryBarrierARMArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 64, where);
    try {
      for (let i = 0; i < count; i++) putTensorMemoryBarrierARM(first + i * 64, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putTensorRollingBackingCreateInfoARM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'TensorRollingBackingCreateInfoARM', 'next wraps');
      const { next, wraps } = input as runtime.Members;
      putWord(at, 1000565001);
      if (wraps !== undefined) putU32Times4(at + 16, wraps, 'wraps');
      if (next !== undefined && next !== null) putChain(at, next, 'TensorRollingBackingCreateInfoARM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putTensorTilingARM = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 6: found = input === 'linear' ? 1 : -1; break;
        case 7: found = input === 'optimal' ? 0 : -1; break;
        case 12: found = input === 'brick-8-wide' ? 1000565001 : input === 'brick-4-wide' ? 1000565002 : -1; break;
        case 13: found = input === 'brick-16-wide' ? 1000565000 : -1; break;
        case 19: found = input === 'block-u-interleaved' ? 1000565003 : -1; break;
        case 23: found = input === 'block-u-interleaved-64k' ? 1000565004 : -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, TensorTilingARM);
  };

  const putTensorUsageFlagsARM = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'shader' ? 1 : input === 'transfer-src' ? 2 : input === 'transfer-dst' ? 3 :
        input === 'image-aliasing' ? 4 : input === 'data-graph' ? 5 : -1;
    }
    if (found >= 0) stream.i32[(at >> 2) + (found >> 5)] |= 1 << found;
    else if (Array.isArray(input)) addEach(at, input, where, putTensorUsageFlagsARM);
    else addFlag(at, input, where, TensorUsageFlagBitsARM, true);
  };

  const putTensorViewARM = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 45) putState(at, state);
    else putHandle(at, input, where, TensorViewARM);
  };

  const putTensorViewARMOrNull = (at: number, input: unknown, where: runtime.Key): void => {
    if (input !== null) putTensorViewARM(at, input, where);
  };

  const putTensorViewARMOrNullArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 8, where);
    try {
      for (let i = 0; i < count; i++) putTensorViewARMOrNull(first + i * 8, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putThrottleHintSubmitInfoSEC = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ThrottleHintSubmitInfoSEC', 'next throttleHint');
      const { next, throttleHint } = input as runtime.Members;
      putWord(at, 1000674001);
      if (throttleHint !== undefined) putEnum(at + 16, throttleHint, 'throttleHint', ThrottleHintTypeSEC);
      if (next !== undefined && next !== null) putChain(at, next, 'ThrottleHintSubmitInfoSEC');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putTileMemoryBindInfoQCOM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'TileMemoryBindInfoQCOM', 'next memory');
      const { next, memory } = input as runtime.Members;
      putWord(at, 1000547003);
      putDeviceMemory(at + 16, memory, 'memory');
      if (next !== undefined && next !== null) putChain(at, next, 'TileMemoryBindInfoQCOM');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putTileMemorySizeInfoQCOM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'TileMemorySizeInfoQCOM', 'next size');
      const { next, size } = input as runtime.Members;
      putWord(at, 1000547004);
      if (size !== undefined) putU64(at + 16, size, 'size');
      if (next !== undefined && next !== null) putChain(at, next, 'TileMemorySizeInfoQCOM');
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

  const putU32Times4 = (at: number, input: unknown, where: runtime.Key): void => {
    checkLength(Array.isArray(input) ? input.length : lengthOf(input, where, 'Uint32Array'), 4, where);
    try {
      for (let i = 0; i < 4; i++) putU32(at + i * 4, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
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

  const putWriteDescriptorSetTensorARM = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'WriteDescriptorSetTensorARM', 'next tensorViews');
      const { next, tensorViews } = input as runtime.Members;
      putWord(at, 1000460003);
      if (next !== undefined && next !== null) putChain(at, next, 'WriteDescriptorSetTensorARM');
      putWord(at + 16, putTensorViewARMOrNullArray(at + 24, tensorViews, 'tensorViews'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const readAndroidHardwareBufferFormatProperties2ANDROID = (from: runtime.Memory, at: number): vk.AndroidHardwareBufferFormatProperties2ANDROID => {
    return {
      format: nameOf(from.i32(at + 16), Format),
      externalFormat: from.u64(at + 24),
      formatFeatures: wideFlagsOf(from, at + 32, FormatFeatureFlagBits2),
      samplerYcbcrConversionComponents: readComponentMapping(from, at + 40),
      suggestedYcbcrModel: nameOf(from.i32(at + 56), SamplerYcbcrModelConversion),
      suggestedYcbcrRange: nameOf(from.i32(at + 60), SamplerYcbcrRange),
      suggestedXChromaOffset: nameOf(from.i32(at + 64), ChromaLocation),
      suggestedYChromaOffset: nameOf(from.i32(at + 68), ChromaLocation),
    };
  };

  const readAndroidHardwareBufferFormatPropertiesANDROID = (from: runtime.Memory, at: number): vk.AndroidHardwareBufferFormatPropertiesANDROID => {
    return {
      format: nameOf(from.i32(at + 16), Format),
      externalFormat: from.u64(at + 24),
      formatFeatures: flagsOf(from.u32(at + 32), FormatFeatureFlagBits),
      samplerYcbcrConversionComponents: readComponentMapping(from, at + 36),
      suggestedYcbcrModel: nameOf(from.i32(at + 52), SamplerYcbcrModelConversion),
      suggestedYcbcrRange: nameOf(from.i32(at + 56), SamplerYcbcrRange),
      suggestedXChromaOffset: nameOf(from.i32(at + 60), ChromaLocation),
      suggestedYChromaOffset: nameOf(from.i32(at + 64), ChromaLocation),
    };
  };

  const readAndroidHardwareBufferFormatResolvePropertiesANDROID = (from: runtime.Memory, at: number): vk.AndroidHardwareBufferFormatResolvePropertiesANDROID => {
    return {
      colorAttachmentFormat: nameOf(from.i32(at + 16), Format),
    };
  };

  const readAndroidHardwareBufferUsageANDROID = (from: runtime.Memory, at: number): vk.AndroidHardwareBufferUsageANDROID => {
    return {
      androidHardwareBufferUsage: from.u64(at + 16),
    };
  };

  const readComponentMapping = (from: runtime.Memory, at: number): vk.ComponentMappingOut => {
    return {
      r: nameOf(from.i32(at), ComponentSwizzle),
      g: nameOf(from.i32(at + 4), ComponentSwizzle),
      b: nameOf(from.i32(at + 8), ComponentSwizzle),
      a: nameOf(from.i32(at + 12), ComponentSwizzle),
    };
  };

  const readDataGraphTOSANameQualityARM = (from: runtime.Memory, at: number): vk.DataGraphTOSANameQualityARM => {
    return {
      name: from.fixedString(at, 128),
      qualityFlags: flagsOf(from.u32(at + 128), DataGraphTOSAQualityFlagBitsARM),
    };
  };

  const readDisplayNativeHdrSurfaceCapabilitiesAMD = (from: runtime.Memory, at: number): vk.DisplayNativeHdrSurfaceCapabilitiesAMD => {
    return {
      localDimmingSupport: from.bool(at + 16),
    };
  };

  const readExtent2D = (from: runtime.Memory, at: number): vk.Extent2DOut => {
    return {
      width: from.u32(at),
      height: from.u32(at + 4),
    };
  };

  const readGpaPerfBlockPropertiesAMD = (from: runtime.Memory, at: number): vk.GpaPerfBlockPropertiesAMD => {
    return {
      blockType: nameOf(from.i32(at), GpaPerfBlockAMD),
      flags: flagsOf(from.u32(at + 4), ReservedFlagBits),
      instanceCount: from.u32(at + 8),
      maxEventID: from.u32(at + 12),
      maxGlobalOnlyCounters: from.u32(at + 16),
      maxGlobalSharedCounters: from.u32(at + 20),
      maxStreamingCounters: from.u32(at + 24),
    };
  };

  const readNativeBufferFormatPropertiesOHOS = (from: runtime.Memory, at: number): vk.NativeBufferFormatPropertiesOHOS => {
    return {
      format: nameOf(from.i32(at + 16), Format),
      externalFormat: from.u64(at + 24),
      formatFeatures: flagsOf(from.u32(at + 32), FormatFeatureFlagBits),
      samplerYcbcrConversionComponents: readComponentMapping(from, at + 36),
      suggestedYcbcrModel: nameOf(from.i32(at + 52), SamplerYcbcrModelConversion),
      suggestedYcbcrRange: nameOf(from.i32(at + 56), SamplerYcbcrRange),
      suggestedXChromaOffset: nameOf(from.i32(at + 60), ChromaLocation),
      suggestedYChromaOffset: nameOf(from.i32(at + 64), ChromaLocation),
    };
  };

  const readNativeBufferUsageOHOS = (from: runtime.Memory, at: number): vk.NativeBufferUsageOHOS => {
    return {
      OHOSNativeBufferUsage: from.u64(at + 16),
    };
  };

  const readPhysicalDeviceAmigoProfilingFeaturesSEC = (from: runtime.Memory, at: number): vk.PhysicalDeviceAmigoProfilingFeaturesSECOut => {
    return {
      amigoProfiling: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceAntiLagFeaturesAMD = (from: runtime.Memory, at: number): vk.PhysicalDeviceAntiLagFeaturesAMDOut => {
    return {
      antiLag: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceBufferDeviceAddressAllocationAlignmentFeaturesVALVE = (from: runtime.Memory, at: number): vk.PhysicalDeviceBufferDeviceAddressAllocationAlignmentFeaturesVALVEOut => {
    return {
      bufferDeviceAddressAllocationAlignment: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceBufferDeviceAddressAllocationAlignmentPropertiesVALVE = (from: runtime.Memory, at: number): vk.PhysicalDeviceBufferDeviceAddressAllocationAlignmentPropertiesVALVE => {
    return {
      maxBufferDeviceAddressAllocationAlignment: from.u32(at + 16),
    };
  };

  const readPhysicalDeviceClusterCullingShaderFeaturesHUAWEI = (from: runtime.Memory, at: number): vk.PhysicalDeviceClusterCullingShaderFeaturesHUAWEIOut => {
    return {
      clustercullingShader: from.bool(at + 16),
      multiviewClusterCullingShader: from.bool(at + 20),
    };
  };

  const readPhysicalDeviceClusterCullingShaderPropertiesHUAWEI = (from: runtime.Memory, at: number): vk.PhysicalDeviceClusterCullingShaderPropertiesHUAWEI => {
    return {
      maxWorkGroupCount: from.fixedArray(at + 16, 3, 4, (from, at) => from.u32(at)),
      maxWorkGroupSize: from.fixedArray(at + 28, 3, 4, (from, at) => from.u32(at)),
      maxOutputClusterCount: from.u32(at + 40),
      indirectBufferOffsetAlignment: from.size(at + 48),
    };
  };

  const readPhysicalDeviceClusterCullingShaderVrsFeaturesHUAWEI = (from: runtime.Memory, at: number): vk.PhysicalDeviceClusterCullingShaderVrsFeaturesHUAWEIOut => {
    return {
      clusterShadingRate: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceCoherentMemoryFeaturesAMD = (from: runtime.Memory, at: number): vk.PhysicalDeviceCoherentMemoryFeaturesAMDOut => {
    return {
      deviceCoherentMemory: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceCooperativeMatrixConversionFeaturesQCOM = (from: runtime.Memory, at: number): vk.PhysicalDeviceCooperativeMatrixConversionFeaturesQCOMOut => {
    return {
      cooperativeMatrixConversion: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceCubicClampFeaturesQCOM = (from: runtime.Memory, at: number): vk.PhysicalDeviceCubicClampFeaturesQCOMOut => {
    return {
      cubicRangeClamp: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceCubicWeightsFeaturesQCOM = (from: runtime.Memory, at: number): vk.PhysicalDeviceCubicWeightsFeaturesQCOMOut => {
    return {
      selectableCubicWeights: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceDataGraphFeaturesARM = (from: runtime.Memory, at: number): vk.PhysicalDeviceDataGraphFeaturesARMOut => {
    return {
      dataGraph: from.bool(at + 16),
      dataGraphUpdateAfterBind: from.bool(at + 20),
      dataGraphSpecializationConstants: from.bool(at + 24),
      dataGraphDescriptorBuffer: from.bool(at + 28),
      dataGraphShaderModule: from.bool(at + 32),
    };
  };

  const readPhysicalDeviceDataGraphModelFeaturesQCOM = (from: runtime.Memory, at: number): vk.PhysicalDeviceDataGraphModelFeaturesQCOMOut => {
    return {
      dataGraphModel: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceDataGraphNeuralAcceleratorStatisticsFeaturesARM = (from: runtime.Memory, at: number): vk.PhysicalDeviceDataGraphNeuralAcceleratorStatisticsFeaturesARMOut => {
    return {
      dataGraphNeuralAcceleratorStatistics: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceDataGraphOpticalFlowFeaturesARM = (from: runtime.Memory, at: number): vk.PhysicalDeviceDataGraphOpticalFlowFeaturesARMOut => {
    return {
      dataGraphOpticalFlow: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceDenseGeometryFormatFeaturesAMDX = (from: runtime.Memory, at: number): vk.PhysicalDeviceDenseGeometryFormatFeaturesAMDXOut => {
    return {
      denseGeometryFormat: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceDescriptorBufferTensorFeaturesARM = (from: runtime.Memory, at: number): vk.PhysicalDeviceDescriptorBufferTensorFeaturesARMOut => {
    return {
      descriptorBufferTensorDescriptors: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceDescriptorBufferTensorPropertiesARM = (from: runtime.Memory, at: number): vk.PhysicalDeviceDescriptorBufferTensorPropertiesARM => {
    return {
      tensorCaptureReplayDescriptorDataSize: from.size(at + 16),
      tensorViewCaptureReplayDescriptorDataSize: from.size(at + 24),
      tensorDescriptorSize: from.size(at + 32),
    };
  };

  const readPhysicalDeviceDescriptorSetHostMappingFeaturesVALVE = (from: runtime.Memory, at: number): vk.PhysicalDeviceDescriptorSetHostMappingFeaturesVALVEOut => {
    return {
      descriptorSetHostMapping: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceElapsedTimerQueryFeaturesQCOM = (from: runtime.Memory, at: number): vk.PhysicalDeviceElapsedTimerQueryFeaturesQCOMOut => {
    return {
      elapsedTimerQuery: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceExternalFormatResolveFeaturesANDROID = (from: runtime.Memory, at: number): vk.PhysicalDeviceExternalFormatResolveFeaturesANDROIDOut => {
    return {
      externalFormatResolve: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceExternalFormatResolvePropertiesANDROID = (from: runtime.Memory, at: number): vk.PhysicalDeviceExternalFormatResolvePropertiesANDROID => {
    return {
      nullColorAttachmentWithExternalFormatResolve: from.bool(at + 16),
      externalFormatResolveChromaOffsetX: nameOf(from.i32(at + 20), ChromaLocation),
      externalFormatResolveChromaOffsetY: nameOf(from.i32(at + 24), ChromaLocation),
    };
  };

  const readPhysicalDeviceExternalMemoryScreenBufferFeaturesQNX = (from: runtime.Memory, at: number): vk.PhysicalDeviceExternalMemoryScreenBufferFeaturesQNXOut => {
    return {
      screenBufferImport: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceFormatPackFeaturesARM = (from: runtime.Memory, at: number): vk.PhysicalDeviceFormatPackFeaturesARMOut => {
    return {
      formatPack: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceFragmentDensityMapLayeredFeaturesVALVE = (from: runtime.Memory, at: number): vk.PhysicalDeviceFragmentDensityMapLayeredFeaturesVALVEOut => {
    return {
      fragmentDensityMapLayered: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceFragmentDensityMapLayeredPropertiesVALVE = (from: runtime.Memory, at: number): vk.PhysicalDeviceFragmentDensityMapLayeredPropertiesVALVE => {
    return {
      maxFragmentDensityMapLayers: from.u32(at + 16),
    };
  };

  const readPhysicalDeviceGpaFeaturesAMD = (from: runtime.Memory, at: number): vk.PhysicalDeviceGpaFeaturesAMDOut => {
    return {
      perfCounters: from.bool(at + 16),
      streamingPerfCounters: from.bool(at + 20),
      sqThreadTracing: from.bool(at + 24),
      clockModes: from.bool(at + 28),
    };
  };

  const readPhysicalDeviceGpaProperties2AMD = (from: runtime.Memory, at: number): vk.PhysicalDeviceGpaProperties2AMD => {
    return {
      revisionId: from.u32(at + 16),
    };
  };

  const readPhysicalDeviceGpaPropertiesAMD = (from: runtime.Memory, at: number): vk.PhysicalDeviceGpaPropertiesAMD => {
    return {
      flags: flagsOf(from.u32(at + 16), ReservedFlagBits),
      maxSqttSeBufferSize: from.size(at + 24),
      shaderEngineCount: from.u32(at + 32),
      perfBlocks: from.array(at + 40, from.u32(at + 36), 28, readGpaPerfBlockPropertiesAMD),
    };
  };

  const readPhysicalDeviceHdrVividFeaturesHUAWEI = (from: runtime.Memory, at: number): vk.PhysicalDeviceHdrVividFeaturesHUAWEIOut => {
    return {
      hdrVivid: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceImageAlignmentControlFeaturesMESA = (from: runtime.Memory, at: number): vk.PhysicalDeviceImageAlignmentControlFeaturesMESAOut => {
    return {
      imageAlignmentControl: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceImageAlignmentControlPropertiesMESA = (from: runtime.Memory, at: number): vk.PhysicalDeviceImageAlignmentControlPropertiesMESA => {
    return {
      supportedImageAlignmentMask: from.u32(at + 16),
    };
  };

  const readPhysicalDeviceImageProcessing2FeaturesQCOM = (from: runtime.Memory, at: number): vk.PhysicalDeviceImageProcessing2FeaturesQCOMOut => {
    return {
      textureBlockMatch2: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceImageProcessing2PropertiesQCOM = (from: runtime.Memory, at: number): vk.PhysicalDeviceImageProcessing2PropertiesQCOM => {
    return {
      maxBlockMatchWindow: readExtent2D(from, at + 16),
    };
  };

  const readPhysicalDeviceImageProcessing3FeaturesQCOM = (from: runtime.Memory, at: number): vk.PhysicalDeviceImageProcessing3FeaturesQCOMOut => {
    return {
      imageGatherLinear: from.bool(at + 16),
      imageGatherExtendedModes: from.bool(at + 20),
      blockMatchExtendedClampToEdge: from.bool(at + 24),
    };
  };

  const readPhysicalDeviceImageProcessingFeaturesQCOM = (from: runtime.Memory, at: number): vk.PhysicalDeviceImageProcessingFeaturesQCOMOut => {
    return {
      textureSampleWeighted: from.bool(at + 16),
      textureBoxFilter: from.bool(at + 20),
      textureBlockMatch: from.bool(at + 24),
    };
  };

  const readPhysicalDeviceImageProcessingPropertiesQCOM = (from: runtime.Memory, at: number): vk.PhysicalDeviceImageProcessingPropertiesQCOM => {
    return {
      maxWeightFilterPhases: from.u32(at + 16),
      maxWeightFilterDimension: readExtent2D(from, at + 20),
      maxBlockMatchRegion: readExtent2D(from, at + 28),
      maxBoxFilterBlockSize: readExtent2D(from, at + 36),
    };
  };

  const readPhysicalDeviceInfoPropertiesINTEL = (from: runtime.Memory, at: number): vk.PhysicalDeviceInfoPropertiesINTEL => {
    return {
      deviceIpVersionArch: from.u32(at + 16),
      deviceIpVersionRelease: from.u32(at + 20),
      deviceIpVersionRevision: from.u32(at + 24),
    };
  };

  const readPhysicalDeviceInvocationMaskFeaturesHUAWEI = (from: runtime.Memory, at: number): vk.PhysicalDeviceInvocationMaskFeaturesHUAWEIOut => {
    return {
      invocationMask: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceLayeredDriverPropertiesMSFT = (from: runtime.Memory, at: number): vk.PhysicalDeviceLayeredDriverPropertiesMSFT => {
    return {
      underlyingAPI: nameOf(from.i32(at + 16), LayeredDriverUnderlyingApiMSFT),
    };
  };

  const readPhysicalDeviceMultiviewPerViewRenderAreasFeaturesQCOM = (from: runtime.Memory, at: number): vk.PhysicalDeviceMultiviewPerViewRenderAreasFeaturesQCOMOut => {
    return {
      multiviewPerViewRenderAreas: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceMultiviewPerViewViewportsFeaturesQCOM = (from: runtime.Memory, at: number): vk.PhysicalDeviceMultiviewPerViewViewportsFeaturesQCOMOut => {
    return {
      multiviewPerViewViewports: from.bool(at + 16),
    };
  };

  const readPhysicalDevicePerformanceCountersByRegionFeaturesARM = (from: runtime.Memory, at: number): vk.PhysicalDevicePerformanceCountersByRegionFeaturesARMOut => {
    return {
      performanceCountersByRegion: from.bool(at + 16),
    };
  };

  const readPhysicalDevicePerformanceCountersByRegionPropertiesARM = (from: runtime.Memory, at: number): vk.PhysicalDevicePerformanceCountersByRegionPropertiesARM => {
    return {
      maxPerRegionPerformanceCounters: from.u32(at + 16),
      performanceCounterRegionSize: readExtent2D(from, at + 20),
      rowStrideAlignment: from.u32(at + 28),
      regionAlignment: from.u32(at + 32),
      identityTransformOrder: from.bool(at + 36),
    };
  };

  const readPhysicalDevicePipelineCacheIncrementalModeFeaturesSEC = (from: runtime.Memory, at: number): vk.PhysicalDevicePipelineCacheIncrementalModeFeaturesSECOut => {
    return {
      pipelineCacheIncrementalMode: from.bool(at + 16),
    };
  };

  const readPhysicalDevicePipelineOpacityMicromapFeaturesARM = (from: runtime.Memory, at: number): vk.PhysicalDevicePipelineOpacityMicromapFeaturesARMOut => {
    return {
      pipelineOpacityMicromap: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceQueuePerfHintFeaturesQCOM = (from: runtime.Memory, at: number): vk.PhysicalDeviceQueuePerfHintFeaturesQCOMOut => {
    return {
      queuePerfHint: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceQueuePerfHintPropertiesQCOM = (from: runtime.Memory, at: number): vk.PhysicalDeviceQueuePerfHintPropertiesQCOM => {
    return {
      supportedQueues: flagsOf(from.u32(at + 16), QueueFlagBits),
    };
  };

  const readPhysicalDeviceRelaxedLineRasterizationFeaturesIMG = (from: runtime.Memory, at: number): vk.PhysicalDeviceRelaxedLineRasterizationFeaturesIMGOut => {
    return {
      relaxedLineRasterization: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceRenderPassStripedFeaturesARM = (from: runtime.Memory, at: number): vk.PhysicalDeviceRenderPassStripedFeaturesARMOut => {
    return {
      renderPassStriped: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceRenderPassStripedPropertiesARM = (from: runtime.Memory, at: number): vk.PhysicalDeviceRenderPassStripedPropertiesARM => {
    return {
      renderPassStripeGranularity: readExtent2D(from, at + 16),
      maxRenderPassStripes: from.u32(at + 24),
    };
  };

  const readPhysicalDeviceSchedulingControlsDispatchParametersPropertiesARM = (from: runtime.Memory, at: number): vk.PhysicalDeviceSchedulingControlsDispatchParametersPropertiesARM => {
    return {
      schedulingControlsMaxWarpsCount: from.u32(at + 16),
      schedulingControlsMaxQueuedBatchesCount: from.u32(at + 20),
      schedulingControlsMaxWorkGroupBatchSize: from.u32(at + 24),
    };
  };

  const readPhysicalDeviceSchedulingControlsFeaturesARM = (from: runtime.Memory, at: number): vk.PhysicalDeviceSchedulingControlsFeaturesARMOut => {
    return {
      schedulingControls: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceSchedulingControlsPropertiesARM = (from: runtime.Memory, at: number): vk.PhysicalDeviceSchedulingControlsPropertiesARM => {
    return {
      schedulingControlsFlags: wideFlagsOf(from, at + 16, PhysicalDeviceSchedulingControlsFlagBitsARM),
    };
  };

  const readPhysicalDeviceShaderCoreBuiltinsFeaturesARM = (from: runtime.Memory, at: number): vk.PhysicalDeviceShaderCoreBuiltinsFeaturesARMOut => {
    return {
      shaderCoreBuiltins: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceShaderCoreBuiltinsPropertiesARM = (from: runtime.Memory, at: number): vk.PhysicalDeviceShaderCoreBuiltinsPropertiesARM => {
    return {
      shaderCoreMask: from.u64(at + 16),
      shaderCoreCount: from.u32(at + 24),
      shaderWarpsPerCore: from.u32(at + 28),
    };
  };

  const readPhysicalDeviceShaderCoreProperties2AMD = (from: runtime.Memory, at: number): vk.PhysicalDeviceShaderCoreProperties2AMD => {
    return {
      shaderCoreFeatures: flagsOf(from.u32(at + 16), ShaderCorePropertiesFlagBitsAMD),
      activeComputeUnitCount: from.u32(at + 20),
    };
  };

  const readPhysicalDeviceShaderCorePropertiesAMD = (from: runtime.Memory, at: number): vk.PhysicalDeviceShaderCorePropertiesAMD => {
    return {
      shaderEngineCount: from.u32(at + 16),
      shaderArraysPerEngineCount: from.u32(at + 20),
      computeUnitsPerShaderArray: from.u32(at + 24),
      simdPerComputeUnit: from.u32(at + 28),
      wavefrontsPerSimd: from.u32(at + 32),
      wavefrontSize: from.u32(at + 36),
      sgprsPerSimd: from.u32(at + 40),
      minSgprAllocation: from.u32(at + 44),
      maxSgprAllocation: from.u32(at + 48),
      sgprAllocationGranularity: from.u32(at + 52),
      vgprsPerSimd: from.u32(at + 56),
      minVgprAllocation: from.u32(at + 60),
      maxVgprAllocation: from.u32(at + 64),
      vgprAllocationGranularity: from.u32(at + 68),
    };
  };

  const readPhysicalDeviceShaderCorePropertiesARM = (from: runtime.Memory, at: number): vk.PhysicalDeviceShaderCorePropertiesARM => {
    return {
      pixelRate: from.u32(at + 16),
      texelRate: from.u32(at + 20),
      fmaRate: from.u32(at + 24),
    };
  };

  const readPhysicalDeviceShaderEarlyAndLateFragmentTestsFeaturesAMD = (from: runtime.Memory, at: number): vk.PhysicalDeviceShaderEarlyAndLateFragmentTestsFeaturesAMDOut => {
    return {
      shaderEarlyAndLateFragmentTests: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceShaderEnqueueFeaturesAMDX = (from: runtime.Memory, at: number): vk.PhysicalDeviceShaderEnqueueFeaturesAMDXOut => {
    return {
      shaderEnqueue: from.bool(at + 16),
      shaderMeshEnqueue: from.bool(at + 20),
    };
  };

  const readPhysicalDeviceShaderEnqueuePropertiesAMDX = (from: runtime.Memory, at: number): vk.PhysicalDeviceShaderEnqueuePropertiesAMDX => {
    return {
      maxExecutionGraphDepth: from.u32(at + 16),
      maxExecutionGraphShaderOutputNodes: from.u32(at + 20),
      maxExecutionGraphShaderPayloadSize: from.u32(at + 24),
      maxExecutionGraphShaderPayloadCount: from.u32(at + 28),
      executionGraphDispatchAddressAlignment: from.u32(at + 32),
      maxExecutionGraphWorkgroupCount: from.fixedArray(at + 36, 3, 4, (from, at) => from.u32(at)),
      maxExecutionGraphWorkgroups: from.u32(at + 48),
    };
  };

  const readPhysicalDeviceShaderInstrumentationFeaturesARM = (from: runtime.Memory, at: number): vk.PhysicalDeviceShaderInstrumentationFeaturesARMOut => {
    return {
      shaderInstrumentation: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceShaderInstrumentationPropertiesARM = (from: runtime.Memory, at: number): vk.PhysicalDeviceShaderInstrumentationPropertiesARM => {
    return {
      numMetrics: from.u32(at + 16),
      perBasicBlockGranularity: from.bool(at + 20),
    };
  };

  const readPhysicalDeviceShaderIntegerFunctions2FeaturesINTEL = (from: runtime.Memory, at: number): vk.PhysicalDeviceShaderIntegerFunctions2FeaturesINTELOut => {
    return {
      shaderIntegerFunctions2: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceShaderMixedFloatDotProductFeaturesVALVE = (from: runtime.Memory, at: number): vk.PhysicalDeviceShaderMixedFloatDotProductFeaturesVALVEOut => {
    return {
      shaderMixedFloatDotProductFloat16AccFloat32: from.bool(at + 16),
      shaderMixedFloatDotProductFloat16AccFloat16: from.bool(at + 20),
      shaderMixedFloatDotProductBFloat16Acc: from.bool(at + 24),
      shaderMixedFloatDotProductFloat8AccFloat32: from.bool(at + 28),
    };
  };

  const readPhysicalDeviceShaderMultipleWaitQueuesFeaturesQCOM = (from: runtime.Memory, at: number): vk.PhysicalDeviceShaderMultipleWaitQueuesFeaturesQCOMOut => {
    return {
      shaderMultipleWaitQueues: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceShaderMultipleWaitQueuesPropertiesQCOM = (from: runtime.Memory, at: number): vk.PhysicalDeviceShaderMultipleWaitQueuesPropertiesQCOM => {
    return {
      maxShaderWaitQueues: from.u32(at + 16),
    };
  };

  const readPhysicalDeviceSubpassShadingFeaturesHUAWEI = (from: runtime.Memory, at: number): vk.PhysicalDeviceSubpassShadingFeaturesHUAWEIOut => {
    return {
      subpassShading: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceSubpassShadingPropertiesHUAWEI = (from: runtime.Memory, at: number): vk.PhysicalDeviceSubpassShadingPropertiesHUAWEI => {
    return {
      maxSubpassShadingWorkgroupSizeAspectRatio: from.u32(at + 16),
    };
  };

  const readPhysicalDeviceTensorFeaturesARM = (from: runtime.Memory, at: number): vk.PhysicalDeviceTensorFeaturesARMOut => {
    return {
      tensorNonPacked: from.bool(at + 16),
      shaderTensorAccess: from.bool(at + 20),
      shaderStorageTensorArrayDynamicIndexing: from.bool(at + 24),
      shaderStorageTensorArrayNonUniformIndexing: from.bool(at + 28),
      descriptorBindingStorageTensorUpdateAfterBind: from.bool(at + 32),
      tensors: from.bool(at + 36),
    };
  };

  const readPhysicalDeviceTensorPropertiesARM = (from: runtime.Memory, at: number): vk.PhysicalDeviceTensorPropertiesARM => {
    return {
      maxTensorDimensionCount: from.u32(at + 16),
      maxTensorElements: from.u64(at + 24),
      maxPerDimensionTensorElements: from.u64(at + 32),
      maxTensorStride: from.i64(at + 40),
      maxTensorSize: from.u64(at + 48),
      maxTensorShaderAccessArrayLength: from.u32(at + 56),
      maxTensorShaderAccessSize: from.u32(at + 60),
      maxDescriptorSetStorageTensors: from.u32(at + 64),
      maxPerStageDescriptorSetStorageTensors: from.u32(at + 68),
      maxDescriptorSetUpdateAfterBindStorageTensors: from.u32(at + 72),
      maxPerStageDescriptorUpdateAfterBindStorageTensors: from.u32(at + 76),
      shaderStorageTensorArrayNonUniformIndexingNative: from.bool(at + 80),
      shaderTensorSupportedStages: flagsOf(from.u32(at + 84), ShaderStageFlagBits),
    };
  };

  const readPhysicalDeviceThrottleHintFeaturesSEC = (from: runtime.Memory, at: number): vk.PhysicalDeviceThrottleHintFeaturesSECOut => {
    return {
      throttleHint: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceTileMemoryHeapFeaturesQCOM = (from: runtime.Memory, at: number): vk.PhysicalDeviceTileMemoryHeapFeaturesQCOMOut => {
    return {
      tileMemoryHeap: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceTileMemoryHeapPropertiesQCOM = (from: runtime.Memory, at: number): vk.PhysicalDeviceTileMemoryHeapPropertiesQCOM => {
    return {
      queueSubmitBoundary: from.bool(at + 16),
      tileBufferTransfers: from.bool(at + 20),
    };
  };

  const readPhysicalDeviceTilePropertiesFeaturesQCOM = (from: runtime.Memory, at: number): vk.PhysicalDeviceTilePropertiesFeaturesQCOMOut => {
    return {
      tileProperties: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceTileShadingFeaturesQCOM = (from: runtime.Memory, at: number): vk.PhysicalDeviceTileShadingFeaturesQCOMOut => {
    return {
      tileShading: from.bool(at + 16),
      tileShadingFragmentStage: from.bool(at + 20),
      tileShadingColorAttachments: from.bool(at + 24),
      tileShadingDepthAttachments: from.bool(at + 28),
      tileShadingStencilAttachments: from.bool(at + 32),
      tileShadingInputAttachments: from.bool(at + 36),
      tileShadingSampledAttachments: from.bool(at + 40),
      tileShadingPerTileDraw: from.bool(at + 44),
      tileShadingPerTileDispatch: from.bool(at + 48),
      tileShadingDispatchTile: from.bool(at + 52),
      tileShadingApron: from.bool(at + 56),
      tileShadingAnisotropicApron: from.bool(at + 60),
      tileShadingAtomicOps: from.bool(at + 64),
      tileShadingImageProcessing: from.bool(at + 68),
    };
  };

  const readPhysicalDeviceTileShadingPropertiesQCOM = (from: runtime.Memory, at: number): vk.PhysicalDeviceTileShadingPropertiesQCOM => {
    return {
      maxApronSize: from.u32(at + 16),
      preferNonCoherent: from.bool(at + 20),
      tileGranularity: readExtent2D(from, at + 24),
      maxTileShadingRate: readExtent2D(from, at + 32),
    };
  };

  const readPhysicalDeviceYcbcrDegammaFeaturesQCOM = (from: runtime.Memory, at: number): vk.PhysicalDeviceYcbcrDegammaFeaturesQCOMOut => {
    return {
      ycbcrDegamma: from.bool(at + 16),
    };
  };

  const readQueueFamilyDataGraphOpticalFlowPropertiesARM = (from: runtime.Memory, at: number): vk.QueueFamilyDataGraphOpticalFlowPropertiesARM => {
    return {
      supportedOutputGridSizes: flagsOf(from.u32(at + 16), DataGraphOpticalFlowGridSizeFlagBitsARM),
      supportedHintGridSizes: flagsOf(from.u32(at + 20), DataGraphOpticalFlowGridSizeFlagBitsARM),
      hintSupported: from.bool(at + 24),
      costSupported: from.bool(at + 28),
      minWidth: from.u32(at + 32),
      minHeight: from.u32(at + 36),
      maxWidth: from.u32(at + 40),
      maxHeight: from.u32(at + 44),
    };
  };

  const readQueueFamilyDataGraphTOSAPropertiesARM = (from: runtime.Memory, at: number): vk.QueueFamilyDataGraphTOSAPropertiesARM => {
    return {
      profiles: from.array(at + 24, from.u32(at + 16), 132, readDataGraphTOSANameQualityARM),
      extensions: from.array(at + 40, from.u32(at + 32), 132, readDataGraphTOSANameQualityARM),
      level: nameOf(from.i32(at + 48), DataGraphTOSALevelARM),
    };
  };

  const readScreenBufferFormatPropertiesQNX = (from: runtime.Memory, at: number): vk.ScreenBufferFormatPropertiesQNX => {
    return {
      format: nameOf(from.i32(at + 16), Format),
      externalFormat: from.u64(at + 24),
      screenUsage: from.u64(at + 32),
      formatFeatures: flagsOf(from.u32(at + 40), FormatFeatureFlagBits),
      samplerYcbcrConversionComponents: readComponentMapping(from, at + 44),
      suggestedYcbcrModel: nameOf(from.i32(at + 60), SamplerYcbcrModelConversion),
      suggestedYcbcrRange: nameOf(from.i32(at + 64), SamplerYcbcrRange),
      suggestedXChromaOffset: nameOf(from.i32(at + 68), ChromaLocation),
      suggestedYChromaOffset: nameOf(from.i32(at + 72), ChromaLocation),
    };
  };

  const readTensorExplicitTilingFormatPropertiesARM = (from: runtime.Memory, at: number): vk.TensorExplicitTilingFormatPropertiesARM => {
    return {
      brick16TilingTensorFeatures: wideFlagsOf(from, at + 16, FormatFeatureFlagBits2),
      brick8TilingTensorFeatures: wideFlagsOf(from, at + 24, FormatFeatureFlagBits2),
      brick4TilingTensorFeatures: wideFlagsOf(from, at + 32, FormatFeatureFlagBits2),
      blockUTilingTensorFeatures: wideFlagsOf(from, at + 40, FormatFeatureFlagBits2),
      blockU64kTilingTensorFeatures: wideFlagsOf(from, at + 48, FormatFeatureFlagBits2),
    };
  };

  const readTensorFormatPropertiesARM = (from: runtime.Memory, at: number): vk.TensorFormatPropertiesARM => {
    return {
      optimalTilingTensorFeatures: wideFlagsOf(from, at + 16, FormatFeatureFlagBits2),
      linearTilingTensorFeatures: wideFlagsOf(from, at + 24, FormatFeatureFlagBits2),
    };
  };

  const readTextureLODGatherFormatPropertiesAMD = (from: runtime.Memory, at: number): vk.TextureLODGatherFormatPropertiesAMD => {
    return {
      supportsTextureGatherLODBiasAMD: from.bool(at + 16),
    };
  };

  const readTileMemoryRequirementsQCOM = (from: runtime.Memory, at: number): vk.TileMemoryRequirementsQCOM => {
    return {
      size: from.size(at + 16),
      alignment: from.size(at + 24),
    };
  };

  return [
    { name: 'PipelineRasterizationStateRasterizationOrderAMD', size: 24, sType: 1000018000, extends: ['PipelineRasterizationStateCreateInfo'], write: putPipelineRasterizationStateRasterizationOrderAMD },
    { name: 'ImportMemoryZirconHandleInfoFUCHSIA', size: 24, sType: 1000364000, extends: ['MemoryAllocateInfo'], write: putImportMemoryZirconHandleInfoFUCHSIA },
    { name: 'HdrVividDynamicMetadataHUAWEI', size: 32, sType: 1000590001, extends: ['HdrMetadataEXT'], write: putHdrVividDynamicMetadataHUAWEI },
    { name: 'DisplayNativeHdrSurfaceCapabilitiesAMD', size: 24, sType: 1000213000, extends: ['SurfaceCapabilities2KHR'], prepare: prepareDisplayNativeHdrSurfaceCapabilitiesAMD, read: readDisplayNativeHdrSurfaceCapabilitiesAMD },
    { name: 'SwapchainDisplayNativeHdrCreateInfoAMD', size: 24, sType: 1000213001, extends: ['SwapchainCreateInfoKHR'], write: putSwapchainDisplayNativeHdrCreateInfoAMD },
    { name: 'PresentTimesInfoGOOGLE', size: 32, sType: 1000092000, extends: ['PresentInfoKHR'], write: putPresentTimesInfoGOOGLE },
    { name: 'TextureLODGatherFormatPropertiesAMD', size: 24, sType: 1000041000, extends: ['ImageFormatProperties2'], prepare: prepareTextureLODGatherFormatPropertiesAMD, read: readTextureLODGatherFormatPropertiesAMD },
    { name: 'PhysicalDeviceElapsedTimerQueryFeaturesQCOM', size: 24, sType: 1000173000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceElapsedTimerQueryFeaturesQCOM, prepare: preparePhysicalDeviceElapsedTimerQueryFeaturesQCOM, read: readPhysicalDeviceElapsedTimerQueryFeaturesQCOM },
    { name: 'PhysicalDeviceShaderCorePropertiesAMD', size: 72, sType: 1000185000, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceShaderCorePropertiesAMD, read: readPhysicalDeviceShaderCorePropertiesAMD },
    { name: 'PhysicalDeviceShaderCoreProperties2AMD', size: 24, sType: 1000227000, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceShaderCoreProperties2AMD, read: readPhysicalDeviceShaderCoreProperties2AMD },
    { name: 'ImportAndroidHardwareBufferInfoANDROID', size: 24, sType: 1000129003, extends: ['MemoryAllocateInfo'], write: putImportAndroidHardwareBufferInfoANDROID },
    { name: 'AndroidHardwareBufferUsageANDROID', size: 24, sType: 1000129000, extends: ['ImageFormatProperties2'], prepare: prepareAndroidHardwareBufferUsageANDROID, read: readAndroidHardwareBufferUsageANDROID },
    { name: 'AndroidHardwareBufferFormatPropertiesANDROID', size: 72, sType: 1000129002, extends: ['AndroidHardwareBufferPropertiesANDROID'], prepare: prepareAndroidHardwareBufferFormatPropertiesANDROID, read: readAndroidHardwareBufferFormatPropertiesANDROID },
    { name: 'ExternalFormatANDROID', size: 24, sType: 1000129005, extends: ['ImageCreateInfo', 'SamplerYcbcrConversionCreateInfo', 'AttachmentDescription2', 'GraphicsPipelineCreateInfo', 'CommandBufferInheritanceInfo'], write: putExternalFormatANDROID },
    { name: 'PhysicalDeviceInvocationMaskFeaturesHUAWEI', size: 24, sType: 1000370000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceInvocationMaskFeaturesHUAWEI, prepare: preparePhysicalDeviceInvocationMaskFeaturesHUAWEI, read: readPhysicalDeviceInvocationMaskFeaturesHUAWEI },
    { name: 'DeviceMemoryOverallocationCreateInfoAMD', size: 24, sType: 1000189000, extends: ['DeviceCreateInfo'], write: putDeviceMemoryOverallocationCreateInfoAMD },
    { name: 'PresentFrameTokenGGP', size: 24, sType: 1000191000, extends: ['PresentInfoKHR'], write: putPresentFrameTokenGGP },
    { name: 'PhysicalDeviceShaderIntegerFunctions2FeaturesINTEL', size: 24, sType: 1000209000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceShaderIntegerFunctions2FeaturesINTEL, prepare: preparePhysicalDeviceShaderIntegerFunctions2FeaturesINTEL, read: readPhysicalDeviceShaderIntegerFunctions2FeaturesINTEL },
    { name: 'QueryPoolPerformanceQueryCreateInfoINTEL', aliases: ['QueryPoolCreateInfoINTEL'], size: 24, sType: 1000210000, extends: ['QueryPoolCreateInfo'], write: putQueryPoolPerformanceQueryCreateInfoINTEL },
    { name: 'SubpassShadingPipelineCreateInfoHUAWEI', size: 32, sType: 1000369000, extends: ['ComputePipelineCreateInfo'], write: putSubpassShadingPipelineCreateInfoHUAWEI },
    { name: 'PhysicalDeviceSubpassShadingPropertiesHUAWEI', size: 24, sType: 1000369002, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceSubpassShadingPropertiesHUAWEI, read: readPhysicalDeviceSubpassShadingPropertiesHUAWEI },
    { name: 'PhysicalDeviceClusterCullingShaderPropertiesHUAWEI', size: 56, sType: 1000404001, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceClusterCullingShaderPropertiesHUAWEI, read: readPhysicalDeviceClusterCullingShaderPropertiesHUAWEI },
    { name: 'PipelineCompilerControlCreateInfoAMD', size: 24, sType: 1000183000, extends: ['GraphicsPipelineCreateInfo', 'ComputePipelineCreateInfo', 'ExecutionGraphPipelineCreateInfoAMDX'], write: putPipelineCompilerControlCreateInfoAMD },
    { name: 'PhysicalDeviceCoherentMemoryFeaturesAMD', size: 24, sType: 1000229000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceCoherentMemoryFeaturesAMD, prepare: preparePhysicalDeviceCoherentMemoryFeaturesAMD, read: readPhysicalDeviceCoherentMemoryFeaturesAMD },
    { name: 'PhysicalDeviceGpaFeaturesAMD', size: 32, sType: 1000133000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceGpaFeaturesAMD, prepare: preparePhysicalDeviceGpaFeaturesAMD, read: readPhysicalDeviceGpaFeaturesAMD },
    { name: 'PhysicalDeviceGpaPropertiesAMD', size: 48, sType: 1000133001, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceGpaPropertiesAMD, read: readPhysicalDeviceGpaPropertiesAMD },
    { name: 'PhysicalDeviceGpaProperties2AMD', size: 24, sType: 1000133005, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceGpaProperties2AMD, read: readPhysicalDeviceGpaProperties2AMD },
    { name: 'RenderPassTransformBeginInfoQCOM', size: 24, sType: 1000282001, extends: ['RenderPassBeginInfo'], write: putRenderPassTransformBeginInfoQCOM },
    { name: 'CopyCommandTransformInfoQCOM', size: 24, sType: 1000333000, extends: ['BufferImageCopy2', 'ImageBlit2', 'DeviceMemoryImageCopyKHR'], write: putCopyCommandTransformInfoQCOM },
    { name: 'CommandBufferInheritanceRenderPassTransformInfoQCOM', size: 40, sType: 1000282000, extends: ['CommandBufferInheritanceInfo'], write: putCommandBufferInheritanceRenderPassTransformInfoQCOM },
    { name: 'PhysicalDeviceSubpassShadingFeaturesHUAWEI', size: 24, sType: 1000369001, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceSubpassShadingFeaturesHUAWEI, prepare: preparePhysicalDeviceSubpassShadingFeaturesHUAWEI, read: readPhysicalDeviceSubpassShadingFeaturesHUAWEI },
    { name: 'PhysicalDeviceClusterCullingShaderFeaturesHUAWEI', size: 24, sType: 1000404000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceClusterCullingShaderFeaturesHUAWEI, prepare: preparePhysicalDeviceClusterCullingShaderFeaturesHUAWEI, read: readPhysicalDeviceClusterCullingShaderFeaturesHUAWEI },
    { name: 'PhysicalDeviceClusterCullingShaderVrsFeaturesHUAWEI', size: 24, sType: 1000404002, extends: ['PhysicalDeviceClusterCullingShaderFeaturesHUAWEI', 'PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceClusterCullingShaderVrsFeaturesHUAWEI, prepare: preparePhysicalDeviceClusterCullingShaderVrsFeaturesHUAWEI, read: readPhysicalDeviceClusterCullingShaderVrsFeaturesHUAWEI },
    { name: 'ImportMemoryBufferCollectionFUCHSIA', size: 32, sType: 1000366001, extends: ['MemoryAllocateInfo'], write: putImportMemoryBufferCollectionFUCHSIA },
    { name: 'BufferCollectionImageCreateInfoFUCHSIA', size: 32, sType: 1000366002, extends: ['ImageCreateInfo'], write: putBufferCollectionImageCreateInfoFUCHSIA },
    { name: 'BufferCollectionBufferCreateInfoFUCHSIA', size: 32, sType: 1000366005, extends: ['BufferCreateInfo'], write: putBufferCollectionBufferCreateInfoFUCHSIA },
    { name: 'AndroidHardwareBufferFormatProperties2ANDROID', size: 72, sType: 1000129006, extends: ['AndroidHardwareBufferPropertiesANDROID'], prepare: prepareAndroidHardwareBufferFormatProperties2ANDROID, read: readAndroidHardwareBufferFormatProperties2ANDROID },
    { name: 'AttachmentSampleCountInfoAMD', aliases: ['AttachmentSampleCountInfoNV'], size: 40, sType: 1000044008, extends: ['CommandBufferInheritanceInfo', 'GraphicsPipelineCreateInfo'], write: putAttachmentSampleCountInfoAMD },
    { name: 'PhysicalDeviceDataGraphNeuralAcceleratorStatisticsFeaturesARM', size: 24, sType: 1000676002, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceDataGraphNeuralAcceleratorStatisticsFeaturesARM, prepare: preparePhysicalDeviceDataGraphNeuralAcceleratorStatisticsFeaturesARM, read: readPhysicalDeviceDataGraphNeuralAcceleratorStatisticsFeaturesARM },
    { name: 'DataGraphPipelineNeuralStatisticsCreateInfoARM', size: 24, sType: 1000676000, extends: ['DataGraphPipelineCreateInfoARM'], write: putDataGraphPipelineNeuralStatisticsCreateInfoARM },
    { name: 'DataGraphPipelineSessionNeuralStatisticsCreateInfoARM', size: 24, sType: 1000676001, extends: ['DataGraphPipelineSessionCreateInfoARM'], write: putDataGraphPipelineSessionNeuralStatisticsCreateInfoARM },
    { name: 'TensorExplicitTilingFormatPropertiesARM', size: 56, sType: 1000565000, extends: ['FormatProperties2'], prepare: prepareTensorExplicitTilingFormatPropertiesARM, read: readTensorExplicitTilingFormatPropertiesARM },
    { name: 'TensorRollingBackingCreateInfoARM', size: 32, sType: 1000565001, extends: ['TensorCreateInfoARM'], write: putTensorRollingBackingCreateInfoARM },
    { name: 'PhysicalDeviceDescriptorSetHostMappingFeaturesVALVE', size: 24, sType: 1000420000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceDescriptorSetHostMappingFeaturesVALVE, prepare: preparePhysicalDeviceDescriptorSetHostMappingFeaturesVALVE, read: readPhysicalDeviceDescriptorSetHostMappingFeaturesVALVE },
    { name: 'PhysicalDeviceShaderEarlyAndLateFragmentTestsFeaturesAMD', size: 24, sType: 1000321000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceShaderEarlyAndLateFragmentTestsFeaturesAMD, prepare: preparePhysicalDeviceShaderEarlyAndLateFragmentTestsFeaturesAMD, read: readPhysicalDeviceShaderEarlyAndLateFragmentTestsFeaturesAMD },
    { name: 'ImageViewSampleWeightCreateInfoQCOM', size: 40, sType: 1000440002, extends: ['ImageViewCreateInfo'], write: putImageViewSampleWeightCreateInfoQCOM },
    { name: 'PhysicalDeviceShaderMultipleWaitQueuesFeaturesQCOM', size: 24, sType: 1000304000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceShaderMultipleWaitQueuesFeaturesQCOM, prepare: preparePhysicalDeviceShaderMultipleWaitQueuesFeaturesQCOM, read: readPhysicalDeviceShaderMultipleWaitQueuesFeaturesQCOM },
    { name: 'PhysicalDeviceShaderMultipleWaitQueuesPropertiesQCOM', size: 24, sType: 1000304001, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceShaderMultipleWaitQueuesPropertiesQCOM, read: readPhysicalDeviceShaderMultipleWaitQueuesPropertiesQCOM },
    { name: 'PhysicalDeviceImageProcessingFeaturesQCOM', size: 32, sType: 1000440000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceImageProcessingFeaturesQCOM, prepare: preparePhysicalDeviceImageProcessingFeaturesQCOM, read: readPhysicalDeviceImageProcessingFeaturesQCOM },
    { name: 'PhysicalDeviceImageProcessingPropertiesQCOM', size: 48, sType: 1000440001, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceImageProcessingPropertiesQCOM, read: readPhysicalDeviceImageProcessingPropertiesQCOM },
    { name: 'PhysicalDeviceTilePropertiesFeaturesQCOM', size: 24, sType: 1000484000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceTilePropertiesFeaturesQCOM, prepare: preparePhysicalDeviceTilePropertiesFeaturesQCOM, read: readPhysicalDeviceTilePropertiesFeaturesQCOM },
    { name: 'TileMemoryBindInfoQCOM', size: 24, sType: 1000547003, extends: ['CommandBufferInheritanceInfo'], write: putTileMemoryBindInfoQCOM },
    { name: 'PhysicalDeviceAmigoProfilingFeaturesSEC', size: 24, sType: 1000485000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceAmigoProfilingFeaturesSEC, prepare: preparePhysicalDeviceAmigoProfilingFeaturesSEC, read: readPhysicalDeviceAmigoProfilingFeaturesSEC },
    { name: 'AmigoProfilingSubmitInfoSEC', size: 32, sType: 1000485001, extends: ['SubmitInfo'], write: putAmigoProfilingSubmitInfoSEC },
    { name: 'PhysicalDeviceShaderCoreBuiltinsPropertiesARM', size: 32, sType: 1000497001, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceShaderCoreBuiltinsPropertiesARM, read: readPhysicalDeviceShaderCoreBuiltinsPropertiesARM },
    { name: 'PhysicalDeviceShaderCoreBuiltinsFeaturesARM', size: 24, sType: 1000497000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceShaderCoreBuiltinsFeaturesARM, prepare: preparePhysicalDeviceShaderCoreBuiltinsFeaturesARM, read: readPhysicalDeviceShaderCoreBuiltinsFeaturesARM },
    { name: 'DirectDriverLoadingListLUNARG', size: 32, sType: 1000459001, extends: ['InstanceCreateInfo'], write: putDirectDriverLoadingListLUNARG },
    { name: 'PhysicalDeviceMultiviewPerViewViewportsFeaturesQCOM', size: 24, sType: 1000488000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceMultiviewPerViewViewportsFeaturesQCOM, prepare: preparePhysicalDeviceMultiviewPerViewViewportsFeaturesQCOM, read: readPhysicalDeviceMultiviewPerViewViewportsFeaturesQCOM },
    { name: 'PhysicalDeviceShaderCorePropertiesARM', size: 32, sType: 1000415000, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceShaderCorePropertiesARM, read: readPhysicalDeviceShaderCorePropertiesARM },
    { name: 'PhysicalDeviceMultiviewPerViewRenderAreasFeaturesQCOM', size: 24, sType: 1000510000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceMultiviewPerViewRenderAreasFeaturesQCOM, prepare: preparePhysicalDeviceMultiviewPerViewRenderAreasFeaturesQCOM, read: readPhysicalDeviceMultiviewPerViewRenderAreasFeaturesQCOM },
    { name: 'MultiviewPerViewRenderAreasRenderPassBeginInfoQCOM', size: 32, sType: 1000510001, extends: ['RenderPassBeginInfo', 'RenderingInfo'], write: putMultiviewPerViewRenderAreasRenderPassBeginInfoQCOM },
    { name: 'ImportScreenBufferInfoQNX', size: 24, sType: 1000529002, extends: ['MemoryAllocateInfo'], write: putImportScreenBufferInfoQNX },
    { name: 'ScreenBufferFormatPropertiesQNX', size: 80, sType: 1000529001, extends: ['ScreenBufferPropertiesQNX'], prepare: prepareScreenBufferFormatPropertiesQNX, read: readScreenBufferFormatPropertiesQNX },
    { name: 'ExternalFormatQNX', size: 24, sType: 1000529003, extends: ['ImageCreateInfo', 'SamplerYcbcrConversionCreateInfo'], write: putExternalFormatQNX },
    { name: 'PhysicalDeviceExternalMemoryScreenBufferFeaturesQNX', size: 24, sType: 1000529004, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceExternalMemoryScreenBufferFeaturesQNX, prepare: preparePhysicalDeviceExternalMemoryScreenBufferFeaturesQNX, read: readPhysicalDeviceExternalMemoryScreenBufferFeaturesQNX },
    { name: 'PhysicalDeviceCooperativeMatrixConversionFeaturesQCOM', size: 24, sType: 1000172000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceCooperativeMatrixConversionFeaturesQCOM, prepare: preparePhysicalDeviceCooperativeMatrixConversionFeaturesQCOM, read: readPhysicalDeviceCooperativeMatrixConversionFeaturesQCOM },
    { name: 'PhysicalDeviceShaderEnqueuePropertiesAMDX', size: 56, sType: 1000134001, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceShaderEnqueuePropertiesAMDX, read: readPhysicalDeviceShaderEnqueuePropertiesAMDX },
    { name: 'PhysicalDeviceShaderEnqueueFeaturesAMDX', size: 24, sType: 1000134000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceShaderEnqueueFeaturesAMDX, prepare: preparePhysicalDeviceShaderEnqueueFeaturesAMDX, read: readPhysicalDeviceShaderEnqueueFeaturesAMDX },
    { name: 'PipelineShaderStageNodeCreateInfoAMDX', size: 32, sType: 1000134004, extends: ['PipelineShaderStageCreateInfo'], write: putPipelineShaderStageNodeCreateInfoAMDX },
    { name: 'PhysicalDeviceAntiLagFeaturesAMD', size: 24, sType: 1000476000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceAntiLagFeaturesAMD, prepare: preparePhysicalDeviceAntiLagFeaturesAMD, read: readPhysicalDeviceAntiLagFeaturesAMD },
    { name: 'PhysicalDeviceTileMemoryHeapFeaturesQCOM', size: 24, sType: 1000547000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceTileMemoryHeapFeaturesQCOM, prepare: preparePhysicalDeviceTileMemoryHeapFeaturesQCOM, read: readPhysicalDeviceTileMemoryHeapFeaturesQCOM },
    { name: 'PhysicalDeviceTileMemoryHeapPropertiesQCOM', size: 24, sType: 1000547001, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceTileMemoryHeapPropertiesQCOM, read: readPhysicalDeviceTileMemoryHeapPropertiesQCOM },
    { name: 'TileMemorySizeInfoQCOM', size: 24, sType: 1000547004, extends: ['RenderPassCreateInfo', 'RenderPassCreateInfo2', 'RenderingInfo'], write: putTileMemorySizeInfoQCOM },
    { name: 'TileMemoryRequirementsQCOM', size: 32, sType: 1000547002, extends: ['MemoryRequirements2'], prepare: prepareTileMemoryRequirementsQCOM, read: readTileMemoryRequirementsQCOM },
    { name: 'PhysicalDeviceCubicClampFeaturesQCOM', size: 24, sType: 1000521000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceCubicClampFeaturesQCOM, prepare: preparePhysicalDeviceCubicClampFeaturesQCOM, read: readPhysicalDeviceCubicClampFeaturesQCOM },
    { name: 'PhysicalDeviceYcbcrDegammaFeaturesQCOM', size: 24, sType: 1000520000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceYcbcrDegammaFeaturesQCOM, prepare: preparePhysicalDeviceYcbcrDegammaFeaturesQCOM, read: readPhysicalDeviceYcbcrDegammaFeaturesQCOM },
    { name: 'SamplerYcbcrConversionYcbcrDegammaCreateInfoQCOM', size: 24, sType: 1000520001, extends: ['SamplerYcbcrConversionCreateInfo'], write: putSamplerYcbcrConversionYcbcrDegammaCreateInfoQCOM },
    { name: 'PhysicalDeviceCubicWeightsFeaturesQCOM', size: 24, sType: 1000519001, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceCubicWeightsFeaturesQCOM, prepare: preparePhysicalDeviceCubicWeightsFeaturesQCOM, read: readPhysicalDeviceCubicWeightsFeaturesQCOM },
    { name: 'SamplerCubicWeightsCreateInfoQCOM', size: 24, sType: 1000519000, extends: ['SamplerCreateInfo'], write: putSamplerCubicWeightsCreateInfoQCOM },
    { name: 'BlitImageCubicWeightsInfoQCOM', size: 24, sType: 1000519002, extends: ['BlitImageInfo2'], write: putBlitImageCubicWeightsInfoQCOM },
    { name: 'PhysicalDeviceImageProcessing2FeaturesQCOM', size: 24, sType: 1000518000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceImageProcessing2FeaturesQCOM, prepare: preparePhysicalDeviceImageProcessing2FeaturesQCOM, read: readPhysicalDeviceImageProcessing2FeaturesQCOM },
    { name: 'PhysicalDeviceImageProcessing2PropertiesQCOM', size: 24, sType: 1000518001, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceImageProcessing2PropertiesQCOM, read: readPhysicalDeviceImageProcessing2PropertiesQCOM },
    { name: 'SamplerBlockMatchWindowCreateInfoQCOM', size: 32, sType: 1000518002, extends: ['SamplerCreateInfo'], write: putSamplerBlockMatchWindowCreateInfoQCOM },
    { name: 'PhysicalDeviceImageProcessing3FeaturesQCOM', size: 32, sType: 1000303000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceImageProcessing3FeaturesQCOM, prepare: preparePhysicalDeviceImageProcessing3FeaturesQCOM, read: readPhysicalDeviceImageProcessing3FeaturesQCOM },
    { name: 'PhysicalDeviceLayeredDriverPropertiesMSFT', size: 24, sType: 1000530000, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceLayeredDriverPropertiesMSFT, read: readPhysicalDeviceLayeredDriverPropertiesMSFT },
    { name: 'PhysicalDeviceExternalFormatResolveFeaturesANDROID', size: 24, sType: 1000468000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceExternalFormatResolveFeaturesANDROID, prepare: preparePhysicalDeviceExternalFormatResolveFeaturesANDROID, read: readPhysicalDeviceExternalFormatResolveFeaturesANDROID },
    { name: 'PhysicalDeviceExternalFormatResolvePropertiesANDROID', size: 32, sType: 1000468001, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceExternalFormatResolvePropertiesANDROID, read: readPhysicalDeviceExternalFormatResolvePropertiesANDROID },
    { name: 'AndroidHardwareBufferFormatResolvePropertiesANDROID', size: 24, sType: 1000468002, extends: ['AndroidHardwareBufferPropertiesANDROID'], prepare: prepareAndroidHardwareBufferFormatResolvePropertiesANDROID, read: readAndroidHardwareBufferFormatResolvePropertiesANDROID },
    { name: 'DeviceQueueShaderCoreControlCreateInfoARM', size: 24, sType: 1000417000, extends: ['DeviceQueueCreateInfo', 'DeviceCreateInfo'], write: putDeviceQueueShaderCoreControlCreateInfoARM },
    { name: 'PhysicalDeviceSchedulingControlsFeaturesARM', size: 24, sType: 1000417001, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceSchedulingControlsFeaturesARM, prepare: preparePhysicalDeviceSchedulingControlsFeaturesARM, read: readPhysicalDeviceSchedulingControlsFeaturesARM },
    { name: 'PhysicalDeviceSchedulingControlsPropertiesARM', size: 24, sType: 1000417002, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceSchedulingControlsPropertiesARM, read: readPhysicalDeviceSchedulingControlsPropertiesARM },
    { name: 'PhysicalDeviceSchedulingControlsDispatchParametersPropertiesARM', size: 32, sType: 1000417004, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceSchedulingControlsDispatchParametersPropertiesARM, read: readPhysicalDeviceSchedulingControlsDispatchParametersPropertiesARM },
    { name: 'PhysicalDeviceRelaxedLineRasterizationFeaturesIMG', size: 24, sType: 1000110000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceRelaxedLineRasterizationFeaturesIMG, prepare: preparePhysicalDeviceRelaxedLineRasterizationFeaturesIMG, read: readPhysicalDeviceRelaxedLineRasterizationFeaturesIMG },
    { name: 'PhysicalDeviceRenderPassStripedFeaturesARM', size: 24, sType: 1000424000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceRenderPassStripedFeaturesARM, prepare: preparePhysicalDeviceRenderPassStripedFeaturesARM, read: readPhysicalDeviceRenderPassStripedFeaturesARM },
    { name: 'PhysicalDeviceRenderPassStripedPropertiesARM', size: 32, sType: 1000424001, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceRenderPassStripedPropertiesARM, read: readPhysicalDeviceRenderPassStripedPropertiesARM },
    { name: 'RenderPassStripeBeginInfoARM', size: 32, sType: 1000424002, extends: ['RenderingInfo', 'RenderPassBeginInfo'], write: putRenderPassStripeBeginInfoARM },
    { name: 'RenderPassStripeSubmitInfoARM', size: 32, sType: 1000424004, extends: ['CommandBufferSubmitInfo'], write: putRenderPassStripeSubmitInfoARM },
    { name: 'PhysicalDevicePipelineOpacityMicromapFeaturesARM', size: 24, sType: 1000596000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDevicePipelineOpacityMicromapFeaturesARM, prepare: preparePhysicalDevicePipelineOpacityMicromapFeaturesARM, read: readPhysicalDevicePipelineOpacityMicromapFeaturesARM },
    { name: 'PhysicalDeviceImageAlignmentControlFeaturesMESA', size: 24, sType: 1000575000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceImageAlignmentControlFeaturesMESA, prepare: preparePhysicalDeviceImageAlignmentControlFeaturesMESA, read: readPhysicalDeviceImageAlignmentControlFeaturesMESA },
    { name: 'PhysicalDeviceImageAlignmentControlPropertiesMESA', size: 24, sType: 1000575001, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceImageAlignmentControlPropertiesMESA, read: readPhysicalDeviceImageAlignmentControlPropertiesMESA },
    { name: 'ImageAlignmentControlCreateInfoMESA', size: 24, sType: 1000575002, extends: ['ImageCreateInfo'], write: putImageAlignmentControlCreateInfoMESA },
    { name: 'PhysicalDeviceHdrVividFeaturesHUAWEI', size: 24, sType: 1000590000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceHdrVividFeaturesHUAWEI, prepare: preparePhysicalDeviceHdrVividFeaturesHUAWEI, read: readPhysicalDeviceHdrVividFeaturesHUAWEI },
    { name: 'PhysicalDeviceDenseGeometryFormatFeaturesAMDX', size: 24, sType: 1000478000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceDenseGeometryFormatFeaturesAMDX, prepare: preparePhysicalDeviceDenseGeometryFormatFeaturesAMDX, read: readPhysicalDeviceDenseGeometryFormatFeaturesAMDX },
    { name: 'AccelerationStructureDenseGeometryFormatTrianglesDataAMDX', size: 56, sType: 1000478001, extends: ['AccelerationStructureGeometryKHR'], write: putAccelerationStructureDenseGeometryFormatTrianglesDataAMDX },
    { name: 'PhysicalDeviceTileShadingFeaturesQCOM', size: 72, sType: 1000309000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceTileShadingFeaturesQCOM, prepare: preparePhysicalDeviceTileShadingFeaturesQCOM, read: readPhysicalDeviceTileShadingFeaturesQCOM },
    { name: 'PhysicalDeviceTileShadingPropertiesQCOM', size: 40, sType: 1000309001, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceTileShadingPropertiesQCOM, read: readPhysicalDeviceTileShadingPropertiesQCOM },
    { name: 'RenderPassTileShadingCreateInfoQCOM', size: 32, sType: 1000309002, extends: ['RenderPassCreateInfo', 'RenderPassCreateInfo2', 'RenderingInfo', 'CommandBufferInheritanceInfo'], write: putRenderPassTileShadingCreateInfoQCOM },
    { name: 'PhysicalDeviceFragmentDensityMapLayeredPropertiesVALVE', size: 24, sType: 1000611001, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceFragmentDensityMapLayeredPropertiesVALVE, read: readPhysicalDeviceFragmentDensityMapLayeredPropertiesVALVE },
    { name: 'PhysicalDeviceFragmentDensityMapLayeredFeaturesVALVE', size: 24, sType: 1000611000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceFragmentDensityMapLayeredFeaturesVALVE, prepare: preparePhysicalDeviceFragmentDensityMapLayeredFeaturesVALVE, read: readPhysicalDeviceFragmentDensityMapLayeredFeaturesVALVE },
    { name: 'PipelineFragmentDensityMapLayeredCreateInfoVALVE', size: 24, sType: 1000611002, extends: ['GraphicsPipelineCreateInfo'], write: putPipelineFragmentDensityMapLayeredCreateInfoVALVE },
    { name: 'PhysicalDeviceShaderMixedFloatDotProductFeaturesVALVE', size: 32, sType: 1000673000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceShaderMixedFloatDotProductFeaturesVALVE, prepare: preparePhysicalDeviceShaderMixedFloatDotProductFeaturesVALVE, read: readPhysicalDeviceShaderMixedFloatDotProductFeaturesVALVE },
    { name: 'PhysicalDeviceFormatPackFeaturesARM', size: 24, sType: 1000609000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceFormatPackFeaturesARM, prepare: preparePhysicalDeviceFormatPackFeaturesARM, read: readPhysicalDeviceFormatPackFeaturesARM },
    { name: 'PhysicalDeviceThrottleHintFeaturesSEC', size: 24, sType: 1000674000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceThrottleHintFeaturesSEC, prepare: preparePhysicalDeviceThrottleHintFeaturesSEC, read: readPhysicalDeviceThrottleHintFeaturesSEC },
    { name: 'ThrottleHintSubmitInfoSEC', size: 24, sType: 1000674001, extends: ['SubmitInfo'], write: putThrottleHintSubmitInfoSEC },
    { name: 'TensorDescriptionARM', size: 56, sType: 1000460006, extends: ['DataGraphPipelineResourceInfoARM', 'DataGraphPipelineConstantARM'], write: putTensorDescriptionARM },
    { name: 'WriteDescriptorSetTensorARM', size: 32, sType: 1000460003, extends: ['WriteDescriptorSet'], write: putWriteDescriptorSetTensorARM },
    { name: 'TensorFormatPropertiesARM', size: 32, sType: 1000460005, extends: ['FormatProperties2'], prepare: prepareTensorFormatPropertiesARM, read: readTensorFormatPropertiesARM },
    { name: 'PhysicalDeviceTensorPropertiesARM', size: 88, sType: 1000460004, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceTensorPropertiesARM, read: readPhysicalDeviceTensorPropertiesARM },
    { name: 'TensorMemoryBarrierARM', size: 64, sType: 1000460008, extends: ['DependencyInfo'], write: putTensorMemoryBarrierARM },
    { name: 'TensorDependencyInfoARM', size: 32, sType: 1000460013, extends: ['DependencyInfo'], write: putTensorDependencyInfoARM },
    { name: 'PhysicalDeviceTensorFeaturesARM', size: 40, sType: 1000460009, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceTensorFeaturesARM, prepare: preparePhysicalDeviceTensorFeaturesARM, read: readPhysicalDeviceTensorFeaturesARM },
    { name: 'MemoryDedicatedAllocateInfoTensorARM', size: 24, sType: 1000460014, extends: ['MemoryAllocateInfo'], write: putMemoryDedicatedAllocateInfoTensorARM },
    { name: 'PhysicalDeviceDescriptorBufferTensorPropertiesARM', size: 40, sType: 1000460019, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceDescriptorBufferTensorPropertiesARM, read: readPhysicalDeviceDescriptorBufferTensorPropertiesARM },
    { name: 'PhysicalDeviceDescriptorBufferTensorFeaturesARM', size: 24, sType: 1000460018, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceDescriptorBufferTensorFeaturesARM, prepare: preparePhysicalDeviceDescriptorBufferTensorFeaturesARM, read: readPhysicalDeviceDescriptorBufferTensorFeaturesARM },
    { name: 'DescriptorGetTensorInfoARM', size: 24, sType: 1000460020, extends: ['DescriptorGetInfoEXT'], write: putDescriptorGetTensorInfoARM },
    { name: 'FrameBoundaryTensorsARM', size: 32, sType: 1000460023, extends: ['SubmitInfo', 'SubmitInfo2', 'PresentInfoKHR', 'BindSparseInfo'], write: putFrameBoundaryTensorsARM },
    { name: 'ExternalMemoryTensorCreateInfoARM', size: 24, sType: 1000460017, extends: ['TensorCreateInfoARM'], write: putExternalMemoryTensorCreateInfoARM },
    { name: 'PhysicalDeviceDataGraphFeaturesARM', size: 40, sType: 1000507006, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceDataGraphFeaturesARM, prepare: preparePhysicalDeviceDataGraphFeaturesARM, read: readPhysicalDeviceDataGraphFeaturesARM },
    { name: 'DataGraphPipelineConstantTensorSemiStructuredSparsityInfoARM', size: 32, sType: 1000507015, extends: ['DataGraphPipelineConstantARM'], repeats: true, write: putDataGraphPipelineConstantTensorSemiStructuredSparsityInfoARM },
    { name: 'DataGraphPipelineResourceInfoImageLayoutARM', size: 24, sType: 1000631006, extends: ['DataGraphPipelineResourceInfoARM'], write: putDataGraphPipelineResourceInfoImageLayoutARM },
    { name: 'DataGraphPipelineCompilerControlCreateInfoARM', size: 24, sType: 1000507010, extends: ['DataGraphPipelineCreateInfoARM'], write: putDataGraphPipelineCompilerControlCreateInfoARM },
    { name: 'DataGraphPipelineShaderModuleCreateInfoARM', size: 56, sType: 1000507007, extends: ['DataGraphPipelineCreateInfoARM'], write: putDataGraphPipelineShaderModuleCreateInfoARM },
    { name: 'DataGraphPipelineIdentifierCreateInfoARM', size: 32, sType: 1000507013, extends: ['DataGraphPipelineCreateInfoARM'], write: putDataGraphPipelineIdentifierCreateInfoARM },
    { name: 'DataGraphProcessingEngineCreateInfoARM', size: 32, sType: 1000507016, extends: ['DataGraphPipelineCreateInfoARM', 'DescriptorPoolCreateInfo', 'CommandPoolCreateInfo'], write: putDataGraphProcessingEngineCreateInfoARM },
    { name: 'PhysicalDevicePipelineCacheIncrementalModeFeaturesSEC', size: 24, sType: 1000637000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDevicePipelineCacheIncrementalModeFeaturesSEC, prepare: preparePhysicalDevicePipelineCacheIncrementalModeFeaturesSEC, read: readPhysicalDevicePipelineCacheIncrementalModeFeaturesSEC },
    { name: 'DataGraphPipelineBuiltinModelCreateInfoQCOM', size: 24, sType: 1000629001, extends: ['DataGraphPipelineCreateInfoARM'], write: putDataGraphPipelineBuiltinModelCreateInfoQCOM },
    { name: 'PhysicalDeviceDataGraphModelFeaturesQCOM', size: 24, sType: 1000629000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceDataGraphModelFeaturesQCOM, prepare: preparePhysicalDeviceDataGraphModelFeaturesQCOM, read: readPhysicalDeviceDataGraphModelFeaturesQCOM },
    { name: 'NativeBufferUsageOHOS', size: 24, sType: 1000452000, extends: ['ImageFormatProperties2'], prepare: prepareNativeBufferUsageOHOS, read: readNativeBufferUsageOHOS },
    { name: 'NativeBufferFormatPropertiesOHOS', size: 72, sType: 1000452002, extends: ['NativeBufferPropertiesOHOS'], prepare: prepareNativeBufferFormatPropertiesOHOS, read: readNativeBufferFormatPropertiesOHOS },
    { name: 'ImportNativeBufferInfoOHOS', size: 24, sType: 1000452003, extends: ['MemoryAllocateInfo'], write: putImportNativeBufferInfoOHOS },
    { name: 'ExternalFormatOHOS', size: 24, sType: 1000452005, extends: ['ImageCreateInfo', 'SamplerYcbcrConversionCreateInfo', 'AttachmentDescription2', 'GraphicsPipelineCreateInfo', 'CommandBufferInheritanceInfo'], write: putExternalFormatOHOS },
    { name: 'PhysicalDeviceQueuePerfHintFeaturesQCOM', size: 24, sType: 1000302001, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceQueuePerfHintFeaturesQCOM, prepare: preparePhysicalDeviceQueuePerfHintFeaturesQCOM, read: readPhysicalDeviceQueuePerfHintFeaturesQCOM },
    { name: 'PhysicalDeviceQueuePerfHintPropertiesQCOM', size: 24, sType: 1000302002, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceQueuePerfHintPropertiesQCOM, read: readPhysicalDeviceQueuePerfHintPropertiesQCOM },
    { name: 'PhysicalDevicePerformanceCountersByRegionFeaturesARM', size: 24, sType: 1000605000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDevicePerformanceCountersByRegionFeaturesARM, prepare: preparePhysicalDevicePerformanceCountersByRegionFeaturesARM, read: readPhysicalDevicePerformanceCountersByRegionFeaturesARM },
    { name: 'PhysicalDevicePerformanceCountersByRegionPropertiesARM', size: 40, sType: 1000605001, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDevicePerformanceCountersByRegionPropertiesARM, read: readPhysicalDevicePerformanceCountersByRegionPropertiesARM },
    { name: 'RenderPassPerformanceCountersByRegionBeginInfoARM', size: 48, sType: 1000605004, extends: ['RenderPassBeginInfo', 'RenderingInfo'], write: putRenderPassPerformanceCountersByRegionBeginInfoARM },
    { name: 'PhysicalDeviceShaderInstrumentationFeaturesARM', size: 24, sType: 1000607000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceShaderInstrumentationFeaturesARM, prepare: preparePhysicalDeviceShaderInstrumentationFeaturesARM, read: readPhysicalDeviceShaderInstrumentationFeaturesARM },
    { name: 'PhysicalDeviceShaderInstrumentationPropertiesARM', size: 24, sType: 1000607001, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceShaderInstrumentationPropertiesARM, read: readPhysicalDeviceShaderInstrumentationPropertiesARM },
    { name: 'QueueFamilyDataGraphTOSAPropertiesARM', size: 56, sType: 1000508000, extends: ['vkGetPhysicalDeviceQueueFamilyDataGraphEngineOperationPropertiesARM'], prepare: prepareQueueFamilyDataGraphTOSAPropertiesARM, read: readQueueFamilyDataGraphTOSAPropertiesARM },
    { name: 'PhysicalDeviceDataGraphOpticalFlowFeaturesARM', size: 24, sType: 1000631000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceDataGraphOpticalFlowFeaturesARM, prepare: preparePhysicalDeviceDataGraphOpticalFlowFeaturesARM, read: readPhysicalDeviceDataGraphOpticalFlowFeaturesARM },
    { name: 'QueueFamilyDataGraphOpticalFlowPropertiesARM', size: 48, sType: 1000631001, extends: ['vkGetPhysicalDeviceQueueFamilyDataGraphEngineOperationPropertiesARM'], prepare: prepareQueueFamilyDataGraphOpticalFlowPropertiesARM, read: readQueueFamilyDataGraphOpticalFlowPropertiesARM },
    { name: 'DataGraphOpticalFlowImageFormatInfoARM', size: 24, sType: 1000631003, extends: ['PhysicalDeviceImageFormatInfo2', 'ImageCreateInfo'], write: putDataGraphOpticalFlowImageFormatInfoARM },
    { name: 'DataGraphPipelineSingleNodeCreateInfoARM', size: 32, sType: 1000631007, extends: ['DataGraphPipelineCreateInfoARM'], write: putDataGraphPipelineSingleNodeCreateInfoARM },
    { name: 'DataGraphPipelineOpticalFlowCreateInfoARM', size: 56, sType: 1000631002, extends: ['DataGraphPipelineCreateInfoARM'], write: putDataGraphPipelineOpticalFlowCreateInfoARM },
    { name: 'DataGraphPipelineOpticalFlowDispatchInfoARM', size: 24, sType: 1000631005, extends: ['DataGraphPipelineDispatchInfoARM'], write: putDataGraphPipelineOpticalFlowDispatchInfoARM },
    { name: 'PhysicalDeviceBufferDeviceAddressAllocationAlignmentFeaturesVALVE', size: 24, sType: 1000709000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceBufferDeviceAddressAllocationAlignmentFeaturesVALVE, prepare: preparePhysicalDeviceBufferDeviceAddressAllocationAlignmentFeaturesVALVE, read: readPhysicalDeviceBufferDeviceAddressAllocationAlignmentFeaturesVALVE },
    { name: 'PhysicalDeviceBufferDeviceAddressAllocationAlignmentPropertiesVALVE', size: 24, sType: 1000709001, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceBufferDeviceAddressAllocationAlignmentPropertiesVALVE, read: readPhysicalDeviceBufferDeviceAddressAllocationAlignmentPropertiesVALVE },
    { name: 'BufferDeviceAddressAlignmentAllocateInfoVALVE', size: 24, sType: 1000709002, extends: ['BufferCreateInfo', 'MemoryAllocateInfo'], write: putBufferDeviceAddressAlignmentAllocateInfoVALVE },
    { name: 'PhysicalDeviceInfoPropertiesINTEL', size: 32, sType: 1000708000, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceInfoPropertiesINTEL, read: readPhysicalDeviceInfoPropertiesINTEL },
  ] satisfies runtime.Link[];
}
