/** Checks the shape of structs, unions and arrays. Generated code writes their contents. */

import { invalid, type Key, quote, withArticle, within, wrongSize, wrongType } from '../faults.ts';
import { stateOf } from '../handle-state.ts';
import { allocateArray, stream } from '../stream/stream.ts';
import { didYouMean } from '../suggest.ts';
import { preparedName } from './prepared.ts';
import { bytesOf } from './put-data.ts';
import { integerIn, type Writer } from './put-scalars.ts';

export type Members = Readonly<Record<string, unknown>>;

/** Writes an array and returns its length. */
type ArrayWriter = (at: number, value: unknown, key: Key) => number;

/** An omitted struct that still needs its `sType`. */
export const EMPTY: Members = Object.freeze({});

/** Objects that would read as all zeros: a promise that was not awaited, a collection, bytes. */
const NEVER_STRUCTS = /^(Promise|(Weak)?(Map|Set)|(Shared)?ArrayBuffer)$/;

export function isStruct(value: unknown): value is Members {
  if (typeof value !== 'object' || value === null || Array.isArray(value) || ArrayBuffer.isView(value)) return false;
  const tag: unknown = Reflect.get(value, Symbol.toStringTag);
  return typeof tag !== 'string' || !(stateOf(value) || NEVER_STRUCTS.test(tag));
}

const memberSets = new Map<string, Set<string>>();

let isStrict = false;

/** Has unknown members refused while `write` runs, as they are while there is a messenger. */
export function strictly(write: () => void): void {
  const before = isStrict;
  isStrict = true;
  stream.plain = strictly;
  try {
    write();
  } finally {
    isStrict = before;
    if (!before && stream.messengers === 0) stream.plain = Object;
  }
}

/**
 * Checks a struct whose constructor is not `stream.plain`. Each writer makes that test itself, where the value's shape is
 * always the same and it costs nothing. `names` are the members, with spaces between.
 */
export function checkStruct(value: unknown, struct: string, names: string): void {
  if (!isStruct(value)) throw wrongType('', 'an object', value);
  const prepared = preparedName(value) ?? struct;
  if (prepared !== struct) throw invalid('', `expected ${withArticle(struct)}, got a prepared ${prepared}`);
  if (stream.messengers === 0 && !isStrict) return;
  // An instance of a class may well have more to it than the struct needs.
  const prototype = Object.getPrototypeOf(value);
  if (prototype !== Object.prototype && prototype !== null) return;
  let known = memberSets.get(names);
  if (!known) {
    known = new Set(names.split(' '));
    memberSets.set(names, known);
  }
  for (const name of Object.keys(value)) {
    if (known.has(name) || value[name] === undefined) continue;
    const hint = /^sType$|(Count|Size)$/.test(name) ? '; sType, counts and sizes of data are filled in for you' : '';
    throw invalid(name, `unknown member ${quote(name)}${hint || didYouMean(name, known)}`);
  }
}

/** The position of a union's one arm among `arms`, whose names are in `names`. */
export function oneArm(names: string, ...arms: unknown[]): number {
  let found = -1;
  let count = 0;
  for (let index = 0; index < arms.length; index++) {
    if (arms[index] === undefined) continue;
    found = index;
    count++;
  }
  if (count === 1) return found;
  throw invalid('', `a union takes exactly one of ${names.replaceAll(' ', ', ')}; got ${count}`);
}

/** Refuses a union whose arm is not the one that its selector makes the driver read. */
export function checkArm(given: number, selected: number | undefined, names: string, key: Key, selector: string): void {
  if (selected === undefined || selected === given) return;
  const arms = names.split(' ');
  throw invalid(key, `this ${selector} needs the arm '${arms[selected]}', not '${arms[given]}'`);
}

