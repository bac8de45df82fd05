// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import type * as vk from './index.ts';

/**
 * `VkMemoryUnmapFlagBits`, from Vulkan 1.4 or VK_KHR_map_memory2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryUnmapFlagBits.html
 */
export type MemoryUnmapFlagBits = 'reserve-ext' | number;
export type MemoryUnmapFlagBitsKHR = MemoryUnmapFlagBits;

/**
 * `VkPipelineCreateFlagBits2`, from Vulkan 1.4 or VK_KHR_maintenance5 or VK_KHR_extended_flags.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineCreateFlagBits2.html
 */
export type PipelineCreateFlagBits2 =
  | 'disable-optimization' | 'allow-derivatives' | 'derivative' | 'view-index-from-device-index' | 'dispatch-base'
  | 'fail-on-pipeline-compile-required' | 'early-return-on-failure' | 'no-protected-access'
  | 'protected-access-only' | 'execution-graph-amdx' | 'descriptor-heap-ext'
  | 'ray-tracing-allow-spheres-and-linear-swept-spheres-nv' | 'enable-legacy-dithering-ext' | 'defer-compile-nv'
  | 'capture-statistics-khr' | 'capture-internal-representations-khr' | 'link-time-optimization-ext'
  | 'retain-link-time-optimization-info-ext' | 'library-khr' | 'ray-tracing-skip-triangles-khr'
  | 'ray-tracing-skip-aabbs-khr' | 'ray-tracing-no-null-any-hit-shaders-khr'
  | 'ray-tracing-no-null-closest-hit-shaders-khr' | 'ray-tracing-no-null-miss-shaders-khr'
  | 'ray-tracing-no-null-intersection-shaders-khr' | 'ray-tracing-shader-group-handle-capture-replay-khr'
  | 'indirect-bindable-nv' | 'ray-tracing-allow-motion-nv' | 'rendering-fragment-shading-rate-attachment-khr'
  | 'rendering-fragment-density-map-attachment-ext' | 'color-attachment-feedback-loop-ext'
  | 'depth-stencil-attachment-feedback-loop-ext' | 'ray-tracing-displacement-micromap-nv' | 'descriptor-buffer-ext'
  | 'disallow-opacity-micromap-arm' | 'instrument-shaders-arm' | 'capture-data-khr' | 'indirect-bindable-ext'
  | 'per-layer-fragment-density-valve' | 'ray-tracing-opacity-micromap-khr'
  | 'opacity-micromap-disallow-mixed-special-index-khr' | '64-bit-indexing-ext'
  | 'ray-tracing-skip-built-in-primitives-khr' | 'ray-tracing-opacity-micromap-ext' | 'disable-optimization-khr'
  | 'allow-derivatives-khr' | 'derivative-khr' | 'view-index-from-device-index-khr' | 'dispatch-base-khr'
  | 'fail-on-pipeline-compile-required-khr' | 'early-return-on-failure-khr' | 'no-protected-access-ext'
  | 'protected-access-only-ext' | number | bigint;
export type PipelineCreateFlagBits2KHR = PipelineCreateFlagBits2;

/**
 * `VkBufferUsageFlagBits2`, from Vulkan 1.4 or VK_KHR_maintenance5 or VK_KHR_extended_flags.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkBufferUsageFlagBits2.html
 */
export type BufferUsageFlagBits2 =
  | 'transfer-src' | 'transfer-dst' | 'uniform-texel-buffer' | 'storage-texel-buffer' | 'uniform-buffer'
  | 'storage-buffer' | 'index-buffer' | 'vertex-buffer' | 'indirect-buffer' | 'shader-device-address'
  | 'execution-graph-scratch-amdx' | 'descriptor-heap-ext' | 'micromap-build-input-read-only-ext'
  | 'micromap-storage-ext' | 'conditional-rendering-ext' | 'shader-binding-table-khr'
  | 'transform-feedback-buffer-ext' | 'transform-feedback-counter-buffer-ext' | 'video-decode-src-khr'
  | 'video-decode-dst-khr' | 'video-encode-dst-khr' | 'video-encode-src-khr'
  | 'acceleration-structure-build-input-read-only-khr' | 'acceleration-structure-storage-khr'
  | 'sampler-descriptor-buffer-ext' | 'resource-descriptor-buffer-ext' | 'push-descriptors-descriptor-buffer-ext'
  | 'compressed-data-dgf1-amdx' | 'data-graph-foreign-descriptor-arm' | 'tile-memory-qcom'
  | 'memory-decompression-ext' | 'preprocess-buffer-ext' | 'transfer-src-khr' | 'transfer-dst-khr'
  | 'uniform-texel-buffer-khr' | 'storage-texel-buffer-khr' | 'uniform-buffer-khr' | 'storage-buffer-khr'
  | 'index-buffer-khr' | 'vertex-buffer-khr' | 'indirect-buffer-khr' | 'ray-tracing-nv'
  | 'shader-device-address-khr' | number | bigint;
export type BufferUsageFlagBits2KHR = BufferUsageFlagBits2;

/**
 * `VkHostImageCopyFlagBits`, from Vulkan 1.4 or VK_EXT_host_image_copy.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkHostImageCopyFlagBits.html
 */
export type HostImageCopyFlagBits = 'memcpy' | 'memcpy-ext' | number;
export type HostImageCopyFlagBitsEXT = HostImageCopyFlagBits;

/**
 * `VkQueueGlobalPriority`, from Vulkan 1.4 or VK_KHR_global_priority or VK_EXT_global_priority.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkQueueGlobalPriority.html
 */
export type QueueGlobalPriority =
  | 'low' | 'medium' | 'high' | 'realtime' | 'low-ext' | 'medium-ext' | 'high-ext' | 'realtime-ext' | 'low-khr'
  | 'medium-khr' | 'high-khr' | 'realtime-khr' | number;
