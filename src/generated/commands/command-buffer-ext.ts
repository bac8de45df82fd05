// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import * as runtime from '../../runtime/index.ts';
import type * as vk from '../types/index.ts';
import { CommandBufferKHRCommands } from './command-buffer-khr.ts';

export interface CommandBufferEXTCommands {
  /**
   * `vkCmdSetPrimitiveRestartIndexEXT`, from VK_EXT_primitive_restart_index.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetPrimitiveRestartIndexEXT.html
   */
  setPrimitiveRestartIndexEXT(primitiveRestartIndex?: number): void;

  /**
   * `vkCmdSetAttachmentFeedbackLoopEnableEXT`, from VK_EXT_attachment_feedback_loop_dynamic_state.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetAttachmentFeedbackLoopEnableEXT.html
   */
  setAttachmentFeedbackLoopEnableEXT(aspectMask?: vk.ImageAspectFlags): void;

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
  ): void;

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
  ): void;

  /**
   * `vkCmdBeginConditionalRenderingEXT`, from VK_EXT_conditional_rendering.
   * - Queues: graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBeginConditionalRenderingEXT.html
   */
  beginConditionalRenderingEXT(conditionalRenderingBegin: vk.ConditionalRenderingBeginInfoEXT): void;

  /**
   * `vkCmdEndConditionalRenderingEXT`, from VK_EXT_conditional_rendering.
   * - Queues: graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdEndConditionalRenderingEXT.html
   */
  endConditionalRenderingEXT(): void;

  /**
   * `vkCmdBeginCustomResolveEXT`, from VK_EXT_custom_resolve.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBeginCustomResolveEXT.html
   */
  beginCustomResolveEXT(beginCustomResolveInfo?: vk.BeginCustomResolveInfoEXT | null): void;

  /**
   * `vkCmdDebugMarkerBeginEXT`, from VK_EXT_debug_marker.
   * - Queues: transfer, graphics, compute, video-decode-khr, video-encode-khr, optical-flow-nv
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDebugMarkerBeginEXT.html
   */
  debugMarkerBeginEXT(markerInfo: vk.DebugMarkerMarkerInfoEXT): void;

  /**
   * `vkCmdDebugMarkerEndEXT`, from VK_EXT_debug_marker.
   * - Queues: transfer, graphics, compute, video-decode-khr, video-encode-khr, optical-flow-nv
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDebugMarkerEndEXT.html
   */
  debugMarkerEndEXT(): void;

  /**
   * `vkCmdDebugMarkerInsertEXT`, from VK_EXT_debug_marker.
   * - Queues: transfer, graphics, compute, video-decode-khr, video-encode-khr, optical-flow-nv
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDebugMarkerInsertEXT.html
   */
  debugMarkerInsertEXT(markerInfo: vk.DebugMarkerMarkerInfoEXT): void;

  /**
   * `vkCmdExecuteGeneratedCommandsEXT`, from VK_EXT_device_generated_commands.
   * - Queues: graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdExecuteGeneratedCommandsEXT.html
   */
  executeGeneratedCommandsEXT(isPreprocessed: boolean, generatedCommandsInfo: vk.GeneratedCommandsInfoEXT): void;

  /**
   * `vkCmdPreprocessGeneratedCommandsEXT`, from VK_EXT_device_generated_commands.
   * - Queues: graphics, compute
   * - Externally synchronised: this CommandBuffer, stateCommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdPreprocessGeneratedCommandsEXT.html
   */
  preprocessGeneratedCommandsEXT(
    generatedCommandsInfo: vk.GeneratedCommandsInfoEXT,
    stateCommandBuffer: vk.CommandBuffer,
  ): void;

  /**
   * `vkCmdSetDiscardRectangleEXT`, from VK_EXT_discard_rectangles.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetDiscardRectangleEXT.html
   */
  setDiscardRectangleEXT(firstDiscardRectangle: number, discardRectangles: readonly vk.Rect2D[]): void;

  /**
   * `vkCmdSetDiscardRectangleEnableEXT`, from VK_EXT_discard_rectangles.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetDiscardRectangleEnableEXT.html
   */
  setDiscardRectangleEnableEXT(discardRectangleEnable: boolean): void;

  /**
   * `vkCmdSetDiscardRectangleModeEXT`, from VK_EXT_discard_rectangles.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetDiscardRectangleModeEXT.html
   */
  setDiscardRectangleModeEXT(discardRectangleMode: vk.DiscardRectangleModeEXT): void;

  /**
   * `vkCmdSetSampleLocationsEXT`, from VK_EXT_sample_locations.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetSampleLocationsEXT.html
   */
  setSampleLocationsEXT(sampleLocationsInfo: vk.SampleLocationsInfoEXT): void;

  /**
   * `vkCmdBeginDebugUtilsLabelEXT`, from VK_EXT_debug_utils.
   * - Queues: transfer, graphics, compute, video-decode-khr, video-encode-khr, optical-flow-nv
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBeginDebugUtilsLabelEXT.html
   */
  beginDebugUtilsLabelEXT(labelInfo: vk.DebugUtilsLabelEXT): void;

  /**
   * `vkCmdEndDebugUtilsLabelEXT`, from VK_EXT_debug_utils.
   * - Queues: transfer, graphics, compute, video-decode-khr, video-encode-khr, optical-flow-nv
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdEndDebugUtilsLabelEXT.html
   */
  endDebugUtilsLabelEXT(): void;

  /**
   * `vkCmdInsertDebugUtilsLabelEXT`, from VK_EXT_debug_utils.
   * - Queues: transfer, graphics, compute, video-decode-khr, video-encode-khr, optical-flow-nv
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdInsertDebugUtilsLabelEXT.html
   */
  insertDebugUtilsLabelEXT(labelInfo: vk.DebugUtilsLabelEXT): void;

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
  ): void;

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
  ): void;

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
  ): void;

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
  ): void;

  /**
   * `vkCmdEndQueryIndexedEXT`, from VK_EXT_transform_feedback.
   * - Queues: graphics, compute, video-decode-khr, video-encode-khr
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdEndQueryIndexedEXT.html
   */
  endQueryIndexedEXT(queryPool: vk.QueryPool, query_: number, index: number): void;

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
  ): void;

  /**
   * `vkCmdDrawMeshTasksEXT`, from VK_EXT_mesh_shader.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDrawMeshTasksEXT.html
   */
  drawMeshTasksEXT(groupCountX: number, groupCountY: number, groupCountZ: number): void;

  /**
   * `vkCmdDrawMeshTasksIndirectEXT`, from VK_EXT_mesh_shader.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDrawMeshTasksIndirectEXT.html
   */
  drawMeshTasksIndirectEXT(buffer: vk.Buffer, offset: number | bigint, drawCount: number, stride: number): void;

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
  ): void;

  /**
   * `vkCmdSetPatchControlPointsEXT`, from VK_EXT_extended_dynamic_state2 or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetPatchControlPointsEXT.html
   */
  setPatchControlPointsEXT(patchControlPoints: number): void;

  /**
   * `vkCmdSetLogicOpEXT`, from VK_EXT_extended_dynamic_state2 or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetLogicOpEXT.html
   */
  setLogicOpEXT(logicOp: vk.LogicOp): void;

  /**
   * `vkCmdSetTessellationDomainOriginEXT`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetTessellationDomainOriginEXT.html
   */
  setTessellationDomainOriginEXT(domainOrigin: vk.TessellationDomainOrigin): void;

  /**
   * `vkCmdSetDepthClampEnableEXT`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetDepthClampEnableEXT.html
   */
  setDepthClampEnableEXT(depthClampEnable: boolean): void;

  /**
   * `vkCmdSetPolygonModeEXT`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetPolygonModeEXT.html
   */
  setPolygonModeEXT(polygonMode: vk.PolygonMode): void;

  /**
   * `vkCmdSetRasterizationSamplesEXT`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetRasterizationSamplesEXT.html
   */
  setRasterizationSamplesEXT(rasterizationSamples: vk.SampleCountFlagBits): void;

  /**
   * `vkCmdSetSampleMaskEXT`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetSampleMaskEXT.html
   */
  setSampleMaskEXT(samples: vk.SampleCountFlagBits, sampleMask?: readonly number[] | Uint32Array | null): void;

  /**
   * `vkCmdSetAlphaToCoverageEnableEXT`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetAlphaToCoverageEnableEXT.html
   */
  setAlphaToCoverageEnableEXT(alphaToCoverageEnable: boolean): void;

  /**
   * `vkCmdSetAlphaToOneEnableEXT`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetAlphaToOneEnableEXT.html
   */
  setAlphaToOneEnableEXT(alphaToOneEnable: boolean): void;

  /**
   * `vkCmdSetLogicOpEnableEXT`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetLogicOpEnableEXT.html
   */
  setLogicOpEnableEXT(logicOpEnable: boolean): void;

  /**
   * `vkCmdSetColorBlendEnableEXT`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetColorBlendEnableEXT.html
   */
  setColorBlendEnableEXT(firstAttachment: number, colorBlendEnables: readonly boolean[]): void;

  /**
   * `vkCmdSetColorBlendEquationEXT`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetColorBlendEquationEXT.html
   */
  setColorBlendEquationEXT(
    firstAttachment: number,
    colorBlendEquations: readonly vk.ColorBlendEquationEXT[],
  ): void;

  /**
   * `vkCmdSetColorWriteMaskEXT`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetColorWriteMaskEXT.html
   */
  setColorWriteMaskEXT(firstAttachment: number, colorWriteMasks: readonly vk.ColorComponentFlags[]): void;

  /**
   * `vkCmdSetRasterizationStreamEXT`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetRasterizationStreamEXT.html
   */
  setRasterizationStreamEXT(rasterizationStream: number): void;

  /**
   * `vkCmdSetConservativeRasterizationModeEXT`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetConservativeRasterizationModeEXT.html
   */
  setConservativeRasterizationModeEXT(conservativeRasterizationMode: vk.ConservativeRasterizationModeEXT): void;

  /**
   * `vkCmdSetExtraPrimitiveOverestimationSizeEXT`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetExtraPrimitiveOverestimationSizeEXT.html
   */
  setExtraPrimitiveOverestimationSizeEXT(extraPrimitiveOverestimationSize: number): void;

  /**
   * `vkCmdSetDepthClipEnableEXT`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetDepthClipEnableEXT.html
   */
  setDepthClipEnableEXT(depthClipEnable: boolean): void;

  /**
   * `vkCmdSetSampleLocationsEnableEXT`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetSampleLocationsEnableEXT.html
   */
  setSampleLocationsEnableEXT(sampleLocationsEnable: boolean): void;

  /**
   * `vkCmdSetColorBlendAdvancedEXT`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetColorBlendAdvancedEXT.html
   */
  setColorBlendAdvancedEXT(firstAttachment: number, colorBlendAdvanced: readonly vk.ColorBlendAdvancedEXT[]): void;

  /**
   * `vkCmdSetProvokingVertexModeEXT`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetProvokingVertexModeEXT.html
   */
  setProvokingVertexModeEXT(provokingVertexMode: vk.ProvokingVertexModeEXT): void;

  /**
   * `vkCmdSetLineRasterizationModeEXT`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetLineRasterizationModeEXT.html
   */
  setLineRasterizationModeEXT(lineRasterizationMode: vk.LineRasterizationMode): void;

  /**
   * `vkCmdSetLineStippleEnableEXT`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetLineStippleEnableEXT.html
   */
  setLineStippleEnableEXT(stippledLineEnable: boolean): void;

  /**
   * `vkCmdSetDepthClipNegativeOneToOneEXT`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetDepthClipNegativeOneToOneEXT.html
   */
  setDepthClipNegativeOneToOneEXT(negativeOneToOne: boolean): void;

  /**
   * `vkCmdSetVertexInputEXT`, from VK_EXT_vertex_input_dynamic_state or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetVertexInputEXT.html
   */
  setVertexInputEXT(
    vertexBindingDescriptions?: readonly vk.VertexInputBindingDescription2EXT[] | null,
    vertexAttributeDescriptions?: readonly vk.VertexInputAttributeDescription2EXT[] | null,
  ): void;

  /**
   * `vkCmdSetColorWriteEnableEXT`, from VK_EXT_color_write_enable.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetColorWriteEnableEXT.html
   */
  setColorWriteEnableEXT(colorWriteEnables: readonly boolean[]): void;

  /**
   * `vkCmdDecompressMemoryEXT`, from VK_EXT_memory_decompression.
   * - Queues: graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDecompressMemoryEXT.html
   */
  decompressMemoryEXT(decompressMemoryInfoEXT: vk.DecompressMemoryInfoEXT): void;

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
  ): void;

  /**
   * `vkCmdBindDescriptorBuffersEXT`, from VK_EXT_descriptor_buffer.
   * - Queues: graphics, compute, data-graph-arm
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBindDescriptorBuffersEXT.html
   */
  bindDescriptorBuffersEXT(bindingInfos: readonly vk.DescriptorBufferBindingInfoEXT[]): void;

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
  ): void;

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
  ): void;

  /**
   * `vkCmdBuildMicromapsEXT`, from VK_EXT_opacity_micromap.
   * - Queues: compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBuildMicromapsEXT.html
   */
  buildMicromapsEXT(infos: readonly vk.MicromapBuildInfoEXT[]): void;

  /**
   * `vkCmdCopyMicromapEXT`, from VK_EXT_opacity_micromap.
   * - Queues: compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyMicromapEXT.html
   */
  copyMicromapEXT(info: vk.CopyMicromapInfoEXT): void;

  /**
   * `vkCmdCopyMicromapToMemoryEXT`, from VK_EXT_opacity_micromap.
   * - Queues: compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyMicromapToMemoryEXT.html
   */
  copyMicromapToMemoryEXT(info: vk.CopyMicromapToMemoryInfoEXT): void;

  /**
   * `vkCmdCopyMemoryToMicromapEXT`, from VK_EXT_opacity_micromap.
   * - Queues: compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyMemoryToMicromapEXT.html
   */
  copyMemoryToMicromapEXT(info: vk.CopyMemoryToMicromapInfoEXT): void;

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
  ): void;

  /**
   * `vkCmdSetDepthBias2EXT`, from VK_EXT_depth_bias_control.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetDepthBias2EXT.html
   */
  setDepthBias2EXT(depthBiasInfo: vk.DepthBiasInfoEXT): void;

  /**
   * `vkCmdBindShadersEXT`, from VK_EXT_shader_object.
   * - Queues: graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBindShadersEXT.html
   */
  bindShadersEXT(
    stages: readonly vk.ShaderStageFlagBits[],
    shaders?: readonly (vk.ShaderEXT | null)[] | null,
  ): void;

  /**
   * `vkCmdSetDescriptorBufferOffsets2EXT`, from VK_KHR_maintenance6.
   * - Queues: graphics, compute, data-graph-arm
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetDescriptorBufferOffsets2EXT.html
   */
  setDescriptorBufferOffsets2EXT(setDescriptorBufferOffsetsInfo: vk.SetDescriptorBufferOffsetsInfoEXT): void;

  /**
   * `vkCmdBindDescriptorBufferEmbeddedSamplers2EXT`, from VK_KHR_maintenance6.
   * - Queues: graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBindDescriptorBufferEmbeddedSamplers2EXT.html
   */
  bindDescriptorBufferEmbeddedSamplers2EXT(
    bindDescriptorBufferEmbeddedSamplersInfo: vk.BindDescriptorBufferEmbeddedSamplersInfoEXT,
  ): void;

  /**
   * `vkCmdSetDepthClampRangeEXT`, from VK_EXT_shader_object or VK_EXT_depth_clamp_control.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetDepthClampRangeEXT.html
   */
  setDepthClampRangeEXT(
    depthClampMode: vk.DepthClampModeEXT,
    depthClampRange?: vk.DepthClampRangeEXT | null,
  ): void;

  /**
   * `vkCmdBindSamplerHeapEXT`, from VK_EXT_descriptor_heap.
   * - Queues: graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBindSamplerHeapEXT.html
   */
  bindSamplerHeapEXT(bindInfo: vk.BindHeapInfoEXT): void;

  /**
   * `vkCmdBindResourceHeapEXT`, from VK_EXT_descriptor_heap.
   * - Queues: graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBindResourceHeapEXT.html
   */
  bindResourceHeapEXT(bindInfo: vk.BindHeapInfoEXT): void;

  /**
   * `vkCmdPushDataEXT`, from VK_EXT_descriptor_heap.
   * - Queues: graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdPushDataEXT.html
   */
  pushDataEXT(pushDataInfo: vk.PushDataInfoEXT): void;

  /**
   * `vkCmdBeginConditionalRendering2EXT`, from VK_KHR_device_address_commands.
   * - Queues: graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBeginConditionalRendering2EXT.html
   */
  beginConditionalRendering2EXT(conditionalRenderingBegin: vk.ConditionalRenderingBeginInfo2EXT): void;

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
  ): void;

  /**
   * `vkCmdBeginTransformFeedback2EXT`, from VK_KHR_device_address_commands.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBeginTransformFeedback2EXT.html
   */
  beginTransformFeedback2EXT(
    firstCounterRange: number,
    counterInfos?: readonly vk.BindTransformFeedbackBuffer2InfoEXT[] | null,
  ): void;

  /**
   * `vkCmdEndTransformFeedback2EXT`, from VK_KHR_device_address_commands.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdEndTransformFeedback2EXT.html
   */
  endTransformFeedback2EXT(
    firstCounterRange: number,
    counterInfos?: readonly vk.BindTransformFeedbackBuffer2InfoEXT[] | null,
  ): void;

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
  ): void;

  /**
   * `vkCmdDrawMeshTasksIndirect2EXT`, from VK_KHR_device_address_commands.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDrawMeshTasksIndirect2EXT.html
   */
  drawMeshTasksIndirect2EXT(info: vk.DrawIndirect2InfoKHR): void;

  /**
   * `vkCmdDrawMeshTasksIndirectCount2EXT`, from VK_KHR_device_address_commands.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDrawMeshTasksIndirectCount2EXT.html
   */
  drawMeshTasksIndirectCount2EXT(info: vk.DrawIndirectCount2InfoKHR): void;
}

