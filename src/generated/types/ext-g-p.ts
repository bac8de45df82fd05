// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import type * as vk from './index.ts';

/**
 * `VkMemoryDecompressionMethodFlagBitsEXT`, from VK_EXT_memory_decompression or VK_NV_memory_decompression.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryDecompressionMethodFlagBitsEXT.html
 */
export type MemoryDecompressionMethodFlagBitsEXT = 'gdeflate-1-0' | 'gdeflate-1-0-nv' | number | bigint;
export type MemoryDecompressionMethodFlagBitsNV = MemoryDecompressionMethodFlagBitsEXT;

/**
 * `VkBuildMicromapFlagBitsEXT`, from VK_EXT_opacity_micromap.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkBuildMicromapFlagBitsEXT.html
 */
export type BuildMicromapFlagBitsEXT = 'prefer-fast-trace' | 'prefer-fast-build' | 'allow-compaction' | number;

/**
 * `VkMicromapCreateFlagBitsEXT`, from VK_EXT_opacity_micromap.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkMicromapCreateFlagBitsEXT.html
 */
export type MicromapCreateFlagBitsEXT = 'device-address-capture-replay' | number;

/**
 * `VkGraphicsPipelineLibraryFlagBitsEXT`, from VK_EXT_graphics_pipeline_library.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkGraphicsPipelineLibraryFlagBitsEXT.html
 */
export type GraphicsPipelineLibraryFlagBitsEXT =
  | 'vertex-input-interface' | 'pre-rasterization-shaders' | 'fragment-shader' | 'fragment-output-interface'
  | number;

/**
 * `VkImageCompressionFlagBitsEXT`, from VK_EXT_image_compression_control.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImageCompressionFlagBitsEXT.html
 */
export type ImageCompressionFlagBitsEXT = 'default' | 'fixed-rate-default' | 'fixed-rate-explicit' | 'disabled' | number;

/**
 * `VkImageCompressionFixedRateFlagBitsEXT`, from VK_EXT_image_compression_control.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImageCompressionFixedRateFlagBitsEXT.html
 */
export type ImageCompressionFixedRateFlagBitsEXT =
  | 'none' | '1bpc' | '2bpc' | '3bpc' | '4bpc' | '5bpc' | '6bpc' | '7bpc' | '8bpc' | '9bpc' | '10bpc' | '11bpc'
  | '12bpc' | '13bpc' | '14bpc' | '15bpc' | '16bpc' | '17bpc' | '18bpc' | '19bpc' | '20bpc' | '21bpc' | '22bpc'
  | '23bpc' | '24bpc' | number;

/**
 * `VkExportMetalObjectTypeFlagBitsEXT`, from VK_EXT_metal_objects.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkExportMetalObjectTypeFlagBitsEXT.html
 */
export type ExportMetalObjectTypeFlagBitsEXT =
  | 'metal-device' | 'metal-command-queue' | 'metal-buffer' | 'metal-texture' | 'metal-iosurface'
  | 'metal-shared-event' | number;

/**
 * `VkPresentStageFlagBitsEXT`, from VK_EXT_present_timing.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPresentStageFlagBitsEXT.html
 */
export type PresentStageFlagBitsEXT = 'queue-operations-end' | 'request-dequeued' | 'image-first-pixel-out' | 'image-first-pixel-visible' | number;

/**
 * `VkPastPresentationTimingFlagBitsEXT`, from VK_EXT_present_timing.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPastPresentationTimingFlagBitsEXT.html
 */
export type PastPresentationTimingFlagBitsEXT = 'allow-partial-results' | 'allow-out-of-order-results' | number;

/**
 * `VkPresentTimingInfoFlagBitsEXT`, from VK_EXT_present_timing.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPresentTimingInfoFlagBitsEXT.html
 */
export type PresentTimingInfoFlagBitsEXT = 'present-at-relative-time' | 'present-at-nearest-refresh-cycle' | number;

/**
 * `VkImageTilingControlEXT`, from VK_EXT_image_tiling_control.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImageTilingControlEXT.html
 */
export type ImageTilingControlEXT = 'default' | 'min-size' | 'max-performance' | number;

/**
 * `VkProvokingVertexModeEXT`, from VK_EXT_provoking_vertex.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkProvokingVertexModeEXT.html
 */
export type ProvokingVertexModeEXT = 'first-vertex' | 'last-vertex' | number;

/**
 * `VkMicromapTypeEXT`, from VK_EXT_opacity_micromap.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkMicromapTypeEXT.html
 */
export type MicromapTypeEXT = 'opacity-micromap' | 'displacement-micromap-nv' | number;

/**
 * `VkBuildMicromapModeEXT`, from VK_EXT_opacity_micromap.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkBuildMicromapModeEXT.html
 */
export type BuildMicromapModeEXT = 'build' | number;

/**
 * `VkCopyMicromapModeEXT`, from VK_EXT_opacity_micromap.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkCopyMicromapModeEXT.html
 */
export type CopyMicromapModeEXT = 'clone' | 'serialize' | 'deserialize' | 'compact' | number;

/**
 * `VkLayerSettingTypeEXT`, from VK_EXT_layer_settings.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkLayerSettingTypeEXT.html
 */
export type LayerSettingTypeEXT = 'bool32' | 'int32' | 'int64' | 'uint32' | 'uint64' | 'float32' | 'float64' | 'string' | number;

/** `VkMemoryDecompressionMethodFlagsEXT`. */
export type MemoryDecompressionMethodFlagsEXT = vk.Flags<vk.MemoryDecompressionMethodFlagBitsEXT>;
export type MemoryDecompressionMethodFlagsNV = MemoryDecompressionMethodFlagsEXT;

/** `VkBuildMicromapFlagsEXT`. */
export type BuildMicromapFlagsEXT = vk.Flags<vk.BuildMicromapFlagBitsEXT>;

/** `VkMicromapCreateFlagsEXT`. */
export type MicromapCreateFlagsEXT = vk.Flags<vk.MicromapCreateFlagBitsEXT>;

/** `VkMetalSurfaceCreateFlagsEXT`. */
export type MetalSurfaceCreateFlagsEXT = vk.Flags<number>;

/** `VkHeadlessSurfaceCreateFlagsEXT`. */
export type HeadlessSurfaceCreateFlagsEXT = vk.Flags<number>;

/** `VkGraphicsPipelineLibraryFlagsEXT`. */
export type GraphicsPipelineLibraryFlagsEXT = vk.Flags<vk.GraphicsPipelineLibraryFlagBitsEXT>;

/** `VkImageCompressionFlagsEXT`. */
export type ImageCompressionFlagsEXT = vk.Flags<vk.ImageCompressionFlagBitsEXT>;

/** `VkImageCompressionFixedRateFlagsEXT`. */
export type ImageCompressionFixedRateFlagsEXT = vk.Flags<vk.ImageCompressionFixedRateFlagBitsEXT>;

