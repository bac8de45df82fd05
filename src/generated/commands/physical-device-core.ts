// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import * as runtime from '../../runtime/index.ts';
import type * as vk from '../types/index.ts';

export interface PhysicalDeviceCoreCommands {
  /**
   * `vkGetPhysicalDeviceProperties`, from Vulkan 1.0.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceProperties.html
   */
  getProperties(): vk.PhysicalDeviceProperties;

  /**
   * `vkGetPhysicalDeviceQueueFamilyProperties`, from Vulkan 1.0.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceQueueFamilyProperties.html
   */
  getQueueFamilyProperties(): vk.QueueFamilyProperties[];

  /**
   * `vkGetPhysicalDeviceMemoryProperties`, from Vulkan 1.0.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceMemoryProperties.html
   */
  getMemoryProperties(): vk.PhysicalDeviceMemoryProperties;

  /**
   * `vkGetPhysicalDeviceFeatures`, from Vulkan 1.0.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceFeatures.html
   */
  getFeatures(): vk.PhysicalDeviceFeaturesOut;

  /**
   * `vkGetPhysicalDeviceFormatProperties`, from Vulkan 1.0.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceFormatProperties.html
   */
  getFormatProperties(format: vk.Format): vk.FormatProperties;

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
  ): vk.ImageFormatProperties;

  /**
   * `vkCreateDevice`, from Vulkan 1.0.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_INITIALIZATION_FAILED,
   *   VK_ERROR_EXTENSION_NOT_PRESENT, VK_ERROR_FEATURE_NOT_PRESENT, VK_ERROR_TOO_MANY_OBJECTS, VK_ERROR_DEVICE_LOST,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateDevice.html
   */
  createDevice(createInfo: vk.DeviceCreateInfo, allocator?: vk.AllocationCallbacks | null): vk.Device;

  /**
   * `vkEnumerateDeviceLayerProperties`, from Vulkan 1.0.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkEnumerateDeviceLayerProperties.html
   */
  enumerateDeviceLayerProperties(): vk.LayerProperties[];

  /**
   * `vkEnumerateDeviceExtensionProperties`, from Vulkan 1.0.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_LAYER_NOT_PRESENT,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkEnumerateDeviceExtensionProperties.html
   */
  enumerateDeviceExtensionProperties(layerName?: string | null): vk.ExtensionPropertiesOut[];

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
  ): vk.SparseImageFormatProperties[];

  /**
   * `vkGetPhysicalDeviceFeatures2`, from Vulkan 1.1 or VK_KHR_get_physical_device_properties2.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceFeatures2.html
   */
  getFeatures2<Name extends keyof vk.PhysicalDeviceFeatures2Chain = never>(
    chain?: readonly Name[],
  ): vk.Chained<vk.PhysicalDeviceFeatures2Out, vk.PhysicalDeviceFeatures2Chain, Name>;

  /**
   * `vkGetPhysicalDeviceProperties2`, from Vulkan 1.1 or VK_KHR_get_physical_device_properties2.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceProperties2.html
   */
  getProperties2<Name extends keyof vk.PhysicalDeviceProperties2Chain | keyof vk.PhysicalDeviceLayeredApiPropertiesKHRChain = never>(
    chain?: readonly Name[],
  ): vk.Chained<vk.PhysicalDeviceProperties2, vk.PhysicalDeviceProperties2Chain, Name>;

  /**
   * `vkGetPhysicalDeviceFormatProperties2`, from Vulkan 1.1 or VK_KHR_get_physical_device_properties2.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceFormatProperties2.html
   */
  getFormatProperties2<Name extends keyof vk.FormatProperties2Chain = never>(
    format: vk.Format,
    chain?: readonly Name[],
  ): vk.Chained<vk.FormatProperties2, vk.FormatProperties2Chain, Name>;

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
  ): vk.Chained<vk.ImageFormatProperties2, vk.ImageFormatProperties2Chain, Name>;

  /**
   * `vkGetPhysicalDeviceQueueFamilyProperties2`, from Vulkan 1.1 or VK_KHR_get_physical_device_properties2.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceQueueFamilyProperties2.html
   */
  getQueueFamilyProperties2<Name extends keyof vk.QueueFamilyProperties2Chain = never>(
    chain?: readonly Name[],
  ): vk.Chained<vk.QueueFamilyProperties2, vk.QueueFamilyProperties2Chain, Name>[];

  /**
   * `vkGetPhysicalDeviceMemoryProperties2`, from Vulkan 1.1 or VK_KHR_get_physical_device_properties2.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceMemoryProperties2.html
   */
  getMemoryProperties2<Name extends keyof vk.PhysicalDeviceMemoryProperties2Chain = never>(
    chain?: readonly Name[],
  ): vk.Chained<vk.PhysicalDeviceMemoryProperties2, vk.PhysicalDeviceMemoryProperties2Chain, Name>;

  /**
   * `vkGetPhysicalDeviceSparseImageFormatProperties2`, from Vulkan 1.1 or VK_KHR_get_physical_device_properties2.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceSparseImageFormatProperties2.html
   */
  getSparseImageFormatProperties2(
    formatInfo: vk.PhysicalDeviceSparseImageFormatInfo2,
  ): vk.SparseImageFormatProperties2[];

  /**
   * `vkGetPhysicalDeviceExternalBufferProperties`, from Vulkan 1.1 or VK_KHR_external_memory_capabilities.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceExternalBufferProperties.html
   */
  getExternalBufferProperties(
    externalBufferInfo: vk.PhysicalDeviceExternalBufferInfo,
  ): vk.ExternalBufferProperties;

  /**
   * `vkGetPhysicalDeviceExternalSemaphoreProperties`, from Vulkan 1.1 or VK_KHR_external_semaphore_capabilities.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceExternalSemaphoreProperties.html
   */
  getExternalSemaphoreProperties(
    externalSemaphoreInfo: vk.PhysicalDeviceExternalSemaphoreInfo,
  ): vk.ExternalSemaphoreProperties;

  /**
   * `vkGetPhysicalDeviceExternalFenceProperties`, from Vulkan 1.1 or VK_KHR_external_fence_capabilities.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceExternalFenceProperties.html
   */
  getExternalFenceProperties(externalFenceInfo: vk.PhysicalDeviceExternalFenceInfo): vk.ExternalFenceProperties;

  /**
   * `vkGetPhysicalDeviceToolProperties`, from Vulkan 1.3 or VK_EXT_tooling_info.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceToolProperties.html
   */
  getToolProperties(): vk.PhysicalDeviceToolProperties[];

  /**
   * `vkGetPhysicalDeviceFeatures2`, from Vulkan 1.1 or VK_KHR_get_physical_device_properties2.
   * `vkGetPhysicalDeviceFeatures2KHR` is another name for it. Either finds whichever the driver has.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceFeatures2.html
   */
  getFeatures2KHR: PhysicalDeviceCoreCommands['getFeatures2'];

  /**
   * `vkGetPhysicalDeviceProperties2`, from Vulkan 1.1 or VK_KHR_get_physical_device_properties2.
   * `vkGetPhysicalDeviceProperties2KHR` is another name for it. Either finds whichever the driver has.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceProperties2.html
   */
  getProperties2KHR: PhysicalDeviceCoreCommands['getProperties2'];

  /**
   * `vkGetPhysicalDeviceFormatProperties2`, from Vulkan 1.1 or VK_KHR_get_physical_device_properties2.
   * `vkGetPhysicalDeviceFormatProperties2KHR` is another name for it. Either finds whichever the driver has.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceFormatProperties2.html
   */
  getFormatProperties2KHR: PhysicalDeviceCoreCommands['getFormatProperties2'];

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
  getImageFormatProperties2KHR: PhysicalDeviceCoreCommands['getImageFormatProperties2'];

  /**
   * `vkGetPhysicalDeviceQueueFamilyProperties2`, from Vulkan 1.1 or VK_KHR_get_physical_device_properties2.
   * `vkGetPhysicalDeviceQueueFamilyProperties2KHR` is another name for it. Either finds whichever the driver has.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceQueueFamilyProperties2.html
   */
  getQueueFamilyProperties2KHR: PhysicalDeviceCoreCommands['getQueueFamilyProperties2'];

  /**
   * `vkGetPhysicalDeviceMemoryProperties2`, from Vulkan 1.1 or VK_KHR_get_physical_device_properties2.
   * `vkGetPhysicalDeviceMemoryProperties2KHR` is another name for it. Either finds whichever the driver has.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceMemoryProperties2.html
   */
  getMemoryProperties2KHR: PhysicalDeviceCoreCommands['getMemoryProperties2'];

  /**
   * `vkGetPhysicalDeviceSparseImageFormatProperties2`, from Vulkan 1.1 or VK_KHR_get_physical_device_properties2.
   * `vkGetPhysicalDeviceSparseImageFormatProperties2KHR` is another name for it. Either finds whichever the driver has.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceSparseImageFormatProperties2.html
   */
  getSparseImageFormatProperties2KHR: PhysicalDeviceCoreCommands['getSparseImageFormatProperties2'];

  /**
   * `vkGetPhysicalDeviceExternalBufferProperties`, from Vulkan 1.1 or VK_KHR_external_memory_capabilities.
   * `vkGetPhysicalDeviceExternalBufferPropertiesKHR` is another name for it. Either finds whichever the driver has.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceExternalBufferProperties.html
   */
  getExternalBufferPropertiesKHR: PhysicalDeviceCoreCommands['getExternalBufferProperties'];

  /**
   * `vkGetPhysicalDeviceExternalSemaphoreProperties`, from Vulkan 1.1 or VK_KHR_external_semaphore_capabilities.
   * `vkGetPhysicalDeviceExternalSemaphorePropertiesKHR` is another name for it. Either finds whichever the driver has.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceExternalSemaphoreProperties.html
   */
  getExternalSemaphorePropertiesKHR: PhysicalDeviceCoreCommands['getExternalSemaphoreProperties'];

  /**
   * `vkGetPhysicalDeviceExternalFenceProperties`, from Vulkan 1.1 or VK_KHR_external_fence_capabilities.
   * `vkGetPhysicalDeviceExternalFencePropertiesKHR` is another name for it. Either finds whichever the driver has.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceExternalFenceProperties.html
   */
  getExternalFencePropertiesKHR: PhysicalDeviceCoreCommands['getExternalFenceProperties'];

  /**
   * `vkGetPhysicalDeviceToolProperties`, from Vulkan 1.3 or VK_EXT_tooling_info.
   * `vkGetPhysicalDeviceToolPropertiesEXT` is another name for it. Either finds whichever the driver has.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceToolProperties.html
   */
  getToolPropertiesEXT: PhysicalDeviceCoreCommands['getToolProperties'];
}

