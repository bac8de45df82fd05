// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import type * as vk from './index.ts';

/**
 * `VkPerformanceCounterDescriptionFlagBitsKHR`, from VK_KHR_performance_query.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPerformanceCounterDescriptionFlagBitsKHR.html
 */
export type PerformanceCounterDescriptionFlagBitsKHR = 'performance-impacting' | 'concurrently-impacted' | number;

/**
 * `VkAcquireProfilingLockFlagBitsKHR`, from VK_KHR_performance_query.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkAcquireProfilingLockFlagBitsKHR.html
 */
export type AcquireProfilingLockFlagBitsKHR = number;

/**
 * `VkCompositeAlphaFlagBitsKHR`, from VK_KHR_surface.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkCompositeAlphaFlagBitsKHR.html
 */
export type CompositeAlphaFlagBitsKHR = 'opaque' | 'pre-multiplied' | 'post-multiplied' | 'inherit' | number;

/**
 * `VkSurfaceTransformFlagBitsKHR`, from VK_KHR_surface.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSurfaceTransformFlagBitsKHR.html
 */
export type SurfaceTransformFlagBitsKHR =
  | 'identity' | 'rotate-90' | 'rotate-180' | 'rotate-270' | 'horizontal-mirror' | 'horizontal-mirror-rotate-90'
  | 'horizontal-mirror-rotate-180' | 'horizontal-mirror-rotate-270' | 'inherit' | number;

/**
 * `VkSwapchainCreateFlagBitsKHR`, from VK_KHR_swapchain.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSwapchainCreateFlagBitsKHR.html
 */
export type SwapchainCreateFlagBitsKHR =
  | 'split-instance-bind-regions' | 'protected' | 'mutable-format' | 'present-timing-ext' | 'present-id-2'
  | 'present-wait-2' | 'deferred-memory-allocation' | 'multisampled-render-to-single-sampled-ext'
  | 'deferred-memory-allocation-ext' | number;

/**
 * `VkDeviceGroupPresentModeFlagBitsKHR`, from VK_KHR_swapchain or VK_KHR_device_group.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceGroupPresentModeFlagBitsKHR.html
 */
export type DeviceGroupPresentModeFlagBitsKHR = 'local' | 'remote' | 'sum' | 'local-multi-device' | number;

/**
 * `VkPresentScalingFlagBitsKHR`, from VK_KHR_surface_maintenance1 or VK_EXT_surface_maintenance1.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPresentScalingFlagBitsKHR.html
 */
export type PresentScalingFlagBitsKHR =
  | 'one-to-one' | 'aspect-ratio-stretch' | 'stretch' | 'one-to-one-ext' | 'aspect-ratio-stretch-ext'
  | 'stretch-ext' | number;
export type PresentScalingFlagBitsEXT = PresentScalingFlagBitsKHR;

/**
 * `VkPresentGravityFlagBitsKHR`, from VK_KHR_surface_maintenance1 or VK_EXT_surface_maintenance1.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPresentGravityFlagBitsKHR.html
 */
export type PresentGravityFlagBitsKHR = 'min' | 'max' | 'centered' | 'min-ext' | 'max-ext' | 'centered-ext' | number;
export type PresentGravityFlagBitsEXT = PresentGravityFlagBitsKHR;

/**
 * `VkRayTracingShaderGroupTypeKHR`, from VK_KHR_ray_tracing_pipeline or VK_NV_ray_tracing.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkRayTracingShaderGroupTypeKHR.html
 */
export type RayTracingShaderGroupTypeKHR =
  | 'general' | 'triangles-hit-group' | 'procedural-hit-group' | 'general-nv' | 'triangles-hit-group-nv'
  | 'procedural-hit-group-nv' | number;
export type RayTracingShaderGroupTypeNV = RayTracingShaderGroupTypeKHR;

/**
 * `VkShaderGroupShaderKHR`, from VK_KHR_ray_tracing_pipeline.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkShaderGroupShaderKHR.html
 */
export type ShaderGroupShaderKHR = 'general' | 'closest-hit' | 'any-hit' | 'intersection' | number;

/**
 * `VkPerformanceCounterScopeKHR`, from VK_KHR_performance_query.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPerformanceCounterScopeKHR.html
 */
export type PerformanceCounterScopeKHR =
  | 'command-buffer' | 'render-pass' | 'command' | 'query-scope-command-buffer' | 'query-scope-render-pass'
  | 'query-scope-command' | number;

/**
 * `VkPerformanceCounterUnitKHR`, from VK_KHR_performance_query.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPerformanceCounterUnitKHR.html
 */
export type PerformanceCounterUnitKHR =
  | 'generic' | 'percentage' | 'nanoseconds' | 'bytes' | 'bytes-per-second' | 'kelvin' | 'watts' | 'volts' | 'amps'
  | 'hertz' | 'cycles' | number;

/**
 * `VkPerformanceCounterStorageKHR`, from VK_KHR_performance_query.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPerformanceCounterStorageKHR.html
 */
export type PerformanceCounterStorageKHR = 'int32' | 'int64' | 'uint32' | 'uint64' | 'float32' | 'float64' | number;

/**
 * `VkColorSpaceKHR`, from VK_KHR_surface.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkColorSpaceKHR.html
 */
export type ColorSpaceKHR =
  | 'srgb-nonlinear' | 'display-p3-nonlinear-ext' | 'extended-srgb-linear-ext' | 'display-p3-linear-ext'
  | 'dci-p3-nonlinear-ext' | 'bt709-linear-ext' | 'bt709-nonlinear-ext' | 'bt2020-linear-ext' | 'hdr10-st2084-ext'
  | 'dolbyvision-ext' | 'hdr10-hlg-ext' | 'adobergb-linear-ext' | 'adobergb-nonlinear-ext' | 'pass-through-ext'
  | 'extended-srgb-nonlinear-ext' | 'display-native-amd' | 'dci-p3-linear-ext' | number;

/**
 * `VkPresentModeKHR`, from VK_KHR_surface.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPresentModeKHR.html
 */
export type PresentModeKHR =
  | 'immediate' | 'mailbox' | 'fifo' | 'fifo-relaxed' | 'shared-demand-refresh' | 'shared-continuous-refresh'
  | 'fifo-latest-ready' | 'fifo-latest-ready-ext' | number;

/**
 * `VkPipelineExecutableStatisticFormatKHR`, from VK_KHR_pipeline_executable_properties.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineExecutableStatisticFormatKHR.html
 */
export type PipelineExecutableStatisticFormatKHR = 'bool32' | 'int64' | 'uint64' | 'float64' | number;

/** `VkPerformanceCounterDescriptionFlagsKHR`. */
export type PerformanceCounterDescriptionFlagsKHR = vk.Flags<vk.PerformanceCounterDescriptionFlagBitsKHR>;

/** `VkAcquireProfilingLockFlagsKHR`. */
export type AcquireProfilingLockFlagsKHR = vk.Flags<number>;

/** `VkCompositeAlphaFlagsKHR`. */
export type CompositeAlphaFlagsKHR = vk.Flags<vk.CompositeAlphaFlagBitsKHR>;

/** `VkSurfaceTransformFlagsKHR`. */
export type SurfaceTransformFlagsKHR = vk.Flags<vk.SurfaceTransformFlagBitsKHR>;

/** `VkSwapchainCreateFlagsKHR`. */
export type SwapchainCreateFlagsKHR = vk.Flags<vk.SwapchainCreateFlagBitsKHR>;