export type QueueGlobalPriorityKHR = QueueGlobalPriority;
export type QueueGlobalPriorityEXT = QueueGlobalPriority;

/**
 * `VkLineRasterizationMode`, from Vulkan 1.4 or VK_KHR_line_rasterization or VK_EXT_line_rasterization.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkLineRasterizationMode.html
 */
export type LineRasterizationMode =
  | 'default' | 'rectangular' | 'bresenham' | 'rectangular-smooth' | 'default-ext' | 'rectangular-ext'
  | 'bresenham-ext' | 'rectangular-smooth-ext' | 'default-khr' | 'rectangular-khr' | 'bresenham-khr'
  | 'rectangular-smooth-khr' | number;
export type LineRasterizationModeKHR = LineRasterizationMode;
export type LineRasterizationModeEXT = LineRasterizationMode;

/**
 * `VkPipelineRobustnessBufferBehavior`, from Vulkan 1.4 or VK_EXT_pipeline_robustness.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineRobustnessBufferBehavior.html
 */
export type PipelineRobustnessBufferBehavior =
  | 'device-default' | 'disabled' | 'robust-buffer-access' | 'robust-buffer-access-2' | 'device-default-ext'
  | 'disabled-ext' | 'robust-buffer-access-ext' | 'robust-buffer-access-2-ext' | number;
export type PipelineRobustnessBufferBehaviorEXT = PipelineRobustnessBufferBehavior;

/**
 * `VkPipelineRobustnessImageBehavior`, from Vulkan 1.4 or VK_EXT_pipeline_robustness.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineRobustnessImageBehavior.html
 */
export type PipelineRobustnessImageBehavior =
  | 'device-default' | 'disabled' | 'robust-image-access' | 'robust-image-access-2' | 'device-default-ext'
  | 'disabled-ext' | 'robust-image-access-ext' | 'robust-image-access-2-ext' | number;
export type PipelineRobustnessImageBehaviorEXT = PipelineRobustnessImageBehavior;

/** `VkMemoryUnmapFlags`. */
export type MemoryUnmapFlags = vk.Flags<vk.MemoryUnmapFlagBits>;
export type MemoryUnmapFlagsKHR = MemoryUnmapFlags;

/** `VkPipelineCreateFlags2`. */
export type PipelineCreateFlags2 = vk.Flags<vk.PipelineCreateFlagBits2>;
export type PipelineCreateFlags2KHR = PipelineCreateFlags2;

/** `VkBufferUsageFlags2`. */
export type BufferUsageFlags2 = vk.Flags<vk.BufferUsageFlagBits2>;
export type BufferUsageFlags2KHR = BufferUsageFlags2;

/** `VkHostImageCopyFlags`. */
export type HostImageCopyFlags = vk.Flags<vk.HostImageCopyFlagBits>;
export type HostImageCopyFlagsEXT = HostImageCopyFlags;

/**
 * `VkBufferUsageFlags2CreateInfo`, from Vulkan 1.4 or VK_KHR_maintenance5 or VK_KHR_extended_flags.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkBufferUsageFlags2CreateInfo.html
 */
export interface BufferUsageFlags2CreateInfo {
  usage: vk.BufferUsageFlags2;
}
export type BufferUsageFlags2CreateInfoKHR = BufferUsageFlags2CreateInfo;

/**
 * `VkPipelineCreateFlags2CreateInfo`, from Vulkan 1.4 or VK_KHR_maintenance5 or VK_KHR_extended_flags.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineCreateFlags2CreateInfo.html
 */
export interface PipelineCreateFlags2CreateInfo {
  flags?: vk.PipelineCreateFlags2;
}
export type PipelineCreateFlags2CreateInfoKHR = PipelineCreateFlags2CreateInfo;

/**
 * `VkPhysicalDevicePushDescriptorProperties`, from Vulkan 1.4 or VK_KHR_push_descriptor.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePushDescriptorProperties.html
 */
export interface PhysicalDevicePushDescriptorProperties {
  maxPushDescriptors: number;
}
export type PhysicalDevicePushDescriptorPropertiesKHR = PhysicalDevicePushDescriptorProperties;

/**
 * `VkPhysicalDeviceMaintenance5Features`, from Vulkan 1.4 or VK_KHR_maintenance5.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMaintenance5Features.html
 */
export interface PhysicalDeviceMaintenance5Features {
  maintenance5?: boolean;
}
/** `PhysicalDeviceMaintenance5Features` as it comes back, with every member present. */
export interface PhysicalDeviceMaintenance5FeaturesOut {
  maintenance5: boolean;
}
export type PhysicalDeviceMaintenance5FeaturesKHR = PhysicalDeviceMaintenance5Features;
export type PhysicalDeviceMaintenance5FeaturesKHROut = PhysicalDeviceMaintenance5FeaturesOut;

/**
 * `VkPhysicalDeviceMaintenance5Properties`, from Vulkan 1.4 or VK_KHR_maintenance5.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMaintenance5Properties.html
 */
export interface PhysicalDeviceMaintenance5Properties {
  earlyFragmentMultisampleCoverageAfterSampleCounting: boolean;
  earlyFragmentSampleMaskTestBeforeSampleCounting: boolean;
  depthStencilSwizzleOneSupport: boolean;
  polygonModePointSize: boolean;
  nonStrictSinglePixelWideLinesUseParallelogram: boolean;
  nonStrictWideLinesUseParallelogram: boolean;
}
export type PhysicalDeviceMaintenance5PropertiesKHR = PhysicalDeviceMaintenance5Properties;

