// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import { STATE } from '../../runtime/handle-state.ts';
import * as runtime from '../../runtime/index.ts';
import * as tables from '../enum-tables.ts';
import * as kinds from '../kinds.ts';
import * as readers from '../readers/index.ts';
import type * as vk from '../types/index.ts';
import * as writers from '../writers/index.ts';

export abstract class PhysicalDeviceCommands extends runtime.Handle {
  /**
   * `vkGetPhysicalDeviceProperties`, from Vulkan 1.0.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceProperties.html
   */
  getProperties(): vk.PhysicalDeviceProperties {
    const at = runtime.begin(this[STATE], 5, 2);
    try {
      const propertiesAt = runtime.allocate(at + 24, 824);
      const from = runtime.invoke(at);
      return runtime.finish(readers.readPhysicalDeviceProperties(from, propertiesAt));
    } catch (error) {
      throw runtime.abandon(error, 'getProperties');
    }
  }

  /**
   * `vkGetPhysicalDeviceQueueFamilyProperties`, from Vulkan 1.0.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceQueueFamilyProperties.html
   */
  getQueueFamilyProperties(): vk.QueueFamilyProperties[] {
    const at = runtime.begin(this[STATE], 6, 3);
    try {
      const query = new runtime.Query();
      const queueFamilyPropertyCountAt = runtime.allocate(at + 24, 4);
      query.array(at + 32, queueFamilyPropertyCountAt, 4, 24);
      const from = query.run(at, 'vkGetPhysicalDeviceQueueFamilyProperties');
      return runtime.finish(from.array(at + 32, from.u32(queueFamilyPropertyCountAt), 24, readers.readQueueFamilyProperties));
    } catch (error) {
      throw runtime.abandon(error, 'getQueueFamilyProperties');
    }
  }

  /**
   * `vkGetPhysicalDeviceMemoryProperties`, from Vulkan 1.0.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceMemoryProperties.html
   */
  getMemoryProperties(): vk.PhysicalDeviceMemoryProperties {
    const at = runtime.begin(this[STATE], 7, 2);
    try {
      const memoryPropertiesAt = runtime.allocate(at + 24, 520);
      const from = runtime.invoke(at);
      return runtime.finish(readers.readPhysicalDeviceMemoryProperties(from, memoryPropertiesAt));
    } catch (error) {
      throw runtime.abandon(error, 'getMemoryProperties');
    }
  }

  /**
   * `vkGetPhysicalDeviceFeatures`, from Vulkan 1.0.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceFeatures.html
   */
  getFeatures(): vk.PhysicalDeviceFeaturesOut {
    const at = runtime.begin(this[STATE], 8, 2);
    try {
      const featuresAt = runtime.allocate(at + 24, 220);
      const from = runtime.invoke(at);
      return runtime.finish(readers.readPhysicalDeviceFeatures(from, featuresAt));
    } catch (error) {
      throw runtime.abandon(error, 'getFeatures');
    }
  }

  /**
   * `vkGetPhysicalDeviceFormatProperties`, from Vulkan 1.0.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceFormatProperties.html
   */
  getFormatProperties(format: vk.Format): vk.FormatProperties {
    const at = runtime.begin(this[STATE], 9, 3);
    try {
      writers.putFormat(at + 24, format, 'format');
      const formatPropertiesAt = runtime.allocate(at + 32, 12);
      const from = runtime.invoke(at);
      return runtime.finish(readers.readFormatProperties(from, formatPropertiesAt));
    } catch (error) {
      throw runtime.abandon(error, 'getFormatProperties');
    }
  }

  /**
   * `vkGetPhysicalDeviceImageFormatProperties`, from Vulkan 1.0.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_FORMAT_NOT_SUPPORTED,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceImageFormatProperties.html
   */
  getImageFormatProperties(
    format: vk.Format,
    type: vk.ImageType,
    tiling: vk.ImageTiling,
    usage: vk.ImageUsageFlags,
    flags?: vk.ImageCreateFlags,
  ): vk.ImageFormatProperties {
    const at = runtime.begin(this[STATE], 10, 7);
    try {
      writers.putFormat(at + 24, format, 'format');
      writers.putImageType(at + 32, type, 'type');
      writers.putImageTiling(at + 40, tiling, 'tiling');
      writers.putImageUsageFlags(at + 48, usage, 'usage');
      if (flags !== undefined) writers.putImageCreateFlags(at + 56, flags, 'flags');
      const imageFormatPropertiesAt = runtime.allocate(at + 64, 32);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkGetPhysicalDeviceImageFormatProperties');
      return runtime.finish(readers.readImageFormatProperties(from, imageFormatPropertiesAt));
    } catch (error) {
      throw runtime.abandon(error, 'getImageFormatProperties');
    }
  }

  /**
   * `vkCreateDevice`, from Vulkan 1.0.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_INITIALIZATION_FAILED,
   *   VK_ERROR_EXTENSION_NOT_PRESENT, VK_ERROR_FEATURE_NOT_PRESENT, VK_ERROR_TOO_MANY_OBJECTS, VK_ERROR_DEVICE_LOST,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateDevice.html
   */
  createDevice(createInfo: vk.DeviceCreateInfo, allocator?: vk.AllocationCallbacks | null): vk.Device {
    const at = runtime.begin(this[STATE], 11, 4);
    try {
      writers.putDeviceCreateInfo(runtime.allocate(at + 24, 72), createInfo, 'createInfo');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 32, allocator, 'allocator');
      const deviceAt = runtime.allocate(at + 40, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCreateDevice');
      return runtime.finish(runtime.created<vk.Device>(from, deviceAt, kinds.Device, this[STATE], 'vkCreateDevice'));
    } catch (error) {
      throw runtime.explainDeviceFailure(runtime.abandon(error, 'createDevice'), this, createInfo);
    }
  }

  /**
   * `vkEnumerateDeviceLayerProperties`, from Vulkan 1.0.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkEnumerateDeviceLayerProperties.html
   */
  enumerateDeviceLayerProperties(): vk.LayerProperties[] {
    const at = runtime.begin(this[STATE], 16, 3);
    try {
      const query = new runtime.Query();
      const propertyCountAt = runtime.allocate(at + 24, 4);
      query.array(at + 32, propertyCountAt, 4, 520);
      const from = query.run(at, 'vkEnumerateDeviceLayerProperties');
      runtime.check(from.result, 'vkEnumerateDeviceLayerProperties');
      return runtime.finish(from.array(at + 32, from.u32(propertyCountAt), 520, readers.readLayerProperties));
    } catch (error) {
      throw runtime.abandon(error, 'enumerateDeviceLayerProperties');
    }
  }

  /**
   * `vkEnumerateDeviceExtensionProperties`, from Vulkan 1.0.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_LAYER_NOT_PRESENT,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkEnumerateDeviceExtensionProperties.html
   */
  enumerateDeviceExtensionProperties(layerName?: string | null): vk.ExtensionPropertiesOut[] {
    const at = runtime.begin(this[STATE], 17, 4);
    try {
      if (layerName !== undefined && layerName !== null) runtime.putString(at + 24, layerName, 'layerName');
      const query = new runtime.Query();
      const propertyCountAt = runtime.allocate(at + 32, 4);
      query.array(at + 40, propertyCountAt, 4, 260);
      const from = query.run(at, 'vkEnumerateDeviceExtensionProperties');
      runtime.check(from.result, 'vkEnumerateDeviceExtensionProperties');
      return runtime.finish(from.array(at + 40, from.u32(propertyCountAt), 260, readers.readExtensionProperties));
    } catch (error) {
      throw runtime.abandon(error, 'enumerateDeviceExtensionProperties');
    }
  }

  /**
   * `vkGetPhysicalDeviceSparseImageFormatProperties`, from Vulkan 1.0.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceSparseImageFormatProperties.html
   */
  getSparseImageFormatProperties(
    format: vk.Format,
    type: vk.ImageType,
    samples: vk.SampleCountFlagBits,
    usage: vk.ImageUsageFlags,
    tiling: vk.ImageTiling,
  ): vk.SparseImageFormatProperties[] {
    const at = runtime.begin(this[STATE], 34, 8);
    try {
      writers.putFormat(at + 24, format, 'format');
      writers.putImageType(at + 32, type, 'type');
      runtime.putU32(at + 40, samples, 'samples');
      writers.putImageUsageFlags(at + 48, usage, 'usage');
      writers.putImageTiling(at + 56, tiling, 'tiling');
      const query = new runtime.Query();
      const propertyCountAt = runtime.allocate(at + 64, 4);
      query.array(at + 72, propertyCountAt, 4, 20);
      const from = query.run(at, 'vkGetPhysicalDeviceSparseImageFormatProperties');
      return runtime.finish(from.array(at + 72, from.u32(propertyCountAt), 20, readers.readSparseImageFormatProperties));
    } catch (error) {
      throw runtime.abandon(error, 'getSparseImageFormatProperties');
    }
  }

  /**
   * `vkGetPhysicalDeviceDisplayPropertiesKHR`, from VK_KHR_display.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceDisplayPropertiesKHR.html
   */
  getDisplayPropertiesKHR(): vk.DisplayPropertiesKHR[] {
    const at = runtime.begin(this[STATE], 163, 3);
    try {
      runtime.track(this[STATE]);
      const query = new runtime.Query();
      const propertyCountAt = runtime.allocate(at + 24, 4);
      query.array(at + 32, propertyCountAt, 4, 48);
      const from = query.run(at, 'vkGetPhysicalDeviceDisplayPropertiesKHR');
      runtime.check(from.result, 'vkGetPhysicalDeviceDisplayPropertiesKHR');
      return runtime.finish(from.array(at + 32, from.u32(propertyCountAt), 48, readers.readDisplayPropertiesKHR));
    } catch (error) {
      throw runtime.abandon(error, 'getDisplayPropertiesKHR');
    }
  }

  /**
   * `vkGetPhysicalDeviceDisplayPlanePropertiesKHR`, from VK_KHR_display.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceDisplayPlanePropertiesKHR.html
   */
  getDisplayPlanePropertiesKHR(): vk.DisplayPlanePropertiesKHR[] {
    const at = runtime.begin(this[STATE], 164, 3);
    try {
      runtime.track(this[STATE]);
      const query = new runtime.Query();
      const propertyCountAt = runtime.allocate(at + 24, 4);
      query.array(at + 32, propertyCountAt, 4, 16);
      const from = query.run(at, 'vkGetPhysicalDeviceDisplayPlanePropertiesKHR');
      runtime.check(from.result, 'vkGetPhysicalDeviceDisplayPlanePropertiesKHR');
      return runtime.finish(from.array(at + 32, from.u32(propertyCountAt), 16, readers.readDisplayPlanePropertiesKHR));
    } catch (error) {
      throw runtime.abandon(error, 'getDisplayPlanePropertiesKHR');
    }
  }

  /**
   * `vkGetDisplayPlaneSupportedDisplaysKHR`, from VK_KHR_display.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDisplayPlaneSupportedDisplaysKHR.html
   */
  getDisplayPlaneSupportedDisplaysKHR(planeIndex: number): vk.DisplayKHR[] {
    const at = runtime.begin(this[STATE], 165, 4);
    try {
      runtime.track(this[STATE]);
      runtime.putU32(at + 24, planeIndex, 'planeIndex');
      const query = new runtime.Query();
      const displayCountAt = runtime.allocate(at + 32, 4);
      query.array(at + 40, displayCountAt, 4, 8);
      const from = query.run(at, 'vkGetDisplayPlaneSupportedDisplaysKHR');
      runtime.check(from.result, 'vkGetDisplayPlaneSupportedDisplaysKHR');
      return runtime.finish(from.array(at + 40, from.u32(displayCountAt), 8, (from, at) => runtime.readHandle(from, at, kinds.DisplayKHR)));
    } catch (error) {
      throw runtime.abandon(error, 'getDisplayPlaneSupportedDisplaysKHR');
    }
  }

