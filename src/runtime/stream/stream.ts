/**
 * The call stream: one block of memory for each JavaScript thread, into which calls are written in C's layout.
 * All positions are byte offsets from its start, and multiples of 8.
 *
 *   head     0: where the calls to make start   4: where they end   8: what the last one returned (8 bytes)
 *   call     0: function pointer   8: signature id   12: where the call ends   16: arguments, 8 bytes each; then blocks
 *   block    0: where the pointer to this block's data goes, or 0   4: where the block ends   8: data
 *
 * The back end fills in each pointer just before it makes the call. Until then the stream holds no address of its own,
 * so it can be copied: to grow it, and to give an async call its own memory.
 * A frequent command is written as a record instead: see records.ts.
 * Everything past `top` is zero, so omitted members and padding cost nothing.
 */

import { getBackend } from '../backends/backend.ts';
import { type Key, wrongSize } from '../faults.ts';
import type { Call } from './call.ts';
import { Memory } from './memory.ts';

export const HEAD_SIZE = 16;
export const RETURN_VALUE = 8;
export const CALL_HEADER_SIZE = 16;
const BLOCK_HEADER_SIZE = 8;

/** Calls wait until they fill this much, which keeps writing and running them within the CPU's first cache. */
export const CHUNK_SIZE = 16 * 1024;
/** Positions are signed 32-bit integers. */
const LARGEST_SIZE = 2 ** 31 - 64;

/** Only pages that get written take memory. A larger call borrows a larger block while it lasts. */
export const usualMemory = new Memory(1024 * 1024);
/** The functions that records name. */
export const CALLEES = 0x2000;
export const callees = new Int32Array(CALLEES * 4);

/** The fields that hold memory change only for an oversized call, so the compiler can treat them as constants. */
class Stream {
  memory = usualMemory;
  i32 = usualMemory.words;
  f32 = new Float32Array(usualMemory.words.buffer);
  u8 = usualMemory.bytes;
  capacity = usualMemory.bytes.length;

  /** The calls from `start` to `end` are complete and wait to run. The one being written reaches to `top`. */
  start = HEAD_SIZE;
  end = HEAD_SIZE;
  top = HEAD_SIZE;
  /** A call that ends before this needs nothing more done. It is 0 whenever one does. */
  limit = CHUNK_SIZE;
  /** Whose handles the open call may take (see handle-state.ts); 0 when no call is open. */
  scope = 0;
  /** What the open call has to remember, if anything. */
  call: Call | undefined = undefined;
  /** While there are any, calls run at once and unknown members are errors. */
  messengers = 0;
  /** How many of the user's functions a driver could call. */
  callbacks = 0;
  /** A struct with this constructor needs no further check. While there is a messenger, none has it. */
  plain: unknown = Object;
  /** Holds the memory that waiting records point to, until the stream starts its next round. */
  readonly kept: object[] = [];
  round = 0;
}

export const stream = new Stream();

let run: (() => void) | undefined;

export function useMemory(memory: Memory): void {
  if (memory === stream.memory) return;
  stream.memory = memory;
  stream.i32 = memory.words;
  stream.f32 = new Float32Array(memory.words.buffer);
  stream.u8 = memory.bytes;
  stream.capacity = memory.bytes.length;
  if (run) attach();
}

/** Makes the memory at least `size` bytes long. */
export function reserve(size: number, key: Key = ''): void {
  if (size <= stream.capacity) return;
  if (size > LARGEST_SIZE) throw wrongSize(key, 'the arguments of one call cannot take more than 2 GiB');
  const larger = new Memory(Math.min(LARGEST_SIZE, Math.max(size + CHUNK_SIZE, stream.capacity * 2)));
  larger.bytes.set(stream.u8.subarray(0, stream.top));
  useMemory(larger);
}

/** Adds `size` zero bytes to the open call, for the pointer at `pointer` to point to, and says where they are. */
export function allocate(pointer: number, size: number, key?: Key): number {
  const header = stream.top;
  const at = header + BLOCK_HEADER_SIZE;
  if (size > stream.capacity - at) reserve(at + size, key);
  const end = (at + size + 7) & -8;
  const { i32 } = stream;
  i32[header >> 2] = pointer;
  i32[(header >> 2) + 1] = end;
  stream.top = end;
  return at;
}

/** As `allocate`, but an empty array stays a null pointer. */
export function allocateArray(pointer: number, size: number, key?: Key): number {
  return size === 0 ? 0 : allocate(pointer, size, key);
}

/** As `allocate`, on a 16-byte boundary, which shader binaries need. */
export function allocateAligned(pointer: number, size: number, key?: Key): number {
  if (nextBlock() % 16 !== 0) allocate(0, 0);
  return allocate(pointer, size, key);
}

/** Makes the pointer to an allocated block null again. */
export function unlink(block: number): void {
  const header = (block - BLOCK_HEADER_SIZE) >> 2;
  const pointer = stream.i32[header];
  stream.u8.fill(0, pointer, pointer + 8);
  stream.i32[header] = 0;
}

/** Where the next `allocate` will put its data. */
export function nextBlock(): number {
  return stream.top + BLOCK_HEADER_SIZE;
}

function attach(): () => void {
  const backend = getBackend();
  backend.attach(stream.i32, callees);
  stream.memory.noteAddress(backend.addressOf(stream.u8));
  return backend.run;
}

/** Makes the calls from `start` up to `end`. The caller says where those that are still to run will start. */
export function runUpTo(end: number, nextStart: number): void {
  run ??= attach();
  const { i32 } = stream;
  i32[0] = stream.start;
  i32[1] = end;
  stream.start = nextStart;
  run();
}

/**
 * Hands the driver the `vkCmd*` calls that are still waiting. Any other command does that too, as does reading
 * `.handle`, so it is only needed before other native code uses a command buffer whose raw handle it already has.
 */
export function flush(): void {
  if (stream.start < stream.end) runUpTo(stream.end, stream.end);
}

/** Runs what is waiting and starts again at the head. No call may be open. */
export function rewind(): void {
  flush();
  usualMemory.bytes.fill(0, HEAD_SIZE, stream.memory === usualMemory ? stream.top : undefined);
  useMemory(usualMemory);
  stream.start = stream.end = stream.top = HEAD_SIZE;
  if (stream.kept.length === 0) return;
  stream.kept.length = 0;
  stream.round = (stream.round + 1) & 0x3fffffff;
}

export function needsRewind(): boolean {
  return stream.top >= CHUNK_SIZE || stream.memory !== usualMemory;
}

/** A stream of its own for the open call, which starts at `at`. Positions in it are the same. */
export function copyCall(at: number): Memory {
  const { top } = stream;
  const copy = new Memory(top);
  copy.bytes.set(stream.u8.subarray(at, top), at);
  copy.words[0] = at;
  copy.words[1] = copy.words[(at >> 2) + 3] = top;
  return copy;
}
