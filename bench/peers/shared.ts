import { createInterface } from 'node:readline';
import { GCProfiler, getHeapStatistics } from 'node:v8';

/** The side of the picture, then byte offsets into the scene's one buffer. bench/c/scene.h has the same numbers. */
export const SIZE = 256;
export const SECOND_TRIANGLE = 32;
export const INDICES = 256;
export const INDIRECT = 512;
export const UNIFORMS = 1024;
export const PIXELS = 4096;
export const BUFFER_SIZE = PIXELS + SIZE * SIZE * 4;

export function writeGeometry(bytes: ArrayBuffer): void {
  new Float32Array(bytes).set([0, 0, 0.05, 0, 0, 0.06, 0, 0, 0.05, 0.06, 0, 0.06, 0.05, 0]);
  new Uint16Array(bytes, INDICES).set([0, 1, 2]);
  new Uint32Array(bytes, INDIRECT).set([3, 1, 0, 0, 0]);
}

/** The workloads of the toolkit: what bench/shaders/step.comp works on, and the size of a large write. */
export const STEP_WORDS = 256;
export const MEBIBYTE = 1 << 20;

export function identity(): Float32Array {
  return new Float32Array([1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]);
}

export function checksum(pixels: Uint8Array | Uint32Array): number {
  let hash = 0;
  for (const value of pixels) hash = (Math.imul(hash, 31) + value) >>> 0;
  return hash;
}

/** The bytes of JavaScript heap that `action` allocates, including those that are collected meanwhile. */
export function allocatedBy(action: () => void): number {
  const profiler = new GCProfiler();
  profiler.start();
  const before = getHeapStatistics().used_heap_size;
  action();
  let bytes = getHeapStatistics().used_heap_size - before;
  for (const { beforeGC, afterGC } of profiler.stop().statistics) {
    bytes += beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize;
  }
  return bytes;
}

type Task = (count: number) => unknown;

/** The `fill` workload. The first call sets up, and the harness discards it as a warm-up. */
export function filler(map: (size: number) => ArrayBuffer | Promise<ArrayBuffer>): Task {
  let source: Uint8Array | undefined;
  let mapping: Uint8Array;
  return async (mebibytes) => {
    if (!source) {
      source = new Uint8Array(mebibytes << 20).fill(1);
      mapping = new Uint8Array(await map(source.length));
    }
    mapping.set(source);
  };
}

export interface Implementation {
  /** Runs before each sample, outside its time. */
  reset(): void | Promise<void>;
  /** Answered with the nanoseconds that they take. */
  readonly workloads: Readonly<Record<string, Task | undefined>>;
  /** Answered with what they return. */
  readonly queries: Readonly<Record<string, Task | undefined>>;
}

async function answer({ reset, workloads, queries }: Implementation, name: string, count: number): Promise<unknown> {
  const workload = workloads[name];
  await reset();
  if (!workload) return (await queries[name]?.(count)) ?? 'none';
  const start = process.hrtime.bigint();
  const pending = workload(count);
  if (pending) await pending;
  return process.hrtime.bigint() - start;
}

/** Speaks the protocol of bench/harness/peer.ts until standard input ends. */
export async function serve(implementation: Implementation): Promise<void> {
  for await (const line of createInterface({ input: process.stdin })) {
    const [name, count] = line.split(' ');
    console.log(`= ${await answer(implementation, name, Number(count))}`);
  }
  process.exit();
}
