// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import { STATE } from '../../runtime/handle-state.ts';
import * as runtime from '../../runtime/index.ts';
import * as tables from '../enum-tables.ts';
import * as kinds from '../kinds.ts';
import * as readers from '../readers/index.ts';
import type * as vk from '../types/index.ts';
import * as writers from '../writers/index.ts';
import { DeviceKHRCommands } from './device-khr.ts';

export abstract class DeviceEXTCommands extends DeviceKHRCommands {
  /**
   * `vkDebugMarkerSetObjectNameEXT`, from VK_EXT_debug_marker.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: nameInfo.object
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDebugMarkerSetObjectNameEXT.html
   */
  debugMarkerSetObjectNameEXT(nameInfo: vk.DebugMarkerObjectNameInfoEXT): void {
    const at = runtime.begin(this[STATE], 201, 2);
    try {
      writers.putDebugMarkerObjectNameInfoEXT(runtime.allocate(at + 24, 40), nameInfo, 'nameInfo');
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkDebugMarkerSetObjectNameEXT');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'debugMarkerSetObjectNameEXT');
    }
  }

  /**
   * `vkDebugMarkerSetObjectTagEXT`, from VK_EXT_debug_marker.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: tagInfo.object
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDebugMarkerSetObjectTagEXT.html
   */
  debugMarkerSetObjectTagEXT(tagInfo: vk.DebugMarkerObjectTagInfoEXT): void {
    const at = runtime.begin(this[STATE], 202, 2);
    try {
      writers.putDebugMarkerObjectTagInfoEXT(runtime.allocate(at + 24, 56), tagInfo, 'tagInfo');
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkDebugMarkerSetObjectTagEXT');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'debugMarkerSetObjectTagEXT');
    }
  }

