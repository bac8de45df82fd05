// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import * as runtime from '../../runtime/index.ts';
import type * as vk from '../types/index.ts';
import { PhysicalDeviceCoreCommands } from './physical-device-core.ts';

export interface PhysicalDeviceKHRCommands {
  /**
   * `vkGetPhysicalDeviceDisplayPropertiesKHR`, from VK_KHR_display.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceDisplayPropertiesKHR.html
   */
  getDisplayPropertiesKHR(): vk.DisplayPropertiesKHR[];

  /**
   * `vkGetPhysicalDeviceDisplayPlanePropertiesKHR`, from VK_KHR_display.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceDisplayPlanePropertiesKHR.html
   */
  getDisplayPlanePropertiesKHR(): vk.DisplayPlanePropertiesKHR[];

  /**
   * `vkGetDisplayPlaneSupportedDisplaysKHR`, from VK_KHR_display.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDisplayPlaneSupportedDisplaysKHR.html
   */
  getDisplayPlaneSupportedDisplaysKHR(planeIndex: number): vk.DisplayKHR[];

  /**
   * `vkGetDisplayModePropertiesKHR`, from VK_KHR_display.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDisplayModePropertiesKHR.html
   */
  getDisplayModePropertiesKHR(display: vk.DisplayKHR): vk.DisplayModePropertiesKHR[];

