/** koffi, and raw memory through it. */

import { createRequire } from 'node:module';
import type * as Koffi from 'koffi';

/** koffi makes its calls on a stack of its own, and a driver's shader compiler recurses deeply. */
const STACK_SIZE = 8 * 1024 * 1024;
/** Well under the size of the largest array that koffi copies. */
const COPY_SIZE = 16 * 1024 * 1024;

let loaded: typeof Koffi | undefined;

function load(): typeof Koffi {
  let library: typeof Koffi;
  try {
    library = createRequire(import.meta.url)('koffi');
  } catch (cause) {
    throw new Error(`koffi did not load: ${(cause as Error).message.split('\n')[0]}`, { cause });
  }
  try {
    library.config({ sync_stack_size: STACK_SIZE });
  } catch {
    // The program has used koffi already, and its settings stand.
  }
  // koffi sets up a thread's stack when that thread first opens a library, and a helper thread opens no other.
  library.load(null);
  return library;
}

export function koffi(): typeof Koffi {
  loaded ??= load();
  return loaded;
}

export function addressOf(bytes: ArrayBufferView): bigint {
  return koffi().address(bytes);
}

export function wrap(address: bigint, size: number): ArrayBuffer | undefined {
  // Electron forbids external buffers, and there koffi ends the process instead of throwing.
  if (process.versions.electron) return undefined;
  try {
    return koffi().view(address, size);
  } catch {
    // The engine forbids external buffers.
    return undefined;
  }
}

export function read(address: bigint, into: Uint8Array): void {
  for (let at = 0; at < into.length; at += COPY_SIZE) {
    into.set(koffi().decode(address + BigInt(at), 'uint8_t', Math.min(COPY_SIZE, into.length - at)), at);
  }
}

export function write(address: bigint, from: Uint8Array): void {
  for (let at = 0; at < from.length; at += COPY_SIZE) {
    const part = from.subarray(at, at + COPY_SIZE);
    koffi().encode(address + BigInt(at), 'uint8_t', part, part.length);
  }
}

export function readString(address: bigint): string {
  return koffi().decode.string(address);
}

export function detach(buffer: ArrayBuffer & { transfer?(length: number): ArrayBuffer }): void {
  if (buffer.byteLength === 0) return;
  if (buffer.transfer) buffer.transfer(0);
  // Node 20 has no `transfer`, and its structuredClone copies an external buffer. A byte stream takes it over.
  else new ReadableStream({ type: 'bytes', start: (controller) => controller.enqueue(new Uint8Array(buffer)) });
  if (buffer.byteLength > 0) throw new Error('a mapping could not be detached');
}
