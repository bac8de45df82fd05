// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import type * as vk from './index.ts';

/**
 * `VkPipelineCompilerControlFlagBitsAMD`, from VK_AMD_pipeline_compiler_control.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineCompilerControlFlagBitsAMD.html
 */
export type PipelineCompilerControlFlagBitsAMD = number;

/**
 * `VkShaderCorePropertiesFlagBitsAMD`, from VK_AMD_shader_core_properties2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkShaderCorePropertiesFlagBitsAMD.html
 */
export type ShaderCorePropertiesFlagBitsAMD = number;

/**
 * `VkTensorCreateFlagBitsARM`, from VK_ARM_tensors.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkTensorCreateFlagBitsARM.html
 */
export type TensorCreateFlagBitsARM =
  | 'mutable-format' | 'protected' | 'descriptor-heap-capture-replay' | 'descriptor-buffer-capture-replay'
  | number | bigint;

/**
 * `VkTensorUsageFlagBitsARM`, from VK_ARM_tensors.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkTensorUsageFlagBitsARM.html
 */
export type TensorUsageFlagBitsARM = 'shader' | 'transfer-src' | 'transfer-dst' | 'image-aliasing' | 'data-graph' | number | bigint;

/**
 * `VkTensorViewCreateFlagBitsARM`, from VK_ARM_tensors.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkTensorViewCreateFlagBitsARM.html
 */
export type TensorViewCreateFlagBitsARM = 'descriptor-buffer-capture-replay' | number | bigint;

/**
 * `VkDataGraphPipelineSessionCreateFlagBitsARM`, from VK_ARM_data_graph.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDataGraphPipelineSessionCreateFlagBitsARM.html
 */
export type DataGraphPipelineSessionCreateFlagBitsARM = 'protected' | 'optical-flow-cache' | number | bigint;

/**
 * `VkDataGraphPipelineDispatchFlagBitsARM`, from VK_ARM_data_graph.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDataGraphPipelineDispatchFlagBitsARM.html
 */
export type DataGraphPipelineDispatchFlagBitsARM = number | bigint;

/**
 * `VkGpaSqShaderStageFlagBitsAMD`, from VK_AMD_gpa_interface.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkGpaSqShaderStageFlagBitsAMD.html
 */
export type GpaSqShaderStageFlagBitsAMD = 'ps' | 'vs' | 'gs' | 'es' | 'hs' | 'ls' | 'cs' | number;

/**
 * `VkImageConstraintsInfoFlagBitsFUCHSIA`, from VK_FUCHSIA_buffer_collection.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImageConstraintsInfoFlagBitsFUCHSIA.html
 */
export type ImageConstraintsInfoFlagBitsFUCHSIA = 'cpu-read-rarely' | 'cpu-read-often' | 'cpu-write-rarely' | 'cpu-write-often' | 'protected-optional' | number;

/**
 * `VkTileShadingRenderPassFlagBitsQCOM`, from VK_QCOM_tile_shading.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkTileShadingRenderPassFlagBitsQCOM.html
 */
export type TileShadingRenderPassFlagBitsQCOM = 'enable' | 'per-tile-execution' | number;

/**
 * `VkPhysicalDeviceSchedulingControlsFlagBitsARM`, from VK_ARM_scheduling_controls.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceSchedulingControlsFlagBitsARM.html
 */
export type PhysicalDeviceSchedulingControlsFlagBitsARM = 'shader-core-count' | 'dispatch-parameters' | number | bigint;

/**
 * `VkDataGraphTOSAQualityFlagBitsARM`, from VK_ARM_data_graph_instruction_set_tosa.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDataGraphTOSAQualityFlagBitsARM.html
 */
export type DataGraphTOSAQualityFlagBitsARM = 'accelerated' | 'conformant' | 'experimental' | 'deprecated' | number;

/**
 * `VkDataGraphOpticalFlowGridSizeFlagBitsARM`, from VK_ARM_data_graph_optical_flow.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDataGraphOpticalFlowGridSizeFlagBitsARM.html
 */
export type DataGraphOpticalFlowGridSizeFlagBitsARM = 'unknown' | '1x1' | '2x2' | '4x4' | '8x8' | number;

/**
 * `VkDataGraphOpticalFlowImageUsageFlagBitsARM`, from VK_ARM_data_graph_optical_flow.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDataGraphOpticalFlowImageUsageFlagBitsARM.html
 */
export type DataGraphOpticalFlowImageUsageFlagBitsARM = 'unknown' | 'input' | 'output' | 'hint' | 'cost' | number;

/**
 * `VkDataGraphOpticalFlowCreateFlagBitsARM`, from VK_ARM_data_graph_optical_flow.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDataGraphOpticalFlowCreateFlagBitsARM.html
 */
export type DataGraphOpticalFlowCreateFlagBitsARM = 'enable-hint' | 'enable-cost' | 'reserved-30' | number;

/**
 * `VkDataGraphOpticalFlowExecuteFlagBitsARM`, from VK_ARM_data_graph_optical_flow.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDataGraphOpticalFlowExecuteFlagBitsARM.html
 */
export type DataGraphOpticalFlowExecuteFlagBitsARM =
  | 'disable-temporal-hints' | 'input-unchanged' | 'reference-unchanged' | 'input-is-previous-reference'
  | 'reference-is-previous-input' | number;

/**
 * `VkShaderInfoTypeAMD`, from VK_AMD_shader_info.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkShaderInfoTypeAMD.html
 */
export type ShaderInfoTypeAMD = 'statistics' | 'binary' | 'disassembly' | number;

/**
 * `VkMemoryOverallocationBehaviorAMD`, from VK_AMD_memory_overallocation_behavior.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryOverallocationBehaviorAMD.html
 */
export type MemoryOverallocationBehaviorAMD = 'default' | 'allowed' | 'disallowed' | number;

/**
 * `VkPerformanceConfigurationTypeINTEL`, from VK_INTEL_performance_query.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPerformanceConfigurationTypeINTEL.html
 */
export type PerformanceConfigurationTypeINTEL = 'command-queue-metrics-discovery-activated' | number;

/**
 * `VkQueryPoolSamplingModeINTEL`, from VK_INTEL_performance_query.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkQueryPoolSamplingModeINTEL.html
 */
export type QueryPoolSamplingModeINTEL = 'manual' | number;

/**
 * `VkPerformanceOverrideTypeINTEL`, from VK_INTEL_performance_query.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPerformanceOverrideTypeINTEL.html
 */
export type PerformanceOverrideTypeINTEL = 'null-hardware' | 'flush-gpu-caches' | number;

/**
 * `VkPerformanceParameterTypeINTEL`, from VK_INTEL_performance_query.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPerformanceParameterTypeINTEL.html
 */
export type PerformanceParameterTypeINTEL = 'hw-counters-supported' | 'stream-marker-valid-bits' | number;

/**
 * `VkPerformanceValueTypeINTEL`, from VK_INTEL_performance_query.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPerformanceValueTypeINTEL.html
 */
export type PerformanceValueTypeINTEL = 'uint32' | 'uint64' | 'float' | 'bool' | 'string' | number;

/**
 * `VkDirectDriverLoadingModeLUNARG`, from VK_LUNARG_direct_driver_loading.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDirectDriverLoadingModeLUNARG.html
 */
export type DirectDriverLoadingModeLUNARG = 'exclusive' | 'inclusive' | number;

/**
 * `VkAntiLagModeAMD`, from VK_AMD_anti_lag.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkAntiLagModeAMD.html
 */
export type AntiLagModeAMD = 'driver-control' | 'on' | 'off' | number;

/**
 * `VkAntiLagStageAMD`, from VK_AMD_anti_lag.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkAntiLagStageAMD.html
 */
export type AntiLagStageAMD = 'input' | 'present' | number;

/**
 * `VkCubicFilterWeightsQCOM`, from VK_QCOM_filter_cubic_weights.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkCubicFilterWeightsQCOM.html
 */
export type CubicFilterWeightsQCOM = 'catmull-rom' | 'zero-tangent-cardinal' | 'b-spline' | 'mitchell-netravali' | number;

/**
 * `VkBlockMatchWindowCompareModeQCOM`, from VK_QCOM_image_processing2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkBlockMatchWindowCompareModeQCOM.html
 */
export type BlockMatchWindowCompareModeQCOM = 'min' | 'max' | number;

/**
 * `VkLayeredDriverUnderlyingApiMSFT`, from VK_MSFT_layered_driver.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkLayeredDriverUnderlyingApiMSFT.html
 */
export type LayeredDriverUnderlyingApiMSFT = 'none' | 'd3d12' | number;

/**
 * `VkCompressedTriangleFormatAMDX`, from VK_AMDX_dense_geometry_format.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkCompressedTriangleFormatAMDX.html
 */
export type CompressedTriangleFormatAMDX = 'dgf1' | number;

/**
 * `VkTensorTilingARM`, from VK_ARM_tensors.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkTensorTilingARM.html
 */
export type TensorTilingARM =
  | 'optimal' | 'linear' | 'brick-16-wide' | 'brick-8-wide' | 'brick-4-wide' | 'block-u-interleaved'
  | 'block-u-interleaved-64k' | number;

/**
 * `VkDataGraphPipelinePropertyARM`, from VK_ARM_data_graph.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDataGraphPipelinePropertyARM.html
 */
export type DataGraphPipelinePropertyARM =
  | 'creation-log' | 'identifier' | 'neural-accelerator-debug-database' | 'neural-accelerator-statistics-info'
  | number;

/**
 * `VkDataGraphPipelineSessionBindPointARM`, from VK_ARM_data_graph.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDataGraphPipelineSessionBindPointARM.html
 */
export type DataGraphPipelineSessionBindPointARM = 'transient' | 'optical-flow-cache' | 'neural-accelerator-statistics' | number;

/**
 * `VkDataGraphPipelineSessionBindPointTypeARM`, from VK_ARM_data_graph.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDataGraphPipelineSessionBindPointTypeARM.html
 */
export type DataGraphPipelineSessionBindPointTypeARM = 'memory' | number;

/**
 * `VkPhysicalDeviceDataGraphProcessingEngineTypeARM`, from VK_ARM_data_graph.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDataGraphProcessingEngineTypeARM.html
 */
export type PhysicalDeviceDataGraphProcessingEngineTypeARM = 'default' | 'neural-qcom' | 'compute-qcom' | number;

/**
 * `VkPhysicalDeviceDataGraphOperationTypeARM`, from VK_ARM_data_graph.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDataGraphOperationTypeARM.html
 */
export type PhysicalDeviceDataGraphOperationTypeARM = 'spirv-extended-instruction-set' | 'neural-model-qcom' | 'builtin-model-qcom' | 'optical-flow' | number;

/**
 * `VkDataGraphModelCacheTypeQCOM`, from VK_QCOM_data_graph_model.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDataGraphModelCacheTypeQCOM.html
 */
export type DataGraphModelCacheTypeQCOM = 'generic-binary' | number;

/**
 * `VkPerfHintTypeQCOM`, from VK_QCOM_queue_perf_hint.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPerfHintTypeQCOM.html
 */
export type PerfHintTypeQCOM = 'default' | 'frequency-min' | 'frequency-max' | 'frequency-scaled' | number;

/**
 * `VkGpaPerfBlockAMD`, from VK_AMD_gpa_interface.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkGpaPerfBlockAMD.html
 */
export type GpaPerfBlockAMD =
  | 'cpf' | 'ia' | 'vgt' | 'pa' | 'sc' | 'spi' | 'sq' | 'sx' | 'ta' | 'td' | 'tcp' | 'tcc' | 'tca' | 'db' | 'cb'
  | 'gds' | 'srbm' | 'grbm' | 'grbm-se' | 'rlc' | 'dma' | 'mc' | 'cpg' | 'cpc' | 'wd' | 'tcs' | 'atc' | 'atc-l2'
  | 'mc-vm-l2' | 'ea' | 'rpb' | 'rmi' | 'umcch' | 'ge' | 'gl1a' | 'gl1c' | 'gl1cg' | 'gl2a' | 'gl2c' | 'cha' | 'chc'
  | 'chcg' | 'gus' | 'gcr' | 'ph' | 'utcl1' | 'ge-dist' | 'ge-se' | 'df-mall' | 'sq-wgp' | 'pc' | 'gl1xa' | 'gl1xc'
  | 'wgs' | 'eacpwd' | 'ease' | 'rlcuser' | 'ge1' | 'rlclocal' | number;

/**
 * `VkGpaSampleTypeAMD`, from VK_AMD_gpa_interface.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkGpaSampleTypeAMD.html
 */
export type GpaSampleTypeAMD = 'cumulative' | 'trace' | 'timing' | number;

/**
 * `VkGpaDeviceClockModeAMD`, from VK_AMD_gpa_interface.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkGpaDeviceClockModeAMD.html
 */
export type GpaDeviceClockModeAMD = 'default' | 'query' | 'profiling' | 'min-memory' | 'min-engine' | 'peak' | number;

/**
 * `VkDataGraphTOSALevelARM`, from VK_ARM_data_graph_instruction_set_tosa.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDataGraphTOSALevelARM.html
 */
export type DataGraphTOSALevelARM = 'none' | '8k' | number;

/**
 * `VkDataGraphOpticalFlowPerformanceLevelARM`, from VK_ARM_data_graph_optical_flow.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDataGraphOpticalFlowPerformanceLevelARM.html
 */
export type DataGraphOpticalFlowPerformanceLevelARM = 'unknown' | 'slow' | 'medium' | 'fast' | number;

/**
 * `VkDataGraphPipelineNodeConnectionTypeARM`, from VK_ARM_data_graph_optical_flow.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDataGraphPipelineNodeConnectionTypeARM.html
 */
export type DataGraphPipelineNodeConnectionTypeARM =
  | 'optical-flow-input' | 'optical-flow-reference' | 'optical-flow-hint' | 'optical-flow-flow-vector'
  | 'optical-flow-cost' | number;

/**
 * `VkDataGraphPipelineNodeTypeARM`, from VK_ARM_data_graph_optical_flow.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDataGraphPipelineNodeTypeARM.html
 */
export type DataGraphPipelineNodeTypeARM = 'optical-flow' | number;

/**
 * `VkNeuralAcceleratorStatisticsModeARM`, from VK_ARM_data_graph_neural_accelerator_statistics.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkNeuralAcceleratorStatisticsModeARM.html
 */
export type NeuralAcceleratorStatisticsModeARM = 'disabled' | 'statistics0' | 'statistics1' | number;

/**
 * `VkThrottleHintTypeSEC`, from VK_SEC_throttle_hint.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkThrottleHintTypeSEC.html
 */
export type ThrottleHintTypeSEC = 'default' | 'low' | 'high' | number;

/**
 * `VkRasterizationOrderAMD`, from VK_AMD_rasterization_order.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkRasterizationOrderAMD.html
 */
export type RasterizationOrderAMD = 'strict' | 'relaxed' | number;

/** `VkPipelineCompilerControlFlagsAMD`. */
export type PipelineCompilerControlFlagsAMD = vk.Flags<number>;

/** `VkShaderCorePropertiesFlagsAMD`. */
export type ShaderCorePropertiesFlagsAMD = vk.Flags<number>;

/** `VkDirectDriverLoadingFlagsLUNARG`. */
export type DirectDriverLoadingFlagsLUNARG = vk.Flags<number>;

/** `VkTensorCreateFlagsARM`. */
export type TensorCreateFlagsARM = vk.Flags<vk.TensorCreateFlagBitsARM>;

/** `VkTensorUsageFlagsARM`. */
export type TensorUsageFlagsARM = vk.Flags<vk.TensorUsageFlagBitsARM>;

/** `VkDataGraphPipelineSessionCreateFlagsARM`. */
export type DataGraphPipelineSessionCreateFlagsARM = vk.Flags<vk.DataGraphPipelineSessionCreateFlagBitsARM>;

/** `VkDataGraphPipelineDispatchFlagsARM`. */
export type DataGraphPipelineDispatchFlagsARM = vk.Flags<number>;

/** `VkGpaSqShaderStageFlagsAMD`. */
export type GpaSqShaderStageFlagsAMD = vk.Flags<vk.GpaSqShaderStageFlagBitsAMD>;

/** `VkGpaPerfBlockPropertiesFlagsAMD`. */
export type GpaPerfBlockPropertiesFlagsAMD = vk.Flags<number>;

/** `VkPhysicalDeviceGpaPropertiesFlagsAMD`. */
export type PhysicalDeviceGpaPropertiesFlagsAMD = vk.Flags<number>;

/** `VkViSurfaceCreateFlagsNN`. */
export type ViSurfaceCreateFlagsNN = vk.Flags<number>;

/** `VkUbmSurfaceCreateFlagsSEC`. */
export type UbmSurfaceCreateFlagsSEC = vk.Flags<number>;

/** `VkIOSSurfaceCreateFlagsMVK`. */
export type IOSSurfaceCreateFlagsMVK = vk.Flags<number>;

