/** Tells caches when something that they hold changes, so that using a cached thing needs no check. */

import * as vk from '../index.ts';
import type { TrackedResource } from '../sync/index.ts';

export interface Dependent {
  /** Something that it is linked to has been destroyed, or has to be tracked in another way from now on. */
  onChange(): void;
}

/** Moves on whenever something happens that a draw which repeats the last one has to notice. */
export const changes = { count: 0 };

const dependents = new WeakMap<object, Set<Dependent>>();

export function noteChange(): void {
  changes.count = (changes.count + 1) & 0x3fffffff;
}

/** A handle tells of its own end. The owner of anything else calls `notify`. */
export function link(thing: object, dependent: Dependent): void {
  let set = dependents.get(thing);
  if (!set) {
    set = new Set();
    dependents.set(thing, set);
    if (thing instanceof vk.Handle) thing.onDestroyed(() => notify(thing));
  }
  set.add(dependent);
}

export function unlink(thing: object, dependent: Dependent): void {
  dependents.get(thing)?.delete(dependent);
}

export function notify(thing: object): void {
  const set = dependents.get(thing);
  if (!set?.size) return;
  noteChange();
  for (const dependent of set) dependent.onChange();
}

/** Ends the use of a buffer or an image, though its handle may wait for commands to end. */
export function retire(resource: TrackedResource): void {
  resource.retire();
  notify(resource);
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