/**
 * `VkPhysicalDeviceMaintenance6Features`, from Vulkan 1.4 or VK_KHR_maintenance6.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMaintenance6Features.html
 */
export interface PhysicalDeviceMaintenance6Features {
  maintenance6?: boolean;
}
/** `PhysicalDeviceMaintenance6Features` as it comes back, with every member present. */
export interface PhysicalDeviceMaintenance6FeaturesOut {
  maintenance6: boolean;
}
export type PhysicalDeviceMaintenance6FeaturesKHR = PhysicalDeviceMaintenance6Features;
export type PhysicalDeviceMaintenance6FeaturesKHROut = PhysicalDeviceMaintenance6FeaturesOut;

/**
 * `VkPhysicalDeviceMaintenance6Properties`, from Vulkan 1.4 or VK_KHR_maintenance6.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMaintenance6Properties.html
 */
export interface PhysicalDeviceMaintenance6Properties {
  blockTexelViewCompatibleMultipleLayers: boolean;
  maxCombinedImageSamplerDescriptorCount: number;
  fragmentShadingRateClampCombinerInputs: boolean;
}
export type PhysicalDeviceMaintenance6PropertiesKHR = PhysicalDeviceMaintenance6Properties;

/**
 * `VkRenderingAreaInfo`, from Vulkan 1.4 or VK_KHR_maintenance5.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkRenderingAreaInfo.html
 */
export interface RenderingAreaInfo {
  viewMask?: number;
  colorAttachmentFormats?: readonly vk.Format[] | null;
  depthAttachmentFormat?: vk.Format;
  stencilAttachmentFormat?: vk.Format;
}
export type RenderingAreaInfoKHR = RenderingAreaInfo;

/**
 * `VkDeviceQueueGlobalPriorityCreateInfo`, from Vulkan 1.4 or VK_KHR_global_priority or VK_EXT_global_priority.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceQueueGlobalPriorityCreateInfo.html
 */
export interface DeviceQueueGlobalPriorityCreateInfo {
  globalPriority: vk.QueueGlobalPriority;
}
export type DeviceQueueGlobalPriorityCreateInfoKHR = DeviceQueueGlobalPriorityCreateInfo;
export type DeviceQueueGlobalPriorityCreateInfoEXT = DeviceQueueGlobalPriorityCreateInfo;

/**
 * `VkPhysicalDeviceGlobalPriorityQueryFeatures`, from Vulkan 1.4 or VK_KHR_global_priority or VK_EXT_global_priority_query.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceGlobalPriorityQueryFeatures.html
 */
export interface PhysicalDeviceGlobalPriorityQueryFeatures {
  globalPriorityQuery?: boolean;
}
/** `PhysicalDeviceGlobalPriorityQueryFeatures` as it comes back, with every member present. */
export interface PhysicalDeviceGlobalPriorityQueryFeaturesOut {
  globalPriorityQuery: boolean;
}
export type PhysicalDeviceGlobalPriorityQueryFeaturesKHR = PhysicalDeviceGlobalPriorityQueryFeatures;
export type PhysicalDeviceGlobalPriorityQueryFeaturesEXT = PhysicalDeviceGlobalPriorityQueryFeatures;
export type PhysicalDeviceGlobalPriorityQueryFeaturesKHROut = PhysicalDeviceGlobalPriorityQueryFeaturesOut;
export type PhysicalDeviceGlobalPriorityQueryFeaturesEXTOut = PhysicalDeviceGlobalPriorityQueryFeaturesOut;

/**
 * `VkQueueFamilyGlobalPriorityProperties`, from Vulkan 1.4 or VK_KHR_global_priority or VK_EXT_global_priority_query.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkQueueFamilyGlobalPriorityProperties.html
 */
export interface QueueFamilyGlobalPriorityProperties {
  priorities: vk.QueueGlobalPriority[];
}
export type QueueFamilyGlobalPriorityPropertiesKHR = QueueFamilyGlobalPriorityProperties;
export type QueueFamilyGlobalPriorityPropertiesEXT = QueueFamilyGlobalPriorityProperties;

/**
 * `VkVertexInputBindingDivisorDescription`, from Vulkan 1.4 or VK_KHR_vertex_attribute_divisor or VK_EXT_vertex_attribute_divisor.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVertexInputBindingDivisorDescription.html
 */
export interface VertexInputBindingDivisorDescription {
  binding?: number;
  divisor?: number;
}
export type VertexInputBindingDivisorDescriptionKHR = VertexInputBindingDivisorDescription;
export type VertexInputBindingDivisorDescriptionEXT = VertexInputBindingDivisorDescription;

/**
 * `VkPipelineVertexInputDivisorStateCreateInfo`, from Vulkan 1.4 or VK_KHR_vertex_attribute_divisor or VK_EXT_vertex_attribute_divisor.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineVertexInputDivisorStateCreateInfo.html
 */
export interface PipelineVertexInputDivisorStateCreateInfo {
  vertexBindingDivisors: readonly vk.VertexInputBindingDivisorDescription[];
}
export type PipelineVertexInputDivisorStateCreateInfoKHR = PipelineVertexInputDivisorStateCreateInfo;
export type PipelineVertexInputDivisorStateCreateInfoEXT = PipelineVertexInputDivisorStateCreateInfo;

/**
 * `VkPhysicalDeviceVertexAttributeDivisorProperties`, from Vulkan 1.4 or VK_KHR_vertex_attribute_divisor.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceVertexAttributeDivisorProperties.html
 */
export interface PhysicalDeviceVertexAttributeDivisorProperties {
  maxVertexAttribDivisor: number;
  supportsNonZeroFirstInstance: boolean;
}
export type PhysicalDeviceVertexAttributeDivisorPropertiesKHR = PhysicalDeviceVertexAttributeDivisorProperties;

