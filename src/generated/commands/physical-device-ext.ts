// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import * as runtime from '../../runtime/index.ts';
import type * as vk from '../types/index.ts';
import { PhysicalDeviceKHRCommands } from './physical-device-khr.ts';

export interface PhysicalDeviceEXTCommands {
  /**
   * `vkGetPhysicalDeviceDirectFBPresentationSupportEXT`, from VK_EXT_directfb_surface.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceDirectFBPresentationSupportEXT.html
   */
  getDirectFBPresentationSupportEXT(queueFamilyIndex: number, dfb: vk.Bytes | bigint): boolean;

  /**
   * `vkReleaseDisplayEXT`, from VK_EXT_direct_mode_display.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkReleaseDisplayEXT.html
   */
  releaseDisplayEXT(display: vk.DisplayKHR): void;

  /**
   * `vkAcquireXlibDisplayEXT`, from VK_EXT_acquire_xlib_display.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_INITIALIZATION_FAILED, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkAcquireXlibDisplayEXT.html
   */
  acquireXlibDisplayEXT(dpy: vk.Bytes | bigint, display: vk.DisplayKHR): void;

  /**
   * `vkGetRandROutputDisplayEXT`, from VK_EXT_acquire_xlib_display.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetRandROutputDisplayEXT.html
   */
  getRandROutputDisplayEXT(dpy: vk.Bytes | bigint, rrOutput: number | bigint): vk.DisplayKHR | null;

  /**
   * `vkGetPhysicalDeviceSurfaceCapabilities2EXT`, from VK_EXT_display_surface_counter.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_SURFACE_LOST_KHR,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceSurfaceCapabilities2EXT.html
   */
  getSurfaceCapabilities2EXT(surface: vk.SurfaceKHR): vk.SurfaceCapabilities2EXT;

  /**
   * `vkGetPhysicalDeviceMultisamplePropertiesEXT`, from VK_EXT_sample_locations.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceMultisamplePropertiesEXT.html
   */
  getMultisamplePropertiesEXT(samples: vk.SampleCountFlagBits): vk.MultisamplePropertiesEXT;

  /**
   * `vkGetPhysicalDeviceSurfacePresentModes2EXT`, from VK_EXT_full_screen_exclusive.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_SURFACE_LOST_KHR,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceSurfacePresentModes2EXT.html
   */
  getSurfacePresentModes2EXT(surfaceInfo: vk.PhysicalDeviceSurfaceInfo2KHR): vk.PresentModeKHR[];

  /**
   * `vkAcquireDrmDisplayEXT`, from VK_EXT_acquire_drm_display.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_INITIALIZATION_FAILED, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkAcquireDrmDisplayEXT.html
   */
  acquireDrmDisplayEXT(drmFd: number, display: vk.DisplayKHR): void;

  /**
   * `vkGetDrmDisplayEXT`, from VK_EXT_acquire_drm_display.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_INITIALIZATION_FAILED, VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDrmDisplayEXT.html
   */
  getDrmDisplayEXT(drmFd: number, connectorId: number): vk.DisplayKHR | null;

  /**
   * `vkGetPhysicalDeviceCooperativeMatrixProperties2EXT`, from VK_EXT_cooperative_matrix_maintenance1.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceCooperativeMatrixProperties2EXT.html
   */
  getCooperativeMatrixProperties2EXT(
    cooperativeMatrixInfo: vk.PhysicalDeviceCooperativeMatrixInfo2EXT,
  ): vk.CooperativeMatrixProperties2EXT[];

  /**
   * `vkGetPhysicalDeviceDescriptorSizeEXT`, from VK_EXT_descriptor_heap.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceDescriptorSizeEXT.html
   */
  getDescriptorSizeEXT(descriptorType: vk.DescriptorType): number;
}

export abstract class PhysicalDeviceEXTCommands extends PhysicalDeviceKHRCommands {}

runtime.deferMethods(PhysicalDeviceEXTCommands, 'physical-device-ext', [
  'getDirectFBPresentationSupportEXT releaseDisplayEXT acquireXlibDisplayEXT getRandROutputDisplayEXT',
  'getSurfaceCapabilities2EXT getMultisamplePropertiesEXT getSurfacePresentModes2EXT acquireDrmDisplayEXT',
  'getDrmDisplayEXT getCooperativeMatrixProperties2EXT getDescriptorSizeEXT',
]);