  /**
   * `vkCreateDisplayModeKHR`, from VK_KHR_display.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_INITIALIZATION_FAILED,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: display
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateDisplayModeKHR.html
   */
  createDisplayModeKHR(
    display: vk.DisplayKHR,
    createInfo: vk.DisplayModeCreateInfoKHR,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.DisplayModeKHR;

  /**
   * `vkGetDisplayPlaneCapabilitiesKHR`, from VK_KHR_display.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: mode
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDisplayPlaneCapabilitiesKHR.html
   */
  getDisplayPlaneCapabilitiesKHR(mode: vk.DisplayModeKHR, planeIndex: number): vk.DisplayPlaneCapabilitiesKHR;

  /**
   * `vkGetPhysicalDeviceSurfaceSupportKHR`, from VK_KHR_surface.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_SURFACE_LOST_KHR,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceSurfaceSupportKHR.html
   */
  getSurfaceSupportKHR(queueFamilyIndex: number, surface: vk.SurfaceKHR): boolean;

  /**
   * `vkGetPhysicalDeviceSurfaceCapabilitiesKHR`, from VK_KHR_surface.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_SURFACE_LOST_KHR,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceSurfaceCapabilitiesKHR.html
   */
  getSurfaceCapabilitiesKHR(surface: vk.SurfaceKHR): vk.SurfaceCapabilitiesKHR;

  /**
   * `vkGetPhysicalDeviceSurfaceFormatsKHR`, from VK_KHR_surface.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_SURFACE_LOST_KHR,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceSurfaceFormatsKHR.html
   */
  getSurfaceFormatsKHR(surface?: vk.SurfaceKHR | null): vk.SurfaceFormatKHR[];

  /**
   * `vkGetPhysicalDeviceSurfacePresentModesKHR`, from VK_KHR_surface.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_SURFACE_LOST_KHR,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceSurfacePresentModesKHR.html
   */
  getSurfacePresentModesKHR(surface?: vk.SurfaceKHR | null): vk.PresentModeKHR[];

  /**
   * `vkGetPhysicalDeviceWaylandPresentationSupportKHR`, from VK_KHR_wayland_surface.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceWaylandPresentationSupportKHR.html
   */
  getWaylandPresentationSupportKHR(queueFamilyIndex: number, display: vk.Bytes | bigint): boolean;

  /**
   * `vkGetPhysicalDeviceWin32PresentationSupportKHR`, from VK_KHR_win32_surface.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceWin32PresentationSupportKHR.html
   */
  getWin32PresentationSupportKHR(queueFamilyIndex: number): boolean;

  /**
   * `vkGetPhysicalDeviceXlibPresentationSupportKHR`, from VK_KHR_xlib_surface.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceXlibPresentationSupportKHR.html
   */
  getXlibPresentationSupportKHR(
    queueFamilyIndex: number,
    dpy: vk.Bytes | bigint,
    visualID: number | bigint,
  ): boolean;

  /**
   * `vkGetPhysicalDeviceXcbPresentationSupportKHR`, from VK_KHR_xcb_surface.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceXcbPresentationSupportKHR.html
   */
  getXcbPresentationSupportKHR(
    queueFamilyIndex: number,
    connection: vk.Bytes | bigint,
    visual_id: number,
  ): boolean;

  /**
   * `vkGetPhysicalDevicePresentRectanglesKHR`, from VK_KHR_swapchain or VK_KHR_device_group.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: surface
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDevicePresentRectanglesKHR.html
   */
  getPresentRectanglesKHR(surface: vk.SurfaceKHR): vk.Rect2DOut[];

  /**
   * `vkGetPhysicalDeviceSurfaceCapabilities2KHR`, from VK_KHR_get_surface_capabilities2.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_SURFACE_LOST_KHR,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceSurfaceCapabilities2KHR.html
   */
  getSurfaceCapabilities2KHR<Name extends keyof vk.SurfaceCapabilities2KHRChain = never>(
    surfaceInfo: vk.PhysicalDeviceSurfaceInfo2KHR,
    chain?: readonly Name[],
  ): vk.Chained<vk.SurfaceCapabilities2KHR, vk.SurfaceCapabilities2KHRChain, Name>;

  /**
   * `vkGetPhysicalDeviceSurfaceFormats2KHR`, from VK_KHR_get_surface_capabilities2.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_SURFACE_LOST_KHR,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceSurfaceFormats2KHR.html
   */
  getSurfaceFormats2KHR<Name extends keyof vk.SurfaceFormat2KHRChain = never>(
    surfaceInfo: vk.PhysicalDeviceSurfaceInfo2KHR,
    chain?: readonly Name[],
  ): vk.Chained<vk.SurfaceFormat2KHR, vk.SurfaceFormat2KHRChain, Name>[];

  /**
   * `vkGetPhysicalDeviceDisplayProperties2KHR`, from VK_KHR_get_display_properties2.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceDisplayProperties2KHR.html
   */
  getDisplayProperties2KHR(): vk.DisplayProperties2KHR[];

  /**
   * `vkGetPhysicalDeviceDisplayPlaneProperties2KHR`, from VK_KHR_get_display_properties2.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceDisplayPlaneProperties2KHR.html
   */
  getDisplayPlaneProperties2KHR(): vk.DisplayPlaneProperties2KHR[];

  /**
   * `vkGetDisplayModeProperties2KHR`, from VK_KHR_get_display_properties2.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDisplayModeProperties2KHR.html
   */
  getDisplayModeProperties2KHR<Name extends keyof vk.DisplayModeProperties2KHRChain = never>(
    display: vk.DisplayKHR,
    chain?: readonly Name[],
  ): vk.Chained<vk.DisplayModeProperties2KHR, vk.DisplayModeProperties2KHRChain, Name>[];

  /**
   * `vkGetDisplayPlaneCapabilities2KHR`, from VK_KHR_get_display_properties2.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: displayPlaneInfo.mode
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDisplayPlaneCapabilities2KHR.html
   */
  getDisplayPlaneCapabilities2KHR(displayPlaneInfo: vk.DisplayPlaneInfo2KHR): vk.DisplayPlaneCapabilities2KHR;

  /**
   * `vkGetPhysicalDeviceCalibrateableTimeDomainsKHR`, from VK_KHR_calibrated_timestamps or VK_EXT_calibrated_timestamps.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceCalibrateableTimeDomainsKHR.html
   */
  getCalibrateableTimeDomainsKHR(): vk.TimeDomainKHR[];

  /**
   * `vkEnumeratePhysicalDeviceQueueFamilyPerformanceQueryCountersKHR`, from VK_KHR_performance_query.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_INITIALIZATION_FAILED,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkEnumeratePhysicalDeviceQueueFamilyPerformanceQueryCountersKHR.html
   */
  enumerateQueueFamilyPerformanceQueryCountersKHR(
    queueFamilyIndex: number,
  ): { counters: vk.PerformanceCounterKHR[]; counterDescriptions: vk.PerformanceCounterDescriptionKHR[] };

  /**
   * `vkGetPhysicalDeviceQueueFamilyPerformanceQueryPassesKHR`, from VK_KHR_performance_query.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceQueueFamilyPerformanceQueryPassesKHR.html
   */
  getQueueFamilyPerformanceQueryPassesKHR(
    performanceQueryCreateInfo: vk.QueryPoolPerformanceCreateInfoKHR,
  ): number;

  /**
   * `vkGetPhysicalDeviceFragmentShadingRatesKHR`, from VK_KHR_fragment_shading_rate.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceFragmentShadingRatesKHR.html
   */
  getFragmentShadingRatesKHR(): vk.PhysicalDeviceFragmentShadingRateKHR[];

  /**
   * `vkGetPhysicalDeviceVideoCapabilitiesKHR`, from VK_KHR_video_queue.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY,
   *   VK_ERROR_VIDEO_PROFILE_OPERATION_NOT_SUPPORTED_KHR, VK_ERROR_VIDEO_PROFILE_FORMAT_NOT_SUPPORTED_KHR,
   *   VK_ERROR_VIDEO_PICTURE_LAYOUT_NOT_SUPPORTED_KHR, VK_ERROR_VIDEO_PROFILE_CODEC_NOT_SUPPORTED_KHR,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceVideoCapabilitiesKHR.html
   */
  getVideoCapabilitiesKHR<Name extends keyof vk.VideoCapabilitiesKHRChain = never>(
    videoProfile: vk.VideoProfileInfoKHR,
    chain?: readonly Name[],
  ): vk.Chained<vk.VideoCapabilitiesKHR, vk.VideoCapabilitiesKHRChain, Name>;

  /**
   * `vkGetPhysicalDeviceVideoFormatPropertiesKHR`, from VK_KHR_video_queue.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_IMAGE_USAGE_NOT_SUPPORTED_KHR,
   *   VK_ERROR_VIDEO_PROFILE_OPERATION_NOT_SUPPORTED_KHR, VK_ERROR_VIDEO_PROFILE_FORMAT_NOT_SUPPORTED_KHR,
   *   VK_ERROR_VIDEO_PICTURE_LAYOUT_NOT_SUPPORTED_KHR, VK_ERROR_VIDEO_PROFILE_CODEC_NOT_SUPPORTED_KHR,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceVideoFormatPropertiesKHR.html
   */
  getVideoFormatPropertiesKHR<Name extends keyof vk.VideoFormatPropertiesKHRChain = never>(
    videoFormatInfo: vk.PhysicalDeviceVideoFormatInfoKHR,
    chain?: readonly Name[],
  ): vk.Chained<vk.VideoFormatPropertiesKHR, vk.VideoFormatPropertiesKHRChain, Name>[];

  /**
   * `vkGetPhysicalDeviceVideoEncodeQualityLevelPropertiesKHR`, from VK_KHR_video_encode_queue.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY,
   *   VK_ERROR_VIDEO_PROFILE_OPERATION_NOT_SUPPORTED_KHR, VK_ERROR_VIDEO_PROFILE_FORMAT_NOT_SUPPORTED_KHR,
   *   VK_ERROR_VIDEO_PICTURE_LAYOUT_NOT_SUPPORTED_KHR, VK_ERROR_VIDEO_PROFILE_CODEC_NOT_SUPPORTED_KHR,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceVideoEncodeQualityLevelPropertiesKHR.html
   */
  getVideoEncodeQualityLevelPropertiesKHR<Name extends keyof vk.VideoEncodeQualityLevelPropertiesKHRChain = never>(
    qualityLevelInfo: vk.PhysicalDeviceVideoEncodeQualityLevelInfoKHR,
    chain?: readonly Name[],
  ): vk.Chained<vk.VideoEncodeQualityLevelPropertiesKHR, vk.VideoEncodeQualityLevelPropertiesKHRChain, Name>;

  /**
   * `vkGetPhysicalDeviceCooperativeMatrixPropertiesKHR`, from VK_KHR_cooperative_matrix.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceCooperativeMatrixPropertiesKHR.html
   */
  getCooperativeMatrixPropertiesKHR(): vk.CooperativeMatrixPropertiesKHR[];

  /**
   * `vkGetPhysicalDeviceCalibrateableTimeDomainsKHR`, from VK_KHR_calibrated_timestamps or VK_EXT_calibrated_timestamps.
   * `vkGetPhysicalDeviceCalibrateableTimeDomainsEXT` is another name for it. Either finds whichever the driver has.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceCalibrateableTimeDomainsKHR.html
   */
  getCalibrateableTimeDomainsEXT: PhysicalDeviceKHRCommands['getCalibrateableTimeDomainsKHR'];
}

export abstract class PhysicalDeviceKHRCommands extends PhysicalDeviceCoreCommands {}

runtime.deferMethods(PhysicalDeviceKHRCommands, 'physical-device-khr', [
  'getDisplayPropertiesKHR getDisplayPlanePropertiesKHR getDisplayPlaneSupportedDisplaysKHR',
  'getDisplayModePropertiesKHR createDisplayModeKHR getDisplayPlaneCapabilitiesKHR getSurfaceSupportKHR',
  'getSurfaceCapabilitiesKHR getSurfaceFormatsKHR getSurfacePresentModesKHR getWaylandPresentationSupportKHR',
  'getWin32PresentationSupportKHR getXlibPresentationSupportKHR getXcbPresentationSupportKHR',
  'getPresentRectanglesKHR getSurfaceCapabilities2KHR getSurfaceFormats2KHR getDisplayProperties2KHR',
  'getDisplayPlaneProperties2KHR getDisplayModeProperties2KHR getDisplayPlaneCapabilities2KHR',
  'getCalibrateableTimeDomainsKHR enumerateQueueFamilyPerformanceQueryCountersKHR',
  'getQueueFamilyPerformanceQueryPassesKHR getFragmentShadingRatesKHR getVideoCapabilitiesKHR',
  'getVideoFormatPropertiesKHR getVideoEncodeQualityLevelPropertiesKHR getCooperativeMatrixPropertiesKHR',
], {
  getCalibrateableTimeDomainsEXT: 'getCalibrateableTimeDomainsKHR',
});
