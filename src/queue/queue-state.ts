/** One queue: it submits recordings behind the barriers that they need, and sees the program's own submissions coming. */

import { callAll, warn } from '../checks/index.ts';
import type { Recording } from '../commands/recording.ts';
import * as vk from '../index.ts';
import { FULL_BARRIER, History } from '../sync/resolve.ts';
import { recordBarrier } from '../sync/tracker.ts';
import { CommandPool } from './command-pool.ts';
import { isDeviceLost, type Job, Jobs, newJob } from './pending-submits.ts';
import type { Work } from './scheduler.ts';

export interface QueueFacts {
  readonly queue: vk.Queue;
  readonly family: number;
  readonly flags: readonly vk.QueueFlagBits[];
  readonly timestampValidBits: number;
}

/** A recording whose commands are complete, or nothing for a submission of semaphores and a fence alone. */
export interface Submission {
  readonly recording?: Recording;
  readonly semaphores?: vk.SubmitInfo | undefined;
  /** Gets the job's failure, or else the first thing that a callback threw. */
  readonly settle?: (error: unknown) => void;
}

/** Several contexts can share a queue, and the binding has one watcher for each. */
const watchers = new WeakMap<vk.Queue, Set<(method: string) => void>>();

function watchQueue(queue: vk.Queue, watcher: (method: string) => void): () => void {
  const all = watchers.get(queue) ?? new Set();
  watchers.set(queue, all.add(watcher));
  queue.watchCalls((method) => {
    for (const each of all) each(method);
  });
  return () => {
    if (all.delete(watcher) && all.size === 0) queue.watchCalls(undefined);
  };
}

export class Lane {
  readonly facts: QueueFacts;
  readonly pool: CommandPool;
  readonly jobs: Jobs;
  readonly history = new History();
  readonly #work: Work;
  readonly #fences = new Set<vk.Fence>();
  readonly #spareFences: vk.Fence[] = [];
  readonly #unwatch: () => void;
  /** Whether the program has submitted since the last full barrier, and whether since the last fence. */
  #isUnknown: boolean;
  #isUnfenced: boolean;
  #hasPresented = false;
  /** Whether the last thing submitted was a full barrier. */
  #isClosed = true;
  #isSubmitting = false;

  constructor(work: Work, facts: QueueFacts) {
    this.#work = work;
    this.facts = facts;
    this.pool = new CommandPool(work, facts.family);
    this.jobs = new Jobs(work.device, facts.queue, (error) => work.lose(error));
    this.#isUnknown = this.#isUnfenced = facts.queue.called > 0;
    this.#unwatch = watchQueue(facts.queue, (method) => this.#beforeOwnCall(method));
  }

  /** Whether other native code or another thread could submit unseen. Then every submission has full barriers. */
  get isExposed(): boolean {
    return this.facts.queue.exposures > 0 || this.#work.device.exposures > 0;
  }

  /** Whether it may have work that no job's fence comes after. */
  get needsFence(): boolean {
    return this.#isUnfenced || this.#hasPresented || this.isExposed;
  }

  /** Whether all that has been written will be visible to the host once the last job has finished. */
  get showsAll(): boolean {
    return !this.#isUnknown && !this.isExposed;
  }

  /** Whether each resource's own marks tell whether the queue is using it. */
  get knowsAll(): boolean {
    return !this.#isUnfenced && !this.isExposed && this.history.knowsAll;
  }

