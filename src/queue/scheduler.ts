/** Submits a context's work, knows what is still on the GPU, and has the recording of each command buffer. */

import { callAll, checkCommandBuffer, type Features, show, warn } from '../checks/index.ts';
import { noteChange } from '../commands/dependents.ts';
import { RenderPasses } from '../commands/passes/render-passes.ts';
import { type BarrierMode, Recording, recordingByCommandBuffer } from '../commands/recording.ts';
import type * as vk from '../index.ts';
import { Usage } from '../sync/access-state.ts';
import { type DrawStages, drawStages } from '../sync/stages.ts';
import { isDeviceLost, type Job } from './pending-submits.ts';
import { Lane, type QueueFacts } from './queue-state.ts';
import { type Semaphores, semaphoreInfo } from './semaphores.ts';
import { defer, type LateRead, Transfers } from './transfers.ts';

export interface WorkParts {
  readonly physicalDevice: vk.PhysicalDevice;
  readonly device: vk.Device;
  readonly features: Features;
  readonly queues: { readonly all: readonly QueueFacts[]; readonly main: QueueFacts };
  readonly barriers: BarrierMode;
  readonly limits: vk.PhysicalDeviceLimits;
  readonly families: readonly vk.QueueFamilyProperties[];
  /** Whether there are debug labels, and whether a view can have fewer usages than its image. */
  readonly hasLabels: boolean;
  readonly narrowsViews: boolean;
}

export interface WorkOptions extends Semaphores {
  readonly barriers?: BarrierMode | undefined;
  /** For a frame: nobody is waiting for it, and the program has not added to its semaphores unless this says so. */
  readonly frame?: { hasOwnSemaphores: boolean };
}

/** Beyond this many, resources to destroy share a fence, so that a flood of them does not cost a fence each. */
const MAX_SWEEPS = 8;
const MIN_OWN_SWEEP = 8;

export class Work {
  readonly physicalDevice: vk.PhysicalDevice;
  readonly device: vk.Device;
  readonly features: Features;
  readonly limits: vk.PhysicalDeviceLimits;
  readonly families: readonly vk.QueueFamilyProperties[];
  readonly hasLabels: boolean;
  readonly narrowsViews: boolean;
  readonly draws: DrawStages;
  readonly renderPasses: RenderPasses;
  /** All the buffers and images that the toolkit did not make count as one, since they may share memory. */
  readonly strangers = new Usage(true);
  /** So do bottom-level acceleration structures, which a top-level one names only by their addresses. */
  readonly structures = new Usage(false);
  /** And so, for draws, do the resources that nothing has written since their first contents. See `pool`. */
  readonly constants = new Usage(false);
  /** Moves on whenever the program is seen to have recorded or submitted something itself. */
  ownCommands = 0;
  readonly #mode: BarrierMode;
  readonly #lanes: Map<QueueFacts, Lane>;
  readonly #main: Lane;
  readonly #transfers: Transfers;
  /** Of `submit` and frames. There are several only while one is submitted from inside another. */
  readonly #open = new Map<Recording, Lane>();
  /** Of the program's own command buffers. */
  readonly #own = new Set<Recording>();
  #ownSweepAt = MIN_OWN_SWEEP;
  #latest: Recording | undefined;
  /** What is to be destroyed but has no fence yet, and the batches that have. */
  readonly #doomed: (() => void)[] = [];
  #postponements = 0;
  readonly #sweeps = new Set<(() => void)[]>();
  #lost: vk.VulkanError | undefined;
  #closed = false;

  constructor(parts: WorkParts) {
    this.physicalDevice = parts.physicalDevice;
    this.device = parts.device;
    this.features = parts.features;
    this.limits = parts.limits;
    this.families = parts.families;
    this.hasLabels = parts.hasLabels;
    this.narrowsViews = parts.narrowsViews;
    this.draws = drawStages(parts.features);
    this.renderPasses = new RenderPasses(parts.device);
    this.#mode = parts.barriers;
    this.#lanes = new Map(parts.queues.all.map((queue) => [queue, new Lane(this, queue)]));
    this.#main = this.#lanes.get(parts.queues.main) as Lane;
    this.#transfers = new Transfers(this.#main, () => this.#sweep());
  }

  get isUsable(): boolean {
    return !this.#closed && !this.#lost && !this.device.destroyed;
  }

  get isNested(): boolean {
    return this.#open.size > 1;
  }

  /** The recording that `cmd` is in the middle of, caught up with the program's own commands. */
  recordingOf(caller: string, cmd: vk.CommandBuffer): Recording {
    const latest = this.#latest;
    if (latest !== undefined && latest.cmd === cmd && latest.count === cmd.called) return latest;
    return this.#find(caller, cmd);
  }

