// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import * as runtime from '../../runtime/index.ts';
import type * as vk from '../types/index.ts';
import { CommandBufferEXTCommands } from './command-buffer-ext.ts';

export interface CommandBufferVendorCommands {
  /**
   * `vkCmdSubpassShadingHUAWEI`, from VK_HUAWEI_subpass_shading.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSubpassShadingHUAWEI.html
   */
  subpassShadingHUAWEI(): void;

  /**
   * `vkCmdDrawClusterHUAWEI`, from VK_HUAWEI_cluster_culling_shader.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDrawClusterHUAWEI.html
   */
  drawClusterHUAWEI(groupCountX: number, groupCountY: number, groupCountZ: number): void;

  /**
   * `vkCmdDrawClusterIndirectHUAWEI`, from VK_HUAWEI_cluster_culling_shader.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDrawClusterIndirectHUAWEI.html
   */
  drawClusterIndirectHUAWEI(buffer: vk.Buffer, offset: number | bigint): void;

  /**
   * `vkCmdUpdatePipelineIndirectBufferNV`, from VK_NV_device_generated_commands_compute.
   * - Queues: transfer, graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdUpdatePipelineIndirectBufferNV.html
   */
  updatePipelineIndirectBufferNV(pipelineBindPoint: vk.PipelineBindPoint, pipeline: vk.Pipeline): void;

