// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import type * as vk from './index.ts';

/**
 * `VkIndirectCommandsLayoutUsageFlagBitsEXT`, from VK_EXT_device_generated_commands.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkIndirectCommandsLayoutUsageFlagBitsEXT.html
 */
export type IndirectCommandsLayoutUsageFlagBitsEXT = 'explicit-preprocess' | 'unordered-sequences' | number;

/**
 * `VkIndirectCommandsInputModeFlagBitsEXT`, from VK_EXT_device_generated_commands.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkIndirectCommandsInputModeFlagBitsEXT.html
 */
export type IndirectCommandsInputModeFlagBitsEXT = 'vulkan-index-buffer' | 'dxgi-index-buffer' | number;

/**
 * `VkSpirvResourceTypeFlagBitsEXT`, from VK_EXT_descriptor_heap.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSpirvResourceTypeFlagBitsEXT.html
 */
export type SpirvResourceTypeFlagBitsEXT =
  | 'all' | 'sampler' | 'sampled-image' | 'read-only-image' | 'read-write-image' | 'combined-sampled-image'
  | 'uniform-buffer' | 'read-only-storage-buffer' | 'read-write-storage-buffer' | 'acceleration-structure'
  | 'tensor-arm' | number;

/**
 * `VkDebugReportFlagBitsEXT`, from VK_EXT_debug_report.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDebugReportFlagBitsEXT.html
 */
export type DebugReportFlagBitsEXT = 'information' | 'warning' | 'performance-warning' | 'error' | 'debug' | number;

/**
 * `VkSurfaceCounterFlagBitsEXT`, from VK_EXT_display_surface_counter.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSurfaceCounterFlagBitsEXT.html
 */
export type SurfaceCounterFlagBitsEXT = 'vblank' | number;

/**
 * `VkDebugUtilsMessageSeverityFlagBitsEXT`, from VK_EXT_debug_utils.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDebugUtilsMessageSeverityFlagBitsEXT.html
 */
export type DebugUtilsMessageSeverityFlagBitsEXT = 'verbose' | 'info' | 'warning' | 'error' | number;

/**
 * `VkDebugUtilsMessageTypeFlagBitsEXT`, from VK_EXT_debug_utils.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDebugUtilsMessageTypeFlagBitsEXT.html
 */
export type DebugUtilsMessageTypeFlagBitsEXT = 'general' | 'validation' | 'performance' | 'device-address-binding' | number;

/**
 * `VkConditionalRenderingFlagBitsEXT`, from VK_EXT_conditional_rendering.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkConditionalRenderingFlagBitsEXT.html
 */
export type ConditionalRenderingFlagBitsEXT = 'inverted' | number;

/**
 * `VkDeviceAddressBindingFlagBitsEXT`, from VK_EXT_device_address_binding_report.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceAddressBindingFlagBitsEXT.html
 */
export type DeviceAddressBindingFlagBitsEXT = 'internal-object' | number;

/**
 * `VkFrameBoundaryFlagBitsEXT`, from VK_EXT_frame_boundary.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkFrameBoundaryFlagBitsEXT.html
 */
export type FrameBoundaryFlagBitsEXT = 'frame-end' | number;

/**
 * `VkCooperativeMatrixFlagBitsEXT`, from VK_EXT_cooperative_matrix_maintenance1.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkCooperativeMatrixFlagBitsEXT.html
 */
export type CooperativeMatrixFlagBitsEXT = 'saturating-accumulation' | number;

/**
 * `VkIndirectCommandsTokenTypeEXT`, from VK_EXT_device_generated_commands.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkIndirectCommandsTokenTypeEXT.html
 */
export type IndirectCommandsTokenTypeEXT =
  | 'execution-set' | 'push-constant' | 'sequence-index' | 'index-buffer' | 'vertex-buffer' | 'draw-indexed'
  | 'draw' | 'draw-indexed-count' | 'draw-count' | 'dispatch' | 'push-data' | 'push-data-sequence-index'
  | 'draw-mesh-tasks-nv' | 'draw-mesh-tasks-count-nv' | 'draw-mesh-tasks' | 'draw-mesh-tasks-count' | 'trace-rays2'
  | number;

/**
 * `VkDiscardRectangleModeEXT`, from VK_EXT_discard_rectangles.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDiscardRectangleModeEXT.html
 */
export type DiscardRectangleModeEXT = 'inclusive' | 'exclusive' | number;

/**
 * `VkConservativeRasterizationModeEXT`, from VK_EXT_conservative_rasterization.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkConservativeRasterizationModeEXT.html
 */
export type ConservativeRasterizationModeEXT = 'disabled' | 'overestimate' | 'underestimate' | number;

/**
 * `VkDeviceAddressBindingTypeEXT`, from VK_EXT_device_address_binding_report.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceAddressBindingTypeEXT.html
 */
export type DeviceAddressBindingTypeEXT = 'bind' | 'unbind' | number;

/**
 * `VkIndirectExecutionSetInfoTypeEXT`, from VK_EXT_device_generated_commands.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkIndirectExecutionSetInfoTypeEXT.html
 */
export type IndirectExecutionSetInfoTypeEXT = 'pipelines' | 'shader-objects' | number;

/**
 * `VkDepthBiasRepresentationEXT`, from VK_EXT_depth_bias_control.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDepthBiasRepresentationEXT.html
 */
export type DepthBiasRepresentationEXT = 'least-representable-value-format' | 'least-representable-value-force-unorm' | 'float' | number;

/**
 * `VkDepthClampModeEXT`, from VK_EXT_depth_clamp_control.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDepthClampModeEXT.html
 */
export type DepthClampModeEXT = 'viewport-range' | 'user-defined-range' | number;

/**
 * `VkDescriptorMappingSourceEXT`, from VK_EXT_descriptor_heap.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorMappingSourceEXT.html
 */
export type DescriptorMappingSourceEXT =
  | 'heap-with-constant-offset' | 'heap-with-push-index' | 'heap-with-indirect-index'
  | 'heap-with-indirect-index-array' | 'resource-heap-data' | 'push-data' | 'push-address' | 'indirect-address'
  | 'heap-with-shader-record-index' | 'shader-record-data' | 'shader-record-address' | number;

/**
 * `VkDebugReportObjectTypeEXT`, from VK_EXT_debug_report or VK_EXT_debug_marker.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDebugReportObjectTypeEXT.html
 */
export type DebugReportObjectTypeEXT =
  | 'unknown' | 'instance' | 'physical-device' | 'device' | 'queue' | 'semaphore' | 'command-buffer' | 'fence'
  | 'device-memory' | 'buffer' | 'image' | 'event' | 'query-pool' | 'buffer-view' | 'image-view' | 'shader-module'
  | 'pipeline-cache' | 'pipeline-layout' | 'render-pass' | 'pipeline' | 'descriptor-set-layout' | 'sampler'
  | 'descriptor-pool' | 'descriptor-set' | 'framebuffer' | 'command-pool' | 'surface-khr' | 'swapchain-khr'
  | 'debug-report-callback-ext' | 'display-khr' | 'display-mode-khr' | 'validation-cache-ext'
  | 'sampler-ycbcr-conversion' | 'descriptor-update-template' | 'cu-module-nvx' | 'cu-function-nvx'
  | 'acceleration-structure-khr' | 'acceleration-structure-nv' | 'cuda-module-nv' | 'cuda-function-nv'
  | 'buffer-collection-fuchsia' | 'debug-report' | 'validation-cache' | 'descriptor-update-template-khr'
  | 'sampler-ycbcr-conversion-khr' | number;

/**
 * `VkDeviceMemoryReportEventTypeEXT`, from VK_EXT_device_memory_report.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceMemoryReportEventTypeEXT.html
 */
export type DeviceMemoryReportEventTypeEXT = 'allocate' | 'free' | 'import' | 'unimport' | 'allocation-failed' | number;

/**
 * `VkDisplayPowerStateEXT`, from VK_EXT_display_control.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDisplayPowerStateEXT.html
 */
export type DisplayPowerStateEXT = 'off' | 'suspend' | 'on' | number;

/**
 * `VkDeviceEventTypeEXT`, from VK_EXT_display_control.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceEventTypeEXT.html
 */
export type DeviceEventTypeEXT = 'display-hotplug' | number;

/**
 * `VkDisplayEventTypeEXT`, from VK_EXT_display_control.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDisplayEventTypeEXT.html
 */
export type DisplayEventTypeEXT = 'first-pixel-out' | number;

/**
 * `VkBlendOverlapEXT`, from VK_EXT_blend_operation_advanced.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkBlendOverlapEXT.html
 */
export type BlendOverlapEXT = 'uncorrelated' | 'disjoint' | 'conjoint' | number;

/**
 * `VkFullScreenExclusiveEXT`, from VK_EXT_full_screen_exclusive.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkFullScreenExclusiveEXT.html
 */
export type FullScreenExclusiveEXT = 'default' | 'allowed' | 'disallowed' | 'application-controlled' | number;

/** `VkIndirectCommandsLayoutUsageFlagsEXT`. */
export type IndirectCommandsLayoutUsageFlagsEXT = vk.Flags<vk.IndirectCommandsLayoutUsageFlagBitsEXT>;

/** `VkIndirectCommandsInputModeFlagsEXT`. */
export type IndirectCommandsInputModeFlagsEXT = vk.Flags<vk.IndirectCommandsInputModeFlagBitsEXT>;

/** `VkTensorViewCreateFlagsARM`. */
export type TensorViewCreateFlagsARM = vk.Flags<vk.TensorViewCreateFlagBitsARM>;

/** `VkSpirvResourceTypeFlagsEXT`. */
export type SpirvResourceTypeFlagsEXT = vk.Flags<vk.SpirvResourceTypeFlagBitsEXT>;

/** `VkDirectFBSurfaceCreateFlagsEXT`. */
export type DirectFBSurfaceCreateFlagsEXT = vk.Flags<number>;

/** `VkDebugReportFlagsEXT`. */
export type DebugReportFlagsEXT = vk.Flags<vk.DebugReportFlagBitsEXT>;

/** `VkSurfaceCounterFlagsEXT`. */
export type SurfaceCounterFlagsEXT = vk.Flags<vk.SurfaceCounterFlagBitsEXT>;

/** `VkPipelineDiscardRectangleStateCreateFlagsEXT`. */
export type PipelineDiscardRectangleStateCreateFlagsEXT = vk.Flags<number>;

/** `VkDebugUtilsMessageSeverityFlagsEXT`. */
export type DebugUtilsMessageSeverityFlagsEXT = vk.Flags<vk.DebugUtilsMessageSeverityFlagBitsEXT>;

/** `VkDebugUtilsMessageTypeFlagsEXT`. */
export type DebugUtilsMessageTypeFlagsEXT = vk.Flags<vk.DebugUtilsMessageTypeFlagBitsEXT>;

/** `VkDebugUtilsMessengerCreateFlagsEXT`. */
export type DebugUtilsMessengerCreateFlagsEXT = vk.Flags<number>;

/** `VkDebugUtilsMessengerCallbackDataFlagsEXT`. */
export type DebugUtilsMessengerCallbackDataFlagsEXT = vk.Flags<number>;

/** `VkDeviceMemoryReportFlagsEXT`. */
export type DeviceMemoryReportFlagsEXT = vk.Flags<number>;

/** `VkPipelineRasterizationConservativeStateCreateFlagsEXT`. */
export type PipelineRasterizationConservativeStateCreateFlagsEXT = vk.Flags<number>;

/** `VkConditionalRenderingFlagsEXT`. */
export type ConditionalRenderingFlagsEXT = vk.Flags<vk.ConditionalRenderingFlagBitsEXT>;

