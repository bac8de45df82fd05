/**
 * What the toolkit has to know of the program's own use of a handle: which kinds of command it has called or is about
 * to, what its views show, and that a raw value has gone where calls cannot be seen.
 */

import { ANY_COMMAND, KEPT_STATE } from '../command-kinds.ts';
import { GUARDED, type HandleState, NO_COMMANDS, STATE } from '../handle-state.ts';
import type { Handle } from './handle.ts';

/**
 * Gets the name of the method that is about to run, or `'handle'` when the raw value is about to be given out, and its
 * bits from command-kinds.ts.
 */
export type Watcher = (method: string, kinds: number) => void;

/** The image or buffer that a view shows, and the members of its create info that say which part. */
export interface Viewed {
  readonly resource: Handle;
  readonly range: Readonly<Record<string, number>>;
}

/** Gives a handle its function table, unless its methods have to take the slow path. */
export function restoreCommands(state: HandleState): void {
  const isSlow = !state.isAlive || state.key === GUARDED || state.extras?.watcher !== undefined;
  state.commands = isSlow || !state.kind.dispatchable ? NO_COMMANDS : state.dispatch.tableFor(state.kind);
}

export function watchCalls(state: HandleState, watcher: Watcher | undefined): void {
  state.needExtras().watcher = watcher;
  restoreCommands(state);
}

/** The raw value is going to other native code or another thread. */
export function expose(state: HandleState): void {
  const extras = state.needExtras();
  extras.watcher?.('handle', ANY_COMMAND);
  extras.exposures++;
  state.called = ANY_COMMAND;
}

export function noteViewed<T extends Handle>(view: T, resource: HandleState | undefined, range: Viewed['range']): T {
  if (resource) view[STATE].needExtras().viewed = { resource: resource.object, range };
  return view;
}

/** Keeps the first of `count` viewports or scissors, which is `length` words from `source[from]`, at its place `at`. */
export function keepState(
  state: HandleState,
  at: number,
  count: number,
  source: Int32Array,
  from: number,
  length: number,
): void {
  if (count === 0) return;
  state.kept ??= new Int32Array(KEPT_STATE.length);
  const { kept } = state;
  kept[at] = count;
  for (let index = 0; index < length; index++) kept[at + 1 + index] = source[from + index];
}
