/** The writes and reads that wait to go to the main queue together. */

import { callAll } from '../checks/index.ts';
import type { Recording } from '../commands/index.ts';
import type { PendingSubmit } from './pending-submits.ts';
import type { QueueState, Submission } from './queue-state.ts';

/** A read of memory that the host can see, which waits for a submission that has been made already. */
export interface LateRead {
  /** That submission has ended, and nothing has been submitted since. */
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
  readonly #queue: QueueState;
  readonly #afterSending: () => void;
  #batch: Batch | undefined;
  #lateReads: LateRead[] = [];
  #awaited: PendingSubmit | undefined;

  constructor(queue: QueueState, afterSending: () => void) {
    this.#queue = queue;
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
    if (this.#queue.isExposed) this.send();
    return result;
  }

  /** The queue must have a submission, and nothing may be gathered. */
  readLate(read: LateRead): void {
    this.#awaited = this.#queue.pending.last;
    this.#lateReads.push(read);
  }

  finishLateReads(submit: PendingSubmit, failure: unknown): void {
    if (submit !== this.#awaited) return;
    this.#awaited = undefined;
    for (const read of this.#lateReads.splice(0)) read.finish(failure);
  }

  /** What has been gathered, which the caller must submit. */
  take(): Submission | undefined {
    this.#stageLateReads();
    const batch = this.#batch;
    this.#batch = undefined;
    if (!batch) return undefined;
    const [failure] = callAll([() => batch.recording.completeTable()]);
    if (failure === undefined) return batch;
    this.#queue.abandon(batch.recording);
    batch.settle(failure);
    return undefined;
  }

  send(): void {
    const batch = this.take();
    if (!batch) return;
    // A failure goes to those who wait for the batch.
    callAll([() => this.#queue.submit([batch], true)]);
    this.#afterSending();
  }

  #open(): Batch {
    const recording = this.#queue.record('transfers', 'auto');
    recording.context.gathered = { table: recording.table, send: () => this.send() };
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
    this.#awaited = undefined;
    for (const read of this.#lateReads.splice(0)) read.stage();
  }
}