/** `VkWaylandSurfaceCreateFlagsKHR`. */
export type WaylandSurfaceCreateFlagsKHR = vk.Flags<number>;

/** `VkWin32SurfaceCreateFlagsKHR`. */
export type Win32SurfaceCreateFlagsKHR = vk.Flags<number>;

/** `VkXlibSurfaceCreateFlagsKHR`. */
export type XlibSurfaceCreateFlagsKHR = vk.Flags<number>;

/** `VkXcbSurfaceCreateFlagsKHR`. */
export type XcbSurfaceCreateFlagsKHR = vk.Flags<number>;

/** `VkDeviceGroupPresentModeFlagsKHR`. */
export type DeviceGroupPresentModeFlagsKHR = vk.Flags<vk.DeviceGroupPresentModeFlagBitsKHR>;

/** `VkPresentScalingFlagsKHR`. */
export type PresentScalingFlagsKHR = vk.Flags<vk.PresentScalingFlagBitsKHR>;
export type PresentScalingFlagsEXT = PresentScalingFlagsKHR;

/** `VkPresentGravityFlagsKHR`. */
export type PresentGravityFlagsKHR = vk.Flags<vk.PresentGravityFlagBitsKHR>;
export type PresentGravityFlagsEXT = PresentGravityFlagsKHR;

/**
 * `VkPipelineBinaryCreateInfoKHR`, from VK_KHR_pipeline_binary.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineBinaryCreateInfoKHR.html
 */
export interface PipelineBinaryCreateInfoKHR {
  keysAndDataInfo?: vk.PipelineBinaryKeysAndDataKHR | null;
  pipeline?: vk.Pipeline | null;
  pipelineCreateInfo?: vk.PipelineCreateInfoKHR | null;
}

/**
 * `VkPipelineBinaryHandlesInfoKHR`, from VK_KHR_pipeline_binary.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineBinaryHandlesInfoKHR.html
 */
export interface PipelineBinaryHandlesInfoKHR {
  pipelineBinaries: (vk.PipelineBinaryKHR | null)[];
}

/**
 * `VkPipelineBinaryDataKHR`, from VK_KHR_pipeline_binary.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineBinaryDataKHR.html
 */
export interface PipelineBinaryDataKHR {
  data: vk.Bytes;
}

/**
 * `VkPipelineBinaryKeysAndDataKHR`, from VK_KHR_pipeline_binary.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineBinaryKeysAndDataKHR.html
 */
export interface PipelineBinaryKeysAndDataKHR {
  pipelineBinaryKeys: readonly vk.PipelineBinaryKeyKHR[];
  pipelineBinaryData: readonly vk.PipelineBinaryDataKHR[];
}

/**
 * `VkPipelineBinaryKeyKHR`, from VK_KHR_pipeline_binary.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineBinaryKeyKHR.html
 */
export interface PipelineBinaryKeyKHR {
  key?: readonly number[] | Uint8Array;
}
/** `PipelineBinaryKeyKHR` as it comes back, with every member present. */
export interface PipelineBinaryKeyKHROut {
  key: Uint8Array;
}

/**
 * `VkPipelineBinaryInfoKHR`, from VK_KHR_pipeline_binary.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineBinaryInfoKHR.html
 */
export interface PipelineBinaryInfoKHR {
  pipelineBinaries?: readonly vk.PipelineBinaryKHR[] | null;
}

/**
 * `VkReleaseCapturedPipelineDataInfoKHR`, from VK_KHR_pipeline_binary.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkReleaseCapturedPipelineDataInfoKHR.html
 */
export interface ReleaseCapturedPipelineDataInfoKHR {
  pipeline: vk.Pipeline;
}

/**
 * `VkPipelineBinaryDataInfoKHR`, from VK_KHR_pipeline_binary.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineBinaryDataInfoKHR.html
 */
export interface PipelineBinaryDataInfoKHR {
  pipelineBinary: vk.PipelineBinaryKHR;
}

/**
 * `VkPipelineCreateInfoKHR`, from VK_KHR_pipeline_binary.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineCreateInfoKHR.html
 */
export type PipelineCreateInfoKHR = Record<string, never>;

/**
 * `VkSurfaceCapabilitiesKHR`, from VK_KHR_surface.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSurfaceCapabilitiesKHR.html
 */
export interface SurfaceCapabilitiesKHR {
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
}

/**
 * `VkWaylandSurfaceCreateInfoKHR`, from VK_KHR_wayland_surface.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkWaylandSurfaceCreateInfoKHR.html
 */
export interface WaylandSurfaceCreateInfoKHR {
  flags?: vk.WaylandSurfaceCreateFlagsKHR;
  display: vk.Bytes | bigint;
  surface: vk.Bytes | bigint;
}

/**
 * `VkWin32SurfaceCreateInfoKHR`, from VK_KHR_win32_surface.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkWin32SurfaceCreateInfoKHR.html
 */
export interface Win32SurfaceCreateInfoKHR {
  flags?: vk.Win32SurfaceCreateFlagsKHR;
  hinstance?: number | bigint;
  hwnd?: number | bigint;
}

/**
 * `VkXlibSurfaceCreateInfoKHR`, from VK_KHR_xlib_surface.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkXlibSurfaceCreateInfoKHR.html
 */
export interface XlibSurfaceCreateInfoKHR {
  flags?: vk.XlibSurfaceCreateFlagsKHR;
  dpy: vk.Bytes | bigint;
  window?: number | bigint;
}

/**
 * `VkXcbSurfaceCreateInfoKHR`, from VK_KHR_xcb_surface.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkXcbSurfaceCreateInfoKHR.html
 */
export interface XcbSurfaceCreateInfoKHR {
  flags?: vk.XcbSurfaceCreateFlagsKHR;
  connection: vk.Bytes | bigint;
  window?: number;
}

/**
 * `VkSurfaceFormatKHR`, from VK_KHR_surface.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSurfaceFormatKHR.html
 */
export interface SurfaceFormatKHR {
  format: vk.Format;
  colorSpace: vk.ColorSpaceKHR;
}

/**
 * `VkSwapchainCreateInfoKHR`, from VK_KHR_swapchain.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSwapchainCreateInfoKHR.html
 */
