// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import * as runtime from '../../runtime/index.ts';
import * as tables from '../enum-tables.ts';
import * as writers from './index.ts';

export function putImageCreateFlags2CreateInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags');
    const { next, flags } = input as runtime.Members;
    runtime.putWord(at, 1000668001);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.ImageCreateFlagBits2KHR, true);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ImageCreateFlags2CreateInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImageUsageFlags2CreateInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next usage');
    const { next, usage } = input as runtime.Members;
    runtime.putWord(at, 1000668002);
    if (usage !== undefined) runtime.putFlags(at + 16, usage, 'usage', tables.ImageUsageFlagBits2KHR, true);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ImageUsageFlags2CreateInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStridedDeviceAddressRangeKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'address size stride');
    const { address, size, stride } = input as runtime.Members;
    if (typeof address === 'number' && (address & 0x7fffffff) === address) runtime.stream.i32[at >> 2] = address;
    else if (address !== undefined) runtime.putU64(at, address, 'address');
    if (typeof size === 'number' && (size & 0x7fffffff) === size) runtime.stream.i32[(at >> 2) + 2] = size;
    else if (size !== undefined) runtime.putU64(at + 8, size, 'size');
    if (typeof stride === 'number' && (stride & 0x7fffffff) === stride) runtime.stream.i32[(at >> 2) + 4] = stride;
    else if (stride !== undefined) runtime.putU64(at + 16, stride, 'stride');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putCopyMemoryIndirectCommandKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'srcAddress dstAddress size');
    const { srcAddress, dstAddress, size } = input as runtime.Members;
    if (srcAddress !== undefined) runtime.putU64(at, srcAddress, 'srcAddress');
    if (dstAddress !== undefined) runtime.putU64(at + 8, dstAddress, 'dstAddress');
    if (size !== undefined) runtime.putU64(at + 16, size, 'size');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putCopyMemoryIndirectInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next srcCopyFlags dstCopyFlags copyCount copyAddressRange');
    const { next, srcCopyFlags, dstCopyFlags, copyCount, copyAddressRange } = input as runtime.Members;
    runtime.putWord(at, 1000549002);
    if (srcCopyFlags !== undefined) writers.putAddressCopyFlagsKHR(at + 16, srcCopyFlags, 'srcCopyFlags');
    if (dstCopyFlags !== undefined) writers.putAddressCopyFlagsKHR(at + 20, dstCopyFlags, 'dstCopyFlags');
    if (typeof copyCount === 'number' && (copyCount & 0x7fffffff) === copyCount) runtime.stream.i32[(at >> 2) + 6] = copyCount;
    else if (copyCount !== undefined) runtime.putU32(at + 24, copyCount, 'copyCount');
    if (copyAddressRange !== undefined) writers.putStridedDeviceAddressRangeKHR(at + 32, copyAddressRange, 'copyAddressRange');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'CopyMemoryIndirectInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putCopyMemoryToImageIndirectCommandKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'srcAddress bufferRowLength bufferImageHeight imageSubresource imageOffset imageExtent');
    const {
      srcAddress, bufferRowLength, bufferImageHeight, imageSubresource, imageOffset, imageExtent,
    } = input as runtime.Members;
    if (srcAddress !== undefined) runtime.putU64(at, srcAddress, 'srcAddress');
    if (bufferRowLength !== undefined) runtime.putU32(at + 8, bufferRowLength, 'bufferRowLength');
    if (bufferImageHeight !== undefined) runtime.putU32(at + 12, bufferImageHeight, 'bufferImageHeight');
    if (imageSubresource !== undefined) writers.putImageSubresourceLayers(at + 16, imageSubresource, 'imageSubresource');
    if (imageOffset !== undefined) writers.putOffset3D(at + 32, imageOffset, 'imageOffset');
    if (imageExtent !== undefined) writers.putExtent3D(at + 44, imageExtent, 'imageExtent');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putCopyMemoryToImageIndirectInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next srcCopyFlags copyAddressRange dstImage dstImageLayout imageSubresources');
    const {
      next, srcCopyFlags, copyAddressRange, dstImage, dstImageLayout, imageSubresources,
    } = input as runtime.Members;
    runtime.putWord(at, 1000549003);
    if (srcCopyFlags !== undefined) writers.putAddressCopyFlagsKHR(at + 16, srcCopyFlags, 'srcCopyFlags');
    if (copyAddressRange !== undefined) writers.putStridedDeviceAddressRangeKHR(at + 24, copyAddressRange, 'copyAddressRange');
    writers.putImage(at + 48, dstImage, 'dstImage');
    if (dstImageLayout !== undefined) writers.putImageLayout(at + 56, dstImageLayout, 'dstImageLayout');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'CopyMemoryToImageIndirectInfoKHR');
    runtime.putWord(at + 20, writers.putImageSubresourceLayersArray(at + 64, imageSubresources, 'imageSubresources'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDisplayModeParametersKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'visibleRegion refreshRate');
    const { visibleRegion, refreshRate } = input as runtime.Members;
    if (visibleRegion !== undefined) writers.putExtent2D(at, visibleRegion, 'visibleRegion');
    if (refreshRate !== undefined) runtime.putU32(at + 8, refreshRate, 'refreshRate');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDisplayModeCreateInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags parameters');
    const { next, flags, parameters } = input as runtime.Members;
    runtime.putWord(at, 1000002000);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.ReservedFlagBits, false);
    if (parameters !== undefined) writers.putDisplayModeParametersKHR(at + 20, parameters, 'parameters');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DisplayModeCreateInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDisplaySurfaceCreateInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags displayMode planeIndex planeStackIndex transform globalAlpha alphaMode imageExtent');
    const {
      next, flags, displayMode, planeIndex, planeStackIndex, transform, globalAlpha, alphaMode, imageExtent,
    } = input as runtime.Members;
    runtime.putWord(at, 1000002001);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.ReservedFlagBits, false);
    writers.putDisplayModeKHR(at + 24, displayMode, 'displayMode');
    if (planeIndex !== undefined) runtime.putU32(at + 32, planeIndex, 'planeIndex');
    if (planeStackIndex !== undefined) runtime.putU32(at + 36, planeStackIndex, 'planeStackIndex');
    if (transform !== undefined) writers.putSurfaceTransformFlagBitsKHR(at + 40, transform, 'transform');
    if (globalAlpha !== undefined) runtime.putF32(at + 44, globalAlpha, 'globalAlpha');
    if (alphaMode !== undefined) runtime.addFlag(at + 48, alphaMode, 'alphaMode', tables.DisplayPlaneAlphaFlagBitsKHR, false);
    if (imageExtent !== undefined) writers.putExtent2D(at + 52, imageExtent, 'imageExtent');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DisplaySurfaceCreateInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDisplayPresentInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next srcRect dstRect persistent');
    const { next, srcRect, dstRect, persistent } = input as runtime.Members;
    runtime.putWord(at, 1000003000);
    if (srcRect !== undefined) writers.putRect2D(at + 16, srcRect, 'srcRect');
    if (dstRect !== undefined) writers.putRect2D(at + 32, dstRect, 'dstRect');
    if (persistent !== undefined) runtime.putBool(at + 48, persistent, 'persistent');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DisplayPresentInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putAndroidSurfaceCreateInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags window');
    const { next, flags, window } = input as runtime.Members;
    runtime.putWord(at, 1000008000);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.ReservedFlagBits, false);
    runtime.putMemory(at + 24, window, 'window');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'AndroidSurfaceCreateInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPresentRegionsKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next swapchainCount regions');
    const { next, swapchainCount, regions } = input as runtime.Members;
    runtime.putWord(at, 1000084000);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PresentRegionsKHR');
    let swapchainCountTotal = swapchainCount === undefined ? -1 : runtime.givenCount(swapchainCount, 'swapchainCount');
    if (regions !== undefined && regions !== null) swapchainCountTotal = runtime.agreeIfAny(swapchainCountTotal, writers.putPresentRegionKHRArray(at + 24, regions, 'regions'), 'regions', 'swapchainCount');
    if (swapchainCountTotal > 0) runtime.putWord(at + 16, swapchainCountTotal);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPresentRegionKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'rectangles');
    const { rectangles } = input as runtime.Members;
    if (rectangles !== undefined && rectangles !== null) runtime.putWord(at, writers.putRectLayerKHRArray(at + 8, rectangles, 'rectangles'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putRectLayerKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'offset extent layer');
    const { offset, extent, layer } = input as runtime.Members;
    if (offset !== undefined) writers.putOffset2D(at, offset, 'offset');
    if (extent !== undefined) writers.putExtent2D(at + 8, extent, 'extent');
    if (layer !== undefined) runtime.putU32(at + 16, layer, 'layer');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImportMemoryWin32HandleInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next handleType handle name');
    const { next, handleType, handle, name } = input as runtime.Members;
    runtime.putWord(at, 1000073000);
    if (handleType !== undefined) writers.putExternalMemoryHandleTypeFlagBits(at + 16, handleType, 'handleType');
    if (handle !== undefined) runtime.putU64(at + 24, handle, 'handle');
    if (name !== undefined) runtime.putU64(at + 32, name, 'name');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ImportMemoryWin32HandleInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putExportMemoryWin32HandleInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next attributes dwAccess name');
    const { next, attributes, dwAccess, name } = input as runtime.Members;
    runtime.putWord(at, 1000073001);
    if (attributes !== undefined && attributes !== null) runtime.putMemory(at + 16, attributes, 'attributes');
    if (dwAccess !== undefined) runtime.putU32(at + 24, dwAccess, 'dwAccess');
    if (name !== undefined) runtime.putU64(at + 32, name, 'name');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ExportMemoryWin32HandleInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putMemoryGetWin32HandleInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next memory handleType');
    const { next, memory, handleType } = input as runtime.Members;
    runtime.putWord(at, 1000073003);
    writers.putDeviceMemory(at + 16, memory, 'memory');
    if (handleType !== undefined) writers.putExternalMemoryHandleTypeFlagBits(at + 24, handleType, 'handleType');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'MemoryGetWin32HandleInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImportMemoryFdInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next handleType fd');
    const { next, handleType, fd } = input as runtime.Members;
    runtime.putWord(at, 1000074000);
    if (handleType !== undefined) writers.putExternalMemoryHandleTypeFlagBits(at + 16, handleType, 'handleType');
    if (fd !== undefined) runtime.putI32(at + 20, fd, 'fd');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ImportMemoryFdInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putMemoryGetFdInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next memory handleType');
    const { next, memory, handleType } = input as runtime.Members;
    runtime.putWord(at, 1000074002);
    writers.putDeviceMemory(at + 16, memory, 'memory');
    if (handleType !== undefined) writers.putExternalMemoryHandleTypeFlagBits(at + 24, handleType, 'handleType');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'MemoryGetFdInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImportSemaphoreWin32HandleInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next semaphore flags handleType handle name');
    const { next, semaphore, flags, handleType, handle, name } = input as runtime.Members;
    runtime.putWord(at, 1000078000);
    writers.putSemaphore(at + 16, semaphore, 'semaphore');
    if (flags !== undefined) writers.putSemaphoreImportFlags(at + 24, flags, 'flags');
    if (handleType !== undefined) writers.putExternalSemaphoreHandleTypeFlagBits(at + 28, handleType, 'handleType');
    if (handle !== undefined) runtime.putU64(at + 32, handle, 'handle');
    if (name !== undefined) runtime.putU64(at + 40, name, 'name');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ImportSemaphoreWin32HandleInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putExportSemaphoreWin32HandleInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next attributes dwAccess name');
    const { next, attributes, dwAccess, name } = input as runtime.Members;
    runtime.putWord(at, 1000078001);
    if (attributes !== undefined && attributes !== null) runtime.putMemory(at + 16, attributes, 'attributes');
    if (dwAccess !== undefined) runtime.putU32(at + 24, dwAccess, 'dwAccess');
    if (name !== undefined) runtime.putU64(at + 32, name, 'name');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ExportSemaphoreWin32HandleInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putD3D12FenceSubmitInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next waitSemaphoreValues signalSemaphoreValues');
    const { next, waitSemaphoreValues, signalSemaphoreValues } = input as runtime.Members;
    runtime.putWord(at, 1000078002);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'D3D12FenceSubmitInfoKHR');
    if (waitSemaphoreValues !== undefined && waitSemaphoreValues !== null) runtime.putWord(at + 16, writers.putU64Array(at + 24, waitSemaphoreValues, 'waitSemaphoreValues'));
    if (signalSemaphoreValues !== undefined && signalSemaphoreValues !== null) runtime.putWord(at + 32, writers.putU64Array(at + 40, signalSemaphoreValues, 'signalSemaphoreValues'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSemaphoreGetWin32HandleInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next semaphore handleType');
    const { next, semaphore, handleType } = input as runtime.Members;
    runtime.putWord(at, 1000078003);
    writers.putSemaphore(at + 16, semaphore, 'semaphore');
    if (handleType !== undefined) writers.putExternalSemaphoreHandleTypeFlagBits(at + 24, handleType, 'handleType');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'SemaphoreGetWin32HandleInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImportSemaphoreFdInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next semaphore flags handleType fd');
    const { next, semaphore, flags, handleType, fd } = input as runtime.Members;
    runtime.putWord(at, 1000079000);
    writers.putSemaphore(at + 16, semaphore, 'semaphore');
    if (flags !== undefined) writers.putSemaphoreImportFlags(at + 24, flags, 'flags');
    if (handleType !== undefined) writers.putExternalSemaphoreHandleTypeFlagBits(at + 28, handleType, 'handleType');
    if (typeof fd === 'number' && (fd | 0) === fd) runtime.stream.i32[(at >> 2) + 8] = fd;
    else if (fd !== undefined) runtime.putI32(at + 32, fd, 'fd');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ImportSemaphoreFdInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSemaphoreGetFdInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next semaphore handleType');
    const { next, semaphore, handleType } = input as runtime.Members;
    runtime.putWord(at, 1000079001);
    writers.putSemaphore(at + 16, semaphore, 'semaphore');
    if (handleType !== undefined) writers.putExternalSemaphoreHandleTypeFlagBits(at + 24, handleType, 'handleType');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'SemaphoreGetFdInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImportFenceWin32HandleInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next fence flags handleType handle name');
    const { next, fence, flags, handleType, handle, name } = input as runtime.Members;
    runtime.putWord(at, 1000114000);
    writers.putFence(at + 16, fence, 'fence');
    if (flags !== undefined) writers.putFenceImportFlags(at + 24, flags, 'flags');
    if (handleType !== undefined) writers.putExternalFenceHandleTypeFlagBits(at + 28, handleType, 'handleType');
    if (handle !== undefined) runtime.putU64(at + 32, handle, 'handle');
    if (name !== undefined) runtime.putU64(at + 40, name, 'name');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ImportFenceWin32HandleInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putExportFenceWin32HandleInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next attributes dwAccess name');
    const { next, attributes, dwAccess, name } = input as runtime.Members;
    runtime.putWord(at, 1000114001);
    if (attributes !== undefined && attributes !== null) runtime.putMemory(at + 16, attributes, 'attributes');
    if (dwAccess !== undefined) runtime.putU32(at + 24, dwAccess, 'dwAccess');
    if (name !== undefined) runtime.putU64(at + 32, name, 'name');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ExportFenceWin32HandleInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putFenceGetWin32HandleInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next fence handleType');
    const { next, fence, handleType } = input as runtime.Members;
    runtime.putWord(at, 1000114002);
    writers.putFence(at + 16, fence, 'fence');
    if (handleType !== undefined) writers.putExternalFenceHandleTypeFlagBits(at + 24, handleType, 'handleType');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'FenceGetWin32HandleInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImportFenceFdInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next fence flags handleType fd');
    const { next, fence, flags, handleType, fd } = input as runtime.Members;
    runtime.putWord(at, 1000115000);
    writers.putFence(at + 16, fence, 'fence');
    if (flags !== undefined) writers.putFenceImportFlags(at + 24, flags, 'flags');
    if (handleType !== undefined) writers.putExternalFenceHandleTypeFlagBits(at + 28, handleType, 'handleType');
    if (typeof fd === 'number' && (fd | 0) === fd) runtime.stream.i32[(at >> 2) + 8] = fd;
    else if (fd !== undefined) runtime.putI32(at + 32, fd, 'fd');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ImportFenceFdInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putFenceGetFdInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next fence handleType');
    const { next, fence, handleType } = input as runtime.Members;
    runtime.putWord(at, 1000115001);
    writers.putFence(at + 16, fence, 'fence');
    if (handleType !== undefined) writers.putExternalFenceHandleTypeFlagBits(at + 24, handleType, 'handleType');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'FenceGetFdInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceSurfaceInfo2KHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next surface');
    const { next, surface } = input as runtime.Members;
    runtime.putWord(at, 1000119000);
    if (surface !== undefined && surface !== null) writers.putSurfaceKHR(at + 16, surface, 'surface');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceSurfaceInfo2KHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDisplayPlaneInfo2KHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next mode planeIndex');
    const { next, mode, planeIndex } = input as runtime.Members;
    runtime.putWord(at, 1000121003);
    writers.putDisplayModeKHR(at + 16, mode, 'mode');
    if (planeIndex !== undefined) runtime.putU32(at + 24, planeIndex, 'planeIndex');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DisplayPlaneInfo2KHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImageViewUsage2CreateInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next usage');
    const { next, usage } = input as runtime.Members;
    runtime.putWord(at, 1000668003);
    if (usage !== undefined) runtime.putFlags(at + 16, usage, 'usage', tables.ImageUsageFlagBits2KHR, true);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ImageViewUsage2CreateInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceMaintenance7FeaturesKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next maintenance7');
    const { next, maintenance7 } = input as runtime.Members;
    runtime.putWord(at, 1000562000);
    if (maintenance7 !== undefined) runtime.putBool(at + 16, maintenance7, 'maintenance7');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceMaintenance7FeaturesKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceMaintenance8FeaturesKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next maintenance8');
    const { next, maintenance8 } = input as runtime.Members;
    runtime.putWord(at, 1000574000);
    if (maintenance8 !== undefined) runtime.putBool(at + 16, maintenance8, 'maintenance8');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceMaintenance8FeaturesKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceMaintenance9FeaturesKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next maintenance9');
    const { next, maintenance9 } = input as runtime.Members;
    runtime.putWord(at, 1000584000);
    if (maintenance9 !== undefined) runtime.putBool(at + 16, maintenance9, 'maintenance9');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceMaintenance9FeaturesKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceMaintenance11FeaturesKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next maintenance11');
    const { next, maintenance11 } = input as runtime.Members;
    runtime.putWord(at, 1000657000);
    if (maintenance11 !== undefined) runtime.putBool(at + 16, maintenance11, 'maintenance11');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceMaintenance11FeaturesKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceMaintenance10FeaturesKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next maintenance10');
    const { next, maintenance10 } = input as runtime.Members;
    runtime.putWord(at, 1000630000);
    if (maintenance10 !== undefined) runtime.putBool(at + 16, maintenance10, 'maintenance10');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceMaintenance10FeaturesKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putCalibratedTimestampInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next timeDomain');
    const { next, timeDomain } = input as runtime.Members;
    runtime.putWord(at, 1000184000);
    if (timeDomain !== undefined) writers.putTimeDomainKHR(at + 16, timeDomain, 'timeDomain');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'CalibratedTimestampInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceComputeShaderDerivativesFeaturesKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next computeDerivativeGroupQuads computeDerivativeGroupLinear');
    const { next, computeDerivativeGroupQuads, computeDerivativeGroupLinear } = input as runtime.Members;
    runtime.putWord(at, 1000201000);
    if (computeDerivativeGroupQuads !== undefined) runtime.putBool(at + 16, computeDerivativeGroupQuads, 'computeDerivativeGroupQuads');
    if (computeDerivativeGroupLinear !== undefined) runtime.putBool(at + 20, computeDerivativeGroupLinear, 'computeDerivativeGroupLinear');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceComputeShaderDerivativesFeaturesKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceCopyMemoryIndirectFeaturesKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next indirectMemoryCopy indirectMemoryToImageCopy');
    const { next, indirectMemoryCopy, indirectMemoryToImageCopy } = input as runtime.Members;
    runtime.putWord(at, 1000549000);
    if (indirectMemoryCopy !== undefined) runtime.putBool(at + 16, indirectMemoryCopy, 'indirectMemoryCopy');
    if (indirectMemoryToImageCopy !== undefined) runtime.putBool(at + 20, indirectMemoryToImageCopy, 'indirectMemoryToImageCopy');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceCopyMemoryIndirectFeaturesKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putWriteDescriptorSetAccelerationStructureKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next accelerationStructures');
    const { next, accelerationStructures } = input as runtime.Members;
    runtime.putWord(at, 1000150007);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'WriteDescriptorSetAccelerationStructureKHR');
    runtime.putWord(at + 16, writers.putAccelerationStructureKHROrNullArray(at + 24, accelerationStructures, 'accelerationStructures'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceAccelerationStructureFeaturesKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next accelerationStructure accelerationStructureCaptureReplay accelerationStructureIndirectBuild accelerationStructureHostCommands descriptorBindingAccelerationStructureUpdateAfterBind');
    const {
      next, accelerationStructure, accelerationStructureCaptureReplay, accelerationStructureIndirectBuild,
      accelerationStructureHostCommands, descriptorBindingAccelerationStructureUpdateAfterBind,
    } = input as runtime.Members;
    runtime.putWord(at, 1000150013);
    if (accelerationStructure !== undefined) runtime.putBool(at + 16, accelerationStructure, 'accelerationStructure');
    if (accelerationStructureCaptureReplay !== undefined) runtime.putBool(at + 20, accelerationStructureCaptureReplay, 'accelerationStructureCaptureReplay');
    if (accelerationStructureIndirectBuild !== undefined) runtime.putBool(at + 24, accelerationStructureIndirectBuild, 'accelerationStructureIndirectBuild');
    if (accelerationStructureHostCommands !== undefined) runtime.putBool(at + 28, accelerationStructureHostCommands, 'accelerationStructureHostCommands');
    if (descriptorBindingAccelerationStructureUpdateAfterBind !== undefined) runtime.putBool(at + 32, descriptorBindingAccelerationStructureUpdateAfterBind, 'descriptorBindingAccelerationStructureUpdateAfterBind');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceAccelerationStructureFeaturesKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImageStencilUsage2CreateInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next stencilUsage');
    const { next, stencilUsage } = input as runtime.Members;
    runtime.putWord(at, 1000668005);
    if (stencilUsage !== undefined) runtime.putFlags(at + 16, stencilUsage, 'stencilUsage', tables.ImageUsageFlagBits2KHR, true);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ImageStencilUsage2CreateInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDeviceOrHostAddressKHR(at: number, input: unknown, where: runtime.Key): number {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'deviceAddress hostAddress');
    const { deviceAddress, hostAddress } = input as runtime.Members;
    const arm = runtime.oneArm('deviceAddress hostAddress', deviceAddress, hostAddress);
    if (deviceAddress !== undefined) {
      runtime.putU64(at, deviceAddress, 'deviceAddress');
    }
    if (hostAddress !== undefined) {
      runtime.putMemory(at, hostAddress, 'hostAddress');
    }
    return arm;
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDeviceOrHostAddressConstKHR(at: number, input: unknown, where: runtime.Key): number {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'deviceAddress hostAddress');
    const { deviceAddress, hostAddress } = input as runtime.Members;
    const arm = runtime.oneArm('deviceAddress hostAddress', deviceAddress, hostAddress);
    if (deviceAddress !== undefined) {
      runtime.putU64(at, deviceAddress, 'deviceAddress');
    }
    if (hostAddress !== undefined) {
      runtime.putMemory(at, hostAddress, 'hostAddress');
    }
    return arm;
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putAccelerationStructureGeometryTrianglesDataKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next vertexFormat vertexData vertexStride maxVertex indexType indexData transformData');
    const {
      next, vertexFormat, vertexData, vertexStride, maxVertex, indexType, indexData, transformData,
    } = input as runtime.Members;
    runtime.putWord(at, 1000150005);
    if (vertexFormat !== undefined) writers.putFormat(at + 16, vertexFormat, 'vertexFormat');
    if (vertexData !== undefined) writers.putDeviceOrHostAddressConstKHR(at + 24, vertexData, 'vertexData');
    if (typeof vertexStride === 'number' && (vertexStride & 0x7fffffff) === vertexStride) runtime.stream.i32[(at >> 2) + 8] = vertexStride;
    else if (vertexStride !== undefined) runtime.putU64(at + 32, vertexStride, 'vertexStride');
    if (typeof maxVertex === 'number' && (maxVertex & 0x7fffffff) === maxVertex) runtime.stream.i32[(at >> 2) + 10] = maxVertex;
    else if (maxVertex !== undefined) runtime.putU32(at + 40, maxVertex, 'maxVertex');
    if (indexType !== undefined) writers.putIndexType(at + 44, indexType, 'indexType');
    if (indexData !== undefined) writers.putDeviceOrHostAddressConstKHR(at + 48, indexData, 'indexData');
    if (transformData !== undefined) writers.putDeviceOrHostAddressConstKHR(at + 56, transformData, 'transformData');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'AccelerationStructureGeometryTrianglesDataKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putAccelerationStructureGeometryAabbsDataKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next data stride');
    const { next, data, stride } = input as runtime.Members;
    runtime.putWord(at, 1000150003);
    if (data !== undefined) writers.putDeviceOrHostAddressConstKHR(at + 16, data, 'data');
    if (typeof stride === 'number' && (stride & 0x7fffffff) === stride) runtime.stream.i32[(at >> 2) + 6] = stride;
    else if (stride !== undefined) runtime.putU64(at + 24, stride, 'stride');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'AccelerationStructureGeometryAabbsDataKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putAccelerationStructureGeometryInstancesDataKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next arrayOfPointers data');
    const { next, arrayOfPointers, data } = input as runtime.Members;
    runtime.putWord(at, 1000150004);
    if (arrayOfPointers !== undefined) runtime.putBool(at + 16, arrayOfPointers, 'arrayOfPointers');
    if (data !== undefined) writers.putDeviceOrHostAddressConstKHR(at + 24, data, 'data');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'AccelerationStructureGeometryInstancesDataKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putAccelerationStructureGeometryDataKHR(at: number, input: unknown, where: runtime.Key): number {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'triangles aabbs instances');
    const { triangles, aabbs, instances } = input as runtime.Members;
    const arm = runtime.oneArm('triangles aabbs instances', triangles, aabbs, instances);
    if (triangles !== undefined) {
      writers.putAccelerationStructureGeometryTrianglesDataKHR(at, triangles, 'triangles');
    }
    if (aabbs !== undefined) {
      writers.putAccelerationStructureGeometryAabbsDataKHR(at, aabbs, 'aabbs');
    }
    if (instances !== undefined) {
      writers.putAccelerationStructureGeometryInstancesDataKHR(at, instances, 'instances');
    }
    return arm;
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putAccelerationStructureGeometryKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next geometryType geometry flags');
    const { next, geometryType, geometry, flags } = input as runtime.Members;
    runtime.putWord(at, 1000150006);
    if (geometryType !== undefined) writers.putGeometryTypeKHR(at + 16, geometryType, 'geometryType');
    if (geometry !== undefined) {
      const arm = writers.putAccelerationStructureGeometryDataKHR(at + 24, geometry, 'geometry');
      const selected = ({ 0: 0, 1: 1, 2: 2 } as Record<number, number>)[runtime.stream.memory.i32(at + 16)];
      runtime.checkArm(arm, selected, 'triangles aabbs instances', 'geometry', 'geometryType');
    }
    if (flags !== undefined) writers.putGeometryFlagsKHR(at + 88, flags, 'flags');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'AccelerationStructureGeometryKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putAccelerationStructureBuildGeometryInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next type flags mode srcAccelerationStructure dstAccelerationStructure geometries ppGeometries scratchData');
    const {
      next, type, flags, mode, srcAccelerationStructure, dstAccelerationStructure, geometries, ppGeometries,
      scratchData,
    } = input as runtime.Members;
    runtime.putWord(at, 1000150000);
    if (type !== undefined) writers.putAccelerationStructureTypeKHR(at + 16, type, 'type');
    if (flags !== undefined) writers.putBuildAccelerationStructureFlagsKHR(at + 20, flags, 'flags');
    if (mode !== undefined) writers.putBuildAccelerationStructureModeKHR(at + 24, mode, 'mode');
    if (srcAccelerationStructure !== undefined && srcAccelerationStructure !== null) writers.putAccelerationStructureKHR(at + 32, srcAccelerationStructure, 'srcAccelerationStructure');
    if (dstAccelerationStructure !== undefined && dstAccelerationStructure !== null) writers.putAccelerationStructureKHR(at + 40, dstAccelerationStructure, 'dstAccelerationStructure');
    if (scratchData !== undefined) writers.putDeviceOrHostAddressKHR(at + 72, scratchData, 'scratchData');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'AccelerationStructureBuildGeometryInfoKHR');
    let geometryCountTotal = -1;
    if (geometries !== undefined && geometries !== null) geometryCountTotal = runtime.agreeIfAny(geometryCountTotal, writers.putAccelerationStructureGeometryKHRArray(at + 56, geometries, 'geometries'), 'geometries', 'geometryCount');
    if (ppGeometries !== undefined && ppGeometries !== null) geometryCountTotal = runtime.agreeIfAny(geometryCountTotal, writers.putAccelerationStructureGeometryKHRPointerArray(at + 64, ppGeometries, 'ppGeometries'), 'ppGeometries', 'geometryCount');
    if (geometryCountTotal > 0) runtime.putWord(at + 48, geometryCountTotal);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putAccelerationStructureBuildRangeInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'primitiveCount primitiveOffset firstVertex transformOffset');
    const { primitiveCount, primitiveOffset, firstVertex, transformOffset } = input as runtime.Members;
    if (typeof primitiveCount === 'number' && (primitiveCount & 0x7fffffff) === primitiveCount) runtime.stream.i32[at >> 2] = primitiveCount;
    else if (primitiveCount !== undefined) runtime.putU32(at, primitiveCount, 'primitiveCount');
    if (typeof primitiveOffset === 'number' && (primitiveOffset & 0x7fffffff) === primitiveOffset) runtime.stream.i32[(at >> 2) + 1] = primitiveOffset;
    else if (primitiveOffset !== undefined) runtime.putU32(at + 4, primitiveOffset, 'primitiveOffset');
    if (typeof firstVertex === 'number' && (firstVertex & 0x7fffffff) === firstVertex) runtime.stream.i32[(at >> 2) + 2] = firstVertex;
    else if (firstVertex !== undefined) runtime.putU32(at + 8, firstVertex, 'firstVertex');
    if (typeof transformOffset === 'number' && (transformOffset & 0x7fffffff) === transformOffset) runtime.stream.i32[(at >> 2) + 3] = transformOffset;
    else if (transformOffset !== undefined) runtime.putU32(at + 12, transformOffset, 'transformOffset');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putAccelerationStructureCreateInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next createFlags buffer offset size type deviceAddress');
    const { next, createFlags, buffer, offset, size, type, deviceAddress } = input as runtime.Members;
    runtime.putWord(at, 1000150017);
    if (createFlags !== undefined) writers.putAccelerationStructureCreateFlagsKHR(at + 16, createFlags, 'createFlags');
    writers.putBuffer(at + 24, buffer, 'buffer');
    if (typeof offset === 'number' && (offset & 0x7fffffff) === offset) runtime.stream.i32[(at >> 2) + 8] = offset;
    else if (offset !== undefined) runtime.putU64(at + 32, offset, 'offset');
    if (typeof size === 'number' && (size & 0x7fffffff) === size) runtime.stream.i32[(at >> 2) + 10] = size;
    else if (size !== undefined) runtime.putU64(at + 40, size, 'size');
    if (type !== undefined) writers.putAccelerationStructureTypeKHR(at + 48, type, 'type');
    if (typeof deviceAddress === 'number' && (deviceAddress & 0x7fffffff) === deviceAddress) runtime.stream.i32[(at >> 2) + 14] = deviceAddress;
    else if (deviceAddress !== undefined) runtime.putU64(at + 56, deviceAddress, 'deviceAddress');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'AccelerationStructureCreateInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putAabbPositionsKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'minX minY minZ maxX maxY maxZ');
    const { minX, minY, minZ, maxX, maxY, maxZ } = input as runtime.Members;
    if (minX !== undefined) runtime.putF32(at, minX, 'minX');
    if (minY !== undefined) runtime.putF32(at + 4, minY, 'minY');
    if (minZ !== undefined) runtime.putF32(at + 8, minZ, 'minZ');
    if (maxX !== undefined) runtime.putF32(at + 12, maxX, 'maxX');
    if (maxY !== undefined) runtime.putF32(at + 16, maxY, 'maxY');
    if (maxZ !== undefined) runtime.putF32(at + 20, maxZ, 'maxZ');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putTransformMatrixKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'matrix');
    const { matrix } = input as runtime.Members;
    if (matrix !== undefined) writers.putF32Times4Times3(at, matrix, 'matrix');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putAccelerationStructureInstanceKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'transform instanceCustomIndex mask instanceShaderBindingTableRecordOffset flags accelerationStructureReference');
    const {
      transform, instanceCustomIndex, mask, instanceShaderBindingTableRecordOffset, flags,
      accelerationStructureReference,
    } = input as runtime.Members;
    if (transform !== undefined) writers.putTransformMatrixKHR(at, transform, 'transform');
    if (instanceCustomIndex !== undefined) runtime.putBits(at + 48, instanceCustomIndex, 'instanceCustomIndex', 0, 24);
    if (mask !== undefined) runtime.putBits(at + 48, mask, 'mask', 24, 8);
    if (instanceShaderBindingTableRecordOffset !== undefined) runtime.putBits(at + 52, instanceShaderBindingTableRecordOffset, 'instanceShaderBindingTableRecordOffset', 0, 24);
    if (flags !== undefined) runtime.putEncodedBits(at + 52, flags, 'flags', 24, 8, writers.putGeometryInstanceFlagsKHR);
    if (accelerationStructureReference !== undefined) runtime.putU64(at + 56, accelerationStructureReference, 'accelerationStructureReference');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putAccelerationStructureDeviceAddressInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next accelerationStructure');
    const { next, accelerationStructure } = input as runtime.Members;
    runtime.putWord(at, 1000150002);
    writers.putAccelerationStructureKHR(at + 16, accelerationStructure, 'accelerationStructure');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'AccelerationStructureDeviceAddressInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putAccelerationStructureVersionInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next versionData');
    const { next, versionData } = input as runtime.Members;
    runtime.putWord(at, 1000150009);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'AccelerationStructureVersionInfoKHR');
    runtime.checkAtLeast(runtime.putBytes(at + 16, versionData, 'versionData'), 32, 'versionData');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putCopyAccelerationStructureInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next src dst mode');
    const { next, src, dst, mode } = input as runtime.Members;
    runtime.putWord(at, 1000150010);
    writers.putAccelerationStructureKHR(at + 16, src, 'src');
    writers.putAccelerationStructureKHR(at + 24, dst, 'dst');
    if (mode !== undefined) writers.putCopyAccelerationStructureModeKHR(at + 32, mode, 'mode');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'CopyAccelerationStructureInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putCopyAccelerationStructureToMemoryInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next src dst mode');
    const { next, src, dst, mode } = input as runtime.Members;
    runtime.putWord(at, 1000150011);
    writers.putAccelerationStructureKHR(at + 16, src, 'src');
    if (dst !== undefined) writers.putDeviceOrHostAddressKHR(at + 24, dst, 'dst');
    if (mode !== undefined) writers.putCopyAccelerationStructureModeKHR(at + 32, mode, 'mode');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'CopyAccelerationStructureToMemoryInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putCopyMemoryToAccelerationStructureInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next src dst mode');
    const { next, src, dst, mode } = input as runtime.Members;
    runtime.putWord(at, 1000150012);
    if (src !== undefined) writers.putDeviceOrHostAddressConstKHR(at + 16, src, 'src');
    writers.putAccelerationStructureKHR(at + 24, dst, 'dst');
    if (mode !== undefined) writers.putCopyAccelerationStructureModeKHR(at + 32, mode, 'mode');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'CopyMemoryToAccelerationStructureInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceExtendedFlagsFeaturesKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next extendedFlags');
    const { next, extendedFlags } = input as runtime.Members;
    runtime.putWord(at, 1000668004);
    if (extendedFlags !== undefined) runtime.putBool(at + 16, extendedFlags, 'extendedFlags');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceExtendedFlagsFeaturesKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putFragmentShadingRateAttachmentInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next fragmentShadingRateAttachment shadingRateAttachmentTexelSize');
    const { next, fragmentShadingRateAttachment, shadingRateAttachmentTexelSize } = input as runtime.Members;
    runtime.putWord(at, 1000226000);
    if (fragmentShadingRateAttachment !== undefined && fragmentShadingRateAttachment !== null) writers.putAttachmentReference2(runtime.allocate(at + 16, 32), fragmentShadingRateAttachment, 'fragmentShadingRateAttachment');
    if (shadingRateAttachmentTexelSize !== undefined) writers.putExtent2D(at + 24, shadingRateAttachmentTexelSize, 'shadingRateAttachmentTexelSize');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'FragmentShadingRateAttachmentInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineFragmentShadingRateStateCreateInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next fragmentSize combinerOps');
    const { next, fragmentSize, combinerOps } = input as runtime.Members;
    runtime.putWord(at, 1000226001);
    if (fragmentSize !== undefined) writers.putExtent2D(at + 16, fragmentSize, 'fragmentSize');
    if (combinerOps !== undefined) writers.putFragmentShadingRateCombinerOpKHRTimes2(at + 24, combinerOps, 'combinerOps');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineFragmentShadingRateStateCreateInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceFragmentShadingRateFeaturesKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next pipelineFragmentShadingRate primitiveFragmentShadingRate attachmentFragmentShadingRate');
    const {
      next, pipelineFragmentShadingRate, primitiveFragmentShadingRate, attachmentFragmentShadingRate,
    } = input as runtime.Members;
    runtime.putWord(at, 1000226003);
    if (pipelineFragmentShadingRate !== undefined) runtime.putBool(at + 16, pipelineFragmentShadingRate, 'pipelineFragmentShadingRate');
    if (primitiveFragmentShadingRate !== undefined) runtime.putBool(at + 20, primitiveFragmentShadingRate, 'primitiveFragmentShadingRate');
    if (attachmentFragmentShadingRate !== undefined) runtime.putBool(at + 24, attachmentFragmentShadingRate, 'attachmentFragmentShadingRate');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceFragmentShadingRateFeaturesKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putMemoryBarrierAccessFlags3KHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next srcAccessMask3 dstAccessMask3');
    const { next, srcAccessMask3, dstAccessMask3 } = input as runtime.Members;
    runtime.putWord(at, 1000574002);
    if (srcAccessMask3 !== undefined) runtime.putFlags(at + 16, srcAccessMask3, 'srcAccessMask3', tables.AccessFlagBits3KHR, true);
    if (dstAccessMask3 !== undefined) runtime.putFlags(at + 24, dstAccessMask3, 'dstAccessMask3', tables.AccessFlagBits3KHR, true);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'MemoryBarrierAccessFlags3KHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceFragmentShaderBarycentricFeaturesKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next fragmentShaderBarycentric');
    const { next, fragmentShaderBarycentric } = input as runtime.Members;
    runtime.putWord(at, 1000203000);
    if (fragmentShaderBarycentric !== undefined) runtime.putBool(at + 16, fragmentShaderBarycentric, 'fragmentShaderBarycentric');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceFragmentShaderBarycentricFeaturesKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putRenderingEndInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next');
    const { next } = input as runtime.Members;
    runtime.putWord(at, 1000619003);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'RenderingEndInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putRenderingFragmentShadingRateAttachmentInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next imageView imageLayout shadingRateAttachmentTexelSize');
    const { next, imageView, imageLayout, shadingRateAttachmentTexelSize } = input as runtime.Members;
    runtime.putWord(at, 1000044006);
    if (imageView !== undefined && imageView !== null) writers.putImageView(at + 16, imageView, 'imageView');
    if (imageLayout !== undefined) writers.putImageLayout(at + 24, imageLayout, 'imageLayout');
    if (shadingRateAttachmentTexelSize !== undefined) writers.putExtent2D(at + 28, shadingRateAttachmentTexelSize, 'shadingRateAttachmentTexelSize');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'RenderingFragmentShadingRateAttachmentInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putAccelerationStructureGeometryMicromapDataKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next usageCounts ppUsageCounts data triangleArray triangleArrayStride');
    const {
      next, usageCounts, ppUsageCounts, data, triangleArray, triangleArrayStride,
    } = input as runtime.Members;
    runtime.putWord(at, 1000623002);
    if (data !== undefined) runtime.putU64(at + 40, data, 'data');
    if (triangleArray !== undefined) runtime.putU64(at + 48, triangleArray, 'triangleArray');
    if (triangleArrayStride !== undefined) runtime.putU64(at + 56, triangleArrayStride, 'triangleArrayStride');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'AccelerationStructureGeometryMicromapDataKHR');
    let usageCountsCountTotal = -1;
    if (usageCounts !== undefined && usageCounts !== null) usageCountsCountTotal = runtime.agreeIfAny(usageCountsCountTotal, writers.putMicromapUsageKHRArray(at + 24, usageCounts, 'usageCounts'), 'usageCounts', 'usageCountsCount');
    if (ppUsageCounts !== undefined && ppUsageCounts !== null) usageCountsCountTotal = runtime.agreeIfAny(usageCountsCountTotal, writers.putMicromapUsageKHRPointerArray(at + 32, ppUsageCounts, 'ppUsageCounts'), 'ppUsageCounts', 'usageCountsCount');
    if (usageCountsCountTotal > 0) runtime.putWord(at + 16, usageCountsCountTotal);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putMicromapUsageKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'count subdivisionLevel format');
    const { count, subdivisionLevel, format } = input as runtime.Members;
    if (count !== undefined) runtime.putU32(at, count, 'count');
    if (subdivisionLevel !== undefined) runtime.putU32(at + 4, subdivisionLevel, 'subdivisionLevel');
    if (format !== undefined) runtime.putEnum(at + 8, format, 'format', tables.OpacityMicromapFormatKHR);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putMicromapTriangleKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'dataOffset subdivisionLevel format');
    const { dataOffset, subdivisionLevel, format } = input as runtime.Members;
    if (dataOffset !== undefined) runtime.putU32(at, dataOffset, 'dataOffset');
    if (subdivisionLevel !== undefined) runtime.putU16(at + 4, subdivisionLevel, 'subdivisionLevel');
    if (format !== undefined) runtime.putU16(at + 6, format, 'format');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceOpacityMicromapFeaturesKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next micromap');
    const { next, micromap } = input as runtime.Members;
    runtime.putWord(at, 1000623000);
    if (micromap !== undefined) runtime.putBool(at + 16, micromap, 'micromap');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceOpacityMicromapFeaturesKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putAccelerationStructureTrianglesOpacityMicromapKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next indexType indexBuffer indexStride baseTriangle micromap');
    const { next, indexType, indexBuffer, indexStride, baseTriangle, micromap } = input as runtime.Members;
    runtime.putWord(at, 1000623003);
    if (indexType !== undefined) writers.putIndexType(at + 16, indexType, 'indexType');
    if (indexBuffer !== undefined) runtime.putU64(at + 24, indexBuffer, 'indexBuffer');
    if (indexStride !== undefined) runtime.putU64(at + 32, indexStride, 'indexStride');
    if (baseTriangle !== undefined) runtime.putU32(at + 40, baseTriangle, 'baseTriangle');
    if (micromap !== undefined && micromap !== null) writers.putAccelerationStructureKHR(at + 48, micromap, 'micromap');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'AccelerationStructureTrianglesOpacityMicromapKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putRenderingAttachmentFlagsInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags');
    const { next, flags } = input as runtime.Members;
    runtime.putWord(at, 1000630002);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.RenderingAttachmentFlagBitsKHR, false);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'RenderingAttachmentFlagsInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putResolveImageModeInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags resolveMode stencilResolveMode');
    const { next, flags, resolveMode, stencilResolveMode } = input as runtime.Members;
    runtime.putWord(at, 1000630004);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.ResolveImageFlagBitsKHR, false);
    if (resolveMode !== undefined) writers.putResolveModeFlagBits(at + 20, resolveMode, 'resolveMode');
    if (stencilResolveMode !== undefined) writers.putResolveModeFlagBits(at + 24, stencilResolveMode, 'stencilResolveMode');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ResolveImageModeInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDeviceFaultVendorBinaryHeaderVersionOneKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'headerSize headerVersion vendorID deviceID driverVersion pipelineCacheUUID applicationNameOffset applicationVersion engineNameOffset engineVersion apiVersion');
    const {
      headerSize, headerVersion, vendorID, deviceID, driverVersion, pipelineCacheUUID,
      applicationNameOffset, applicationVersion, engineNameOffset, engineVersion, apiVersion,
    } = input as runtime.Members;
    if (headerSize !== undefined) runtime.putU32(at, headerSize, 'headerSize');
    if (headerVersion !== undefined) runtime.putEnum(at + 4, headerVersion, 'headerVersion', tables.DeviceFaultVendorBinaryHeaderVersionKHR);
    if (vendorID !== undefined) runtime.putU32(at + 8, vendorID, 'vendorID');
    if (deviceID !== undefined) runtime.putU32(at + 12, deviceID, 'deviceID');
    if (driverVersion !== undefined) runtime.putU32(at + 16, driverVersion, 'driverVersion');
    if (pipelineCacheUUID !== undefined) writers.putU8Times16(at + 20, pipelineCacheUUID, 'pipelineCacheUUID');
    if (applicationNameOffset !== undefined) runtime.putU32(at + 36, applicationNameOffset, 'applicationNameOffset');
    if (applicationVersion !== undefined) runtime.putU32(at + 40, applicationVersion, 'applicationVersion');
    if (engineNameOffset !== undefined) runtime.putU32(at + 44, engineNameOffset, 'engineNameOffset');
    if (engineVersion !== undefined) runtime.putU32(at + 48, engineVersion, 'engineVersion');
    if (apiVersion !== undefined) runtime.putU32(at + 52, apiVersion, 'apiVersion');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceFaultFeaturesKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next deviceFault deviceFaultVendorBinary deviceFaultReportMasked deviceFaultDeviceLostOnMasked');
    const {
      next, deviceFault, deviceFaultVendorBinary, deviceFaultReportMasked, deviceFaultDeviceLostOnMasked,
    } = input as runtime.Members;
    runtime.putWord(at, 1000573000);
    if (deviceFault !== undefined) runtime.putBool(at + 16, deviceFault, 'deviceFault');
    if (deviceFaultVendorBinary !== undefined) runtime.putBool(at + 20, deviceFaultVendorBinary, 'deviceFaultVendorBinary');
    if (deviceFaultReportMasked !== undefined) runtime.putBool(at + 24, deviceFaultReportMasked, 'deviceFaultReportMasked');
    if (deviceFaultDeviceLostOnMasked !== undefined) runtime.putBool(at + 28, deviceFaultDeviceLostOnMasked, 'deviceFaultDeviceLostOnMasked');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceFaultFeaturesKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceInternallySynchronizedQueuesFeaturesKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next internallySynchronizedQueues');
    const { next, internallySynchronizedQueues } = input as runtime.Members;
    runtime.putWord(at, 1000504000);
    if (internallySynchronizedQueues !== undefined) runtime.putBool(at + 16, internallySynchronizedQueues, 'internallySynchronizedQueues');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceInternallySynchronizedQueuesFeaturesKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceCooperativeMatrixFeaturesKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next cooperativeMatrix cooperativeMatrixRobustBufferAccess');
    const { next, cooperativeMatrix, cooperativeMatrixRobustBufferAccess } = input as runtime.Members;
    runtime.putWord(at, 1000506000);
    if (cooperativeMatrix !== undefined) runtime.putBool(at + 16, cooperativeMatrix, 'cooperativeMatrix');
    if (cooperativeMatrixRobustBufferAccess !== undefined) runtime.putBool(at + 20, cooperativeMatrixRobustBufferAccess, 'cooperativeMatrixRobustBufferAccess');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceCooperativeMatrixFeaturesKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSetDescriptorBufferOffsetsInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next stageFlags layout firstSet bufferIndices offsets');
    const { next, stageFlags, layout, firstSet, bufferIndices, offsets } = input as runtime.Members;
    runtime.putWord(at, 1000545007);
    if (stageFlags !== undefined) writers.putShaderStageFlags(at + 16, stageFlags, 'stageFlags');
    if (layout !== undefined && layout !== null) writers.putPipelineLayout(at + 24, layout, 'layout');
    if (typeof firstSet === 'number' && (firstSet & 0x7fffffff) === firstSet) runtime.stream.i32[(at >> 2) + 8] = firstSet;
    else if (firstSet !== undefined) runtime.putU32(at + 32, firstSet, 'firstSet');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'SetDescriptorBufferOffsetsInfoEXT');
    let setCountTotal = writers.putU32Array(at + 40, bufferIndices, 'bufferIndices');
    setCountTotal = runtime.agree(setCountTotal, writers.putU64Array(at + 48, offsets, 'offsets'), 'offsets', 'setCount');
    if (setCountTotal > 0) runtime.putWord(at + 36, setCountTotal);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putBindDescriptorBufferEmbeddedSamplersInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next stageFlags layout set');
    const { next, stageFlags, layout, set } = input as runtime.Members;
    runtime.putWord(at, 1000545008);
    if (stageFlags !== undefined) writers.putShaderStageFlags(at + 16, stageFlags, 'stageFlags');
    if (layout !== undefined && layout !== null) writers.putPipelineLayout(at + 24, layout, 'layout');
    if (typeof set === 'number' && (set & 0x7fffffff) === set) runtime.stream.i32[(at >> 2) + 8] = set;
    else if (set !== undefined) runtime.putU32(at + 32, set, 'set');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'BindDescriptorBufferEmbeddedSamplersInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceDepthClampZeroOneFeaturesKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next depthClampZeroOne');
    const { next, depthClampZeroOne } = input as runtime.Members;
    runtime.putWord(at, 1000421000);
    if (depthClampZeroOne !== undefined) runtime.putBool(at + 16, depthClampZeroOne, 'depthClampZeroOne');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceDepthClampZeroOneFeaturesKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDeviceAddressRangeKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'address size');
    const { address, size } = input as runtime.Members;
    if (typeof address === 'number' && (address & 0x7fffffff) === address) runtime.stream.i32[at >> 2] = address;
    else if (address !== undefined) runtime.putU64(at, address, 'address');
    if (typeof size === 'number' && (size & 0x7fffffff) === size) runtime.stream.i32[(at >> 2) + 2] = size;
    else if (size !== undefined) runtime.putU64(at + 8, size, 'size');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDeviceMemoryCopyKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next srcRange srcFlags dstRange dstFlags');
    const { next, srcRange, srcFlags, dstRange, dstFlags } = input as runtime.Members;
    runtime.putWord(at, 1000318000);
    if (srcRange !== undefined) writers.putDeviceAddressRangeKHR(at + 16, srcRange, 'srcRange');
    if (srcFlags !== undefined) writers.putAddressCommandFlagsKHR(at + 32, srcFlags, 'srcFlags');
    if (dstRange !== undefined) writers.putDeviceAddressRangeKHR(at + 40, dstRange, 'dstRange');
    if (dstFlags !== undefined) writers.putAddressCommandFlagsKHR(at + 56, dstFlags, 'dstFlags');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DeviceMemoryCopyKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putCopyDeviceMemoryInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next regions');
    const { next, regions } = input as runtime.Members;
    runtime.putWord(at, 1000318001);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'CopyDeviceMemoryInfoKHR');
    runtime.putWord(at + 16, writers.putDeviceMemoryCopyKHRArray(at + 24, regions, 'regions'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDeviceMemoryImageCopyKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next addressRange addressFlags addressRowLength addressImageHeight imageSubresource imageLayout imageOffset imageExtent');
    const {
      next, addressRange, addressFlags, addressRowLength, addressImageHeight, imageSubresource, imageLayout,
      imageOffset, imageExtent,
    } = input as runtime.Members;
    runtime.putWord(at, 1000318002);
    if (addressRange !== undefined) writers.putDeviceAddressRangeKHR(at + 16, addressRange, 'addressRange');
    if (addressFlags !== undefined) writers.putAddressCommandFlagsKHR(at + 32, addressFlags, 'addressFlags');
    if (typeof addressRowLength === 'number' && (addressRowLength & 0x7fffffff) === addressRowLength) runtime.stream.i32[(at >> 2) + 9] = addressRowLength;
    else if (addressRowLength !== undefined) runtime.putU32(at + 36, addressRowLength, 'addressRowLength');
    if (typeof addressImageHeight === 'number' && (addressImageHeight & 0x7fffffff) === addressImageHeight) runtime.stream.i32[(at >> 2) + 10] = addressImageHeight;
    else if (addressImageHeight !== undefined) runtime.putU32(at + 40, addressImageHeight, 'addressImageHeight');
    if (imageSubresource !== undefined) writers.putImageSubresourceLayers(at + 44, imageSubresource, 'imageSubresource');
    if (imageLayout !== undefined) writers.putImageLayout(at + 60, imageLayout, 'imageLayout');
    if (imageOffset !== undefined) writers.putOffset3D(at + 64, imageOffset, 'imageOffset');
    if (imageExtent !== undefined) writers.putExtent3D(at + 76, imageExtent, 'imageExtent');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DeviceMemoryImageCopyKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putCopyDeviceMemoryImageInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next image regions');
    const { next, image, regions } = input as runtime.Members;
    runtime.putWord(at, 1000318003);
    writers.putImage(at + 16, image, 'image');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'CopyDeviceMemoryImageInfoKHR');
    runtime.putWord(at + 24, writers.putDeviceMemoryImageCopyKHRArray(at + 32, regions, 'regions'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putMemoryRangeBarriersInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next memoryRangeBarriers');
    const { next, memoryRangeBarriers } = input as runtime.Members;
    runtime.putWord(at, 1000318004);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'MemoryRangeBarriersInfoKHR');
    if (memoryRangeBarriers !== undefined && memoryRangeBarriers !== null) runtime.putWord(at + 16, writers.putMemoryRangeBarrierKHRArray(at + 24, memoryRangeBarriers, 'memoryRangeBarriers'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putMemoryRangeBarrierKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next srcStageMask srcAccessMask dstStageMask dstAccessMask srcQueueFamilyIndex dstQueueFamilyIndex addressRange addressFlags');
    const {
      next, srcStageMask, srcAccessMask, dstStageMask, dstAccessMask, srcQueueFamilyIndex,
      dstQueueFamilyIndex, addressRange, addressFlags,
    } = input as runtime.Members;
    runtime.putWord(at, 1000318005);
    if (srcStageMask !== undefined) writers.putPipelineStageFlags2(at + 16, srcStageMask, 'srcStageMask');
    if (srcAccessMask !== undefined) writers.putAccessFlags2(at + 24, srcAccessMask, 'srcAccessMask');
    if (dstStageMask !== undefined) writers.putPipelineStageFlags2(at + 32, dstStageMask, 'dstStageMask');
    if (dstAccessMask !== undefined) writers.putAccessFlags2(at + 40, dstAccessMask, 'dstAccessMask');
    if (srcQueueFamilyIndex !== undefined) runtime.putU32(at + 48, srcQueueFamilyIndex, 'srcQueueFamilyIndex');
    if (dstQueueFamilyIndex !== undefined) runtime.putU32(at + 52, dstQueueFamilyIndex, 'dstQueueFamilyIndex');
    if (addressRange !== undefined) writers.putDeviceAddressRangeKHR(at + 56, addressRange, 'addressRange');
    if (addressFlags !== undefined) writers.putAddressCommandFlagsKHR(at + 72, addressFlags, 'addressFlags');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'MemoryRangeBarrierKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceDeviceAddressCommandsFeaturesKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next deviceAddressCommands');
    const { next, deviceAddressCommands } = input as runtime.Members;
    runtime.putWord(at, 1000318006);
    if (deviceAddressCommands !== undefined) runtime.putBool(at + 16, deviceAddressCommands, 'deviceAddressCommands');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceDeviceAddressCommandsFeaturesKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putConditionalRenderingBeginInfo2EXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next addressRange addressFlags flags');
    const { next, addressRange, addressFlags, flags } = input as runtime.Members;
    runtime.putWord(at, 1000318012);
    if (addressRange !== undefined) writers.putDeviceAddressRangeKHR(at + 16, addressRange, 'addressRange');
    if (addressFlags !== undefined) writers.putAddressCommandFlagsKHR(at + 32, addressFlags, 'addressFlags');
    if (flags !== undefined) writers.putConditionalRenderingFlagsEXT(at + 36, flags, 'flags');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ConditionalRenderingBeginInfo2EXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putAccelerationStructureCreateInfo2KHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next createFlags addressRange addressFlags type');
    const { next, createFlags, addressRange, addressFlags, type } = input as runtime.Members;
    runtime.putWord(at, 1000318015);
    if (createFlags !== undefined) writers.putAccelerationStructureCreateFlagsKHR(at + 16, createFlags, 'createFlags');
    if (addressRange !== undefined) writers.putDeviceAddressRangeKHR(at + 24, addressRange, 'addressRange');
    if (addressFlags !== undefined) writers.putAddressCommandFlagsKHR(at + 40, addressFlags, 'addressFlags');
    if (type !== undefined) writers.putAccelerationStructureTypeKHR(at + 44, type, 'type');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'AccelerationStructureCreateInfo2KHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putBindIndexBuffer3InfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next addressRange addressFlags indexType');
    const { next, addressRange, addressFlags, indexType } = input as runtime.Members;
    runtime.putWord(at, 1000318007);
    if (addressRange !== undefined) writers.putDeviceAddressRangeKHR(at + 16, addressRange, 'addressRange');
    if (addressFlags !== undefined) writers.putAddressCommandFlagsKHR(at + 32, addressFlags, 'addressFlags');
    if (indexType !== undefined) writers.putIndexType(at + 36, indexType, 'indexType');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'BindIndexBuffer3InfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putBindVertexBuffer3InfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next setStride addressRange addressFlags');
    const { next, setStride, addressRange, addressFlags } = input as runtime.Members;
    runtime.putWord(at, 1000318008);
    if (setStride !== undefined) runtime.putBool(at + 16, setStride, 'setStride');
    if (addressRange !== undefined) writers.putStridedDeviceAddressRangeKHR(at + 24, addressRange, 'addressRange');
    if (addressFlags !== undefined) writers.putAddressCommandFlagsKHR(at + 48, addressFlags, 'addressFlags');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'BindVertexBuffer3InfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDrawIndirect2InfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next addressRange addressFlags drawCount');
    const { next, addressRange, addressFlags, drawCount } = input as runtime.Members;
    runtime.putWord(at, 1000318009);
    if (addressRange !== undefined) writers.putStridedDeviceAddressRangeKHR(at + 16, addressRange, 'addressRange');
    if (addressFlags !== undefined) writers.putAddressCommandFlagsKHR(at + 40, addressFlags, 'addressFlags');
    if (typeof drawCount === 'number' && (drawCount & 0x7fffffff) === drawCount) runtime.stream.i32[(at >> 2) + 11] = drawCount;
    else if (drawCount !== undefined) runtime.putU32(at + 44, drawCount, 'drawCount');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DrawIndirect2InfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDrawIndirectCount2InfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next addressRange addressFlags countAddressRange countAddressFlags maxDrawCount');
    const {
      next, addressRange, addressFlags, countAddressRange, countAddressFlags, maxDrawCount,
    } = input as runtime.Members;
    runtime.putWord(at, 1000318010);
    if (addressRange !== undefined) writers.putStridedDeviceAddressRangeKHR(at + 16, addressRange, 'addressRange');
    if (addressFlags !== undefined) writers.putAddressCommandFlagsKHR(at + 40, addressFlags, 'addressFlags');
    if (countAddressRange !== undefined) writers.putDeviceAddressRangeKHR(at + 48, countAddressRange, 'countAddressRange');
    if (countAddressFlags !== undefined) writers.putAddressCommandFlagsKHR(at + 64, countAddressFlags, 'countAddressFlags');
    if (typeof maxDrawCount === 'number' && (maxDrawCount & 0x7fffffff) === maxDrawCount) runtime.stream.i32[(at >> 2) + 17] = maxDrawCount;
    else if (maxDrawCount !== undefined) runtime.putU32(at + 68, maxDrawCount, 'maxDrawCount');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DrawIndirectCount2InfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDispatchIndirect2InfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next addressRange addressFlags');
    const { next, addressRange, addressFlags } = input as runtime.Members;
    runtime.putWord(at, 1000318011);
    if (addressRange !== undefined) writers.putDeviceAddressRangeKHR(at + 16, addressRange, 'addressRange');
    if (addressFlags !== undefined) writers.putAddressCommandFlagsKHR(at + 32, addressFlags, 'addressFlags');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DispatchIndirect2InfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putBindTransformFeedbackBuffer2InfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next addressRange addressFlags');
    const { next, addressRange, addressFlags } = input as runtime.Members;
    runtime.putWord(at, 1000318013);
    if (addressRange !== undefined) writers.putDeviceAddressRangeKHR(at + 16, addressRange, 'addressRange');
    if (addressFlags !== undefined) writers.putAddressCommandFlagsKHR(at + 32, addressFlags, 'addressFlags');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'BindTransformFeedbackBuffer2InfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putMemoryMarkerInfoAMD(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next stage dstRange dstFlags marker');
    const { next, stage, dstRange, dstFlags, marker } = input as runtime.Members;
    runtime.putWord(at, 1000318014);
    if (stage !== undefined) writers.putPipelineStageFlags2(at + 16, stage, 'stage');
    if (dstRange !== undefined) writers.putDeviceAddressRangeKHR(at + 24, dstRange, 'dstRange');
    if (dstFlags !== undefined) writers.putAddressCommandFlagsKHR(at + 40, dstFlags, 'dstFlags');
    if (typeof marker === 'number' && (marker & 0x7fffffff) === marker) runtime.stream.i32[(at >> 2) + 11] = marker;
    else if (marker !== undefined) runtime.putU32(at + 44, marker, 'marker');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'MemoryMarkerInfoAMD');
  } catch (error) {
    throw runtime.within(error, where);
  }
}