  /**
   * `vkGetGeneratedCommandsMemoryRequirementsEXT`, from VK_EXT_device_generated_commands.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetGeneratedCommandsMemoryRequirementsEXT.html
   */
  getGeneratedCommandsMemoryRequirementsEXT<Name extends keyof vk.MemoryRequirements2Chain = never>(
    info: vk.GeneratedCommandsMemoryRequirementsInfoEXT,
    chain?: readonly Name[],
  ): vk.Chained<vk.MemoryRequirements2, vk.MemoryRequirements2Chain, Name> {
    const at = runtime.begin(this[STATE], 216, 3);
    try {
      writers.putGeneratedCommandsMemoryRequirementsInfoEXT(runtime.allocate(at + 24, 40), info, 'info');
      const query = new runtime.Query(chain, ['MemoryRequirements2']);
      const memoryRequirementsAt = runtime.allocate(at + 32, 40);
      readers.prepareMemoryRequirements2(memoryRequirementsAt);
      query.chain(memoryRequirementsAt, 'MemoryRequirements2');
      const from = query.run(at, 'vkGetGeneratedCommandsMemoryRequirementsEXT');
      return runtime.finish(runtime.withChain(readers.readMemoryRequirements2(from, memoryRequirementsAt), from, memoryRequirementsAt));
    } catch (error) {
      throw runtime.abandon(error, 'getGeneratedCommandsMemoryRequirementsEXT');
    }
  }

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
  ): vk.IndirectCommandsLayoutEXT {
    const at = runtime.begin(this[STATE], 217, 4);
    try {
      writers.putIndirectCommandsLayoutCreateInfoEXT(runtime.allocate(at + 24, 56), createInfo, 'createInfo');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 32, allocator, 'allocator');
      const indirectCommandsLayoutAt = runtime.allocate(at + 40, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCreateIndirectCommandsLayoutEXT');
      return runtime.finish(runtime.created<vk.IndirectCommandsLayoutEXT>(from, indirectCommandsLayoutAt, kinds.IndirectCommandsLayoutEXT, this[STATE], 'vkCreateIndirectCommandsLayoutEXT'));
    } catch (error) {
      throw runtime.abandon(error, 'createIndirectCommandsLayoutEXT');
    }
  }

  /**
   * `vkDestroyIndirectCommandsLayoutEXT`, from VK_EXT_device_generated_commands.
   * The same as `destroy()` on the IndirectCommandsLayoutEXT.
   * - Externally synchronised: indirectCommandsLayout
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyIndirectCommandsLayoutEXT.html
   */
  destroyIndirectCommandsLayoutEXT(
    indirectCommandsLayout?: vk.IndirectCommandsLayoutEXT | null,
    allocator?: vk.AllocationCallbacks | null,
  ): void {
    runtime.destroyChild(this[STATE], kinds.IndirectCommandsLayoutEXT, 'destroyIndirectCommandsLayoutEXT', 'indirectCommandsLayout', indirectCommandsLayout, allocator);
  }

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
  ): vk.IndirectExecutionSetEXT {
    const at = runtime.begin(this[STATE], 219, 4);
    try {
      writers.putIndirectExecutionSetCreateInfoEXT(runtime.allocate(at + 24, 32), createInfo, 'createInfo');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 32, allocator, 'allocator');
      const indirectExecutionSetAt = runtime.allocate(at + 40, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCreateIndirectExecutionSetEXT');
      return runtime.finish(runtime.created<vk.IndirectExecutionSetEXT>(from, indirectExecutionSetAt, kinds.IndirectExecutionSetEXT, this[STATE], 'vkCreateIndirectExecutionSetEXT'));
    } catch (error) {
      throw runtime.abandon(error, 'createIndirectExecutionSetEXT');
    }
  }

  /**
   * `vkDestroyIndirectExecutionSetEXT`, from VK_EXT_device_generated_commands.
   * The same as `destroy()` on the IndirectExecutionSetEXT.
   * - Externally synchronised: indirectExecutionSet
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyIndirectExecutionSetEXT.html
   */
  destroyIndirectExecutionSetEXT(
    indirectExecutionSet?: vk.IndirectExecutionSetEXT | null,
    allocator?: vk.AllocationCallbacks | null,
  ): void {
    runtime.destroyChild(this[STATE], kinds.IndirectExecutionSetEXT, 'destroyIndirectExecutionSetEXT', 'indirectExecutionSet', indirectExecutionSet, allocator);
  }

  /**
   * `vkUpdateIndirectExecutionSetPipelineEXT`, from VK_EXT_device_generated_commands.
   * - Externally synchronised: indirectExecutionSet
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkUpdateIndirectExecutionSetPipelineEXT.html
   */
  updateIndirectExecutionSetPipelineEXT(
    indirectExecutionSet: vk.IndirectExecutionSetEXT,
    executionSetWrites: readonly vk.WriteIndirectExecutionSetPipelineEXT[],
  ): void {
    const at = runtime.begin(this[STATE], 221, 4);
    try {
      writers.putIndirectExecutionSetEXT(at + 24, indirectExecutionSet, 'indirectExecutionSet');
      runtime.putWord(at + 32, writers.putWriteIndirectExecutionSetPipelineEXTArray(at + 40, executionSetWrites, 'executionSetWrites'));
      runtime.invoke(at);
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'updateIndirectExecutionSetPipelineEXT');
    }
  }

  /**
   * `vkUpdateIndirectExecutionSetShaderEXT`, from VK_EXT_device_generated_commands.
   * - Externally synchronised: indirectExecutionSet
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkUpdateIndirectExecutionSetShaderEXT.html
   */
  updateIndirectExecutionSetShaderEXT(
    indirectExecutionSet: vk.IndirectExecutionSetEXT,
    executionSetWrites: readonly vk.WriteIndirectExecutionSetShaderEXT[],
  ): void {
    const at = runtime.begin(this[STATE], 222, 4);
    try {
      writers.putIndirectExecutionSetEXT(at + 24, indirectExecutionSet, 'indirectExecutionSet');
      runtime.putWord(at + 32, writers.putWriteIndirectExecutionSetShaderEXTArray(at + 40, executionSetWrites, 'executionSetWrites'));
      runtime.invoke(at);
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'updateIndirectExecutionSetShaderEXT');
    }
  }

  /**
   * `vkDisplayPowerControlEXT`, from VK_EXT_display_control.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDisplayPowerControlEXT.html
   */
  displayPowerControlEXT(display: vk.DisplayKHR, displayPowerInfo: vk.DisplayPowerInfoEXT): void {
    const at = runtime.begin(this[STATE], 257, 3);
    try {
      writers.putDisplayKHR(at + 24, display, 'display');
      writers.putDisplayPowerInfoEXT(runtime.allocate(at + 32, 24), displayPowerInfo, 'displayPowerInfo');
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkDisplayPowerControlEXT');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'displayPowerControlEXT');
    }
  }

  /**
   * `vkRegisterDeviceEventEXT`, from VK_EXT_display_control.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkRegisterDeviceEventEXT.html
   */
  registerDeviceEventEXT(
    deviceEventInfo: vk.DeviceEventInfoEXT,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.Fence {
    const at = runtime.begin(this[STATE], 258, 4);
    try {
      writers.putDeviceEventInfoEXT(runtime.allocate(at + 24, 24), deviceEventInfo, 'deviceEventInfo');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 32, allocator, 'allocator');
      const fenceAt = runtime.allocate(at + 40, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkRegisterDeviceEventEXT');
      return runtime.finish(runtime.created<vk.Fence>(from, fenceAt, kinds.Fence, this[STATE], 'vkRegisterDeviceEventEXT'));
    } catch (error) {
      throw runtime.abandon(error, 'registerDeviceEventEXT');
    }
  }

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
  ): vk.Fence {
    const at = runtime.begin(this[STATE], 259, 5);
    try {
      writers.putDisplayKHR(at + 24, display, 'display');
      writers.putDisplayEventInfoEXT(runtime.allocate(at + 32, 24), displayEventInfo, 'displayEventInfo');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 40, allocator, 'allocator');
      const fenceAt = runtime.allocate(at + 48, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkRegisterDisplayEventEXT');
      return runtime.finish(runtime.created<vk.Fence>(from, fenceAt, kinds.Fence, this[STATE], 'vkRegisterDisplayEventEXT'));
    } catch (error) {
      throw runtime.abandon(error, 'registerDisplayEventEXT');
    }
  }

  /**
   * `vkGetSwapchainCounterEXT`, from VK_EXT_display_control.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_DEVICE_LOST, VK_ERROR_OUT_OF_DATE_KHR, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetSwapchainCounterEXT.html
   */
  getSwapchainCounterEXT(swapchain: vk.SwapchainKHR, counter: vk.SurfaceCounterFlagBitsEXT): bigint {
    const at = runtime.begin(this[STATE], 260, 4);
    try {
      writers.putSwapchainKHR(at + 24, swapchain, 'swapchain');
      writers.putSurfaceCounterFlagBitsEXT(at + 32, counter, 'counter');
      const counterValueAt = runtime.allocate(at + 40, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkGetSwapchainCounterEXT');
      return runtime.finish(from.u64(counterValueAt));
    } catch (error) {
      throw runtime.abandon(error, 'getSwapchainCounterEXT');
    }
  }

  /**
   * `vkSetHdrMetadataEXT`, from VK_EXT_hdr_metadata.
   * - Externally synchronised: swapchains
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkSetHdrMetadataEXT.html
   */
  setHdrMetadataEXT(swapchains: readonly vk.SwapchainKHR[], metadata: readonly vk.HdrMetadataEXT[]): void {
    const at = runtime.begin(this[STATE], 276, 4);
    try {
      let swapchainCountTotal = writers.putSwapchainKHRArray(at + 32, swapchains, 'swapchains');
      swapchainCountTotal = runtime.agree(swapchainCountTotal, writers.putHdrMetadataEXTArray(at + 40, metadata, 'metadata'), 'metadata', 'swapchainCount');
      if (swapchainCountTotal > 0) runtime.putWord(at + 24, swapchainCountTotal);
      runtime.invoke(at);
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'setHdrMetadataEXT');
    }
  }

  /**
   * `vkCreateValidationCacheEXT`, from VK_EXT_validation_cache.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateValidationCacheEXT.html
   */
  createValidationCacheEXT(
    createInfo: vk.ValidationCacheCreateInfoEXT,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.ValidationCacheEXT {
    const at = runtime.begin(this[STATE], 304, 4);
    try {
      writers.putValidationCacheCreateInfoEXT(runtime.allocate(at + 24, 40), createInfo, 'createInfo');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 32, allocator, 'allocator');
      const validationCacheAt = runtime.allocate(at + 40, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCreateValidationCacheEXT');
      return runtime.finish(runtime.created<vk.ValidationCacheEXT>(from, validationCacheAt, kinds.ValidationCacheEXT, this[STATE], 'vkCreateValidationCacheEXT'));
    } catch (error) {
      throw runtime.abandon(error, 'createValidationCacheEXT');
    }
  }

  /**
   * `vkDestroyValidationCacheEXT`, from VK_EXT_validation_cache.
   * The same as `destroy()` on the ValidationCacheEXT.
   * - Externally synchronised: validationCache
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyValidationCacheEXT.html
   */
  destroyValidationCacheEXT(
    validationCache?: vk.ValidationCacheEXT | null,
    allocator?: vk.AllocationCallbacks | null,
  ): void {
    runtime.destroyChild(this[STATE], kinds.ValidationCacheEXT, 'destroyValidationCacheEXT', 'validationCache', validationCache, allocator);
  }

  /**
   * `vkGetValidationCacheDataEXT`, from VK_EXT_validation_cache.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetValidationCacheDataEXT.html
   */
  getValidationCacheDataEXT(validationCache: vk.ValidationCacheEXT): Uint8Array {
    const at = runtime.begin(this[STATE], 306, 4);
    try {
      writers.putValidationCacheEXT(at + 24, validationCache, 'validationCache');
      const query = new runtime.Query();
      const dataSizeAt = runtime.allocate(at + 32, 8);
      query.array(at + 40, dataSizeAt, 8, 1);
      const from = query.run(at, 'vkGetValidationCacheDataEXT');
      runtime.check(from.result, 'vkGetValidationCacheDataEXT');
      return runtime.finish(from.blob(at + 40, from.size(dataSizeAt)));
    } catch (error) {
      throw runtime.abandon(error, 'getValidationCacheDataEXT');
    }
  }

  /**
   * `vkMergeValidationCachesEXT`, from VK_EXT_validation_cache.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: dstCache
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkMergeValidationCachesEXT.html
   */
  mergeValidationCachesEXT(dstCache: vk.ValidationCacheEXT, srcCaches: readonly vk.ValidationCacheEXT[]): void {
    const at = runtime.begin(this[STATE], 307, 4);
    try {
      writers.putValidationCacheEXT(at + 24, dstCache, 'dstCache');
      runtime.putWord(at + 32, writers.putValidationCacheEXTArray(at + 40, srcCaches, 'srcCaches'));
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkMergeValidationCachesEXT');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'mergeValidationCachesEXT');
    }
  }

  /**
   * `vkSetDebugUtilsObjectNameEXT`, from VK_EXT_debug_utils.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: nameInfo.objectHandle
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkSetDebugUtilsObjectNameEXT.html
   */
  setDebugUtilsObjectNameEXT(nameInfo: vk.DebugUtilsObjectNameInfoEXT): void {
    const at = runtime.begin(this[STATE], 313, 2);
    try {
      writers.putDebugUtilsObjectNameInfoEXT(runtime.allocate(at + 24, 40), nameInfo, 'nameInfo');
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkSetDebugUtilsObjectNameEXT');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'setDebugUtilsObjectNameEXT');
    }
  }

  /**
   * `vkSetDebugUtilsObjectTagEXT`, from VK_EXT_debug_utils.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: tagInfo.objectHandle
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkSetDebugUtilsObjectTagEXT.html
   */
  setDebugUtilsObjectTagEXT(tagInfo: vk.DebugUtilsObjectTagInfoEXT): void {
    const at = runtime.begin(this[STATE], 314, 2);
    try {
      writers.putDebugUtilsObjectTagInfoEXT(runtime.allocate(at + 24, 56), tagInfo, 'tagInfo');
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkSetDebugUtilsObjectTagEXT');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'setDebugUtilsObjectTagEXT');
    }
  }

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
  ): vk.MemoryHostPointerPropertiesEXT {
    const at = runtime.begin(this[STATE], 324, 4);
    try {
      writers.putExternalMemoryHandleTypeFlagBits(at + 24, handleType, 'handleType');
      runtime.putMemory(at + 32, hostPointer, 'hostPointer');
      const memoryHostPointerPropertiesAt = runtime.allocate(at + 40, 24);
      readers.prepareMemoryHostPointerPropertiesEXT(memoryHostPointerPropertiesAt);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkGetMemoryHostPointerPropertiesEXT');
      return runtime.finish(readers.readMemoryHostPointerPropertiesEXT(from, memoryHostPointerPropertiesAt));
    } catch (error) {
      throw runtime.abandon(error, 'getMemoryHostPointerPropertiesEXT');
    }
  }

  /**
   * `vkGetDeviceGroupSurfacePresentModes2EXT`, from VK_EXT_full_screen_exclusive.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_SURFACE_LOST_KHR,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceGroupSurfacePresentModes2EXT.html
   */
  getDeviceGroupSurfacePresentModes2EXT(
    surfaceInfo: vk.PhysicalDeviceSurfaceInfo2KHR,
  ): vk.DeviceGroupPresentModeFlagBitsKHR[] {
    const at = runtime.begin(this[STATE], 394, 3);
    try {
      writers.putPhysicalDeviceSurfaceInfo2KHR(runtime.allocate(at + 24, 24), surfaceInfo, 'surfaceInfo');
      const modesAt = runtime.allocate(at + 32, 4);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkGetDeviceGroupSurfacePresentModes2EXT');
      return runtime.finish(runtime.flagsOf(from.u32(modesAt), tables.DeviceGroupPresentModeFlagBitsKHR));
    } catch (error) {
      throw runtime.abandon(error, 'getDeviceGroupSurfacePresentModes2EXT');
    }
  }

  /**
   * `vkAcquireFullScreenExclusiveModeEXT`, from VK_EXT_full_screen_exclusive.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_INITIALIZATION_FAILED,
   *   VK_ERROR_SURFACE_LOST_KHR, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkAcquireFullScreenExclusiveModeEXT.html
   */
  acquireFullScreenExclusiveModeEXT(swapchain: vk.SwapchainKHR): void {
    const at = runtime.begin(this[STATE], 395, 2);
    try {
      writers.putSwapchainKHR(at + 24, swapchain, 'swapchain');
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkAcquireFullScreenExclusiveModeEXT');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'acquireFullScreenExclusiveModeEXT');
    }
  }

  /**
   * `vkReleaseFullScreenExclusiveModeEXT`, from VK_EXT_full_screen_exclusive.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_SURFACE_LOST_KHR,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkReleaseFullScreenExclusiveModeEXT.html
   */
  releaseFullScreenExclusiveModeEXT(swapchain: vk.SwapchainKHR): void {
    const at = runtime.begin(this[STATE], 396, 2);
    try {
      writers.putSwapchainKHR(at + 24, swapchain, 'swapchain');
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkReleaseFullScreenExclusiveModeEXT');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'releaseFullScreenExclusiveModeEXT');
    }
  }

  /**
   * `vkGetImageDrmFormatModifierPropertiesEXT`, from VK_EXT_image_drm_format_modifier.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetImageDrmFormatModifierPropertiesEXT.html
   */
  getImageDrmFormatModifierPropertiesEXT(image: vk.Image): vk.ImageDrmFormatModifierPropertiesEXT {
    const at = runtime.begin(this[STATE], 401, 3);
    try {
      writers.putImage(at + 24, image, 'image');
      const propertiesAt = runtime.allocate(at + 32, 24);
      readers.prepareImageDrmFormatModifierPropertiesEXT(propertiesAt);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkGetImageDrmFormatModifierPropertiesEXT');
      return runtime.finish(readers.readImageDrmFormatModifierPropertiesEXT(from, propertiesAt));
    } catch (error) {
      throw runtime.abandon(error, 'getImageDrmFormatModifierPropertiesEXT');
    }
  }

  /**
   * `vkGetDescriptorSetLayoutSizeEXT`, from VK_EXT_descriptor_buffer.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDescriptorSetLayoutSizeEXT.html
   */
  getDescriptorSetLayoutSizeEXT(layout: vk.DescriptorSetLayout): number {
    const at = runtime.begin(this[STATE], 538, 3);
    try {
      writers.putDescriptorSetLayout(at + 24, layout, 'layout');
      const layoutSizeInBytesAt = runtime.allocate(at + 32, 8);
      const from = runtime.invoke(at);
      return runtime.finish(from.size(layoutSizeInBytesAt));
    } catch (error) {
      throw runtime.abandon(error, 'getDescriptorSetLayoutSizeEXT');
    }
  }

  /**
   * `vkGetDescriptorSetLayoutBindingOffsetEXT`, from VK_EXT_descriptor_buffer.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDescriptorSetLayoutBindingOffsetEXT.html
   */
  getDescriptorSetLayoutBindingOffsetEXT(layout: vk.DescriptorSetLayout, binding: number): number {
    const at = runtime.begin(this[STATE], 539, 4);
    try {
      writers.putDescriptorSetLayout(at + 24, layout, 'layout');
      if (typeof binding === 'number' && (binding & 0x7fffffff) === binding) runtime.stream.i32[(at >> 2) + 8] = binding;
      else runtime.putU32(at + 32, binding, 'binding');
      const offsetAt = runtime.allocate(at + 40, 8);
      const from = runtime.invoke(at);
      return runtime.finish(from.size(offsetAt));
    } catch (error) {
      throw runtime.abandon(error, 'getDescriptorSetLayoutBindingOffsetEXT');
    }
  }

  /**
   * `vkGetDescriptorEXT`, from VK_EXT_descriptor_buffer.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDescriptorEXT.html
   */
  getDescriptorEXT(descriptorInfo: vk.DescriptorGetInfoEXT, descriptor: vk.Bytes): void {
    const at = runtime.begin(this[STATE], 540, 4);
    try {
      writers.putDescriptorGetInfoEXT(runtime.allocate(at + 24, 32), descriptorInfo, 'descriptorInfo');
      runtime.putWord(at + 32, runtime.putWritableBytes(at + 40, descriptor, 'descriptor'));
      runtime.invoke(at);
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'getDescriptorEXT');
    }
  }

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
  ): void {
    const at = runtime.begin(this[STATE], 544, 3);
    try {
      writers.putBufferCaptureDescriptorDataInfoEXT(runtime.allocate(at + 24, 24), info, 'info');
      runtime.putMemory(at + 32, data, 'data');
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkGetBufferOpaqueCaptureDescriptorDataEXT');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'getBufferOpaqueCaptureDescriptorDataEXT');
    }
  }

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
  ): void {
    const at = runtime.begin(this[STATE], 545, 3);
    try {
      writers.putImageCaptureDescriptorDataInfoEXT(runtime.allocate(at + 24, 24), info, 'info');
      runtime.putMemory(at + 32, data, 'data');
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkGetImageOpaqueCaptureDescriptorDataEXT');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'getImageOpaqueCaptureDescriptorDataEXT');
    }
  }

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
  ): void {
    const at = runtime.begin(this[STATE], 546, 3);
    try {
      writers.putImageViewCaptureDescriptorDataInfoEXT(runtime.allocate(at + 24, 24), info, 'info');
      runtime.putMemory(at + 32, data, 'data');
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkGetImageViewOpaqueCaptureDescriptorDataEXT');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'getImageViewOpaqueCaptureDescriptorDataEXT');
    }
  }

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
  ): void {
    const at = runtime.begin(this[STATE], 547, 3);
    try {
      writers.putSamplerCaptureDescriptorDataInfoEXT(runtime.allocate(at + 24, 24), info, 'info');
      runtime.putMemory(at + 32, data, 'data');
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkGetSamplerOpaqueCaptureDescriptorDataEXT');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'getSamplerOpaqueCaptureDescriptorDataEXT');
    }
  }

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
  ): void {
    const at = runtime.begin(this[STATE], 548, 3);
    try {
      writers.putAccelerationStructureCaptureDescriptorDataInfoEXT(runtime.allocate(at + 24, 32), info, 'info');
      runtime.putMemory(at + 32, data, 'data');
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkGetAccelerationStructureOpaqueCaptureDescriptorDataEXT');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'getAccelerationStructureOpaqueCaptureDescriptorDataEXT');
    }
  }

  /**
   * `vkSetDeviceMemoryPriorityEXT`, from VK_EXT_pageable_device_local_memory.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkSetDeviceMemoryPriorityEXT.html
   */
  setDeviceMemoryPriorityEXT(memory: vk.DeviceMemory, priority: number): void {
    const at = runtime.begin(this[STATE], 549, 3);
    try {
      writers.putDeviceMemory(at + 24, memory, 'memory');
      if (typeof priority === 'number' && priority === priority) runtime.stream.f32[(at >> 2) + 8] = priority;
      else runtime.putF32(at + 32, priority, 'priority');
      runtime.invoke(at);
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'setDeviceMemoryPriorityEXT');
    }
  }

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
  ): vk.MicromapEXT {
    const at = runtime.begin(this[STATE], 570, 4);
    try {
      writers.putMicromapCreateInfoEXT(runtime.allocate(at + 24, 64), createInfo, 'createInfo');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 32, allocator, 'allocator');
      const micromapAt = runtime.allocate(at + 40, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCreateMicromapEXT');
      return runtime.finish(runtime.created<vk.MicromapEXT>(from, micromapAt, kinds.MicromapEXT, this[STATE], 'vkCreateMicromapEXT'));
    } catch (error) {
      throw runtime.abandon(error, 'createMicromapEXT');
    }
  }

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
  ): 'success' | 'operation-deferred-khr' | 'operation-not-deferred-khr' {
    const at = runtime.begin(this[STATE], 572, 4);
    try {
      runtime.track(this[STATE]);
      if (deferredOperation !== undefined && deferredOperation !== null) writers.putDeferredOperationKHR(at + 24, deferredOperation, 'deferredOperation');
      runtime.putWord(at + 32, writers.putMicromapBuildInfoEXTArray(at + 40, infos, 'infos'));
      const output = runtime.invokeDeferrable<'success' | 'operation-deferred-khr' | 'operation-not-deferred-khr'>(at, 'buildMicromapsEXT', 'operation-deferred-khr', (from) => {
        return runtime.status<'success' | 'operation-deferred-khr' | 'operation-not-deferred-khr'>(from.result, 'vkBuildMicromapsEXT');
      });
      return runtime.finish(output);
    } catch (error) {
      throw runtime.abandon(error, 'buildMicromapsEXT');
    }
  }

  /**
   * `vkDestroyMicromapEXT`, from VK_EXT_opacity_micromap.
   * The same as `destroy()` on the MicromapEXT.
   * - Externally synchronised: micromap
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyMicromapEXT.html
   */
  destroyMicromapEXT(micromap?: vk.MicromapEXT | null, allocator?: vk.AllocationCallbacks | null): void {
    runtime.destroyChild(this[STATE], kinds.MicromapEXT, 'destroyMicromapEXT', 'micromap', micromap, allocator);
  }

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
  ): 'success' | 'operation-deferred-khr' | 'operation-not-deferred-khr' {
    const at = runtime.begin(this[STATE], 575, 3);
    try {
      runtime.track(this[STATE]);
      if (deferredOperation !== undefined && deferredOperation !== null) writers.putDeferredOperationKHR(at + 24, deferredOperation, 'deferredOperation');
      writers.putCopyMicromapInfoEXT(runtime.allocate(at + 32, 40), info, 'info');
      const output = runtime.invokeDeferrable<'success' | 'operation-deferred-khr' | 'operation-not-deferred-khr'>(at, 'copyMicromapEXT', 'operation-deferred-khr', (from) => {
        return runtime.status<'success' | 'operation-deferred-khr' | 'operation-not-deferred-khr'>(from.result, 'vkCopyMicromapEXT');
      });
      return runtime.finish(output);
    } catch (error) {
      throw runtime.abandon(error, 'copyMicromapEXT');
    }
  }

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
  ): 'success' | 'operation-deferred-khr' | 'operation-not-deferred-khr' {
    const at = runtime.begin(this[STATE], 577, 3);
    try {
      runtime.track(this[STATE]);
      if (deferredOperation !== undefined && deferredOperation !== null) writers.putDeferredOperationKHR(at + 24, deferredOperation, 'deferredOperation');
      writers.putCopyMicromapToMemoryInfoEXT(runtime.allocate(at + 32, 40), info, 'info');
      const output = runtime.invokeDeferrable<'success' | 'operation-deferred-khr' | 'operation-not-deferred-khr'>(at, 'copyMicromapToMemoryEXT', 'operation-deferred-khr', (from) => {
        return runtime.status<'success' | 'operation-deferred-khr' | 'operation-not-deferred-khr'>(from.result, 'vkCopyMicromapToMemoryEXT');
      });
      return runtime.finish(output);
    } catch (error) {
      throw runtime.abandon(error, 'copyMicromapToMemoryEXT');
    }
  }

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
  ): 'success' | 'operation-deferred-khr' | 'operation-not-deferred-khr' {
    const at = runtime.begin(this[STATE], 579, 3);
    try {
      runtime.track(this[STATE]);
      if (deferredOperation !== undefined && deferredOperation !== null) writers.putDeferredOperationKHR(at + 24, deferredOperation, 'deferredOperation');
      writers.putCopyMemoryToMicromapInfoEXT(runtime.allocate(at + 32, 40), info, 'info');
      const output = runtime.invokeDeferrable<'success' | 'operation-deferred-khr' | 'operation-not-deferred-khr'>(at, 'copyMemoryToMicromapEXT', 'operation-deferred-khr', (from) => {
        return runtime.status<'success' | 'operation-deferred-khr' | 'operation-not-deferred-khr'>(from.result, 'vkCopyMemoryToMicromapEXT');
      });
      return runtime.finish(output);
    } catch (error) {
      throw runtime.abandon(error, 'copyMemoryToMicromapEXT');
    }
  }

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
  ): void {
    const at = runtime.begin(this[STATE], 581, 7);
    try {
      writers.putQueryType(at + 40, queryType, 'queryType');
      if (typeof stride === 'number' && (stride & 0x7fffffff) === stride) runtime.stream.i32[(at >> 2) + 16] = stride;
      else runtime.putU64(at + 64, stride, 'stride');
      runtime.putWord(at + 24, writers.putMicromapEXTArray(at + 32, micromaps, 'micromaps'));
      runtime.putWord(at + 48, runtime.putWritableBytes(at + 56, data, 'data'));
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkWriteMicromapsPropertiesEXT');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'writeMicromapsPropertiesEXT');
    }
  }

  /**
   * `vkGetDeviceMicromapCompatibilityEXT`, from VK_EXT_opacity_micromap.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceMicromapCompatibilityEXT.html
   */
  getDeviceMicromapCompatibilityEXT(
    versionInfo: vk.MicromapVersionInfoEXT,
  ): vk.AccelerationStructureCompatibilityKHR {
    const at = runtime.begin(this[STATE], 582, 3);
    try {
      writers.putMicromapVersionInfoEXT(runtime.allocate(at + 24, 24), versionInfo, 'versionInfo');
      const compatibilityAt = runtime.allocate(at + 32, 4);
      const from = runtime.invoke(at);
      return runtime.finish(runtime.nameOf(from.i32(compatibilityAt), tables.AccelerationStructureCompatibilityKHR));
    } catch (error) {
      throw runtime.abandon(error, 'getDeviceMicromapCompatibilityEXT');
    }
  }

  /**
   * `vkGetMicromapBuildSizesEXT`, from VK_EXT_opacity_micromap.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetMicromapBuildSizesEXT.html
   */
  getMicromapBuildSizesEXT(
    buildType: vk.AccelerationStructureBuildTypeKHR,
    buildInfo: vk.MicromapBuildInfoEXT,
  ): vk.MicromapBuildSizesInfoEXT {
    const at = runtime.begin(this[STATE], 583, 4);
    try {
      writers.putAccelerationStructureBuildTypeKHR(at + 24, buildType, 'buildType');
      writers.putMicromapBuildInfoEXT(runtime.allocate(at + 32, 96), buildInfo, 'buildInfo');
      const sizeInfoAt = runtime.allocate(at + 40, 40);
      readers.prepareMicromapBuildSizesInfoEXT(sizeInfoAt);
      const from = runtime.invoke(at);
      return runtime.finish(readers.readMicromapBuildSizesInfoEXT(from, sizeInfoAt));
    } catch (error) {
      throw runtime.abandon(error, 'getMicromapBuildSizesEXT');
    }
  }

  /**
   * `vkGetShaderModuleIdentifierEXT`, from VK_EXT_shader_module_identifier.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetShaderModuleIdentifierEXT.html
   */
  getShaderModuleIdentifierEXT(shaderModule: vk.ShaderModule): vk.ShaderModuleIdentifierEXT {
    const at = runtime.begin(this[STATE], 584, 3);
    try {
      writers.putShaderModule(at + 24, shaderModule, 'shaderModule');
      const identifierAt = runtime.allocate(at + 32, 56);
      readers.prepareShaderModuleIdentifierEXT(identifierAt);
      const from = runtime.invoke(at);
      return runtime.finish(readers.readShaderModuleIdentifierEXT(from, identifierAt));
    } catch (error) {
      throw runtime.abandon(error, 'getShaderModuleIdentifierEXT');
    }
  }

  /**
   * `vkGetShaderModuleCreateInfoIdentifierEXT`, from VK_EXT_shader_module_identifier.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetShaderModuleCreateInfoIdentifierEXT.html
   */
  getShaderModuleCreateInfoIdentifierEXT(createInfo: vk.ShaderModuleCreateInfo): vk.ShaderModuleIdentifierEXT {
    const at = runtime.begin(this[STATE], 585, 3);
    try {
      writers.putShaderModuleCreateInfo(runtime.allocate(at + 24, 40), createInfo, 'createInfo');
      const identifierAt = runtime.allocate(at + 32, 56);
      readers.prepareShaderModuleIdentifierEXT(identifierAt);
      const from = runtime.invoke(at);
      return runtime.finish(readers.readShaderModuleIdentifierEXT(from, identifierAt));
    } catch (error) {
      throw runtime.abandon(error, 'getShaderModuleCreateInfoIdentifierEXT');
    }
  }

  /**
   * `vkGetPipelinePropertiesEXT`, from VK_EXT_pipeline_properties.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPipelinePropertiesEXT.html
   */
  getPipelinePropertiesEXT(pipelineInfo: vk.PipelineInfoKHR): vk.PipelinePropertiesIdentifierEXT {
    const at = runtime.begin(this[STATE], 587, 3);
    try {
      writers.putPipelineInfoKHR(runtime.allocate(at + 24, 24), pipelineInfo, 'pipelineInfo');
      const pipelinePropertiesAt = runtime.allocate(at + 32, 32);
      readers.preparePipelinePropertiesIdentifierEXT(pipelinePropertiesAt);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkGetPipelinePropertiesEXT');
      return runtime.finish(readers.readPipelinePropertiesIdentifierEXT(from, pipelinePropertiesAt));
    } catch (error) {
      throw runtime.abandon(error, 'getPipelinePropertiesEXT');
    }
  }

  /**
   * `vkExportMetalObjectsEXT`, from VK_EXT_metal_objects.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkExportMetalObjectsEXT.html
   */
  exportMetalObjectsEXT(
    metalObjectsInfo: vk.ExportMetalObjectsInfoEXT,
  ): vk.ExportMetalObjectsInfoEXTOut & { next: Partial<vk.ExportMetalObjectsInfoEXTChain> } {
    const at = runtime.begin(this[STATE], 588, 2);
    try {
      runtime.track(this[STATE]);
      const metalObjectsInfoAt = runtime.nextBlock();
      writers.putExportMetalObjectsInfoEXT(runtime.allocate(at + 24, 16), metalObjectsInfo, 'metalObjectsInfo');
      const from = runtime.invoke(at);
      return runtime.finish(runtime.withChain(readers.readExportMetalObjectsInfoEXT(from, metalObjectsInfoAt), from, metalObjectsInfoAt));
    } catch (error) {
      throw runtime.abandon(error, 'exportMetalObjectsEXT');
    }
  }

  /**
   * `vkGetDeviceFaultInfoEXT`, from VK_EXT_device_fault.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceFaultInfoEXT.html
   */
  getDeviceFaultInfoEXT(): { faultCounts: vk.DeviceFaultCountsEXT; faultInfo: vk.DeviceFaultInfoEXT } {
    const at = runtime.begin(this[STATE], 597, 3);
    try {
      const query = new runtime.Query();
      const faultCountsAt = runtime.allocate(at + 24, 32);
      readers.prepareDeviceFaultCountsEXT(faultCountsAt);
      query.afterCounts(at + 32, faultCountsAt, 296, (at) => { readers.prepareDeviceFaultInfoEXT(at, query); });
      const from = query.run(at, 'vkGetDeviceFaultInfoEXT');
      runtime.check(from.result, 'vkGetDeviceFaultInfoEXT');
      return runtime.finish({ faultCounts: readers.readDeviceFaultCountsEXT(from, faultCountsAt), faultInfo: from.follow(at + 32, 296, readers.readDeviceFaultInfoEXT) });
    } catch (error) {
      throw runtime.abandon(error, 'getDeviceFaultInfoEXT');
    }
  }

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
  ): { result: 'success' | 'incompatible-shader-binary-ext'; value: (vk.ShaderEXT | null)[] } {
    const at = runtime.begin(this[STATE], 605, 5);
    try {
      runtime.track(this[STATE], kinds.ShaderEXT);
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 40, allocator, 'allocator');
      runtime.putWord(at + 24, writers.putShaderCreateInfoEXTArray(at + 32, createInfos, 'createInfos'));
      const shadersCount = runtime.stream.memory.u32(at + 24);
      const shadersAt = runtime.allocateArray(at + 48, shadersCount * 8);
      const from = runtime.invoke(at);
      const output = from.fixedArray(shadersAt, shadersCount, 8, (from, at) => runtime.createdOrNull<vk.ShaderEXT>(from, at, kinds.ShaderEXT, this[STATE]));
      const result = runtime.status<'success' | 'incompatible-shader-binary-ext'>(from.result, 'vkCreateShadersEXT');
      return runtime.finish({ result, value: output });
    } catch (error) {
      throw runtime.abandon(error, 'createShadersEXT');
    }
  }

  /**
   * `vkCreateShadersEXT`, from VK_EXT_shader_object.
   * This form runs on another thread, and leaves the event loop free.
   * - Success: VK_SUCCESS, VK_INCOMPATIBLE_SHADER_BINARY_EXT
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_INITIALIZATION_FAILED,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateShadersEXT.html
   */
  async createShadersEXTAsync(
    createInfos: readonly vk.ShaderCreateInfoEXT[],
    allocator?: vk.AllocationCallbacks | null,
  ): Promise<{ result: 'success' | 'incompatible-shader-binary-ext'; value: (vk.ShaderEXT | null)[] }> {
    const at = runtime.beginAsync(this[STATE], 605, 5);
    try {
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 40, allocator, 'allocator');
      runtime.putWord(at + 24, writers.putShaderCreateInfoEXTArray(at + 32, createInfos, 'createInfos'));
      const shadersCount = runtime.stream.memory.u32(at + 24);
      const shadersAt = runtime.allocateArray(at + 48, shadersCount * 8);
      return runtime.invokeAsync(at, 'createShadersEXTAsync', {}, (from) => {
        const output = from.fixedArray(shadersAt, shadersCount, 8, (from, at) => runtime.createdOrNull<vk.ShaderEXT>(from, at, kinds.ShaderEXT, this[STATE]));
        const result = runtime.status<'success' | 'incompatible-shader-binary-ext'>(from.result, 'vkCreateShadersEXT');
        return { result, value: output };
      });
    } catch (error) {
      throw runtime.abandon(error, 'createShadersEXTAsync');
    }
  }

  /**
   * `vkDestroyShaderEXT`, from VK_EXT_shader_object.
   * The same as `destroy()` on the ShaderEXT.
   * - Externally synchronised: shader
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyShaderEXT.html
   */
  destroyShaderEXT(shader?: vk.ShaderEXT | null, allocator?: vk.AllocationCallbacks | null): void {
    runtime.destroyChild(this[STATE], kinds.ShaderEXT, 'destroyShaderEXT', 'shader', shader, allocator);
  }

  /**
   * `vkGetShaderBinaryDataEXT`, from VK_EXT_shader_object.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetShaderBinaryDataEXT.html
   */
  getShaderBinaryDataEXT(shader: vk.ShaderEXT): Uint8Array {
    const at = runtime.begin(this[STATE], 607, 4);
    try {
      writers.putShaderEXT(at + 24, shader, 'shader');
      const query = new runtime.Query();
      const dataSizeAt = runtime.allocate(at + 32, 8);
      query.array(at + 40, dataSizeAt, 8, 1);
      const from = query.run(at, 'vkGetShaderBinaryDataEXT');
      runtime.check(from.result, 'vkGetShaderBinaryDataEXT');
      return runtime.finish(from.blob(at + 40, from.size(dataSizeAt)));
    } catch (error) {
      throw runtime.abandon(error, 'getShaderBinaryDataEXT');
    }
  }

  /**
   * `vkSetSwapchainPresentTimingQueueSizeEXT`, from VK_EXT_present_timing.
   * - Success: VK_SUCCESS, VK_NOT_READY
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: swapchain
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkSetSwapchainPresentTimingQueueSizeEXT.html
   */
  setSwapchainPresentTimingQueueSizeEXT(swapchain: vk.SwapchainKHR, size: number): 'success' | 'not-ready' {
    const at = runtime.begin(this[STATE], 609, 3);
    try {
      writers.putSwapchainKHR(at + 24, swapchain, 'swapchain');
      if (typeof size === 'number' && (size & 0x7fffffff) === size) runtime.stream.i32[(at >> 2) + 8] = size;
      else runtime.putU32(at + 32, size, 'size');
      const from = runtime.invoke(at);
      return runtime.finish(runtime.status<'success' | 'not-ready'>(from.result, 'vkSetSwapchainPresentTimingQueueSizeEXT'));
    } catch (error) {
      throw runtime.abandon(error, 'setSwapchainPresentTimingQueueSizeEXT');
    }
  }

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
  ): { result: 'success' | 'not-ready'; value: { swapchainTimingProperties: vk.SwapchainTimingPropertiesEXT; swapchainTimingPropertiesCounter: bigint } } {
    const at = runtime.begin(this[STATE], 610, 4);
    try {
      writers.putSwapchainKHR(at + 24, swapchain, 'swapchain');
      const swapchainTimingPropertiesAt = runtime.allocate(at + 32, 32);
      readers.prepareSwapchainTimingPropertiesEXT(swapchainTimingPropertiesAt);
      const swapchainTimingPropertiesCounterAt = runtime.allocate(at + 40, 8);
      const from = runtime.invoke(at);
      const result = runtime.status<'success' | 'not-ready'>(from.result, 'vkGetSwapchainTimingPropertiesEXT');
      return runtime.finish({ result, value: { swapchainTimingProperties: readers.readSwapchainTimingPropertiesEXT(from, swapchainTimingPropertiesAt), swapchainTimingPropertiesCounter: from.u64(swapchainTimingPropertiesCounterAt) } });
    } catch (error) {
      throw runtime.abandon(error, 'getSwapchainTimingPropertiesEXT');
    }
  }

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
  ): { swapchainTimeDomainProperties: vk.SwapchainTimeDomainPropertiesEXT; timeDomainsCounter: bigint } {
    const at = runtime.begin(this[STATE], 611, 4);
    try {
      writers.putSwapchainKHR(at + 24, swapchain, 'swapchain');
      const query = new runtime.Query();
      const swapchainTimeDomainPropertiesAt = runtime.allocate(at + 32, 40);
      readers.prepareSwapchainTimeDomainPropertiesEXT(swapchainTimeDomainPropertiesAt, query);
      const timeDomainsCounterAt = runtime.allocate(at + 40, 8);
      const from = query.run(at, 'vkGetSwapchainTimeDomainPropertiesEXT');
      runtime.check(from.result, 'vkGetSwapchainTimeDomainPropertiesEXT');
      return runtime.finish({ swapchainTimeDomainProperties: readers.readSwapchainTimeDomainPropertiesEXT(from, swapchainTimeDomainPropertiesAt), timeDomainsCounter: from.u64(timeDomainsCounterAt) });
    } catch (error) {
      throw runtime.abandon(error, 'getSwapchainTimeDomainPropertiesEXT');
    }
  }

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
  ): vk.PastPresentationTimingPropertiesEXT {
    const at = runtime.begin(this[STATE], 612, 3);
    try {
      writers.putPastPresentationTimingInfoEXT(runtime.allocate(at + 24, 32), pastPresentationTimingInfo, 'pastPresentationTimingInfo');
      const query = new runtime.Query();
      const pastPresentationTimingPropertiesAt = runtime.allocate(at + 32, 48);
      readers.preparePastPresentationTimingPropertiesEXT(pastPresentationTimingPropertiesAt, query);
      const from = query.run(at, 'vkGetPastPresentationTimingEXT', true);
      runtime.check(from.result, 'vkGetPastPresentationTimingEXT');
      return runtime.finish(readers.readPastPresentationTimingPropertiesEXT(from, pastPresentationTimingPropertiesAt));
    } catch (error) {
      throw runtime.abandon(error, 'getPastPresentationTimingEXT');
    }
  }

  /**
   * `vkGetMemoryMetalHandleEXT`, from VK_EXT_external_memory_metal.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_TOO_MANY_OBJECTS, VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetMemoryMetalHandleEXT.html
   */
  getMemoryMetalHandleEXT(getMetalHandleInfo: vk.MemoryGetMetalHandleInfoEXT): bigint {
    const at = runtime.begin(this[STATE], 657, 3);
    try {
      writers.putMemoryGetMetalHandleInfoEXT(runtime.allocate(at + 24, 32), getMetalHandleInfo, 'getMetalHandleInfo');
      const handleAt = runtime.allocate(at + 32, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkGetMemoryMetalHandleEXT');
      return runtime.finish(from.u64(handleAt));
    } catch (error) {
      throw runtime.abandon(error, 'getMemoryMetalHandleEXT');
    }
  }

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
  ): vk.MemoryMetalHandlePropertiesEXT {
    const at = runtime.begin(this[STATE], 658, 4);
    try {
      writers.putExternalMemoryHandleTypeFlagBits(at + 24, handleType, 'handleType');
      runtime.putMemory(at + 32, handle, 'handle');
      const memoryMetalHandlePropertiesAt = runtime.allocate(at + 40, 24);
      readers.prepareMemoryMetalHandlePropertiesEXT(memoryMetalHandlePropertiesAt);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkGetMemoryMetalHandlePropertiesEXT');
      return runtime.finish(readers.readMemoryMetalHandlePropertiesEXT(from, memoryMetalHandlePropertiesAt));
    } catch (error) {
      throw runtime.abandon(error, 'getMemoryMetalHandlePropertiesEXT');
    }
  }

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
  ): void {
    const at = runtime.begin(this[STATE], 702, 4);
    try {
      let samplerCountTotal = writers.putSamplerCreateInfoArray(at + 32, samplers, 'samplers');
      samplerCountTotal = runtime.agree(samplerCountTotal, writers.putHostAddressRangeEXTArray(at + 40, descriptors, 'descriptors'), 'descriptors', 'samplerCount');
      if (samplerCountTotal > 0) runtime.putWord(at + 24, samplerCountTotal);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkWriteSamplerDescriptorsEXT');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'writeSamplerDescriptorsEXT');
    }
  }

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
  ): void {
    const at = runtime.begin(this[STATE], 703, 4);
    try {
      let resourceCountTotal = writers.putResourceDescriptorInfoEXTArray(at + 32, resources, 'resources');
      resourceCountTotal = runtime.agree(resourceCountTotal, writers.putHostAddressRangeEXTArray(at + 40, descriptors, 'descriptors'), 'descriptors', 'resourceCount');
      if (resourceCountTotal > 0) runtime.putWord(at + 24, resourceCountTotal);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkWriteResourceDescriptorsEXT');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'writeResourceDescriptorsEXT');
    }
  }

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
  ): number {
    const at = runtime.begin(this[STATE], 707, 4);
    try {
      writers.putSamplerCustomBorderColorCreateInfoEXT(runtime.allocate(at + 24, 40), borderColor, 'borderColor');
      runtime.putBool(at + 32, requestIndex, 'requestIndex');
      const indexAt = runtime.nextBlock();
      runtime.putU32(runtime.allocate(at + 40, 4), index, 'index');
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkRegisterCustomBorderColorEXT');
      return runtime.finish(from.u32(indexAt));
    } catch (error) {
      throw runtime.abandon(error, 'registerCustomBorderColorEXT');
    }
  }

  /**
   * `vkUnregisterCustomBorderColorEXT`, from VK_EXT_descriptor_heap.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkUnregisterCustomBorderColorEXT.html
   */
  unregisterCustomBorderColorEXT(index: number): void {
    const at = runtime.begin(this[STATE], 708, 2);
    try {
      if (typeof index === 'number' && (index & 0x7fffffff) === index) runtime.stream.i32[(at >> 2) + 6] = index;
      else runtime.putU32(at + 24, index, 'index');
      runtime.invoke(at);
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'unregisterCustomBorderColorEXT');
    }
  }

  /**
   * `vkGetImageOpaqueCaptureDataEXT`, from VK_EXT_descriptor_heap.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetImageOpaqueCaptureDataEXT.html
   */
  getImageOpaqueCaptureDataEXT(images: readonly vk.Image[], datas: readonly vk.HostAddressRangeEXT[]): void {
    const at = runtime.begin(this[STATE], 709, 4);
    try {
      let imageCountTotal = writers.putImageArray(at + 32, images, 'images');
      imageCountTotal = runtime.agree(imageCountTotal, writers.putHostAddressRangeEXTArray(at + 40, datas, 'datas'), 'datas', 'imageCount');
      if (imageCountTotal > 0) runtime.putWord(at + 24, imageCountTotal);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkGetImageOpaqueCaptureDataEXT');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'getImageOpaqueCaptureDataEXT');
    }
  }
}
