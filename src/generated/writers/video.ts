// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import * as runtime from '../../runtime/index.ts';
import * as tables from '../enum-tables.ts';
import * as writers from './index.ts';

export function putVideoProfileListInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next profiles');
    const { next, profiles } = input as runtime.Members;
    runtime.putWord(at, 1000023013);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VideoProfileListInfoKHR');
    if (profiles !== undefined && profiles !== null) runtime.putWord(at + 16, writers.putVideoProfileInfoKHRArray(at + 24, profiles, 'profiles'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceVideoFormatInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next imageUsage');
    const { next, imageUsage } = input as runtime.Members;
    runtime.putWord(at, 1000023014);
    if (imageUsage !== undefined) writers.putImageUsageFlags(at + 16, imageUsage, 'imageUsage');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceVideoFormatInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoProfileInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next videoCodecOperation chromaSubsampling lumaBitDepth chromaBitDepth');
    const {
      next, videoCodecOperation, chromaSubsampling, lumaBitDepth, chromaBitDepth,
    } = input as runtime.Members;
    runtime.putWord(at, 1000023000);
    if (videoCodecOperation !== undefined) writers.putVideoCodecOperationFlagBitsKHR(at + 16, videoCodecOperation, 'videoCodecOperation');
    if (chromaSubsampling !== undefined) writers.putVideoChromaSubsamplingFlagsKHR(at + 20, chromaSubsampling, 'chromaSubsampling');
    if (lumaBitDepth !== undefined) writers.putVideoComponentBitDepthFlagsKHR(at + 24, lumaBitDepth, 'lumaBitDepth');
    if (chromaBitDepth !== undefined) writers.putVideoComponentBitDepthFlagsKHR(at + 28, chromaBitDepth, 'chromaBitDepth');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VideoProfileInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putBindVideoSessionMemoryInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next memoryBindIndex memory memoryOffset memorySize');
    const { next, memoryBindIndex, memory, memoryOffset, memorySize } = input as runtime.Members;
    runtime.putWord(at, 1000023004);
    if (typeof memoryBindIndex === 'number' && (memoryBindIndex & 0x7fffffff) === memoryBindIndex) runtime.stream.i32[(at >> 2) + 4] = memoryBindIndex;
    else if (memoryBindIndex !== undefined) runtime.putU32(at + 16, memoryBindIndex, 'memoryBindIndex');
    writers.putDeviceMemory(at + 24, memory, 'memory');
    if (typeof memoryOffset === 'number' && (memoryOffset & 0x7fffffff) === memoryOffset) runtime.stream.i32[(at >> 2) + 8] = memoryOffset;
    else if (memoryOffset !== undefined) runtime.putU64(at + 32, memoryOffset, 'memoryOffset');
    if (typeof memorySize === 'number' && (memorySize & 0x7fffffff) === memorySize) runtime.stream.i32[(at >> 2) + 10] = memorySize;
    else if (memorySize !== undefined) runtime.putU64(at + 40, memorySize, 'memorySize');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'BindVideoSessionMemoryInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoPictureResourceInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next codedOffset codedExtent baseArrayLayer imageViewBinding');
    const { next, codedOffset, codedExtent, baseArrayLayer, imageViewBinding } = input as runtime.Members;
    runtime.putWord(at, 1000023002);
    if (codedOffset !== undefined) writers.putOffset2D(at + 16, codedOffset, 'codedOffset');
    if (codedExtent !== undefined) writers.putExtent2D(at + 24, codedExtent, 'codedExtent');
    if (typeof baseArrayLayer === 'number' && (baseArrayLayer & 0x7fffffff) === baseArrayLayer) runtime.stream.i32[(at >> 2) + 8] = baseArrayLayer;
    else if (baseArrayLayer !== undefined) runtime.putU32(at + 32, baseArrayLayer, 'baseArrayLayer');
    writers.putImageView(at + 40, imageViewBinding, 'imageViewBinding');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VideoPictureResourceInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoReferenceSlotInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next slotIndex pictureResource');
    const { next, slotIndex, pictureResource } = input as runtime.Members;
    runtime.putWord(at, 1000023011);
    if (typeof slotIndex === 'number' && (slotIndex | 0) === slotIndex) runtime.stream.i32[(at >> 2) + 4] = slotIndex;
    else if (slotIndex !== undefined) runtime.putI32(at + 16, slotIndex, 'slotIndex');
    if (pictureResource !== undefined && pictureResource !== null) writers.putVideoPictureResourceInfoKHR(runtime.allocate(at + 24, 48), pictureResource, 'pictureResource');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VideoReferenceSlotInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoDecodeUsageInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next videoUsageHints');
    const { next, videoUsageHints } = input as runtime.Members;
    runtime.putWord(at, 1000024002);
    if (videoUsageHints !== undefined) runtime.putFlags(at + 16, videoUsageHints, 'videoUsageHints', tables.VideoDecodeUsageFlagBitsKHR, false);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VideoDecodeUsageInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoDecodeInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags srcBuffer srcBufferOffset srcBufferRange dstPictureResource setupReferenceSlot referenceSlots');
    const {
      next, flags, srcBuffer, srcBufferOffset, srcBufferRange, dstPictureResource, setupReferenceSlot,
      referenceSlots,
    } = input as runtime.Members;
    runtime.putWord(at, 1000024000);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.ReservedFlagBits, false);
    writers.putBuffer(at + 24, srcBuffer, 'srcBuffer');
    if (typeof srcBufferOffset === 'number' && (srcBufferOffset & 0x7fffffff) === srcBufferOffset) runtime.stream.i32[(at >> 2) + 8] = srcBufferOffset;
    else if (srcBufferOffset !== undefined) runtime.putU64(at + 32, srcBufferOffset, 'srcBufferOffset');
    if (typeof srcBufferRange === 'number' && (srcBufferRange & 0x7fffffff) === srcBufferRange) runtime.stream.i32[(at >> 2) + 10] = srcBufferRange;
    else if (srcBufferRange !== undefined) runtime.putU64(at + 40, srcBufferRange, 'srcBufferRange');
    writers.putVideoPictureResourceInfoKHR(at + 48, dstPictureResource, 'dstPictureResource');
    if (setupReferenceSlot !== undefined && setupReferenceSlot !== null) writers.putVideoReferenceSlotInfoKHR(runtime.allocate(at + 96, 32), setupReferenceSlot, 'setupReferenceSlot');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VideoDecodeInfoKHR');
    if (referenceSlots !== undefined && referenceSlots !== null) runtime.putWord(at + 104, writers.putVideoReferenceSlotInfoKHRArray(at + 112, referenceSlots, 'referenceSlots'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceVideoMaintenance1FeaturesKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next videoMaintenance1');
    const { next, videoMaintenance1 } = input as runtime.Members;
    runtime.putWord(at, 1000515000);
    if (videoMaintenance1 !== undefined) runtime.putBool(at + 16, videoMaintenance1, 'videoMaintenance1');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceVideoMaintenance1FeaturesKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceVideoMaintenance2FeaturesKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next videoMaintenance2');
    const { next, videoMaintenance2 } = input as runtime.Members;
    runtime.putWord(at, 1000586000);
    if (videoMaintenance2 !== undefined) runtime.putBool(at + 16, videoMaintenance2, 'videoMaintenance2');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceVideoMaintenance2FeaturesKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoInlineQueryInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next queryPool firstQuery queryCount');
    const { next, queryPool, firstQuery, queryCount } = input as runtime.Members;
    runtime.putWord(at, 1000515001);
    if (queryPool !== undefined && queryPool !== null) writers.putQueryPool(at + 16, queryPool, 'queryPool');
    if (firstQuery !== undefined) runtime.putU32(at + 24, firstQuery, 'firstQuery');
    if (queryCount !== undefined) runtime.putU32(at + 28, queryCount, 'queryCount');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VideoInlineQueryInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoDecodeH264ProfileInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next stdProfileIdc pictureLayout');
    const { next, stdProfileIdc, pictureLayout } = input as runtime.Members;
    runtime.putWord(at, 1000040003);
    if (stdProfileIdc !== undefined) runtime.putEnum(at + 16, stdProfileIdc, 'stdProfileIdc', tables.StdVideoH264ProfileIdc);
    if (pictureLayout !== undefined) runtime.addFlag(at + 20, pictureLayout, 'pictureLayout', tables.VideoDecodeH264PictureLayoutFlagBitsKHR, false);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VideoDecodeH264ProfileInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoDecodeH264SessionParametersAddInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next stdSPSs stdPPSs');
    const { next, stdSPSs, stdPPSs } = input as runtime.Members;
    runtime.putWord(at, 1000040005);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VideoDecodeH264SessionParametersAddInfoKHR');
    if (stdSPSs !== undefined && stdSPSs !== null) runtime.putWord(at + 16, writers.putStdVideoH264SequenceParameterSetArray(at + 24, stdSPSs, 'stdSPSs'));
    if (stdPPSs !== undefined && stdPPSs !== null) runtime.putWord(at + 32, writers.putStdVideoH264PictureParameterSetArray(at + 40, stdPPSs, 'stdPPSs'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoDecodeH264SessionParametersCreateInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next maxStdSPSCount maxStdPPSCount parametersAddInfo');
    const { next, maxStdSPSCount, maxStdPPSCount, parametersAddInfo } = input as runtime.Members;
    runtime.putWord(at, 1000040004);
    if (maxStdSPSCount !== undefined) runtime.putU32(at + 16, maxStdSPSCount, 'maxStdSPSCount');
    if (maxStdPPSCount !== undefined) runtime.putU32(at + 20, maxStdPPSCount, 'maxStdPPSCount');
    if (parametersAddInfo !== undefined && parametersAddInfo !== null) writers.putVideoDecodeH264SessionParametersAddInfoKHR(runtime.allocate(at + 24, 48), parametersAddInfo, 'parametersAddInfo');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VideoDecodeH264SessionParametersCreateInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoDecodeH264InlineSessionParametersInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next stdSPS stdPPS');
    const { next, stdSPS, stdPPS } = input as runtime.Members;
    runtime.putWord(at, 1000586001);
    if (stdSPS !== undefined && stdSPS !== null) writers.putStdVideoH264SequenceParameterSet(runtime.allocate(at + 16, 88), stdSPS, 'stdSPS');
    if (stdPPS !== undefined && stdPPS !== null) writers.putStdVideoH264PictureParameterSet(runtime.allocate(at + 24, 24), stdPPS, 'stdPPS');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VideoDecodeH264InlineSessionParametersInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoDecodeH264PictureInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next stdPictureInfo sliceOffsets');
    const { next, stdPictureInfo, sliceOffsets } = input as runtime.Members;
    runtime.putWord(at, 1000040001);
    writers.putStdVideoDecodeH264PictureInfo(runtime.allocate(at + 16, 20), stdPictureInfo, 'stdPictureInfo');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VideoDecodeH264PictureInfoKHR');
    runtime.putWord(at + 24, writers.putU32Array(at + 32, sliceOffsets, 'sliceOffsets'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoDecodeH264DpbSlotInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next stdReferenceInfo');
    const { next, stdReferenceInfo } = input as runtime.Members;
    runtime.putWord(at, 1000040006);
    writers.putStdVideoDecodeH264ReferenceInfo(runtime.allocate(at + 16, 16), stdReferenceInfo, 'stdReferenceInfo');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VideoDecodeH264DpbSlotInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoDecodeH265ProfileInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next stdProfileIdc');
    const { next, stdProfileIdc } = input as runtime.Members;
    runtime.putWord(at, 1000187003);
    if (stdProfileIdc !== undefined) runtime.putEnum(at + 16, stdProfileIdc, 'stdProfileIdc', tables.StdVideoH265ProfileIdc);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VideoDecodeH265ProfileInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoDecodeH265SessionParametersAddInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next stdVPSs stdSPSs stdPPSs');
    const { next, stdVPSs, stdSPSs, stdPPSs } = input as runtime.Members;
    runtime.putWord(at, 1000187002);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VideoDecodeH265SessionParametersAddInfoKHR');
    if (stdVPSs !== undefined && stdVPSs !== null) runtime.putWord(at + 16, writers.putStdVideoH265VideoParameterSetArray(at + 24, stdVPSs, 'stdVPSs'));
    if (stdSPSs !== undefined && stdSPSs !== null) runtime.putWord(at + 32, writers.putStdVideoH265SequenceParameterSetArray(at + 40, stdSPSs, 'stdSPSs'));
    if (stdPPSs !== undefined && stdPPSs !== null) runtime.putWord(at + 48, writers.putStdVideoH265PictureParameterSetArray(at + 56, stdPPSs, 'stdPPSs'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoDecodeH265SessionParametersCreateInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next maxStdVPSCount maxStdSPSCount maxStdPPSCount parametersAddInfo');
    const {
      next, maxStdVPSCount, maxStdSPSCount, maxStdPPSCount, parametersAddInfo,
    } = input as runtime.Members;
    runtime.putWord(at, 1000187001);
    if (maxStdVPSCount !== undefined) runtime.putU32(at + 16, maxStdVPSCount, 'maxStdVPSCount');
    if (maxStdSPSCount !== undefined) runtime.putU32(at + 20, maxStdSPSCount, 'maxStdSPSCount');
    if (maxStdPPSCount !== undefined) runtime.putU32(at + 24, maxStdPPSCount, 'maxStdPPSCount');
    if (parametersAddInfo !== undefined && parametersAddInfo !== null) writers.putVideoDecodeH265SessionParametersAddInfoKHR(runtime.allocate(at + 32, 64), parametersAddInfo, 'parametersAddInfo');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VideoDecodeH265SessionParametersCreateInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoDecodeH265InlineSessionParametersInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next stdVPS stdSPS stdPPS');
    const { next, stdVPS, stdSPS, stdPPS } = input as runtime.Members;
    runtime.putWord(at, 1000586002);
    if (stdVPS !== undefined && stdVPS !== null) writers.putStdVideoH265VideoParameterSet(runtime.allocate(at + 16, 48), stdVPS, 'stdVPS');
    if (stdSPS !== undefined && stdSPS !== null) writers.putStdVideoH265SequenceParameterSet(runtime.allocate(at + 24, 112), stdSPS, 'stdSPS');
    if (stdPPS !== undefined && stdPPS !== null) writers.putStdVideoH265PictureParameterSet(runtime.allocate(at + 32, 144), stdPPS, 'stdPPS');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VideoDecodeH265InlineSessionParametersInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoDecodeH265PictureInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next stdPictureInfo sliceSegmentOffsets');
    const { next, stdPictureInfo, sliceSegmentOffsets } = input as runtime.Members;
    runtime.putWord(at, 1000187004);
    writers.putStdVideoDecodeH265PictureInfo(runtime.allocate(at + 16, 40), stdPictureInfo, 'stdPictureInfo');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VideoDecodeH265PictureInfoKHR');
    runtime.putWord(at + 24, writers.putU32Array(at + 32, sliceSegmentOffsets, 'sliceSegmentOffsets'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoDecodeH265DpbSlotInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next stdReferenceInfo');
    const { next, stdReferenceInfo } = input as runtime.Members;
    runtime.putWord(at, 1000187005);
    writers.putStdVideoDecodeH265ReferenceInfo(runtime.allocate(at + 16, 8), stdReferenceInfo, 'stdReferenceInfo');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VideoDecodeH265DpbSlotInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceVideoDecodeVP9FeaturesKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next videoDecodeVP9');
    const { next, videoDecodeVP9 } = input as runtime.Members;
    runtime.putWord(at, 1000514000);
    if (videoDecodeVP9 !== undefined) runtime.putBool(at + 16, videoDecodeVP9, 'videoDecodeVP9');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceVideoDecodeVP9FeaturesKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoDecodeVP9ProfileInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next stdProfile');
    const { next, stdProfile } = input as runtime.Members;
    runtime.putWord(at, 1000514003);
    if (stdProfile !== undefined) runtime.putEnum(at + 16, stdProfile, 'stdProfile', tables.StdVideoVP9Profile);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VideoDecodeVP9ProfileInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoDecodeVP9PictureInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next stdPictureInfo referenceNameSlotIndices uncompressedHeaderOffset compressedHeaderOffset tilesOffset');
    const {
      next, stdPictureInfo, referenceNameSlotIndices, uncompressedHeaderOffset, compressedHeaderOffset,
      tilesOffset,
    } = input as runtime.Members;
    runtime.putWord(at, 1000514002);
    writers.putStdVideoDecodeVP9PictureInfo(runtime.allocate(at + 16, 56), stdPictureInfo, 'stdPictureInfo');
    if (referenceNameSlotIndices !== undefined) writers.putI32Times3(at + 24, referenceNameSlotIndices, 'referenceNameSlotIndices');
    if (uncompressedHeaderOffset !== undefined) runtime.putU32(at + 36, uncompressedHeaderOffset, 'uncompressedHeaderOffset');
    if (compressedHeaderOffset !== undefined) runtime.putU32(at + 40, compressedHeaderOffset, 'compressedHeaderOffset');
    if (tilesOffset !== undefined) runtime.putU32(at + 44, tilesOffset, 'tilesOffset');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VideoDecodeVP9PictureInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoDecodeAV1ProfileInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next stdProfile filmGrainSupport');
    const { next, stdProfile, filmGrainSupport } = input as runtime.Members;
    runtime.putWord(at, 1000512003);
    if (stdProfile !== undefined) runtime.putEnum(at + 16, stdProfile, 'stdProfile', tables.StdVideoAV1Profile);
    if (filmGrainSupport !== undefined) runtime.putBool(at + 20, filmGrainSupport, 'filmGrainSupport');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VideoDecodeAV1ProfileInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoDecodeAV1SessionParametersCreateInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next stdSequenceHeader');
    const { next, stdSequenceHeader } = input as runtime.Members;
    runtime.putWord(at, 1000512004);
    writers.putStdVideoAV1SequenceHeader(runtime.allocate(at + 16, 40), stdSequenceHeader, 'stdSequenceHeader');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VideoDecodeAV1SessionParametersCreateInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoDecodeAV1InlineSessionParametersInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next stdSequenceHeader');
    const { next, stdSequenceHeader } = input as runtime.Members;
    runtime.putWord(at, 1000586003);
    if (stdSequenceHeader !== undefined && stdSequenceHeader !== null) writers.putStdVideoAV1SequenceHeader(runtime.allocate(at + 16, 40), stdSequenceHeader, 'stdSequenceHeader');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VideoDecodeAV1InlineSessionParametersInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoDecodeAV1PictureInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next stdPictureInfo referenceNameSlotIndices frameHeaderOffset tileOffsets tileSizes');
    const {
      next, stdPictureInfo, referenceNameSlotIndices, frameHeaderOffset, tileOffsets, tileSizes,
    } = input as runtime.Members;
    runtime.putWord(at, 1000512001);
    writers.putStdVideoDecodeAV1PictureInfo(runtime.allocate(at + 16, 136), stdPictureInfo, 'stdPictureInfo');
    if (referenceNameSlotIndices !== undefined) writers.putI32Times7(at + 24, referenceNameSlotIndices, 'referenceNameSlotIndices');
    if (frameHeaderOffset !== undefined) runtime.putU32(at + 52, frameHeaderOffset, 'frameHeaderOffset');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VideoDecodeAV1PictureInfoKHR');
    let tileCountTotal = writers.putU32Array(at + 64, tileOffsets, 'tileOffsets');
    tileCountTotal = runtime.agree(tileCountTotal, writers.putU32Array(at + 72, tileSizes, 'tileSizes'), 'tileSizes', 'tileCount');
    if (tileCountTotal > 0) runtime.putWord(at + 56, tileCountTotal);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoDecodeAV1DpbSlotInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next stdReferenceInfo');
    const { next, stdReferenceInfo } = input as runtime.Members;
    runtime.putWord(at, 1000512005);
    writers.putStdVideoDecodeAV1ReferenceInfo(runtime.allocate(at + 16, 16), stdReferenceInfo, 'stdReferenceInfo');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VideoDecodeAV1DpbSlotInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoSessionCreateInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next queueFamilyIndex flags videoProfile pictureFormat maxCodedExtent referencePictureFormat maxDpbSlots maxActiveReferencePictures stdHeaderVersion');
    const {
      next, queueFamilyIndex, flags, videoProfile, pictureFormat, maxCodedExtent, referencePictureFormat,
      maxDpbSlots, maxActiveReferencePictures, stdHeaderVersion,
    } = input as runtime.Members;
    runtime.putWord(at, 1000023005);
    if (typeof queueFamilyIndex === 'number' && (queueFamilyIndex & 0x7fffffff) === queueFamilyIndex) runtime.stream.i32[(at >> 2) + 4] = queueFamilyIndex;
    else if (queueFamilyIndex !== undefined) runtime.putU32(at + 16, queueFamilyIndex, 'queueFamilyIndex');
    if (flags !== undefined) writers.putVideoSessionCreateFlagsKHR(at + 20, flags, 'flags');
    writers.putVideoProfileInfoKHR(runtime.allocate(at + 24, 32), videoProfile, 'videoProfile');
    if (pictureFormat !== undefined) writers.putFormat(at + 32, pictureFormat, 'pictureFormat');
    if (maxCodedExtent !== undefined) writers.putExtent2D(at + 36, maxCodedExtent, 'maxCodedExtent');
    if (referencePictureFormat !== undefined) writers.putFormat(at + 44, referencePictureFormat, 'referencePictureFormat');
    if (typeof maxDpbSlots === 'number' && (maxDpbSlots & 0x7fffffff) === maxDpbSlots) runtime.stream.i32[(at >> 2) + 12] = maxDpbSlots;
    else if (maxDpbSlots !== undefined) runtime.putU32(at + 48, maxDpbSlots, 'maxDpbSlots');
    if (typeof maxActiveReferencePictures === 'number' && (maxActiveReferencePictures & 0x7fffffff) === maxActiveReferencePictures) runtime.stream.i32[(at >> 2) + 13] = maxActiveReferencePictures;
    else if (maxActiveReferencePictures !== undefined) runtime.putU32(at + 52, maxActiveReferencePictures, 'maxActiveReferencePictures');
    writers.putExtensionProperties(runtime.allocate(at + 56, 260), stdHeaderVersion, 'stdHeaderVersion');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VideoSessionCreateInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoSessionParametersCreateInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags videoSessionParametersTemplate videoSession');
    const { next, flags, videoSessionParametersTemplate, videoSession } = input as runtime.Members;
    runtime.putWord(at, 1000023006);
    if (flags !== undefined) writers.putVideoSessionParametersCreateFlagsKHR(at + 16, flags, 'flags');
    if (videoSessionParametersTemplate !== undefined && videoSessionParametersTemplate !== null) writers.putVideoSessionParametersKHR(at + 24, videoSessionParametersTemplate, 'videoSessionParametersTemplate');
    writers.putVideoSessionKHR(at + 32, videoSession, 'videoSession');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VideoSessionParametersCreateInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoSessionParametersUpdateInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next updateSequenceCount');
    const { next, updateSequenceCount } = input as runtime.Members;
    runtime.putWord(at, 1000023007);
    if (typeof updateSequenceCount === 'number' && (updateSequenceCount & 0x7fffffff) === updateSequenceCount) runtime.stream.i32[(at >> 2) + 4] = updateSequenceCount;
    else if (updateSequenceCount !== undefined) runtime.putU32(at + 16, updateSequenceCount, 'updateSequenceCount');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VideoSessionParametersUpdateInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoEncodeSessionParametersGetInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next videoSessionParameters');
    const { next, videoSessionParameters } = input as runtime.Members;
    runtime.putWord(at, 1000299009);
    writers.putVideoSessionParametersKHR(at + 16, videoSessionParameters, 'videoSessionParameters');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VideoEncodeSessionParametersGetInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoBeginCodingInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags videoSession videoSessionParameters referenceSlots');
    const { next, flags, videoSession, videoSessionParameters, referenceSlots } = input as runtime.Members;
    runtime.putWord(at, 1000023008);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.ReservedFlagBits, false);
    writers.putVideoSessionKHR(at + 24, videoSession, 'videoSession');
    if (videoSessionParameters !== undefined && videoSessionParameters !== null) writers.putVideoSessionParametersKHR(at + 32, videoSessionParameters, 'videoSessionParameters');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VideoBeginCodingInfoKHR');
    if (referenceSlots !== undefined && referenceSlots !== null) runtime.putWord(at + 40, writers.putVideoReferenceSlotInfoKHRArray(at + 48, referenceSlots, 'referenceSlots'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoEndCodingInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags');
    const { next, flags } = input as runtime.Members;
    runtime.putWord(at, 1000023009);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.ReservedFlagBits, false);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VideoEndCodingInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoCodingControlInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags');
    const { next, flags } = input as runtime.Members;
    runtime.putWord(at, 1000023010);
    if (flags !== undefined) writers.putVideoCodingControlFlagsKHR(at + 16, flags, 'flags');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VideoCodingControlInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoEncodeUsageInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next videoUsageHints videoContentHints tuningMode');
    const { next, videoUsageHints, videoContentHints, tuningMode } = input as runtime.Members;
    runtime.putWord(at, 1000299004);
    if (videoUsageHints !== undefined) runtime.putFlags(at + 16, videoUsageHints, 'videoUsageHints', tables.VideoEncodeUsageFlagBitsKHR, false);
    if (videoContentHints !== undefined) runtime.putFlags(at + 20, videoContentHints, 'videoContentHints', tables.VideoEncodeContentFlagBitsKHR, false);
    if (tuningMode !== undefined) runtime.putEnum(at + 24, tuningMode, 'tuningMode', tables.VideoEncodeTuningModeKHR);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VideoEncodeUsageInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoEncodeInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags dstBuffer dstBufferOffset dstBufferRange srcPictureResource setupReferenceSlot referenceSlots precedingExternallyEncodedBytes');
    const {
      next, flags, dstBuffer, dstBufferOffset, dstBufferRange, srcPictureResource, setupReferenceSlot,
      referenceSlots, precedingExternallyEncodedBytes,
    } = input as runtime.Members;
    runtime.putWord(at, 1000299000);
    if (flags !== undefined) writers.putVideoEncodeFlagsKHR(at + 16, flags, 'flags');
    writers.putBuffer(at + 24, dstBuffer, 'dstBuffer');
    if (typeof dstBufferOffset === 'number' && (dstBufferOffset & 0x7fffffff) === dstBufferOffset) runtime.stream.i32[(at >> 2) + 8] = dstBufferOffset;
    else if (dstBufferOffset !== undefined) runtime.putU64(at + 32, dstBufferOffset, 'dstBufferOffset');
    if (typeof dstBufferRange === 'number' && (dstBufferRange & 0x7fffffff) === dstBufferRange) runtime.stream.i32[(at >> 2) + 10] = dstBufferRange;
    else if (dstBufferRange !== undefined) runtime.putU64(at + 40, dstBufferRange, 'dstBufferRange');
    writers.putVideoPictureResourceInfoKHR(at + 48, srcPictureResource, 'srcPictureResource');
    if (setupReferenceSlot !== undefined && setupReferenceSlot !== null) writers.putVideoReferenceSlotInfoKHR(runtime.allocate(at + 96, 32), setupReferenceSlot, 'setupReferenceSlot');
    if (typeof precedingExternallyEncodedBytes === 'number' && (precedingExternallyEncodedBytes & 0x7fffffff) === precedingExternallyEncodedBytes) runtime.stream.i32[(at >> 2) + 30] = precedingExternallyEncodedBytes;
    else if (precedingExternallyEncodedBytes !== undefined) runtime.putU32(at + 120, precedingExternallyEncodedBytes, 'precedingExternallyEncodedBytes');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VideoEncodeInfoKHR');
    if (referenceSlots !== undefined && referenceSlots !== null) runtime.putWord(at + 104, writers.putVideoReferenceSlotInfoKHRArray(at + 112, referenceSlots, 'referenceSlots'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoEncodeQuantizationMapInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next quantizationMap quantizationMapExtent');
    const { next, quantizationMap, quantizationMapExtent } = input as runtime.Members;
    runtime.putWord(at, 1000553002);
    if (quantizationMap !== undefined && quantizationMap !== null) writers.putImageView(at + 16, quantizationMap, 'quantizationMap');
    if (quantizationMapExtent !== undefined) writers.putExtent2D(at + 24, quantizationMapExtent, 'quantizationMapExtent');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VideoEncodeQuantizationMapInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoEncodeQuantizationMapSessionParametersCreateInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next quantizationMapTexelSize');
    const { next, quantizationMapTexelSize } = input as runtime.Members;
    runtime.putWord(at, 1000553005);
    if (quantizationMapTexelSize !== undefined) writers.putExtent2D(at + 16, quantizationMapTexelSize, 'quantizationMapTexelSize');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VideoEncodeQuantizationMapSessionParametersCreateInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceVideoEncodeQuantizationMapFeaturesKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next videoEncodeQuantizationMap');
    const { next, videoEncodeQuantizationMap } = input as runtime.Members;
    runtime.putWord(at, 1000553009);
    if (videoEncodeQuantizationMap !== undefined) runtime.putBool(at + 16, videoEncodeQuantizationMap, 'videoEncodeQuantizationMap');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceVideoEncodeQuantizationMapFeaturesKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putQueryPoolVideoEncodeFeedbackCreateInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next encodeFeedbackFlags');
    const { next, encodeFeedbackFlags } = input as runtime.Members;
    runtime.putWord(at, 1000299005);
    if (encodeFeedbackFlags !== undefined) runtime.putFlags(at + 16, encodeFeedbackFlags, 'encodeFeedbackFlags', tables.VideoEncodeFeedbackFlagBitsKHR, false);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'QueryPoolVideoEncodeFeedbackCreateInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoEncodeQualityLevelInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next qualityLevel');
    const { next, qualityLevel } = input as runtime.Members;
    runtime.putWord(at, 1000299008);
    if (qualityLevel !== undefined) runtime.putU32(at + 16, qualityLevel, 'qualityLevel');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VideoEncodeQualityLevelInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceVideoEncodeQualityLevelInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next videoProfile qualityLevel');
    const { next, videoProfile, qualityLevel } = input as runtime.Members;
    runtime.putWord(at, 1000299006);
    writers.putVideoProfileInfoKHR(runtime.allocate(at + 16, 32), videoProfile, 'videoProfile');
    if (qualityLevel !== undefined) runtime.putU32(at + 24, qualityLevel, 'qualityLevel');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceVideoEncodeQualityLevelInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoEncodeRateControlInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags rateControlMode layers virtualBufferSizeInMs initialVirtualBufferSizeInMs');
    const {
      next, flags, rateControlMode, layers, virtualBufferSizeInMs, initialVirtualBufferSizeInMs,
    } = input as runtime.Members;
    runtime.putWord(at, 1000299001);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.ReservedFlagBits, false);
    if (rateControlMode !== undefined) runtime.addFlag(at + 20, rateControlMode, 'rateControlMode', tables.VideoEncodeRateControlModeFlagBitsKHR, false);
    if (virtualBufferSizeInMs !== undefined) runtime.putU32(at + 40, virtualBufferSizeInMs, 'virtualBufferSizeInMs');
    if (initialVirtualBufferSizeInMs !== undefined) runtime.putU32(at + 44, initialVirtualBufferSizeInMs, 'initialVirtualBufferSizeInMs');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VideoEncodeRateControlInfoKHR');
    if (layers !== undefined && layers !== null) runtime.putWord(at + 24, writers.putVideoEncodeRateControlLayerInfoKHRArray(at + 32, layers, 'layers'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoEncodeRateControlLayerInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next averageBitrate maxBitrate frameRateNumerator frameRateDenominator');
    const {
      next, averageBitrate, maxBitrate, frameRateNumerator, frameRateDenominator,
    } = input as runtime.Members;
    runtime.putWord(at, 1000299002);
    if (averageBitrate !== undefined) runtime.putU64(at + 16, averageBitrate, 'averageBitrate');
    if (maxBitrate !== undefined) runtime.putU64(at + 24, maxBitrate, 'maxBitrate');
    if (frameRateNumerator !== undefined) runtime.putU32(at + 32, frameRateNumerator, 'frameRateNumerator');
    if (frameRateDenominator !== undefined) runtime.putU32(at + 36, frameRateDenominator, 'frameRateDenominator');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VideoEncodeRateControlLayerInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceVideoEncodeFeedback2FeaturesKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next videoEncodeFeedback2');
    const { next, videoEncodeFeedback2 } = input as runtime.Members;
    runtime.putWord(at, 1000598000);
    if (videoEncodeFeedback2 !== undefined) runtime.putBool(at + 16, videoEncodeFeedback2, 'videoEncodeFeedback2');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceVideoEncodeFeedback2FeaturesKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putQueryPoolVideoEncodePerPartitionFeedbackCreateInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next maxPerPartitionFeedbackEntries perPartitionEncodeFeedbackFlags');
    const { next, maxPerPartitionFeedbackEntries, perPartitionEncodeFeedbackFlags } = input as runtime.Members;
    runtime.putWord(at, 1000598002);
    if (maxPerPartitionFeedbackEntries !== undefined) runtime.putU32(at + 16, maxPerPartitionFeedbackEntries, 'maxPerPartitionFeedbackEntries');
    if (perPartitionEncodeFeedbackFlags !== undefined) runtime.putFlags(at + 20, perPartitionEncodeFeedbackFlags, 'perPartitionEncodeFeedbackFlags', tables.VideoEncodePerPartitionFeedbackFlagBitsKHR, false);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'QueryPoolVideoEncodePerPartitionFeedbackCreateInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoEncodeH264SessionCreateInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next useMaxLevelIdc maxLevelIdc');
    const { next, useMaxLevelIdc, maxLevelIdc } = input as runtime.Members;
    runtime.putWord(at, 1000038010);
    if (useMaxLevelIdc !== undefined) runtime.putBool(at + 16, useMaxLevelIdc, 'useMaxLevelIdc');
    if (maxLevelIdc !== undefined) runtime.putEnum(at + 20, maxLevelIdc, 'maxLevelIdc', tables.StdVideoH264LevelIdc);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VideoEncodeH264SessionCreateInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoEncodeH264SessionParametersAddInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next stdSPSs stdPPSs');
    const { next, stdSPSs, stdPPSs } = input as runtime.Members;
    runtime.putWord(at, 1000038002);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VideoEncodeH264SessionParametersAddInfoKHR');
    if (stdSPSs !== undefined && stdSPSs !== null) runtime.putWord(at + 16, writers.putStdVideoH264SequenceParameterSetArray(at + 24, stdSPSs, 'stdSPSs'));
    if (stdPPSs !== undefined && stdPPSs !== null) runtime.putWord(at + 32, writers.putStdVideoH264PictureParameterSetArray(at + 40, stdPPSs, 'stdPPSs'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoEncodeH264SessionParametersCreateInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next maxStdSPSCount maxStdPPSCount parametersAddInfo');
    const { next, maxStdSPSCount, maxStdPPSCount, parametersAddInfo } = input as runtime.Members;
    runtime.putWord(at, 1000038001);
    if (maxStdSPSCount !== undefined) runtime.putU32(at + 16, maxStdSPSCount, 'maxStdSPSCount');
    if (maxStdPPSCount !== undefined) runtime.putU32(at + 20, maxStdPPSCount, 'maxStdPPSCount');
    if (parametersAddInfo !== undefined && parametersAddInfo !== null) writers.putVideoEncodeH264SessionParametersAddInfoKHR(runtime.allocate(at + 24, 48), parametersAddInfo, 'parametersAddInfo');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VideoEncodeH264SessionParametersCreateInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoEncodeH264SessionParametersGetInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next writeStdSPS writeStdPPS stdSPSId stdPPSId');
    const { next, writeStdSPS, writeStdPPS, stdSPSId, stdPPSId } = input as runtime.Members;
    runtime.putWord(at, 1000038012);
    if (writeStdSPS !== undefined) runtime.putBool(at + 16, writeStdSPS, 'writeStdSPS');
    if (writeStdPPS !== undefined) runtime.putBool(at + 20, writeStdPPS, 'writeStdPPS');
    if (stdSPSId !== undefined) runtime.putU32(at + 24, stdSPSId, 'stdSPSId');
    if (stdPPSId !== undefined) runtime.putU32(at + 28, stdPPSId, 'stdPPSId');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VideoEncodeH264SessionParametersGetInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoEncodeH264DpbSlotInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next stdReferenceInfo');
    const { next, stdReferenceInfo } = input as runtime.Members;
    runtime.putWord(at, 1000038004);
    writers.putStdVideoEncodeH264ReferenceInfo(runtime.allocate(at + 16, 24), stdReferenceInfo, 'stdReferenceInfo');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VideoEncodeH264DpbSlotInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoEncodeH264PictureInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next naluSliceEntries stdPictureInfo generatePrefixNalu');
    const { next, naluSliceEntries, stdPictureInfo, generatePrefixNalu } = input as runtime.Members;
    runtime.putWord(at, 1000038003);
    writers.putStdVideoEncodeH264PictureInfo(runtime.allocate(at + 32, 32), stdPictureInfo, 'stdPictureInfo');
    if (generatePrefixNalu !== undefined) runtime.putBool(at + 40, generatePrefixNalu, 'generatePrefixNalu');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VideoEncodeH264PictureInfoKHR');
    runtime.putWord(at + 16, writers.putVideoEncodeH264NaluSliceInfoKHRArray(at + 24, naluSliceEntries, 'naluSliceEntries'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoEncodeH264ProfileInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next stdProfileIdc');
    const { next, stdProfileIdc } = input as runtime.Members;
    runtime.putWord(at, 1000038007);
    if (stdProfileIdc !== undefined) runtime.putEnum(at + 16, stdProfileIdc, 'stdProfileIdc', tables.StdVideoH264ProfileIdc);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VideoEncodeH264ProfileInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoEncodeH264NaluSliceInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next constantQp stdSliceHeader');
    const { next, constantQp, stdSliceHeader } = input as runtime.Members;
    runtime.putWord(at, 1000038005);
    if (constantQp !== undefined) runtime.putI32(at + 16, constantQp, 'constantQp');
    writers.putStdVideoEncodeH264SliceHeader(runtime.allocate(at + 24, 32), stdSliceHeader, 'stdSliceHeader');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VideoEncodeH264NaluSliceInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoEncodeH264RateControlInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags gopFrameCount idrPeriod consecutiveBFrameCount temporalLayerCount');
    const {
      next, flags, gopFrameCount, idrPeriod, consecutiveBFrameCount, temporalLayerCount,
    } = input as runtime.Members;
    runtime.putWord(at, 1000038008);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.VideoEncodeH264RateControlFlagBitsKHR, false);
    if (gopFrameCount !== undefined) runtime.putU32(at + 20, gopFrameCount, 'gopFrameCount');
    if (idrPeriod !== undefined) runtime.putU32(at + 24, idrPeriod, 'idrPeriod');
    if (consecutiveBFrameCount !== undefined) runtime.putU32(at + 28, consecutiveBFrameCount, 'consecutiveBFrameCount');
    if (temporalLayerCount !== undefined) runtime.putU32(at + 32, temporalLayerCount, 'temporalLayerCount');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VideoEncodeH264RateControlInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoEncodeH264QpKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'qpI qpP qpB');
    const { qpI, qpP, qpB } = input as runtime.Members;
    if (qpI !== undefined) runtime.putI32(at, qpI, 'qpI');
    if (qpP !== undefined) runtime.putI32(at + 4, qpP, 'qpP');
    if (qpB !== undefined) runtime.putI32(at + 8, qpB, 'qpB');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoEncodeH264FrameSizeKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'frameISize framePSize frameBSize');
    const { frameISize, framePSize, frameBSize } = input as runtime.Members;
    if (frameISize !== undefined) runtime.putU32(at, frameISize, 'frameISize');
    if (framePSize !== undefined) runtime.putU32(at + 4, framePSize, 'framePSize');
    if (frameBSize !== undefined) runtime.putU32(at + 8, frameBSize, 'frameBSize');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoEncodeH264GopRemainingFrameInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next useGopRemainingFrames gopRemainingI gopRemainingP gopRemainingB');
    const {
      next, useGopRemainingFrames, gopRemainingI, gopRemainingP, gopRemainingB,
    } = input as runtime.Members;
    runtime.putWord(at, 1000038006);
    if (useGopRemainingFrames !== undefined) runtime.putBool(at + 16, useGopRemainingFrames, 'useGopRemainingFrames');
    if (gopRemainingI !== undefined) runtime.putU32(at + 20, gopRemainingI, 'gopRemainingI');
    if (gopRemainingP !== undefined) runtime.putU32(at + 24, gopRemainingP, 'gopRemainingP');
    if (gopRemainingB !== undefined) runtime.putU32(at + 28, gopRemainingB, 'gopRemainingB');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VideoEncodeH264GopRemainingFrameInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoEncodeH264RateControlLayerInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next useMinQp minQp useMaxQp maxQp useMaxFrameSize maxFrameSize');
    const { next, useMinQp, minQp, useMaxQp, maxQp, useMaxFrameSize, maxFrameSize } = input as runtime.Members;
    runtime.putWord(at, 1000038009);
    if (useMinQp !== undefined) runtime.putBool(at + 16, useMinQp, 'useMinQp');
    if (minQp !== undefined) writers.putVideoEncodeH264QpKHR(at + 20, minQp, 'minQp');
    if (useMaxQp !== undefined) runtime.putBool(at + 32, useMaxQp, 'useMaxQp');
    if (maxQp !== undefined) writers.putVideoEncodeH264QpKHR(at + 36, maxQp, 'maxQp');
    if (useMaxFrameSize !== undefined) runtime.putBool(at + 48, useMaxFrameSize, 'useMaxFrameSize');
    if (maxFrameSize !== undefined) writers.putVideoEncodeH264FrameSizeKHR(at + 52, maxFrameSize, 'maxFrameSize');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VideoEncodeH264RateControlLayerInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoEncodeH265SessionCreateInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next useMaxLevelIdc maxLevelIdc');
    const { next, useMaxLevelIdc, maxLevelIdc } = input as runtime.Members;
    runtime.putWord(at, 1000039011);
    if (useMaxLevelIdc !== undefined) runtime.putBool(at + 16, useMaxLevelIdc, 'useMaxLevelIdc');
    if (maxLevelIdc !== undefined) runtime.putEnum(at + 20, maxLevelIdc, 'maxLevelIdc', tables.StdVideoH265LevelIdc);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VideoEncodeH265SessionCreateInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoEncodeH265SessionParametersAddInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next stdVPSs stdSPSs stdPPSs');
    const { next, stdVPSs, stdSPSs, stdPPSs } = input as runtime.Members;
    runtime.putWord(at, 1000039002);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VideoEncodeH265SessionParametersAddInfoKHR');
    if (stdVPSs !== undefined && stdVPSs !== null) runtime.putWord(at + 16, writers.putStdVideoH265VideoParameterSetArray(at + 24, stdVPSs, 'stdVPSs'));
    if (stdSPSs !== undefined && stdSPSs !== null) runtime.putWord(at + 32, writers.putStdVideoH265SequenceParameterSetArray(at + 40, stdSPSs, 'stdSPSs'));
    if (stdPPSs !== undefined && stdPPSs !== null) runtime.putWord(at + 48, writers.putStdVideoH265PictureParameterSetArray(at + 56, stdPPSs, 'stdPPSs'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoEncodeH265SessionParametersCreateInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next maxStdVPSCount maxStdSPSCount maxStdPPSCount parametersAddInfo');
    const {
      next, maxStdVPSCount, maxStdSPSCount, maxStdPPSCount, parametersAddInfo,
    } = input as runtime.Members;
    runtime.putWord(at, 1000039001);
    if (maxStdVPSCount !== undefined) runtime.putU32(at + 16, maxStdVPSCount, 'maxStdVPSCount');
    if (maxStdSPSCount !== undefined) runtime.putU32(at + 20, maxStdSPSCount, 'maxStdSPSCount');
    if (maxStdPPSCount !== undefined) runtime.putU32(at + 24, maxStdPPSCount, 'maxStdPPSCount');
    if (parametersAddInfo !== undefined && parametersAddInfo !== null) writers.putVideoEncodeH265SessionParametersAddInfoKHR(runtime.allocate(at + 32, 64), parametersAddInfo, 'parametersAddInfo');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VideoEncodeH265SessionParametersCreateInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoEncodeH265SessionParametersGetInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next writeStdVPS writeStdSPS writeStdPPS stdVPSId stdSPSId stdPPSId');
    const {
      next, writeStdVPS, writeStdSPS, writeStdPPS, stdVPSId, stdSPSId, stdPPSId,
    } = input as runtime.Members;
    runtime.putWord(at, 1000039013);
    if (writeStdVPS !== undefined) runtime.putBool(at + 16, writeStdVPS, 'writeStdVPS');
    if (writeStdSPS !== undefined) runtime.putBool(at + 20, writeStdSPS, 'writeStdSPS');
    if (writeStdPPS !== undefined) runtime.putBool(at + 24, writeStdPPS, 'writeStdPPS');
    if (stdVPSId !== undefined) runtime.putU32(at + 28, stdVPSId, 'stdVPSId');
    if (stdSPSId !== undefined) runtime.putU32(at + 32, stdSPSId, 'stdSPSId');
    if (stdPPSId !== undefined) runtime.putU32(at + 36, stdPPSId, 'stdPPSId');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VideoEncodeH265SessionParametersGetInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoEncodeH265PictureInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next naluSliceSegmentEntries stdPictureInfo');
    const { next, naluSliceSegmentEntries, stdPictureInfo } = input as runtime.Members;
    runtime.putWord(at, 1000039003);
    writers.putStdVideoEncodeH265PictureInfo(runtime.allocate(at + 32, 48), stdPictureInfo, 'stdPictureInfo');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VideoEncodeH265PictureInfoKHR');
    runtime.putWord(at + 16, writers.putVideoEncodeH265NaluSliceSegmentInfoKHRArray(at + 24, naluSliceSegmentEntries, 'naluSliceSegmentEntries'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoEncodeH265NaluSliceSegmentInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next constantQp stdSliceSegmentHeader');
    const { next, constantQp, stdSliceSegmentHeader } = input as runtime.Members;
    runtime.putWord(at, 1000039005);
    if (constantQp !== undefined) runtime.putI32(at + 16, constantQp, 'constantQp');
    writers.putStdVideoEncodeH265SliceSegmentHeader(runtime.allocate(at + 24, 32), stdSliceSegmentHeader, 'stdSliceSegmentHeader');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VideoEncodeH265NaluSliceSegmentInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoEncodeH265RateControlInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags gopFrameCount idrPeriod consecutiveBFrameCount subLayerCount');
    const {
      next, flags, gopFrameCount, idrPeriod, consecutiveBFrameCount, subLayerCount,
    } = input as runtime.Members;
    runtime.putWord(at, 1000039009);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.VideoEncodeH265RateControlFlagBitsKHR, false);
    if (gopFrameCount !== undefined) runtime.putU32(at + 20, gopFrameCount, 'gopFrameCount');
    if (idrPeriod !== undefined) runtime.putU32(at + 24, idrPeriod, 'idrPeriod');
    if (consecutiveBFrameCount !== undefined) runtime.putU32(at + 28, consecutiveBFrameCount, 'consecutiveBFrameCount');
    if (subLayerCount !== undefined) runtime.putU32(at + 32, subLayerCount, 'subLayerCount');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VideoEncodeH265RateControlInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoEncodeH265QpKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'qpI qpP qpB');
    const { qpI, qpP, qpB } = input as runtime.Members;
    if (qpI !== undefined) runtime.putI32(at, qpI, 'qpI');
    if (qpP !== undefined) runtime.putI32(at + 4, qpP, 'qpP');
    if (qpB !== undefined) runtime.putI32(at + 8, qpB, 'qpB');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoEncodeH265FrameSizeKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'frameISize framePSize frameBSize');
    const { frameISize, framePSize, frameBSize } = input as runtime.Members;
    if (frameISize !== undefined) runtime.putU32(at, frameISize, 'frameISize');
    if (framePSize !== undefined) runtime.putU32(at + 4, framePSize, 'framePSize');
    if (frameBSize !== undefined) runtime.putU32(at + 8, frameBSize, 'frameBSize');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoEncodeH265GopRemainingFrameInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next useGopRemainingFrames gopRemainingI gopRemainingP gopRemainingB');
    const {
      next, useGopRemainingFrames, gopRemainingI, gopRemainingP, gopRemainingB,
    } = input as runtime.Members;
    runtime.putWord(at, 1000039006);
    if (useGopRemainingFrames !== undefined) runtime.putBool(at + 16, useGopRemainingFrames, 'useGopRemainingFrames');
    if (gopRemainingI !== undefined) runtime.putU32(at + 20, gopRemainingI, 'gopRemainingI');
    if (gopRemainingP !== undefined) runtime.putU32(at + 24, gopRemainingP, 'gopRemainingP');
    if (gopRemainingB !== undefined) runtime.putU32(at + 28, gopRemainingB, 'gopRemainingB');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VideoEncodeH265GopRemainingFrameInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoEncodeH265RateControlLayerInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next useMinQp minQp useMaxQp maxQp useMaxFrameSize maxFrameSize');
    const { next, useMinQp, minQp, useMaxQp, maxQp, useMaxFrameSize, maxFrameSize } = input as runtime.Members;
    runtime.putWord(at, 1000039010);
    if (useMinQp !== undefined) runtime.putBool(at + 16, useMinQp, 'useMinQp');
    if (minQp !== undefined) writers.putVideoEncodeH265QpKHR(at + 20, minQp, 'minQp');
    if (useMaxQp !== undefined) runtime.putBool(at + 32, useMaxQp, 'useMaxQp');
    if (maxQp !== undefined) writers.putVideoEncodeH265QpKHR(at + 36, maxQp, 'maxQp');
    if (useMaxFrameSize !== undefined) runtime.putBool(at + 48, useMaxFrameSize, 'useMaxFrameSize');
    if (maxFrameSize !== undefined) writers.putVideoEncodeH265FrameSizeKHR(at + 52, maxFrameSize, 'maxFrameSize');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VideoEncodeH265RateControlLayerInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoEncodeH265ProfileInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next stdProfileIdc');
    const { next, stdProfileIdc } = input as runtime.Members;
    runtime.putWord(at, 1000039007);
    if (stdProfileIdc !== undefined) runtime.putEnum(at + 16, stdProfileIdc, 'stdProfileIdc', tables.StdVideoH265ProfileIdc);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VideoEncodeH265ProfileInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoEncodeH265DpbSlotInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next stdReferenceInfo');
    const { next, stdReferenceInfo } = input as runtime.Members;
    runtime.putWord(at, 1000039004);
    writers.putStdVideoEncodeH265ReferenceInfo(runtime.allocate(at + 16, 16), stdReferenceInfo, 'stdReferenceInfo');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VideoEncodeH265DpbSlotInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceVideoEncodeAV1FeaturesKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next videoEncodeAV1');
    const { next, videoEncodeAV1 } = input as runtime.Members;
    runtime.putWord(at, 1000513004);
    if (videoEncodeAV1 !== undefined) runtime.putBool(at + 16, videoEncodeAV1, 'videoEncodeAV1');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceVideoEncodeAV1FeaturesKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoEncodeAV1SessionCreateInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next useMaxLevel maxLevel');
    const { next, useMaxLevel, maxLevel } = input as runtime.Members;
    runtime.putWord(at, 1000513009);
    if (useMaxLevel !== undefined) runtime.putBool(at + 16, useMaxLevel, 'useMaxLevel');
    if (maxLevel !== undefined) runtime.putEnum(at + 20, maxLevel, 'maxLevel', tables.StdVideoAV1Level);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VideoEncodeAV1SessionCreateInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoEncodeAV1SessionParametersCreateInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next stdSequenceHeader stdDecoderModelInfo stdOperatingPoints');
    const { next, stdSequenceHeader, stdDecoderModelInfo, stdOperatingPoints } = input as runtime.Members;
    runtime.putWord(at, 1000513001);
    writers.putStdVideoAV1SequenceHeader(runtime.allocate(at + 16, 40), stdSequenceHeader, 'stdSequenceHeader');
    if (stdDecoderModelInfo !== undefined && stdDecoderModelInfo !== null) writers.putStdVideoEncodeAV1DecoderModelInfo(runtime.allocate(at + 24, 8), stdDecoderModelInfo, 'stdDecoderModelInfo');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VideoEncodeAV1SessionParametersCreateInfoKHR');
    if (stdOperatingPoints !== undefined && stdOperatingPoints !== null) runtime.putWord(at + 32, writers.putStdVideoEncodeAV1OperatingPointInfoArray(at + 40, stdOperatingPoints, 'stdOperatingPoints'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoEncodeAV1DpbSlotInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next stdReferenceInfo');
    const { next, stdReferenceInfo } = input as runtime.Members;
    runtime.putWord(at, 1000513003);
    writers.putStdVideoEncodeAV1ReferenceInfo(runtime.allocate(at + 16, 24), stdReferenceInfo, 'stdReferenceInfo');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VideoEncodeAV1DpbSlotInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoEncodeAV1PictureInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next predictionMode rateControlGroup constantQIndex stdPictureInfo referenceNameSlotIndices primaryReferenceCdfOnly generateObuExtensionHeader');
    const {
      next, predictionMode, rateControlGroup, constantQIndex, stdPictureInfo, referenceNameSlotIndices,
      primaryReferenceCdfOnly, generateObuExtensionHeader,
    } = input as runtime.Members;
    runtime.putWord(at, 1000513002);
    if (predictionMode !== undefined) runtime.putEnum(at + 16, predictionMode, 'predictionMode', tables.VideoEncodeAV1PredictionModeKHR);
    if (rateControlGroup !== undefined) runtime.putEnum(at + 20, rateControlGroup, 'rateControlGroup', tables.VideoEncodeAV1RateControlGroupKHR);
    if (constantQIndex !== undefined) runtime.putU32(at + 24, constantQIndex, 'constantQIndex');
    writers.putStdVideoEncodeAV1PictureInfo(runtime.allocate(at + 32, 152), stdPictureInfo, 'stdPictureInfo');
    if (referenceNameSlotIndices !== undefined) writers.putI32Times7(at + 40, referenceNameSlotIndices, 'referenceNameSlotIndices');
    if (primaryReferenceCdfOnly !== undefined) runtime.putBool(at + 68, primaryReferenceCdfOnly, 'primaryReferenceCdfOnly');
    if (generateObuExtensionHeader !== undefined) runtime.putBool(at + 72, generateObuExtensionHeader, 'generateObuExtensionHeader');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VideoEncodeAV1PictureInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoEncodeAV1ProfileInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next stdProfile');
    const { next, stdProfile } = input as runtime.Members;
    runtime.putWord(at, 1000513005);
    if (stdProfile !== undefined) runtime.putEnum(at + 16, stdProfile, 'stdProfile', tables.StdVideoAV1Profile);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VideoEncodeAV1ProfileInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoEncodeAV1RateControlInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags gopFrameCount keyFramePeriod consecutiveBipredictiveFrameCount temporalLayerCount');
    const {
      next, flags, gopFrameCount, keyFramePeriod, consecutiveBipredictiveFrameCount, temporalLayerCount,
    } = input as runtime.Members;
    runtime.putWord(at, 1000513006);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.VideoEncodeAV1RateControlFlagBitsKHR, false);
    if (gopFrameCount !== undefined) runtime.putU32(at + 20, gopFrameCount, 'gopFrameCount');
    if (keyFramePeriod !== undefined) runtime.putU32(at + 24, keyFramePeriod, 'keyFramePeriod');
    if (consecutiveBipredictiveFrameCount !== undefined) runtime.putU32(at + 28, consecutiveBipredictiveFrameCount, 'consecutiveBipredictiveFrameCount');
    if (temporalLayerCount !== undefined) runtime.putU32(at + 32, temporalLayerCount, 'temporalLayerCount');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VideoEncodeAV1RateControlInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoEncodeAV1QIndexKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'intraQIndex predictiveQIndex bipredictiveQIndex');
    const { intraQIndex, predictiveQIndex, bipredictiveQIndex } = input as runtime.Members;
    if (intraQIndex !== undefined) runtime.putU32(at, intraQIndex, 'intraQIndex');
    if (predictiveQIndex !== undefined) runtime.putU32(at + 4, predictiveQIndex, 'predictiveQIndex');
    if (bipredictiveQIndex !== undefined) runtime.putU32(at + 8, bipredictiveQIndex, 'bipredictiveQIndex');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoEncodeAV1FrameSizeKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'intraFrameSize predictiveFrameSize bipredictiveFrameSize');
    const { intraFrameSize, predictiveFrameSize, bipredictiveFrameSize } = input as runtime.Members;
    if (intraFrameSize !== undefined) runtime.putU32(at, intraFrameSize, 'intraFrameSize');
    if (predictiveFrameSize !== undefined) runtime.putU32(at + 4, predictiveFrameSize, 'predictiveFrameSize');
    if (bipredictiveFrameSize !== undefined) runtime.putU32(at + 8, bipredictiveFrameSize, 'bipredictiveFrameSize');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoEncodeAV1GopRemainingFrameInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next useGopRemainingFrames gopRemainingIntra gopRemainingPredictive gopRemainingBipredictive');
    const {
      next, useGopRemainingFrames, gopRemainingIntra, gopRemainingPredictive, gopRemainingBipredictive,
    } = input as runtime.Members;
    runtime.putWord(at, 1000513010);
    if (useGopRemainingFrames !== undefined) runtime.putBool(at + 16, useGopRemainingFrames, 'useGopRemainingFrames');
    if (gopRemainingIntra !== undefined) runtime.putU32(at + 20, gopRemainingIntra, 'gopRemainingIntra');
    if (gopRemainingPredictive !== undefined) runtime.putU32(at + 24, gopRemainingPredictive, 'gopRemainingPredictive');
    if (gopRemainingBipredictive !== undefined) runtime.putU32(at + 28, gopRemainingBipredictive, 'gopRemainingBipredictive');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VideoEncodeAV1GopRemainingFrameInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoEncodeAV1RateControlLayerInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next useMinQIndex minQIndex useMaxQIndex maxQIndex useMaxFrameSize maxFrameSize');
    const {
      next, useMinQIndex, minQIndex, useMaxQIndex, maxQIndex, useMaxFrameSize, maxFrameSize,
    } = input as runtime.Members;
    runtime.putWord(at, 1000513007);
    if (useMinQIndex !== undefined) runtime.putBool(at + 16, useMinQIndex, 'useMinQIndex');
    if (minQIndex !== undefined) writers.putVideoEncodeAV1QIndexKHR(at + 20, minQIndex, 'minQIndex');
    if (useMaxQIndex !== undefined) runtime.putBool(at + 32, useMaxQIndex, 'useMaxQIndex');
    if (maxQIndex !== undefined) writers.putVideoEncodeAV1QIndexKHR(at + 36, maxQIndex, 'maxQIndex');
    if (useMaxFrameSize !== undefined) runtime.putBool(at + 48, useMaxFrameSize, 'useMaxFrameSize');
    if (maxFrameSize !== undefined) writers.putVideoEncodeAV1FrameSizeKHR(at + 52, maxFrameSize, 'maxFrameSize');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VideoEncodeAV1RateControlLayerInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoEncodeSessionIntraRefreshCreateInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next intraRefreshMode');
    const { next, intraRefreshMode } = input as runtime.Members;
    runtime.putWord(at, 1000552001);
    if (intraRefreshMode !== undefined) runtime.addFlag(at + 16, intraRefreshMode, 'intraRefreshMode', tables.VideoEncodeIntraRefreshModeFlagBitsKHR, false);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VideoEncodeSessionIntraRefreshCreateInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoEncodeIntraRefreshInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next intraRefreshCycleDuration intraRefreshIndex');
    const { next, intraRefreshCycleDuration, intraRefreshIndex } = input as runtime.Members;
    runtime.putWord(at, 1000552002);
    if (intraRefreshCycleDuration !== undefined) runtime.putU32(at + 16, intraRefreshCycleDuration, 'intraRefreshCycleDuration');
    if (intraRefreshIndex !== undefined) runtime.putU32(at + 20, intraRefreshIndex, 'intraRefreshIndex');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VideoEncodeIntraRefreshInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoReferenceIntraRefreshInfoKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next dirtyIntraRefreshRegions');
    const { next, dirtyIntraRefreshRegions } = input as runtime.Members;
    runtime.putWord(at, 1000552003);
    if (dirtyIntraRefreshRegions !== undefined) runtime.putU32(at + 16, dirtyIntraRefreshRegions, 'dirtyIntraRefreshRegions');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VideoReferenceIntraRefreshInfoKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceVideoEncodeIntraRefreshFeaturesKHR(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next videoEncodeIntraRefresh');
    const { next, videoEncodeIntraRefresh } = input as runtime.Members;
    runtime.putWord(at, 1000552004);
    if (videoEncodeIntraRefresh !== undefined) runtime.putBool(at + 16, videoEncodeIntraRefresh, 'videoEncodeIntraRefresh');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceVideoEncodeIntraRefreshFeaturesKHR');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceVideoEncodeRgbConversionFeaturesVALVE(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next videoEncodeRgbConversion');
    const { next, videoEncodeRgbConversion } = input as runtime.Members;
    runtime.putWord(at, 1000390000);
    if (videoEncodeRgbConversion !== undefined) runtime.putBool(at + 16, videoEncodeRgbConversion, 'videoEncodeRgbConversion');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceVideoEncodeRgbConversionFeaturesVALVE');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoEncodeProfileRgbConversionInfoVALVE(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next performEncodeRgbConversion');
    const { next, performEncodeRgbConversion } = input as runtime.Members;
    runtime.putWord(at, 1000390002);
    if (performEncodeRgbConversion !== undefined) runtime.putBool(at + 16, performEncodeRgbConversion, 'performEncodeRgbConversion');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VideoEncodeProfileRgbConversionInfoVALVE');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoEncodeSessionRgbConversionCreateInfoVALVE(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next rgbModel rgbRange xChromaOffset yChromaOffset');
    const { next, rgbModel, rgbRange, xChromaOffset, yChromaOffset } = input as runtime.Members;
    runtime.putWord(at, 1000390003);
    if (rgbModel !== undefined) runtime.addFlag(at + 16, rgbModel, 'rgbModel', tables.VideoEncodeRgbModelConversionFlagBitsVALVE, false);
    if (rgbRange !== undefined) runtime.addFlag(at + 20, rgbRange, 'rgbRange', tables.VideoEncodeRgbRangeCompressionFlagBitsVALVE, false);
    if (xChromaOffset !== undefined) runtime.addFlag(at + 24, xChromaOffset, 'xChromaOffset', tables.VideoEncodeRgbChromaOffsetFlagBitsVALVE, false);
    if (yChromaOffset !== undefined) runtime.addFlag(at + 28, yChromaOffset, 'yChromaOffset', tables.VideoEncodeRgbChromaOffsetFlagBitsVALVE, false);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'VideoEncodeSessionRgbConversionCreateInfoVALVE');
  } catch (error) {
    throw runtime.within(error, where);
  }
}
