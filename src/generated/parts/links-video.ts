// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import type * as runtime from '../../runtime/index.ts';
import type { Shared } from '../shared.ts';
import type * as vk from '../types/index.ts';

export function build(shared: Shared): unknown {
  const {
    addEach, addFlag, agree, agreeIfAny, allocate, checkLength, checkStruct, flagsOf, givenCount, lengthOf,
    nameOf, putBits, putBool, putChain, putEnum, putFlags, putHandle, putI16, putI32, putI8, putState, putU16,
    putU32, putU64, putU8, putWord, stream, within,
  } = shared.runtime;
  const {
    ImageView, QueryPool,
  } = shared.kinds;
  const {
    ReservedFlagBits, StdVideoAV1ChromaSamplePosition, StdVideoAV1ColorPrimaries, StdVideoAV1FrameRestorationType,
    StdVideoAV1FrameType, StdVideoAV1InterpolationFilter, StdVideoAV1Level, StdVideoAV1MatrixCoefficients,
    StdVideoAV1Profile, StdVideoAV1TransferCharacteristics, StdVideoAV1TxMode, StdVideoH264AspectRatioIdc,
    StdVideoH264CabacInitIdc, StdVideoH264ChromaFormatIdc, StdVideoH264DisableDeblockingFilterIdc,
    StdVideoH264LevelIdc, StdVideoH264MemMgmtControlOp, StdVideoH264ModificationOfPicNumsIdc,
    StdVideoH264PictureType, StdVideoH264PocType, StdVideoH264ProfileIdc, StdVideoH264SliceType,
    StdVideoH264WeightedBipredIdc, StdVideoH265AspectRatioIdc, StdVideoH265ChromaFormatIdc, StdVideoH265LevelIdc,
    StdVideoH265PictureType, StdVideoH265ProfileIdc, StdVideoH265SliceType, StdVideoVP9ColorSpace,
    StdVideoVP9FrameType, StdVideoVP9InterpolationFilter, StdVideoVP9Level, StdVideoVP9Profile,
    VideoChromaSubsamplingFlagBitsKHR, VideoCodecOperationFlagBitsKHR, VideoComponentBitDepthFlagBitsKHR,
    VideoDecodeCapabilityFlagBitsKHR, VideoDecodeH264PictureLayoutFlagBitsKHR, VideoDecodeUsageFlagBitsKHR,
    VideoEncodeAV1CapabilityFlagBitsKHR, VideoEncodeAV1PredictionModeKHR, VideoEncodeAV1RateControlFlagBitsKHR,
    VideoEncodeAV1RateControlGroupKHR, VideoEncodeAV1StdFlagBitsKHR, VideoEncodeAV1SuperblockSizeFlagBitsKHR,
    VideoEncodeCapabilityFlagBitsKHR, VideoEncodeContentFlagBitsKHR, VideoEncodeFeedbackFlagBitsKHR,
    VideoEncodeH264CapabilityFlagBitsKHR, VideoEncodeH264RateControlFlagBitsKHR, VideoEncodeH264StdFlagBitsKHR,
    VideoEncodeH265CapabilityFlagBitsKHR, VideoEncodeH265CtbSizeFlagBitsKHR,
    VideoEncodeH265RateControlFlagBitsKHR, VideoEncodeH265StdFlagBitsKHR,
    VideoEncodeH265TransformBlockSizeFlagBitsKHR, VideoEncodeIntraRefreshModeFlagBitsKHR,
    VideoEncodePerPartitionFeedbackFlagBitsKHR, VideoEncodeRateControlModeFlagBitsKHR,
    VideoEncodeRgbChromaOffsetFlagBitsVALVE, VideoEncodeRgbModelConversionFlagBitsVALVE,
    VideoEncodeRgbRangeCompressionFlagBitsVALVE, VideoEncodeTuningModeKHR, VideoEncodeUsageFlagBitsKHR,
  } = shared.runtime.enumTables();
  const STATE: typeof runtime.STATE = shared.runtime.STATE;

  const preparePhysicalDeviceVideoDecodeVP9FeaturesKHR = (at: number): void => {
    putWord(at, 1000514000);
  };

  const preparePhysicalDeviceVideoEncodeAV1FeaturesKHR = (at: number): void => {
    putWord(at, 1000513004);
  };

  const preparePhysicalDeviceVideoEncodeFeedback2FeaturesKHR = (at: number): void => {
    putWord(at, 1000598000);
  };

  const preparePhysicalDeviceVideoEncodeIntraRefreshFeaturesKHR = (at: number): void => {
    putWord(at, 1000552004);
  };

  const preparePhysicalDeviceVideoEncodeQuantizationMapFeaturesKHR = (at: number): void => {
    putWord(at, 1000553009);
  };

  const preparePhysicalDeviceVideoEncodeRgbConversionFeaturesVALVE = (at: number): void => {
    putWord(at, 1000390000);
  };

  const preparePhysicalDeviceVideoMaintenance1FeaturesKHR = (at: number): void => {
    putWord(at, 1000515000);
  };

  const preparePhysicalDeviceVideoMaintenance2FeaturesKHR = (at: number): void => {
    putWord(at, 1000586000);
  };

  const prepareQueueFamilyQueryResultStatusPropertiesKHR = (at: number): void => {
    putWord(at, 1000023016);
  };

  const prepareQueueFamilyVideoPropertiesKHR = (at: number): void => {
    putWord(at, 1000023012);
  };

  const prepareVideoDecodeAV1CapabilitiesKHR = (at: number): void => {
    putWord(at, 1000512000);
  };

  const prepareVideoDecodeCapabilitiesKHR = (at: number): void => {
    putWord(at, 1000024001);
  };

  const prepareVideoDecodeH264CapabilitiesKHR = (at: number): void => {
    putWord(at, 1000040000);
  };

  const prepareVideoDecodeH265CapabilitiesKHR = (at: number): void => {
    putWord(at, 1000187000);
  };

  const prepareVideoDecodeVP9CapabilitiesKHR = (at: number): void => {
    putWord(at, 1000514001);
  };

  const prepareVideoEncodeAV1CapabilitiesKHR = (at: number): void => {
    putWord(at, 1000513000);
  };

  const prepareVideoEncodeAV1QualityLevelPropertiesKHR = (at: number): void => {
    putWord(at, 1000513008);
  };

  const prepareVideoEncodeAV1QuantizationMapCapabilitiesKHR = (at: number): void => {
    putWord(at, 1000553007);
  };

  const prepareVideoEncodeCapabilitiesKHR = (at: number): void => {
    putWord(at, 1000299003);
  };

  const prepareVideoEncodeFeedback2CapabilitiesKHR = (at: number): void => {
    putWord(at, 1000598001);
  };

  const prepareVideoEncodeH264CapabilitiesKHR = (at: number): void => {
    putWord(at, 1000038000);
  };

  const prepareVideoEncodeH264QualityLevelPropertiesKHR = (at: number): void => {
    putWord(at, 1000038011);
  };

  const prepareVideoEncodeH264QuantizationMapCapabilitiesKHR = (at: number): void => {
    putWord(at, 1000553003);
  };

  const prepareVideoEncodeH264SessionParametersFeedbackInfoKHR = (at: number): void => {
    putWord(at, 1000038013);
  };

  const prepareVideoEncodeH265CapabilitiesKHR = (at: number): void => {
    putWord(at, 1000039000);
  };

  const prepareVideoEncodeH265QualityLevelPropertiesKHR = (at: number): void => {
    putWord(at, 1000039012);
  };

  const prepareVideoEncodeH265QuantizationMapCapabilitiesKHR = (at: number): void => {
    putWord(at, 1000553004);
  };

  const prepareVideoEncodeH265SessionParametersFeedbackInfoKHR = (at: number): void => {
    putWord(at, 1000039014);
  };

  const prepareVideoEncodeIntraRefreshCapabilitiesKHR = (at: number): void => {
    putWord(at, 1000552000);
  };

  const prepareVideoEncodeQuantizationMapCapabilitiesKHR = (at: number): void => {
    putWord(at, 1000553000);
  };

  const prepareVideoEncodeRgbConversionCapabilitiesVALVE = (at: number): void => {
    putWord(at, 1000390001);
  };

  const prepareVideoFormatAV1QuantizationMapPropertiesKHR = (at: number): void => {
    putWord(at, 1000553008);
  };

  const prepareVideoFormatH265QuantizationMapPropertiesKHR = (at: number): void => {
    putWord(at, 1000553006);
  };

  const prepareVideoFormatQuantizationMapPropertiesKHR = (at: number): void => {
    putWord(at, 1000553001);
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

  const putI16Times4 = (at: number, input: unknown, where: runtime.Key): void => {
    checkLength(Array.isArray(input) ? input.length : lengthOf(input, where, 'Int16Array'), 4, where);
    try {
      for (let i = 0; i < 4; i++) putI16(at + i * 2, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putI16Times4Times8 = (at: number, input: unknown, where: runtime.Key): void => {
    checkLength(Array.isArray(input) ? input.length : lengthOf(input, where), 8, where);
    try {
      for (let i = 0; i < 8; i++) putI16Times4(at + i * 8, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putI16Times8 = (at: number, input: unknown, where: runtime.Key): void => {
    checkLength(Array.isArray(input) ? input.length : lengthOf(input, where, 'Int16Array'), 8, where);
    try {
      for (let i = 0; i < 8; i++) putI16(at + i * 2, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putI16Times8Times8 = (at: number, input: unknown, where: runtime.Key): void => {
    checkLength(Array.isArray(input) ? input.length : lengthOf(input, where), 8, where);
    try {
      for (let i = 0; i < 8; i++) putI16Times8(at + i * 16, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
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

  const putI32Times2 = (at: number, input: unknown, where: runtime.Key): void => {
    checkLength(Array.isArray(input) ? input.length : lengthOf(input, where, 'Int32Array'), 2, where);
    try {
      for (let i = 0; i < 2; i++) putI32(at + i * 4, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putI32Times3 = (at: number, input: unknown, where: runtime.Key): void => {
    checkLength(Array.isArray(input) ? input.length : lengthOf(input, where, 'Int32Array'), 3, where);
    try {
      for (let i = 0; i < 3; i++) putI32(at + i * 4, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putI32Times6 = (at: number, input: unknown, where: runtime.Key): void => {
    checkLength(Array.isArray(input) ? input.length : lengthOf(input, where, 'Int32Array'), 6, where);
    try {
      for (let i = 0; i < 6; i++) putI32(at + i * 4, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putI32Times6Times8 = (at: number, input: unknown, where: runtime.Key): void => {
    checkLength(Array.isArray(input) ? input.length : lengthOf(input, where), 8, where);
    try {
      for (let i = 0; i < 8; i++) putI32Times6(at + i * 24, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putI32Times7 = (at: number, input: unknown, where: runtime.Key): void => {
    checkLength(Array.isArray(input) ? input.length : lengthOf(input, where, 'Int32Array'), 7, where);
    try {
      for (let i = 0; i < 7; i++) putI32(at + i * 4, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putI8Times15 = (at: number, input: unknown, where: runtime.Key): void => {
    checkLength(Array.isArray(input) ? input.length : lengthOf(input, where, 'Int8Array'), 15, where);
    try {
      for (let i = 0; i < 15; i++) putI8(at + i * 1, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putI8Times2 = (at: number, input: unknown, where: runtime.Key): void => {
    checkLength(Array.isArray(input) ? input.length : lengthOf(input, where, 'Int8Array'), 2, where);
    try {
      for (let i = 0; i < 2; i++) putI8(at + i * 1, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putI8Times24 = (at: number, input: unknown, where: runtime.Key): void => {
    checkLength(Array.isArray(input) ? input.length : lengthOf(input, where, 'Int8Array'), 24, where);
    try {
      for (let i = 0; i < 24; i++) putI8(at + i * 1, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putI8Times25 = (at: number, input: unknown, where: runtime.Key): void => {
    checkLength(Array.isArray(input) ? input.length : lengthOf(input, where, 'Int8Array'), 25, where);
    try {
      for (let i = 0; i < 25; i++) putI8(at + i * 1, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putI8Times2Times15 = (at: number, input: unknown, where: runtime.Key): void => {
    checkLength(Array.isArray(input) ? input.length : lengthOf(input, where), 15, where);
    try {
      for (let i = 0; i < 15; i++) putI8Times2(at + i * 2, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putI8Times2Times32 = (at: number, input: unknown, where: runtime.Key): void => {
    checkLength(Array.isArray(input) ? input.length : lengthOf(input, where), 32, where);
    try {
      for (let i = 0; i < 32; i++) putI8Times2(at + i * 2, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putI8Times32 = (at: number, input: unknown, where: runtime.Key): void => {
    checkLength(Array.isArray(input) ? input.length : lengthOf(input, where, 'Int8Array'), 32, where);
    try {
      for (let i = 0; i < 32; i++) putI8(at + i * 1, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putI8Times4 = (at: number, input: unknown, where: runtime.Key): void => {
    checkLength(Array.isArray(input) ? input.length : lengthOf(input, where, 'Int8Array'), 4, where);
    try {
      for (let i = 0; i < 4; i++) putI8(at + i * 1, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putI8Times6 = (at: number, input: unknown, where: runtime.Key): void => {
    checkLength(Array.isArray(input) ? input.length : lengthOf(input, where, 'Int8Array'), 6, where);
    try {
      for (let i = 0; i < 6; i++) putI8(at + i * 1, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putI8Times7 = (at: number, input: unknown, where: runtime.Key): void => {
    checkLength(Array.isArray(input) ? input.length : lengthOf(input, where, 'Int8Array'), 7, where);
    try {
      for (let i = 0; i < 7; i++) putI8(at + i * 1, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putI8Times8 = (at: number, input: unknown, where: runtime.Key): void => {
    checkLength(Array.isArray(input) ? input.length : lengthOf(input, where, 'Int8Array'), 8, where);
    try {
      for (let i = 0; i < 8; i++) putI8(at + i * 1, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putImageView = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 11) putState(at, state);
    else putHandle(at, input, where, ImageView);
  };

  const putPhysicalDeviceVideoDecodeVP9FeaturesKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceVideoDecodeVP9FeaturesKHR', 'next videoDecodeVP9');
      const { next, videoDecodeVP9 } = input as runtime.Members;
      putWord(at, 1000514000);
      if (videoDecodeVP9 !== undefined) putBool(at + 16, videoDecodeVP9, 'videoDecodeVP9');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceVideoDecodeVP9FeaturesKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceVideoEncodeAV1FeaturesKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceVideoEncodeAV1FeaturesKHR', 'next videoEncodeAV1');
      const { next, videoEncodeAV1 } = input as runtime.Members;
      putWord(at, 1000513004);
      if (videoEncodeAV1 !== undefined) putBool(at + 16, videoEncodeAV1, 'videoEncodeAV1');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceVideoEncodeAV1FeaturesKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceVideoEncodeFeedback2FeaturesKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceVideoEncodeFeedback2FeaturesKHR', 'next videoEncodeFeedback2');
      const { next, videoEncodeFeedback2 } = input as runtime.Members;
      putWord(at, 1000598000);
      if (videoEncodeFeedback2 !== undefined) putBool(at + 16, videoEncodeFeedback2, 'videoEncodeFeedback2');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceVideoEncodeFeedback2FeaturesKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceVideoEncodeIntraRefreshFeaturesKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceVideoEncodeIntraRefreshFeaturesKHR', 'next videoEncodeIntraRefresh');
      const { next, videoEncodeIntraRefresh } = input as runtime.Members;
      putWord(at, 1000552004);
      if (videoEncodeIntraRefresh !== undefined) putBool(at + 16, videoEncodeIntraRefresh, 'videoEncodeIntraRefresh');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceVideoEncodeIntraRefreshFeaturesKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceVideoEncodeQuantizationMapFeaturesKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceVideoEncodeQuantizationMapFeaturesKHR', 'next videoEncodeQuantizationMap');
      const { next, videoEncodeQuantizationMap } = input as runtime.Members;
      putWord(at, 1000553009);
      if (videoEncodeQuantizationMap !== undefined) putBool(at + 16, videoEncodeQuantizationMap, 'videoEncodeQuantizationMap');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceVideoEncodeQuantizationMapFeaturesKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceVideoEncodeRgbConversionFeaturesVALVE = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceVideoEncodeRgbConversionFeaturesVALVE', 'next videoEncodeRgbConversion');
      const { next, videoEncodeRgbConversion } = input as runtime.Members;
      putWord(at, 1000390000);
      if (videoEncodeRgbConversion !== undefined) putBool(at + 16, videoEncodeRgbConversion, 'videoEncodeRgbConversion');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceVideoEncodeRgbConversionFeaturesVALVE');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceVideoMaintenance1FeaturesKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceVideoMaintenance1FeaturesKHR', 'next videoMaintenance1');
      const { next, videoMaintenance1 } = input as runtime.Members;
      putWord(at, 1000515000);
      if (videoMaintenance1 !== undefined) putBool(at + 16, videoMaintenance1, 'videoMaintenance1');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceVideoMaintenance1FeaturesKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceVideoMaintenance2FeaturesKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceVideoMaintenance2FeaturesKHR', 'next videoMaintenance2');
      const { next, videoMaintenance2 } = input as runtime.Members;
      putWord(at, 1000586000);
      if (videoMaintenance2 !== undefined) putBool(at + 16, videoMaintenance2, 'videoMaintenance2');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceVideoMaintenance2FeaturesKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putQueryPool = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 22) putState(at, state);
    else putHandle(at, input, where, QueryPool);
  };

  const putQueryPoolVideoEncodeFeedbackCreateInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'QueryPoolVideoEncodeFeedbackCreateInfoKHR', 'next encodeFeedbackFlags');
      const { next, encodeFeedbackFlags } = input as runtime.Members;
      putWord(at, 1000299005);
      if (encodeFeedbackFlags !== undefined) putFlags(at + 16, encodeFeedbackFlags, 'encodeFeedbackFlags', VideoEncodeFeedbackFlagBitsKHR, false);
      if (next !== undefined && next !== null) putChain(at, next, 'QueryPoolVideoEncodeFeedbackCreateInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putQueryPoolVideoEncodePerPartitionFeedbackCreateInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'QueryPoolVideoEncodePerPartitionFeedbackCreateInfoKHR', 'next maxPerPartitionFeedbackEntries perPartitionEncodeFeedbackFlags');
      const { next, maxPerPartitionFeedbackEntries, perPartitionEncodeFeedbackFlags } = input as runtime.Members;
      putWord(at, 1000598002);
      if (maxPerPartitionFeedbackEntries !== undefined) putU32(at + 16, maxPerPartitionFeedbackEntries, 'maxPerPartitionFeedbackEntries');
      if (perPartitionEncodeFeedbackFlags !== undefined) putFlags(at + 20, perPartitionEncodeFeedbackFlags, 'perPartitionEncodeFeedbackFlags', VideoEncodePerPartitionFeedbackFlagBitsKHR, false);
      if (next !== undefined && next !== null) putChain(at, next, 'QueryPoolVideoEncodePerPartitionFeedbackCreateInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoAV1CDEF = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoAV1CDEF', 'cdef_damping_minus_3 cdef_bits cdef_y_pri_strength cdef_y_sec_strength cdef_uv_pri_strength cdef_uv_sec_strength');
      const {
        cdef_damping_minus_3, cdef_bits, cdef_y_pri_strength, cdef_y_sec_strength, cdef_uv_pri_strength,
        cdef_uv_sec_strength,
      } = input as runtime.Members;
      if (cdef_damping_minus_3 !== undefined) putU8(at, cdef_damping_minus_3, 'cdef_damping_minus_3');
      if (cdef_bits !== undefined) putU8(at + 1, cdef_bits, 'cdef_bits');
      if (cdef_y_pri_strength !== undefined) putU8Times8(at + 2, cdef_y_pri_strength, 'cdef_y_pri_strength');
      if (cdef_y_sec_strength !== undefined) putU8Times8(at + 10, cdef_y_sec_strength, 'cdef_y_sec_strength');
      if (cdef_uv_pri_strength !== undefined) putU8Times8(at + 18, cdef_uv_pri_strength, 'cdef_uv_pri_strength');
      if (cdef_uv_sec_strength !== undefined) putU8Times8(at + 26, cdef_uv_sec_strength, 'cdef_uv_sec_strength');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoAV1ColorConfig = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoAV1ColorConfig', 'flags BitDepth subsampling_x subsampling_y reserved1 color_primaries transfer_characteristics matrix_coefficients chroma_sample_position');
      const {
        flags, BitDepth, subsampling_x, subsampling_y, reserved1, color_primaries, transfer_characteristics,
        matrix_coefficients, chroma_sample_position,
      } = input as runtime.Members;
      if (flags !== undefined) putStdVideoAV1ColorConfigFlags(at, flags, 'flags');
      if (BitDepth !== undefined) putU8(at + 4, BitDepth, 'BitDepth');
      if (subsampling_x !== undefined) putU8(at + 5, subsampling_x, 'subsampling_x');
      if (subsampling_y !== undefined) putU8(at + 6, subsampling_y, 'subsampling_y');
      if (reserved1 !== undefined) putU8(at + 7, reserved1, 'reserved1');
      if (color_primaries !== undefined) putEnum(at + 8, color_primaries, 'color_primaries', StdVideoAV1ColorPrimaries);
      if (transfer_characteristics !== undefined) putEnum(at + 12, transfer_characteristics, 'transfer_characteristics', StdVideoAV1TransferCharacteristics);
      if (matrix_coefficients !== undefined) putEnum(at + 16, matrix_coefficients, 'matrix_coefficients', StdVideoAV1MatrixCoefficients);
      if (chroma_sample_position !== undefined) putEnum(at + 20, chroma_sample_position, 'chroma_sample_position', StdVideoAV1ChromaSamplePosition);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoAV1ColorConfigFlags = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoAV1ColorConfigFlags', 'mono_chrome color_range separate_uv_delta_q color_description_present_flag reserved');
      const {
        mono_chrome, color_range, separate_uv_delta_q, color_description_present_flag, reserved,
      } = input as runtime.Members;
      if (mono_chrome !== undefined) putBits(at, mono_chrome, 'mono_chrome', 0, 1);
      if (color_range !== undefined) putBits(at, color_range, 'color_range', 1, 1);
      if (separate_uv_delta_q !== undefined) putBits(at, separate_uv_delta_q, 'separate_uv_delta_q', 2, 1);
      if (color_description_present_flag !== undefined) putBits(at, color_description_present_flag, 'color_description_present_flag', 3, 1);
      if (reserved !== undefined) putBits(at, reserved, 'reserved', 4, 28);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoAV1FilmGrain = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoAV1FilmGrain', 'flags grain_scaling_minus_8 ar_coeff_lag ar_coeff_shift_minus_6 grain_scale_shift grain_seed film_grain_params_ref_idx num_y_points point_y_value point_y_scaling num_cb_points point_cb_value point_cb_scaling num_cr_points point_cr_value point_cr_scaling ar_coeffs_y_plus_128 ar_coeffs_cb_plus_128 ar_coeffs_cr_plus_128 cb_mult cb_luma_mult cb_offset cr_mult cr_luma_mult cr_offset');
      const {
        flags, grain_scaling_minus_8, ar_coeff_lag, ar_coeff_shift_minus_6, grain_scale_shift, grain_seed,
        film_grain_params_ref_idx, num_y_points, point_y_value, point_y_scaling, num_cb_points,
        point_cb_value, point_cb_scaling, num_cr_points, point_cr_value, point_cr_scaling,
        ar_coeffs_y_plus_128, ar_coeffs_cb_plus_128, ar_coeffs_cr_plus_128, cb_mult, cb_luma_mult, cb_offset,
        cr_mult, cr_luma_mult, cr_offset,
      } = input as runtime.Members;
      if (flags !== undefined) putStdVideoAV1FilmGrainFlags(at, flags, 'flags');
      if (grain_scaling_minus_8 !== undefined) putU8(at + 4, grain_scaling_minus_8, 'grain_scaling_minus_8');
      if (ar_coeff_lag !== undefined) putU8(at + 5, ar_coeff_lag, 'ar_coeff_lag');
      if (ar_coeff_shift_minus_6 !== undefined) putU8(at + 6, ar_coeff_shift_minus_6, 'ar_coeff_shift_minus_6');
      if (grain_scale_shift !== undefined) putU8(at + 7, grain_scale_shift, 'grain_scale_shift');
      if (grain_seed !== undefined) putU16(at + 8, grain_seed, 'grain_seed');
      if (film_grain_params_ref_idx !== undefined) putU8(at + 10, film_grain_params_ref_idx, 'film_grain_params_ref_idx');
      if (num_y_points !== undefined) putU8(at + 11, num_y_points, 'num_y_points');
      if (point_y_value !== undefined) putU8Times14(at + 12, point_y_value, 'point_y_value');
      if (point_y_scaling !== undefined) putU8Times14(at + 26, point_y_scaling, 'point_y_scaling');
      if (num_cb_points !== undefined) putU8(at + 40, num_cb_points, 'num_cb_points');
      if (point_cb_value !== undefined) putU8Times10(at + 41, point_cb_value, 'point_cb_value');
      if (point_cb_scaling !== undefined) putU8Times10(at + 51, point_cb_scaling, 'point_cb_scaling');
      if (num_cr_points !== undefined) putU8(at + 61, num_cr_points, 'num_cr_points');
      if (point_cr_value !== undefined) putU8Times10(at + 62, point_cr_value, 'point_cr_value');
      if (point_cr_scaling !== undefined) putU8Times10(at + 72, point_cr_scaling, 'point_cr_scaling');
      if (ar_coeffs_y_plus_128 !== undefined) putI8Times24(at + 82, ar_coeffs_y_plus_128, 'ar_coeffs_y_plus_128');
      if (ar_coeffs_cb_plus_128 !== undefined) putI8Times25(at + 106, ar_coeffs_cb_plus_128, 'ar_coeffs_cb_plus_128');
      if (ar_coeffs_cr_plus_128 !== undefined) putI8Times25(at + 131, ar_coeffs_cr_plus_128, 'ar_coeffs_cr_plus_128');
      if (cb_mult !== undefined) putU8(at + 156, cb_mult, 'cb_mult');
      if (cb_luma_mult !== undefined) putU8(at + 157, cb_luma_mult, 'cb_luma_mult');
      if (cb_offset !== undefined) putU16(at + 158, cb_offset, 'cb_offset');
      if (cr_mult !== undefined) putU8(at + 160, cr_mult, 'cr_mult');
      if (cr_luma_mult !== undefined) putU8(at + 161, cr_luma_mult, 'cr_luma_mult');
      if (cr_offset !== undefined) putU16(at + 162, cr_offset, 'cr_offset');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoAV1FilmGrainFlags = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoAV1FilmGrainFlags', 'chroma_scaling_from_luma overlap_flag clip_to_restricted_range update_grain reserved');
      const {
        chroma_scaling_from_luma, overlap_flag, clip_to_restricted_range, update_grain, reserved,
      } = input as runtime.Members;
      if (chroma_scaling_from_luma !== undefined) putBits(at, chroma_scaling_from_luma, 'chroma_scaling_from_luma', 0, 1);
      if (overlap_flag !== undefined) putBits(at, overlap_flag, 'overlap_flag', 1, 1);
      if (clip_to_restricted_range !== undefined) putBits(at, clip_to_restricted_range, 'clip_to_restricted_range', 2, 1);
      if (update_grain !== undefined) putBits(at, update_grain, 'update_grain', 3, 1);
      if (reserved !== undefined) putBits(at, reserved, 'reserved', 4, 28);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoAV1FrameRestorationTypeTimes3 = (at: number, input: unknown, where: runtime.Key): void => {
    checkLength(Array.isArray(input) ? input.length : lengthOf(input, where), 3, where);
    try {
      for (let i = 0; i < 3; i++) putEnum(at + i * 4, (input as unknown[])[i], i, StdVideoAV1FrameRestorationType);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoAV1GlobalMotion = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoAV1GlobalMotion', 'GmType gm_params');
      const { GmType, gm_params } = input as runtime.Members;
      if (GmType !== undefined) putU8Times8(at, GmType, 'GmType');
      if (gm_params !== undefined) putI32Times6Times8(at + 8, gm_params, 'gm_params');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoAV1LoopFilter = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoAV1LoopFilter', 'flags loop_filter_level loop_filter_sharpness update_ref_delta loop_filter_ref_deltas update_mode_delta loop_filter_mode_deltas');
      const {
        flags, loop_filter_level, loop_filter_sharpness, update_ref_delta, loop_filter_ref_deltas,
        update_mode_delta, loop_filter_mode_deltas,
      } = input as runtime.Members;
      if (flags !== undefined) putStdVideoAV1LoopFilterFlags(at, flags, 'flags');
      if (loop_filter_level !== undefined) putU8Times4(at + 4, loop_filter_level, 'loop_filter_level');
      if (loop_filter_sharpness !== undefined) putU8(at + 8, loop_filter_sharpness, 'loop_filter_sharpness');
      if (update_ref_delta !== undefined) putU8(at + 9, update_ref_delta, 'update_ref_delta');
      if (loop_filter_ref_deltas !== undefined) putI8Times8(at + 10, loop_filter_ref_deltas, 'loop_filter_ref_deltas');
      if (update_mode_delta !== undefined) putU8(at + 18, update_mode_delta, 'update_mode_delta');
      if (loop_filter_mode_deltas !== undefined) putI8Times2(at + 19, loop_filter_mode_deltas, 'loop_filter_mode_deltas');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoAV1LoopFilterFlags = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoAV1LoopFilterFlags', 'loop_filter_delta_enabled loop_filter_delta_update reserved');
      const { loop_filter_delta_enabled, loop_filter_delta_update, reserved } = input as runtime.Members;
      if (loop_filter_delta_enabled !== undefined) putBits(at, loop_filter_delta_enabled, 'loop_filter_delta_enabled', 0, 1);
      if (loop_filter_delta_update !== undefined) putBits(at, loop_filter_delta_update, 'loop_filter_delta_update', 1, 1);
      if (reserved !== undefined) putBits(at, reserved, 'reserved', 2, 30);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoAV1LoopRestoration = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoAV1LoopRestoration', 'FrameRestorationType LoopRestorationSize');
      const { FrameRestorationType, LoopRestorationSize } = input as runtime.Members;
      if (FrameRestorationType !== undefined) putStdVideoAV1FrameRestorationTypeTimes3(at, FrameRestorationType, 'FrameRestorationType');
      if (LoopRestorationSize !== undefined) putU16Times3(at + 12, LoopRestorationSize, 'LoopRestorationSize');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoAV1Quantization = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoAV1Quantization', 'flags base_q_idx DeltaQYDc DeltaQUDc DeltaQUAc DeltaQVDc DeltaQVAc qm_y qm_u qm_v');
      const {
        flags, base_q_idx, DeltaQYDc, DeltaQUDc, DeltaQUAc, DeltaQVDc, DeltaQVAc, qm_y, qm_u, qm_v,
      } = input as runtime.Members;
      if (flags !== undefined) putStdVideoAV1QuantizationFlags(at, flags, 'flags');
      if (base_q_idx !== undefined) putU8(at + 4, base_q_idx, 'base_q_idx');
      if (DeltaQYDc !== undefined) putI8(at + 5, DeltaQYDc, 'DeltaQYDc');
      if (DeltaQUDc !== undefined) putI8(at + 6, DeltaQUDc, 'DeltaQUDc');
      if (DeltaQUAc !== undefined) putI8(at + 7, DeltaQUAc, 'DeltaQUAc');
      if (DeltaQVDc !== undefined) putI8(at + 8, DeltaQVDc, 'DeltaQVDc');
      if (DeltaQVAc !== undefined) putI8(at + 9, DeltaQVAc, 'DeltaQVAc');
      if (qm_y !== undefined) putU8(at + 10, qm_y, 'qm_y');
      if (qm_u !== undefined) putU8(at + 11, qm_u, 'qm_u');
      if (qm_v !== undefined) putU8(at + 12, qm_v, 'qm_v');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoAV1QuantizationFlags = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoAV1QuantizationFlags', 'using_qmatrix diff_uv_delta reserved');
      const { using_qmatrix, diff_uv_delta, reserved } = input as runtime.Members;
      if (using_qmatrix !== undefined) putBits(at, using_qmatrix, 'using_qmatrix', 0, 1);
      if (diff_uv_delta !== undefined) putBits(at, diff_uv_delta, 'diff_uv_delta', 1, 1);
      if (reserved !== undefined) putBits(at, reserved, 'reserved', 2, 30);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoAV1Segmentation = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoAV1Segmentation', 'FeatureEnabled FeatureData');
      const { FeatureEnabled, FeatureData } = input as runtime.Members;
      if (FeatureEnabled !== undefined) putU8Times8(at, FeatureEnabled, 'FeatureEnabled');
      if (FeatureData !== undefined) putI16Times8Times8(at + 8, FeatureData, 'FeatureData');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoAV1SequenceHeader = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoAV1SequenceHeader', 'flags seq_profile frame_width_bits_minus_1 frame_height_bits_minus_1 max_frame_width_minus_1 max_frame_height_minus_1 delta_frame_id_length_minus_2 additional_frame_id_length_minus_1 order_hint_bits_minus_1 seq_force_integer_mv seq_force_screen_content_tools reserved1 colorConfig timingInfo');
      const {
        flags, seq_profile, frame_width_bits_minus_1, frame_height_bits_minus_1, max_frame_width_minus_1,
        max_frame_height_minus_1, delta_frame_id_length_minus_2, additional_frame_id_length_minus_1,
        order_hint_bits_minus_1, seq_force_integer_mv, seq_force_screen_content_tools, reserved1, colorConfig,
        timingInfo,
      } = input as runtime.Members;
      if (flags !== undefined) putStdVideoAV1SequenceHeaderFlags(at, flags, 'flags');
      if (seq_profile !== undefined) putEnum(at + 4, seq_profile, 'seq_profile', StdVideoAV1Profile);
      if (frame_width_bits_minus_1 !== undefined) putU8(at + 8, frame_width_bits_minus_1, 'frame_width_bits_minus_1');
      if (frame_height_bits_minus_1 !== undefined) putU8(at + 9, frame_height_bits_minus_1, 'frame_height_bits_minus_1');
      if (max_frame_width_minus_1 !== undefined) putU16(at + 10, max_frame_width_minus_1, 'max_frame_width_minus_1');
      if (max_frame_height_minus_1 !== undefined) putU16(at + 12, max_frame_height_minus_1, 'max_frame_height_minus_1');
      if (delta_frame_id_length_minus_2 !== undefined) putU8(at + 14, delta_frame_id_length_minus_2, 'delta_frame_id_length_minus_2');
      if (additional_frame_id_length_minus_1 !== undefined) putU8(at + 15, additional_frame_id_length_minus_1, 'additional_frame_id_length_minus_1');
      if (order_hint_bits_minus_1 !== undefined) putU8(at + 16, order_hint_bits_minus_1, 'order_hint_bits_minus_1');
      if (seq_force_integer_mv !== undefined) putU8(at + 17, seq_force_integer_mv, 'seq_force_integer_mv');
      if (seq_force_screen_content_tools !== undefined) putU8(at + 18, seq_force_screen_content_tools, 'seq_force_screen_content_tools');
      if (reserved1 !== undefined) putU8Times5(at + 19, reserved1, 'reserved1');
      putStdVideoAV1ColorConfig(allocate(at + 24, 24), colorConfig, 'colorConfig');
      if (timingInfo !== undefined && timingInfo !== null) putStdVideoAV1TimingInfo(allocate(at + 32, 16), timingInfo, 'timingInfo');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoAV1SequenceHeaderFlags = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoAV1SequenceHeaderFlags', 'still_picture reduced_still_picture_header use_128x128_superblock enable_filter_intra enable_intra_edge_filter enable_interintra_compound enable_masked_compound enable_warped_motion enable_dual_filter enable_order_hint enable_jnt_comp enable_ref_frame_mvs frame_id_numbers_present_flag enable_superres enable_cdef enable_restoration film_grain_params_present timing_info_present_flag initial_display_delay_present_flag reserved');
      const {
        still_picture, reduced_still_picture_header, use_128x128_superblock, enable_filter_intra,
        enable_intra_edge_filter, enable_interintra_compound, enable_masked_compound, enable_warped_motion,
        enable_dual_filter, enable_order_hint, enable_jnt_comp, enable_ref_frame_mvs,
        frame_id_numbers_present_flag, enable_superres, enable_cdef, enable_restoration,
        film_grain_params_present, timing_info_present_flag, initial_display_delay_present_flag, reserved,
      } = input as runtime.Members;
      if (still_picture !== undefined) putBits(at, still_picture, 'still_picture', 0, 1);
      if (reduced_still_picture_header !== undefined) putBits(at, reduced_still_picture_header, 'reduced_still_picture_header', 1, 1);
      if (use_128x128_superblock !== undefined) putBits(at, use_128x128_superblock, 'use_128x128_superblock', 2, 1);
      if (enable_filter_intra !== undefined) putBits(at, enable_filter_intra, 'enable_filter_intra', 3, 1);
      if (enable_intra_edge_filter !== undefined) putBits(at, enable_intra_edge_filter, 'enable_intra_edge_filter', 4, 1);
      if (enable_interintra_compound !== undefined) putBits(at, enable_interintra_compound, 'enable_interintra_compound', 5, 1);
      if (enable_masked_compound !== undefined) putBits(at, enable_masked_compound, 'enable_masked_compound', 6, 1);
      if (enable_warped_motion !== undefined) putBits(at, enable_warped_motion, 'enable_warped_motion', 7, 1);
      if (enable_dual_filter !== undefined) putBits(at, enable_dual_filter, 'enable_dual_filter', 8, 1);
      if (enable_order_hint !== undefined) putBits(at, enable_order_hint, 'enable_order_hint', 9, 1);
      if (enable_jnt_comp !== undefined) putBits(at, enable_jnt_comp, 'enable_jnt_comp', 10, 1);
      if (enable_ref_frame_mvs !== undefined) putBits(at, enable_ref_frame_mvs, 'enable_ref_frame_mvs', 11, 1);
      if (frame_id_numbers_present_flag !== undefined) putBits(at, frame_id_numbers_present_flag, 'frame_id_numbers_present_flag', 12, 1);
      if (enable_superres !== undefined) putBits(at, enable_superres, 'enable_superres', 13, 1);
      if (enable_cdef !== undefined) putBits(at, enable_cdef, 'enable_cdef', 14, 1);
      if (enable_restoration !== undefined) putBits(at, enable_restoration, 'enable_restoration', 15, 1);
      if (film_grain_params_present !== undefined) putBits(at, film_grain_params_present, 'film_grain_params_present', 16, 1);
      if (timing_info_present_flag !== undefined) putBits(at, timing_info_present_flag, 'timing_info_present_flag', 17, 1);
      if (initial_display_delay_present_flag !== undefined) putBits(at, initial_display_delay_present_flag, 'initial_display_delay_present_flag', 18, 1);
      if (reserved !== undefined) putBits(at, reserved, 'reserved', 19, 13);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoAV1TileInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoAV1TileInfo', 'flags TileCols TileRows context_update_tile_id tile_size_bytes_minus_1 reserved1 miColStarts miRowStarts widthInSbsMinus1 heightInSbsMinus1');
      const {
        flags, TileCols, TileRows, context_update_tile_id, tile_size_bytes_minus_1, reserved1, miColStarts,
        miRowStarts, widthInSbsMinus1, heightInSbsMinus1,
      } = input as runtime.Members;
      if (flags !== undefined) putStdVideoAV1TileInfoFlags(at, flags, 'flags');
      if (context_update_tile_id !== undefined) putU16(at + 6, context_update_tile_id, 'context_update_tile_id');
      if (tile_size_bytes_minus_1 !== undefined) putU8(at + 8, tile_size_bytes_minus_1, 'tile_size_bytes_minus_1');
      if (reserved1 !== undefined) putU8Times7(at + 9, reserved1, 'reserved1');
      let TileColsTotal = TileCols === undefined ? -1 : givenCount(TileCols, 'TileCols');
      if (miColStarts !== undefined && miColStarts !== null) TileColsTotal = agreeIfAny(TileColsTotal, putU16Array(at + 16, miColStarts, 'miColStarts'), 'miColStarts', 'TileCols');
      if (widthInSbsMinus1 !== undefined && widthInSbsMinus1 !== null) TileColsTotal = agreeIfAny(TileColsTotal, putU16Array(at + 32, widthInSbsMinus1, 'widthInSbsMinus1'), 'widthInSbsMinus1', 'TileCols');
      if (TileColsTotal > 0) putU8(at + 4, TileColsTotal, 'TileCols');
      let TileRowsTotal = TileRows === undefined ? -1 : givenCount(TileRows, 'TileRows');
      if (miRowStarts !== undefined && miRowStarts !== null) TileRowsTotal = agreeIfAny(TileRowsTotal, putU16Array(at + 24, miRowStarts, 'miRowStarts'), 'miRowStarts', 'TileRows');
      if (heightInSbsMinus1 !== undefined && heightInSbsMinus1 !== null) TileRowsTotal = agreeIfAny(TileRowsTotal, putU16Array(at + 40, heightInSbsMinus1, 'heightInSbsMinus1'), 'heightInSbsMinus1', 'TileRows');
      if (TileRowsTotal > 0) putU8(at + 5, TileRowsTotal, 'TileRows');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoAV1TileInfoFlags = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoAV1TileInfoFlags', 'uniform_tile_spacing_flag reserved');
      const { uniform_tile_spacing_flag, reserved } = input as runtime.Members;
      if (uniform_tile_spacing_flag !== undefined) putBits(at, uniform_tile_spacing_flag, 'uniform_tile_spacing_flag', 0, 1);
      if (reserved !== undefined) putBits(at, reserved, 'reserved', 1, 31);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoAV1TimingInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoAV1TimingInfo', 'flags num_units_in_display_tick time_scale num_ticks_per_picture_minus_1');
      const {
        flags, num_units_in_display_tick, time_scale, num_ticks_per_picture_minus_1,
      } = input as runtime.Members;
      if (flags !== undefined) putStdVideoAV1TimingInfoFlags(at, flags, 'flags');
      if (num_units_in_display_tick !== undefined) putU32(at + 4, num_units_in_display_tick, 'num_units_in_display_tick');
      if (time_scale !== undefined) putU32(at + 8, time_scale, 'time_scale');
      if (num_ticks_per_picture_minus_1 !== undefined) putU32(at + 12, num_ticks_per_picture_minus_1, 'num_ticks_per_picture_minus_1');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoAV1TimingInfoFlags = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoAV1TimingInfoFlags', 'equal_picture_interval reserved');
      const { equal_picture_interval, reserved } = input as runtime.Members;
      if (equal_picture_interval !== undefined) putBits(at, equal_picture_interval, 'equal_picture_interval', 0, 1);
      if (reserved !== undefined) putBits(at, reserved, 'reserved', 1, 31);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoDecodeAV1PictureInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoDecodeAV1PictureInfo', 'flags frame_type current_frame_id OrderHint primary_ref_frame refresh_frame_flags reserved1 interpolation_filter TxMode delta_q_res delta_lf_res SkipModeFrame coded_denom reserved2 OrderHints expectedFrameId tileInfo quantization segmentation loopFilter cDEF loopRestoration globalMotion filmGrain');
      const {
        flags, frame_type, current_frame_id, OrderHint, primary_ref_frame, refresh_frame_flags, reserved1,
        interpolation_filter, TxMode, delta_q_res, delta_lf_res, SkipModeFrame, coded_denom, reserved2,
        OrderHints, expectedFrameId, tileInfo, quantization, segmentation, loopFilter, cDEF, loopRestoration,
        globalMotion, filmGrain,
      } = input as runtime.Members;
      if (flags !== undefined) putStdVideoDecodeAV1PictureInfoFlags(at, flags, 'flags');
      if (frame_type !== undefined) putEnum(at + 4, frame_type, 'frame_type', StdVideoAV1FrameType);
      if (current_frame_id !== undefined) putU32(at + 8, current_frame_id, 'current_frame_id');
      if (OrderHint !== undefined) putU8(at + 12, OrderHint, 'OrderHint');
      if (primary_ref_frame !== undefined) putU8(at + 13, primary_ref_frame, 'primary_ref_frame');
      if (refresh_frame_flags !== undefined) putU8(at + 14, refresh_frame_flags, 'refresh_frame_flags');
      if (reserved1 !== undefined) putU8(at + 15, reserved1, 'reserved1');
      if (interpolation_filter !== undefined) putEnum(at + 16, interpolation_filter, 'interpolation_filter', StdVideoAV1InterpolationFilter);
      if (TxMode !== undefined) putEnum(at + 20, TxMode, 'TxMode', StdVideoAV1TxMode);
      if (delta_q_res !== undefined) putU8(at + 24, delta_q_res, 'delta_q_res');
      if (delta_lf_res !== undefined) putU8(at + 25, delta_lf_res, 'delta_lf_res');
      if (SkipModeFrame !== undefined) putU8Times2(at + 26, SkipModeFrame, 'SkipModeFrame');
      if (coded_denom !== undefined) putU8(at + 28, coded_denom, 'coded_denom');
      if (reserved2 !== undefined) putU8Times3(at + 29, reserved2, 'reserved2');
      if (OrderHints !== undefined) putU8Times8(at + 32, OrderHints, 'OrderHints');
      if (expectedFrameId !== undefined) putU32Times8(at + 40, expectedFrameId, 'expectedFrameId');
      putStdVideoAV1TileInfo(allocate(at + 72, 48), tileInfo, 'tileInfo');
      putStdVideoAV1Quantization(allocate(at + 80, 16), quantization, 'quantization');
      if (segmentation !== undefined && segmentation !== null) putStdVideoAV1Segmentation(allocate(at + 88, 136), segmentation, 'segmentation');
      putStdVideoAV1LoopFilter(allocate(at + 96, 24), loopFilter, 'loopFilter');
      if (cDEF !== undefined && cDEF !== null) putStdVideoAV1CDEF(allocate(at + 104, 34), cDEF, 'cDEF');
      if (loopRestoration !== undefined && loopRestoration !== null) putStdVideoAV1LoopRestoration(allocate(at + 112, 20), loopRestoration, 'loopRestoration');
      putStdVideoAV1GlobalMotion(allocate(at + 120, 200), globalMotion, 'globalMotion');
      if (filmGrain !== undefined && filmGrain !== null) putStdVideoAV1FilmGrain(allocate(at + 128, 164), filmGrain, 'filmGrain');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoDecodeAV1PictureInfoFlags = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoDecodeAV1PictureInfoFlags', 'error_resilient_mode disable_cdf_update use_superres render_and_frame_size_different allow_screen_content_tools is_filter_switchable force_integer_mv frame_size_override_flag buffer_removal_time_present_flag allow_intrabc frame_refs_short_signaling allow_high_precision_mv is_motion_mode_switchable use_ref_frame_mvs disable_frame_end_update_cdf allow_warped_motion reduced_tx_set reference_select skip_mode_present delta_q_present delta_lf_present delta_lf_multi segmentation_enabled segmentation_update_map segmentation_temporal_update segmentation_update_data UsesLr usesChromaLr apply_grain reserved');
      const {
        error_resilient_mode, disable_cdf_update, use_superres, render_and_frame_size_different,
        allow_screen_content_tools, is_filter_switchable, force_integer_mv, frame_size_override_flag,
        buffer_removal_time_present_flag, allow_intrabc, frame_refs_short_signaling, allow_high_precision_mv,
        is_motion_mode_switchable, use_ref_frame_mvs, disable_frame_end_update_cdf, allow_warped_motion,
        reduced_tx_set, reference_select, skip_mode_present, delta_q_present, delta_lf_present,
        delta_lf_multi, segmentation_enabled, segmentation_update_map, segmentation_temporal_update,
        segmentation_update_data, UsesLr, usesChromaLr, apply_grain, reserved,
      } = input as runtime.Members;
      if (error_resilient_mode !== undefined) putBits(at, error_resilient_mode, 'error_resilient_mode', 0, 1);
      if (disable_cdf_update !== undefined) putBits(at, disable_cdf_update, 'disable_cdf_update', 1, 1);
      if (use_superres !== undefined) putBits(at, use_superres, 'use_superres', 2, 1);
      if (render_and_frame_size_different !== undefined) putBits(at, render_and_frame_size_different, 'render_and_frame_size_different', 3, 1);
      if (allow_screen_content_tools !== undefined) putBits(at, allow_screen_content_tools, 'allow_screen_content_tools', 4, 1);
      if (is_filter_switchable !== undefined) putBits(at, is_filter_switchable, 'is_filter_switchable', 5, 1);
      if (force_integer_mv !== undefined) putBits(at, force_integer_mv, 'force_integer_mv', 6, 1);
      if (frame_size_override_flag !== undefined) putBits(at, frame_size_override_flag, 'frame_size_override_flag', 7, 1);
      if (buffer_removal_time_present_flag !== undefined) putBits(at, buffer_removal_time_present_flag, 'buffer_removal_time_present_flag', 8, 1);
      if (allow_intrabc !== undefined) putBits(at, allow_intrabc, 'allow_intrabc', 9, 1);
      if (frame_refs_short_signaling !== undefined) putBits(at, frame_refs_short_signaling, 'frame_refs_short_signaling', 10, 1);
      if (allow_high_precision_mv !== undefined) putBits(at, allow_high_precision_mv, 'allow_high_precision_mv', 11, 1);
      if (is_motion_mode_switchable !== undefined) putBits(at, is_motion_mode_switchable, 'is_motion_mode_switchable', 12, 1);
      if (use_ref_frame_mvs !== undefined) putBits(at, use_ref_frame_mvs, 'use_ref_frame_mvs', 13, 1);
      if (disable_frame_end_update_cdf !== undefined) putBits(at, disable_frame_end_update_cdf, 'disable_frame_end_update_cdf', 14, 1);
      if (allow_warped_motion !== undefined) putBits(at, allow_warped_motion, 'allow_warped_motion', 15, 1);
      if (reduced_tx_set !== undefined) putBits(at, reduced_tx_set, 'reduced_tx_set', 16, 1);
      if (reference_select !== undefined) putBits(at, reference_select, 'reference_select', 17, 1);
      if (skip_mode_present !== undefined) putBits(at, skip_mode_present, 'skip_mode_present', 18, 1);
      if (delta_q_present !== undefined) putBits(at, delta_q_present, 'delta_q_present', 19, 1);
      if (delta_lf_present !== undefined) putBits(at, delta_lf_present, 'delta_lf_present', 20, 1);
      if (delta_lf_multi !== undefined) putBits(at, delta_lf_multi, 'delta_lf_multi', 21, 1);
      if (segmentation_enabled !== undefined) putBits(at, segmentation_enabled, 'segmentation_enabled', 22, 1);
      if (segmentation_update_map !== undefined) putBits(at, segmentation_update_map, 'segmentation_update_map', 23, 1);
      if (segmentation_temporal_update !== undefined) putBits(at, segmentation_temporal_update, 'segmentation_temporal_update', 24, 1);
      if (segmentation_update_data !== undefined) putBits(at, segmentation_update_data, 'segmentation_update_data', 25, 1);
      if (UsesLr !== undefined) putBits(at, UsesLr, 'UsesLr', 26, 1);
      if (usesChromaLr !== undefined) putBits(at, usesChromaLr, 'usesChromaLr', 27, 1);
      if (apply_grain !== undefined) putBits(at, apply_grain, 'apply_grain', 28, 1);
      if (reserved !== undefined) putBits(at, reserved, 'reserved', 29, 3);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoDecodeAV1ReferenceInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoDecodeAV1ReferenceInfo', 'flags frame_type RefFrameSignBias OrderHint SavedOrderHints');
      const { flags, frame_type, RefFrameSignBias, OrderHint, SavedOrderHints } = input as runtime.Members;
      if (flags !== undefined) putStdVideoDecodeAV1ReferenceInfoFlags(at, flags, 'flags');
      if (frame_type !== undefined) putU8(at + 4, frame_type, 'frame_type');
      if (RefFrameSignBias !== undefined) putU8(at + 5, RefFrameSignBias, 'RefFrameSignBias');
      if (OrderHint !== undefined) putU8(at + 6, OrderHint, 'OrderHint');
      if (SavedOrderHints !== undefined) putU8Times8(at + 7, SavedOrderHints, 'SavedOrderHints');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoDecodeAV1ReferenceInfoFlags = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoDecodeAV1ReferenceInfoFlags', 'disable_frame_end_update_cdf segmentation_enabled reserved');
      const { disable_frame_end_update_cdf, segmentation_enabled, reserved } = input as runtime.Members;
      if (disable_frame_end_update_cdf !== undefined) putBits(at, disable_frame_end_update_cdf, 'disable_frame_end_update_cdf', 0, 1);
      if (segmentation_enabled !== undefined) putBits(at, segmentation_enabled, 'segmentation_enabled', 1, 1);
      if (reserved !== undefined) putBits(at, reserved, 'reserved', 2, 30);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoDecodeH264PictureInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoDecodeH264PictureInfo', 'flags seq_parameter_set_id pic_parameter_set_id reserved1 reserved2 frame_num idr_pic_id PicOrderCnt');
      const {
        flags, seq_parameter_set_id, pic_parameter_set_id, reserved1, reserved2, frame_num, idr_pic_id,
        PicOrderCnt,
      } = input as runtime.Members;
      if (flags !== undefined) putStdVideoDecodeH264PictureInfoFlags(at, flags, 'flags');
      if (seq_parameter_set_id !== undefined) putU8(at + 4, seq_parameter_set_id, 'seq_parameter_set_id');
      if (pic_parameter_set_id !== undefined) putU8(at + 5, pic_parameter_set_id, 'pic_parameter_set_id');
      if (reserved1 !== undefined) putU8(at + 6, reserved1, 'reserved1');
      if (reserved2 !== undefined) putU8(at + 7, reserved2, 'reserved2');
      if (frame_num !== undefined) putU16(at + 8, frame_num, 'frame_num');
      if (idr_pic_id !== undefined) putU16(at + 10, idr_pic_id, 'idr_pic_id');
      if (PicOrderCnt !== undefined) putI32Times2(at + 12, PicOrderCnt, 'PicOrderCnt');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoDecodeH264PictureInfoFlags = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoDecodeH264PictureInfoFlags', 'field_pic_flag is_intra IdrPicFlag bottom_field_flag is_reference complementary_field_pair');
      const {
        field_pic_flag, is_intra, IdrPicFlag, bottom_field_flag, is_reference, complementary_field_pair,
      } = input as runtime.Members;
      if (field_pic_flag !== undefined) putBits(at, field_pic_flag, 'field_pic_flag', 0, 1);
      if (is_intra !== undefined) putBits(at, is_intra, 'is_intra', 1, 1);
      if (IdrPicFlag !== undefined) putBits(at, IdrPicFlag, 'IdrPicFlag', 2, 1);
      if (bottom_field_flag !== undefined) putBits(at, bottom_field_flag, 'bottom_field_flag', 3, 1);
      if (is_reference !== undefined) putBits(at, is_reference, 'is_reference', 4, 1);
      if (complementary_field_pair !== undefined) putBits(at, complementary_field_pair, 'complementary_field_pair', 5, 1);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoDecodeH264ReferenceInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoDecodeH264ReferenceInfo', 'flags FrameNum reserved PicOrderCnt');
      const { flags, FrameNum, reserved, PicOrderCnt } = input as runtime.Members;
      if (flags !== undefined) putStdVideoDecodeH264ReferenceInfoFlags(at, flags, 'flags');
      if (FrameNum !== undefined) putU16(at + 4, FrameNum, 'FrameNum');
      if (reserved !== undefined) putU16(at + 6, reserved, 'reserved');
      if (PicOrderCnt !== undefined) putI32Times2(at + 8, PicOrderCnt, 'PicOrderCnt');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoDecodeH264ReferenceInfoFlags = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoDecodeH264ReferenceInfoFlags', 'top_field_flag bottom_field_flag used_for_long_term_reference is_non_existing');
      const {
        top_field_flag, bottom_field_flag, used_for_long_term_reference, is_non_existing,
      } = input as runtime.Members;
      if (top_field_flag !== undefined) putBits(at, top_field_flag, 'top_field_flag', 0, 1);
      if (bottom_field_flag !== undefined) putBits(at, bottom_field_flag, 'bottom_field_flag', 1, 1);
      if (used_for_long_term_reference !== undefined) putBits(at, used_for_long_term_reference, 'used_for_long_term_reference', 2, 1);
      if (is_non_existing !== undefined) putBits(at, is_non_existing, 'is_non_existing', 3, 1);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoDecodeH265PictureInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoDecodeH265PictureInfo', 'flags sps_video_parameter_set_id pps_seq_parameter_set_id pps_pic_parameter_set_id NumDeltaPocsOfRefRpsIdx PicOrderCntVal NumBitsForSTRefPicSetInSlice reserved RefPicSetStCurrBefore RefPicSetStCurrAfter RefPicSetLtCurr');
      const {
        flags, sps_video_parameter_set_id, pps_seq_parameter_set_id, pps_pic_parameter_set_id,
        NumDeltaPocsOfRefRpsIdx, PicOrderCntVal, NumBitsForSTRefPicSetInSlice, reserved,
        RefPicSetStCurrBefore, RefPicSetStCurrAfter, RefPicSetLtCurr,
      } = input as runtime.Members;
      if (flags !== undefined) putStdVideoDecodeH265PictureInfoFlags(at, flags, 'flags');
      if (sps_video_parameter_set_id !== undefined) putU8(at + 4, sps_video_parameter_set_id, 'sps_video_parameter_set_id');
      if (pps_seq_parameter_set_id !== undefined) putU8(at + 5, pps_seq_parameter_set_id, 'pps_seq_parameter_set_id');
      if (pps_pic_parameter_set_id !== undefined) putU8(at + 6, pps_pic_parameter_set_id, 'pps_pic_parameter_set_id');
      if (NumDeltaPocsOfRefRpsIdx !== undefined) putU8(at + 7, NumDeltaPocsOfRefRpsIdx, 'NumDeltaPocsOfRefRpsIdx');
      if (PicOrderCntVal !== undefined) putI32(at + 8, PicOrderCntVal, 'PicOrderCntVal');
      if (NumBitsForSTRefPicSetInSlice !== undefined) putU16(at + 12, NumBitsForSTRefPicSetInSlice, 'NumBitsForSTRefPicSetInSlice');
      if (reserved !== undefined) putU16(at + 14, reserved, 'reserved');
      if (RefPicSetStCurrBefore !== undefined) putU8Times8(at + 16, RefPicSetStCurrBefore, 'RefPicSetStCurrBefore');
      if (RefPicSetStCurrAfter !== undefined) putU8Times8(at + 24, RefPicSetStCurrAfter, 'RefPicSetStCurrAfter');
      if (RefPicSetLtCurr !== undefined) putU8Times8(at + 32, RefPicSetLtCurr, 'RefPicSetLtCurr');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoDecodeH265PictureInfoFlags = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoDecodeH265PictureInfoFlags', 'IrapPicFlag IdrPicFlag IsReference short_term_ref_pic_set_sps_flag');
      const { IrapPicFlag, IdrPicFlag, IsReference, short_term_ref_pic_set_sps_flag } = input as runtime.Members;
      if (IrapPicFlag !== undefined) putBits(at, IrapPicFlag, 'IrapPicFlag', 0, 1);
      if (IdrPicFlag !== undefined) putBits(at, IdrPicFlag, 'IdrPicFlag', 1, 1);
      if (IsReference !== undefined) putBits(at, IsReference, 'IsReference', 2, 1);
      if (short_term_ref_pic_set_sps_flag !== undefined) putBits(at, short_term_ref_pic_set_sps_flag, 'short_term_ref_pic_set_sps_flag', 3, 1);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoDecodeH265ReferenceInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoDecodeH265ReferenceInfo', 'flags PicOrderCntVal');
      const { flags, PicOrderCntVal } = input as runtime.Members;
      if (flags !== undefined) putStdVideoDecodeH265ReferenceInfoFlags(at, flags, 'flags');
      if (PicOrderCntVal !== undefined) putI32(at + 4, PicOrderCntVal, 'PicOrderCntVal');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoDecodeH265ReferenceInfoFlags = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoDecodeH265ReferenceInfoFlags', 'used_for_long_term_reference unused_for_reference');
      const { used_for_long_term_reference, unused_for_reference } = input as runtime.Members;
      if (used_for_long_term_reference !== undefined) putBits(at, used_for_long_term_reference, 'used_for_long_term_reference', 0, 1);
      if (unused_for_reference !== undefined) putBits(at, unused_for_reference, 'unused_for_reference', 1, 1);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoDecodeVP9PictureInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoDecodeVP9PictureInfo', 'flags profile frame_type frame_context_idx reset_frame_context refresh_frame_flags ref_frame_sign_bias_mask interpolation_filter base_q_idx delta_q_y_dc delta_q_uv_dc delta_q_uv_ac tile_cols_log2 tile_rows_log2 reserved1 colorConfig loopFilter segmentation');
      const {
        flags, profile, frame_type, frame_context_idx, reset_frame_context, refresh_frame_flags,
        ref_frame_sign_bias_mask, interpolation_filter, base_q_idx, delta_q_y_dc, delta_q_uv_dc,
        delta_q_uv_ac, tile_cols_log2, tile_rows_log2, reserved1, colorConfig, loopFilter, segmentation,
      } = input as runtime.Members;
      if (flags !== undefined) putStdVideoDecodeVP9PictureInfoFlags(at, flags, 'flags');
      if (profile !== undefined) putEnum(at + 4, profile, 'profile', StdVideoVP9Profile);
      if (frame_type !== undefined) putEnum(at + 8, frame_type, 'frame_type', StdVideoVP9FrameType);
      if (frame_context_idx !== undefined) putU8(at + 12, frame_context_idx, 'frame_context_idx');
      if (reset_frame_context !== undefined) putU8(at + 13, reset_frame_context, 'reset_frame_context');
      if (refresh_frame_flags !== undefined) putU8(at + 14, refresh_frame_flags, 'refresh_frame_flags');
      if (ref_frame_sign_bias_mask !== undefined) putU8(at + 15, ref_frame_sign_bias_mask, 'ref_frame_sign_bias_mask');
      if (interpolation_filter !== undefined) putEnum(at + 16, interpolation_filter, 'interpolation_filter', StdVideoVP9InterpolationFilter);
      if (base_q_idx !== undefined) putU8(at + 20, base_q_idx, 'base_q_idx');
      if (delta_q_y_dc !== undefined) putI8(at + 21, delta_q_y_dc, 'delta_q_y_dc');
      if (delta_q_uv_dc !== undefined) putI8(at + 22, delta_q_uv_dc, 'delta_q_uv_dc');
      if (delta_q_uv_ac !== undefined) putI8(at + 23, delta_q_uv_ac, 'delta_q_uv_ac');
      if (tile_cols_log2 !== undefined) putU8(at + 24, tile_cols_log2, 'tile_cols_log2');
      if (tile_rows_log2 !== undefined) putU8(at + 25, tile_rows_log2, 'tile_rows_log2');
      if (reserved1 !== undefined) putU16Times3(at + 26, reserved1, 'reserved1');
      putStdVideoVP9ColorConfig(allocate(at + 32, 12), colorConfig, 'colorConfig');
      putStdVideoVP9LoopFilter(allocate(at + 40, 16), loopFilter, 'loopFilter');
      if (segmentation !== undefined && segmentation !== null) putStdVideoVP9Segmentation(allocate(at + 48, 88), segmentation, 'segmentation');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoDecodeVP9PictureInfoFlags = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoDecodeVP9PictureInfoFlags', 'error_resilient_mode intra_only allow_high_precision_mv refresh_frame_context frame_parallel_decoding_mode segmentation_enabled show_frame UsePrevFrameMvs reserved');
      const {
        error_resilient_mode, intra_only, allow_high_precision_mv, refresh_frame_context,
        frame_parallel_decoding_mode, segmentation_enabled, show_frame, UsePrevFrameMvs, reserved,
      } = input as runtime.Members;
      if (error_resilient_mode !== undefined) putBits(at, error_resilient_mode, 'error_resilient_mode', 0, 1);
      if (intra_only !== undefined) putBits(at, intra_only, 'intra_only', 1, 1);
      if (allow_high_precision_mv !== undefined) putBits(at, allow_high_precision_mv, 'allow_high_precision_mv', 2, 1);
      if (refresh_frame_context !== undefined) putBits(at, refresh_frame_context, 'refresh_frame_context', 3, 1);
      if (frame_parallel_decoding_mode !== undefined) putBits(at, frame_parallel_decoding_mode, 'frame_parallel_decoding_mode', 4, 1);
      if (segmentation_enabled !== undefined) putBits(at, segmentation_enabled, 'segmentation_enabled', 5, 1);
      if (show_frame !== undefined) putBits(at, show_frame, 'show_frame', 6, 1);
      if (UsePrevFrameMvs !== undefined) putBits(at, UsePrevFrameMvs, 'UsePrevFrameMvs', 7, 1);
      if (reserved !== undefined) putBits(at, reserved, 'reserved', 8, 24);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoEncodeAV1DecoderModelInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoEncodeAV1DecoderModelInfo', 'buffer_delay_length_minus_1 buffer_removal_time_length_minus_1 frame_presentation_time_length_minus_1 reserved1 num_units_in_decoding_tick');
      const {
        buffer_delay_length_minus_1, buffer_removal_time_length_minus_1,
        frame_presentation_time_length_minus_1, reserved1, num_units_in_decoding_tick,
      } = input as runtime.Members;
      if (buffer_delay_length_minus_1 !== undefined) putU8(at, buffer_delay_length_minus_1, 'buffer_delay_length_minus_1');
      if (buffer_removal_time_length_minus_1 !== undefined) putU8(at + 1, buffer_removal_time_length_minus_1, 'buffer_removal_time_length_minus_1');
      if (frame_presentation_time_length_minus_1 !== undefined) putU8(at + 2, frame_presentation_time_length_minus_1, 'frame_presentation_time_length_minus_1');
      if (reserved1 !== undefined) putU8(at + 3, reserved1, 'reserved1');
      if (num_units_in_decoding_tick !== undefined) putU32(at + 4, num_units_in_decoding_tick, 'num_units_in_decoding_tick');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoEncodeAV1ExtensionHeader = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoEncodeAV1ExtensionHeader', 'temporal_id spatial_id');
      const { temporal_id, spatial_id } = input as runtime.Members;
      if (temporal_id !== undefined) putU8(at, temporal_id, 'temporal_id');
      if (spatial_id !== undefined) putU8(at + 1, spatial_id, 'spatial_id');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoEncodeAV1OperatingPointInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoEncodeAV1OperatingPointInfo', 'flags operating_point_idc seq_level_idx seq_tier decoder_buffer_delay encoder_buffer_delay initial_display_delay_minus_1');
      const {
        flags, operating_point_idc, seq_level_idx, seq_tier, decoder_buffer_delay, encoder_buffer_delay,
        initial_display_delay_minus_1,
      } = input as runtime.Members;
      if (flags !== undefined) putStdVideoEncodeAV1OperatingPointInfoFlags(at, flags, 'flags');
      if (operating_point_idc !== undefined) putU16(at + 4, operating_point_idc, 'operating_point_idc');
      if (seq_level_idx !== undefined) putU8(at + 6, seq_level_idx, 'seq_level_idx');
      if (seq_tier !== undefined) putU8(at + 7, seq_tier, 'seq_tier');
      if (decoder_buffer_delay !== undefined) putU32(at + 8, decoder_buffer_delay, 'decoder_buffer_delay');
      if (encoder_buffer_delay !== undefined) putU32(at + 12, encoder_buffer_delay, 'encoder_buffer_delay');
      if (initial_display_delay_minus_1 !== undefined) putU8(at + 16, initial_display_delay_minus_1, 'initial_display_delay_minus_1');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoEncodeAV1OperatingPointInfoArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 20, where);
    try {
      for (let i = 0; i < count; i++) putStdVideoEncodeAV1OperatingPointInfo(first + i * 20, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putStdVideoEncodeAV1OperatingPointInfoFlags = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoEncodeAV1OperatingPointInfoFlags', 'decoder_model_present_for_this_op low_delay_mode_flag initial_display_delay_present_for_this_op reserved');
      const {
        decoder_model_present_for_this_op, low_delay_mode_flag, initial_display_delay_present_for_this_op,
        reserved,
      } = input as runtime.Members;
      if (decoder_model_present_for_this_op !== undefined) putBits(at, decoder_model_present_for_this_op, 'decoder_model_present_for_this_op', 0, 1);
      if (low_delay_mode_flag !== undefined) putBits(at, low_delay_mode_flag, 'low_delay_mode_flag', 1, 1);
      if (initial_display_delay_present_for_this_op !== undefined) putBits(at, initial_display_delay_present_for_this_op, 'initial_display_delay_present_for_this_op', 2, 1);
      if (reserved !== undefined) putBits(at, reserved, 'reserved', 3, 29);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoEncodeAV1PictureInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoEncodeAV1PictureInfo', 'flags frame_type frame_presentation_time current_frame_id order_hint primary_ref_frame refresh_frame_flags coded_denom render_width_minus_1 render_height_minus_1 interpolation_filter TxMode delta_q_res delta_lf_res ref_order_hint ref_frame_idx reserved1 delta_frame_id_minus_1 tileInfo quantization segmentation loopFilter cDEF loopRestoration globalMotion extensionHeader bufferRemovalTimes');
      const {
        flags, frame_type, frame_presentation_time, current_frame_id, order_hint, primary_ref_frame,
        refresh_frame_flags, coded_denom, render_width_minus_1, render_height_minus_1, interpolation_filter,
        TxMode, delta_q_res, delta_lf_res, ref_order_hint, ref_frame_idx, reserved1, delta_frame_id_minus_1,
        tileInfo, quantization, segmentation, loopFilter, cDEF, loopRestoration, globalMotion,
        extensionHeader, bufferRemovalTimes,
      } = input as runtime.Members;
      if (flags !== undefined) putStdVideoEncodeAV1PictureInfoFlags(at, flags, 'flags');
      if (frame_type !== undefined) putEnum(at + 4, frame_type, 'frame_type', StdVideoAV1FrameType);
      if (frame_presentation_time !== undefined) putU32(at + 8, frame_presentation_time, 'frame_presentation_time');
      if (current_frame_id !== undefined) putU32(at + 12, current_frame_id, 'current_frame_id');
      if (order_hint !== undefined) putU8(at + 16, order_hint, 'order_hint');
      if (primary_ref_frame !== undefined) putU8(at + 17, primary_ref_frame, 'primary_ref_frame');
      if (refresh_frame_flags !== undefined) putU8(at + 18, refresh_frame_flags, 'refresh_frame_flags');
      if (coded_denom !== undefined) putU8(at + 19, coded_denom, 'coded_denom');
      if (render_width_minus_1 !== undefined) putU16(at + 20, render_width_minus_1, 'render_width_minus_1');
      if (render_height_minus_1 !== undefined) putU16(at + 22, render_height_minus_1, 'render_height_minus_1');
      if (interpolation_filter !== undefined) putEnum(at + 24, interpolation_filter, 'interpolation_filter', StdVideoAV1InterpolationFilter);
      if (TxMode !== undefined) putEnum(at + 28, TxMode, 'TxMode', StdVideoAV1TxMode);
      if (delta_q_res !== undefined) putU8(at + 32, delta_q_res, 'delta_q_res');
      if (delta_lf_res !== undefined) putU8(at + 33, delta_lf_res, 'delta_lf_res');
      if (ref_order_hint !== undefined) putU8Times8(at + 34, ref_order_hint, 'ref_order_hint');
      if (ref_frame_idx !== undefined) putI8Times7(at + 42, ref_frame_idx, 'ref_frame_idx');
      if (reserved1 !== undefined) putU8Times3(at + 49, reserved1, 'reserved1');
      if (delta_frame_id_minus_1 !== undefined) putU32Times7(at + 52, delta_frame_id_minus_1, 'delta_frame_id_minus_1');
      if (tileInfo !== undefined && tileInfo !== null) putStdVideoAV1TileInfo(allocate(at + 80, 48), tileInfo, 'tileInfo');
      putStdVideoAV1Quantization(allocate(at + 88, 16), quantization, 'quantization');
      if (segmentation !== undefined && segmentation !== null) putStdVideoAV1Segmentation(allocate(at + 96, 136), segmentation, 'segmentation');
      putStdVideoAV1LoopFilter(allocate(at + 104, 24), loopFilter, 'loopFilter');
      if (cDEF !== undefined && cDEF !== null) putStdVideoAV1CDEF(allocate(at + 112, 34), cDEF, 'cDEF');
      if (loopRestoration !== undefined && loopRestoration !== null) putStdVideoAV1LoopRestoration(allocate(at + 120, 20), loopRestoration, 'loopRestoration');
      putStdVideoAV1GlobalMotion(allocate(at + 128, 200), globalMotion, 'globalMotion');
      if (extensionHeader !== undefined && extensionHeader !== null) putStdVideoEncodeAV1ExtensionHeader(allocate(at + 136, 2), extensionHeader, 'extensionHeader');
      if (bufferRemovalTimes !== undefined && bufferRemovalTimes !== null) putU32Array(at + 144, bufferRemovalTimes, 'bufferRemovalTimes');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoEncodeAV1PictureInfoFlags = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoEncodeAV1PictureInfoFlags', 'error_resilient_mode disable_cdf_update use_superres render_and_frame_size_different allow_screen_content_tools is_filter_switchable force_integer_mv frame_size_override_flag buffer_removal_time_present_flag allow_intrabc frame_refs_short_signaling allow_high_precision_mv is_motion_mode_switchable use_ref_frame_mvs disable_frame_end_update_cdf allow_warped_motion reduced_tx_set skip_mode_present delta_q_present delta_lf_present delta_lf_multi segmentation_enabled segmentation_update_map segmentation_temporal_update segmentation_update_data UsesLr usesChromaLr show_frame showable_frame reserved');
      const {
        error_resilient_mode, disable_cdf_update, use_superres, render_and_frame_size_different,
        allow_screen_content_tools, is_filter_switchable, force_integer_mv, frame_size_override_flag,
        buffer_removal_time_present_flag, allow_intrabc, frame_refs_short_signaling, allow_high_precision_mv,
        is_motion_mode_switchable, use_ref_frame_mvs, disable_frame_end_update_cdf, allow_warped_motion,
        reduced_tx_set, skip_mode_present, delta_q_present, delta_lf_present, delta_lf_multi,
        segmentation_enabled, segmentation_update_map, segmentation_temporal_update, segmentation_update_data,
        UsesLr, usesChromaLr, show_frame, showable_frame, reserved,
      } = input as runtime.Members;
      if (error_resilient_mode !== undefined) putBits(at, error_resilient_mode, 'error_resilient_mode', 0, 1);
      if (disable_cdf_update !== undefined) putBits(at, disable_cdf_update, 'disable_cdf_update', 1, 1);
      if (use_superres !== undefined) putBits(at, use_superres, 'use_superres', 2, 1);
      if (render_and_frame_size_different !== undefined) putBits(at, render_and_frame_size_different, 'render_and_frame_size_different', 3, 1);
      if (allow_screen_content_tools !== undefined) putBits(at, allow_screen_content_tools, 'allow_screen_content_tools', 4, 1);
      if (is_filter_switchable !== undefined) putBits(at, is_filter_switchable, 'is_filter_switchable', 5, 1);
      if (force_integer_mv !== undefined) putBits(at, force_integer_mv, 'force_integer_mv', 6, 1);
      if (frame_size_override_flag !== undefined) putBits(at, frame_size_override_flag, 'frame_size_override_flag', 7, 1);
      if (buffer_removal_time_present_flag !== undefined) putBits(at, buffer_removal_time_present_flag, 'buffer_removal_time_present_flag', 8, 1);
      if (allow_intrabc !== undefined) putBits(at, allow_intrabc, 'allow_intrabc', 9, 1);
      if (frame_refs_short_signaling !== undefined) putBits(at, frame_refs_short_signaling, 'frame_refs_short_signaling', 10, 1);
      if (allow_high_precision_mv !== undefined) putBits(at, allow_high_precision_mv, 'allow_high_precision_mv', 11, 1);
      if (is_motion_mode_switchable !== undefined) putBits(at, is_motion_mode_switchable, 'is_motion_mode_switchable', 12, 1);
      if (use_ref_frame_mvs !== undefined) putBits(at, use_ref_frame_mvs, 'use_ref_frame_mvs', 13, 1);
      if (disable_frame_end_update_cdf !== undefined) putBits(at, disable_frame_end_update_cdf, 'disable_frame_end_update_cdf', 14, 1);
      if (allow_warped_motion !== undefined) putBits(at, allow_warped_motion, 'allow_warped_motion', 15, 1);
      if (reduced_tx_set !== undefined) putBits(at, reduced_tx_set, 'reduced_tx_set', 16, 1);
      if (skip_mode_present !== undefined) putBits(at, skip_mode_present, 'skip_mode_present', 17, 1);
      if (delta_q_present !== undefined) putBits(at, delta_q_present, 'delta_q_present', 18, 1);
      if (delta_lf_present !== undefined) putBits(at, delta_lf_present, 'delta_lf_present', 19, 1);
      if (delta_lf_multi !== undefined) putBits(at, delta_lf_multi, 'delta_lf_multi', 20, 1);
      if (segmentation_enabled !== undefined) putBits(at, segmentation_enabled, 'segmentation_enabled', 21, 1);
      if (segmentation_update_map !== undefined) putBits(at, segmentation_update_map, 'segmentation_update_map', 22, 1);
      if (segmentation_temporal_update !== undefined) putBits(at, segmentation_temporal_update, 'segmentation_temporal_update', 23, 1);
      if (segmentation_update_data !== undefined) putBits(at, segmentation_update_data, 'segmentation_update_data', 24, 1);
      if (UsesLr !== undefined) putBits(at, UsesLr, 'UsesLr', 25, 1);
      if (usesChromaLr !== undefined) putBits(at, usesChromaLr, 'usesChromaLr', 26, 1);
      if (show_frame !== undefined) putBits(at, show_frame, 'show_frame', 27, 1);
      if (showable_frame !== undefined) putBits(at, showable_frame, 'showable_frame', 28, 1);
      if (reserved !== undefined) putBits(at, reserved, 'reserved', 29, 3);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoEncodeAV1ReferenceInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoEncodeAV1ReferenceInfo', 'flags RefFrameId frame_type OrderHint reserved1 extensionHeader');
      const { flags, RefFrameId, frame_type, OrderHint, reserved1, extensionHeader } = input as runtime.Members;
      if (flags !== undefined) putStdVideoEncodeAV1ReferenceInfoFlags(at, flags, 'flags');
      if (RefFrameId !== undefined) putU32(at + 4, RefFrameId, 'RefFrameId');
      if (frame_type !== undefined) putEnum(at + 8, frame_type, 'frame_type', StdVideoAV1FrameType);
      if (OrderHint !== undefined) putU8(at + 12, OrderHint, 'OrderHint');
      if (reserved1 !== undefined) putU8Times3(at + 13, reserved1, 'reserved1');
      if (extensionHeader !== undefined && extensionHeader !== null) putStdVideoEncodeAV1ExtensionHeader(allocate(at + 16, 2), extensionHeader, 'extensionHeader');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoEncodeAV1ReferenceInfoFlags = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoEncodeAV1ReferenceInfoFlags', 'disable_frame_end_update_cdf segmentation_enabled reserved');
      const { disable_frame_end_update_cdf, segmentation_enabled, reserved } = input as runtime.Members;
      if (disable_frame_end_update_cdf !== undefined) putBits(at, disable_frame_end_update_cdf, 'disable_frame_end_update_cdf', 0, 1);
      if (segmentation_enabled !== undefined) putBits(at, segmentation_enabled, 'segmentation_enabled', 1, 1);
      if (reserved !== undefined) putBits(at, reserved, 'reserved', 2, 30);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoEncodeH264PictureInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoEncodeH264PictureInfo', 'flags seq_parameter_set_id pic_parameter_set_id idr_pic_id primary_pic_type frame_num PicOrderCnt temporal_id reserved1 refLists');
      const {
        flags, seq_parameter_set_id, pic_parameter_set_id, idr_pic_id, primary_pic_type, frame_num,
        PicOrderCnt, temporal_id, reserved1, refLists,
      } = input as runtime.Members;
      if (flags !== undefined) putStdVideoEncodeH264PictureInfoFlags(at, flags, 'flags');
      if (seq_parameter_set_id !== undefined) putU8(at + 4, seq_parameter_set_id, 'seq_parameter_set_id');
      if (pic_parameter_set_id !== undefined) putU8(at + 5, pic_parameter_set_id, 'pic_parameter_set_id');
      if (idr_pic_id !== undefined) putU16(at + 6, idr_pic_id, 'idr_pic_id');
      if (primary_pic_type !== undefined) putEnum(at + 8, primary_pic_type, 'primary_pic_type', StdVideoH264PictureType);
      if (frame_num !== undefined) putU32(at + 12, frame_num, 'frame_num');
      if (PicOrderCnt !== undefined) putI32(at + 16, PicOrderCnt, 'PicOrderCnt');
      if (temporal_id !== undefined) putU8(at + 20, temporal_id, 'temporal_id');
      if (reserved1 !== undefined) putU8Times3(at + 21, reserved1, 'reserved1');
      if (refLists !== undefined && refLists !== null) putStdVideoEncodeH264ReferenceListsInfo(allocate(at + 24, 104), refLists, 'refLists');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoEncodeH264PictureInfoFlags = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoEncodeH264PictureInfoFlags', 'IdrPicFlag is_reference no_output_of_prior_pics_flag long_term_reference_flag adaptive_ref_pic_marking_mode_flag reserved');
      const {
        IdrPicFlag, is_reference, no_output_of_prior_pics_flag, long_term_reference_flag,
        adaptive_ref_pic_marking_mode_flag, reserved,
      } = input as runtime.Members;
      if (IdrPicFlag !== undefined) putBits(at, IdrPicFlag, 'IdrPicFlag', 0, 1);
      if (is_reference !== undefined) putBits(at, is_reference, 'is_reference', 1, 1);
      if (no_output_of_prior_pics_flag !== undefined) putBits(at, no_output_of_prior_pics_flag, 'no_output_of_prior_pics_flag', 2, 1);
      if (long_term_reference_flag !== undefined) putBits(at, long_term_reference_flag, 'long_term_reference_flag', 3, 1);
      if (adaptive_ref_pic_marking_mode_flag !== undefined) putBits(at, adaptive_ref_pic_marking_mode_flag, 'adaptive_ref_pic_marking_mode_flag', 4, 1);
      if (reserved !== undefined) putBits(at, reserved, 'reserved', 5, 27);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoEncodeH264RefListModEntry = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoEncodeH264RefListModEntry', 'modification_of_pic_nums_idc abs_diff_pic_num_minus1 long_term_pic_num');
      const {
        modification_of_pic_nums_idc, abs_diff_pic_num_minus1, long_term_pic_num,
      } = input as runtime.Members;
      if (modification_of_pic_nums_idc !== undefined) putEnum(at, modification_of_pic_nums_idc, 'modification_of_pic_nums_idc', StdVideoH264ModificationOfPicNumsIdc);
      if (abs_diff_pic_num_minus1 !== undefined) putU16(at + 4, abs_diff_pic_num_minus1, 'abs_diff_pic_num_minus1');
      if (long_term_pic_num !== undefined) putU16(at + 6, long_term_pic_num, 'long_term_pic_num');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoEncodeH264RefListModEntryArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 8, where);
    try {
      for (let i = 0; i < count; i++) putStdVideoEncodeH264RefListModEntry(first + i * 8, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putStdVideoEncodeH264RefPicMarkingEntry = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoEncodeH264RefPicMarkingEntry', 'memory_management_control_operation difference_of_pic_nums_minus1 long_term_pic_num long_term_frame_idx max_long_term_frame_idx_plus1');
      const {
        memory_management_control_operation, difference_of_pic_nums_minus1, long_term_pic_num,
        long_term_frame_idx, max_long_term_frame_idx_plus1,
      } = input as runtime.Members;
      if (memory_management_control_operation !== undefined) putEnum(at, memory_management_control_operation, 'memory_management_control_operation', StdVideoH264MemMgmtControlOp);
      if (difference_of_pic_nums_minus1 !== undefined) putU16(at + 4, difference_of_pic_nums_minus1, 'difference_of_pic_nums_minus1');
      if (long_term_pic_num !== undefined) putU16(at + 6, long_term_pic_num, 'long_term_pic_num');
      if (long_term_frame_idx !== undefined) putU16(at + 8, long_term_frame_idx, 'long_term_frame_idx');
      if (max_long_term_frame_idx_plus1 !== undefined) putU16(at + 10, max_long_term_frame_idx_plus1, 'max_long_term_frame_idx_plus1');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoEncodeH264RefPicMarkingEntryArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 12, where);
    try {
      for (let i = 0; i < count; i++) putStdVideoEncodeH264RefPicMarkingEntry(first + i * 12, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putStdVideoEncodeH264ReferenceInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoEncodeH264ReferenceInfo', 'flags primary_pic_type FrameNum PicOrderCnt long_term_pic_num long_term_frame_idx temporal_id');
      const {
        flags, primary_pic_type, FrameNum, PicOrderCnt, long_term_pic_num, long_term_frame_idx, temporal_id,
      } = input as runtime.Members;
      if (flags !== undefined) putStdVideoEncodeH264ReferenceInfoFlags(at, flags, 'flags');
      if (primary_pic_type !== undefined) putEnum(at + 4, primary_pic_type, 'primary_pic_type', StdVideoH264PictureType);
      if (FrameNum !== undefined) putU32(at + 8, FrameNum, 'FrameNum');
      if (PicOrderCnt !== undefined) putI32(at + 12, PicOrderCnt, 'PicOrderCnt');
      if (long_term_pic_num !== undefined) putU16(at + 16, long_term_pic_num, 'long_term_pic_num');
      if (long_term_frame_idx !== undefined) putU16(at + 18, long_term_frame_idx, 'long_term_frame_idx');
      if (temporal_id !== undefined) putU8(at + 20, temporal_id, 'temporal_id');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoEncodeH264ReferenceInfoFlags = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoEncodeH264ReferenceInfoFlags', 'used_for_long_term_reference reserved');
      const { used_for_long_term_reference, reserved } = input as runtime.Members;
      if (used_for_long_term_reference !== undefined) putBits(at, used_for_long_term_reference, 'used_for_long_term_reference', 0, 1);
      if (reserved !== undefined) putBits(at, reserved, 'reserved', 1, 31);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoEncodeH264ReferenceListsInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoEncodeH264ReferenceListsInfo', 'flags num_ref_idx_l0_active_minus1 num_ref_idx_l1_active_minus1 RefPicList0 RefPicList1 reserved1 refList0ModOperations refList1ModOperations refPicMarkingOperations');
      const {
        flags, num_ref_idx_l0_active_minus1, num_ref_idx_l1_active_minus1, RefPicList0, RefPicList1,
        reserved1, refList0ModOperations, refList1ModOperations, refPicMarkingOperations,
      } = input as runtime.Members;
      if (flags !== undefined) putStdVideoEncodeH264ReferenceListsInfoFlags(at, flags, 'flags');
      if (num_ref_idx_l0_active_minus1 !== undefined) putU8(at + 4, num_ref_idx_l0_active_minus1, 'num_ref_idx_l0_active_minus1');
      if (num_ref_idx_l1_active_minus1 !== undefined) putU8(at + 5, num_ref_idx_l1_active_minus1, 'num_ref_idx_l1_active_minus1');
      if (RefPicList0 !== undefined) putU8Times32(at + 6, RefPicList0, 'RefPicList0');
      if (RefPicList1 !== undefined) putU8Times32(at + 38, RefPicList1, 'RefPicList1');
      if (reserved1 !== undefined) putU8Times7(at + 73, reserved1, 'reserved1');
      putU8(at + 70, putStdVideoEncodeH264RefListModEntryArray(at + 80, refList0ModOperations, 'refList0ModOperations'), 'refList0ModOperations');
      putU8(at + 71, putStdVideoEncodeH264RefListModEntryArray(at + 88, refList1ModOperations, 'refList1ModOperations'), 'refList1ModOperations');
      putU8(at + 72, putStdVideoEncodeH264RefPicMarkingEntryArray(at + 96, refPicMarkingOperations, 'refPicMarkingOperations'), 'refPicMarkingOperations');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoEncodeH264ReferenceListsInfoFlags = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoEncodeH264ReferenceListsInfoFlags', 'ref_pic_list_modification_flag_l0 ref_pic_list_modification_flag_l1 reserved');
      const {
        ref_pic_list_modification_flag_l0, ref_pic_list_modification_flag_l1, reserved,
      } = input as runtime.Members;
      if (ref_pic_list_modification_flag_l0 !== undefined) putBits(at, ref_pic_list_modification_flag_l0, 'ref_pic_list_modification_flag_l0', 0, 1);
      if (ref_pic_list_modification_flag_l1 !== undefined) putBits(at, ref_pic_list_modification_flag_l1, 'ref_pic_list_modification_flag_l1', 1, 1);
      if (reserved !== undefined) putBits(at, reserved, 'reserved', 2, 30);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoEncodeH264SliceHeader = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoEncodeH264SliceHeader', 'flags first_mb_in_slice slice_type slice_alpha_c0_offset_div2 slice_beta_offset_div2 slice_qp_delta reserved1 cabac_init_idc disable_deblocking_filter_idc weightTable');
      const {
        flags, first_mb_in_slice, slice_type, slice_alpha_c0_offset_div2, slice_beta_offset_div2,
        slice_qp_delta, reserved1, cabac_init_idc, disable_deblocking_filter_idc, weightTable,
      } = input as runtime.Members;
      if (flags !== undefined) putStdVideoEncodeH264SliceHeaderFlags(at, flags, 'flags');
      if (first_mb_in_slice !== undefined) putU32(at + 4, first_mb_in_slice, 'first_mb_in_slice');
      if (slice_type !== undefined) putEnum(at + 8, slice_type, 'slice_type', StdVideoH264SliceType);
      if (slice_alpha_c0_offset_div2 !== undefined) putI8(at + 12, slice_alpha_c0_offset_div2, 'slice_alpha_c0_offset_div2');
      if (slice_beta_offset_div2 !== undefined) putI8(at + 13, slice_beta_offset_div2, 'slice_beta_offset_div2');
      if (slice_qp_delta !== undefined) putI8(at + 14, slice_qp_delta, 'slice_qp_delta');
      if (reserved1 !== undefined) putU8(at + 15, reserved1, 'reserved1');
      if (cabac_init_idc !== undefined) putEnum(at + 16, cabac_init_idc, 'cabac_init_idc', StdVideoH264CabacInitIdc);
      if (disable_deblocking_filter_idc !== undefined) putEnum(at + 20, disable_deblocking_filter_idc, 'disable_deblocking_filter_idc', StdVideoH264DisableDeblockingFilterIdc);
      if (weightTable !== undefined && weightTable !== null) putStdVideoEncodeH264WeightTable(allocate(at + 24, 404), weightTable, 'weightTable');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoEncodeH264SliceHeaderFlags = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoEncodeH264SliceHeaderFlags', 'direct_spatial_mv_pred_flag num_ref_idx_active_override_flag reserved');
      const {
        direct_spatial_mv_pred_flag, num_ref_idx_active_override_flag, reserved,
      } = input as runtime.Members;
      if (direct_spatial_mv_pred_flag !== undefined) putBits(at, direct_spatial_mv_pred_flag, 'direct_spatial_mv_pred_flag', 0, 1);
      if (num_ref_idx_active_override_flag !== undefined) putBits(at, num_ref_idx_active_override_flag, 'num_ref_idx_active_override_flag', 1, 1);
      if (reserved !== undefined) putBits(at, reserved, 'reserved', 2, 30);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoEncodeH264WeightTable = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoEncodeH264WeightTable', 'flags luma_log2_weight_denom chroma_log2_weight_denom luma_weight_l0 luma_offset_l0 chroma_weight_l0 chroma_offset_l0 luma_weight_l1 luma_offset_l1 chroma_weight_l1 chroma_offset_l1');
      const {
        flags, luma_log2_weight_denom, chroma_log2_weight_denom, luma_weight_l0, luma_offset_l0,
        chroma_weight_l0, chroma_offset_l0, luma_weight_l1, luma_offset_l1, chroma_weight_l1,
        chroma_offset_l1,
      } = input as runtime.Members;
      if (flags !== undefined) putStdVideoEncodeH264WeightTableFlags(at, flags, 'flags');
      if (luma_log2_weight_denom !== undefined) putU8(at + 16, luma_log2_weight_denom, 'luma_log2_weight_denom');
      if (chroma_log2_weight_denom !== undefined) putU8(at + 17, chroma_log2_weight_denom, 'chroma_log2_weight_denom');
      if (luma_weight_l0 !== undefined) putI8Times32(at + 18, luma_weight_l0, 'luma_weight_l0');
      if (luma_offset_l0 !== undefined) putI8Times32(at + 50, luma_offset_l0, 'luma_offset_l0');
      if (chroma_weight_l0 !== undefined) putI8Times2Times32(at + 82, chroma_weight_l0, 'chroma_weight_l0');
      if (chroma_offset_l0 !== undefined) putI8Times2Times32(at + 146, chroma_offset_l0, 'chroma_offset_l0');
      if (luma_weight_l1 !== undefined) putI8Times32(at + 210, luma_weight_l1, 'luma_weight_l1');
      if (luma_offset_l1 !== undefined) putI8Times32(at + 242, luma_offset_l1, 'luma_offset_l1');
      if (chroma_weight_l1 !== undefined) putI8Times2Times32(at + 274, chroma_weight_l1, 'chroma_weight_l1');
      if (chroma_offset_l1 !== undefined) putI8Times2Times32(at + 338, chroma_offset_l1, 'chroma_offset_l1');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoEncodeH264WeightTableFlags = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoEncodeH264WeightTableFlags', 'luma_weight_l0_flag chroma_weight_l0_flag luma_weight_l1_flag chroma_weight_l1_flag');
      const {
        luma_weight_l0_flag, chroma_weight_l0_flag, luma_weight_l1_flag, chroma_weight_l1_flag,
      } = input as runtime.Members;
      if (luma_weight_l0_flag !== undefined) putU32(at, luma_weight_l0_flag, 'luma_weight_l0_flag');
      if (chroma_weight_l0_flag !== undefined) putU32(at + 4, chroma_weight_l0_flag, 'chroma_weight_l0_flag');
      if (luma_weight_l1_flag !== undefined) putU32(at + 8, luma_weight_l1_flag, 'luma_weight_l1_flag');
      if (chroma_weight_l1_flag !== undefined) putU32(at + 12, chroma_weight_l1_flag, 'chroma_weight_l1_flag');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoEncodeH265LongTermRefPics = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoEncodeH265LongTermRefPics', 'num_long_term_sps num_long_term_pics lt_idx_sps poc_lsb_lt used_by_curr_pic_lt_flag delta_poc_msb_present_flag delta_poc_msb_cycle_lt');
      const {
        num_long_term_sps, num_long_term_pics, lt_idx_sps, poc_lsb_lt, used_by_curr_pic_lt_flag,
        delta_poc_msb_present_flag, delta_poc_msb_cycle_lt,
      } = input as runtime.Members;
      if (num_long_term_sps !== undefined) putU8(at, num_long_term_sps, 'num_long_term_sps');
      if (num_long_term_pics !== undefined) putU8(at + 1, num_long_term_pics, 'num_long_term_pics');
      if (lt_idx_sps !== undefined) putU8Times32(at + 2, lt_idx_sps, 'lt_idx_sps');
      if (poc_lsb_lt !== undefined) putU8Times16(at + 34, poc_lsb_lt, 'poc_lsb_lt');
      if (used_by_curr_pic_lt_flag !== undefined) putU16(at + 50, used_by_curr_pic_lt_flag, 'used_by_curr_pic_lt_flag');
      if (delta_poc_msb_present_flag !== undefined) putU8Times48(at + 52, delta_poc_msb_present_flag, 'delta_poc_msb_present_flag');
      if (delta_poc_msb_cycle_lt !== undefined) putU8Times48(at + 100, delta_poc_msb_cycle_lt, 'delta_poc_msb_cycle_lt');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoEncodeH265PictureInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoEncodeH265PictureInfo', 'flags pic_type sps_video_parameter_set_id pps_seq_parameter_set_id pps_pic_parameter_set_id short_term_ref_pic_set_idx PicOrderCntVal TemporalId reserved1 refLists shortTermRefPicSet longTermRefPics');
      const {
        flags, pic_type, sps_video_parameter_set_id, pps_seq_parameter_set_id, pps_pic_parameter_set_id,
        short_term_ref_pic_set_idx, PicOrderCntVal, TemporalId, reserved1, refLists, shortTermRefPicSet,
        longTermRefPics,
      } = input as runtime.Members;
      if (flags !== undefined) putStdVideoEncodeH265PictureInfoFlags(at, flags, 'flags');
      if (pic_type !== undefined) putEnum(at + 4, pic_type, 'pic_type', StdVideoH265PictureType);
      if (sps_video_parameter_set_id !== undefined) putU8(at + 8, sps_video_parameter_set_id, 'sps_video_parameter_set_id');
      if (pps_seq_parameter_set_id !== undefined) putU8(at + 9, pps_seq_parameter_set_id, 'pps_seq_parameter_set_id');
      if (pps_pic_parameter_set_id !== undefined) putU8(at + 10, pps_pic_parameter_set_id, 'pps_pic_parameter_set_id');
      if (short_term_ref_pic_set_idx !== undefined) putU8(at + 11, short_term_ref_pic_set_idx, 'short_term_ref_pic_set_idx');
      if (PicOrderCntVal !== undefined) putI32(at + 12, PicOrderCntVal, 'PicOrderCntVal');
      if (TemporalId !== undefined) putU8(at + 16, TemporalId, 'TemporalId');
      if (reserved1 !== undefined) putU8Times7(at + 17, reserved1, 'reserved1');
      if (refLists !== undefined && refLists !== null) putStdVideoEncodeH265ReferenceListsInfo(allocate(at + 24, 68), refLists, 'refLists');
      if (shortTermRefPicSet !== undefined && shortTermRefPicSet !== null) putStdVideoH265ShortTermRefPicSet(allocate(at + 32, 88), shortTermRefPicSet, 'shortTermRefPicSet');
      if (longTermRefPics !== undefined && longTermRefPics !== null) putStdVideoEncodeH265LongTermRefPics(allocate(at + 40, 148), longTermRefPics, 'longTermRefPics');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoEncodeH265PictureInfoFlags = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoEncodeH265PictureInfoFlags', 'is_reference IrapPicFlag used_for_long_term_reference discardable_flag cross_layer_bla_flag pic_output_flag no_output_of_prior_pics_flag short_term_ref_pic_set_sps_flag slice_temporal_mvp_enabled_flag reserved');
      const {
        is_reference, IrapPicFlag, used_for_long_term_reference, discardable_flag, cross_layer_bla_flag,
        pic_output_flag, no_output_of_prior_pics_flag, short_term_ref_pic_set_sps_flag,
        slice_temporal_mvp_enabled_flag, reserved,
      } = input as runtime.Members;
      if (is_reference !== undefined) putBits(at, is_reference, 'is_reference', 0, 1);
      if (IrapPicFlag !== undefined) putBits(at, IrapPicFlag, 'IrapPicFlag', 1, 1);
      if (used_for_long_term_reference !== undefined) putBits(at, used_for_long_term_reference, 'used_for_long_term_reference', 2, 1);
      if (discardable_flag !== undefined) putBits(at, discardable_flag, 'discardable_flag', 3, 1);
      if (cross_layer_bla_flag !== undefined) putBits(at, cross_layer_bla_flag, 'cross_layer_bla_flag', 4, 1);
      if (pic_output_flag !== undefined) putBits(at, pic_output_flag, 'pic_output_flag', 5, 1);
      if (no_output_of_prior_pics_flag !== undefined) putBits(at, no_output_of_prior_pics_flag, 'no_output_of_prior_pics_flag', 6, 1);
      if (short_term_ref_pic_set_sps_flag !== undefined) putBits(at, short_term_ref_pic_set_sps_flag, 'short_term_ref_pic_set_sps_flag', 7, 1);
      if (slice_temporal_mvp_enabled_flag !== undefined) putBits(at, slice_temporal_mvp_enabled_flag, 'slice_temporal_mvp_enabled_flag', 8, 1);
      if (reserved !== undefined) putBits(at, reserved, 'reserved', 9, 23);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoEncodeH265ReferenceInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoEncodeH265ReferenceInfo', 'flags pic_type PicOrderCntVal TemporalId');
      const { flags, pic_type, PicOrderCntVal, TemporalId } = input as runtime.Members;
      if (flags !== undefined) putStdVideoEncodeH265ReferenceInfoFlags(at, flags, 'flags');
      if (pic_type !== undefined) putEnum(at + 4, pic_type, 'pic_type', StdVideoH265PictureType);
      if (PicOrderCntVal !== undefined) putI32(at + 8, PicOrderCntVal, 'PicOrderCntVal');
      if (TemporalId !== undefined) putU8(at + 12, TemporalId, 'TemporalId');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoEncodeH265ReferenceInfoFlags = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoEncodeH265ReferenceInfoFlags', 'used_for_long_term_reference unused_for_reference reserved');
      const { used_for_long_term_reference, unused_for_reference, reserved } = input as runtime.Members;
      if (used_for_long_term_reference !== undefined) putBits(at, used_for_long_term_reference, 'used_for_long_term_reference', 0, 1);
      if (unused_for_reference !== undefined) putBits(at, unused_for_reference, 'unused_for_reference', 1, 1);
      if (reserved !== undefined) putBits(at, reserved, 'reserved', 2, 30);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoEncodeH265ReferenceListsInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoEncodeH265ReferenceListsInfo', 'flags num_ref_idx_l0_active_minus1 num_ref_idx_l1_active_minus1 RefPicList0 RefPicList1 list_entry_l0 list_entry_l1');
      const {
        flags, num_ref_idx_l0_active_minus1, num_ref_idx_l1_active_minus1, RefPicList0, RefPicList1,
        list_entry_l0, list_entry_l1,
      } = input as runtime.Members;
      if (flags !== undefined) putStdVideoEncodeH265ReferenceListsInfoFlags(at, flags, 'flags');
      if (num_ref_idx_l0_active_minus1 !== undefined) putU8(at + 4, num_ref_idx_l0_active_minus1, 'num_ref_idx_l0_active_minus1');
      if (num_ref_idx_l1_active_minus1 !== undefined) putU8(at + 5, num_ref_idx_l1_active_minus1, 'num_ref_idx_l1_active_minus1');
      if (RefPicList0 !== undefined) putU8Times15(at + 6, RefPicList0, 'RefPicList0');
      if (RefPicList1 !== undefined) putU8Times15(at + 21, RefPicList1, 'RefPicList1');
      if (list_entry_l0 !== undefined) putU8Times15(at + 36, list_entry_l0, 'list_entry_l0');
      if (list_entry_l1 !== undefined) putU8Times15(at + 51, list_entry_l1, 'list_entry_l1');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoEncodeH265ReferenceListsInfoFlags = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoEncodeH265ReferenceListsInfoFlags', 'ref_pic_list_modification_flag_l0 ref_pic_list_modification_flag_l1 reserved');
      const {
        ref_pic_list_modification_flag_l0, ref_pic_list_modification_flag_l1, reserved,
      } = input as runtime.Members;
      if (ref_pic_list_modification_flag_l0 !== undefined) putBits(at, ref_pic_list_modification_flag_l0, 'ref_pic_list_modification_flag_l0', 0, 1);
      if (ref_pic_list_modification_flag_l1 !== undefined) putBits(at, ref_pic_list_modification_flag_l1, 'ref_pic_list_modification_flag_l1', 1, 1);
      if (reserved !== undefined) putBits(at, reserved, 'reserved', 2, 30);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoEncodeH265SliceSegmentHeader = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoEncodeH265SliceSegmentHeader', 'flags slice_type slice_segment_address collocated_ref_idx MaxNumMergeCand slice_cb_qp_offset slice_cr_qp_offset slice_beta_offset_div2 slice_tc_offset_div2 slice_act_y_qp_offset slice_act_cb_qp_offset slice_act_cr_qp_offset slice_qp_delta reserved1 weightTable');
      const {
        flags, slice_type, slice_segment_address, collocated_ref_idx, MaxNumMergeCand, slice_cb_qp_offset,
        slice_cr_qp_offset, slice_beta_offset_div2, slice_tc_offset_div2, slice_act_y_qp_offset,
        slice_act_cb_qp_offset, slice_act_cr_qp_offset, slice_qp_delta, reserved1, weightTable,
      } = input as runtime.Members;
      if (flags !== undefined) putStdVideoEncodeH265SliceSegmentHeaderFlags(at, flags, 'flags');
      if (slice_type !== undefined) putEnum(at + 4, slice_type, 'slice_type', StdVideoH265SliceType);
      if (slice_segment_address !== undefined) putU32(at + 8, slice_segment_address, 'slice_segment_address');
      if (collocated_ref_idx !== undefined) putU8(at + 12, collocated_ref_idx, 'collocated_ref_idx');
      if (MaxNumMergeCand !== undefined) putU8(at + 13, MaxNumMergeCand, 'MaxNumMergeCand');
      if (slice_cb_qp_offset !== undefined) putI8(at + 14, slice_cb_qp_offset, 'slice_cb_qp_offset');
      if (slice_cr_qp_offset !== undefined) putI8(at + 15, slice_cr_qp_offset, 'slice_cr_qp_offset');
      if (slice_beta_offset_div2 !== undefined) putI8(at + 16, slice_beta_offset_div2, 'slice_beta_offset_div2');
      if (slice_tc_offset_div2 !== undefined) putI8(at + 17, slice_tc_offset_div2, 'slice_tc_offset_div2');
      if (slice_act_y_qp_offset !== undefined) putI8(at + 18, slice_act_y_qp_offset, 'slice_act_y_qp_offset');
      if (slice_act_cb_qp_offset !== undefined) putI8(at + 19, slice_act_cb_qp_offset, 'slice_act_cb_qp_offset');
      if (slice_act_cr_qp_offset !== undefined) putI8(at + 20, slice_act_cr_qp_offset, 'slice_act_cr_qp_offset');
      if (slice_qp_delta !== undefined) putI8(at + 21, slice_qp_delta, 'slice_qp_delta');
      if (reserved1 !== undefined) putU16(at + 22, reserved1, 'reserved1');
      if (weightTable !== undefined && weightTable !== null) putStdVideoEncodeH265WeightTable(allocate(at + 24, 190), weightTable, 'weightTable');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoEncodeH265SliceSegmentHeaderFlags = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoEncodeH265SliceSegmentHeaderFlags', 'first_slice_segment_in_pic_flag dependent_slice_segment_flag slice_sao_luma_flag slice_sao_chroma_flag num_ref_idx_active_override_flag mvd_l1_zero_flag cabac_init_flag cu_chroma_qp_offset_enabled_flag deblocking_filter_override_flag slice_deblocking_filter_disabled_flag collocated_from_l0_flag slice_loop_filter_across_slices_enabled_flag reserved');
      const {
        first_slice_segment_in_pic_flag, dependent_slice_segment_flag, slice_sao_luma_flag,
        slice_sao_chroma_flag, num_ref_idx_active_override_flag, mvd_l1_zero_flag, cabac_init_flag,
        cu_chroma_qp_offset_enabled_flag, deblocking_filter_override_flag,
        slice_deblocking_filter_disabled_flag, collocated_from_l0_flag,
        slice_loop_filter_across_slices_enabled_flag, reserved,
      } = input as runtime.Members;
      if (first_slice_segment_in_pic_flag !== undefined) putBits(at, first_slice_segment_in_pic_flag, 'first_slice_segment_in_pic_flag', 0, 1);
      if (dependent_slice_segment_flag !== undefined) putBits(at, dependent_slice_segment_flag, 'dependent_slice_segment_flag', 1, 1);
      if (slice_sao_luma_flag !== undefined) putBits(at, slice_sao_luma_flag, 'slice_sao_luma_flag', 2, 1);
      if (slice_sao_chroma_flag !== undefined) putBits(at, slice_sao_chroma_flag, 'slice_sao_chroma_flag', 3, 1);
      if (num_ref_idx_active_override_flag !== undefined) putBits(at, num_ref_idx_active_override_flag, 'num_ref_idx_active_override_flag', 4, 1);
      if (mvd_l1_zero_flag !== undefined) putBits(at, mvd_l1_zero_flag, 'mvd_l1_zero_flag', 5, 1);
      if (cabac_init_flag !== undefined) putBits(at, cabac_init_flag, 'cabac_init_flag', 6, 1);
      if (cu_chroma_qp_offset_enabled_flag !== undefined) putBits(at, cu_chroma_qp_offset_enabled_flag, 'cu_chroma_qp_offset_enabled_flag', 7, 1);
      if (deblocking_filter_override_flag !== undefined) putBits(at, deblocking_filter_override_flag, 'deblocking_filter_override_flag', 8, 1);
      if (slice_deblocking_filter_disabled_flag !== undefined) putBits(at, slice_deblocking_filter_disabled_flag, 'slice_deblocking_filter_disabled_flag', 9, 1);
      if (collocated_from_l0_flag !== undefined) putBits(at, collocated_from_l0_flag, 'collocated_from_l0_flag', 10, 1);
      if (slice_loop_filter_across_slices_enabled_flag !== undefined) putBits(at, slice_loop_filter_across_slices_enabled_flag, 'slice_loop_filter_across_slices_enabled_flag', 11, 1);
      if (reserved !== undefined) putBits(at, reserved, 'reserved', 12, 20);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoEncodeH265WeightTable = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoEncodeH265WeightTable', 'flags luma_log2_weight_denom delta_chroma_log2_weight_denom delta_luma_weight_l0 luma_offset_l0 delta_chroma_weight_l0 delta_chroma_offset_l0 delta_luma_weight_l1 luma_offset_l1 delta_chroma_weight_l1 delta_chroma_offset_l1');
      const {
        flags, luma_log2_weight_denom, delta_chroma_log2_weight_denom, delta_luma_weight_l0, luma_offset_l0,
        delta_chroma_weight_l0, delta_chroma_offset_l0, delta_luma_weight_l1, luma_offset_l1,
        delta_chroma_weight_l1, delta_chroma_offset_l1,
      } = input as runtime.Members;
      if (flags !== undefined) putStdVideoEncodeH265WeightTableFlags(at, flags, 'flags');
      if (luma_log2_weight_denom !== undefined) putU8(at + 8, luma_log2_weight_denom, 'luma_log2_weight_denom');
      if (delta_chroma_log2_weight_denom !== undefined) putI8(at + 9, delta_chroma_log2_weight_denom, 'delta_chroma_log2_weight_denom');
      if (delta_luma_weight_l0 !== undefined) putI8Times15(at + 10, delta_luma_weight_l0, 'delta_luma_weight_l0');
      if (luma_offset_l0 !== undefined) putI8Times15(at + 25, luma_offset_l0, 'luma_offset_l0');
      if (delta_chroma_weight_l0 !== undefined) putI8Times2Times15(at + 40, delta_chroma_weight_l0, 'delta_chroma_weight_l0');
      if (delta_chroma_offset_l0 !== undefined) putI8Times2Times15(at + 70, delta_chroma_offset_l0, 'delta_chroma_offset_l0');
      if (delta_luma_weight_l1 !== undefined) putI8Times15(at + 100, delta_luma_weight_l1, 'delta_luma_weight_l1');
      if (luma_offset_l1 !== undefined) putI8Times15(at + 115, luma_offset_l1, 'luma_offset_l1');
      if (delta_chroma_weight_l1 !== undefined) putI8Times2Times15(at + 130, delta_chroma_weight_l1, 'delta_chroma_weight_l1');
      if (delta_chroma_offset_l1 !== undefined) putI8Times2Times15(at + 160, delta_chroma_offset_l1, 'delta_chroma_offset_l1');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoEncodeH265WeightTableFlags = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoEncodeH265WeightTableFlags', 'luma_weight_l0_flag chroma_weight_l0_flag luma_weight_l1_flag chroma_weight_l1_flag');
      const {
        luma_weight_l0_flag, chroma_weight_l0_flag, luma_weight_l1_flag, chroma_weight_l1_flag,
      } = input as runtime.Members;
      if (luma_weight_l0_flag !== undefined) putU16(at, luma_weight_l0_flag, 'luma_weight_l0_flag');
      if (chroma_weight_l0_flag !== undefined) putU16(at + 2, chroma_weight_l0_flag, 'chroma_weight_l0_flag');
      if (luma_weight_l1_flag !== undefined) putU16(at + 4, luma_weight_l1_flag, 'luma_weight_l1_flag');
      if (chroma_weight_l1_flag !== undefined) putU16(at + 6, chroma_weight_l1_flag, 'chroma_weight_l1_flag');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoH264HrdParameters = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoH264HrdParameters', 'cpb_cnt_minus1 bit_rate_scale cpb_size_scale reserved1 bit_rate_value_minus1 cpb_size_value_minus1 cbr_flag initial_cpb_removal_delay_length_minus1 cpb_removal_delay_length_minus1 dpb_output_delay_length_minus1 time_offset_length');
      const {
        cpb_cnt_minus1, bit_rate_scale, cpb_size_scale, reserved1, bit_rate_value_minus1,
        cpb_size_value_minus1, cbr_flag, initial_cpb_removal_delay_length_minus1,
        cpb_removal_delay_length_minus1, dpb_output_delay_length_minus1, time_offset_length,
      } = input as runtime.Members;
      if (cpb_cnt_minus1 !== undefined) putU8(at, cpb_cnt_minus1, 'cpb_cnt_minus1');
      if (bit_rate_scale !== undefined) putU8(at + 1, bit_rate_scale, 'bit_rate_scale');
      if (cpb_size_scale !== undefined) putU8(at + 2, cpb_size_scale, 'cpb_size_scale');
      if (reserved1 !== undefined) putU8(at + 3, reserved1, 'reserved1');
      if (bit_rate_value_minus1 !== undefined) putU32Times32(at + 4, bit_rate_value_minus1, 'bit_rate_value_minus1');
      if (cpb_size_value_minus1 !== undefined) putU32Times32(at + 132, cpb_size_value_minus1, 'cpb_size_value_minus1');
      if (cbr_flag !== undefined) putU8Times32(at + 260, cbr_flag, 'cbr_flag');
      if (initial_cpb_removal_delay_length_minus1 !== undefined) putU32(at + 292, initial_cpb_removal_delay_length_minus1, 'initial_cpb_removal_delay_length_minus1');
      if (cpb_removal_delay_length_minus1 !== undefined) putU32(at + 296, cpb_removal_delay_length_minus1, 'cpb_removal_delay_length_minus1');
      if (dpb_output_delay_length_minus1 !== undefined) putU32(at + 300, dpb_output_delay_length_minus1, 'dpb_output_delay_length_minus1');
      if (time_offset_length !== undefined) putU32(at + 304, time_offset_length, 'time_offset_length');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoH264PictureParameterSet = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoH264PictureParameterSet', 'flags seq_parameter_set_id pic_parameter_set_id num_ref_idx_l0_default_active_minus1 num_ref_idx_l1_default_active_minus1 weighted_bipred_idc pic_init_qp_minus26 pic_init_qs_minus26 chroma_qp_index_offset second_chroma_qp_index_offset scalingLists');
      const {
        flags, seq_parameter_set_id, pic_parameter_set_id, num_ref_idx_l0_default_active_minus1,
        num_ref_idx_l1_default_active_minus1, weighted_bipred_idc, pic_init_qp_minus26, pic_init_qs_minus26,
        chroma_qp_index_offset, second_chroma_qp_index_offset, scalingLists,
      } = input as runtime.Members;
      if (flags !== undefined) putStdVideoH264PpsFlags(at, flags, 'flags');
      if (seq_parameter_set_id !== undefined) putU8(at + 4, seq_parameter_set_id, 'seq_parameter_set_id');
      if (pic_parameter_set_id !== undefined) putU8(at + 5, pic_parameter_set_id, 'pic_parameter_set_id');
      if (num_ref_idx_l0_default_active_minus1 !== undefined) putU8(at + 6, num_ref_idx_l0_default_active_minus1, 'num_ref_idx_l0_default_active_minus1');
      if (num_ref_idx_l1_default_active_minus1 !== undefined) putU8(at + 7, num_ref_idx_l1_default_active_minus1, 'num_ref_idx_l1_default_active_minus1');
      if (weighted_bipred_idc !== undefined) putEnum(at + 8, weighted_bipred_idc, 'weighted_bipred_idc', StdVideoH264WeightedBipredIdc);
      if (pic_init_qp_minus26 !== undefined) putI8(at + 12, pic_init_qp_minus26, 'pic_init_qp_minus26');
      if (pic_init_qs_minus26 !== undefined) putI8(at + 13, pic_init_qs_minus26, 'pic_init_qs_minus26');
      if (chroma_qp_index_offset !== undefined) putI8(at + 14, chroma_qp_index_offset, 'chroma_qp_index_offset');
      if (second_chroma_qp_index_offset !== undefined) putI8(at + 15, second_chroma_qp_index_offset, 'second_chroma_qp_index_offset');
      if (scalingLists !== undefined && scalingLists !== null) putStdVideoH264ScalingLists(allocate(at + 16, 484), scalingLists, 'scalingLists');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoH264PictureParameterSetArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 24, where);
    try {
      for (let i = 0; i < count; i++) putStdVideoH264PictureParameterSet(first + i * 24, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putStdVideoH264PpsFlags = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoH264PpsFlags', 'transform_8x8_mode_flag redundant_pic_cnt_present_flag constrained_intra_pred_flag deblocking_filter_control_present_flag weighted_pred_flag bottom_field_pic_order_in_frame_present_flag entropy_coding_mode_flag pic_scaling_matrix_present_flag');
      const {
        transform_8x8_mode_flag, redundant_pic_cnt_present_flag, constrained_intra_pred_flag,
        deblocking_filter_control_present_flag, weighted_pred_flag,
        bottom_field_pic_order_in_frame_present_flag, entropy_coding_mode_flag,
        pic_scaling_matrix_present_flag,
      } = input as runtime.Members;
      if (transform_8x8_mode_flag !== undefined) putBits(at, transform_8x8_mode_flag, 'transform_8x8_mode_flag', 0, 1);
      if (redundant_pic_cnt_present_flag !== undefined) putBits(at, redundant_pic_cnt_present_flag, 'redundant_pic_cnt_present_flag', 1, 1);
      if (constrained_intra_pred_flag !== undefined) putBits(at, constrained_intra_pred_flag, 'constrained_intra_pred_flag', 2, 1);
      if (deblocking_filter_control_present_flag !== undefined) putBits(at, deblocking_filter_control_present_flag, 'deblocking_filter_control_present_flag', 3, 1);
      if (weighted_pred_flag !== undefined) putBits(at, weighted_pred_flag, 'weighted_pred_flag', 4, 1);
      if (bottom_field_pic_order_in_frame_present_flag !== undefined) putBits(at, bottom_field_pic_order_in_frame_present_flag, 'bottom_field_pic_order_in_frame_present_flag', 5, 1);
      if (entropy_coding_mode_flag !== undefined) putBits(at, entropy_coding_mode_flag, 'entropy_coding_mode_flag', 6, 1);
      if (pic_scaling_matrix_present_flag !== undefined) putBits(at, pic_scaling_matrix_present_flag, 'pic_scaling_matrix_present_flag', 7, 1);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoH264ScalingLists = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoH264ScalingLists', 'scaling_list_present_mask use_default_scaling_matrix_mask ScalingList4x4 ScalingList8x8');
      const {
        scaling_list_present_mask, use_default_scaling_matrix_mask, ScalingList4x4, ScalingList8x8,
      } = input as runtime.Members;
      if (scaling_list_present_mask !== undefined) putU16(at, scaling_list_present_mask, 'scaling_list_present_mask');
      if (use_default_scaling_matrix_mask !== undefined) putU16(at + 2, use_default_scaling_matrix_mask, 'use_default_scaling_matrix_mask');
      if (ScalingList4x4 !== undefined) putU8Times16Times6(at + 4, ScalingList4x4, 'ScalingList4x4');
      if (ScalingList8x8 !== undefined) putU8Times64Times6(at + 100, ScalingList8x8, 'ScalingList8x8');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoH264SequenceParameterSet = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoH264SequenceParameterSet', 'flags profile_idc level_idc chroma_format_idc seq_parameter_set_id bit_depth_luma_minus8 bit_depth_chroma_minus8 log2_max_frame_num_minus4 pic_order_cnt_type offset_for_non_ref_pic offset_for_top_to_bottom_field log2_max_pic_order_cnt_lsb_minus4 max_num_ref_frames reserved1 pic_width_in_mbs_minus1 pic_height_in_map_units_minus1 frame_crop_left_offset frame_crop_right_offset frame_crop_top_offset frame_crop_bottom_offset reserved2 offsetForRefFrame scalingLists sequenceParameterSetVui');
      const {
        flags, profile_idc, level_idc, chroma_format_idc, seq_parameter_set_id, bit_depth_luma_minus8,
        bit_depth_chroma_minus8, log2_max_frame_num_minus4, pic_order_cnt_type, offset_for_non_ref_pic,
        offset_for_top_to_bottom_field, log2_max_pic_order_cnt_lsb_minus4, max_num_ref_frames, reserved1,
        pic_width_in_mbs_minus1, pic_height_in_map_units_minus1, frame_crop_left_offset,
        frame_crop_right_offset, frame_crop_top_offset, frame_crop_bottom_offset, reserved2,
        offsetForRefFrame, scalingLists, sequenceParameterSetVui,
      } = input as runtime.Members;
      if (flags !== undefined) putStdVideoH264SpsFlags(at, flags, 'flags');
      if (profile_idc !== undefined) putEnum(at + 4, profile_idc, 'profile_idc', StdVideoH264ProfileIdc);
      if (level_idc !== undefined) putEnum(at + 8, level_idc, 'level_idc', StdVideoH264LevelIdc);
      if (chroma_format_idc !== undefined) putEnum(at + 12, chroma_format_idc, 'chroma_format_idc', StdVideoH264ChromaFormatIdc);
      if (seq_parameter_set_id !== undefined) putU8(at + 16, seq_parameter_set_id, 'seq_parameter_set_id');
      if (bit_depth_luma_minus8 !== undefined) putU8(at + 17, bit_depth_luma_minus8, 'bit_depth_luma_minus8');
      if (bit_depth_chroma_minus8 !== undefined) putU8(at + 18, bit_depth_chroma_minus8, 'bit_depth_chroma_minus8');
      if (log2_max_frame_num_minus4 !== undefined) putU8(at + 19, log2_max_frame_num_minus4, 'log2_max_frame_num_minus4');
      if (pic_order_cnt_type !== undefined) putEnum(at + 20, pic_order_cnt_type, 'pic_order_cnt_type', StdVideoH264PocType);
      if (offset_for_non_ref_pic !== undefined) putI32(at + 24, offset_for_non_ref_pic, 'offset_for_non_ref_pic');
      if (offset_for_top_to_bottom_field !== undefined) putI32(at + 28, offset_for_top_to_bottom_field, 'offset_for_top_to_bottom_field');
      if (log2_max_pic_order_cnt_lsb_minus4 !== undefined) putU8(at + 32, log2_max_pic_order_cnt_lsb_minus4, 'log2_max_pic_order_cnt_lsb_minus4');
      if (max_num_ref_frames !== undefined) putU8(at + 34, max_num_ref_frames, 'max_num_ref_frames');
      if (reserved1 !== undefined) putU8(at + 35, reserved1, 'reserved1');
      if (pic_width_in_mbs_minus1 !== undefined) putU32(at + 36, pic_width_in_mbs_minus1, 'pic_width_in_mbs_minus1');
      if (pic_height_in_map_units_minus1 !== undefined) putU32(at + 40, pic_height_in_map_units_minus1, 'pic_height_in_map_units_minus1');
      if (frame_crop_left_offset !== undefined) putU32(at + 44, frame_crop_left_offset, 'frame_crop_left_offset');
      if (frame_crop_right_offset !== undefined) putU32(at + 48, frame_crop_right_offset, 'frame_crop_right_offset');
      if (frame_crop_top_offset !== undefined) putU32(at + 52, frame_crop_top_offset, 'frame_crop_top_offset');
      if (frame_crop_bottom_offset !== undefined) putU32(at + 56, frame_crop_bottom_offset, 'frame_crop_bottom_offset');
      if (reserved2 !== undefined) putU32(at + 60, reserved2, 'reserved2');
      if (scalingLists !== undefined && scalingLists !== null) putStdVideoH264ScalingLists(allocate(at + 72, 484), scalingLists, 'scalingLists');
      if (sequenceParameterSetVui !== undefined && sequenceParameterSetVui !== null) putStdVideoH264SequenceParameterSetVui(allocate(at + 80, 40), sequenceParameterSetVui, 'sequenceParameterSetVui');
      putU8(at + 33, putI32Array(at + 64, offsetForRefFrame, 'offsetForRefFrame'), 'offsetForRefFrame');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoH264SequenceParameterSetArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 88, where);
    try {
      for (let i = 0; i < count; i++) putStdVideoH264SequenceParameterSet(first + i * 88, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putStdVideoH264SequenceParameterSetVui = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoH264SequenceParameterSetVui', 'flags aspect_ratio_idc sar_width sar_height video_format colour_primaries transfer_characteristics matrix_coefficients num_units_in_tick time_scale max_num_reorder_frames max_dec_frame_buffering chroma_sample_loc_type_top_field chroma_sample_loc_type_bottom_field reserved1 hrdParameters');
      const {
        flags, aspect_ratio_idc, sar_width, sar_height, video_format, colour_primaries,
        transfer_characteristics, matrix_coefficients, num_units_in_tick, time_scale, max_num_reorder_frames,
        max_dec_frame_buffering, chroma_sample_loc_type_top_field, chroma_sample_loc_type_bottom_field,
        reserved1, hrdParameters,
      } = input as runtime.Members;
      if (flags !== undefined) putStdVideoH264SpsVuiFlags(at, flags, 'flags');
      if (aspect_ratio_idc !== undefined) putEnum(at + 4, aspect_ratio_idc, 'aspect_ratio_idc', StdVideoH264AspectRatioIdc);
      if (sar_width !== undefined) putU16(at + 8, sar_width, 'sar_width');
      if (sar_height !== undefined) putU16(at + 10, sar_height, 'sar_height');
      if (video_format !== undefined) putU8(at + 12, video_format, 'video_format');
      if (colour_primaries !== undefined) putU8(at + 13, colour_primaries, 'colour_primaries');
      if (transfer_characteristics !== undefined) putU8(at + 14, transfer_characteristics, 'transfer_characteristics');
      if (matrix_coefficients !== undefined) putU8(at + 15, matrix_coefficients, 'matrix_coefficients');
      if (num_units_in_tick !== undefined) putU32(at + 16, num_units_in_tick, 'num_units_in_tick');
      if (time_scale !== undefined) putU32(at + 20, time_scale, 'time_scale');
      if (max_num_reorder_frames !== undefined) putU8(at + 24, max_num_reorder_frames, 'max_num_reorder_frames');
      if (max_dec_frame_buffering !== undefined) putU8(at + 25, max_dec_frame_buffering, 'max_dec_frame_buffering');
      if (chroma_sample_loc_type_top_field !== undefined) putU8(at + 26, chroma_sample_loc_type_top_field, 'chroma_sample_loc_type_top_field');
      if (chroma_sample_loc_type_bottom_field !== undefined) putU8(at + 27, chroma_sample_loc_type_bottom_field, 'chroma_sample_loc_type_bottom_field');
      if (reserved1 !== undefined) putU32(at + 28, reserved1, 'reserved1');
      if (hrdParameters !== undefined && hrdParameters !== null) putStdVideoH264HrdParameters(allocate(at + 32, 308), hrdParameters, 'hrdParameters');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoH264SpsFlags = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoH264SpsFlags', 'constraint_set0_flag constraint_set1_flag constraint_set2_flag constraint_set3_flag constraint_set4_flag constraint_set5_flag direct_8x8_inference_flag mb_adaptive_frame_field_flag frame_mbs_only_flag delta_pic_order_always_zero_flag separate_colour_plane_flag gaps_in_frame_num_value_allowed_flag qpprime_y_zero_transform_bypass_flag frame_cropping_flag seq_scaling_matrix_present_flag vui_parameters_present_flag');
      const {
        constraint_set0_flag, constraint_set1_flag, constraint_set2_flag, constraint_set3_flag,
        constraint_set4_flag, constraint_set5_flag, direct_8x8_inference_flag, mb_adaptive_frame_field_flag,
        frame_mbs_only_flag, delta_pic_order_always_zero_flag, separate_colour_plane_flag,
        gaps_in_frame_num_value_allowed_flag, qpprime_y_zero_transform_bypass_flag, frame_cropping_flag,
        seq_scaling_matrix_present_flag, vui_parameters_present_flag,
      } = input as runtime.Members;
      if (constraint_set0_flag !== undefined) putBits(at, constraint_set0_flag, 'constraint_set0_flag', 0, 1);
      if (constraint_set1_flag !== undefined) putBits(at, constraint_set1_flag, 'constraint_set1_flag', 1, 1);
      if (constraint_set2_flag !== undefined) putBits(at, constraint_set2_flag, 'constraint_set2_flag', 2, 1);
      if (constraint_set3_flag !== undefined) putBits(at, constraint_set3_flag, 'constraint_set3_flag', 3, 1);
      if (constraint_set4_flag !== undefined) putBits(at, constraint_set4_flag, 'constraint_set4_flag', 4, 1);
      if (constraint_set5_flag !== undefined) putBits(at, constraint_set5_flag, 'constraint_set5_flag', 5, 1);
      if (direct_8x8_inference_flag !== undefined) putBits(at, direct_8x8_inference_flag, 'direct_8x8_inference_flag', 6, 1);
      if (mb_adaptive_frame_field_flag !== undefined) putBits(at, mb_adaptive_frame_field_flag, 'mb_adaptive_frame_field_flag', 7, 1);
      if (frame_mbs_only_flag !== undefined) putBits(at, frame_mbs_only_flag, 'frame_mbs_only_flag', 8, 1);
      if (delta_pic_order_always_zero_flag !== undefined) putBits(at, delta_pic_order_always_zero_flag, 'delta_pic_order_always_zero_flag', 9, 1);
      if (separate_colour_plane_flag !== undefined) putBits(at, separate_colour_plane_flag, 'separate_colour_plane_flag', 10, 1);
      if (gaps_in_frame_num_value_allowed_flag !== undefined) putBits(at, gaps_in_frame_num_value_allowed_flag, 'gaps_in_frame_num_value_allowed_flag', 11, 1);
      if (qpprime_y_zero_transform_bypass_flag !== undefined) putBits(at, qpprime_y_zero_transform_bypass_flag, 'qpprime_y_zero_transform_bypass_flag', 12, 1);
      if (frame_cropping_flag !== undefined) putBits(at, frame_cropping_flag, 'frame_cropping_flag', 13, 1);
      if (seq_scaling_matrix_present_flag !== undefined) putBits(at, seq_scaling_matrix_present_flag, 'seq_scaling_matrix_present_flag', 14, 1);
      if (vui_parameters_present_flag !== undefined) putBits(at, vui_parameters_present_flag, 'vui_parameters_present_flag', 15, 1);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoH264SpsVuiFlags = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoH264SpsVuiFlags', 'aspect_ratio_info_present_flag overscan_info_present_flag overscan_appropriate_flag video_signal_type_present_flag video_full_range_flag color_description_present_flag chroma_loc_info_present_flag timing_info_present_flag fixed_frame_rate_flag bitstream_restriction_flag nal_hrd_parameters_present_flag vcl_hrd_parameters_present_flag');
      const {
        aspect_ratio_info_present_flag, overscan_info_present_flag, overscan_appropriate_flag,
        video_signal_type_present_flag, video_full_range_flag, color_description_present_flag,
        chroma_loc_info_present_flag, timing_info_present_flag, fixed_frame_rate_flag,
        bitstream_restriction_flag, nal_hrd_parameters_present_flag, vcl_hrd_parameters_present_flag,
      } = input as runtime.Members;
      if (aspect_ratio_info_present_flag !== undefined) putBits(at, aspect_ratio_info_present_flag, 'aspect_ratio_info_present_flag', 0, 1);
      if (overscan_info_present_flag !== undefined) putBits(at, overscan_info_present_flag, 'overscan_info_present_flag', 1, 1);
      if (overscan_appropriate_flag !== undefined) putBits(at, overscan_appropriate_flag, 'overscan_appropriate_flag', 2, 1);
      if (video_signal_type_present_flag !== undefined) putBits(at, video_signal_type_present_flag, 'video_signal_type_present_flag', 3, 1);
      if (video_full_range_flag !== undefined) putBits(at, video_full_range_flag, 'video_full_range_flag', 4, 1);
      if (color_description_present_flag !== undefined) putBits(at, color_description_present_flag, 'color_description_present_flag', 5, 1);
      if (chroma_loc_info_present_flag !== undefined) putBits(at, chroma_loc_info_present_flag, 'chroma_loc_info_present_flag', 6, 1);
      if (timing_info_present_flag !== undefined) putBits(at, timing_info_present_flag, 'timing_info_present_flag', 7, 1);
      if (fixed_frame_rate_flag !== undefined) putBits(at, fixed_frame_rate_flag, 'fixed_frame_rate_flag', 8, 1);
      if (bitstream_restriction_flag !== undefined) putBits(at, bitstream_restriction_flag, 'bitstream_restriction_flag', 9, 1);
      if (nal_hrd_parameters_present_flag !== undefined) putBits(at, nal_hrd_parameters_present_flag, 'nal_hrd_parameters_present_flag', 10, 1);
      if (vcl_hrd_parameters_present_flag !== undefined) putBits(at, vcl_hrd_parameters_present_flag, 'vcl_hrd_parameters_present_flag', 11, 1);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoH265DecPicBufMgr = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoH265DecPicBufMgr', 'max_latency_increase_plus1 max_dec_pic_buffering_minus1 max_num_reorder_pics');
      const {
        max_latency_increase_plus1, max_dec_pic_buffering_minus1, max_num_reorder_pics,
      } = input as runtime.Members;
      if (max_latency_increase_plus1 !== undefined) putU32Times7(at, max_latency_increase_plus1, 'max_latency_increase_plus1');
      if (max_dec_pic_buffering_minus1 !== undefined) putU8Times7(at + 28, max_dec_pic_buffering_minus1, 'max_dec_pic_buffering_minus1');
      if (max_num_reorder_pics !== undefined) putU8Times7(at + 35, max_num_reorder_pics, 'max_num_reorder_pics');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoH265HrdFlags = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoH265HrdFlags', 'nal_hrd_parameters_present_flag vcl_hrd_parameters_present_flag sub_pic_hrd_params_present_flag sub_pic_cpb_params_in_pic_timing_sei_flag fixed_pic_rate_general_flag fixed_pic_rate_within_cvs_flag low_delay_hrd_flag');
      const {
        nal_hrd_parameters_present_flag, vcl_hrd_parameters_present_flag, sub_pic_hrd_params_present_flag,
        sub_pic_cpb_params_in_pic_timing_sei_flag, fixed_pic_rate_general_flag,
        fixed_pic_rate_within_cvs_flag, low_delay_hrd_flag,
      } = input as runtime.Members;
      if (nal_hrd_parameters_present_flag !== undefined) putBits(at, nal_hrd_parameters_present_flag, 'nal_hrd_parameters_present_flag', 0, 1);
      if (vcl_hrd_parameters_present_flag !== undefined) putBits(at, vcl_hrd_parameters_present_flag, 'vcl_hrd_parameters_present_flag', 1, 1);
      if (sub_pic_hrd_params_present_flag !== undefined) putBits(at, sub_pic_hrd_params_present_flag, 'sub_pic_hrd_params_present_flag', 2, 1);
      if (sub_pic_cpb_params_in_pic_timing_sei_flag !== undefined) putBits(at, sub_pic_cpb_params_in_pic_timing_sei_flag, 'sub_pic_cpb_params_in_pic_timing_sei_flag', 3, 1);
      if (fixed_pic_rate_general_flag !== undefined) putBits(at, fixed_pic_rate_general_flag, 'fixed_pic_rate_general_flag', 4, 8);
      if (fixed_pic_rate_within_cvs_flag !== undefined) putBits(at, fixed_pic_rate_within_cvs_flag, 'fixed_pic_rate_within_cvs_flag', 12, 8);
      if (low_delay_hrd_flag !== undefined) putBits(at, low_delay_hrd_flag, 'low_delay_hrd_flag', 20, 8);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoH265HrdParameters = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoH265HrdParameters', 'flags tick_divisor_minus2 du_cpb_removal_delay_increment_length_minus1 dpb_output_delay_du_length_minus1 bit_rate_scale cpb_size_scale cpb_size_du_scale initial_cpb_removal_delay_length_minus1 au_cpb_removal_delay_length_minus1 dpb_output_delay_length_minus1 cpb_cnt_minus1 elemental_duration_in_tc_minus1 reserved subLayerHrdParametersNal subLayerHrdParametersVcl');
      const {
        flags, tick_divisor_minus2, du_cpb_removal_delay_increment_length_minus1,
        dpb_output_delay_du_length_minus1, bit_rate_scale, cpb_size_scale, cpb_size_du_scale,
        initial_cpb_removal_delay_length_minus1, au_cpb_removal_delay_length_minus1,
        dpb_output_delay_length_minus1, cpb_cnt_minus1, elemental_duration_in_tc_minus1, reserved,
        subLayerHrdParametersNal, subLayerHrdParametersVcl,
      } = input as runtime.Members;
      if (flags !== undefined) putStdVideoH265HrdFlags(at, flags, 'flags');
      if (tick_divisor_minus2 !== undefined) putU8(at + 4, tick_divisor_minus2, 'tick_divisor_minus2');
      if (du_cpb_removal_delay_increment_length_minus1 !== undefined) putU8(at + 5, du_cpb_removal_delay_increment_length_minus1, 'du_cpb_removal_delay_increment_length_minus1');
      if (dpb_output_delay_du_length_minus1 !== undefined) putU8(at + 6, dpb_output_delay_du_length_minus1, 'dpb_output_delay_du_length_minus1');
      if (bit_rate_scale !== undefined) putU8(at + 7, bit_rate_scale, 'bit_rate_scale');
      if (cpb_size_scale !== undefined) putU8(at + 8, cpb_size_scale, 'cpb_size_scale');
      if (cpb_size_du_scale !== undefined) putU8(at + 9, cpb_size_du_scale, 'cpb_size_du_scale');
      if (initial_cpb_removal_delay_length_minus1 !== undefined) putU8(at + 10, initial_cpb_removal_delay_length_minus1, 'initial_cpb_removal_delay_length_minus1');
      if (au_cpb_removal_delay_length_minus1 !== undefined) putU8(at + 11, au_cpb_removal_delay_length_minus1, 'au_cpb_removal_delay_length_minus1');
      if (dpb_output_delay_length_minus1 !== undefined) putU8(at + 12, dpb_output_delay_length_minus1, 'dpb_output_delay_length_minus1');
      if (cpb_cnt_minus1 !== undefined) putU8Times7(at + 13, cpb_cnt_minus1, 'cpb_cnt_minus1');
      if (elemental_duration_in_tc_minus1 !== undefined) putU16Times7(at + 20, elemental_duration_in_tc_minus1, 'elemental_duration_in_tc_minus1');
      if (reserved !== undefined) putU16Times3(at + 34, reserved, 'reserved');
      if (subLayerHrdParametersNal !== undefined && subLayerHrdParametersNal !== null) putStdVideoH265SubLayerHrdParametersArray(at + 40, subLayerHrdParametersNal, 'subLayerHrdParametersNal');
      if (subLayerHrdParametersVcl !== undefined && subLayerHrdParametersVcl !== null) putStdVideoH265SubLayerHrdParametersArray(at + 48, subLayerHrdParametersVcl, 'subLayerHrdParametersVcl');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoH265LongTermRefPicsSps = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoH265LongTermRefPicsSps', 'used_by_curr_pic_lt_sps_flag lt_ref_pic_poc_lsb_sps');
      const { used_by_curr_pic_lt_sps_flag, lt_ref_pic_poc_lsb_sps } = input as runtime.Members;
      if (used_by_curr_pic_lt_sps_flag !== undefined) putU32(at, used_by_curr_pic_lt_sps_flag, 'used_by_curr_pic_lt_sps_flag');
      if (lt_ref_pic_poc_lsb_sps !== undefined) putU32Times32(at + 4, lt_ref_pic_poc_lsb_sps, 'lt_ref_pic_poc_lsb_sps');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoH265PictureParameterSet = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoH265PictureParameterSet', 'flags pps_pic_parameter_set_id pps_seq_parameter_set_id sps_video_parameter_set_id num_extra_slice_header_bits num_ref_idx_l0_default_active_minus1 num_ref_idx_l1_default_active_minus1 init_qp_minus26 diff_cu_qp_delta_depth pps_cb_qp_offset pps_cr_qp_offset pps_beta_offset_div2 pps_tc_offset_div2 log2_parallel_merge_level_minus2 log2_max_transform_skip_block_size_minus2 diff_cu_chroma_qp_offset_depth chroma_qp_offset_list_len_minus1 cb_qp_offset_list cr_qp_offset_list log2_sao_offset_scale_luma log2_sao_offset_scale_chroma pps_act_y_qp_offset_plus5 pps_act_cb_qp_offset_plus5 pps_act_cr_qp_offset_plus3 pps_num_palette_predictor_initializers luma_bit_depth_entry_minus8 chroma_bit_depth_entry_minus8 num_tile_columns_minus1 num_tile_rows_minus1 reserved1 reserved2 column_width_minus1 row_height_minus1 reserved3 scalingLists predictorPaletteEntries');
      const {
        flags, pps_pic_parameter_set_id, pps_seq_parameter_set_id, sps_video_parameter_set_id,
        num_extra_slice_header_bits, num_ref_idx_l0_default_active_minus1,
        num_ref_idx_l1_default_active_minus1, init_qp_minus26, diff_cu_qp_delta_depth, pps_cb_qp_offset,
        pps_cr_qp_offset, pps_beta_offset_div2, pps_tc_offset_div2, log2_parallel_merge_level_minus2,
        log2_max_transform_skip_block_size_minus2, diff_cu_chroma_qp_offset_depth,
        chroma_qp_offset_list_len_minus1, cb_qp_offset_list, cr_qp_offset_list, log2_sao_offset_scale_luma,
        log2_sao_offset_scale_chroma, pps_act_y_qp_offset_plus5, pps_act_cb_qp_offset_plus5,
        pps_act_cr_qp_offset_plus3, pps_num_palette_predictor_initializers, luma_bit_depth_entry_minus8,
        chroma_bit_depth_entry_minus8, num_tile_columns_minus1, num_tile_rows_minus1, reserved1, reserved2,
        column_width_minus1, row_height_minus1, reserved3, scalingLists, predictorPaletteEntries,
      } = input as runtime.Members;
      if (flags !== undefined) putStdVideoH265PpsFlags(at, flags, 'flags');
      if (pps_pic_parameter_set_id !== undefined) putU8(at + 4, pps_pic_parameter_set_id, 'pps_pic_parameter_set_id');
      if (pps_seq_parameter_set_id !== undefined) putU8(at + 5, pps_seq_parameter_set_id, 'pps_seq_parameter_set_id');
      if (sps_video_parameter_set_id !== undefined) putU8(at + 6, sps_video_parameter_set_id, 'sps_video_parameter_set_id');
      if (num_extra_slice_header_bits !== undefined) putU8(at + 7, num_extra_slice_header_bits, 'num_extra_slice_header_bits');
      if (num_ref_idx_l0_default_active_minus1 !== undefined) putU8(at + 8, num_ref_idx_l0_default_active_minus1, 'num_ref_idx_l0_default_active_minus1');
      if (num_ref_idx_l1_default_active_minus1 !== undefined) putU8(at + 9, num_ref_idx_l1_default_active_minus1, 'num_ref_idx_l1_default_active_minus1');
      if (init_qp_minus26 !== undefined) putI8(at + 10, init_qp_minus26, 'init_qp_minus26');
      if (diff_cu_qp_delta_depth !== undefined) putU8(at + 11, diff_cu_qp_delta_depth, 'diff_cu_qp_delta_depth');
      if (pps_cb_qp_offset !== undefined) putI8(at + 12, pps_cb_qp_offset, 'pps_cb_qp_offset');
      if (pps_cr_qp_offset !== undefined) putI8(at + 13, pps_cr_qp_offset, 'pps_cr_qp_offset');
      if (pps_beta_offset_div2 !== undefined) putI8(at + 14, pps_beta_offset_div2, 'pps_beta_offset_div2');
      if (pps_tc_offset_div2 !== undefined) putI8(at + 15, pps_tc_offset_div2, 'pps_tc_offset_div2');
      if (log2_parallel_merge_level_minus2 !== undefined) putU8(at + 16, log2_parallel_merge_level_minus2, 'log2_parallel_merge_level_minus2');
      if (log2_max_transform_skip_block_size_minus2 !== undefined) putU8(at + 17, log2_max_transform_skip_block_size_minus2, 'log2_max_transform_skip_block_size_minus2');
      if (diff_cu_chroma_qp_offset_depth !== undefined) putU8(at + 18, diff_cu_chroma_qp_offset_depth, 'diff_cu_chroma_qp_offset_depth');
      if (chroma_qp_offset_list_len_minus1 !== undefined) putU8(at + 19, chroma_qp_offset_list_len_minus1, 'chroma_qp_offset_list_len_minus1');
      if (cb_qp_offset_list !== undefined) putI8Times6(at + 20, cb_qp_offset_list, 'cb_qp_offset_list');
      if (cr_qp_offset_list !== undefined) putI8Times6(at + 26, cr_qp_offset_list, 'cr_qp_offset_list');
      if (log2_sao_offset_scale_luma !== undefined) putU8(at + 32, log2_sao_offset_scale_luma, 'log2_sao_offset_scale_luma');
      if (log2_sao_offset_scale_chroma !== undefined) putU8(at + 33, log2_sao_offset_scale_chroma, 'log2_sao_offset_scale_chroma');
      if (pps_act_y_qp_offset_plus5 !== undefined) putI8(at + 34, pps_act_y_qp_offset_plus5, 'pps_act_y_qp_offset_plus5');
      if (pps_act_cb_qp_offset_plus5 !== undefined) putI8(at + 35, pps_act_cb_qp_offset_plus5, 'pps_act_cb_qp_offset_plus5');
      if (pps_act_cr_qp_offset_plus3 !== undefined) putI8(at + 36, pps_act_cr_qp_offset_plus3, 'pps_act_cr_qp_offset_plus3');
      if (pps_num_palette_predictor_initializers !== undefined) putU8(at + 37, pps_num_palette_predictor_initializers, 'pps_num_palette_predictor_initializers');
      if (luma_bit_depth_entry_minus8 !== undefined) putU8(at + 38, luma_bit_depth_entry_minus8, 'luma_bit_depth_entry_minus8');
      if (chroma_bit_depth_entry_minus8 !== undefined) putU8(at + 39, chroma_bit_depth_entry_minus8, 'chroma_bit_depth_entry_minus8');
      if (num_tile_columns_minus1 !== undefined) putU8(at + 40, num_tile_columns_minus1, 'num_tile_columns_minus1');
      if (num_tile_rows_minus1 !== undefined) putU8(at + 41, num_tile_rows_minus1, 'num_tile_rows_minus1');
      if (reserved1 !== undefined) putU8(at + 42, reserved1, 'reserved1');
      if (reserved2 !== undefined) putU8(at + 43, reserved2, 'reserved2');
      if (column_width_minus1 !== undefined) putU16Times19(at + 44, column_width_minus1, 'column_width_minus1');
      if (row_height_minus1 !== undefined) putU16Times21(at + 82, row_height_minus1, 'row_height_minus1');
      if (reserved3 !== undefined) putU32(at + 124, reserved3, 'reserved3');
      if (scalingLists !== undefined && scalingLists !== null) putStdVideoH265ScalingLists(allocate(at + 128, 1000), scalingLists, 'scalingLists');
      if (predictorPaletteEntries !== undefined && predictorPaletteEntries !== null) putStdVideoH265PredictorPaletteEntries(allocate(at + 136, 768), predictorPaletteEntries, 'predictorPaletteEntries');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoH265PictureParameterSetArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 144, where);
    try {
      for (let i = 0; i < count; i++) putStdVideoH265PictureParameterSet(first + i * 144, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putStdVideoH265PpsFlags = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoH265PpsFlags', 'dependent_slice_segments_enabled_flag output_flag_present_flag sign_data_hiding_enabled_flag cabac_init_present_flag constrained_intra_pred_flag transform_skip_enabled_flag cu_qp_delta_enabled_flag pps_slice_chroma_qp_offsets_present_flag weighted_pred_flag weighted_bipred_flag transquant_bypass_enabled_flag tiles_enabled_flag entropy_coding_sync_enabled_flag uniform_spacing_flag loop_filter_across_tiles_enabled_flag pps_loop_filter_across_slices_enabled_flag deblocking_filter_control_present_flag deblocking_filter_override_enabled_flag pps_deblocking_filter_disabled_flag pps_scaling_list_data_present_flag lists_modification_present_flag slice_segment_header_extension_present_flag pps_extension_present_flag cross_component_prediction_enabled_flag chroma_qp_offset_list_enabled_flag pps_curr_pic_ref_enabled_flag residual_adaptive_colour_transform_enabled_flag pps_slice_act_qp_offsets_present_flag pps_palette_predictor_initializers_present_flag monochrome_palette_flag pps_range_extension_flag');
      const {
        dependent_slice_segments_enabled_flag, output_flag_present_flag, sign_data_hiding_enabled_flag,
        cabac_init_present_flag, constrained_intra_pred_flag, transform_skip_enabled_flag,
        cu_qp_delta_enabled_flag, pps_slice_chroma_qp_offsets_present_flag, weighted_pred_flag,
        weighted_bipred_flag, transquant_bypass_enabled_flag, tiles_enabled_flag,
        entropy_coding_sync_enabled_flag, uniform_spacing_flag, loop_filter_across_tiles_enabled_flag,
        pps_loop_filter_across_slices_enabled_flag, deblocking_filter_control_present_flag,
        deblocking_filter_override_enabled_flag, pps_deblocking_filter_disabled_flag,
        pps_scaling_list_data_present_flag, lists_modification_present_flag,
        slice_segment_header_extension_present_flag, pps_extension_present_flag,
        cross_component_prediction_enabled_flag, chroma_qp_offset_list_enabled_flag,
        pps_curr_pic_ref_enabled_flag, residual_adaptive_colour_transform_enabled_flag,
        pps_slice_act_qp_offsets_present_flag, pps_palette_predictor_initializers_present_flag,
        monochrome_palette_flag, pps_range_extension_flag,
      } = input as runtime.Members;
      if (dependent_slice_segments_enabled_flag !== undefined) putBits(at, dependent_slice_segments_enabled_flag, 'dependent_slice_segments_enabled_flag', 0, 1);
      if (output_flag_present_flag !== undefined) putBits(at, output_flag_present_flag, 'output_flag_present_flag', 1, 1);
      if (sign_data_hiding_enabled_flag !== undefined) putBits(at, sign_data_hiding_enabled_flag, 'sign_data_hiding_enabled_flag', 2, 1);
      if (cabac_init_present_flag !== undefined) putBits(at, cabac_init_present_flag, 'cabac_init_present_flag', 3, 1);
      if (constrained_intra_pred_flag !== undefined) putBits(at, constrained_intra_pred_flag, 'constrained_intra_pred_flag', 4, 1);
      if (transform_skip_enabled_flag !== undefined) putBits(at, transform_skip_enabled_flag, 'transform_skip_enabled_flag', 5, 1);
      if (cu_qp_delta_enabled_flag !== undefined) putBits(at, cu_qp_delta_enabled_flag, 'cu_qp_delta_enabled_flag', 6, 1);
      if (pps_slice_chroma_qp_offsets_present_flag !== undefined) putBits(at, pps_slice_chroma_qp_offsets_present_flag, 'pps_slice_chroma_qp_offsets_present_flag', 7, 1);
      if (weighted_pred_flag !== undefined) putBits(at, weighted_pred_flag, 'weighted_pred_flag', 8, 1);
      if (weighted_bipred_flag !== undefined) putBits(at, weighted_bipred_flag, 'weighted_bipred_flag', 9, 1);
      if (transquant_bypass_enabled_flag !== undefined) putBits(at, transquant_bypass_enabled_flag, 'transquant_bypass_enabled_flag', 10, 1);
      if (tiles_enabled_flag !== undefined) putBits(at, tiles_enabled_flag, 'tiles_enabled_flag', 11, 1);
      if (entropy_coding_sync_enabled_flag !== undefined) putBits(at, entropy_coding_sync_enabled_flag, 'entropy_coding_sync_enabled_flag', 12, 1);
      if (uniform_spacing_flag !== undefined) putBits(at, uniform_spacing_flag, 'uniform_spacing_flag', 13, 1);
      if (loop_filter_across_tiles_enabled_flag !== undefined) putBits(at, loop_filter_across_tiles_enabled_flag, 'loop_filter_across_tiles_enabled_flag', 14, 1);
      if (pps_loop_filter_across_slices_enabled_flag !== undefined) putBits(at, pps_loop_filter_across_slices_enabled_flag, 'pps_loop_filter_across_slices_enabled_flag', 15, 1);
      if (deblocking_filter_control_present_flag !== undefined) putBits(at, deblocking_filter_control_present_flag, 'deblocking_filter_control_present_flag', 16, 1);
      if (deblocking_filter_override_enabled_flag !== undefined) putBits(at, deblocking_filter_override_enabled_flag, 'deblocking_filter_override_enabled_flag', 17, 1);
      if (pps_deblocking_filter_disabled_flag !== undefined) putBits(at, pps_deblocking_filter_disabled_flag, 'pps_deblocking_filter_disabled_flag', 18, 1);
      if (pps_scaling_list_data_present_flag !== undefined) putBits(at, pps_scaling_list_data_present_flag, 'pps_scaling_list_data_present_flag', 19, 1);
      if (lists_modification_present_flag !== undefined) putBits(at, lists_modification_present_flag, 'lists_modification_present_flag', 20, 1);
      if (slice_segment_header_extension_present_flag !== undefined) putBits(at, slice_segment_header_extension_present_flag, 'slice_segment_header_extension_present_flag', 21, 1);
      if (pps_extension_present_flag !== undefined) putBits(at, pps_extension_present_flag, 'pps_extension_present_flag', 22, 1);
      if (cross_component_prediction_enabled_flag !== undefined) putBits(at, cross_component_prediction_enabled_flag, 'cross_component_prediction_enabled_flag', 23, 1);
      if (chroma_qp_offset_list_enabled_flag !== undefined) putBits(at, chroma_qp_offset_list_enabled_flag, 'chroma_qp_offset_list_enabled_flag', 24, 1);
      if (pps_curr_pic_ref_enabled_flag !== undefined) putBits(at, pps_curr_pic_ref_enabled_flag, 'pps_curr_pic_ref_enabled_flag', 25, 1);
      if (residual_adaptive_colour_transform_enabled_flag !== undefined) putBits(at, residual_adaptive_colour_transform_enabled_flag, 'residual_adaptive_colour_transform_enabled_flag', 26, 1);
      if (pps_slice_act_qp_offsets_present_flag !== undefined) putBits(at, pps_slice_act_qp_offsets_present_flag, 'pps_slice_act_qp_offsets_present_flag', 27, 1);
      if (pps_palette_predictor_initializers_present_flag !== undefined) putBits(at, pps_palette_predictor_initializers_present_flag, 'pps_palette_predictor_initializers_present_flag', 28, 1);
      if (monochrome_palette_flag !== undefined) putBits(at, monochrome_palette_flag, 'monochrome_palette_flag', 29, 1);
      if (pps_range_extension_flag !== undefined) putBits(at, pps_range_extension_flag, 'pps_range_extension_flag', 30, 1);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoH265PredictorPaletteEntries = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoH265PredictorPaletteEntries', 'PredictorPaletteEntries');
      const { PredictorPaletteEntries } = input as runtime.Members;
      if (PredictorPaletteEntries !== undefined) putU16Times128Times3(at, PredictorPaletteEntries, 'PredictorPaletteEntries');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoH265ProfileTierLevel = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoH265ProfileTierLevel', 'flags general_profile_idc general_level_idc');
      const { flags, general_profile_idc, general_level_idc } = input as runtime.Members;
      if (flags !== undefined) putStdVideoH265ProfileTierLevelFlags(at, flags, 'flags');
      if (general_profile_idc !== undefined) putEnum(at + 4, general_profile_idc, 'general_profile_idc', StdVideoH265ProfileIdc);
      if (general_level_idc !== undefined) putEnum(at + 8, general_level_idc, 'general_level_idc', StdVideoH265LevelIdc);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoH265ProfileTierLevelFlags = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoH265ProfileTierLevelFlags', 'general_tier_flag general_progressive_source_flag general_interlaced_source_flag general_non_packed_constraint_flag general_frame_only_constraint_flag');
      const {
        general_tier_flag, general_progressive_source_flag, general_interlaced_source_flag,
        general_non_packed_constraint_flag, general_frame_only_constraint_flag,
      } = input as runtime.Members;
      if (general_tier_flag !== undefined) putBits(at, general_tier_flag, 'general_tier_flag', 0, 1);
      if (general_progressive_source_flag !== undefined) putBits(at, general_progressive_source_flag, 'general_progressive_source_flag', 1, 1);
      if (general_interlaced_source_flag !== undefined) putBits(at, general_interlaced_source_flag, 'general_interlaced_source_flag', 2, 1);
      if (general_non_packed_constraint_flag !== undefined) putBits(at, general_non_packed_constraint_flag, 'general_non_packed_constraint_flag', 3, 1);
      if (general_frame_only_constraint_flag !== undefined) putBits(at, general_frame_only_constraint_flag, 'general_frame_only_constraint_flag', 4, 1);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoH265ScalingLists = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoH265ScalingLists', 'ScalingList4x4 ScalingList8x8 ScalingList16x16 ScalingList32x32 ScalingListDCCoef16x16 ScalingListDCCoef32x32');
      const {
        ScalingList4x4, ScalingList8x8, ScalingList16x16, ScalingList32x32, ScalingListDCCoef16x16,
        ScalingListDCCoef32x32,
      } = input as runtime.Members;
      if (ScalingList4x4 !== undefined) putU8Times16Times6(at, ScalingList4x4, 'ScalingList4x4');
      if (ScalingList8x8 !== undefined) putU8Times64Times6(at + 96, ScalingList8x8, 'ScalingList8x8');
      if (ScalingList16x16 !== undefined) putU8Times64Times6(at + 480, ScalingList16x16, 'ScalingList16x16');
      if (ScalingList32x32 !== undefined) putU8Times64Times2(at + 864, ScalingList32x32, 'ScalingList32x32');
      if (ScalingListDCCoef16x16 !== undefined) putU8Times6(at + 992, ScalingListDCCoef16x16, 'ScalingListDCCoef16x16');
      if (ScalingListDCCoef32x32 !== undefined) putU8Times2(at + 998, ScalingListDCCoef32x32, 'ScalingListDCCoef32x32');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoH265SequenceParameterSet = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoH265SequenceParameterSet', 'flags chroma_format_idc pic_width_in_luma_samples pic_height_in_luma_samples sps_video_parameter_set_id sps_max_sub_layers_minus1 sps_seq_parameter_set_id bit_depth_luma_minus8 bit_depth_chroma_minus8 log2_max_pic_order_cnt_lsb_minus4 log2_min_luma_coding_block_size_minus3 log2_diff_max_min_luma_coding_block_size log2_min_luma_transform_block_size_minus2 log2_diff_max_min_luma_transform_block_size max_transform_hierarchy_depth_inter max_transform_hierarchy_depth_intra num_long_term_ref_pics_sps pcm_sample_bit_depth_luma_minus1 pcm_sample_bit_depth_chroma_minus1 log2_min_pcm_luma_coding_block_size_minus3 log2_diff_max_min_pcm_luma_coding_block_size reserved1 reserved2 palette_max_size delta_palette_max_predictor_size motion_vector_resolution_control_idc sps_num_palette_predictor_initializers_minus1 conf_win_left_offset conf_win_right_offset conf_win_top_offset conf_win_bottom_offset profileTierLevel decPicBufMgr scalingLists shortTermRefPicSet longTermRefPicsSps sequenceParameterSetVui predictorPaletteEntries');
      const {
        flags, chroma_format_idc, pic_width_in_luma_samples, pic_height_in_luma_samples,
        sps_video_parameter_set_id, sps_max_sub_layers_minus1, sps_seq_parameter_set_id,
        bit_depth_luma_minus8, bit_depth_chroma_minus8, log2_max_pic_order_cnt_lsb_minus4,
        log2_min_luma_coding_block_size_minus3, log2_diff_max_min_luma_coding_block_size,
        log2_min_luma_transform_block_size_minus2, log2_diff_max_min_luma_transform_block_size,
        max_transform_hierarchy_depth_inter, max_transform_hierarchy_depth_intra, num_long_term_ref_pics_sps,
        pcm_sample_bit_depth_luma_minus1, pcm_sample_bit_depth_chroma_minus1,
        log2_min_pcm_luma_coding_block_size_minus3, log2_diff_max_min_pcm_luma_coding_block_size, reserved1,
        reserved2, palette_max_size, delta_palette_max_predictor_size, motion_vector_resolution_control_idc,
        sps_num_palette_predictor_initializers_minus1, conf_win_left_offset, conf_win_right_offset,
        conf_win_top_offset, conf_win_bottom_offset, profileTierLevel, decPicBufMgr, scalingLists,
        shortTermRefPicSet, longTermRefPicsSps, sequenceParameterSetVui, predictorPaletteEntries,
      } = input as runtime.Members;
      if (flags !== undefined) putStdVideoH265SpsFlags(at, flags, 'flags');
      if (chroma_format_idc !== undefined) putEnum(at + 4, chroma_format_idc, 'chroma_format_idc', StdVideoH265ChromaFormatIdc);
      if (pic_width_in_luma_samples !== undefined) putU32(at + 8, pic_width_in_luma_samples, 'pic_width_in_luma_samples');
      if (pic_height_in_luma_samples !== undefined) putU32(at + 12, pic_height_in_luma_samples, 'pic_height_in_luma_samples');
      if (sps_video_parameter_set_id !== undefined) putU8(at + 16, sps_video_parameter_set_id, 'sps_video_parameter_set_id');
      if (sps_max_sub_layers_minus1 !== undefined) putU8(at + 17, sps_max_sub_layers_minus1, 'sps_max_sub_layers_minus1');
      if (sps_seq_parameter_set_id !== undefined) putU8(at + 18, sps_seq_parameter_set_id, 'sps_seq_parameter_set_id');
      if (bit_depth_luma_minus8 !== undefined) putU8(at + 19, bit_depth_luma_minus8, 'bit_depth_luma_minus8');
      if (bit_depth_chroma_minus8 !== undefined) putU8(at + 20, bit_depth_chroma_minus8, 'bit_depth_chroma_minus8');
      if (log2_max_pic_order_cnt_lsb_minus4 !== undefined) putU8(at + 21, log2_max_pic_order_cnt_lsb_minus4, 'log2_max_pic_order_cnt_lsb_minus4');
      if (log2_min_luma_coding_block_size_minus3 !== undefined) putU8(at + 22, log2_min_luma_coding_block_size_minus3, 'log2_min_luma_coding_block_size_minus3');
      if (log2_diff_max_min_luma_coding_block_size !== undefined) putU8(at + 23, log2_diff_max_min_luma_coding_block_size, 'log2_diff_max_min_luma_coding_block_size');
      if (log2_min_luma_transform_block_size_minus2 !== undefined) putU8(at + 24, log2_min_luma_transform_block_size_minus2, 'log2_min_luma_transform_block_size_minus2');
      if (log2_diff_max_min_luma_transform_block_size !== undefined) putU8(at + 25, log2_diff_max_min_luma_transform_block_size, 'log2_diff_max_min_luma_transform_block_size');
      if (max_transform_hierarchy_depth_inter !== undefined) putU8(at + 26, max_transform_hierarchy_depth_inter, 'max_transform_hierarchy_depth_inter');
      if (max_transform_hierarchy_depth_intra !== undefined) putU8(at + 27, max_transform_hierarchy_depth_intra, 'max_transform_hierarchy_depth_intra');
      if (num_long_term_ref_pics_sps !== undefined) putU8(at + 29, num_long_term_ref_pics_sps, 'num_long_term_ref_pics_sps');
      if (pcm_sample_bit_depth_luma_minus1 !== undefined) putU8(at + 30, pcm_sample_bit_depth_luma_minus1, 'pcm_sample_bit_depth_luma_minus1');
      if (pcm_sample_bit_depth_chroma_minus1 !== undefined) putU8(at + 31, pcm_sample_bit_depth_chroma_minus1, 'pcm_sample_bit_depth_chroma_minus1');
      if (log2_min_pcm_luma_coding_block_size_minus3 !== undefined) putU8(at + 32, log2_min_pcm_luma_coding_block_size_minus3, 'log2_min_pcm_luma_coding_block_size_minus3');
      if (log2_diff_max_min_pcm_luma_coding_block_size !== undefined) putU8(at + 33, log2_diff_max_min_pcm_luma_coding_block_size, 'log2_diff_max_min_pcm_luma_coding_block_size');
      if (reserved1 !== undefined) putU8(at + 34, reserved1, 'reserved1');
      if (reserved2 !== undefined) putU8(at + 35, reserved2, 'reserved2');
      if (palette_max_size !== undefined) putU8(at + 36, palette_max_size, 'palette_max_size');
      if (delta_palette_max_predictor_size !== undefined) putU8(at + 37, delta_palette_max_predictor_size, 'delta_palette_max_predictor_size');
      if (motion_vector_resolution_control_idc !== undefined) putU8(at + 38, motion_vector_resolution_control_idc, 'motion_vector_resolution_control_idc');
      if (sps_num_palette_predictor_initializers_minus1 !== undefined) putU8(at + 39, sps_num_palette_predictor_initializers_minus1, 'sps_num_palette_predictor_initializers_minus1');
      if (conf_win_left_offset !== undefined) putU32(at + 40, conf_win_left_offset, 'conf_win_left_offset');
      if (conf_win_right_offset !== undefined) putU32(at + 44, conf_win_right_offset, 'conf_win_right_offset');
      if (conf_win_top_offset !== undefined) putU32(at + 48, conf_win_top_offset, 'conf_win_top_offset');
      if (conf_win_bottom_offset !== undefined) putU32(at + 52, conf_win_bottom_offset, 'conf_win_bottom_offset');
      if (profileTierLevel !== undefined && profileTierLevel !== null) putStdVideoH265ProfileTierLevel(allocate(at + 56, 12), profileTierLevel, 'profileTierLevel');
      if (decPicBufMgr !== undefined && decPicBufMgr !== null) putStdVideoH265DecPicBufMgr(allocate(at + 64, 44), decPicBufMgr, 'decPicBufMgr');
      if (scalingLists !== undefined && scalingLists !== null) putStdVideoH265ScalingLists(allocate(at + 72, 1000), scalingLists, 'scalingLists');
      if (longTermRefPicsSps !== undefined && longTermRefPicsSps !== null) putStdVideoH265LongTermRefPicsSps(allocate(at + 88, 132), longTermRefPicsSps, 'longTermRefPicsSps');
      if (sequenceParameterSetVui !== undefined && sequenceParameterSetVui !== null) putStdVideoH265SequenceParameterSetVui(allocate(at + 96, 56), sequenceParameterSetVui, 'sequenceParameterSetVui');
      if (predictorPaletteEntries !== undefined && predictorPaletteEntries !== null) putStdVideoH265PredictorPaletteEntries(allocate(at + 104, 768), predictorPaletteEntries, 'predictorPaletteEntries');
      putU8(at + 28, putStdVideoH265ShortTermRefPicSetArray(at + 80, shortTermRefPicSet, 'shortTermRefPicSet'), 'shortTermRefPicSet');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoH265SequenceParameterSetArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 112, where);
    try {
      for (let i = 0; i < count; i++) putStdVideoH265SequenceParameterSet(first + i * 112, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putStdVideoH265SequenceParameterSetVui = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoH265SequenceParameterSetVui', 'flags aspect_ratio_idc sar_width sar_height video_format colour_primaries transfer_characteristics matrix_coeffs chroma_sample_loc_type_top_field chroma_sample_loc_type_bottom_field reserved1 reserved2 def_disp_win_left_offset def_disp_win_right_offset def_disp_win_top_offset def_disp_win_bottom_offset vui_num_units_in_tick vui_time_scale vui_num_ticks_poc_diff_one_minus1 min_spatial_segmentation_idc reserved3 max_bytes_per_pic_denom max_bits_per_min_cu_denom log2_max_mv_length_horizontal log2_max_mv_length_vertical hrdParameters');
      const {
        flags, aspect_ratio_idc, sar_width, sar_height, video_format, colour_primaries,
        transfer_characteristics, matrix_coeffs, chroma_sample_loc_type_top_field,
        chroma_sample_loc_type_bottom_field, reserved1, reserved2, def_disp_win_left_offset,
        def_disp_win_right_offset, def_disp_win_top_offset, def_disp_win_bottom_offset, vui_num_units_in_tick,
        vui_time_scale, vui_num_ticks_poc_diff_one_minus1, min_spatial_segmentation_idc, reserved3,
        max_bytes_per_pic_denom, max_bits_per_min_cu_denom, log2_max_mv_length_horizontal,
        log2_max_mv_length_vertical, hrdParameters,
      } = input as runtime.Members;
      if (flags !== undefined) putStdVideoH265SpsVuiFlags(at, flags, 'flags');
      if (aspect_ratio_idc !== undefined) putEnum(at + 4, aspect_ratio_idc, 'aspect_ratio_idc', StdVideoH265AspectRatioIdc);
      if (sar_width !== undefined) putU16(at + 8, sar_width, 'sar_width');
      if (sar_height !== undefined) putU16(at + 10, sar_height, 'sar_height');
      if (video_format !== undefined) putU8(at + 12, video_format, 'video_format');
      if (colour_primaries !== undefined) putU8(at + 13, colour_primaries, 'colour_primaries');
      if (transfer_characteristics !== undefined) putU8(at + 14, transfer_characteristics, 'transfer_characteristics');
      if (matrix_coeffs !== undefined) putU8(at + 15, matrix_coeffs, 'matrix_coeffs');
      if (chroma_sample_loc_type_top_field !== undefined) putU8(at + 16, chroma_sample_loc_type_top_field, 'chroma_sample_loc_type_top_field');
      if (chroma_sample_loc_type_bottom_field !== undefined) putU8(at + 17, chroma_sample_loc_type_bottom_field, 'chroma_sample_loc_type_bottom_field');
      if (reserved1 !== undefined) putU8(at + 18, reserved1, 'reserved1');
      if (reserved2 !== undefined) putU8(at + 19, reserved2, 'reserved2');
      if (def_disp_win_left_offset !== undefined) putU16(at + 20, def_disp_win_left_offset, 'def_disp_win_left_offset');
      if (def_disp_win_right_offset !== undefined) putU16(at + 22, def_disp_win_right_offset, 'def_disp_win_right_offset');
      if (def_disp_win_top_offset !== undefined) putU16(at + 24, def_disp_win_top_offset, 'def_disp_win_top_offset');
      if (def_disp_win_bottom_offset !== undefined) putU16(at + 26, def_disp_win_bottom_offset, 'def_disp_win_bottom_offset');
      if (vui_num_units_in_tick !== undefined) putU32(at + 28, vui_num_units_in_tick, 'vui_num_units_in_tick');
      if (vui_time_scale !== undefined) putU32(at + 32, vui_time_scale, 'vui_time_scale');
      if (vui_num_ticks_poc_diff_one_minus1 !== undefined) putU32(at + 36, vui_num_ticks_poc_diff_one_minus1, 'vui_num_ticks_poc_diff_one_minus1');
      if (min_spatial_segmentation_idc !== undefined) putU16(at + 40, min_spatial_segmentation_idc, 'min_spatial_segmentation_idc');
      if (reserved3 !== undefined) putU16(at + 42, reserved3, 'reserved3');
      if (max_bytes_per_pic_denom !== undefined) putU8(at + 44, max_bytes_per_pic_denom, 'max_bytes_per_pic_denom');
      if (max_bits_per_min_cu_denom !== undefined) putU8(at + 45, max_bits_per_min_cu_denom, 'max_bits_per_min_cu_denom');
      if (log2_max_mv_length_horizontal !== undefined) putU8(at + 46, log2_max_mv_length_horizontal, 'log2_max_mv_length_horizontal');
      if (log2_max_mv_length_vertical !== undefined) putU8(at + 47, log2_max_mv_length_vertical, 'log2_max_mv_length_vertical');
      if (hrdParameters !== undefined && hrdParameters !== null) putStdVideoH265HrdParameters(allocate(at + 48, 56), hrdParameters, 'hrdParameters');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoH265ShortTermRefPicSet = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoH265ShortTermRefPicSet', 'flags delta_idx_minus1 use_delta_flag abs_delta_rps_minus1 used_by_curr_pic_flag used_by_curr_pic_s0_flag used_by_curr_pic_s1_flag reserved1 reserved2 reserved3 num_negative_pics num_positive_pics delta_poc_s0_minus1 delta_poc_s1_minus1');
      const {
        flags, delta_idx_minus1, use_delta_flag, abs_delta_rps_minus1, used_by_curr_pic_flag,
        used_by_curr_pic_s0_flag, used_by_curr_pic_s1_flag, reserved1, reserved2, reserved3,
        num_negative_pics, num_positive_pics, delta_poc_s0_minus1, delta_poc_s1_minus1,
      } = input as runtime.Members;
      if (flags !== undefined) putStdVideoH265ShortTermRefPicSetFlags(at, flags, 'flags');
      if (delta_idx_minus1 !== undefined) putU32(at + 4, delta_idx_minus1, 'delta_idx_minus1');
      if (use_delta_flag !== undefined) putU16(at + 8, use_delta_flag, 'use_delta_flag');
      if (abs_delta_rps_minus1 !== undefined) putU16(at + 10, abs_delta_rps_minus1, 'abs_delta_rps_minus1');
      if (used_by_curr_pic_flag !== undefined) putU16(at + 12, used_by_curr_pic_flag, 'used_by_curr_pic_flag');
      if (used_by_curr_pic_s0_flag !== undefined) putU16(at + 14, used_by_curr_pic_s0_flag, 'used_by_curr_pic_s0_flag');
      if (used_by_curr_pic_s1_flag !== undefined) putU16(at + 16, used_by_curr_pic_s1_flag, 'used_by_curr_pic_s1_flag');
      if (reserved1 !== undefined) putU16(at + 18, reserved1, 'reserved1');
      if (reserved2 !== undefined) putU8(at + 20, reserved2, 'reserved2');
      if (reserved3 !== undefined) putU8(at + 21, reserved3, 'reserved3');
      if (num_negative_pics !== undefined) putU8(at + 22, num_negative_pics, 'num_negative_pics');
      if (num_positive_pics !== undefined) putU8(at + 23, num_positive_pics, 'num_positive_pics');
      if (delta_poc_s0_minus1 !== undefined) putU16Times16(at + 24, delta_poc_s0_minus1, 'delta_poc_s0_minus1');
      if (delta_poc_s1_minus1 !== undefined) putU16Times16(at + 56, delta_poc_s1_minus1, 'delta_poc_s1_minus1');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoH265ShortTermRefPicSetArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 88, where);
    try {
      for (let i = 0; i < count; i++) putStdVideoH265ShortTermRefPicSet(first + i * 88, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putStdVideoH265ShortTermRefPicSetFlags = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoH265ShortTermRefPicSetFlags', 'inter_ref_pic_set_prediction_flag delta_rps_sign');
      const { inter_ref_pic_set_prediction_flag, delta_rps_sign } = input as runtime.Members;
      if (inter_ref_pic_set_prediction_flag !== undefined) putBits(at, inter_ref_pic_set_prediction_flag, 'inter_ref_pic_set_prediction_flag', 0, 1);
      if (delta_rps_sign !== undefined) putBits(at, delta_rps_sign, 'delta_rps_sign', 1, 1);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoH265SpsFlags = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoH265SpsFlags', 'sps_temporal_id_nesting_flag separate_colour_plane_flag conformance_window_flag sps_sub_layer_ordering_info_present_flag scaling_list_enabled_flag sps_scaling_list_data_present_flag amp_enabled_flag sample_adaptive_offset_enabled_flag pcm_enabled_flag pcm_loop_filter_disabled_flag long_term_ref_pics_present_flag sps_temporal_mvp_enabled_flag strong_intra_smoothing_enabled_flag vui_parameters_present_flag sps_extension_present_flag sps_range_extension_flag transform_skip_rotation_enabled_flag transform_skip_context_enabled_flag implicit_rdpcm_enabled_flag explicit_rdpcm_enabled_flag extended_precision_processing_flag intra_smoothing_disabled_flag high_precision_offsets_enabled_flag persistent_rice_adaptation_enabled_flag cabac_bypass_alignment_enabled_flag sps_scc_extension_flag sps_curr_pic_ref_enabled_flag palette_mode_enabled_flag sps_palette_predictor_initializers_present_flag intra_boundary_filtering_disabled_flag');
      const {
        sps_temporal_id_nesting_flag, separate_colour_plane_flag, conformance_window_flag,
        sps_sub_layer_ordering_info_present_flag, scaling_list_enabled_flag,
        sps_scaling_list_data_present_flag, amp_enabled_flag, sample_adaptive_offset_enabled_flag,
        pcm_enabled_flag, pcm_loop_filter_disabled_flag, long_term_ref_pics_present_flag,
        sps_temporal_mvp_enabled_flag, strong_intra_smoothing_enabled_flag, vui_parameters_present_flag,
        sps_extension_present_flag, sps_range_extension_flag, transform_skip_rotation_enabled_flag,
        transform_skip_context_enabled_flag, implicit_rdpcm_enabled_flag, explicit_rdpcm_enabled_flag,
        extended_precision_processing_flag, intra_smoothing_disabled_flag,
        high_precision_offsets_enabled_flag, persistent_rice_adaptation_enabled_flag,
        cabac_bypass_alignment_enabled_flag, sps_scc_extension_flag, sps_curr_pic_ref_enabled_flag,
        palette_mode_enabled_flag, sps_palette_predictor_initializers_present_flag,
        intra_boundary_filtering_disabled_flag,
      } = input as runtime.Members;
      if (sps_temporal_id_nesting_flag !== undefined) putBits(at, sps_temporal_id_nesting_flag, 'sps_temporal_id_nesting_flag', 0, 1);
      if (separate_colour_plane_flag !== undefined) putBits(at, separate_colour_plane_flag, 'separate_colour_plane_flag', 1, 1);
      if (conformance_window_flag !== undefined) putBits(at, conformance_window_flag, 'conformance_window_flag', 2, 1);
      if (sps_sub_layer_ordering_info_present_flag !== undefined) putBits(at, sps_sub_layer_ordering_info_present_flag, 'sps_sub_layer_ordering_info_present_flag', 3, 1);
      if (scaling_list_enabled_flag !== undefined) putBits(at, scaling_list_enabled_flag, 'scaling_list_enabled_flag', 4, 1);
      if (sps_scaling_list_data_present_flag !== undefined) putBits(at, sps_scaling_list_data_present_flag, 'sps_scaling_list_data_present_flag', 5, 1);
      if (amp_enabled_flag !== undefined) putBits(at, amp_enabled_flag, 'amp_enabled_flag', 6, 1);
      if (sample_adaptive_offset_enabled_flag !== undefined) putBits(at, sample_adaptive_offset_enabled_flag, 'sample_adaptive_offset_enabled_flag', 7, 1);
      if (pcm_enabled_flag !== undefined) putBits(at, pcm_enabled_flag, 'pcm_enabled_flag', 8, 1);
      if (pcm_loop_filter_disabled_flag !== undefined) putBits(at, pcm_loop_filter_disabled_flag, 'pcm_loop_filter_disabled_flag', 9, 1);
      if (long_term_ref_pics_present_flag !== undefined) putBits(at, long_term_ref_pics_present_flag, 'long_term_ref_pics_present_flag', 10, 1);
      if (sps_temporal_mvp_enabled_flag !== undefined) putBits(at, sps_temporal_mvp_enabled_flag, 'sps_temporal_mvp_enabled_flag', 11, 1);
      if (strong_intra_smoothing_enabled_flag !== undefined) putBits(at, strong_intra_smoothing_enabled_flag, 'strong_intra_smoothing_enabled_flag', 12, 1);
      if (vui_parameters_present_flag !== undefined) putBits(at, vui_parameters_present_flag, 'vui_parameters_present_flag', 13, 1);
      if (sps_extension_present_flag !== undefined) putBits(at, sps_extension_present_flag, 'sps_extension_present_flag', 14, 1);
      if (sps_range_extension_flag !== undefined) putBits(at, sps_range_extension_flag, 'sps_range_extension_flag', 15, 1);
      if (transform_skip_rotation_enabled_flag !== undefined) putBits(at, transform_skip_rotation_enabled_flag, 'transform_skip_rotation_enabled_flag', 16, 1);
      if (transform_skip_context_enabled_flag !== undefined) putBits(at, transform_skip_context_enabled_flag, 'transform_skip_context_enabled_flag', 17, 1);
      if (implicit_rdpcm_enabled_flag !== undefined) putBits(at, implicit_rdpcm_enabled_flag, 'implicit_rdpcm_enabled_flag', 18, 1);
      if (explicit_rdpcm_enabled_flag !== undefined) putBits(at, explicit_rdpcm_enabled_flag, 'explicit_rdpcm_enabled_flag', 19, 1);
      if (extended_precision_processing_flag !== undefined) putBits(at, extended_precision_processing_flag, 'extended_precision_processing_flag', 20, 1);
      if (intra_smoothing_disabled_flag !== undefined) putBits(at, intra_smoothing_disabled_flag, 'intra_smoothing_disabled_flag', 21, 1);
      if (high_precision_offsets_enabled_flag !== undefined) putBits(at, high_precision_offsets_enabled_flag, 'high_precision_offsets_enabled_flag', 22, 1);
      if (persistent_rice_adaptation_enabled_flag !== undefined) putBits(at, persistent_rice_adaptation_enabled_flag, 'persistent_rice_adaptation_enabled_flag', 23, 1);
      if (cabac_bypass_alignment_enabled_flag !== undefined) putBits(at, cabac_bypass_alignment_enabled_flag, 'cabac_bypass_alignment_enabled_flag', 24, 1);
      if (sps_scc_extension_flag !== undefined) putBits(at, sps_scc_extension_flag, 'sps_scc_extension_flag', 25, 1);
      if (sps_curr_pic_ref_enabled_flag !== undefined) putBits(at, sps_curr_pic_ref_enabled_flag, 'sps_curr_pic_ref_enabled_flag', 26, 1);
      if (palette_mode_enabled_flag !== undefined) putBits(at, palette_mode_enabled_flag, 'palette_mode_enabled_flag', 27, 1);
      if (sps_palette_predictor_initializers_present_flag !== undefined) putBits(at, sps_palette_predictor_initializers_present_flag, 'sps_palette_predictor_initializers_present_flag', 28, 1);
      if (intra_boundary_filtering_disabled_flag !== undefined) putBits(at, intra_boundary_filtering_disabled_flag, 'intra_boundary_filtering_disabled_flag', 29, 1);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoH265SpsVuiFlags = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoH265SpsVuiFlags', 'aspect_ratio_info_present_flag overscan_info_present_flag overscan_appropriate_flag video_signal_type_present_flag video_full_range_flag colour_description_present_flag chroma_loc_info_present_flag neutral_chroma_indication_flag field_seq_flag frame_field_info_present_flag default_display_window_flag vui_timing_info_present_flag vui_poc_proportional_to_timing_flag vui_hrd_parameters_present_flag bitstream_restriction_flag tiles_fixed_structure_flag motion_vectors_over_pic_boundaries_flag restricted_ref_pic_lists_flag');
      const {
        aspect_ratio_info_present_flag, overscan_info_present_flag, overscan_appropriate_flag,
        video_signal_type_present_flag, video_full_range_flag, colour_description_present_flag,
        chroma_loc_info_present_flag, neutral_chroma_indication_flag, field_seq_flag,
        frame_field_info_present_flag, default_display_window_flag, vui_timing_info_present_flag,
        vui_poc_proportional_to_timing_flag, vui_hrd_parameters_present_flag, bitstream_restriction_flag,
        tiles_fixed_structure_flag, motion_vectors_over_pic_boundaries_flag, restricted_ref_pic_lists_flag,
      } = input as runtime.Members;
      if (aspect_ratio_info_present_flag !== undefined) putBits(at, aspect_ratio_info_present_flag, 'aspect_ratio_info_present_flag', 0, 1);
      if (overscan_info_present_flag !== undefined) putBits(at, overscan_info_present_flag, 'overscan_info_present_flag', 1, 1);
      if (overscan_appropriate_flag !== undefined) putBits(at, overscan_appropriate_flag, 'overscan_appropriate_flag', 2, 1);
      if (video_signal_type_present_flag !== undefined) putBits(at, video_signal_type_present_flag, 'video_signal_type_present_flag', 3, 1);
      if (video_full_range_flag !== undefined) putBits(at, video_full_range_flag, 'video_full_range_flag', 4, 1);
      if (colour_description_present_flag !== undefined) putBits(at, colour_description_present_flag, 'colour_description_present_flag', 5, 1);
      if (chroma_loc_info_present_flag !== undefined) putBits(at, chroma_loc_info_present_flag, 'chroma_loc_info_present_flag', 6, 1);
      if (neutral_chroma_indication_flag !== undefined) putBits(at, neutral_chroma_indication_flag, 'neutral_chroma_indication_flag', 7, 1);
      if (field_seq_flag !== undefined) putBits(at, field_seq_flag, 'field_seq_flag', 8, 1);
      if (frame_field_info_present_flag !== undefined) putBits(at, frame_field_info_present_flag, 'frame_field_info_present_flag', 9, 1);
      if (default_display_window_flag !== undefined) putBits(at, default_display_window_flag, 'default_display_window_flag', 10, 1);
      if (vui_timing_info_present_flag !== undefined) putBits(at, vui_timing_info_present_flag, 'vui_timing_info_present_flag', 11, 1);
      if (vui_poc_proportional_to_timing_flag !== undefined) putBits(at, vui_poc_proportional_to_timing_flag, 'vui_poc_proportional_to_timing_flag', 12, 1);
      if (vui_hrd_parameters_present_flag !== undefined) putBits(at, vui_hrd_parameters_present_flag, 'vui_hrd_parameters_present_flag', 13, 1);
      if (bitstream_restriction_flag !== undefined) putBits(at, bitstream_restriction_flag, 'bitstream_restriction_flag', 14, 1);
      if (tiles_fixed_structure_flag !== undefined) putBits(at, tiles_fixed_structure_flag, 'tiles_fixed_structure_flag', 15, 1);
      if (motion_vectors_over_pic_boundaries_flag !== undefined) putBits(at, motion_vectors_over_pic_boundaries_flag, 'motion_vectors_over_pic_boundaries_flag', 16, 1);
      if (restricted_ref_pic_lists_flag !== undefined) putBits(at, restricted_ref_pic_lists_flag, 'restricted_ref_pic_lists_flag', 17, 1);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoH265SubLayerHrdParameters = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoH265SubLayerHrdParameters', 'bit_rate_value_minus1 cpb_size_value_minus1 cpb_size_du_value_minus1 bit_rate_du_value_minus1 cbr_flag');
      const {
        bit_rate_value_minus1, cpb_size_value_minus1, cpb_size_du_value_minus1, bit_rate_du_value_minus1,
        cbr_flag,
      } = input as runtime.Members;
      if (bit_rate_value_minus1 !== undefined) putU32Times32(at, bit_rate_value_minus1, 'bit_rate_value_minus1');
      if (cpb_size_value_minus1 !== undefined) putU32Times32(at + 128, cpb_size_value_minus1, 'cpb_size_value_minus1');
      if (cpb_size_du_value_minus1 !== undefined) putU32Times32(at + 256, cpb_size_du_value_minus1, 'cpb_size_du_value_minus1');
      if (bit_rate_du_value_minus1 !== undefined) putU32Times32(at + 384, bit_rate_du_value_minus1, 'bit_rate_du_value_minus1');
      if (cbr_flag !== undefined) putU32(at + 512, cbr_flag, 'cbr_flag');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoH265SubLayerHrdParametersArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 516, where);
    try {
      for (let i = 0; i < count; i++) putStdVideoH265SubLayerHrdParameters(first + i * 516, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putStdVideoH265VideoParameterSet = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoH265VideoParameterSet', 'flags vps_video_parameter_set_id vps_max_sub_layers_minus1 reserved1 reserved2 vps_num_units_in_tick vps_time_scale vps_num_ticks_poc_diff_one_minus1 reserved3 decPicBufMgr hrdParameters profileTierLevel');
      const {
        flags, vps_video_parameter_set_id, vps_max_sub_layers_minus1, reserved1, reserved2,
        vps_num_units_in_tick, vps_time_scale, vps_num_ticks_poc_diff_one_minus1, reserved3, decPicBufMgr,
        hrdParameters, profileTierLevel,
      } = input as runtime.Members;
      if (flags !== undefined) putStdVideoH265VpsFlags(at, flags, 'flags');
      if (vps_video_parameter_set_id !== undefined) putU8(at + 4, vps_video_parameter_set_id, 'vps_video_parameter_set_id');
      if (vps_max_sub_layers_minus1 !== undefined) putU8(at + 5, vps_max_sub_layers_minus1, 'vps_max_sub_layers_minus1');
      if (reserved1 !== undefined) putU8(at + 6, reserved1, 'reserved1');
      if (reserved2 !== undefined) putU8(at + 7, reserved2, 'reserved2');
      if (vps_num_units_in_tick !== undefined) putU32(at + 8, vps_num_units_in_tick, 'vps_num_units_in_tick');
      if (vps_time_scale !== undefined) putU32(at + 12, vps_time_scale, 'vps_time_scale');
      if (vps_num_ticks_poc_diff_one_minus1 !== undefined) putU32(at + 16, vps_num_ticks_poc_diff_one_minus1, 'vps_num_ticks_poc_diff_one_minus1');
      if (reserved3 !== undefined) putU32(at + 20, reserved3, 'reserved3');
      if (decPicBufMgr !== undefined && decPicBufMgr !== null) putStdVideoH265DecPicBufMgr(allocate(at + 24, 44), decPicBufMgr, 'decPicBufMgr');
      if (hrdParameters !== undefined && hrdParameters !== null) putStdVideoH265HrdParameters(allocate(at + 32, 56), hrdParameters, 'hrdParameters');
      if (profileTierLevel !== undefined && profileTierLevel !== null) putStdVideoH265ProfileTierLevel(allocate(at + 40, 12), profileTierLevel, 'profileTierLevel');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoH265VideoParameterSetArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 48, where);
    try {
      for (let i = 0; i < count; i++) putStdVideoH265VideoParameterSet(first + i * 48, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putStdVideoH265VpsFlags = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoH265VpsFlags', 'vps_temporal_id_nesting_flag vps_sub_layer_ordering_info_present_flag vps_timing_info_present_flag vps_poc_proportional_to_timing_flag');
      const {
        vps_temporal_id_nesting_flag, vps_sub_layer_ordering_info_present_flag, vps_timing_info_present_flag,
        vps_poc_proportional_to_timing_flag,
      } = input as runtime.Members;
      if (vps_temporal_id_nesting_flag !== undefined) putBits(at, vps_temporal_id_nesting_flag, 'vps_temporal_id_nesting_flag', 0, 1);
      if (vps_sub_layer_ordering_info_present_flag !== undefined) putBits(at, vps_sub_layer_ordering_info_present_flag, 'vps_sub_layer_ordering_info_present_flag', 1, 1);
      if (vps_timing_info_present_flag !== undefined) putBits(at, vps_timing_info_present_flag, 'vps_timing_info_present_flag', 2, 1);
      if (vps_poc_proportional_to_timing_flag !== undefined) putBits(at, vps_poc_proportional_to_timing_flag, 'vps_poc_proportional_to_timing_flag', 3, 1);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoVP9ColorConfig = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoVP9ColorConfig', 'flags BitDepth subsampling_x subsampling_y reserved1 color_space');
      const { flags, BitDepth, subsampling_x, subsampling_y, reserved1, color_space } = input as runtime.Members;
      if (flags !== undefined) putStdVideoVP9ColorConfigFlags(at, flags, 'flags');
      if (BitDepth !== undefined) putU8(at + 4, BitDepth, 'BitDepth');
      if (subsampling_x !== undefined) putU8(at + 5, subsampling_x, 'subsampling_x');
      if (subsampling_y !== undefined) putU8(at + 6, subsampling_y, 'subsampling_y');
      if (reserved1 !== undefined) putU8(at + 7, reserved1, 'reserved1');
      if (color_space !== undefined) putEnum(at + 8, color_space, 'color_space', StdVideoVP9ColorSpace);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoVP9ColorConfigFlags = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoVP9ColorConfigFlags', 'color_range reserved');
      const { color_range, reserved } = input as runtime.Members;
      if (color_range !== undefined) putBits(at, color_range, 'color_range', 0, 1);
      if (reserved !== undefined) putBits(at, reserved, 'reserved', 1, 31);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoVP9LoopFilter = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoVP9LoopFilter', 'flags loop_filter_level loop_filter_sharpness update_ref_delta loop_filter_ref_deltas update_mode_delta loop_filter_mode_deltas');
      const {
        flags, loop_filter_level, loop_filter_sharpness, update_ref_delta, loop_filter_ref_deltas,
        update_mode_delta, loop_filter_mode_deltas,
      } = input as runtime.Members;
      if (flags !== undefined) putStdVideoVP9LoopFilterFlags(at, flags, 'flags');
      if (loop_filter_level !== undefined) putU8(at + 4, loop_filter_level, 'loop_filter_level');
      if (loop_filter_sharpness !== undefined) putU8(at + 5, loop_filter_sharpness, 'loop_filter_sharpness');
      if (update_ref_delta !== undefined) putU8(at + 6, update_ref_delta, 'update_ref_delta');
      if (loop_filter_ref_deltas !== undefined) putI8Times4(at + 7, loop_filter_ref_deltas, 'loop_filter_ref_deltas');
      if (update_mode_delta !== undefined) putU8(at + 11, update_mode_delta, 'update_mode_delta');
      if (loop_filter_mode_deltas !== undefined) putI8Times2(at + 12, loop_filter_mode_deltas, 'loop_filter_mode_deltas');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoVP9LoopFilterFlags = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoVP9LoopFilterFlags', 'loop_filter_delta_enabled loop_filter_delta_update reserved');
      const { loop_filter_delta_enabled, loop_filter_delta_update, reserved } = input as runtime.Members;
      if (loop_filter_delta_enabled !== undefined) putBits(at, loop_filter_delta_enabled, 'loop_filter_delta_enabled', 0, 1);
      if (loop_filter_delta_update !== undefined) putBits(at, loop_filter_delta_update, 'loop_filter_delta_update', 1, 1);
      if (reserved !== undefined) putBits(at, reserved, 'reserved', 2, 30);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoVP9Segmentation = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoVP9Segmentation', 'flags segmentation_tree_probs segmentation_pred_prob FeatureEnabled FeatureData');
      const {
        flags, segmentation_tree_probs, segmentation_pred_prob, FeatureEnabled, FeatureData,
      } = input as runtime.Members;
      if (flags !== undefined) putStdVideoVP9SegmentationFlags(at, flags, 'flags');
      if (segmentation_tree_probs !== undefined) putU8Times7(at + 4, segmentation_tree_probs, 'segmentation_tree_probs');
      if (segmentation_pred_prob !== undefined) putU8Times3(at + 11, segmentation_pred_prob, 'segmentation_pred_prob');
      if (FeatureEnabled !== undefined) putU8Times8(at + 14, FeatureEnabled, 'FeatureEnabled');
      if (FeatureData !== undefined) putI16Times4Times8(at + 22, FeatureData, 'FeatureData');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStdVideoVP9SegmentationFlags = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StdVideoVP9SegmentationFlags', 'segmentation_update_map segmentation_temporal_update segmentation_update_data segmentation_abs_or_delta_update reserved');
      const {
        segmentation_update_map, segmentation_temporal_update, segmentation_update_data,
        segmentation_abs_or_delta_update, reserved,
      } = input as runtime.Members;
      if (segmentation_update_map !== undefined) putBits(at, segmentation_update_map, 'segmentation_update_map', 0, 1);
      if (segmentation_temporal_update !== undefined) putBits(at, segmentation_temporal_update, 'segmentation_temporal_update', 1, 1);
      if (segmentation_update_data !== undefined) putBits(at, segmentation_update_data, 'segmentation_update_data', 2, 1);
      if (segmentation_abs_or_delta_update !== undefined) putBits(at, segmentation_abs_or_delta_update, 'segmentation_abs_or_delta_update', 3, 1);
      if (reserved !== undefined) putBits(at, reserved, 'reserved', 4, 28);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putU16Array = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where, 'Uint16Array');
    if (count === 0) return 0;
    const first = allocate(at, count * 2, where);
    try {
      for (let i = 0; i < count; i++) putU16(first + i * 2, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putU16Times128 = (at: number, input: unknown, where: runtime.Key): void => {
    checkLength(Array.isArray(input) ? input.length : lengthOf(input, where, 'Uint16Array'), 128, where);
    try {
      for (let i = 0; i < 128; i++) putU16(at + i * 2, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putU16Times128Times3 = (at: number, input: unknown, where: runtime.Key): void => {
    checkLength(Array.isArray(input) ? input.length : lengthOf(input, where), 3, where);
    try {
      for (let i = 0; i < 3; i++) putU16Times128(at + i * 256, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putU16Times16 = (at: number, input: unknown, where: runtime.Key): void => {
    checkLength(Array.isArray(input) ? input.length : lengthOf(input, where, 'Uint16Array'), 16, where);
    try {
      for (let i = 0; i < 16; i++) putU16(at + i * 2, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putU16Times19 = (at: number, input: unknown, where: runtime.Key): void => {
    checkLength(Array.isArray(input) ? input.length : lengthOf(input, where, 'Uint16Array'), 19, where);
    try {
      for (let i = 0; i < 19; i++) putU16(at + i * 2, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putU16Times21 = (at: number, input: unknown, where: runtime.Key): void => {
    checkLength(Array.isArray(input) ? input.length : lengthOf(input, where, 'Uint16Array'), 21, where);
    try {
      for (let i = 0; i < 21; i++) putU16(at + i * 2, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putU16Times3 = (at: number, input: unknown, where: runtime.Key): void => {
    checkLength(Array.isArray(input) ? input.length : lengthOf(input, where, 'Uint16Array'), 3, where);
    try {
      for (let i = 0; i < 3; i++) putU16(at + i * 2, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putU16Times7 = (at: number, input: unknown, where: runtime.Key): void => {
    checkLength(Array.isArray(input) ? input.length : lengthOf(input, where, 'Uint16Array'), 7, where);
    try {
      for (let i = 0; i < 7; i++) putU16(at + i * 2, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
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

  const putU32Times32 = (at: number, input: unknown, where: runtime.Key): void => {
    checkLength(Array.isArray(input) ? input.length : lengthOf(input, where, 'Uint32Array'), 32, where);
    try {
      for (let i = 0; i < 32; i++) putU32(at + i * 4, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putU32Times7 = (at: number, input: unknown, where: runtime.Key): void => {
    checkLength(Array.isArray(input) ? input.length : lengthOf(input, where, 'Uint32Array'), 7, where);
    try {
      for (let i = 0; i < 7; i++) putU32(at + i * 4, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putU32Times8 = (at: number, input: unknown, where: runtime.Key): void => {
    checkLength(Array.isArray(input) ? input.length : lengthOf(input, where, 'Uint32Array'), 8, where);
    try {
      for (let i = 0; i < 8; i++) putU32(at + i * 4, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putU8Times10 = (at: number, input: unknown, where: runtime.Key): void => {
    checkLength(Array.isArray(input) ? input.length : lengthOf(input, where, 'Uint8Array'), 10, where);
    try {
      for (let i = 0; i < 10; i++) putU8(at + i * 1, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putU8Times14 = (at: number, input: unknown, where: runtime.Key): void => {
    checkLength(Array.isArray(input) ? input.length : lengthOf(input, where, 'Uint8Array'), 14, where);
    try {
      for (let i = 0; i < 14; i++) putU8(at + i * 1, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putU8Times15 = (at: number, input: unknown, where: runtime.Key): void => {
    checkLength(Array.isArray(input) ? input.length : lengthOf(input, where, 'Uint8Array'), 15, where);
    try {
      for (let i = 0; i < 15; i++) putU8(at + i * 1, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putU8Times16 = (at: number, input: unknown, where: runtime.Key): void => {
    checkLength(Array.isArray(input) ? input.length : lengthOf(input, where, 'Uint8Array'), 16, where);
    try {
      for (let i = 0; i < 16; i++) putU8(at + i * 1, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putU8Times16Times6 = (at: number, input: unknown, where: runtime.Key): void => {
    checkLength(Array.isArray(input) ? input.length : lengthOf(input, where), 6, where);
    try {
      for (let i = 0; i < 6; i++) putU8Times16(at + i * 16, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putU8Times2 = (at: number, input: unknown, where: runtime.Key): void => {
    checkLength(Array.isArray(input) ? input.length : lengthOf(input, where, 'Uint8Array'), 2, where);
    try {
      for (let i = 0; i < 2; i++) putU8(at + i * 1, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putU8Times3 = (at: number, input: unknown, where: runtime.Key): void => {
    checkLength(Array.isArray(input) ? input.length : lengthOf(input, where, 'Uint8Array'), 3, where);
    try {
      for (let i = 0; i < 3; i++) putU8(at + i * 1, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putU8Times32 = (at: number, input: unknown, where: runtime.Key): void => {
    checkLength(Array.isArray(input) ? input.length : lengthOf(input, where, 'Uint8Array'), 32, where);
    try {
      for (let i = 0; i < 32; i++) putU8(at + i * 1, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putU8Times4 = (at: number, input: unknown, where: runtime.Key): void => {
    checkLength(Array.isArray(input) ? input.length : lengthOf(input, where, 'Uint8Array'), 4, where);
    try {
      for (let i = 0; i < 4; i++) putU8(at + i * 1, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putU8Times48 = (at: number, input: unknown, where: runtime.Key): void => {
    checkLength(Array.isArray(input) ? input.length : lengthOf(input, where, 'Uint8Array'), 48, where);
    try {
      for (let i = 0; i < 48; i++) putU8(at + i * 1, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putU8Times5 = (at: number, input: unknown, where: runtime.Key): void => {
    checkLength(Array.isArray(input) ? input.length : lengthOf(input, where, 'Uint8Array'), 5, where);
    try {
      for (let i = 0; i < 5; i++) putU8(at + i * 1, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putU8Times6 = (at: number, input: unknown, where: runtime.Key): void => {
    checkLength(Array.isArray(input) ? input.length : lengthOf(input, where, 'Uint8Array'), 6, where);
    try {
      for (let i = 0; i < 6; i++) putU8(at + i * 1, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putU8Times64 = (at: number, input: unknown, where: runtime.Key): void => {
    checkLength(Array.isArray(input) ? input.length : lengthOf(input, where, 'Uint8Array'), 64, where);
    try {
      for (let i = 0; i < 64; i++) putU8(at + i * 1, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putU8Times64Times2 = (at: number, input: unknown, where: runtime.Key): void => {
    checkLength(Array.isArray(input) ? input.length : lengthOf(input, where), 2, where);
    try {
      for (let i = 0; i < 2; i++) putU8Times64(at + i * 64, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putU8Times64Times6 = (at: number, input: unknown, where: runtime.Key): void => {
    checkLength(Array.isArray(input) ? input.length : lengthOf(input, where), 6, where);
    try {
      for (let i = 0; i < 6; i++) putU8Times64(at + i * 64, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putU8Times7 = (at: number, input: unknown, where: runtime.Key): void => {
    checkLength(Array.isArray(input) ? input.length : lengthOf(input, where, 'Uint8Array'), 7, where);
    try {
      for (let i = 0; i < 7; i++) putU8(at + i * 1, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putU8Times8 = (at: number, input: unknown, where: runtime.Key): void => {
    checkLength(Array.isArray(input) ? input.length : lengthOf(input, where, 'Uint8Array'), 8, where);
    try {
      for (let i = 0; i < 8; i++) putU8(at + i * 1, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoChromaSubsamplingFlagsKHR = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'invalid' ? 0 : input === 'monochrome' ? 1 : input === '420' ? 2 :
        input === '422' ? 4 : input === '444' ? 8 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putVideoChromaSubsamplingFlagsKHR);
    else addFlag(at, input, where, VideoChromaSubsamplingFlagBitsKHR, false);
  };

  const putVideoCodecOperationFlagBitsKHR = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 4: found = input === 'none' ? 0 : -1; break;
        case 10: found = input === 'decode-av1' ? 4 : input === 'encode-av1' ? 262144 :
          input === 'decode-vp9' ? 8 : -1; break;
        case 11: found = input === 'encode-h264' ? 65536 : input === 'encode-h265' ? 131072 :
          input === 'decode-h264' ? 1 : input === 'decode-h265' ? 2 : -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else addFlag(at, input, where, VideoCodecOperationFlagBitsKHR, false);
  };

  const putVideoComponentBitDepthFlagsKHR = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'invalid' ? 0 : input === '8' ? 1 : input === '10' ? 4 : input === '12' ? 16 :
        -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putVideoComponentBitDepthFlagsKHR);
    else addFlag(at, input, where, VideoComponentBitDepthFlagBitsKHR, false);
  };

  const putVideoDecodeAV1DpbSlotInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoDecodeAV1DpbSlotInfoKHR', 'next stdReferenceInfo');
      const { next, stdReferenceInfo } = input as runtime.Members;
      putWord(at, 1000512005);
      putStdVideoDecodeAV1ReferenceInfo(allocate(at + 16, 16), stdReferenceInfo, 'stdReferenceInfo');
      if (next !== undefined && next !== null) putChain(at, next, 'VideoDecodeAV1DpbSlotInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoDecodeAV1InlineSessionParametersInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoDecodeAV1InlineSessionParametersInfoKHR', 'next stdSequenceHeader');
      const { next, stdSequenceHeader } = input as runtime.Members;
      putWord(at, 1000586003);
      if (stdSequenceHeader !== undefined && stdSequenceHeader !== null) putStdVideoAV1SequenceHeader(allocate(at + 16, 40), stdSequenceHeader, 'stdSequenceHeader');
      if (next !== undefined && next !== null) putChain(at, next, 'VideoDecodeAV1InlineSessionParametersInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoDecodeAV1PictureInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoDecodeAV1PictureInfoKHR', 'next stdPictureInfo referenceNameSlotIndices frameHeaderOffset tileOffsets tileSizes');
      const {
        next, stdPictureInfo, referenceNameSlotIndices, frameHeaderOffset, tileOffsets, tileSizes,
      } = input as runtime.Members;
      putWord(at, 1000512001);
      putStdVideoDecodeAV1PictureInfo(allocate(at + 16, 136), stdPictureInfo, 'stdPictureInfo');
      if (referenceNameSlotIndices !== undefined) putI32Times7(at + 24, referenceNameSlotIndices, 'referenceNameSlotIndices');
      if (frameHeaderOffset !== undefined) putU32(at + 52, frameHeaderOffset, 'frameHeaderOffset');
      if (next !== undefined && next !== null) putChain(at, next, 'VideoDecodeAV1PictureInfoKHR');
      let tileCountTotal = putU32Array(at + 64, tileOffsets, 'tileOffsets');
      tileCountTotal = agree(tileCountTotal, putU32Array(at + 72, tileSizes, 'tileSizes'), 'tileSizes', 'tileCount');
      if (tileCountTotal > 0) putWord(at + 56, tileCountTotal);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoDecodeAV1ProfileInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoDecodeAV1ProfileInfoKHR', 'next stdProfile filmGrainSupport');
      const { next, stdProfile, filmGrainSupport } = input as runtime.Members;
      putWord(at, 1000512003);
      if (stdProfile !== undefined) putEnum(at + 16, stdProfile, 'stdProfile', StdVideoAV1Profile);
      if (filmGrainSupport !== undefined) putBool(at + 20, filmGrainSupport, 'filmGrainSupport');
      if (next !== undefined && next !== null) putChain(at, next, 'VideoDecodeAV1ProfileInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoDecodeAV1SessionParametersCreateInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoDecodeAV1SessionParametersCreateInfoKHR', 'next stdSequenceHeader');
      const { next, stdSequenceHeader } = input as runtime.Members;
      putWord(at, 1000512004);
      putStdVideoAV1SequenceHeader(allocate(at + 16, 40), stdSequenceHeader, 'stdSequenceHeader');
      if (next !== undefined && next !== null) putChain(at, next, 'VideoDecodeAV1SessionParametersCreateInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoDecodeH264DpbSlotInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoDecodeH264DpbSlotInfoKHR', 'next stdReferenceInfo');
      const { next, stdReferenceInfo } = input as runtime.Members;
      putWord(at, 1000040006);
      putStdVideoDecodeH264ReferenceInfo(allocate(at + 16, 16), stdReferenceInfo, 'stdReferenceInfo');
      if (next !== undefined && next !== null) putChain(at, next, 'VideoDecodeH264DpbSlotInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoDecodeH264InlineSessionParametersInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoDecodeH264InlineSessionParametersInfoKHR', 'next stdSPS stdPPS');
      const { next, stdSPS, stdPPS } = input as runtime.Members;
      putWord(at, 1000586001);
      if (stdSPS !== undefined && stdSPS !== null) putStdVideoH264SequenceParameterSet(allocate(at + 16, 88), stdSPS, 'stdSPS');
      if (stdPPS !== undefined && stdPPS !== null) putStdVideoH264PictureParameterSet(allocate(at + 24, 24), stdPPS, 'stdPPS');
      if (next !== undefined && next !== null) putChain(at, next, 'VideoDecodeH264InlineSessionParametersInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoDecodeH264PictureInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoDecodeH264PictureInfoKHR', 'next stdPictureInfo sliceOffsets');
      const { next, stdPictureInfo, sliceOffsets } = input as runtime.Members;
      putWord(at, 1000040001);
      putStdVideoDecodeH264PictureInfo(allocate(at + 16, 20), stdPictureInfo, 'stdPictureInfo');
      if (next !== undefined && next !== null) putChain(at, next, 'VideoDecodeH264PictureInfoKHR');
      putWord(at + 24, putU32Array(at + 32, sliceOffsets, 'sliceOffsets'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoDecodeH264ProfileInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoDecodeH264ProfileInfoKHR', 'next stdProfileIdc pictureLayout');
      const { next, stdProfileIdc, pictureLayout } = input as runtime.Members;
      putWord(at, 1000040003);
      if (stdProfileIdc !== undefined) putEnum(at + 16, stdProfileIdc, 'stdProfileIdc', StdVideoH264ProfileIdc);
      if (pictureLayout !== undefined) addFlag(at + 20, pictureLayout, 'pictureLayout', VideoDecodeH264PictureLayoutFlagBitsKHR, false);
      if (next !== undefined && next !== null) putChain(at, next, 'VideoDecodeH264ProfileInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoDecodeH264SessionParametersAddInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoDecodeH264SessionParametersAddInfoKHR', 'next stdSPSs stdPPSs');
      const { next, stdSPSs, stdPPSs } = input as runtime.Members;
      putWord(at, 1000040005);
      if (next !== undefined && next !== null) putChain(at, next, 'VideoDecodeH264SessionParametersAddInfoKHR');
      if (stdSPSs !== undefined && stdSPSs !== null) putWord(at + 16, putStdVideoH264SequenceParameterSetArray(at + 24, stdSPSs, 'stdSPSs'));
      if (stdPPSs !== undefined && stdPPSs !== null) putWord(at + 32, putStdVideoH264PictureParameterSetArray(at + 40, stdPPSs, 'stdPPSs'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoDecodeH264SessionParametersCreateInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoDecodeH264SessionParametersCreateInfoKHR', 'next maxStdSPSCount maxStdPPSCount parametersAddInfo');
      const { next, maxStdSPSCount, maxStdPPSCount, parametersAddInfo } = input as runtime.Members;
      putWord(at, 1000040004);
      if (maxStdSPSCount !== undefined) putU32(at + 16, maxStdSPSCount, 'maxStdSPSCount');
      if (maxStdPPSCount !== undefined) putU32(at + 20, maxStdPPSCount, 'maxStdPPSCount');
      if (parametersAddInfo !== undefined && parametersAddInfo !== null) putVideoDecodeH264SessionParametersAddInfoKHR(allocate(at + 24, 48), parametersAddInfo, 'parametersAddInfo');
      if (next !== undefined && next !== null) putChain(at, next, 'VideoDecodeH264SessionParametersCreateInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoDecodeH265DpbSlotInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoDecodeH265DpbSlotInfoKHR', 'next stdReferenceInfo');
      const { next, stdReferenceInfo } = input as runtime.Members;
      putWord(at, 1000187005);
      putStdVideoDecodeH265ReferenceInfo(allocate(at + 16, 8), stdReferenceInfo, 'stdReferenceInfo');
      if (next !== undefined && next !== null) putChain(at, next, 'VideoDecodeH265DpbSlotInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoDecodeH265InlineSessionParametersInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoDecodeH265InlineSessionParametersInfoKHR', 'next stdVPS stdSPS stdPPS');
      const { next, stdVPS, stdSPS, stdPPS } = input as runtime.Members;
      putWord(at, 1000586002);
      if (stdVPS !== undefined && stdVPS !== null) putStdVideoH265VideoParameterSet(allocate(at + 16, 48), stdVPS, 'stdVPS');
      if (stdSPS !== undefined && stdSPS !== null) putStdVideoH265SequenceParameterSet(allocate(at + 24, 112), stdSPS, 'stdSPS');
      if (stdPPS !== undefined && stdPPS !== null) putStdVideoH265PictureParameterSet(allocate(at + 32, 144), stdPPS, 'stdPPS');
      if (next !== undefined && next !== null) putChain(at, next, 'VideoDecodeH265InlineSessionParametersInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoDecodeH265PictureInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoDecodeH265PictureInfoKHR', 'next stdPictureInfo sliceSegmentOffsets');
      const { next, stdPictureInfo, sliceSegmentOffsets } = input as runtime.Members;
      putWord(at, 1000187004);
      putStdVideoDecodeH265PictureInfo(allocate(at + 16, 40), stdPictureInfo, 'stdPictureInfo');
      if (next !== undefined && next !== null) putChain(at, next, 'VideoDecodeH265PictureInfoKHR');
      putWord(at + 24, putU32Array(at + 32, sliceSegmentOffsets, 'sliceSegmentOffsets'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoDecodeH265ProfileInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoDecodeH265ProfileInfoKHR', 'next stdProfileIdc');
      const { next, stdProfileIdc } = input as runtime.Members;
      putWord(at, 1000187003);
      if (stdProfileIdc !== undefined) putEnum(at + 16, stdProfileIdc, 'stdProfileIdc', StdVideoH265ProfileIdc);
      if (next !== undefined && next !== null) putChain(at, next, 'VideoDecodeH265ProfileInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoDecodeH265SessionParametersAddInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoDecodeH265SessionParametersAddInfoKHR', 'next stdVPSs stdSPSs stdPPSs');
      const { next, stdVPSs, stdSPSs, stdPPSs } = input as runtime.Members;
      putWord(at, 1000187002);
      if (next !== undefined && next !== null) putChain(at, next, 'VideoDecodeH265SessionParametersAddInfoKHR');
      if (stdVPSs !== undefined && stdVPSs !== null) putWord(at + 16, putStdVideoH265VideoParameterSetArray(at + 24, stdVPSs, 'stdVPSs'));
      if (stdSPSs !== undefined && stdSPSs !== null) putWord(at + 32, putStdVideoH265SequenceParameterSetArray(at + 40, stdSPSs, 'stdSPSs'));
      if (stdPPSs !== undefined && stdPPSs !== null) putWord(at + 48, putStdVideoH265PictureParameterSetArray(at + 56, stdPPSs, 'stdPPSs'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoDecodeH265SessionParametersCreateInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoDecodeH265SessionParametersCreateInfoKHR', 'next maxStdVPSCount maxStdSPSCount maxStdPPSCount parametersAddInfo');
      const {
        next, maxStdVPSCount, maxStdSPSCount, maxStdPPSCount, parametersAddInfo,
      } = input as runtime.Members;
      putWord(at, 1000187001);
      if (maxStdVPSCount !== undefined) putU32(at + 16, maxStdVPSCount, 'maxStdVPSCount');
      if (maxStdSPSCount !== undefined) putU32(at + 20, maxStdSPSCount, 'maxStdSPSCount');
      if (maxStdPPSCount !== undefined) putU32(at + 24, maxStdPPSCount, 'maxStdPPSCount');
      if (parametersAddInfo !== undefined && parametersAddInfo !== null) putVideoDecodeH265SessionParametersAddInfoKHR(allocate(at + 32, 64), parametersAddInfo, 'parametersAddInfo');
      if (next !== undefined && next !== null) putChain(at, next, 'VideoDecodeH265SessionParametersCreateInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoDecodeUsageInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoDecodeUsageInfoKHR', 'next videoUsageHints');
      const { next, videoUsageHints } = input as runtime.Members;
      putWord(at, 1000024002);
      if (videoUsageHints !== undefined) putFlags(at + 16, videoUsageHints, 'videoUsageHints', VideoDecodeUsageFlagBitsKHR, false);
      if (next !== undefined && next !== null) putChain(at, next, 'VideoDecodeUsageInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoDecodeVP9PictureInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoDecodeVP9PictureInfoKHR', 'next stdPictureInfo referenceNameSlotIndices uncompressedHeaderOffset compressedHeaderOffset tilesOffset');
      const {
        next, stdPictureInfo, referenceNameSlotIndices, uncompressedHeaderOffset, compressedHeaderOffset,
        tilesOffset,
      } = input as runtime.Members;
      putWord(at, 1000514002);
      putStdVideoDecodeVP9PictureInfo(allocate(at + 16, 56), stdPictureInfo, 'stdPictureInfo');
      if (referenceNameSlotIndices !== undefined) putI32Times3(at + 24, referenceNameSlotIndices, 'referenceNameSlotIndices');
      if (uncompressedHeaderOffset !== undefined) putU32(at + 36, uncompressedHeaderOffset, 'uncompressedHeaderOffset');
      if (compressedHeaderOffset !== undefined) putU32(at + 40, compressedHeaderOffset, 'compressedHeaderOffset');
      if (tilesOffset !== undefined) putU32(at + 44, tilesOffset, 'tilesOffset');
      if (next !== undefined && next !== null) putChain(at, next, 'VideoDecodeVP9PictureInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoDecodeVP9ProfileInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoDecodeVP9ProfileInfoKHR', 'next stdProfile');
      const { next, stdProfile } = input as runtime.Members;
      putWord(at, 1000514003);
      if (stdProfile !== undefined) putEnum(at + 16, stdProfile, 'stdProfile', StdVideoVP9Profile);
      if (next !== undefined && next !== null) putChain(at, next, 'VideoDecodeVP9ProfileInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoEncodeAV1DpbSlotInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoEncodeAV1DpbSlotInfoKHR', 'next stdReferenceInfo');
      const { next, stdReferenceInfo } = input as runtime.Members;
      putWord(at, 1000513003);
      putStdVideoEncodeAV1ReferenceInfo(allocate(at + 16, 24), stdReferenceInfo, 'stdReferenceInfo');
      if (next !== undefined && next !== null) putChain(at, next, 'VideoEncodeAV1DpbSlotInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoEncodeAV1FrameSizeKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoEncodeAV1FrameSizeKHR', 'intraFrameSize predictiveFrameSize bipredictiveFrameSize');
      const { intraFrameSize, predictiveFrameSize, bipredictiveFrameSize } = input as runtime.Members;
      if (intraFrameSize !== undefined) putU32(at, intraFrameSize, 'intraFrameSize');
      if (predictiveFrameSize !== undefined) putU32(at + 4, predictiveFrameSize, 'predictiveFrameSize');
      if (bipredictiveFrameSize !== undefined) putU32(at + 8, bipredictiveFrameSize, 'bipredictiveFrameSize');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoEncodeAV1GopRemainingFrameInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoEncodeAV1GopRemainingFrameInfoKHR', 'next useGopRemainingFrames gopRemainingIntra gopRemainingPredictive gopRemainingBipredictive');
      const {
        next, useGopRemainingFrames, gopRemainingIntra, gopRemainingPredictive, gopRemainingBipredictive,
      } = input as runtime.Members;
      putWord(at, 1000513010);
      if (useGopRemainingFrames !== undefined) putBool(at + 16, useGopRemainingFrames, 'useGopRemainingFrames');
      if (gopRemainingIntra !== undefined) putU32(at + 20, gopRemainingIntra, 'gopRemainingIntra');
      if (gopRemainingPredictive !== undefined) putU32(at + 24, gopRemainingPredictive, 'gopRemainingPredictive');
      if (gopRemainingBipredictive !== undefined) putU32(at + 28, gopRemainingBipredictive, 'gopRemainingBipredictive');
      if (next !== undefined && next !== null) putChain(at, next, 'VideoEncodeAV1GopRemainingFrameInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoEncodeAV1PictureInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoEncodeAV1PictureInfoKHR', 'next predictionMode rateControlGroup constantQIndex stdPictureInfo referenceNameSlotIndices primaryReferenceCdfOnly generateObuExtensionHeader');
      const {
        next, predictionMode, rateControlGroup, constantQIndex, stdPictureInfo, referenceNameSlotIndices,
        primaryReferenceCdfOnly, generateObuExtensionHeader,
      } = input as runtime.Members;
      putWord(at, 1000513002);
      if (predictionMode !== undefined) putEnum(at + 16, predictionMode, 'predictionMode', VideoEncodeAV1PredictionModeKHR);
      if (rateControlGroup !== undefined) putEnum(at + 20, rateControlGroup, 'rateControlGroup', VideoEncodeAV1RateControlGroupKHR);
      if (constantQIndex !== undefined) putU32(at + 24, constantQIndex, 'constantQIndex');
      putStdVideoEncodeAV1PictureInfo(allocate(at + 32, 152), stdPictureInfo, 'stdPictureInfo');
      if (referenceNameSlotIndices !== undefined) putI32Times7(at + 40, referenceNameSlotIndices, 'referenceNameSlotIndices');
      if (primaryReferenceCdfOnly !== undefined) putBool(at + 68, primaryReferenceCdfOnly, 'primaryReferenceCdfOnly');
      if (generateObuExtensionHeader !== undefined) putBool(at + 72, generateObuExtensionHeader, 'generateObuExtensionHeader');
      if (next !== undefined && next !== null) putChain(at, next, 'VideoEncodeAV1PictureInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoEncodeAV1ProfileInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoEncodeAV1ProfileInfoKHR', 'next stdProfile');
      const { next, stdProfile } = input as runtime.Members;
      putWord(at, 1000513005);
      if (stdProfile !== undefined) putEnum(at + 16, stdProfile, 'stdProfile', StdVideoAV1Profile);
      if (next !== undefined && next !== null) putChain(at, next, 'VideoEncodeAV1ProfileInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoEncodeAV1QIndexKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoEncodeAV1QIndexKHR', 'intraQIndex predictiveQIndex bipredictiveQIndex');
      const { intraQIndex, predictiveQIndex, bipredictiveQIndex } = input as runtime.Members;
      if (intraQIndex !== undefined) putU32(at, intraQIndex, 'intraQIndex');
      if (predictiveQIndex !== undefined) putU32(at + 4, predictiveQIndex, 'predictiveQIndex');
      if (bipredictiveQIndex !== undefined) putU32(at + 8, bipredictiveQIndex, 'bipredictiveQIndex');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoEncodeAV1RateControlInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoEncodeAV1RateControlInfoKHR', 'next flags gopFrameCount keyFramePeriod consecutiveBipredictiveFrameCount temporalLayerCount');
      const {
        next, flags, gopFrameCount, keyFramePeriod, consecutiveBipredictiveFrameCount, temporalLayerCount,
      } = input as runtime.Members;
      putWord(at, 1000513006);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', VideoEncodeAV1RateControlFlagBitsKHR, false);
      if (gopFrameCount !== undefined) putU32(at + 20, gopFrameCount, 'gopFrameCount');
      if (keyFramePeriod !== undefined) putU32(at + 24, keyFramePeriod, 'keyFramePeriod');
      if (consecutiveBipredictiveFrameCount !== undefined) putU32(at + 28, consecutiveBipredictiveFrameCount, 'consecutiveBipredictiveFrameCount');
      if (temporalLayerCount !== undefined) putU32(at + 32, temporalLayerCount, 'temporalLayerCount');
      if (next !== undefined && next !== null) putChain(at, next, 'VideoEncodeAV1RateControlInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoEncodeAV1RateControlLayerInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoEncodeAV1RateControlLayerInfoKHR', 'next useMinQIndex minQIndex useMaxQIndex maxQIndex useMaxFrameSize maxFrameSize');
      const {
        next, useMinQIndex, minQIndex, useMaxQIndex, maxQIndex, useMaxFrameSize, maxFrameSize,
      } = input as runtime.Members;
      putWord(at, 1000513007);
      if (useMinQIndex !== undefined) putBool(at + 16, useMinQIndex, 'useMinQIndex');
      if (minQIndex !== undefined) putVideoEncodeAV1QIndexKHR(at + 20, minQIndex, 'minQIndex');
      if (useMaxQIndex !== undefined) putBool(at + 32, useMaxQIndex, 'useMaxQIndex');
      if (maxQIndex !== undefined) putVideoEncodeAV1QIndexKHR(at + 36, maxQIndex, 'maxQIndex');
      if (useMaxFrameSize !== undefined) putBool(at + 48, useMaxFrameSize, 'useMaxFrameSize');
      if (maxFrameSize !== undefined) putVideoEncodeAV1FrameSizeKHR(at + 52, maxFrameSize, 'maxFrameSize');
      if (next !== undefined && next !== null) putChain(at, next, 'VideoEncodeAV1RateControlLayerInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoEncodeAV1SessionCreateInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoEncodeAV1SessionCreateInfoKHR', 'next useMaxLevel maxLevel');
      const { next, useMaxLevel, maxLevel } = input as runtime.Members;
      putWord(at, 1000513009);
      if (useMaxLevel !== undefined) putBool(at + 16, useMaxLevel, 'useMaxLevel');
      if (maxLevel !== undefined) putEnum(at + 20, maxLevel, 'maxLevel', StdVideoAV1Level);
      if (next !== undefined && next !== null) putChain(at, next, 'VideoEncodeAV1SessionCreateInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoEncodeAV1SessionParametersCreateInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoEncodeAV1SessionParametersCreateInfoKHR', 'next stdSequenceHeader stdDecoderModelInfo stdOperatingPoints');
      const { next, stdSequenceHeader, stdDecoderModelInfo, stdOperatingPoints } = input as runtime.Members;
      putWord(at, 1000513001);
      putStdVideoAV1SequenceHeader(allocate(at + 16, 40), stdSequenceHeader, 'stdSequenceHeader');
      if (stdDecoderModelInfo !== undefined && stdDecoderModelInfo !== null) putStdVideoEncodeAV1DecoderModelInfo(allocate(at + 24, 8), stdDecoderModelInfo, 'stdDecoderModelInfo');
      if (next !== undefined && next !== null) putChain(at, next, 'VideoEncodeAV1SessionParametersCreateInfoKHR');
      if (stdOperatingPoints !== undefined && stdOperatingPoints !== null) putWord(at + 32, putStdVideoEncodeAV1OperatingPointInfoArray(at + 40, stdOperatingPoints, 'stdOperatingPoints'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoEncodeH264DpbSlotInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoEncodeH264DpbSlotInfoKHR', 'next stdReferenceInfo');
      const { next, stdReferenceInfo } = input as runtime.Members;
      putWord(at, 1000038004);
      putStdVideoEncodeH264ReferenceInfo(allocate(at + 16, 24), stdReferenceInfo, 'stdReferenceInfo');
      if (next !== undefined && next !== null) putChain(at, next, 'VideoEncodeH264DpbSlotInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoEncodeH264FrameSizeKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoEncodeH264FrameSizeKHR', 'frameISize framePSize frameBSize');
      const { frameISize, framePSize, frameBSize } = input as runtime.Members;
      if (frameISize !== undefined) putU32(at, frameISize, 'frameISize');
      if (framePSize !== undefined) putU32(at + 4, framePSize, 'framePSize');
      if (frameBSize !== undefined) putU32(at + 8, frameBSize, 'frameBSize');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoEncodeH264GopRemainingFrameInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoEncodeH264GopRemainingFrameInfoKHR', 'next useGopRemainingFrames gopRemainingI gopRemainingP gopRemainingB');
      const {
        next, useGopRemainingFrames, gopRemainingI, gopRemainingP, gopRemainingB,
      } = input as runtime.Members;
      putWord(at, 1000038006);
      if (useGopRemainingFrames !== undefined) putBool(at + 16, useGopRemainingFrames, 'useGopRemainingFrames');
      if (gopRemainingI !== undefined) putU32(at + 20, gopRemainingI, 'gopRemainingI');
      if (gopRemainingP !== undefined) putU32(at + 24, gopRemainingP, 'gopRemainingP');
      if (gopRemainingB !== undefined) putU32(at + 28, gopRemainingB, 'gopRemainingB');
      if (next !== undefined && next !== null) putChain(at, next, 'VideoEncodeH264GopRemainingFrameInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoEncodeH264NaluSliceInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoEncodeH264NaluSliceInfoKHR', 'next constantQp stdSliceHeader');
      const { next, constantQp, stdSliceHeader } = input as runtime.Members;
      putWord(at, 1000038005);
      if (constantQp !== undefined) putI32(at + 16, constantQp, 'constantQp');
      putStdVideoEncodeH264SliceHeader(allocate(at + 24, 32), stdSliceHeader, 'stdSliceHeader');
      if (next !== undefined && next !== null) putChain(at, next, 'VideoEncodeH264NaluSliceInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoEncodeH264NaluSliceInfoKHRArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 32, where);
    try {
      for (let i = 0; i < count; i++) putVideoEncodeH264NaluSliceInfoKHR(first + i * 32, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putVideoEncodeH264PictureInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoEncodeH264PictureInfoKHR', 'next naluSliceEntries stdPictureInfo generatePrefixNalu');
      const { next, naluSliceEntries, stdPictureInfo, generatePrefixNalu } = input as runtime.Members;
      putWord(at, 1000038003);
      putStdVideoEncodeH264PictureInfo(allocate(at + 32, 32), stdPictureInfo, 'stdPictureInfo');
      if (generatePrefixNalu !== undefined) putBool(at + 40, generatePrefixNalu, 'generatePrefixNalu');
      if (next !== undefined && next !== null) putChain(at, next, 'VideoEncodeH264PictureInfoKHR');
      putWord(at + 16, putVideoEncodeH264NaluSliceInfoKHRArray(at + 24, naluSliceEntries, 'naluSliceEntries'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoEncodeH264ProfileInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoEncodeH264ProfileInfoKHR', 'next stdProfileIdc');
      const { next, stdProfileIdc } = input as runtime.Members;
      putWord(at, 1000038007);
      if (stdProfileIdc !== undefined) putEnum(at + 16, stdProfileIdc, 'stdProfileIdc', StdVideoH264ProfileIdc);
      if (next !== undefined && next !== null) putChain(at, next, 'VideoEncodeH264ProfileInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoEncodeH264QpKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoEncodeH264QpKHR', 'qpI qpP qpB');
      const { qpI, qpP, qpB } = input as runtime.Members;
      if (qpI !== undefined) putI32(at, qpI, 'qpI');
      if (qpP !== undefined) putI32(at + 4, qpP, 'qpP');
      if (qpB !== undefined) putI32(at + 8, qpB, 'qpB');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoEncodeH264RateControlInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoEncodeH264RateControlInfoKHR', 'next flags gopFrameCount idrPeriod consecutiveBFrameCount temporalLayerCount');
      const {
        next, flags, gopFrameCount, idrPeriod, consecutiveBFrameCount, temporalLayerCount,
      } = input as runtime.Members;
      putWord(at, 1000038008);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', VideoEncodeH264RateControlFlagBitsKHR, false);
      if (gopFrameCount !== undefined) putU32(at + 20, gopFrameCount, 'gopFrameCount');
      if (idrPeriod !== undefined) putU32(at + 24, idrPeriod, 'idrPeriod');
      if (consecutiveBFrameCount !== undefined) putU32(at + 28, consecutiveBFrameCount, 'consecutiveBFrameCount');
      if (temporalLayerCount !== undefined) putU32(at + 32, temporalLayerCount, 'temporalLayerCount');
      if (next !== undefined && next !== null) putChain(at, next, 'VideoEncodeH264RateControlInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoEncodeH264RateControlLayerInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoEncodeH264RateControlLayerInfoKHR', 'next useMinQp minQp useMaxQp maxQp useMaxFrameSize maxFrameSize');
      const { next, useMinQp, minQp, useMaxQp, maxQp, useMaxFrameSize, maxFrameSize } = input as runtime.Members;
      putWord(at, 1000038009);
      if (useMinQp !== undefined) putBool(at + 16, useMinQp, 'useMinQp');
      if (minQp !== undefined) putVideoEncodeH264QpKHR(at + 20, minQp, 'minQp');
      if (useMaxQp !== undefined) putBool(at + 32, useMaxQp, 'useMaxQp');
      if (maxQp !== undefined) putVideoEncodeH264QpKHR(at + 36, maxQp, 'maxQp');
      if (useMaxFrameSize !== undefined) putBool(at + 48, useMaxFrameSize, 'useMaxFrameSize');
      if (maxFrameSize !== undefined) putVideoEncodeH264FrameSizeKHR(at + 52, maxFrameSize, 'maxFrameSize');
      if (next !== undefined && next !== null) putChain(at, next, 'VideoEncodeH264RateControlLayerInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoEncodeH264SessionCreateInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoEncodeH264SessionCreateInfoKHR', 'next useMaxLevelIdc maxLevelIdc');
      const { next, useMaxLevelIdc, maxLevelIdc } = input as runtime.Members;
      putWord(at, 1000038010);
      if (useMaxLevelIdc !== undefined) putBool(at + 16, useMaxLevelIdc, 'useMaxLevelIdc');
      if (maxLevelIdc !== undefined) putEnum(at + 20, maxLevelIdc, 'maxLevelIdc', StdVideoH264LevelIdc);
      if (next !== undefined && next !== null) putChain(at, next, 'VideoEncodeH264SessionCreateInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoEncodeH264SessionParametersAddInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoEncodeH264SessionParametersAddInfoKHR', 'next stdSPSs stdPPSs');
      const { next, stdSPSs, stdPPSs } = input as runtime.Members;
      putWord(at, 1000038002);
      if (next !== undefined && next !== null) putChain(at, next, 'VideoEncodeH264SessionParametersAddInfoKHR');
      if (stdSPSs !== undefined && stdSPSs !== null) putWord(at + 16, putStdVideoH264SequenceParameterSetArray(at + 24, stdSPSs, 'stdSPSs'));
      if (stdPPSs !== undefined && stdPPSs !== null) putWord(at + 32, putStdVideoH264PictureParameterSetArray(at + 40, stdPPSs, 'stdPPSs'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoEncodeH264SessionParametersCreateInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoEncodeH264SessionParametersCreateInfoKHR', 'next maxStdSPSCount maxStdPPSCount parametersAddInfo');
      const { next, maxStdSPSCount, maxStdPPSCount, parametersAddInfo } = input as runtime.Members;
      putWord(at, 1000038001);
      if (maxStdSPSCount !== undefined) putU32(at + 16, maxStdSPSCount, 'maxStdSPSCount');
      if (maxStdPPSCount !== undefined) putU32(at + 20, maxStdPPSCount, 'maxStdPPSCount');
      if (parametersAddInfo !== undefined && parametersAddInfo !== null) putVideoEncodeH264SessionParametersAddInfoKHR(allocate(at + 24, 48), parametersAddInfo, 'parametersAddInfo');
      if (next !== undefined && next !== null) putChain(at, next, 'VideoEncodeH264SessionParametersCreateInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoEncodeH264SessionParametersGetInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoEncodeH264SessionParametersGetInfoKHR', 'next writeStdSPS writeStdPPS stdSPSId stdPPSId');
      const { next, writeStdSPS, writeStdPPS, stdSPSId, stdPPSId } = input as runtime.Members;
      putWord(at, 1000038012);
      if (writeStdSPS !== undefined) putBool(at + 16, writeStdSPS, 'writeStdSPS');
      if (writeStdPPS !== undefined) putBool(at + 20, writeStdPPS, 'writeStdPPS');
      if (stdSPSId !== undefined) putU32(at + 24, stdSPSId, 'stdSPSId');
      if (stdPPSId !== undefined) putU32(at + 28, stdPPSId, 'stdPPSId');
      if (next !== undefined && next !== null) putChain(at, next, 'VideoEncodeH264SessionParametersGetInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoEncodeH265DpbSlotInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoEncodeH265DpbSlotInfoKHR', 'next stdReferenceInfo');
      const { next, stdReferenceInfo } = input as runtime.Members;
      putWord(at, 1000039004);
      putStdVideoEncodeH265ReferenceInfo(allocate(at + 16, 16), stdReferenceInfo, 'stdReferenceInfo');
      if (next !== undefined && next !== null) putChain(at, next, 'VideoEncodeH265DpbSlotInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoEncodeH265FrameSizeKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoEncodeH265FrameSizeKHR', 'frameISize framePSize frameBSize');
      const { frameISize, framePSize, frameBSize } = input as runtime.Members;
      if (frameISize !== undefined) putU32(at, frameISize, 'frameISize');
      if (framePSize !== undefined) putU32(at + 4, framePSize, 'framePSize');
      if (frameBSize !== undefined) putU32(at + 8, frameBSize, 'frameBSize');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoEncodeH265GopRemainingFrameInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoEncodeH265GopRemainingFrameInfoKHR', 'next useGopRemainingFrames gopRemainingI gopRemainingP gopRemainingB');
      const {
        next, useGopRemainingFrames, gopRemainingI, gopRemainingP, gopRemainingB,
      } = input as runtime.Members;
      putWord(at, 1000039006);
      if (useGopRemainingFrames !== undefined) putBool(at + 16, useGopRemainingFrames, 'useGopRemainingFrames');
      if (gopRemainingI !== undefined) putU32(at + 20, gopRemainingI, 'gopRemainingI');
      if (gopRemainingP !== undefined) putU32(at + 24, gopRemainingP, 'gopRemainingP');
      if (gopRemainingB !== undefined) putU32(at + 28, gopRemainingB, 'gopRemainingB');
      if (next !== undefined && next !== null) putChain(at, next, 'VideoEncodeH265GopRemainingFrameInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoEncodeH265NaluSliceSegmentInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoEncodeH265NaluSliceSegmentInfoKHR', 'next constantQp stdSliceSegmentHeader');
      const { next, constantQp, stdSliceSegmentHeader } = input as runtime.Members;
      putWord(at, 1000039005);
      if (constantQp !== undefined) putI32(at + 16, constantQp, 'constantQp');
      putStdVideoEncodeH265SliceSegmentHeader(allocate(at + 24, 32), stdSliceSegmentHeader, 'stdSliceSegmentHeader');
      if (next !== undefined && next !== null) putChain(at, next, 'VideoEncodeH265NaluSliceSegmentInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoEncodeH265NaluSliceSegmentInfoKHRArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 32, where);
    try {
      for (let i = 0; i < count; i++) putVideoEncodeH265NaluSliceSegmentInfoKHR(first + i * 32, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putVideoEncodeH265PictureInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoEncodeH265PictureInfoKHR', 'next naluSliceSegmentEntries stdPictureInfo');
      const { next, naluSliceSegmentEntries, stdPictureInfo } = input as runtime.Members;
      putWord(at, 1000039003);
      putStdVideoEncodeH265PictureInfo(allocate(at + 32, 48), stdPictureInfo, 'stdPictureInfo');
      if (next !== undefined && next !== null) putChain(at, next, 'VideoEncodeH265PictureInfoKHR');
      putWord(at + 16, putVideoEncodeH265NaluSliceSegmentInfoKHRArray(at + 24, naluSliceSegmentEntries, 'naluSliceSegmentEntries'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoEncodeH265ProfileInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoEncodeH265ProfileInfoKHR', 'next stdProfileIdc');
      const { next, stdProfileIdc } = input as runtime.Members;
      putWord(at, 1000039007);
      if (stdProfileIdc !== undefined) putEnum(at + 16, stdProfileIdc, 'stdProfileIdc', StdVideoH265ProfileIdc);
      if (next !== undefined && next !== null) putChain(at, next, 'VideoEncodeH265ProfileInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoEncodeH265QpKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoEncodeH265QpKHR', 'qpI qpP qpB');
      const { qpI, qpP, qpB } = input as runtime.Members;
      if (qpI !== undefined) putI32(at, qpI, 'qpI');
      if (qpP !== undefined) putI32(at + 4, qpP, 'qpP');
      if (qpB !== undefined) putI32(at + 8, qpB, 'qpB');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoEncodeH265RateControlInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoEncodeH265RateControlInfoKHR', 'next flags gopFrameCount idrPeriod consecutiveBFrameCount subLayerCount');
      const {
        next, flags, gopFrameCount, idrPeriod, consecutiveBFrameCount, subLayerCount,
      } = input as runtime.Members;
      putWord(at, 1000039009);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', VideoEncodeH265RateControlFlagBitsKHR, false);
      if (gopFrameCount !== undefined) putU32(at + 20, gopFrameCount, 'gopFrameCount');
      if (idrPeriod !== undefined) putU32(at + 24, idrPeriod, 'idrPeriod');
      if (consecutiveBFrameCount !== undefined) putU32(at + 28, consecutiveBFrameCount, 'consecutiveBFrameCount');
      if (subLayerCount !== undefined) putU32(at + 32, subLayerCount, 'subLayerCount');
      if (next !== undefined && next !== null) putChain(at, next, 'VideoEncodeH265RateControlInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoEncodeH265RateControlLayerInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoEncodeH265RateControlLayerInfoKHR', 'next useMinQp minQp useMaxQp maxQp useMaxFrameSize maxFrameSize');
      const { next, useMinQp, minQp, useMaxQp, maxQp, useMaxFrameSize, maxFrameSize } = input as runtime.Members;
      putWord(at, 1000039010);
      if (useMinQp !== undefined) putBool(at + 16, useMinQp, 'useMinQp');
      if (minQp !== undefined) putVideoEncodeH265QpKHR(at + 20, minQp, 'minQp');
      if (useMaxQp !== undefined) putBool(at + 32, useMaxQp, 'useMaxQp');
      if (maxQp !== undefined) putVideoEncodeH265QpKHR(at + 36, maxQp, 'maxQp');
      if (useMaxFrameSize !== undefined) putBool(at + 48, useMaxFrameSize, 'useMaxFrameSize');
      if (maxFrameSize !== undefined) putVideoEncodeH265FrameSizeKHR(at + 52, maxFrameSize, 'maxFrameSize');
      if (next !== undefined && next !== null) putChain(at, next, 'VideoEncodeH265RateControlLayerInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoEncodeH265SessionCreateInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoEncodeH265SessionCreateInfoKHR', 'next useMaxLevelIdc maxLevelIdc');
      const { next, useMaxLevelIdc, maxLevelIdc } = input as runtime.Members;
      putWord(at, 1000039011);
      if (useMaxLevelIdc !== undefined) putBool(at + 16, useMaxLevelIdc, 'useMaxLevelIdc');
      if (maxLevelIdc !== undefined) putEnum(at + 20, maxLevelIdc, 'maxLevelIdc', StdVideoH265LevelIdc);
      if (next !== undefined && next !== null) putChain(at, next, 'VideoEncodeH265SessionCreateInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoEncodeH265SessionParametersAddInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoEncodeH265SessionParametersAddInfoKHR', 'next stdVPSs stdSPSs stdPPSs');
      const { next, stdVPSs, stdSPSs, stdPPSs } = input as runtime.Members;
      putWord(at, 1000039002);
      if (next !== undefined && next !== null) putChain(at, next, 'VideoEncodeH265SessionParametersAddInfoKHR');
      if (stdVPSs !== undefined && stdVPSs !== null) putWord(at + 16, putStdVideoH265VideoParameterSetArray(at + 24, stdVPSs, 'stdVPSs'));
      if (stdSPSs !== undefined && stdSPSs !== null) putWord(at + 32, putStdVideoH265SequenceParameterSetArray(at + 40, stdSPSs, 'stdSPSs'));
      if (stdPPSs !== undefined && stdPPSs !== null) putWord(at + 48, putStdVideoH265PictureParameterSetArray(at + 56, stdPPSs, 'stdPPSs'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoEncodeH265SessionParametersCreateInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoEncodeH265SessionParametersCreateInfoKHR', 'next maxStdVPSCount maxStdSPSCount maxStdPPSCount parametersAddInfo');
      const {
        next, maxStdVPSCount, maxStdSPSCount, maxStdPPSCount, parametersAddInfo,
      } = input as runtime.Members;
      putWord(at, 1000039001);
      if (maxStdVPSCount !== undefined) putU32(at + 16, maxStdVPSCount, 'maxStdVPSCount');
      if (maxStdSPSCount !== undefined) putU32(at + 20, maxStdSPSCount, 'maxStdSPSCount');
      if (maxStdPPSCount !== undefined) putU32(at + 24, maxStdPPSCount, 'maxStdPPSCount');
      if (parametersAddInfo !== undefined && parametersAddInfo !== null) putVideoEncodeH265SessionParametersAddInfoKHR(allocate(at + 32, 64), parametersAddInfo, 'parametersAddInfo');
      if (next !== undefined && next !== null) putChain(at, next, 'VideoEncodeH265SessionParametersCreateInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoEncodeH265SessionParametersGetInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoEncodeH265SessionParametersGetInfoKHR', 'next writeStdVPS writeStdSPS writeStdPPS stdVPSId stdSPSId stdPPSId');
      const {
        next, writeStdVPS, writeStdSPS, writeStdPPS, stdVPSId, stdSPSId, stdPPSId,
      } = input as runtime.Members;
      putWord(at, 1000039013);
      if (writeStdVPS !== undefined) putBool(at + 16, writeStdVPS, 'writeStdVPS');
      if (writeStdSPS !== undefined) putBool(at + 20, writeStdSPS, 'writeStdSPS');
      if (writeStdPPS !== undefined) putBool(at + 24, writeStdPPS, 'writeStdPPS');
      if (stdVPSId !== undefined) putU32(at + 28, stdVPSId, 'stdVPSId');
      if (stdSPSId !== undefined) putU32(at + 32, stdSPSId, 'stdSPSId');
      if (stdPPSId !== undefined) putU32(at + 36, stdPPSId, 'stdPPSId');
      if (next !== undefined && next !== null) putChain(at, next, 'VideoEncodeH265SessionParametersGetInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoEncodeIntraRefreshInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoEncodeIntraRefreshInfoKHR', 'next intraRefreshCycleDuration intraRefreshIndex');
      const { next, intraRefreshCycleDuration, intraRefreshIndex } = input as runtime.Members;
      putWord(at, 1000552002);
      if (intraRefreshCycleDuration !== undefined) putU32(at + 16, intraRefreshCycleDuration, 'intraRefreshCycleDuration');
      if (intraRefreshIndex !== undefined) putU32(at + 20, intraRefreshIndex, 'intraRefreshIndex');
      if (next !== undefined && next !== null) putChain(at, next, 'VideoEncodeIntraRefreshInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoEncodeProfileRgbConversionInfoVALVE = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoEncodeProfileRgbConversionInfoVALVE', 'next performEncodeRgbConversion');
      const { next, performEncodeRgbConversion } = input as runtime.Members;
      putWord(at, 1000390002);
      if (performEncodeRgbConversion !== undefined) putBool(at + 16, performEncodeRgbConversion, 'performEncodeRgbConversion');
      if (next !== undefined && next !== null) putChain(at, next, 'VideoEncodeProfileRgbConversionInfoVALVE');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoEncodeQualityLevelInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoEncodeQualityLevelInfoKHR', 'next qualityLevel');
      const { next, qualityLevel } = input as runtime.Members;
      putWord(at, 1000299008);
      if (qualityLevel !== undefined) putU32(at + 16, qualityLevel, 'qualityLevel');
      if (next !== undefined && next !== null) putChain(at, next, 'VideoEncodeQualityLevelInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoEncodeQuantizationMapInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoEncodeQuantizationMapInfoKHR', 'next quantizationMap quantizationMapExtent');
      const { next, quantizationMap, quantizationMapExtent } = input as runtime.Members;
      putWord(at, 1000553002);
      if (quantizationMap !== undefined && quantizationMap !== null) putImageView(at + 16, quantizationMap, 'quantizationMap');
      if (quantizationMapExtent !== undefined) putExtent2D(at + 24, quantizationMapExtent, 'quantizationMapExtent');
      if (next !== undefined && next !== null) putChain(at, next, 'VideoEncodeQuantizationMapInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoEncodeQuantizationMapSessionParametersCreateInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoEncodeQuantizationMapSessionParametersCreateInfoKHR', 'next quantizationMapTexelSize');
      const { next, quantizationMapTexelSize } = input as runtime.Members;
      putWord(at, 1000553005);
      if (quantizationMapTexelSize !== undefined) putExtent2D(at + 16, quantizationMapTexelSize, 'quantizationMapTexelSize');
      if (next !== undefined && next !== null) putChain(at, next, 'VideoEncodeQuantizationMapSessionParametersCreateInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoEncodeRateControlInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoEncodeRateControlInfoKHR', 'next flags rateControlMode layers virtualBufferSizeInMs initialVirtualBufferSizeInMs');
      const {
        next, flags, rateControlMode, layers, virtualBufferSizeInMs, initialVirtualBufferSizeInMs,
      } = input as runtime.Members;
      putWord(at, 1000299001);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ReservedFlagBits, false);
      if (rateControlMode !== undefined) addFlag(at + 20, rateControlMode, 'rateControlMode', VideoEncodeRateControlModeFlagBitsKHR, false);
      if (virtualBufferSizeInMs !== undefined) putU32(at + 40, virtualBufferSizeInMs, 'virtualBufferSizeInMs');
      if (initialVirtualBufferSizeInMs !== undefined) putU32(at + 44, initialVirtualBufferSizeInMs, 'initialVirtualBufferSizeInMs');
      if (next !== undefined && next !== null) putChain(at, next, 'VideoEncodeRateControlInfoKHR');
      if (layers !== undefined && layers !== null) putWord(at + 24, putVideoEncodeRateControlLayerInfoKHRArray(at + 32, layers, 'layers'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoEncodeRateControlLayerInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoEncodeRateControlLayerInfoKHR', 'next averageBitrate maxBitrate frameRateNumerator frameRateDenominator');
      const {
        next, averageBitrate, maxBitrate, frameRateNumerator, frameRateDenominator,
      } = input as runtime.Members;
      putWord(at, 1000299002);
      if (averageBitrate !== undefined) putU64(at + 16, averageBitrate, 'averageBitrate');
      if (maxBitrate !== undefined) putU64(at + 24, maxBitrate, 'maxBitrate');
      if (frameRateNumerator !== undefined) putU32(at + 32, frameRateNumerator, 'frameRateNumerator');
      if (frameRateDenominator !== undefined) putU32(at + 36, frameRateDenominator, 'frameRateDenominator');
      if (next !== undefined && next !== null) putChain(at, next, 'VideoEncodeRateControlLayerInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoEncodeRateControlLayerInfoKHRArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 40, where);
    try {
      for (let i = 0; i < count; i++) putVideoEncodeRateControlLayerInfoKHR(first + i * 40, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putVideoEncodeSessionIntraRefreshCreateInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoEncodeSessionIntraRefreshCreateInfoKHR', 'next intraRefreshMode');
      const { next, intraRefreshMode } = input as runtime.Members;
      putWord(at, 1000552001);
      if (intraRefreshMode !== undefined) addFlag(at + 16, intraRefreshMode, 'intraRefreshMode', VideoEncodeIntraRefreshModeFlagBitsKHR, false);
      if (next !== undefined && next !== null) putChain(at, next, 'VideoEncodeSessionIntraRefreshCreateInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoEncodeSessionRgbConversionCreateInfoVALVE = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoEncodeSessionRgbConversionCreateInfoVALVE', 'next rgbModel rgbRange xChromaOffset yChromaOffset');
      const { next, rgbModel, rgbRange, xChromaOffset, yChromaOffset } = input as runtime.Members;
      putWord(at, 1000390003);
      if (rgbModel !== undefined) addFlag(at + 16, rgbModel, 'rgbModel', VideoEncodeRgbModelConversionFlagBitsVALVE, false);
      if (rgbRange !== undefined) addFlag(at + 20, rgbRange, 'rgbRange', VideoEncodeRgbRangeCompressionFlagBitsVALVE, false);
      if (xChromaOffset !== undefined) addFlag(at + 24, xChromaOffset, 'xChromaOffset', VideoEncodeRgbChromaOffsetFlagBitsVALVE, false);
      if (yChromaOffset !== undefined) addFlag(at + 28, yChromaOffset, 'yChromaOffset', VideoEncodeRgbChromaOffsetFlagBitsVALVE, false);
      if (next !== undefined && next !== null) putChain(at, next, 'VideoEncodeSessionRgbConversionCreateInfoVALVE');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoEncodeUsageInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoEncodeUsageInfoKHR', 'next videoUsageHints videoContentHints tuningMode');
      const { next, videoUsageHints, videoContentHints, tuningMode } = input as runtime.Members;
      putWord(at, 1000299004);
      if (videoUsageHints !== undefined) putFlags(at + 16, videoUsageHints, 'videoUsageHints', VideoEncodeUsageFlagBitsKHR, false);
      if (videoContentHints !== undefined) putFlags(at + 20, videoContentHints, 'videoContentHints', VideoEncodeContentFlagBitsKHR, false);
      if (tuningMode !== undefined) putEnum(at + 24, tuningMode, 'tuningMode', VideoEncodeTuningModeKHR);
      if (next !== undefined && next !== null) putChain(at, next, 'VideoEncodeUsageInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoInlineQueryInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoInlineQueryInfoKHR', 'next queryPool firstQuery queryCount');
      const { next, queryPool, firstQuery, queryCount } = input as runtime.Members;
      putWord(at, 1000515001);
      if (queryPool !== undefined && queryPool !== null) putQueryPool(at + 16, queryPool, 'queryPool');
      if (firstQuery !== undefined) putU32(at + 24, firstQuery, 'firstQuery');
      if (queryCount !== undefined) putU32(at + 28, queryCount, 'queryCount');
      if (next !== undefined && next !== null) putChain(at, next, 'VideoInlineQueryInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoProfileInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoProfileInfoKHR', 'next videoCodecOperation chromaSubsampling lumaBitDepth chromaBitDepth');
      const {
        next, videoCodecOperation, chromaSubsampling, lumaBitDepth, chromaBitDepth,
      } = input as runtime.Members;
      putWord(at, 1000023000);
      if (videoCodecOperation !== undefined) putVideoCodecOperationFlagBitsKHR(at + 16, videoCodecOperation, 'videoCodecOperation');
      if (chromaSubsampling !== undefined) putVideoChromaSubsamplingFlagsKHR(at + 20, chromaSubsampling, 'chromaSubsampling');
      if (lumaBitDepth !== undefined) putVideoComponentBitDepthFlagsKHR(at + 24, lumaBitDepth, 'lumaBitDepth');
      if (chromaBitDepth !== undefined) putVideoComponentBitDepthFlagsKHR(at + 28, chromaBitDepth, 'chromaBitDepth');
      if (next !== undefined && next !== null) putChain(at, next, 'VideoProfileInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoProfileInfoKHRArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 32, where);
    try {
      for (let i = 0; i < count; i++) putVideoProfileInfoKHR(first + i * 32, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putVideoProfileListInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoProfileListInfoKHR', 'next profiles');
      const { next, profiles } = input as runtime.Members;
      putWord(at, 1000023013);
      if (next !== undefined && next !== null) putChain(at, next, 'VideoProfileListInfoKHR');
      if (profiles !== undefined && profiles !== null) putWord(at + 16, putVideoProfileInfoKHRArray(at + 24, profiles, 'profiles'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoReferenceIntraRefreshInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoReferenceIntraRefreshInfoKHR', 'next dirtyIntraRefreshRegions');
      const { next, dirtyIntraRefreshRegions } = input as runtime.Members;
      putWord(at, 1000552003);
      if (dirtyIntraRefreshRegions !== undefined) putU32(at + 16, dirtyIntraRefreshRegions, 'dirtyIntraRefreshRegions');
      if (next !== undefined && next !== null) putChain(at, next, 'VideoReferenceIntraRefreshInfoKHR');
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

  const readOffset2D = (from: runtime.Memory, at: number): vk.Offset2DOut => {
    return {
      x: from.i32(at),
      y: from.i32(at + 4),
    };
  };

  const readPhysicalDeviceVideoDecodeVP9FeaturesKHR = (from: runtime.Memory, at: number): vk.PhysicalDeviceVideoDecodeVP9FeaturesKHROut => {
    return {
      videoDecodeVP9: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceVideoEncodeAV1FeaturesKHR = (from: runtime.Memory, at: number): vk.PhysicalDeviceVideoEncodeAV1FeaturesKHROut => {
    return {
      videoEncodeAV1: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceVideoEncodeFeedback2FeaturesKHR = (from: runtime.Memory, at: number): vk.PhysicalDeviceVideoEncodeFeedback2FeaturesKHROut => {
    return {
      videoEncodeFeedback2: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceVideoEncodeIntraRefreshFeaturesKHR = (from: runtime.Memory, at: number): vk.PhysicalDeviceVideoEncodeIntraRefreshFeaturesKHROut => {
    return {
      videoEncodeIntraRefresh: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceVideoEncodeQuantizationMapFeaturesKHR = (from: runtime.Memory, at: number): vk.PhysicalDeviceVideoEncodeQuantizationMapFeaturesKHROut => {
    return {
      videoEncodeQuantizationMap: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceVideoEncodeRgbConversionFeaturesVALVE = (from: runtime.Memory, at: number): vk.PhysicalDeviceVideoEncodeRgbConversionFeaturesVALVEOut => {
    return {
      videoEncodeRgbConversion: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceVideoMaintenance1FeaturesKHR = (from: runtime.Memory, at: number): vk.PhysicalDeviceVideoMaintenance1FeaturesKHROut => {
    return {
      videoMaintenance1: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceVideoMaintenance2FeaturesKHR = (from: runtime.Memory, at: number): vk.PhysicalDeviceVideoMaintenance2FeaturesKHROut => {
    return {
      videoMaintenance2: from.bool(at + 16),
    };
  };

  const readQueueFamilyQueryResultStatusPropertiesKHR = (from: runtime.Memory, at: number): vk.QueueFamilyQueryResultStatusPropertiesKHR => {
    return {
      queryResultStatusSupport: from.bool(at + 16),
    };
  };

  const readQueueFamilyVideoPropertiesKHR = (from: runtime.Memory, at: number): vk.QueueFamilyVideoPropertiesKHR => {
    return {
      videoCodecOperations: flagsOf(from.u32(at + 16), VideoCodecOperationFlagBitsKHR),
    };
  };

  const readVideoDecodeAV1CapabilitiesKHR = (from: runtime.Memory, at: number): vk.VideoDecodeAV1CapabilitiesKHR => {
    return {
      maxLevel: nameOf(from.i32(at + 16), StdVideoAV1Level),
    };
  };

  const readVideoDecodeCapabilitiesKHR = (from: runtime.Memory, at: number): vk.VideoDecodeCapabilitiesKHR => {
    return {
      flags: flagsOf(from.u32(at + 16), VideoDecodeCapabilityFlagBitsKHR),
    };
  };

  const readVideoDecodeH264CapabilitiesKHR = (from: runtime.Memory, at: number): vk.VideoDecodeH264CapabilitiesKHR => {
    return {
      maxLevelIdc: nameOf(from.i32(at + 16), StdVideoH264LevelIdc),
      fieldOffsetGranularity: readOffset2D(from, at + 20),
    };
  };

  const readVideoDecodeH265CapabilitiesKHR = (from: runtime.Memory, at: number): vk.VideoDecodeH265CapabilitiesKHR => {
    return {
      maxLevelIdc: nameOf(from.i32(at + 16), StdVideoH265LevelIdc),
    };
  };

  const readVideoDecodeVP9CapabilitiesKHR = (from: runtime.Memory, at: number): vk.VideoDecodeVP9CapabilitiesKHR => {
    return {
      maxLevel: nameOf(from.i32(at + 16), StdVideoVP9Level),
    };
  };

  const readVideoEncodeAV1CapabilitiesKHR = (from: runtime.Memory, at: number): vk.VideoEncodeAV1CapabilitiesKHR => {
    return {
      flags: flagsOf(from.u32(at + 16), VideoEncodeAV1CapabilityFlagBitsKHR),
      maxLevel: nameOf(from.i32(at + 20), StdVideoAV1Level),
      codedPictureAlignment: readExtent2D(from, at + 24),
      maxTiles: readExtent2D(from, at + 32),
      minTileSize: readExtent2D(from, at + 40),
      maxTileSize: readExtent2D(from, at + 48),
      superblockSizes: flagsOf(from.u32(at + 56), VideoEncodeAV1SuperblockSizeFlagBitsKHR),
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
      stdSyntaxFlags: flagsOf(from.u32(at + 124), VideoEncodeAV1StdFlagBitsKHR),
    };
  };

  const readVideoEncodeAV1QIndexKHR = (from: runtime.Memory, at: number): vk.VideoEncodeAV1QIndexKHROut => {
    return {
      intraQIndex: from.u32(at),
      predictiveQIndex: from.u32(at + 4),
      bipredictiveQIndex: from.u32(at + 8),
    };
  };

  const readVideoEncodeAV1QualityLevelPropertiesKHR = (from: runtime.Memory, at: number): vk.VideoEncodeAV1QualityLevelPropertiesKHR => {
    return {
      preferredRateControlFlags: flagsOf(from.u32(at + 16), VideoEncodeAV1RateControlFlagBitsKHR),
      preferredGopFrameCount: from.u32(at + 20),
      preferredKeyFramePeriod: from.u32(at + 24),
      preferredConsecutiveBipredictiveFrameCount: from.u32(at + 28),
      preferredTemporalLayerCount: from.u32(at + 32),
      preferredConstantQIndex: readVideoEncodeAV1QIndexKHR(from, at + 36),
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
  };

  const readVideoEncodeAV1QuantizationMapCapabilitiesKHR = (from: runtime.Memory, at: number): vk.VideoEncodeAV1QuantizationMapCapabilitiesKHR => {
    return {
      minQIndexDelta: from.i32(at + 16),
      maxQIndexDelta: from.i32(at + 20),
    };
  };

  const readVideoEncodeCapabilitiesKHR = (from: runtime.Memory, at: number): vk.VideoEncodeCapabilitiesKHR => {
    return {
      flags: flagsOf(from.u32(at + 16), VideoEncodeCapabilityFlagBitsKHR),
      rateControlModes: flagsOf(from.u32(at + 20), VideoEncodeRateControlModeFlagBitsKHR),
      maxRateControlLayers: from.u32(at + 24),
      maxBitrate: from.u64(at + 32),
      maxQualityLevels: from.u32(at + 40),
      encodeInputPictureGranularity: readExtent2D(from, at + 44),
      supportedEncodeFeedbackFlags: flagsOf(from.u32(at + 52), VideoEncodeFeedbackFlagBitsKHR),
    };
  };

  const readVideoEncodeFeedback2CapabilitiesKHR = (from: runtime.Memory, at: number): vk.VideoEncodeFeedback2CapabilitiesKHR => {
    return {
      maxPerPartitionFeedbackEntries: from.u32(at + 16),
      supportedPerPartitionEncodeFeedbackFlags: flagsOf(from.u32(at + 20), VideoEncodePerPartitionFeedbackFlagBitsKHR),
    };
  };

  const readVideoEncodeH264CapabilitiesKHR = (from: runtime.Memory, at: number): vk.VideoEncodeH264CapabilitiesKHR => {
    return {
      flags: flagsOf(from.u32(at + 16), VideoEncodeH264CapabilityFlagBitsKHR),
      maxLevelIdc: nameOf(from.i32(at + 20), StdVideoH264LevelIdc),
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
      stdSyntaxFlags: flagsOf(from.u32(at + 64), VideoEncodeH264StdFlagBitsKHR),
    };
  };

  const readVideoEncodeH264QpKHR = (from: runtime.Memory, at: number): vk.VideoEncodeH264QpKHROut => {
    return {
      qpI: from.i32(at),
      qpP: from.i32(at + 4),
      qpB: from.i32(at + 8),
    };
  };

  const readVideoEncodeH264QualityLevelPropertiesKHR = (from: runtime.Memory, at: number): vk.VideoEncodeH264QualityLevelPropertiesKHR => {
    return {
      preferredRateControlFlags: flagsOf(from.u32(at + 16), VideoEncodeH264RateControlFlagBitsKHR),
      preferredGopFrameCount: from.u32(at + 20),
      preferredIdrPeriod: from.u32(at + 24),
      preferredConsecutiveBFrameCount: from.u32(at + 28),
      preferredTemporalLayerCount: from.u32(at + 32),
      preferredConstantQp: readVideoEncodeH264QpKHR(from, at + 36),
      preferredMaxL0ReferenceCount: from.u32(at + 48),
      preferredMaxL1ReferenceCount: from.u32(at + 52),
      preferredStdEntropyCodingModeFlag: from.bool(at + 56),
    };
  };

  const readVideoEncodeH264QuantizationMapCapabilitiesKHR = (from: runtime.Memory, at: number): vk.VideoEncodeH264QuantizationMapCapabilitiesKHR => {
    return {
      minQpDelta: from.i32(at + 16),
      maxQpDelta: from.i32(at + 20),
    };
  };

  const readVideoEncodeH264SessionParametersFeedbackInfoKHR = (from: runtime.Memory, at: number): vk.VideoEncodeH264SessionParametersFeedbackInfoKHR => {
    return {
      hasStdSPSOverrides: from.bool(at + 16),
      hasStdPPSOverrides: from.bool(at + 20),
    };
  };

  const readVideoEncodeH265CapabilitiesKHR = (from: runtime.Memory, at: number): vk.VideoEncodeH265CapabilitiesKHR => {
    return {
      flags: flagsOf(from.u32(at + 16), VideoEncodeH265CapabilityFlagBitsKHR),
      maxLevelIdc: nameOf(from.i32(at + 20), StdVideoH265LevelIdc),
      maxSliceSegmentCount: from.u32(at + 24),
      maxTiles: readExtent2D(from, at + 28),
      ctbSizes: flagsOf(from.u32(at + 36), VideoEncodeH265CtbSizeFlagBitsKHR),
      transformBlockSizes: flagsOf(from.u32(at + 40), VideoEncodeH265TransformBlockSizeFlagBitsKHR),
      maxPPictureL0ReferenceCount: from.u32(at + 44),
      maxBPictureL0ReferenceCount: from.u32(at + 48),
      maxL1ReferenceCount: from.u32(at + 52),
      maxSubLayerCount: from.u32(at + 56),
      expectDyadicTemporalSubLayerPattern: from.bool(at + 60),
      minQp: from.i32(at + 64),
      maxQp: from.i32(at + 68),
      prefersGopRemainingFrames: from.bool(at + 72),
      requiresGopRemainingFrames: from.bool(at + 76),
      stdSyntaxFlags: flagsOf(from.u32(at + 80), VideoEncodeH265StdFlagBitsKHR),
    };
  };

  const readVideoEncodeH265QpKHR = (from: runtime.Memory, at: number): vk.VideoEncodeH265QpKHROut => {
    return {
      qpI: from.i32(at),
      qpP: from.i32(at + 4),
      qpB: from.i32(at + 8),
    };
  };

  const readVideoEncodeH265QualityLevelPropertiesKHR = (from: runtime.Memory, at: number): vk.VideoEncodeH265QualityLevelPropertiesKHR => {
    return {
      preferredRateControlFlags: flagsOf(from.u32(at + 16), VideoEncodeH265RateControlFlagBitsKHR),
      preferredGopFrameCount: from.u32(at + 20),
      preferredIdrPeriod: from.u32(at + 24),
      preferredConsecutiveBFrameCount: from.u32(at + 28),
      preferredSubLayerCount: from.u32(at + 32),
      preferredConstantQp: readVideoEncodeH265QpKHR(from, at + 36),
      preferredMaxL0ReferenceCount: from.u32(at + 48),
      preferredMaxL1ReferenceCount: from.u32(at + 52),
    };
  };

  const readVideoEncodeH265QuantizationMapCapabilitiesKHR = (from: runtime.Memory, at: number): vk.VideoEncodeH265QuantizationMapCapabilitiesKHR => {
    return {
      minQpDelta: from.i32(at + 16),
      maxQpDelta: from.i32(at + 20),
    };
  };

  const readVideoEncodeH265SessionParametersFeedbackInfoKHR = (from: runtime.Memory, at: number): vk.VideoEncodeH265SessionParametersFeedbackInfoKHR => {
    return {
      hasStdVPSOverrides: from.bool(at + 16),
      hasStdSPSOverrides: from.bool(at + 20),
      hasStdPPSOverrides: from.bool(at + 24),
    };
  };

  const readVideoEncodeIntraRefreshCapabilitiesKHR = (from: runtime.Memory, at: number): vk.VideoEncodeIntraRefreshCapabilitiesKHR => {
    return {
      intraRefreshModes: flagsOf(from.u32(at + 16), VideoEncodeIntraRefreshModeFlagBitsKHR),
      maxIntraRefreshCycleDuration: from.u32(at + 20),
      maxIntraRefreshActiveReferencePictures: from.u32(at + 24),
      partitionIndependentIntraRefreshRegions: from.bool(at + 28),
      nonRectangularIntraRefreshRegions: from.bool(at + 32),
    };
  };

  const readVideoEncodeQuantizationMapCapabilitiesKHR = (from: runtime.Memory, at: number): vk.VideoEncodeQuantizationMapCapabilitiesKHR => {
    return {
      maxQuantizationMapExtent: readExtent2D(from, at + 16),
    };
  };

  const readVideoEncodeRgbConversionCapabilitiesVALVE = (from: runtime.Memory, at: number): vk.VideoEncodeRgbConversionCapabilitiesVALVE => {
    return {
      rgbModels: flagsOf(from.u32(at + 16), VideoEncodeRgbModelConversionFlagBitsVALVE),
      rgbRanges: flagsOf(from.u32(at + 20), VideoEncodeRgbRangeCompressionFlagBitsVALVE),
      xChromaOffsets: flagsOf(from.u32(at + 24), VideoEncodeRgbChromaOffsetFlagBitsVALVE),
      yChromaOffsets: flagsOf(from.u32(at + 28), VideoEncodeRgbChromaOffsetFlagBitsVALVE),
    };
  };

  const readVideoFormatAV1QuantizationMapPropertiesKHR = (from: runtime.Memory, at: number): vk.VideoFormatAV1QuantizationMapPropertiesKHR => {
    return {
      compatibleSuperblockSizes: flagsOf(from.u32(at + 16), VideoEncodeAV1SuperblockSizeFlagBitsKHR),
    };
  };

  const readVideoFormatH265QuantizationMapPropertiesKHR = (from: runtime.Memory, at: number): vk.VideoFormatH265QuantizationMapPropertiesKHR => {
    return {
      compatibleCtbSizes: flagsOf(from.u32(at + 16), VideoEncodeH265CtbSizeFlagBitsKHR),
    };
  };

  const readVideoFormatQuantizationMapPropertiesKHR = (from: runtime.Memory, at: number): vk.VideoFormatQuantizationMapPropertiesKHR => {
    return {
      quantizationMapTexelSize: readExtent2D(from, at + 16),
    };
  };

  return [
    { name: 'QueueFamilyVideoPropertiesKHR', size: 24, sType: 1000023012, extends: ['QueueFamilyProperties2'], prepare: prepareQueueFamilyVideoPropertiesKHR, read: readQueueFamilyVideoPropertiesKHR },
    { name: 'QueueFamilyQueryResultStatusPropertiesKHR', size: 24, sType: 1000023016, extends: ['QueueFamilyProperties2'], prepare: prepareQueueFamilyQueryResultStatusPropertiesKHR, read: readQueueFamilyQueryResultStatusPropertiesKHR },
    { name: 'VideoProfileListInfoKHR', size: 32, sType: 1000023013, extends: ['PhysicalDeviceImageFormatInfo2', 'PhysicalDeviceVideoFormatInfoKHR', 'ImageCreateInfo', 'BufferCreateInfo'], write: putVideoProfileListInfoKHR },
    { name: 'VideoEncodeQuantizationMapCapabilitiesKHR', size: 24, sType: 1000553000, extends: ['VideoCapabilitiesKHR'], prepare: prepareVideoEncodeQuantizationMapCapabilitiesKHR, read: readVideoEncodeQuantizationMapCapabilitiesKHR },
    { name: 'VideoEncodeH264QuantizationMapCapabilitiesKHR', size: 24, sType: 1000553003, extends: ['VideoCapabilitiesKHR'], prepare: prepareVideoEncodeH264QuantizationMapCapabilitiesKHR, read: readVideoEncodeH264QuantizationMapCapabilitiesKHR },
    { name: 'VideoEncodeH265QuantizationMapCapabilitiesKHR', size: 24, sType: 1000553004, extends: ['VideoCapabilitiesKHR'], prepare: prepareVideoEncodeH265QuantizationMapCapabilitiesKHR, read: readVideoEncodeH265QuantizationMapCapabilitiesKHR },
    { name: 'VideoEncodeAV1QuantizationMapCapabilitiesKHR', size: 24, sType: 1000553007, extends: ['VideoCapabilitiesKHR'], prepare: prepareVideoEncodeAV1QuantizationMapCapabilitiesKHR, read: readVideoEncodeAV1QuantizationMapCapabilitiesKHR },
    { name: 'VideoFormatQuantizationMapPropertiesKHR', size: 24, sType: 1000553001, extends: ['VideoFormatPropertiesKHR'], prepare: prepareVideoFormatQuantizationMapPropertiesKHR, read: readVideoFormatQuantizationMapPropertiesKHR },
    { name: 'VideoFormatH265QuantizationMapPropertiesKHR', size: 24, sType: 1000553006, extends: ['VideoFormatPropertiesKHR'], prepare: prepareVideoFormatH265QuantizationMapPropertiesKHR, read: readVideoFormatH265QuantizationMapPropertiesKHR },
    { name: 'VideoFormatAV1QuantizationMapPropertiesKHR', size: 24, sType: 1000553008, extends: ['VideoFormatPropertiesKHR'], prepare: prepareVideoFormatAV1QuantizationMapPropertiesKHR, read: readVideoFormatAV1QuantizationMapPropertiesKHR },
    { name: 'VideoProfileInfoKHR', size: 32, sType: 1000023000, extends: ['QueryPoolCreateInfo'], write: putVideoProfileInfoKHR },
    { name: 'VideoDecodeCapabilitiesKHR', size: 24, sType: 1000024001, extends: ['VideoCapabilitiesKHR'], prepare: prepareVideoDecodeCapabilitiesKHR, read: readVideoDecodeCapabilitiesKHR },
    { name: 'VideoDecodeUsageInfoKHR', size: 24, sType: 1000024002, extends: ['VideoProfileInfoKHR', 'QueryPoolCreateInfo'], write: putVideoDecodeUsageInfoKHR },
    { name: 'PhysicalDeviceVideoMaintenance1FeaturesKHR', size: 24, sType: 1000515000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceVideoMaintenance1FeaturesKHR, prepare: preparePhysicalDeviceVideoMaintenance1FeaturesKHR, read: readPhysicalDeviceVideoMaintenance1FeaturesKHR },
    { name: 'PhysicalDeviceVideoMaintenance2FeaturesKHR', size: 24, sType: 1000586000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceVideoMaintenance2FeaturesKHR, prepare: preparePhysicalDeviceVideoMaintenance2FeaturesKHR, read: readPhysicalDeviceVideoMaintenance2FeaturesKHR },
    { name: 'VideoInlineQueryInfoKHR', size: 32, sType: 1000515001, extends: ['VideoDecodeInfoKHR', 'VideoEncodeInfoKHR'], write: putVideoInlineQueryInfoKHR },
    { name: 'VideoDecodeH264ProfileInfoKHR', size: 24, sType: 1000040003, extends: ['VideoProfileInfoKHR', 'QueryPoolCreateInfo'], write: putVideoDecodeH264ProfileInfoKHR },
    { name: 'VideoDecodeH264CapabilitiesKHR', size: 32, sType: 1000040000, extends: ['VideoCapabilitiesKHR'], prepare: prepareVideoDecodeH264CapabilitiesKHR, read: readVideoDecodeH264CapabilitiesKHR },
    { name: 'VideoDecodeH264SessionParametersAddInfoKHR', size: 48, sType: 1000040005, extends: ['VideoSessionParametersUpdateInfoKHR'], write: putVideoDecodeH264SessionParametersAddInfoKHR },
    { name: 'VideoDecodeH264SessionParametersCreateInfoKHR', size: 32, sType: 1000040004, extends: ['VideoSessionParametersCreateInfoKHR'], write: putVideoDecodeH264SessionParametersCreateInfoKHR },
    { name: 'VideoDecodeH264InlineSessionParametersInfoKHR', size: 32, sType: 1000586001, extends: ['VideoDecodeInfoKHR'], write: putVideoDecodeH264InlineSessionParametersInfoKHR },
    { name: 'VideoDecodeH264PictureInfoKHR', size: 40, sType: 1000040001, extends: ['VideoDecodeInfoKHR'], write: putVideoDecodeH264PictureInfoKHR },
    { name: 'VideoDecodeH264DpbSlotInfoKHR', size: 24, sType: 1000040006, extends: ['VideoReferenceSlotInfoKHR'], write: putVideoDecodeH264DpbSlotInfoKHR },
    { name: 'VideoDecodeH265ProfileInfoKHR', size: 24, sType: 1000187003, extends: ['VideoProfileInfoKHR', 'QueryPoolCreateInfo'], write: putVideoDecodeH265ProfileInfoKHR },
    { name: 'VideoDecodeH265CapabilitiesKHR', size: 24, sType: 1000187000, extends: ['VideoCapabilitiesKHR'], prepare: prepareVideoDecodeH265CapabilitiesKHR, read: readVideoDecodeH265CapabilitiesKHR },
    { name: 'VideoDecodeH265SessionParametersAddInfoKHR', size: 64, sType: 1000187002, extends: ['VideoSessionParametersUpdateInfoKHR'], write: putVideoDecodeH265SessionParametersAddInfoKHR },
    { name: 'VideoDecodeH265SessionParametersCreateInfoKHR', size: 40, sType: 1000187001, extends: ['VideoSessionParametersCreateInfoKHR'], write: putVideoDecodeH265SessionParametersCreateInfoKHR },
    { name: 'VideoDecodeH265InlineSessionParametersInfoKHR', size: 40, sType: 1000586002, extends: ['VideoDecodeInfoKHR'], write: putVideoDecodeH265InlineSessionParametersInfoKHR },
    { name: 'VideoDecodeH265PictureInfoKHR', size: 40, sType: 1000187004, extends: ['VideoDecodeInfoKHR'], write: putVideoDecodeH265PictureInfoKHR },
    { name: 'VideoDecodeH265DpbSlotInfoKHR', size: 24, sType: 1000187005, extends: ['VideoReferenceSlotInfoKHR'], write: putVideoDecodeH265DpbSlotInfoKHR },
    { name: 'PhysicalDeviceVideoDecodeVP9FeaturesKHR', size: 24, sType: 1000514000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceVideoDecodeVP9FeaturesKHR, prepare: preparePhysicalDeviceVideoDecodeVP9FeaturesKHR, read: readPhysicalDeviceVideoDecodeVP9FeaturesKHR },
    { name: 'VideoDecodeVP9ProfileInfoKHR', size: 24, sType: 1000514003, extends: ['VideoProfileInfoKHR', 'QueryPoolCreateInfo'], write: putVideoDecodeVP9ProfileInfoKHR },
    { name: 'VideoDecodeVP9CapabilitiesKHR', size: 24, sType: 1000514001, extends: ['VideoCapabilitiesKHR'], prepare: prepareVideoDecodeVP9CapabilitiesKHR, read: readVideoDecodeVP9CapabilitiesKHR },
    { name: 'VideoDecodeVP9PictureInfoKHR', size: 48, sType: 1000514002, extends: ['VideoDecodeInfoKHR'], write: putVideoDecodeVP9PictureInfoKHR },
    { name: 'VideoDecodeAV1ProfileInfoKHR', size: 24, sType: 1000512003, extends: ['VideoProfileInfoKHR', 'QueryPoolCreateInfo'], write: putVideoDecodeAV1ProfileInfoKHR },
    { name: 'VideoDecodeAV1CapabilitiesKHR', size: 24, sType: 1000512000, extends: ['VideoCapabilitiesKHR'], prepare: prepareVideoDecodeAV1CapabilitiesKHR, read: readVideoDecodeAV1CapabilitiesKHR },
    { name: 'VideoDecodeAV1SessionParametersCreateInfoKHR', size: 24, sType: 1000512004, extends: ['VideoSessionParametersCreateInfoKHR'], write: putVideoDecodeAV1SessionParametersCreateInfoKHR },
    { name: 'VideoDecodeAV1InlineSessionParametersInfoKHR', size: 24, sType: 1000586003, extends: ['VideoDecodeInfoKHR'], write: putVideoDecodeAV1InlineSessionParametersInfoKHR },
    { name: 'VideoDecodeAV1PictureInfoKHR', size: 80, sType: 1000512001, extends: ['VideoDecodeInfoKHR'], write: putVideoDecodeAV1PictureInfoKHR },
    { name: 'VideoDecodeAV1DpbSlotInfoKHR', size: 24, sType: 1000512005, extends: ['VideoReferenceSlotInfoKHR'], write: putVideoDecodeAV1DpbSlotInfoKHR },
    { name: 'VideoEncodeUsageInfoKHR', size: 32, sType: 1000299004, extends: ['VideoProfileInfoKHR', 'QueryPoolCreateInfo'], write: putVideoEncodeUsageInfoKHR },
    { name: 'VideoEncodeQuantizationMapInfoKHR', size: 32, sType: 1000553002, extends: ['VideoEncodeInfoKHR'], write: putVideoEncodeQuantizationMapInfoKHR },
    { name: 'VideoEncodeQuantizationMapSessionParametersCreateInfoKHR', size: 24, sType: 1000553005, extends: ['VideoSessionParametersCreateInfoKHR'], write: putVideoEncodeQuantizationMapSessionParametersCreateInfoKHR },
    { name: 'PhysicalDeviceVideoEncodeQuantizationMapFeaturesKHR', size: 24, sType: 1000553009, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceVideoEncodeQuantizationMapFeaturesKHR, prepare: preparePhysicalDeviceVideoEncodeQuantizationMapFeaturesKHR, read: readPhysicalDeviceVideoEncodeQuantizationMapFeaturesKHR },
    { name: 'QueryPoolVideoEncodeFeedbackCreateInfoKHR', size: 24, sType: 1000299005, extends: ['QueryPoolCreateInfo'], write: putQueryPoolVideoEncodeFeedbackCreateInfoKHR },
    { name: 'VideoEncodeQualityLevelInfoKHR', size: 24, sType: 1000299008, extends: ['VideoCodingControlInfoKHR', 'VideoSessionParametersCreateInfoKHR'], write: putVideoEncodeQualityLevelInfoKHR },
    { name: 'VideoEncodeRateControlInfoKHR', size: 48, sType: 1000299001, extends: ['VideoCodingControlInfoKHR', 'VideoBeginCodingInfoKHR'], write: putVideoEncodeRateControlInfoKHR },
    { name: 'VideoEncodeCapabilitiesKHR', size: 56, sType: 1000299003, extends: ['VideoCapabilitiesKHR'], prepare: prepareVideoEncodeCapabilitiesKHR, read: readVideoEncodeCapabilitiesKHR },
    { name: 'PhysicalDeviceVideoEncodeFeedback2FeaturesKHR', size: 24, sType: 1000598000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceVideoEncodeFeedback2FeaturesKHR, prepare: preparePhysicalDeviceVideoEncodeFeedback2FeaturesKHR, read: readPhysicalDeviceVideoEncodeFeedback2FeaturesKHR },
    { name: 'VideoEncodeFeedback2CapabilitiesKHR', size: 24, sType: 1000598001, extends: ['VideoCapabilitiesKHR'], prepare: prepareVideoEncodeFeedback2CapabilitiesKHR, read: readVideoEncodeFeedback2CapabilitiesKHR },
    { name: 'QueryPoolVideoEncodePerPartitionFeedbackCreateInfoKHR', size: 24, sType: 1000598002, extends: ['QueryPoolCreateInfo'], write: putQueryPoolVideoEncodePerPartitionFeedbackCreateInfoKHR },
    { name: 'VideoEncodeH264CapabilitiesKHR', size: 72, sType: 1000038000, extends: ['VideoCapabilitiesKHR'], prepare: prepareVideoEncodeH264CapabilitiesKHR, read: readVideoEncodeH264CapabilitiesKHR },
    { name: 'VideoEncodeH264QualityLevelPropertiesKHR', size: 64, sType: 1000038011, extends: ['VideoEncodeQualityLevelPropertiesKHR'], prepare: prepareVideoEncodeH264QualityLevelPropertiesKHR, read: readVideoEncodeH264QualityLevelPropertiesKHR },
    { name: 'VideoEncodeH264SessionCreateInfoKHR', size: 24, sType: 1000038010, extends: ['VideoSessionCreateInfoKHR'], write: putVideoEncodeH264SessionCreateInfoKHR },
    { name: 'VideoEncodeH264SessionParametersAddInfoKHR', size: 48, sType: 1000038002, extends: ['VideoSessionParametersUpdateInfoKHR'], write: putVideoEncodeH264SessionParametersAddInfoKHR },
    { name: 'VideoEncodeH264SessionParametersCreateInfoKHR', size: 32, sType: 1000038001, extends: ['VideoSessionParametersCreateInfoKHR'], write: putVideoEncodeH264SessionParametersCreateInfoKHR },
    { name: 'VideoEncodeH264SessionParametersGetInfoKHR', size: 32, sType: 1000038012, extends: ['VideoEncodeSessionParametersGetInfoKHR'], write: putVideoEncodeH264SessionParametersGetInfoKHR },
    { name: 'VideoEncodeH264SessionParametersFeedbackInfoKHR', size: 24, sType: 1000038013, extends: ['VideoEncodeSessionParametersFeedbackInfoKHR'], prepare: prepareVideoEncodeH264SessionParametersFeedbackInfoKHR, read: readVideoEncodeH264SessionParametersFeedbackInfoKHR },
    { name: 'VideoEncodeH264DpbSlotInfoKHR', size: 24, sType: 1000038004, extends: ['VideoReferenceSlotInfoKHR'], write: putVideoEncodeH264DpbSlotInfoKHR },
    { name: 'VideoEncodeH264PictureInfoKHR', size: 48, sType: 1000038003, extends: ['VideoEncodeInfoKHR'], write: putVideoEncodeH264PictureInfoKHR },
    { name: 'VideoEncodeH264ProfileInfoKHR', size: 24, sType: 1000038007, extends: ['VideoProfileInfoKHR', 'QueryPoolCreateInfo'], write: putVideoEncodeH264ProfileInfoKHR },
    { name: 'VideoEncodeH264RateControlInfoKHR', size: 40, sType: 1000038008, extends: ['VideoCodingControlInfoKHR', 'VideoBeginCodingInfoKHR'], write: putVideoEncodeH264RateControlInfoKHR },
    { name: 'VideoEncodeH264GopRemainingFrameInfoKHR', size: 32, sType: 1000038006, extends: ['VideoBeginCodingInfoKHR'], write: putVideoEncodeH264GopRemainingFrameInfoKHR },
    { name: 'VideoEncodeH264RateControlLayerInfoKHR', size: 64, sType: 1000038009, extends: ['VideoEncodeRateControlLayerInfoKHR'], write: putVideoEncodeH264RateControlLayerInfoKHR },
    { name: 'VideoEncodeH265CapabilitiesKHR', size: 88, sType: 1000039000, extends: ['VideoCapabilitiesKHR'], prepare: prepareVideoEncodeH265CapabilitiesKHR, read: readVideoEncodeH265CapabilitiesKHR },
    { name: 'VideoEncodeH265QualityLevelPropertiesKHR', size: 56, sType: 1000039012, extends: ['VideoEncodeQualityLevelPropertiesKHR'], prepare: prepareVideoEncodeH265QualityLevelPropertiesKHR, read: readVideoEncodeH265QualityLevelPropertiesKHR },
    { name: 'VideoEncodeH265SessionCreateInfoKHR', size: 24, sType: 1000039011, extends: ['VideoSessionCreateInfoKHR'], write: putVideoEncodeH265SessionCreateInfoKHR },
    { name: 'VideoEncodeH265SessionParametersAddInfoKHR', size: 64, sType: 1000039002, extends: ['VideoSessionParametersUpdateInfoKHR'], write: putVideoEncodeH265SessionParametersAddInfoKHR },
    { name: 'VideoEncodeH265SessionParametersCreateInfoKHR', size: 40, sType: 1000039001, extends: ['VideoSessionParametersCreateInfoKHR'], write: putVideoEncodeH265SessionParametersCreateInfoKHR },
    { name: 'VideoEncodeH265SessionParametersGetInfoKHR', size: 40, sType: 1000039013, extends: ['VideoEncodeSessionParametersGetInfoKHR'], write: putVideoEncodeH265SessionParametersGetInfoKHR },
    { name: 'VideoEncodeH265SessionParametersFeedbackInfoKHR', size: 32, sType: 1000039014, extends: ['VideoEncodeSessionParametersFeedbackInfoKHR'], prepare: prepareVideoEncodeH265SessionParametersFeedbackInfoKHR, read: readVideoEncodeH265SessionParametersFeedbackInfoKHR },
    { name: 'VideoEncodeH265PictureInfoKHR', size: 40, sType: 1000039003, extends: ['VideoEncodeInfoKHR'], write: putVideoEncodeH265PictureInfoKHR },
    { name: 'VideoEncodeH265RateControlInfoKHR', size: 40, sType: 1000039009, extends: ['VideoCodingControlInfoKHR', 'VideoBeginCodingInfoKHR'], write: putVideoEncodeH265RateControlInfoKHR },
    { name: 'VideoEncodeH265GopRemainingFrameInfoKHR', size: 32, sType: 1000039006, extends: ['VideoBeginCodingInfoKHR'], write: putVideoEncodeH265GopRemainingFrameInfoKHR },
    { name: 'VideoEncodeH265RateControlLayerInfoKHR', size: 64, sType: 1000039010, extends: ['VideoEncodeRateControlLayerInfoKHR'], write: putVideoEncodeH265RateControlLayerInfoKHR },
    { name: 'VideoEncodeH265ProfileInfoKHR', size: 24, sType: 1000039007, extends: ['VideoProfileInfoKHR', 'QueryPoolCreateInfo'], write: putVideoEncodeH265ProfileInfoKHR },
    { name: 'VideoEncodeH265DpbSlotInfoKHR', size: 24, sType: 1000039004, extends: ['VideoReferenceSlotInfoKHR'], write: putVideoEncodeH265DpbSlotInfoKHR },
    { name: 'VideoEncodeAV1CapabilitiesKHR', size: 128, sType: 1000513000, extends: ['VideoCapabilitiesKHR'], prepare: prepareVideoEncodeAV1CapabilitiesKHR, read: readVideoEncodeAV1CapabilitiesKHR },
    { name: 'VideoEncodeAV1QualityLevelPropertiesKHR', size: 88, sType: 1000513008, extends: ['VideoEncodeQualityLevelPropertiesKHR'], prepare: prepareVideoEncodeAV1QualityLevelPropertiesKHR, read: readVideoEncodeAV1QualityLevelPropertiesKHR },
    { name: 'PhysicalDeviceVideoEncodeAV1FeaturesKHR', size: 24, sType: 1000513004, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceVideoEncodeAV1FeaturesKHR, prepare: preparePhysicalDeviceVideoEncodeAV1FeaturesKHR, read: readPhysicalDeviceVideoEncodeAV1FeaturesKHR },
    { name: 'VideoEncodeAV1SessionCreateInfoKHR', size: 24, sType: 1000513009, extends: ['VideoSessionCreateInfoKHR'], write: putVideoEncodeAV1SessionCreateInfoKHR },
    { name: 'VideoEncodeAV1SessionParametersCreateInfoKHR', size: 48, sType: 1000513001, extends: ['VideoSessionParametersCreateInfoKHR'], write: putVideoEncodeAV1SessionParametersCreateInfoKHR },
    { name: 'VideoEncodeAV1DpbSlotInfoKHR', size: 24, sType: 1000513003, extends: ['VideoReferenceSlotInfoKHR'], write: putVideoEncodeAV1DpbSlotInfoKHR },
    { name: 'VideoEncodeAV1PictureInfoKHR', size: 80, sType: 1000513002, extends: ['VideoEncodeInfoKHR'], write: putVideoEncodeAV1PictureInfoKHR },
    { name: 'VideoEncodeAV1ProfileInfoKHR', size: 24, sType: 1000513005, extends: ['VideoProfileInfoKHR', 'QueryPoolCreateInfo'], write: putVideoEncodeAV1ProfileInfoKHR },
    { name: 'VideoEncodeAV1RateControlInfoKHR', size: 40, sType: 1000513006, extends: ['VideoCodingControlInfoKHR', 'VideoBeginCodingInfoKHR'], write: putVideoEncodeAV1RateControlInfoKHR },
    { name: 'VideoEncodeAV1GopRemainingFrameInfoKHR', size: 32, sType: 1000513010, extends: ['VideoBeginCodingInfoKHR'], write: putVideoEncodeAV1GopRemainingFrameInfoKHR },
    { name: 'VideoEncodeAV1RateControlLayerInfoKHR', size: 64, sType: 1000513007, extends: ['VideoEncodeRateControlLayerInfoKHR'], write: putVideoEncodeAV1RateControlLayerInfoKHR },
    { name: 'VideoEncodeIntraRefreshCapabilitiesKHR', size: 40, sType: 1000552000, extends: ['VideoCapabilitiesKHR'], prepare: prepareVideoEncodeIntraRefreshCapabilitiesKHR, read: readVideoEncodeIntraRefreshCapabilitiesKHR },
    { name: 'VideoEncodeSessionIntraRefreshCreateInfoKHR', size: 24, sType: 1000552001, extends: ['VideoSessionCreateInfoKHR'], write: putVideoEncodeSessionIntraRefreshCreateInfoKHR },
    { name: 'VideoEncodeIntraRefreshInfoKHR', size: 24, sType: 1000552002, extends: ['VideoEncodeInfoKHR'], write: putVideoEncodeIntraRefreshInfoKHR },
    { name: 'VideoReferenceIntraRefreshInfoKHR', size: 24, sType: 1000552003, extends: ['VideoReferenceSlotInfoKHR'], write: putVideoReferenceIntraRefreshInfoKHR },
    { name: 'PhysicalDeviceVideoEncodeIntraRefreshFeaturesKHR', size: 24, sType: 1000552004, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceVideoEncodeIntraRefreshFeaturesKHR, prepare: preparePhysicalDeviceVideoEncodeIntraRefreshFeaturesKHR, read: readPhysicalDeviceVideoEncodeIntraRefreshFeaturesKHR },
    { name: 'PhysicalDeviceVideoEncodeRgbConversionFeaturesVALVE', size: 24, sType: 1000390000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceVideoEncodeRgbConversionFeaturesVALVE, prepare: preparePhysicalDeviceVideoEncodeRgbConversionFeaturesVALVE, read: readPhysicalDeviceVideoEncodeRgbConversionFeaturesVALVE },
    { name: 'VideoEncodeRgbConversionCapabilitiesVALVE', size: 32, sType: 1000390001, extends: ['VideoCapabilitiesKHR'], prepare: prepareVideoEncodeRgbConversionCapabilitiesVALVE, read: readVideoEncodeRgbConversionCapabilitiesVALVE },
    { name: 'VideoEncodeProfileRgbConversionInfoVALVE', size: 24, sType: 1000390002, extends: ['VideoProfileInfoKHR'], write: putVideoEncodeProfileRgbConversionInfoVALVE },
    { name: 'VideoEncodeSessionRgbConversionCreateInfoVALVE', size: 32, sType: 1000390003, extends: ['VideoSessionCreateInfoKHR'], write: putVideoEncodeSessionRgbConversionCreateInfoVALVE },
  ] satisfies runtime.Link[];
}