/** `VkPipelineRasterizationDepthClipStateCreateFlagsEXT`. */
export type PipelineRasterizationDepthClipStateCreateFlagsEXT = vk.Flags<number>;

/** `VkDeviceAddressBindingFlagsEXT`. */
export type DeviceAddressBindingFlagsEXT = vk.Flags<vk.DeviceAddressBindingFlagBitsEXT>;

/** `VkFrameBoundaryFlagsEXT`. */
export type FrameBoundaryFlagsEXT = vk.Flags<vk.FrameBoundaryFlagBitsEXT>;

/** `VkCooperativeMatrixFlagsEXT`. */
export type CooperativeMatrixFlagsEXT = vk.Flags<vk.CooperativeMatrixFlagBitsEXT>;

/**
 * `VkDirectFBSurfaceCreateInfoEXT`, from VK_EXT_directfb_surface.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDirectFBSurfaceCreateInfoEXT.html
 */
export interface DirectFBSurfaceCreateInfoEXT {
  flags?: vk.DirectFBSurfaceCreateFlagsEXT;
  dfb: vk.Bytes | bigint;
  surface: vk.Bytes | bigint;
}

/**
 * `VkDebugReportCallbackCreateInfoEXT`, from VK_EXT_debug_report.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDebugReportCallbackCreateInfoEXT.html
 */
export interface DebugReportCallbackCreateInfoEXT {
  flags?: vk.DebugReportFlagsEXT;
  callback: (flags: vk.DebugReportFlagBitsEXT[], objectType: vk.DebugReportObjectTypeEXT, object: bigint, location: number, messageCode: number, layerPrefix: string, message: string) => unknown;
}

/**
 * `VkDebugMarkerObjectNameInfoEXT`, from VK_EXT_debug_marker.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDebugMarkerObjectNameInfoEXT.html
 */
export interface DebugMarkerObjectNameInfoEXT {
  objectType?: vk.DebugReportObjectTypeEXT;
  object?: vk.Handle | number | bigint;
  objectName: string;
}

/**
 * `VkDebugMarkerObjectTagInfoEXT`, from VK_EXT_debug_marker.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDebugMarkerObjectTagInfoEXT.html
 */
export interface DebugMarkerObjectTagInfoEXT {
  objectType?: vk.DebugReportObjectTypeEXT;
  object?: vk.Handle | number | bigint;
  tagName?: number | bigint;
  tag: vk.Bytes;
}

/**
 * `VkDebugMarkerMarkerInfoEXT`, from VK_EXT_debug_marker.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDebugMarkerMarkerInfoEXT.html
 */
export interface DebugMarkerMarkerInfoEXT {
  markerName: string;
  color?: readonly number[] | Float32Array;
}

/**
 * `VkImportMemoryMetalHandleInfoEXT`, from VK_EXT_external_memory_metal.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImportMemoryMetalHandleInfoEXT.html
 */
export interface ImportMemoryMetalHandleInfoEXT {
  handleType?: vk.ExternalMemoryHandleTypeFlagBits;
  handle?: vk.Bytes | bigint | null;
}

/**
 * `VkMemoryMetalHandlePropertiesEXT`, from VK_EXT_external_memory_metal.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryMetalHandlePropertiesEXT.html
 */
export interface MemoryMetalHandlePropertiesEXT {
  memoryTypeBits: number;
}

/**
 * `VkMemoryGetMetalHandleInfoEXT`, from VK_EXT_external_memory_metal.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryGetMetalHandleInfoEXT.html
 */
export interface MemoryGetMetalHandleInfoEXT {
  memory: vk.DeviceMemory;
  handleType: vk.ExternalMemoryHandleTypeFlagBits;
}

/**
 * `VkSurfaceCapabilities2EXT`, from VK_EXT_display_surface_counter.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSurfaceCapabilities2EXT.html
 */
export interface SurfaceCapabilities2EXT {
  minImageCount: number;
  maxImageCount: number;
  currentExtent: vk.Extent2DOut;
  minImageExtent: vk.Extent2DOut;
  maxImageExtent: vk.Extent2DOut;
  maxImageArrayLayers: number;
  supportedTransforms: vk.SurfaceTransformFlagBitsKHR[];
  currentTransform: vk.SurfaceTransformFlagBitsKHR;
  supportedCompositeAlpha: vk.CompositeAlphaFlagBitsKHR[];
  supportedUsageFlags: vk.ImageUsageFlagBits[];
  supportedSurfaceCounters: vk.SurfaceCounterFlagBitsEXT[];
}

/**
 * `VkDisplayPowerInfoEXT`, from VK_EXT_display_control.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDisplayPowerInfoEXT.html
 */
export interface DisplayPowerInfoEXT {
  powerState?: vk.DisplayPowerStateEXT;
}

/**
 * `VkDeviceEventInfoEXT`, from VK_EXT_display_control.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceEventInfoEXT.html
 */
export interface DeviceEventInfoEXT {
  deviceEvent?: vk.DeviceEventTypeEXT;
}

/**
 * `VkDisplayEventInfoEXT`, from VK_EXT_display_control.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDisplayEventInfoEXT.html
 */
export interface DisplayEventInfoEXT {
  displayEvent?: vk.DisplayEventTypeEXT;
}

/**
 * `VkSwapchainCounterCreateInfoEXT`, from VK_EXT_display_control.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSwapchainCounterCreateInfoEXT.html
 */
export interface SwapchainCounterCreateInfoEXT {
  surfaceCounters?: vk.SurfaceCounterFlagsEXT;
}

/**
 * `VkPhysicalDeviceDiscardRectanglePropertiesEXT`, from VK_EXT_discard_rectangles.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDiscardRectanglePropertiesEXT.html
 */
export interface PhysicalDeviceDiscardRectanglePropertiesEXT {
  maxDiscardRectangles: number;
}

/**
 * `VkPipelineDiscardRectangleStateCreateInfoEXT`, from VK_EXT_discard_rectangles.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineDiscardRectangleStateCreateInfoEXT.html
 */
export interface PipelineDiscardRectangleStateCreateInfoEXT {
  flags?: vk.PipelineDiscardRectangleStateCreateFlagsEXT;
  discardRectangleMode?: vk.DiscardRectangleModeEXT;
  discardRectangleCount?: number;
  discardRectangles?: readonly vk.Rect2D[] | null;
}

/**
 * `VkConditionalRenderingBeginInfoEXT`, from VK_EXT_conditional_rendering.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkConditionalRenderingBeginInfoEXT.html
 */
export interface ConditionalRenderingBeginInfoEXT {
  buffer: vk.Buffer;
  offset?: number | bigint;
  flags?: vk.ConditionalRenderingFlagsEXT;
}

/**
 * `VkPhysicalDeviceBlendOperationAdvancedFeaturesEXT`, from VK_EXT_blend_operation_advanced.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceBlendOperationAdvancedFeaturesEXT.html
 */
export interface PhysicalDeviceBlendOperationAdvancedFeaturesEXT {
  advancedBlendCoherentOperations?: boolean;
}
/** `PhysicalDeviceBlendOperationAdvancedFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceBlendOperationAdvancedFeaturesEXTOut {
  advancedBlendCoherentOperations: boolean;
}

/**
 * `VkPhysicalDeviceBlendOperationAdvancedPropertiesEXT`, from VK_EXT_blend_operation_advanced.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceBlendOperationAdvancedPropertiesEXT.html
 */
export interface PhysicalDeviceBlendOperationAdvancedPropertiesEXT {
  advancedBlendMaxColorAttachments: number;
  advancedBlendIndependentBlend: boolean;
  advancedBlendNonPremultipliedSrcColor: boolean;
  advancedBlendNonPremultipliedDstColor: boolean;
  advancedBlendCorrelatedOverlap: boolean;
  advancedBlendAllOperations: boolean;
}

/**
 * `VkPipelineColorBlendAdvancedStateCreateInfoEXT`, from VK_EXT_blend_operation_advanced.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineColorBlendAdvancedStateCreateInfoEXT.html
 */
export interface PipelineColorBlendAdvancedStateCreateInfoEXT {
  srcPremultiplied?: boolean;
  dstPremultiplied?: boolean;
  blendOverlap?: vk.BlendOverlapEXT;
}

/**
 * `VkDebugUtilsObjectNameInfoEXT`, from VK_EXT_debug_utils.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDebugUtilsObjectNameInfoEXT.html
 */
export interface DebugUtilsObjectNameInfoEXT {
  objectType?: vk.ObjectType;
  objectHandle?: vk.Handle | number | bigint;
  objectName?: string | null;
}
/** `DebugUtilsObjectNameInfoEXT` as it comes back, with every member present. */
export interface DebugUtilsObjectNameInfoEXTOut {
  objectType: vk.ObjectType;
  objectHandle: bigint;
  objectName: string | null;
}

/**
 * `VkDebugUtilsObjectTagInfoEXT`, from VK_EXT_debug_utils.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDebugUtilsObjectTagInfoEXT.html
 */
export interface DebugUtilsObjectTagInfoEXT {
  objectType?: vk.ObjectType;
  objectHandle?: vk.Handle | number | bigint;
  tagName?: number | bigint;
  tag: vk.Bytes;
}

/**
 * `VkDebugUtilsLabelEXT`, from VK_EXT_debug_utils.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDebugUtilsLabelEXT.html
 */
export interface DebugUtilsLabelEXT {
  labelName: string;
  color?: readonly number[] | Float32Array;
}
/** `DebugUtilsLabelEXT` as it comes back, with every member present. */
export interface DebugUtilsLabelEXTOut {
  labelName: string;
  color: number[];
}

/**
 * `VkDebugUtilsMessengerCreateInfoEXT`, from VK_EXT_debug_utils.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDebugUtilsMessengerCreateInfoEXT.html
 */
export interface DebugUtilsMessengerCreateInfoEXT {
  flags?: vk.DebugUtilsMessengerCreateFlagsEXT;
  messageSeverity: vk.DebugUtilsMessageSeverityFlagsEXT;
  messageType: vk.DebugUtilsMessageTypeFlagsEXT;
  userCallback: (messageSeverity: vk.DebugUtilsMessageSeverityFlagBitsEXT, messageTypes: vk.DebugUtilsMessageTypeFlagBitsEXT[], callbackData: vk.DebugUtilsMessengerCallbackDataEXTOut & { next: Partial<vk.DebugUtilsMessengerCallbackDataEXTChain> }) => unknown;
}

/**
 * `VkDebugUtilsMessengerCallbackDataEXT`, from VK_EXT_debug_utils.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDebugUtilsMessengerCallbackDataEXT.html
 */
export interface DebugUtilsMessengerCallbackDataEXT {
  next?: DebugUtilsMessengerCallbackDataEXTNext | null;
  flags?: vk.DebugUtilsMessengerCallbackDataFlagsEXT;
  messageIdName?: string | null;
  messageIdNumber?: number;
  message?: string | null;
  queueLabels?: readonly vk.DebugUtilsLabelEXT[] | null;
  cmdBufLabels?: readonly vk.DebugUtilsLabelEXT[] | null;
  objects?: readonly vk.DebugUtilsObjectNameInfoEXT[] | null;
}
/** The structs that can extend `DebugUtilsMessengerCallbackDataEXT`. */
export interface DebugUtilsMessengerCallbackDataEXTNext {
  DeviceAddressBindingCallbackDataEXT?: vk.DeviceAddressBindingCallbackDataEXT;
}
/** `DebugUtilsMessengerCallbackDataEXT` as it comes back, with every member present. */
export interface DebugUtilsMessengerCallbackDataEXTOut {
  flags: number[];
  messageIdName: string | null;
  messageIdNumber: number;
  message: string;
  queueLabels: vk.DebugUtilsLabelEXTOut[];
  cmdBufLabels: vk.DebugUtilsLabelEXTOut[];
  objects: vk.DebugUtilsObjectNameInfoEXTOut[];
}
/** The structs that can be read along with `DebugUtilsMessengerCallbackDataEXT`. */
export interface DebugUtilsMessengerCallbackDataEXTChain {
  DeviceAddressBindingCallbackDataEXT: vk.DeviceAddressBindingCallbackDataEXTOut;
}

