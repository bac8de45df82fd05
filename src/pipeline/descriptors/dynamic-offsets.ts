import { checkKind, listOf } from '../../checks/index.ts';
import type { ProgramLayout } from '../layout/program-layout.ts';
import type { Slot } from '../layout/slot.ts';
import { roomAfter } from './descriptor.ts';
import type { SetBindings } from './set-bindings.ts';

export type GivenOffsets = { readonly [name: string]: number | readonly number[] };

/** Turns `dynamicOffsets` by name into the list that each set is bound with. */
export class DynamicOffsets {
  /** By set. They are valid until the next `choose`. */
  readonly lists: readonly number[][];
  readonly isEmpty: boolean;
  readonly #layout: ProgramLayout;
  /** Where each binding's are in its set's list. */
  readonly #starts = new Map<Slot, number>();

  constructor(layout: ProgramLayout) {
    this.#layout = layout;
    this.lists = layout.sets.map(({ slots }) => {
      const list: number[] = [];
      for (const slot of slots.filter(({ dynamic }) => dynamic)) {
        this.#starts.set(slot, list.length);
        list.push(...Array<number>(slot.count).fill(0));
      }
      return list;
    });
    this.isEmpty = this.#starts.size === 0;
  }

  /** `sets` has a bit for each set that is given in the same call, and `held` what they hold. */
  choose(
    caller: string,
    given: GivenOffsets | undefined,
    sets: number,
    held: readonly (SetBindings | undefined)[],
  ): void {
    const { lists } = this;
    for (let set = 0; set < lists.length; set++) for (let i = 0; i < lists[set].length; i++) lists[set][i] = 0;
    for (const name in given) {
      const value = given[name];
      const slot = this.#layout.slots.lookUp(name) ?? this.#layout.slots.find(`${caller}: dynamicOffsets`, name);
      const start = this.#starts.get(slot);
      const count = Array.isArray(value) ? value.length : value === undefined ? 0 : 1;
      if (start === undefined || (sets & (1 << slot.set)) === 0 || count !== slot.count) {
        throw unusable(`${caller}: dynamicOffsets.${name}`, slot, sets, value);
      }
      for (let element = 0; element < count; element++) {
        const offset = Array.isArray(value) ? value[element] : value;
        this.#check(caller, name, slot, offset, roomAfter(held[slot.set]?.at(slot, element)));
        lists[slot.set][start + element] = offset;
      }
    }
  }

  #check(caller: string, name: string, slot: Slot, offset: number, room: number): void {
    const { limits } = this.#layout.gpu.properties;
    const alignment =
      slot.type === 'uniform-buffer-dynamic'
        ? limits.minUniformBufferOffsetAlignment
        : limits.minStorageBufferOffsetAlignment;
    if (Number.isSafeInteger(offset) && offset >= 0 && offset % alignment === 0 && offset <= room) return;
    const path = `${caller}: dynamicOffsets.${name}`;
    checkKind(path, offset, 'size');
    if (offset % alignment !== 0) throw new RangeError(`${path}: ${offset} is not a multiple of ${alignment}`);
    throw new RangeError(`${path}: ${offset} moves the binding past the end of its buffer`);
  }
}

function unusable(path: string, slot: Slot, sets: number, value: GivenOffsets[string]): Error {
  if (!slot.dynamic) return new TypeError(`${path}: make the binding dynamic in layout.bindings`);
  if ((sets & (1 << slot.set)) === 0) return new TypeError(`${path}: set ${slot.set} must be given in the same call`);
  return new RangeError(`${path}: expected ${slot.count}, got ${listOf(value).length}`);
}
