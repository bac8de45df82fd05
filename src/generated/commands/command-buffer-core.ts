// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import * as runtime from '../../runtime/index.ts';
import type * as vk from '../types/index.ts';

export interface CommandBufferCoreCommands {
  /**
   * `vkBeginCommandBuffer`, from Vulkan 1.0.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkBeginCommandBuffer.html
   */
  begin(beginInfo: vk.CommandBufferBeginInfo): void;

  /**
   * `vkEndCommandBuffer`, from Vulkan 1.0.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_INVALID_VIDEO_STD_PARAMETERS_KHR,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkEndCommandBuffer.html
   */
  end(): void;

  /**
   * `vkResetCommandBuffer`, from Vulkan 1.0.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkResetCommandBuffer.html
   */
  reset(flags?: vk.CommandBufferResetFlags): void;

  /**
   * `vkCmdBindPipeline`, from Vulkan 1.0.
   * - Queues: graphics, compute, data-graph-arm
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBindPipeline.html
   */
  bindPipeline(pipelineBindPoint: vk.PipelineBindPoint, pipeline: vk.Pipeline): void;

  /**
   * `vkCmdSetViewport`, from Vulkan 1.0.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetViewport.html
   */
  setViewport(firstViewport: number, viewports: readonly vk.Viewport[]): void;

  /**
   * `vkCmdSetScissor`, from Vulkan 1.0.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetScissor.html
   */
  setScissor(firstScissor: number, scissors: readonly vk.Rect2D[]): void;

  /**
   * `vkCmdSetLineWidth`, from Vulkan 1.0.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetLineWidth.html
   */
  setLineWidth(lineWidth: number): void;

  /**
   * `vkCmdSetDepthBias`, from Vulkan 1.0.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetDepthBias.html
   */
  setDepthBias(depthBiasConstantFactor: number, depthBiasClamp: number, depthBiasSlopeFactor: number): void;

  /**
   * `vkCmdSetBlendConstants`, from Vulkan 1.0.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetBlendConstants.html
   */
  setBlendConstants(blendConstants: readonly number[] | Float32Array): void;

  /**
   * `vkCmdSetDepthBounds`, from Vulkan 1.0.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetDepthBounds.html
   */
  setDepthBounds(minDepthBounds: number, maxDepthBounds: number): void;

  /**
   * `vkCmdSetStencilCompareMask`, from Vulkan 1.0.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetStencilCompareMask.html
   */
  setStencilCompareMask(faceMask: vk.StencilFaceFlags, compareMask: number): void;

  /**
   * `vkCmdSetStencilWriteMask`, from Vulkan 1.0.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetStencilWriteMask.html
   */
  setStencilWriteMask(faceMask: vk.StencilFaceFlags, writeMask: number): void;

