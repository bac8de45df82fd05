/** Submits a context's work, and knows what is still on the GPU. */

import { callAll, show } from '../checks/index.ts';
import {
  type BarrierMode,
  type CommandContext,
  endUserRecordings,
  leavePool,
  openRecordings,
  type QueueFacts,
  type Recording,
} from '../commands/index.ts';
import type * as vk from '../index.ts';
import type { TrackedResource } from '../sync/index.ts';
import { DeletionQueue } from './deletion-queue.ts';
import { isDeviceLost } from './pending-submits.ts';
import { type QueueEvents, QueueState, type Submission } from './queue-state.ts';
import { type Semaphores, semaphoreInfo } from './semaphores.ts';
import { defer, type LateRead, Transfers } from './transfers.ts';

export interface SchedulerOptions extends Semaphores {
  readonly barriers?: BarrierMode | undefined;
  /** For a frame: nobody is waiting for it, and the program has not added to its semaphores unless this says so. */
  readonly frame?: { hasUserSemaphores: boolean };
}

type Recorder = (recording: Recording) => void;

export class Scheduler {
  readonly #context: CommandContext;
  readonly #queues: Map<QueueFacts, QueueState>;
  readonly #main: QueueState;
  readonly #transfers: Transfers;
  readonly #deletionQueue: DeletionQueue;
  /** How many calls of `submit` are under way. */
  #depth = 0;
  #lost: vk.VulkanError | undefined;
  #closed = false;

