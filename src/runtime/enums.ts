import { invalid, type Key, quote, wrongType } from './faults.ts';
import type { Memory } from './memory.ts';
import { putI32, putU32, putU64 } from './put-scalars.ts';
import { stream } from './stream.ts';
import { didYouMean } from './suggest.ts';

/** The names and values of an enum or of a set of flags, unpacked when first used. */
export class EnumTable {
  /** What messages call it. */
  readonly label: string;
  /** Every name, aliases after the names that they stand for. The values of 64-bit flags are bigints. */
  readonly entries: () => Readonly<Record<string, number | bigint>>;
  #halves: Map<string, readonly [low: number, high: number]> | undefined;
  #names: Map<number | bigint, string> | undefined;

  constructor(label: string, entries: () => Readonly<Record<string, number | bigint>>) {
    this.label = label;
    this.entries = entries;
  }

  halvesOf(name: string, key: Key): readonly [low: number, high: number] {
    this.#halves ??= new Map(
      Object.entries(this.entries()).map(([name, value]) => [name, [half(value, 0n), half(value, 32n)]]),
    );
    const halves = this.#halves.get(name);
    if (halves !== undefined) return halves;
    throw invalid(key, `unknown ${this.label} ${quote(name)}${this.#suggest(name)}`);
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
  return Number(BigInt.asIntN(32, BigInt(value) >> shift));
}

export function putEnum(at: number, value: unknown, key: Key, table: EnumTable): void {
  if (typeof value === 'string') stream.i32[at >> 2] = table.halvesOf(value, key)[0];
  else if (typeof value === 'number') putI32(at, value, key);
  else throw wrongType(key, `a name of ${table.label}`, value);
}

/** Adds one flag, or a raw mask, to those already at `at`. */
export function addFlag(at: number, value: unknown, key: Key, table: EnumTable, wide: boolean): void {
  const word = at >> 2;
  const { i32 } = stream;
  if (typeof value === 'string') {
    const halves = table.halvesOf(value, key);
    i32[word] |= halves[0];
    if (wide) i32[word + 1] |= halves[1];
    return;
  }
  if (typeof value !== 'number' && !(wide && typeof value === 'bigint')) {
    throw wrongType(key, `a name of ${table.label}`, value);
  }
  const low = i32[word];
  const high = wide ? i32[word + 1] : 0;
  if (wide) putU64(at, value, key);
  else putU32(at, value, key);
  i32[word] |= low;
  if (wide) i32[word + 1] |= high;
}

/** Sample counts are their own flag values. */
export function addNumberFlag(at: number, value: unknown, key: Key): void {
  const others = stream.i32[at >> 2];
  putU32(at, value, key);
  stream.i32[at >> 2] |= others;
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
