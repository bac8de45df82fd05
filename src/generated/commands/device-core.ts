// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import * as runtime from '../../runtime/index.ts';
import type * as vk from '../types/index.ts';

export interface DeviceCoreCommands {
  /**
   * `vkGetDeviceProcAddr`, from Vulkan 1.0.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceProcAddr.html
   */
  getDeviceProcAddr(name: string): bigint;

  /**
   * `vkDestroyDevice`, from Vulkan 1.0.
   * The same as `destroy()` on the Device.
   * - Externally synchronised: this Device
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyDevice.html
   */
  destroyDevice(allocator?: vk.AllocationCallbacks | null): void;

  /**
   * `vkGetDeviceQueue`, from Vulkan 1.0.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceQueue.html
   */
  getQueue(queueFamilyIndex: number, queueIndex: number): vk.Queue;

  /**
   * `vkDeviceWaitIdle`, from Vulkan 1.0.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_DEVICE_LOST, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: all its queues
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDeviceWaitIdle.html
   */
  waitIdle(): void;

  /**
   * `vkDeviceWaitIdle`, from Vulkan 1.0.
   * This form runs on another thread, and leaves the event loop free.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_DEVICE_LOST, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: all its queues
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDeviceWaitIdle.html
   */
  waitIdleAsync(): Promise<void>;

  /**
   * `vkAllocateMemory`, from Vulkan 1.0.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_INVALID_EXTERNAL_HANDLE,
   *   VK_ERROR_INVALID_OPAQUE_CAPTURE_ADDRESS_KHR, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkAllocateMemory.html
   */
  allocateMemory(allocateInfo: vk.MemoryAllocateInfo, allocator?: vk.AllocationCallbacks | null): vk.DeviceMemory;

  /**
   * `vkFreeMemory`, from Vulkan 1.0.
   * The same as `destroy()` on the DeviceMemory.
   * - Externally synchronised: memory
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkFreeMemory.html
   */
  freeMemory(memory?: vk.DeviceMemory | null, allocator?: vk.AllocationCallbacks | null): void;

  /**
   * `vkMapMemory`, from Vulkan 1.0.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_MEMORY_MAP_FAILED,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: memory
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkMapMemory.html
   */
  mapMemory(
    memory: vk.DeviceMemory,
    offset: number | bigint,
    size: number | bigint,
    flags?: vk.MemoryMapFlags,
  ): ArrayBuffer;

  /**
   * `vkUnmapMemory`, from Vulkan 1.0.
   * - Externally synchronised: memory
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkUnmapMemory.html
   */
  unmapMemory(memory: vk.DeviceMemory): void;

  /**
   * `vkFlushMappedMemoryRanges`, from Vulkan 1.0.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkFlushMappedMemoryRanges.html
   */
  flushMappedMemoryRanges(memoryRanges: readonly vk.MappedMemoryRange[]): void;

  /**
   * `vkInvalidateMappedMemoryRanges`, from Vulkan 1.0.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkInvalidateMappedMemoryRanges.html
   */
  invalidateMappedMemoryRanges(memoryRanges: readonly vk.MappedMemoryRange[]): void;

  /**
   * `vkGetDeviceMemoryCommitment`, from Vulkan 1.0.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceMemoryCommitment.html
   */
  getDeviceMemoryCommitment(memory: vk.DeviceMemory): number;

  /**
   * `vkGetBufferMemoryRequirements`, from Vulkan 1.0.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetBufferMemoryRequirements.html
   */
  getBufferMemoryRequirements(buffer: vk.Buffer): vk.MemoryRequirements;

  /**
   * `vkBindBufferMemory`, from Vulkan 1.0.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY,
   *   VK_ERROR_INVALID_OPAQUE_CAPTURE_ADDRESS_KHR, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: buffer
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkBindBufferMemory.html
   */
  bindBufferMemory(buffer: vk.Buffer, memory: vk.DeviceMemory, memoryOffset: number | bigint): void;

  /**
   * `vkGetImageMemoryRequirements`, from Vulkan 1.0.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetImageMemoryRequirements.html
   */
  getImageMemoryRequirements(image: vk.Image): vk.MemoryRequirements;

  /**
   * `vkBindImageMemory`, from Vulkan 1.0.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: image
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkBindImageMemory.html
   */
  bindImageMemory(image: vk.Image, memory: vk.DeviceMemory, memoryOffset: number | bigint): void;

  /**
   * `vkGetImageSparseMemoryRequirements`, from Vulkan 1.0.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetImageSparseMemoryRequirements.html
   */
  getImageSparseMemoryRequirements(image: vk.Image): vk.SparseImageMemoryRequirements[];

  /**
   * `vkCreateFence`, from Vulkan 1.0.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateFence.html
   */
  createFence(createInfo: vk.FenceCreateInfo, allocator?: vk.AllocationCallbacks | null): vk.Fence;

  /**
   * `vkDestroyFence`, from Vulkan 1.0.
   * The same as `destroy()` on the Fence.
   * - Externally synchronised: fence
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyFence.html
   */
  destroyFence(fence?: vk.Fence | null, allocator?: vk.AllocationCallbacks | null): void;

  /**
   * `vkResetFences`, from Vulkan 1.0.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: fences
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkResetFences.html
   */
  resetFences(fences: readonly vk.Fence[]): void;

  /**
   * `vkGetFenceStatus`, from Vulkan 1.0.
   * - Success: VK_SUCCESS, VK_NOT_READY
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_DEVICE_LOST, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetFenceStatus.html
   */
  getFenceStatus(fence: vk.Fence): 'success' | 'not-ready';

  /**
   * `vkWaitForFences`, from Vulkan 1.0.
   * - Success: VK_SUCCESS, VK_TIMEOUT
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_DEVICE_LOST, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkWaitForFences.html
   */
  waitForFences(fences: readonly vk.Fence[], waitAll: boolean, timeout: number | bigint): 'success' | 'timeout';

  /**
   * `vkWaitForFences`, from Vulkan 1.0.
   * This form runs on another thread, and leaves the event loop free.
   * - Success: VK_SUCCESS, VK_TIMEOUT
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_DEVICE_LOST, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkWaitForFences.html
   */
  waitForFencesAsync(
    fences: readonly vk.Fence[],
    waitAll: boolean,
    timeout: number | bigint,
  ): Promise<'success' | 'timeout'>;

  /**
   * `vkCreateSemaphore`, from Vulkan 1.0.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateSemaphore.html
   */
  createSemaphore(createInfo: vk.SemaphoreCreateInfo, allocator?: vk.AllocationCallbacks | null): vk.Semaphore;

  /**
   * `vkDestroySemaphore`, from Vulkan 1.0.
   * The same as `destroy()` on the Semaphore.
   * - Externally synchronised: semaphore
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroySemaphore.html
   */
  destroySemaphore(semaphore?: vk.Semaphore | null, allocator?: vk.AllocationCallbacks | null): void;

  /**
   * `vkCreateEvent`, from Vulkan 1.0.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateEvent.html
   */
  createEvent(createInfo: vk.EventCreateInfo, allocator?: vk.AllocationCallbacks | null): vk.Event;

  /**
   * `vkDestroyEvent`, from Vulkan 1.0.
   * The same as `destroy()` on the Event.
   * - Externally synchronised: event
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyEvent.html
   */
  destroyEvent(event?: vk.Event | null, allocator?: vk.AllocationCallbacks | null): void;

  /**
   * `vkGetEventStatus`, from Vulkan 1.0.
   * - Success: VK_EVENT_SET, VK_EVENT_RESET
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_DEVICE_LOST, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetEventStatus.html
   */
  getEventStatus(event: vk.Event): 'event-set' | 'event-reset';

  /**
   * `vkSetEvent`, from Vulkan 1.0.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: event
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkSetEvent.html
   */
  setEvent(event: vk.Event): void;

  /**
   * `vkResetEvent`, from Vulkan 1.0.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: event
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkResetEvent.html
   */
  resetEvent(event: vk.Event): void;

