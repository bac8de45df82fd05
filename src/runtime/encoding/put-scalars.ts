/** Each `put…` checks one JavaScript value and writes it at a byte offset of the stream, which is zero there. */

import { type Key, outOfRange, wrongType } from '../faults.ts';
import { exactValueOf } from '../stream/large-sizes.ts';
import { stream } from '../stream/stream.ts';

export type Writer = (at: number, value: unknown, key: Key) => void;

function reject(key: Key, expected: string, value: unknown): never {
  throw typeof value === 'number' ? outOfRange(key, expected, value) : wrongType(key, expected, value);
}

export function integerIn(value: unknown, lowest: number, highest: number, key: Key): number {
  if (typeof value === 'number' && Number.isInteger(value) && value >= lowest && value <= highest) return value;
  return reject(key, `an integer from ${lowest} to ${highest}`, value);
}

function putLargeU32(at: number, value: unknown, key: Key): void {
  stream.i32[at >> 2] = integerIn(value, 0, 0xffffffff, key);
}

function rejectI32(value: unknown, key: Key): void {
  integerIn(value, -0x80000000, 0x7fffffff, key);
}

/** A value that needs no check. */
export function putWord(at: number, value: number): void {
  stream.i32[at >> 2] = value;
}

/** The test for a small value stays in integers, where `>>> 0` would go through a float. */
export function putU32(at: number, value: unknown, key: Key): void {
  if (typeof value === 'number' && (value & 0x7fffffff) === value) stream.i32[at >> 2] = value;
  else putLargeU32(at, value, key);
}

export function putI32(at: number, value: unknown, key: Key): void {
  if (typeof value === 'number' && (value | 0) === value) stream.i32[at >> 2] = value;
  else rejectI32(value, key);
}

export function putU8(at: number, value: unknown, key: Key): void {
  stream.u8[at] = integerIn(value, 0, 0xff, key);
}

export function putI8(at: number, value: unknown, key: Key): void {
  stream.u8[at] = integerIn(value, -0x80, 0x7f, key);
}

export function putU16(at: number, value: unknown, key: Key): void {
  stream.memory.view.setUint16(at, integerIn(value, 0, 0xffff, key), true);
}

export function putI16(at: number, value: unknown, key: Key): void {
  stream.memory.view.setInt16(at, integerIn(value, -0x8000, 0x7fff, key), true);
}

export function putF32(at: number, value: unknown, key: Key): void {
  if (typeof value === 'number' && !Number.isNaN(value)) stream.f32[at >> 2] = value;
  else reject(key, 'a number', value);
}

export function putF64(at: number, value: unknown, key: Key): void {
  if (typeof value === 'number' && !Number.isNaN(value)) stream.memory.view.setFloat64(at, value, true);
  else reject(key, 'a number', value);
}

export function putBool(at: number, value: unknown, key: Key): void {
  if (value === true) stream.i32[at >> 2] = 1;
  else if (value !== false) throw wrongType(key, 'true or false', value);
}

function putLargeU64(at: number, value: unknown, key: Key): void {
  const word = at >> 2;
  if (value === Infinity) stream.i32[word] = stream.i32[word + 1] = -1;
  else if (typeof value === 'number' && Number.isSafeInteger(value) && value >= 0) {
    stream.i32[word] = value;
    stream.i32[word + 1] = value / 2 ** 32;
  } else if (typeof value !== 'bigint') {
    const exact = exactValueOf(value as number);
    if (exact === undefined) reject(key, 'a whole number from 0 to 2^53 - 1, a bigint or Infinity', value);
    stream.memory.view.setBigUint64(at, exact, true);
  } else if (BigInt.asUintN(64, value) === value) stream.memory.view.setBigUint64(at, value, true);
  else throw outOfRange(key, 'a bigint from 0 to 2^64 - 1', value);
}

export function putU64(at: number, value: unknown, key: Key): void {
  if (typeof value === 'number' && (value & 0x7fffffff) === value) stream.i32[at >> 2] = value;
  else putLargeU64(at, value, key);
}

export function putI64(at: number, value: unknown, key: Key): void {
  const big = value === Infinity ? 2n ** 63n - 1n : Number.isSafeInteger(value) ? BigInt(value as number) : value;
  if (typeof big !== 'bigint') reject(key, 'a safe integer, a bigint or Infinity', value);
  if (BigInt.asIntN(64, big) !== big) throw outOfRange(key, 'a bigint from -2^63 to 2^63 - 1', value);
  stream.memory.view.setBigInt64(at, big, true);
}

/** A bitfield of the 32-bit unit at `at`. One of a single bit also takes a boolean. */
export function putBits(at: number, value: unknown, key: Key, shift: number, width: number): void {
  const number = width === 1 && typeof value === 'boolean' ? Number(value) : integerIn(value, 0, 2 ** width - 1, key);
  stream.i32[at >> 2] |= number << shift;
}

/** A bitfield whose value is an enum or flags: `write` encodes it as a whole word first. */
export function putEncodedBits(
  at: number,
  value: unknown,
  key: Key,
  shift: number,
  width: number,
  write: Writer,
): void {
  const others = stream.i32[at >> 2];
  stream.i32[at >> 2] = 0;
  write(at, value, key);
  const encoded = stream.i32[at >> 2] >>> 0;
  stream.i32[at >> 2] = others;
  putBits(at, encoded, key, shift, width);
}

/** The address of a C function, which the driver will call. */
export function putFunction(at: number, value: unknown, key: Key): void {
  if (typeof value !== 'bigint') throw wrongType(key, 'the address of a C function, as a bigint', value);
  if (value === 0n) throw outOfRange(key, 'the address of a C function', value);
  putLargeU64(at, value, key);
}
