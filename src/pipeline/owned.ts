import type { Context } from '../context/index.ts';

/** Something that is destroyed once: by its user, or else by its context. */
export class Owned implements Disposable {
  readonly #release: () => void;
  readonly #disown: () => void;
  #destroyed = false;

  /** @internal */
  constructor(gpu: Context, release: () => void) {
    this.#release = release;
    this.#disown = gpu.own(this);
  }

  get destroyed(): boolean {
    return this.#destroyed;
  }

  /** Destroys it now. If the GPU may still use it, pass it to the context's `destroyWhenDone` instead. */
  destroy(): void {
    if (this.#destroyed) return;
    this.#destroyed = true;
    this.#disown();
    this.#release();
  }

  [Symbol.dispose](): void {
    this.destroy();
  }

  /** @internal */
  checkAlive(caller: string): void {
    if (this.#destroyed) throw new TypeError(`${caller}: it has been destroyed`);
  }
}
