import { checkList, checkOptions, didYouMean, quoted } from '../../checks/index.ts';
import type { Context } from '../../context/index.ts';
import type * as vk from '../../index.ts';
import { arrayBindings } from '../../shader/spirv/facts.ts';
import { placeOf } from '../../shader/spirv/resources.ts';
import { declaredBy, type Stage } from '../stage.ts';
import { type Declaration, isUsed, leastSize, reconcile } from './declarations.ts';
import { openArrayFlags, sizeOpenArrays } from './open-arrays.ts';
import { BINDING_KINDS, type BindingOptions, type LayoutOptions } from './options.ts';
import type { Slot } from './slot.ts';

/** One binding of a layout: what all the stages declare there, with the user's changes. */
export function describeSlot({ name, set, binding }: Slot): string {
  return `'${name}' (set ${set}, binding ${binding})`;
}

/** Stands for a binding in a mask of those of its set. The highest ones share a bit, which errs on the safe side. */
export function bitOf({ binding }: Slot): number {
  return 1 << Math.min(binding, 29);
}

/** The declarations that the code of these stages uses. */
export function usesOf(slot: Slot, stages: readonly Stage[]): Declaration[] {
  return slot.declarations.filter((declaration) => stages.includes(declaration.stage) && isUsed(declaration));
}

/** Whether a value that is given for an array lists elements. */
export function listsElements({ takesOne }: Slot, value: unknown): boolean {
  return !takesOne || (value?.constructor === Object && Object.keys(value).every((key) => /^\d+$/.test(key)));
}

function longestOf(declarations: readonly Declaration[]): number {
  return Math.max(...declarations.map(({ binding }) => binding.count));
}

function newSlot(declarations: readonly Declaration[], everyStage: vk.ShaderStageFlags): Slot {
  const all = declarations.map(({ binding }) => binding);
  const [{ set, binding, name, descriptorType }] = all;
  const type = all.every((other) => other.descriptorType === descriptorType)
    ? descriptorType
    : 'combined-image-sampler';
  const count = all.some((each) => each.count === 0) ? 0 : longestOf(declarations);
  return {
    ...{ set, binding, name, type, count, declarations },
    isArray: count !== 1,
    takesOne: count === 1,
    stages: type === 'input-attachment' ? 'fragment' : everyStage,
    minSize: leastSize(
      declarations,
      all.some((each) => arrayBindings.has(each)),
    ),
    blockSize: Math.max(...all.map(({ block }) => block?.size ?? 0)),
    ...{ partial: false, dynamic: false, flags: [], immutableSamplers: undefined },
  };
}

/**
 * An array that is open in the source but has a length in the code is opened again where the device allows it, so that
 * all the pipelines that share its header agree, whether they index it or not.
 */
function reopen(gpu: Context, slot: Slot, change: BindingOptions): void {
  const wasOpen = slot.declarations.some(({ binding }) => arrayBindings.get(binding) === 'open');
  const canBe = gpu.features.descriptorBindingPartiallyBound && !change.dynamic && slot.type !== 'input-attachment';
  if (!wasOpen || !canBe) return;
  slot.count = 0;
  slot.isArray = true;
}

/** The bindings of some stages, and the names that they go by. */
export class Slots {
  /** In order of set and binding. */
  readonly all: readonly Slot[];
  readonly #byName = new Map<string, Slot[]>();

  constructor(caller: string, gpu: Context, stages: readonly Stage[], options: LayoutOptions) {
    // Lavapipe overruns an array when a descriptor buffer's layout has every bit of 'all' set.
    const everyStage = options.descriptorBuffer ? [...new Set(stages.map(({ kind }) => kind))] : 'all';
    const byPlace = new Map<string, Declaration[]>();
    for (const stage of stages) {
      for (const binding of declaredBy(stage).bindings)
        byPlace.set(placeOf(binding), [...(byPlace.get(placeOf(binding)) ?? []), { stage, binding }]);
    }
    this.all = [...byPlace.values()]
      .map((declarations) => newSlot(reconcile(caller, declarations), everyStage))
      .sort((a, b) => a.set - b.set || a.binding - b.binding);
    for (const slot of this.all) {
      const names = slot.declarations.flatMap(({ binding }) => [binding.name, binding.variableName]);
      for (const name of new Set([...names, placeOf(slot)]))
        if (name !== '') this.#byName.set(name, [...(this.#byName.get(name) ?? []), slot]);
    }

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
      reopen(gpu, slot, change);
      // A descriptor buffer has the properties of all these flags without being asked.
      if (slot.count === 0 && !options.descriptorBuffer)
        slot.flags = openArrayFlags(path, gpu, slot, change.count !== undefined, dynamicSets.has(slot.set));
      applyChange(path, slot, change, options);
      if (slot.count === 0) open.push(slot);
    }
    sizeOpenArrays(caller, gpu, open, this.all, stages);
    for (const slot of open) slot.count = Math.max(slot.count, longestOf(slot.declarations));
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
      const places = quoted(slots.map(placeOf));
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
  const least = longestOf(slot.declarations.filter((declaration) => slot.count > 0 || isUsed(declaration)));
  if (count > 0 && count < least) throw new RangeError(`${path}: count is ${count}, but the shader declares ${least}`);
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
