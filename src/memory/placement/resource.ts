import { type Held, newId } from '../../commands/index.ts';
import type { Owner } from './owner.ts';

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
  /** @internal Recordings take this, to keep its Vulkan objects until they have run. */
  readonly held: Held = {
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

  /** @internal */
  get isHeld(): boolean {
    return this.#uses > 0;
  }

  /** @internal Keeps it until the function that this returns is called. */
  keep(): () => void {
    this.held.retain();
    return this.held.release;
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