export interface SwapchainCreateInfoKHR {
  next?: SwapchainCreateInfoKHRNext | null;
  flags?: vk.SwapchainCreateFlagsKHR;
  surface: vk.SurfaceKHR;
  minImageCount?: number;
  imageFormat?: vk.Format;
  imageColorSpace?: vk.ColorSpaceKHR;
  imageExtent?: vk.Extent2D;
  imageArrayLayers?: number;
  imageUsage?: vk.ImageUsageFlags;
  imageSharingMode?: vk.SharingMode;
  queueFamilyIndices?: readonly number[] | Uint32Array | null;
  preTransform: vk.SurfaceTransformFlagBitsKHR;
  compositeAlpha: vk.CompositeAlphaFlagBitsKHR;
  presentMode?: vk.PresentModeKHR;
  clipped?: boolean;
  oldSwapchain?: vk.SwapchainKHR | null;
}
/** The structs that can extend `SwapchainCreateInfoKHR`. */
export interface SwapchainCreateInfoKHRNext {
  ImageUsageFlags2CreateInfoKHR?: vk.ImageUsageFlags2CreateInfoKHR;
  SwapchainCounterCreateInfoEXT?: vk.SwapchainCounterCreateInfoEXT;
  DeviceGroupSwapchainCreateInfoKHR?: vk.DeviceGroupSwapchainCreateInfoKHR;
  SwapchainDisplayNativeHdrCreateInfoAMD?: vk.SwapchainDisplayNativeHdrCreateInfoAMD;
  ImageFormatListCreateInfo?: vk.ImageFormatListCreateInfo;
  ImageFormatListCreateInfoKHR?: vk.ImageFormatListCreateInfo;
  SurfaceFullScreenExclusiveInfoEXT?: vk.SurfaceFullScreenExclusiveInfoEXT;
  SurfaceFullScreenExclusiveWin32InfoEXT?: vk.SurfaceFullScreenExclusiveWin32InfoEXT;
  SwapchainPresentBarrierCreateInfoNV?: vk.SwapchainPresentBarrierCreateInfoNV;
  ImageCompressionControlEXT?: vk.ImageCompressionControlEXT;
  SwapchainPresentModesCreateInfoKHR?: vk.SwapchainPresentModesCreateInfoKHR;
  SwapchainPresentModesCreateInfoEXT?: vk.SwapchainPresentModesCreateInfoKHR;
  SwapchainPresentScalingCreateInfoKHR?: vk.SwapchainPresentScalingCreateInfoKHR;
  SwapchainPresentScalingCreateInfoEXT?: vk.SwapchainPresentScalingCreateInfoKHR;
  SwapchainLatencyCreateInfoNV?: vk.SwapchainLatencyCreateInfoNV;
}

/**
 * `VkPresentInfoKHR`, from VK_KHR_swapchain.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPresentInfoKHR.html
 */
export interface PresentInfoKHR {
  next?: PresentInfoKHRNext | null;
  waitSemaphores?: readonly vk.Semaphore[] | null;
  swapchains: readonly vk.SwapchainKHR[];
  imageIndices: readonly number[] | Uint32Array;
  results?: vk.Output<vk.Result[]> | vk.Bytes | null;
}
/** The structs that can extend `PresentInfoKHR`. */
export interface PresentInfoKHRNext {
  DisplayPresentInfoKHR?: vk.DisplayPresentInfoKHR;
  PresentRegionsKHR?: vk.PresentRegionsKHR;
  DeviceGroupPresentInfoKHR?: vk.DeviceGroupPresentInfoKHR;
  PresentIdKHR?: vk.PresentIdKHR;
  PresentId2KHR?: vk.PresentId2KHR;
  PresentTimingsInfoEXT?: vk.PresentTimingsInfoEXT;
  PresentTimesInfoGOOGLE?: vk.PresentTimesInfoGOOGLE;
  PresentFrameTokenGGP?: vk.PresentFrameTokenGGP;
  FrameBoundaryEXT?: vk.FrameBoundaryEXT;
  SwapchainPresentFenceInfoKHR?: vk.SwapchainPresentFenceInfoKHR;
  SwapchainPresentFenceInfoEXT?: vk.SwapchainPresentFenceInfoKHR;
  SwapchainPresentModeInfoKHR?: vk.SwapchainPresentModeInfoKHR;
  SwapchainPresentModeInfoEXT?: vk.SwapchainPresentModeInfoKHR;
  SetPresentConfigNV?: vk.SetPresentConfigNV;
  FrameBoundaryTensorsARM?: vk.FrameBoundaryTensorsARM;
}

/**
 * `VkWin32KeyedMutexAcquireReleaseInfoKHR`, from VK_KHR_win32_keyed_mutex.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkWin32KeyedMutexAcquireReleaseInfoKHR.html
 */
export interface Win32KeyedMutexAcquireReleaseInfoKHR {
  acquireSyncs?: readonly vk.DeviceMemory[] | null;
  acquireKeys?: readonly (number | bigint)[] | BigUint64Array | null;
  acquireTimeouts?: readonly number[] | Uint32Array | null;
  releaseSyncs?: readonly vk.DeviceMemory[] | null;
  releaseKeys?: readonly (number | bigint)[] | BigUint64Array | null;
}

/**
 * `VkDeviceGroupPresentCapabilitiesKHR`, from VK_KHR_swapchain or VK_KHR_device_group.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceGroupPresentCapabilitiesKHR.html
 */
export interface DeviceGroupPresentCapabilitiesKHR {
  presentMask: number[];
  modes: vk.DeviceGroupPresentModeFlagBitsKHR[];
}

/**
 * `VkImageSwapchainCreateInfoKHR`, from VK_KHR_swapchain or VK_KHR_device_group.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImageSwapchainCreateInfoKHR.html
 */
export interface ImageSwapchainCreateInfoKHR {
  swapchain?: vk.SwapchainKHR | null;
}

/**
 * `VkBindImageMemorySwapchainInfoKHR`, from VK_KHR_swapchain or VK_KHR_device_group.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkBindImageMemorySwapchainInfoKHR.html
 */
export interface BindImageMemorySwapchainInfoKHR {
  swapchain: vk.SwapchainKHR;
  imageIndex?: number;
}

/**
 * `VkAcquireNextImageInfoKHR`, from VK_KHR_swapchain or VK_KHR_device_group.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkAcquireNextImageInfoKHR.html
 */
export interface AcquireNextImageInfoKHR {
  swapchain: vk.SwapchainKHR;
  timeout?: number | bigint;
  semaphore?: vk.Semaphore | null;
  fence?: vk.Fence | null;
  deviceMask?: number;
}

/**
 * `VkDeviceGroupPresentInfoKHR`, from VK_KHR_swapchain or VK_KHR_device_group.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceGroupPresentInfoKHR.html
 */
export interface DeviceGroupPresentInfoKHR {
  deviceMasks?: readonly number[] | Uint32Array | null;
  mode: vk.DeviceGroupPresentModeFlagBitsKHR;
}

/**
 * `VkDeviceGroupSwapchainCreateInfoKHR`, from VK_KHR_swapchain or VK_KHR_device_group.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceGroupSwapchainCreateInfoKHR.html
 */
export interface DeviceGroupSwapchainCreateInfoKHR {
  modes: vk.DeviceGroupPresentModeFlagsKHR;
}

/**
 * `VkPhysicalDevicePresentIdFeaturesKHR`, from VK_KHR_present_id.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePresentIdFeaturesKHR.html
 */
export interface PhysicalDevicePresentIdFeaturesKHR {
  presentId?: boolean;
}
/** `PhysicalDevicePresentIdFeaturesKHR` as it comes back, with every member present. */
export interface PhysicalDevicePresentIdFeaturesKHROut {
  presentId: boolean;
}

/**
 * `VkPresentIdKHR`, from VK_KHR_present_id.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPresentIdKHR.html
 */
export interface PresentIdKHR {
  swapchainCount?: number;
  presentIds?: readonly (number | bigint)[] | BigUint64Array | null;
}

/**
 * `VkPhysicalDevicePresentId2FeaturesKHR`, from VK_KHR_present_id2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePresentId2FeaturesKHR.html
 */
export interface PhysicalDevicePresentId2FeaturesKHR {
  presentId2?: boolean;
}
/** `PhysicalDevicePresentId2FeaturesKHR` as it comes back, with every member present. */
export interface PhysicalDevicePresentId2FeaturesKHROut {
  presentId2: boolean;
}

/**
 * `VkPresentId2KHR`, from VK_KHR_present_id2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPresentId2KHR.html
 */
export interface PresentId2KHR {
  swapchainCount?: number;
  presentIds?: readonly (number | bigint)[] | BigUint64Array | null;
}

