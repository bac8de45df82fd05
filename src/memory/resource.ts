import type { Context } from '../bootstrap/index.ts';
import type * as vk from '../index.ts';
import type { Placement } from './placement.ts';

/** What an allocator shares with the buffers, images and rings that it makes. */
export class Owner {
  readonly gpu: Context;
  readonly placement: Placement;
  readonly resources = new Set<Resource>();
  closed = false;
  #onEmpty: (() => void) | undefined;

  constructor(gpu: Context, placement: Placement) {
    this.gpu = gpu;
    this.placement = placement;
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

  forget(resource: Resource): void {
    this.resources.delete(resource);
    if (this.resources.size === 0) this.#onEmpty?.();
  }
}

/** Something that an allocator made. Its Vulkan objects outlive `destroy()` while our own commands still use them. */
export abstract class Resource implements Disposable {
  /** @internal */
  protected readonly owner: Owner;
  #destroyed = false;
  #uses = 0;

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
    if (this.#uses === 0) this.#finish();
  }

  [Symbol.dispose](): void {
    this.destroy();
  }

  /** @internal Keeps it until `cmd` completes. Returns false for a command buffer that the context does not track. */
  hold(cmd: vk.CommandBuffer, onComplete?: (executed: boolean) => void): boolean {
    const tracked = this.owner.gpu.onComplete(cmd, (executed) => {
      try {
        onComplete?.(executed);
      } finally {
        if (--this.#uses === 0 && this.#destroyed) this.#finish();
      }
    });
    if (tracked) this.#uses++;
    return tracked;
  }

  /** @internal */
  checkAlive(caller: string): void {
    if (this.#destroyed) throw new TypeError(`${caller}: it has been destroyed`);
  }

  /** @internal */
  protected abstract release(): void;

  #finish(): void {
    this.release();
    this.owner.forget(this);
  }
}