/**
 * `VkPhysicalDeviceDeviceMemoryReportFeaturesEXT`, from VK_EXT_device_memory_report.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDeviceMemoryReportFeaturesEXT.html
 */
export interface PhysicalDeviceDeviceMemoryReportFeaturesEXT {
  deviceMemoryReport?: boolean;
}
/** `PhysicalDeviceDeviceMemoryReportFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceDeviceMemoryReportFeaturesEXTOut {
  deviceMemoryReport: boolean;
}

/**
 * `VkDeviceDeviceMemoryReportCreateInfoEXT`, from VK_EXT_device_memory_report.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceDeviceMemoryReportCreateInfoEXT.html
 */
export interface DeviceDeviceMemoryReportCreateInfoEXT {
  flags?: vk.DeviceMemoryReportFlagsEXT;
  userCallback: (callbackData: vk.DeviceMemoryReportCallbackDataEXT) => unknown;
}

/**
 * `VkDeviceMemoryReportCallbackDataEXT`, from VK_EXT_device_memory_report.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceMemoryReportCallbackDataEXT.html
 */
export interface DeviceMemoryReportCallbackDataEXT {
  flags: number[];
  type: vk.DeviceMemoryReportEventTypeEXT;
  memoryObjectId: bigint;
  size: number;
  objectType: vk.ObjectType;
  objectHandle: bigint;
  heapIndex: number;
}

/**
 * `VkImportMemoryHostPointerInfoEXT`, from VK_EXT_external_memory_host.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImportMemoryHostPointerInfoEXT.html
 */
export interface ImportMemoryHostPointerInfoEXT {
  handleType: vk.ExternalMemoryHandleTypeFlagBits;
  hostPointer: vk.Bytes | bigint;
}

/**
 * `VkMemoryHostPointerPropertiesEXT`, from VK_EXT_external_memory_host.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryHostPointerPropertiesEXT.html
 */
export interface MemoryHostPointerPropertiesEXT {
  memoryTypeBits: number;
}

/**
 * `VkPhysicalDeviceExternalMemoryHostPropertiesEXT`, from VK_EXT_external_memory_host.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceExternalMemoryHostPropertiesEXT.html
 */
export interface PhysicalDeviceExternalMemoryHostPropertiesEXT {
  minImportedHostPointerAlignment: number;
}

/**
 * `VkPhysicalDeviceConservativeRasterizationPropertiesEXT`, from VK_EXT_conservative_rasterization.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceConservativeRasterizationPropertiesEXT.html
 */
export interface PhysicalDeviceConservativeRasterizationPropertiesEXT {
  primitiveOverestimationSize: number;
  maxExtraPrimitiveOverestimationSize: number;
  extraPrimitiveOverestimationSizeGranularity: number;
  primitiveUnderestimation: boolean;
  conservativePointAndLineRasterization: boolean;
  degenerateTrianglesRasterized: boolean;
  degenerateLinesRasterized: boolean;
  fullyCoveredFragmentShaderInputVariable: boolean;
  conservativeRasterizationPostDepthCoverage: boolean;
}

/**
 * `VkPipelineRasterizationConservativeStateCreateInfoEXT`, from VK_EXT_conservative_rasterization.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineRasterizationConservativeStateCreateInfoEXT.html
 */
export interface PipelineRasterizationConservativeStateCreateInfoEXT {
  flags?: vk.PipelineRasterizationConservativeStateCreateFlagsEXT;
  conservativeRasterizationMode?: vk.ConservativeRasterizationModeEXT;
  extraPrimitiveOverestimationSize?: number;
}

/**
 * `VkCommandBufferInheritanceConditionalRenderingInfoEXT`, from VK_EXT_conditional_rendering.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkCommandBufferInheritanceConditionalRenderingInfoEXT.html
 */
export interface CommandBufferInheritanceConditionalRenderingInfoEXT {
  conditionalRenderingEnable?: boolean;
}

/**
 * `VkPhysicalDeviceConditionalRenderingFeaturesEXT`, from VK_EXT_conditional_rendering.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceConditionalRenderingFeaturesEXT.html
 */
export interface PhysicalDeviceConditionalRenderingFeaturesEXT {
  conditionalRendering?: boolean;
  inheritedConditionalRendering?: boolean;
}
/** `PhysicalDeviceConditionalRenderingFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceConditionalRenderingFeaturesEXTOut {
  conditionalRendering: boolean;
  inheritedConditionalRendering: boolean;
}

/**
 * `VkImageViewASTCDecodeModeEXT`, from VK_EXT_astc_decode_mode.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImageViewASTCDecodeModeEXT.html
 */
export interface ImageViewASTCDecodeModeEXT {
  decodeMode?: vk.Format;
}

/**
 * `VkPhysicalDeviceASTCDecodeFeaturesEXT`, from VK_EXT_astc_decode_mode.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceASTCDecodeFeaturesEXT.html
 */
export interface PhysicalDeviceASTCDecodeFeaturesEXT {
  decodeModeSharedExponent?: boolean;
}
/** `PhysicalDeviceASTCDecodeFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceASTCDecodeFeaturesEXTOut {
  decodeModeSharedExponent: boolean;
}

/**
 * `VkPhysicalDeviceFragmentDensityMapFeaturesEXT`, from VK_EXT_fragment_density_map.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceFragmentDensityMapFeaturesEXT.html
 */
export interface PhysicalDeviceFragmentDensityMapFeaturesEXT {
  fragmentDensityMap?: boolean;
  fragmentDensityMapDynamic?: boolean;
  fragmentDensityMapNonSubsampledImages?: boolean;
}
/** `PhysicalDeviceFragmentDensityMapFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceFragmentDensityMapFeaturesEXTOut {
  fragmentDensityMap: boolean;
  fragmentDensityMapDynamic: boolean;
  fragmentDensityMapNonSubsampledImages: boolean;
}

/**
 * `VkPhysicalDeviceFragmentDensityMap2FeaturesEXT`, from VK_EXT_fragment_density_map2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceFragmentDensityMap2FeaturesEXT.html
 */
export interface PhysicalDeviceFragmentDensityMap2FeaturesEXT {
  fragmentDensityMapDeferred?: boolean;
}
/** `PhysicalDeviceFragmentDensityMap2FeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceFragmentDensityMap2FeaturesEXTOut {
  fragmentDensityMapDeferred: boolean;
}

/**
 * `VkPhysicalDeviceFragmentDensityMapOffsetFeaturesEXT`, from VK_EXT_fragment_density_map_offset or VK_QCOM_fragment_density_map_offset.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceFragmentDensityMapOffsetFeaturesEXT.html
 */
export interface PhysicalDeviceFragmentDensityMapOffsetFeaturesEXT {
  fragmentDensityMapOffset?: boolean;
}
/** `PhysicalDeviceFragmentDensityMapOffsetFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceFragmentDensityMapOffsetFeaturesEXTOut {
  fragmentDensityMapOffset: boolean;
}
export type PhysicalDeviceFragmentDensityMapOffsetFeaturesQCOM = PhysicalDeviceFragmentDensityMapOffsetFeaturesEXT;
export type PhysicalDeviceFragmentDensityMapOffsetFeaturesQCOMOut = PhysicalDeviceFragmentDensityMapOffsetFeaturesEXTOut;

/**
 * `VkPhysicalDeviceFragmentDensityMapPropertiesEXT`, from VK_EXT_fragment_density_map.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceFragmentDensityMapPropertiesEXT.html
 */
export interface PhysicalDeviceFragmentDensityMapPropertiesEXT {
  minFragmentDensityTexelSize: vk.Extent2DOut;
  maxFragmentDensityTexelSize: vk.Extent2DOut;
  fragmentDensityInvocations: boolean;
}

/**
 * `VkPhysicalDeviceFragmentDensityMap2PropertiesEXT`, from VK_EXT_fragment_density_map2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceFragmentDensityMap2PropertiesEXT.html
 */
export interface PhysicalDeviceFragmentDensityMap2PropertiesEXT {
  subsampledLoads: boolean;
  subsampledCoarseReconstructionEarlyAccess: boolean;
  maxSubsampledArrayLayers: number;
  maxDescriptorSetSubsampledSamplers: number;
}

/**
 * `VkPhysicalDeviceFragmentDensityMapOffsetPropertiesEXT`, from VK_EXT_fragment_density_map_offset or VK_QCOM_fragment_density_map_offset.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceFragmentDensityMapOffsetPropertiesEXT.html
 */
export interface PhysicalDeviceFragmentDensityMapOffsetPropertiesEXT {
  fragmentDensityOffsetGranularity: vk.Extent2DOut;
}
export type PhysicalDeviceFragmentDensityMapOffsetPropertiesQCOM = PhysicalDeviceFragmentDensityMapOffsetPropertiesEXT;

/**
 * `VkRenderPassFragmentDensityMapCreateInfoEXT`, from VK_EXT_fragment_density_map.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkRenderPassFragmentDensityMapCreateInfoEXT.html
 */
export interface RenderPassFragmentDensityMapCreateInfoEXT {
  fragmentDensityMapAttachment?: vk.AttachmentReference;
}

/**
 * `VkRenderPassFragmentDensityMapOffsetEndInfoEXT`, from VK_EXT_fragment_density_map_offset or VK_QCOM_fragment_density_map_offset.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkRenderPassFragmentDensityMapOffsetEndInfoEXT.html
 */
export interface RenderPassFragmentDensityMapOffsetEndInfoEXT {
  fragmentDensityOffsets?: readonly vk.Offset2D[] | null;
}
export type SubpassFragmentDensityMapOffsetEndInfoQCOM = RenderPassFragmentDensityMapOffsetEndInfoEXT;

/**
 * `VkPhysicalDeviceDepthClipEnableFeaturesEXT`, from VK_EXT_depth_clip_enable.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDepthClipEnableFeaturesEXT.html
 */
export interface PhysicalDeviceDepthClipEnableFeaturesEXT {
  depthClipEnable?: boolean;
}
/** `PhysicalDeviceDepthClipEnableFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceDepthClipEnableFeaturesEXTOut {
  depthClipEnable: boolean;
}

/**
 * `VkPipelineRasterizationDepthClipStateCreateInfoEXT`, from VK_EXT_depth_clip_enable.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineRasterizationDepthClipStateCreateInfoEXT.html
 */
export interface PipelineRasterizationDepthClipStateCreateInfoEXT {
  flags?: vk.PipelineRasterizationDepthClipStateCreateFlagsEXT;
  depthClipEnable?: boolean;
}

/**
 * `VkPhysicalDeviceBufferDeviceAddressFeaturesEXT`, from VK_EXT_buffer_device_address.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceBufferDeviceAddressFeaturesEXT.html
 */
export interface PhysicalDeviceBufferDeviceAddressFeaturesEXT {
  bufferDeviceAddress?: boolean;
  bufferDeviceAddressCaptureReplay?: boolean;
  bufferDeviceAddressMultiDevice?: boolean;
}
/** `PhysicalDeviceBufferDeviceAddressFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceBufferDeviceAddressFeaturesEXTOut {
  bufferDeviceAddress: boolean;
  bufferDeviceAddressCaptureReplay: boolean;
  bufferDeviceAddressMultiDevice: boolean;
}
export type PhysicalDeviceBufferAddressFeaturesEXT = PhysicalDeviceBufferDeviceAddressFeaturesEXT;
export type PhysicalDeviceBufferAddressFeaturesEXTOut = PhysicalDeviceBufferDeviceAddressFeaturesEXTOut;

/**
 * `VkBufferDeviceAddressCreateInfoEXT`, from VK_EXT_buffer_device_address.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkBufferDeviceAddressCreateInfoEXT.html
 */
