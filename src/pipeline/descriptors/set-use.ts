/** How some shaders use one set, and what a recording has to be told of that. */

import {
  joinPool,
  mayHaveMoved,
  noteImage,
  type Recording,
  type ResourceRange,
  type Subimage,
  TrackedBuffer,
  useResting,
} from '../../commands/index.ts';
import { stageOfShader } from '../../sync/index.ts';
import type { Slot } from '../layout/slot.ts';
import { bitOf, describeSlot, usesOf } from '../layout/slots.ts';
import type { Stage } from '../stage.ts';
import type { BoundImage } from './descriptor.ts';
import { fittingLayout, usualLayout } from './image-descriptor.ts';
import type { Element, SetBindings } from './set-bindings.ts';

/** Equal uses get one number, so that pipelines which take turns on a set do not each go through it again. */
const numbers = new Map<string, number>();

/** From this many elements on, a binding's resources are left to the pool whatever their usage, by dispatches too. */
const LARGE_ARRAY = 32;

export class SetUse {
  /** Whether the shaders use the set at all, if only for immutable samplers. */
  readonly isUsed: boolean;
  /** The bindings that must be given. */
  readonly needed: readonly Slot[];
  /** Their bits, and the bits of those that may be written. */
  readonly mask: number = 0;
  readonly #writable: number = 0;
  readonly #stages: number = 0;
  readonly #writingStages: number = 0;
  readonly number: number;
  /** By binding: where its dynamic offsets start in the set's list of them. */
  readonly #offsetStarts: number[] = [];

