// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import { STATE } from '../../runtime/handle-state.ts';
import * as runtime from '../../runtime/index.ts';
import * as tables from '../enum-tables.ts';
import * as kinds from '../kinds.ts';
import * as readers from '../readers/index.ts';
import type * as vk from '../types/index.ts';
import * as writers from '../writers/index.ts';

export abstract class DeviceCoreCommands extends runtime.RootHandle {
  /**
   * `vkGetDeviceProcAddr`, from Vulkan 1.0.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceProcAddr.html
   */
  getDeviceProcAddr(name: string): bigint {
    const at = runtime.begin(this[STATE], 3, 2);
    try {
      runtime.putString(at + 24, name, 'name');
      const from = runtime.invoke(at);
      return runtime.finish(from.u64(runtime.RETURN_VALUE));
    } catch (error) {
      throw runtime.abandon(error, 'getDeviceProcAddr');
    }
  }

  /**
   * `vkDestroyDevice`, from Vulkan 1.0.
   * The same as `destroy()` on the Device.
   * - Externally synchronised: this Device
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyDevice.html
   */
  destroyDevice(allocator?: vk.AllocationCallbacks | null): void {
    runtime.destroySelf(this[STATE], kinds.Device, 'destroyDevice', allocator);
  }

  /**
   * `vkGetDeviceQueue`, from Vulkan 1.0.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceQueue.html
   */
  getQueue(queueFamilyIndex: number, queueIndex: number): vk.Queue {
    const at = runtime.begin(this[STATE], 18, 4);
    try {
      runtime.track(this[STATE]);
      if (typeof queueFamilyIndex === 'number' && (queueFamilyIndex & 0x7fffffff) === queueFamilyIndex) runtime.stream.i32[(at >> 2) + 6] = queueFamilyIndex;
      else runtime.putU32(at + 24, queueFamilyIndex, 'queueFamilyIndex');
      if (typeof queueIndex === 'number' && (queueIndex & 0x7fffffff) === queueIndex) runtime.stream.i32[(at >> 2) + 8] = queueIndex;
      else runtime.putU32(at + 32, queueIndex, 'queueIndex');
      const queueAt = runtime.allocate(at + 40, 8);
      const from = runtime.invoke(at);
      return runtime.finish(runtime.found<vk.Queue>(runtime.readHandle(from, queueAt, kinds.Queue), kinds.Queue));
    } catch (error) {
      throw runtime.abandon(error, 'getQueue');
    }
  }

  /**
   * `vkDeviceWaitIdle`, from Vulkan 1.0.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_DEVICE_LOST, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: all its queues
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDeviceWaitIdle.html
   */
  waitIdle(): void {
    const at = runtime.begin(this[STATE], 21, 1);
    try {
      runtime.waitForTurn(runtime.queuesOf(this[STATE]));
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkDeviceWaitIdle');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'waitIdle');
    }
  }

  /**
   * `vkDeviceWaitIdle`, from Vulkan 1.0.
   * This form runs on another thread, and leaves the event loop free.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_DEVICE_LOST, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: all its queues
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDeviceWaitIdle.html
   */
  async waitIdleAsync(): Promise<void> {
    const at = runtime.beginAsync(this[STATE], 21, 1);
    try {
      return runtime.invokeAsync(at, 'waitIdleAsync', { exclusive: runtime.queuesOf(this[STATE]) }, (from) => {
        runtime.check(from.result, 'vkDeviceWaitIdle');
      });
    } catch (error) {
      throw runtime.abandon(error, 'waitIdleAsync');
    }
  }

  /**
   * `vkAllocateMemory`, from Vulkan 1.0.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_INVALID_EXTERNAL_HANDLE,
   *   VK_ERROR_INVALID_OPAQUE_CAPTURE_ADDRESS_KHR, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkAllocateMemory.html
   */
  allocateMemory(allocateInfo: vk.MemoryAllocateInfo, allocator?: vk.AllocationCallbacks | null): vk.DeviceMemory {
    const at = runtime.begin(this[STATE], 22, 4);
    try {
      const allocateInfoAt = runtime.nextBlock();
      writers.putMemoryAllocateInfo(runtime.allocate(at + 24, 32), allocateInfo, 'allocateInfo');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 32, allocator, 'allocator');
      const memoryAt = runtime.allocate(at + 40, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkAllocateMemory');
      return runtime.finish(runtime.remember(runtime.created<vk.DeviceMemory>(from, memoryAt, kinds.DeviceMemory, this[STATE], 'vkAllocateMemory'), from.size(allocateInfoAt + 16)));
    } catch (error) {
      throw runtime.abandon(error, 'allocateMemory');
    }
  }