/**
 * `VkPresentWait2InfoKHR`, from VK_KHR_present_wait2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPresentWait2InfoKHR.html
 */
export interface PresentWait2InfoKHR {
  presentId?: number | bigint;
  timeout?: number | bigint;
}

/**
 * `VkPhysicalDevicePresentWaitFeaturesKHR`, from VK_KHR_present_wait.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePresentWaitFeaturesKHR.html
 */
export interface PhysicalDevicePresentWaitFeaturesKHR {
  presentWait?: boolean;
}
/** `PhysicalDevicePresentWaitFeaturesKHR` as it comes back, with every member present. */
export interface PhysicalDevicePresentWaitFeaturesKHROut {
  presentWait: boolean;
}

/**
 * `VkPhysicalDevicePresentWait2FeaturesKHR`, from VK_KHR_present_wait2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePresentWait2FeaturesKHR.html
 */
export interface PhysicalDevicePresentWait2FeaturesKHR {
  presentWait2?: boolean;
}
/** `PhysicalDevicePresentWait2FeaturesKHR` as it comes back, with every member present. */
export interface PhysicalDevicePresentWait2FeaturesKHROut {
  presentWait2: boolean;
}

/**
 * `VkSharedPresentSurfaceCapabilitiesKHR`, from VK_KHR_shared_presentable_image.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSharedPresentSurfaceCapabilitiesKHR.html
 */
export interface SharedPresentSurfaceCapabilitiesKHR {
  sharedPresentSupportedUsageFlags: vk.ImageUsageFlagBits[];
}

/**
 * `VkRayTracingShaderGroupCreateInfoKHR`, from VK_KHR_ray_tracing_pipeline.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkRayTracingShaderGroupCreateInfoKHR.html
 */
export interface RayTracingShaderGroupCreateInfoKHR {
  type?: vk.RayTracingShaderGroupTypeKHR;
  generalShader?: number;
  closestHitShader?: number;
  anyHitShader?: number;
  intersectionShader?: number;
  shaderGroupCaptureReplayHandle?: vk.Bytes | bigint | null;
}

/**
 * `VkRayTracingPipelineCreateInfoKHR`, from VK_KHR_ray_tracing_pipeline.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkRayTracingPipelineCreateInfoKHR.html
 */
export interface RayTracingPipelineCreateInfoKHR {
  next?: RayTracingPipelineCreateInfoKHRNext | null;
  flags?: vk.PipelineCreateFlags;
  stages?: readonly vk.PipelineShaderStageCreateInfo[] | null;
  groups?: readonly vk.RayTracingShaderGroupCreateInfoKHR[] | null;
  maxPipelineRayRecursionDepth?: number;
  libraryInfo?: vk.PipelineLibraryCreateInfoKHR | null;
  libraryInterface?: vk.RayTracingPipelineInterfaceCreateInfoKHR | null;
  dynamicState?: vk.PipelineDynamicStateCreateInfo | null;
  layout?: vk.PipelineLayout | null;
  basePipelineHandle?: vk.Pipeline | null;
  basePipelineIndex?: number;
}
/** The structs that can extend `RayTracingPipelineCreateInfoKHR`. */
export interface RayTracingPipelineCreateInfoKHRNext {
  PipelineCreateFlags2CreateInfo?: vk.PipelineCreateFlags2CreateInfo;
  PipelineCreateFlags2CreateInfoKHR?: vk.PipelineCreateFlags2CreateInfo;
  PipelineBinaryInfoKHR?: vk.PipelineBinaryInfoKHR;
  ValidationFeaturesEXT?: vk.ValidationFeaturesEXT;
  RayTracingPipelineClusterAccelerationStructureCreateInfoNV?: vk.RayTracingPipelineClusterAccelerationStructureCreateInfoNV;
  PipelineCreationFeedbackCreateInfo?: vk.PipelineCreationFeedbackCreateInfo;
  PipelineCreationFeedbackCreateInfoEXT?: vk.PipelineCreationFeedbackCreateInfo;
  PipelineRobustnessCreateInfo?: vk.PipelineRobustnessCreateInfo;
  PipelineRobustnessCreateInfoEXT?: vk.PipelineRobustnessCreateInfo;
}

/**
 * `VkPhysicalDeviceRayTracingPipelineFeaturesKHR`, from VK_KHR_ray_tracing_pipeline.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceRayTracingPipelineFeaturesKHR.html
 */
export interface PhysicalDeviceRayTracingPipelineFeaturesKHR {
  rayTracingPipeline?: boolean;
  rayTracingPipelineShaderGroupHandleCaptureReplay?: boolean;
  rayTracingPipelineShaderGroupHandleCaptureReplayMixed?: boolean;
  rayTracingPipelineTraceRaysIndirect?: boolean;
  rayTraversalPrimitiveCulling?: boolean;
}
/** `PhysicalDeviceRayTracingPipelineFeaturesKHR` as it comes back, with every member present. */
export interface PhysicalDeviceRayTracingPipelineFeaturesKHROut {
  rayTracingPipeline: boolean;
  rayTracingPipelineShaderGroupHandleCaptureReplay: boolean;
  rayTracingPipelineShaderGroupHandleCaptureReplayMixed: boolean;
  rayTracingPipelineTraceRaysIndirect: boolean;
  rayTraversalPrimitiveCulling: boolean;
}

/**
 * `VkPhysicalDeviceRayQueryFeaturesKHR`, from VK_KHR_ray_query.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceRayQueryFeaturesKHR.html
 */
export interface PhysicalDeviceRayQueryFeaturesKHR {
  rayQuery?: boolean;
}
/** `PhysicalDeviceRayQueryFeaturesKHR` as it comes back, with every member present. */
export interface PhysicalDeviceRayQueryFeaturesKHROut {
  rayQuery: boolean;
}

/**
 * `VkPhysicalDeviceRayTracingPipelinePropertiesKHR`, from VK_KHR_ray_tracing_pipeline.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceRayTracingPipelinePropertiesKHR.html
 */
export interface PhysicalDeviceRayTracingPipelinePropertiesKHR {
  shaderGroupHandleSize: number;
  maxRayRecursionDepth: number;
  maxShaderGroupStride: number;
  shaderGroupBaseAlignment: number;
  shaderGroupHandleCaptureReplaySize: number;
  maxRayDispatchInvocationCount: number;
  shaderGroupHandleAlignment: number;
  maxRayHitAttributeSize: number;
}

/**
 * `VkStridedDeviceAddressRegionKHR`, from VK_KHR_ray_tracing_pipeline.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkStridedDeviceAddressRegionKHR.html
 */
export interface StridedDeviceAddressRegionKHR {
  deviceAddress?: number | bigint;
  stride?: number | bigint;
  size?: number | bigint;
}

/**
 * `VkTraceRaysIndirectCommandKHR`, from VK_KHR_ray_tracing_pipeline.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkTraceRaysIndirectCommandKHR.html
 */
export interface TraceRaysIndirectCommandKHR {
  width?: number;
  height?: number;
  depth?: number;
}
/** `TraceRaysIndirectCommandKHR` as it comes back, with every member present. */
export interface TraceRaysIndirectCommandKHROut {
  width: number;
  height: number;
  depth: number;
}

/**
 * `VkTraceRaysIndirectCommand2KHR`, from VK_KHR_ray_tracing_maintenance1.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkTraceRaysIndirectCommand2KHR.html
 */
