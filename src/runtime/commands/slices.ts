/** A long wait goes to the driver in slices, since nothing can stop a thread while it is in there. */

import { createRequire } from 'node:module';
import { invoke } from '../stream/call.ts';
import type { Memory } from '../stream/memory.ts';
import { stream } from '../stream/stream.ts';

const TIMEOUT = 2;
export const SLICE_MS = 200;

let isWorker: boolean | undefined;

export function timeoutMsAt(memory: Memory, at: number): number {
  return Number(memory.u64(at)) / 1e6;
}

/** At least a nanosecond, since drivers answer a timeout of zero differently. */
export function setTimeoutMs(memory: Memory, at: number, milliseconds: number): void {
  memory.view.setBigUint64(at, BigInt(Math.max(1, Math.ceil(milliseconds * 1e6))), true);
}

/** A driver that gives up long before the slice is over would do so for the whole timeout too. */
export function ranOut(memory: Memory, start: number, milliseconds: number): boolean {
  return memory.result === TIMEOUT && performance.now() - start >= milliseconds / 2;
}

/** `invoke` for a call that has a timeout. In a worker it can be terminated between slices. */
export function invokeWait(at: number, timeoutAt: number): Memory {
  isWorker ??= !createRequire(import.meta.url)('node:worker_threads').isMainThread;
  if (!isWorker) return invoke(at);
  const timeout = timeoutMsAt(stream.memory, timeoutAt);
  if (timeout <= SLICE_MS) return invoke(at);
  const deadline = performance.now() + timeout;
  for (;;) {
    const start = performance.now();
    const slice = Math.min(deadline - start, SLICE_MS);
    setTimeoutMs(stream.memory, timeoutAt, slice);
    const memory = invoke(at);
    if (slice < SLICE_MS || !ranOut(memory, start, slice) || stream.call?.thrown.length) return memory;
  }
}