/** `VkMacOSSurfaceCreateFlagsMVK`. */
export type MacOSSurfaceCreateFlagsMVK = vk.Flags<number>;

/** `VkImagePipeSurfaceCreateFlagsFUCHSIA`. */
export type ImagePipeSurfaceCreateFlagsFUCHSIA = vk.Flags<number>;

/** `VkStreamDescriptorSurfaceCreateFlagsGGP`. */
export type StreamDescriptorSurfaceCreateFlagsGGP = vk.Flags<number>;

/** `VkScreenSurfaceCreateFlagsQNX`. */
export type ScreenSurfaceCreateFlagsQNX = vk.Flags<number>;

/** `VkImageFormatConstraintsFlagsFUCHSIA`. */
export type ImageFormatConstraintsFlagsFUCHSIA = vk.Flags<number>;

/** `VkImageConstraintsInfoFlagsFUCHSIA`. */
export type ImageConstraintsInfoFlagsFUCHSIA = vk.Flags<vk.ImageConstraintsInfoFlagBitsFUCHSIA>;

/** `VkTileShadingRenderPassFlagsQCOM`. */
export type TileShadingRenderPassFlagsQCOM = vk.Flags<vk.TileShadingRenderPassFlagBitsQCOM>;

/** `VkPhysicalDeviceSchedulingControlsFlagsARM`. */
export type PhysicalDeviceSchedulingControlsFlagsARM = vk.Flags<vk.PhysicalDeviceSchedulingControlsFlagBitsARM>;

/** `VkSurfaceCreateFlagsOHOS`. */
export type SurfaceCreateFlagsOHOS = vk.Flags<number>;

/** `VkPerformanceCounterDescriptionFlagsARM`. */
export type PerformanceCounterDescriptionFlagsARM = vk.Flags<number>;

/** `VkShaderInstrumentationValuesFlagsARM`. */
export type ShaderInstrumentationValuesFlagsARM = vk.Flags<number>;

/** `VkDataGraphTOSAQualityFlagsARM`. */
export type DataGraphTOSAQualityFlagsARM = vk.Flags<vk.DataGraphTOSAQualityFlagBitsARM>;

/** `VkDataGraphOpticalFlowGridSizeFlagsARM`. */
export type DataGraphOpticalFlowGridSizeFlagsARM = vk.Flags<vk.DataGraphOpticalFlowGridSizeFlagBitsARM>;

/** `VkDataGraphOpticalFlowImageUsageFlagsARM`. */
export type DataGraphOpticalFlowImageUsageFlagsARM = vk.Flags<vk.DataGraphOpticalFlowImageUsageFlagBitsARM>;

/** `VkDataGraphOpticalFlowCreateFlagsARM`. */
export type DataGraphOpticalFlowCreateFlagsARM = vk.Flags<vk.DataGraphOpticalFlowCreateFlagBitsARM>;

/** `VkDataGraphOpticalFlowExecuteFlagsARM`. */
export type DataGraphOpticalFlowExecuteFlagsARM = vk.Flags<vk.DataGraphOpticalFlowExecuteFlagBitsARM>;

/**
 * `VkPipelineCacheHeaderVersionDataGraphQCOM`, from VK_QCOM_data_graph_model.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineCacheHeaderVersionDataGraphQCOM.html
 */
export interface PipelineCacheHeaderVersionDataGraphQCOM {
  headerSize?: number;
  headerVersion: vk.PipelineCacheHeaderVersion;
  cacheType?: vk.DataGraphModelCacheTypeQCOM;
  cacheVersion?: number;
  toolchainVersion?: readonly number[] | Uint32Array;
}
/** `PipelineCacheHeaderVersionDataGraphQCOM` as it comes back, with every member present. */
export interface PipelineCacheHeaderVersionDataGraphQCOMOut {
  headerSize: number;
  headerVersion: vk.PipelineCacheHeaderVersion;
  cacheType: vk.DataGraphModelCacheTypeQCOM;
  cacheVersion: number;
  toolchainVersion: number[];
}

/**
 * `VkViSurfaceCreateInfoNN`, from VK_NN_vi_surface.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkViSurfaceCreateInfoNN.html
 */
export interface ViSurfaceCreateInfoNN {
  flags?: vk.ViSurfaceCreateFlagsNN;
  window: vk.Bytes | bigint;
}

/**
 * `VkUbmSurfaceCreateInfoSEC`, from VK_SEC_ubm_surface.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkUbmSurfaceCreateInfoSEC.html
 */
export interface UbmSurfaceCreateInfoSEC {
  flags?: vk.UbmSurfaceCreateFlagsSEC;
  device: vk.Bytes | bigint;
  surface: vk.Bytes | bigint;
}

/**
 * `VkImagePipeSurfaceCreateInfoFUCHSIA`, from VK_FUCHSIA_imagepipe_surface.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImagePipeSurfaceCreateInfoFUCHSIA.html
 */
export interface ImagePipeSurfaceCreateInfoFUCHSIA {
  flags?: vk.ImagePipeSurfaceCreateFlagsFUCHSIA;
  imagePipeHandle?: number;
}

/**
 * `VkStreamDescriptorSurfaceCreateInfoGGP`, from VK_GGP_stream_descriptor_surface.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkStreamDescriptorSurfaceCreateInfoGGP.html
 */
export interface StreamDescriptorSurfaceCreateInfoGGP {
  flags?: vk.StreamDescriptorSurfaceCreateFlagsGGP;
  streamDescriptor?: number;
}

/**
 * `VkScreenSurfaceCreateInfoQNX`, from VK_QNX_screen_surface.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkScreenSurfaceCreateInfoQNX.html
 */
export interface ScreenSurfaceCreateInfoQNX {
  flags?: vk.ScreenSurfaceCreateFlagsQNX;
  context: vk.Bytes | bigint;
  window: vk.Bytes | bigint;
}

/**
 * `VkPipelineRasterizationStateRasterizationOrderAMD`, from VK_AMD_rasterization_order.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineRasterizationStateRasterizationOrderAMD.html
 */
export interface PipelineRasterizationStateRasterizationOrderAMD {
  rasterizationOrder?: vk.RasterizationOrderAMD;
}

/**
 * `VkImportMemoryZirconHandleInfoFUCHSIA`, from VK_FUCHSIA_external_memory.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImportMemoryZirconHandleInfoFUCHSIA.html
 */
export interface ImportMemoryZirconHandleInfoFUCHSIA {
  handleType?: vk.ExternalMemoryHandleTypeFlagBits;
  handle?: number;
}

/**
 * `VkMemoryZirconHandlePropertiesFUCHSIA`, from VK_FUCHSIA_external_memory.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryZirconHandlePropertiesFUCHSIA.html
 */
export interface MemoryZirconHandlePropertiesFUCHSIA {
  memoryTypeBits: number;
}

/**
 * `VkMemoryGetZirconHandleInfoFUCHSIA`, from VK_FUCHSIA_external_memory.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryGetZirconHandleInfoFUCHSIA.html
 */
export interface MemoryGetZirconHandleInfoFUCHSIA {
  memory: vk.DeviceMemory;
  handleType: vk.ExternalMemoryHandleTypeFlagBits;
}

/**
 * `VkImportSemaphoreZirconHandleInfoFUCHSIA`, from VK_FUCHSIA_external_semaphore.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImportSemaphoreZirconHandleInfoFUCHSIA.html
 */
export interface ImportSemaphoreZirconHandleInfoFUCHSIA {
  semaphore: vk.Semaphore;
  flags?: vk.SemaphoreImportFlags;
  handleType: vk.ExternalSemaphoreHandleTypeFlagBits;
  zirconHandle?: number;
}

/**
 * `VkSemaphoreGetZirconHandleInfoFUCHSIA`, from VK_FUCHSIA_external_semaphore.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSemaphoreGetZirconHandleInfoFUCHSIA.html
 */
export interface SemaphoreGetZirconHandleInfoFUCHSIA {
  semaphore: vk.Semaphore;
  handleType: vk.ExternalSemaphoreHandleTypeFlagBits;
}

/**
 * `VkHdrVividDynamicMetadataHUAWEI`, from VK_HUAWEI_hdr_vivid.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkHdrVividDynamicMetadataHUAWEI.html
 */
export interface HdrVividDynamicMetadataHUAWEI {
  dynamicMetadata: vk.Bytes;
}

/**
 * `VkDisplayNativeHdrSurfaceCapabilitiesAMD`, from VK_AMD_display_native_hdr.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDisplayNativeHdrSurfaceCapabilitiesAMD.html
 */
export interface DisplayNativeHdrSurfaceCapabilitiesAMD {
  localDimmingSupport: boolean;
}

/**
 * `VkSwapchainDisplayNativeHdrCreateInfoAMD`, from VK_AMD_display_native_hdr.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSwapchainDisplayNativeHdrCreateInfoAMD.html
 */
export interface SwapchainDisplayNativeHdrCreateInfoAMD {
  localDimmingEnable?: boolean;
}

/**
 * `VkRefreshCycleDurationGOOGLE`, from VK_GOOGLE_display_timing.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkRefreshCycleDurationGOOGLE.html
 */
export interface RefreshCycleDurationGOOGLE {
  refreshDuration: bigint;
}

/**
 * `VkPastPresentationTimingGOOGLE`, from VK_GOOGLE_display_timing.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPastPresentationTimingGOOGLE.html
 */
export interface PastPresentationTimingGOOGLE {
  presentID: number;
  desiredPresentTime: bigint;
  actualPresentTime: bigint;
  earliestPresentTime: bigint;
  presentMargin: bigint;
}

/**
 * `VkPresentTimesInfoGOOGLE`, from VK_GOOGLE_display_timing.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPresentTimesInfoGOOGLE.html
 */
export interface PresentTimesInfoGOOGLE {
  swapchainCount?: number;
  times?: readonly vk.PresentTimeGOOGLE[] | null;
}

/**
 * `VkPresentTimeGOOGLE`, from VK_GOOGLE_display_timing.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPresentTimeGOOGLE.html
 */
export interface PresentTimeGOOGLE {
  presentID?: number;
  desiredPresentTime?: number | bigint;
}

/**
 * `VkIOSSurfaceCreateInfoMVK`, from VK_MVK_ios_surface.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkIOSSurfaceCreateInfoMVK.html
 */
export interface IOSSurfaceCreateInfoMVK {
  flags?: vk.IOSSurfaceCreateFlagsMVK;
  view: vk.Bytes | bigint;
}

/**
 * `VkMacOSSurfaceCreateInfoMVK`, from VK_MVK_macos_surface.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkMacOSSurfaceCreateInfoMVK.html
 */
export interface MacOSSurfaceCreateInfoMVK {
  flags?: vk.MacOSSurfaceCreateFlagsMVK;
  view: vk.Bytes | bigint;
}

/**
 * `VkTextureLODGatherFormatPropertiesAMD`, from VK_AMD_texture_gather_bias_lod.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkTextureLODGatherFormatPropertiesAMD.html
 */
export interface TextureLODGatherFormatPropertiesAMD {
  supportsTextureGatherLODBiasAMD: boolean;
}

/**
 * `VkShaderResourceUsageAMD`, from VK_AMD_shader_info.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkShaderResourceUsageAMD.html
 */
export interface ShaderResourceUsageAMD {
  numUsedVgprs: number;
  numUsedSgprs: number;
  ldsSizePerLocalWorkGroup: number;
  ldsUsageSizeInBytes: number;
  scratchMemUsageInBytes: number;
}

/**
 * `VkShaderStatisticsInfoAMD`, from VK_AMD_shader_info.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkShaderStatisticsInfoAMD.html
 */
export interface ShaderStatisticsInfoAMD {
  shaderStageMask: vk.ShaderStageFlagBits[];
  resourceUsage: vk.ShaderResourceUsageAMD;
  numPhysicalVgprs: number;
  numPhysicalSgprs: number;
  numAvailableVgprs: number;
  numAvailableSgprs: number;
  computeWorkGroupSize: number[];
}

/**
 * `VkPhysicalDeviceElapsedTimerQueryFeaturesQCOM`, from VK_QCOM_elapsed_timer_query.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceElapsedTimerQueryFeaturesQCOM.html
 */
export interface PhysicalDeviceElapsedTimerQueryFeaturesQCOM {
  elapsedTimerQuery?: boolean;
}
/** `PhysicalDeviceElapsedTimerQueryFeaturesQCOM` as it comes back, with every member present. */
export interface PhysicalDeviceElapsedTimerQueryFeaturesQCOMOut {
  elapsedTimerQuery: boolean;
}

/**
 * `VkPhysicalDeviceShaderCorePropertiesAMD`, from VK_AMD_shader_core_properties.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderCorePropertiesAMD.html
 */
export interface PhysicalDeviceShaderCorePropertiesAMD {
  shaderEngineCount: number;
  shaderArraysPerEngineCount: number;
  computeUnitsPerShaderArray: number;
  simdPerComputeUnit: number;
  wavefrontsPerSimd: number;
  wavefrontSize: number;
  sgprsPerSimd: number;
  minSgprAllocation: number;
  maxSgprAllocation: number;
  sgprAllocationGranularity: number;
  vgprsPerSimd: number;
  minVgprAllocation: number;
  maxVgprAllocation: number;
  vgprAllocationGranularity: number;
}

/**
 * `VkPhysicalDeviceShaderCoreProperties2AMD`, from VK_AMD_shader_core_properties2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderCoreProperties2AMD.html
 */
export interface PhysicalDeviceShaderCoreProperties2AMD {
  shaderCoreFeatures: number[];
  activeComputeUnitCount: number;
}

/**
 * `VkImportAndroidHardwareBufferInfoANDROID`, from VK_ANDROID_external_memory_android_hardware_buffer.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImportAndroidHardwareBufferInfoANDROID.html
 */
export interface ImportAndroidHardwareBufferInfoANDROID {
  buffer: vk.Bytes | bigint;
}

/**
 * `VkAndroidHardwareBufferUsageANDROID`, from VK_ANDROID_external_memory_android_hardware_buffer.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkAndroidHardwareBufferUsageANDROID.html
 */
export interface AndroidHardwareBufferUsageANDROID {
  androidHardwareBufferUsage: bigint;
}

/**
 * `VkAndroidHardwareBufferPropertiesANDROID`, from VK_ANDROID_external_memory_android_hardware_buffer.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkAndroidHardwareBufferPropertiesANDROID.html
 */
export interface AndroidHardwareBufferPropertiesANDROID {
  allocationSize: number;
  memoryTypeBits: number;
}
/** The structs that can be read along with `AndroidHardwareBufferPropertiesANDROID`. */
export interface AndroidHardwareBufferPropertiesANDROIDChain {
  AndroidHardwareBufferFormatPropertiesANDROID: vk.AndroidHardwareBufferFormatPropertiesANDROID;
  AndroidHardwareBufferFormatProperties2ANDROID: vk.AndroidHardwareBufferFormatProperties2ANDROID;
  AndroidHardwareBufferFormatResolvePropertiesANDROID: vk.AndroidHardwareBufferFormatResolvePropertiesANDROID;
}

/**
 * `VkMemoryGetAndroidHardwareBufferInfoANDROID`, from VK_ANDROID_external_memory_android_hardware_buffer.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryGetAndroidHardwareBufferInfoANDROID.html
 */
export interface MemoryGetAndroidHardwareBufferInfoANDROID {
  memory: vk.DeviceMemory;
}

/**
 * `VkAndroidHardwareBufferFormatPropertiesANDROID`, from VK_ANDROID_external_memory_android_hardware_buffer.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkAndroidHardwareBufferFormatPropertiesANDROID.html
 */
export interface AndroidHardwareBufferFormatPropertiesANDROID {
  format: vk.Format;
  externalFormat: bigint;
  formatFeatures: vk.FormatFeatureFlagBits[];
  samplerYcbcrConversionComponents: vk.ComponentMappingOut;
  suggestedYcbcrModel: vk.SamplerYcbcrModelConversion;
  suggestedYcbcrRange: vk.SamplerYcbcrRange;
  suggestedXChromaOffset: vk.ChromaLocation;
  suggestedYChromaOffset: vk.ChromaLocation;
}

/**
 * `VkExternalFormatANDROID`, from VK_ANDROID_external_memory_android_hardware_buffer.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkExternalFormatANDROID.html
 */
export interface ExternalFormatANDROID {
  externalFormat?: number | bigint;
}

/**
 * `VkPhysicalDeviceInvocationMaskFeaturesHUAWEI`, from VK_HUAWEI_invocation_mask.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceInvocationMaskFeaturesHUAWEI.html
 */
export interface PhysicalDeviceInvocationMaskFeaturesHUAWEI {
  invocationMask?: boolean;
}
/** `PhysicalDeviceInvocationMaskFeaturesHUAWEI` as it comes back, with every member present. */
export interface PhysicalDeviceInvocationMaskFeaturesHUAWEIOut {
  invocationMask: boolean;
}

