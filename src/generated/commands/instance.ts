// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import * as runtime from '../../runtime/index.ts';
import type * as vk from '../types/index.ts';

export interface InstanceCommands {
  /**
   * `vkDestroyInstance`, from Vulkan 1.0.
   * The same as `destroy()` on the Instance.
   * - Externally synchronised: this Instance
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyInstance.html
   */
  destroyInstance(allocator?: vk.AllocationCallbacks | null): void;

  /**
   * `vkEnumeratePhysicalDevices`, from Vulkan 1.0.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_INITIALIZATION_FAILED,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkEnumeratePhysicalDevices.html
   */
  enumeratePhysicalDevices(): vk.PhysicalDevice[];

  /**
   * `vkGetInstanceProcAddr`, from Vulkan 1.0.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetInstanceProcAddr.html
   */
  getInstanceProcAddr(name: string): bigint;

  /**
   * `vkCreateAndroidSurfaceKHR`, from VK_KHR_android_surface.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_NATIVE_WINDOW_IN_USE_KHR,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateAndroidSurfaceKHR.html
   */
  createAndroidSurfaceKHR(
    createInfo: vk.AndroidSurfaceCreateInfoKHR,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.SurfaceKHR;

  /**
   * `vkCreateSurfaceOHOS`, from VK_OHOS_surface.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_SURFACE_LOST_KHR, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateSurfaceOHOS.html
   */
  createSurfaceOHOS(
    createInfo: vk.SurfaceCreateInfoOHOS,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.SurfaceKHR;

  /**
   * `vkCreateDisplayPlaneSurfaceKHR`, from VK_KHR_display.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateDisplayPlaneSurfaceKHR.html
   */
  createDisplayPlaneSurfaceKHR(
    createInfo: vk.DisplaySurfaceCreateInfoKHR,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.SurfaceKHR;

  /**
   * `vkDestroySurfaceKHR`, from VK_KHR_surface.
   * The same as `destroy()` on the SurfaceKHR.
   * - Externally synchronised: surface
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroySurfaceKHR.html
   */
  destroySurfaceKHR(surface?: vk.SurfaceKHR | null, allocator?: vk.AllocationCallbacks | null): void;

  /**
   * `vkCreateViSurfaceNN`, from VK_NN_vi_surface.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_NATIVE_WINDOW_IN_USE_KHR,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateViSurfaceNN.html
   */
  createViSurfaceNN(
    createInfo: vk.ViSurfaceCreateInfoNN,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.SurfaceKHR;

  /**
   * `vkCreateWaylandSurfaceKHR`, from VK_KHR_wayland_surface.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateWaylandSurfaceKHR.html
   */
  createWaylandSurfaceKHR(
    createInfo: vk.WaylandSurfaceCreateInfoKHR,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.SurfaceKHR;

  /**
   * `vkCreateUbmSurfaceSEC`, from VK_SEC_ubm_surface.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateUbmSurfaceSEC.html
   */
  createUbmSurfaceSEC(
    createInfo: vk.UbmSurfaceCreateInfoSEC,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.SurfaceKHR;

  /**
   * `vkCreateWin32SurfaceKHR`, from VK_KHR_win32_surface.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateWin32SurfaceKHR.html
   */
  createWin32SurfaceKHR(
    createInfo: vk.Win32SurfaceCreateInfoKHR,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.SurfaceKHR;

  /**
   * `vkCreateXlibSurfaceKHR`, from VK_KHR_xlib_surface.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateXlibSurfaceKHR.html
   */
  createXlibSurfaceKHR(
    createInfo: vk.XlibSurfaceCreateInfoKHR,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.SurfaceKHR;

  /**
   * `vkCreateXcbSurfaceKHR`, from VK_KHR_xcb_surface.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateXcbSurfaceKHR.html
   */
  createXcbSurfaceKHR(
    createInfo: vk.XcbSurfaceCreateInfoKHR,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.SurfaceKHR;

  /**
   * `vkCreateDirectFBSurfaceEXT`, from VK_EXT_directfb_surface.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateDirectFBSurfaceEXT.html
   */
  createDirectFBSurfaceEXT(
    createInfo: vk.DirectFBSurfaceCreateInfoEXT,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.SurfaceKHR;

  /**
   * `vkCreateImagePipeSurfaceFUCHSIA`, from VK_FUCHSIA_imagepipe_surface.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateImagePipeSurfaceFUCHSIA.html
   */
  createImagePipeSurfaceFUCHSIA(
    createInfo: vk.ImagePipeSurfaceCreateInfoFUCHSIA,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.SurfaceKHR;

  /**
   * `vkCreateStreamDescriptorSurfaceGGP`, from VK_GGP_stream_descriptor_surface.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_NATIVE_WINDOW_IN_USE_KHR,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateStreamDescriptorSurfaceGGP.html
   */
  createStreamDescriptorSurfaceGGP(
    createInfo: vk.StreamDescriptorSurfaceCreateInfoGGP,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.SurfaceKHR;

  /**
   * `vkCreateScreenSurfaceQNX`, from VK_QNX_screen_surface.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateScreenSurfaceQNX.html
   */
  createScreenSurfaceQNX(
    createInfo: vk.ScreenSurfaceCreateInfoQNX,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.SurfaceKHR;

  /**
   * `vkCreateDebugReportCallbackEXT`, from VK_EXT_debug_report.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateDebugReportCallbackEXT.html
   */
  createDebugReportCallbackEXT(
    createInfo: vk.DebugReportCallbackCreateInfoEXT,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.DebugReportCallbackEXT;

  /**
   * `vkDestroyDebugReportCallbackEXT`, from VK_EXT_debug_report.
   * The same as `destroy()` on the DebugReportCallbackEXT.
   * - Externally synchronised: callback
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyDebugReportCallbackEXT.html
   */
  destroyDebugReportCallbackEXT(
    callback?: vk.DebugReportCallbackEXT | null,
    allocator?: vk.AllocationCallbacks | null,
  ): void;

  /**
   * `vkDebugReportMessageEXT`, from VK_EXT_debug_report.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDebugReportMessageEXT.html
   */
  debugReportMessageEXT(
    flags: vk.DebugReportFlagsEXT,
    objectType: vk.DebugReportObjectTypeEXT,
    object: vk.Handle | number | bigint,
    location: number | bigint,
    messageCode: number,
    layerPrefix: string,
    message: string,
  ): void;

  /**
   * `vkEnumeratePhysicalDeviceGroups`, from Vulkan 1.1 or VK_KHR_device_group_creation.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_INITIALIZATION_FAILED,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkEnumeratePhysicalDeviceGroups.html
   */
  enumeratePhysicalDeviceGroups(): vk.PhysicalDeviceGroupProperties[];

  /**
   * `vkCreateIOSSurfaceMVK`, from VK_MVK_ios_surface.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_NATIVE_WINDOW_IN_USE_KHR,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateIOSSurfaceMVK.html
   */
  createIOSSurfaceMVK(
    createInfo: vk.IOSSurfaceCreateInfoMVK,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.SurfaceKHR;

  /**
   * `vkCreateMacOSSurfaceMVK`, from VK_MVK_macos_surface.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_NATIVE_WINDOW_IN_USE_KHR,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateMacOSSurfaceMVK.html
   */
  createMacOSSurfaceMVK(
    createInfo: vk.MacOSSurfaceCreateInfoMVK,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.SurfaceKHR;

  /**
   * `vkCreateMetalSurfaceEXT`, from VK_EXT_metal_surface.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_NATIVE_WINDOW_IN_USE_KHR,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateMetalSurfaceEXT.html
   */
  createMetalSurfaceEXT(
    createInfo: vk.MetalSurfaceCreateInfoEXT,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.SurfaceKHR;

  /**
   * `vkCreateDebugUtilsMessengerEXT`, from VK_EXT_debug_utils.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateDebugUtilsMessengerEXT.html
   */
  createDebugUtilsMessengerEXT(
    createInfo: vk.DebugUtilsMessengerCreateInfoEXT,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.DebugUtilsMessengerEXT;

  /**
   * `vkDestroyDebugUtilsMessengerEXT`, from VK_EXT_debug_utils.
   * The same as `destroy()` on the DebugUtilsMessengerEXT.
   * - Externally synchronised: messenger
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyDebugUtilsMessengerEXT.html
   */
  destroyDebugUtilsMessengerEXT(
    messenger?: vk.DebugUtilsMessengerEXT | null,
    allocator?: vk.AllocationCallbacks | null,
  ): void;

  /**
   * `vkSubmitDebugUtilsMessageEXT`, from VK_EXT_debug_utils.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkSubmitDebugUtilsMessageEXT.html
   */
  submitDebugUtilsMessageEXT(
    messageSeverity: vk.DebugUtilsMessageSeverityFlagBitsEXT,
    messageTypes: vk.DebugUtilsMessageTypeFlagsEXT,
    callbackData: vk.DebugUtilsMessengerCallbackDataEXT,
  ): void;

  /**
   * `vkCreateHeadlessSurfaceEXT`, from VK_EXT_headless_surface.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateHeadlessSurfaceEXT.html
   */
  createHeadlessSurfaceEXT(
    createInfo: vk.HeadlessSurfaceCreateInfoEXT,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.SurfaceKHR;

  /**
   * `vkEnumeratePhysicalDeviceGroups`, from Vulkan 1.1 or VK_KHR_device_group_creation.
   * `vkEnumeratePhysicalDeviceGroupsKHR` is another name for it. Either finds whichever the driver has.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_INITIALIZATION_FAILED,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkEnumeratePhysicalDeviceGroups.html
   */
  enumeratePhysicalDeviceGroupsKHR: InstanceCommands['enumeratePhysicalDeviceGroups'];
}

export abstract class InstanceCommands extends runtime.RootHandle {}

runtime.deferMethods(InstanceCommands, 'instance', [
  'destroyInstance enumeratePhysicalDevices getInstanceProcAddr createAndroidSurfaceKHR createSurfaceOHOS',
  'createDisplayPlaneSurfaceKHR destroySurfaceKHR createViSurfaceNN createWaylandSurfaceKHR createUbmSurfaceSEC',
  'createWin32SurfaceKHR createXlibSurfaceKHR createXcbSurfaceKHR createDirectFBSurfaceEXT',
  'createImagePipeSurfaceFUCHSIA createStreamDescriptorSurfaceGGP createScreenSurfaceQNX',
  'createDebugReportCallbackEXT destroyDebugReportCallbackEXT debugReportMessageEXT enumeratePhysicalDeviceGroups',
  'createIOSSurfaceMVK createMacOSSurfaceMVK createMetalSurfaceEXT createDebugUtilsMessengerEXT',
  'destroyDebugUtilsMessengerEXT submitDebugUtilsMessageEXT createHeadlessSurfaceEXT',
], {
  enumeratePhysicalDeviceGroupsKHR: 'enumeratePhysicalDeviceGroups',
});
