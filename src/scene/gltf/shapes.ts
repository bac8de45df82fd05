// Descriptions of JSON, each of which is both a check and a type.
import { ModelError } from '../model.ts';
import { quote } from '../quote.ts';

type Json = Record<string, unknown>;

export interface Shape<T> {
  (value: unknown, path: string, root: Json): void;
  /** For the type checker only. */
  readonly type?: T;
}

export type TypeOf<S> = S extends Shape<infer T> ? T : never;

type Members = Record<string, Shape<unknown>>;
type ObjectOf<M extends Members, Needed extends keyof M> = { name?: string } & { [Key in Needed]: TypeOf<M[Key]> } & {
  [Key in Exclude<keyof M, Needed>]?: TypeOf<M[Key]>;
};

function expect<T>(what: string, test: (value: unknown) => boolean): Shape<T> {
  return (value, path) => {
    if (!test(value)) throw new ModelError(`${path || 'the JSON'} must be ${what}, not ${quote(value)}`);
  };
}

export function integer(least: number): Shape<number> {
  return expect(`a whole number from ${least}`, (value) => Number.isSafeInteger(value) && (value as number) >= least);
}

export function oneOf<const T>(...values: T[]): Shape<T> {
  return expect(`one of ${values.map(quote).join(', ')}`, (value) => values.includes(value as T));
}

export const string = expect<string>('a string', (value) => typeof value === 'string');
export const boolean = expect<boolean>('true or false', (value) => typeof value === 'boolean');
export const number = expect<number>('a finite number', Number.isFinite);
export const natural = integer(0);
export const anyObject = expect<object>(
  'an object',
  (value) => typeof value === 'object' && value !== null && !Array.isArray(value),
);
const anyArray = expect('an array', Array.isArray);

export function list<T>(item: Shape<T>, length?: number): Shape<T[]> {
  return (value, path, root) => {
    anyArray(value, path, root);
    const items = value as unknown[];
    if (length && items.length !== length)
      throw new ModelError(`${path} must have ${length} items, not ${items.length}`);
    for (const [index, each] of items.entries()) item(each, `${path}[${index}]`, root);
  };
}

export const vec2 = list(number, 2) as Shape<[number, number]>;
export const vec3 = list(number, 3) as Shape<[number, number, number]>;
export const vec4 = list(number, 4) as Shape<[number, number, number, number]>;

export function dictionary<T>(item: Shape<T>): Shape<Record<string, T>> {
  return (value, path, root) => {
    anyObject(value, path, root);
    for (const [key, each] of Object.entries(value as Json))
      item(each, `${path}.${quote(key).replaceAll('"', '')}`, root);
  };
}

export function object<M extends Members, Needed extends keyof M & string = never>(
  members: M,
  required: Needed[] = [],
): Shape<ObjectOf<M, NoInfer<Needed>>> {
  const checks = Object.entries({ name: string, extensions: anyObject, ...members });
  return (value, path, root) => {
    anyObject(value, path, root);
    const prefix = path && `${path}.`;
    for (const [key, check] of checks) {
      if ((value as Json)[key] !== undefined) check((value as Json)[key], prefix + key, root);
    }
    const missing = required.find((key) => (value as Json)[key] === undefined);
    if (missing) throw new ModelError(`${prefix}${missing} is missing`);
  };
}

/** An index into the array that these keys lead to from the top of the file. */
export function indexOf(...keys: string[]): Shape<number> {
  return (value, path, root) => {
    natural(value, path, root);
    const items = keys.reduce<unknown>((parent, key) => (parent as Json | undefined)?.[key], root) ?? [];
    anyArray(items, keys.join('.'), root);
    const { length } = items as unknown[];
    if ((value as number) >= length)
      throw new ModelError(`${path} is ${value}, but "${keys.at(-1)}" has ${length} items`);
  };
}
