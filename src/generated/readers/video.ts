// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import * as runtime from '../../runtime/index.ts';
import * as tables from '../enum-tables.ts';
import * as readers from './index.ts';
import type * as vk from '../types/index.ts';

export function prepareQueueFamilyVideoPropertiesKHR(at: number): void {
  runtime.putWord(at, 1000023012);
}

export function readQueueFamilyVideoPropertiesKHR(from: runtime.Memory, at: number): vk.QueueFamilyVideoPropertiesKHR {
  return {
    videoCodecOperations: runtime.flagsOf(from.u32(at + 16), tables.VideoCodecOperationFlagBitsKHR),
  };
}

export function prepareQueueFamilyQueryResultStatusPropertiesKHR(at: number): void {
  runtime.putWord(at, 1000023016);
}

export function readQueueFamilyQueryResultStatusPropertiesKHR(from: runtime.Memory, at: number): vk.QueueFamilyQueryResultStatusPropertiesKHR {
  return {
    queryResultStatusSupport: from.bool(at + 16),
  };
}

export function prepareVideoFormatPropertiesKHR(at: number): void {
  runtime.putWord(at, 1000023015);
}

export function readVideoFormatPropertiesKHR(from: runtime.Memory, at: number): vk.VideoFormatPropertiesKHR {
  return {
    format: runtime.nameOf(from.i32(at + 16), tables.Format),
    componentMapping: readers.readComponentMapping(from, at + 20),
    imageCreateFlags: runtime.flagsOf(from.u32(at + 36), tables.ImageCreateFlagBits),
    imageType: runtime.nameOf(from.i32(at + 40), tables.ImageType),
    imageTiling: runtime.nameOf(from.i32(at + 44), tables.ImageTiling),
    imageUsageFlags: runtime.flagsOf(from.u32(at + 48), tables.ImageUsageFlagBits),
  };
}

export function prepareVideoEncodeQuantizationMapCapabilitiesKHR(at: number): void {
  runtime.putWord(at, 1000553000);
}

export function readVideoEncodeQuantizationMapCapabilitiesKHR(from: runtime.Memory, at: number): vk.VideoEncodeQuantizationMapCapabilitiesKHR {
  return {
    maxQuantizationMapExtent: readers.readExtent2D(from, at + 16),
  };
}

export function prepareVideoEncodeH264QuantizationMapCapabilitiesKHR(at: number): void {
  runtime.putWord(at, 1000553003);
}

export function readVideoEncodeH264QuantizationMapCapabilitiesKHR(from: runtime.Memory, at: number): vk.VideoEncodeH264QuantizationMapCapabilitiesKHR {
  return {
    minQpDelta: from.i32(at + 16),
    maxQpDelta: from.i32(at + 20),
  };
}

export function prepareVideoEncodeH265QuantizationMapCapabilitiesKHR(at: number): void {
  runtime.putWord(at, 1000553004);
}

export function readVideoEncodeH265QuantizationMapCapabilitiesKHR(from: runtime.Memory, at: number): vk.VideoEncodeH265QuantizationMapCapabilitiesKHR {
  return {
    minQpDelta: from.i32(at + 16),
    maxQpDelta: from.i32(at + 20),
  };
}

export function prepareVideoEncodeAV1QuantizationMapCapabilitiesKHR(at: number): void {
  runtime.putWord(at, 1000553007);
}

export function readVideoEncodeAV1QuantizationMapCapabilitiesKHR(from: runtime.Memory, at: number): vk.VideoEncodeAV1QuantizationMapCapabilitiesKHR {
  return {
    minQIndexDelta: from.i32(at + 16),
    maxQIndexDelta: from.i32(at + 20),
  };
}

export function prepareVideoFormatQuantizationMapPropertiesKHR(at: number): void {
  runtime.putWord(at, 1000553001);
}

export function readVideoFormatQuantizationMapPropertiesKHR(from: runtime.Memory, at: number): vk.VideoFormatQuantizationMapPropertiesKHR {
  return {
    quantizationMapTexelSize: readers.readExtent2D(from, at + 16),
  };
}

export function prepareVideoFormatH265QuantizationMapPropertiesKHR(at: number): void {
  runtime.putWord(at, 1000553006);
}

export function readVideoFormatH265QuantizationMapPropertiesKHR(from: runtime.Memory, at: number): vk.VideoFormatH265QuantizationMapPropertiesKHR {
  return {
    compatibleCtbSizes: runtime.flagsOf(from.u32(at + 16), tables.VideoEncodeH265CtbSizeFlagBitsKHR),
  };
}