/**
 * `VkDeviceMemoryOverallocationCreateInfoAMD`, from VK_AMD_memory_overallocation_behavior.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceMemoryOverallocationCreateInfoAMD.html
 */
export interface DeviceMemoryOverallocationCreateInfoAMD {
  overallocationBehavior?: vk.MemoryOverallocationBehaviorAMD;
}

/**
 * `VkPresentFrameTokenGGP`, from VK_GGP_frame_token.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPresentFrameTokenGGP.html
 */
export interface PresentFrameTokenGGP {
  frameToken?: number | bigint;
}

/**
 * `VkPhysicalDeviceShaderIntegerFunctions2FeaturesINTEL`, from VK_INTEL_shader_integer_functions2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderIntegerFunctions2FeaturesINTEL.html
 */
export interface PhysicalDeviceShaderIntegerFunctions2FeaturesINTEL {
  shaderIntegerFunctions2?: boolean;
}
/** `PhysicalDeviceShaderIntegerFunctions2FeaturesINTEL` as it comes back, with every member present. */
export interface PhysicalDeviceShaderIntegerFunctions2FeaturesINTELOut {
  shaderIntegerFunctions2: boolean;
}

/**
 * `VkPerformanceValueDataINTEL`, from VK_INTEL_performance_query.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPerformanceValueDataINTEL.html
 */
export type PerformanceValueDataINTEL = vk.OneOf<{
  value32: number;
  value64: bigint;
  valueFloat: number;
  valueBool: boolean;
  valueString: string;
}>;

/**
 * `VkPerformanceValueINTEL`, from VK_INTEL_performance_query.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPerformanceValueINTEL.html
 */
export interface PerformanceValueINTEL {
  type: vk.PerformanceValueTypeINTEL;
  data: vk.PerformanceValueDataINTEL;
}

/**
 * `VkInitializePerformanceApiInfoINTEL`, from VK_INTEL_performance_query.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkInitializePerformanceApiInfoINTEL.html
 */
export interface InitializePerformanceApiInfoINTEL {
  userData?: vk.Bytes | bigint | null;
}

/**
 * `VkQueryPoolPerformanceQueryCreateInfoINTEL`, from VK_INTEL_performance_query.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkQueryPoolPerformanceQueryCreateInfoINTEL.html
 */
export interface QueryPoolPerformanceQueryCreateInfoINTEL {
  performanceCountersSampling?: vk.QueryPoolSamplingModeINTEL;
}
export type QueryPoolCreateInfoINTEL = QueryPoolPerformanceQueryCreateInfoINTEL;

/**
 * `VkPerformanceMarkerInfoINTEL`, from VK_INTEL_performance_query.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPerformanceMarkerInfoINTEL.html
 */
export interface PerformanceMarkerInfoINTEL {
  marker?: number | bigint;
}

/**
 * `VkPerformanceStreamMarkerInfoINTEL`, from VK_INTEL_performance_query.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPerformanceStreamMarkerInfoINTEL.html
 */
export interface PerformanceStreamMarkerInfoINTEL {
  marker?: number;
}

/**
 * `VkPerformanceOverrideInfoINTEL`, from VK_INTEL_performance_query.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPerformanceOverrideInfoINTEL.html
 */
export interface PerformanceOverrideInfoINTEL {
  type?: vk.PerformanceOverrideTypeINTEL;
  enable?: boolean;
  parameter?: number | bigint;
}

/**
 * `VkPerformanceConfigurationAcquireInfoINTEL`, from VK_INTEL_performance_query.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPerformanceConfigurationAcquireInfoINTEL.html
 */
export interface PerformanceConfigurationAcquireInfoINTEL {
  type?: vk.PerformanceConfigurationTypeINTEL;
}

/**
 * `VkSubpassShadingPipelineCreateInfoHUAWEI`, from VK_HUAWEI_subpass_shading.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSubpassShadingPipelineCreateInfoHUAWEI.html
 */
export interface SubpassShadingPipelineCreateInfoHUAWEI {
  renderPass: vk.RenderPass;
  subpass?: number;
}

/**
 * `VkPhysicalDeviceSubpassShadingPropertiesHUAWEI`, from VK_HUAWEI_subpass_shading.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceSubpassShadingPropertiesHUAWEI.html
 */
export interface PhysicalDeviceSubpassShadingPropertiesHUAWEI {
  maxSubpassShadingWorkgroupSizeAspectRatio: number;
}

/**
 * `VkPhysicalDeviceClusterCullingShaderPropertiesHUAWEI`, from VK_HUAWEI_cluster_culling_shader.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceClusterCullingShaderPropertiesHUAWEI.html
 */
export interface PhysicalDeviceClusterCullingShaderPropertiesHUAWEI {
  maxWorkGroupCount: number[];
  maxWorkGroupSize: number[];
  maxOutputClusterCount: number;
  indirectBufferOffsetAlignment: number;
}

/**
 * `VkPipelineCompilerControlCreateInfoAMD`, from VK_AMD_pipeline_compiler_control.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineCompilerControlCreateInfoAMD.html
 */
export interface PipelineCompilerControlCreateInfoAMD {
  compilerControlFlags?: vk.PipelineCompilerControlFlagsAMD;
}

/**
 * `VkPhysicalDeviceCoherentMemoryFeaturesAMD`, from VK_AMD_device_coherent_memory.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceCoherentMemoryFeaturesAMD.html
 */
export interface PhysicalDeviceCoherentMemoryFeaturesAMD {
  deviceCoherentMemory?: boolean;
}
/** `PhysicalDeviceCoherentMemoryFeaturesAMD` as it comes back, with every member present. */
export interface PhysicalDeviceCoherentMemoryFeaturesAMDOut {
  deviceCoherentMemory: boolean;
}

/**
 * `VkGpaPerfBlockPropertiesAMD`, from VK_AMD_gpa_interface.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkGpaPerfBlockPropertiesAMD.html
 */
export interface GpaPerfBlockPropertiesAMD {
  blockType: vk.GpaPerfBlockAMD;
  flags: number[];
  instanceCount: number;
  maxEventID: number;
  maxGlobalOnlyCounters: number;
  maxGlobalSharedCounters: number;
  maxStreamingCounters: number;
}

/**
 * `VkPhysicalDeviceGpaFeaturesAMD`, from VK_AMD_gpa_interface.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceGpaFeaturesAMD.html
 */
export interface PhysicalDeviceGpaFeaturesAMD {
  perfCounters?: boolean;
  streamingPerfCounters?: boolean;
  sqThreadTracing?: boolean;
  clockModes?: boolean;
}
/** `PhysicalDeviceGpaFeaturesAMD` as it comes back, with every member present. */
export interface PhysicalDeviceGpaFeaturesAMDOut {
  perfCounters: boolean;
  streamingPerfCounters: boolean;
  sqThreadTracing: boolean;
  clockModes: boolean;
}

/**
 * `VkPhysicalDeviceGpaPropertiesAMD`, from VK_AMD_gpa_interface.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceGpaPropertiesAMD.html
 */
export interface PhysicalDeviceGpaPropertiesAMD {
  flags: number[];
  maxSqttSeBufferSize: number;
  shaderEngineCount: number;
  perfBlocks: vk.GpaPerfBlockPropertiesAMD[];
}

/**
 * `VkPhysicalDeviceGpaProperties2AMD`, from VK_AMD_gpa_interface.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceGpaProperties2AMD.html
 */
export interface PhysicalDeviceGpaProperties2AMD {
  revisionId: number;
}

/**
 * `VkGpaPerfCounterAMD`, from VK_AMD_gpa_interface.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkGpaPerfCounterAMD.html
 */
export interface GpaPerfCounterAMD {
  blockType?: vk.GpaPerfBlockAMD;
  blockInstance?: number;
  eventID?: number;
}

/**
 * `VkGpaSampleBeginInfoAMD`, from VK_AMD_gpa_interface.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkGpaSampleBeginInfoAMD.html
 */
export interface GpaSampleBeginInfoAMD {
  sampleType?: vk.GpaSampleTypeAMD;
  sampleInternalOperations?: boolean;
  cacheFlushOnCounterCollection?: boolean;
  sqShaderMaskEnable?: boolean;
  sqShaderMask?: vk.GpaSqShaderStageFlagsAMD;
  perfCounters: readonly vk.GpaPerfCounterAMD[];
  streamingPerfTraceSampleInterval?: number;
  perfCounterDeviceMemoryLimit?: number | bigint;
  sqThreadTraceEnable?: boolean;
  sqThreadTraceSuppressInstructionTokens?: boolean;
  sqThreadTraceDeviceMemoryLimit?: number | bigint;
  timingPreSample?: vk.PipelineStageFlags;
  timingPostSample?: vk.PipelineStageFlags;
}

/**
 * `VkGpaDeviceClockModeInfoAMD`, from VK_AMD_gpa_interface.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkGpaDeviceClockModeInfoAMD.html
 */
export interface GpaDeviceClockModeInfoAMD {
  clockMode?: vk.GpaDeviceClockModeAMD;
  memoryClockRatioToPeak?: number;
  engineClockRatioToPeak?: number;
}
/** `GpaDeviceClockModeInfoAMD` as it comes back, with every member present. */
export interface GpaDeviceClockModeInfoAMDOut {
  clockMode: vk.GpaDeviceClockModeAMD;
  memoryClockRatioToPeak: number;
  engineClockRatioToPeak: number;
}

/**
 * `VkGpaDeviceGetClockInfoAMD`, from VK_AMD_gpa_interface.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkGpaDeviceGetClockInfoAMD.html
 */
export interface GpaDeviceGetClockInfoAMD {
  memoryClockRatioToPeak: number;
  engineClockRatioToPeak: number;
  memoryClockFrequency: number;
  engineClockFrequency: number;
}

/**
 * `VkGpaSessionCreateInfoAMD`, from VK_AMD_gpa_interface.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkGpaSessionCreateInfoAMD.html
 */
export interface GpaSessionCreateInfoAMD {
  secondaryCopySource?: vk.GpaSessionAMD | null;
}

/**
 * `VkDeviceOrHostAddressConstAMDX`, from VK_AMDX_shader_enqueue.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceOrHostAddressConstAMDX.html
 */
export type DeviceOrHostAddressConstAMDX = vk.OneOf<{
  deviceAddress: number | bigint;
  hostAddress: vk.Bytes | bigint;
}>;

/**
 * `VkRenderPassTransformBeginInfoQCOM`, from VK_QCOM_render_pass_transform.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkRenderPassTransformBeginInfoQCOM.html
 */
export interface RenderPassTransformBeginInfoQCOM {
  transform?: vk.SurfaceTransformFlagBitsKHR;
}

/**
 * `VkCopyCommandTransformInfoQCOM`, from VK_QCOM_rotated_copy_commands.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkCopyCommandTransformInfoQCOM.html
 */
export interface CopyCommandTransformInfoQCOM {
  transform?: vk.SurfaceTransformFlagBitsKHR;
}

/**
 * `VkCommandBufferInheritanceRenderPassTransformInfoQCOM`, from VK_QCOM_render_pass_transform.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkCommandBufferInheritanceRenderPassTransformInfoQCOM.html
 */
export interface CommandBufferInheritanceRenderPassTransformInfoQCOM {
  transform?: vk.SurfaceTransformFlagBitsKHR;
  renderArea?: vk.Rect2D;
}

/**
 * `VkPhysicalDeviceSubpassShadingFeaturesHUAWEI`, from VK_HUAWEI_subpass_shading.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceSubpassShadingFeaturesHUAWEI.html
 */
export interface PhysicalDeviceSubpassShadingFeaturesHUAWEI {
  subpassShading?: boolean;
}
/** `PhysicalDeviceSubpassShadingFeaturesHUAWEI` as it comes back, with every member present. */
export interface PhysicalDeviceSubpassShadingFeaturesHUAWEIOut {
  subpassShading: boolean;
}

/**
 * `VkPhysicalDeviceClusterCullingShaderFeaturesHUAWEI`, from VK_HUAWEI_cluster_culling_shader.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceClusterCullingShaderFeaturesHUAWEI.html
 */
export interface PhysicalDeviceClusterCullingShaderFeaturesHUAWEI {
  next?: PhysicalDeviceClusterCullingShaderFeaturesHUAWEINext | null;
  clustercullingShader?: boolean;
  multiviewClusterCullingShader?: boolean;
}
/** The structs that can extend `PhysicalDeviceClusterCullingShaderFeaturesHUAWEI`. */
export interface PhysicalDeviceClusterCullingShaderFeaturesHUAWEINext {
  PhysicalDeviceClusterCullingShaderVrsFeaturesHUAWEI?: vk.PhysicalDeviceClusterCullingShaderVrsFeaturesHUAWEI;
}
/** `PhysicalDeviceClusterCullingShaderFeaturesHUAWEI` as it comes back, with every member present. */
export interface PhysicalDeviceClusterCullingShaderFeaturesHUAWEIOut {
  clustercullingShader: boolean;
  multiviewClusterCullingShader: boolean;
}
/** The structs that can be read along with `PhysicalDeviceClusterCullingShaderFeaturesHUAWEI`. */
export interface PhysicalDeviceClusterCullingShaderFeaturesHUAWEIChain {
  PhysicalDeviceClusterCullingShaderVrsFeaturesHUAWEI: vk.PhysicalDeviceClusterCullingShaderVrsFeaturesHUAWEIOut;
}

/**
 * `VkPhysicalDeviceClusterCullingShaderVrsFeaturesHUAWEI`, from VK_HUAWEI_cluster_culling_shader.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceClusterCullingShaderVrsFeaturesHUAWEI.html
 */
export interface PhysicalDeviceClusterCullingShaderVrsFeaturesHUAWEI {
  clusterShadingRate?: boolean;
}
/** `PhysicalDeviceClusterCullingShaderVrsFeaturesHUAWEI` as it comes back, with every member present. */
export interface PhysicalDeviceClusterCullingShaderVrsFeaturesHUAWEIOut {
  clusterShadingRate: boolean;
}

/**
 * `VkImportMemoryBufferCollectionFUCHSIA`, from VK_FUCHSIA_buffer_collection.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImportMemoryBufferCollectionFUCHSIA.html
 */
export interface ImportMemoryBufferCollectionFUCHSIA {
  collection: vk.BufferCollectionFUCHSIA;
  index?: number;
}

/**
 * `VkBufferCollectionImageCreateInfoFUCHSIA`, from VK_FUCHSIA_buffer_collection.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkBufferCollectionImageCreateInfoFUCHSIA.html
 */
export interface BufferCollectionImageCreateInfoFUCHSIA {
  collection: vk.BufferCollectionFUCHSIA;
  index?: number;
}

/**
 * `VkBufferCollectionBufferCreateInfoFUCHSIA`, from VK_FUCHSIA_buffer_collection.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkBufferCollectionBufferCreateInfoFUCHSIA.html
 */
export interface BufferCollectionBufferCreateInfoFUCHSIA {
  collection: vk.BufferCollectionFUCHSIA;
  index?: number;
}

/**
 * `VkBufferCollectionCreateInfoFUCHSIA`, from VK_FUCHSIA_buffer_collection.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkBufferCollectionCreateInfoFUCHSIA.html
 */
export interface BufferCollectionCreateInfoFUCHSIA {
  collectionToken?: number;
}

/**
 * `VkBufferCollectionPropertiesFUCHSIA`, from VK_FUCHSIA_buffer_collection.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkBufferCollectionPropertiesFUCHSIA.html
 */
export interface BufferCollectionPropertiesFUCHSIA {
  memoryTypeBits: number;
  bufferCount: number;
  createInfoIndex: number;
  sysmemPixelFormat: bigint;
  formatFeatures: vk.FormatFeatureFlagBits[];
  sysmemColorSpaceIndex: vk.SysmemColorSpaceFUCHSIAOut;
  samplerYcbcrConversionComponents: vk.ComponentMappingOut;
  suggestedYcbcrModel: vk.SamplerYcbcrModelConversion;
  suggestedYcbcrRange: vk.SamplerYcbcrRange;
  suggestedXChromaOffset: vk.ChromaLocation;
  suggestedYChromaOffset: vk.ChromaLocation;
}

/**
 * `VkBufferConstraintsInfoFUCHSIA`, from VK_FUCHSIA_buffer_collection.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkBufferConstraintsInfoFUCHSIA.html
 */
export interface BufferConstraintsInfoFUCHSIA {
  createInfo: vk.BufferCreateInfo;
  requiredFormatFeatures?: vk.FormatFeatureFlags;
  bufferCollectionConstraints?: vk.BufferCollectionConstraintsInfoFUCHSIA;
}

/**
 * `VkSysmemColorSpaceFUCHSIA`, from VK_FUCHSIA_buffer_collection.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSysmemColorSpaceFUCHSIA.html
 */
