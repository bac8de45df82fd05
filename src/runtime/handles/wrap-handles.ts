/** Makes the JavaScript objects for the handles that commands return. */

import * as kinds from '../../generated/kinds.ts';
import { VulkanError } from '../errors.ts';
import { wrongSize } from '../faults.ts';
import { type HandleKind, HandleState, type Ownership, STATE } from '../handle-state.ts';
import { type Call, countMessengers, currentCall } from '../stream/call.ts';
import type { Memory } from '../stream/memory.ts';
import { stream } from '../stream/stream.ts';
import { Dispatch, tracked } from './dispatch.ts';
import type { Handle } from './handle.ts';
import { catchUpWithResets, destroy, kill } from './lifetime.ts';

const ERROR_UNKNOWN = -13;

export function createState(
  kind: HandleKind,
  low: number,
  high: number,
  parent: HandleState | undefined,
  ownership: Ownership,
): HandleState {
  const isRoot = parent === undefined || kind === kinds.Device;
  if (parent !== undefined && kind.freeFlag !== undefined) catchUpWithResets(parent);
  const state = new HandleState(kind, low, high, parent, isRoot ? new Dispatch() : parent.dispatch, ownership);
  if (isRoot) state.dispatch.owner = state;
  // The parent was destroyed while the call was under way, and will take this with it.
  if (parent !== undefined && !parent.isAlive) kill(state);
  return state;
}

/** Hands a new object what its creating call holds for it, and has the call destroy it if it throws after all. */
function inherit(state: HandleState, call: Call): void {
  call.undo.push(() => destroy(state));
  if (call.allocator === undefined && call.views.length === 0 && call.afterFree.length === 0) return;
  const extras = state.needExtras();
  extras.allocator = call.allocator;
  extras.views = call.views;
  extras.afterFree.push(...call.afterFree.splice(0));
  if (!state.kind.isMessenger) return;
  countMessengers(1);
  extras.afterFree.push(() => countMessengers(-1));
}

/** A handle that the open call has made, or null. Its value may well be that of another live handle. */
export function createdOrNull<T>(
  memory: Memory,
  at: number,
  kind: HandleKind,
  parent: HandleState | undefined,
): T | null {
  const low = memory.i32(at);
  const high = memory.i32(at + 4);
  if ((low | high) === 0) return null;
  const state = createState(kind, low, high, parent, 'owned');
  if (stream.call !== undefined) inherit(state, stream.call);
  return state.object as T;
}

export function created<T>(
  memory: Memory,
  at: number,
  kind: HandleKind,
  parent: HandleState | undefined,
  command: string,
): T {
  const object = createdOrNull<T>(memory, at, kind, parent);
  if (object === null) throw new VulkanError(command, ERROR_UNKNOWN, `it reported success, but gave no ${kind.name}`);
  return object;
}

/** A handle that was asked for by its index, which drivers answer with null if there is none. */
export function found<T>(object: T | null, kind: HandleKind): T {
  if (object === null) throw wrongSize('', `there is no such ${kind.name}`);
  return object;
}

/** Keeps a number from a new handle's create info. */
export function remember<T extends Handle>(object: T, detail: number): T {
  object[STATE].detail = detail;
  return object;
}

/** Among the handles of a tracked call, or above its receiver, the one of that kind. */
export function ownerOfKind(kind: HandleKind | undefined): HandleState {
  const [receiver] = currentCall().handles;
  return (kind && (tracked(kind) ?? receiver.closest(kind))) ?? receiver;
}

/** A handle that belongs to its parent, and is the same object each time that it is asked for. */
export function retrieve(kind: HandleKind, low: number, high: number, parent: HandleState): HandleState {
  const extras = parent.needExtras();
  const id = `${kind.id} ${low} ${high}`;
  extras.retrieved ??= new Map();
  let state = extras.retrieved.get(id);
  if (!state?.isAlive) {
    state = createState(kind, low, high, parent, 'borrowed');
    extras.retrieved.set(id, state);
  }
  return state;
}

/** A handle in the output of a tracked call, or null. `ownerKind` is for those that the registry's parent does not own. */
export function readHandle<T>(memory: Memory, at: number, kind: HandleKind, ownerKind = kind.parent): T {
  const low = memory.i32(at);
  const high = memory.i32(at + 4);
  if ((low | high) === 0) return null as T;
  const call = currentCall();
  if (call.creates === kind) return createdOrNull(memory, at, kind, ownerOfKind(ownerKind)) as T;
  const given = call.handles.find((state) => state.kind === kind && state.low === low && state.high === high);
  return (given ?? retrieve(kind, low, high, ownerOfKind(ownerKind))).object as T;
}
