// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import type * as runtime from '../../runtime/index.ts';
import type { Shared } from '../shared.ts';
import type * as vk from '../types/index.ts';

export function build(shared: Shared): unknown {
  const {
    addEach, addFlag, agreeIfAny, allocate, checkLength, checkStruct, flagsOf, givenCount, lengthOf, nameOf,
    putBits, putChain, putEnum, putFixedString, putFlags, putHandle, putI16, putI32, putI8, putState, putU16,
    putU32, putU64, putU8, putWord, stream, within,
  } = shared.runtime;
  const {
    Buffer, DeviceMemory, ImageView, VideoSessionKHR, VideoSessionParametersKHR,
  } = shared.kinds;
  const {
    ComponentSwizzle, Format, ImageCreateFlagBits, ImageTiling, ImageType, ImageUsageFlagBits, ReservedFlagBits,
    StdVideoAV1ChromaSamplePosition, StdVideoAV1ColorPrimaries, StdVideoAV1FrameRestorationType,
    StdVideoAV1FrameType, StdVideoAV1InterpolationFilter, StdVideoAV1MatrixCoefficients, StdVideoAV1Profile,
    StdVideoAV1TransferCharacteristics, StdVideoAV1TxMode, StdVideoH264AspectRatioIdc, StdVideoH264CabacInitIdc,
    StdVideoH264ChromaFormatIdc, StdVideoH264DisableDeblockingFilterIdc, StdVideoH264LevelIdc,
    StdVideoH264MemMgmtControlOp, StdVideoH264ModificationOfPicNumsIdc, StdVideoH264PictureType,
    StdVideoH264PocType, StdVideoH264ProfileIdc, StdVideoH264SliceType, StdVideoH264WeightedBipredIdc,
    StdVideoH265AspectRatioIdc, StdVideoH265ChromaFormatIdc, StdVideoH265LevelIdc, StdVideoH265PictureType,
    StdVideoH265ProfileIdc, StdVideoH265SliceType, StdVideoVP9ColorSpace, StdVideoVP9FrameType,
    StdVideoVP9InterpolationFilter, StdVideoVP9Profile, VideoCapabilityFlagBitsKHR,
    VideoChromaSubsamplingFlagBitsKHR, VideoCodecOperationFlagBitsKHR, VideoCodingControlFlagBitsKHR,
    VideoComponentBitDepthFlagBitsKHR, VideoEncodeFlagBitsKHR, VideoEncodeRateControlModeFlagBitsKHR,
    VideoSessionCreateFlagBitsKHR, VideoSessionParametersCreateFlagBitsKHR,
  } = shared.runtime.enumTables();
  const STATE: typeof runtime.STATE = shared.runtime.STATE;

  const putBindVideoSessionMemoryInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'BindVideoSessionMemoryInfoKHR', 'next memoryBindIndex memory memoryOffset memorySize');
      const { next, memoryBindIndex, memory, memoryOffset, memorySize } = input as runtime.Members;
      putWord(at, 1000023004);
      if (typeof memoryBindIndex === 'number' && (memoryBindIndex & 0x7fffffff) === memoryBindIndex) stream.i32[(at >> 2) + 4] = memoryBindIndex;
      else if (memoryBindIndex !== undefined) putU32(at + 16, memoryBindIndex, 'memoryBindIndex');
      putDeviceMemory(at + 24, memory, 'memory');
      if (typeof memoryOffset === 'number' && (memoryOffset & 0x7fffffff) === memoryOffset) stream.i32[(at >> 2) + 8] = memoryOffset;
      else if (memoryOffset !== undefined) putU64(at + 32, memoryOffset, 'memoryOffset');
      if (typeof memorySize === 'number' && (memorySize & 0x7fffffff) === memorySize) stream.i32[(at >> 2) + 10] = memorySize;
      else if (memorySize !== undefined) putU64(at + 40, memorySize, 'memorySize');
      if (next !== undefined && next !== null) putChain(at, next, 'BindVideoSessionMemoryInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putBuffer = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 8) putState(at, state);
    else putHandle(at, input, where, Buffer);
  };

  const putDeviceMemory = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 7) putState(at, state);
    else putHandle(at, input, where, DeviceMemory);
  };

  const putExtensionProperties = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ExtensionProperties', 'extensionName specVersion');
      const { extensionName, specVersion } = input as runtime.Members;
      if (extensionName !== undefined) putStringOf256(at, extensionName, 'extensionName');
      if (typeof specVersion === 'number' && (specVersion & 0x7fffffff) === specVersion) stream.i32[(at >> 2) + 64] = specVersion;
      else if (specVersion !== undefined) putU32(at + 256, specVersion, 'specVersion');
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

  const putFormat = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 7: found = input === 'r8-uint' ? 13 : input === 'r8-sint' ? 14 : input === 'r8-srgb' ? 15 :
          -1; break;
        case 8: found = input === 'r8-unorm' ? 9 : input === 'r8-snorm' ? 10 : -1; break;
        case 9: found = input === 'undefined' ? 0 : input === 'r8g8-uint' ? 20 : input === 'r8g8-sint' ? 21 :
          input === 'r8g8-srgb' ? 22 : -1; break;
        case 10: found = input === 'r8-uscaled' ? 11 : input === 'r8-sscaled' ? 12 : input === 'r8g8-unorm' ? 16 :
          input === 'r8g8-snorm' ? 17 : -1; break;
        case 11: found = input === 'r8g8b8-uint' ? 27 : input === 'r8g8b8-sint' ? 28 :
          input === 'r8g8b8-srgb' ? 29 : input === 'b8g8r8-uint' ? 34 :
          input === 'b8g8r8-sint' ? 35 : input === 'b8g8r8-srgb' ? 36 : -1; break;
        case 12: found = input === 'r8g8-uscaled' ? 18 : input === 'r8g8-sscaled' ? 19 :
          input === 'r8g8b8-unorm' ? 23 : input === 'r8g8b8-snorm' ? 24 :
          input === 'b8g8r8-unorm' ? 30 : input === 'b8g8r8-snorm' ? 31 : -1; break;
        case 13: found = input === 'r8g8b8a8-uint' ? 41 : input === 'r8g8b8a8-sint' ? 42 :
          input === 'r8g8b8a8-srgb' ? 43 : input === 'b8g8r8a8-uint' ? 48 :
          input === 'b8g8r8a8-sint' ? 49 : input === 'b8g8r8a8-srgb' ? 50 : -1; break;
        case 14: found = input === 'r8g8b8-uscaled' ? 25 : input === 'r8g8b8-sscaled' ? 26 :
          input === 'b8g8r8-uscaled' ? 32 : input === 'b8g8r8-sscaled' ? 33 :
          input === 'r8g8b8a8-unorm' ? 37 : input === 'r8g8b8a8-snorm' ? 38 :
          input === 'b8g8r8a8-unorm' ? 44 : input === 'b8g8r8a8-snorm' ? 45 : -1; break;
        case 16: found = input === 'r4g4-unorm-pack8' ? 1 : input === 'r8g8b8a8-uscaled' ? 39 :
          input === 'r8g8b8a8-sscaled' ? 40 : input === 'b8g8r8a8-uscaled' ? 46 :
          input === 'b8g8r8a8-sscaled' ? 47 : -1; break;
        case 19: found = input === 'r5g6b5-unorm-pack16' ? 4 : input === 'b5g6r5-unorm-pack16' ? 5 : -1; break;
        case 20: found = input === 'a8b8g8r8-uint-pack32' ? 55 : input === 'a8b8g8r8-sint-pack32' ? 56 :
          input === 'a8b8g8r8-srgb-pack32' ? 57 : -1; break;
        case 21: found = input === 'r4g4b4a4-unorm-pack16' ? 2 : input === 'b4g4r4a4-unorm-pack16' ? 3 :
          input === 'r5g5b5a1-unorm-pack16' ? 6 : input === 'b5g5r5a1-unorm-pack16' ? 7 :
          input === 'a1r5g5b5-unorm-pack16' ? 8 : input === 'a8b8g8r8-unorm-pack32' ? 51 :
          input === 'a8b8g8r8-snorm-pack32' ? 52 : -1; break;
        case 23: found = input === 'a8b8g8r8-uscaled-pack32' ? 53 : input === 'a8b8g8r8-sscaled-pack32' ? 54 :
          input === 'a2r10g10b10-uint-pack32' ? 62 : input === 'a2r10g10b10-sint-pack32' ? 63 :
          -1; break;
        case 24: found = input === 'a2r10g10b10-unorm-pack32' ? 58 : input === 'a2r10g10b10-snorm-pack32' ? 59 :
          -1; break;
        case 26: found = input === 'a2r10g10b10-uscaled-pack32' ? 60 :
          input === 'a2r10g10b10-sscaled-pack32' ? 61 : -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, Format);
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

  const putImageView = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 11) putState(at, state);
    else putHandle(at, input, where, ImageView);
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

  const putPhysicalDeviceVideoEncodeQualityLevelInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceVideoEncodeQualityLevelInfoKHR', 'next videoProfile qualityLevel');
      const { next, videoProfile, qualityLevel } = input as runtime.Members;
      putWord(at, 1000299006);
      putVideoProfileInfoKHR(allocate(at + 16, 32), videoProfile, 'videoProfile');
      if (qualityLevel !== undefined) putU32(at + 24, qualityLevel, 'qualityLevel');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceVideoEncodeQualityLevelInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceVideoFormatInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceVideoFormatInfoKHR', 'next imageUsage');
      const { next, imageUsage } = input as runtime.Members;
      putWord(at, 1000023014);
      if (imageUsage !== undefined) putImageUsageFlags(at + 16, imageUsage, 'imageUsage');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceVideoFormatInfoKHR');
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

  const putStringOf256 = (at: number, input: unknown, where: runtime.Key): void => {
    putFixedString(at, input, where, 256);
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

  const putVideoBeginCodingInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoBeginCodingInfoKHR', 'next flags videoSession videoSessionParameters referenceSlots');
      const { next, flags, videoSession, videoSessionParameters, referenceSlots } = input as runtime.Members;
      putWord(at, 1000023008);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ReservedFlagBits, false);
      putVideoSessionKHR(at + 24, videoSession, 'videoSession');
      if (videoSessionParameters !== undefined && videoSessionParameters !== null) putVideoSessionParametersKHR(at + 32, videoSessionParameters, 'videoSessionParameters');
      if (next !== undefined && next !== null) putChain(at, next, 'VideoBeginCodingInfoKHR');
      if (referenceSlots !== undefined && referenceSlots !== null) putWord(at + 40, putVideoReferenceSlotInfoKHRArray(at + 48, referenceSlots, 'referenceSlots'));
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

  const putVideoCodingControlFlagsKHR = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'reset' ? 1 : input === 'encode-rate-control' ? 2 :
        input === 'encode-quality-level' ? 4 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putVideoCodingControlFlagsKHR);
    else addFlag(at, input, where, VideoCodingControlFlagBitsKHR, false);
  };

  const putVideoCodingControlInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoCodingControlInfoKHR', 'next flags');
      const { next, flags } = input as runtime.Members;
      putWord(at, 1000023010);
      if (flags !== undefined) putVideoCodingControlFlagsKHR(at + 16, flags, 'flags');
      if (next !== undefined && next !== null) putChain(at, next, 'VideoCodingControlInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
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

  const putVideoDecodeInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoDecodeInfoKHR', 'next flags srcBuffer srcBufferOffset srcBufferRange dstPictureResource setupReferenceSlot referenceSlots');
      const {
        next, flags, srcBuffer, srcBufferOffset, srcBufferRange, dstPictureResource, setupReferenceSlot,
        referenceSlots,
      } = input as runtime.Members;
      putWord(at, 1000024000);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ReservedFlagBits, false);
      putBuffer(at + 24, srcBuffer, 'srcBuffer');
      if (typeof srcBufferOffset === 'number' && (srcBufferOffset & 0x7fffffff) === srcBufferOffset) stream.i32[(at >> 2) + 8] = srcBufferOffset;
      else if (srcBufferOffset !== undefined) putU64(at + 32, srcBufferOffset, 'srcBufferOffset');
      if (typeof srcBufferRange === 'number' && (srcBufferRange & 0x7fffffff) === srcBufferRange) stream.i32[(at >> 2) + 10] = srcBufferRange;
      else if (srcBufferRange !== undefined) putU64(at + 40, srcBufferRange, 'srcBufferRange');
      putVideoPictureResourceInfoKHR(at + 48, dstPictureResource, 'dstPictureResource');
      if (setupReferenceSlot !== undefined && setupReferenceSlot !== null) putVideoReferenceSlotInfoKHR(allocate(at + 96, 32), setupReferenceSlot, 'setupReferenceSlot');
      if (next !== undefined && next !== null) putChain(at, next, 'VideoDecodeInfoKHR');
      if (referenceSlots !== undefined && referenceSlots !== null) putWord(at + 104, putVideoReferenceSlotInfoKHRArray(at + 112, referenceSlots, 'referenceSlots'));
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

  const putVideoEncodeFlagsKHR = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'intra-refresh' ? 4 : input === 'with-quantization-delta-map' ? 1 :
        input === 'with-emphasis-map' ? 2 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putVideoEncodeFlagsKHR);
    else addFlag(at, input, where, VideoEncodeFlagBitsKHR, false);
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

  const putVideoEncodeInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoEncodeInfoKHR', 'next flags dstBuffer dstBufferOffset dstBufferRange srcPictureResource setupReferenceSlot referenceSlots precedingExternallyEncodedBytes');
      const {
        next, flags, dstBuffer, dstBufferOffset, dstBufferRange, srcPictureResource, setupReferenceSlot,
        referenceSlots, precedingExternallyEncodedBytes,
      } = input as runtime.Members;
      putWord(at, 1000299000);
      if (flags !== undefined) putVideoEncodeFlagsKHR(at + 16, flags, 'flags');
      putBuffer(at + 24, dstBuffer, 'dstBuffer');
      if (typeof dstBufferOffset === 'number' && (dstBufferOffset & 0x7fffffff) === dstBufferOffset) stream.i32[(at >> 2) + 8] = dstBufferOffset;
      else if (dstBufferOffset !== undefined) putU64(at + 32, dstBufferOffset, 'dstBufferOffset');
      if (typeof dstBufferRange === 'number' && (dstBufferRange & 0x7fffffff) === dstBufferRange) stream.i32[(at >> 2) + 10] = dstBufferRange;
      else if (dstBufferRange !== undefined) putU64(at + 40, dstBufferRange, 'dstBufferRange');
      putVideoPictureResourceInfoKHR(at + 48, srcPictureResource, 'srcPictureResource');
      if (setupReferenceSlot !== undefined && setupReferenceSlot !== null) putVideoReferenceSlotInfoKHR(allocate(at + 96, 32), setupReferenceSlot, 'setupReferenceSlot');
      if (typeof precedingExternallyEncodedBytes === 'number' && (precedingExternallyEncodedBytes & 0x7fffffff) === precedingExternallyEncodedBytes) stream.i32[(at >> 2) + 30] = precedingExternallyEncodedBytes;
      else if (precedingExternallyEncodedBytes !== undefined) putU32(at + 120, precedingExternallyEncodedBytes, 'precedingExternallyEncodedBytes');
      if (next !== undefined && next !== null) putChain(at, next, 'VideoEncodeInfoKHR');
      if (referenceSlots !== undefined && referenceSlots !== null) putWord(at + 104, putVideoReferenceSlotInfoKHRArray(at + 112, referenceSlots, 'referenceSlots'));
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

  const putVideoEncodeSessionParametersGetInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoEncodeSessionParametersGetInfoKHR', 'next videoSessionParameters');
      const { next, videoSessionParameters } = input as runtime.Members;
      putWord(at, 1000299009);
      putVideoSessionParametersKHR(at + 16, videoSessionParameters, 'videoSessionParameters');
      if (next !== undefined && next !== null) putChain(at, next, 'VideoEncodeSessionParametersGetInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoEndCodingInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoEndCodingInfoKHR', 'next flags');
      const { next, flags } = input as runtime.Members;
      putWord(at, 1000023009);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ReservedFlagBits, false);
      if (next !== undefined && next !== null) putChain(at, next, 'VideoEndCodingInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoPictureResourceInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoPictureResourceInfoKHR', 'next codedOffset codedExtent baseArrayLayer imageViewBinding');
      const { next, codedOffset, codedExtent, baseArrayLayer, imageViewBinding } = input as runtime.Members;
      putWord(at, 1000023002);
      if (codedOffset !== undefined) putOffset2D(at + 16, codedOffset, 'codedOffset');
      if (codedExtent !== undefined) putExtent2D(at + 24, codedExtent, 'codedExtent');
      if (typeof baseArrayLayer === 'number' && (baseArrayLayer & 0x7fffffff) === baseArrayLayer) stream.i32[(at >> 2) + 8] = baseArrayLayer;
      else if (baseArrayLayer !== undefined) putU32(at + 32, baseArrayLayer, 'baseArrayLayer');
      putImageView(at + 40, imageViewBinding, 'imageViewBinding');
      if (next !== undefined && next !== null) putChain(at, next, 'VideoPictureResourceInfoKHR');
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

  const putVideoReferenceSlotInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoReferenceSlotInfoKHR', 'next slotIndex pictureResource');
      const { next, slotIndex, pictureResource } = input as runtime.Members;
      putWord(at, 1000023011);
      if (typeof slotIndex === 'number' && (slotIndex | 0) === slotIndex) stream.i32[(at >> 2) + 4] = slotIndex;
      else if (slotIndex !== undefined) putI32(at + 16, slotIndex, 'slotIndex');
      if (pictureResource !== undefined && pictureResource !== null) putVideoPictureResourceInfoKHR(allocate(at + 24, 48), pictureResource, 'pictureResource');
      if (next !== undefined && next !== null) putChain(at, next, 'VideoReferenceSlotInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoReferenceSlotInfoKHRArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 32, where);
    try {
      for (let i = 0; i < count; i++) putVideoReferenceSlotInfoKHR(first + i * 32, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putVideoSessionCreateFlagsKHR = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'protected-content' ? 1 : input === 'allow-encode-parameter-optimizations' ? 2 :
        input === 'inline-queries' ? 4 : input === 'allow-encode-quantization-delta-map' ? 8 :
        input === 'allow-encode-emphasis-map' ? 16 : input === 'inline-session-parameters' ? 32 :
        -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putVideoSessionCreateFlagsKHR);
    else addFlag(at, input, where, VideoSessionCreateFlagBitsKHR, false);
  };

  const putVideoSessionCreateInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoSessionCreateInfoKHR', 'next queueFamilyIndex flags videoProfile pictureFormat maxCodedExtent referencePictureFormat maxDpbSlots maxActiveReferencePictures stdHeaderVersion');
      const {
        next, queueFamilyIndex, flags, videoProfile, pictureFormat, maxCodedExtent, referencePictureFormat,
        maxDpbSlots, maxActiveReferencePictures, stdHeaderVersion,
      } = input as runtime.Members;
      putWord(at, 1000023005);
      if (typeof queueFamilyIndex === 'number' && (queueFamilyIndex & 0x7fffffff) === queueFamilyIndex) stream.i32[(at >> 2) + 4] = queueFamilyIndex;
      else if (queueFamilyIndex !== undefined) putU32(at + 16, queueFamilyIndex, 'queueFamilyIndex');
      if (flags !== undefined) putVideoSessionCreateFlagsKHR(at + 20, flags, 'flags');
      putVideoProfileInfoKHR(allocate(at + 24, 32), videoProfile, 'videoProfile');
      if (pictureFormat !== undefined) putFormat(at + 32, pictureFormat, 'pictureFormat');
      if (maxCodedExtent !== undefined) putExtent2D(at + 36, maxCodedExtent, 'maxCodedExtent');
      if (referencePictureFormat !== undefined) putFormat(at + 44, referencePictureFormat, 'referencePictureFormat');
      if (typeof maxDpbSlots === 'number' && (maxDpbSlots & 0x7fffffff) === maxDpbSlots) stream.i32[(at >> 2) + 12] = maxDpbSlots;
      else if (maxDpbSlots !== undefined) putU32(at + 48, maxDpbSlots, 'maxDpbSlots');
      if (typeof maxActiveReferencePictures === 'number' && (maxActiveReferencePictures & 0x7fffffff) === maxActiveReferencePictures) stream.i32[(at >> 2) + 13] = maxActiveReferencePictures;
      else if (maxActiveReferencePictures !== undefined) putU32(at + 52, maxActiveReferencePictures, 'maxActiveReferencePictures');
      putExtensionProperties(allocate(at + 56, 260), stdHeaderVersion, 'stdHeaderVersion');
      if (next !== undefined && next !== null) putChain(at, next, 'VideoSessionCreateInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoSessionKHR = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 55) putState(at, state);
    else putHandle(at, input, where, VideoSessionKHR);
  };

  const putVideoSessionParametersCreateFlagsKHR = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'quantization-map-compatible' ? 1 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putVideoSessionParametersCreateFlagsKHR);
    else addFlag(at, input, where, VideoSessionParametersCreateFlagBitsKHR, false);
  };

  const putVideoSessionParametersCreateInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoSessionParametersCreateInfoKHR', 'next flags videoSessionParametersTemplate videoSession');
      const { next, flags, videoSessionParametersTemplate, videoSession } = input as runtime.Members;
      putWord(at, 1000023006);
      if (flags !== undefined) putVideoSessionParametersCreateFlagsKHR(at + 16, flags, 'flags');
      if (videoSessionParametersTemplate !== undefined && videoSessionParametersTemplate !== null) putVideoSessionParametersKHR(at + 24, videoSessionParametersTemplate, 'videoSessionParametersTemplate');
      putVideoSessionKHR(at + 32, videoSession, 'videoSession');
      if (next !== undefined && next !== null) putChain(at, next, 'VideoSessionParametersCreateInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVideoSessionParametersKHR = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 56) putState(at, state);
    else putHandle(at, input, where, VideoSessionParametersKHR);
  };

  const putVideoSessionParametersUpdateInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VideoSessionParametersUpdateInfoKHR', 'next updateSequenceCount');
      const { next, updateSequenceCount } = input as runtime.Members;
      putWord(at, 1000023007);
      if (typeof updateSequenceCount === 'number' && (updateSequenceCount & 0x7fffffff) === updateSequenceCount) stream.i32[(at >> 2) + 4] = updateSequenceCount;
      else if (updateSequenceCount !== undefined) putU32(at + 16, updateSequenceCount, 'updateSequenceCount');
      if (next !== undefined && next !== null) putChain(at, next, 'VideoSessionParametersUpdateInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const readComponentMapping = (from: runtime.Memory, at: number): vk.ComponentMappingOut => {
    return {
      r: nameOf(from.i32(at), ComponentSwizzle),
      g: nameOf(from.i32(at + 4), ComponentSwizzle),
      b: nameOf(from.i32(at + 8), ComponentSwizzle),
      a: nameOf(from.i32(at + 12), ComponentSwizzle),
    };
  };

  const readExtensionProperties = (from: runtime.Memory, at: number): vk.ExtensionPropertiesOut => {
    return {
      extensionName: from.fixedString(at, 256),
      specVersion: from.u32(at + 256),
    };
  };

  const readExtent2D = (from: runtime.Memory, at: number): vk.Extent2DOut => {
    return {
      width: from.u32(at),
      height: from.u32(at + 4),
    };
  };

  const readMemoryRequirements = (from: runtime.Memory, at: number): vk.MemoryRequirements => {
    return {
      size: from.size(at),
      alignment: from.size(at + 8),
      memoryTypeBits: from.u32(at + 16),
    };
  };

  const readVideoCapabilitiesKHR = (from: runtime.Memory, at: number): vk.VideoCapabilitiesKHR => {
    return {
      flags: flagsOf(from.u32(at + 16), VideoCapabilityFlagBitsKHR),
      minBitstreamBufferOffsetAlignment: from.size(at + 24),
      minBitstreamBufferSizeAlignment: from.size(at + 32),
      pictureAccessGranularity: readExtent2D(from, at + 40),
      minCodedExtent: readExtent2D(from, at + 48),
      maxCodedExtent: readExtent2D(from, at + 56),
      maxDpbSlots: from.u32(at + 64),
      maxActiveReferencePictures: from.u32(at + 68),
      stdHeaderVersion: readExtensionProperties(from, at + 72),
    };
  };

  const readVideoEncodeAV1QIndexKHR = (from: runtime.Memory, at: number): vk.VideoEncodeAV1QIndexKHROut => {
    return {
      intraQIndex: from.u32(at),
      predictiveQIndex: from.u32(at + 4),
      bipredictiveQIndex: from.u32(at + 8),
    };
  };

  const readVideoEncodeH264QpKHR = (from: runtime.Memory, at: number): vk.VideoEncodeH264QpKHROut => {
    return {
      qpI: from.i32(at),
      qpP: from.i32(at + 4),
      qpB: from.i32(at + 8),
    };
  };

  const readVideoEncodeH265QpKHR = (from: runtime.Memory, at: number): vk.VideoEncodeH265QpKHROut => {
    return {
      qpI: from.i32(at),
      qpP: from.i32(at + 4),
      qpB: from.i32(at + 8),
    };
  };

  const readVideoEncodeQualityLevelPropertiesKHR = (from: runtime.Memory, at: number): vk.VideoEncodeQualityLevelPropertiesKHR => {
    return {
      preferredRateControlMode: nameOf(from.u32(at + 16), VideoEncodeRateControlModeFlagBitsKHR),
      preferredRateControlLayerCount: from.u32(at + 20),
    };
  };

  const readVideoEncodeSessionParametersFeedbackInfoKHR = (from: runtime.Memory, at: number): vk.VideoEncodeSessionParametersFeedbackInfoKHR => {
    return {
      hasOverrides: from.bool(at + 16),
    };
  };

  const readVideoFormatPropertiesKHR = (from: runtime.Memory, at: number): vk.VideoFormatPropertiesKHR => {
    return {
      format: nameOf(from.i32(at + 16), Format),
      componentMapping: readComponentMapping(from, at + 20),
      imageCreateFlags: flagsOf(from.u32(at + 36), ImageCreateFlagBits),
      imageType: nameOf(from.i32(at + 40), ImageType),
      imageTiling: nameOf(from.i32(at + 44), ImageTiling),
      imageUsageFlags: flagsOf(from.u32(at + 48), ImageUsageFlagBits),
    };
  };

  const readVideoSessionMemoryRequirementsKHR = (from: runtime.Memory, at: number): vk.VideoSessionMemoryRequirementsKHR => {
    return {
      memoryBindIndex: from.u32(at + 16),
      memoryRequirements: readMemoryRequirements(from, at + 24),
    };
  };

  return [
    { name: 'StdVideoH264SpsVuiFlags', size: 4, write: putStdVideoH264SpsVuiFlags, encodes: true },
    { name: 'StdVideoH264HrdParameters', size: 308, write: putStdVideoH264HrdParameters, encodes: true },
    { name: 'StdVideoH264SequenceParameterSetVui', size: 40, write: putStdVideoH264SequenceParameterSetVui },
    { name: 'StdVideoH264SpsFlags', size: 4, write: putStdVideoH264SpsFlags, encodes: true },
    { name: 'StdVideoH264ScalingLists', size: 484, write: putStdVideoH264ScalingLists, encodes: true },
    { name: 'StdVideoH264SequenceParameterSet', size: 88, write: putStdVideoH264SequenceParameterSet },
    { name: 'StdVideoH264PpsFlags', size: 4, write: putStdVideoH264PpsFlags, encodes: true },
    { name: 'StdVideoH264PictureParameterSet', size: 24, write: putStdVideoH264PictureParameterSet },
    { name: 'StdVideoDecodeH264PictureInfoFlags', size: 4, write: putStdVideoDecodeH264PictureInfoFlags, encodes: true },
    { name: 'StdVideoDecodeH264PictureInfo', size: 20, write: putStdVideoDecodeH264PictureInfo, encodes: true },
    { name: 'StdVideoDecodeH264ReferenceInfoFlags', size: 4, write: putStdVideoDecodeH264ReferenceInfoFlags, encodes: true },
    { name: 'StdVideoDecodeH264ReferenceInfo', size: 16, write: putStdVideoDecodeH264ReferenceInfo, encodes: true },
    { name: 'StdVideoEncodeH264WeightTableFlags', size: 16, write: putStdVideoEncodeH264WeightTableFlags, encodes: true },
    { name: 'StdVideoEncodeH264WeightTable', size: 404, write: putStdVideoEncodeH264WeightTable, encodes: true },
    { name: 'StdVideoEncodeH264SliceHeaderFlags', size: 4, write: putStdVideoEncodeH264SliceHeaderFlags, encodes: true },
    { name: 'StdVideoEncodeH264PictureInfoFlags', size: 4, write: putStdVideoEncodeH264PictureInfoFlags, encodes: true },
    { name: 'StdVideoEncodeH264ReferenceInfoFlags', size: 4, write: putStdVideoEncodeH264ReferenceInfoFlags, encodes: true },
    { name: 'StdVideoEncodeH264ReferenceListsInfoFlags', size: 4, write: putStdVideoEncodeH264ReferenceListsInfoFlags, encodes: true },
    { name: 'StdVideoEncodeH264RefListModEntry', size: 8, write: putStdVideoEncodeH264RefListModEntry, encodes: true },
    { name: 'StdVideoEncodeH264RefPicMarkingEntry', size: 12, write: putStdVideoEncodeH264RefPicMarkingEntry, encodes: true },
    { name: 'StdVideoEncodeH264ReferenceListsInfo', size: 104, write: putStdVideoEncodeH264ReferenceListsInfo },
    { name: 'StdVideoEncodeH264PictureInfo', size: 32, write: putStdVideoEncodeH264PictureInfo },
    { name: 'StdVideoEncodeH264ReferenceInfo', size: 24, write: putStdVideoEncodeH264ReferenceInfo, encodes: true },
    { name: 'StdVideoEncodeH264SliceHeader', size: 32, write: putStdVideoEncodeH264SliceHeader },
    { name: 'StdVideoH265ProfileTierLevelFlags', size: 4, write: putStdVideoH265ProfileTierLevelFlags, encodes: true },
    { name: 'StdVideoH265ProfileTierLevel', size: 12, write: putStdVideoH265ProfileTierLevel, encodes: true },
    { name: 'StdVideoH265DecPicBufMgr', size: 44, write: putStdVideoH265DecPicBufMgr, encodes: true },
    { name: 'StdVideoH265SubLayerHrdParameters', size: 516, write: putStdVideoH265SubLayerHrdParameters, encodes: true },
    { name: 'StdVideoH265HrdFlags', size: 4, write: putStdVideoH265HrdFlags, encodes: true },
    { name: 'StdVideoH265HrdParameters', size: 56, write: putStdVideoH265HrdParameters },
    { name: 'StdVideoH265VpsFlags', size: 4, write: putStdVideoH265VpsFlags, encodes: true },
    { name: 'StdVideoH265VideoParameterSet', size: 48, write: putStdVideoH265VideoParameterSet },
    { name: 'StdVideoH265ScalingLists', size: 1000, write: putStdVideoH265ScalingLists, encodes: true },
    { name: 'StdVideoH265ShortTermRefPicSetFlags', size: 4, write: putStdVideoH265ShortTermRefPicSetFlags, encodes: true },
    { name: 'StdVideoH265ShortTermRefPicSet', size: 88, write: putStdVideoH265ShortTermRefPicSet, encodes: true },
    { name: 'StdVideoH265LongTermRefPicsSps', size: 132, write: putStdVideoH265LongTermRefPicsSps, encodes: true },
    { name: 'StdVideoH265SpsVuiFlags', size: 4, write: putStdVideoH265SpsVuiFlags, encodes: true },
    { name: 'StdVideoH265SequenceParameterSetVui', size: 56, write: putStdVideoH265SequenceParameterSetVui },
    { name: 'StdVideoH265PredictorPaletteEntries', size: 768, write: putStdVideoH265PredictorPaletteEntries, encodes: true },
    { name: 'StdVideoH265SpsFlags', size: 4, write: putStdVideoH265SpsFlags, encodes: true },
    { name: 'StdVideoH265SequenceParameterSet', size: 112, write: putStdVideoH265SequenceParameterSet },
    { name: 'StdVideoH265PpsFlags', size: 4, write: putStdVideoH265PpsFlags, encodes: true },
    { name: 'StdVideoH265PictureParameterSet', size: 144, write: putStdVideoH265PictureParameterSet },
    { name: 'StdVideoDecodeH265PictureInfoFlags', size: 4, write: putStdVideoDecodeH265PictureInfoFlags, encodes: true },
    { name: 'StdVideoDecodeH265PictureInfo', size: 40, write: putStdVideoDecodeH265PictureInfo, encodes: true },
    { name: 'StdVideoDecodeH265ReferenceInfoFlags', size: 4, write: putStdVideoDecodeH265ReferenceInfoFlags, encodes: true },
    { name: 'StdVideoDecodeH265ReferenceInfo', size: 8, write: putStdVideoDecodeH265ReferenceInfo, encodes: true },
    { name: 'StdVideoEncodeH265WeightTableFlags', size: 8, write: putStdVideoEncodeH265WeightTableFlags, encodes: true },
    { name: 'StdVideoEncodeH265WeightTable', size: 190, write: putStdVideoEncodeH265WeightTable, encodes: true },
    { name: 'StdVideoEncodeH265LongTermRefPics', size: 148, write: putStdVideoEncodeH265LongTermRefPics, encodes: true },
    { name: 'StdVideoEncodeH265SliceSegmentHeaderFlags', size: 4, write: putStdVideoEncodeH265SliceSegmentHeaderFlags, encodes: true },
    { name: 'StdVideoEncodeH265SliceSegmentHeader', size: 32, write: putStdVideoEncodeH265SliceSegmentHeader },
    { name: 'StdVideoEncodeH265ReferenceListsInfoFlags', size: 4, write: putStdVideoEncodeH265ReferenceListsInfoFlags, encodes: true },
    { name: 'StdVideoEncodeH265ReferenceListsInfo', size: 68, write: putStdVideoEncodeH265ReferenceListsInfo, encodes: true },
    { name: 'StdVideoEncodeH265PictureInfoFlags', size: 4, write: putStdVideoEncodeH265PictureInfoFlags, encodes: true },
    { name: 'StdVideoEncodeH265PictureInfo', size: 48, write: putStdVideoEncodeH265PictureInfo },
    { name: 'StdVideoEncodeH265ReferenceInfoFlags', size: 4, write: putStdVideoEncodeH265ReferenceInfoFlags, encodes: true },
    { name: 'StdVideoEncodeH265ReferenceInfo', size: 16, write: putStdVideoEncodeH265ReferenceInfo, encodes: true },
    { name: 'StdVideoVP9ColorConfigFlags', size: 4, write: putStdVideoVP9ColorConfigFlags, encodes: true },
    { name: 'StdVideoVP9ColorConfig', size: 12, write: putStdVideoVP9ColorConfig, encodes: true },
    { name: 'StdVideoVP9LoopFilterFlags', size: 4, write: putStdVideoVP9LoopFilterFlags, encodes: true },
    { name: 'StdVideoVP9LoopFilter', size: 16, write: putStdVideoVP9LoopFilter, encodes: true },
    { name: 'StdVideoVP9SegmentationFlags', size: 4, write: putStdVideoVP9SegmentationFlags, encodes: true },
    { name: 'StdVideoVP9Segmentation', size: 88, write: putStdVideoVP9Segmentation, encodes: true },
    { name: 'StdVideoDecodeVP9PictureInfoFlags', size: 4, write: putStdVideoDecodeVP9PictureInfoFlags, encodes: true },
    { name: 'StdVideoDecodeVP9PictureInfo', size: 56, write: putStdVideoDecodeVP9PictureInfo },
    { name: 'StdVideoAV1ColorConfigFlags', size: 4, write: putStdVideoAV1ColorConfigFlags, encodes: true },
    { name: 'StdVideoAV1ColorConfig', size: 24, write: putStdVideoAV1ColorConfig, encodes: true },
    { name: 'StdVideoAV1TimingInfoFlags', size: 4, write: putStdVideoAV1TimingInfoFlags, encodes: true },
    { name: 'StdVideoAV1TimingInfo', size: 16, write: putStdVideoAV1TimingInfo, encodes: true },
    { name: 'StdVideoAV1SequenceHeaderFlags', size: 4, write: putStdVideoAV1SequenceHeaderFlags, encodes: true },
    { name: 'StdVideoAV1SequenceHeader', size: 40, write: putStdVideoAV1SequenceHeader },
    { name: 'StdVideoAV1LoopFilterFlags', size: 4, write: putStdVideoAV1LoopFilterFlags, encodes: true },
    { name: 'StdVideoAV1LoopFilter', size: 24, write: putStdVideoAV1LoopFilter, encodes: true },
    { name: 'StdVideoAV1QuantizationFlags', size: 4, write: putStdVideoAV1QuantizationFlags, encodes: true },
    { name: 'StdVideoAV1Quantization', size: 16, write: putStdVideoAV1Quantization, encodes: true },
    { name: 'StdVideoAV1Segmentation', size: 136, write: putStdVideoAV1Segmentation, encodes: true },
    { name: 'StdVideoAV1TileInfoFlags', size: 4, write: putStdVideoAV1TileInfoFlags, encodes: true },
    { name: 'StdVideoAV1TileInfo', size: 48, write: putStdVideoAV1TileInfo },
    { name: 'StdVideoAV1CDEF', size: 34, write: putStdVideoAV1CDEF, encodes: true },
    { name: 'StdVideoAV1LoopRestoration', size: 20, write: putStdVideoAV1LoopRestoration, encodes: true },
    { name: 'StdVideoAV1GlobalMotion', size: 200, write: putStdVideoAV1GlobalMotion, encodes: true },
    { name: 'StdVideoAV1FilmGrainFlags', size: 4, write: putStdVideoAV1FilmGrainFlags, encodes: true },
    { name: 'StdVideoAV1FilmGrain', size: 164, write: putStdVideoAV1FilmGrain, encodes: true },
    { name: 'StdVideoDecodeAV1PictureInfoFlags', size: 4, write: putStdVideoDecodeAV1PictureInfoFlags, encodes: true },
    { name: 'StdVideoDecodeAV1PictureInfo', size: 136, write: putStdVideoDecodeAV1PictureInfo },
    { name: 'StdVideoDecodeAV1ReferenceInfoFlags', size: 4, write: putStdVideoDecodeAV1ReferenceInfoFlags, encodes: true },
    { name: 'StdVideoDecodeAV1ReferenceInfo', size: 16, write: putStdVideoDecodeAV1ReferenceInfo, encodes: true },
    { name: 'StdVideoEncodeAV1ExtensionHeader', size: 2, write: putStdVideoEncodeAV1ExtensionHeader, encodes: true },
    { name: 'StdVideoEncodeAV1DecoderModelInfo', size: 8, write: putStdVideoEncodeAV1DecoderModelInfo, encodes: true },
    { name: 'StdVideoEncodeAV1OperatingPointInfoFlags', size: 4, write: putStdVideoEncodeAV1OperatingPointInfoFlags, encodes: true },
    { name: 'StdVideoEncodeAV1OperatingPointInfo', size: 20, write: putStdVideoEncodeAV1OperatingPointInfo, encodes: true },
    { name: 'StdVideoEncodeAV1PictureInfoFlags', size: 4, write: putStdVideoEncodeAV1PictureInfoFlags, encodes: true },
    { name: 'StdVideoEncodeAV1PictureInfo', size: 152, write: putStdVideoEncodeAV1PictureInfo },
    { name: 'StdVideoEncodeAV1ReferenceInfoFlags', size: 4, write: putStdVideoEncodeAV1ReferenceInfoFlags, encodes: true },
    { name: 'StdVideoEncodeAV1ReferenceInfo', size: 24, write: putStdVideoEncodeAV1ReferenceInfo },
    { name: 'PhysicalDeviceVideoFormatInfoKHR', size: 24, write: putPhysicalDeviceVideoFormatInfoKHR },
    { name: 'VideoFormatPropertiesKHR', size: 56, read: readVideoFormatPropertiesKHR },
    { name: 'VideoCapabilitiesKHR', size: 336, read: readVideoCapabilitiesKHR },
    { name: 'VideoSessionMemoryRequirementsKHR', size: 48, read: readVideoSessionMemoryRequirementsKHR },
    { name: 'BindVideoSessionMemoryInfoKHR', size: 48, write: putBindVideoSessionMemoryInfoKHR },
    { name: 'VideoPictureResourceInfoKHR', size: 48, write: putVideoPictureResourceInfoKHR },
    { name: 'VideoReferenceSlotInfoKHR', size: 32, write: putVideoReferenceSlotInfoKHR },
    { name: 'VideoDecodeInfoKHR', size: 120, write: putVideoDecodeInfoKHR },
    { name: 'VideoSessionCreateInfoKHR', size: 64, write: putVideoSessionCreateInfoKHR },
    { name: 'VideoSessionParametersCreateInfoKHR', size: 40, write: putVideoSessionParametersCreateInfoKHR },
    { name: 'VideoSessionParametersUpdateInfoKHR', size: 24, write: putVideoSessionParametersUpdateInfoKHR },
    { name: 'VideoEncodeSessionParametersGetInfoKHR', size: 24, write: putVideoEncodeSessionParametersGetInfoKHR },
    { name: 'VideoEncodeSessionParametersFeedbackInfoKHR', size: 24, read: readVideoEncodeSessionParametersFeedbackInfoKHR },
    { name: 'VideoBeginCodingInfoKHR', size: 56, write: putVideoBeginCodingInfoKHR },
    { name: 'VideoEndCodingInfoKHR', size: 24, write: putVideoEndCodingInfoKHR },
    { name: 'VideoCodingControlInfoKHR', size: 24, write: putVideoCodingControlInfoKHR },
    { name: 'VideoEncodeInfoKHR', size: 128, write: putVideoEncodeInfoKHR },
    { name: 'PhysicalDeviceVideoEncodeQualityLevelInfoKHR', size: 32, write: putPhysicalDeviceVideoEncodeQualityLevelInfoKHR },
    { name: 'VideoEncodeQualityLevelPropertiesKHR', size: 24, read: readVideoEncodeQualityLevelPropertiesKHR },
    { name: 'VideoEncodeRateControlLayerInfoKHR', size: 40, write: putVideoEncodeRateControlLayerInfoKHR },
    { name: 'VideoEncodeH264NaluSliceInfoKHR', size: 32, write: putVideoEncodeH264NaluSliceInfoKHR },
    { name: 'VideoEncodeH264QpKHR', size: 12, write: putVideoEncodeH264QpKHR, read: readVideoEncodeH264QpKHR, encodes: true, decodes: true },
    { name: 'VideoEncodeH264FrameSizeKHR', size: 12, write: putVideoEncodeH264FrameSizeKHR, encodes: true },
    { name: 'VideoEncodeH265NaluSliceSegmentInfoKHR', size: 32, write: putVideoEncodeH265NaluSliceSegmentInfoKHR },
    { name: 'VideoEncodeH265QpKHR', size: 12, write: putVideoEncodeH265QpKHR, read: readVideoEncodeH265QpKHR, encodes: true, decodes: true },
    { name: 'VideoEncodeH265FrameSizeKHR', size: 12, write: putVideoEncodeH265FrameSizeKHR, encodes: true },
    { name: 'VideoEncodeAV1QIndexKHR', size: 12, write: putVideoEncodeAV1QIndexKHR, read: readVideoEncodeAV1QIndexKHR, encodes: true, decodes: true },
    { name: 'VideoEncodeAV1FrameSizeKHR', size: 12, write: putVideoEncodeAV1FrameSizeKHR, encodes: true },
  ] satisfies runtime.StructInfo[];
}
