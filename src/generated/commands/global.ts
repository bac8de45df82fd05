// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import * as runtime from '../../runtime/index.ts';
import type * as vk from '../types/index.ts';

/**
 * `vkCreateInstance`, from Vulkan 1.0.
 * - Success: VK_SUCCESS
 * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_INITIALIZATION_FAILED,
 *   VK_ERROR_LAYER_NOT_PRESENT, VK_ERROR_EXTENSION_NOT_PRESENT, VK_ERROR_INCOMPATIBLE_DRIVER, VK_ERROR_UNKNOWN,
 *   VK_ERROR_VALIDATION_FAILED
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateInstance.html
 */
export function createInstance(
  createInfo: vk.InstanceCreateInfo,
  allocator?: vk.AllocationCallbacks | null,
): vk.Instance {
  return runtime.loadPart<{ createInstance: typeof createInstance }>('global').createInstance(createInfo, allocator);
}

/**
 * `vkEnumerateInstanceVersion`, from Vulkan 1.1.
 * - Success: VK_SUCCESS
 * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkEnumerateInstanceVersion.html
 */
export function enumerateInstanceVersion(): number {
  return runtime.loadPart<{ enumerateInstanceVersion: typeof enumerateInstanceVersion }>('global').enumerateInstanceVersion();
}

/**
 * `vkEnumerateInstanceLayerProperties`, from Vulkan 1.0.
 * - Success: VK_SUCCESS, VK_INCOMPLETE
 * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
 *   VK_ERROR_VALIDATION_FAILED
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkEnumerateInstanceLayerProperties.html
 */
export function enumerateInstanceLayerProperties(): vk.LayerProperties[] {
  return runtime.loadPart<{ enumerateInstanceLayerProperties: typeof enumerateInstanceLayerProperties }>('global').enumerateInstanceLayerProperties();
}

/**
 * `vkEnumerateInstanceExtensionProperties`, from Vulkan 1.0.
 * - Success: VK_SUCCESS, VK_INCOMPLETE
 * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_LAYER_NOT_PRESENT,
 *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkEnumerateInstanceExtensionProperties.html
 */
export function enumerateInstanceExtensionProperties(layerName?: string | null): vk.ExtensionPropertiesOut[] {
  return runtime.loadPart<{ enumerateInstanceExtensionProperties: typeof enumerateInstanceExtensionProperties }>('global').enumerateInstanceExtensionProperties(layerName);
}
