// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import type * as vk from './index.ts';

/**
 * `VkIndirectCommandsLayoutUsageFlagBitsNV`, from VK_NV_device_generated_commands.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkIndirectCommandsLayoutUsageFlagBitsNV.html
 */
export type IndirectCommandsLayoutUsageFlagBitsNV = 'explicit-preprocess' | 'indexed-sequences' | 'unordered-sequences' | number;

/**
 * `VkIndirectStateFlagBitsNV`, from VK_NV_device_generated_commands.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkIndirectStateFlagBitsNV.html
 */
export type IndirectStateFlagBitsNV = 'flag-frontface' | number;

/**
 * `VkClusterAccelerationStructureGeometryFlagBitsNV`, from VK_NV_cluster_acceleration_structure.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkClusterAccelerationStructureGeometryFlagBitsNV.html
 */
export type ClusterAccelerationStructureGeometryFlagBitsNV = 'cull-disable' | 'no-duplicate-anyhit-invocation' | 'opaque' | number;

/**
 * `VkClusterAccelerationStructureClusterFlagBitsNV`, from VK_NV_cluster_acceleration_structure.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkClusterAccelerationStructureClusterFlagBitsNV.html
 */
export type ClusterAccelerationStructureClusterFlagBitsNV = 'allow-disable-opacity-micromaps' | number;

/**
 * `VkClusterAccelerationStructureAddressResolutionFlagBitsNV`, from VK_NV_cluster_acceleration_structure.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkClusterAccelerationStructureAddressResolutionFlagBitsNV.html
 */
export type ClusterAccelerationStructureAddressResolutionFlagBitsNV =
  | 'none' | 'indirected-dst-implicit-data' | 'indirected-scratch-data' | 'indirected-dst-address-array'
  | 'indirected-dst-sizes-array' | 'indirected-src-infos-array' | 'indirected-src-infos-count' | number;

/**
 * `VkDeviceDiagnosticsConfigFlagBitsNV`, from VK_NV_device_diagnostics_config.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceDiagnosticsConfigFlagBitsNV.html
 */
export type DeviceDiagnosticsConfigFlagBitsNV =
  | 'enable-shader-debug-info' | 'enable-resource-tracking' | 'enable-automatic-checkpoints'
  | 'enable-shader-error-reporting' | number;

/**
 * `VkExternalMemoryHandleTypeFlagBitsNV`, from VK_NV_external_memory_capabilities.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkExternalMemoryHandleTypeFlagBitsNV.html
 */
export type ExternalMemoryHandleTypeFlagBitsNV = 'opaque-win32' | 'opaque-win32-kmt' | 'd3d11-image' | 'd3d11-image-kmt' | number;

/**
 * `VkClusterAccelerationStructureIndexFormatFlagBitsNV`, from VK_NV_cluster_acceleration_structure.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkClusterAccelerationStructureIndexFormatFlagBitsNV.html
 */
export type ClusterAccelerationStructureIndexFormatFlagBitsNV = '8bit' | '16bit' | '32bit' | number;

/**
 * `VkExternalMemoryFeatureFlagBitsNV`, from VK_NV_external_memory_capabilities.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkExternalMemoryFeatureFlagBitsNV.html
 */
export type ExternalMemoryFeatureFlagBitsNV = 'dedicated-only' | 'exportable' | 'importable' | number;

/**
 * `VkPartitionedAccelerationStructureInstanceFlagBitsNV`, from VK_NV_partitioned_acceleration_structure.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPartitionedAccelerationStructureInstanceFlagBitsNV.html
 */
export type PartitionedAccelerationStructureInstanceFlagBitsNV =
  | 'flag-triangle-facing-cull-disable' | 'flag-triangle-flip-facing' | 'flag-force-opaque' | 'flag-force-no-opaque'
  | 'flag-enable-explicit-bounding-box' | number;

/**
 * `VkOpticalFlowGridSizeFlagBitsNV`, from VK_NV_optical_flow.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkOpticalFlowGridSizeFlagBitsNV.html
 */
export type OpticalFlowGridSizeFlagBitsNV = 'unknown' | '1x1' | '2x2' | '4x4' | '8x8' | number;

/**
 * `VkOpticalFlowUsageFlagBitsNV`, from VK_NV_optical_flow.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkOpticalFlowUsageFlagBitsNV.html
 */
export type OpticalFlowUsageFlagBitsNV = 'unknown' | 'input' | 'output' | 'hint' | 'cost' | 'global-flow' | number;

/**
 * `VkOpticalFlowSessionCreateFlagBitsNV`, from VK_NV_optical_flow.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkOpticalFlowSessionCreateFlagBitsNV.html
 */
export type OpticalFlowSessionCreateFlagBitsNV = 'enable-hint' | 'enable-cost' | 'enable-global-flow' | 'allow-regions' | 'both-directions' | number;

/**
 * `VkOpticalFlowExecuteFlagBitsNV`, from VK_NV_optical_flow.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkOpticalFlowExecuteFlagBitsNV.html
 */
export type OpticalFlowExecuteFlagBitsNV = 'disable-temporal-hints' | number;

/**
 * `VkClusterAccelerationStructureTypeNV`, from VK_NV_cluster_acceleration_structure.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkClusterAccelerationStructureTypeNV.html
 */
export type ClusterAccelerationStructureTypeNV = 'clusters-bottom-level' | 'triangle-cluster' | 'triangle-cluster-template' | number;

/**
 * `VkClusterAccelerationStructureOpTypeNV`, from VK_NV_cluster_acceleration_structure.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkClusterAccelerationStructureOpTypeNV.html
 */
export type ClusterAccelerationStructureOpTypeNV =
  | 'move-objects' | 'build-clusters-bottom-level' | 'build-triangle-cluster' | 'build-triangle-cluster-template'
  | 'instantiate-triangle-cluster' | 'get-cluster-template-indices' | number;

/**
 * `VkClusterAccelerationStructureOpModeNV`, from VK_NV_cluster_acceleration_structure.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkClusterAccelerationStructureOpModeNV.html
 */
export type ClusterAccelerationStructureOpModeNV = 'implicit-destinations' | 'explicit-destinations' | 'compute-sizes' | number;

/**
 * `VkIndirectCommandsTokenTypeNV`, from VK_NV_device_generated_commands.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkIndirectCommandsTokenTypeNV.html
 */
export type IndirectCommandsTokenTypeNV =
  | 'shader-group' | 'state-flags' | 'index-buffer' | 'vertex-buffer' | 'push-constant' | 'draw-indexed' | 'draw'
  | 'draw-tasks' | 'push-data' | 'draw-mesh-tasks' | 'pipeline' | 'dispatch' | number;

/**
 * `VkViewportCoordinateSwizzleNV`, from VK_NV_viewport_swizzle.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkViewportCoordinateSwizzleNV.html
 */
export type ViewportCoordinateSwizzleNV =
  | 'positive-x' | 'negative-x' | 'positive-y' | 'negative-y' | 'positive-z' | 'negative-z' | 'positive-w'
  | 'negative-w' | number;

/**
 * `VkCoverageModulationModeNV`, from VK_NV_framebuffer_mixed_samples.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkCoverageModulationModeNV.html
 */
export type CoverageModulationModeNV = 'none' | 'rgb' | 'alpha' | 'rgba' | number;

/**
 * `VkCoverageReductionModeNV`, from VK_NV_coverage_reduction_mode.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkCoverageReductionModeNV.html
 */
export type CoverageReductionModeNV = 'merge' | 'truncate' | number;

/**
 * `VkAccelerationStructureMemoryRequirementsTypeNV`, from VK_NV_ray_tracing.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkAccelerationStructureMemoryRequirementsTypeNV.html
 */
export type AccelerationStructureMemoryRequirementsTypeNV = 'object' | 'build-scratch' | 'update-scratch' | number;

/**
 * `VkRayTracingLssIndexingModeNV`, from VK_NV_ray_tracing_linear_swept_spheres.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkRayTracingLssIndexingModeNV.html
 */
export type RayTracingLssIndexingModeNV = 'list' | 'successive' | number;

/**
 * `VkRayTracingLssPrimitiveEndCapsModeNV`, from VK_NV_ray_tracing_linear_swept_spheres.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkRayTracingLssPrimitiveEndCapsModeNV.html
 */
export type RayTracingLssPrimitiveEndCapsModeNV = 'none' | 'chained' | number;

/**
 * `VkFragmentShadingRateNV`, from VK_NV_fragment_shading_rate_enums.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkFragmentShadingRateNV.html
 */
export type FragmentShadingRateNV =
  | '1-invocation-per-pixel' | '1-invocation-per-1x2-pixels' | '1-invocation-per-2x1-pixels'
  | '1-invocation-per-2x2-pixels' | '1-invocation-per-2x4-pixels' | '1-invocation-per-4x2-pixels'
  | '1-invocation-per-4x4-pixels' | '2-invocations-per-pixel' | '4-invocations-per-pixel'
  | '8-invocations-per-pixel' | '16-invocations-per-pixel' | 'no-invocations' | number;

/**
 * `VkFragmentShadingRateTypeNV`, from VK_NV_fragment_shading_rate_enums.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkFragmentShadingRateTypeNV.html
 */
export type FragmentShadingRateTypeNV = 'fragment-size' | 'enums' | number;

/**
 * `VkPartitionedAccelerationStructureOpTypeNV`, from VK_NV_partitioned_acceleration_structure.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPartitionedAccelerationStructureOpTypeNV.html
 */
export type PartitionedAccelerationStructureOpTypeNV = 'write-instance' | 'update-instance' | 'write-partition-translation' | number;

/**
 * `VkDisplacementMicromapFormatNV`, from VK_NV_displacement_micromap.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDisplacementMicromapFormatNV.html
 */
export type DisplacementMicromapFormatNV = '64-triangles-64-bytes' | '256-triangles-128-bytes' | '1024-triangles-128-bytes' | number;

/**
 * `VkComponentTypeKHR`, from VK_NV_cooperative_vector or VK_KHR_cooperative_matrix or VK_NV_cooperative_matrix.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkComponentTypeKHR.html
 */
export type ComponentTypeKHR =
  | 'float16' | 'float32' | 'float64' | 'sint8' | 'sint16' | 'sint32' | 'sint64' | 'uint8' | 'uint16' | 'uint32'
  | 'uint64' | 'bfloat16' | 'sint8-packed-nv' | 'uint8-packed-nv' | 'float8-e4m3-ext' | 'float8-e5m2-ext'
  | 'float6-e2m3-ext' | 'float6-e3m2-ext' | 'float4-e2m1-ext' | 'float8-unsigned-e8m0-ext' | 'mxint8-ext'
  | 'float16-nv' | 'float32-nv' | 'float64-nv' | 'sint8-nv' | 'sint16-nv' | 'sint32-nv' | 'sint64-nv' | 'uint8-nv'
  | 'uint16-nv' | 'uint32-nv' | 'uint64-nv' | 'float-e4m3-nv' | 'float-e5m2-nv' | number;
export type ComponentTypeNV = ComponentTypeKHR;

/**
 * `VkCooperativeVectorMatrixLayoutNV`, from VK_NV_cooperative_vector.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkCooperativeVectorMatrixLayoutNV.html
 */
export type CooperativeVectorMatrixLayoutNV = 'row-major' | 'column-major' | 'inferencing-optimal' | 'training-optimal' | number;

/**
 * `VkDisplaySurfaceStereoTypeNV`, from VK_NV_display_stereo.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDisplaySurfaceStereoTypeNV.html
 */
export type DisplaySurfaceStereoTypeNV = 'none' | 'onboard-din' | 'hdmi-3d' | 'inband-displayport' | number;

/**
 * `VkOpticalFlowPerformanceLevelNV`, from VK_NV_optical_flow.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkOpticalFlowPerformanceLevelNV.html
 */
export type OpticalFlowPerformanceLevelNV = 'unknown' | 'slow' | 'medium' | 'fast' | number;

/**
 * `VkOpticalFlowSessionBindingPointNV`, from VK_NV_optical_flow.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkOpticalFlowSessionBindingPointNV.html
 */
export type OpticalFlowSessionBindingPointNV =
  | 'unknown' | 'input' | 'reference' | 'hint' | 'flow-vector' | 'backward-flow-vector' | 'cost' | 'backward-cost'
  | 'global-flow' | number;

/**
 * `VkLatencyMarkerNV`, from VK_NV_low_latency2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkLatencyMarkerNV.html
 */
export type LatencyMarkerNV =
  | 'simulation-start' | 'simulation-end' | 'rendersubmit-start' | 'rendersubmit-end' | 'present-start'
  | 'present-end' | 'input-sample' | 'trigger-flash' | 'out-of-band-rendersubmit-start'
  | 'out-of-band-rendersubmit-end' | 'out-of-band-present-start' | 'out-of-band-present-end' | number;

/**
 * `VkOutOfBandQueueTypeNV`, from VK_NV_low_latency2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkOutOfBandQueueTypeNV.html
 */
export type OutOfBandQueueTypeNV = 'render' | 'present' | number;

/**
 * `VkShadingRatePaletteEntryNV`, from VK_NV_shading_rate_image.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkShadingRatePaletteEntryNV.html
 */
export type ShadingRatePaletteEntryNV =
  | 'no-invocations' | '16-invocations-per-pixel' | '8-invocations-per-pixel' | '4-invocations-per-pixel'
  | '2-invocations-per-pixel' | '1-invocation-per-pixel' | '1-invocation-per-2x1-pixels'
  | '1-invocation-per-1x2-pixels' | '1-invocation-per-2x2-pixels' | '1-invocation-per-4x2-pixels'
  | '1-invocation-per-2x4-pixels' | '1-invocation-per-4x4-pixels' | number;

/**
 * `VkCoarseSampleOrderTypeNV`, from VK_NV_shading_rate_image.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkCoarseSampleOrderTypeNV.html
 */
export type CoarseSampleOrderTypeNV = 'default' | 'custom' | 'pixel-major' | 'sample-major' | number;

/**
 * `VkAccelerationStructureMotionInstanceTypeNV`, from VK_NV_ray_tracing_motion_blur.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkAccelerationStructureMotionInstanceTypeNV.html
 */
export type AccelerationStructureMotionInstanceTypeNV = 'static' | 'matrix-motion' | 'srt-motion' | number;

/** `VkIndirectCommandsLayoutUsageFlagsNV`. */
export type IndirectCommandsLayoutUsageFlagsNV = vk.Flags<vk.IndirectCommandsLayoutUsageFlagBitsNV>;

