// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import { STATE } from '../../runtime/handle-state.ts';
import * as runtime from '../../runtime/index.ts';
import type * as vk from '../types/index.ts';
import * as writers from '../writers/index.ts';

export abstract class CommandBufferCoreCommands extends runtime.RecordingHandle {
  /**
   * `vkBeginCommandBuffer`, from Vulkan 1.0.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkBeginCommandBuffer.html
   */
  begin(beginInfo: vk.CommandBufferBeginInfo): void {
    const at = runtime.begin(this[STATE], 99, 2);
    try {
      writers.putCommandBufferBeginInfo(runtime.allocate(at + 24, 32), beginInfo, 'beginInfo');
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkBeginCommandBuffer');
      runtime.noteRecording(this[STATE]);
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'begin');
    }
  }

  /**
   * `vkEndCommandBuffer`, from Vulkan 1.0.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_INVALID_VIDEO_STD_PARAMETERS_KHR,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkEndCommandBuffer.html
   */
  end(): void {
    const at = runtime.begin(this[STATE], 100, 1);
    try {
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkEndCommandBuffer');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'end');
    }
  }

  /**
   * `vkResetCommandBuffer`, from Vulkan 1.0.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkResetCommandBuffer.html
   */
  reset(flags?: vk.CommandBufferResetFlags): void {
    const at = runtime.begin(this[STATE], 101, 2);
    try {
      if (flags !== undefined) writers.putCommandBufferResetFlags(at + 24, flags, 'flags');
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkResetCommandBuffer');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'reset');
    }
  }

  /**
   * `vkCmdBindPipeline`, from Vulkan 1.0.
   * - Queues: graphics, compute, data-graph-arm
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBindPipeline.html
   */
  bindPipeline(pipelineBindPoint: vk.PipelineBindPoint, pipeline: vk.Pipeline): void {
    const at = runtime.begin(this[STATE], 102, 3);
    try {
      writers.putPipelineBindPoint(at + 24, pipelineBindPoint, 'pipelineBindPoint');
      writers.putPipeline(at + 32, pipeline, 'pipeline');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'bindPipeline');
    }
  }

  /**
   * `vkCmdSetViewport`, from Vulkan 1.0.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetViewport.html
   */
  setViewport(firstViewport: number, viewports: readonly vk.Viewport[]): void {
    const at = runtime.begin(this[STATE], 105, 4);
    try {
      if (typeof firstViewport === 'number' && (firstViewport & 0x7fffffff) === firstViewport) runtime.stream.i32[(at >> 2) + 6] = firstViewport;
      else runtime.putU32(at + 24, firstViewport, 'firstViewport');
      runtime.putWord(at + 32, writers.putViewportArray(at + 40, viewports, 'viewports'));
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setViewport');
    }
  }

  /**
   * `vkCmdSetScissor`, from Vulkan 1.0.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetScissor.html
   */
  setScissor(firstScissor: number, scissors: readonly vk.Rect2D[]): void {
    const at = runtime.begin(this[STATE], 106, 4);
    try {
      if (typeof firstScissor === 'number' && (firstScissor & 0x7fffffff) === firstScissor) runtime.stream.i32[(at >> 2) + 6] = firstScissor;
      else runtime.putU32(at + 24, firstScissor, 'firstScissor');
      runtime.putWord(at + 32, writers.putRect2DArray(at + 40, scissors, 'scissors'));
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setScissor');
    }
  }

  /**
   * `vkCmdSetLineWidth`, from Vulkan 1.0.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetLineWidth.html
   */
  setLineWidth(lineWidth: number): void {
    const at = runtime.begin(this[STATE], 107, 2);
    try {
      if (typeof lineWidth === 'number' && lineWidth === lineWidth) runtime.stream.f32[(at >> 2) + 6] = lineWidth;
      else runtime.putF32(at + 24, lineWidth, 'lineWidth');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setLineWidth');
    }
  }

  /**
   * `vkCmdSetDepthBias`, from Vulkan 1.0.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetDepthBias.html
   */
  setDepthBias(depthBiasConstantFactor: number, depthBiasClamp: number, depthBiasSlopeFactor: number): void {
    const at = runtime.begin(this[STATE], 108, 4);
    try {
      if (typeof depthBiasConstantFactor === 'number' && depthBiasConstantFactor === depthBiasConstantFactor) runtime.stream.f32[(at >> 2) + 6] = depthBiasConstantFactor;
      else runtime.putF32(at + 24, depthBiasConstantFactor, 'depthBiasConstantFactor');
      if (typeof depthBiasClamp === 'number' && depthBiasClamp === depthBiasClamp) runtime.stream.f32[(at >> 2) + 8] = depthBiasClamp;
      else runtime.putF32(at + 32, depthBiasClamp, 'depthBiasClamp');
      if (typeof depthBiasSlopeFactor === 'number' && depthBiasSlopeFactor === depthBiasSlopeFactor) runtime.stream.f32[(at >> 2) + 10] = depthBiasSlopeFactor;
      else runtime.putF32(at + 40, depthBiasSlopeFactor, 'depthBiasSlopeFactor');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setDepthBias');
    }
  }

  /**
   * `vkCmdSetBlendConstants`, from Vulkan 1.0.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetBlendConstants.html
   */
  setBlendConstants(blendConstants: readonly number[] | Float32Array): void {
    const at = runtime.begin(this[STATE], 109, 2);
    try {
      writers.putF32Times4(runtime.allocate(at + 24, 16), blendConstants, 'blendConstants');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setBlendConstants');
    }
  }

  /**
   * `vkCmdSetDepthBounds`, from Vulkan 1.0.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetDepthBounds.html
   */
  setDepthBounds(minDepthBounds: number, maxDepthBounds: number): void {
    const at = runtime.begin(this[STATE], 110, 3);
    try {
      if (typeof minDepthBounds === 'number' && minDepthBounds === minDepthBounds) runtime.stream.f32[(at >> 2) + 6] = minDepthBounds;
      else runtime.putF32(at + 24, minDepthBounds, 'minDepthBounds');
      if (typeof maxDepthBounds === 'number' && maxDepthBounds === maxDepthBounds) runtime.stream.f32[(at >> 2) + 8] = maxDepthBounds;
      else runtime.putF32(at + 32, maxDepthBounds, 'maxDepthBounds');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setDepthBounds');
    }
  }

  /**
   * `vkCmdSetStencilCompareMask`, from Vulkan 1.0.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetStencilCompareMask.html
   */
  setStencilCompareMask(faceMask: vk.StencilFaceFlags, compareMask: number): void {
    const at = runtime.begin(this[STATE], 111, 3);
    try {
      writers.putStencilFaceFlags(at + 24, faceMask, 'faceMask');
      if (typeof compareMask === 'number' && (compareMask & 0x7fffffff) === compareMask) runtime.stream.i32[(at >> 2) + 8] = compareMask;
      else runtime.putU32(at + 32, compareMask, 'compareMask');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setStencilCompareMask');
    }
  }

  /**
   * `vkCmdSetStencilWriteMask`, from Vulkan 1.0.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetStencilWriteMask.html
   */
  setStencilWriteMask(faceMask: vk.StencilFaceFlags, writeMask: number): void {
    const at = runtime.begin(this[STATE], 112, 3);
    try {
      writers.putStencilFaceFlags(at + 24, faceMask, 'faceMask');
      if (typeof writeMask === 'number' && (writeMask & 0x7fffffff) === writeMask) runtime.stream.i32[(at >> 2) + 8] = writeMask;
      else runtime.putU32(at + 32, writeMask, 'writeMask');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setStencilWriteMask');
    }
  }

  /**
   * `vkCmdSetStencilReference`, from Vulkan 1.0.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetStencilReference.html
   */
  setStencilReference(faceMask: vk.StencilFaceFlags, reference: number): void {
    const at = runtime.begin(this[STATE], 113, 3);
    try {
      writers.putStencilFaceFlags(at + 24, faceMask, 'faceMask');
      if (typeof reference === 'number' && (reference & 0x7fffffff) === reference) runtime.stream.i32[(at >> 2) + 8] = reference;
      else runtime.putU32(at + 32, reference, 'reference');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setStencilReference');
    }
  }

  /**
   * `vkCmdBindDescriptorSets`, from Vulkan 1.0.
   * - Queues: graphics, compute, data-graph-arm
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBindDescriptorSets.html
   */
  bindDescriptorSets(
    pipelineBindPoint: vk.PipelineBindPoint,
    layout: vk.PipelineLayout,
    firstSet: number,
    descriptorSets: readonly (vk.DescriptorSet | null)[],
    dynamicOffsets?: readonly number[] | Uint32Array | null,
  ): void {
    const at = runtime.begin(this[STATE], 114, 8);
    try {
      writers.putPipelineBindPoint(at + 24, pipelineBindPoint, 'pipelineBindPoint');
      writers.putPipelineLayout(at + 32, layout, 'layout');
      if (typeof firstSet === 'number' && (firstSet & 0x7fffffff) === firstSet) runtime.stream.i32[(at >> 2) + 10] = firstSet;
      else runtime.putU32(at + 40, firstSet, 'firstSet');
      runtime.putWord(at + 48, writers.putDescriptorSetOrNullArray(at + 56, descriptorSets, 'descriptorSets'));
      if (dynamicOffsets !== undefined && dynamicOffsets !== null) runtime.putWord(at + 64, writers.putU32Array(at + 72, dynamicOffsets, 'dynamicOffsets'));
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'bindDescriptorSets');
    }
  }

  /**
   * `vkCmdBindIndexBuffer`, from Vulkan 1.0.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBindIndexBuffer.html
   */
  bindIndexBuffer(buffer: vk.Buffer | null | undefined, offset: number | bigint, indexType: vk.IndexType): void {
    const at = runtime.begin(this[STATE], 115, 4);
    try {
      if (buffer !== undefined && buffer !== null) writers.putBuffer(at + 24, buffer, 'buffer');
      if (typeof offset === 'number' && (offset & 0x7fffffff) === offset) runtime.stream.i32[(at >> 2) + 8] = offset;
      else runtime.putU64(at + 32, offset, 'offset');
      writers.putIndexType(at + 40, indexType, 'indexType');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'bindIndexBuffer');
    }
  }

  /**
   * `vkCmdBindVertexBuffers`, from Vulkan 1.0.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBindVertexBuffers.html
   */
  bindVertexBuffers(
    firstBinding: number,
    buffers: readonly (vk.Buffer | null)[],
    offsets: readonly (number | bigint)[] | BigUint64Array,
  ): void {
    const at = runtime.begin(this[STATE], 116, 5);
    try {
      if (typeof firstBinding === 'number' && (firstBinding & 0x7fffffff) === firstBinding) runtime.stream.i32[(at >> 2) + 6] = firstBinding;
      else runtime.putU32(at + 24, firstBinding, 'firstBinding');
      let bindingCountTotal = writers.putBufferOrNullArray(at + 40, buffers, 'buffers');
      bindingCountTotal = runtime.agree(bindingCountTotal, writers.putU64Array(at + 48, offsets, 'offsets'), 'offsets', 'bindingCount');
      if (bindingCountTotal > 0) runtime.putWord(at + 32, bindingCountTotal);
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'bindVertexBuffers');
    }
  }

  /**
   * `vkCmdDraw`, from Vulkan 1.0.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDraw.html
   */
  draw(vertexCount: number, instanceCount: number, firstVertex: number, firstInstance: number): void {
    const at = runtime.begin(this[STATE], 117, 5);
    try {
      if (typeof vertexCount === 'number' && (vertexCount & 0x7fffffff) === vertexCount) runtime.stream.i32[(at >> 2) + 6] = vertexCount;
      else runtime.putU32(at + 24, vertexCount, 'vertexCount');
      if (typeof instanceCount === 'number' && (instanceCount & 0x7fffffff) === instanceCount) runtime.stream.i32[(at >> 2) + 8] = instanceCount;
      else runtime.putU32(at + 32, instanceCount, 'instanceCount');
      if (typeof firstVertex === 'number' && (firstVertex & 0x7fffffff) === firstVertex) runtime.stream.i32[(at >> 2) + 10] = firstVertex;
      else runtime.putU32(at + 40, firstVertex, 'firstVertex');
      if (typeof firstInstance === 'number' && (firstInstance & 0x7fffffff) === firstInstance) runtime.stream.i32[(at >> 2) + 12] = firstInstance;
      else runtime.putU32(at + 48, firstInstance, 'firstInstance');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'draw');
    }
  }

  /**
   * `vkCmdDrawIndexed`, from Vulkan 1.0.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDrawIndexed.html
   */
  drawIndexed(
    indexCount: number,
    instanceCount: number,
    firstIndex: number,
    vertexOffset: number,
    firstInstance: number,
  ): void {
    const at = runtime.begin(this[STATE], 118, 6);
    try {
      if (typeof indexCount === 'number' && (indexCount & 0x7fffffff) === indexCount) runtime.stream.i32[(at >> 2) + 6] = indexCount;
      else runtime.putU32(at + 24, indexCount, 'indexCount');
      if (typeof instanceCount === 'number' && (instanceCount & 0x7fffffff) === instanceCount) runtime.stream.i32[(at >> 2) + 8] = instanceCount;
      else runtime.putU32(at + 32, instanceCount, 'instanceCount');
      if (typeof firstIndex === 'number' && (firstIndex & 0x7fffffff) === firstIndex) runtime.stream.i32[(at >> 2) + 10] = firstIndex;
      else runtime.putU32(at + 40, firstIndex, 'firstIndex');
      if (typeof vertexOffset === 'number' && (vertexOffset | 0) === vertexOffset) runtime.stream.i32[(at >> 2) + 12] = vertexOffset;
      else runtime.putI32(at + 48, vertexOffset, 'vertexOffset');
      if (typeof firstInstance === 'number' && (firstInstance & 0x7fffffff) === firstInstance) runtime.stream.i32[(at >> 2) + 14] = firstInstance;
      else runtime.putU32(at + 56, firstInstance, 'firstInstance');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'drawIndexed');
    }
  }

  /**
   * `vkCmdDrawIndirect`, from Vulkan 1.0.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDrawIndirect.html
   */
  drawIndirect(buffer: vk.Buffer, offset: number | bigint, drawCount: number, stride: number): void {
    const at = runtime.begin(this[STATE], 121, 5);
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
      throw runtime.abandon(error, 'drawIndirect');
    }
  }

  /**
   * `vkCmdDrawIndexedIndirect`, from Vulkan 1.0.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDrawIndexedIndirect.html
   */
  drawIndexedIndirect(buffer: vk.Buffer, offset: number | bigint, drawCount: number, stride: number): void {
    const at = runtime.begin(this[STATE], 122, 5);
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
      throw runtime.abandon(error, 'drawIndexedIndirect');
    }
  }

  /**
   * `vkCmdDispatch`, from Vulkan 1.0.
   * - Queues: compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDispatch.html
   */
  dispatch(groupCountX: number, groupCountY: number, groupCountZ: number): void {
    const at = runtime.begin(this[STATE], 123, 4);
    try {
      if (typeof groupCountX === 'number' && (groupCountX & 0x7fffffff) === groupCountX) runtime.stream.i32[(at >> 2) + 6] = groupCountX;
      else runtime.putU32(at + 24, groupCountX, 'groupCountX');
      if (typeof groupCountY === 'number' && (groupCountY & 0x7fffffff) === groupCountY) runtime.stream.i32[(at >> 2) + 8] = groupCountY;
      else runtime.putU32(at + 32, groupCountY, 'groupCountY');
      if (typeof groupCountZ === 'number' && (groupCountZ & 0x7fffffff) === groupCountZ) runtime.stream.i32[(at >> 2) + 10] = groupCountZ;
      else runtime.putU32(at + 40, groupCountZ, 'groupCountZ');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'dispatch');
    }
  }

  /**
   * `vkCmdDispatchIndirect`, from Vulkan 1.0.
   * - Queues: compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDispatchIndirect.html
   */
  dispatchIndirect(buffer: vk.Buffer, offset: number | bigint): void {
    const at = runtime.begin(this[STATE], 124, 3);
    try {
      writers.putBuffer(at + 24, buffer, 'buffer');
      if (typeof offset === 'number' && (offset & 0x7fffffff) === offset) runtime.stream.i32[(at >> 2) + 8] = offset;
      else runtime.putU64(at + 32, offset, 'offset');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'dispatchIndirect');
    }
  }

  /**
   * `vkCmdCopyBuffer`, from Vulkan 1.0.
   * - Queues: transfer, graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyBuffer.html
   */
  copyBuffer(srcBuffer: vk.Buffer, dstBuffer: vk.Buffer, regions: readonly vk.BufferCopy[]): void {
    const at = runtime.begin(this[STATE], 129, 5);
    try {
      writers.putBuffer(at + 24, srcBuffer, 'srcBuffer');
      writers.putBuffer(at + 32, dstBuffer, 'dstBuffer');
      runtime.putWord(at + 40, writers.putBufferCopyArray(at + 48, regions, 'regions'));
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'copyBuffer');
    }
  }

  /**
   * `vkCmdCopyImage`, from Vulkan 1.0.
   * - Queues: transfer, graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyImage.html
   */
  copyImage(
    srcImage: vk.Image,
    srcImageLayout: vk.ImageLayout,
    dstImage: vk.Image,
    dstImageLayout: vk.ImageLayout,
    regions: readonly vk.ImageCopy[],
  ): void {
    const at = runtime.begin(this[STATE], 130, 7);
    try {
      writers.putImage(at + 24, srcImage, 'srcImage');
      writers.putImageLayout(at + 32, srcImageLayout, 'srcImageLayout');
      writers.putImage(at + 40, dstImage, 'dstImage');
      writers.putImageLayout(at + 48, dstImageLayout, 'dstImageLayout');
      runtime.putWord(at + 56, writers.putImageCopyArray(at + 64, regions, 'regions'));
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'copyImage');
    }
  }

  /**
   * `vkCmdBlitImage`, from Vulkan 1.0.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBlitImage.html
   */
  blitImage(
    srcImage: vk.Image,
    srcImageLayout: vk.ImageLayout,
    dstImage: vk.Image,
    dstImageLayout: vk.ImageLayout,
    regions: readonly vk.ImageBlit[],
    filter: vk.Filter,
  ): void {
    const at = runtime.begin(this[STATE], 131, 8);
    try {
      writers.putImage(at + 24, srcImage, 'srcImage');
      writers.putImageLayout(at + 32, srcImageLayout, 'srcImageLayout');
      writers.putImage(at + 40, dstImage, 'dstImage');
      writers.putImageLayout(at + 48, dstImageLayout, 'dstImageLayout');
      writers.putFilter(at + 72, filter, 'filter');
      runtime.putWord(at + 56, writers.putImageBlitArray(at + 64, regions, 'regions'));
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'blitImage');
    }
  }

  /**
   * `vkCmdCopyBufferToImage`, from Vulkan 1.0.
   * - Queues: transfer, graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyBufferToImage.html
   */
  copyBufferToImage(
    srcBuffer: vk.Buffer,
    dstImage: vk.Image,
    dstImageLayout: vk.ImageLayout,
    regions: readonly vk.BufferImageCopy[],
  ): void {
    const at = runtime.begin(this[STATE], 132, 6);
    try {
      writers.putBuffer(at + 24, srcBuffer, 'srcBuffer');
      writers.putImage(at + 32, dstImage, 'dstImage');
      writers.putImageLayout(at + 40, dstImageLayout, 'dstImageLayout');
      runtime.putWord(at + 48, writers.putBufferImageCopyArray(at + 56, regions, 'regions'));
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'copyBufferToImage');
    }
  }

  /**
   * `vkCmdCopyImageToBuffer`, from Vulkan 1.0.
   * - Queues: transfer, graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyImageToBuffer.html
   */
  copyImageToBuffer(
    srcImage: vk.Image,
    srcImageLayout: vk.ImageLayout,
    dstBuffer: vk.Buffer,
    regions: readonly vk.BufferImageCopy[],
  ): void {
    const at = runtime.begin(this[STATE], 133, 6);
    try {
      writers.putImage(at + 24, srcImage, 'srcImage');
      writers.putImageLayout(at + 32, srcImageLayout, 'srcImageLayout');
      writers.putBuffer(at + 40, dstBuffer, 'dstBuffer');
      runtime.putWord(at + 48, writers.putBufferImageCopyArray(at + 56, regions, 'regions'));
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'copyImageToBuffer');
    }
  }

  /**
   * `vkCmdUpdateBuffer`, from Vulkan 1.0.
   * - Queues: transfer, graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdUpdateBuffer.html
   */
  updateBuffer(dstBuffer: vk.Buffer, dstOffset: number | bigint, data: vk.Bytes): void {
    const at = runtime.begin(this[STATE], 138, 5);
    try {
      writers.putBuffer(at + 24, dstBuffer, 'dstBuffer');
      if (typeof dstOffset === 'number' && (dstOffset & 0x7fffffff) === dstOffset) runtime.stream.i32[(at >> 2) + 8] = dstOffset;
      else runtime.putU64(at + 32, dstOffset, 'dstOffset');
      runtime.putWord(at + 40, runtime.putBytes(at + 48, data, 'data'));
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'updateBuffer');
    }
  }

  /**
   * `vkCmdFillBuffer`, from Vulkan 1.0.
   * - Queues: transfer, graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdFillBuffer.html
   */
  fillBuffer(dstBuffer: vk.Buffer, dstOffset: number | bigint, size: number | bigint, data: number): void {
    const at = runtime.begin(this[STATE], 139, 5);
    try {
      writers.putBuffer(at + 24, dstBuffer, 'dstBuffer');
      if (typeof dstOffset === 'number' && (dstOffset & 0x7fffffff) === dstOffset) runtime.stream.i32[(at >> 2) + 8] = dstOffset;
      else runtime.putU64(at + 32, dstOffset, 'dstOffset');
      if (typeof size === 'number' && (size & 0x7fffffff) === size) runtime.stream.i32[(at >> 2) + 10] = size;
      else runtime.putU64(at + 40, size, 'size');
      if (typeof data === 'number' && (data & 0x7fffffff) === data) runtime.stream.i32[(at >> 2) + 12] = data;
      else runtime.putU32(at + 48, data, 'data');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'fillBuffer');
    }
  }

  /**
   * `vkCmdClearColorImage`, from Vulkan 1.0.
   * - Queues: graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdClearColorImage.html
   */
  clearColorImage(
    image: vk.Image,
    imageLayout: vk.ImageLayout,
    color: vk.ClearColorValue,
    ranges: readonly vk.ImageSubresourceRange[],
  ): void {
    const at = runtime.begin(this[STATE], 140, 6);
    try {
      writers.putImage(at + 24, image, 'image');
      writers.putImageLayout(at + 32, imageLayout, 'imageLayout');
      writers.putClearColorValue(runtime.allocate(at + 40, 16), color, 'color');
      runtime.putWord(at + 48, writers.putImageSubresourceRangeArray(at + 56, ranges, 'ranges'));
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'clearColorImage');
    }
  }

  /**
   * `vkCmdClearDepthStencilImage`, from Vulkan 1.0.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdClearDepthStencilImage.html
   */
  clearDepthStencilImage(
    image: vk.Image,
    imageLayout: vk.ImageLayout,
    depthStencil: vk.ClearDepthStencilValue,
    ranges: readonly vk.ImageSubresourceRange[],
  ): void {
    const at = runtime.begin(this[STATE], 141, 6);
    try {
      writers.putImage(at + 24, image, 'image');
      writers.putImageLayout(at + 32, imageLayout, 'imageLayout');
      writers.putClearDepthStencilValue(runtime.allocate(at + 40, 8), depthStencil, 'depthStencil');
      runtime.putWord(at + 48, writers.putImageSubresourceRangeArray(at + 56, ranges, 'ranges'));
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'clearDepthStencilImage');
    }
  }

  /**
   * `vkCmdClearAttachments`, from Vulkan 1.0.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdClearAttachments.html
   */
  clearAttachments(attachments: readonly vk.ClearAttachment[], rects: readonly vk.ClearRect[]): void {
    const at = runtime.begin(this[STATE], 142, 5);
    try {
      runtime.putWord(at + 24, writers.putClearAttachmentArray(at + 32, attachments, 'attachments'));
      runtime.putWord(at + 40, writers.putClearRectArray(at + 48, rects, 'rects'));
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'clearAttachments');
    }
  }

  /**
   * `vkCmdResolveImage`, from Vulkan 1.0.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdResolveImage.html
   */
  resolveImage(
    srcImage: vk.Image,
    srcImageLayout: vk.ImageLayout,
    dstImage: vk.Image,
    dstImageLayout: vk.ImageLayout,
    regions: readonly vk.ImageResolve[],
  ): void {
    const at = runtime.begin(this[STATE], 143, 7);
    try {
      writers.putImage(at + 24, srcImage, 'srcImage');
      writers.putImageLayout(at + 32, srcImageLayout, 'srcImageLayout');
      writers.putImage(at + 40, dstImage, 'dstImage');
      writers.putImageLayout(at + 48, dstImageLayout, 'dstImageLayout');
      runtime.putWord(at + 56, writers.putImageResolveArray(at + 64, regions, 'regions'));
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'resolveImage');
    }
  }

  /**
   * `vkCmdSetEvent`, from Vulkan 1.0.
   * - Queues: graphics, compute, video-decode-khr, video-encode-khr
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetEvent.html
   */
  setEvent(event: vk.Event, stageMask?: vk.PipelineStageFlags): void {
    const at = runtime.begin(this[STATE], 144, 3);
    try {
      writers.putEvent(at + 24, event, 'event');
      if (stageMask !== undefined) writers.putPipelineStageFlags(at + 32, stageMask, 'stageMask');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setEvent');
    }
  }

  /**
   * `vkCmdResetEvent`, from Vulkan 1.0.
   * - Queues: graphics, compute, video-decode-khr, video-encode-khr
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdResetEvent.html
   */
  resetEvent(event: vk.Event, stageMask?: vk.PipelineStageFlags): void {
    const at = runtime.begin(this[STATE], 145, 3);
    try {
      writers.putEvent(at + 24, event, 'event');
      if (stageMask !== undefined) writers.putPipelineStageFlags(at + 32, stageMask, 'stageMask');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'resetEvent');
    }
  }

  /**
   * `vkCmdWaitEvents`, from Vulkan 1.0.
   * - Queues: graphics, compute, video-decode-khr, video-encode-khr
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdWaitEvents.html
   */
  waitEvents(
    events: readonly vk.Event[],
    srcStageMask?: vk.PipelineStageFlags,
    dstStageMask?: vk.PipelineStageFlags,
    memoryBarriers?: readonly vk.MemoryBarrier[] | null,
    bufferMemoryBarriers?: readonly vk.BufferMemoryBarrier[] | null,
    imageMemoryBarriers?: readonly vk.ImageMemoryBarrier[] | null,
  ): void {
    const at = runtime.begin(this[STATE], 146, 11);
    try {
      if (srcStageMask !== undefined) writers.putPipelineStageFlags(at + 40, srcStageMask, 'srcStageMask');
      if (dstStageMask !== undefined) writers.putPipelineStageFlags(at + 48, dstStageMask, 'dstStageMask');
      runtime.putWord(at + 24, writers.putEventArray(at + 32, events, 'events'));
      if (memoryBarriers !== undefined && memoryBarriers !== null) runtime.putWord(at + 56, writers.putMemoryBarrierArray(at + 64, memoryBarriers, 'memoryBarriers'));
      if (bufferMemoryBarriers !== undefined && bufferMemoryBarriers !== null) runtime.putWord(at + 72, writers.putBufferMemoryBarrierArray(at + 80, bufferMemoryBarriers, 'bufferMemoryBarriers'));
      if (imageMemoryBarriers !== undefined && imageMemoryBarriers !== null) runtime.putWord(at + 88, writers.putImageMemoryBarrierArray(at + 96, imageMemoryBarriers, 'imageMemoryBarriers'));
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'waitEvents');
    }
  }

  /**
   * `vkCmdPipelineBarrier`, from Vulkan 1.0.
   * - Queues: transfer, graphics, compute, video-decode-khr, video-encode-khr
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdPipelineBarrier.html
   */
  pipelineBarrier(
    srcStageMask?: vk.PipelineStageFlags,
    dstStageMask?: vk.PipelineStageFlags,
    dependencyFlags?: vk.DependencyFlags,
    memoryBarriers?: readonly vk.MemoryBarrier[] | null,
    bufferMemoryBarriers?: readonly vk.BufferMemoryBarrier[] | null,
    imageMemoryBarriers?: readonly vk.ImageMemoryBarrier[] | null,
  ): void {
    const at = runtime.begin(this[STATE], 147, 10);
    try {
      if (srcStageMask !== undefined) writers.putPipelineStageFlags(at + 24, srcStageMask, 'srcStageMask');
      if (dstStageMask !== undefined) writers.putPipelineStageFlags(at + 32, dstStageMask, 'dstStageMask');
      if (dependencyFlags !== undefined) writers.putDependencyFlags(at + 40, dependencyFlags, 'dependencyFlags');
      if (memoryBarriers !== undefined && memoryBarriers !== null) runtime.putWord(at + 48, writers.putMemoryBarrierArray(at + 56, memoryBarriers, 'memoryBarriers'));
      if (bufferMemoryBarriers !== undefined && bufferMemoryBarriers !== null) runtime.putWord(at + 64, writers.putBufferMemoryBarrierArray(at + 72, bufferMemoryBarriers, 'bufferMemoryBarriers'));
      if (imageMemoryBarriers !== undefined && imageMemoryBarriers !== null) runtime.putWord(at + 80, writers.putImageMemoryBarrierArray(at + 88, imageMemoryBarriers, 'imageMemoryBarriers'));
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'pipelineBarrier');
    }
  }

  /**
   * `vkCmdBeginQuery`, from Vulkan 1.0.
   * - Queues: graphics, compute, video-decode-khr, video-encode-khr
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBeginQuery.html
   */
  beginQuery(queryPool: vk.QueryPool, query_: number, flags?: vk.QueryControlFlags): void {
    const at = runtime.begin(this[STATE], 148, 4);
    try {
      writers.putQueryPool(at + 24, queryPool, 'queryPool');
      if (typeof query_ === 'number' && (query_ & 0x7fffffff) === query_) runtime.stream.i32[(at >> 2) + 8] = query_;
      else runtime.putU32(at + 32, query_, 'query');
      if (flags !== undefined) writers.putQueryControlFlags(at + 40, flags, 'flags');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'beginQuery');
    }
  }

  /**
   * `vkCmdEndQuery`, from Vulkan 1.0.
   * - Queues: graphics, compute, video-decode-khr, video-encode-khr
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdEndQuery.html
   */
  endQuery(queryPool: vk.QueryPool, query_: number): void {
    const at = runtime.begin(this[STATE], 149, 3);
    try {
      writers.putQueryPool(at + 24, queryPool, 'queryPool');
      if (typeof query_ === 'number' && (query_ & 0x7fffffff) === query_) runtime.stream.i32[(at >> 2) + 8] = query_;
      else runtime.putU32(at + 32, query_, 'query');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'endQuery');
    }
  }

  /**
   * `vkCmdResetQueryPool`, from Vulkan 1.0.
   * - Queues: graphics, compute, video-decode-khr, video-encode-khr, optical-flow-nv
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdResetQueryPool.html
   */
  resetQueryPool(queryPool: vk.QueryPool, firstQuery: number, queryCount: number): void {
    const at = runtime.begin(this[STATE], 153, 4);
    try {
      writers.putQueryPool(at + 24, queryPool, 'queryPool');
      if (typeof firstQuery === 'number' && (firstQuery & 0x7fffffff) === firstQuery) runtime.stream.i32[(at >> 2) + 8] = firstQuery;
      else runtime.putU32(at + 32, firstQuery, 'firstQuery');
      if (typeof queryCount === 'number' && (queryCount & 0x7fffffff) === queryCount) runtime.stream.i32[(at >> 2) + 10] = queryCount;
      else runtime.putU32(at + 40, queryCount, 'queryCount');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'resetQueryPool');
    }
  }

  /**
   * `vkCmdWriteTimestamp`, from Vulkan 1.0.
   * - Queues: transfer, graphics, compute, video-decode-khr, video-encode-khr, optical-flow-nv
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdWriteTimestamp.html
   */
  writeTimestamp(pipelineStage: vk.PipelineStageFlagBits, queryPool: vk.QueryPool, query_: number): void {
    const at = runtime.begin(this[STATE], 154, 4);
    try {
      writers.putPipelineStageFlagBits(at + 24, pipelineStage, 'pipelineStage');
      writers.putQueryPool(at + 32, queryPool, 'queryPool');
      if (typeof query_ === 'number' && (query_ & 0x7fffffff) === query_) runtime.stream.i32[(at >> 2) + 10] = query_;
      else runtime.putU32(at + 40, query_, 'query');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'writeTimestamp');
    }
  }

  /**
   * `vkCmdCopyQueryPoolResults`, from Vulkan 1.0.
   * - Queues: graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyQueryPoolResults.html
   */
  copyQueryPoolResults(
    queryPool: vk.QueryPool,
    firstQuery: number,
    queryCount: number,
    dstBuffer: vk.Buffer,
    dstOffset: number | bigint,
    stride: number | bigint,
    flags?: vk.QueryResultFlags,
  ): void {
    const at = runtime.begin(this[STATE], 155, 8);
    try {
      writers.putQueryPool(at + 24, queryPool, 'queryPool');
      if (typeof firstQuery === 'number' && (firstQuery & 0x7fffffff) === firstQuery) runtime.stream.i32[(at >> 2) + 8] = firstQuery;
      else runtime.putU32(at + 32, firstQuery, 'firstQuery');
      if (typeof queryCount === 'number' && (queryCount & 0x7fffffff) === queryCount) runtime.stream.i32[(at >> 2) + 10] = queryCount;
      else runtime.putU32(at + 40, queryCount, 'queryCount');
      writers.putBuffer(at + 48, dstBuffer, 'dstBuffer');
      if (typeof dstOffset === 'number' && (dstOffset & 0x7fffffff) === dstOffset) runtime.stream.i32[(at >> 2) + 14] = dstOffset;
      else runtime.putU64(at + 56, dstOffset, 'dstOffset');
      if (typeof stride === 'number' && (stride & 0x7fffffff) === stride) runtime.stream.i32[(at >> 2) + 16] = stride;
      else runtime.putU64(at + 64, stride, 'stride');
      if (flags !== undefined) writers.putQueryResultFlags(at + 72, flags, 'flags');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'copyQueryPoolResults');
    }
  }

  /**
   * `vkCmdPushConstants`, from Vulkan 1.0.
   * - Queues: graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdPushConstants.html
   */
  pushConstants(
    layout: vk.PipelineLayout,
    stageFlags: vk.ShaderStageFlags,
    offset: number,
    values: vk.Bytes,
  ): void {
    const at = runtime.begin(this[STATE], 156, 6);
    try {
      writers.putPipelineLayout(at + 24, layout, 'layout');
      writers.putShaderStageFlags(at + 32, stageFlags, 'stageFlags');
      if (typeof offset === 'number' && (offset & 0x7fffffff) === offset) runtime.stream.i32[(at >> 2) + 10] = offset;
      else runtime.putU32(at + 40, offset, 'offset');
      runtime.putWord(at + 48, runtime.putBytes(at + 56, values, 'values'));
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'pushConstants');
    }
  }

  /**
   * `vkCmdBeginRenderPass`, from Vulkan 1.0.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBeginRenderPass.html
   */
  beginRenderPass(renderPassBegin: vk.RenderPassBeginInfo, contents: vk.SubpassContents): void {
    const at = runtime.begin(this[STATE], 157, 3);
    try {
      writers.putRenderPassBeginInfo(runtime.allocate(at + 24, 64), renderPassBegin, 'renderPassBegin');
      writers.putSubpassContents(at + 32, contents, 'contents');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'beginRenderPass');
    }
  }

  /**
   * `vkCmdNextSubpass`, from Vulkan 1.0.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdNextSubpass.html
   */
  nextSubpass(contents: vk.SubpassContents): void {
    const at = runtime.begin(this[STATE], 158, 2);
    try {
      writers.putSubpassContents(at + 24, contents, 'contents');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'nextSubpass');
    }
  }

  /**
   * `vkCmdEndRenderPass`, from Vulkan 1.0.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdEndRenderPass.html
   */
  endRenderPass(): void {
    const at = runtime.begin(this[STATE], 159, 1);
    try {
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'endRenderPass');
    }
  }

  /**
   * `vkCmdExecuteCommands`, from Vulkan 1.0.
   * - Queues: transfer, graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdExecuteCommands.html
   */
  executeCommands(commandBuffers: readonly vk.CommandBuffer[]): void {
    const at = runtime.begin(this[STATE], 160, 3);
    try {
      runtime.putWord(at + 24, writers.putCommandBufferArray(at + 32, commandBuffers, 'commandBuffers'));
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'executeCommands');
    }
  }

  /**
   * `vkCmdPushDescriptorSet`, from Vulkan 1.4 or VK_KHR_push_descriptor.
   * - Queues: graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdPushDescriptorSet.html
   */
  pushDescriptorSet(
    pipelineBindPoint: vk.PipelineBindPoint,
    layout: vk.PipelineLayout,
    set: number,
    descriptorWrites: readonly vk.WriteDescriptorSet[],
  ): void {
    const at = runtime.begin(this[STATE], 230, 6);
    try {
      writers.putPipelineBindPoint(at + 24, pipelineBindPoint, 'pipelineBindPoint');
      writers.putPipelineLayout(at + 32, layout, 'layout');
      if (typeof set === 'number' && (set & 0x7fffffff) === set) runtime.stream.i32[(at >> 2) + 10] = set;
      else runtime.putU32(at + 40, set, 'set');
      runtime.putWord(at + 48, writers.putWriteDescriptorSetArray(at + 56, descriptorWrites, 'descriptorWrites'));
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'pushDescriptorSet');
    }
  }

  /**
   * `vkCmdSetDeviceMask`, from Vulkan 1.1 or VK_KHR_device_group.
   * - Queues: graphics, compute, transfer
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetDeviceMask.html
   */
  setDeviceMask(deviceMask: number): void {
    const at = runtime.begin(this[STATE], 266, 2);
    try {
      if (typeof deviceMask === 'number' && (deviceMask & 0x7fffffff) === deviceMask) runtime.stream.i32[(at >> 2) + 6] = deviceMask;
      else runtime.putU32(at + 24, deviceMask, 'deviceMask');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setDeviceMask');
    }
  }

  /**
   * `vkCmdDispatchBase`, from Vulkan 1.1 or VK_KHR_device_group.
   * - Queues: compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDispatchBase.html
   */
  dispatchBase(
    baseGroupX: number,
    baseGroupY: number,
    baseGroupZ: number,
    groupCountX: number,
    groupCountY: number,
    groupCountZ: number,
  ): void {
    const at = runtime.begin(this[STATE], 270, 7);
    try {
      if (typeof baseGroupX === 'number' && (baseGroupX & 0x7fffffff) === baseGroupX) runtime.stream.i32[(at >> 2) + 6] = baseGroupX;
      else runtime.putU32(at + 24, baseGroupX, 'baseGroupX');
      if (typeof baseGroupY === 'number' && (baseGroupY & 0x7fffffff) === baseGroupY) runtime.stream.i32[(at >> 2) + 8] = baseGroupY;
      else runtime.putU32(at + 32, baseGroupY, 'baseGroupY');
      if (typeof baseGroupZ === 'number' && (baseGroupZ & 0x7fffffff) === baseGroupZ) runtime.stream.i32[(at >> 2) + 10] = baseGroupZ;
      else runtime.putU32(at + 40, baseGroupZ, 'baseGroupZ');
      if (typeof groupCountX === 'number' && (groupCountX & 0x7fffffff) === groupCountX) runtime.stream.i32[(at >> 2) + 12] = groupCountX;
      else runtime.putU32(at + 48, groupCountX, 'groupCountX');
      if (typeof groupCountY === 'number' && (groupCountY & 0x7fffffff) === groupCountY) runtime.stream.i32[(at >> 2) + 14] = groupCountY;
      else runtime.putU32(at + 56, groupCountY, 'groupCountY');
      if (typeof groupCountZ === 'number' && (groupCountZ & 0x7fffffff) === groupCountZ) runtime.stream.i32[(at >> 2) + 16] = groupCountZ;
      else runtime.putU32(at + 64, groupCountZ, 'groupCountZ');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'dispatchBase');
    }
  }

  /**
   * `vkCmdPushDescriptorSetWithTemplate`, from Vulkan 1.4 or VK_KHR_push_descriptor or VK_KHR_descriptor_update_template.
   * - Queues: graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdPushDescriptorSetWithTemplate.html
   */
  pushDescriptorSetWithTemplate(
    descriptorUpdateTemplate: vk.DescriptorUpdateTemplate,
    layout: vk.PipelineLayout,
    set: number,
    data: vk.Bytes | bigint,
  ): void {
    const at = runtime.begin(this[STATE], 275, 5);
    try {
      writers.putDescriptorUpdateTemplate(at + 24, descriptorUpdateTemplate, 'descriptorUpdateTemplate');
      writers.putPipelineLayout(at + 32, layout, 'layout');
      if (typeof set === 'number' && (set & 0x7fffffff) === set) runtime.stream.i32[(at >> 2) + 10] = set;
      else runtime.putU32(at + 40, set, 'set');
      runtime.putMemory(at + 48, data, 'data');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'pushDescriptorSetWithTemplate');
    }
  }

  /**
   * `vkCmdBeginRenderPass2`, from Vulkan 1.2 or VK_KHR_create_renderpass2.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBeginRenderPass2.html
   */
  beginRenderPass2(renderPassBegin: vk.RenderPassBeginInfo, subpassBeginInfo: vk.SubpassBeginInfo): void {
    const at = runtime.begin(this[STATE], 327, 3);
    try {
      writers.putRenderPassBeginInfo(runtime.allocate(at + 24, 64), renderPassBegin, 'renderPassBegin');
      writers.putSubpassBeginInfo(runtime.allocate(at + 32, 24), subpassBeginInfo, 'subpassBeginInfo');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'beginRenderPass2');
    }
  }

  /**
   * `vkCmdNextSubpass2`, from Vulkan 1.2 or VK_KHR_create_renderpass2.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdNextSubpass2.html
   */
  nextSubpass2(subpassBeginInfo: vk.SubpassBeginInfo, subpassEndInfo: vk.SubpassEndInfo): void {
    const at = runtime.begin(this[STATE], 328, 3);
    try {
      writers.putSubpassBeginInfo(runtime.allocate(at + 24, 24), subpassBeginInfo, 'subpassBeginInfo');
      writers.putSubpassEndInfo(runtime.allocate(at + 32, 16), subpassEndInfo, 'subpassEndInfo');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'nextSubpass2');
    }
  }

  /**
   * `vkCmdEndRenderPass2`, from Vulkan 1.2 or VK_KHR_create_renderpass2.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdEndRenderPass2.html
   */
  endRenderPass2(subpassEndInfo: vk.SubpassEndInfo): void {
    const at = runtime.begin(this[STATE], 329, 2);
    try {
      writers.putSubpassEndInfo(runtime.allocate(at + 24, 16), subpassEndInfo, 'subpassEndInfo');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'endRenderPass2');
    }
  }

  /**
   * `vkCmdDrawIndirectCount`, from Vulkan 1.2 or VK_KHR_draw_indirect_count or VK_AMD_draw_indirect_count.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDrawIndirectCount.html
   */
  drawIndirectCount(
    buffer: vk.Buffer,
    offset: number | bigint,
    countBuffer: vk.Buffer,
    countBufferOffset: number | bigint,
    maxDrawCount: number,
    stride: number,
  ): void {
    const at = runtime.begin(this[STATE], 335, 7);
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
      throw runtime.abandon(error, 'drawIndirectCount');
    }
  }

  /**
   * `vkCmdDrawIndexedIndirectCount`, from Vulkan 1.2 or VK_KHR_draw_indirect_count or VK_AMD_draw_indirect_count.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDrawIndexedIndirectCount.html
   */
  drawIndexedIndirectCount(
    buffer: vk.Buffer,
    offset: number | bigint,
    countBuffer: vk.Buffer,
    countBufferOffset: number | bigint,
    maxDrawCount: number,
    stride: number,
  ): void {
    const at = runtime.begin(this[STATE], 336, 7);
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
      throw runtime.abandon(error, 'drawIndexedIndirectCount');
    }
  }

  /**
   * `vkCmdSetLineStipple`, from Vulkan 1.4 or VK_KHR_line_rasterization or VK_EXT_line_rasterization.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetLineStipple.html
   */
  setLineStipple(lineStippleFactor: number, lineStipplePattern: number): void {
    const at = runtime.begin(this[STATE], 419, 3);
    try {
      if (typeof lineStippleFactor === 'number' && (lineStippleFactor & 0x7fffffff) === lineStippleFactor) runtime.stream.i32[(at >> 2) + 6] = lineStippleFactor;
      else runtime.putU32(at + 24, lineStippleFactor, 'lineStippleFactor');
      runtime.putU16(at + 32, lineStipplePattern, 'lineStipplePattern');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setLineStipple');
    }
  }

  /**
   * `vkCmdSetCullMode`, from Vulkan 1.3 or VK_EXT_extended_dynamic_state or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetCullMode.html
   */
  setCullMode(cullMode?: vk.CullModeFlags): void {
    const at = runtime.begin(this[STATE], 434, 2);
    try {
      if (cullMode !== undefined) writers.putCullModeFlags(at + 24, cullMode, 'cullMode');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setCullMode');
    }
  }

  /**
   * `vkCmdSetFrontFace`, from Vulkan 1.3 or VK_EXT_extended_dynamic_state or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetFrontFace.html
   */
  setFrontFace(frontFace: vk.FrontFace): void {
    const at = runtime.begin(this[STATE], 435, 2);
    try {
      writers.putFrontFace(at + 24, frontFace, 'frontFace');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setFrontFace');
    }
  }

  /**
   * `vkCmdSetPrimitiveTopology`, from Vulkan 1.3 or VK_EXT_extended_dynamic_state or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetPrimitiveTopology.html
   */
  setPrimitiveTopology(primitiveTopology: vk.PrimitiveTopology): void {
    const at = runtime.begin(this[STATE], 436, 2);
    try {
      writers.putPrimitiveTopology(at + 24, primitiveTopology, 'primitiveTopology');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setPrimitiveTopology');
    }
  }

  /**
   * `vkCmdSetViewportWithCount`, from Vulkan 1.3 or VK_EXT_extended_dynamic_state or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetViewportWithCount.html
   */
  setViewportWithCount(viewports: readonly vk.Viewport[]): void {
    const at = runtime.begin(this[STATE], 437, 3);
    try {
      runtime.putWord(at + 24, writers.putViewportArray(at + 32, viewports, 'viewports'));
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setViewportWithCount');
    }
  }

  /**
   * `vkCmdSetScissorWithCount`, from Vulkan 1.3 or VK_EXT_extended_dynamic_state or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetScissorWithCount.html
   */
  setScissorWithCount(scissors: readonly vk.Rect2D[]): void {
    const at = runtime.begin(this[STATE], 438, 3);
    try {
      runtime.putWord(at + 24, writers.putRect2DArray(at + 32, scissors, 'scissors'));
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setScissorWithCount');
    }
  }

  /**
   * `vkCmdBindIndexBuffer2`, from Vulkan 1.4 or VK_KHR_maintenance5.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBindIndexBuffer2.html
   */
  bindIndexBuffer2(
    buffer: vk.Buffer | null | undefined,
    offset: number | bigint,
    size: number | bigint,
    indexType: vk.IndexType,
  ): void {
    const at = runtime.begin(this[STATE], 439, 5);
    try {
      if (buffer !== undefined && buffer !== null) writers.putBuffer(at + 24, buffer, 'buffer');
      if (typeof offset === 'number' && (offset & 0x7fffffff) === offset) runtime.stream.i32[(at >> 2) + 8] = offset;
      else runtime.putU64(at + 32, offset, 'offset');
      if (typeof size === 'number' && (size & 0x7fffffff) === size) runtime.stream.i32[(at >> 2) + 10] = size;
      else runtime.putU64(at + 40, size, 'size');
      writers.putIndexType(at + 48, indexType, 'indexType');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'bindIndexBuffer2');
    }
  }

  /**
   * `vkCmdBindVertexBuffers2`, from Vulkan 1.3 or VK_EXT_extended_dynamic_state or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBindVertexBuffers2.html
   */
  bindVertexBuffers2(
    firstBinding: number,
    buffers: readonly (vk.Buffer | null)[],
    offsets: readonly (number | bigint)[] | BigUint64Array,
    sizes?: readonly (number | bigint)[] | BigUint64Array | null,
    strides?: readonly (number | bigint)[] | BigUint64Array | null,
  ): void {
    const at = runtime.begin(this[STATE], 440, 7);
    try {
      if (typeof firstBinding === 'number' && (firstBinding & 0x7fffffff) === firstBinding) runtime.stream.i32[(at >> 2) + 6] = firstBinding;
      else runtime.putU32(at + 24, firstBinding, 'firstBinding');
      let bindingCountTotal = writers.putBufferOrNullArray(at + 40, buffers, 'buffers');
      bindingCountTotal = runtime.agree(bindingCountTotal, writers.putU64Array(at + 48, offsets, 'offsets'), 'offsets', 'bindingCount');
      if (sizes !== undefined && sizes !== null) bindingCountTotal = runtime.agreeIfAny(bindingCountTotal, writers.putU64Array(at + 56, sizes, 'sizes'), 'sizes', 'bindingCount');
      if (strides !== undefined && strides !== null) bindingCountTotal = runtime.agreeIfAny(bindingCountTotal, writers.putU64Array(at + 64, strides, 'strides'), 'strides', 'bindingCount');
      if (bindingCountTotal > 0) runtime.putWord(at + 32, bindingCountTotal);
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'bindVertexBuffers2');
    }
  }

  /**
   * `vkCmdSetDepthTestEnable`, from Vulkan 1.3 or VK_EXT_extended_dynamic_state or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetDepthTestEnable.html
   */
  setDepthTestEnable(depthTestEnable: boolean): void {
    const at = runtime.begin(this[STATE], 441, 2);
    try {
      runtime.putBool(at + 24, depthTestEnable, 'depthTestEnable');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setDepthTestEnable');
    }
  }

  /**
   * `vkCmdSetDepthWriteEnable`, from Vulkan 1.3 or VK_EXT_extended_dynamic_state or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetDepthWriteEnable.html
   */
  setDepthWriteEnable(depthWriteEnable: boolean): void {
    const at = runtime.begin(this[STATE], 442, 2);
    try {
      runtime.putBool(at + 24, depthWriteEnable, 'depthWriteEnable');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setDepthWriteEnable');
    }
  }

  /**
   * `vkCmdSetDepthCompareOp`, from Vulkan 1.3 or VK_EXT_extended_dynamic_state or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetDepthCompareOp.html
   */
  setDepthCompareOp(depthCompareOp: vk.CompareOp): void {
    const at = runtime.begin(this[STATE], 443, 2);
    try {
      writers.putCompareOp(at + 24, depthCompareOp, 'depthCompareOp');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setDepthCompareOp');
    }
  }

  /**
   * `vkCmdSetDepthBoundsTestEnable`, from Vulkan 1.3 or VK_EXT_extended_dynamic_state or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetDepthBoundsTestEnable.html
   */
  setDepthBoundsTestEnable(depthBoundsTestEnable: boolean): void {
    const at = runtime.begin(this[STATE], 444, 2);
    try {
      runtime.putBool(at + 24, depthBoundsTestEnable, 'depthBoundsTestEnable');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setDepthBoundsTestEnable');
    }
  }

  /**
   * `vkCmdSetStencilTestEnable`, from Vulkan 1.3 or VK_EXT_extended_dynamic_state or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetStencilTestEnable.html
   */
  setStencilTestEnable(stencilTestEnable: boolean): void {
    const at = runtime.begin(this[STATE], 445, 2);
    try {
      runtime.putBool(at + 24, stencilTestEnable, 'stencilTestEnable');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setStencilTestEnable');
    }
  }

  /**
   * `vkCmdSetStencilOp`, from Vulkan 1.3 or VK_EXT_extended_dynamic_state or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetStencilOp.html
   */
  setStencilOp(
    faceMask: vk.StencilFaceFlags,
    failOp: vk.StencilOp,
    passOp: vk.StencilOp,
    depthFailOp: vk.StencilOp,
    compareOp: vk.CompareOp,
  ): void {
    const at = runtime.begin(this[STATE], 446, 6);
    try {
      writers.putStencilFaceFlags(at + 24, faceMask, 'faceMask');
      writers.putStencilOp(at + 32, failOp, 'failOp');
      writers.putStencilOp(at + 40, passOp, 'passOp');
      writers.putStencilOp(at + 48, depthFailOp, 'depthFailOp');
      writers.putCompareOp(at + 56, compareOp, 'compareOp');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setStencilOp');
    }
  }

  /**
   * `vkCmdSetRasterizerDiscardEnable`, from Vulkan 1.3 or VK_EXT_extended_dynamic_state2 or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetRasterizerDiscardEnable.html
   */
  setRasterizerDiscardEnable(rasterizerDiscardEnable: boolean): void {
    const at = runtime.begin(this[STATE], 448, 2);
    try {
      runtime.putBool(at + 24, rasterizerDiscardEnable, 'rasterizerDiscardEnable');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setRasterizerDiscardEnable');
    }
  }

  /**
   * `vkCmdSetDepthBiasEnable`, from Vulkan 1.3 or VK_EXT_extended_dynamic_state2 or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetDepthBiasEnable.html
   */
  setDepthBiasEnable(depthBiasEnable: boolean): void {
    const at = runtime.begin(this[STATE], 449, 2);
    try {
      runtime.putBool(at + 24, depthBiasEnable, 'depthBiasEnable');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setDepthBiasEnable');
    }
  }

  /**
   * `vkCmdSetPrimitiveRestartEnable`, from Vulkan 1.3 or VK_EXT_extended_dynamic_state2 or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetPrimitiveRestartEnable.html
   */
  setPrimitiveRestartEnable(primitiveRestartEnable: boolean): void {
    const at = runtime.begin(this[STATE], 451, 2);
    try {
      runtime.putBool(at + 24, primitiveRestartEnable, 'primitiveRestartEnable');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setPrimitiveRestartEnable');
    }
  }

  /**
   * `vkCmdCopyBuffer2`, from Vulkan 1.3 or VK_KHR_copy_commands2.
   * - Queues: transfer, graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyBuffer2.html
   */
  copyBuffer2(copyBufferInfo: vk.CopyBufferInfo2): void {
    const at = runtime.begin(this[STATE], 487, 2);
    try {
      writers.putCopyBufferInfo2(runtime.allocate(at + 24, 48), copyBufferInfo, 'copyBufferInfo');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'copyBuffer2');
    }
  }

  /**
   * `vkCmdCopyImage2`, from Vulkan 1.3 or VK_KHR_copy_commands2.
   * - Queues: transfer, graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyImage2.html
   */
  copyImage2(copyImageInfo: vk.CopyImageInfo2): void {
    const at = runtime.begin(this[STATE], 488, 2);
    try {
      writers.putCopyImageInfo2(runtime.allocate(at + 24, 56), copyImageInfo, 'copyImageInfo');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'copyImage2');
    }
  }

  /**
   * `vkCmdBlitImage2`, from Vulkan 1.3 or VK_KHR_copy_commands2.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBlitImage2.html
   */
  blitImage2(blitImageInfo: vk.BlitImageInfo2): void {
    const at = runtime.begin(this[STATE], 489, 2);
    try {
      writers.putBlitImageInfo2(runtime.allocate(at + 24, 64), blitImageInfo, 'blitImageInfo');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'blitImage2');
    }
  }

  /**
   * `vkCmdCopyBufferToImage2`, from Vulkan 1.3 or VK_KHR_copy_commands2.
   * - Queues: transfer, graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyBufferToImage2.html
   */
  copyBufferToImage2(copyBufferToImageInfo: vk.CopyBufferToImageInfo2): void {
    const at = runtime.begin(this[STATE], 490, 2);
    try {
      writers.putCopyBufferToImageInfo2(runtime.allocate(at + 24, 48), copyBufferToImageInfo, 'copyBufferToImageInfo');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'copyBufferToImage2');
    }
  }

  /**
   * `vkCmdCopyImageToBuffer2`, from Vulkan 1.3 or VK_KHR_copy_commands2.
   * - Queues: transfer, graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyImageToBuffer2.html
   */
  copyImageToBuffer2(copyImageToBufferInfo: vk.CopyImageToBufferInfo2): void {
    const at = runtime.begin(this[STATE], 491, 2);
    try {
      writers.putCopyImageToBufferInfo2(runtime.allocate(at + 24, 56), copyImageToBufferInfo, 'copyImageToBufferInfo');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'copyImageToBuffer2');
    }
  }

  /**
   * `vkCmdResolveImage2`, from Vulkan 1.3 or VK_KHR_copy_commands2.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdResolveImage2.html
   */
  resolveImage2(resolveImageInfo: vk.ResolveImageInfo2): void {
    const at = runtime.begin(this[STATE], 492, 2);
    try {
      writers.putResolveImageInfo2(runtime.allocate(at + 24, 56), resolveImageInfo, 'resolveImageInfo');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'resolveImage2');
    }
  }

  /**
   * `vkCmdSetEvent2`, from Vulkan 1.3 or VK_KHR_synchronization2.
   * - Queues: graphics, compute, video-decode-khr, video-encode-khr
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetEvent2.html
   */
  setEvent2(event: vk.Event, dependencyInfo: vk.DependencyInfo): void {
    const at = runtime.begin(this[STATE], 499, 3);
    try {
      writers.putEvent(at + 24, event, 'event');
      writers.putDependencyInfo(runtime.allocate(at + 32, 64), dependencyInfo, 'dependencyInfo');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setEvent2');
    }
  }

  /**
   * `vkCmdResetEvent2`, from Vulkan 1.3 or VK_KHR_synchronization2.
   * - Queues: graphics, compute, video-decode-khr, video-encode-khr
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdResetEvent2.html
   */
  resetEvent2(event: vk.Event, stageMask?: vk.PipelineStageFlags2): void {
    const at = runtime.begin(this[STATE], 500, 3);
    try {
      writers.putEvent(at + 24, event, 'event');
      if (stageMask !== undefined) writers.putPipelineStageFlags2(at + 32, stageMask, 'stageMask');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'resetEvent2');
    }
  }

  /**
   * `vkCmdWaitEvents2`, from Vulkan 1.3 or VK_KHR_synchronization2.
   * - Queues: graphics, compute, video-decode-khr, video-encode-khr
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdWaitEvents2.html
   */
  waitEvents2(events: readonly vk.Event[], dependencyInfos: readonly vk.DependencyInfo[]): void {
    const at = runtime.begin(this[STATE], 501, 4);
    try {
      let eventCountTotal = writers.putEventArray(at + 32, events, 'events');
      eventCountTotal = runtime.agree(eventCountTotal, writers.putDependencyInfoArray(at + 40, dependencyInfos, 'dependencyInfos'), 'dependencyInfos', 'eventCount');
      if (eventCountTotal > 0) runtime.putWord(at + 24, eventCountTotal);
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'waitEvents2');
    }
  }

  /**
   * `vkCmdPipelineBarrier2`, from Vulkan 1.3 or VK_KHR_synchronization2.
   * - Queues: transfer, graphics, compute, video-decode-khr, video-encode-khr
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdPipelineBarrier2.html
   */
  pipelineBarrier2(dependencyInfo: vk.DependencyInfo): void {
    const at = runtime.begin(this[STATE], 502, 2);
    try {
      writers.putDependencyInfo(runtime.allocate(at + 24, 64), dependencyInfo, 'dependencyInfo');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'pipelineBarrier2');
    }
  }

  /**
   * `vkCmdWriteTimestamp2`, from Vulkan 1.3 or VK_KHR_synchronization2.
   * - Queues: transfer, graphics, compute, video-decode-khr, video-encode-khr
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdWriteTimestamp2.html
   */
  writeTimestamp2(stage: vk.PipelineStageFlags2 | undefined, queryPool: vk.QueryPool, query_: number): void {
    const at = runtime.begin(this[STATE], 504, 4);
    try {
      if (stage !== undefined) writers.putPipelineStageFlags2(at + 24, stage, 'stage');
      writers.putQueryPool(at + 32, queryPool, 'queryPool');
      if (typeof query_ === 'number' && (query_ & 0x7fffffff) === query_) runtime.stream.i32[(at >> 2) + 10] = query_;
      else runtime.putU32(at + 40, query_, 'query');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'writeTimestamp2');
    }
  }

  /**
   * `vkCmdBeginRendering`, from Vulkan 1.3 or VK_KHR_dynamic_rendering.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBeginRendering.html
   */
  beginRendering(renderingInfo: vk.RenderingInfo): void {
    const at = runtime.begin(this[STATE], 565, 2);
    try {
      writers.putRenderingInfo(runtime.allocate(at + 24, 72), renderingInfo, 'renderingInfo');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'beginRendering');
    }
  }

  /**
   * `vkCmdEndRendering`, from Vulkan 1.3 or VK_KHR_dynamic_rendering.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdEndRendering.html
   */
  endRendering(): void {
    const at = runtime.begin(this[STATE], 566, 1);
    try {
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'endRendering');
    }
  }

  /**
   * `vkCmdBindDescriptorSets2`, from Vulkan 1.4 or VK_KHR_maintenance6.
   * - Queues: graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBindDescriptorSets2.html
   */
  bindDescriptorSets2(bindDescriptorSetsInfo: vk.BindDescriptorSetsInfo): void {
    const at = runtime.begin(this[STATE], 635, 2);
    try {
      writers.putBindDescriptorSetsInfo(runtime.allocate(at + 24, 64), bindDescriptorSetsInfo, 'bindDescriptorSetsInfo');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'bindDescriptorSets2');
    }
  }

  /**
   * `vkCmdPushConstants2`, from Vulkan 1.4 or VK_KHR_maintenance6.
   * - Queues: graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdPushConstants2.html
   */
  pushConstants2(pushConstantsInfo: vk.PushConstantsInfo): void {
    const at = runtime.begin(this[STATE], 636, 2);
    try {
      writers.putPushConstantsInfo(runtime.allocate(at + 24, 48), pushConstantsInfo, 'pushConstantsInfo');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'pushConstants2');
    }
  }

  /**
   * `vkCmdPushDescriptorSet2`, from Vulkan 1.4 or VK_KHR_maintenance6.
   * - Queues: graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdPushDescriptorSet2.html
   */
  pushDescriptorSet2(pushDescriptorSetInfo: vk.PushDescriptorSetInfo): void {
    const at = runtime.begin(this[STATE], 637, 2);
    try {
      writers.putPushDescriptorSetInfo(runtime.allocate(at + 24, 48), pushDescriptorSetInfo, 'pushDescriptorSetInfo');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'pushDescriptorSet2');
    }
  }

  /**
   * `vkCmdPushDescriptorSetWithTemplate2`, from Vulkan 1.4 or VK_KHR_maintenance6.
   * - Queues: graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdPushDescriptorSetWithTemplate2.html
   */
  pushDescriptorSetWithTemplate2(pushDescriptorSetWithTemplateInfo: vk.PushDescriptorSetWithTemplateInfo): void {
    const at = runtime.begin(this[STATE], 638, 2);
    try {
      writers.putPushDescriptorSetWithTemplateInfo(runtime.allocate(at + 24, 48), pushDescriptorSetWithTemplateInfo, 'pushDescriptorSetWithTemplateInfo');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'pushDescriptorSetWithTemplate2');
    }
  }

  /**
   * `vkCmdSetRenderingAttachmentLocations`, from Vulkan 1.4 or VK_KHR_dynamic_rendering_local_read.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetRenderingAttachmentLocations.html
   */
  setRenderingAttachmentLocations(locationInfo: vk.RenderingAttachmentLocationInfo): void {
    const at = runtime.begin(this[STATE], 653, 2);
    try {
      writers.putRenderingAttachmentLocationInfo(runtime.allocate(at + 24, 32), locationInfo, 'locationInfo');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setRenderingAttachmentLocations');
    }
  }

  /**
   * `vkCmdSetRenderingInputAttachmentIndices`, from Vulkan 1.4 or VK_KHR_dynamic_rendering_local_read.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetRenderingInputAttachmentIndices.html
   */
  setRenderingInputAttachmentIndices(inputAttachmentIndexInfo: vk.RenderingInputAttachmentIndexInfo): void {
    const at = runtime.begin(this[STATE], 654, 2);
    try {
      writers.putRenderingInputAttachmentIndexInfo(runtime.allocate(at + 24, 48), inputAttachmentIndexInfo, 'inputAttachmentIndexInfo');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setRenderingInputAttachmentIndices');
    }
  }

  /**
   * `vkCmdPushDescriptorSet`, from Vulkan 1.4 or VK_KHR_push_descriptor.
   * `vkCmdPushDescriptorSetKHR` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdPushDescriptorSet.html
   */
  declare pushDescriptorSetKHR: CommandBufferCoreCommands['pushDescriptorSet'];

  /**
   * `vkCmdSetDeviceMask`, from Vulkan 1.1 or VK_KHR_device_group.
   * `vkCmdSetDeviceMaskKHR` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics, compute, transfer
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetDeviceMask.html
   */
  declare setDeviceMaskKHR: CommandBufferCoreCommands['setDeviceMask'];

  /**
   * `vkCmdDispatchBase`, from Vulkan 1.1 or VK_KHR_device_group.
   * `vkCmdDispatchBaseKHR` is another name for it. Either finds whichever the driver has.
   * - Queues: compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDispatchBase.html
   */
  declare dispatchBaseKHR: CommandBufferCoreCommands['dispatchBase'];

  /**
   * `vkCmdPushDescriptorSetWithTemplate`, from Vulkan 1.4 or VK_KHR_push_descriptor or VK_KHR_descriptor_update_template.
   * `vkCmdPushDescriptorSetWithTemplateKHR` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdPushDescriptorSetWithTemplate.html
   */
  declare pushDescriptorSetWithTemplateKHR: CommandBufferCoreCommands['pushDescriptorSetWithTemplate'];

  /**
   * `vkCmdBeginRenderPass2`, from Vulkan 1.2 or VK_KHR_create_renderpass2.
   * `vkCmdBeginRenderPass2KHR` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBeginRenderPass2.html
   */
  declare beginRenderPass2KHR: CommandBufferCoreCommands['beginRenderPass2'];

  /**
   * `vkCmdNextSubpass2`, from Vulkan 1.2 or VK_KHR_create_renderpass2.
   * `vkCmdNextSubpass2KHR` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdNextSubpass2.html
   */
  declare nextSubpass2KHR: CommandBufferCoreCommands['nextSubpass2'];

  /**
   * `vkCmdEndRenderPass2`, from Vulkan 1.2 or VK_KHR_create_renderpass2.
   * `vkCmdEndRenderPass2KHR` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdEndRenderPass2.html
   */
  declare endRenderPass2KHR: CommandBufferCoreCommands['endRenderPass2'];

  /**
   * `vkCmdDrawIndirectCount`, from Vulkan 1.2 or VK_KHR_draw_indirect_count or VK_AMD_draw_indirect_count.
   * `vkCmdDrawIndirectCountKHR` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDrawIndirectCount.html
   */
  declare drawIndirectCountKHR: CommandBufferCoreCommands['drawIndirectCount'];

  /**
   * `vkCmdDrawIndirectCount`, from Vulkan 1.2 or VK_KHR_draw_indirect_count or VK_AMD_draw_indirect_count.
   * `vkCmdDrawIndirectCountAMD` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDrawIndirectCount.html
   */
  declare drawIndirectCountAMD: CommandBufferCoreCommands['drawIndirectCount'];

  /**
   * `vkCmdDrawIndexedIndirectCount`, from Vulkan 1.2 or VK_KHR_draw_indirect_count or VK_AMD_draw_indirect_count.
   * `vkCmdDrawIndexedIndirectCountKHR` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDrawIndexedIndirectCount.html
   */
  declare drawIndexedIndirectCountKHR: CommandBufferCoreCommands['drawIndexedIndirectCount'];

  /**
   * `vkCmdDrawIndexedIndirectCount`, from Vulkan 1.2 or VK_KHR_draw_indirect_count or VK_AMD_draw_indirect_count.
   * `vkCmdDrawIndexedIndirectCountAMD` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDrawIndexedIndirectCount.html
   */
  declare drawIndexedIndirectCountAMD: CommandBufferCoreCommands['drawIndexedIndirectCount'];

  /**
   * `vkCmdSetLineStipple`, from Vulkan 1.4 or VK_KHR_line_rasterization or VK_EXT_line_rasterization.
   * `vkCmdSetLineStippleKHR` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetLineStipple.html
   */
  declare setLineStippleKHR: CommandBufferCoreCommands['setLineStipple'];

  /**
   * `vkCmdSetLineStipple`, from Vulkan 1.4 or VK_KHR_line_rasterization or VK_EXT_line_rasterization.
   * `vkCmdSetLineStippleEXT` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetLineStipple.html
   */
  declare setLineStippleEXT: CommandBufferCoreCommands['setLineStipple'];

  /**
   * `vkCmdSetCullMode`, from Vulkan 1.3 or VK_EXT_extended_dynamic_state or VK_EXT_shader_object.
   * `vkCmdSetCullModeEXT` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetCullMode.html
   */
  declare setCullModeEXT: CommandBufferCoreCommands['setCullMode'];

  /**
   * `vkCmdSetFrontFace`, from Vulkan 1.3 or VK_EXT_extended_dynamic_state or VK_EXT_shader_object.
   * `vkCmdSetFrontFaceEXT` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetFrontFace.html
   */
  declare setFrontFaceEXT: CommandBufferCoreCommands['setFrontFace'];

  /**
   * `vkCmdSetPrimitiveTopology`, from Vulkan 1.3 or VK_EXT_extended_dynamic_state or VK_EXT_shader_object.
   * `vkCmdSetPrimitiveTopologyEXT` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetPrimitiveTopology.html
   */
  declare setPrimitiveTopologyEXT: CommandBufferCoreCommands['setPrimitiveTopology'];

  /**
   * `vkCmdSetViewportWithCount`, from Vulkan 1.3 or VK_EXT_extended_dynamic_state or VK_EXT_shader_object.
   * `vkCmdSetViewportWithCountEXT` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetViewportWithCount.html
   */
  declare setViewportWithCountEXT: CommandBufferCoreCommands['setViewportWithCount'];

  /**
   * `vkCmdSetScissorWithCount`, from Vulkan 1.3 or VK_EXT_extended_dynamic_state or VK_EXT_shader_object.
   * `vkCmdSetScissorWithCountEXT` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetScissorWithCount.html
   */
  declare setScissorWithCountEXT: CommandBufferCoreCommands['setScissorWithCount'];

  /**
   * `vkCmdBindIndexBuffer2`, from Vulkan 1.4 or VK_KHR_maintenance5.
   * `vkCmdBindIndexBuffer2KHR` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBindIndexBuffer2.html
   */
  declare bindIndexBuffer2KHR: CommandBufferCoreCommands['bindIndexBuffer2'];

  /**
   * `vkCmdBindVertexBuffers2`, from Vulkan 1.3 or VK_EXT_extended_dynamic_state or VK_EXT_shader_object.
   * `vkCmdBindVertexBuffers2EXT` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBindVertexBuffers2.html
   */
  declare bindVertexBuffers2EXT: CommandBufferCoreCommands['bindVertexBuffers2'];

  /**
   * `vkCmdSetDepthTestEnable`, from Vulkan 1.3 or VK_EXT_extended_dynamic_state or VK_EXT_shader_object.
   * `vkCmdSetDepthTestEnableEXT` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetDepthTestEnable.html
   */
  declare setDepthTestEnableEXT: CommandBufferCoreCommands['setDepthTestEnable'];

  /**
   * `vkCmdSetDepthWriteEnable`, from Vulkan 1.3 or VK_EXT_extended_dynamic_state or VK_EXT_shader_object.
   * `vkCmdSetDepthWriteEnableEXT` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetDepthWriteEnable.html
   */
  declare setDepthWriteEnableEXT: CommandBufferCoreCommands['setDepthWriteEnable'];

  /**
   * `vkCmdSetDepthCompareOp`, from Vulkan 1.3 or VK_EXT_extended_dynamic_state or VK_EXT_shader_object.
   * `vkCmdSetDepthCompareOpEXT` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetDepthCompareOp.html
   */
  declare setDepthCompareOpEXT: CommandBufferCoreCommands['setDepthCompareOp'];

  /**
   * `vkCmdSetDepthBoundsTestEnable`, from Vulkan 1.3 or VK_EXT_extended_dynamic_state or VK_EXT_shader_object.
   * `vkCmdSetDepthBoundsTestEnableEXT` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetDepthBoundsTestEnable.html
   */
  declare setDepthBoundsTestEnableEXT: CommandBufferCoreCommands['setDepthBoundsTestEnable'];

  /**
   * `vkCmdSetStencilTestEnable`, from Vulkan 1.3 or VK_EXT_extended_dynamic_state or VK_EXT_shader_object.
   * `vkCmdSetStencilTestEnableEXT` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetStencilTestEnable.html
   */
  declare setStencilTestEnableEXT: CommandBufferCoreCommands['setStencilTestEnable'];

  /**
   * `vkCmdSetStencilOp`, from Vulkan 1.3 or VK_EXT_extended_dynamic_state or VK_EXT_shader_object.
   * `vkCmdSetStencilOpEXT` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetStencilOp.html
   */
  declare setStencilOpEXT: CommandBufferCoreCommands['setStencilOp'];

  /**
   * `vkCmdSetRasterizerDiscardEnable`, from Vulkan 1.3 or VK_EXT_extended_dynamic_state2 or VK_EXT_shader_object.
   * `vkCmdSetRasterizerDiscardEnableEXT` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetRasterizerDiscardEnable.html
   */
  declare setRasterizerDiscardEnableEXT: CommandBufferCoreCommands['setRasterizerDiscardEnable'];

  /**
   * `vkCmdSetDepthBiasEnable`, from Vulkan 1.3 or VK_EXT_extended_dynamic_state2 or VK_EXT_shader_object.
   * `vkCmdSetDepthBiasEnableEXT` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetDepthBiasEnable.html
   */
  declare setDepthBiasEnableEXT: CommandBufferCoreCommands['setDepthBiasEnable'];

  /**
   * `vkCmdSetPrimitiveRestartEnable`, from Vulkan 1.3 or VK_EXT_extended_dynamic_state2 or VK_EXT_shader_object.
   * `vkCmdSetPrimitiveRestartEnableEXT` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetPrimitiveRestartEnable.html
   */
  declare setPrimitiveRestartEnableEXT: CommandBufferCoreCommands['setPrimitiveRestartEnable'];

  /**
   * `vkCmdCopyBuffer2`, from Vulkan 1.3 or VK_KHR_copy_commands2.
   * `vkCmdCopyBuffer2KHR` is another name for it. Either finds whichever the driver has.
   * - Queues: transfer, graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyBuffer2.html
   */
  declare copyBuffer2KHR: CommandBufferCoreCommands['copyBuffer2'];

  /**
   * `vkCmdCopyImage2`, from Vulkan 1.3 or VK_KHR_copy_commands2.
   * `vkCmdCopyImage2KHR` is another name for it. Either finds whichever the driver has.
   * - Queues: transfer, graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyImage2.html
   */
  declare copyImage2KHR: CommandBufferCoreCommands['copyImage2'];

  /**
   * `vkCmdBlitImage2`, from Vulkan 1.3 or VK_KHR_copy_commands2.
   * `vkCmdBlitImage2KHR` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBlitImage2.html
   */
  declare blitImage2KHR: CommandBufferCoreCommands['blitImage2'];

  /**
   * `vkCmdCopyBufferToImage2`, from Vulkan 1.3 or VK_KHR_copy_commands2.
   * `vkCmdCopyBufferToImage2KHR` is another name for it. Either finds whichever the driver has.
   * - Queues: transfer, graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyBufferToImage2.html
   */
  declare copyBufferToImage2KHR: CommandBufferCoreCommands['copyBufferToImage2'];

  /**
   * `vkCmdCopyImageToBuffer2`, from Vulkan 1.3 or VK_KHR_copy_commands2.
   * `vkCmdCopyImageToBuffer2KHR` is another name for it. Either finds whichever the driver has.
   * - Queues: transfer, graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyImageToBuffer2.html
   */
  declare copyImageToBuffer2KHR: CommandBufferCoreCommands['copyImageToBuffer2'];

  /**
   * `vkCmdResolveImage2`, from Vulkan 1.3 or VK_KHR_copy_commands2.
   * `vkCmdResolveImage2KHR` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdResolveImage2.html
   */
  declare resolveImage2KHR: CommandBufferCoreCommands['resolveImage2'];

  /**
   * `vkCmdSetEvent2`, from Vulkan 1.3 or VK_KHR_synchronization2.
   * `vkCmdSetEvent2KHR` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics, compute, video-decode-khr, video-encode-khr
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetEvent2.html
   */
  declare setEvent2KHR: CommandBufferCoreCommands['setEvent2'];

  /**
   * `vkCmdResetEvent2`, from Vulkan 1.3 or VK_KHR_synchronization2.
   * `vkCmdResetEvent2KHR` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics, compute, video-decode-khr, video-encode-khr
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdResetEvent2.html
   */
  declare resetEvent2KHR: CommandBufferCoreCommands['resetEvent2'];

  /**
   * `vkCmdWaitEvents2`, from Vulkan 1.3 or VK_KHR_synchronization2.
   * `vkCmdWaitEvents2KHR` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics, compute, video-decode-khr, video-encode-khr
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdWaitEvents2.html
   */
  declare waitEvents2KHR: CommandBufferCoreCommands['waitEvents2'];

  /**
   * `vkCmdPipelineBarrier2`, from Vulkan 1.3 or VK_KHR_synchronization2.
   * `vkCmdPipelineBarrier2KHR` is another name for it. Either finds whichever the driver has.
   * - Queues: transfer, graphics, compute, video-decode-khr, video-encode-khr
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdPipelineBarrier2.html
   */
  declare pipelineBarrier2KHR: CommandBufferCoreCommands['pipelineBarrier2'];

  /**
   * `vkCmdWriteTimestamp2`, from Vulkan 1.3 or VK_KHR_synchronization2.
   * `vkCmdWriteTimestamp2KHR` is another name for it. Either finds whichever the driver has.
   * - Queues: transfer, graphics, compute, video-decode-khr, video-encode-khr
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdWriteTimestamp2.html
   */
  declare writeTimestamp2KHR: CommandBufferCoreCommands['writeTimestamp2'];

  /**
   * `vkCmdBeginRendering`, from Vulkan 1.3 or VK_KHR_dynamic_rendering.
   * `vkCmdBeginRenderingKHR` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBeginRendering.html
   */
  declare beginRenderingKHR: CommandBufferCoreCommands['beginRendering'];

  /**
   * `vkCmdEndRendering`, from Vulkan 1.3 or VK_KHR_dynamic_rendering.
   * `vkCmdEndRenderingKHR` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdEndRendering.html
   */
  declare endRenderingKHR: CommandBufferCoreCommands['endRendering'];

  /**
   * `vkCmdBindDescriptorSets2`, from Vulkan 1.4 or VK_KHR_maintenance6.
   * `vkCmdBindDescriptorSets2KHR` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBindDescriptorSets2.html
   */
  declare bindDescriptorSets2KHR: CommandBufferCoreCommands['bindDescriptorSets2'];

  /**
   * `vkCmdPushConstants2`, from Vulkan 1.4 or VK_KHR_maintenance6.
   * `vkCmdPushConstants2KHR` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdPushConstants2.html
   */
  declare pushConstants2KHR: CommandBufferCoreCommands['pushConstants2'];

  /**
   * `vkCmdPushDescriptorSet2`, from Vulkan 1.4 or VK_KHR_maintenance6.
   * `vkCmdPushDescriptorSet2KHR` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdPushDescriptorSet2.html
   */
  declare pushDescriptorSet2KHR: CommandBufferCoreCommands['pushDescriptorSet2'];

  /**
   * `vkCmdPushDescriptorSetWithTemplate2`, from Vulkan 1.4 or VK_KHR_maintenance6.
   * `vkCmdPushDescriptorSetWithTemplate2KHR` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdPushDescriptorSetWithTemplate2.html
   */
  declare pushDescriptorSetWithTemplate2KHR: CommandBufferCoreCommands['pushDescriptorSetWithTemplate2'];

  /**
   * `vkCmdSetRenderingAttachmentLocations`, from Vulkan 1.4 or VK_KHR_dynamic_rendering_local_read.
   * `vkCmdSetRenderingAttachmentLocationsKHR` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetRenderingAttachmentLocations.html
   */
  declare setRenderingAttachmentLocationsKHR: CommandBufferCoreCommands['setRenderingAttachmentLocations'];

  /**
   * `vkCmdSetRenderingInputAttachmentIndices`, from Vulkan 1.4 or VK_KHR_dynamic_rendering_local_read.
   * `vkCmdSetRenderingInputAttachmentIndicesKHR` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetRenderingInputAttachmentIndices.html
   */
  declare setRenderingInputAttachmentIndicesKHR: CommandBufferCoreCommands['setRenderingInputAttachmentIndices'];
}

