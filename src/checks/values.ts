import { types } from 'node:util';
import type * as vk from '../index.ts';

/** By division, because sizes can pass the 32 bits that a mask would keep. */
export function alignUp(value: number, alignment: number): number {
  return Math.ceil(value / alignment) * alignment;
}

export function describe(value: unknown): string {
  if (typeof value === 'string') return `'${value}'`;
  if (typeof value === 'bigint') return `${value}n`;
  if (Array.isArray(value)) return 'a plain array';
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'object' && value !== null) return `an object (${value.constructor?.name ?? 'no class'})`;
  return String(value);
}

export function checkInteger(path: string, value: unknown, min: number, max = Number.MAX_SAFE_INTEGER): number {
  if (typeof value !== 'number') throw new TypeError(`${path}: expected a number, got ${describe(value)}`);
  if (Number.isInteger(value) && value >= min && value <= max) return value;
  const range = max === Number.MAX_SAFE_INTEGER ? `of at least ${min}` : `from ${min} to ${max}`;
  throw new RangeError(`${path}: expected a whole number ${range}, got ${value}`);
}

export function checkAlignment(path: string, value: unknown): number {
  const alignment = checkInteger(path, value, 1, 2 ** 30);
  if ((alignment & (alignment - 1)) !== 0) throw new RangeError(`${path}: expected a power of two, got ${alignment}`);
  return alignment;
}

/** Checks that a span of bytes lies within `total`, and returns its size: all that is left if none is given. */
export function checkSpan(caller: string, total: number, offset: number, size: number | undefined): number {
  checkInteger(`${caller}: offset`, offset, 0, total);
  if (size === undefined || size === Infinity) return total - offset;
  checkInteger(`${caller}: size`, size, 0);
  if (offset + size > total)
    throw new RangeError(`${caller}: ${size} bytes at offset ${offset} do not fit in ${total}`);
  return size;
}

export function toBytes(path: string, data: vk.Bytes): Uint8Array {
  if (ArrayBuffer.isView(data)) return new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
  if (types.isAnyArrayBuffer(data)) return new Uint8Array(data);
  throw new TypeError(`${path}: expected a typed array, DataView or ArrayBuffer, got ${describe(data)}`);
}

/** Whether it is left out, or a whole number from 0 up. */
export function isSizeOrAbsent(value: unknown): boolean {
  return value === undefined || (Number.isSafeInteger(value) && (value as number) >= 0);
}