  /**
   * `vkCmdSetStencilReference`, from Vulkan 1.0.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetStencilReference.html
   */
  setStencilReference(faceMask: vk.StencilFaceFlags, reference: number): void;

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
  ): void;

  /**
   * `vkCmdBindIndexBuffer`, from Vulkan 1.0.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBindIndexBuffer.html
   */
  bindIndexBuffer(buffer: vk.Buffer | null | undefined, offset: number | bigint, indexType: vk.IndexType): void;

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
  ): void;

  /**
   * `vkCmdDraw`, from Vulkan 1.0.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDraw.html
   */
  draw(vertexCount: number, instanceCount: number, firstVertex: number, firstInstance: number): void;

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
  ): void;

  /**
   * `vkCmdDrawIndirect`, from Vulkan 1.0.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDrawIndirect.html
   */
  drawIndirect(buffer: vk.Buffer, offset: number | bigint, drawCount: number, stride: number): void;

  /**
   * `vkCmdDrawIndexedIndirect`, from Vulkan 1.0.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDrawIndexedIndirect.html
   */
  drawIndexedIndirect(buffer: vk.Buffer, offset: number | bigint, drawCount: number, stride: number): void;

  /**
   * `vkCmdDispatch`, from Vulkan 1.0.
   * - Queues: compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDispatch.html
   */
  dispatch(groupCountX: number, groupCountY: number, groupCountZ: number): void;

  /**
   * `vkCmdDispatchIndirect`, from Vulkan 1.0.
   * - Queues: compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDispatchIndirect.html
   */
  dispatchIndirect(buffer: vk.Buffer, offset: number | bigint): void;

  /**
   * `vkCmdCopyBuffer`, from Vulkan 1.0.
   * - Queues: transfer, graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyBuffer.html
   */
  copyBuffer(srcBuffer: vk.Buffer, dstBuffer: vk.Buffer, regions: readonly vk.BufferCopy[]): void;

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
  ): void;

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
  ): void;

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
  ): void;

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
  ): void;

  /**
   * `vkCmdUpdateBuffer`, from Vulkan 1.0.
   * - Queues: transfer, graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdUpdateBuffer.html
   */
  updateBuffer(dstBuffer: vk.Buffer, dstOffset: number | bigint, data: vk.Bytes): void;

  /**
   * `vkCmdFillBuffer`, from Vulkan 1.0.
   * - Queues: transfer, graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdFillBuffer.html
   */
  fillBuffer(dstBuffer: vk.Buffer, dstOffset: number | bigint, size: number | bigint, data: number): void;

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
  ): void;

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
  ): void;

  /**
   * `vkCmdClearAttachments`, from Vulkan 1.0.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdClearAttachments.html
   */
  clearAttachments(attachments: readonly vk.ClearAttachment[], rects: readonly vk.ClearRect[]): void;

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
  ): void;

  /**
   * `vkCmdSetEvent`, from Vulkan 1.0.
   * - Queues: graphics, compute, video-decode-khr, video-encode-khr
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetEvent.html
   */
  setEvent(event: vk.Event, stageMask?: vk.PipelineStageFlags): void;

  /**
   * `vkCmdResetEvent`, from Vulkan 1.0.
   * - Queues: graphics, compute, video-decode-khr, video-encode-khr
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdResetEvent.html
   */
  resetEvent(event: vk.Event, stageMask?: vk.PipelineStageFlags): void;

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
  ): void;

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
  ): void;

  /**
   * `vkCmdBeginQuery`, from Vulkan 1.0.
   * - Queues: graphics, compute, video-decode-khr, video-encode-khr
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBeginQuery.html
   */
  beginQuery(queryPool: vk.QueryPool, query_: number, flags?: vk.QueryControlFlags): void;

  /**
   * `vkCmdEndQuery`, from Vulkan 1.0.
   * - Queues: graphics, compute, video-decode-khr, video-encode-khr
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdEndQuery.html
   */
  endQuery(queryPool: vk.QueryPool, query_: number): void;

  /**
   * `vkCmdResetQueryPool`, from Vulkan 1.0.
   * - Queues: graphics, compute, video-decode-khr, video-encode-khr, optical-flow-nv
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdResetQueryPool.html
   */
  resetQueryPool(queryPool: vk.QueryPool, firstQuery: number, queryCount: number): void;

  /**
   * `vkCmdWriteTimestamp`, from Vulkan 1.0.
   * - Queues: transfer, graphics, compute, video-decode-khr, video-encode-khr, optical-flow-nv
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdWriteTimestamp.html
   */
  writeTimestamp(pipelineStage: vk.PipelineStageFlagBits, queryPool: vk.QueryPool, query_: number): void;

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
  ): void;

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
  ): void;

  /**
   * `vkCmdBeginRenderPass`, from Vulkan 1.0.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBeginRenderPass.html
   */
  beginRenderPass(renderPassBegin: vk.RenderPassBeginInfo, contents: vk.SubpassContents): void;

  /**
   * `vkCmdNextSubpass`, from Vulkan 1.0.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdNextSubpass.html
   */
  nextSubpass(contents: vk.SubpassContents): void;

  /**
   * `vkCmdEndRenderPass`, from Vulkan 1.0.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdEndRenderPass.html
   */
  endRenderPass(): void;

  /**
   * `vkCmdExecuteCommands`, from Vulkan 1.0.
   * - Queues: transfer, graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdExecuteCommands.html
   */
  executeCommands(commandBuffers: readonly vk.CommandBuffer[]): void;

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
  ): void;

  /**
   * `vkCmdSetDeviceMask`, from Vulkan 1.1 or VK_KHR_device_group.
   * - Queues: graphics, compute, transfer
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetDeviceMask.html
   */
  setDeviceMask(deviceMask: number): void;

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
  ): void;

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
  ): void;

  /**
   * `vkCmdBeginRenderPass2`, from Vulkan 1.2 or VK_KHR_create_renderpass2.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBeginRenderPass2.html
   */
  beginRenderPass2(renderPassBegin: vk.RenderPassBeginInfo, subpassBeginInfo: vk.SubpassBeginInfo): void;

  /**
   * `vkCmdNextSubpass2`, from Vulkan 1.2 or VK_KHR_create_renderpass2.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdNextSubpass2.html
   */
  nextSubpass2(subpassBeginInfo: vk.SubpassBeginInfo, subpassEndInfo: vk.SubpassEndInfo): void;

  /**
   * `vkCmdEndRenderPass2`, from Vulkan 1.2 or VK_KHR_create_renderpass2.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdEndRenderPass2.html
   */
  endRenderPass2(subpassEndInfo: vk.SubpassEndInfo): void;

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
  ): void;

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
  ): void;

  /**
   * `vkCmdSetLineStipple`, from Vulkan 1.4 or VK_KHR_line_rasterization or VK_EXT_line_rasterization.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetLineStipple.html
   */
  setLineStipple(lineStippleFactor: number, lineStipplePattern: number): void;

  /**
   * `vkCmdSetCullMode`, from Vulkan 1.3 or VK_EXT_extended_dynamic_state or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetCullMode.html
   */
  setCullMode(cullMode?: vk.CullModeFlags): void;

  /**
   * `vkCmdSetFrontFace`, from Vulkan 1.3 or VK_EXT_extended_dynamic_state or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetFrontFace.html
   */
  setFrontFace(frontFace: vk.FrontFace): void;

  /**
   * `vkCmdSetPrimitiveTopology`, from Vulkan 1.3 or VK_EXT_extended_dynamic_state or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetPrimitiveTopology.html
   */
  setPrimitiveTopology(primitiveTopology: vk.PrimitiveTopology): void;

  /**
   * `vkCmdSetViewportWithCount`, from Vulkan 1.3 or VK_EXT_extended_dynamic_state or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetViewportWithCount.html
   */
  setViewportWithCount(viewports: readonly vk.Viewport[]): void;

  /**
   * `vkCmdSetScissorWithCount`, from Vulkan 1.3 or VK_EXT_extended_dynamic_state or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetScissorWithCount.html
   */
  setScissorWithCount(scissors: readonly vk.Rect2D[]): void;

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
  ): void;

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
  ): void;

  /**
   * `vkCmdSetDepthTestEnable`, from Vulkan 1.3 or VK_EXT_extended_dynamic_state or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetDepthTestEnable.html
   */
  setDepthTestEnable(depthTestEnable: boolean): void;

  /**
   * `vkCmdSetDepthWriteEnable`, from Vulkan 1.3 or VK_EXT_extended_dynamic_state or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetDepthWriteEnable.html
   */
  setDepthWriteEnable(depthWriteEnable: boolean): void;

  /**
   * `vkCmdSetDepthCompareOp`, from Vulkan 1.3 or VK_EXT_extended_dynamic_state or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetDepthCompareOp.html
   */
  setDepthCompareOp(depthCompareOp: vk.CompareOp): void;

  /**
   * `vkCmdSetDepthBoundsTestEnable`, from Vulkan 1.3 or VK_EXT_extended_dynamic_state or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetDepthBoundsTestEnable.html
   */
  setDepthBoundsTestEnable(depthBoundsTestEnable: boolean): void;

  /**
   * `vkCmdSetStencilTestEnable`, from Vulkan 1.3 or VK_EXT_extended_dynamic_state or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetStencilTestEnable.html
   */
  setStencilTestEnable(stencilTestEnable: boolean): void;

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
  ): void;

  /**
   * `vkCmdSetRasterizerDiscardEnable`, from Vulkan 1.3 or VK_EXT_extended_dynamic_state2 or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetRasterizerDiscardEnable.html
   */
  setRasterizerDiscardEnable(rasterizerDiscardEnable: boolean): void;

  /**
   * `vkCmdSetDepthBiasEnable`, from Vulkan 1.3 or VK_EXT_extended_dynamic_state2 or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetDepthBiasEnable.html
   */
  setDepthBiasEnable(depthBiasEnable: boolean): void;

  /**
   * `vkCmdSetPrimitiveRestartEnable`, from Vulkan 1.3 or VK_EXT_extended_dynamic_state2 or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetPrimitiveRestartEnable.html
   */
  setPrimitiveRestartEnable(primitiveRestartEnable: boolean): void;

  /**
   * `vkCmdCopyBuffer2`, from Vulkan 1.3 or VK_KHR_copy_commands2.
   * - Queues: transfer, graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyBuffer2.html
   */
  copyBuffer2(copyBufferInfo: vk.CopyBufferInfo2): void;

  /**
   * `vkCmdCopyImage2`, from Vulkan 1.3 or VK_KHR_copy_commands2.
   * - Queues: transfer, graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyImage2.html
   */
  copyImage2(copyImageInfo: vk.CopyImageInfo2): void;

  /**
   * `vkCmdBlitImage2`, from Vulkan 1.3 or VK_KHR_copy_commands2.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBlitImage2.html
   */
  blitImage2(blitImageInfo: vk.BlitImageInfo2): void;

  /**
   * `vkCmdCopyBufferToImage2`, from Vulkan 1.3 or VK_KHR_copy_commands2.
   * - Queues: transfer, graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyBufferToImage2.html
   */
  copyBufferToImage2(copyBufferToImageInfo: vk.CopyBufferToImageInfo2): void;

  /**
   * `vkCmdCopyImageToBuffer2`, from Vulkan 1.3 or VK_KHR_copy_commands2.
   * - Queues: transfer, graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyImageToBuffer2.html
   */
  copyImageToBuffer2(copyImageToBufferInfo: vk.CopyImageToBufferInfo2): void;

  /**
   * `vkCmdResolveImage2`, from Vulkan 1.3 or VK_KHR_copy_commands2.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdResolveImage2.html
   */
  resolveImage2(resolveImageInfo: vk.ResolveImageInfo2): void;

  /**
   * `vkCmdSetEvent2`, from Vulkan 1.3 or VK_KHR_synchronization2.
   * - Queues: graphics, compute, video-decode-khr, video-encode-khr
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetEvent2.html
   */
  setEvent2(event: vk.Event, dependencyInfo: vk.DependencyInfo): void;

  /**
   * `vkCmdResetEvent2`, from Vulkan 1.3 or VK_KHR_synchronization2.
   * - Queues: graphics, compute, video-decode-khr, video-encode-khr
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdResetEvent2.html
   */
  resetEvent2(event: vk.Event, stageMask?: vk.PipelineStageFlags2): void;

  /**
   * `vkCmdWaitEvents2`, from Vulkan 1.3 or VK_KHR_synchronization2.
   * - Queues: graphics, compute, video-decode-khr, video-encode-khr
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdWaitEvents2.html
   */
  waitEvents2(events: readonly vk.Event[], dependencyInfos: readonly vk.DependencyInfo[]): void;

  /**
   * `vkCmdPipelineBarrier2`, from Vulkan 1.3 or VK_KHR_synchronization2.
   * - Queues: transfer, graphics, compute, video-decode-khr, video-encode-khr
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdPipelineBarrier2.html
   */
  pipelineBarrier2(dependencyInfo: vk.DependencyInfo): void;

  /**
   * `vkCmdWriteTimestamp2`, from Vulkan 1.3 or VK_KHR_synchronization2.
   * - Queues: transfer, graphics, compute, video-decode-khr, video-encode-khr
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdWriteTimestamp2.html
   */
  writeTimestamp2(stage: vk.PipelineStageFlags2 | undefined, queryPool: vk.QueryPool, query_: number): void;

  /**
   * `vkCmdBeginRendering`, from Vulkan 1.3 or VK_KHR_dynamic_rendering.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBeginRendering.html
   */
  beginRendering(renderingInfo: vk.RenderingInfo): void;

  /**
   * `vkCmdEndRendering`, from Vulkan 1.3 or VK_KHR_dynamic_rendering.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdEndRendering.html
   */
  endRendering(): void;

  /**
   * `vkCmdBindDescriptorSets2`, from Vulkan 1.4 or VK_KHR_maintenance6.
   * - Queues: graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBindDescriptorSets2.html
   */
  bindDescriptorSets2(bindDescriptorSetsInfo: vk.BindDescriptorSetsInfo): void;

  /**
   * `vkCmdPushConstants2`, from Vulkan 1.4 or VK_KHR_maintenance6.
   * - Queues: graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdPushConstants2.html
   */
  pushConstants2(pushConstantsInfo: vk.PushConstantsInfo): void;

  /**
   * `vkCmdPushDescriptorSet2`, from Vulkan 1.4 or VK_KHR_maintenance6.
   * - Queues: graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdPushDescriptorSet2.html
   */
  pushDescriptorSet2(pushDescriptorSetInfo: vk.PushDescriptorSetInfo): void;

  /**
   * `vkCmdPushDescriptorSetWithTemplate2`, from Vulkan 1.4 or VK_KHR_maintenance6.
   * - Queues: graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdPushDescriptorSetWithTemplate2.html
   */
  pushDescriptorSetWithTemplate2(pushDescriptorSetWithTemplateInfo: vk.PushDescriptorSetWithTemplateInfo): void;

  /**
   * `vkCmdSetRenderingAttachmentLocations`, from Vulkan 1.4 or VK_KHR_dynamic_rendering_local_read.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetRenderingAttachmentLocations.html
   */
  setRenderingAttachmentLocations(locationInfo: vk.RenderingAttachmentLocationInfo): void;

  /**
   * `vkCmdSetRenderingInputAttachmentIndices`, from Vulkan 1.4 or VK_KHR_dynamic_rendering_local_read.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetRenderingInputAttachmentIndices.html
   */
  setRenderingInputAttachmentIndices(inputAttachmentIndexInfo: vk.RenderingInputAttachmentIndexInfo): void;

  /**
   * `vkCmdPushDescriptorSet`, from Vulkan 1.4 or VK_KHR_push_descriptor.
   * `vkCmdPushDescriptorSetKHR` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdPushDescriptorSet.html
   */
  pushDescriptorSetKHR: CommandBufferCoreCommands['pushDescriptorSet'];

  /**
   * `vkCmdSetDeviceMask`, from Vulkan 1.1 or VK_KHR_device_group.
   * `vkCmdSetDeviceMaskKHR` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics, compute, transfer
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetDeviceMask.html
   */
  setDeviceMaskKHR: CommandBufferCoreCommands['setDeviceMask'];

  /**
   * `vkCmdDispatchBase`, from Vulkan 1.1 or VK_KHR_device_group.
   * `vkCmdDispatchBaseKHR` is another name for it. Either finds whichever the driver has.
   * - Queues: compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDispatchBase.html
   */
  dispatchBaseKHR: CommandBufferCoreCommands['dispatchBase'];

  /**
   * `vkCmdPushDescriptorSetWithTemplate`, from Vulkan 1.4 or VK_KHR_push_descriptor or VK_KHR_descriptor_update_template.
   * `vkCmdPushDescriptorSetWithTemplateKHR` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdPushDescriptorSetWithTemplate.html
   */
  pushDescriptorSetWithTemplateKHR: CommandBufferCoreCommands['pushDescriptorSetWithTemplate'];

  /**
   * `vkCmdBeginRenderPass2`, from Vulkan 1.2 or VK_KHR_create_renderpass2.
   * `vkCmdBeginRenderPass2KHR` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBeginRenderPass2.html
   */
  beginRenderPass2KHR: CommandBufferCoreCommands['beginRenderPass2'];

  /**
   * `vkCmdNextSubpass2`, from Vulkan 1.2 or VK_KHR_create_renderpass2.
   * `vkCmdNextSubpass2KHR` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdNextSubpass2.html
   */
  nextSubpass2KHR: CommandBufferCoreCommands['nextSubpass2'];

  /**
   * `vkCmdEndRenderPass2`, from Vulkan 1.2 or VK_KHR_create_renderpass2.
   * `vkCmdEndRenderPass2KHR` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdEndRenderPass2.html
   */
  endRenderPass2KHR: CommandBufferCoreCommands['endRenderPass2'];

  /**
   * `vkCmdDrawIndirectCount`, from Vulkan 1.2 or VK_KHR_draw_indirect_count or VK_AMD_draw_indirect_count.
   * `vkCmdDrawIndirectCountKHR` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDrawIndirectCount.html
   */
  drawIndirectCountKHR: CommandBufferCoreCommands['drawIndirectCount'];

  /**
   * `vkCmdDrawIndirectCount`, from Vulkan 1.2 or VK_KHR_draw_indirect_count or VK_AMD_draw_indirect_count.
   * `vkCmdDrawIndirectCountAMD` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDrawIndirectCount.html
   */
  drawIndirectCountAMD: CommandBufferCoreCommands['drawIndirectCount'];

  /**
   * `vkCmdDrawIndexedIndirectCount`, from Vulkan 1.2 or VK_KHR_draw_indirect_count or VK_AMD_draw_indirect_count.
   * `vkCmdDrawIndexedIndirectCountKHR` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDrawIndexedIndirectCount.html
   */
  drawIndexedIndirectCountKHR: CommandBufferCoreCommands['drawIndexedIndirectCount'];

  /**
   * `vkCmdDrawIndexedIndirectCount`, from Vulkan 1.2 or VK_KHR_draw_indirect_count or VK_AMD_draw_indirect_count.
   * `vkCmdDrawIndexedIndirectCountAMD` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDrawIndexedIndirectCount.html
   */
  drawIndexedIndirectCountAMD: CommandBufferCoreCommands['drawIndexedIndirectCount'];

  /**
   * `vkCmdSetLineStipple`, from Vulkan 1.4 or VK_KHR_line_rasterization or VK_EXT_line_rasterization.
   * `vkCmdSetLineStippleKHR` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetLineStipple.html
   */
  setLineStippleKHR: CommandBufferCoreCommands['setLineStipple'];

  /**
   * `vkCmdSetLineStipple`, from Vulkan 1.4 or VK_KHR_line_rasterization or VK_EXT_line_rasterization.
   * `vkCmdSetLineStippleEXT` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetLineStipple.html
   */
  setLineStippleEXT: CommandBufferCoreCommands['setLineStipple'];

  /**
   * `vkCmdSetCullMode`, from Vulkan 1.3 or VK_EXT_extended_dynamic_state or VK_EXT_shader_object.
   * `vkCmdSetCullModeEXT` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetCullMode.html
   */
  setCullModeEXT: CommandBufferCoreCommands['setCullMode'];

  /**
   * `vkCmdSetFrontFace`, from Vulkan 1.3 or VK_EXT_extended_dynamic_state or VK_EXT_shader_object.
   * `vkCmdSetFrontFaceEXT` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetFrontFace.html
   */
  setFrontFaceEXT: CommandBufferCoreCommands['setFrontFace'];

  /**
   * `vkCmdSetPrimitiveTopology`, from Vulkan 1.3 or VK_EXT_extended_dynamic_state or VK_EXT_shader_object.
   * `vkCmdSetPrimitiveTopologyEXT` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetPrimitiveTopology.html
   */
  setPrimitiveTopologyEXT: CommandBufferCoreCommands['setPrimitiveTopology'];

  /**
   * `vkCmdSetViewportWithCount`, from Vulkan 1.3 or VK_EXT_extended_dynamic_state or VK_EXT_shader_object.
   * `vkCmdSetViewportWithCountEXT` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetViewportWithCount.html
   */
  setViewportWithCountEXT: CommandBufferCoreCommands['setViewportWithCount'];

  /**
   * `vkCmdSetScissorWithCount`, from Vulkan 1.3 or VK_EXT_extended_dynamic_state or VK_EXT_shader_object.
   * `vkCmdSetScissorWithCountEXT` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetScissorWithCount.html
   */
  setScissorWithCountEXT: CommandBufferCoreCommands['setScissorWithCount'];

  /**
   * `vkCmdBindIndexBuffer2`, from Vulkan 1.4 or VK_KHR_maintenance5.
   * `vkCmdBindIndexBuffer2KHR` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBindIndexBuffer2.html
   */
  bindIndexBuffer2KHR: CommandBufferCoreCommands['bindIndexBuffer2'];

  /**
   * `vkCmdBindVertexBuffers2`, from Vulkan 1.3 or VK_EXT_extended_dynamic_state or VK_EXT_shader_object.
   * `vkCmdBindVertexBuffers2EXT` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBindVertexBuffers2.html
   */
  bindVertexBuffers2EXT: CommandBufferCoreCommands['bindVertexBuffers2'];

  /**
   * `vkCmdSetDepthTestEnable`, from Vulkan 1.3 or VK_EXT_extended_dynamic_state or VK_EXT_shader_object.
   * `vkCmdSetDepthTestEnableEXT` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetDepthTestEnable.html
   */
  setDepthTestEnableEXT: CommandBufferCoreCommands['setDepthTestEnable'];

  /**
   * `vkCmdSetDepthWriteEnable`, from Vulkan 1.3 or VK_EXT_extended_dynamic_state or VK_EXT_shader_object.
   * `vkCmdSetDepthWriteEnableEXT` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetDepthWriteEnable.html
   */
  setDepthWriteEnableEXT: CommandBufferCoreCommands['setDepthWriteEnable'];

  /**
   * `vkCmdSetDepthCompareOp`, from Vulkan 1.3 or VK_EXT_extended_dynamic_state or VK_EXT_shader_object.
   * `vkCmdSetDepthCompareOpEXT` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetDepthCompareOp.html
   */
  setDepthCompareOpEXT: CommandBufferCoreCommands['setDepthCompareOp'];

  /**
   * `vkCmdSetDepthBoundsTestEnable`, from Vulkan 1.3 or VK_EXT_extended_dynamic_state or VK_EXT_shader_object.
   * `vkCmdSetDepthBoundsTestEnableEXT` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetDepthBoundsTestEnable.html
   */
  setDepthBoundsTestEnableEXT: CommandBufferCoreCommands['setDepthBoundsTestEnable'];

  /**
   * `vkCmdSetStencilTestEnable`, from Vulkan 1.3 or VK_EXT_extended_dynamic_state or VK_EXT_shader_object.
   * `vkCmdSetStencilTestEnableEXT` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetStencilTestEnable.html
   */
  setStencilTestEnableEXT: CommandBufferCoreCommands['setStencilTestEnable'];

  /**
   * `vkCmdSetStencilOp`, from Vulkan 1.3 or VK_EXT_extended_dynamic_state or VK_EXT_shader_object.
   * `vkCmdSetStencilOpEXT` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetStencilOp.html
   */
  setStencilOpEXT: CommandBufferCoreCommands['setStencilOp'];

  /**
   * `vkCmdSetRasterizerDiscardEnable`, from Vulkan 1.3 or VK_EXT_extended_dynamic_state2 or VK_EXT_shader_object.
   * `vkCmdSetRasterizerDiscardEnableEXT` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetRasterizerDiscardEnable.html
   */
  setRasterizerDiscardEnableEXT: CommandBufferCoreCommands['setRasterizerDiscardEnable'];

  /**
   * `vkCmdSetDepthBiasEnable`, from Vulkan 1.3 or VK_EXT_extended_dynamic_state2 or VK_EXT_shader_object.
   * `vkCmdSetDepthBiasEnableEXT` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetDepthBiasEnable.html
   */
  setDepthBiasEnableEXT: CommandBufferCoreCommands['setDepthBiasEnable'];

  /**
   * `vkCmdSetPrimitiveRestartEnable`, from Vulkan 1.3 or VK_EXT_extended_dynamic_state2 or VK_EXT_shader_object.
   * `vkCmdSetPrimitiveRestartEnableEXT` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetPrimitiveRestartEnable.html
   */
  setPrimitiveRestartEnableEXT: CommandBufferCoreCommands['setPrimitiveRestartEnable'];

  /**
   * `vkCmdCopyBuffer2`, from Vulkan 1.3 or VK_KHR_copy_commands2.
   * `vkCmdCopyBuffer2KHR` is another name for it. Either finds whichever the driver has.
   * - Queues: transfer, graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyBuffer2.html
   */
  copyBuffer2KHR: CommandBufferCoreCommands['copyBuffer2'];

  /**
   * `vkCmdCopyImage2`, from Vulkan 1.3 or VK_KHR_copy_commands2.
   * `vkCmdCopyImage2KHR` is another name for it. Either finds whichever the driver has.
   * - Queues: transfer, graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyImage2.html
   */
  copyImage2KHR: CommandBufferCoreCommands['copyImage2'];

  /**
   * `vkCmdBlitImage2`, from Vulkan 1.3 or VK_KHR_copy_commands2.
   * `vkCmdBlitImage2KHR` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBlitImage2.html
   */
  blitImage2KHR: CommandBufferCoreCommands['blitImage2'];

  /**
   * `vkCmdCopyBufferToImage2`, from Vulkan 1.3 or VK_KHR_copy_commands2.
   * `vkCmdCopyBufferToImage2KHR` is another name for it. Either finds whichever the driver has.
   * - Queues: transfer, graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyBufferToImage2.html
   */
  copyBufferToImage2KHR: CommandBufferCoreCommands['copyBufferToImage2'];

  /**
   * `vkCmdCopyImageToBuffer2`, from Vulkan 1.3 or VK_KHR_copy_commands2.
   * `vkCmdCopyImageToBuffer2KHR` is another name for it. Either finds whichever the driver has.
   * - Queues: transfer, graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyImageToBuffer2.html
   */
  copyImageToBuffer2KHR: CommandBufferCoreCommands['copyImageToBuffer2'];

  /**
   * `vkCmdResolveImage2`, from Vulkan 1.3 or VK_KHR_copy_commands2.
   * `vkCmdResolveImage2KHR` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdResolveImage2.html
   */
  resolveImage2KHR: CommandBufferCoreCommands['resolveImage2'];

  /**
   * `vkCmdSetEvent2`, from Vulkan 1.3 or VK_KHR_synchronization2.
   * `vkCmdSetEvent2KHR` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics, compute, video-decode-khr, video-encode-khr
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetEvent2.html
   */
  setEvent2KHR: CommandBufferCoreCommands['setEvent2'];

  /**
   * `vkCmdResetEvent2`, from Vulkan 1.3 or VK_KHR_synchronization2.
   * `vkCmdResetEvent2KHR` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics, compute, video-decode-khr, video-encode-khr
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdResetEvent2.html
   */
  resetEvent2KHR: CommandBufferCoreCommands['resetEvent2'];

  /**
   * `vkCmdWaitEvents2`, from Vulkan 1.3 or VK_KHR_synchronization2.
   * `vkCmdWaitEvents2KHR` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics, compute, video-decode-khr, video-encode-khr
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdWaitEvents2.html
   */
  waitEvents2KHR: CommandBufferCoreCommands['waitEvents2'];

  /**
   * `vkCmdPipelineBarrier2`, from Vulkan 1.3 or VK_KHR_synchronization2.
   * `vkCmdPipelineBarrier2KHR` is another name for it. Either finds whichever the driver has.
   * - Queues: transfer, graphics, compute, video-decode-khr, video-encode-khr
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdPipelineBarrier2.html
   */
  pipelineBarrier2KHR: CommandBufferCoreCommands['pipelineBarrier2'];

  /**
   * `vkCmdWriteTimestamp2`, from Vulkan 1.3 or VK_KHR_synchronization2.
   * `vkCmdWriteTimestamp2KHR` is another name for it. Either finds whichever the driver has.
   * - Queues: transfer, graphics, compute, video-decode-khr, video-encode-khr
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdWriteTimestamp2.html
   */
  writeTimestamp2KHR: CommandBufferCoreCommands['writeTimestamp2'];

  /**
   * `vkCmdBeginRendering`, from Vulkan 1.3 or VK_KHR_dynamic_rendering.
   * `vkCmdBeginRenderingKHR` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBeginRendering.html
   */
  beginRenderingKHR: CommandBufferCoreCommands['beginRendering'];

  /**
   * `vkCmdEndRendering`, from Vulkan 1.3 or VK_KHR_dynamic_rendering.
   * `vkCmdEndRenderingKHR` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdEndRendering.html
   */
  endRenderingKHR: CommandBufferCoreCommands['endRendering'];

  /**
   * `vkCmdBindDescriptorSets2`, from Vulkan 1.4 or VK_KHR_maintenance6.
   * `vkCmdBindDescriptorSets2KHR` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBindDescriptorSets2.html
   */
  bindDescriptorSets2KHR: CommandBufferCoreCommands['bindDescriptorSets2'];

  /**
   * `vkCmdPushConstants2`, from Vulkan 1.4 or VK_KHR_maintenance6.
   * `vkCmdPushConstants2KHR` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdPushConstants2.html
   */
  pushConstants2KHR: CommandBufferCoreCommands['pushConstants2'];

  /**
   * `vkCmdPushDescriptorSet2`, from Vulkan 1.4 or VK_KHR_maintenance6.
   * `vkCmdPushDescriptorSet2KHR` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdPushDescriptorSet2.html
   */
  pushDescriptorSet2KHR: CommandBufferCoreCommands['pushDescriptorSet2'];

  /**
   * `vkCmdPushDescriptorSetWithTemplate2`, from Vulkan 1.4 or VK_KHR_maintenance6.
   * `vkCmdPushDescriptorSetWithTemplate2KHR` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdPushDescriptorSetWithTemplate2.html
   */
  pushDescriptorSetWithTemplate2KHR: CommandBufferCoreCommands['pushDescriptorSetWithTemplate2'];

  /**
   * `vkCmdSetRenderingAttachmentLocations`, from Vulkan 1.4 or VK_KHR_dynamic_rendering_local_read.
   * `vkCmdSetRenderingAttachmentLocationsKHR` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetRenderingAttachmentLocations.html
   */
  setRenderingAttachmentLocationsKHR: CommandBufferCoreCommands['setRenderingAttachmentLocations'];

  /**
   * `vkCmdSetRenderingInputAttachmentIndices`, from Vulkan 1.4 or VK_KHR_dynamic_rendering_local_read.
   * `vkCmdSetRenderingInputAttachmentIndicesKHR` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetRenderingInputAttachmentIndices.html
   */
  setRenderingInputAttachmentIndicesKHR: CommandBufferCoreCommands['setRenderingInputAttachmentIndices'];
}