  /** Submits in one call, with one fence. If that fails, each recording is abandoned and settled, and this throws. */
  submit(submissions: readonly Submission[], isUrgent: boolean, barrierFirst = false): Job {
    const { device } = this.#work;
    const extras: Recording[] = [];
    let fence: vk.Fence | undefined;
    let reachedQueue = false;
    try {
      fence = this.#spareFences.pop() ?? this.#createFence();
      if (this.#isUnfenced) this.history.addUnknown();
      const infos = submissions.map(({ recording, semaphores }): vk.SubmitInfo => {
        const commandBuffers = recording ? this.#conclude(recording, extras) : [];
        if (barrierFirst) commandBuffers.push(this.#fullBarrier());
        return semaphores ? { ...semaphores, commandBuffers } : { commandBuffers };
      });
      reachedQueue = this.#isSubmitting = true;
      this.facts.queue.submit(infos, fence);
    } catch (error) {
      // The history has barriers now that will never run.
      this.#isUnknown = this.#isUnfenced = true;
      this.#isClosed = false;
      if (isDeviceLost(error)) this.#work.lose(error);
      // A message callback can throw out of a submission that went through, whose fence must not be reused.
      const refused = error instanceof vk.VulkanError || error instanceof TypeError || error instanceof RangeError;
      const isFree = !reachedQueue || refused;
      if (isFree && fence) this.#spareFences.push(fence);
      for (const recording of extras) this.abandon(recording, isFree);
      for (const { recording, settle } of submissions.toReversed()) {
        if (recording) this.abandon(recording, isFree);
        settle?.(error);
      }
      throw error;
    } finally {
      this.#isSubmitting = false;
    }
    this.#isUnfenced = this.#hasPresented = false;
    const job = newJob(fence, isUrgent);
    const { time } = this.history.order;
    job.listeners.push((failure) => {
      this.history.order.finished = time;
      this.#work.beforeCompletion(job, failure);
      for (const { recording, settle } of submissions) {
        const errors = recording ? this.#retire(recording, failure) : [];
        settle?.(failure ?? errors.shift());
        warn(errors);
      }
      for (const recording of extras) warn(this.#retire(recording, failure));
      if (!this.#work.isUsable) return;
      warn(callAll([() => device.resetFences([job.fence])]));
      this.#spareFences.push(job.fence);
    });
    this.jobs.add(job);
    return job;
  }

  /** For a recording that will never run. */
  abandon(recording: Recording, isReusable = true): void {
    recording.seal();
    warn(recording.complete(false));
    if (isReusable && this.#work.isUsable) warn(callAll([() => this.pool.give(recording, false)]));
  }

  destroy(): void {
    this.#unwatch();
    for (const fence of this.#fences) fence.destroy();
    this.pool.destroy();
  }

  #retire(recording: Recording, failure: unknown): unknown[] {
    const errors = recording.complete(!failure);
    if (this.#work.isUsable) errors.push(...callAll([() => this.pool.give(recording, true)]));
    return errors;
  }

  #createFence(): vk.Fence {
    const fence = this.#work.device.createFence({});
    this.#fences.add(fence);
    return fence;
  }

  #fullBarrier(): vk.CommandBuffer {
    const cmd = this.pool.barrier(FULL_BARRIER);
    this.#noteFullBarrier();
    return cmd;
  }

  #noteFullBarrier(): void {
    this.history.addFullBarrier();
    this.#isUnknown = false;
    this.#isClosed = true;
  }

  /** Ends a recording, and gives its command buffer behind those that must open it. */
  #conclude(recording: Recording, extras: Recording[]): vk.CommandBuffer[] {
    const { history } = this;
    const touchesAll = recording.touchesAll || this.isExposed;
    recording.end(touchesAll);
    const commandBuffers: vk.CommandBuffer[] = [];
    if (recording.ahead.length > 0) commandBuffers.push(this.#recordAhead(recording, extras));
    else if (recording.automatic && (touchesAll || this.#isUnknown)) commandBuffers.push(this.#fullBarrier());
    if (touchesAll) {
      history.addUnknown();
      this.#noteFullBarrier();
    } else {
      const opening = history.add(recording.sync);
      if (opening) commandBuffers.push(this.pool.barrier(opening));
      this.#isClosed = false;
    }
    recording.seal();
    commandBuffers.push(recording.cmd);
    return commandBuffers;
  }

  #recordAhead({ ahead }: Recording, extras: Recording[]): vk.CommandBuffer {
    const extra = this.pool.take();
    extras.push(extra);
    extra.cmd.begin({ flags: 'one-time-submit' });
    recordBarrier(extra.cmd, FULL_BARRIER.from, FULL_BARRIER.to, ahead);
    extra.cmd.end();
    this.#noteFullBarrier();
    return extra.cmd;
  }

  /** What the program submits itself comes after all that it has asked of the toolkit, and sees what that wrote. */
  #beforeOwnCall(method: string): void {
    if (this.#isSubmitting || !this.#work.isUsable) return;
    const submits = /^(submit|bindSparse|handle)/.test(method);
    this.#work.sendTransfers(this);
    if (method.startsWith('present')) this.#hasPresented = true;
    if (!submits) return;
    if (!this.#isClosed && this.jobs.last) this.submit([{}], false, true);
    this.#isUnknown = this.#isUnfenced = true;
    this.#work.noteOwnCommands();
  }
}
