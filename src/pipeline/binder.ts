import { checkCommandBuffer, checkKind, checkList, listOf, type OptionKinds, quoted, show } from '../checks/index.ts';
import * as vk from '../index.ts';
import { Contents, toWrites, type Write, writeSet } from './descriptors/contents.ts';
import { keyOf, roomAfter } from './descriptors/descriptor.ts';
import { DescriptorBuffer } from './descriptors/descriptor-buffer.ts';
import { DescriptorSet } from './descriptors/descriptor-set.ts';
import { type Recording, Recordings } from './descriptors/recording.ts';
import type { ProgramLayout } from './layout/program-layout.ts';
import type { SetLayout } from './layout/set-layout.ts';
import type { Counted } from './layout/shared.ts';
import { describeSlot, isUsedBy, type Slot } from './layout/slots.ts';
import { idOf } from './resources.ts';
import type { Stage } from './stage.ts';
import type { AnyTypes, ProgramTypes } from './types.ts';

/** A set from `createDescriptorSet`, a descriptor buffer, or a set of your own with its index. */
export type BoundSet =
  | DescriptorSet<AnyTypes>
  | DescriptorBuffer<AnyTypes>
  | { readonly index: number; readonly set: vk.DescriptorSet; readonly dynamicOffsets?: readonly number[] };

/** What shaders take from outside. */
export interface Inputs<T extends AnyTypes = ProgramTypes> {
  /** Resources by the shader's names. Their descriptor sets are made, and later recycled, for you. */
  readonly bindings?: T['bindings'];
  /** Lasting sets. Each set comes whole from here or whole from `bindings`. */
  readonly sets?: readonly BoundSet[];
  /** Every field by name, or the bytes of the whole range. */
  readonly pushConstants?: T['pushConstants'] | vk.Bytes;
  /** For bindings made `dynamic`, whose set is given in the same call. Default: 0. */
  readonly dynamicOffsets?: { readonly [name: string]: number | readonly number[] };
}

export const INPUT_KINDS: OptionKinds<Inputs> = {
  bindings: 'any',
  sets: 'any',
  pushConstants: 'any',
  dynamicOffsets: 'object',
};

/** `run` is followed by a draw or dispatch, so nothing may be missing; `inputs` leaves the shaders as they are bound. */
export type BindMode = 'run' | 'bind' | 'inputs';

interface Plan {
  /** By index. */
  readonly sets: { readonly set: vk.DescriptorSet; readonly contents?: Contents; offsets: readonly number[] }[];
  buffer?: DescriptorBuffer<AnyTypes>;
  /** A bit for each set that is given. */
  given: number;
}

const NONE: readonly never[] = [];

/** Records the commands that bind some shaders and their inputs. A call that throws records nothing. */
export class Binder {
  readonly layout: ProgramLayout;
  readonly stages: readonly Stage[];
  readonly bindPoint: vk.PipelineBindPoint;
  readonly #bindShaders: (cmd: vk.CommandBuffer, recording: Recording) => void;
  readonly #recordings: Recordings;
  /** For each set, the bindings that these stages use. */
  readonly #needed: readonly Slot[][];
  readonly #neededSets: number;
  readonly #dynamic: readonly Slot[];
  readonly #needsPush: boolean;

