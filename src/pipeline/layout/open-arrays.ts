/** The arrays that shaders leave open: their flags, and lengths that fit the device beside the layout's other bindings. */

import { listOf, requireFeature } from '../../checks/index.ts';
import type { Context } from '../../context/index.ts';
import type * as vk from '../../index.ts';
import type { FeatureName } from '../../registry/index.ts';
import type { Stage } from '../stage.ts';
import type { Slot } from './slot.ts';

const DEFAULT_LENGTH = 1024;

const AFTER_BIND: Partial<Record<vk.DescriptorType, FeatureName>> = {
  sampler: 'descriptorBindingSampledImageUpdateAfterBind',
  'combined-image-sampler': 'descriptorBindingSampledImageUpdateAfterBind',
  'sampled-image': 'descriptorBindingSampledImageUpdateAfterBind',
  'storage-image': 'descriptorBindingStorageImageUpdateAfterBind',
  'uniform-buffer': 'descriptorBindingUniformBufferUpdateAfterBind',
  'storage-buffer': 'descriptorBindingStorageBufferUpdateAfterBind',
  'uniform-texel-buffer': 'descriptorBindingUniformTexelBufferUpdateAfterBind',
  'storage-texel-buffer': 'descriptorBindingStorageTexelBufferUpdateAfterBind',
  'acceleration-structure-khr': 'descriptorBindingAccelerationStructureUpdateAfterBind',
};

/** The last words of the limits' names, and the types that count against them. */
const COUNTED: Record<string, readonly vk.DescriptorType[]> = {
  Samplers: ['sampler', 'combined-image-sampler'],
  SampledImages: ['combined-image-sampler', 'sampled-image', 'uniform-texel-buffer'],
  StorageImages: ['storage-image', 'storage-texel-buffer'],
  UniformBuffers: ['uniform-buffer', 'uniform-buffer-dynamic'],
  StorageBuffers: ['storage-buffer', 'storage-buffer-dynamic'],
  InputAttachments: ['input-attachment'],
  AccelerationStructures: ['acceleration-structure-khr'],
};

/** One of the device's limits, and the bindings that share it. */
interface Budget {
  readonly name: string;
  readonly size: number;
  readonly slots: readonly Slot[];
}

export function openArrayFlags(
  path: string,
  gpu: Context,
  slot: Slot,
  hasCount: boolean,
  besideDynamic: boolean,
): vk.DescriptorBindingFlagBits[] {
  const { features } = gpu;
  const afterBind = AFTER_BIND[slot.type];
  const flags: vk.DescriptorBindingFlagBits[] = [];
  if (!hasCount)
    requireFeature(`${path}: an open array with no count in layout.bindings`, gpu, 'descriptorBindingPartiallyBound');
  if (features.descriptorBindingPartiallyBound) flags.push('partially-bound');
  if (afterBind && features[afterBind] && !besideDynamic) flags.push('update-after-bind');
  if (features.descriptorBindingUpdateUnusedWhilePending) flags.push('update-unused-while-pending');
  return flags;
}

function limitsOf({ physicalDevice, properties, features }: Context, afterBind: boolean): Record<string, unknown> {
  const structs = [
    ...(afterBind ? (['PhysicalDeviceDescriptorIndexingProperties'] as const) : []),
    ...(features.accelerationStructure ? (['PhysicalDeviceAccelerationStructurePropertiesKHR'] as const) : []),
  ];
  const more = structs.length > 0 ? Object.values(physicalDevice.getProperties2(structs).next) : [];
  return Object.assign({}, properties.limits, ...more);
}

function isSeenBy({ stages }: Slot, { kind }: Stage): boolean {
  // A raw mask is taken to have every stage.
  return listOf<unknown>(stages).some(
    (each) => typeof each !== 'string' || each === kind || each === 'all' || each === 'all-graphics',
  );
}

/** The ordinary limits count the sets that cannot be updated after binding. The higher ones count all sets. */
function budgetsOf(gpu: Context, slots: readonly Slot[], stages: readonly Stage[]): Budget[] {
  const afterBind = new Set(slots.filter(({ flags }) => flags.includes('update-after-bind')).map(({ set }) => set));
  const limits = limitsOf(gpu, afterBind.size > 0);
  const budgets: Budget[] = [];
  const add = (name: string, among: readonly Slot[], reserved = 0): void => {
    const size = limits[name];
    if (typeof size === 'number') budgets.push({ name, size: size - reserved, slots: among });
  };
  const tiers = {
    '': slots.filter(({ set }) => !afterBind.has(set)),
    UpdateAfterBind: afterBind.size > 0 ? slots : [],
  };
  for (const [tier, counted] of Object.entries(tiers)) {
    for (const [what, types] of Object.entries(COUNTED)) {
      const among = counted.filter(({ type }) => types.includes(type));
      add(`maxDescriptorSet${tier}${what}`, among);
      for (const stage of stages) {
        const seen = among.filter((slot) => isSeenBy(slot, stage));
        add(`maxPerStageDescriptor${tier}${what}`, seen);
      }
    }
    const resources = counted.filter(({ type }) => type !== 'sampler' && type !== 'acceleration-structure-khr');
    for (const stage of stages) {
      const seen = resources.filter((slot) => isSeenBy(slot, stage));
      const attachments = stage.kind === 'fragment' ? gpu.properties.limits.maxColorAttachments : 0;
      add(`maxPerStage${tier}Resources`, seen, attachments);
    }
  }
  return budgets;
}

/** Gives each of `open` its count: the default, or an equal share of what is left under the tightest limit. */
export function sizeOpenArrays(
  caller: string,
  gpu: Context,
  open: readonly Slot[],
  all: readonly Slot[],
  stages: readonly Stage[],
): void {
  if (open.length === 0) return;
  const waiting = new Set(open);
  const budgets = budgetsOf(gpu, all, stages);
  while (waiting.size > 0) {
    let tightest = { name: '', share: DEFAULT_LENGTH, sharers: [...waiting] };
    for (const { name, size, slots } of budgets) {
      const sharers = slots.filter((slot) => waiting.has(slot));
      const share = Math.floor(slots.reduce((left, { count }) => left - count, size) / sharers.length);
      if (sharers.length > 0 && share < tightest.share) tightest = { name, share, sharers };
    }
    const { name, share, sharers } = tightest;
    if (share < 1) {
      throw new RangeError(
        `${caller}: binding '${sharers[0].name}': the other bindings leave no room for it under this device's ${name}`,
      );
    }
    for (const slot of sharers) {
      slot.count = share;
      waiting.delete(slot);
    }
  }
}
