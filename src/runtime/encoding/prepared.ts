/**
 * What `prepare` returns is a frozen copy of the struct, which the general methods write like any other, and which
 * carries its bytes for the flat ones. Positions count words, and a result of false means the general method.
 */

import { getBackend } from '../backends/backend.ts';
import type { HandleState } from '../handle-state.ts';
import { words } from '../stream/records.ts';
import { stream } from '../stream/stream.ts';

export const ENCODED: unique symbol = Symbol('encoded');

export type MaybePrepared = { readonly [ENCODED]?: unknown } | null | undefined;

/** Gives prepared structs a constructor that is not `stream.plain`. */
export class Prepared {}

/** A struct in C's layout with all that it points to, or several of one type in a row. */
export class Encoded {
  readonly name: string;
  readonly owner: object;
  /** The struct's own words come first. */
  readonly words: Int32Array;
  readonly length: number;
  readonly handles: readonly HandleState[];
  readonly low: number;
  readonly high: number;
  /** For a row: what it was made of. */
  readonly members: readonly Encoded[];
  /** The stream's round in which it was last kept. */
  keptIn = -1;
  /** The last row that was made of a list which began with it, and how many such lists were not that row. */
  row: Encoded | undefined = undefined;
  misses = 0;

  constructor(
    name: string,
    owner: object,
    words: Int32Array,
    length: number,
    handles: Iterable<HandleState>,
    members: readonly Encoded[] = [],
  ) {
    const address = getBackend().addressOf(new Uint8Array(words.buffer));
    this.name = name;
    this.owner = owner;
    this.words = words;
    this.length = length;
    this.handles = [...new Set(handles)];
    this.low = Number(BigInt.asIntN(32, address)) | 0;
    this.high = Number(address >> 32n) | 0;
    this.members = members;
  }

  /** Checks that the open record may have its handles, and keeps its memory until that has run. */
  take(): boolean {
    const { handles } = this;
    const { scope } = stream;
    for (let index = 0; index < handles.length; index++) {
      if (handles[index].key !== scope + handles[index].kind.id) return false;
    }
    if (this.keptIn !== stream.round) stream.kept.push(this);
    this.keptIn = stream.round;
    return true;
  }

  pointFrom(at: number): boolean {
    if (!this.take()) return false;
    words[at] = this.low;
    words[at + 1] = this.high;
    return true;
  }
}

/** An object that only inherits from a prepared struct, or stands in for one, may have other members. */
function isOf(encoded: unknown, value: unknown, name: string): encoded is Encoded {
  return encoded instanceof Encoded && encoded.owner === value && encoded.name === name;
}

/** The struct that a value was prepared as, if it was. */
export function preparedName(value: object): string | undefined {
  const encoded = (value as MaybePrepared)?.[ENCODED];
  return encoded instanceof Encoded ? encoded.name : undefined;
}

/** Each caller reads `value[ENCODED]` itself, where the value's shape is always the same. */
export function pointToPrepared(at: number, value: unknown, encoded: unknown, name: string): boolean {
  return isOf(encoded, value, name) && encoded.pointFrom(at);
}

export function copyPrepared(at: number, value: unknown, encoded: unknown, name: string): boolean {
  if (!isOf(encoded, value, name) || !encoded.take()) return false;
  const { words: source, length } = encoded;
  const target = words;
  for (let index = 0; index < length; index++) target[at + index] = source[index];
  return true;
}

function makeRow(first: Encoded, list: readonly unknown[], count: number): Encoded | undefined {
  const { name, length } = first;
  const members = [first];
  for (let index = 1; index < count; index++) {
    const value = list[index];
    const encoded = (value as MaybePrepared)?.[ENCODED];
    if (!isOf(encoded, value, name)) return undefined;
    members.push(encoded);
  }
  const row = new Int32Array(new ArrayBuffer(count * length * 4));
  for (const [index, member] of members.entries()) row.set(member.words.subarray(0, length), index * length);
  return new Encoded(
    name,
    members,
    row,
    row.length,
    members.flatMap(({ handles }) => handles),
    members,
  );
}

/** A list of prepared structs that comes again and again is laid out once. `value` is its first. */
export function pointToRow(
  at: number,
  value: unknown,
  encoded: unknown,
  name: string,
  list: readonly unknown[],
  count: number,
): boolean {
  if (!isOf(encoded, value, name)) return false;
  if (count === 1) return encoded.pointFrom(at);
  const { row } = encoded;
  if (row !== undefined && row.members.length === count) {
    let index = 1;
    while (index < count && list[index] === row.members[index].owner) index++;
    if (index === count) return row.pointFrom(at);
  }
  // Ever more seldom, so that lists which keep changing pay next to nothing for it.
  const misses = ++encoded.misses;
  if (misses > 1 && (misses & (misses - 1)) === 0) encoded.row = makeRow(encoded, list, count) ?? row;
  return false;
}
