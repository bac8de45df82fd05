/** The `destroy…`, `free…` and pool-reset commands. They check their arguments and then do what `destroy()` does. */

import * as kinds from '../../generated/kinds.ts';
import { allocatorBytes } from '../callbacks/allocator.ts';
import { lengthOf } from '../encoding/put-structs.ts';
import { invalid, reported, within } from '../faults.ts';
import type { HandleKind, HandleState } from '../handle-state.ts';
import { checkReceiver, tracked } from '../handles/dispatch.ts';
import { destroy, destroyPooled, forgetChildren, isBusy } from '../handles/lifetime.ts';
import { checkAlive, checkFamily, handleOfKind } from '../handles/put-handles.ts';
import { isNestedCall } from '../stream/call.ts';

function commandOf(kind: HandleKind): number {
  return (kind.destroy as NonNullable<HandleKind['destroy']>).command;
}

function destroyWith(state: HandleState, allocator: unknown, method: string): void {
  if (allocator !== undefined && allocator !== null) state.needExtras().allocator = allocatorBytes(allocator, method);
  destroy(state);
}

export function destroySelf(receiver: HandleState, kind: HandleKind, method: string, allocator?: unknown): void {
  if (receiver?.kind !== kind) checkReceiver(receiver, commandOf(kind));
  destroyWith(receiver, allocator, method);
}

export function destroyChild(
  receiver: HandleState,
  kind: HandleKind,
  method: string,
  key: string,
  value: unknown,
  allocator?: unknown,
): void {
  checkReceiver(receiver, commandOf(kind));
  if (value === undefined || value === null) return;
  let state: HandleState;
  try {
    state = handleOfKind(value, key, kind);
    if (state.dispatch !== receiver.dispatch) checkFamily(state, key, receiver);
  } catch (error) {
    throw reported(error, method);
  }
  destroyWith(state, allocator, method);
}

function membersOfPool(pool: HandleState, kind: HandleKind, values: unknown, key: string): HandleState[] {
  const count = lengthOf(values, key);
  const states: HandleState[] = [];
  try {
    for (let index = 0; index < count; index++) {
      const value = (values as unknown[])[index];
      if (value === null) continue;
      const state = handleOfKind(value, index, kind);
      if (state.parent !== pool) throw invalid(index, `this ${state.label} came from another ${pool.kind.name}`);
      states.push(state);
    }
  } catch (error) {
    throw within(error, key);
  }
  return states;
}

export function destroyFromPool(
  receiver: HandleState,
  kind: HandleKind,
  method: string,
  [poolKey, key]: readonly [string, string],
  poolValue: unknown,
  values: unknown,
): void {
  checkReceiver(receiver, commandOf(kind));
  let states: HandleState[];
  try {
    const pool = handleOfKind(poolValue, poolKey, kind.parent ?? kinds.Device);
    checkAlive(pool, poolKey);
    checkFamily(pool, poolKey, receiver);
    states = membersOfPool(pool, kind, values, key);
  } catch (error) {
    throw reported(error, method);
  }
  destroyPooled(states);
}

/** The pool that the open call is about to reset. A reset cannot be put off, so it must not pull handles from under a user. */
export function poolToReset(kind: HandleKind): HandleState {
  const pool = tracked(kind) as HandleState;
  if (isNestedCall()) throw invalid('', 'a pool cannot be reset from a getter or callback inside another Vulkan call');
  if (pool.children().some(isBusy)) throw invalid('', `what came from this ${pool.label} is lent to another thread`);
  return pool;
}

/** After the open call has reset the pool. */
export function invalidateChildren(pool: HandleState): void {
  const resets = pool.extras?.resets;
  if (resets) resets.known = Atomics.add(resets.counter, 0, 1) + 1;
  forgetChildren(pool);
}