  constructor(context: CommandContext, queues: { readonly all: readonly QueueFacts[]; readonly main: QueueFacts }) {
    const events: QueueEvents = {
      lost: (error) => this.#lose(error),
      completing: (submit, failure) => this.#transfers.finishLateReads(submit, failure),
      userCall: (queue) => queue === this.#main && this.#transfers.send(),
    };
    this.#context = context;
    this.#queues = new Map(queues.all.map((facts) => [facts, new QueueState(context, facts, events)]));
    this.#main = this.#queues.get(queues.main) as QueueState;
    this.#transfers = new Transfers(this.#main, () => this.#deletionQueue.sweep());
    this.#deletionQueue = new DeletionQueue({
      isRecording: () => this.#depth > 0 || this.#transfers.isGathering,
      needsFence: () => [...this.#queues.values()].some((queue) => queue.needsFence),
      afterAll: (callback) => !context.hasEnded && this.#afterAll(callback),
    });
  }

  /** Records and submits at once, throwing if either fails. The promise settles when the GPU is done. */
  submit(facts: QueueFacts, record: Recorder | undefined, options: SchedulerOptions = {}): Promise<void> {
    this.checkUsable();
    const queue = this.#queues.get(facts);
    if (!queue) throw new TypeError(`submit: queue: expected one of this context's queues, got ${show(facts)}`);
    this.#depth++;
    try {
      const { recording, semaphores } = this.#record(queue, record, options);
      // Transfers must not wait for a semaphore that the program may signal only once they are done.
      const isPlain = options.frame ? !options.frame.hasUserSemaphores : semaphores === undefined;
      if (queue !== this.#main || !isPlain || recording?.table.touchesAll) this.#transfers.send();
      const { promise, settle } = defer();
      const own = { recording, semaphores, settle };
      const batch = this.#transfers.take();
      // A refused submission throws, so nobody gets its promise.
      promise.catch(() => {});
      queue.submit(batch ? [batch, own] : [own], batch !== undefined || !options.frame);
      return promise;
    } finally {
      this.#depth--;
      this.#deletionQueue.sweep();
    }
  }

  /** Records a transfer on the main queue, after all that has been submitted and before all that will be. */
  gather(record: Recorder): Promise<void> {
    this.checkUsable();
    return this.#transfers.gather(record);
  }

  /** Whether no submission that is unfinished can be using a resource, which the host is about to write. */
  isIdle(resource: TrackedResource): boolean {
    leavePool(resource);
    for (const queue of this.#queues.values()) if (!queue.knowsAll) return false;
    return resource.isFinished(false);
  }

  /** Whether the host can read memory as the submissions so far leave it, once those on the main queue have ended. */
  get canReadLate(): boolean {
    for (const queue of this.#queues.values()) if (!queue.showsAll) return false;
    return !this.#transfers.isGathering;
  }

  /** Whether the toolkit or the program may have submitted anything at all. */
  get hasSubmitted(): boolean {
    for (const queue of this.#queues.values()) if (queue.facts.queue.called !== 0 || queue.isExposed) return true;
    return false;
  }

  /** Whether the main queue has a submission of the toolkit's that has not ended. */
  get isBusy(): boolean {
    return this.#main.pending.last !== undefined;
  }

  /** The main queue must be busy. */
  readLate(read: LateRead): void {
    this.#transfers.readLate(read);
  }

  /** For a transfer that needed no GPU: settles when it would have, and never before the event loop has turned. */
  afterEarlierWork(): Promise<void> {
    if (this.#transfers.isGathering || this.#main.needsFence) return this.#transfers.gather(() => {});
    const { promise, settle } = defer();
    const { last } = this.#main.pending;
    if (last) last.listeners.push(settle);
    else setImmediate(settle, undefined);
    return promise;
  }

  async idle(): Promise<void> {
    this.checkUsable();
    this.#transfers.send();
    const { promise, settle } = defer();
    if (!this.#afterAll(settle)) setImmediate(settle, undefined);
    return promise;
  }

  destroyWhenDone(destroy: () => void): void {
    if (this.#context.hasEnded) destroy();
    else this.#deletionQueue.add(destroy);
  }

  /** Holds back what `destroyWhenDone` is given from now on, until the result is called. */
  postponeDestruction(): () => void {
    return this.#deletionQueue.postpone();
  }

  checkUsable(): void {
    if (this.#closed) throw new Error('submit: the context has been destroyed');
    if (this.#lost) throw this.#lost;
  }

  /** Blocks until the GPU is idle, settles everything, and frees what it created. */
  close(): void {
    if (this.#closed) return;
    const context = this.#context;
    this.#transfers.send();
    this.#closed = context.hasEnded = true;
    const [failure] = context.device.destroyed ? [] : callAll([() => context.device.waitIdle()]);
    for (const { pending } of this.#queues.values()) pending.finishAll(failure);
    this.#deletionQueue.flush();
    endUserRecordings(context);
    context.destroy();
    for (const queue of this.#queues.values()) queue.destroy();
  }

  #lose(error: vk.VulkanError): void {
    this.#lost ??= error;
    this.#context.hasEnded = true;
    for (const { pending } of this.#queues.values()) pending.finishAll(error);
  }

  /** The semaphores are read last, since a frame adds to them while it is drawn. */
  #record(queue: QueueState, record: Recorder | undefined, options: SchedulerOptions): Submission {
    if (!record) return { semaphores: semaphoreInfo(options) };
    let recording: Recording | undefined;
    try {
      recording = queue.record('submit', options.barriers ?? this.#context.barriers);
      this.#whileOpen(recording, record);
      return { recording, semaphores: semaphoreInfo(options) };
    } catch (error) {
      if (isDeviceLost(error)) this.#lose(error);
      if (recording) queue.abandon(recording);
      throw error;
    }
  }

  #whileOpen(recording: Recording, record: Recorder): void {
    openRecordings.push(recording);
    try {
      record(recording);
      recording.completeTable();
    } finally {
      openRecordings.pop();
    }
  }

  /** Calls back when every queue has finished what it has now. Returns false, and does not, if none has anything. */
  #afterAll(callback: (failure: unknown) => void): boolean {
    const submits = [...this.#queues.values()].flatMap((queue) =>
      queue.needsFence ? queue.submit([{}], false) : (queue.pending.last ?? []),
    );
    let left = submits.length;
    let firstFailure: unknown;
    for (const { listeners } of submits) {
      listeners.push((failure) => {
        firstFailure ??= failure;
        if (--left === 0) callback(firstFailure);
      });
    }
    return left > 0;
  }
}