/** `VkIndirectStateFlagsNV`. */
export type IndirectStateFlagsNV = vk.Flags<vk.IndirectStateFlagBitsNV>;

/** `VkClusterAccelerationStructureGeometryFlagsNV`. */
export type ClusterAccelerationStructureGeometryFlagsNV = vk.Flags<vk.ClusterAccelerationStructureGeometryFlagBitsNV>;

/** `VkClusterAccelerationStructureClusterFlagsNV`. */
export type ClusterAccelerationStructureClusterFlagsNV = vk.Flags<vk.ClusterAccelerationStructureClusterFlagBitsNV>;

/** `VkClusterAccelerationStructureAddressResolutionFlagsNV`. */
export type ClusterAccelerationStructureAddressResolutionFlagsNV = vk.Flags<vk.ClusterAccelerationStructureAddressResolutionFlagBitsNV>;

/** `VkDeviceDiagnosticsConfigFlagsNV`. */
export type DeviceDiagnosticsConfigFlagsNV = vk.Flags<vk.DeviceDiagnosticsConfigFlagBitsNV>;

/** `VkAccelerationStructureMotionInfoFlagsNV`. */
export type AccelerationStructureMotionInfoFlagsNV = vk.Flags<number>;

/** `VkAccelerationStructureMotionInstanceFlagsNV`. */
export type AccelerationStructureMotionInstanceFlagsNV = vk.Flags<number>;

/** `VkExternalMemoryHandleTypeFlagsNV`. */
export type ExternalMemoryHandleTypeFlagsNV = vk.Flags<vk.ExternalMemoryHandleTypeFlagBitsNV>;

/** `VkClusterAccelerationStructureIndexFormatFlagsNV`. */
export type ClusterAccelerationStructureIndexFormatFlagsNV = vk.Flags<vk.ClusterAccelerationStructureIndexFormatFlagBitsNV>;

/** `VkExternalMemoryFeatureFlagsNV`. */
export type ExternalMemoryFeatureFlagsNV = vk.Flags<vk.ExternalMemoryFeatureFlagBitsNV>;

/** `VkPipelineViewportSwizzleStateCreateFlagsNV`. */
export type PipelineViewportSwizzleStateCreateFlagsNV = vk.Flags<number>;

/** `VkPipelineCoverageToColorStateCreateFlagsNV`. */
export type PipelineCoverageToColorStateCreateFlagsNV = vk.Flags<number>;

/** `VkPipelineCoverageModulationStateCreateFlagsNV`. */
export type PipelineCoverageModulationStateCreateFlagsNV = vk.Flags<number>;

/** `VkPipelineCoverageReductionStateCreateFlagsNV`. */
export type PipelineCoverageReductionStateCreateFlagsNV = vk.Flags<number>;

/** `VkPartitionedAccelerationStructureInstanceFlagsNV`. */
export type PartitionedAccelerationStructureInstanceFlagsNV = vk.Flags<vk.PartitionedAccelerationStructureInstanceFlagBitsNV>;

/** `VkOpticalFlowGridSizeFlagsNV`. */
export type OpticalFlowGridSizeFlagsNV = vk.Flags<vk.OpticalFlowGridSizeFlagBitsNV>;

/** `VkOpticalFlowUsageFlagsNV`. */
export type OpticalFlowUsageFlagsNV = vk.Flags<vk.OpticalFlowUsageFlagBitsNV>;

/** `VkOpticalFlowSessionCreateFlagsNV`. */
export type OpticalFlowSessionCreateFlagsNV = vk.Flags<vk.OpticalFlowSessionCreateFlagBitsNV>;

/** `VkOpticalFlowExecuteFlagsNV`. */
export type OpticalFlowExecuteFlagsNV = vk.Flags<vk.OpticalFlowExecuteFlagBitsNV>;

/**
 * `VkComputePipelineIndirectBufferInfoNV`, from VK_NV_device_generated_commands_compute.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkComputePipelineIndirectBufferInfoNV.html
 */
export interface ComputePipelineIndirectBufferInfoNV {
  deviceAddress?: number | bigint;
  size?: number | bigint;
  pipelineDeviceAddressCaptureReplay?: number | bigint;
}

/**
 * `VkDisplaySurfaceStereoCreateInfoNV`, from VK_NV_display_stereo.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDisplaySurfaceStereoCreateInfoNV.html
 */
export interface DisplaySurfaceStereoCreateInfoNV {
  stereoType?: vk.DisplaySurfaceStereoTypeNV;
}

/**
 * `VkDedicatedAllocationImageCreateInfoNV`, from VK_NV_dedicated_allocation.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDedicatedAllocationImageCreateInfoNV.html
 */
export interface DedicatedAllocationImageCreateInfoNV {
  dedicatedAllocation?: boolean;
}

/**
 * `VkDedicatedAllocationBufferCreateInfoNV`, from VK_NV_dedicated_allocation.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDedicatedAllocationBufferCreateInfoNV.html
 */
export interface DedicatedAllocationBufferCreateInfoNV {
  dedicatedAllocation?: boolean;
}

/**
 * `VkDedicatedAllocationMemoryAllocateInfoNV`, from VK_NV_dedicated_allocation.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDedicatedAllocationMemoryAllocateInfoNV.html
 */
export interface DedicatedAllocationMemoryAllocateInfoNV {
  image?: vk.Image | null;
  buffer?: vk.Buffer | null;
}

/**
 * `VkExternalImageFormatPropertiesNV`, from VK_NV_external_memory_capabilities.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkExternalImageFormatPropertiesNV.html
 */
export interface ExternalImageFormatPropertiesNV {
  imageFormatProperties: vk.ImageFormatProperties;
  externalMemoryFeatures: vk.ExternalMemoryFeatureFlagBitsNV[];
  exportFromImportedHandleTypes: vk.ExternalMemoryHandleTypeFlagBitsNV[];
  compatibleHandleTypes: vk.ExternalMemoryHandleTypeFlagBitsNV[];
}

/**
 * `VkExternalMemoryImageCreateInfoNV`, from VK_NV_external_memory.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkExternalMemoryImageCreateInfoNV.html
 */
export interface ExternalMemoryImageCreateInfoNV {
  handleTypes?: vk.ExternalMemoryHandleTypeFlagsNV;
}

/**
 * `VkExportMemoryAllocateInfoNV`, from VK_NV_external_memory.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkExportMemoryAllocateInfoNV.html
 */
export interface ExportMemoryAllocateInfoNV {
  handleTypes?: vk.ExternalMemoryHandleTypeFlagsNV;
}

/**
 * `VkImportMemoryWin32HandleInfoNV`, from VK_NV_external_memory_win32.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImportMemoryWin32HandleInfoNV.html
 */
export interface ImportMemoryWin32HandleInfoNV {
  handleType?: vk.ExternalMemoryHandleTypeFlagsNV;
  handle?: number | bigint;
}

/**
 * `VkExportMemoryWin32HandleInfoNV`, from VK_NV_external_memory_win32.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkExportMemoryWin32HandleInfoNV.html
 */
export interface ExportMemoryWin32HandleInfoNV {
  attributes?: vk.Bytes | bigint | null;
  dwAccess?: number;
}

/**
 * `VkWin32KeyedMutexAcquireReleaseInfoNV`, from VK_NV_win32_keyed_mutex.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkWin32KeyedMutexAcquireReleaseInfoNV.html
 */
export interface Win32KeyedMutexAcquireReleaseInfoNV {
  acquireSyncs?: readonly vk.DeviceMemory[] | null;
  acquireKeys?: readonly (number | bigint)[] | BigUint64Array | null;
  acquireTimeoutMilliseconds?: readonly number[] | Uint32Array | null;
  releaseSyncs?: readonly vk.DeviceMemory[] | null;
  releaseKeys?: readonly (number | bigint)[] | BigUint64Array | null;
}

/**
 * `VkPhysicalDeviceDeviceGeneratedCommandsFeaturesNV`, from VK_NV_device_generated_commands.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDeviceGeneratedCommandsFeaturesNV.html
 */
export interface PhysicalDeviceDeviceGeneratedCommandsFeaturesNV {
  deviceGeneratedCommands?: boolean;
}
/** `PhysicalDeviceDeviceGeneratedCommandsFeaturesNV` as it comes back, with every member present. */
export interface PhysicalDeviceDeviceGeneratedCommandsFeaturesNVOut {
  deviceGeneratedCommands: boolean;
}

/**
 * `VkPushConstantBankInfoNV`, from VK_NV_push_constant_bank.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPushConstantBankInfoNV.html
 */
export interface PushConstantBankInfoNV {
  bank?: number;
}

/**
 * `VkPhysicalDevicePushConstantBankFeaturesNV`, from VK_NV_push_constant_bank.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePushConstantBankFeaturesNV.html
 */
export interface PhysicalDevicePushConstantBankFeaturesNV {
  pushConstantBank?: boolean;
}
/** `PhysicalDevicePushConstantBankFeaturesNV` as it comes back, with every member present. */
export interface PhysicalDevicePushConstantBankFeaturesNVOut {
  pushConstantBank: boolean;
}

/**
 * `VkPhysicalDevicePushConstantBankPropertiesNV`, from VK_NV_push_constant_bank.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePushConstantBankPropertiesNV.html
 */
export interface PhysicalDevicePushConstantBankPropertiesNV {
  maxGraphicsPushConstantBanks: number;
  maxComputePushConstantBanks: number;
  maxGraphicsPushDataBanks: number;
  maxComputePushDataBanks: number;
}

/**
 * `VkPhysicalDeviceDeviceGeneratedCommandsComputeFeaturesNV`, from VK_NV_device_generated_commands_compute.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDeviceGeneratedCommandsComputeFeaturesNV.html
 */
export interface PhysicalDeviceDeviceGeneratedCommandsComputeFeaturesNV {
  deviceGeneratedCompute?: boolean;
  deviceGeneratedComputePipelines?: boolean;
  deviceGeneratedComputeCaptureReplay?: boolean;
}
/** `PhysicalDeviceDeviceGeneratedCommandsComputeFeaturesNV` as it comes back, with every member present. */
export interface PhysicalDeviceDeviceGeneratedCommandsComputeFeaturesNVOut {
  deviceGeneratedCompute: boolean;
  deviceGeneratedComputePipelines: boolean;
  deviceGeneratedComputeCaptureReplay: boolean;
}

/**
 * `VkPhysicalDevicePrivateDataBaseHandleFeaturesNV`, from VK_NV_private_data_base_handle.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePrivateDataBaseHandleFeaturesNV.html
 */
export interface PhysicalDevicePrivateDataBaseHandleFeaturesNV {
  privateDataBaseHandle?: boolean;
}
/** `PhysicalDevicePrivateDataBaseHandleFeaturesNV` as it comes back, with every member present. */
export interface PhysicalDevicePrivateDataBaseHandleFeaturesNVOut {
  privateDataBaseHandle: boolean;
}

/**
 * `VkPhysicalDeviceDeviceGeneratedCommandsPropertiesNV`, from VK_NV_device_generated_commands.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDeviceGeneratedCommandsPropertiesNV.html
 */
export interface PhysicalDeviceDeviceGeneratedCommandsPropertiesNV {
  maxGraphicsShaderGroupCount: number;
  maxIndirectSequenceCount: number;
  maxIndirectCommandsTokenCount: number;
  maxIndirectCommandsStreamCount: number;
  maxIndirectCommandsTokenOffset: number;
  maxIndirectCommandsStreamStride: number;
  minSequencesCountBufferOffsetAlignment: number;
  minSequencesIndexBufferOffsetAlignment: number;
  minIndirectCommandsBufferOffsetAlignment: number;
}

/**
 * `VkPhysicalDeviceClusterAccelerationStructureFeaturesNV`, from VK_NV_cluster_acceleration_structure.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceClusterAccelerationStructureFeaturesNV.html
 */
export interface PhysicalDeviceClusterAccelerationStructureFeaturesNV {
  clusterAccelerationStructure?: boolean;
}
/** `PhysicalDeviceClusterAccelerationStructureFeaturesNV` as it comes back, with every member present. */
export interface PhysicalDeviceClusterAccelerationStructureFeaturesNVOut {
  clusterAccelerationStructure: boolean;
}

/**
 * `VkPhysicalDeviceClusterAccelerationStructurePropertiesNV`, from VK_NV_cluster_acceleration_structure.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceClusterAccelerationStructurePropertiesNV.html
 */
export interface PhysicalDeviceClusterAccelerationStructurePropertiesNV {
  maxVerticesPerCluster: number;
  maxTrianglesPerCluster: number;
  clusterScratchByteAlignment: number;
  clusterByteAlignment: number;
  clusterTemplateByteAlignment: number;
  clusterBottomLevelByteAlignment: number;
  clusterTemplateBoundsByteAlignment: number;
  maxClusterGeometryIndex: number;
}

/**
 * `VkStridedDeviceAddressNV`, from VK_NV_cluster_acceleration_structure.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkStridedDeviceAddressNV.html
 */
export interface StridedDeviceAddressNV {
  startAddress?: number | bigint;
  strideInBytes?: number | bigint;
}
/** `StridedDeviceAddressNV` as it comes back, with every member present. */
export interface StridedDeviceAddressNVOut {
  startAddress: bigint;
  strideInBytes: number;
}

/**
 * `VkRayTracingPipelineClusterAccelerationStructureCreateInfoNV`, from VK_NV_cluster_acceleration_structure.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkRayTracingPipelineClusterAccelerationStructureCreateInfoNV.html
 */
export interface RayTracingPipelineClusterAccelerationStructureCreateInfoNV {
  allowClusterAccelerationStructure?: boolean;
}

/**
 * `VkClusterAccelerationStructureGeometryIndexAndGeometryFlagsNV`, from VK_NV_cluster_acceleration_structure.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkClusterAccelerationStructureGeometryIndexAndGeometryFlagsNV.html
 */
export interface ClusterAccelerationStructureGeometryIndexAndGeometryFlagsNV {
  geometryIndex?: number;
  reserved?: number;
  geometryFlags?: number;
}
/** `ClusterAccelerationStructureGeometryIndexAndGeometryFlagsNV` as it comes back, with every member present. */
export interface ClusterAccelerationStructureGeometryIndexAndGeometryFlagsNVOut {
  geometryIndex: number;
  reserved: number;
  geometryFlags: number;
}

/**
 * `VkClusterAccelerationStructureMoveObjectsInfoNV`, from VK_NV_cluster_acceleration_structure.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkClusterAccelerationStructureMoveObjectsInfoNV.html
 */
