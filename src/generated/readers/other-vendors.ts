// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import * as runtime from '../../runtime/index.ts';
import * as tables from '../enum-tables.ts';
import * as readers from './index.ts';
import type * as vk from '../types/index.ts';

export function readPipelineCacheHeaderVersionDataGraphQCOM(from: runtime.Memory, at: number): vk.PipelineCacheHeaderVersionDataGraphQCOMOut {
  return {
    headerSize: from.u32(at),
    headerVersion: runtime.nameOf(from.i32(at + 4), tables.PipelineCacheHeaderVersion),
    cacheType: runtime.nameOf(from.i32(at + 8), tables.DataGraphModelCacheTypeQCOM),
    cacheVersion: from.u32(at + 12),
    toolchainVersion: from.fixedArray(at + 16, 3, 4, (from, at) => from.u32(at)),
  };
}

export function prepareMemoryZirconHandlePropertiesFUCHSIA(at: number): void {
  runtime.putWord(at, 1000364001);
}

export function readMemoryZirconHandlePropertiesFUCHSIA(from: runtime.Memory, at: number): vk.MemoryZirconHandlePropertiesFUCHSIA {
  return {
    memoryTypeBits: from.u32(at + 16),
  };
}

export function prepareDisplayNativeHdrSurfaceCapabilitiesAMD(at: number): void {
  runtime.putWord(at, 1000213000);
}

export function readDisplayNativeHdrSurfaceCapabilitiesAMD(from: runtime.Memory, at: number): vk.DisplayNativeHdrSurfaceCapabilitiesAMD {
  return {
    localDimmingSupport: from.bool(at + 16),
  };
}

export function readRefreshCycleDurationGOOGLE(from: runtime.Memory, at: number): vk.RefreshCycleDurationGOOGLE {
  return {
    refreshDuration: from.u64(at),
  };
}

export function readPastPresentationTimingGOOGLE(from: runtime.Memory, at: number): vk.PastPresentationTimingGOOGLE {
  return {
    presentID: from.u32(at),
    desiredPresentTime: from.u64(at + 8),
    actualPresentTime: from.u64(at + 16),
    earliestPresentTime: from.u64(at + 24),
    presentMargin: from.u64(at + 32),
  };
}

export function prepareTextureLODGatherFormatPropertiesAMD(at: number): void {
  runtime.putWord(at, 1000041000);
}

export function readTextureLODGatherFormatPropertiesAMD(from: runtime.Memory, at: number): vk.TextureLODGatherFormatPropertiesAMD {
  return {
    supportsTextureGatherLODBiasAMD: from.bool(at + 16),
  };
}

export function readShaderResourceUsageAMD(from: runtime.Memory, at: number): vk.ShaderResourceUsageAMD {
  return {
    numUsedVgprs: from.u32(at),
    numUsedSgprs: from.u32(at + 4),
    ldsSizePerLocalWorkGroup: from.u32(at + 8),
    ldsUsageSizeInBytes: from.size(at + 16),
    scratchMemUsageInBytes: from.size(at + 24),
  };
}

export function readShaderStatisticsInfoAMD(from: runtime.Memory, at: number): vk.ShaderStatisticsInfoAMD {
  return {
    shaderStageMask: runtime.flagsOf(from.u32(at), tables.ShaderStageFlagBits),
    resourceUsage: readers.readShaderResourceUsageAMD(from, at + 8),
    numPhysicalVgprs: from.u32(at + 40),
    numPhysicalSgprs: from.u32(at + 44),
    numAvailableVgprs: from.u32(at + 48),
    numAvailableSgprs: from.u32(at + 52),
    computeWorkGroupSize: from.fixedArray(at + 56, 3, 4, (from, at) => from.u32(at)),
  };
}

export function preparePhysicalDeviceElapsedTimerQueryFeaturesQCOM(at: number): void {
  runtime.putWord(at, 1000173000);
}