  /**
   * `vkCmdCopyMemoryIndirectNV`, from VK_NV_copy_memory_indirect.
   * - Queues: transfer, graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyMemoryIndirectNV.html
   */
  copyMemoryIndirectNV(copyBufferAddress: number | bigint, copyCount: number, stride: number): void;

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
  ): void;

  /**
   * `vkCmdExecuteGeneratedCommandsNV`, from VK_NV_device_generated_commands.
   * - Queues: graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdExecuteGeneratedCommandsNV.html
   */
  executeGeneratedCommandsNV(isPreprocessed: boolean, generatedCommandsInfo: vk.GeneratedCommandsInfoNV): void;

  /**
   * `vkCmdPreprocessGeneratedCommandsNV`, from VK_NV_device_generated_commands.
   * - Queues: graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdPreprocessGeneratedCommandsNV.html
   */
  preprocessGeneratedCommandsNV(generatedCommandsInfo: vk.GeneratedCommandsInfoNV): void;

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
  ): void;

  /**
   * `vkCmdSetViewportWScalingNV`, from VK_NV_clip_space_w_scaling.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetViewportWScalingNV.html
   */
  setViewportWScalingNV(firstViewport: number, viewportWScalings: readonly vk.ViewportWScalingNV[]): void;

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
  ): void;

  /**
   * `vkCmdSetCheckpointNV`, from VK_NV_device_diagnostic_checkpoints.
   * - Queues: graphics, compute, transfer
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetCheckpointNV.html
   */
  setCheckpointNV(checkpointMarker: vk.Bytes | bigint): void;

  /**
   * `vkCmdSetExclusiveScissorNV`, from VK_NV_scissor_exclusive.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetExclusiveScissorNV.html
   */
  setExclusiveScissorNV(firstExclusiveScissor: number, exclusiveScissors: readonly vk.Rect2D[]): void;

  /**
   * `vkCmdSetExclusiveScissorEnableNV`, from VK_NV_scissor_exclusive.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetExclusiveScissorEnableNV.html
   */
  setExclusiveScissorEnableNV(firstExclusiveScissor: number, exclusiveScissorEnables: readonly boolean[]): void;

  /**
   * `vkCmdBindShadingRateImageNV`, from VK_NV_shading_rate_image.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBindShadingRateImageNV.html
   */
  bindShadingRateImageNV(imageView: vk.ImageView | null | undefined, imageLayout: vk.ImageLayout): void;

  /**
   * `vkCmdSetViewportShadingRatePaletteNV`, from VK_NV_shading_rate_image.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetViewportShadingRatePaletteNV.html
   */
  setViewportShadingRatePaletteNV(
    firstViewport: number,
    shadingRatePalettes: readonly vk.ShadingRatePaletteNV[],
  ): void;

  /**
   * `vkCmdSetCoarseSampleOrderNV`, from VK_NV_shading_rate_image.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetCoarseSampleOrderNV.html
   */
  setCoarseSampleOrderNV(
    sampleOrderType: vk.CoarseSampleOrderTypeNV,
    customSampleOrders?: readonly vk.CoarseSampleOrderCustomNV[] | null,
  ): void;

  /**
   * `vkCmdDrawMeshTasksNV`, from VK_NV_mesh_shader.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDrawMeshTasksNV.html
   */
  drawMeshTasksNV(taskCount: number, firstTask: number): void;

  /**
   * `vkCmdDrawMeshTasksIndirectNV`, from VK_NV_mesh_shader.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDrawMeshTasksIndirectNV.html
   */
  drawMeshTasksIndirectNV(buffer: vk.Buffer, offset: number | bigint, drawCount: number, stride: number): void;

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
  ): void;

  /**
   * `vkCmdBindInvocationMaskHUAWEI`, from VK_HUAWEI_invocation_mask.
   * - Queues: compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBindInvocationMaskHUAWEI.html
   */
  bindInvocationMaskHUAWEI(imageView: vk.ImageView | null | undefined, imageLayout: vk.ImageLayout): void;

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
  ): void;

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
  ): void;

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
  ): void;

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
  ): void;

  /**
   * `vkCmdBuildClusterAccelerationStructureIndirectNV`, from VK_NV_cluster_acceleration_structure.
   * - Queues: compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBuildClusterAccelerationStructureIndirectNV.html
   */
  buildClusterAccelerationStructureIndirectNV(commandInfos: vk.ClusterAccelerationStructureCommandsInfoNV): void;

  /**
   * `vkCmdSetPerformanceMarkerINTEL`, from VK_INTEL_performance_query.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_TOO_MANY_OBJECTS, VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Queues: graphics, compute, transfer
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetPerformanceMarkerINTEL.html
   */
  setPerformanceMarkerINTEL(markerInfo: vk.PerformanceMarkerInfoINTEL): void;

  /**
   * `vkCmdSetPerformanceStreamMarkerINTEL`, from VK_INTEL_performance_query.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_TOO_MANY_OBJECTS, VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Queues: graphics, compute, transfer
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetPerformanceStreamMarkerINTEL.html
   */
  setPerformanceStreamMarkerINTEL(markerInfo: vk.PerformanceStreamMarkerInfoINTEL): void;

  /**
   * `vkCmdSetPerformanceOverrideINTEL`, from VK_INTEL_performance_query.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_TOO_MANY_OBJECTS, VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Queues: graphics, compute, transfer
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetPerformanceOverrideINTEL.html
   */
  setPerformanceOverrideINTEL(overrideInfo: vk.PerformanceOverrideInfoINTEL): void;

  /**
   * `vkCmdSetViewportWScalingEnableNV`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetViewportWScalingEnableNV.html
   */
  setViewportWScalingEnableNV(viewportWScalingEnable: boolean): void;

  /**
   * `vkCmdSetViewportSwizzleNV`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetViewportSwizzleNV.html
   */
  setViewportSwizzleNV(firstViewport: number, viewportSwizzles: readonly vk.ViewportSwizzleNV[]): void;

  /**
   * `vkCmdSetCoverageToColorEnableNV`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetCoverageToColorEnableNV.html
   */
  setCoverageToColorEnableNV(coverageToColorEnable: boolean): void;

  /**
   * `vkCmdSetCoverageToColorLocationNV`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetCoverageToColorLocationNV.html
   */
  setCoverageToColorLocationNV(coverageToColorLocation: number): void;

  /**
   * `vkCmdSetCoverageModulationModeNV`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetCoverageModulationModeNV.html
   */
  setCoverageModulationModeNV(coverageModulationMode: vk.CoverageModulationModeNV): void;

  /**
   * `vkCmdSetCoverageModulationTableEnableNV`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetCoverageModulationTableEnableNV.html
   */
  setCoverageModulationTableEnableNV(coverageModulationTableEnable: boolean): void;

  /**
   * `vkCmdSetCoverageModulationTableNV`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetCoverageModulationTableNV.html
   */
  setCoverageModulationTableNV(coverageModulationTable: readonly number[] | Float32Array): void;

  /**
   * `vkCmdSetShadingRateImageEnableNV`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetShadingRateImageEnableNV.html
   */
  setShadingRateImageEnableNV(shadingRateImageEnable: boolean): void;

  /**
   * `vkCmdSetCoverageReductionModeNV`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetCoverageReductionModeNV.html
   */
  setCoverageReductionModeNV(coverageReductionMode: vk.CoverageReductionModeNV): void;

  /**
   * `vkCmdSetRepresentativeFragmentTestEnableNV`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetRepresentativeFragmentTestEnableNV.html
   */
  setRepresentativeFragmentTestEnableNV(representativeFragmentTestEnable: boolean): void;

  /**
   * `vkCmdSetFragmentShadingRateEnumNV`, from VK_NV_fragment_shading_rate_enums.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetFragmentShadingRateEnumNV.html
   */
  setFragmentShadingRateEnumNV(
    shadingRate: vk.FragmentShadingRateNV,
    combinerOps: readonly vk.FragmentShadingRateCombinerOpKHR[],
  ): void;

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
  ): void;

  /**
   * `vkCmdDecompressMemoryNV`, from VK_NV_memory_decompression.
   * - Queues: graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDecompressMemoryNV.html
   */
  decompressMemoryNV(decompressMemoryRegions: readonly vk.DecompressMemoryRegionNV[]): void;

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
  ): void;

  /**
   * `vkCmdBuildPartitionedAccelerationStructuresNV`, from VK_NV_partitioned_acceleration_structure.
   * - Queues: compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBuildPartitionedAccelerationStructuresNV.html
   */
  buildPartitionedAccelerationStructuresNV(buildInfo: vk.BuildPartitionedAccelerationStructureInfoNV): void;

  /**
   * `vkCmdCuLaunchKernelNVX`, from VK_NVX_binary_import.
   * - Queues: graphics, compute
   * - Externally synchronised: its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCuLaunchKernelNVX.html
   */
  cuLaunchKernelNVX(launchInfo: vk.CuLaunchInfoNVX): void;

  /**
   * `vkCmdCudaLaunchKernelNV`, from VK_NV_cuda_kernel_launch.
   * - Queues: graphics, compute
   * - Externally synchronised: its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCudaLaunchKernelNV.html
   */
  cudaLaunchKernelNV(launchInfo: vk.CudaLaunchInfoNV): void;

  /**
   * `vkCmdBindTileMemoryQCOM`, from VK_QCOM_tile_memory_heap.
   * - Queues: graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBindTileMemoryQCOM.html
   */
  bindTileMemoryQCOM(tileMemoryBindInfo?: vk.TileMemoryBindInfoQCOM | null): void;

  /**
   * `vkCmdOpticalFlowExecuteNV`, from VK_NV_optical_flow.
   * - Queues: optical-flow-nv
   * - Externally synchronised: its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdOpticalFlowExecuteNV.html
   */
  opticalFlowExecuteNV(session: vk.OpticalFlowSessionNV, executeInfo: vk.OpticalFlowExecuteInfoNV): void;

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
  ): void;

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
  ): void;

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
  ): void;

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
  ): void;

  /**
   * `vkCmdBeginGpaSessionAMD`, from VK_AMD_gpa_interface.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * - Queues: graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBeginGpaSessionAMD.html
   */
  beginGpaSessionAMD(gpaSession: vk.GpaSessionAMD): void;

  /**
   * `vkCmdEndGpaSessionAMD`, from VK_AMD_gpa_interface.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * - Queues: graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdEndGpaSessionAMD.html
   */
  endGpaSessionAMD(gpaSession: vk.GpaSessionAMD): void;

  /**
   * `vkCmdBeginGpaSampleAMD`, from VK_AMD_gpa_interface.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * - Queues: graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBeginGpaSampleAMD.html
   */
  beginGpaSampleAMD(gpaSession: vk.GpaSessionAMD, gpaSampleBeginInfo: vk.GpaSampleBeginInfoAMD): number;

  /**
   * `vkCmdEndGpaSampleAMD`, from VK_AMD_gpa_interface.
   * - Queues: graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdEndGpaSampleAMD.html
   */
  endGpaSampleAMD(gpaSession: vk.GpaSessionAMD, sampleID: number): void;

  /**
   * `vkCmdCopyGpaSessionResultsAMD`, from VK_AMD_gpa_interface.
   * - Queues: graphics, compute, transfer
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyGpaSessionResultsAMD.html
   */
  copyGpaSessionResultsAMD(gpaSession: vk.GpaSessionAMD): void;

  /**
   * `vkCmdConvertCooperativeVectorMatrixNV`, from VK_NV_cooperative_vector.
   * - Queues: graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdConvertCooperativeVectorMatrixNV.html
   */
  convertCooperativeVectorMatrixNV(infos: readonly vk.ConvertCooperativeVectorMatrixInfoNV[]): void;

  /**
   * `vkCmdDispatchTileQCOM`, from VK_QCOM_tile_shading.
   * - Queues: compute
   * - Externally synchronised: its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDispatchTileQCOM.html
   */
  dispatchTileQCOM(dispatchTileInfo: vk.DispatchTileInfoQCOM): void;

  /**
   * `vkCmdBeginPerTileExecutionQCOM`, from VK_QCOM_tile_shading.
   * - Queues: graphics, compute
   * - Externally synchronised: its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBeginPerTileExecutionQCOM.html
   */
  beginPerTileExecutionQCOM(perTileBeginInfo: vk.PerTileBeginInfoQCOM): void;

  /**
   * `vkCmdEndPerTileExecutionQCOM`, from VK_QCOM_tile_shading.
   * - Queues: graphics, compute
   * - Externally synchronised: its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdEndPerTileExecutionQCOM.html
   */
  endPerTileExecutionQCOM(perTileEndInfo: vk.PerTileEndInfoQCOM): void;

  /**
   * `vkCmdBeginShaderInstrumentationARM`, from VK_ARM_shader_instrumentation.
   * - Queues: graphics, compute, data-graph-arm
   * - Externally synchronised: this CommandBuffer, instrumentation, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBeginShaderInstrumentationARM.html
   */
  beginShaderInstrumentationARM(instrumentation: vk.ShaderInstrumentationARM): void;

  /**
   * `vkCmdEndShaderInstrumentationARM`, from VK_ARM_shader_instrumentation.
   * - Queues: graphics, compute, data-graph-arm
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdEndShaderInstrumentationARM.html
   */
  endShaderInstrumentationARM(): void;

  /**
   * `vkCmdCopyTensorARM`, from VK_ARM_tensors.
   * - Queues: transfer, graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyTensorARM.html
   */
  copyTensorARM(copyTensorInfo: vk.CopyTensorInfoARM): void;

  /**
   * `vkCmdDispatchDataGraphARM`, from VK_ARM_data_graph.
   * - Queues: data-graph-arm
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDispatchDataGraphARM.html
   */
  dispatchDataGraphARM(
    session: vk.DataGraphPipelineSessionARM,
    info?: vk.DataGraphPipelineDispatchInfoARM | null,
  ): void;

  /**
   * `vkCmdSetComputeOccupancyPriorityNV`, from VK_NV_compute_occupancy_priority.
   * - Queues: compute
   * - Externally synchronised: its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetComputeOccupancyPriorityNV.html
   */
  setComputeOccupancyPriorityNV(parameters: vk.ComputeOccupancyPriorityParametersNV): void;

  /**
   * `vkCmdWriteMarkerToMemoryAMD`, from VK_KHR_device_address_commands.
   * - Queues: graphics, compute, transfer
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdWriteMarkerToMemoryAMD.html
   */
  writeMarkerToMemoryAMD(info: vk.MemoryMarkerInfoAMD): void;

  /**
   * `vkCmdSetDispatchParametersARM`, from VK_ARM_scheduling_controls.
   * - Queues: compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetDispatchParametersARM.html
   */
  setDispatchParametersARM(dispatchParameters: vk.DispatchParametersARM): void;
}

