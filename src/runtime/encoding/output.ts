import type { Key } from '../faults.ts';
import { currentCall } from '../stream/call.ts';
import type { Reader } from '../stream/memory.ts';
import { allocateArray } from '../stream/stream.ts';
import { bytesOf, checkAtLeast, putWritableBytes } from './put-data.ts';

/**
 * Receives an output that Vulkan writes through a member of an input struct, such as the `results` of a present or a
 * pipeline's creation feedback. It is filled even when the command throws, which is when some of them matter.
 */
export class Output<T> {
  /** Undefined until the command has run. */
  value: T | undefined = undefined;
}

/** Gives the driver `size` bytes to write, for an `Output` or for the user's own bytes. */
export function putOutput(at: number, value: unknown, key: Key, size: number, read: Reader<unknown>): void {
  if (value instanceof Output) {
    const block = allocateArray(at, size);
    currentCall().afterRun.push((memory) => {
      value.value = read(memory, block);
    });
    return;
  }
  const bytes = bytesOf(value, key, 'a vk.Output or a typed array');
  checkAtLeast(bytes.length, size, key);
  putWritableBytes(at, bytes, key);
}
