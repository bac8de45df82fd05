/**
 * The last name of each length that flat methods were given for each enum. Names in a program compare by address, so
 * a method finds one with a single comparison, and calls `RecentNames` only if that fails. Positions count words.
 */

import { ENUM_COUNT } from '../../generated/signatures.ts';
import { words } from '../stream/records.ts';
import { addFlag, type EnumTable, putEnum } from './enums.ts';

/** A name's slot, among those of its enum, is its length modulo this. */
const SLOTS = 32;

export const recentNames: string[] = new Array(ENUM_COUNT * SLOTS).fill('');
// An unused slot holds a name that belongs in another.
for (let first = 0; first < recentNames.length; first += SLOTS) recentNames[first] = '?';
/** The halves of their values. */
export const recentLow = new Int32Array(ENUM_COUNT * SLOTS);
export const recentHigh = new Int32Array(ENUM_COUNT * SLOTS);

export class RecentNames {
  readonly #first: number;
  readonly #table: EnumTable;
  readonly #kind: 'enum' | 'flags' | 'wide flags';

  /** `first` is the enum's first slot. */
  constructor(first: number, table: EnumTable, kind: 'enum' | 'flags' | 'wide flags') {
    this.#first = first;
    this.#table = table;
    this.#kind = kind;
  }

  /** Writes a name or a number. A flag is added to those already there. */
  putOne(at: number, value: unknown): void {
    if (typeof value === 'string') {
      const slot = this.#first + (value.length & (SLOTS - 1));
      if (recentNames[slot] !== value) this.#learn(slot, value);
      words[at] |= recentLow[slot];
      if (recentHigh[slot] !== 0) words[at + 1] |= recentHigh[slot];
    } else if (typeof value === 'number' && (value & 0x7fffffff) === value) words[at] |= value;
    else if (this.#kind === 'enum') putEnum(at << 2, value, '', this.#table);
    else addFlag(at << 2, value, '', this.#table, this.#kind === 'wide flags');
  }

  /** One flag or an array of them. */
  putAny(at: number, value: unknown): void {
    if (!Array.isArray(value)) {
      this.putOne(at, value);
      return;
    }
    // Inside a loop V8 takes only a local name for a constant.
    const names = recentNames;
    const lows = recentLow;
    const highs = recentHigh;
    let low = 0;
    let high = 0;
    for (let index = 0, { length } = value; index < length; index++) {
      const flag: unknown = value[index];
      const slot = typeof flag === 'string' ? this.#first + (flag.length & (SLOTS - 1)) : -1;
      if (slot < 0 || names[slot] !== flag) this.putOne(at, flag);
      else {
        low |= lows[slot];
        high |= highs[slot];
      }
    }
    words[at] |= low;
    if (high !== 0) words[at + 1] |= high;
  }

  #learn(slot: number, name: string): void {
    const table = this.#table;
    const index = table.find(name, '');
    // The table's own string, since one that the program has computed would not compare by address.
    recentNames[slot] = table.sorted[index];
    recentLow[slot] = table.low[index];
    recentHigh[slot] = this.#kind === 'wide flags' ? table.high[index] : 0;
  }
}