export interface BufferDeviceAddressCreateInfoEXT {
  deviceAddress?: number | bigint;
}

/**
 * `VkPhysicalDeviceImageViewImageFormatInfoEXT`, from VK_EXT_filter_cubic.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceImageViewImageFormatInfoEXT.html
 */
export interface PhysicalDeviceImageViewImageFormatInfoEXT {
  imageViewType?: vk.ImageViewType;
}

/**
 * `VkFilterCubicImageViewImageFormatPropertiesEXT`, from VK_EXT_filter_cubic.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkFilterCubicImageViewImageFormatPropertiesEXT.html
 */
export interface FilterCubicImageViewImageFormatPropertiesEXT {
  filterCubic: boolean;
  filterCubicMinmax: boolean;
}

/**
 * `VkSurfaceFullScreenExclusiveInfoEXT`, from VK_EXT_full_screen_exclusive.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSurfaceFullScreenExclusiveInfoEXT.html
 */
export interface SurfaceFullScreenExclusiveInfoEXT {
  fullScreenExclusive?: vk.FullScreenExclusiveEXT;
}

/**
 * `VkSurfaceFullScreenExclusiveWin32InfoEXT`, from VK_EXT_full_screen_exclusive.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSurfaceFullScreenExclusiveWin32InfoEXT.html
 */
export interface SurfaceFullScreenExclusiveWin32InfoEXT {
  hmonitor?: number | bigint;
}

/**
 * `VkSurfaceCapabilitiesFullScreenExclusiveEXT`, from VK_EXT_full_screen_exclusive.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSurfaceCapabilitiesFullScreenExclusiveEXT.html
 */
export interface SurfaceCapabilitiesFullScreenExclusiveEXT {
  fullScreenExclusiveSupported: boolean;
}

/**
 * `VkPhysicalDeviceFragmentShaderInterlockFeaturesEXT`, from VK_EXT_fragment_shader_interlock.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceFragmentShaderInterlockFeaturesEXT.html
 */
export interface PhysicalDeviceFragmentShaderInterlockFeaturesEXT {
  fragmentShaderSampleInterlock?: boolean;
  fragmentShaderPixelInterlock?: boolean;
  fragmentShaderShadingRateInterlock?: boolean;
}
/** `PhysicalDeviceFragmentShaderInterlockFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceFragmentShaderInterlockFeaturesEXTOut {
  fragmentShaderSampleInterlock: boolean;
  fragmentShaderPixelInterlock: boolean;
  fragmentShaderShadingRateInterlock: boolean;
}

/**
 * `VkSamplerCustomBorderColorCreateInfoEXT`, from VK_EXT_custom_border_color.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSamplerCustomBorderColorCreateInfoEXT.html
 */
export interface SamplerCustomBorderColorCreateInfoEXT {
  customBorderColor?: vk.ClearColorValue;
  format?: vk.Format;
}

/**
 * `VkPhysicalDeviceCustomBorderColorPropertiesEXT`, from VK_EXT_custom_border_color.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceCustomBorderColorPropertiesEXT.html
 */
export interface PhysicalDeviceCustomBorderColorPropertiesEXT {
  maxCustomBorderColorSamplers: number;
}

/**
 * `VkPhysicalDeviceCustomBorderColorFeaturesEXT`, from VK_EXT_custom_border_color.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceCustomBorderColorFeaturesEXT.html
 */
export interface PhysicalDeviceCustomBorderColorFeaturesEXT {
  customBorderColors?: boolean;
  customBorderColorWithoutFormat?: boolean;
}
/** `PhysicalDeviceCustomBorderColorFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceCustomBorderColorFeaturesEXTOut {
  customBorderColors: boolean;
  customBorderColorWithoutFormat: boolean;
}

/**
 * `VkSamplerBorderColorComponentMappingCreateInfoEXT`, from VK_EXT_border_color_swizzle.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSamplerBorderColorComponentMappingCreateInfoEXT.html
 */
export interface SamplerBorderColorComponentMappingCreateInfoEXT {
  components?: vk.ComponentMapping;
  srgb?: boolean;
}

/**
 * `VkPhysicalDeviceBorderColorSwizzleFeaturesEXT`, from VK_EXT_border_color_swizzle.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceBorderColorSwizzleFeaturesEXT.html
 */
export interface PhysicalDeviceBorderColorSwizzleFeaturesEXT {
  borderColorSwizzle?: boolean;
  borderColorSwizzleFromImage?: boolean;
}
/** `PhysicalDeviceBorderColorSwizzleFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceBorderColorSwizzleFeaturesEXTOut {
  borderColorSwizzle: boolean;
  borderColorSwizzleFromImage: boolean;
}

/**
 * `VkPhysicalDeviceExtendedDynamicStateFeaturesEXT`, from VK_EXT_extended_dynamic_state.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceExtendedDynamicStateFeaturesEXT.html
 */
export interface PhysicalDeviceExtendedDynamicStateFeaturesEXT {
  extendedDynamicState?: boolean;
}
/** `PhysicalDeviceExtendedDynamicStateFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceExtendedDynamicStateFeaturesEXTOut {
  extendedDynamicState: boolean;
}

/**
 * `VkPhysicalDeviceExtendedDynamicState2FeaturesEXT`, from VK_EXT_extended_dynamic_state2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceExtendedDynamicState2FeaturesEXT.html
 */
export interface PhysicalDeviceExtendedDynamicState2FeaturesEXT {
  extendedDynamicState2?: boolean;
  extendedDynamicState2LogicOp?: boolean;
  extendedDynamicState2PatchControlPoints?: boolean;
}
/** `PhysicalDeviceExtendedDynamicState2FeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceExtendedDynamicState2FeaturesEXTOut {
  extendedDynamicState2: boolean;
  extendedDynamicState2LogicOp: boolean;
  extendedDynamicState2PatchControlPoints: boolean;
}

/**
 * `VkPhysicalDeviceExtendedDynamicState3FeaturesEXT`, from VK_EXT_extended_dynamic_state3.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceExtendedDynamicState3FeaturesEXT.html
 */
export interface PhysicalDeviceExtendedDynamicState3FeaturesEXT {
  extendedDynamicState3TessellationDomainOrigin?: boolean;
  extendedDynamicState3DepthClampEnable?: boolean;
  extendedDynamicState3PolygonMode?: boolean;
  extendedDynamicState3RasterizationSamples?: boolean;
  extendedDynamicState3SampleMask?: boolean;
  extendedDynamicState3AlphaToCoverageEnable?: boolean;
  extendedDynamicState3AlphaToOneEnable?: boolean;
  extendedDynamicState3LogicOpEnable?: boolean;
  extendedDynamicState3ColorBlendEnable?: boolean;
  extendedDynamicState3ColorBlendEquation?: boolean;
  extendedDynamicState3ColorWriteMask?: boolean;
  extendedDynamicState3RasterizationStream?: boolean;
  extendedDynamicState3ConservativeRasterizationMode?: boolean;
  extendedDynamicState3ExtraPrimitiveOverestimationSize?: boolean;
  extendedDynamicState3DepthClipEnable?: boolean;
  extendedDynamicState3SampleLocationsEnable?: boolean;
  extendedDynamicState3ColorBlendAdvanced?: boolean;
  extendedDynamicState3ProvokingVertexMode?: boolean;
  extendedDynamicState3LineRasterizationMode?: boolean;
  extendedDynamicState3LineStippleEnable?: boolean;
  extendedDynamicState3DepthClipNegativeOneToOne?: boolean;
  extendedDynamicState3ViewportWScalingEnable?: boolean;
  extendedDynamicState3ViewportSwizzle?: boolean;
  extendedDynamicState3CoverageToColorEnable?: boolean;
  extendedDynamicState3CoverageToColorLocation?: boolean;
  extendedDynamicState3CoverageModulationMode?: boolean;
  extendedDynamicState3CoverageModulationTableEnable?: boolean;
  extendedDynamicState3CoverageModulationTable?: boolean;
  extendedDynamicState3CoverageReductionMode?: boolean;
  extendedDynamicState3RepresentativeFragmentTestEnable?: boolean;
  extendedDynamicState3ShadingRateImageEnable?: boolean;
}
/** `PhysicalDeviceExtendedDynamicState3FeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceExtendedDynamicState3FeaturesEXTOut {
  extendedDynamicState3TessellationDomainOrigin: boolean;
  extendedDynamicState3DepthClampEnable: boolean;
  extendedDynamicState3PolygonMode: boolean;
  extendedDynamicState3RasterizationSamples: boolean;
  extendedDynamicState3SampleMask: boolean;
  extendedDynamicState3AlphaToCoverageEnable: boolean;
  extendedDynamicState3AlphaToOneEnable: boolean;
  extendedDynamicState3LogicOpEnable: boolean;
  extendedDynamicState3ColorBlendEnable: boolean;
  extendedDynamicState3ColorBlendEquation: boolean;
  extendedDynamicState3ColorWriteMask: boolean;
  extendedDynamicState3RasterizationStream: boolean;
  extendedDynamicState3ConservativeRasterizationMode: boolean;
  extendedDynamicState3ExtraPrimitiveOverestimationSize: boolean;
  extendedDynamicState3DepthClipEnable: boolean;
  extendedDynamicState3SampleLocationsEnable: boolean;
  extendedDynamicState3ColorBlendAdvanced: boolean;
  extendedDynamicState3ProvokingVertexMode: boolean;
  extendedDynamicState3LineRasterizationMode: boolean;
  extendedDynamicState3LineStippleEnable: boolean;
  extendedDynamicState3DepthClipNegativeOneToOne: boolean;
  extendedDynamicState3ViewportWScalingEnable: boolean;
  extendedDynamicState3ViewportSwizzle: boolean;
  extendedDynamicState3CoverageToColorEnable: boolean;
  extendedDynamicState3CoverageToColorLocation: boolean;
  extendedDynamicState3CoverageModulationMode: boolean;
  extendedDynamicState3CoverageModulationTableEnable: boolean;
  extendedDynamicState3CoverageModulationTable: boolean;
  extendedDynamicState3CoverageReductionMode: boolean;
  extendedDynamicState3RepresentativeFragmentTestEnable: boolean;
  extendedDynamicState3ShadingRateImageEnable: boolean;
}

/**
 * `VkPhysicalDeviceExtendedDynamicState3PropertiesEXT`, from VK_EXT_extended_dynamic_state3.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceExtendedDynamicState3PropertiesEXT.html
 */
export interface PhysicalDeviceExtendedDynamicState3PropertiesEXT {
  dynamicPrimitiveTopologyUnrestricted: boolean;
}

/**
 * `VkColorBlendEquationEXT`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkColorBlendEquationEXT.html
 */
export interface ColorBlendEquationEXT {
  srcColorBlendFactor?: vk.BlendFactor;
  dstColorBlendFactor?: vk.BlendFactor;
  colorBlendOp?: vk.BlendOp;
  srcAlphaBlendFactor?: vk.BlendFactor;
  dstAlphaBlendFactor?: vk.BlendFactor;
  alphaBlendOp?: vk.BlendOp;
}

/**
 * `VkColorBlendAdvancedEXT`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkColorBlendAdvancedEXT.html
 */