export interface SysmemColorSpaceFUCHSIA {
  colorSpace?: number;
}
/** `SysmemColorSpaceFUCHSIA` as it comes back, with every member present. */
export interface SysmemColorSpaceFUCHSIAOut {
  colorSpace: number;
}

/**
 * `VkImageFormatConstraintsInfoFUCHSIA`, from VK_FUCHSIA_buffer_collection.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImageFormatConstraintsInfoFUCHSIA.html
 */
export interface ImageFormatConstraintsInfoFUCHSIA {
  imageCreateInfo: vk.ImageCreateInfo;
  requiredFormatFeatures: vk.FormatFeatureFlags;
  flags?: vk.ImageFormatConstraintsFlagsFUCHSIA;
  sysmemPixelFormat?: number | bigint;
  colorSpaces: readonly vk.SysmemColorSpaceFUCHSIA[];
}

/**
 * `VkImageConstraintsInfoFUCHSIA`, from VK_FUCHSIA_buffer_collection.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImageConstraintsInfoFUCHSIA.html
 */
export interface ImageConstraintsInfoFUCHSIA {
  formatConstraints: readonly vk.ImageFormatConstraintsInfoFUCHSIA[];
  bufferCollectionConstraints?: vk.BufferCollectionConstraintsInfoFUCHSIA;
  flags?: vk.ImageConstraintsInfoFlagsFUCHSIA;
}

/**
 * `VkBufferCollectionConstraintsInfoFUCHSIA`, from VK_FUCHSIA_buffer_collection.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkBufferCollectionConstraintsInfoFUCHSIA.html
 */
export interface BufferCollectionConstraintsInfoFUCHSIA {
  minBufferCount?: number;
  maxBufferCount?: number;
  minBufferCountForCamping?: number;
  minBufferCountForDedicatedSlack?: number;
  minBufferCountForSharedSlack?: number;
}

/**
 * `VkAndroidHardwareBufferFormatProperties2ANDROID`, from VK_ANDROID_external_memory_android_hardware_buffer.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkAndroidHardwareBufferFormatProperties2ANDROID.html
 */
export interface AndroidHardwareBufferFormatProperties2ANDROID {
  format: vk.Format;
  externalFormat: bigint;
  formatFeatures: vk.FormatFeatureFlagBits2[];
  samplerYcbcrConversionComponents: vk.ComponentMappingOut;
  suggestedYcbcrModel: vk.SamplerYcbcrModelConversion;
  suggestedYcbcrRange: vk.SamplerYcbcrRange;
  suggestedXChromaOffset: vk.ChromaLocation;
  suggestedYChromaOffset: vk.ChromaLocation;
}

/**
 * `VkAttachmentSampleCountInfoAMD`, from VK_AMD_mixed_attachment_samples or VK_NV_framebuffer_mixed_samples.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkAttachmentSampleCountInfoAMD.html
 */
export interface AttachmentSampleCountInfoAMD {
  colorAttachmentCount?: number;
  colorAttachmentSamples?: readonly vk.SampleCountFlagBits[] | null;
  depthStencilAttachmentSamples?: vk.SampleCountFlagBits;
}
export type AttachmentSampleCountInfoNV = AttachmentSampleCountInfoAMD;

/**
 * `VkPhysicalDeviceDataGraphNeuralAcceleratorStatisticsFeaturesARM`, from VK_ARM_data_graph_neural_accelerator_statistics.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDataGraphNeuralAcceleratorStatisticsFeaturesARM.html
 */
export interface PhysicalDeviceDataGraphNeuralAcceleratorStatisticsFeaturesARM {
  dataGraphNeuralAcceleratorStatistics?: boolean;
}
/** `PhysicalDeviceDataGraphNeuralAcceleratorStatisticsFeaturesARM` as it comes back, with every member present. */
export interface PhysicalDeviceDataGraphNeuralAcceleratorStatisticsFeaturesARMOut {
  dataGraphNeuralAcceleratorStatistics: boolean;
}

/**
 * `VkDataGraphPipelineNeuralStatisticsCreateInfoARM`, from VK_ARM_data_graph_neural_accelerator_statistics.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDataGraphPipelineNeuralStatisticsCreateInfoARM.html
 */
export interface DataGraphPipelineNeuralStatisticsCreateInfoARM {
  allowNeuralStatistics?: boolean;
}

/**
 * `VkDataGraphPipelineSessionNeuralStatisticsCreateInfoARM`, from VK_ARM_data_graph_neural_accelerator_statistics.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDataGraphPipelineSessionNeuralStatisticsCreateInfoARM.html
 */
export interface DataGraphPipelineSessionNeuralStatisticsCreateInfoARM {
  mode?: vk.NeuralAcceleratorStatisticsModeARM;
}

/**
 * `VkTensorExplicitTilingFormatPropertiesARM`, from VK_ARM_tensor_controls.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkTensorExplicitTilingFormatPropertiesARM.html
 */
export interface TensorExplicitTilingFormatPropertiesARM {
  brick16TilingTensorFeatures: vk.FormatFeatureFlagBits2[];
  brick8TilingTensorFeatures: vk.FormatFeatureFlagBits2[];
  brick4TilingTensorFeatures: vk.FormatFeatureFlagBits2[];
  blockUTilingTensorFeatures: vk.FormatFeatureFlagBits2[];
  blockU64kTilingTensorFeatures: vk.FormatFeatureFlagBits2[];
}

/**
 * `VkTensorRollingBackingCreateInfoARM`, from VK_ARM_tensor_controls.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkTensorRollingBackingCreateInfoARM.html
 */
export interface TensorRollingBackingCreateInfoARM {
  wraps?: readonly number[] | Uint32Array;
}

/**
 * `VkPhysicalDeviceDescriptorSetHostMappingFeaturesVALVE`, from VK_VALVE_descriptor_set_host_mapping.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDescriptorSetHostMappingFeaturesVALVE.html
 */
export interface PhysicalDeviceDescriptorSetHostMappingFeaturesVALVE {
  descriptorSetHostMapping?: boolean;
}
/** `PhysicalDeviceDescriptorSetHostMappingFeaturesVALVE` as it comes back, with every member present. */
export interface PhysicalDeviceDescriptorSetHostMappingFeaturesVALVEOut {
  descriptorSetHostMapping: boolean;
}

/**
 * `VkDescriptorSetBindingReferenceVALVE`, from VK_VALVE_descriptor_set_host_mapping.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorSetBindingReferenceVALVE.html
 */
export interface DescriptorSetBindingReferenceVALVE {
  descriptorSetLayout: vk.DescriptorSetLayout;
  binding?: number;
}

/**
 * `VkDescriptorSetLayoutHostMappingInfoVALVE`, from VK_VALVE_descriptor_set_host_mapping.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorSetLayoutHostMappingInfoVALVE.html
 */
export interface DescriptorSetLayoutHostMappingInfoVALVE {
  descriptorOffset: number;
  descriptorSize: number;
}

/**
 * `VkPhysicalDeviceShaderEarlyAndLateFragmentTestsFeaturesAMD`, from VK_AMD_shader_early_and_late_fragment_tests.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderEarlyAndLateFragmentTestsFeaturesAMD.html
 */
export interface PhysicalDeviceShaderEarlyAndLateFragmentTestsFeaturesAMD {
  shaderEarlyAndLateFragmentTests?: boolean;
}
/** `PhysicalDeviceShaderEarlyAndLateFragmentTestsFeaturesAMD` as it comes back, with every member present. */
export interface PhysicalDeviceShaderEarlyAndLateFragmentTestsFeaturesAMDOut {
  shaderEarlyAndLateFragmentTests: boolean;
}

/**
 * `VkImageViewSampleWeightCreateInfoQCOM`, from VK_QCOM_image_processing.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImageViewSampleWeightCreateInfoQCOM.html
 */
export interface ImageViewSampleWeightCreateInfoQCOM {
  filterCenter?: vk.Offset2D;
  filterSize?: vk.Extent2D;
  numPhases?: number;
}

/**
 * `VkPhysicalDeviceShaderMultipleWaitQueuesFeaturesQCOM`, from VK_QCOM_shader_multiple_wait_queues.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderMultipleWaitQueuesFeaturesQCOM.html
 */
export interface PhysicalDeviceShaderMultipleWaitQueuesFeaturesQCOM {
  shaderMultipleWaitQueues?: boolean;
}
/** `PhysicalDeviceShaderMultipleWaitQueuesFeaturesQCOM` as it comes back, with every member present. */
export interface PhysicalDeviceShaderMultipleWaitQueuesFeaturesQCOMOut {
  shaderMultipleWaitQueues: boolean;
}

/**
 * `VkPhysicalDeviceShaderMultipleWaitQueuesPropertiesQCOM`, from VK_QCOM_shader_multiple_wait_queues.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderMultipleWaitQueuesPropertiesQCOM.html
 */
export interface PhysicalDeviceShaderMultipleWaitQueuesPropertiesQCOM {
  maxShaderWaitQueues: number;
}

/**
 * `VkPhysicalDeviceImageProcessingFeaturesQCOM`, from VK_QCOM_image_processing.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceImageProcessingFeaturesQCOM.html
 */
export interface PhysicalDeviceImageProcessingFeaturesQCOM {
  textureSampleWeighted?: boolean;
  textureBoxFilter?: boolean;
  textureBlockMatch?: boolean;
}
/** `PhysicalDeviceImageProcessingFeaturesQCOM` as it comes back, with every member present. */
export interface PhysicalDeviceImageProcessingFeaturesQCOMOut {
  textureSampleWeighted: boolean;
  textureBoxFilter: boolean;
  textureBlockMatch: boolean;
}

/**
 * `VkPhysicalDeviceImageProcessingPropertiesQCOM`, from VK_QCOM_image_processing.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceImageProcessingPropertiesQCOM.html
 */
export interface PhysicalDeviceImageProcessingPropertiesQCOM {
  maxWeightFilterPhases: number;
  maxWeightFilterDimension: vk.Extent2DOut;
  maxBlockMatchRegion: vk.Extent2DOut;
  maxBoxFilterBlockSize: vk.Extent2DOut;
}

/**
 * `VkPhysicalDeviceTilePropertiesFeaturesQCOM`, from VK_QCOM_tile_properties.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceTilePropertiesFeaturesQCOM.html
 */
export interface PhysicalDeviceTilePropertiesFeaturesQCOM {
  tileProperties?: boolean;
}
/** `PhysicalDeviceTilePropertiesFeaturesQCOM` as it comes back, with every member present. */
export interface PhysicalDeviceTilePropertiesFeaturesQCOMOut {
  tileProperties: boolean;
}

/**
 * `VkTilePropertiesQCOM`, from VK_QCOM_tile_properties.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkTilePropertiesQCOM.html
 */
export interface TilePropertiesQCOM {
  tileSize: vk.Extent3DOut;
  apronSize: vk.Extent2DOut;
  origin: vk.Offset2DOut;
}

/**
 * `VkTileMemoryBindInfoQCOM`, from VK_QCOM_tile_memory_heap.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkTileMemoryBindInfoQCOM.html
 */
export interface TileMemoryBindInfoQCOM {
  memory: vk.DeviceMemory;
}

/**
 * `VkPhysicalDeviceAmigoProfilingFeaturesSEC`, from VK_SEC_amigo_profiling.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceAmigoProfilingFeaturesSEC.html
 */
export interface PhysicalDeviceAmigoProfilingFeaturesSEC {
  amigoProfiling?: boolean;
}
/** `PhysicalDeviceAmigoProfilingFeaturesSEC` as it comes back, with every member present. */
export interface PhysicalDeviceAmigoProfilingFeaturesSECOut {
  amigoProfiling: boolean;
}

/**
 * `VkAmigoProfilingSubmitInfoSEC`, from VK_SEC_amigo_profiling.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkAmigoProfilingSubmitInfoSEC.html
 */
export interface AmigoProfilingSubmitInfoSEC {
  firstDrawTimestamp?: number | bigint;
  swapBufferTimestamp?: number | bigint;
}

/**
 * `VkPhysicalDeviceShaderCoreBuiltinsPropertiesARM`, from VK_ARM_shader_core_builtins.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderCoreBuiltinsPropertiesARM.html
 */
export interface PhysicalDeviceShaderCoreBuiltinsPropertiesARM {
  shaderCoreMask: bigint;
  shaderCoreCount: number;
  shaderWarpsPerCore: number;
}

/**
 * `VkPhysicalDeviceShaderCoreBuiltinsFeaturesARM`, from VK_ARM_shader_core_builtins.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderCoreBuiltinsFeaturesARM.html
 */
export interface PhysicalDeviceShaderCoreBuiltinsFeaturesARM {
  shaderCoreBuiltins?: boolean;
}
/** `PhysicalDeviceShaderCoreBuiltinsFeaturesARM` as it comes back, with every member present. */
export interface PhysicalDeviceShaderCoreBuiltinsFeaturesARMOut {
  shaderCoreBuiltins: boolean;
}

/**
 * `VkDirectDriverLoadingInfoLUNARG`, from VK_LUNARG_direct_driver_loading.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDirectDriverLoadingInfoLUNARG.html
 */
export interface DirectDriverLoadingInfoLUNARG {
  flags?: vk.DirectDriverLoadingFlagsLUNARG;
  getInstanceProcAddr: bigint;
}

/**
 * `VkDirectDriverLoadingListLUNARG`, from VK_LUNARG_direct_driver_loading.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDirectDriverLoadingListLUNARG.html
 */
export interface DirectDriverLoadingListLUNARG {
  mode?: vk.DirectDriverLoadingModeLUNARG;
  drivers: readonly vk.DirectDriverLoadingInfoLUNARG[];
}

/**
 * `VkPhysicalDeviceMultiviewPerViewViewportsFeaturesQCOM`, from VK_QCOM_multiview_per_view_viewports.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMultiviewPerViewViewportsFeaturesQCOM.html
 */
export interface PhysicalDeviceMultiviewPerViewViewportsFeaturesQCOM {
  multiviewPerViewViewports?: boolean;
}
/** `PhysicalDeviceMultiviewPerViewViewportsFeaturesQCOM` as it comes back, with every member present. */
export interface PhysicalDeviceMultiviewPerViewViewportsFeaturesQCOMOut {
  multiviewPerViewViewports: boolean;
}

/**
 * `VkPhysicalDeviceShaderCorePropertiesARM`, from VK_ARM_shader_core_properties.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderCorePropertiesARM.html
 */
export interface PhysicalDeviceShaderCorePropertiesARM {
  pixelRate: number;
  texelRate: number;
  fmaRate: number;
}

/**
 * `VkPhysicalDeviceMultiviewPerViewRenderAreasFeaturesQCOM`, from VK_QCOM_multiview_per_view_render_areas.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMultiviewPerViewRenderAreasFeaturesQCOM.html
 */
export interface PhysicalDeviceMultiviewPerViewRenderAreasFeaturesQCOM {
  multiviewPerViewRenderAreas?: boolean;
}
/** `PhysicalDeviceMultiviewPerViewRenderAreasFeaturesQCOM` as it comes back, with every member present. */
export interface PhysicalDeviceMultiviewPerViewRenderAreasFeaturesQCOMOut {
  multiviewPerViewRenderAreas: boolean;
}

/**
 * `VkMultiviewPerViewRenderAreasRenderPassBeginInfoQCOM`, from VK_QCOM_multiview_per_view_render_areas.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkMultiviewPerViewRenderAreasRenderPassBeginInfoQCOM.html
 */
export interface MultiviewPerViewRenderAreasRenderPassBeginInfoQCOM {
  perViewRenderAreas?: readonly vk.Rect2D[] | null;
}

/**
 * `VkImportScreenBufferInfoQNX`, from VK_QNX_external_memory_screen_buffer.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImportScreenBufferInfoQNX.html
 */
export interface ImportScreenBufferInfoQNX {
  buffer: vk.Bytes | bigint;
}

/**
 * `VkScreenBufferPropertiesQNX`, from VK_QNX_external_memory_screen_buffer.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkScreenBufferPropertiesQNX.html
 */
export interface ScreenBufferPropertiesQNX {
  allocationSize: number;
  memoryTypeBits: number;
}
/** The structs that can be read along with `ScreenBufferPropertiesQNX`. */
export interface ScreenBufferPropertiesQNXChain {
  ScreenBufferFormatPropertiesQNX: vk.ScreenBufferFormatPropertiesQNX;
}

/**
 * `VkScreenBufferFormatPropertiesQNX`, from VK_QNX_external_memory_screen_buffer.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkScreenBufferFormatPropertiesQNX.html
 */
export interface ScreenBufferFormatPropertiesQNX {
  format: vk.Format;
  externalFormat: bigint;
  screenUsage: bigint;
  formatFeatures: vk.FormatFeatureFlagBits[];
  samplerYcbcrConversionComponents: vk.ComponentMappingOut;
  suggestedYcbcrModel: vk.SamplerYcbcrModelConversion;
  suggestedYcbcrRange: vk.SamplerYcbcrRange;
  suggestedXChromaOffset: vk.ChromaLocation;
  suggestedYChromaOffset: vk.ChromaLocation;
}