/** `VkExportMetalObjectTypeFlagsEXT`. */
export type ExportMetalObjectTypeFlagsEXT = vk.Flags<vk.ExportMetalObjectTypeFlagBitsEXT>;

/** `VkPresentStageFlagsEXT`. */
export type PresentStageFlagsEXT = vk.Flags<vk.PresentStageFlagBitsEXT>;

/** `VkPastPresentationTimingFlagsEXT`. */
export type PastPresentationTimingFlagsEXT = vk.Flags<vk.PastPresentationTimingFlagBitsEXT>;

/** `VkPresentTimingInfoFlagsEXT`. */
export type PresentTimingInfoFlagsEXT = vk.Flags<vk.PresentTimingInfoFlagBitsEXT>;

/**
 * `VkMultiDrawInfoEXT`, from VK_EXT_multi_draw.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkMultiDrawInfoEXT.html
 */
export interface MultiDrawInfoEXT {
  firstVertex?: number;
  vertexCount?: number;
}

/**
 * `VkMultiDrawIndexedInfoEXT`, from VK_EXT_multi_draw.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkMultiDrawIndexedInfoEXT.html
 */
export interface MultiDrawIndexedInfoEXT {
  firstIndex?: number;
  indexCount?: number;
  vertexOffset?: number;
}

/**
 * `VkLayerSettingsCreateInfoEXT`, from VK_EXT_layer_settings.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkLayerSettingsCreateInfoEXT.html
 */
export interface LayerSettingsCreateInfoEXT {
  settings?: readonly vk.LayerSettingEXT[] | null;
}

/**
 * `VkLayerSettingEXT`, from VK_EXT_layer_settings.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkLayerSettingEXT.html
 */
export interface LayerSettingEXT {
  layerName: string;
  settingName: string;
  type?: vk.LayerSettingTypeEXT;
  values?: readonly boolean[] | readonly number[] | Int32Array | readonly (number | bigint)[] | BigInt64Array | Uint32Array | BigUint64Array | Float32Array | Float64Array | readonly string[] | null;
}

/**
 * `VkPhysicalDeviceMultiDrawPropertiesEXT`, from VK_EXT_multi_draw.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMultiDrawPropertiesEXT.html
 */
export interface PhysicalDeviceMultiDrawPropertiesEXT {
  maxMultiDrawCount: number;
}

/**
 * `VkXYColorEXT`, from VK_EXT_hdr_metadata.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkXYColorEXT.html
 */
export interface XYColorEXT {
  x?: number;
  y?: number;
}

/**
 * `VkPhysicalDevicePresentTimingFeaturesEXT`, from VK_EXT_present_timing.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePresentTimingFeaturesEXT.html
 */
export interface PhysicalDevicePresentTimingFeaturesEXT {
  presentTiming?: boolean;
  presentAtAbsoluteTime?: boolean;
  presentAtRelativeTime?: boolean;
}
/** `PhysicalDevicePresentTimingFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDevicePresentTimingFeaturesEXTOut {
  presentTiming: boolean;
  presentAtAbsoluteTime: boolean;
  presentAtRelativeTime: boolean;
}

/**
 * `VkPresentTimingSurfaceCapabilitiesEXT`, from VK_EXT_present_timing.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPresentTimingSurfaceCapabilitiesEXT.html
 */
export interface PresentTimingSurfaceCapabilitiesEXT {
  presentTimingSupported: boolean;
  presentAtAbsoluteTimeSupported: boolean;
  presentAtRelativeTimeSupported: boolean;
  presentStageQueries: vk.PresentStageFlagBitsEXT[];
}

/**
 * `VkSwapchainTimingPropertiesEXT`, from VK_EXT_present_timing.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSwapchainTimingPropertiesEXT.html
 */
export interface SwapchainTimingPropertiesEXT {
  refreshDuration: bigint;
  refreshInterval: bigint;
}

/**
 * `VkSwapchainTimeDomainPropertiesEXT`, from VK_EXT_present_timing.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSwapchainTimeDomainPropertiesEXT.html
 */
export interface SwapchainTimeDomainPropertiesEXT {
  timeDomains: vk.TimeDomainKHR[];
  timeDomainIds: bigint[];
}

/**
 * `VkPresentStageTimeEXT`, from VK_EXT_present_timing.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPresentStageTimeEXT.html
 */
export interface PresentStageTimeEXT {
  stage: vk.PresentStageFlagBitsEXT[];
  time: bigint;
}

/**
 * `VkPastPresentationTimingInfoEXT`, from VK_EXT_present_timing.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPastPresentationTimingInfoEXT.html
 */
export interface PastPresentationTimingInfoEXT {
  flags?: vk.PastPresentationTimingFlagsEXT;
  swapchain: vk.SwapchainKHR;
}

/**
 * `VkPastPresentationTimingPropertiesEXT`, from VK_EXT_present_timing.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPastPresentationTimingPropertiesEXT.html
 */
export interface PastPresentationTimingPropertiesEXT {
  timingPropertiesCounter: bigint;
  timeDomainsCounter: bigint;
  presentationTimings: vk.PastPresentationTimingEXT[];
}

/**
 * `VkPastPresentationTimingEXT`, from VK_EXT_present_timing.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPastPresentationTimingEXT.html
 */
export interface PastPresentationTimingEXT {
  presentId: bigint;
  targetTime: bigint;
  presentStages: vk.PresentStageTimeEXT[];
  timeDomain: vk.TimeDomainKHR;
  timeDomainId: bigint;
  reportComplete: boolean;
}

/**
 * `VkPresentTimingsInfoEXT`, from VK_EXT_present_timing.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPresentTimingsInfoEXT.html
 */
export interface PresentTimingsInfoEXT {
  swapchainCount?: number;
  timingInfos?: readonly vk.PresentTimingInfoEXT[] | null;
}

/**
 * `VkPresentTimingInfoEXT`, from VK_EXT_present_timing.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPresentTimingInfoEXT.html
 */
export interface PresentTimingInfoEXT {
  flags?: vk.PresentTimingInfoFlagsEXT;
  targetTime?: number | bigint;
  timeDomainId?: number | bigint;
  presentStageQueries?: vk.PresentStageFlagsEXT;
  targetTimeDomainPresentStage?: vk.PresentStageFlagsEXT;
}

/**
 * `VkSwapchainCalibratedTimestampInfoEXT`, from VK_EXT_present_timing.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSwapchainCalibratedTimestampInfoEXT.html
 */
export interface SwapchainCalibratedTimestampInfoEXT {
  swapchain: vk.SwapchainKHR;
  presentStage?: vk.PresentStageFlagsEXT;
  timeDomainId?: number | bigint;
}

/**
 * `VkHdrMetadataEXT`, from VK_EXT_hdr_metadata.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkHdrMetadataEXT.html
 */