  /**
   * `vkCreateQueryPool`, from Vulkan 1.0.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateQueryPool.html
   */
  createQueryPool(createInfo: vk.QueryPoolCreateInfo, allocator?: vk.AllocationCallbacks | null): vk.QueryPool;

  /**
   * `vkDestroyQueryPool`, from Vulkan 1.0.
   * The same as `destroy()` on the QueryPool.
   * - Externally synchronised: queryPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyQueryPool.html
   */
  destroyQueryPool(queryPool?: vk.QueryPool | null, allocator?: vk.AllocationCallbacks | null): void;

  /**
   * `vkGetQueryPoolResults`, from Vulkan 1.0.
   * - Success: VK_SUCCESS, VK_NOT_READY
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_DEVICE_LOST, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetQueryPoolResults.html
   */
  getQueryPoolResults(
    queryPool: vk.QueryPool,
    firstQuery: number,
    queryCount: number,
    data: vk.Bytes,
    stride: number | bigint,
    flags?: vk.QueryResultFlags,
  ): 'success' | 'not-ready';

  /**
   * `vkGetQueryPoolResults`, from Vulkan 1.0.
   * This form runs on another thread, and leaves the event loop free.
   * - Success: VK_SUCCESS, VK_NOT_READY
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_DEVICE_LOST, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetQueryPoolResults.html
   */
  getQueryPoolResultsAsync(
    queryPool: vk.QueryPool,
    firstQuery: number,
    queryCount: number,
    data: vk.Bytes,
    stride: number | bigint,
    flags?: vk.QueryResultFlags,
  ): Promise<'success' | 'not-ready'>;

  /**
   * `vkResetQueryPool`, from Vulkan 1.2 or VK_EXT_host_query_reset.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkResetQueryPool.html
   */
  resetQueryPool(queryPool: vk.QueryPool, firstQuery: number, queryCount: number): void;

  /**
   * `vkCreateBuffer`, from Vulkan 1.0.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY,
   *   VK_ERROR_INVALID_OPAQUE_CAPTURE_ADDRESS_KHR, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateBuffer.html
   */
  createBuffer(createInfo: vk.BufferCreateInfo, allocator?: vk.AllocationCallbacks | null): vk.Buffer;

  /**
   * `vkDestroyBuffer`, from Vulkan 1.0.
   * The same as `destroy()` on the Buffer.
   * - Externally synchronised: buffer
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyBuffer.html
   */
  destroyBuffer(buffer?: vk.Buffer | null, allocator?: vk.AllocationCallbacks | null): void;

  /**
   * `vkCreateBufferView`, from Vulkan 1.0.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateBufferView.html
   */
  createBufferView(createInfo: vk.BufferViewCreateInfo, allocator?: vk.AllocationCallbacks | null): vk.BufferView;

  /**
   * `vkDestroyBufferView`, from Vulkan 1.0.
   * The same as `destroy()` on the BufferView.
   * - Externally synchronised: bufferView
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyBufferView.html
   */
  destroyBufferView(bufferView?: vk.BufferView | null, allocator?: vk.AllocationCallbacks | null): void;

  /**
   * `vkCreateImage`, from Vulkan 1.0.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_COMPRESSION_EXHAUSTED_EXT,
   *   VK_ERROR_INVALID_OPAQUE_CAPTURE_ADDRESS_KHR, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateImage.html
   */
  createImage(createInfo: vk.ImageCreateInfo, allocator?: vk.AllocationCallbacks | null): vk.Image;

  /**
   * `vkDestroyImage`, from Vulkan 1.0.
   * The same as `destroy()` on the Image.
   * - Externally synchronised: image
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyImage.html
   */
  destroyImage(image?: vk.Image | null, allocator?: vk.AllocationCallbacks | null): void;

  /**
   * `vkGetImageSubresourceLayout`, from Vulkan 1.0.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetImageSubresourceLayout.html
   */
  getImageSubresourceLayout(image: vk.Image, subresource: vk.ImageSubresource): vk.SubresourceLayoutOut;

  /**
   * `vkCreateImageView`, from Vulkan 1.0.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY,
   *   VK_ERROR_INVALID_OPAQUE_CAPTURE_ADDRESS_KHR, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateImageView.html
   */
  createImageView(createInfo: vk.ImageViewCreateInfo, allocator?: vk.AllocationCallbacks | null): vk.ImageView;

  /**
   * `vkDestroyImageView`, from Vulkan 1.0.
   * The same as `destroy()` on the ImageView.
   * - Externally synchronised: imageView
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyImageView.html
   */
  destroyImageView(imageView?: vk.ImageView | null, allocator?: vk.AllocationCallbacks | null): void;

