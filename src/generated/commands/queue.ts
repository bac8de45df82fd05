// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import * as runtime from '../../runtime/index.ts';
import type * as vk from '../types/index.ts';

export interface QueueCommands {
  /**
   * `vkQueueSubmit`, from Vulkan 1.0.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_DEVICE_LOST, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: this Queue (in some cases), fence
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkQueueSubmit.html
   */
  submit(submits?: readonly vk.SubmitInfo[] | null, fence?: vk.Fence | null): void;

  /**
   * `vkQueueWaitIdle`, from Vulkan 1.0.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_DEVICE_LOST, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: this Queue (in some cases)
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkQueueWaitIdle.html
   */
  waitIdle(): void;

  /**
   * `vkQueueWaitIdle`, from Vulkan 1.0.
   * This form runs on another thread, and leaves the event loop free.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_DEVICE_LOST, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: this Queue (in some cases)
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkQueueWaitIdle.html
   */
  waitIdleAsync(): Promise<void>;

  /**
   * `vkQueueBindSparse`, from Vulkan 1.0.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_DEVICE_LOST, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * - Queues: sparse-binding
   * - Externally synchronised: this Queue (in some cases), fence
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkQueueBindSparse.html
   */
  bindSparse(bindInfo?: readonly vk.BindSparseInfo[] | null, fence?: vk.Fence | null): void;

  /**
   * `vkQueuePresentKHR`, from VK_KHR_swapchain.
   * - Success: VK_SUCCESS, VK_SUBOPTIMAL_KHR
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_DEVICE_LOST,
   *   VK_ERROR_OUT_OF_DATE_KHR, VK_ERROR_SURFACE_LOST_KHR, VK_ERROR_FULL_SCREEN_EXCLUSIVE_MODE_LOST_EXT,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED, VK_ERROR_PRESENT_TIMING_QUEUE_FULL_EXT
   * - Externally synchronised: this Queue (in some cases), presentInfo.waitSemaphores, presentInfo.swapchains
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkQueuePresentKHR.html
   */
  presentKHR(presentInfo: vk.PresentInfoKHR): 'success' | 'suboptimal-khr' | 'error-out-of-date-khr';

  /**
   * `vkQueueBeginDebugUtilsLabelEXT`, from VK_EXT_debug_utils.
   * - Externally synchronised: this Queue (in some cases)
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkQueueBeginDebugUtilsLabelEXT.html
   */
  beginDebugUtilsLabelEXT(labelInfo: vk.DebugUtilsLabelEXT): void;

  /**
   * `vkQueueEndDebugUtilsLabelEXT`, from VK_EXT_debug_utils.
   * - Externally synchronised: this Queue (in some cases)
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkQueueEndDebugUtilsLabelEXT.html
   */
  endDebugUtilsLabelEXT(): void;

  /**
   * `vkQueueInsertDebugUtilsLabelEXT`, from VK_EXT_debug_utils.
   * - Externally synchronised: this Queue (in some cases)
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkQueueInsertDebugUtilsLabelEXT.html
   */
  insertDebugUtilsLabelEXT(labelInfo: vk.DebugUtilsLabelEXT): void;

  /**
   * `vkGetQueueCheckpointDataNV`, from VK_NV_device_diagnostic_checkpoints.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetQueueCheckpointDataNV.html
   */
  getCheckpointDataNV(): vk.CheckpointDataNV[];

  /**
   * `vkQueueSetPerformanceConfigurationINTEL`, from VK_INTEL_performance_query.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_TOO_MANY_OBJECTS, VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: this Queue (in some cases)
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkQueueSetPerformanceConfigurationINTEL.html
   */
  setPerformanceConfigurationINTEL(configuration: vk.PerformanceConfigurationINTEL): void;

  /**
   * `vkQueueSubmit2`, from Vulkan 1.3 or VK_KHR_synchronization2.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_DEVICE_LOST, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: this Queue (in some cases), fence
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkQueueSubmit2.html
   */
  submit2(submits?: readonly vk.SubmitInfo2[] | null, fence?: vk.Fence | null): void;

  /**
   * `vkGetQueueCheckpointData2NV`, from VK_NV_device_diagnostic_checkpoints.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetQueueCheckpointData2NV.html
   */
  getCheckpointData2NV(): vk.CheckpointData2NV[];

  /**
   * `vkQueueNotifyOutOfBandNV`, from VK_NV_low_latency2.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkQueueNotifyOutOfBandNV.html
   */
  notifyOutOfBandNV(queueTypeInfo: vk.OutOfBandQueueTypeInfoNV): void;

  /**
   * `vkQueueNotifyOutOfBandLegacyNV`, from VK_NV_low_latency.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkQueueNotifyOutOfBandLegacyNV.html
   */
  notifyOutOfBandLegacyNV(queueType: number): void;

  /**
   * `vkQueueSetPerfHintQCOM`, from VK_QCOM_queue_perf_hint.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_DEVICE_LOST, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: this Queue (in some cases)
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkQueueSetPerfHintQCOM.html
   */
  setPerfHintQCOM(perfHintInfo: vk.PerfHintInfoQCOM): void;

  /**
   * `vkQueueSubmit2`, from Vulkan 1.3 or VK_KHR_synchronization2.
   * `vkQueueSubmit2KHR` is another name for it. Either finds whichever the driver has.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_DEVICE_LOST, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: this Queue (in some cases), fence
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkQueueSubmit2.html
   */
  submit2KHR: QueueCommands['submit2'];
}

export abstract class QueueCommands extends runtime.Handle {}

runtime.deferMethods(QueueCommands, 'queue', [
  'submit waitIdle waitIdleAsync bindSparse presentKHR beginDebugUtilsLabelEXT endDebugUtilsLabelEXT',
  'insertDebugUtilsLabelEXT getCheckpointDataNV setPerformanceConfigurationINTEL submit2 getCheckpointData2NV',
  'notifyOutOfBandNV notifyOutOfBandLegacyNV setPerfHintQCOM',
], {
  submit2KHR: 'submit2',
});