export interface HdrMetadataEXT {
  next?: HdrMetadataEXTNext | null;
  displayPrimaryRed?: vk.XYColorEXT;
  displayPrimaryGreen?: vk.XYColorEXT;
  displayPrimaryBlue?: vk.XYColorEXT;
  whitePoint?: vk.XYColorEXT;
  maxLuminance?: number;
  minLuminance?: number;
  maxContentLightLevel?: number;
  maxFrameAverageLightLevel?: number;
}
/** The structs that can extend `HdrMetadataEXT`. */
export interface HdrMetadataEXTNext {
  HdrVividDynamicMetadataHUAWEI?: vk.HdrVividDynamicMetadataHUAWEI;
}

/**
 * `VkMetalSurfaceCreateInfoEXT`, from VK_EXT_metal_surface.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkMetalSurfaceCreateInfoEXT.html
 */
export interface MetalSurfaceCreateInfoEXT {
  flags?: vk.MetalSurfaceCreateFlagsEXT;
  layer: vk.Bytes | bigint;
}

/**
 * `VkSwapchainFlagsSurfaceCapabilitiesEXT`, from VK_EXT_multisampled_render_to_swapchain.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSwapchainFlagsSurfaceCapabilitiesEXT.html
 */
export interface SwapchainFlagsSurfaceCapabilitiesEXT {
  swapchainSupportedFlags: vk.SwapchainCreateFlagBitsKHR[];
}

/**
 * `VkImageViewSlicedCreateInfoEXT`, from VK_EXT_image_sliced_view_of_3d.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImageViewSlicedCreateInfoEXT.html
 */
export interface ImageViewSlicedCreateInfoEXT {
  sliceOffset?: number;
  sliceCount?: number;
}

/**
 * `VkPhysicalDeviceMultiDrawFeaturesEXT`, from VK_EXT_multi_draw.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMultiDrawFeaturesEXT.html
 */
export interface PhysicalDeviceMultiDrawFeaturesEXT {
  multiDraw?: boolean;
}
/** `PhysicalDeviceMultiDrawFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceMultiDrawFeaturesEXTOut {
  multiDraw: boolean;
}

/**
 * `VkPhysicalDevicePCIBusInfoPropertiesEXT`, from VK_EXT_pci_bus_info.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePCIBusInfoPropertiesEXT.html
 */
export interface PhysicalDevicePCIBusInfoPropertiesEXT {
  pciDomain: number;
  pciBus: number;
  pciDevice: number;
  pciFunction: number;
}

/**
 * `VkPhysicalDeviceMemoryDecompressionFeaturesEXT`, from VK_EXT_memory_decompression or VK_NV_memory_decompression.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMemoryDecompressionFeaturesEXT.html
 */
export interface PhysicalDeviceMemoryDecompressionFeaturesEXT {
  memoryDecompression?: boolean;
}
/** `PhysicalDeviceMemoryDecompressionFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceMemoryDecompressionFeaturesEXTOut {
  memoryDecompression: boolean;
}
export type PhysicalDeviceMemoryDecompressionFeaturesNV = PhysicalDeviceMemoryDecompressionFeaturesEXT;
export type PhysicalDeviceMemoryDecompressionFeaturesNVOut = PhysicalDeviceMemoryDecompressionFeaturesEXTOut;

/**
 * `VkPhysicalDeviceMemoryDecompressionPropertiesEXT`, from VK_EXT_memory_decompression or VK_NV_memory_decompression.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMemoryDecompressionPropertiesEXT.html
 */
export interface PhysicalDeviceMemoryDecompressionPropertiesEXT {
  decompressionMethods: vk.MemoryDecompressionMethodFlagBitsEXT[];
  maxDecompressionIndirectCount: bigint;
}
export type PhysicalDeviceMemoryDecompressionPropertiesNV = PhysicalDeviceMemoryDecompressionPropertiesEXT;

/**
 * `VkPhysicalDeviceMeshShaderFeaturesEXT`, from VK_EXT_mesh_shader.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMeshShaderFeaturesEXT.html
 */
export interface PhysicalDeviceMeshShaderFeaturesEXT {
  taskShader?: boolean;
  meshShader?: boolean;
  multiviewMeshShader?: boolean;
  primitiveFragmentShadingRateMeshShader?: boolean;
  meshShaderQueries?: boolean;
}
/** `PhysicalDeviceMeshShaderFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceMeshShaderFeaturesEXTOut {
  taskShader: boolean;
  meshShader: boolean;
  multiviewMeshShader: boolean;
  primitiveFragmentShadingRateMeshShader: boolean;
  meshShaderQueries: boolean;
}

/**
 * `VkPhysicalDeviceMeshShaderPropertiesEXT`, from VK_EXT_mesh_shader.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMeshShaderPropertiesEXT.html
 */
export interface PhysicalDeviceMeshShaderPropertiesEXT {
  maxTaskWorkGroupTotalCount: number;
  maxTaskWorkGroupCount: number[];
  maxTaskWorkGroupInvocations: number;
  maxTaskWorkGroupSize: number[];
  maxTaskPayloadSize: number;
  maxTaskSharedMemorySize: number;
  maxTaskPayloadAndSharedMemorySize: number;
  maxMeshWorkGroupTotalCount: number;
  maxMeshWorkGroupCount: number[];
  maxMeshWorkGroupInvocations: number;
  maxMeshWorkGroupSize: number[];
  maxMeshSharedMemorySize: number;
  maxMeshPayloadAndSharedMemorySize: number;
  maxMeshOutputMemorySize: number;
  maxMeshPayloadAndOutputMemorySize: number;
  maxMeshOutputComponents: number;
  maxMeshOutputVertices: number;
  maxMeshOutputPrimitives: number;
  maxMeshOutputLayers: number;
  maxMeshMultiviewViewCount: number;
  meshOutputPerVertexGranularity: number;
  meshOutputPerPrimitiveGranularity: number;
  maxPreferredTaskWorkGroupInvocations: number;
  maxPreferredMeshWorkGroupInvocations: number;
  prefersLocalInvocationVertexOutput: boolean;
  prefersLocalInvocationPrimitiveOutput: boolean;
  prefersCompactVertexOutput: boolean;
  prefersCompactPrimitiveOutput: boolean;
}

/**
 * `VkDrawMeshTasksIndirectCommandEXT`, from VK_EXT_mesh_shader.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDrawMeshTasksIndirectCommandEXT.html
 */
export interface DrawMeshTasksIndirectCommandEXT {
  groupCountX?: number;
  groupCountY?: number;
  groupCountZ?: number;
}
/** `DrawMeshTasksIndirectCommandEXT` as it comes back, with every member present. */
export interface DrawMeshTasksIndirectCommandEXTOut {
  groupCountX: number;
  groupCountY: number;
  groupCountZ: number;
}

/**
 * `VkDrmFormatModifierPropertiesListEXT`, from VK_EXT_image_drm_format_modifier.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDrmFormatModifierPropertiesListEXT.html
 */
export interface DrmFormatModifierPropertiesListEXT {
  drmFormatModifierProperties: vk.DrmFormatModifierPropertiesEXT[];
}

/**
 * `VkDrmFormatModifierPropertiesEXT`, from VK_EXT_image_drm_format_modifier.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDrmFormatModifierPropertiesEXT.html
 */
