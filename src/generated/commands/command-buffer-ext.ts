// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import { STATE } from '../../runtime/handle-state.ts';
import * as runtime from '../../runtime/index.ts';
import type * as vk from '../types/index.ts';
import * as writers from '../writers/index.ts';
import { CommandBufferKHRCommands } from './command-buffer-khr.ts';

export abstract class CommandBufferEXTCommands extends CommandBufferKHRCommands {
  /**
   * `vkCmdSetPrimitiveRestartIndexEXT`, from VK_EXT_primitive_restart_index.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetPrimitiveRestartIndexEXT.html
   */
  setPrimitiveRestartIndexEXT(primitiveRestartIndex?: number): void {
    const at = runtime.begin(this[STATE], 103, 2);
    try {
      if (typeof primitiveRestartIndex === 'number' && (primitiveRestartIndex & 0x7fffffff) === primitiveRestartIndex) runtime.stream.i32[(at >> 2) + 6] = primitiveRestartIndex;
      else if (primitiveRestartIndex !== undefined) runtime.putU32(at + 24, primitiveRestartIndex, 'primitiveRestartIndex');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setPrimitiveRestartIndexEXT');
    }
  }

  /**
   * `vkCmdSetAttachmentFeedbackLoopEnableEXT`, from VK_EXT_attachment_feedback_loop_dynamic_state.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetAttachmentFeedbackLoopEnableEXT.html
   */
  setAttachmentFeedbackLoopEnableEXT(aspectMask?: vk.ImageAspectFlags): void {
    const at = runtime.begin(this[STATE], 104, 2);
    try {
      if (aspectMask !== undefined) writers.putImageAspectFlags(at + 24, aspectMask, 'aspectMask');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setAttachmentFeedbackLoopEnableEXT');
    }
  }

