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

/** What a value is, for a message that expected some resource. */
export function nameOf(value: unknown): string {
  if (value instanceof Promise) return 'a promise; await it first';
  const name = isObject(value) ? value.constructor?.name : undefined;
  return name && name !== 'Object' ? `a ${name}` : show(value);
}

/**
 * Checks the keys of objects that come in a hot loop. It remembers which known key was last seen at each position,
 * so that for a caller who writes the same literal each time, a key costs one comparison.
 */
export class KnownKeys {
  readonly #names: ReadonlySet<string>;
  readonly #recent: string[];

  constructor(names: Iterable<string>) {
    this.#names = new Set(names);
    this.#recent = [...this.#names];
  }

  /** Whether every key is known. */
  cover(object: object): boolean {
    const recent = this.#recent;
    let position = 0;
    for (const key in object) {
      if (position >= recent.length || (recent[position] !== key && !this.#learn(key, position))) return false;
      position++;
    }
    return true;
  }

  #learn(key: string, position: number): boolean {
    if (!this.#names.has(key)) return false;
    this.#recent[position] = key;
    return true;
  }
}

/**
 * For plain objects that have always been allowed other members. It throws for one that looks like a misspelling of a
 * known member which is absent.
 */
export function checkNearMisses(
  path: string,
  value: object,
  known: readonly string[],
  allowed: readonly string[] = [],
) {
  if (value.constructor !== Object) return;
  for (const name in value) {
    if (known.includes(name) || allowed.includes(name)) continue;
    const absent = known.filter((each) => !(each in value));
    if (didYouMean(name, absent)) throw unknownOption(path, name, absent);
  }
}
