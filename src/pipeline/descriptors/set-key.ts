/** The resources given for one set, as numbers that can be compared and hashed without making anything. */

import { type ImageSource, idOf } from '../../commands/index.ts';
import * as vk from '../../index.ts';
import { Slice } from '../../memory/buffer/index.ts';
import type { Slot } from '../layout/slot.ts';
import { listsElements } from '../layout/slots.ts';

/** Whatever a program may give for a binding. Plain objects can be changed, so their members are what counts. */
interface Given extends Partial<ImageSource> {
  /** Of the toolkit's buffers and images. */
  readonly bindingKey?: number;
  readonly image?: unknown;
  readonly sampler?: unknown;
  readonly buffer?: unknown;
  readonly offset?: unknown;
  readonly size?: unknown;
  readonly view?: unknown;
  readonly layout?: unknown;
  readonly accelerationStructure?: unknown;
}

/** Each form starts with its own number and has a known length, so that no two lists can be confused. */
const [KEYED, TEXTURE, SLICE, OBJECT, PLAIN, LIST, BY_INDEX, GAP, END] = [0, 1, 2, 3, 4, 5, 6, 7, 8];
const FORMS = 16;
/** For what cannot be bound. No set is ever stored with it, or else it is a member that the binding ignores. */
const WRONG = -2;
const ABSENT = -1;

const layoutNumbers = new Map<unknown, number>();

function ofHandle(value: unknown): number {
  return value instanceof vk.Handle ? idOf(value) : value === undefined ? ABSENT : WRONG;
}

function ofSize(value: unknown): number {
  if (value === undefined) return ABSENT;
  return value === Infinity ? -3 : typeof value === 'number' && value >= 0 ? value : WRONG;
}

function ofLayout(value: unknown): number {
  if (typeof value !== 'string') return ofSize(value);
  if (!layoutNumbers.has(value)) layoutNumbers.set(value, -4 - layoutNumbers.size);
  return layoutNumbers.get(value) as number;
}

export class SetKey {
  readonly list: number[] = [];
  count = 0;
  #sampler: unknown;
  #samplerId = ABSENT;

  add(slot: Slot, value: unknown): void {
    const head = slot.binding * FORMS;
    const key = value === null ? undefined : (value as Given).bindingKey;
    if (key !== undefined) this.#push(head + KEYED, key);
    else if (value instanceof Slice) this.#addSlice(head, value);
    else if (Array.isArray(value) || (slot.isArray && listsElements(slot, value)))
      this.#addElements(head, value as Record<string, unknown>);
    else this.#addOne(head, value);
  }

  hash(): number {
    const { list, count } = this;
    let hash = 0;
    for (let i = 0; i < count; i += 2) hash = (Math.imul(hash + list[i], 92821) + (list[i + 1] | 0)) | 0;
    // Offsets are multiples of large powers of two, so the high bits have to reach the low ones.
    return Math.imul(hash ^ (hash >>> 16), 0x9e3779b1) >>> 12;
  }

  equals(other: readonly number[]): boolean {
    const { list, count } = this;
    if (other.length !== count) return false;
    for (let i = 0; i < count; i++) if (list[i] !== other[i]) return false;
    return true;
  }

  #push(first: number, second: number): void {
    const { list, count } = this;
    list[count] = first;
    list[count + 1] = second;
    this.count = count + 2;
  }

  #addOne(head: number, value: unknown): void {
    if (value === undefined || value === null) {
      this.#push(head + GAP, value === null ? WRONG : ABSENT);
      return;
    }
    const { sampler, image } = value as Given;
    if (image === undefined || !('sampler' in (value as object))) {
      this.#addResource(head, value);
      return;
    }
    if (sampler !== this.#sampler) {
      this.#sampler = sampler;
      this.#samplerId = ofHandle(sampler);
    }
    this.#push(head + TEXTURE, this.#samplerId);
    const key = image === null ? undefined : (image as Given).bindingKey;
    if (key !== undefined) this.#push(KEYED, key);
    else this.#addResource(0, image ?? WRONG);
  }

  #addResource(head: number, value: Given): void {
    if (value.bindingKey !== undefined) this.#push(head + KEYED, value.bindingKey);
    else if (value instanceof Slice) this.#addSlice(head, value);
    else if (value instanceof vk.Handle) this.#push(head + OBJECT, idOf(value));
    else if (value.subimage !== undefined) this.#push(head + OBJECT, idOf(value.subimage));
    else {
      this.#push(head + PLAIN, ofHandle(value.accelerationStructure ?? value.buffer));
      this.#push(ofSize(value.offset), ofSize(value.size));
      this.#push(ofHandle(value.view ?? value.sampler), ofLayout(value.layout));
    }
  }

  #addSlice(head: number, { whole, offset, size }: Slice): void {
    this.#push(head + SLICE, whole.bindingKey);
    this.#push(offset, size);
  }

  #addElements(head: number, elements: Record<string, unknown>): void {
    if (Array.isArray(elements)) {
      this.#push(head + LIST, elements.length);
      for (let i = 0; i < elements.length; i++) this.#addOne(0, elements[i]);
      return;
    }
    const isPlain = elements?.constructor === Object;
    this.#push(head + BY_INDEX, isPlain ? 0 : WRONG);
    for (const key in isPlain ? elements : undefined) {
      this.#push(BY_INDEX, /^\d+$/.test(key) ? Number(key) : WRONG);
      this.#addOne(0, elements[key]);
    }
    this.#push(END, 0);
  }
}