export interface ClusterAccelerationStructureMoveObjectsInfoNV {
  srcAccelerationStructure?: number | bigint;
}
/** `ClusterAccelerationStructureMoveObjectsInfoNV` as it comes back, with every member present. */
export interface ClusterAccelerationStructureMoveObjectsInfoNVOut {
  srcAccelerationStructure: bigint;
}

/**
 * `VkClusterAccelerationStructureBuildClustersBottomLevelInfoNV`, from VK_NV_cluster_acceleration_structure.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkClusterAccelerationStructureBuildClustersBottomLevelInfoNV.html
 */
export interface ClusterAccelerationStructureBuildClustersBottomLevelInfoNV {
  clusterReferencesCount?: number;
  clusterReferencesStride?: number;
  clusterReferences?: number | bigint;
}
/** `ClusterAccelerationStructureBuildClustersBottomLevelInfoNV` as it comes back, with every member present. */
export interface ClusterAccelerationStructureBuildClustersBottomLevelInfoNVOut {
  clusterReferencesCount: number;
  clusterReferencesStride: number;
  clusterReferences: bigint;
}

/**
 * `VkClusterAccelerationStructureGetTemplateIndicesInfoNV`, from VK_NV_cluster_acceleration_structure.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkClusterAccelerationStructureGetTemplateIndicesInfoNV.html
 */
export interface ClusterAccelerationStructureGetTemplateIndicesInfoNV {
  clusterTemplateAddress?: number | bigint;
}
/** `ClusterAccelerationStructureGetTemplateIndicesInfoNV` as it comes back, with every member present. */
export interface ClusterAccelerationStructureGetTemplateIndicesInfoNVOut {
  clusterTemplateAddress: bigint;
}

/**
 * `VkClusterAccelerationStructureBuildTriangleClusterInfoNV`, from VK_NV_cluster_acceleration_structure.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkClusterAccelerationStructureBuildTriangleClusterInfoNV.html
 */
export interface ClusterAccelerationStructureBuildTriangleClusterInfoNV {
  clusterID?: number;
  clusterFlags?: vk.ClusterAccelerationStructureClusterFlagsNV;
  triangleCount?: number;
  vertexCount?: number;
  positionTruncateBitCount?: number;
  indexType?: number;
  opacityMicromapIndexType?: number;
  baseGeometryIndexAndGeometryFlags?: vk.ClusterAccelerationStructureGeometryIndexAndGeometryFlagsNV;
  indexBufferStride?: number;
  vertexBufferStride?: number;
  geometryIndexAndFlagsBufferStride?: number;
  opacityMicromapIndexBufferStride?: number;
  indexBuffer?: number | bigint;
  vertexBuffer?: number | bigint;
  geometryIndexAndFlagsBuffer?: number | bigint;
  opacityMicromapArray?: number | bigint;
  opacityMicromapIndexBuffer?: number | bigint;
}
/** `ClusterAccelerationStructureBuildTriangleClusterInfoNV` as it comes back, with every member present. */
export interface ClusterAccelerationStructureBuildTriangleClusterInfoNVOut {
  clusterID: number;
  clusterFlags: vk.ClusterAccelerationStructureClusterFlagBitsNV[];
  triangleCount: number;
  vertexCount: number;
  positionTruncateBitCount: number;
  indexType: number;
  opacityMicromapIndexType: number;
  baseGeometryIndexAndGeometryFlags: vk.ClusterAccelerationStructureGeometryIndexAndGeometryFlagsNVOut;
  indexBufferStride: number;
  vertexBufferStride: number;
  geometryIndexAndFlagsBufferStride: number;
  opacityMicromapIndexBufferStride: number;
  indexBuffer: bigint;
  vertexBuffer: bigint;
  geometryIndexAndFlagsBuffer: bigint;
  opacityMicromapArray: bigint;
  opacityMicromapIndexBuffer: bigint;
}

/**
 * `VkClusterAccelerationStructureBuildTriangleClusterTemplateInfoNV`, from VK_NV_cluster_acceleration_structure.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkClusterAccelerationStructureBuildTriangleClusterTemplateInfoNV.html
 */
export interface ClusterAccelerationStructureBuildTriangleClusterTemplateInfoNV {
  clusterID?: number;
  clusterFlags?: vk.ClusterAccelerationStructureClusterFlagsNV;
  triangleCount?: number;
  vertexCount?: number;
  positionTruncateBitCount?: number;
  indexType?: number;
  opacityMicromapIndexType?: number;
  baseGeometryIndexAndGeometryFlags?: vk.ClusterAccelerationStructureGeometryIndexAndGeometryFlagsNV;
  indexBufferStride?: number;
  vertexBufferStride?: number;
  geometryIndexAndFlagsBufferStride?: number;
  opacityMicromapIndexBufferStride?: number;
  indexBuffer?: number | bigint;
  vertexBuffer?: number | bigint;
  geometryIndexAndFlagsBuffer?: number | bigint;
  opacityMicromapArray?: number | bigint;
  opacityMicromapIndexBuffer?: number | bigint;
  instantiationBoundingBoxLimit?: number | bigint;
}
/** `ClusterAccelerationStructureBuildTriangleClusterTemplateInfoNV` as it comes back, with every member present. */
export interface ClusterAccelerationStructureBuildTriangleClusterTemplateInfoNVOut {
  clusterID: number;
  clusterFlags: vk.ClusterAccelerationStructureClusterFlagBitsNV[];
  triangleCount: number;
  vertexCount: number;
  positionTruncateBitCount: number;
  indexType: number;
  opacityMicromapIndexType: number;
  baseGeometryIndexAndGeometryFlags: vk.ClusterAccelerationStructureGeometryIndexAndGeometryFlagsNVOut;
  indexBufferStride: number;
  vertexBufferStride: number;
  geometryIndexAndFlagsBufferStride: number;
  opacityMicromapIndexBufferStride: number;
  indexBuffer: bigint;
  vertexBuffer: bigint;
  geometryIndexAndFlagsBuffer: bigint;
  opacityMicromapArray: bigint;
  opacityMicromapIndexBuffer: bigint;
  instantiationBoundingBoxLimit: bigint;
}

/**
 * `VkClusterAccelerationStructureInstantiateClusterInfoNV`, from VK_NV_cluster_acceleration_structure.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkClusterAccelerationStructureInstantiateClusterInfoNV.html
 */
export interface ClusterAccelerationStructureInstantiateClusterInfoNV {
  clusterIdOffset?: number;
  geometryIndexOffset?: number;
  reserved?: number;
  clusterTemplateAddress?: number | bigint;
  vertexBuffer?: vk.StridedDeviceAddressNV;
}
/** `ClusterAccelerationStructureInstantiateClusterInfoNV` as it comes back, with every member present. */
export interface ClusterAccelerationStructureInstantiateClusterInfoNVOut {
  clusterIdOffset: number;
  geometryIndexOffset: number;
  reserved: number;
  clusterTemplateAddress: bigint;
  vertexBuffer: vk.StridedDeviceAddressNVOut;
}

/**
 * `VkClusterAccelerationStructureClustersBottomLevelInputNV`, from VK_NV_cluster_acceleration_structure.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkClusterAccelerationStructureClustersBottomLevelInputNV.html
 */
export interface ClusterAccelerationStructureClustersBottomLevelInputNV {
  maxTotalClusterCount?: number;
  maxClusterCountPerAccelerationStructure?: number;
}

/**
 * `VkClusterAccelerationStructureTriangleClusterInputNV`, from VK_NV_cluster_acceleration_structure.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkClusterAccelerationStructureTriangleClusterInputNV.html
 */
export interface ClusterAccelerationStructureTriangleClusterInputNV {
  vertexFormat?: vk.Format;
  maxGeometryIndexValue?: number;
  maxClusterUniqueGeometryCount?: number;
  maxClusterTriangleCount?: number;
  maxClusterVertexCount?: number;
  maxTotalTriangleCount?: number;
  maxTotalVertexCount?: number;
  minPositionTruncateBitCount?: number;
}

/**
 * `VkClusterAccelerationStructureMoveObjectsInputNV`, from VK_NV_cluster_acceleration_structure.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkClusterAccelerationStructureMoveObjectsInputNV.html
 */
export interface ClusterAccelerationStructureMoveObjectsInputNV {
  type?: vk.ClusterAccelerationStructureTypeNV;
  noMoveOverlap?: boolean;
  maxMovedBytes?: number | bigint;
}

/**
 * `VkClusterAccelerationStructureOpInputNV`, from VK_NV_cluster_acceleration_structure.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkClusterAccelerationStructureOpInputNV.html
 */
export type ClusterAccelerationStructureOpInputNV = vk.OneOf<{
  clustersBottomLevel: vk.ClusterAccelerationStructureClustersBottomLevelInputNV;
  triangleClusters: vk.ClusterAccelerationStructureTriangleClusterInputNV;
  moveObjects: vk.ClusterAccelerationStructureMoveObjectsInputNV;
}>;

/**
 * `VkClusterAccelerationStructureInputInfoNV`, from VK_NV_cluster_acceleration_structure.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkClusterAccelerationStructureInputInfoNV.html
 */
export interface ClusterAccelerationStructureInputInfoNV {
  maxAccelerationStructureCount?: number;
  flags?: vk.BuildAccelerationStructureFlagsKHR;
  opType?: vk.ClusterAccelerationStructureOpTypeNV;
  opMode?: vk.ClusterAccelerationStructureOpModeNV;
  opInput?: vk.ClusterAccelerationStructureOpInputNV;
}

/**
 * `VkClusterAccelerationStructureCommandsInfoNV`, from VK_NV_cluster_acceleration_structure.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkClusterAccelerationStructureCommandsInfoNV.html
 */
export interface ClusterAccelerationStructureCommandsInfoNV {
  input?: vk.ClusterAccelerationStructureInputInfoNV;
  dstImplicitData?: number | bigint;
  scratchData?: number | bigint;
  dstAddressesArray?: vk.StridedDeviceAddressRegionKHR;
  dstSizesArray?: vk.StridedDeviceAddressRegionKHR;
  srcInfosArray?: vk.StridedDeviceAddressRegionKHR;
  srcInfosCount?: number | bigint;
  addressResolutionFlags?: vk.ClusterAccelerationStructureAddressResolutionFlagsNV;
}

/**
 * `VkGraphicsShaderGroupCreateInfoNV`, from VK_NV_device_generated_commands.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkGraphicsShaderGroupCreateInfoNV.html
 */
export interface GraphicsShaderGroupCreateInfoNV {
  stages: readonly vk.PipelineShaderStageCreateInfo[];
  vertexInputState?: vk.PipelineVertexInputStateCreateInfo | null;
  tessellationState?: vk.PipelineTessellationStateCreateInfo | null;
}

/**
 * `VkGraphicsPipelineShaderGroupsCreateInfoNV`, from VK_NV_device_generated_commands.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkGraphicsPipelineShaderGroupsCreateInfoNV.html
 */
export interface GraphicsPipelineShaderGroupsCreateInfoNV {
  groups?: readonly vk.GraphicsShaderGroupCreateInfoNV[] | null;
  pipelines?: readonly vk.Pipeline[] | null;
}

/**
 * `VkBindShaderGroupIndirectCommandNV`, from VK_NV_device_generated_commands.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkBindShaderGroupIndirectCommandNV.html
 */
export interface BindShaderGroupIndirectCommandNV {
  groupIndex?: number;
}
/** `BindShaderGroupIndirectCommandNV` as it comes back, with every member present. */
export interface BindShaderGroupIndirectCommandNVOut {
  groupIndex: number;
}

/**
 * `VkBindIndexBufferIndirectCommandNV`, from VK_NV_device_generated_commands.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkBindIndexBufferIndirectCommandNV.html
 */
export interface BindIndexBufferIndirectCommandNV {
  bufferAddress?: number | bigint;
  size?: number;
  indexType?: vk.IndexType;
}
/** `BindIndexBufferIndirectCommandNV` as it comes back, with every member present. */
export interface BindIndexBufferIndirectCommandNVOut {
  bufferAddress: bigint;
  size: number;
  indexType: vk.IndexType;
}

/**
 * `VkBindVertexBufferIndirectCommandNV`, from VK_NV_device_generated_commands.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkBindVertexBufferIndirectCommandNV.html
 */
export interface BindVertexBufferIndirectCommandNV {
  bufferAddress?: number | bigint;
  size?: number;
  stride?: number;
}
/** `BindVertexBufferIndirectCommandNV` as it comes back, with every member present. */
export interface BindVertexBufferIndirectCommandNVOut {
  bufferAddress: bigint;
  size: number;
  stride: number;
}

/**
 * `VkSetStateFlagsIndirectCommandNV`, from VK_NV_device_generated_commands.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSetStateFlagsIndirectCommandNV.html
 */
export interface SetStateFlagsIndirectCommandNV {
  data?: number;
}
/** `SetStateFlagsIndirectCommandNV` as it comes back, with every member present. */
export interface SetStateFlagsIndirectCommandNVOut {
  data: number;
}

/**
 * `VkIndirectCommandsStreamNV`, from VK_NV_device_generated_commands.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkIndirectCommandsStreamNV.html
 */
export interface IndirectCommandsStreamNV {
  buffer: vk.Buffer;
  offset?: number | bigint;
}

/**
 * `VkIndirectCommandsLayoutTokenNV`, from VK_NV_device_generated_commands.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkIndirectCommandsLayoutTokenNV.html
 */
export interface IndirectCommandsLayoutTokenNV {
  next?: IndirectCommandsLayoutTokenNVNext | null;
  tokenType?: vk.IndirectCommandsTokenTypeNV;
  stream?: number;
  offset?: number;
  vertexBindingUnit?: number;
  vertexDynamicStride?: boolean;
  pushconstantPipelineLayout?: vk.PipelineLayout | null;
  pushconstantShaderStageFlags?: vk.ShaderStageFlags;
  pushconstantOffset?: number;
  pushconstantSize?: number;
  indirectStateFlags?: vk.IndirectStateFlagsNV;
  indexTypes?: readonly vk.IndexType[] | null;
  indexTypeValues?: readonly number[] | Uint32Array | null;
}
/** The structs that can extend `IndirectCommandsLayoutTokenNV`. */
export interface IndirectCommandsLayoutTokenNVNext {
  IndirectCommandsLayoutPushDataTokenNV?: vk.IndirectCommandsLayoutPushDataTokenNV;
}

