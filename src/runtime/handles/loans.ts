/**
 * Handles on other threads. Each shared handle has a counter in shared memory, of the threads that have borrowed it.
 * Its owner marks it there when it is destroyed, and frees it once the count is zero. The word after it counts resets.
 */

import * as kinds from '../../generated/kinds.ts';
import { getBackend } from '../backends/backend.ts';
import { isStruct } from '../encoding/put-structs.ts';
import { checking, invalid, within, wrongType } from '../faults.ts';
import { type HandleKind, type HandleState, stateOf } from '../handle-state.ts';
import { flush } from '../stream/stream.ts';
import type { Handle } from './handle.ts';
import { noteInstance } from './interop.ts';
import { release } from './lifetime.ts';
import { checkAlive } from './put-handles.ts';
import { expose } from './watch.ts';
import { createState, retrieve } from './wrap-handles.ts';

/** Handles by name, singly or in arrays. */
export type HandleRecord = Readonly<Record<string, Handle | readonly Handle[]>>;

/** What `share` returns: a value that survives `postMessage` and `workerData`. Its contents are private. */
export interface SharedHandles<T extends HandleRecord = HandleRecord> {
  readonly vulkanHandles: unknown;
  /** Never there: it only carries the type. */
  readonly types?: T;
}

/** Handles that are usable on this thread until the loan ends. */
export interface Loan<T extends HandleRecord = HandleRecord> extends Disposable {
  readonly handles: T;
  /** Ends the loan, and destroys what this thread made from the handles that no other loan holds. */
  end(): void;
}

interface Shared {
  readonly id: string;
  readonly kind: string;
  readonly low: number;
  readonly high: number;
  readonly detail: number;
  readonly counter: Int32Array;
  readonly parent: Shared | undefined;
}

const DESTROYED = 1 << 30;

const descriptions = new WeakMap<HandleState, Shared>();
/** The live handles of this thread that were shared or borrowed, so that each has one object here. */
const statesById = new Map<string, HandleState>();
/** How many open loans hold each borrowed handle. */
const holds = new Map<HandleState, number>();
const countersHeld = new Set<Int32Array>();

function register(state: HandleState, shared: Shared): void {
  descriptions.set(state, shared);
  statesById.set(shared.id, state);
  const resets = shared.counter.subarray(1);
  state.needExtras().resets = { counter: resets, known: Atomics.load(resets, 0) };
  state.needExtras().afterKill.push(() => statesById.delete(shared.id));
}

function describeState(state: HandleState): Shared {
  const known = descriptions.get(state);
  if (known) return known;
  const { kind, low, high, detail, parent } = state;
  const counter = new Int32Array(new SharedArrayBuffer(8));
  const shared = {
    id: crypto.randomUUID(),
    kind: kind.name,
    low,
    high,
    detail,
    counter,
    parent: parent && describeState(parent),
  };
  register(state, shared);
  const extras = state.needExtras();
  extras.afterKill.push(() => Atomics.or(counter, 0, DESTROYED));
  extras.isLent = () => (Atomics.load(counter, 0) & ~DESTROYED) > 0;
  return shared;
}

function mapRecord<From, To>(
  record: object,
  convert: (value: From, key: string | number) => To,
): Record<string, To | To[]> {
  const convertAll = (values: From[], name: string): To[] => {
    try {
      return Array.from(values, convert);
    } catch (error) {
      throw within(error, name);
    }
  };
  return Object.fromEntries(
    Object.entries(record).map(([name, value]) => [
      name,
      Array.isArray(value) ? convertAll(value, name) : convert(value, name),
    ]),
  );
}

/**
 * Makes handles ready for another thread, which passes the result to `borrow`. They still belong to this thread. One
 * that is destroyed here while it is borrowed is destroyed in Vulkan when the last loan has ended.
 */
export function share<T extends HandleRecord>(handles: T): SharedHandles<T> {
  return checking('share', () => {
    if (!isStruct(handles)) throw wrongType('handles', 'an object whose members are handles', handles);
    const vulkanHandles = mapRecord(handles, (value, key) => {
      const state = stateOf(value);
      if (!state) throw wrongType(key, 'a handle', value);
      checkAlive(state, key);
      expose(state);
      return describeState(state);
    });
    flush();
    return { vulkanHandles };
  });
}

function borrowState(shared: Shared, parent: HandleState | undefined, key: string | number): HandleState {
  const { counter, low, high } = shared;
  const kind = (kinds as Record<string, HandleKind>)[shared.kind];
  if (Atomics.add(counter, 0, 1) & DESTROYED) {
    Atomics.sub(counter, 0, 1);
    throw invalid(key, `its ${kind.name} was destroyed before it could be borrowed`);
  }
  const state =
    parent && !kind.destroy ? retrieve(kind, low, high, parent) : createState(kind, low, high, parent, 'borrowed');
  if (!parent) noteInstance(state.object);
  state.detail = shared.detail;
  register(state, shared);
  holds.set(state, 0);
  countersHeld.add(counter);
  state.needExtras().afterFree.push(() => {
    holds.delete(state);
    countersHeld.delete(counter);
    getBackend().releaseAtExit([...countersHeld]);
    Atomics.sub(counter, 0, 1);
  });
  return state;
}

/** Finds or borrows a handle and all above it, and adds those that are borrowed to `held`, parents first. */
function hold(shared: Shared, key: string | number, held: HandleState[]): HandleState {
  if (!(shared?.counter instanceof Int32Array)) throw wrongType(key, 'what vk.share returned', shared);
  const parent = shared.parent && hold(shared.parent, key, held);
  const state = statesById.get(shared.id) ?? borrowState(shared, parent, key);
  const count = holds.get(state);
  if (count === undefined) return state;
  holds.set(state, count + 1);
  held.push(state);
  return state;
}

function letGo(held: HandleState[]): void {
  flush();
  for (const state of held.splice(0).reverse()) {
    const count = holds.get(state);
    if (count === undefined) continue;
    holds.set(state, count - 1);
    // What the driver hands out again, such as a queue, may also be in use here without a loan. It goes with its parent.
    if (count === 1 && state.kind.destroy) release(state);
  }
}

/**
 * Gives this thread the handles that another has shared. Vulkan's rules still hold: a command pool, with its command
 * buffers, and a queue are each for one thread at a time. The loan ends by itself when the thread does.
 */
export function borrow<T extends HandleRecord>(shared: SharedHandles<T>): Loan<T> {
  const held: HandleState[] = [];
  const end = (): void => letGo(held);
  try {
    return checking('borrow', () => {
      const record = shared?.vulkanHandles;
      if (!isStruct(record)) throw wrongType('shared', 'what vk.share returned', shared);
      const handles = mapRecord(record, (value: Shared, key) => hold(value, key, held).object) as T;
      getBackend().releaseAtExit([...countersHeld]);
      return { handles, end, [Symbol.dispose]: end };
    });
  } catch (error) {
    end();
    throw error;
  }
}