export abstract class PhysicalDeviceCoreCommands extends runtime.Handle {}

runtime.deferMethods(PhysicalDeviceCoreCommands, 'physical-device-core', [
  'getProperties getQueueFamilyProperties getMemoryProperties getFeatures getFormatProperties',
  'getImageFormatProperties createDevice enumerateDeviceLayerProperties enumerateDeviceExtensionProperties',
  'getSparseImageFormatProperties getFeatures2 getProperties2 getFormatProperties2 getImageFormatProperties2',
  'getQueueFamilyProperties2 getMemoryProperties2 getSparseImageFormatProperties2 getExternalBufferProperties',
  'getExternalSemaphoreProperties getExternalFenceProperties getToolProperties',
], {
  getFeatures2KHR: 'getFeatures2', getProperties2KHR: 'getProperties2',
  getFormatProperties2KHR: 'getFormatProperties2', getImageFormatProperties2KHR: 'getImageFormatProperties2',
  getQueueFamilyProperties2KHR: 'getQueueFamilyProperties2', getMemoryProperties2KHR: 'getMemoryProperties2',
  getSparseImageFormatProperties2KHR: 'getSparseImageFormatProperties2',
  getExternalBufferPropertiesKHR: 'getExternalBufferProperties',
  getExternalSemaphorePropertiesKHR: 'getExternalSemaphoreProperties',
  getExternalFencePropertiesKHR: 'getExternalFenceProperties', getToolPropertiesEXT: 'getToolProperties',
});