export interface TraceRaysIndirectCommand2KHR {
  raygenShaderRecordAddress?: number | bigint;
  raygenShaderRecordSize?: number | bigint;
  missShaderBindingTableAddress?: number | bigint;
  missShaderBindingTableSize?: number | bigint;
  missShaderBindingTableStride?: number | bigint;
  hitShaderBindingTableAddress?: number | bigint;
  hitShaderBindingTableSize?: number | bigint;
  hitShaderBindingTableStride?: number | bigint;
  callableShaderBindingTableAddress?: number | bigint;
  callableShaderBindingTableSize?: number | bigint;
  callableShaderBindingTableStride?: number | bigint;
  width?: number;
  height?: number;
  depth?: number;
}
/** `TraceRaysIndirectCommand2KHR` as it comes back, with every member present. */
export interface TraceRaysIndirectCommand2KHROut {
  raygenShaderRecordAddress: bigint;
  raygenShaderRecordSize: number;
  missShaderBindingTableAddress: bigint;
  missShaderBindingTableSize: number;
  missShaderBindingTableStride: number;
  hitShaderBindingTableAddress: bigint;
  hitShaderBindingTableSize: number;
  hitShaderBindingTableStride: number;
  callableShaderBindingTableAddress: bigint;
  callableShaderBindingTableSize: number;
  callableShaderBindingTableStride: number;
  width: number;
  height: number;
  depth: number;
}

/**
 * `VkPhysicalDeviceRayTracingMaintenance1FeaturesKHR`, from VK_KHR_ray_tracing_maintenance1.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceRayTracingMaintenance1FeaturesKHR.html
 */
export interface PhysicalDeviceRayTracingMaintenance1FeaturesKHR {
  rayTracingMaintenance1?: boolean;
  rayTracingPipelineTraceRaysIndirect2?: boolean;
}
/** `PhysicalDeviceRayTracingMaintenance1FeaturesKHR` as it comes back, with every member present. */
export interface PhysicalDeviceRayTracingMaintenance1FeaturesKHROut {
  rayTracingMaintenance1: boolean;
  rayTracingPipelineTraceRaysIndirect2: boolean;
}

/**
 * `VkSurfaceProtectedCapabilitiesKHR`, from VK_KHR_surface_protected_capabilities.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSurfaceProtectedCapabilitiesKHR.html
 */
export interface SurfaceProtectedCapabilitiesKHR {
  supportsProtected: boolean;
}

/**
 * `VkPhysicalDevicePerformanceQueryFeaturesKHR`, from VK_KHR_performance_query.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePerformanceQueryFeaturesKHR.html
 */
export interface PhysicalDevicePerformanceQueryFeaturesKHR {
  performanceCounterQueryPools?: boolean;
  performanceCounterMultipleQueryPools?: boolean;
}
/** `PhysicalDevicePerformanceQueryFeaturesKHR` as it comes back, with every member present. */
export interface PhysicalDevicePerformanceQueryFeaturesKHROut {
  performanceCounterQueryPools: boolean;
  performanceCounterMultipleQueryPools: boolean;
}

/**
 * `VkPhysicalDevicePerformanceQueryPropertiesKHR`, from VK_KHR_performance_query.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePerformanceQueryPropertiesKHR.html
 */
export interface PhysicalDevicePerformanceQueryPropertiesKHR {
  allowCommandBufferQueryCopies: boolean;
}

/**
 * `VkPerformanceCounterKHR`, from VK_KHR_performance_query.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPerformanceCounterKHR.html
 */
export interface PerformanceCounterKHR {
  unit: vk.PerformanceCounterUnitKHR;
  scope: vk.PerformanceCounterScopeKHR;
  storage: vk.PerformanceCounterStorageKHR;
  uuid: Uint8Array;
}

/**
 * `VkPerformanceCounterDescriptionKHR`, from VK_KHR_performance_query.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPerformanceCounterDescriptionKHR.html
 */
export interface PerformanceCounterDescriptionKHR {
  flags: vk.PerformanceCounterDescriptionFlagBitsKHR[];
  name: string;
  category: string;
  description: string;
}

/**
 * `VkQueryPoolPerformanceCreateInfoKHR`, from VK_KHR_performance_query.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkQueryPoolPerformanceCreateInfoKHR.html
 */
export interface QueryPoolPerformanceCreateInfoKHR {
  queueFamilyIndex?: number;
  counterIndices: readonly number[] | Uint32Array;
}

/**
 * `VkPerformanceCounterResultKHR`, from VK_KHR_performance_query.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPerformanceCounterResultKHR.html
 */
export type PerformanceCounterResultKHR = vk.OneOf<{
  int32: number;
  int64: number | bigint;
  uint32: number;
  uint64: number | bigint;
  float32: number;
  float64: number;
}>;

/**
 * `VkAcquireProfilingLockInfoKHR`, from VK_KHR_performance_query.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkAcquireProfilingLockInfoKHR.html
 */
export interface AcquireProfilingLockInfoKHR {
  flags?: vk.AcquireProfilingLockFlagsKHR;
  timeout?: number | bigint;
}

/**
 * `VkPerformanceQuerySubmitInfoKHR`, from VK_KHR_performance_query.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPerformanceQuerySubmitInfoKHR.html
 */
export interface PerformanceQuerySubmitInfoKHR {
  counterPassIndex?: number;
}

/**
 * `VkPhysicalDeviceShaderClockFeaturesKHR`, from VK_KHR_shader_clock.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderClockFeaturesKHR.html
 */
export interface PhysicalDeviceShaderClockFeaturesKHR {
  shaderSubgroupClock?: boolean;
  shaderDeviceClock?: boolean;
}
/** `PhysicalDeviceShaderClockFeaturesKHR` as it comes back, with every member present. */
export interface PhysicalDeviceShaderClockFeaturesKHROut {
  shaderSubgroupClock: boolean;
  shaderDeviceClock: boolean;
}

/**
 * `VkPhysicalDevicePipelineExecutablePropertiesFeaturesKHR`, from VK_KHR_pipeline_executable_properties.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePipelineExecutablePropertiesFeaturesKHR.html
 */
export interface PhysicalDevicePipelineExecutablePropertiesFeaturesKHR {
  pipelineExecutableInfo?: boolean;
}
/** `PhysicalDevicePipelineExecutablePropertiesFeaturesKHR` as it comes back, with every member present. */
export interface PhysicalDevicePipelineExecutablePropertiesFeaturesKHROut {
  pipelineExecutableInfo: boolean;
}

/**
 * `VkPipelineInfoKHR`, from VK_KHR_pipeline_executable_properties or VK_EXT_pipeline_properties.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineInfoKHR.html
 */
export interface PipelineInfoKHR {
  pipeline: vk.Pipeline;
}
export type PipelineInfoEXT = PipelineInfoKHR;

/**
 * `VkPipelineExecutablePropertiesKHR`, from VK_KHR_pipeline_executable_properties.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineExecutablePropertiesKHR.html
 */
export interface PipelineExecutablePropertiesKHR {
  stages: vk.ShaderStageFlagBits[];
  name: string;
  description: string;
  subgroupSize: number;
}

/**
 * `VkPipelineExecutableInfoKHR`, from VK_KHR_pipeline_executable_properties.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineExecutableInfoKHR.html
 */
export interface PipelineExecutableInfoKHR {
  pipeline: vk.Pipeline;
  executableIndex?: number;
}

/**
 * `VkPipelineExecutableStatisticValueKHR`, from VK_KHR_pipeline_executable_properties.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineExecutableStatisticValueKHR.html
 */
