/**
 * The `…Async` commands. Each pending call has a thread to itself, so none can starve another, or Node's own pool.
 * A wait with a timeout goes to the driver in slices. That lets it end when its device is destroyed or its worker is
 * terminated, and lets other calls have a turn with a handle that only one thread may use at a time.
 */

import * as kinds from '../../generated/kinds.ts';
import { getBackend } from '../backends/backend.ts';
import { type Job, startJob } from '../callbacks/listener.ts';
import { ANY_COMMAND } from '../command-kinds.ts';
import { invalid } from '../faults.ts';
import { GUARDED, type HandleKind, type HandleState, NO_COMMANDS } from '../handle-state.ts';
import { beginUnchecked, prepareReceiver, track, tracked } from '../handles/dispatch.ts';
import { pin, unpin } from '../handles/pins.ts';
import { restoreCommands } from '../handles/watch.ts';
import { type Call, checkViews, currentCall, type Decoder, discard, isCallOpen, resume } from '../stream/call.ts';
import { Memory } from '../stream/memory.ts';
import { copyCall, flush, rewind } from '../stream/stream.ts';
import { ranOut, SLICE_MS, setTimeoutMs, timeoutMsAt } from './slices.ts';

/** A call on the JavaScript thread may have to wait for one of these to end. */
const EXCLUSIVE_SLICE_MS = 4;

interface AsyncOptions {
  /** Where the timeout is among the arguments. */
  timeoutAt?: number;
  /** The handles that no other thread may use during the call. */
  exclusive?: readonly HandleState[];
}

/** Calls that wait for a handle which another pending call has to itself, oldest first. */
const waiting: PendingCall[] = [];

function guard(state: HandleState, job: number): void {
  state.needExtras().waitForTurn = () => getBackend().join(job);
  if (!state.isAlive) return;
  state.key = GUARDED;
  state.commands = NO_COMMANDS;
}

function unguard(state: HandleState): void {
  state.needExtras().waitForTurn = undefined;
  if (!state.isAlive) return;
  state.key = state.scope + state.kind.id;
  restoreCommands(state);
}

class PendingCall implements Job {
  readonly call: Call;
  readonly #memory: Memory;
  readonly #exclusive: readonly HandleState[];
  readonly #timeoutAt: number | undefined;
  readonly #deadline: number;
  readonly #settle: (outcome: Memory | Error) => void;
  #sliceStart = 0;
  /** 0 when the driver was given all the time that is left. */
  #sliceMs = 0;
  #isFirstSlice = true;

  constructor(call: Call, memory: Memory, options: AsyncOptions, settle: (outcome: Memory | Error) => void) {
    this.call = call;
    this.#memory = memory;
    this.#exclusive = options.exclusive ?? [];
    this.#timeoutAt = options.timeoutAt;
    this.#deadline = performance.now() + (options.timeoutAt === undefined ? 0 : timeoutMsAt(memory, options.timeoutAt));
    this.#settle = settle;
  }

  #setSlice(timeoutAt: number): void {
    const longest = this.#exclusive.length > 0 ? EXCLUSIVE_SLICE_MS : SLICE_MS;
    this.#sliceStart = performance.now();
    const left = this.#deadline - this.#sliceStart;
    this.#sliceMs = left > longest ? longest : 0;
    // A short timeout goes as it was given: drivers answer one of zero differently.
    if (this.#sliceMs === 0 && this.#isFirstSlice) return;
    this.#isFirstSlice = false;
    setTimeoutMs(this.#memory, timeoutAt, Math.min(left, longest));
  }

  /** Starts now, or when its handles are free. */
  schedule(): void {
    if (this.#exclusive.some((state) => state.extras?.waitForTurn)) {
      waiting.push(this);
      return;
    }
    if (this.#timeoutAt !== undefined) this.#setSlice(this.#timeoutAt);
    try {
      const job = startJob(this.#memory, this);
      for (const state of this.#exclusive) guard(state, job);
    } catch (error) {
      this.#settle(error as Error);
    }
  }

  finished(address: bigint): void {
    const memory = Memory.copyOf(address, this.#memory.bytes.length);
    for (const state of this.#exclusive) unguard(state);
    if (this.#exclusive.length > 0) for (const other of waiting.splice(0)) other.schedule();
    const sliceRanOut = this.#sliceMs > 0 && ranOut(memory, this.#sliceStart, this.#sliceMs);
    // A destroyed swapchain can present no more, so it would never get back the image that is waited for.
    const dead = [this.call.handles[0], ...this.#exclusive].find((state) => !state.isAlive);
    if (!sliceRanOut || this.call.thrown.length > 0) this.#settle(memory);
    else if (!dead) this.schedule();
    else this.#settle(new Error(`the ${dead.label} was destroyed during the wait`));
  }
}

/** Opens a tracked call for `invokeAsync`. */
export function beginAsync(receiver: HandleState, command: number, argumentCount: number): number {
  prepareReceiver(receiver, command);
  // The call's copy of the stream starts at the head, so this keeps it small.
  if (!isCallOpen()) rewind();
  const at = beginUnchecked(receiver, command, argumentCount);
  track(receiver);
  currentCall().isAsync = true;
  return at;
}

/** Closes the open call and makes it on another thread. Its handles and memory are kept until it has ended. */
export function invokeAsync<T>(at: number, method: string, options: AsyncOptions, decode: Decoder<T>): Promise<T> {
  const call = currentCall();
  checkViews(call);
  flush();
  const copy = copyCall(at);
  pin(call.handles);
  discard();
  return new Promise((resolve, reject) => {
    const settle = (outcome: Memory | Error): void => {
      try {
        if (outcome instanceof Memory) resolve(resume(call, call.handles[0].scope, method, outcome, decode));
        else reject(new Error(`${method}: ${outcome.message}`));
      } catch (error) {
        reject(error);
      }
      unpin(call.handles);
    };
    new PendingCall(call, copy, options, settle).schedule();
  });
}

/** The handles of one kind that the open call was given. */
export function allTracked(kind: HandleKind): HandleState[] {
  return currentCall().handles.filter((state) => state.kind === kind);
}

/** The queues that have been taken from a device, for a wait on all of them, of which their watchers are told. */
export function queuesOf(device: HandleState): HandleState[] {
  const queues = [...(device.extras?.retrieved?.values() ?? [])].filter((state) => state.kind === kinds.Queue);
  for (const queue of queues) queue.extras?.watcher?.('waitIdle', ANY_COMMAND);
  return queues;
}

/** Waits until no async call is inside the driver with any of these. */
export function waitForTurn(states: readonly HandleState[]): void {
  for (const state of states) state.extras?.waitForTurn?.();
}

/** An async call's memory ends with the call, which is too soon for work that it defers. */
export function refuseDeferral(kind: HandleKind, key: string): void {
  if (tracked(kind)) throw invalid(key, 'must be null in an async call; use the plain command to defer the work');
}
