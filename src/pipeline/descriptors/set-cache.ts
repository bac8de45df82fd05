/** The sets that one program has made from `bindings` for one index. Equal bindings find theirs in later frames too. */

import { orUndo } from '../../checks/index.ts';
import type { Recording } from '../../commands/index.ts';
import * as vk from '../../index.ts';
import { ImagePart } from '../../memory/image/index.ts';
import { Resource } from '../../memory/placement/index.ts';
import type { ProgramLayout, SetOfLayout } from '../layout/program-layout.ts';
import type { SetLayout } from '../layout/set-layout.ts';
import type { Slot } from '../layout/slot.ts';
import { SetBindings } from './set-bindings.ts';
import { SetKey } from './set-key.ts';
import { SetVersions } from './set-versions.ts';
import { toWrites } from './writes.ts';

/** This many are always kept. Beyond that, a set goes once it has not been used for some recordings: fewer in a flood. */
const ALWAYS_KEPT = 64;
const AGE = 16;
const FLOOD = 16384;
const AGE_IN_FLOOD = 2;

/** A set of at most this many objects can be found by them. */
export const MOST_OBJECTS = 4;

class Entry {
  readonly bindings: SetBindings;
  readonly versions: SetVersions;
  /** For generated draws, which find it by a resource's `recentSet`: whose it is, and the objects that it was given. */
  foundIn: SetCache | undefined = undefined;
  object0: unknown = undefined;
  object1: unknown = undefined;
  object2: unknown = undefined;
  object3: unknown = undefined;
  readonly key: readonly number[];
  /** The next in its chain. */
  next: Entry | undefined = undefined;
  usedAt = 0;
  readonly hash: number;

  constructor(owner: SetCache, { slots, shared }: SetOfLayout) {
    this.versions = new SetVersions(owner.layout.gpu.commands, shared?.value as SetLayout, slots);
    this.bindings = new SetBindings(slots, this.versions, () => owner.remove(this));
    this.key = owner.key.list.slice(0, owner.key.count);
    this.hash = owner.key.hash();
  }

  release(): void {
    this.bindings.clear();
    this.versions.release();
  }
}

function isFixed(object: unknown): boolean {
  return (
    object === undefined || object instanceof Resource || object instanceof vk.Handle || object instanceof ImagePart
  );
}

function emptyTable(length: number): (Entry | undefined)[] {
  return Array.from({ length }, () => undefined);
}

export class SetCache {
  readonly layout: ProgramLayout;
  /** The caller fills this before `get`. */
  readonly key = new SetKey();
  readonly #index: number;
  readonly #needed: readonly Slot[];
  /** Chains, by the low bits of their hashes. */
  #table = emptyTable(ALWAYS_KEPT);
  #last: Entry | undefined;
  #size = 0;
  #sweepAt = ALWAYS_KEPT;
  /** Counts the recordings that have used it. */
  #now = 0;
  #serial = 0;

  constructor(layout: ProgramLayout, index: number, needed: readonly Slot[]) {
    this.layout = layout;
    this.#index = index;
    this.#needed = needed;
    layout.onRelease.push(() => this.#sweep(Infinity));
  }

  get(caller: string, recording: Recording, bindings: object): SetBindings {
    const { key } = this;
    const now = this.timeOf(recording);
    let entry = this.#last;
    if (entry === undefined || !key.equals(entry.key)) {
      entry = this.#table[key.hash() & (this.#table.length - 1)];
      while (entry !== undefined && !key.equals(entry.key)) entry = entry.next;
      this.#last = entry;
    }
    if (entry === undefined) entry = this.#last = this.#make(caller, bindings);
    entry.usedAt = now;
    return entry.bindings;
  }

  timeOf({ serial }: Recording): number {
    if (this.#serial !== serial) {
      this.#serial = serial;
      this.#now++;
    }
    return this.#now;
  }

  /** Lets these objects find the set that `get` has just given for them, unless one of them could change. */
  remember(object0: unknown, object1: unknown, object2: unknown, object3: unknown): void {
    const entry = this.#last;
    if (entry === undefined || !(isFixed(object0) && isFixed(object1) && isFixed(object2) && isFixed(object3))) return;
    entry.foundIn = this;
    entry.object0 = object0;
    entry.object1 = object1;
    entry.object2 = object2;
    entry.object3 = object3;
    if (object0 instanceof Resource) object0.recentSet = entry;
    if (object1 instanceof Resource) object1.recentSet = entry;
  }

  remove(entry: Entry): void {
    const at = entry.hash & (this.#table.length - 1);
    let before = this.#table[at];
    if (before === entry) this.#table[at] = entry.next;
    else {
      while (before && before.next !== entry) before = before.next;
      if (!before) return;
      before.next = entry.next;
    }
    entry.release();
    for (const object of [entry.object0, entry.object1]) {
      if (object instanceof Resource && object.recentSet === entry) object.recentSet = undefined;
    }
    entry.foundIn = undefined;
    this.#size--;
    if (this.#last === entry) this.#last = undefined;
  }

  #make(caller: string, bindings: object): Entry {
    const { layout } = this;
    const writes = toWrites(caller, layout, bindings, 'now', this.#index);
    if (layout.descriptorBuffer) {
      throw new TypeError(`${caller}: bindings: this layout takes a descriptor buffer; pass one in sets`);
    }
    if (this.#size >= this.#sweepAt) this.#sweep(this.#now - (this.#size > FLOOD ? AGE_IN_FLOOD : AGE));
    const entry = new Entry(this, layout.sets[this.#index]);
    const fill = (): void => {
      entry.bindings.write(caller, writes);
      entry.bindings.checkComplete(caller, this.#needed);
    };
    orUndo(fill, () => entry.release());
    this.#insert(entry);
    this.#size++;
    return entry;
  }

  /** Drops the sets that have not been used since `time`. */
  #sweep(time: number): void {
    const all: Entry[] = [];
    for (const first of this.#table) for (let entry = first; entry; entry = entry.next) all.push(entry);
    for (const entry of all) if (entry.usedAt <= time) this.remove(entry);
    this.#sweepAt = Math.max(ALWAYS_KEPT, Math.ceil(this.#size * 1.5));
    this.#table = emptyTable(2 ** Math.ceil(Math.log2(this.#sweepAt)));
    for (const entry of all) if (entry.usedAt > time) this.#insert(entry);
  }

  #insert(entry: Entry): void {
    const at = entry.hash & (this.#table.length - 1);
    entry.next = this.#table[at];
    this.#table[at] = entry;
  }
}
