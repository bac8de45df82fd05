/** The sets that one call has been given, checked. Each program has one, which it fills again for each call. */

import { checkList, checkNearMisses, isObject, KnownKeys, quoted, show } from '../../checks/index.ts';
import { changes } from '../../commands/dependents.ts';
import type { Recording } from '../../commands/recording.ts';
import * as vk from '../../index.ts';
import type { BoundSet } from '../inputs.ts';
import type { ProgramLayout } from '../layout/program-layout.ts';
import { describeSlot, type Slot } from '../layout/slots.ts';
import type { AnyTypes } from '../types.ts';
import { DescriptorBuffer } from './descriptor-buffer.ts';
import { DescriptorSet } from './descriptor-set.ts';
import { placeImages } from './placement.ts';
import type { Contents, ContentsHolder } from './set-bindings.ts';
import { NamedSets } from './set-cache.ts';
import type { SetUse } from './set-use.ts';
import { toWrites } from './writes.ts';

type OwnSet = Extract<BoundSet, { dynamicOffsets?: unknown }>;

type Bindings = Record<string, unknown>;

const OWN_MEMBERS = ['index', 'set', 'dynamicOffsets'];
const OWN_KEYS = new KnownKeys(OWN_MEMBERS);
const NO_BINDINGS = {};

export class SetChoice {
  /** A bit for each set that is given. */
  given = 0;
  /** By index, for those that are given. A set of the program's own has no contents. */
  readonly contents: (Contents | undefined)[];
  readonly own: (OwnSet | undefined)[];
  buffer: DescriptorBuffer<AnyTypes> | undefined = undefined;
  /** The sets whose images need looking at, and what holds their contents. */
  #unready = 0;
  readonly #holders: (ContentsHolder | undefined)[];
  readonly #layout: ProgramLayout;
  readonly #uses: readonly SetUse[];
  readonly named: readonly NamedSets[];
  /** The last name at each position of `bindings`, and its binding. */
  readonly #names: string[];
  readonly #slots: Slot[];

  constructor(layout: ProgramLayout, uses: readonly SetUse[]) {
    this.#layout = layout;
    this.#uses = uses;
    this.named = uses.map(({ needed }, index) => new NamedSets(layout, index, needed));
    this.contents = uses.map(() => undefined);
    this.own = uses.map(() => undefined);
    this.#holders = uses.map(() => undefined);
    this.#names = [];
    this.#slots = [];
  }

  start(): void {
    this.given = this.#unready = 0;
    this.buffer = undefined;
  }

  addSets(caller: string, sets: readonly BoundSet[]): void {
    if (!Array.isArray(sets)) checkList(`${caller}: sets`, sets, 'descriptor sets');
    const { setLayouts } = this.#layout;
    for (let position = 0; position < sets.length; position++) {
      const set = sets[position];
      if (set instanceof DescriptorSet && setLayouts[set.index] === set.setLayout) {
        this.#choose(caller, position, set.index, set, set.contents);
      } else if (position in sets) this.#addOther(caller, position, set);
    }
  }

  addBindings(caller: string, recording: Recording, bindings: unknown): void {
    if (!isObject(bindings)) toWrites(caller, this.#layout, bindings, 'now');
    const sets = this.#scan(caller, bindings as Bindings);
    for (let index = 0; sets >>> index !== 0; index++) {
      if ((sets & (1 << index)) === 0) continue;
      if (this.given & (1 << index)) throw this.#givenTwice(caller, index);
      const holder = this.named[index].get(caller, recording, bindings as Bindings);
      this.#choose(caller, -1, index, holder, holder.contents);
    }
  }

  /** For a draw: fills `contents` for the sets that `bindings` has, and returns their bits. */
  find(recording: Recording, bindings: object): number {
    const sets = this.#scan('draw', bindings as Bindings);
    for (let index = 0; sets >>> index !== 0; index++) {
      if ((sets & (1 << index)) === 0) continue;
      this.contents[index] = this.named[index].get('draw', recording, bindings).contents;
    }
    return sets;
  }

  /** A set of nothing but immutable samplers must be bound, though there is nothing to give for it. */
  addMissing(caller: string, recording: Recording, missing: number): void {
    for (let index = 0; index < this.#uses.length; index++) {
      if ((missing & (1 << index)) === 0) continue;
      const { needed } = this.#uses[index];
      if (this.#layout.descriptorBuffer) throw new TypeError(`${caller}: sets: the descriptor buffer is missing`);
      if (needed.length > 0) throw new TypeError(`${caller}: the binding ${describeSlot(needed[0])} is missing`);
      this.named[index].tokens.count = 0;
      const holder = this.named[index].get(caller, recording, NO_BINDINGS);
      this.#choose(caller, -1, index, holder, holder.contents);
    }
  }

  /** Call it after every other check, since it may move images. */
  placeImages(caller: string, recording: Recording, takesBarrier: boolean): void {
    if (this.#unready !== 0) this.#place(caller, recording, takesBarrier);
  }

  /** Fills the tokens of each set that `bindings` has something for, and returns their bits. */
  #scan(caller: string, bindings: Bindings): number {
    const names = this.#names;
    let sets = 0;
    let position = 0;
    for (const name in bindings) {
      if (position === names.length || names[position] !== name) this.#learn(caller, name, position);
      const slot = this.#slots[position++];
      const value = bindings[name];
      if (value === undefined) continue;
      const { tokens } = this.named[slot.set];
      if ((sets & (1 << slot.set)) === 0) tokens.count = 0;
      sets |= 1 << slot.set;
      tokens.add(slot, value);
    }
    return sets;
  }

  #place(caller: string, recording: Recording, takesBarrier: boolean): void {
    const command = { caller, gpu: this.#layout.gpu, recording, takesBarrier };
    // An image that is moved for one binding may be in another too, which a second round brings along.
    for (let round = 0, before = -1; round < 3 && before !== changes.count; round++) {
      before = changes.count;
      this.#uses.forEach((use, index) => {
        const holder = this.given & (1 << index) ? this.#holders[index] : undefined;
        if (!holder || (holder.contents.unready & use.mask) === 0) return;
        if (recording.pass) use.checkImages(caller, recording, holder.contents);
        placeImages(command, holder, use.needed);
        this.contents[index] = holder.contents;
        holder.contents.review();
      });
    }
  }

