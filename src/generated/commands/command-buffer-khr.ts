// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import * as runtime from '../../runtime/index.ts';
import type * as vk from '../types/index.ts';
import { CommandBufferCoreCommands } from './command-buffer-core.ts';

export interface CommandBufferKHRCommands {
  /**
   * `vkCmdCopyMemoryIndirectKHR`, from VK_KHR_copy_memory_indirect.
   * - Queues: transfer, graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyMemoryIndirectKHR.html
   */
  copyMemoryIndirectKHR(copyMemoryIndirectInfo: vk.CopyMemoryIndirectInfoKHR): void;

  /**
   * `vkCmdCopyMemoryToImageIndirectKHR`, from VK_KHR_copy_memory_indirect.
   * - Queues: transfer, graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyMemoryToImageIndirectKHR.html
   */
  copyMemoryToImageIndirectKHR(copyMemoryToImageIndirectInfo: vk.CopyMemoryToImageIndirectInfoKHR): void;

  /**
   * `vkCmdCopyAccelerationStructureKHR`, from VK_KHR_acceleration_structure.
   * - Queues: compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyAccelerationStructureKHR.html
   */
  copyAccelerationStructureKHR(info: vk.CopyAccelerationStructureInfoKHR): void;

  /**
   * `vkCmdCopyAccelerationStructureToMemoryKHR`, from VK_KHR_acceleration_structure.
   * - Queues: compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyAccelerationStructureToMemoryKHR.html
   */
  copyAccelerationStructureToMemoryKHR(info: vk.CopyAccelerationStructureToMemoryInfoKHR): void;

  /**
   * `vkCmdCopyMemoryToAccelerationStructureKHR`, from VK_KHR_acceleration_structure.
   * - Queues: compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyMemoryToAccelerationStructureKHR.html
   */
  copyMemoryToAccelerationStructureKHR(info: vk.CopyMemoryToAccelerationStructureInfoKHR): void;

  /**
   * `vkCmdWriteAccelerationStructuresPropertiesKHR`, from VK_KHR_acceleration_structure.
   * - Queues: compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdWriteAccelerationStructuresPropertiesKHR.html
   */
  writeAccelerationStructuresPropertiesKHR(
    accelerationStructures: readonly vk.AccelerationStructureKHR[],
    queryType: vk.QueryType,
    queryPool: vk.QueryPool,
    firstQuery: number,
  ): void;

  /**
   * `vkCmdTraceRaysKHR`, from VK_KHR_ray_tracing_pipeline.
   * - Queues: compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdTraceRaysKHR.html
   */
  traceRaysKHR(
    raygenShaderBindingTable: vk.StridedDeviceAddressRegionKHR,
    missShaderBindingTable: vk.StridedDeviceAddressRegionKHR,
    hitShaderBindingTable: vk.StridedDeviceAddressRegionKHR,
    callableShaderBindingTable: vk.StridedDeviceAddressRegionKHR,
    width: number,
    height: number,
    depth: number,
  ): void;

  /**
   * `vkCmdTraceRaysIndirectKHR`, from VK_KHR_ray_tracing_pipeline.
   * - Queues: compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdTraceRaysIndirectKHR.html
   */
  traceRaysIndirectKHR(
    raygenShaderBindingTable: vk.StridedDeviceAddressRegionKHR,
    missShaderBindingTable: vk.StridedDeviceAddressRegionKHR,
    hitShaderBindingTable: vk.StridedDeviceAddressRegionKHR,
    callableShaderBindingTable: vk.StridedDeviceAddressRegionKHR,
    indirectDeviceAddress: number | bigint,
  ): void;

  /**
   * `vkCmdTraceRaysIndirect2KHR`, from VK_KHR_ray_tracing_maintenance1.
   * - Queues: compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdTraceRaysIndirect2KHR.html
   */
  traceRaysIndirect2KHR(indirectDeviceAddress: number | bigint): void;

  /**
   * `vkCmdSetRayTracingPipelineStackSizeKHR`, from VK_KHR_ray_tracing_pipeline.
   * - Queues: compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetRayTracingPipelineStackSizeKHR.html
   */
  setRayTracingPipelineStackSizeKHR(pipelineStackSize: number): void;

