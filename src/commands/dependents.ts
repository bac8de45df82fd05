/** Tells caches when something that they hold is destroyed, so that using a cached thing needs no check. */

import * as vk from '../index.ts';

export interface Dependent {
  /** Drops it from its cache, and calls `unlink` for all that it depends on. */
  evict(): void;
}

/** Moves on when a watched thing is destroyed, or an image that a descriptor holds changes its layout or its size. */
export const changes = { count: 0 };

const dependents = new WeakMap<object, Set<Dependent>>();

export function noteChange(): void {
  changes.count = (changes.count + 1) & 0x3fffffff;
}

/** Makes `changes` count its end. A handle tells of that itself; the owner of anything else calls `noteGone`. */
export function watch(thing: object): Set<Dependent> {
  let set = dependents.get(thing);
  if (!set) {
    set = new Set();
    dependents.set(thing, set);
    if (thing instanceof vk.Handle) thing.onDestroyed(() => noteGone(thing));
  }
  return set;
}

export function link(thing: object, dependent: Dependent): void {
  watch(thing).add(dependent);
}

export function unlink(thing: object, dependent: Dependent): void {
  dependents.get(thing)?.delete(dependent);
}

export function noteGone(thing: object): void {
  const set = dependents.get(thing);
  if (!set) return;
  noteChange();
  for (const dependent of set) dependent.evict();
}

const ids = new WeakMap<object, number>();
let lastId = 0;

export function newId(): number {
  return ++lastId;
}

/** A number for cache keys. Unlike a raw handle, which a driver may hand out again, it never names another object. */
export function idOf(object: object): number {
  let id = ids.get(object);
  if (id === undefined) {
    id = newId();
    ids.set(object, id);
  }
  return id;
}
