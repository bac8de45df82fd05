// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import * as runtime from '../../runtime/index.ts';
import type * as vk from '../types/index.ts';
import { DeviceCoreCommands } from './device-core.ts';

export interface DeviceKHRCommands {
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
  ): { result: 'success' | 'incomplete' | 'pipeline-binary-missing-khr'; value: vk.PipelineBinaryHandlesInfoKHR };

  /**
   * `vkDestroyPipelineBinaryKHR`, from VK_KHR_pipeline_binary.
   * The same as `destroy()` on the PipelineBinaryKHR.
   * - Externally synchronised: pipelineBinary
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyPipelineBinaryKHR.html
   */
  destroyPipelineBinaryKHR(
    pipelineBinary?: vk.PipelineBinaryKHR | null,
    allocator?: vk.AllocationCallbacks | null,
  ): void;

  /**
   * `vkGetPipelineKeyKHR`, from VK_KHR_pipeline_binary.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPipelineKeyKHR.html
   */
  getPipelineKeyKHR(pipelineCreateInfo?: vk.PipelineCreateInfoKHR | null): vk.PipelineBinaryKeyKHROut;

  /**
   * `vkGetPipelineBinaryDataKHR`, from VK_KHR_pipeline_binary.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_NOT_ENOUGH_SPACE_KHR,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPipelineBinaryDataKHR.html
   */
  getPipelineBinaryDataKHR(
    info: vk.PipelineBinaryDataInfoKHR,
  ): { pipelineBinaryKey: vk.PipelineBinaryKeyKHROut; pipelineBinaryData: Uint8Array };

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
  ): void;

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
  ): vk.SwapchainKHR[];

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
  ): vk.SwapchainKHR;

  /**
   * `vkDestroySwapchainKHR`, from VK_KHR_swapchain.
   * The same as `destroy()` on the SwapchainKHR.
   * - Externally synchronised: swapchain
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroySwapchainKHR.html
   */
  destroySwapchainKHR(swapchain?: vk.SwapchainKHR | null, allocator?: vk.AllocationCallbacks | null): void;

  /**
   * `vkGetSwapchainImagesKHR`, from VK_KHR_swapchain.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetSwapchainImagesKHR.html
   */
  getSwapchainImagesKHR(swapchain: vk.SwapchainKHR): vk.Image[];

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
  ): { result: 'success' | 'suboptimal-khr'; value: number } | { result: 'timeout' | 'not-ready' | 'error-out-of-date-khr'; value: undefined };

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
  acquireNextImageKHRAsync(
    swapchain: vk.SwapchainKHR,
    timeout: number | bigint,
    semaphore?: vk.Semaphore | null,
    fence?: vk.Fence | null,
  ): Promise<{ result: 'success' | 'suboptimal-khr'; value: number } | { result: 'timeout' | 'not-ready' | 'error-out-of-date-khr'; value: undefined }>;

  /**
   * `vkGetMemoryWin32HandleKHR`, from VK_KHR_external_memory_win32.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_TOO_MANY_OBJECTS, VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetMemoryWin32HandleKHR.html
   */
  getMemoryWin32HandleKHR(getWin32HandleInfo: vk.MemoryGetWin32HandleInfoKHR): bigint;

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
  ): vk.MemoryWin32HandlePropertiesKHR;

  /**
   * `vkGetMemoryFdKHR`, from VK_KHR_external_memory_fd.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_TOO_MANY_OBJECTS, VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetMemoryFdKHR.html
   */
  getMemoryFdKHR(getFdInfo: vk.MemoryGetFdInfoKHR): number;

  /**
   * `vkGetMemoryFdPropertiesKHR`, from VK_KHR_external_memory_fd.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_INVALID_EXTERNAL_HANDLE, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetMemoryFdPropertiesKHR.html
   */
  getMemoryFdPropertiesKHR(handleType: vk.ExternalMemoryHandleTypeFlagBits, fd: number): vk.MemoryFdPropertiesKHR;

  /**
   * `vkGetSemaphoreWin32HandleKHR`, from VK_KHR_external_semaphore_win32.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_TOO_MANY_OBJECTS, VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetSemaphoreWin32HandleKHR.html
   */
  getSemaphoreWin32HandleKHR(getWin32HandleInfo: vk.SemaphoreGetWin32HandleInfoKHR): bigint;

  /**
   * `vkImportSemaphoreWin32HandleKHR`, from VK_KHR_external_semaphore_win32.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_INVALID_EXTERNAL_HANDLE, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: importSemaphoreWin32HandleInfo.semaphore
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkImportSemaphoreWin32HandleKHR.html
   */
  importSemaphoreWin32HandleKHR(importSemaphoreWin32HandleInfo: vk.ImportSemaphoreWin32HandleInfoKHR): void;

  /**
   * `vkGetSemaphoreFdKHR`, from VK_KHR_external_semaphore_fd.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_TOO_MANY_OBJECTS, VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetSemaphoreFdKHR.html
   */
  getSemaphoreFdKHR(getFdInfo: vk.SemaphoreGetFdInfoKHR): number;

  /**
   * `vkImportSemaphoreFdKHR`, from VK_KHR_external_semaphore_fd.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_INVALID_EXTERNAL_HANDLE, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: importSemaphoreFdInfo.semaphore
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkImportSemaphoreFdKHR.html
   */
  importSemaphoreFdKHR(importSemaphoreFdInfo: vk.ImportSemaphoreFdInfoKHR): void;

  /**
   * `vkGetFenceWin32HandleKHR`, from VK_KHR_external_fence_win32.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_TOO_MANY_OBJECTS, VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetFenceWin32HandleKHR.html
   */
  getFenceWin32HandleKHR(getWin32HandleInfo: vk.FenceGetWin32HandleInfoKHR): bigint;

  /**
   * `vkImportFenceWin32HandleKHR`, from VK_KHR_external_fence_win32.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_INVALID_EXTERNAL_HANDLE, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: importFenceWin32HandleInfo.fence
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkImportFenceWin32HandleKHR.html
   */
  importFenceWin32HandleKHR(importFenceWin32HandleInfo: vk.ImportFenceWin32HandleInfoKHR): void;

  /**
   * `vkGetFenceFdKHR`, from VK_KHR_external_fence_fd.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_TOO_MANY_OBJECTS, VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetFenceFdKHR.html
   */
  getFenceFdKHR(getFdInfo: vk.FenceGetFdInfoKHR): number;

  /**
   * `vkImportFenceFdKHR`, from VK_KHR_external_fence_fd.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_INVALID_EXTERNAL_HANDLE, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: importFenceFdInfo.fence
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkImportFenceFdKHR.html
   */
  importFenceFdKHR(importFenceFdInfo: vk.ImportFenceFdInfoKHR): void;

  /**
   * `vkGetDeviceGroupPresentCapabilitiesKHR`, from VK_KHR_swapchain or VK_KHR_device_group.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceGroupPresentCapabilitiesKHR.html
   */
  getDeviceGroupPresentCapabilitiesKHR(): vk.DeviceGroupPresentCapabilitiesKHR;

  /**
   * `vkGetDeviceGroupSurfacePresentModesKHR`, from VK_KHR_swapchain or VK_KHR_device_group.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_SURFACE_LOST_KHR,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: surface
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceGroupSurfacePresentModesKHR.html
   */
  getDeviceGroupSurfacePresentModesKHR(surface: vk.SurfaceKHR): vk.DeviceGroupPresentModeFlagBitsKHR[];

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
  ): { result: 'success' | 'suboptimal-khr'; value: number } | { result: 'timeout' | 'not-ready' | 'error-out-of-date-khr'; value: undefined };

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
  acquireNextImage2KHRAsync(
    acquireInfo: vk.AcquireNextImageInfoKHR,
  ): Promise<{ result: 'success' | 'suboptimal-khr'; value: number } | { result: 'timeout' | 'not-ready' | 'error-out-of-date-khr'; value: undefined }>;

  /**
   * `vkGetSwapchainStatusKHR`, from VK_KHR_shared_presentable_image.
   * - Success: VK_SUCCESS, VK_SUBOPTIMAL_KHR
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_DEVICE_LOST,
   *   VK_ERROR_OUT_OF_DATE_KHR, VK_ERROR_SURFACE_LOST_KHR, VK_ERROR_FULL_SCREEN_EXCLUSIVE_MODE_LOST_EXT,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: swapchain
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetSwapchainStatusKHR.html
   */
  getSwapchainStatusKHR(swapchain: vk.SwapchainKHR): 'success' | 'suboptimal-khr';

  /**
   * `vkGetCalibratedTimestampsKHR`, from VK_KHR_calibrated_timestamps or VK_EXT_calibrated_timestamps.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetCalibratedTimestampsKHR.html
   */
  getCalibratedTimestampsKHR(
    timestampInfos: readonly vk.CalibratedTimestampInfoKHR[],
  ): { timestamps: bigint[]; maxDeviation: bigint };

  /**
   * `vkDestroyAccelerationStructureKHR`, from VK_KHR_acceleration_structure.
   * The same as `destroy()` on the AccelerationStructureKHR.
   * - Externally synchronised: accelerationStructure
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyAccelerationStructureKHR.html
   */
  destroyAccelerationStructureKHR(
    accelerationStructure?: vk.AccelerationStructureKHR | null,
    allocator?: vk.AllocationCallbacks | null,
  ): void;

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
  ): 'success' | 'operation-deferred-khr' | 'operation-not-deferred-khr';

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
  ): 'success' | 'operation-deferred-khr' | 'operation-not-deferred-khr';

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
  ): 'success' | 'operation-deferred-khr' | 'operation-not-deferred-khr';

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
  ): void;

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
  ): void;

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
  ): void;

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
  ): { result: 'success' | 'operation-deferred-khr' | 'operation-not-deferred-khr' | 'pipeline-compile-required-ext'; value: (vk.Pipeline | null)[] };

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
  createRayTracingPipelinesKHRAsync(
    deferredOperation: null | undefined,
    pipelineCache: vk.PipelineCache | null | undefined,
    createInfos: readonly vk.RayTracingPipelineCreateInfoKHR[],
    allocator?: vk.AllocationCallbacks | null,
  ): Promise<{ result: 'success' | 'operation-deferred-khr' | 'operation-not-deferred-khr' | 'pipeline-compile-required-ext'; value: (vk.Pipeline | null)[] }>;

  /**
   * `vkGetDeviceAccelerationStructureCompatibilityKHR`, from VK_KHR_acceleration_structure.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceAccelerationStructureCompatibilityKHR.html
   */
  getDeviceAccelerationStructureCompatibilityKHR(
    versionInfo: vk.AccelerationStructureVersionInfoKHR,
  ): vk.AccelerationStructureCompatibilityKHR;

  /**
   * `vkGetRayTracingShaderGroupStackSizeKHR`, from VK_KHR_ray_tracing_pipeline.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetRayTracingShaderGroupStackSizeKHR.html
   */
  getRayTracingShaderGroupStackSizeKHR(
    pipeline: vk.Pipeline,
    group: number,
    groupShader: vk.ShaderGroupShaderKHR,
  ): number;

  /**
   * `vkAcquireProfilingLockKHR`, from VK_KHR_performance_query.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_TIMEOUT, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkAcquireProfilingLockKHR.html
   */
  acquireProfilingLockKHR(info: vk.AcquireProfilingLockInfoKHR): void;

  /**
   * `vkAcquireProfilingLockKHR`, from VK_KHR_performance_query.
   * This form runs on another thread, and leaves the event loop free.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_TIMEOUT, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkAcquireProfilingLockKHR.html
   */
  acquireProfilingLockKHRAsync(info: vk.AcquireProfilingLockInfoKHR): Promise<void>;

  /**
   * `vkReleaseProfilingLockKHR`, from VK_KHR_performance_query.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkReleaseProfilingLockKHR.html
   */
  releaseProfilingLockKHR(): void;

  /**
   * `vkGetPipelineExecutablePropertiesKHR`, from VK_KHR_pipeline_executable_properties.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPipelineExecutablePropertiesKHR.html
   */
  getPipelineExecutablePropertiesKHR(pipelineInfo: vk.PipelineInfoKHR): vk.PipelineExecutablePropertiesKHR[];

  /**
   * `vkGetPipelineExecutableStatisticsKHR`, from VK_KHR_pipeline_executable_properties.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPipelineExecutableStatisticsKHR.html
   */
  getPipelineExecutableStatisticsKHR(
    executableInfo: vk.PipelineExecutableInfoKHR,
  ): vk.PipelineExecutableStatisticKHR[];

  /**
   * `vkGetPipelineExecutableInternalRepresentationsKHR`, from VK_KHR_pipeline_executable_properties.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPipelineExecutableInternalRepresentationsKHR.html
   */
  getPipelineExecutableInternalRepresentationsKHR(
    executableInfo: vk.PipelineExecutableInfoKHR,
  ): vk.PipelineExecutableInternalRepresentationKHR[];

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
  ): vk.AccelerationStructureKHR;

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
  ): 'success' | 'operation-deferred-khr' | 'operation-not-deferred-khr';

  /**
   * `vkGetAccelerationStructureDeviceAddressKHR`, from VK_KHR_acceleration_structure.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetAccelerationStructureDeviceAddressKHR.html
   */
  getAccelerationStructureDeviceAddressKHR(info: vk.AccelerationStructureDeviceAddressInfoKHR): bigint;

  /**
   * `vkCreateDeferredOperationKHR`, from VK_KHR_deferred_host_operations.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateDeferredOperationKHR.html
   */
  createDeferredOperationKHR(allocator?: vk.AllocationCallbacks | null): vk.DeferredOperationKHR;

  /**
   * `vkDestroyDeferredOperationKHR`, from VK_KHR_deferred_host_operations.
   * The same as `destroy()` on the DeferredOperationKHR.
   * - Externally synchronised: operation
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyDeferredOperationKHR.html
   */
  destroyDeferredOperationKHR(
    operation?: vk.DeferredOperationKHR | null,
    allocator?: vk.AllocationCallbacks | null,
  ): void;

  /**
   * `vkGetDeferredOperationMaxConcurrencyKHR`, from VK_KHR_deferred_host_operations.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeferredOperationMaxConcurrencyKHR.html
   */
  getDeferredOperationMaxConcurrencyKHR(operation: vk.DeferredOperationKHR): number;

  /**
   * `vkGetDeferredOperationResultKHR`, from VK_KHR_deferred_host_operations.
   * - Success: VK_SUCCESS, VK_NOT_READY
   * - Errors: VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeferredOperationResultKHR.html
   */
  getDeferredOperationResultKHR(operation: vk.DeferredOperationKHR): 'success' | 'not-ready';

  /**
   * `vkDeferredOperationJoinKHR`, from VK_KHR_deferred_host_operations.
   * - Success: VK_SUCCESS, VK_THREAD_DONE_KHR, VK_THREAD_IDLE_KHR
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDeferredOperationJoinKHR.html
   */
  deferredOperationJoinKHR(operation: vk.DeferredOperationKHR): 'success' | 'thread-done-khr' | 'thread-idle-khr';

  /**
   * `vkDeferredOperationJoinKHR`, from VK_KHR_deferred_host_operations.
   * This form runs on another thread, and leaves the event loop free.
   * - Success: VK_SUCCESS, VK_THREAD_DONE_KHR, VK_THREAD_IDLE_KHR
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDeferredOperationJoinKHR.html
   */
  deferredOperationJoinKHRAsync(
    operation: vk.DeferredOperationKHR,
  ): Promise<'success' | 'thread-done-khr' | 'thread-idle-khr'>;

  /**
   * `vkGetAccelerationStructureBuildSizesKHR`, from VK_KHR_acceleration_structure.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetAccelerationStructureBuildSizesKHR.html
   */
  getAccelerationStructureBuildSizesKHR(
    buildType: vk.AccelerationStructureBuildTypeKHR,
    buildInfo: vk.AccelerationStructureBuildGeometryInfoKHR,
    maxPrimitiveCounts?: readonly number[] | Uint32Array | null,
  ): vk.AccelerationStructureBuildSizesInfoKHR;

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
  ): vk.VideoSessionKHR;

  /**
   * `vkDestroyVideoSessionKHR`, from VK_KHR_video_queue.
   * The same as `destroy()` on the VideoSessionKHR.
   * - Externally synchronised: videoSession
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyVideoSessionKHR.html
   */
  destroyVideoSessionKHR(
    videoSession?: vk.VideoSessionKHR | null,
    allocator?: vk.AllocationCallbacks | null,
  ): void;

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
  ): vk.VideoSessionParametersKHR;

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
  ): void;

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
  ): { feedbackInfo: vk.Chained<vk.VideoEncodeSessionParametersFeedbackInfoKHR, vk.VideoEncodeSessionParametersFeedbackInfoKHRChain, Name>; data: Uint8Array };

  /**
   * `vkDestroyVideoSessionParametersKHR`, from VK_KHR_video_queue.
   * The same as `destroy()` on the VideoSessionParametersKHR.
   * - Externally synchronised: videoSessionParameters
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyVideoSessionParametersKHR.html
   */
  destroyVideoSessionParametersKHR(
    videoSessionParameters?: vk.VideoSessionParametersKHR | null,
    allocator?: vk.AllocationCallbacks | null,
  ): void;

  /**
   * `vkGetVideoSessionMemoryRequirementsKHR`, from VK_KHR_video_queue.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetVideoSessionMemoryRequirementsKHR.html
   */
  getVideoSessionMemoryRequirementsKHR(videoSession: vk.VideoSessionKHR): vk.VideoSessionMemoryRequirementsKHR[];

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
  ): void;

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
  ): 'success' | 'timeout' | 'suboptimal-khr';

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
  waitForPresent2KHRAsync(
    swapchain: vk.SwapchainKHR,
    presentWait2Info: vk.PresentWait2InfoKHR,
  ): Promise<'success' | 'timeout' | 'suboptimal-khr'>;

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
  ): 'success' | 'timeout' | 'suboptimal-khr';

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
  waitForPresentKHRAsync(
    swapchain: vk.SwapchainKHR,
    presentId: number | bigint,
    timeout: number | bigint,
  ): Promise<'success' | 'timeout' | 'suboptimal-khr'>;

  /**
   * `vkGetDeviceFaultReportsKHR`, from VK_KHR_device_fault.
   * - Success: VK_SUCCESS, VK_INCOMPLETE, VK_TIMEOUT
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceFaultReportsKHR.html
   */
  getDeviceFaultReportsKHR(
    timeout: number | bigint,
  ): { result: 'success' | 'timeout'; value: vk.DeviceFaultInfoKHR[] };

  /**
   * `vkGetDeviceFaultDebugInfoKHR`, from VK_KHR_device_fault.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_NOT_ENOUGH_SPACE_KHR, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceFaultDebugInfoKHR.html
   */
  getDeviceFaultDebugInfoKHR<Name extends keyof vk.DeviceFaultDebugInfoKHRChain = never>(
    chain?: readonly Name[],
  ): vk.Chained<vk.DeviceFaultDebugInfoKHR, vk.DeviceFaultDebugInfoKHRChain, Name>;

  /**
   * `vkReleaseSwapchainImagesKHR`, from VK_KHR_swapchain_maintenance1 or VK_EXT_swapchain_maintenance1.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_SURFACE_LOST_KHR, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: releaseInfo.swapchain
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkReleaseSwapchainImagesKHR.html
   */
  releaseSwapchainImagesKHR(releaseInfo: vk.ReleaseSwapchainImagesInfoKHR): void;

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
  ): vk.AccelerationStructureKHR;

  /**
   * `vkGetCalibratedTimestampsKHR`, from VK_KHR_calibrated_timestamps or VK_EXT_calibrated_timestamps.
   * `vkGetCalibratedTimestampsEXT` is another name for it. Either finds whichever the driver has.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetCalibratedTimestampsKHR.html
   */
  getCalibratedTimestampsEXT: DeviceKHRCommands['getCalibratedTimestampsKHR'];

  /**
   * `vkGetRayTracingShaderGroupHandlesKHR`, from VK_KHR_ray_tracing_pipeline or VK_NV_ray_tracing.
   * `vkGetRayTracingShaderGroupHandlesNV` is another name for it. Either finds whichever the driver has.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetRayTracingShaderGroupHandlesKHR.html
   */
  getRayTracingShaderGroupHandlesNV: DeviceKHRCommands['getRayTracingShaderGroupHandlesKHR'];

  /**
   * `vkReleaseSwapchainImagesKHR`, from VK_KHR_swapchain_maintenance1 or VK_EXT_swapchain_maintenance1.
   * `vkReleaseSwapchainImagesEXT` is another name for it. Either finds whichever the driver has.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_SURFACE_LOST_KHR, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: releaseInfo.swapchain
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkReleaseSwapchainImagesKHR.html
   */
  releaseSwapchainImagesEXT: DeviceKHRCommands['releaseSwapchainImagesKHR'];
}