export interface DrmFormatModifierPropertiesEXT {
  drmFormatModifier: bigint;
  drmFormatModifierPlaneCount: number;
  drmFormatModifierTilingFeatures: vk.FormatFeatureFlagBits[];
}

/**
 * `VkPhysicalDeviceImageDrmFormatModifierInfoEXT`, from VK_EXT_image_drm_format_modifier.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceImageDrmFormatModifierInfoEXT.html
 */
export interface PhysicalDeviceImageDrmFormatModifierInfoEXT {
  drmFormatModifier?: number | bigint;
  sharingMode?: vk.SharingMode;
  queueFamilyIndices?: readonly number[] | Uint32Array | null;
}

/**
 * `VkImageDrmFormatModifierListCreateInfoEXT`, from VK_EXT_image_drm_format_modifier.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImageDrmFormatModifierListCreateInfoEXT.html
 */
export interface ImageDrmFormatModifierListCreateInfoEXT {
  drmFormatModifiers: readonly (number | bigint)[] | BigUint64Array;
}

/**
 * `VkImageDrmFormatModifierExplicitCreateInfoEXT`, from VK_EXT_image_drm_format_modifier.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImageDrmFormatModifierExplicitCreateInfoEXT.html
 */
export interface ImageDrmFormatModifierExplicitCreateInfoEXT {
  drmFormatModifier?: number | bigint;
  planeLayouts: readonly vk.SubresourceLayout[];
}

/**
 * `VkImageDrmFormatModifierPropertiesEXT`, from VK_EXT_image_drm_format_modifier.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImageDrmFormatModifierPropertiesEXT.html
 */
export interface ImageDrmFormatModifierPropertiesEXT {
  drmFormatModifier: bigint;
}

/**
 * `VkPhysicalDeviceMemoryBudgetPropertiesEXT`, from VK_EXT_memory_budget.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMemoryBudgetPropertiesEXT.html
 */
export interface PhysicalDeviceMemoryBudgetPropertiesEXT {
  heapBudget: number[];
  heapUsage: number[];
}

/**
 * `VkPhysicalDeviceMemoryPriorityFeaturesEXT`, from VK_EXT_memory_priority.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMemoryPriorityFeaturesEXT.html
 */
export interface PhysicalDeviceMemoryPriorityFeaturesEXT {
  memoryPriority?: boolean;
}
/** `PhysicalDeviceMemoryPriorityFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceMemoryPriorityFeaturesEXTOut {
  memoryPriority: boolean;
}

/**
 * `VkMemoryPriorityAllocateInfoEXT`, from VK_EXT_memory_priority.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryPriorityAllocateInfoEXT.html
 */
export interface MemoryPriorityAllocateInfoEXT {
  priority?: number;
}

/**
 * `VkPhysicalDevicePageableDeviceLocalMemoryFeaturesEXT`, from VK_EXT_pageable_device_local_memory.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePageableDeviceLocalMemoryFeaturesEXT.html
 */
export interface PhysicalDevicePageableDeviceLocalMemoryFeaturesEXT {
  pageableDeviceLocalMemory?: boolean;
}
/** `PhysicalDevicePageableDeviceLocalMemoryFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDevicePageableDeviceLocalMemoryFeaturesEXTOut {
  pageableDeviceLocalMemory: boolean;
}

/**
 * `VkHeadlessSurfaceCreateInfoEXT`, from VK_EXT_headless_surface.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkHeadlessSurfaceCreateInfoEXT.html
 */
export interface HeadlessSurfaceCreateInfoEXT {
  flags?: vk.HeadlessSurfaceCreateFlagsEXT;
}

/**
 * `VkPhysicalDevicePrimitiveTopologyListRestartFeaturesEXT`, from VK_EXT_primitive_topology_list_restart.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePrimitiveTopologyListRestartFeaturesEXT.html
 */
export interface PhysicalDevicePrimitiveTopologyListRestartFeaturesEXT {
  primitiveTopologyListRestart?: boolean;
  primitiveTopologyPatchListRestart?: boolean;
}
/** `PhysicalDevicePrimitiveTopologyListRestartFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDevicePrimitiveTopologyListRestartFeaturesEXTOut {
  primitiveTopologyListRestart: boolean;
  primitiveTopologyPatchListRestart: boolean;
}

/**
 * `VkPhysicalDeviceImage2DViewOf3DFeaturesEXT`, from VK_EXT_image_2d_view_of_3d.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceImage2DViewOf3DFeaturesEXT.html
 */
export interface PhysicalDeviceImage2DViewOf3DFeaturesEXT {
  image2DViewOf3D?: boolean;
  sampler2DViewOf3D?: boolean;
}
/** `PhysicalDeviceImage2DViewOf3DFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceImage2DViewOf3DFeaturesEXTOut {
  image2DViewOf3D: boolean;
  sampler2DViewOf3D: boolean;
}

/**
 * `VkPhysicalDeviceImageSlicedViewOf3DFeaturesEXT`, from VK_EXT_image_sliced_view_of_3d.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceImageSlicedViewOf3DFeaturesEXT.html
 */
export interface PhysicalDeviceImageSlicedViewOf3DFeaturesEXT {
  imageSlicedViewOf3D?: boolean;
}
/** `PhysicalDeviceImageSlicedViewOf3DFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceImageSlicedViewOf3DFeaturesEXTOut {
  imageSlicedViewOf3D: boolean;
}

/**
 * `VkPhysicalDeviceLegacyVertexAttributesFeaturesEXT`, from VK_EXT_legacy_vertex_attributes.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceLegacyVertexAttributesFeaturesEXT.html
 */
export interface PhysicalDeviceLegacyVertexAttributesFeaturesEXT {
  legacyVertexAttributes?: boolean;
}
/** `PhysicalDeviceLegacyVertexAttributesFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceLegacyVertexAttributesFeaturesEXTOut {
  legacyVertexAttributes: boolean;
}

/**
 * `VkPhysicalDeviceLegacyVertexAttributesPropertiesEXT`, from VK_EXT_legacy_vertex_attributes.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceLegacyVertexAttributesPropertiesEXT.html
 */
export interface PhysicalDeviceLegacyVertexAttributesPropertiesEXT {
  nativeUnalignedPerformance: boolean;
}

/**
 * `VkPhysicalDeviceMutableDescriptorTypeFeaturesEXT`, from VK_EXT_mutable_descriptor_type or VK_VALVE_mutable_descriptor_type.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMutableDescriptorTypeFeaturesEXT.html
 */
