// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import * as runtime from '../../runtime/index.ts';
import type * as vk from '../types/index.ts';
import { DeviceKHRCommands } from './device-khr.ts';

export interface DeviceEXTCommands {
  /**
   * `vkDebugMarkerSetObjectNameEXT`, from VK_EXT_debug_marker.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: nameInfo.object
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDebugMarkerSetObjectNameEXT.html
   */
  debugMarkerSetObjectNameEXT(nameInfo: vk.DebugMarkerObjectNameInfoEXT): void;

  /**
   * `vkDebugMarkerSetObjectTagEXT`, from VK_EXT_debug_marker.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: tagInfo.object
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDebugMarkerSetObjectTagEXT.html
   */
  debugMarkerSetObjectTagEXT(tagInfo: vk.DebugMarkerObjectTagInfoEXT): void;

  /**
   * `vkGetGeneratedCommandsMemoryRequirementsEXT`, from VK_EXT_device_generated_commands.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetGeneratedCommandsMemoryRequirementsEXT.html
   */
  getGeneratedCommandsMemoryRequirementsEXT<Name extends keyof vk.MemoryRequirements2Chain = never>(
    info: vk.GeneratedCommandsMemoryRequirementsInfoEXT,
    chain?: readonly Name[],
  ): vk.Chained<vk.MemoryRequirements2, vk.MemoryRequirements2Chain, Name>;

