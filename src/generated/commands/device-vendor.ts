// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import { STATE } from '../../runtime/handle-state.ts';
import * as runtime from '../../runtime/index.ts';
import * as tables from '../enum-tables.ts';
import * as kinds from '../kinds.ts';
import * as readers from '../readers/index.ts';
import type * as vk from '../types/index.ts';
import * as writers from '../writers/index.ts';
import { DeviceEXTCommands } from './device-ext.ts';

export abstract class DeviceVendorCommands extends DeviceEXTCommands {
  /**
   * `vkGetDeviceSubpassShadingMaxWorkgroupSizeHUAWEI`, from VK_HUAWEI_subpass_shading.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_SURFACE_LOST_KHR,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceSubpassShadingMaxWorkgroupSizeHUAWEI.html
   */
  getDeviceSubpassShadingMaxWorkgroupSizeHUAWEI(renderpass: vk.RenderPass): vk.Extent2DOut {
    const at = runtime.begin(this[STATE], 74, 3);
    try {
      writers.putRenderPass(at + 24, renderpass, 'renderpass');
      const maxWorkgroupSizeAt = runtime.allocate(at + 32, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkGetDeviceSubpassShadingMaxWorkgroupSizeHUAWEI');
      return runtime.finish(readers.readExtent2D(from, maxWorkgroupSizeAt));
    } catch (error) {
      throw runtime.abandon(error, 'getDeviceSubpassShadingMaxWorkgroupSizeHUAWEI');
    }
  }

  /**
   * `vkGetMemoryWin32HandleNV`, from VK_NV_external_memory_win32.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_TOO_MANY_OBJECTS, VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetMemoryWin32HandleNV.html
   */
  getMemoryWin32HandleNV(memory: vk.DeviceMemory, handleType: vk.ExternalMemoryHandleTypeFlagsNV): bigint {
    const at = runtime.begin(this[STATE], 207, 4);
    try {
      writers.putDeviceMemory(at + 24, memory, 'memory');
      writers.putExternalMemoryHandleTypeFlagsNV(at + 32, handleType, 'handleType');
      const handleAt = runtime.allocate(at + 40, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkGetMemoryWin32HandleNV');
      return runtime.finish(from.u64(handleAt));
    } catch (error) {
      throw runtime.abandon(error, 'getMemoryWin32HandleNV');
    }
  }

  /**
   * `vkGetGeneratedCommandsMemoryRequirementsNV`, from VK_NV_device_generated_commands.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetGeneratedCommandsMemoryRequirementsNV.html
   */
  getGeneratedCommandsMemoryRequirementsNV<Name extends keyof vk.MemoryRequirements2Chain = never>(
    info: vk.GeneratedCommandsMemoryRequirementsInfoNV,
    chain?: readonly Name[],
  ): vk.Chained<vk.MemoryRequirements2, vk.MemoryRequirements2Chain, Name> {
    const at = runtime.begin(this[STATE], 211, 3);
    try {
      writers.putGeneratedCommandsMemoryRequirementsInfoNV(runtime.allocate(at + 24, 48), info, 'info');
      const query = new runtime.Query(chain, ['MemoryRequirements2']);
      const memoryRequirementsAt = runtime.allocate(at + 32, 40);
      readers.prepareMemoryRequirements2(memoryRequirementsAt);
      query.chain(memoryRequirementsAt, 'MemoryRequirements2');
      const from = query.run(at, 'vkGetGeneratedCommandsMemoryRequirementsNV');
      return runtime.finish(runtime.withChain(readers.readMemoryRequirements2(from, memoryRequirementsAt), from, memoryRequirementsAt));
    } catch (error) {
      throw runtime.abandon(error, 'getGeneratedCommandsMemoryRequirementsNV');
    }
  }

  /**
   * `vkCreateIndirectCommandsLayoutNV`, from VK_NV_device_generated_commands.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateIndirectCommandsLayoutNV.html
   */
  createIndirectCommandsLayoutNV(
    createInfo: vk.IndirectCommandsLayoutCreateInfoNV,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.IndirectCommandsLayoutNV {
    const at = runtime.begin(this[STATE], 212, 4);
    try {
      writers.putIndirectCommandsLayoutCreateInfoNV(runtime.allocate(at + 24, 56), createInfo, 'createInfo');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 32, allocator, 'allocator');
      const indirectCommandsLayoutAt = runtime.allocate(at + 40, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCreateIndirectCommandsLayoutNV');
      return runtime.finish(runtime.created<vk.IndirectCommandsLayoutNV>(from, indirectCommandsLayoutAt, kinds.IndirectCommandsLayoutNV, this[STATE], 'vkCreateIndirectCommandsLayoutNV'));
    } catch (error) {
      throw runtime.abandon(error, 'createIndirectCommandsLayoutNV');
    }
  }

  /**
   * `vkDestroyIndirectCommandsLayoutNV`, from VK_NV_device_generated_commands.
   * The same as `destroy()` on the IndirectCommandsLayoutNV.
   * - Externally synchronised: indirectCommandsLayout
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyIndirectCommandsLayoutNV.html
   */
  destroyIndirectCommandsLayoutNV(
    indirectCommandsLayout?: vk.IndirectCommandsLayoutNV | null,
    allocator?: vk.AllocationCallbacks | null,
  ): void {
    runtime.destroyChild(this[STATE], kinds.IndirectCommandsLayoutNV, 'destroyIndirectCommandsLayoutNV', 'indirectCommandsLayout', indirectCommandsLayout, allocator);
  }

  /**
   * `vkGetMemoryZirconHandleFUCHSIA`, from VK_FUCHSIA_external_memory.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_TOO_MANY_OBJECTS, VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetMemoryZirconHandleFUCHSIA.html
   */
  getMemoryZirconHandleFUCHSIA(getZirconHandleInfo: vk.MemoryGetZirconHandleInfoFUCHSIA): number {
    const at = runtime.begin(this[STATE], 237, 3);
    try {
      writers.putMemoryGetZirconHandleInfoFUCHSIA(runtime.allocate(at + 24, 32), getZirconHandleInfo, 'getZirconHandleInfo');
      const zirconHandleAt = runtime.allocate(at + 32, 4);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkGetMemoryZirconHandleFUCHSIA');
      return runtime.finish(from.u32(zirconHandleAt));
    } catch (error) {
      throw runtime.abandon(error, 'getMemoryZirconHandleFUCHSIA');
    }
  }

  /**
   * `vkGetMemoryZirconHandlePropertiesFUCHSIA`, from VK_FUCHSIA_external_memory.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_INVALID_EXTERNAL_HANDLE, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetMemoryZirconHandlePropertiesFUCHSIA.html
   */
  getMemoryZirconHandlePropertiesFUCHSIA(
    handleType: vk.ExternalMemoryHandleTypeFlagBits,
    zirconHandle: number,
  ): vk.MemoryZirconHandlePropertiesFUCHSIA {
    const at = runtime.begin(this[STATE], 238, 4);
    try {
      writers.putExternalMemoryHandleTypeFlagBits(at + 24, handleType, 'handleType');
      if (typeof zirconHandle === 'number' && (zirconHandle & 0x7fffffff) === zirconHandle) runtime.stream.i32[(at >> 2) + 8] = zirconHandle;
      else runtime.putU32(at + 32, zirconHandle, 'zirconHandle');
      const memoryZirconHandlePropertiesAt = runtime.allocate(at + 40, 24);
      readers.prepareMemoryZirconHandlePropertiesFUCHSIA(memoryZirconHandlePropertiesAt);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkGetMemoryZirconHandlePropertiesFUCHSIA');
      return runtime.finish(readers.readMemoryZirconHandlePropertiesFUCHSIA(from, memoryZirconHandlePropertiesAt));
    } catch (error) {
      throw runtime.abandon(error, 'getMemoryZirconHandlePropertiesFUCHSIA');
    }
  }

  /**
   * `vkGetMemoryRemoteAddressNV`, from VK_NV_external_memory_rdma.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_INVALID_EXTERNAL_HANDLE, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetMemoryRemoteAddressNV.html
   */
  getMemoryRemoteAddressNV(memoryGetRemoteAddressInfo: vk.MemoryGetRemoteAddressInfoNV): bigint {
    const at = runtime.begin(this[STATE], 239, 3);
    try {
      writers.putMemoryGetRemoteAddressInfoNV(runtime.allocate(at + 24, 32), memoryGetRemoteAddressInfo, 'memoryGetRemoteAddressInfo');
      const addressAt = runtime.allocate(at + 32, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkGetMemoryRemoteAddressNV');
      return runtime.finish(from.u64(addressAt));
    } catch (error) {
      throw runtime.abandon(error, 'getMemoryRemoteAddressNV');
    }
  }

  /**
   * `vkGetSemaphoreZirconHandleFUCHSIA`, from VK_FUCHSIA_external_semaphore.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_TOO_MANY_OBJECTS, VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetSemaphoreZirconHandleFUCHSIA.html
   */
  getSemaphoreZirconHandleFUCHSIA(getZirconHandleInfo: vk.SemaphoreGetZirconHandleInfoFUCHSIA): number {
    const at = runtime.begin(this[STATE], 245, 3);
    try {
      writers.putSemaphoreGetZirconHandleInfoFUCHSIA(runtime.allocate(at + 24, 32), getZirconHandleInfo, 'getZirconHandleInfo');
      const zirconHandleAt = runtime.allocate(at + 32, 4);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkGetSemaphoreZirconHandleFUCHSIA');
      return runtime.finish(from.u32(zirconHandleAt));
    } catch (error) {
      throw runtime.abandon(error, 'getSemaphoreZirconHandleFUCHSIA');
    }
  }

  /**
   * `vkImportSemaphoreZirconHandleFUCHSIA`, from VK_FUCHSIA_external_semaphore.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_INVALID_EXTERNAL_HANDLE, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: importSemaphoreZirconHandleInfo.semaphore
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkImportSemaphoreZirconHandleFUCHSIA.html
   */
  importSemaphoreZirconHandleFUCHSIA(
    importSemaphoreZirconHandleInfo: vk.ImportSemaphoreZirconHandleInfoFUCHSIA,
  ): void {
    const at = runtime.begin(this[STATE], 246, 2);
    try {
      writers.putImportSemaphoreZirconHandleInfoFUCHSIA(runtime.allocate(at + 24, 40), importSemaphoreZirconHandleInfo, 'importSemaphoreZirconHandleInfo');
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkImportSemaphoreZirconHandleFUCHSIA');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'importSemaphoreZirconHandleFUCHSIA');
    }
  }

  /**
   * `vkGetRefreshCycleDurationGOOGLE`, from VK_GOOGLE_display_timing.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_DEVICE_LOST, VK_ERROR_SURFACE_LOST_KHR, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: swapchain
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetRefreshCycleDurationGOOGLE.html
   */
  getRefreshCycleDurationGOOGLE(swapchain: vk.SwapchainKHR): vk.RefreshCycleDurationGOOGLE {
    const at = runtime.begin(this[STATE], 278, 3);
    try {
      writers.putSwapchainKHR(at + 24, swapchain, 'swapchain');
      const displayTimingPropertiesAt = runtime.allocate(at + 32, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkGetRefreshCycleDurationGOOGLE');
      return runtime.finish(readers.readRefreshCycleDurationGOOGLE(from, displayTimingPropertiesAt));
    } catch (error) {
      throw runtime.abandon(error, 'getRefreshCycleDurationGOOGLE');
    }
  }

  /**
   * `vkGetPastPresentationTimingGOOGLE`, from VK_GOOGLE_display_timing.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_DEVICE_LOST, VK_ERROR_OUT_OF_DATE_KHR,
   *   VK_ERROR_SURFACE_LOST_KHR, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: swapchain
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPastPresentationTimingGOOGLE.html
   */
  getPastPresentationTimingGOOGLE(swapchain: vk.SwapchainKHR): vk.PastPresentationTimingGOOGLE[] {
    const at = runtime.begin(this[STATE], 279, 4);
    try {
      writers.putSwapchainKHR(at + 24, swapchain, 'swapchain');
      const query = new runtime.Query();
      const presentationTimingCountAt = runtime.allocate(at + 32, 4);
      query.array(at + 40, presentationTimingCountAt, 4, 40);
      const from = query.run(at, 'vkGetPastPresentationTimingGOOGLE', true);
      runtime.check(from.result, 'vkGetPastPresentationTimingGOOGLE');
      return runtime.finish(from.array(at + 40, from.u32(presentationTimingCountAt), 40, readers.readPastPresentationTimingGOOGLE));
    } catch (error) {
      throw runtime.abandon(error, 'getPastPresentationTimingGOOGLE');
    }
  }

  /**
   * `vkGetShaderInfoAMD`, from VK_AMD_shader_info.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_FEATURE_NOT_PRESENT, VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetShaderInfoAMD.html
   */
  getShaderInfoAMD(
    pipeline: vk.Pipeline,
    shaderStage: vk.ShaderStageFlagBits,
    infoType: vk.ShaderInfoTypeAMD,
  ): Uint8Array {
    const at = runtime.begin(this[STATE], 309, 6);
    try {
      writers.putPipeline(at + 24, pipeline, 'pipeline');
      writers.putShaderStageFlagBits(at + 32, shaderStage, 'shaderStage');
      writers.putShaderInfoTypeAMD(at + 40, infoType, 'infoType');
      const query = new runtime.Query();
      const infoSizeAt = runtime.allocate(at + 48, 8);
      query.array(at + 56, infoSizeAt, 8, 1);
      const from = query.run(at, 'vkGetShaderInfoAMD');
      runtime.check(from.result, 'vkGetShaderInfoAMD');
      return runtime.finish(from.blob(at + 56, from.size(infoSizeAt)));
    } catch (error) {
      throw runtime.abandon(error, 'getShaderInfoAMD');
    }
  }

  /**
   * `vkSetLocalDimmingAMD`, from VK_AMD_display_native_hdr.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkSetLocalDimmingAMD.html
   */
  setLocalDimmingAMD(swapChain: vk.SwapchainKHR, localDimmingEnable: boolean): void {
    const at = runtime.begin(this[STATE], 310, 3);
    try {
      writers.putSwapchainKHR(at + 24, swapChain, 'swapChain');
      runtime.putBool(at + 32, localDimmingEnable, 'localDimmingEnable');
      runtime.invoke(at);
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'setLocalDimmingAMD');
    }
  }

  /**
   * `vkGetAndroidHardwareBufferPropertiesANDROID`, from VK_ANDROID_external_memory_android_hardware_buffer.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_INVALID_EXTERNAL_HANDLE_KHR, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetAndroidHardwareBufferPropertiesANDROID.html
   */
  getAndroidHardwareBufferPropertiesANDROID<Name extends keyof vk.AndroidHardwareBufferPropertiesANDROIDChain = never>(
    buffer: vk.Bytes | bigint,
    chain?: readonly Name[],
  ): vk.Chained<vk.AndroidHardwareBufferPropertiesANDROID, vk.AndroidHardwareBufferPropertiesANDROIDChain, Name> {
    const at = runtime.begin(this[STATE], 333, 3);
    try {
      runtime.putMemory(at + 24, buffer, 'buffer');
      const query = new runtime.Query(chain, ['AndroidHardwareBufferPropertiesANDROID']);
      const propertiesAt = runtime.allocate(at + 32, 32);
      readers.prepareAndroidHardwareBufferPropertiesANDROID(propertiesAt);
      query.chain(propertiesAt, 'AndroidHardwareBufferPropertiesANDROID');
      const from = query.run(at, 'vkGetAndroidHardwareBufferPropertiesANDROID');
      runtime.check(from.result, 'vkGetAndroidHardwareBufferPropertiesANDROID');
      return runtime.finish(runtime.withChain(readers.readAndroidHardwareBufferPropertiesANDROID(from, propertiesAt), from, propertiesAt));
    } catch (error) {
      throw runtime.abandon(error, 'getAndroidHardwareBufferPropertiesANDROID');
    }
  }

  /**
   * `vkGetMemoryAndroidHardwareBufferANDROID`, from VK_ANDROID_external_memory_android_hardware_buffer.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_TOO_MANY_OBJECTS, VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetMemoryAndroidHardwareBufferANDROID.html
   */
  getMemoryAndroidHardwareBufferANDROID(info: vk.MemoryGetAndroidHardwareBufferInfoANDROID): bigint {
    const at = runtime.begin(this[STATE], 334, 3);
    try {
      writers.putMemoryGetAndroidHardwareBufferInfoANDROID(runtime.allocate(at + 24, 24), info, 'info');
      const bufferAt = runtime.allocate(at + 32, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkGetMemoryAndroidHardwareBufferANDROID');
      return runtime.finish(from.u64(bufferAt));
    } catch (error) {
      throw runtime.abandon(error, 'getMemoryAndroidHardwareBufferANDROID');
    }
  }

  /**
   * `vkCompileDeferredNV`, from VK_NV_ray_tracing.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCompileDeferredNV.html
   */
  compileDeferredNV(pipeline: vk.Pipeline, shader: number): void {
    const at = runtime.begin(this[STATE], 356, 3);
    try {
      writers.putPipeline(at + 24, pipeline, 'pipeline');
      if (typeof shader === 'number' && (shader & 0x7fffffff) === shader) runtime.stream.i32[(at >> 2) + 8] = shader;
      else runtime.putU32(at + 32, shader, 'shader');
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCompileDeferredNV');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'compileDeferredNV');
    }
  }

  /**
   * `vkCreateAccelerationStructureNV`, from VK_NV_ray_tracing.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateAccelerationStructureNV.html
   */
  createAccelerationStructureNV(
    createInfo: vk.AccelerationStructureCreateInfoNV,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.AccelerationStructureNV {
    const at = runtime.begin(this[STATE], 357, 4);
    try {
      writers.putAccelerationStructureCreateInfoNV(runtime.allocate(at + 24, 64), createInfo, 'createInfo');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 32, allocator, 'allocator');
      const accelerationStructureAt = runtime.allocate(at + 40, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCreateAccelerationStructureNV');
      return runtime.finish(runtime.created<vk.AccelerationStructureNV>(from, accelerationStructureAt, kinds.AccelerationStructureNV, this[STATE], 'vkCreateAccelerationStructureNV'));
    } catch (error) {
      throw runtime.abandon(error, 'createAccelerationStructureNV');
    }
  }

  /**
   * `vkDestroyAccelerationStructureNV`, from VK_NV_ray_tracing.
   * The same as `destroy()` on the AccelerationStructureNV.
   * - Externally synchronised: accelerationStructure
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyAccelerationStructureNV.html
   */
  destroyAccelerationStructureNV(
    accelerationStructure?: vk.AccelerationStructureNV | null,
    allocator?: vk.AllocationCallbacks | null,
  ): void {
    runtime.destroyChild(this[STATE], kinds.AccelerationStructureNV, 'destroyAccelerationStructureNV', 'accelerationStructure', accelerationStructure, allocator);
  }

  /**
   * `vkGetAccelerationStructureMemoryRequirementsNV`, from VK_NV_ray_tracing.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetAccelerationStructureMemoryRequirementsNV.html
   */
  getAccelerationStructureMemoryRequirementsNV<Name extends keyof vk.MemoryRequirements2Chain = never>(
    info: vk.AccelerationStructureMemoryRequirementsInfoNV,
    chain?: readonly Name[],
  ): vk.Chained<vk.MemoryRequirements2, vk.MemoryRequirements2Chain, Name> {
    const at = runtime.begin(this[STATE], 361, 3);
    try {
      writers.putAccelerationStructureMemoryRequirementsInfoNV(runtime.allocate(at + 24, 32), info, 'info');
      const query = new runtime.Query(chain, ['MemoryRequirements2']);
      const memoryRequirementsAt = runtime.allocate(at + 32, 40);
      readers.prepareMemoryRequirements2(memoryRequirementsAt);
      query.chain(memoryRequirementsAt, 'MemoryRequirements2');
      const from = query.run(at, 'vkGetAccelerationStructureMemoryRequirementsNV');
      return runtime.finish(runtime.withChain(readers.readMemoryRequirements2(from, memoryRequirementsAt), from, memoryRequirementsAt));
    } catch (error) {
      throw runtime.abandon(error, 'getAccelerationStructureMemoryRequirementsNV');
    }
  }

  /**
   * `vkBindAccelerationStructureMemoryNV`, from VK_NV_ray_tracing.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkBindAccelerationStructureMemoryNV.html
   */
  bindAccelerationStructureMemoryNV(bindInfos: readonly vk.BindAccelerationStructureMemoryInfoNV[]): void {
    const at = runtime.begin(this[STATE], 362, 3);
    try {
      runtime.putWord(at + 24, writers.putBindAccelerationStructureMemoryInfoNVArray(at + 32, bindInfos, 'bindInfos'));
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkBindAccelerationStructureMemoryNV');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'bindAccelerationStructureMemoryNV');
    }
  }

  /**
   * `vkGetAccelerationStructureHandleNV`, from VK_NV_ray_tracing.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetAccelerationStructureHandleNV.html
   */
  getAccelerationStructureHandleNV(accelerationStructure: vk.AccelerationStructureNV, data: vk.Bytes): void {
    const at = runtime.begin(this[STATE], 378, 4);
    try {
      writers.putAccelerationStructureNV(at + 24, accelerationStructure, 'accelerationStructure');
      runtime.putWord(at + 32, runtime.putWritableBytes(at + 40, data, 'data'));
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkGetAccelerationStructureHandleNV');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'getAccelerationStructureHandleNV');
    }
  }

  /**
   * `vkCreateRayTracingPipelinesNV`, from VK_NV_ray_tracing.
   * - Success: VK_SUCCESS, VK_PIPELINE_COMPILE_REQUIRED_EXT
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_INVALID_SHADER_NV,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: pipelineCache (in some cases)
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateRayTracingPipelinesNV.html
   */
  createRayTracingPipelinesNV(
    pipelineCache: vk.PipelineCache | null | undefined,
    createInfos: readonly vk.RayTracingPipelineCreateInfoNV[],
    allocator?: vk.AllocationCallbacks | null,
  ): { result: 'success' | 'pipeline-compile-required-ext'; value: (vk.Pipeline | null)[] } {
    const at = runtime.begin(this[STATE], 379, 6);
    try {
      runtime.track(this[STATE], kinds.Pipeline);
      if (pipelineCache !== undefined && pipelineCache !== null) writers.putPipelineCache(at + 24, pipelineCache, 'pipelineCache');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 48, allocator, 'allocator');
      runtime.putWord(at + 32, writers.putRayTracingPipelineCreateInfoNVArray(at + 40, createInfos, 'createInfos'));
      const pipelinesCount = runtime.stream.memory.u32(at + 32);
      const pipelinesAt = runtime.allocateArray(at + 56, pipelinesCount * 8);
      const from = runtime.invoke(at);
      const output = from.fixedArray(pipelinesAt, pipelinesCount, 8, (from, at) => runtime.createdOrNull<vk.Pipeline>(from, at, kinds.Pipeline, this[STATE]));
      const result = runtime.status<'success' | 'pipeline-compile-required-ext'>(from.result, 'vkCreateRayTracingPipelinesNV');
      return runtime.finish({ result, value: output });
    } catch (error) {
      throw runtime.abandon(error, 'createRayTracingPipelinesNV');
    }
  }

  /**
   * `vkCreateRayTracingPipelinesNV`, from VK_NV_ray_tracing.
   * This form runs on another thread, and leaves the event loop free.
   * - Success: VK_SUCCESS, VK_PIPELINE_COMPILE_REQUIRED_EXT
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_INVALID_SHADER_NV,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: pipelineCache (in some cases)
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateRayTracingPipelinesNV.html
   */
  async createRayTracingPipelinesNVAsync(
    pipelineCache: vk.PipelineCache | null | undefined,
    createInfos: readonly vk.RayTracingPipelineCreateInfoNV[],
    allocator?: vk.AllocationCallbacks | null,
  ): Promise<{ result: 'success' | 'pipeline-compile-required-ext'; value: (vk.Pipeline | null)[] }> {
    const at = runtime.beginAsync(this[STATE], 379, 6);
    try {
      if (pipelineCache !== undefined && pipelineCache !== null) writers.putPipelineCache(at + 24, pipelineCache, 'pipelineCache');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 48, allocator, 'allocator');
      runtime.putWord(at + 32, writers.putRayTracingPipelineCreateInfoNVArray(at + 40, createInfos, 'createInfos'));
      const pipelinesCount = runtime.stream.memory.u32(at + 32);
      const pipelinesAt = runtime.allocateArray(at + 56, pipelinesCount * 8);
      return runtime.invokeAsync(at, 'createRayTracingPipelinesNVAsync', {}, (from) => {
        const output = from.fixedArray(pipelinesAt, pipelinesCount, 8, (from, at) => runtime.createdOrNull<vk.Pipeline>(from, at, kinds.Pipeline, this[STATE]));
        const result = runtime.status<'success' | 'pipeline-compile-required-ext'>(from.result, 'vkCreateRayTracingPipelinesNV');
        return { result, value: output };
      });
    } catch (error) {
      throw runtime.abandon(error, 'createRayTracingPipelinesNVAsync');
    }
  }

  /**
   * `vkGetClusterAccelerationStructureBuildSizesNV`, from VK_NV_cluster_acceleration_structure.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetClusterAccelerationStructureBuildSizesNV.html
   */
  getClusterAccelerationStructureBuildSizesNV(
    info: vk.ClusterAccelerationStructureInputInfoNV,
  ): vk.AccelerationStructureBuildSizesInfoKHR {
    const at = runtime.begin(this[STATE], 384, 3);
    try {
      writers.putClusterAccelerationStructureInputInfoNV(runtime.allocate(at + 24, 40), info, 'info');
      const sizeInfoAt = runtime.allocate(at + 32, 40);
      readers.prepareAccelerationStructureBuildSizesInfoKHR(sizeInfoAt);
      const from = runtime.invoke(at);
      return runtime.finish(readers.readAccelerationStructureBuildSizesInfoKHR(from, sizeInfoAt));
    } catch (error) {
      throw runtime.abandon(error, 'getClusterAccelerationStructureBuildSizesNV');
    }
  }

  /**
   * `vkGetImageViewHandleNVX`, from VK_NVX_image_view_handle.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetImageViewHandleNVX.html
   */
  getImageViewHandleNVX(info: vk.ImageViewHandleInfoNVX): number {
    const at = runtime.begin(this[STATE], 389, 2);
    try {
      writers.putImageViewHandleInfoNVX(runtime.allocate(at + 24, 40), info, 'info');
      const from = runtime.invoke(at);
      return runtime.finish(from.u32(runtime.RETURN_VALUE));
    } catch (error) {
      throw runtime.abandon(error, 'getImageViewHandleNVX');
    }
  }

  /**
   * `vkGetImageViewHandle64NVX`, from VK_NVX_image_view_handle.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetImageViewHandle64NVX.html
   */
  getImageViewHandle64NVX(info: vk.ImageViewHandleInfoNVX): bigint {
    const at = runtime.begin(this[STATE], 390, 2);
    try {
      writers.putImageViewHandleInfoNVX(runtime.allocate(at + 24, 40), info, 'info');
      const from = runtime.invoke(at);
      return runtime.finish(from.u64(runtime.RETURN_VALUE));
    } catch (error) {
      throw runtime.abandon(error, 'getImageViewHandle64NVX');
    }
  }

  /**
   * `vkGetImageViewAddressNVX`, from VK_NVX_image_view_handle.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetImageViewAddressNVX.html
   */
  getImageViewAddressNVX(imageView: vk.ImageView): vk.ImageViewAddressPropertiesNVX {
    const at = runtime.begin(this[STATE], 391, 3);
    try {
      writers.putImageView(at + 24, imageView, 'imageView');
      const propertiesAt = runtime.allocate(at + 32, 32);
      readers.prepareImageViewAddressPropertiesNVX(propertiesAt);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkGetImageViewAddressNVX');
      return runtime.finish(readers.readImageViewAddressPropertiesNVX(from, propertiesAt));
    } catch (error) {
      throw runtime.abandon(error, 'getImageViewAddressNVX');
    }
  }

  /**
   * `vkGetDeviceCombinedImageSamplerIndexNVX`, from VK_NVX_image_view_handle.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceCombinedImageSamplerIndexNVX.html
   */
  getDeviceCombinedImageSamplerIndexNVX(imageViewIndex: number | bigint, samplerIndex: number | bigint): bigint {
    const at = runtime.begin(this[STATE], 392, 3);
    try {
      if (typeof imageViewIndex === 'number' && (imageViewIndex & 0x7fffffff) === imageViewIndex) runtime.stream.i32[(at >> 2) + 6] = imageViewIndex;
      else runtime.putU64(at + 24, imageViewIndex, 'imageViewIndex');
      if (typeof samplerIndex === 'number' && (samplerIndex & 0x7fffffff) === samplerIndex) runtime.stream.i32[(at >> 2) + 8] = samplerIndex;
      else runtime.putU64(at + 32, samplerIndex, 'samplerIndex');
      const from = runtime.invoke(at);
      return runtime.finish(from.u64(runtime.RETURN_VALUE));
    } catch (error) {
      throw runtime.abandon(error, 'getDeviceCombinedImageSamplerIndexNVX');
    }
  }

  /**
   * `vkInitializePerformanceApiINTEL`, from VK_INTEL_performance_query.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_TOO_MANY_OBJECTS, VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkInitializePerformanceApiINTEL.html
   */
  initializePerformanceApiINTEL(initializeInfo: vk.InitializePerformanceApiInfoINTEL): void {
    const at = runtime.begin(this[STATE], 406, 2);
    try {
      writers.putInitializePerformanceApiInfoINTEL(runtime.allocate(at + 24, 24), initializeInfo, 'initializeInfo');
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkInitializePerformanceApiINTEL');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'initializePerformanceApiINTEL');
    }
  }

  /**
   * `vkUninitializePerformanceApiINTEL`, from VK_INTEL_performance_query.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkUninitializePerformanceApiINTEL.html
   */
  uninitializePerformanceApiINTEL(): void {
    const at = runtime.begin(this[STATE], 407, 1);
    try {
      runtime.invoke(at);
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'uninitializePerformanceApiINTEL');
    }
  }

  /**
   * `vkAcquirePerformanceConfigurationINTEL`, from VK_INTEL_performance_query.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_TOO_MANY_OBJECTS, VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkAcquirePerformanceConfigurationINTEL.html
   */
  acquirePerformanceConfigurationINTEL(
    acquireInfo: vk.PerformanceConfigurationAcquireInfoINTEL,
  ): vk.PerformanceConfigurationINTEL {
    const at = runtime.begin(this[STATE], 411, 3);
    try {
      writers.putPerformanceConfigurationAcquireInfoINTEL(runtime.allocate(at + 24, 24), acquireInfo, 'acquireInfo');
      const configurationAt = runtime.allocate(at + 32, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkAcquirePerformanceConfigurationINTEL');
      return runtime.finish(runtime.created<vk.PerformanceConfigurationINTEL>(from, configurationAt, kinds.PerformanceConfigurationINTEL, this[STATE], 'vkAcquirePerformanceConfigurationINTEL'));
    } catch (error) {
      throw runtime.abandon(error, 'acquirePerformanceConfigurationINTEL');
    }
  }

  /**
   * `vkReleasePerformanceConfigurationINTEL`, from VK_INTEL_performance_query.
   * The same as `destroy()` on the PerformanceConfigurationINTEL.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_TOO_MANY_OBJECTS, VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: configuration
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkReleasePerformanceConfigurationINTEL.html
   */
  releasePerformanceConfigurationINTEL(configuration?: vk.PerformanceConfigurationINTEL | null): void {
    runtime.destroyChild(this[STATE], kinds.PerformanceConfigurationINTEL, 'releasePerformanceConfigurationINTEL', 'configuration', configuration);
  }

  /**
   * `vkGetPerformanceParameterINTEL`, from VK_INTEL_performance_query.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_TOO_MANY_OBJECTS, VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPerformanceParameterINTEL.html
   */
  getPerformanceParameterINTEL(parameter: vk.PerformanceParameterTypeINTEL): vk.PerformanceValueINTEL {
    const at = runtime.begin(this[STATE], 414, 3);
    try {
      writers.putPerformanceParameterTypeINTEL(at + 24, parameter, 'parameter');
      const valueAt = runtime.allocate(at + 32, 16);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkGetPerformanceParameterINTEL');
      return runtime.finish(readers.readPerformanceValueINTEL(from, valueAt));
    } catch (error) {
      throw runtime.abandon(error, 'getPerformanceParameterINTEL');
    }
  }

  /**
   * `vkGetPipelineIndirectMemoryRequirementsNV`, from VK_NV_device_generated_commands_compute.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPipelineIndirectMemoryRequirementsNV.html
   */
  getPipelineIndirectMemoryRequirementsNV<Name extends keyof vk.MemoryRequirements2Chain = never>(
    createInfo: vk.ComputePipelineCreateInfo,
    chain?: readonly Name[],
  ): vk.Chained<vk.MemoryRequirements2, vk.MemoryRequirements2Chain, Name> {
    const at = runtime.begin(this[STATE], 431, 3);
    try {
      writers.putComputePipelineCreateInfo(runtime.allocate(at + 24, 96), createInfo, 'createInfo');
      const query = new runtime.Query(chain, ['MemoryRequirements2']);
      const memoryRequirementsAt = runtime.allocate(at + 32, 40);
      readers.prepareMemoryRequirements2(memoryRequirementsAt);
      query.chain(memoryRequirementsAt, 'MemoryRequirements2');
      const from = query.run(at, 'vkGetPipelineIndirectMemoryRequirementsNV');
      return runtime.finish(runtime.withChain(readers.readMemoryRequirements2(from, memoryRequirementsAt), from, memoryRequirementsAt));
    } catch (error) {
      throw runtime.abandon(error, 'getPipelineIndirectMemoryRequirementsNV');
    }
  }

  /**
   * `vkGetPipelineIndirectDeviceAddressNV`, from VK_NV_device_generated_commands_compute.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPipelineIndirectDeviceAddressNV.html
   */
  getPipelineIndirectDeviceAddressNV(info: vk.PipelineIndirectDeviceAddressInfoNV): bigint {
    const at = runtime.begin(this[STATE], 432, 2);
    try {
      writers.putPipelineIndirectDeviceAddressInfoNV(runtime.allocate(at + 24, 32), info, 'info');
      const from = runtime.invoke(at);
      return runtime.finish(from.u64(runtime.RETURN_VALUE));
    } catch (error) {
      throw runtime.abandon(error, 'getPipelineIndirectDeviceAddressNV');
    }
  }

  /**
   * `vkAntiLagUpdateAMD`, from VK_AMD_anti_lag.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkAntiLagUpdateAMD.html
   */
  antiLagUpdateAMD(data: vk.AntiLagDataAMD): void {
    const at = runtime.begin(this[STATE], 433, 2);
    try {
      writers.putAntiLagDataAMD(runtime.allocate(at + 24, 32), data, 'data');
      runtime.invoke(at);
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'antiLagUpdateAMD');
    }
  }

  /**
   * `vkGetPartitionedAccelerationStructuresBuildSizesNV`, from VK_NV_partitioned_acceleration_structure.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPartitionedAccelerationStructuresBuildSizesNV.html
   */
  getPartitionedAccelerationStructuresBuildSizesNV(
    info: vk.PartitionedAccelerationStructureInstancesInputNV,
  ): vk.AccelerationStructureBuildSizesInfoKHR {
    const at = runtime.begin(this[STATE], 529, 3);
    try {
      writers.putPartitionedAccelerationStructureInstancesInputNV(runtime.allocate(at + 24, 40), info, 'info');
      const sizeInfoAt = runtime.allocate(at + 32, 40);
      readers.prepareAccelerationStructureBuildSizesInfoKHR(sizeInfoAt);
      const from = runtime.invoke(at);
      return runtime.finish(readers.readAccelerationStructureBuildSizesInfoKHR(from, sizeInfoAt));
    } catch (error) {
      throw runtime.abandon(error, 'getPartitionedAccelerationStructuresBuildSizesNV');
    }
  }

  /**
   * `vkCreateCuModuleNVX`, from VK_NVX_binary_import.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_INITIALIZATION_FAILED, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateCuModuleNVX.html
   */
  createCuModuleNVX(
    createInfo: vk.CuModuleCreateInfoNVX,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.CuModuleNVX {
    const at = runtime.begin(this[STATE], 533, 4);
    try {
      writers.putCuModuleCreateInfoNVX(runtime.allocate(at + 24, 32), createInfo, 'createInfo');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 32, allocator, 'allocator');
      const moduleAt = runtime.allocate(at + 40, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCreateCuModuleNVX');
      return runtime.finish(runtime.created<vk.CuModuleNVX>(from, moduleAt, kinds.CuModuleNVX, this[STATE], 'vkCreateCuModuleNVX'));
    } catch (error) {
      throw runtime.abandon(error, 'createCuModuleNVX');
    }
  }

  /**
   * `vkCreateCuFunctionNVX`, from VK_NVX_binary_import.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_INITIALIZATION_FAILED, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateCuFunctionNVX.html
   */
  createCuFunctionNVX(
    createInfo: vk.CuFunctionCreateInfoNVX,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.CuFunctionNVX {
    const at = runtime.begin(this[STATE], 534, 4);
    try {
      writers.putCuFunctionCreateInfoNVX(runtime.allocate(at + 24, 32), createInfo, 'createInfo');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 32, allocator, 'allocator');
      const functionAt = runtime.allocate(at + 40, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCreateCuFunctionNVX');
      return runtime.finish(runtime.created<vk.CuFunctionNVX>(from, functionAt, kinds.CuFunctionNVX, this[STATE], 'vkCreateCuFunctionNVX'));
    } catch (error) {
      throw runtime.abandon(error, 'createCuFunctionNVX');
    }
  }

  /**
   * `vkDestroyCuModuleNVX`, from VK_NVX_binary_import.
   * The same as `destroy()` on the CuModuleNVX.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyCuModuleNVX.html
   */
  destroyCuModuleNVX(module: vk.CuModuleNVX, allocator?: vk.AllocationCallbacks | null): void {
    runtime.destroyChild(this[STATE], kinds.CuModuleNVX, 'destroyCuModuleNVX', 'module', module, allocator);
  }

  /**
   * `vkDestroyCuFunctionNVX`, from VK_NVX_binary_import.
   * The same as `destroy()` on the CuFunctionNVX.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyCuFunctionNVX.html
   */
  destroyCuFunctionNVX(function_: vk.CuFunctionNVX, allocator?: vk.AllocationCallbacks | null): void {
    runtime.destroyChild(this[STATE], kinds.CuFunctionNVX, 'destroyCuFunctionNVX', 'function', function_, allocator);
  }

  /**
   * `vkCreateBufferCollectionFUCHSIA`, from VK_FUCHSIA_buffer_collection.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_INVALID_EXTERNAL_HANDLE, VK_ERROR_INITIALIZATION_FAILED,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateBufferCollectionFUCHSIA.html
   */
  createBufferCollectionFUCHSIA(
    createInfo: vk.BufferCollectionCreateInfoFUCHSIA,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.BufferCollectionFUCHSIA {
    const at = runtime.begin(this[STATE], 554, 4);
    try {
      writers.putBufferCollectionCreateInfoFUCHSIA(runtime.allocate(at + 24, 24), createInfo, 'createInfo');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 32, allocator, 'allocator');
      const collectionAt = runtime.allocate(at + 40, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCreateBufferCollectionFUCHSIA');
      return runtime.finish(runtime.created<vk.BufferCollectionFUCHSIA>(from, collectionAt, kinds.BufferCollectionFUCHSIA, this[STATE], 'vkCreateBufferCollectionFUCHSIA'));
    } catch (error) {
      throw runtime.abandon(error, 'createBufferCollectionFUCHSIA');
    }
  }

  /**
   * `vkSetBufferCollectionBufferConstraintsFUCHSIA`, from VK_FUCHSIA_buffer_collection.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_INITIALIZATION_FAILED, VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_FORMAT_NOT_SUPPORTED,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkSetBufferCollectionBufferConstraintsFUCHSIA.html
   */
  setBufferCollectionBufferConstraintsFUCHSIA(
    collection: vk.BufferCollectionFUCHSIA,
    bufferConstraintsInfo: vk.BufferConstraintsInfoFUCHSIA,
  ): void {
    const at = runtime.begin(this[STATE], 555, 3);
    try {
      writers.putBufferCollectionFUCHSIA(at + 24, collection, 'collection');
      writers.putBufferConstraintsInfoFUCHSIA(runtime.allocate(at + 32, 120), bufferConstraintsInfo, 'bufferConstraintsInfo');
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkSetBufferCollectionBufferConstraintsFUCHSIA');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'setBufferCollectionBufferConstraintsFUCHSIA');
    }
  }

  /**
   * `vkSetBufferCollectionImageConstraintsFUCHSIA`, from VK_FUCHSIA_buffer_collection.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_INITIALIZATION_FAILED, VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_FORMAT_NOT_SUPPORTED,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkSetBufferCollectionImageConstraintsFUCHSIA.html
   */
  setBufferCollectionImageConstraintsFUCHSIA(
    collection: vk.BufferCollectionFUCHSIA,
    imageConstraintsInfo: vk.ImageConstraintsInfoFUCHSIA,
  ): void {
    const at = runtime.begin(this[STATE], 556, 3);
    try {
      writers.putBufferCollectionFUCHSIA(at + 24, collection, 'collection');
      writers.putImageConstraintsInfoFUCHSIA(runtime.allocate(at + 32, 80), imageConstraintsInfo, 'imageConstraintsInfo');
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkSetBufferCollectionImageConstraintsFUCHSIA');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'setBufferCollectionImageConstraintsFUCHSIA');
    }
  }

  /**
   * `vkDestroyBufferCollectionFUCHSIA`, from VK_FUCHSIA_buffer_collection.
   * The same as `destroy()` on the BufferCollectionFUCHSIA.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyBufferCollectionFUCHSIA.html
   */
  destroyBufferCollectionFUCHSIA(
    collection: vk.BufferCollectionFUCHSIA,
    allocator?: vk.AllocationCallbacks | null,
  ): void {
    runtime.destroyChild(this[STATE], kinds.BufferCollectionFUCHSIA, 'destroyBufferCollectionFUCHSIA', 'collection', collection, allocator);
  }

  /**
   * `vkGetBufferCollectionPropertiesFUCHSIA`, from VK_FUCHSIA_buffer_collection.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_INITIALIZATION_FAILED, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetBufferCollectionPropertiesFUCHSIA.html
   */
  getBufferCollectionPropertiesFUCHSIA(
    collection: vk.BufferCollectionFUCHSIA,
  ): vk.BufferCollectionPropertiesFUCHSIA {
    const at = runtime.begin(this[STATE], 558, 3);
    try {
      writers.putBufferCollectionFUCHSIA(at + 24, collection, 'collection');
      const propertiesAt = runtime.allocate(at + 32, 104);
      readers.prepareBufferCollectionPropertiesFUCHSIA(propertiesAt);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkGetBufferCollectionPropertiesFUCHSIA');
      return runtime.finish(readers.readBufferCollectionPropertiesFUCHSIA(from, propertiesAt));
    } catch (error) {
      throw runtime.abandon(error, 'getBufferCollectionPropertiesFUCHSIA');
    }
  }

  /**
   * `vkCreateCudaModuleNV`, from VK_NV_cuda_kernel_launch.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_INITIALIZATION_FAILED, VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateCudaModuleNV.html
   */
  createCudaModuleNV(
    createInfo: vk.CudaModuleCreateInfoNV,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.CudaModuleNV {
    const at = runtime.begin(this[STATE], 559, 4);
    try {
      writers.putCudaModuleCreateInfoNV(runtime.allocate(at + 24, 32), createInfo, 'createInfo');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 32, allocator, 'allocator');
      const moduleAt = runtime.allocate(at + 40, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCreateCudaModuleNV');
      return runtime.finish(runtime.created<vk.CudaModuleNV>(from, moduleAt, kinds.CudaModuleNV, this[STATE], 'vkCreateCudaModuleNV'));
    } catch (error) {
      throw runtime.abandon(error, 'createCudaModuleNV');
    }
  }

  /**
   * `vkGetCudaModuleCacheNV`, from VK_NV_cuda_kernel_launch.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_INITIALIZATION_FAILED, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetCudaModuleCacheNV.html
   */
  getCudaModuleCacheNV(module: vk.CudaModuleNV): Uint8Array {
    const at = runtime.begin(this[STATE], 560, 4);
    try {
      writers.putCudaModuleNV(at + 24, module, 'module');
      const query = new runtime.Query();
      const cacheSizeAt = runtime.allocate(at + 32, 8);
      query.array(at + 40, cacheSizeAt, 8, 1);
      const from = query.run(at, 'vkGetCudaModuleCacheNV');
      runtime.check(from.result, 'vkGetCudaModuleCacheNV');
      return runtime.finish(from.blob(at + 40, from.size(cacheSizeAt)));
    } catch (error) {
      throw runtime.abandon(error, 'getCudaModuleCacheNV');
    }
  }

  /**
   * `vkCreateCudaFunctionNV`, from VK_NV_cuda_kernel_launch.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_INITIALIZATION_FAILED, VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateCudaFunctionNV.html
   */
  createCudaFunctionNV(
    createInfo: vk.CudaFunctionCreateInfoNV,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.CudaFunctionNV {
    const at = runtime.begin(this[STATE], 561, 4);
    try {
      writers.putCudaFunctionCreateInfoNV(runtime.allocate(at + 24, 32), createInfo, 'createInfo');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 32, allocator, 'allocator');
      const functionAt = runtime.allocate(at + 40, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCreateCudaFunctionNV');
      return runtime.finish(runtime.created<vk.CudaFunctionNV>(from, functionAt, kinds.CudaFunctionNV, this[STATE], 'vkCreateCudaFunctionNV'));
    } catch (error) {
      throw runtime.abandon(error, 'createCudaFunctionNV');
    }
  }

  /**
   * `vkDestroyCudaModuleNV`, from VK_NV_cuda_kernel_launch.
   * The same as `destroy()` on the CudaModuleNV.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyCudaModuleNV.html
   */
  destroyCudaModuleNV(module: vk.CudaModuleNV, allocator?: vk.AllocationCallbacks | null): void {
    runtime.destroyChild(this[STATE], kinds.CudaModuleNV, 'destroyCudaModuleNV', 'module', module, allocator);
  }

  /**
   * `vkDestroyCudaFunctionNV`, from VK_NV_cuda_kernel_launch.
   * The same as `destroy()` on the CudaFunctionNV.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyCudaFunctionNV.html
   */
  destroyCudaFunctionNV(function_: vk.CudaFunctionNV, allocator?: vk.AllocationCallbacks | null): void {
    runtime.destroyChild(this[STATE], kinds.CudaFunctionNV, 'destroyCudaFunctionNV', 'function', function_, allocator);
  }

  /**
   * `vkGetDescriptorSetLayoutHostMappingInfoVALVE`, from VK_VALVE_descriptor_set_host_mapping.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDescriptorSetLayoutHostMappingInfoVALVE.html
   */
  getDescriptorSetLayoutHostMappingInfoVALVE(
    bindingReference: vk.DescriptorSetBindingReferenceVALVE,
  ): vk.DescriptorSetLayoutHostMappingInfoVALVE {
    const at = runtime.begin(this[STATE], 568, 3);
    try {
      writers.putDescriptorSetBindingReferenceVALVE(runtime.allocate(at + 24, 32), bindingReference, 'bindingReference');
      const hostMappingAt = runtime.allocate(at + 32, 32);
      readers.prepareDescriptorSetLayoutHostMappingInfoVALVE(hostMappingAt);
      const from = runtime.invoke(at);
      return runtime.finish(readers.readDescriptorSetLayoutHostMappingInfoVALVE(from, hostMappingAt));
    } catch (error) {
      throw runtime.abandon(error, 'getDescriptorSetLayoutHostMappingInfoVALVE');
    }
  }

  /**
   * `vkGetDescriptorSetHostMappingVALVE`, from VK_VALVE_descriptor_set_host_mapping.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDescriptorSetHostMappingVALVE.html
   */
  getDescriptorSetHostMappingVALVE(descriptorSet: vk.DescriptorSet): bigint {
    const at = runtime.begin(this[STATE], 569, 3);
    try {
      writers.putDescriptorSet(at + 24, descriptorSet, 'descriptorSet');
      const dataAt = runtime.allocate(at + 32, 8);
      const from = runtime.invoke(at);
      return runtime.finish(from.u64(dataAt));
    } catch (error) {
      throw runtime.abandon(error, 'getDescriptorSetHostMappingVALVE');
    }
  }

  /**
   * `vkGetFramebufferTilePropertiesQCOM`, from VK_QCOM_tile_properties.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetFramebufferTilePropertiesQCOM.html
   */
  getFramebufferTilePropertiesQCOM(framebuffer: vk.Framebuffer): vk.TilePropertiesQCOM[] {
    const at = runtime.begin(this[STATE], 590, 4);
    try {
      writers.putFramebuffer(at + 24, framebuffer, 'framebuffer');
      const query = new runtime.Query();
      const propertiesCountAt = runtime.allocate(at + 32, 4);
      query.array(at + 40, propertiesCountAt, 4, 48, (at) => { readers.prepareTilePropertiesQCOM(at); });
      const from = query.run(at, 'vkGetFramebufferTilePropertiesQCOM');
      runtime.check(from.result, 'vkGetFramebufferTilePropertiesQCOM');
      return runtime.finish(from.array(at + 40, from.u32(propertiesCountAt), 48, readers.readTilePropertiesQCOM));
    } catch (error) {
      throw runtime.abandon(error, 'getFramebufferTilePropertiesQCOM');
    }
  }

  /**
   * `vkGetDynamicRenderingTilePropertiesQCOM`, from VK_QCOM_tile_properties.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDynamicRenderingTilePropertiesQCOM.html
   */
  getDynamicRenderingTilePropertiesQCOM(renderingInfo: vk.RenderingInfo): vk.TilePropertiesQCOM {
    const at = runtime.begin(this[STATE], 591, 3);
    try {
      writers.putRenderingInfo(runtime.allocate(at + 24, 72), renderingInfo, 'renderingInfo');
      const propertiesAt = runtime.allocate(at + 32, 48);
      readers.prepareTilePropertiesQCOM(propertiesAt);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkGetDynamicRenderingTilePropertiesQCOM');
      return runtime.finish(readers.readTilePropertiesQCOM(from, propertiesAt));
    } catch (error) {
      throw runtime.abandon(error, 'getDynamicRenderingTilePropertiesQCOM');
    }
  }

  /**
   * `vkCreateOpticalFlowSessionNV`, from VK_NV_optical_flow.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_INITIALIZATION_FAILED, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateOpticalFlowSessionNV.html
   */
  createOpticalFlowSessionNV(
    createInfo: vk.OpticalFlowSessionCreateInfoNV,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.OpticalFlowSessionNV {
    const at = runtime.begin(this[STATE], 593, 4);
    try {
      writers.putOpticalFlowSessionCreateInfoNV(runtime.allocate(at + 24, 56), createInfo, 'createInfo');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 32, allocator, 'allocator');
      const sessionAt = runtime.allocate(at + 40, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCreateOpticalFlowSessionNV');
      return runtime.finish(runtime.created<vk.OpticalFlowSessionNV>(from, sessionAt, kinds.OpticalFlowSessionNV, this[STATE], 'vkCreateOpticalFlowSessionNV'));
    } catch (error) {
      throw runtime.abandon(error, 'createOpticalFlowSessionNV');
    }
  }

  /**
   * `vkDestroyOpticalFlowSessionNV`, from VK_NV_optical_flow.
   * The same as `destroy()` on the OpticalFlowSessionNV.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyOpticalFlowSessionNV.html
   */
  destroyOpticalFlowSessionNV(session: vk.OpticalFlowSessionNV, allocator?: vk.AllocationCallbacks | null): void {
    runtime.destroyChild(this[STATE], kinds.OpticalFlowSessionNV, 'destroyOpticalFlowSessionNV', 'session', session, allocator);
  }

  /**
   * `vkBindOpticalFlowSessionImageNV`, from VK_NV_optical_flow.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_INITIALIZATION_FAILED, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkBindOpticalFlowSessionImageNV.html
   */
  bindOpticalFlowSessionImageNV(
    session: vk.OpticalFlowSessionNV,
    bindingPoint: vk.OpticalFlowSessionBindingPointNV,
    view: vk.ImageView | null | undefined,
    layout: vk.ImageLayout,
  ): void {
    const at = runtime.begin(this[STATE], 595, 5);
    try {
      writers.putOpticalFlowSessionNV(at + 24, session, 'session');
      writers.putOpticalFlowSessionBindingPointNV(at + 32, bindingPoint, 'bindingPoint');
      if (view !== undefined && view !== null) writers.putImageView(at + 40, view, 'view');
      writers.putImageLayout(at + 48, layout, 'layout');
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkBindOpticalFlowSessionImageNV');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'bindOpticalFlowSessionImageNV');
    }
  }

  /**
   * `vkGetScreenBufferPropertiesQNX`, from VK_QNX_external_memory_screen_buffer.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_INVALID_EXTERNAL_HANDLE_KHR, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetScreenBufferPropertiesQNX.html
   */
  getScreenBufferPropertiesQNX<Name extends keyof vk.ScreenBufferPropertiesQNXChain = never>(
    buffer: vk.Bytes | bigint,
    chain?: readonly Name[],
  ): vk.Chained<vk.ScreenBufferPropertiesQNX, vk.ScreenBufferPropertiesQNXChain, Name> {
    const at = runtime.begin(this[STATE], 613, 3);
    try {
      runtime.putMemory(at + 24, buffer, 'buffer');
      const query = new runtime.Query(chain, ['ScreenBufferPropertiesQNX']);
      const propertiesAt = runtime.allocate(at + 32, 32);
      readers.prepareScreenBufferPropertiesQNX(propertiesAt);
      query.chain(propertiesAt, 'ScreenBufferPropertiesQNX');
      const from = query.run(at, 'vkGetScreenBufferPropertiesQNX');
      runtime.check(from.result, 'vkGetScreenBufferPropertiesQNX');
      return runtime.finish(runtime.withChain(readers.readScreenBufferPropertiesQNX(from, propertiesAt), from, propertiesAt));
    } catch (error) {
      throw runtime.abandon(error, 'getScreenBufferPropertiesQNX');
    }
  }

  /**
   * `vkGetExecutionGraphPipelineScratchSizeAMDX`, from VK_AMDX_shader_enqueue.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetExecutionGraphPipelineScratchSizeAMDX.html
   */
  getExecutionGraphPipelineScratchSizeAMDX(executionGraph: vk.Pipeline): vk.ExecutionGraphPipelineScratchSizeAMDX {
    const at = runtime.begin(this[STATE], 616, 3);
    try {
      writers.putPipeline(at + 24, executionGraph, 'executionGraph');
      const sizeInfoAt = runtime.allocate(at + 32, 40);
      readers.prepareExecutionGraphPipelineScratchSizeAMDX(sizeInfoAt);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkGetExecutionGraphPipelineScratchSizeAMDX');
      return runtime.finish(readers.readExecutionGraphPipelineScratchSizeAMDX(from, sizeInfoAt));
    } catch (error) {
      throw runtime.abandon(error, 'getExecutionGraphPipelineScratchSizeAMDX');
    }
  }

  /**
   * `vkGetExecutionGraphPipelineNodeIndexAMDX`, from VK_AMDX_shader_enqueue.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetExecutionGraphPipelineNodeIndexAMDX.html
   */
  getExecutionGraphPipelineNodeIndexAMDX(
    executionGraph: vk.Pipeline,
    nodeInfo: vk.PipelineShaderStageNodeCreateInfoAMDX,
  ): number {
    const at = runtime.begin(this[STATE], 617, 4);
    try {
      writers.putPipeline(at + 24, executionGraph, 'executionGraph');
      writers.putPipelineShaderStageNodeCreateInfoAMDX(runtime.allocate(at + 32, 32), nodeInfo, 'nodeInfo');
      const nodeIndexAt = runtime.allocate(at + 40, 4);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkGetExecutionGraphPipelineNodeIndexAMDX');
      return runtime.finish(from.u32(nodeIndexAt));
    } catch (error) {
      throw runtime.abandon(error, 'getExecutionGraphPipelineNodeIndexAMDX');
    }
  }

  /**
   * `vkCreateExecutionGraphPipelinesAMDX`, from VK_AMDX_shader_enqueue.
   * - Success: VK_SUCCESS, VK_PIPELINE_COMPILE_REQUIRED_EXT
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: pipelineCache (in some cases)
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateExecutionGraphPipelinesAMDX.html
   */
  createExecutionGraphPipelinesAMDX(
    pipelineCache: vk.PipelineCache | null | undefined,
    createInfos: readonly vk.ExecutionGraphPipelineCreateInfoAMDX[],
    allocator?: vk.AllocationCallbacks | null,
  ): { result: 'success' | 'pipeline-compile-required-ext'; value: (vk.Pipeline | null)[] } {
    const at = runtime.begin(this[STATE], 618, 6);
    try {
      runtime.track(this[STATE], kinds.Pipeline);
      if (pipelineCache !== undefined && pipelineCache !== null) writers.putPipelineCache(at + 24, pipelineCache, 'pipelineCache');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 48, allocator, 'allocator');
      runtime.putWord(at + 32, writers.putExecutionGraphPipelineCreateInfoAMDXArray(at + 40, createInfos, 'createInfos'));
      const pipelinesCount = runtime.stream.memory.u32(at + 32);
      const pipelinesAt = runtime.allocateArray(at + 56, pipelinesCount * 8);
      const from = runtime.invoke(at);
      const output = from.fixedArray(pipelinesAt, pipelinesCount, 8, (from, at) => runtime.createdOrNull<vk.Pipeline>(from, at, kinds.Pipeline, this[STATE]));
      const result = runtime.status<'success' | 'pipeline-compile-required-ext'>(from.result, 'vkCreateExecutionGraphPipelinesAMDX');
      return runtime.finish({ result, value: output });
    } catch (error) {
      throw runtime.abandon(error, 'createExecutionGraphPipelinesAMDX');
    }
  }

  /**
   * `vkCreateExecutionGraphPipelinesAMDX`, from VK_AMDX_shader_enqueue.
   * This form runs on another thread, and leaves the event loop free.
   * - Success: VK_SUCCESS, VK_PIPELINE_COMPILE_REQUIRED_EXT
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: pipelineCache (in some cases)
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateExecutionGraphPipelinesAMDX.html
   */
  async createExecutionGraphPipelinesAMDXAsync(
    pipelineCache: vk.PipelineCache | null | undefined,
    createInfos: readonly vk.ExecutionGraphPipelineCreateInfoAMDX[],
    allocator?: vk.AllocationCallbacks | null,
  ): Promise<{ result: 'success' | 'pipeline-compile-required-ext'; value: (vk.Pipeline | null)[] }> {
    const at = runtime.beginAsync(this[STATE], 618, 6);
    try {
      if (pipelineCache !== undefined && pipelineCache !== null) writers.putPipelineCache(at + 24, pipelineCache, 'pipelineCache');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 48, allocator, 'allocator');
      runtime.putWord(at + 32, writers.putExecutionGraphPipelineCreateInfoAMDXArray(at + 40, createInfos, 'createInfos'));
      const pipelinesCount = runtime.stream.memory.u32(at + 32);
      const pipelinesAt = runtime.allocateArray(at + 56, pipelinesCount * 8);
      return runtime.invokeAsync(at, 'createExecutionGraphPipelinesAMDXAsync', {}, (from) => {
        const output = from.fixedArray(pipelinesAt, pipelinesCount, 8, (from, at) => runtime.createdOrNull<vk.Pipeline>(from, at, kinds.Pipeline, this[STATE]));
        const result = runtime.status<'success' | 'pipeline-compile-required-ext'>(from.result, 'vkCreateExecutionGraphPipelinesAMDX');
        return { result, value: output };
      });
    } catch (error) {
      throw runtime.abandon(error, 'createExecutionGraphPipelinesAMDXAsync');
    }
  }

  /**
   * `vkCreateGpaSessionAMD`, from VK_AMD_gpa_interface.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateGpaSessionAMD.html
   */
  createGpaSessionAMD(
    createInfo: vk.GpaSessionCreateInfoAMD,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.GpaSessionAMD {
    const at = runtime.begin(this[STATE], 623, 4);
    try {
      writers.putGpaSessionCreateInfoAMD(runtime.allocate(at + 24, 24), createInfo, 'createInfo');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 32, allocator, 'allocator');
      const gpaSessionAt = runtime.allocate(at + 40, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCreateGpaSessionAMD');
      return runtime.finish(runtime.created<vk.GpaSessionAMD>(from, gpaSessionAt, kinds.GpaSessionAMD, this[STATE], 'vkCreateGpaSessionAMD'));
    } catch (error) {
      throw runtime.abandon(error, 'createGpaSessionAMD');
    }
  }

  /**
   * `vkDestroyGpaSessionAMD`, from VK_AMD_gpa_interface.
   * The same as `destroy()` on the GpaSessionAMD.
   * - Externally synchronised: gpaSession
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyGpaSessionAMD.html
   */
  destroyGpaSessionAMD(gpaSession?: vk.GpaSessionAMD | null, allocator?: vk.AllocationCallbacks | null): void {
    runtime.destroyChild(this[STATE], kinds.GpaSessionAMD, 'destroyGpaSessionAMD', 'gpaSession', gpaSession, allocator);
  }

  /**
   * `vkSetGpaDeviceClockModeAMD`, from VK_AMD_gpa_interface.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkSetGpaDeviceClockModeAMD.html
   */
  setGpaDeviceClockModeAMD(info: vk.GpaDeviceClockModeInfoAMD): vk.GpaDeviceClockModeInfoAMDOut {
    const at = runtime.begin(this[STATE], 625, 2);
    try {
      const infoAt = runtime.nextBlock();
      writers.putGpaDeviceClockModeInfoAMD(runtime.allocate(at + 24, 32), info, 'info');
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkSetGpaDeviceClockModeAMD');
      return runtime.finish(readers.readGpaDeviceClockModeInfoAMD(from, infoAt));
    } catch (error) {
      throw runtime.abandon(error, 'setGpaDeviceClockModeAMD');
    }
  }

  /**
   * `vkGetGpaDeviceClockInfoAMD`, from VK_AMD_gpa_interface.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetGpaDeviceClockInfoAMD.html
   */
  getGpaDeviceClockInfoAMD(): vk.GpaDeviceGetClockInfoAMD {
    const at = runtime.begin(this[STATE], 626, 2);
    try {
      const infoAt = runtime.allocate(at + 24, 32);
      readers.prepareGpaDeviceGetClockInfoAMD(infoAt);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkGetGpaDeviceClockInfoAMD');
      return runtime.finish(readers.readGpaDeviceGetClockInfoAMD(from, infoAt));
    } catch (error) {
      throw runtime.abandon(error, 'getGpaDeviceClockInfoAMD');
    }
  }

  /**
   * `vkGetGpaSessionStatusAMD`, from VK_AMD_gpa_interface.
   * - Success: VK_SUCCESS, VK_NOT_READY
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetGpaSessionStatusAMD.html
   */
  getGpaSessionStatusAMD(gpaSession: vk.GpaSessionAMD): 'success' | 'not-ready' {
    const at = runtime.begin(this[STATE], 631, 2);
    try {
      writers.putGpaSessionAMD(at + 24, gpaSession, 'gpaSession');
      const from = runtime.invoke(at);
      return runtime.finish(runtime.status<'success' | 'not-ready'>(from.result, 'vkGetGpaSessionStatusAMD'));
    } catch (error) {
      throw runtime.abandon(error, 'getGpaSessionStatusAMD');
    }
  }

  /**
   * `vkGetGpaSessionResultsAMD`, from VK_AMD_gpa_interface.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetGpaSessionResultsAMD.html
   */
  getGpaSessionResultsAMD(gpaSession: vk.GpaSessionAMD, sampleID: number): Uint8Array {
    const at = runtime.begin(this[STATE], 632, 5);
    try {
      writers.putGpaSessionAMD(at + 24, gpaSession, 'gpaSession');
      if (typeof sampleID === 'number' && (sampleID & 0x7fffffff) === sampleID) runtime.stream.i32[(at >> 2) + 8] = sampleID;
      else runtime.putU32(at + 32, sampleID, 'sampleID');
      const query = new runtime.Query();
      const sizeInBytesAt = runtime.allocate(at + 40, 8);
      query.array(at + 48, sizeInBytesAt, 8, 1);
      const from = query.run(at, 'vkGetGpaSessionResultsAMD');
      runtime.check(from.result, 'vkGetGpaSessionResultsAMD');
      return runtime.finish(from.blob(at + 48, from.size(sizeInBytesAt)));
    } catch (error) {
      throw runtime.abandon(error, 'getGpaSessionResultsAMD');
    }
  }

  /**
   * `vkResetGpaSessionAMD`, from VK_AMD_gpa_interface.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkResetGpaSessionAMD.html
   */
  resetGpaSessionAMD(gpaSession: vk.GpaSessionAMD): void {
    const at = runtime.begin(this[STATE], 633, 2);
    try {
      writers.putGpaSessionAMD(at + 24, gpaSession, 'gpaSession');
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkResetGpaSessionAMD');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'resetGpaSessionAMD');
    }
  }

  /**
   * `vkSetLatencySleepModeNV`, from VK_NV_low_latency2.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_INITIALIZATION_FAILED, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkSetLatencySleepModeNV.html
   */
  setLatencySleepModeNV(swapchain: vk.SwapchainKHR, sleepModeInfo: vk.LatencySleepModeInfoNV): void {
    const at = runtime.begin(this[STATE], 641, 3);
    try {
      writers.putSwapchainKHR(at + 24, swapchain, 'swapchain');
      writers.putLatencySleepModeInfoNV(runtime.allocate(at + 32, 32), sleepModeInfo, 'sleepModeInfo');
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkSetLatencySleepModeNV');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'setLatencySleepModeNV');
    }
  }

  /**
   * `vkLatencySleepNV`, from VK_NV_low_latency2.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkLatencySleepNV.html
   */
  latencySleepNV(swapchain: vk.SwapchainKHR, sleepInfo: vk.LatencySleepInfoNV): void {
    const at = runtime.begin(this[STATE], 642, 3);
    try {
      writers.putSwapchainKHR(at + 24, swapchain, 'swapchain');
      writers.putLatencySleepInfoNV(runtime.allocate(at + 32, 32), sleepInfo, 'sleepInfo');
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkLatencySleepNV');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'latencySleepNV');
    }
  }

  /**
   * `vkSetLatencyMarkerNV`, from VK_NV_low_latency2.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkSetLatencyMarkerNV.html
   */
  setLatencyMarkerNV(swapchain: vk.SwapchainKHR, latencyMarkerInfo: vk.SetLatencyMarkerInfoNV): void {
    const at = runtime.begin(this[STATE], 643, 3);
    try {
      writers.putSwapchainKHR(at + 24, swapchain, 'swapchain');
      writers.putSetLatencyMarkerInfoNV(runtime.allocate(at + 32, 32), latencyMarkerInfo, 'latencyMarkerInfo');
      runtime.invoke(at);
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'setLatencyMarkerNV');
    }
  }

  /**
   * `vkGetLatencyTimingsNV`, from VK_NV_low_latency2.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetLatencyTimingsNV.html
   */
  getLatencyTimingsNV(swapchain: vk.SwapchainKHR): vk.GetLatencyMarkerInfoNV {
    const at = runtime.begin(this[STATE], 644, 3);
    try {
      writers.putSwapchainKHR(at + 24, swapchain, 'swapchain');
      const query = new runtime.Query();
      const latencyMarkerInfoAt = runtime.allocate(at + 32, 32);
      readers.prepareGetLatencyMarkerInfoNV(latencyMarkerInfoAt, query);
      const from = query.run(at, 'vkGetLatencyTimingsNV');
      return runtime.finish(readers.readGetLatencyMarkerInfoNV(from, latencyMarkerInfoAt));
    } catch (error) {
      throw runtime.abandon(error, 'getLatencyTimingsNV');
    }
  }

  /**
   * `vkSetLatencySleepModeLegacyNV`, from VK_NV_low_latency.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkSetLatencySleepModeLegacyNV.html
   */
  setLatencySleepModeLegacyNV(lowLatencyMode: boolean, lowLatencyBoost: boolean, minimumIntervalUs: number): void {
    const at = runtime.begin(this[STATE], 646, 4);
    try {
      runtime.putBool(at + 24, lowLatencyMode, 'lowLatencyMode');
      runtime.putBool(at + 32, lowLatencyBoost, 'lowLatencyBoost');
      if (typeof minimumIntervalUs === 'number' && (minimumIntervalUs & 0x7fffffff) === minimumIntervalUs) runtime.stream.i32[(at >> 2) + 10] = minimumIntervalUs;
      else runtime.putU32(at + 40, minimumIntervalUs, 'minimumIntervalUs');
      runtime.invoke(at);
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'setLatencySleepModeLegacyNV');
    }
  }

  /**
   * `vkLatencySleepLegacyNV`, from VK_NV_low_latency.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkLatencySleepLegacyNV.html
   */
  latencySleepLegacyNV(signalSemaphore: vk.Semaphore, value: number | bigint): void {
    const at = runtime.begin(this[STATE], 647, 3);
    try {
      writers.putSemaphore(at + 24, signalSemaphore, 'signalSemaphore');
      if (typeof value === 'number' && (value & 0x7fffffff) === value) runtime.stream.i32[(at >> 2) + 8] = value;
      else runtime.putU64(at + 32, value, 'value');
      runtime.invoke(at);
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'latencySleepLegacyNV');
    }
  }

  /**
   * `vkSetLatencyMarkerLegacyNV`, from VK_NV_low_latency.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkSetLatencyMarkerLegacyNV.html
   */
  setLatencyMarkerLegacyNV(frameID: number | bigint, marker: number): void {
    const at = runtime.begin(this[STATE], 648, 3);
    try {
      if (typeof frameID === 'number' && (frameID & 0x7fffffff) === frameID) runtime.stream.i32[(at >> 2) + 6] = frameID;
      else runtime.putU64(at + 24, frameID, 'frameID');
      if (typeof marker === 'number' && (marker & 0x7fffffff) === marker) runtime.stream.i32[(at >> 2) + 8] = marker;
      else runtime.putU32(at + 32, marker, 'marker');
      runtime.invoke(at);
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'setLatencyMarkerLegacyNV');
    }
  }

  /**
   * `vkGetLatencyTimingsLegacyNV`, from VK_NV_low_latency.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetLatencyTimingsLegacyNV.html
   */
  getLatencyTimingsLegacyNV(timings: vk.Bytes | bigint): void {
    const at = runtime.begin(this[STATE], 649, 2);
    try {
      runtime.putMemory(at + 24, timings, 'timings');
      runtime.invoke(at);
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'getLatencyTimingsLegacyNV');
    }
  }

  /**
   * `vkGetSleepStatusLegacyNV`, from VK_NV_low_latency.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetSleepStatusLegacyNV.html
   */
  getSleepStatusLegacyNV(): boolean {
    const at = runtime.begin(this[STATE], 651, 2);
    try {
      const lowLatencyModeAt = runtime.allocate(at + 24, 4);
      const from = runtime.invoke(at);
      return runtime.finish(from.bool(lowLatencyModeAt));
    } catch (error) {
      throw runtime.abandon(error, 'getSleepStatusLegacyNV');
    }
  }

  /**
   * `vkShutdownLatencyDeviceLegacyNV`, from VK_NV_low_latency.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkShutdownLatencyDeviceLegacyNV.html
   */
  shutdownLatencyDeviceLegacyNV(): void {
    const at = runtime.begin(this[STATE], 652, 1);
    try {
      runtime.invoke(at);
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'shutdownLatencyDeviceLegacyNV');
    }
  }

  /**
   * `vkConvertCooperativeVectorMatrixNV`, from VK_NV_cooperative_vector.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkConvertCooperativeVectorMatrixNV.html
   */
  convertCooperativeVectorMatrixNV(info: vk.ConvertCooperativeVectorMatrixInfoNV): 'success' | 'incomplete' {
    const at = runtime.begin(this[STATE], 660, 2);
    try {
      writers.putConvertCooperativeVectorMatrixInfoNV(runtime.allocate(at + 24, 96), info, 'info');
      const from = runtime.invoke(at);
      return runtime.finish(runtime.status<'success' | 'incomplete'>(from.result, 'vkConvertCooperativeVectorMatrixNV'));
    } catch (error) {
      throw runtime.abandon(error, 'convertCooperativeVectorMatrixNV');
    }
  }

  /**
   * `vkCreateExternalComputeQueueNV`, from VK_NV_external_compute_queue.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_TOO_MANY_OBJECTS, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateExternalComputeQueueNV.html
   */
  createExternalComputeQueueNV(
    createInfo: vk.ExternalComputeQueueCreateInfoNV,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.ExternalComputeQueueNV {
    const at = runtime.begin(this[STATE], 665, 4);
    try {
      writers.putExternalComputeQueueCreateInfoNV(runtime.allocate(at + 24, 24), createInfo, 'createInfo');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 32, allocator, 'allocator');
      const externalQueueAt = runtime.allocate(at + 40, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCreateExternalComputeQueueNV');
      return runtime.finish(runtime.created<vk.ExternalComputeQueueNV>(from, externalQueueAt, kinds.ExternalComputeQueueNV, this[STATE], 'vkCreateExternalComputeQueueNV'));
    } catch (error) {
      throw runtime.abandon(error, 'createExternalComputeQueueNV');
    }
  }

  /**
   * `vkDestroyExternalComputeQueueNV`, from VK_NV_external_compute_queue.
   * The same as `destroy()` on the ExternalComputeQueueNV.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyExternalComputeQueueNV.html
   */
  destroyExternalComputeQueueNV(
    externalQueue: vk.ExternalComputeQueueNV,
    allocator?: vk.AllocationCallbacks | null,
  ): void {
    runtime.destroyChild(this[STATE], kinds.ExternalComputeQueueNV, 'destroyExternalComputeQueueNV', 'externalQueue', externalQueue, allocator);
  }

  /**
   * `vkCreateShaderInstrumentationARM`, from VK_ARM_shader_instrumentation.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateShaderInstrumentationARM.html
   */
  createShaderInstrumentationARM(
    createInfo: vk.ShaderInstrumentationCreateInfoARM,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.ShaderInstrumentationARM {
    const at = runtime.begin(this[STATE], 669, 4);
    try {
      writers.putShaderInstrumentationCreateInfoARM(runtime.allocate(at + 24, 16), createInfo, 'createInfo');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 32, allocator, 'allocator');
      const instrumentationAt = runtime.allocate(at + 40, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCreateShaderInstrumentationARM');
      return runtime.finish(runtime.created<vk.ShaderInstrumentationARM>(from, instrumentationAt, kinds.ShaderInstrumentationARM, this[STATE], 'vkCreateShaderInstrumentationARM'));
    } catch (error) {
      throw runtime.abandon(error, 'createShaderInstrumentationARM');
    }
  }

  /**
   * `vkDestroyShaderInstrumentationARM`, from VK_ARM_shader_instrumentation.
   * The same as `destroy()` on the ShaderInstrumentationARM.
   * - Externally synchronised: instrumentation
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyShaderInstrumentationARM.html
   */
  destroyShaderInstrumentationARM(
    instrumentation?: vk.ShaderInstrumentationARM | null,
    allocator?: vk.AllocationCallbacks | null,
  ): void {
    runtime.destroyChild(this[STATE], kinds.ShaderInstrumentationARM, 'destroyShaderInstrumentationARM', 'instrumentation', instrumentation, allocator);
  }

  /**
   * `vkGetShaderInstrumentationValuesARM`, from VK_ARM_shader_instrumentation.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetShaderInstrumentationValuesARM.html
   */
  getShaderInstrumentationValuesARM(
    instrumentation: vk.ShaderInstrumentationARM,
    metricBlockCount: number,
    metricValues?: vk.Bytes | bigint | null,
    flags?: vk.ShaderInstrumentationValuesFlagsARM,
  ): { result: 'success' | 'incomplete'; value: number } {
    const at = runtime.begin(this[STATE], 673, 5);
    try {
      writers.putShaderInstrumentationARM(at + 24, instrumentation, 'instrumentation');
      const metricBlockCountAt = runtime.nextBlock();
      runtime.putU32(runtime.allocate(at + 32, 4), metricBlockCount, 'metricBlockCount');
      if (metricValues !== undefined && metricValues !== null) runtime.putMemory(at + 40, metricValues, 'metricValues');
      if (flags !== undefined) runtime.putFlags(at + 48, flags, 'flags', tables.ReservedFlagBits, false);
      const from = runtime.invoke(at);
      const result = runtime.status<'success' | 'incomplete'>(from.result, 'vkGetShaderInstrumentationValuesARM');
      return runtime.finish({ result, value: from.u32(metricBlockCountAt) });
    } catch (error) {
      throw runtime.abandon(error, 'getShaderInstrumentationValuesARM');
    }
  }

  /**
   * `vkClearShaderInstrumentationMetricsARM`, from VK_ARM_shader_instrumentation.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkClearShaderInstrumentationMetricsARM.html
   */
  clearShaderInstrumentationMetricsARM(instrumentation: vk.ShaderInstrumentationARM): void {
    const at = runtime.begin(this[STATE], 674, 2);
    try {
      writers.putShaderInstrumentationARM(at + 24, instrumentation, 'instrumentation');
      runtime.invoke(at);
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'clearShaderInstrumentationMetricsARM');
    }
  }

  /**
   * `vkCreateTensorARM`, from VK_ARM_tensors.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateTensorARM.html
   */
  createTensorARM(createInfo: vk.TensorCreateInfoARM, allocator?: vk.AllocationCallbacks | null): vk.TensorARM {
    const at = runtime.begin(this[STATE], 675, 4);
    try {
      writers.putTensorCreateInfoARM(runtime.allocate(at + 24, 48), createInfo, 'createInfo');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 32, allocator, 'allocator');
      const tensorAt = runtime.allocate(at + 40, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCreateTensorARM');
      return runtime.finish(runtime.created<vk.TensorARM>(from, tensorAt, kinds.TensorARM, this[STATE], 'vkCreateTensorARM'));
    } catch (error) {
      throw runtime.abandon(error, 'createTensorARM');
    }
  }

  /**
   * `vkDestroyTensorARM`, from VK_ARM_tensors.
   * The same as `destroy()` on the TensorARM.
   * - Externally synchronised: tensor
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyTensorARM.html
   */
  destroyTensorARM(tensor?: vk.TensorARM | null, allocator?: vk.AllocationCallbacks | null): void {
    runtime.destroyChild(this[STATE], kinds.TensorARM, 'destroyTensorARM', 'tensor', tensor, allocator);
  }

  /**
   * `vkCreateTensorViewARM`, from VK_ARM_tensors.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateTensorViewARM.html
   */
  createTensorViewARM(
    createInfo: vk.TensorViewCreateInfoARM,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.TensorViewARM {
    const at = runtime.begin(this[STATE], 677, 4);
    try {
      writers.putTensorViewCreateInfoARM(runtime.allocate(at + 24, 40), createInfo, 'createInfo');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 32, allocator, 'allocator');
      const viewAt = runtime.allocate(at + 40, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCreateTensorViewARM');
      return runtime.finish(runtime.created<vk.TensorViewARM>(from, viewAt, kinds.TensorViewARM, this[STATE], 'vkCreateTensorViewARM'));
    } catch (error) {
      throw runtime.abandon(error, 'createTensorViewARM');
    }
  }

  /**
   * `vkDestroyTensorViewARM`, from VK_ARM_tensors.
   * The same as `destroy()` on the TensorViewARM.
   * - Externally synchronised: tensorView
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyTensorViewARM.html
   */
  destroyTensorViewARM(tensorView?: vk.TensorViewARM | null, allocator?: vk.AllocationCallbacks | null): void {
    runtime.destroyChild(this[STATE], kinds.TensorViewARM, 'destroyTensorViewARM', 'tensorView', tensorView, allocator);
  }

  /**
   * `vkGetTensorMemoryRequirementsARM`, from VK_ARM_tensors.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetTensorMemoryRequirementsARM.html
   */
  getTensorMemoryRequirementsARM<Name extends keyof vk.MemoryRequirements2Chain = never>(
    info: vk.TensorMemoryRequirementsInfoARM,
    chain?: readonly Name[],
  ): vk.Chained<vk.MemoryRequirements2, vk.MemoryRequirements2Chain, Name> {
    const at = runtime.begin(this[STATE], 679, 3);
    try {
      writers.putTensorMemoryRequirementsInfoARM(runtime.allocate(at + 24, 24), info, 'info');
      const query = new runtime.Query(chain, ['MemoryRequirements2']);
      const memoryRequirementsAt = runtime.allocate(at + 32, 40);
      readers.prepareMemoryRequirements2(memoryRequirementsAt);
      query.chain(memoryRequirementsAt, 'MemoryRequirements2');
      const from = query.run(at, 'vkGetTensorMemoryRequirementsARM');
      return runtime.finish(runtime.withChain(readers.readMemoryRequirements2(from, memoryRequirementsAt), from, memoryRequirementsAt));
    } catch (error) {
      throw runtime.abandon(error, 'getTensorMemoryRequirementsARM');
    }
  }

  /**
   * `vkBindTensorMemoryARM`, from VK_ARM_tensors.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: bindInfos.tensor
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkBindTensorMemoryARM.html
   */
  bindTensorMemoryARM(bindInfos: readonly vk.BindTensorMemoryInfoARM[]): void {
    const at = runtime.begin(this[STATE], 680, 3);
    try {
      runtime.putWord(at + 24, writers.putBindTensorMemoryInfoARMArray(at + 32, bindInfos, 'bindInfos'));
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkBindTensorMemoryARM');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'bindTensorMemoryARM');
    }
  }

  /**
   * `vkGetDeviceTensorMemoryRequirementsARM`, from VK_ARM_tensors.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceTensorMemoryRequirementsARM.html
   */
  getDeviceTensorMemoryRequirementsARM<Name extends keyof vk.MemoryRequirements2Chain = never>(
    info: vk.DeviceTensorMemoryRequirementsARM,
    chain?: readonly Name[],
  ): vk.Chained<vk.MemoryRequirements2, vk.MemoryRequirements2Chain, Name> {
    const at = runtime.begin(this[STATE], 681, 3);
    try {
      writers.putDeviceTensorMemoryRequirementsARM(runtime.allocate(at + 24, 24), info, 'info');
      const query = new runtime.Query(chain, ['MemoryRequirements2']);
      const memoryRequirementsAt = runtime.allocate(at + 32, 40);
      readers.prepareMemoryRequirements2(memoryRequirementsAt);
      query.chain(memoryRequirementsAt, 'MemoryRequirements2');
      const from = query.run(at, 'vkGetDeviceTensorMemoryRequirementsARM');
      return runtime.finish(runtime.withChain(readers.readMemoryRequirements2(from, memoryRequirementsAt), from, memoryRequirementsAt));
    } catch (error) {
      throw runtime.abandon(error, 'getDeviceTensorMemoryRequirementsARM');
    }
  }

  /**
   * `vkGetTensorOpaqueCaptureDescriptorDataARM`, from VK_ARM_tensors.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetTensorOpaqueCaptureDescriptorDataARM.html
   */
  getTensorOpaqueCaptureDescriptorDataARM(
    info: vk.TensorCaptureDescriptorDataInfoARM,
    data: vk.Bytes | bigint,
  ): void {
    const at = runtime.begin(this[STATE], 683, 3);
    try {
      writers.putTensorCaptureDescriptorDataInfoARM(runtime.allocate(at + 24, 24), info, 'info');
      runtime.putMemory(at + 32, data, 'data');
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkGetTensorOpaqueCaptureDescriptorDataARM');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'getTensorOpaqueCaptureDescriptorDataARM');
    }
  }

  /**
   * `vkGetTensorViewOpaqueCaptureDescriptorDataARM`, from VK_ARM_tensors.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetTensorViewOpaqueCaptureDescriptorDataARM.html
   */
  getTensorViewOpaqueCaptureDescriptorDataARM(
    info: vk.TensorViewCaptureDescriptorDataInfoARM,
    data: vk.Bytes | bigint,
  ): void {
    const at = runtime.begin(this[STATE], 684, 3);
    try {
      writers.putTensorViewCaptureDescriptorDataInfoARM(runtime.allocate(at + 24, 24), info, 'info');
      runtime.putMemory(at + 32, data, 'data');
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkGetTensorViewOpaqueCaptureDescriptorDataARM');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'getTensorViewOpaqueCaptureDescriptorDataARM');
    }
  }

  /**
   * `vkCreateDataGraphPipelinesARM`, from VK_ARM_data_graph.
   * - Success: VK_SUCCESS, VK_PIPELINE_COMPILE_REQUIRED_EXT
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateDataGraphPipelinesARM.html
   */
  createDataGraphPipelinesARM(
    deferredOperation: vk.DeferredOperationKHR | null | undefined,
    pipelineCache: vk.PipelineCache | null | undefined,
    createInfos: readonly vk.DataGraphPipelineCreateInfoARM[],
    allocator?: vk.AllocationCallbacks | null,
  ): { result: 'success' | 'pipeline-compile-required-ext'; value: (vk.Pipeline | null)[] } {
    const at = runtime.begin(this[STATE], 686, 7);
    try {
      runtime.track(this[STATE], kinds.Pipeline);
      if (deferredOperation !== undefined && deferredOperation !== null) writers.putDeferredOperationKHR(at + 24, deferredOperation, 'deferredOperation');
      if (pipelineCache !== undefined && pipelineCache !== null) writers.putPipelineCache(at + 32, pipelineCache, 'pipelineCache');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 56, allocator, 'allocator');
      runtime.putWord(at + 40, writers.putDataGraphPipelineCreateInfoARMArray(at + 48, createInfos, 'createInfos'));
      const pipelinesCount = runtime.stream.memory.u32(at + 40);
      const pipelinesAt = runtime.allocateArray(at + 64, pipelinesCount * 8);
      const from = runtime.invoke(at);
      const output = from.fixedArray(pipelinesAt, pipelinesCount, 8, (from, at) => runtime.createdOrNull<vk.Pipeline>(from, at, kinds.Pipeline, this[STATE]));
      const result = runtime.status<'success' | 'pipeline-compile-required-ext'>(from.result, 'vkCreateDataGraphPipelinesARM');
      return runtime.finish({ result, value: output });
    } catch (error) {
      throw runtime.abandon(error, 'createDataGraphPipelinesARM');
    }
  }

  /**
   * `vkCreateDataGraphPipelinesARM`, from VK_ARM_data_graph.
   * This form runs on another thread, and leaves the event loop free.
   * - Success: VK_SUCCESS, VK_PIPELINE_COMPILE_REQUIRED_EXT
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateDataGraphPipelinesARM.html
   */
  async createDataGraphPipelinesARMAsync(
    deferredOperation: vk.DeferredOperationKHR | null | undefined,
    pipelineCache: vk.PipelineCache | null | undefined,
    createInfos: readonly vk.DataGraphPipelineCreateInfoARM[],
    allocator?: vk.AllocationCallbacks | null,
  ): Promise<{ result: 'success' | 'pipeline-compile-required-ext'; value: (vk.Pipeline | null)[] }> {
    const at = runtime.beginAsync(this[STATE], 686, 7);
    try {
      if (deferredOperation !== undefined && deferredOperation !== null) writers.putDeferredOperationKHR(at + 24, deferredOperation, 'deferredOperation');
      if (pipelineCache !== undefined && pipelineCache !== null) writers.putPipelineCache(at + 32, pipelineCache, 'pipelineCache');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 56, allocator, 'allocator');
      runtime.putWord(at + 40, writers.putDataGraphPipelineCreateInfoARMArray(at + 48, createInfos, 'createInfos'));
      const pipelinesCount = runtime.stream.memory.u32(at + 40);
      const pipelinesAt = runtime.allocateArray(at + 64, pipelinesCount * 8);
      return runtime.invokeAsync(at, 'createDataGraphPipelinesARMAsync', {}, (from) => {
        const output = from.fixedArray(pipelinesAt, pipelinesCount, 8, (from, at) => runtime.createdOrNull<vk.Pipeline>(from, at, kinds.Pipeline, this[STATE]));
        const result = runtime.status<'success' | 'pipeline-compile-required-ext'>(from.result, 'vkCreateDataGraphPipelinesARM');
        return { result, value: output };
      });
    } catch (error) {
      throw runtime.abandon(error, 'createDataGraphPipelinesARMAsync');
    }
  }

  /**
   * `vkCreateDataGraphPipelineSessionARM`, from VK_ARM_data_graph.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateDataGraphPipelineSessionARM.html
   */
  createDataGraphPipelineSessionARM(
    createInfo: vk.DataGraphPipelineSessionCreateInfoARM,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.DataGraphPipelineSessionARM {
    const at = runtime.begin(this[STATE], 687, 4);
    try {
      writers.putDataGraphPipelineSessionCreateInfoARM(runtime.allocate(at + 24, 32), createInfo, 'createInfo');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 32, allocator, 'allocator');
      const sessionAt = runtime.allocate(at + 40, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCreateDataGraphPipelineSessionARM');
      return runtime.finish(runtime.created<vk.DataGraphPipelineSessionARM>(from, sessionAt, kinds.DataGraphPipelineSessionARM, this[STATE], 'vkCreateDataGraphPipelineSessionARM'));
    } catch (error) {
      throw runtime.abandon(error, 'createDataGraphPipelineSessionARM');
    }
  }

  /**
   * `vkGetDataGraphPipelineSessionBindPointRequirementsARM`, from VK_ARM_data_graph.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDataGraphPipelineSessionBindPointRequirementsARM.html
   */
  getDataGraphPipelineSessionBindPointRequirementsARM(
    info: vk.DataGraphPipelineSessionBindPointRequirementsInfoARM,
  ): vk.DataGraphPipelineSessionBindPointRequirementARM[] {
    const at = runtime.begin(this[STATE], 688, 4);
    try {
      writers.putDataGraphPipelineSessionBindPointRequirementsInfoARM(runtime.allocate(at + 24, 24), info, 'info');
      const query = new runtime.Query();
      const bindPointRequirementCountAt = runtime.allocate(at + 32, 4);
      query.array(at + 40, bindPointRequirementCountAt, 4, 32, (at) => { readers.prepareDataGraphPipelineSessionBindPointRequirementARM(at); });
      const from = query.run(at, 'vkGetDataGraphPipelineSessionBindPointRequirementsARM');
      runtime.check(from.result, 'vkGetDataGraphPipelineSessionBindPointRequirementsARM');
      return runtime.finish(from.array(at + 40, from.u32(bindPointRequirementCountAt), 32, readers.readDataGraphPipelineSessionBindPointRequirementARM));
    } catch (error) {
      throw runtime.abandon(error, 'getDataGraphPipelineSessionBindPointRequirementsARM');
    }
  }

  /**
   * `vkGetDataGraphPipelineSessionMemoryRequirementsARM`, from VK_ARM_data_graph.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDataGraphPipelineSessionMemoryRequirementsARM.html
   */
  getDataGraphPipelineSessionMemoryRequirementsARM<Name extends keyof vk.MemoryRequirements2Chain = never>(
    info: vk.DataGraphPipelineSessionMemoryRequirementsInfoARM,
    chain?: readonly Name[],
  ): vk.Chained<vk.MemoryRequirements2, vk.MemoryRequirements2Chain, Name> {
    const at = runtime.begin(this[STATE], 689, 3);
    try {
      writers.putDataGraphPipelineSessionMemoryRequirementsInfoARM(runtime.allocate(at + 24, 32), info, 'info');
      const query = new runtime.Query(chain, ['MemoryRequirements2']);
      const memoryRequirementsAt = runtime.allocate(at + 32, 40);
      readers.prepareMemoryRequirements2(memoryRequirementsAt);
      query.chain(memoryRequirementsAt, 'MemoryRequirements2');
      const from = query.run(at, 'vkGetDataGraphPipelineSessionMemoryRequirementsARM');
      return runtime.finish(runtime.withChain(readers.readMemoryRequirements2(from, memoryRequirementsAt), from, memoryRequirementsAt));
    } catch (error) {
      throw runtime.abandon(error, 'getDataGraphPipelineSessionMemoryRequirementsARM');
    }
  }

  /**
   * `vkBindDataGraphPipelineSessionMemoryARM`, from VK_ARM_data_graph.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkBindDataGraphPipelineSessionMemoryARM.html
   */
  bindDataGraphPipelineSessionMemoryARM(bindInfos: readonly vk.BindDataGraphPipelineSessionMemoryInfoARM[]): void {
    const at = runtime.begin(this[STATE], 690, 3);
    try {
      runtime.putWord(at + 24, writers.putBindDataGraphPipelineSessionMemoryInfoARMArray(at + 32, bindInfos, 'bindInfos'));
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkBindDataGraphPipelineSessionMemoryARM');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'bindDataGraphPipelineSessionMemoryARM');
    }
  }

  /**
   * `vkDestroyDataGraphPipelineSessionARM`, from VK_ARM_data_graph.
   * The same as `destroy()` on the DataGraphPipelineSessionARM.
   * - Externally synchronised: session
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyDataGraphPipelineSessionARM.html
   */
  destroyDataGraphPipelineSessionARM(
    session: vk.DataGraphPipelineSessionARM,
    allocator?: vk.AllocationCallbacks | null,
  ): void {
    runtime.destroyChild(this[STATE], kinds.DataGraphPipelineSessionARM, 'destroyDataGraphPipelineSessionARM', 'session', session, allocator);
  }

  /**
   * `vkGetDataGraphPipelineAvailablePropertiesARM`, from VK_ARM_data_graph.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDataGraphPipelineAvailablePropertiesARM.html
   */
  getDataGraphPipelineAvailablePropertiesARM(
    pipelineInfo: vk.DataGraphPipelineInfoARM,
  ): vk.DataGraphPipelinePropertyARM[] {
    const at = runtime.begin(this[STATE], 693, 4);
    try {
      writers.putDataGraphPipelineInfoARM(runtime.allocate(at + 24, 24), pipelineInfo, 'pipelineInfo');
      const query = new runtime.Query();
      const propertiesCountAt = runtime.allocate(at + 32, 4);
      query.array(at + 40, propertiesCountAt, 4, 4);
      const from = query.run(at, 'vkGetDataGraphPipelineAvailablePropertiesARM');
      runtime.check(from.result, 'vkGetDataGraphPipelineAvailablePropertiesARM');
      return runtime.finish(from.array(at + 40, from.u32(propertiesCountAt), 4, (from, at) => runtime.nameOf(from.i32(at), tables.DataGraphPipelinePropertyARM)));
    } catch (error) {
      throw runtime.abandon(error, 'getDataGraphPipelineAvailablePropertiesARM');
    }
  }

  /**
   * `vkGetDataGraphPipelinePropertiesARM`, from VK_ARM_data_graph.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDataGraphPipelinePropertiesARM.html
   */
  getDataGraphPipelinePropertiesARM(
    pipelineInfo: vk.DataGraphPipelineInfoARM,
    properties: readonly vk.DataGraphPipelinePropertyQueryResultARM[],
  ): vk.DataGraphPipelinePropertyQueryResultARMOut[] {
    const at = runtime.begin(this[STATE], 694, 4);
    try {
      writers.putDataGraphPipelineInfoARM(runtime.allocate(at + 24, 24), pipelineInfo, 'pipelineInfo');
      const propertiesAt = runtime.nextBlock();
      runtime.putWord(at + 32, writers.putDataGraphPipelinePropertyQueryResultARMArray(at + 40, properties, 'properties'));
      const query = new runtime.Query();
      const propertiesCount = runtime.stream.memory.u32(at + 32);
      for (let i = 0; i < propertiesCount; i++) { readers.prepareDataGraphPipelinePropertyQueryResultARM(propertiesAt + i * 40, query); }
      const from = query.run(at, 'vkGetDataGraphPipelinePropertiesARM');
      runtime.check(from.result, 'vkGetDataGraphPipelinePropertiesARM');
      return runtime.finish(from.fixedArray(propertiesAt, propertiesCount, 40, (from, at) => readers.readDataGraphPipelinePropertyQueryResultARM(from, at)));
    } catch (error) {
      throw runtime.abandon(error, 'getDataGraphPipelinePropertiesARM');
    }
  }

  /**
   * `vkGetNativeBufferPropertiesOHOS`, from VK_OHOS_external_memory.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_INVALID_EXTERNAL_HANDLE_KHR, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetNativeBufferPropertiesOHOS.html
   */
  getNativeBufferPropertiesOHOS<Name extends keyof vk.NativeBufferPropertiesOHOSChain = never>(
    buffer: vk.Bytes | bigint,
    chain?: readonly Name[],
  ): vk.Chained<vk.NativeBufferPropertiesOHOS, vk.NativeBufferPropertiesOHOSChain, Name> {
    const at = runtime.begin(this[STATE], 697, 3);
    try {
      runtime.putMemory(at + 24, buffer, 'buffer');
      const query = new runtime.Query(chain, ['NativeBufferPropertiesOHOS']);
      const propertiesAt = runtime.allocate(at + 32, 32);
      readers.prepareNativeBufferPropertiesOHOS(propertiesAt);
      query.chain(propertiesAt, 'NativeBufferPropertiesOHOS');
      const from = query.run(at, 'vkGetNativeBufferPropertiesOHOS');
      runtime.check(from.result, 'vkGetNativeBufferPropertiesOHOS');
      return runtime.finish(runtime.withChain(readers.readNativeBufferPropertiesOHOS(from, propertiesAt), from, propertiesAt));
    } catch (error) {
      throw runtime.abandon(error, 'getNativeBufferPropertiesOHOS');
    }
  }

  /**
   * `vkGetMemoryNativeBufferOHOS`, from VK_OHOS_external_memory.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetMemoryNativeBufferOHOS.html
   */
  getMemoryNativeBufferOHOS(info: vk.MemoryGetNativeBufferInfoOHOS): bigint {
    const at = runtime.begin(this[STATE], 698, 3);
    try {
      writers.putMemoryGetNativeBufferInfoOHOS(runtime.allocate(at + 24, 24), info, 'info');
      const bufferAt = runtime.allocate(at + 32, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkGetMemoryNativeBufferOHOS');
      return runtime.finish(from.u64(bufferAt));
    } catch (error) {
      throw runtime.abandon(error, 'getMemoryNativeBufferOHOS');
    }
  }

  /**
   * `vkGetTensorOpaqueCaptureDataARM`, from VK_EXT_descriptor_heap.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetTensorOpaqueCaptureDataARM.html
   */
  getTensorOpaqueCaptureDataARM(tensors: readonly vk.TensorARM[], datas: readonly vk.HostAddressRangeEXT[]): void {
    const at = runtime.begin(this[STATE], 711, 4);
    try {
      let tensorCountTotal = writers.putTensorARMArray(at + 32, tensors, 'tensors');
      tensorCountTotal = runtime.agree(tensorCountTotal, writers.putHostAddressRangeEXTArray(at + 40, datas, 'datas'), 'datas', 'tensorCount');
      if (tensorCountTotal > 0) runtime.putWord(at + 24, tensorCountTotal);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkGetTensorOpaqueCaptureDataARM');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'getTensorOpaqueCaptureDataARM');
    }
  }
}
