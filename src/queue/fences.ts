/** The fences of one queue, which are used again and again. */

import type * as vk from '../index.ts';
import { MOST_SPARE } from './command-pool.ts';

export class Fences {
  readonly #device: vk.Device;
  readonly #all = new Set<vk.Fence>();
  readonly #spare: vk.Fence[] = [];

  constructor(device: vk.Device) {
    this.#device = device;
  }

  /** One that is not signalled. */
  take(): vk.Fence {
    const fence = this.#spare.pop() ?? this.#device.createFence({});
    this.#all.add(fence);
    return fence;
  }

  /** Takes back a fence that no submission is using. One that cannot be reset would end its next wait at once. */
  give(fence: vk.Fence, isSignalled: boolean): void {
    let isKept = false;
    try {
      if (this.#spare.length === MOST_SPARE) return;
      if (isSignalled) this.#device.resetFences([fence]);
      this.#spare.push(fence);
      isKept = true;
    } finally {
      if (!isKept && this.#all.delete(fence)) fence.destroy();
    }
  }

  destroy(): void {
    for (const fence of this.#all) fence.destroy();
  }
}
