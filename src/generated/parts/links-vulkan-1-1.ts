// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import type * as runtime from '../../runtime/index.ts';
import type { Shared } from '../shared.ts';
import type * as vk from '../types/index.ts';

export function build(shared: Shared): unknown {
  const {
    addEach, addFlag, allocate, checkStruct, flagsOf, lengthOf, nameOf, putBool, putChain, putEnum, putFlags,
    putHandle, putI32, putState, putU32, putWord, stream, within,
  } = shared.runtime;
  const {
    Buffer, Image, PhysicalDevice, SamplerYcbcrConversion,
  } = shared.kinds;
  const {
    ExternalFenceHandleTypeFlagBits, ExternalMemoryFeatureFlagBits, ExternalMemoryHandleTypeFlagBits,
    ExternalSemaphoreHandleTypeFlagBits, ImageAspectFlagBits, ImageUsageFlagBits, MemoryAllocateFlagBits,
    PointClippingBehavior, ShaderStageFlagBits, SubgroupFeatureFlagBits, TessellationDomainOrigin,
  } = shared.runtime.enumTables();
  const STATE: typeof runtime.STATE = shared.runtime.STATE;

  const prepareExternalImageFormatProperties = (at: number): void => {
    putWord(at, 1000071001);
  };

  const prepareMemoryDedicatedRequirements = (at: number): void => {
    putWord(at, 1000127000);
  };

  const preparePhysicalDevice16BitStorageFeatures = (at: number): void => {
    putWord(at, 1000083000);
  };

  const preparePhysicalDeviceFeatures2 = (at: number): void => {
    putWord(at, 1000059000);
  };

  const preparePhysicalDeviceIDProperties = (at: number): void => {
    putWord(at, 1000071004);
  };

  const preparePhysicalDeviceMaintenance3Properties = (at: number): void => {
    putWord(at, 1000168000);
  };

  const preparePhysicalDeviceMultiviewFeatures = (at: number): void => {
    putWord(at, 1000053001);
  };

  const preparePhysicalDeviceMultiviewProperties = (at: number): void => {
    putWord(at, 1000053002);
  };

  const preparePhysicalDevicePointClippingProperties = (at: number): void => {
    putWord(at, 1000117000);
  };

  const preparePhysicalDeviceProtectedMemoryFeatures = (at: number): void => {
    putWord(at, 1000145001);
  };

  const preparePhysicalDeviceProtectedMemoryProperties = (at: number): void => {
    putWord(at, 1000145002);
  };

  const preparePhysicalDeviceSamplerYcbcrConversionFeatures = (at: number): void => {
    putWord(at, 1000156004);
  };

  const preparePhysicalDeviceShaderDrawParametersFeatures = (at: number): void => {
    putWord(at, 1000063000);
  };

  const preparePhysicalDeviceSubgroupProperties = (at: number): void => {
    putWord(at, 1000094000);
  };

  const preparePhysicalDeviceVariablePointersFeatures = (at: number): void => {
    putWord(at, 1000120000);
  };

  const prepareSamplerYcbcrConversionImageFormatProperties = (at: number): void => {
    putWord(at, 1000156005);
  };

  const putBindBufferMemoryDeviceGroupInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'BindBufferMemoryDeviceGroupInfo', 'next deviceIndices');
      const { next, deviceIndices } = input as runtime.Members;
      putWord(at, 1000060013);
      if (next !== undefined && next !== null) putChain(at, next, 'BindBufferMemoryDeviceGroupInfo');
      if (deviceIndices !== undefined && deviceIndices !== null) putWord(at + 16, putU32Array(at + 24, deviceIndices, 'deviceIndices'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putBindImageMemoryDeviceGroupInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'BindImageMemoryDeviceGroupInfo', 'next deviceIndices splitInstanceBindRegions');
      const { next, deviceIndices, splitInstanceBindRegions } = input as runtime.Members;
      putWord(at, 1000060014);
      if (next !== undefined && next !== null) putChain(at, next, 'BindImageMemoryDeviceGroupInfo');
      if (deviceIndices !== undefined && deviceIndices !== null) putWord(at + 16, putU32Array(at + 24, deviceIndices, 'deviceIndices'));
      if (splitInstanceBindRegions !== undefined && splitInstanceBindRegions !== null) putWord(at + 32, putRect2DArray(at + 40, splitInstanceBindRegions, 'splitInstanceBindRegions'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putBindImagePlaneMemoryInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'BindImagePlaneMemoryInfo', 'next planeAspect');
      const { next, planeAspect } = input as runtime.Members;
      putWord(at, 1000156002);
      if (planeAspect !== undefined) putImageAspectFlagBits(at + 16, planeAspect, 'planeAspect');
      if (next !== undefined && next !== null) putChain(at, next, 'BindImagePlaneMemoryInfo');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putBuffer = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 8) putState(at, state);
    else putHandle(at, input, where, Buffer);
  };

  const putDeviceGroupBindSparseInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DeviceGroupBindSparseInfo', 'next resourceDeviceIndex memoryDeviceIndex');
      const { next, resourceDeviceIndex, memoryDeviceIndex } = input as runtime.Members;
      putWord(at, 1000060006);
      if (resourceDeviceIndex !== undefined) putU32(at + 16, resourceDeviceIndex, 'resourceDeviceIndex');
      if (memoryDeviceIndex !== undefined) putU32(at + 20, memoryDeviceIndex, 'memoryDeviceIndex');
      if (next !== undefined && next !== null) putChain(at, next, 'DeviceGroupBindSparseInfo');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDeviceGroupCommandBufferBeginInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DeviceGroupCommandBufferBeginInfo', 'next deviceMask');
      const { next, deviceMask } = input as runtime.Members;
      putWord(at, 1000060004);
      if (deviceMask !== undefined) putU32(at + 16, deviceMask, 'deviceMask');
      if (next !== undefined && next !== null) putChain(at, next, 'DeviceGroupCommandBufferBeginInfo');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDeviceGroupDeviceCreateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DeviceGroupDeviceCreateInfo', 'next physicalDevices');
      const { next, physicalDevices } = input as runtime.Members;
      putWord(at, 1000070001);
      if (next !== undefined && next !== null) putChain(at, next, 'DeviceGroupDeviceCreateInfo');
      if (physicalDevices !== undefined && physicalDevices !== null) putWord(at + 16, putPhysicalDeviceArray(at + 24, physicalDevices, 'physicalDevices'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDeviceGroupRenderPassBeginInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DeviceGroupRenderPassBeginInfo', 'next deviceMask deviceRenderAreas');
      const { next, deviceMask, deviceRenderAreas } = input as runtime.Members;
      putWord(at, 1000060003);
      if (deviceMask !== undefined) putU32(at + 16, deviceMask, 'deviceMask');
      if (next !== undefined && next !== null) putChain(at, next, 'DeviceGroupRenderPassBeginInfo');
      if (deviceRenderAreas !== undefined && deviceRenderAreas !== null) putWord(at + 20, putRect2DArray(at + 24, deviceRenderAreas, 'deviceRenderAreas'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDeviceGroupSubmitInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DeviceGroupSubmitInfo', 'next waitSemaphoreDeviceIndices commandBufferDeviceMasks signalSemaphoreDeviceIndices');
      const {
        next, waitSemaphoreDeviceIndices, commandBufferDeviceMasks, signalSemaphoreDeviceIndices,
      } = input as runtime.Members;
      putWord(at, 1000060005);
      if (next !== undefined && next !== null) putChain(at, next, 'DeviceGroupSubmitInfo');
      if (waitSemaphoreDeviceIndices !== undefined && waitSemaphoreDeviceIndices !== null) putWord(at + 16, putU32Array(at + 24, waitSemaphoreDeviceIndices, 'waitSemaphoreDeviceIndices'));
      if (commandBufferDeviceMasks !== undefined && commandBufferDeviceMasks !== null) putWord(at + 32, putU32Array(at + 40, commandBufferDeviceMasks, 'commandBufferDeviceMasks'));
      if (signalSemaphoreDeviceIndices !== undefined && signalSemaphoreDeviceIndices !== null) putWord(at + 48, putU32Array(at + 56, signalSemaphoreDeviceIndices, 'signalSemaphoreDeviceIndices'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putExportFenceCreateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ExportFenceCreateInfo', 'next handleTypes');
      const { next, handleTypes } = input as runtime.Members;
      putWord(at, 1000113000);
      if (handleTypes !== undefined) putExternalFenceHandleTypeFlags(at + 16, handleTypes, 'handleTypes');
      if (next !== undefined && next !== null) putChain(at, next, 'ExportFenceCreateInfo');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putExportMemoryAllocateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ExportMemoryAllocateInfo', 'next handleTypes');
      const { next, handleTypes } = input as runtime.Members;
      putWord(at, 1000072002);
      if (handleTypes !== undefined) putExternalMemoryHandleTypeFlags(at + 16, handleTypes, 'handleTypes');
      if (next !== undefined && next !== null) putChain(at, next, 'ExportMemoryAllocateInfo');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putExportSemaphoreCreateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ExportSemaphoreCreateInfo', 'next handleTypes');
      const { next, handleTypes } = input as runtime.Members;
      putWord(at, 1000077000);
      if (handleTypes !== undefined) putExternalSemaphoreHandleTypeFlags(at + 16, handleTypes, 'handleTypes');
      if (next !== undefined && next !== null) putChain(at, next, 'ExportSemaphoreCreateInfo');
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

  const putExternalFenceHandleTypeFlags = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'opaque-fd' ? 1 : input === 'opaque-win32' ? 2 :
        input === 'opaque-win32-kmt' ? 4 : input === 'sync-fd' ? 8 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putExternalFenceHandleTypeFlags);
    else addFlag(at, input, where, ExternalFenceHandleTypeFlagBits, false);
  };

  const putExternalMemoryBufferCreateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ExternalMemoryBufferCreateInfo', 'next handleTypes');
      const { next, handleTypes } = input as runtime.Members;
      putWord(at, 1000072000);
      if (handleTypes !== undefined) putExternalMemoryHandleTypeFlags(at + 16, handleTypes, 'handleTypes');
      if (next !== undefined && next !== null) putChain(at, next, 'ExternalMemoryBufferCreateInfo');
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

  const putExternalMemoryHandleTypeFlags = (at: number, input: unknown, where: runtime.Key): void => {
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
    else if (Array.isArray(input)) addEach(at, input, where, putExternalMemoryHandleTypeFlags);
    else addFlag(at, input, where, ExternalMemoryHandleTypeFlagBits, false);
  };

  const putExternalMemoryImageCreateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ExternalMemoryImageCreateInfo', 'next handleTypes');
      const { next, handleTypes } = input as runtime.Members;
      putWord(at, 1000072001);
      if (handleTypes !== undefined) putExternalMemoryHandleTypeFlags(at + 16, handleTypes, 'handleTypes');
      if (next !== undefined && next !== null) putChain(at, next, 'ExternalMemoryImageCreateInfo');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putExternalSemaphoreHandleTypeFlags = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'opaque-fd' ? 1 : input === 'opaque-win32' ? 2 :
        input === 'opaque-win32-kmt' ? 4 : input === 'd3d12-fence' ? 8 :
        input === 'sync-fd' ? 16 : input === 'zircon-event-fuchsia' ? 128 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putExternalSemaphoreHandleTypeFlags);
    else addFlag(at, input, where, ExternalSemaphoreHandleTypeFlagBits, false);
  };

  const putI32Array = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where, 'Int32Array');
    if (count === 0) return 0;
    const first = allocate(at, count * 4, where);
    try {
      for (let i = 0; i < count; i++) putI32(first + i * 4, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putImage = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 10) putState(at, state);
    else putHandle(at, input, where, Image);
  };

  const putImageAspectFlagBits = (at: number, input: unknown, where: runtime.Key): void => {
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
    else addFlag(at, input, where, ImageAspectFlagBits, false);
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

  const putImagePlaneMemoryRequirementsInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ImagePlaneMemoryRequirementsInfo', 'next planeAspect');
      const { next, planeAspect } = input as runtime.Members;
      putWord(at, 1000156003);
      if (planeAspect !== undefined) putImageAspectFlagBits(at + 16, planeAspect, 'planeAspect');
      if (next !== undefined && next !== null) putChain(at, next, 'ImagePlaneMemoryRequirementsInfo');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putImageUsageFlags = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 7: found = input === 'sampled' ? 4 : input === 'storage' ? 8 : -1; break;
        case 12: found = input === 'transfer-src' ? 1 : input === 'transfer-dst' ? 2 : -1; break;
        case 13: found = input === 'host-transfer' ? 4194304 : -1; break;
        case 16: found = input === 'color-attachment' ? 16 : input === 'input-attachment' ? 128 :
          input === 'tile-memory-qcom' ? 134217728 : -1; break;
        case 18: found = input === 'sample-weight-qcom' ? 1048576 : -1; break;
        case 19: found = input === 'tensor-aliasing-arm' ? 8388608 : -1; break;
        case 20: found = input === 'transient-attachment' ? 64 : input === 'video-decode-dst-khr' ? 1024 :
          input === 'video-decode-src-khr' ? 2048 : input === 'video-decode-dpb-khr' ? 4096 :
          input === 'video-encode-dst-khr' ? 8192 : input === 'video-encode-src-khr' ? 16384 :
          input === 'video-encode-dpb-khr' ? 32768 : -1; break;
        case 22: found = input === 'invocation-mask-huawei' ? 262144 : -1; break;
        case 23: found = input === 'sample-block-match-qcom' ? 2097152 : -1; break;
        case 24: found = input === 'depth-stencil-attachment' ? 32 : input === 'fragment-density-map-ext' ? 512 :
          -1; break;
        case 28: found = input === 'attachment-feedback-loop-ext' ? 524288 : -1; break;
        case 29: found = input === 'video-encode-emphasis-map-khr' ? 67108864 : -1; break;
        case 36: found = input === 'fragment-shading-rate-attachment-khr' ? 256 : -1; break;
        case 39: found = input === 'video-encode-quantization-delta-map-khr' ? 33554432 : -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putImageUsageFlags);
    else addFlag(at, input, where, ImageUsageFlagBits, false);
  };

  const putImageViewUsageCreateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ImageViewUsageCreateInfo', 'next usage');
      const { next, usage } = input as runtime.Members;
      putWord(at, 1000117002);
      if (usage !== undefined) putImageUsageFlags(at + 16, usage, 'usage');
      if (next !== undefined && next !== null) putChain(at, next, 'ImageViewUsageCreateInfo');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putInputAttachmentAspectReference = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'InputAttachmentAspectReference', 'subpass inputAttachmentIndex aspectMask');
      const { subpass, inputAttachmentIndex, aspectMask } = input as runtime.Members;
      if (subpass !== undefined) putU32(at, subpass, 'subpass');
      if (inputAttachmentIndex !== undefined) putU32(at + 4, inputAttachmentIndex, 'inputAttachmentIndex');
      if (aspectMask !== undefined) putImageAspectFlags(at + 8, aspectMask, 'aspectMask');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putInputAttachmentAspectReferenceArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 12, where);
    try {
      for (let i = 0; i < count; i++) putInputAttachmentAspectReference(first + i * 12, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putMemoryAllocateFlagsInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'MemoryAllocateFlagsInfo', 'next flags deviceMask');
      const { next, flags, deviceMask } = input as runtime.Members;
      putWord(at, 1000060000);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', MemoryAllocateFlagBits, false);
      if (deviceMask !== undefined) putU32(at + 20, deviceMask, 'deviceMask');
      if (next !== undefined && next !== null) putChain(at, next, 'MemoryAllocateFlagsInfo');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putMemoryDedicatedAllocateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'MemoryDedicatedAllocateInfo', 'next image buffer');
      const { next, image, buffer } = input as runtime.Members;
      putWord(at, 1000127001);
      if (image !== undefined && image !== null) putImage(at + 16, image, 'image');
      if (buffer !== undefined && buffer !== null) putBuffer(at + 24, buffer, 'buffer');
      if (next !== undefined && next !== null) putChain(at, next, 'MemoryDedicatedAllocateInfo');
    } catch (error) {
      throw within(error, where);
    }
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

  const putPhysicalDevice = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 2) putState(at, state);
    else putHandle(at, input, where, PhysicalDevice);
  };

  const putPhysicalDevice16BitStorageFeatures = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDevice16BitStorageFeatures', 'next storageBuffer16BitAccess uniformAndStorageBuffer16BitAccess storagePushConstant16 storageInputOutput16');
      const {
        next, storageBuffer16BitAccess, uniformAndStorageBuffer16BitAccess, storagePushConstant16,
        storageInputOutput16,
      } = input as runtime.Members;
      putWord(at, 1000083000);
      if (storageBuffer16BitAccess !== undefined) putBool(at + 16, storageBuffer16BitAccess, 'storageBuffer16BitAccess');
      if (uniformAndStorageBuffer16BitAccess !== undefined) putBool(at + 20, uniformAndStorageBuffer16BitAccess, 'uniformAndStorageBuffer16BitAccess');
      if (storagePushConstant16 !== undefined) putBool(at + 24, storagePushConstant16, 'storagePushConstant16');
      if (storageInputOutput16 !== undefined) putBool(at + 28, storageInputOutput16, 'storageInputOutput16');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDevice16BitStorageFeatures');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 8, where);
    try {
      for (let i = 0; i < count; i++) putPhysicalDevice(first + i * 8, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putPhysicalDeviceExternalImageFormatInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceExternalImageFormatInfo', 'next handleType');
      const { next, handleType } = input as runtime.Members;
      putWord(at, 1000071000);
      if (handleType !== undefined) putExternalMemoryHandleTypeFlagBits(at + 16, handleType, 'handleType');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceExternalImageFormatInfo');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceFeatures = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceFeatures', 'robustBufferAccess fullDrawIndexUint32 imageCubeArray independentBlend geometryShader tessellationShader sampleRateShading dualSrcBlend logicOp multiDrawIndirect drawIndirectFirstInstance depthClamp depthBiasClamp fillModeNonSolid depthBounds wideLines largePoints alphaToOne multiViewport samplerAnisotropy textureCompressionETC2 textureCompressionASTC_LDR textureCompressionBC occlusionQueryPrecise pipelineStatisticsQuery vertexPipelineStoresAndAtomics fragmentStoresAndAtomics shaderTessellationAndGeometryPointSize shaderImageGatherExtended shaderStorageImageExtendedFormats shaderStorageImageMultisample shaderStorageImageReadWithoutFormat shaderStorageImageWriteWithoutFormat shaderUniformBufferArrayDynamicIndexing shaderSampledImageArrayDynamicIndexing shaderStorageBufferArrayDynamicIndexing shaderStorageImageArrayDynamicIndexing shaderClipDistance shaderCullDistance shaderFloat64 shaderInt64 shaderInt16 shaderResourceResidency shaderResourceMinLod sparseBinding sparseResidencyBuffer sparseResidencyImage2D sparseResidencyImage3D sparseResidency2Samples sparseResidency4Samples sparseResidency8Samples sparseResidency16Samples sparseResidencyAliased variableMultisampleRate inheritedQueries');
      const {
        robustBufferAccess, fullDrawIndexUint32, imageCubeArray, independentBlend, geometryShader,
        tessellationShader, sampleRateShading, dualSrcBlend, logicOp, multiDrawIndirect,
        drawIndirectFirstInstance, depthClamp, depthBiasClamp, fillModeNonSolid, depthBounds, wideLines,
        largePoints, alphaToOne, multiViewport, samplerAnisotropy, textureCompressionETC2,
        textureCompressionASTC_LDR, textureCompressionBC, occlusionQueryPrecise, pipelineStatisticsQuery,
        vertexPipelineStoresAndAtomics, fragmentStoresAndAtomics, shaderTessellationAndGeometryPointSize,
        shaderImageGatherExtended, shaderStorageImageExtendedFormats, shaderStorageImageMultisample,
        shaderStorageImageReadWithoutFormat, shaderStorageImageWriteWithoutFormat,
        shaderUniformBufferArrayDynamicIndexing, shaderSampledImageArrayDynamicIndexing,
        shaderStorageBufferArrayDynamicIndexing, shaderStorageImageArrayDynamicIndexing, shaderClipDistance,
        shaderCullDistance, shaderFloat64, shaderInt64, shaderInt16, shaderResourceResidency,
        shaderResourceMinLod, sparseBinding, sparseResidencyBuffer, sparseResidencyImage2D,
        sparseResidencyImage3D, sparseResidency2Samples, sparseResidency4Samples, sparseResidency8Samples,
        sparseResidency16Samples, sparseResidencyAliased, variableMultisampleRate, inheritedQueries,
      } = input as runtime.Members;
      if (robustBufferAccess !== undefined) putBool(at, robustBufferAccess, 'robustBufferAccess');
      if (fullDrawIndexUint32 !== undefined) putBool(at + 4, fullDrawIndexUint32, 'fullDrawIndexUint32');
      if (imageCubeArray !== undefined) putBool(at + 8, imageCubeArray, 'imageCubeArray');
      if (independentBlend !== undefined) putBool(at + 12, independentBlend, 'independentBlend');
      if (geometryShader !== undefined) putBool(at + 16, geometryShader, 'geometryShader');
      if (tessellationShader !== undefined) putBool(at + 20, tessellationShader, 'tessellationShader');
      if (sampleRateShading !== undefined) putBool(at + 24, sampleRateShading, 'sampleRateShading');
      if (dualSrcBlend !== undefined) putBool(at + 28, dualSrcBlend, 'dualSrcBlend');
      if (logicOp !== undefined) putBool(at + 32, logicOp, 'logicOp');
      if (multiDrawIndirect !== undefined) putBool(at + 36, multiDrawIndirect, 'multiDrawIndirect');
      if (drawIndirectFirstInstance !== undefined) putBool(at + 40, drawIndirectFirstInstance, 'drawIndirectFirstInstance');
      if (depthClamp !== undefined) putBool(at + 44, depthClamp, 'depthClamp');
      if (depthBiasClamp !== undefined) putBool(at + 48, depthBiasClamp, 'depthBiasClamp');
      if (fillModeNonSolid !== undefined) putBool(at + 52, fillModeNonSolid, 'fillModeNonSolid');
      if (depthBounds !== undefined) putBool(at + 56, depthBounds, 'depthBounds');
      if (wideLines !== undefined) putBool(at + 60, wideLines, 'wideLines');
      if (largePoints !== undefined) putBool(at + 64, largePoints, 'largePoints');
      if (alphaToOne !== undefined) putBool(at + 68, alphaToOne, 'alphaToOne');
      if (multiViewport !== undefined) putBool(at + 72, multiViewport, 'multiViewport');
      if (samplerAnisotropy !== undefined) putBool(at + 76, samplerAnisotropy, 'samplerAnisotropy');
      if (textureCompressionETC2 !== undefined) putBool(at + 80, textureCompressionETC2, 'textureCompressionETC2');
      if (textureCompressionASTC_LDR !== undefined) putBool(at + 84, textureCompressionASTC_LDR, 'textureCompressionASTC_LDR');
      if (textureCompressionBC !== undefined) putBool(at + 88, textureCompressionBC, 'textureCompressionBC');
      if (occlusionQueryPrecise !== undefined) putBool(at + 92, occlusionQueryPrecise, 'occlusionQueryPrecise');
      if (pipelineStatisticsQuery !== undefined) putBool(at + 96, pipelineStatisticsQuery, 'pipelineStatisticsQuery');
      if (vertexPipelineStoresAndAtomics !== undefined) putBool(at + 100, vertexPipelineStoresAndAtomics, 'vertexPipelineStoresAndAtomics');
      if (fragmentStoresAndAtomics !== undefined) putBool(at + 104, fragmentStoresAndAtomics, 'fragmentStoresAndAtomics');
      if (shaderTessellationAndGeometryPointSize !== undefined) putBool(at + 108, shaderTessellationAndGeometryPointSize, 'shaderTessellationAndGeometryPointSize');
      if (shaderImageGatherExtended !== undefined) putBool(at + 112, shaderImageGatherExtended, 'shaderImageGatherExtended');
      if (shaderStorageImageExtendedFormats !== undefined) putBool(at + 116, shaderStorageImageExtendedFormats, 'shaderStorageImageExtendedFormats');
      if (shaderStorageImageMultisample !== undefined) putBool(at + 120, shaderStorageImageMultisample, 'shaderStorageImageMultisample');
      if (shaderStorageImageReadWithoutFormat !== undefined) putBool(at + 124, shaderStorageImageReadWithoutFormat, 'shaderStorageImageReadWithoutFormat');
      if (shaderStorageImageWriteWithoutFormat !== undefined) putBool(at + 128, shaderStorageImageWriteWithoutFormat, 'shaderStorageImageWriteWithoutFormat');
      if (shaderUniformBufferArrayDynamicIndexing !== undefined) putBool(at + 132, shaderUniformBufferArrayDynamicIndexing, 'shaderUniformBufferArrayDynamicIndexing');
      if (shaderSampledImageArrayDynamicIndexing !== undefined) putBool(at + 136, shaderSampledImageArrayDynamicIndexing, 'shaderSampledImageArrayDynamicIndexing');
      if (shaderStorageBufferArrayDynamicIndexing !== undefined) putBool(at + 140, shaderStorageBufferArrayDynamicIndexing, 'shaderStorageBufferArrayDynamicIndexing');
      if (shaderStorageImageArrayDynamicIndexing !== undefined) putBool(at + 144, shaderStorageImageArrayDynamicIndexing, 'shaderStorageImageArrayDynamicIndexing');
      if (shaderClipDistance !== undefined) putBool(at + 148, shaderClipDistance, 'shaderClipDistance');
      if (shaderCullDistance !== undefined) putBool(at + 152, shaderCullDistance, 'shaderCullDistance');
      if (shaderFloat64 !== undefined) putBool(at + 156, shaderFloat64, 'shaderFloat64');
      if (shaderInt64 !== undefined) putBool(at + 160, shaderInt64, 'shaderInt64');
      if (shaderInt16 !== undefined) putBool(at + 164, shaderInt16, 'shaderInt16');
      if (shaderResourceResidency !== undefined) putBool(at + 168, shaderResourceResidency, 'shaderResourceResidency');
      if (shaderResourceMinLod !== undefined) putBool(at + 172, shaderResourceMinLod, 'shaderResourceMinLod');
      if (sparseBinding !== undefined) putBool(at + 176, sparseBinding, 'sparseBinding');
      if (sparseResidencyBuffer !== undefined) putBool(at + 180, sparseResidencyBuffer, 'sparseResidencyBuffer');
      if (sparseResidencyImage2D !== undefined) putBool(at + 184, sparseResidencyImage2D, 'sparseResidencyImage2D');
      if (sparseResidencyImage3D !== undefined) putBool(at + 188, sparseResidencyImage3D, 'sparseResidencyImage3D');
      if (sparseResidency2Samples !== undefined) putBool(at + 192, sparseResidency2Samples, 'sparseResidency2Samples');
      if (sparseResidency4Samples !== undefined) putBool(at + 196, sparseResidency4Samples, 'sparseResidency4Samples');
      if (sparseResidency8Samples !== undefined) putBool(at + 200, sparseResidency8Samples, 'sparseResidency8Samples');
      if (sparseResidency16Samples !== undefined) putBool(at + 204, sparseResidency16Samples, 'sparseResidency16Samples');
      if (sparseResidencyAliased !== undefined) putBool(at + 208, sparseResidencyAliased, 'sparseResidencyAliased');
      if (variableMultisampleRate !== undefined) putBool(at + 212, variableMultisampleRate, 'variableMultisampleRate');
      if (inheritedQueries !== undefined) putBool(at + 216, inheritedQueries, 'inheritedQueries');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceFeatures2 = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceFeatures2', 'next features');
      const { next, features } = input as runtime.Members;
      putWord(at, 1000059000);
      if (features !== undefined) putPhysicalDeviceFeatures(at + 16, features, 'features');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceFeatures2');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceMultiviewFeatures = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceMultiviewFeatures', 'next multiview multiviewGeometryShader multiviewTessellationShader');
      const { next, multiview, multiviewGeometryShader, multiviewTessellationShader } = input as runtime.Members;
      putWord(at, 1000053001);
      if (multiview !== undefined) putBool(at + 16, multiview, 'multiview');
      if (multiviewGeometryShader !== undefined) putBool(at + 20, multiviewGeometryShader, 'multiviewGeometryShader');
      if (multiviewTessellationShader !== undefined) putBool(at + 24, multiviewTessellationShader, 'multiviewTessellationShader');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceMultiviewFeatures');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceProtectedMemoryFeatures = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceProtectedMemoryFeatures', 'next protectedMemory');
      const { next, protectedMemory } = input as runtime.Members;
      putWord(at, 1000145001);
      if (protectedMemory !== undefined) putBool(at + 16, protectedMemory, 'protectedMemory');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceProtectedMemoryFeatures');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceSamplerYcbcrConversionFeatures = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceSamplerYcbcrConversionFeatures', 'next samplerYcbcrConversion');
      const { next, samplerYcbcrConversion } = input as runtime.Members;
      putWord(at, 1000156004);
      if (samplerYcbcrConversion !== undefined) putBool(at + 16, samplerYcbcrConversion, 'samplerYcbcrConversion');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceSamplerYcbcrConversionFeatures');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceShaderDrawParametersFeatures = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceShaderDrawParametersFeatures', 'next shaderDrawParameters');
      const { next, shaderDrawParameters } = input as runtime.Members;
      putWord(at, 1000063000);
      if (shaderDrawParameters !== undefined) putBool(at + 16, shaderDrawParameters, 'shaderDrawParameters');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceShaderDrawParametersFeatures');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceVariablePointersFeatures = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceVariablePointersFeatures', 'next variablePointersStorageBuffer variablePointers');
      const { next, variablePointersStorageBuffer, variablePointers } = input as runtime.Members;
      putWord(at, 1000120000);
      if (variablePointersStorageBuffer !== undefined) putBool(at + 16, variablePointersStorageBuffer, 'variablePointersStorageBuffer');
      if (variablePointers !== undefined) putBool(at + 20, variablePointers, 'variablePointers');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceVariablePointersFeatures');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPipelineTessellationDomainOriginStateCreateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PipelineTessellationDomainOriginStateCreateInfo', 'next domainOrigin');
      const { next, domainOrigin } = input as runtime.Members;
      putWord(at, 1000117003);
      if (domainOrigin !== undefined) putTessellationDomainOrigin(at + 16, domainOrigin, 'domainOrigin');
      if (next !== undefined && next !== null) putChain(at, next, 'PipelineTessellationDomainOriginStateCreateInfo');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putProtectedSubmitInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ProtectedSubmitInfo', 'next protectedSubmit');
      const { next, protectedSubmit } = input as runtime.Members;
      putWord(at, 1000145000);
      if (protectedSubmit !== undefined) putBool(at + 16, protectedSubmit, 'protectedSubmit');
      if (next !== undefined && next !== null) putChain(at, next, 'ProtectedSubmitInfo');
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

  const putRect2DArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 16, where);
    try {
      for (let i = 0; i < count; i++) putRect2D(first + i * 16, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putRenderPassInputAttachmentAspectCreateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'RenderPassInputAttachmentAspectCreateInfo', 'next aspectReferences');
      const { next, aspectReferences } = input as runtime.Members;
      putWord(at, 1000117001);
      if (next !== undefined && next !== null) putChain(at, next, 'RenderPassInputAttachmentAspectCreateInfo');
      putWord(at + 16, putInputAttachmentAspectReferenceArray(at + 24, aspectReferences, 'aspectReferences'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putRenderPassMultiviewCreateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'RenderPassMultiviewCreateInfo', 'next viewMasks viewOffsets correlationMasks');
      const { next, viewMasks, viewOffsets, correlationMasks } = input as runtime.Members;
      putWord(at, 1000053000);
      if (next !== undefined && next !== null) putChain(at, next, 'RenderPassMultiviewCreateInfo');
      if (viewMasks !== undefined && viewMasks !== null) putWord(at + 16, putU32Array(at + 24, viewMasks, 'viewMasks'));
      if (viewOffsets !== undefined && viewOffsets !== null) putWord(at + 32, putI32Array(at + 40, viewOffsets, 'viewOffsets'));
      if (correlationMasks !== undefined && correlationMasks !== null) putWord(at + 48, putU32Array(at + 56, correlationMasks, 'correlationMasks'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putSamplerYcbcrConversion = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 31) putState(at, state);
    else putHandle(at, input, where, SamplerYcbcrConversion);
  };

  const putSamplerYcbcrConversionInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'SamplerYcbcrConversionInfo', 'next conversion');
      const { next, conversion } = input as runtime.Members;
      putWord(at, 1000156001);
      putSamplerYcbcrConversion(at + 16, conversion, 'conversion');
      if (next !== undefined && next !== null) putChain(at, next, 'SamplerYcbcrConversionInfo');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putTessellationDomainOrigin = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'upper-left' ? 0 : input === 'lower-left' ? 1 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, TessellationDomainOrigin);
  };

  const putU32Array = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where, 'Uint32Array');
    if (count === 0) return 0;
    const first = allocate(at, count * 4, where);
    try {
      for (let i = 0; i < count; i++) putU32(first + i * 4, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const readExternalImageFormatProperties = (from: runtime.Memory, at: number): vk.ExternalImageFormatProperties => {
    return {
      externalMemoryProperties: readExternalMemoryProperties(from, at + 16),
    };
  };

  const readExternalMemoryProperties = (from: runtime.Memory, at: number): vk.ExternalMemoryProperties => {
    return {
      externalMemoryFeatures: flagsOf(from.u32(at), ExternalMemoryFeatureFlagBits),
      exportFromImportedHandleTypes: flagsOf(from.u32(at + 4), ExternalMemoryHandleTypeFlagBits),
      compatibleHandleTypes: flagsOf(from.u32(at + 8), ExternalMemoryHandleTypeFlagBits),
    };
  };

  const readMemoryDedicatedRequirements = (from: runtime.Memory, at: number): vk.MemoryDedicatedRequirements => {
    return {
      prefersDedicatedAllocation: from.bool(at + 16),
      requiresDedicatedAllocation: from.bool(at + 20),
    };
  };

  const readPhysicalDevice16BitStorageFeatures = (from: runtime.Memory, at: number): vk.PhysicalDevice16BitStorageFeaturesOut => {
    return {
      storageBuffer16BitAccess: from.bool(at + 16),
      uniformAndStorageBuffer16BitAccess: from.bool(at + 20),
      storagePushConstant16: from.bool(at + 24),
      storageInputOutput16: from.bool(at + 28),
    };
  };

  const readPhysicalDeviceFeatures = (from: runtime.Memory, at: number): vk.PhysicalDeviceFeaturesOut => {
    return {
      robustBufferAccess: from.bool(at),
      fullDrawIndexUint32: from.bool(at + 4),
      imageCubeArray: from.bool(at + 8),
      independentBlend: from.bool(at + 12),
      geometryShader: from.bool(at + 16),
      tessellationShader: from.bool(at + 20),
      sampleRateShading: from.bool(at + 24),
      dualSrcBlend: from.bool(at + 28),
      logicOp: from.bool(at + 32),
      multiDrawIndirect: from.bool(at + 36),
      drawIndirectFirstInstance: from.bool(at + 40),
      depthClamp: from.bool(at + 44),
      depthBiasClamp: from.bool(at + 48),
      fillModeNonSolid: from.bool(at + 52),
      depthBounds: from.bool(at + 56),
      wideLines: from.bool(at + 60),
      largePoints: from.bool(at + 64),
      alphaToOne: from.bool(at + 68),
      multiViewport: from.bool(at + 72),
      samplerAnisotropy: from.bool(at + 76),
      textureCompressionETC2: from.bool(at + 80),
      textureCompressionASTC_LDR: from.bool(at + 84),
      textureCompressionBC: from.bool(at + 88),
      occlusionQueryPrecise: from.bool(at + 92),
      pipelineStatisticsQuery: from.bool(at + 96),
      vertexPipelineStoresAndAtomics: from.bool(at + 100),
      fragmentStoresAndAtomics: from.bool(at + 104),
      shaderTessellationAndGeometryPointSize: from.bool(at + 108),
      shaderImageGatherExtended: from.bool(at + 112),
      shaderStorageImageExtendedFormats: from.bool(at + 116),
      shaderStorageImageMultisample: from.bool(at + 120),
      shaderStorageImageReadWithoutFormat: from.bool(at + 124),
      shaderStorageImageWriteWithoutFormat: from.bool(at + 128),
      shaderUniformBufferArrayDynamicIndexing: from.bool(at + 132),
      shaderSampledImageArrayDynamicIndexing: from.bool(at + 136),
      shaderStorageBufferArrayDynamicIndexing: from.bool(at + 140),
      shaderStorageImageArrayDynamicIndexing: from.bool(at + 144),
      shaderClipDistance: from.bool(at + 148),
      shaderCullDistance: from.bool(at + 152),
      shaderFloat64: from.bool(at + 156),
      shaderInt64: from.bool(at + 160),
      shaderInt16: from.bool(at + 164),
      shaderResourceResidency: from.bool(at + 168),
      shaderResourceMinLod: from.bool(at + 172),
      sparseBinding: from.bool(at + 176),
      sparseResidencyBuffer: from.bool(at + 180),
      sparseResidencyImage2D: from.bool(at + 184),
      sparseResidencyImage3D: from.bool(at + 188),
      sparseResidency2Samples: from.bool(at + 192),
      sparseResidency4Samples: from.bool(at + 196),
      sparseResidency8Samples: from.bool(at + 200),
      sparseResidency16Samples: from.bool(at + 204),
      sparseResidencyAliased: from.bool(at + 208),
      variableMultisampleRate: from.bool(at + 212),
      inheritedQueries: from.bool(at + 216),
    };
  };

  const readPhysicalDeviceFeatures2 = (from: runtime.Memory, at: number): vk.PhysicalDeviceFeatures2Out => {
    return {
      features: readPhysicalDeviceFeatures(from, at + 16),
    };
  };

  const readPhysicalDeviceIDProperties = (from: runtime.Memory, at: number): vk.PhysicalDeviceIDProperties => {
    return {
      deviceUUID: from.fixedBytes(at + 16, 16),
      driverUUID: from.fixedBytes(at + 32, 16),
      deviceLUID: from.fixedBytes(at + 48, 8),
      deviceNodeMask: from.u32(at + 56),
      deviceLUIDValid: from.bool(at + 60),
    };
  };

  const readPhysicalDeviceMaintenance3Properties = (from: runtime.Memory, at: number): vk.PhysicalDeviceMaintenance3Properties => {
    return {
      maxPerSetDescriptors: from.u32(at + 16),
      maxMemoryAllocationSize: from.size(at + 24),
    };
  };

  const readPhysicalDeviceMultiviewFeatures = (from: runtime.Memory, at: number): vk.PhysicalDeviceMultiviewFeaturesOut => {
    return {
      multiview: from.bool(at + 16),
      multiviewGeometryShader: from.bool(at + 20),
      multiviewTessellationShader: from.bool(at + 24),
    };
  };

  const readPhysicalDeviceMultiviewProperties = (from: runtime.Memory, at: number): vk.PhysicalDeviceMultiviewProperties => {
    return {
      maxMultiviewViewCount: from.u32(at + 16),
      maxMultiviewInstanceIndex: from.u32(at + 20),
    };
  };

  const readPhysicalDevicePointClippingProperties = (from: runtime.Memory, at: number): vk.PhysicalDevicePointClippingProperties => {
    return {
      pointClippingBehavior: nameOf(from.i32(at + 16), PointClippingBehavior),
    };
  };

  const readPhysicalDeviceProtectedMemoryFeatures = (from: runtime.Memory, at: number): vk.PhysicalDeviceProtectedMemoryFeaturesOut => {
    return {
      protectedMemory: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceProtectedMemoryProperties = (from: runtime.Memory, at: number): vk.PhysicalDeviceProtectedMemoryProperties => {
    return {
      protectedNoFault: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceSamplerYcbcrConversionFeatures = (from: runtime.Memory, at: number): vk.PhysicalDeviceSamplerYcbcrConversionFeaturesOut => {
    return {
      samplerYcbcrConversion: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceShaderDrawParametersFeatures = (from: runtime.Memory, at: number): vk.PhysicalDeviceShaderDrawParametersFeaturesOut => {
    return {
      shaderDrawParameters: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceSubgroupProperties = (from: runtime.Memory, at: number): vk.PhysicalDeviceSubgroupProperties => {
    return {
      subgroupSize: from.u32(at + 16),
      supportedStages: flagsOf(from.u32(at + 20), ShaderStageFlagBits),
      supportedOperations: flagsOf(from.u32(at + 24), SubgroupFeatureFlagBits),
      quadOperationsInAllStages: from.bool(at + 28),
    };
  };

  const readPhysicalDeviceVariablePointersFeatures = (from: runtime.Memory, at: number): vk.PhysicalDeviceVariablePointersFeaturesOut => {
    return {
      variablePointersStorageBuffer: from.bool(at + 16),
      variablePointers: from.bool(at + 20),
    };
  };

  const readSamplerYcbcrConversionImageFormatProperties = (from: runtime.Memory, at: number): vk.SamplerYcbcrConversionImageFormatProperties => {
    return {
      combinedImageSamplerDescriptorCount: from.u32(at + 16),
    };
  };

  return [
    { name: 'PhysicalDeviceFeatures2', aliases: ['PhysicalDeviceFeatures2KHR'], size: 240, sType: 1000059000, extends: ['DeviceCreateInfo'], write: putPhysicalDeviceFeatures2, prepare: preparePhysicalDeviceFeatures2, read: readPhysicalDeviceFeatures2 },
    { name: 'PhysicalDeviceVariablePointersFeatures', aliases: ['PhysicalDeviceVariablePointersFeaturesKHR', 'PhysicalDeviceVariablePointerFeaturesKHR', 'PhysicalDeviceVariablePointerFeatures'], size: 24, sType: 1000120000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceVariablePointersFeatures, prepare: preparePhysicalDeviceVariablePointersFeatures, read: readPhysicalDeviceVariablePointersFeatures },
    { name: 'PhysicalDeviceExternalImageFormatInfo', aliases: ['PhysicalDeviceExternalImageFormatInfoKHR'], size: 24, sType: 1000071000, extends: ['PhysicalDeviceImageFormatInfo2'], write: putPhysicalDeviceExternalImageFormatInfo },
    { name: 'ExternalImageFormatProperties', aliases: ['ExternalImageFormatPropertiesKHR'], size: 32, sType: 1000071001, extends: ['ImageFormatProperties2'], prepare: prepareExternalImageFormatProperties, read: readExternalImageFormatProperties },
    { name: 'PhysicalDeviceIDProperties', aliases: ['PhysicalDeviceIDPropertiesKHR'], size: 64, sType: 1000071004, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceIDProperties, read: readPhysicalDeviceIDProperties },
    { name: 'ExternalMemoryImageCreateInfo', aliases: ['ExternalMemoryImageCreateInfoKHR'], size: 24, sType: 1000072001, extends: ['ImageCreateInfo'], write: putExternalMemoryImageCreateInfo },
    { name: 'ExternalMemoryBufferCreateInfo', aliases: ['ExternalMemoryBufferCreateInfoKHR'], size: 24, sType: 1000072000, extends: ['BufferCreateInfo'], write: putExternalMemoryBufferCreateInfo },
    { name: 'ExportMemoryAllocateInfo', aliases: ['ExportMemoryAllocateInfoKHR'], size: 24, sType: 1000072002, extends: ['MemoryAllocateInfo'], write: putExportMemoryAllocateInfo },
    { name: 'ExportSemaphoreCreateInfo', aliases: ['ExportSemaphoreCreateInfoKHR'], size: 24, sType: 1000077000, extends: ['SemaphoreCreateInfo'], write: putExportSemaphoreCreateInfo },
    { name: 'ExportFenceCreateInfo', aliases: ['ExportFenceCreateInfoKHR'], size: 24, sType: 1000113000, extends: ['FenceCreateInfo'], write: putExportFenceCreateInfo },
    { name: 'PhysicalDeviceMultiviewFeatures', aliases: ['PhysicalDeviceMultiviewFeaturesKHR'], size: 32, sType: 1000053001, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceMultiviewFeatures, prepare: preparePhysicalDeviceMultiviewFeatures, read: readPhysicalDeviceMultiviewFeatures },
    { name: 'PhysicalDeviceMultiviewProperties', aliases: ['PhysicalDeviceMultiviewPropertiesKHR'], size: 24, sType: 1000053002, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceMultiviewProperties, read: readPhysicalDeviceMultiviewProperties },
    { name: 'RenderPassMultiviewCreateInfo', aliases: ['RenderPassMultiviewCreateInfoKHR'], size: 64, sType: 1000053000, extends: ['RenderPassCreateInfo'], write: putRenderPassMultiviewCreateInfo },
    { name: 'MemoryAllocateFlagsInfo', aliases: ['MemoryAllocateFlagsInfoKHR'], size: 24, sType: 1000060000, extends: ['MemoryAllocateInfo'], write: putMemoryAllocateFlagsInfo },
    { name: 'BindBufferMemoryDeviceGroupInfo', aliases: ['BindBufferMemoryDeviceGroupInfoKHR'], size: 32, sType: 1000060013, extends: ['BindBufferMemoryInfo'], write: putBindBufferMemoryDeviceGroupInfo },
    { name: 'BindImageMemoryDeviceGroupInfo', aliases: ['BindImageMemoryDeviceGroupInfoKHR'], size: 48, sType: 1000060014, extends: ['BindImageMemoryInfo'], write: putBindImageMemoryDeviceGroupInfo },
    { name: 'DeviceGroupRenderPassBeginInfo', aliases: ['DeviceGroupRenderPassBeginInfoKHR'], size: 32, sType: 1000060003, extends: ['RenderPassBeginInfo', 'RenderingInfo'], write: putDeviceGroupRenderPassBeginInfo },
    { name: 'DeviceGroupCommandBufferBeginInfo', aliases: ['DeviceGroupCommandBufferBeginInfoKHR'], size: 24, sType: 1000060004, extends: ['CommandBufferBeginInfo'], write: putDeviceGroupCommandBufferBeginInfo },
    { name: 'DeviceGroupSubmitInfo', aliases: ['DeviceGroupSubmitInfoKHR'], size: 64, sType: 1000060005, extends: ['SubmitInfo'], write: putDeviceGroupSubmitInfo },
    { name: 'DeviceGroupBindSparseInfo', aliases: ['DeviceGroupBindSparseInfoKHR'], size: 24, sType: 1000060006, extends: ['BindSparseInfo'], write: putDeviceGroupBindSparseInfo },
    { name: 'DeviceGroupDeviceCreateInfo', aliases: ['DeviceGroupDeviceCreateInfoKHR'], size: 32, sType: 1000070001, extends: ['DeviceCreateInfo'], write: putDeviceGroupDeviceCreateInfo },
    { name: 'RenderPassInputAttachmentAspectCreateInfo', aliases: ['RenderPassInputAttachmentAspectCreateInfoKHR'], size: 32, sType: 1000117001, extends: ['RenderPassCreateInfo'], write: putRenderPassInputAttachmentAspectCreateInfo },
    { name: 'PhysicalDevice16BitStorageFeatures', aliases: ['PhysicalDevice16BitStorageFeaturesKHR'], size: 32, sType: 1000083000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDevice16BitStorageFeatures, prepare: preparePhysicalDevice16BitStorageFeatures, read: readPhysicalDevice16BitStorageFeatures },
    { name: 'PhysicalDeviceSubgroupProperties', size: 32, sType: 1000094000, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceSubgroupProperties, read: readPhysicalDeviceSubgroupProperties },
    { name: 'PhysicalDevicePointClippingProperties', aliases: ['PhysicalDevicePointClippingPropertiesKHR'], size: 24, sType: 1000117000, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDevicePointClippingProperties, read: readPhysicalDevicePointClippingProperties },
    { name: 'MemoryDedicatedRequirements', aliases: ['MemoryDedicatedRequirementsKHR'], size: 24, sType: 1000127000, extends: ['MemoryRequirements2'], prepare: prepareMemoryDedicatedRequirements, read: readMemoryDedicatedRequirements },
    { name: 'MemoryDedicatedAllocateInfo', aliases: ['MemoryDedicatedAllocateInfoKHR'], size: 32, sType: 1000127001, extends: ['MemoryAllocateInfo'], write: putMemoryDedicatedAllocateInfo },
    { name: 'ImageViewUsageCreateInfo', aliases: ['ImageViewUsageCreateInfoKHR'], size: 24, sType: 1000117002, extends: ['ImageViewCreateInfo'], write: putImageViewUsageCreateInfo },
    { name: 'PipelineTessellationDomainOriginStateCreateInfo', aliases: ['PipelineTessellationDomainOriginStateCreateInfoKHR'], size: 24, sType: 1000117003, extends: ['PipelineTessellationStateCreateInfo'], write: putPipelineTessellationDomainOriginStateCreateInfo },
    { name: 'SamplerYcbcrConversionInfo', aliases: ['SamplerYcbcrConversionInfoKHR'], size: 24, sType: 1000156001, extends: ['SamplerCreateInfo', 'ImageViewCreateInfo'], write: putSamplerYcbcrConversionInfo },
    { name: 'BindImagePlaneMemoryInfo', aliases: ['BindImagePlaneMemoryInfoKHR'], size: 24, sType: 1000156002, extends: ['BindImageMemoryInfo'], write: putBindImagePlaneMemoryInfo },
    { name: 'ImagePlaneMemoryRequirementsInfo', aliases: ['ImagePlaneMemoryRequirementsInfoKHR'], size: 24, sType: 1000156003, extends: ['ImageMemoryRequirementsInfo2'], write: putImagePlaneMemoryRequirementsInfo },
    { name: 'PhysicalDeviceSamplerYcbcrConversionFeatures', aliases: ['PhysicalDeviceSamplerYcbcrConversionFeaturesKHR'], size: 24, sType: 1000156004, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceSamplerYcbcrConversionFeatures, prepare: preparePhysicalDeviceSamplerYcbcrConversionFeatures, read: readPhysicalDeviceSamplerYcbcrConversionFeatures },
    { name: 'SamplerYcbcrConversionImageFormatProperties', aliases: ['SamplerYcbcrConversionImageFormatPropertiesKHR'], size: 24, sType: 1000156005, extends: ['ImageFormatProperties2'], prepare: prepareSamplerYcbcrConversionImageFormatProperties, read: readSamplerYcbcrConversionImageFormatProperties },
    { name: 'ProtectedSubmitInfo', size: 24, sType: 1000145000, extends: ['SubmitInfo'], write: putProtectedSubmitInfo },
    { name: 'PhysicalDeviceProtectedMemoryFeatures', size: 24, sType: 1000145001, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceProtectedMemoryFeatures, prepare: preparePhysicalDeviceProtectedMemoryFeatures, read: readPhysicalDeviceProtectedMemoryFeatures },
    { name: 'PhysicalDeviceProtectedMemoryProperties', size: 24, sType: 1000145002, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceProtectedMemoryProperties, read: readPhysicalDeviceProtectedMemoryProperties },
    { name: 'PhysicalDeviceMaintenance3Properties', aliases: ['PhysicalDeviceMaintenance3PropertiesKHR'], size: 32, sType: 1000168000, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceMaintenance3Properties, read: readPhysicalDeviceMaintenance3Properties },
    { name: 'PhysicalDeviceShaderDrawParametersFeatures', aliases: ['PhysicalDeviceShaderDrawParameterFeatures'], size: 24, sType: 1000063000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceShaderDrawParametersFeatures, prepare: preparePhysicalDeviceShaderDrawParametersFeatures, read: readPhysicalDeviceShaderDrawParametersFeatures },
  ] satisfies runtime.Link[];
}