/**
 * `VkExternalFormatQNX`, from VK_QNX_external_memory_screen_buffer.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkExternalFormatQNX.html
 */
export interface ExternalFormatQNX {
  externalFormat?: number | bigint;
}

/**
 * `VkPhysicalDeviceExternalMemoryScreenBufferFeaturesQNX`, from VK_QNX_external_memory_screen_buffer.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceExternalMemoryScreenBufferFeaturesQNX.html
 */
export interface PhysicalDeviceExternalMemoryScreenBufferFeaturesQNX {
  screenBufferImport?: boolean;
}
/** `PhysicalDeviceExternalMemoryScreenBufferFeaturesQNX` as it comes back, with every member present. */
export interface PhysicalDeviceExternalMemoryScreenBufferFeaturesQNXOut {
  screenBufferImport: boolean;
}

/**
 * `VkPhysicalDeviceCooperativeMatrixConversionFeaturesQCOM`, from VK_QCOM_cooperative_matrix_conversion.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceCooperativeMatrixConversionFeaturesQCOM.html
 */
export interface PhysicalDeviceCooperativeMatrixConversionFeaturesQCOM {
  cooperativeMatrixConversion?: boolean;
}
/** `PhysicalDeviceCooperativeMatrixConversionFeaturesQCOM` as it comes back, with every member present. */
export interface PhysicalDeviceCooperativeMatrixConversionFeaturesQCOMOut {
  cooperativeMatrixConversion: boolean;
}

/**
 * `VkPhysicalDeviceShaderEnqueuePropertiesAMDX`, from VK_AMDX_shader_enqueue.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderEnqueuePropertiesAMDX.html
 */
export interface PhysicalDeviceShaderEnqueuePropertiesAMDX {
  maxExecutionGraphDepth: number;
  maxExecutionGraphShaderOutputNodes: number;
  maxExecutionGraphShaderPayloadSize: number;
  maxExecutionGraphShaderPayloadCount: number;
  executionGraphDispatchAddressAlignment: number;
  maxExecutionGraphWorkgroupCount: number[];
  maxExecutionGraphWorkgroups: number;
}

/**
 * `VkPhysicalDeviceShaderEnqueueFeaturesAMDX`, from VK_AMDX_shader_enqueue.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderEnqueueFeaturesAMDX.html
 */
export interface PhysicalDeviceShaderEnqueueFeaturesAMDX {
  shaderEnqueue?: boolean;
  shaderMeshEnqueue?: boolean;
}
/** `PhysicalDeviceShaderEnqueueFeaturesAMDX` as it comes back, with every member present. */
export interface PhysicalDeviceShaderEnqueueFeaturesAMDXOut {
  shaderEnqueue: boolean;
  shaderMeshEnqueue: boolean;
}

/**
 * `VkExecutionGraphPipelineCreateInfoAMDX`, from VK_AMDX_shader_enqueue.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkExecutionGraphPipelineCreateInfoAMDX.html
 */
export interface ExecutionGraphPipelineCreateInfoAMDX {
  next?: ExecutionGraphPipelineCreateInfoAMDXNext | null;
  flags?: vk.PipelineCreateFlags;
  stages?: readonly vk.PipelineShaderStageCreateInfo[] | null;
  libraryInfo?: vk.PipelineLibraryCreateInfoKHR | null;
  layout?: vk.PipelineLayout | null;
  basePipelineHandle?: vk.Pipeline | null;
  basePipelineIndex?: number;
}
/** The structs that can extend `ExecutionGraphPipelineCreateInfoAMDX`. */
export interface ExecutionGraphPipelineCreateInfoAMDXNext {
  PipelineCreationFeedbackCreateInfo?: vk.PipelineCreationFeedbackCreateInfo;
  PipelineCreationFeedbackCreateInfoEXT?: vk.PipelineCreationFeedbackCreateInfo;
  PipelineCompilerControlCreateInfoAMD?: vk.PipelineCompilerControlCreateInfoAMD;
}

/**
 * `VkPipelineShaderStageNodeCreateInfoAMDX`, from VK_AMDX_shader_enqueue.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineShaderStageNodeCreateInfoAMDX.html
 */
export interface PipelineShaderStageNodeCreateInfoAMDX {
  name?: string | null;
  index?: number;
}

/**
 * `VkExecutionGraphPipelineScratchSizeAMDX`, from VK_AMDX_shader_enqueue.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkExecutionGraphPipelineScratchSizeAMDX.html
 */
export interface ExecutionGraphPipelineScratchSizeAMDX {
  minSize: number;
  maxSize: number;
  sizeGranularity: number;
}

/**
 * `VkDispatchGraphInfoAMDX`, from VK_AMDX_shader_enqueue.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDispatchGraphInfoAMDX.html
 */
export interface DispatchGraphInfoAMDX {
  nodeIndex?: number;
  payloadCount?: number;
  payloads?: vk.DeviceOrHostAddressConstAMDX;
  payloadStride?: number | bigint;
}

/**
 * `VkDispatchGraphCountInfoAMDX`, from VK_AMDX_shader_enqueue.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDispatchGraphCountInfoAMDX.html
 */
export interface DispatchGraphCountInfoAMDX {
  count?: number;
  infos?: vk.DeviceOrHostAddressConstAMDX;
  stride?: number | bigint;
}

/**
 * `VkPhysicalDeviceAntiLagFeaturesAMD`, from VK_AMD_anti_lag.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceAntiLagFeaturesAMD.html
 */
export interface PhysicalDeviceAntiLagFeaturesAMD {
  antiLag?: boolean;
}
/** `PhysicalDeviceAntiLagFeaturesAMD` as it comes back, with every member present. */
export interface PhysicalDeviceAntiLagFeaturesAMDOut {
  antiLag: boolean;
}

/**
 * `VkAntiLagDataAMD`, from VK_AMD_anti_lag.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkAntiLagDataAMD.html
 */
export interface AntiLagDataAMD {
  mode?: vk.AntiLagModeAMD;
  maxFPS?: number;
  presentationInfo?: vk.AntiLagPresentationInfoAMD | null;
}

/**
 * `VkAntiLagPresentationInfoAMD`, from VK_AMD_anti_lag.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkAntiLagPresentationInfoAMD.html
 */
export interface AntiLagPresentationInfoAMD {
  stage?: vk.AntiLagStageAMD;
  frameIndex?: number | bigint;
}

/**
 * `VkPhysicalDeviceTileMemoryHeapFeaturesQCOM`, from VK_QCOM_tile_memory_heap.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceTileMemoryHeapFeaturesQCOM.html
 */
export interface PhysicalDeviceTileMemoryHeapFeaturesQCOM {
  tileMemoryHeap?: boolean;
}
/** `PhysicalDeviceTileMemoryHeapFeaturesQCOM` as it comes back, with every member present. */
export interface PhysicalDeviceTileMemoryHeapFeaturesQCOMOut {
  tileMemoryHeap: boolean;
}

/**
 * `VkPhysicalDeviceTileMemoryHeapPropertiesQCOM`, from VK_QCOM_tile_memory_heap.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceTileMemoryHeapPropertiesQCOM.html
 */
export interface PhysicalDeviceTileMemoryHeapPropertiesQCOM {
  queueSubmitBoundary: boolean;
  tileBufferTransfers: boolean;
}

/**
 * `VkTileMemorySizeInfoQCOM`, from VK_QCOM_tile_memory_heap.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkTileMemorySizeInfoQCOM.html
 */
export interface TileMemorySizeInfoQCOM {
  size?: number | bigint;
}

/**
 * `VkTileMemoryRequirementsQCOM`, from VK_QCOM_tile_memory_heap.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkTileMemoryRequirementsQCOM.html
 */
export interface TileMemoryRequirementsQCOM {
  size: number;
  alignment: number;
}

/**
 * `VkPhysicalDeviceCubicClampFeaturesQCOM`, from VK_QCOM_filter_cubic_clamp.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceCubicClampFeaturesQCOM.html
 */
export interface PhysicalDeviceCubicClampFeaturesQCOM {
  cubicRangeClamp?: boolean;
}
/** `PhysicalDeviceCubicClampFeaturesQCOM` as it comes back, with every member present. */
export interface PhysicalDeviceCubicClampFeaturesQCOMOut {
  cubicRangeClamp: boolean;
}

/**
 * `VkPhysicalDeviceYcbcrDegammaFeaturesQCOM`, from VK_QCOM_ycbcr_degamma.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceYcbcrDegammaFeaturesQCOM.html
 */
export interface PhysicalDeviceYcbcrDegammaFeaturesQCOM {
  ycbcrDegamma?: boolean;
}
/** `PhysicalDeviceYcbcrDegammaFeaturesQCOM` as it comes back, with every member present. */
export interface PhysicalDeviceYcbcrDegammaFeaturesQCOMOut {
  ycbcrDegamma: boolean;
}

/**
 * `VkSamplerYcbcrConversionYcbcrDegammaCreateInfoQCOM`, from VK_QCOM_ycbcr_degamma.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSamplerYcbcrConversionYcbcrDegammaCreateInfoQCOM.html
 */
export interface SamplerYcbcrConversionYcbcrDegammaCreateInfoQCOM {
  enableYDegamma?: boolean;
  enableCbCrDegamma?: boolean;
}

/**
 * `VkPhysicalDeviceCubicWeightsFeaturesQCOM`, from VK_QCOM_filter_cubic_weights.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceCubicWeightsFeaturesQCOM.html
 */
export interface PhysicalDeviceCubicWeightsFeaturesQCOM {
  selectableCubicWeights?: boolean;
}
/** `PhysicalDeviceCubicWeightsFeaturesQCOM` as it comes back, with every member present. */
export interface PhysicalDeviceCubicWeightsFeaturesQCOMOut {
  selectableCubicWeights: boolean;
}

/**
 * `VkSamplerCubicWeightsCreateInfoQCOM`, from VK_QCOM_filter_cubic_weights.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSamplerCubicWeightsCreateInfoQCOM.html
 */
export interface SamplerCubicWeightsCreateInfoQCOM {
  cubicWeights?: vk.CubicFilterWeightsQCOM;
}

/**
 * `VkBlitImageCubicWeightsInfoQCOM`, from VK_QCOM_filter_cubic_weights.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkBlitImageCubicWeightsInfoQCOM.html
 */
export interface BlitImageCubicWeightsInfoQCOM {
  cubicWeights?: vk.CubicFilterWeightsQCOM;
}

/**
 * `VkPhysicalDeviceImageProcessing2FeaturesQCOM`, from VK_QCOM_image_processing2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceImageProcessing2FeaturesQCOM.html
 */
export interface PhysicalDeviceImageProcessing2FeaturesQCOM {
  textureBlockMatch2?: boolean;
}
/** `PhysicalDeviceImageProcessing2FeaturesQCOM` as it comes back, with every member present. */
export interface PhysicalDeviceImageProcessing2FeaturesQCOMOut {
  textureBlockMatch2: boolean;
}

/**
 * `VkPhysicalDeviceImageProcessing2PropertiesQCOM`, from VK_QCOM_image_processing2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceImageProcessing2PropertiesQCOM.html
 */
export interface PhysicalDeviceImageProcessing2PropertiesQCOM {
  maxBlockMatchWindow: vk.Extent2DOut;
}

/**
 * `VkSamplerBlockMatchWindowCreateInfoQCOM`, from VK_QCOM_image_processing2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSamplerBlockMatchWindowCreateInfoQCOM.html
 */
export interface SamplerBlockMatchWindowCreateInfoQCOM {
  windowExtent?: vk.Extent2D;
  windowCompareMode?: vk.BlockMatchWindowCompareModeQCOM;
}

/**
 * `VkPhysicalDeviceImageProcessing3FeaturesQCOM`, from VK_QCOM_image_processing3.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceImageProcessing3FeaturesQCOM.html
 */
export interface PhysicalDeviceImageProcessing3FeaturesQCOM {
  imageGatherLinear?: boolean;
  imageGatherExtendedModes?: boolean;
  blockMatchExtendedClampToEdge?: boolean;
}
/** `PhysicalDeviceImageProcessing3FeaturesQCOM` as it comes back, with every member present. */
export interface PhysicalDeviceImageProcessing3FeaturesQCOMOut {
  imageGatherLinear: boolean;
  imageGatherExtendedModes: boolean;
  blockMatchExtendedClampToEdge: boolean;
}

/**
 * `VkPhysicalDeviceLayeredDriverPropertiesMSFT`, from VK_MSFT_layered_driver.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceLayeredDriverPropertiesMSFT.html
 */
export interface PhysicalDeviceLayeredDriverPropertiesMSFT {
  underlyingAPI: vk.LayeredDriverUnderlyingApiMSFT;
}

/**
 * `VkPhysicalDeviceExternalFormatResolveFeaturesANDROID`, from VK_ANDROID_external_format_resolve.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceExternalFormatResolveFeaturesANDROID.html
 */
export interface PhysicalDeviceExternalFormatResolveFeaturesANDROID {
  externalFormatResolve?: boolean;
}
/** `PhysicalDeviceExternalFormatResolveFeaturesANDROID` as it comes back, with every member present. */
export interface PhysicalDeviceExternalFormatResolveFeaturesANDROIDOut {
  externalFormatResolve: boolean;
}

/**
 * `VkPhysicalDeviceExternalFormatResolvePropertiesANDROID`, from VK_ANDROID_external_format_resolve.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceExternalFormatResolvePropertiesANDROID.html
 */
export interface PhysicalDeviceExternalFormatResolvePropertiesANDROID {
  nullColorAttachmentWithExternalFormatResolve: boolean;
  externalFormatResolveChromaOffsetX: vk.ChromaLocation;
  externalFormatResolveChromaOffsetY: vk.ChromaLocation;
}

/**
 * `VkAndroidHardwareBufferFormatResolvePropertiesANDROID`, from VK_ANDROID_external_format_resolve.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkAndroidHardwareBufferFormatResolvePropertiesANDROID.html
 */
export interface AndroidHardwareBufferFormatResolvePropertiesANDROID {
  colorAttachmentFormat: vk.Format;
}

/**
 * `VkDeviceQueueShaderCoreControlCreateInfoARM`, from VK_ARM_scheduling_controls.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceQueueShaderCoreControlCreateInfoARM.html
 */
export interface DeviceQueueShaderCoreControlCreateInfoARM {
  shaderCoreCount?: number;
}

/**
 * `VkPhysicalDeviceSchedulingControlsFeaturesARM`, from VK_ARM_scheduling_controls.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceSchedulingControlsFeaturesARM.html
 */
export interface PhysicalDeviceSchedulingControlsFeaturesARM {
  schedulingControls?: boolean;
}
/** `PhysicalDeviceSchedulingControlsFeaturesARM` as it comes back, with every member present. */
export interface PhysicalDeviceSchedulingControlsFeaturesARMOut {
  schedulingControls: boolean;
}

/**
 * `VkPhysicalDeviceSchedulingControlsPropertiesARM`, from VK_ARM_scheduling_controls.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceSchedulingControlsPropertiesARM.html
 */
export interface PhysicalDeviceSchedulingControlsPropertiesARM {
  schedulingControlsFlags: vk.PhysicalDeviceSchedulingControlsFlagBitsARM[];
}

/**
 * `VkPhysicalDeviceSchedulingControlsDispatchParametersPropertiesARM`, from VK_ARM_scheduling_controls.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceSchedulingControlsDispatchParametersPropertiesARM.html
 */
export interface PhysicalDeviceSchedulingControlsDispatchParametersPropertiesARM {
  schedulingControlsMaxWarpsCount: number;
  schedulingControlsMaxQueuedBatchesCount: number;
  schedulingControlsMaxWorkGroupBatchSize: number;
}

/**
 * `VkDispatchParametersARM`, from VK_ARM_scheduling_controls.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDispatchParametersARM.html
 */
export interface DispatchParametersARM {
  workGroupBatchSize?: number;
  maxQueuedWorkGroupBatches?: number;
  maxWarpsPerShaderCore?: number;
}

/**
 * `VkPhysicalDeviceRelaxedLineRasterizationFeaturesIMG`, from VK_IMG_relaxed_line_rasterization.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceRelaxedLineRasterizationFeaturesIMG.html
 */
export interface PhysicalDeviceRelaxedLineRasterizationFeaturesIMG {
  relaxedLineRasterization?: boolean;
}
/** `PhysicalDeviceRelaxedLineRasterizationFeaturesIMG` as it comes back, with every member present. */
export interface PhysicalDeviceRelaxedLineRasterizationFeaturesIMGOut {
  relaxedLineRasterization: boolean;
}

/**
 * `VkPhysicalDeviceRenderPassStripedFeaturesARM`, from VK_ARM_render_pass_striped.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceRenderPassStripedFeaturesARM.html
 */
