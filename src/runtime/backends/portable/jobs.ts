/**
 * Async calls, on helper threads. koffi's own async calls would not do: they can fill Node's thread pool, and there is
 * no way to block until one has ended.
 */

import type { Worker } from 'node:worker_threads';
import { addressOf } from './koffi.ts';
import { type Job, OLDEST_JOB } from './protocol.ts';
import { sharedWords, startHelper } from './threads.ts';
import { Walker } from './walker.ts';

/** Each is a whole JavaScript engine. Waits go to the driver in slices, so any beyond this many take turns. */
const MOST_THREADS = 16;

export class Jobs {
  readonly #state: Int32Array;
  readonly #finished: (job: number, memory: bigint) => void;
  readonly #pending = new Map<number, Job>();
  readonly #queued = new Set<Job>();
  readonly #idle: Worker[] = [];
  #threads = 0;

  constructor(state: Int32Array, finished: (job: number, memory: bigint) => void) {
    this.#state = state;
    this.#finished = finished;
  }

  start(stream: Int32Array, id: number): void {
    const job = { id, words: sharedWords(stream.length), isDone: sharedWords(1) };
    job.words.set(stream);
    const thread = this.#idle.pop() ?? this.#addThread();
    this.#pending.set(id, job);
    this.#publishOldest();
    if (thread) {
      thread.ref();
      thread.postMessage(job);
    } else this.#queued.add(job);
  }

  join(id: number): void {
    const job = this.#pending.get(id);
    if (!job) return;
    if (this.#queued.delete(job)) {
      // No thread will be handed it while this one is blocked.
      new Walker(job.words).run();
      job.isDone[0] = 1;
      setImmediate(() => this.#finish(id));
    }
    Atomics.wait(job.isDone, 0, 0);
  }

  #addThread(): Worker | undefined {
    if (this.#threads === MOST_THREADS) return undefined;
    const thread = startHelper();
    this.#threads++;
    return thread.on('message', (id: number) => {
      const [next] = this.#queued;
      if (this.#queued.delete(next)) thread.postMessage(next);
      else {
        thread.unref();
        this.#idle.push(thread);
      }
      this.#finish(id);
    });
  }

  #finish(id: number): void {
    const job = this.#pending.get(id) as Job;
    this.#finished(id, addressOf(job.words));
    this.#pending.delete(id);
    this.#publishOldest();
  }

  #publishOldest(): void {
    const [oldest = 0] = this.#pending.keys();
    Atomics.store(this.#state, OLDEST_JOB, oldest);
  }
}
