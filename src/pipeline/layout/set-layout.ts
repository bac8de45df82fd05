import type { Context } from '../../bootstrap/index.ts';
import { listOf } from '../../checks/index.ts';
import { idOf } from '../../commands/dependents.ts';
import type * as vk from '../../index.ts';
import { type Counted, SharedObjects } from './shared.ts';
import type { Slot } from './slots.ts';

const FIRST_POOL = { sets: 8, descriptors: 256 };
const LARGEST_POOL = { sets: 1024, descriptors: 65536 };

const setLayouts = new SharedObjects<SetLayout>();

/**
 * A descriptor set layout with the pools for its sets. Each pool is sized for this layout alone and sets are reused
 * rather than freed, so no pool ever fragments or runs out early.
 */
export class SetLayout {
  readonly layout: vk.DescriptorSetLayout;
  readonly #device: vk.Device;
  readonly #sizes = new Map<vk.DescriptorType, number>();
  readonly #updateAfterBind: boolean;
  readonly #pools: vk.DescriptorPool[] = [];
  readonly #spare: vk.DescriptorSet[] = [];
  #room = 0;

  private constructor(gpu: Context, slots: readonly Slot[], descriptorBuffer: boolean) {
    this.#device = gpu.device;
    this.#updateAfterBind = slots.some(({ flags }) => flags.includes('update-after-bind'));
    for (const { type, count } of slots) this.#sizes.set(type, (this.#sizes.get(type) ?? 0) + count);
    const flags: vk.DescriptorSetLayoutCreateFlagBits[] = [];
    if (this.#updateAfterBind) flags.push('update-after-bind-pool');
    if (descriptorBuffer) flags.push('descriptor-buffer-ext');
    const bindingFlags = slots.map((slot) => slot.flags);
    this.layout = gpu.device.createDescriptorSetLayout({
      flags,
      bindings: slots.map(({ binding, type, count, stages, immutableSamplers }) => ({
        binding,
        descriptorType: type,
        descriptorCount: count,
        stageFlags: stages,
        immutableSamplers,
      })),
      next:
        bindingFlags.flat().length > 0 ? { DescriptorSetLayoutBindingFlagsCreateInfo: { bindingFlags } } : undefined,
    });
  }

  static acquire(gpu: Context, slots: readonly Slot[], descriptorBuffer: boolean): Counted<SetLayout> {
    const bindings = slots.map(({ binding, type, count, stages, flags, immutableSamplers }) => [
      [binding, type, count],
      listOf<unknown>(stages).toSorted(),
      flags.toSorted(),
      immutableSamplers?.map(idOf),
    ]);
    return setLayouts.acquire(gpu, [descriptorBuffer, bindings], () => new SetLayout(gpu, slots, descriptorBuffer));
  }

  /** A set that no command buffer uses. Whatever it held before is to be overwritten. */
  take(): vk.DescriptorSet {
    return this.#spare.pop() ?? this.#allocate();
  }

  give(set: vk.DescriptorSet): void {
    this.#spare.push(set);
  }

  destroy(): void {
    for (const pool of this.#pools) pool.destroy();
    this.layout.destroy();
  }

  #allocate(): vk.DescriptorSet {
    if (this.#room === 0) this.#grow();
    const descriptorPool = this.#pools[this.#pools.length - 1];
    const [set] = this.#device.allocateDescriptorSets({ descriptorPool, setLayouts: [this.layout] });
    this.#room--;
    return set;
  }

  #grow(): void {
    const perSet = [...this.#sizes.values()].reduce((sum, count) => sum + count, 0);
    const fit = ({ sets, descriptors }: typeof FIRST_POOL) =>
      Math.max(1, Math.min(sets, Math.floor(descriptors / perSet)));
    const maxSets = Math.min(fit(FIRST_POOL) * 2 ** this.#pools.length, fit(LARGEST_POOL));
    const poolSizes = [...this.#sizes].map(([type, count]) => ({ type, descriptorCount: count * maxSets }));
    const flags = this.#updateAfterBind ? 'update-after-bind' : 0;
    this.#pools.push(this.#device.createDescriptorPool({ flags, maxSets, poolSizes }));
    this.#room = maxSets;
  }
}