export abstract class CommandBufferVendorCommands extends CommandBufferEXTCommands {}

runtime.deferMethods(CommandBufferVendorCommands, 'command-buffer-vendor', [
  'subpassShadingHUAWEI drawClusterHUAWEI drawClusterIndirectHUAWEI updatePipelineIndirectBufferNV',
  'copyMemoryIndirectNV copyMemoryToImageIndirectNV executeGeneratedCommandsNV preprocessGeneratedCommandsNV',
  'bindPipelineShaderGroupNV setViewportWScalingNV writeBufferMarkerAMD setCheckpointNV setExclusiveScissorNV',
  'setExclusiveScissorEnableNV bindShadingRateImageNV setViewportShadingRatePaletteNV setCoarseSampleOrderNV',
  'drawMeshTasksNV drawMeshTasksIndirectNV drawMeshTasksIndirectCountNV bindInvocationMaskHUAWEI',
  'copyAccelerationStructureNV writeAccelerationStructuresPropertiesNV buildAccelerationStructureNV traceRaysNV',
  'buildClusterAccelerationStructureIndirectNV setPerformanceMarkerINTEL setPerformanceStreamMarkerINTEL',
  'setPerformanceOverrideINTEL setViewportWScalingEnableNV setViewportSwizzleNV setCoverageToColorEnableNV',
  'setCoverageToColorLocationNV setCoverageModulationModeNV setCoverageModulationTableEnableNV',
  'setCoverageModulationTableNV setShadingRateImageEnableNV setCoverageReductionModeNV',
  'setRepresentativeFragmentTestEnableNV setFragmentShadingRateEnumNV writeBufferMarker2AMD decompressMemoryNV',
  'decompressMemoryIndirectCountNV buildPartitionedAccelerationStructuresNV cuLaunchKernelNVX cudaLaunchKernelNV',
  'bindTileMemoryQCOM opticalFlowExecuteNV initializeGraphScratchMemoryAMDX dispatchGraphAMDX',
  'dispatchGraphIndirectAMDX dispatchGraphIndirectCountAMDX beginGpaSessionAMD endGpaSessionAMD beginGpaSampleAMD',
  'endGpaSampleAMD copyGpaSessionResultsAMD convertCooperativeVectorMatrixNV dispatchTileQCOM',
  'beginPerTileExecutionQCOM endPerTileExecutionQCOM beginShaderInstrumentationARM endShaderInstrumentationARM',
  'copyTensorARM dispatchDataGraphARM setComputeOccupancyPriorityNV writeMarkerToMemoryAMD',
  'setDispatchParametersARM',
]);
