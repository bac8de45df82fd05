/** One queue: it submits recordings behind the barriers that they need, and sees the program's own submissions coming. */

import { callAll, orUndo, warn } from '../checks/index.ts';
import {
  type BarrierMode,
  type CommandContext,
  type CommandLifetime,
  publishLayouts,
  type QueueFacts,
  Recording,
  type RecordingKind,
  recordBarrier,
} from '../commands/index.ts';
import * as vk from '../index.ts';
import { commitAccesses, QueueHazards, resolve } from '../sync/index.ts';
import { CommandPool } from './command-pool.ts';
import { Fences } from './fences.ts';
import { isDeviceLost, newPendingSubmit, type PendingSubmit, PendingSubmits } from './pending-submits.ts';
import { watchQueue } from './watch-queue.ts';

/** A recording whose table is complete, or nothing for a submission of semaphores and a fence alone. */
export interface Submission {
  readonly recording?: Recording | undefined;
  readonly semaphores?: vk.SubmitInfo | undefined;
  /** Gets the submission's failure, or else the first thing that a callback threw. */
  readonly settle?: (error: unknown) => void;
}

/** What a queue tells the scheduler of. */
export interface QueueEvents {
  lost(error: vk.VulkanError): void;
  /** A submission has ended, and nothing that it holds has been released yet. */
  completing(submit: PendingSubmit, failure: unknown): void;
  /** The program is about to call a command of the queue itself. */
  userCall(queue: QueueState): void;
}

export class QueueState {
  readonly facts: QueueFacts;
  readonly pending: PendingSubmits;
  readonly #context: CommandContext;
  readonly #events: QueueEvents;
  readonly #hazards = new QueueHazards();
  readonly #pool: CommandPool;
  readonly #fences: Fences;
  readonly #spareRecordings: Recording[] = [];
  readonly #unwatch: () => void;
  /** Whether the program has submitted since the last fence. */
  #isUnfenced: boolean;
  #hasPresented = false;
  /** Whether the last thing submitted was a full barrier. */
  #isClosed = true;
  #isSubmitting = false;

  constructor(context: CommandContext, facts: QueueFacts, events: QueueEvents) {
    const { device } = context;
    this.#context = context;
    this.#events = events;
    this.facts = facts;
    this.#pool = new CommandPool(context, facts.family);
    this.#fences = new Fences(device);
    this.pending = new PendingSubmits(device, facts.queue, events.lost);
    this.#hazards.needsFullBarrier = this.#isUnfenced = facts.queue.called !== 0;
    this.#unwatch = watchQueue(facts.queue, (method) => this.#beforeUserCall(method));
  }

  /** Whether other native code or another thread could submit unseen. Then every submission has full barriers. */
  get isExposed(): boolean {
    return this.facts.queue.exposures > 0 || this.#context.device.exposures > 0;
  }

  /** Whether it may have work that no fence of the toolkit's comes after. */
  get needsFence(): boolean {
    return this.#isUnfenced || this.#hasPresented || this.isExposed;
  }

  /** Whether all that has been written will be visible to the host once the last submission has finished. */
  get showsAll(): boolean {
    return !this.#hazards.needsFullBarrier && !this.isExposed;
  }

  /** Whether each resource's own accesses tell whether the queue is using it. */
  get knowsAll(): boolean {
    return !this.#isUnfenced && !this.isExposed && this.#hazards.knowsAll;
  }

  /** Begins a command buffer. The recording must go to `submit` or to `abandon`. */
  record(kind: RecordingKind, mode: BarrierMode): Recording {
    const commands = this.#pool.take();
    const recording = this.#spareRecordings.pop() ?? new Recording(this.#context);
    orUndo(
      () => recording.start(commands, kind, mode, this.facts),
      () => this.abandon(recording),
    );
    return recording;
  }

  /** For a recording that will never run. */
  abandon(recording: Recording): void {
    this.#drop(this.#finish(recording), true);
  }