/**
 * `VkPhysicalDeviceVertexAttributeDivisorFeatures`, from Vulkan 1.4 or VK_KHR_vertex_attribute_divisor or VK_EXT_vertex_attribute_divisor.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceVertexAttributeDivisorFeatures.html
 */
export interface PhysicalDeviceVertexAttributeDivisorFeatures {
  vertexAttributeInstanceRateDivisor?: boolean;
  vertexAttributeInstanceRateZeroDivisor?: boolean;
}
/** `PhysicalDeviceVertexAttributeDivisorFeatures` as it comes back, with every member present. */
export interface PhysicalDeviceVertexAttributeDivisorFeaturesOut {
  vertexAttributeInstanceRateDivisor: boolean;
  vertexAttributeInstanceRateZeroDivisor: boolean;
}
export type PhysicalDeviceVertexAttributeDivisorFeaturesKHR = PhysicalDeviceVertexAttributeDivisorFeatures;
export type PhysicalDeviceVertexAttributeDivisorFeaturesEXT = PhysicalDeviceVertexAttributeDivisorFeatures;
export type PhysicalDeviceVertexAttributeDivisorFeaturesKHROut = PhysicalDeviceVertexAttributeDivisorFeaturesOut;
export type PhysicalDeviceVertexAttributeDivisorFeaturesEXTOut = PhysicalDeviceVertexAttributeDivisorFeaturesOut;

/**
 * `VkPhysicalDeviceIndexTypeUint8Features`, from Vulkan 1.4 or VK_KHR_index_type_uint8 or VK_EXT_index_type_uint8.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceIndexTypeUint8Features.html
 */
export interface PhysicalDeviceIndexTypeUint8Features {
  indexTypeUint8?: boolean;
}
/** `PhysicalDeviceIndexTypeUint8Features` as it comes back, with every member present. */
export interface PhysicalDeviceIndexTypeUint8FeaturesOut {
  indexTypeUint8: boolean;
}
export type PhysicalDeviceIndexTypeUint8FeaturesKHR = PhysicalDeviceIndexTypeUint8Features;
export type PhysicalDeviceIndexTypeUint8FeaturesEXT = PhysicalDeviceIndexTypeUint8Features;
export type PhysicalDeviceIndexTypeUint8FeaturesKHROut = PhysicalDeviceIndexTypeUint8FeaturesOut;
export type PhysicalDeviceIndexTypeUint8FeaturesEXTOut = PhysicalDeviceIndexTypeUint8FeaturesOut;

/**
 * `VkPhysicalDeviceLineRasterizationFeatures`, from Vulkan 1.4 or VK_KHR_line_rasterization or VK_EXT_line_rasterization.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceLineRasterizationFeatures.html
 */
export interface PhysicalDeviceLineRasterizationFeatures {
  rectangularLines?: boolean;
  bresenhamLines?: boolean;
  smoothLines?: boolean;
  stippledRectangularLines?: boolean;
  stippledBresenhamLines?: boolean;
  stippledSmoothLines?: boolean;
}
/** `PhysicalDeviceLineRasterizationFeatures` as it comes back, with every member present. */
export interface PhysicalDeviceLineRasterizationFeaturesOut {
  rectangularLines: boolean;
  bresenhamLines: boolean;
  smoothLines: boolean;
  stippledRectangularLines: boolean;
  stippledBresenhamLines: boolean;
  stippledSmoothLines: boolean;
}
export type PhysicalDeviceLineRasterizationFeaturesKHR = PhysicalDeviceLineRasterizationFeatures;
export type PhysicalDeviceLineRasterizationFeaturesEXT = PhysicalDeviceLineRasterizationFeatures;
export type PhysicalDeviceLineRasterizationFeaturesKHROut = PhysicalDeviceLineRasterizationFeaturesOut;
export type PhysicalDeviceLineRasterizationFeaturesEXTOut = PhysicalDeviceLineRasterizationFeaturesOut;

/**
 * `VkPhysicalDeviceLineRasterizationProperties`, from Vulkan 1.4 or VK_KHR_line_rasterization or VK_EXT_line_rasterization.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceLineRasterizationProperties.html
 */
export interface PhysicalDeviceLineRasterizationProperties {
  lineSubPixelPrecisionBits: number;
}
export type PhysicalDeviceLineRasterizationPropertiesKHR = PhysicalDeviceLineRasterizationProperties;
export type PhysicalDeviceLineRasterizationPropertiesEXT = PhysicalDeviceLineRasterizationProperties;

/**
 * `VkPipelineRasterizationLineStateCreateInfo`, from Vulkan 1.4 or VK_KHR_line_rasterization or VK_EXT_line_rasterization.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineRasterizationLineStateCreateInfo.html
 */
export interface PipelineRasterizationLineStateCreateInfo {
  lineRasterizationMode?: vk.LineRasterizationMode;
  stippledLineEnable?: boolean;
  lineStippleFactor?: number;
  lineStipplePattern?: number;
}
export type PipelineRasterizationLineStateCreateInfoKHR = PipelineRasterizationLineStateCreateInfo;
export type PipelineRasterizationLineStateCreateInfoEXT = PipelineRasterizationLineStateCreateInfo;

/**
 * `VkPhysicalDeviceVulkan14Features`, from Vulkan 1.4.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceVulkan14Features.html
 */