export type PipelineExecutableStatisticValueKHR = vk.OneOf<{
  b32: boolean;
  i64: bigint;
  u64: bigint;
  f64: number;
}>;

/**
 * `VkPipelineExecutableStatisticKHR`, from VK_KHR_pipeline_executable_properties.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineExecutableStatisticKHR.html
 */
export interface PipelineExecutableStatisticKHR {
  name: string;
  description: string;
  format: vk.PipelineExecutableStatisticFormatKHR;
  value: vk.PipelineExecutableStatisticValueKHR;
}

/**
 * `VkPipelineExecutableInternalRepresentationKHR`, from VK_KHR_pipeline_executable_properties.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineExecutableInternalRepresentationKHR.html
 */
export interface PipelineExecutableInternalRepresentationKHR {
  name: string;
  description: string;
  isText: boolean;
  data: Uint8Array;
}

/**
 * `VkRayTracingPipelineInterfaceCreateInfoKHR`, from VK_KHR_ray_tracing_pipeline.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkRayTracingPipelineInterfaceCreateInfoKHR.html
 */
export interface RayTracingPipelineInterfaceCreateInfoKHR {
  maxPipelineRayPayloadSize?: number;
  maxPipelineRayHitAttributeSize?: number;
}

/**
 * `VkPipelineLibraryCreateInfoKHR`, from VK_KHR_pipeline_library.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineLibraryCreateInfoKHR.html
 */
export interface PipelineLibraryCreateInfoKHR {
  libraries?: readonly vk.Pipeline[] | null;
}

/**
 * `VkPhysicalDeviceShaderSubgroupUniformControlFlowFeaturesKHR`, from VK_KHR_shader_subgroup_uniform_control_flow.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderSubgroupUniformControlFlowFeaturesKHR.html
 */
export interface PhysicalDeviceShaderSubgroupUniformControlFlowFeaturesKHR {
  shaderSubgroupUniformControlFlow?: boolean;
}
/** `PhysicalDeviceShaderSubgroupUniformControlFlowFeaturesKHR` as it comes back, with every member present. */
export interface PhysicalDeviceShaderSubgroupUniformControlFlowFeaturesKHROut {
  shaderSubgroupUniformControlFlow: boolean;
}

/**
 * `VkPhysicalDeviceRobustness2FeaturesKHR`, from VK_KHR_robustness2 or VK_EXT_robustness2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceRobustness2FeaturesKHR.html
 */
export interface PhysicalDeviceRobustness2FeaturesKHR {
  robustBufferAccess2?: boolean;
  robustImageAccess2?: boolean;
  nullDescriptor?: boolean;
}
/** `PhysicalDeviceRobustness2FeaturesKHR` as it comes back, with every member present. */
export interface PhysicalDeviceRobustness2FeaturesKHROut {
  robustBufferAccess2: boolean;
  robustImageAccess2: boolean;
  nullDescriptor: boolean;
}
export type PhysicalDeviceRobustness2FeaturesEXT = PhysicalDeviceRobustness2FeaturesKHR;
export type PhysicalDeviceRobustness2FeaturesEXTOut = PhysicalDeviceRobustness2FeaturesKHROut;

/**
 * `VkPhysicalDeviceRobustness2PropertiesKHR`, from VK_KHR_robustness2 or VK_EXT_robustness2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceRobustness2PropertiesKHR.html
 */
export interface PhysicalDeviceRobustness2PropertiesKHR {
  robustStorageBufferAccessSizeAlignment: number;
  robustUniformBufferAccessSizeAlignment: number;
}
export type PhysicalDeviceRobustness2PropertiesEXT = PhysicalDeviceRobustness2PropertiesKHR;

/**
 * `VkPhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHR`, from VK_KHR_workgroup_memory_explicit_layout.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHR.html
 */
export interface PhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHR {
  workgroupMemoryExplicitLayout?: boolean;
  workgroupMemoryExplicitLayoutScalarBlockLayout?: boolean;
  workgroupMemoryExplicitLayout8BitAccess?: boolean;
  workgroupMemoryExplicitLayout16BitAccess?: boolean;
}
/** `PhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHR` as it comes back, with every member present. */
export interface PhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHROut {
  workgroupMemoryExplicitLayout: boolean;
  workgroupMemoryExplicitLayoutScalarBlockLayout: boolean;
  workgroupMemoryExplicitLayout8BitAccess: boolean;
  workgroupMemoryExplicitLayout16BitAccess: boolean;
}

/**
 * `VkPhysicalDevicePortabilitySubsetFeaturesKHR`, from VK_KHR_portability_subset.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePortabilitySubsetFeaturesKHR.html
 */
export interface PhysicalDevicePortabilitySubsetFeaturesKHR {
  constantAlphaColorBlendFactors?: boolean;
  events?: boolean;
  imageViewFormatReinterpretation?: boolean;
  imageViewFormatSwizzle?: boolean;
  imageView2DOn3DImage?: boolean;
  multisampleArrayImage?: boolean;
  mutableComparisonSamplers?: boolean;
  pointPolygons?: boolean;
  samplerMipLodBias?: boolean;
  separateStencilMaskRef?: boolean;
  shaderSampleRateInterpolationFunctions?: boolean;
  tessellationIsolines?: boolean;
  tessellationPointMode?: boolean;
  triangleFans?: boolean;
  vertexAttributeAccessBeyondStride?: boolean;
}
/** `PhysicalDevicePortabilitySubsetFeaturesKHR` as it comes back, with every member present. */
export interface PhysicalDevicePortabilitySubsetFeaturesKHROut {
  constantAlphaColorBlendFactors: boolean;
  events: boolean;
  imageViewFormatReinterpretation: boolean;
  imageViewFormatSwizzle: boolean;
  imageView2DOn3DImage: boolean;
  multisampleArrayImage: boolean;
  mutableComparisonSamplers: boolean;
  pointPolygons: boolean;
  samplerMipLodBias: boolean;
  separateStencilMaskRef: boolean;
  shaderSampleRateInterpolationFunctions: boolean;
  tessellationIsolines: boolean;
  tessellationPointMode: boolean;
  triangleFans: boolean;
  vertexAttributeAccessBeyondStride: boolean;
}

/**
 * `VkPhysicalDevicePortabilitySubsetPropertiesKHR`, from VK_KHR_portability_subset.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePortabilitySubsetPropertiesKHR.html
 */
export interface PhysicalDevicePortabilitySubsetPropertiesKHR {
  minVertexInputBindingStrideAlignment: number;
}

/**
 * `VkPhysicalDeviceShaderRelaxedExtendedInstructionFeaturesKHR`, from VK_KHR_shader_relaxed_extended_instruction.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderRelaxedExtendedInstructionFeaturesKHR.html
 */
export interface PhysicalDeviceShaderRelaxedExtendedInstructionFeaturesKHR {
  shaderRelaxedExtendedInstruction?: boolean;
}
/** `PhysicalDeviceShaderRelaxedExtendedInstructionFeaturesKHR` as it comes back, with every member present. */
export interface PhysicalDeviceShaderRelaxedExtendedInstructionFeaturesKHROut {
  shaderRelaxedExtendedInstruction: boolean;
}

/**
 * `VkPhysicalDeviceUnifiedImageLayoutsFeaturesKHR`, from VK_KHR_unified_image_layouts.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceUnifiedImageLayoutsFeaturesKHR.html
 */