export abstract class CommandBufferEXTCommands extends CommandBufferKHRCommands {}

runtime.deferMethods(CommandBufferEXTCommands, 'command-buffer-ext', [
  'setPrimitiveRestartIndexEXT setAttachmentFeedbackLoopEnableEXT drawMultiEXT drawMultiIndexedEXT',
  'beginConditionalRenderingEXT endConditionalRenderingEXT beginCustomResolveEXT debugMarkerBeginEXT',
  'debugMarkerEndEXT debugMarkerInsertEXT executeGeneratedCommandsEXT preprocessGeneratedCommandsEXT',
  'setDiscardRectangleEXT setDiscardRectangleEnableEXT setDiscardRectangleModeEXT setSampleLocationsEXT',
  'beginDebugUtilsLabelEXT endDebugUtilsLabelEXT insertDebugUtilsLabelEXT bindTransformFeedbackBuffersEXT',
  'beginTransformFeedbackEXT endTransformFeedbackEXT beginQueryIndexedEXT endQueryIndexedEXT',
  'drawIndirectByteCountEXT drawMeshTasksEXT drawMeshTasksIndirectEXT drawMeshTasksIndirectCountEXT',
  'setPatchControlPointsEXT setLogicOpEXT setTessellationDomainOriginEXT setDepthClampEnableEXT setPolygonModeEXT',
  'setRasterizationSamplesEXT setSampleMaskEXT setAlphaToCoverageEnableEXT setAlphaToOneEnableEXT',
  'setLogicOpEnableEXT setColorBlendEnableEXT setColorBlendEquationEXT setColorWriteMaskEXT',
  'setRasterizationStreamEXT setConservativeRasterizationModeEXT setExtraPrimitiveOverestimationSizeEXT',
  'setDepthClipEnableEXT setSampleLocationsEnableEXT setColorBlendAdvancedEXT setProvokingVertexModeEXT',
  'setLineRasterizationModeEXT setLineStippleEnableEXT setDepthClipNegativeOneToOneEXT setVertexInputEXT',
  'setColorWriteEnableEXT decompressMemoryEXT decompressMemoryIndirectCountEXT bindDescriptorBuffersEXT',
  'setDescriptorBufferOffsetsEXT bindDescriptorBufferEmbeddedSamplersEXT buildMicromapsEXT copyMicromapEXT',
  'copyMicromapToMemoryEXT copyMemoryToMicromapEXT writeMicromapsPropertiesEXT setDepthBias2EXT bindShadersEXT',
  'setDescriptorBufferOffsets2EXT bindDescriptorBufferEmbeddedSamplers2EXT setDepthClampRangeEXT',
  'bindSamplerHeapEXT bindResourceHeapEXT pushDataEXT beginConditionalRendering2EXT',
  'bindTransformFeedbackBuffers2EXT beginTransformFeedback2EXT endTransformFeedback2EXT drawIndirectByteCount2EXT',
  'drawMeshTasksIndirect2EXT drawMeshTasksIndirectCount2EXT',
]);