/**
 * `VkIndirectCommandsLayoutCreateInfoNV`, from VK_NV_device_generated_commands.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkIndirectCommandsLayoutCreateInfoNV.html
 */
export interface IndirectCommandsLayoutCreateInfoNV {
  flags?: vk.IndirectCommandsLayoutUsageFlagsNV;
  pipelineBindPoint?: vk.PipelineBindPoint;
  tokens: readonly vk.IndirectCommandsLayoutTokenNV[];
  streamStrides: readonly number[] | Uint32Array;
}

/**
 * `VkGeneratedCommandsInfoNV`, from VK_NV_device_generated_commands.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkGeneratedCommandsInfoNV.html
 */
export interface GeneratedCommandsInfoNV {
  pipelineBindPoint?: vk.PipelineBindPoint;
  pipeline?: vk.Pipeline | null;
  indirectCommandsLayout: vk.IndirectCommandsLayoutNV;
  streams: readonly vk.IndirectCommandsStreamNV[];
  sequencesCount?: number;
  preprocessBuffer: vk.Buffer;
  preprocessOffset?: number | bigint;
  preprocessSize?: number | bigint;
  sequencesCountBuffer?: vk.Buffer | null;
  sequencesCountOffset?: number | bigint;
  sequencesIndexBuffer?: vk.Buffer | null;
  sequencesIndexOffset?: number | bigint;
}

/**
 * `VkGeneratedCommandsMemoryRequirementsInfoNV`, from VK_NV_device_generated_commands.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkGeneratedCommandsMemoryRequirementsInfoNV.html
 */
export interface GeneratedCommandsMemoryRequirementsInfoNV {
  pipelineBindPoint?: vk.PipelineBindPoint;
  pipeline?: vk.Pipeline | null;
  indirectCommandsLayout: vk.IndirectCommandsLayoutNV;
  maxSequencesCount?: number;
}

/**
 * `VkPipelineIndirectDeviceAddressInfoNV`, from VK_NV_device_generated_commands_compute.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineIndirectDeviceAddressInfoNV.html
 */
export interface PipelineIndirectDeviceAddressInfoNV {
  pipelineBindPoint?: vk.PipelineBindPoint;
  pipeline: vk.Pipeline;
}

/**
 * `VkBindPipelineIndirectCommandNV`, from VK_NV_device_generated_commands_compute.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkBindPipelineIndirectCommandNV.html
 */
export interface BindPipelineIndirectCommandNV {
  pipelineAddress?: number | bigint;
}
/** `BindPipelineIndirectCommandNV` as it comes back, with every member present. */
export interface BindPipelineIndirectCommandNVOut {
  pipelineAddress: bigint;
}

/**
 * `VkViewportWScalingNV`, from VK_NV_clip_space_w_scaling.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkViewportWScalingNV.html
 */
export interface ViewportWScalingNV {
  xcoeff?: number;
  ycoeff?: number;
}

/**
 * `VkPipelineViewportWScalingStateCreateInfoNV`, from VK_NV_clip_space_w_scaling.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineViewportWScalingStateCreateInfoNV.html
 */
export interface PipelineViewportWScalingStateCreateInfoNV {
  viewportWScalingEnable?: boolean;
  viewportCount?: number;
  viewportWScalings?: readonly vk.ViewportWScalingNV[] | null;
}

/**
 * `VkViewportSwizzleNV`, from VK_NV_viewport_swizzle.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkViewportSwizzleNV.html
 */
export interface ViewportSwizzleNV {
  x?: vk.ViewportCoordinateSwizzleNV;
  y?: vk.ViewportCoordinateSwizzleNV;
  z?: vk.ViewportCoordinateSwizzleNV;
  w?: vk.ViewportCoordinateSwizzleNV;
}

/**
 * `VkPipelineViewportSwizzleStateCreateInfoNV`, from VK_NV_viewport_swizzle.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineViewportSwizzleStateCreateInfoNV.html
 */
export interface PipelineViewportSwizzleStateCreateInfoNV {
  flags?: vk.PipelineViewportSwizzleStateCreateFlagsNV;
  viewportSwizzles: readonly vk.ViewportSwizzleNV[];
}

/**
 * `VkPhysicalDeviceMultiviewPerViewAttributesPropertiesNVX`, from VK_NVX_multiview_per_view_attributes.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMultiviewPerViewAttributesPropertiesNVX.html
 */
export interface PhysicalDeviceMultiviewPerViewAttributesPropertiesNVX {
  perViewPositionAllComponents: boolean;
}

/**
 * `VkDisplayModeStereoPropertiesNV`, from VK_NV_display_stereo.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDisplayModeStereoPropertiesNV.html
 */
export interface DisplayModeStereoPropertiesNV {
  hdmi3DSupported: boolean;
}

/**
 * `VkPipelineCoverageToColorStateCreateInfoNV`, from VK_NV_fragment_coverage_to_color.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineCoverageToColorStateCreateInfoNV.html
 */
export interface PipelineCoverageToColorStateCreateInfoNV {
  flags?: vk.PipelineCoverageToColorStateCreateFlagsNV;
  coverageToColorEnable?: boolean;
  coverageToColorLocation?: number;
}

/**
 * `VkPipelineCoverageModulationStateCreateInfoNV`, from VK_NV_framebuffer_mixed_samples.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineCoverageModulationStateCreateInfoNV.html
 */
export interface PipelineCoverageModulationStateCreateInfoNV {
  flags?: vk.PipelineCoverageModulationStateCreateFlagsNV;
  coverageModulationMode?: vk.CoverageModulationModeNV;
  coverageModulationTableEnable?: boolean;
  coverageModulationTableCount?: number;
  coverageModulationTable?: readonly number[] | Float32Array | null;
}

/**
 * `VkQueueFamilyCheckpointPropertiesNV`, from VK_NV_device_diagnostic_checkpoints.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkQueueFamilyCheckpointPropertiesNV.html
 */
export interface QueueFamilyCheckpointPropertiesNV {
  checkpointExecutionStageMask: vk.PipelineStageFlagBits[];
}

/**
 * `VkCheckpointDataNV`, from VK_NV_device_diagnostic_checkpoints.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkCheckpointDataNV.html
 */
export interface CheckpointDataNV {
  stage: vk.PipelineStageFlagBits;
  checkpointMarker: bigint;
}

/**
 * `VkPhysicalDeviceRepresentativeFragmentTestFeaturesNV`, from VK_NV_representative_fragment_test.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceRepresentativeFragmentTestFeaturesNV.html
 */
export interface PhysicalDeviceRepresentativeFragmentTestFeaturesNV {
  representativeFragmentTest?: boolean;
}
/** `PhysicalDeviceRepresentativeFragmentTestFeaturesNV` as it comes back, with every member present. */
export interface PhysicalDeviceRepresentativeFragmentTestFeaturesNVOut {
  representativeFragmentTest: boolean;
}

/**
 * `VkPipelineRepresentativeFragmentTestStateCreateInfoNV`, from VK_NV_representative_fragment_test.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineRepresentativeFragmentTestStateCreateInfoNV.html
 */
export interface PipelineRepresentativeFragmentTestStateCreateInfoNV {
  representativeFragmentTestEnable?: boolean;
}

/**
 * `VkPhysicalDeviceExclusiveScissorFeaturesNV`, from VK_NV_scissor_exclusive.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceExclusiveScissorFeaturesNV.html
 */
export interface PhysicalDeviceExclusiveScissorFeaturesNV {
  exclusiveScissor?: boolean;
}
/** `PhysicalDeviceExclusiveScissorFeaturesNV` as it comes back, with every member present. */
export interface PhysicalDeviceExclusiveScissorFeaturesNVOut {
  exclusiveScissor: boolean;
}

/**
 * `VkPipelineViewportExclusiveScissorStateCreateInfoNV`, from VK_NV_scissor_exclusive.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineViewportExclusiveScissorStateCreateInfoNV.html
 */
export interface PipelineViewportExclusiveScissorStateCreateInfoNV {
  exclusiveScissorCount?: number;
  exclusiveScissors?: readonly vk.Rect2D[] | null;
}

/**
 * `VkPhysicalDeviceCornerSampledImageFeaturesNV`, from VK_NV_corner_sampled_image.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceCornerSampledImageFeaturesNV.html
 */
export interface PhysicalDeviceCornerSampledImageFeaturesNV {
  cornerSampledImage?: boolean;
}
/** `PhysicalDeviceCornerSampledImageFeaturesNV` as it comes back, with every member present. */
export interface PhysicalDeviceCornerSampledImageFeaturesNVOut {
  cornerSampledImage: boolean;
}

/**
 * `VkPhysicalDeviceShaderImageFootprintFeaturesNV`, from VK_NV_shader_image_footprint.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderImageFootprintFeaturesNV.html
 */
export interface PhysicalDeviceShaderImageFootprintFeaturesNV {
  imageFootprint?: boolean;
}
/** `PhysicalDeviceShaderImageFootprintFeaturesNV` as it comes back, with every member present. */
export interface PhysicalDeviceShaderImageFootprintFeaturesNVOut {
  imageFootprint: boolean;
}

/**
 * `VkPhysicalDeviceDedicatedAllocationImageAliasingFeaturesNV`, from VK_NV_dedicated_allocation_image_aliasing.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDedicatedAllocationImageAliasingFeaturesNV.html
 */
export interface PhysicalDeviceDedicatedAllocationImageAliasingFeaturesNV {
  dedicatedAllocationImageAliasing?: boolean;
}
/** `PhysicalDeviceDedicatedAllocationImageAliasingFeaturesNV` as it comes back, with every member present. */
export interface PhysicalDeviceDedicatedAllocationImageAliasingFeaturesNVOut {
  dedicatedAllocationImageAliasing: boolean;
}

/**
 * `VkPhysicalDeviceCopyMemoryIndirectFeaturesNV`, from VK_NV_copy_memory_indirect.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceCopyMemoryIndirectFeaturesNV.html
 */
export interface PhysicalDeviceCopyMemoryIndirectFeaturesNV {
  indirectCopy?: boolean;
}
/** `PhysicalDeviceCopyMemoryIndirectFeaturesNV` as it comes back, with every member present. */
export interface PhysicalDeviceCopyMemoryIndirectFeaturesNVOut {
  indirectCopy: boolean;
}

/**
 * `VkShadingRatePaletteNV`, from VK_NV_shading_rate_image.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkShadingRatePaletteNV.html
 */
export interface ShadingRatePaletteNV {
  shadingRatePaletteEntries: readonly vk.ShadingRatePaletteEntryNV[];
}

/**
 * `VkPipelineViewportShadingRateImageStateCreateInfoNV`, from VK_NV_shading_rate_image.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineViewportShadingRateImageStateCreateInfoNV.html
 */
export interface PipelineViewportShadingRateImageStateCreateInfoNV {
  shadingRateImageEnable?: boolean;
  viewportCount?: number;
  shadingRatePalettes?: readonly vk.ShadingRatePaletteNV[] | null;
}

/**
 * `VkPhysicalDeviceShadingRateImageFeaturesNV`, from VK_NV_shading_rate_image.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShadingRateImageFeaturesNV.html
 */
export interface PhysicalDeviceShadingRateImageFeaturesNV {
  shadingRateImage?: boolean;
  shadingRateCoarseSampleOrder?: boolean;
}
/** `PhysicalDeviceShadingRateImageFeaturesNV` as it comes back, with every member present. */
export interface PhysicalDeviceShadingRateImageFeaturesNVOut {
  shadingRateImage: boolean;
  shadingRateCoarseSampleOrder: boolean;
}

/**
 * `VkPhysicalDeviceShadingRateImagePropertiesNV`, from VK_NV_shading_rate_image.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShadingRateImagePropertiesNV.html
 */
export interface PhysicalDeviceShadingRateImagePropertiesNV {
  shadingRateTexelSize: vk.Extent2DOut;
  shadingRatePaletteSize: number;
  shadingRateMaxCoarseSamples: number;
}

/**
 * `VkCoarseSampleLocationNV`, from VK_NV_shading_rate_image.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkCoarseSampleLocationNV.html
 */
export interface CoarseSampleLocationNV {
  pixelX?: number;
  pixelY?: number;
  sample?: number;
}

/**
 * `VkCoarseSampleOrderCustomNV`, from VK_NV_shading_rate_image.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkCoarseSampleOrderCustomNV.html
 */
export interface CoarseSampleOrderCustomNV {
  shadingRate?: vk.ShadingRatePaletteEntryNV;
  sampleCount?: number;
  sampleLocations: readonly vk.CoarseSampleLocationNV[];
}

/**
 * `VkPipelineViewportCoarseSampleOrderStateCreateInfoNV`, from VK_NV_shading_rate_image.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineViewportCoarseSampleOrderStateCreateInfoNV.html
 */
export interface PipelineViewportCoarseSampleOrderStateCreateInfoNV {
  sampleOrderType?: vk.CoarseSampleOrderTypeNV;
  customSampleOrders?: readonly vk.CoarseSampleOrderCustomNV[] | null;
}

/**
 * `VkPhysicalDeviceMeshShaderFeaturesNV`, from VK_NV_mesh_shader.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMeshShaderFeaturesNV.html
 */
export interface PhysicalDeviceMeshShaderFeaturesNV {
  taskShader?: boolean;
  meshShader?: boolean;
}
/** `PhysicalDeviceMeshShaderFeaturesNV` as it comes back, with every member present. */
export interface PhysicalDeviceMeshShaderFeaturesNVOut {
  taskShader: boolean;
  meshShader: boolean;
}

/**
 * `VkPhysicalDeviceMeshShaderPropertiesNV`, from VK_NV_mesh_shader.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMeshShaderPropertiesNV.html
 */
export interface PhysicalDeviceMeshShaderPropertiesNV {
  maxDrawMeshTasksCount: number;
  maxTaskWorkGroupInvocations: number;
  maxTaskWorkGroupSize: number[];
  maxTaskTotalMemorySize: number;
  maxTaskOutputCount: number;
  maxMeshWorkGroupInvocations: number;
  maxMeshWorkGroupSize: number[];
  maxMeshTotalMemorySize: number;
  maxMeshOutputVertices: number;
  maxMeshOutputPrimitives: number;
  maxMeshMultiviewViewCount: number;
  meshOutputPerVertexGranularity: number;
  meshOutputPerPrimitiveGranularity: number;
}

/**
 * `VkDrawMeshTasksIndirectCommandNV`, from VK_NV_mesh_shader.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDrawMeshTasksIndirectCommandNV.html
 */
