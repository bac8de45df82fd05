/** How some shaders use one set, and what a recording has to be told of that. */

import { overlap } from '../../commands/layouts.ts';
import type { Recording } from '../../commands/recording.ts';
import type { Usage } from '../../sync/access-state.ts';
import { stageOfShader } from '../../sync/stages.ts';
import { bitOf, describeSlot, type Slot, usesOf } from '../layout/slots.ts';
import type { Stage } from '../stage.ts';
import type { Contents } from './set-bindings.ts';

/** Equal uses get one number, so that pipelines which take turns on a set do not each go through it again. */
const numbers = new Map<string, number>();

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
    const key = [this.mask, this.#writable, this.#stages, this.#writingStages].join();
    this.number = numbers.get(key) ?? numbers.size + 1;
    numbers.set(key, this.number);
  }

  /** For a dispatch or a trace, before its barrier. */
  declare(recording: Recording, contents: Contents): void {
    const { sync, work } = recording;
    const { resources } = contents;
    for (let i = 0; i < resources.length; i++) {
      const bit = bitOf(resources[i].slot);
      const { range, image, marks } = resources[i].descriptor;
      if ((bit & this.mask) === 0 || (marks as Usage).isRetired) continue;
      const writing = (bit & this.#writable) !== 0;
      if (range !== undefined) sync.use(range.marks, this.#stages, writing, range.start, range.end);
      else if (image?.part === undefined) sync.use(marks as Usage, this.#stages, writing);
      else {
        if (work.isNested) image.part.image.checkOrder(recording, image.part);
        if (writing) image.part.image.filledIn = recording.serial;
        sync.useResting(image.part, this.#stages, writing);
      }
    }
  }

  /** For a draw. It is enough to do this once in each pass. */
  noteDraw(caller: string, recording: Recording, contents: Contents): void {
    if (contents.notedAt === recording.stamp && contents.notedFor === this.number) return;
    const { sync, work, tracksDraws } = recording;
    // Not at its first use, since many sets have no other.
    if (contents.mayPool && contents.notedAt !== 0 && contents.notedAt !== recording.stamp) contents.pool(work);
    if (contents.hasPooled && tracksDraws) sync.noteDrawRead(work.constants, this.#stages);
    recording.hold(contents);
    const { touched } = contents;
    let isSuspect = work.isNested;
    for (let i = 0; i < touched.length; i += 2) {
      const marks = touched[i] as Usage;
      const bit = touched[i + 1] as number;
      if ((bit & this.mask) === 0) continue;
      if (marks.drawnTo) isSuspect = true;
      if (!tracksDraws) continue;
      sync.noteDrawRead(marks, this.#stages);
      if (bit & this.#writable) sync.note(marks, this.#writingStages, true);
    }
    recording.drawReads |= this.#stages;
    recording.drawWrites |= this.#writingStages;
    if (isSuspect) this.checkImages(caller, recording, contents);
    contents.notedAt = recording.stamp;
    contents.notedFor = this.number;
  }

  /** Throws if a draw would read what its pass is drawing to. */
  checkImages(caller: string, recording: Recording, contents: Contents): void {
    for (const { slot, descriptor } of contents.resources) {
      const part = descriptor.image?.part;
      if (!part || slot.partial || slot.type === 'input-attachment' || (bitOf(slot) & this.mask) === 0) continue;
      part.image.checkOrder(recording, part);
      const drawn = recording.pass?.parts.find(
        ([, other]) => other.image === part.image && overlap(other.range, part.range),
      );
      if (!drawn) continue;
      throw new Error(
        `${caller}: the binding ${describeSlot(slot)} holds what this pass is drawing to, as ${drawn[0]}; ` +
          'bind another level or layer with part(), or draw to another image',
      );
    }
  }
}
