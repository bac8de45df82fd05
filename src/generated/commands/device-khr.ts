// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import { STATE } from '../../runtime/handle-state.ts';
import * as runtime from '../../runtime/index.ts';
import * as tables from '../enum-tables.ts';
import * as kinds from '../kinds.ts';
import * as readers from '../readers/index.ts';
import type * as vk from '../types/index.ts';
import * as writers from '../writers/index.ts';
import { DeviceCoreCommands } from './device-core.ts';

export abstract class DeviceKHRCommands extends DeviceCoreCommands {
  /**
   * `vkCreatePipelineBinariesKHR`, from VK_KHR_pipeline_binary.
   * - Success: VK_SUCCESS, VK_INCOMPLETE, VK_PIPELINE_BINARY_MISSING_KHR
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_INITIALIZATION_FAILED,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreatePipelineBinariesKHR.html
   */
  createPipelineBinariesKHR(
    createInfo: vk.PipelineBinaryCreateInfoKHR,
    allocator?: vk.AllocationCallbacks | null,
  ): { result: 'success' | 'incomplete' | 'pipeline-binary-missing-khr'; value: vk.PipelineBinaryHandlesInfoKHR } {
    const at = runtime.begin(this[STATE], 67, 4);
    try {
      runtime.track(this[STATE], kinds.PipelineBinaryKHR);
      writers.putPipelineBinaryCreateInfoKHR(runtime.allocate(at + 24, 40), createInfo, 'createInfo');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 32, allocator, 'allocator');
      const query = new runtime.Query();
      const binariesAt = runtime.allocate(at + 40, 32);
      readers.preparePipelineBinaryHandlesInfoKHR(binariesAt, query);
      const from = query.run(at, 'vkCreatePipelineBinariesKHR', true);
      const output = readers.readPipelineBinaryHandlesInfoKHR(from, binariesAt);
      const result = runtime.status<'success' | 'incomplete' | 'pipeline-binary-missing-khr'>(from.result, 'vkCreatePipelineBinariesKHR');
      return runtime.finish({ result, value: output });
    } catch (error) {
      throw runtime.abandon(error, 'createPipelineBinariesKHR');
    }
  }

  /**
   * `vkDestroyPipelineBinaryKHR`, from VK_KHR_pipeline_binary.
   * The same as `destroy()` on the PipelineBinaryKHR.
   * - Externally synchronised: pipelineBinary
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyPipelineBinaryKHR.html
   */
  destroyPipelineBinaryKHR(
    pipelineBinary?: vk.PipelineBinaryKHR | null,
    allocator?: vk.AllocationCallbacks | null,
  ): void {
    runtime.destroyChild(this[STATE], kinds.PipelineBinaryKHR, 'destroyPipelineBinaryKHR', 'pipelineBinary', pipelineBinary, allocator);
  }

  /**
   * `vkGetPipelineKeyKHR`, from VK_KHR_pipeline_binary.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPipelineKeyKHR.html
   */
  getPipelineKeyKHR(pipelineCreateInfo?: vk.PipelineCreateInfoKHR | null): vk.PipelineBinaryKeyKHROut {
    const at = runtime.begin(this[STATE], 69, 3);
    try {
      if (pipelineCreateInfo !== undefined && pipelineCreateInfo !== null) writers.putPipelineCreateInfoKHR(runtime.allocate(at + 24, 16), pipelineCreateInfo, 'pipelineCreateInfo');
      const pipelineKeyAt = runtime.allocate(at + 32, 56);
      readers.preparePipelineBinaryKeyKHR(pipelineKeyAt);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkGetPipelineKeyKHR');
      return runtime.finish(readers.readPipelineBinaryKeyKHR(from, pipelineKeyAt));
    } catch (error) {
      throw runtime.abandon(error, 'getPipelineKeyKHR');
    }
  }

  /**
   * `vkGetPipelineBinaryDataKHR`, from VK_KHR_pipeline_binary.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_NOT_ENOUGH_SPACE_KHR,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPipelineBinaryDataKHR.html
   */
  getPipelineBinaryDataKHR(
    info: vk.PipelineBinaryDataInfoKHR,
  ): { pipelineBinaryKey: vk.PipelineBinaryKeyKHROut; pipelineBinaryData: Uint8Array } {
    const at = runtime.begin(this[STATE], 70, 5);
    try {
      writers.putPipelineBinaryDataInfoKHR(runtime.allocate(at + 24, 24), info, 'info');
      const query = new runtime.Query();
      const pipelineBinaryKeyAt = runtime.allocate(at + 32, 56);
      readers.preparePipelineBinaryKeyKHR(pipelineBinaryKeyAt);
      const pipelineBinaryDataSizeAt = runtime.allocate(at + 40, 8);
      query.array(at + 48, pipelineBinaryDataSizeAt, 8, 1);
      const from = query.run(at, 'vkGetPipelineBinaryDataKHR');
      runtime.check(from.result, 'vkGetPipelineBinaryDataKHR');
      return runtime.finish({ pipelineBinaryKey: readers.readPipelineBinaryKeyKHR(from, pipelineBinaryKeyAt), pipelineBinaryData: from.blob(at + 48, from.size(pipelineBinaryDataSizeAt)) });
    } catch (error) {
      throw runtime.abandon(error, 'getPipelineBinaryDataKHR');
    }
  }

  /**
   * `vkReleaseCapturedPipelineDataKHR`, from VK_KHR_pipeline_binary.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: info.pipeline
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkReleaseCapturedPipelineDataKHR.html
   */
  releaseCapturedPipelineDataKHR(
    info: vk.ReleaseCapturedPipelineDataInfoKHR,
    allocator?: vk.AllocationCallbacks | null,
  ): void {
    const at = runtime.begin(this[STATE], 71, 3);
    try {
      writers.putReleaseCapturedPipelineDataInfoKHR(runtime.allocate(at + 24, 24), info, 'info');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 32, allocator, 'allocator');
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkReleaseCapturedPipelineDataKHR');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'releaseCapturedPipelineDataKHR');
    }
  }

  /**
   * `vkCreateSharedSwapchainsKHR`, from VK_KHR_display_swapchain.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_INCOMPATIBLE_DISPLAY_KHR,
   *   VK_ERROR_DEVICE_LOST, VK_ERROR_SURFACE_LOST_KHR, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: createInfos.surface, createInfos.oldSwapchain
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateSharedSwapchainsKHR.html
   */
  createSharedSwapchainsKHR(
    createInfos: readonly vk.SwapchainCreateInfoKHR[],
    allocator?: vk.AllocationCallbacks | null,
  ): vk.SwapchainKHR[] {
    const at = runtime.begin(this[STATE], 170, 5);
    try {
      runtime.track(this[STATE], kinds.SwapchainKHR);
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 40, allocator, 'allocator');
      runtime.putWord(at + 24, writers.putSwapchainCreateInfoKHRArray(at + 32, createInfos, 'createInfos'));
      const swapchainsCount = runtime.stream.memory.u32(at + 24);
      const swapchainsAt = runtime.allocateArray(at + 48, swapchainsCount * 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCreateSharedSwapchainsKHR');
      return runtime.finish(from.fixedArray(swapchainsAt, swapchainsCount, 8, (from, at) => runtime.created<vk.SwapchainKHR>(from, at, kinds.SwapchainKHR, this[STATE], 'vkCreateSharedSwapchainsKHR')));
    } catch (error) {
      throw runtime.abandon(error, 'createSharedSwapchainsKHR');
    }
  }

  /**
   * `vkCreateSwapchainKHR`, from VK_KHR_swapchain.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_DEVICE_LOST,
   *   VK_ERROR_SURFACE_LOST_KHR, VK_ERROR_NATIVE_WINDOW_IN_USE_KHR, VK_ERROR_INITIALIZATION_FAILED,
   *   VK_ERROR_COMPRESSION_EXHAUSTED_EXT, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: createInfo.surface, createInfo.oldSwapchain
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateSwapchainKHR.html
   */
  createSwapchainKHR(
    createInfo: vk.SwapchainCreateInfoKHR,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.SwapchainKHR {
    const at = runtime.begin(this[STATE], 176, 4);
    try {
      writers.putSwapchainCreateInfoKHR(runtime.allocate(at + 24, 104), createInfo, 'createInfo');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 32, allocator, 'allocator');
      const swapchainAt = runtime.allocate(at + 40, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCreateSwapchainKHR');
      return runtime.finish(runtime.created<vk.SwapchainKHR>(from, swapchainAt, kinds.SwapchainKHR, this[STATE], 'vkCreateSwapchainKHR'));
    } catch (error) {
      throw runtime.abandon(error, 'createSwapchainKHR');
    }
  }

  /**
   * `vkDestroySwapchainKHR`, from VK_KHR_swapchain.
   * The same as `destroy()` on the SwapchainKHR.
   * - Externally synchronised: swapchain
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroySwapchainKHR.html
   */
  destroySwapchainKHR(swapchain?: vk.SwapchainKHR | null, allocator?: vk.AllocationCallbacks | null): void {
    runtime.destroyChild(this[STATE], kinds.SwapchainKHR, 'destroySwapchainKHR', 'swapchain', swapchain, allocator);
  }

  /**
   * `vkGetSwapchainImagesKHR`, from VK_KHR_swapchain.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetSwapchainImagesKHR.html
   */
  getSwapchainImagesKHR(swapchain: vk.SwapchainKHR): vk.Image[] {
    const at = runtime.begin(this[STATE], 178, 4);
    try {
      runtime.track(this[STATE]);
      writers.putSwapchainKHR(at + 24, swapchain, 'swapchain');
      const query = new runtime.Query();
      const swapchainImageCountAt = runtime.allocate(at + 32, 4);
      query.array(at + 40, swapchainImageCountAt, 4, 8);
      const from = query.run(at, 'vkGetSwapchainImagesKHR');
      runtime.check(from.result, 'vkGetSwapchainImagesKHR');
      return runtime.finish(from.array(at + 40, from.u32(swapchainImageCountAt), 8, (from, at) => runtime.readHandle(from, at, kinds.Image, kinds.SwapchainKHR)));
    } catch (error) {
      throw runtime.abandon(error, 'getSwapchainImagesKHR');
    }
  }

  /**
   * `vkAcquireNextImageKHR`, from VK_KHR_swapchain.
   * - Success: VK_SUCCESS, VK_TIMEOUT, VK_NOT_READY, VK_SUBOPTIMAL_KHR
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_DEVICE_LOST,
   *   VK_ERROR_OUT_OF_DATE_KHR, VK_ERROR_SURFACE_LOST_KHR, VK_ERROR_FULL_SCREEN_EXCLUSIVE_MODE_LOST_EXT,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: swapchain, semaphore, fence
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkAcquireNextImageKHR.html
   */
  acquireNextImageKHR(
    swapchain: vk.SwapchainKHR,
    timeout: number | bigint,
    semaphore?: vk.Semaphore | null,
    fence?: vk.Fence | null,
  ): { result: 'success' | 'suboptimal-khr'; value: number } | { result: 'timeout' | 'not-ready' | 'error-out-of-date-khr'; value: undefined } {
    const at = runtime.begin(this[STATE], 179, 6);
    try {
      writers.putSwapchainKHR(at + 24, swapchain, 'swapchain');
      runtime.putU64(at + 32, timeout, 'timeout');
      if (semaphore !== undefined && semaphore !== null) writers.putSemaphore(at + 40, semaphore, 'semaphore');
      if (fence !== undefined && fence !== null) writers.putFence(at + 48, fence, 'fence');
      const imageIndexAt = runtime.allocate(at + 56, 4);
      const from = runtime.invoke(at);
      const result = runtime.status<'success' | 'timeout' | 'not-ready' | 'suboptimal-khr' | 'error-out-of-date-khr'>(from.result, 'vkAcquireNextImageKHR', -1000001004);
      return runtime.finish(result === 'timeout' || result === 'not-ready' || result === 'error-out-of-date-khr' ? { result, value: undefined } : { result, value: from.u32(imageIndexAt) });
    } catch (error) {
      throw runtime.abandon(error, 'acquireNextImageKHR');
    }
  }

  /**
   * `vkAcquireNextImageKHR`, from VK_KHR_swapchain.
   * This form runs on another thread, and leaves the event loop free.
   * - Success: VK_SUCCESS, VK_TIMEOUT, VK_NOT_READY, VK_SUBOPTIMAL_KHR
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_DEVICE_LOST,
   *   VK_ERROR_OUT_OF_DATE_KHR, VK_ERROR_SURFACE_LOST_KHR, VK_ERROR_FULL_SCREEN_EXCLUSIVE_MODE_LOST_EXT,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: swapchain, semaphore, fence
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkAcquireNextImageKHR.html
   */
  async acquireNextImageKHRAsync(
    swapchain: vk.SwapchainKHR,
    timeout: number | bigint,
    semaphore?: vk.Semaphore | null,
    fence?: vk.Fence | null,
  ): Promise<{ result: 'success' | 'suboptimal-khr'; value: number } | { result: 'timeout' | 'not-ready' | 'error-out-of-date-khr'; value: undefined }> {
    const at = runtime.beginAsync(this[STATE], 179, 6);
    try {
      writers.putSwapchainKHR(at + 24, swapchain, 'swapchain');
      runtime.putU64(at + 32, timeout, 'timeout');
      if (semaphore !== undefined && semaphore !== null) writers.putSemaphore(at + 40, semaphore, 'semaphore');
      if (fence !== undefined && fence !== null) writers.putFence(at + 48, fence, 'fence');
      const imageIndexAt = runtime.allocate(at + 56, 4);
      return runtime.invokeAsync(at, 'acquireNextImageKHRAsync', { timeoutAt: at + 32, exclusive: runtime.allTracked(kinds.SwapchainKHR) }, (from) => {
        const result = runtime.status<'success' | 'timeout' | 'not-ready' | 'suboptimal-khr' | 'error-out-of-date-khr'>(from.result, 'vkAcquireNextImageKHR', -1000001004);
        return result === 'timeout' || result === 'not-ready' || result === 'error-out-of-date-khr' ? { result, value: undefined } : { result, value: from.u32(imageIndexAt) };
      });
    } catch (error) {
      throw runtime.abandon(error, 'acquireNextImageKHRAsync');
    }
  }

  /**
   * `vkGetMemoryWin32HandleKHR`, from VK_KHR_external_memory_win32.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_TOO_MANY_OBJECTS, VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetMemoryWin32HandleKHR.html
   */
  getMemoryWin32HandleKHR(getWin32HandleInfo: vk.MemoryGetWin32HandleInfoKHR): bigint {
    const at = runtime.begin(this[STATE], 233, 3);
    try {
      writers.putMemoryGetWin32HandleInfoKHR(runtime.allocate(at + 24, 32), getWin32HandleInfo, 'getWin32HandleInfo');
      const handleAt = runtime.allocate(at + 32, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkGetMemoryWin32HandleKHR');
      return runtime.finish(from.u64(handleAt));
    } catch (error) {
      throw runtime.abandon(error, 'getMemoryWin32HandleKHR');
    }
  }

  /**
   * `vkGetMemoryWin32HandlePropertiesKHR`, from VK_KHR_external_memory_win32.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_INVALID_EXTERNAL_HANDLE, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetMemoryWin32HandlePropertiesKHR.html
   */
  getMemoryWin32HandlePropertiesKHR(
    handleType: vk.ExternalMemoryHandleTypeFlagBits,
    handle: number | bigint,
  ): vk.MemoryWin32HandlePropertiesKHR {
    const at = runtime.begin(this[STATE], 234, 4);
    try {
      writers.putExternalMemoryHandleTypeFlagBits(at + 24, handleType, 'handleType');
      runtime.putU64(at + 32, handle, 'handle');
      const memoryWin32HandlePropertiesAt = runtime.allocate(at + 40, 24);
      readers.prepareMemoryWin32HandlePropertiesKHR(memoryWin32HandlePropertiesAt);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkGetMemoryWin32HandlePropertiesKHR');
      return runtime.finish(readers.readMemoryWin32HandlePropertiesKHR(from, memoryWin32HandlePropertiesAt));
    } catch (error) {
      throw runtime.abandon(error, 'getMemoryWin32HandlePropertiesKHR');
    }
  }

  /**
   * `vkGetMemoryFdKHR`, from VK_KHR_external_memory_fd.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_TOO_MANY_OBJECTS, VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetMemoryFdKHR.html
   */
  getMemoryFdKHR(getFdInfo: vk.MemoryGetFdInfoKHR): number {
    const at = runtime.begin(this[STATE], 235, 3);
    try {
      writers.putMemoryGetFdInfoKHR(runtime.allocate(at + 24, 32), getFdInfo, 'getFdInfo');
      const fdAt = runtime.allocate(at + 32, 4);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkGetMemoryFdKHR');
      return runtime.finish(from.i32(fdAt));
    } catch (error) {
      throw runtime.abandon(error, 'getMemoryFdKHR');
    }
  }

  /**
   * `vkGetMemoryFdPropertiesKHR`, from VK_KHR_external_memory_fd.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_INVALID_EXTERNAL_HANDLE, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetMemoryFdPropertiesKHR.html
   */
  getMemoryFdPropertiesKHR(handleType: vk.ExternalMemoryHandleTypeFlagBits, fd: number): vk.MemoryFdPropertiesKHR {
    const at = runtime.begin(this[STATE], 236, 4);
    try {
      writers.putExternalMemoryHandleTypeFlagBits(at + 24, handleType, 'handleType');
      if (typeof fd === 'number' && (fd | 0) === fd) runtime.stream.i32[(at >> 2) + 8] = fd;
      else runtime.putI32(at + 32, fd, 'fd');
      const memoryFdPropertiesAt = runtime.allocate(at + 40, 24);
      readers.prepareMemoryFdPropertiesKHR(memoryFdPropertiesAt);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkGetMemoryFdPropertiesKHR');
      return runtime.finish(readers.readMemoryFdPropertiesKHR(from, memoryFdPropertiesAt));
    } catch (error) {
      throw runtime.abandon(error, 'getMemoryFdPropertiesKHR');
    }
  }

  /**
   * `vkGetSemaphoreWin32HandleKHR`, from VK_KHR_external_semaphore_win32.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_TOO_MANY_OBJECTS, VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetSemaphoreWin32HandleKHR.html
   */
  getSemaphoreWin32HandleKHR(getWin32HandleInfo: vk.SemaphoreGetWin32HandleInfoKHR): bigint {
    const at = runtime.begin(this[STATE], 241, 3);
    try {
      writers.putSemaphoreGetWin32HandleInfoKHR(runtime.allocate(at + 24, 32), getWin32HandleInfo, 'getWin32HandleInfo');
      const handleAt = runtime.allocate(at + 32, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkGetSemaphoreWin32HandleKHR');
      return runtime.finish(from.u64(handleAt));
    } catch (error) {
      throw runtime.abandon(error, 'getSemaphoreWin32HandleKHR');
    }
  }

  /**
   * `vkImportSemaphoreWin32HandleKHR`, from VK_KHR_external_semaphore_win32.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_INVALID_EXTERNAL_HANDLE, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: importSemaphoreWin32HandleInfo.semaphore
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkImportSemaphoreWin32HandleKHR.html
   */
  importSemaphoreWin32HandleKHR(importSemaphoreWin32HandleInfo: vk.ImportSemaphoreWin32HandleInfoKHR): void {
    const at = runtime.begin(this[STATE], 242, 2);
    try {
      writers.putImportSemaphoreWin32HandleInfoKHR(runtime.allocate(at + 24, 48), importSemaphoreWin32HandleInfo, 'importSemaphoreWin32HandleInfo');
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkImportSemaphoreWin32HandleKHR');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'importSemaphoreWin32HandleKHR');
    }
  }

  /**
   * `vkGetSemaphoreFdKHR`, from VK_KHR_external_semaphore_fd.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_TOO_MANY_OBJECTS, VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetSemaphoreFdKHR.html
   */
  getSemaphoreFdKHR(getFdInfo: vk.SemaphoreGetFdInfoKHR): number {
    const at = runtime.begin(this[STATE], 243, 3);
    try {
      writers.putSemaphoreGetFdInfoKHR(runtime.allocate(at + 24, 32), getFdInfo, 'getFdInfo');
      const fdAt = runtime.allocate(at + 32, 4);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkGetSemaphoreFdKHR');
      return runtime.finish(from.i32(fdAt));
    } catch (error) {
      throw runtime.abandon(error, 'getSemaphoreFdKHR');
    }
  }

  /**
   * `vkImportSemaphoreFdKHR`, from VK_KHR_external_semaphore_fd.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_INVALID_EXTERNAL_HANDLE, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: importSemaphoreFdInfo.semaphore
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkImportSemaphoreFdKHR.html
   */
  importSemaphoreFdKHR(importSemaphoreFdInfo: vk.ImportSemaphoreFdInfoKHR): void {
    const at = runtime.begin(this[STATE], 244, 2);
    try {
      writers.putImportSemaphoreFdInfoKHR(runtime.allocate(at + 24, 40), importSemaphoreFdInfo, 'importSemaphoreFdInfo');
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkImportSemaphoreFdKHR');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'importSemaphoreFdKHR');
    }
  }

  /**
   * `vkGetFenceWin32HandleKHR`, from VK_KHR_external_fence_win32.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_TOO_MANY_OBJECTS, VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetFenceWin32HandleKHR.html
   */
  getFenceWin32HandleKHR(getWin32HandleInfo: vk.FenceGetWin32HandleInfoKHR): bigint {
    const at = runtime.begin(this[STATE], 248, 3);
    try {
      writers.putFenceGetWin32HandleInfoKHR(runtime.allocate(at + 24, 32), getWin32HandleInfo, 'getWin32HandleInfo');
      const handleAt = runtime.allocate(at + 32, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkGetFenceWin32HandleKHR');
      return runtime.finish(from.u64(handleAt));
    } catch (error) {
      throw runtime.abandon(error, 'getFenceWin32HandleKHR');
    }
  }

  /**
   * `vkImportFenceWin32HandleKHR`, from VK_KHR_external_fence_win32.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_INVALID_EXTERNAL_HANDLE, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: importFenceWin32HandleInfo.fence
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkImportFenceWin32HandleKHR.html
   */
  importFenceWin32HandleKHR(importFenceWin32HandleInfo: vk.ImportFenceWin32HandleInfoKHR): void {
    const at = runtime.begin(this[STATE], 249, 2);
    try {
      writers.putImportFenceWin32HandleInfoKHR(runtime.allocate(at + 24, 48), importFenceWin32HandleInfo, 'importFenceWin32HandleInfo');
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkImportFenceWin32HandleKHR');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'importFenceWin32HandleKHR');
    }
  }

  /**
   * `vkGetFenceFdKHR`, from VK_KHR_external_fence_fd.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_TOO_MANY_OBJECTS, VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetFenceFdKHR.html
   */
  getFenceFdKHR(getFdInfo: vk.FenceGetFdInfoKHR): number {
    const at = runtime.begin(this[STATE], 250, 3);
    try {
      writers.putFenceGetFdInfoKHR(runtime.allocate(at + 24, 32), getFdInfo, 'getFdInfo');
      const fdAt = runtime.allocate(at + 32, 4);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkGetFenceFdKHR');
      return runtime.finish(from.i32(fdAt));
    } catch (error) {
      throw runtime.abandon(error, 'getFenceFdKHR');
    }
  }

  /**
   * `vkImportFenceFdKHR`, from VK_KHR_external_fence_fd.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_INVALID_EXTERNAL_HANDLE, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: importFenceFdInfo.fence
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkImportFenceFdKHR.html
   */
  importFenceFdKHR(importFenceFdInfo: vk.ImportFenceFdInfoKHR): void {
    const at = runtime.begin(this[STATE], 251, 2);
    try {
      writers.putImportFenceFdInfoKHR(runtime.allocate(at + 24, 40), importFenceFdInfo, 'importFenceFdInfo');
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkImportFenceFdKHR');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'importFenceFdKHR');
    }
  }

  /**
   * `vkGetDeviceGroupPresentCapabilitiesKHR`, from VK_KHR_swapchain or VK_KHR_device_group.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceGroupPresentCapabilitiesKHR.html
   */
  getDeviceGroupPresentCapabilitiesKHR(): vk.DeviceGroupPresentCapabilitiesKHR {
    const at = runtime.begin(this[STATE], 267, 2);
    try {
      const deviceGroupPresentCapabilitiesAt = runtime.allocate(at + 24, 152);
      readers.prepareDeviceGroupPresentCapabilitiesKHR(deviceGroupPresentCapabilitiesAt);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkGetDeviceGroupPresentCapabilitiesKHR');
      return runtime.finish(readers.readDeviceGroupPresentCapabilitiesKHR(from, deviceGroupPresentCapabilitiesAt));
    } catch (error) {
      throw runtime.abandon(error, 'getDeviceGroupPresentCapabilitiesKHR');
    }
  }

  /**
   * `vkGetDeviceGroupSurfacePresentModesKHR`, from VK_KHR_swapchain or VK_KHR_device_group.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_SURFACE_LOST_KHR,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: surface
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceGroupSurfacePresentModesKHR.html
   */
  getDeviceGroupSurfacePresentModesKHR(surface: vk.SurfaceKHR): vk.DeviceGroupPresentModeFlagBitsKHR[] {
    const at = runtime.begin(this[STATE], 268, 3);
    try {
      writers.putSurfaceKHR(at + 24, surface, 'surface');
      const modesAt = runtime.allocate(at + 32, 4);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkGetDeviceGroupSurfacePresentModesKHR');
      return runtime.finish(runtime.flagsOf(from.u32(modesAt), tables.DeviceGroupPresentModeFlagBitsKHR));
    } catch (error) {
      throw runtime.abandon(error, 'getDeviceGroupSurfacePresentModesKHR');
    }
  }

  /**
   * `vkAcquireNextImage2KHR`, from VK_KHR_swapchain or VK_KHR_device_group.
   * - Success: VK_SUCCESS, VK_TIMEOUT, VK_NOT_READY, VK_SUBOPTIMAL_KHR
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_DEVICE_LOST,
   *   VK_ERROR_OUT_OF_DATE_KHR, VK_ERROR_SURFACE_LOST_KHR, VK_ERROR_FULL_SCREEN_EXCLUSIVE_MODE_LOST_EXT,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: acquireInfo.swapchain, acquireInfo.semaphore, acquireInfo.fence
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkAcquireNextImage2KHR.html
   */
  acquireNextImage2KHR(
    acquireInfo: vk.AcquireNextImageInfoKHR,
  ): { result: 'success' | 'suboptimal-khr'; value: number } | { result: 'timeout' | 'not-ready' | 'error-out-of-date-khr'; value: undefined } {
    const at = runtime.begin(this[STATE], 269, 3);
    try {
      writers.putAcquireNextImageInfoKHR(runtime.allocate(at + 24, 56), acquireInfo, 'acquireInfo');
      const imageIndexAt = runtime.allocate(at + 32, 4);
      const from = runtime.invoke(at);
      const result = runtime.status<'success' | 'timeout' | 'not-ready' | 'suboptimal-khr' | 'error-out-of-date-khr'>(from.result, 'vkAcquireNextImage2KHR', -1000001004);
      return runtime.finish(result === 'timeout' || result === 'not-ready' || result === 'error-out-of-date-khr' ? { result, value: undefined } : { result, value: from.u32(imageIndexAt) });
    } catch (error) {
      throw runtime.abandon(error, 'acquireNextImage2KHR');
    }
  }

  /**
   * `vkAcquireNextImage2KHR`, from VK_KHR_swapchain or VK_KHR_device_group.
   * This form runs on another thread, and leaves the event loop free.
   * - Success: VK_SUCCESS, VK_TIMEOUT, VK_NOT_READY, VK_SUBOPTIMAL_KHR
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_DEVICE_LOST,
   *   VK_ERROR_OUT_OF_DATE_KHR, VK_ERROR_SURFACE_LOST_KHR, VK_ERROR_FULL_SCREEN_EXCLUSIVE_MODE_LOST_EXT,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: acquireInfo.swapchain, acquireInfo.semaphore, acquireInfo.fence
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkAcquireNextImage2KHR.html
   */
  async acquireNextImage2KHRAsync(
    acquireInfo: vk.AcquireNextImageInfoKHR,
  ): Promise<{ result: 'success' | 'suboptimal-khr'; value: number } | { result: 'timeout' | 'not-ready' | 'error-out-of-date-khr'; value: undefined }> {
    const at = runtime.beginAsync(this[STATE], 269, 3);
    try {
      const acquireInfoAt = runtime.nextBlock();
      writers.putAcquireNextImageInfoKHR(runtime.allocate(at + 24, 56), acquireInfo, 'acquireInfo');
      const imageIndexAt = runtime.allocate(at + 32, 4);
      return runtime.invokeAsync(at, 'acquireNextImage2KHRAsync', { timeoutAt: acquireInfoAt + 24, exclusive: runtime.allTracked(kinds.SwapchainKHR) }, (from) => {
        const result = runtime.status<'success' | 'timeout' | 'not-ready' | 'suboptimal-khr' | 'error-out-of-date-khr'>(from.result, 'vkAcquireNextImage2KHR', -1000001004);
        return result === 'timeout' || result === 'not-ready' || result === 'error-out-of-date-khr' ? { result, value: undefined } : { result, value: from.u32(imageIndexAt) };
      });
    } catch (error) {
      throw runtime.abandon(error, 'acquireNextImage2KHRAsync');
    }
  }

  /**
   * `vkGetSwapchainStatusKHR`, from VK_KHR_shared_presentable_image.
   * - Success: VK_SUCCESS, VK_SUBOPTIMAL_KHR
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_DEVICE_LOST,
   *   VK_ERROR_OUT_OF_DATE_KHR, VK_ERROR_SURFACE_LOST_KHR, VK_ERROR_FULL_SCREEN_EXCLUSIVE_MODE_LOST_EXT,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: swapchain
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetSwapchainStatusKHR.html
   */
  getSwapchainStatusKHR(swapchain: vk.SwapchainKHR): 'success' | 'suboptimal-khr' {
    const at = runtime.begin(this[STATE], 277, 2);
    try {
      writers.putSwapchainKHR(at + 24, swapchain, 'swapchain');
      const from = runtime.invoke(at);
      return runtime.finish(runtime.status<'success' | 'suboptimal-khr'>(from.result, 'vkGetSwapchainStatusKHR'));
    } catch (error) {
      throw runtime.abandon(error, 'getSwapchainStatusKHR');
    }
  }

  /**
   * `vkGetCalibratedTimestampsKHR`, from VK_KHR_calibrated_timestamps or VK_EXT_calibrated_timestamps.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetCalibratedTimestampsKHR.html
   */
  getCalibratedTimestampsKHR(
    timestampInfos: readonly vk.CalibratedTimestampInfoKHR[],
  ): { timestamps: bigint[]; maxDeviation: bigint } {
    const at = runtime.begin(this[STATE], 312, 5);
    try {
      runtime.putWord(at + 24, writers.putCalibratedTimestampInfoKHRArray(at + 32, timestampInfos, 'timestampInfos'));
      const timestampsCount = runtime.stream.memory.u32(at + 24);
      const timestampsAt = runtime.allocateArray(at + 40, timestampsCount * 8);
      const maxDeviationAt = runtime.allocate(at + 48, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkGetCalibratedTimestampsKHR');
      return runtime.finish({ timestamps: from.fixedArray(timestampsAt, timestampsCount, 8, (from, at) => from.u64(at)), maxDeviation: from.u64(maxDeviationAt) });
    } catch (error) {
      throw runtime.abandon(error, 'getCalibratedTimestampsKHR');
    }
  }

  /**
   * `vkDestroyAccelerationStructureKHR`, from VK_KHR_acceleration_structure.
   * The same as `destroy()` on the AccelerationStructureKHR.
   * - Externally synchronised: accelerationStructure
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyAccelerationStructureKHR.html
   */
  destroyAccelerationStructureKHR(
    accelerationStructure?: vk.AccelerationStructureKHR | null,
    allocator?: vk.AllocationCallbacks | null,
  ): void {
    runtime.destroyChild(this[STATE], kinds.AccelerationStructureKHR, 'destroyAccelerationStructureKHR', 'accelerationStructure', accelerationStructure, allocator);
  }

  /**
   * `vkCopyAccelerationStructureKHR`, from VK_KHR_acceleration_structure.
   * - Success: VK_SUCCESS, VK_OPERATION_DEFERRED_KHR, VK_OPERATION_NOT_DEFERRED_KHR
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCopyAccelerationStructureKHR.html
   */
  copyAccelerationStructureKHR(
    deferredOperation: vk.DeferredOperationKHR | null | undefined,
    info: vk.CopyAccelerationStructureInfoKHR,
  ): 'success' | 'operation-deferred-khr' | 'operation-not-deferred-khr' {
    const at = runtime.begin(this[STATE], 365, 3);
    try {
      runtime.track(this[STATE]);
      if (deferredOperation !== undefined && deferredOperation !== null) writers.putDeferredOperationKHR(at + 24, deferredOperation, 'deferredOperation');
      writers.putCopyAccelerationStructureInfoKHR(runtime.allocate(at + 32, 40), info, 'info');
      const output = runtime.invokeDeferrable<'success' | 'operation-deferred-khr' | 'operation-not-deferred-khr'>(at, 'copyAccelerationStructureKHR', 'operation-deferred-khr', (from) => {
        return runtime.status<'success' | 'operation-deferred-khr' | 'operation-not-deferred-khr'>(from.result, 'vkCopyAccelerationStructureKHR');
      });
      return runtime.finish(output);
    } catch (error) {
      throw runtime.abandon(error, 'copyAccelerationStructureKHR');
    }
  }

  /**
   * `vkCopyAccelerationStructureToMemoryKHR`, from VK_KHR_acceleration_structure.
   * - Success: VK_SUCCESS, VK_OPERATION_DEFERRED_KHR, VK_OPERATION_NOT_DEFERRED_KHR
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCopyAccelerationStructureToMemoryKHR.html
   */
  copyAccelerationStructureToMemoryKHR(
    deferredOperation: vk.DeferredOperationKHR | null | undefined,
    info: vk.CopyAccelerationStructureToMemoryInfoKHR,
  ): 'success' | 'operation-deferred-khr' | 'operation-not-deferred-khr' {
    const at = runtime.begin(this[STATE], 367, 3);
    try {
      runtime.track(this[STATE]);
      if (deferredOperation !== undefined && deferredOperation !== null) writers.putDeferredOperationKHR(at + 24, deferredOperation, 'deferredOperation');
      writers.putCopyAccelerationStructureToMemoryInfoKHR(runtime.allocate(at + 32, 40), info, 'info');
      const output = runtime.invokeDeferrable<'success' | 'operation-deferred-khr' | 'operation-not-deferred-khr'>(at, 'copyAccelerationStructureToMemoryKHR', 'operation-deferred-khr', (from) => {
        return runtime.status<'success' | 'operation-deferred-khr' | 'operation-not-deferred-khr'>(from.result, 'vkCopyAccelerationStructureToMemoryKHR');
      });
      return runtime.finish(output);
    } catch (error) {
      throw runtime.abandon(error, 'copyAccelerationStructureToMemoryKHR');
    }
  }

  /**
   * `vkCopyMemoryToAccelerationStructureKHR`, from VK_KHR_acceleration_structure.
   * - Success: VK_SUCCESS, VK_OPERATION_DEFERRED_KHR, VK_OPERATION_NOT_DEFERRED_KHR
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCopyMemoryToAccelerationStructureKHR.html
   */
  copyMemoryToAccelerationStructureKHR(
    deferredOperation: vk.DeferredOperationKHR | null | undefined,
    info: vk.CopyMemoryToAccelerationStructureInfoKHR,
  ): 'success' | 'operation-deferred-khr' | 'operation-not-deferred-khr' {
    const at = runtime.begin(this[STATE], 369, 3);
    try {
      runtime.track(this[STATE]);
      if (deferredOperation !== undefined && deferredOperation !== null) writers.putDeferredOperationKHR(at + 24, deferredOperation, 'deferredOperation');
      writers.putCopyMemoryToAccelerationStructureInfoKHR(runtime.allocate(at + 32, 40), info, 'info');
      const output = runtime.invokeDeferrable<'success' | 'operation-deferred-khr' | 'operation-not-deferred-khr'>(at, 'copyMemoryToAccelerationStructureKHR', 'operation-deferred-khr', (from) => {
        return runtime.status<'success' | 'operation-deferred-khr' | 'operation-not-deferred-khr'>(from.result, 'vkCopyMemoryToAccelerationStructureKHR');
      });
      return runtime.finish(output);
    } catch (error) {
      throw runtime.abandon(error, 'copyMemoryToAccelerationStructureKHR');
    }
  }

  /**
   * `vkWriteAccelerationStructuresPropertiesKHR`, from VK_KHR_acceleration_structure.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkWriteAccelerationStructuresPropertiesKHR.html
   */
  writeAccelerationStructuresPropertiesKHR(
    accelerationStructures: readonly vk.AccelerationStructureKHR[],
    queryType: vk.QueryType,
    data: vk.Bytes,
    stride: number | bigint,
  ): void {
    const at = runtime.begin(this[STATE], 373, 7);
    try {
      writers.putQueryType(at + 40, queryType, 'queryType');
      if (typeof stride === 'number' && (stride & 0x7fffffff) === stride) runtime.stream.i32[(at >> 2) + 16] = stride;
      else runtime.putU64(at + 64, stride, 'stride');
      runtime.putWord(at + 24, writers.putAccelerationStructureKHRArray(at + 32, accelerationStructures, 'accelerationStructures'));
      runtime.putWord(at + 48, runtime.putWritableBytes(at + 56, data, 'data'));
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkWriteAccelerationStructuresPropertiesKHR');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'writeAccelerationStructuresPropertiesKHR');
    }
  }

  /**
   * `vkGetRayTracingShaderGroupHandlesKHR`, from VK_KHR_ray_tracing_pipeline or VK_NV_ray_tracing.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetRayTracingShaderGroupHandlesKHR.html
   */
  getRayTracingShaderGroupHandlesKHR(
    pipeline: vk.Pipeline,
    firstGroup: number,
    groupCount: number,
    data: vk.Bytes,
  ): void {
    const at = runtime.begin(this[STATE], 376, 6);
    try {
      writers.putPipeline(at + 24, pipeline, 'pipeline');
      if (typeof firstGroup === 'number' && (firstGroup & 0x7fffffff) === firstGroup) runtime.stream.i32[(at >> 2) + 8] = firstGroup;
      else runtime.putU32(at + 32, firstGroup, 'firstGroup');
      if (typeof groupCount === 'number' && (groupCount & 0x7fffffff) === groupCount) runtime.stream.i32[(at >> 2) + 10] = groupCount;
      else runtime.putU32(at + 40, groupCount, 'groupCount');
      runtime.putWord(at + 48, runtime.putWritableBytes(at + 56, data, 'data'));
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkGetRayTracingShaderGroupHandlesKHR');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'getRayTracingShaderGroupHandlesKHR');
    }
  }

  /**
   * `vkGetRayTracingCaptureReplayShaderGroupHandlesKHR`, from VK_KHR_ray_tracing_pipeline.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetRayTracingCaptureReplayShaderGroupHandlesKHR.html
   */
  getRayTracingCaptureReplayShaderGroupHandlesKHR(
    pipeline: vk.Pipeline,
    firstGroup: number,
    groupCount: number,
    data: vk.Bytes,
  ): void {
    const at = runtime.begin(this[STATE], 377, 6);
    try {
      writers.putPipeline(at + 24, pipeline, 'pipeline');
      if (typeof firstGroup === 'number' && (firstGroup & 0x7fffffff) === firstGroup) runtime.stream.i32[(at >> 2) + 8] = firstGroup;
      else runtime.putU32(at + 32, firstGroup, 'firstGroup');
      if (typeof groupCount === 'number' && (groupCount & 0x7fffffff) === groupCount) runtime.stream.i32[(at >> 2) + 10] = groupCount;
      else runtime.putU32(at + 40, groupCount, 'groupCount');
      runtime.putWord(at + 48, runtime.putWritableBytes(at + 56, data, 'data'));
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkGetRayTracingCaptureReplayShaderGroupHandlesKHR');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'getRayTracingCaptureReplayShaderGroupHandlesKHR');
    }
  }

  /**
   * `vkCreateRayTracingPipelinesKHR`, from VK_KHR_ray_tracing_pipeline.
   * - Success: VK_SUCCESS, VK_OPERATION_DEFERRED_KHR, VK_OPERATION_NOT_DEFERRED_KHR,
   *   VK_PIPELINE_COMPILE_REQUIRED_EXT
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_INVALID_OPAQUE_CAPTURE_ADDRESS,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: pipelineCache (in some cases)
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateRayTracingPipelinesKHR.html
   */
  createRayTracingPipelinesKHR(
    deferredOperation: vk.DeferredOperationKHR | null | undefined,
    pipelineCache: vk.PipelineCache | null | undefined,
    createInfos: readonly vk.RayTracingPipelineCreateInfoKHR[],
    allocator?: vk.AllocationCallbacks | null,
  ): { result: 'success' | 'operation-deferred-khr' | 'operation-not-deferred-khr' | 'pipeline-compile-required-ext'; value: (vk.Pipeline | null)[] } {
    const at = runtime.begin(this[STATE], 380, 7);
    try {
      runtime.track(this[STATE], kinds.Pipeline);
      if (deferredOperation !== undefined && deferredOperation !== null) writers.putDeferredOperationKHR(at + 24, deferredOperation, 'deferredOperation');
      if (pipelineCache !== undefined && pipelineCache !== null) writers.putPipelineCache(at + 32, pipelineCache, 'pipelineCache');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 56, allocator, 'allocator');
      runtime.putWord(at + 40, writers.putRayTracingPipelineCreateInfoKHRArray(at + 48, createInfos, 'createInfos'));
      const pipelinesCount = runtime.stream.memory.u32(at + 40);
      const pipelinesAt = runtime.allocateArray(at + 64, pipelinesCount * 8);
      const output = runtime.invokeDeferrable<{ result: 'success' | 'operation-deferred-khr' | 'operation-not-deferred-khr' | 'pipeline-compile-required-ext'; value: (vk.Pipeline | null)[] }>(at, 'createRayTracingPipelinesKHR', { result: 'operation-deferred-khr', value: new Array(pipelinesCount).fill(null) }, (from) => {
        const output = from.fixedArray(pipelinesAt, pipelinesCount, 8, (from, at) => runtime.createdOrNull<vk.Pipeline>(from, at, kinds.Pipeline, this[STATE]));
        const result = runtime.status<'success' | 'operation-deferred-khr' | 'operation-not-deferred-khr' | 'pipeline-compile-required-ext'>(from.result, 'vkCreateRayTracingPipelinesKHR');
        return { result, value: output };
      });
      return runtime.finish(output);
    } catch (error) {
      throw runtime.abandon(error, 'createRayTracingPipelinesKHR');
    }
  }

  /**
   * `vkCreateRayTracingPipelinesKHR`, from VK_KHR_ray_tracing_pipeline.
   * This form runs on another thread, and leaves the event loop free.
   * - Success: VK_SUCCESS, VK_OPERATION_DEFERRED_KHR, VK_OPERATION_NOT_DEFERRED_KHR,
   *   VK_PIPELINE_COMPILE_REQUIRED_EXT
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_INVALID_OPAQUE_CAPTURE_ADDRESS,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: pipelineCache (in some cases)
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateRayTracingPipelinesKHR.html
   */
  async createRayTracingPipelinesKHRAsync(
    deferredOperation: null | undefined,
    pipelineCache: vk.PipelineCache | null | undefined,
    createInfos: readonly vk.RayTracingPipelineCreateInfoKHR[],
    allocator?: vk.AllocationCallbacks | null,
  ): Promise<{ result: 'success' | 'operation-deferred-khr' | 'operation-not-deferred-khr' | 'pipeline-compile-required-ext'; value: (vk.Pipeline | null)[] }> {
    const at = runtime.beginAsync(this[STATE], 380, 7);
    try {
      if (deferredOperation !== undefined && deferredOperation !== null) writers.putDeferredOperationKHR(at + 24, deferredOperation, 'deferredOperation');
      if (pipelineCache !== undefined && pipelineCache !== null) writers.putPipelineCache(at + 32, pipelineCache, 'pipelineCache');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 56, allocator, 'allocator');
      runtime.putWord(at + 40, writers.putRayTracingPipelineCreateInfoKHRArray(at + 48, createInfos, 'createInfos'));
      const pipelinesCount = runtime.stream.memory.u32(at + 40);
      const pipelinesAt = runtime.allocateArray(at + 64, pipelinesCount * 8);
      runtime.refuseDeferral(kinds.DeferredOperationKHR, 'deferredOperation');
      return runtime.invokeAsync(at, 'createRayTracingPipelinesKHRAsync', {}, (from) => {
        const output = from.fixedArray(pipelinesAt, pipelinesCount, 8, (from, at) => runtime.createdOrNull<vk.Pipeline>(from, at, kinds.Pipeline, this[STATE]));
        const result = runtime.status<'success' | 'operation-deferred-khr' | 'operation-not-deferred-khr' | 'pipeline-compile-required-ext'>(from.result, 'vkCreateRayTracingPipelinesKHR');
        return { result, value: output };
      });
    } catch (error) {
      throw runtime.abandon(error, 'createRayTracingPipelinesKHRAsync');
    }
  }

  /**
   * `vkGetDeviceAccelerationStructureCompatibilityKHR`, from VK_KHR_acceleration_structure.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceAccelerationStructureCompatibilityKHR.html
   */
  getDeviceAccelerationStructureCompatibilityKHR(
    versionInfo: vk.AccelerationStructureVersionInfoKHR,
  ): vk.AccelerationStructureCompatibilityKHR {
    const at = runtime.begin(this[STATE], 386, 3);
    try {
      writers.putAccelerationStructureVersionInfoKHR(runtime.allocate(at + 24, 24), versionInfo, 'versionInfo');
      const compatibilityAt = runtime.allocate(at + 32, 4);
      const from = runtime.invoke(at);
      return runtime.finish(runtime.nameOf(from.i32(compatibilityAt), tables.AccelerationStructureCompatibilityKHR));
    } catch (error) {
      throw runtime.abandon(error, 'getDeviceAccelerationStructureCompatibilityKHR');
    }
  }

  /**
   * `vkGetRayTracingShaderGroupStackSizeKHR`, from VK_KHR_ray_tracing_pipeline.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetRayTracingShaderGroupStackSizeKHR.html
   */
  getRayTracingShaderGroupStackSizeKHR(
    pipeline: vk.Pipeline,
    group: number,
    groupShader: vk.ShaderGroupShaderKHR,
  ): number {
    const at = runtime.begin(this[STATE], 387, 4);
    try {
      writers.putPipeline(at + 24, pipeline, 'pipeline');
      if (typeof group === 'number' && (group & 0x7fffffff) === group) runtime.stream.i32[(at >> 2) + 8] = group;
      else runtime.putU32(at + 32, group, 'group');
      writers.putShaderGroupShaderKHR(at + 40, groupShader, 'groupShader');
      const from = runtime.invoke(at);
      return runtime.finish(from.size(runtime.RETURN_VALUE));
    } catch (error) {
      throw runtime.abandon(error, 'getRayTracingShaderGroupStackSizeKHR');
    }
  }

  /**
   * `vkAcquireProfilingLockKHR`, from VK_KHR_performance_query.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_TIMEOUT, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkAcquireProfilingLockKHR.html
   */
  acquireProfilingLockKHR(info: vk.AcquireProfilingLockInfoKHR): void {
    const at = runtime.begin(this[STATE], 399, 2);
    try {
      writers.putAcquireProfilingLockInfoKHR(runtime.allocate(at + 24, 32), info, 'info');
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkAcquireProfilingLockKHR');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'acquireProfilingLockKHR');
    }
  }

  /**
   * `vkAcquireProfilingLockKHR`, from VK_KHR_performance_query.
   * This form runs on another thread, and leaves the event loop free.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_TIMEOUT, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkAcquireProfilingLockKHR.html
   */
  async acquireProfilingLockKHRAsync(info: vk.AcquireProfilingLockInfoKHR): Promise<void> {
    const at = runtime.beginAsync(this[STATE], 399, 2);
    try {
      const infoAt = runtime.nextBlock();
      writers.putAcquireProfilingLockInfoKHR(runtime.allocate(at + 24, 32), info, 'info');
      return runtime.invokeAsync(at, 'acquireProfilingLockKHRAsync', { timeoutAt: infoAt + 24 }, (from) => {
        runtime.check(from.result, 'vkAcquireProfilingLockKHR');
      });
    } catch (error) {
      throw runtime.abandon(error, 'acquireProfilingLockKHRAsync');
    }
  }

  /**
   * `vkReleaseProfilingLockKHR`, from VK_KHR_performance_query.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkReleaseProfilingLockKHR.html
   */
  releaseProfilingLockKHR(): void {
    const at = runtime.begin(this[STATE], 400, 1);
    try {
      runtime.invoke(at);
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'releaseProfilingLockKHR');
    }
  }

  /**
   * `vkGetPipelineExecutablePropertiesKHR`, from VK_KHR_pipeline_executable_properties.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPipelineExecutablePropertiesKHR.html
   */
  getPipelineExecutablePropertiesKHR(pipelineInfo: vk.PipelineInfoKHR): vk.PipelineExecutablePropertiesKHR[] {
    const at = runtime.begin(this[STATE], 416, 4);
    try {
      writers.putPipelineInfoKHR(runtime.allocate(at + 24, 24), pipelineInfo, 'pipelineInfo');
      const query = new runtime.Query();
      const executableCountAt = runtime.allocate(at + 32, 4);
      query.array(at + 40, executableCountAt, 4, 536, (at) => { readers.preparePipelineExecutablePropertiesKHR(at); });
      const from = query.run(at, 'vkGetPipelineExecutablePropertiesKHR');
      runtime.check(from.result, 'vkGetPipelineExecutablePropertiesKHR');
      return runtime.finish(from.array(at + 40, from.u32(executableCountAt), 536, readers.readPipelineExecutablePropertiesKHR));
    } catch (error) {
      throw runtime.abandon(error, 'getPipelineExecutablePropertiesKHR');
    }
  }

  /**
   * `vkGetPipelineExecutableStatisticsKHR`, from VK_KHR_pipeline_executable_properties.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPipelineExecutableStatisticsKHR.html
   */
  getPipelineExecutableStatisticsKHR(
    executableInfo: vk.PipelineExecutableInfoKHR,
  ): vk.PipelineExecutableStatisticKHR[] {
    const at = runtime.begin(this[STATE], 417, 4);
    try {
      writers.putPipelineExecutableInfoKHR(runtime.allocate(at + 24, 32), executableInfo, 'executableInfo');
      const query = new runtime.Query();
      const statisticCountAt = runtime.allocate(at + 32, 4);
      query.array(at + 40, statisticCountAt, 4, 544, (at) => { readers.preparePipelineExecutableStatisticKHR(at); });
      const from = query.run(at, 'vkGetPipelineExecutableStatisticsKHR');
      runtime.check(from.result, 'vkGetPipelineExecutableStatisticsKHR');
      return runtime.finish(from.array(at + 40, from.u32(statisticCountAt), 544, readers.readPipelineExecutableStatisticKHR));
    } catch (error) {
      throw runtime.abandon(error, 'getPipelineExecutableStatisticsKHR');
    }
  }

  /**
   * `vkGetPipelineExecutableInternalRepresentationsKHR`, from VK_KHR_pipeline_executable_properties.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPipelineExecutableInternalRepresentationsKHR.html
   */
  getPipelineExecutableInternalRepresentationsKHR(
    executableInfo: vk.PipelineExecutableInfoKHR,
  ): vk.PipelineExecutableInternalRepresentationKHR[] {
    const at = runtime.begin(this[STATE], 418, 4);
    try {
      writers.putPipelineExecutableInfoKHR(runtime.allocate(at + 24, 32), executableInfo, 'executableInfo');
      const query = new runtime.Query();
      const internalRepresentationCountAt = runtime.allocate(at + 32, 4);
      query.array(at + 40, internalRepresentationCountAt, 4, 552, (at) => { readers.preparePipelineExecutableInternalRepresentationKHR(at, query); });
      const from = query.run(at, 'vkGetPipelineExecutableInternalRepresentationsKHR');
      runtime.check(from.result, 'vkGetPipelineExecutableInternalRepresentationsKHR');
      return runtime.finish(from.array(at + 40, from.u32(internalRepresentationCountAt), 552, readers.readPipelineExecutableInternalRepresentationKHR));
    } catch (error) {
      throw runtime.abandon(error, 'getPipelineExecutableInternalRepresentationsKHR');
    }
  }

  /**
   * `vkCreateAccelerationStructureKHR`, from VK_KHR_acceleration_structure.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_INVALID_OPAQUE_CAPTURE_ADDRESS_KHR, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateAccelerationStructureKHR.html
   */
  createAccelerationStructureKHR(
    createInfo: vk.AccelerationStructureCreateInfoKHR,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.AccelerationStructureKHR {
    const at = runtime.begin(this[STATE], 421, 4);
    try {
      writers.putAccelerationStructureCreateInfoKHR(runtime.allocate(at + 24, 64), createInfo, 'createInfo');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 32, allocator, 'allocator');
      const accelerationStructureAt = runtime.allocate(at + 40, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCreateAccelerationStructureKHR');
      return runtime.finish(runtime.created<vk.AccelerationStructureKHR>(from, accelerationStructureAt, kinds.AccelerationStructureKHR, this[STATE], 'vkCreateAccelerationStructureKHR'));
    } catch (error) {
      throw runtime.abandon(error, 'createAccelerationStructureKHR');
    }
  }

  /**
   * `vkBuildAccelerationStructuresKHR`, from VK_KHR_acceleration_structure.
   * - Success: VK_SUCCESS, VK_OPERATION_DEFERRED_KHR, VK_OPERATION_NOT_DEFERRED_KHR
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkBuildAccelerationStructuresKHR.html
   */
  buildAccelerationStructuresKHR(
    deferredOperation: vk.DeferredOperationKHR | null | undefined,
    infos: readonly vk.AccelerationStructureBuildGeometryInfoKHR[],
    buildRangeInfos: readonly (readonly vk.AccelerationStructureBuildRangeInfoKHR[])[],
  ): 'success' | 'operation-deferred-khr' | 'operation-not-deferred-khr' {
    const at = runtime.begin(this[STATE], 424, 5);
    try {
      runtime.track(this[STATE]);
      if (deferredOperation !== undefined && deferredOperation !== null) writers.putDeferredOperationKHR(at + 24, deferredOperation, 'deferredOperation');
      const infosAt = runtime.nextBlock();
      runtime.putWord(at + 32, writers.putAccelerationStructureBuildGeometryInfoKHRArray(at + 40, infos, 'infos'));
      runtime.putNested(at + 48, buildRangeInfos, 'buildRangeInfos', runtime.stream.memory.u32(at + 32), (i) => runtime.stream.memory.u32(infosAt + 48 + i * 80), writers.putAccelerationStructureBuildRangeInfoKHRArray);
      const output = runtime.invokeDeferrable<'success' | 'operation-deferred-khr' | 'operation-not-deferred-khr'>(at, 'buildAccelerationStructuresKHR', 'operation-deferred-khr', (from) => {
        return runtime.status<'success' | 'operation-deferred-khr' | 'operation-not-deferred-khr'>(from.result, 'vkBuildAccelerationStructuresKHR');
      });
      return runtime.finish(output);
    } catch (error) {
      throw runtime.abandon(error, 'buildAccelerationStructuresKHR');
    }
  }

  /**
   * `vkGetAccelerationStructureDeviceAddressKHR`, from VK_KHR_acceleration_structure.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetAccelerationStructureDeviceAddressKHR.html
   */
  getAccelerationStructureDeviceAddressKHR(info: vk.AccelerationStructureDeviceAddressInfoKHR): bigint {
    const at = runtime.begin(this[STATE], 425, 2);
    try {
      writers.putAccelerationStructureDeviceAddressInfoKHR(runtime.allocate(at + 24, 24), info, 'info');
      const from = runtime.invoke(at);
      return runtime.finish(from.u64(runtime.RETURN_VALUE));
    } catch (error) {
      throw runtime.abandon(error, 'getAccelerationStructureDeviceAddressKHR');
    }
  }

  /**
   * `vkCreateDeferredOperationKHR`, from VK_KHR_deferred_host_operations.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateDeferredOperationKHR.html
   */
  createDeferredOperationKHR(allocator?: vk.AllocationCallbacks | null): vk.DeferredOperationKHR {
    const at = runtime.begin(this[STATE], 426, 3);
    try {
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 24, allocator, 'allocator');
      const deferredOperationAt = runtime.allocate(at + 32, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCreateDeferredOperationKHR');
      return runtime.finish(runtime.created<vk.DeferredOperationKHR>(from, deferredOperationAt, kinds.DeferredOperationKHR, this[STATE], 'vkCreateDeferredOperationKHR'));
    } catch (error) {
      throw runtime.abandon(error, 'createDeferredOperationKHR');
    }
  }

  /**
   * `vkDestroyDeferredOperationKHR`, from VK_KHR_deferred_host_operations.
   * The same as `destroy()` on the DeferredOperationKHR.
   * - Externally synchronised: operation
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyDeferredOperationKHR.html
   */
  destroyDeferredOperationKHR(
    operation?: vk.DeferredOperationKHR | null,
    allocator?: vk.AllocationCallbacks | null,
  ): void {
    runtime.destroyChild(this[STATE], kinds.DeferredOperationKHR, 'destroyDeferredOperationKHR', 'operation', operation, allocator);
  }

  /**
   * `vkGetDeferredOperationMaxConcurrencyKHR`, from VK_KHR_deferred_host_operations.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeferredOperationMaxConcurrencyKHR.html
   */
  getDeferredOperationMaxConcurrencyKHR(operation: vk.DeferredOperationKHR): number {
    const at = runtime.begin(this[STATE], 428, 2);
    try {
      writers.putDeferredOperationKHR(at + 24, operation, 'operation');
      const from = runtime.invoke(at);
      return runtime.finish(from.u32(runtime.RETURN_VALUE));
    } catch (error) {
      throw runtime.abandon(error, 'getDeferredOperationMaxConcurrencyKHR');
    }
  }

  /**
   * `vkGetDeferredOperationResultKHR`, from VK_KHR_deferred_host_operations.
   * - Success: VK_SUCCESS, VK_NOT_READY
   * - Errors: VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeferredOperationResultKHR.html
   */
  getDeferredOperationResultKHR(operation: vk.DeferredOperationKHR): 'success' | 'not-ready' {
    const at = runtime.begin(this[STATE], 429, 2);
    try {
      runtime.track(this[STATE]);
      writers.putDeferredOperationKHR(at + 24, operation, 'operation');
      const from = runtime.invoke(at);
      runtime.noteDeferredResult(from.result);
      return runtime.finish(runtime.status<'success' | 'not-ready'>(from.result, 'vkGetDeferredOperationResultKHR'));
    } catch (error) {
      throw runtime.abandon(error, 'getDeferredOperationResultKHR');
    }
  }

  /**
   * `vkDeferredOperationJoinKHR`, from VK_KHR_deferred_host_operations.
   * - Success: VK_SUCCESS, VK_THREAD_DONE_KHR, VK_THREAD_IDLE_KHR
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDeferredOperationJoinKHR.html
   */
  deferredOperationJoinKHR(operation: vk.DeferredOperationKHR): 'success' | 'thread-done-khr' | 'thread-idle-khr' {
    const at = runtime.begin(this[STATE], 430, 2);
    try {
      runtime.track(this[STATE]);
      writers.putDeferredOperationKHR(at + 24, operation, 'operation');
      const from = runtime.invoke(at);
      runtime.noteDeferredJoin(from.result);
      return runtime.finish(runtime.status<'success' | 'thread-done-khr' | 'thread-idle-khr'>(from.result, 'vkDeferredOperationJoinKHR'));
    } catch (error) {
      throw runtime.abandon(error, 'deferredOperationJoinKHR');
    }
  }

  /**
   * `vkDeferredOperationJoinKHR`, from VK_KHR_deferred_host_operations.
   * This form runs on another thread, and leaves the event loop free.
   * - Success: VK_SUCCESS, VK_THREAD_DONE_KHR, VK_THREAD_IDLE_KHR
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDeferredOperationJoinKHR.html
   */
  async deferredOperationJoinKHRAsync(
    operation: vk.DeferredOperationKHR,
  ): Promise<'success' | 'thread-done-khr' | 'thread-idle-khr'> {
    const at = runtime.beginAsync(this[STATE], 430, 2);
    try {
      writers.putDeferredOperationKHR(at + 24, operation, 'operation');
      return runtime.invokeAsync(at, 'deferredOperationJoinKHRAsync', {}, (from) => {
        runtime.noteDeferredJoin(from.result);
        return runtime.status<'success' | 'thread-done-khr' | 'thread-idle-khr'>(from.result, 'vkDeferredOperationJoinKHR');
      });
    } catch (error) {
      throw runtime.abandon(error, 'deferredOperationJoinKHRAsync');
    }
  }

  /**
   * `vkGetAccelerationStructureBuildSizesKHR`, from VK_KHR_acceleration_structure.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetAccelerationStructureBuildSizesKHR.html
   */
  getAccelerationStructureBuildSizesKHR(
    buildType: vk.AccelerationStructureBuildTypeKHR,
    buildInfo: vk.AccelerationStructureBuildGeometryInfoKHR,
    maxPrimitiveCounts?: readonly number[] | Uint32Array | null,
  ): vk.AccelerationStructureBuildSizesInfoKHR {
    const at = runtime.begin(this[STATE], 496, 5);
    try {
      writers.putAccelerationStructureBuildTypeKHR(at + 24, buildType, 'buildType');
      const buildInfoAt = runtime.nextBlock();
      writers.putAccelerationStructureBuildGeometryInfoKHR(runtime.allocate(at + 32, 80), buildInfo, 'buildInfo');
      if (maxPrimitiveCounts !== undefined && maxPrimitiveCounts !== null) runtime.checkLengthIfAny(writers.putU32Array(at + 40, maxPrimitiveCounts, 'maxPrimitiveCounts'), runtime.stream.memory.u32(buildInfoAt + 48), 'maxPrimitiveCounts');
      const sizeInfoAt = runtime.allocate(at + 48, 40);
      readers.prepareAccelerationStructureBuildSizesInfoKHR(sizeInfoAt);
      const from = runtime.invoke(at);
      return runtime.finish(readers.readAccelerationStructureBuildSizesInfoKHR(from, sizeInfoAt));
    } catch (error) {
      throw runtime.abandon(error, 'getAccelerationStructureBuildSizesKHR');
    }
  }

  /**
   * `vkCreateVideoSessionKHR`, from VK_KHR_video_queue.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_INITIALIZATION_FAILED,
   *   VK_ERROR_VIDEO_STD_VERSION_NOT_SUPPORTED_KHR, VK_ERROR_INVALID_VIDEO_STD_PARAMETERS_KHR, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateVideoSessionKHR.html
   */
  createVideoSessionKHR(
    createInfo: vk.VideoSessionCreateInfoKHR,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.VideoSessionKHR {
    const at = runtime.begin(this[STATE], 514, 4);
    try {
      writers.putVideoSessionCreateInfoKHR(runtime.allocate(at + 24, 64), createInfo, 'createInfo');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 32, allocator, 'allocator');
      const videoSessionAt = runtime.allocate(at + 40, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCreateVideoSessionKHR');
      return runtime.finish(runtime.created<vk.VideoSessionKHR>(from, videoSessionAt, kinds.VideoSessionKHR, this[STATE], 'vkCreateVideoSessionKHR'));
    } catch (error) {
      throw runtime.abandon(error, 'createVideoSessionKHR');
    }
  }

  /**
   * `vkDestroyVideoSessionKHR`, from VK_KHR_video_queue.
   * The same as `destroy()` on the VideoSessionKHR.
   * - Externally synchronised: videoSession
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyVideoSessionKHR.html
   */
  destroyVideoSessionKHR(
    videoSession?: vk.VideoSessionKHR | null,
    allocator?: vk.AllocationCallbacks | null,
  ): void {
    runtime.destroyChild(this[STATE], kinds.VideoSessionKHR, 'destroyVideoSessionKHR', 'videoSession', videoSession, allocator);
  }

  /**
   * `vkCreateVideoSessionParametersKHR`, from VK_KHR_video_queue.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_INITIALIZATION_FAILED,
   *   VK_ERROR_INVALID_VIDEO_STD_PARAMETERS_KHR, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateVideoSessionParametersKHR.html
   */
  createVideoSessionParametersKHR(
    createInfo: vk.VideoSessionParametersCreateInfoKHR,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.VideoSessionParametersKHR {
    const at = runtime.begin(this[STATE], 516, 4);
    try {
      writers.putVideoSessionParametersCreateInfoKHR(runtime.allocate(at + 24, 40), createInfo, 'createInfo');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 32, allocator, 'allocator');
      const videoSessionParametersAt = runtime.allocate(at + 40, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCreateVideoSessionParametersKHR');
      return runtime.finish(runtime.created<vk.VideoSessionParametersKHR>(from, videoSessionParametersAt, kinds.VideoSessionParametersKHR, this[STATE], 'vkCreateVideoSessionParametersKHR'));
    } catch (error) {
      throw runtime.abandon(error, 'createVideoSessionParametersKHR');
    }
  }

  /**
   * `vkUpdateVideoSessionParametersKHR`, from VK_KHR_video_queue.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_INVALID_VIDEO_STD_PARAMETERS_KHR,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkUpdateVideoSessionParametersKHR.html
   */
  updateVideoSessionParametersKHR(
    videoSessionParameters: vk.VideoSessionParametersKHR,
    updateInfo: vk.VideoSessionParametersUpdateInfoKHR,
  ): void {
    const at = runtime.begin(this[STATE], 517, 3);
    try {
      writers.putVideoSessionParametersKHR(at + 24, videoSessionParameters, 'videoSessionParameters');
      writers.putVideoSessionParametersUpdateInfoKHR(runtime.allocate(at + 32, 24), updateInfo, 'updateInfo');
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkUpdateVideoSessionParametersKHR');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'updateVideoSessionParametersKHR');
    }
  }

  /**
   * `vkGetEncodedVideoSessionParametersKHR`, from VK_KHR_video_encode_queue.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetEncodedVideoSessionParametersKHR.html
   */
  getEncodedVideoSessionParametersKHR<Name extends keyof vk.VideoEncodeSessionParametersFeedbackInfoKHRChain = never>(
    videoSessionParametersInfo: vk.VideoEncodeSessionParametersGetInfoKHR,
    chain?: readonly Name[],
  ): { feedbackInfo: vk.Chained<vk.VideoEncodeSessionParametersFeedbackInfoKHR, vk.VideoEncodeSessionParametersFeedbackInfoKHRChain, Name>; data: Uint8Array } {
    const at = runtime.begin(this[STATE], 518, 5);
    try {
      writers.putVideoEncodeSessionParametersGetInfoKHR(runtime.allocate(at + 24, 24), videoSessionParametersInfo, 'videoSessionParametersInfo');
      const query = new runtime.Query(chain, ['VideoEncodeSessionParametersFeedbackInfoKHR']);
      const feedbackInfoAt = runtime.allocate(at + 32, 24);
      readers.prepareVideoEncodeSessionParametersFeedbackInfoKHR(feedbackInfoAt);
      query.chain(feedbackInfoAt, 'VideoEncodeSessionParametersFeedbackInfoKHR');
      const dataSizeAt = runtime.allocate(at + 40, 8);
      query.array(at + 48, dataSizeAt, 8, 1);
      const from = query.run(at, 'vkGetEncodedVideoSessionParametersKHR');
      runtime.check(from.result, 'vkGetEncodedVideoSessionParametersKHR');
      return runtime.finish({ feedbackInfo: runtime.withChain(readers.readVideoEncodeSessionParametersFeedbackInfoKHR(from, feedbackInfoAt), from, feedbackInfoAt), data: from.blob(at + 48, from.size(dataSizeAt)) });
    } catch (error) {
      throw runtime.abandon(error, 'getEncodedVideoSessionParametersKHR');
    }
  }

  /**
   * `vkDestroyVideoSessionParametersKHR`, from VK_KHR_video_queue.
   * The same as `destroy()` on the VideoSessionParametersKHR.
   * - Externally synchronised: videoSessionParameters
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyVideoSessionParametersKHR.html
   */
  destroyVideoSessionParametersKHR(
    videoSessionParameters?: vk.VideoSessionParametersKHR | null,
    allocator?: vk.AllocationCallbacks | null,
  ): void {
    runtime.destroyChild(this[STATE], kinds.VideoSessionParametersKHR, 'destroyVideoSessionParametersKHR', 'videoSessionParameters', videoSessionParameters, allocator);
  }

  /**
   * `vkGetVideoSessionMemoryRequirementsKHR`, from VK_KHR_video_queue.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetVideoSessionMemoryRequirementsKHR.html
   */
  getVideoSessionMemoryRequirementsKHR(videoSession: vk.VideoSessionKHR): vk.VideoSessionMemoryRequirementsKHR[] {
    const at = runtime.begin(this[STATE], 520, 4);
    try {
      writers.putVideoSessionKHR(at + 24, videoSession, 'videoSession');
      const query = new runtime.Query();
      const memoryRequirementsCountAt = runtime.allocate(at + 32, 4);
      query.array(at + 40, memoryRequirementsCountAt, 4, 48, (at) => { readers.prepareVideoSessionMemoryRequirementsKHR(at); });
      const from = query.run(at, 'vkGetVideoSessionMemoryRequirementsKHR');
      runtime.check(from.result, 'vkGetVideoSessionMemoryRequirementsKHR');
      return runtime.finish(from.array(at + 40, from.u32(memoryRequirementsCountAt), 48, readers.readVideoSessionMemoryRequirementsKHR));
    } catch (error) {
      throw runtime.abandon(error, 'getVideoSessionMemoryRequirementsKHR');
    }
  }

  /**
   * `vkBindVideoSessionMemoryKHR`, from VK_KHR_video_queue.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: videoSession
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkBindVideoSessionMemoryKHR.html
   */
  bindVideoSessionMemoryKHR(
    videoSession: vk.VideoSessionKHR,
    bindSessionMemoryInfos: readonly vk.BindVideoSessionMemoryInfoKHR[],
  ): void {
    const at = runtime.begin(this[STATE], 521, 4);
    try {
      writers.putVideoSessionKHR(at + 24, videoSession, 'videoSession');
      runtime.putWord(at + 32, writers.putBindVideoSessionMemoryInfoKHRArray(at + 40, bindSessionMemoryInfos, 'bindSessionMemoryInfos'));
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkBindVideoSessionMemoryKHR');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'bindVideoSessionMemoryKHR');
    }
  }

  /**
   * `vkWaitForPresent2KHR`, from VK_KHR_present_wait2.
   * - Success: VK_SUCCESS, VK_TIMEOUT, VK_SUBOPTIMAL_KHR
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_DEVICE_LOST,
   *   VK_ERROR_OUT_OF_DATE_KHR, VK_ERROR_SURFACE_LOST_KHR, VK_ERROR_FULL_SCREEN_EXCLUSIVE_MODE_LOST_EXT,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: swapchain
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkWaitForPresent2KHR.html
   */
  waitForPresent2KHR(
    swapchain: vk.SwapchainKHR,
    presentWait2Info: vk.PresentWait2InfoKHR,
  ): 'success' | 'timeout' | 'suboptimal-khr' {
    const at = runtime.begin(this[STATE], 552, 3);
    try {
      writers.putSwapchainKHR(at + 24, swapchain, 'swapchain');
      writers.putPresentWait2InfoKHR(runtime.allocate(at + 32, 32), presentWait2Info, 'presentWait2Info');
      const from = runtime.invoke(at);
      return runtime.finish(runtime.status<'success' | 'timeout' | 'suboptimal-khr'>(from.result, 'vkWaitForPresent2KHR'));
    } catch (error) {
      throw runtime.abandon(error, 'waitForPresent2KHR');
    }
  }

  /**
   * `vkWaitForPresent2KHR`, from VK_KHR_present_wait2.
   * This form runs on another thread, and leaves the event loop free.
   * - Success: VK_SUCCESS, VK_TIMEOUT, VK_SUBOPTIMAL_KHR
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_DEVICE_LOST,
   *   VK_ERROR_OUT_OF_DATE_KHR, VK_ERROR_SURFACE_LOST_KHR, VK_ERROR_FULL_SCREEN_EXCLUSIVE_MODE_LOST_EXT,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: swapchain
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkWaitForPresent2KHR.html
   */
  async waitForPresent2KHRAsync(
    swapchain: vk.SwapchainKHR,
    presentWait2Info: vk.PresentWait2InfoKHR,
  ): Promise<'success' | 'timeout' | 'suboptimal-khr'> {
    const at = runtime.beginAsync(this[STATE], 552, 3);
    try {
      writers.putSwapchainKHR(at + 24, swapchain, 'swapchain');
      const presentWait2InfoAt = runtime.nextBlock();
      writers.putPresentWait2InfoKHR(runtime.allocate(at + 32, 32), presentWait2Info, 'presentWait2Info');
      return runtime.invokeAsync(at, 'waitForPresent2KHRAsync', { timeoutAt: presentWait2InfoAt + 24, exclusive: runtime.allTracked(kinds.SwapchainKHR) }, (from) => {
        return runtime.status<'success' | 'timeout' | 'suboptimal-khr'>(from.result, 'vkWaitForPresent2KHR');
      });
    } catch (error) {
      throw runtime.abandon(error, 'waitForPresent2KHRAsync');
    }
  }

  /**
   * `vkWaitForPresentKHR`, from VK_KHR_present_wait.
   * - Success: VK_SUCCESS, VK_TIMEOUT, VK_SUBOPTIMAL_KHR
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_DEVICE_LOST,
   *   VK_ERROR_OUT_OF_DATE_KHR, VK_ERROR_SURFACE_LOST_KHR, VK_ERROR_FULL_SCREEN_EXCLUSIVE_MODE_LOST_EXT,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: swapchain
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkWaitForPresentKHR.html
   */
  waitForPresentKHR(
    swapchain: vk.SwapchainKHR,
    presentId: number | bigint,
    timeout: number | bigint,
  ): 'success' | 'timeout' | 'suboptimal-khr' {
    const at = runtime.begin(this[STATE], 553, 4);
    try {
      writers.putSwapchainKHR(at + 24, swapchain, 'swapchain');
      runtime.putU64(at + 32, presentId, 'presentId');
      runtime.putU64(at + 40, timeout, 'timeout');
      const from = runtime.invoke(at);
      return runtime.finish(runtime.status<'success' | 'timeout' | 'suboptimal-khr'>(from.result, 'vkWaitForPresentKHR'));
    } catch (error) {
      throw runtime.abandon(error, 'waitForPresentKHR');
    }
  }

  /**
   * `vkWaitForPresentKHR`, from VK_KHR_present_wait.
   * This form runs on another thread, and leaves the event loop free.
   * - Success: VK_SUCCESS, VK_TIMEOUT, VK_SUBOPTIMAL_KHR
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_DEVICE_LOST,
   *   VK_ERROR_OUT_OF_DATE_KHR, VK_ERROR_SURFACE_LOST_KHR, VK_ERROR_FULL_SCREEN_EXCLUSIVE_MODE_LOST_EXT,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: swapchain
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkWaitForPresentKHR.html
   */
  async waitForPresentKHRAsync(
    swapchain: vk.SwapchainKHR,
    presentId: number | bigint,
    timeout: number | bigint,
  ): Promise<'success' | 'timeout' | 'suboptimal-khr'> {
    const at = runtime.beginAsync(this[STATE], 553, 4);
    try {
      writers.putSwapchainKHR(at + 24, swapchain, 'swapchain');
      runtime.putU64(at + 32, presentId, 'presentId');
      runtime.putU64(at + 40, timeout, 'timeout');
      return runtime.invokeAsync(at, 'waitForPresentKHRAsync', { timeoutAt: at + 40, exclusive: runtime.allTracked(kinds.SwapchainKHR) }, (from) => {
        return runtime.status<'success' | 'timeout' | 'suboptimal-khr'>(from.result, 'vkWaitForPresentKHR');
      });
    } catch (error) {
      throw runtime.abandon(error, 'waitForPresentKHRAsync');
    }
  }

  /**
   * `vkGetDeviceFaultReportsKHR`, from VK_KHR_device_fault.
   * - Success: VK_SUCCESS, VK_INCOMPLETE, VK_TIMEOUT
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceFaultReportsKHR.html
   */
  getDeviceFaultReportsKHR(
    timeout: number | bigint,
  ): { result: 'success' | 'timeout'; value: vk.DeviceFaultInfoKHR[] } {
    const at = runtime.begin(this[STATE], 598, 4);
    try {
      if (typeof timeout === 'number' && (timeout & 0x7fffffff) === timeout) runtime.stream.i32[(at >> 2) + 6] = timeout;
      else runtime.putU64(at + 24, timeout, 'timeout');
      const query = new runtime.Query();
      const faultCountsAt = runtime.allocate(at + 32, 4);
      query.array(at + 40, faultCountsAt, 4, 608, (at) => { readers.prepareDeviceFaultInfoKHR(at); });
      const from = query.run(at, 'vkGetDeviceFaultReportsKHR', true);
      const result = runtime.status<'success' | 'timeout'>(from.result, 'vkGetDeviceFaultReportsKHR');
      return runtime.finish({ result, value: from.array(at + 40, from.u32(faultCountsAt), 608, readers.readDeviceFaultInfoKHR) });
    } catch (error) {
      throw runtime.abandon(error, 'getDeviceFaultReportsKHR');
    }
  }

  /**
   * `vkGetDeviceFaultDebugInfoKHR`, from VK_KHR_device_fault.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_NOT_ENOUGH_SPACE_KHR, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceFaultDebugInfoKHR.html
   */
  getDeviceFaultDebugInfoKHR<Name extends keyof vk.DeviceFaultDebugInfoKHRChain = never>(
    chain?: readonly Name[],
  ): vk.Chained<vk.DeviceFaultDebugInfoKHR, vk.DeviceFaultDebugInfoKHRChain, Name> {
    const at = runtime.begin(this[STATE], 599, 2);
    try {
      const query = new runtime.Query(chain, ['DeviceFaultDebugInfoKHR']);
      const debugInfoAt = runtime.allocate(at + 24, 32);
      readers.prepareDeviceFaultDebugInfoKHR(debugInfoAt, query);
      query.chain(debugInfoAt, 'DeviceFaultDebugInfoKHR');
      const from = query.run(at, 'vkGetDeviceFaultDebugInfoKHR');
      runtime.check(from.result, 'vkGetDeviceFaultDebugInfoKHR');
      return runtime.finish(runtime.withChain(readers.readDeviceFaultDebugInfoKHR(from, debugInfoAt), from, debugInfoAt));
    } catch (error) {
      throw runtime.abandon(error, 'getDeviceFaultDebugInfoKHR');
    }
  }

  /**
   * `vkReleaseSwapchainImagesKHR`, from VK_KHR_swapchain_maintenance1 or VK_EXT_swapchain_maintenance1.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_SURFACE_LOST_KHR, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: releaseInfo.swapchain
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkReleaseSwapchainImagesKHR.html
   */
  releaseSwapchainImagesKHR(releaseInfo: vk.ReleaseSwapchainImagesInfoKHR): void {
    const at = runtime.begin(this[STATE], 601, 2);
    try {
      writers.putReleaseSwapchainImagesInfoKHR(runtime.allocate(at + 24, 40), releaseInfo, 'releaseInfo');
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkReleaseSwapchainImagesKHR');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'releaseSwapchainImagesKHR');
    }
  }

  /**
   * `vkCreateAccelerationStructure2KHR`, from VK_KHR_device_address_commands.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_INVALID_OPAQUE_CAPTURE_ADDRESS_KHR, VK_ERROR_VALIDATION_FAILED,
   *   VK_ERROR_UNKNOWN
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateAccelerationStructure2KHR.html
   */
  createAccelerationStructure2KHR(
    createInfo: vk.AccelerationStructureCreateInfo2KHR,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.AccelerationStructureKHR {
    const at = runtime.begin(this[STATE], 733, 4);
    try {
      writers.putAccelerationStructureCreateInfo2KHR(runtime.allocate(at + 24, 48), createInfo, 'createInfo');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 32, allocator, 'allocator');
      const accelerationStructureAt = runtime.allocate(at + 40, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCreateAccelerationStructure2KHR');
      return runtime.finish(runtime.created<vk.AccelerationStructureKHR>(from, accelerationStructureAt, kinds.AccelerationStructureKHR, this[STATE], 'vkCreateAccelerationStructure2KHR'));
    } catch (error) {
      throw runtime.abandon(error, 'createAccelerationStructure2KHR');
    }
  }

  /**
   * `vkGetCalibratedTimestampsKHR`, from VK_KHR_calibrated_timestamps or VK_EXT_calibrated_timestamps.
   * `vkGetCalibratedTimestampsEXT` is another name for it. Either finds whichever the driver has.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetCalibratedTimestampsKHR.html
   */
  declare getCalibratedTimestampsEXT: DeviceKHRCommands['getCalibratedTimestampsKHR'];

  /**
   * `vkGetRayTracingShaderGroupHandlesKHR`, from VK_KHR_ray_tracing_pipeline or VK_NV_ray_tracing.
   * `vkGetRayTracingShaderGroupHandlesNV` is another name for it. Either finds whichever the driver has.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetRayTracingShaderGroupHandlesKHR.html
   */
  declare getRayTracingShaderGroupHandlesNV: DeviceKHRCommands['getRayTracingShaderGroupHandlesKHR'];

  /**
   * `vkReleaseSwapchainImagesKHR`, from VK_KHR_swapchain_maintenance1 or VK_EXT_swapchain_maintenance1.
   * `vkReleaseSwapchainImagesEXT` is another name for it. Either finds whichever the driver has.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_SURFACE_LOST_KHR, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: releaseInfo.swapchain
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkReleaseSwapchainImagesKHR.html
   */
  declare releaseSwapchainImagesEXT: DeviceKHRCommands['releaseSwapchainImagesKHR'];
}

runtime.defineAliases(DeviceKHRCommands, {
  getCalibratedTimestampsEXT: 'getCalibratedTimestampsKHR',
  getRayTracingShaderGroupHandlesNV: 'getRayTracingShaderGroupHandlesKHR',
  releaseSwapchainImagesEXT: 'releaseSwapchainImagesKHR',
});
