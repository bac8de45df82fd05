import { getBackend } from '../backends/backend.ts';
import { standIn } from './large-sizes.ts';

const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

/** Decodes a value of one C type at a byte offset. */
export type Reader<T> = (memory: Memory, at: number) => T;

/** Bytes in C's layout that outputs are read from: a stream that has run, or a copy of the driver's memory. */
export class Memory {
  readonly words: Int32Array;
  readonly bytes: Uint8Array;
  readonly view: DataView;
  /** The halves of its own address, where that is known. */
  #low = 0;
  #high = -1;

  constructor(size: number) {
    const buffer = new ArrayBuffer(Math.ceil(size / 8) * 8);
    this.words = new Int32Array(buffer);
    this.bytes = new Uint8Array(buffer);
    this.view = new DataView(buffer);
  }

  static copyOf(address: bigint, size: number): Memory {
    const memory = new Memory(size);
    if (size > 0) getBackend().read(address, memory.bytes.subarray(0, size));
    return memory;
  }

  /** Lets pointers into this memory be followed without a copy. */
  noteAddress(address: bigint): void {
    this.#low = Number(address & 0xffffffffn);
    this.#high = Number(address >> 32n);
  }

  isNull(at: number): boolean {
    return (this.words[at >> 2] | this.words[(at >> 2) + 1]) === 0;
  }

  /** In a stream that has run: the VkResult of its last call. */
  get result(): number {
    return this.words[2];
  }

  u8(at: number): number {
    return this.bytes[at];
  }

  i8(at: number): number {
    return this.view.getInt8(at);
  }

  u16(at: number): number {
    return this.view.getUint16(at, true);
  }

  i16(at: number): number {
    return this.view.getInt16(at, true);
  }

  u32(at: number): number {
    return this.words[at >> 2] >>> 0;
  }

  i32(at: number): number {
    return this.words[at >> 2];
  }

  f32(at: number): number {
    return this.view.getFloat32(at, true);
  }

  f64(at: number): number {
    return this.view.getFloat64(at, true);
  }

  u64(at: number): bigint {
    return this.view.getBigUint64(at, true);
  }

  i64(at: number): bigint {
    return this.view.getBigInt64(at, true);
  }

  /** A 64-bit size. The maximum comes back as `Infinity`, the way it goes in. */
  size(at: number): number {
    const low = this.u32(at);
    const high = this.u32(at + 4);
    if (high < 2 ** 21) return high * 2 ** 32 + low;
    return (low & high) === -1 ? Infinity : standIn(this.u64(at));
  }

  bool(at: number): boolean {
    return this.words[at >> 2] !== 0;
  }

  bits(at: number, shift: number, width: number): number {
    return (this.u32(at) >>> shift) % 2 ** width;
  }

  fixedString(at: number, capacity: number): string {
    const bytes = this.bytes.subarray(at, at + capacity);
    const end = bytes.indexOf(0);
    return decoder.decode(end < 0 ? bytes : bytes.subarray(0, end));
  }

  fixedBytes(at: number, count: number): Uint8Array {
    return this.bytes.slice(at, at + count);
  }

  fixedArray<T>(at: number, count: number, size: number, read: Reader<T>): T[] {
    const items: T[] = [];
    for (let index = 0; index < count; index++) items.push(read(this, at + index * size));
    return items;
  }

  /** This and the rest follow the pointer at `at`. */
  string(at: number): string | null {
    const address = this.u64(at);
    return address === 0n ? null : getBackend().readString(address);
  }

  pointer<T>(at: number, size: number, read: Reader<T>): T | null {
    return this.isNull(at) ? null : this.follow(at, size, read);
  }

  /** For a pointer that should not be null. If it is, it reads as zeros. */
  follow<T>(at: number, size: number, read: Reader<T>): T {
    if (this.isNull(at)) return read(new Memory(size), 0);
    const offset = this.#high < 0 ? -1 : (this.u32(at + 4) - this.#high) * 2 ** 32 + this.u32(at) - this.#low;
    const isInside = offset >= 0 && offset + size <= this.bytes.length;
    return isInside ? read(this, offset) : read(Memory.copyOf(this.u64(at), size), 0);
  }

  array<T>(at: number, count: number, size: number, read: Reader<T>): T[] {
    return this.pointer(at, count * size, (items, first) => items.fixedArray(first, count, size, read)) ?? [];
  }

  blob(at: number, size: number): Uint8Array {
    const address = this.u64(at);
    const bytes = new Uint8Array(address === 0n ? 0 : size);
    if (bytes.length > 0) getBackend().read(address, bytes);
    return bytes;
  }
}