export interface PhysicalDeviceRenderPassStripedFeaturesARM {
  renderPassStriped?: boolean;
}
/** `PhysicalDeviceRenderPassStripedFeaturesARM` as it comes back, with every member present. */
export interface PhysicalDeviceRenderPassStripedFeaturesARMOut {
  renderPassStriped: boolean;
}

/**
 * `VkPhysicalDeviceRenderPassStripedPropertiesARM`, from VK_ARM_render_pass_striped.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceRenderPassStripedPropertiesARM.html
 */
export interface PhysicalDeviceRenderPassStripedPropertiesARM {
  renderPassStripeGranularity: vk.Extent2DOut;
  maxRenderPassStripes: number;
}

/**
 * `VkRenderPassStripeInfoARM`, from VK_ARM_render_pass_striped.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkRenderPassStripeInfoARM.html
 */
export interface RenderPassStripeInfoARM {
  stripeArea?: vk.Rect2D;
}

/**
 * `VkRenderPassStripeBeginInfoARM`, from VK_ARM_render_pass_striped.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkRenderPassStripeBeginInfoARM.html
 */
export interface RenderPassStripeBeginInfoARM {
  stripeInfos: readonly vk.RenderPassStripeInfoARM[];
}

/**
 * `VkRenderPassStripeSubmitInfoARM`, from VK_ARM_render_pass_striped.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkRenderPassStripeSubmitInfoARM.html
 */
export interface RenderPassStripeSubmitInfoARM {
  stripeSemaphoreInfos: readonly vk.SemaphoreSubmitInfo[];
}

/**
 * `VkPhysicalDevicePipelineOpacityMicromapFeaturesARM`, from VK_ARM_pipeline_opacity_micromap.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePipelineOpacityMicromapFeaturesARM.html
 */
export interface PhysicalDevicePipelineOpacityMicromapFeaturesARM {
  pipelineOpacityMicromap?: boolean;
}
/** `PhysicalDevicePipelineOpacityMicromapFeaturesARM` as it comes back, with every member present. */
export interface PhysicalDevicePipelineOpacityMicromapFeaturesARMOut {
  pipelineOpacityMicromap: boolean;
}

/**
 * `VkPhysicalDeviceImageAlignmentControlFeaturesMESA`, from VK_MESA_image_alignment_control.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceImageAlignmentControlFeaturesMESA.html
 */
export interface PhysicalDeviceImageAlignmentControlFeaturesMESA {
  imageAlignmentControl?: boolean;
}
/** `PhysicalDeviceImageAlignmentControlFeaturesMESA` as it comes back, with every member present. */
export interface PhysicalDeviceImageAlignmentControlFeaturesMESAOut {
  imageAlignmentControl: boolean;
}

/**
 * `VkPhysicalDeviceImageAlignmentControlPropertiesMESA`, from VK_MESA_image_alignment_control.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceImageAlignmentControlPropertiesMESA.html
 */
export interface PhysicalDeviceImageAlignmentControlPropertiesMESA {
  supportedImageAlignmentMask: number;
}

/**
 * `VkImageAlignmentControlCreateInfoMESA`, from VK_MESA_image_alignment_control.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImageAlignmentControlCreateInfoMESA.html
 */
export interface ImageAlignmentControlCreateInfoMESA {
  maximumRequestedAlignment?: number;
}

/**
 * `VkPhysicalDeviceHdrVividFeaturesHUAWEI`, from VK_HUAWEI_hdr_vivid.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceHdrVividFeaturesHUAWEI.html
 */
export interface PhysicalDeviceHdrVividFeaturesHUAWEI {
  hdrVivid?: boolean;
}
/** `PhysicalDeviceHdrVividFeaturesHUAWEI` as it comes back, with every member present. */
export interface PhysicalDeviceHdrVividFeaturesHUAWEIOut {
  hdrVivid: boolean;
}

/**
 * `VkPhysicalDeviceDenseGeometryFormatFeaturesAMDX`, from VK_AMDX_dense_geometry_format.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDenseGeometryFormatFeaturesAMDX.html
 */
export interface PhysicalDeviceDenseGeometryFormatFeaturesAMDX {
  denseGeometryFormat?: boolean;
}
/** `PhysicalDeviceDenseGeometryFormatFeaturesAMDX` as it comes back, with every member present. */
export interface PhysicalDeviceDenseGeometryFormatFeaturesAMDXOut {
  denseGeometryFormat: boolean;
}

/**
 * `VkAccelerationStructureDenseGeometryFormatTrianglesDataAMDX`, from VK_AMDX_dense_geometry_format.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkAccelerationStructureDenseGeometryFormatTrianglesDataAMDX.html
 */
export interface AccelerationStructureDenseGeometryFormatTrianglesDataAMDX {
  next?: AccelerationStructureDenseGeometryFormatTrianglesDataAMDXNext | null;
  compressedData?: vk.DeviceOrHostAddressConstKHR;
  dataSize?: number | bigint;
  numTriangles?: number;
  numVertices?: number;
  maxPrimitiveIndex?: number;
  maxGeometryIndex?: number;
  format?: vk.CompressedTriangleFormatAMDX;
}
/** The structs that can extend `AccelerationStructureDenseGeometryFormatTrianglesDataAMDX`. */
export interface AccelerationStructureDenseGeometryFormatTrianglesDataAMDXNext {
  AccelerationStructureTrianglesOpacityMicromapKHR?: vk.AccelerationStructureTrianglesOpacityMicromapKHR;
  AccelerationStructureTrianglesOpacityMicromapEXT?: vk.AccelerationStructureTrianglesOpacityMicromapEXT;
}

/**
 * `VkPhysicalDeviceTileShadingFeaturesQCOM`, from VK_QCOM_tile_shading.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceTileShadingFeaturesQCOM.html
 */
export interface PhysicalDeviceTileShadingFeaturesQCOM {
  tileShading?: boolean;
  tileShadingFragmentStage?: boolean;
  tileShadingColorAttachments?: boolean;
  tileShadingDepthAttachments?: boolean;
  tileShadingStencilAttachments?: boolean;
  tileShadingInputAttachments?: boolean;
  tileShadingSampledAttachments?: boolean;
  tileShadingPerTileDraw?: boolean;
  tileShadingPerTileDispatch?: boolean;
  tileShadingDispatchTile?: boolean;
  tileShadingApron?: boolean;
  tileShadingAnisotropicApron?: boolean;
  tileShadingAtomicOps?: boolean;
  tileShadingImageProcessing?: boolean;
}
/** `PhysicalDeviceTileShadingFeaturesQCOM` as it comes back, with every member present. */
export interface PhysicalDeviceTileShadingFeaturesQCOMOut {
  tileShading: boolean;
  tileShadingFragmentStage: boolean;
  tileShadingColorAttachments: boolean;
  tileShadingDepthAttachments: boolean;
  tileShadingStencilAttachments: boolean;
  tileShadingInputAttachments: boolean;
  tileShadingSampledAttachments: boolean;
  tileShadingPerTileDraw: boolean;
  tileShadingPerTileDispatch: boolean;
  tileShadingDispatchTile: boolean;
  tileShadingApron: boolean;
  tileShadingAnisotropicApron: boolean;
  tileShadingAtomicOps: boolean;
  tileShadingImageProcessing: boolean;
}

/**
 * `VkPhysicalDeviceTileShadingPropertiesQCOM`, from VK_QCOM_tile_shading.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceTileShadingPropertiesQCOM.html
 */
export interface PhysicalDeviceTileShadingPropertiesQCOM {
  maxApronSize: number;
  preferNonCoherent: boolean;
  tileGranularity: vk.Extent2DOut;
  maxTileShadingRate: vk.Extent2DOut;
}

/**
 * `VkRenderPassTileShadingCreateInfoQCOM`, from VK_QCOM_tile_shading.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkRenderPassTileShadingCreateInfoQCOM.html
 */
export interface RenderPassTileShadingCreateInfoQCOM {
  flags?: vk.TileShadingRenderPassFlagsQCOM;
  tileApronSize?: vk.Extent2D;
}

/**
 * `VkPerTileBeginInfoQCOM`, from VK_QCOM_tile_shading.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPerTileBeginInfoQCOM.html
 */
export type PerTileBeginInfoQCOM = Record<string, never>;

/**
 * `VkPerTileEndInfoQCOM`, from VK_QCOM_tile_shading.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPerTileEndInfoQCOM.html
 */
export type PerTileEndInfoQCOM = Record<string, never>;

/**
 * `VkDispatchTileInfoQCOM`, from VK_QCOM_tile_shading.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDispatchTileInfoQCOM.html
 */
export type DispatchTileInfoQCOM = Record<string, never>;

/**
 * `VkPhysicalDeviceFragmentDensityMapLayeredPropertiesVALVE`, from VK_VALVE_fragment_density_map_layered.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceFragmentDensityMapLayeredPropertiesVALVE.html
 */
export interface PhysicalDeviceFragmentDensityMapLayeredPropertiesVALVE {
  maxFragmentDensityMapLayers: number;
}

/**
 * `VkPhysicalDeviceFragmentDensityMapLayeredFeaturesVALVE`, from VK_VALVE_fragment_density_map_layered.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceFragmentDensityMapLayeredFeaturesVALVE.html
 */
export interface PhysicalDeviceFragmentDensityMapLayeredFeaturesVALVE {
  fragmentDensityMapLayered?: boolean;
}
/** `PhysicalDeviceFragmentDensityMapLayeredFeaturesVALVE` as it comes back, with every member present. */
export interface PhysicalDeviceFragmentDensityMapLayeredFeaturesVALVEOut {
  fragmentDensityMapLayered: boolean;
}

/**
 * `VkPipelineFragmentDensityMapLayeredCreateInfoVALVE`, from VK_VALVE_fragment_density_map_layered.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineFragmentDensityMapLayeredCreateInfoVALVE.html
 */
export interface PipelineFragmentDensityMapLayeredCreateInfoVALVE {
  maxFragmentDensityMapLayers?: number;
}

/**
 * `VkPhysicalDeviceShaderMixedFloatDotProductFeaturesVALVE`, from VK_VALVE_shader_mixed_float_dot_product.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderMixedFloatDotProductFeaturesVALVE.html
 */
export interface PhysicalDeviceShaderMixedFloatDotProductFeaturesVALVE {
  shaderMixedFloatDotProductFloat16AccFloat32?: boolean;
  shaderMixedFloatDotProductFloat16AccFloat16?: boolean;
  shaderMixedFloatDotProductBFloat16Acc?: boolean;
  shaderMixedFloatDotProductFloat8AccFloat32?: boolean;
}
/** `PhysicalDeviceShaderMixedFloatDotProductFeaturesVALVE` as it comes back, with every member present. */
export interface PhysicalDeviceShaderMixedFloatDotProductFeaturesVALVEOut {
  shaderMixedFloatDotProductFloat16AccFloat32: boolean;
  shaderMixedFloatDotProductFloat16AccFloat16: boolean;
  shaderMixedFloatDotProductBFloat16Acc: boolean;
  shaderMixedFloatDotProductFloat8AccFloat32: boolean;
}

/**
 * `VkPhysicalDeviceFormatPackFeaturesARM`, from VK_ARM_format_pack.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceFormatPackFeaturesARM.html
 */
export interface PhysicalDeviceFormatPackFeaturesARM {
  formatPack?: boolean;
}
/** `PhysicalDeviceFormatPackFeaturesARM` as it comes back, with every member present. */
export interface PhysicalDeviceFormatPackFeaturesARMOut {
  formatPack: boolean;
}

/**
 * `VkPhysicalDeviceThrottleHintFeaturesSEC`, from VK_SEC_throttle_hint.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceThrottleHintFeaturesSEC.html
 */
export interface PhysicalDeviceThrottleHintFeaturesSEC {
  throttleHint?: boolean;
}
/** `PhysicalDeviceThrottleHintFeaturesSEC` as it comes back, with every member present. */
export interface PhysicalDeviceThrottleHintFeaturesSECOut {
  throttleHint: boolean;
}

/**
 * `VkThrottleHintSubmitInfoSEC`, from VK_SEC_throttle_hint.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkThrottleHintSubmitInfoSEC.html
 */
export interface ThrottleHintSubmitInfoSEC {
  throttleHint?: vk.ThrottleHintTypeSEC;
}

/**
 * `VkTensorDescriptionARM`, from VK_ARM_tensors.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkTensorDescriptionARM.html
 */
export interface TensorDescriptionARM {
  tiling?: vk.TensorTilingARM;
  format?: vk.Format;
  dimensions: readonly (number | bigint)[] | BigInt64Array;
  strides?: readonly (number | bigint)[] | BigInt64Array | null;
  usage: vk.TensorUsageFlagsARM;
}

/**
 * `VkTensorCreateInfoARM`, from VK_ARM_tensors.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkTensorCreateInfoARM.html
 */
export interface TensorCreateInfoARM {
  next?: TensorCreateInfoARMNext | null;
  flags?: vk.TensorCreateFlagsARM;
  description: vk.TensorDescriptionARM;
  sharingMode?: vk.SharingMode;
  queueFamilyIndices?: readonly number[] | Uint32Array | null;
}
/** The structs that can extend `TensorCreateInfoARM`. */
export interface TensorCreateInfoARMNext {
  OpaqueCaptureDescriptorDataCreateInfoEXT?: vk.OpaqueCaptureDescriptorDataCreateInfoEXT;
  TensorRollingBackingCreateInfoARM?: vk.TensorRollingBackingCreateInfoARM;
  ExternalMemoryTensorCreateInfoARM?: vk.ExternalMemoryTensorCreateInfoARM;
  OpaqueCaptureDataCreateInfoEXT?: vk.OpaqueCaptureDataCreateInfoEXT;
}

/**
 * `VkTensorMemoryRequirementsInfoARM`, from VK_ARM_tensors.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkTensorMemoryRequirementsInfoARM.html
 */
export interface TensorMemoryRequirementsInfoARM {
  tensor: vk.TensorARM;
}

/**
 * `VkBindTensorMemoryInfoARM`, from VK_ARM_tensors.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkBindTensorMemoryInfoARM.html
 */
export interface BindTensorMemoryInfoARM {
  tensor: vk.TensorARM;
  memory: vk.DeviceMemory;
  memoryOffset?: number | bigint;
}

/**
 * `VkWriteDescriptorSetTensorARM`, from VK_ARM_tensors.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkWriteDescriptorSetTensorARM.html
 */
export interface WriteDescriptorSetTensorARM {
  tensorViews: readonly (vk.TensorViewARM | null)[];
}

/**
 * `VkTensorFormatPropertiesARM`, from VK_ARM_tensors.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkTensorFormatPropertiesARM.html
 */
export interface TensorFormatPropertiesARM {
  optimalTilingTensorFeatures: vk.FormatFeatureFlagBits2[];
  linearTilingTensorFeatures: vk.FormatFeatureFlagBits2[];
}

/**
 * `VkPhysicalDeviceTensorPropertiesARM`, from VK_ARM_tensors.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceTensorPropertiesARM.html
 */
export interface PhysicalDeviceTensorPropertiesARM {
  maxTensorDimensionCount: number;
  maxTensorElements: bigint;
  maxPerDimensionTensorElements: bigint;
  maxTensorStride: bigint;
  maxTensorSize: bigint;
  maxTensorShaderAccessArrayLength: number;
  maxTensorShaderAccessSize: number;
  maxDescriptorSetStorageTensors: number;
  maxPerStageDescriptorSetStorageTensors: number;
  maxDescriptorSetUpdateAfterBindStorageTensors: number;
  maxPerStageDescriptorUpdateAfterBindStorageTensors: number;
  shaderStorageTensorArrayNonUniformIndexingNative: boolean;
  shaderTensorSupportedStages: vk.ShaderStageFlagBits[];
}

/**
 * `VkTensorMemoryBarrierARM`, from VK_ARM_tensors.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkTensorMemoryBarrierARM.html
 */
export interface TensorMemoryBarrierARM {
  srcStageMask?: vk.PipelineStageFlags2;
  srcAccessMask?: vk.AccessFlags2;
  dstStageMask?: vk.PipelineStageFlags2;
  dstAccessMask?: vk.AccessFlags2;
  srcQueueFamilyIndex?: number;
  dstQueueFamilyIndex?: number;
  tensor: vk.TensorARM;
}

/**
 * `VkTensorDependencyInfoARM`, from VK_ARM_tensors.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkTensorDependencyInfoARM.html
 */
export interface TensorDependencyInfoARM {
  tensorMemoryBarriers: readonly vk.TensorMemoryBarrierARM[];
}

/**
 * `VkPhysicalDeviceTensorFeaturesARM`, from VK_ARM_tensors.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceTensorFeaturesARM.html
 */
