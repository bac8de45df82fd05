import type { DeviceQueue } from '../bootstrap/setup/queues.ts';
import { callAll, checkOptions, type OptionKinds, show, warn } from '../checks/index.ts';
import * as vk from '../index.ts';

/** A semaphore to wait for or to signal. A timeline semaphore needs a `value`; `stage` is for waits. */
export type SemaphoreUse =
  | vk.Semaphore
  | { readonly semaphore: vk.Semaphore; readonly value?: number | bigint; readonly stage?: vk.PipelineStageFlags };

/** The options of a context's `submit`. */
export interface SubmitOptions {
  /** Default: `queues.main`. */
  readonly queue?: DeviceQueue;
  readonly wait?: readonly SemaphoreUse[];
  readonly signal?: readonly SemaphoreUse[];
}

type FullUse = Exclude<SemaphoreUse, vk.Semaphore>;
const USE_KINDS: OptionKinds<FullUse> = { semaphore: 'object', value: 'any', stage: 'any' };

/** One submission, from the start of its recording until the GPU has finished it. */
interface Job {
  readonly lane: Lane;
  readonly cmd: vk.CommandBuffer | undefined;
  readonly fence: vk.Fence;
  readonly callbacks: ((executed: boolean) => void)[];
  settle?: { resolve(): void; reject(error: unknown): void };
}

/** A queue finishes its jobs in order, so one wait at a time serves them all. */
interface Lane {
  readonly queue: DeviceQueue;
  readonly pending: Job[];
  readonly spare: vk.CommandBuffer[];
  /**
   * The command buffer that finished last, which is left alone until another has. The validation layer collects what
   * shaders printed after it signals the fence, and loses that if the buffer is reset first.
   */
  resting?: vk.CommandBuffer;
  pool?: vk.CommandPool;
}

/** Beyond this many, resources to destroy share a fence, so that a flood of them does not cost a fence each. */
const MAX_SWEEPS = 8;

function isDeviceLost(error: unknown): error is vk.VulkanError {
  return error instanceof vk.VulkanError && error.code === 'VK_ERROR_DEVICE_LOST';
}

function semaphoreUses(path: string, uses: readonly SemaphoreUse[] = []): FullUse[] {
  if (!Array.isArray(uses)) throw new TypeError(`${path}: expected an array of semaphores, got ${show(uses)}`);
  return uses.map((use: SemaphoreUse, index) => {
    if (use instanceof vk.Semaphore) return { semaphore: use };
    checkOptions(`${path}[${index}]`, use, USE_KINDS);
    return use;
  });
}

function submitInfo(cmd: vk.CommandBuffer | undefined, options: SubmitOptions): vk.SubmitInfo {
  const wait = semaphoreUses('submit: wait', options.wait);
  const signal = semaphoreUses('submit: signal', options.signal);
  const values = {
    waitSemaphoreValues: wait.map(({ value }) => value ?? 0),
    signalSemaphoreValues: signal.map(({ value }) => value ?? 0),
  };
  const hasTimeline = [...wait, ...signal].some(({ value }) => value !== undefined);
  return {
    commandBuffers: cmd ? [cmd] : [],
    waitSemaphores: wait.map(({ semaphore }) => semaphore),
    waitDstStageMask: wait.map(({ stage }) => stage ?? 'all-commands'),
    signalSemaphores: signal.map(({ semaphore }) => semaphore),
    next: hasTimeline ? { TimelineSemaphoreSubmitInfo: values } : undefined,
  };
}

/** Submits work to a device's queues, and knows what is still on the GPU. */
export class Work {
  readonly #device: vk.Device;
  readonly #lanes: Map<DeviceQueue, Lane>;
  readonly #recording = new Map<vk.CommandBuffer, Job>();
  readonly #fences = new Set<vk.Fence>();
  readonly #spareFences: vk.Fence[] = [];
  /** What is to be destroyed but has no fence yet, and the batches that have. */
  readonly #doomed: (() => void)[] = [];
  readonly #sweeps = new Set<(() => void)[]>();
  #lost: vk.VulkanError | undefined;
  #closed = false;

  constructor(device: vk.Device, queues: readonly DeviceQueue[]) {
    this.#device = device;
    this.#lanes = new Map(queues.map((queue) => [queue, { queue, pending: [], spare: [] }]));
  }