export function prepareVideoFormatAV1QuantizationMapPropertiesKHR(at: number): void {
  runtime.putWord(at, 1000553008);
}

export function readVideoFormatAV1QuantizationMapPropertiesKHR(from: runtime.Memory, at: number): vk.VideoFormatAV1QuantizationMapPropertiesKHR {
  return {
    compatibleSuperblockSizes: runtime.flagsOf(from.u32(at + 16), tables.VideoEncodeAV1SuperblockSizeFlagBitsKHR),
  };
}

export function prepareVideoCapabilitiesKHR(at: number): void {
  runtime.putWord(at, 1000023001);
}

export function readVideoCapabilitiesKHR(from: runtime.Memory, at: number): vk.VideoCapabilitiesKHR {
  return {
    flags: runtime.flagsOf(from.u32(at + 16), tables.VideoCapabilityFlagBitsKHR),
    minBitstreamBufferOffsetAlignment: from.size(at + 24),
    minBitstreamBufferSizeAlignment: from.size(at + 32),
    pictureAccessGranularity: readers.readExtent2D(from, at + 40),
    minCodedExtent: readers.readExtent2D(from, at + 48),
    maxCodedExtent: readers.readExtent2D(from, at + 56),
    maxDpbSlots: from.u32(at + 64),
    maxActiveReferencePictures: from.u32(at + 68),
    stdHeaderVersion: readers.readExtensionProperties(from, at + 72),
  };
}

export function prepareVideoSessionMemoryRequirementsKHR(at: number): void {
  runtime.putWord(at, 1000023003);
}

export function readVideoSessionMemoryRequirementsKHR(from: runtime.Memory, at: number): vk.VideoSessionMemoryRequirementsKHR {
  return {
    memoryBindIndex: from.u32(at + 16),
    memoryRequirements: readers.readMemoryRequirements(from, at + 24),
  };
}

export function prepareVideoDecodeCapabilitiesKHR(at: number): void {
  runtime.putWord(at, 1000024001);
}

export function readVideoDecodeCapabilitiesKHR(from: runtime.Memory, at: number): vk.VideoDecodeCapabilitiesKHR {
  return {
    flags: runtime.flagsOf(from.u32(at + 16), tables.VideoDecodeCapabilityFlagBitsKHR),
  };
}

export function preparePhysicalDeviceVideoMaintenance1FeaturesKHR(at: number): void {
  runtime.putWord(at, 1000515000);
}