export interface DrawMeshTasksIndirectCommandNV {
  taskCount?: number;
  firstTask?: number;
}
/** `DrawMeshTasksIndirectCommandNV` as it comes back, with every member present. */
export interface DrawMeshTasksIndirectCommandNVOut {
  taskCount: number;
  firstTask: number;
}

/**
 * `VkRayTracingShaderGroupCreateInfoNV`, from VK_NV_ray_tracing.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkRayTracingShaderGroupCreateInfoNV.html
 */
export interface RayTracingShaderGroupCreateInfoNV {
  type?: vk.RayTracingShaderGroupTypeKHR;
  generalShader?: number;
  closestHitShader?: number;
  anyHitShader?: number;
  intersectionShader?: number;
}

/**
 * `VkRayTracingPipelineCreateInfoNV`, from VK_NV_ray_tracing.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkRayTracingPipelineCreateInfoNV.html
 */
export interface RayTracingPipelineCreateInfoNV {
  next?: RayTracingPipelineCreateInfoNVNext | null;
  flags?: vk.PipelineCreateFlags;
  stages: readonly vk.PipelineShaderStageCreateInfo[];
  groups: readonly vk.RayTracingShaderGroupCreateInfoNV[];
  maxRecursionDepth?: number;
  layout?: vk.PipelineLayout | null;
  basePipelineHandle?: vk.Pipeline | null;
  basePipelineIndex?: number;
}
/** The structs that can extend `RayTracingPipelineCreateInfoNV`. */
export interface RayTracingPipelineCreateInfoNVNext {
  PipelineCreateFlags2CreateInfo?: vk.PipelineCreateFlags2CreateInfo;
  PipelineCreateFlags2CreateInfoKHR?: vk.PipelineCreateFlags2CreateInfo;
  PipelineCreationFeedbackCreateInfo?: vk.PipelineCreationFeedbackCreateInfo;
  PipelineCreationFeedbackCreateInfoEXT?: vk.PipelineCreationFeedbackCreateInfo;
}

/**
 * `VkGeometryTrianglesNV`, from VK_NV_ray_tracing.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkGeometryTrianglesNV.html
 */
export interface GeometryTrianglesNV {
  vertexData?: vk.Buffer | null;
  vertexOffset?: number | bigint;
  vertexCount?: number;
  vertexStride?: number | bigint;
  vertexFormat?: vk.Format;
  indexData?: vk.Buffer | null;
  indexOffset?: number | bigint;
  indexCount?: number;
  indexType?: vk.IndexType;
  transformData?: vk.Buffer | null;
  transformOffset?: number | bigint;
}

/**
 * `VkGeometryAABBNV`, from VK_NV_ray_tracing.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkGeometryAABBNV.html
 */
export interface GeometryAABBNV {
  aabbData?: vk.Buffer | null;
  numAABBs?: number;
  stride?: number;
  offset?: number | bigint;
}

/**
 * `VkGeometryDataNV`, from VK_NV_ray_tracing.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkGeometryDataNV.html
 */
export interface GeometryDataNV {
  triangles?: vk.GeometryTrianglesNV;
  aabbs?: vk.GeometryAABBNV;
}

/**
 * `VkGeometryNV`, from VK_NV_ray_tracing.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkGeometryNV.html
 */
export interface GeometryNV {
  geometryType?: vk.GeometryTypeKHR;
  geometry?: vk.GeometryDataNV;
  flags?: vk.GeometryFlagsKHR;
}

/**
 * `VkAccelerationStructureInfoNV`, from VK_NV_ray_tracing.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkAccelerationStructureInfoNV.html
 */
export interface AccelerationStructureInfoNV {
  type?: vk.AccelerationStructureTypeKHR;
  flags?: vk.BuildAccelerationStructureFlagsKHR;
  instanceCount?: number;
  geometries?: readonly vk.GeometryNV[] | null;
}

/**
 * `VkAccelerationStructureCreateInfoNV`, from VK_NV_ray_tracing.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkAccelerationStructureCreateInfoNV.html
 */
export interface AccelerationStructureCreateInfoNV {
  next?: AccelerationStructureCreateInfoNVNext | null;
  compactedSize?: number | bigint;
  info?: vk.AccelerationStructureInfoNV;
}
/** The structs that can extend `AccelerationStructureCreateInfoNV`. */
export interface AccelerationStructureCreateInfoNVNext {
  OpaqueCaptureDescriptorDataCreateInfoEXT?: vk.OpaqueCaptureDescriptorDataCreateInfoEXT;
}

/**
 * `VkBindAccelerationStructureMemoryInfoNV`, from VK_NV_ray_tracing.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkBindAccelerationStructureMemoryInfoNV.html
 */
export interface BindAccelerationStructureMemoryInfoNV {
  accelerationStructure: vk.AccelerationStructureNV;
  memory: vk.DeviceMemory;
  memoryOffset?: number | bigint;
  deviceIndices?: readonly number[] | Uint32Array | null;
}

/**
 * `VkWriteDescriptorSetAccelerationStructureNV`, from VK_NV_ray_tracing.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkWriteDescriptorSetAccelerationStructureNV.html
 */
export interface WriteDescriptorSetAccelerationStructureNV {
  accelerationStructures: readonly (vk.AccelerationStructureNV | null)[];
}

/**
 * `VkAccelerationStructureMemoryRequirementsInfoNV`, from VK_NV_ray_tracing.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkAccelerationStructureMemoryRequirementsInfoNV.html
 */
export interface AccelerationStructureMemoryRequirementsInfoNV {
  type?: vk.AccelerationStructureMemoryRequirementsTypeNV;
  accelerationStructure: vk.AccelerationStructureNV;
}

/**
 * `VkPhysicalDeviceRayTracingPropertiesNV`, from VK_NV_ray_tracing.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceRayTracingPropertiesNV.html
 */
export interface PhysicalDeviceRayTracingPropertiesNV {
  shaderGroupHandleSize: number;
  maxRecursionDepth: number;
  maxShaderGroupStride: number;
  shaderGroupBaseAlignment: number;
  maxGeometryCount: bigint;
  maxInstanceCount: bigint;
  maxTriangleCount: bigint;
  maxDescriptorSetAccelerationStructures: number;
}

/**
 * `VkPhysicalDeviceCooperativeMatrixFeaturesNV`, from VK_NV_cooperative_matrix.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceCooperativeMatrixFeaturesNV.html
 */
export interface PhysicalDeviceCooperativeMatrixFeaturesNV {
  cooperativeMatrix?: boolean;
  cooperativeMatrixRobustBufferAccess?: boolean;
}
/** `PhysicalDeviceCooperativeMatrixFeaturesNV` as it comes back, with every member present. */
export interface PhysicalDeviceCooperativeMatrixFeaturesNVOut {
  cooperativeMatrix: boolean;
  cooperativeMatrixRobustBufferAccess: boolean;
}

/**
 * `VkPhysicalDeviceCooperativeMatrixPropertiesNV`, from VK_NV_cooperative_matrix.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceCooperativeMatrixPropertiesNV.html
 */
export interface PhysicalDeviceCooperativeMatrixPropertiesNV {
  cooperativeMatrixSupportedStages: vk.ShaderStageFlagBits[];
}

/**
 * `VkCooperativeMatrixPropertiesNV`, from VK_NV_cooperative_matrix.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkCooperativeMatrixPropertiesNV.html
 */
export interface CooperativeMatrixPropertiesNV {
  MSize: number;
  NSize: number;
  KSize: number;
  AType: vk.ComponentTypeKHR;
  BType: vk.ComponentTypeKHR;
  CType: vk.ComponentTypeKHR;
  DType: vk.ComponentTypeKHR;
  scope: vk.ScopeKHR;
}

/**
 * `VkImageViewHandleInfoNVX`, from VK_NVX_image_view_handle.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImageViewHandleInfoNVX.html
 */
export interface ImageViewHandleInfoNVX {
  imageView: vk.ImageView;
  descriptorType?: vk.DescriptorType;
  sampler?: vk.Sampler | null;
}

/**
 * `VkImageViewAddressPropertiesNVX`, from VK_NVX_image_view_handle.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImageViewAddressPropertiesNVX.html
 */
export interface ImageViewAddressPropertiesNVX {
  deviceAddress: bigint;
  size: number;
}

/**
 * `VkPhysicalDevicePresentBarrierFeaturesNV`, from VK_NV_present_barrier.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePresentBarrierFeaturesNV.html
 */
export interface PhysicalDevicePresentBarrierFeaturesNV {
  presentBarrier?: boolean;
}
/** `PhysicalDevicePresentBarrierFeaturesNV` as it comes back, with every member present. */
export interface PhysicalDevicePresentBarrierFeaturesNVOut {
  presentBarrier: boolean;
}

/**
 * `VkSurfaceCapabilitiesPresentBarrierNV`, from VK_NV_present_barrier.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSurfaceCapabilitiesPresentBarrierNV.html
 */
export interface SurfaceCapabilitiesPresentBarrierNV {
  presentBarrierSupported: boolean;
}

/**
 * `VkSwapchainPresentBarrierCreateInfoNV`, from VK_NV_present_barrier.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSwapchainPresentBarrierCreateInfoNV.html
 */
export interface SwapchainPresentBarrierCreateInfoNV {
  presentBarrierEnable?: boolean;
}

/**
 * `VkPhysicalDeviceCoverageReductionModeFeaturesNV`, from VK_NV_coverage_reduction_mode.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceCoverageReductionModeFeaturesNV.html
 */
export interface PhysicalDeviceCoverageReductionModeFeaturesNV {
  coverageReductionMode?: boolean;
}
/** `PhysicalDeviceCoverageReductionModeFeaturesNV` as it comes back, with every member present. */
export interface PhysicalDeviceCoverageReductionModeFeaturesNVOut {
  coverageReductionMode: boolean;
}

/**
 * `VkPipelineCoverageReductionStateCreateInfoNV`, from VK_NV_coverage_reduction_mode.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineCoverageReductionStateCreateInfoNV.html
 */
export interface PipelineCoverageReductionStateCreateInfoNV {
  flags?: vk.PipelineCoverageReductionStateCreateFlagsNV;
  coverageReductionMode?: vk.CoverageReductionModeNV;
}

/**
 * `VkFramebufferMixedSamplesCombinationNV`, from VK_NV_coverage_reduction_mode.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkFramebufferMixedSamplesCombinationNV.html
 */
export interface FramebufferMixedSamplesCombinationNV {
  coverageReductionMode: vk.CoverageReductionModeNV;
  rasterizationSamples: vk.SampleCountFlagBits;
  depthStencilSamples: vk.SampleCountFlagBits[];
  colorSamples: vk.SampleCountFlagBits[];
}

/**
 * `VkPhysicalDeviceShaderSMBuiltinsPropertiesNV`, from VK_NV_shader_sm_builtins.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderSMBuiltinsPropertiesNV.html
 */
export interface PhysicalDeviceShaderSMBuiltinsPropertiesNV {
  shaderSMCount: number;
  shaderWarpsPerSM: number;
}

/**
 * `VkPhysicalDeviceShaderSMBuiltinsFeaturesNV`, from VK_NV_shader_sm_builtins.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderSMBuiltinsFeaturesNV.html
 */
export interface PhysicalDeviceShaderSMBuiltinsFeaturesNV {
  shaderSMBuiltins?: boolean;
}
/** `PhysicalDeviceShaderSMBuiltinsFeaturesNV` as it comes back, with every member present. */
export interface PhysicalDeviceShaderSMBuiltinsFeaturesNVOut {
  shaderSMBuiltins: boolean;
}

/**
 * `VkAccelerationStructureGeometryLinearSweptSpheresDataNV`, from VK_NV_ray_tracing_linear_swept_spheres.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkAccelerationStructureGeometryLinearSweptSpheresDataNV.html
 */
export interface AccelerationStructureGeometryLinearSweptSpheresDataNV {
  vertexFormat?: vk.Format;
  vertexData?: vk.DeviceOrHostAddressConstKHR;
  vertexStride?: number | bigint;
  radiusFormat?: vk.Format;
  radiusData?: vk.DeviceOrHostAddressConstKHR;
  radiusStride?: number | bigint;
  indexType?: vk.IndexType;
  indexData?: vk.DeviceOrHostAddressConstKHR;
  indexStride?: number | bigint;
  indexingMode?: vk.RayTracingLssIndexingModeNV;
  endCapsMode?: vk.RayTracingLssPrimitiveEndCapsModeNV;
}

/**
 * `VkAccelerationStructureGeometrySpheresDataNV`, from VK_NV_ray_tracing_linear_swept_spheres.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkAccelerationStructureGeometrySpheresDataNV.html
 */
export interface AccelerationStructureGeometrySpheresDataNV {
  vertexFormat?: vk.Format;
  vertexData?: vk.DeviceOrHostAddressConstKHR;
  vertexStride?: number | bigint;
  radiusFormat?: vk.Format;
  radiusData?: vk.DeviceOrHostAddressConstKHR;
  radiusStride?: number | bigint;
  indexType?: vk.IndexType;
  indexData?: vk.DeviceOrHostAddressConstKHR;
  indexStride?: number | bigint;
}

/**
 * `VkPhysicalDevicePartitionedAccelerationStructureFeaturesNV`, from VK_NV_partitioned_acceleration_structure.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePartitionedAccelerationStructureFeaturesNV.html
 */
export interface PhysicalDevicePartitionedAccelerationStructureFeaturesNV {
  partitionedAccelerationStructure?: boolean;
}
/** `PhysicalDevicePartitionedAccelerationStructureFeaturesNV` as it comes back, with every member present. */
export interface PhysicalDevicePartitionedAccelerationStructureFeaturesNVOut {
  partitionedAccelerationStructure: boolean;
}

/**
 * `VkPhysicalDevicePartitionedAccelerationStructurePropertiesNV`, from VK_NV_partitioned_acceleration_structure.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePartitionedAccelerationStructurePropertiesNV.html
 */
export interface PhysicalDevicePartitionedAccelerationStructurePropertiesNV {
  maxPartitionCount: number;
}

/**
 * `VkBuildPartitionedAccelerationStructureIndirectCommandNV`, from VK_NV_partitioned_acceleration_structure.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkBuildPartitionedAccelerationStructureIndirectCommandNV.html
 */