export interface PhysicalDeviceMutableDescriptorTypeFeaturesEXT {
  mutableDescriptorType?: boolean;
}
/** `PhysicalDeviceMutableDescriptorTypeFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceMutableDescriptorTypeFeaturesEXTOut {
  mutableDescriptorType: boolean;
}
export type PhysicalDeviceMutableDescriptorTypeFeaturesVALVE = PhysicalDeviceMutableDescriptorTypeFeaturesEXT;
export type PhysicalDeviceMutableDescriptorTypeFeaturesVALVEOut = PhysicalDeviceMutableDescriptorTypeFeaturesEXTOut;

/**
 * `VkMutableDescriptorTypeListEXT`, from VK_EXT_mutable_descriptor_type or VK_VALVE_mutable_descriptor_type.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkMutableDescriptorTypeListEXT.html
 */
export interface MutableDescriptorTypeListEXT {
  descriptorTypes?: readonly vk.DescriptorType[] | null;
}
export type MutableDescriptorTypeListVALVE = MutableDescriptorTypeListEXT;

/**
 * `VkMutableDescriptorTypeCreateInfoEXT`, from VK_EXT_mutable_descriptor_type or VK_VALVE_mutable_descriptor_type.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkMutableDescriptorTypeCreateInfoEXT.html
 */
export interface MutableDescriptorTypeCreateInfoEXT {
  mutableDescriptorTypeLists?: readonly vk.MutableDescriptorTypeListEXT[] | null;
}
export type MutableDescriptorTypeCreateInfoVALVE = MutableDescriptorTypeCreateInfoEXT;

/**
 * `VkPhysicalDevicePrimitivesGeneratedQueryFeaturesEXT`, from VK_EXT_primitives_generated_query.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePrimitivesGeneratedQueryFeaturesEXT.html
 */
export interface PhysicalDevicePrimitivesGeneratedQueryFeaturesEXT {
  primitivesGeneratedQuery?: boolean;
  primitivesGeneratedQueryWithRasterizerDiscard?: boolean;
  primitivesGeneratedQueryWithNonZeroStreams?: boolean;
}
/** `PhysicalDevicePrimitivesGeneratedQueryFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDevicePrimitivesGeneratedQueryFeaturesEXTOut {
  primitivesGeneratedQuery: boolean;
  primitivesGeneratedQueryWithRasterizerDiscard: boolean;
  primitivesGeneratedQueryWithNonZeroStreams: boolean;
}

/**
 * `VkPhysicalDeviceLegacyDitheringFeaturesEXT`, from VK_EXT_legacy_dithering.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceLegacyDitheringFeaturesEXT.html
 */
export interface PhysicalDeviceLegacyDitheringFeaturesEXT {
  legacyDithering?: boolean;
}
/** `PhysicalDeviceLegacyDitheringFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceLegacyDitheringFeaturesEXTOut {
  legacyDithering: boolean;
}

/**
 * `VkPhysicalDeviceMultisampledRenderToSingleSampledFeaturesEXT`, from VK_EXT_multisampled_render_to_single_sampled.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMultisampledRenderToSingleSampledFeaturesEXT.html
 */
export interface PhysicalDeviceMultisampledRenderToSingleSampledFeaturesEXT {
  multisampledRenderToSingleSampled?: boolean;
}
/** `PhysicalDeviceMultisampledRenderToSingleSampledFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceMultisampledRenderToSingleSampledFeaturesEXTOut {
  multisampledRenderToSingleSampled: boolean;
}

/**
 * `VkSubpassResolvePerformanceQueryEXT`, from VK_EXT_multisampled_render_to_single_sampled.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSubpassResolvePerformanceQueryEXT.html
 */
export interface SubpassResolvePerformanceQueryEXT {
  optimal: boolean;
}

/**
 * `VkMultisampledRenderToSingleSampledInfoEXT`, from VK_EXT_multisampled_render_to_single_sampled.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkMultisampledRenderToSingleSampledInfoEXT.html
 */
export interface MultisampledRenderToSingleSampledInfoEXT {
  multisampledRenderToSingleSampledEnable?: boolean;
  rasterizationSamples: vk.SampleCountFlagBits;
}

/**
 * `VkPhysicalDeviceMultisampledRenderToSwapchainFeaturesEXT`, from VK_EXT_multisampled_render_to_swapchain.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMultisampledRenderToSwapchainFeaturesEXT.html
 */
export interface PhysicalDeviceMultisampledRenderToSwapchainFeaturesEXT {
  multisampledRenderToSwapchain?: boolean;
}
/** `PhysicalDeviceMultisampledRenderToSwapchainFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceMultisampledRenderToSwapchainFeaturesEXTOut {
  multisampledRenderToSwapchain: boolean;
}

/**
 * `VkPhysicalDeviceProvokingVertexFeaturesEXT`, from VK_EXT_provoking_vertex.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceProvokingVertexFeaturesEXT.html
 */
export interface PhysicalDeviceProvokingVertexFeaturesEXT {
  provokingVertexLast?: boolean;
  transformFeedbackPreservesProvokingVertex?: boolean;
}
/** `PhysicalDeviceProvokingVertexFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceProvokingVertexFeaturesEXTOut {
  provokingVertexLast: boolean;
  transformFeedbackPreservesProvokingVertex: boolean;
}

/**
 * `VkPhysicalDeviceProvokingVertexPropertiesEXT`, from VK_EXT_provoking_vertex.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceProvokingVertexPropertiesEXT.html
 */
export interface PhysicalDeviceProvokingVertexPropertiesEXT {
  provokingVertexModePerPipeline: boolean;
  transformFeedbackPreservesTriangleFanProvokingVertex: boolean;
}

/**
 * `VkPipelineRasterizationProvokingVertexStateCreateInfoEXT`, from VK_EXT_provoking_vertex.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineRasterizationProvokingVertexStateCreateInfoEXT.html
 */
export interface PipelineRasterizationProvokingVertexStateCreateInfoEXT {
  provokingVertexMode?: vk.ProvokingVertexModeEXT;
}

/**
 * `VkPhysicalDeviceDrmPropertiesEXT`, from VK_EXT_physical_device_drm.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDrmPropertiesEXT.html
 */
export interface PhysicalDeviceDrmPropertiesEXT {
  hasPrimary: boolean;
  hasRender: boolean;
  primaryMajor: bigint;
  primaryMinor: bigint;
  renderMajor: bigint;
  renderMinor: bigint;
}

/**
 * `VkDrmFormatModifierPropertiesList2EXT`, from VK_EXT_image_drm_format_modifier.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDrmFormatModifierPropertiesList2EXT.html
 */
export interface DrmFormatModifierPropertiesList2EXT {
  drmFormatModifierProperties: vk.DrmFormatModifierProperties2EXT[];
}

/**
 * `VkDrmFormatModifierProperties2EXT`, from VK_EXT_image_drm_format_modifier.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDrmFormatModifierProperties2EXT.html
 */
export interface DrmFormatModifierProperties2EXT {
  drmFormatModifier: bigint;
  drmFormatModifierPlaneCount: number;
  drmFormatModifierTilingFeatures: vk.FormatFeatureFlagBits2[];
}

/**
 * `VkPhysicalDeviceImageViewMinLodFeaturesEXT`, from VK_EXT_image_view_min_lod.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceImageViewMinLodFeaturesEXT.html
 */