export abstract class DeviceKHRCommands extends DeviceCoreCommands {}

runtime.deferMethods(DeviceKHRCommands, 'device-khr', [
  'createPipelineBinariesKHR destroyPipelineBinaryKHR getPipelineKeyKHR getPipelineBinaryDataKHR',
  'releaseCapturedPipelineDataKHR createSharedSwapchainsKHR createSwapchainKHR destroySwapchainKHR',
  'getSwapchainImagesKHR acquireNextImageKHR acquireNextImageKHRAsync getMemoryWin32HandleKHR',
  'getMemoryWin32HandlePropertiesKHR getMemoryFdKHR getMemoryFdPropertiesKHR getSemaphoreWin32HandleKHR',
  'importSemaphoreWin32HandleKHR getSemaphoreFdKHR importSemaphoreFdKHR getFenceWin32HandleKHR',
  'importFenceWin32HandleKHR getFenceFdKHR importFenceFdKHR getDeviceGroupPresentCapabilitiesKHR',
  'getDeviceGroupSurfacePresentModesKHR acquireNextImage2KHR acquireNextImage2KHRAsync getSwapchainStatusKHR',
  'getCalibratedTimestampsKHR destroyAccelerationStructureKHR copyAccelerationStructureKHR',
  'copyAccelerationStructureToMemoryKHR copyMemoryToAccelerationStructureKHR',
  'writeAccelerationStructuresPropertiesKHR getRayTracingShaderGroupHandlesKHR',
  'getRayTracingCaptureReplayShaderGroupHandlesKHR createRayTracingPipelinesKHR createRayTracingPipelinesKHRAsync',
  'getDeviceAccelerationStructureCompatibilityKHR getRayTracingShaderGroupStackSizeKHR acquireProfilingLockKHR',
  'acquireProfilingLockKHRAsync releaseProfilingLockKHR getPipelineExecutablePropertiesKHR',
  'getPipelineExecutableStatisticsKHR getPipelineExecutableInternalRepresentationsKHR',
  'createAccelerationStructureKHR buildAccelerationStructuresKHR getAccelerationStructureDeviceAddressKHR',
  'createDeferredOperationKHR destroyDeferredOperationKHR getDeferredOperationMaxConcurrencyKHR',
  'getDeferredOperationResultKHR deferredOperationJoinKHR deferredOperationJoinKHRAsync',
  'getAccelerationStructureBuildSizesKHR createVideoSessionKHR destroyVideoSessionKHR',
  'createVideoSessionParametersKHR updateVideoSessionParametersKHR getEncodedVideoSessionParametersKHR',
  'destroyVideoSessionParametersKHR getVideoSessionMemoryRequirementsKHR bindVideoSessionMemoryKHR',
  'waitForPresent2KHR waitForPresent2KHRAsync waitForPresentKHR waitForPresentKHRAsync getDeviceFaultReportsKHR',
  'getDeviceFaultDebugInfoKHR releaseSwapchainImagesKHR createAccelerationStructure2KHR',
], {
  getCalibratedTimestampsEXT: 'getCalibratedTimestampsKHR',
  getRayTracingShaderGroupHandlesNV: 'getRayTracingShaderGroupHandlesKHR',
  releaseSwapchainImagesEXT: 'releaseSwapchainImagesKHR',
});
