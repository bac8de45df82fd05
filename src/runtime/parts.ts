/**
 * Generated code comes in parts, each loaded when it is first needed. A part is one function that is handed what it
 * uses and declares all else inside itself, because V8 treats a local `const` as a constant, and no imported name.
 */

import { createRequire } from 'node:module';
import type { EnumTable } from './encoding/enums.ts';

let shared: object;
let folderUrl: string;
const loaded = new Map<string, unknown>();

/** `url` is that of a module beside the folder `parts`. */
export function provideParts(url: string, given: object): void {
  folderUrl = url;
  shared = given;
}

export function loadPart<T>(name: string): T {
  if (!loaded.has(name)) {
    const path = `./parts/${name}.${folderUrl.endsWith('.ts') ? 'ts' : 'cjs'}`;
    loaded.set(name, createRequire(folderUrl)(path).build(shared));
  }
  return loaded.get(name) as T;
}

type Method = (...args: unknown[]) => unknown;

function define(prototype: object, key: string, value: Method): void {
  Object.defineProperty(prototype, key, { value, writable: true, configurable: true });
}

/**
 * Gives a class stand-ins for the methods of a part. The first call of any puts all the real ones in their place.
 * `lines` have the names with spaces between, and `aliases` the other names of some.
 */
export function deferMethods(
  { prototype }: { prototype: object },
  part: string,
  lines: readonly string[],
  aliases: Readonly<Record<string, string>> = {},
): void {
  const standIns = new Map<unknown, string>();
  const install = (): Record<string, Method> => {
    const methods = loadPart<Record<string, Method>>(part);
    for (const key of standIns.size > 0 ? Object.getOwnPropertyNames(prototype) : []) {
      const name = standIns.get(Object.getOwnPropertyDescriptor(prototype, key)?.value);
      // A property that is assigned a second time is no longer a constant to V8, and one that is made again is.
      if (name !== undefined && Reflect.deleteProperty(prototype, key)) define(prototype, key, methods[name]);
    }
    standIns.clear();
    return methods;
  };
  const names = lines.join(' ').split(' ');
  names.forEach((name) => {
    const standIn = function (this: unknown, ...args: unknown[]) {
      return install()[name].apply(this, args);
    };
    standIns.set(standIn, name);
    define(prototype, name, standIn);
  });
  for (const alias in aliases) define(prototype, alias, Reflect.get(prototype, aliases[alias]));
}

/** The table of each enum, and of each set of flags, by its name. */
export function enumTables(): Readonly<Record<string, EnumTable>> {
  return loadPart('enums');
}