  recordingOutsidePass(caller: string, cmd: vk.CommandBuffer): Recording {
    const recording = this.recordingOf(caller, cmd);
    recording.checkOutsidePass(caller);
    return recording;
  }

  /** The recording of `cmd` if this context's `submit` or one of its frames is making it. */
  trackedRecordingOf(cmd: vk.CommandBuffer): Recording | undefined {
    const recording = recordingByCommandBuffer.get(cmd);
    return recording && this.#open.has(recording) ? recording : undefined;
  }

  noteOwnCommands(): void {
    this.ownCommands = (this.ownCommands + 1) & 0x3fffffff;
  }

  /** A set that open recordings may have bound has got a resource that they know nothing of. */
  noteUnseenUse(): void {
    for (const recording of this.#open.keys()) recording.touchesAll = true;
  }

  /** Records and submits at once, throwing if either fails. The promise settles when the GPU is done. */
  submit(queue: QueueFacts, record: ((recording: Recording) => void) | undefined, options: WorkOptions = {}) {
    this.checkUsable();
    const lane = this.#lanes.get(queue);
    if (!lane) throw new TypeError(`submit: queue: expected one of this context's queues, got ${show(queue)}`);
    try {
      const recording = record && lane.pool.take();
      const semaphores = this.#record(lane, recording, record, options);
      // Transfers must not wait for a semaphore that the program may signal only once they are done.
      const isPlain = options.frame ? !options.frame.hasOwnSemaphores : semaphores === undefined;
      if (lane !== this.#main || !isPlain || recording?.touchesAll) this.#transfers.send();
      const { promise, settle } = defer();
      const own = { recording, semaphores, settle };
      const batch = this.#transfers.take();
      // A refused submission throws, so nobody gets its promise.
      promise.catch(() => {});
      lane.submit(batch ? [batch, own] : [own], batch !== undefined || !options.frame);
      return promise;
    } finally {
      this.#sweep();
    }
  }

  /** Records a transfer on the main queue, after all that has been submitted and before all that will be. */
  gather(record: (recording: Recording) => void): Promise<void> {
    this.checkUsable();
    return this.#transfers.gather(record);
  }

  /** Submits the gathered transfers if they are for this lane. */
  sendTransfers(lane: Lane): void {
    if (lane === this.#main) this.#transfers.send();
  }

  /**
   * Going through every texture of every material in every frame would cost more than the draws do. So one that is
   * only ever read joins `constants`, and draws note that instead. Returns whether it has.
   */
  pool(usage: Usage): boolean {
    if (usage.canPool && !usage.isPooled && usage.isSettled && !this.#transfers.isGathering) {
      usage.isPooled = true;
      for (const { sync } of this.#open.keys()) if (sync.hasWritten(usage)) usage.isPooled = false;
    }
    return usage.isPooled;
  }

  /** Something is about to write a pooled resource after all. It takes on the reads of the pool, and leaves for good. */
  unpool(usage: Usage): void {
    usage.isPooled = usage.canPool = false;
    usage.inheritReads(this.constants);
    for (const { sync } of this.#open.keys()) sync.inheritReads(usage, this.constants);
    noteChange();
  }

  /** Whether no submission that is unfinished can be using a resource, which the host is about to write. */
  isIdle(usage: Usage): boolean {
    if (usage.isPooled) this.unpool(usage);
    for (const lane of this.#lanes.values()) if (!lane.knowsAll) return false;
    return usage.isIdle;
  }

  /** Whether the host can read memory as the submissions so far leave it, once those on the main queue have ended. */
  get canReadLate(): boolean {
    for (const lane of this.#lanes.values()) if (!lane.showsAll) return false;
    return !this.#transfers.isGathering;
  }

  /** Whether the main queue has a submission of the toolkit's that has not ended. */
  get isBusy(): boolean {
    return this.#main.jobs.last !== undefined;
  }

  /** The main queue must be busy. */
  readLate(read: LateRead): void {
    this.#transfers.readLate(read);
  }

  beforeCompletion(job: Job, failure: unknown): void {
    this.#transfers.finishLateReads(job, failure);
  }

  /** For a transfer that needed no GPU: settles when it would have, and never before the event loop has turned. */
  afterEarlierWork(): Promise<void> {
    if (this.#transfers.isGathering || this.#main.needsFence) return this.#transfers.gather(() => {});
    const { promise, settle } = defer();
    const { last } = this.#main.jobs;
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
    if (this.#closed || this.#lost) {
      destroy();
      return;
    }
    this.#doomed.push(destroy);
    this.#sweep();
  }

  /** Destroys nothing more until the result is called, since other threads may be recording with it. */
  postponeDestruction(): () => void {
    this.#postponements++;
    return () => {
      this.#postponements--;
      this.#sweep();
    };
  }

  checkUsable(): void {
    if (this.#closed) throw new Error('submit: the context has been destroyed');
    if (this.#lost) throw this.#lost;
  }

  lose(error: vk.VulkanError): void {
    this.#lost ??= error;
    for (const { jobs } of this.#lanes.values()) jobs.finishAll(error);
  }

  /** Blocks until the GPU is idle, settles everything, and frees what it created. */
  close(): void {
    if (this.#closed) return;
    this.#transfers.send();
    this.#closed = true;
    const [failure] = this.device.destroyed ? [] : callAll([() => this.device.waitIdle()]);
    for (const { jobs } of this.#lanes.values()) jobs.finishAll(failure);
    warn(callAll([...this.#sweeps, this.#doomed].flatMap((batch) => batch.splice(0))));
    for (const recording of this.#own) this.#endOwn(recording);
    this.renderPasses.destroy();
    for (const lane of this.#lanes.values()) lane.destroy();
  }

  /** Returns the semaphores, which a frame adds to while it is drawn. */
  #record(lane: Lane, recording: Recording | undefined, record: unknown, options: WorkOptions) {
    if (!recording) return semaphoreInfo(options);
    try {
      this.#open.set(recording, lane);
      recording.goesFirst = false;
      recording.start(options.barriers ?? this.#mode, lane.facts);
      this.#latest = recording;
      (record as (recording: Recording) => void)(recording);
      recording.finishCommands();
      return semaphoreInfo(options);
    } catch (error) {
      if (isDeviceLost(error)) this.lose(error);
      this.#open.delete(recording);
      lane.abandon(recording);
      throw error;
    } finally {
      this.#open.delete(recording);
    }
  }

  #find(caller: string, cmd: vk.CommandBuffer): Recording {
    const latest = this.#latest;
    const isSame = latest !== undefined && latest.cmd === cmd && latest.isOpen;
    if (!isSame) checkCommandBuffer(caller, cmd);
    let recording = isSame ? latest : recordingByCommandBuffer.get(cmd);
    if (recording && !recording.tracked && recording.number !== cmd.recordings) {
      // Vulkan forbids beginning or freeing a command buffer that is pending, so either proves that the GPU is done.
      recording.work.#endOwn(recording);
      recording = undefined;
    }
    const device = recording?.work.device ?? (cmd.parent === this.device ? cmd.parent : cmd.parent?.parent);
    if (device !== this.device) throw new TypeError(`${caller}: the command buffer belongs to another Device`);
    recording ??= this.#beginOwn(cmd);
    recording.catchUp();
    this.#latest = recording;
    return recording;
  }

  #beginOwn(cmd: vk.CommandBuffer): Recording {
    if (this.#own.size >= this.#ownSweepAt) {
      for (const other of this.#own) if (other.cmd.destroyed) this.#endOwn(other);
      this.#ownSweepAt = Math.max(MIN_OWN_SWEEP, this.#own.size * 2);
    }
    const recording = new Recording(this, cmd, false);
    recording.start(this.#mode);
    this.#own.add(recording);
    return recording;
  }

  #endOwn(recording: Recording): void {
    recording.seal();
    recording.complete(true);
    this.#own.delete(recording);
    // Otherwise one busy moment would let freed command buffers hold as many sets from then on.
    this.#ownSweepAt = Math.min(this.#ownSweepAt, Math.max(MIN_OWN_SWEEP, this.#own.size * 2));
  }

  /** Calls back when every queue has finished what it has now. Returns false, and does not, if none has anything. */
  #afterAll(callback: (failure: unknown) => void): boolean {
    const jobs = [...this.#lanes.values()].flatMap((lane) =>
      lane.needsFence ? lane.submit([{}], false) : (lane.jobs.last ?? []),
    );
    let left = jobs.length;
    let firstFailure: unknown;
    for (const { listeners } of jobs) {
      listeners.push((failure) => {
        firstFailure ??= failure;
        if (--left === 0) callback(firstFailure);
      });
    }
    return left > 0;
  }

  /** Puts the resources that wait to be destroyed behind every queue, once no open recording can still name them. */
  #sweep(): void {
    if (this.#closed || this.#doomed.length === 0 || this.#open.size > 0 || this.#transfers.isGathering) return;
    if (this.#postponements > 0) return;
    const needsFence = [...this.#lanes.values()].some((lane) => lane.needsFence);
    if (needsFence && this.#sweeps.size >= MAX_SWEEPS) return;
    const batch = this.#doomed.splice(0);
    this.#sweeps.add(batch);
    const release = () => {
      this.#sweeps.delete(batch);
      warn(callAll(batch.splice(0)));
      this.#sweep();
    };
    try {
      if (this.#lost || !this.#afterAll(release)) queueMicrotask(release);
    } catch (error) {
      // If a fence could not be submitted, the batch stays until the context closes.
      if (isDeviceLost(error)) queueMicrotask(release);
    }
  }
}
