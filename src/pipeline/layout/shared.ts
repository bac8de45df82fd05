import type { Context } from '../../context/index.ts';

/** A value with a count of its users. The last to let go destroys it. */
export class Counted<T> {
  readonly value: T;
  /** For the recordings that hold it. */
  heldBy = 0;
  readonly #destroy: () => void;
  #users = 1;

  constructor(value: T, destroy: () => void) {
    this.value = value;
    this.#destroy = destroy;
  }

  get users(): number {
    return this.#users;
  }

  retain(): this {
    this.#users++;
    return this;
  }

  release(): void {
    if (--this.#users === 0) this.#destroy();
  }
}

/** Hands out one object for each description and context, for as long as anything uses it. */
export class SharedObjects<T extends { destroy(): void }> {
  readonly #byContext = new WeakMap<Context, Map<string, Counted<T>>>();

  acquire(gpu: Context, description: unknown, create: () => T): Counted<T> {
    const objects = this.#byContext.get(gpu) ?? new Map<string, Counted<T>>();
    this.#byContext.set(gpu, objects);
    const key = JSON.stringify(description);
    const existing = objects.get(key);
    if (existing) return existing.retain();
    const value = create();
    const counted = new Counted(value, () => {
      objects.delete(key);
      value.destroy();
    });
    objects.set(key, counted);
    return counted;
  }
}