  /**
   * `vkGetDisplayModePropertiesKHR`, from VK_KHR_display.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDisplayModePropertiesKHR.html
   */
  getDisplayModePropertiesKHR(display: vk.DisplayKHR): vk.DisplayModePropertiesKHR[] {
    const at = runtime.begin(this[STATE], 166, 4);
    try {
      runtime.track(this[STATE]);
      writers.putDisplayKHR(at + 24, display, 'display');
      const query = new runtime.Query();
      const propertyCountAt = runtime.allocate(at + 32, 4);
      query.array(at + 40, propertyCountAt, 4, 24);
      const from = query.run(at, 'vkGetDisplayModePropertiesKHR');
      runtime.check(from.result, 'vkGetDisplayModePropertiesKHR');
      return runtime.finish(from.array(at + 40, from.u32(propertyCountAt), 24, readers.readDisplayModePropertiesKHR));
    } catch (error) {
      throw runtime.abandon(error, 'getDisplayModePropertiesKHR');
    }
  }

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
  ): vk.DisplayModeKHR {
    const at = runtime.begin(this[STATE], 167, 5);
    try {
      runtime.track(this[STATE]);
      writers.putDisplayKHR(at + 24, display, 'display');
      writers.putDisplayModeCreateInfoKHR(runtime.allocate(at + 32, 32), createInfo, 'createInfo');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 40, allocator, 'allocator');
      const modeAt = runtime.allocate(at + 48, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCreateDisplayModeKHR');
      return runtime.finish(runtime.found<vk.DisplayModeKHR>(runtime.readHandle(from, modeAt, kinds.DisplayModeKHR), kinds.DisplayModeKHR));
    } catch (error) {
      throw runtime.abandon(error, 'createDisplayModeKHR');
    }
  }

  /**
   * `vkGetDisplayPlaneCapabilitiesKHR`, from VK_KHR_display.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: mode
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDisplayPlaneCapabilitiesKHR.html
   */
  getDisplayPlaneCapabilitiesKHR(mode: vk.DisplayModeKHR, planeIndex: number): vk.DisplayPlaneCapabilitiesKHR {
    const at = runtime.begin(this[STATE], 168, 4);
    try {
      writers.putDisplayModeKHR(at + 24, mode, 'mode');
      runtime.putU32(at + 32, planeIndex, 'planeIndex');
      const capabilitiesAt = runtime.allocate(at + 40, 68);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkGetDisplayPlaneCapabilitiesKHR');
      return runtime.finish(readers.readDisplayPlaneCapabilitiesKHR(from, capabilitiesAt));
    } catch (error) {
      throw runtime.abandon(error, 'getDisplayPlaneCapabilitiesKHR');
    }
  }

  /**
   * `vkGetPhysicalDeviceSurfaceSupportKHR`, from VK_KHR_surface.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_SURFACE_LOST_KHR,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceSurfaceSupportKHR.html
   */
  getSurfaceSupportKHR(queueFamilyIndex: number, surface: vk.SurfaceKHR): boolean {
    const at = runtime.begin(this[STATE], 172, 4);
    try {
      runtime.putU32(at + 24, queueFamilyIndex, 'queueFamilyIndex');
      writers.putSurfaceKHR(at + 32, surface, 'surface');
      const supportedAt = runtime.allocate(at + 40, 4);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkGetPhysicalDeviceSurfaceSupportKHR');
      return runtime.finish(from.bool(supportedAt));
    } catch (error) {
      throw runtime.abandon(error, 'getSurfaceSupportKHR');
    }
  }

  /**
   * `vkGetPhysicalDeviceSurfaceCapabilitiesKHR`, from VK_KHR_surface.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_SURFACE_LOST_KHR,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceSurfaceCapabilitiesKHR.html
   */
  getSurfaceCapabilitiesKHR(surface: vk.SurfaceKHR): vk.SurfaceCapabilitiesKHR {
    const at = runtime.begin(this[STATE], 173, 3);
    try {
      writers.putSurfaceKHR(at + 24, surface, 'surface');
      const surfaceCapabilitiesAt = runtime.allocate(at + 32, 52);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkGetPhysicalDeviceSurfaceCapabilitiesKHR');
      return runtime.finish(readers.readSurfaceCapabilitiesKHR(from, surfaceCapabilitiesAt));
    } catch (error) {
      throw runtime.abandon(error, 'getSurfaceCapabilitiesKHR');
    }
  }

  /**
   * `vkGetPhysicalDeviceSurfaceFormatsKHR`, from VK_KHR_surface.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_SURFACE_LOST_KHR,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceSurfaceFormatsKHR.html
   */
  getSurfaceFormatsKHR(surface?: vk.SurfaceKHR | null): vk.SurfaceFormatKHR[] {
    const at = runtime.begin(this[STATE], 174, 4);
    try {
      if (surface !== undefined && surface !== null) writers.putSurfaceKHR(at + 24, surface, 'surface');
      const query = new runtime.Query();
      const surfaceFormatCountAt = runtime.allocate(at + 32, 4);
      query.array(at + 40, surfaceFormatCountAt, 4, 8);
      const from = query.run(at, 'vkGetPhysicalDeviceSurfaceFormatsKHR');
      runtime.check(from.result, 'vkGetPhysicalDeviceSurfaceFormatsKHR');
      return runtime.finish(from.array(at + 40, from.u32(surfaceFormatCountAt), 8, readers.readSurfaceFormatKHR));
    } catch (error) {
      throw runtime.abandon(error, 'getSurfaceFormatsKHR');
    }
  }

  /**
   * `vkGetPhysicalDeviceSurfacePresentModesKHR`, from VK_KHR_surface.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_SURFACE_LOST_KHR,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceSurfacePresentModesKHR.html
   */
  getSurfacePresentModesKHR(surface?: vk.SurfaceKHR | null): vk.PresentModeKHR[] {
    const at = runtime.begin(this[STATE], 175, 4);
    try {
      if (surface !== undefined && surface !== null) writers.putSurfaceKHR(at + 24, surface, 'surface');
      const query = new runtime.Query();
      const presentModeCountAt = runtime.allocate(at + 32, 4);
      query.array(at + 40, presentModeCountAt, 4, 4);
      const from = query.run(at, 'vkGetPhysicalDeviceSurfacePresentModesKHR');
      runtime.check(from.result, 'vkGetPhysicalDeviceSurfacePresentModesKHR');
      return runtime.finish(from.array(at + 40, from.u32(presentModeCountAt), 4, (from, at) => runtime.nameOf(from.i32(at), tables.PresentModeKHR)));
    } catch (error) {
      throw runtime.abandon(error, 'getSurfacePresentModesKHR');
    }
  }

  /**
   * `vkGetPhysicalDeviceWaylandPresentationSupportKHR`, from VK_KHR_wayland_surface.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceWaylandPresentationSupportKHR.html
   */
  getWaylandPresentationSupportKHR(queueFamilyIndex: number, display: vk.Bytes | bigint): boolean {
    const at = runtime.begin(this[STATE], 183, 3);
    try {
      runtime.putU32(at + 24, queueFamilyIndex, 'queueFamilyIndex');
      runtime.putMemory(at + 32, display, 'display');
      const from = runtime.invoke(at);
      return runtime.finish(from.bool(runtime.RETURN_VALUE));
    } catch (error) {
      throw runtime.abandon(error, 'getWaylandPresentationSupportKHR');
    }
  }

  /**
   * `vkGetPhysicalDeviceUbmPresentationSupportSEC`, from VK_SEC_ubm_surface.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceUbmPresentationSupportSEC.html
   */
  getUbmPresentationSupportSEC(queueFamilyIndex: number, device: vk.Bytes | bigint): boolean {
    const at = runtime.begin(this[STATE], 185, 3);
    try {
      runtime.putU32(at + 24, queueFamilyIndex, 'queueFamilyIndex');
      runtime.putMemory(at + 32, device, 'device');
      const from = runtime.invoke(at);
      return runtime.finish(from.bool(runtime.RETURN_VALUE));
    } catch (error) {
      throw runtime.abandon(error, 'getUbmPresentationSupportSEC');
    }
  }

  /**
   * `vkGetPhysicalDeviceWin32PresentationSupportKHR`, from VK_KHR_win32_surface.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceWin32PresentationSupportKHR.html
   */
  getWin32PresentationSupportKHR(queueFamilyIndex: number): boolean {
    const at = runtime.begin(this[STATE], 187, 2);
    try {
      runtime.putU32(at + 24, queueFamilyIndex, 'queueFamilyIndex');
      const from = runtime.invoke(at);
      return runtime.finish(from.bool(runtime.RETURN_VALUE));
    } catch (error) {
      throw runtime.abandon(error, 'getWin32PresentationSupportKHR');
    }
  }

  /**
   * `vkGetPhysicalDeviceXlibPresentationSupportKHR`, from VK_KHR_xlib_surface.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceXlibPresentationSupportKHR.html
   */
  getXlibPresentationSupportKHR(
    queueFamilyIndex: number,
    dpy: vk.Bytes | bigint,
    visualID: number | bigint,
  ): boolean {
    const at = runtime.begin(this[STATE], 189, 4);
    try {
      runtime.putU32(at + 24, queueFamilyIndex, 'queueFamilyIndex');
      runtime.putMemory(at + 32, dpy, 'dpy');
      runtime.putU64(at + 40, visualID, 'visualID');
      const from = runtime.invoke(at);
      return runtime.finish(from.bool(runtime.RETURN_VALUE));
    } catch (error) {
      throw runtime.abandon(error, 'getXlibPresentationSupportKHR');
    }
  }

  /**
   * `vkGetPhysicalDeviceXcbPresentationSupportKHR`, from VK_KHR_xcb_surface.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceXcbPresentationSupportKHR.html
   */
  getXcbPresentationSupportKHR(
    queueFamilyIndex: number,
    connection: vk.Bytes | bigint,
    visual_id: number,
  ): boolean {
    const at = runtime.begin(this[STATE], 191, 4);
    try {
      runtime.putU32(at + 24, queueFamilyIndex, 'queueFamilyIndex');
      runtime.putMemory(at + 32, connection, 'connection');
      runtime.putU32(at + 40, visual_id, 'visual_id');
      const from = runtime.invoke(at);
      return runtime.finish(from.bool(runtime.RETURN_VALUE));
    } catch (error) {
      throw runtime.abandon(error, 'getXcbPresentationSupportKHR');
    }
  }

  /**
   * `vkGetPhysicalDeviceDirectFBPresentationSupportEXT`, from VK_EXT_directfb_surface.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceDirectFBPresentationSupportEXT.html
   */
  getDirectFBPresentationSupportEXT(queueFamilyIndex: number, dfb: vk.Bytes | bigint): boolean {
    const at = runtime.begin(this[STATE], 193, 3);
    try {
      runtime.putU32(at + 24, queueFamilyIndex, 'queueFamilyIndex');
      runtime.putMemory(at + 32, dfb, 'dfb');
      const from = runtime.invoke(at);
      return runtime.finish(from.bool(runtime.RETURN_VALUE));
    } catch (error) {
      throw runtime.abandon(error, 'getDirectFBPresentationSupportEXT');
    }
  }

  /**
   * `vkGetPhysicalDeviceScreenPresentationSupportQNX`, from VK_QNX_screen_surface.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceScreenPresentationSupportQNX.html
   */
  getScreenPresentationSupportQNX(queueFamilyIndex: number, window: vk.Bytes | bigint): boolean {
    const at = runtime.begin(this[STATE], 197, 3);
    try {
      runtime.putU32(at + 24, queueFamilyIndex, 'queueFamilyIndex');
      runtime.putMemory(at + 32, window, 'window');
      const from = runtime.invoke(at);
      return runtime.finish(from.bool(runtime.RETURN_VALUE));
    } catch (error) {
      throw runtime.abandon(error, 'getScreenPresentationSupportQNX');
    }
  }

  /**
   * `vkGetPhysicalDeviceExternalImageFormatPropertiesNV`, from VK_NV_external_memory_capabilities.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_FORMAT_NOT_SUPPORTED,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceExternalImageFormatPropertiesNV.html
   */
  getExternalImageFormatPropertiesNV(
    format: vk.Format,
    type: vk.ImageType,
    tiling: vk.ImageTiling,
    usage: vk.ImageUsageFlags,
    flags?: vk.ImageCreateFlags,
    externalHandleType?: vk.ExternalMemoryHandleTypeFlagsNV,
  ): vk.ExternalImageFormatPropertiesNV {
    const at = runtime.begin(this[STATE], 206, 8);
    try {
      writers.putFormat(at + 24, format, 'format');
      writers.putImageType(at + 32, type, 'type');
      writers.putImageTiling(at + 40, tiling, 'tiling');
      writers.putImageUsageFlags(at + 48, usage, 'usage');
      if (flags !== undefined) writers.putImageCreateFlags(at + 56, flags, 'flags');
      if (externalHandleType !== undefined) writers.putExternalMemoryHandleTypeFlagsNV(at + 64, externalHandleType, 'externalHandleType');
      const externalImageFormatPropertiesAt = runtime.allocate(at + 72, 48);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkGetPhysicalDeviceExternalImageFormatPropertiesNV');
      return runtime.finish(readers.readExternalImageFormatPropertiesNV(from, externalImageFormatPropertiesAt));
    } catch (error) {
      throw runtime.abandon(error, 'getExternalImageFormatPropertiesNV');
    }
  }

  /**
   * `vkGetPhysicalDeviceFeatures2`, from Vulkan 1.1 or VK_KHR_get_physical_device_properties2.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceFeatures2.html
   */
  getFeatures2<Name extends keyof vk.PhysicalDeviceFeatures2Chain = never>(
    chain?: readonly Name[],
  ): vk.Chained<vk.PhysicalDeviceFeatures2Out, vk.PhysicalDeviceFeatures2Chain, Name> {
    const at = runtime.begin(this[STATE], 223, 2);
    try {
      const query = new runtime.Query(chain, ['PhysicalDeviceFeatures2']);
      const featuresAt = runtime.allocate(at + 24, 240);
      readers.preparePhysicalDeviceFeatures2(featuresAt);
      query.chain(featuresAt, 'PhysicalDeviceFeatures2');
      const from = query.run(at, 'vkGetPhysicalDeviceFeatures2');
      return runtime.finish(runtime.withChain(readers.readPhysicalDeviceFeatures2(from, featuresAt), from, featuresAt));
    } catch (error) {
      throw runtime.abandon(error, 'getFeatures2');
    }
  }

  /**
   * `vkGetPhysicalDeviceProperties2`, from Vulkan 1.1 or VK_KHR_get_physical_device_properties2.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceProperties2.html
   */
  getProperties2<Name extends keyof vk.PhysicalDeviceProperties2Chain | keyof vk.PhysicalDeviceLayeredApiPropertiesKHRChain = never>(
    chain?: readonly Name[],
  ): vk.Chained<vk.PhysicalDeviceProperties2, vk.PhysicalDeviceProperties2Chain, Name> {
    const at = runtime.begin(this[STATE], 224, 2);
    try {
      const query = new runtime.Query(chain, ['PhysicalDeviceProperties2', 'PhysicalDeviceLayeredApiPropertiesKHR']);
      const propertiesAt = runtime.allocate(at + 24, 840);
      readers.preparePhysicalDeviceProperties2(propertiesAt);
      query.chain(propertiesAt, 'PhysicalDeviceProperties2');
      const from = query.run(at, 'vkGetPhysicalDeviceProperties2');
      return runtime.finish(runtime.withChain(readers.readPhysicalDeviceProperties2(from, propertiesAt), from, propertiesAt));
    } catch (error) {
      throw runtime.abandon(error, 'getProperties2');
    }
  }

  /**
   * `vkGetPhysicalDeviceFormatProperties2`, from Vulkan 1.1 or VK_KHR_get_physical_device_properties2.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceFormatProperties2.html
   */
  getFormatProperties2<Name extends keyof vk.FormatProperties2Chain = never>(
    format: vk.Format,
    chain?: readonly Name[],
  ): vk.Chained<vk.FormatProperties2, vk.FormatProperties2Chain, Name> {
    const at = runtime.begin(this[STATE], 225, 3);
    try {
      writers.putFormat(at + 24, format, 'format');
      const query = new runtime.Query(chain, ['FormatProperties2']);
      const formatPropertiesAt = runtime.allocate(at + 32, 32);
      readers.prepareFormatProperties2(formatPropertiesAt);
      query.chain(formatPropertiesAt, 'FormatProperties2');
      const from = query.run(at, 'vkGetPhysicalDeviceFormatProperties2');
      return runtime.finish(runtime.withChain(readers.readFormatProperties2(from, formatPropertiesAt), from, formatPropertiesAt));
    } catch (error) {
      throw runtime.abandon(error, 'getFormatProperties2');
    }
  }

  /**
   * `vkGetPhysicalDeviceImageFormatProperties2`, from Vulkan 1.1 or VK_KHR_get_physical_device_properties2.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_FORMAT_NOT_SUPPORTED,
   *   VK_ERROR_IMAGE_USAGE_NOT_SUPPORTED_KHR, VK_ERROR_VIDEO_PROFILE_OPERATION_NOT_SUPPORTED_KHR,
   *   VK_ERROR_VIDEO_PROFILE_FORMAT_NOT_SUPPORTED_KHR, VK_ERROR_VIDEO_PICTURE_LAYOUT_NOT_SUPPORTED_KHR,
   *   VK_ERROR_VIDEO_PROFILE_CODEC_NOT_SUPPORTED_KHR, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceImageFormatProperties2.html
   */
  getImageFormatProperties2<Name extends keyof vk.ImageFormatProperties2Chain = never>(
    imageFormatInfo: vk.PhysicalDeviceImageFormatInfo2,
    chain?: readonly Name[],
  ): vk.Chained<vk.ImageFormatProperties2, vk.ImageFormatProperties2Chain, Name> {
    const at = runtime.begin(this[STATE], 226, 3);
    try {
      writers.putPhysicalDeviceImageFormatInfo2(runtime.allocate(at + 24, 40), imageFormatInfo, 'imageFormatInfo');
      const query = new runtime.Query(chain, ['ImageFormatProperties2']);
      const imageFormatPropertiesAt = runtime.allocate(at + 32, 48);
      readers.prepareImageFormatProperties2(imageFormatPropertiesAt);
      query.chain(imageFormatPropertiesAt, 'ImageFormatProperties2');
      const from = query.run(at, 'vkGetPhysicalDeviceImageFormatProperties2');
      runtime.check(from.result, 'vkGetPhysicalDeviceImageFormatProperties2');
      return runtime.finish(runtime.withChain(readers.readImageFormatProperties2(from, imageFormatPropertiesAt), from, imageFormatPropertiesAt));
    } catch (error) {
      throw runtime.abandon(error, 'getImageFormatProperties2');
    }
  }

  /**
   * `vkGetPhysicalDeviceQueueFamilyProperties2`, from Vulkan 1.1 or VK_KHR_get_physical_device_properties2.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceQueueFamilyProperties2.html
   */
  getQueueFamilyProperties2<Name extends keyof vk.QueueFamilyProperties2Chain = never>(
    chain?: readonly Name[],
  ): vk.Chained<vk.QueueFamilyProperties2, vk.QueueFamilyProperties2Chain, Name>[] {
    const at = runtime.begin(this[STATE], 227, 3);
    try {
      const query = new runtime.Query(chain, ['QueueFamilyProperties2']);
      const queueFamilyPropertyCountAt = runtime.allocate(at + 24, 4);
      query.array(at + 32, queueFamilyPropertyCountAt, 4, 40, (at) => { readers.prepareQueueFamilyProperties2(at); query.chain(at, 'QueueFamilyProperties2'); });
      const from = query.run(at, 'vkGetPhysicalDeviceQueueFamilyProperties2');
      return runtime.finish(from.array(at + 32, from.u32(queueFamilyPropertyCountAt), 40, (from, at) => runtime.withChain(readers.readQueueFamilyProperties2(from, at), from, at)));
    } catch (error) {
      throw runtime.abandon(error, 'getQueueFamilyProperties2');
    }
  }

  /**
   * `vkGetPhysicalDeviceMemoryProperties2`, from Vulkan 1.1 or VK_KHR_get_physical_device_properties2.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceMemoryProperties2.html
   */
  getMemoryProperties2<Name extends keyof vk.PhysicalDeviceMemoryProperties2Chain = never>(
    chain?: readonly Name[],
  ): vk.Chained<vk.PhysicalDeviceMemoryProperties2, vk.PhysicalDeviceMemoryProperties2Chain, Name> {
    const at = runtime.begin(this[STATE], 228, 2);
    try {
      const query = new runtime.Query(chain, ['PhysicalDeviceMemoryProperties2']);
      const memoryPropertiesAt = runtime.allocate(at + 24, 536);
      readers.preparePhysicalDeviceMemoryProperties2(memoryPropertiesAt);
      query.chain(memoryPropertiesAt, 'PhysicalDeviceMemoryProperties2');
      const from = query.run(at, 'vkGetPhysicalDeviceMemoryProperties2');
      return runtime.finish(runtime.withChain(readers.readPhysicalDeviceMemoryProperties2(from, memoryPropertiesAt), from, memoryPropertiesAt));
    } catch (error) {
      throw runtime.abandon(error, 'getMemoryProperties2');
    }
  }

  /**
   * `vkGetPhysicalDeviceSparseImageFormatProperties2`, from Vulkan 1.1 or VK_KHR_get_physical_device_properties2.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceSparseImageFormatProperties2.html
   */
  getSparseImageFormatProperties2(
    formatInfo: vk.PhysicalDeviceSparseImageFormatInfo2,
  ): vk.SparseImageFormatProperties2[] {
    const at = runtime.begin(this[STATE], 229, 4);
    try {
      writers.putPhysicalDeviceSparseImageFormatInfo2(runtime.allocate(at + 24, 40), formatInfo, 'formatInfo');
      const query = new runtime.Query();
      const propertyCountAt = runtime.allocate(at + 32, 4);
      query.array(at + 40, propertyCountAt, 4, 40, (at) => { readers.prepareSparseImageFormatProperties2(at); });
      const from = query.run(at, 'vkGetPhysicalDeviceSparseImageFormatProperties2');
      return runtime.finish(from.array(at + 40, from.u32(propertyCountAt), 40, readers.readSparseImageFormatProperties2));
    } catch (error) {
      throw runtime.abandon(error, 'getSparseImageFormatProperties2');
    }
  }

  /**
   * `vkGetPhysicalDeviceExternalBufferProperties`, from Vulkan 1.1 or VK_KHR_external_memory_capabilities.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceExternalBufferProperties.html
   */
  getExternalBufferProperties(
    externalBufferInfo: vk.PhysicalDeviceExternalBufferInfo,
  ): vk.ExternalBufferProperties {
    const at = runtime.begin(this[STATE], 232, 3);
    try {
      writers.putPhysicalDeviceExternalBufferInfo(runtime.allocate(at + 24, 32), externalBufferInfo, 'externalBufferInfo');
      const externalBufferPropertiesAt = runtime.allocate(at + 32, 32);
      readers.prepareExternalBufferProperties(externalBufferPropertiesAt);
      const from = runtime.invoke(at);
      return runtime.finish(readers.readExternalBufferProperties(from, externalBufferPropertiesAt));
    } catch (error) {
      throw runtime.abandon(error, 'getExternalBufferProperties');
    }
  }

  /**
   * `vkGetPhysicalDeviceExternalSemaphoreProperties`, from Vulkan 1.1 or VK_KHR_external_semaphore_capabilities.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceExternalSemaphoreProperties.html
   */
  getExternalSemaphoreProperties(
    externalSemaphoreInfo: vk.PhysicalDeviceExternalSemaphoreInfo,
  ): vk.ExternalSemaphoreProperties {
    const at = runtime.begin(this[STATE], 240, 3);
    try {
      writers.putPhysicalDeviceExternalSemaphoreInfo(runtime.allocate(at + 24, 24), externalSemaphoreInfo, 'externalSemaphoreInfo');
      const externalSemaphorePropertiesAt = runtime.allocate(at + 32, 32);
      readers.prepareExternalSemaphoreProperties(externalSemaphorePropertiesAt);
      const from = runtime.invoke(at);
      return runtime.finish(readers.readExternalSemaphoreProperties(from, externalSemaphorePropertiesAt));
    } catch (error) {
      throw runtime.abandon(error, 'getExternalSemaphoreProperties');
    }
  }

  /**
   * `vkGetPhysicalDeviceExternalFenceProperties`, from Vulkan 1.1 or VK_KHR_external_fence_capabilities.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceExternalFenceProperties.html
   */
  getExternalFenceProperties(externalFenceInfo: vk.PhysicalDeviceExternalFenceInfo): vk.ExternalFenceProperties {
    const at = runtime.begin(this[STATE], 247, 3);
    try {
      writers.putPhysicalDeviceExternalFenceInfo(runtime.allocate(at + 24, 24), externalFenceInfo, 'externalFenceInfo');
      const externalFencePropertiesAt = runtime.allocate(at + 32, 32);
      readers.prepareExternalFenceProperties(externalFencePropertiesAt);
      const from = runtime.invoke(at);
      return runtime.finish(readers.readExternalFenceProperties(from, externalFencePropertiesAt));
    } catch (error) {
      throw runtime.abandon(error, 'getExternalFenceProperties');
    }
  }

  /**
   * `vkReleaseDisplayEXT`, from VK_EXT_direct_mode_display.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkReleaseDisplayEXT.html
   */
  releaseDisplayEXT(display: vk.DisplayKHR): void {
    const at = runtime.begin(this[STATE], 252, 2);
    try {
      writers.putDisplayKHR(at + 24, display, 'display');
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkReleaseDisplayEXT');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'releaseDisplayEXT');
    }
  }

  /**
   * `vkAcquireXlibDisplayEXT`, from VK_EXT_acquire_xlib_display.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_INITIALIZATION_FAILED, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkAcquireXlibDisplayEXT.html
   */
  acquireXlibDisplayEXT(dpy: vk.Bytes | bigint, display: vk.DisplayKHR): void {
    const at = runtime.begin(this[STATE], 253, 3);
    try {
      runtime.putMemory(at + 24, dpy, 'dpy');
      writers.putDisplayKHR(at + 32, display, 'display');
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkAcquireXlibDisplayEXT');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'acquireXlibDisplayEXT');
    }
  }

  /**
   * `vkGetRandROutputDisplayEXT`, from VK_EXT_acquire_xlib_display.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetRandROutputDisplayEXT.html
   */
  getRandROutputDisplayEXT(dpy: vk.Bytes | bigint, rrOutput: number | bigint): vk.DisplayKHR | null {
    const at = runtime.begin(this[STATE], 254, 4);
    try {
      runtime.track(this[STATE]);
      runtime.putMemory(at + 24, dpy, 'dpy');
      runtime.putU64(at + 32, rrOutput, 'rrOutput');
      const displayAt = runtime.allocate(at + 40, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkGetRandROutputDisplayEXT');
      return runtime.finish(runtime.readHandle(from, displayAt, kinds.DisplayKHR));
    } catch (error) {
      throw runtime.abandon(error, 'getRandROutputDisplayEXT');
    }
  }

  /**
   * `vkAcquireWinrtDisplayNV`, from VK_NV_acquire_winrt_display.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_DEVICE_LOST, VK_ERROR_INITIALIZATION_FAILED, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkAcquireWinrtDisplayNV.html
   */
  acquireWinrtDisplayNV(display: vk.DisplayKHR): void {
    const at = runtime.begin(this[STATE], 255, 2);
    try {
      writers.putDisplayKHR(at + 24, display, 'display');
      runtime.checkGpuHas(this[STATE], 255, ['VK_NV_acquire_winrt_display']);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkAcquireWinrtDisplayNV');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'acquireWinrtDisplayNV');
    }
  }

  /**
   * `vkGetWinrtDisplayNV`, from VK_NV_acquire_winrt_display.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_DEVICE_LOST, VK_ERROR_INITIALIZATION_FAILED, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetWinrtDisplayNV.html
   */
  getWinrtDisplayNV(deviceRelativeId: number): vk.DisplayKHR {
    const at = runtime.begin(this[STATE], 256, 3);
    try {
      runtime.track(this[STATE]);
      runtime.putU32(at + 24, deviceRelativeId, 'deviceRelativeId');
      const displayAt = runtime.allocate(at + 32, 8);
      runtime.checkGpuHas(this[STATE], 256, ['VK_NV_acquire_winrt_display']);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkGetWinrtDisplayNV');
      return runtime.finish(runtime.found<vk.DisplayKHR>(runtime.readHandle(from, displayAt, kinds.DisplayKHR), kinds.DisplayKHR));
    } catch (error) {
      throw runtime.abandon(error, 'getWinrtDisplayNV');
    }
  }

  /**
   * `vkGetPhysicalDeviceSurfaceCapabilities2EXT`, from VK_EXT_display_surface_counter.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_SURFACE_LOST_KHR,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceSurfaceCapabilities2EXT.html
   */
  getSurfaceCapabilities2EXT(surface: vk.SurfaceKHR): vk.SurfaceCapabilities2EXT {
    const at = runtime.begin(this[STATE], 261, 3);
    try {
      writers.putSurfaceKHR(at + 24, surface, 'surface');
      const surfaceCapabilitiesAt = runtime.allocate(at + 32, 72);
      readers.prepareSurfaceCapabilities2EXT(surfaceCapabilitiesAt);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkGetPhysicalDeviceSurfaceCapabilities2EXT');
      return runtime.finish(readers.readSurfaceCapabilities2EXT(from, surfaceCapabilitiesAt));
    } catch (error) {
      throw runtime.abandon(error, 'getSurfaceCapabilities2EXT');
    }
  }

  /**
   * `vkGetPhysicalDevicePresentRectanglesKHR`, from VK_KHR_swapchain or VK_KHR_device_group.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: surface
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDevicePresentRectanglesKHR.html
   */
  getPresentRectanglesKHR(surface: vk.SurfaceKHR): vk.Rect2DOut[] {
    const at = runtime.begin(this[STATE], 271, 4);
    try {
      writers.putSurfaceKHR(at + 24, surface, 'surface');
      const query = new runtime.Query();
      const rectCountAt = runtime.allocate(at + 32, 4);
      query.array(at + 40, rectCountAt, 4, 16);
      runtime.checkGpuHas(this[STATE], 271, ['VK_KHR_swapchain', 'VK_KHR_device_group']);
      const from = query.run(at, 'vkGetPhysicalDevicePresentRectanglesKHR');
      runtime.check(from.result, 'vkGetPhysicalDevicePresentRectanglesKHR');
      return runtime.finish(from.array(at + 40, from.u32(rectCountAt), 16, readers.readRect2D));
    } catch (error) {
      throw runtime.abandon(error, 'getPresentRectanglesKHR');
    }
  }

  /**
   * `vkGetPhysicalDeviceMultisamplePropertiesEXT`, from VK_EXT_sample_locations.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceMultisamplePropertiesEXT.html
   */
  getMultisamplePropertiesEXT(samples: vk.SampleCountFlagBits): vk.MultisamplePropertiesEXT {
    const at = runtime.begin(this[STATE], 288, 3);
    try {
      runtime.putU32(at + 24, samples, 'samples');
      const multisamplePropertiesAt = runtime.allocate(at + 32, 24);
      readers.prepareMultisamplePropertiesEXT(multisamplePropertiesAt);
      runtime.checkGpuHas(this[STATE], 288, ['VK_EXT_sample_locations']);
      const from = runtime.invoke(at);
      return runtime.finish(readers.readMultisamplePropertiesEXT(from, multisamplePropertiesAt));
    } catch (error) {
      throw runtime.abandon(error, 'getMultisamplePropertiesEXT');
    }
  }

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
  ): vk.Chained<vk.SurfaceCapabilities2KHR, vk.SurfaceCapabilities2KHRChain, Name> {
    const at = runtime.begin(this[STATE], 289, 3);
    try {
      writers.putPhysicalDeviceSurfaceInfo2KHR(runtime.allocate(at + 24, 24), surfaceInfo, 'surfaceInfo');
      const query = new runtime.Query(chain, ['SurfaceCapabilities2KHR']);
      const surfaceCapabilitiesAt = runtime.allocate(at + 32, 72);
      readers.prepareSurfaceCapabilities2KHR(surfaceCapabilitiesAt);
      query.chain(surfaceCapabilitiesAt, 'SurfaceCapabilities2KHR');
      const from = query.run(at, 'vkGetPhysicalDeviceSurfaceCapabilities2KHR');
      runtime.check(from.result, 'vkGetPhysicalDeviceSurfaceCapabilities2KHR');
      return runtime.finish(runtime.withChain(readers.readSurfaceCapabilities2KHR(from, surfaceCapabilitiesAt), from, surfaceCapabilitiesAt));
    } catch (error) {
      throw runtime.abandon(error, 'getSurfaceCapabilities2KHR');
    }
  }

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
  ): vk.Chained<vk.SurfaceFormat2KHR, vk.SurfaceFormat2KHRChain, Name>[] {
    const at = runtime.begin(this[STATE], 290, 4);
    try {
      writers.putPhysicalDeviceSurfaceInfo2KHR(runtime.allocate(at + 24, 24), surfaceInfo, 'surfaceInfo');
      const query = new runtime.Query(chain, ['SurfaceFormat2KHR']);
      const surfaceFormatCountAt = runtime.allocate(at + 32, 4);
      query.array(at + 40, surfaceFormatCountAt, 4, 24, (at) => { readers.prepareSurfaceFormat2KHR(at); query.chain(at, 'SurfaceFormat2KHR'); });
      const from = query.run(at, 'vkGetPhysicalDeviceSurfaceFormats2KHR');
      runtime.check(from.result, 'vkGetPhysicalDeviceSurfaceFormats2KHR');
      return runtime.finish(from.array(at + 40, from.u32(surfaceFormatCountAt), 24, (from, at) => runtime.withChain(readers.readSurfaceFormat2KHR(from, at), from, at)));
    } catch (error) {
      throw runtime.abandon(error, 'getSurfaceFormats2KHR');
    }
  }

  /**
   * `vkGetPhysicalDeviceDisplayProperties2KHR`, from VK_KHR_get_display_properties2.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceDisplayProperties2KHR.html
   */
  getDisplayProperties2KHR(): vk.DisplayProperties2KHR[] {
    const at = runtime.begin(this[STATE], 291, 3);
    try {
      runtime.track(this[STATE]);
      const query = new runtime.Query();
      const propertyCountAt = runtime.allocate(at + 24, 4);
      query.array(at + 32, propertyCountAt, 4, 64, (at) => { readers.prepareDisplayProperties2KHR(at); });
      const from = query.run(at, 'vkGetPhysicalDeviceDisplayProperties2KHR');
      runtime.check(from.result, 'vkGetPhysicalDeviceDisplayProperties2KHR');
      return runtime.finish(from.array(at + 32, from.u32(propertyCountAt), 64, readers.readDisplayProperties2KHR));
    } catch (error) {
      throw runtime.abandon(error, 'getDisplayProperties2KHR');
    }
  }

  /**
   * `vkGetPhysicalDeviceDisplayPlaneProperties2KHR`, from VK_KHR_get_display_properties2.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceDisplayPlaneProperties2KHR.html
   */
  getDisplayPlaneProperties2KHR(): vk.DisplayPlaneProperties2KHR[] {
    const at = runtime.begin(this[STATE], 292, 3);
    try {
      runtime.track(this[STATE]);
      const query = new runtime.Query();
      const propertyCountAt = runtime.allocate(at + 24, 4);
      query.array(at + 32, propertyCountAt, 4, 32, (at) => { readers.prepareDisplayPlaneProperties2KHR(at); });
      const from = query.run(at, 'vkGetPhysicalDeviceDisplayPlaneProperties2KHR');
      runtime.check(from.result, 'vkGetPhysicalDeviceDisplayPlaneProperties2KHR');
      return runtime.finish(from.array(at + 32, from.u32(propertyCountAt), 32, readers.readDisplayPlaneProperties2KHR));
    } catch (error) {
      throw runtime.abandon(error, 'getDisplayPlaneProperties2KHR');
    }
  }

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
  ): vk.Chained<vk.DisplayModeProperties2KHR, vk.DisplayModeProperties2KHRChain, Name>[] {
    const at = runtime.begin(this[STATE], 293, 4);
    try {
      runtime.track(this[STATE]);
      writers.putDisplayKHR(at + 24, display, 'display');
      const query = new runtime.Query(chain, ['DisplayModeProperties2KHR']);
      const propertyCountAt = runtime.allocate(at + 32, 4);
      query.array(at + 40, propertyCountAt, 4, 40, (at) => { readers.prepareDisplayModeProperties2KHR(at); query.chain(at, 'DisplayModeProperties2KHR'); });
      const from = query.run(at, 'vkGetDisplayModeProperties2KHR');
      runtime.check(from.result, 'vkGetDisplayModeProperties2KHR');
      return runtime.finish(from.array(at + 40, from.u32(propertyCountAt), 40, (from, at) => runtime.withChain(readers.readDisplayModeProperties2KHR(from, at), from, at)));
    } catch (error) {
      throw runtime.abandon(error, 'getDisplayModeProperties2KHR');
    }
  }

  /**
   * `vkGetDisplayPlaneCapabilities2KHR`, from VK_KHR_get_display_properties2.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: displayPlaneInfo.mode
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDisplayPlaneCapabilities2KHR.html
   */
  getDisplayPlaneCapabilities2KHR(displayPlaneInfo: vk.DisplayPlaneInfo2KHR): vk.DisplayPlaneCapabilities2KHR {
    const at = runtime.begin(this[STATE], 294, 3);
    try {
      writers.putDisplayPlaneInfo2KHR(runtime.allocate(at + 24, 32), displayPlaneInfo, 'displayPlaneInfo');
      const capabilitiesAt = runtime.allocate(at + 32, 88);
      readers.prepareDisplayPlaneCapabilities2KHR(capabilitiesAt);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkGetDisplayPlaneCapabilities2KHR');
      return runtime.finish(readers.readDisplayPlaneCapabilities2KHR(from, capabilitiesAt));
    } catch (error) {
      throw runtime.abandon(error, 'getDisplayPlaneCapabilities2KHR');
    }
  }

  /**
   * `vkGetPhysicalDeviceCalibrateableTimeDomainsKHR`, from VK_KHR_calibrated_timestamps or VK_EXT_calibrated_timestamps.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceCalibrateableTimeDomainsKHR.html
   */
  getCalibrateableTimeDomainsKHR(): vk.TimeDomainKHR[] {
    const at = runtime.begin(this[STATE], 311, 3);
    try {
      const query = new runtime.Query();
      const timeDomainCountAt = runtime.allocate(at + 24, 4);
      query.array(at + 32, timeDomainCountAt, 4, 4);
      runtime.checkGpuHas(this[STATE], 311, ['VK_KHR_calibrated_timestamps', 'VK_EXT_calibrated_timestamps']);
      const from = query.run(at, 'vkGetPhysicalDeviceCalibrateableTimeDomainsKHR');
      runtime.check(from.result, 'vkGetPhysicalDeviceCalibrateableTimeDomainsKHR');
      return runtime.finish(from.array(at + 32, from.u32(timeDomainCountAt), 4, (from, at) => runtime.nameOf(from.i32(at), tables.TimeDomainKHR)));
    } catch (error) {
      throw runtime.abandon(error, 'getCalibrateableTimeDomainsKHR');
    }
  }

  /**
   * `vkGetPhysicalDeviceCooperativeMatrixPropertiesNV`, from VK_NV_cooperative_matrix.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceCooperativeMatrixPropertiesNV.html
   */
  getCooperativeMatrixPropertiesNV(): vk.CooperativeMatrixPropertiesNV[] {
    const at = runtime.begin(this[STATE], 381, 3);
    try {
      const query = new runtime.Query();
      const propertyCountAt = runtime.allocate(at + 24, 4);
      query.array(at + 32, propertyCountAt, 4, 48, (at) => { readers.prepareCooperativeMatrixPropertiesNV(at); });
      runtime.checkGpuHas(this[STATE], 381, ['VK_NV_cooperative_matrix']);
      const from = query.run(at, 'vkGetPhysicalDeviceCooperativeMatrixPropertiesNV');
      runtime.check(from.result, 'vkGetPhysicalDeviceCooperativeMatrixPropertiesNV');
      return runtime.finish(from.array(at + 32, from.u32(propertyCountAt), 48, readers.readCooperativeMatrixPropertiesNV));
    } catch (error) {
      throw runtime.abandon(error, 'getCooperativeMatrixPropertiesNV');
    }
  }

  /**
   * `vkGetPhysicalDeviceSurfacePresentModes2EXT`, from VK_EXT_full_screen_exclusive.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_SURFACE_LOST_KHR,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceSurfacePresentModes2EXT.html
   */
  getSurfacePresentModes2EXT(surfaceInfo: vk.PhysicalDeviceSurfaceInfo2KHR): vk.PresentModeKHR[] {
    const at = runtime.begin(this[STATE], 393, 4);
    try {
      writers.putPhysicalDeviceSurfaceInfo2KHR(runtime.allocate(at + 24, 24), surfaceInfo, 'surfaceInfo');
      const query = new runtime.Query();
      const presentModeCountAt = runtime.allocate(at + 32, 4);
      query.array(at + 40, presentModeCountAt, 4, 4);
      runtime.checkGpuHas(this[STATE], 393, ['VK_EXT_full_screen_exclusive']);
      const from = query.run(at, 'vkGetPhysicalDeviceSurfacePresentModes2EXT');
      runtime.check(from.result, 'vkGetPhysicalDeviceSurfacePresentModes2EXT');
      return runtime.finish(from.array(at + 40, from.u32(presentModeCountAt), 4, (from, at) => runtime.nameOf(from.i32(at), tables.PresentModeKHR)));
    } catch (error) {
      throw runtime.abandon(error, 'getSurfacePresentModes2EXT');
    }
  }

  /**
   * `vkEnumeratePhysicalDeviceQueueFamilyPerformanceQueryCountersKHR`, from VK_KHR_performance_query.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_INITIALIZATION_FAILED,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkEnumeratePhysicalDeviceQueueFamilyPerformanceQueryCountersKHR.html
   */
  enumerateQueueFamilyPerformanceQueryCountersKHR(
    queueFamilyIndex: number,
  ): { counters: vk.PerformanceCounterKHR[]; counterDescriptions: vk.PerformanceCounterDescriptionKHR[] } {
    const at = runtime.begin(this[STATE], 397, 5);
    try {
      runtime.putU32(at + 24, queueFamilyIndex, 'queueFamilyIndex');
      const query = new runtime.Query();
      const counterCountAt = runtime.allocate(at + 32, 4);
      query.array(at + 40, counterCountAt, 4, 48, (at) => { readers.preparePerformanceCounterKHR(at); });
      query.array(at + 48, counterCountAt, 4, 792, (at) => { readers.preparePerformanceCounterDescriptionKHR(at); });
      runtime.checkGpuHas(this[STATE], 397, ['VK_KHR_performance_query']);
      const from = query.run(at, 'vkEnumeratePhysicalDeviceQueueFamilyPerformanceQueryCountersKHR');
      runtime.check(from.result, 'vkEnumeratePhysicalDeviceQueueFamilyPerformanceQueryCountersKHR');
      return runtime.finish({ counters: from.array(at + 40, from.u32(counterCountAt), 48, readers.readPerformanceCounterKHR), counterDescriptions: from.array(at + 48, from.u32(counterCountAt), 792, readers.readPerformanceCounterDescriptionKHR) });
    } catch (error) {
      throw runtime.abandon(error, 'enumerateQueueFamilyPerformanceQueryCountersKHR');
    }
  }

  /**
   * `vkGetPhysicalDeviceQueueFamilyPerformanceQueryPassesKHR`, from VK_KHR_performance_query.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceQueueFamilyPerformanceQueryPassesKHR.html
   */
  getQueueFamilyPerformanceQueryPassesKHR(
    performanceQueryCreateInfo: vk.QueryPoolPerformanceCreateInfoKHR,
  ): number {
    const at = runtime.begin(this[STATE], 398, 3);
    try {
      writers.putQueryPoolPerformanceCreateInfoKHR(runtime.allocate(at + 24, 32), performanceQueryCreateInfo, 'performanceQueryCreateInfo');
      const numPassesAt = runtime.allocate(at + 32, 4);
      runtime.checkGpuHas(this[STATE], 398, ['VK_KHR_performance_query']);
      const from = runtime.invoke(at);
      return runtime.finish(from.u32(numPassesAt));
    } catch (error) {
      throw runtime.abandon(error, 'getQueueFamilyPerformanceQueryPassesKHR');
    }
  }

  /**
   * `vkGetPhysicalDeviceSupportedFramebufferMixedSamplesCombinationsNV`, from VK_NV_coverage_reduction_mode.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceSupportedFramebufferMixedSamplesCombinationsNV.html
   */
  getSupportedFramebufferMixedSamplesCombinationsNV(): vk.FramebufferMixedSamplesCombinationNV[] {
    const at = runtime.begin(this[STATE], 405, 3);
    try {
      const query = new runtime.Query();
      const combinationCountAt = runtime.allocate(at + 24, 4);
      query.array(at + 32, combinationCountAt, 4, 32, (at) => { readers.prepareFramebufferMixedSamplesCombinationNV(at); });
      runtime.checkGpuHas(this[STATE], 405, ['VK_NV_coverage_reduction_mode']);
      const from = query.run(at, 'vkGetPhysicalDeviceSupportedFramebufferMixedSamplesCombinationsNV');
      runtime.check(from.result, 'vkGetPhysicalDeviceSupportedFramebufferMixedSamplesCombinationsNV');
      return runtime.finish(from.array(at + 32, from.u32(combinationCountAt), 32, readers.readFramebufferMixedSamplesCombinationNV));
    } catch (error) {
      throw runtime.abandon(error, 'getSupportedFramebufferMixedSamplesCombinationsNV');
    }
  }

  /**
   * `vkGetPhysicalDeviceToolProperties`, from Vulkan 1.3 or VK_EXT_tooling_info.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceToolProperties.html
   */
  getToolProperties(): vk.PhysicalDeviceToolProperties[] {
    const at = runtime.begin(this[STATE], 420, 3);
    try {
      const query = new runtime.Query();
      const toolCountAt = runtime.allocate(at + 24, 4);
      query.array(at + 32, toolCountAt, 4, 1048, (at) => { readers.preparePhysicalDeviceToolProperties(at); });
      const from = query.run(at, 'vkGetPhysicalDeviceToolProperties');
      runtime.check(from.result, 'vkGetPhysicalDeviceToolProperties');
      return runtime.finish(from.array(at + 32, from.u32(toolCountAt), 1048, readers.readPhysicalDeviceToolProperties));
    } catch (error) {
      throw runtime.abandon(error, 'getToolProperties');
    }
  }

  /**
   * `vkGetPhysicalDeviceFragmentShadingRatesKHR`, from VK_KHR_fragment_shading_rate.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceFragmentShadingRatesKHR.html
   */
  getFragmentShadingRatesKHR(): vk.PhysicalDeviceFragmentShadingRateKHR[] {
    const at = runtime.begin(this[STATE], 494, 3);
    try {
      const query = new runtime.Query();
      const fragmentShadingRateCountAt = runtime.allocate(at + 24, 4);
      query.array(at + 32, fragmentShadingRateCountAt, 4, 32, (at) => { readers.preparePhysicalDeviceFragmentShadingRateKHR(at); });
      runtime.checkGpuHas(this[STATE], 494, ['VK_KHR_fragment_shading_rate']);
      const from = query.run(at, 'vkGetPhysicalDeviceFragmentShadingRatesKHR');
      runtime.check(from.result, 'vkGetPhysicalDeviceFragmentShadingRatesKHR');
      return runtime.finish(from.array(at + 32, from.u32(fragmentShadingRateCountAt), 32, readers.readPhysicalDeviceFragmentShadingRateKHR));
    } catch (error) {
      throw runtime.abandon(error, 'getFragmentShadingRatesKHR');
    }
  }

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
  ): vk.Chained<vk.VideoCapabilitiesKHR, vk.VideoCapabilitiesKHRChain, Name> {
    const at = runtime.begin(this[STATE], 511, 3);
    try {
      writers.putVideoProfileInfoKHR(runtime.allocate(at + 24, 32), videoProfile, 'videoProfile');
      const query = new runtime.Query(chain, ['VideoCapabilitiesKHR']);
      const capabilitiesAt = runtime.allocate(at + 32, 336);
      readers.prepareVideoCapabilitiesKHR(capabilitiesAt);
      query.chain(capabilitiesAt, 'VideoCapabilitiesKHR');
      runtime.checkGpuHas(this[STATE], 511, ['VK_KHR_video_queue']);
      const from = query.run(at, 'vkGetPhysicalDeviceVideoCapabilitiesKHR');
      runtime.check(from.result, 'vkGetPhysicalDeviceVideoCapabilitiesKHR');
      return runtime.finish(runtime.withChain(readers.readVideoCapabilitiesKHR(from, capabilitiesAt), from, capabilitiesAt));
    } catch (error) {
      throw runtime.abandon(error, 'getVideoCapabilitiesKHR');
    }
  }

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
  ): vk.Chained<vk.VideoFormatPropertiesKHR, vk.VideoFormatPropertiesKHRChain, Name>[] {
    const at = runtime.begin(this[STATE], 512, 4);
    try {
      writers.putPhysicalDeviceVideoFormatInfoKHR(runtime.allocate(at + 24, 24), videoFormatInfo, 'videoFormatInfo');
      const query = new runtime.Query(chain, ['VideoFormatPropertiesKHR']);
      const videoFormatPropertyCountAt = runtime.allocate(at + 32, 4);
      query.array(at + 40, videoFormatPropertyCountAt, 4, 56, (at) => { readers.prepareVideoFormatPropertiesKHR(at); query.chain(at, 'VideoFormatPropertiesKHR'); });
      runtime.checkGpuHas(this[STATE], 512, ['VK_KHR_video_queue']);
      const from = query.run(at, 'vkGetPhysicalDeviceVideoFormatPropertiesKHR');
      runtime.check(from.result, 'vkGetPhysicalDeviceVideoFormatPropertiesKHR');
      return runtime.finish(from.array(at + 40, from.u32(videoFormatPropertyCountAt), 56, (from, at) => runtime.withChain(readers.readVideoFormatPropertiesKHR(from, at), from, at)));
    } catch (error) {
      throw runtime.abandon(error, 'getVideoFormatPropertiesKHR');
    }
  }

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
  ): vk.Chained<vk.VideoEncodeQualityLevelPropertiesKHR, vk.VideoEncodeQualityLevelPropertiesKHRChain, Name> {
    const at = runtime.begin(this[STATE], 513, 3);
    try {
      writers.putPhysicalDeviceVideoEncodeQualityLevelInfoKHR(runtime.allocate(at + 24, 32), qualityLevelInfo, 'qualityLevelInfo');
      const query = new runtime.Query(chain, ['VideoEncodeQualityLevelPropertiesKHR']);
      const qualityLevelPropertiesAt = runtime.allocate(at + 32, 24);
      readers.prepareVideoEncodeQualityLevelPropertiesKHR(qualityLevelPropertiesAt);
      query.chain(qualityLevelPropertiesAt, 'VideoEncodeQualityLevelPropertiesKHR');
      runtime.checkGpuHas(this[STATE], 513, ['VK_KHR_video_encode_queue']);
      const from = query.run(at, 'vkGetPhysicalDeviceVideoEncodeQualityLevelPropertiesKHR');
      runtime.check(from.result, 'vkGetPhysicalDeviceVideoEncodeQualityLevelPropertiesKHR');
      return runtime.finish(runtime.withChain(readers.readVideoEncodeQualityLevelPropertiesKHR(from, qualityLevelPropertiesAt), from, qualityLevelPropertiesAt));
    } catch (error) {
      throw runtime.abandon(error, 'getVideoEncodeQualityLevelPropertiesKHR');
    }
  }

  /**
   * `vkAcquireDrmDisplayEXT`, from VK_EXT_acquire_drm_display.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_INITIALIZATION_FAILED, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkAcquireDrmDisplayEXT.html
   */
  acquireDrmDisplayEXT(drmFd: number, display: vk.DisplayKHR): void {
    const at = runtime.begin(this[STATE], 550, 3);
    try {
      runtime.putI32(at + 24, drmFd, 'drmFd');
      writers.putDisplayKHR(at + 32, display, 'display');
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkAcquireDrmDisplayEXT');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'acquireDrmDisplayEXT');
    }
  }

  /**
   * `vkGetDrmDisplayEXT`, from VK_EXT_acquire_drm_display.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_INITIALIZATION_FAILED, VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDrmDisplayEXT.html
   */
  getDrmDisplayEXT(drmFd: number, connectorId: number): vk.DisplayKHR | null {
    const at = runtime.begin(this[STATE], 551, 4);
    try {
      runtime.track(this[STATE]);
      runtime.putI32(at + 24, drmFd, 'drmFd');
      runtime.putU32(at + 32, connectorId, 'connectorId');
      const displayAt = runtime.allocate(at + 40, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkGetDrmDisplayEXT');
      return runtime.finish(runtime.readHandle(from, displayAt, kinds.DisplayKHR));
    } catch (error) {
      throw runtime.abandon(error, 'getDrmDisplayEXT');
    }
  }

  /**
   * `vkGetPhysicalDeviceOpticalFlowImageFormatsNV`, from VK_NV_optical_flow.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_EXTENSION_NOT_PRESENT, VK_ERROR_INITIALIZATION_FAILED, VK_ERROR_FORMAT_NOT_SUPPORTED,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceOpticalFlowImageFormatsNV.html
   */
  getOpticalFlowImageFormatsNV(
    opticalFlowImageFormatInfo: vk.OpticalFlowImageFormatInfoNV,
  ): vk.OpticalFlowImageFormatPropertiesNV[] {
    const at = runtime.begin(this[STATE], 592, 4);
    try {
      writers.putOpticalFlowImageFormatInfoNV(runtime.allocate(at + 24, 24), opticalFlowImageFormatInfo, 'opticalFlowImageFormatInfo');
      const query = new runtime.Query();
      const formatCountAt = runtime.allocate(at + 32, 4);
      query.array(at + 40, formatCountAt, 4, 24, (at) => { readers.prepareOpticalFlowImageFormatPropertiesNV(at); });
      runtime.checkGpuHas(this[STATE], 592, ['VK_NV_optical_flow']);
      const from = query.run(at, 'vkGetPhysicalDeviceOpticalFlowImageFormatsNV');
      runtime.check(from.result, 'vkGetPhysicalDeviceOpticalFlowImageFormatsNV');
      return runtime.finish(from.array(at + 40, from.u32(formatCountAt), 24, readers.readOpticalFlowImageFormatPropertiesNV));
    } catch (error) {
      throw runtime.abandon(error, 'getOpticalFlowImageFormatsNV');
    }
  }

  /**
   * `vkGetPhysicalDeviceCooperativeMatrixPropertiesKHR`, from VK_KHR_cooperative_matrix.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceCooperativeMatrixPropertiesKHR.html
   */
  getCooperativeMatrixPropertiesKHR(): vk.CooperativeMatrixPropertiesKHR[] {
    const at = runtime.begin(this[STATE], 614, 3);
    try {
      const query = new runtime.Query();
      const propertyCountAt = runtime.allocate(at + 24, 4);
      query.array(at + 32, propertyCountAt, 4, 56, (at) => { readers.prepareCooperativeMatrixPropertiesKHR(at); });
      runtime.checkGpuHas(this[STATE], 614, ['VK_KHR_cooperative_matrix']);
      const from = query.run(at, 'vkGetPhysicalDeviceCooperativeMatrixPropertiesKHR');
      runtime.check(from.result, 'vkGetPhysicalDeviceCooperativeMatrixPropertiesKHR');
      return runtime.finish(from.array(at + 32, from.u32(propertyCountAt), 56, readers.readCooperativeMatrixPropertiesKHR));
    } catch (error) {
      throw runtime.abandon(error, 'getCooperativeMatrixPropertiesKHR');
    }
  }

  /**
   * `vkGetPhysicalDeviceCooperativeMatrixProperties2EXT`, from VK_EXT_cooperative_matrix_maintenance1.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceCooperativeMatrixProperties2EXT.html
   */
  getCooperativeMatrixProperties2EXT(
    cooperativeMatrixInfo: vk.PhysicalDeviceCooperativeMatrixInfo2EXT,
  ): vk.CooperativeMatrixProperties2EXT[] {
    const at = runtime.begin(this[STATE], 615, 4);
    try {
      writers.putPhysicalDeviceCooperativeMatrixInfo2EXT(runtime.allocate(at + 24, 32), cooperativeMatrixInfo, 'cooperativeMatrixInfo');
      const query = new runtime.Query();
      const propertyCountAt = runtime.allocate(at + 32, 4);
      query.array(at + 40, propertyCountAt, 4, 48, (at) => { readers.prepareCooperativeMatrixProperties2EXT(at); });
      runtime.checkGpuHas(this[STATE], 615, ['VK_EXT_cooperative_matrix_maintenance1']);
      const from = query.run(at, 'vkGetPhysicalDeviceCooperativeMatrixProperties2EXT');
      runtime.check(from.result, 'vkGetPhysicalDeviceCooperativeMatrixProperties2EXT');
      return runtime.finish(from.array(at + 40, from.u32(propertyCountAt), 48, readers.readCooperativeMatrixProperties2EXT));
    } catch (error) {
      throw runtime.abandon(error, 'getCooperativeMatrixProperties2EXT');
    }
  }

  /**
   * `vkGetPhysicalDeviceCooperativeMatrixFlexibleDimensionsPropertiesNV`, from VK_NV_cooperative_matrix2.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceCooperativeMatrixFlexibleDimensionsPropertiesNV.html
   */
  getCooperativeMatrixFlexibleDimensionsPropertiesNV(): vk.CooperativeMatrixFlexibleDimensionsPropertiesNV[] {
    const at = runtime.begin(this[STATE], 656, 3);
    try {
      const query = new runtime.Query();
      const propertyCountAt = runtime.allocate(at + 24, 4);
      query.array(at + 32, propertyCountAt, 4, 56, (at) => { readers.prepareCooperativeMatrixFlexibleDimensionsPropertiesNV(at); });
      runtime.checkGpuHas(this[STATE], 656, ['VK_NV_cooperative_matrix2']);
      const from = query.run(at, 'vkGetPhysicalDeviceCooperativeMatrixFlexibleDimensionsPropertiesNV');
      runtime.check(from.result, 'vkGetPhysicalDeviceCooperativeMatrixFlexibleDimensionsPropertiesNV');
      return runtime.finish(from.array(at + 32, from.u32(propertyCountAt), 56, readers.readCooperativeMatrixFlexibleDimensionsPropertiesNV));
    } catch (error) {
      throw runtime.abandon(error, 'getCooperativeMatrixFlexibleDimensionsPropertiesNV');
    }
  }

  /**
   * `vkGetPhysicalDeviceCooperativeVectorPropertiesNV`, from VK_NV_cooperative_vector.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceCooperativeVectorPropertiesNV.html
   */
  getCooperativeVectorPropertiesNV(): vk.CooperativeVectorPropertiesNV[] {
    const at = runtime.begin(this[STATE], 659, 3);
    try {
      const query = new runtime.Query();
      const propertyCountAt = runtime.allocate(at + 24, 4);
      query.array(at + 32, propertyCountAt, 4, 40, (at) => { readers.prepareCooperativeVectorPropertiesNV(at); });
      runtime.checkGpuHas(this[STATE], 659, ['VK_NV_cooperative_vector']);
      const from = query.run(at, 'vkGetPhysicalDeviceCooperativeVectorPropertiesNV');
      runtime.check(from.result, 'vkGetPhysicalDeviceCooperativeVectorPropertiesNV');
      return runtime.finish(from.array(at + 32, from.u32(propertyCountAt), 40, readers.readCooperativeVectorPropertiesNV));
    } catch (error) {
      throw runtime.abandon(error, 'getCooperativeVectorPropertiesNV');
    }
  }

  /**
   * `vkEnumeratePhysicalDeviceShaderInstrumentationMetricsARM`, from VK_ARM_shader_instrumentation.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_INITIALIZATION_FAILED,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkEnumeratePhysicalDeviceShaderInstrumentationMetricsARM.html
   */
  enumerateShaderInstrumentationMetricsARM(): vk.ShaderInstrumentationMetricDescriptionARM[] {
    const at = runtime.begin(this[STATE], 668, 3);
    try {
      const query = new runtime.Query();
      const descriptionCountAt = runtime.allocate(at + 24, 4);
      query.array(at + 32, descriptionCountAt, 4, 528, (at) => { readers.prepareShaderInstrumentationMetricDescriptionARM(at); });
      runtime.checkGpuHas(this[STATE], 668, ['VK_ARM_shader_instrumentation']);
      const from = query.run(at, 'vkEnumeratePhysicalDeviceShaderInstrumentationMetricsARM');
      runtime.check(from.result, 'vkEnumeratePhysicalDeviceShaderInstrumentationMetricsARM');
      return runtime.finish(from.array(at + 32, from.u32(descriptionCountAt), 528, readers.readShaderInstrumentationMetricDescriptionARM));
    } catch (error) {
      throw runtime.abandon(error, 'enumerateShaderInstrumentationMetricsARM');
    }
  }

  /**
   * `vkGetPhysicalDeviceExternalTensorPropertiesARM`, from VK_ARM_tensors.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceExternalTensorPropertiesARM.html
   */
  getExternalTensorPropertiesARM(
    externalTensorInfo: vk.PhysicalDeviceExternalTensorInfoARM,
  ): vk.ExternalTensorPropertiesARM {
    const at = runtime.begin(this[STATE], 685, 3);
    try {
      writers.putPhysicalDeviceExternalTensorInfoARM(runtime.allocate(at + 24, 40), externalTensorInfo, 'externalTensorInfo');
      const externalTensorPropertiesAt = runtime.allocate(at + 32, 32);
      readers.prepareExternalTensorPropertiesARM(externalTensorPropertiesAt);
      runtime.checkGpuHas(this[STATE], 685, ['VK_ARM_tensors']);
      const from = runtime.invoke(at);
      return runtime.finish(readers.readExternalTensorPropertiesARM(from, externalTensorPropertiesAt));
    } catch (error) {
      throw runtime.abandon(error, 'getExternalTensorPropertiesARM');
    }
  }

  /**
   * `vkGetPhysicalDeviceQueueFamilyDataGraphPropertiesARM`, from VK_ARM_data_graph.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceQueueFamilyDataGraphPropertiesARM.html
   */
  getQueueFamilyDataGraphPropertiesARM(queueFamilyIndex: number): vk.QueueFamilyDataGraphPropertiesARMOut[] {
    const at = runtime.begin(this[STATE], 695, 4);
    try {
      runtime.putU32(at + 24, queueFamilyIndex, 'queueFamilyIndex');
      const query = new runtime.Query();
      const queueFamilyDataGraphPropertyCountAt = runtime.allocate(at + 32, 4);
      query.array(at + 40, queueFamilyDataGraphPropertyCountAt, 4, 160, (at) => { readers.prepareQueueFamilyDataGraphPropertiesARM(at); });
      runtime.checkGpuHas(this[STATE], 695, ['VK_ARM_data_graph']);
      const from = query.run(at, 'vkGetPhysicalDeviceQueueFamilyDataGraphPropertiesARM');
      runtime.check(from.result, 'vkGetPhysicalDeviceQueueFamilyDataGraphPropertiesARM');
      return runtime.finish(from.array(at + 40, from.u32(queueFamilyDataGraphPropertyCountAt), 160, readers.readQueueFamilyDataGraphPropertiesARM));
    } catch (error) {
      throw runtime.abandon(error, 'getQueueFamilyDataGraphPropertiesARM');
    }
  }

  /**
   * `vkGetPhysicalDeviceQueueFamilyDataGraphProcessingEnginePropertiesARM`, from VK_ARM_data_graph.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceQueueFamilyDataGraphProcessingEnginePropertiesARM.html
   */
  getQueueFamilyDataGraphProcessingEnginePropertiesARM(
    queueFamilyDataGraphProcessingEngineInfo: vk.PhysicalDeviceQueueFamilyDataGraphProcessingEngineInfoARM,
  ): vk.QueueFamilyDataGraphProcessingEnginePropertiesARM {
    const at = runtime.begin(this[STATE], 696, 3);
    try {
      writers.putPhysicalDeviceQueueFamilyDataGraphProcessingEngineInfoARM(runtime.allocate(at + 24, 24), queueFamilyDataGraphProcessingEngineInfo, 'queueFamilyDataGraphProcessingEngineInfo');
      const queueFamilyDataGraphProcessingEnginePropertiesAt = runtime.allocate(at + 32, 24);
      readers.prepareQueueFamilyDataGraphProcessingEnginePropertiesARM(queueFamilyDataGraphProcessingEnginePropertiesAt);
      runtime.checkGpuHas(this[STATE], 696, ['VK_ARM_data_graph']);
      const from = runtime.invoke(at);
      return runtime.finish(readers.readQueueFamilyDataGraphProcessingEnginePropertiesARM(from, queueFamilyDataGraphProcessingEnginePropertiesAt));
    } catch (error) {
      throw runtime.abandon(error, 'getQueueFamilyDataGraphProcessingEnginePropertiesARM');
    }
  }

  /**
   * `vkEnumeratePhysicalDeviceQueueFamilyPerformanceCountersByRegionARM`, from VK_ARM_performance_counters_by_region.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_INITIALIZATION_FAILED,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkEnumeratePhysicalDeviceQueueFamilyPerformanceCountersByRegionARM.html
   */
  enumerateQueueFamilyPerformanceCountersByRegionARM(
    queueFamilyIndex: number,
  ): { counters: vk.PerformanceCounterARM[]; counterDescriptions: vk.PerformanceCounterDescriptionARM[] } {
    const at = runtime.begin(this[STATE], 700, 5);
    try {
      runtime.putU32(at + 24, queueFamilyIndex, 'queueFamilyIndex');
      const query = new runtime.Query();
      const counterCountAt = runtime.allocate(at + 32, 4);
      query.array(at + 40, counterCountAt, 4, 24, (at) => { readers.preparePerformanceCounterARM(at); });
      query.array(at + 48, counterCountAt, 4, 280, (at) => { readers.preparePerformanceCounterDescriptionARM(at); });
      runtime.checkGpuHas(this[STATE], 700, ['VK_ARM_performance_counters_by_region']);
      const from = query.run(at, 'vkEnumeratePhysicalDeviceQueueFamilyPerformanceCountersByRegionARM');
      runtime.check(from.result, 'vkEnumeratePhysicalDeviceQueueFamilyPerformanceCountersByRegionARM');
      return runtime.finish({ counters: from.array(at + 40, from.u32(counterCountAt), 24, readers.readPerformanceCounterARM), counterDescriptions: from.array(at + 48, from.u32(counterCountAt), 280, readers.readPerformanceCounterDescriptionARM) });
    } catch (error) {
      throw runtime.abandon(error, 'enumerateQueueFamilyPerformanceCountersByRegionARM');
    }
  }

  /**
   * `vkGetPhysicalDeviceDescriptorSizeEXT`, from VK_EXT_descriptor_heap.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceDescriptorSizeEXT.html
   */
  getDescriptorSizeEXT(descriptorType: vk.DescriptorType): number {
    const at = runtime.begin(this[STATE], 710, 2);
    try {
      writers.putDescriptorType(at + 24, descriptorType, 'descriptorType');
      runtime.checkGpuHas(this[STATE], 710, ['VK_EXT_descriptor_heap']);
      const from = runtime.invoke(at);
      return runtime.finish(from.size(runtime.RETURN_VALUE));
    } catch (error) {
      throw runtime.abandon(error, 'getDescriptorSizeEXT');
    }
  }

  /**
   * `vkGetPhysicalDeviceQueueFamilyDataGraphEngineOperationPropertiesARM`, from VK_ARM_data_graph_instruction_set_tosa or VK_ARM_data_graph_optical_flow.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceQueueFamilyDataGraphEngineOperationPropertiesARM.html
   */
  getQueueFamilyDataGraphEngineOperationPropertiesARM<Name extends 'QueueFamilyDataGraphTOSAPropertiesARM' | 'QueueFamilyDataGraphOpticalFlowPropertiesARM'>(
    queueFamilyIndex: number,
    queueFamilyDataGraphProperties: vk.QueueFamilyDataGraphPropertiesARM,
    properties: Name,
  ): { QueueFamilyDataGraphTOSAPropertiesARM: vk.QueueFamilyDataGraphTOSAPropertiesARM; QueueFamilyDataGraphOpticalFlowPropertiesARM: vk.QueueFamilyDataGraphOpticalFlowPropertiesARM }[Name] {
    const at = runtime.begin(this[STATE], 734, 4);
    try {
      runtime.putU32(at + 24, queueFamilyIndex, 'queueFamilyIndex');
      writers.putQueueFamilyDataGraphPropertiesARM(runtime.allocate(at + 32, 160), queueFamilyDataGraphProperties, 'queueFamilyDataGraphProperties');
      const query = new runtime.Query();
      query.choice(at + 40, properties, 'properties', 'vkGetPhysicalDeviceQueueFamilyDataGraphEngineOperationPropertiesARM');
      runtime.checkGpuHas(this[STATE], 734, ['VK_ARM_data_graph_instruction_set_tosa', 'VK_ARM_data_graph_optical_flow']);
      const from = query.run(at, 'vkGetPhysicalDeviceQueueFamilyDataGraphEngineOperationPropertiesARM');
      runtime.check(from.result, 'vkGetPhysicalDeviceQueueFamilyDataGraphEngineOperationPropertiesARM');
      return runtime.finish(runtime.readChoice(from, at + 40));
    } catch (error) {
      throw runtime.abandon(error, 'getQueueFamilyDataGraphEngineOperationPropertiesARM');
    }
  }

  /**
   * `vkGetPhysicalDeviceQueueFamilyDataGraphOpticalFlowImageFormatsARM`, from VK_ARM_data_graph_optical_flow.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_EXTENSION_NOT_PRESENT, VK_ERROR_INITIALIZATION_FAILED, VK_ERROR_FORMAT_NOT_SUPPORTED,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceQueueFamilyDataGraphOpticalFlowImageFormatsARM.html
   */
  getQueueFamilyDataGraphOpticalFlowImageFormatsARM(
    queueFamilyIndex: number,
    queueFamilyDataGraphProperties: vk.QueueFamilyDataGraphPropertiesARM,
    opticalFlowImageFormatInfo: vk.DataGraphOpticalFlowImageFormatInfoARM,
  ): vk.DataGraphOpticalFlowImageFormatPropertiesARM[] {
    const at = runtime.begin(this[STATE], 736, 6);
    try {
      runtime.putU32(at + 24, queueFamilyIndex, 'queueFamilyIndex');
      writers.putQueueFamilyDataGraphPropertiesARM(runtime.allocate(at + 32, 160), queueFamilyDataGraphProperties, 'queueFamilyDataGraphProperties');
      writers.putDataGraphOpticalFlowImageFormatInfoARM(runtime.allocate(at + 40, 24), opticalFlowImageFormatInfo, 'opticalFlowImageFormatInfo');
      const query = new runtime.Query();
      const formatCountAt = runtime.allocate(at + 48, 4);
      query.array(at + 56, formatCountAt, 4, 24, (at) => { readers.prepareDataGraphOpticalFlowImageFormatPropertiesARM(at); });
      runtime.checkGpuHas(this[STATE], 736, ['VK_ARM_data_graph_optical_flow']);
      const from = query.run(at, 'vkGetPhysicalDeviceQueueFamilyDataGraphOpticalFlowImageFormatsARM');
      runtime.check(from.result, 'vkGetPhysicalDeviceQueueFamilyDataGraphOpticalFlowImageFormatsARM');
      return runtime.finish(from.array(at + 56, from.u32(formatCountAt), 24, readers.readDataGraphOpticalFlowImageFormatPropertiesARM));
    } catch (error) {
      throw runtime.abandon(error, 'getQueueFamilyDataGraphOpticalFlowImageFormatsARM');
    }
  }

  /**
   * `vkGetPhysicalDeviceFeatures2`, from Vulkan 1.1 or VK_KHR_get_physical_device_properties2.
   * `vkGetPhysicalDeviceFeatures2KHR` is another name for it. Either finds whichever the driver has.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceFeatures2.html
   */
  declare getFeatures2KHR: PhysicalDeviceCommands['getFeatures2'];

  /**
   * `vkGetPhysicalDeviceProperties2`, from Vulkan 1.1 or VK_KHR_get_physical_device_properties2.
   * `vkGetPhysicalDeviceProperties2KHR` is another name for it. Either finds whichever the driver has.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceProperties2.html
   */
  declare getProperties2KHR: PhysicalDeviceCommands['getProperties2'];

  /**
   * `vkGetPhysicalDeviceFormatProperties2`, from Vulkan 1.1 or VK_KHR_get_physical_device_properties2.
   * `vkGetPhysicalDeviceFormatProperties2KHR` is another name for it. Either finds whichever the driver has.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceFormatProperties2.html
   */
  declare getFormatProperties2KHR: PhysicalDeviceCommands['getFormatProperties2'];

  /**
   * `vkGetPhysicalDeviceImageFormatProperties2`, from Vulkan 1.1 or VK_KHR_get_physical_device_properties2.
   * `vkGetPhysicalDeviceImageFormatProperties2KHR` is another name for it. Either finds whichever the driver has.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_FORMAT_NOT_SUPPORTED,
   *   VK_ERROR_IMAGE_USAGE_NOT_SUPPORTED_KHR, VK_ERROR_VIDEO_PROFILE_OPERATION_NOT_SUPPORTED_KHR,
   *   VK_ERROR_VIDEO_PROFILE_FORMAT_NOT_SUPPORTED_KHR, VK_ERROR_VIDEO_PICTURE_LAYOUT_NOT_SUPPORTED_KHR,
   *   VK_ERROR_VIDEO_PROFILE_CODEC_NOT_SUPPORTED_KHR, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceImageFormatProperties2.html
   */
  declare getImageFormatProperties2KHR: PhysicalDeviceCommands['getImageFormatProperties2'];

  /**
   * `vkGetPhysicalDeviceQueueFamilyProperties2`, from Vulkan 1.1 or VK_KHR_get_physical_device_properties2.
   * `vkGetPhysicalDeviceQueueFamilyProperties2KHR` is another name for it. Either finds whichever the driver has.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceQueueFamilyProperties2.html
   */
  declare getQueueFamilyProperties2KHR: PhysicalDeviceCommands['getQueueFamilyProperties2'];

  /**
   * `vkGetPhysicalDeviceMemoryProperties2`, from Vulkan 1.1 or VK_KHR_get_physical_device_properties2.
   * `vkGetPhysicalDeviceMemoryProperties2KHR` is another name for it. Either finds whichever the driver has.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceMemoryProperties2.html
   */
  declare getMemoryProperties2KHR: PhysicalDeviceCommands['getMemoryProperties2'];

  /**
   * `vkGetPhysicalDeviceSparseImageFormatProperties2`, from Vulkan 1.1 or VK_KHR_get_physical_device_properties2.
   * `vkGetPhysicalDeviceSparseImageFormatProperties2KHR` is another name for it. Either finds whichever the driver has.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceSparseImageFormatProperties2.html
   */
  declare getSparseImageFormatProperties2KHR: PhysicalDeviceCommands['getSparseImageFormatProperties2'];

  /**
   * `vkGetPhysicalDeviceExternalBufferProperties`, from Vulkan 1.1 or VK_KHR_external_memory_capabilities.
   * `vkGetPhysicalDeviceExternalBufferPropertiesKHR` is another name for it. Either finds whichever the driver has.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceExternalBufferProperties.html
   */
  declare getExternalBufferPropertiesKHR: PhysicalDeviceCommands['getExternalBufferProperties'];

  /**
   * `vkGetPhysicalDeviceExternalSemaphoreProperties`, from Vulkan 1.1 or VK_KHR_external_semaphore_capabilities.
   * `vkGetPhysicalDeviceExternalSemaphorePropertiesKHR` is another name for it. Either finds whichever the driver has.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceExternalSemaphoreProperties.html
   */
  declare getExternalSemaphorePropertiesKHR: PhysicalDeviceCommands['getExternalSemaphoreProperties'];

  /**
   * `vkGetPhysicalDeviceExternalFenceProperties`, from Vulkan 1.1 or VK_KHR_external_fence_capabilities.
   * `vkGetPhysicalDeviceExternalFencePropertiesKHR` is another name for it. Either finds whichever the driver has.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceExternalFenceProperties.html
   */
  declare getExternalFencePropertiesKHR: PhysicalDeviceCommands['getExternalFenceProperties'];

  /**
   * `vkGetPhysicalDeviceCalibrateableTimeDomainsKHR`, from VK_KHR_calibrated_timestamps or VK_EXT_calibrated_timestamps.
   * `vkGetPhysicalDeviceCalibrateableTimeDomainsEXT` is another name for it. Either finds whichever the driver has.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceCalibrateableTimeDomainsKHR.html
   */
  declare getCalibrateableTimeDomainsEXT: PhysicalDeviceCommands['getCalibrateableTimeDomainsKHR'];

  /**
   * `vkGetPhysicalDeviceToolProperties`, from Vulkan 1.3 or VK_EXT_tooling_info.
   * `vkGetPhysicalDeviceToolPropertiesEXT` is another name for it. Either finds whichever the driver has.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceToolProperties.html
   */
  declare getToolPropertiesEXT: PhysicalDeviceCommands['getToolProperties'];
}

runtime.defineAliases(PhysicalDeviceCommands, {
  getFeatures2KHR: 'getFeatures2',
  getProperties2KHR: 'getProperties2',
  getFormatProperties2KHR: 'getFormatProperties2',
  getImageFormatProperties2KHR: 'getImageFormatProperties2',
  getQueueFamilyProperties2KHR: 'getQueueFamilyProperties2',
  getMemoryProperties2KHR: 'getMemoryProperties2',
  getSparseImageFormatProperties2KHR: 'getSparseImageFormatProperties2',
  getExternalBufferPropertiesKHR: 'getExternalBufferProperties',
  getExternalSemaphorePropertiesKHR: 'getExternalSemaphoreProperties',
  getExternalFencePropertiesKHR: 'getExternalFenceProperties',
  getCalibrateableTimeDomainsEXT: 'getCalibrateableTimeDomainsKHR',
  getToolPropertiesEXT: 'getToolProperties',
});