export interface BuildPartitionedAccelerationStructureIndirectCommandNV {
  opType?: vk.PartitionedAccelerationStructureOpTypeNV;
  argCount?: number;
  argData?: vk.StridedDeviceAddressNV;
}
/** `BuildPartitionedAccelerationStructureIndirectCommandNV` as it comes back, with every member present. */
export interface BuildPartitionedAccelerationStructureIndirectCommandNVOut {
  opType: vk.PartitionedAccelerationStructureOpTypeNV;
  argCount: number;
  argData: vk.StridedDeviceAddressNVOut;
}

/**
 * `VkPartitionedAccelerationStructureFlagsNV`, from VK_NV_partitioned_acceleration_structure.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPartitionedAccelerationStructureFlagsNV.html
 */
export interface PartitionedAccelerationStructureFlagsNV {
  enablePartitionTranslation?: boolean;
}

/**
 * `VkPartitionedAccelerationStructureWriteInstanceDataNV`, from VK_NV_partitioned_acceleration_structure.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPartitionedAccelerationStructureWriteInstanceDataNV.html
 */
export interface PartitionedAccelerationStructureWriteInstanceDataNV {
  transform?: vk.TransformMatrixKHR;
  explicitAABB?: readonly number[] | Float32Array;
  instanceID?: number;
  instanceMask?: number;
  instanceContributionToHitGroupIndex?: number;
  instanceFlags?: vk.PartitionedAccelerationStructureInstanceFlagsNV;
  instanceIndex?: number;
  partitionIndex?: number;
  accelerationStructure?: number | bigint;
}
/** `PartitionedAccelerationStructureWriteInstanceDataNV` as it comes back, with every member present. */
export interface PartitionedAccelerationStructureWriteInstanceDataNVOut {
  transform: vk.TransformMatrixKHROut;
  explicitAABB: number[];
  instanceID: number;
  instanceMask: number;
  instanceContributionToHitGroupIndex: number;
  instanceFlags: vk.PartitionedAccelerationStructureInstanceFlagBitsNV[];
  instanceIndex: number;
  partitionIndex: number;
  accelerationStructure: bigint;
}

/**
 * `VkPartitionedAccelerationStructureUpdateInstanceDataNV`, from VK_NV_partitioned_acceleration_structure.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPartitionedAccelerationStructureUpdateInstanceDataNV.html
 */
export interface PartitionedAccelerationStructureUpdateInstanceDataNV {
  instanceIndex?: number;
  instanceContributionToHitGroupIndex?: number;
  accelerationStructure?: number | bigint;
}
/** `PartitionedAccelerationStructureUpdateInstanceDataNV` as it comes back, with every member present. */
export interface PartitionedAccelerationStructureUpdateInstanceDataNVOut {
  instanceIndex: number;
  instanceContributionToHitGroupIndex: number;
  accelerationStructure: bigint;
}

/**
 * `VkPartitionedAccelerationStructureWritePartitionTranslationDataNV`, from VK_NV_partitioned_acceleration_structure.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPartitionedAccelerationStructureWritePartitionTranslationDataNV.html
 */
export interface PartitionedAccelerationStructureWritePartitionTranslationDataNV {
  partitionIndex?: number;
  partitionTranslation?: readonly number[] | Float32Array;
}
/** `PartitionedAccelerationStructureWritePartitionTranslationDataNV` as it comes back, with every member present. */
export interface PartitionedAccelerationStructureWritePartitionTranslationDataNVOut {
  partitionIndex: number;
  partitionTranslation: number[];
}

/**
 * `VkWriteDescriptorSetPartitionedAccelerationStructureNV`, from VK_NV_partitioned_acceleration_structure.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkWriteDescriptorSetPartitionedAccelerationStructureNV.html
 */
export interface WriteDescriptorSetPartitionedAccelerationStructureNV {
  accelerationStructures: readonly (number | bigint)[] | BigUint64Array;
}

/**
 * `VkPartitionedAccelerationStructureInstancesInputNV`, from VK_NV_partitioned_acceleration_structure.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPartitionedAccelerationStructureInstancesInputNV.html
 */
export interface PartitionedAccelerationStructureInstancesInputNV {
  next?: PartitionedAccelerationStructureInstancesInputNVNext | null;
  flags?: vk.BuildAccelerationStructureFlagsKHR;
  instanceCount?: number;
  maxInstancePerPartitionCount?: number;
  partitionCount?: number;
  maxInstanceInGlobalPartitionCount?: number;
}
/** The structs that can extend `PartitionedAccelerationStructureInstancesInputNV`. */
export interface PartitionedAccelerationStructureInstancesInputNVNext {
  PartitionedAccelerationStructureFlagsNV?: vk.PartitionedAccelerationStructureFlagsNV;
}

/**
 * `VkBuildPartitionedAccelerationStructureInfoNV`, from VK_NV_partitioned_acceleration_structure.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkBuildPartitionedAccelerationStructureInfoNV.html
 */
export interface BuildPartitionedAccelerationStructureInfoNV {
  input?: vk.PartitionedAccelerationStructureInstancesInputNV;
  srcAccelerationStructureData?: number | bigint;
  dstAccelerationStructureData?: number | bigint;
  scratchData?: number | bigint;
  srcInfos?: number | bigint;
  srcInfosCount?: number | bigint;
}

/**
 * `VkPhysicalDeviceDiagnosticsConfigFeaturesNV`, from VK_NV_device_diagnostics_config.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDiagnosticsConfigFeaturesNV.html
 */
export interface PhysicalDeviceDiagnosticsConfigFeaturesNV {
  diagnosticsConfig?: boolean;
}
/** `PhysicalDeviceDiagnosticsConfigFeaturesNV` as it comes back, with every member present. */
export interface PhysicalDeviceDiagnosticsConfigFeaturesNVOut {
  diagnosticsConfig: boolean;
}

/**
 * `VkDeviceDiagnosticsConfigCreateInfoNV`, from VK_NV_device_diagnostics_config.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceDiagnosticsConfigCreateInfoNV.html
 */
export interface DeviceDiagnosticsConfigCreateInfoNV {
  flags?: vk.DeviceDiagnosticsConfigFlagsNV;
}

/**
 * `VkPhysicalDeviceFragmentShadingRateEnumsFeaturesNV`, from VK_NV_fragment_shading_rate_enums.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceFragmentShadingRateEnumsFeaturesNV.html
 */
export interface PhysicalDeviceFragmentShadingRateEnumsFeaturesNV {
  fragmentShadingRateEnums?: boolean;
  supersampleFragmentShadingRates?: boolean;
  noInvocationFragmentShadingRates?: boolean;
}
/** `PhysicalDeviceFragmentShadingRateEnumsFeaturesNV` as it comes back, with every member present. */
export interface PhysicalDeviceFragmentShadingRateEnumsFeaturesNVOut {
  fragmentShadingRateEnums: boolean;
  supersampleFragmentShadingRates: boolean;
  noInvocationFragmentShadingRates: boolean;
}

/**
 * `VkPhysicalDeviceFragmentShadingRateEnumsPropertiesNV`, from VK_NV_fragment_shading_rate_enums.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceFragmentShadingRateEnumsPropertiesNV.html
 */
export interface PhysicalDeviceFragmentShadingRateEnumsPropertiesNV {
  maxFragmentShadingRateInvocationCount: vk.SampleCountFlagBits;
}

/**
 * `VkPipelineFragmentShadingRateEnumStateCreateInfoNV`, from VK_NV_fragment_shading_rate_enums.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineFragmentShadingRateEnumStateCreateInfoNV.html
 */
export interface PipelineFragmentShadingRateEnumStateCreateInfoNV {
  shadingRateType?: vk.FragmentShadingRateTypeNV;
  shadingRate?: vk.FragmentShadingRateNV;
  combinerOps?: readonly vk.FragmentShadingRateCombinerOpKHR[];
}

/**
 * `VkPhysicalDeviceExternalMemoryRDMAFeaturesNV`, from VK_NV_external_memory_rdma.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceExternalMemoryRDMAFeaturesNV.html
 */
export interface PhysicalDeviceExternalMemoryRDMAFeaturesNV {
  externalMemoryRDMA?: boolean;
}
/** `PhysicalDeviceExternalMemoryRDMAFeaturesNV` as it comes back, with every member present. */
export interface PhysicalDeviceExternalMemoryRDMAFeaturesNVOut {
  externalMemoryRDMA: boolean;
}

/**
 * `VkQueueFamilyCheckpointProperties2NV`, from VK_NV_device_diagnostic_checkpoints.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkQueueFamilyCheckpointProperties2NV.html
 */
export interface QueueFamilyCheckpointProperties2NV {
  checkpointExecutionStageMask: vk.PipelineStageFlagBits2[];
}

/**
 * `VkCheckpointData2NV`, from VK_NV_device_diagnostic_checkpoints.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkCheckpointData2NV.html
 */
export interface CheckpointData2NV {
  stage: vk.PipelineStageFlagBits2[];
  checkpointMarker: bigint;
}

/**
 * `VkPhysicalDeviceInheritedViewportScissorFeaturesNV`, from VK_NV_inherited_viewport_scissor.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceInheritedViewportScissorFeaturesNV.html
 */
export interface PhysicalDeviceInheritedViewportScissorFeaturesNV {
  inheritedViewportScissor2D?: boolean;
}
/** `PhysicalDeviceInheritedViewportScissorFeaturesNV` as it comes back, with every member present. */
export interface PhysicalDeviceInheritedViewportScissorFeaturesNVOut {
  inheritedViewportScissor2D: boolean;
}

/**
 * `VkCommandBufferInheritanceViewportScissorInfoNV`, from VK_NV_inherited_viewport_scissor.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkCommandBufferInheritanceViewportScissorInfoNV.html
 */
export interface CommandBufferInheritanceViewportScissorInfoNV {
  viewportScissor2D?: boolean;
  viewportDepthCount?: number;
  viewportDepths?: readonly vk.Viewport[] | null;
}

/**
 * `VkCuModuleCreateInfoNVX`, from VK_NVX_binary_import.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkCuModuleCreateInfoNVX.html
 */
export interface CuModuleCreateInfoNVX {
  next?: CuModuleCreateInfoNVXNext | null;
  data?: vk.Bytes | null;
}
/** The structs that can extend `CuModuleCreateInfoNVX`. */
export interface CuModuleCreateInfoNVXNext {
  CuModuleTexturingModeCreateInfoNVX?: vk.CuModuleTexturingModeCreateInfoNVX;
}

/**
 * `VkCuModuleTexturingModeCreateInfoNVX`, from VK_NVX_binary_import.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkCuModuleTexturingModeCreateInfoNVX.html
 */
export interface CuModuleTexturingModeCreateInfoNVX {
  use64bitTexturing?: boolean;
}

/**
 * `VkCuFunctionCreateInfoNVX`, from VK_NVX_binary_import.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkCuFunctionCreateInfoNVX.html
 */
export interface CuFunctionCreateInfoNVX {
  module: vk.CuModuleNVX;
  name: string;
}

/**
 * `VkCuLaunchInfoNVX`, from VK_NVX_binary_import.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkCuLaunchInfoNVX.html
 */
export interface CuLaunchInfoNVX {
  function: vk.CuFunctionNVX;
  gridDimX?: number;
  gridDimY?: number;
  gridDimZ?: number;
  blockDimX?: number;
  blockDimY?: number;
  blockDimZ?: number;
  sharedMemBytes?: number;
  params?: readonly (vk.Bytes | bigint)[] | null;
  extras?: readonly (vk.Bytes | bigint)[] | null;
}

/**
 * `VkPhysicalDeviceRayTracingMotionBlurFeaturesNV`, from VK_NV_ray_tracing_motion_blur.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceRayTracingMotionBlurFeaturesNV.html
 */
export interface PhysicalDeviceRayTracingMotionBlurFeaturesNV {
  rayTracingMotionBlur?: boolean;
  rayTracingMotionBlurPipelineTraceRaysIndirect?: boolean;
}
/** `PhysicalDeviceRayTracingMotionBlurFeaturesNV` as it comes back, with every member present. */
export interface PhysicalDeviceRayTracingMotionBlurFeaturesNVOut {
  rayTracingMotionBlur: boolean;
  rayTracingMotionBlurPipelineTraceRaysIndirect: boolean;
}

/**
 * `VkPhysicalDeviceRayTracingValidationFeaturesNV`, from VK_NV_ray_tracing_validation.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceRayTracingValidationFeaturesNV.html
 */
export interface PhysicalDeviceRayTracingValidationFeaturesNV {
  rayTracingValidation?: boolean;
}
/** `PhysicalDeviceRayTracingValidationFeaturesNV` as it comes back, with every member present. */
export interface PhysicalDeviceRayTracingValidationFeaturesNVOut {
  rayTracingValidation: boolean;
}

/**
 * `VkPhysicalDeviceRayTracingLinearSweptSpheresFeaturesNV`, from VK_NV_ray_tracing_linear_swept_spheres.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceRayTracingLinearSweptSpheresFeaturesNV.html
 */
export interface PhysicalDeviceRayTracingLinearSweptSpheresFeaturesNV {
  spheres?: boolean;
  linearSweptSpheres?: boolean;
}
/** `PhysicalDeviceRayTracingLinearSweptSpheresFeaturesNV` as it comes back, with every member present. */
export interface PhysicalDeviceRayTracingLinearSweptSpheresFeaturesNVOut {
  spheres: boolean;
  linearSweptSpheres: boolean;
}

/**
 * `VkAccelerationStructureGeometryMotionTrianglesDataNV`, from VK_NV_ray_tracing_motion_blur.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkAccelerationStructureGeometryMotionTrianglesDataNV.html
 */
export interface AccelerationStructureGeometryMotionTrianglesDataNV {
  vertexData?: vk.DeviceOrHostAddressConstKHR;
}

/**
 * `VkAccelerationStructureMotionInfoNV`, from VK_NV_ray_tracing_motion_blur.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkAccelerationStructureMotionInfoNV.html
 */
export interface AccelerationStructureMotionInfoNV {
  maxInstances?: number;
  flags?: vk.AccelerationStructureMotionInfoFlagsNV;
}

/**
 * `VkSRTDataNV`, from VK_NV_ray_tracing_motion_blur.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSRTDataNV.html
 */
export interface SRTDataNV {
  sx?: number;
  a?: number;
  b?: number;
  pvx?: number;
  sy?: number;
  c?: number;
  pvy?: number;
  sz?: number;
  pvz?: number;
  qx?: number;
  qy?: number;
  qz?: number;
  qw?: number;
  tx?: number;
  ty?: number;
  tz?: number;
}
/** `SRTDataNV` as it comes back, with every member present. */
export interface SRTDataNVOut {
  sx: number;
  a: number;
  b: number;
  pvx: number;
  sy: number;
  c: number;
  pvy: number;
  sz: number;
  pvz: number;
  qx: number;
  qy: number;
  qz: number;
  qw: number;
  tx: number;
  ty: number;
  tz: number;
}