  constructor(slots: readonly Slot[], stages: readonly Stage[]) {
    const used = slots.filter((slot) => usesOf(slot, stages).length > 0);
    this.isUsed = used.length > 0;
    this.needed = used.filter((slot) => !(slot.type === 'sampler' && slot.immutableSamplers));
    for (const slot of this.needed) {
      this.mask |= bitOf(slot);
      for (const { stage, binding } of usesOf(slot, stages)) {
        this.#stages |= stageOfShader(stage.kind);
        if (!binding.writable) continue;
        this.#writable |= bitOf(slot);
        this.#writingStages |= stageOfShader(stage.kind);
      }
    }
    let offsets = 0;
    for (const { binding, count } of slots.filter(({ dynamic }) => dynamic)) {
      this.#offsetStarts[binding] = offsets;
      offsets += count;
    }
    const key = [this.mask, this.#writable, this.#stages, this.#writingStages].join();
    this.number = numbers.get(key) ?? numbers.size + 1;
    numbers.set(key, this.number);
  }

  /** Whether a draw has noted the set since its recording last had to look afresh. */
  isNoted({ stamp }: Recording, bindings: SetBindings): boolean {
    return bindings.notedAt === stamp && bindings.notedFor === this.number;
  }

  /** Whether each image that the shaders use is in the layout that its descriptor names, and is not being drawn to. */
  isInPlace(recording: Recording, bindings: SetBindings): boolean {
    if (bindings.pooled & this.#writable) bindings.unpool(this.#writable);
    const { listed } = bindings;
    for (let i = 0; i < listed.length && bindings.listedImages > 0; i++) {
      const { part, bit, slot, descriptor } = listed[i];
      if (part === undefined || (bit & this.mask) === 0) continue;
      const { isFixed, origin, layout } = descriptor.image as BoundImage;
      if (part.image.isRetired || drawnAs(recording, part) !== undefined) return false;
      if (!isFixed && fittingLayout(slot, part, origin, recording) !== layout) return false;
    }
    return true;
  }

  /** For a dispatch or a trace, before its barrier. `offsets` are the set's dynamic ones. */
  declare(recording: Recording, bindings: SetBindings, offsets: readonly number[]): void {
    const { listed } = bindings;
    const stages = this.#stages;
    const mayPool = isReused(recording, bindings);
    for (let i = listed.length - 1; i >= 0; i--) {
      const element = listed[i];
      const { bit, part } = element;
      if ((bit & this.mask) === 0) continue;
      const writing = (bit & this.#writable) !== 0;
      if (mayPool && !writing && element.slot.count >= LARGE_ARRAY && pools(recording, bindings, element)) continue;
      if (part !== undefined) {
        useResting(recording, part, stages, writing);
        if (writing) recording.table.layoutsOf(part.image).isFilled = true;
        continue;
      }
      const { resource, start, end } = element as ResourceRange;
      const offset = offsets.length === 0 ? 0 : this.#offsetOf(element, offsets);
      recording.use(resource, start + offset, end + offset, stages, writing);
    }
    if ((bindings.pooled & this.mask) === 0) return;
    // Only a tracked recording hears of a resource that leaves the pool.
    if (recording.isTracked) recording.use(recording.context.pool, 0, 1, stages, false);
    else recording.tracker.useAnything(stages, 0);
  }

  /** For a draw whose images are in place. Without dynamic offsets, it is enough to do this once in each pass. */
  noteDraw(recording: Recording, bindings: SetBindings, offsets: readonly number[]): void {
    const { listed, version } = bindings;
    const stages = this.#stages;
    const mayPool = isReused(recording, bindings);
    if (version !== undefined) recording.hold(version);
    for (let i = listed.length - 1; i >= 0 && recording.isTracked; i--) {
      const element = listed[i];
      const { bit, part } = element;
      if ((bit & this.mask) === 0) continue;
      const { resource, start, end } = element as ResourceRange;
      const writing = (bit & this.#writable) !== 0;
      const isCandidate = mayPool && !writing && (resource.isStatic || element.slot.count >= LARGE_ARRAY);
      if (isCandidate && pools(recording, bindings, element)) continue;
      if (part !== undefined) {
        noteImage(recording, part, stages, false);
        if (writing) noteImage(recording, part, this.#writingStages, true);
        continue;
      }
      const offset = offsets.length === 0 ? 0 : this.#offsetOf(element, offsets);
      recording.noteRead(resource, start + offset, end + offset, stages);
      if (writing) recording.note(resource, start + offset, end + offset, this.#writingStages, true);
    }
    if (bindings.pooled & this.mask) recording.noteRead(recording.context.pool, 0, 1, stages);
    recording.drawReads |= stages;
    recording.drawWrites |= this.#writingStages;
    bindings.notedAt = offsets.length === 0 ? recording.stamp : 0;
    bindings.notedFor = this.number;
  }

  /** For `bind`: the images must stay in their layouts for whatever commands of the program's own use the set. */
  pinImages(recording: Recording, { listed, listedImages, pooled }: SetBindings): void {
    if (pooled & this.mask) recording.noteRead(recording.context.pool, 0, 1, this.#stages);
    for (let i = 0; i < listed.length && listedImages > 0; i++) {
      const { part, bit } = listed[i];
      if (part !== undefined && bit & this.mask) noteImage(recording, part, this.#stages, false);
    }
  }

  /** Throws if a draw would read what its pass is drawing to. */
  checkImages(caller: string, recording: Recording, { listed }: SetBindings): void {
    for (const { slot, part, bit } of listed) {
      if (!part || slot.partial || slot.type === 'input-attachment' || (bit & this.mask) === 0) continue;
      const name = drawnAs(recording, part);
      if (name === undefined) continue;
      throw new Error(
        `${caller}: the binding ${describeSlot(slot)} holds what this pass is drawing to, as ${name}; ` +
          'bind another level or layer with part(), or draw to another image',
      );
    }
  }

  /** Buffers that are not the toolkit's are tracked as one, and have no offsets. */
  #offsetOf({ slot, element, resource }: Element, offsets: readonly number[]): number {
    if (!slot.dynamic || !(resource instanceof TrackedBuffer)) return 0;
    return offsets[this.#offsetStarts[slot.binding] + element];
  }
}

/** The name of the attachment of the present pass that a part overlaps, if any. */
function drawnAs({ pass }: Recording, part: Subimage): string | undefined {
  if (pass === undefined) return undefined;
  for (let i = 0; i < pass.parts.length; i++) if (pass.parts[i][1].overlaps(part)) return pass.parts[i][0];
  return undefined;
}

/** Many sets serve one recording alone, and their resources are best tracked exactly. */
function isReused({ serial, isTracked }: Recording, bindings: SetBindings): boolean {
  bindings.firstUsedIn ||= serial;
  return isTracked && bindings.firstUsedIn !== serial;
}

/** Leaves an element to the pool if it can. The layout of an image there cannot change, so it must be right for good. */
function pools(recording: Recording, bindings: SetBindings, element: Element): boolean {
  const { slot, part, descriptor } = element;
  const { resource } = element as ResourceRange;
  if (resource.hasLeftPool) return false;
  if (part !== undefined) {
    const { isFixed, origin, layout } = descriptor.image as BoundImage;
    const isThere = part.layoutIn(part.image.layouts) === layout;
    const isRight =
      origin === undefined ? layout === usualLayout(slot) && (isThere || mayHaveMoved(part.image)) : isThere;
    if (!isFixed && !isRight) return false;
  }
  if (!joinPool(recording, resource)) return false;
  bindings.leaveToPool(element);
  return true;
}