  /** Records and submits at once, throwing if either fails. The promise settles when the GPU is done. */
  submit(queue: DeviceQueue, record: ((cmd: vk.CommandBuffer) => void) | undefined, options: SubmitOptions = {}) {
    const job = this.#open(queue, record !== undefined);
    const { cmd, lane } = job;
    let reachedQueue = false;
    try {
      if (cmd && record) this.#record(job, cmd, record);
      // Only now, since a frame adds semaphores while it is drawn.
      const info = submitInfo(cmd, options);
      reachedQueue = true;
      queue.queue.submit([info], job.fence);
    } catch (error) {
      if (isDeviceLost(error)) this.#lose(error);
      // A message callback can throw out of a submission that went through, whose fence must not be reused.
      const refused = error instanceof vk.VulkanError || error instanceof TypeError || error instanceof RangeError;
      if (!reachedQueue || refused) warn(callAll([() => this.#recycle(job, false)]));
      warn(callAll(job.callbacks.map((callback) => () => callback(false))));
      if (cmd) this.#sweep();
      throw error;
    }
    const done = new Promise<void>((resolve, reject) => {
      job.settle = { resolve, reject };
    });
    if (lane.pending.push(job) === 1) void this.#drain(lane);
    if (cmd) this.#sweep();
    return done;
  }

  /** The queue that a command buffer is being recorded for, if it is one of ours. */
  queueOf(cmd: vk.CommandBuffer): DeviceQueue | undefined {
    return this.#recording.get(cmd)?.lane.queue;
  }

  onComplete(cmd: vk.CommandBuffer, callback: (executed: boolean) => void): boolean {
    return this.#recording.get(cmd)?.callbacks.push(callback) !== undefined;
  }

  /** An empty submission ends after all before it, including those that the user made without us. */
  async idle(): Promise<void> {
    await Promise.all([...this.#lanes.keys()].map(async (queue) => this.submit(queue, undefined)));
  }

  destroyWhenDone(destroy: () => void): void {
    if (this.#closed || this.#lost) {
      destroy();
      return;
    }
    this.#doomed.push(destroy);
    this.#sweep();
  }

  /** Blocks until the GPU is idle, settles everything, and frees what it created. */
  close(): void {
    if (this.#closed) return;
    this.#closed = true;
    const [failure] = this.#device.destroyed ? [] : callAll([() => this.#device.waitIdle()]);
    for (const { pending } of this.#lanes.values()) for (const job of pending.splice(0)) this.#finish(job, failure);
    warn(callAll([...this.#sweeps, this.#doomed].flatMap((batch) => batch.splice(0))));
    for (const fence of this.#fences) fence.destroy();
    for (const { pool } of this.#lanes.values()) pool?.destroy();
  }

  #open(queue: DeviceQueue, records: boolean): Job {
    if (this.#closed) throw new Error('submit: the context has been destroyed');
    if (this.#lost) throw this.#lost;
    const lane = this.#lanes.get(queue);
    if (!lane) throw new TypeError(`submit: queue: expected one of this context's queues, got ${show(queue)}`);
    if (this.#spareFences.length === 0) {
      this.#spareFences.push(this.#device.createFence({}));
      this.#fences.add(this.#spareFences[0]);
    }
    if (records && lane.spare.length === 0) {
      const flags = ['transient', 'reset-command-buffer'] as const;
      lane.pool ??= this.#device.createCommandPool({ queueFamilyIndex: queue.family, flags });
      const info = { commandPool: lane.pool, level: 'primary', commandBufferCount: 1 } as const;
      lane.spare.push(...this.#device.allocateCommandBuffers(info));
    }
    const cmd = records ? lane.spare.pop() : undefined;
    return { lane, cmd, fence: this.#spareFences.pop() as vk.Fence, callbacks: [] };
  }

  #record(job: Job, cmd: vk.CommandBuffer, record: (cmd: vk.CommandBuffer) => void): void {
    const barrier = (to: vk.PipelineStageFlags, dstAccessMask: vk.AccessFlags) =>
      cmd.pipelineBarrier('all-commands', to, 0, [{ srcAccessMask: 'memory-write', dstAccessMask }], [], []);
    this.#recording.set(cmd, job);
    try {
      cmd.begin({ flags: 'one-time-submit' });
      barrier('all-commands', ['memory-read', 'memory-write']);
      record(cmd);
      // A fence alone does not make the GPU's writes visible to the host.
      barrier(['all-commands', 'host'], ['memory-read', 'memory-write', 'host-read']);
      cmd.end();
    } finally {
      this.#recording.delete(cmd);
    }
  }

  #recycle({ lane, cmd, fence }: Job, ran: boolean): void {
    if (this.#closed || this.#lost || this.#device.destroyed) return;
    this.#device.resetFences([fence]);
    this.#spareFences.push(fence);
    if (!cmd) return;
    const free = ran ? lane.resting : cmd;
    if (ran) lane.resting = cmd;
    free?.reset(0);
    if (free) lane.spare.push(free);
  }

  async #drain({ pending, queue }: Lane): Promise<void> {
    for (let job = pending[0]; job; job = pending[0]) {
      let failure: unknown;
      try {
        await this.#device.waitForFencesAsync([job.fence], true, Infinity);
      } catch (error) {
        failure = error;
      }
      // Closing, or a loss that another queue noticed, has settled it meanwhile.
      if (pending[0] !== job) return;
      if (isDeviceLost(failure)) return this.#lose(failure);
      // The GPU may still be running a job whose wait failed, and its resources are about to be released.
      if (failure) callAll([() => queue.queue.waitIdle()]);
      // The job stays in the list while its callbacks run, so that one that submits does not start a second wait.
      this.#finish(job, failure);
      if (pending[0] === job) pending.shift();
    }
  }

  #finish(job: Job, failure: unknown): void {
    const { settle } = job;
    if (!settle) return;
    job.settle = undefined;
    const errors: unknown[] = failure ? [failure] : [];
    errors.push(...callAll(job.callbacks.map((callback) => () => callback(!failure))));
    errors.push(...callAll([() => this.#recycle(job, true)]));
    if (errors.length > 0) settle.reject(errors[0]);
    else settle.resolve();
    warn(errors.slice(1));
  }

  #lose(error: vk.VulkanError): void {
    this.#lost ??= error;
    for (const { pending } of this.#lanes.values()) for (const job of pending.splice(0)) this.#finish(job, error);
  }

  /** Puts a fence behind the resources that wait to be destroyed, once no open recording can still name them. */
  #sweep(): void {
    if (this.#closed || this.#doomed.length === 0 || this.#recording.size > 0) return;
    if (this.#sweeps.size >= MAX_SWEEPS) return;
    const batch = this.#doomed.splice(0);
    this.#sweeps.add(batch);
    const release = () => {
      this.#sweeps.delete(batch);
      warn(callAll(batch.splice(0)));
      this.#sweep();
    };
    // If the fence could not be submitted, the batch stays until the context closes.
    this.idle().then(release, (error) => isDeviceLost(error) && release());
  }
}