export interface PhysicalDeviceUnifiedImageLayoutsFeaturesKHR {
  unifiedImageLayouts?: boolean;
  unifiedImageLayoutsVideo?: boolean;
}
/** `PhysicalDeviceUnifiedImageLayoutsFeaturesKHR` as it comes back, with every member present. */
export interface PhysicalDeviceUnifiedImageLayoutsFeaturesKHROut {
  unifiedImageLayouts: boolean;
  unifiedImageLayoutsVideo: boolean;
}

/**
 * `VkSurfaceCapabilitiesPresentId2KHR`, from VK_KHR_present_id2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSurfaceCapabilitiesPresentId2KHR.html
 */
export interface SurfaceCapabilitiesPresentId2KHR {
  presentId2Supported: boolean;
}

/**
 * `VkSurfaceCapabilitiesPresentWait2KHR`, from VK_KHR_present_wait2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSurfaceCapabilitiesPresentWait2KHR.html
 */
export interface SurfaceCapabilitiesPresentWait2KHR {
  presentWait2Supported: boolean;
}

/**
 * `VkPhysicalDeviceShaderFmaFeaturesKHR`, from VK_KHR_shader_fma.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderFmaFeaturesKHR.html
 */
export interface PhysicalDeviceShaderFmaFeaturesKHR {
  shaderFmaFloat16?: boolean;
  shaderFmaFloat32?: boolean;
  shaderFmaFloat64?: boolean;
}
/** `PhysicalDeviceShaderFmaFeaturesKHR` as it comes back, with every member present. */
export interface PhysicalDeviceShaderFmaFeaturesKHROut {
  shaderFmaFloat16: boolean;
  shaderFmaFloat32: boolean;
  shaderFmaFloat64: boolean;
}

/**
 * `VkPhysicalDevicePipelineBinaryFeaturesKHR`, from VK_KHR_pipeline_binary.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePipelineBinaryFeaturesKHR.html
 */
export interface PhysicalDevicePipelineBinaryFeaturesKHR {
  pipelineBinaries?: boolean;
}
/** `PhysicalDevicePipelineBinaryFeaturesKHR` as it comes back, with every member present. */
export interface PhysicalDevicePipelineBinaryFeaturesKHROut {
  pipelineBinaries: boolean;
}

/**
 * `VkDevicePipelineBinaryInternalCacheControlKHR`, from VK_KHR_pipeline_binary.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDevicePipelineBinaryInternalCacheControlKHR.html
 */
export interface DevicePipelineBinaryInternalCacheControlKHR {
  disableInternalCache?: boolean;
}

/**
 * `VkPhysicalDevicePipelineBinaryPropertiesKHR`, from VK_KHR_pipeline_binary.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePipelineBinaryPropertiesKHR.html
 */
export interface PhysicalDevicePipelineBinaryPropertiesKHR {
  pipelineBinaryInternalCache: boolean;
  pipelineBinaryInternalCacheControl: boolean;
  pipelineBinaryPrefersInternalCache: boolean;
  pipelineBinaryPrecompiledInternalCache: boolean;
  pipelineBinaryCompressedData: boolean;
}

/**
 * `VkAttachmentFeedbackLoopInfoEXT`, from VK_KHR_unified_image_layouts.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkAttachmentFeedbackLoopInfoEXT.html
 */
export interface AttachmentFeedbackLoopInfoEXT {
  feedbackLoopEnable?: boolean;
}

/**
 * `VkPhysicalDevicePipelineLibraryGroupHandlesFeaturesKHR`, from VK_KHR_pipeline_library_group_handles or VK_EXT_pipeline_library_group_handles.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePipelineLibraryGroupHandlesFeaturesKHR.html
 */
export interface PhysicalDevicePipelineLibraryGroupHandlesFeaturesKHR {
  pipelineLibraryGroupHandles?: boolean;
}
/** `PhysicalDevicePipelineLibraryGroupHandlesFeaturesKHR` as it comes back, with every member present. */
export interface PhysicalDevicePipelineLibraryGroupHandlesFeaturesKHROut {
  pipelineLibraryGroupHandles: boolean;
}
export type PhysicalDevicePipelineLibraryGroupHandlesFeaturesEXT = PhysicalDevicePipelineLibraryGroupHandlesFeaturesKHR;
export type PhysicalDevicePipelineLibraryGroupHandlesFeaturesEXTOut = PhysicalDevicePipelineLibraryGroupHandlesFeaturesKHROut;

/**
 * `VkSurfacePresentModeKHR`, from VK_KHR_surface_maintenance1 or VK_EXT_surface_maintenance1.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSurfacePresentModeKHR.html
 */
export interface SurfacePresentModeKHR {
  presentMode?: vk.PresentModeKHR;
}
export type SurfacePresentModeEXT = SurfacePresentModeKHR;

/**
 * `VkSurfacePresentScalingCapabilitiesKHR`, from VK_KHR_surface_maintenance1 or VK_EXT_surface_maintenance1.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSurfacePresentScalingCapabilitiesKHR.html
 */
export interface SurfacePresentScalingCapabilitiesKHR {
  supportedPresentScaling: vk.PresentScalingFlagBitsKHR[];
  supportedPresentGravityX: vk.PresentGravityFlagBitsKHR[];
  supportedPresentGravityY: vk.PresentGravityFlagBitsKHR[];
  minScaledImageExtent: vk.Extent2DOut;
  maxScaledImageExtent: vk.Extent2DOut;
}
export type SurfacePresentScalingCapabilitiesEXT = SurfacePresentScalingCapabilitiesKHR;

/**
 * `VkSurfacePresentModeCompatibilityKHR`, from VK_KHR_surface_maintenance1 or VK_EXT_surface_maintenance1.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSurfacePresentModeCompatibilityKHR.html
 */
export interface SurfacePresentModeCompatibilityKHR {
  presentModes: vk.PresentModeKHR[];
}
export type SurfacePresentModeCompatibilityEXT = SurfacePresentModeCompatibilityKHR;

/**
 * `VkPhysicalDeviceSwapchainMaintenance1FeaturesKHR`, from VK_KHR_swapchain_maintenance1 or VK_EXT_swapchain_maintenance1.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceSwapchainMaintenance1FeaturesKHR.html
 */
export interface PhysicalDeviceSwapchainMaintenance1FeaturesKHR {
  swapchainMaintenance1?: boolean;
}
/** `PhysicalDeviceSwapchainMaintenance1FeaturesKHR` as it comes back, with every member present. */
export interface PhysicalDeviceSwapchainMaintenance1FeaturesKHROut {
  swapchainMaintenance1: boolean;
}
export type PhysicalDeviceSwapchainMaintenance1FeaturesEXT = PhysicalDeviceSwapchainMaintenance1FeaturesKHR;
export type PhysicalDeviceSwapchainMaintenance1FeaturesEXTOut = PhysicalDeviceSwapchainMaintenance1FeaturesKHROut;

/**
 * `VkSwapchainPresentFenceInfoKHR`, from VK_KHR_swapchain_maintenance1 or VK_EXT_swapchain_maintenance1.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSwapchainPresentFenceInfoKHR.html
 */
export interface SwapchainPresentFenceInfoKHR {
  fences: readonly (vk.Fence | null)[];
}
export type SwapchainPresentFenceInfoEXT = SwapchainPresentFenceInfoKHR;

/**
 * `VkSwapchainPresentModesCreateInfoKHR`, from VK_KHR_swapchain_maintenance1 or VK_EXT_swapchain_maintenance1.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSwapchainPresentModesCreateInfoKHR.html
 */