  /**
   * `vkCmdBuildAccelerationStructuresKHR`, from VK_KHR_acceleration_structure.
   * - Queues: compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBuildAccelerationStructuresKHR.html
   */
  buildAccelerationStructuresKHR(
    infos: readonly vk.AccelerationStructureBuildGeometryInfoKHR[],
    buildRangeInfos: readonly (readonly vk.AccelerationStructureBuildRangeInfoKHR[])[],
  ): void;

  /**
   * `vkCmdBuildAccelerationStructuresIndirectKHR`, from VK_KHR_acceleration_structure.
   * - Queues: compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBuildAccelerationStructuresIndirectKHR.html
   */
  buildAccelerationStructuresIndirectKHR(
    infos: readonly vk.AccelerationStructureBuildGeometryInfoKHR[],
    indirectDeviceAddresses: readonly (number | bigint)[] | BigUint64Array,
    indirectStrides: readonly number[] | Uint32Array,
    maxPrimitiveCounts: readonly (readonly number[] | Uint32Array)[],
  ): void;

  /**
   * `vkCmdSetFragmentShadingRateKHR`, from VK_KHR_fragment_shading_rate.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetFragmentShadingRateKHR.html
   */
  setFragmentShadingRateKHR(
    fragmentSize: vk.Extent2D,
    combinerOps: readonly vk.FragmentShadingRateCombinerOpKHR[],
  ): void;

  /**
   * `vkCmdDecodeVideoKHR`, from VK_KHR_video_decode_queue.
   * - Queues: video-decode-khr
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDecodeVideoKHR.html
   */
  decodeVideoKHR(decodeInfo: vk.VideoDecodeInfoKHR): void;

  /**
   * `vkCmdBeginVideoCodingKHR`, from VK_KHR_video_queue.
   * - Queues: video-decode-khr, video-encode-khr
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBeginVideoCodingKHR.html
   */
  beginVideoCodingKHR(beginInfo: vk.VideoBeginCodingInfoKHR): void;

  /**
   * `vkCmdControlVideoCodingKHR`, from VK_KHR_video_queue.
   * - Queues: video-decode-khr, video-encode-khr
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdControlVideoCodingKHR.html
   */
  controlVideoCodingKHR(codingControlInfo: vk.VideoCodingControlInfoKHR): void;

  /**
   * `vkCmdEndVideoCodingKHR`, from VK_KHR_video_queue.
   * - Queues: video-decode-khr, video-encode-khr
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdEndVideoCodingKHR.html
   */
  endVideoCodingKHR(endCodingInfo: vk.VideoEndCodingInfoKHR): void;

  /**
   * `vkCmdEncodeVideoKHR`, from VK_KHR_video_encode_queue.
   * - Queues: video-encode-khr
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdEncodeVideoKHR.html
   */
  encodeVideoKHR(encodeInfo: vk.VideoEncodeInfoKHR): void;

  /**
   * `vkCmdEndRendering2KHR`, from VK_KHR_maintenance10 or VK_EXT_fragment_density_map_offset.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdEndRendering2KHR.html
   */
  endRendering2KHR(renderingEndInfo?: vk.RenderingEndInfoKHR | null): void;

  /**
   * `vkCmdCopyMemoryKHR`, from VK_KHR_device_address_commands.
   * - Queues: transfer
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyMemoryKHR.html
   */
  copyMemoryKHR(copyMemoryInfo?: vk.CopyDeviceMemoryInfoKHR | null): void;

  /**
   * `vkCmdCopyMemoryToImageKHR`, from VK_KHR_device_address_commands.
   * - Queues: transfer
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyMemoryToImageKHR.html
   */
  copyMemoryToImageKHR(copyMemoryInfo?: vk.CopyDeviceMemoryImageInfoKHR | null): void;

  /**
   * `vkCmdCopyImageToMemoryKHR`, from VK_KHR_device_address_commands.
   * - Queues: transfer
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyImageToMemoryKHR.html
   */
  copyImageToMemoryKHR(copyMemoryInfo?: vk.CopyDeviceMemoryImageInfoKHR | null): void;

  /**
   * `vkCmdUpdateMemoryKHR`, from VK_KHR_device_address_commands.
   * - Queues: transfer
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdUpdateMemoryKHR.html
   */
  updateMemoryKHR(
    dstRange: vk.DeviceAddressRangeKHR,
    dstFlags: vk.AddressCommandFlagsKHR | undefined,
    data: vk.Bytes,
  ): void;