  constructor(
    layout: ProgramLayout,
    stages: readonly Stage[],
    bindPoint: vk.PipelineBindPoint,
    bindShaders: (cmd: vk.CommandBuffer, recording: Recording) => void,
  ) {
    this.layout = layout;
    this.stages = stages;
    this.bindPoint = bindPoint;
    this.#bindShaders = bindShaders;
    this.#recordings = Recordings.of(layout.gpu);
    const used = layout.sets.map(({ slots }) => slots.filter((slot) => isUsedBy(slot, stages)));
    this.#needed = used.map((slots) => slots.filter((slot) => !(slot.type === 'sampler' && slot.immutableSamplers)));
    // A set of the user's own may be pushed, or bound by hand, without our seeing it.
    this.#neededSets = used.reduce(
      (mask, slots, set) => (slots.length > 0 && layout.sets[set].shared ? mask | (1 << set) : mask),
      0,
    );
    this.#dynamic = layout.slots.all.filter((slot) => slot.dynamic);
    this.#needsPush = stages.some(({ entry }) => entry.pushConstants);
  }

  recordingOf(caller: string, cmd: vk.CommandBuffer): Recording {
    this.layout.checkAlive(caller);
    checkCommandBuffer(caller, cmd);
    return this.#recordings.current(cmd);
  }

  record(caller: string, cmd: vk.CommandBuffer, inputs: Inputs<AnyTypes>, mode: BindMode): void {
    const { layout } = this;
    const recording = this.recordingOf(caller, cmd);
    const continues = recording.lastBinder === this;
    const plan: Plan = { sets: [], given: 0 };
    if (inputs.sets !== undefined) this.#planSets(caller, recording, plan, inputs.sets);
    if (inputs.bindings !== undefined) this.#planBindings(caller, recording, plan, inputs.bindings);
    const bytes = inputs.pushConstants === undefined ? undefined : this.#encode(caller, inputs.pushConstants);
    const pushed = bytes !== undefined || (continues && recording.pushed);
    const bound = continues ? recording.boundSets : 0;
    if (mode === 'run') {
      this.#planMissing(caller, recording, plan, this.#neededSets & ~(bound | plan.given));
      if (this.#needsPush && !pushed) {
        throw new TypeError(
          `${caller}: pushConstants are missing; the shader takes ${layout.pushConstants?.describe()}`,
        );
      }
    }
    if (this.#dynamic.length > 0 || inputs.dynamicOffsets) this.#planOffsets(caller, plan, inputs.dynamicOffsets ?? {});

    if (mode !== 'inputs') this.#bindShaders(cmd, recording);
    plan.buffer?.bind(cmd, this.bindPoint, layout);
    plan.sets.forEach(({ set, offsets }, index) => {
      cmd.bindDescriptorSets(this.bindPoint, layout.handle, index, [set], offsets);
    });
    const range = layout.pushConstants?.range;
    if (bytes && range) cmd.pushConstants(layout.handle, range.stageFlags, range.offset, bytes);
    recording.lastBinder = this;
    recording.boundSets = bound | plan.given;
    recording.pushed = pushed;
  }

  #encode(caller: string, value: unknown): vk.Bytes | undefined {
    if (this.layout.pushConstants) return this.layout.pushConstants.encode(caller, value);
    if ((value as object)?.constructor === Object && Object.keys(value as object).length === 0) return undefined;
    throw new TypeError(`${caller}: pushConstants: the shader has none, got ${show(value)}`);
  }

  #claim(caller: string, plan: Plan, index: number): void {
    if (plan.given & (1 << index)) {
      const names = quoted(this.layout.sets[index].slots.map(({ name }) => name));
      throw new TypeError(`${caller}: set ${index} is given twice; ${names} must all come from one place`);
    }
    plan.given |= 1 << index;
  }

  #checkFits(path: string, index: number, handle: vk.DescriptorSetLayout | undefined): void {
    if (this.layout.sets[index]?.handle === handle) return;
    throw new TypeError(
      `${path}: it was made for shaders that declare set ${index} differently; list those in this layout.include, and these in theirs`,
    );
  }

  #planSets(caller: string, recording: Recording, plan: Plan, sets: readonly BoundSet[]): void {
    checkList(`${caller}: sets`, sets, 'descriptor sets').forEach((given, position) => {
      const path = `${caller}: sets[${position}]`;
      if (given instanceof DescriptorBuffer) {
        given.checkAlive(path);
        given.buffer.checkAlive(path);
        this.#needed.forEach((needed, index) => {
          this.#checkFits(path, index, given.names.sets[index]?.handle);
          given.contents[index].checkComplete(path, needed);
          this.#claim(caller, plan, index);
        });
        if (recording.tracked) recording.hold(given.readers);
        plan.buffer = given;
      } else if (given instanceof DescriptorSet) {
        given.checkAlive(path);
        this.#checkFits(path, given.index, given.setLayout.layout);
        given.contents.checkComplete(path, this.#needed[given.index]);
        this.#claim(caller, plan, given.index);
        recording.hold(given.lease);
        plan.sets[given.index] = { set: given.lease.value, contents: given.contents, offsets: NONE };
      } else {
        if (!(given?.set instanceof vk.DescriptorSet) || !Number.isInteger(given.index)) {
          throw new TypeError(
            `${path}: expected what createDescriptorSet returns, or { index, set }, got ${show(given)}`,
          );
        }
        if (given.set.destroyed) throw new TypeError(`${path}: it has been destroyed`);
        if (!this.layout.sets[given.index]) throw new RangeError(`${path}: the layout has no set ${given.index}`);
        this.#claim(caller, plan, given.index);
        plan.sets[given.index] = { set: given.set, offsets: given.dynamicOffsets ?? NONE };
      }
    });
  }

  #planBindings(caller: string, recording: Recording, plan: Plan, bindings: unknown): void {
    const writes = toWrites(caller, this.layout, bindings, 'now');
    if (writes.length > 0 && this.layout.descriptorBuffer) {
      throw new TypeError(`${caller}: bindings: this layout takes a descriptor buffer; pass one in sets`);
    }
    const bySet: Write[][] = [];
    // An empty array is still a choice of set, though it writes nothing.
    for (const [name, value] of Object.entries(bindings as object)) {
      if (value !== undefined) bySet[this.layout.slots.find(caller, name).set] ??= [];
    }
    for (const write of writes) bySet[write.slot.set].push(write);
    bySet.forEach((ofSet, index) => {
      this.#planInline(caller, recording, plan, index, ofSet);
    });
  }

  #planInline(caller: string, recording: Recording, plan: Plan, index: number, writes: readonly Write[]): void {
    this.#claim(caller, plan, index);
    // The key starts with the binder, since only these stages' needs are checked before a set is remembered.
    let key = `${idOf(this)}/${index}`;
    for (const { slot, element, descriptor } of writes) key += `/${slot.binding}.${element}:${keyOf(descriptor)}`;
    let made = recording.inlineSets.get(key);
    if (!made) {
      const contents = new Contents();
      for (const write of writes) contents.add(write);
      contents.checkComplete(caller, this.#needed[index]);
      const lease = (this.layout.sets[index].shared as Counted<SetLayout>).value.lease();
      recording.hold(lease);
      lease.release();
      made = { set: lease.value, contents };
      writeSet(this.layout.gpu.device, made.set, writes);
      recording.inlineSets.set(key, made);
    }
    plan.sets[index] = { set: made.set, contents: made.contents, offsets: NONE };
  }

  /** A set of nothing but immutable samplers must be bound, though there is nothing to give for it. */
  #planMissing(caller: string, recording: Recording, plan: Plan, missing: number): void {
    if (missing === 0) return;
    this.#needed.forEach(([first], index) => {
      if (!(missing & (1 << index))) return;
      if (this.layout.descriptorBuffer) throw new TypeError(`${caller}: sets: the descriptor buffer is missing`);
      if (first) throw new TypeError(`${caller}: the binding ${describeSlot(first)} is missing`);
      this.#planInline(caller, recording, plan, index, NONE);
    });
  }

  #planOffsets(caller: string, plan: Plan, given: NonNullable<Inputs['dynamicOffsets']>): void {
    const { slots, gpu } = this.layout;
    const { minUniformBufferOffsetAlignment, minStorageBufferOffsetAlignment } = gpu.properties.limits;
    const chosen = new Map<Slot, readonly number[]>();
    for (const [name, value] of Object.entries(given)) {
      const path = `${caller}: dynamicOffsets.${name}`;
      const slot = slots.find(`${caller}: dynamicOffsets`, name);
      const offsets = listOf(value);
      if (!slot.dynamic) throw new TypeError(`${path}: make the binding dynamic in layout.bindings`);
      if (!plan.sets[slot.set]) throw new TypeError(`${path}: set ${slot.set} must be given in the same call`);
      if (offsets.length !== slot.count) throw new RangeError(`${path}: expected ${slot.count}, got ${offsets.length}`);
      const alignment =
        slot.type === 'uniform-buffer-dynamic' ? minUniformBufferOffsetAlignment : minStorageBufferOffsetAlignment;
      for (const [element, offset] of offsets.entries()) {
        checkKind(path, offset, 'size');
        if (offset % alignment !== 0) throw new RangeError(`${path}: ${offset} is not a multiple of ${alignment}`);
        if (offset > roomAfter(plan.sets[slot.set].contents?.at(slot, element))) {
          throw new RangeError(`${path}: ${offset} moves the binding past the end of its buffer`);
        }
      }
      chosen.set(slot, offsets);
    }
    plan.sets.forEach((planned, index) => {
      if (planned.offsets !== NONE) return;
      const dynamic = this.#dynamic.filter(({ set }) => set === index);
      planned.offsets = dynamic.flatMap((slot) => chosen.get(slot) ?? Array<number>(slot.count).fill(0));
    });
  }
}