export interface ColorBlendAdvancedEXT {
  advancedBlendOp?: vk.BlendOp;
  srcPremultiplied?: boolean;
  dstPremultiplied?: boolean;
  blendOverlap?: vk.BlendOverlapEXT;
  clampResults?: boolean;
}

/**
 * `VkPhysicalDevice4444FormatsFeaturesEXT`, from VK_EXT_4444_formats.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevice4444FormatsFeaturesEXT.html
 */
export interface PhysicalDevice4444FormatsFeaturesEXT {
  formatA4R4G4B4?: boolean;
  formatA4B4G4R4?: boolean;
}
/** `PhysicalDevice4444FormatsFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDevice4444FormatsFeaturesEXTOut {
  formatA4R4G4B4: boolean;
  formatA4B4G4R4: boolean;
}

/**
 * `VkPhysicalDeviceAttachmentFeedbackLoopDynamicStateFeaturesEXT`, from VK_EXT_attachment_feedback_loop_dynamic_state.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceAttachmentFeedbackLoopDynamicStateFeaturesEXT.html
 */
export interface PhysicalDeviceAttachmentFeedbackLoopDynamicStateFeaturesEXT {
  attachmentFeedbackLoopDynamicState?: boolean;
}
/** `PhysicalDeviceAttachmentFeedbackLoopDynamicStateFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceAttachmentFeedbackLoopDynamicStateFeaturesEXTOut {
  attachmentFeedbackLoopDynamicState: boolean;
}

/**
 * `VkPhysicalDeviceDepthClipControlFeaturesEXT`, from VK_EXT_depth_clip_control.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDepthClipControlFeaturesEXT.html
 */
export interface PhysicalDeviceDepthClipControlFeaturesEXT {
  depthClipControl?: boolean;
}
/** `PhysicalDeviceDepthClipControlFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceDepthClipControlFeaturesEXTOut {
  depthClipControl: boolean;
}

/**
 * `VkBeginCustomResolveInfoEXT`, from VK_EXT_custom_resolve.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkBeginCustomResolveInfoEXT.html
 */
export type BeginCustomResolveInfoEXT = Record<string, never>;

/**
 * `VkPhysicalDeviceCustomResolveFeaturesEXT`, from VK_EXT_custom_resolve.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceCustomResolveFeaturesEXT.html
 */
export interface PhysicalDeviceCustomResolveFeaturesEXT {
  customResolve?: boolean;
}
/** `PhysicalDeviceCustomResolveFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceCustomResolveFeaturesEXTOut {
  customResolve: boolean;
}

/**
 * `VkCustomResolveCreateInfoEXT`, from VK_EXT_custom_resolve.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkCustomResolveCreateInfoEXT.html
 */
export interface CustomResolveCreateInfoEXT {
  customResolve?: boolean;
  colorAttachmentFormats?: readonly vk.Format[] | null;
  depthAttachmentFormat?: vk.Format;
  stencilAttachmentFormat?: vk.Format;
}

/**
 * `VkPhysicalDeviceDeviceGeneratedCommandsFeaturesEXT`, from VK_EXT_device_generated_commands.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDeviceGeneratedCommandsFeaturesEXT.html
 */
export interface PhysicalDeviceDeviceGeneratedCommandsFeaturesEXT {
  deviceGeneratedCommands?: boolean;
  dynamicGeneratedPipelineLayout?: boolean;
}
/** `PhysicalDeviceDeviceGeneratedCommandsFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceDeviceGeneratedCommandsFeaturesEXTOut {
  deviceGeneratedCommands: boolean;
  dynamicGeneratedPipelineLayout: boolean;
}

/**
 * `VkPhysicalDeviceDeviceGeneratedCommandsPropertiesEXT`, from VK_EXT_device_generated_commands.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDeviceGeneratedCommandsPropertiesEXT.html
 */
export interface PhysicalDeviceDeviceGeneratedCommandsPropertiesEXT {
  maxIndirectPipelineCount: number;
  maxIndirectShaderObjectCount: number;
  maxIndirectSequenceCount: number;
  maxIndirectCommandsTokenCount: number;
  maxIndirectCommandsTokenOffset: number;
  maxIndirectCommandsIndirectStride: number;
  supportedIndirectCommandsInputModes: vk.IndirectCommandsInputModeFlagBitsEXT[];
  supportedIndirectCommandsShaderStages: vk.ShaderStageFlagBits[];
  supportedIndirectCommandsShaderStagesPipelineBinding: vk.ShaderStageFlagBits[];
  supportedIndirectCommandsShaderStagesShaderBinding: vk.ShaderStageFlagBits[];
  deviceGeneratedCommandsTransformFeedback: boolean;
  deviceGeneratedCommandsMultiDrawIndirectCount: boolean;
}

/**
 * `VkGeneratedCommandsPipelineInfoEXT`, from VK_EXT_device_generated_commands.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkGeneratedCommandsPipelineInfoEXT.html
 */
export interface GeneratedCommandsPipelineInfoEXT {
  pipeline: vk.Pipeline;
}

/**
 * `VkGeneratedCommandsShaderInfoEXT`, from VK_EXT_device_generated_commands.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkGeneratedCommandsShaderInfoEXT.html
 */
export interface GeneratedCommandsShaderInfoEXT {
  shaders: readonly vk.ShaderEXT[];
}

/**
 * `VkGeneratedCommandsMemoryRequirementsInfoEXT`, from VK_EXT_device_generated_commands.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkGeneratedCommandsMemoryRequirementsInfoEXT.html
 */
export interface GeneratedCommandsMemoryRequirementsInfoEXT {
  next?: GeneratedCommandsMemoryRequirementsInfoEXTNext | null;
  indirectExecutionSet?: vk.IndirectExecutionSetEXT | null;
  indirectCommandsLayout: vk.IndirectCommandsLayoutEXT;
  maxSequenceCount?: number;
  maxDrawCount?: number;
}
/** The structs that can extend `GeneratedCommandsMemoryRequirementsInfoEXT`. */
export interface GeneratedCommandsMemoryRequirementsInfoEXTNext {
  GeneratedCommandsPipelineInfoEXT?: vk.GeneratedCommandsPipelineInfoEXT;
  GeneratedCommandsShaderInfoEXT?: vk.GeneratedCommandsShaderInfoEXT;
}

/**
 * `VkIndirectExecutionSetPipelineInfoEXT`, from VK_EXT_device_generated_commands.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkIndirectExecutionSetPipelineInfoEXT.html
 */
export interface IndirectExecutionSetPipelineInfoEXT {
  initialPipeline: vk.Pipeline;
  maxPipelineCount?: number;
}

/**
 * `VkIndirectExecutionSetShaderLayoutInfoEXT`, from VK_EXT_device_generated_commands.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkIndirectExecutionSetShaderLayoutInfoEXT.html
 */
export interface IndirectExecutionSetShaderLayoutInfoEXT {
  setLayouts?: readonly (vk.DescriptorSetLayout | null)[] | null;
}

/**
 * `VkIndirectExecutionSetShaderInfoEXT`, from VK_EXT_device_generated_commands.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkIndirectExecutionSetShaderInfoEXT.html
 */
export interface IndirectExecutionSetShaderInfoEXT {
  initialShaders: readonly vk.ShaderEXT[];
  setLayoutInfos?: readonly vk.IndirectExecutionSetShaderLayoutInfoEXT[] | null;
  maxShaderCount?: number;
  pushConstantRanges?: readonly vk.PushConstantRange[] | null;
}

/**
 * `VkIndirectExecutionSetInfoEXT`, from VK_EXT_device_generated_commands.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkIndirectExecutionSetInfoEXT.html
 */
export type IndirectExecutionSetInfoEXT = vk.OneOf<{
  pipelineInfo: vk.IndirectExecutionSetPipelineInfoEXT;
  shaderInfo: vk.IndirectExecutionSetShaderInfoEXT;
}>;

/**
 * `VkIndirectExecutionSetCreateInfoEXT`, from VK_EXT_device_generated_commands.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkIndirectExecutionSetCreateInfoEXT.html
 */
export interface IndirectExecutionSetCreateInfoEXT {
  type?: vk.IndirectExecutionSetInfoTypeEXT;
  info?: vk.IndirectExecutionSetInfoEXT;
}

/**
 * `VkGeneratedCommandsInfoEXT`, from VK_EXT_device_generated_commands.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkGeneratedCommandsInfoEXT.html
 */
export interface GeneratedCommandsInfoEXT {
  next?: GeneratedCommandsInfoEXTNext | null;
  shaderStages: vk.ShaderStageFlags;
  indirectExecutionSet?: vk.IndirectExecutionSetEXT | null;
  indirectCommandsLayout: vk.IndirectCommandsLayoutEXT;
  indirectAddress?: number | bigint;
  indirectAddressSize?: number | bigint;
  preprocessAddress?: number | bigint;
  preprocessSize?: number | bigint;
  maxSequenceCount?: number;
  sequenceCountAddress?: number | bigint;
  maxDrawCount?: number;
}
/** The structs that can extend `GeneratedCommandsInfoEXT`. */
export interface GeneratedCommandsInfoEXTNext {
  GeneratedCommandsPipelineInfoEXT?: vk.GeneratedCommandsPipelineInfoEXT;
  GeneratedCommandsShaderInfoEXT?: vk.GeneratedCommandsShaderInfoEXT;
}

/**
 * `VkWriteIndirectExecutionSetPipelineEXT`, from VK_EXT_device_generated_commands.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkWriteIndirectExecutionSetPipelineEXT.html
 */
export interface WriteIndirectExecutionSetPipelineEXT {
  index?: number;
  pipeline: vk.Pipeline;
}

/**
 * `VkWriteIndirectExecutionSetShaderEXT`, from VK_EXT_device_generated_commands.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkWriteIndirectExecutionSetShaderEXT.html
 */
export interface WriteIndirectExecutionSetShaderEXT {
  index?: number;
  shader: vk.ShaderEXT;
}

/**
 * `VkIndirectCommandsLayoutCreateInfoEXT`, from VK_EXT_device_generated_commands.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkIndirectCommandsLayoutCreateInfoEXT.html
 */
export interface IndirectCommandsLayoutCreateInfoEXT {
  next?: IndirectCommandsLayoutCreateInfoEXTNext | null;
  flags?: vk.IndirectCommandsLayoutUsageFlagsEXT;
  shaderStages: vk.ShaderStageFlags;
  indirectStride?: number;
  pipelineLayout?: vk.PipelineLayout | null;
  tokens: readonly vk.IndirectCommandsLayoutTokenEXT[];
}
/** The structs that can extend `IndirectCommandsLayoutCreateInfoEXT`. */
export interface IndirectCommandsLayoutCreateInfoEXTNext {
  PipelineLayoutCreateInfo?: vk.PipelineLayoutCreateInfo;
}

/**
 * `VkIndirectCommandsLayoutTokenEXT`, from VK_EXT_device_generated_commands.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkIndirectCommandsLayoutTokenEXT.html
 */
export interface IndirectCommandsLayoutTokenEXT {
  next?: IndirectCommandsLayoutTokenEXTNext | null;
  type?: vk.IndirectCommandsTokenTypeEXT;
  data?: vk.IndirectCommandsTokenDataEXT;
  offset?: number;
}
/** The structs that can extend `IndirectCommandsLayoutTokenEXT`. */
export interface IndirectCommandsLayoutTokenEXTNext {
  PushConstantBankInfoNV?: vk.PushConstantBankInfoNV;
}

/**
 * `VkDrawIndirectCountIndirectCommandEXT`, from VK_EXT_device_generated_commands.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDrawIndirectCountIndirectCommandEXT.html
 */
