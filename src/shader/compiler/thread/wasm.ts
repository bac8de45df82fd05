// What the loaders of the WebAssembly compilers share.
import { readFileSync } from 'node:fs';
import { MEMORY_LIMIT } from '../limits.ts';

export interface Memory {
  readonly buffer: ArrayBuffer;
}

export interface Engine<Request, Result> {
  readonly memory: Memory;
  run(request: Request): Result;
}

export interface Table {
  readonly length: number;
  get(index: number): (...args: number[]) => number;
  set(index: number, value: unknown): void;
}

export interface Instance<Exports = Record<string, unknown>> {
  readonly exports: Exports;
}

/** Node has this global, but its types come only with the browser's. */
export const wasm = Reflect.get(globalThis, 'WebAssembly') as {
  Module: { new (bytes: Uint8Array): object; imports(module: object): { name: string }[] };
  Instance: new <Exports = Record<string, unknown>>(module: object, imports: object) => Instance<Exports>;
  Memory: new (limits: { initial: number; maximum: number }) => Memory;
  Table: abstract new () => Table;
};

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

/** A module's file, changed so that its memory cannot grow past the limit. */
export function readLimited(path: string): Uint8Array {
  const bytes = readFileSync(path);
  for (let at = 8; at < bytes.length; ) {
    const { value: size, end: start } = readNumber(bytes, at + 1);
    if (bytes[at] === MEMORY_SECTION) {
      // One memory, a flag for having a maximum, then the two sizes.
      const initial = readNumber(bytes, start + 2).value;
      const body = [1, 1, ...encodeNumber(initial), ...encodeNumber(MEMORY_LIMIT / PAGE_SIZE)];
      const section = Uint8Array.of(MEMORY_SECTION, body.length, ...body);
      return Buffer.concat([bytes.subarray(0, at), section, bytes.subarray(start + size)]);
    }
    at = start + size;
  }
  return bytes;
}
