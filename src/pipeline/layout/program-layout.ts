import { checkList, checkOptions, orUndo, requireFeature } from '../../checks/index.ts';
import { idOf, noteChange } from '../../commands/index.ts';
import type { Context } from '../../context/index.ts';
import * as vk from '../../index.ts';
import { handleOf } from '../resources.ts';
import { ALL_STAGES, loadEntries, type Stage } from '../stage.ts';
import type { Constants } from '../types.ts';
import { LAYOUT_KINDS, type LayoutOptions } from './options.ts';
import { PushConstants } from './push-constants.ts';
import { SetLayout } from './set-layout.ts';
import { type Counted, SharedObjects } from './shared.ts';
import type { Slot } from './slot.ts';
import { Slots } from './slots.ts';

export interface SetOfLayout {
  readonly slots: readonly Slot[];
  readonly handle: vk.DescriptorSetLayout;
  /** Absent where the layout is the user's own. */
  readonly shared: Counted<SetLayout> | undefined;
}

const pipelineLayouts = new SharedObjects<vk.PipelineLayout>();

/** Everything that some shaders take from outside: their names for it, and the shared Vulkan layouts. */
export class ProgramLayout {
  readonly gpu: Context;
  readonly slots: Slots;
  readonly sets: SetOfLayout[] = [];
  readonly pushConstants: PushConstants | undefined;
  readonly descriptorBuffer: boolean;
  readonly handle: vk.PipelineLayout;
  readonly setLayouts: readonly vk.DescriptorSetLayout[];
  /** Equal for equal push-constant ranges. */
  readonly pushKey: string;
  /** Called before the shared layouts are let go. */
  readonly onRelease: (() => void)[] = [];
  released = false;
  #shared: Counted<vk.PipelineLayout> | undefined;

  constructor(caller: string, gpu: Context, own: readonly Stage[], options: LayoutOptions = {}, constants?: Constants) {
    checkOptions(`${caller}: layout`, options, LAYOUT_KINDS);
    const included = checkList(`${caller}: layout.include`, options.include ?? [], 'shaders').flatMap((source, index) =>
      loadEntries(`${caller}: layout.include[${index}]`, gpu, source, ALL_STAGES, constants),
    );
    const stages = [...own, ...included];
    this.gpu = gpu;
    this.descriptorBuffer = options.descriptorBuffer ?? false;
    if (this.descriptorBuffer) requireFeature(`${caller}: layout.descriptorBuffer`, gpu, 'descriptorBuffer');
    this.slots = new Slots(caller, gpu, stages, options);
    this.pushConstants = PushConstants.of(caller, gpu, stages, options.pushConstantRange);
    this.handle = orUndo(
      () => this.#acquire(caller, options.sets ?? {}),
      () => this.release(),
    );
    this.setLayouts = this.sets.map(({ handle }) => handle);
    this.pushKey = JSON.stringify(this.pushConstantRanges);
  }

  get pushConstantRanges(): vk.PushConstantRange[] {
    return this.pushConstants ? [this.pushConstants.range] : [];
  }

  checkAlive(caller: string): void {
    if (this.released) throw new TypeError(`${caller}: it has been destroyed`);
  }

  release(): void {
    if (this.released) return;
    this.released = true;
    noteChange();
    for (const callback of this.onRelease) callback();
    this.#shared?.release();
    for (const { shared } of this.sets) shared?.release();
  }

  #acquire(caller: string, given: NonNullable<LayoutOptions['sets']>): vk.PipelineLayout {
    const { gpu } = this;
    const badKey = Object.keys(given).find((key) => !/^\d+$/.test(key));
    if (badKey !== undefined) throw new TypeError(`${caller}: layout.sets: '${badKey}' is not the index of a set`);
    const last = Math.max(-1, ...Object.keys(given).map(Number), this.slots.all.at(-1)?.set ?? -1);
    const most = gpu.properties.limits.maxBoundDescriptorSets;
    if (last >= most) throw new RangeError(`${caller}: set ${last} is used, and this device has only ${most} sets`);
    for (let index = 0; index <= last; index++) {
      const slots = this.slots.all.filter(({ set }) => set === index);
      const path = `${caller}: layout.sets[${index}]`;
      const shared = given[index] ? undefined : SetLayout.acquire(gpu, slots, this.descriptorBuffer);
      const handle =
        shared?.value.layout ??
        handleOf<vk.DescriptorSetLayout>(path, gpu, given[index], 'layout', vk.DescriptorSetLayout, 'a set layout');
      this.sets.push({ slots, handle, shared });
    }
    const { pushConstantRanges } = this;
    const setLayouts = this.sets.map(({ handle }) => handle);
    this.#shared = pipelineLayouts.acquire(gpu, [setLayouts.map(idOf), pushConstantRanges], () =>
      gpu.device.createPipelineLayout({ setLayouts, pushConstantRanges }),
    );
    return this.#shared.value;
  }
}
