import { changes, watch } from '../../commands/dependents.ts';
import type { Held } from '../../commands/recording.ts';
import type * as vk from '../../index.ts';
import type { Work } from '../../queue/scheduler.ts';
import type { Usage } from '../../sync/access-state.ts';
import type { SetLayout } from '../layout/set-layout.ts';
import { bitOf, describeSlot, type Slot } from '../layout/slots.ts';
import { type Descriptor, isStale, isWritable, partsOf } from './descriptor.ts';
import { fittingLayout, isOutdated, usualLayout } from './image-descriptor.ts';
import { type Write, writeSet } from './writes.ts';

/** What has contents that can be replaced: a lasting set, one of a descriptor buffer's, or one made from `bindings`. */
export interface ContentsHolder {
  readonly contents: Contents;
  readonly isLasting: boolean;
  /** Whether `rewrite` can be called while commands may be reading it. */
  readonly canRewrite: boolean;
  rewrite(caller: string, writes: readonly Write[]): void;
}

function isInPlace({ slot, descriptor: { image } }: Write): boolean {
  if (image?.part === undefined) return true;
  if (isOutdated(image)) return false;
  if (image.isFixed) return true;
  // Any command of the program's own could change the answer for this one.
  if (image.origin === undefined && image.part.image.isLent && image.part.layout !== usualLayout(slot)) return false;
  return fittingLayout(slot, image.part, image.origin) === image.layout;
}

const NONE: readonly never[] = [];

/** What one set holds. Commands that have bound it keep it as it is, and it gives its handle back after the last. */
export class Contents implements Held {
  /** Undefined in a descriptor buffer. */
  readonly handle: vk.DescriptorSet | undefined;
  heldBy = 0;
  /** With what a draw last noted its resources: the recording's stamp, and the number of the `SetUse`. */
  notedAt = 0;
  notedFor = 0;
  #reviewedAt = -1;
  #unready = 0;
  #users = 1;
  /** Whether it has resources that are pooled, and so are not in `touched`. */
  hasPooled = false;
  /** Whether `pool` could shorten `touched`. */
  mayPool = false;
  /** What draws have to note, each followed by the bit of its binding. It is one array so that a draw is quick. */
  touched: readonly (Usage | number)[] = NONE;
  /** The writes through which shaders touch something. */
  resources: Write[] = [];
  hasStale = false;
  readonly #slots: readonly Slot[];
  readonly #layout: SetLayout | undefined;
  #bindings: Write[][] = [];
  #isListed = true;

  constructor(slots: readonly Slot[], layout?: SetLayout) {
    this.#slots = slots;
    this.#layout = layout;
    this.handle = layout?.take();
  }

  /** The bits of the bindings that are incomplete, stale, or name an image's old size or layout. */
  get unready(): number {
    if (this.#reviewedAt !== changes.count) this.#review();
    return this.#unready;
  }

  /** Brings `touched`, `resources` and `hasStale` up to date. */
  review(): void {
    if (this.#reviewedAt !== changes.count) this.#review();
  }

  retain(): void {
    this.#users++;
  }

  release(): void {
    if (--this.#users > 0) return;
    if (this.handle) this.#layout?.give(this.handle);
    this.#bindings = [];
    this.resources = [];
  }

  add(writes: readonly Write[]): void {
    for (const write of writes) {
      this.#bindings[write.slot.binding] ??= [];
      this.#bindings[write.slot.binding][write.element] = write;
      for (const part of partsOf(write.descriptor)) watch(part);
    }
    this.#reviewedAt = -1;
    this.notedAt = 0;
    this.#isListed = false;
  }

  /** Takes the resources that are only ever read out of `touched`. */
  pool(work: Work): void {
    for (const { descriptor } of this.resources) work.pool(descriptor.marks as Usage);
    this.#listTouched();
  }

  /** Writes a set. If a command buffer holds this one, the change goes into a copy, which takes its place. */
  written(work: Work, writes: readonly Write[]): Contents {
    const fillsGap = (write: Write) =>
      write.slot.partial && write.slot.flags.includes('update-unused-while-pending') && !this.isOccupied(write);
    const isShared = this.#users > 1;
    const target = isShared && !writes.every(fillsGap) ? this.#copy(work) : this;
    if (isShared && target === this) work.noteUnseenUse();
    writeSet(work.device, target.handle as vk.DescriptorSet, writes);
    target.add(writes);
    return target;
  }

  at({ binding }: Slot, element: number): Descriptor | undefined {
    return this.#bindings[binding]?.[element]?.descriptor;
  }

  /** Whether a write would replace something that a command may still read. */
  isOccupied({ slot, element }: Write): boolean {
    const held = this.at(slot, element);
    return held !== undefined && !isStale(held);
  }

  /** Throws unless every element that a shader may read is there and alive. */
  checkComplete(caller: string, needed: readonly Slot[]): void {
    for (const slot of needed) {
      if (slot.partial) continue;
      for (let element = 0; element < slot.count; element++) {
        const held = this.at(slot, element);
        if (held && !isStale(held)) continue;
        const what = `${slot.isArray ? `element ${element} of ` : ''}the binding ${describeSlot(slot)}`;
        throw new TypeError(`${caller}: ${what} ${held ? 'holds something that has been destroyed' : 'is missing'}`);
      }
    }
  }

  #copy({ device }: Work): Contents {
    const copy = new Contents(this.#slots, this.#layout);
    const all = this.#bindings.flat();
    copy.add(all);
    writeSet(
      device,
      copy.handle as vk.DescriptorSet,
      all.filter(({ descriptor }) => isWritable(descriptor) && !isStale(descriptor)),
    );
    this.release();
    return copy;
  }

  #listTouched(): void {
    const { resources } = this;
    let pooled = 0;
    this.mayPool = false;
    for (const { descriptor } of resources) {
      if (descriptor.marks?.isPooled) pooled++;
      else if (descriptor.marks?.canPool) this.mayPool = true;
    }
    this.hasPooled = pooled > 0;
    const isSame = this.touched.length === 2 * (resources.length - pooled);
    if (isSame && this.touched.every((marks) => typeof marks === 'number' || !marks.isPooled)) return;
    const left = resources.filter(({ descriptor }) => !descriptor.marks?.isPooled);
    this.touched =
      left.length === 0 ? NONE : left.flatMap(({ slot, descriptor }) => [descriptor.marks as Usage, bitOf(slot)]);
  }

  #review(): void {
    if (!this.#isListed) {
      this.resources = this.#bindings.flat().filter(({ descriptor }) => descriptor.marks);
      this.touched = NONE;
      this.#isListed = true;
    }
    this.#listTouched();
    let unready = 0;
    this.hasStale = false;
    for (const slot of this.#slots) {
      const writes = this.#bindings[slot.binding] ?? [];
      if (!slot.partial && writes.length < slot.count) unready |= bitOf(slot);
      for (const write of writes) {
        const isGone = write === undefined || isStale(write.descriptor);
        if (isGone ? !slot.partial : !isInPlace(write)) unready |= bitOf(slot);
        if (isGone && write) this.hasStale = true;
      }
    }
    this.#unready = unready;
    this.#reviewedAt = changes.count;
  }
}