export interface SwapchainPresentModesCreateInfoKHR {
  presentModes: readonly vk.PresentModeKHR[];
}
export type SwapchainPresentModesCreateInfoEXT = SwapchainPresentModesCreateInfoKHR;

/**
 * `VkSwapchainPresentModeInfoKHR`, from VK_KHR_swapchain_maintenance1 or VK_EXT_swapchain_maintenance1.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSwapchainPresentModeInfoKHR.html
 */
export interface SwapchainPresentModeInfoKHR {
  presentModes: readonly vk.PresentModeKHR[];
}
export type SwapchainPresentModeInfoEXT = SwapchainPresentModeInfoKHR;

/**
 * `VkSwapchainPresentScalingCreateInfoKHR`, from VK_KHR_swapchain_maintenance1 or VK_EXT_swapchain_maintenance1.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSwapchainPresentScalingCreateInfoKHR.html
 */
export interface SwapchainPresentScalingCreateInfoKHR {
  scalingBehavior?: vk.PresentScalingFlagsKHR;
  presentGravityX?: vk.PresentGravityFlagsKHR;
  presentGravityY?: vk.PresentGravityFlagsKHR;
}
export type SwapchainPresentScalingCreateInfoEXT = SwapchainPresentScalingCreateInfoKHR;

/**
 * `VkReleaseSwapchainImagesInfoKHR`, from VK_KHR_swapchain_maintenance1 or VK_EXT_swapchain_maintenance1.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkReleaseSwapchainImagesInfoKHR.html
 */
export interface ReleaseSwapchainImagesInfoKHR {
  swapchain: vk.SwapchainKHR;
  imageIndices: readonly number[] | Uint32Array;
}
export type ReleaseSwapchainImagesInfoEXT = ReleaseSwapchainImagesInfoKHR;

/**
 * `VkPhysicalDeviceRayTracingPositionFetchFeaturesKHR`, from VK_KHR_ray_tracing_position_fetch.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceRayTracingPositionFetchFeaturesKHR.html
 */
export interface PhysicalDeviceRayTracingPositionFetchFeaturesKHR {
  rayTracingPositionFetch?: boolean;
}
/** `PhysicalDeviceRayTracingPositionFetchFeaturesKHR` as it comes back, with every member present. */
export interface PhysicalDeviceRayTracingPositionFetchFeaturesKHROut {
  rayTracingPositionFetch: boolean;
}

/**
 * `VkPhysicalDeviceShaderMaximalReconvergenceFeaturesKHR`, from VK_KHR_shader_maximal_reconvergence.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderMaximalReconvergenceFeaturesKHR.html
 */
export interface PhysicalDeviceShaderMaximalReconvergenceFeaturesKHR {
  shaderMaximalReconvergence?: boolean;
}
/** `PhysicalDeviceShaderMaximalReconvergenceFeaturesKHR` as it comes back, with every member present. */
export interface PhysicalDeviceShaderMaximalReconvergenceFeaturesKHROut {
  shaderMaximalReconvergence: boolean;
}

/**
 * `VkPhysicalDeviceShaderQuadControlFeaturesKHR`, from VK_KHR_shader_quad_control.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderQuadControlFeaturesKHR.html
 */
export interface PhysicalDeviceShaderQuadControlFeaturesKHR {
  shaderQuadControl?: boolean;
}
/** `PhysicalDeviceShaderQuadControlFeaturesKHR` as it comes back, with every member present. */
export interface PhysicalDeviceShaderQuadControlFeaturesKHROut {
  shaderQuadControl: boolean;
}

/**
 * `VkPhysicalDeviceShaderBfloat16FeaturesKHR`, from VK_KHR_shader_bfloat16.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderBfloat16FeaturesKHR.html
 */
export interface PhysicalDeviceShaderBfloat16FeaturesKHR {
  shaderBFloat16Type?: boolean;
  shaderBFloat16DotProduct?: boolean;
  shaderBFloat16CooperativeMatrix?: boolean;
}
/** `PhysicalDeviceShaderBfloat16FeaturesKHR` as it comes back, with every member present. */
export interface PhysicalDeviceShaderBfloat16FeaturesKHROut {
  shaderBFloat16Type: boolean;
  shaderBFloat16DotProduct: boolean;
  shaderBFloat16CooperativeMatrix: boolean;
}

/**
 * `VkPhysicalDevicePresentModeFifoLatestReadyFeaturesKHR`, from VK_KHR_present_mode_fifo_latest_ready or VK_EXT_present_mode_fifo_latest_ready.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePresentModeFifoLatestReadyFeaturesKHR.html
 */
export interface PhysicalDevicePresentModeFifoLatestReadyFeaturesKHR {
  presentModeFifoLatestReady?: boolean;
}
/** `PhysicalDevicePresentModeFifoLatestReadyFeaturesKHR` as it comes back, with every member present. */
export interface PhysicalDevicePresentModeFifoLatestReadyFeaturesKHROut {
  presentModeFifoLatestReady: boolean;
}
export type PhysicalDevicePresentModeFifoLatestReadyFeaturesEXT = PhysicalDevicePresentModeFifoLatestReadyFeaturesKHR;
export type PhysicalDevicePresentModeFifoLatestReadyFeaturesEXTOut = PhysicalDevicePresentModeFifoLatestReadyFeaturesKHROut;

/**
 * `VkPhysicalDeviceShaderUntypedPointersFeaturesKHR`, from VK_KHR_shader_untyped_pointers.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderUntypedPointersFeaturesKHR.html
 */
export interface PhysicalDeviceShaderUntypedPointersFeaturesKHR {
  shaderUntypedPointers?: boolean;
}
/** `PhysicalDeviceShaderUntypedPointersFeaturesKHR` as it comes back, with every member present. */
export interface PhysicalDeviceShaderUntypedPointersFeaturesKHROut {
  shaderUntypedPointers: boolean;
}

/**
 * `VkPhysicalDeviceShaderConstantDataFeaturesKHR`, from VK_KHR_shader_constant_data.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderConstantDataFeaturesKHR.html
 */
export interface PhysicalDeviceShaderConstantDataFeaturesKHR {
  shaderConstantData?: boolean;
}
/** `PhysicalDeviceShaderConstantDataFeaturesKHR` as it comes back, with every member present. */
export interface PhysicalDeviceShaderConstantDataFeaturesKHROut {
  shaderConstantData: boolean;
}

/**
 * `VkPhysicalDeviceShaderAbortFeaturesKHR`, from VK_KHR_shader_abort.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderAbortFeaturesKHR.html
 */
export interface PhysicalDeviceShaderAbortFeaturesKHR {
  shaderAbort?: boolean;
}
/** `PhysicalDeviceShaderAbortFeaturesKHR` as it comes back, with every member present. */
export interface PhysicalDeviceShaderAbortFeaturesKHROut {
  shaderAbort: boolean;
}

/**
 * `VkPhysicalDeviceShaderAbortPropertiesKHR`, from VK_KHR_shader_abort.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderAbortPropertiesKHR.html
 */
export interface PhysicalDeviceShaderAbortPropertiesKHR {
  maxShaderAbortMessageSize: bigint;
}

/**
 * `VkDeviceFaultShaderAbortMessageInfoKHR`, from VK_KHR_shader_abort.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceFaultShaderAbortMessageInfoKHR.html
 */
export interface DeviceFaultShaderAbortMessageInfoKHR {
  messageData: Uint8Array;
}
