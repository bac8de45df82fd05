/** Writes strings and the user's bytes. Data of a known length is copied; other memory is passed by address. */

import { getBackend } from '../backends/backend.ts';
import { invalid, type Key, wrongSize, wrongType } from '../faults.ts';
import { currentCall } from '../stream/call.ts';
import { allocate, allocateAligned, stream } from '../stream/stream.ts';
import { putU64 } from './put-scalars.ts';

const encoder = new TextEncoder();
const BYTES = 'a typed array, DataView or ArrayBuffer';
const MARK = 0xa5;
const MARK_SIZE = 8;
const ASYNC_SLACK = 16 * 1024;

function typedGetter<T>(key: PropertyKey): (value: unknown) => T {
  const { get } = Object.getOwnPropertyDescriptor(Object.getPrototypeOf(Uint8Array.prototype), key) as { get: () => T };
  return (value) => get.call(value);
}

/** What a typed array really is, whatever properties it has been given. Anything else has no name. */
export const typedNameOf: (value: unknown) => string | undefined = typedGetter(Symbol.toStringTag);
export const typedLengthOf: (value: unknown) => number = typedGetter('length');

export function checkString(value: unknown, key: Key): asserts value is string {
  if (typeof value !== 'string') throw wrongType(key, 'a string', value);
  if (value.includes('\0')) throw invalid(key, 'a string for Vulkan cannot contain a NUL character');
}

export function putString(at: number, value: unknown, key: Key): void {
  checkString(value, key);
  const size = Buffer.byteLength(value);
  const block = allocate(at, size + 1);
  encoder.encodeInto(value, stream.u8.subarray(block, block + size));
}

export function putFixedString(at: number, value: unknown, key: Key, capacity: number): void {
  checkString(value, key);
  const size = Buffer.byteLength(value);
  if (size >= capacity) throw wrongSize(key, `expected at most ${capacity - 1} bytes of UTF-8, got ${size}`);
  encoder.encodeInto(value, stream.u8.subarray(at, at + size));
}

/** True for a buffer from any realm, and for no imitation. */
function isBuffer(value: unknown): value is ArrayBufferLike {
  return [ArrayBuffer, globalThis.SharedArrayBuffer].some((type) => {
    try {
      return Reflect.get(type.prototype, 'byteLength', value) >= 0;
    } catch {
      return false;
    }
  });
}

/** The same memory as bytes. */
export function bytesOf(value: unknown, key: Key, expected = BYTES): Uint8Array {
  const isView = ArrayBuffer.isView(value);
  if (!isView && !isBuffer(value)) throw wrongType(key, expected, value);
  try {
    if (!isView) return new Uint8Array(value, 0, value.byteLength);
    return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  } catch {
    throw invalid(key, 'its ArrayBuffer is detached: it was transferred, or its memory was unmapped');
  }
}

function putOtherBytes(at: number, value: unknown, key: Key): number {
  const isPlain = typedNameOf(value) === 'Uint8Array' && typedLengthOf(value) > 0;
  const bytes = isPlain ? (value as Uint8Array) : bytesOf(value, key);
  const length = typedLengthOf(bytes);
  if (length === 0) return 0;
  const block = allocate(at, length, key);
  stream.u8.set(bytes, block);
  return length;
}

/** Copies bytes and returns how many. The usual kinds of array take no temporary view. */
export function putBytes(at: number, value: unknown, key: Key): number {
  const name = typedNameOf(value);
  const isFloats = name === 'Float32Array';
  const size = isFloats || name === 'Uint32Array' || name === 'Int32Array' ? typedLengthOf(value) * 4 : 0;
  if (size === 0) return putOtherBytes(at, value, key);
  const word = allocate(at, size, key) >> 2;
  // Between arrays of one kind this copies bits. A loop would be no quicker, and could change those of a NaN.
  (isFloats ? stream.f32 : stream.i32).set(value as Float32Array, word);
  return size;
}

/** Copies code, which has to be aligned, and to be whole units of `unit` bytes. */
export function putCode(at: number, value: unknown, key: Key, unit: number): number {
  const bytes = bytesOf(value, key);
  if (bytes.length % unit !== 0) throw wrongSize(key, `expected a multiple of ${unit} bytes, got ${bytes.length}`);
  if (bytes.length === 0) throw wrongSize(key, 'expected code, got 0 bytes');
  const block = allocateAligned(at, bytes.length, key);
  stream.u8.set(bytes, block);
  return bytes.length;
}

/**
 * Bytes that the driver writes. They go both ways, so that what it leaves alone is kept.
 * Drivers go by what was asked for and not by the size, so a mark after the end shows whether one needed more.
 */
export function putWritableBytes(at: number, value: unknown, key: Key): number {
  const bytes = bytesOf(value, key);
  const { length } = bytes;
  if (length === 0) return 0;
  const call = currentCall();
  // A plain call has the rest of the stream to overrun, and an async one only its own copy.
  const block = allocateAligned(at, length + (call.isAsync ? ASYNC_SLACK : MARK_SIZE), key);
  const end = block + length;
  stream.u8.set(bytes, block);
  stream.u8.fill(MARK, end, end + MARK_SIZE);
  call.afterRun.push((memory) => {
    for (let index = end; index < end + MARK_SIZE; index++) {
      if (memory.bytes[index] === MARK) continue;
      if (memory === stream.memory) stream.u8.fill(0, stream.top);
      throw wrongSize(key, `the driver wrote more than the ${length} bytes that were given`);
    }
    if (bytes.length === length) bytes.set(memory.bytes.subarray(block, end));
  });
  return length;
}

export function checkAtLeast(size: number, least: number, key: Key): void {
  if (size < least) throw wrongSize(key, `expected at least ${least} bytes, got ${size}`);
}

/** Checks that the driver has room for `count` results, `stride` bytes apart. */
export function checkStrided(size: number, count: number, stride: number, key: Key): void {
  // A result is at least one 32-bit value, and the stride of a single one means nothing.
  if (count > 0) checkAtLeast(size, (count > 1 ? (count - 1) * stride : 0) + 4, key);
}

/** A pointer whose extent is not known. The call cannot wait in the stream, since the memory might change or go. */
export function putMemory(at: number, value: unknown, key: Key, leastSize = 1): void {
  const { views } = currentCall();
  if (typeof value === 'bigint') {
    putU64(at, value, key);
    return;
  }
  const bytes = bytesOf(value, key, `${BYTES}, or an address as a bigint`);
  checkAtLeast(bytes.length, leastSize, key);
  views.push(bytes);
  putU64(at, getBackend().addressOf(bytes), key);
}
