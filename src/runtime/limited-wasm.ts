import { readFileSync } from 'node:fs';

export const PAGE_SIZE = 65_536;
const MEMORY_SECTION = 5;

function readNumber(bytes: Uint8Array, from: number): { value: number; end: number } {
  let [value, end] = [0, from];
  do value += (bytes[end] & 0x7f) * 128 ** (end - from);
  while (bytes[end++] & 0x80);
  return { value, end };
}

function encodeNumber(value: number): number[] {
  return value < 128 ? [value] : [(value & 0x7f) | 0x80, ...encodeNumber(value >>> 7)];
}

/** A WebAssembly module's file, changed so that its memory cannot grow past `limit` bytes. */
export function readLimited(path: string, limit: number): Uint8Array {
  const bytes = readFileSync(path);
  for (let at = 8; at < bytes.length; ) {
    const { value: size, end: start } = readNumber(bytes, at + 1);
    if (bytes[at] === MEMORY_SECTION) {
      // One memory, a flag for having a maximum, then the two sizes.
      const initial = readNumber(bytes, start + 2).value;
      const body = [1, 1, ...encodeNumber(initial), ...encodeNumber(Math.ceil(limit / PAGE_SIZE))];
      const section = Uint8Array.of(MEMORY_SECTION, body.length, ...body);
      return Buffer.concat([bytes.subarray(0, at), section, bytes.subarray(start + size)]);
    }
    at = start + size;
  }
  return bytes;
}