export interface DrawIndirectCountIndirectCommandEXT {
  bufferAddress?: number | bigint;
  stride?: number;
  commandCount?: number;
}
/** `DrawIndirectCountIndirectCommandEXT` as it comes back, with every member present. */
export interface DrawIndirectCountIndirectCommandEXTOut {
  bufferAddress: bigint;
  stride: number;
  commandCount: number;
}

/**
 * `VkIndirectCommandsVertexBufferTokenEXT`, from VK_EXT_device_generated_commands.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkIndirectCommandsVertexBufferTokenEXT.html
 */
export interface IndirectCommandsVertexBufferTokenEXT {
  vertexBindingUnit?: number;
}

/**
 * `VkBindVertexBufferIndirectCommandEXT`, from VK_EXT_device_generated_commands.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkBindVertexBufferIndirectCommandEXT.html
 */
export interface BindVertexBufferIndirectCommandEXT {
  bufferAddress?: number | bigint;
  size?: number;
  stride?: number;
}
/** `BindVertexBufferIndirectCommandEXT` as it comes back, with every member present. */
export interface BindVertexBufferIndirectCommandEXTOut {
  bufferAddress: bigint;
  size: number;
  stride: number;
}

/**
 * `VkIndirectCommandsIndexBufferTokenEXT`, from VK_EXT_device_generated_commands.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkIndirectCommandsIndexBufferTokenEXT.html
 */
export interface IndirectCommandsIndexBufferTokenEXT {
  mode: vk.IndirectCommandsInputModeFlagBitsEXT;
}

/**
 * `VkBindIndexBufferIndirectCommandEXT`, from VK_EXT_device_generated_commands.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkBindIndexBufferIndirectCommandEXT.html
 */
export interface BindIndexBufferIndirectCommandEXT {
  bufferAddress?: number | bigint;
  size?: number;
  indexType?: vk.IndexType;
}
/** `BindIndexBufferIndirectCommandEXT` as it comes back, with every member present. */
export interface BindIndexBufferIndirectCommandEXTOut {
  bufferAddress: bigint;
  size: number;
  indexType: vk.IndexType;
}

/**
 * `VkIndirectCommandsPushConstantTokenEXT`, from VK_EXT_device_generated_commands.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkIndirectCommandsPushConstantTokenEXT.html
 */
export interface IndirectCommandsPushConstantTokenEXT {
  updateRange: vk.PushConstantRange;
}

/**
 * `VkIndirectCommandsExecutionSetTokenEXT`, from VK_EXT_device_generated_commands.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkIndirectCommandsExecutionSetTokenEXT.html
 */
export interface IndirectCommandsExecutionSetTokenEXT {
  type?: vk.IndirectExecutionSetInfoTypeEXT;
  shaderStages: vk.ShaderStageFlags;
}

/**
 * `VkIndirectCommandsTokenDataEXT`, from VK_EXT_device_generated_commands.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkIndirectCommandsTokenDataEXT.html
 */
export type IndirectCommandsTokenDataEXT = vk.OneOf<{
  pushConstant: vk.IndirectCommandsPushConstantTokenEXT;
  vertexBuffer: vk.IndirectCommandsVertexBufferTokenEXT;
  indexBuffer: vk.IndirectCommandsIndexBufferTokenEXT;
  executionSet: vk.IndirectCommandsExecutionSetTokenEXT;
}>;

/**
 * `VkPipelineViewportDepthClipControlCreateInfoEXT`, from VK_EXT_depth_clip_control.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineViewportDepthClipControlCreateInfoEXT.html
 */
export interface PipelineViewportDepthClipControlCreateInfoEXT {
  negativeOneToOne?: boolean;
}

/**
 * `VkPhysicalDeviceDepthClampControlFeaturesEXT`, from VK_EXT_depth_clamp_control.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDepthClampControlFeaturesEXT.html
 */
export interface PhysicalDeviceDepthClampControlFeaturesEXT {
  depthClampControl?: boolean;
}
/** `PhysicalDeviceDepthClampControlFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceDepthClampControlFeaturesEXTOut {
  depthClampControl: boolean;
}

/**
 * `VkPipelineViewportDepthClampControlCreateInfoEXT`, from VK_EXT_depth_clamp_control.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineViewportDepthClampControlCreateInfoEXT.html
 */
export interface PipelineViewportDepthClampControlCreateInfoEXT {
  depthClampMode?: vk.DepthClampModeEXT;
  depthClampRange?: vk.DepthClampRangeEXT | null;
}

/**
 * `VkPhysicalDeviceColorWriteEnableFeaturesEXT`, from VK_EXT_color_write_enable.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceColorWriteEnableFeaturesEXT.html
 */
export interface PhysicalDeviceColorWriteEnableFeaturesEXT {
  colorWriteEnable?: boolean;
}
/** `PhysicalDeviceColorWriteEnableFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceColorWriteEnableFeaturesEXTOut {
  colorWriteEnable: boolean;
}

/**
 * `VkPipelineColorWriteCreateInfoEXT`, from VK_EXT_color_write_enable.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineColorWriteCreateInfoEXT.html
 */
export interface PipelineColorWriteCreateInfoEXT {
  colorWriteEnables?: readonly boolean[] | null;
}

/**
 * `VkPhysicalDeviceDescriptorBufferFeaturesEXT`, from VK_EXT_descriptor_buffer.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDescriptorBufferFeaturesEXT.html
 */
export interface PhysicalDeviceDescriptorBufferFeaturesEXT {
  descriptorBuffer?: boolean;
  descriptorBufferCaptureReplay?: boolean;
  descriptorBufferImageLayoutIgnored?: boolean;
  descriptorBufferPushDescriptors?: boolean;
}
/** `PhysicalDeviceDescriptorBufferFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceDescriptorBufferFeaturesEXTOut {
  descriptorBuffer: boolean;
  descriptorBufferCaptureReplay: boolean;
  descriptorBufferImageLayoutIgnored: boolean;
  descriptorBufferPushDescriptors: boolean;
}

/**
 * `VkPhysicalDeviceDescriptorBufferPropertiesEXT`, from VK_EXT_descriptor_buffer.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDescriptorBufferPropertiesEXT.html
 */
export interface PhysicalDeviceDescriptorBufferPropertiesEXT {
  combinedImageSamplerDescriptorSingleArray: boolean;
  bufferlessPushDescriptors: boolean;
  allowSamplerImageViewPostSubmitCreation: boolean;
  descriptorBufferOffsetAlignment: number;
  maxDescriptorBufferBindings: number;
  maxResourceDescriptorBufferBindings: number;
  maxSamplerDescriptorBufferBindings: number;
  maxEmbeddedImmutableSamplerBindings: number;
  maxEmbeddedImmutableSamplers: number;
  bufferCaptureReplayDescriptorDataSize: number;
  imageCaptureReplayDescriptorDataSize: number;
  imageViewCaptureReplayDescriptorDataSize: number;
  samplerCaptureReplayDescriptorDataSize: number;
  accelerationStructureCaptureReplayDescriptorDataSize: number;
  samplerDescriptorSize: number;
  combinedImageSamplerDescriptorSize: number;
  sampledImageDescriptorSize: number;
  storageImageDescriptorSize: number;
  uniformTexelBufferDescriptorSize: number;
  robustUniformTexelBufferDescriptorSize: number;
  storageTexelBufferDescriptorSize: number;
  robustStorageTexelBufferDescriptorSize: number;
  uniformBufferDescriptorSize: number;
  robustUniformBufferDescriptorSize: number;
  storageBufferDescriptorSize: number;
  robustStorageBufferDescriptorSize: number;
  inputAttachmentDescriptorSize: number;
  accelerationStructureDescriptorSize: number;
  maxSamplerDescriptorBufferRange: number;
  maxResourceDescriptorBufferRange: number;
  samplerDescriptorBufferAddressSpaceSize: number;
  resourceDescriptorBufferAddressSpaceSize: number;
  descriptorBufferAddressSpaceSize: number;
}

/**
 * `VkPhysicalDeviceDescriptorBufferDensityMapPropertiesEXT`, from VK_EXT_descriptor_buffer.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDescriptorBufferDensityMapPropertiesEXT.html
 */
export interface PhysicalDeviceDescriptorBufferDensityMapPropertiesEXT {
  combinedImageSamplerDensityMapDescriptorSize: number;
}

/**
 * `VkDescriptorAddressInfoEXT`, from VK_EXT_descriptor_buffer.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorAddressInfoEXT.html
 */
export interface DescriptorAddressInfoEXT {
  address?: number | bigint;
  range?: number | bigint;
  format?: vk.Format;
}

/**
 * `VkDescriptorBufferBindingInfoEXT`, from VK_EXT_descriptor_buffer.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorBufferBindingInfoEXT.html
 */
export interface DescriptorBufferBindingInfoEXT {
  next?: DescriptorBufferBindingInfoEXTNext | null;
  address?: number | bigint;
  usage?: vk.BufferUsageFlags;
}
/** The structs that can extend `DescriptorBufferBindingInfoEXT`. */
export interface DescriptorBufferBindingInfoEXTNext {
  BufferUsageFlags2CreateInfo?: vk.BufferUsageFlags2CreateInfo;
  BufferUsageFlags2CreateInfoKHR?: vk.BufferUsageFlags2CreateInfo;
  DescriptorBufferBindingPushDescriptorBufferHandleEXT?: vk.DescriptorBufferBindingPushDescriptorBufferHandleEXT;
}

/**
 * `VkDescriptorBufferBindingPushDescriptorBufferHandleEXT`, from VK_EXT_descriptor_buffer.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorBufferBindingPushDescriptorBufferHandleEXT.html
 */
export interface DescriptorBufferBindingPushDescriptorBufferHandleEXT {
  buffer: vk.Buffer;
}

/**
 * `VkDescriptorDataEXT`, from VK_EXT_descriptor_buffer.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorDataEXT.html
 */
export type DescriptorDataEXT = vk.OneOf<{
  sampler: vk.Sampler;
  combinedImageSampler: vk.DescriptorImageInfo;
  inputAttachmentImage: vk.DescriptorImageInfo;
  sampledImage: vk.DescriptorImageInfo | null;
  storageImage: vk.DescriptorImageInfo | null;
  uniformTexelBuffer: vk.DescriptorAddressInfoEXT | null;
  storageTexelBuffer: vk.DescriptorAddressInfoEXT | null;
  uniformBuffer: vk.DescriptorAddressInfoEXT | null;
  storageBuffer: vk.DescriptorAddressInfoEXT | null;
  accelerationStructure: number | bigint;
}>;

/**
 * `VkDescriptorGetInfoEXT`, from VK_EXT_descriptor_buffer.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorGetInfoEXT.html
 */
export interface DescriptorGetInfoEXT {
  next?: DescriptorGetInfoEXTNext | null;
  type?: vk.DescriptorType;
  data?: vk.DescriptorDataEXT;
}
/** The structs that can extend `DescriptorGetInfoEXT`. */
export interface DescriptorGetInfoEXTNext {
  DescriptorGetTensorInfoARM?: vk.DescriptorGetTensorInfoARM;
}

/**
 * `VkBufferCaptureDescriptorDataInfoEXT`, from VK_EXT_descriptor_buffer.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkBufferCaptureDescriptorDataInfoEXT.html
 */
export interface BufferCaptureDescriptorDataInfoEXT {
  buffer: vk.Buffer;
}

/**
 * `VkImageCaptureDescriptorDataInfoEXT`, from VK_EXT_descriptor_buffer.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImageCaptureDescriptorDataInfoEXT.html
 */
export interface ImageCaptureDescriptorDataInfoEXT {
  image: vk.Image;
}

/**
 * `VkImageViewCaptureDescriptorDataInfoEXT`, from VK_EXT_descriptor_buffer.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImageViewCaptureDescriptorDataInfoEXT.html
 */