/**
 * `VkAccelerationStructureSRTMotionInstanceNV`, from VK_NV_ray_tracing_motion_blur.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkAccelerationStructureSRTMotionInstanceNV.html
 */
export interface AccelerationStructureSRTMotionInstanceNV {
  transformT0?: vk.SRTDataNV;
  transformT1?: vk.SRTDataNV;
  instanceCustomIndex?: number;
  mask?: number;
  instanceShaderBindingTableRecordOffset?: number;
  flags?: vk.GeometryInstanceFlagsKHR;
  accelerationStructureReference?: number | bigint;
}
/** `AccelerationStructureSRTMotionInstanceNV` as it comes back, with every member present. */
export interface AccelerationStructureSRTMotionInstanceNVOut {
  transformT0: vk.SRTDataNVOut;
  transformT1: vk.SRTDataNVOut;
  instanceCustomIndex: number;
  mask: number;
  instanceShaderBindingTableRecordOffset: number;
  flags: vk.GeometryInstanceFlagBitsKHR[];
  accelerationStructureReference: bigint;
}

/**
 * `VkAccelerationStructureMatrixMotionInstanceNV`, from VK_NV_ray_tracing_motion_blur.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkAccelerationStructureMatrixMotionInstanceNV.html
 */
export interface AccelerationStructureMatrixMotionInstanceNV {
  transformT0?: vk.TransformMatrixKHR;
  transformT1?: vk.TransformMatrixKHR;
  instanceCustomIndex?: number;
  mask?: number;
  instanceShaderBindingTableRecordOffset?: number;
  flags?: vk.GeometryInstanceFlagsKHR;
  accelerationStructureReference?: number | bigint;
}
/** `AccelerationStructureMatrixMotionInstanceNV` as it comes back, with every member present. */
export interface AccelerationStructureMatrixMotionInstanceNVOut {
  transformT0: vk.TransformMatrixKHROut;
  transformT1: vk.TransformMatrixKHROut;
  instanceCustomIndex: number;
  mask: number;
  instanceShaderBindingTableRecordOffset: number;
  flags: vk.GeometryInstanceFlagBitsKHR[];
  accelerationStructureReference: bigint;
}

/**
 * `VkAccelerationStructureMotionInstanceDataNV`, from VK_NV_ray_tracing_motion_blur.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkAccelerationStructureMotionInstanceDataNV.html
 */
export type AccelerationStructureMotionInstanceDataNV = vk.OneOf<{
  staticInstance: vk.AccelerationStructureInstanceKHR;
  matrixMotionInstance: vk.AccelerationStructureMatrixMotionInstanceNV;
  srtMotionInstance: vk.AccelerationStructureSRTMotionInstanceNV;
}>;

/**
 * `VkAccelerationStructureMotionInstanceNV`, from VK_NV_ray_tracing_motion_blur.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkAccelerationStructureMotionInstanceNV.html
 */
export interface AccelerationStructureMotionInstanceNV {
  type?: vk.AccelerationStructureMotionInstanceTypeNV;
  flags?: vk.AccelerationStructureMotionInstanceFlagsNV;
  data?: vk.AccelerationStructureMotionInstanceDataNV;
}

/**
 * `VkMemoryGetRemoteAddressInfoNV`, from VK_NV_external_memory_rdma.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryGetRemoteAddressInfoNV.html
 */
export interface MemoryGetRemoteAddressInfoNV {
  memory: vk.DeviceMemory;
  handleType: vk.ExternalMemoryHandleTypeFlagBits;
}

/**
 * `VkCudaModuleCreateInfoNV`, from VK_NV_cuda_kernel_launch.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkCudaModuleCreateInfoNV.html
 */
export interface CudaModuleCreateInfoNV {
  data: vk.Bytes;
}

/**
 * `VkCudaFunctionCreateInfoNV`, from VK_NV_cuda_kernel_launch.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkCudaFunctionCreateInfoNV.html
 */
export interface CudaFunctionCreateInfoNV {
  module: vk.CudaModuleNV;
  name: string;
}

/**
 * `VkCudaLaunchInfoNV`, from VK_NV_cuda_kernel_launch.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkCudaLaunchInfoNV.html
 */
export interface CudaLaunchInfoNV {
  function: vk.CudaFunctionNV;
  gridDimX?: number;
  gridDimY?: number;
  gridDimZ?: number;
  blockDimX?: number;
  blockDimY?: number;
  blockDimZ?: number;
  sharedMemBytes?: number;
  params?: readonly (vk.Bytes | bigint)[] | null;
  extras?: readonly (vk.Bytes | bigint)[] | null;
}

/**
 * `VkMultiviewPerViewAttributesInfoNVX`, from VK_NVX_multiview_per_view_attributes.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkMultiviewPerViewAttributesInfoNVX.html
 */
export interface MultiviewPerViewAttributesInfoNVX {
  perViewAttributes?: boolean;
  perViewAttributesPositionXOnly?: boolean;
}

/**
 * `VkPhysicalDeviceLinearColorAttachmentFeaturesNV`, from VK_NV_linear_color_attachment.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceLinearColorAttachmentFeaturesNV.html
 */
export interface PhysicalDeviceLinearColorAttachmentFeaturesNV {
  linearColorAttachment?: boolean;
}
/** `PhysicalDeviceLinearColorAttachmentFeaturesNV` as it comes back, with every member present. */
export interface PhysicalDeviceLinearColorAttachmentFeaturesNVOut {
  linearColorAttachment: boolean;
}

/**
 * `VkPhysicalDeviceDisplacementMicromapFeaturesNV`, from VK_NV_displacement_micromap.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDisplacementMicromapFeaturesNV.html
 */
export interface PhysicalDeviceDisplacementMicromapFeaturesNV {
  displacementMicromap?: boolean;
}
/** `PhysicalDeviceDisplacementMicromapFeaturesNV` as it comes back, with every member present. */
export interface PhysicalDeviceDisplacementMicromapFeaturesNVOut {
  displacementMicromap: boolean;
}

/**
 * `VkPhysicalDeviceDisplacementMicromapPropertiesNV`, from VK_NV_displacement_micromap.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDisplacementMicromapPropertiesNV.html
 */
export interface PhysicalDeviceDisplacementMicromapPropertiesNV {
  maxDisplacementMicromapSubdivisionLevel: number;
}

/**
 * `VkAccelerationStructureTrianglesDisplacementMicromapNV`, from VK_NV_displacement_micromap.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkAccelerationStructureTrianglesDisplacementMicromapNV.html
 */
export interface AccelerationStructureTrianglesDisplacementMicromapNV {
  displacementBiasAndScaleFormat?: vk.Format;
  displacementVectorFormat?: vk.Format;
  displacementBiasAndScaleBuffer?: vk.DeviceOrHostAddressConstKHR;
  displacementBiasAndScaleStride?: number | bigint;
  displacementVectorBuffer?: vk.DeviceOrHostAddressConstKHR;
  displacementVectorStride?: number | bigint;
  displacedMicromapPrimitiveFlags?: vk.DeviceOrHostAddressConstKHR;
  displacedMicromapPrimitiveFlagsStride?: number | bigint;
  indexType?: vk.IndexType;
  indexBuffer?: vk.DeviceOrHostAddressConstKHR;
  indexStride?: number | bigint;
  baseTriangle?: number;
  usageCounts?: readonly vk.MicromapUsageEXT[] | null;
  ppUsageCounts?: readonly vk.MicromapUsageEXT[] | null;
  micromap?: vk.MicromapEXT | null;
}

/**
 * `VkPhysicalDeviceOpticalFlowFeaturesNV`, from VK_NV_optical_flow.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceOpticalFlowFeaturesNV.html
 */
export interface PhysicalDeviceOpticalFlowFeaturesNV {
  opticalFlow?: boolean;
}
/** `PhysicalDeviceOpticalFlowFeaturesNV` as it comes back, with every member present. */
export interface PhysicalDeviceOpticalFlowFeaturesNVOut {
  opticalFlow: boolean;
}

/**
 * `VkPhysicalDeviceOpticalFlowPropertiesNV`, from VK_NV_optical_flow.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceOpticalFlowPropertiesNV.html
 */
export interface PhysicalDeviceOpticalFlowPropertiesNV {
  supportedOutputGridSizes: vk.OpticalFlowGridSizeFlagBitsNV[];
  supportedHintGridSizes: vk.OpticalFlowGridSizeFlagBitsNV[];
  hintSupported: boolean;
  costSupported: boolean;
  bidirectionalFlowSupported: boolean;
  globalFlowSupported: boolean;
  minWidth: number;
  minHeight: number;
  maxWidth: number;
  maxHeight: number;
  maxNumRegionsOfInterest: number;
}

/**
 * `VkOpticalFlowImageFormatInfoNV`, from VK_NV_optical_flow.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkOpticalFlowImageFormatInfoNV.html
 */
export interface OpticalFlowImageFormatInfoNV {
  usage: vk.OpticalFlowUsageFlagsNV;
}

/**
 * `VkOpticalFlowImageFormatPropertiesNV`, from VK_NV_optical_flow.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkOpticalFlowImageFormatPropertiesNV.html
 */
export interface OpticalFlowImageFormatPropertiesNV {
  format: vk.Format;
}

/**
 * `VkOpticalFlowSessionCreateInfoNV`, from VK_NV_optical_flow.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkOpticalFlowSessionCreateInfoNV.html
 */
export interface OpticalFlowSessionCreateInfoNV {
  next?: OpticalFlowSessionCreateInfoNVNext | null;
  width?: number;
  height?: number;
  imageFormat?: vk.Format;
  flowVectorFormat?: vk.Format;
  costFormat?: vk.Format;
  outputGridSize: vk.OpticalFlowGridSizeFlagsNV;
  hintGridSize?: vk.OpticalFlowGridSizeFlagsNV;
  performanceLevel?: vk.OpticalFlowPerformanceLevelNV;
  flags?: vk.OpticalFlowSessionCreateFlagsNV;
}
/** The structs that can extend `OpticalFlowSessionCreateInfoNV`. */
export interface OpticalFlowSessionCreateInfoNVNext {
  OpticalFlowSessionCreatePrivateDataInfoNV?: vk.OpticalFlowSessionCreatePrivateDataInfoNV;
}

/**
 * `VkOpticalFlowSessionCreatePrivateDataInfoNV`, from VK_NV_optical_flow.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkOpticalFlowSessionCreatePrivateDataInfoNV.html
 */
export interface OpticalFlowSessionCreatePrivateDataInfoNV {
  id?: number;
  size?: number;
  privateData: vk.Bytes | bigint;
}

/**
 * `VkOpticalFlowExecuteInfoNV`, from VK_NV_optical_flow.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkOpticalFlowExecuteInfoNV.html
 */
export interface OpticalFlowExecuteInfoNV {
  flags?: vk.OpticalFlowExecuteFlagsNV;
  regions?: readonly vk.Rect2D[] | null;
}

/**
 * `VkDecompressMemoryRegionNV`, from VK_NV_memory_decompression.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDecompressMemoryRegionNV.html
 */
export interface DecompressMemoryRegionNV {
  srcAddress?: number | bigint;
  dstAddress?: number | bigint;
  compressedSize?: number | bigint;
  decompressedSize?: number | bigint;
  decompressionMethod: vk.MemoryDecompressionMethodFlagsEXT;
}

/**
 * `VkPhysicalDeviceRayTracingInvocationReorderFeaturesNV`, from VK_NV_ray_tracing_invocation_reorder.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceRayTracingInvocationReorderFeaturesNV.html
 */
export interface PhysicalDeviceRayTracingInvocationReorderFeaturesNV {
  rayTracingInvocationReorder?: boolean;
}
/** `PhysicalDeviceRayTracingInvocationReorderFeaturesNV` as it comes back, with every member present. */
export interface PhysicalDeviceRayTracingInvocationReorderFeaturesNVOut {
  rayTracingInvocationReorder: boolean;
}

/**
 * `VkPhysicalDeviceRayTracingInvocationReorderPropertiesNV`, from VK_NV_ray_tracing_invocation_reorder.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceRayTracingInvocationReorderPropertiesNV.html
 */
export interface PhysicalDeviceRayTracingInvocationReorderPropertiesNV {
  rayTracingInvocationReorderReorderingHint: vk.RayTracingInvocationReorderModeEXT;
}

/**
 * `VkPhysicalDeviceExtendedSparseAddressSpaceFeaturesNV`, from VK_NV_extended_sparse_address_space.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceExtendedSparseAddressSpaceFeaturesNV.html
 */
export interface PhysicalDeviceExtendedSparseAddressSpaceFeaturesNV {
  extendedSparseAddressSpace?: boolean;
}
/** `PhysicalDeviceExtendedSparseAddressSpaceFeaturesNV` as it comes back, with every member present. */
export interface PhysicalDeviceExtendedSparseAddressSpaceFeaturesNVOut {
  extendedSparseAddressSpace: boolean;
}

/**
 * `VkPhysicalDeviceExtendedSparseAddressSpacePropertiesNV`, from VK_NV_extended_sparse_address_space.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceExtendedSparseAddressSpacePropertiesNV.html
 */
export interface PhysicalDeviceExtendedSparseAddressSpacePropertiesNV {
  extendedSparseAddressSpaceSize: number;
  extendedSparseImageUsageFlags: vk.ImageUsageFlagBits[];
  extendedSparseBufferUsageFlags: vk.BufferUsageFlagBits[];
}

/**
 * `VkQueryLowLatencySupportNV`, from VK_NV_low_latency.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkQueryLowLatencySupportNV.html
 */
export interface QueryLowLatencySupportNV {
  queriedLowLatencyData: vk.Bytes | bigint;
}

/**
 * `VkPhysicalDeviceDescriptorPoolOverallocationFeaturesNV`, from VK_NV_descriptor_pool_overallocation.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDescriptorPoolOverallocationFeaturesNV.html
 */
export interface PhysicalDeviceDescriptorPoolOverallocationFeaturesNV {
  descriptorPoolOverallocation?: boolean;
}
/** `PhysicalDeviceDescriptorPoolOverallocationFeaturesNV` as it comes back, with every member present. */
export interface PhysicalDeviceDescriptorPoolOverallocationFeaturesNVOut {
  descriptorPoolOverallocation: boolean;
}