export interface PhysicalDeviceVulkan14Features {
  globalPriorityQuery?: boolean;
  shaderSubgroupRotate?: boolean;
  shaderSubgroupRotateClustered?: boolean;
  shaderFloatControls2?: boolean;
  shaderExpectAssume?: boolean;
  rectangularLines?: boolean;
  bresenhamLines?: boolean;
  smoothLines?: boolean;
  stippledRectangularLines?: boolean;
  stippledBresenhamLines?: boolean;
  stippledSmoothLines?: boolean;
  vertexAttributeInstanceRateDivisor?: boolean;
  vertexAttributeInstanceRateZeroDivisor?: boolean;
  indexTypeUint8?: boolean;
  dynamicRenderingLocalRead?: boolean;
  maintenance5?: boolean;
  maintenance6?: boolean;
  pipelineProtectedAccess?: boolean;
  pipelineRobustness?: boolean;
  hostImageCopy?: boolean;
  pushDescriptor?: boolean;
}
/** `PhysicalDeviceVulkan14Features` as it comes back, with every member present. */
export interface PhysicalDeviceVulkan14FeaturesOut {
  globalPriorityQuery: boolean;
  shaderSubgroupRotate: boolean;
  shaderSubgroupRotateClustered: boolean;
  shaderFloatControls2: boolean;
  shaderExpectAssume: boolean;
  rectangularLines: boolean;
  bresenhamLines: boolean;
  smoothLines: boolean;
  stippledRectangularLines: boolean;
  stippledBresenhamLines: boolean;
  stippledSmoothLines: boolean;
  vertexAttributeInstanceRateDivisor: boolean;
  vertexAttributeInstanceRateZeroDivisor: boolean;
  indexTypeUint8: boolean;
  dynamicRenderingLocalRead: boolean;
  maintenance5: boolean;
  maintenance6: boolean;
  pipelineProtectedAccess: boolean;
  pipelineRobustness: boolean;
  hostImageCopy: boolean;
  pushDescriptor: boolean;
}

/**
 * `VkPhysicalDeviceVulkan14Properties`, from Vulkan 1.4.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceVulkan14Properties.html
 */
export interface PhysicalDeviceVulkan14Properties {
  lineSubPixelPrecisionBits: number;
  maxVertexAttribDivisor: number;
  supportsNonZeroFirstInstance: boolean;
  maxPushDescriptors: number;
  dynamicRenderingLocalReadDepthStencilAttachments: boolean;
  dynamicRenderingLocalReadMultisampledAttachments: boolean;
  earlyFragmentMultisampleCoverageAfterSampleCounting: boolean;
  earlyFragmentSampleMaskTestBeforeSampleCounting: boolean;
  depthStencilSwizzleOneSupport: boolean;
  polygonModePointSize: boolean;
  nonStrictSinglePixelWideLinesUseParallelogram: boolean;
  nonStrictWideLinesUseParallelogram: boolean;
  blockTexelViewCompatibleMultipleLayers: boolean;
  maxCombinedImageSamplerDescriptorCount: number;
  fragmentShadingRateClampCombinerInputs: boolean;
  defaultRobustnessStorageBuffers: vk.PipelineRobustnessBufferBehavior;
  defaultRobustnessUniformBuffers: vk.PipelineRobustnessBufferBehavior;
  defaultRobustnessVertexInputs: vk.PipelineRobustnessBufferBehavior;
  defaultRobustnessImages: vk.PipelineRobustnessImageBehavior;
  copySrcLayouts: vk.ImageLayout[];
  copyDstLayouts: vk.ImageLayout[];
  optimalTilingLayoutUUID: Uint8Array;
  identicalMemoryTypeRequirements: boolean;
}

/**
 * `VkPhysicalDeviceHostImageCopyFeatures`, from Vulkan 1.4 or VK_EXT_host_image_copy.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceHostImageCopyFeatures.html
 */
export interface PhysicalDeviceHostImageCopyFeatures {
  hostImageCopy?: boolean;
}
/** `PhysicalDeviceHostImageCopyFeatures` as it comes back, with every member present. */
export interface PhysicalDeviceHostImageCopyFeaturesOut {
  hostImageCopy: boolean;
}
export type PhysicalDeviceHostImageCopyFeaturesEXT = PhysicalDeviceHostImageCopyFeatures;
export type PhysicalDeviceHostImageCopyFeaturesEXTOut = PhysicalDeviceHostImageCopyFeaturesOut;

/**
 * `VkPhysicalDeviceHostImageCopyProperties`, from Vulkan 1.4 or VK_EXT_host_image_copy.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceHostImageCopyProperties.html
 */
export interface PhysicalDeviceHostImageCopyProperties {
  copySrcLayouts: vk.ImageLayout[];
  copyDstLayouts: vk.ImageLayout[];
  optimalTilingLayoutUUID: Uint8Array;
  identicalMemoryTypeRequirements: boolean;
}
export type PhysicalDeviceHostImageCopyPropertiesEXT = PhysicalDeviceHostImageCopyProperties;

/**
 * `VkMemoryToImageCopy`, from Vulkan 1.4 or VK_EXT_host_image_copy.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryToImageCopy.html
 */
export interface MemoryToImageCopy {
  hostPointer: vk.Bytes | bigint;
  memoryRowLength?: number;
  memoryImageHeight?: number;
  imageSubresource: vk.ImageSubresourceLayers;
  imageOffset?: vk.Offset3D;
  imageExtent?: vk.Extent3D;
}
export type MemoryToImageCopyEXT = MemoryToImageCopy;

/**
 * `VkImageToMemoryCopy`, from Vulkan 1.4 or VK_EXT_host_image_copy.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImageToMemoryCopy.html
 */
export interface ImageToMemoryCopy {
  hostPointer: vk.Bytes | bigint;
  memoryRowLength?: number;
  memoryImageHeight?: number;
  imageSubresource: vk.ImageSubresourceLayers;
  imageOffset?: vk.Offset3D;
  imageExtent?: vk.Extent3D;
}
export type ImageToMemoryCopyEXT = ImageToMemoryCopy;

