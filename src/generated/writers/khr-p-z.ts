// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import * as runtime from '../../runtime/index.ts';
import * as tables from '../enum-tables.ts';
import * as writers from './index.ts';

export function putPipelineBinaryCreateInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next keysAndDataInfo pipeline pipelineCreateInfo');
    const { next, keysAndDataInfo, pipeline, pipelineCreateInfo } = input as runtime.Members;
    runtime.putWord(at, 1000483001);
    if (keysAndDataInfo !== undefined && keysAndDataInfo !== null) writers.putPipelineBinaryKeysAndDataKHR(runtime.allocate(at + 16, 24), keysAndDataInfo, 'keysAndDataInfo');
    if (pipeline !== undefined && pipeline !== null) writers.putPipeline(at + 24, pipeline, 'pipeline');
    if (pipelineCreateInfo !== undefined && pipelineCreateInfo !== null) writers.putPipelineCreateInfoKHR(runtime.allocate(at + 32, 16), pipelineCreateInfo, 'pipelineCreateInfo');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineBinaryCreateInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineBinaryDataKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'data');
    const { data } = input as runtime.Members;
    runtime.putWord(at, runtime.putBytes(at + 8, data, 'data'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineBinaryKeysAndDataKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'pipelineBinaryKeys pipelineBinaryData');
    const { pipelineBinaryKeys, pipelineBinaryData } = input as runtime.Members;
    let binaryCountTotal = writers.putPipelineBinaryKeyKHRArray(at + 8, pipelineBinaryKeys, 'pipelineBinaryKeys');
    binaryCountTotal = runtime.agree(binaryCountTotal, writers.putPipelineBinaryDataKHRArray(at + 16, pipelineBinaryData, 'pipelineBinaryData'), 'pipelineBinaryData', 'binaryCount');
    if (binaryCountTotal > 0) runtime.putWord(at, binaryCountTotal);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineBinaryKeyKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next key');
    const { next, key } = input as runtime.Members;
    runtime.putWord(at, 1000483003);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineBinaryKeyKHR');
    if (key !== undefined) runtime.putWord(at + 16, writers.putU8UpTo32(at + 20, key, 'key'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineBinaryInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next pipelineBinaries');
    const { next, pipelineBinaries } = input as runtime.Members;
    runtime.putWord(at, 1000483002);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineBinaryInfoKHR');
    if (pipelineBinaries !== undefined && pipelineBinaries !== null) runtime.putWord(at + 16, writers.putPipelineBinaryKHRArray(at + 24, pipelineBinaries, 'pipelineBinaries'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putReleaseCapturedPipelineDataInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next pipeline');
    const { next, pipeline } = input as runtime.Members;
    runtime.putWord(at, 1000483005);
    writers.putPipeline(at + 16, pipeline, 'pipeline');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ReleaseCapturedPipelineDataInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineBinaryDataInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next pipelineBinary');
    const { next, pipelineBinary } = input as runtime.Members;
    runtime.putWord(at, 1000483006);
    writers.putPipelineBinaryKHR(at + 16, pipelineBinary, 'pipelineBinary');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineBinaryDataInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineCreateInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next');
    const { next } = input as runtime.Members;
    runtime.putWord(at, 1000483007);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineCreateInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putWaylandSurfaceCreateInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags display surface');
    const { next, flags, display, surface } = input as runtime.Members;
    runtime.putWord(at, 1000006000);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.ReservedFlagBits, false);
    runtime.putMemory(at + 24, display, 'display');
    runtime.putMemory(at + 32, surface, 'surface');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'WaylandSurfaceCreateInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putWin32SurfaceCreateInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags hinstance hwnd');
    const { next, flags, hinstance, hwnd } = input as runtime.Members;
    runtime.putWord(at, 1000009000);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.ReservedFlagBits, false);
    if (hinstance !== undefined) runtime.putU64(at + 24, hinstance, 'hinstance');
    if (hwnd !== undefined) runtime.putU64(at + 32, hwnd, 'hwnd');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'Win32SurfaceCreateInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putXlibSurfaceCreateInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags dpy window');
    const { next, flags, dpy, window } = input as runtime.Members;
    runtime.putWord(at, 1000004000);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.ReservedFlagBits, false);
    runtime.putMemory(at + 24, dpy, 'dpy');
    if (window !== undefined) runtime.putU64(at + 32, window, 'window');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'XlibSurfaceCreateInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putXcbSurfaceCreateInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags connection window');
    const { next, flags, connection, window } = input as runtime.Members;
    runtime.putWord(at, 1000005000);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.ReservedFlagBits, false);
    runtime.putMemory(at + 24, connection, 'connection');
    if (window !== undefined) runtime.putU32(at + 32, window, 'window');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'XcbSurfaceCreateInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSwapchainCreateInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags surface minImageCount imageFormat imageColorSpace imageExtent imageArrayLayers imageUsage imageSharingMode queueFamilyIndices preTransform compositeAlpha presentMode clipped oldSwapchain');
    const {
      next, flags, surface, minImageCount, imageFormat, imageColorSpace, imageExtent, imageArrayLayers,
      imageUsage, imageSharingMode, queueFamilyIndices, preTransform, compositeAlpha, presentMode, clipped,
      oldSwapchain,
    } = input as runtime.Members;
    runtime.putWord(at, 1000001000);
    if (flags !== undefined) writers.putSwapchainCreateFlagsKHR(at + 16, flags, 'flags');
    writers.putSurfaceKHR(at + 24, surface, 'surface');
    if (typeof minImageCount === 'number' && (minImageCount & 0x7fffffff) === minImageCount) runtime.stream.i32[(at >> 2) + 8] = minImageCount;
    else if (minImageCount !== undefined) runtime.putU32(at + 32, minImageCount, 'minImageCount');
    if (imageFormat !== undefined) writers.putFormat(at + 36, imageFormat, 'imageFormat');
    if (imageColorSpace !== undefined) writers.putColorSpaceKHR(at + 40, imageColorSpace, 'imageColorSpace');
    if (imageExtent !== undefined) writers.putExtent2D(at + 44, imageExtent, 'imageExtent');
    if (typeof imageArrayLayers === 'number' && (imageArrayLayers & 0x7fffffff) === imageArrayLayers) runtime.stream.i32[(at >> 2) + 13] = imageArrayLayers;
    else if (imageArrayLayers !== undefined) runtime.putU32(at + 52, imageArrayLayers, 'imageArrayLayers');
    if (imageUsage !== undefined) writers.putImageUsageFlags(at + 56, imageUsage, 'imageUsage');
    if (imageSharingMode !== undefined) writers.putSharingMode(at + 60, imageSharingMode, 'imageSharingMode');
    if (preTransform !== undefined) writers.putSurfaceTransformFlagBitsKHR(at + 80, preTransform, 'preTransform');
    if (compositeAlpha !== undefined) writers.putCompositeAlphaFlagBitsKHR(at + 84, compositeAlpha, 'compositeAlpha');
    if (presentMode !== undefined) writers.putPresentModeKHR(at + 88, presentMode, 'presentMode');
    if (clipped !== undefined) runtime.putBool(at + 92, clipped, 'clipped');
    if (oldSwapchain !== undefined && oldSwapchain !== null) writers.putSwapchainKHR(at + 96, oldSwapchain, 'oldSwapchain');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'SwapchainCreateInfoKHR');
    if (queueFamilyIndices !== undefined && queueFamilyIndices !== null) runtime.putWord(at + 64, writers.putU32Array(at + 72, queueFamilyIndices, 'queueFamilyIndices'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPresentInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next waitSemaphores swapchains imageIndices results');
    const { next, waitSemaphores, swapchains, imageIndices, results } = input as runtime.Members;
    runtime.putWord(at, 1000001001);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PresentInfoKHR');
    if (waitSemaphores !== undefined && waitSemaphores !== null) runtime.putWord(at + 16, writers.putSemaphoreArray(at + 24, waitSemaphores, 'waitSemaphores'));
    let swapchainCountTotal = writers.putSwapchainKHRArray(at + 40, swapchains, 'swapchains');
    swapchainCountTotal = runtime.agree(swapchainCountTotal, writers.putU32Array(at + 48, imageIndices, 'imageIndices'), 'imageIndices', 'swapchainCount');
    if (swapchainCountTotal > 0) runtime.putWord(at + 32, swapchainCountTotal);
    if (results !== undefined && results !== null) {
      const count = runtime.stream.memory.u32(at + 32);
      runtime.putOutput(at + 56, results, 'results', count * 4, (from, at) => from.fixedArray(at, count, 4, (from, at) => runtime.nameOf(from.i32(at), tables.Result)));
    }
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putWin32KeyedMutexAcquireReleaseInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next acquireSyncs acquireKeys acquireTimeouts releaseSyncs releaseKeys');
    const {
      next, acquireSyncs, acquireKeys, acquireTimeouts, releaseSyncs, releaseKeys,
    } = input as runtime.Members;
    runtime.putWord(at, 1000075000);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'Win32KeyedMutexAcquireReleaseInfoKHR');
    let acquireCountTotal = -1;
    acquireCountTotal = runtime.agree(acquireCountTotal, acquireSyncs !== undefined && acquireSyncs !== null ? writers.putDeviceMemoryArray(at + 24, acquireSyncs, 'acquireSyncs') : 0, 'acquireSyncs', 'acquireCount');
    acquireCountTotal = runtime.agree(acquireCountTotal, acquireKeys !== undefined && acquireKeys !== null ? writers.putU64Array(at + 32, acquireKeys, 'acquireKeys') : 0, 'acquireKeys', 'acquireCount');
    acquireCountTotal = runtime.agree(acquireCountTotal, acquireTimeouts !== undefined && acquireTimeouts !== null ? writers.putU32Array(at + 40, acquireTimeouts, 'acquireTimeouts') : 0, 'acquireTimeouts', 'acquireCount');
    if (acquireCountTotal > 0) runtime.putWord(at + 16, acquireCountTotal);
    let releaseCountTotal = -1;
    releaseCountTotal = runtime.agree(releaseCountTotal, releaseSyncs !== undefined && releaseSyncs !== null ? writers.putDeviceMemoryArray(at + 56, releaseSyncs, 'releaseSyncs') : 0, 'releaseSyncs', 'releaseCount');
    releaseCountTotal = runtime.agree(releaseCountTotal, releaseKeys !== undefined && releaseKeys !== null ? writers.putU64Array(at + 64, releaseKeys, 'releaseKeys') : 0, 'releaseKeys', 'releaseCount');
    if (releaseCountTotal > 0) runtime.putWord(at + 48, releaseCountTotal);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImageSwapchainCreateInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next swapchain');
    const { next, swapchain } = input as runtime.Members;
    runtime.putWord(at, 1000060008);
    if (swapchain !== undefined && swapchain !== null) writers.putSwapchainKHR(at + 16, swapchain, 'swapchain');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ImageSwapchainCreateInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putBindImageMemorySwapchainInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next swapchain imageIndex');
    const { next, swapchain, imageIndex } = input as runtime.Members;
    runtime.putWord(at, 1000060009);
    writers.putSwapchainKHR(at + 16, swapchain, 'swapchain');
    if (imageIndex !== undefined) runtime.putU32(at + 24, imageIndex, 'imageIndex');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'BindImageMemorySwapchainInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putAcquireNextImageInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next swapchain timeout semaphore fence deviceMask');
    const { next, swapchain, timeout, semaphore, fence, deviceMask } = input as runtime.Members;
    runtime.putWord(at, 1000060010);
    writers.putSwapchainKHR(at + 16, swapchain, 'swapchain');
    if (timeout !== undefined) runtime.putU64(at + 24, timeout, 'timeout');
    if (semaphore !== undefined && semaphore !== null) writers.putSemaphore(at + 32, semaphore, 'semaphore');
    if (fence !== undefined && fence !== null) writers.putFence(at + 40, fence, 'fence');
    if (deviceMask !== undefined) runtime.putU32(at + 48, deviceMask, 'deviceMask');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'AcquireNextImageInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDeviceGroupPresentInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next deviceMasks mode');
    const { next, deviceMasks, mode } = input as runtime.Members;
    runtime.putWord(at, 1000060011);
    if (mode !== undefined) runtime.addFlag(at + 32, mode, 'mode', tables.DeviceGroupPresentModeFlagBitsKHR, false);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DeviceGroupPresentInfoKHR');
    if (deviceMasks !== undefined && deviceMasks !== null) runtime.putWord(at + 16, writers.putU32Array(at + 24, deviceMasks, 'deviceMasks'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDeviceGroupSwapchainCreateInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next modes');
    const { next, modes } = input as runtime.Members;
    runtime.putWord(at, 1000060012);
    if (modes !== undefined) runtime.putFlags(at + 16, modes, 'modes', tables.DeviceGroupPresentModeFlagBitsKHR, false);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DeviceGroupSwapchainCreateInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDevicePresentIdFeaturesKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next presentId');
    const { next, presentId } = input as runtime.Members;
    runtime.putWord(at, 1000294001);
    if (presentId !== undefined) runtime.putBool(at + 16, presentId, 'presentId');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDevicePresentIdFeaturesKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPresentIdKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next swapchainCount presentIds');
    const { next, swapchainCount, presentIds } = input as runtime.Members;
    runtime.putWord(at, 1000294000);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PresentIdKHR');
    let swapchainCountTotal = swapchainCount === undefined ? -1 : runtime.givenCount(swapchainCount, 'swapchainCount');
    if (presentIds !== undefined && presentIds !== null) swapchainCountTotal = runtime.agreeIfAny(swapchainCountTotal, writers.putU64Array(at + 24, presentIds, 'presentIds'), 'presentIds', 'swapchainCount');
    if (swapchainCountTotal > 0) runtime.putWord(at + 16, swapchainCountTotal);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDevicePresentId2FeaturesKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next presentId2');
    const { next, presentId2 } = input as runtime.Members;
    runtime.putWord(at, 1000479002);
    if (presentId2 !== undefined) runtime.putBool(at + 16, presentId2, 'presentId2');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDevicePresentId2FeaturesKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPresentId2KHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next swapchainCount presentIds');
    const { next, swapchainCount, presentIds } = input as runtime.Members;
    runtime.putWord(at, 1000479001);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PresentId2KHR');
    let swapchainCountTotal = swapchainCount === undefined ? -1 : runtime.givenCount(swapchainCount, 'swapchainCount');
    if (presentIds !== undefined && presentIds !== null) swapchainCountTotal = runtime.agreeIfAny(swapchainCountTotal, writers.putU64Array(at + 24, presentIds, 'presentIds'), 'presentIds', 'swapchainCount');
    if (swapchainCountTotal > 0) runtime.putWord(at + 16, swapchainCountTotal);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPresentWait2InfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next presentId timeout');
    const { next, presentId, timeout } = input as runtime.Members;
    runtime.putWord(at, 1000480002);
    if (presentId !== undefined) runtime.putU64(at + 16, presentId, 'presentId');
    if (timeout !== undefined) runtime.putU64(at + 24, timeout, 'timeout');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PresentWait2InfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDevicePresentWaitFeaturesKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next presentWait');
    const { next, presentWait } = input as runtime.Members;
    runtime.putWord(at, 1000248000);
    if (presentWait !== undefined) runtime.putBool(at + 16, presentWait, 'presentWait');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDevicePresentWaitFeaturesKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDevicePresentWait2FeaturesKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next presentWait2');
    const { next, presentWait2 } = input as runtime.Members;
    runtime.putWord(at, 1000480001);
    if (presentWait2 !== undefined) runtime.putBool(at + 16, presentWait2, 'presentWait2');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDevicePresentWait2FeaturesKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putRayTracingShaderGroupCreateInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next type generalShader closestHitShader anyHitShader intersectionShader shaderGroupCaptureReplayHandle');
    const {
      next, type, generalShader, closestHitShader, anyHitShader, intersectionShader,
      shaderGroupCaptureReplayHandle,
    } = input as runtime.Members;
    runtime.putWord(at, 1000150016);
    if (type !== undefined) runtime.putEnum(at + 16, type, 'type', tables.RayTracingShaderGroupTypeKHR);
    if (generalShader !== undefined) runtime.putU32(at + 20, generalShader, 'generalShader');
    if (closestHitShader !== undefined) runtime.putU32(at + 24, closestHitShader, 'closestHitShader');
    if (anyHitShader !== undefined) runtime.putU32(at + 28, anyHitShader, 'anyHitShader');
    if (intersectionShader !== undefined) runtime.putU32(at + 32, intersectionShader, 'intersectionShader');
    if (shaderGroupCaptureReplayHandle !== undefined && shaderGroupCaptureReplayHandle !== null) runtime.putMemory(at + 40, shaderGroupCaptureReplayHandle, 'shaderGroupCaptureReplayHandle');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'RayTracingShaderGroupCreateInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putRayTracingPipelineCreateInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags stages groups maxPipelineRayRecursionDepth libraryInfo libraryInterface dynamicState layout basePipelineHandle basePipelineIndex');
    const {
      next, flags, stages, groups, maxPipelineRayRecursionDepth, libraryInfo, libraryInterface,
      dynamicState, layout, basePipelineHandle, basePipelineIndex,
    } = input as runtime.Members;
    runtime.putWord(at, 1000150015);
    if (flags !== undefined) writers.putPipelineCreateFlags(at + 16, flags, 'flags');
    if (maxPipelineRayRecursionDepth !== undefined) runtime.putU32(at + 48, maxPipelineRayRecursionDepth, 'maxPipelineRayRecursionDepth');
    if (libraryInfo !== undefined && libraryInfo !== null) writers.putPipelineLibraryCreateInfoKHR(runtime.allocate(at + 56, 32), libraryInfo, 'libraryInfo');
    if (libraryInterface !== undefined && libraryInterface !== null) writers.putRayTracingPipelineInterfaceCreateInfoKHR(runtime.allocate(at + 64, 24), libraryInterface, 'libraryInterface');
    if (dynamicState !== undefined && dynamicState !== null) writers.putPipelineDynamicStateCreateInfo(runtime.allocate(at + 72, 32), dynamicState, 'dynamicState');
    if (layout !== undefined && layout !== null) writers.putPipelineLayout(at + 80, layout, 'layout');
    if (basePipelineHandle !== undefined && basePipelineHandle !== null) writers.putPipeline(at + 88, basePipelineHandle, 'basePipelineHandle');
    if (basePipelineIndex !== undefined) runtime.putI32(at + 96, basePipelineIndex, 'basePipelineIndex');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'RayTracingPipelineCreateInfoKHR');
    if (stages !== undefined && stages !== null) runtime.putWord(at + 20, writers.putPipelineShaderStageCreateInfoArray(at + 24, stages, 'stages'));
    if (groups !== undefined && groups !== null) runtime.putWord(at + 32, writers.putRayTracingShaderGroupCreateInfoKHRArray(at + 40, groups, 'groups'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceRayTracingPipelineFeaturesKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next rayTracingPipeline rayTracingPipelineShaderGroupHandleCaptureReplay rayTracingPipelineShaderGroupHandleCaptureReplayMixed rayTracingPipelineTraceRaysIndirect rayTraversalPrimitiveCulling');
    const {
      next, rayTracingPipeline, rayTracingPipelineShaderGroupHandleCaptureReplay,
      rayTracingPipelineShaderGroupHandleCaptureReplayMixed, rayTracingPipelineTraceRaysIndirect,
      rayTraversalPrimitiveCulling,
    } = input as runtime.Members;
    runtime.putWord(at, 1000347000);
    if (rayTracingPipeline !== undefined) runtime.putBool(at + 16, rayTracingPipeline, 'rayTracingPipeline');
    if (rayTracingPipelineShaderGroupHandleCaptureReplay !== undefined) runtime.putBool(at + 20, rayTracingPipelineShaderGroupHandleCaptureReplay, 'rayTracingPipelineShaderGroupHandleCaptureReplay');
    if (rayTracingPipelineShaderGroupHandleCaptureReplayMixed !== undefined) runtime.putBool(at + 24, rayTracingPipelineShaderGroupHandleCaptureReplayMixed, 'rayTracingPipelineShaderGroupHandleCaptureReplayMixed');
    if (rayTracingPipelineTraceRaysIndirect !== undefined) runtime.putBool(at + 28, rayTracingPipelineTraceRaysIndirect, 'rayTracingPipelineTraceRaysIndirect');
    if (rayTraversalPrimitiveCulling !== undefined) runtime.putBool(at + 32, rayTraversalPrimitiveCulling, 'rayTraversalPrimitiveCulling');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceRayTracingPipelineFeaturesKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceRayQueryFeaturesKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next rayQuery');
    const { next, rayQuery } = input as runtime.Members;
    runtime.putWord(at, 1000348013);
    if (rayQuery !== undefined) runtime.putBool(at + 16, rayQuery, 'rayQuery');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceRayQueryFeaturesKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStridedDeviceAddressRegionKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'deviceAddress stride size');
    const { deviceAddress, stride, size } = input as runtime.Members;
    if (typeof deviceAddress === 'number' && (deviceAddress & 0x7fffffff) === deviceAddress) runtime.stream.i32[at >> 2] = deviceAddress;
    else if (deviceAddress !== undefined) runtime.putU64(at, deviceAddress, 'deviceAddress');
    if (typeof stride === 'number' && (stride & 0x7fffffff) === stride) runtime.stream.i32[(at >> 2) + 2] = stride;
    else if (stride !== undefined) runtime.putU64(at + 8, stride, 'stride');
    if (typeof size === 'number' && (size & 0x7fffffff) === size) runtime.stream.i32[(at >> 2) + 4] = size;
    else if (size !== undefined) runtime.putU64(at + 16, size, 'size');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putTraceRaysIndirectCommandKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'width height depth');
    const { width, height, depth } = input as runtime.Members;
    if (width !== undefined) runtime.putU32(at, width, 'width');
    if (height !== undefined) runtime.putU32(at + 4, height, 'height');
    if (depth !== undefined) runtime.putU32(at + 8, depth, 'depth');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putTraceRaysIndirectCommand2KHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'raygenShaderRecordAddress raygenShaderRecordSize missShaderBindingTableAddress missShaderBindingTableSize missShaderBindingTableStride hitShaderBindingTableAddress hitShaderBindingTableSize hitShaderBindingTableStride callableShaderBindingTableAddress callableShaderBindingTableSize callableShaderBindingTableStride width height depth');
    const {
      raygenShaderRecordAddress, raygenShaderRecordSize, missShaderBindingTableAddress,
      missShaderBindingTableSize, missShaderBindingTableStride, hitShaderBindingTableAddress,
      hitShaderBindingTableSize, hitShaderBindingTableStride, callableShaderBindingTableAddress,
      callableShaderBindingTableSize, callableShaderBindingTableStride, width, height, depth,
    } = input as runtime.Members;
    if (raygenShaderRecordAddress !== undefined) runtime.putU64(at, raygenShaderRecordAddress, 'raygenShaderRecordAddress');
    if (raygenShaderRecordSize !== undefined) runtime.putU64(at + 8, raygenShaderRecordSize, 'raygenShaderRecordSize');
    if (missShaderBindingTableAddress !== undefined) runtime.putU64(at + 16, missShaderBindingTableAddress, 'missShaderBindingTableAddress');
    if (missShaderBindingTableSize !== undefined) runtime.putU64(at + 24, missShaderBindingTableSize, 'missShaderBindingTableSize');
    if (missShaderBindingTableStride !== undefined) runtime.putU64(at + 32, missShaderBindingTableStride, 'missShaderBindingTableStride');
    if (hitShaderBindingTableAddress !== undefined) runtime.putU64(at + 40, hitShaderBindingTableAddress, 'hitShaderBindingTableAddress');
    if (hitShaderBindingTableSize !== undefined) runtime.putU64(at + 48, hitShaderBindingTableSize, 'hitShaderBindingTableSize');
    if (hitShaderBindingTableStride !== undefined) runtime.putU64(at + 56, hitShaderBindingTableStride, 'hitShaderBindingTableStride');
    if (callableShaderBindingTableAddress !== undefined) runtime.putU64(at + 64, callableShaderBindingTableAddress, 'callableShaderBindingTableAddress');
    if (callableShaderBindingTableSize !== undefined) runtime.putU64(at + 72, callableShaderBindingTableSize, 'callableShaderBindingTableSize');
    if (callableShaderBindingTableStride !== undefined) runtime.putU64(at + 80, callableShaderBindingTableStride, 'callableShaderBindingTableStride');
    if (width !== undefined) runtime.putU32(at + 88, width, 'width');
    if (height !== undefined) runtime.putU32(at + 92, height, 'height');
    if (depth !== undefined) runtime.putU32(at + 96, depth, 'depth');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceRayTracingMaintenance1FeaturesKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next rayTracingMaintenance1 rayTracingPipelineTraceRaysIndirect2');
    const { next, rayTracingMaintenance1, rayTracingPipelineTraceRaysIndirect2 } = input as runtime.Members;
    runtime.putWord(at, 1000386000);
    if (rayTracingMaintenance1 !== undefined) runtime.putBool(at + 16, rayTracingMaintenance1, 'rayTracingMaintenance1');
    if (rayTracingPipelineTraceRaysIndirect2 !== undefined) runtime.putBool(at + 20, rayTracingPipelineTraceRaysIndirect2, 'rayTracingPipelineTraceRaysIndirect2');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceRayTracingMaintenance1FeaturesKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDevicePerformanceQueryFeaturesKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next performanceCounterQueryPools performanceCounterMultipleQueryPools');
    const {
      next, performanceCounterQueryPools, performanceCounterMultipleQueryPools,
    } = input as runtime.Members;
    runtime.putWord(at, 1000116000);
    if (performanceCounterQueryPools !== undefined) runtime.putBool(at + 16, performanceCounterQueryPools, 'performanceCounterQueryPools');
    if (performanceCounterMultipleQueryPools !== undefined) runtime.putBool(at + 20, performanceCounterMultipleQueryPools, 'performanceCounterMultipleQueryPools');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDevicePerformanceQueryFeaturesKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putQueryPoolPerformanceCreateInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next queueFamilyIndex counterIndices');
    const { next, queueFamilyIndex, counterIndices } = input as runtime.Members;
    runtime.putWord(at, 1000116002);
    if (queueFamilyIndex !== undefined) runtime.putU32(at + 16, queueFamilyIndex, 'queueFamilyIndex');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'QueryPoolPerformanceCreateInfoKHR');
    runtime.putWord(at + 20, writers.putU32Array(at + 24, counterIndices, 'counterIndices'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPerformanceCounterResultKHR(at: number, input: unknown, where: runtime.Key): number {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'int32 int64 uint32 uint64 float32 float64');
    const { int32, int64, uint32, uint64, float32, float64 } = input as runtime.Members;
    const arm = runtime.oneArm('int32 int64 uint32 uint64 float32 float64', int32, int64, uint32, uint64, float32, float64);
    if (int32 !== undefined) {
      runtime.putI32(at, int32, 'int32');
    }
    if (int64 !== undefined) {
      runtime.putI64(at, int64, 'int64');
    }
    if (uint32 !== undefined) {
      runtime.putU32(at, uint32, 'uint32');
    }
    if (uint64 !== undefined) {
      runtime.putU64(at, uint64, 'uint64');
    }
    if (float32 !== undefined) {
      runtime.putF32(at, float32, 'float32');
    }
    if (float64 !== undefined) {
      runtime.putF64(at, float64, 'float64');
    }
    return arm;
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putAcquireProfilingLockInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags timeout');
    const { next, flags, timeout } = input as runtime.Members;
    runtime.putWord(at, 1000116004);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.AcquireProfilingLockFlagBitsKHR, false);
    if (timeout !== undefined) runtime.putU64(at + 24, timeout, 'timeout');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'AcquireProfilingLockInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPerformanceQuerySubmitInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next counterPassIndex');
    const { next, counterPassIndex } = input as runtime.Members;
    runtime.putWord(at, 1000116003);
    if (counterPassIndex !== undefined) runtime.putU32(at + 16, counterPassIndex, 'counterPassIndex');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PerformanceQuerySubmitInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceShaderClockFeaturesKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next shaderSubgroupClock shaderDeviceClock');
    const { next, shaderSubgroupClock, shaderDeviceClock } = input as runtime.Members;
    runtime.putWord(at, 1000181000);
    if (shaderSubgroupClock !== undefined) runtime.putBool(at + 16, shaderSubgroupClock, 'shaderSubgroupClock');
    if (shaderDeviceClock !== undefined) runtime.putBool(at + 20, shaderDeviceClock, 'shaderDeviceClock');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceShaderClockFeaturesKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDevicePipelineExecutablePropertiesFeaturesKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next pipelineExecutableInfo');
    const { next, pipelineExecutableInfo } = input as runtime.Members;
    runtime.putWord(at, 1000269000);
    if (pipelineExecutableInfo !== undefined) runtime.putBool(at + 16, pipelineExecutableInfo, 'pipelineExecutableInfo');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDevicePipelineExecutablePropertiesFeaturesKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next pipeline');
    const { next, pipeline } = input as runtime.Members;
    runtime.putWord(at, 1000269001);
    writers.putPipeline(at + 16, pipeline, 'pipeline');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineExecutableInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next pipeline executableIndex');
    const { next, pipeline, executableIndex } = input as runtime.Members;
    runtime.putWord(at, 1000269003);
    writers.putPipeline(at + 16, pipeline, 'pipeline');
    if (typeof executableIndex === 'number' && (executableIndex & 0x7fffffff) === executableIndex) runtime.stream.i32[(at >> 2) + 6] = executableIndex;
    else if (executableIndex !== undefined) runtime.putU32(at + 24, executableIndex, 'executableIndex');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineExecutableInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putRayTracingPipelineInterfaceCreateInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next maxPipelineRayPayloadSize maxPipelineRayHitAttributeSize');
    const { next, maxPipelineRayPayloadSize, maxPipelineRayHitAttributeSize } = input as runtime.Members;
    runtime.putWord(at, 1000150018);
    if (maxPipelineRayPayloadSize !== undefined) runtime.putU32(at + 16, maxPipelineRayPayloadSize, 'maxPipelineRayPayloadSize');
    if (maxPipelineRayHitAttributeSize !== undefined) runtime.putU32(at + 20, maxPipelineRayHitAttributeSize, 'maxPipelineRayHitAttributeSize');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'RayTracingPipelineInterfaceCreateInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineLibraryCreateInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next libraries');
    const { next, libraries } = input as runtime.Members;
    runtime.putWord(at, 1000290000);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineLibraryCreateInfoKHR');
    if (libraries !== undefined && libraries !== null) runtime.putWord(at + 16, writers.putPipelineArray(at + 24, libraries, 'libraries'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceShaderSubgroupUniformControlFlowFeaturesKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next shaderSubgroupUniformControlFlow');
    const { next, shaderSubgroupUniformControlFlow } = input as runtime.Members;
    runtime.putWord(at, 1000323000);
    if (shaderSubgroupUniformControlFlow !== undefined) runtime.putBool(at + 16, shaderSubgroupUniformControlFlow, 'shaderSubgroupUniformControlFlow');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceShaderSubgroupUniformControlFlowFeaturesKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceRobustness2FeaturesKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next robustBufferAccess2 robustImageAccess2 nullDescriptor');
    const { next, robustBufferAccess2, robustImageAccess2, nullDescriptor } = input as runtime.Members;
    runtime.putWord(at, 1000286000);
    if (robustBufferAccess2 !== undefined) runtime.putBool(at + 16, robustBufferAccess2, 'robustBufferAccess2');
    if (robustImageAccess2 !== undefined) runtime.putBool(at + 20, robustImageAccess2, 'robustImageAccess2');
    if (nullDescriptor !== undefined) runtime.putBool(at + 24, nullDescriptor, 'nullDescriptor');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceRobustness2FeaturesKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next workgroupMemoryExplicitLayout workgroupMemoryExplicitLayoutScalarBlockLayout workgroupMemoryExplicitLayout8BitAccess workgroupMemoryExplicitLayout16BitAccess');
    const {
      next, workgroupMemoryExplicitLayout, workgroupMemoryExplicitLayoutScalarBlockLayout,
      workgroupMemoryExplicitLayout8BitAccess, workgroupMemoryExplicitLayout16BitAccess,
    } = input as runtime.Members;
    runtime.putWord(at, 1000336000);
    if (workgroupMemoryExplicitLayout !== undefined) runtime.putBool(at + 16, workgroupMemoryExplicitLayout, 'workgroupMemoryExplicitLayout');
    if (workgroupMemoryExplicitLayoutScalarBlockLayout !== undefined) runtime.putBool(at + 20, workgroupMemoryExplicitLayoutScalarBlockLayout, 'workgroupMemoryExplicitLayoutScalarBlockLayout');
    if (workgroupMemoryExplicitLayout8BitAccess !== undefined) runtime.putBool(at + 24, workgroupMemoryExplicitLayout8BitAccess, 'workgroupMemoryExplicitLayout8BitAccess');
    if (workgroupMemoryExplicitLayout16BitAccess !== undefined) runtime.putBool(at + 28, workgroupMemoryExplicitLayout16BitAccess, 'workgroupMemoryExplicitLayout16BitAccess');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDevicePortabilitySubsetFeaturesKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next constantAlphaColorBlendFactors events imageViewFormatReinterpretation imageViewFormatSwizzle imageView2DOn3DImage multisampleArrayImage mutableComparisonSamplers pointPolygons samplerMipLodBias separateStencilMaskRef shaderSampleRateInterpolationFunctions tessellationIsolines tessellationPointMode triangleFans vertexAttributeAccessBeyondStride');
    const {
      next, constantAlphaColorBlendFactors, events, imageViewFormatReinterpretation, imageViewFormatSwizzle,
      imageView2DOn3DImage, multisampleArrayImage, mutableComparisonSamplers, pointPolygons,
      samplerMipLodBias, separateStencilMaskRef, shaderSampleRateInterpolationFunctions,
      tessellationIsolines, tessellationPointMode, triangleFans, vertexAttributeAccessBeyondStride,
    } = input as runtime.Members;
    runtime.putWord(at, 1000163000);
    if (constantAlphaColorBlendFactors !== undefined) runtime.putBool(at + 16, constantAlphaColorBlendFactors, 'constantAlphaColorBlendFactors');
    if (events !== undefined) runtime.putBool(at + 20, events, 'events');
    if (imageViewFormatReinterpretation !== undefined) runtime.putBool(at + 24, imageViewFormatReinterpretation, 'imageViewFormatReinterpretation');
    if (imageViewFormatSwizzle !== undefined) runtime.putBool(at + 28, imageViewFormatSwizzle, 'imageViewFormatSwizzle');
    if (imageView2DOn3DImage !== undefined) runtime.putBool(at + 32, imageView2DOn3DImage, 'imageView2DOn3DImage');
    if (multisampleArrayImage !== undefined) runtime.putBool(at + 36, multisampleArrayImage, 'multisampleArrayImage');
    if (mutableComparisonSamplers !== undefined) runtime.putBool(at + 40, mutableComparisonSamplers, 'mutableComparisonSamplers');
    if (pointPolygons !== undefined) runtime.putBool(at + 44, pointPolygons, 'pointPolygons');
    if (samplerMipLodBias !== undefined) runtime.putBool(at + 48, samplerMipLodBias, 'samplerMipLodBias');
    if (separateStencilMaskRef !== undefined) runtime.putBool(at + 52, separateStencilMaskRef, 'separateStencilMaskRef');
    if (shaderSampleRateInterpolationFunctions !== undefined) runtime.putBool(at + 56, shaderSampleRateInterpolationFunctions, 'shaderSampleRateInterpolationFunctions');
    if (tessellationIsolines !== undefined) runtime.putBool(at + 60, tessellationIsolines, 'tessellationIsolines');
    if (tessellationPointMode !== undefined) runtime.putBool(at + 64, tessellationPointMode, 'tessellationPointMode');
    if (triangleFans !== undefined) runtime.putBool(at + 68, triangleFans, 'triangleFans');
    if (vertexAttributeAccessBeyondStride !== undefined) runtime.putBool(at + 72, vertexAttributeAccessBeyondStride, 'vertexAttributeAccessBeyondStride');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDevicePortabilitySubsetFeaturesKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceShaderRelaxedExtendedInstructionFeaturesKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next shaderRelaxedExtendedInstruction');
    const { next, shaderRelaxedExtendedInstruction } = input as runtime.Members;
    runtime.putWord(at, 1000558000);
    if (shaderRelaxedExtendedInstruction !== undefined) runtime.putBool(at + 16, shaderRelaxedExtendedInstruction, 'shaderRelaxedExtendedInstruction');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceShaderRelaxedExtendedInstructionFeaturesKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceUnifiedImageLayoutsFeaturesKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next unifiedImageLayouts unifiedImageLayoutsVideo');
    const { next, unifiedImageLayouts, unifiedImageLayoutsVideo } = input as runtime.Members;
    runtime.putWord(at, 1000527000);
    if (unifiedImageLayouts !== undefined) runtime.putBool(at + 16, unifiedImageLayouts, 'unifiedImageLayouts');
    if (unifiedImageLayoutsVideo !== undefined) runtime.putBool(at + 20, unifiedImageLayoutsVideo, 'unifiedImageLayoutsVideo');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceUnifiedImageLayoutsFeaturesKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceShaderFmaFeaturesKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next shaderFmaFloat16 shaderFmaFloat32 shaderFmaFloat64');
    const { next, shaderFmaFloat16, shaderFmaFloat32, shaderFmaFloat64 } = input as runtime.Members;
    runtime.putWord(at, 1000579000);
    if (shaderFmaFloat16 !== undefined) runtime.putBool(at + 16, shaderFmaFloat16, 'shaderFmaFloat16');
    if (shaderFmaFloat32 !== undefined) runtime.putBool(at + 20, shaderFmaFloat32, 'shaderFmaFloat32');
    if (shaderFmaFloat64 !== undefined) runtime.putBool(at + 24, shaderFmaFloat64, 'shaderFmaFloat64');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceShaderFmaFeaturesKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDevicePipelineBinaryFeaturesKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next pipelineBinaries');
    const { next, pipelineBinaries } = input as runtime.Members;
    runtime.putWord(at, 1000483000);
    if (pipelineBinaries !== undefined) runtime.putBool(at + 16, pipelineBinaries, 'pipelineBinaries');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDevicePipelineBinaryFeaturesKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDevicePipelineBinaryInternalCacheControlKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next disableInternalCache');
    const { next, disableInternalCache } = input as runtime.Members;
    runtime.putWord(at, 1000483008);
    if (disableInternalCache !== undefined) runtime.putBool(at + 16, disableInternalCache, 'disableInternalCache');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DevicePipelineBinaryInternalCacheControlKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putAttachmentFeedbackLoopInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next feedbackLoopEnable');
    const { next, feedbackLoopEnable } = input as runtime.Members;
    runtime.putWord(at, 1000527001);
    if (feedbackLoopEnable !== undefined) runtime.putBool(at + 16, feedbackLoopEnable, 'feedbackLoopEnable');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'AttachmentFeedbackLoopInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDevicePipelineLibraryGroupHandlesFeaturesKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next pipelineLibraryGroupHandles');
    const { next, pipelineLibraryGroupHandles } = input as runtime.Members;
    runtime.putWord(at, 1000498000);
    if (pipelineLibraryGroupHandles !== undefined) runtime.putBool(at + 16, pipelineLibraryGroupHandles, 'pipelineLibraryGroupHandles');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDevicePipelineLibraryGroupHandlesFeaturesKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSurfacePresentModeKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next presentMode');
    const { next, presentMode } = input as runtime.Members;
    runtime.putWord(at, 1000274000);
    if (presentMode !== undefined) writers.putPresentModeKHR(at + 16, presentMode, 'presentMode');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'SurfacePresentModeKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceSwapchainMaintenance1FeaturesKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next swapchainMaintenance1');
    const { next, swapchainMaintenance1 } = input as runtime.Members;
    runtime.putWord(at, 1000275000);
    if (swapchainMaintenance1 !== undefined) runtime.putBool(at + 16, swapchainMaintenance1, 'swapchainMaintenance1');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceSwapchainMaintenance1FeaturesKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSwapchainPresentFenceInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next fences');
    const { next, fences } = input as runtime.Members;
    runtime.putWord(at, 1000275001);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'SwapchainPresentFenceInfoKHR');
    runtime.putWord(at + 16, writers.putFenceOrNullArray(at + 24, fences, 'fences'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSwapchainPresentModesCreateInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next presentModes');
    const { next, presentModes } = input as runtime.Members;
    runtime.putWord(at, 1000275002);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'SwapchainPresentModesCreateInfoKHR');
    runtime.putWord(at + 16, writers.putPresentModeKHRArray(at + 24, presentModes, 'presentModes'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSwapchainPresentModeInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next presentModes');
    const { next, presentModes } = input as runtime.Members;
    runtime.putWord(at, 1000275003);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'SwapchainPresentModeInfoKHR');
    runtime.putWord(at + 16, writers.putPresentModeKHRArray(at + 24, presentModes, 'presentModes'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSwapchainPresentScalingCreateInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next scalingBehavior presentGravityX presentGravityY');
    const { next, scalingBehavior, presentGravityX, presentGravityY } = input as runtime.Members;
    runtime.putWord(at, 1000275004);
    if (scalingBehavior !== undefined) runtime.putFlags(at + 16, scalingBehavior, 'scalingBehavior', tables.PresentScalingFlagBitsKHR, false);
    if (presentGravityX !== undefined) runtime.putFlags(at + 20, presentGravityX, 'presentGravityX', tables.PresentGravityFlagBitsKHR, false);
    if (presentGravityY !== undefined) runtime.putFlags(at + 24, presentGravityY, 'presentGravityY', tables.PresentGravityFlagBitsKHR, false);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'SwapchainPresentScalingCreateInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putReleaseSwapchainImagesInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next swapchain imageIndices');
    const { next, swapchain, imageIndices } = input as runtime.Members;
    runtime.putWord(at, 1000275005);
    writers.putSwapchainKHR(at + 16, swapchain, 'swapchain');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ReleaseSwapchainImagesInfoKHR');
    runtime.putWord(at + 24, writers.putU32Array(at + 32, imageIndices, 'imageIndices'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceRayTracingPositionFetchFeaturesKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next rayTracingPositionFetch');
    const { next, rayTracingPositionFetch } = input as runtime.Members;
    runtime.putWord(at, 1000481000);
    if (rayTracingPositionFetch !== undefined) runtime.putBool(at + 16, rayTracingPositionFetch, 'rayTracingPositionFetch');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceRayTracingPositionFetchFeaturesKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceShaderMaximalReconvergenceFeaturesKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next shaderMaximalReconvergence');
    const { next, shaderMaximalReconvergence } = input as runtime.Members;
    runtime.putWord(at, 1000434000);
    if (shaderMaximalReconvergence !== undefined) runtime.putBool(at + 16, shaderMaximalReconvergence, 'shaderMaximalReconvergence');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceShaderMaximalReconvergenceFeaturesKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceShaderQuadControlFeaturesKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next shaderQuadControl');
    const { next, shaderQuadControl } = input as runtime.Members;
    runtime.putWord(at, 1000235000);
    if (shaderQuadControl !== undefined) runtime.putBool(at + 16, shaderQuadControl, 'shaderQuadControl');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceShaderQuadControlFeaturesKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceShaderBfloat16FeaturesKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next shaderBFloat16Type shaderBFloat16DotProduct shaderBFloat16CooperativeMatrix');
    const {
      next, shaderBFloat16Type, shaderBFloat16DotProduct, shaderBFloat16CooperativeMatrix,
    } = input as runtime.Members;
    runtime.putWord(at, 1000141000);
    if (shaderBFloat16Type !== undefined) runtime.putBool(at + 16, shaderBFloat16Type, 'shaderBFloat16Type');
    if (shaderBFloat16DotProduct !== undefined) runtime.putBool(at + 20, shaderBFloat16DotProduct, 'shaderBFloat16DotProduct');
    if (shaderBFloat16CooperativeMatrix !== undefined) runtime.putBool(at + 24, shaderBFloat16CooperativeMatrix, 'shaderBFloat16CooperativeMatrix');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceShaderBfloat16FeaturesKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDevicePresentModeFifoLatestReadyFeaturesKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next presentModeFifoLatestReady');
    const { next, presentModeFifoLatestReady } = input as runtime.Members;
    runtime.putWord(at, 1000361000);
    if (presentModeFifoLatestReady !== undefined) runtime.putBool(at + 16, presentModeFifoLatestReady, 'presentModeFifoLatestReady');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDevicePresentModeFifoLatestReadyFeaturesKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceShaderUntypedPointersFeaturesKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next shaderUntypedPointers');
    const { next, shaderUntypedPointers } = input as runtime.Members;
    runtime.putWord(at, 1000387000);
    if (shaderUntypedPointers !== undefined) runtime.putBool(at + 16, shaderUntypedPointers, 'shaderUntypedPointers');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceShaderUntypedPointersFeaturesKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceShaderConstantDataFeaturesKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next shaderConstantData');
    const { next, shaderConstantData } = input as runtime.Members;
    runtime.putWord(at, 1000231000);
    if (shaderConstantData !== undefined) runtime.putBool(at + 16, shaderConstantData, 'shaderConstantData');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceShaderConstantDataFeaturesKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceShaderAbortFeaturesKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next shaderAbort');
    const { next, shaderAbort } = input as runtime.Members;
    runtime.putWord(at, 1000233000);
    if (shaderAbort !== undefined) runtime.putBool(at + 16, shaderAbort, 'shaderAbort');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceShaderAbortFeaturesKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}