export interface ImageViewCaptureDescriptorDataInfoEXT {
  imageView: vk.ImageView;
}

/**
 * `VkSamplerCaptureDescriptorDataInfoEXT`, from VK_EXT_descriptor_buffer.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSamplerCaptureDescriptorDataInfoEXT.html
 */
export interface SamplerCaptureDescriptorDataInfoEXT {
  sampler: vk.Sampler;
}

/**
 * `VkAccelerationStructureCaptureDescriptorDataInfoEXT`, from VK_EXT_descriptor_buffer.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkAccelerationStructureCaptureDescriptorDataInfoEXT.html
 */
export interface AccelerationStructureCaptureDescriptorDataInfoEXT {
  accelerationStructure?: vk.AccelerationStructureKHR | null;
  accelerationStructureNV?: vk.AccelerationStructureNV | null;
}

/**
 * `VkOpaqueCaptureDescriptorDataCreateInfoEXT`, from VK_EXT_descriptor_buffer.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkOpaqueCaptureDescriptorDataCreateInfoEXT.html
 */
export interface OpaqueCaptureDescriptorDataCreateInfoEXT {
  opaqueCaptureDescriptorData: vk.Bytes | bigint;
}

/**
 * `VkRenderingFragmentDensityMapAttachmentInfoEXT`, from VK_EXT_fragment_density_map.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkRenderingFragmentDensityMapAttachmentInfoEXT.html
 */
export interface RenderingFragmentDensityMapAttachmentInfoEXT {
  imageView: vk.ImageView;
  imageLayout?: vk.ImageLayout;
}

/**
 * `VkExternalMemoryAcquireUnmodifiedEXT`, from VK_EXT_external_memory_acquire_unmodified.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkExternalMemoryAcquireUnmodifiedEXT.html
 */
export interface ExternalMemoryAcquireUnmodifiedEXT {
  acquireUnmodifiedMemory?: boolean;
}

/**
 * `VkPhysicalDeviceAttachmentFeedbackLoopLayoutFeaturesEXT`, from VK_EXT_attachment_feedback_loop_layout.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceAttachmentFeedbackLoopLayoutFeaturesEXT.html
 */
export interface PhysicalDeviceAttachmentFeedbackLoopLayoutFeaturesEXT {
  attachmentFeedbackLoopLayout?: boolean;
}
/** `PhysicalDeviceAttachmentFeedbackLoopLayoutFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceAttachmentFeedbackLoopLayoutFeaturesEXTOut {
  attachmentFeedbackLoopLayout: boolean;
}

/**
 * `VkPhysicalDeviceAddressBindingReportFeaturesEXT`, from VK_EXT_device_address_binding_report.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceAddressBindingReportFeaturesEXT.html
 */
export interface PhysicalDeviceAddressBindingReportFeaturesEXT {
  reportAddressBinding?: boolean;
}
/** `PhysicalDeviceAddressBindingReportFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceAddressBindingReportFeaturesEXTOut {
  reportAddressBinding: boolean;
}

/**
 * `VkDeviceAddressBindingCallbackDataEXT`, from VK_EXT_device_address_binding_report.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceAddressBindingCallbackDataEXT.html
 */
export interface DeviceAddressBindingCallbackDataEXT {
  flags?: vk.DeviceAddressBindingFlagsEXT;
  baseAddress?: number | bigint;
  size?: number | bigint;
  bindingType?: vk.DeviceAddressBindingTypeEXT;
}
/** `DeviceAddressBindingCallbackDataEXT` as it comes back, with every member present. */
export interface DeviceAddressBindingCallbackDataEXTOut {
  flags: vk.DeviceAddressBindingFlagBitsEXT[];
  baseAddress: bigint;
  size: number;
  bindingType: vk.DeviceAddressBindingTypeEXT;
}

/**
 * `VkPhysicalDeviceFaultFeaturesEXT`, from VK_EXT_device_fault.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceFaultFeaturesEXT.html
 */
export interface PhysicalDeviceFaultFeaturesEXT {
  deviceFault?: boolean;
  deviceFaultVendorBinary?: boolean;
}
/** `PhysicalDeviceFaultFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceFaultFeaturesEXTOut {
  deviceFault: boolean;
  deviceFaultVendorBinary: boolean;
}

/**
 * `VkDeviceFaultCountsEXT`, from VK_EXT_device_fault.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceFaultCountsEXT.html
 */
export interface DeviceFaultCountsEXT {
  addressInfoCount: number;
  vendorInfoCount: number;
  vendorBinarySize: number;
}

/**
 * `VkDeviceFaultInfoEXT`, from VK_EXT_device_fault.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceFaultInfoEXT.html
 */
export interface DeviceFaultInfoEXT {
  description: string;
  addressInfos: vk.DeviceFaultAddressInfoKHR[];
  vendorInfos: vk.DeviceFaultVendorInfoKHR[];
  vendorBinaryData: Uint8Array;
}

/**
 * `VkDepthBiasInfoEXT`, from VK_EXT_depth_bias_control.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDepthBiasInfoEXT.html
 */
export interface DepthBiasInfoEXT {
  next?: DepthBiasInfoEXTNext | null;
  depthBiasConstantFactor?: number;
  depthBiasClamp?: number;
  depthBiasSlopeFactor?: number;
}
/** The structs that can extend `DepthBiasInfoEXT`. */
export interface DepthBiasInfoEXTNext {
  DepthBiasRepresentationInfoEXT?: vk.DepthBiasRepresentationInfoEXT;
}

/**
 * `VkDepthBiasRepresentationInfoEXT`, from VK_EXT_depth_bias_control.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDepthBiasRepresentationInfoEXT.html
 */
export interface DepthBiasRepresentationInfoEXT {
  depthBiasRepresentation?: vk.DepthBiasRepresentationEXT;
  depthBiasExact?: boolean;
}

/**
 * `VkFrameBoundaryEXT`, from VK_EXT_frame_boundary.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkFrameBoundaryEXT.html
 */
export interface FrameBoundaryEXT {
  flags?: vk.FrameBoundaryFlagsEXT;
  frameID?: number | bigint;
  images?: readonly vk.Image[] | null;
  buffers?: readonly vk.Buffer[] | null;
  tagName?: number | bigint;
  tag?: vk.Bytes | null;
}

/**
 * `VkPhysicalDeviceFrameBoundaryFeaturesEXT`, from VK_EXT_frame_boundary.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceFrameBoundaryFeaturesEXT.html
 */
export interface PhysicalDeviceFrameBoundaryFeaturesEXT {
  frameBoundary?: boolean;
}
/** `PhysicalDeviceFrameBoundaryFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceFrameBoundaryFeaturesEXTOut {
  frameBoundary: boolean;
}

/**
 * `VkPhysicalDeviceDynamicRenderingUnusedAttachmentsFeaturesEXT`, from VK_EXT_dynamic_rendering_unused_attachments.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDynamicRenderingUnusedAttachmentsFeaturesEXT.html
 */
export interface PhysicalDeviceDynamicRenderingUnusedAttachmentsFeaturesEXT {
  dynamicRenderingUnusedAttachments?: boolean;
}
/** `PhysicalDeviceDynamicRenderingUnusedAttachmentsFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceDynamicRenderingUnusedAttachmentsFeaturesEXTOut {
  dynamicRenderingUnusedAttachments: boolean;
}

/**
 * `VkPhysicalDeviceDepthBiasControlFeaturesEXT`, from VK_EXT_depth_bias_control.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDepthBiasControlFeaturesEXT.html
 */
export interface PhysicalDeviceDepthBiasControlFeaturesEXT {
  depthBiasControl?: boolean;
  leastRepresentableValueForceUnormRepresentation?: boolean;
  floatRepresentation?: boolean;
  depthBiasExact?: boolean;
}
/** `PhysicalDeviceDepthBiasControlFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceDepthBiasControlFeaturesEXTOut {
  depthBiasControl: boolean;
  leastRepresentableValueForceUnormRepresentation: boolean;
  floatRepresentation: boolean;
  depthBiasExact: boolean;
}

/**
 * `VkPhysicalDeviceCooperativeMatrixInfo2EXT`, from VK_EXT_cooperative_matrix_maintenance1.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceCooperativeMatrixInfo2EXT.html
 */
export interface PhysicalDeviceCooperativeMatrixInfo2EXT {
  scope: vk.ScopeKHR;
  invocations?: number;
  subgroupSize?: number;
  flags?: vk.CooperativeMatrixFlagsEXT;
}

/**
 * `VkCooperativeMatrixProperties2EXT`, from VK_EXT_cooperative_matrix_maintenance1.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkCooperativeMatrixProperties2EXT.html
 */
export interface CooperativeMatrixProperties2EXT {
  MGranularity: number;
  NGranularity: number;
  KGranularity: number;
  AType: vk.ComponentTypeKHR;
  BType: vk.ComponentTypeKHR;
  CType: vk.ComponentTypeKHR;
  ResultType: vk.ComponentTypeKHR;
}

/**
 * `VkDepthClampRangeEXT`, from VK_EXT_depth_clamp_control.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDepthClampRangeEXT.html
 */
export interface DepthClampRangeEXT {
  minDepthClamp?: number;
  maxDepthClamp?: number;
}

/**
 * `VkTensorViewCreateInfoARM`, from VK_EXT_descriptor_heap or VK_ARM_tensors.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkTensorViewCreateInfoARM.html
 */
export interface TensorViewCreateInfoARM {
  next?: TensorViewCreateInfoARMNext | null;
  flags?: vk.TensorViewCreateFlagsARM;
  tensor: vk.TensorARM;
  format?: vk.Format;
}
/** The structs that can extend `TensorViewCreateInfoARM`. */
export interface TensorViewCreateInfoARMNext {
  OpaqueCaptureDescriptorDataCreateInfoEXT?: vk.OpaqueCaptureDescriptorDataCreateInfoEXT;
}

/**
 * `VkHostAddressRangeEXT`, from VK_EXT_descriptor_heap.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkHostAddressRangeEXT.html
 */
export interface HostAddressRangeEXT {
  address: vk.Bytes;
}

/**
 * `VkHostAddressRangeConstEXT`, from VK_EXT_descriptor_heap.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkHostAddressRangeConstEXT.html
 */
export interface HostAddressRangeConstEXT {
  address: vk.Bytes;
}

/**
 * `VkTexelBufferDescriptorInfoEXT`, from VK_EXT_descriptor_heap.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkTexelBufferDescriptorInfoEXT.html
 */
export interface TexelBufferDescriptorInfoEXT {
  format?: vk.Format;
  addressRange?: vk.DeviceAddressRangeKHR;
}

/**
 * `VkImageDescriptorInfoEXT`, from VK_EXT_descriptor_heap.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImageDescriptorInfoEXT.html
 */
export interface ImageDescriptorInfoEXT {
  view: vk.ImageViewCreateInfo;
  layout?: vk.ImageLayout;
}

/**
 * `VkResourceDescriptorDataEXT`, from VK_EXT_descriptor_heap.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkResourceDescriptorDataEXT.html
 */
export type ResourceDescriptorDataEXT = vk.OneOf<{
  image: vk.ImageDescriptorInfoEXT | null;
  texelBuffer: vk.TexelBufferDescriptorInfoEXT | null;
  addressRange: vk.DeviceAddressRangeKHR | null;
  tensorARM: vk.TensorViewCreateInfoARM | null;
}>;

/**
 * `VkResourceDescriptorInfoEXT`, from VK_EXT_descriptor_heap.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkResourceDescriptorInfoEXT.html
 */