export interface PhysicalDeviceTensorFeaturesARM {
  tensorNonPacked?: boolean;
  shaderTensorAccess?: boolean;
  shaderStorageTensorArrayDynamicIndexing?: boolean;
  shaderStorageTensorArrayNonUniformIndexing?: boolean;
  descriptorBindingStorageTensorUpdateAfterBind?: boolean;
  tensors?: boolean;
}
/** `PhysicalDeviceTensorFeaturesARM` as it comes back, with every member present. */
export interface PhysicalDeviceTensorFeaturesARMOut {
  tensorNonPacked: boolean;
  shaderTensorAccess: boolean;
  shaderStorageTensorArrayDynamicIndexing: boolean;
  shaderStorageTensorArrayNonUniformIndexing: boolean;
  descriptorBindingStorageTensorUpdateAfterBind: boolean;
  tensors: boolean;
}

/**
 * `VkDeviceTensorMemoryRequirementsARM`, from VK_ARM_tensors.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceTensorMemoryRequirementsARM.html
 */
export interface DeviceTensorMemoryRequirementsARM {
  createInfo: vk.TensorCreateInfoARM;
}

/**
 * `VkCopyTensorInfoARM`, from VK_ARM_tensors.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkCopyTensorInfoARM.html
 */
export interface CopyTensorInfoARM {
  srcTensor: vk.TensorARM;
  dstTensor: vk.TensorARM;
  regions: readonly vk.TensorCopyARM[];
}

/**
 * `VkTensorCopyARM`, from VK_ARM_tensors.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkTensorCopyARM.html
 */
export interface TensorCopyARM {
  dimensionCount?: number;
  srcOffset?: readonly (number | bigint)[] | BigUint64Array | null;
  dstOffset?: readonly (number | bigint)[] | BigUint64Array | null;
  extent?: readonly (number | bigint)[] | BigUint64Array | null;
}

/**
 * `VkMemoryDedicatedAllocateInfoTensorARM`, from VK_ARM_tensors.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryDedicatedAllocateInfoTensorARM.html
 */
export interface MemoryDedicatedAllocateInfoTensorARM {
  tensor: vk.TensorARM;
}

/**
 * `VkPhysicalDeviceDescriptorBufferTensorPropertiesARM`, from VK_ARM_tensors.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDescriptorBufferTensorPropertiesARM.html
 */
export interface PhysicalDeviceDescriptorBufferTensorPropertiesARM {
  tensorCaptureReplayDescriptorDataSize: number;
  tensorViewCaptureReplayDescriptorDataSize: number;
  tensorDescriptorSize: number;
}

/**
 * `VkPhysicalDeviceDescriptorBufferTensorFeaturesARM`, from VK_ARM_tensors.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDescriptorBufferTensorFeaturesARM.html
 */
export interface PhysicalDeviceDescriptorBufferTensorFeaturesARM {
  descriptorBufferTensorDescriptors?: boolean;
}
/** `PhysicalDeviceDescriptorBufferTensorFeaturesARM` as it comes back, with every member present. */
export interface PhysicalDeviceDescriptorBufferTensorFeaturesARMOut {
  descriptorBufferTensorDescriptors: boolean;
}

/**
 * `VkTensorCaptureDescriptorDataInfoARM`, from VK_ARM_tensors.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkTensorCaptureDescriptorDataInfoARM.html
 */
export interface TensorCaptureDescriptorDataInfoARM {
  tensor: vk.TensorARM;
}

/**
 * `VkTensorViewCaptureDescriptorDataInfoARM`, from VK_ARM_tensors.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkTensorViewCaptureDescriptorDataInfoARM.html
 */
export interface TensorViewCaptureDescriptorDataInfoARM {
  tensorView: vk.TensorViewARM;
}

/**
 * `VkDescriptorGetTensorInfoARM`, from VK_ARM_tensors.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorGetTensorInfoARM.html
 */
export interface DescriptorGetTensorInfoARM {
  tensorView?: vk.TensorViewARM | null;
}

/**
 * `VkFrameBoundaryTensorsARM`, from VK_ARM_tensors.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkFrameBoundaryTensorsARM.html
 */
export interface FrameBoundaryTensorsARM {
  tensors: readonly vk.TensorARM[];
}

/**
 * `VkPhysicalDeviceExternalTensorInfoARM`, from VK_ARM_tensors.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceExternalTensorInfoARM.html
 */
export interface PhysicalDeviceExternalTensorInfoARM {
  flags?: vk.TensorCreateFlagsARM;
  description: vk.TensorDescriptionARM;
  handleType: vk.ExternalMemoryHandleTypeFlagBits;
}

/**
 * `VkExternalTensorPropertiesARM`, from VK_ARM_tensors.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkExternalTensorPropertiesARM.html
 */
export interface ExternalTensorPropertiesARM {
  externalMemoryProperties: vk.ExternalMemoryProperties;
}

/**
 * `VkExternalMemoryTensorCreateInfoARM`, from VK_ARM_tensors.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkExternalMemoryTensorCreateInfoARM.html
 */
export interface ExternalMemoryTensorCreateInfoARM {
  handleTypes?: vk.ExternalMemoryHandleTypeFlags;
}

/**
 * `VkSurfaceCreateInfoOHOS`, from VK_OHOS_surface.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSurfaceCreateInfoOHOS.html
 */
export interface SurfaceCreateInfoOHOS {
  flags?: vk.SurfaceCreateFlagsOHOS;
  window: vk.Bytes | bigint;
}

/**
 * `VkPhysicalDeviceDataGraphFeaturesARM`, from VK_ARM_data_graph.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDataGraphFeaturesARM.html
 */
export interface PhysicalDeviceDataGraphFeaturesARM {
  dataGraph?: boolean;
  dataGraphUpdateAfterBind?: boolean;
  dataGraphSpecializationConstants?: boolean;
  dataGraphDescriptorBuffer?: boolean;
  dataGraphShaderModule?: boolean;
}
/** `PhysicalDeviceDataGraphFeaturesARM` as it comes back, with every member present. */
export interface PhysicalDeviceDataGraphFeaturesARMOut {
  dataGraph: boolean;
  dataGraphUpdateAfterBind: boolean;
  dataGraphSpecializationConstants: boolean;
  dataGraphDescriptorBuffer: boolean;
  dataGraphShaderModule: boolean;
}

/**
 * `VkDataGraphPipelineConstantTensorSemiStructuredSparsityInfoARM`, from VK_ARM_data_graph.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDataGraphPipelineConstantTensorSemiStructuredSparsityInfoARM.html
 */
export interface DataGraphPipelineConstantTensorSemiStructuredSparsityInfoARM {
  dimension?: number;
  zeroCount?: number;
  groupSize?: number;
}

/**
 * `VkDataGraphPipelineConstantARM`, from VK_ARM_data_graph.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDataGraphPipelineConstantARM.html
 */
export interface DataGraphPipelineConstantARM {
  next?: DataGraphPipelineConstantARMNext | null;
  id?: number;
  constantData: vk.Bytes | bigint;
}
/** The structs that can extend `DataGraphPipelineConstantARM`. */
export interface DataGraphPipelineConstantARMNext {
  TensorDescriptionARM?: vk.TensorDescriptionARM;
  DataGraphPipelineConstantTensorSemiStructuredSparsityInfoARM?: vk.DataGraphPipelineConstantTensorSemiStructuredSparsityInfoARM | readonly vk.DataGraphPipelineConstantTensorSemiStructuredSparsityInfoARM[];
}

/**
 * `VkDataGraphPipelineResourceInfoARM`, from VK_ARM_data_graph.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDataGraphPipelineResourceInfoARM.html
 */
export interface DataGraphPipelineResourceInfoARM {
  next?: DataGraphPipelineResourceInfoARMNext | null;
  descriptorSet?: number;
  binding?: number;
  arrayElement?: number;
}
/** The structs that can extend `DataGraphPipelineResourceInfoARM`. */
export interface DataGraphPipelineResourceInfoARMNext {
  TensorDescriptionARM?: vk.TensorDescriptionARM;
  DataGraphPipelineResourceInfoImageLayoutARM?: vk.DataGraphPipelineResourceInfoImageLayoutARM;
}

/**
 * `VkDataGraphPipelineResourceInfoImageLayoutARM`, from VK_ARM_data_graph_optical_flow.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDataGraphPipelineResourceInfoImageLayoutARM.html
 */
export interface DataGraphPipelineResourceInfoImageLayoutARM {
  layout?: vk.ImageLayout;
}

/**
 * `VkDataGraphPipelineCompilerControlCreateInfoARM`, from VK_ARM_data_graph.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDataGraphPipelineCompilerControlCreateInfoARM.html
 */
export interface DataGraphPipelineCompilerControlCreateInfoARM {
  vendorOptions: string;
}

/**
 * `VkDataGraphPipelineCreateInfoARM`, from VK_ARM_data_graph.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDataGraphPipelineCreateInfoARM.html
 */
export interface DataGraphPipelineCreateInfoARM {
  next?: DataGraphPipelineCreateInfoARMNext | null;
  flags?: vk.PipelineCreateFlags2;
  layout: vk.PipelineLayout;
  resourceInfos?: readonly vk.DataGraphPipelineResourceInfoARM[] | null;
}
/** The structs that can extend `DataGraphPipelineCreateInfoARM`. */
export interface DataGraphPipelineCreateInfoARMNext {
  ShaderModuleCreateInfo?: vk.ShaderModuleCreateInfo;
  PipelineCreationFeedbackCreateInfo?: vk.PipelineCreationFeedbackCreateInfo;
  PipelineCreationFeedbackCreateInfoEXT?: vk.PipelineCreationFeedbackCreateInfo;
  DataGraphPipelineNeuralStatisticsCreateInfoARM?: vk.DataGraphPipelineNeuralStatisticsCreateInfoARM;
  DataGraphPipelineCompilerControlCreateInfoARM?: vk.DataGraphPipelineCompilerControlCreateInfoARM;
  DataGraphPipelineShaderModuleCreateInfoARM?: vk.DataGraphPipelineShaderModuleCreateInfoARM;
  DataGraphPipelineIdentifierCreateInfoARM?: vk.DataGraphPipelineIdentifierCreateInfoARM;
  DataGraphProcessingEngineCreateInfoARM?: vk.DataGraphProcessingEngineCreateInfoARM;
  DataGraphPipelineBuiltinModelCreateInfoQCOM?: vk.DataGraphPipelineBuiltinModelCreateInfoQCOM;
  DataGraphPipelineSingleNodeCreateInfoARM?: vk.DataGraphPipelineSingleNodeCreateInfoARM;
  DataGraphPipelineOpticalFlowCreateInfoARM?: vk.DataGraphPipelineOpticalFlowCreateInfoARM;
}

/**
 * `VkDataGraphPipelineShaderModuleCreateInfoARM`, from VK_ARM_data_graph.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDataGraphPipelineShaderModuleCreateInfoARM.html
 */
export interface DataGraphPipelineShaderModuleCreateInfoARM {
  module?: vk.ShaderModule | null;
  name: string;
  specializationInfo?: vk.SpecializationInfo | null;
  constants?: readonly vk.DataGraphPipelineConstantARM[] | null;
}

/**
 * `VkDataGraphPipelineSessionCreateInfoARM`, from VK_ARM_data_graph.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDataGraphPipelineSessionCreateInfoARM.html
 */
export interface DataGraphPipelineSessionCreateInfoARM {
  next?: DataGraphPipelineSessionCreateInfoARMNext | null;
  flags?: vk.DataGraphPipelineSessionCreateFlagsARM;
  dataGraphPipeline: vk.Pipeline;
}
/** The structs that can extend `DataGraphPipelineSessionCreateInfoARM`. */
export interface DataGraphPipelineSessionCreateInfoARMNext {
  DataGraphPipelineSessionNeuralStatisticsCreateInfoARM?: vk.DataGraphPipelineSessionNeuralStatisticsCreateInfoARM;
}

/**
 * `VkDataGraphPipelineSessionBindPointRequirementsInfoARM`, from VK_ARM_data_graph.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDataGraphPipelineSessionBindPointRequirementsInfoARM.html
 */
export interface DataGraphPipelineSessionBindPointRequirementsInfoARM {
  session: vk.DataGraphPipelineSessionARM;
}

/**
 * `VkDataGraphPipelineSessionBindPointRequirementARM`, from VK_ARM_data_graph.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDataGraphPipelineSessionBindPointRequirementARM.html
 */
export interface DataGraphPipelineSessionBindPointRequirementARM {
  bindPoint: vk.DataGraphPipelineSessionBindPointARM;
  bindPointType: vk.DataGraphPipelineSessionBindPointTypeARM;
  numObjects: number;
}

/**
 * `VkDataGraphPipelineSessionMemoryRequirementsInfoARM`, from VK_ARM_data_graph.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDataGraphPipelineSessionMemoryRequirementsInfoARM.html
 */
export interface DataGraphPipelineSessionMemoryRequirementsInfoARM {
  session: vk.DataGraphPipelineSessionARM;
  bindPoint?: vk.DataGraphPipelineSessionBindPointARM;
  objectIndex?: number;
}

/**
 * `VkBindDataGraphPipelineSessionMemoryInfoARM`, from VK_ARM_data_graph.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkBindDataGraphPipelineSessionMemoryInfoARM.html
 */
export interface BindDataGraphPipelineSessionMemoryInfoARM {
  session: vk.DataGraphPipelineSessionARM;
  bindPoint?: vk.DataGraphPipelineSessionBindPointARM;
  objectIndex?: number;
  memory: vk.DeviceMemory;
  memoryOffset?: number | bigint;
}

/**
 * `VkDataGraphPipelineInfoARM`, from VK_ARM_data_graph.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDataGraphPipelineInfoARM.html
 */
export interface DataGraphPipelineInfoARM {
  dataGraphPipeline: vk.Pipeline;
}

/**
 * `VkDataGraphPipelinePropertyQueryResultARM`, from VK_ARM_data_graph.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDataGraphPipelinePropertyQueryResultARM.html
 */
export interface DataGraphPipelinePropertyQueryResultARM {
  property?: vk.DataGraphPipelinePropertyARM;
  isText?: boolean;
}
/** `DataGraphPipelinePropertyQueryResultARM` as it comes back, with every member present. */
export interface DataGraphPipelinePropertyQueryResultARMOut {
  property: vk.DataGraphPipelinePropertyARM;
  isText: boolean;
  data: Uint8Array;
}

/**
 * `VkDataGraphPipelineIdentifierCreateInfoARM`, from VK_ARM_data_graph.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDataGraphPipelineIdentifierCreateInfoARM.html
 */
export interface DataGraphPipelineIdentifierCreateInfoARM {
  identifier: readonly number[] | Uint8Array;
}

/**
 * `VkDataGraphPipelineDispatchInfoARM`, from VK_ARM_data_graph.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDataGraphPipelineDispatchInfoARM.html
 */
export interface DataGraphPipelineDispatchInfoARM {
  next?: DataGraphPipelineDispatchInfoARMNext | null;
  flags?: vk.DataGraphPipelineDispatchFlagsARM;
}
/** The structs that can extend `DataGraphPipelineDispatchInfoARM`. */
export interface DataGraphPipelineDispatchInfoARMNext {
  DataGraphPipelineOpticalFlowDispatchInfoARM?: vk.DataGraphPipelineOpticalFlowDispatchInfoARM;
}

/**
 * `VkPhysicalDeviceDataGraphProcessingEngineARM`, from VK_ARM_data_graph.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDataGraphProcessingEngineARM.html
 */
export interface PhysicalDeviceDataGraphProcessingEngineARM {
  type?: vk.PhysicalDeviceDataGraphProcessingEngineTypeARM;
  isForeign?: boolean;
}
/** `PhysicalDeviceDataGraphProcessingEngineARM` as it comes back, with every member present. */
export interface PhysicalDeviceDataGraphProcessingEngineARMOut {
  type: vk.PhysicalDeviceDataGraphProcessingEngineTypeARM;
  isForeign: boolean;
}

/**
 * `VkPhysicalDeviceDataGraphOperationSupportARM`, from VK_ARM_data_graph.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDataGraphOperationSupportARM.html
 */
export interface PhysicalDeviceDataGraphOperationSupportARM {
  operationType?: vk.PhysicalDeviceDataGraphOperationTypeARM;
  name?: string;
  version?: number;
}
/** `PhysicalDeviceDataGraphOperationSupportARM` as it comes back, with every member present. */
export interface PhysicalDeviceDataGraphOperationSupportARMOut {
  operationType: vk.PhysicalDeviceDataGraphOperationTypeARM;
  name: string;
  version: number;
}

/**
 * `VkQueueFamilyDataGraphPropertiesARM`, from VK_ARM_data_graph.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkQueueFamilyDataGraphPropertiesARM.html
 */
