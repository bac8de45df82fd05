/**
 * The life of one call: opened, written, then appended or run, and closed by `finish` or `abandon`.
 * A getter or a callback can start another call in the middle. That one is written above the open call, runs at once,
 * and leaves the stream as it found it.
 */

import type { Query } from '../encoding/query.ts';
import { invalid, reported, throwLater } from '../faults.ts';
import type { HandleKind, HandleState } from '../handle-state.ts';
import type { Memory } from './memory.ts';
import {
  CALL_HEADER_SIZE,
  CHUNK_SIZE,
  flush,
  needsRewind,
  reserve,
  rewind,
  runUpTo,
  stream,
  useMemory,
} from './stream.ts';

/** What a call has to remember beyond its bytes. Most calls need none of it, and never make one. */
export class Call {
  /** In a tracked call: the handle whose method it is, and then every handle among its arguments. */
  readonly handles: HandleState[] = [];
  /** The user's memory that the driver was given the address of. */
  readonly views: Uint8Array[] = [];
  /** Copies outputs to where the user asked for them, whether or not the command succeeded. */
  readonly afterRun: ((memory: Memory) => void)[] = [];
  /** Undoes what the call made, if it throws. */
  readonly undo: (() => void)[] = [];
  /** Releases what the object being created needs for as long as it lives. */
  readonly afterFree: (() => void)[] = [];
  /** What callbacks threw. */
  readonly thrown: unknown[] = [];
  /** The VkAllocationCallbacks given, which destroying the new object will need again. */
  allocator: Uint8Array | undefined;
  /** The kind of handle that is new when it is found in an output struct. */
  creates: HandleKind | undefined;
  query: Query | undefined;
  isAsync = false;
}

interface OuterCall {
  memory: Memory;
  end: number;
  top: number;
  scope: number;
  call: Call | undefined;
}

const outerCalls: OuterCall[] = [];
const idleTasks: (() => void)[] = [];
/** More than the header and arguments of any command. */
const LARGEST_CALL_HEAD = 512;

/** The open call's notes. Asking for them also makes a `vkCmd*` call run at once. */
export function currentCall(): Call {
  stream.limit = 0;
  stream.call ??= new Call();
  return stream.call;
}

export function isCallOpen(): boolean {
  return stream.scope !== 0;
}

export function isNestedCall(): boolean {
  return outerCalls.length > 0;
}

/** Runs `task` as soon as no call is open. */
export function whenIdle(task: () => void): void {
  if (!isCallOpen()) {
    task();
    return;
  }
  stream.limit = 0;
  idleTasks.push(task);
}

export function countMessengers(change: 1 | -1): void {
  stream.messengers += change;
  stream.plain = stream.messengers > 0 ? Call : Object;
  stream.limit = stream.messengers > 0 || isCallOpen() ? 0 : CHUNK_SIZE;
}

/** Opens a call with nothing in it yet. */
export function open(scope: number): void {
  if (isCallOpen()) {
    flush();
    const { memory, end, top, call } = stream;
    outerCalls.push({ memory, end, top, call, scope: stream.scope });
    stream.start = stream.end = top;
    stream.call = undefined;
    stream.limit = 0;
    reserve(top + LARGEST_CALL_HEAD);
  }
  stream.scope = scope;
}

/** Writes the header of a call that is open, and says where the call starts. */
export function writeHeader(low: number, high: number, signature: number, argumentCount: number): number {
  const { i32, top: at } = stream;
  const word = at >> 2;
  i32[word] = low;
  i32[word + 1] = high;
  i32[word + 2] = signature;
  stream.top = at + CALL_HEADER_SIZE + argumentCount * 8;
  return at;
}

/** Opens a call to a C function. The caller writes its arguments, 8 bytes each, from `at + 16`. */
export function openCall(scope: number, address: bigint, signature: number, argumentCount: number): number {
  open(scope);
  return writeHeader(Number(address & 0xffffffffn), Number(address >> 32n), signature, argumentCount);
}

/** Ends a call that returns nothing, leaving it to wait in the stream if it can. */
export function append(at: number): void {
  const { top } = stream;
  if (top < stream.limit) {
    stream.i32[(at >> 2) + 3] = top;
    stream.end = top;
    stream.scope = 0;
  } else finish(invoke(at));
}

export function checkViews(call: Call): void {
  if (call.views.some((view) => view.length === 0)) throw invalid('', 'a buffer was detached during the call');
}

/** Runs what is waiting and then the open call. It can be run again, with more blocks. */
export function invoke(at: number): Memory {
  const { top, call } = stream;
  if (call !== undefined) checkViews(call);
  stream.i32[(at >> 2) + 3] = top;
  runUpTo(top, at);
  if (call !== undefined) deliverOutputs(call, stream.memory);
  return stream.memory;
}

export function deliverOutputs(call: Call, memory: Memory): void {
  for (const deliver of call.afterRun) deliver(memory);
}

function close(): void {
  const outer = outerCalls.pop();
  if (outer) {
    outer.memory.bytes.fill(0, outer.top, outer.memory === stream.memory ? stream.top : undefined);
    useMemory(outer.memory);
    stream.start = stream.end = outer.end;
    stream.top = outer.top;
    stream.scope = outer.scope;
    stream.call = outer.call;
    return;
  }
  stream.scope = 0;
  stream.call = undefined;
  stream.limit = stream.messengers > 0 ? 0 : CHUNK_SIZE;
  if (needsRewind()) rewind();
  if (idleTasks.length > 0) runIdleTasks();
}

function runIdleTasks(): void {
  for (const task of idleTasks.splice(0)) {
    try {
      task();
    } catch (error) {
      throwLater(error);
    }
  }
}

/** Closes a call that has run, and passes its result through. Throws, still open, if a callback threw. */
export function finish<T>(result: T): T {
  const { top, call } = stream;
  if (call !== undefined && call.thrown.length > 0) throw call.thrown[0];
  stream.start = stream.end = top;
  if (top < stream.limit) stream.scope = 0;
  else close();
  return result;
}

/** Closes the open call and takes its bytes out of the stream. */
export function discard(): void {
  stream.u8.fill(0, stream.end, stream.top);
  stream.top = stream.end;
  close();
}

/** Closes a call that failed, undoes what it made, and gives the error to throw. */
export function abandon(error: unknown, command: string): unknown {
  const { call } = stream;
  discard();
  if (call === undefined) return reported(error, command);
  for (const undo of [...call.undo.reverse(), ...call.afterFree]) {
    try {
      undo();
    } catch {
      // Only a callback can throw here, and the first error is the one that explains the failure.
    }
  }
  // A validation layer fails the call whose callback threw, and what was thrown says more than that error code.
  return call.thrown.length > 0 ? call.thrown[0] : reported(error, command);
}

/** Opens a call again for `decode` to read the outputs of its own copy of the stream. */
export function resume<T>(call: Call, scope: number, command: string, memory: Memory, decode: Decoder<T>): T {
  flush();
  open(scope);
  stream.call = call;
  stream.limit = 0;
  try {
    deliverOutputs(call, memory);
    return finish(decode(memory));
  } catch (error) {
    throw abandon(error, command);
  }
}

/** Turns a stream that has run into a command's result. */
export type Decoder<T> = (memory: Memory) => T;
