/** What the runtime and either back end know of each other. */

/** The two ways of reaching native code. */
export type BackendName = 'native' | 'portable';

/** What native code tells JavaScript. Neither function may throw. */
export interface BackendListener {
  /**
   * A Vulkan callback was called. `args` is the address of its arguments, 8 bytes each, valid until this returns.
   * `job` is the async call on whose thread it came, or 0. The result goes to the driver if it is still waiting.
   */
  callback(id: number, args: bigint, job: number): boolean;
  /** A job has ended. `memory` is the address of its stream, valid until this returns. */
  finished(job: number, memory: bigint): void;
}

/** All that the runtime needs from native code. stream.ts describes the memory that `run` walks. */
export interface Backend {
  readonly name: BackendName;
  /** Opens a library for good and returns its `vkGetInstanceProcAddr`. Throws the system's reason. */
  openLoader(path: string): bigint;
  /** Chooses the stream that `run` walks, and the table of functions that its records name. The caller keeps both alive. */
  attach(words: Int32Array, callees: Int32Array): void;
  /** Makes the calls in the attached stream. Callbacks may enter it again. Needs no `this`. */
  run(): void;
  /** Makes the calls in another stream, in place. */
  runOnce(words: Int32Array): void;
  /** Makes the calls in a copy of a stream on another thread, then tells the listener. */
  start(words: Int32Array, job: number): void;
  /** Blocks until the job's thread is out of the driver. The listener still hears of it from the event loop. */
  join(job: number): void;
  listen(listener: BackendListener): void;
  /** The C function and user data that make the driver call the listener with `id`. */
  callback(type: CallbackType, id: number): [address: bigint, userData: bigint];
  addressOf(bytes: Uint8Array): bigint;
  read(address: bigint, into: Uint8Array): void;
  write(address: bigint, from: Uint8Array): void;
  readString(address: bigint): string;
  /** An ArrayBuffer over native memory, or undefined where the JavaScript engine forbids that. */
  wrap(address: bigint, size: number): ArrayBuffer | undefined;
  detach(buffer: ArrayBuffer): void;
  /** New counters (four 64-bit integers, see allocator.ts) and the three C functions that keep them. */
  countingAllocator(): [counters: bigint, allocate: bigint, reallocate: bigint, free: bigint];
  /** Replaces the list of shared counters from which 1 is taken when this thread ends, however it ends. */
  releaseAtExit(counters: readonly Int32Array[]): void;
}

/** The order is that of the functions in native/callbacks.c. */
export const CALLBACK_TYPES = ['debugUtils', 'debugReport', 'memoryReport'] as const;
export type CallbackType = (typeof CALLBACK_TYPES)[number];
