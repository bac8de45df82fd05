/** The mapped buffers that copies go through. Small copies of one recording share a few, cut from the pools. */

import { alignUp, orUndo } from '../../checks/index.ts';
import type { Recording } from '../../commands/index.ts';
import type { Context } from '../../context/index.ts';
import * as vk from '../../index.ts';
import { TRANSFER } from '../../sync/index.ts';
import type { Allocation } from './allocation.ts';
import type { Placement } from './placement.ts';

/** What staging buffers need of their allocator. */
export interface StagingOwner {
  readonly gpu: Context;
  readonly placement: Placement;
  readonly resources: Set<{ destroy(): void }>;
  readonly closed: boolean;
  forget(resource: { destroy(): void }): void;
}

type Intent = 'upload' | 'readback';

/** A larger copy has device memory of its own, so that no pool grows for it. */
const LARGEST_SHARED = 4 << 20;
/** That memory is kept for the second time, if the last large copy ended within the first: more are likely to come. */
const REPEAT_MILLISECONDS = 1000;
const LINGER_MILLISECONDS = 100;
/** A multiple of the size of every block of texels. */
export const TEXEL_ALIGNMENT = 96;

class Chunk {
  readonly buffer: vk.Buffer;
  readonly allocation: Allocation;
  readonly size: number;
  used = 0;
  /** The serial number of the recording that has it, or 0. */
  user = 0;
  readonly #owner: StagingOwner;

  constructor(owner: StagingOwner, caller: string, intent: Intent, size: number) {
    const buffer = owner.gpu.device.createBuffer({
      size,
      usage: intent === 'upload' ? 'transfer-src' : 'transfer-dst',
    });
    this.allocation = orUndo(
      () => owner.placement.bindBuffer(caller, buffer, { intent, dedicated: size > LARGEST_SHARED || undefined }),
      () => buffer.destroy(),
    );
    this.buffer = buffer;
    this.size = size;
    this.#owner = owner;
    owner.resources.add(this);
  }

  /** One that is in use goes when its recording ends. */
  destroy(): void {
    if (this.user !== 0) return;
    this.buffer.destroy();
    this.allocation.destroy();
    this.#owner.forget(this);
  }
}

export interface Staged {
  readonly buffer: vk.Buffer;
  readonly offset: number;
}

export class Staging {
  readonly #owner: StagingOwner;
  readonly #current: { [intent in Intent]?: Chunk } = {};
  readonly #lingering: { [intent in Intent]?: Chunk } = {};
  readonly #lastLarge = { upload: -Infinity, readback: -Infinity };
  #timer: NodeJS.Timeout | undefined;

  constructor(owner: StagingOwner) {
    this.#owner = owner;
    owner.placement.trimMore = () => this.#trim();
  }

  /** A place that holds `bytes` until the recording has run. */
  upload(caller: string, recording: Recording, bytes: Uint8Array, alignment = 4): Staged {
    if (!recording.isTracked) {
      throw new TypeError(
        `${caller}: cmd: expected the command buffer of a submit() or a frame, whose end frees the staging memory`,
      );
    }
    const { buffer, allocation, used } = this.#take(caller, recording, 'upload', bytes.length, alignment);
    allocation.block.write(allocation.offset + used - bytes.length, bytes);
    return { buffer, offset: used - bytes.length };
  }

  /**
   * A place for a copy that ends up in `target`. That happens as the recording completes, since the allocator or the
   * context may be gone before an `await` resumes.
   */
  download(caller: string, recording: Recording, target: Uint8Array, fail: (error: unknown) => void): Staged {
    const { buffer, allocation, used } = this.#take(caller, recording, 'readback', target.length, TEXEL_ALIGNMENT);
    const offset = used - target.length;
    recording.table.hostWrites |= TRANSFER;
    recording.lifetime.onComplete((executed) => {
      try {
        if (executed) allocation.block.readInto(target, allocation.offset + offset);
      } catch (error) {
        fail(error);
      }
    });
    return { buffer, offset };
  }

  /** The bytes asked for end at the chunk's `used`. */
  #take(caller: string, recording: Recording, intent: Intent, size: number, alignment: number): Chunk {
    const current = this.#current[intent]?.user === recording.serial ? this.#current[intent] : undefined;
    if (current && alignUp(current.used, alignment) + size <= current.size) {
      current.used = alignUp(current.used, alignment) + size;
      return current;
    }
    const isLarge = size > LARGEST_SHARED;
    const chunk = isLarge ? this.#large(caller, intent, size) : this.#small(caller, intent, size, current?.size ?? 0);
    if (!isLarge) this.#current[intent] = chunk;
    chunk.used = size;
    chunk.user = recording.serial;
    recording.hold({ heldBy: 0, retain() {}, release: () => this.#release(intent, chunk) });
    return chunk;
  }

  #small(caller: string, intent: Intent, size: number, last: number): Chunk {
    const doubled = Math.min(2 * last, LARGEST_SHARED);
    const roomy = doubled > size ? vk.attempt(() => new Chunk(this.#owner, caller, intent, doubled)) : undefined;
    return roomy?.ok ? roomy.value : new Chunk(this.#owner, caller, intent, size);
  }

  #large(caller: string, intent: Intent, size: number): Chunk {
    const kept = this.#lingering[intent];
    this.#lingering[intent] = undefined;
    if (kept && kept.size >= size && kept.size <= 2 * size) return kept;
    kept?.destroy();
    return new Chunk(this.#owner, caller, intent, size);
  }

  #release(intent: Intent, chunk: Chunk): void {
    chunk.user = 0;
    if (this.#current[intent] === chunk) this.#current[intent] = undefined;
    if (chunk.size <= LARGEST_SHARED || this.#owner.closed) {
      chunk.destroy();
      return;
    }
    const now = performance.now();
    const isRepeated = now - this.#lastLarge[intent] < REPEAT_MILLISECONDS;
    this.#lastLarge[intent] = now;
    if (!isRepeated || this.#lingering[intent]) {
      chunk.destroy();
      return;
    }
    this.#lingering[intent] = chunk;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#trim(), LINGER_MILLISECONDS).unref();
  }

  #trim(): number {
    let bytes = 0;
    for (const intent of ['upload', 'readback'] as const) {
      bytes += this.#lingering[intent]?.size ?? 0;
      this.#lingering[intent]?.destroy();
      this.#lingering[intent] = undefined;
    }
    return bytes;
  }
}
