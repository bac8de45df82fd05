// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import { STATE } from '../../runtime/handle-state.ts';
import * as runtime from '../../runtime/index.ts';
import type * as vk from '../types/index.ts';
import * as writers from '../writers/index.ts';
import { CommandBufferEXTCommands } from './command-buffer-ext.ts';

export abstract class CommandBufferVendorCommands extends CommandBufferEXTCommands {
  /**
   * `vkCmdSubpassShadingHUAWEI`, from VK_HUAWEI_subpass_shading.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSubpassShadingHUAWEI.html
   */
  subpassShadingHUAWEI(): void {
    const at = runtime.begin(this[STATE], 125, 1);
    try {
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'subpassShadingHUAWEI');
    }
  }

  /**
   * `vkCmdDrawClusterHUAWEI`, from VK_HUAWEI_cluster_culling_shader.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDrawClusterHUAWEI.html
   */
  drawClusterHUAWEI(groupCountX: number, groupCountY: number, groupCountZ: number): void {
    const at = runtime.begin(this[STATE], 126, 4);
    try {
      if (typeof groupCountX === 'number' && (groupCountX & 0x7fffffff) === groupCountX) runtime.stream.i32[(at >> 2) + 6] = groupCountX;
      else runtime.putU32(at + 24, groupCountX, 'groupCountX');
      if (typeof groupCountY === 'number' && (groupCountY & 0x7fffffff) === groupCountY) runtime.stream.i32[(at >> 2) + 8] = groupCountY;
      else runtime.putU32(at + 32, groupCountY, 'groupCountY');
      if (typeof groupCountZ === 'number' && (groupCountZ & 0x7fffffff) === groupCountZ) runtime.stream.i32[(at >> 2) + 10] = groupCountZ;
      else runtime.putU32(at + 40, groupCountZ, 'groupCountZ');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'drawClusterHUAWEI');
    }
  }

  /**
   * `vkCmdDrawClusterIndirectHUAWEI`, from VK_HUAWEI_cluster_culling_shader.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDrawClusterIndirectHUAWEI.html
   */
  drawClusterIndirectHUAWEI(buffer: vk.Buffer, offset: number | bigint): void {
    const at = runtime.begin(this[STATE], 127, 3);
    try {
      writers.putBuffer(at + 24, buffer, 'buffer');
      if (typeof offset === 'number' && (offset & 0x7fffffff) === offset) runtime.stream.i32[(at >> 2) + 8] = offset;
      else runtime.putU64(at + 32, offset, 'offset');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'drawClusterIndirectHUAWEI');
    }
  }

  /**
   * `vkCmdUpdatePipelineIndirectBufferNV`, from VK_NV_device_generated_commands_compute.
   * - Queues: transfer, graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdUpdatePipelineIndirectBufferNV.html
   */
  updatePipelineIndirectBufferNV(pipelineBindPoint: vk.PipelineBindPoint, pipeline: vk.Pipeline): void {
    const at = runtime.begin(this[STATE], 128, 3);
    try {
      writers.putPipelineBindPoint(at + 24, pipelineBindPoint, 'pipelineBindPoint');
      writers.putPipeline(at + 32, pipeline, 'pipeline');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'updatePipelineIndirectBufferNV');
    }
  }

  /**
   * `vkCmdCopyMemoryIndirectNV`, from VK_NV_copy_memory_indirect.
   * - Queues: transfer, graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyMemoryIndirectNV.html
   */
  copyMemoryIndirectNV(copyBufferAddress: number | bigint, copyCount: number, stride: number): void {
    const at = runtime.begin(this[STATE], 134, 4);
    try {
      if (typeof copyBufferAddress === 'number' && (copyBufferAddress & 0x7fffffff) === copyBufferAddress) runtime.stream.i32[(at >> 2) + 6] = copyBufferAddress;
      else runtime.putU64(at + 24, copyBufferAddress, 'copyBufferAddress');
      if (typeof copyCount === 'number' && (copyCount & 0x7fffffff) === copyCount) runtime.stream.i32[(at >> 2) + 8] = copyCount;
      else runtime.putU32(at + 32, copyCount, 'copyCount');
      if (typeof stride === 'number' && (stride & 0x7fffffff) === stride) runtime.stream.i32[(at >> 2) + 10] = stride;
      else runtime.putU32(at + 40, stride, 'stride');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'copyMemoryIndirectNV');
    }
  }

  /**
   * `vkCmdCopyMemoryToImageIndirectNV`, from VK_NV_copy_memory_indirect.
   * - Queues: transfer, graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyMemoryToImageIndirectNV.html
   */
  copyMemoryToImageIndirectNV(
    copyBufferAddress: number | bigint,
    stride: number,
    dstImage: vk.Image,
    dstImageLayout: vk.ImageLayout,
    imageSubresources: readonly vk.ImageSubresourceLayers[],
  ): void {
    const at = runtime.begin(this[STATE], 136, 7);
    try {
      if (typeof copyBufferAddress === 'number' && (copyBufferAddress & 0x7fffffff) === copyBufferAddress) runtime.stream.i32[(at >> 2) + 6] = copyBufferAddress;
      else runtime.putU64(at + 24, copyBufferAddress, 'copyBufferAddress');
      if (typeof stride === 'number' && (stride & 0x7fffffff) === stride) runtime.stream.i32[(at >> 2) + 10] = stride;
      else runtime.putU32(at + 40, stride, 'stride');
      writers.putImage(at + 48, dstImage, 'dstImage');
      writers.putImageLayout(at + 56, dstImageLayout, 'dstImageLayout');
      runtime.putWord(at + 32, writers.putImageSubresourceLayersArray(at + 64, imageSubresources, 'imageSubresources'));
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'copyMemoryToImageIndirectNV');
    }
  }

  /**
   * `vkCmdExecuteGeneratedCommandsNV`, from VK_NV_device_generated_commands.
   * - Queues: graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdExecuteGeneratedCommandsNV.html
   */
  executeGeneratedCommandsNV(isPreprocessed: boolean, generatedCommandsInfo: vk.GeneratedCommandsInfoNV): void {
    const at = runtime.begin(this[STATE], 208, 3);
    try {
      runtime.putBool(at + 24, isPreprocessed, 'isPreprocessed');
      writers.putGeneratedCommandsInfoNV(runtime.allocate(at + 32, 120), generatedCommandsInfo, 'generatedCommandsInfo');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'executeGeneratedCommandsNV');
    }
  }

  /**
   * `vkCmdPreprocessGeneratedCommandsNV`, from VK_NV_device_generated_commands.
   * - Queues: graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdPreprocessGeneratedCommandsNV.html
   */
  preprocessGeneratedCommandsNV(generatedCommandsInfo: vk.GeneratedCommandsInfoNV): void {
    const at = runtime.begin(this[STATE], 209, 2);
    try {
      writers.putGeneratedCommandsInfoNV(runtime.allocate(at + 24, 120), generatedCommandsInfo, 'generatedCommandsInfo');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'preprocessGeneratedCommandsNV');
    }
  }

  /**
   * `vkCmdBindPipelineShaderGroupNV`, from VK_NV_device_generated_commands.
   * - Queues: graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBindPipelineShaderGroupNV.html
   */
  bindPipelineShaderGroupNV(
    pipelineBindPoint: vk.PipelineBindPoint,
    pipeline: vk.Pipeline,
    groupIndex: number,
  ): void {
    const at = runtime.begin(this[STATE], 210, 4);
    try {
      writers.putPipelineBindPoint(at + 24, pipelineBindPoint, 'pipelineBindPoint');
      writers.putPipeline(at + 32, pipeline, 'pipeline');
      if (typeof groupIndex === 'number' && (groupIndex & 0x7fffffff) === groupIndex) runtime.stream.i32[(at >> 2) + 10] = groupIndex;
      else runtime.putU32(at + 40, groupIndex, 'groupIndex');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'bindPipelineShaderGroupNV');
    }
  }

  /**
   * `vkCmdSetViewportWScalingNV`, from VK_NV_clip_space_w_scaling.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetViewportWScalingNV.html
   */
  setViewportWScalingNV(firstViewport: number, viewportWScalings: readonly vk.ViewportWScalingNV[]): void {
    const at = runtime.begin(this[STATE], 283, 4);
    try {
      if (typeof firstViewport === 'number' && (firstViewport & 0x7fffffff) === firstViewport) runtime.stream.i32[(at >> 2) + 6] = firstViewport;
      else runtime.putU32(at + 24, firstViewport, 'firstViewport');
      runtime.putWord(at + 32, writers.putViewportWScalingNVArray(at + 40, viewportWScalings, 'viewportWScalings'));
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setViewportWScalingNV');
    }
  }

  /**
   * `vkCmdWriteBufferMarkerAMD`, from VK_AMD_buffer_marker.
   * - Queues: transfer, graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdWriteBufferMarkerAMD.html
   */
  writeBufferMarkerAMD(
    pipelineStage: vk.PipelineStageFlagBits | undefined,
    dstBuffer: vk.Buffer,
    dstOffset: number | bigint,
    marker: number,
  ): void {
    const at = runtime.begin(this[STATE], 325, 5);
    try {
      if (pipelineStage !== undefined) writers.putPipelineStageFlagBits(at + 24, pipelineStage, 'pipelineStage');
      writers.putBuffer(at + 32, dstBuffer, 'dstBuffer');
      if (typeof dstOffset === 'number' && (dstOffset & 0x7fffffff) === dstOffset) runtime.stream.i32[(at >> 2) + 10] = dstOffset;
      else runtime.putU64(at + 40, dstOffset, 'dstOffset');
      if (typeof marker === 'number' && (marker & 0x7fffffff) === marker) runtime.stream.i32[(at >> 2) + 12] = marker;
      else runtime.putU32(at + 48, marker, 'marker');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'writeBufferMarkerAMD');
    }
  }

  /**
   * `vkCmdSetCheckpointNV`, from VK_NV_device_diagnostic_checkpoints.
   * - Queues: graphics, compute, transfer
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetCheckpointNV.html
   */
  setCheckpointNV(checkpointMarker: vk.Bytes | bigint): void {
    const at = runtime.begin(this[STATE], 337, 2);
    try {
      runtime.putMemory(at + 24, checkpointMarker, 'checkpointMarker');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setCheckpointNV');
    }
  }

  /**
   * `vkCmdSetExclusiveScissorNV`, from VK_NV_scissor_exclusive.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetExclusiveScissorNV.html
   */
  setExclusiveScissorNV(firstExclusiveScissor: number, exclusiveScissors: readonly vk.Rect2D[]): void {
    const at = runtime.begin(this[STATE], 345, 4);
    try {
      if (typeof firstExclusiveScissor === 'number' && (firstExclusiveScissor & 0x7fffffff) === firstExclusiveScissor) runtime.stream.i32[(at >> 2) + 6] = firstExclusiveScissor;
      else runtime.putU32(at + 24, firstExclusiveScissor, 'firstExclusiveScissor');
      runtime.putWord(at + 32, writers.putRect2DArray(at + 40, exclusiveScissors, 'exclusiveScissors'));
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setExclusiveScissorNV');
    }
  }

  /**
   * `vkCmdSetExclusiveScissorEnableNV`, from VK_NV_scissor_exclusive.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetExclusiveScissorEnableNV.html
   */
  setExclusiveScissorEnableNV(firstExclusiveScissor: number, exclusiveScissorEnables: readonly boolean[]): void {
    const at = runtime.begin(this[STATE], 346, 4);
    try {
      if (typeof firstExclusiveScissor === 'number' && (firstExclusiveScissor & 0x7fffffff) === firstExclusiveScissor) runtime.stream.i32[(at >> 2) + 6] = firstExclusiveScissor;
      else runtime.putU32(at + 24, firstExclusiveScissor, 'firstExclusiveScissor');
      runtime.putWord(at + 32, writers.putBoolArray(at + 40, exclusiveScissorEnables, 'exclusiveScissorEnables'));
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setExclusiveScissorEnableNV');
    }
  }

  /**
   * `vkCmdBindShadingRateImageNV`, from VK_NV_shading_rate_image.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBindShadingRateImageNV.html
   */
  bindShadingRateImageNV(imageView: vk.ImageView | null | undefined, imageLayout: vk.ImageLayout): void {
    const at = runtime.begin(this[STATE], 347, 3);
    try {
      if (imageView !== undefined && imageView !== null) writers.putImageView(at + 24, imageView, 'imageView');
      writers.putImageLayout(at + 32, imageLayout, 'imageLayout');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'bindShadingRateImageNV');
    }
  }

  /**
   * `vkCmdSetViewportShadingRatePaletteNV`, from VK_NV_shading_rate_image.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetViewportShadingRatePaletteNV.html
   */
  setViewportShadingRatePaletteNV(
    firstViewport: number,
    shadingRatePalettes: readonly vk.ShadingRatePaletteNV[],
  ): void {
    const at = runtime.begin(this[STATE], 348, 4);
    try {
      if (typeof firstViewport === 'number' && (firstViewport & 0x7fffffff) === firstViewport) runtime.stream.i32[(at >> 2) + 6] = firstViewport;
      else runtime.putU32(at + 24, firstViewport, 'firstViewport');
      runtime.putWord(at + 32, writers.putShadingRatePaletteNVArray(at + 40, shadingRatePalettes, 'shadingRatePalettes'));
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setViewportShadingRatePaletteNV');
    }
  }

  /**
   * `vkCmdSetCoarseSampleOrderNV`, from VK_NV_shading_rate_image.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetCoarseSampleOrderNV.html
   */
  setCoarseSampleOrderNV(
    sampleOrderType: vk.CoarseSampleOrderTypeNV,
    customSampleOrders?: readonly vk.CoarseSampleOrderCustomNV[] | null,
  ): void {
    const at = runtime.begin(this[STATE], 349, 4);
    try {
      writers.putCoarseSampleOrderTypeNV(at + 24, sampleOrderType, 'sampleOrderType');
      if (customSampleOrders !== undefined && customSampleOrders !== null) runtime.putWord(at + 32, writers.putCoarseSampleOrderCustomNVArray(at + 40, customSampleOrders, 'customSampleOrders'));
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setCoarseSampleOrderNV');
    }
  }

  /**
   * `vkCmdDrawMeshTasksNV`, from VK_NV_mesh_shader.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDrawMeshTasksNV.html
   */
  drawMeshTasksNV(taskCount: number, firstTask: number): void {
    const at = runtime.begin(this[STATE], 350, 3);
    try {
      if (typeof taskCount === 'number' && (taskCount & 0x7fffffff) === taskCount) runtime.stream.i32[(at >> 2) + 6] = taskCount;
      else runtime.putU32(at + 24, taskCount, 'taskCount');
      if (typeof firstTask === 'number' && (firstTask & 0x7fffffff) === firstTask) runtime.stream.i32[(at >> 2) + 8] = firstTask;
      else runtime.putU32(at + 32, firstTask, 'firstTask');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'drawMeshTasksNV');
    }
  }

  /**
   * `vkCmdDrawMeshTasksIndirectNV`, from VK_NV_mesh_shader.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDrawMeshTasksIndirectNV.html
   */
  drawMeshTasksIndirectNV(buffer: vk.Buffer, offset: number | bigint, drawCount: number, stride: number): void {
    const at = runtime.begin(this[STATE], 351, 5);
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
      throw runtime.abandon(error, 'drawMeshTasksIndirectNV');
    }
  }

  /**
   * `vkCmdDrawMeshTasksIndirectCountNV`, from VK_NV_mesh_shader.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDrawMeshTasksIndirectCountNV.html
   */
  drawMeshTasksIndirectCountNV(
    buffer: vk.Buffer,
    offset: number | bigint,
    countBuffer: vk.Buffer,
    countBufferOffset: number | bigint,
    maxDrawCount: number,
    stride: number,
  ): void {
    const at = runtime.begin(this[STATE], 352, 7);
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
      throw runtime.abandon(error, 'drawMeshTasksIndirectCountNV');
    }
  }

  /**
   * `vkCmdBindInvocationMaskHUAWEI`, from VK_HUAWEI_invocation_mask.
   * - Queues: compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBindInvocationMaskHUAWEI.html
   */
  bindInvocationMaskHUAWEI(imageView: vk.ImageView | null | undefined, imageLayout: vk.ImageLayout): void {
    const at = runtime.begin(this[STATE], 358, 3);
    try {
      if (imageView !== undefined && imageView !== null) writers.putImageView(at + 24, imageView, 'imageView');
      writers.putImageLayout(at + 32, imageLayout, 'imageLayout');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'bindInvocationMaskHUAWEI');
    }
  }

  /**
   * `vkCmdCopyAccelerationStructureNV`, from VK_NV_ray_tracing.
   * - Queues: compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyAccelerationStructureNV.html
   */
  copyAccelerationStructureNV(
    dst: vk.AccelerationStructureNV,
    src: vk.AccelerationStructureNV,
    mode: vk.CopyAccelerationStructureModeKHR,
  ): void {
    const at = runtime.begin(this[STATE], 363, 4);
    try {
      writers.putAccelerationStructureNV(at + 24, dst, 'dst');
      writers.putAccelerationStructureNV(at + 32, src, 'src');
      writers.putCopyAccelerationStructureModeKHR(at + 40, mode, 'mode');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'copyAccelerationStructureNV');
    }
  }

  /**
   * `vkCmdWriteAccelerationStructuresPropertiesNV`, from VK_NV_ray_tracing.
   * - Queues: compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdWriteAccelerationStructuresPropertiesNV.html
   */
  writeAccelerationStructuresPropertiesNV(
    accelerationStructures: readonly vk.AccelerationStructureNV[],
    queryType: vk.QueryType,
    queryPool: vk.QueryPool,
    firstQuery: number,
  ): void {
    const at = runtime.begin(this[STATE], 371, 6);
    try {
      writers.putQueryType(at + 40, queryType, 'queryType');
      writers.putQueryPool(at + 48, queryPool, 'queryPool');
      if (typeof firstQuery === 'number' && (firstQuery & 0x7fffffff) === firstQuery) runtime.stream.i32[(at >> 2) + 14] = firstQuery;
      else runtime.putU32(at + 56, firstQuery, 'firstQuery');
      runtime.putWord(at + 24, writers.putAccelerationStructureNVArray(at + 32, accelerationStructures, 'accelerationStructures'));
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'writeAccelerationStructuresPropertiesNV');
    }
  }

  /**
   * `vkCmdBuildAccelerationStructureNV`, from VK_NV_ray_tracing.
   * - Queues: compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBuildAccelerationStructureNV.html
   */
  buildAccelerationStructureNV(
    info: vk.AccelerationStructureInfoNV,
    instanceData: vk.Buffer | null | undefined,
    instanceOffset: number | bigint,
    update: boolean,
    dst: vk.AccelerationStructureNV,
    src: vk.AccelerationStructureNV | null | undefined,
    scratch: vk.Buffer,
    scratchOffset: number | bigint,
  ): void {
    const at = runtime.begin(this[STATE], 372, 9);
    try {
      writers.putAccelerationStructureInfoNV(runtime.allocate(at + 24, 40), info, 'info');
      if (instanceData !== undefined && instanceData !== null) writers.putBuffer(at + 32, instanceData, 'instanceData');
      if (typeof instanceOffset === 'number' && (instanceOffset & 0x7fffffff) === instanceOffset) runtime.stream.i32[(at >> 2) + 10] = instanceOffset;
      else runtime.putU64(at + 40, instanceOffset, 'instanceOffset');
      runtime.putBool(at + 48, update, 'update');
      writers.putAccelerationStructureNV(at + 56, dst, 'dst');
      if (src !== undefined && src !== null) writers.putAccelerationStructureNV(at + 64, src, 'src');
      writers.putBuffer(at + 72, scratch, 'scratch');
      if (typeof scratchOffset === 'number' && (scratchOffset & 0x7fffffff) === scratchOffset) runtime.stream.i32[(at >> 2) + 20] = scratchOffset;
      else runtime.putU64(at + 80, scratchOffset, 'scratchOffset');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'buildAccelerationStructureNV');
    }
  }

  /**
   * `vkCmdTraceRaysNV`, from VK_NV_ray_tracing.
   * - Queues: compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdTraceRaysNV.html
   */
  traceRaysNV(
    raygenShaderBindingTableBuffer: vk.Buffer,
    raygenShaderBindingOffset: number | bigint,
    missShaderBindingTableBuffer: vk.Buffer | null | undefined,
    missShaderBindingOffset: number | bigint,
    missShaderBindingStride: number | bigint,
    hitShaderBindingTableBuffer: vk.Buffer | null | undefined,
    hitShaderBindingOffset: number | bigint,
    hitShaderBindingStride: number | bigint,
    callableShaderBindingTableBuffer: vk.Buffer | null | undefined,
    callableShaderBindingOffset: number | bigint,
    callableShaderBindingStride: number | bigint,
    width: number,
    height: number,
    depth: number,
  ): void {
    const at = runtime.begin(this[STATE], 375, 15);
    try {
      writers.putBuffer(at + 24, raygenShaderBindingTableBuffer, 'raygenShaderBindingTableBuffer');
      if (typeof raygenShaderBindingOffset === 'number' && (raygenShaderBindingOffset & 0x7fffffff) === raygenShaderBindingOffset) runtime.stream.i32[(at >> 2) + 8] = raygenShaderBindingOffset;
      else runtime.putU64(at + 32, raygenShaderBindingOffset, 'raygenShaderBindingOffset');
      if (missShaderBindingTableBuffer !== undefined && missShaderBindingTableBuffer !== null) writers.putBuffer(at + 40, missShaderBindingTableBuffer, 'missShaderBindingTableBuffer');
      if (typeof missShaderBindingOffset === 'number' && (missShaderBindingOffset & 0x7fffffff) === missShaderBindingOffset) runtime.stream.i32[(at >> 2) + 12] = missShaderBindingOffset;
      else runtime.putU64(at + 48, missShaderBindingOffset, 'missShaderBindingOffset');
      if (typeof missShaderBindingStride === 'number' && (missShaderBindingStride & 0x7fffffff) === missShaderBindingStride) runtime.stream.i32[(at >> 2) + 14] = missShaderBindingStride;
      else runtime.putU64(at + 56, missShaderBindingStride, 'missShaderBindingStride');
      if (hitShaderBindingTableBuffer !== undefined && hitShaderBindingTableBuffer !== null) writers.putBuffer(at + 64, hitShaderBindingTableBuffer, 'hitShaderBindingTableBuffer');
      if (typeof hitShaderBindingOffset === 'number' && (hitShaderBindingOffset & 0x7fffffff) === hitShaderBindingOffset) runtime.stream.i32[(at >> 2) + 18] = hitShaderBindingOffset;
      else runtime.putU64(at + 72, hitShaderBindingOffset, 'hitShaderBindingOffset');
      if (typeof hitShaderBindingStride === 'number' && (hitShaderBindingStride & 0x7fffffff) === hitShaderBindingStride) runtime.stream.i32[(at >> 2) + 20] = hitShaderBindingStride;
      else runtime.putU64(at + 80, hitShaderBindingStride, 'hitShaderBindingStride');
      if (callableShaderBindingTableBuffer !== undefined && callableShaderBindingTableBuffer !== null) writers.putBuffer(at + 88, callableShaderBindingTableBuffer, 'callableShaderBindingTableBuffer');
      if (typeof callableShaderBindingOffset === 'number' && (callableShaderBindingOffset & 0x7fffffff) === callableShaderBindingOffset) runtime.stream.i32[(at >> 2) + 24] = callableShaderBindingOffset;
      else runtime.putU64(at + 96, callableShaderBindingOffset, 'callableShaderBindingOffset');
      if (typeof callableShaderBindingStride === 'number' && (callableShaderBindingStride & 0x7fffffff) === callableShaderBindingStride) runtime.stream.i32[(at >> 2) + 26] = callableShaderBindingStride;
      else runtime.putU64(at + 104, callableShaderBindingStride, 'callableShaderBindingStride');
      if (typeof width === 'number' && (width & 0x7fffffff) === width) runtime.stream.i32[(at >> 2) + 28] = width;
      else runtime.putU32(at + 112, width, 'width');
      if (typeof height === 'number' && (height & 0x7fffffff) === height) runtime.stream.i32[(at >> 2) + 30] = height;
      else runtime.putU32(at + 120, height, 'height');
      if (typeof depth === 'number' && (depth & 0x7fffffff) === depth) runtime.stream.i32[(at >> 2) + 32] = depth;
      else runtime.putU32(at + 128, depth, 'depth');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'traceRaysNV');
    }
  }

  /**
   * `vkCmdBuildClusterAccelerationStructureIndirectNV`, from VK_NV_cluster_acceleration_structure.
   * - Queues: compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBuildClusterAccelerationStructureIndirectNV.html
   */
  buildClusterAccelerationStructureIndirectNV(commandInfos: vk.ClusterAccelerationStructureCommandsInfoNV): void {
    const at = runtime.begin(this[STATE], 385, 2);
    try {
      writers.putClusterAccelerationStructureCommandsInfoNV(runtime.allocate(at + 24, 160), commandInfos, 'commandInfos');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'buildClusterAccelerationStructureIndirectNV');
    }
  }

  /**
   * `vkCmdSetPerformanceMarkerINTEL`, from VK_INTEL_performance_query.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_TOO_MANY_OBJECTS, VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Queues: graphics, compute, transfer
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetPerformanceMarkerINTEL.html
   */
  setPerformanceMarkerINTEL(markerInfo: vk.PerformanceMarkerInfoINTEL): void {
    const at = runtime.begin(this[STATE], 408, 2);
    try {
      writers.putPerformanceMarkerInfoINTEL(runtime.allocate(at + 24, 24), markerInfo, 'markerInfo');
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCmdSetPerformanceMarkerINTEL');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'setPerformanceMarkerINTEL');
    }
  }

  /**
   * `vkCmdSetPerformanceStreamMarkerINTEL`, from VK_INTEL_performance_query.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_TOO_MANY_OBJECTS, VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Queues: graphics, compute, transfer
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetPerformanceStreamMarkerINTEL.html
   */
  setPerformanceStreamMarkerINTEL(markerInfo: vk.PerformanceStreamMarkerInfoINTEL): void {
    const at = runtime.begin(this[STATE], 409, 2);
    try {
      writers.putPerformanceStreamMarkerInfoINTEL(runtime.allocate(at + 24, 24), markerInfo, 'markerInfo');
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCmdSetPerformanceStreamMarkerINTEL');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'setPerformanceStreamMarkerINTEL');
    }
  }

  /**
   * `vkCmdSetPerformanceOverrideINTEL`, from VK_INTEL_performance_query.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_TOO_MANY_OBJECTS, VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Queues: graphics, compute, transfer
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetPerformanceOverrideINTEL.html
   */
  setPerformanceOverrideINTEL(overrideInfo: vk.PerformanceOverrideInfoINTEL): void {
    const at = runtime.begin(this[STATE], 410, 2);
    try {
      writers.putPerformanceOverrideInfoINTEL(runtime.allocate(at + 24, 32), overrideInfo, 'overrideInfo');
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCmdSetPerformanceOverrideINTEL');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'setPerformanceOverrideINTEL');
    }
  }

  /**
   * `vkCmdSetViewportWScalingEnableNV`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetViewportWScalingEnableNV.html
   */
  setViewportWScalingEnableNV(viewportWScalingEnable: boolean): void {
    const at = runtime.begin(this[STATE], 473, 2);
    try {
      runtime.putBool(at + 24, viewportWScalingEnable, 'viewportWScalingEnable');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setViewportWScalingEnableNV');
    }
  }

  /**
   * `vkCmdSetViewportSwizzleNV`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetViewportSwizzleNV.html
   */
  setViewportSwizzleNV(firstViewport: number, viewportSwizzles: readonly vk.ViewportSwizzleNV[]): void {
    const at = runtime.begin(this[STATE], 474, 4);
    try {
      if (typeof firstViewport === 'number' && (firstViewport & 0x7fffffff) === firstViewport) runtime.stream.i32[(at >> 2) + 6] = firstViewport;
      else runtime.putU32(at + 24, firstViewport, 'firstViewport');
      runtime.putWord(at + 32, writers.putViewportSwizzleNVArray(at + 40, viewportSwizzles, 'viewportSwizzles'));
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setViewportSwizzleNV');
    }
  }

  /**
   * `vkCmdSetCoverageToColorEnableNV`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetCoverageToColorEnableNV.html
   */
  setCoverageToColorEnableNV(coverageToColorEnable: boolean): void {
    const at = runtime.begin(this[STATE], 475, 2);
    try {
      runtime.putBool(at + 24, coverageToColorEnable, 'coverageToColorEnable');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setCoverageToColorEnableNV');
    }
  }

  /**
   * `vkCmdSetCoverageToColorLocationNV`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetCoverageToColorLocationNV.html
   */
  setCoverageToColorLocationNV(coverageToColorLocation: number): void {
    const at = runtime.begin(this[STATE], 476, 2);
    try {
      if (typeof coverageToColorLocation === 'number' && (coverageToColorLocation & 0x7fffffff) === coverageToColorLocation) runtime.stream.i32[(at >> 2) + 6] = coverageToColorLocation;
      else runtime.putU32(at + 24, coverageToColorLocation, 'coverageToColorLocation');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setCoverageToColorLocationNV');
    }
  }

  /**
   * `vkCmdSetCoverageModulationModeNV`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetCoverageModulationModeNV.html
   */
  setCoverageModulationModeNV(coverageModulationMode: vk.CoverageModulationModeNV): void {
    const at = runtime.begin(this[STATE], 477, 2);
    try {
      writers.putCoverageModulationModeNV(at + 24, coverageModulationMode, 'coverageModulationMode');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setCoverageModulationModeNV');
    }
  }

  /**
   * `vkCmdSetCoverageModulationTableEnableNV`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetCoverageModulationTableEnableNV.html
   */
  setCoverageModulationTableEnableNV(coverageModulationTableEnable: boolean): void {
    const at = runtime.begin(this[STATE], 478, 2);
    try {
      runtime.putBool(at + 24, coverageModulationTableEnable, 'coverageModulationTableEnable');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setCoverageModulationTableEnableNV');
    }
  }

  /**
   * `vkCmdSetCoverageModulationTableNV`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetCoverageModulationTableNV.html
   */
  setCoverageModulationTableNV(coverageModulationTable: readonly number[] | Float32Array): void {
    const at = runtime.begin(this[STATE], 479, 3);
    try {
      runtime.putWord(at + 24, writers.putF32Array(at + 32, coverageModulationTable, 'coverageModulationTable'));
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setCoverageModulationTableNV');
    }
  }

  /**
   * `vkCmdSetShadingRateImageEnableNV`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetShadingRateImageEnableNV.html
   */
  setShadingRateImageEnableNV(shadingRateImageEnable: boolean): void {
    const at = runtime.begin(this[STATE], 480, 2);
    try {
      runtime.putBool(at + 24, shadingRateImageEnable, 'shadingRateImageEnable');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setShadingRateImageEnableNV');
    }
  }

  /**
   * `vkCmdSetCoverageReductionModeNV`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetCoverageReductionModeNV.html
   */
  setCoverageReductionModeNV(coverageReductionMode: vk.CoverageReductionModeNV): void {
    const at = runtime.begin(this[STATE], 481, 2);
    try {
      writers.putCoverageReductionModeNV(at + 24, coverageReductionMode, 'coverageReductionMode');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setCoverageReductionModeNV');
    }
  }

  /**
   * `vkCmdSetRepresentativeFragmentTestEnableNV`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetRepresentativeFragmentTestEnableNV.html
   */
  setRepresentativeFragmentTestEnableNV(representativeFragmentTestEnable: boolean): void {
    const at = runtime.begin(this[STATE], 482, 2);
    try {
      runtime.putBool(at + 24, representativeFragmentTestEnable, 'representativeFragmentTestEnable');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setRepresentativeFragmentTestEnableNV');
    }
  }

  /**
   * `vkCmdSetFragmentShadingRateEnumNV`, from VK_NV_fragment_shading_rate_enums.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetFragmentShadingRateEnumNV.html
   */
  setFragmentShadingRateEnumNV(
    shadingRate: vk.FragmentShadingRateNV,
    combinerOps: readonly vk.FragmentShadingRateCombinerOpKHR[],
  ): void {
    const at = runtime.begin(this[STATE], 495, 3);
    try {
      writers.putFragmentShadingRateNV(at + 24, shadingRate, 'shadingRate');
      writers.putFragmentShadingRateCombinerOpKHRTimes2(runtime.allocate(at + 32, 8), combinerOps, 'combinerOps');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setFragmentShadingRateEnumNV');
    }
  }

  /**
   * `vkCmdWriteBufferMarker2AMD`, from VK_AMD_buffer_marker.
   * - Queues: transfer, graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdWriteBufferMarker2AMD.html
   */
  writeBufferMarker2AMD(
    stage: vk.PipelineStageFlags2 | undefined,
    dstBuffer: vk.Buffer,
    dstOffset: number | bigint,
    marker: number,
  ): void {
    const at = runtime.begin(this[STATE], 505, 5);
    try {
      if (stage !== undefined) writers.putPipelineStageFlags2(at + 24, stage, 'stage');
      writers.putBuffer(at + 32, dstBuffer, 'dstBuffer');
      if (typeof dstOffset === 'number' && (dstOffset & 0x7fffffff) === dstOffset) runtime.stream.i32[(at >> 2) + 10] = dstOffset;
      else runtime.putU64(at + 40, dstOffset, 'dstOffset');
      if (typeof marker === 'number' && (marker & 0x7fffffff) === marker) runtime.stream.i32[(at >> 2) + 12] = marker;
      else runtime.putU32(at + 48, marker, 'marker');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'writeBufferMarker2AMD');
    }
  }

  /**
   * `vkCmdDecompressMemoryNV`, from VK_NV_memory_decompression.
   * - Queues: graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDecompressMemoryNV.html
   */
  decompressMemoryNV(decompressMemoryRegions: readonly vk.DecompressMemoryRegionNV[]): void {
    const at = runtime.begin(this[STATE], 527, 3);
    try {
      runtime.putWord(at + 24, writers.putDecompressMemoryRegionNVArray(at + 32, decompressMemoryRegions, 'decompressMemoryRegions'));
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'decompressMemoryNV');
    }
  }

  /**
   * `vkCmdDecompressMemoryIndirectCountNV`, from VK_NV_memory_decompression.
   * - Queues: graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDecompressMemoryIndirectCountNV.html
   */
  decompressMemoryIndirectCountNV(
    indirectCommandsAddress: number | bigint,
    indirectCommandsCountAddress: number | bigint,
    stride: number,
  ): void {
    const at = runtime.begin(this[STATE], 528, 4);
    try {
      if (typeof indirectCommandsAddress === 'number' && (indirectCommandsAddress & 0x7fffffff) === indirectCommandsAddress) runtime.stream.i32[(at >> 2) + 6] = indirectCommandsAddress;
      else runtime.putU64(at + 24, indirectCommandsAddress, 'indirectCommandsAddress');
      if (typeof indirectCommandsCountAddress === 'number' && (indirectCommandsCountAddress & 0x7fffffff) === indirectCommandsCountAddress) runtime.stream.i32[(at >> 2) + 8] = indirectCommandsCountAddress;
      else runtime.putU64(at + 32, indirectCommandsCountAddress, 'indirectCommandsCountAddress');
      if (typeof stride === 'number' && (stride & 0x7fffffff) === stride) runtime.stream.i32[(at >> 2) + 10] = stride;
      else runtime.putU32(at + 40, stride, 'stride');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'decompressMemoryIndirectCountNV');
    }
  }

  /**
   * `vkCmdBuildPartitionedAccelerationStructuresNV`, from VK_NV_partitioned_acceleration_structure.
   * - Queues: compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBuildPartitionedAccelerationStructuresNV.html
   */
  buildPartitionedAccelerationStructuresNV(buildInfo: vk.BuildPartitionedAccelerationStructureInfoNV): void {
    const at = runtime.begin(this[STATE], 530, 2);
    try {
      writers.putBuildPartitionedAccelerationStructureInfoNV(runtime.allocate(at + 24, 96), buildInfo, 'buildInfo');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'buildPartitionedAccelerationStructuresNV');
    }
  }

  /**
   * `vkCmdCuLaunchKernelNVX`, from VK_NVX_binary_import.
   * - Queues: graphics, compute
   * - Externally synchronised: its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCuLaunchKernelNVX.html
   */
  cuLaunchKernelNVX(launchInfo: vk.CuLaunchInfoNVX): void {
    const at = runtime.begin(this[STATE], 537, 2);
    try {
      writers.putCuLaunchInfoNVX(runtime.allocate(at + 24, 88), launchInfo, 'launchInfo');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'cuLaunchKernelNVX');
    }
  }

  /**
   * `vkCmdCudaLaunchKernelNV`, from VK_NV_cuda_kernel_launch.
   * - Queues: graphics, compute
   * - Externally synchronised: its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCudaLaunchKernelNV.html
   */
  cudaLaunchKernelNV(launchInfo: vk.CudaLaunchInfoNV): void {
    const at = runtime.begin(this[STATE], 564, 2);
    try {
      writers.putCudaLaunchInfoNV(runtime.allocate(at + 24, 88), launchInfo, 'launchInfo');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'cudaLaunchKernelNV');
    }
  }

  /**
   * `vkCmdBindTileMemoryQCOM`, from VK_QCOM_tile_memory_heap.
   * - Queues: graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBindTileMemoryQCOM.html
   */
  bindTileMemoryQCOM(tileMemoryBindInfo?: vk.TileMemoryBindInfoQCOM | null): void {
    const at = runtime.begin(this[STATE], 589, 2);
    try {
      if (tileMemoryBindInfo !== undefined && tileMemoryBindInfo !== null) writers.putTileMemoryBindInfoQCOM(runtime.allocate(at + 24, 24), tileMemoryBindInfo, 'tileMemoryBindInfo');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'bindTileMemoryQCOM');
    }
  }

  /**
   * `vkCmdOpticalFlowExecuteNV`, from VK_NV_optical_flow.
   * - Queues: optical-flow-nv
   * - Externally synchronised: its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdOpticalFlowExecuteNV.html
   */
  opticalFlowExecuteNV(session: vk.OpticalFlowSessionNV, executeInfo: vk.OpticalFlowExecuteInfoNV): void {
    const at = runtime.begin(this[STATE], 596, 3);
    try {
      writers.putOpticalFlowSessionNV(at + 24, session, 'session');
      writers.putOpticalFlowExecuteInfoNV(runtime.allocate(at + 32, 32), executeInfo, 'executeInfo');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'opticalFlowExecuteNV');
    }
  }

  /**
   * `vkCmdInitializeGraphScratchMemoryAMDX`, from VK_AMDX_shader_enqueue.
   * - Queues: graphics, compute
   * - Externally synchronised: its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdInitializeGraphScratchMemoryAMDX.html
   */
  initializeGraphScratchMemoryAMDX(
    executionGraph: vk.Pipeline,
    scratch: number | bigint,
    scratchSize: number | bigint,
  ): void {
    const at = runtime.begin(this[STATE], 619, 4);
    try {
      writers.putPipeline(at + 24, executionGraph, 'executionGraph');
      if (typeof scratch === 'number' && (scratch & 0x7fffffff) === scratch) runtime.stream.i32[(at >> 2) + 8] = scratch;
      else runtime.putU64(at + 32, scratch, 'scratch');
      if (typeof scratchSize === 'number' && (scratchSize & 0x7fffffff) === scratchSize) runtime.stream.i32[(at >> 2) + 10] = scratchSize;
      else runtime.putU64(at + 40, scratchSize, 'scratchSize');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'initializeGraphScratchMemoryAMDX');
    }
  }

  /**
   * `vkCmdDispatchGraphAMDX`, from VK_AMDX_shader_enqueue.
   * - Queues: graphics, compute
   * - Externally synchronised: its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDispatchGraphAMDX.html
   */
  dispatchGraphAMDX(
    scratch: number | bigint,
    scratchSize: number | bigint,
    countInfo: vk.DispatchGraphCountInfoAMDX,
  ): void {
    const at = runtime.begin(this[STATE], 620, 4);
    try {
      if (typeof scratch === 'number' && (scratch & 0x7fffffff) === scratch) runtime.stream.i32[(at >> 2) + 6] = scratch;
      else runtime.putU64(at + 24, scratch, 'scratch');
      if (typeof scratchSize === 'number' && (scratchSize & 0x7fffffff) === scratchSize) runtime.stream.i32[(at >> 2) + 8] = scratchSize;
      else runtime.putU64(at + 32, scratchSize, 'scratchSize');
      writers.putDispatchGraphCountInfoAMDX(runtime.allocate(at + 40, 24), countInfo, 'countInfo');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'dispatchGraphAMDX');
    }
  }

  /**
   * `vkCmdDispatchGraphIndirectAMDX`, from VK_AMDX_shader_enqueue.
   * - Queues: graphics, compute
   * - Externally synchronised: its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDispatchGraphIndirectAMDX.html
   */
  dispatchGraphIndirectAMDX(
    scratch: number | bigint,
    scratchSize: number | bigint,
    countInfo: vk.DispatchGraphCountInfoAMDX,
  ): void {
    const at = runtime.begin(this[STATE], 621, 4);
    try {
      if (typeof scratch === 'number' && (scratch & 0x7fffffff) === scratch) runtime.stream.i32[(at >> 2) + 6] = scratch;
      else runtime.putU64(at + 24, scratch, 'scratch');
      if (typeof scratchSize === 'number' && (scratchSize & 0x7fffffff) === scratchSize) runtime.stream.i32[(at >> 2) + 8] = scratchSize;
      else runtime.putU64(at + 32, scratchSize, 'scratchSize');
      writers.putDispatchGraphCountInfoAMDX(runtime.allocate(at + 40, 24), countInfo, 'countInfo');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'dispatchGraphIndirectAMDX');
    }
  }

  /**
   * `vkCmdDispatchGraphIndirectCountAMDX`, from VK_AMDX_shader_enqueue.
   * - Queues: graphics, compute
   * - Externally synchronised: its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDispatchGraphIndirectCountAMDX.html
   */
  dispatchGraphIndirectCountAMDX(
    scratch: number | bigint,
    scratchSize: number | bigint,
    countInfo: number | bigint,
  ): void {
    const at = runtime.begin(this[STATE], 622, 4);
    try {
      if (typeof scratch === 'number' && (scratch & 0x7fffffff) === scratch) runtime.stream.i32[(at >> 2) + 6] = scratch;
      else runtime.putU64(at + 24, scratch, 'scratch');
      if (typeof scratchSize === 'number' && (scratchSize & 0x7fffffff) === scratchSize) runtime.stream.i32[(at >> 2) + 8] = scratchSize;
      else runtime.putU64(at + 32, scratchSize, 'scratchSize');
      if (typeof countInfo === 'number' && (countInfo & 0x7fffffff) === countInfo) runtime.stream.i32[(at >> 2) + 10] = countInfo;
      else runtime.putU64(at + 40, countInfo, 'countInfo');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'dispatchGraphIndirectCountAMDX');
    }
  }

  /**
   * `vkCmdBeginGpaSessionAMD`, from VK_AMD_gpa_interface.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * - Queues: graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBeginGpaSessionAMD.html
   */
  beginGpaSessionAMD(gpaSession: vk.GpaSessionAMD): void {
    const at = runtime.begin(this[STATE], 627, 2);
    try {
      writers.putGpaSessionAMD(at + 24, gpaSession, 'gpaSession');
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCmdBeginGpaSessionAMD');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'beginGpaSessionAMD');
    }
  }

  /**
   * `vkCmdEndGpaSessionAMD`, from VK_AMD_gpa_interface.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * - Queues: graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdEndGpaSessionAMD.html
   */
  endGpaSessionAMD(gpaSession: vk.GpaSessionAMD): void {
    const at = runtime.begin(this[STATE], 628, 2);
    try {
      writers.putGpaSessionAMD(at + 24, gpaSession, 'gpaSession');
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCmdEndGpaSessionAMD');
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'endGpaSessionAMD');
    }
  }

  /**
   * `vkCmdBeginGpaSampleAMD`, from VK_AMD_gpa_interface.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * - Queues: graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBeginGpaSampleAMD.html
   */
  beginGpaSampleAMD(gpaSession: vk.GpaSessionAMD, gpaSampleBeginInfo: vk.GpaSampleBeginInfoAMD): number {
    const at = runtime.begin(this[STATE], 629, 4);
    try {
      writers.putGpaSessionAMD(at + 24, gpaSession, 'gpaSession');
      writers.putGpaSampleBeginInfoAMD(runtime.allocate(at + 32, 88), gpaSampleBeginInfo, 'gpaSampleBeginInfo');
      const sampleIDAt = runtime.allocate(at + 40, 4);
      const from = runtime.invoke(at);
      runtime.check(from.result, 'vkCmdBeginGpaSampleAMD');
      return runtime.finish(from.u32(sampleIDAt));
    } catch (error) {
      throw runtime.abandon(error, 'beginGpaSampleAMD');
    }
  }

  /**
   * `vkCmdEndGpaSampleAMD`, from VK_AMD_gpa_interface.
   * - Queues: graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdEndGpaSampleAMD.html
   */
  endGpaSampleAMD(gpaSession: vk.GpaSessionAMD, sampleID: number): void {
    const at = runtime.begin(this[STATE], 630, 3);
    try {
      writers.putGpaSessionAMD(at + 24, gpaSession, 'gpaSession');
      if (typeof sampleID === 'number' && (sampleID & 0x7fffffff) === sampleID) runtime.stream.i32[(at >> 2) + 8] = sampleID;
      else runtime.putU32(at + 32, sampleID, 'sampleID');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'endGpaSampleAMD');
    }
  }

  /**
   * `vkCmdCopyGpaSessionResultsAMD`, from VK_AMD_gpa_interface.
   * - Queues: graphics, compute, transfer
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyGpaSessionResultsAMD.html
   */
  copyGpaSessionResultsAMD(gpaSession: vk.GpaSessionAMD): void {
    const at = runtime.begin(this[STATE], 634, 2);
    try {
      writers.putGpaSessionAMD(at + 24, gpaSession, 'gpaSession');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'copyGpaSessionResultsAMD');
    }
  }

  /**
   * `vkCmdConvertCooperativeVectorMatrixNV`, from VK_NV_cooperative_vector.
   * - Queues: graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdConvertCooperativeVectorMatrixNV.html
   */
  convertCooperativeVectorMatrixNV(infos: readonly vk.ConvertCooperativeVectorMatrixInfoNV[]): void {
    const at = runtime.begin(this[STATE], 661, 3);
    try {
      runtime.putWord(at + 24, writers.putConvertCooperativeVectorMatrixInfoNVArray(at + 32, infos, 'infos'));
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'convertCooperativeVectorMatrixNV');
    }
  }

  /**
   * `vkCmdDispatchTileQCOM`, from VK_QCOM_tile_shading.
   * - Queues: compute
   * - Externally synchronised: its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDispatchTileQCOM.html
   */
  dispatchTileQCOM(dispatchTileInfo: vk.DispatchTileInfoQCOM): void {
    const at = runtime.begin(this[STATE], 662, 2);
    try {
      writers.putDispatchTileInfoQCOM(runtime.allocate(at + 24, 16), dispatchTileInfo, 'dispatchTileInfo');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'dispatchTileQCOM');
    }
  }

  /**
   * `vkCmdBeginPerTileExecutionQCOM`, from VK_QCOM_tile_shading.
   * - Queues: graphics, compute
   * - Externally synchronised: its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBeginPerTileExecutionQCOM.html
   */
  beginPerTileExecutionQCOM(perTileBeginInfo: vk.PerTileBeginInfoQCOM): void {
    const at = runtime.begin(this[STATE], 663, 2);
    try {
      writers.putPerTileBeginInfoQCOM(runtime.allocate(at + 24, 16), perTileBeginInfo, 'perTileBeginInfo');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'beginPerTileExecutionQCOM');
    }
  }

  /**
   * `vkCmdEndPerTileExecutionQCOM`, from VK_QCOM_tile_shading.
   * - Queues: graphics, compute
   * - Externally synchronised: its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdEndPerTileExecutionQCOM.html
   */
  endPerTileExecutionQCOM(perTileEndInfo: vk.PerTileEndInfoQCOM): void {
    const at = runtime.begin(this[STATE], 664, 2);
    try {
      writers.putPerTileEndInfoQCOM(runtime.allocate(at + 24, 16), perTileEndInfo, 'perTileEndInfo');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'endPerTileExecutionQCOM');
    }
  }

  /**
   * `vkCmdBeginShaderInstrumentationARM`, from VK_ARM_shader_instrumentation.
   * - Queues: graphics, compute, data-graph-arm
   * - Externally synchronised: this CommandBuffer, instrumentation, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBeginShaderInstrumentationARM.html
   */
  beginShaderInstrumentationARM(instrumentation: vk.ShaderInstrumentationARM): void {
    const at = runtime.begin(this[STATE], 671, 2);
    try {
      writers.putShaderInstrumentationARM(at + 24, instrumentation, 'instrumentation');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'beginShaderInstrumentationARM');
    }
  }

  /**
   * `vkCmdEndShaderInstrumentationARM`, from VK_ARM_shader_instrumentation.
   * - Queues: graphics, compute, data-graph-arm
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdEndShaderInstrumentationARM.html
   */
  endShaderInstrumentationARM(): void {
    const at = runtime.begin(this[STATE], 672, 1);
    try {
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'endShaderInstrumentationARM');
    }
  }

  /**
   * `vkCmdCopyTensorARM`, from VK_ARM_tensors.
   * - Queues: transfer, graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyTensorARM.html
   */
  copyTensorARM(copyTensorInfo: vk.CopyTensorInfoARM): void {
    const at = runtime.begin(this[STATE], 682, 2);
    try {
      writers.putCopyTensorInfoARM(runtime.allocate(at + 24, 48), copyTensorInfo, 'copyTensorInfo');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'copyTensorARM');
    }
  }

  /**
   * `vkCmdDispatchDataGraphARM`, from VK_ARM_data_graph.
   * - Queues: data-graph-arm
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDispatchDataGraphARM.html
   */
  dispatchDataGraphARM(
    session: vk.DataGraphPipelineSessionARM,
    info?: vk.DataGraphPipelineDispatchInfoARM | null,
  ): void {
    const at = runtime.begin(this[STATE], 692, 3);
    try {
      writers.putDataGraphPipelineSessionARM(at + 24, session, 'session');
      if (info !== undefined && info !== null) writers.putDataGraphPipelineDispatchInfoARM(runtime.allocate(at + 32, 24), info, 'info');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'dispatchDataGraphARM');
    }
  }

  /**
   * `vkCmdSetComputeOccupancyPriorityNV`, from VK_NV_compute_occupancy_priority.
   * - Queues: compute
   * - Externally synchronised: its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetComputeOccupancyPriorityNV.html
   */
  setComputeOccupancyPriorityNV(parameters: vk.ComputeOccupancyPriorityParametersNV): void {
    const at = runtime.begin(this[STATE], 701, 2);
    try {
      writers.putComputeOccupancyPriorityParametersNV(runtime.allocate(at + 24, 24), parameters, 'parameters');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setComputeOccupancyPriorityNV');
    }
  }

  /**
   * `vkCmdWriteMarkerToMemoryAMD`, from VK_KHR_device_address_commands.
   * - Queues: graphics, compute, transfer
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdWriteMarkerToMemoryAMD.html
   */
  writeMarkerToMemoryAMD(info: vk.MemoryMarkerInfoAMD): void {
    const at = runtime.begin(this[STATE], 723, 2);
    try {
      writers.putMemoryMarkerInfoAMD(runtime.allocate(at + 24, 48), info, 'info');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'writeMarkerToMemoryAMD');
    }
  }

  /**
   * `vkCmdSetDispatchParametersARM`, from VK_ARM_scheduling_controls.
   * - Queues: compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetDispatchParametersARM.html
   */
  setDispatchParametersARM(dispatchParameters: vk.DispatchParametersARM): void {
    const at = runtime.begin(this[STATE], 735, 2);
    try {
      writers.putDispatchParametersARM(runtime.allocate(at + 24, 32), dispatchParameters, 'dispatchParameters');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setDispatchParametersARM');
    }
  }
}
