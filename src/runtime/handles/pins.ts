/** A pinned handle can be destroyed, but stays in Vulkan until it is unpinned. */

import type { HandleState } from '../handle-state.ts';

let afterUnpin = (): void => {};

export function onUnpinned(listener: () => void): void {
  afterUnpin = listener;
}

export function addPins(state: HandleState, change: number): void {
  for (let above: HandleState | undefined = state; above !== undefined; above = above.parent) above.pins += change;
}

/** Keeps handles, and all that they belong to, from being freed until `unpin`. */
export function pin(states: readonly HandleState[]): void {
  for (const state of states) addPins(state, 1);
}

export function unpin(states: readonly HandleState[]): void {
  for (const state of states) addPins(state, -1);
  afterUnpin();
}

/** For work of several calls, between which a callback could otherwise have the handle freed. */
export function whilePinned<T>(state: HandleState, work: () => T): T {
  pin([state]);
  try {
    return work();
  } finally {
    unpin([state]);
  }
}