/**
 * `VkCopyMemoryToImageInfo`, from Vulkan 1.4 or VK_EXT_host_image_copy.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkCopyMemoryToImageInfo.html
 */
export interface CopyMemoryToImageInfo {
  flags?: vk.HostImageCopyFlags;
  dstImage: vk.Image;
  dstImageLayout?: vk.ImageLayout;
  regions: readonly vk.MemoryToImageCopy[];
}
export type CopyMemoryToImageInfoEXT = CopyMemoryToImageInfo;

/**
 * `VkCopyImageToMemoryInfo`, from Vulkan 1.4 or VK_EXT_host_image_copy.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkCopyImageToMemoryInfo.html
 */
export interface CopyImageToMemoryInfo {
  flags?: vk.HostImageCopyFlags;
  srcImage: vk.Image;
  srcImageLayout?: vk.ImageLayout;
  regions: readonly vk.ImageToMemoryCopy[];
}
export type CopyImageToMemoryInfoEXT = CopyImageToMemoryInfo;

/**
 * `VkCopyImageToImageInfo`, from Vulkan 1.4 or VK_EXT_host_image_copy.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkCopyImageToImageInfo.html
 */
export interface CopyImageToImageInfo {
  flags?: vk.HostImageCopyFlags;
  srcImage: vk.Image;
  srcImageLayout?: vk.ImageLayout;
  dstImage: vk.Image;
  dstImageLayout?: vk.ImageLayout;
  regions: readonly vk.ImageCopy2[];
}
export type CopyImageToImageInfoEXT = CopyImageToImageInfo;

/**
 * `VkHostImageLayoutTransitionInfo`, from Vulkan 1.4 or VK_EXT_host_image_copy.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkHostImageLayoutTransitionInfo.html
 */
export interface HostImageLayoutTransitionInfo {
  image: vk.Image;
  oldLayout?: vk.ImageLayout;
  newLayout?: vk.ImageLayout;
  subresourceRange: vk.ImageSubresourceRange;
}
export type HostImageLayoutTransitionInfoEXT = HostImageLayoutTransitionInfo;

/**
 * `VkSubresourceHostMemcpySize`, from Vulkan 1.4 or VK_EXT_host_image_copy.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSubresourceHostMemcpySize.html
 */
export interface SubresourceHostMemcpySize {
  size: number;
}
export type SubresourceHostMemcpySizeEXT = SubresourceHostMemcpySize;

/**
 * `VkHostImageCopyDevicePerformanceQuery`, from Vulkan 1.4 or VK_EXT_host_image_copy.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkHostImageCopyDevicePerformanceQuery.html
 */
export interface HostImageCopyDevicePerformanceQuery {
  optimalDeviceAccess: boolean;
  identicalMemoryLayout: boolean;
}
export type HostImageCopyDevicePerformanceQueryEXT = HostImageCopyDevicePerformanceQuery;

/**
 * `VkPhysicalDevicePipelineProtectedAccessFeatures`, from Vulkan 1.4 or VK_EXT_pipeline_protected_access.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePipelineProtectedAccessFeatures.html
 */
export interface PhysicalDevicePipelineProtectedAccessFeatures {
  pipelineProtectedAccess?: boolean;
}
/** `PhysicalDevicePipelineProtectedAccessFeatures` as it comes back, with every member present. */
export interface PhysicalDevicePipelineProtectedAccessFeaturesOut {
  pipelineProtectedAccess: boolean;
}
export type PhysicalDevicePipelineProtectedAccessFeaturesEXT = PhysicalDevicePipelineProtectedAccessFeatures;
export type PhysicalDevicePipelineProtectedAccessFeaturesEXTOut = PhysicalDevicePipelineProtectedAccessFeaturesOut;

/**
 * `VkImageSubresource2`, from Vulkan 1.4 or VK_KHR_maintenance5 or VK_EXT_host_image_copy or VK_EXT_image_compression_control.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImageSubresource2.html
 */
export interface ImageSubresource2 {
  imageSubresource: vk.ImageSubresource;
}
export type ImageSubresource2KHR = ImageSubresource2;
export type ImageSubresource2EXT = ImageSubresource2;

/**
 * `VkSubresourceLayout2`, from Vulkan 1.4 or VK_KHR_maintenance5 or VK_EXT_host_image_copy or VK_EXT_image_compression_control.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSubresourceLayout2.html
 */
export interface SubresourceLayout2 {
  subresourceLayout: vk.SubresourceLayoutOut;
}
/** The structs that can be read along with `SubresourceLayout2`. */
export interface SubresourceLayout2Chain {
  SubresourceHostMemcpySize: vk.SubresourceHostMemcpySize;
  SubresourceHostMemcpySizeEXT: vk.SubresourceHostMemcpySize;
  ImageCompressionPropertiesEXT: vk.ImageCompressionPropertiesEXT;
}
export type SubresourceLayout2KHR = SubresourceLayout2;
export type SubresourceLayout2EXT = SubresourceLayout2;
export type SubresourceLayout2KHRChain = SubresourceLayout2Chain;
export type SubresourceLayout2EXTChain = SubresourceLayout2Chain;

/**
 * `VkPhysicalDevicePipelineRobustnessFeatures`, from Vulkan 1.4 or VK_EXT_pipeline_robustness.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePipelineRobustnessFeatures.html
 */
export interface PhysicalDevicePipelineRobustnessFeatures {
  pipelineRobustness?: boolean;
}
/** `PhysicalDevicePipelineRobustnessFeatures` as it comes back, with every member present. */
export interface PhysicalDevicePipelineRobustnessFeaturesOut {
  pipelineRobustness: boolean;
}
export type PhysicalDevicePipelineRobustnessFeaturesEXT = PhysicalDevicePipelineRobustnessFeatures;
export type PhysicalDevicePipelineRobustnessFeaturesEXTOut = PhysicalDevicePipelineRobustnessFeaturesOut;

