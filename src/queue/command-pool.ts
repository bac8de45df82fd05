/** The command buffers of one queue, which are used again and again. */

import { orUndo } from '../checks/index.ts';
import { type CommandContext, CommandLifetime, recordBarrier } from '../commands/index.ts';
import * as vk from '../index.ts';
import type { Barrier } from '../sync/index.ts';

/** What a burst of submissions has needed beyond this many is destroyed again. */
export const MOST_SPARE = 32;

export class CommandPool {
  readonly #device: vk.Device;
  readonly #family: number;
  readonly #canTrim: boolean;
  readonly #spare: CommandLifetime[] = [];
  /** By their masks, of which a program meets only a few. Each is recorded once. */
  readonly #barriers = new Map<number, vk.CommandBuffer>();
  /**
   * The command buffer that finished last, which is left alone until another has. The validation layer collects what
   * shaders printed after it signals the fence, and loses that if the command buffer is reset first.
   */
  #resting: CommandLifetime | undefined;
  #pool: vk.CommandPool | undefined;
  #freed = 0;

  constructor(context: CommandContext, family: number) {
    this.#device = context.device;
    this.#canTrim = context.has(vk.API_VERSION_1_1, 'VK_KHR_maintenance1');
    this.#family = family;
  }

  take(): CommandLifetime {
    return this.#spare.pop() ?? new CommandLifetime(this.#allocate());
  }

  give(commands: CommandLifetime, ran: boolean): void {
    const free = ran ? this.#resting : commands;
    if (ran) this.#resting = commands;
    if (!free) return;
    if (this.#spare.length === MOST_SPARE) {
      free.cmd.destroy();
      // Drivers keep a freed command buffer's memory in its pool, until the pool is trimmed.
      if (this.#canTrim && ++this.#freed % MOST_SPARE === 0)
        this.#device.trimCommandPool(this.#pool as vk.CommandPool, 0);
      return;
    }
    orUndo(
      () => free.cmd.reset(0),
      () => free.cmd.destroy(),
    );
    this.#spare.push(free);
  }

  /** A command buffer that holds just this barrier, which changes no layout. It can be pending any number of times. */
  barrier(barrier: Barrier): vk.CommandBuffer {
    const key = barrier.from * 2 ** 26 + barrier.to;
    const known = this.#barriers.get(key);
    if (known) return known;
    const cmd = this.#allocate();
    const record = (): void => {
      cmd.begin({ flags: 'simultaneous-use' });
      recordBarrier(cmd, barrier);
      cmd.end();
    };
    orUndo(record, () => cmd.destroy());
    this.#barriers.set(key, cmd);
    return cmd;
  }

  destroy(): void {
    this.#pool?.destroy();
  }

  #allocate(): vk.CommandBuffer {
    const device = this.#device;
    const flags = ['transient', 'reset-command-buffer'] as const;
    this.#pool ??= device.createCommandPool({ queueFamilyIndex: this.#family, flags });
    return device.allocateCommandBuffers({ commandPool: this.#pool, level: 'primary', commandBufferCount: 1 })[0];
  }
}