  /**
   * `vkCreateShaderModule`, from Vulkan 1.0.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_INVALID_SHADER_NV,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateShaderModule.html
   */
  createShaderModule(
    createInfo: vk.ShaderModuleCreateInfo,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.ShaderModule;

  /**
   * `vkCreateShaderModule`, from Vulkan 1.0.
   * This form runs on another thread, and leaves the event loop free.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_INVALID_SHADER_NV,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateShaderModule.html
   */
  createShaderModuleAsync(
    createInfo: vk.ShaderModuleCreateInfo,
    allocator?: vk.AllocationCallbacks | null,
  ): Promise<vk.ShaderModule>;

  /**
   * `vkDestroyShaderModule`, from Vulkan 1.0.
   * The same as `destroy()` on the ShaderModule.
   * - Externally synchronised: shaderModule
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyShaderModule.html
   */
  destroyShaderModule(shaderModule?: vk.ShaderModule | null, allocator?: vk.AllocationCallbacks | null): void;

  /**
   * `vkCreatePipelineCache`, from Vulkan 1.0.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreatePipelineCache.html
   */
  createPipelineCache(
    createInfo: vk.PipelineCacheCreateInfo,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.PipelineCache;

  /**
   * `vkDestroyPipelineCache`, from Vulkan 1.0.
   * The same as `destroy()` on the PipelineCache.
   * - Externally synchronised: pipelineCache
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyPipelineCache.html
   */
  destroyPipelineCache(pipelineCache?: vk.PipelineCache | null, allocator?: vk.AllocationCallbacks | null): void;

  /**
   * `vkGetPipelineCacheData`, from Vulkan 1.0.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPipelineCacheData.html
   */
  getPipelineCacheData(pipelineCache: vk.PipelineCache): Uint8Array;

  /**
   * `vkMergePipelineCaches`, from Vulkan 1.0.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: dstCache (in some cases)
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkMergePipelineCaches.html
   */
  mergePipelineCaches(dstCache: vk.PipelineCache, srcCaches: readonly vk.PipelineCache[]): void;

  /**
   * `vkCreateGraphicsPipelines`, from Vulkan 1.0.
   * - Success: VK_SUCCESS, VK_PIPELINE_COMPILE_REQUIRED_EXT
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_INVALID_SHADER_NV,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: pipelineCache (in some cases)
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateGraphicsPipelines.html
   */
  createGraphicsPipelines(
    pipelineCache: vk.PipelineCache | null | undefined,
    createInfos: readonly vk.GraphicsPipelineCreateInfo[],
    allocator?: vk.AllocationCallbacks | null,
  ): { result: 'success' | 'pipeline-compile-required-ext'; value: (vk.Pipeline | null)[] };

  /**
   * `vkCreateGraphicsPipelines`, from Vulkan 1.0.
   * This form runs on another thread, and leaves the event loop free.
   * - Success: VK_SUCCESS, VK_PIPELINE_COMPILE_REQUIRED_EXT
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_INVALID_SHADER_NV,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: pipelineCache (in some cases)
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateGraphicsPipelines.html
   */
  createGraphicsPipelinesAsync(
    pipelineCache: vk.PipelineCache | null | undefined,
    createInfos: readonly vk.GraphicsPipelineCreateInfo[],
    allocator?: vk.AllocationCallbacks | null,
  ): Promise<{ result: 'success' | 'pipeline-compile-required-ext'; value: (vk.Pipeline | null)[] }>;

  /**
   * `vkCreateGraphicsPipelines`, from Vulkan 1.0.
   * This form makes one, and throws if the driver does not.
   * - Success: VK_SUCCESS, VK_PIPELINE_COMPILE_REQUIRED_EXT
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_INVALID_SHADER_NV,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: pipelineCache (in some cases)
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateGraphicsPipelines.html
   */
  createGraphicsPipeline(
    createInfo: vk.GraphicsPipelineCreateInfo,
    pipelineCache?: vk.PipelineCache | null,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.Pipeline;

  /**
   * `vkCreateGraphicsPipelines`, from Vulkan 1.0.
   * This form makes one, and throws if the driver does not.
   * - Success: VK_SUCCESS, VK_PIPELINE_COMPILE_REQUIRED_EXT
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_INVALID_SHADER_NV,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: pipelineCache (in some cases)
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateGraphicsPipelines.html
   */
  createGraphicsPipelineAsync(
    createInfo: vk.GraphicsPipelineCreateInfo,
    pipelineCache?: vk.PipelineCache | null,
    allocator?: vk.AllocationCallbacks | null,
  ): Promise<vk.Pipeline>;

  /**
   * `vkCreateComputePipelines`, from Vulkan 1.0.
   * - Success: VK_SUCCESS, VK_PIPELINE_COMPILE_REQUIRED_EXT
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_INVALID_SHADER_NV,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: pipelineCache (in some cases)
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateComputePipelines.html
   */
  createComputePipelines(
    pipelineCache: vk.PipelineCache | null | undefined,
    createInfos: readonly vk.ComputePipelineCreateInfo[],
    allocator?: vk.AllocationCallbacks | null,
  ): { result: 'success' | 'pipeline-compile-required-ext'; value: (vk.Pipeline | null)[] };

  /**
   * `vkCreateComputePipelines`, from Vulkan 1.0.
   * This form runs on another thread, and leaves the event loop free.
   * - Success: VK_SUCCESS, VK_PIPELINE_COMPILE_REQUIRED_EXT
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_INVALID_SHADER_NV,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: pipelineCache (in some cases)
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateComputePipelines.html
   */
  createComputePipelinesAsync(
    pipelineCache: vk.PipelineCache | null | undefined,
    createInfos: readonly vk.ComputePipelineCreateInfo[],
    allocator?: vk.AllocationCallbacks | null,
  ): Promise<{ result: 'success' | 'pipeline-compile-required-ext'; value: (vk.Pipeline | null)[] }>;

  /**
   * `vkCreateComputePipelines`, from Vulkan 1.0.
   * This form makes one, and throws if the driver does not.
   * - Success: VK_SUCCESS, VK_PIPELINE_COMPILE_REQUIRED_EXT
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_INVALID_SHADER_NV,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: pipelineCache (in some cases)
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateComputePipelines.html
   */
  createComputePipeline(
    createInfo: vk.ComputePipelineCreateInfo,
    pipelineCache?: vk.PipelineCache | null,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.Pipeline;

  /**
   * `vkCreateComputePipelines`, from Vulkan 1.0.
   * This form makes one, and throws if the driver does not.
   * - Success: VK_SUCCESS, VK_PIPELINE_COMPILE_REQUIRED_EXT
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_INVALID_SHADER_NV,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: pipelineCache (in some cases)
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateComputePipelines.html
   */
  createComputePipelineAsync(
    createInfo: vk.ComputePipelineCreateInfo,
    pipelineCache?: vk.PipelineCache | null,
    allocator?: vk.AllocationCallbacks | null,
  ): Promise<vk.Pipeline>;

  /**
   * `vkDestroyPipeline`, from Vulkan 1.0.
   * The same as `destroy()` on the Pipeline.
   * - Externally synchronised: pipeline
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyPipeline.html
   */
  destroyPipeline(pipeline?: vk.Pipeline | null, allocator?: vk.AllocationCallbacks | null): void;

  /**
   * `vkCreatePipelineLayout`, from Vulkan 1.0.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreatePipelineLayout.html
   */
  createPipelineLayout(
    createInfo: vk.PipelineLayoutCreateInfo,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.PipelineLayout;

  /**
   * `vkDestroyPipelineLayout`, from Vulkan 1.0.
   * The same as `destroy()` on the PipelineLayout.
   * - Externally synchronised: pipelineLayout
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyPipelineLayout.html
   */
  destroyPipelineLayout(
    pipelineLayout?: vk.PipelineLayout | null,
    allocator?: vk.AllocationCallbacks | null,
  ): void;

  /**
   * `vkCreateSampler`, from Vulkan 1.0.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY,
   *   VK_ERROR_INVALID_OPAQUE_CAPTURE_ADDRESS_KHR, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateSampler.html
   */
  createSampler(createInfo: vk.SamplerCreateInfo, allocator?: vk.AllocationCallbacks | null): vk.Sampler;

  /**
   * `vkDestroySampler`, from Vulkan 1.0.
   * The same as `destroy()` on the Sampler.
   * - Externally synchronised: sampler
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroySampler.html
   */
  destroySampler(sampler?: vk.Sampler | null, allocator?: vk.AllocationCallbacks | null): void;

  /**
   * `vkCreateDescriptorSetLayout`, from Vulkan 1.0.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateDescriptorSetLayout.html
   */
  createDescriptorSetLayout(
    createInfo: vk.DescriptorSetLayoutCreateInfo,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.DescriptorSetLayout;

  /**
   * `vkDestroyDescriptorSetLayout`, from Vulkan 1.0.
   * The same as `destroy()` on the DescriptorSetLayout.
   * - Externally synchronised: descriptorSetLayout
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyDescriptorSetLayout.html
   */
  destroyDescriptorSetLayout(
    descriptorSetLayout?: vk.DescriptorSetLayout | null,
    allocator?: vk.AllocationCallbacks | null,
  ): void;

  /**
   * `vkCreateDescriptorPool`, from Vulkan 1.0.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_FRAGMENTATION_EXT,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateDescriptorPool.html
   */
  createDescriptorPool(
    createInfo: vk.DescriptorPoolCreateInfo,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.DescriptorPool;

  /**
   * `vkDestroyDescriptorPool`, from Vulkan 1.0.
   * The same as `destroy()` on the DescriptorPool.
   * - Externally synchronised: descriptorPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyDescriptorPool.html
   */
  destroyDescriptorPool(
    descriptorPool?: vk.DescriptorPool | null,
    allocator?: vk.AllocationCallbacks | null,
  ): void;

  /**
   * `vkResetDescriptorPool`, from Vulkan 1.0.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: descriptorPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkResetDescriptorPool.html
   */
  resetDescriptorPool(descriptorPool: vk.DescriptorPool, flags?: vk.DescriptorPoolResetFlags): void;

  /**
   * `vkAllocateDescriptorSets`, from Vulkan 1.0.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_FRAGMENTED_POOL,
   *   VK_ERROR_OUT_OF_POOL_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: allocateInfo.descriptorPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkAllocateDescriptorSets.html
   */
  allocateDescriptorSets(allocateInfo: vk.DescriptorSetAllocateInfo): vk.DescriptorSet[];

  /**
   * `vkFreeDescriptorSets`, from Vulkan 1.0.
   * The same as `destroy()` on the DescriptorSet.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: descriptorPool, descriptorSets
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkFreeDescriptorSets.html
   */
  freeDescriptorSets(descriptorPool: vk.DescriptorPool, descriptorSets: readonly vk.DescriptorSet[]): void;

  /**
   * `vkUpdateDescriptorSets`, from Vulkan 1.0.
   * - Externally synchronised: descriptorWrites.dstSet (in some cases), descriptorCopies.dstSet (in some cases)
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkUpdateDescriptorSets.html
   */
  updateDescriptorSets(
    descriptorWrites?: readonly vk.WriteDescriptorSet[] | null,
    descriptorCopies?: readonly vk.CopyDescriptorSet[] | null,
  ): void;

  /**
   * `vkCreateFramebuffer`, from Vulkan 1.0.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateFramebuffer.html
   */
  createFramebuffer(
    createInfo: vk.FramebufferCreateInfo,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.Framebuffer;

  /**
   * `vkDestroyFramebuffer`, from Vulkan 1.0.
   * The same as `destroy()` on the Framebuffer.
   * - Externally synchronised: framebuffer
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyFramebuffer.html
   */
  destroyFramebuffer(framebuffer?: vk.Framebuffer | null, allocator?: vk.AllocationCallbacks | null): void;

  /**
   * `vkCreateRenderPass`, from Vulkan 1.0.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateRenderPass.html
   */
  createRenderPass(createInfo: vk.RenderPassCreateInfo, allocator?: vk.AllocationCallbacks | null): vk.RenderPass;

  /**
   * `vkDestroyRenderPass`, from Vulkan 1.0.
   * The same as `destroy()` on the RenderPass.
   * - Externally synchronised: renderPass
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyRenderPass.html
   */
  destroyRenderPass(renderPass?: vk.RenderPass | null, allocator?: vk.AllocationCallbacks | null): void;

  /**
   * `vkGetRenderAreaGranularity`, from Vulkan 1.0.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetRenderAreaGranularity.html
   */
  getRenderAreaGranularity(renderPass: vk.RenderPass): vk.Extent2DOut;

  /**
   * `vkGetRenderingAreaGranularity`, from Vulkan 1.4 or VK_KHR_maintenance5.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetRenderingAreaGranularity.html
   */
  getRenderingAreaGranularity(renderingAreaInfo: vk.RenderingAreaInfo): vk.Extent2DOut;

  /**
   * `vkCreateCommandPool`, from Vulkan 1.0.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateCommandPool.html
   */
  createCommandPool(
    createInfo: vk.CommandPoolCreateInfo,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.CommandPool;

  /**
   * `vkDestroyCommandPool`, from Vulkan 1.0.
   * The same as `destroy()` on the CommandPool.
   * - Externally synchronised: commandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyCommandPool.html
   */
  destroyCommandPool(commandPool?: vk.CommandPool | null, allocator?: vk.AllocationCallbacks | null): void;

  /**
   * `vkResetCommandPool`, from Vulkan 1.0.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: commandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkResetCommandPool.html
   */
  resetCommandPool(commandPool: vk.CommandPool, flags?: vk.CommandPoolResetFlags): void;

  /**
   * `vkAllocateCommandBuffers`, from Vulkan 1.0.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: allocateInfo.commandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkAllocateCommandBuffers.html
   */
  allocateCommandBuffers(allocateInfo: vk.CommandBufferAllocateInfo): vk.CommandBuffer[];

  /**
   * `vkFreeCommandBuffers`, from Vulkan 1.0.
   * The same as `destroy()` on the CommandBuffer.
   * - Externally synchronised: commandPool, commandBuffers
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkFreeCommandBuffers.html
   */
  freeCommandBuffers(commandPool: vk.CommandPool, commandBuffers: readonly vk.CommandBuffer[]): void;

  /**
   * `vkTrimCommandPool`, from Vulkan 1.1 or VK_KHR_maintenance1.
   * - Externally synchronised: commandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkTrimCommandPool.html
   */
  trimCommandPool(commandPool: vk.CommandPool, flags?: vk.CommandPoolTrimFlags): void;

  /**
   * `vkGetDeviceGroupPeerMemoryFeatures`, from Vulkan 1.1 or VK_KHR_device_group.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceGroupPeerMemoryFeatures.html
   */
  getDeviceGroupPeerMemoryFeatures(
    heapIndex: number,
    localDeviceIndex: number,
    remoteDeviceIndex: number,
  ): vk.PeerMemoryFeatureFlagBits[];

  /**
   * `vkBindBufferMemory2`, from Vulkan 1.1 or VK_KHR_bind_memory2.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY,
   *   VK_ERROR_INVALID_OPAQUE_CAPTURE_ADDRESS_KHR, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: bindInfos.buffer
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkBindBufferMemory2.html
   */
  bindBufferMemory2(bindInfos: readonly vk.BindBufferMemoryInfo[]): void;

  /**
   * `vkBindImageMemory2`, from Vulkan 1.1 or VK_KHR_bind_memory2.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: bindInfos.image
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkBindImageMemory2.html
   */
  bindImageMemory2(bindInfos: readonly vk.BindImageMemoryInfo[]): void;

  /**
   * `vkCreateDescriptorUpdateTemplate`, from Vulkan 1.1 or VK_KHR_descriptor_update_template.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateDescriptorUpdateTemplate.html
   */
  createDescriptorUpdateTemplate(
    createInfo: vk.DescriptorUpdateTemplateCreateInfo,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.DescriptorUpdateTemplate;

  /**
   * `vkDestroyDescriptorUpdateTemplate`, from Vulkan 1.1 or VK_KHR_descriptor_update_template.
   * The same as `destroy()` on the DescriptorUpdateTemplate.
   * - Externally synchronised: descriptorUpdateTemplate
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyDescriptorUpdateTemplate.html
   */
  destroyDescriptorUpdateTemplate(
    descriptorUpdateTemplate?: vk.DescriptorUpdateTemplate | null,
    allocator?: vk.AllocationCallbacks | null,
  ): void;

  /**
   * `vkUpdateDescriptorSetWithTemplate`, from Vulkan 1.1 or VK_KHR_descriptor_update_template.
   * - Externally synchronised: descriptorSet (in some cases)
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkUpdateDescriptorSetWithTemplate.html
   */
  updateDescriptorSetWithTemplate(
    descriptorSet: vk.DescriptorSet,
    descriptorUpdateTemplate: vk.DescriptorUpdateTemplate,
    data: vk.Bytes | bigint,
  ): void;

  /**
   * `vkGetBufferMemoryRequirements2`, from Vulkan 1.1 or VK_KHR_get_memory_requirements2.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetBufferMemoryRequirements2.html
   */
  getBufferMemoryRequirements2<Name extends keyof vk.MemoryRequirements2Chain = never>(
    info: vk.BufferMemoryRequirementsInfo2,
    chain?: readonly Name[],
  ): vk.Chained<vk.MemoryRequirements2, vk.MemoryRequirements2Chain, Name>;

  /**
   * `vkGetImageMemoryRequirements2`, from Vulkan 1.1 or VK_KHR_get_memory_requirements2.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetImageMemoryRequirements2.html
   */
  getImageMemoryRequirements2<Name extends keyof vk.MemoryRequirements2Chain = never>(
    info: vk.ImageMemoryRequirementsInfo2,
    chain?: readonly Name[],
  ): vk.Chained<vk.MemoryRequirements2, vk.MemoryRequirements2Chain, Name>;

  /**
   * `vkGetImageSparseMemoryRequirements2`, from Vulkan 1.1 or VK_KHR_get_memory_requirements2.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetImageSparseMemoryRequirements2.html
   */
  getImageSparseMemoryRequirements2(
    info: vk.ImageSparseMemoryRequirementsInfo2,
  ): vk.SparseImageMemoryRequirements2[];

  /**
   * `vkGetDeviceBufferMemoryRequirements`, from Vulkan 1.3 or VK_KHR_maintenance4.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceBufferMemoryRequirements.html
   */
  getDeviceBufferMemoryRequirements<Name extends keyof vk.MemoryRequirements2Chain = never>(
    info: vk.DeviceBufferMemoryRequirements,
    chain?: readonly Name[],
  ): vk.Chained<vk.MemoryRequirements2, vk.MemoryRequirements2Chain, Name>;

  /**
   * `vkGetDeviceImageMemoryRequirements`, from Vulkan 1.3 or VK_KHR_maintenance4.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceImageMemoryRequirements.html
   */
  getDeviceImageMemoryRequirements<Name extends keyof vk.MemoryRequirements2Chain = never>(
    info: vk.DeviceImageMemoryRequirements,
    chain?: readonly Name[],
  ): vk.Chained<vk.MemoryRequirements2, vk.MemoryRequirements2Chain, Name>;

  /**
   * `vkGetDeviceImageSparseMemoryRequirements`, from Vulkan 1.3 or VK_KHR_maintenance4.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceImageSparseMemoryRequirements.html
   */
  getDeviceImageSparseMemoryRequirements(
    info: vk.DeviceImageMemoryRequirements,
  ): vk.SparseImageMemoryRequirements2[];

  /**
   * `vkCreateSamplerYcbcrConversion`, from Vulkan 1.1 or VK_KHR_sampler_ycbcr_conversion.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateSamplerYcbcrConversion.html
   */
  createSamplerYcbcrConversion(
    createInfo: vk.SamplerYcbcrConversionCreateInfo,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.SamplerYcbcrConversion;

  /**
   * `vkDestroySamplerYcbcrConversion`, from Vulkan 1.1 or VK_KHR_sampler_ycbcr_conversion.
   * The same as `destroy()` on the SamplerYcbcrConversion.
   * - Externally synchronised: ycbcrConversion
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroySamplerYcbcrConversion.html
   */
  destroySamplerYcbcrConversion(
    ycbcrConversion?: vk.SamplerYcbcrConversion | null,
    allocator?: vk.AllocationCallbacks | null,
  ): void;

  /**
   * `vkGetDeviceQueue2`, from Vulkan 1.1.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceQueue2.html
   */
  getQueue2(queueInfo: vk.DeviceQueueInfo2): vk.Queue;

  /**
   * `vkGetDescriptorSetLayoutSupport`, from Vulkan 1.1 or VK_KHR_maintenance3.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDescriptorSetLayoutSupport.html
   */
  getDescriptorSetLayoutSupport<Name extends keyof vk.DescriptorSetLayoutSupportChain = never>(
    createInfo: vk.DescriptorSetLayoutCreateInfo,
    chain?: readonly Name[],
  ): vk.Chained<vk.DescriptorSetLayoutSupport, vk.DescriptorSetLayoutSupportChain, Name>;

  /**
   * `vkCreateRenderPass2`, from Vulkan 1.2 or VK_KHR_create_renderpass2.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateRenderPass2.html
   */
  createRenderPass2(
    createInfo: vk.RenderPassCreateInfo2,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.RenderPass;

  /**
   * `vkGetSemaphoreCounterValue`, from Vulkan 1.2 or VK_KHR_timeline_semaphore.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_DEVICE_LOST, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetSemaphoreCounterValue.html
   */
  getSemaphoreCounterValue(semaphore: vk.Semaphore): bigint;

  /**
   * `vkWaitSemaphores`, from Vulkan 1.2 or VK_KHR_timeline_semaphore.
   * - Success: VK_SUCCESS, VK_TIMEOUT
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_DEVICE_LOST, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkWaitSemaphores.html
   */
  waitSemaphores(waitInfo: vk.SemaphoreWaitInfo, timeout: number | bigint): 'success' | 'timeout';

  /**
   * `vkWaitSemaphores`, from Vulkan 1.2 or VK_KHR_timeline_semaphore.
   * This form runs on another thread, and leaves the event loop free.
   * - Success: VK_SUCCESS, VK_TIMEOUT
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_DEVICE_LOST, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkWaitSemaphores.html
   */
  waitSemaphoresAsync(waitInfo: vk.SemaphoreWaitInfo, timeout: number | bigint): Promise<'success' | 'timeout'>;

  /**
   * `vkSignalSemaphore`, from Vulkan 1.2 or VK_KHR_timeline_semaphore.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkSignalSemaphore.html
   */
  signalSemaphore(signalInfo: vk.SemaphoreSignalInfo): void;

  /**
   * `vkGetBufferOpaqueCaptureAddress`, from Vulkan 1.2 or VK_KHR_buffer_device_address.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetBufferOpaqueCaptureAddress.html
   */
  getBufferOpaqueCaptureAddress(info: vk.BufferDeviceAddressInfo): bigint;

  /**
   * `vkGetBufferDeviceAddress`, from Vulkan 1.2 or VK_KHR_buffer_device_address or VK_EXT_buffer_device_address.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetBufferDeviceAddress.html
   */
  getBufferDeviceAddress(info: vk.BufferDeviceAddressInfo): bigint;

  /**
   * `vkGetDeviceMemoryOpaqueCaptureAddress`, from Vulkan 1.2 or VK_KHR_buffer_device_address.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceMemoryOpaqueCaptureAddress.html
   */
  getDeviceMemoryOpaqueCaptureAddress(info: vk.DeviceMemoryOpaqueCaptureAddressInfo): bigint;

  /**
   * `vkCreatePrivateDataSlot`, from Vulkan 1.3 or VK_EXT_private_data.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreatePrivateDataSlot.html
   */
  createPrivateDataSlot(
    createInfo: vk.PrivateDataSlotCreateInfo,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.PrivateDataSlot;

  /**
   * `vkDestroyPrivateDataSlot`, from Vulkan 1.3 or VK_EXT_private_data.
   * The same as `destroy()` on the PrivateDataSlot.
   * - Externally synchronised: privateDataSlot
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyPrivateDataSlot.html
   */
  destroyPrivateDataSlot(
    privateDataSlot?: vk.PrivateDataSlot | null,
    allocator?: vk.AllocationCallbacks | null,
  ): void;

  /**
   * `vkSetPrivateData`, from Vulkan 1.3 or VK_EXT_private_data.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkSetPrivateData.html
   */
  setPrivateData(
    objectType: vk.ObjectType,
    objectHandle: vk.Handle | number | bigint,
    privateDataSlot: vk.PrivateDataSlot,
    data: number | bigint,
  ): void;

  /**
   * `vkGetPrivateData`, from Vulkan 1.3 or VK_EXT_private_data.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPrivateData.html
   */
  getPrivateData(
    objectType: vk.ObjectType,
    objectHandle: vk.Handle | number | bigint,
    privateDataSlot: vk.PrivateDataSlot,
  ): bigint;

  /**
   * `vkCopyMemoryToImage`, from Vulkan 1.4 or VK_EXT_host_image_copy.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_INITIALIZATION_FAILED, VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY,
   *   VK_ERROR_MEMORY_MAP_FAILED, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCopyMemoryToImage.html
   */
  copyMemoryToImage(copyMemoryToImageInfo: vk.CopyMemoryToImageInfo): void;

  /**
   * `vkCopyImageToMemory`, from Vulkan 1.4 or VK_EXT_host_image_copy.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_INITIALIZATION_FAILED, VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY,
   *   VK_ERROR_MEMORY_MAP_FAILED, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCopyImageToMemory.html
   */
  copyImageToMemory(copyImageToMemoryInfo: vk.CopyImageToMemoryInfo): void;

  /**
   * `vkCopyImageToImage`, from Vulkan 1.4 or VK_EXT_host_image_copy.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_INITIALIZATION_FAILED, VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY,
   *   VK_ERROR_MEMORY_MAP_FAILED, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCopyImageToImage.html
   */
  copyImageToImage(copyImageToImageInfo: vk.CopyImageToImageInfo): void;

  /**
   * `vkTransitionImageLayout`, from Vulkan 1.4 or VK_EXT_host_image_copy.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_INITIALIZATION_FAILED, VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY,
   *   VK_ERROR_MEMORY_MAP_FAILED, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkTransitionImageLayout.html
   */
  transitionImageLayout(transitions: readonly vk.HostImageLayoutTransitionInfo[]): void;

  /**
   * `vkGetImageSubresourceLayout2`, from Vulkan 1.4 or VK_KHR_maintenance5 or VK_EXT_host_image_copy or VK_EXT_image_compression_control.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetImageSubresourceLayout2.html
   */
  getImageSubresourceLayout2<Name extends keyof vk.SubresourceLayout2Chain = never>(
    image: vk.Image,
    subresource: vk.ImageSubresource2,
    chain?: readonly Name[],
  ): vk.Chained<vk.SubresourceLayout2, vk.SubresourceLayout2Chain, Name>;

  /**
   * `vkGetDeviceImageSubresourceLayout`, from Vulkan 1.4 or VK_KHR_maintenance5.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceImageSubresourceLayout.html
   */
  getDeviceImageSubresourceLayout<Name extends keyof vk.SubresourceLayout2Chain = never>(
    info: vk.DeviceImageSubresourceInfo,
    chain?: readonly Name[],
  ): vk.Chained<vk.SubresourceLayout2, vk.SubresourceLayout2Chain, Name>;

  /**
   * `vkMapMemory2`, from Vulkan 1.4 or VK_KHR_map_memory2.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_MEMORY_MAP_FAILED,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: memoryMapInfo.memory
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkMapMemory2.html
   */
  mapMemory2(memoryMapInfo: vk.MemoryMapInfo): ArrayBuffer;

  /**
   * `vkUnmapMemory2`, from Vulkan 1.4 or VK_KHR_map_memory2.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_MEMORY_MAP_FAILED, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: memoryUnmapInfo.memory
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkUnmapMemory2.html
   */
  unmapMemory2(memoryUnmapInfo: vk.MemoryUnmapInfo): void;

  /**
   * `vkResetQueryPool`, from Vulkan 1.2 or VK_EXT_host_query_reset.
   * `vkResetQueryPoolEXT` is another name for it. Either finds whichever the driver has.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkResetQueryPool.html
   */
  resetQueryPoolEXT: DeviceCoreCommands['resetQueryPool'];

  /**
   * `vkGetRenderingAreaGranularity`, from Vulkan 1.4 or VK_KHR_maintenance5.
   * `vkGetRenderingAreaGranularityKHR` is another name for it. Either finds whichever the driver has.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetRenderingAreaGranularity.html
   */
  getRenderingAreaGranularityKHR: DeviceCoreCommands['getRenderingAreaGranularity'];

  /**
   * `vkTrimCommandPool`, from Vulkan 1.1 or VK_KHR_maintenance1.
   * `vkTrimCommandPoolKHR` is another name for it. Either finds whichever the driver has.
   * - Externally synchronised: commandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkTrimCommandPool.html
   */
  trimCommandPoolKHR: DeviceCoreCommands['trimCommandPool'];

  /**
   * `vkGetDeviceGroupPeerMemoryFeatures`, from Vulkan 1.1 or VK_KHR_device_group.
   * `vkGetDeviceGroupPeerMemoryFeaturesKHR` is another name for it. Either finds whichever the driver has.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceGroupPeerMemoryFeatures.html
   */
  getDeviceGroupPeerMemoryFeaturesKHR: DeviceCoreCommands['getDeviceGroupPeerMemoryFeatures'];

  /**
   * `vkBindBufferMemory2`, from Vulkan 1.1 or VK_KHR_bind_memory2.
   * `vkBindBufferMemory2KHR` is another name for it. Either finds whichever the driver has.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY,
   *   VK_ERROR_INVALID_OPAQUE_CAPTURE_ADDRESS_KHR, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: bindInfos.buffer
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkBindBufferMemory2.html
   */
  bindBufferMemory2KHR: DeviceCoreCommands['bindBufferMemory2'];

  /**
   * `vkBindImageMemory2`, from Vulkan 1.1 or VK_KHR_bind_memory2.
   * `vkBindImageMemory2KHR` is another name for it. Either finds whichever the driver has.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: bindInfos.image
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkBindImageMemory2.html
   */
  bindImageMemory2KHR: DeviceCoreCommands['bindImageMemory2'];

  /**
   * `vkCreateDescriptorUpdateTemplate`, from Vulkan 1.1 or VK_KHR_descriptor_update_template.
   * `vkCreateDescriptorUpdateTemplateKHR` is another name for it. Either finds whichever the driver has.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateDescriptorUpdateTemplate.html
   */
  createDescriptorUpdateTemplateKHR: DeviceCoreCommands['createDescriptorUpdateTemplate'];

  /**
   * `vkDestroyDescriptorUpdateTemplate`, from Vulkan 1.1 or VK_KHR_descriptor_update_template.
   * `vkDestroyDescriptorUpdateTemplateKHR` is another name for it. Either finds whichever the driver has.
   * - Externally synchronised: descriptorUpdateTemplate
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyDescriptorUpdateTemplate.html
   */
  destroyDescriptorUpdateTemplateKHR: DeviceCoreCommands['destroyDescriptorUpdateTemplate'];

  /**
   * `vkUpdateDescriptorSetWithTemplate`, from Vulkan 1.1 or VK_KHR_descriptor_update_template.
   * `vkUpdateDescriptorSetWithTemplateKHR` is another name for it. Either finds whichever the driver has.
   * - Externally synchronised: descriptorSet (in some cases)
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkUpdateDescriptorSetWithTemplate.html
   */
  updateDescriptorSetWithTemplateKHR: DeviceCoreCommands['updateDescriptorSetWithTemplate'];

  /**
   * `vkGetBufferMemoryRequirements2`, from Vulkan 1.1 or VK_KHR_get_memory_requirements2.
   * `vkGetBufferMemoryRequirements2KHR` is another name for it. Either finds whichever the driver has.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetBufferMemoryRequirements2.html
   */
  getBufferMemoryRequirements2KHR: DeviceCoreCommands['getBufferMemoryRequirements2'];

  /**
   * `vkGetImageMemoryRequirements2`, from Vulkan 1.1 or VK_KHR_get_memory_requirements2.
   * `vkGetImageMemoryRequirements2KHR` is another name for it. Either finds whichever the driver has.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetImageMemoryRequirements2.html
   */
  getImageMemoryRequirements2KHR: DeviceCoreCommands['getImageMemoryRequirements2'];

  /**
   * `vkGetImageSparseMemoryRequirements2`, from Vulkan 1.1 or VK_KHR_get_memory_requirements2.
   * `vkGetImageSparseMemoryRequirements2KHR` is another name for it. Either finds whichever the driver has.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetImageSparseMemoryRequirements2.html
   */
  getImageSparseMemoryRequirements2KHR: DeviceCoreCommands['getImageSparseMemoryRequirements2'];

  /**
   * `vkGetDeviceBufferMemoryRequirements`, from Vulkan 1.3 or VK_KHR_maintenance4.
   * `vkGetDeviceBufferMemoryRequirementsKHR` is another name for it. Either finds whichever the driver has.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceBufferMemoryRequirements.html
   */
  getDeviceBufferMemoryRequirementsKHR: DeviceCoreCommands['getDeviceBufferMemoryRequirements'];

  /**
   * `vkGetDeviceImageMemoryRequirements`, from Vulkan 1.3 or VK_KHR_maintenance4.
   * `vkGetDeviceImageMemoryRequirementsKHR` is another name for it. Either finds whichever the driver has.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceImageMemoryRequirements.html
   */
  getDeviceImageMemoryRequirementsKHR: DeviceCoreCommands['getDeviceImageMemoryRequirements'];

  /**
   * `vkGetDeviceImageSparseMemoryRequirements`, from Vulkan 1.3 or VK_KHR_maintenance4.
   * `vkGetDeviceImageSparseMemoryRequirementsKHR` is another name for it. Either finds whichever the driver has.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceImageSparseMemoryRequirements.html
   */
  getDeviceImageSparseMemoryRequirementsKHR: DeviceCoreCommands['getDeviceImageSparseMemoryRequirements'];

  /**
   * `vkCreateSamplerYcbcrConversion`, from Vulkan 1.1 or VK_KHR_sampler_ycbcr_conversion.
   * `vkCreateSamplerYcbcrConversionKHR` is another name for it. Either finds whichever the driver has.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateSamplerYcbcrConversion.html
   */
  createSamplerYcbcrConversionKHR: DeviceCoreCommands['createSamplerYcbcrConversion'];

  /**
   * `vkDestroySamplerYcbcrConversion`, from Vulkan 1.1 or VK_KHR_sampler_ycbcr_conversion.
   * `vkDestroySamplerYcbcrConversionKHR` is another name for it. Either finds whichever the driver has.
   * - Externally synchronised: ycbcrConversion
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroySamplerYcbcrConversion.html
   */
  destroySamplerYcbcrConversionKHR: DeviceCoreCommands['destroySamplerYcbcrConversion'];

  /**
   * `vkGetDescriptorSetLayoutSupport`, from Vulkan 1.1 or VK_KHR_maintenance3.
   * `vkGetDescriptorSetLayoutSupportKHR` is another name for it. Either finds whichever the driver has.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDescriptorSetLayoutSupport.html
   */
  getDescriptorSetLayoutSupportKHR: DeviceCoreCommands['getDescriptorSetLayoutSupport'];

  /**
   * `vkCreateRenderPass2`, from Vulkan 1.2 or VK_KHR_create_renderpass2.
   * `vkCreateRenderPass2KHR` is another name for it. Either finds whichever the driver has.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateRenderPass2.html
   */
  createRenderPass2KHR: DeviceCoreCommands['createRenderPass2'];

  /**
   * `vkGetSemaphoreCounterValue`, from Vulkan 1.2 or VK_KHR_timeline_semaphore.
   * `vkGetSemaphoreCounterValueKHR` is another name for it. Either finds whichever the driver has.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_DEVICE_LOST, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetSemaphoreCounterValue.html
   */
  getSemaphoreCounterValueKHR: DeviceCoreCommands['getSemaphoreCounterValue'];

  /**
   * `vkWaitSemaphores`, from Vulkan 1.2 or VK_KHR_timeline_semaphore.
   * `vkWaitSemaphoresKHR` is another name for it. Either finds whichever the driver has.
   * - Success: VK_SUCCESS, VK_TIMEOUT
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_DEVICE_LOST, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkWaitSemaphores.html
   */
  waitSemaphoresKHR: DeviceCoreCommands['waitSemaphores'];

  /**
   * `vkWaitSemaphores`, from Vulkan 1.2 or VK_KHR_timeline_semaphore.
   * `vkWaitSemaphoresKHR` is another name for it. Either finds whichever the driver has.
   * - Success: VK_SUCCESS, VK_TIMEOUT
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_DEVICE_LOST, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkWaitSemaphores.html
   */
  waitSemaphoresKHRAsync: DeviceCoreCommands['waitSemaphoresAsync'];

  /**
   * `vkSignalSemaphore`, from Vulkan 1.2 or VK_KHR_timeline_semaphore.
   * `vkSignalSemaphoreKHR` is another name for it. Either finds whichever the driver has.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkSignalSemaphore.html
   */
  signalSemaphoreKHR: DeviceCoreCommands['signalSemaphore'];

  /**
   * `vkGetBufferOpaqueCaptureAddress`, from Vulkan 1.2 or VK_KHR_buffer_device_address.
   * `vkGetBufferOpaqueCaptureAddressKHR` is another name for it. Either finds whichever the driver has.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetBufferOpaqueCaptureAddress.html
   */
  getBufferOpaqueCaptureAddressKHR: DeviceCoreCommands['getBufferOpaqueCaptureAddress'];

  /**
   * `vkGetBufferDeviceAddress`, from Vulkan 1.2 or VK_KHR_buffer_device_address or VK_EXT_buffer_device_address.
   * `vkGetBufferDeviceAddressKHR` is another name for it. Either finds whichever the driver has.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetBufferDeviceAddress.html
   */
  getBufferDeviceAddressKHR: DeviceCoreCommands['getBufferDeviceAddress'];

  /**
   * `vkGetBufferDeviceAddress`, from Vulkan 1.2 or VK_KHR_buffer_device_address or VK_EXT_buffer_device_address.
   * `vkGetBufferDeviceAddressEXT` is another name for it. Either finds whichever the driver has.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetBufferDeviceAddress.html
   */
  getBufferDeviceAddressEXT: DeviceCoreCommands['getBufferDeviceAddress'];

  /**
   * `vkGetDeviceMemoryOpaqueCaptureAddress`, from Vulkan 1.2 or VK_KHR_buffer_device_address.
   * `vkGetDeviceMemoryOpaqueCaptureAddressKHR` is another name for it. Either finds whichever the driver has.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceMemoryOpaqueCaptureAddress.html
   */
  getDeviceMemoryOpaqueCaptureAddressKHR: DeviceCoreCommands['getDeviceMemoryOpaqueCaptureAddress'];

  /**
   * `vkCreatePrivateDataSlot`, from Vulkan 1.3 or VK_EXT_private_data.
   * `vkCreatePrivateDataSlotEXT` is another name for it. Either finds whichever the driver has.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreatePrivateDataSlot.html
   */
  createPrivateDataSlotEXT: DeviceCoreCommands['createPrivateDataSlot'];

  /**
   * `vkDestroyPrivateDataSlot`, from Vulkan 1.3 or VK_EXT_private_data.
   * `vkDestroyPrivateDataSlotEXT` is another name for it. Either finds whichever the driver has.
   * - Externally synchronised: privateDataSlot
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyPrivateDataSlot.html
   */
  destroyPrivateDataSlotEXT: DeviceCoreCommands['destroyPrivateDataSlot'];

  /**
   * `vkSetPrivateData`, from Vulkan 1.3 or VK_EXT_private_data.
   * `vkSetPrivateDataEXT` is another name for it. Either finds whichever the driver has.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkSetPrivateData.html
   */
  setPrivateDataEXT: DeviceCoreCommands['setPrivateData'];

  /**
   * `vkGetPrivateData`, from Vulkan 1.3 or VK_EXT_private_data.
   * `vkGetPrivateDataEXT` is another name for it. Either finds whichever the driver has.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPrivateData.html
   */
  getPrivateDataEXT: DeviceCoreCommands['getPrivateData'];

  /**
   * `vkCopyMemoryToImage`, from Vulkan 1.4 or VK_EXT_host_image_copy.
   * `vkCopyMemoryToImageEXT` is another name for it. Either finds whichever the driver has.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_INITIALIZATION_FAILED, VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY,
   *   VK_ERROR_MEMORY_MAP_FAILED, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCopyMemoryToImage.html
   */
  copyMemoryToImageEXT: DeviceCoreCommands['copyMemoryToImage'];

  /**
   * `vkCopyImageToMemory`, from Vulkan 1.4 or VK_EXT_host_image_copy.
   * `vkCopyImageToMemoryEXT` is another name for it. Either finds whichever the driver has.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_INITIALIZATION_FAILED, VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY,
   *   VK_ERROR_MEMORY_MAP_FAILED, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCopyImageToMemory.html
   */
  copyImageToMemoryEXT: DeviceCoreCommands['copyImageToMemory'];

  /**
   * `vkCopyImageToImage`, from Vulkan 1.4 or VK_EXT_host_image_copy.
   * `vkCopyImageToImageEXT` is another name for it. Either finds whichever the driver has.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_INITIALIZATION_FAILED, VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY,
   *   VK_ERROR_MEMORY_MAP_FAILED, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCopyImageToImage.html
   */
  copyImageToImageEXT: DeviceCoreCommands['copyImageToImage'];

  /**
   * `vkTransitionImageLayout`, from Vulkan 1.4 or VK_EXT_host_image_copy.
   * `vkTransitionImageLayoutEXT` is another name for it. Either finds whichever the driver has.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_INITIALIZATION_FAILED, VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY,
   *   VK_ERROR_MEMORY_MAP_FAILED, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkTransitionImageLayout.html
   */
  transitionImageLayoutEXT: DeviceCoreCommands['transitionImageLayout'];

  /**
   * `vkGetImageSubresourceLayout2`, from Vulkan 1.4 or VK_KHR_maintenance5 or VK_EXT_host_image_copy or VK_EXT_image_compression_control.
   * `vkGetImageSubresourceLayout2KHR` is another name for it. Either finds whichever the driver has.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetImageSubresourceLayout2.html
   */
  getImageSubresourceLayout2KHR: DeviceCoreCommands['getImageSubresourceLayout2'];

  /**
   * `vkGetImageSubresourceLayout2`, from Vulkan 1.4 or VK_KHR_maintenance5 or VK_EXT_host_image_copy or VK_EXT_image_compression_control.
   * `vkGetImageSubresourceLayout2EXT` is another name for it. Either finds whichever the driver has.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetImageSubresourceLayout2.html
   */
  getImageSubresourceLayout2EXT: DeviceCoreCommands['getImageSubresourceLayout2'];

  /**
   * `vkGetDeviceImageSubresourceLayout`, from Vulkan 1.4 or VK_KHR_maintenance5.
   * `vkGetDeviceImageSubresourceLayoutKHR` is another name for it. Either finds whichever the driver has.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceImageSubresourceLayout.html
   */
  getDeviceImageSubresourceLayoutKHR: DeviceCoreCommands['getDeviceImageSubresourceLayout'];

  /**
   * `vkMapMemory2`, from Vulkan 1.4 or VK_KHR_map_memory2.
   * `vkMapMemory2KHR` is another name for it. Either finds whichever the driver has.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_MEMORY_MAP_FAILED,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: memoryMapInfo.memory
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkMapMemory2.html
   */
  mapMemory2KHR: DeviceCoreCommands['mapMemory2'];

  /**
   * `vkUnmapMemory2`, from Vulkan 1.4 or VK_KHR_map_memory2.
   * `vkUnmapMemory2KHR` is another name for it. Either finds whichever the driver has.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_MEMORY_MAP_FAILED, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: memoryUnmapInfo.memory
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkUnmapMemory2.html
   */
  unmapMemory2KHR: DeviceCoreCommands['unmapMemory2'];
}

export abstract class DeviceCoreCommands extends runtime.RootHandle {}

runtime.deferMethods(DeviceCoreCommands, 'device-core', [
  'getDeviceProcAddr destroyDevice getQueue waitIdle waitIdleAsync allocateMemory freeMemory mapMemory',
  'unmapMemory flushMappedMemoryRanges invalidateMappedMemoryRanges getDeviceMemoryCommitment',
  'getBufferMemoryRequirements bindBufferMemory getImageMemoryRequirements bindImageMemory',
  'getImageSparseMemoryRequirements createFence destroyFence resetFences getFenceStatus waitForFences',
  'waitForFencesAsync createSemaphore destroySemaphore createEvent destroyEvent getEventStatus setEvent',
  'resetEvent createQueryPool destroyQueryPool getQueryPoolResults getQueryPoolResultsAsync resetQueryPool',
  'createBuffer destroyBuffer createBufferView destroyBufferView createImage destroyImage',
  'getImageSubresourceLayout createImageView destroyImageView createShaderModule createShaderModuleAsync',
  'destroyShaderModule createPipelineCache destroyPipelineCache getPipelineCacheData mergePipelineCaches',
  'createGraphicsPipelines createGraphicsPipelinesAsync createGraphicsPipeline createGraphicsPipelineAsync',
  'createComputePipelines createComputePipelinesAsync createComputePipeline createComputePipelineAsync',
  'destroyPipeline createPipelineLayout destroyPipelineLayout createSampler destroySampler',
  'createDescriptorSetLayout destroyDescriptorSetLayout createDescriptorPool destroyDescriptorPool',
  'resetDescriptorPool allocateDescriptorSets freeDescriptorSets updateDescriptorSets createFramebuffer',
  'destroyFramebuffer createRenderPass destroyRenderPass getRenderAreaGranularity getRenderingAreaGranularity',
  'createCommandPool destroyCommandPool resetCommandPool allocateCommandBuffers freeCommandBuffers',
  'trimCommandPool getDeviceGroupPeerMemoryFeatures bindBufferMemory2 bindImageMemory2',
  'createDescriptorUpdateTemplate destroyDescriptorUpdateTemplate updateDescriptorSetWithTemplate',
  'getBufferMemoryRequirements2 getImageMemoryRequirements2 getImageSparseMemoryRequirements2',
  'getDeviceBufferMemoryRequirements getDeviceImageMemoryRequirements getDeviceImageSparseMemoryRequirements',
  'createSamplerYcbcrConversion destroySamplerYcbcrConversion getQueue2 getDescriptorSetLayoutSupport',
  'createRenderPass2 getSemaphoreCounterValue waitSemaphores waitSemaphoresAsync signalSemaphore',
  'getBufferOpaqueCaptureAddress getBufferDeviceAddress getDeviceMemoryOpaqueCaptureAddress createPrivateDataSlot',
  'destroyPrivateDataSlot setPrivateData getPrivateData copyMemoryToImage copyImageToMemory copyImageToImage',
  'transitionImageLayout getImageSubresourceLayout2 getDeviceImageSubresourceLayout mapMemory2 unmapMemory2',
], {
  resetQueryPoolEXT: 'resetQueryPool', getRenderingAreaGranularityKHR: 'getRenderingAreaGranularity',
  trimCommandPoolKHR: 'trimCommandPool',
  getDeviceGroupPeerMemoryFeaturesKHR: 'getDeviceGroupPeerMemoryFeatures',
  bindBufferMemory2KHR: 'bindBufferMemory2', bindImageMemory2KHR: 'bindImageMemory2',
  createDescriptorUpdateTemplateKHR: 'createDescriptorUpdateTemplate',
  destroyDescriptorUpdateTemplateKHR: 'destroyDescriptorUpdateTemplate',
  updateDescriptorSetWithTemplateKHR: 'updateDescriptorSetWithTemplate',
  getBufferMemoryRequirements2KHR: 'getBufferMemoryRequirements2',
  getImageMemoryRequirements2KHR: 'getImageMemoryRequirements2',
  getImageSparseMemoryRequirements2KHR: 'getImageSparseMemoryRequirements2',
  getDeviceBufferMemoryRequirementsKHR: 'getDeviceBufferMemoryRequirements',
  getDeviceImageMemoryRequirementsKHR: 'getDeviceImageMemoryRequirements',
  getDeviceImageSparseMemoryRequirementsKHR: 'getDeviceImageSparseMemoryRequirements',
  createSamplerYcbcrConversionKHR: 'createSamplerYcbcrConversion',
  destroySamplerYcbcrConversionKHR: 'destroySamplerYcbcrConversion',
  getDescriptorSetLayoutSupportKHR: 'getDescriptorSetLayoutSupport', createRenderPass2KHR: 'createRenderPass2',
  getSemaphoreCounterValueKHR: 'getSemaphoreCounterValue', waitSemaphoresKHR: 'waitSemaphores',
  waitSemaphoresKHRAsync: 'waitSemaphoresAsync', signalSemaphoreKHR: 'signalSemaphore',
  getBufferOpaqueCaptureAddressKHR: 'getBufferOpaqueCaptureAddress',
  getBufferDeviceAddressKHR: 'getBufferDeviceAddress', getBufferDeviceAddressEXT: 'getBufferDeviceAddress',
  getDeviceMemoryOpaqueCaptureAddressKHR: 'getDeviceMemoryOpaqueCaptureAddress',
  createPrivateDataSlotEXT: 'createPrivateDataSlot', destroyPrivateDataSlotEXT: 'destroyPrivateDataSlot',
  setPrivateDataEXT: 'setPrivateData', getPrivateDataEXT: 'getPrivateData',
  copyMemoryToImageEXT: 'copyMemoryToImage', copyImageToMemoryEXT: 'copyImageToMemory',
  copyImageToImageEXT: 'copyImageToImage', transitionImageLayoutEXT: 'transitionImageLayout',
  getImageSubresourceLayout2KHR: 'getImageSubresourceLayout2',
  getImageSubresourceLayout2EXT: 'getImageSubresourceLayout2',
  getDeviceImageSubresourceLayoutKHR: 'getDeviceImageSubresourceLayout', mapMemory2KHR: 'mapMemory2',
  unmapMemory2KHR: 'unmapMemory2',
});
