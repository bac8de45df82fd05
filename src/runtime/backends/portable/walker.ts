/** Walks a call stream, as native/stream.c does. src/runtime/stream describes the format. */

import type { TypeObject } from 'koffi';
import { SIGNATURES } from '../../../generated/signatures.ts';
import { addressOf, koffi } from './koffi.ts';

/** Pointers go as integers: the calling conventions treat them alike, and koffi then takes a plain number. */
const C_TYPES: Record<string, string> = {
  v: 'void',
  p: 'uint64_t',
  B: 'uint8_t',
  b: 'int8_t',
  H: 'uint16_t',
  h: 'int16_t',
  I: 'uint32_t',
  i: 'int32_t',
  f: 'float',
  Q: 'uint64_t',
  q: 'int64_t',
  d: 'double',
};

type Value = number | bigint;
type SlotReader = (view: DataView, at: number) => Value;

function readUnsigned64(view: DataView, at: number): Value {
  const high = view.getUint32(at + 4, true);
  return high < 2 ** 21 ? high * 2 ** 32 + view.getUint32(at, true) : view.getBigUint64(at, true);
}

const READERS: Record<string, SlotReader> = {
  p: readUnsigned64,
  Q: readUnsigned64,
  q: (view, at) => view.getBigInt64(at, true),
  B: (view, at) => view.getUint8(at),
  b: (view, at) => view.getInt8(at),
  H: (view, at) => view.getUint16(at, true),
  h: (view, at) => view.getInt16(at, true),
  I: (view, at) => view.getUint32(at, true),
  i: (view, at) => view.getInt32(at, true),
  f: (view, at) => view.getFloat32(at, true),
  d: (view, at) => view.getFloat64(at, true),
};

/** koffi's type for a function, from a signature in the generated table's notation. */
export function prototypeOf(signature: string): TypeObject {
  const [result, , ...parameters] = [...signature].map((letter) => C_TYPES[letter]);
  return koffi().proto(result, parameters);
}

interface Callee {
  readonly high: number;
  readonly signature: number;
  readonly call: (...args: Value[]) => Value | undefined;
  readonly readers: readonly SlotReader[];
  /** Used again for each call; koffi has read it before the driver can call back. */
  readonly args: Value[];
  readonly returns: string;
  /** Another with the same low half of its address. */
  readonly next: Callee | undefined;
}

const prototypes: TypeObject[] = [];
const callees = new Map<number, Callee>();

function findCallee(low: number, high: number, signature: number): Callee {
  const first = callees.get(low);
  for (let callee = first; callee; callee = callee.next) {
    if (callee.high === high && callee.signature === signature) return callee;
  }
  const [returns, , ...parameters] = SIGNATURES[signature];
  prototypes[signature] ??= prototypeOf(SIGNATURES[signature]);
  const call = koffi().decode((BigInt(high >>> 0) << 32n) | BigInt(low >>> 0), prototypes[signature]);
  const readers = parameters.map((letter) => READERS[letter]);
  const callee = { high, signature, call, readers, args: readers.map(() => 0), returns, next: first };
  callees.set(low, callee);
  return callee;
}

/** A stream's memory. It has to stay where it is, as that of any ArrayBuffer does. */
export class Walker {
  readonly #words: Int32Array;
  readonly #view: DataView;
  readonly #low: number;
  readonly #high: number;

  readonly #table: Int32Array | undefined;
  readonly #callees: Callee[] = [];

  /** `table` has the callees of records, which only the attached stream holds. */
  constructor(words: Int32Array, table?: Int32Array) {
    this.#table = table;
    this.#words = words;
    this.#view = new DataView(words.buffer, words.byteOffset, words.byteLength);
    const address = addressOf(words);
    this.#low = Number(address & 0xffffffffn);
    this.#high = Number(address >> 32n);
  }

  get result(): bigint {
    return this.#view.getBigUint64(8, true);
  }

  set result(value: bigint) {
    this.#view.setBigUint64(8, value, true);
  }

  #link(firstBlock: number, end: number): void {
    const words = this.#words;
    for (let block = firstBlock; block < end; block = words[(block >> 2) + 1]) {
      const pointer = words[block >> 2] >> 2;
      if (pointer === 0) continue;
      const low = this.#low + block + 8;
      words[pointer] = low;
      words[pointer + 1] = low < 2 ** 32 ? this.#high : this.#high + 1;
    }
  }

  #calleeOf(head: number): Callee {
    const index = (head >> 16) & 0x7fff;
    const table = this.#table as Int32Array;
    this.#callees[index] ??= findCallee(table[index * 4], table[index * 4 + 1], table[index * 4 + 2]);
    return this.#callees[index];
  }

  run(): void {
    const words = this.#words;
    const end = words[1];
    let result: Value | undefined;
    let returns = 'v';
    for (let at = words[0]; at < end; ) {
      const word = at >> 2;
      const head = words[word + 1];
      const callee = head < 0 ? this.#calleeOf(head) : findCallee(words[word], head, words[word + 2]);
      const { readers, args } = callee;
      const first = head < 0 ? at + 8 : at + 16;
      const next = head < 0 ? (head & 0xffff) << 2 : words[word + 3];
      if (head >= 0) this.#link(first + readers.length * 8, next);
      for (let index = 0; index < readers.length; index++) args[index] = readers[index](this.#view, first + index * 8);
      result = callee.call(...args);
      returns = callee.returns;
      at = next;
    }
    if (returns === 'p' || returns === 'Q' || returns === 'q') this.result = BigInt(result ?? 0);
    else {
      words[2] = Number(result ?? 0);
      words[3] = 0;
    }
  }
}