export interface QueueFamilyDataGraphPropertiesARM {
  engine?: vk.PhysicalDeviceDataGraphProcessingEngineARM;
  operation?: vk.PhysicalDeviceDataGraphOperationSupportARM;
}
/** `QueueFamilyDataGraphPropertiesARM` as it comes back, with every member present. */
export interface QueueFamilyDataGraphPropertiesARMOut {
  engine: vk.PhysicalDeviceDataGraphProcessingEngineARMOut;
  operation: vk.PhysicalDeviceDataGraphOperationSupportARMOut;
}

/**
 * `VkPhysicalDeviceQueueFamilyDataGraphProcessingEngineInfoARM`, from VK_ARM_data_graph.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceQueueFamilyDataGraphProcessingEngineInfoARM.html
 */
export interface PhysicalDeviceQueueFamilyDataGraphProcessingEngineInfoARM {
  queueFamilyIndex?: number;
  engineType?: vk.PhysicalDeviceDataGraphProcessingEngineTypeARM;
}

/**
 * `VkQueueFamilyDataGraphProcessingEnginePropertiesARM`, from VK_ARM_data_graph.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkQueueFamilyDataGraphProcessingEnginePropertiesARM.html
 */
export interface QueueFamilyDataGraphProcessingEnginePropertiesARM {
  foreignSemaphoreHandleTypes: vk.ExternalSemaphoreHandleTypeFlagBits[];
  foreignMemoryHandleTypes: vk.ExternalMemoryHandleTypeFlagBits[];
}

/**
 * `VkDataGraphProcessingEngineCreateInfoARM`, from VK_ARM_data_graph.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDataGraphProcessingEngineCreateInfoARM.html
 */
export interface DataGraphProcessingEngineCreateInfoARM {
  processingEngines: readonly vk.PhysicalDeviceDataGraphProcessingEngineARM[];
}

/**
 * `VkPhysicalDevicePipelineCacheIncrementalModeFeaturesSEC`, from VK_SEC_pipeline_cache_incremental_mode.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePipelineCacheIncrementalModeFeaturesSEC.html
 */
export interface PhysicalDevicePipelineCacheIncrementalModeFeaturesSEC {
  pipelineCacheIncrementalMode?: boolean;
}
/** `PhysicalDevicePipelineCacheIncrementalModeFeaturesSEC` as it comes back, with every member present. */
export interface PhysicalDevicePipelineCacheIncrementalModeFeaturesSECOut {
  pipelineCacheIncrementalMode: boolean;
}

/**
 * `VkDataGraphPipelineBuiltinModelCreateInfoQCOM`, from VK_QCOM_data_graph_model.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDataGraphPipelineBuiltinModelCreateInfoQCOM.html
 */
export interface DataGraphPipelineBuiltinModelCreateInfoQCOM {
  operation: vk.PhysicalDeviceDataGraphOperationSupportARM;
}

/**
 * `VkPhysicalDeviceDataGraphModelFeaturesQCOM`, from VK_QCOM_data_graph_model.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDataGraphModelFeaturesQCOM.html
 */
export interface PhysicalDeviceDataGraphModelFeaturesQCOM {
  dataGraphModel?: boolean;
}
/** `PhysicalDeviceDataGraphModelFeaturesQCOM` as it comes back, with every member present. */
export interface PhysicalDeviceDataGraphModelFeaturesQCOMOut {
  dataGraphModel: boolean;
}

/**
 * `VkNativeBufferUsageOHOS`, from VK_OHOS_external_memory.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkNativeBufferUsageOHOS.html
 */
export interface NativeBufferUsageOHOS {
  OHOSNativeBufferUsage: bigint;
}

/**
 * `VkNativeBufferPropertiesOHOS`, from VK_OHOS_external_memory.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkNativeBufferPropertiesOHOS.html
 */
export interface NativeBufferPropertiesOHOS {
  allocationSize: number;
  memoryTypeBits: number;
}
/** The structs that can be read along with `NativeBufferPropertiesOHOS`. */
export interface NativeBufferPropertiesOHOSChain {
  NativeBufferFormatPropertiesOHOS: vk.NativeBufferFormatPropertiesOHOS;
}

/**
 * `VkNativeBufferFormatPropertiesOHOS`, from VK_OHOS_external_memory.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkNativeBufferFormatPropertiesOHOS.html
 */
export interface NativeBufferFormatPropertiesOHOS {
  format: vk.Format;
  externalFormat: bigint;
  formatFeatures: vk.FormatFeatureFlagBits[];
  samplerYcbcrConversionComponents: vk.ComponentMappingOut;
  suggestedYcbcrModel: vk.SamplerYcbcrModelConversion;
  suggestedYcbcrRange: vk.SamplerYcbcrRange;
  suggestedXChromaOffset: vk.ChromaLocation;
  suggestedYChromaOffset: vk.ChromaLocation;
}

/**
 * `VkImportNativeBufferInfoOHOS`, from VK_OHOS_external_memory.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImportNativeBufferInfoOHOS.html
 */
export interface ImportNativeBufferInfoOHOS {
  buffer: vk.Bytes | bigint;
}

/**
 * `VkMemoryGetNativeBufferInfoOHOS`, from VK_OHOS_external_memory.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryGetNativeBufferInfoOHOS.html
 */
export interface MemoryGetNativeBufferInfoOHOS {
  memory: vk.DeviceMemory;
}

/**
 * `VkExternalFormatOHOS`, from VK_OHOS_external_memory.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkExternalFormatOHOS.html
 */
export interface ExternalFormatOHOS {
  externalFormat?: number | bigint;
}

/**
 * `VkPerfHintInfoQCOM`, from VK_QCOM_queue_perf_hint.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPerfHintInfoQCOM.html
 */
export interface PerfHintInfoQCOM {
  type?: vk.PerfHintTypeQCOM;
  scale?: number;
}

/**
 * `VkPhysicalDeviceQueuePerfHintFeaturesQCOM`, from VK_QCOM_queue_perf_hint.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceQueuePerfHintFeaturesQCOM.html
 */
export interface PhysicalDeviceQueuePerfHintFeaturesQCOM {
  queuePerfHint?: boolean;
}
/** `PhysicalDeviceQueuePerfHintFeaturesQCOM` as it comes back, with every member present. */
export interface PhysicalDeviceQueuePerfHintFeaturesQCOMOut {
  queuePerfHint: boolean;
}

/**
 * `VkPhysicalDeviceQueuePerfHintPropertiesQCOM`, from VK_QCOM_queue_perf_hint.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceQueuePerfHintPropertiesQCOM.html
 */
export interface PhysicalDeviceQueuePerfHintPropertiesQCOM {
  supportedQueues: vk.QueueFlagBits[];
}

/**
 * `VkPhysicalDevicePerformanceCountersByRegionFeaturesARM`, from VK_ARM_performance_counters_by_region.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePerformanceCountersByRegionFeaturesARM.html
 */
export interface PhysicalDevicePerformanceCountersByRegionFeaturesARM {
  performanceCountersByRegion?: boolean;
}
/** `PhysicalDevicePerformanceCountersByRegionFeaturesARM` as it comes back, with every member present. */
export interface PhysicalDevicePerformanceCountersByRegionFeaturesARMOut {
  performanceCountersByRegion: boolean;
}

/**
 * `VkPhysicalDevicePerformanceCountersByRegionPropertiesARM`, from VK_ARM_performance_counters_by_region.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePerformanceCountersByRegionPropertiesARM.html
 */
export interface PhysicalDevicePerformanceCountersByRegionPropertiesARM {
  maxPerRegionPerformanceCounters: number;
  performanceCounterRegionSize: vk.Extent2DOut;
  rowStrideAlignment: number;
  regionAlignment: number;
  identityTransformOrder: boolean;
}

/**
 * `VkPerformanceCounterARM`, from VK_ARM_performance_counters_by_region.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPerformanceCounterARM.html
 */
export interface PerformanceCounterARM {
  counterID: number;
}

/**
 * `VkPerformanceCounterDescriptionARM`, from VK_ARM_performance_counters_by_region.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPerformanceCounterDescriptionARM.html
 */
export interface PerformanceCounterDescriptionARM {
  flags: number[];
  name: string;
}

/**
 * `VkRenderPassPerformanceCountersByRegionBeginInfoARM`, from VK_ARM_performance_counters_by_region.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkRenderPassPerformanceCountersByRegionBeginInfoARM.html
 */
export interface RenderPassPerformanceCountersByRegionBeginInfoARM {
  counterAddresses: readonly (number | bigint)[] | BigUint64Array;
  serializeRegions?: boolean;
  counterIndices: readonly number[] | Uint32Array;
}

/**
 * `VkPhysicalDeviceShaderInstrumentationFeaturesARM`, from VK_ARM_shader_instrumentation.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderInstrumentationFeaturesARM.html
 */
export interface PhysicalDeviceShaderInstrumentationFeaturesARM {
  shaderInstrumentation?: boolean;
}
/** `PhysicalDeviceShaderInstrumentationFeaturesARM` as it comes back, with every member present. */
export interface PhysicalDeviceShaderInstrumentationFeaturesARMOut {
  shaderInstrumentation: boolean;
}

/**
 * `VkPhysicalDeviceShaderInstrumentationPropertiesARM`, from VK_ARM_shader_instrumentation.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderInstrumentationPropertiesARM.html
 */
export interface PhysicalDeviceShaderInstrumentationPropertiesARM {
  numMetrics: number;
  perBasicBlockGranularity: boolean;
}

/**
 * `VkShaderInstrumentationCreateInfoARM`, from VK_ARM_shader_instrumentation.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkShaderInstrumentationCreateInfoARM.html
 */
export type ShaderInstrumentationCreateInfoARM = Record<string, never>;

/**
 * `VkShaderInstrumentationMetricDescriptionARM`, from VK_ARM_shader_instrumentation.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkShaderInstrumentationMetricDescriptionARM.html
 */
export interface ShaderInstrumentationMetricDescriptionARM {
  name: string;
  description: string;
}

/**
 * `VkShaderInstrumentationMetricDataHeaderARM`, from VK_ARM_shader_instrumentation.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkShaderInstrumentationMetricDataHeaderARM.html
 */
export interface ShaderInstrumentationMetricDataHeaderARM {
  resultIndex?: number;
  resultSubIndex?: number;
  stages: vk.ShaderStageFlags;
  basicBlockIndex?: number;
}
/** `ShaderInstrumentationMetricDataHeaderARM` as it comes back, with every member present. */
export interface ShaderInstrumentationMetricDataHeaderARMOut {
  resultIndex: number;
  resultSubIndex: number;
  stages: vk.ShaderStageFlagBits[];
  basicBlockIndex: number;
}

/**
 * `VkDataGraphTOSANameQualityARM`, from VK_ARM_data_graph_instruction_set_tosa.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDataGraphTOSANameQualityARM.html
 */
export interface DataGraphTOSANameQualityARM {
  name: string;
  qualityFlags: vk.DataGraphTOSAQualityFlagBitsARM[];
}

/**
 * `VkQueueFamilyDataGraphTOSAPropertiesARM`, from VK_ARM_data_graph_instruction_set_tosa.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkQueueFamilyDataGraphTOSAPropertiesARM.html
 */
export interface QueueFamilyDataGraphTOSAPropertiesARM {
  profiles: vk.DataGraphTOSANameQualityARM[];
  extensions: vk.DataGraphTOSANameQualityARM[];
  level: vk.DataGraphTOSALevelARM;
}

/**
 * `VkDataGraphPipelineSingleNodeConnectionARM`, from VK_ARM_data_graph_optical_flow.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDataGraphPipelineSingleNodeConnectionARM.html
 */
export interface DataGraphPipelineSingleNodeConnectionARM {
  set?: number;
  binding?: number;
  connection: vk.DataGraphPipelineNodeConnectionTypeARM;
}

/**
 * `VkPhysicalDeviceDataGraphOpticalFlowFeaturesARM`, from VK_ARM_data_graph_optical_flow.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDataGraphOpticalFlowFeaturesARM.html
 */
export interface PhysicalDeviceDataGraphOpticalFlowFeaturesARM {
  dataGraphOpticalFlow?: boolean;
}
/** `PhysicalDeviceDataGraphOpticalFlowFeaturesARM` as it comes back, with every member present. */
export interface PhysicalDeviceDataGraphOpticalFlowFeaturesARMOut {
  dataGraphOpticalFlow: boolean;
}

/**
 * `VkQueueFamilyDataGraphOpticalFlowPropertiesARM`, from VK_ARM_data_graph_optical_flow.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkQueueFamilyDataGraphOpticalFlowPropertiesARM.html
 */
export interface QueueFamilyDataGraphOpticalFlowPropertiesARM {
  supportedOutputGridSizes: vk.DataGraphOpticalFlowGridSizeFlagBitsARM[];
  supportedHintGridSizes: vk.DataGraphOpticalFlowGridSizeFlagBitsARM[];
  hintSupported: boolean;
  costSupported: boolean;
  minWidth: number;
  minHeight: number;
  maxWidth: number;
  maxHeight: number;
}

/**
 * `VkDataGraphOpticalFlowImageFormatInfoARM`, from VK_ARM_data_graph_optical_flow.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDataGraphOpticalFlowImageFormatInfoARM.html
 */
export interface DataGraphOpticalFlowImageFormatInfoARM {
  usage: vk.DataGraphOpticalFlowImageUsageFlagsARM;
}

/**
 * `VkDataGraphOpticalFlowImageFormatPropertiesARM`, from VK_ARM_data_graph_optical_flow.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDataGraphOpticalFlowImageFormatPropertiesARM.html
 */
export interface DataGraphOpticalFlowImageFormatPropertiesARM {
  format: vk.Format;
}

/**
 * `VkDataGraphPipelineSingleNodeCreateInfoARM`, from VK_ARM_data_graph_optical_flow.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDataGraphPipelineSingleNodeCreateInfoARM.html
 */
export interface DataGraphPipelineSingleNodeCreateInfoARM {
  nodeType: vk.DataGraphPipelineNodeTypeARM;
  connections: readonly vk.DataGraphPipelineSingleNodeConnectionARM[];
}

/**
 * `VkDataGraphPipelineOpticalFlowCreateInfoARM`, from VK_ARM_data_graph_optical_flow.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDataGraphPipelineOpticalFlowCreateInfoARM.html
 */
export interface DataGraphPipelineOpticalFlowCreateInfoARM {
  width?: number;
  height?: number;
  imageFormat?: vk.Format;
  flowVectorFormat?: vk.Format;
  costFormat?: vk.Format;
  outputGridSize?: vk.DataGraphOpticalFlowGridSizeFlagsARM;
  hintGridSize?: vk.DataGraphOpticalFlowGridSizeFlagsARM;
  performanceLevel?: vk.DataGraphOpticalFlowPerformanceLevelARM;
  flags?: vk.DataGraphOpticalFlowCreateFlagsARM;
}

/**
 * `VkDataGraphPipelineOpticalFlowDispatchInfoARM`, from VK_ARM_data_graph_optical_flow.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDataGraphPipelineOpticalFlowDispatchInfoARM.html
 */
export interface DataGraphPipelineOpticalFlowDispatchInfoARM {
  flags?: vk.DataGraphOpticalFlowExecuteFlagsARM;
  meanFlowL1NormHint?: number;
}

/**
 * `VkPhysicalDeviceBufferDeviceAddressAllocationAlignmentFeaturesVALVE`, from VK_VALVE_buffer_device_address_allocation_alignment.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceBufferDeviceAddressAllocationAlignmentFeaturesVALVE.html
 */
export interface PhysicalDeviceBufferDeviceAddressAllocationAlignmentFeaturesVALVE {
  bufferDeviceAddressAllocationAlignment?: boolean;
}
/** `PhysicalDeviceBufferDeviceAddressAllocationAlignmentFeaturesVALVE` as it comes back, with every member present. */
export interface PhysicalDeviceBufferDeviceAddressAllocationAlignmentFeaturesVALVEOut {
  bufferDeviceAddressAllocationAlignment: boolean;
}

/**
 * `VkPhysicalDeviceBufferDeviceAddressAllocationAlignmentPropertiesVALVE`, from VK_VALVE_buffer_device_address_allocation_alignment.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceBufferDeviceAddressAllocationAlignmentPropertiesVALVE.html
 */
export interface PhysicalDeviceBufferDeviceAddressAllocationAlignmentPropertiesVALVE {
  maxBufferDeviceAddressAllocationAlignment: number;
}

/**
 * `VkBufferDeviceAddressAlignmentAllocateInfoVALVE`, from VK_VALVE_buffer_device_address_allocation_alignment.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkBufferDeviceAddressAlignmentAllocateInfoVALVE.html
 */
export interface BufferDeviceAddressAlignmentAllocateInfoVALVE {
  alignment?: number;
}

/**
 * `VkPhysicalDeviceInfoPropertiesINTEL`, from VK_INTEL_device_info.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceInfoPropertiesINTEL.html
 */
export interface PhysicalDeviceInfoPropertiesINTEL {
  deviceIpVersionArch: number;
  deviceIpVersionRelease: number;
  deviceIpVersionRevision: number;
}
