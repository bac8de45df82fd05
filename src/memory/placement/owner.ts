import type { Context } from '../../context/index.ts';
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
