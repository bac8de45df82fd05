import type { Context } from '../../bootstrap/index.ts';
import type * as vk from '../../index.ts';
import type { Counted } from '../layout/shared.ts';
import type { Contents } from './contents.ts';

/** What a command buffer holds on to, from one `begin` until the GPU cannot run those commands any more. */
export class Recording {
  /** Whether the context says when it has finished. Otherwise it ends when its command buffer is begun again. */
  tracked = false;
  /** The sets made from inline bindings, by their contents. */
  readonly inlineSets = new Map<string, { readonly set: vk.DescriptorSet; readonly contents: Contents }>();
  /** Who bound last, which of its sets it was given (a bit for each) and whether it was given push constants. */
  lastBinder: unknown;
  boundSets = 0;
  pushed = false;
  /** Whether the state for shader objects has been set, with no pipeline bound since. */
  hasState = false;
  readonly number: number;
  readonly #held = new Set<Counted<unknown>>();

  constructor(number: number) {
    this.number = number;
  }

  hold(resource: Counted<unknown>): void {
    if (!this.#held.has(resource)) this.#held.add(resource.retain());
  }

  end(): void {
    for (const resource of this.#held) resource.release();
    this.#held.clear();
  }
}

const MIN_SWEEP = 8;

/** The recordings of one context's command buffers. */
export class Recordings {
  static readonly #byContext = new WeakMap<Context, Recordings>();
  readonly #gpu: Context;
  readonly #open = new Map<vk.CommandBuffer, Recording>();
  #sweepAt = MIN_SWEEP;

  private constructor(gpu: Context) {
    this.#gpu = gpu;
  }

  static of(gpu: Context): Recordings {
    const recordings = Recordings.#byContext.get(gpu) ?? new Recordings(gpu);
    Recordings.#byContext.set(gpu, recordings);
    return recordings;
  }

  current(cmd: vk.CommandBuffer): Recording {
    const known = this.#open.get(cmd);
    if (known?.number === cmd.recordings) return known;
    // Vulkan forbids beginning or freeing a command buffer that is pending, so either proves that the GPU is done.
    this.#end(cmd);
    if (this.#open.size >= this.#sweepAt) {
      for (const other of this.#open.keys()) if (other.destroyed) this.#end(other);
      this.#sweepAt = Math.max(MIN_SWEEP, this.#open.size * 2);
    }
    const recording = new Recording(cmd.recordings);
    recording.tracked = this.#gpu.onComplete(cmd, () => this.#end(cmd));
    this.#open.set(cmd, recording);
    return recording;
  }

  #end(cmd: vk.CommandBuffer): void {
    this.#open.get(cmd)?.end();
    this.#open.delete(cmd);
    // Otherwise one busy moment would let freed command buffers hold as many sets from then on.
    this.#sweepAt = Math.min(this.#sweepAt, Math.max(MIN_SWEEP, this.#open.size * 2));
  }
}
