/**
 * The Vulkan sets behind one set of the toolkit. A Vulkan set must not change while a command buffer holds it, so a
 * change then goes into another. A few earlier ones are kept with a list of what they have missed, so that the usual
 * change, to one element in each frame, never copies the rest.
 */

import { orUndo } from '../../checks/index.ts';
import { type CommandContext, type Held, noteUnseenUse } from '../../commands/index.ts';
import type * as vk from '../../index.ts';
import type { SetLayout } from '../layout/set-layout.ts';
import type { Slot } from '../layout/slot.ts';
import { isWritable, type Write } from './descriptor.ts';
import { writeSet } from './writes.ts';

/** What a set holds before a write. */
export interface HeldDescriptors {
  all(): Write[];
  /** Whether a write would replace something that a command may still read. */
  isOccupied(write: Write): boolean;
}

/** As many as are likely to be in flight at once. */
const MOST_EARLIER = 4;
/** A set with more descriptors than this is copied by the driver, and a smaller one is written again. */
const MOST_REWRITTEN = 64;

export class SetVersion implements Held {
  readonly handle: vk.DescriptorSet;
  heldBy = 0;
  /** What has been written since it was the current one, by place. */
  missed: Map<string, Write> | undefined = undefined;
  readonly #layout: SetLayout;
  /** Its set counts as one. */
  #users = 1;

  constructor(layout: SetLayout) {
    this.#layout = layout;
    this.handle = layout.take();
  }

  get isHeld(): boolean {
    return this.#users > 1;
  }

  retain(): void {
    this.#users++;
  }

  release(): void {
    if (--this.#users === 0) this.#layout.give(this.handle);
  }
}

function fillsGap(write: Write, held: HeldDescriptors): boolean {
  return write.slot.partial && write.slot.flags.includes('update-unused-while-pending') && !held.isOccupied(write);
}

export class SetVersions {
  current: SetVersion;
  readonly canRewrite = true;
  readonly #context: CommandContext;
  readonly #layout: SetLayout;
  readonly #slots: readonly Slot[];
  /** Oldest first. */
  readonly #earlier: SetVersion[] = [];

  constructor(context: CommandContext, layout: SetLayout, slots: readonly Slot[]) {
    this.#context = context;
    this.#layout = layout;
    this.#slots = slots;
    this.current = new SetVersion(layout);
  }

  write(_caller: string, writes: readonly Write[], held: HeldDescriptors): void {
    if (writes.length === 0) return;
    const isShared = this.current.isHeld;
    if (isShared && writes.every((write) => fillsGap(write, held))) noteUnseenUse(this.#context);
    else if (isShared) this.#moveOn(held);
    writeSet(this.#context.device, this.current.handle, writes);
    for (const { missed } of this.#earlier) {
      for (const write of writes) missed?.set(`${write.slot.binding} ${write.element}`, write);
    }
  }

  release(): void {
    this.current.release();
    for (const version of this.#earlier) version.release();
  }

  /** Makes a set current that no command buffer holds, and that has the same descriptors. */
  #moveOn(held: HeldDescriptors): void {
    const free = this.#earlier.findLastIndex(({ isHeld }) => !isHeld);
    const next = free < 0 ? new SetVersion(this.#layout) : this.#earlier.splice(free, 1)[0];
    orUndo(
      () => this.#catchUp(next, held),
      () => next.release(),
    );
    next.missed = undefined;
    this.current.missed = new Map();
    if (this.#earlier.push(this.current) > MOST_EARLIER) this.#earlier.shift()?.release();
    this.current = next;
  }

  #catchUp({ handle: dstSet, missed }: SetVersion, held: HeldDescriptors): void {
    const { device } = this.#context;
    const slots = this.#slots.filter((slot) => !(slot.type === 'sampler' && slot.immutableSamplers));
    if (missed || slots.reduce((sum, { count }) => sum + count, 0) <= MOST_REWRITTEN) {
      const writes = missed ? [...missed.values()] : held.all();
      writeSet(
        device,
        dstSet,
        writes.filter(({ descriptor }) => isWritable(descriptor)),
      );
      return;
    }
    const srcSet = this.current.handle;
    const copies = slots.map(({ binding, count }) => ({
      srcSet,
      srcBinding: binding,
      dstSet,
      dstBinding: binding,
      descriptorCount: count,
    }));
    device.updateDescriptorSets([], copies);
  }
}