export interface PhysicalDeviceImageViewMinLodFeaturesEXT {
  minLod?: boolean;
}
/** `PhysicalDeviceImageViewMinLodFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceImageViewMinLodFeaturesEXTOut {
  minLod: boolean;
}

/**
 * `VkImageViewMinLodCreateInfoEXT`, from VK_EXT_image_view_min_lod.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImageViewMinLodCreateInfoEXT.html
 */
export interface ImageViewMinLodCreateInfoEXT {
  minLod?: number;
}

/**
 * `VkPhysicalDeviceGraphicsPipelineLibraryFeaturesEXT`, from VK_EXT_graphics_pipeline_library.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceGraphicsPipelineLibraryFeaturesEXT.html
 */
export interface PhysicalDeviceGraphicsPipelineLibraryFeaturesEXT {
  graphicsPipelineLibrary?: boolean;
}
/** `PhysicalDeviceGraphicsPipelineLibraryFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceGraphicsPipelineLibraryFeaturesEXTOut {
  graphicsPipelineLibrary: boolean;
}

/**
 * `VkPhysicalDeviceGraphicsPipelineLibraryPropertiesEXT`, from VK_EXT_graphics_pipeline_library.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceGraphicsPipelineLibraryPropertiesEXT.html
 */
export interface PhysicalDeviceGraphicsPipelineLibraryPropertiesEXT {
  graphicsPipelineLibraryFastLinking: boolean;
  graphicsPipelineLibraryIndependentInterpolationDecoration: boolean;
}

/**
 * `VkGraphicsPipelineLibraryCreateInfoEXT`, from VK_EXT_graphics_pipeline_library.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkGraphicsPipelineLibraryCreateInfoEXT.html
 */
export interface GraphicsPipelineLibraryCreateInfoEXT {
  flags: vk.GraphicsPipelineLibraryFlagsEXT;
}

/**
 * `VkPhysicalDeviceNestedCommandBufferFeaturesEXT`, from VK_EXT_nested_command_buffer.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceNestedCommandBufferFeaturesEXT.html
 */
export interface PhysicalDeviceNestedCommandBufferFeaturesEXT {
  nestedCommandBuffer?: boolean;
  nestedCommandBufferRendering?: boolean;
  nestedCommandBufferSimultaneousUse?: boolean;
}
/** `PhysicalDeviceNestedCommandBufferFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceNestedCommandBufferFeaturesEXTOut {
  nestedCommandBuffer: boolean;
  nestedCommandBufferRendering: boolean;
  nestedCommandBufferSimultaneousUse: boolean;
}

/**
 * `VkPhysicalDeviceNestedCommandBufferPropertiesEXT`, from VK_EXT_nested_command_buffer.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceNestedCommandBufferPropertiesEXT.html
 */
export interface PhysicalDeviceNestedCommandBufferPropertiesEXT {
  maxCommandBufferNestingLevel: number;
}

/**
 * `VkImageCompressionControlEXT`, from VK_EXT_image_compression_control.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImageCompressionControlEXT.html
 */
export interface ImageCompressionControlEXT {
  flags?: vk.ImageCompressionFlagsEXT;
  fixedRateFlags?: readonly vk.ImageCompressionFixedRateFlagsEXT[] | null;
}

/**
 * `VkPhysicalDeviceImageCompressionControlFeaturesEXT`, from VK_EXT_image_compression_control.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceImageCompressionControlFeaturesEXT.html
 */
export interface PhysicalDeviceImageCompressionControlFeaturesEXT {
  imageCompressionControl?: boolean;
}
/** `PhysicalDeviceImageCompressionControlFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceImageCompressionControlFeaturesEXTOut {
  imageCompressionControl: boolean;
}

/**
 * `VkImageCompressionPropertiesEXT`, from VK_EXT_image_compression_control.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImageCompressionPropertiesEXT.html
 */
export interface ImageCompressionPropertiesEXT {
  imageCompressionFlags: vk.ImageCompressionFlagBitsEXT[];
  imageCompressionFixedRateFlags: vk.ImageCompressionFixedRateFlagBitsEXT[];
}

/**
 * `VkPhysicalDeviceImageCompressionControlSwapchainFeaturesEXT`, from VK_EXT_image_compression_control_swapchain.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceImageCompressionControlSwapchainFeaturesEXT.html
 */
export interface PhysicalDeviceImageCompressionControlSwapchainFeaturesEXT {
  imageCompressionControlSwapchain?: boolean;
}
/** `PhysicalDeviceImageCompressionControlSwapchainFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceImageCompressionControlSwapchainFeaturesEXTOut {
  imageCompressionControlSwapchain: boolean;
}

/**
 * `VkMicromapBuildInfoEXT`, from VK_EXT_opacity_micromap.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkMicromapBuildInfoEXT.html
 */
export interface MicromapBuildInfoEXT {
  type?: vk.MicromapTypeEXT;
  flags?: vk.BuildMicromapFlagsEXT;
  mode?: vk.BuildMicromapModeEXT;
  dstMicromap?: vk.MicromapEXT | null;
  usageCounts?: readonly vk.MicromapUsageEXT[] | null;
  ppUsageCounts?: readonly vk.MicromapUsageEXT[] | null;
  data?: vk.DeviceOrHostAddressConstKHR;
  scratchData?: vk.DeviceOrHostAddressKHR;
  triangleArray?: vk.DeviceOrHostAddressConstKHR;
  triangleArrayStride?: number | bigint;
}

/**
 * `VkMicromapCreateInfoEXT`, from VK_EXT_opacity_micromap.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkMicromapCreateInfoEXT.html
 */
export interface MicromapCreateInfoEXT {
  createFlags?: vk.MicromapCreateFlagsEXT;
  buffer: vk.Buffer;
  offset?: number | bigint;
  size?: number | bigint;
  type?: vk.MicromapTypeEXT;
  deviceAddress?: number | bigint;
}

/**
 * `VkMicromapVersionInfoEXT`, from VK_EXT_opacity_micromap.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkMicromapVersionInfoEXT.html
 */
export interface MicromapVersionInfoEXT {
  versionData: vk.Bytes;
}

/**
 * `VkCopyMicromapInfoEXT`, from VK_EXT_opacity_micromap.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkCopyMicromapInfoEXT.html
 */
export interface CopyMicromapInfoEXT {
  src: vk.MicromapEXT;
  dst: vk.MicromapEXT;
  mode?: vk.CopyMicromapModeEXT;
}

/**
 * `VkCopyMicromapToMemoryInfoEXT`, from VK_EXT_opacity_micromap.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkCopyMicromapToMemoryInfoEXT.html
 */
export interface CopyMicromapToMemoryInfoEXT {
  src: vk.MicromapEXT;
  dst?: vk.DeviceOrHostAddressKHR;
  mode?: vk.CopyMicromapModeEXT;
}

/**
 * `VkCopyMemoryToMicromapInfoEXT`, from VK_EXT_opacity_micromap.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkCopyMemoryToMicromapInfoEXT.html
 */
