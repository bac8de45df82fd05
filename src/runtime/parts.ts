/**
 * Generated code comes in parts, each loaded when it is first needed. A part is one function that is handed what it
 * uses and declares all else inside itself, because V8 treats a local `const` as a constant, and no imported name.
 */

import { createRequire } from 'node:module';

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

/**
 * Gives a class stand-ins for the methods of a part. The first call of any puts all the real ones in their place.
 * `names` has spaces between, and `alias=name` for another name of a method.
 */
export function deferMethods({ prototype }: { prototype: object }, part: string, names: string): void {
  const standIns: [key: string, name: string, standIn: Method][] = [];
  const define = (key: string, value: Method) =>
    Object.defineProperty(prototype, key, { value, writable: true, configurable: true });
  const install = (): Record<string, Method> => {
    const methods = loadPart<Record<string, Method>>(part);
    for (const [key, name, standIn] of standIns.splice(0)) {
      // A property that is assigned a second time is no longer a constant to V8, and one that is made again is.
      if (Reflect.get(prototype, key) === standIn && Reflect.deleteProperty(prototype, key)) define(key, methods[name]);
    }
    return methods;
  };
  const byName = new Map<string, Method>();
  for (const entry of names.split(' ')) {
    const [key, name = key] = entry.split('=');
    const standIn =
      byName.get(name) ??
      function (this: unknown, ...args: unknown[]) {
        return install()[name].apply(this, args);
      };
    byName.set(name, standIn);
    standIns.push([key, name, standIn]);
    define(key, standIn);
  }
}