export function readPhysicalDeviceVideoMaintenance1FeaturesKHR(from: runtime.Memory, at: number): vk.PhysicalDeviceVideoMaintenance1FeaturesKHROut {
  return {
    videoMaintenance1: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceVideoMaintenance2FeaturesKHR(at: number): void {
  runtime.putWord(at, 1000586000);
}

export function readPhysicalDeviceVideoMaintenance2FeaturesKHR(from: runtime.Memory, at: number): vk.PhysicalDeviceVideoMaintenance2FeaturesKHROut {
  return {
    videoMaintenance2: from.bool(at + 16),
  };
}

export function prepareVideoDecodeH264CapabilitiesKHR(at: number): void {
  runtime.putWord(at, 1000040000);
}

export function readVideoDecodeH264CapabilitiesKHR(from: runtime.Memory, at: number): vk.VideoDecodeH264CapabilitiesKHR {
  return {
    maxLevelIdc: runtime.nameOf(from.i32(at + 16), tables.StdVideoH264LevelIdc),
    fieldOffsetGranularity: readers.readOffset2D(from, at + 20),
  };
}

export function prepareVideoDecodeH265CapabilitiesKHR(at: number): void {
  runtime.putWord(at, 1000187000);
}

export function readVideoDecodeH265CapabilitiesKHR(from: runtime.Memory, at: number): vk.VideoDecodeH265CapabilitiesKHR {
  return {
    maxLevelIdc: runtime.nameOf(from.i32(at + 16), tables.StdVideoH265LevelIdc),
  };
}

export function preparePhysicalDeviceVideoDecodeVP9FeaturesKHR(at: number): void {
  runtime.putWord(at, 1000514000);
}

export function readPhysicalDeviceVideoDecodeVP9FeaturesKHR(from: runtime.Memory, at: number): vk.PhysicalDeviceVideoDecodeVP9FeaturesKHROut {
  return {
    videoDecodeVP9: from.bool(at + 16),
  };
}

export function prepareVideoDecodeVP9CapabilitiesKHR(at: number): void {
  runtime.putWord(at, 1000514001);
}

export function readVideoDecodeVP9CapabilitiesKHR(from: runtime.Memory, at: number): vk.VideoDecodeVP9CapabilitiesKHR {
  return {
    maxLevel: runtime.nameOf(from.i32(at + 16), tables.StdVideoVP9Level),
  };
}

export function prepareVideoDecodeAV1CapabilitiesKHR(at: number): void {
  runtime.putWord(at, 1000512000);
}

export function readVideoDecodeAV1CapabilitiesKHR(from: runtime.Memory, at: number): vk.VideoDecodeAV1CapabilitiesKHR {
  return {
    maxLevel: runtime.nameOf(from.i32(at + 16), tables.StdVideoAV1Level),
  };
}

export function prepareVideoEncodeSessionParametersFeedbackInfoKHR(at: number): void {
  runtime.putWord(at, 1000299010);
}

export function readVideoEncodeSessionParametersFeedbackInfoKHR(from: runtime.Memory, at: number): vk.VideoEncodeSessionParametersFeedbackInfoKHR {
  return {
    hasOverrides: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceVideoEncodeQuantizationMapFeaturesKHR(at: number): void {
  runtime.putWord(at, 1000553009);
}

export function readPhysicalDeviceVideoEncodeQuantizationMapFeaturesKHR(from: runtime.Memory, at: number): vk.PhysicalDeviceVideoEncodeQuantizationMapFeaturesKHROut {
  return {
    videoEncodeQuantizationMap: from.bool(at + 16),
  };
}

export function prepareVideoEncodeQualityLevelPropertiesKHR(at: number): void {
  runtime.putWord(at, 1000299007);
}

export function readVideoEncodeQualityLevelPropertiesKHR(from: runtime.Memory, at: number): vk.VideoEncodeQualityLevelPropertiesKHR {
  return {
    preferredRateControlMode: runtime.nameOf(from.u32(at + 16), tables.VideoEncodeRateControlModeFlagBitsKHR),
    preferredRateControlLayerCount: from.u32(at + 20),
  };
}

export function prepareVideoEncodeCapabilitiesKHR(at: number): void {
  runtime.putWord(at, 1000299003);
}

export function readVideoEncodeCapabilitiesKHR(from: runtime.Memory, at: number): vk.VideoEncodeCapabilitiesKHR {
  return {
    flags: runtime.flagsOf(from.u32(at + 16), tables.VideoEncodeCapabilityFlagBitsKHR),
    rateControlModes: runtime.flagsOf(from.u32(at + 20), tables.VideoEncodeRateControlModeFlagBitsKHR),
    maxRateControlLayers: from.u32(at + 24),
    maxBitrate: from.u64(at + 32),
    maxQualityLevels: from.u32(at + 40),
    encodeInputPictureGranularity: readers.readExtent2D(from, at + 44),
    supportedEncodeFeedbackFlags: runtime.flagsOf(from.u32(at + 52), tables.VideoEncodeFeedbackFlagBitsKHR),
  };
}

export function preparePhysicalDeviceVideoEncodeFeedback2FeaturesKHR(at: number): void {
  runtime.putWord(at, 1000598000);
}

export function readPhysicalDeviceVideoEncodeFeedback2FeaturesKHR(from: runtime.Memory, at: number): vk.PhysicalDeviceVideoEncodeFeedback2FeaturesKHROut {
  return {
    videoEncodeFeedback2: from.bool(at + 16),
  };
}

export function prepareVideoEncodeFeedback2CapabilitiesKHR(at: number): void {
  runtime.putWord(at, 1000598001);
}

export function readVideoEncodeFeedback2CapabilitiesKHR(from: runtime.Memory, at: number): vk.VideoEncodeFeedback2CapabilitiesKHR {
  return {
    maxPerPartitionFeedbackEntries: from.u32(at + 16),
    supportedPerPartitionEncodeFeedbackFlags: runtime.flagsOf(from.u32(at + 20), tables.VideoEncodePerPartitionFeedbackFlagBitsKHR),
  };
}

export function prepareVideoEncodeH264CapabilitiesKHR(at: number): void {
  runtime.putWord(at, 1000038000);
}

export function readVideoEncodeH264CapabilitiesKHR(from: runtime.Memory, at: number): vk.VideoEncodeH264CapabilitiesKHR {
  return {
    flags: runtime.flagsOf(from.u32(at + 16), tables.VideoEncodeH264CapabilityFlagBitsKHR),
    maxLevelIdc: runtime.nameOf(from.i32(at + 20), tables.StdVideoH264LevelIdc),
    maxSliceCount: from.u32(at + 24),
    maxPPictureL0ReferenceCount: from.u32(at + 28),
    maxBPictureL0ReferenceCount: from.u32(at + 32),
    maxL1ReferenceCount: from.u32(at + 36),
    maxTemporalLayerCount: from.u32(at + 40),
    expectDyadicTemporalLayerPattern: from.bool(at + 44),
    minQp: from.i32(at + 48),
    maxQp: from.i32(at + 52),
    prefersGopRemainingFrames: from.bool(at + 56),
    requiresGopRemainingFrames: from.bool(at + 60),
    stdSyntaxFlags: runtime.flagsOf(from.u32(at + 64), tables.VideoEncodeH264StdFlagBitsKHR),
  };
}

export function prepareVideoEncodeH264QualityLevelPropertiesKHR(at: number): void {
  runtime.putWord(at, 1000038011);
}

export function readVideoEncodeH264QualityLevelPropertiesKHR(from: runtime.Memory, at: number): vk.VideoEncodeH264QualityLevelPropertiesKHR {
  return {
    preferredRateControlFlags: runtime.flagsOf(from.u32(at + 16), tables.VideoEncodeH264RateControlFlagBitsKHR),
    preferredGopFrameCount: from.u32(at + 20),
    preferredIdrPeriod: from.u32(at + 24),
    preferredConsecutiveBFrameCount: from.u32(at + 28),
    preferredTemporalLayerCount: from.u32(at + 32),
    preferredConstantQp: readers.readVideoEncodeH264QpKHR(from, at + 36),
    preferredMaxL0ReferenceCount: from.u32(at + 48),
    preferredMaxL1ReferenceCount: from.u32(at + 52),
    preferredStdEntropyCodingModeFlag: from.bool(at + 56),
  };
}

export function prepareVideoEncodeH264SessionParametersFeedbackInfoKHR(at: number): void {
  runtime.putWord(at, 1000038013);
}

export function readVideoEncodeH264SessionParametersFeedbackInfoKHR(from: runtime.Memory, at: number): vk.VideoEncodeH264SessionParametersFeedbackInfoKHR {
  return {
    hasStdSPSOverrides: from.bool(at + 16),
    hasStdPPSOverrides: from.bool(at + 20),
  };
}

export function readVideoEncodeH264QpKHR(from: runtime.Memory, at: number): vk.VideoEncodeH264QpKHROut {
  return {
    qpI: from.i32(at),
    qpP: from.i32(at + 4),
    qpB: from.i32(at + 8),
  };
}

export function prepareVideoEncodeH265CapabilitiesKHR(at: number): void {
  runtime.putWord(at, 1000039000);
}

export function readVideoEncodeH265CapabilitiesKHR(from: runtime.Memory, at: number): vk.VideoEncodeH265CapabilitiesKHR {
  return {
    flags: runtime.flagsOf(from.u32(at + 16), tables.VideoEncodeH265CapabilityFlagBitsKHR),
    maxLevelIdc: runtime.nameOf(from.i32(at + 20), tables.StdVideoH265LevelIdc),
    maxSliceSegmentCount: from.u32(at + 24),
    maxTiles: readers.readExtent2D(from, at + 28),
    ctbSizes: runtime.flagsOf(from.u32(at + 36), tables.VideoEncodeH265CtbSizeFlagBitsKHR),
    transformBlockSizes: runtime.flagsOf(from.u32(at + 40), tables.VideoEncodeH265TransformBlockSizeFlagBitsKHR),
    maxPPictureL0ReferenceCount: from.u32(at + 44),
    maxBPictureL0ReferenceCount: from.u32(at + 48),
    maxL1ReferenceCount: from.u32(at + 52),
    maxSubLayerCount: from.u32(at + 56),
    expectDyadicTemporalSubLayerPattern: from.bool(at + 60),
    minQp: from.i32(at + 64),
    maxQp: from.i32(at + 68),
    prefersGopRemainingFrames: from.bool(at + 72),
    requiresGopRemainingFrames: from.bool(at + 76),
    stdSyntaxFlags: runtime.flagsOf(from.u32(at + 80), tables.VideoEncodeH265StdFlagBitsKHR),
  };
}

export function prepareVideoEncodeH265QualityLevelPropertiesKHR(at: number): void {
  runtime.putWord(at, 1000039012);
}

export function readVideoEncodeH265QualityLevelPropertiesKHR(from: runtime.Memory, at: number): vk.VideoEncodeH265QualityLevelPropertiesKHR {
  return {
    preferredRateControlFlags: runtime.flagsOf(from.u32(at + 16), tables.VideoEncodeH265RateControlFlagBitsKHR),
    preferredGopFrameCount: from.u32(at + 20),
    preferredIdrPeriod: from.u32(at + 24),
    preferredConsecutiveBFrameCount: from.u32(at + 28),
    preferredSubLayerCount: from.u32(at + 32),
    preferredConstantQp: readers.readVideoEncodeH265QpKHR(from, at + 36),
    preferredMaxL0ReferenceCount: from.u32(at + 48),
    preferredMaxL1ReferenceCount: from.u32(at + 52),
  };
}

export function prepareVideoEncodeH265SessionParametersFeedbackInfoKHR(at: number): void {
  runtime.putWord(at, 1000039014);
}

export function readVideoEncodeH265SessionParametersFeedbackInfoKHR(from: runtime.Memory, at: number): vk.VideoEncodeH265SessionParametersFeedbackInfoKHR {
  return {
    hasStdVPSOverrides: from.bool(at + 16),
    hasStdSPSOverrides: from.bool(at + 20),
    hasStdPPSOverrides: from.bool(at + 24),
  };
}

export function readVideoEncodeH265QpKHR(from: runtime.Memory, at: number): vk.VideoEncodeH265QpKHROut {
  return {
    qpI: from.i32(at),
    qpP: from.i32(at + 4),
    qpB: from.i32(at + 8),
  };
}

export function prepareVideoEncodeAV1CapabilitiesKHR(at: number): void {
  runtime.putWord(at, 1000513000);
}

export function readVideoEncodeAV1CapabilitiesKHR(from: runtime.Memory, at: number): vk.VideoEncodeAV1CapabilitiesKHR {
  return {
    flags: runtime.flagsOf(from.u32(at + 16), tables.VideoEncodeAV1CapabilityFlagBitsKHR),
    maxLevel: runtime.nameOf(from.i32(at + 20), tables.StdVideoAV1Level),
    codedPictureAlignment: readers.readExtent2D(from, at + 24),
    maxTiles: readers.readExtent2D(from, at + 32),
    minTileSize: readers.readExtent2D(from, at + 40),
    maxTileSize: readers.readExtent2D(from, at + 48),
    superblockSizes: runtime.flagsOf(from.u32(at + 56), tables.VideoEncodeAV1SuperblockSizeFlagBitsKHR),
    maxSingleReferenceCount: from.u32(at + 60),
    singleReferenceNameMask: from.u32(at + 64),
    maxUnidirectionalCompoundReferenceCount: from.u32(at + 68),
    maxUnidirectionalCompoundGroup1ReferenceCount: from.u32(at + 72),
    unidirectionalCompoundReferenceNameMask: from.u32(at + 76),
    maxBidirectionalCompoundReferenceCount: from.u32(at + 80),
    maxBidirectionalCompoundGroup1ReferenceCount: from.u32(at + 84),
    maxBidirectionalCompoundGroup2ReferenceCount: from.u32(at + 88),
    bidirectionalCompoundReferenceNameMask: from.u32(at + 92),
    maxTemporalLayerCount: from.u32(at + 96),
    maxSpatialLayerCount: from.u32(at + 100),
    maxOperatingPoints: from.u32(at + 104),
    minQIndex: from.u32(at + 108),
    maxQIndex: from.u32(at + 112),
    prefersGopRemainingFrames: from.bool(at + 116),
    requiresGopRemainingFrames: from.bool(at + 120),
    stdSyntaxFlags: runtime.flagsOf(from.u32(at + 124), tables.VideoEncodeAV1StdFlagBitsKHR),
  };
}

export function prepareVideoEncodeAV1QualityLevelPropertiesKHR(at: number): void {
  runtime.putWord(at, 1000513008);
}

export function readVideoEncodeAV1QualityLevelPropertiesKHR(from: runtime.Memory, at: number): vk.VideoEncodeAV1QualityLevelPropertiesKHR {
  return {
    preferredRateControlFlags: runtime.flagsOf(from.u32(at + 16), tables.VideoEncodeAV1RateControlFlagBitsKHR),
    preferredGopFrameCount: from.u32(at + 20),
    preferredKeyFramePeriod: from.u32(at + 24),
    preferredConsecutiveBipredictiveFrameCount: from.u32(at + 28),
    preferredTemporalLayerCount: from.u32(at + 32),
    preferredConstantQIndex: readers.readVideoEncodeAV1QIndexKHR(from, at + 36),
    preferredMaxSingleReferenceCount: from.u32(at + 48),
    preferredSingleReferenceNameMask: from.u32(at + 52),
    preferredMaxUnidirectionalCompoundReferenceCount: from.u32(at + 56),
    preferredMaxUnidirectionalCompoundGroup1ReferenceCount: from.u32(at + 60),
    preferredUnidirectionalCompoundReferenceNameMask: from.u32(at + 64),
    preferredMaxBidirectionalCompoundReferenceCount: from.u32(at + 68),
    preferredMaxBidirectionalCompoundGroup1ReferenceCount: from.u32(at + 72),
    preferredMaxBidirectionalCompoundGroup2ReferenceCount: from.u32(at + 76),
    preferredBidirectionalCompoundReferenceNameMask: from.u32(at + 80),
  };
}

export function preparePhysicalDeviceVideoEncodeAV1FeaturesKHR(at: number): void {
  runtime.putWord(at, 1000513004);
}

export function readPhysicalDeviceVideoEncodeAV1FeaturesKHR(from: runtime.Memory, at: number): vk.PhysicalDeviceVideoEncodeAV1FeaturesKHROut {
  return {
    videoEncodeAV1: from.bool(at + 16),
  };
}

export function readVideoEncodeAV1QIndexKHR(from: runtime.Memory, at: number): vk.VideoEncodeAV1QIndexKHROut {
  return {
    intraQIndex: from.u32(at),
    predictiveQIndex: from.u32(at + 4),
    bipredictiveQIndex: from.u32(at + 8),
  };
}

export function prepareVideoEncodeIntraRefreshCapabilitiesKHR(at: number): void {
  runtime.putWord(at, 1000552000);
}

export function readVideoEncodeIntraRefreshCapabilitiesKHR(from: runtime.Memory, at: number): vk.VideoEncodeIntraRefreshCapabilitiesKHR {
  return {
    intraRefreshModes: runtime.flagsOf(from.u32(at + 16), tables.VideoEncodeIntraRefreshModeFlagBitsKHR),
    maxIntraRefreshCycleDuration: from.u32(at + 20),
    maxIntraRefreshActiveReferencePictures: from.u32(at + 24),
    partitionIndependentIntraRefreshRegions: from.bool(at + 28),
    nonRectangularIntraRefreshRegions: from.bool(at + 32),
  };
}

export function preparePhysicalDeviceVideoEncodeIntraRefreshFeaturesKHR(at: number): void {
  runtime.putWord(at, 1000552004);
}

export function readPhysicalDeviceVideoEncodeIntraRefreshFeaturesKHR(from: runtime.Memory, at: number): vk.PhysicalDeviceVideoEncodeIntraRefreshFeaturesKHROut {
  return {
    videoEncodeIntraRefresh: from.bool(at + 16),
  };
}

export function preparePhysicalDeviceVideoEncodeRgbConversionFeaturesVALVE(at: number): void {
  runtime.putWord(at, 1000390000);
}

export function readPhysicalDeviceVideoEncodeRgbConversionFeaturesVALVE(from: runtime.Memory, at: number): vk.PhysicalDeviceVideoEncodeRgbConversionFeaturesVALVEOut {
  return {
    videoEncodeRgbConversion: from.bool(at + 16),
  };
}

export function prepareVideoEncodeRgbConversionCapabilitiesVALVE(at: number): void {
  runtime.putWord(at, 1000390001);
}

export function readVideoEncodeRgbConversionCapabilitiesVALVE(from: runtime.Memory, at: number): vk.VideoEncodeRgbConversionCapabilitiesVALVE {
  return {
    rgbModels: runtime.flagsOf(from.u32(at + 16), tables.VideoEncodeRgbModelConversionFlagBitsVALVE),
    rgbRanges: runtime.flagsOf(from.u32(at + 20), tables.VideoEncodeRgbRangeCompressionFlagBitsVALVE),
    xChromaOffsets: runtime.flagsOf(from.u32(at + 24), tables.VideoEncodeRgbChromaOffsetFlagBitsVALVE),
    yChromaOffsets: runtime.flagsOf(from.u32(at + 28), tables.VideoEncodeRgbChromaOffsetFlagBitsVALVE),
  };
}