export function readPhysicalDeviceElapsedTimerQueryFeaturesQCOM(from: runtime.Memory, at: number): vk.PhysicalDeviceElapsedTimerQueryFeaturesQCOMOut {
  return {
    elapsedTimerQuery: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceShaderCorePropertiesAMD(at: number): void {
  runtime.putWord(at, 1000185000);
}

export function readPhysicalDeviceShaderCorePropertiesAMD(from: runtime.Memory, at: number): vk.PhysicalDeviceShaderCorePropertiesAMD {
  return {
    shaderEngineCount: from.u32(at + 16),
    shaderArraysPerEngineCount: from.u32(at + 20),
    computeUnitsPerShaderArray: from.u32(at + 24),
    simdPerComputeUnit: from.u32(at + 28),
    wavefrontsPerSimd: from.u32(at + 32),
    wavefrontSize: from.u32(at + 36),
    sgprsPerSimd: from.u32(at + 40),
    minSgprAllocation: from.u32(at + 44),
    maxSgprAllocation: from.u32(at + 48),
    sgprAllocationGranularity: from.u32(at + 52),
    vgprsPerSimd: from.u32(at + 56),
    minVgprAllocation: from.u32(at + 60),
    maxVgprAllocation: from.u32(at + 64),
    vgprAllocationGranularity: from.u32(at + 68),
  };
}

export function preparePhysicalDeviceShaderCoreProperties2AMD(at: number): void {
  runtime.putWord(at, 1000227000);
}

export function readPhysicalDeviceShaderCoreProperties2AMD(from: runtime.Memory, at: number): vk.PhysicalDeviceShaderCoreProperties2AMD {
  return {
    shaderCoreFeatures: runtime.flagsOf(from.u32(at + 16), tables.ShaderCorePropertiesFlagBitsAMD),
    activeComputeUnitCount: from.u32(at + 20),
  };
}

export function prepareAndroidHardwareBufferUsageANDROID(at: number): void {
  runtime.putWord(at, 1000129000);
}

export function readAndroidHardwareBufferUsageANDROID(from: runtime.Memory, at: number): vk.AndroidHardwareBufferUsageANDROID {
  return {
    androidHardwareBufferUsage: from.u64(at + 16),
  };
}

export function prepareAndroidHardwareBufferPropertiesANDROID(at: number): void {
  runtime.putWord(at, 1000129001);
}

export function readAndroidHardwareBufferPropertiesANDROID(from: runtime.Memory, at: number): vk.AndroidHardwareBufferPropertiesANDROID {
  return {
    allocationSize: from.size(at + 16),
    memoryTypeBits: from.u32(at + 24),
  };
}

export function prepareAndroidHardwareBufferFormatPropertiesANDROID(at: number): void {
  runtime.putWord(at, 1000129002);
}

export function readAndroidHardwareBufferFormatPropertiesANDROID(from: runtime.Memory, at: number): vk.AndroidHardwareBufferFormatPropertiesANDROID {
  return {
    format: runtime.nameOf(from.i32(at + 16), tables.Format),
    externalFormat: from.u64(at + 24),
    formatFeatures: runtime.flagsOf(from.u32(at + 32), tables.FormatFeatureFlagBits),
    samplerYcbcrConversionComponents: readers.readComponentMapping(from, at + 36),
    suggestedYcbcrModel: runtime.nameOf(from.i32(at + 52), tables.SamplerYcbcrModelConversion),
    suggestedYcbcrRange: runtime.nameOf(from.i32(at + 56), tables.SamplerYcbcrRange),
    suggestedXChromaOffset: runtime.nameOf(from.i32(at + 60), tables.ChromaLocation),
    suggestedYChromaOffset: runtime.nameOf(from.i32(at + 64), tables.ChromaLocation),
  };
}

export function preparePhysicalDeviceInvocationMaskFeaturesHUAWEI(at: number): void {
  runtime.putWord(at, 1000370000);
}

export function readPhysicalDeviceInvocationMaskFeaturesHUAWEI(from: runtime.Memory, at: number): vk.PhysicalDeviceInvocationMaskFeaturesHUAWEIOut {
  return {
    invocationMask: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceShaderIntegerFunctions2FeaturesINTEL(at: number): void {
  runtime.putWord(at, 1000209000);
}

export function readPhysicalDeviceShaderIntegerFunctions2FeaturesINTEL(from: runtime.Memory, at: number): vk.PhysicalDeviceShaderIntegerFunctions2FeaturesINTELOut {
  return {
    shaderIntegerFunctions2: from.bool(at + 16),
  };
}

export function readPerformanceValueDataINTEL(from: runtime.Memory, at: number, selector: number): vk.PerformanceValueDataINTEL {
  switch (selector) {
    case 0: return { value32: from.u32(at) };
    case 1: return { value64: from.u64(at) };
    case 2: return { valueFloat: from.f32(at) };
    case 3: return { valueBool: from.bool(at) };
    case 4: return { valueString: from.string(at) ?? '' };
    default: return { value64: from.u64(at) };
  }
}

export function readPerformanceValueINTEL(from: runtime.Memory, at: number): vk.PerformanceValueINTEL {
  return {
    type: runtime.nameOf(from.i32(at), tables.PerformanceValueTypeINTEL),
    data: readers.readPerformanceValueDataINTEL(from, at + 8, from.i32(at)),
  };
}

export function preparePhysicalDeviceSubpassShadingPropertiesHUAWEI(at: number): void {
  runtime.putWord(at, 1000369002);
}

export function readPhysicalDeviceSubpassShadingPropertiesHUAWEI(from: runtime.Memory, at: number): vk.PhysicalDeviceSubpassShadingPropertiesHUAWEI {
  return {
    maxSubpassShadingWorkgroupSizeAspectRatio: from.u32(at + 16),
  };
}

export function preparePhysicalDeviceClusterCullingShaderPropertiesHUAWEI(at: number): void {
  runtime.putWord(at, 1000404001);
}

export function readPhysicalDeviceClusterCullingShaderPropertiesHUAWEI(from: runtime.Memory, at: number): vk.PhysicalDeviceClusterCullingShaderPropertiesHUAWEI {
  return {
    maxWorkGroupCount: from.fixedArray(at + 16, 3, 4, (from, at) => from.u32(at)),
    maxWorkGroupSize: from.fixedArray(at + 28, 3, 4, (from, at) => from.u32(at)),
    maxOutputClusterCount: from.u32(at + 40),
    indirectBufferOffsetAlignment: from.size(at + 48),
  };
}

export function preparePhysicalDeviceCoherentMemoryFeaturesAMD(at: number): void {
  runtime.putWord(at, 1000229000);
}

export function readPhysicalDeviceCoherentMemoryFeaturesAMD(from: runtime.Memory, at: number): vk.PhysicalDeviceCoherentMemoryFeaturesAMDOut {
  return {
    deviceCoherentMemory: from.bool(at + 16),
  };
}

export function readGpaPerfBlockPropertiesAMD(from: runtime.Memory, at: number): vk.GpaPerfBlockPropertiesAMD {
  return {
    blockType: runtime.nameOf(from.i32(at), tables.GpaPerfBlockAMD),
    flags: runtime.flagsOf(from.u32(at + 4), tables.ReservedFlagBits),
    instanceCount: from.u32(at + 8),
    maxEventID: from.u32(at + 12),
    maxGlobalOnlyCounters: from.u32(at + 16),
    maxGlobalSharedCounters: from.u32(at + 20),
    maxStreamingCounters: from.u32(at + 24),
  };
}

export function preparePhysicalDeviceGpaFeaturesAMD(at: number): void {
  runtime.putWord(at, 1000133000);
}

export function readPhysicalDeviceGpaFeaturesAMD(from: runtime.Memory, at: number): vk.PhysicalDeviceGpaFeaturesAMDOut {
  return {
    perfCounters: from.bool(at + 16),
    streamingPerfCounters: from.bool(at + 20),
    sqThreadTracing: from.bool(at + 24),
    clockModes: from.bool(at + 28),
  };
}

export function preparePhysicalDeviceGpaPropertiesAMD(at: number, query: runtime.Query): void {
  runtime.putWord(at, 1000133001);
  query.array(at + 40, at + 36, 4, 28);
}

export function readPhysicalDeviceGpaPropertiesAMD(from: runtime.Memory, at: number): vk.PhysicalDeviceGpaPropertiesAMD {
  return {
    flags: runtime.flagsOf(from.u32(at + 16), tables.ReservedFlagBits),
    maxSqttSeBufferSize: from.size(at + 24),
    shaderEngineCount: from.u32(at + 32),
    perfBlocks: from.array(at + 40, from.u32(at + 36), 28, readers.readGpaPerfBlockPropertiesAMD),
  };
}

export function preparePhysicalDeviceGpaProperties2AMD(at: number): void {
  runtime.putWord(at, 1000133005);
}

export function readPhysicalDeviceGpaProperties2AMD(from: runtime.Memory, at: number): vk.PhysicalDeviceGpaProperties2AMD {
  return {
    revisionId: from.u32(at + 16),
  };
}

export function prepareGpaDeviceClockModeInfoAMD(at: number): void {
  runtime.putWord(at, 1000133004);
}

export function readGpaDeviceClockModeInfoAMD(from: runtime.Memory, at: number): vk.GpaDeviceClockModeInfoAMDOut {
  return {
    clockMode: runtime.nameOf(from.i32(at + 16), tables.GpaDeviceClockModeAMD),
    memoryClockRatioToPeak: from.f32(at + 20),
    engineClockRatioToPeak: from.f32(at + 24),
  };
}

export function prepareGpaDeviceGetClockInfoAMD(at: number): void {
  runtime.putWord(at, 1000133006);
}

export function readGpaDeviceGetClockInfoAMD(from: runtime.Memory, at: number): vk.GpaDeviceGetClockInfoAMD {
  return {
    memoryClockRatioToPeak: from.f32(at + 16),
    engineClockRatioToPeak: from.f32(at + 20),
    memoryClockFrequency: from.u32(at + 24),
    engineClockFrequency: from.u32(at + 28),
  };
}

export function preparePhysicalDeviceSubpassShadingFeaturesHUAWEI(at: number): void {
  runtime.putWord(at, 1000369001);
}

export function readPhysicalDeviceSubpassShadingFeaturesHUAWEI(from: runtime.Memory, at: number): vk.PhysicalDeviceSubpassShadingFeaturesHUAWEIOut {
  return {
    subpassShading: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceClusterCullingShaderFeaturesHUAWEI(at: number): void {
  runtime.putWord(at, 1000404000);
}

export function readPhysicalDeviceClusterCullingShaderFeaturesHUAWEI(from: runtime.Memory, at: number): vk.PhysicalDeviceClusterCullingShaderFeaturesHUAWEIOut {
  return {
    clustercullingShader: from.bool(at + 16),
    multiviewClusterCullingShader: from.bool(at + 20),
  };
}

export function preparePhysicalDeviceClusterCullingShaderVrsFeaturesHUAWEI(at: number): void {
  runtime.putWord(at, 1000404002);
}

export function readPhysicalDeviceClusterCullingShaderVrsFeaturesHUAWEI(from: runtime.Memory, at: number): vk.PhysicalDeviceClusterCullingShaderVrsFeaturesHUAWEIOut {
  return {
    clusterShadingRate: from.bool(at + 16),
  };
}

export function prepareBufferCollectionPropertiesFUCHSIA(at: number): void {
  runtime.putWord(at, 1000366003);
  readers.prepareSysmemColorSpaceFUCHSIA(at + 48);
}

export function readBufferCollectionPropertiesFUCHSIA(from: runtime.Memory, at: number): vk.BufferCollectionPropertiesFUCHSIA {
  return {
    memoryTypeBits: from.u32(at + 16),
    bufferCount: from.u32(at + 20),
    createInfoIndex: from.u32(at + 24),
    sysmemPixelFormat: from.u64(at + 32),
    formatFeatures: runtime.flagsOf(from.u32(at + 40), tables.FormatFeatureFlagBits),
    sysmemColorSpaceIndex: readers.readSysmemColorSpaceFUCHSIA(from, at + 48),
    samplerYcbcrConversionComponents: readers.readComponentMapping(from, at + 72),
    suggestedYcbcrModel: runtime.nameOf(from.i32(at + 88), tables.SamplerYcbcrModelConversion),
    suggestedYcbcrRange: runtime.nameOf(from.i32(at + 92), tables.SamplerYcbcrRange),
    suggestedXChromaOffset: runtime.nameOf(from.i32(at + 96), tables.ChromaLocation),
    suggestedYChromaOffset: runtime.nameOf(from.i32(at + 100), tables.ChromaLocation),
  };
}

export function prepareSysmemColorSpaceFUCHSIA(at: number): void {
  runtime.putWord(at, 1000366008);
}

export function readSysmemColorSpaceFUCHSIA(from: runtime.Memory, at: number): vk.SysmemColorSpaceFUCHSIAOut {
  return {
    colorSpace: from.u32(at + 16),
  };
}

export function prepareAndroidHardwareBufferFormatProperties2ANDROID(at: number): void {
  runtime.putWord(at, 1000129006);
}

export function readAndroidHardwareBufferFormatProperties2ANDROID(from: runtime.Memory, at: number): vk.AndroidHardwareBufferFormatProperties2ANDROID {
  return {
    format: runtime.nameOf(from.i32(at + 16), tables.Format),
    externalFormat: from.u64(at + 24),
    formatFeatures: runtime.wideFlagsOf(from, at + 32, tables.FormatFeatureFlagBits2),
    samplerYcbcrConversionComponents: readers.readComponentMapping(from, at + 40),
    suggestedYcbcrModel: runtime.nameOf(from.i32(at + 56), tables.SamplerYcbcrModelConversion),
    suggestedYcbcrRange: runtime.nameOf(from.i32(at + 60), tables.SamplerYcbcrRange),
    suggestedXChromaOffset: runtime.nameOf(from.i32(at + 64), tables.ChromaLocation),
    suggestedYChromaOffset: runtime.nameOf(from.i32(at + 68), tables.ChromaLocation),
  };
}

export function preparePhysicalDeviceDataGraphNeuralAcceleratorStatisticsFeaturesARM(at: number): void {
  runtime.putWord(at, 1000676002);
}

export function readPhysicalDeviceDataGraphNeuralAcceleratorStatisticsFeaturesARM(from: runtime.Memory, at: number): vk.PhysicalDeviceDataGraphNeuralAcceleratorStatisticsFeaturesARMOut {
  return {
    dataGraphNeuralAcceleratorStatistics: from.bool(at + 16),
  };
}

export function prepareTensorExplicitTilingFormatPropertiesARM(at: number): void {
  runtime.putWord(at, 1000565000);
}

export function readTensorExplicitTilingFormatPropertiesARM(from: runtime.Memory, at: number): vk.TensorExplicitTilingFormatPropertiesARM {
  return {
    brick16TilingTensorFeatures: runtime.wideFlagsOf(from, at + 16, tables.FormatFeatureFlagBits2),
    brick8TilingTensorFeatures: runtime.wideFlagsOf(from, at + 24, tables.FormatFeatureFlagBits2),
    brick4TilingTensorFeatures: runtime.wideFlagsOf(from, at + 32, tables.FormatFeatureFlagBits2),
    blockUTilingTensorFeatures: runtime.wideFlagsOf(from, at + 40, tables.FormatFeatureFlagBits2),
    blockU64kTilingTensorFeatures: runtime.wideFlagsOf(from, at + 48, tables.FormatFeatureFlagBits2),
  };
}

export function preparePhysicalDeviceDescriptorSetHostMappingFeaturesVALVE(at: number): void {
  runtime.putWord(at, 1000420000);
}

export function readPhysicalDeviceDescriptorSetHostMappingFeaturesVALVE(from: runtime.Memory, at: number): vk.PhysicalDeviceDescriptorSetHostMappingFeaturesVALVEOut {
  return {
    descriptorSetHostMapping: from.bool(at + 16),
  };
}

export function prepareDescriptorSetLayoutHostMappingInfoVALVE(at: number): void {
  runtime.putWord(at, 1000420002);
}

export function readDescriptorSetLayoutHostMappingInfoVALVE(from: runtime.Memory, at: number): vk.DescriptorSetLayoutHostMappingInfoVALVE {
  return {
    descriptorOffset: from.size(at + 16),
    descriptorSize: from.u32(at + 24),
  };
}

export function preparePhysicalDeviceShaderEarlyAndLateFragmentTestsFeaturesAMD(at: number): void {
  runtime.putWord(at, 1000321000);
}

export function readPhysicalDeviceShaderEarlyAndLateFragmentTestsFeaturesAMD(from: runtime.Memory, at: number): vk.PhysicalDeviceShaderEarlyAndLateFragmentTestsFeaturesAMDOut {
  return {
    shaderEarlyAndLateFragmentTests: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceShaderMultipleWaitQueuesFeaturesQCOM(at: number): void {
  runtime.putWord(at, 1000304000);
}

export function readPhysicalDeviceShaderMultipleWaitQueuesFeaturesQCOM(from: runtime.Memory, at: number): vk.PhysicalDeviceShaderMultipleWaitQueuesFeaturesQCOMOut {
  return {
    shaderMultipleWaitQueues: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceShaderMultipleWaitQueuesPropertiesQCOM(at: number): void {
  runtime.putWord(at, 1000304001);
}

export function readPhysicalDeviceShaderMultipleWaitQueuesPropertiesQCOM(from: runtime.Memory, at: number): vk.PhysicalDeviceShaderMultipleWaitQueuesPropertiesQCOM {
  return {
    maxShaderWaitQueues: from.u32(at + 16),
  };
}

export function preparePhysicalDeviceImageProcessingFeaturesQCOM(at: number): void {
  runtime.putWord(at, 1000440000);
}

export function readPhysicalDeviceImageProcessingFeaturesQCOM(from: runtime.Memory, at: number): vk.PhysicalDeviceImageProcessingFeaturesQCOMOut {
  return {
    textureSampleWeighted: from.bool(at + 16),
    textureBoxFilter: from.bool(at + 20),
    textureBlockMatch: from.bool(at + 24),
  };
}

export function preparePhysicalDeviceImageProcessingPropertiesQCOM(at: number): void {
  runtime.putWord(at, 1000440001);
}

export function readPhysicalDeviceImageProcessingPropertiesQCOM(from: runtime.Memory, at: number): vk.PhysicalDeviceImageProcessingPropertiesQCOM {
  return {
    maxWeightFilterPhases: from.u32(at + 16),
    maxWeightFilterDimension: readers.readExtent2D(from, at + 20),
    maxBlockMatchRegion: readers.readExtent2D(from, at + 28),
    maxBoxFilterBlockSize: readers.readExtent2D(from, at + 36),
  };
}

export function preparePhysicalDeviceTilePropertiesFeaturesQCOM(at: number): void {
  runtime.putWord(at, 1000484000);
}

export function readPhysicalDeviceTilePropertiesFeaturesQCOM(from: runtime.Memory, at: number): vk.PhysicalDeviceTilePropertiesFeaturesQCOMOut {
  return {
    tileProperties: from.bool(at + 16),
  };
}

export function prepareTilePropertiesQCOM(at: number): void {
  runtime.putWord(at, 1000484001);
}

export function readTilePropertiesQCOM(from: runtime.Memory, at: number): vk.TilePropertiesQCOM {
  return {
    tileSize: readers.readExtent3D(from, at + 16),
    apronSize: readers.readExtent2D(from, at + 28),
    origin: readers.readOffset2D(from, at + 36),
  };
}

export function preparePhysicalDeviceAmigoProfilingFeaturesSEC(at: number): void {
  runtime.putWord(at, 1000485000);
}

export function readPhysicalDeviceAmigoProfilingFeaturesSEC(from: runtime.Memory, at: number): vk.PhysicalDeviceAmigoProfilingFeaturesSECOut {
  return {
    amigoProfiling: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceShaderCoreBuiltinsPropertiesARM(at: number): void {
  runtime.putWord(at, 1000497001);
}

export function readPhysicalDeviceShaderCoreBuiltinsPropertiesARM(from: runtime.Memory, at: number): vk.PhysicalDeviceShaderCoreBuiltinsPropertiesARM {
  return {
    shaderCoreMask: from.u64(at + 16),
    shaderCoreCount: from.u32(at + 24),
    shaderWarpsPerCore: from.u32(at + 28),
  };
}

export function preparePhysicalDeviceShaderCoreBuiltinsFeaturesARM(at: number): void {
  runtime.putWord(at, 1000497000);
}

export function readPhysicalDeviceShaderCoreBuiltinsFeaturesARM(from: runtime.Memory, at: number): vk.PhysicalDeviceShaderCoreBuiltinsFeaturesARMOut {
  return {
    shaderCoreBuiltins: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceMultiviewPerViewViewportsFeaturesQCOM(at: number): void {
  runtime.putWord(at, 1000488000);
}

export function readPhysicalDeviceMultiviewPerViewViewportsFeaturesQCOM(from: runtime.Memory, at: number): vk.PhysicalDeviceMultiviewPerViewViewportsFeaturesQCOMOut {
  return {
    multiviewPerViewViewports: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceShaderCorePropertiesARM(at: number): void {
  runtime.putWord(at, 1000415000);
}

export function readPhysicalDeviceShaderCorePropertiesARM(from: runtime.Memory, at: number): vk.PhysicalDeviceShaderCorePropertiesARM {
  return {
    pixelRate: from.u32(at + 16),
    texelRate: from.u32(at + 20),
    fmaRate: from.u32(at + 24),
  };
}

export function preparePhysicalDeviceMultiviewPerViewRenderAreasFeaturesQCOM(at: number): void {
  runtime.putWord(at, 1000510000);
}

export function readPhysicalDeviceMultiviewPerViewRenderAreasFeaturesQCOM(from: runtime.Memory, at: number): vk.PhysicalDeviceMultiviewPerViewRenderAreasFeaturesQCOMOut {
  return {
    multiviewPerViewRenderAreas: from.bool(at + 16),
  };
}

export function prepareScreenBufferPropertiesQNX(at: number): void {
  runtime.putWord(at, 1000529000);
}

export function readScreenBufferPropertiesQNX(from: runtime.Memory, at: number): vk.ScreenBufferPropertiesQNX {
  return {
    allocationSize: from.size(at + 16),
    memoryTypeBits: from.u32(at + 24),
  };
}

export function prepareScreenBufferFormatPropertiesQNX(at: number): void {
  runtime.putWord(at, 1000529001);
}

export function readScreenBufferFormatPropertiesQNX(from: runtime.Memory, at: number): vk.ScreenBufferFormatPropertiesQNX {
  return {
    format: runtime.nameOf(from.i32(at + 16), tables.Format),
    externalFormat: from.u64(at + 24),
    screenUsage: from.u64(at + 32),
    formatFeatures: runtime.flagsOf(from.u32(at + 40), tables.FormatFeatureFlagBits),
    samplerYcbcrConversionComponents: readers.readComponentMapping(from, at + 44),
    suggestedYcbcrModel: runtime.nameOf(from.i32(at + 60), tables.SamplerYcbcrModelConversion),
    suggestedYcbcrRange: runtime.nameOf(from.i32(at + 64), tables.SamplerYcbcrRange),
    suggestedXChromaOffset: runtime.nameOf(from.i32(at + 68), tables.ChromaLocation),
    suggestedYChromaOffset: runtime.nameOf(from.i32(at + 72), tables.ChromaLocation),
  };
}

export function preparePhysicalDeviceExternalMemoryScreenBufferFeaturesQNX(at: number): void {
  runtime.putWord(at, 1000529004);
}

export function readPhysicalDeviceExternalMemoryScreenBufferFeaturesQNX(from: runtime.Memory, at: number): vk.PhysicalDeviceExternalMemoryScreenBufferFeaturesQNXOut {
  return {
    screenBufferImport: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceCooperativeMatrixConversionFeaturesQCOM(at: number): void {
  runtime.putWord(at, 1000172000);
}

export function readPhysicalDeviceCooperativeMatrixConversionFeaturesQCOM(from: runtime.Memory, at: number): vk.PhysicalDeviceCooperativeMatrixConversionFeaturesQCOMOut {
  return {
    cooperativeMatrixConversion: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceShaderEnqueuePropertiesAMDX(at: number): void {
  runtime.putWord(at, 1000134001);
}

export function readPhysicalDeviceShaderEnqueuePropertiesAMDX(from: runtime.Memory, at: number): vk.PhysicalDeviceShaderEnqueuePropertiesAMDX {
  return {
    maxExecutionGraphDepth: from.u32(at + 16),
    maxExecutionGraphShaderOutputNodes: from.u32(at + 20),
    maxExecutionGraphShaderPayloadSize: from.u32(at + 24),
    maxExecutionGraphShaderPayloadCount: from.u32(at + 28),
    executionGraphDispatchAddressAlignment: from.u32(at + 32),
    maxExecutionGraphWorkgroupCount: from.fixedArray(at + 36, 3, 4, (from, at) => from.u32(at)),
    maxExecutionGraphWorkgroups: from.u32(at + 48),
  };
}

export function preparePhysicalDeviceShaderEnqueueFeaturesAMDX(at: number): void {
  runtime.putWord(at, 1000134000);
}

export function readPhysicalDeviceShaderEnqueueFeaturesAMDX(from: runtime.Memory, at: number): vk.PhysicalDeviceShaderEnqueueFeaturesAMDXOut {
  return {
    shaderEnqueue: from.bool(at + 16),
    shaderMeshEnqueue: from.bool(at + 20),
  };
}

export function prepareExecutionGraphPipelineScratchSizeAMDX(at: number): void {
  runtime.putWord(at, 1000134002);
}

export function readExecutionGraphPipelineScratchSizeAMDX(from: runtime.Memory, at: number): vk.ExecutionGraphPipelineScratchSizeAMDX {
  return {
    minSize: from.size(at + 16),
    maxSize: from.size(at + 24),
    sizeGranularity: from.size(at + 32),
  };
}

export function preparePhysicalDeviceAntiLagFeaturesAMD(at: number): void {
  runtime.putWord(at, 1000476000);
}

export function readPhysicalDeviceAntiLagFeaturesAMD(from: runtime.Memory, at: number): vk.PhysicalDeviceAntiLagFeaturesAMDOut {
  return {
    antiLag: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceTileMemoryHeapFeaturesQCOM(at: number): void {
  runtime.putWord(at, 1000547000);
}

export function readPhysicalDeviceTileMemoryHeapFeaturesQCOM(from: runtime.Memory, at: number): vk.PhysicalDeviceTileMemoryHeapFeaturesQCOMOut {
  return {
    tileMemoryHeap: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceTileMemoryHeapPropertiesQCOM(at: number): void {
  runtime.putWord(at, 1000547001);
}

export function readPhysicalDeviceTileMemoryHeapPropertiesQCOM(from: runtime.Memory, at: number): vk.PhysicalDeviceTileMemoryHeapPropertiesQCOM {
  return {
    queueSubmitBoundary: from.bool(at + 16),
    tileBufferTransfers: from.bool(at + 20),
  };
}

export function prepareTileMemoryRequirementsQCOM(at: number): void {
  runtime.putWord(at, 1000547002);
}

export function readTileMemoryRequirementsQCOM(from: runtime.Memory, at: number): vk.TileMemoryRequirementsQCOM {
  return {
    size: from.size(at + 16),
    alignment: from.size(at + 24),
  };
}

export function preparePhysicalDeviceCubicClampFeaturesQCOM(at: number): void {
  runtime.putWord(at, 1000521000);
}

export function readPhysicalDeviceCubicClampFeaturesQCOM(from: runtime.Memory, at: number): vk.PhysicalDeviceCubicClampFeaturesQCOMOut {
  return {
    cubicRangeClamp: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceYcbcrDegammaFeaturesQCOM(at: number): void {
  runtime.putWord(at, 1000520000);
}

export function readPhysicalDeviceYcbcrDegammaFeaturesQCOM(from: runtime.Memory, at: number): vk.PhysicalDeviceYcbcrDegammaFeaturesQCOMOut {
  return {
    ycbcrDegamma: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceCubicWeightsFeaturesQCOM(at: number): void {
  runtime.putWord(at, 1000519001);
}

export function readPhysicalDeviceCubicWeightsFeaturesQCOM(from: runtime.Memory, at: number): vk.PhysicalDeviceCubicWeightsFeaturesQCOMOut {
  return {
    selectableCubicWeights: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceImageProcessing2FeaturesQCOM(at: number): void {
  runtime.putWord(at, 1000518000);
}

export function readPhysicalDeviceImageProcessing2FeaturesQCOM(from: runtime.Memory, at: number): vk.PhysicalDeviceImageProcessing2FeaturesQCOMOut {
  return {
    textureBlockMatch2: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceImageProcessing2PropertiesQCOM(at: number): void {
  runtime.putWord(at, 1000518001);
}

export function readPhysicalDeviceImageProcessing2PropertiesQCOM(from: runtime.Memory, at: number): vk.PhysicalDeviceImageProcessing2PropertiesQCOM {
  return {
    maxBlockMatchWindow: readers.readExtent2D(from, at + 16),
  };
}

export function preparePhysicalDeviceImageProcessing3FeaturesQCOM(at: number): void {
  runtime.putWord(at, 1000303000);
}

export function readPhysicalDeviceImageProcessing3FeaturesQCOM(from: runtime.Memory, at: number): vk.PhysicalDeviceImageProcessing3FeaturesQCOMOut {
  return {
    imageGatherLinear: from.bool(at + 16),
    imageGatherExtendedModes: from.bool(at + 20),
    blockMatchExtendedClampToEdge: from.bool(at + 24),
  };
}

export function preparePhysicalDeviceLayeredDriverPropertiesMSFT(at: number): void {
  runtime.putWord(at, 1000530000);
}

export function readPhysicalDeviceLayeredDriverPropertiesMSFT(from: runtime.Memory, at: number): vk.PhysicalDeviceLayeredDriverPropertiesMSFT {
  return {
    underlyingAPI: runtime.nameOf(from.i32(at + 16), tables.LayeredDriverUnderlyingApiMSFT),
  };
}

export function preparePhysicalDeviceExternalFormatResolveFeaturesANDROID(at: number): void {
  runtime.putWord(at, 1000468000);
}

export function readPhysicalDeviceExternalFormatResolveFeaturesANDROID(from: runtime.Memory, at: number): vk.PhysicalDeviceExternalFormatResolveFeaturesANDROIDOut {
  return {
    externalFormatResolve: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceExternalFormatResolvePropertiesANDROID(at: number): void {
  runtime.putWord(at, 1000468001);
}

export function readPhysicalDeviceExternalFormatResolvePropertiesANDROID(from: runtime.Memory, at: number): vk.PhysicalDeviceExternalFormatResolvePropertiesANDROID {
  return {
    nullColorAttachmentWithExternalFormatResolve: from.bool(at + 16),
    externalFormatResolveChromaOffsetX: runtime.nameOf(from.i32(at + 20), tables.ChromaLocation),
    externalFormatResolveChromaOffsetY: runtime.nameOf(from.i32(at + 24), tables.ChromaLocation),
  };
}

export function prepareAndroidHardwareBufferFormatResolvePropertiesANDROID(at: number): void {
  runtime.putWord(at, 1000468002);
}

export function readAndroidHardwareBufferFormatResolvePropertiesANDROID(from: runtime.Memory, at: number): vk.AndroidHardwareBufferFormatResolvePropertiesANDROID {
  return {
    colorAttachmentFormat: runtime.nameOf(from.i32(at + 16), tables.Format),
  };
}

export function preparePhysicalDeviceSchedulingControlsFeaturesARM(at: number): void {
  runtime.putWord(at, 1000417001);
}

export function readPhysicalDeviceSchedulingControlsFeaturesARM(from: runtime.Memory, at: number): vk.PhysicalDeviceSchedulingControlsFeaturesARMOut {
  return {
    schedulingControls: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceSchedulingControlsPropertiesARM(at: number): void {
  runtime.putWord(at, 1000417002);
}

export function readPhysicalDeviceSchedulingControlsPropertiesARM(from: runtime.Memory, at: number): vk.PhysicalDeviceSchedulingControlsPropertiesARM {
  return {
    schedulingControlsFlags: runtime.wideFlagsOf(from, at + 16, tables.PhysicalDeviceSchedulingControlsFlagBitsARM),
  };
}

export function preparePhysicalDeviceSchedulingControlsDispatchParametersPropertiesARM(at: number): void {
  runtime.putWord(at, 1000417004);
}

export function readPhysicalDeviceSchedulingControlsDispatchParametersPropertiesARM(from: runtime.Memory, at: number): vk.PhysicalDeviceSchedulingControlsDispatchParametersPropertiesARM {
  return {
    schedulingControlsMaxWarpsCount: from.u32(at + 16),
    schedulingControlsMaxQueuedBatchesCount: from.u32(at + 20),
    schedulingControlsMaxWorkGroupBatchSize: from.u32(at + 24),
  };
}

export function preparePhysicalDeviceRelaxedLineRasterizationFeaturesIMG(at: number): void {
  runtime.putWord(at, 1000110000);
}

export function readPhysicalDeviceRelaxedLineRasterizationFeaturesIMG(from: runtime.Memory, at: number): vk.PhysicalDeviceRelaxedLineRasterizationFeaturesIMGOut {
  return {
    relaxedLineRasterization: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceRenderPassStripedFeaturesARM(at: number): void {
  runtime.putWord(at, 1000424000);
}

export function readPhysicalDeviceRenderPassStripedFeaturesARM(from: runtime.Memory, at: number): vk.PhysicalDeviceRenderPassStripedFeaturesARMOut {
  return {
    renderPassStriped: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceRenderPassStripedPropertiesARM(at: number): void {
  runtime.putWord(at, 1000424001);
}

export function readPhysicalDeviceRenderPassStripedPropertiesARM(from: runtime.Memory, at: number): vk.PhysicalDeviceRenderPassStripedPropertiesARM {
  return {
    renderPassStripeGranularity: readers.readExtent2D(from, at + 16),
    maxRenderPassStripes: from.u32(at + 24),
  };
}

export function preparePhysicalDevicePipelineOpacityMicromapFeaturesARM(at: number): void {
  runtime.putWord(at, 1000596000);
}

export function readPhysicalDevicePipelineOpacityMicromapFeaturesARM(from: runtime.Memory, at: number): vk.PhysicalDevicePipelineOpacityMicromapFeaturesARMOut {
  return {
    pipelineOpacityMicromap: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceImageAlignmentControlFeaturesMESA(at: number): void {
  runtime.putWord(at, 1000575000);
}

export function readPhysicalDeviceImageAlignmentControlFeaturesMESA(from: runtime.Memory, at: number): vk.PhysicalDeviceImageAlignmentControlFeaturesMESAOut {
  return {
    imageAlignmentControl: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceImageAlignmentControlPropertiesMESA(at: number): void {
  runtime.putWord(at, 1000575001);
}

export function readPhysicalDeviceImageAlignmentControlPropertiesMESA(from: runtime.Memory, at: number): vk.PhysicalDeviceImageAlignmentControlPropertiesMESA {
  return {
    supportedImageAlignmentMask: from.u32(at + 16),
  };
}

export function preparePhysicalDeviceHdrVividFeaturesHUAWEI(at: number): void {
  runtime.putWord(at, 1000590000);
}

export function readPhysicalDeviceHdrVividFeaturesHUAWEI(from: runtime.Memory, at: number): vk.PhysicalDeviceHdrVividFeaturesHUAWEIOut {
  return {
    hdrVivid: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceDenseGeometryFormatFeaturesAMDX(at: number): void {
  runtime.putWord(at, 1000478000);
}

export function readPhysicalDeviceDenseGeometryFormatFeaturesAMDX(from: runtime.Memory, at: number): vk.PhysicalDeviceDenseGeometryFormatFeaturesAMDXOut {
  return {
    denseGeometryFormat: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceTileShadingFeaturesQCOM(at: number): void {
  runtime.putWord(at, 1000309000);
}

export function readPhysicalDeviceTileShadingFeaturesQCOM(from: runtime.Memory, at: number): vk.PhysicalDeviceTileShadingFeaturesQCOMOut {
  return {
    tileShading: from.bool(at + 16),
    tileShadingFragmentStage: from.bool(at + 20),
    tileShadingColorAttachments: from.bool(at + 24),
    tileShadingDepthAttachments: from.bool(at + 28),
    tileShadingStencilAttachments: from.bool(at + 32),
    tileShadingInputAttachments: from.bool(at + 36),
    tileShadingSampledAttachments: from.bool(at + 40),
    tileShadingPerTileDraw: from.bool(at + 44),
    tileShadingPerTileDispatch: from.bool(at + 48),
    tileShadingDispatchTile: from.bool(at + 52),
    tileShadingApron: from.bool(at + 56),
    tileShadingAnisotropicApron: from.bool(at + 60),
    tileShadingAtomicOps: from.bool(at + 64),
    tileShadingImageProcessing: from.bool(at + 68),
  };
}

export function preparePhysicalDeviceTileShadingPropertiesQCOM(at: number): void {
  runtime.putWord(at, 1000309001);
}

export function readPhysicalDeviceTileShadingPropertiesQCOM(from: runtime.Memory, at: number): vk.PhysicalDeviceTileShadingPropertiesQCOM {
  return {
    maxApronSize: from.u32(at + 16),
    preferNonCoherent: from.bool(at + 20),
    tileGranularity: readers.readExtent2D(from, at + 24),
    maxTileShadingRate: readers.readExtent2D(from, at + 32),
  };
}

export function preparePhysicalDeviceFragmentDensityMapLayeredPropertiesVALVE(at: number): void {
  runtime.putWord(at, 1000611001);
}

export function readPhysicalDeviceFragmentDensityMapLayeredPropertiesVALVE(from: runtime.Memory, at: number): vk.PhysicalDeviceFragmentDensityMapLayeredPropertiesVALVE {
  return {
    maxFragmentDensityMapLayers: from.u32(at + 16),
  };
}

export function preparePhysicalDeviceFragmentDensityMapLayeredFeaturesVALVE(at: number): void {
  runtime.putWord(at, 1000611000);
}

export function readPhysicalDeviceFragmentDensityMapLayeredFeaturesVALVE(from: runtime.Memory, at: number): vk.PhysicalDeviceFragmentDensityMapLayeredFeaturesVALVEOut {
  return {
    fragmentDensityMapLayered: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceShaderMixedFloatDotProductFeaturesVALVE(at: number): void {
  runtime.putWord(at, 1000673000);
}

export function readPhysicalDeviceShaderMixedFloatDotProductFeaturesVALVE(from: runtime.Memory, at: number): vk.PhysicalDeviceShaderMixedFloatDotProductFeaturesVALVEOut {
  return {
    shaderMixedFloatDotProductFloat16AccFloat32: from.bool(at + 16),
    shaderMixedFloatDotProductFloat16AccFloat16: from.bool(at + 20),
    shaderMixedFloatDotProductBFloat16Acc: from.bool(at + 24),
    shaderMixedFloatDotProductFloat8AccFloat32: from.bool(at + 28),
  };
}

export function preparePhysicalDeviceFormatPackFeaturesARM(at: number): void {
  runtime.putWord(at, 1000609000);
}

export function readPhysicalDeviceFormatPackFeaturesARM(from: runtime.Memory, at: number): vk.PhysicalDeviceFormatPackFeaturesARMOut {
  return {
    formatPack: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceThrottleHintFeaturesSEC(at: number): void {
  runtime.putWord(at, 1000674000);
}

export function readPhysicalDeviceThrottleHintFeaturesSEC(from: runtime.Memory, at: number): vk.PhysicalDeviceThrottleHintFeaturesSECOut {
  return {
    throttleHint: from.bool(at + 16),
  };
}

export function prepareTensorFormatPropertiesARM(at: number): void {
  runtime.putWord(at, 1000460005);
}

export function readTensorFormatPropertiesARM(from: runtime.Memory, at: number): vk.TensorFormatPropertiesARM {
  return {
    optimalTilingTensorFeatures: runtime.wideFlagsOf(from, at + 16, tables.FormatFeatureFlagBits2),
    linearTilingTensorFeatures: runtime.wideFlagsOf(from, at + 24, tables.FormatFeatureFlagBits2),
  };
}

export function preparePhysicalDeviceTensorPropertiesARM(at: number): void {
  runtime.putWord(at, 1000460004);
}

export function readPhysicalDeviceTensorPropertiesARM(from: runtime.Memory, at: number): vk.PhysicalDeviceTensorPropertiesARM {
  return {
    maxTensorDimensionCount: from.u32(at + 16),
    maxTensorElements: from.u64(at + 24),
    maxPerDimensionTensorElements: from.u64(at + 32),
    maxTensorStride: from.i64(at + 40),
    maxTensorSize: from.u64(at + 48),
    maxTensorShaderAccessArrayLength: from.u32(at + 56),
    maxTensorShaderAccessSize: from.u32(at + 60),
    maxDescriptorSetStorageTensors: from.u32(at + 64),
    maxPerStageDescriptorSetStorageTensors: from.u32(at + 68),
    maxDescriptorSetUpdateAfterBindStorageTensors: from.u32(at + 72),
    maxPerStageDescriptorUpdateAfterBindStorageTensors: from.u32(at + 76),
    shaderStorageTensorArrayNonUniformIndexingNative: from.bool(at + 80),
    shaderTensorSupportedStages: runtime.flagsOf(from.u32(at + 84), tables.ShaderStageFlagBits),
  };
}

export function preparePhysicalDeviceTensorFeaturesARM(at: number): void {
  runtime.putWord(at, 1000460009);
}

export function readPhysicalDeviceTensorFeaturesARM(from: runtime.Memory, at: number): vk.PhysicalDeviceTensorFeaturesARMOut {
  return {
    tensorNonPacked: from.bool(at + 16),
    shaderTensorAccess: from.bool(at + 20),
    shaderStorageTensorArrayDynamicIndexing: from.bool(at + 24),
    shaderStorageTensorArrayNonUniformIndexing: from.bool(at + 28),
    descriptorBindingStorageTensorUpdateAfterBind: from.bool(at + 32),
    tensors: from.bool(at + 36),
  };
}

export function preparePhysicalDeviceDescriptorBufferTensorPropertiesARM(at: number): void {
  runtime.putWord(at, 1000460019);
}

export function readPhysicalDeviceDescriptorBufferTensorPropertiesARM(from: runtime.Memory, at: number): vk.PhysicalDeviceDescriptorBufferTensorPropertiesARM {
  return {
    tensorCaptureReplayDescriptorDataSize: from.size(at + 16),
    tensorViewCaptureReplayDescriptorDataSize: from.size(at + 24),
    tensorDescriptorSize: from.size(at + 32),
  };
}

export function preparePhysicalDeviceDescriptorBufferTensorFeaturesARM(at: number): void {
  runtime.putWord(at, 1000460018);
}

export function readPhysicalDeviceDescriptorBufferTensorFeaturesARM(from: runtime.Memory, at: number): vk.PhysicalDeviceDescriptorBufferTensorFeaturesARMOut {
  return {
    descriptorBufferTensorDescriptors: from.bool(at + 16),
  };
}

export function prepareExternalTensorPropertiesARM(at: number): void {
  runtime.putWord(at, 1000460016);
}

export function readExternalTensorPropertiesARM(from: runtime.Memory, at: number): vk.ExternalTensorPropertiesARM {
  return {
    externalMemoryProperties: readers.readExternalMemoryProperties(from, at + 16),
  };
}

export function preparePhysicalDeviceDataGraphFeaturesARM(at: number): void {
  runtime.putWord(at, 1000507006);
}

export function readPhysicalDeviceDataGraphFeaturesARM(from: runtime.Memory, at: number): vk.PhysicalDeviceDataGraphFeaturesARMOut {
  return {
    dataGraph: from.bool(at + 16),
    dataGraphUpdateAfterBind: from.bool(at + 20),
    dataGraphSpecializationConstants: from.bool(at + 24),
    dataGraphDescriptorBuffer: from.bool(at + 28),
    dataGraphShaderModule: from.bool(at + 32),
  };
}

export function prepareDataGraphPipelineSessionBindPointRequirementARM(at: number): void {
  runtime.putWord(at, 1000507012);
}

export function readDataGraphPipelineSessionBindPointRequirementARM(from: runtime.Memory, at: number): vk.DataGraphPipelineSessionBindPointRequirementARM {
  return {
    bindPoint: runtime.nameOf(from.i32(at + 16), tables.DataGraphPipelineSessionBindPointARM),
    bindPointType: runtime.nameOf(from.i32(at + 20), tables.DataGraphPipelineSessionBindPointTypeARM),
    numObjects: from.u32(at + 24),
  };
}

export function prepareDataGraphPipelinePropertyQueryResultARM(at: number, query: runtime.Query): void {
  runtime.putWord(at, 1000507008);
  query.array(at + 32, at + 24, 8, 1);
}

export function readDataGraphPipelinePropertyQueryResultARM(from: runtime.Memory, at: number): vk.DataGraphPipelinePropertyQueryResultARMOut {
  return {
    property: runtime.nameOf(from.i32(at + 16), tables.DataGraphPipelinePropertyARM),
    isText: from.bool(at + 20),
    data: from.blob(at + 32, from.size(at + 24)),
  };
}

export function readPhysicalDeviceDataGraphProcessingEngineARM(from: runtime.Memory, at: number): vk.PhysicalDeviceDataGraphProcessingEngineARMOut {
  return {
    type: runtime.nameOf(from.i32(at), tables.PhysicalDeviceDataGraphProcessingEngineTypeARM),
    isForeign: from.bool(at + 4),
  };
}

export function readPhysicalDeviceDataGraphOperationSupportARM(from: runtime.Memory, at: number): vk.PhysicalDeviceDataGraphOperationSupportARMOut {
  return {
    operationType: runtime.nameOf(from.i32(at), tables.PhysicalDeviceDataGraphOperationTypeARM),
    name: from.fixedString(at + 4, 128),
    version: from.u32(at + 132),
  };
}

export function prepareQueueFamilyDataGraphPropertiesARM(at: number): void {
  runtime.putWord(at, 1000507018);
}

export function readQueueFamilyDataGraphPropertiesARM(from: runtime.Memory, at: number): vk.QueueFamilyDataGraphPropertiesARMOut {
  return {
    engine: readers.readPhysicalDeviceDataGraphProcessingEngineARM(from, at + 16),
    operation: readers.readPhysicalDeviceDataGraphOperationSupportARM(from, at + 24),
  };
}

export function prepareQueueFamilyDataGraphProcessingEnginePropertiesARM(at: number): void {
  runtime.putWord(at, 1000507017);
}

export function readQueueFamilyDataGraphProcessingEnginePropertiesARM(from: runtime.Memory, at: number): vk.QueueFamilyDataGraphProcessingEnginePropertiesARM {
  return {
    foreignSemaphoreHandleTypes: runtime.flagsOf(from.u32(at + 16), tables.ExternalSemaphoreHandleTypeFlagBits),
    foreignMemoryHandleTypes: runtime.flagsOf(from.u32(at + 20), tables.ExternalMemoryHandleTypeFlagBits),
  };
}

export function preparePhysicalDevicePipelineCacheIncrementalModeFeaturesSEC(at: number): void {
  runtime.putWord(at, 1000637000);
}

export function readPhysicalDevicePipelineCacheIncrementalModeFeaturesSEC(from: runtime.Memory, at: number): vk.PhysicalDevicePipelineCacheIncrementalModeFeaturesSECOut {
  return {
    pipelineCacheIncrementalMode: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceDataGraphModelFeaturesQCOM(at: number): void {
  runtime.putWord(at, 1000629000);
}

export function readPhysicalDeviceDataGraphModelFeaturesQCOM(from: runtime.Memory, at: number): vk.PhysicalDeviceDataGraphModelFeaturesQCOMOut {
  return {
    dataGraphModel: from.bool(at + 16),
  };
}

export function prepareNativeBufferUsageOHOS(at: number): void {
  runtime.putWord(at, 1000452000);
}

export function readNativeBufferUsageOHOS(from: runtime.Memory, at: number): vk.NativeBufferUsageOHOS {
  return {
    OHOSNativeBufferUsage: from.u64(at + 16),
  };
}

export function prepareNativeBufferPropertiesOHOS(at: number): void {
  runtime.putWord(at, 1000452001);
}

export function readNativeBufferPropertiesOHOS(from: runtime.Memory, at: number): vk.NativeBufferPropertiesOHOS {
  return {
    allocationSize: from.size(at + 16),
    memoryTypeBits: from.u32(at + 24),
  };
}

export function prepareNativeBufferFormatPropertiesOHOS(at: number): void {
  runtime.putWord(at, 1000452002);
}

export function readNativeBufferFormatPropertiesOHOS(from: runtime.Memory, at: number): vk.NativeBufferFormatPropertiesOHOS {
  return {
    format: runtime.nameOf(from.i32(at + 16), tables.Format),
    externalFormat: from.u64(at + 24),
    formatFeatures: runtime.flagsOf(from.u32(at + 32), tables.FormatFeatureFlagBits),
    samplerYcbcrConversionComponents: readers.readComponentMapping(from, at + 36),
    suggestedYcbcrModel: runtime.nameOf(from.i32(at + 52), tables.SamplerYcbcrModelConversion),
    suggestedYcbcrRange: runtime.nameOf(from.i32(at + 56), tables.SamplerYcbcrRange),
    suggestedXChromaOffset: runtime.nameOf(from.i32(at + 60), tables.ChromaLocation),
    suggestedYChromaOffset: runtime.nameOf(from.i32(at + 64), tables.ChromaLocation),
  };
}

export function preparePhysicalDeviceQueuePerfHintFeaturesQCOM(at: number): void {
  runtime.putWord(at, 1000302001);
}

export function readPhysicalDeviceQueuePerfHintFeaturesQCOM(from: runtime.Memory, at: number): vk.PhysicalDeviceQueuePerfHintFeaturesQCOMOut {
  return {
    queuePerfHint: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceQueuePerfHintPropertiesQCOM(at: number): void {
  runtime.putWord(at, 1000302002);
}

export function readPhysicalDeviceQueuePerfHintPropertiesQCOM(from: runtime.Memory, at: number): vk.PhysicalDeviceQueuePerfHintPropertiesQCOM {
  return {
    supportedQueues: runtime.flagsOf(from.u32(at + 16), tables.QueueFlagBits),
  };
}

export function preparePhysicalDevicePerformanceCountersByRegionFeaturesARM(at: number): void {
  runtime.putWord(at, 1000605000);
}

export function readPhysicalDevicePerformanceCountersByRegionFeaturesARM(from: runtime.Memory, at: number): vk.PhysicalDevicePerformanceCountersByRegionFeaturesARMOut {
  return {
    performanceCountersByRegion: from.bool(at + 16),
  };
}

export function preparePhysicalDevicePerformanceCountersByRegionPropertiesARM(at: number): void {
  runtime.putWord(at, 1000605001);
}

export function readPhysicalDevicePerformanceCountersByRegionPropertiesARM(from: runtime.Memory, at: number): vk.PhysicalDevicePerformanceCountersByRegionPropertiesARM {
  return {
    maxPerRegionPerformanceCounters: from.u32(at + 16),
    performanceCounterRegionSize: readers.readExtent2D(from, at + 20),
    rowStrideAlignment: from.u32(at + 28),
    regionAlignment: from.u32(at + 32),
    identityTransformOrder: from.bool(at + 36),
  };
}

export function preparePerformanceCounterARM(at: number): void {
  runtime.putWord(at, 1000605002);
}

export function readPerformanceCounterARM(from: runtime.Memory, at: number): vk.PerformanceCounterARM {
  return {
    counterID: from.u32(at + 16),
  };
}

export function preparePerformanceCounterDescriptionARM(at: number): void {
  runtime.putWord(at, 1000605003);
}

export function readPerformanceCounterDescriptionARM(from: runtime.Memory, at: number): vk.PerformanceCounterDescriptionARM {
  return {
    flags: runtime.flagsOf(from.u32(at + 16), tables.ReservedFlagBits),
    name: from.fixedString(at + 20, 256),
  };
}

export function preparePhysicalDeviceShaderInstrumentationFeaturesARM(at: number): void {
  runtime.putWord(at, 1000607000);
}

export function readPhysicalDeviceShaderInstrumentationFeaturesARM(from: runtime.Memory, at: number): vk.PhysicalDeviceShaderInstrumentationFeaturesARMOut {
  return {
    shaderInstrumentation: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceShaderInstrumentationPropertiesARM(at: number): void {
  runtime.putWord(at, 1000607001);
}

export function readPhysicalDeviceShaderInstrumentationPropertiesARM(from: runtime.Memory, at: number): vk.PhysicalDeviceShaderInstrumentationPropertiesARM {
  return {
    numMetrics: from.u32(at + 16),
    perBasicBlockGranularity: from.bool(at + 20),
  };
}

export function prepareShaderInstrumentationMetricDescriptionARM(at: number): void {
  runtime.putWord(at, 1000607003);
}

export function readShaderInstrumentationMetricDescriptionARM(from: runtime.Memory, at: number): vk.ShaderInstrumentationMetricDescriptionARM {
  return {
    name: from.fixedString(at + 16, 256),
    description: from.fixedString(at + 272, 256),
  };
}

export function readShaderInstrumentationMetricDataHeaderARM(from: runtime.Memory, at: number): vk.ShaderInstrumentationMetricDataHeaderARMOut {
  return {
    resultIndex: from.u32(at),
    resultSubIndex: from.u32(at + 4),
    stages: runtime.flagsOf(from.u32(at + 8), tables.ShaderStageFlagBits),
    basicBlockIndex: from.u32(at + 12),
  };
}

export function readDataGraphTOSANameQualityARM(from: runtime.Memory, at: number): vk.DataGraphTOSANameQualityARM {
  return {
    name: from.fixedString(at, 128),
    qualityFlags: runtime.flagsOf(from.u32(at + 128), tables.DataGraphTOSAQualityFlagBitsARM),
  };
}

export function prepareQueueFamilyDataGraphTOSAPropertiesARM(at: number): void {
  runtime.putWord(at, 1000508000);
}

export function readQueueFamilyDataGraphTOSAPropertiesARM(from: runtime.Memory, at: number): vk.QueueFamilyDataGraphTOSAPropertiesARM {
  return {
    profiles: from.array(at + 24, from.u32(at + 16), 132, readers.readDataGraphTOSANameQualityARM),
    extensions: from.array(at + 40, from.u32(at + 32), 132, readers.readDataGraphTOSANameQualityARM),
    level: runtime.nameOf(from.i32(at + 48), tables.DataGraphTOSALevelARM),
  };
}

export function preparePhysicalDeviceDataGraphOpticalFlowFeaturesARM(at: number): void {
  runtime.putWord(at, 1000631000);
}

export function readPhysicalDeviceDataGraphOpticalFlowFeaturesARM(from: runtime.Memory, at: number): vk.PhysicalDeviceDataGraphOpticalFlowFeaturesARMOut {
  return {
    dataGraphOpticalFlow: from.bool(at + 16),
  };
}

export function prepareQueueFamilyDataGraphOpticalFlowPropertiesARM(at: number): void {
  runtime.putWord(at, 1000631001);
}

export function readQueueFamilyDataGraphOpticalFlowPropertiesARM(from: runtime.Memory, at: number): vk.QueueFamilyDataGraphOpticalFlowPropertiesARM {
  return {
    supportedOutputGridSizes: runtime.flagsOf(from.u32(at + 16), tables.DataGraphOpticalFlowGridSizeFlagBitsARM),
    supportedHintGridSizes: runtime.flagsOf(from.u32(at + 20), tables.DataGraphOpticalFlowGridSizeFlagBitsARM),
    hintSupported: from.bool(at + 24),
    costSupported: from.bool(at + 28),
    minWidth: from.u32(at + 32),
    minHeight: from.u32(at + 36),
    maxWidth: from.u32(at + 40),
    maxHeight: from.u32(at + 44),
  };
}

export function prepareDataGraphOpticalFlowImageFormatPropertiesARM(at: number): void {
  runtime.putWord(at, 1000631004);
}

export function readDataGraphOpticalFlowImageFormatPropertiesARM(from: runtime.Memory, at: number): vk.DataGraphOpticalFlowImageFormatPropertiesARM {
  return {
    format: runtime.nameOf(from.i32(at + 16), tables.Format),
  };
}

export function preparePhysicalDeviceBufferDeviceAddressAllocationAlignmentFeaturesVALVE(at: number): void {
  runtime.putWord(at, 1000709000);
}

export function readPhysicalDeviceBufferDeviceAddressAllocationAlignmentFeaturesVALVE(from: runtime.Memory, at: number): vk.PhysicalDeviceBufferDeviceAddressAllocationAlignmentFeaturesVALVEOut {
  return {
    bufferDeviceAddressAllocationAlignment: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceBufferDeviceAddressAllocationAlignmentPropertiesVALVE(at: number): void {
  runtime.putWord(at, 1000709001);
}

export function readPhysicalDeviceBufferDeviceAddressAllocationAlignmentPropertiesVALVE(from: runtime.Memory, at: number): vk.PhysicalDeviceBufferDeviceAddressAllocationAlignmentPropertiesVALVE {
  return {
    maxBufferDeviceAddressAllocationAlignment: from.u32(at + 16),
  };
}

export function preparePhysicalDeviceInfoPropertiesINTEL(at: number): void {
  runtime.putWord(at, 1000708000);
}

export function readPhysicalDeviceInfoPropertiesINTEL(from: runtime.Memory, at: number): vk.PhysicalDeviceInfoPropertiesINTEL {
  return {
    deviceIpVersionArch: from.u32(at + 16),
    deviceIpVersionRelease: from.u32(at + 20),
    deviceIpVersionRevision: from.u32(at + 24),
  };
}
