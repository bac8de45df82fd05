/**
 * What one set holds. Each element hears of the end of what it holds, so that using a set, or changing one element of
 * it, costs the same however large the set is.
 */

import { type Dependent, leavePool, link, noteChange, type Subimage, unlink } from '../../commands/index.ts';
import type * as vk from '../../index.ts';
import type { TrackedResource } from '../../sync/index.ts';
import type { Slot } from '../layout/slot.ts';
import { bitOf, describeSlot } from '../layout/slots.ts';
import { type Descriptor, isStale, partsOf, type Write } from './descriptor.ts';
import type { HeldDescriptors, SetVersion } from './set-versions.ts';

/** Where a set's descriptors are kept: in a Vulkan set, or in a descriptor buffer. */
export interface DescriptorStore {
  /** Undefined in a descriptor buffer. */
  readonly current: SetVersion | undefined;
  /** Whether `write` can replace what commands may be reading. */
  readonly canRewrite: boolean;
  /** It is called while `held` still has what the writes replace. */
  write(caller: string, writes: readonly Write[], held: HeldDescriptors): void;
}

export class Element implements Write, Dependent {
  readonly slot: Slot;
  readonly element: number;
  readonly descriptor: Descriptor;
  /** Copied from the slot and the descriptor, since every command that uses the element reads them. */
  readonly bit: number;
  readonly resource: TrackedResource | undefined;
  readonly start: number;
  readonly end: number;
  readonly part: Subimage | undefined;
  /** Whether it counts as holding something that is alive. */
  isLive = false;
  /** Its place in `listed`, or -1. */
  place = -1;
  readonly #owner: SetBindings;

  constructor(owner: SetBindings, { slot, element, descriptor }: Write) {
    this.#owner = owner;
    this.slot = slot;
    this.element = element;
    this.descriptor = descriptor;
    this.bit = bitOf(slot);
    this.resource = descriptor.touched?.resource;
    this.start = descriptor.touched?.start ?? 0;
    this.end = descriptor.touched?.end ?? 0;
    this.part = descriptor.image?.part;
  }

  onChange(): void {
    this.#owner.review(this);
  }
}

export class SetBindings implements HeldDescriptors {
  /** The Vulkan set that has these descriptors now, and its handle. Undefined in a descriptor buffer. */
  version: SetVersion | undefined = undefined;
  handle: vk.DescriptorSet | undefined = undefined;
  /** The bits of the bindings that need an element which is missing or has been destroyed. */
  unready = 0;
  /** The elements that commands have to note one by one. The rest touch nothing, or are in the pool. */
  readonly listed: Element[] = [];
  /** How many of those are the toolkit's images. */
  listedImages = 0;
  /** The bits of the bindings that may have elements in the pool. */
  pooled = 0;
  /** With what a draw last noted its elements: the recording's stamp, and the number of the `SetUse`. */
  notedAt = 0;
  notedFor = 0;
  /** The serial number of the first recording that used it. */
  firstUsedIn = 0;
  /** Whether the program holds it, as opposed to a cache. */
  readonly isLasting: boolean;
  readonly store: DescriptorStore;
  readonly #slots: readonly Slot[];
  readonly #onGone: (() => void) | undefined;
  /** By binding: its elements, and how many of them are live. */
  #elements: Element[][] = [];
  readonly #liveCounts: number[] = [];

  /** A cache gives `onGone`, which is called when something that the set holds has been destroyed or replaced. */
  constructor(slots: readonly Slot[], store: DescriptorStore, onGone?: () => void) {
    this.#slots = slots;
    this.store = store;
    this.#onGone = onGone;
    this.isLasting = onGone === undefined;
    this.#showState();
  }

  write(caller: string, writes: readonly Write[]): void {
    this.store.write(caller, writes, this);
    for (const write of writes) {
      const { binding } = write.slot;
      this.#elements[binding] ??= [];
      const old = this.#elements[binding][write.element];
      if (old) this.#remove(old);
      const element = new Element(this, write);
      this.#elements[binding][write.element] = element;
      for (const part of partsOf(element.descriptor)) link(part, element);
      this.#setLive(element, !isStale(element.descriptor));
    }
    this.#showState();
    if (this.firstUsedIn !== 0) noteChange();
  }

  at({ binding }: Slot, element: number): Descriptor | undefined {
    return this.#elements[binding]?.[element]?.descriptor;
  }

  all(): Element[] {
    return this.#elements.flat();
  }

  isOccupied({ slot, element }: Write): boolean {
    return this.#elements[slot.binding]?.[element]?.isLive ?? false;
  }

  /** Looks again at whether an element is alive, and lists it if it had been left to the pool. */
  review(element: Element): void {
    this.#setLive(element, !isStale(element.descriptor));
    this.#showState();
    if (!element.isLive || element.resource?.isRetired) this.#onGone?.();
  }

  /** Stops listing an element whose resource is in the pool. */
  leaveToPool(element: Element): void {
    this.#unlist(element);
    this.pooled |= element.bit;
  }

  /** Takes the resources of some bindings out of the pool, since a shader may write them. */
  unpool(bits: number): void {
    for (const { bit, resource } of this.all()) if (bit & bits && resource) leavePool(resource);
    this.pooled &= ~bits;
  }

  /** Throws unless every element that a shader may read is there and alive. */
  checkComplete(caller: string, needed: readonly Slot[]): void {
    for (const slot of needed) {
      if (slot.partial || this.#liveCounts[slot.binding] === slot.count) continue;
      const elements = this.#elements[slot.binding] ?? [];
      let element = 0;
      while (elements[element]?.isLive) element++;
      const what = `${slot.isArray ? `element ${element} of ` : ''}the binding ${describeSlot(slot)}`;
      throw new TypeError(
        `${caller}: ${what} ${elements[element] ? 'holds something that has been destroyed' : 'is missing'}`,
      );
    }
  }

  /** Lets go of all that it holds. The store is its owner's to release. */
  clear(): void {
    for (const element of this.all()) this.#remove(element);
    this.#elements = [];
    this.#showState();
    this.version = this.handle = undefined;
  }

  #remove(element: Element): void {
    for (const part of partsOf(element.descriptor)) unlink(part, element);
    this.#setLive(element, false);
  }

  #setLive(element: Element, isLive: boolean): void {
    const { binding } = element.slot;
    this.#liveCounts[binding] = (this.#liveCounts[binding] ?? 0) + Number(isLive) - Number(element.isLive);
    element.isLive = isLive;
    if (!isLive) this.#unlist(element);
    else if (element.place < 0 && element.resource) {
      element.place = this.listed.push(element) - 1;
      if (element.part) this.listedImages++;
    }
  }

  #unlist(element: Element): void {
    if (element.place < 0) return;
    const last = this.listed.pop() as Element;
    if (last !== element) {
      this.listed[element.place] = last;
      last.place = element.place;
    }
    element.place = -1;
    if (element.part) this.listedImages--;
  }

  #showState(): void {
    this.version = this.store.current;
    this.handle = this.version?.handle;
    this.notedAt = this.unready = 0;
    for (const slot of this.#slots) {
      if (!slot.partial && (this.#liveCounts[slot.binding] ?? 0) < slot.count) this.unready |= bitOf(slot);
    }
  }
}
