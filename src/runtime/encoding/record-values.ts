/** What flat methods leave to a call. Positions count words, and a result of -1 or false means the general method. */

import { floats, RECORDS_END, words } from '../stream/records.ts';
import { usualMemory } from '../stream/stream.ts';
import { typedLengthOf, typedNameOf } from './put-data.ts';

/** Up to this many words, a loop is quicker than `set`. */
const FEW_WORDS = 16;

function copyAny(at: number, value: unknown): number {
  const name = typedNameOf(value);
  const isWords = name === 'Float32Array' || name === 'Int32Array' || name === 'Uint32Array';
  const size = isWords ? typedLengthOf(value) * 4 : name === 'Uint8Array' ? typedLengthOf(value) : 0;
  if (size === 0 || size > (RECORDS_END - at) * 4) return -1;
  // Between arrays of one kind this copies bits.
  if (name === 'Float32Array') floats.set(value as Float32Array, at);
  else if (isWords) words.set(value as Int32Array, at);
  else usualMemory.bytes.set(value as Uint8Array, at * 4);
  return size;
}

/** Copies one of the usual kinds of array, and gives its size in bytes. */
export function copyBytes(at: number, value: unknown): number {
  // Inside a loop V8 takes only a local name for a constant.
  const target = floats;
  if (ArrayBuffer.isView(value) && value instanceof Float32Array) {
    const length = value.length | 0;
    if (length > 0 && length <= FEW_WORDS && (length & 3) === 0) {
      let index = 0;
      for (; index < length; index += 4) {
        const a = value[index];
        const b = value[index + 1];
        const c = value[index + 2];
        const d = value[index + 3];
        // Read as a number, a NaN could lose its bits.
        if (Number.isNaN(a + b + c + d)) break;
        const to = (at + index) & 0xffff;
        target[to] = a;
        target[to + 1] = b;
        target[to + 2] = c;
        target[to + 3] = d;
      }
      if (index === length) return length << 2;
    }
  }
  return copyAny(at, value);
}

/** Whether it is that kind of typed array, and not an empty or detached one. */
export function isTyped(value: unknown, name: string): boolean {
  return typedNameOf(value) === name && typedLengthOf(value) > 0;
}