export interface ResourceDescriptorInfoEXT {
  next?: ResourceDescriptorInfoEXTNext | null;
  type?: vk.DescriptorType;
  data?: vk.ResourceDescriptorDataEXT;
}
/** The structs that can extend `ResourceDescriptorInfoEXT`. */
export interface ResourceDescriptorInfoEXTNext {
  DebugUtilsObjectNameInfoEXT?: vk.DebugUtilsObjectNameInfoEXT;
}

/**
 * `VkBindHeapInfoEXT`, from VK_EXT_descriptor_heap.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkBindHeapInfoEXT.html
 */
export interface BindHeapInfoEXT {
  heapRange?: vk.DeviceAddressRangeKHR;
  reservedRangeOffset?: number | bigint;
  reservedRangeSize?: number | bigint;
}

/**
 * `VkPushDataInfoEXT`, from VK_EXT_descriptor_heap.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPushDataInfoEXT.html
 */
export interface PushDataInfoEXT {
  next?: PushDataInfoEXTNext | null;
  offset?: number;
  data: vk.HostAddressRangeConstEXT;
}
/** The structs that can extend `PushDataInfoEXT`. */
export interface PushDataInfoEXTNext {
  PushConstantBankInfoNV?: vk.PushConstantBankInfoNV;
}

/**
 * `VkDescriptorMappingSourceConstantOffsetEXT`, from VK_EXT_descriptor_heap.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorMappingSourceConstantOffsetEXT.html
 */
export interface DescriptorMappingSourceConstantOffsetEXT {
  heapOffset?: number;
  heapArrayStride?: number;
  embeddedSampler?: vk.SamplerCreateInfo | null;
  samplerHeapOffset?: number;
  samplerHeapArrayStride?: number;
}

/**
 * `VkDescriptorMappingSourcePushIndexEXT`, from VK_EXT_descriptor_heap.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorMappingSourcePushIndexEXT.html
 */
export interface DescriptorMappingSourcePushIndexEXT {
  heapOffset?: number;
  pushOffset?: number;
  heapIndexStride?: number;
  heapArrayStride?: number;
  embeddedSampler?: vk.SamplerCreateInfo | null;
  useCombinedImageSamplerIndex?: boolean;
  samplerHeapOffset?: number;
  samplerPushOffset?: number;
  samplerHeapIndexStride?: number;
  samplerHeapArrayStride?: number;
}

/**
 * `VkDescriptorMappingSourceIndirectIndexEXT`, from VK_EXT_descriptor_heap.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorMappingSourceIndirectIndexEXT.html
 */
export interface DescriptorMappingSourceIndirectIndexEXT {
  heapOffset?: number;
  pushOffset?: number;
  addressOffset?: number;
  heapIndexStride?: number;
  heapArrayStride?: number;
  embeddedSampler?: vk.SamplerCreateInfo | null;
  useCombinedImageSamplerIndex?: boolean;
  samplerHeapOffset?: number;
  samplerPushOffset?: number;
  samplerAddressOffset?: number;
  samplerHeapIndexStride?: number;
  samplerHeapArrayStride?: number;
}

/**
 * `VkDescriptorMappingSourceIndirectIndexArrayEXT`, from VK_EXT_descriptor_heap.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorMappingSourceIndirectIndexArrayEXT.html
 */
export interface DescriptorMappingSourceIndirectIndexArrayEXT {
  heapOffset?: number;
  pushOffset?: number;
  addressOffset?: number;
  heapIndexStride?: number;
  embeddedSampler?: vk.SamplerCreateInfo | null;
  useCombinedImageSamplerIndex?: boolean;
  samplerHeapOffset?: number;
  samplerPushOffset?: number;
  samplerAddressOffset?: number;
  samplerHeapIndexStride?: number;
}

/**
 * `VkDescriptorMappingSourceHeapDataEXT`, from VK_EXT_descriptor_heap.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorMappingSourceHeapDataEXT.html
 */
export interface DescriptorMappingSourceHeapDataEXT {
  heapOffset?: number;
  pushOffset?: number;
}

/**
 * `VkDescriptorMappingSourceShaderRecordIndexEXT`, from VK_EXT_descriptor_heap.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorMappingSourceShaderRecordIndexEXT.html
 */
export interface DescriptorMappingSourceShaderRecordIndexEXT {
  heapOffset?: number;
  shaderRecordOffset?: number;
  heapIndexStride?: number;
  heapArrayStride?: number;
  embeddedSampler?: vk.SamplerCreateInfo | null;
  useCombinedImageSamplerIndex?: boolean;
  samplerHeapOffset?: number;
  samplerShaderRecordOffset?: number;
  samplerHeapIndexStride?: number;
  samplerHeapArrayStride?: number;
}

/**
 * `VkDescriptorMappingSourceIndirectAddressEXT`, from VK_EXT_descriptor_heap.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorMappingSourceIndirectAddressEXT.html
 */
export interface DescriptorMappingSourceIndirectAddressEXT {
  pushOffset?: number;
  addressOffset?: number;
}

/**
 * `VkDescriptorMappingSourceDataEXT`, from VK_EXT_descriptor_heap.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorMappingSourceDataEXT.html
 */
export type DescriptorMappingSourceDataEXT = vk.OneOf<{
  constantOffset: vk.DescriptorMappingSourceConstantOffsetEXT;
  pushIndex: vk.DescriptorMappingSourcePushIndexEXT;
  indirectIndex: vk.DescriptorMappingSourceIndirectIndexEXT;
  indirectIndexArray: vk.DescriptorMappingSourceIndirectIndexArrayEXT;
  heapData: vk.DescriptorMappingSourceHeapDataEXT;
  pushDataOffset: number;
  pushAddressOffset: number;
  indirectAddress: vk.DescriptorMappingSourceIndirectAddressEXT;
  shaderRecordIndex: vk.DescriptorMappingSourceShaderRecordIndexEXT;
  shaderRecordDataOffset: number;
  shaderRecordAddressOffset: number;
}>;

/**
 * `VkDescriptorSetAndBindingMappingEXT`, from VK_EXT_descriptor_heap.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorSetAndBindingMappingEXT.html
 */
export interface DescriptorSetAndBindingMappingEXT {
  next?: DescriptorSetAndBindingMappingEXTNext | null;
  descriptorSet?: number;
  firstBinding?: number;
  bindingCount?: number;
  resourceMask: vk.SpirvResourceTypeFlagsEXT;
  source?: vk.DescriptorMappingSourceEXT;
  sourceData?: vk.DescriptorMappingSourceDataEXT;
}
/** The structs that can extend `DescriptorSetAndBindingMappingEXT`. */
export interface DescriptorSetAndBindingMappingEXTNext {
  PushConstantBankInfoNV?: vk.PushConstantBankInfoNV;
}

/**
 * `VkShaderDescriptorSetAndBindingMappingInfoEXT`, from VK_EXT_descriptor_heap.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkShaderDescriptorSetAndBindingMappingInfoEXT.html
 */
export interface ShaderDescriptorSetAndBindingMappingInfoEXT {
  mappings?: readonly vk.DescriptorSetAndBindingMappingEXT[] | null;
}

/**
 * `VkSamplerCustomBorderColorIndexCreateInfoEXT`, from VK_EXT_descriptor_heap.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSamplerCustomBorderColorIndexCreateInfoEXT.html
 */
export interface SamplerCustomBorderColorIndexCreateInfoEXT {
  index?: number;
}

/**
 * `VkOpaqueCaptureDataCreateInfoEXT`, from VK_EXT_descriptor_heap.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkOpaqueCaptureDataCreateInfoEXT.html
 */
export interface OpaqueCaptureDataCreateInfoEXT {
  data?: vk.HostAddressRangeConstEXT | null;
}

/**
 * `VkIndirectCommandsLayoutPushDataTokenNV`, from VK_EXT_descriptor_heap.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkIndirectCommandsLayoutPushDataTokenNV.html
 */
export interface IndirectCommandsLayoutPushDataTokenNV {
  pushDataOffset?: number;
  pushDataSize?: number;
}

/**
 * `VkSubsampledImageFormatPropertiesEXT`, from VK_EXT_descriptor_heap.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSubsampledImageFormatPropertiesEXT.html
 */
export interface SubsampledImageFormatPropertiesEXT {
  subsampledImageDescriptorCount: number;
}

/**
 * `VkPhysicalDeviceDescriptorHeapFeaturesEXT`, from VK_EXT_descriptor_heap.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDescriptorHeapFeaturesEXT.html
 */
export interface PhysicalDeviceDescriptorHeapFeaturesEXT {
  descriptorHeap?: boolean;
  descriptorHeapCaptureReplay?: boolean;
}
/** `PhysicalDeviceDescriptorHeapFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceDescriptorHeapFeaturesEXTOut {
  descriptorHeap: boolean;
  descriptorHeapCaptureReplay: boolean;
}

/**
 * `VkPhysicalDeviceDescriptorHeapPropertiesEXT`, from VK_EXT_descriptor_heap.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDescriptorHeapPropertiesEXT.html
 */
export interface PhysicalDeviceDescriptorHeapPropertiesEXT {
  samplerHeapAlignment: number;
  resourceHeapAlignment: number;
  maxSamplerHeapSize: number;
  maxResourceHeapSize: number;
  minSamplerHeapReservedRange: number;
  minSamplerHeapReservedRangeWithEmbedded: number;
  minResourceHeapReservedRange: number;
  samplerDescriptorSize: number;
  imageDescriptorSize: number;
  bufferDescriptorSize: number;
  samplerDescriptorAlignment: number;
  imageDescriptorAlignment: number;
  bufferDescriptorAlignment: number;
  maxPushDataSize: number;
  imageCaptureReplayOpaqueDataSize: number;
  maxDescriptorHeapEmbeddedSamplers: number;
  samplerYcbcrConversionCount: number;
  sparseDescriptorHeaps: boolean;
  protectedDescriptorHeaps: boolean;
}

/**
 * `VkCommandBufferInheritanceDescriptorHeapInfoEXT`, from VK_EXT_descriptor_heap.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkCommandBufferInheritanceDescriptorHeapInfoEXT.html
 */
export interface CommandBufferInheritanceDescriptorHeapInfoEXT {
  samplerHeapBindInfo?: vk.BindHeapInfoEXT | null;
  resourceHeapBindInfo?: vk.BindHeapInfoEXT | null;
}

/**
 * `VkPhysicalDeviceDescriptorHeapTensorPropertiesARM`, from VK_EXT_descriptor_heap.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDescriptorHeapTensorPropertiesARM.html
 */
export interface PhysicalDeviceDescriptorHeapTensorPropertiesARM {
  tensorDescriptorSize: number;
  tensorDescriptorAlignment: number;
  tensorCaptureReplayOpaqueDataSize: number;
}

/**
 * `VkPhysicalDeviceCooperativeMatrixMaintenance1FeaturesEXT`, from VK_EXT_cooperative_matrix_maintenance1.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceCooperativeMatrixMaintenance1FeaturesEXT.html
 */
export interface PhysicalDeviceCooperativeMatrixMaintenance1FeaturesEXT {
  cooperativeMatrixProperties2?: boolean;
  cooperativeMatrixReductions?: boolean;
  cooperativeMatrixConversions?: boolean;
  cooperativeMatrixPerElementOperations?: boolean;
  cooperativeMatrixGetCoordinate?: boolean;
}
/** `PhysicalDeviceCooperativeMatrixMaintenance1FeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceCooperativeMatrixMaintenance1FeaturesEXTOut {
  cooperativeMatrixProperties2: boolean;
  cooperativeMatrixReductions: boolean;
  cooperativeMatrixConversions: boolean;
  cooperativeMatrixPerElementOperations: boolean;
  cooperativeMatrixGetCoordinate: boolean;
}
