/** Deep comparison in which any part of what is expected can be a test in place of a value. */

import { inspect } from 'node:util';

/** Throws if the value will not do. */
export type Check = (actual: unknown, path: string) => void;

export function mismatch(path: string, actual: unknown, expected: string): never {
  throw new Error(`${path} is ${inspect(actual, { depth: 2, breakLength: Infinity })}, not ${expected}`);
}

export function satisfying(description: string, test: (actual: never) => boolean): Check {
  return (actual, path) => test(actual as never) || mismatch(path, actual, description);
}

export const anything: Check = () => {};
export const notNull = satisfying('a pointer', (actual) => actual !== null && actual !== 0n && actual !== undefined);
/** C may be given an empty array as a null pointer or as any other. */
export const nothing = satisfying(
  'null or empty',
  (actual: unknown[] | null) => actual === null || actual.length === 0,
);

/** An object that has at least these members. */
export function including(members: object): Check {
  return (actual, path) => {
    if (typeof actual !== 'object' || actual === null) mismatch(path, actual, 'an object');
    for (const [key, value] of Object.entries(members)) compare(Reflect.get(actual, key), value, `${path}.${key}`);
  };
}

export function compare(actual: unknown, expected: unknown, path: string): void {
  if (typeof expected === 'function') expected(actual, path);
  else if (typeof expected !== 'object' || expected === null) {
    if (!Object.is(actual, expected)) mismatch(path, actual, inspect(expected));
  } else {
    const isAlike = (actual as object | undefined)?.constructor === expected.constructor;
    if (!isAlike || (actual as unknown[]).length !== (expected as unknown[]).length) {
      if (!isAlike || expected.constructor !== Object) mismatch(path, actual, inspect(expected, { depth: 1 }));
    }
    for (const key of new Set([...Object.keys(expected), ...Object.keys(actual as object)])) {
      compare(Reflect.get(actual as object, key), Reflect.get(expected, key), `${path}.${key}`);
    }
  }
}
