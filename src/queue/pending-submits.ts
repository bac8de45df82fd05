/** Waits for the submissions to one queue. It finishes them in order, so one wait at a time serves them all. */

import { callAll } from '../checks/index.ts';
import * as vk from '../index.ts';

/**
 * For this many milliseconds after a submission, its fence is asked at each turn of the event loop. A thread's two
 * wake-ups take longer than a small job does; past this they no longer matter, and the CPU should be left idle.
 */
const POLL_MILLISECONDS = 1;

export interface Job {
  readonly fence: vk.Fence;
  /** Until when its fence is worth asking. */
  readonly pollUntil: number;
  /** Each is called once, with the error if the job failed. They must not throw. */
  readonly listeners: ((failure: unknown) => void)[];
}

export function newJob(fence: vk.Fence, isUrgent: boolean): Job {
  return { fence, pollUntil: isUrgent ? performance.now() + POLL_MILLISECONDS : 0, listeners: [] };
}

export function isDeviceLost(error: unknown): error is vk.VulkanError {
  return error instanceof vk.VulkanError && error.code === 'VK_ERROR_DEVICE_LOST';
}

export class Jobs {
  readonly #device: vk.Device;
  readonly #queue: vk.Queue;
  readonly #onLost: (error: vk.VulkanError) => void;
  readonly #pending: Job[] = [];
  #isWaiting = false;

  constructor(device: vk.Device, queue: vk.Queue, onLost: (error: vk.VulkanError) => void) {
    this.#device = device;
    this.#queue = queue;
    this.#onLost = onLost;
  }

  get last(): Job | undefined {
    return this.#pending.at(-1);
  }

  add(job: Job): void {
    this.#pending.push(job);
    if (this.#isWaiting) return;
    this.#isWaiting = true;
    if (job.pollUntil > 0) setImmediate(this.#poll);
    else this.#sleep(job);
  }

  /** Ends every job now, because the device is idle or lost. */
  finishAll(failure: unknown): void {
    while (this.#pending.length > 0) this.#finishFirst(failure);
  }

  readonly #poll = (): void => {
    // Only those that are there now: a listener that submits again each time must let the event loop turn.
    for (let left = this.#pending.length; left > 0 && this.#pending.length > 0; left--) {
      const [job] = this.#pending;
      let failure: unknown;
      try {
        if (job.pollUntil === 0 || this.#device.getFenceStatus(job.fence) !== 'success') {
          if (performance.now() < job.pollUntil) setImmediate(this.#poll);
          else this.#sleep(job);
          return;
        }
      } catch (error) {
        failure = error;
      }
      this.#ended(failure);
    }
    if (this.#pending.length > 0) setImmediate(this.#poll);
    else this.#isWaiting = false;
  };

  async #sleep(job: Job): Promise<void> {
    let failure: unknown;
    try {
      await this.#device.waitForFencesAsync([job.fence], true, Infinity);
    } catch (error) {
      failure = error;
    }
    // Closing, or a loss that another queue noticed, may have ended it meanwhile.
    if (this.#pending[0] === job) this.#ended(failure);
    this.#poll();
  }

  #ended(failure: unknown): void {
    if (isDeviceLost(failure)) {
      this.#onLost(failure);
      return;
    }
    // The GPU may still be running a job whose wait failed, and its resources are about to be released.
    if (failure) callAll([() => this.#queue.waitIdle()]);
    this.#finishFirst(failure);
  }

  #finishFirst(failure: unknown): void {
    for (const listener of (this.#pending.shift() as Job).listeners) listener(failure);
  }
}