  /**
   * `vkFreeMemory`, from Vulkan 1.0.
   * The same as `destroy()` on the DeviceMemory.
   * - Externally synchronised: memory
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkFreeMemory.html
   */
  freeMemory(memory?: vk.DeviceMemory | null, allocator?: vk.AllocationCallbacks | null): void {
    runtime.destroyChild(this[STATE], kinds.DeviceMemory, 'freeMemory', 'memory', memory, allocator);
  }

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
  ): ArrayBuffer {
    const at = runtime.begin(this[STATE], 24, 6);
    try {
      runtime.track(this[STATE]);
      writers.putDeviceMemory(at + 24, memory, 'memory');
      if (typeof offset === 'number' && (offset & 0x7fffffff) === offset) runtime.stream.i32[(at >> 2) + 8] = offset;
      else runtime.putU64(at + 32, offset, 'offset');
      if (typeof size === 'number' && (size & 0x7fffffff) === size) runtime.stream.i32[(at >> 2) + 10] = size;
      else runtime.putU64(at + 40, size, 'size');
      if (flags !== undefined) writers.putMemoryMapFlags(at + 48, flags, 'flags');
      const dataAt = runtime.allocate(at + 56, 8);
      const mapping = runtime.rangeToMap(runtime.stream.memory.size(at + 32), runtime.stream.memory.size(at + 40));
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkMapMemory');
      return runtime.finish(runtime.mapped(mapping, from.u64(dataAt)));
    } catch (error) {
      throw runtime.abandon(error, 'mapMemory');
    }
  }

  /**
   * `vkUnmapMemory`, from Vulkan 1.0.
   * - Externally synchronised: memory
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkUnmapMemory.html
   */
  unmapMemory(memory: vk.DeviceMemory): void {
    const at = runtime.begin(this[STATE], 25, 2);
    try {
      runtime.track(this[STATE]);
      writers.putDeviceMemory(at + 24, memory, 'memory');
      runtime.checkMapped();
      runtime.invoke(at);
      runtime.unmapped();
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'unmapMemory');
    }
  }

  /**
   * `vkFlushMappedMemoryRanges`, from Vulkan 1.0.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkFlushMappedMemoryRanges.html
   */
  flushMappedMemoryRanges(memoryRanges: readonly vk.MappedMemoryRange[]): void {
    const at = runtime.begin(this[STATE], 26, 3);
    try {
      runtime.putWord(at + 24, writers.putMappedMemoryRangeArray(at + 32, memoryRanges, 'memoryRanges'));
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkFlushMappedMemoryRanges');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'flushMappedMemoryRanges');
    }
  }

  /**
   * `vkInvalidateMappedMemoryRanges`, from Vulkan 1.0.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkInvalidateMappedMemoryRanges.html
   */
  invalidateMappedMemoryRanges(memoryRanges: readonly vk.MappedMemoryRange[]): void {
    const at = runtime.begin(this[STATE], 27, 3);
    try {
      runtime.putWord(at + 24, writers.putMappedMemoryRangeArray(at + 32, memoryRanges, 'memoryRanges'));
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkInvalidateMappedMemoryRanges');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'invalidateMappedMemoryRanges');
    }
  }

  /**
   * `vkGetDeviceMemoryCommitment`, from Vulkan 1.0.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceMemoryCommitment.html
   */
  getDeviceMemoryCommitment(memory: vk.DeviceMemory): number {
    const at = runtime.begin(this[STATE], 28, 3);
    try {
      writers.putDeviceMemory(at + 24, memory, 'memory');
      const committedMemoryInBytesAt = runtime.allocate(at + 32, 8);
      const from = runtime.invoke(at);
      return runtime.finish(from.size(committedMemoryInBytesAt));
    } catch (error) {
      throw runtime.abandon(error, 'getDeviceMemoryCommitment');
    }
  }

  /**
   * `vkGetBufferMemoryRequirements`, from Vulkan 1.0.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetBufferMemoryRequirements.html
   */
  getBufferMemoryRequirements(buffer: vk.Buffer): vk.MemoryRequirements {
    const at = runtime.begin(this[STATE], 29, 3);
    try {
      writers.putBuffer(at + 24, buffer, 'buffer');
      const memoryRequirementsAt = runtime.allocate(at + 32, 24);
      const from = runtime.invoke(at);
      return runtime.finish(readers.readMemoryRequirements(from, memoryRequirementsAt));
    } catch (error) {
      throw runtime.abandon(error, 'getBufferMemoryRequirements');
    }
  }

  /**
   * `vkBindBufferMemory`, from Vulkan 1.0.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY,
   *   VK_ERROR_INVALID_OPAQUE_CAPTURE_ADDRESS_KHR, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: buffer
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkBindBufferMemory.html
   */
  bindBufferMemory(buffer: vk.Buffer, memory: vk.DeviceMemory, memoryOffset: number | bigint): void {
    const at = runtime.begin(this[STATE], 30, 4);
    try {
      writers.putBuffer(at + 24, buffer, 'buffer');
      writers.putDeviceMemory(at + 32, memory, 'memory');
      if (typeof memoryOffset === 'number' && (memoryOffset & 0x7fffffff) === memoryOffset) runtime.stream.i32[(at >> 2) + 10] = memoryOffset;
      else runtime.putU64(at + 40, memoryOffset, 'memoryOffset');
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkBindBufferMemory');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'bindBufferMemory');
    }
  }

  /**
   * `vkGetImageMemoryRequirements`, from Vulkan 1.0.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetImageMemoryRequirements.html
   */
  getImageMemoryRequirements(image: vk.Image): vk.MemoryRequirements {
    const at = runtime.begin(this[STATE], 31, 3);
    try {
      writers.putImage(at + 24, image, 'image');
      const memoryRequirementsAt = runtime.allocate(at + 32, 24);
      const from = runtime.invoke(at);
      return runtime.finish(readers.readMemoryRequirements(from, memoryRequirementsAt));
    } catch (error) {
      throw runtime.abandon(error, 'getImageMemoryRequirements');
    }
  }

  /**
   * `vkBindImageMemory`, from Vulkan 1.0.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: image
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkBindImageMemory.html
   */
  bindImageMemory(image: vk.Image, memory: vk.DeviceMemory, memoryOffset: number | bigint): void {
    const at = runtime.begin(this[STATE], 32, 4);
    try {
      writers.putImage(at + 24, image, 'image');
      writers.putDeviceMemory(at + 32, memory, 'memory');
      if (typeof memoryOffset === 'number' && (memoryOffset & 0x7fffffff) === memoryOffset) runtime.stream.i32[(at >> 2) + 10] = memoryOffset;
      else runtime.putU64(at + 40, memoryOffset, 'memoryOffset');
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkBindImageMemory');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'bindImageMemory');
    }
  }

  /**
   * `vkGetImageSparseMemoryRequirements`, from Vulkan 1.0.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetImageSparseMemoryRequirements.html
   */
  getImageSparseMemoryRequirements(image: vk.Image): vk.SparseImageMemoryRequirements[] {
    const at = runtime.begin(this[STATE], 33, 4);
    try {
      writers.putImage(at + 24, image, 'image');
      const query = new runtime.Query();
      const sparseMemoryRequirementCountAt = runtime.allocate(at + 32, 4);
      query.array(at + 40, sparseMemoryRequirementCountAt, 4, 48);
      const from = query.run(at, 'vkGetImageSparseMemoryRequirements');
      return runtime.finish(from.array(at + 40, from.u32(sparseMemoryRequirementCountAt), 48, readers.readSparseImageMemoryRequirements));
    } catch (error) {
      throw runtime.abandon(error, 'getImageSparseMemoryRequirements');
    }
  }

  /**
   * `vkCreateFence`, from Vulkan 1.0.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateFence.html
   */
  createFence(createInfo: vk.FenceCreateInfo, allocator?: vk.AllocationCallbacks | null): vk.Fence {
    const at = runtime.begin(this[STATE], 36, 4);
    try {
      writers.putFenceCreateInfo(runtime.allocate(at + 24, 24), createInfo, 'createInfo');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 32, allocator, 'allocator');
      const fenceAt = runtime.allocate(at + 40, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCreateFence');
      return runtime.finish(runtime.created<vk.Fence>(from, fenceAt, kinds.Fence, this[STATE], 'vkCreateFence'));
    } catch (error) {
      throw runtime.abandon(error, 'createFence');
    }
  }

  /**
   * `vkDestroyFence`, from Vulkan 1.0.
   * The same as `destroy()` on the Fence.
   * - Externally synchronised: fence
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyFence.html
   */
  destroyFence(fence?: vk.Fence | null, allocator?: vk.AllocationCallbacks | null): void {
    runtime.destroyChild(this[STATE], kinds.Fence, 'destroyFence', 'fence', fence, allocator);
  }

  /**
   * `vkResetFences`, from Vulkan 1.0.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: fences
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkResetFences.html
   */
  resetFences(fences: readonly vk.Fence[]): void {
    const at = runtime.begin(this[STATE], 38, 3);
    try {
      runtime.putWord(at + 24, writers.putFenceArray(at + 32, fences, 'fences'));
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkResetFences');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'resetFences');
    }
  }

  /**
   * `vkGetFenceStatus`, from Vulkan 1.0.
   * - Success: VK_SUCCESS, VK_NOT_READY
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_DEVICE_LOST, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetFenceStatus.html
   */
  getFenceStatus(fence: vk.Fence): 'success' | 'not-ready' {
    const at = runtime.begin(this[STATE], 39, 2);
    try {
      writers.putFence(at + 24, fence, 'fence');
      const from = runtime.invoke(at);
      return runtime.finish(runtime.status<'success' | 'not-ready'>(from.result, 'vkGetFenceStatus'));
    } catch (error) {
      throw runtime.abandon(error, 'getFenceStatus');
    }
  }

  /**
   * `vkWaitForFences`, from Vulkan 1.0.
   * - Success: VK_SUCCESS, VK_TIMEOUT
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_DEVICE_LOST, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkWaitForFences.html
   */
  waitForFences(fences: readonly vk.Fence[], waitAll: boolean, timeout: number | bigint): 'success' | 'timeout' {
    const at = runtime.begin(this[STATE], 40, 5);
    try {
      runtime.putBool(at + 40, waitAll, 'waitAll');
      runtime.putU64(at + 48, timeout, 'timeout');
      runtime.putWord(at + 24, writers.putFenceArray(at + 32, fences, 'fences'));
      const from = runtime.invoke(at);
      return runtime.finish(runtime.status<'success' | 'timeout'>(from.result, 'vkWaitForFences'));
    } catch (error) {
      throw runtime.abandon(error, 'waitForFences');
    }
  }

  /**
   * `vkWaitForFences`, from Vulkan 1.0.
   * This form runs on another thread, and leaves the event loop free.
   * - Success: VK_SUCCESS, VK_TIMEOUT
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_DEVICE_LOST, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkWaitForFences.html
   */
  async waitForFencesAsync(
    fences: readonly vk.Fence[],
    waitAll: boolean,
    timeout: number | bigint,
  ): Promise<'success' | 'timeout'> {
    const at = runtime.beginAsync(this[STATE], 40, 5);
    try {
      runtime.putBool(at + 40, waitAll, 'waitAll');
      runtime.putU64(at + 48, timeout, 'timeout');
      runtime.putWord(at + 24, writers.putFenceArray(at + 32, fences, 'fences'));
      return runtime.invokeAsync(at, 'waitForFencesAsync', { timeoutAt: at + 48 }, (from) => {
        return runtime.status<'success' | 'timeout'>(from.result, 'vkWaitForFences');
      });
    } catch (error) {
      throw runtime.abandon(error, 'waitForFencesAsync');
    }
  }

  /**
   * `vkCreateSemaphore`, from Vulkan 1.0.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateSemaphore.html
   */
  createSemaphore(createInfo: vk.SemaphoreCreateInfo, allocator?: vk.AllocationCallbacks | null): vk.Semaphore {
    const at = runtime.begin(this[STATE], 41, 4);
    try {
      writers.putSemaphoreCreateInfo(runtime.allocate(at + 24, 24), createInfo, 'createInfo');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 32, allocator, 'allocator');
      const semaphoreAt = runtime.allocate(at + 40, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCreateSemaphore');
      return runtime.finish(runtime.created<vk.Semaphore>(from, semaphoreAt, kinds.Semaphore, this[STATE], 'vkCreateSemaphore'));
    } catch (error) {
      throw runtime.abandon(error, 'createSemaphore');
    }
  }

  /**
   * `vkDestroySemaphore`, from Vulkan 1.0.
   * The same as `destroy()` on the Semaphore.
   * - Externally synchronised: semaphore
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroySemaphore.html
   */
  destroySemaphore(semaphore?: vk.Semaphore | null, allocator?: vk.AllocationCallbacks | null): void {
    runtime.destroyChild(this[STATE], kinds.Semaphore, 'destroySemaphore', 'semaphore', semaphore, allocator);
  }

  /**
   * `vkCreateEvent`, from Vulkan 1.0.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateEvent.html
   */
  createEvent(createInfo: vk.EventCreateInfo, allocator?: vk.AllocationCallbacks | null): vk.Event {
    const at = runtime.begin(this[STATE], 43, 4);
    try {
      writers.putEventCreateInfo(runtime.allocate(at + 24, 24), createInfo, 'createInfo');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 32, allocator, 'allocator');
      const eventAt = runtime.allocate(at + 40, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCreateEvent');
      return runtime.finish(runtime.created<vk.Event>(from, eventAt, kinds.Event, this[STATE], 'vkCreateEvent'));
    } catch (error) {
      throw runtime.abandon(error, 'createEvent');
    }
  }

  /**
   * `vkDestroyEvent`, from Vulkan 1.0.
   * The same as `destroy()` on the Event.
   * - Externally synchronised: event
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyEvent.html
   */
  destroyEvent(event?: vk.Event | null, allocator?: vk.AllocationCallbacks | null): void {
    runtime.destroyChild(this[STATE], kinds.Event, 'destroyEvent', 'event', event, allocator);
  }

  /**
   * `vkGetEventStatus`, from Vulkan 1.0.
   * - Success: VK_EVENT_SET, VK_EVENT_RESET
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_DEVICE_LOST, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetEventStatus.html
   */
  getEventStatus(event: vk.Event): 'event-set' | 'event-reset' {
    const at = runtime.begin(this[STATE], 45, 2);
    try {
      writers.putEvent(at + 24, event, 'event');
      const from = runtime.invoke(at);
      return runtime.finish(runtime.status<'event-set' | 'event-reset'>(from.result, 'vkGetEventStatus'));
    } catch (error) {
      throw runtime.abandon(error, 'getEventStatus');
    }
  }

  /**
   * `vkSetEvent`, from Vulkan 1.0.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: event
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkSetEvent.html
   */
  setEvent(event: vk.Event): void {
    const at = runtime.begin(this[STATE], 46, 2);
    try {
      writers.putEvent(at + 24, event, 'event');
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkSetEvent');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'setEvent');
    }
  }

  /**
   * `vkResetEvent`, from Vulkan 1.0.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: event
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkResetEvent.html
   */
  resetEvent(event: vk.Event): void {
    const at = runtime.begin(this[STATE], 47, 2);
    try {
      writers.putEvent(at + 24, event, 'event');
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkResetEvent');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'resetEvent');
    }
  }

  /**
   * `vkCreateQueryPool`, from Vulkan 1.0.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateQueryPool.html
   */
  createQueryPool(createInfo: vk.QueryPoolCreateInfo, allocator?: vk.AllocationCallbacks | null): vk.QueryPool {
    const at = runtime.begin(this[STATE], 48, 4);
    try {
      writers.putQueryPoolCreateInfo(runtime.allocate(at + 24, 32), createInfo, 'createInfo');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 32, allocator, 'allocator');
      const queryPoolAt = runtime.allocate(at + 40, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCreateQueryPool');
      return runtime.finish(runtime.created<vk.QueryPool>(from, queryPoolAt, kinds.QueryPool, this[STATE], 'vkCreateQueryPool'));
    } catch (error) {
      throw runtime.abandon(error, 'createQueryPool');
    }
  }

  /**
   * `vkDestroyQueryPool`, from Vulkan 1.0.
   * The same as `destroy()` on the QueryPool.
   * - Externally synchronised: queryPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyQueryPool.html
   */
  destroyQueryPool(queryPool?: vk.QueryPool | null, allocator?: vk.AllocationCallbacks | null): void {
    runtime.destroyChild(this[STATE], kinds.QueryPool, 'destroyQueryPool', 'queryPool', queryPool, allocator);
  }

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
  ): 'success' | 'not-ready' {
    const at = runtime.begin(this[STATE], 50, 8);
    try {
      writers.putQueryPool(at + 24, queryPool, 'queryPool');
      runtime.putU32(at + 32, firstQuery, 'firstQuery');
      runtime.putU32(at + 40, queryCount, 'queryCount');
      runtime.putU64(at + 64, stride, 'stride');
      if (flags !== undefined) writers.putQueryResultFlags(at + 72, flags, 'flags');
      runtime.putWord(at + 48, runtime.putWritableBytes(at + 56, data, 'data'));
      runtime.checkStrided(runtime.stream.memory.size(at + 48), runtime.stream.memory.u32(at + 40), runtime.stream.memory.size(at + 64), 'data');
      const from = runtime.invoke(at);
      return runtime.finish(runtime.status<'success' | 'not-ready'>(from.result, 'vkGetQueryPoolResults'));
    } catch (error) {
      throw runtime.abandon(error, 'getQueryPoolResults');
    }
  }

  /**
   * `vkGetQueryPoolResults`, from Vulkan 1.0.
   * This form runs on another thread, and leaves the event loop free.
   * - Success: VK_SUCCESS, VK_NOT_READY
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_DEVICE_LOST, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetQueryPoolResults.html
   */
  async getQueryPoolResultsAsync(
    queryPool: vk.QueryPool,
    firstQuery: number,
    queryCount: number,
    data: vk.Bytes,
    stride: number | bigint,
    flags?: vk.QueryResultFlags,
  ): Promise<'success' | 'not-ready'> {
    const at = runtime.beginAsync(this[STATE], 50, 8);
    try {
      writers.putQueryPool(at + 24, queryPool, 'queryPool');
      runtime.putU32(at + 32, firstQuery, 'firstQuery');
      runtime.putU32(at + 40, queryCount, 'queryCount');
      runtime.putU64(at + 64, stride, 'stride');
      if (flags !== undefined) writers.putQueryResultFlags(at + 72, flags, 'flags');
      runtime.putWord(at + 48, runtime.putWritableBytes(at + 56, data, 'data'));
      runtime.checkStrided(runtime.stream.memory.size(at + 48), runtime.stream.memory.u32(at + 40), runtime.stream.memory.size(at + 64), 'data');
      return runtime.invokeAsync(at, 'getQueryPoolResultsAsync', {}, (from) => {
        return runtime.status<'success' | 'not-ready'>(from.result, 'vkGetQueryPoolResults');
      });
    } catch (error) {
      throw runtime.abandon(error, 'getQueryPoolResultsAsync');
    }
  }

  /**
   * `vkResetQueryPool`, from Vulkan 1.2 or VK_EXT_host_query_reset.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkResetQueryPool.html
   */
  resetQueryPool(queryPool: vk.QueryPool, firstQuery: number, queryCount: number): void {
    const at = runtime.begin(this[STATE], 51, 4);
    try {
      writers.putQueryPool(at + 24, queryPool, 'queryPool');
      if (typeof firstQuery === 'number' && (firstQuery & 0x7fffffff) === firstQuery) runtime.stream.i32[(at >> 2) + 8] = firstQuery;
      else runtime.putU32(at + 32, firstQuery, 'firstQuery');
      if (typeof queryCount === 'number' && (queryCount & 0x7fffffff) === queryCount) runtime.stream.i32[(at >> 2) + 10] = queryCount;
      else runtime.putU32(at + 40, queryCount, 'queryCount');
      runtime.invoke(at);
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'resetQueryPool');
    }
  }

  /**
   * `vkCreateBuffer`, from Vulkan 1.0.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY,
   *   VK_ERROR_INVALID_OPAQUE_CAPTURE_ADDRESS_KHR, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateBuffer.html
   */
  createBuffer(createInfo: vk.BufferCreateInfo, allocator?: vk.AllocationCallbacks | null): vk.Buffer {
    const at = runtime.begin(this[STATE], 52, 4);
    try {
      writers.putBufferCreateInfo(runtime.allocate(at + 24, 56), createInfo, 'createInfo');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 32, allocator, 'allocator');
      const bufferAt = runtime.allocate(at + 40, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCreateBuffer');
      return runtime.finish(runtime.created<vk.Buffer>(from, bufferAt, kinds.Buffer, this[STATE], 'vkCreateBuffer'));
    } catch (error) {
      throw runtime.abandon(error, 'createBuffer');
    }
  }

  /**
   * `vkDestroyBuffer`, from Vulkan 1.0.
   * The same as `destroy()` on the Buffer.
   * - Externally synchronised: buffer
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyBuffer.html
   */
  destroyBuffer(buffer?: vk.Buffer | null, allocator?: vk.AllocationCallbacks | null): void {
    runtime.destroyChild(this[STATE], kinds.Buffer, 'destroyBuffer', 'buffer', buffer, allocator);
  }

  /**
   * `vkCreateBufferView`, from Vulkan 1.0.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateBufferView.html
   */
  createBufferView(createInfo: vk.BufferViewCreateInfo, allocator?: vk.AllocationCallbacks | null): vk.BufferView {
    const at = runtime.begin(this[STATE], 54, 4);
    try {
      writers.putBufferViewCreateInfo(runtime.allocate(at + 24, 56), createInfo, 'createInfo');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 32, allocator, 'allocator');
      const viewAt = runtime.allocate(at + 40, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCreateBufferView');
      return runtime.finish(runtime.created<vk.BufferView>(from, viewAt, kinds.BufferView, this[STATE], 'vkCreateBufferView'));
    } catch (error) {
      throw runtime.abandon(error, 'createBufferView');
    }
  }

  /**
   * `vkDestroyBufferView`, from Vulkan 1.0.
   * The same as `destroy()` on the BufferView.
   * - Externally synchronised: bufferView
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyBufferView.html
   */
  destroyBufferView(bufferView?: vk.BufferView | null, allocator?: vk.AllocationCallbacks | null): void {
    runtime.destroyChild(this[STATE], kinds.BufferView, 'destroyBufferView', 'bufferView', bufferView, allocator);
  }

  /**
   * `vkCreateImage`, from Vulkan 1.0.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_COMPRESSION_EXHAUSTED_EXT,
   *   VK_ERROR_INVALID_OPAQUE_CAPTURE_ADDRESS_KHR, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateImage.html
   */
  createImage(createInfo: vk.ImageCreateInfo, allocator?: vk.AllocationCallbacks | null): vk.Image {
    const at = runtime.begin(this[STATE], 56, 4);
    try {
      writers.putImageCreateInfo(runtime.allocate(at + 24, 88), createInfo, 'createInfo');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 32, allocator, 'allocator');
      const imageAt = runtime.allocate(at + 40, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCreateImage');
      return runtime.finish(runtime.created<vk.Image>(from, imageAt, kinds.Image, this[STATE], 'vkCreateImage'));
    } catch (error) {
      throw runtime.abandon(error, 'createImage');
    }
  }

  /**
   * `vkDestroyImage`, from Vulkan 1.0.
   * The same as `destroy()` on the Image.
   * - Externally synchronised: image
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyImage.html
   */
  destroyImage(image?: vk.Image | null, allocator?: vk.AllocationCallbacks | null): void {
    runtime.destroyChild(this[STATE], kinds.Image, 'destroyImage', 'image', image, allocator);
  }

  /**
   * `vkGetImageSubresourceLayout`, from Vulkan 1.0.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetImageSubresourceLayout.html
   */
  getImageSubresourceLayout(image: vk.Image, subresource: vk.ImageSubresource): vk.SubresourceLayoutOut {
    const at = runtime.begin(this[STATE], 58, 4);
    try {
      writers.putImage(at + 24, image, 'image');
      writers.putImageSubresource(runtime.allocate(at + 32, 12), subresource, 'subresource');
      const layoutAt = runtime.allocate(at + 40, 40);
      const from = runtime.invoke(at);
      return runtime.finish(readers.readSubresourceLayout(from, layoutAt));
    } catch (error) {
      throw runtime.abandon(error, 'getImageSubresourceLayout');
    }
  }

  /**
   * `vkCreateImageView`, from Vulkan 1.0.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY,
   *   VK_ERROR_INVALID_OPAQUE_CAPTURE_ADDRESS_KHR, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateImageView.html
   */
  createImageView(createInfo: vk.ImageViewCreateInfo, allocator?: vk.AllocationCallbacks | null): vk.ImageView {
    const at = runtime.begin(this[STATE], 59, 4);
    try {
      writers.putImageViewCreateInfo(runtime.allocate(at + 24, 80), createInfo, 'createInfo');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 32, allocator, 'allocator');
      const viewAt = runtime.allocate(at + 40, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCreateImageView');
      return runtime.finish(runtime.created<vk.ImageView>(from, viewAt, kinds.ImageView, this[STATE], 'vkCreateImageView'));
    } catch (error) {
      throw runtime.abandon(error, 'createImageView');
    }
  }

  /**
   * `vkDestroyImageView`, from Vulkan 1.0.
   * The same as `destroy()` on the ImageView.
   * - Externally synchronised: imageView
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyImageView.html
   */
  destroyImageView(imageView?: vk.ImageView | null, allocator?: vk.AllocationCallbacks | null): void {
    runtime.destroyChild(this[STATE], kinds.ImageView, 'destroyImageView', 'imageView', imageView, allocator);
  }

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
  ): vk.ShaderModule {
    const at = runtime.begin(this[STATE], 61, 4);
    try {
      writers.putShaderModuleCreateInfo(runtime.allocate(at + 24, 40), createInfo, 'createInfo');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 32, allocator, 'allocator');
      const shaderModuleAt = runtime.allocate(at + 40, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCreateShaderModule');
      return runtime.finish(runtime.created<vk.ShaderModule>(from, shaderModuleAt, kinds.ShaderModule, this[STATE], 'vkCreateShaderModule'));
    } catch (error) {
      throw runtime.abandon(error, 'createShaderModule');
    }
  }

  /**
   * `vkCreateShaderModule`, from Vulkan 1.0.
   * This form runs on another thread, and leaves the event loop free.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_INVALID_SHADER_NV,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateShaderModule.html
   */
  async createShaderModuleAsync(
    createInfo: vk.ShaderModuleCreateInfo,
    allocator?: vk.AllocationCallbacks | null,
  ): Promise<vk.ShaderModule> {
    const at = runtime.beginAsync(this[STATE], 61, 4);
    try {
      writers.putShaderModuleCreateInfo(runtime.allocate(at + 24, 40), createInfo, 'createInfo');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 32, allocator, 'allocator');
      const shaderModuleAt = runtime.allocate(at + 40, 8);
      return runtime.invokeAsync(at, 'createShaderModuleAsync', {}, (from) => {
        runtime.check(from.result, 'vkCreateShaderModule');
        return runtime.created<vk.ShaderModule>(from, shaderModuleAt, kinds.ShaderModule, this[STATE], 'vkCreateShaderModule');
      });
    } catch (error) {
      throw runtime.abandon(error, 'createShaderModuleAsync');
    }
  }

  /**
   * `vkDestroyShaderModule`, from Vulkan 1.0.
   * The same as `destroy()` on the ShaderModule.
   * - Externally synchronised: shaderModule
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyShaderModule.html
   */
  destroyShaderModule(shaderModule?: vk.ShaderModule | null, allocator?: vk.AllocationCallbacks | null): void {
    runtime.destroyChild(this[STATE], kinds.ShaderModule, 'destroyShaderModule', 'shaderModule', shaderModule, allocator);
  }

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
  ): vk.PipelineCache {
    const at = runtime.begin(this[STATE], 63, 4);
    try {
      writers.putPipelineCacheCreateInfo(runtime.allocate(at + 24, 40), createInfo, 'createInfo');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 32, allocator, 'allocator');
      const pipelineCacheAt = runtime.allocate(at + 40, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCreatePipelineCache');
      return runtime.finish(runtime.created<vk.PipelineCache>(from, pipelineCacheAt, kinds.PipelineCache, this[STATE], 'vkCreatePipelineCache'));
    } catch (error) {
      throw runtime.abandon(error, 'createPipelineCache');
    }
  }

  /**
   * `vkDestroyPipelineCache`, from Vulkan 1.0.
   * The same as `destroy()` on the PipelineCache.
   * - Externally synchronised: pipelineCache
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyPipelineCache.html
   */
  destroyPipelineCache(pipelineCache?: vk.PipelineCache | null, allocator?: vk.AllocationCallbacks | null): void {
    runtime.destroyChild(this[STATE], kinds.PipelineCache, 'destroyPipelineCache', 'pipelineCache', pipelineCache, allocator);
  }

  /**
   * `vkGetPipelineCacheData`, from Vulkan 1.0.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPipelineCacheData.html
   */
  getPipelineCacheData(pipelineCache: vk.PipelineCache): Uint8Array {
    const at = runtime.begin(this[STATE], 65, 4);
    try {
      writers.putPipelineCache(at + 24, pipelineCache, 'pipelineCache');
      const query = new runtime.Query();
      const dataSizeAt = runtime.allocate(at + 32, 8);
      query.array(at + 40, dataSizeAt, 8, 1);
      const from = query.run(at, 'vkGetPipelineCacheData');
      runtime.check(from.result, 'vkGetPipelineCacheData');
      return runtime.finish(from.blob(at + 40, from.size(dataSizeAt)));
    } catch (error) {
      throw runtime.abandon(error, 'getPipelineCacheData');
    }
  }

  /**
   * `vkMergePipelineCaches`, from Vulkan 1.0.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: dstCache (in some cases)
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkMergePipelineCaches.html
   */
  mergePipelineCaches(dstCache: vk.PipelineCache, srcCaches: readonly vk.PipelineCache[]): void {
    const at = runtime.begin(this[STATE], 66, 4);
    try {
      writers.putPipelineCache(at + 24, dstCache, 'dstCache');
      runtime.putWord(at + 32, writers.putPipelineCacheArray(at + 40, srcCaches, 'srcCaches'));
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkMergePipelineCaches');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'mergePipelineCaches');
    }
  }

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
  ): { result: 'success' | 'pipeline-compile-required-ext'; value: (vk.Pipeline | null)[] } {
    const at = runtime.begin(this[STATE], 72, 6);
    try {
      runtime.track(this[STATE], kinds.Pipeline);
      if (pipelineCache !== undefined && pipelineCache !== null) writers.putPipelineCache(at + 24, pipelineCache, 'pipelineCache');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 48, allocator, 'allocator');
      runtime.putWord(at + 32, writers.putGraphicsPipelineCreateInfoArray(at + 40, createInfos, 'createInfos'));
      const pipelinesCount = runtime.stream.memory.u32(at + 32);
      const pipelinesAt = runtime.allocateArray(at + 56, pipelinesCount * 8);
      const from = runtime.invoke(at);
      const output = from.fixedArray(pipelinesAt, pipelinesCount, 8, (from, at) => runtime.createdOrNull<vk.Pipeline>(from, at, kinds.Pipeline, this[STATE]));
      const result = runtime.status<'success' | 'pipeline-compile-required-ext'>(from.result, 'vkCreateGraphicsPipelines');
      return runtime.finish({ result, value: output });
    } catch (error) {
      throw runtime.abandon(error, 'createGraphicsPipelines');
    }
  }

  /**
   * `vkCreateGraphicsPipelines`, from Vulkan 1.0.
   * This form runs on another thread, and leaves the event loop free.
   * - Success: VK_SUCCESS, VK_PIPELINE_COMPILE_REQUIRED_EXT
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_INVALID_SHADER_NV,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: pipelineCache (in some cases)
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateGraphicsPipelines.html
   */
  async createGraphicsPipelinesAsync(
    pipelineCache: vk.PipelineCache | null | undefined,
    createInfos: readonly vk.GraphicsPipelineCreateInfo[],
    allocator?: vk.AllocationCallbacks | null,
  ): Promise<{ result: 'success' | 'pipeline-compile-required-ext'; value: (vk.Pipeline | null)[] }> {
    const at = runtime.beginAsync(this[STATE], 72, 6);
    try {
      if (pipelineCache !== undefined && pipelineCache !== null) writers.putPipelineCache(at + 24, pipelineCache, 'pipelineCache');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 48, allocator, 'allocator');
      runtime.putWord(at + 32, writers.putGraphicsPipelineCreateInfoArray(at + 40, createInfos, 'createInfos'));
      const pipelinesCount = runtime.stream.memory.u32(at + 32);
      const pipelinesAt = runtime.allocateArray(at + 56, pipelinesCount * 8);
      return runtime.invokeAsync(at, 'createGraphicsPipelinesAsync', {}, (from) => {
        const output = from.fixedArray(pipelinesAt, pipelinesCount, 8, (from, at) => runtime.createdOrNull<vk.Pipeline>(from, at, kinds.Pipeline, this[STATE]));
        const result = runtime.status<'success' | 'pipeline-compile-required-ext'>(from.result, 'vkCreateGraphicsPipelines');
        return { result, value: output };
      });
    } catch (error) {
      throw runtime.abandon(error, 'createGraphicsPipelinesAsync');
    }
  }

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
  ): vk.Pipeline {
    try {
      return runtime.theOnly(this.createGraphicsPipelines(pipelineCache, [createInfo], allocator), 'vkCreateGraphicsPipelines');
    } catch (error) {
      throw runtime.inSingular(error, 'createGraphicsPipelines', 'createGraphicsPipeline', 'createInfos');
    }
  }

  /**
   * `vkCreateGraphicsPipelines`, from Vulkan 1.0.
   * This form makes one, and throws if the driver does not.
   * - Success: VK_SUCCESS, VK_PIPELINE_COMPILE_REQUIRED_EXT
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_INVALID_SHADER_NV,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: pipelineCache (in some cases)
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateGraphicsPipelines.html
   */
  async createGraphicsPipelineAsync(
    createInfo: vk.GraphicsPipelineCreateInfo,
    pipelineCache?: vk.PipelineCache | null,
    allocator?: vk.AllocationCallbacks | null,
  ): Promise<vk.Pipeline> {
    try {
      return runtime.theOnly(await this.createGraphicsPipelinesAsync(pipelineCache, [createInfo], allocator), 'vkCreateGraphicsPipelines');
    } catch (error) {
      throw runtime.inSingular(error, 'createGraphicsPipelinesAsync', 'createGraphicsPipelineAsync', 'createInfos');
    }
  }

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
  ): { result: 'success' | 'pipeline-compile-required-ext'; value: (vk.Pipeline | null)[] } {
    const at = runtime.begin(this[STATE], 73, 6);
    try {
      runtime.track(this[STATE], kinds.Pipeline);
      if (pipelineCache !== undefined && pipelineCache !== null) writers.putPipelineCache(at + 24, pipelineCache, 'pipelineCache');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 48, allocator, 'allocator');
      runtime.putWord(at + 32, writers.putComputePipelineCreateInfoArray(at + 40, createInfos, 'createInfos'));
      const pipelinesCount = runtime.stream.memory.u32(at + 32);
      const pipelinesAt = runtime.allocateArray(at + 56, pipelinesCount * 8);
      const from = runtime.invoke(at);
      const output = from.fixedArray(pipelinesAt, pipelinesCount, 8, (from, at) => runtime.createdOrNull<vk.Pipeline>(from, at, kinds.Pipeline, this[STATE]));
      const result = runtime.status<'success' | 'pipeline-compile-required-ext'>(from.result, 'vkCreateComputePipelines');
      return runtime.finish({ result, value: output });
    } catch (error) {
      throw runtime.abandon(error, 'createComputePipelines');
    }
  }

  /**
   * `vkCreateComputePipelines`, from Vulkan 1.0.
   * This form runs on another thread, and leaves the event loop free.
   * - Success: VK_SUCCESS, VK_PIPELINE_COMPILE_REQUIRED_EXT
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_INVALID_SHADER_NV,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: pipelineCache (in some cases)
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateComputePipelines.html
   */
  async createComputePipelinesAsync(
    pipelineCache: vk.PipelineCache | null | undefined,
    createInfos: readonly vk.ComputePipelineCreateInfo[],
    allocator?: vk.AllocationCallbacks | null,
  ): Promise<{ result: 'success' | 'pipeline-compile-required-ext'; value: (vk.Pipeline | null)[] }> {
    const at = runtime.beginAsync(this[STATE], 73, 6);
    try {
      if (pipelineCache !== undefined && pipelineCache !== null) writers.putPipelineCache(at + 24, pipelineCache, 'pipelineCache');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 48, allocator, 'allocator');
      runtime.putWord(at + 32, writers.putComputePipelineCreateInfoArray(at + 40, createInfos, 'createInfos'));
      const pipelinesCount = runtime.stream.memory.u32(at + 32);
      const pipelinesAt = runtime.allocateArray(at + 56, pipelinesCount * 8);
      return runtime.invokeAsync(at, 'createComputePipelinesAsync', {}, (from) => {
        const output = from.fixedArray(pipelinesAt, pipelinesCount, 8, (from, at) => runtime.createdOrNull<vk.Pipeline>(from, at, kinds.Pipeline, this[STATE]));
        const result = runtime.status<'success' | 'pipeline-compile-required-ext'>(from.result, 'vkCreateComputePipelines');
        return { result, value: output };
      });
    } catch (error) {
      throw runtime.abandon(error, 'createComputePipelinesAsync');
    }
  }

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
  ): vk.Pipeline {
    try {
      return runtime.theOnly(this.createComputePipelines(pipelineCache, [createInfo], allocator), 'vkCreateComputePipelines');
    } catch (error) {
      throw runtime.inSingular(error, 'createComputePipelines', 'createComputePipeline', 'createInfos');
    }
  }

  /**
   * `vkCreateComputePipelines`, from Vulkan 1.0.
   * This form makes one, and throws if the driver does not.
   * - Success: VK_SUCCESS, VK_PIPELINE_COMPILE_REQUIRED_EXT
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_INVALID_SHADER_NV,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: pipelineCache (in some cases)
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateComputePipelines.html
   */
  async createComputePipelineAsync(
    createInfo: vk.ComputePipelineCreateInfo,
    pipelineCache?: vk.PipelineCache | null,
    allocator?: vk.AllocationCallbacks | null,
  ): Promise<vk.Pipeline> {
    try {
      return runtime.theOnly(await this.createComputePipelinesAsync(pipelineCache, [createInfo], allocator), 'vkCreateComputePipelines');
    } catch (error) {
      throw runtime.inSingular(error, 'createComputePipelinesAsync', 'createComputePipelineAsync', 'createInfos');
    }
  }

  /**
   * `vkDestroyPipeline`, from Vulkan 1.0.
   * The same as `destroy()` on the Pipeline.
   * - Externally synchronised: pipeline
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyPipeline.html
   */
  destroyPipeline(pipeline?: vk.Pipeline | null, allocator?: vk.AllocationCallbacks | null): void {
    runtime.destroyChild(this[STATE], kinds.Pipeline, 'destroyPipeline', 'pipeline', pipeline, allocator);
  }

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
  ): vk.PipelineLayout {
    const at = runtime.begin(this[STATE], 76, 4);
    try {
      writers.putPipelineLayoutCreateInfo(runtime.allocate(at + 24, 48), createInfo, 'createInfo');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 32, allocator, 'allocator');
      const pipelineLayoutAt = runtime.allocate(at + 40, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCreatePipelineLayout');
      return runtime.finish(runtime.created<vk.PipelineLayout>(from, pipelineLayoutAt, kinds.PipelineLayout, this[STATE], 'vkCreatePipelineLayout'));
    } catch (error) {
      throw runtime.abandon(error, 'createPipelineLayout');
    }
  }

  /**
   * `vkDestroyPipelineLayout`, from Vulkan 1.0.
   * The same as `destroy()` on the PipelineLayout.
   * - Externally synchronised: pipelineLayout
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyPipelineLayout.html
   */
  destroyPipelineLayout(
    pipelineLayout?: vk.PipelineLayout | null,
    allocator?: vk.AllocationCallbacks | null,
  ): void {
    runtime.destroyChild(this[STATE], kinds.PipelineLayout, 'destroyPipelineLayout', 'pipelineLayout', pipelineLayout, allocator);
  }

  /**
   * `vkCreateSampler`, from Vulkan 1.0.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY,
   *   VK_ERROR_INVALID_OPAQUE_CAPTURE_ADDRESS_KHR, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateSampler.html
   */
  createSampler(createInfo: vk.SamplerCreateInfo, allocator?: vk.AllocationCallbacks | null): vk.Sampler {
    const at = runtime.begin(this[STATE], 78, 4);
    try {
      writers.putSamplerCreateInfo(runtime.allocate(at + 24, 80), createInfo, 'createInfo');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 32, allocator, 'allocator');
      const samplerAt = runtime.allocate(at + 40, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCreateSampler');
      return runtime.finish(runtime.created<vk.Sampler>(from, samplerAt, kinds.Sampler, this[STATE], 'vkCreateSampler'));
    } catch (error) {
      throw runtime.abandon(error, 'createSampler');
    }
  }

  /**
   * `vkDestroySampler`, from Vulkan 1.0.
   * The same as `destroy()` on the Sampler.
   * - Externally synchronised: sampler
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroySampler.html
   */
  destroySampler(sampler?: vk.Sampler | null, allocator?: vk.AllocationCallbacks | null): void {
    runtime.destroyChild(this[STATE], kinds.Sampler, 'destroySampler', 'sampler', sampler, allocator);
  }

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
  ): vk.DescriptorSetLayout {
    const at = runtime.begin(this[STATE], 80, 4);
    try {
      writers.putDescriptorSetLayoutCreateInfo(runtime.allocate(at + 24, 32), createInfo, 'createInfo');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 32, allocator, 'allocator');
      const setLayoutAt = runtime.allocate(at + 40, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCreateDescriptorSetLayout');
      return runtime.finish(runtime.created<vk.DescriptorSetLayout>(from, setLayoutAt, kinds.DescriptorSetLayout, this[STATE], 'vkCreateDescriptorSetLayout'));
    } catch (error) {
      throw runtime.abandon(error, 'createDescriptorSetLayout');
    }
  }

  /**
   * `vkDestroyDescriptorSetLayout`, from Vulkan 1.0.
   * The same as `destroy()` on the DescriptorSetLayout.
   * - Externally synchronised: descriptorSetLayout
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyDescriptorSetLayout.html
   */
  destroyDescriptorSetLayout(
    descriptorSetLayout?: vk.DescriptorSetLayout | null,
    allocator?: vk.AllocationCallbacks | null,
  ): void {
    runtime.destroyChild(this[STATE], kinds.DescriptorSetLayout, 'destroyDescriptorSetLayout', 'descriptorSetLayout', descriptorSetLayout, allocator);
  }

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
  ): vk.DescriptorPool {
    const at = runtime.begin(this[STATE], 82, 4);
    try {
      const createInfoAt = runtime.nextBlock();
      writers.putDescriptorPoolCreateInfo(runtime.allocate(at + 24, 40), createInfo, 'createInfo');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 32, allocator, 'allocator');
      const descriptorPoolAt = runtime.allocate(at + 40, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCreateDescriptorPool');
      return runtime.finish(runtime.remember(runtime.created<vk.DescriptorPool>(from, descriptorPoolAt, kinds.DescriptorPool, this[STATE], 'vkCreateDescriptorPool'), from.u32(createInfoAt + 16)));
    } catch (error) {
      throw runtime.abandon(error, 'createDescriptorPool');
    }
  }

  /**
   * `vkDestroyDescriptorPool`, from Vulkan 1.0.
   * The same as `destroy()` on the DescriptorPool.
   * - Externally synchronised: descriptorPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyDescriptorPool.html
   */
  destroyDescriptorPool(
    descriptorPool?: vk.DescriptorPool | null,
    allocator?: vk.AllocationCallbacks | null,
  ): void {
    runtime.destroyChild(this[STATE], kinds.DescriptorPool, 'destroyDescriptorPool', 'descriptorPool', descriptorPool, allocator);
  }

  /**
   * `vkResetDescriptorPool`, from Vulkan 1.0.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: descriptorPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkResetDescriptorPool.html
   */
  resetDescriptorPool(descriptorPool: vk.DescriptorPool, flags?: vk.DescriptorPoolResetFlags): void {
    const at = runtime.begin(this[STATE], 84, 3);
    try {
      runtime.track(this[STATE]);
      writers.putDescriptorPool(at + 24, descriptorPool, 'descriptorPool');
      if (flags !== undefined) runtime.putFlags(at + 32, flags, 'flags', tables.ReservedFlagBits, false);
      const pool = runtime.poolToReset(kinds.DescriptorPool);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkResetDescriptorPool');
      runtime.invalidateChildren(pool);
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'resetDescriptorPool');
    }
  }

  /**
   * `vkAllocateDescriptorSets`, from Vulkan 1.0.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_FRAGMENTED_POOL,
   *   VK_ERROR_OUT_OF_POOL_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: allocateInfo.descriptorPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkAllocateDescriptorSets.html
   */
  allocateDescriptorSets(allocateInfo: vk.DescriptorSetAllocateInfo): vk.DescriptorSet[] {
    const at = runtime.begin(this[STATE], 85, 3);
    try {
      runtime.track(this[STATE], kinds.DescriptorSet);
      const allocateInfoAt = runtime.nextBlock();
      writers.putDescriptorSetAllocateInfo(runtime.allocate(at + 24, 40), allocateInfo, 'allocateInfo');
      const descriptorSetsCount = runtime.stream.memory.u32(allocateInfoAt + 24);
      const descriptorSetsAt = runtime.allocateArray(at + 32, descriptorSetsCount * 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkAllocateDescriptorSets');
      return runtime.finish(from.fixedArray(descriptorSetsAt, descriptorSetsCount, 8, (from, at) => runtime.created<vk.DescriptorSet>(from, at, kinds.DescriptorSet, runtime.ownerOfKind(kinds.DescriptorPool), 'vkAllocateDescriptorSets')));
    } catch (error) {
      throw runtime.abandon(error, 'allocateDescriptorSets');
    }
  }

  /**
   * `vkFreeDescriptorSets`, from Vulkan 1.0.
   * The same as `destroy()` on the DescriptorSet.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: descriptorPool, descriptorSets
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkFreeDescriptorSets.html
   */
  freeDescriptorSets(descriptorPool: vk.DescriptorPool, descriptorSets: readonly vk.DescriptorSet[]): void {
    runtime.destroyFromPool(this[STATE], kinds.DescriptorSet, 'freeDescriptorSets', ['descriptorPool', 'descriptorSets'], descriptorPool, descriptorSets);
  }

  /**
   * `vkUpdateDescriptorSets`, from Vulkan 1.0.
   * - Externally synchronised: descriptorWrites.dstSet (in some cases), descriptorCopies.dstSet (in some cases)
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkUpdateDescriptorSets.html
   */
  updateDescriptorSets(
    descriptorWrites?: readonly vk.WriteDescriptorSet[] | null,
    descriptorCopies?: readonly vk.CopyDescriptorSet[] | null,
  ): void {
    const at = runtime.begin(this[STATE], 87, 5);
    try {
      if (descriptorWrites !== undefined && descriptorWrites !== null) runtime.putWord(at + 24, writers.putWriteDescriptorSetArray(at + 32, descriptorWrites, 'descriptorWrites'));
      if (descriptorCopies !== undefined && descriptorCopies !== null) runtime.putWord(at + 40, writers.putCopyDescriptorSetArray(at + 48, descriptorCopies, 'descriptorCopies'));
      runtime.invoke(at);
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'updateDescriptorSets');
    }
  }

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
  ): vk.Framebuffer {
    const at = runtime.begin(this[STATE], 88, 4);
    try {
      writers.putFramebufferCreateInfo(runtime.allocate(at + 24, 64), createInfo, 'createInfo');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 32, allocator, 'allocator');
      const framebufferAt = runtime.allocate(at + 40, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCreateFramebuffer');
      return runtime.finish(runtime.created<vk.Framebuffer>(from, framebufferAt, kinds.Framebuffer, this[STATE], 'vkCreateFramebuffer'));
    } catch (error) {
      throw runtime.abandon(error, 'createFramebuffer');
    }
  }

  /**
   * `vkDestroyFramebuffer`, from Vulkan 1.0.
   * The same as `destroy()` on the Framebuffer.
   * - Externally synchronised: framebuffer
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyFramebuffer.html
   */
  destroyFramebuffer(framebuffer?: vk.Framebuffer | null, allocator?: vk.AllocationCallbacks | null): void {
    runtime.destroyChild(this[STATE], kinds.Framebuffer, 'destroyFramebuffer', 'framebuffer', framebuffer, allocator);
  }

  /**
   * `vkCreateRenderPass`, from Vulkan 1.0.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateRenderPass.html
   */
  createRenderPass(createInfo: vk.RenderPassCreateInfo, allocator?: vk.AllocationCallbacks | null): vk.RenderPass {
    const at = runtime.begin(this[STATE], 90, 4);
    try {
      writers.putRenderPassCreateInfo(runtime.allocate(at + 24, 64), createInfo, 'createInfo');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 32, allocator, 'allocator');
      const renderPassAt = runtime.allocate(at + 40, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCreateRenderPass');
      return runtime.finish(runtime.created<vk.RenderPass>(from, renderPassAt, kinds.RenderPass, this[STATE], 'vkCreateRenderPass'));
    } catch (error) {
      throw runtime.abandon(error, 'createRenderPass');
    }
  }

  /**
   * `vkDestroyRenderPass`, from Vulkan 1.0.
   * The same as `destroy()` on the RenderPass.
   * - Externally synchronised: renderPass
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyRenderPass.html
   */
  destroyRenderPass(renderPass?: vk.RenderPass | null, allocator?: vk.AllocationCallbacks | null): void {
    runtime.destroyChild(this[STATE], kinds.RenderPass, 'destroyRenderPass', 'renderPass', renderPass, allocator);
  }

  /**
   * `vkGetRenderAreaGranularity`, from Vulkan 1.0.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetRenderAreaGranularity.html
   */
  getRenderAreaGranularity(renderPass: vk.RenderPass): vk.Extent2DOut {
    const at = runtime.begin(this[STATE], 92, 3);
    try {
      writers.putRenderPass(at + 24, renderPass, 'renderPass');
      const granularityAt = runtime.allocate(at + 32, 8);
      const from = runtime.invoke(at);
      return runtime.finish(readers.readExtent2D(from, granularityAt));
    } catch (error) {
      throw runtime.abandon(error, 'getRenderAreaGranularity');
    }
  }

  /**
   * `vkGetRenderingAreaGranularity`, from Vulkan 1.4 or VK_KHR_maintenance5.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetRenderingAreaGranularity.html
   */
  getRenderingAreaGranularity(renderingAreaInfo: vk.RenderingAreaInfo): vk.Extent2DOut {
    const at = runtime.begin(this[STATE], 93, 3);
    try {
      writers.putRenderingAreaInfo(runtime.allocate(at + 24, 40), renderingAreaInfo, 'renderingAreaInfo');
      const granularityAt = runtime.allocate(at + 32, 8);
      const from = runtime.invoke(at);
      return runtime.finish(readers.readExtent2D(from, granularityAt));
    } catch (error) {
      throw runtime.abandon(error, 'getRenderingAreaGranularity');
    }
  }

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
  ): vk.CommandPool {
    const at = runtime.begin(this[STATE], 94, 4);
    try {
      writers.putCommandPoolCreateInfo(runtime.allocate(at + 24, 24), createInfo, 'createInfo');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 32, allocator, 'allocator');
      const commandPoolAt = runtime.allocate(at + 40, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCreateCommandPool');
      return runtime.finish(runtime.created<vk.CommandPool>(from, commandPoolAt, kinds.CommandPool, this[STATE], 'vkCreateCommandPool'));
    } catch (error) {
      throw runtime.abandon(error, 'createCommandPool');
    }
  }

  /**
   * `vkDestroyCommandPool`, from Vulkan 1.0.
   * The same as `destroy()` on the CommandPool.
   * - Externally synchronised: commandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyCommandPool.html
   */
  destroyCommandPool(commandPool?: vk.CommandPool | null, allocator?: vk.AllocationCallbacks | null): void {
    runtime.destroyChild(this[STATE], kinds.CommandPool, 'destroyCommandPool', 'commandPool', commandPool, allocator);
  }

  /**
   * `vkResetCommandPool`, from Vulkan 1.0.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: commandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkResetCommandPool.html
   */
  resetCommandPool(commandPool: vk.CommandPool, flags?: vk.CommandPoolResetFlags): void {
    const at = runtime.begin(this[STATE], 96, 3);
    try {
      writers.putCommandPool(at + 24, commandPool, 'commandPool');
      if (flags !== undefined) writers.putCommandPoolResetFlags(at + 32, flags, 'flags');
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkResetCommandPool');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'resetCommandPool');
    }
  }

  /**
   * `vkAllocateCommandBuffers`, from Vulkan 1.0.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: allocateInfo.commandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkAllocateCommandBuffers.html
   */
  allocateCommandBuffers(allocateInfo: vk.CommandBufferAllocateInfo): vk.CommandBuffer[] {
    const at = runtime.begin(this[STATE], 97, 3);
    try {
      runtime.track(this[STATE], kinds.CommandBuffer);
      const allocateInfoAt = runtime.nextBlock();
      writers.putCommandBufferAllocateInfo(runtime.allocate(at + 24, 32), allocateInfo, 'allocateInfo');
      const commandBuffersCount = runtime.stream.memory.u32(allocateInfoAt + 28);
      const commandBuffersAt = runtime.allocateArray(at + 32, commandBuffersCount * 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkAllocateCommandBuffers');
      return runtime.finish(from.fixedArray(commandBuffersAt, commandBuffersCount, 8, (from, at) => runtime.created<vk.CommandBuffer>(from, at, kinds.CommandBuffer, runtime.ownerOfKind(kinds.CommandPool), 'vkAllocateCommandBuffers')));
    } catch (error) {
      throw runtime.abandon(error, 'allocateCommandBuffers');
    }
  }

  /**
   * `vkFreeCommandBuffers`, from Vulkan 1.0.
   * The same as `destroy()` on the CommandBuffer.
   * - Externally synchronised: commandPool, commandBuffers
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkFreeCommandBuffers.html
   */
  freeCommandBuffers(commandPool: vk.CommandPool, commandBuffers: readonly vk.CommandBuffer[]): void {
    runtime.destroyFromPool(this[STATE], kinds.CommandBuffer, 'freeCommandBuffers', ['commandPool', 'commandBuffers'], commandPool, commandBuffers);
  }

  /**
   * `vkTrimCommandPool`, from Vulkan 1.1 or VK_KHR_maintenance1.
   * - Externally synchronised: commandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkTrimCommandPool.html
   */
  trimCommandPool(commandPool: vk.CommandPool, flags?: vk.CommandPoolTrimFlags): void {
    const at = runtime.begin(this[STATE], 231, 3);
    try {
      writers.putCommandPool(at + 24, commandPool, 'commandPool');
      if (flags !== undefined) runtime.putFlags(at + 32, flags, 'flags', tables.ReservedFlagBits, false);
      runtime.invoke(at);
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'trimCommandPool');
    }
  }

  /**
   * `vkGetDeviceGroupPeerMemoryFeatures`, from Vulkan 1.1 or VK_KHR_device_group.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceGroupPeerMemoryFeatures.html
   */
  getDeviceGroupPeerMemoryFeatures(
    heapIndex: number,
    localDeviceIndex: number,
    remoteDeviceIndex: number,
  ): vk.PeerMemoryFeatureFlagBits[] {
    const at = runtime.begin(this[STATE], 263, 5);
    try {
      if (typeof heapIndex === 'number' && (heapIndex & 0x7fffffff) === heapIndex) runtime.stream.i32[(at >> 2) + 6] = heapIndex;
      else runtime.putU32(at + 24, heapIndex, 'heapIndex');
      if (typeof localDeviceIndex === 'number' && (localDeviceIndex & 0x7fffffff) === localDeviceIndex) runtime.stream.i32[(at >> 2) + 8] = localDeviceIndex;
      else runtime.putU32(at + 32, localDeviceIndex, 'localDeviceIndex');
      if (typeof remoteDeviceIndex === 'number' && (remoteDeviceIndex & 0x7fffffff) === remoteDeviceIndex) runtime.stream.i32[(at >> 2) + 10] = remoteDeviceIndex;
      else runtime.putU32(at + 40, remoteDeviceIndex, 'remoteDeviceIndex');
      const peerMemoryFeaturesAt = runtime.allocate(at + 48, 4);
      const from = runtime.invoke(at);
      return runtime.finish(runtime.flagsOf(from.u32(peerMemoryFeaturesAt), tables.PeerMemoryFeatureFlagBits));
    } catch (error) {
      throw runtime.abandon(error, 'getDeviceGroupPeerMemoryFeatures');
    }
  }

  /**
   * `vkBindBufferMemory2`, from Vulkan 1.1 or VK_KHR_bind_memory2.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY,
   *   VK_ERROR_INVALID_OPAQUE_CAPTURE_ADDRESS_KHR, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: bindInfos.buffer
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkBindBufferMemory2.html
   */
  bindBufferMemory2(bindInfos: readonly vk.BindBufferMemoryInfo[]): void {
    const at = runtime.begin(this[STATE], 264, 3);
    try {
      runtime.putWord(at + 24, writers.putBindBufferMemoryInfoArray(at + 32, bindInfos, 'bindInfos'));
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkBindBufferMemory2');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'bindBufferMemory2');
    }
  }

  /**
   * `vkBindImageMemory2`, from Vulkan 1.1 or VK_KHR_bind_memory2.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: bindInfos.image
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkBindImageMemory2.html
   */
  bindImageMemory2(bindInfos: readonly vk.BindImageMemoryInfo[]): void {
    const at = runtime.begin(this[STATE], 265, 3);
    try {
      runtime.putWord(at + 24, writers.putBindImageMemoryInfoArray(at + 32, bindInfos, 'bindInfos'));
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkBindImageMemory2');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'bindImageMemory2');
    }
  }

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
  ): vk.DescriptorUpdateTemplate {
    const at = runtime.begin(this[STATE], 272, 4);
    try {
      writers.putDescriptorUpdateTemplateCreateInfo(runtime.allocate(at + 24, 72), createInfo, 'createInfo');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 32, allocator, 'allocator');
      const descriptorUpdateTemplateAt = runtime.allocate(at + 40, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCreateDescriptorUpdateTemplate');
      return runtime.finish(runtime.created<vk.DescriptorUpdateTemplate>(from, descriptorUpdateTemplateAt, kinds.DescriptorUpdateTemplate, this[STATE], 'vkCreateDescriptorUpdateTemplate'));
    } catch (error) {
      throw runtime.abandon(error, 'createDescriptorUpdateTemplate');
    }
  }

  /**
   * `vkDestroyDescriptorUpdateTemplate`, from Vulkan 1.1 or VK_KHR_descriptor_update_template.
   * The same as `destroy()` on the DescriptorUpdateTemplate.
   * - Externally synchronised: descriptorUpdateTemplate
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyDescriptorUpdateTemplate.html
   */
  destroyDescriptorUpdateTemplate(
    descriptorUpdateTemplate?: vk.DescriptorUpdateTemplate | null,
    allocator?: vk.AllocationCallbacks | null,
  ): void {
    runtime.destroyChild(this[STATE], kinds.DescriptorUpdateTemplate, 'destroyDescriptorUpdateTemplate', 'descriptorUpdateTemplate', descriptorUpdateTemplate, allocator);
  }

  /**
   * `vkUpdateDescriptorSetWithTemplate`, from Vulkan 1.1 or VK_KHR_descriptor_update_template.
   * - Externally synchronised: descriptorSet (in some cases)
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkUpdateDescriptorSetWithTemplate.html
   */
  updateDescriptorSetWithTemplate(
    descriptorSet: vk.DescriptorSet,
    descriptorUpdateTemplate: vk.DescriptorUpdateTemplate,
    data: vk.Bytes | bigint,
  ): void {
    const at = runtime.begin(this[STATE], 274, 4);
    try {
      writers.putDescriptorSet(at + 24, descriptorSet, 'descriptorSet');
      writers.putDescriptorUpdateTemplate(at + 32, descriptorUpdateTemplate, 'descriptorUpdateTemplate');
      runtime.putMemory(at + 40, data, 'data');
      runtime.invoke(at);
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'updateDescriptorSetWithTemplate');
    }
  }

  /**
   * `vkGetBufferMemoryRequirements2`, from Vulkan 1.1 or VK_KHR_get_memory_requirements2.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetBufferMemoryRequirements2.html
   */
  getBufferMemoryRequirements2<Name extends keyof vk.MemoryRequirements2Chain = never>(
    info: vk.BufferMemoryRequirementsInfo2,
    chain?: readonly Name[],
  ): vk.Chained<vk.MemoryRequirements2, vk.MemoryRequirements2Chain, Name> {
    const at = runtime.begin(this[STATE], 295, 3);
    try {
      writers.putBufferMemoryRequirementsInfo2(runtime.allocate(at + 24, 24), info, 'info');
      const query = new runtime.Query(chain, ['MemoryRequirements2']);
      const memoryRequirementsAt = runtime.allocate(at + 32, 40);
      readers.prepareMemoryRequirements2(memoryRequirementsAt);
      query.chain(memoryRequirementsAt, 'MemoryRequirements2');
      const from = query.run(at, 'vkGetBufferMemoryRequirements2');
      return runtime.finish(runtime.withChain(readers.readMemoryRequirements2(from, memoryRequirementsAt), from, memoryRequirementsAt));
    } catch (error) {
      throw runtime.abandon(error, 'getBufferMemoryRequirements2');
    }
  }

  /**
   * `vkGetImageMemoryRequirements2`, from Vulkan 1.1 or VK_KHR_get_memory_requirements2.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetImageMemoryRequirements2.html
   */
  getImageMemoryRequirements2<Name extends keyof vk.MemoryRequirements2Chain = never>(
    info: vk.ImageMemoryRequirementsInfo2,
    chain?: readonly Name[],
  ): vk.Chained<vk.MemoryRequirements2, vk.MemoryRequirements2Chain, Name> {
    const at = runtime.begin(this[STATE], 296, 3);
    try {
      writers.putImageMemoryRequirementsInfo2(runtime.allocate(at + 24, 24), info, 'info');
      const query = new runtime.Query(chain, ['MemoryRequirements2']);
      const memoryRequirementsAt = runtime.allocate(at + 32, 40);
      readers.prepareMemoryRequirements2(memoryRequirementsAt);
      query.chain(memoryRequirementsAt, 'MemoryRequirements2');
      const from = query.run(at, 'vkGetImageMemoryRequirements2');
      return runtime.finish(runtime.withChain(readers.readMemoryRequirements2(from, memoryRequirementsAt), from, memoryRequirementsAt));
    } catch (error) {
      throw runtime.abandon(error, 'getImageMemoryRequirements2');
    }
  }

  /**
   * `vkGetImageSparseMemoryRequirements2`, from Vulkan 1.1 or VK_KHR_get_memory_requirements2.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetImageSparseMemoryRequirements2.html
   */
  getImageSparseMemoryRequirements2(
    info: vk.ImageSparseMemoryRequirementsInfo2,
  ): vk.SparseImageMemoryRequirements2[] {
    const at = runtime.begin(this[STATE], 297, 4);
    try {
      writers.putImageSparseMemoryRequirementsInfo2(runtime.allocate(at + 24, 24), info, 'info');
      const query = new runtime.Query();
      const sparseMemoryRequirementCountAt = runtime.allocate(at + 32, 4);
      query.array(at + 40, sparseMemoryRequirementCountAt, 4, 64, (at) => { readers.prepareSparseImageMemoryRequirements2(at); });
      const from = query.run(at, 'vkGetImageSparseMemoryRequirements2');
      return runtime.finish(from.array(at + 40, from.u32(sparseMemoryRequirementCountAt), 64, readers.readSparseImageMemoryRequirements2));
    } catch (error) {
      throw runtime.abandon(error, 'getImageSparseMemoryRequirements2');
    }
  }

  /**
   * `vkGetDeviceBufferMemoryRequirements`, from Vulkan 1.3 or VK_KHR_maintenance4.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceBufferMemoryRequirements.html
   */
  getDeviceBufferMemoryRequirements<Name extends keyof vk.MemoryRequirements2Chain = never>(
    info: vk.DeviceBufferMemoryRequirements,
    chain?: readonly Name[],
  ): vk.Chained<vk.MemoryRequirements2, vk.MemoryRequirements2Chain, Name> {
    const at = runtime.begin(this[STATE], 298, 3);
    try {
      writers.putDeviceBufferMemoryRequirements(runtime.allocate(at + 24, 24), info, 'info');
      const query = new runtime.Query(chain, ['MemoryRequirements2']);
      const memoryRequirementsAt = runtime.allocate(at + 32, 40);
      readers.prepareMemoryRequirements2(memoryRequirementsAt);
      query.chain(memoryRequirementsAt, 'MemoryRequirements2');
      const from = query.run(at, 'vkGetDeviceBufferMemoryRequirements');
      return runtime.finish(runtime.withChain(readers.readMemoryRequirements2(from, memoryRequirementsAt), from, memoryRequirementsAt));
    } catch (error) {
      throw runtime.abandon(error, 'getDeviceBufferMemoryRequirements');
    }
  }

  /**
   * `vkGetDeviceImageMemoryRequirements`, from Vulkan 1.3 or VK_KHR_maintenance4.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceImageMemoryRequirements.html
   */
  getDeviceImageMemoryRequirements<Name extends keyof vk.MemoryRequirements2Chain = never>(
    info: vk.DeviceImageMemoryRequirements,
    chain?: readonly Name[],
  ): vk.Chained<vk.MemoryRequirements2, vk.MemoryRequirements2Chain, Name> {
    const at = runtime.begin(this[STATE], 299, 3);
    try {
      writers.putDeviceImageMemoryRequirements(runtime.allocate(at + 24, 32), info, 'info');
      const query = new runtime.Query(chain, ['MemoryRequirements2']);
      const memoryRequirementsAt = runtime.allocate(at + 32, 40);
      readers.prepareMemoryRequirements2(memoryRequirementsAt);
      query.chain(memoryRequirementsAt, 'MemoryRequirements2');
      const from = query.run(at, 'vkGetDeviceImageMemoryRequirements');
      return runtime.finish(runtime.withChain(readers.readMemoryRequirements2(from, memoryRequirementsAt), from, memoryRequirementsAt));
    } catch (error) {
      throw runtime.abandon(error, 'getDeviceImageMemoryRequirements');
    }
  }

  /**
   * `vkGetDeviceImageSparseMemoryRequirements`, from Vulkan 1.3 or VK_KHR_maintenance4.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceImageSparseMemoryRequirements.html
   */
  getDeviceImageSparseMemoryRequirements(
    info: vk.DeviceImageMemoryRequirements,
  ): vk.SparseImageMemoryRequirements2[] {
    const at = runtime.begin(this[STATE], 300, 4);
    try {
      writers.putDeviceImageMemoryRequirements(runtime.allocate(at + 24, 32), info, 'info');
      const query = new runtime.Query();
      const sparseMemoryRequirementCountAt = runtime.allocate(at + 32, 4);
      query.array(at + 40, sparseMemoryRequirementCountAt, 4, 64, (at) => { readers.prepareSparseImageMemoryRequirements2(at); });
      const from = query.run(at, 'vkGetDeviceImageSparseMemoryRequirements');
      return runtime.finish(from.array(at + 40, from.u32(sparseMemoryRequirementCountAt), 64, readers.readSparseImageMemoryRequirements2));
    } catch (error) {
      throw runtime.abandon(error, 'getDeviceImageSparseMemoryRequirements');
    }
  }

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
  ): vk.SamplerYcbcrConversion {
    const at = runtime.begin(this[STATE], 301, 4);
    try {
      writers.putSamplerYcbcrConversionCreateInfo(runtime.allocate(at + 24, 64), createInfo, 'createInfo');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 32, allocator, 'allocator');
      const ycbcrConversionAt = runtime.allocate(at + 40, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCreateSamplerYcbcrConversion');
      return runtime.finish(runtime.created<vk.SamplerYcbcrConversion>(from, ycbcrConversionAt, kinds.SamplerYcbcrConversion, this[STATE], 'vkCreateSamplerYcbcrConversion'));
    } catch (error) {
      throw runtime.abandon(error, 'createSamplerYcbcrConversion');
    }
  }

  /**
   * `vkDestroySamplerYcbcrConversion`, from Vulkan 1.1 or VK_KHR_sampler_ycbcr_conversion.
   * The same as `destroy()` on the SamplerYcbcrConversion.
   * - Externally synchronised: ycbcrConversion
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroySamplerYcbcrConversion.html
   */
  destroySamplerYcbcrConversion(
    ycbcrConversion?: vk.SamplerYcbcrConversion | null,
    allocator?: vk.AllocationCallbacks | null,
  ): void {
    runtime.destroyChild(this[STATE], kinds.SamplerYcbcrConversion, 'destroySamplerYcbcrConversion', 'ycbcrConversion', ycbcrConversion, allocator);
  }

  /**
   * `vkGetDeviceQueue2`, from Vulkan 1.1.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceQueue2.html
   */
  getQueue2(queueInfo: vk.DeviceQueueInfo2): vk.Queue {
    const at = runtime.begin(this[STATE], 303, 3);
    try {
      runtime.track(this[STATE]);
      writers.putDeviceQueueInfo2(runtime.allocate(at + 24, 32), queueInfo, 'queueInfo');
      const queueAt = runtime.allocate(at + 32, 8);
      const from = runtime.invoke(at);
      return runtime.finish(runtime.found<vk.Queue>(runtime.readHandle(from, queueAt, kinds.Queue), kinds.Queue));
    } catch (error) {
      throw runtime.abandon(error, 'getQueue2');
    }
  }

  /**
   * `vkGetDescriptorSetLayoutSupport`, from Vulkan 1.1 or VK_KHR_maintenance3.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDescriptorSetLayoutSupport.html
   */
  getDescriptorSetLayoutSupport<Name extends keyof vk.DescriptorSetLayoutSupportChain = never>(
    createInfo: vk.DescriptorSetLayoutCreateInfo,
    chain?: readonly Name[],
  ): vk.Chained<vk.DescriptorSetLayoutSupport, vk.DescriptorSetLayoutSupportChain, Name> {
    const at = runtime.begin(this[STATE], 308, 3);
    try {
      writers.putDescriptorSetLayoutCreateInfo(runtime.allocate(at + 24, 32), createInfo, 'createInfo');
      const query = new runtime.Query(chain, ['DescriptorSetLayoutSupport']);
      const supportAt = runtime.allocate(at + 32, 24);
      readers.prepareDescriptorSetLayoutSupport(supportAt);
      query.chain(supportAt, 'DescriptorSetLayoutSupport');
      const from = query.run(at, 'vkGetDescriptorSetLayoutSupport');
      return runtime.finish(runtime.withChain(readers.readDescriptorSetLayoutSupport(from, supportAt), from, supportAt));
    } catch (error) {
      throw runtime.abandon(error, 'getDescriptorSetLayoutSupport');
    }
  }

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
  ): vk.RenderPass {
    const at = runtime.begin(this[STATE], 326, 4);
    try {
      writers.putRenderPassCreateInfo2(runtime.allocate(at + 24, 80), createInfo, 'createInfo');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 32, allocator, 'allocator');
      const renderPassAt = runtime.allocate(at + 40, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCreateRenderPass2');
      return runtime.finish(runtime.created<vk.RenderPass>(from, renderPassAt, kinds.RenderPass, this[STATE], 'vkCreateRenderPass2'));
    } catch (error) {
      throw runtime.abandon(error, 'createRenderPass2');
    }
  }

  /**
   * `vkGetSemaphoreCounterValue`, from Vulkan 1.2 or VK_KHR_timeline_semaphore.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_DEVICE_LOST, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetSemaphoreCounterValue.html
   */
  getSemaphoreCounterValue(semaphore: vk.Semaphore): bigint {
    const at = runtime.begin(this[STATE], 330, 3);
    try {
      writers.putSemaphore(at + 24, semaphore, 'semaphore');
      const valueAt = runtime.allocate(at + 32, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkGetSemaphoreCounterValue');
      return runtime.finish(from.u64(valueAt));
    } catch (error) {
      throw runtime.abandon(error, 'getSemaphoreCounterValue');
    }
  }

  /**
   * `vkWaitSemaphores`, from Vulkan 1.2 or VK_KHR_timeline_semaphore.
   * - Success: VK_SUCCESS, VK_TIMEOUT
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_DEVICE_LOST, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkWaitSemaphores.html
   */
  waitSemaphores(waitInfo: vk.SemaphoreWaitInfo, timeout: number | bigint): 'success' | 'timeout' {
    const at = runtime.begin(this[STATE], 331, 3);
    try {
      writers.putSemaphoreWaitInfo(runtime.allocate(at + 24, 40), waitInfo, 'waitInfo');
      runtime.putU64(at + 32, timeout, 'timeout');
      const from = runtime.invoke(at);
      return runtime.finish(runtime.status<'success' | 'timeout'>(from.result, 'vkWaitSemaphores'));
    } catch (error) {
      throw runtime.abandon(error, 'waitSemaphores');
    }
  }

  /**
   * `vkWaitSemaphores`, from Vulkan 1.2 or VK_KHR_timeline_semaphore.
   * This form runs on another thread, and leaves the event loop free.
   * - Success: VK_SUCCESS, VK_TIMEOUT
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_DEVICE_LOST, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkWaitSemaphores.html
   */
  async waitSemaphoresAsync(
    waitInfo: vk.SemaphoreWaitInfo,
    timeout: number | bigint,
  ): Promise<'success' | 'timeout'> {
    const at = runtime.beginAsync(this[STATE], 331, 3);
    try {
      writers.putSemaphoreWaitInfo(runtime.allocate(at + 24, 40), waitInfo, 'waitInfo');
      runtime.putU64(at + 32, timeout, 'timeout');
      return runtime.invokeAsync(at, 'waitSemaphoresAsync', { timeoutAt: at + 32 }, (from) => {
        return runtime.status<'success' | 'timeout'>(from.result, 'vkWaitSemaphores');
      });
    } catch (error) {
      throw runtime.abandon(error, 'waitSemaphoresAsync');
    }
  }

  /**
   * `vkSignalSemaphore`, from Vulkan 1.2 or VK_KHR_timeline_semaphore.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkSignalSemaphore.html
   */
  signalSemaphore(signalInfo: vk.SemaphoreSignalInfo): void {
    const at = runtime.begin(this[STATE], 332, 2);
    try {
      writers.putSemaphoreSignalInfo(runtime.allocate(at + 24, 32), signalInfo, 'signalInfo');
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkSignalSemaphore');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'signalSemaphore');
    }
  }

  /**
   * `vkGetBufferOpaqueCaptureAddress`, from Vulkan 1.2 or VK_KHR_buffer_device_address.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetBufferOpaqueCaptureAddress.html
   */
  getBufferOpaqueCaptureAddress(info: vk.BufferDeviceAddressInfo): bigint {
    const at = runtime.begin(this[STATE], 402, 2);
    try {
      writers.putBufferDeviceAddressInfo(runtime.allocate(at + 24, 24), info, 'info');
      const from = runtime.invoke(at);
      return runtime.finish(from.u64(runtime.RETURN_VALUE));
    } catch (error) {
      throw runtime.abandon(error, 'getBufferOpaqueCaptureAddress');
    }
  }

  /**
   * `vkGetBufferDeviceAddress`, from Vulkan 1.2 or VK_KHR_buffer_device_address or VK_EXT_buffer_device_address.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetBufferDeviceAddress.html
   */
  getBufferDeviceAddress(info: vk.BufferDeviceAddressInfo): bigint {
    const at = runtime.begin(this[STATE], 403, 2);
    try {
      writers.putBufferDeviceAddressInfo(runtime.allocate(at + 24, 24), info, 'info');
      const from = runtime.invoke(at);
      return runtime.finish(from.u64(runtime.RETURN_VALUE));
    } catch (error) {
      throw runtime.abandon(error, 'getBufferDeviceAddress');
    }
  }

  /**
   * `vkGetDeviceMemoryOpaqueCaptureAddress`, from Vulkan 1.2 or VK_KHR_buffer_device_address.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceMemoryOpaqueCaptureAddress.html
   */
  getDeviceMemoryOpaqueCaptureAddress(info: vk.DeviceMemoryOpaqueCaptureAddressInfo): bigint {
    const at = runtime.begin(this[STATE], 415, 2);
    try {
      writers.putDeviceMemoryOpaqueCaptureAddressInfo(runtime.allocate(at + 24, 24), info, 'info');
      const from = runtime.invoke(at);
      return runtime.finish(from.u64(runtime.RETURN_VALUE));
    } catch (error) {
      throw runtime.abandon(error, 'getDeviceMemoryOpaqueCaptureAddress');
    }
  }

  /**
   * `vkCreatePrivateDataSlot`, from Vulkan 1.3 or VK_EXT_private_data.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreatePrivateDataSlot.html
   */
  createPrivateDataSlot(
    createInfo: vk.PrivateDataSlotCreateInfo,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.PrivateDataSlot {
    const at = runtime.begin(this[STATE], 483, 4);
    try {
      writers.putPrivateDataSlotCreateInfo(runtime.allocate(at + 24, 24), createInfo, 'createInfo');
      if (allocator !== undefined && allocator !== null) runtime.putAllocator(at + 32, allocator, 'allocator');
      const privateDataSlotAt = runtime.allocate(at + 40, 8);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCreatePrivateDataSlot');
      return runtime.finish(runtime.created<vk.PrivateDataSlot>(from, privateDataSlotAt, kinds.PrivateDataSlot, this[STATE], 'vkCreatePrivateDataSlot'));
    } catch (error) {
      throw runtime.abandon(error, 'createPrivateDataSlot');
    }
  }

  /**
   * `vkDestroyPrivateDataSlot`, from Vulkan 1.3 or VK_EXT_private_data.
   * The same as `destroy()` on the PrivateDataSlot.
   * - Externally synchronised: privateDataSlot
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyPrivateDataSlot.html
   */
  destroyPrivateDataSlot(
    privateDataSlot?: vk.PrivateDataSlot | null,
    allocator?: vk.AllocationCallbacks | null,
  ): void {
    runtime.destroyChild(this[STATE], kinds.PrivateDataSlot, 'destroyPrivateDataSlot', 'privateDataSlot', privateDataSlot, allocator);
  }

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
  ): void {
    const at = runtime.begin(this[STATE], 485, 5);
    try {
      writers.putObjectType(at + 24, objectType, 'objectType');
      runtime.putAnyHandle(at + 32, objectHandle, 'objectHandle');
      writers.putPrivateDataSlot(at + 40, privateDataSlot, 'privateDataSlot');
      if (typeof data === 'number' && (data & 0x7fffffff) === data) runtime.stream.i32[(at >> 2) + 12] = data;
      else runtime.putU64(at + 48, data, 'data');
      runtime.checkObjectType(objectHandle, 'objectHandle', at + 24);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkSetPrivateData');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'setPrivateData');
    }
  }

  /**
   * `vkGetPrivateData`, from Vulkan 1.3 or VK_EXT_private_data.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPrivateData.html
   */
  getPrivateData(
    objectType: vk.ObjectType,
    objectHandle: vk.Handle | number | bigint,
    privateDataSlot: vk.PrivateDataSlot,
  ): bigint {
    const at = runtime.begin(this[STATE], 486, 5);
    try {
      writers.putObjectType(at + 24, objectType, 'objectType');
      runtime.putAnyHandle(at + 32, objectHandle, 'objectHandle');
      writers.putPrivateDataSlot(at + 40, privateDataSlot, 'privateDataSlot');
      runtime.checkObjectType(objectHandle, 'objectHandle', at + 24);
      const dataAt = runtime.allocate(at + 48, 8);
      const from = runtime.invoke(at);
      return runtime.finish(from.u64(dataAt));
    } catch (error) {
      throw runtime.abandon(error, 'getPrivateData');
    }
  }

  /**
   * `vkCopyMemoryToImage`, from Vulkan 1.4 or VK_EXT_host_image_copy.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_INITIALIZATION_FAILED, VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY,
   *   VK_ERROR_MEMORY_MAP_FAILED, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCopyMemoryToImage.html
   */
  copyMemoryToImage(copyMemoryToImageInfo: vk.CopyMemoryToImageInfo): void {
    const at = runtime.begin(this[STATE], 507, 2);
    try {
      writers.putCopyMemoryToImageInfo(runtime.allocate(at + 24, 48), copyMemoryToImageInfo, 'copyMemoryToImageInfo');
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCopyMemoryToImage');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'copyMemoryToImage');
    }
  }

  /**
   * `vkCopyImageToMemory`, from Vulkan 1.4 or VK_EXT_host_image_copy.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_INITIALIZATION_FAILED, VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY,
   *   VK_ERROR_MEMORY_MAP_FAILED, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCopyImageToMemory.html
   */
  copyImageToMemory(copyImageToMemoryInfo: vk.CopyImageToMemoryInfo): void {
    const at = runtime.begin(this[STATE], 508, 2);
    try {
      writers.putCopyImageToMemoryInfo(runtime.allocate(at + 24, 48), copyImageToMemoryInfo, 'copyImageToMemoryInfo');
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCopyImageToMemory');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'copyImageToMemory');
    }
  }

  /**
   * `vkCopyImageToImage`, from Vulkan 1.4 or VK_EXT_host_image_copy.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_INITIALIZATION_FAILED, VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY,
   *   VK_ERROR_MEMORY_MAP_FAILED, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCopyImageToImage.html
   */
  copyImageToImage(copyImageToImageInfo: vk.CopyImageToImageInfo): void {
    const at = runtime.begin(this[STATE], 509, 2);
    try {
      writers.putCopyImageToImageInfo(runtime.allocate(at + 24, 64), copyImageToImageInfo, 'copyImageToImageInfo');
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCopyImageToImage');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'copyImageToImage');
    }
  }

  /**
   * `vkTransitionImageLayout`, from Vulkan 1.4 or VK_EXT_host_image_copy.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_INITIALIZATION_FAILED, VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY,
   *   VK_ERROR_MEMORY_MAP_FAILED, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkTransitionImageLayout.html
   */
  transitionImageLayout(transitions: readonly vk.HostImageLayoutTransitionInfo[]): void {
    const at = runtime.begin(this[STATE], 510, 3);
    try {
      runtime.putWord(at + 24, writers.putHostImageLayoutTransitionInfoArray(at + 32, transitions, 'transitions'));
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkTransitionImageLayout');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'transitionImageLayout');
    }
  }

  /**
   * `vkGetImageSubresourceLayout2`, from Vulkan 1.4 or VK_KHR_maintenance5 or VK_EXT_host_image_copy or VK_EXT_image_compression_control.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetImageSubresourceLayout2.html
   */
  getImageSubresourceLayout2<Name extends keyof vk.SubresourceLayout2Chain = never>(
    image: vk.Image,
    subresource: vk.ImageSubresource2,
    chain?: readonly Name[],
  ): vk.Chained<vk.SubresourceLayout2, vk.SubresourceLayout2Chain, Name> {
    const at = runtime.begin(this[STATE], 586, 4);
    try {
      writers.putImage(at + 24, image, 'image');
      writers.putImageSubresource2(runtime.allocate(at + 32, 32), subresource, 'subresource');
      const query = new runtime.Query(chain, ['SubresourceLayout2']);
      const layoutAt = runtime.allocate(at + 40, 56);
      readers.prepareSubresourceLayout2(layoutAt);
      query.chain(layoutAt, 'SubresourceLayout2');
      const from = query.run(at, 'vkGetImageSubresourceLayout2');
      return runtime.finish(runtime.withChain(readers.readSubresourceLayout2(from, layoutAt), from, layoutAt));
    } catch (error) {
      throw runtime.abandon(error, 'getImageSubresourceLayout2');
    }
  }

  /**
   * `vkGetDeviceImageSubresourceLayout`, from Vulkan 1.4 or VK_KHR_maintenance5.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceImageSubresourceLayout.html
   */
  getDeviceImageSubresourceLayout<Name extends keyof vk.SubresourceLayout2Chain = never>(
    info: vk.DeviceImageSubresourceInfo,
    chain?: readonly Name[],
  ): vk.Chained<vk.SubresourceLayout2, vk.SubresourceLayout2Chain, Name> {
    const at = runtime.begin(this[STATE], 602, 3);
    try {
      writers.putDeviceImageSubresourceInfo(runtime.allocate(at + 24, 32), info, 'info');
      const query = new runtime.Query(chain, ['SubresourceLayout2']);
      const layoutAt = runtime.allocate(at + 32, 56);
      readers.prepareSubresourceLayout2(layoutAt);
      query.chain(layoutAt, 'SubresourceLayout2');
      const from = query.run(at, 'vkGetDeviceImageSubresourceLayout');
      return runtime.finish(runtime.withChain(readers.readSubresourceLayout2(from, layoutAt), from, layoutAt));
    } catch (error) {
      throw runtime.abandon(error, 'getDeviceImageSubresourceLayout');
    }
  }

  /**
   * `vkMapMemory2`, from Vulkan 1.4 or VK_KHR_map_memory2.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_MEMORY_MAP_FAILED,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: memoryMapInfo.memory
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkMapMemory2.html
   */
  mapMemory2(memoryMapInfo: vk.MemoryMapInfo): ArrayBuffer {
    const at = runtime.begin(this[STATE], 603, 3);
    try {
      runtime.track(this[STATE]);
      const memoryMapInfoAt = runtime.nextBlock();
      writers.putMemoryMapInfo(runtime.allocate(at + 24, 48), memoryMapInfo, 'memoryMapInfo');
      const dataAt = runtime.allocate(at + 32, 8);
      const mapping = runtime.rangeToMap(runtime.stream.memory.size(memoryMapInfoAt + 32), runtime.stream.memory.size(memoryMapInfoAt + 40));
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkMapMemory2');
      return runtime.finish(runtime.mapped(mapping, from.u64(dataAt)));
    } catch (error) {
      throw runtime.abandon(error, 'mapMemory2');
    }
  }

  /**
   * `vkUnmapMemory2`, from Vulkan 1.4 or VK_KHR_map_memory2.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_MEMORY_MAP_FAILED, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: memoryUnmapInfo.memory
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkUnmapMemory2.html
   */
  unmapMemory2(memoryUnmapInfo: vk.MemoryUnmapInfo): void {
    const at = runtime.begin(this[STATE], 604, 2);
    try {
      runtime.track(this[STATE]);
      writers.putMemoryUnmapInfo(runtime.allocate(at + 24, 32), memoryUnmapInfo, 'memoryUnmapInfo');
      runtime.checkMapped();
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkUnmapMemory2');
      runtime.unmapped();
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'unmapMemory2');
    }
  }

  /**
   * `vkResetQueryPool`, from Vulkan 1.2 or VK_EXT_host_query_reset.
   * `vkResetQueryPoolEXT` is another name for it. Either finds whichever the driver has.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkResetQueryPool.html
   */
  declare resetQueryPoolEXT: DeviceCoreCommands['resetQueryPool'];

  /**
   * `vkGetRenderingAreaGranularity`, from Vulkan 1.4 or VK_KHR_maintenance5.
   * `vkGetRenderingAreaGranularityKHR` is another name for it. Either finds whichever the driver has.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetRenderingAreaGranularity.html
   */
  declare getRenderingAreaGranularityKHR: DeviceCoreCommands['getRenderingAreaGranularity'];

  /**
   * `vkTrimCommandPool`, from Vulkan 1.1 or VK_KHR_maintenance1.
   * `vkTrimCommandPoolKHR` is another name for it. Either finds whichever the driver has.
   * - Externally synchronised: commandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkTrimCommandPool.html
   */
  declare trimCommandPoolKHR: DeviceCoreCommands['trimCommandPool'];

  /**
   * `vkGetDeviceGroupPeerMemoryFeatures`, from Vulkan 1.1 or VK_KHR_device_group.
   * `vkGetDeviceGroupPeerMemoryFeaturesKHR` is another name for it. Either finds whichever the driver has.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceGroupPeerMemoryFeatures.html
   */
  declare getDeviceGroupPeerMemoryFeaturesKHR: DeviceCoreCommands['getDeviceGroupPeerMemoryFeatures'];

  /**
   * `vkBindBufferMemory2`, from Vulkan 1.1 or VK_KHR_bind_memory2.
   * `vkBindBufferMemory2KHR` is another name for it. Either finds whichever the driver has.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY,
   *   VK_ERROR_INVALID_OPAQUE_CAPTURE_ADDRESS_KHR, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: bindInfos.buffer
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkBindBufferMemory2.html
   */
  declare bindBufferMemory2KHR: DeviceCoreCommands['bindBufferMemory2'];

  /**
   * `vkBindImageMemory2`, from Vulkan 1.1 or VK_KHR_bind_memory2.
   * `vkBindImageMemory2KHR` is another name for it. Either finds whichever the driver has.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: bindInfos.image
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkBindImageMemory2.html
   */
  declare bindImageMemory2KHR: DeviceCoreCommands['bindImageMemory2'];

  /**
   * `vkCreateDescriptorUpdateTemplate`, from Vulkan 1.1 or VK_KHR_descriptor_update_template.
   * `vkCreateDescriptorUpdateTemplateKHR` is another name for it. Either finds whichever the driver has.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateDescriptorUpdateTemplate.html
   */
  declare createDescriptorUpdateTemplateKHR: DeviceCoreCommands['createDescriptorUpdateTemplate'];

  /**
   * `vkDestroyDescriptorUpdateTemplate`, from Vulkan 1.1 or VK_KHR_descriptor_update_template.
   * `vkDestroyDescriptorUpdateTemplateKHR` is another name for it. Either finds whichever the driver has.
   * - Externally synchronised: descriptorUpdateTemplate
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyDescriptorUpdateTemplate.html
   */
  declare destroyDescriptorUpdateTemplateKHR: DeviceCoreCommands['destroyDescriptorUpdateTemplate'];

  /**
   * `vkUpdateDescriptorSetWithTemplate`, from Vulkan 1.1 or VK_KHR_descriptor_update_template.
   * `vkUpdateDescriptorSetWithTemplateKHR` is another name for it. Either finds whichever the driver has.
   * - Externally synchronised: descriptorSet (in some cases)
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkUpdateDescriptorSetWithTemplate.html
   */
  declare updateDescriptorSetWithTemplateKHR: DeviceCoreCommands['updateDescriptorSetWithTemplate'];

  /**
   * `vkGetBufferMemoryRequirements2`, from Vulkan 1.1 or VK_KHR_get_memory_requirements2.
   * `vkGetBufferMemoryRequirements2KHR` is another name for it. Either finds whichever the driver has.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetBufferMemoryRequirements2.html
   */
  declare getBufferMemoryRequirements2KHR: DeviceCoreCommands['getBufferMemoryRequirements2'];

  /**
   * `vkGetImageMemoryRequirements2`, from Vulkan 1.1 or VK_KHR_get_memory_requirements2.
   * `vkGetImageMemoryRequirements2KHR` is another name for it. Either finds whichever the driver has.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetImageMemoryRequirements2.html
   */
  declare getImageMemoryRequirements2KHR: DeviceCoreCommands['getImageMemoryRequirements2'];

  /**
   * `vkGetImageSparseMemoryRequirements2`, from Vulkan 1.1 or VK_KHR_get_memory_requirements2.
   * `vkGetImageSparseMemoryRequirements2KHR` is another name for it. Either finds whichever the driver has.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetImageSparseMemoryRequirements2.html
   */
  declare getImageSparseMemoryRequirements2KHR: DeviceCoreCommands['getImageSparseMemoryRequirements2'];

  /**
   * `vkGetDeviceBufferMemoryRequirements`, from Vulkan 1.3 or VK_KHR_maintenance4.
   * `vkGetDeviceBufferMemoryRequirementsKHR` is another name for it. Either finds whichever the driver has.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceBufferMemoryRequirements.html
   */
  declare getDeviceBufferMemoryRequirementsKHR: DeviceCoreCommands['getDeviceBufferMemoryRequirements'];

  /**
   * `vkGetDeviceImageMemoryRequirements`, from Vulkan 1.3 or VK_KHR_maintenance4.
   * `vkGetDeviceImageMemoryRequirementsKHR` is another name for it. Either finds whichever the driver has.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceImageMemoryRequirements.html
   */
  declare getDeviceImageMemoryRequirementsKHR: DeviceCoreCommands['getDeviceImageMemoryRequirements'];

  /**
   * `vkGetDeviceImageSparseMemoryRequirements`, from Vulkan 1.3 or VK_KHR_maintenance4.
   * `vkGetDeviceImageSparseMemoryRequirementsKHR` is another name for it. Either finds whichever the driver has.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceImageSparseMemoryRequirements.html
   */
  declare getDeviceImageSparseMemoryRequirementsKHR: DeviceCoreCommands['getDeviceImageSparseMemoryRequirements'];

  /**
   * `vkCreateSamplerYcbcrConversion`, from Vulkan 1.1 or VK_KHR_sampler_ycbcr_conversion.
   * `vkCreateSamplerYcbcrConversionKHR` is another name for it. Either finds whichever the driver has.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateSamplerYcbcrConversion.html
   */
  declare createSamplerYcbcrConversionKHR: DeviceCoreCommands['createSamplerYcbcrConversion'];

  /**
   * `vkDestroySamplerYcbcrConversion`, from Vulkan 1.1 or VK_KHR_sampler_ycbcr_conversion.
   * `vkDestroySamplerYcbcrConversionKHR` is another name for it. Either finds whichever the driver has.
   * - Externally synchronised: ycbcrConversion
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroySamplerYcbcrConversion.html
   */
  declare destroySamplerYcbcrConversionKHR: DeviceCoreCommands['destroySamplerYcbcrConversion'];

  /**
   * `vkGetDescriptorSetLayoutSupport`, from Vulkan 1.1 or VK_KHR_maintenance3.
   * `vkGetDescriptorSetLayoutSupportKHR` is another name for it. Either finds whichever the driver has.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDescriptorSetLayoutSupport.html
   */
  declare getDescriptorSetLayoutSupportKHR: DeviceCoreCommands['getDescriptorSetLayoutSupport'];

  /**
   * `vkCreateRenderPass2`, from Vulkan 1.2 or VK_KHR_create_renderpass2.
   * `vkCreateRenderPass2KHR` is another name for it. Either finds whichever the driver has.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateRenderPass2.html
   */
  declare createRenderPass2KHR: DeviceCoreCommands['createRenderPass2'];

  /**
   * `vkGetSemaphoreCounterValue`, from Vulkan 1.2 or VK_KHR_timeline_semaphore.
   * `vkGetSemaphoreCounterValueKHR` is another name for it. Either finds whichever the driver has.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_DEVICE_LOST, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetSemaphoreCounterValue.html
   */
  declare getSemaphoreCounterValueKHR: DeviceCoreCommands['getSemaphoreCounterValue'];

  /**
   * `vkWaitSemaphores`, from Vulkan 1.2 or VK_KHR_timeline_semaphore.
   * `vkWaitSemaphoresKHR` is another name for it. Either finds whichever the driver has.
   * - Success: VK_SUCCESS, VK_TIMEOUT
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_DEVICE_LOST, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkWaitSemaphores.html
   */
  declare waitSemaphoresKHR: DeviceCoreCommands['waitSemaphores'];

  /**
   * `vkWaitSemaphores`, from Vulkan 1.2 or VK_KHR_timeline_semaphore.
   * `vkWaitSemaphoresKHR` is another name for it. Either finds whichever the driver has.
   * - Success: VK_SUCCESS, VK_TIMEOUT
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_DEVICE_LOST, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkWaitSemaphores.html
   */
  declare waitSemaphoresKHRAsync: DeviceCoreCommands['waitSemaphoresAsync'];

  /**
   * `vkSignalSemaphore`, from Vulkan 1.2 or VK_KHR_timeline_semaphore.
   * `vkSignalSemaphoreKHR` is another name for it. Either finds whichever the driver has.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkSignalSemaphore.html
   */
  declare signalSemaphoreKHR: DeviceCoreCommands['signalSemaphore'];

  /**
   * `vkGetBufferOpaqueCaptureAddress`, from Vulkan 1.2 or VK_KHR_buffer_device_address.
   * `vkGetBufferOpaqueCaptureAddressKHR` is another name for it. Either finds whichever the driver has.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetBufferOpaqueCaptureAddress.html
   */
  declare getBufferOpaqueCaptureAddressKHR: DeviceCoreCommands['getBufferOpaqueCaptureAddress'];

  /**
   * `vkGetBufferDeviceAddress`, from Vulkan 1.2 or VK_KHR_buffer_device_address or VK_EXT_buffer_device_address.
   * `vkGetBufferDeviceAddressKHR` is another name for it. Either finds whichever the driver has.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetBufferDeviceAddress.html
   */
  declare getBufferDeviceAddressKHR: DeviceCoreCommands['getBufferDeviceAddress'];

  /**
   * `vkGetBufferDeviceAddress`, from Vulkan 1.2 or VK_KHR_buffer_device_address or VK_EXT_buffer_device_address.
   * `vkGetBufferDeviceAddressEXT` is another name for it. Either finds whichever the driver has.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetBufferDeviceAddress.html
   */
  declare getBufferDeviceAddressEXT: DeviceCoreCommands['getBufferDeviceAddress'];

  /**
   * `vkGetDeviceMemoryOpaqueCaptureAddress`, from Vulkan 1.2 or VK_KHR_buffer_device_address.
   * `vkGetDeviceMemoryOpaqueCaptureAddressKHR` is another name for it. Either finds whichever the driver has.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceMemoryOpaqueCaptureAddress.html
   */
  declare getDeviceMemoryOpaqueCaptureAddressKHR: DeviceCoreCommands['getDeviceMemoryOpaqueCaptureAddress'];

  /**
   * `vkCreatePrivateDataSlot`, from Vulkan 1.3 or VK_EXT_private_data.
   * `vkCreatePrivateDataSlotEXT` is another name for it. Either finds whichever the driver has.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreatePrivateDataSlot.html
   */
  declare createPrivateDataSlotEXT: DeviceCoreCommands['createPrivateDataSlot'];

  /**
   * `vkDestroyPrivateDataSlot`, from Vulkan 1.3 or VK_EXT_private_data.
   * `vkDestroyPrivateDataSlotEXT` is another name for it. Either finds whichever the driver has.
   * - Externally synchronised: privateDataSlot
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyPrivateDataSlot.html
   */
  declare destroyPrivateDataSlotEXT: DeviceCoreCommands['destroyPrivateDataSlot'];

  /**
   * `vkSetPrivateData`, from Vulkan 1.3 or VK_EXT_private_data.
   * `vkSetPrivateDataEXT` is another name for it. Either finds whichever the driver has.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkSetPrivateData.html
   */
  declare setPrivateDataEXT: DeviceCoreCommands['setPrivateData'];

  /**
   * `vkGetPrivateData`, from Vulkan 1.3 or VK_EXT_private_data.
   * `vkGetPrivateDataEXT` is another name for it. Either finds whichever the driver has.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPrivateData.html
   */
  declare getPrivateDataEXT: DeviceCoreCommands['getPrivateData'];

  /**
   * `vkCopyMemoryToImage`, from Vulkan 1.4 or VK_EXT_host_image_copy.
   * `vkCopyMemoryToImageEXT` is another name for it. Either finds whichever the driver has.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_INITIALIZATION_FAILED, VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY,
   *   VK_ERROR_MEMORY_MAP_FAILED, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCopyMemoryToImage.html
   */
  declare copyMemoryToImageEXT: DeviceCoreCommands['copyMemoryToImage'];

  /**
   * `vkCopyImageToMemory`, from Vulkan 1.4 or VK_EXT_host_image_copy.
   * `vkCopyImageToMemoryEXT` is another name for it. Either finds whichever the driver has.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_INITIALIZATION_FAILED, VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY,
   *   VK_ERROR_MEMORY_MAP_FAILED, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCopyImageToMemory.html
   */
  declare copyImageToMemoryEXT: DeviceCoreCommands['copyImageToMemory'];

  /**
   * `vkCopyImageToImage`, from Vulkan 1.4 or VK_EXT_host_image_copy.
   * `vkCopyImageToImageEXT` is another name for it. Either finds whichever the driver has.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_INITIALIZATION_FAILED, VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY,
   *   VK_ERROR_MEMORY_MAP_FAILED, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCopyImageToImage.html
   */
  declare copyImageToImageEXT: DeviceCoreCommands['copyImageToImage'];

  /**
   * `vkTransitionImageLayout`, from Vulkan 1.4 or VK_EXT_host_image_copy.
   * `vkTransitionImageLayoutEXT` is another name for it. Either finds whichever the driver has.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_INITIALIZATION_FAILED, VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY,
   *   VK_ERROR_MEMORY_MAP_FAILED, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkTransitionImageLayout.html
   */
  declare transitionImageLayoutEXT: DeviceCoreCommands['transitionImageLayout'];

  /**
   * `vkGetImageSubresourceLayout2`, from Vulkan 1.4 or VK_KHR_maintenance5 or VK_EXT_host_image_copy or VK_EXT_image_compression_control.
   * `vkGetImageSubresourceLayout2KHR` is another name for it. Either finds whichever the driver has.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetImageSubresourceLayout2.html
   */
  declare getImageSubresourceLayout2KHR: DeviceCoreCommands['getImageSubresourceLayout2'];

  /**
   * `vkGetImageSubresourceLayout2`, from Vulkan 1.4 or VK_KHR_maintenance5 or VK_EXT_host_image_copy or VK_EXT_image_compression_control.
   * `vkGetImageSubresourceLayout2EXT` is another name for it. Either finds whichever the driver has.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetImageSubresourceLayout2.html
   */
  declare getImageSubresourceLayout2EXT: DeviceCoreCommands['getImageSubresourceLayout2'];

  /**
   * `vkGetDeviceImageSubresourceLayout`, from Vulkan 1.4 or VK_KHR_maintenance5.
   * `vkGetDeviceImageSubresourceLayoutKHR` is another name for it. Either finds whichever the driver has.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceImageSubresourceLayout.html
   */
  declare getDeviceImageSubresourceLayoutKHR: DeviceCoreCommands['getDeviceImageSubresourceLayout'];

  /**
   * `vkMapMemory2`, from Vulkan 1.4 or VK_KHR_map_memory2.
   * `vkMapMemory2KHR` is another name for it. Either finds whichever the driver has.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_MEMORY_MAP_FAILED,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: memoryMapInfo.memory
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkMapMemory2.html
   */
  declare mapMemory2KHR: DeviceCoreCommands['mapMemory2'];

  /**
   * `vkUnmapMemory2`, from Vulkan 1.4 or VK_KHR_map_memory2.
   * `vkUnmapMemory2KHR` is another name for it. Either finds whichever the driver has.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_MEMORY_MAP_FAILED, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: memoryUnmapInfo.memory
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkUnmapMemory2.html
   */
  declare unmapMemory2KHR: DeviceCoreCommands['unmapMemory2'];
}