  /**
   * `vkCmdFillMemoryKHR`, from VK_KHR_device_address_commands.
   * - Queues: transfer
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdFillMemoryKHR.html
   */
  fillMemoryKHR(
    dstRange: vk.DeviceAddressRangeKHR,
    dstFlags: vk.AddressCommandFlagsKHR | undefined,
    data: number,
  ): void;

  /**
   * `vkCmdCopyQueryPoolResultsToMemoryKHR`, from VK_KHR_device_address_commands.
   * - Queues: transfer
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyQueryPoolResultsToMemoryKHR.html
   */
  copyQueryPoolResultsToMemoryKHR(
    queryPool: vk.QueryPool,
    firstQuery: number,
    queryCount: number,
    dstRange: vk.StridedDeviceAddressRangeKHR,
    dstFlags?: vk.AddressCommandFlagsKHR,
    queryResultFlags?: vk.QueryResultFlags,
  ): void;

  /**
   * `vkCmdBindIndexBuffer3KHR`, from VK_KHR_device_address_commands.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBindIndexBuffer3KHR.html
   */
  bindIndexBuffer3KHR(info: vk.BindIndexBuffer3InfoKHR): void;

  /**
   * `vkCmdBindVertexBuffers3KHR`, from VK_KHR_device_address_commands.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBindVertexBuffers3KHR.html
   */
  bindVertexBuffers3KHR(firstBinding: number, bindingInfos: readonly vk.BindVertexBuffer3InfoKHR[]): void;

  /**
   * `vkCmdDrawIndirect2KHR`, from VK_KHR_device_address_commands.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDrawIndirect2KHR.html
   */
  drawIndirect2KHR(info: vk.DrawIndirect2InfoKHR): void;

  /**
   * `vkCmdDrawIndexedIndirect2KHR`, from VK_KHR_device_address_commands.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDrawIndexedIndirect2KHR.html
   */
  drawIndexedIndirect2KHR(info: vk.DrawIndirect2InfoKHR): void;

  /**
   * `vkCmdDrawIndirectCount2KHR`, from VK_KHR_device_address_commands.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDrawIndirectCount2KHR.html
   */
  drawIndirectCount2KHR(info: vk.DrawIndirectCount2InfoKHR): void;

  /**
   * `vkCmdDrawIndexedIndirectCount2KHR`, from VK_KHR_device_address_commands.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDrawIndexedIndirectCount2KHR.html
   */
  drawIndexedIndirectCount2KHR(info: vk.DrawIndirectCount2InfoKHR): void;

  /**
   * `vkCmdDispatchIndirect2KHR`, from VK_KHR_device_address_commands.
   * - Queues: compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDispatchIndirect2KHR.html
   */
  dispatchIndirect2KHR(info: vk.DispatchIndirect2InfoKHR): void;

  /**
   * `vkCmdEndRendering2KHR`, from VK_KHR_maintenance10 or VK_EXT_fragment_density_map_offset.
   * `vkCmdEndRendering2EXT` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdEndRendering2KHR.html
   */
  endRendering2EXT: CommandBufferKHRCommands['endRendering2KHR'];
}

export abstract class CommandBufferKHRCommands extends CommandBufferCoreCommands {}

runtime.deferMethods(CommandBufferKHRCommands, 'command-buffer-khr', [
  'copyMemoryIndirectKHR copyMemoryToImageIndirectKHR copyAccelerationStructureKHR',
  'copyAccelerationStructureToMemoryKHR copyMemoryToAccelerationStructureKHR',
  'writeAccelerationStructuresPropertiesKHR traceRaysKHR traceRaysIndirectKHR traceRaysIndirect2KHR',
  'setRayTracingPipelineStackSizeKHR buildAccelerationStructuresKHR buildAccelerationStructuresIndirectKHR',
  'setFragmentShadingRateKHR decodeVideoKHR beginVideoCodingKHR controlVideoCodingKHR endVideoCodingKHR',
  'encodeVideoKHR endRendering2KHR copyMemoryKHR copyMemoryToImageKHR copyImageToMemoryKHR updateMemoryKHR',
  'fillMemoryKHR copyQueryPoolResultsToMemoryKHR bindIndexBuffer3KHR bindVertexBuffers3KHR drawIndirect2KHR',
  'drawIndexedIndirect2KHR drawIndirectCount2KHR drawIndexedIndirectCount2KHR dispatchIndirect2KHR',
], {
  endRendering2EXT: 'endRendering2KHR',
});
