import type { Context } from '../../bootstrap/index.ts';
import { checkList, checkOptions, didYouMean, quoted } from '../../checks/index.ts';
import type * as vk from '../../index.ts';
import type { Binding } from '../../shader/index.ts';
import { declaredBy, type Stage } from '../stage.ts';
import { membersDifference } from './agreement.ts';
import { openArrayFlags, sizeOpenArrays } from './open-arrays.ts';
import { BINDING_KINDS, type BindingOptions, type LayoutOptions } from './options.ts';

/** One binding of a layout: what all the stages declare there, with the user's changes. */
export interface Slot {
  readonly set: number;
  readonly binding: number;
  name: string;
  type: vk.DescriptorType;
  count: number;
  /** Whether the shader declares an array, even of one element. */
  isArray: boolean;
  /** Whether elements may be left empty. */
  partial: boolean;
  dynamic: boolean;
  stages: vk.ShaderStageFlags;
  flags: readonly vk.DescriptorBindingFlagBits[];
  immutableSamplers: readonly vk.Sampler[] | undefined;
  /** The fewest bytes that a buffer bound here can have. */
  minSize: number;
  readonly declarations: { readonly stage: Stage; readonly binding: Binding }[];
}

/** HLSL declares a combined image sampler as a texture and a sampler in the same place. */
const COMBINABLE: readonly vk.DescriptorType[] = ['sampler', 'sampled-image', 'combined-image-sampler'];

export function describeSlot({ name, set, binding }: Slot): string {
  return `'${name}' (set ${set}, binding ${binding})`;
}

/** Stands for a binding in a mask of those of its set. The highest ones share a bit, which errs on the safe side. */
export function bitOf({ binding }: Slot): number {
  return 1 << Math.min(binding, 29);
}

/** The declarations that the code of these stages uses. */
export function usesOf(slot: Slot, stages: readonly Stage[]): Slot['declarations'] {
  return slot.declarations.filter(
    ({ stage, binding }) => stages.includes(stage) && stage.entry.bindings.includes(binding),
  );
}

function describeDeclaration({ stage, binding }: Slot['declarations'][number]): string {
  const length = binding.count === 1 ? '' : `[${binding.count || ''}]`;
  return `the ${stage.kind} shader's ${binding.descriptorType} '${binding.name}${length}'`;
}

function merge(caller: string, slot: Slot, stage: Stage, binding: Binding): void {
  for (const earlier of slot.declarations) {
    const { descriptorType, name, block } = earlier.binding;
    const sameType = descriptorType === binding.descriptorType;
    const combines = COMBINABLE.includes(descriptorType) && COMBINABLE.includes(binding.descriptorType);
    // Under different names, two blocks are two deliberate views of one buffer.
    const comparable =
      block && binding.block && name === binding.name && name !== `set${slot.set}_binding${slot.binding}`;
    const difference = comparable ? membersDifference(block.members, binding.block?.members ?? []) : undefined;
    if ((sameType || combines) && (earlier.binding.count === 1) === (binding.count === 1) && !difference) continue;
    const both = `${describeDeclaration(earlier)} and ${describeDeclaration({ stage, binding })}`;
    const place = `set ${slot.set}, binding ${slot.binding}`;
    throw new TypeError(`${caller}: ${both} disagree about ${place}${difference ? `: ${difference}` : ''}`);
  }
  if (slot.type !== binding.descriptorType) slot.type = 'combined-image-sampler';
  slot.count = slot.count === 0 || binding.count === 0 ? 0 : Math.max(slot.count, binding.count);
  slot.minSize = Math.max(slot.minSize, binding.block?.size ?? 0);
  slot.declarations.push({ stage, binding });
}

function newSlot({ set, binding, name, descriptorType: type, count }: Binding, everyStage: vk.ShaderStageFlags): Slot {
  const stages = type === 'input-attachment' ? 'fragment' : everyStage;
  const rest = { partial: false, dynamic: false, flags: [], immutableSamplers: undefined, minSize: 0 };
  return { set, binding, name, type, count, isArray: count !== 1, stages, declarations: [], ...rest };
}

/** The bindings of some stages, and the names that they go by. */
export class Slots {
  /** In order of set and binding. */
  readonly all: readonly Slot[];
  readonly #byName = new Map<string, Slot[]>();