runtime.defineAliases(DeviceCoreCommands, {
  resetQueryPoolEXT: 'resetQueryPool',
  getRenderingAreaGranularityKHR: 'getRenderingAreaGranularity',
  trimCommandPoolKHR: 'trimCommandPool',
  getDeviceGroupPeerMemoryFeaturesKHR: 'getDeviceGroupPeerMemoryFeatures',
  bindBufferMemory2KHR: 'bindBufferMemory2',
  bindImageMemory2KHR: 'bindImageMemory2',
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
  getDescriptorSetLayoutSupportKHR: 'getDescriptorSetLayoutSupport',
  createRenderPass2KHR: 'createRenderPass2',
  getSemaphoreCounterValueKHR: 'getSemaphoreCounterValue',
  waitSemaphoresKHR: 'waitSemaphores',
  waitSemaphoresKHRAsync: 'waitSemaphoresAsync',
  signalSemaphoreKHR: 'signalSemaphore',
  getBufferOpaqueCaptureAddressKHR: 'getBufferOpaqueCaptureAddress',
  getBufferDeviceAddressKHR: 'getBufferDeviceAddress',
  getBufferDeviceAddressEXT: 'getBufferDeviceAddress',
  getDeviceMemoryOpaqueCaptureAddressKHR: 'getDeviceMemoryOpaqueCaptureAddress',
  createPrivateDataSlotEXT: 'createPrivateDataSlot',
  destroyPrivateDataSlotEXT: 'destroyPrivateDataSlot',
  setPrivateDataEXT: 'setPrivateData',
  getPrivateDataEXT: 'getPrivateData',
  copyMemoryToImageEXT: 'copyMemoryToImage',
  copyImageToMemoryEXT: 'copyImageToMemory',
  copyImageToImageEXT: 'copyImageToImage',
  transitionImageLayoutEXT: 'transitionImageLayout',
  getImageSubresourceLayout2KHR: 'getImageSubresourceLayout2',
  getImageSubresourceLayout2EXT: 'getImageSubresourceLayout2',
  getDeviceImageSubresourceLayoutKHR: 'getDeviceImageSubresourceLayout',
  mapMemory2KHR: 'mapMemory2',
  unmapMemory2KHR: 'unmapMemory2',
});
