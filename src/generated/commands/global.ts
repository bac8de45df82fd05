// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import * as runtime from '../../runtime/index.ts';
import * as kinds from '../kinds.ts';
import * as readers from '../readers/index.ts';
import type * as vk from '../types/index.ts';
import * as writers from '../writers/index.ts';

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
  const at = runtime.beginGlobal(0, 3);
  try {
    writers.putInstanceCreateInfo(runtime.allocate(at + 16, 64), createInfo, 'createInfo');
    if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 24, allocator, 'allocator');
    const instanceAt = runtime.allocate(at + 32, 8);
    const from = runtime.invoke(at);
    runtime.check(from.result, 'vkCreateInstance');
    return runtime.finish(runtime.noteInstance(runtime.created<vk.Instance>(from, instanceAt, kinds.Instance, undefined, 'vkCreateInstance')));
  } catch (error) {
    throw runtime.explainInstanceFailure(runtime.abandon(error, 'createInstance'), createInfo);
  }
}

/**
 * `vkEnumerateInstanceVersion`, from Vulkan 1.1.
 * - Success: VK_SUCCESS
 * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkEnumerateInstanceVersion.html
 */
export function enumerateInstanceVersion(): number {
  const at = runtime.beginGlobal(13, 1);
  try {
    const apiVersionAt = runtime.allocate(at + 16, 4);
    const from = runtime.invoke(at);
    runtime.check(from.result, 'vkEnumerateInstanceVersion');
    return runtime.finish(from.u32(apiVersionAt));
  } catch (error) {
    throw runtime.abandon(error, 'enumerateInstanceVersion');
  }
}

/**
 * `vkEnumerateInstanceLayerProperties`, from Vulkan 1.0.
 * - Success: VK_SUCCESS, VK_INCOMPLETE
 * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
 *   VK_ERROR_VALIDATION_FAILED
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkEnumerateInstanceLayerProperties.html
 */
export function enumerateInstanceLayerProperties(): vk.LayerProperties[] {
  const at = runtime.beginGlobal(14, 2);
  try {
    const query = new runtime.Query();
    const propertyCountAt = runtime.allocate(at + 16, 4);
    query.array(at + 24, propertyCountAt, 4, 520);
    const from = query.run(at, 'vkEnumerateInstanceLayerProperties');
    runtime.check(from.result, 'vkEnumerateInstanceLayerProperties');
    return runtime.finish(from.array(at + 24, from.u32(propertyCountAt), 520, readers.readLayerProperties));
  } catch (error) {
    throw runtime.abandon(error, 'enumerateInstanceLayerProperties');
  }
}

/**
 * `vkEnumerateInstanceExtensionProperties`, from Vulkan 1.0.
 * - Success: VK_SUCCESS, VK_INCOMPLETE
 * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_LAYER_NOT_PRESENT,
 *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkEnumerateInstanceExtensionProperties.html
 */
export function enumerateInstanceExtensionProperties(layerName?: string | null): vk.ExtensionPropertiesOut[] {
  const at = runtime.beginGlobal(15, 3);
  try {
    if (layerName !== undefined && layerName !== null) runtime.putString(at + 16, layerName, 'layerName');
    const query = new runtime.Query();
    const propertyCountAt = runtime.allocate(at + 24, 4);
    query.array(at + 32, propertyCountAt, 4, 260);
    const from = query.run(at, 'vkEnumerateInstanceExtensionProperties');
    runtime.check(from.result, 'vkEnumerateInstanceExtensionProperties');
    return runtime.finish(from.array(at + 32, from.u32(propertyCountAt), 260, readers.readExtensionProperties));
  } catch (error) {
    throw runtime.abandon(error, 'enumerateInstanceExtensionProperties');
  }
}
