// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import * as runtime from '../../runtime/index.ts';
import * as tables from '../enum-tables.ts';
import * as writers from './index.ts';

export function putPipelineCacheHeaderVersionDataGraphQCOM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'headerSize headerVersion cacheType cacheVersion toolchainVersion');
    const { headerSize, headerVersion, cacheType, cacheVersion, toolchainVersion } = input as runtime.Members;
    if (headerSize !== undefined) runtime.putU32(at, headerSize, 'headerSize');
    if (headerVersion !== undefined) runtime.putEnum(at + 4, headerVersion, 'headerVersion', tables.PipelineCacheHeaderVersion);
    if (cacheType !== undefined) runtime.putEnum(at + 8, cacheType, 'cacheType', tables.DataGraphModelCacheTypeQCOM);
    if (cacheVersion !== undefined) runtime.putU32(at + 12, cacheVersion, 'cacheVersion');
    if (toolchainVersion !== undefined) writers.putU32Times3(at + 16, toolchainVersion, 'toolchainVersion');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putViSurfaceCreateInfoNN(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags window');
    const { next, flags, window } = input as runtime.Members;
    runtime.putWord(at, 1000062000);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.ReservedFlagBits, false);
    runtime.putMemory(at + 24, window, 'window');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ViSurfaceCreateInfoNN');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putUbmSurfaceCreateInfoSEC(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags device surface');
    const { next, flags, device, surface } = input as runtime.Members;
    runtime.putWord(at, 1000664000);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.ReservedFlagBits, false);
    runtime.putMemory(at + 24, device, 'device');
    runtime.putMemory(at + 32, surface, 'surface');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'UbmSurfaceCreateInfoSEC');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImagePipeSurfaceCreateInfoFUCHSIA(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags imagePipeHandle');
    const { next, flags, imagePipeHandle } = input as runtime.Members;
    runtime.putWord(at, 1000214000);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.ReservedFlagBits, false);
    if (imagePipeHandle !== undefined) runtime.putU32(at + 20, imagePipeHandle, 'imagePipeHandle');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ImagePipeSurfaceCreateInfoFUCHSIA');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStreamDescriptorSurfaceCreateInfoGGP(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags streamDescriptor');
    const { next, flags, streamDescriptor } = input as runtime.Members;
    runtime.putWord(at, 1000049000);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.ReservedFlagBits, false);
    if (streamDescriptor !== undefined) runtime.putU32(at + 20, streamDescriptor, 'streamDescriptor');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'StreamDescriptorSurfaceCreateInfoGGP');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putScreenSurfaceCreateInfoQNX(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags context window');
    const { next, flags, context, window } = input as runtime.Members;
    runtime.putWord(at, 1000378000);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.ReservedFlagBits, false);
    runtime.putMemory(at + 24, context, 'context');
    runtime.putMemory(at + 32, window, 'window');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ScreenSurfaceCreateInfoQNX');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineRasterizationStateRasterizationOrderAMD(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next rasterizationOrder');
    const { next, rasterizationOrder } = input as runtime.Members;
    runtime.putWord(at, 1000018000);
    if (rasterizationOrder !== undefined) runtime.putEnum(at + 16, rasterizationOrder, 'rasterizationOrder', tables.RasterizationOrderAMD);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineRasterizationStateRasterizationOrderAMD');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImportMemoryZirconHandleInfoFUCHSIA(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next handleType handle');
    const { next, handleType, handle } = input as runtime.Members;
    runtime.putWord(at, 1000364000);
    if (handleType !== undefined) writers.putExternalMemoryHandleTypeFlagBits(at + 16, handleType, 'handleType');
    if (handle !== undefined) runtime.putU32(at + 20, handle, 'handle');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ImportMemoryZirconHandleInfoFUCHSIA');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putMemoryGetZirconHandleInfoFUCHSIA(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next memory handleType');
    const { next, memory, handleType } = input as runtime.Members;
    runtime.putWord(at, 1000364002);
    writers.putDeviceMemory(at + 16, memory, 'memory');
    if (handleType !== undefined) writers.putExternalMemoryHandleTypeFlagBits(at + 24, handleType, 'handleType');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'MemoryGetZirconHandleInfoFUCHSIA');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImportSemaphoreZirconHandleInfoFUCHSIA(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next semaphore flags handleType zirconHandle');
    const { next, semaphore, flags, handleType, zirconHandle } = input as runtime.Members;
    runtime.putWord(at, 1000365000);
    writers.putSemaphore(at + 16, semaphore, 'semaphore');
    if (flags !== undefined) writers.putSemaphoreImportFlags(at + 24, flags, 'flags');
    if (handleType !== undefined) writers.putExternalSemaphoreHandleTypeFlagBits(at + 28, handleType, 'handleType');
    if (typeof zirconHandle === 'number' && (zirconHandle & 0x7fffffff) === zirconHandle) runtime.stream.i32[(at >> 2) + 8] = zirconHandle;
    else if (zirconHandle !== undefined) runtime.putU32(at + 32, zirconHandle, 'zirconHandle');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ImportSemaphoreZirconHandleInfoFUCHSIA');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSemaphoreGetZirconHandleInfoFUCHSIA(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next semaphore handleType');
    const { next, semaphore, handleType } = input as runtime.Members;
    runtime.putWord(at, 1000365001);
    writers.putSemaphore(at + 16, semaphore, 'semaphore');
    if (handleType !== undefined) writers.putExternalSemaphoreHandleTypeFlagBits(at + 24, handleType, 'handleType');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'SemaphoreGetZirconHandleInfoFUCHSIA');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putHdrVividDynamicMetadataHUAWEI(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next dynamicMetadata');
    const { next, dynamicMetadata } = input as runtime.Members;
    runtime.putWord(at, 1000590001);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'HdrVividDynamicMetadataHUAWEI');
    runtime.putWord(at + 16, runtime.putBytes(at + 24, dynamicMetadata, 'dynamicMetadata'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSwapchainDisplayNativeHdrCreateInfoAMD(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next localDimmingEnable');
    const { next, localDimmingEnable } = input as runtime.Members;
    runtime.putWord(at, 1000213001);
    if (localDimmingEnable !== undefined) runtime.putBool(at + 16, localDimmingEnable, 'localDimmingEnable');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'SwapchainDisplayNativeHdrCreateInfoAMD');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPresentTimesInfoGOOGLE(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next swapchainCount times');
    const { next, swapchainCount, times } = input as runtime.Members;
    runtime.putWord(at, 1000092000);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PresentTimesInfoGOOGLE');
    let swapchainCountTotal = swapchainCount === undefined ? -1 : runtime.givenCount(swapchainCount, 'swapchainCount');
    if (times !== undefined && times !== null) swapchainCountTotal = runtime.agreeIfAny(swapchainCountTotal, writers.putPresentTimeGOOGLEArray(at + 24, times, 'times'), 'times', 'swapchainCount');
    if (swapchainCountTotal > 0) runtime.putWord(at + 16, swapchainCountTotal);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPresentTimeGOOGLE(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'presentID desiredPresentTime');
    const { presentID, desiredPresentTime } = input as runtime.Members;
    if (presentID !== undefined) runtime.putU32(at, presentID, 'presentID');
    if (desiredPresentTime !== undefined) runtime.putU64(at + 8, desiredPresentTime, 'desiredPresentTime');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putIOSSurfaceCreateInfoMVK(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags view');
    const { next, flags, view } = input as runtime.Members;
    runtime.putWord(at, 1000122000);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.ReservedFlagBits, false);
    runtime.putMemory(at + 24, view, 'view');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'IOSSurfaceCreateInfoMVK');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putMacOSSurfaceCreateInfoMVK(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags view');
    const { next, flags, view } = input as runtime.Members;
    runtime.putWord(at, 1000123000);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.ReservedFlagBits, false);
    runtime.putMemory(at + 24, view, 'view');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'MacOSSurfaceCreateInfoMVK');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceElapsedTimerQueryFeaturesQCOM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next elapsedTimerQuery');
    const { next, elapsedTimerQuery } = input as runtime.Members;
    runtime.putWord(at, 1000173000);
    if (elapsedTimerQuery !== undefined) runtime.putBool(at + 16, elapsedTimerQuery, 'elapsedTimerQuery');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceElapsedTimerQueryFeaturesQCOM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImportAndroidHardwareBufferInfoANDROID(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next buffer');
    const { next, buffer } = input as runtime.Members;
    runtime.putWord(at, 1000129003);
    runtime.putMemory(at + 16, buffer, 'buffer');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ImportAndroidHardwareBufferInfoANDROID');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putMemoryGetAndroidHardwareBufferInfoANDROID(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next memory');
    const { next, memory } = input as runtime.Members;
    runtime.putWord(at, 1000129004);
    writers.putDeviceMemory(at + 16, memory, 'memory');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'MemoryGetAndroidHardwareBufferInfoANDROID');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putExternalFormatANDROID(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next externalFormat');
    const { next, externalFormat } = input as runtime.Members;
    runtime.putWord(at, 1000129005);
    if (externalFormat !== undefined) runtime.putU64(at + 16, externalFormat, 'externalFormat');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ExternalFormatANDROID');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceInvocationMaskFeaturesHUAWEI(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next invocationMask');
    const { next, invocationMask } = input as runtime.Members;
    runtime.putWord(at, 1000370000);
    if (invocationMask !== undefined) runtime.putBool(at + 16, invocationMask, 'invocationMask');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceInvocationMaskFeaturesHUAWEI');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDeviceMemoryOverallocationCreateInfoAMD(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next overallocationBehavior');
    const { next, overallocationBehavior } = input as runtime.Members;
    runtime.putWord(at, 1000189000);
    if (overallocationBehavior !== undefined) runtime.putEnum(at + 16, overallocationBehavior, 'overallocationBehavior', tables.MemoryOverallocationBehaviorAMD);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DeviceMemoryOverallocationCreateInfoAMD');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPresentFrameTokenGGP(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next frameToken');
    const { next, frameToken } = input as runtime.Members;
    runtime.putWord(at, 1000191000);
    if (frameToken !== undefined) runtime.putU64(at + 16, frameToken, 'frameToken');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PresentFrameTokenGGP');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceShaderIntegerFunctions2FeaturesINTEL(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next shaderIntegerFunctions2');
    const { next, shaderIntegerFunctions2 } = input as runtime.Members;
    runtime.putWord(at, 1000209000);
    if (shaderIntegerFunctions2 !== undefined) runtime.putBool(at + 16, shaderIntegerFunctions2, 'shaderIntegerFunctions2');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceShaderIntegerFunctions2FeaturesINTEL');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putInitializePerformanceApiInfoINTEL(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next userData');
    const { next, userData } = input as runtime.Members;
    runtime.putWord(at, 1000210001);
    if (userData !== undefined && userData !== null) runtime.putMemory(at + 16, userData, 'userData');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'InitializePerformanceApiInfoINTEL');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putQueryPoolPerformanceQueryCreateInfoINTEL(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next performanceCountersSampling');
    const { next, performanceCountersSampling } = input as runtime.Members;
    runtime.putWord(at, 1000210000);
    if (performanceCountersSampling !== undefined) runtime.putEnum(at + 16, performanceCountersSampling, 'performanceCountersSampling', tables.QueryPoolSamplingModeINTEL);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'QueryPoolPerformanceQueryCreateInfoINTEL');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPerformanceMarkerInfoINTEL(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next marker');
    const { next, marker } = input as runtime.Members;
    runtime.putWord(at, 1000210002);
    if (typeof marker === 'number' && (marker & 0x7fffffff) === marker) runtime.stream.i32[(at >> 2) + 4] = marker;
    else if (marker !== undefined) runtime.putU64(at + 16, marker, 'marker');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PerformanceMarkerInfoINTEL');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPerformanceStreamMarkerInfoINTEL(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next marker');
    const { next, marker } = input as runtime.Members;
    runtime.putWord(at, 1000210003);
    if (typeof marker === 'number' && (marker & 0x7fffffff) === marker) runtime.stream.i32[(at >> 2) + 4] = marker;
    else if (marker !== undefined) runtime.putU32(at + 16, marker, 'marker');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PerformanceStreamMarkerInfoINTEL');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPerformanceOverrideInfoINTEL(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next type enable parameter');
    const { next, type, enable, parameter } = input as runtime.Members;
    runtime.putWord(at, 1000210004);
    if (type !== undefined) writers.putPerformanceOverrideTypeINTEL(at + 16, type, 'type');
    if (enable !== undefined) runtime.putBool(at + 20, enable, 'enable');
    if (typeof parameter === 'number' && (parameter & 0x7fffffff) === parameter) runtime.stream.i32[(at >> 2) + 6] = parameter;
    else if (parameter !== undefined) runtime.putU64(at + 24, parameter, 'parameter');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PerformanceOverrideInfoINTEL');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPerformanceConfigurationAcquireInfoINTEL(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next type');
    const { next, type } = input as runtime.Members;
    runtime.putWord(at, 1000210005);
    if (type !== undefined) writers.putPerformanceConfigurationTypeINTEL(at + 16, type, 'type');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PerformanceConfigurationAcquireInfoINTEL');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSubpassShadingPipelineCreateInfoHUAWEI(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next renderPass subpass');
    const { next, renderPass, subpass } = input as runtime.Members;
    runtime.putWord(at, 1000369000);
    writers.putRenderPass(at + 16, renderPass, 'renderPass');
    if (subpass !== undefined) runtime.putU32(at + 24, subpass, 'subpass');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'SubpassShadingPipelineCreateInfoHUAWEI');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineCompilerControlCreateInfoAMD(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next compilerControlFlags');
    const { next, compilerControlFlags } = input as runtime.Members;
    runtime.putWord(at, 1000183000);
    if (compilerControlFlags !== undefined) runtime.putFlags(at + 16, compilerControlFlags, 'compilerControlFlags', tables.PipelineCompilerControlFlagBitsAMD, false);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineCompilerControlCreateInfoAMD');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceCoherentMemoryFeaturesAMD(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next deviceCoherentMemory');
    const { next, deviceCoherentMemory } = input as runtime.Members;
    runtime.putWord(at, 1000229000);
    if (deviceCoherentMemory !== undefined) runtime.putBool(at + 16, deviceCoherentMemory, 'deviceCoherentMemory');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceCoherentMemoryFeaturesAMD');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceGpaFeaturesAMD(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next perfCounters streamingPerfCounters sqThreadTracing clockModes');
    const {
      next, perfCounters, streamingPerfCounters, sqThreadTracing, clockModes,
    } = input as runtime.Members;
    runtime.putWord(at, 1000133000);
    if (perfCounters !== undefined) runtime.putBool(at + 16, perfCounters, 'perfCounters');
    if (streamingPerfCounters !== undefined) runtime.putBool(at + 20, streamingPerfCounters, 'streamingPerfCounters');
    if (sqThreadTracing !== undefined) runtime.putBool(at + 24, sqThreadTracing, 'sqThreadTracing');
    if (clockModes !== undefined) runtime.putBool(at + 28, clockModes, 'clockModes');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceGpaFeaturesAMD');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putGpaPerfCounterAMD(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'blockType blockInstance eventID');
    const { blockType, blockInstance, eventID } = input as runtime.Members;
    if (blockType !== undefined) writers.putGpaPerfBlockAMD(at, blockType, 'blockType');
    if (typeof blockInstance === 'number' && (blockInstance & 0x7fffffff) === blockInstance) runtime.stream.i32[(at >> 2) + 1] = blockInstance;
    else if (blockInstance !== undefined) runtime.putU32(at + 4, blockInstance, 'blockInstance');
    if (typeof eventID === 'number' && (eventID & 0x7fffffff) === eventID) runtime.stream.i32[(at >> 2) + 2] = eventID;
    else if (eventID !== undefined) runtime.putU32(at + 8, eventID, 'eventID');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putGpaSampleBeginInfoAMD(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next sampleType sampleInternalOperations cacheFlushOnCounterCollection sqShaderMaskEnable sqShaderMask perfCounters streamingPerfTraceSampleInterval perfCounterDeviceMemoryLimit sqThreadTraceEnable sqThreadTraceSuppressInstructionTokens sqThreadTraceDeviceMemoryLimit timingPreSample timingPostSample');
    const {
      next, sampleType, sampleInternalOperations, cacheFlushOnCounterCollection, sqShaderMaskEnable,
      sqShaderMask, perfCounters, streamingPerfTraceSampleInterval, perfCounterDeviceMemoryLimit,
      sqThreadTraceEnable, sqThreadTraceSuppressInstructionTokens, sqThreadTraceDeviceMemoryLimit,
      timingPreSample, timingPostSample,
    } = input as runtime.Members;
    runtime.putWord(at, 1000133002);
    if (sampleType !== undefined) writers.putGpaSampleTypeAMD(at + 16, sampleType, 'sampleType');
    if (sampleInternalOperations !== undefined) runtime.putBool(at + 20, sampleInternalOperations, 'sampleInternalOperations');
    if (cacheFlushOnCounterCollection !== undefined) runtime.putBool(at + 24, cacheFlushOnCounterCollection, 'cacheFlushOnCounterCollection');
    if (sqShaderMaskEnable !== undefined) runtime.putBool(at + 28, sqShaderMaskEnable, 'sqShaderMaskEnable');
    if (sqShaderMask !== undefined) writers.putGpaSqShaderStageFlagsAMD(at + 32, sqShaderMask, 'sqShaderMask');
    if (typeof streamingPerfTraceSampleInterval === 'number' && (streamingPerfTraceSampleInterval & 0x7fffffff) === streamingPerfTraceSampleInterval) runtime.stream.i32[(at >> 2) + 12] = streamingPerfTraceSampleInterval;
    else if (streamingPerfTraceSampleInterval !== undefined) runtime.putU32(at + 48, streamingPerfTraceSampleInterval, 'streamingPerfTraceSampleInterval');
    if (typeof perfCounterDeviceMemoryLimit === 'number' && (perfCounterDeviceMemoryLimit & 0x7fffffff) === perfCounterDeviceMemoryLimit) runtime.stream.i32[(at >> 2) + 14] = perfCounterDeviceMemoryLimit;
    else if (perfCounterDeviceMemoryLimit !== undefined) runtime.putU64(at + 56, perfCounterDeviceMemoryLimit, 'perfCounterDeviceMemoryLimit');
    if (sqThreadTraceEnable !== undefined) runtime.putBool(at + 64, sqThreadTraceEnable, 'sqThreadTraceEnable');
    if (sqThreadTraceSuppressInstructionTokens !== undefined) runtime.putBool(at + 68, sqThreadTraceSuppressInstructionTokens, 'sqThreadTraceSuppressInstructionTokens');
    if (typeof sqThreadTraceDeviceMemoryLimit === 'number' && (sqThreadTraceDeviceMemoryLimit & 0x7fffffff) === sqThreadTraceDeviceMemoryLimit) runtime.stream.i32[(at >> 2) + 18] = sqThreadTraceDeviceMemoryLimit;
    else if (sqThreadTraceDeviceMemoryLimit !== undefined) runtime.putU64(at + 72, sqThreadTraceDeviceMemoryLimit, 'sqThreadTraceDeviceMemoryLimit');
    if (timingPreSample !== undefined) writers.putPipelineStageFlags(at + 80, timingPreSample, 'timingPreSample');
    if (timingPostSample !== undefined) writers.putPipelineStageFlags(at + 84, timingPostSample, 'timingPostSample');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'GpaSampleBeginInfoAMD');
    runtime.putWord(at + 36, writers.putGpaPerfCounterAMDArray(at + 40, perfCounters, 'perfCounters'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putGpaDeviceClockModeInfoAMD(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next clockMode memoryClockRatioToPeak engineClockRatioToPeak');
    const { next, clockMode, memoryClockRatioToPeak, engineClockRatioToPeak } = input as runtime.Members;
    runtime.putWord(at, 1000133004);
    if (clockMode !== undefined) runtime.putEnum(at + 16, clockMode, 'clockMode', tables.GpaDeviceClockModeAMD);
    if (memoryClockRatioToPeak !== undefined) runtime.putF32(at + 20, memoryClockRatioToPeak, 'memoryClockRatioToPeak');
    if (engineClockRatioToPeak !== undefined) runtime.putF32(at + 24, engineClockRatioToPeak, 'engineClockRatioToPeak');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'GpaDeviceClockModeInfoAMD');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putGpaSessionCreateInfoAMD(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next secondaryCopySource');
    const { next, secondaryCopySource } = input as runtime.Members;
    runtime.putWord(at, 1000133003);
    if (secondaryCopySource !== undefined && secondaryCopySource !== null) writers.putGpaSessionAMD(at + 16, secondaryCopySource, 'secondaryCopySource');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'GpaSessionCreateInfoAMD');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDeviceOrHostAddressConstAMDX(at: number, input: unknown, where: runtime.Key): number {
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

export function putRenderPassTransformBeginInfoQCOM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next transform');
    const { next, transform } = input as runtime.Members;
    runtime.putWord(at, 1000282001);
    if (transform !== undefined) writers.putSurfaceTransformFlagBitsKHR(at + 16, transform, 'transform');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'RenderPassTransformBeginInfoQCOM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putCopyCommandTransformInfoQCOM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next transform');
    const { next, transform } = input as runtime.Members;
    runtime.putWord(at, 1000333000);
    if (transform !== undefined) writers.putSurfaceTransformFlagBitsKHR(at + 16, transform, 'transform');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'CopyCommandTransformInfoQCOM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putCommandBufferInheritanceRenderPassTransformInfoQCOM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next transform renderArea');
    const { next, transform, renderArea } = input as runtime.Members;
    runtime.putWord(at, 1000282000);
    if (transform !== undefined) writers.putSurfaceTransformFlagBitsKHR(at + 16, transform, 'transform');
    if (renderArea !== undefined) writers.putRect2D(at + 20, renderArea, 'renderArea');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'CommandBufferInheritanceRenderPassTransformInfoQCOM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceSubpassShadingFeaturesHUAWEI(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next subpassShading');
    const { next, subpassShading } = input as runtime.Members;
    runtime.putWord(at, 1000369001);
    if (subpassShading !== undefined) runtime.putBool(at + 16, subpassShading, 'subpassShading');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceSubpassShadingFeaturesHUAWEI');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceClusterCullingShaderFeaturesHUAWEI(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next clustercullingShader multiviewClusterCullingShader');
    const { next, clustercullingShader, multiviewClusterCullingShader } = input as runtime.Members;
    runtime.putWord(at, 1000404000);
    if (clustercullingShader !== undefined) runtime.putBool(at + 16, clustercullingShader, 'clustercullingShader');
    if (multiviewClusterCullingShader !== undefined) runtime.putBool(at + 20, multiviewClusterCullingShader, 'multiviewClusterCullingShader');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceClusterCullingShaderFeaturesHUAWEI');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceClusterCullingShaderVrsFeaturesHUAWEI(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next clusterShadingRate');
    const { next, clusterShadingRate } = input as runtime.Members;
    runtime.putWord(at, 1000404002);
    if (clusterShadingRate !== undefined) runtime.putBool(at + 16, clusterShadingRate, 'clusterShadingRate');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceClusterCullingShaderVrsFeaturesHUAWEI');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImportMemoryBufferCollectionFUCHSIA(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next collection index');
    const { next, collection, index } = input as runtime.Members;
    runtime.putWord(at, 1000366001);
    writers.putBufferCollectionFUCHSIA(at + 16, collection, 'collection');
    if (index !== undefined) runtime.putU32(at + 24, index, 'index');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ImportMemoryBufferCollectionFUCHSIA');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putBufferCollectionImageCreateInfoFUCHSIA(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next collection index');
    const { next, collection, index } = input as runtime.Members;
    runtime.putWord(at, 1000366002);
    writers.putBufferCollectionFUCHSIA(at + 16, collection, 'collection');
    if (index !== undefined) runtime.putU32(at + 24, index, 'index');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'BufferCollectionImageCreateInfoFUCHSIA');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putBufferCollectionBufferCreateInfoFUCHSIA(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next collection index');
    const { next, collection, index } = input as runtime.Members;
    runtime.putWord(at, 1000366005);
    writers.putBufferCollectionFUCHSIA(at + 16, collection, 'collection');
    if (index !== undefined) runtime.putU32(at + 24, index, 'index');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'BufferCollectionBufferCreateInfoFUCHSIA');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putBufferCollectionCreateInfoFUCHSIA(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next collectionToken');
    const { next, collectionToken } = input as runtime.Members;
    runtime.putWord(at, 1000366000);
    if (typeof collectionToken === 'number' && (collectionToken & 0x7fffffff) === collectionToken) runtime.stream.i32[(at >> 2) + 4] = collectionToken;
    else if (collectionToken !== undefined) runtime.putU32(at + 16, collectionToken, 'collectionToken');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'BufferCollectionCreateInfoFUCHSIA');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putBufferConstraintsInfoFUCHSIA(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next createInfo requiredFormatFeatures bufferCollectionConstraints');
    const { next, createInfo, requiredFormatFeatures, bufferCollectionConstraints } = input as runtime.Members;
    runtime.putWord(at, 1000366004);
    writers.putBufferCreateInfo(at + 16, createInfo === undefined ? runtime.EMPTY : createInfo, 'createInfo');
    if (requiredFormatFeatures !== undefined) writers.putFormatFeatureFlags(at + 72, requiredFormatFeatures, 'requiredFormatFeatures');
    writers.putBufferCollectionConstraintsInfoFUCHSIA(at + 80, bufferCollectionConstraints === undefined ? runtime.EMPTY : bufferCollectionConstraints, 'bufferCollectionConstraints');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'BufferConstraintsInfoFUCHSIA');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSysmemColorSpaceFUCHSIA(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next colorSpace');
    const { next, colorSpace } = input as runtime.Members;
    runtime.putWord(at, 1000366008);
    if (typeof colorSpace === 'number' && (colorSpace & 0x7fffffff) === colorSpace) runtime.stream.i32[(at >> 2) + 4] = colorSpace;
    else if (colorSpace !== undefined) runtime.putU32(at + 16, colorSpace, 'colorSpace');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'SysmemColorSpaceFUCHSIA');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImageFormatConstraintsInfoFUCHSIA(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next imageCreateInfo requiredFormatFeatures flags sysmemPixelFormat colorSpaces');
    const {
      next, imageCreateInfo, requiredFormatFeatures, flags, sysmemPixelFormat, colorSpaces,
    } = input as runtime.Members;
    runtime.putWord(at, 1000366007);
    writers.putImageCreateInfo(at + 16, imageCreateInfo === undefined ? runtime.EMPTY : imageCreateInfo, 'imageCreateInfo');
    if (requiredFormatFeatures !== undefined) writers.putFormatFeatureFlags(at + 104, requiredFormatFeatures, 'requiredFormatFeatures');
    if (flags !== undefined) runtime.putFlags(at + 108, flags, 'flags', tables.ReservedFlagBits, false);
    if (typeof sysmemPixelFormat === 'number' && (sysmemPixelFormat & 0x7fffffff) === sysmemPixelFormat) runtime.stream.i32[(at >> 2) + 28] = sysmemPixelFormat;
    else if (sysmemPixelFormat !== undefined) runtime.putU64(at + 112, sysmemPixelFormat, 'sysmemPixelFormat');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ImageFormatConstraintsInfoFUCHSIA');
    runtime.putWord(at + 120, writers.putSysmemColorSpaceFUCHSIAArray(at + 128, colorSpaces, 'colorSpaces'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImageConstraintsInfoFUCHSIA(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next formatConstraints bufferCollectionConstraints flags');
    const { next, formatConstraints, bufferCollectionConstraints, flags } = input as runtime.Members;
    runtime.putWord(at, 1000366006);
    writers.putBufferCollectionConstraintsInfoFUCHSIA(at + 32, bufferCollectionConstraints === undefined ? runtime.EMPTY : bufferCollectionConstraints, 'bufferCollectionConstraints');
    if (flags !== undefined) writers.putImageConstraintsInfoFlagsFUCHSIA(at + 72, flags, 'flags');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ImageConstraintsInfoFUCHSIA');
    runtime.putWord(at + 16, writers.putImageFormatConstraintsInfoFUCHSIAArray(at + 24, formatConstraints, 'formatConstraints'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putBufferCollectionConstraintsInfoFUCHSIA(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next minBufferCount maxBufferCount minBufferCountForCamping minBufferCountForDedicatedSlack minBufferCountForSharedSlack');
    const {
      next, minBufferCount, maxBufferCount, minBufferCountForCamping, minBufferCountForDedicatedSlack,
      minBufferCountForSharedSlack,
    } = input as runtime.Members;
    runtime.putWord(at, 1000366009);
    if (typeof minBufferCount === 'number' && (minBufferCount & 0x7fffffff) === minBufferCount) runtime.stream.i32[(at >> 2) + 4] = minBufferCount;
    else if (minBufferCount !== undefined) runtime.putU32(at + 16, minBufferCount, 'minBufferCount');
    if (typeof maxBufferCount === 'number' && (maxBufferCount & 0x7fffffff) === maxBufferCount) runtime.stream.i32[(at >> 2) + 5] = maxBufferCount;
    else if (maxBufferCount !== undefined) runtime.putU32(at + 20, maxBufferCount, 'maxBufferCount');
    if (typeof minBufferCountForCamping === 'number' && (minBufferCountForCamping & 0x7fffffff) === minBufferCountForCamping) runtime.stream.i32[(at >> 2) + 6] = minBufferCountForCamping;
    else if (minBufferCountForCamping !== undefined) runtime.putU32(at + 24, minBufferCountForCamping, 'minBufferCountForCamping');
    if (typeof minBufferCountForDedicatedSlack === 'number' && (minBufferCountForDedicatedSlack & 0x7fffffff) === minBufferCountForDedicatedSlack) runtime.stream.i32[(at >> 2) + 7] = minBufferCountForDedicatedSlack;
    else if (minBufferCountForDedicatedSlack !== undefined) runtime.putU32(at + 28, minBufferCountForDedicatedSlack, 'minBufferCountForDedicatedSlack');
    if (typeof minBufferCountForSharedSlack === 'number' && (minBufferCountForSharedSlack & 0x7fffffff) === minBufferCountForSharedSlack) runtime.stream.i32[(at >> 2) + 8] = minBufferCountForSharedSlack;
    else if (minBufferCountForSharedSlack !== undefined) runtime.putU32(at + 32, minBufferCountForSharedSlack, 'minBufferCountForSharedSlack');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'BufferCollectionConstraintsInfoFUCHSIA');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putAttachmentSampleCountInfoAMD(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next colorAttachmentCount colorAttachmentSamples depthStencilAttachmentSamples');
    const {
      next, colorAttachmentCount, colorAttachmentSamples, depthStencilAttachmentSamples,
    } = input as runtime.Members;
    runtime.putWord(at, 1000044008);
    if (depthStencilAttachmentSamples !== undefined) runtime.putU32(at + 32, depthStencilAttachmentSamples, 'depthStencilAttachmentSamples');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'AttachmentSampleCountInfoAMD');
    let colorAttachmentCountTotal = colorAttachmentCount === undefined ? -1 : runtime.givenCount(colorAttachmentCount, 'colorAttachmentCount');
    if (colorAttachmentSamples !== undefined && colorAttachmentSamples !== null) colorAttachmentCountTotal = runtime.agreeIfAny(colorAttachmentCountTotal, writers.putSampleCountFlagBitsArray(at + 24, colorAttachmentSamples, 'colorAttachmentSamples'), 'colorAttachmentSamples', 'colorAttachmentCount');
    if (colorAttachmentCountTotal > 0) runtime.putWord(at + 16, colorAttachmentCountTotal);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceDataGraphNeuralAcceleratorStatisticsFeaturesARM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next dataGraphNeuralAcceleratorStatistics');
    const { next, dataGraphNeuralAcceleratorStatistics } = input as runtime.Members;
    runtime.putWord(at, 1000676002);
    if (dataGraphNeuralAcceleratorStatistics !== undefined) runtime.putBool(at + 16, dataGraphNeuralAcceleratorStatistics, 'dataGraphNeuralAcceleratorStatistics');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceDataGraphNeuralAcceleratorStatisticsFeaturesARM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDataGraphPipelineNeuralStatisticsCreateInfoARM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next allowNeuralStatistics');
    const { next, allowNeuralStatistics } = input as runtime.Members;
    runtime.putWord(at, 1000676000);
    if (allowNeuralStatistics !== undefined) runtime.putBool(at + 16, allowNeuralStatistics, 'allowNeuralStatistics');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DataGraphPipelineNeuralStatisticsCreateInfoARM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDataGraphPipelineSessionNeuralStatisticsCreateInfoARM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next mode');
    const { next, mode } = input as runtime.Members;
    runtime.putWord(at, 1000676001);
    if (mode !== undefined) runtime.putEnum(at + 16, mode, 'mode', tables.NeuralAcceleratorStatisticsModeARM);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DataGraphPipelineSessionNeuralStatisticsCreateInfoARM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putTensorRollingBackingCreateInfoARM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next wraps');
    const { next, wraps } = input as runtime.Members;
    runtime.putWord(at, 1000565001);
    if (wraps !== undefined) writers.putU32Times4(at + 16, wraps, 'wraps');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'TensorRollingBackingCreateInfoARM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceDescriptorSetHostMappingFeaturesVALVE(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next descriptorSetHostMapping');
    const { next, descriptorSetHostMapping } = input as runtime.Members;
    runtime.putWord(at, 1000420000);
    if (descriptorSetHostMapping !== undefined) runtime.putBool(at + 16, descriptorSetHostMapping, 'descriptorSetHostMapping');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceDescriptorSetHostMappingFeaturesVALVE');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDescriptorSetBindingReferenceVALVE(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next descriptorSetLayout binding');
    const { next, descriptorSetLayout, binding } = input as runtime.Members;
    runtime.putWord(at, 1000420001);
    writers.putDescriptorSetLayout(at + 16, descriptorSetLayout, 'descriptorSetLayout');
    if (typeof binding === 'number' && (binding & 0x7fffffff) === binding) runtime.stream.i32[(at >> 2) + 6] = binding;
    else if (binding !== undefined) runtime.putU32(at + 24, binding, 'binding');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DescriptorSetBindingReferenceVALVE');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceShaderEarlyAndLateFragmentTestsFeaturesAMD(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next shaderEarlyAndLateFragmentTests');
    const { next, shaderEarlyAndLateFragmentTests } = input as runtime.Members;
    runtime.putWord(at, 1000321000);
    if (shaderEarlyAndLateFragmentTests !== undefined) runtime.putBool(at + 16, shaderEarlyAndLateFragmentTests, 'shaderEarlyAndLateFragmentTests');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceShaderEarlyAndLateFragmentTestsFeaturesAMD');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImageViewSampleWeightCreateInfoQCOM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next filterCenter filterSize numPhases');
    const { next, filterCenter, filterSize, numPhases } = input as runtime.Members;
    runtime.putWord(at, 1000440002);
    if (filterCenter !== undefined) writers.putOffset2D(at + 16, filterCenter, 'filterCenter');
    if (filterSize !== undefined) writers.putExtent2D(at + 24, filterSize, 'filterSize');
    if (numPhases !== undefined) runtime.putU32(at + 32, numPhases, 'numPhases');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ImageViewSampleWeightCreateInfoQCOM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceShaderMultipleWaitQueuesFeaturesQCOM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next shaderMultipleWaitQueues');
    const { next, shaderMultipleWaitQueues } = input as runtime.Members;
    runtime.putWord(at, 1000304000);
    if (shaderMultipleWaitQueues !== undefined) runtime.putBool(at + 16, shaderMultipleWaitQueues, 'shaderMultipleWaitQueues');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceShaderMultipleWaitQueuesFeaturesQCOM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceImageProcessingFeaturesQCOM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next textureSampleWeighted textureBoxFilter textureBlockMatch');
    const { next, textureSampleWeighted, textureBoxFilter, textureBlockMatch } = input as runtime.Members;
    runtime.putWord(at, 1000440000);
    if (textureSampleWeighted !== undefined) runtime.putBool(at + 16, textureSampleWeighted, 'textureSampleWeighted');
    if (textureBoxFilter !== undefined) runtime.putBool(at + 20, textureBoxFilter, 'textureBoxFilter');
    if (textureBlockMatch !== undefined) runtime.putBool(at + 24, textureBlockMatch, 'textureBlockMatch');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceImageProcessingFeaturesQCOM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceTilePropertiesFeaturesQCOM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next tileProperties');
    const { next, tileProperties } = input as runtime.Members;
    runtime.putWord(at, 1000484000);
    if (tileProperties !== undefined) runtime.putBool(at + 16, tileProperties, 'tileProperties');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceTilePropertiesFeaturesQCOM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putTileMemoryBindInfoQCOM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next memory');
    const { next, memory } = input as runtime.Members;
    runtime.putWord(at, 1000547003);
    writers.putDeviceMemory(at + 16, memory, 'memory');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'TileMemoryBindInfoQCOM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceAmigoProfilingFeaturesSEC(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next amigoProfiling');
    const { next, amigoProfiling } = input as runtime.Members;
    runtime.putWord(at, 1000485000);
    if (amigoProfiling !== undefined) runtime.putBool(at + 16, amigoProfiling, 'amigoProfiling');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceAmigoProfilingFeaturesSEC');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putAmigoProfilingSubmitInfoSEC(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next firstDrawTimestamp swapBufferTimestamp');
    const { next, firstDrawTimestamp, swapBufferTimestamp } = input as runtime.Members;
    runtime.putWord(at, 1000485001);
    if (firstDrawTimestamp !== undefined) runtime.putU64(at + 16, firstDrawTimestamp, 'firstDrawTimestamp');
    if (swapBufferTimestamp !== undefined) runtime.putU64(at + 24, swapBufferTimestamp, 'swapBufferTimestamp');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'AmigoProfilingSubmitInfoSEC');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceShaderCoreBuiltinsFeaturesARM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next shaderCoreBuiltins');
    const { next, shaderCoreBuiltins } = input as runtime.Members;
    runtime.putWord(at, 1000497000);
    if (shaderCoreBuiltins !== undefined) runtime.putBool(at + 16, shaderCoreBuiltins, 'shaderCoreBuiltins');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceShaderCoreBuiltinsFeaturesARM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDirectDriverLoadingInfoLUNARG(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags getInstanceProcAddr');
    const { next, flags, getInstanceProcAddr } = input as runtime.Members;
    runtime.putWord(at, 1000459000);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.ReservedFlagBits, false);
    runtime.putFunction(at + 24, getInstanceProcAddr, 'getInstanceProcAddr');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DirectDriverLoadingInfoLUNARG');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDirectDriverLoadingListLUNARG(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next mode drivers');
    const { next, mode, drivers } = input as runtime.Members;
    runtime.putWord(at, 1000459001);
    if (mode !== undefined) runtime.putEnum(at + 16, mode, 'mode', tables.DirectDriverLoadingModeLUNARG);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DirectDriverLoadingListLUNARG');
    runtime.putWord(at + 20, writers.putDirectDriverLoadingInfoLUNARGArray(at + 24, drivers, 'drivers'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceMultiviewPerViewViewportsFeaturesQCOM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next multiviewPerViewViewports');
    const { next, multiviewPerViewViewports } = input as runtime.Members;
    runtime.putWord(at, 1000488000);
    if (multiviewPerViewViewports !== undefined) runtime.putBool(at + 16, multiviewPerViewViewports, 'multiviewPerViewViewports');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceMultiviewPerViewViewportsFeaturesQCOM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceMultiviewPerViewRenderAreasFeaturesQCOM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next multiviewPerViewRenderAreas');
    const { next, multiviewPerViewRenderAreas } = input as runtime.Members;
    runtime.putWord(at, 1000510000);
    if (multiviewPerViewRenderAreas !== undefined) runtime.putBool(at + 16, multiviewPerViewRenderAreas, 'multiviewPerViewRenderAreas');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceMultiviewPerViewRenderAreasFeaturesQCOM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putMultiviewPerViewRenderAreasRenderPassBeginInfoQCOM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next perViewRenderAreas');
    const { next, perViewRenderAreas } = input as runtime.Members;
    runtime.putWord(at, 1000510001);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'MultiviewPerViewRenderAreasRenderPassBeginInfoQCOM');
    if (perViewRenderAreas !== undefined && perViewRenderAreas !== null) runtime.putWord(at + 16, writers.putRect2DArray(at + 24, perViewRenderAreas, 'perViewRenderAreas'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImportScreenBufferInfoQNX(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next buffer');
    const { next, buffer } = input as runtime.Members;
    runtime.putWord(at, 1000529002);
    runtime.putMemory(at + 16, buffer, 'buffer');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ImportScreenBufferInfoQNX');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putExternalFormatQNX(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next externalFormat');
    const { next, externalFormat } = input as runtime.Members;
    runtime.putWord(at, 1000529003);
    if (externalFormat !== undefined) runtime.putU64(at + 16, externalFormat, 'externalFormat');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ExternalFormatQNX');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceExternalMemoryScreenBufferFeaturesQNX(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next screenBufferImport');
    const { next, screenBufferImport } = input as runtime.Members;
    runtime.putWord(at, 1000529004);
    if (screenBufferImport !== undefined) runtime.putBool(at + 16, screenBufferImport, 'screenBufferImport');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceExternalMemoryScreenBufferFeaturesQNX');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceCooperativeMatrixConversionFeaturesQCOM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next cooperativeMatrixConversion');
    const { next, cooperativeMatrixConversion } = input as runtime.Members;
    runtime.putWord(at, 1000172000);
    if (cooperativeMatrixConversion !== undefined) runtime.putBool(at + 16, cooperativeMatrixConversion, 'cooperativeMatrixConversion');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceCooperativeMatrixConversionFeaturesQCOM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceShaderEnqueueFeaturesAMDX(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next shaderEnqueue shaderMeshEnqueue');
    const { next, shaderEnqueue, shaderMeshEnqueue } = input as runtime.Members;
    runtime.putWord(at, 1000134000);
    if (shaderEnqueue !== undefined) runtime.putBool(at + 16, shaderEnqueue, 'shaderEnqueue');
    if (shaderMeshEnqueue !== undefined) runtime.putBool(at + 20, shaderMeshEnqueue, 'shaderMeshEnqueue');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceShaderEnqueueFeaturesAMDX');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putExecutionGraphPipelineCreateInfoAMDX(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags stages libraryInfo layout basePipelineHandle basePipelineIndex');
    const {
      next, flags, stages, libraryInfo, layout, basePipelineHandle, basePipelineIndex,
    } = input as runtime.Members;
    runtime.putWord(at, 1000134003);
    if (flags !== undefined) writers.putPipelineCreateFlags(at + 16, flags, 'flags');
    if (libraryInfo !== undefined && libraryInfo !== null) writers.putPipelineLibraryCreateInfoKHR(runtime.allocate(at + 32, 32), libraryInfo, 'libraryInfo');
    if (layout !== undefined && layout !== null) writers.putPipelineLayout(at + 40, layout, 'layout');
    if (basePipelineHandle !== undefined && basePipelineHandle !== null) writers.putPipeline(at + 48, basePipelineHandle, 'basePipelineHandle');
    if (basePipelineIndex !== undefined) runtime.putI32(at + 56, basePipelineIndex, 'basePipelineIndex');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ExecutionGraphPipelineCreateInfoAMDX');
    if (stages !== undefined && stages !== null) runtime.putWord(at + 20, writers.putPipelineShaderStageCreateInfoArray(at + 24, stages, 'stages'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineShaderStageNodeCreateInfoAMDX(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next name index');
    const { next, name, index } = input as runtime.Members;
    runtime.putWord(at, 1000134004);
    if (name !== undefined && name !== null) runtime.putString(at + 16, name, 'name');
    if (typeof index === 'number' && (index & 0x7fffffff) === index) runtime.stream.i32[(at >> 2) + 6] = index;
    else if (index !== undefined) runtime.putU32(at + 24, index, 'index');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineShaderStageNodeCreateInfoAMDX');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDispatchGraphInfoAMDX(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'nodeIndex payloadCount payloads payloadStride');
    const { nodeIndex, payloadCount, payloads, payloadStride } = input as runtime.Members;
    if (nodeIndex !== undefined) runtime.putU32(at, nodeIndex, 'nodeIndex');
    if (payloadCount !== undefined) runtime.putU32(at + 4, payloadCount, 'payloadCount');
    if (payloads !== undefined) writers.putDeviceOrHostAddressConstAMDX(at + 8, payloads, 'payloads');
    if (payloadStride !== undefined) runtime.putU64(at + 16, payloadStride, 'payloadStride');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDispatchGraphCountInfoAMDX(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'count infos stride');
    const { count, infos, stride } = input as runtime.Members;
    if (typeof count === 'number' && (count & 0x7fffffff) === count) runtime.stream.i32[at >> 2] = count;
    else if (count !== undefined) runtime.putU32(at, count, 'count');
    if (infos !== undefined) writers.putDeviceOrHostAddressConstAMDX(at + 8, infos, 'infos');
    if (typeof stride === 'number' && (stride & 0x7fffffff) === stride) runtime.stream.i32[(at >> 2) + 4] = stride;
    else if (stride !== undefined) runtime.putU64(at + 16, stride, 'stride');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceAntiLagFeaturesAMD(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next antiLag');
    const { next, antiLag } = input as runtime.Members;
    runtime.putWord(at, 1000476000);
    if (antiLag !== undefined) runtime.putBool(at + 16, antiLag, 'antiLag');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceAntiLagFeaturesAMD');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putAntiLagDataAMD(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next mode maxFPS presentationInfo');
    const { next, mode, maxFPS, presentationInfo } = input as runtime.Members;
    runtime.putWord(at, 1000476001);
    if (mode !== undefined) writers.putAntiLagModeAMD(at + 16, mode, 'mode');
    if (typeof maxFPS === 'number' && (maxFPS & 0x7fffffff) === maxFPS) runtime.stream.i32[(at >> 2) + 5] = maxFPS;
    else if (maxFPS !== undefined) runtime.putU32(at + 20, maxFPS, 'maxFPS');
    if (presentationInfo !== undefined && presentationInfo !== null) writers.putAntiLagPresentationInfoAMD(runtime.allocate(at + 24, 32), presentationInfo, 'presentationInfo');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'AntiLagDataAMD');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putAntiLagPresentationInfoAMD(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next stage frameIndex');
    const { next, stage, frameIndex } = input as runtime.Members;
    runtime.putWord(at, 1000476002);
    if (stage !== undefined) writers.putAntiLagStageAMD(at + 16, stage, 'stage');
    if (typeof frameIndex === 'number' && (frameIndex & 0x7fffffff) === frameIndex) runtime.stream.i32[(at >> 2) + 6] = frameIndex;
    else if (frameIndex !== undefined) runtime.putU64(at + 24, frameIndex, 'frameIndex');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'AntiLagPresentationInfoAMD');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceTileMemoryHeapFeaturesQCOM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next tileMemoryHeap');
    const { next, tileMemoryHeap } = input as runtime.Members;
    runtime.putWord(at, 1000547000);
    if (tileMemoryHeap !== undefined) runtime.putBool(at + 16, tileMemoryHeap, 'tileMemoryHeap');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceTileMemoryHeapFeaturesQCOM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putTileMemorySizeInfoQCOM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next size');
    const { next, size } = input as runtime.Members;
    runtime.putWord(at, 1000547004);
    if (size !== undefined) runtime.putU64(at + 16, size, 'size');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'TileMemorySizeInfoQCOM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceCubicClampFeaturesQCOM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next cubicRangeClamp');
    const { next, cubicRangeClamp } = input as runtime.Members;
    runtime.putWord(at, 1000521000);
    if (cubicRangeClamp !== undefined) runtime.putBool(at + 16, cubicRangeClamp, 'cubicRangeClamp');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceCubicClampFeaturesQCOM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceYcbcrDegammaFeaturesQCOM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next ycbcrDegamma');
    const { next, ycbcrDegamma } = input as runtime.Members;
    runtime.putWord(at, 1000520000);
    if (ycbcrDegamma !== undefined) runtime.putBool(at + 16, ycbcrDegamma, 'ycbcrDegamma');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceYcbcrDegammaFeaturesQCOM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSamplerYcbcrConversionYcbcrDegammaCreateInfoQCOM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next enableYDegamma enableCbCrDegamma');
    const { next, enableYDegamma, enableCbCrDegamma } = input as runtime.Members;
    runtime.putWord(at, 1000520001);
    if (enableYDegamma !== undefined) runtime.putBool(at + 16, enableYDegamma, 'enableYDegamma');
    if (enableCbCrDegamma !== undefined) runtime.putBool(at + 20, enableCbCrDegamma, 'enableCbCrDegamma');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'SamplerYcbcrConversionYcbcrDegammaCreateInfoQCOM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceCubicWeightsFeaturesQCOM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next selectableCubicWeights');
    const { next, selectableCubicWeights } = input as runtime.Members;
    runtime.putWord(at, 1000519001);
    if (selectableCubicWeights !== undefined) runtime.putBool(at + 16, selectableCubicWeights, 'selectableCubicWeights');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceCubicWeightsFeaturesQCOM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSamplerCubicWeightsCreateInfoQCOM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next cubicWeights');
    const { next, cubicWeights } = input as runtime.Members;
    runtime.putWord(at, 1000519000);
    if (cubicWeights !== undefined) runtime.putEnum(at + 16, cubicWeights, 'cubicWeights', tables.CubicFilterWeightsQCOM);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'SamplerCubicWeightsCreateInfoQCOM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putBlitImageCubicWeightsInfoQCOM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next cubicWeights');
    const { next, cubicWeights } = input as runtime.Members;
    runtime.putWord(at, 1000519002);
    if (cubicWeights !== undefined) runtime.putEnum(at + 16, cubicWeights, 'cubicWeights', tables.CubicFilterWeightsQCOM);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'BlitImageCubicWeightsInfoQCOM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceImageProcessing2FeaturesQCOM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next textureBlockMatch2');
    const { next, textureBlockMatch2 } = input as runtime.Members;
    runtime.putWord(at, 1000518000);
    if (textureBlockMatch2 !== undefined) runtime.putBool(at + 16, textureBlockMatch2, 'textureBlockMatch2');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceImageProcessing2FeaturesQCOM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSamplerBlockMatchWindowCreateInfoQCOM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next windowExtent windowCompareMode');
    const { next, windowExtent, windowCompareMode } = input as runtime.Members;
    runtime.putWord(at, 1000518002);
    if (windowExtent !== undefined) writers.putExtent2D(at + 16, windowExtent, 'windowExtent');
    if (windowCompareMode !== undefined) runtime.putEnum(at + 24, windowCompareMode, 'windowCompareMode', tables.BlockMatchWindowCompareModeQCOM);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'SamplerBlockMatchWindowCreateInfoQCOM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceImageProcessing3FeaturesQCOM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next imageGatherLinear imageGatherExtendedModes blockMatchExtendedClampToEdge');
    const {
      next, imageGatherLinear, imageGatherExtendedModes, blockMatchExtendedClampToEdge,
    } = input as runtime.Members;
    runtime.putWord(at, 1000303000);
    if (imageGatherLinear !== undefined) runtime.putBool(at + 16, imageGatherLinear, 'imageGatherLinear');
    if (imageGatherExtendedModes !== undefined) runtime.putBool(at + 20, imageGatherExtendedModes, 'imageGatherExtendedModes');
    if (blockMatchExtendedClampToEdge !== undefined) runtime.putBool(at + 24, blockMatchExtendedClampToEdge, 'blockMatchExtendedClampToEdge');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceImageProcessing3FeaturesQCOM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceExternalFormatResolveFeaturesANDROID(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next externalFormatResolve');
    const { next, externalFormatResolve } = input as runtime.Members;
    runtime.putWord(at, 1000468000);
    if (externalFormatResolve !== undefined) runtime.putBool(at + 16, externalFormatResolve, 'externalFormatResolve');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceExternalFormatResolveFeaturesANDROID');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDeviceQueueShaderCoreControlCreateInfoARM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next shaderCoreCount');
    const { next, shaderCoreCount } = input as runtime.Members;
    runtime.putWord(at, 1000417000);
    if (shaderCoreCount !== undefined) runtime.putU32(at + 16, shaderCoreCount, 'shaderCoreCount');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DeviceQueueShaderCoreControlCreateInfoARM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceSchedulingControlsFeaturesARM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next schedulingControls');
    const { next, schedulingControls } = input as runtime.Members;
    runtime.putWord(at, 1000417001);
    if (schedulingControls !== undefined) runtime.putBool(at + 16, schedulingControls, 'schedulingControls');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceSchedulingControlsFeaturesARM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDispatchParametersARM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next workGroupBatchSize maxQueuedWorkGroupBatches maxWarpsPerShaderCore');
    const {
      next, workGroupBatchSize, maxQueuedWorkGroupBatches, maxWarpsPerShaderCore,
    } = input as runtime.Members;
    runtime.putWord(at, 1000417003);
    if (typeof workGroupBatchSize === 'number' && (workGroupBatchSize & 0x7fffffff) === workGroupBatchSize) runtime.stream.i32[(at >> 2) + 4] = workGroupBatchSize;
    else if (workGroupBatchSize !== undefined) runtime.putU32(at + 16, workGroupBatchSize, 'workGroupBatchSize');
    if (typeof maxQueuedWorkGroupBatches === 'number' && (maxQueuedWorkGroupBatches & 0x7fffffff) === maxQueuedWorkGroupBatches) runtime.stream.i32[(at >> 2) + 5] = maxQueuedWorkGroupBatches;
    else if (maxQueuedWorkGroupBatches !== undefined) runtime.putU32(at + 20, maxQueuedWorkGroupBatches, 'maxQueuedWorkGroupBatches');
    if (typeof maxWarpsPerShaderCore === 'number' && (maxWarpsPerShaderCore & 0x7fffffff) === maxWarpsPerShaderCore) runtime.stream.i32[(at >> 2) + 6] = maxWarpsPerShaderCore;
    else if (maxWarpsPerShaderCore !== undefined) runtime.putU32(at + 24, maxWarpsPerShaderCore, 'maxWarpsPerShaderCore');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DispatchParametersARM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceRelaxedLineRasterizationFeaturesIMG(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next relaxedLineRasterization');
    const { next, relaxedLineRasterization } = input as runtime.Members;
    runtime.putWord(at, 1000110000);
    if (relaxedLineRasterization !== undefined) runtime.putBool(at + 16, relaxedLineRasterization, 'relaxedLineRasterization');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceRelaxedLineRasterizationFeaturesIMG');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceRenderPassStripedFeaturesARM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next renderPassStriped');
    const { next, renderPassStriped } = input as runtime.Members;
    runtime.putWord(at, 1000424000);
    if (renderPassStriped !== undefined) runtime.putBool(at + 16, renderPassStriped, 'renderPassStriped');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceRenderPassStripedFeaturesARM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putRenderPassStripeInfoARM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next stripeArea');
    const { next, stripeArea } = input as runtime.Members;
    runtime.putWord(at, 1000424003);
    if (stripeArea !== undefined) writers.putRect2D(at + 16, stripeArea, 'stripeArea');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'RenderPassStripeInfoARM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putRenderPassStripeBeginInfoARM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next stripeInfos');
    const { next, stripeInfos } = input as runtime.Members;
    runtime.putWord(at, 1000424002);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'RenderPassStripeBeginInfoARM');
    runtime.putWord(at + 16, writers.putRenderPassStripeInfoARMArray(at + 24, stripeInfos, 'stripeInfos'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putRenderPassStripeSubmitInfoARM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next stripeSemaphoreInfos');
    const { next, stripeSemaphoreInfos } = input as runtime.Members;
    runtime.putWord(at, 1000424004);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'RenderPassStripeSubmitInfoARM');
    runtime.putWord(at + 16, writers.putSemaphoreSubmitInfoArray(at + 24, stripeSemaphoreInfos, 'stripeSemaphoreInfos'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDevicePipelineOpacityMicromapFeaturesARM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next pipelineOpacityMicromap');
    const { next, pipelineOpacityMicromap } = input as runtime.Members;
    runtime.putWord(at, 1000596000);
    if (pipelineOpacityMicromap !== undefined) runtime.putBool(at + 16, pipelineOpacityMicromap, 'pipelineOpacityMicromap');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDevicePipelineOpacityMicromapFeaturesARM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceImageAlignmentControlFeaturesMESA(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next imageAlignmentControl');
    const { next, imageAlignmentControl } = input as runtime.Members;
    runtime.putWord(at, 1000575000);
    if (imageAlignmentControl !== undefined) runtime.putBool(at + 16, imageAlignmentControl, 'imageAlignmentControl');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceImageAlignmentControlFeaturesMESA');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImageAlignmentControlCreateInfoMESA(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next maximumRequestedAlignment');
    const { next, maximumRequestedAlignment } = input as runtime.Members;
    runtime.putWord(at, 1000575002);
    if (maximumRequestedAlignment !== undefined) runtime.putU32(at + 16, maximumRequestedAlignment, 'maximumRequestedAlignment');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ImageAlignmentControlCreateInfoMESA');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceHdrVividFeaturesHUAWEI(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next hdrVivid');
    const { next, hdrVivid } = input as runtime.Members;
    runtime.putWord(at, 1000590000);
    if (hdrVivid !== undefined) runtime.putBool(at + 16, hdrVivid, 'hdrVivid');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceHdrVividFeaturesHUAWEI');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceDenseGeometryFormatFeaturesAMDX(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next denseGeometryFormat');
    const { next, denseGeometryFormat } = input as runtime.Members;
    runtime.putWord(at, 1000478000);
    if (denseGeometryFormat !== undefined) runtime.putBool(at + 16, denseGeometryFormat, 'denseGeometryFormat');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceDenseGeometryFormatFeaturesAMDX');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putAccelerationStructureDenseGeometryFormatTrianglesDataAMDX(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next compressedData dataSize numTriangles numVertices maxPrimitiveIndex maxGeometryIndex format');
    const {
      next, compressedData, dataSize, numTriangles, numVertices, maxPrimitiveIndex, maxGeometryIndex,
      format,
    } = input as runtime.Members;
    runtime.putWord(at, 1000478001);
    if (compressedData !== undefined) writers.putDeviceOrHostAddressConstKHR(at + 16, compressedData, 'compressedData');
    if (dataSize !== undefined) runtime.putU64(at + 24, dataSize, 'dataSize');
    if (numTriangles !== undefined) runtime.putU32(at + 32, numTriangles, 'numTriangles');
    if (numVertices !== undefined) runtime.putU32(at + 36, numVertices, 'numVertices');
    if (maxPrimitiveIndex !== undefined) runtime.putU32(at + 40, maxPrimitiveIndex, 'maxPrimitiveIndex');
    if (maxGeometryIndex !== undefined) runtime.putU32(at + 44, maxGeometryIndex, 'maxGeometryIndex');
    if (format !== undefined) runtime.putEnum(at + 48, format, 'format', tables.CompressedTriangleFormatAMDX);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'AccelerationStructureDenseGeometryFormatTrianglesDataAMDX');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceTileShadingFeaturesQCOM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next tileShading tileShadingFragmentStage tileShadingColorAttachments tileShadingDepthAttachments tileShadingStencilAttachments tileShadingInputAttachments tileShadingSampledAttachments tileShadingPerTileDraw tileShadingPerTileDispatch tileShadingDispatchTile tileShadingApron tileShadingAnisotropicApron tileShadingAtomicOps tileShadingImageProcessing');
    const {
      next, tileShading, tileShadingFragmentStage, tileShadingColorAttachments, tileShadingDepthAttachments,
      tileShadingStencilAttachments, tileShadingInputAttachments, tileShadingSampledAttachments,
      tileShadingPerTileDraw, tileShadingPerTileDispatch, tileShadingDispatchTile, tileShadingApron,
      tileShadingAnisotropicApron, tileShadingAtomicOps, tileShadingImageProcessing,
    } = input as runtime.Members;
    runtime.putWord(at, 1000309000);
    if (tileShading !== undefined) runtime.putBool(at + 16, tileShading, 'tileShading');
    if (tileShadingFragmentStage !== undefined) runtime.putBool(at + 20, tileShadingFragmentStage, 'tileShadingFragmentStage');
    if (tileShadingColorAttachments !== undefined) runtime.putBool(at + 24, tileShadingColorAttachments, 'tileShadingColorAttachments');
    if (tileShadingDepthAttachments !== undefined) runtime.putBool(at + 28, tileShadingDepthAttachments, 'tileShadingDepthAttachments');
    if (tileShadingStencilAttachments !== undefined) runtime.putBool(at + 32, tileShadingStencilAttachments, 'tileShadingStencilAttachments');
    if (tileShadingInputAttachments !== undefined) runtime.putBool(at + 36, tileShadingInputAttachments, 'tileShadingInputAttachments');
    if (tileShadingSampledAttachments !== undefined) runtime.putBool(at + 40, tileShadingSampledAttachments, 'tileShadingSampledAttachments');
    if (tileShadingPerTileDraw !== undefined) runtime.putBool(at + 44, tileShadingPerTileDraw, 'tileShadingPerTileDraw');
    if (tileShadingPerTileDispatch !== undefined) runtime.putBool(at + 48, tileShadingPerTileDispatch, 'tileShadingPerTileDispatch');
    if (tileShadingDispatchTile !== undefined) runtime.putBool(at + 52, tileShadingDispatchTile, 'tileShadingDispatchTile');
    if (tileShadingApron !== undefined) runtime.putBool(at + 56, tileShadingApron, 'tileShadingApron');
    if (tileShadingAnisotropicApron !== undefined) runtime.putBool(at + 60, tileShadingAnisotropicApron, 'tileShadingAnisotropicApron');
    if (tileShadingAtomicOps !== undefined) runtime.putBool(at + 64, tileShadingAtomicOps, 'tileShadingAtomicOps');
    if (tileShadingImageProcessing !== undefined) runtime.putBool(at + 68, tileShadingImageProcessing, 'tileShadingImageProcessing');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceTileShadingFeaturesQCOM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putRenderPassTileShadingCreateInfoQCOM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags tileApronSize');
    const { next, flags, tileApronSize } = input as runtime.Members;
    runtime.putWord(at, 1000309002);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.TileShadingRenderPassFlagBitsQCOM, false);
    if (tileApronSize !== undefined) writers.putExtent2D(at + 20, tileApronSize, 'tileApronSize');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'RenderPassTileShadingCreateInfoQCOM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPerTileBeginInfoQCOM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next');
    const { next } = input as runtime.Members;
    runtime.putWord(at, 1000309003);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PerTileBeginInfoQCOM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPerTileEndInfoQCOM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next');
    const { next } = input as runtime.Members;
    runtime.putWord(at, 1000309004);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PerTileEndInfoQCOM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDispatchTileInfoQCOM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next');
    const { next } = input as runtime.Members;
    runtime.putWord(at, 1000309005);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DispatchTileInfoQCOM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceFragmentDensityMapLayeredFeaturesVALVE(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next fragmentDensityMapLayered');
    const { next, fragmentDensityMapLayered } = input as runtime.Members;
    runtime.putWord(at, 1000611000);
    if (fragmentDensityMapLayered !== undefined) runtime.putBool(at + 16, fragmentDensityMapLayered, 'fragmentDensityMapLayered');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceFragmentDensityMapLayeredFeaturesVALVE');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineFragmentDensityMapLayeredCreateInfoVALVE(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next maxFragmentDensityMapLayers');
    const { next, maxFragmentDensityMapLayers } = input as runtime.Members;
    runtime.putWord(at, 1000611002);
    if (maxFragmentDensityMapLayers !== undefined) runtime.putU32(at + 16, maxFragmentDensityMapLayers, 'maxFragmentDensityMapLayers');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineFragmentDensityMapLayeredCreateInfoVALVE');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceShaderMixedFloatDotProductFeaturesVALVE(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next shaderMixedFloatDotProductFloat16AccFloat32 shaderMixedFloatDotProductFloat16AccFloat16 shaderMixedFloatDotProductBFloat16Acc shaderMixedFloatDotProductFloat8AccFloat32');
    const {
      next, shaderMixedFloatDotProductFloat16AccFloat32, shaderMixedFloatDotProductFloat16AccFloat16,
      shaderMixedFloatDotProductBFloat16Acc, shaderMixedFloatDotProductFloat8AccFloat32,
    } = input as runtime.Members;
    runtime.putWord(at, 1000673000);
    if (shaderMixedFloatDotProductFloat16AccFloat32 !== undefined) runtime.putBool(at + 16, shaderMixedFloatDotProductFloat16AccFloat32, 'shaderMixedFloatDotProductFloat16AccFloat32');
    if (shaderMixedFloatDotProductFloat16AccFloat16 !== undefined) runtime.putBool(at + 20, shaderMixedFloatDotProductFloat16AccFloat16, 'shaderMixedFloatDotProductFloat16AccFloat16');
    if (shaderMixedFloatDotProductBFloat16Acc !== undefined) runtime.putBool(at + 24, shaderMixedFloatDotProductBFloat16Acc, 'shaderMixedFloatDotProductBFloat16Acc');
    if (shaderMixedFloatDotProductFloat8AccFloat32 !== undefined) runtime.putBool(at + 28, shaderMixedFloatDotProductFloat8AccFloat32, 'shaderMixedFloatDotProductFloat8AccFloat32');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceShaderMixedFloatDotProductFeaturesVALVE');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceFormatPackFeaturesARM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next formatPack');
    const { next, formatPack } = input as runtime.Members;
    runtime.putWord(at, 1000609000);
    if (formatPack !== undefined) runtime.putBool(at + 16, formatPack, 'formatPack');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceFormatPackFeaturesARM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceThrottleHintFeaturesSEC(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next throttleHint');
    const { next, throttleHint } = input as runtime.Members;
    runtime.putWord(at, 1000674000);
    if (throttleHint !== undefined) runtime.putBool(at + 16, throttleHint, 'throttleHint');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceThrottleHintFeaturesSEC');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putThrottleHintSubmitInfoSEC(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next throttleHint');
    const { next, throttleHint } = input as runtime.Members;
    runtime.putWord(at, 1000674001);
    if (throttleHint !== undefined) runtime.putEnum(at + 16, throttleHint, 'throttleHint', tables.ThrottleHintTypeSEC);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ThrottleHintSubmitInfoSEC');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putTensorDescriptionARM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next tiling format dimensions strides usage');
    const { next, tiling, format, dimensions, strides, usage } = input as runtime.Members;
    runtime.putWord(at, 1000460006);
    if (tiling !== undefined) writers.putTensorTilingARM(at + 16, tiling, 'tiling');
    if (format !== undefined) writers.putFormat(at + 20, format, 'format');
    if (usage !== undefined) writers.putTensorUsageFlagsARM(at + 48, usage, 'usage');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'TensorDescriptionARM');
    let dimensionCountTotal = writers.putI64Array(at + 32, dimensions, 'dimensions');
    if (strides !== undefined && strides !== null) dimensionCountTotal = runtime.agreeIfAny(dimensionCountTotal, writers.putI64Array(at + 40, strides, 'strides'), 'strides', 'dimensionCount');
    if (dimensionCountTotal > 0) runtime.putWord(at + 24, dimensionCountTotal);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putTensorCreateInfoARM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags description sharingMode queueFamilyIndices');
    const { next, flags, description, sharingMode, queueFamilyIndices } = input as runtime.Members;
    runtime.putWord(at, 1000460000);
    if (flags !== undefined) writers.putTensorCreateFlagsARM(at + 16, flags, 'flags');
    writers.putTensorDescriptionARM(runtime.allocate(at + 24, 56), description, 'description');
    if (sharingMode !== undefined) writers.putSharingMode(at + 32, sharingMode, 'sharingMode');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'TensorCreateInfoARM');
    if (queueFamilyIndices !== undefined && queueFamilyIndices !== null) runtime.putWord(at + 36, writers.putU32Array(at + 40, queueFamilyIndices, 'queueFamilyIndices'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putTensorMemoryRequirementsInfoARM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next tensor');
    const { next, tensor } = input as runtime.Members;
    runtime.putWord(at, 1000460007);
    writers.putTensorARM(at + 16, tensor, 'tensor');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'TensorMemoryRequirementsInfoARM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putBindTensorMemoryInfoARM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next tensor memory memoryOffset');
    const { next, tensor, memory, memoryOffset } = input as runtime.Members;
    runtime.putWord(at, 1000460002);
    writers.putTensorARM(at + 16, tensor, 'tensor');
    writers.putDeviceMemory(at + 24, memory, 'memory');
    if (typeof memoryOffset === 'number' && (memoryOffset & 0x7fffffff) === memoryOffset) runtime.stream.i32[(at >> 2) + 8] = memoryOffset;
    else if (memoryOffset !== undefined) runtime.putU64(at + 32, memoryOffset, 'memoryOffset');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'BindTensorMemoryInfoARM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putWriteDescriptorSetTensorARM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next tensorViews');
    const { next, tensorViews } = input as runtime.Members;
    runtime.putWord(at, 1000460003);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'WriteDescriptorSetTensorARM');
    runtime.putWord(at + 16, writers.putTensorViewARMOrNullArray(at + 24, tensorViews, 'tensorViews'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putTensorMemoryBarrierARM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next srcStageMask srcAccessMask dstStageMask dstAccessMask srcQueueFamilyIndex dstQueueFamilyIndex tensor');
    const {
      next, srcStageMask, srcAccessMask, dstStageMask, dstAccessMask, srcQueueFamilyIndex,
      dstQueueFamilyIndex, tensor,
    } = input as runtime.Members;
    runtime.putWord(at, 1000460008);
    if (srcStageMask !== undefined) writers.putPipelineStageFlags2(at + 16, srcStageMask, 'srcStageMask');
    if (srcAccessMask !== undefined) writers.putAccessFlags2(at + 24, srcAccessMask, 'srcAccessMask');
    if (dstStageMask !== undefined) writers.putPipelineStageFlags2(at + 32, dstStageMask, 'dstStageMask');
    if (dstAccessMask !== undefined) writers.putAccessFlags2(at + 40, dstAccessMask, 'dstAccessMask');
    if (srcQueueFamilyIndex !== undefined) runtime.putU32(at + 48, srcQueueFamilyIndex, 'srcQueueFamilyIndex');
    if (dstQueueFamilyIndex !== undefined) runtime.putU32(at + 52, dstQueueFamilyIndex, 'dstQueueFamilyIndex');
    writers.putTensorARM(at + 56, tensor, 'tensor');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'TensorMemoryBarrierARM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putTensorDependencyInfoARM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next tensorMemoryBarriers');
    const { next, tensorMemoryBarriers } = input as runtime.Members;
    runtime.putWord(at, 1000460013);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'TensorDependencyInfoARM');
    runtime.putWord(at + 16, writers.putTensorMemoryBarrierARMArray(at + 24, tensorMemoryBarriers, 'tensorMemoryBarriers'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceTensorFeaturesARM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next tensorNonPacked shaderTensorAccess shaderStorageTensorArrayDynamicIndexing shaderStorageTensorArrayNonUniformIndexing descriptorBindingStorageTensorUpdateAfterBind tensors');
    const {
      next, tensorNonPacked, shaderTensorAccess, shaderStorageTensorArrayDynamicIndexing,
      shaderStorageTensorArrayNonUniformIndexing, descriptorBindingStorageTensorUpdateAfterBind, tensors,
    } = input as runtime.Members;
    runtime.putWord(at, 1000460009);
    if (tensorNonPacked !== undefined) runtime.putBool(at + 16, tensorNonPacked, 'tensorNonPacked');
    if (shaderTensorAccess !== undefined) runtime.putBool(at + 20, shaderTensorAccess, 'shaderTensorAccess');
    if (shaderStorageTensorArrayDynamicIndexing !== undefined) runtime.putBool(at + 24, shaderStorageTensorArrayDynamicIndexing, 'shaderStorageTensorArrayDynamicIndexing');
    if (shaderStorageTensorArrayNonUniformIndexing !== undefined) runtime.putBool(at + 28, shaderStorageTensorArrayNonUniformIndexing, 'shaderStorageTensorArrayNonUniformIndexing');
    if (descriptorBindingStorageTensorUpdateAfterBind !== undefined) runtime.putBool(at + 32, descriptorBindingStorageTensorUpdateAfterBind, 'descriptorBindingStorageTensorUpdateAfterBind');
    if (tensors !== undefined) runtime.putBool(at + 36, tensors, 'tensors');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceTensorFeaturesARM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDeviceTensorMemoryRequirementsARM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next createInfo');
    const { next, createInfo } = input as runtime.Members;
    runtime.putWord(at, 1000460010);
    writers.putTensorCreateInfoARM(runtime.allocate(at + 16, 48), createInfo, 'createInfo');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DeviceTensorMemoryRequirementsARM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putCopyTensorInfoARM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next srcTensor dstTensor regions');
    const { next, srcTensor, dstTensor, regions } = input as runtime.Members;
    runtime.putWord(at, 1000460011);
    writers.putTensorARM(at + 16, srcTensor, 'srcTensor');
    writers.putTensorARM(at + 24, dstTensor, 'dstTensor');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'CopyTensorInfoARM');
    runtime.putWord(at + 32, writers.putTensorCopyARMArray(at + 40, regions, 'regions'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putTensorCopyARM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next dimensionCount srcOffset dstOffset extent');
    const { next, dimensionCount, srcOffset, dstOffset, extent } = input as runtime.Members;
    runtime.putWord(at, 1000460012);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'TensorCopyARM');
    let dimensionCountTotal = dimensionCount === undefined ? -1 : runtime.givenCount(dimensionCount, 'dimensionCount');
    if (srcOffset !== undefined && srcOffset !== null) dimensionCountTotal = runtime.agreeIfAny(dimensionCountTotal, writers.putU64Array(at + 24, srcOffset, 'srcOffset'), 'srcOffset', 'dimensionCount');
    if (dstOffset !== undefined && dstOffset !== null) dimensionCountTotal = runtime.agreeIfAny(dimensionCountTotal, writers.putU64Array(at + 32, dstOffset, 'dstOffset'), 'dstOffset', 'dimensionCount');
    if (extent !== undefined && extent !== null) dimensionCountTotal = runtime.agreeIfAny(dimensionCountTotal, writers.putU64Array(at + 40, extent, 'extent'), 'extent', 'dimensionCount');
    if (dimensionCountTotal > 0) runtime.putWord(at + 16, dimensionCountTotal);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putMemoryDedicatedAllocateInfoTensorARM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next tensor');
    const { next, tensor } = input as runtime.Members;
    runtime.putWord(at, 1000460014);
    writers.putTensorARM(at + 16, tensor, 'tensor');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'MemoryDedicatedAllocateInfoTensorARM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceDescriptorBufferTensorFeaturesARM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next descriptorBufferTensorDescriptors');
    const { next, descriptorBufferTensorDescriptors } = input as runtime.Members;
    runtime.putWord(at, 1000460018);
    if (descriptorBufferTensorDescriptors !== undefined) runtime.putBool(at + 16, descriptorBufferTensorDescriptors, 'descriptorBufferTensorDescriptors');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceDescriptorBufferTensorFeaturesARM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putTensorCaptureDescriptorDataInfoARM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next tensor');
    const { next, tensor } = input as runtime.Members;
    runtime.putWord(at, 1000460021);
    writers.putTensorARM(at + 16, tensor, 'tensor');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'TensorCaptureDescriptorDataInfoARM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putTensorViewCaptureDescriptorDataInfoARM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next tensorView');
    const { next, tensorView } = input as runtime.Members;
    runtime.putWord(at, 1000460022);
    writers.putTensorViewARM(at + 16, tensorView, 'tensorView');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'TensorViewCaptureDescriptorDataInfoARM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDescriptorGetTensorInfoARM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next tensorView');
    const { next, tensorView } = input as runtime.Members;
    runtime.putWord(at, 1000460020);
    if (tensorView !== undefined && tensorView !== null) writers.putTensorViewARM(at + 16, tensorView, 'tensorView');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DescriptorGetTensorInfoARM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putFrameBoundaryTensorsARM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next tensors');
    const { next, tensors } = input as runtime.Members;
    runtime.putWord(at, 1000460023);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'FrameBoundaryTensorsARM');
    runtime.putWord(at + 16, writers.putTensorARMArray(at + 24, tensors, 'tensors'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceExternalTensorInfoARM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags description handleType');
    const { next, flags, description, handleType } = input as runtime.Members;
    runtime.putWord(at, 1000460015);
    if (flags !== undefined) writers.putTensorCreateFlagsARM(at + 16, flags, 'flags');
    writers.putTensorDescriptionARM(runtime.allocate(at + 24, 56), description, 'description');
    if (handleType !== undefined) writers.putExternalMemoryHandleTypeFlagBits(at + 32, handleType, 'handleType');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceExternalTensorInfoARM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putExternalMemoryTensorCreateInfoARM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next handleTypes');
    const { next, handleTypes } = input as runtime.Members;
    runtime.putWord(at, 1000460017);
    if (handleTypes !== undefined) writers.putExternalMemoryHandleTypeFlags(at + 16, handleTypes, 'handleTypes');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ExternalMemoryTensorCreateInfoARM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSurfaceCreateInfoOHOS(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags window');
    const { next, flags, window } = input as runtime.Members;
    runtime.putWord(at, 1000685000);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.ReservedFlagBits, false);
    runtime.putMemory(at + 24, window, 'window');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'SurfaceCreateInfoOHOS');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceDataGraphFeaturesARM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next dataGraph dataGraphUpdateAfterBind dataGraphSpecializationConstants dataGraphDescriptorBuffer dataGraphShaderModule');
    const {
      next, dataGraph, dataGraphUpdateAfterBind, dataGraphSpecializationConstants,
      dataGraphDescriptorBuffer, dataGraphShaderModule,
    } = input as runtime.Members;
    runtime.putWord(at, 1000507006);
    if (dataGraph !== undefined) runtime.putBool(at + 16, dataGraph, 'dataGraph');
    if (dataGraphUpdateAfterBind !== undefined) runtime.putBool(at + 20, dataGraphUpdateAfterBind, 'dataGraphUpdateAfterBind');
    if (dataGraphSpecializationConstants !== undefined) runtime.putBool(at + 24, dataGraphSpecializationConstants, 'dataGraphSpecializationConstants');
    if (dataGraphDescriptorBuffer !== undefined) runtime.putBool(at + 28, dataGraphDescriptorBuffer, 'dataGraphDescriptorBuffer');
    if (dataGraphShaderModule !== undefined) runtime.putBool(at + 32, dataGraphShaderModule, 'dataGraphShaderModule');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceDataGraphFeaturesARM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDataGraphPipelineConstantTensorSemiStructuredSparsityInfoARM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next dimension zeroCount groupSize');
    const { next, dimension, zeroCount, groupSize } = input as runtime.Members;
    runtime.putWord(at, 1000507015);
    if (dimension !== undefined) runtime.putU32(at + 16, dimension, 'dimension');
    if (zeroCount !== undefined) runtime.putU32(at + 20, zeroCount, 'zeroCount');
    if (groupSize !== undefined) runtime.putU32(at + 24, groupSize, 'groupSize');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DataGraphPipelineConstantTensorSemiStructuredSparsityInfoARM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDataGraphPipelineConstantARM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next id constantData');
    const { next, id, constantData } = input as runtime.Members;
    runtime.putWord(at, 1000507003);
    if (id !== undefined) runtime.putU32(at + 16, id, 'id');
    runtime.putMemory(at + 24, constantData, 'constantData');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DataGraphPipelineConstantARM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDataGraphPipelineResourceInfoARM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next descriptorSet binding arrayElement');
    const { next, descriptorSet, binding, arrayElement } = input as runtime.Members;
    runtime.putWord(at, 1000507002);
    if (descriptorSet !== undefined) runtime.putU32(at + 16, descriptorSet, 'descriptorSet');
    if (binding !== undefined) runtime.putU32(at + 20, binding, 'binding');
    if (arrayElement !== undefined) runtime.putU32(at + 24, arrayElement, 'arrayElement');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DataGraphPipelineResourceInfoARM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDataGraphPipelineResourceInfoImageLayoutARM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next layout');
    const { next, layout } = input as runtime.Members;
    runtime.putWord(at, 1000631006);
    if (layout !== undefined) writers.putImageLayout(at + 16, layout, 'layout');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DataGraphPipelineResourceInfoImageLayoutARM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDataGraphPipelineCompilerControlCreateInfoARM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next vendorOptions');
    const { next, vendorOptions } = input as runtime.Members;
    runtime.putWord(at, 1000507010);
    runtime.putString(at + 16, vendorOptions, 'vendorOptions');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DataGraphPipelineCompilerControlCreateInfoARM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDataGraphPipelineCreateInfoARM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags layout resourceInfos');
    const { next, flags, layout, resourceInfos } = input as runtime.Members;
    runtime.putWord(at, 1000507000);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.PipelineCreateFlagBits2, true);
    writers.putPipelineLayout(at + 24, layout, 'layout');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DataGraphPipelineCreateInfoARM');
    if (resourceInfos !== undefined && resourceInfos !== null) runtime.putWord(at + 32, writers.putDataGraphPipelineResourceInfoARMArray(at + 40, resourceInfos, 'resourceInfos'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDataGraphPipelineShaderModuleCreateInfoARM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next module name specializationInfo constants');
    const { next, module, name, specializationInfo, constants } = input as runtime.Members;
    runtime.putWord(at, 1000507007);
    if (module !== undefined && module !== null) writers.putShaderModule(at + 16, module, 'module');
    runtime.putString(at + 24, name, 'name');
    if (specializationInfo !== undefined && specializationInfo !== null) writers.putSpecializationInfo(runtime.allocate(at + 32, 32), specializationInfo, 'specializationInfo');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DataGraphPipelineShaderModuleCreateInfoARM');
    if (constants !== undefined && constants !== null) runtime.putWord(at + 40, writers.putDataGraphPipelineConstantARMArray(at + 48, constants, 'constants'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDataGraphPipelineSessionCreateInfoARM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags dataGraphPipeline');
    const { next, flags, dataGraphPipeline } = input as runtime.Members;
    runtime.putWord(at, 1000507001);
    if (flags !== undefined) writers.putDataGraphPipelineSessionCreateFlagsARM(at + 16, flags, 'flags');
    writers.putPipeline(at + 24, dataGraphPipeline, 'dataGraphPipeline');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DataGraphPipelineSessionCreateInfoARM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDataGraphPipelineSessionBindPointRequirementsInfoARM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next session');
    const { next, session } = input as runtime.Members;
    runtime.putWord(at, 1000507011);
    writers.putDataGraphPipelineSessionARM(at + 16, session, 'session');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DataGraphPipelineSessionBindPointRequirementsInfoARM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDataGraphPipelineSessionMemoryRequirementsInfoARM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next session bindPoint objectIndex');
    const { next, session, bindPoint, objectIndex } = input as runtime.Members;
    runtime.putWord(at, 1000507004);
    writers.putDataGraphPipelineSessionARM(at + 16, session, 'session');
    if (bindPoint !== undefined) writers.putDataGraphPipelineSessionBindPointARM(at + 24, bindPoint, 'bindPoint');
    if (typeof objectIndex === 'number' && (objectIndex & 0x7fffffff) === objectIndex) runtime.stream.i32[(at >> 2) + 7] = objectIndex;
    else if (objectIndex !== undefined) runtime.putU32(at + 28, objectIndex, 'objectIndex');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DataGraphPipelineSessionMemoryRequirementsInfoARM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putBindDataGraphPipelineSessionMemoryInfoARM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next session bindPoint objectIndex memory memoryOffset');
    const { next, session, bindPoint, objectIndex, memory, memoryOffset } = input as runtime.Members;
    runtime.putWord(at, 1000507005);
    writers.putDataGraphPipelineSessionARM(at + 16, session, 'session');
    if (bindPoint !== undefined) writers.putDataGraphPipelineSessionBindPointARM(at + 24, bindPoint, 'bindPoint');
    if (typeof objectIndex === 'number' && (objectIndex & 0x7fffffff) === objectIndex) runtime.stream.i32[(at >> 2) + 7] = objectIndex;
    else if (objectIndex !== undefined) runtime.putU32(at + 28, objectIndex, 'objectIndex');
    writers.putDeviceMemory(at + 32, memory, 'memory');
    if (typeof memoryOffset === 'number' && (memoryOffset & 0x7fffffff) === memoryOffset) runtime.stream.i32[(at >> 2) + 10] = memoryOffset;
    else if (memoryOffset !== undefined) runtime.putU64(at + 40, memoryOffset, 'memoryOffset');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'BindDataGraphPipelineSessionMemoryInfoARM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDataGraphPipelineInfoARM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next dataGraphPipeline');
    const { next, dataGraphPipeline } = input as runtime.Members;
    runtime.putWord(at, 1000507009);
    writers.putPipeline(at + 16, dataGraphPipeline, 'dataGraphPipeline');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DataGraphPipelineInfoARM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDataGraphPipelinePropertyQueryResultARM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next property isText');
    const { next, property, isText } = input as runtime.Members;
    runtime.putWord(at, 1000507008);
    if (property !== undefined) runtime.putEnum(at + 16, property, 'property', tables.DataGraphPipelinePropertyARM);
    if (isText !== undefined) runtime.putBool(at + 20, isText, 'isText');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DataGraphPipelinePropertyQueryResultARM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDataGraphPipelineIdentifierCreateInfoARM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next identifier');
    const { next, identifier } = input as runtime.Members;
    runtime.putWord(at, 1000507013);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DataGraphPipelineIdentifierCreateInfoARM');
    runtime.putWord(at + 16, writers.putU8Array(at + 24, identifier, 'identifier'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDataGraphPipelineDispatchInfoARM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags');
    const { next, flags } = input as runtime.Members;
    runtime.putWord(at, 1000507014);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.DataGraphPipelineDispatchFlagBitsARM, true);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DataGraphPipelineDispatchInfoARM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceDataGraphProcessingEngineARM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'type isForeign');
    const { type, isForeign } = input as runtime.Members;
    if (type !== undefined) runtime.putEnum(at, type, 'type', tables.PhysicalDeviceDataGraphProcessingEngineTypeARM);
    if (isForeign !== undefined) runtime.putBool(at + 4, isForeign, 'isForeign');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceDataGraphOperationSupportARM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'operationType name version');
    const { operationType, name, version } = input as runtime.Members;
    if (operationType !== undefined) runtime.putEnum(at, operationType, 'operationType', tables.PhysicalDeviceDataGraphOperationTypeARM);
    if (name !== undefined) writers.putStringOf128(at + 4, name, 'name');
    if (version !== undefined) runtime.putU32(at + 132, version, 'version');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putQueueFamilyDataGraphPropertiesARM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next engine operation');
    const { next, engine, operation } = input as runtime.Members;
    runtime.putWord(at, 1000507018);
    if (engine !== undefined) writers.putPhysicalDeviceDataGraphProcessingEngineARM(at + 16, engine, 'engine');
    if (operation !== undefined) writers.putPhysicalDeviceDataGraphOperationSupportARM(at + 24, operation, 'operation');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'QueueFamilyDataGraphPropertiesARM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceQueueFamilyDataGraphProcessingEngineInfoARM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next queueFamilyIndex engineType');
    const { next, queueFamilyIndex, engineType } = input as runtime.Members;
    runtime.putWord(at, 1000507019);
    if (queueFamilyIndex !== undefined) runtime.putU32(at + 16, queueFamilyIndex, 'queueFamilyIndex');
    if (engineType !== undefined) runtime.putEnum(at + 20, engineType, 'engineType', tables.PhysicalDeviceDataGraphProcessingEngineTypeARM);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceQueueFamilyDataGraphProcessingEngineInfoARM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDataGraphProcessingEngineCreateInfoARM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next processingEngines');
    const { next, processingEngines } = input as runtime.Members;
    runtime.putWord(at, 1000507016);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DataGraphProcessingEngineCreateInfoARM');
    runtime.putWord(at + 16, writers.putPhysicalDeviceDataGraphProcessingEngineARMArray(at + 24, processingEngines, 'processingEngines'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDevicePipelineCacheIncrementalModeFeaturesSEC(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next pipelineCacheIncrementalMode');
    const { next, pipelineCacheIncrementalMode } = input as runtime.Members;
    runtime.putWord(at, 1000637000);
    if (pipelineCacheIncrementalMode !== undefined) runtime.putBool(at + 16, pipelineCacheIncrementalMode, 'pipelineCacheIncrementalMode');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDevicePipelineCacheIncrementalModeFeaturesSEC');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDataGraphPipelineBuiltinModelCreateInfoQCOM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next operation');
    const { next, operation } = input as runtime.Members;
    runtime.putWord(at, 1000629001);
    writers.putPhysicalDeviceDataGraphOperationSupportARM(runtime.allocate(at + 16, 136), operation, 'operation');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DataGraphPipelineBuiltinModelCreateInfoQCOM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceDataGraphModelFeaturesQCOM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next dataGraphModel');
    const { next, dataGraphModel } = input as runtime.Members;
    runtime.putWord(at, 1000629000);
    if (dataGraphModel !== undefined) runtime.putBool(at + 16, dataGraphModel, 'dataGraphModel');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceDataGraphModelFeaturesQCOM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImportNativeBufferInfoOHOS(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next buffer');
    const { next, buffer } = input as runtime.Members;
    runtime.putWord(at, 1000452003);
    runtime.putMemory(at + 16, buffer, 'buffer');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ImportNativeBufferInfoOHOS');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putMemoryGetNativeBufferInfoOHOS(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next memory');
    const { next, memory } = input as runtime.Members;
    runtime.putWord(at, 1000452004);
    writers.putDeviceMemory(at + 16, memory, 'memory');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'MemoryGetNativeBufferInfoOHOS');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putExternalFormatOHOS(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next externalFormat');
    const { next, externalFormat } = input as runtime.Members;
    runtime.putWord(at, 1000452005);
    if (externalFormat !== undefined) runtime.putU64(at + 16, externalFormat, 'externalFormat');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ExternalFormatOHOS');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPerfHintInfoQCOM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next type scale');
    const { next, type, scale } = input as runtime.Members;
    runtime.putWord(at, 1000302000);
    if (type !== undefined) writers.putPerfHintTypeQCOM(at + 16, type, 'type');
    if (typeof scale === 'number' && (scale & 0x7fffffff) === scale) runtime.stream.i32[(at >> 2) + 5] = scale;
    else if (scale !== undefined) runtime.putU32(at + 20, scale, 'scale');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PerfHintInfoQCOM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceQueuePerfHintFeaturesQCOM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next queuePerfHint');
    const { next, queuePerfHint } = input as runtime.Members;
    runtime.putWord(at, 1000302001);
    if (queuePerfHint !== undefined) runtime.putBool(at + 16, queuePerfHint, 'queuePerfHint');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceQueuePerfHintFeaturesQCOM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDevicePerformanceCountersByRegionFeaturesARM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next performanceCountersByRegion');
    const { next, performanceCountersByRegion } = input as runtime.Members;
    runtime.putWord(at, 1000605000);
    if (performanceCountersByRegion !== undefined) runtime.putBool(at + 16, performanceCountersByRegion, 'performanceCountersByRegion');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDevicePerformanceCountersByRegionFeaturesARM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putRenderPassPerformanceCountersByRegionBeginInfoARM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next counterAddresses serializeRegions counterIndices');
    const { next, counterAddresses, serializeRegions, counterIndices } = input as runtime.Members;
    runtime.putWord(at, 1000605004);
    if (serializeRegions !== undefined) runtime.putBool(at + 32, serializeRegions, 'serializeRegions');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'RenderPassPerformanceCountersByRegionBeginInfoARM');
    runtime.putWord(at + 16, writers.putU64Array(at + 24, counterAddresses, 'counterAddresses'));
    runtime.putWord(at + 36, writers.putU32Array(at + 40, counterIndices, 'counterIndices'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceShaderInstrumentationFeaturesARM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next shaderInstrumentation');
    const { next, shaderInstrumentation } = input as runtime.Members;
    runtime.putWord(at, 1000607000);
    if (shaderInstrumentation !== undefined) runtime.putBool(at + 16, shaderInstrumentation, 'shaderInstrumentation');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceShaderInstrumentationFeaturesARM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putShaderInstrumentationCreateInfoARM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next');
    const { next } = input as runtime.Members;
    runtime.putWord(at, 1000607002);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ShaderInstrumentationCreateInfoARM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putShaderInstrumentationMetricDataHeaderARM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'resultIndex resultSubIndex stages basicBlockIndex');
    const { resultIndex, resultSubIndex, stages, basicBlockIndex } = input as runtime.Members;
    if (resultIndex !== undefined) runtime.putU32(at, resultIndex, 'resultIndex');
    if (resultSubIndex !== undefined) runtime.putU32(at + 4, resultSubIndex, 'resultSubIndex');
    if (stages !== undefined) writers.putShaderStageFlags(at + 8, stages, 'stages');
    if (basicBlockIndex !== undefined) runtime.putU32(at + 12, basicBlockIndex, 'basicBlockIndex');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDataGraphPipelineSingleNodeConnectionARM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next set binding connection');
    const { next, set, binding, connection } = input as runtime.Members;
    runtime.putWord(at, 1000631008);
    if (set !== undefined) runtime.putU32(at + 16, set, 'set');
    if (binding !== undefined) runtime.putU32(at + 20, binding, 'binding');
    if (connection !== undefined) runtime.putEnum(at + 24, connection, 'connection', tables.DataGraphPipelineNodeConnectionTypeARM);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DataGraphPipelineSingleNodeConnectionARM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceDataGraphOpticalFlowFeaturesARM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next dataGraphOpticalFlow');
    const { next, dataGraphOpticalFlow } = input as runtime.Members;
    runtime.putWord(at, 1000631000);
    if (dataGraphOpticalFlow !== undefined) runtime.putBool(at + 16, dataGraphOpticalFlow, 'dataGraphOpticalFlow');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceDataGraphOpticalFlowFeaturesARM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDataGraphOpticalFlowImageFormatInfoARM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next usage');
    const { next, usage } = input as runtime.Members;
    runtime.putWord(at, 1000631003);
    if (usage !== undefined) runtime.putFlags(at + 16, usage, 'usage', tables.DataGraphOpticalFlowImageUsageFlagBitsARM, false);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DataGraphOpticalFlowImageFormatInfoARM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDataGraphPipelineSingleNodeCreateInfoARM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next nodeType connections');
    const { next, nodeType, connections } = input as runtime.Members;
    runtime.putWord(at, 1000631007);
    if (nodeType !== undefined) runtime.putEnum(at + 16, nodeType, 'nodeType', tables.DataGraphPipelineNodeTypeARM);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DataGraphPipelineSingleNodeCreateInfoARM');
    runtime.putWord(at + 20, writers.putDataGraphPipelineSingleNodeConnectionARMArray(at + 24, connections, 'connections'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDataGraphPipelineOpticalFlowCreateInfoARM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next width height imageFormat flowVectorFormat costFormat outputGridSize hintGridSize performanceLevel flags');
    const {
      next, width, height, imageFormat, flowVectorFormat, costFormat, outputGridSize, hintGridSize,
      performanceLevel, flags,
    } = input as runtime.Members;
    runtime.putWord(at, 1000631002);
    if (width !== undefined) runtime.putU32(at + 16, width, 'width');
    if (height !== undefined) runtime.putU32(at + 20, height, 'height');
    if (imageFormat !== undefined) writers.putFormat(at + 24, imageFormat, 'imageFormat');
    if (flowVectorFormat !== undefined) writers.putFormat(at + 28, flowVectorFormat, 'flowVectorFormat');
    if (costFormat !== undefined) writers.putFormat(at + 32, costFormat, 'costFormat');
    if (outputGridSize !== undefined) runtime.putFlags(at + 36, outputGridSize, 'outputGridSize', tables.DataGraphOpticalFlowGridSizeFlagBitsARM, false);
    if (hintGridSize !== undefined) runtime.putFlags(at + 40, hintGridSize, 'hintGridSize', tables.DataGraphOpticalFlowGridSizeFlagBitsARM, false);
    if (performanceLevel !== undefined) runtime.putEnum(at + 44, performanceLevel, 'performanceLevel', tables.DataGraphOpticalFlowPerformanceLevelARM);
    if (flags !== undefined) runtime.putFlags(at + 48, flags, 'flags', tables.DataGraphOpticalFlowCreateFlagBitsARM, false);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DataGraphPipelineOpticalFlowCreateInfoARM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDataGraphPipelineOpticalFlowDispatchInfoARM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags meanFlowL1NormHint');
    const { next, flags, meanFlowL1NormHint } = input as runtime.Members;
    runtime.putWord(at, 1000631005);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.DataGraphOpticalFlowExecuteFlagBitsARM, false);
    if (meanFlowL1NormHint !== undefined) runtime.putU32(at + 20, meanFlowL1NormHint, 'meanFlowL1NormHint');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DataGraphPipelineOpticalFlowDispatchInfoARM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceBufferDeviceAddressAllocationAlignmentFeaturesVALVE(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next bufferDeviceAddressAllocationAlignment');
    const { next, bufferDeviceAddressAllocationAlignment } = input as runtime.Members;
    runtime.putWord(at, 1000709000);
    if (bufferDeviceAddressAllocationAlignment !== undefined) runtime.putBool(at + 16, bufferDeviceAddressAllocationAlignment, 'bufferDeviceAddressAllocationAlignment');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceBufferDeviceAddressAllocationAlignmentFeaturesVALVE');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putBufferDeviceAddressAlignmentAllocateInfoVALVE(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next alignment');
    const { next, alignment } = input as runtime.Members;
    runtime.putWord(at, 1000709002);
    if (alignment !== undefined) runtime.putU32(at + 16, alignment, 'alignment');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'BufferDeviceAddressAlignmentAllocateInfoVALVE');
  } catch (error) {
    throw runtime.within(error, where);
  }
}