/**
 * `VkPipelineRobustnessCreateInfo`, from Vulkan 1.4 or VK_EXT_pipeline_robustness.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineRobustnessCreateInfo.html
 */
export interface PipelineRobustnessCreateInfo {
  storageBuffers?: vk.PipelineRobustnessBufferBehavior;
  uniformBuffers?: vk.PipelineRobustnessBufferBehavior;
  vertexInputs?: vk.PipelineRobustnessBufferBehavior;
  images?: vk.PipelineRobustnessImageBehavior;
}
export type PipelineRobustnessCreateInfoEXT = PipelineRobustnessCreateInfo;

/**
 * `VkPhysicalDevicePipelineRobustnessProperties`, from Vulkan 1.4 or VK_EXT_pipeline_robustness.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePipelineRobustnessProperties.html
 */
export interface PhysicalDevicePipelineRobustnessProperties {
  defaultRobustnessStorageBuffers: vk.PipelineRobustnessBufferBehavior;
  defaultRobustnessUniformBuffers: vk.PipelineRobustnessBufferBehavior;
  defaultRobustnessVertexInputs: vk.PipelineRobustnessBufferBehavior;
  defaultRobustnessImages: vk.PipelineRobustnessImageBehavior;
}
export type PhysicalDevicePipelineRobustnessPropertiesEXT = PhysicalDevicePipelineRobustnessProperties;

/**
 * `VkDeviceImageSubresourceInfo`, from Vulkan 1.4 or VK_KHR_maintenance5.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceImageSubresourceInfo.html
 */
export interface DeviceImageSubresourceInfo {
  createInfo: vk.ImageCreateInfo;
  subresource: vk.ImageSubresource2;
}
export type DeviceImageSubresourceInfoKHR = DeviceImageSubresourceInfo;

/**
 * `VkMemoryMapInfo`, from Vulkan 1.4 or VK_KHR_map_memory2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryMapInfo.html
 */
export interface MemoryMapInfo {
  next?: MemoryMapInfoNext | null;
  flags?: vk.MemoryMapFlags;
  memory: vk.DeviceMemory;
  offset?: number | bigint;
  size?: number | bigint;
}
/** The structs that can extend `MemoryMapInfo`. */
export interface MemoryMapInfoNext {
  MemoryMapPlacedInfoEXT?: vk.MemoryMapPlacedInfoEXT;
}
export type MemoryMapInfoKHR = MemoryMapInfo;
export type MemoryMapInfoKHRNext = MemoryMapInfoNext;

/**
 * `VkMemoryUnmapInfo`, from Vulkan 1.4 or VK_KHR_map_memory2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryUnmapInfo.html
 */
export interface MemoryUnmapInfo {
  flags?: vk.MemoryUnmapFlags;
  memory: vk.DeviceMemory;
}
export type MemoryUnmapInfoKHR = MemoryUnmapInfo;

/**
 * `VkBindMemoryStatus`, from Vulkan 1.4 or VK_KHR_maintenance6.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkBindMemoryStatus.html
 */
export interface BindMemoryStatus {
  result: vk.Output<vk.Result> | vk.Bytes;
}
export type BindMemoryStatusKHR = BindMemoryStatus;

/**
 * `VkBindDescriptorSetsInfo`, from Vulkan 1.4 or VK_KHR_maintenance6.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkBindDescriptorSetsInfo.html
 */
export interface BindDescriptorSetsInfo {
  next?: BindDescriptorSetsInfoNext | null;
  stageFlags: vk.ShaderStageFlags;
  layout?: vk.PipelineLayout | null;
  firstSet?: number;
  descriptorSets: readonly vk.DescriptorSet[];
  dynamicOffsets?: readonly number[] | Uint32Array | null;
}
/** The structs that can extend `BindDescriptorSetsInfo`. */
export interface BindDescriptorSetsInfoNext {
  PipelineLayoutCreateInfo?: vk.PipelineLayoutCreateInfo;
}
export type BindDescriptorSetsInfoKHR = BindDescriptorSetsInfo;
export type BindDescriptorSetsInfoKHRNext = BindDescriptorSetsInfoNext;

/**
 * `VkPushConstantsInfo`, from Vulkan 1.4 or VK_KHR_maintenance6.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPushConstantsInfo.html
 */
export interface PushConstantsInfo {
  next?: PushConstantsInfoNext | null;
  layout?: vk.PipelineLayout | null;
  stageFlags: vk.ShaderStageFlags;
  offset?: number;
  values: vk.Bytes;
}
/** The structs that can extend `PushConstantsInfo`. */
export interface PushConstantsInfoNext {
  PipelineLayoutCreateInfo?: vk.PipelineLayoutCreateInfo;
  PushConstantBankInfoNV?: vk.PushConstantBankInfoNV;
}
export type PushConstantsInfoKHR = PushConstantsInfo;
export type PushConstantsInfoKHRNext = PushConstantsInfoNext;

/**
 * `VkPushDescriptorSetInfo`, from Vulkan 1.4 or VK_KHR_maintenance6.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPushDescriptorSetInfo.html
 */
export interface PushDescriptorSetInfo {
  next?: PushDescriptorSetInfoNext | null;
  stageFlags: vk.ShaderStageFlags;
  layout?: vk.PipelineLayout | null;
  set?: number;
  descriptorWrites: readonly vk.WriteDescriptorSet[];
}
/** The structs that can extend `PushDescriptorSetInfo`. */
export interface PushDescriptorSetInfoNext {
  PipelineLayoutCreateInfo?: vk.PipelineLayoutCreateInfo;
}
export type PushDescriptorSetInfoKHR = PushDescriptorSetInfo;
export type PushDescriptorSetInfoKHRNext = PushDescriptorSetInfoNext;

