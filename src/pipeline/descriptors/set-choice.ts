/** The sets that one call has been given, checked. Each program has one, which it fills again for each call. */

import { checkList, checkNearMisses, isObject, KnownKeys, quoted, show } from '../../checks/index.ts';
import type { Recording } from '../../commands/index.ts';
import * as vk from '../../index.ts';
import type { BoundSet } from '../inputs.ts';
import type { ProgramLayout } from '../layout/program-layout.ts';
import type { Slot } from '../layout/slot.ts';
import { describeSlot } from '../layout/slots.ts';
import type { AnyTypes } from '../types.ts';
import { DescriptorBuffer } from './descriptor-buffer.ts';
import { DescriptorSet } from './descriptor-set.ts';
import type { SetBindings } from './set-bindings.ts';
import { SetCache } from './set-cache.ts';
import type { SetUse } from './set-use.ts';
import { toWrites } from './writes.ts';

type UserSet = Extract<BoundSet, { dynamicOffsets?: unknown }>;

type Bindings = Record<string, unknown>;

const USER_MEMBERS = ['index', 'set', 'dynamicOffsets'];
const USER_KEYS = new KnownKeys(USER_MEMBERS);
const NO_BINDINGS = {};

export class SetChoice {
  /** A bit for each set that is given. */
  given = 0;
  /** By index, for those that are given. Nothing is known of a set of the program's own. */
  readonly sets: (SetBindings | undefined)[];
  readonly userSets: (UserSet | undefined)[];
  buffer: DescriptorBuffer<AnyTypes> | undefined = undefined;
  readonly #layout: ProgramLayout;
  readonly #uses: readonly SetUse[];
  readonly caches: readonly SetCache[];
  /** The last name at each position of `bindings`, and its binding. */
  readonly #names: string[];
  readonly #slots: Slot[];

  constructor(layout: ProgramLayout, uses: readonly SetUse[]) {
    this.#layout = layout;
    this.#uses = uses;
    this.caches = uses.map(({ needed }, index) => new SetCache(layout, index, needed));
    this.sets = uses.map(() => undefined);
    this.userSets = uses.map(() => undefined);
    this.#names = [];
    this.#slots = [];
  }

  start(): void {
    this.given = 0;
    this.buffer = undefined;
  }

  addSets(caller: string, sets: readonly BoundSet[]): void {
    if (!Array.isArray(sets)) checkList(`${caller}: sets`, sets, 'descriptor sets');
    const { setLayouts } = this.#layout;
    for (let position = 0; position < sets.length; position++) {
      const set = sets[position];
      if (set instanceof DescriptorSet && setLayouts[set.index] === set.setLayout) {
        this.#choose(caller, position, set.index, set.bindings);
      } else if (position in sets) this.#addOther(caller, position, set);
    }
  }

  addBindings(caller: string, recording: Recording, bindings: unknown): void {
    if (!isObject(bindings)) toWrites(caller, this.#layout, bindings, 'now');
    const sets = this.#scan(caller, bindings as Bindings);
    for (let index = 0; sets >>> index !== 0; index++) {
      if ((sets & (1 << index)) === 0) continue;
      if (this.given & (1 << index)) throw this.#givenTwice(caller, index);
      this.#choose(caller, -1, index, this.caches[index].get(caller, recording, bindings as Bindings));
    }
  }

  /** For a draw: fills `sets` for the sets that `bindings` has, and returns their bits. */
  find(recording: Recording, bindings: object): number {
    const sets = this.#scan('draw', bindings as Bindings);
    for (let index = 0; sets >>> index !== 0; index++) {
      if ((sets & (1 << index)) === 0) continue;
      this.sets[index] = this.caches[index].get('draw', recording, bindings);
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
      this.caches[index].key.count = 0;
      this.#choose(caller, -1, index, this.caches[index].get(caller, recording, NO_BINDINGS));
    }
  }

  /** Fills the key of each set that `bindings` has something for, and returns their bits. */
  #scan(caller: string, bindings: Bindings): number {
    const names = this.#names;
    let sets = 0;
    let position = 0;
    for (const name in bindings) {
      if (position === names.length || names[position] !== name) this.#learn(caller, name, position);
      const slot = this.#slots[position++];
      const value = bindings[name];
      if (value === undefined) continue;
      const { key } = this.caches[slot.set];
      if ((sets & (1 << slot.set)) === 0) key.count = 0;
      sets |= 1 << slot.set;
      key.add(slot, value);
    }
    return sets;
  }

  #choose(caller: string, position: number, index: number, bindings: SetBindings): void {
    if (bindings.unready & this.#uses[index].mask) {
      bindings.checkComplete(position < 0 ? caller : `${caller}: sets[${position}]`, this.#uses[index].needed);
    }
    if (this.given & (1 << index)) throw this.#givenTwice(caller, index);
    this.given |= 1 << index;
    this.sets[index] = bindings;
  }

  #addOther(caller: string, position: number, set: BoundSet): void {
    if (set instanceof DescriptorBuffer) this.#addBuffer(caller, position, set);
    else if (set instanceof DescriptorSet) {
      set.checkAlive(`${caller}: sets[${position}]`);
      throw misfit(caller, position, set.index);
    } else {
      const isSound = set?.set instanceof vk.DescriptorSet && Number.isInteger(set.index) && !set.set.destroyed;
      if (!isSound || !this.#uses[set.index] || !USER_KEYS.cover(set))
        this.#checkUserSet(`${caller}: sets[${position}]`, set);
      if (this.given & (1 << set.index)) throw this.#givenTwice(caller, set.index);
      this.given |= 1 << set.index;
      this.sets[set.index] = undefined;
      this.userSets[set.index] = set;
    }
  }

  #addBuffer(caller: string, position: number, buffer: DescriptorBuffer<AnyTypes>): void {
    if (buffer.destroyed || buffer.buffer.destroyed)
      throw new TypeError(`${caller}: sets[${position}]: it has been destroyed`);
    const { setLayouts } = this.#layout;
    for (let index = 0; index < setLayouts.length; index++) {
      if (setLayouts[index] !== buffer.names.setLayouts[index]) throw misfit(caller, position, index);
      this.#choose(caller, position, index, buffer.sets[index]);
    }
    this.buffer = buffer;
  }

  #checkUserSet(path: string, given: UserSet): void {
    if (!(given?.set instanceof vk.DescriptorSet) || !Number.isInteger(given.index)) {
      throw new TypeError(`${path}: expected what createDescriptorSet returns, or { index, set }, got ${show(given)}`);
    }
    if (given.set.destroyed) throw new TypeError(`${path}: it has been destroyed`);
    if (!this.#uses[given.index]) throw new RangeError(`${path}: the layout has no set ${given.index}`);
    checkNearMisses(path, given, USER_MEMBERS);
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
