/**
 * What the toolkit has to know of the program's own use of a handle: that it is about to call a command, and that the
 * raw value has gone where calls cannot be counted.
 */

import { GUARDED, type HandleState, NO_COMMANDS } from '../handle-state.ts';

/** Gets the name of the method that is about to run, or `'handle'` when the raw value is about to be given out. */
export type Watcher = (method: string) => void;

/** Gives a handle its function table, unless its methods have to take the slow path. */
export function restoreCommands(state: HandleState): void {
  const isSlow = !state.isAlive || state.key === GUARDED || state.extras?.watcher !== undefined;
  state.commands = isSlow || !state.kind.dispatchable ? NO_COMMANDS : state.dispatch.tableFor(state.kind);
}

export function watchCalls(state: HandleState, watcher: Watcher | undefined): void {
  state.needExtras().watcher = watcher;
  restoreCommands(state);
}

export function countCall(state: HandleState): void {
  state.calls = (state.calls + 1) & 0x3fffffff;
}

/** The raw value is going to other native code or another thread. */
export function expose(state: HandleState): void {
  const extras = state.needExtras();
  extras.watcher?.('handle');
  extras.exposures++;
  countCall(state);
}