function typedLength(value: unknown, key: Key, typedArray: string | undefined): number {
  const tag = ArrayBuffer.isView(value) ? (value as Uint8Array)[Symbol.toStringTag] : '';
  if (tag === undefined || tag !== typedArray) {
    throw wrongType(key, typedArray ? `an array or ${typedArray}` : 'an array', value);
  }
  return (value as Uint8Array).length || bytesOf(value, key).length;
}

/** The length of an array. Numbers may also come in the one kind of typed array that matches their C type. */
export function lengthOf(value: unknown, key: Key, typedArray?: string): number {
  return Array.isArray(value) ? value.length : typedLength(value, key, typedArray);
}

/** This and its like are apart from the tests that call them, so that those stay small enough to inline. */
function rejectLength(length: number, expected: number, key: Key): never {
  throw wrongSize(key, `expected ${expected} elements, got ${length}`);
}

export function checkLength(length: number, expected: number, key: Key): void {
  if (length !== expected) rejectLength(length, expected, key);
}

/** As `checkLength`, for an array that may be left out: an empty one counts as that. */
export function checkLengthIfAny(length: number, expected: number, key: Key): void {
  if (length > 0) checkLength(length, expected, key);
}

export function checkCapacity(length: number, capacity: number, key: Key): void {
  if (length > capacity) throw wrongSize(key, `expected at most ${capacity} elements, got ${length}`);
}

function disagree(count: number, length: number, key: Key, countName: string): never {
  throw wrongSize(key, `its length is ${length}, but ${countName}, which it shares, is ${count}`);
}

/** The count that several arrays share, given one more of them. `count` is -1 until one has set it. */
export function agree(count: number, length: number, key: Key, countName: string): number {
  return count < 0 || count === length ? length : disagree(count, length, key, countName);
}

/** As `agree`, for an array that may be left out: an empty one counts as that. */
export function agreeIfAny(count: number, length: number, key: Key, countName: string): number {
  if (length === 0) return count;
  return count < 0 || count === length ? length : disagree(count, length, key, countName);
}

export function givenCount(value: unknown, key: Key): number {
  return integerIn(value, 0, 0xffffffff, key);
}

export function missing(key: Key, because: string): never {
  throw invalid(key, `is needed ${because}`);
}

/** An array whose elements lie `stride` bytes apart, with the stride written at `strideAt`. */
export function putStrided(
  at: number,
  value: unknown,
  key: Key,
  strideAt: number,
  size: number,
  write: Writer,
): number {
  const stride = Math.max(size, stream.memory.u32(strideAt));
  if (stride % 4 !== 0) throw wrongSize('stride', `expected a multiple of 4, got ${stride}`);
  stream.i32[strideAt >> 2] = stride;
  const count = lengthOf(value, key);
  const block = allocateArray(at, count * stride, key);
  try {
    for (let index = 0; index < count; index++) write(block + index * stride, (value as unknown[])[index], index);
  } catch (error) {
    throw within(error, key);
  }
  return count;
}

/** An array of pointers to arrays, each of which must be as long as `lengthAt` says. */
export function putNested(
  at: number,
  value: unknown,
  key: Key,
  count: number,
  lengthAt: (index: number) => number,
  write: ArrayWriter,
): number {
  checkLength(lengthOf(value, key), count, key);
  const block = allocateArray(at, count * 8);
  try {
    for (let index = 0; index < count; index++) {
      checkLength(write(block + index * 8, (value as unknown[])[index], index), lengthAt(index), index);
    }
  } catch (error) {
    throw within(error, key);
  }
  return count;
}

/** An array whose element type is chosen by the enum at `selectorAt`. */
export function putVariant(
  at: number,
  value: unknown,
  key: Key,
  selectorAt: number,
  selector: string,
  options: Readonly<Record<number, ArrayWriter>>,
): number {
  const selected = stream.memory.i32(selectorAt);
  if (!(selected in options)) throw invalid(selector, `the layout of ${key} is not known for the value ${selected}`);
  return options[selected](at, value, key);
}