/**
 * `VkPushDescriptorSetWithTemplateInfo`, from Vulkan 1.4 or VK_KHR_maintenance6.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPushDescriptorSetWithTemplateInfo.html
 */
export interface PushDescriptorSetWithTemplateInfo {
  next?: PushDescriptorSetWithTemplateInfoNext | null;
  descriptorUpdateTemplate: vk.DescriptorUpdateTemplate;
  layout?: vk.PipelineLayout | null;
  set?: number;
  data: vk.Bytes | bigint;
}
/** The structs that can extend `PushDescriptorSetWithTemplateInfo`. */
export interface PushDescriptorSetWithTemplateInfoNext {
  PipelineLayoutCreateInfo?: vk.PipelineLayoutCreateInfo;
}
export type PushDescriptorSetWithTemplateInfoKHR = PushDescriptorSetWithTemplateInfo;
export type PushDescriptorSetWithTemplateInfoKHRNext = PushDescriptorSetWithTemplateInfoNext;

/**
 * `VkPhysicalDeviceShaderSubgroupRotateFeatures`, from Vulkan 1.4 or VK_KHR_shader_subgroup_rotate.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderSubgroupRotateFeatures.html
 */
export interface PhysicalDeviceShaderSubgroupRotateFeatures {
  shaderSubgroupRotate?: boolean;
  shaderSubgroupRotateClustered?: boolean;
}
/** `PhysicalDeviceShaderSubgroupRotateFeatures` as it comes back, with every member present. */
export interface PhysicalDeviceShaderSubgroupRotateFeaturesOut {
  shaderSubgroupRotate: boolean;
  shaderSubgroupRotateClustered: boolean;
}
export type PhysicalDeviceShaderSubgroupRotateFeaturesKHR = PhysicalDeviceShaderSubgroupRotateFeatures;
export type PhysicalDeviceShaderSubgroupRotateFeaturesKHROut = PhysicalDeviceShaderSubgroupRotateFeaturesOut;

/**
 * `VkPhysicalDeviceShaderExpectAssumeFeatures`, from Vulkan 1.4 or VK_KHR_shader_expect_assume.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderExpectAssumeFeatures.html
 */
export interface PhysicalDeviceShaderExpectAssumeFeatures {
  shaderExpectAssume?: boolean;
}
/** `PhysicalDeviceShaderExpectAssumeFeatures` as it comes back, with every member present. */
export interface PhysicalDeviceShaderExpectAssumeFeaturesOut {
  shaderExpectAssume: boolean;
}
export type PhysicalDeviceShaderExpectAssumeFeaturesKHR = PhysicalDeviceShaderExpectAssumeFeatures;
export type PhysicalDeviceShaderExpectAssumeFeaturesKHROut = PhysicalDeviceShaderExpectAssumeFeaturesOut;

/**
 * `VkPhysicalDeviceShaderFloatControls2Features`, from Vulkan 1.4 or VK_KHR_shader_float_controls2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderFloatControls2Features.html
 */
export interface PhysicalDeviceShaderFloatControls2Features {
  shaderFloatControls2?: boolean;
}
/** `PhysicalDeviceShaderFloatControls2Features` as it comes back, with every member present. */
export interface PhysicalDeviceShaderFloatControls2FeaturesOut {
  shaderFloatControls2: boolean;
}
export type PhysicalDeviceShaderFloatControls2FeaturesKHR = PhysicalDeviceShaderFloatControls2Features;
export type PhysicalDeviceShaderFloatControls2FeaturesKHROut = PhysicalDeviceShaderFloatControls2FeaturesOut;

/**
 * `VkPhysicalDeviceDynamicRenderingLocalReadFeatures`, from Vulkan 1.4 or VK_KHR_dynamic_rendering_local_read.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDynamicRenderingLocalReadFeatures.html
 */
export interface PhysicalDeviceDynamicRenderingLocalReadFeatures {
  dynamicRenderingLocalRead?: boolean;
}
/** `PhysicalDeviceDynamicRenderingLocalReadFeatures` as it comes back, with every member present. */
export interface PhysicalDeviceDynamicRenderingLocalReadFeaturesOut {
  dynamicRenderingLocalRead: boolean;
}
export type PhysicalDeviceDynamicRenderingLocalReadFeaturesKHR = PhysicalDeviceDynamicRenderingLocalReadFeatures;
export type PhysicalDeviceDynamicRenderingLocalReadFeaturesKHROut = PhysicalDeviceDynamicRenderingLocalReadFeaturesOut;

/**
 * `VkRenderingAttachmentLocationInfo`, from Vulkan 1.4 or VK_KHR_dynamic_rendering_local_read.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkRenderingAttachmentLocationInfo.html
 */
export interface RenderingAttachmentLocationInfo {
  colorAttachmentCount?: number;
  colorAttachmentLocations?: readonly number[] | Uint32Array | null;
}
export type RenderingAttachmentLocationInfoKHR = RenderingAttachmentLocationInfo;

/**
 * `VkRenderingInputAttachmentIndexInfo`, from Vulkan 1.4 or VK_KHR_dynamic_rendering_local_read.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkRenderingInputAttachmentIndexInfo.html
 */
export interface RenderingInputAttachmentIndexInfo {
  colorAttachmentCount?: number;
  colorAttachmentInputIndices?: readonly number[] | Uint32Array | null;
  depthInputAttachmentIndex?: number | null;
  stencilInputAttachmentIndex?: number | null;
}
export type RenderingInputAttachmentIndexInfoKHR = RenderingInputAttachmentIndexInfo;
