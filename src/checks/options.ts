import { inspect } from 'node:util';
import { didYouMean } from '../runtime/suggest.ts';
import { describe } from './values.ts';

/** What an option may hold. `count` is a whole number from 1 up; `any` is left to the code that reads it. */
type Kind = 'any' | 'boolean' | 'count' | 'function' | 'names' | 'object' | 'size' | 'string';

/** The kind of every option of `T`. The type checker keeps such a table complete. */
export type OptionKinds<T> = { readonly [name in keyof T]-?: Kind };

const KINDS: Record<Kind, [expected: string, accepts: (value: unknown) => boolean]> = {
  any: ['anything', () => true],
  boolean: ['true or false', (value) => typeof value === 'boolean'],
  count: ['a whole number, at least 1', (value) => Number.isSafeInteger(value) && (value as number) >= 1],
  function: ['a function', (value) => typeof value === 'function'],
  names: ['an array of strings', (value) => Array.isArray(value) && value.every((name) => typeof name === 'string')],
  object: ['an object', isObject],
  size: ['a whole number, at least 0', (value) => Number.isSafeInteger(value) && (value as number) >= 0],
  string: ['a string', (value) => typeof value === 'string'],
};

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** A value as an error message shows it. */
export function show(value: unknown): string {
  return inspect(value, { depth: 0, breakLength: Infinity, maxStringLength: 80, maxArrayLength: 8 });
}

/** `path` is the start of the message, such as `createContext: apiVersion`. */
export function checkKind(path: string, value: unknown, kind: Kind): void {
  const [expected, accepts] = KINDS[kind];
  if (accepts(value)) return;
  const outOfRange = typeof value === 'number' && (kind === 'count' || kind === 'size');
  throw new (outOfRange ? RangeError : TypeError)(`${path}: expected ${expected}, got ${show(value)}`);
}

function unknownOption(where: string, name: string, known: Iterable<string>): TypeError {
  return new TypeError(`${where}: unknown option '${name}'${didYouMean(name, known)}`);
}

/** A misspelt option would otherwise be dropped in silence, and with it a requirement. */
export function checkOptions<T extends object>(where: string, options: T, kinds: OptionKinds<T>): void {
  if (!isObject(options)) throw new TypeError(`${where}: expected an options object, got ${show(options)}`);
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(kinds, name)) throw unknownOption(where, name, Object.keys(kinds));
    if (value !== undefined) checkKind(`${where}: ${name}`, value, kinds[name as keyof T]);
  }
}

/** For options whose values are each checked where they are read. */
export function checkOptionNames(caller: string, options: unknown, known: ReadonlySet<string>): void {
  if (!isObject(options)) throw new TypeError(`${caller}: expected an object of options, got ${describe(options)}`);
  for (const name in options) if (!known.has(name)) throw unknownOption(caller, name, known);
}

export function checkChoice(path: string, value: unknown, choices: readonly unknown[]): void {
  if (choices.includes(value)) return;
  const hint =
    didYouMean(String(value), choices.map(String)) || `; expected ${choices.map((name) => `'${name}'`).join(', ')}`;
  throw new RangeError(`${path}: unknown value ${show(value)}${hint}`);
}

/** For options that take one value or several. */
export function listOf<T>(value: T | readonly T[] | undefined): readonly T[] {
  return value === undefined ? [] : Array.isArray(value) ? value : [value as T];
}

/** Recording is synchronous: after an `await` the command buffer would already be on the GPU. */
export function checkRecorder(where: string, record: unknown): void {
  checkKind(where, record, 'function');
  if (Object.prototype.toString.call(record) === '[object AsyncFunction]') {
    throw new TypeError(`${where}: the function that records may not be async; await what it needs beforehand`);
  }
}

export function quoted(names: Iterable<string>): string {
  return [...names].map((name) => `'${name}'`).join(', ');
}

export function checkList<T>(path: string, list: readonly T[], what: string): readonly T[] {
  if (Array.isArray(list)) return list;
  throw new TypeError(`${path}: expected an array of ${what}, got ${show(list)}`);
}