  constructor(caller: string, gpu: Context, stages: readonly Stage[], options: LayoutOptions) {
    // Lavapipe overruns an array when a descriptor buffer's layout has every bit of 'all' set.
    const everyStage = options.descriptorBuffer ? [...new Set(stages.map(({ kind }) => kind))] : 'all';
    const byPlace = new Map<string, Slot>();
    for (const stage of stages) {
      for (const binding of declaredBy(stage).bindings) {
        const place = `set${binding.set}_binding${binding.binding}`;
        const slot = byPlace.get(place) ?? newSlot(binding, everyStage);
        byPlace.set(place, slot);
        merge(caller, slot, stage, binding);
        for (const name of [binding.name, binding.variableName, place]) {
          const slots = this.#byName.get(name) ?? [];
          if (name !== '' && !slots.includes(slot)) this.#byName.set(name, [...slots, slot]);
        }
      }
    }
    this.all = [...byPlace.values()].sort((a, b) => a.set - b.set || a.binding - b.binding);

    const changes = new Map<Slot, BindingOptions>();
    for (const [name, change] of Object.entries(options.bindings ?? {})) {
      checkOptions(`${caller}: layout.bindings.${name}`, change, BINDING_KINDS);
      changes.set(this.find(`${caller}: layout.bindings`, name), change);
    }
    const dynamicSets = new Set([...changes].filter(([, change]) => change.dynamic).map(([slot]) => slot.set));
    const open: Slot[] = [];
    for (const slot of this.all) {
      if (options.sets?.[slot.set]) continue;
      const path = `${caller}: binding '${slot.name}'`;
      const change = changes.get(slot) ?? {};
      // A descriptor buffer has the properties of all these flags without being asked.
      if (slot.count === 0 && !options.descriptorBuffer)
        slot.flags = openArrayFlags(path, gpu, slot, change.count !== undefined, dynamicSets.has(slot.set));
      applyChange(path, slot, change, options);
      if (slot.count === 0) open.push(slot);
    }
    sizeOpenArrays(caller, gpu, open, this.all, stages);
  }

  /** Undefined where `find` would throw. */
  lookUp(name: string): Slot | undefined {
    const slots = this.#byName.get(name);
    return slots?.length === 1 ? slots[0] : undefined;
  }

  find(path: string, name: string): Slot {
    const slot = this.lookUp(name);
    if (slot) return slot;
    const slots = this.#byName.get(name);
    if (slots) {
      const places = quoted(slots.map(({ set, binding }) => `set${set}_binding${binding}`));
      throw new TypeError(`${path}: the shaders have several bindings named '${name}'; call them ${places}`);
    }
    const names = this.all.map((slot) => slot.name);
    const hint = didYouMean(name, [...names, ...this.#byName.keys()]) || `; the shader has ${quoted(names) || 'none'}`;
    throw new TypeError(`${path}: unknown binding '${name}'${hint}`);
  }
}

function applyChange(path: string, slot: Slot, change: BindingOptions, { descriptorBuffer }: LayoutOptions): void {
  const { immutableSamplers } = change;
  const { count = slot.count || (immutableSamplers?.length ?? 0) } = change;
  if (count < slot.count) throw new RangeError(`${path}: count is ${count}, but the shader declares ${slot.count}`);
  if (change.dynamic) {
    if (slot.type !== 'uniform-buffer' && slot.type !== 'storage-buffer') {
      throw new TypeError(`${path}: only a uniform or storage buffer can be dynamic, and this is a ${slot.type}`);
    }
    if (descriptorBuffer) throw new TypeError(`${path}: a descriptor buffer cannot hold a dynamic buffer`);
    slot.type = `${slot.type}-dynamic`;
    slot.dynamic = true;
  }
  if (immutableSamplers) {
    checkList(`${path}: immutableSamplers`, immutableSamplers, 'samplers');
    if (slot.type !== 'sampler' && slot.type !== 'combined-image-sampler') {
      throw new TypeError(`${path}: a ${slot.type} cannot have immutable samplers`);
    }
    if (immutableSamplers.length !== count) {
      throw new RangeError(`${path}: expected ${count} immutable samplers, got ${immutableSamplers.length}`);
    }
    slot.immutableSamplers = [...immutableSamplers];
  }
  slot.count = count;
  slot.isArray ||= count > 1;
  slot.stages = change.stages ?? slot.stages;
  slot.flags = change.flags ?? slot.flags;
  slot.partial = slot.flags.includes('partially-bound') || (descriptorBuffer === true && slot.isArray);
}
