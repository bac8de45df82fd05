// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import { STATE } from '../../runtime/handle-state.ts';
import * as runtime from '../../runtime/index.ts';
import * as tables from '../enum-tables.ts';
import * as kinds from '../kinds.ts';
import * as readers from '../readers/index.ts';
import type * as vk from '../types/index.ts';
import * as writers from '../writers/index.ts';

export abstract class InstanceCommands extends runtime.RootHandle {
  /**
   * `vkDestroyInstance`, from Vulkan 1.0.
   * The same as `destroy()` on the Instance.
   * - Externally synchronised: this Instance
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyInstance.html
   */
  destroyInstance(allocator?: vk.AllocationCallbacks | null): void {
    runtime.destroySelf(this[STATE], kinds.Instance, 'destroyInstance', allocator);
  }

  /**
   * `vkEnumeratePhysicalDevices`, from Vulkan 1.0.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_INITIALIZATION_FAILED,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkEnumeratePhysicalDevices.html
   */
  enumeratePhysicalDevices(): vk.PhysicalDevice[] {
    const at = runtime.begin(this[STATE], 2, 3);
    try {
      runtime.track(this[STATE]);
      const query = new runtime.Query();
      const physicalDeviceCountAt = runtime.allocate(at + 24, 4);
      query.array(at + 32, physicalDeviceCountAt, 4, 8);
      const from = query.run(at, 'vkEnumeratePhysicalDevices');
      runtime.check(from.result, 'vkEnumeratePhysicalDevices');
      return runtime.finish(from.array(at + 32, from.u32(physicalDeviceCountAt), 8, (from, at) => runtime.readHandle(from, at, kinds.PhysicalDevice)));
    } catch (error) {
      throw runtime.abandon(error, 'enumeratePhysicalDevices');
    }
  }