  #choose(caller: string, position: number, index: number, holder: ContentsHolder, contents: Contents): void {
    if (contents.unready & this.#uses[index].mask) {
      contents.checkComplete(position < 0 ? caller : `${caller}: sets[${position}]`, this.#uses[index].needed);
      this.#unready |= 1 << index;
    }
    if (this.given & (1 << index)) throw this.#givenTwice(caller, index);
    this.given |= 1 << index;
    this.contents[index] = contents;
    this.#holders[index] = holder;
  }

  #addOther(caller: string, position: number, set: BoundSet): void {
    if (set instanceof DescriptorBuffer) this.#addBuffer(caller, position, set);
    else if (set instanceof DescriptorSet) {
      set.checkAlive(`${caller}: sets[${position}]`);
      throw misfit(caller, position, set.index);
    } else {
      const isSound = set?.set instanceof vk.DescriptorSet && Number.isInteger(set.index) && !set.set.destroyed;
      if (!isSound || !this.#uses[set.index] || !OWN_KEYS.cover(set))
        this.#checkOwn(`${caller}: sets[${position}]`, set);
      if (this.given & (1 << set.index)) throw this.#givenTwice(caller, set.index);
      this.given |= 1 << set.index;
      this.contents[set.index] = this.#holders[set.index] = undefined;
      this.own[set.index] = set;
    }
  }

  #addBuffer(caller: string, position: number, buffer: DescriptorBuffer<AnyTypes>): void {
    if (buffer.destroyed || buffer.buffer.destroyed)
      throw new TypeError(`${caller}: sets[${position}]: it has been destroyed`);
    const { setLayouts } = this.#layout;
    for (let index = 0; index < setLayouts.length; index++) {
      if (setLayouts[index] !== buffer.names.setLayouts[index]) throw misfit(caller, position, index);
      this.#choose(caller, position, index, buffer.sets[index], buffer.sets[index].contents);
    }
    this.buffer = buffer;
  }

  #checkOwn(path: string, own: OwnSet): void {
    if (!(own?.set instanceof vk.DescriptorSet) || !Number.isInteger(own.index)) {
      throw new TypeError(`${path}: expected what createDescriptorSet returns, or { index, set }, got ${show(own)}`);
    }
    if (own.set.destroyed) throw new TypeError(`${path}: it has been destroyed`);
    if (!this.#uses[own.index]) throw new RangeError(`${path}: the layout has no set ${own.index}`);
    checkNearMisses(path, own, OWN_MEMBERS);
  }

  #learn(caller: string, name: string, position: number): void {
    const { slots } = this.#layout;
    this.#slots[position] = slots.lookUp(name) ?? slots.find(`${caller}: bindings`, name);
    this.#names[position] = name;
  }

  #givenTwice(caller: string, index: number): Error {
    const names = quoted(this.#layout.sets[index].slots.map(({ name }) => name));
    return new TypeError(`${caller}: set ${index} is given twice; ${names} must all come from one place`);
  }
}

function misfit(caller: string, position: number, index: number): Error {
  return new TypeError(
    `${caller}: sets[${position}]: it was made for shaders that declare set ${index} differently; list those in this layout.include, and these in theirs`,
  );
}