export interface CopyMemoryToMicromapInfoEXT {
  src?: vk.DeviceOrHostAddressConstKHR;
  dst: vk.MicromapEXT;
  mode?: vk.CopyMicromapModeEXT;
}

/**
 * `VkMicromapBuildSizesInfoEXT`, from VK_EXT_opacity_micromap.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkMicromapBuildSizesInfoEXT.html
 */
export interface MicromapBuildSizesInfoEXT {
  micromapSize: number;
  buildScratchSize: number;
  discardable: boolean;
}

/**
 * `VkMicromapUsageEXT`, from VK_EXT_opacity_micromap.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkMicromapUsageEXT.html
 */
export interface MicromapUsageEXT {
  count?: number;
  subdivisionLevel?: number;
  format?: number;
}

/**
 * `VkPhysicalDeviceOpacityMicromapFeaturesEXT`, from VK_EXT_opacity_micromap.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceOpacityMicromapFeaturesEXT.html
 */
export interface PhysicalDeviceOpacityMicromapFeaturesEXT {
  micromap?: boolean;
  micromapCaptureReplay?: boolean;
  micromapHostCommands?: boolean;
}
/** `PhysicalDeviceOpacityMicromapFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceOpacityMicromapFeaturesEXTOut {
  micromap: boolean;
  micromapCaptureReplay: boolean;
  micromapHostCommands: boolean;
}

/**
 * `VkPhysicalDeviceOpacityMicromapPropertiesEXT`, from VK_EXT_opacity_micromap.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceOpacityMicromapPropertiesEXT.html
 */
export interface PhysicalDeviceOpacityMicromapPropertiesEXT {
  maxOpacity2StateSubdivisionLevel: number;
  maxOpacity4StateSubdivisionLevel: number;
}

/**
 * `VkAccelerationStructureTrianglesOpacityMicromapEXT`, from VK_EXT_opacity_micromap.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkAccelerationStructureTrianglesOpacityMicromapEXT.html
 */
export interface AccelerationStructureTrianglesOpacityMicromapEXT {
  indexType?: vk.IndexType;
  indexBuffer?: vk.DeviceOrHostAddressConstKHR;
  indexStride?: number | bigint;
  baseTriangle?: number;
  usageCounts?: readonly vk.MicromapUsageEXT[] | null;
  ppUsageCounts?: readonly vk.MicromapUsageEXT[] | null;
  micromap?: vk.MicromapEXT | null;
}

/**
 * `VkPipelinePropertiesIdentifierEXT`, from VK_EXT_pipeline_properties.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelinePropertiesIdentifierEXT.html
 */
export interface PipelinePropertiesIdentifierEXT {
  pipelineIdentifier: Uint8Array;
}

/**
 * `VkPhysicalDevicePipelinePropertiesFeaturesEXT`, from VK_EXT_pipeline_properties.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePipelinePropertiesFeaturesEXT.html
 */
export interface PhysicalDevicePipelinePropertiesFeaturesEXT {
  pipelinePropertiesIdentifier?: boolean;
}
/** `PhysicalDevicePipelinePropertiesFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDevicePipelinePropertiesFeaturesEXTOut {
  pipelinePropertiesIdentifier: boolean;
}

/**
 * `VkExportMetalObjectCreateInfoEXT`, from VK_EXT_metal_objects.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkExportMetalObjectCreateInfoEXT.html
 */
export interface ExportMetalObjectCreateInfoEXT {
  exportObjectType?: vk.ExportMetalObjectTypeFlagBitsEXT;
}

/**
 * `VkExportMetalObjectsInfoEXT`, from VK_EXT_metal_objects.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkExportMetalObjectsInfoEXT.html
 */
export interface ExportMetalObjectsInfoEXT {
  next?: ExportMetalObjectsInfoEXTNext | null;
}
/** The structs that can extend `ExportMetalObjectsInfoEXT`. */
export interface ExportMetalObjectsInfoEXTNext {
  ExportMetalDeviceInfoEXT?: vk.ExportMetalDeviceInfoEXT;
  ExportMetalCommandQueueInfoEXT?: vk.ExportMetalCommandQueueInfoEXT | readonly vk.ExportMetalCommandQueueInfoEXT[];
  ExportMetalBufferInfoEXT?: vk.ExportMetalBufferInfoEXT | readonly vk.ExportMetalBufferInfoEXT[];
  ExportMetalTextureInfoEXT?: vk.ExportMetalTextureInfoEXT | readonly vk.ExportMetalTextureInfoEXT[];
  ExportMetalIOSurfaceInfoEXT?: vk.ExportMetalIOSurfaceInfoEXT | readonly vk.ExportMetalIOSurfaceInfoEXT[];
  ExportMetalSharedEventInfoEXT?: vk.ExportMetalSharedEventInfoEXT | readonly vk.ExportMetalSharedEventInfoEXT[];
}
/** `ExportMetalObjectsInfoEXT` as it comes back, with every member present. */
export type ExportMetalObjectsInfoEXTOut = Record<string, never>;
/** The structs that can be read along with `ExportMetalObjectsInfoEXT`. */
export interface ExportMetalObjectsInfoEXTChain {
  ExportMetalDeviceInfoEXT: vk.ExportMetalDeviceInfoEXTOut;
  ExportMetalCommandQueueInfoEXT: vk.ExportMetalCommandQueueInfoEXTOut;
  ExportMetalBufferInfoEXT: vk.ExportMetalBufferInfoEXTOut;
  ExportMetalTextureInfoEXT: vk.ExportMetalTextureInfoEXTOut;
  ExportMetalIOSurfaceInfoEXT: vk.ExportMetalIOSurfaceInfoEXTOut;
  ExportMetalSharedEventInfoEXT: vk.ExportMetalSharedEventInfoEXTOut;
}

/**
 * `VkExportMetalDeviceInfoEXT`, from VK_EXT_metal_objects.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkExportMetalDeviceInfoEXT.html
 */
export interface ExportMetalDeviceInfoEXT {
  mtlDevice?: number | bigint;
}
/** `ExportMetalDeviceInfoEXT` as it comes back, with every member present. */
export interface ExportMetalDeviceInfoEXTOut {
  mtlDevice: bigint;
}

/**
 * `VkExportMetalCommandQueueInfoEXT`, from VK_EXT_metal_objects.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkExportMetalCommandQueueInfoEXT.html
 */
export interface ExportMetalCommandQueueInfoEXT {
  queue: vk.Queue;
  mtlCommandQueue?: number | bigint;
}
/** `ExportMetalCommandQueueInfoEXT` as it comes back, with every member present. */
export interface ExportMetalCommandQueueInfoEXTOut {
  queue: vk.Queue;
  mtlCommandQueue: bigint;
}

/**
 * `VkExportMetalBufferInfoEXT`, from VK_EXT_metal_objects.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkExportMetalBufferInfoEXT.html
 */