  /**
   * `vkCmdDrawMultiEXT`, from VK_EXT_multi_draw.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDrawMultiEXT.html
   */
  drawMultiEXT(
    vertexInfo: readonly vk.MultiDrawInfoEXT[] | null | undefined,
    instanceCount: number,
    firstInstance: number,
    stride?: number,
  ): void {
    const at = runtime.begin(this[STATE], 119, 6);
    try {
      if (typeof instanceCount === 'number' && (instanceCount & 0x7fffffff) === instanceCount) runtime.stream.i32[(at >> 2) + 10] = instanceCount;
      else runtime.putU32(at + 40, instanceCount, 'instanceCount');
      if (typeof firstInstance === 'number' && (firstInstance & 0x7fffffff) === firstInstance) runtime.stream.i32[(at >> 2) + 12] = firstInstance;
      else runtime.putU32(at + 48, firstInstance, 'firstInstance');
      if (typeof stride === 'number' && (stride & 0x7fffffff) === stride) runtime.stream.i32[(at >> 2) + 14] = stride;
      else if (stride !== undefined) runtime.putU32(at + 56, stride, 'stride');
      if (vertexInfo !== undefined && vertexInfo !== null) runtime.putWord(at + 24, runtime.putStrided(at + 32, vertexInfo, 'vertexInfo', at + 56, 8, writers.putMultiDrawInfoEXT));
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'drawMultiEXT');
    }
  }

  /**
   * `vkCmdDrawMultiIndexedEXT`, from VK_EXT_multi_draw.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDrawMultiIndexedEXT.html
   */
  drawMultiIndexedEXT(
    indexInfo: readonly vk.MultiDrawIndexedInfoEXT[] | null | undefined,
    instanceCount: number,
    firstInstance: number,
    stride?: number,
    vertexOffset?: number | null,
  ): void {
    const at = runtime.begin(this[STATE], 120, 7);
    try {
      if (typeof instanceCount === 'number' && (instanceCount & 0x7fffffff) === instanceCount) runtime.stream.i32[(at >> 2) + 10] = instanceCount;
      else runtime.putU32(at + 40, instanceCount, 'instanceCount');
      if (typeof firstInstance === 'number' && (firstInstance & 0x7fffffff) === firstInstance) runtime.stream.i32[(at >> 2) + 12] = firstInstance;
      else runtime.putU32(at + 48, firstInstance, 'firstInstance');
      if (typeof stride === 'number' && (stride & 0x7fffffff) === stride) runtime.stream.i32[(at >> 2) + 14] = stride;
      else if (stride !== undefined) runtime.putU32(at + 56, stride, 'stride');
      if (vertexOffset !== undefined && vertexOffset !== null) runtime.putI32(runtime.allocate(at + 64, 4), vertexOffset, 'vertexOffset');
      if (indexInfo !== undefined && indexInfo !== null) runtime.putWord(at + 24, runtime.putStrided(at + 32, indexInfo, 'indexInfo', at + 56, 12, writers.putMultiDrawIndexedInfoEXT));
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'drawMultiIndexedEXT');
    }
  }

  /**
   * `vkCmdBeginConditionalRenderingEXT`, from VK_EXT_conditional_rendering.
   * - Queues: graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBeginConditionalRenderingEXT.html
   */
  beginConditionalRenderingEXT(conditionalRenderingBegin: vk.ConditionalRenderingBeginInfoEXT): void {
    const at = runtime.begin(this[STATE], 150, 2);
    try {
      writers.putConditionalRenderingBeginInfoEXT(runtime.allocate(at + 24, 40), conditionalRenderingBegin, 'conditionalRenderingBegin');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'beginConditionalRenderingEXT');
    }
  }

  /**
   * `vkCmdEndConditionalRenderingEXT`, from VK_EXT_conditional_rendering.
   * - Queues: graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdEndConditionalRenderingEXT.html
   */
  endConditionalRenderingEXT(): void {
    const at = runtime.begin(this[STATE], 151, 1);
    try {
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'endConditionalRenderingEXT');
    }
  }

  /**
   * `vkCmdBeginCustomResolveEXT`, from VK_EXT_custom_resolve.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBeginCustomResolveEXT.html
   */
  beginCustomResolveEXT(beginCustomResolveInfo?: vk.BeginCustomResolveInfoEXT | null): void {
    const at = runtime.begin(this[STATE], 152, 2);
    try {
      if (beginCustomResolveInfo !== undefined && beginCustomResolveInfo !== null) writers.putBeginCustomResolveInfoEXT(runtime.allocate(at + 24, 16), beginCustomResolveInfo, 'beginCustomResolveInfo');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'beginCustomResolveEXT');
    }
  }

  /**
   * `vkCmdDebugMarkerBeginEXT`, from VK_EXT_debug_marker.
   * - Queues: transfer, graphics, compute, video-decode-khr, video-encode-khr, optical-flow-nv
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDebugMarkerBeginEXT.html
   */
  debugMarkerBeginEXT(markerInfo: vk.DebugMarkerMarkerInfoEXT): void {
    const at = runtime.begin(this[STATE], 203, 2);
    try {
      writers.putDebugMarkerMarkerInfoEXT(runtime.allocate(at + 24, 40), markerInfo, 'markerInfo');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'debugMarkerBeginEXT');
    }
  }

  /**
   * `vkCmdDebugMarkerEndEXT`, from VK_EXT_debug_marker.
   * - Queues: transfer, graphics, compute, video-decode-khr, video-encode-khr, optical-flow-nv
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDebugMarkerEndEXT.html
   */
  debugMarkerEndEXT(): void {
    const at = runtime.begin(this[STATE], 204, 1);
    try {
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'debugMarkerEndEXT');
    }
  }

  /**
   * `vkCmdDebugMarkerInsertEXT`, from VK_EXT_debug_marker.
   * - Queues: transfer, graphics, compute, video-decode-khr, video-encode-khr, optical-flow-nv
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDebugMarkerInsertEXT.html
   */
  debugMarkerInsertEXT(markerInfo: vk.DebugMarkerMarkerInfoEXT): void {
    const at = runtime.begin(this[STATE], 205, 2);
    try {
      writers.putDebugMarkerMarkerInfoEXT(runtime.allocate(at + 24, 40), markerInfo, 'markerInfo');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'debugMarkerInsertEXT');
    }
  }

  /**
   * `vkCmdExecuteGeneratedCommandsEXT`, from VK_EXT_device_generated_commands.
   * - Queues: graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdExecuteGeneratedCommandsEXT.html
   */
  executeGeneratedCommandsEXT(isPreprocessed: boolean, generatedCommandsInfo: vk.GeneratedCommandsInfoEXT): void {
    const at = runtime.begin(this[STATE], 214, 3);
    try {
      runtime.putBool(at + 24, isPreprocessed, 'isPreprocessed');
      writers.putGeneratedCommandsInfoEXT(runtime.allocate(at + 32, 96), generatedCommandsInfo, 'generatedCommandsInfo');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'executeGeneratedCommandsEXT');
    }
  }

  /**
   * `vkCmdPreprocessGeneratedCommandsEXT`, from VK_EXT_device_generated_commands.
   * - Queues: graphics, compute
   * - Externally synchronised: this CommandBuffer, stateCommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdPreprocessGeneratedCommandsEXT.html
   */
  preprocessGeneratedCommandsEXT(
    generatedCommandsInfo: vk.GeneratedCommandsInfoEXT,
    stateCommandBuffer: vk.CommandBuffer,
  ): void {
    const at = runtime.begin(this[STATE], 215, 3);
    try {
      writers.putGeneratedCommandsInfoEXT(runtime.allocate(at + 24, 96), generatedCommandsInfo, 'generatedCommandsInfo');
      writers.putCommandBuffer(at + 32, stateCommandBuffer, 'stateCommandBuffer');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'preprocessGeneratedCommandsEXT');
    }
  }

  /**
   * `vkCmdSetDiscardRectangleEXT`, from VK_EXT_discard_rectangles.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetDiscardRectangleEXT.html
   */
  setDiscardRectangleEXT(firstDiscardRectangle: number, discardRectangles: readonly vk.Rect2D[]): void {
    const at = runtime.begin(this[STATE], 284, 4);
    try {
      if (typeof firstDiscardRectangle === 'number' && (firstDiscardRectangle & 0x7fffffff) === firstDiscardRectangle) runtime.stream.i32[(at >> 2) + 6] = firstDiscardRectangle;
      else runtime.putU32(at + 24, firstDiscardRectangle, 'firstDiscardRectangle');
      runtime.putWord(at + 32, writers.putRect2DArray(at + 40, discardRectangles, 'discardRectangles'));
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setDiscardRectangleEXT');
    }
  }

  /**
   * `vkCmdSetDiscardRectangleEnableEXT`, from VK_EXT_discard_rectangles.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetDiscardRectangleEnableEXT.html
   */
  setDiscardRectangleEnableEXT(discardRectangleEnable: boolean): void {
    const at = runtime.begin(this[STATE], 285, 2);
    try {
      runtime.putBool(at + 24, discardRectangleEnable, 'discardRectangleEnable');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setDiscardRectangleEnableEXT');
    }
  }

  /**
   * `vkCmdSetDiscardRectangleModeEXT`, from VK_EXT_discard_rectangles.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetDiscardRectangleModeEXT.html
   */
  setDiscardRectangleModeEXT(discardRectangleMode: vk.DiscardRectangleModeEXT): void {
    const at = runtime.begin(this[STATE], 286, 2);
    try {
      writers.putDiscardRectangleModeEXT(at + 24, discardRectangleMode, 'discardRectangleMode');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setDiscardRectangleModeEXT');
    }
  }

  /**
   * `vkCmdSetSampleLocationsEXT`, from VK_EXT_sample_locations.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetSampleLocationsEXT.html
   */
  setSampleLocationsEXT(sampleLocationsInfo: vk.SampleLocationsInfoEXT): void {
    const at = runtime.begin(this[STATE], 287, 2);
    try {
      writers.putSampleLocationsInfoEXT(runtime.allocate(at + 24, 40), sampleLocationsInfo, 'sampleLocationsInfo');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setSampleLocationsEXT');
    }
  }

  /**
   * `vkCmdBeginDebugUtilsLabelEXT`, from VK_EXT_debug_utils.
   * - Queues: transfer, graphics, compute, video-decode-khr, video-encode-khr, optical-flow-nv
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBeginDebugUtilsLabelEXT.html
   */
  beginDebugUtilsLabelEXT(labelInfo: vk.DebugUtilsLabelEXT): void {
    const at = runtime.begin(this[STATE], 318, 2);
    try {
      writers.putDebugUtilsLabelEXT(runtime.allocate(at + 24, 40), labelInfo, 'labelInfo');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'beginDebugUtilsLabelEXT');
    }
  }

  /**
   * `vkCmdEndDebugUtilsLabelEXT`, from VK_EXT_debug_utils.
   * - Queues: transfer, graphics, compute, video-decode-khr, video-encode-khr, optical-flow-nv
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdEndDebugUtilsLabelEXT.html
   */
  endDebugUtilsLabelEXT(): void {
    const at = runtime.begin(this[STATE], 319, 1);
    try {
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'endDebugUtilsLabelEXT');
    }
  }

  /**
   * `vkCmdInsertDebugUtilsLabelEXT`, from VK_EXT_debug_utils.
   * - Queues: transfer, graphics, compute, video-decode-khr, video-encode-khr, optical-flow-nv
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdInsertDebugUtilsLabelEXT.html
   */
  insertDebugUtilsLabelEXT(labelInfo: vk.DebugUtilsLabelEXT): void {
    const at = runtime.begin(this[STATE], 320, 2);
    try {
      writers.putDebugUtilsLabelEXT(runtime.allocate(at + 24, 40), labelInfo, 'labelInfo');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'insertDebugUtilsLabelEXT');
    }
  }

  /**
   * `vkCmdBindTransformFeedbackBuffersEXT`, from VK_EXT_transform_feedback.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBindTransformFeedbackBuffersEXT.html
   */
  bindTransformFeedbackBuffersEXT(
    firstBinding: number,
    buffers: readonly vk.Buffer[],
    offsets: readonly (number | bigint)[] | BigUint64Array,
    sizes?: readonly (number | bigint)[] | BigUint64Array | null,
  ): void {
    const at = runtime.begin(this[STATE], 339, 6);
    try {
      if (typeof firstBinding === 'number' && (firstBinding & 0x7fffffff) === firstBinding) runtime.stream.i32[(at >> 2) + 6] = firstBinding;
      else runtime.putU32(at + 24, firstBinding, 'firstBinding');
      let bindingCountTotal = writers.putBufferArray(at + 40, buffers, 'buffers');
      bindingCountTotal = runtime.agree(bindingCountTotal, writers.putU64Array(at + 48, offsets, 'offsets'), 'offsets', 'bindingCount');
      if (sizes !== undefined && sizes !== null) bindingCountTotal = runtime.agreeIfAny(bindingCountTotal, writers.putU64Array(at + 56, sizes, 'sizes'), 'sizes', 'bindingCount');
      if (bindingCountTotal > 0) runtime.putWord(at + 32, bindingCountTotal);
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'bindTransformFeedbackBuffersEXT');
    }
  }

  /**
   * `vkCmdBeginTransformFeedbackEXT`, from VK_EXT_transform_feedback.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBeginTransformFeedbackEXT.html
   */
  beginTransformFeedbackEXT(
    firstCounterBuffer: number,
    counterBuffers?: readonly (vk.Buffer | null)[] | null,
    counterBufferOffsets?: readonly (number | bigint)[] | BigUint64Array | null,
  ): void {
    const at = runtime.begin(this[STATE], 340, 5);
    try {
      if (typeof firstCounterBuffer === 'number' && (firstCounterBuffer & 0x7fffffff) === firstCounterBuffer) runtime.stream.i32[(at >> 2) + 6] = firstCounterBuffer;
      else runtime.putU32(at + 24, firstCounterBuffer, 'firstCounterBuffer');
      let counterBufferCountTotal = -1;
      counterBufferCountTotal = runtime.agree(counterBufferCountTotal, counterBuffers !== undefined && counterBuffers !== null ? writers.putBufferOrNullArray(at + 40, counterBuffers, 'counterBuffers') : 0, 'counterBuffers', 'counterBufferCount');
      if (counterBufferOffsets !== undefined && counterBufferOffsets !== null) counterBufferCountTotal = runtime.agreeIfAny(counterBufferCountTotal, writers.putU64Array(at + 48, counterBufferOffsets, 'counterBufferOffsets'), 'counterBufferOffsets', 'counterBufferCount');
      if (counterBufferCountTotal > 0) runtime.putWord(at + 32, counterBufferCountTotal);
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'beginTransformFeedbackEXT');
    }
  }

  /**
   * `vkCmdEndTransformFeedbackEXT`, from VK_EXT_transform_feedback.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdEndTransformFeedbackEXT.html
   */
  endTransformFeedbackEXT(
    firstCounterBuffer: number,
    counterBuffers?: readonly (vk.Buffer | null)[] | null,
    counterBufferOffsets?: readonly (number | bigint)[] | BigUint64Array | null,
  ): void {
    const at = runtime.begin(this[STATE], 341, 5);
    try {
      if (typeof firstCounterBuffer === 'number' && (firstCounterBuffer & 0x7fffffff) === firstCounterBuffer) runtime.stream.i32[(at >> 2) + 6] = firstCounterBuffer;
      else runtime.putU32(at + 24, firstCounterBuffer, 'firstCounterBuffer');
      let counterBufferCountTotal = -1;
      counterBufferCountTotal = runtime.agree(counterBufferCountTotal, counterBuffers !== undefined && counterBuffers !== null ? writers.putBufferOrNullArray(at + 40, counterBuffers, 'counterBuffers') : 0, 'counterBuffers', 'counterBufferCount');
      if (counterBufferOffsets !== undefined && counterBufferOffsets !== null) counterBufferCountTotal = runtime.agreeIfAny(counterBufferCountTotal, writers.putU64Array(at + 48, counterBufferOffsets, 'counterBufferOffsets'), 'counterBufferOffsets', 'counterBufferCount');
      if (counterBufferCountTotal > 0) runtime.putWord(at + 32, counterBufferCountTotal);
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'endTransformFeedbackEXT');
    }
  }

  /**
   * `vkCmdBeginQueryIndexedEXT`, from VK_EXT_transform_feedback.
   * - Queues: graphics, compute, video-decode-khr, video-encode-khr
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBeginQueryIndexedEXT.html
   */
  beginQueryIndexedEXT(
    queryPool: vk.QueryPool,
    query_: number,
    flags: vk.QueryControlFlags | undefined,
    index: number,
  ): void {
    const at = runtime.begin(this[STATE], 342, 5);
    try {
      writers.putQueryPool(at + 24, queryPool, 'queryPool');
      if (typeof query_ === 'number' && (query_ & 0x7fffffff) === query_) runtime.stream.i32[(at >> 2) + 8] = query_;
      else runtime.putU32(at + 32, query_, 'query');
      if (flags !== undefined) writers.putQueryControlFlags(at + 40, flags, 'flags');
      if (typeof index === 'number' && (index & 0x7fffffff) === index) runtime.stream.i32[(at >> 2) + 12] = index;
      else runtime.putU32(at + 48, index, 'index');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'beginQueryIndexedEXT');
    }
  }

  /**
   * `vkCmdEndQueryIndexedEXT`, from VK_EXT_transform_feedback.
   * - Queues: graphics, compute, video-decode-khr, video-encode-khr
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdEndQueryIndexedEXT.html
   */
  endQueryIndexedEXT(queryPool: vk.QueryPool, query_: number, index: number): void {
    const at = runtime.begin(this[STATE], 343, 4);
    try {
      writers.putQueryPool(at + 24, queryPool, 'queryPool');
      if (typeof query_ === 'number' && (query_ & 0x7fffffff) === query_) runtime.stream.i32[(at >> 2) + 8] = query_;
      else runtime.putU32(at + 32, query_, 'query');
      if (typeof index === 'number' && (index & 0x7fffffff) === index) runtime.stream.i32[(at >> 2) + 10] = index;
      else runtime.putU32(at + 40, index, 'index');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'endQueryIndexedEXT');
    }
  }

  /**
   * `vkCmdDrawIndirectByteCountEXT`, from VK_EXT_transform_feedback.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDrawIndirectByteCountEXT.html
   */
  drawIndirectByteCountEXT(
    instanceCount: number,
    firstInstance: number,
    counterBuffer: vk.Buffer,
    counterBufferOffset: number | bigint,
    counterOffset: number,
    vertexStride: number,
  ): void {
    const at = runtime.begin(this[STATE], 344, 7);
    try {
      if (typeof instanceCount === 'number' && (instanceCount & 0x7fffffff) === instanceCount) runtime.stream.i32[(at >> 2) + 6] = instanceCount;
      else runtime.putU32(at + 24, instanceCount, 'instanceCount');
      if (typeof firstInstance === 'number' && (firstInstance & 0x7fffffff) === firstInstance) runtime.stream.i32[(at >> 2) + 8] = firstInstance;
      else runtime.putU32(at + 32, firstInstance, 'firstInstance');
      writers.putBuffer(at + 40, counterBuffer, 'counterBuffer');
      if (typeof counterBufferOffset === 'number' && (counterBufferOffset & 0x7fffffff) === counterBufferOffset) runtime.stream.i32[(at >> 2) + 12] = counterBufferOffset;
      else runtime.putU64(at + 48, counterBufferOffset, 'counterBufferOffset');
      if (typeof counterOffset === 'number' && (counterOffset & 0x7fffffff) === counterOffset) runtime.stream.i32[(at >> 2) + 14] = counterOffset;
      else runtime.putU32(at + 56, counterOffset, 'counterOffset');
      if (typeof vertexStride === 'number' && (vertexStride & 0x7fffffff) === vertexStride) runtime.stream.i32[(at >> 2) + 16] = vertexStride;
      else runtime.putU32(at + 64, vertexStride, 'vertexStride');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'drawIndirectByteCountEXT');
    }
  }

  /**
   * `vkCmdDrawMeshTasksEXT`, from VK_EXT_mesh_shader.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDrawMeshTasksEXT.html
   */
  drawMeshTasksEXT(groupCountX: number, groupCountY: number, groupCountZ: number): void {
    const at = runtime.begin(this[STATE], 353, 4);
    try {
      if (typeof groupCountX === 'number' && (groupCountX & 0x7fffffff) === groupCountX) runtime.stream.i32[(at >> 2) + 6] = groupCountX;
      else runtime.putU32(at + 24, groupCountX, 'groupCountX');
      if (typeof groupCountY === 'number' && (groupCountY & 0x7fffffff) === groupCountY) runtime.stream.i32[(at >> 2) + 8] = groupCountY;
      else runtime.putU32(at + 32, groupCountY, 'groupCountY');
      if (typeof groupCountZ === 'number' && (groupCountZ & 0x7fffffff) === groupCountZ) runtime.stream.i32[(at >> 2) + 10] = groupCountZ;
      else runtime.putU32(at + 40, groupCountZ, 'groupCountZ');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'drawMeshTasksEXT');
    }
  }

  /**
   * `vkCmdDrawMeshTasksIndirectEXT`, from VK_EXT_mesh_shader.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDrawMeshTasksIndirectEXT.html
   */
  drawMeshTasksIndirectEXT(buffer: vk.Buffer, offset: number | bigint, drawCount: number, stride: number): void {
    const at = runtime.begin(this[STATE], 354, 5);
    try {
      writers.putBuffer(at + 24, buffer, 'buffer');
      if (typeof offset === 'number' && (offset & 0x7fffffff) === offset) runtime.stream.i32[(at >> 2) + 8] = offset;
      else runtime.putU64(at + 32, offset, 'offset');
      if (typeof drawCount === 'number' && (drawCount & 0x7fffffff) === drawCount) runtime.stream.i32[(at >> 2) + 10] = drawCount;
      else runtime.putU32(at + 40, drawCount, 'drawCount');
      if (typeof stride === 'number' && (stride & 0x7fffffff) === stride) runtime.stream.i32[(at >> 2) + 12] = stride;
      else runtime.putU32(at + 48, stride, 'stride');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'drawMeshTasksIndirectEXT');
    }
  }

  /**
   * `vkCmdDrawMeshTasksIndirectCountEXT`, from VK_EXT_mesh_shader.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDrawMeshTasksIndirectCountEXT.html
   */
  drawMeshTasksIndirectCountEXT(
    buffer: vk.Buffer,
    offset: number | bigint,
    countBuffer: vk.Buffer,
    countBufferOffset: number | bigint,
    maxDrawCount: number,
    stride: number,
  ): void {
    const at = runtime.begin(this[STATE], 355, 7);
    try {
      writers.putBuffer(at + 24, buffer, 'buffer');
      if (typeof offset === 'number' && (offset & 0x7fffffff) === offset) runtime.stream.i32[(at >> 2) + 8] = offset;
      else runtime.putU64(at + 32, offset, 'offset');
      writers.putBuffer(at + 40, countBuffer, 'countBuffer');
      if (typeof countBufferOffset === 'number' && (countBufferOffset & 0x7fffffff) === countBufferOffset) runtime.stream.i32[(at >> 2) + 12] = countBufferOffset;
      else runtime.putU64(at + 48, countBufferOffset, 'countBufferOffset');
      if (typeof maxDrawCount === 'number' && (maxDrawCount & 0x7fffffff) === maxDrawCount) runtime.stream.i32[(at >> 2) + 14] = maxDrawCount;
      else runtime.putU32(at + 56, maxDrawCount, 'maxDrawCount');
      if (typeof stride === 'number' && (stride & 0x7fffffff) === stride) runtime.stream.i32[(at >> 2) + 16] = stride;
      else runtime.putU32(at + 64, stride, 'stride');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'drawMeshTasksIndirectCountEXT');
    }
  }

  /**
   * `vkCmdSetPatchControlPointsEXT`, from VK_EXT_extended_dynamic_state2 or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetPatchControlPointsEXT.html
   */
  setPatchControlPointsEXT(patchControlPoints: number): void {
    const at = runtime.begin(this[STATE], 447, 2);
    try {
      if (typeof patchControlPoints === 'number' && (patchControlPoints & 0x7fffffff) === patchControlPoints) runtime.stream.i32[(at >> 2) + 6] = patchControlPoints;
      else runtime.putU32(at + 24, patchControlPoints, 'patchControlPoints');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setPatchControlPointsEXT');
    }
  }

  /**
   * `vkCmdSetLogicOpEXT`, from VK_EXT_extended_dynamic_state2 or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetLogicOpEXT.html
   */
  setLogicOpEXT(logicOp: vk.LogicOp): void {
    const at = runtime.begin(this[STATE], 450, 2);
    try {
      writers.putLogicOp(at + 24, logicOp, 'logicOp');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setLogicOpEXT');
    }
  }

  /**
   * `vkCmdSetTessellationDomainOriginEXT`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetTessellationDomainOriginEXT.html
   */
  setTessellationDomainOriginEXT(domainOrigin: vk.TessellationDomainOrigin): void {
    const at = runtime.begin(this[STATE], 452, 2);
    try {
      writers.putTessellationDomainOrigin(at + 24, domainOrigin, 'domainOrigin');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setTessellationDomainOriginEXT');
    }
  }

  /**
   * `vkCmdSetDepthClampEnableEXT`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetDepthClampEnableEXT.html
   */
  setDepthClampEnableEXT(depthClampEnable: boolean): void {
    const at = runtime.begin(this[STATE], 453, 2);
    try {
      runtime.putBool(at + 24, depthClampEnable, 'depthClampEnable');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setDepthClampEnableEXT');
    }
  }

  /**
   * `vkCmdSetPolygonModeEXT`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetPolygonModeEXT.html
   */
  setPolygonModeEXT(polygonMode: vk.PolygonMode): void {
    const at = runtime.begin(this[STATE], 454, 2);
    try {
      writers.putPolygonMode(at + 24, polygonMode, 'polygonMode');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setPolygonModeEXT');
    }
  }

  /**
   * `vkCmdSetRasterizationSamplesEXT`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetRasterizationSamplesEXT.html
   */
  setRasterizationSamplesEXT(rasterizationSamples: vk.SampleCountFlagBits): void {
    const at = runtime.begin(this[STATE], 455, 2);
    try {
      runtime.putU32(at + 24, rasterizationSamples, 'rasterizationSamples');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setRasterizationSamplesEXT');
    }
  }

  /**
   * `vkCmdSetSampleMaskEXT`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetSampleMaskEXT.html
   */
  setSampleMaskEXT(samples: vk.SampleCountFlagBits, sampleMask?: readonly number[] | Uint32Array | null): void {
    const at = runtime.begin(this[STATE], 456, 3);
    try {
      runtime.putU32(at + 24, samples, 'samples');
      if (sampleMask !== undefined && sampleMask !== null) runtime.checkLengthIfAny(writers.putU32Array(at + 32, sampleMask, 'sampleMask'), Math.ceil(runtime.stream.memory.u32(at + 24) / 32), 'sampleMask');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setSampleMaskEXT');
    }
  }

  /**
   * `vkCmdSetAlphaToCoverageEnableEXT`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetAlphaToCoverageEnableEXT.html
   */
  setAlphaToCoverageEnableEXT(alphaToCoverageEnable: boolean): void {
    const at = runtime.begin(this[STATE], 457, 2);
    try {
      runtime.putBool(at + 24, alphaToCoverageEnable, 'alphaToCoverageEnable');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setAlphaToCoverageEnableEXT');
    }
  }

  /**
   * `vkCmdSetAlphaToOneEnableEXT`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetAlphaToOneEnableEXT.html
   */
  setAlphaToOneEnableEXT(alphaToOneEnable: boolean): void {
    const at = runtime.begin(this[STATE], 458, 2);
    try {
      runtime.putBool(at + 24, alphaToOneEnable, 'alphaToOneEnable');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setAlphaToOneEnableEXT');
    }
  }

  /**
   * `vkCmdSetLogicOpEnableEXT`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetLogicOpEnableEXT.html
   */
  setLogicOpEnableEXT(logicOpEnable: boolean): void {
    const at = runtime.begin(this[STATE], 459, 2);
    try {
      runtime.putBool(at + 24, logicOpEnable, 'logicOpEnable');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setLogicOpEnableEXT');
    }
  }

  /**
   * `vkCmdSetColorBlendEnableEXT`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetColorBlendEnableEXT.html
   */
  setColorBlendEnableEXT(firstAttachment: number, colorBlendEnables: readonly boolean[]): void {
    const at = runtime.begin(this[STATE], 460, 4);
    try {
      if (typeof firstAttachment === 'number' && (firstAttachment & 0x7fffffff) === firstAttachment) runtime.stream.i32[(at >> 2) + 6] = firstAttachment;
      else runtime.putU32(at + 24, firstAttachment, 'firstAttachment');
      runtime.putWord(at + 32, writers.putBoolArray(at + 40, colorBlendEnables, 'colorBlendEnables'));
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setColorBlendEnableEXT');
    }
  }

  /**
   * `vkCmdSetColorBlendEquationEXT`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetColorBlendEquationEXT.html
   */
  setColorBlendEquationEXT(
    firstAttachment: number,
    colorBlendEquations: readonly vk.ColorBlendEquationEXT[],
  ): void {
    const at = runtime.begin(this[STATE], 461, 4);
    try {
      if (typeof firstAttachment === 'number' && (firstAttachment & 0x7fffffff) === firstAttachment) runtime.stream.i32[(at >> 2) + 6] = firstAttachment;
      else runtime.putU32(at + 24, firstAttachment, 'firstAttachment');
      runtime.putWord(at + 32, writers.putColorBlendEquationEXTArray(at + 40, colorBlendEquations, 'colorBlendEquations'));
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setColorBlendEquationEXT');
    }
  }

  /**
   * `vkCmdSetColorWriteMaskEXT`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetColorWriteMaskEXT.html
   */
  setColorWriteMaskEXT(firstAttachment: number, colorWriteMasks: readonly vk.ColorComponentFlags[]): void {
    const at = runtime.begin(this[STATE], 462, 4);
    try {
      if (typeof firstAttachment === 'number' && (firstAttachment & 0x7fffffff) === firstAttachment) runtime.stream.i32[(at >> 2) + 6] = firstAttachment;
      else runtime.putU32(at + 24, firstAttachment, 'firstAttachment');
      runtime.putWord(at + 32, writers.putColorComponentFlagsArray(at + 40, colorWriteMasks, 'colorWriteMasks'));
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setColorWriteMaskEXT');
    }
  }

  /**
   * `vkCmdSetRasterizationStreamEXT`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetRasterizationStreamEXT.html
   */
  setRasterizationStreamEXT(rasterizationStream: number): void {
    const at = runtime.begin(this[STATE], 463, 2);
    try {
      if (typeof rasterizationStream === 'number' && (rasterizationStream & 0x7fffffff) === rasterizationStream) runtime.stream.i32[(at >> 2) + 6] = rasterizationStream;
      else runtime.putU32(at + 24, rasterizationStream, 'rasterizationStream');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setRasterizationStreamEXT');
    }
  }

  /**
   * `vkCmdSetConservativeRasterizationModeEXT`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetConservativeRasterizationModeEXT.html
   */
  setConservativeRasterizationModeEXT(conservativeRasterizationMode: vk.ConservativeRasterizationModeEXT): void {
    const at = runtime.begin(this[STATE], 464, 2);
    try {
      writers.putConservativeRasterizationModeEXT(at + 24, conservativeRasterizationMode, 'conservativeRasterizationMode');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setConservativeRasterizationModeEXT');
    }
  }

  /**
   * `vkCmdSetExtraPrimitiveOverestimationSizeEXT`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetExtraPrimitiveOverestimationSizeEXT.html
   */
  setExtraPrimitiveOverestimationSizeEXT(extraPrimitiveOverestimationSize: number): void {
    const at = runtime.begin(this[STATE], 465, 2);
    try {
      if (typeof extraPrimitiveOverestimationSize === 'number' && extraPrimitiveOverestimationSize === extraPrimitiveOverestimationSize) runtime.stream.f32[(at >> 2) + 6] = extraPrimitiveOverestimationSize;
      else runtime.putF32(at + 24, extraPrimitiveOverestimationSize, 'extraPrimitiveOverestimationSize');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setExtraPrimitiveOverestimationSizeEXT');
    }
  }

  /**
   * `vkCmdSetDepthClipEnableEXT`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetDepthClipEnableEXT.html
   */
  setDepthClipEnableEXT(depthClipEnable: boolean): void {
    const at = runtime.begin(this[STATE], 466, 2);
    try {
      runtime.putBool(at + 24, depthClipEnable, 'depthClipEnable');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setDepthClipEnableEXT');
    }
  }

  /**
   * `vkCmdSetSampleLocationsEnableEXT`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetSampleLocationsEnableEXT.html
   */
  setSampleLocationsEnableEXT(sampleLocationsEnable: boolean): void {
    const at = runtime.begin(this[STATE], 467, 2);
    try {
      runtime.putBool(at + 24, sampleLocationsEnable, 'sampleLocationsEnable');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setSampleLocationsEnableEXT');
    }
  }

  /**
   * `vkCmdSetColorBlendAdvancedEXT`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetColorBlendAdvancedEXT.html
   */
  setColorBlendAdvancedEXT(
    firstAttachment: number,
    colorBlendAdvanced: readonly vk.ColorBlendAdvancedEXT[],
  ): void {
    const at = runtime.begin(this[STATE], 468, 4);
    try {
      if (typeof firstAttachment === 'number' && (firstAttachment & 0x7fffffff) === firstAttachment) runtime.stream.i32[(at >> 2) + 6] = firstAttachment;
      else runtime.putU32(at + 24, firstAttachment, 'firstAttachment');
      runtime.putWord(at + 32, writers.putColorBlendAdvancedEXTArray(at + 40, colorBlendAdvanced, 'colorBlendAdvanced'));
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setColorBlendAdvancedEXT');
    }
  }

  /**
   * `vkCmdSetProvokingVertexModeEXT`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetProvokingVertexModeEXT.html
   */
  setProvokingVertexModeEXT(provokingVertexMode: vk.ProvokingVertexModeEXT): void {
    const at = runtime.begin(this[STATE], 469, 2);
    try {
      writers.putProvokingVertexModeEXT(at + 24, provokingVertexMode, 'provokingVertexMode');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setProvokingVertexModeEXT');
    }
  }

  /**
   * `vkCmdSetLineRasterizationModeEXT`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetLineRasterizationModeEXT.html
   */
  setLineRasterizationModeEXT(lineRasterizationMode: vk.LineRasterizationMode): void {
    const at = runtime.begin(this[STATE], 470, 2);
    try {
      writers.putLineRasterizationMode(at + 24, lineRasterizationMode, 'lineRasterizationMode');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setLineRasterizationModeEXT');
    }
  }

  /**
   * `vkCmdSetLineStippleEnableEXT`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetLineStippleEnableEXT.html
   */
  setLineStippleEnableEXT(stippledLineEnable: boolean): void {
    const at = runtime.begin(this[STATE], 471, 2);
    try {
      runtime.putBool(at + 24, stippledLineEnable, 'stippledLineEnable');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setLineStippleEnableEXT');
    }
  }

  /**
   * `vkCmdSetDepthClipNegativeOneToOneEXT`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetDepthClipNegativeOneToOneEXT.html
   */
  setDepthClipNegativeOneToOneEXT(negativeOneToOne: boolean): void {
    const at = runtime.begin(this[STATE], 472, 2);
    try {
      runtime.putBool(at + 24, negativeOneToOne, 'negativeOneToOne');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setDepthClipNegativeOneToOneEXT');
    }
  }

  /**
   * `vkCmdSetVertexInputEXT`, from VK_EXT_vertex_input_dynamic_state or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetVertexInputEXT.html
   */
  setVertexInputEXT(
    vertexBindingDescriptions?: readonly vk.VertexInputBindingDescription2EXT[] | null,
    vertexAttributeDescriptions?: readonly vk.VertexInputAttributeDescription2EXT[] | null,
  ): void {
    const at = runtime.begin(this[STATE], 497, 5);
    try {
      if (vertexBindingDescriptions !== undefined && vertexBindingDescriptions !== null) runtime.putWord(at + 24, writers.putVertexInputBindingDescription2EXTArray(at + 32, vertexBindingDescriptions, 'vertexBindingDescriptions'));
      if (vertexAttributeDescriptions !== undefined && vertexAttributeDescriptions !== null) runtime.putWord(at + 40, writers.putVertexInputAttributeDescription2EXTArray(at + 48, vertexAttributeDescriptions, 'vertexAttributeDescriptions'));
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setVertexInputEXT');
    }
  }

  /**
   * `vkCmdSetColorWriteEnableEXT`, from VK_EXT_color_write_enable.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetColorWriteEnableEXT.html
   */
  setColorWriteEnableEXT(colorWriteEnables: readonly boolean[]): void {
    const at = runtime.begin(this[STATE], 498, 3);
    try {
      runtime.putWord(at + 24, writers.putBoolArray(at + 32, colorWriteEnables, 'colorWriteEnables'));
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setColorWriteEnableEXT');
    }
  }

  /**
   * `vkCmdDecompressMemoryEXT`, from VK_EXT_memory_decompression.
   * - Queues: graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDecompressMemoryEXT.html
   */
  decompressMemoryEXT(decompressMemoryInfoEXT: vk.DecompressMemoryInfoEXT): void {
    const at = runtime.begin(this[STATE], 531, 2);
    try {
      writers.putDecompressMemoryInfoEXT(runtime.allocate(at + 24, 40), decompressMemoryInfoEXT, 'decompressMemoryInfoEXT');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'decompressMemoryEXT');
    }
  }

  /**
   * `vkCmdDecompressMemoryIndirectCountEXT`, from VK_EXT_memory_decompression.
   * - Queues: graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDecompressMemoryIndirectCountEXT.html
   */
  decompressMemoryIndirectCountEXT(
    decompressionMethod: vk.MemoryDecompressionMethodFlagsEXT,
    indirectCommandsAddress: number | bigint,
    indirectCommandsCountAddress: number | bigint,
    maxDecompressionCount: number,
    stride: number,
  ): void {
    const at = runtime.begin(this[STATE], 532, 6);
    try {
      writers.putMemoryDecompressionMethodFlagsEXT(at + 24, decompressionMethod, 'decompressionMethod');
      if (typeof indirectCommandsAddress === 'number' && (indirectCommandsAddress & 0x7fffffff) === indirectCommandsAddress) runtime.stream.i32[(at >> 2) + 8] = indirectCommandsAddress;
      else runtime.putU64(at + 32, indirectCommandsAddress, 'indirectCommandsAddress');
      if (typeof indirectCommandsCountAddress === 'number' && (indirectCommandsCountAddress & 0x7fffffff) === indirectCommandsCountAddress) runtime.stream.i32[(at >> 2) + 10] = indirectCommandsCountAddress;
      else runtime.putU64(at + 40, indirectCommandsCountAddress, 'indirectCommandsCountAddress');
      if (typeof maxDecompressionCount === 'number' && (maxDecompressionCount & 0x7fffffff) === maxDecompressionCount) runtime.stream.i32[(at >> 2) + 12] = maxDecompressionCount;
      else runtime.putU32(at + 48, maxDecompressionCount, 'maxDecompressionCount');
      if (typeof stride === 'number' && (stride & 0x7fffffff) === stride) runtime.stream.i32[(at >> 2) + 14] = stride;
      else runtime.putU32(at + 56, stride, 'stride');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'decompressMemoryIndirectCountEXT');
    }
  }

  /**
   * `vkCmdBindDescriptorBuffersEXT`, from VK_EXT_descriptor_buffer.
   * - Queues: graphics, compute, data-graph-arm
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBindDescriptorBuffersEXT.html
   */
  bindDescriptorBuffersEXT(bindingInfos: readonly vk.DescriptorBufferBindingInfoEXT[]): void {
    const at = runtime.begin(this[STATE], 541, 3);
    try {
      runtime.putWord(at + 24, writers.putDescriptorBufferBindingInfoEXTArray(at + 32, bindingInfos, 'bindingInfos'));
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'bindDescriptorBuffersEXT');
    }
  }

  /**
   * `vkCmdSetDescriptorBufferOffsetsEXT`, from VK_EXT_descriptor_buffer.
   * - Queues: graphics, compute, data-graph-arm
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetDescriptorBufferOffsetsEXT.html
   */
  setDescriptorBufferOffsetsEXT(
    pipelineBindPoint: vk.PipelineBindPoint,
    layout: vk.PipelineLayout,
    firstSet: number,
    bufferIndices: readonly number[] | Uint32Array,
    offsets: readonly (number | bigint)[] | BigUint64Array,
  ): void {
    const at = runtime.begin(this[STATE], 542, 7);
    try {
      writers.putPipelineBindPoint(at + 24, pipelineBindPoint, 'pipelineBindPoint');
      writers.putPipelineLayout(at + 32, layout, 'layout');
      if (typeof firstSet === 'number' && (firstSet & 0x7fffffff) === firstSet) runtime.stream.i32[(at >> 2) + 10] = firstSet;
      else runtime.putU32(at + 40, firstSet, 'firstSet');
      let setCountTotal = writers.putU32Array(at + 56, bufferIndices, 'bufferIndices');
      setCountTotal = runtime.agree(setCountTotal, writers.putU64Array(at + 64, offsets, 'offsets'), 'offsets', 'setCount');
      if (setCountTotal > 0) runtime.putWord(at + 48, setCountTotal);
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setDescriptorBufferOffsetsEXT');
    }
  }

  /**
   * `vkCmdBindDescriptorBufferEmbeddedSamplersEXT`, from VK_EXT_descriptor_buffer.
   * - Queues: graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBindDescriptorBufferEmbeddedSamplersEXT.html
   */
  bindDescriptorBufferEmbeddedSamplersEXT(
    pipelineBindPoint: vk.PipelineBindPoint,
    layout: vk.PipelineLayout,
    set: number,
  ): void {
    const at = runtime.begin(this[STATE], 543, 4);
    try {
      writers.putPipelineBindPoint(at + 24, pipelineBindPoint, 'pipelineBindPoint');
      writers.putPipelineLayout(at + 32, layout, 'layout');
      if (typeof set === 'number' && (set & 0x7fffffff) === set) runtime.stream.i32[(at >> 2) + 10] = set;
      else runtime.putU32(at + 40, set, 'set');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'bindDescriptorBufferEmbeddedSamplersEXT');
    }
  }

  /**
   * `vkCmdBuildMicromapsEXT`, from VK_EXT_opacity_micromap.
   * - Queues: compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBuildMicromapsEXT.html
   */
  buildMicromapsEXT(infos: readonly vk.MicromapBuildInfoEXT[]): void {
    const at = runtime.begin(this[STATE], 571, 3);
    try {
      runtime.putWord(at + 24, writers.putMicromapBuildInfoEXTArray(at + 32, infos, 'infos'));
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'buildMicromapsEXT');
    }
  }

  /**
   * `vkCmdCopyMicromapEXT`, from VK_EXT_opacity_micromap.
   * - Queues: compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyMicromapEXT.html
   */
  copyMicromapEXT(info: vk.CopyMicromapInfoEXT): void {
    const at = runtime.begin(this[STATE], 574, 2);
    try {
      writers.putCopyMicromapInfoEXT(runtime.allocate(at + 24, 40), info, 'info');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'copyMicromapEXT');
    }
  }

  /**
   * `vkCmdCopyMicromapToMemoryEXT`, from VK_EXT_opacity_micromap.
   * - Queues: compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyMicromapToMemoryEXT.html
   */
  copyMicromapToMemoryEXT(info: vk.CopyMicromapToMemoryInfoEXT): void {
    const at = runtime.begin(this[STATE], 576, 2);
    try {
      writers.putCopyMicromapToMemoryInfoEXT(runtime.allocate(at + 24, 40), info, 'info');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'copyMicromapToMemoryEXT');
    }
  }

  /**
   * `vkCmdCopyMemoryToMicromapEXT`, from VK_EXT_opacity_micromap.
   * - Queues: compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyMemoryToMicromapEXT.html
   */
  copyMemoryToMicromapEXT(info: vk.CopyMemoryToMicromapInfoEXT): void {
    const at = runtime.begin(this[STATE], 578, 2);
    try {
      writers.putCopyMemoryToMicromapInfoEXT(runtime.allocate(at + 24, 40), info, 'info');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'copyMemoryToMicromapEXT');
    }
  }

  /**
   * `vkCmdWriteMicromapsPropertiesEXT`, from VK_EXT_opacity_micromap.
   * - Queues: compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdWriteMicromapsPropertiesEXT.html
   */
  writeMicromapsPropertiesEXT(
    micromaps: readonly vk.MicromapEXT[],
    queryType: vk.QueryType,
    queryPool: vk.QueryPool,
    firstQuery: number,
  ): void {
    const at = runtime.begin(this[STATE], 580, 6);
    try {
      writers.putQueryType(at + 40, queryType, 'queryType');
      writers.putQueryPool(at + 48, queryPool, 'queryPool');
      if (typeof firstQuery === 'number' && (firstQuery & 0x7fffffff) === firstQuery) runtime.stream.i32[(at >> 2) + 14] = firstQuery;
      else runtime.putU32(at + 56, firstQuery, 'firstQuery');
      runtime.putWord(at + 24, writers.putMicromapEXTArray(at + 32, micromaps, 'micromaps'));
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'writeMicromapsPropertiesEXT');
    }
  }

  /**
   * `vkCmdSetDepthBias2EXT`, from VK_EXT_depth_bias_control.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetDepthBias2EXT.html
   */
  setDepthBias2EXT(depthBiasInfo: vk.DepthBiasInfoEXT): void {
    const at = runtime.begin(this[STATE], 600, 2);
    try {
      writers.putDepthBiasInfoEXT(runtime.allocate(at + 24, 32), depthBiasInfo, 'depthBiasInfo');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setDepthBias2EXT');
    }
  }

  /**
   * `vkCmdBindShadersEXT`, from VK_EXT_shader_object.
   * - Queues: graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBindShadersEXT.html
   */
  bindShadersEXT(
    stages: readonly vk.ShaderStageFlagBits[],
    shaders?: readonly (vk.ShaderEXT | null)[] | null,
  ): void {
    const at = runtime.begin(this[STATE], 608, 4);
    try {
      let stageCountTotal = writers.putShaderStageFlagBitsArray(at + 32, stages, 'stages');
      if (shaders !== undefined && shaders !== null) stageCountTotal = runtime.agreeIfAny(stageCountTotal, writers.putShaderEXTOrNullArray(at + 40, shaders, 'shaders'), 'shaders', 'stageCount');
      if (stageCountTotal > 0) runtime.putWord(at + 24, stageCountTotal);
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'bindShadersEXT');
    }
  }

  /**
   * `vkCmdSetDescriptorBufferOffsets2EXT`, from VK_KHR_maintenance6.
   * - Queues: graphics, compute, data-graph-arm
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetDescriptorBufferOffsets2EXT.html
   */
  setDescriptorBufferOffsets2EXT(setDescriptorBufferOffsetsInfo: vk.SetDescriptorBufferOffsetsInfoEXT): void {
    const at = runtime.begin(this[STATE], 639, 2);
    try {
      writers.putSetDescriptorBufferOffsetsInfoEXT(runtime.allocate(at + 24, 56), setDescriptorBufferOffsetsInfo, 'setDescriptorBufferOffsetsInfo');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setDescriptorBufferOffsets2EXT');
    }
  }

  /**
   * `vkCmdBindDescriptorBufferEmbeddedSamplers2EXT`, from VK_KHR_maintenance6.
   * - Queues: graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBindDescriptorBufferEmbeddedSamplers2EXT.html
   */
  bindDescriptorBufferEmbeddedSamplers2EXT(
    bindDescriptorBufferEmbeddedSamplersInfo: vk.BindDescriptorBufferEmbeddedSamplersInfoEXT,
  ): void {
    const at = runtime.begin(this[STATE], 640, 2);
    try {
      writers.putBindDescriptorBufferEmbeddedSamplersInfoEXT(runtime.allocate(at + 24, 40), bindDescriptorBufferEmbeddedSamplersInfo, 'bindDescriptorBufferEmbeddedSamplersInfo');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'bindDescriptorBufferEmbeddedSamplers2EXT');
    }
  }

  /**
   * `vkCmdSetDepthClampRangeEXT`, from VK_EXT_shader_object or VK_EXT_depth_clamp_control.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetDepthClampRangeEXT.html
   */
  setDepthClampRangeEXT(
    depthClampMode: vk.DepthClampModeEXT,
    depthClampRange?: vk.DepthClampRangeEXT | null,
  ): void {
    const at = runtime.begin(this[STATE], 655, 3);
    try {
      writers.putDepthClampModeEXT(at + 24, depthClampMode, 'depthClampMode');
      if (depthClampRange !== undefined && depthClampRange !== null) writers.putDepthClampRangeEXT(runtime.allocate(at + 32, 8), depthClampRange, 'depthClampRange');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setDepthClampRangeEXT');
    }
  }

  /**
   * `vkCmdBindSamplerHeapEXT`, from VK_EXT_descriptor_heap.
   * - Queues: graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBindSamplerHeapEXT.html
   */
  bindSamplerHeapEXT(bindInfo: vk.BindHeapInfoEXT): void {
    const at = runtime.begin(this[STATE], 704, 2);
    try {
      writers.putBindHeapInfoEXT(runtime.allocate(at + 24, 48), bindInfo, 'bindInfo');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'bindSamplerHeapEXT');
    }
  }

  /**
   * `vkCmdBindResourceHeapEXT`, from VK_EXT_descriptor_heap.
   * - Queues: graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBindResourceHeapEXT.html
   */
  bindResourceHeapEXT(bindInfo: vk.BindHeapInfoEXT): void {
    const at = runtime.begin(this[STATE], 705, 2);
    try {
      writers.putBindHeapInfoEXT(runtime.allocate(at + 24, 48), bindInfo, 'bindInfo');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'bindResourceHeapEXT');
    }
  }

  /**
   * `vkCmdPushDataEXT`, from VK_EXT_descriptor_heap.
   * - Queues: graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdPushDataEXT.html
   */
  pushDataEXT(pushDataInfo: vk.PushDataInfoEXT): void {
    const at = runtime.begin(this[STATE], 706, 2);
    try {
      writers.putPushDataInfoEXT(runtime.allocate(at + 24, 40), pushDataInfo, 'pushDataInfo');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'pushDataEXT');
    }
  }

  /**
   * `vkCmdBeginConditionalRendering2EXT`, from VK_KHR_device_address_commands.
   * - Queues: graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBeginConditionalRendering2EXT.html
   */
  beginConditionalRendering2EXT(conditionalRenderingBegin: vk.ConditionalRenderingBeginInfo2EXT): void {
    const at = runtime.begin(this[STATE], 718, 2);
    try {
      writers.putConditionalRenderingBeginInfo2EXT(runtime.allocate(at + 24, 40), conditionalRenderingBegin, 'conditionalRenderingBegin');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'beginConditionalRendering2EXT');
    }
  }

  /**
   * `vkCmdBindTransformFeedbackBuffers2EXT`, from VK_KHR_device_address_commands.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBindTransformFeedbackBuffers2EXT.html
   */
  bindTransformFeedbackBuffers2EXT(
    firstBinding: number,
    bindingInfos?: readonly vk.BindTransformFeedbackBuffer2InfoEXT[] | null,
    bindingCount?: number,
  ): void {
    const at = runtime.begin(this[STATE], 719, 4);
    try {
      if (typeof firstBinding === 'number' && (firstBinding & 0x7fffffff) === firstBinding) runtime.stream.i32[(at >> 2) + 6] = firstBinding;
      else runtime.putU32(at + 24, firstBinding, 'firstBinding');
      let bindingCountTotal = bindingCount === undefined ? -1 : runtime.givenCount(bindingCount, 'bindingCount');
      if (bindingInfos !== undefined && bindingInfos !== null) bindingCountTotal = runtime.agreeIfAny(bindingCountTotal, writers.putBindTransformFeedbackBuffer2InfoEXTArray(at + 40, bindingInfos, 'bindingInfos'), 'bindingInfos', 'bindingCount');
      if (bindingCountTotal > 0) runtime.putWord(at + 32, bindingCountTotal);
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'bindTransformFeedbackBuffers2EXT');
    }
  }

  /**
   * `vkCmdBeginTransformFeedback2EXT`, from VK_KHR_device_address_commands.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBeginTransformFeedback2EXT.html
   */
  beginTransformFeedback2EXT(
    firstCounterRange: number,
    counterInfos?: readonly vk.BindTransformFeedbackBuffer2InfoEXT[] | null,
  ): void {
    const at = runtime.begin(this[STATE], 720, 4);
    try {
      if (typeof firstCounterRange === 'number' && (firstCounterRange & 0x7fffffff) === firstCounterRange) runtime.stream.i32[(at >> 2) + 6] = firstCounterRange;
      else runtime.putU32(at + 24, firstCounterRange, 'firstCounterRange');
      if (counterInfos !== undefined && counterInfos !== null) runtime.putWord(at + 32, writers.putBindTransformFeedbackBuffer2InfoEXTArray(at + 40, counterInfos, 'counterInfos'));
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'beginTransformFeedback2EXT');
    }
  }

  /**
   * `vkCmdEndTransformFeedback2EXT`, from VK_KHR_device_address_commands.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdEndTransformFeedback2EXT.html
   */
  endTransformFeedback2EXT(
    firstCounterRange: number,
    counterInfos?: readonly vk.BindTransformFeedbackBuffer2InfoEXT[] | null,
  ): void {
    const at = runtime.begin(this[STATE], 721, 4);
    try {
      if (typeof firstCounterRange === 'number' && (firstCounterRange & 0x7fffffff) === firstCounterRange) runtime.stream.i32[(at >> 2) + 6] = firstCounterRange;
      else runtime.putU32(at + 24, firstCounterRange, 'firstCounterRange');
      if (counterInfos !== undefined && counterInfos !== null) runtime.putWord(at + 32, writers.putBindTransformFeedbackBuffer2InfoEXTArray(at + 40, counterInfos, 'counterInfos'));
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'endTransformFeedback2EXT');
    }
  }

  /**
   * `vkCmdDrawIndirectByteCount2EXT`, from VK_KHR_device_address_commands.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDrawIndirectByteCount2EXT.html
   */
  drawIndirectByteCount2EXT(
    instanceCount: number,
    firstInstance: number,
    counterInfo: vk.BindTransformFeedbackBuffer2InfoEXT,
    counterOffset: number,
    vertexStride: number,
  ): void {
    const at = runtime.begin(this[STATE], 722, 6);
    try {
      if (typeof instanceCount === 'number' && (instanceCount & 0x7fffffff) === instanceCount) runtime.stream.i32[(at >> 2) + 6] = instanceCount;
      else runtime.putU32(at + 24, instanceCount, 'instanceCount');
      if (typeof firstInstance === 'number' && (firstInstance & 0x7fffffff) === firstInstance) runtime.stream.i32[(at >> 2) + 8] = firstInstance;
      else runtime.putU32(at + 32, firstInstance, 'firstInstance');
      writers.putBindTransformFeedbackBuffer2InfoEXT(runtime.allocate(at + 40, 40), counterInfo, 'counterInfo');
      if (typeof counterOffset === 'number' && (counterOffset & 0x7fffffff) === counterOffset) runtime.stream.i32[(at >> 2) + 12] = counterOffset;
      else runtime.putU32(at + 48, counterOffset, 'counterOffset');
      if (typeof vertexStride === 'number' && (vertexStride & 0x7fffffff) === vertexStride) runtime.stream.i32[(at >> 2) + 14] = vertexStride;
      else runtime.putU32(at + 56, vertexStride, 'vertexStride');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'drawIndirectByteCount2EXT');
    }
  }

  /**
   * `vkCmdDrawMeshTasksIndirect2EXT`, from VK_KHR_device_address_commands.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDrawMeshTasksIndirect2EXT.html
   */
  drawMeshTasksIndirect2EXT(info: vk.DrawIndirect2InfoKHR): void {
    const at = runtime.begin(this[STATE], 730, 2);
    try {
      writers.putDrawIndirect2InfoKHR(runtime.allocate(at + 24, 48), info, 'info');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'drawMeshTasksIndirect2EXT');
    }
  }

  /**
   * `vkCmdDrawMeshTasksIndirectCount2EXT`, from VK_KHR_device_address_commands.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDrawMeshTasksIndirectCount2EXT.html
   */
  drawMeshTasksIndirectCount2EXT(info: vk.DrawIndirectCount2InfoKHR): void {
    const at = runtime.begin(this[STATE], 731, 2);
    try {
      writers.putDrawIndirectCount2InfoKHR(runtime.allocate(at + 24, 72), info, 'info');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'drawMeshTasksIndirectCount2EXT');
    }
  }
}
