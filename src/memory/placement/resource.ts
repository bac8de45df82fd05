import type { Context } from '../../bootstrap/index.ts';
import { newId } from '../../commands/dependents.ts';
import type { Held, Recording } from '../../commands/recording.ts';
import type { Placement } from './placement.ts';
import { Staging } from './staging.ts';

/** What an allocator shares with the buffers, images and rings that it makes. */
export class Owner {
  readonly gpu: Context;
  readonly placement: Placement;
  readonly staging: Staging;
  /** Its resources and staging buffers. */
  readonly resources = new Set<{ destroy(): void }>();
  closed = false;
  #onEmpty: (() => void) | undefined;

  constructor(gpu: Context, placement: Placement) {
    this.gpu = gpu;
    this.placement = placement;
    this.staging = new Staging(this);
  }

  checkOpen(caller: string): void {
    if (this.closed) throw new TypeError(`${caller}: the allocator has been destroyed`);
  }

  /** Destroys every resource, and calls back when the last transfer has let go of its own. */
  close(onEmpty: () => void): void {
    this.closed = true;
    for (const resource of [...this.resources].reverse()) resource.destroy();
    if (this.resources.size === 0) onEmpty();
    else this.#onEmpty = onEmpty;
  }

  forget(resource: { destroy(): void }): void {
    this.resources.delete(resource);
    if (this.resources.size === 0) this.#onEmpty?.();
  }
}

/** Something that an allocator made. Its Vulkan objects outlive `destroy()` while our own commands still use them. */
export abstract class Resource implements Disposable {
  /** @internal */
  protected readonly owner: Owner;
  /** @internal Stands for it in the cache of sets. */
  readonly bindingKey = newId();
  /** @internal The set of named bindings that a draw last found it in. */
  recentSet: object | undefined = undefined;
  #destroyed = false;
  #uses = 0;
  readonly #held: Held = {
    heldBy: 0,
    retain: () => this.#uses++,
    release: () => {
      if (--this.#uses === 0 && this.#destroyed) this.#finish();
    },
  };

  /** @internal */
  constructor(owner: Owner) {
    this.owner = owner;
    owner.resources.add(this);
  }

  get destroyed(): boolean {
    return this.#destroyed;
  }

  /**
   * Frees it now, or as soon as its own uploads and readbacks have finished. If other commands may still use it,
   * pass it to the context's `destroyWhenDone` instead. A second call does nothing.
   */
  destroy(): void {
    if (this.#destroyed) return;
    this.#destroyed = true;
    this.retire();
    if (this.#uses === 0) this.#finish();
  }

  [Symbol.dispose](): void {
    this.destroy();
  }

  /** @internal Keeps it until the recording has run, if the context will know when that is. */
  hold(recording: Recording): void {
    if (recording.tracked) recording.hold(this.#held);
  }

  /** @internal */
  get isHeld(): boolean {
    return this.#uses > 0;
  }

  /** @internal Keeps it until the function that this returns is called. */
  keep(): () => void {
    this.#held.retain();
    return this.#held.release;
  }

  /** @internal */
  checkAlive(caller: string): void {
    if (this.#destroyed) throw new TypeError(`${caller}: it has been destroyed`);
  }

  /** @internal It can no longer be used, though commands may still hold it. */
  protected retire(): void {}

  /** @internal */
  protected abstract release(): void;

  #finish(): void {
    this.release();
    this.owner.forget(this);
  }
}
