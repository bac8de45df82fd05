// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import { STATE } from '../../runtime/handle-state.ts';
import * as runtime from '../../runtime/index.ts';
import * as kinds from '../kinds.ts';
import * as readers from '../readers/index.ts';
import type * as vk from '../types/index.ts';
import * as writers from '../writers/index.ts';

export abstract class QueueCommands extends runtime.Handle {
  /**
   * `vkQueueSubmit`, from Vulkan 1.0.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_DEVICE_LOST, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: this Queue (in some cases), fence
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkQueueSubmit.html
   */
  submit(submits?: readonly vk.SubmitInfo[] | null, fence?: vk.Fence | null): void {
    const at = runtime.begin(this[STATE], 19, 4);
    try {
      if (fence !== undefined && fence !== null) writers.putFence(at + 40, fence, 'fence');
      if (submits !== undefined && submits !== null) runtime.putWord(at + 24, writers.putSubmitInfoArray(at + 32, submits, 'submits'));
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkQueueSubmit');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'submit');
    }
  }

  /**
   * `vkQueueWaitIdle`, from Vulkan 1.0.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_DEVICE_LOST, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: this Queue (in some cases)
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkQueueWaitIdle.html
   */
  waitIdle(): void {
    const at = runtime.begin(this[STATE], 20, 1);
    try {
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkQueueWaitIdle');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'waitIdle');
    }
  }

  /**
   * `vkQueueWaitIdle`, from Vulkan 1.0.
   * This form runs on another thread, and leaves the event loop free.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_DEVICE_LOST, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: this Queue (in some cases)
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkQueueWaitIdle.html
   */
  async waitIdleAsync(): Promise<void> {
    const at = runtime.beginAsync(this[STATE], 20, 1);
    try {
      return runtime.invokeAsync(at, 'waitIdleAsync', { exclusive: runtime.allTracked(kinds.Queue) }, (from) => {
        runtime.check(from.result, 'vkQueueWaitIdle');
      });
    } catch (error) {
      throw runtime.abandon(error, 'waitIdleAsync');
    }
  }

  /**
   * `vkQueueBindSparse`, from Vulkan 1.0.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_DEVICE_LOST, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * - Queues: sparse-binding
   * - Externally synchronised: this Queue (in some cases), fence
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkQueueBindSparse.html
   */
  bindSparse(bindInfo?: readonly vk.BindSparseInfo[] | null, fence?: vk.Fence | null): void {
    const at = runtime.begin(this[STATE], 35, 4);
    try {
      if (fence !== undefined && fence !== null) writers.putFence(at + 40, fence, 'fence');
      if (bindInfo !== undefined && bindInfo !== null) runtime.putWord(at + 24, writers.putBindSparseInfoArray(at + 32, bindInfo, 'bindInfo'));
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkQueueBindSparse');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'bindSparse');
    }
  }

  /**
   * `vkQueuePresentKHR`, from VK_KHR_swapchain.
   * - Success: VK_SUCCESS, VK_SUBOPTIMAL_KHR
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_DEVICE_LOST,
   *   VK_ERROR_OUT_OF_DATE_KHR, VK_ERROR_SURFACE_LOST_KHR, VK_ERROR_FULL_SCREEN_EXCLUSIVE_MODE_LOST_EXT,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED, VK_ERROR_PRESENT_TIMING_QUEUE_FULL_EXT
   * - Externally synchronised: this Queue (in some cases), presentInfo.waitSemaphores, presentInfo.swapchains
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkQueuePresentKHR.html
   */
  presentKHR(presentInfo: vk.PresentInfoKHR): 'success' | 'suboptimal-khr' | 'error-out-of-date-khr' {
    const at = runtime.begin(this[STATE], 180, 2);
    try {
      writers.putPresentInfoKHR(runtime.allocate(at + 24, 64), presentInfo, 'presentInfo');
      const from = runtime.invoke(at);
      return runtime.finish(runtime.status<'success' | 'suboptimal-khr' | 'error-out-of-date-khr'>(from.result, 'vkQueuePresentKHR', -1000001004));
    } catch (error) {
      throw runtime.abandon(error, 'presentKHR');
    }
  }