export interface ExportMetalBufferInfoEXT {
  memory: vk.DeviceMemory;
  mtlBuffer?: number | bigint;
}
/** `ExportMetalBufferInfoEXT` as it comes back, with every member present. */
export interface ExportMetalBufferInfoEXTOut {
  memory: vk.DeviceMemory;
  mtlBuffer: bigint;
}

/**
 * `VkImportMetalBufferInfoEXT`, from VK_EXT_metal_objects.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImportMetalBufferInfoEXT.html
 */
export interface ImportMetalBufferInfoEXT {
  mtlBuffer?: number | bigint;
}

/**
 * `VkExportMetalTextureInfoEXT`, from VK_EXT_metal_objects.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkExportMetalTextureInfoEXT.html
 */
export interface ExportMetalTextureInfoEXT {
  image?: vk.Image | null;
  imageView?: vk.ImageView | null;
  bufferView?: vk.BufferView | null;
  plane?: vk.ImageAspectFlagBits;
  mtlTexture?: number | bigint;
}
/** `ExportMetalTextureInfoEXT` as it comes back, with every member present. */
export interface ExportMetalTextureInfoEXTOut {
  image: vk.Image | null;
  imageView: vk.ImageView | null;
  bufferView: vk.BufferView | null;
  plane: vk.ImageAspectFlagBits;
  mtlTexture: bigint;
}

/**
 * `VkImportMetalTextureInfoEXT`, from VK_EXT_metal_objects.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImportMetalTextureInfoEXT.html
 */
export interface ImportMetalTextureInfoEXT {
  plane?: vk.ImageAspectFlagBits;
  mtlTexture?: number | bigint;
}

/**
 * `VkExportMetalIOSurfaceInfoEXT`, from VK_EXT_metal_objects.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkExportMetalIOSurfaceInfoEXT.html
 */
export interface ExportMetalIOSurfaceInfoEXT {
  image: vk.Image;
  ioSurface?: number | bigint;
}
/** `ExportMetalIOSurfaceInfoEXT` as it comes back, with every member present. */
export interface ExportMetalIOSurfaceInfoEXTOut {
  image: vk.Image;
  ioSurface: bigint;
}

/**
 * `VkImportMetalIOSurfaceInfoEXT`, from VK_EXT_metal_objects.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImportMetalIOSurfaceInfoEXT.html
 */
export interface ImportMetalIOSurfaceInfoEXT {
  ioSurface?: number | bigint;
}

/**
 * `VkExportMetalSharedEventInfoEXT`, from VK_EXT_metal_objects.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkExportMetalSharedEventInfoEXT.html
 */
export interface ExportMetalSharedEventInfoEXT {
  semaphore?: vk.Semaphore | null;
  event?: vk.Event | null;
  mtlSharedEvent?: number | bigint;
}
/** `ExportMetalSharedEventInfoEXT` as it comes back, with every member present. */
export interface ExportMetalSharedEventInfoEXTOut {
  semaphore: vk.Semaphore | null;
  event: vk.Event | null;
  mtlSharedEvent: bigint;
}

/**
 * `VkImportMetalSharedEventInfoEXT`, from VK_EXT_metal_objects.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImportMetalSharedEventInfoEXT.html
 */
export interface ImportMetalSharedEventInfoEXT {
  mtlSharedEvent?: number | bigint;
}

/**
 * `VkPhysicalDeviceNonSeamlessCubeMapFeaturesEXT`, from VK_EXT_non_seamless_cube_map.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceNonSeamlessCubeMapFeaturesEXT.html
 */
export interface PhysicalDeviceNonSeamlessCubeMapFeaturesEXT {
  nonSeamlessCubeMap?: boolean;
}
/** `PhysicalDeviceNonSeamlessCubeMapFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceNonSeamlessCubeMapFeaturesEXTOut {
  nonSeamlessCubeMap: boolean;
}

/**
 * `VkDecompressMemoryRegionEXT`, from VK_EXT_memory_decompression.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDecompressMemoryRegionEXT.html
 */
export interface DecompressMemoryRegionEXT {
  srcAddress?: number | bigint;
  dstAddress?: number | bigint;
  compressedSize?: number | bigint;
  decompressedSize?: number | bigint;
}

/**
 * `VkDecompressMemoryInfoEXT`, from VK_EXT_memory_decompression.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDecompressMemoryInfoEXT.html
 */
export interface DecompressMemoryInfoEXT {
  decompressionMethod: vk.MemoryDecompressionMethodFlagsEXT;
  regions: readonly vk.DecompressMemoryRegionEXT[];
}

/**
 * `VkPhysicalDeviceMapMemoryPlacedFeaturesEXT`, from VK_EXT_map_memory_placed.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMapMemoryPlacedFeaturesEXT.html
 */
export interface PhysicalDeviceMapMemoryPlacedFeaturesEXT {
  memoryMapPlaced?: boolean;
  memoryMapRangePlaced?: boolean;
  memoryUnmapReserve?: boolean;
}
/** `PhysicalDeviceMapMemoryPlacedFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceMapMemoryPlacedFeaturesEXTOut {
  memoryMapPlaced: boolean;
  memoryMapRangePlaced: boolean;
  memoryUnmapReserve: boolean;
}

/**
 * `VkPhysicalDeviceMapMemoryPlacedPropertiesEXT`, from VK_EXT_map_memory_placed.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMapMemoryPlacedPropertiesEXT.html
 */
export interface PhysicalDeviceMapMemoryPlacedPropertiesEXT {
  minPlacedMemoryMapAlignment: number;
}

/**
 * `VkMemoryMapPlacedInfoEXT`, from VK_EXT_map_memory_placed.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryMapPlacedInfoEXT.html
 */
export interface MemoryMapPlacedInfoEXT {
  placedAddress: vk.Bytes | bigint;
}

/**
 * `VkPhysicalDevicePrimitiveRestartIndexFeaturesEXT`, from VK_EXT_primitive_restart_index.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePrimitiveRestartIndexFeaturesEXT.html
 */
export interface PhysicalDevicePrimitiveRestartIndexFeaturesEXT {
  primitiveRestartIndex?: boolean;
}
/** `PhysicalDevicePrimitiveRestartIndexFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDevicePrimitiveRestartIndexFeaturesEXTOut {
  primitiveRestartIndex: boolean;
}

/**
 * `VkPhysicalDeviceImageTilingControlFeaturesEXT`, from VK_EXT_image_tiling_control.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceImageTilingControlFeaturesEXT.html
 */
export interface PhysicalDeviceImageTilingControlFeaturesEXT {
  imageTilingControl?: boolean;
}
/** `PhysicalDeviceImageTilingControlFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceImageTilingControlFeaturesEXTOut {
  imageTilingControl: boolean;
}

/**
 * `VkImageTilingControlCreateInfoEXT`, from VK_EXT_image_tiling_control.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImageTilingControlCreateInfoEXT.html
 */
export interface ImageTilingControlCreateInfoEXT {
  tilingControl?: vk.ImageTilingControlEXT;
}