  /**
   * `vkGetInstanceProcAddr`, from Vulkan 1.0.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetInstanceProcAddr.html
   */
  getInstanceProcAddr(name: string): bigint {
    const at = runtime.begin(this[STATE], 4, 2);
    try {
      runtime.putString(at + 24, name, 'name');
      const from = runtime.invoke(at);
      return runtime.finish(from.u64(runtime.RETURN_VALUE));
    } catch (error) {
      throw runtime.abandon(error, 'getInstanceProcAddr');
    }
  }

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
  ): vk.SurfaceKHR {
    const at = runtime.begin(this[STATE], 161, 4);
    try {
      writers.putAndroidSurfaceCreateInfoKHR(runtime.allocate(at + 24, 32), createInfo, 'createInfo');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 32, allocator, 'allocator');
      const surfaceAt = runtime.allocate(at + 40, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCreateAndroidSurfaceKHR');
      return runtime.finish(runtime.created<vk.SurfaceKHR>(from, surfaceAt, kinds.SurfaceKHR, this[STATE], 'vkCreateAndroidSurfaceKHR'));
    } catch (error) {
      throw runtime.abandon(error, 'createAndroidSurfaceKHR');
    }
  }

  /**
   * `vkCreateSurfaceOHOS`, from VK_OHOS_surface.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_SURFACE_LOST_KHR, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateSurfaceOHOS.html
   */
  createSurfaceOHOS(
    createInfo: vk.SurfaceCreateInfoOHOS,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.SurfaceKHR {
    const at = runtime.begin(this[STATE], 162, 4);
    try {
      writers.putSurfaceCreateInfoOHOS(runtime.allocate(at + 24, 32), createInfo, 'createInfo');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 32, allocator, 'allocator');
      const surfaceAt = runtime.allocate(at + 40, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCreateSurfaceOHOS');
      return runtime.finish(runtime.created<vk.SurfaceKHR>(from, surfaceAt, kinds.SurfaceKHR, this[STATE], 'vkCreateSurfaceOHOS'));
    } catch (error) {
      throw runtime.abandon(error, 'createSurfaceOHOS');
    }
  }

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
  ): vk.SurfaceKHR {
    const at = runtime.begin(this[STATE], 169, 4);
    try {
      writers.putDisplaySurfaceCreateInfoKHR(runtime.allocate(at + 24, 64), createInfo, 'createInfo');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 32, allocator, 'allocator');
      const surfaceAt = runtime.allocate(at + 40, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCreateDisplayPlaneSurfaceKHR');
      return runtime.finish(runtime.created<vk.SurfaceKHR>(from, surfaceAt, kinds.SurfaceKHR, this[STATE], 'vkCreateDisplayPlaneSurfaceKHR'));
    } catch (error) {
      throw runtime.abandon(error, 'createDisplayPlaneSurfaceKHR');
    }
  }

  /**
   * `vkDestroySurfaceKHR`, from VK_KHR_surface.
   * The same as `destroy()` on the SurfaceKHR.
   * - Externally synchronised: surface
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroySurfaceKHR.html
   */
  destroySurfaceKHR(surface?: vk.SurfaceKHR | null, allocator?: vk.AllocationCallbacks | null): void {
    runtime.destroyChild(this[STATE], kinds.SurfaceKHR, 'destroySurfaceKHR', 'surface', surface, allocator);
  }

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
  ): vk.SurfaceKHR {
    const at = runtime.begin(this[STATE], 181, 4);
    try {
      writers.putViSurfaceCreateInfoNN(runtime.allocate(at + 24, 32), createInfo, 'createInfo');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 32, allocator, 'allocator');
      const surfaceAt = runtime.allocate(at + 40, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCreateViSurfaceNN');
      return runtime.finish(runtime.created<vk.SurfaceKHR>(from, surfaceAt, kinds.SurfaceKHR, this[STATE], 'vkCreateViSurfaceNN'));
    } catch (error) {
      throw runtime.abandon(error, 'createViSurfaceNN');
    }
  }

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
  ): vk.SurfaceKHR {
    const at = runtime.begin(this[STATE], 182, 4);
    try {
      writers.putWaylandSurfaceCreateInfoKHR(runtime.allocate(at + 24, 40), createInfo, 'createInfo');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 32, allocator, 'allocator');
      const surfaceAt = runtime.allocate(at + 40, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCreateWaylandSurfaceKHR');
      return runtime.finish(runtime.created<vk.SurfaceKHR>(from, surfaceAt, kinds.SurfaceKHR, this[STATE], 'vkCreateWaylandSurfaceKHR'));
    } catch (error) {
      throw runtime.abandon(error, 'createWaylandSurfaceKHR');
    }
  }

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
  ): vk.SurfaceKHR {
    const at = runtime.begin(this[STATE], 184, 4);
    try {
      writers.putUbmSurfaceCreateInfoSEC(runtime.allocate(at + 24, 40), createInfo, 'createInfo');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 32, allocator, 'allocator');
      const surfaceAt = runtime.allocate(at + 40, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCreateUbmSurfaceSEC');
      return runtime.finish(runtime.created<vk.SurfaceKHR>(from, surfaceAt, kinds.SurfaceKHR, this[STATE], 'vkCreateUbmSurfaceSEC'));
    } catch (error) {
      throw runtime.abandon(error, 'createUbmSurfaceSEC');
    }
  }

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
  ): vk.SurfaceKHR {
    const at = runtime.begin(this[STATE], 186, 4);
    try {
      writers.putWin32SurfaceCreateInfoKHR(runtime.allocate(at + 24, 40), createInfo, 'createInfo');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 32, allocator, 'allocator');
      const surfaceAt = runtime.allocate(at + 40, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCreateWin32SurfaceKHR');
      return runtime.finish(runtime.created<vk.SurfaceKHR>(from, surfaceAt, kinds.SurfaceKHR, this[STATE], 'vkCreateWin32SurfaceKHR'));
    } catch (error) {
      throw runtime.abandon(error, 'createWin32SurfaceKHR');
    }
  }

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
  ): vk.SurfaceKHR {
    const at = runtime.begin(this[STATE], 188, 4);
    try {
      writers.putXlibSurfaceCreateInfoKHR(runtime.allocate(at + 24, 40), createInfo, 'createInfo');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 32, allocator, 'allocator');
      const surfaceAt = runtime.allocate(at + 40, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCreateXlibSurfaceKHR');
      return runtime.finish(runtime.created<vk.SurfaceKHR>(from, surfaceAt, kinds.SurfaceKHR, this[STATE], 'vkCreateXlibSurfaceKHR'));
    } catch (error) {
      throw runtime.abandon(error, 'createXlibSurfaceKHR');
    }
  }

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
  ): vk.SurfaceKHR {
    const at = runtime.begin(this[STATE], 190, 4);
    try {
      writers.putXcbSurfaceCreateInfoKHR(runtime.allocate(at + 24, 40), createInfo, 'createInfo');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 32, allocator, 'allocator');
      const surfaceAt = runtime.allocate(at + 40, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCreateXcbSurfaceKHR');
      return runtime.finish(runtime.created<vk.SurfaceKHR>(from, surfaceAt, kinds.SurfaceKHR, this[STATE], 'vkCreateXcbSurfaceKHR'));
    } catch (error) {
      throw runtime.abandon(error, 'createXcbSurfaceKHR');
    }
  }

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
  ): vk.SurfaceKHR {
    const at = runtime.begin(this[STATE], 192, 4);
    try {
      writers.putDirectFBSurfaceCreateInfoEXT(runtime.allocate(at + 24, 40), createInfo, 'createInfo');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 32, allocator, 'allocator');
      const surfaceAt = runtime.allocate(at + 40, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCreateDirectFBSurfaceEXT');
      return runtime.finish(runtime.created<vk.SurfaceKHR>(from, surfaceAt, kinds.SurfaceKHR, this[STATE], 'vkCreateDirectFBSurfaceEXT'));
    } catch (error) {
      throw runtime.abandon(error, 'createDirectFBSurfaceEXT');
    }
  }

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
  ): vk.SurfaceKHR {
    const at = runtime.begin(this[STATE], 194, 4);
    try {
      writers.putImagePipeSurfaceCreateInfoFUCHSIA(runtime.allocate(at + 24, 24), createInfo, 'createInfo');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 32, allocator, 'allocator');
      const surfaceAt = runtime.allocate(at + 40, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCreateImagePipeSurfaceFUCHSIA');
      return runtime.finish(runtime.created<vk.SurfaceKHR>(from, surfaceAt, kinds.SurfaceKHR, this[STATE], 'vkCreateImagePipeSurfaceFUCHSIA'));
    } catch (error) {
      throw runtime.abandon(error, 'createImagePipeSurfaceFUCHSIA');
    }
  }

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
  ): vk.SurfaceKHR {
    const at = runtime.begin(this[STATE], 195, 4);
    try {
      writers.putStreamDescriptorSurfaceCreateInfoGGP(runtime.allocate(at + 24, 24), createInfo, 'createInfo');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 32, allocator, 'allocator');
      const surfaceAt = runtime.allocate(at + 40, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCreateStreamDescriptorSurfaceGGP');
      return runtime.finish(runtime.created<vk.SurfaceKHR>(from, surfaceAt, kinds.SurfaceKHR, this[STATE], 'vkCreateStreamDescriptorSurfaceGGP'));
    } catch (error) {
      throw runtime.abandon(error, 'createStreamDescriptorSurfaceGGP');
    }
  }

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
  ): vk.SurfaceKHR {
    const at = runtime.begin(this[STATE], 196, 4);
    try {
      writers.putScreenSurfaceCreateInfoQNX(runtime.allocate(at + 24, 40), createInfo, 'createInfo');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 32, allocator, 'allocator');
      const surfaceAt = runtime.allocate(at + 40, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCreateScreenSurfaceQNX');
      return runtime.finish(runtime.created<vk.SurfaceKHR>(from, surfaceAt, kinds.SurfaceKHR, this[STATE], 'vkCreateScreenSurfaceQNX'));
    } catch (error) {
      throw runtime.abandon(error, 'createScreenSurfaceQNX');
    }
  }

  /**
   * `vkCreateDebugReportCallbackEXT`, from VK_EXT_debug_report.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateDebugReportCallbackEXT.html
   */
  createDebugReportCallbackEXT(
    createInfo: vk.DebugReportCallbackCreateInfoEXT,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.DebugReportCallbackEXT {
    const at = runtime.begin(this[STATE], 198, 4);
    try {
      writers.putDebugReportCallbackCreateInfoEXT(runtime.allocate(at + 24, 40), createInfo, 'createInfo');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 32, allocator, 'allocator');
      const callbackAt = runtime.allocate(at + 40, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCreateDebugReportCallbackEXT');
      return runtime.finish(runtime.created<vk.DebugReportCallbackEXT>(from, callbackAt, kinds.DebugReportCallbackEXT, this[STATE], 'vkCreateDebugReportCallbackEXT'));
    } catch (error) {
      throw runtime.abandon(error, 'createDebugReportCallbackEXT');
    }
  }

  /**
   * `vkDestroyDebugReportCallbackEXT`, from VK_EXT_debug_report.
   * The same as `destroy()` on the DebugReportCallbackEXT.
   * - Externally synchronised: callback
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyDebugReportCallbackEXT.html
   */
  destroyDebugReportCallbackEXT(
    callback?: vk.DebugReportCallbackEXT | null,
    allocator?: vk.AllocationCallbacks | null,
  ): void {
    runtime.destroyChild(this[STATE], kinds.DebugReportCallbackEXT, 'destroyDebugReportCallbackEXT', 'callback', callback, allocator);
  }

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
  ): void {
    const at = runtime.begin(this[STATE], 200, 8);
    try {
      runtime.putFlags(at + 24, flags, 'flags', tables.DebugReportFlagBitsEXT, false);
      writers.putDebugReportObjectTypeEXT(at + 32, objectType, 'objectType');
      runtime.putAnyHandle(at + 40, object, 'object');
      runtime.putU64(at + 48, location, 'location');
      runtime.putI32(at + 56, messageCode, 'messageCode');
      runtime.putString(at + 64, layerPrefix, 'layerPrefix');
      runtime.putString(at + 72, message, 'message');
      runtime.invoke(at);
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'debugReportMessageEXT');
    }
  }

  /**
   * `vkEnumeratePhysicalDeviceGroups`, from Vulkan 1.1 or VK_KHR_device_group_creation.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_INITIALIZATION_FAILED,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkEnumeratePhysicalDeviceGroups.html
   */
  enumeratePhysicalDeviceGroups(): vk.PhysicalDeviceGroupProperties[] {
    const at = runtime.begin(this[STATE], 262, 3);
    try {
      runtime.track(this[STATE]);
      const query = new runtime.Query();
      const physicalDeviceGroupCountAt = runtime.allocate(at + 24, 4);
      query.array(at + 32, physicalDeviceGroupCountAt, 4, 288, (at) => { readers.preparePhysicalDeviceGroupProperties(at); });
      const from = query.run(at, 'vkEnumeratePhysicalDeviceGroups');
      runtime.check(from.result, 'vkEnumeratePhysicalDeviceGroups');
      return runtime.finish(from.array(at + 32, from.u32(physicalDeviceGroupCountAt), 288, readers.readPhysicalDeviceGroupProperties));
    } catch (error) {
      throw runtime.abandon(error, 'enumeratePhysicalDeviceGroups');
    }
  }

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
  ): vk.SurfaceKHR {
    const at = runtime.begin(this[STATE], 280, 4);
    try {
      writers.putIOSSurfaceCreateInfoMVK(runtime.allocate(at + 24, 32), createInfo, 'createInfo');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 32, allocator, 'allocator');
      const surfaceAt = runtime.allocate(at + 40, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCreateIOSSurfaceMVK');
      return runtime.finish(runtime.created<vk.SurfaceKHR>(from, surfaceAt, kinds.SurfaceKHR, this[STATE], 'vkCreateIOSSurfaceMVK'));
    } catch (error) {
      throw runtime.abandon(error, 'createIOSSurfaceMVK');
    }
  }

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
  ): vk.SurfaceKHR {
    const at = runtime.begin(this[STATE], 281, 4);
    try {
      writers.putMacOSSurfaceCreateInfoMVK(runtime.allocate(at + 24, 32), createInfo, 'createInfo');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 32, allocator, 'allocator');
      const surfaceAt = runtime.allocate(at + 40, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCreateMacOSSurfaceMVK');
      return runtime.finish(runtime.created<vk.SurfaceKHR>(from, surfaceAt, kinds.SurfaceKHR, this[STATE], 'vkCreateMacOSSurfaceMVK'));
    } catch (error) {
      throw runtime.abandon(error, 'createMacOSSurfaceMVK');
    }
  }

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
  ): vk.SurfaceKHR {
    const at = runtime.begin(this[STATE], 282, 4);
    try {
      writers.putMetalSurfaceCreateInfoEXT(runtime.allocate(at + 24, 32), createInfo, 'createInfo');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 32, allocator, 'allocator');
      const surfaceAt = runtime.allocate(at + 40, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCreateMetalSurfaceEXT');
      return runtime.finish(runtime.created<vk.SurfaceKHR>(from, surfaceAt, kinds.SurfaceKHR, this[STATE], 'vkCreateMetalSurfaceEXT'));
    } catch (error) {
      throw runtime.abandon(error, 'createMetalSurfaceEXT');
    }
  }

  /**
   * `vkCreateDebugUtilsMessengerEXT`, from VK_EXT_debug_utils.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateDebugUtilsMessengerEXT.html
   */
  createDebugUtilsMessengerEXT(
    createInfo: vk.DebugUtilsMessengerCreateInfoEXT,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.DebugUtilsMessengerEXT {
    const at = runtime.begin(this[STATE], 321, 4);
    try {
      writers.putDebugUtilsMessengerCreateInfoEXT(runtime.allocate(at + 24, 48), createInfo, 'createInfo');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 32, allocator, 'allocator');
      const messengerAt = runtime.allocate(at + 40, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCreateDebugUtilsMessengerEXT');
      return runtime.finish(runtime.created<vk.DebugUtilsMessengerEXT>(from, messengerAt, kinds.DebugUtilsMessengerEXT, this[STATE], 'vkCreateDebugUtilsMessengerEXT'));
    } catch (error) {
      throw runtime.abandon(error, 'createDebugUtilsMessengerEXT');
    }
  }

  /**
   * `vkDestroyDebugUtilsMessengerEXT`, from VK_EXT_debug_utils.
   * The same as `destroy()` on the DebugUtilsMessengerEXT.
   * - Externally synchronised: messenger
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyDebugUtilsMessengerEXT.html
   */
  destroyDebugUtilsMessengerEXT(
    messenger?: vk.DebugUtilsMessengerEXT | null,
    allocator?: vk.AllocationCallbacks | null,
  ): void {
    runtime.destroyChild(this[STATE], kinds.DebugUtilsMessengerEXT, 'destroyDebugUtilsMessengerEXT', 'messenger', messenger, allocator);
  }

  /**
   * `vkSubmitDebugUtilsMessageEXT`, from VK_EXT_debug_utils.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkSubmitDebugUtilsMessageEXT.html
   */
  submitDebugUtilsMessageEXT(
    messageSeverity: vk.DebugUtilsMessageSeverityFlagBitsEXT,
    messageTypes: vk.DebugUtilsMessageTypeFlagsEXT,
    callbackData: vk.DebugUtilsMessengerCallbackDataEXT,
  ): void {
    const at = runtime.begin(this[STATE], 323, 4);
    try {
      runtime.addFlag(at + 24, messageSeverity, 'messageSeverity', tables.DebugUtilsMessageSeverityFlagBitsEXT, false);
      runtime.putFlags(at + 32, messageTypes, 'messageTypes', tables.DebugUtilsMessageTypeFlagBitsEXT, false);
      writers.putDebugUtilsMessengerCallbackDataEXT(runtime.allocate(at + 40, 96), callbackData, 'callbackData');
      runtime.invoke(at);
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'submitDebugUtilsMessageEXT');
    }
  }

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
  ): vk.SurfaceKHR {
    const at = runtime.begin(this[STATE], 404, 4);
    try {
      writers.putHeadlessSurfaceCreateInfoEXT(runtime.allocate(at + 24, 24), createInfo, 'createInfo');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 32, allocator, 'allocator');
      const surfaceAt = runtime.allocate(at + 40, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCreateHeadlessSurfaceEXT');
      return runtime.finish(runtime.created<vk.SurfaceKHR>(from, surfaceAt, kinds.SurfaceKHR, this[STATE], 'vkCreateHeadlessSurfaceEXT'));
    } catch (error) {
      throw runtime.abandon(error, 'createHeadlessSurfaceEXT');
    }
  }

  /**
   * `vkEnumeratePhysicalDeviceGroups`, from Vulkan 1.1 or VK_KHR_device_group_creation.
   * `vkEnumeratePhysicalDeviceGroupsKHR` is another name for it. Either finds whichever the driver has.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_INITIALIZATION_FAILED,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkEnumeratePhysicalDeviceGroups.html
   */
  declare enumeratePhysicalDeviceGroupsKHR: InstanceCommands['enumeratePhysicalDeviceGroups'];
}

runtime.defineAliases(InstanceCommands, {
  enumeratePhysicalDeviceGroupsKHR: 'enumeratePhysicalDeviceGroups',
});