/**
 * `VkPhysicalDevicePerStageDescriptorSetFeaturesNV`, from VK_NV_per_stage_descriptor_set.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePerStageDescriptorSetFeaturesNV.html
 */
export interface PhysicalDevicePerStageDescriptorSetFeaturesNV {
  perStageDescriptorSet?: boolean;
  dynamicPipelineLayout?: boolean;
}
/** `PhysicalDevicePerStageDescriptorSetFeaturesNV` as it comes back, with every member present. */
export interface PhysicalDevicePerStageDescriptorSetFeaturesNVOut {
  perStageDescriptorSet: boolean;
  dynamicPipelineLayout: boolean;
}

/**
 * `VkLatencySleepModeInfoNV`, from VK_NV_low_latency2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkLatencySleepModeInfoNV.html
 */
export interface LatencySleepModeInfoNV {
  lowLatencyMode?: boolean;
  lowLatencyBoost?: boolean;
  minimumIntervalUs?: number;
}

/**
 * `VkLatencySleepInfoNV`, from VK_NV_low_latency2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkLatencySleepInfoNV.html
 */
export interface LatencySleepInfoNV {
  signalSemaphore: vk.Semaphore;
  value?: number | bigint;
}

/**
 * `VkSetLatencyMarkerInfoNV`, from VK_NV_low_latency2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSetLatencyMarkerInfoNV.html
 */
export interface SetLatencyMarkerInfoNV {
  presentID?: number | bigint;
  marker?: vk.LatencyMarkerNV;
}

/**
 * `VkGetLatencyMarkerInfoNV`, from VK_NV_low_latency2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkGetLatencyMarkerInfoNV.html
 */
export interface GetLatencyMarkerInfoNV {
  timings: vk.LatencyTimingsFrameReportNV[];
}

/**
 * `VkLatencyTimingsFrameReportNV`, from VK_NV_low_latency2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkLatencyTimingsFrameReportNV.html
 */
export interface LatencyTimingsFrameReportNV {
  presentID: bigint;
  inputSampleTimeUs: bigint;
  simStartTimeUs: bigint;
  simEndTimeUs: bigint;
  renderSubmitStartTimeUs: bigint;
  renderSubmitEndTimeUs: bigint;
  presentStartTimeUs: bigint;
  presentEndTimeUs: bigint;
  driverStartTimeUs: bigint;
  driverEndTimeUs: bigint;
  osRenderQueueStartTimeUs: bigint;
  osRenderQueueEndTimeUs: bigint;
  gpuRenderStartTimeUs: bigint;
  gpuRenderEndTimeUs: bigint;
}

/**
 * `VkOutOfBandQueueTypeInfoNV`, from VK_NV_low_latency2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkOutOfBandQueueTypeInfoNV.html
 */
export interface OutOfBandQueueTypeInfoNV {
  queueType?: vk.OutOfBandQueueTypeNV;
}

/**
 * `VkLatencySubmissionPresentIdNV`, from VK_NV_low_latency2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkLatencySubmissionPresentIdNV.html
 */
export interface LatencySubmissionPresentIdNV {
  presentID?: number | bigint;
}

/**
 * `VkSwapchainLatencyCreateInfoNV`, from VK_NV_low_latency2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSwapchainLatencyCreateInfoNV.html
 */
export interface SwapchainLatencyCreateInfoNV {
  latencyModeEnable?: boolean;
}

/**
 * `VkLatencySurfaceCapabilitiesNV`, from VK_NV_low_latency2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkLatencySurfaceCapabilitiesNV.html
 */
export interface LatencySurfaceCapabilitiesNV {
  presentModes: vk.PresentModeKHR[];
}

/**
 * `VkPhysicalDeviceCudaKernelLaunchFeaturesNV`, from VK_NV_cuda_kernel_launch.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceCudaKernelLaunchFeaturesNV.html
 */
export interface PhysicalDeviceCudaKernelLaunchFeaturesNV {
  cudaKernelLaunchFeatures?: boolean;
}
/** `PhysicalDeviceCudaKernelLaunchFeaturesNV` as it comes back, with every member present. */
export interface PhysicalDeviceCudaKernelLaunchFeaturesNVOut {
  cudaKernelLaunchFeatures: boolean;
}

/**
 * `VkPhysicalDeviceCudaKernelLaunchPropertiesNV`, from VK_NV_cuda_kernel_launch.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceCudaKernelLaunchPropertiesNV.html
 */
export interface PhysicalDeviceCudaKernelLaunchPropertiesNV {
  computeCapabilityMinor: number;
  computeCapabilityMajor: number;
}

/**
 * `VkPhysicalDeviceShaderAtomicFloat16VectorFeaturesNV`, from VK_NV_shader_atomic_float16_vector.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderAtomicFloat16VectorFeaturesNV.html
 */
export interface PhysicalDeviceShaderAtomicFloat16VectorFeaturesNV {
  shaderFloat16VectorAtomics?: boolean;
}
/** `PhysicalDeviceShaderAtomicFloat16VectorFeaturesNV` as it comes back, with every member present. */
export interface PhysicalDeviceShaderAtomicFloat16VectorFeaturesNVOut {
  shaderFloat16VectorAtomics: boolean;
}

/**
 * `VkPhysicalDeviceRawAccessChainsFeaturesNV`, from VK_NV_raw_access_chains.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceRawAccessChainsFeaturesNV.html
 */
export interface PhysicalDeviceRawAccessChainsFeaturesNV {
  shaderRawAccessChains?: boolean;
}
/** `PhysicalDeviceRawAccessChainsFeaturesNV` as it comes back, with every member present. */
export interface PhysicalDeviceRawAccessChainsFeaturesNVOut {
  shaderRawAccessChains: boolean;
}

/**
 * `VkPhysicalDeviceCommandBufferInheritanceFeaturesNV`, from VK_NV_command_buffer_inheritance.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceCommandBufferInheritanceFeaturesNV.html
 */
export interface PhysicalDeviceCommandBufferInheritanceFeaturesNV {
  commandBufferInheritance?: boolean;
}
/** `PhysicalDeviceCommandBufferInheritanceFeaturesNV` as it comes back, with every member present. */
export interface PhysicalDeviceCommandBufferInheritanceFeaturesNVOut {
  commandBufferInheritance: boolean;
}

/**
 * `VkPhysicalDeviceCooperativeMatrix2FeaturesNV`, from VK_NV_cooperative_matrix2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceCooperativeMatrix2FeaturesNV.html
 */
export interface PhysicalDeviceCooperativeMatrix2FeaturesNV {
  cooperativeMatrixWorkgroupScope?: boolean;
  cooperativeMatrixFlexibleDimensions?: boolean;
  cooperativeMatrixReductions?: boolean;
  cooperativeMatrixConversions?: boolean;
  cooperativeMatrixPerElementOperations?: boolean;
  cooperativeMatrixTensorAddressing?: boolean;
  cooperativeMatrixBlockLoads?: boolean;
}
/** `PhysicalDeviceCooperativeMatrix2FeaturesNV` as it comes back, with every member present. */
export interface PhysicalDeviceCooperativeMatrix2FeaturesNVOut {
  cooperativeMatrixWorkgroupScope: boolean;
  cooperativeMatrixFlexibleDimensions: boolean;
  cooperativeMatrixReductions: boolean;
  cooperativeMatrixConversions: boolean;
  cooperativeMatrixPerElementOperations: boolean;
  cooperativeMatrixTensorAddressing: boolean;
  cooperativeMatrixBlockLoads: boolean;
}

/**
 * `VkPhysicalDeviceCooperativeMatrix2PropertiesNV`, from VK_NV_cooperative_matrix2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceCooperativeMatrix2PropertiesNV.html
 */
export interface PhysicalDeviceCooperativeMatrix2PropertiesNV {
  cooperativeMatrixWorkgroupScopeMaxWorkgroupSize: number;
  cooperativeMatrixFlexibleDimensionsMaxDimension: number;
  cooperativeMatrixWorkgroupScopeReservedSharedMemory: number;
}

/**
 * `VkCooperativeMatrixFlexibleDimensionsPropertiesNV`, from VK_NV_cooperative_matrix2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkCooperativeMatrixFlexibleDimensionsPropertiesNV.html
 */
export interface CooperativeMatrixFlexibleDimensionsPropertiesNV {
  MGranularity: number;
  NGranularity: number;
  KGranularity: number;
  AType: vk.ComponentTypeKHR;
  BType: vk.ComponentTypeKHR;
  CType: vk.ComponentTypeKHR;
  ResultType: vk.ComponentTypeKHR;
  saturatingAccumulation: boolean;
  scope: vk.ScopeKHR;
  workgroupInvocations: number;
}

/**
 * `VkPhysicalDeviceCooperativeMatrixDecodeVectorFeaturesNV`, from VK_NV_cooperative_matrix_decode_vector.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceCooperativeMatrixDecodeVectorFeaturesNV.html
 */
export interface PhysicalDeviceCooperativeMatrixDecodeVectorFeaturesNV {
  cooperativeMatrixDecodeVector?: boolean;
}
/** `PhysicalDeviceCooperativeMatrixDecodeVectorFeaturesNV` as it comes back, with every member present. */
export interface PhysicalDeviceCooperativeMatrixDecodeVectorFeaturesNVOut {
  cooperativeMatrixDecodeVector: boolean;
}

/**
 * `VkPhysicalDeviceCooperativeVectorFeaturesNV`, from VK_NV_cooperative_vector.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceCooperativeVectorFeaturesNV.html
 */
export interface PhysicalDeviceCooperativeVectorFeaturesNV {
  cooperativeVector?: boolean;
  cooperativeVectorTraining?: boolean;
}
/** `PhysicalDeviceCooperativeVectorFeaturesNV` as it comes back, with every member present. */
export interface PhysicalDeviceCooperativeVectorFeaturesNVOut {
  cooperativeVector: boolean;
  cooperativeVectorTraining: boolean;
}

/**
 * `VkCooperativeVectorPropertiesNV`, from VK_NV_cooperative_vector.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkCooperativeVectorPropertiesNV.html
 */
export interface CooperativeVectorPropertiesNV {
  inputType: vk.ComponentTypeKHR;
  inputInterpretation: vk.ComponentTypeKHR;
  matrixInterpretation: vk.ComponentTypeKHR;
  biasInterpretation: vk.ComponentTypeKHR;
  resultType: vk.ComponentTypeKHR;
  transpose: boolean;
}

/**
 * `VkPhysicalDeviceCooperativeVectorPropertiesNV`, from VK_NV_cooperative_vector.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceCooperativeVectorPropertiesNV.html
 */
export interface PhysicalDeviceCooperativeVectorPropertiesNV {
  cooperativeVectorSupportedStages: vk.ShaderStageFlagBits[];
  cooperativeVectorTrainingFloat16Accumulation: boolean;
  cooperativeVectorTrainingFloat32Accumulation: boolean;
  maxCooperativeVectorComponents: number;
}

/**
 * `VkConvertCooperativeVectorMatrixInfoNV`, from VK_NV_cooperative_vector.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkConvertCooperativeVectorMatrixInfoNV.html
 */
export interface ConvertCooperativeVectorMatrixInfoNV {
  srcSize?: number | bigint;
  srcData?: vk.DeviceOrHostAddressConstKHR;
  dstSize: vk.Bytes | bigint;
  dstData?: vk.DeviceOrHostAddressKHR;
  srcComponentType?: vk.ComponentTypeKHR;
  dstComponentType?: vk.ComponentTypeKHR;
  numRows?: number;
  numColumns?: number;
  srcLayout?: vk.CooperativeVectorMatrixLayoutNV;
  srcStride?: number | bigint;
  dstLayout?: vk.CooperativeVectorMatrixLayoutNV;
  dstStride?: number | bigint;
}

/**
 * `VkSetPresentConfigNV`, from VK_NV_present_metering.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSetPresentConfigNV.html
 */
export interface SetPresentConfigNV {
  numFramesPerBatch?: number;
  presentConfigFeedback?: number;
}

/**
 * `VkPhysicalDevicePresentMeteringFeaturesNV`, from VK_NV_present_metering.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePresentMeteringFeaturesNV.html
 */
export interface PhysicalDevicePresentMeteringFeaturesNV {
  presentMetering?: boolean;
}
/** `PhysicalDevicePresentMeteringFeaturesNV` as it comes back, with every member present. */
export interface PhysicalDevicePresentMeteringFeaturesNVOut {
  presentMetering: boolean;
}

/**
 * `VkExternalComputeQueueDeviceCreateInfoNV`, from VK_NV_external_compute_queue.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkExternalComputeQueueDeviceCreateInfoNV.html
 */
export interface ExternalComputeQueueDeviceCreateInfoNV {
  reservedExternalQueues?: number;
}

/**
 * `VkExternalComputeQueueCreateInfoNV`, from VK_NV_external_compute_queue.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkExternalComputeQueueCreateInfoNV.html
 */
export interface ExternalComputeQueueCreateInfoNV {
  preferredQueue: vk.Queue;
}

/**
 * `VkExternalComputeQueueDataParamsNV`, from VK_NV_external_compute_queue.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkExternalComputeQueueDataParamsNV.html
 */
export interface ExternalComputeQueueDataParamsNV {
  deviceIndex?: number;
}

/**
 * `VkPhysicalDeviceExternalComputeQueuePropertiesNV`, from VK_NV_external_compute_queue.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceExternalComputeQueuePropertiesNV.html
 */
export interface PhysicalDeviceExternalComputeQueuePropertiesNV {
  externalDataSize: number;
  maxExternalQueues: number;
}

/**
 * `VkComputeOccupancyPriorityParametersNV`, from VK_NV_compute_occupancy_priority.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkComputeOccupancyPriorityParametersNV.html
 */
export interface ComputeOccupancyPriorityParametersNV {
  occupancyPriority?: number;
  occupancyThrottling?: number;
}

/**
 * `VkPhysicalDeviceComputeOccupancyPriorityFeaturesNV`, from VK_NV_compute_occupancy_priority.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceComputeOccupancyPriorityFeaturesNV.html
 */
export interface PhysicalDeviceComputeOccupancyPriorityFeaturesNV {
  computeOccupancyPriority?: boolean;
}
/** `PhysicalDeviceComputeOccupancyPriorityFeaturesNV` as it comes back, with every member present. */
export interface PhysicalDeviceComputeOccupancyPriorityFeaturesNVOut {
  computeOccupancyPriority: boolean;
}