  /** Submits in one call, with one fence. If that fails, each recording is abandoned and settled, and this throws. */
  submit(submissions: readonly Submission[], isUrgent: boolean): PendingSubmit {
    const openers: CommandLifetime[] = [];
    let fence: vk.Fence | undefined;
    let reachedQueue = false;
    try {
      fence = this.#fences.take();
      if (this.#isUnfenced) this.#hazards.noteUnknown();
      const infos = submissions.map(({ recording, semaphores }): vk.SubmitInfo => {
        const commandBuffers = recording ? this.#conclude(recording, openers) : [];
        return semaphores ? { ...semaphores, commandBuffers } : { commandBuffers };
      });
      reachedQueue = this.#isSubmitting = true;
      this.facts.queue.submit(infos, fence);
    } catch (error) {
      // A message callback can throw out of a submission that went through, whose objects must not be reused.
      const refused = error instanceof vk.VulkanError || error instanceof TypeError || error instanceof RangeError;
      this.#fail(submissions, openers, fence, error, !reachedQueue || refused);
      throw error;
    } finally {
      this.#isSubmitting = false;
    }
    this.#isUnfenced = this.#hasPresented = false;
    const inFlight = this.#finishAll(submissions, true);
    const submit = newPendingSubmit(fence, isUrgent);
    const { time } = this.#hazards.clock;
    submit.listeners.push((failure) => {
      this.#hazards.clock.finished = time;
      this.#events.completing(submit, failure);
      for (const { commands, settle } of inFlight) {
        const errors = commands ? this.#retire(commands, failure) : [];
        settle?.(failure ?? errors.shift());
        warn(errors);
      }
      for (const commands of openers) warn(this.#retire(commands, failure));
      if (this.#context.isUsable) warn(callAll([() => this.#fences.give(submit.fence, true)]));
    });
    this.pending.add(submit);
    return submit;
  }

  destroy(): void {
    this.#unwatch();
    this.#fences.destroy();
    this.#pool.destroy();
  }

  /** Ends a recording, and gives its command buffer behind the one that must open it, if any. */
  #conclude(recording: Recording, openers: CommandLifetime[]): vk.CommandBuffer[] {
    const { table, cmd } = recording;
    table.touchesAll ||= this.isExposed;
    recording.endCommandBuffer();
    const opening = resolve(this.#hazards, table, table.layoutsBefore);
    commitAccesses(this.#hazards, table, opening);
    this.#isClosed = table.touchesAll;
    if (opening === undefined) return [cmd];
    if (opening.transitions.length === 0) return [this.#pool.barrier(opening), cmd];
    const opener = this.#pool.take();
    openers.push(opener);
    opener.cmd.begin({ flags: 'one-time-submit' });
    recordBarrier(opener.cmd, opening);
    opener.cmd.end();
    return [opener.cmd, cmd];
  }

  #fail(
    submissions: readonly Submission[],
    openers: readonly CommandLifetime[],
    fence: vk.Fence | undefined,
    error: unknown,
    isRefused: boolean,
  ): void {
    // The hazards have barriers now that may never run.
    this.#hazards.needsFullBarrier = this.#isUnfenced = true;
    this.#isClosed = false;
    const dropped = this.#finishAll(submissions, !isRefused);
    if (isDeviceLost(error)) this.#events.lost(error);
    if (isRefused && fence) this.#fences.give(fence, false);
    for (const commands of openers) this.#drop(commands, isRefused);
    for (const { commands, settle } of dropped.reverse()) {
      if (commands) this.#drop(commands, isRefused);
      settle?.(error);
    }
  }

  /** Takes back the recordings of some submissions. Their layouts count only if the queue has accepted them. */
  #finishAll(
    submissions: readonly Submission[],
    isAccepted: boolean,
  ): { commands: CommandLifetime | undefined; settle: Submission['settle'] }[] {
    for (const { recording } of submissions) if (isAccepted && recording) publishLayouts(recording.table);
    return submissions.map(({ recording, settle }) => ({ commands: recording && this.#finish(recording), settle }));
  }

  /** Takes back a recording, and gives what is left of it. */
  #finish(recording: Recording): CommandLifetime {
    if (this.#context.gathered?.table === recording.table) this.#context.gathered = undefined;
    recording.finish();
    this.#spareRecordings.push(recording);
    return recording.lifetime;
  }

  #drop(commands: CommandLifetime, isReusable: boolean): void {
    warn(commands.complete(false));
    if (isReusable && this.#context.isUsable) warn(callAll([() => this.#pool.give(commands, false)]));
  }

  #retire(commands: CommandLifetime, failure: unknown): unknown[] {
    const errors = commands.complete(!failure);
    if (this.#context.isUsable) errors.push(...callAll([() => this.#pool.give(commands, true)]));
    return errors;
  }

  /** What the program submits itself comes after all that it has asked of the toolkit, and sees what that wrote. */
  #beforeUserCall(method: string): void {
    if (this.#isSubmitting || !this.#context.isUsable) return;
    this.#events.userCall(this);
    if (method.startsWith('present')) this.#hasPresented = true;
    if (!/^(submit|bindSparse|handle)/.test(method)) return;
    // An empty recording with manual barriers is a full barrier.
    if (!this.#isClosed && this.pending.last) this.submit([{ recording: this.record('submit', 'manual') }], false);
    this.#hazards.needsFullBarrier = this.#isUnfenced = true;
    this.#context.noteUserTransitions();
  }
}
