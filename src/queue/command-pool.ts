/** The command buffers of one queue, which are used again and again. */

import { Recording } from '../commands/recording.ts';
import type * as vk from '../index.ts';
import type { Opening } from '../sync/resolve.ts';
import { recordBarrier } from '../sync/tracker.ts';
import type { Work } from './scheduler.ts';

export class CommandPool {
  readonly #work: Work;
  readonly #family: number;
  readonly #spare: Recording[] = [];
  /** By their masks, of which a program meets only a few. Each is recorded once. */
  readonly #barriers = new Map<number, vk.CommandBuffer>();
  /**
   * The recording that finished last, which is left alone until another has. The validation layer collects what
   * shaders printed after it signals the fence, and loses that if the command buffer is reset first.
   */
  #resting: Recording | undefined;
  #pool: vk.CommandPool | undefined;

  constructor(work: Work, family: number) {
    this.#work = work;
    this.#family = family;
  }

  take(): Recording {
    return this.#spare.pop() ?? new Recording(this.#work, this.#allocate(), true);
  }

  give(recording: Recording, ran: boolean): void {
    const free = ran ? this.#resting : recording;
    if (ran) this.#resting = recording;
    if (!free) return;
    free.cmd.reset(0);
    this.#spare.push(free);
  }

  /** A command buffer that holds just this barrier, and can be pending any number of times. */
  barrier({ from, to }: Opening): vk.CommandBuffer {
    const key = from * 2 ** 26 + to;
    const known = this.#barriers.get(key);
    if (known) return known;
    const cmd = this.#allocate();
    try {
      cmd.begin({ flags: 'simultaneous-use' });
      recordBarrier(cmd, from, to);
      cmd.end();
    } catch (error) {
      cmd.destroy();
      throw error;
    }
    this.#barriers.set(key, cmd);
    return cmd;
  }

  destroy(): void {
    this.#pool?.destroy();
  }

  #allocate(): vk.CommandBuffer {
    const { device } = this.#work;
    const flags = ['transient', 'reset-command-buffer'] as const;
    this.#pool ??= device.createCommandPool({ queueFamilyIndex: this.#family, flags });
    return device.allocateCommandBuffers({ commandPool: this.#pool, level: 'primary', commandBufferCount: 1 })[0];
  }
}
