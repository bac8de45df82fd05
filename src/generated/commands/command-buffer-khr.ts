// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import { STATE } from '../../runtime/handle-state.ts';
import * as runtime from '../../runtime/index.ts';
import type * as vk from '../types/index.ts';
import * as writers from '../writers/index.ts';
import { CommandBufferCoreCommands } from './command-buffer-core.ts';

export abstract class CommandBufferKHRCommands extends CommandBufferCoreCommands {
  /**
   * `vkCmdCopyMemoryIndirectKHR`, from VK_KHR_copy_memory_indirect.
   * - Queues: transfer, graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyMemoryIndirectKHR.html
   */
  copyMemoryIndirectKHR(copyMemoryIndirectInfo: vk.CopyMemoryIndirectInfoKHR): void {
    const at = runtime.begin(this[STATE], 135, 2);
    try {
      writers.putCopyMemoryIndirectInfoKHR(runtime.allocate(at + 24, 56), copyMemoryIndirectInfo, 'copyMemoryIndirectInfo');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'copyMemoryIndirectKHR');
    }
  }

  /**
   * `vkCmdCopyMemoryToImageIndirectKHR`, from VK_KHR_copy_memory_indirect.
   * - Queues: transfer, graphics, compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyMemoryToImageIndirectKHR.html
   */
  copyMemoryToImageIndirectKHR(copyMemoryToImageIndirectInfo: vk.CopyMemoryToImageIndirectInfoKHR): void {
    const at = runtime.begin(this[STATE], 137, 2);
    try {
      writers.putCopyMemoryToImageIndirectInfoKHR(runtime.allocate(at + 24, 72), copyMemoryToImageIndirectInfo, 'copyMemoryToImageIndirectInfo');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'copyMemoryToImageIndirectKHR');
    }
  }

  /**
   * `vkCmdCopyAccelerationStructureKHR`, from VK_KHR_acceleration_structure.
   * - Queues: compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyAccelerationStructureKHR.html
   */
  copyAccelerationStructureKHR(info: vk.CopyAccelerationStructureInfoKHR): void {
    const at = runtime.begin(this[STATE], 364, 2);
    try {
      writers.putCopyAccelerationStructureInfoKHR(runtime.allocate(at + 24, 40), info, 'info');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'copyAccelerationStructureKHR');
    }
  }

  /**
   * `vkCmdCopyAccelerationStructureToMemoryKHR`, from VK_KHR_acceleration_structure.
   * - Queues: compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyAccelerationStructureToMemoryKHR.html
   */
  copyAccelerationStructureToMemoryKHR(info: vk.CopyAccelerationStructureToMemoryInfoKHR): void {
    const at = runtime.begin(this[STATE], 366, 2);
    try {
      writers.putCopyAccelerationStructureToMemoryInfoKHR(runtime.allocate(at + 24, 40), info, 'info');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'copyAccelerationStructureToMemoryKHR');
    }
  }

  /**
   * `vkCmdCopyMemoryToAccelerationStructureKHR`, from VK_KHR_acceleration_structure.
   * - Queues: compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyMemoryToAccelerationStructureKHR.html
   */
  copyMemoryToAccelerationStructureKHR(info: vk.CopyMemoryToAccelerationStructureInfoKHR): void {
    const at = runtime.begin(this[STATE], 368, 2);
    try {
      writers.putCopyMemoryToAccelerationStructureInfoKHR(runtime.allocate(at + 24, 40), info, 'info');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'copyMemoryToAccelerationStructureKHR');
    }
  }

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
  ): void {
    const at = runtime.begin(this[STATE], 370, 6);
    try {
      writers.putQueryType(at + 40, queryType, 'queryType');
      writers.putQueryPool(at + 48, queryPool, 'queryPool');
      if (typeof firstQuery === 'number' && (firstQuery & 0x7fffffff) === firstQuery) runtime.stream.i32[(at >> 2) + 14] = firstQuery;
      else runtime.putU32(at + 56, firstQuery, 'firstQuery');
      runtime.putWord(at + 24, writers.putAccelerationStructureKHRArray(at + 32, accelerationStructures, 'accelerationStructures'));
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'writeAccelerationStructuresPropertiesKHR');
    }
  }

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
  ): void {
    const at = runtime.begin(this[STATE], 374, 8);
    try {
      writers.putStridedDeviceAddressRegionKHR(runtime.allocate(at + 24, 24), raygenShaderBindingTable, 'raygenShaderBindingTable');
      writers.putStridedDeviceAddressRegionKHR(runtime.allocate(at + 32, 24), missShaderBindingTable, 'missShaderBindingTable');
      writers.putStridedDeviceAddressRegionKHR(runtime.allocate(at + 40, 24), hitShaderBindingTable, 'hitShaderBindingTable');
      writers.putStridedDeviceAddressRegionKHR(runtime.allocate(at + 48, 24), callableShaderBindingTable, 'callableShaderBindingTable');
      if (typeof width === 'number' && (width & 0x7fffffff) === width) runtime.stream.i32[(at >> 2) + 14] = width;
      else runtime.putU32(at + 56, width, 'width');
      if (typeof height === 'number' && (height & 0x7fffffff) === height) runtime.stream.i32[(at >> 2) + 16] = height;
      else runtime.putU32(at + 64, height, 'height');
      if (typeof depth === 'number' && (depth & 0x7fffffff) === depth) runtime.stream.i32[(at >> 2) + 18] = depth;
      else runtime.putU32(at + 72, depth, 'depth');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'traceRaysKHR');
    }
  }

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
  ): void {
    const at = runtime.begin(this[STATE], 382, 6);
    try {
      writers.putStridedDeviceAddressRegionKHR(runtime.allocate(at + 24, 24), raygenShaderBindingTable, 'raygenShaderBindingTable');
      writers.putStridedDeviceAddressRegionKHR(runtime.allocate(at + 32, 24), missShaderBindingTable, 'missShaderBindingTable');
      writers.putStridedDeviceAddressRegionKHR(runtime.allocate(at + 40, 24), hitShaderBindingTable, 'hitShaderBindingTable');
      writers.putStridedDeviceAddressRegionKHR(runtime.allocate(at + 48, 24), callableShaderBindingTable, 'callableShaderBindingTable');
      if (typeof indirectDeviceAddress === 'number' && (indirectDeviceAddress & 0x7fffffff) === indirectDeviceAddress) runtime.stream.i32[(at >> 2) + 14] = indirectDeviceAddress;
      else runtime.putU64(at + 56, indirectDeviceAddress, 'indirectDeviceAddress');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'traceRaysIndirectKHR');
    }
  }

  /**
   * `vkCmdTraceRaysIndirect2KHR`, from VK_KHR_ray_tracing_maintenance1.
   * - Queues: compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdTraceRaysIndirect2KHR.html
   */
  traceRaysIndirect2KHR(indirectDeviceAddress: number | bigint): void {
    const at = runtime.begin(this[STATE], 383, 2);
    try {
      if (typeof indirectDeviceAddress === 'number' && (indirectDeviceAddress & 0x7fffffff) === indirectDeviceAddress) runtime.stream.i32[(at >> 2) + 6] = indirectDeviceAddress;
      else runtime.putU64(at + 24, indirectDeviceAddress, 'indirectDeviceAddress');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'traceRaysIndirect2KHR');
    }
  }

  /**
   * `vkCmdSetRayTracingPipelineStackSizeKHR`, from VK_KHR_ray_tracing_pipeline.
   * - Queues: compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetRayTracingPipelineStackSizeKHR.html
   */
  setRayTracingPipelineStackSizeKHR(pipelineStackSize: number): void {
    const at = runtime.begin(this[STATE], 388, 2);
    try {
      if (typeof pipelineStackSize === 'number' && (pipelineStackSize & 0x7fffffff) === pipelineStackSize) runtime.stream.i32[(at >> 2) + 6] = pipelineStackSize;
      else runtime.putU32(at + 24, pipelineStackSize, 'pipelineStackSize');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setRayTracingPipelineStackSizeKHR');
    }
  }

  /**
   * `vkCmdBuildAccelerationStructuresKHR`, from VK_KHR_acceleration_structure.
   * - Queues: compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBuildAccelerationStructuresKHR.html
   */
  buildAccelerationStructuresKHR(
    infos: readonly vk.AccelerationStructureBuildGeometryInfoKHR[],
    buildRangeInfos: readonly (readonly vk.AccelerationStructureBuildRangeInfoKHR[])[],
  ): void {
    const at = runtime.begin(this[STATE], 422, 4);
    try {
      const infosAt = runtime.nextBlock();
      runtime.putWord(at + 24, writers.putAccelerationStructureBuildGeometryInfoKHRArray(at + 32, infos, 'infos'));
      runtime.putNested(at + 40, buildRangeInfos, 'buildRangeInfos', runtime.stream.memory.u32(at + 24), (i) => runtime.stream.memory.u32(infosAt + 48 + i * 80), writers.putAccelerationStructureBuildRangeInfoKHRArray);
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'buildAccelerationStructuresKHR');
    }
  }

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
  ): void {
    const at = runtime.begin(this[STATE], 423, 6);
    try {
      const infosAt = runtime.nextBlock();
      let infoCountTotal = writers.putAccelerationStructureBuildGeometryInfoKHRArray(at + 32, infos, 'infos');
      infoCountTotal = runtime.agree(infoCountTotal, writers.putU64Array(at + 40, indirectDeviceAddresses, 'indirectDeviceAddresses'), 'indirectDeviceAddresses', 'infoCount');
      infoCountTotal = runtime.agree(infoCountTotal, writers.putU32Array(at + 48, indirectStrides, 'indirectStrides'), 'indirectStrides', 'infoCount');
      if (infoCountTotal > 0) runtime.putWord(at + 24, infoCountTotal);
      runtime.putNested(at + 56, maxPrimitiveCounts, 'maxPrimitiveCounts', runtime.stream.memory.u32(at + 24), (i) => runtime.stream.memory.u32(infosAt + 48 + i * 80), writers.putU32Array);
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'buildAccelerationStructuresIndirectKHR');
    }
  }

  /**
   * `vkCmdSetFragmentShadingRateKHR`, from VK_KHR_fragment_shading_rate.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetFragmentShadingRateKHR.html
   */
  setFragmentShadingRateKHR(
    fragmentSize: vk.Extent2D,
    combinerOps: readonly vk.FragmentShadingRateCombinerOpKHR[],
  ): void {
    const at = runtime.begin(this[STATE], 493, 3);
    try {
      writers.putExtent2D(runtime.allocate(at + 24, 8), fragmentSize, 'fragmentSize');
      writers.putFragmentShadingRateCombinerOpKHRTimes2(runtime.allocate(at + 32, 8), combinerOps, 'combinerOps');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'setFragmentShadingRateKHR');
    }
  }

  /**
   * `vkCmdDecodeVideoKHR`, from VK_KHR_video_decode_queue.
   * - Queues: video-decode-khr
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDecodeVideoKHR.html
   */
  decodeVideoKHR(decodeInfo: vk.VideoDecodeInfoKHR): void {
    const at = runtime.begin(this[STATE], 522, 2);
    try {
      writers.putVideoDecodeInfoKHR(runtime.allocate(at + 24, 120), decodeInfo, 'decodeInfo');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'decodeVideoKHR');
    }
  }

  /**
   * `vkCmdBeginVideoCodingKHR`, from VK_KHR_video_queue.
   * - Queues: video-decode-khr, video-encode-khr
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBeginVideoCodingKHR.html
   */
  beginVideoCodingKHR(beginInfo: vk.VideoBeginCodingInfoKHR): void {
    const at = runtime.begin(this[STATE], 523, 2);
    try {
      writers.putVideoBeginCodingInfoKHR(runtime.allocate(at + 24, 56), beginInfo, 'beginInfo');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'beginVideoCodingKHR');
    }
  }

  /**
   * `vkCmdControlVideoCodingKHR`, from VK_KHR_video_queue.
   * - Queues: video-decode-khr, video-encode-khr
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdControlVideoCodingKHR.html
   */
  controlVideoCodingKHR(codingControlInfo: vk.VideoCodingControlInfoKHR): void {
    const at = runtime.begin(this[STATE], 524, 2);
    try {
      writers.putVideoCodingControlInfoKHR(runtime.allocate(at + 24, 24), codingControlInfo, 'codingControlInfo');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'controlVideoCodingKHR');
    }
  }

  /**
   * `vkCmdEndVideoCodingKHR`, from VK_KHR_video_queue.
   * - Queues: video-decode-khr, video-encode-khr
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdEndVideoCodingKHR.html
   */
  endVideoCodingKHR(endCodingInfo: vk.VideoEndCodingInfoKHR): void {
    const at = runtime.begin(this[STATE], 525, 2);
    try {
      writers.putVideoEndCodingInfoKHR(runtime.allocate(at + 24, 24), endCodingInfo, 'endCodingInfo');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'endVideoCodingKHR');
    }
  }

  /**
   * `vkCmdEncodeVideoKHR`, from VK_KHR_video_encode_queue.
   * - Queues: video-encode-khr
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdEncodeVideoKHR.html
   */
  encodeVideoKHR(encodeInfo: vk.VideoEncodeInfoKHR): void {
    const at = runtime.begin(this[STATE], 526, 2);
    try {
      writers.putVideoEncodeInfoKHR(runtime.allocate(at + 24, 128), encodeInfo, 'encodeInfo');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'encodeVideoKHR');
    }
  }

  /**
   * `vkCmdEndRendering2KHR`, from VK_KHR_maintenance10 or VK_EXT_fragment_density_map_offset.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdEndRendering2KHR.html
   */
  endRendering2KHR(renderingEndInfo?: vk.RenderingEndInfoKHR | null): void {
    const at = runtime.begin(this[STATE], 567, 2);
    try {
      if (renderingEndInfo !== undefined && renderingEndInfo !== null) writers.putRenderingEndInfoKHR(runtime.allocate(at + 24, 16), renderingEndInfo, 'renderingEndInfo');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'endRendering2KHR');
    }
  }

  /**
   * `vkCmdCopyMemoryKHR`, from VK_KHR_device_address_commands.
   * - Queues: transfer
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyMemoryKHR.html
   */
  copyMemoryKHR(copyMemoryInfo?: vk.CopyDeviceMemoryInfoKHR | null): void {
    const at = runtime.begin(this[STATE], 712, 2);
    try {
      if (copyMemoryInfo !== undefined && copyMemoryInfo !== null) writers.putCopyDeviceMemoryInfoKHR(runtime.allocate(at + 24, 32), copyMemoryInfo, 'copyMemoryInfo');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'copyMemoryKHR');
    }
  }

  /**
   * `vkCmdCopyMemoryToImageKHR`, from VK_KHR_device_address_commands.
   * - Queues: transfer
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyMemoryToImageKHR.html
   */
  copyMemoryToImageKHR(copyMemoryInfo?: vk.CopyDeviceMemoryImageInfoKHR | null): void {
    const at = runtime.begin(this[STATE], 713, 2);
    try {
      if (copyMemoryInfo !== undefined && copyMemoryInfo !== null) writers.putCopyDeviceMemoryImageInfoKHR(runtime.allocate(at + 24, 40), copyMemoryInfo, 'copyMemoryInfo');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'copyMemoryToImageKHR');
    }
  }

  /**
   * `vkCmdCopyImageToMemoryKHR`, from VK_KHR_device_address_commands.
   * - Queues: transfer
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdCopyImageToMemoryKHR.html
   */
  copyImageToMemoryKHR(copyMemoryInfo?: vk.CopyDeviceMemoryImageInfoKHR | null): void {
    const at = runtime.begin(this[STATE], 714, 2);
    try {
      if (copyMemoryInfo !== undefined && copyMemoryInfo !== null) writers.putCopyDeviceMemoryImageInfoKHR(runtime.allocate(at + 24, 40), copyMemoryInfo, 'copyMemoryInfo');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'copyImageToMemoryKHR');
    }
  }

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
  ): void {
    const at = runtime.begin(this[STATE], 715, 5);
    try {
      writers.putDeviceAddressRangeKHR(runtime.allocate(at + 24, 16), dstRange, 'dstRange');
      if (dstFlags !== undefined) writers.putAddressCommandFlagsKHR(at + 32, dstFlags, 'dstFlags');
      runtime.putWord(at + 40, runtime.putBytes(at + 48, data, 'data'));
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'updateMemoryKHR');
    }
  }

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
  ): void {
    const at = runtime.begin(this[STATE], 716, 4);
    try {
      writers.putDeviceAddressRangeKHR(runtime.allocate(at + 24, 16), dstRange, 'dstRange');
      if (dstFlags !== undefined) writers.putAddressCommandFlagsKHR(at + 32, dstFlags, 'dstFlags');
      if (typeof data === 'number' && (data & 0x7fffffff) === data) runtime.stream.i32[(at >> 2) + 10] = data;
      else runtime.putU32(at + 40, data, 'data');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'fillMemoryKHR');
    }
  }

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
  ): void {
    const at = runtime.begin(this[STATE], 717, 7);
    try {
      writers.putQueryPool(at + 24, queryPool, 'queryPool');
      if (typeof firstQuery === 'number' && (firstQuery & 0x7fffffff) === firstQuery) runtime.stream.i32[(at >> 2) + 8] = firstQuery;
      else runtime.putU32(at + 32, firstQuery, 'firstQuery');
      if (typeof queryCount === 'number' && (queryCount & 0x7fffffff) === queryCount) runtime.stream.i32[(at >> 2) + 10] = queryCount;
      else runtime.putU32(at + 40, queryCount, 'queryCount');
      writers.putStridedDeviceAddressRangeKHR(runtime.allocate(at + 48, 24), dstRange, 'dstRange');
      if (dstFlags !== undefined) writers.putAddressCommandFlagsKHR(at + 56, dstFlags, 'dstFlags');
      if (queryResultFlags !== undefined) writers.putQueryResultFlags(at + 64, queryResultFlags, 'queryResultFlags');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'copyQueryPoolResultsToMemoryKHR');
    }
  }

  /**
   * `vkCmdBindIndexBuffer3KHR`, from VK_KHR_device_address_commands.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBindIndexBuffer3KHR.html
   */
  bindIndexBuffer3KHR(info: vk.BindIndexBuffer3InfoKHR): void {
    const at = runtime.begin(this[STATE], 724, 2);
    try {
      writers.putBindIndexBuffer3InfoKHR(runtime.allocate(at + 24, 40), info, 'info');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'bindIndexBuffer3KHR');
    }
  }

  /**
   * `vkCmdBindVertexBuffers3KHR`, from VK_KHR_device_address_commands.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdBindVertexBuffers3KHR.html
   */
  bindVertexBuffers3KHR(firstBinding: number, bindingInfos: readonly vk.BindVertexBuffer3InfoKHR[]): void {
    const at = runtime.begin(this[STATE], 725, 4);
    try {
      if (typeof firstBinding === 'number' && (firstBinding & 0x7fffffff) === firstBinding) runtime.stream.i32[(at >> 2) + 6] = firstBinding;
      else runtime.putU32(at + 24, firstBinding, 'firstBinding');
      runtime.putWord(at + 32, writers.putBindVertexBuffer3InfoKHRArray(at + 40, bindingInfos, 'bindingInfos'));
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'bindVertexBuffers3KHR');
    }
  }

  /**
   * `vkCmdDrawIndirect2KHR`, from VK_KHR_device_address_commands.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDrawIndirect2KHR.html
   */
  drawIndirect2KHR(info: vk.DrawIndirect2InfoKHR): void {
    const at = runtime.begin(this[STATE], 726, 2);
    try {
      writers.putDrawIndirect2InfoKHR(runtime.allocate(at + 24, 48), info, 'info');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'drawIndirect2KHR');
    }
  }

  /**
   * `vkCmdDrawIndexedIndirect2KHR`, from VK_KHR_device_address_commands.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDrawIndexedIndirect2KHR.html
   */
  drawIndexedIndirect2KHR(info: vk.DrawIndirect2InfoKHR): void {
    const at = runtime.begin(this[STATE], 727, 2);
    try {
      writers.putDrawIndirect2InfoKHR(runtime.allocate(at + 24, 48), info, 'info');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'drawIndexedIndirect2KHR');
    }
  }

  /**
   * `vkCmdDrawIndirectCount2KHR`, from VK_KHR_device_address_commands.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDrawIndirectCount2KHR.html
   */
  drawIndirectCount2KHR(info: vk.DrawIndirectCount2InfoKHR): void {
    const at = runtime.begin(this[STATE], 728, 2);
    try {
      writers.putDrawIndirectCount2InfoKHR(runtime.allocate(at + 24, 72), info, 'info');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'drawIndirectCount2KHR');
    }
  }

  /**
   * `vkCmdDrawIndexedIndirectCount2KHR`, from VK_KHR_device_address_commands.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDrawIndexedIndirectCount2KHR.html
   */
  drawIndexedIndirectCount2KHR(info: vk.DrawIndirectCount2InfoKHR): void {
    const at = runtime.begin(this[STATE], 729, 2);
    try {
      writers.putDrawIndirectCount2InfoKHR(runtime.allocate(at + 24, 72), info, 'info');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'drawIndexedIndirectCount2KHR');
    }
  }

  /**
   * `vkCmdDispatchIndirect2KHR`, from VK_KHR_device_address_commands.
   * - Queues: compute
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdDispatchIndirect2KHR.html
   */
  dispatchIndirect2KHR(info: vk.DispatchIndirect2InfoKHR): void {
    const at = runtime.begin(this[STATE], 732, 2);
    try {
      writers.putDispatchIndirect2InfoKHR(runtime.allocate(at + 24, 40), info, 'info');
      runtime.append(at);
    } catch (error) {
      throw runtime.abandon(error, 'dispatchIndirect2KHR');
    }
  }

  /**
   * `vkCmdEndRendering2KHR`, from VK_KHR_maintenance10 or VK_EXT_fragment_density_map_offset.
   * `vkCmdEndRendering2EXT` is another name for it. Either finds whichever the driver has.
   * - Queues: graphics
   * - Externally synchronised: this CommandBuffer, its CommandPool
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdEndRendering2KHR.html
   */
  declare endRendering2EXT: CommandBufferKHRCommands['endRendering2KHR'];
}

runtime.defineAliases(CommandBufferKHRCommands, {
  endRendering2EXT: 'endRendering2KHR',
});