  /**
   * `vkCreateIndirectCommandsLayoutEXT`, from VK_EXT_device_generated_commands.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateIndirectCommandsLayoutEXT.html
   */
  createIndirectCommandsLayoutEXT(
    createInfo: vk.IndirectCommandsLayoutCreateInfoEXT,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.IndirectCommandsLayoutEXT;

  /**
   * `vkDestroyIndirectCommandsLayoutEXT`, from VK_EXT_device_generated_commands.
   * The same as `destroy()` on the IndirectCommandsLayoutEXT.
   * - Externally synchronised: indirectCommandsLayout
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyIndirectCommandsLayoutEXT.html
   */
  destroyIndirectCommandsLayoutEXT(
    indirectCommandsLayout?: vk.IndirectCommandsLayoutEXT | null,
    allocator?: vk.AllocationCallbacks | null,
  ): void;

  /**
   * `vkCreateIndirectExecutionSetEXT`, from VK_EXT_device_generated_commands.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateIndirectExecutionSetEXT.html
   */
  createIndirectExecutionSetEXT(
    createInfo: vk.IndirectExecutionSetCreateInfoEXT,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.IndirectExecutionSetEXT;

  /**
   * `vkDestroyIndirectExecutionSetEXT`, from VK_EXT_device_generated_commands.
   * The same as `destroy()` on the IndirectExecutionSetEXT.
   * - Externally synchronised: indirectExecutionSet
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyIndirectExecutionSetEXT.html
   */
  destroyIndirectExecutionSetEXT(
    indirectExecutionSet?: vk.IndirectExecutionSetEXT | null,
    allocator?: vk.AllocationCallbacks | null,
  ): void;

  /**
   * `vkUpdateIndirectExecutionSetPipelineEXT`, from VK_EXT_device_generated_commands.
   * - Externally synchronised: indirectExecutionSet
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkUpdateIndirectExecutionSetPipelineEXT.html
   */
  updateIndirectExecutionSetPipelineEXT(
    indirectExecutionSet: vk.IndirectExecutionSetEXT,
    executionSetWrites: readonly vk.WriteIndirectExecutionSetPipelineEXT[],
  ): void;

  /**
   * `vkUpdateIndirectExecutionSetShaderEXT`, from VK_EXT_device_generated_commands.
   * - Externally synchronised: indirectExecutionSet
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkUpdateIndirectExecutionSetShaderEXT.html
   */
  updateIndirectExecutionSetShaderEXT(
    indirectExecutionSet: vk.IndirectExecutionSetEXT,
    executionSetWrites: readonly vk.WriteIndirectExecutionSetShaderEXT[],
  ): void;

  /**
   * `vkDisplayPowerControlEXT`, from VK_EXT_display_control.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDisplayPowerControlEXT.html
   */
  displayPowerControlEXT(display: vk.DisplayKHR, displayPowerInfo: vk.DisplayPowerInfoEXT): void;

  /**
   * `vkRegisterDeviceEventEXT`, from VK_EXT_display_control.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkRegisterDeviceEventEXT.html
   */
  registerDeviceEventEXT(
    deviceEventInfo: vk.DeviceEventInfoEXT,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.Fence;

  /**
   * `vkRegisterDisplayEventEXT`, from VK_EXT_display_control.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkRegisterDisplayEventEXT.html
   */
  registerDisplayEventEXT(
    display: vk.DisplayKHR,
    displayEventInfo: vk.DisplayEventInfoEXT,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.Fence;

  /**
   * `vkGetSwapchainCounterEXT`, from VK_EXT_display_control.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_DEVICE_LOST, VK_ERROR_OUT_OF_DATE_KHR, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetSwapchainCounterEXT.html
   */
  getSwapchainCounterEXT(swapchain: vk.SwapchainKHR, counter: vk.SurfaceCounterFlagBitsEXT): bigint;

  /**
   * `vkSetHdrMetadataEXT`, from VK_EXT_hdr_metadata.
   * - Externally synchronised: swapchains
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkSetHdrMetadataEXT.html
   */
  setHdrMetadataEXT(swapchains: readonly vk.SwapchainKHR[], metadata: readonly vk.HdrMetadataEXT[]): void;

  /**
   * `vkCreateValidationCacheEXT`, from VK_EXT_validation_cache.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateValidationCacheEXT.html
   */
  createValidationCacheEXT(
    createInfo: vk.ValidationCacheCreateInfoEXT,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.ValidationCacheEXT;

  /**
   * `vkDestroyValidationCacheEXT`, from VK_EXT_validation_cache.
   * The same as `destroy()` on the ValidationCacheEXT.
   * - Externally synchronised: validationCache
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyValidationCacheEXT.html
   */
  destroyValidationCacheEXT(
    validationCache?: vk.ValidationCacheEXT | null,
    allocator?: vk.AllocationCallbacks | null,
  ): void;

  /**
   * `vkGetValidationCacheDataEXT`, from VK_EXT_validation_cache.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetValidationCacheDataEXT.html
   */
  getValidationCacheDataEXT(validationCache: vk.ValidationCacheEXT): Uint8Array;

  /**
   * `vkMergeValidationCachesEXT`, from VK_EXT_validation_cache.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: dstCache
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkMergeValidationCachesEXT.html
   */
  mergeValidationCachesEXT(dstCache: vk.ValidationCacheEXT, srcCaches: readonly vk.ValidationCacheEXT[]): void;

  /**
   * `vkSetDebugUtilsObjectNameEXT`, from VK_EXT_debug_utils.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: nameInfo.objectHandle
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkSetDebugUtilsObjectNameEXT.html
   */
  setDebugUtilsObjectNameEXT(nameInfo: vk.DebugUtilsObjectNameInfoEXT): void;

  /**
   * `vkSetDebugUtilsObjectTagEXT`, from VK_EXT_debug_utils.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: tagInfo.objectHandle
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkSetDebugUtilsObjectTagEXT.html
   */
  setDebugUtilsObjectTagEXT(tagInfo: vk.DebugUtilsObjectTagInfoEXT): void;

  /**
   * `vkGetMemoryHostPointerPropertiesEXT`, from VK_EXT_external_memory_host.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_INVALID_EXTERNAL_HANDLE, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetMemoryHostPointerPropertiesEXT.html
   */
  getMemoryHostPointerPropertiesEXT(
    handleType: vk.ExternalMemoryHandleTypeFlagBits,
    hostPointer: vk.Bytes | bigint,
  ): vk.MemoryHostPointerPropertiesEXT;

  /**
   * `vkGetDeviceGroupSurfacePresentModes2EXT`, from VK_EXT_full_screen_exclusive.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_SURFACE_LOST_KHR,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceGroupSurfacePresentModes2EXT.html
   */
  getDeviceGroupSurfacePresentModes2EXT(
    surfaceInfo: vk.PhysicalDeviceSurfaceInfo2KHR,
  ): vk.DeviceGroupPresentModeFlagBitsKHR[];

  /**
   * `vkAcquireFullScreenExclusiveModeEXT`, from VK_EXT_full_screen_exclusive.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_INITIALIZATION_FAILED,
   *   VK_ERROR_SURFACE_LOST_KHR, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkAcquireFullScreenExclusiveModeEXT.html
   */
  acquireFullScreenExclusiveModeEXT(swapchain: vk.SwapchainKHR): void;

  /**
   * `vkReleaseFullScreenExclusiveModeEXT`, from VK_EXT_full_screen_exclusive.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_SURFACE_LOST_KHR,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkReleaseFullScreenExclusiveModeEXT.html
   */
  releaseFullScreenExclusiveModeEXT(swapchain: vk.SwapchainKHR): void;

  /**
   * `vkGetImageDrmFormatModifierPropertiesEXT`, from VK_EXT_image_drm_format_modifier.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetImageDrmFormatModifierPropertiesEXT.html
   */
  getImageDrmFormatModifierPropertiesEXT(image: vk.Image): vk.ImageDrmFormatModifierPropertiesEXT;

  /**
   * `vkGetDescriptorSetLayoutSizeEXT`, from VK_EXT_descriptor_buffer.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDescriptorSetLayoutSizeEXT.html
   */
  getDescriptorSetLayoutSizeEXT(layout: vk.DescriptorSetLayout): number;

  /**
   * `vkGetDescriptorSetLayoutBindingOffsetEXT`, from VK_EXT_descriptor_buffer.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDescriptorSetLayoutBindingOffsetEXT.html
   */
  getDescriptorSetLayoutBindingOffsetEXT(layout: vk.DescriptorSetLayout, binding: number): number;

  /**
   * `vkGetDescriptorEXT`, from VK_EXT_descriptor_buffer.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDescriptorEXT.html
   */
  getDescriptorEXT(descriptorInfo: vk.DescriptorGetInfoEXT, descriptor: vk.Bytes): void;

  /**
   * `vkGetBufferOpaqueCaptureDescriptorDataEXT`, from VK_EXT_descriptor_buffer.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetBufferOpaqueCaptureDescriptorDataEXT.html
   */
  getBufferOpaqueCaptureDescriptorDataEXT(
    info: vk.BufferCaptureDescriptorDataInfoEXT,
    data: vk.Bytes | bigint,
  ): void;

  /**
   * `vkGetImageOpaqueCaptureDescriptorDataEXT`, from VK_EXT_descriptor_buffer.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetImageOpaqueCaptureDescriptorDataEXT.html
   */
  getImageOpaqueCaptureDescriptorDataEXT(
    info: vk.ImageCaptureDescriptorDataInfoEXT,
    data: vk.Bytes | bigint,
  ): void;

  /**
   * `vkGetImageViewOpaqueCaptureDescriptorDataEXT`, from VK_EXT_descriptor_buffer.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetImageViewOpaqueCaptureDescriptorDataEXT.html
   */
  getImageViewOpaqueCaptureDescriptorDataEXT(
    info: vk.ImageViewCaptureDescriptorDataInfoEXT,
    data: vk.Bytes | bigint,
  ): void;

  /**
   * `vkGetSamplerOpaqueCaptureDescriptorDataEXT`, from VK_EXT_descriptor_buffer.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetSamplerOpaqueCaptureDescriptorDataEXT.html
   */
  getSamplerOpaqueCaptureDescriptorDataEXT(
    info: vk.SamplerCaptureDescriptorDataInfoEXT,
    data: vk.Bytes | bigint,
  ): void;

  /**
   * `vkGetAccelerationStructureOpaqueCaptureDescriptorDataEXT`, from VK_EXT_descriptor_buffer.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetAccelerationStructureOpaqueCaptureDescriptorDataEXT.html
   */
  getAccelerationStructureOpaqueCaptureDescriptorDataEXT(
    info: vk.AccelerationStructureCaptureDescriptorDataInfoEXT,
    data: vk.Bytes | bigint,
  ): void;

  /**
   * `vkSetDeviceMemoryPriorityEXT`, from VK_EXT_pageable_device_local_memory.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkSetDeviceMemoryPriorityEXT.html
   */
  setDeviceMemoryPriorityEXT(memory: vk.DeviceMemory, priority: number): void;

  /**
   * `vkCreateMicromapEXT`, from VK_EXT_opacity_micromap.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_INVALID_OPAQUE_CAPTURE_ADDRESS_KHR, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateMicromapEXT.html
   */
  createMicromapEXT(
    createInfo: vk.MicromapCreateInfoEXT,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.MicromapEXT;

  /**
   * `vkBuildMicromapsEXT`, from VK_EXT_opacity_micromap.
   * - Success: VK_SUCCESS, VK_OPERATION_DEFERRED_KHR, VK_OPERATION_NOT_DEFERRED_KHR
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkBuildMicromapsEXT.html
   */
  buildMicromapsEXT(
    deferredOperation: vk.DeferredOperationKHR | null | undefined,
    infos: readonly vk.MicromapBuildInfoEXT[],
  ): 'success' | 'operation-deferred-khr' | 'operation-not-deferred-khr';

  /**
   * `vkDestroyMicromapEXT`, from VK_EXT_opacity_micromap.
   * The same as `destroy()` on the MicromapEXT.
   * - Externally synchronised: micromap
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyMicromapEXT.html
   */
  destroyMicromapEXT(micromap?: vk.MicromapEXT | null, allocator?: vk.AllocationCallbacks | null): void;

  /**
   * `vkCopyMicromapEXT`, from VK_EXT_opacity_micromap.
   * - Success: VK_SUCCESS, VK_OPERATION_DEFERRED_KHR, VK_OPERATION_NOT_DEFERRED_KHR
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCopyMicromapEXT.html
   */
  copyMicromapEXT(
    deferredOperation: vk.DeferredOperationKHR | null | undefined,
    info: vk.CopyMicromapInfoEXT,
  ): 'success' | 'operation-deferred-khr' | 'operation-not-deferred-khr';

  /**
   * `vkCopyMicromapToMemoryEXT`, from VK_EXT_opacity_micromap.
   * - Success: VK_SUCCESS, VK_OPERATION_DEFERRED_KHR, VK_OPERATION_NOT_DEFERRED_KHR
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCopyMicromapToMemoryEXT.html
   */
  copyMicromapToMemoryEXT(
    deferredOperation: vk.DeferredOperationKHR | null | undefined,
    info: vk.CopyMicromapToMemoryInfoEXT,
  ): 'success' | 'operation-deferred-khr' | 'operation-not-deferred-khr';

  /**
   * `vkCopyMemoryToMicromapEXT`, from VK_EXT_opacity_micromap.
   * - Success: VK_SUCCESS, VK_OPERATION_DEFERRED_KHR, VK_OPERATION_NOT_DEFERRED_KHR
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCopyMemoryToMicromapEXT.html
   */
  copyMemoryToMicromapEXT(
    deferredOperation: vk.DeferredOperationKHR | null | undefined,
    info: vk.CopyMemoryToMicromapInfoEXT,
  ): 'success' | 'operation-deferred-khr' | 'operation-not-deferred-khr';

  /**
   * `vkWriteMicromapsPropertiesEXT`, from VK_EXT_opacity_micromap.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkWriteMicromapsPropertiesEXT.html
   */
  writeMicromapsPropertiesEXT(
    micromaps: readonly vk.MicromapEXT[],
    queryType: vk.QueryType,
    data: vk.Bytes,
    stride: number | bigint,
  ): void;

  /**
   * `vkGetDeviceMicromapCompatibilityEXT`, from VK_EXT_opacity_micromap.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceMicromapCompatibilityEXT.html
   */
  getDeviceMicromapCompatibilityEXT(
    versionInfo: vk.MicromapVersionInfoEXT,
  ): vk.AccelerationStructureCompatibilityKHR;

  /**
   * `vkGetMicromapBuildSizesEXT`, from VK_EXT_opacity_micromap.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetMicromapBuildSizesEXT.html
   */
  getMicromapBuildSizesEXT(
    buildType: vk.AccelerationStructureBuildTypeKHR,
    buildInfo: vk.MicromapBuildInfoEXT,
  ): vk.MicromapBuildSizesInfoEXT;

  /**
   * `vkGetShaderModuleIdentifierEXT`, from VK_EXT_shader_module_identifier.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetShaderModuleIdentifierEXT.html
   */
  getShaderModuleIdentifierEXT(shaderModule: vk.ShaderModule): vk.ShaderModuleIdentifierEXT;

  /**
   * `vkGetShaderModuleCreateInfoIdentifierEXT`, from VK_EXT_shader_module_identifier.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetShaderModuleCreateInfoIdentifierEXT.html
   */
  getShaderModuleCreateInfoIdentifierEXT(createInfo: vk.ShaderModuleCreateInfo): vk.ShaderModuleIdentifierEXT;

  /**
   * `vkGetPipelinePropertiesEXT`, from VK_EXT_pipeline_properties.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPipelinePropertiesEXT.html
   */
  getPipelinePropertiesEXT(pipelineInfo: vk.PipelineInfoKHR): vk.PipelinePropertiesIdentifierEXT;

  /**
   * `vkExportMetalObjectsEXT`, from VK_EXT_metal_objects.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkExportMetalObjectsEXT.html
   */
  exportMetalObjectsEXT(
    metalObjectsInfo: vk.ExportMetalObjectsInfoEXT,
  ): vk.ExportMetalObjectsInfoEXTOut & { next: Partial<vk.ExportMetalObjectsInfoEXTChain> };

  /**
   * `vkGetDeviceFaultInfoEXT`, from VK_EXT_device_fault.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceFaultInfoEXT.html
   */
  getDeviceFaultInfoEXT(): { faultCounts: vk.DeviceFaultCountsEXT; faultInfo: vk.DeviceFaultInfoEXT };

  /**
   * `vkCreateShadersEXT`, from VK_EXT_shader_object.
   * - Success: VK_SUCCESS, VK_INCOMPATIBLE_SHADER_BINARY_EXT
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_INITIALIZATION_FAILED,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateShadersEXT.html
   */
  createShadersEXT(
    createInfos: readonly vk.ShaderCreateInfoEXT[],
    allocator?: vk.AllocationCallbacks | null,
  ): { result: 'success' | 'incompatible-shader-binary-ext'; value: (vk.ShaderEXT | null)[] };

  /**
   * `vkCreateShadersEXT`, from VK_EXT_shader_object.
   * This form runs on another thread, and leaves the event loop free.
   * - Success: VK_SUCCESS, VK_INCOMPATIBLE_SHADER_BINARY_EXT
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_INITIALIZATION_FAILED,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateShadersEXT.html
   */
  createShadersEXTAsync(
    createInfos: readonly vk.ShaderCreateInfoEXT[],
    allocator?: vk.AllocationCallbacks | null,
  ): Promise<{ result: 'success' | 'incompatible-shader-binary-ext'; value: (vk.ShaderEXT | null)[] }>;

  /**
   * `vkDestroyShaderEXT`, from VK_EXT_shader_object.
   * The same as `destroy()` on the ShaderEXT.
   * - Externally synchronised: shader
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyShaderEXT.html
   */
  destroyShaderEXT(shader?: vk.ShaderEXT | null, allocator?: vk.AllocationCallbacks | null): void;

  /**
   * `vkGetShaderBinaryDataEXT`, from VK_EXT_shader_object.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetShaderBinaryDataEXT.html
   */
  getShaderBinaryDataEXT(shader: vk.ShaderEXT): Uint8Array;

  /**
   * `vkSetSwapchainPresentTimingQueueSizeEXT`, from VK_EXT_present_timing.
   * - Success: VK_SUCCESS, VK_NOT_READY
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: swapchain
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkSetSwapchainPresentTimingQueueSizeEXT.html
   */
  setSwapchainPresentTimingQueueSizeEXT(swapchain: vk.SwapchainKHR, size: number): 'success' | 'not-ready';

  /**
   * `vkGetSwapchainTimingPropertiesEXT`, from VK_EXT_present_timing.
   * - Success: VK_SUCCESS, VK_NOT_READY
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_SURFACE_LOST_KHR,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: swapchain
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetSwapchainTimingPropertiesEXT.html
   */
  getSwapchainTimingPropertiesEXT(
    swapchain: vk.SwapchainKHR,
  ): { result: 'success' | 'not-ready'; value: { swapchainTimingProperties: vk.SwapchainTimingPropertiesEXT; swapchainTimingPropertiesCounter: bigint } };

  /**
   * `vkGetSwapchainTimeDomainPropertiesEXT`, from VK_EXT_present_timing.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_SURFACE_LOST_KHR,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: swapchain
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetSwapchainTimeDomainPropertiesEXT.html
   */
  getSwapchainTimeDomainPropertiesEXT(
    swapchain: vk.SwapchainKHR,
  ): { swapchainTimeDomainProperties: vk.SwapchainTimeDomainPropertiesEXT; timeDomainsCounter: bigint };

  /**
   * `vkGetPastPresentationTimingEXT`, from VK_EXT_present_timing.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_DEVICE_LOST, VK_ERROR_OUT_OF_DATE_KHR, VK_ERROR_SURFACE_LOST_KHR, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: pastPresentationTimingInfo.swapchain
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPastPresentationTimingEXT.html
   */
  getPastPresentationTimingEXT(
    pastPresentationTimingInfo: vk.PastPresentationTimingInfoEXT,
  ): vk.PastPresentationTimingPropertiesEXT;

  /**
   * `vkGetMemoryMetalHandleEXT`, from VK_EXT_external_memory_metal.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_TOO_MANY_OBJECTS, VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetMemoryMetalHandleEXT.html
   */
  getMemoryMetalHandleEXT(getMetalHandleInfo: vk.MemoryGetMetalHandleInfoEXT): bigint;

  /**
   * `vkGetMemoryMetalHandlePropertiesEXT`, from VK_EXT_external_memory_metal.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_INVALID_EXTERNAL_HANDLE, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetMemoryMetalHandlePropertiesEXT.html
   */
  getMemoryMetalHandlePropertiesEXT(
    handleType: vk.ExternalMemoryHandleTypeFlagBits,
    handle: vk.Bytes | bigint,
  ): vk.MemoryMetalHandlePropertiesEXT;

  /**
   * `vkWriteSamplerDescriptorsEXT`, from VK_EXT_descriptor_heap.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkWriteSamplerDescriptorsEXT.html
   */
  writeSamplerDescriptorsEXT(
    samplers: readonly vk.SamplerCreateInfo[],
    descriptors: readonly vk.HostAddressRangeEXT[],
  ): void;

  /**
   * `vkWriteResourceDescriptorsEXT`, from VK_EXT_descriptor_heap.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkWriteResourceDescriptorsEXT.html
   */
  writeResourceDescriptorsEXT(
    resources: readonly vk.ResourceDescriptorInfoEXT[],
    descriptors: readonly vk.HostAddressRangeEXT[],
  ): void;

  /**
   * `vkRegisterCustomBorderColorEXT`, from VK_EXT_descriptor_heap.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_TOO_MANY_OBJECTS,
   *   VK_ERROR_INVALID_OPAQUE_CAPTURE_ADDRESS, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkRegisterCustomBorderColorEXT.html
   */
  registerCustomBorderColorEXT(
    borderColor: vk.SamplerCustomBorderColorCreateInfoEXT,
    requestIndex: boolean,
    index: number,
  ): number;

  /**
   * `vkUnregisterCustomBorderColorEXT`, from VK_EXT_descriptor_heap.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkUnregisterCustomBorderColorEXT.html
   */
  unregisterCustomBorderColorEXT(index: number): void;

  /**
   * `vkGetImageOpaqueCaptureDataEXT`, from VK_EXT_descriptor_heap.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetImageOpaqueCaptureDataEXT.html
   */
  getImageOpaqueCaptureDataEXT(images: readonly vk.Image[], datas: readonly vk.HostAddressRangeEXT[]): void;
}

export abstract class DeviceEXTCommands extends DeviceKHRCommands {}

runtime.deferMethods(DeviceEXTCommands, 'device-ext', [
  'debugMarkerSetObjectNameEXT debugMarkerSetObjectTagEXT getGeneratedCommandsMemoryRequirementsEXT',
  'createIndirectCommandsLayoutEXT destroyIndirectCommandsLayoutEXT createIndirectExecutionSetEXT',
  'destroyIndirectExecutionSetEXT updateIndirectExecutionSetPipelineEXT updateIndirectExecutionSetShaderEXT',
  'displayPowerControlEXT registerDeviceEventEXT registerDisplayEventEXT getSwapchainCounterEXT setHdrMetadataEXT',
  'createValidationCacheEXT destroyValidationCacheEXT getValidationCacheDataEXT mergeValidationCachesEXT',
  'setDebugUtilsObjectNameEXT setDebugUtilsObjectTagEXT getMemoryHostPointerPropertiesEXT',
  'getDeviceGroupSurfacePresentModes2EXT acquireFullScreenExclusiveModeEXT releaseFullScreenExclusiveModeEXT',
  'getImageDrmFormatModifierPropertiesEXT getDescriptorSetLayoutSizeEXT getDescriptorSetLayoutBindingOffsetEXT',
  'getDescriptorEXT getBufferOpaqueCaptureDescriptorDataEXT getImageOpaqueCaptureDescriptorDataEXT',
  'getImageViewOpaqueCaptureDescriptorDataEXT getSamplerOpaqueCaptureDescriptorDataEXT',
  'getAccelerationStructureOpaqueCaptureDescriptorDataEXT setDeviceMemoryPriorityEXT createMicromapEXT',
  'buildMicromapsEXT destroyMicromapEXT copyMicromapEXT copyMicromapToMemoryEXT copyMemoryToMicromapEXT',
  'writeMicromapsPropertiesEXT getDeviceMicromapCompatibilityEXT getMicromapBuildSizesEXT',
  'getShaderModuleIdentifierEXT getShaderModuleCreateInfoIdentifierEXT getPipelinePropertiesEXT',
  'exportMetalObjectsEXT getDeviceFaultInfoEXT createShadersEXT createShadersEXTAsync destroyShaderEXT',
  'getShaderBinaryDataEXT setSwapchainPresentTimingQueueSizeEXT getSwapchainTimingPropertiesEXT',
  'getSwapchainTimeDomainPropertiesEXT getPastPresentationTimingEXT getMemoryMetalHandleEXT',
  'getMemoryMetalHandlePropertiesEXT writeSamplerDescriptorsEXT writeResourceDescriptorsEXT',
  'registerCustomBorderColorEXT unregisterCustomBorderColorEXT getImageOpaqueCaptureDataEXT',
]);
