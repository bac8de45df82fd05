import { invalid, type Key, quote, within, wrongType } from '../faults.ts';
import type { Memory } from '../stream/memory.ts';
import { stream } from '../stream/stream.ts';
import { didYouMean } from '../suggest.ts';
import { integerIn, putI32, putU32, putU64, type Writer } from './put-scalars.ts';

const NO_NAMES: readonly string[] = [''];
const NO_NUMBERS: readonly number[] = [0];

/** The names and values of an enum or of a set of flags, unpacked when first used. */
export class EnumTable {
  /** What messages call it. */
  readonly label: string;
  readonly #isWide: boolean;
  readonly #text: string;
  /**
   * The names in order of length, and where those of each length start. Few share a length and the common ones come
   * first, and names written in a program compare by address, so this finds one sooner than a Map does.
   */
  sorted: readonly string[] = NO_NAMES;
  starts: readonly number[] = NO_NUMBERS;
  /** The halves of their values. */
  low: readonly number[] = NO_NUMBERS;
  high: readonly number[] = NO_NUMBERS;
  #names: Map<number | bigint, string> | undefined;

  /** `text` has `name=value` for each, with white space between. */
  constructor(label: string, isWide: boolean, text: string) {
    this.label = label;
    this.#isWide = isWide;
    this.#text = text;
  }

  /** Every name, aliases after the names that they stand for. The values of 64-bit flags are bigints. */
  entries(): Readonly<Record<string, number | bigint>> {
    const pairs = [...this.#text.matchAll(/(\S+)=(\S+)/g)];
    return Object.fromEntries(pairs.map(([, name, value]) => [name, this.#isWide ? BigInt(value) : Number(value)]));
  }

  /** Where a name is in `sorted`. */
  find(name: string, key: Key): number {
    const { sorted, starts } = this;
    const { length } = name;
    if (length + 1 < starts.length) {
      for (let index = starts[length], end = starts[length + 1]; index < end; index++) {
        if (sorted[index] === name) return index;
      }
    }
    return this.#unpackOrReject(name, key);
  }

  #unpackOrReject(name: string, key: Key): number {
    if (this.starts !== NO_NUMBERS) throw invalid(key, `unknown ${this.label} ${quote(name)}${this.#suggest(name)}`);
    const entries = Object.entries(this.entries()).sort(([a], [b]) => a.length - b.length);
    const [sorted, starts, low, high]: [string[], number[], number[], number[]] = [[], [], [], []];
    for (const [each, value] of entries) {
      while (starts.length <= each.length) starts.push(sorted.length);
      sorted.push(each);
      low.push(half(value, 0n));
      high.push(half(value, 32n));
    }
    starts.push(sorted.length);
    Object.assign(this, { sorted, starts, low, high });
    return this.find(name, key);
  }

  #suggest(name: string): string {
    const names = Object.keys(this.entries());
    return (
      didYouMean(name, names) || (names.length > 0 && names.length <= 8 ? `; use ${names.map(quote).join(', ')}` : '')
    );
  }

  /** The value's name, or the value itself if the registry has none for it. */
  nameOf<T extends number | bigint>(value: T): string | T {
    this.#names ??= new Map(
      Object.entries(this.entries())
        .map(([name, value]) => [value, name] as const)
        .reverse(),
    );
    return this.#names.get(value) ?? value;
  }
}

function half(value: number | bigint, shift: bigint): number {
  return Number(BigInt.asIntN(32, BigInt(value) >> shift)) | 0;
}

function putRawEnum(at: number, value: unknown, key: Key, table: EnumTable): void {
  if (typeof value !== 'number') throw wrongType(key, `a name of ${table.label}`, value);
  putI32(at, value, key);
}

export function putEnum(at: number, value: unknown, key: Key, table: EnumTable): void {
  if (typeof value === 'string') {
    const index = table.find(value, key);
    stream.i32[at >> 2] = table.low[index];
  } else putRawEnum(at, value, key, table);
}

/** Adds a raw mask to the flags already at `at`. */
function addMask(at: number, value: unknown, key: Key, table: EnumTable, wide: boolean): void {
  if (typeof value !== 'number' && !(wide && typeof value === 'bigint')) {
    throw wrongType(key, `a name of ${table.label}`, value);
  }
  const word = at >> 2;
  const { i32 } = stream;
  const low = i32[word];
  const high = wide ? i32[word + 1] : 0;
  if (wide) putU64(at, value, key);
  else putU32(at, value, key);
  i32[word] |= low;
  if (wide) i32[word + 1] |= high;
}

/** Adds one flag, or a raw mask, to those already at `at`. */
export function addFlag(at: number, value: unknown, key: Key, table: EnumTable, wide: boolean): void {
  if (typeof value === 'string') {
    const index = table.find(value, key);
    const { i32 } = stream;
    i32[at >> 2] |= table.low[index];
    if (wide) i32[(at >> 2) + 1] |= table.high[index];
  } else addMask(at, value, key, table, wide);
}

function addFlagArray(at: number, values: unknown[], key: Key, table: EnumTable, wide: boolean): void {
  try {
    for (let index = 0, { length } = values; index < length; index++) addFlag(at, values[index], index, table, wide);
  } catch (error) {
    throw within(error, key);
  }
}

/** Adds an array of flags with a generated writer, which would take an inner array too if it were given one. */
export function addEach(at: number, values: unknown[], key: Key, add: Writer): void {
  try {
    for (let index = 0, { length } = values; index < length; index++) {
      const value = values[index];
      if (Array.isArray(value)) throw wrongType(index, 'one flag', value);
      add(at, value, index);
    }
  } catch (error) {
    throw within(error, key);
  }
}

/** One flag or an array of them. */
export function putFlags(at: number, value: unknown, key: Key, table: EnumTable, wide: boolean): void {
  if (Array.isArray(value)) addFlagArray(at, value, key, table, wide);
  else addFlag(at, value, key, table, wide);
}

/** Flags such as sample counts, which are their own values: one or an array of them. */
export function putNumberFlags(at: number, value: unknown, key: Key): void {
  if (!Array.isArray(value)) {
    putU32(at, value, key);
    return;
  }
  let mask = 0;
  try {
    for (let index = 0, { length } = value; index < length; index++)
      mask |= integerIn(value[index], 0, 0xffffffff, index);
  } catch (error) {
    throw within(error, key);
  }
  stream.i32[at >> 2] = mask;
}

/** The set bits of a 32-bit mask, lowest first, by name where `table` has one. */
export function flagsOf<T>(mask: number, table?: EnumTable): T[] {
  const flags: unknown[] = [];
  for (let rest = mask | 0; rest !== 0; rest &= rest - 1) {
    const bit = (rest & -rest) >>> 0;
    flags.push(table ? table.nameOf(bit) : bit);
  }
  return flags as T[];
}

export function nameOf<T>(value: number, table: EnumTable): T {
  return table.nameOf(value) as T;
}

/** A 64-bit value by name. An unknown one is a number if that can hold it safely. */
export function wideNameOf<T>(value: bigint, table: EnumTable): T {
  const name = table.nameOf(value);
  return (typeof name === 'bigint' && name <= Number.MAX_SAFE_INTEGER ? Number(name) : name) as T;
}

export function wideFlagsOf<T>(memory: Memory, at: number, table: EnumTable): T[] {
  const flags: T[] = [];
  for (let rest = memory.u64(at); rest !== 0n; rest &= rest - 1n) flags.push(wideNameOf(rest & -rest, table));
  return flags;
}
