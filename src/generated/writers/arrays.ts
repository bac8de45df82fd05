// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import * as runtime from '../../runtime/index.ts';
import * as tables from '../enum-tables.ts';
import * as writers from './index.ts';

export function putU32Times32(at: number, input: unknown, where: runtime.Key): void {
  runtime.checkLength(Array.isArray(input) ? input.length : runtime.lengthOf(input, where, 'Uint32Array'), 32, where);
  try {
    for (let i = 0; i < 32; i++) runtime.putU32(at + i * 4, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putU8Times32(at: number, input: unknown, where: runtime.Key): void {
  runtime.checkLength(Array.isArray(input) ? input.length : runtime.lengthOf(input, where, 'Uint8Array'), 32, where);
  try {
    for (let i = 0; i < 32; i++) runtime.putU8(at + i * 1, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putU8Times16(at: number, input: unknown, where: runtime.Key): void {
  runtime.checkLength(Array.isArray(input) ? input.length : runtime.lengthOf(input, where, 'Uint8Array'), 16, where);
  try {
    for (let i = 0; i < 16; i++) runtime.putU8(at + i * 1, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putU8Times16Times6(at: number, input: unknown, where: runtime.Key): void {
  runtime.checkLength(Array.isArray(input) ? input.length : runtime.lengthOf(input, where), 6, where);
  try {
    for (let i = 0; i < 6; i++) writers.putU8Times16(at + i * 16, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putU8Times64(at: number, input: unknown, where: runtime.Key): void {
  runtime.checkLength(Array.isArray(input) ? input.length : runtime.lengthOf(input, where, 'Uint8Array'), 64, where);
  try {
    for (let i = 0; i < 64; i++) runtime.putU8(at + i * 1, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putU8Times64Times6(at: number, input: unknown, where: runtime.Key): void {
  runtime.checkLength(Array.isArray(input) ? input.length : runtime.lengthOf(input, where), 6, where);
  try {
    for (let i = 0; i < 6; i++) writers.putU8Times64(at + i * 64, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putI32Array(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where, 'Int32Array');
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 4, where);
  try {
    for (let i = 0; i < count; i++) runtime.putI32(first + i * 4, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putI32Times2(at: number, input: unknown, where: runtime.Key): void {
  runtime.checkLength(Array.isArray(input) ? input.length : runtime.lengthOf(input, where, 'Int32Array'), 2, where);
  try {
    for (let i = 0; i < 2; i++) runtime.putI32(at + i * 4, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putI8Times32(at: number, input: unknown, where: runtime.Key): void {
  runtime.checkLength(Array.isArray(input) ? input.length : runtime.lengthOf(input, where, 'Int8Array'), 32, where);
  try {
    for (let i = 0; i < 32; i++) runtime.putI8(at + i * 1, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putI8Times2(at: number, input: unknown, where: runtime.Key): void {
  runtime.checkLength(Array.isArray(input) ? input.length : runtime.lengthOf(input, where, 'Int8Array'), 2, where);
  try {
    for (let i = 0; i < 2; i++) runtime.putI8(at + i * 1, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putI8Times2Times32(at: number, input: unknown, where: runtime.Key): void {
  runtime.checkLength(Array.isArray(input) ? input.length : runtime.lengthOf(input, where), 32, where);
  try {
    for (let i = 0; i < 32; i++) writers.putI8Times2(at + i * 2, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putU8Times7(at: number, input: unknown, where: runtime.Key): void {
  runtime.checkLength(Array.isArray(input) ? input.length : runtime.lengthOf(input, where, 'Uint8Array'), 7, where);
  try {
    for (let i = 0; i < 7; i++) runtime.putU8(at + i * 1, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoEncodeH264RefListModEntryArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 8, where);
  try {
    for (let i = 0; i < count; i++) writers.putStdVideoEncodeH264RefListModEntry(first + i * 8, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putStdVideoEncodeH264RefPicMarkingEntryArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 12, where);
  try {
    for (let i = 0; i < count; i++) writers.putStdVideoEncodeH264RefPicMarkingEntry(first + i * 12, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putU8Times3(at: number, input: unknown, where: runtime.Key): void {
  runtime.checkLength(Array.isArray(input) ? input.length : runtime.lengthOf(input, where, 'Uint8Array'), 3, where);
  try {
    for (let i = 0; i < 3; i++) runtime.putU8(at + i * 1, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putU32Times7(at: number, input: unknown, where: runtime.Key): void {
  runtime.checkLength(Array.isArray(input) ? input.length : runtime.lengthOf(input, where, 'Uint32Array'), 7, where);
  try {
    for (let i = 0; i < 7; i++) runtime.putU32(at + i * 4, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putU16Times7(at: number, input: unknown, where: runtime.Key): void {
  runtime.checkLength(Array.isArray(input) ? input.length : runtime.lengthOf(input, where, 'Uint16Array'), 7, where);
  try {
    for (let i = 0; i < 7; i++) runtime.putU16(at + i * 2, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putU16Times3(at: number, input: unknown, where: runtime.Key): void {
  runtime.checkLength(Array.isArray(input) ? input.length : runtime.lengthOf(input, where, 'Uint16Array'), 3, where);
  try {
    for (let i = 0; i < 3; i++) runtime.putU16(at + i * 2, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoH265SubLayerHrdParametersArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 516, where);
  try {
    for (let i = 0; i < count; i++) writers.putStdVideoH265SubLayerHrdParameters(first + i * 516, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putU8Times64Times2(at: number, input: unknown, where: runtime.Key): void {
  runtime.checkLength(Array.isArray(input) ? input.length : runtime.lengthOf(input, where), 2, where);
  try {
    for (let i = 0; i < 2; i++) writers.putU8Times64(at + i * 64, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putU8Times6(at: number, input: unknown, where: runtime.Key): void {
  runtime.checkLength(Array.isArray(input) ? input.length : runtime.lengthOf(input, where, 'Uint8Array'), 6, where);
  try {
    for (let i = 0; i < 6; i++) runtime.putU8(at + i * 1, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putU8Times2(at: number, input: unknown, where: runtime.Key): void {
  runtime.checkLength(Array.isArray(input) ? input.length : runtime.lengthOf(input, where, 'Uint8Array'), 2, where);
  try {
    for (let i = 0; i < 2; i++) runtime.putU8(at + i * 1, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putU16Times16(at: number, input: unknown, where: runtime.Key): void {
  runtime.checkLength(Array.isArray(input) ? input.length : runtime.lengthOf(input, where, 'Uint16Array'), 16, where);
  try {
    for (let i = 0; i < 16; i++) runtime.putU16(at + i * 2, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putU16Times128(at: number, input: unknown, where: runtime.Key): void {
  runtime.checkLength(Array.isArray(input) ? input.length : runtime.lengthOf(input, where, 'Uint16Array'), 128, where);
  try {
    for (let i = 0; i < 128; i++) runtime.putU16(at + i * 2, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putU16Times128Times3(at: number, input: unknown, where: runtime.Key): void {
  runtime.checkLength(Array.isArray(input) ? input.length : runtime.lengthOf(input, where), 3, where);
  try {
    for (let i = 0; i < 3; i++) writers.putU16Times128(at + i * 256, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putStdVideoH265ShortTermRefPicSetArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 88, where);
  try {
    for (let i = 0; i < count; i++) writers.putStdVideoH265ShortTermRefPicSet(first + i * 88, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putI8Times6(at: number, input: unknown, where: runtime.Key): void {
  runtime.checkLength(Array.isArray(input) ? input.length : runtime.lengthOf(input, where, 'Int8Array'), 6, where);
  try {
    for (let i = 0; i < 6; i++) runtime.putI8(at + i * 1, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putU16Times19(at: number, input: unknown, where: runtime.Key): void {
  runtime.checkLength(Array.isArray(input) ? input.length : runtime.lengthOf(input, where, 'Uint16Array'), 19, where);
  try {
    for (let i = 0; i < 19; i++) runtime.putU16(at + i * 2, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putU16Times21(at: number, input: unknown, where: runtime.Key): void {
  runtime.checkLength(Array.isArray(input) ? input.length : runtime.lengthOf(input, where, 'Uint16Array'), 21, where);
  try {
    for (let i = 0; i < 21; i++) runtime.putU16(at + i * 2, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putU8Times8(at: number, input: unknown, where: runtime.Key): void {
  runtime.checkLength(Array.isArray(input) ? input.length : runtime.lengthOf(input, where, 'Uint8Array'), 8, where);
  try {
    for (let i = 0; i < 8; i++) runtime.putU8(at + i * 1, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putI8Times15(at: number, input: unknown, where: runtime.Key): void {
  runtime.checkLength(Array.isArray(input) ? input.length : runtime.lengthOf(input, where, 'Int8Array'), 15, where);
  try {
    for (let i = 0; i < 15; i++) runtime.putI8(at + i * 1, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putI8Times2Times15(at: number, input: unknown, where: runtime.Key): void {
  runtime.checkLength(Array.isArray(input) ? input.length : runtime.lengthOf(input, where), 15, where);
  try {
    for (let i = 0; i < 15; i++) writers.putI8Times2(at + i * 2, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putU8Times48(at: number, input: unknown, where: runtime.Key): void {
  runtime.checkLength(Array.isArray(input) ? input.length : runtime.lengthOf(input, where, 'Uint8Array'), 48, where);
  try {
    for (let i = 0; i < 48; i++) runtime.putU8(at + i * 1, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putU8Times15(at: number, input: unknown, where: runtime.Key): void {
  runtime.checkLength(Array.isArray(input) ? input.length : runtime.lengthOf(input, where, 'Uint8Array'), 15, where);
  try {
    for (let i = 0; i < 15; i++) runtime.putU8(at + i * 1, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putI8Times4(at: number, input: unknown, where: runtime.Key): void {
  runtime.checkLength(Array.isArray(input) ? input.length : runtime.lengthOf(input, where, 'Int8Array'), 4, where);
  try {
    for (let i = 0; i < 4; i++) runtime.putI8(at + i * 1, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putI16Times4(at: number, input: unknown, where: runtime.Key): void {
  runtime.checkLength(Array.isArray(input) ? input.length : runtime.lengthOf(input, where, 'Int16Array'), 4, where);
  try {
    for (let i = 0; i < 4; i++) runtime.putI16(at + i * 2, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putI16Times4Times8(at: number, input: unknown, where: runtime.Key): void {
  runtime.checkLength(Array.isArray(input) ? input.length : runtime.lengthOf(input, where), 8, where);
  try {
    for (let i = 0; i < 8; i++) writers.putI16Times4(at + i * 8, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putU8Times5(at: number, input: unknown, where: runtime.Key): void {
  runtime.checkLength(Array.isArray(input) ? input.length : runtime.lengthOf(input, where, 'Uint8Array'), 5, where);
  try {
    for (let i = 0; i < 5; i++) runtime.putU8(at + i * 1, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putU8Times4(at: number, input: unknown, where: runtime.Key): void {
  runtime.checkLength(Array.isArray(input) ? input.length : runtime.lengthOf(input, where, 'Uint8Array'), 4, where);
  try {
    for (let i = 0; i < 4; i++) runtime.putU8(at + i * 1, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putI8Times8(at: number, input: unknown, where: runtime.Key): void {
  runtime.checkLength(Array.isArray(input) ? input.length : runtime.lengthOf(input, where, 'Int8Array'), 8, where);
  try {
    for (let i = 0; i < 8; i++) runtime.putI8(at + i * 1, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putI16Times8(at: number, input: unknown, where: runtime.Key): void {
  runtime.checkLength(Array.isArray(input) ? input.length : runtime.lengthOf(input, where, 'Int16Array'), 8, where);
  try {
    for (let i = 0; i < 8; i++) runtime.putI16(at + i * 2, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putI16Times8Times8(at: number, input: unknown, where: runtime.Key): void {
  runtime.checkLength(Array.isArray(input) ? input.length : runtime.lengthOf(input, where), 8, where);
  try {
    for (let i = 0; i < 8; i++) writers.putI16Times8(at + i * 16, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putU16Array(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where, 'Uint16Array');
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 2, where);
  try {
    for (let i = 0; i < count; i++) runtime.putU16(first + i * 2, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putStdVideoAV1FrameRestorationTypeTimes3(at: number, input: unknown, where: runtime.Key): void {
  runtime.checkLength(Array.isArray(input) ? input.length : runtime.lengthOf(input, where), 3, where);
  try {
    for (let i = 0; i < 3; i++) runtime.putEnum(at + i * 4, (input as unknown[])[i], i, tables.StdVideoAV1FrameRestorationType);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putI32Times6(at: number, input: unknown, where: runtime.Key): void {
  runtime.checkLength(Array.isArray(input) ? input.length : runtime.lengthOf(input, where, 'Int32Array'), 6, where);
  try {
    for (let i = 0; i < 6; i++) runtime.putI32(at + i * 4, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putI32Times6Times8(at: number, input: unknown, where: runtime.Key): void {
  runtime.checkLength(Array.isArray(input) ? input.length : runtime.lengthOf(input, where), 8, where);
  try {
    for (let i = 0; i < 8; i++) writers.putI32Times6(at + i * 24, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putU8Times14(at: number, input: unknown, where: runtime.Key): void {
  runtime.checkLength(Array.isArray(input) ? input.length : runtime.lengthOf(input, where, 'Uint8Array'), 14, where);
  try {
    for (let i = 0; i < 14; i++) runtime.putU8(at + i * 1, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putU8Times10(at: number, input: unknown, where: runtime.Key): void {
  runtime.checkLength(Array.isArray(input) ? input.length : runtime.lengthOf(input, where, 'Uint8Array'), 10, where);
  try {
    for (let i = 0; i < 10; i++) runtime.putU8(at + i * 1, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putI8Times24(at: number, input: unknown, where: runtime.Key): void {
  runtime.checkLength(Array.isArray(input) ? input.length : runtime.lengthOf(input, where, 'Int8Array'), 24, where);
  try {
    for (let i = 0; i < 24; i++) runtime.putI8(at + i * 1, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putI8Times25(at: number, input: unknown, where: runtime.Key): void {
  runtime.checkLength(Array.isArray(input) ? input.length : runtime.lengthOf(input, where, 'Int8Array'), 25, where);
  try {
    for (let i = 0; i < 25; i++) runtime.putI8(at + i * 1, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putU32Times8(at: number, input: unknown, where: runtime.Key): void {
  runtime.checkLength(Array.isArray(input) ? input.length : runtime.lengthOf(input, where, 'Uint32Array'), 8, where);
  try {
    for (let i = 0; i < 8; i++) runtime.putU32(at + i * 4, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putI8Times7(at: number, input: unknown, where: runtime.Key): void {
  runtime.checkLength(Array.isArray(input) ? input.length : runtime.lengthOf(input, where, 'Int8Array'), 7, where);
  try {
    for (let i = 0; i < 7; i++) runtime.putI8(at + i * 1, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putU32Array(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where, 'Uint32Array');
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 4, where);
  try {
    for (let i = 0; i < count; i++) runtime.putU32(first + i * 4, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putStringOf256(at: number, input: unknown, where: runtime.Key): void {
  runtime.putFixedString(at, input, where, 256);
}

export function putF32Array(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where, 'Float32Array');
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 4, where);
  try {
    for (let i = 0; i < count; i++) runtime.putF32(first + i * 4, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putDeviceQueueCreateInfoArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 40, where);
  try {
    for (let i = 0; i < count; i++) writers.putDeviceQueueCreateInfo(first + i * 40, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putStringArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 8, where);
  try {
    for (let i = 0; i < count; i++) runtime.putString(first + i * 8, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putDescriptorImageInfoArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 24, where);
  try {
    for (let i = 0; i < count; i++) writers.putDescriptorImageInfo(first + i * 24, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putDescriptorBufferInfoArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 24, where);
  try {
    for (let i = 0; i < count; i++) writers.putDescriptorBufferInfo(first + i * 24, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putBufferViewOrNullArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 8, where);
  try {
    for (let i = 0; i < count; i++) writers.putBufferViewOrNull(first + i * 8, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putSparseMemoryBindArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 40, where);
  try {
    for (let i = 0; i < count; i++) writers.putSparseMemoryBind(first + i * 40, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putSparseImageMemoryBindArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 64, where);
  try {
    for (let i = 0; i < count; i++) writers.putSparseImageMemoryBind(first + i * 64, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putSemaphoreArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 8, where);
  try {
    for (let i = 0; i < count; i++) writers.putSemaphore(first + i * 8, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putSparseBufferMemoryBindInfoArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 24, where);
  try {
    for (let i = 0; i < count; i++) writers.putSparseBufferMemoryBindInfo(first + i * 24, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putSparseImageOpaqueMemoryBindInfoArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 24, where);
  try {
    for (let i = 0; i < count; i++) writers.putSparseImageOpaqueMemoryBindInfo(first + i * 24, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putSparseImageMemoryBindInfoArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 24, where);
  try {
    for (let i = 0; i < count; i++) writers.putSparseImageMemoryBindInfo(first + i * 24, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putOffset3DTimes2(at: number, input: unknown, where: runtime.Key): void {
  runtime.checkLength(Array.isArray(input) ? input.length : runtime.lengthOf(input, where), 2, where);
  try {
    for (let i = 0; i < 2; i++) writers.putOffset3D(at + i * 12, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImageSubresourceLayersArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 16, where);
  try {
    for (let i = 0; i < count; i++) writers.putImageSubresourceLayers(first + i * 16, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putSamplerArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 8, where);
  try {
    for (let i = 0; i < count; i++) writers.putSampler(first + i * 8, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putDescriptorSetLayoutBindingArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 24, where);
  try {
    for (let i = 0; i < count; i++) writers.putDescriptorSetLayoutBinding(first + i * 24, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putDescriptorPoolSizeArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 8, where);
  try {
    for (let i = 0; i < count; i++) writers.putDescriptorPoolSize(first + i * 8, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putDescriptorSetLayoutArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 8, where);
  try {
    for (let i = 0; i < count; i++) writers.putDescriptorSetLayout(first + i * 8, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putSpecializationMapEntryArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 16, where);
  try {
    for (let i = 0; i < count; i++) writers.putSpecializationMapEntry(first + i * 16, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putVertexInputBindingDescriptionArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 12, where);
  try {
    for (let i = 0; i < count; i++) writers.putVertexInputBindingDescription(first + i * 12, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putVertexInputAttributeDescriptionArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 16, where);
  try {
    for (let i = 0; i < count; i++) writers.putVertexInputAttributeDescription(first + i * 16, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putViewportArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 24, where);
  try {
    for (let i = 0; i < count; i++) writers.putViewport(first + i * 24, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putRect2DArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 16, where);
  try {
    for (let i = 0; i < count; i++) writers.putRect2D(first + i * 16, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putF32Times4(at: number, input: unknown, where: runtime.Key): void {
  runtime.checkLength(Array.isArray(input) ? input.length : runtime.lengthOf(input, where, 'Float32Array'), 4, where);
  try {
    for (let i = 0; i < 4; i++) runtime.putF32(at + i * 4, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineColorBlendAttachmentStateArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 32, where);
  try {
    for (let i = 0; i < count; i++) writers.putPipelineColorBlendAttachmentState(first + i * 32, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putDynamicStateArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 4, where);
  try {
    for (let i = 0; i < count; i++) runtime.putEnum(first + i * 4, (input as unknown[])[i], i, tables.DynamicState);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putPipelineShaderStageCreateInfoArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 48, where);
  try {
    for (let i = 0; i < count; i++) writers.putPipelineShaderStageCreateInfo(first + i * 48, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putU32Times3(at: number, input: unknown, where: runtime.Key): void {
  runtime.checkLength(Array.isArray(input) ? input.length : runtime.lengthOf(input, where, 'Uint32Array'), 3, where);
  try {
    for (let i = 0; i < 3; i++) runtime.putU32(at + i * 4, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineBinaryKeyKHRArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 56, where);
  try {
    for (let i = 0; i < count; i++) writers.putPipelineBinaryKeyKHR(first + i * 56, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putPipelineBinaryDataKHRArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 16, where);
  try {
    for (let i = 0; i < count; i++) writers.putPipelineBinaryDataKHR(first + i * 16, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putU8UpTo32(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where, 'Uint8Array');
  runtime.checkCapacity(count, 32, where);
  try {
    for (let i = 0; i < count; i++) runtime.putU8(at + i * 1, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putPipelineBinaryKHRArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 8, where);
  try {
    for (let i = 0; i < count; i++) writers.putPipelineBinaryKHR(first + i * 8, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putDescriptorSetLayoutOrNullArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 8, where);
  try {
    for (let i = 0; i < count; i++) writers.putDescriptorSetLayoutOrNull(first + i * 8, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putPushConstantRangeArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 12, where);
  try {
    for (let i = 0; i < count; i++) writers.putPushConstantRange(first + i * 12, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putClearValueArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 16, where);
  try {
    for (let i = 0; i < count; i++) writers.putClearValue(first + i * 16, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putI32Times4(at: number, input: unknown, where: runtime.Key): void {
  runtime.checkLength(Array.isArray(input) ? input.length : runtime.lengthOf(input, where, 'Int32Array'), 4, where);
  try {
    for (let i = 0; i < 4; i++) runtime.putI32(at + i * 4, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putU32Times4(at: number, input: unknown, where: runtime.Key): void {
  runtime.checkLength(Array.isArray(input) ? input.length : runtime.lengthOf(input, where, 'Uint32Array'), 4, where);
  try {
    for (let i = 0; i < 4; i++) runtime.putU32(at + i * 4, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putAttachmentReferenceArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 8, where);
  try {
    for (let i = 0; i < count; i++) writers.putAttachmentReference(first + i * 8, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putAttachmentDescriptionArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 36, where);
  try {
    for (let i = 0; i < count; i++) writers.putAttachmentDescription(first + i * 36, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putSubpassDescriptionArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 72, where);
  try {
    for (let i = 0; i < count; i++) writers.putSubpassDescription(first + i * 72, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putSubpassDependencyArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 28, where);
  try {
    for (let i = 0; i < count; i++) writers.putSubpassDependency(first + i * 28, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putImageViewArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 8, where);
  try {
    for (let i = 0; i < count; i++) writers.putImageView(first + i * 8, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putPipelineStageFlagsArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 4, where);
  try {
    for (let i = 0; i < count; i++) writers.putPipelineStageFlags(first + i * 4, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putCommandBufferArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 8, where);
  try {
    for (let i = 0; i < count; i++) writers.putCommandBuffer(first + i * 8, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putSwapchainKHRArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 8, where);
  try {
    for (let i = 0; i < count; i++) writers.putSwapchainKHR(first + i * 8, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putValidationCheckEXTArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 4, where);
  try {
    for (let i = 0; i < count; i++) runtime.putEnum(first + i * 4, (input as unknown[])[i], i, tables.ValidationCheckEXT);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putValidationFeatureEnableEXTArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 4, where);
  try {
    for (let i = 0; i < count; i++) runtime.putEnum(first + i * 4, (input as unknown[])[i], i, tables.ValidationFeatureEnableEXT);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putValidationFeatureDisableEXTArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 4, where);
  try {
    for (let i = 0; i < count; i++) runtime.putEnum(first + i * 4, (input as unknown[])[i], i, tables.ValidationFeatureDisableEXT);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putLayerSettingEXTArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 32, where);
  try {
    for (let i = 0; i < count; i++) writers.putLayerSettingEXT(first + i * 32, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putBoolArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 4, where);
  try {
    for (let i = 0; i < count; i++) runtime.putBool(first + i * 4, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putI64Array(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where, 'BigInt64Array');
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 8, where);
  try {
    for (let i = 0; i < count; i++) runtime.putI64(first + i * 8, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putU64Array(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where, 'BigUint64Array');
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 8, where);
  try {
    for (let i = 0; i < count; i++) runtime.putU64(first + i * 8, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putF64Array(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where, 'Float64Array');
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 8, where);
  try {
    for (let i = 0; i < count; i++) runtime.putF64(first + i * 8, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putDeviceMemoryArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 8, where);
  try {
    for (let i = 0; i < count; i++) writers.putDeviceMemory(first + i * 8, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putGraphicsShaderGroupCreateInfoNVArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 48, where);
  try {
    for (let i = 0; i < count; i++) writers.putGraphicsShaderGroupCreateInfoNV(first + i * 48, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putPipelineArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 8, where);
  try {
    for (let i = 0; i < count; i++) writers.putPipeline(first + i * 8, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putIndexTypeArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 4, where);
  try {
    for (let i = 0; i < count; i++) writers.putIndexType(first + i * 4, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putIndirectCommandsLayoutTokenNVArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 88, where);
  try {
    for (let i = 0; i < count; i++) writers.putIndirectCommandsLayoutTokenNV(first + i * 88, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putIndirectCommandsStreamNVArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 16, where);
  try {
    for (let i = 0; i < count; i++) writers.putIndirectCommandsStreamNV(first + i * 16, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putPresentRegionKHRArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 16, where);
  try {
    for (let i = 0; i < count; i++) writers.putPresentRegionKHR(first + i * 16, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putRectLayerKHRArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 20, where);
  try {
    for (let i = 0; i < count; i++) writers.putRectLayerKHR(first + i * 20, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putPhysicalDeviceArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 8, where);
  try {
    for (let i = 0; i < count; i++) writers.putPhysicalDevice(first + i * 8, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putDescriptorUpdateTemplateEntryArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 32, where);
  try {
    for (let i = 0; i < count; i++) writers.putDescriptorUpdateTemplateEntry(first + i * 32, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putPresentTimingInfoEXTArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 48, where);
  try {
    for (let i = 0; i < count; i++) writers.putPresentTimingInfoEXT(first + i * 48, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putPresentTimeGOOGLEArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 16, where);
  try {
    for (let i = 0; i < count; i++) writers.putPresentTimeGOOGLE(first + i * 16, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putViewportWScalingNVArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 8, where);
  try {
    for (let i = 0; i < count; i++) writers.putViewportWScalingNV(first + i * 8, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putViewportSwizzleNVArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 16, where);
  try {
    for (let i = 0; i < count; i++) writers.putViewportSwizzleNV(first + i * 16, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putInputAttachmentAspectReferenceArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 12, where);
  try {
    for (let i = 0; i < count; i++) writers.putInputAttachmentAspectReference(first + i * 12, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putSampleLocationEXTArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 8, where);
  try {
    for (let i = 0; i < count; i++) writers.putSampleLocationEXT(first + i * 8, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putAttachmentSampleLocationsEXTArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 48, where);
  try {
    for (let i = 0; i < count; i++) writers.putAttachmentSampleLocationsEXT(first + i * 48, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putSubpassSampleLocationsEXTArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 48, where);
  try {
    for (let i = 0; i < count; i++) writers.putSubpassSampleLocationsEXT(first + i * 48, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putFormatArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 4, where);
  try {
    for (let i = 0; i < count; i++) writers.putFormat(first + i * 4, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putDebugUtilsLabelEXTArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 40, where);
  try {
    for (let i = 0; i < count; i++) writers.putDebugUtilsLabelEXT(first + i * 40, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putDebugUtilsObjectNameInfoEXTArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 40, where);
  try {
    for (let i = 0; i < count; i++) writers.putDebugUtilsObjectNameInfoEXT(first + i * 40, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putDescriptorBindingFlagsArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 4, where);
  try {
    for (let i = 0; i < count; i++) runtime.putFlags(first + i * 4, (input as unknown[])[i], i, tables.DescriptorBindingFlagBits, false);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putAttachmentReference2Array(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 32, where);
  try {
    for (let i = 0; i < count; i++) writers.putAttachmentReference2(first + i * 32, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putAttachmentDescription2Array(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 56, where);
  try {
    for (let i = 0; i < count; i++) writers.putAttachmentDescription2(first + i * 56, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putSubpassDescription2Array(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 88, where);
  try {
    for (let i = 0; i < count; i++) writers.putSubpassDescription2(first + i * 88, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putSubpassDependency2Array(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 48, where);
  try {
    for (let i = 0; i < count; i++) writers.putSubpassDependency2(first + i * 48, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putVertexInputBindingDivisorDescriptionArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 8, where);
  try {
    for (let i = 0; i < count; i++) writers.putVertexInputBindingDivisorDescription(first + i * 8, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putShadingRatePaletteEntryNVArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 4, where);
  try {
    for (let i = 0; i < count; i++) writers.putShadingRatePaletteEntryNV(first + i * 4, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putShadingRatePaletteNVArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 16, where);
  try {
    for (let i = 0; i < count; i++) writers.putShadingRatePaletteNV(first + i * 16, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putCoarseSampleLocationNVArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 12, where);
  try {
    for (let i = 0; i < count; i++) writers.putCoarseSampleLocationNV(first + i * 12, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putCoarseSampleOrderCustomNVArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 24, where);
  try {
    for (let i = 0; i < count; i++) writers.putCoarseSampleOrderCustomNV(first + i * 24, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putRayTracingShaderGroupCreateInfoNVArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 40, where);
  try {
    for (let i = 0; i < count; i++) writers.putRayTracingShaderGroupCreateInfoNV(first + i * 40, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putRayTracingShaderGroupCreateInfoKHRArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 48, where);
  try {
    for (let i = 0; i < count; i++) writers.putRayTracingShaderGroupCreateInfoKHR(first + i * 48, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putGeometryNVArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 168, where);
  try {
    for (let i = 0; i < count; i++) writers.putGeometryNV(first + i * 168, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putAccelerationStructureKHROrNullArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 8, where);
  try {
    for (let i = 0; i < count; i++) writers.putAccelerationStructureKHROrNull(first + i * 8, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putAccelerationStructureNVOrNullArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 8, where);
  try {
    for (let i = 0; i < count; i++) writers.putAccelerationStructureNVOrNull(first + i * 8, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putSubresourceLayoutArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 40, where);
  try {
    for (let i = 0; i < count; i++) writers.putSubresourceLayout(first + i * 40, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putOffset2DArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 8, where);
  try {
    for (let i = 0; i < count; i++) writers.putOffset2D(first + i * 8, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putFramebufferAttachmentImageInfoArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 48, where);
  try {
    for (let i = 0; i < count; i++) writers.putFramebufferAttachmentImageInfo(first + i * 48, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putGpaPerfCounterAMDArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 12, where);
  try {
    for (let i = 0; i < count; i++) writers.putGpaPerfCounterAMD(first + i * 12, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putAccelerationStructureGeometryKHRArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 96, where);
  try {
    for (let i = 0; i < count; i++) writers.putAccelerationStructureGeometryKHR(first + i * 96, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putAccelerationStructureGeometryKHRPointer(at: number, input: unknown, where: runtime.Key): void {
  writers.putAccelerationStructureGeometryKHR(runtime.allocate(at, 96), input, where);
}

export function putAccelerationStructureGeometryKHRPointerArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 8, where);
  try {
    for (let i = 0; i < count; i++) writers.putAccelerationStructureGeometryKHRPointer(first + i * 8, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putF32Times4Times3(at: number, input: unknown, where: runtime.Key): void {
  runtime.checkLength(Array.isArray(input) ? input.length : runtime.lengthOf(input, where), 3, where);
  try {
    for (let i = 0; i < 3; i++) writers.putF32Times4(at + i * 16, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putF32Times6(at: number, input: unknown, where: runtime.Key): void {
  runtime.checkLength(Array.isArray(input) ? input.length : runtime.lengthOf(input, where, 'Float32Array'), 6, where);
  try {
    for (let i = 0; i < 6; i++) runtime.putF32(at + i * 4, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putF32Times3(at: number, input: unknown, where: runtime.Key): void {
  runtime.checkLength(Array.isArray(input) ? input.length : runtime.lengthOf(input, where, 'Float32Array'), 3, where);
  try {
    for (let i = 0; i < 3; i++) runtime.putF32(at + i * 4, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putBufferCopy2Array(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 40, where);
  try {
    for (let i = 0; i < count; i++) writers.putBufferCopy2(first + i * 40, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putImageCopy2Array(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 88, where);
  try {
    for (let i = 0; i < count; i++) writers.putImageCopy2(first + i * 88, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putImageBlit2Array(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 96, where);
  try {
    for (let i = 0; i < count; i++) writers.putImageBlit2(first + i * 96, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putBufferImageCopy2Array(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 72, where);
  try {
    for (let i = 0; i < count; i++) writers.putBufferImageCopy2(first + i * 72, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putImageResolve2Array(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 88, where);
  try {
    for (let i = 0; i < count; i++) writers.putImageResolve2(first + i * 88, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putFragmentShadingRateCombinerOpKHRTimes2(at: number, input: unknown, where: runtime.Key): void {
  runtime.checkLength(Array.isArray(input) ? input.length : runtime.lengthOf(input, where), 2, where);
  try {
    for (let i = 0; i < 2; i++) writers.putFragmentShadingRateCombinerOpKHR(at + i * 4, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDescriptorTypeArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 4, where);
  try {
    for (let i = 0; i < count; i++) writers.putDescriptorType(first + i * 4, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putMutableDescriptorTypeListEXTArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 16, where);
  try {
    for (let i = 0; i < count; i++) writers.putMutableDescriptorTypeListEXT(first + i * 16, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putShaderEXTArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 8, where);
  try {
    for (let i = 0; i < count; i++) writers.putShaderEXT(first + i * 8, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putIndirectExecutionSetShaderLayoutInfoEXTArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 32, where);
  try {
    for (let i = 0; i < count; i++) writers.putIndirectExecutionSetShaderLayoutInfoEXT(first + i * 32, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putIndirectCommandsLayoutTokenEXTArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 40, where);
  try {
    for (let i = 0; i < count; i++) writers.putIndirectCommandsLayoutTokenEXT(first + i * 40, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putMemoryBarrier2Array(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 48, where);
  try {
    for (let i = 0; i < count; i++) writers.putMemoryBarrier2(first + i * 48, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putBufferMemoryBarrier2Array(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 80, where);
  try {
    for (let i = 0; i < count; i++) writers.putBufferMemoryBarrier2(first + i * 80, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putImageMemoryBarrier2Array(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 96, where);
  try {
    for (let i = 0; i < count; i++) writers.putImageMemoryBarrier2(first + i * 96, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putSemaphoreSubmitInfoArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 48, where);
  try {
    for (let i = 0; i < count; i++) writers.putSemaphoreSubmitInfo(first + i * 48, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putCommandBufferSubmitInfoArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 32, where);
  try {
    for (let i = 0; i < count; i++) writers.putCommandBufferSubmitInfo(first + i * 32, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putMemoryToImageCopyArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 72, where);
  try {
    for (let i = 0; i < count; i++) writers.putMemoryToImageCopy(first + i * 72, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putImageToMemoryCopyArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 72, where);
  try {
    for (let i = 0; i < count; i++) writers.putImageToMemoryCopy(first + i * 72, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putVideoProfileInfoKHRArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 32, where);
  try {
    for (let i = 0; i < count; i++) writers.putVideoProfileInfoKHR(first + i * 32, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putVideoReferenceSlotInfoKHRArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 32, where);
  try {
    for (let i = 0; i < count; i++) writers.putVideoReferenceSlotInfoKHR(first + i * 32, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putStdVideoH264SequenceParameterSetArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 88, where);
  try {
    for (let i = 0; i < count; i++) writers.putStdVideoH264SequenceParameterSet(first + i * 88, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putStdVideoH264PictureParameterSetArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 24, where);
  try {
    for (let i = 0; i < count; i++) writers.putStdVideoH264PictureParameterSet(first + i * 24, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putStdVideoH265VideoParameterSetArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 48, where);
  try {
    for (let i = 0; i < count; i++) writers.putStdVideoH265VideoParameterSet(first + i * 48, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putStdVideoH265SequenceParameterSetArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 112, where);
  try {
    for (let i = 0; i < count; i++) writers.putStdVideoH265SequenceParameterSet(first + i * 112, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putStdVideoH265PictureParameterSetArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 144, where);
  try {
    for (let i = 0; i < count; i++) writers.putStdVideoH265PictureParameterSet(first + i * 144, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putI32Times3(at: number, input: unknown, where: runtime.Key): void {
  runtime.checkLength(Array.isArray(input) ? input.length : runtime.lengthOf(input, where, 'Int32Array'), 3, where);
  try {
    for (let i = 0; i < 3; i++) runtime.putI32(at + i * 4, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putI32Times7(at: number, input: unknown, where: runtime.Key): void {
  runtime.checkLength(Array.isArray(input) ? input.length : runtime.lengthOf(input, where, 'Int32Array'), 7, where);
  try {
    for (let i = 0; i < 7; i++) runtime.putI32(at + i * 4, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putVideoEncodeRateControlLayerInfoKHRArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 40, where);
  try {
    for (let i = 0; i < count; i++) writers.putVideoEncodeRateControlLayerInfoKHR(first + i * 40, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putVideoEncodeH264NaluSliceInfoKHRArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 32, where);
  try {
    for (let i = 0; i < count; i++) writers.putVideoEncodeH264NaluSliceInfoKHR(first + i * 32, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putVideoEncodeH265NaluSliceSegmentInfoKHRArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 32, where);
  try {
    for (let i = 0; i < count; i++) writers.putVideoEncodeH265NaluSliceSegmentInfoKHR(first + i * 32, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putStdVideoEncodeAV1OperatingPointInfoArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 20, where);
  try {
    for (let i = 0; i < count; i++) writers.putStdVideoEncodeAV1OperatingPointInfo(first + i * 20, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putMemoryArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 8, where);
  try {
    for (let i = 0; i < count; i++) runtime.putMemory(first + i * 8, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putSysmemColorSpaceFUCHSIAArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 24, where);
  try {
    for (let i = 0; i < count; i++) writers.putSysmemColorSpaceFUCHSIA(first + i * 24, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putImageFormatConstraintsInfoFUCHSIAArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 136, where);
  try {
    for (let i = 0; i < count; i++) writers.putImageFormatConstraintsInfoFUCHSIA(first + i * 136, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putRenderingAttachmentInfoArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 72, where);
  try {
    for (let i = 0; i < count; i++) writers.putRenderingAttachmentInfo(first + i * 72, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putSampleCountFlagBitsArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 4, where);
  try {
    for (let i = 0; i < count; i++) runtime.putU32(first + i * 4, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putU8Array(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where, 'Uint8Array');
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 1, where);
  try {
    for (let i = 0; i < count; i++) runtime.putU8(first + i * 1, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putImageCompressionFixedRateFlagsEXTArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 4, where);
  try {
    for (let i = 0; i < count; i++) runtime.putFlags(first + i * 4, (input as unknown[])[i], i, tables.ImageCompressionFixedRateFlagBitsEXT, false);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putMicromapUsageEXTArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 12, where);
  try {
    for (let i = 0; i < count; i++) writers.putMicromapUsageEXT(first + i * 12, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putMicromapUsageEXTPointer(at: number, input: unknown, where: runtime.Key): void {
  writers.putMicromapUsageEXT(runtime.allocate(at, 12), input, where);
}

export function putMicromapUsageEXTPointerArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 8, where);
  try {
    for (let i = 0; i < count; i++) writers.putMicromapUsageEXTPointer(first + i * 8, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putMicromapUsageKHRArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 12, where);
  try {
    for (let i = 0; i < count; i++) writers.putMicromapUsageKHR(first + i * 12, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putMicromapUsageKHRPointer(at: number, input: unknown, where: runtime.Key): void {
  writers.putMicromapUsageKHR(runtime.allocate(at, 12), input, where);
}

export function putMicromapUsageKHRPointerArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 8, where);
  try {
    for (let i = 0; i < count; i++) writers.putMicromapUsageKHRPointer(first + i * 8, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putDecompressMemoryRegionEXTArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 32, where);
  try {
    for (let i = 0; i < count; i++) writers.putDecompressMemoryRegionEXT(first + i * 32, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putImageArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 8, where);
  try {
    for (let i = 0; i < count; i++) writers.putImage(first + i * 8, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putBufferArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 8, where);
  try {
    for (let i = 0; i < count; i++) writers.putBuffer(first + i * 8, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putFenceOrNullArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 8, where);
  try {
    for (let i = 0; i < count; i++) writers.putFenceOrNull(first + i * 8, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putPresentModeKHRArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 4, where);
  try {
    for (let i = 0; i < count; i++) writers.putPresentModeKHR(first + i * 4, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putDirectDriverLoadingInfoLUNARGArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 32, where);
  try {
    for (let i = 0; i < count; i++) writers.putDirectDriverLoadingInfoLUNARG(first + i * 32, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putDescriptorSetArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 8, where);
  try {
    for (let i = 0; i < count; i++) writers.putDescriptorSet(first + i * 8, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putWriteDescriptorSetArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 64, where);
  try {
    for (let i = 0; i < count; i++) writers.putWriteDescriptorSet(first + i * 64, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putRenderPassStripeInfoARMArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 32, where);
  try {
    for (let i = 0; i < count; i++) writers.putRenderPassStripeInfoARM(first + i * 32, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putTensorViewARMOrNullArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 8, where);
  try {
    for (let i = 0; i < count; i++) writers.putTensorViewARMOrNull(first + i * 8, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putTensorMemoryBarrierARMArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 64, where);
  try {
    for (let i = 0; i < count; i++) writers.putTensorMemoryBarrierARM(first + i * 64, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putTensorCopyARMArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 48, where);
  try {
    for (let i = 0; i < count; i++) writers.putTensorCopyARM(first + i * 48, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putTensorARMArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 8, where);
  try {
    for (let i = 0; i < count; i++) writers.putTensorARM(first + i * 8, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putDataGraphPipelineResourceInfoARMArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 32, where);
  try {
    for (let i = 0; i < count; i++) writers.putDataGraphPipelineResourceInfoARM(first + i * 32, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putDataGraphPipelineConstantARMArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 32, where);
  try {
    for (let i = 0; i < count; i++) writers.putDataGraphPipelineConstantARM(first + i * 32, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putStringOf128(at: number, input: unknown, where: runtime.Key): void {
  runtime.putFixedString(at, input, where, 128);
}

export function putPhysicalDeviceDataGraphProcessingEngineARMArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 8, where);
  try {
    for (let i = 0; i < count; i++) writers.putPhysicalDeviceDataGraphProcessingEngineARM(first + i * 8, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putDescriptorSetAndBindingMappingEXTArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 96, where);
  try {
    for (let i = 0; i < count; i++) writers.putDescriptorSetAndBindingMappingEXT(first + i * 96, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putDeviceMemoryCopyKHRArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 64, where);
  try {
    for (let i = 0; i < count; i++) writers.putDeviceMemoryCopyKHR(first + i * 64, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putDeviceMemoryImageCopyKHRArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 88, where);
  try {
    for (let i = 0; i < count; i++) writers.putDeviceMemoryImageCopyKHR(first + i * 88, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putMemoryRangeBarrierKHRArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 80, where);
  try {
    for (let i = 0; i < count; i++) writers.putMemoryRangeBarrierKHR(first + i * 80, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putDataGraphPipelineSingleNodeConnectionARMArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 32, where);
  try {
    for (let i = 0; i < count; i++) writers.putDataGraphPipelineSingleNodeConnectionARM(first + i * 32, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putMappedMemoryRangeArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 40, where);
  try {
    for (let i = 0; i < count; i++) writers.putMappedMemoryRange(first + i * 40, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putFenceArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 8, where);
  try {
    for (let i = 0; i < count; i++) writers.putFence(first + i * 8, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putPipelineCacheArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 8, where);
  try {
    for (let i = 0; i < count; i++) writers.putPipelineCache(first + i * 8, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putGraphicsPipelineCreateInfoArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 144, where);
  try {
    for (let i = 0; i < count; i++) writers.putGraphicsPipelineCreateInfo(first + i * 144, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putComputePipelineCreateInfoArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 96, where);
  try {
    for (let i = 0; i < count; i++) writers.putComputePipelineCreateInfo(first + i * 96, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putCopyDescriptorSetArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 56, where);
  try {
    for (let i = 0; i < count; i++) writers.putCopyDescriptorSet(first + i * 56, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putBindBufferMemoryInfoArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 40, where);
  try {
    for (let i = 0; i < count; i++) writers.putBindBufferMemoryInfo(first + i * 40, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putBindImageMemoryInfoArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 40, where);
  try {
    for (let i = 0; i < count; i++) writers.putBindImageMemoryInfo(first + i * 40, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putHostImageLayoutTransitionInfoArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 56, where);
  try {
    for (let i = 0; i < count; i++) writers.putHostImageLayoutTransitionInfo(first + i * 56, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putSwapchainCreateInfoKHRArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 104, where);
  try {
    for (let i = 0; i < count; i++) writers.putSwapchainCreateInfoKHR(first + i * 104, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putCalibratedTimestampInfoKHRArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 24, where);
  try {
    for (let i = 0; i < count; i++) writers.putCalibratedTimestampInfoKHR(first + i * 24, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putAccelerationStructureKHRArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 8, where);
  try {
    for (let i = 0; i < count; i++) writers.putAccelerationStructureKHR(first + i * 8, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putRayTracingPipelineCreateInfoKHRArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 104, where);
  try {
    for (let i = 0; i < count; i++) writers.putRayTracingPipelineCreateInfoKHR(first + i * 104, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putAccelerationStructureBuildGeometryInfoKHRArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 80, where);
  try {
    for (let i = 0; i < count; i++) writers.putAccelerationStructureBuildGeometryInfoKHR(first + i * 80, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putAccelerationStructureBuildRangeInfoKHRArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 16, where);
  try {
    for (let i = 0; i < count; i++) writers.putAccelerationStructureBuildRangeInfoKHR(first + i * 16, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putBindVideoSessionMemoryInfoKHRArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 48, where);
  try {
    for (let i = 0; i < count; i++) writers.putBindVideoSessionMemoryInfoKHR(first + i * 48, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putWriteIndirectExecutionSetPipelineEXTArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 32, where);
  try {
    for (let i = 0; i < count; i++) writers.putWriteIndirectExecutionSetPipelineEXT(first + i * 32, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putWriteIndirectExecutionSetShaderEXTArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 32, where);
  try {
    for (let i = 0; i < count; i++) writers.putWriteIndirectExecutionSetShaderEXT(first + i * 32, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putHdrMetadataEXTArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 64, where);
  try {
    for (let i = 0; i < count; i++) writers.putHdrMetadataEXT(first + i * 64, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putValidationCacheEXTArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 8, where);
  try {
    for (let i = 0; i < count; i++) writers.putValidationCacheEXT(first + i * 8, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putMicromapBuildInfoEXTArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 96, where);
  try {
    for (let i = 0; i < count; i++) writers.putMicromapBuildInfoEXT(first + i * 96, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putMicromapEXTArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 8, where);
  try {
    for (let i = 0; i < count; i++) writers.putMicromapEXT(first + i * 8, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putShaderCreateInfoEXTArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 96, where);
  try {
    for (let i = 0; i < count; i++) writers.putShaderCreateInfoEXT(first + i * 96, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putSamplerCreateInfoArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 80, where);
  try {
    for (let i = 0; i < count; i++) writers.putSamplerCreateInfo(first + i * 80, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putHostAddressRangeEXTArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 16, where);
  try {
    for (let i = 0; i < count; i++) writers.putHostAddressRangeEXT(first + i * 16, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putResourceDescriptorInfoEXTArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 32, where);
  try {
    for (let i = 0; i < count; i++) writers.putResourceDescriptorInfoEXT(first + i * 32, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putBindAccelerationStructureMemoryInfoNVArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 56, where);
  try {
    for (let i = 0; i < count; i++) writers.putBindAccelerationStructureMemoryInfoNV(first + i * 56, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putRayTracingPipelineCreateInfoNVArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 80, where);
  try {
    for (let i = 0; i < count; i++) writers.putRayTracingPipelineCreateInfoNV(first + i * 80, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putExecutionGraphPipelineCreateInfoAMDXArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 64, where);
  try {
    for (let i = 0; i < count; i++) writers.putExecutionGraphPipelineCreateInfoAMDX(first + i * 64, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putBindTensorMemoryInfoARMArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 40, where);
  try {
    for (let i = 0; i < count; i++) writers.putBindTensorMemoryInfoARM(first + i * 40, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putDataGraphPipelineCreateInfoARMArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 48, where);
  try {
    for (let i = 0; i < count; i++) writers.putDataGraphPipelineCreateInfoARM(first + i * 48, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putBindDataGraphPipelineSessionMemoryInfoARMArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 48, where);
  try {
    for (let i = 0; i < count; i++) writers.putBindDataGraphPipelineSessionMemoryInfoARM(first + i * 48, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putDataGraphPipelinePropertyQueryResultARMArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 40, where);
  try {
    for (let i = 0; i < count; i++) writers.putDataGraphPipelinePropertyQueryResultARM(first + i * 40, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putSubmitInfoArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 72, where);
  try {
    for (let i = 0; i < count; i++) writers.putSubmitInfo(first + i * 72, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putBindSparseInfoArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 96, where);
  try {
    for (let i = 0; i < count; i++) writers.putBindSparseInfo(first + i * 96, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putSubmitInfo2Array(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 64, where);
  try {
    for (let i = 0; i < count; i++) writers.putSubmitInfo2(first + i * 64, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putDescriptorSetOrNullArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 8, where);
  try {
    for (let i = 0; i < count; i++) writers.putDescriptorSetOrNull(first + i * 8, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putBufferOrNullArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 8, where);
  try {
    for (let i = 0; i < count; i++) writers.putBufferOrNull(first + i * 8, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putBufferCopyArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 24, where);
  try {
    for (let i = 0; i < count; i++) writers.putBufferCopy(first + i * 24, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putImageCopyArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 68, where);
  try {
    for (let i = 0; i < count; i++) writers.putImageCopy(first + i * 68, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putImageBlitArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 80, where);
  try {
    for (let i = 0; i < count; i++) writers.putImageBlit(first + i * 80, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putBufferImageCopyArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 56, where);
  try {
    for (let i = 0; i < count; i++) writers.putBufferImageCopy(first + i * 56, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putImageSubresourceRangeArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 20, where);
  try {
    for (let i = 0; i < count; i++) writers.putImageSubresourceRange(first + i * 20, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putClearAttachmentArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 24, where);
  try {
    for (let i = 0; i < count; i++) writers.putClearAttachment(first + i * 24, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putClearRectArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 24, where);
  try {
    for (let i = 0; i < count; i++) writers.putClearRect(first + i * 24, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putImageResolveArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 68, where);
  try {
    for (let i = 0; i < count; i++) writers.putImageResolve(first + i * 68, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putEventArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 8, where);
  try {
    for (let i = 0; i < count; i++) writers.putEvent(first + i * 8, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putMemoryBarrierArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 24, where);
  try {
    for (let i = 0; i < count; i++) writers.putMemoryBarrier(first + i * 24, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putBufferMemoryBarrierArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 56, where);
  try {
    for (let i = 0; i < count; i++) writers.putBufferMemoryBarrier(first + i * 56, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putImageMemoryBarrierArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 72, where);
  try {
    for (let i = 0; i < count; i++) writers.putImageMemoryBarrier(first + i * 72, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putDependencyInfoArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 64, where);
  try {
    for (let i = 0; i < count; i++) writers.putDependencyInfo(first + i * 64, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putBindVertexBuffer3InfoKHRArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 56, where);
  try {
    for (let i = 0; i < count; i++) writers.putBindVertexBuffer3InfoKHR(first + i * 56, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putColorBlendEquationEXTArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 24, where);
  try {
    for (let i = 0; i < count; i++) writers.putColorBlendEquationEXT(first + i * 24, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putColorComponentFlagsArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 4, where);
  try {
    for (let i = 0; i < count; i++) writers.putColorComponentFlags(first + i * 4, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putColorBlendAdvancedEXTArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 20, where);
  try {
    for (let i = 0; i < count; i++) writers.putColorBlendAdvancedEXT(first + i * 20, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putVertexInputBindingDescription2EXTArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 32, where);
  try {
    for (let i = 0; i < count; i++) writers.putVertexInputBindingDescription2EXT(first + i * 32, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putVertexInputAttributeDescription2EXTArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 32, where);
  try {
    for (let i = 0; i < count; i++) writers.putVertexInputAttributeDescription2EXT(first + i * 32, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putDescriptorBufferBindingInfoEXTArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 32, where);
  try {
    for (let i = 0; i < count; i++) writers.putDescriptorBufferBindingInfoEXT(first + i * 32, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putShaderStageFlagBitsArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 4, where);
  try {
    for (let i = 0; i < count; i++) writers.putShaderStageFlagBits(first + i * 4, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putShaderEXTOrNullArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 8, where);
  try {
    for (let i = 0; i < count; i++) writers.putShaderEXTOrNull(first + i * 8, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putBindTransformFeedbackBuffer2InfoEXTArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 40, where);
  try {
    for (let i = 0; i < count; i++) writers.putBindTransformFeedbackBuffer2InfoEXT(first + i * 40, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putAccelerationStructureNVArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 8, where);
  try {
    for (let i = 0; i < count; i++) writers.putAccelerationStructureNV(first + i * 8, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putDecompressMemoryRegionNVArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 40, where);
  try {
    for (let i = 0; i < count; i++) writers.putDecompressMemoryRegionNV(first + i * 40, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}

export function putConvertCooperativeVectorMatrixInfoNVArray(at: number, input: unknown, where: runtime.Key): number {
  const count = Array.isArray(input) ? input.length : runtime.lengthOf(input, where);
  if (count === 0) return 0;
  const first = runtime.allocate(at, count * 96, where);
  try {
    for (let i = 0; i < count; i++) writers.putConvertCooperativeVectorMatrixInfoNV(first + i * 96, (input as unknown[])[i], i);
  } catch (error) {
    throw runtime.within(error, where);
  }
  return count;
}
