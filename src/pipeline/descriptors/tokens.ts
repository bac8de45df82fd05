/** The resources given for one set, as a list of values that can be compared and hashed without making anything. */

import * as vk from '../../index.ts';
import { GpuBuffer, Slice } from '../../memory/buffer.ts';
import { idOf } from '../../recording/dependents.ts';
import type { ImageSource } from '../../recording/subimage.ts';
import type { Slot } from '../layout/slots.ts';

/** Whatever a program may give for a binding. Plain objects can be changed, so their members are what counts. */
interface Given extends Partial<ImageSource> {
  readonly image?: unknown;
  readonly sampler?: unknown;
  readonly buffer?: unknown;
  readonly offset?: unknown;
  readonly size?: unknown;
  readonly view?: unknown;
  readonly layout?: unknown;
  readonly accelerationStructure?: unknown;
}

export class Tokens {
  readonly list: unknown[] = [];
  count = 0;
  hash = 0;

  start(): void {
    this.count = this.hash = 0;
  }

  /** Lets go of the last resources, one of which may have been destroyed. */
  forget(): void {
    this.list.fill(undefined);
  }

  add(slot: Slot, value: unknown): void {
    this.list[this.count++] = slot;
    if (value instanceof GpuBuffer) this.#push(value.marks, value.marks.id);
    else if (slot.isArray || Array.isArray(value)) this.#addElements(slot, value as Record<string, unknown>);
    else this.#addOne(slot, value);
  }

  equals(other: readonly unknown[]): boolean {
    const { list, count } = this;
    if (other.length !== count) return false;
    for (let i = count - 1; i >= 0; i--) if (list[i] !== other[i]) return false;
    return true;
  }

  #push(token: unknown, hash: number): void {
    this.list[this.count++] = token;
    this.hash = (Math.imul(this.hash, 0x9e3779b1) + hash) & 0x3fffffff;
  }

  #addOne(slot: Slot, value: unknown): void {
    if (typeof value !== 'object' || value === null) this.#push(value, 0);
    else if (slot.type === 'combined-image-sampler' && 'sampler' in value) {
      this.list[this.count++] = value.sampler;
      this.#addResource((value as Given).image);
    } else this.#addResource(value);
  }

  #addResource(value: unknown): void {
    const subimage = (value as Given | undefined)?.subimage;
    if (subimage !== undefined) this.#push(subimage, subimage.image.usage.id + subimage.start);
    else this.#addOther(value);
  }

  #addOther(value: unknown): void {
    if (value instanceof GpuBuffer) this.#push(value.marks, value.marks.id);
    else if (value instanceof Slice) {
      this.#push(value.whole.marks, value.whole.marks.id);
      this.#addPlain(value.offset);
      this.#addPlain(value.size);
    } else if (value instanceof vk.Handle || typeof value !== 'object' || value === null) this.#addPlain(value);
    else {
      const { buffer, offset, size, view, layout, accelerationStructure, sampler } = value as Given;
      this.#addPlain(accelerationStructure ?? buffer ?? sampler);
      this.#addPlain(offset);
      this.#addPlain(size);
      this.#addPlain(view);
      this.#addPlain(layout);
    }
  }

  #addPlain(value: unknown): void {
    this.#push(value, value instanceof vk.Handle ? idOf(value) : typeof value === 'number' ? value | 0 : 0);
  }

  #addElements(slot: Slot, elements: Record<string, unknown>): void {
    if (Array.isArray(elements)) {
      this.#addPlain(elements.length);
      for (let i = 0; i < elements.length; i++) this.#addOne(slot, elements[i]);
    } else if (elements?.constructor !== Object) this.#addPlain(elements);
    else {
      for (const key in elements) {
        this.#addPlain(key);
        this.#addOne(slot, elements[key]);
      }
    }
  }
}
