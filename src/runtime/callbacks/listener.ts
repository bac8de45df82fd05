/** Routes what native code has to say: calls of users' callbacks, and the ends of async calls. */

import { getBackend } from '../backends/backend.ts';
import type { CallbackType } from '../backends/interface.ts';
import { putU64 } from '../encoding/put-scalars.ts';
import { type Key, throwLater, wrongType } from '../faults.ts';
import { type Call, currentCall, isCallOpen } from '../stream/call.ts';
import { Memory, type Reader } from '../stream/memory.ts';
import { stream } from '../stream/stream.ts';

/** How to read the arguments of one type of callback. */
export interface CallbackShape {
  readonly type: CallbackType;
  readonly argumentCount: number;
  readonly read: Reader<unknown[]>;
}

export interface Job {
  readonly call: Call;
  finished(memory: bigint): void;
}

const callbacks = new Map<number, { shape: CallbackShape; handler: (...args: unknown[]) => unknown }>();
const jobs = new Map<number, Job>();
let lastId = 0;
let isListening = false;

function onCallback(id: number, address: bigint, job: number): boolean {
  const callback = callbacks.get(id);
  if (!callback) return false;
  const { shape, handler } = callback;
  let severity: unknown;
  try {
    const args = shape.read(Memory.copyOf(address, shape.argumentCount * 8), 0);
    severity = args[0];
    // What it returns is ignored: `(…) => stderr.write(…)` gives true, and should not make a layer skip the call.
    handler(...args);
    return false;
  } catch (error) {
    const call = jobs.get(job)?.call ?? (isCallOpen() ? currentCall() : undefined);
    if (call) call.thrown.push(error);
    else throwLater(error);
    // This asks a validation layer to keep the invalid call from the driver, which might crash before anything is thrown.
    return [severity].flat().includes('error');
  }
}

function onFinished(id: number, memory: bigint): void {
  const job = jobs.get(id) as Job;
  jobs.delete(id);
  job.finished(memory);
}

function newId(): number {
  if (!isListening) getBackend().listen({ callback: onCallback, finished: onFinished });
  isListening = true;
  do lastId = (lastId % 0x7fffffff) + 1;
  while (callbacks.has(lastId) || jobs.has(lastId));
  return lastId;
}

/** Writes a C function that calls `value`, and its user data. It lasts as long as the object being created. */
export function putCallback(at: number, value: unknown, key: Key, userDataAt: number, shape: CallbackShape): void {
  if (typeof value !== 'function') throw wrongType(key, 'a function', value);
  const id = newId();
  const [address, userData] = getBackend().callback(shape.type, id);
  callbacks.set(id, { shape, handler: value as (...args: unknown[]) => unknown });
  stream.callbacks = callbacks.size;
  currentCall().afterFree.push(() => {
    callbacks.delete(id);
    stream.callbacks = callbacks.size;
  });
  putU64(at, address, key);
  putU64(userDataAt, userData, key);
}

/** Runs a stream on another thread, and returns the job's id. */
export function startJob(memory: Memory, job: Job): number {
  const id = newId();
  getBackend().start(memory.words, id);
  jobs.set(id, job);
  return id;
}