export abstract class CommandBufferCoreCommands extends runtime.RecordingHandle {}

runtime.deferMethods(CommandBufferCoreCommands, 'command-buffer-core', [
  'begin end reset bindPipeline setViewport setScissor setLineWidth setDepthBias setBlendConstants setDepthBounds',
  'setStencilCompareMask setStencilWriteMask setStencilReference bindDescriptorSets bindIndexBuffer',
  'bindVertexBuffers draw drawIndexed drawIndirect drawIndexedIndirect dispatch dispatchIndirect copyBuffer',
  'copyImage blitImage copyBufferToImage copyImageToBuffer updateBuffer fillBuffer clearColorImage',
  'clearDepthStencilImage clearAttachments resolveImage setEvent resetEvent waitEvents pipelineBarrier beginQuery',
  'endQuery resetQueryPool writeTimestamp copyQueryPoolResults pushConstants beginRenderPass nextSubpass',
  'endRenderPass executeCommands pushDescriptorSet setDeviceMask dispatchBase pushDescriptorSetWithTemplate',
  'beginRenderPass2 nextSubpass2 endRenderPass2 drawIndirectCount drawIndexedIndirectCount setLineStipple',
  'setCullMode setFrontFace setPrimitiveTopology setViewportWithCount setScissorWithCount bindIndexBuffer2',
  'bindVertexBuffers2 setDepthTestEnable setDepthWriteEnable setDepthCompareOp setDepthBoundsTestEnable',
  'setStencilTestEnable setStencilOp setRasterizerDiscardEnable setDepthBiasEnable setPrimitiveRestartEnable',
  'copyBuffer2 copyImage2 blitImage2 copyBufferToImage2 copyImageToBuffer2 resolveImage2 setEvent2 resetEvent2',
  'waitEvents2 pipelineBarrier2 writeTimestamp2 beginRendering endRendering bindDescriptorSets2 pushConstants2',
  'pushDescriptorSet2 pushDescriptorSetWithTemplate2 setRenderingAttachmentLocations',
  'setRenderingInputAttachmentIndices',
], {
  pushDescriptorSetKHR: 'pushDescriptorSet', setDeviceMaskKHR: 'setDeviceMask', dispatchBaseKHR: 'dispatchBase',
  pushDescriptorSetWithTemplateKHR: 'pushDescriptorSetWithTemplate', beginRenderPass2KHR: 'beginRenderPass2',
  nextSubpass2KHR: 'nextSubpass2', endRenderPass2KHR: 'endRenderPass2',
  drawIndirectCountKHR: 'drawIndirectCount', drawIndirectCountAMD: 'drawIndirectCount',
  drawIndexedIndirectCountKHR: 'drawIndexedIndirectCount',
  drawIndexedIndirectCountAMD: 'drawIndexedIndirectCount', setLineStippleKHR: 'setLineStipple',
  setLineStippleEXT: 'setLineStipple', setCullModeEXT: 'setCullMode', setFrontFaceEXT: 'setFrontFace',
  setPrimitiveTopologyEXT: 'setPrimitiveTopology', setViewportWithCountEXT: 'setViewportWithCount',
  setScissorWithCountEXT: 'setScissorWithCount', bindIndexBuffer2KHR: 'bindIndexBuffer2',
  bindVertexBuffers2EXT: 'bindVertexBuffers2', setDepthTestEnableEXT: 'setDepthTestEnable',
  setDepthWriteEnableEXT: 'setDepthWriteEnable', setDepthCompareOpEXT: 'setDepthCompareOp',
  setDepthBoundsTestEnableEXT: 'setDepthBoundsTestEnable', setStencilTestEnableEXT: 'setStencilTestEnable',
  setStencilOpEXT: 'setStencilOp', setRasterizerDiscardEnableEXT: 'setRasterizerDiscardEnable',
  setDepthBiasEnableEXT: 'setDepthBiasEnable', setPrimitiveRestartEnableEXT: 'setPrimitiveRestartEnable',
  copyBuffer2KHR: 'copyBuffer2', copyImage2KHR: 'copyImage2', blitImage2KHR: 'blitImage2',
  copyBufferToImage2KHR: 'copyBufferToImage2', copyImageToBuffer2KHR: 'copyImageToBuffer2',
  resolveImage2KHR: 'resolveImage2', setEvent2KHR: 'setEvent2', resetEvent2KHR: 'resetEvent2',
  waitEvents2KHR: 'waitEvents2', pipelineBarrier2KHR: 'pipelineBarrier2', writeTimestamp2KHR: 'writeTimestamp2',
  beginRenderingKHR: 'beginRendering', endRenderingKHR: 'endRendering',
  bindDescriptorSets2KHR: 'bindDescriptorSets2', pushConstants2KHR: 'pushConstants2',
  pushDescriptorSet2KHR: 'pushDescriptorSet2',
  pushDescriptorSetWithTemplate2KHR: 'pushDescriptorSetWithTemplate2',
  setRenderingAttachmentLocationsKHR: 'setRenderingAttachmentLocations',
  setRenderingInputAttachmentIndicesKHR: 'setRenderingInputAttachmentIndices',
});
