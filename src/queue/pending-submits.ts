/** Waits for the submissions to one queue. It finishes them in order, so one wait at a time serves them all. */

import { callAll } from '../checks/index.ts';
import * as vk from '../index.ts';

/**
 * For this many milliseconds after a submission, its fence is asked at each turn of the event loop. A thread's two
 * wake-ups take longer than a small submission does; past this they no longer matter, and the CPU should be left idle.
 */
const POLL_MILLISECONDS = 1;

export interface PendingSubmit {
  readonly fence: vk.Fence;
  /** Until when its fence is worth asking. */
  readonly pollUntil: number;
  /** Each is called once, with the error if the submission failed. They must not throw. */
  readonly listeners: ((failure: unknown) => void)[];
  /** The one that was submitted after it. */
  next: PendingSubmit | undefined;
}

export function newPendingSubmit(fence: vk.Fence, isUrgent: boolean): PendingSubmit {
  return { fence, pollUntil: isUrgent ? performance.now() + POLL_MILLISECONDS : 0, listeners: [], next: undefined };
}

export function isDeviceLost(error: unknown): error is vk.VulkanError {
  return error instanceof vk.VulkanError && error.code === 'VK_ERROR_DEVICE_LOST';
}

export class PendingSubmits {
  readonly #device: vk.Device;
  readonly #queue: vk.Queue;
  readonly #onLost: (error: vk.VulkanError) => void;
  #first: PendingSubmit | undefined;
  #last: PendingSubmit | undefined;
  #count = 0;
  #isWaiting = false;

  constructor(device: vk.Device, queue: vk.Queue, onLost: (error: vk.VulkanError) => void) {
    this.#device = device;
    this.#queue = queue;
    this.#onLost = onLost;
  }

  get last(): PendingSubmit | undefined {
    return this.#last;
  }

  add(submit: PendingSubmit): void {
    if (this.#last) this.#last.next = submit;
    this.#first ??= submit;
    this.#last = submit;
    this.#count++;
    if (this.#isWaiting) return;
    this.#isWaiting = true;
    if (submit.pollUntil > 0) setImmediate(this.#poll);
    else this.#sleep(submit);
  }

  /** Ends every submission now, because the device is idle or lost. */
  finishAll(failure: unknown): void {
    while (this.#first) this.#finishFirst(failure);
  }

  readonly #poll = (): void => {
    // Only those that are there now: a listener that submits again each time must let the event loop turn.
    for (let left = this.#count; left > 0 && this.#first; left--) {
      const submit = this.#first;
      let failure: unknown;
      try {
        if (submit.pollUntil === 0 || this.#device.getFenceStatus(submit.fence) !== 'success') {
          if (performance.now() < submit.pollUntil) setImmediate(this.#poll);
          else this.#sleep(submit);
          return;
        }
      } catch (error) {
        failure = error;
      }
      this.#ended(failure);
    }
    if (this.#first) setImmediate(this.#poll);
    else this.#isWaiting = false;
  };

  async #sleep(submit: PendingSubmit): Promise<void> {
    let failure: unknown;
    try {
      await this.#device.waitForFencesAsync([submit.fence], true, Infinity);
    } catch (error) {
      failure = error;
    }
    // Closing, or a loss that another queue noticed, may have ended it meanwhile.
    if (this.#first === submit) this.#ended(failure);
    this.#poll();
  }

  #ended(failure: unknown): void {
    if (isDeviceLost(failure)) {
      this.#onLost(failure);
      return;
    }
    // The GPU may still be running a submission whose wait failed, and its resources are about to be released.
    if (failure) callAll([() => this.#queue.waitIdle()]);
    this.#finishFirst(failure);
  }

  #finishFirst(failure: unknown): void {
    const { listeners, next } = this.#first as PendingSubmit;
    this.#first = next;
    if (--this.#count === 0) this.#last = undefined;
    for (const listener of listeners) listener(failure);
  }
}
