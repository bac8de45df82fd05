/** What a command buffer keeps alive, and whom it tells, until the GPU is done with it. */

import { callAll } from '../checks/index.ts';
import type * as vk from '../index.ts';

/** Something with a count of its users, of which a command buffer is one. */
export interface Held {
  /** The serial number of the last recording that took it, which spares that recording a search. */
  heldBy: number;
  retain(): unknown;
  release(): void;
}

export class CommandLifetime {
  readonly cmd: vk.CommandBuffer;
  readonly #held: (Held | undefined)[] = [];
  #heldCount = 0;
  #callbacks: ((executed: boolean) => void)[] = [];

  constructor(cmd: vk.CommandBuffer) {
    this.cmd = cmd;
  }

  hold(thing: Held): void {
    thing.retain();
    this.#held[this.#heldCount++] = thing;
  }

  /** Calls back when the commands have run, or never will. */
  onComplete(callback: (executed: boolean) => void): void {
    this.#callbacks.push(callback);
  }

  /** Calls back, and releases what it held. Returns what the callbacks threw. */
  complete(executed: boolean): unknown[] {
    const callbacks = this.#callbacks;
    if (callbacks.length > 0) this.#callbacks = [];
    const errors = callbacks.length === 0 ? [] : callAll(callbacks.map((callback) => () => callback(executed)));
    for (let i = 0; i < this.#heldCount; i++) {
      this.#held[i]?.release();
      this.#held[i] = undefined;
    }
    this.#heldCount = 0;
    return errors;
  }
}
