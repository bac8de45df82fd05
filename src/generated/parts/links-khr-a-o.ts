// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import type * as runtime from '../../runtime/index.ts';
import type { Shared } from '../shared.ts';
import type * as vk from '../types/index.ts';

export function build(shared: Shared): unknown {
  const {
    addEach, addFlag, agreeIfAny, allocate, checkLength, checkStruct, flagsOf, givenCount, lengthOf, nameOf,
    putBool, putChain, putEnum, putFlags, putHandle, putI32, putMemory, putState, putU32, putU64, putWord, stream,
    wideFlagsOf, withChain, within,
  } = shared.runtime;
  const {
    AccelerationStructureKHR, ImageView,
  } = shared.kinds;
  const {
    AccessFlagBits2, AccessFlagBits3KHR, AddressCommandFlagBitsKHR, DefaultVertexAttributeValueKHR,
    ExternalMemoryHandleTypeFlagBits, FormatFeatureFlagBits4KHR, FragmentShadingRateCombinerOpKHR,
    ImageAspectFlagBits, ImageCreateFlagBits2KHR, ImageLayout, ImageUsageFlagBits2KHR, IndexType,
    OpacityMicromapFormatKHR, PhysicalDeviceLayeredApiKHR, PhysicalDeviceType, PipelineStageFlagBits2,
    QueueFlagBits, RenderingAttachmentFlagBitsKHR, ResolveImageFlagBitsKHR, ResolveModeFlagBits,
    ShaderStageFlagBits,
  } = shared.runtime.enumTables();
  const STATE: typeof runtime.STATE = shared.runtime.STATE;

  const prepareFormatProperties4KHR = (at: number): void => {
    putWord(at, 1000668000);
  };

  const prepareImageCreateFlags2CreateInfoKHR = (at: number): void => {
    putWord(at, 1000668001);
  };

  const prepareImageUsageFlags2CreateInfoKHR = (at: number): void => {
    putWord(at, 1000668002);
  };

  const preparePhysicalDeviceAccelerationStructureFeaturesKHR = (at: number): void => {
    putWord(at, 1000150013);
  };

  const preparePhysicalDeviceAccelerationStructurePropertiesKHR = (at: number): void => {
    putWord(at, 1000150014);
  };

  const preparePhysicalDeviceComputeShaderDerivativesFeaturesKHR = (at: number): void => {
    putWord(at, 1000201000);
  };

  const preparePhysicalDeviceComputeShaderDerivativesPropertiesKHR = (at: number): void => {
    putWord(at, 1000511000);
  };

  const preparePhysicalDeviceCooperativeMatrixFeaturesKHR = (at: number): void => {
    putWord(at, 1000506000);
  };

  const preparePhysicalDeviceCooperativeMatrixPropertiesKHR = (at: number): void => {
    putWord(at, 1000506002);
  };

  const preparePhysicalDeviceCopyMemoryIndirectFeaturesKHR = (at: number): void => {
    putWord(at, 1000549000);
  };

  const preparePhysicalDeviceCopyMemoryIndirectPropertiesKHR = (at: number): void => {
    putWord(at, 1000426001);
  };

  const preparePhysicalDeviceDepthClampZeroOneFeaturesKHR = (at: number): void => {
    putWord(at, 1000421000);
  };

  const preparePhysicalDeviceDeviceAddressCommandsFeaturesKHR = (at: number): void => {
    putWord(at, 1000318006);
  };

  const preparePhysicalDeviceExtendedFlagsFeaturesKHR = (at: number): void => {
    putWord(at, 1000668004);
  };

  const preparePhysicalDeviceFaultFeaturesKHR = (at: number): void => {
    putWord(at, 1000573000);
  };

  const preparePhysicalDeviceFaultPropertiesKHR = (at: number): void => {
    putWord(at, 1000573001);
  };

  const preparePhysicalDeviceFragmentShaderBarycentricFeaturesKHR = (at: number): void => {
    putWord(at, 1000203000);
  };

  const preparePhysicalDeviceFragmentShaderBarycentricPropertiesKHR = (at: number): void => {
    putWord(at, 1000322000);
  };

  const preparePhysicalDeviceFragmentShadingRateFeaturesKHR = (at: number): void => {
    putWord(at, 1000226003);
  };

  const preparePhysicalDeviceFragmentShadingRatePropertiesKHR = (at: number): void => {
    putWord(at, 1000226002);
  };

  const preparePhysicalDeviceInternallySynchronizedQueuesFeaturesKHR = (at: number): void => {
    putWord(at, 1000504000);
  };

  const preparePhysicalDeviceLayeredApiPropertiesKHR = (at: number): void => {
    putWord(at, 1000562003);
  };

  const preparePhysicalDeviceLayeredApiPropertiesListKHR = (at: number, query: runtime.Query): void => {
    putWord(at, 1000562002);
    query.array(at + 24, at + 16, 4, 288, (at) => { preparePhysicalDeviceLayeredApiPropertiesKHR(at); query.chain(at, 'PhysicalDeviceLayeredApiPropertiesKHR'); });
  };

  const preparePhysicalDeviceLayeredApiVulkanPropertiesKHR = (at: number): void => {
    putWord(at, 1000562004);
    preparePhysicalDeviceProperties2(at + 16);
  };

  const preparePhysicalDeviceMaintenance10FeaturesKHR = (at: number): void => {
    putWord(at, 1000630000);
  };

  const preparePhysicalDeviceMaintenance10PropertiesKHR = (at: number): void => {
    putWord(at, 1000630001);
  };

  const preparePhysicalDeviceMaintenance11FeaturesKHR = (at: number): void => {
    putWord(at, 1000657000);
  };

  const preparePhysicalDeviceMaintenance7FeaturesKHR = (at: number): void => {
    putWord(at, 1000562000);
  };

  const preparePhysicalDeviceMaintenance7PropertiesKHR = (at: number): void => {
    putWord(at, 1000562001);
  };

  const preparePhysicalDeviceMaintenance8FeaturesKHR = (at: number): void => {
    putWord(at, 1000574000);
  };

  const preparePhysicalDeviceMaintenance9FeaturesKHR = (at: number): void => {
    putWord(at, 1000584000);
  };

  const preparePhysicalDeviceMaintenance9PropertiesKHR = (at: number): void => {
    putWord(at, 1000584001);
  };

  const preparePhysicalDeviceOpacityMicromapFeaturesKHR = (at: number): void => {
    putWord(at, 1000623000);
  };

  const preparePhysicalDeviceOpacityMicromapPropertiesKHR = (at: number): void => {
    putWord(at, 1000623001);
  };

  const preparePhysicalDeviceProperties2 = (at: number): void => {
    putWord(at, 1000059001);
  };

  const prepareQueueFamilyOptimalImageTransferGranularityPropertiesKHR = (at: number): void => {
    putWord(at, 1000657001);
  };

  const prepareQueueFamilyOwnershipTransferPropertiesKHR = (at: number): void => {
    putWord(at, 1000584002);
  };

  const prepareSharedPresentSurfaceCapabilities2KHR = (at: number): void => {
    putWord(at, 1000668006);
  };

  const putAccelerationStructureGeometryMicromapDataKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'AccelerationStructureGeometryMicromapDataKHR', 'next usageCounts ppUsageCounts data triangleArray triangleArrayStride');
      const {
        next, usageCounts, ppUsageCounts, data, triangleArray, triangleArrayStride,
      } = input as runtime.Members;
      putWord(at, 1000623002);
      if (data !== undefined) putU64(at + 40, data, 'data');
      if (triangleArray !== undefined) putU64(at + 48, triangleArray, 'triangleArray');
      if (triangleArrayStride !== undefined) putU64(at + 56, triangleArrayStride, 'triangleArrayStride');
      if (next !== undefined && next !== null) putChain(at, next, 'AccelerationStructureGeometryMicromapDataKHR');
      let usageCountsCountTotal = -1;
      if (usageCounts !== undefined && usageCounts !== null) usageCountsCountTotal = agreeIfAny(usageCountsCountTotal, putMicromapUsageKHRArray(at + 24, usageCounts, 'usageCounts'), 'usageCounts', 'usageCountsCount');
      if (ppUsageCounts !== undefined && ppUsageCounts !== null) usageCountsCountTotal = agreeIfAny(usageCountsCountTotal, putMicromapUsageKHRPointerArray(at + 32, ppUsageCounts, 'ppUsageCounts'), 'ppUsageCounts', 'usageCountsCount');
      if (usageCountsCountTotal > 0) putWord(at + 16, usageCountsCountTotal);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putAccelerationStructureKHR = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 33) putState(at, state);
    else putHandle(at, input, where, AccelerationStructureKHR);
  };

  const putAccelerationStructureKHROrNull = (at: number, input: unknown, where: runtime.Key): void => {
    if (input !== null) putAccelerationStructureKHR(at, input, where);
  };

  const putAccelerationStructureKHROrNullArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 8, where);
    try {
      for (let i = 0; i < count; i++) putAccelerationStructureKHROrNull(first + i * 8, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putAccelerationStructureTrianglesOpacityMicromapKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'AccelerationStructureTrianglesOpacityMicromapKHR', 'next indexType indexBuffer indexStride baseTriangle micromap');
      const { next, indexType, indexBuffer, indexStride, baseTriangle, micromap } = input as runtime.Members;
      putWord(at, 1000623003);
      if (indexType !== undefined) putIndexType(at + 16, indexType, 'indexType');
      if (indexBuffer !== undefined) putU64(at + 24, indexBuffer, 'indexBuffer');
      if (indexStride !== undefined) putU64(at + 32, indexStride, 'indexStride');
      if (baseTriangle !== undefined) putU32(at + 40, baseTriangle, 'baseTriangle');
      if (micromap !== undefined && micromap !== null) putAccelerationStructureKHR(at + 48, micromap, 'micromap');
      if (next !== undefined && next !== null) putChain(at, next, 'AccelerationStructureTrianglesOpacityMicromapKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putAccessFlags2 = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 9: found = input === 'host-read' ? 13 : -1; break;
        case 10: found = input === 'index-read' ? 1 : input === 'host-write' ? 14 : -1; break;
        case 11: found = input === 'shader-read' ? 5 : input === 'memory-read' ? 15 : -1; break;
        case 12: found = input === 'uniform-read' ? 3 : input === 'shader-write' ? 6 :
          input === 'memory-write' ? 16 : -1; break;
        case 13: found = input === 'transfer-read' ? 11 : -1; break;
        case 14: found = input === 'transfer-write' ? 12 : -1; break;
        case 17: found = input === 'micromap-read-ext' ? 44 : -1; break;
        case 18: found = input === 'micromap-write-ext' ? 45 : -1; break;
        case 19: found = input === 'shader-sampled-read' ? 32 : input === 'shader-storage-read' ? 33 :
          input === 'data-graph-read-arm' ? 47 : -1; break;
        case 20: found = input === 'shader-storage-write' ? 34 : input === 'optical-flow-read-nv' ? 42 :
          input === 'data-graph-write-arm' ? 48 : -1; break;
        case 21: found = input === 'indirect-command-read' ? 0 : input === 'vertex-attribute-read' ? 2 :
          input === 'input-attachment-read' ? 4 : input === 'color-attachment-read' ? 7 :
          input === 'video-decode-read-khr' ? 35 : input === 'sampler-heap-read-ext' ? 57 :
          input === 'video-encode-read-khr' ? 37 : input === 'optical-flow-write-nv' ? 43 :
          -1; break;
        case 22: found = input === 'color-attachment-write' ? 8 : input === 'video-decode-write-khr' ? 36 :
          input === 'resource-heap-read-ext' ? 58 : input === 'video-encode-write-khr' ? 38 :
          -1; break;
        case 26: found = input === 'descriptor-buffer-read-ext' ? 41 : -1; break;
        case 27: found = input === 'command-preprocess-read-ext' ? 17 :
          input === 'invocation-mask-read-huawei' ? 39 : -1; break;
        case 28: found = input === 'transform-feedback-write-ext' ? 25 :
          input === 'command-preprocess-write-ext' ? 18 : -1; break;
        case 29: found = input === 'depth-stencil-attachment-read' ? 9 :
          input === 'fragment-density-map-read-ext' ? 24 :
          input === 'shader-binding-table-read-khr' ? 40 :
          input === 'memory-decompression-read-ext' ? 55 : -1; break;
        case 30: found = input === 'depth-stencil-attachment-write' ? 10 :
          input === 'conditional-rendering-read-ext' ? 20 :
          input === 'memory-decompression-write-ext' ? 56 : -1; break;
        case 31: found = input === 'acceleration-structure-read-khr' ? 21 : -1; break;
        case 32: found = input === 'shader-tile-attachment-read-qcom' ? 51 :
          input === 'acceleration-structure-write-khr' ? 22 : -1; break;
        case 33: found = input === 'shader-tile-attachment-write-qcom' ? 52 : -1; break;
        case 35: found = input === 'transform-feedback-counter-read-ext' ? 26 : -1; break;
        case 36: found = input === 'transform-feedback-counter-write-ext' ? 27 : -1; break;
        case 37: found = input === 'color-attachment-read-noncoherent-ext' ? 19 : -1; break;
        case 41: found = input === 'fragment-shading-rate-attachment-read-khr' ? 23 : -1; break;
      }
    }
    if (found >= 0) stream.i32[(at >> 2) + (found >> 5)] |= 1 << found;
    else if (Array.isArray(input)) addEach(at, input, where, putAccessFlags2);
    else addFlag(at, input, where, AccessFlagBits2, true);
  };

  const putAddressCommandFlagsKHR = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'protected' ? 1 : input === 'fully-bound' ? 2 :
        input === 'storage-buffer-usage' ? 4 : input === 'unknown-storage-buffer-usage' ? 8 :
        input === 'transform-feedback-buffer-usage' ? 16 :
        input === 'unknown-transform-feedback-buffer-usage' ? 32 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putAddressCommandFlagsKHR);
    else addFlag(at, input, where, AddressCommandFlagBitsKHR, false);
  };

  const putAttachmentReference2 = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'AttachmentReference2', 'next attachment layout aspectMask');
      const { next, attachment, layout, aspectMask } = input as runtime.Members;
      putWord(at, 1000109001);
      if (typeof attachment === 'number' && (attachment & 0x7fffffff) === attachment) stream.i32[(at >> 2) + 4] = attachment;
      else if (attachment !== undefined) putU32(at + 16, attachment, 'attachment');
      if (layout !== undefined) putImageLayout(at + 20, layout, 'layout');
      if (aspectMask !== undefined) putImageAspectFlags(at + 24, aspectMask, 'aspectMask');
      if (next !== undefined && next !== null) putChain(at, next, 'AttachmentReference2');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putD3D12FenceSubmitInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'D3D12FenceSubmitInfoKHR', 'next waitSemaphoreValues signalSemaphoreValues');
      const { next, waitSemaphoreValues, signalSemaphoreValues } = input as runtime.Members;
      putWord(at, 1000078002);
      if (next !== undefined && next !== null) putChain(at, next, 'D3D12FenceSubmitInfoKHR');
      if (waitSemaphoreValues !== undefined && waitSemaphoreValues !== null) putWord(at + 16, putU64Array(at + 24, waitSemaphoreValues, 'waitSemaphoreValues'));
      if (signalSemaphoreValues !== undefined && signalSemaphoreValues !== null) putWord(at + 32, putU64Array(at + 40, signalSemaphoreValues, 'signalSemaphoreValues'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDeviceAddressRangeKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DeviceAddressRangeKHR', 'address size');
      const { address, size } = input as runtime.Members;
      if (typeof address === 'number' && (address & 0x7fffffff) === address) stream.i32[at >> 2] = address;
      else if (address !== undefined) putU64(at, address, 'address');
      if (typeof size === 'number' && (size & 0x7fffffff) === size) stream.i32[(at >> 2) + 2] = size;
      else if (size !== undefined) putU64(at + 8, size, 'size');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDisplayPresentInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DisplayPresentInfoKHR', 'next srcRect dstRect persistent');
      const { next, srcRect, dstRect, persistent } = input as runtime.Members;
      putWord(at, 1000003000);
      if (srcRect !== undefined) putRect2D(at + 16, srcRect, 'srcRect');
      if (dstRect !== undefined) putRect2D(at + 32, dstRect, 'dstRect');
      if (persistent !== undefined) putBool(at + 48, persistent, 'persistent');
      if (next !== undefined && next !== null) putChain(at, next, 'DisplayPresentInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putExportFenceWin32HandleInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ExportFenceWin32HandleInfoKHR', 'next attributes dwAccess name');
      const { next, attributes, dwAccess, name } = input as runtime.Members;
      putWord(at, 1000114001);
      if (attributes !== undefined && attributes !== null) putMemory(at + 16, attributes, 'attributes');
      if (dwAccess !== undefined) putU32(at + 24, dwAccess, 'dwAccess');
      if (name !== undefined) putU64(at + 32, name, 'name');
      if (next !== undefined && next !== null) putChain(at, next, 'ExportFenceWin32HandleInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putExportMemoryWin32HandleInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ExportMemoryWin32HandleInfoKHR', 'next attributes dwAccess name');
      const { next, attributes, dwAccess, name } = input as runtime.Members;
      putWord(at, 1000073001);
      if (attributes !== undefined && attributes !== null) putMemory(at + 16, attributes, 'attributes');
      if (dwAccess !== undefined) putU32(at + 24, dwAccess, 'dwAccess');
      if (name !== undefined) putU64(at + 32, name, 'name');
      if (next !== undefined && next !== null) putChain(at, next, 'ExportMemoryWin32HandleInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putExportSemaphoreWin32HandleInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ExportSemaphoreWin32HandleInfoKHR', 'next attributes dwAccess name');
      const { next, attributes, dwAccess, name } = input as runtime.Members;
      putWord(at, 1000078001);
      if (attributes !== undefined && attributes !== null) putMemory(at + 16, attributes, 'attributes');
      if (dwAccess !== undefined) putU32(at + 24, dwAccess, 'dwAccess');
      if (name !== undefined) putU64(at + 32, name, 'name');
      if (next !== undefined && next !== null) putChain(at, next, 'ExportSemaphoreWin32HandleInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putExtent2D = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'Extent2D', 'width height');
      const { width, height } = input as runtime.Members;
      if (typeof width === 'number' && (width & 0x7fffffff) === width) stream.i32[at >> 2] = width;
      else if (width !== undefined) putU32(at, width, 'width');
      if (typeof height === 'number' && (height & 0x7fffffff) === height) stream.i32[(at >> 2) + 1] = height;
      else if (height !== undefined) putU32(at + 4, height, 'height');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putExternalMemoryHandleTypeFlagBits = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 9: found = input === 'opaque-fd' ? 1 : -1; break;
        case 10: found = input === 'd3d12-heap' ? 32 : -1; break;
        case 11: found = input === 'dma-buf-ext' ? 512 : input === 'mtlheap-ext' ? 262144 : -1; break;
        case 12: found = input === 'opaque-win32' ? 2 : -1; break;
        case 13: found = input === 'd3d11-texture' ? 8 : input === 'mtlbuffer-ext' ? 65536 : -1; break;
        case 14: found = input === 'd3d12-resource' ? 64 : input === 'mtltexture-ext' ? 131072 : -1; break;
        case 15: found = input === 'rdma-address-nv' ? 4096 : -1; break;
        case 16: found = input === 'opaque-win32-kmt' ? 4 : -1; break;
        case 17: found = input === 'd3d11-texture-kmt' ? 16 : input === 'screen-buffer-qnx' ? 16384 : -1; break;
        case 18: found = input === 'zircon-vmo-fuchsia' ? 2048 : -1; break;
        case 19: found = input === 'host-allocation-ext' ? 128 : -1; break;
        case 21: found = input === 'oh-native-buffer-ohos' ? 32768 : -1; break;
        case 30: found = input === 'host-mapped-foreign-memory-ext' ? 256 : -1; break;
        case 31: found = input === 'android-hardware-buffer-android' ? 1024 : -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else addFlag(at, input, where, ExternalMemoryHandleTypeFlagBits, false);
  };

  const putFragmentShadingRateAttachmentInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'FragmentShadingRateAttachmentInfoKHR', 'next fragmentShadingRateAttachment shadingRateAttachmentTexelSize');
      const { next, fragmentShadingRateAttachment, shadingRateAttachmentTexelSize } = input as runtime.Members;
      putWord(at, 1000226000);
      if (fragmentShadingRateAttachment !== undefined && fragmentShadingRateAttachment !== null) putAttachmentReference2(allocate(at + 16, 32), fragmentShadingRateAttachment, 'fragmentShadingRateAttachment');
      if (shadingRateAttachmentTexelSize !== undefined) putExtent2D(at + 24, shadingRateAttachmentTexelSize, 'shadingRateAttachmentTexelSize');
      if (next !== undefined && next !== null) putChain(at, next, 'FragmentShadingRateAttachmentInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putFragmentShadingRateCombinerOpKHR = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'keep' ? 0 : input === 'replace' ? 1 : input === 'min' ? 2 :
        input === 'max' ? 3 : input === 'mul' ? 4 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, FragmentShadingRateCombinerOpKHR);
  };

  const putFragmentShadingRateCombinerOpKHRTimes2 = (at: number, input: unknown, where: runtime.Key): void => {
    checkLength(Array.isArray(input) ? input.length : lengthOf(input, where), 2, where);
    try {
      for (let i = 0; i < 2; i++) putFragmentShadingRateCombinerOpKHR(at + i * 4, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putImageAspectFlags = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 4: found = input === 'none' ? 0 : -1; break;
        case 5: found = input === 'color' ? 1 : input === 'depth' ? 2 : -1; break;
        case 7: found = input === 'stencil' ? 4 : input === 'plane-0' ? 16 : input === 'plane-1' ? 32 :
          input === 'plane-2' ? 64 : -1; break;
        case 8: found = input === 'metadata' ? 8 : -1; break;
        case 18: found = input === 'memory-plane-0-ext' ? 128 : input === 'memory-plane-1-ext' ? 256 :
          input === 'memory-plane-2-ext' ? 512 : input === 'memory-plane-3-ext' ? 1024 : -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putImageAspectFlags);
    else addFlag(at, input, where, ImageAspectFlagBits, false);
  };

  const putImageCreateFlags2CreateInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ImageCreateFlags2CreateInfoKHR', 'next flags');
      const { next, flags } = input as runtime.Members;
      putWord(at, 1000668001);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ImageCreateFlagBits2KHR, true);
      if (next !== undefined && next !== null) putChain(at, next, 'ImageCreateFlags2CreateInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putImageLayout = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 7: found = input === 'general' ? 1 : -1; break;
        case 9: found = input === 'undefined' ? 0 : -1; break;
        case 14: found = input === 'preinitialized' ? 8 : -1; break;
        case 15: found = input === 'present-src-khr' ? 1000001002 : -1; break;
        case 17: found = input === 'read-only-optimal' ? 1000314000 : -1; break;
        case 18: found = input === 'attachment-optimal' ? 1000314001 :
          input === 'shared-present-khr' ? 1000111000 : -1; break;
        case 19: found = input === 'tensor-aliasing-arm' ? 1000460000 : -1; break;
        case 20: found = input === 'transfer-src-optimal' ? 6 : input === 'transfer-dst-optimal' ? 7 :
          input === 'rendering-local-read' ? 1000232000 :
          input === 'video-decode-dst-khr' ? 1000024000 :
          input === 'video-decode-src-khr' ? 1000024001 :
          input === 'video-decode-dpb-khr' ? 1000024002 :
          input === 'video-encode-dst-khr' ? 1000299000 :
          input === 'video-encode-src-khr' ? 1000299001 :
          input === 'video-encode-dpb-khr' ? 1000299002 :
          input === 'zero-initialized-ext' ? 1000620000 : -1; break;
        case 23: found = input === 'depth-read-only-optimal' ? 1000241001 : -1; break;
        case 24: found = input === 'color-attachment-optimal' ? 2 : input === 'shader-read-only-optimal' ? 5 :
          input === 'depth-attachment-optimal' ? 1000241000 : -1; break;
        case 25: found = input === 'stencil-read-only-optimal' ? 1000241003 : -1; break;
        case 26: found = input === 'stencil-attachment-optimal' ? 1000241002 : -1; break;
        case 31: found = input === 'depth-stencil-read-only-optimal' ? 4 : -1; break;
        case 32: found = input === 'depth-stencil-attachment-optimal' ? 3 :
          input === 'fragment-density-map-optimal-ext' ? 1000218000 : -1; break;
        case 33: found = input === 'video-encode-quantization-map-khr' ? 1000553000 : -1; break;
        case 36: found = input === 'attachment-feedback-loop-optimal-ext' ? 1000339000 : -1; break;
        case 42: found = input === 'depth-read-only-stencil-attachment-optimal' ? 1000117000 :
          input === 'depth-attachment-stencil-read-only-optimal' ? 1000117001 : -1; break;
        case 44: found = input === 'fragment-shading-rate-attachment-optimal-khr' ? 1000164003 : -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, ImageLayout);
  };

  const putImageStencilUsage2CreateInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ImageStencilUsage2CreateInfoKHR', 'next stencilUsage');
      const { next, stencilUsage } = input as runtime.Members;
      putWord(at, 1000668005);
      if (stencilUsage !== undefined) putFlags(at + 16, stencilUsage, 'stencilUsage', ImageUsageFlagBits2KHR, true);
      if (next !== undefined && next !== null) putChain(at, next, 'ImageStencilUsage2CreateInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putImageUsageFlags2CreateInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ImageUsageFlags2CreateInfoKHR', 'next usage');
      const { next, usage } = input as runtime.Members;
      putWord(at, 1000668002);
      if (usage !== undefined) putFlags(at + 16, usage, 'usage', ImageUsageFlagBits2KHR, true);
      if (next !== undefined && next !== null) putChain(at, next, 'ImageUsageFlags2CreateInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putImageView = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 11) putState(at, state);
    else putHandle(at, input, where, ImageView);
  };

  const putImageViewUsage2CreateInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ImageViewUsage2CreateInfoKHR', 'next usage');
      const { next, usage } = input as runtime.Members;
      putWord(at, 1000668003);
      if (usage !== undefined) putFlags(at + 16, usage, 'usage', ImageUsageFlagBits2KHR, true);
      if (next !== undefined && next !== null) putChain(at, next, 'ImageViewUsage2CreateInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putImportMemoryFdInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ImportMemoryFdInfoKHR', 'next handleType fd');
      const { next, handleType, fd } = input as runtime.Members;
      putWord(at, 1000074000);
      if (handleType !== undefined) putExternalMemoryHandleTypeFlagBits(at + 16, handleType, 'handleType');
      if (fd !== undefined) putI32(at + 20, fd, 'fd');
      if (next !== undefined && next !== null) putChain(at, next, 'ImportMemoryFdInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putImportMemoryWin32HandleInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ImportMemoryWin32HandleInfoKHR', 'next handleType handle name');
      const { next, handleType, handle, name } = input as runtime.Members;
      putWord(at, 1000073000);
      if (handleType !== undefined) putExternalMemoryHandleTypeFlagBits(at + 16, handleType, 'handleType');
      if (handle !== undefined) putU64(at + 24, handle, 'handle');
      if (name !== undefined) putU64(at + 32, name, 'name');
      if (next !== undefined && next !== null) putChain(at, next, 'ImportMemoryWin32HandleInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putIndexType = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'uint16' ? 0 : input === 'uint32' ? 1 : input === 'uint8' ? 1000265000 :
        input === 'none-khr' ? 1000165000 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, IndexType);
  };

  const putMemoryBarrierAccessFlags3KHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'MemoryBarrierAccessFlags3KHR', 'next srcAccessMask3 dstAccessMask3');
      const { next, srcAccessMask3, dstAccessMask3 } = input as runtime.Members;
      putWord(at, 1000574002);
      if (srcAccessMask3 !== undefined) putFlags(at + 16, srcAccessMask3, 'srcAccessMask3', AccessFlagBits3KHR, true);
      if (dstAccessMask3 !== undefined) putFlags(at + 24, dstAccessMask3, 'dstAccessMask3', AccessFlagBits3KHR, true);
      if (next !== undefined && next !== null) putChain(at, next, 'MemoryBarrierAccessFlags3KHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putMemoryRangeBarrierKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'MemoryRangeBarrierKHR', 'next srcStageMask srcAccessMask dstStageMask dstAccessMask srcQueueFamilyIndex dstQueueFamilyIndex addressRange addressFlags');
      const {
        next, srcStageMask, srcAccessMask, dstStageMask, dstAccessMask, srcQueueFamilyIndex,
        dstQueueFamilyIndex, addressRange, addressFlags,
      } = input as runtime.Members;
      putWord(at, 1000318005);
      if (srcStageMask !== undefined) putPipelineStageFlags2(at + 16, srcStageMask, 'srcStageMask');
      if (srcAccessMask !== undefined) putAccessFlags2(at + 24, srcAccessMask, 'srcAccessMask');
      if (dstStageMask !== undefined) putPipelineStageFlags2(at + 32, dstStageMask, 'dstStageMask');
      if (dstAccessMask !== undefined) putAccessFlags2(at + 40, dstAccessMask, 'dstAccessMask');
      if (srcQueueFamilyIndex !== undefined) putU32(at + 48, srcQueueFamilyIndex, 'srcQueueFamilyIndex');
      if (dstQueueFamilyIndex !== undefined) putU32(at + 52, dstQueueFamilyIndex, 'dstQueueFamilyIndex');
      if (addressRange !== undefined) putDeviceAddressRangeKHR(at + 56, addressRange, 'addressRange');
      if (addressFlags !== undefined) putAddressCommandFlagsKHR(at + 72, addressFlags, 'addressFlags');
      if (next !== undefined && next !== null) putChain(at, next, 'MemoryRangeBarrierKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putMemoryRangeBarrierKHRArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 80, where);
    try {
      for (let i = 0; i < count; i++) putMemoryRangeBarrierKHR(first + i * 80, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putMemoryRangeBarriersInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'MemoryRangeBarriersInfoKHR', 'next memoryRangeBarriers');
      const { next, memoryRangeBarriers } = input as runtime.Members;
      putWord(at, 1000318004);
      if (next !== undefined && next !== null) putChain(at, next, 'MemoryRangeBarriersInfoKHR');
      if (memoryRangeBarriers !== undefined && memoryRangeBarriers !== null) putWord(at + 16, putMemoryRangeBarrierKHRArray(at + 24, memoryRangeBarriers, 'memoryRangeBarriers'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putMicromapUsageKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'MicromapUsageKHR', 'count subdivisionLevel format');
      const { count, subdivisionLevel, format } = input as runtime.Members;
      if (count !== undefined) putU32(at, count, 'count');
      if (subdivisionLevel !== undefined) putU32(at + 4, subdivisionLevel, 'subdivisionLevel');
      if (format !== undefined) putEnum(at + 8, format, 'format', OpacityMicromapFormatKHR);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putMicromapUsageKHRArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 12, where);
    try {
      for (let i = 0; i < count; i++) putMicromapUsageKHR(first + i * 12, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putMicromapUsageKHRPointer = (at: number, input: unknown, where: runtime.Key): void => {
    putMicromapUsageKHR(allocate(at, 12), input, where);
  };

  const putMicromapUsageKHRPointerArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 8, where);
    try {
      for (let i = 0; i < count; i++) putMicromapUsageKHRPointer(first + i * 8, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putOffset2D = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'Offset2D', 'x y');
      const { x, y } = input as runtime.Members;
      if (typeof x === 'number' && (x | 0) === x) stream.i32[at >> 2] = x;
      else if (x !== undefined) putI32(at, x, 'x');
      if (typeof y === 'number' && (y | 0) === y) stream.i32[(at >> 2) + 1] = y;
      else if (y !== undefined) putI32(at + 4, y, 'y');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceAccelerationStructureFeaturesKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceAccelerationStructureFeaturesKHR', 'next accelerationStructure accelerationStructureCaptureReplay accelerationStructureIndirectBuild accelerationStructureHostCommands descriptorBindingAccelerationStructureUpdateAfterBind');
      const {
        next, accelerationStructure, accelerationStructureCaptureReplay, accelerationStructureIndirectBuild,
        accelerationStructureHostCommands, descriptorBindingAccelerationStructureUpdateAfterBind,
      } = input as runtime.Members;
      putWord(at, 1000150013);
      if (accelerationStructure !== undefined) putBool(at + 16, accelerationStructure, 'accelerationStructure');
      if (accelerationStructureCaptureReplay !== undefined) putBool(at + 20, accelerationStructureCaptureReplay, 'accelerationStructureCaptureReplay');
      if (accelerationStructureIndirectBuild !== undefined) putBool(at + 24, accelerationStructureIndirectBuild, 'accelerationStructureIndirectBuild');
      if (accelerationStructureHostCommands !== undefined) putBool(at + 28, accelerationStructureHostCommands, 'accelerationStructureHostCommands');
      if (descriptorBindingAccelerationStructureUpdateAfterBind !== undefined) putBool(at + 32, descriptorBindingAccelerationStructureUpdateAfterBind, 'descriptorBindingAccelerationStructureUpdateAfterBind');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceAccelerationStructureFeaturesKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceComputeShaderDerivativesFeaturesKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceComputeShaderDerivativesFeaturesKHR', 'next computeDerivativeGroupQuads computeDerivativeGroupLinear');
      const { next, computeDerivativeGroupQuads, computeDerivativeGroupLinear } = input as runtime.Members;
      putWord(at, 1000201000);
      if (computeDerivativeGroupQuads !== undefined) putBool(at + 16, computeDerivativeGroupQuads, 'computeDerivativeGroupQuads');
      if (computeDerivativeGroupLinear !== undefined) putBool(at + 20, computeDerivativeGroupLinear, 'computeDerivativeGroupLinear');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceComputeShaderDerivativesFeaturesKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceCooperativeMatrixFeaturesKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceCooperativeMatrixFeaturesKHR', 'next cooperativeMatrix cooperativeMatrixRobustBufferAccess');
      const { next, cooperativeMatrix, cooperativeMatrixRobustBufferAccess } = input as runtime.Members;
      putWord(at, 1000506000);
      if (cooperativeMatrix !== undefined) putBool(at + 16, cooperativeMatrix, 'cooperativeMatrix');
      if (cooperativeMatrixRobustBufferAccess !== undefined) putBool(at + 20, cooperativeMatrixRobustBufferAccess, 'cooperativeMatrixRobustBufferAccess');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceCooperativeMatrixFeaturesKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceCopyMemoryIndirectFeaturesKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceCopyMemoryIndirectFeaturesKHR', 'next indirectMemoryCopy indirectMemoryToImageCopy');
      const { next, indirectMemoryCopy, indirectMemoryToImageCopy } = input as runtime.Members;
      putWord(at, 1000549000);
      if (indirectMemoryCopy !== undefined) putBool(at + 16, indirectMemoryCopy, 'indirectMemoryCopy');
      if (indirectMemoryToImageCopy !== undefined) putBool(at + 20, indirectMemoryToImageCopy, 'indirectMemoryToImageCopy');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceCopyMemoryIndirectFeaturesKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceDepthClampZeroOneFeaturesKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceDepthClampZeroOneFeaturesKHR', 'next depthClampZeroOne');
      const { next, depthClampZeroOne } = input as runtime.Members;
      putWord(at, 1000421000);
      if (depthClampZeroOne !== undefined) putBool(at + 16, depthClampZeroOne, 'depthClampZeroOne');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceDepthClampZeroOneFeaturesKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceDeviceAddressCommandsFeaturesKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceDeviceAddressCommandsFeaturesKHR', 'next deviceAddressCommands');
      const { next, deviceAddressCommands } = input as runtime.Members;
      putWord(at, 1000318006);
      if (deviceAddressCommands !== undefined) putBool(at + 16, deviceAddressCommands, 'deviceAddressCommands');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceDeviceAddressCommandsFeaturesKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceExtendedFlagsFeaturesKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceExtendedFlagsFeaturesKHR', 'next extendedFlags');
      const { next, extendedFlags } = input as runtime.Members;
      putWord(at, 1000668004);
      if (extendedFlags !== undefined) putBool(at + 16, extendedFlags, 'extendedFlags');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceExtendedFlagsFeaturesKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceFaultFeaturesKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceFaultFeaturesKHR', 'next deviceFault deviceFaultVendorBinary deviceFaultReportMasked deviceFaultDeviceLostOnMasked');
      const {
        next, deviceFault, deviceFaultVendorBinary, deviceFaultReportMasked, deviceFaultDeviceLostOnMasked,
      } = input as runtime.Members;
      putWord(at, 1000573000);
      if (deviceFault !== undefined) putBool(at + 16, deviceFault, 'deviceFault');
      if (deviceFaultVendorBinary !== undefined) putBool(at + 20, deviceFaultVendorBinary, 'deviceFaultVendorBinary');
      if (deviceFaultReportMasked !== undefined) putBool(at + 24, deviceFaultReportMasked, 'deviceFaultReportMasked');
      if (deviceFaultDeviceLostOnMasked !== undefined) putBool(at + 28, deviceFaultDeviceLostOnMasked, 'deviceFaultDeviceLostOnMasked');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceFaultFeaturesKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceFragmentShaderBarycentricFeaturesKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceFragmentShaderBarycentricFeaturesKHR', 'next fragmentShaderBarycentric');
      const { next, fragmentShaderBarycentric } = input as runtime.Members;
      putWord(at, 1000203000);
      if (fragmentShaderBarycentric !== undefined) putBool(at + 16, fragmentShaderBarycentric, 'fragmentShaderBarycentric');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceFragmentShaderBarycentricFeaturesKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceFragmentShadingRateFeaturesKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceFragmentShadingRateFeaturesKHR', 'next pipelineFragmentShadingRate primitiveFragmentShadingRate attachmentFragmentShadingRate');
      const {
        next, pipelineFragmentShadingRate, primitiveFragmentShadingRate, attachmentFragmentShadingRate,
      } = input as runtime.Members;
      putWord(at, 1000226003);
      if (pipelineFragmentShadingRate !== undefined) putBool(at + 16, pipelineFragmentShadingRate, 'pipelineFragmentShadingRate');
      if (primitiveFragmentShadingRate !== undefined) putBool(at + 20, primitiveFragmentShadingRate, 'primitiveFragmentShadingRate');
      if (attachmentFragmentShadingRate !== undefined) putBool(at + 24, attachmentFragmentShadingRate, 'attachmentFragmentShadingRate');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceFragmentShadingRateFeaturesKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceInternallySynchronizedQueuesFeaturesKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceInternallySynchronizedQueuesFeaturesKHR', 'next internallySynchronizedQueues');
      const { next, internallySynchronizedQueues } = input as runtime.Members;
      putWord(at, 1000504000);
      if (internallySynchronizedQueues !== undefined) putBool(at + 16, internallySynchronizedQueues, 'internallySynchronizedQueues');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceInternallySynchronizedQueuesFeaturesKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceMaintenance10FeaturesKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceMaintenance10FeaturesKHR', 'next maintenance10');
      const { next, maintenance10 } = input as runtime.Members;
      putWord(at, 1000630000);
      if (maintenance10 !== undefined) putBool(at + 16, maintenance10, 'maintenance10');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceMaintenance10FeaturesKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceMaintenance11FeaturesKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceMaintenance11FeaturesKHR', 'next maintenance11');
      const { next, maintenance11 } = input as runtime.Members;
      putWord(at, 1000657000);
      if (maintenance11 !== undefined) putBool(at + 16, maintenance11, 'maintenance11');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceMaintenance11FeaturesKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceMaintenance7FeaturesKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceMaintenance7FeaturesKHR', 'next maintenance7');
      const { next, maintenance7 } = input as runtime.Members;
      putWord(at, 1000562000);
      if (maintenance7 !== undefined) putBool(at + 16, maintenance7, 'maintenance7');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceMaintenance7FeaturesKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceMaintenance8FeaturesKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceMaintenance8FeaturesKHR', 'next maintenance8');
      const { next, maintenance8 } = input as runtime.Members;
      putWord(at, 1000574000);
      if (maintenance8 !== undefined) putBool(at + 16, maintenance8, 'maintenance8');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceMaintenance8FeaturesKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceMaintenance9FeaturesKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceMaintenance9FeaturesKHR', 'next maintenance9');
      const { next, maintenance9 } = input as runtime.Members;
      putWord(at, 1000584000);
      if (maintenance9 !== undefined) putBool(at + 16, maintenance9, 'maintenance9');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceMaintenance9FeaturesKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceOpacityMicromapFeaturesKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceOpacityMicromapFeaturesKHR', 'next micromap');
      const { next, micromap } = input as runtime.Members;
      putWord(at, 1000623000);
      if (micromap !== undefined) putBool(at + 16, micromap, 'micromap');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceOpacityMicromapFeaturesKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPipelineFragmentShadingRateStateCreateInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PipelineFragmentShadingRateStateCreateInfoKHR', 'next fragmentSize combinerOps');
      const { next, fragmentSize, combinerOps } = input as runtime.Members;
      putWord(at, 1000226001);
      if (fragmentSize !== undefined) putExtent2D(at + 16, fragmentSize, 'fragmentSize');
      if (combinerOps !== undefined) putFragmentShadingRateCombinerOpKHRTimes2(at + 24, combinerOps, 'combinerOps');
      if (next !== undefined && next !== null) putChain(at, next, 'PipelineFragmentShadingRateStateCreateInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPipelineStageFlags2 = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 4: found = input === 'host' ? 14 : input === 'copy' ? 32 : input === 'blit' ? 34 : -1; break;
        case 5: found = input === 'clear' ? 35 : -1; break;
        case 7: found = input === 'resolve' ? 33 : -1; break;
        case 11: found = input === 'top-of-pipe' ? 0 : input === 'index-input' ? 36 : -1; break;
        case 12: found = input === 'vertex-input' ? 2 : input === 'all-transfer' ? 12 :
          input === 'all-graphics' ? 15 : input === 'all-commands' ? 16 : -1; break;
        case 13: found = input === 'draw-indirect' ? 1 : input === 'vertex-shader' ? 3 : -1; break;
        case 14: found = input === 'compute-shader' ? 11 : input === 'bottom-of-pipe' ? 13 :
          input === 'data-graph-arm' ? 42 : -1; break;
        case 15: found = input === 'geometry-shader' ? 6 : input === 'fragment-shader' ? 7 :
          input === 'task-shader-ext' ? 19 : input === 'mesh-shader-ext' ? 20 :
          input === 'optical-flow-nv' ? 29 : -1; break;
        case 16: found = input === 'video-decode-khr' ? 26 : input === 'video-encode-khr' ? 27 : -1; break;
        case 17: found = input === 'copy-indirect-khr' ? 46 : -1; break;
        case 18: found = input === 'micromap-build-ext' ? 30 : -1; break;
        case 19: found = input === 'late-fragment-tests' ? 9 : -1; break;
        case 20: found = input === 'early-fragment-tests' ? 8 : -1; break;
        case 21: found = input === 'subpass-shader-huawei' ? 39 : -1; break;
        case 22: found = input === 'vertex-attribute-input' ? 37 : input === 'transform-feedback-ext' ? 24 :
          input === 'command-preprocess-ext' ? 17 : input === 'ray-tracing-shader-khr' ? 21 :
          input === 'invocation-mask-huawei' ? 40 : -1; break;
        case 23: found = input === 'color-attachment-output' ? 10 : -1; break;
        case 24: found = input === 'memory-decompression-ext' ? 45 : -1; break;
        case 25: found = input === 'pre-rasterization-shaders' ? 38 : input === 'conditional-rendering-ext' ? 18 :
          -1; break;
        case 27: found = input === 'tessellation-control-shader' ? 4 : -1; break;
        case 28: found = input === 'fragment-density-process-ext' ? 23 : -1; break;
        case 29: found = input === 'cluster-culling-shader-huawei' ? 41 : -1; break;
        case 30: found = input === 'tessellation-evaluation-shader' ? 5 : -1; break;
        case 31: found = input === 'acceleration-structure-copy-khr' ? 28 : -1; break;
        case 32: found = input === 'acceleration-structure-build-khr' ? 25 : -1; break;
        case 36: found = input === 'fragment-shading-rate-attachment-khr' ? 22 :
          input === 'convert-cooperative-vector-matrix-nv' ? 44 : -1; break;
      }
    }
    if (found >= 0) stream.i32[(at >> 2) + (found >> 5)] |= 1 << found;
    else if (Array.isArray(input)) addEach(at, input, where, putPipelineStageFlags2);
    else addFlag(at, input, where, PipelineStageFlagBits2, true);
  };

  const putPresentRegionKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PresentRegionKHR', 'rectangles');
      const { rectangles } = input as runtime.Members;
      if (rectangles !== undefined && rectangles !== null) putWord(at, putRectLayerKHRArray(at + 8, rectangles, 'rectangles'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPresentRegionKHRArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 16, where);
    try {
      for (let i = 0; i < count; i++) putPresentRegionKHR(first + i * 16, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putPresentRegionsKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PresentRegionsKHR', 'next swapchainCount regions');
      const { next, swapchainCount, regions } = input as runtime.Members;
      putWord(at, 1000084000);
      if (next !== undefined && next !== null) putChain(at, next, 'PresentRegionsKHR');
      let swapchainCountTotal = swapchainCount === undefined ? -1 : givenCount(swapchainCount, 'swapchainCount');
      if (regions !== undefined && regions !== null) swapchainCountTotal = agreeIfAny(swapchainCountTotal, putPresentRegionKHRArray(at + 24, regions, 'regions'), 'regions', 'swapchainCount');
      if (swapchainCountTotal > 0) putWord(at + 16, swapchainCountTotal);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putRect2D = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'Rect2D', 'offset extent');
      const { offset, extent } = input as runtime.Members;
      if (offset !== undefined) putOffset2D(at, offset, 'offset');
      if (extent !== undefined) putExtent2D(at + 8, extent, 'extent');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putRectLayerKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'RectLayerKHR', 'offset extent layer');
      const { offset, extent, layer } = input as runtime.Members;
      if (offset !== undefined) putOffset2D(at, offset, 'offset');
      if (extent !== undefined) putExtent2D(at + 8, extent, 'extent');
      if (layer !== undefined) putU32(at + 16, layer, 'layer');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putRectLayerKHRArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 20, where);
    try {
      for (let i = 0; i < count; i++) putRectLayerKHR(first + i * 20, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putRenderingAttachmentFlagsInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'RenderingAttachmentFlagsInfoKHR', 'next flags');
      const { next, flags } = input as runtime.Members;
      putWord(at, 1000630002);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', RenderingAttachmentFlagBitsKHR, false);
      if (next !== undefined && next !== null) putChain(at, next, 'RenderingAttachmentFlagsInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putRenderingFragmentShadingRateAttachmentInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'RenderingFragmentShadingRateAttachmentInfoKHR', 'next imageView imageLayout shadingRateAttachmentTexelSize');
      const { next, imageView, imageLayout, shadingRateAttachmentTexelSize } = input as runtime.Members;
      putWord(at, 1000044006);
      if (imageView !== undefined && imageView !== null) putImageView(at + 16, imageView, 'imageView');
      if (imageLayout !== undefined) putImageLayout(at + 24, imageLayout, 'imageLayout');
      if (shadingRateAttachmentTexelSize !== undefined) putExtent2D(at + 28, shadingRateAttachmentTexelSize, 'shadingRateAttachmentTexelSize');
      if (next !== undefined && next !== null) putChain(at, next, 'RenderingFragmentShadingRateAttachmentInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putResolveImageModeInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ResolveImageModeInfoKHR', 'next flags resolveMode stencilResolveMode');
      const { next, flags, resolveMode, stencilResolveMode } = input as runtime.Members;
      putWord(at, 1000630004);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ResolveImageFlagBitsKHR, false);
      if (resolveMode !== undefined) putResolveModeFlagBits(at + 20, resolveMode, 'resolveMode');
      if (stencilResolveMode !== undefined) putResolveModeFlagBits(at + 24, stencilResolveMode, 'stencilResolveMode');
      if (next !== undefined && next !== null) putChain(at, next, 'ResolveImageModeInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putResolveModeFlagBits = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 3: found = input === 'min' ? 4 : input === 'max' ? 8 : -1; break;
        case 4: found = input === 'none' ? 0 : -1; break;
        case 7: found = input === 'average' ? 2 : -1; break;
        case 10: found = input === 'custom-ext' ? 32 : -1; break;
        case 11: found = input === 'sample-zero' ? 1 : -1; break;
        case 34: found = input === 'external-format-downsample-android' ? 16 : -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else addFlag(at, input, where, ResolveModeFlagBits, false);
  };

  const putU64Array = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where, 'BigUint64Array');
    if (count === 0) return 0;
    const first = allocate(at, count * 8, where);
    try {
      for (let i = 0; i < count; i++) putU64(first + i * 8, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putWriteDescriptorSetAccelerationStructureKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'WriteDescriptorSetAccelerationStructureKHR', 'next accelerationStructures');
      const { next, accelerationStructures } = input as runtime.Members;
      putWord(at, 1000150007);
      if (next !== undefined && next !== null) putChain(at, next, 'WriteDescriptorSetAccelerationStructureKHR');
      putWord(at + 16, putAccelerationStructureKHROrNullArray(at + 24, accelerationStructures, 'accelerationStructures'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const readExtent2D = (from: runtime.Memory, at: number): vk.Extent2DOut => {
    return {
      width: from.u32(at),
      height: from.u32(at + 4),
    };
  };

  const readExtent3D = (from: runtime.Memory, at: number): vk.Extent3DOut => {
    return {
      width: from.u32(at),
      height: from.u32(at + 4),
      depth: from.u32(at + 8),
    };
  };

  const readFormatProperties4KHR = (from: runtime.Memory, at: number): vk.FormatProperties4KHR => {
    return {
      linearTilingFeatures: wideFlagsOf(from, at + 16, FormatFeatureFlagBits4KHR),
      optimalTilingFeatures: wideFlagsOf(from, at + 24, FormatFeatureFlagBits4KHR),
      bufferFeatures: wideFlagsOf(from, at + 32, FormatFeatureFlagBits4KHR),
    };
  };

  const readImageCreateFlags2CreateInfoKHR = (from: runtime.Memory, at: number): vk.ImageCreateFlags2CreateInfoKHROut => {
    return {
      flags: wideFlagsOf(from, at + 16, ImageCreateFlagBits2KHR),
    };
  };

  const readImageUsageFlags2CreateInfoKHR = (from: runtime.Memory, at: number): vk.ImageUsageFlags2CreateInfoKHROut => {
    return {
      usage: wideFlagsOf(from, at + 16, ImageUsageFlagBits2KHR),
    };
  };

  const readPhysicalDeviceAccelerationStructureFeaturesKHR = (from: runtime.Memory, at: number): vk.PhysicalDeviceAccelerationStructureFeaturesKHROut => {
    return {
      accelerationStructure: from.bool(at + 16),
      accelerationStructureCaptureReplay: from.bool(at + 20),
      accelerationStructureIndirectBuild: from.bool(at + 24),
      accelerationStructureHostCommands: from.bool(at + 28),
      descriptorBindingAccelerationStructureUpdateAfterBind: from.bool(at + 32),
    };
  };

  const readPhysicalDeviceAccelerationStructurePropertiesKHR = (from: runtime.Memory, at: number): vk.PhysicalDeviceAccelerationStructurePropertiesKHR => {
    return {
      maxGeometryCount: from.u64(at + 16),
      maxInstanceCount: from.u64(at + 24),
      maxPrimitiveCount: from.u64(at + 32),
      maxPerStageDescriptorAccelerationStructures: from.u32(at + 40),
      maxPerStageDescriptorUpdateAfterBindAccelerationStructures: from.u32(at + 44),
      maxDescriptorSetAccelerationStructures: from.u32(at + 48),
      maxDescriptorSetUpdateAfterBindAccelerationStructures: from.u32(at + 52),
      minAccelerationStructureScratchOffsetAlignment: from.u32(at + 56),
    };
  };

  const readPhysicalDeviceComputeShaderDerivativesFeaturesKHR = (from: runtime.Memory, at: number): vk.PhysicalDeviceComputeShaderDerivativesFeaturesKHROut => {
    return {
      computeDerivativeGroupQuads: from.bool(at + 16),
      computeDerivativeGroupLinear: from.bool(at + 20),
    };
  };

  const readPhysicalDeviceComputeShaderDerivativesPropertiesKHR = (from: runtime.Memory, at: number): vk.PhysicalDeviceComputeShaderDerivativesPropertiesKHR => {
    return {
      meshAndTaskShaderDerivatives: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceCooperativeMatrixFeaturesKHR = (from: runtime.Memory, at: number): vk.PhysicalDeviceCooperativeMatrixFeaturesKHROut => {
    return {
      cooperativeMatrix: from.bool(at + 16),
      cooperativeMatrixRobustBufferAccess: from.bool(at + 20),
    };
  };

  const readPhysicalDeviceCooperativeMatrixPropertiesKHR = (from: runtime.Memory, at: number): vk.PhysicalDeviceCooperativeMatrixPropertiesKHR => {
    return {
      cooperativeMatrixSupportedStages: flagsOf(from.u32(at + 16), ShaderStageFlagBits),
    };
  };

  const readPhysicalDeviceCopyMemoryIndirectFeaturesKHR = (from: runtime.Memory, at: number): vk.PhysicalDeviceCopyMemoryIndirectFeaturesKHROut => {
    return {
      indirectMemoryCopy: from.bool(at + 16),
      indirectMemoryToImageCopy: from.bool(at + 20),
    };
  };

  const readPhysicalDeviceCopyMemoryIndirectPropertiesKHR = (from: runtime.Memory, at: number): vk.PhysicalDeviceCopyMemoryIndirectPropertiesKHR => {
    return {
      supportedQueues: flagsOf(from.u32(at + 16), QueueFlagBits),
    };
  };

  const readPhysicalDeviceDepthClampZeroOneFeaturesKHR = (from: runtime.Memory, at: number): vk.PhysicalDeviceDepthClampZeroOneFeaturesKHROut => {
    return {
      depthClampZeroOne: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceDeviceAddressCommandsFeaturesKHR = (from: runtime.Memory, at: number): vk.PhysicalDeviceDeviceAddressCommandsFeaturesKHROut => {
    return {
      deviceAddressCommands: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceExtendedFlagsFeaturesKHR = (from: runtime.Memory, at: number): vk.PhysicalDeviceExtendedFlagsFeaturesKHROut => {
    return {
      extendedFlags: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceFaultFeaturesKHR = (from: runtime.Memory, at: number): vk.PhysicalDeviceFaultFeaturesKHROut => {
    return {
      deviceFault: from.bool(at + 16),
      deviceFaultVendorBinary: from.bool(at + 20),
      deviceFaultReportMasked: from.bool(at + 24),
      deviceFaultDeviceLostOnMasked: from.bool(at + 28),
    };
  };

  const readPhysicalDeviceFaultPropertiesKHR = (from: runtime.Memory, at: number): vk.PhysicalDeviceFaultPropertiesKHR => {
    return {
      maxDeviceFaultCount: from.u32(at + 16),
    };
  };

  const readPhysicalDeviceFragmentShaderBarycentricFeaturesKHR = (from: runtime.Memory, at: number): vk.PhysicalDeviceFragmentShaderBarycentricFeaturesKHROut => {
    return {
      fragmentShaderBarycentric: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceFragmentShaderBarycentricPropertiesKHR = (from: runtime.Memory, at: number): vk.PhysicalDeviceFragmentShaderBarycentricPropertiesKHR => {
    return {
      triStripVertexOrderIndependentOfProvokingVertex: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceFragmentShadingRateFeaturesKHR = (from: runtime.Memory, at: number): vk.PhysicalDeviceFragmentShadingRateFeaturesKHROut => {
    return {
      pipelineFragmentShadingRate: from.bool(at + 16),
      primitiveFragmentShadingRate: from.bool(at + 20),
      attachmentFragmentShadingRate: from.bool(at + 24),
    };
  };

  const readPhysicalDeviceFragmentShadingRatePropertiesKHR = (from: runtime.Memory, at: number): vk.PhysicalDeviceFragmentShadingRatePropertiesKHR => {
    return {
      minFragmentShadingRateAttachmentTexelSize: readExtent2D(from, at + 16),
      maxFragmentShadingRateAttachmentTexelSize: readExtent2D(from, at + 24),
      maxFragmentShadingRateAttachmentTexelSizeAspectRatio: from.u32(at + 32),
      primitiveFragmentShadingRateWithMultipleViewports: from.bool(at + 36),
      layeredShadingRateAttachments: from.bool(at + 40),
      fragmentShadingRateNonTrivialCombinerOps: from.bool(at + 44),
      maxFragmentSize: readExtent2D(from, at + 48),
      maxFragmentSizeAspectRatio: from.u32(at + 56),
      maxFragmentShadingRateCoverageSamples: from.u32(at + 60),
      maxFragmentShadingRateRasterizationSamples: from.u32(at + 64),
      fragmentShadingRateWithShaderDepthStencilWrites: from.bool(at + 68),
      fragmentShadingRateWithSampleMask: from.bool(at + 72),
      fragmentShadingRateWithShaderSampleMask: from.bool(at + 76),
      fragmentShadingRateWithConservativeRasterization: from.bool(at + 80),
      fragmentShadingRateWithFragmentShaderInterlock: from.bool(at + 84),
      fragmentShadingRateWithCustomSampleLocations: from.bool(at + 88),
      fragmentShadingRateStrictMultiplyCombiner: from.bool(at + 92),
    };
  };

  const readPhysicalDeviceInternallySynchronizedQueuesFeaturesKHR = (from: runtime.Memory, at: number): vk.PhysicalDeviceInternallySynchronizedQueuesFeaturesKHROut => {
    return {
      internallySynchronizedQueues: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceLayeredApiPropertiesKHR = (from: runtime.Memory, at: number): vk.PhysicalDeviceLayeredApiPropertiesKHR => {
    return {
      vendorID: from.u32(at + 16),
      deviceID: from.u32(at + 20),
      layeredAPI: nameOf(from.i32(at + 24), PhysicalDeviceLayeredApiKHR),
      deviceName: from.fixedString(at + 28, 256),
    };
  };

  const readPhysicalDeviceLayeredApiPropertiesListKHR = (from: runtime.Memory, at: number): vk.PhysicalDeviceLayeredApiPropertiesListKHR => {
    return {
      layeredApis: from.array(at + 24, from.u32(at + 16), 288, (from, at) => withChain(readPhysicalDeviceLayeredApiPropertiesKHR(from, at), from, at)),
    };
  };

  const readPhysicalDeviceLayeredApiVulkanPropertiesKHR = (from: runtime.Memory, at: number): vk.PhysicalDeviceLayeredApiVulkanPropertiesKHR => {
    return {
      properties: readPhysicalDeviceProperties2(from, at + 16),
    };
  };

  const readPhysicalDeviceLimits = (from: runtime.Memory, at: number): vk.PhysicalDeviceLimits => {
    return {
      maxImageDimension1D: from.u32(at),
      maxImageDimension2D: from.u32(at + 4),
      maxImageDimension3D: from.u32(at + 8),
      maxImageDimensionCube: from.u32(at + 12),
      maxImageArrayLayers: from.u32(at + 16),
      maxTexelBufferElements: from.u32(at + 20),
      maxUniformBufferRange: from.u32(at + 24),
      maxStorageBufferRange: from.u32(at + 28),
      maxPushConstantsSize: from.u32(at + 32),
      maxMemoryAllocationCount: from.u32(at + 36),
      maxSamplerAllocationCount: from.u32(at + 40),
      bufferImageGranularity: from.size(at + 48),
      sparseAddressSpaceSize: from.size(at + 56),
      maxBoundDescriptorSets: from.u32(at + 64),
      maxPerStageDescriptorSamplers: from.u32(at + 68),
      maxPerStageDescriptorUniformBuffers: from.u32(at + 72),
      maxPerStageDescriptorStorageBuffers: from.u32(at + 76),
      maxPerStageDescriptorSampledImages: from.u32(at + 80),
      maxPerStageDescriptorStorageImages: from.u32(at + 84),
      maxPerStageDescriptorInputAttachments: from.u32(at + 88),
      maxPerStageResources: from.u32(at + 92),
      maxDescriptorSetSamplers: from.u32(at + 96),
      maxDescriptorSetUniformBuffers: from.u32(at + 100),
      maxDescriptorSetUniformBuffersDynamic: from.u32(at + 104),
      maxDescriptorSetStorageBuffers: from.u32(at + 108),
      maxDescriptorSetStorageBuffersDynamic: from.u32(at + 112),
      maxDescriptorSetSampledImages: from.u32(at + 116),
      maxDescriptorSetStorageImages: from.u32(at + 120),
      maxDescriptorSetInputAttachments: from.u32(at + 124),
      maxVertexInputAttributes: from.u32(at + 128),
      maxVertexInputBindings: from.u32(at + 132),
      maxVertexInputAttributeOffset: from.u32(at + 136),
      maxVertexInputBindingStride: from.u32(at + 140),
      maxVertexOutputComponents: from.u32(at + 144),
      maxTessellationGenerationLevel: from.u32(at + 148),
      maxTessellationPatchSize: from.u32(at + 152),
      maxTessellationControlPerVertexInputComponents: from.u32(at + 156),
      maxTessellationControlPerVertexOutputComponents: from.u32(at + 160),
      maxTessellationControlPerPatchOutputComponents: from.u32(at + 164),
      maxTessellationControlTotalOutputComponents: from.u32(at + 168),
      maxTessellationEvaluationInputComponents: from.u32(at + 172),
      maxTessellationEvaluationOutputComponents: from.u32(at + 176),
      maxGeometryShaderInvocations: from.u32(at + 180),
      maxGeometryInputComponents: from.u32(at + 184),
      maxGeometryOutputComponents: from.u32(at + 188),
      maxGeometryOutputVertices: from.u32(at + 192),
      maxGeometryTotalOutputComponents: from.u32(at + 196),
      maxFragmentInputComponents: from.u32(at + 200),
      maxFragmentOutputAttachments: from.u32(at + 204),
      maxFragmentDualSrcAttachments: from.u32(at + 208),
      maxFragmentCombinedOutputResources: from.u32(at + 212),
      maxComputeSharedMemorySize: from.u32(at + 216),
      maxComputeWorkGroupCount: from.fixedArray(at + 220, 3, 4, (from, at) => from.u32(at)),
      maxComputeWorkGroupInvocations: from.u32(at + 232),
      maxComputeWorkGroupSize: from.fixedArray(at + 236, 3, 4, (from, at) => from.u32(at)),
      subPixelPrecisionBits: from.u32(at + 248),
      subTexelPrecisionBits: from.u32(at + 252),
      mipmapPrecisionBits: from.u32(at + 256),
      maxDrawIndexedIndexValue: from.u32(at + 260),
      maxDrawIndirectCount: from.u32(at + 264),
      maxSamplerLodBias: from.f32(at + 268),
      maxSamplerAnisotropy: from.f32(at + 272),
      maxViewports: from.u32(at + 276),
      maxViewportDimensions: from.fixedArray(at + 280, 2, 4, (from, at) => from.u32(at)),
      viewportBoundsRange: from.fixedArray(at + 288, 2, 4, (from, at) => from.f32(at)),
      viewportSubPixelBits: from.u32(at + 296),
      minMemoryMapAlignment: from.size(at + 304),
      minTexelBufferOffsetAlignment: from.size(at + 312),
      minUniformBufferOffsetAlignment: from.size(at + 320),
      minStorageBufferOffsetAlignment: from.size(at + 328),
      minTexelOffset: from.i32(at + 336),
      maxTexelOffset: from.u32(at + 340),
      minTexelGatherOffset: from.i32(at + 344),
      maxTexelGatherOffset: from.u32(at + 348),
      minInterpolationOffset: from.f32(at + 352),
      maxInterpolationOffset: from.f32(at + 356),
      subPixelInterpolationOffsetBits: from.u32(at + 360),
      maxFramebufferWidth: from.u32(at + 364),
      maxFramebufferHeight: from.u32(at + 368),
      maxFramebufferLayers: from.u32(at + 372),
      framebufferColorSampleCounts: flagsOf(from.u32(at + 376)),
      framebufferDepthSampleCounts: flagsOf(from.u32(at + 380)),
      framebufferStencilSampleCounts: flagsOf(from.u32(at + 384)),
      framebufferNoAttachmentsSampleCounts: flagsOf(from.u32(at + 388)),
      maxColorAttachments: from.u32(at + 392),
      sampledImageColorSampleCounts: flagsOf(from.u32(at + 396)),
      sampledImageIntegerSampleCounts: flagsOf(from.u32(at + 400)),
      sampledImageDepthSampleCounts: flagsOf(from.u32(at + 404)),
      sampledImageStencilSampleCounts: flagsOf(from.u32(at + 408)),
      storageImageSampleCounts: flagsOf(from.u32(at + 412)),
      maxSampleMaskWords: from.u32(at + 416),
      timestampComputeAndGraphics: from.bool(at + 420),
      timestampPeriod: from.f32(at + 424),
      maxClipDistances: from.u32(at + 428),
      maxCullDistances: from.u32(at + 432),
      maxCombinedClipAndCullDistances: from.u32(at + 436),
      discreteQueuePriorities: from.u32(at + 440),
      pointSizeRange: from.fixedArray(at + 444, 2, 4, (from, at) => from.f32(at)),
      lineWidthRange: from.fixedArray(at + 452, 2, 4, (from, at) => from.f32(at)),
      pointSizeGranularity: from.f32(at + 460),
      lineWidthGranularity: from.f32(at + 464),
      strictLines: from.bool(at + 468),
      standardSampleLocations: from.bool(at + 472),
      optimalBufferCopyOffsetAlignment: from.size(at + 480),
      optimalBufferCopyRowPitchAlignment: from.size(at + 488),
      nonCoherentAtomSize: from.size(at + 496),
    };
  };

  const readPhysicalDeviceMaintenance10FeaturesKHR = (from: runtime.Memory, at: number): vk.PhysicalDeviceMaintenance10FeaturesKHROut => {
    return {
      maintenance10: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceMaintenance10PropertiesKHR = (from: runtime.Memory, at: number): vk.PhysicalDeviceMaintenance10PropertiesKHR => {
    return {
      rgba4OpaqueBlackSwizzled: from.bool(at + 16),
      resolveSrgbFormatAppliesTransferFunction: from.bool(at + 20),
      resolveSrgbFormatSupportsTransferFunctionControl: from.bool(at + 24),
    };
  };

  const readPhysicalDeviceMaintenance11FeaturesKHR = (from: runtime.Memory, at: number): vk.PhysicalDeviceMaintenance11FeaturesKHROut => {
    return {
      maintenance11: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceMaintenance7FeaturesKHR = (from: runtime.Memory, at: number): vk.PhysicalDeviceMaintenance7FeaturesKHROut => {
    return {
      maintenance7: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceMaintenance7PropertiesKHR = (from: runtime.Memory, at: number): vk.PhysicalDeviceMaintenance7PropertiesKHR => {
    return {
      robustFragmentShadingRateAttachmentAccess: from.bool(at + 16),
      separateDepthStencilAttachmentAccess: from.bool(at + 20),
      maxDescriptorSetTotalUniformBuffersDynamic: from.u32(at + 24),
      maxDescriptorSetTotalStorageBuffersDynamic: from.u32(at + 28),
      maxDescriptorSetTotalBuffersDynamic: from.u32(at + 32),
      maxDescriptorSetUpdateAfterBindTotalUniformBuffersDynamic: from.u32(at + 36),
      maxDescriptorSetUpdateAfterBindTotalStorageBuffersDynamic: from.u32(at + 40),
      maxDescriptorSetUpdateAfterBindTotalBuffersDynamic: from.u32(at + 44),
    };
  };

  const readPhysicalDeviceMaintenance8FeaturesKHR = (from: runtime.Memory, at: number): vk.PhysicalDeviceMaintenance8FeaturesKHROut => {
    return {
      maintenance8: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceMaintenance9FeaturesKHR = (from: runtime.Memory, at: number): vk.PhysicalDeviceMaintenance9FeaturesKHROut => {
    return {
      maintenance9: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceMaintenance9PropertiesKHR = (from: runtime.Memory, at: number): vk.PhysicalDeviceMaintenance9PropertiesKHR => {
    return {
      image2DViewOf3DSparse: from.bool(at + 16),
      defaultVertexAttributeValue: nameOf(from.i32(at + 20), DefaultVertexAttributeValueKHR),
    };
  };

  const readPhysicalDeviceOpacityMicromapFeaturesKHR = (from: runtime.Memory, at: number): vk.PhysicalDeviceOpacityMicromapFeaturesKHROut => {
    return {
      micromap: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceOpacityMicromapPropertiesKHR = (from: runtime.Memory, at: number): vk.PhysicalDeviceOpacityMicromapPropertiesKHR => {
    return {
      maxOpacity2StateSubdivisionLevel: from.u32(at + 16),
      maxOpacity4StateSubdivisionLevel: from.u32(at + 20),
      maxOpacityLossy4StateSubdivisionLevel: from.u32(at + 24),
      maxMicromapTriangles: from.u64(at + 32),
    };
  };

  const readPhysicalDeviceProperties = (from: runtime.Memory, at: number): vk.PhysicalDeviceProperties => {
    return {
      apiVersion: from.u32(at),
      driverVersion: from.u32(at + 4),
      vendorID: from.u32(at + 8),
      deviceID: from.u32(at + 12),
      deviceType: nameOf(from.i32(at + 16), PhysicalDeviceType),
      deviceName: from.fixedString(at + 20, 256),
      pipelineCacheUUID: from.fixedBytes(at + 276, 16),
      limits: readPhysicalDeviceLimits(from, at + 296),
      sparseProperties: readPhysicalDeviceSparseProperties(from, at + 800),
    };
  };

  const readPhysicalDeviceProperties2 = (from: runtime.Memory, at: number): vk.PhysicalDeviceProperties2 => {
    return {
      properties: readPhysicalDeviceProperties(from, at + 16),
    };
  };

  const readPhysicalDeviceSparseProperties = (from: runtime.Memory, at: number): vk.PhysicalDeviceSparseProperties => {
    return {
      residencyStandard2DBlockShape: from.bool(at),
      residencyStandard2DMultisampleBlockShape: from.bool(at + 4),
      residencyStandard3DBlockShape: from.bool(at + 8),
      residencyAlignedMipSize: from.bool(at + 12),
      residencyNonResidentStrict: from.bool(at + 16),
    };
  };

  const readQueueFamilyOptimalImageTransferGranularityPropertiesKHR = (from: runtime.Memory, at: number): vk.QueueFamilyOptimalImageTransferGranularityPropertiesKHR => {
    return {
      optimalImageTransferGranularity: readExtent3D(from, at + 16),
    };
  };

  const readQueueFamilyOwnershipTransferPropertiesKHR = (from: runtime.Memory, at: number): vk.QueueFamilyOwnershipTransferPropertiesKHR => {
    return {
      optimalImageTransferToQueueFamilies: from.u32(at + 16),
    };
  };

  const readSharedPresentSurfaceCapabilities2KHR = (from: runtime.Memory, at: number): vk.SharedPresentSurfaceCapabilities2KHR => {
    return {
      sharedPresentSupportedUsageFlags: wideFlagsOf(from, at + 16, ImageUsageFlagBits2KHR),
    };
  };

  return [
    { name: 'ImageCreateFlags2CreateInfoKHR', size: 24, sType: 1000668001, extends: ['ImageCreateInfo', 'PhysicalDeviceImageFormatInfo2', 'FramebufferAttachmentImageInfo', 'VideoFormatPropertiesKHR'], write: putImageCreateFlags2CreateInfoKHR, prepare: prepareImageCreateFlags2CreateInfoKHR, read: readImageCreateFlags2CreateInfoKHR },
    { name: 'ImageUsageFlags2CreateInfoKHR', size: 24, sType: 1000668002, extends: ['FramebufferAttachmentImageInfo', 'ImageCreateInfo', 'PhysicalDeviceImageFormatInfo2', 'PhysicalDeviceSparseImageFormatInfo2', 'PhysicalDeviceVideoFormatInfoKHR', 'SurfaceCapabilities2KHR', 'SwapchainCreateInfoKHR', 'VideoFormatPropertiesKHR'], write: putImageUsageFlags2CreateInfoKHR, prepare: prepareImageUsageFlags2CreateInfoKHR, read: readImageUsageFlags2CreateInfoKHR },
    { name: 'DisplayPresentInfoKHR', size: 56, sType: 1000003000, extends: ['PresentInfoKHR'], write: putDisplayPresentInfoKHR },
    { name: 'PresentRegionsKHR', size: 32, sType: 1000084000, extends: ['PresentInfoKHR'], write: putPresentRegionsKHR },
    { name: 'ImportMemoryWin32HandleInfoKHR', size: 40, sType: 1000073000, extends: ['MemoryAllocateInfo'], write: putImportMemoryWin32HandleInfoKHR },
    { name: 'ExportMemoryWin32HandleInfoKHR', size: 40, sType: 1000073001, extends: ['MemoryAllocateInfo'], write: putExportMemoryWin32HandleInfoKHR },
    { name: 'ImportMemoryFdInfoKHR', size: 24, sType: 1000074000, extends: ['MemoryAllocateInfo'], write: putImportMemoryFdInfoKHR },
    { name: 'ExportSemaphoreWin32HandleInfoKHR', size: 40, sType: 1000078001, extends: ['SemaphoreCreateInfo'], write: putExportSemaphoreWin32HandleInfoKHR },
    { name: 'D3D12FenceSubmitInfoKHR', size: 48, sType: 1000078002, extends: ['SubmitInfo'], write: putD3D12FenceSubmitInfoKHR },
    { name: 'ExportFenceWin32HandleInfoKHR', size: 40, sType: 1000114001, extends: ['FenceCreateInfo'], write: putExportFenceWin32HandleInfoKHR },
    { name: 'SharedPresentSurfaceCapabilities2KHR', size: 24, sType: 1000668006, extends: ['SurfaceCapabilities2KHR'], prepare: prepareSharedPresentSurfaceCapabilities2KHR, read: readSharedPresentSurfaceCapabilities2KHR },
    { name: 'ImageViewUsage2CreateInfoKHR', size: 24, sType: 1000668003, extends: ['ImageViewCreateInfo'], write: putImageViewUsage2CreateInfoKHR },
    { name: 'PhysicalDeviceMaintenance7FeaturesKHR', size: 24, sType: 1000562000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceMaintenance7FeaturesKHR, prepare: preparePhysicalDeviceMaintenance7FeaturesKHR, read: readPhysicalDeviceMaintenance7FeaturesKHR },
    { name: 'PhysicalDeviceMaintenance7PropertiesKHR', size: 48, sType: 1000562001, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceMaintenance7PropertiesKHR, read: readPhysicalDeviceMaintenance7PropertiesKHR },
    { name: 'PhysicalDeviceLayeredApiPropertiesListKHR', size: 32, sType: 1000562002, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceLayeredApiPropertiesListKHR, read: readPhysicalDeviceLayeredApiPropertiesListKHR },
    { name: 'PhysicalDeviceLayeredApiVulkanPropertiesKHR', size: 856, sType: 1000562004, extends: ['PhysicalDeviceLayeredApiPropertiesKHR'], prepare: preparePhysicalDeviceLayeredApiVulkanPropertiesKHR, read: readPhysicalDeviceLayeredApiVulkanPropertiesKHR },
    { name: 'PhysicalDeviceMaintenance8FeaturesKHR', size: 24, sType: 1000574000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceMaintenance8FeaturesKHR, prepare: preparePhysicalDeviceMaintenance8FeaturesKHR, read: readPhysicalDeviceMaintenance8FeaturesKHR },
    { name: 'PhysicalDeviceMaintenance9FeaturesKHR', size: 24, sType: 1000584000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceMaintenance9FeaturesKHR, prepare: preparePhysicalDeviceMaintenance9FeaturesKHR, read: readPhysicalDeviceMaintenance9FeaturesKHR },
    { name: 'PhysicalDeviceMaintenance9PropertiesKHR', size: 24, sType: 1000584001, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceMaintenance9PropertiesKHR, read: readPhysicalDeviceMaintenance9PropertiesKHR },
    { name: 'PhysicalDeviceMaintenance11FeaturesKHR', size: 24, sType: 1000657000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceMaintenance11FeaturesKHR, prepare: preparePhysicalDeviceMaintenance11FeaturesKHR, read: readPhysicalDeviceMaintenance11FeaturesKHR },
    { name: 'PhysicalDeviceMaintenance10PropertiesKHR', size: 32, sType: 1000630001, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceMaintenance10PropertiesKHR, read: readPhysicalDeviceMaintenance10PropertiesKHR },
    { name: 'PhysicalDeviceMaintenance10FeaturesKHR', size: 24, sType: 1000630000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceMaintenance10FeaturesKHR, prepare: preparePhysicalDeviceMaintenance10FeaturesKHR, read: readPhysicalDeviceMaintenance10FeaturesKHR },
    { name: 'QueueFamilyOwnershipTransferPropertiesKHR', size: 24, sType: 1000584002, extends: ['QueueFamilyProperties2'], prepare: prepareQueueFamilyOwnershipTransferPropertiesKHR, read: readQueueFamilyOwnershipTransferPropertiesKHR },
    { name: 'QueueFamilyOptimalImageTransferGranularityPropertiesKHR', size: 32, sType: 1000657001, extends: ['QueueFamilyProperties2'], prepare: prepareQueueFamilyOptimalImageTransferGranularityPropertiesKHR, read: readQueueFamilyOptimalImageTransferGranularityPropertiesKHR },
    { name: 'PhysicalDeviceComputeShaderDerivativesFeaturesKHR', aliases: ['PhysicalDeviceComputeShaderDerivativesFeaturesNV'], size: 24, sType: 1000201000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceComputeShaderDerivativesFeaturesKHR, prepare: preparePhysicalDeviceComputeShaderDerivativesFeaturesKHR, read: readPhysicalDeviceComputeShaderDerivativesFeaturesKHR },
    { name: 'PhysicalDeviceComputeShaderDerivativesPropertiesKHR', size: 24, sType: 1000511000, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceComputeShaderDerivativesPropertiesKHR, read: readPhysicalDeviceComputeShaderDerivativesPropertiesKHR },
    { name: 'PhysicalDeviceCopyMemoryIndirectFeaturesKHR', size: 24, sType: 1000549000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceCopyMemoryIndirectFeaturesKHR, prepare: preparePhysicalDeviceCopyMemoryIndirectFeaturesKHR, read: readPhysicalDeviceCopyMemoryIndirectFeaturesKHR },
    { name: 'PhysicalDeviceCopyMemoryIndirectPropertiesKHR', aliases: ['PhysicalDeviceCopyMemoryIndirectPropertiesNV'], size: 24, sType: 1000426001, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceCopyMemoryIndirectPropertiesKHR, read: readPhysicalDeviceCopyMemoryIndirectPropertiesKHR },
    { name: 'WriteDescriptorSetAccelerationStructureKHR', size: 32, sType: 1000150007, extends: ['WriteDescriptorSet'], write: putWriteDescriptorSetAccelerationStructureKHR },
    { name: 'PhysicalDeviceAccelerationStructureFeaturesKHR', size: 40, sType: 1000150013, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceAccelerationStructureFeaturesKHR, prepare: preparePhysicalDeviceAccelerationStructureFeaturesKHR, read: readPhysicalDeviceAccelerationStructureFeaturesKHR },
    { name: 'PhysicalDeviceAccelerationStructurePropertiesKHR', size: 64, sType: 1000150014, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceAccelerationStructurePropertiesKHR, read: readPhysicalDeviceAccelerationStructurePropertiesKHR },
    { name: 'ImageStencilUsage2CreateInfoKHR', size: 24, sType: 1000668005, extends: ['ImageCreateInfo', 'PhysicalDeviceImageFormatInfo2'], write: putImageStencilUsage2CreateInfoKHR },
    { name: 'PhysicalDeviceExtendedFlagsFeaturesKHR', size: 24, sType: 1000668004, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceExtendedFlagsFeaturesKHR, prepare: preparePhysicalDeviceExtendedFlagsFeaturesKHR, read: readPhysicalDeviceExtendedFlagsFeaturesKHR },
    { name: 'FragmentShadingRateAttachmentInfoKHR', size: 32, sType: 1000226000, extends: ['SubpassDescription2'], write: putFragmentShadingRateAttachmentInfoKHR },
    { name: 'PipelineFragmentShadingRateStateCreateInfoKHR', size: 32, sType: 1000226001, extends: ['GraphicsPipelineCreateInfo'], write: putPipelineFragmentShadingRateStateCreateInfoKHR },
    { name: 'PhysicalDeviceFragmentShadingRateFeaturesKHR', size: 32, sType: 1000226003, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceFragmentShadingRateFeaturesKHR, prepare: preparePhysicalDeviceFragmentShadingRateFeaturesKHR, read: readPhysicalDeviceFragmentShadingRateFeaturesKHR },
    { name: 'PhysicalDeviceFragmentShadingRatePropertiesKHR', size: 96, sType: 1000226002, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceFragmentShadingRatePropertiesKHR, read: readPhysicalDeviceFragmentShadingRatePropertiesKHR },
    { name: 'MemoryBarrierAccessFlags3KHR', size: 32, sType: 1000574002, extends: ['SubpassDependency2', 'BufferMemoryBarrier2', 'ImageMemoryBarrier2', 'MemoryRangeBarriersInfoKHR'], write: putMemoryBarrierAccessFlags3KHR },
    { name: 'PhysicalDeviceFragmentShaderBarycentricFeaturesKHR', aliases: ['PhysicalDeviceFragmentShaderBarycentricFeaturesNV'], size: 24, sType: 1000203000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceFragmentShaderBarycentricFeaturesKHR, prepare: preparePhysicalDeviceFragmentShaderBarycentricFeaturesKHR, read: readPhysicalDeviceFragmentShaderBarycentricFeaturesKHR },
    { name: 'PhysicalDeviceFragmentShaderBarycentricPropertiesKHR', size: 24, sType: 1000322000, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceFragmentShaderBarycentricPropertiesKHR, read: readPhysicalDeviceFragmentShaderBarycentricPropertiesKHR },
    { name: 'FormatProperties4KHR', size: 40, sType: 1000668000, extends: ['FormatProperties2'], prepare: prepareFormatProperties4KHR, read: readFormatProperties4KHR },
    { name: 'RenderingFragmentShadingRateAttachmentInfoKHR', size: 40, sType: 1000044006, extends: ['RenderingInfo'], write: putRenderingFragmentShadingRateAttachmentInfoKHR },
    { name: 'AccelerationStructureGeometryMicromapDataKHR', size: 64, sType: 1000623002, extends: ['AccelerationStructureGeometryKHR'], write: putAccelerationStructureGeometryMicromapDataKHR },
    { name: 'PhysicalDeviceOpacityMicromapFeaturesKHR', size: 24, sType: 1000623000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceOpacityMicromapFeaturesKHR, prepare: preparePhysicalDeviceOpacityMicromapFeaturesKHR, read: readPhysicalDeviceOpacityMicromapFeaturesKHR },
    { name: 'PhysicalDeviceOpacityMicromapPropertiesKHR', size: 40, sType: 1000623001, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceOpacityMicromapPropertiesKHR, read: readPhysicalDeviceOpacityMicromapPropertiesKHR },
    { name: 'AccelerationStructureTrianglesOpacityMicromapKHR', size: 56, sType: 1000623003, extends: ['AccelerationStructureGeometryTrianglesDataKHR', 'AccelerationStructureDenseGeometryFormatTrianglesDataAMDX'], write: putAccelerationStructureTrianglesOpacityMicromapKHR },
    { name: 'RenderingAttachmentFlagsInfoKHR', size: 24, sType: 1000630002, extends: ['RenderingAttachmentInfo'], write: putRenderingAttachmentFlagsInfoKHR },
    { name: 'ResolveImageModeInfoKHR', size: 32, sType: 1000630004, extends: ['ResolveImageInfo2'], write: putResolveImageModeInfoKHR },
    { name: 'PhysicalDeviceFaultFeaturesKHR', size: 32, sType: 1000573000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceFaultFeaturesKHR, prepare: preparePhysicalDeviceFaultFeaturesKHR, read: readPhysicalDeviceFaultFeaturesKHR },
    { name: 'PhysicalDeviceFaultPropertiesKHR', size: 24, sType: 1000573001, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceFaultPropertiesKHR, read: readPhysicalDeviceFaultPropertiesKHR },
    { name: 'PhysicalDeviceInternallySynchronizedQueuesFeaturesKHR', size: 24, sType: 1000504000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceInternallySynchronizedQueuesFeaturesKHR, prepare: preparePhysicalDeviceInternallySynchronizedQueuesFeaturesKHR, read: readPhysicalDeviceInternallySynchronizedQueuesFeaturesKHR },
    { name: 'PhysicalDeviceCooperativeMatrixFeaturesKHR', size: 24, sType: 1000506000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceCooperativeMatrixFeaturesKHR, prepare: preparePhysicalDeviceCooperativeMatrixFeaturesKHR, read: readPhysicalDeviceCooperativeMatrixFeaturesKHR },
    { name: 'PhysicalDeviceCooperativeMatrixPropertiesKHR', size: 24, sType: 1000506002, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceCooperativeMatrixPropertiesKHR, read: readPhysicalDeviceCooperativeMatrixPropertiesKHR },
    { name: 'PhysicalDeviceDepthClampZeroOneFeaturesKHR', aliases: ['PhysicalDeviceDepthClampZeroOneFeaturesEXT'], size: 24, sType: 1000421000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceDepthClampZeroOneFeaturesKHR, prepare: preparePhysicalDeviceDepthClampZeroOneFeaturesKHR, read: readPhysicalDeviceDepthClampZeroOneFeaturesKHR },
    { name: 'MemoryRangeBarriersInfoKHR', size: 32, sType: 1000318004, extends: ['DependencyInfo'], write: putMemoryRangeBarriersInfoKHR },
    { name: 'PhysicalDeviceDeviceAddressCommandsFeaturesKHR', size: 24, sType: 1000318006, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceDeviceAddressCommandsFeaturesKHR, prepare: preparePhysicalDeviceDeviceAddressCommandsFeaturesKHR, read: readPhysicalDeviceDeviceAddressCommandsFeaturesKHR },
  ] satisfies runtime.Link[];
}