runtime.defineAliases(CommandBufferCoreCommands, {
  pushDescriptorSetKHR: 'pushDescriptorSet',
  setDeviceMaskKHR: 'setDeviceMask',
  dispatchBaseKHR: 'dispatchBase',
  pushDescriptorSetWithTemplateKHR: 'pushDescriptorSetWithTemplate',
  beginRenderPass2KHR: 'beginRenderPass2',
  nextSubpass2KHR: 'nextSubpass2',
  endRenderPass2KHR: 'endRenderPass2',
  drawIndirectCountKHR: 'drawIndirectCount',
  drawIndirectCountAMD: 'drawIndirectCount',
  drawIndexedIndirectCountKHR: 'drawIndexedIndirectCount',
  drawIndexedIndirectCountAMD: 'drawIndexedIndirectCount',
  setLineStippleKHR: 'setLineStipple',
  setLineStippleEXT: 'setLineStipple',
  setCullModeEXT: 'setCullMode',
  setFrontFaceEXT: 'setFrontFace',
  setPrimitiveTopologyEXT: 'setPrimitiveTopology',
  setViewportWithCountEXT: 'setViewportWithCount',
  setScissorWithCountEXT: 'setScissorWithCount',
  bindIndexBuffer2KHR: 'bindIndexBuffer2',
  bindVertexBuffers2EXT: 'bindVertexBuffers2',
  setDepthTestEnableEXT: 'setDepthTestEnable',
  setDepthWriteEnableEXT: 'setDepthWriteEnable',
  setDepthCompareOpEXT: 'setDepthCompareOp',
  setDepthBoundsTestEnableEXT: 'setDepthBoundsTestEnable',
  setStencilTestEnableEXT: 'setStencilTestEnable',
  setStencilOpEXT: 'setStencilOp',
  setRasterizerDiscardEnableEXT: 'setRasterizerDiscardEnable',
  setDepthBiasEnableEXT: 'setDepthBiasEnable',
  setPrimitiveRestartEnableEXT: 'setPrimitiveRestartEnable',
  copyBuffer2KHR: 'copyBuffer2',
  copyImage2KHR: 'copyImage2',
  blitImage2KHR: 'blitImage2',
  copyBufferToImage2KHR: 'copyBufferToImage2',
  copyImageToBuffer2KHR: 'copyImageToBuffer2',
  resolveImage2KHR: 'resolveImage2',
  setEvent2KHR: 'setEvent2',
  resetEvent2KHR: 'resetEvent2',
  waitEvents2KHR: 'waitEvents2',
  pipelineBarrier2KHR: 'pipelineBarrier2',
  writeTimestamp2KHR: 'writeTimestamp2',
  beginRenderingKHR: 'beginRendering',
  endRenderingKHR: 'endRendering',
  bindDescriptorSets2KHR: 'bindDescriptorSets2',
  pushConstants2KHR: 'pushConstants2',
  pushDescriptorSet2KHR: 'pushDescriptorSet2',
  pushDescriptorSetWithTemplate2KHR: 'pushDescriptorSetWithTemplate2',
  setRenderingAttachmentLocationsKHR: 'setRenderingAttachmentLocations',
  setRenderingInputAttachmentIndicesKHR: 'setRenderingInputAttachmentIndices',
});
