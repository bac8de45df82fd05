/** The writes and reads that wait to go to the main queue together. */

import { callAll } from '../checks/index.ts';
import type { Recording } from '../commands/recording.ts';
import type { Job } from './pending-submits.ts';
import type { Lane, Submission } from './queue-state.ts';

/** A read of memory that the host can see, which waits for a job that has been submitted already. */
export interface LateRead {
  /** That job has ended, and nothing has been submitted since. */
  finish(failure: unknown): void;
  /** Something is about to come after it, so it has to become a copy on the GPU after all. */
  stage(): void;
}

export interface Deferred {
  readonly promise: Promise<void>;
  readonly settle: (error: unknown) => void;
}

export function defer(): Deferred {
  let settle: Deferred['settle'] = () => {};
  const promise = new Promise<void>((resolve, reject) => {
    settle = (error) => (error === undefined ? resolve() : reject(error));
  });
  return { promise, settle };
}

interface Batch extends Deferred {
  readonly recording: Recording;
}

export class Transfers {
  readonly #lane: Lane;
  readonly #afterSending: () => void;
  #batch: Batch | undefined;
  #lateReads: LateRead[] = [];
  #lateJob: Job | undefined;

  constructor(lane: Lane, afterSending: () => void) {
    this.#lane = lane;
    this.#afterSending = afterSending;
  }

  get isGathering(): boolean {
    return this.#batch !== undefined;
  }

  /** The promise settles when the GPU has run the batch, with what `record` threw if it did. */
  gather(record: (recording: Recording) => void): Promise<void> {
    this.#stageLateReads();
    const { recording, promise } = this.#batch ?? this.#open();
    let result = promise;
    try {
      record(recording);
    } catch (error) {
      // What it took for its earlier steps is let go with the batch, and must be gone when the caller hears.
      result = promise.finally(() => Promise.reject(error));
    }
    recording.close();
    if (this.#lane.isExposed) this.send();
    return result;
  }

  /** The lane must have a job, and nothing may be gathered. */
  readLate(read: LateRead): void {
    this.#lateJob = this.#lane.jobs.last;
    this.#lateReads.push(read);
  }

  finishLateReads(job: Job, failure: unknown): void {
    if (job !== this.#lateJob) return;
    this.#lateJob = undefined;
    for (const read of this.#lateReads.splice(0)) read.finish(failure);
  }

  /** What has been gathered, which the caller must submit. */
  take(): Submission | undefined {
    this.#stageLateReads();
    const batch = this.#batch;
    this.#batch = undefined;
    return batch;
  }

  send(): void {
    const batch = this.take();
    if (!batch) return;
    // A failure goes to those who wait for the batch.
    callAll([() => this.#lane.submit([batch], true)]);
    this.#afterSending();
  }

  #open(): Batch {
    const recording = this.#lane.pool.take();
    try {
      recording.start('auto', this.#lane.facts);
    } catch (error) {
      this.#lane.abandon(recording);
      throw error;
    }
    recording.goesFirst = true;
    const batch = { recording, ...defer() };
    // A batch whose only transfer was refused has nobody waiting for it.
    batch.promise.catch(() => {});
    this.#batch = batch;
    // After every promise that is ready has had its turn, so that transfers started together go together.
    queueMicrotask(() => process.nextTick(() => this.#batch === batch && this.send()));
    return batch;
  }

  #stageLateReads(): void {
    if (this.#lateReads.length === 0) return;
    this.#lateJob = undefined;
    for (const read of this.#lateReads.splice(0)) read.stage();
  }
}