  /**
   * `vkQueueBeginDebugUtilsLabelEXT`, from VK_EXT_debug_utils.
   * - Externally synchronised: this Queue (in some cases)
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkQueueBeginDebugUtilsLabelEXT.html
   */
  beginDebugUtilsLabelEXT(labelInfo: vk.DebugUtilsLabelEXT): void {
    const at = runtime.begin(this[STATE], 315, 2);
    try {
      writers.putDebugUtilsLabelEXT(runtime.allocate(at + 24, 40), labelInfo, 'labelInfo');
      runtime.invoke(at);
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'beginDebugUtilsLabelEXT');
    }
  }

  /**
   * `vkQueueEndDebugUtilsLabelEXT`, from VK_EXT_debug_utils.
   * - Externally synchronised: this Queue (in some cases)
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkQueueEndDebugUtilsLabelEXT.html
   */
  endDebugUtilsLabelEXT(): void {
    const at = runtime.begin(this[STATE], 316, 1);
    try {
      runtime.invoke(at);
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'endDebugUtilsLabelEXT');
    }
  }

  /**
   * `vkQueueInsertDebugUtilsLabelEXT`, from VK_EXT_debug_utils.
   * - Externally synchronised: this Queue (in some cases)
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkQueueInsertDebugUtilsLabelEXT.html
   */
  insertDebugUtilsLabelEXT(labelInfo: vk.DebugUtilsLabelEXT): void {
    const at = runtime.begin(this[STATE], 317, 2);
    try {
      writers.putDebugUtilsLabelEXT(runtime.allocate(at + 24, 40), labelInfo, 'labelInfo');
      runtime.invoke(at);
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'insertDebugUtilsLabelEXT');
    }
  }

  /**
   * `vkGetQueueCheckpointDataNV`, from VK_NV_device_diagnostic_checkpoints.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetQueueCheckpointDataNV.html
   */
  getCheckpointDataNV(): vk.CheckpointDataNV[] {
    const at = runtime.begin(this[STATE], 338, 3);
    try {
      const query = new runtime.Query();
      const checkpointDataCountAt = runtime.allocate(at + 24, 4);
      query.array(at + 32, checkpointDataCountAt, 4, 32, (at) => { readers.prepareCheckpointDataNV(at); });
      const from = query.run(at, 'vkGetQueueCheckpointDataNV');
      return runtime.finish(from.array(at + 32, from.u32(checkpointDataCountAt), 32, readers.readCheckpointDataNV));
    } catch (error) {
      throw runtime.abandon(error, 'getCheckpointDataNV');
    }
  }

  /**
   * `vkQueueSetPerformanceConfigurationINTEL`, from VK_INTEL_performance_query.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_TOO_MANY_OBJECTS, VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: this Queue (in some cases)
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkQueueSetPerformanceConfigurationINTEL.html
   */
  setPerformanceConfigurationINTEL(configuration: vk.PerformanceConfigurationINTEL): void {
    const at = runtime.begin(this[STATE], 413, 2);
    try {
      writers.putPerformanceConfigurationINTEL(at + 24, configuration, 'configuration');
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkQueueSetPerformanceConfigurationINTEL');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'setPerformanceConfigurationINTEL');
    }
  }

  /**
   * `vkQueueSubmit2`, from Vulkan 1.3 or VK_KHR_synchronization2.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_DEVICE_LOST, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: this Queue (in some cases), fence
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkQueueSubmit2.html
   */
  submit2(submits?: readonly vk.SubmitInfo2[] | null, fence?: vk.Fence | null): void {
    const at = runtime.begin(this[STATE], 503, 4);
    try {
      if (fence !== undefined && fence !== null) writers.putFence(at + 40, fence, 'fence');
      if (submits !== undefined && submits !== null) runtime.putWord(at + 24, writers.putSubmitInfo2Array(at + 32, submits, 'submits'));
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkQueueSubmit2');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'submit2');
    }
  }

  /**
   * `vkGetQueueCheckpointData2NV`, from VK_NV_device_diagnostic_checkpoints.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetQueueCheckpointData2NV.html
   */
  getCheckpointData2NV(): vk.CheckpointData2NV[] {
    const at = runtime.begin(this[STATE], 506, 3);
    try {
      const query = new runtime.Query();
      const checkpointDataCountAt = runtime.allocate(at + 24, 4);
      query.array(at + 32, checkpointDataCountAt, 4, 32, (at) => { readers.prepareCheckpointData2NV(at); });
      const from = query.run(at, 'vkGetQueueCheckpointData2NV');
      return runtime.finish(from.array(at + 32, from.u32(checkpointDataCountAt), 32, readers.readCheckpointData2NV));
    } catch (error) {
      throw runtime.abandon(error, 'getCheckpointData2NV');
    }
  }

  /**
   * `vkQueueNotifyOutOfBandNV`, from VK_NV_low_latency2.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkQueueNotifyOutOfBandNV.html
   */
  notifyOutOfBandNV(queueTypeInfo: vk.OutOfBandQueueTypeInfoNV): void {
    const at = runtime.begin(this[STATE], 645, 2);
    try {
      writers.putOutOfBandQueueTypeInfoNV(runtime.allocate(at + 24, 24), queueTypeInfo, 'queueTypeInfo');
      runtime.invoke(at);
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'notifyOutOfBandNV');
    }
  }

  /**
   * `vkQueueNotifyOutOfBandLegacyNV`, from VK_NV_low_latency.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkQueueNotifyOutOfBandLegacyNV.html
   */
  notifyOutOfBandLegacyNV(queueType: number): void {
    const at = runtime.begin(this[STATE], 650, 2);
    try {
      if (typeof queueType === 'number' && (queueType & 0x7fffffff) === queueType) runtime.stream.i32[(at >> 2) + 6] = queueType;
      else runtime.putU32(at + 24, queueType, 'queueType');
      runtime.invoke(at);
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'notifyOutOfBandLegacyNV');
    }
  }

  /**
   * `vkQueueSetPerfHintQCOM`, from VK_QCOM_queue_perf_hint.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_DEVICE_LOST, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: this Queue (in some cases)
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkQueueSetPerfHintQCOM.html
   */
  setPerfHintQCOM(perfHintInfo: vk.PerfHintInfoQCOM): void {
    const at = runtime.begin(this[STATE], 699, 2);
    try {
      writers.putPerfHintInfoQCOM(runtime.allocate(at + 24, 24), perfHintInfo, 'perfHintInfo');
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkQueueSetPerfHintQCOM');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'setPerfHintQCOM');
    }
  }

  /**
   * `vkQueueSubmit2`, from Vulkan 1.3 or VK_KHR_synchronization2.
   * `vkQueueSubmit2KHR` is another name for it. Either finds whichever the driver has.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_DEVICE_LOST, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: this Queue (in some cases), fence
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkQueueSubmit2.html
   */
  declare submit2KHR: QueueCommands['submit2'];
}

runtime.defineAliases(QueueCommands, {
  submit2KHR: 'submit2',
});
