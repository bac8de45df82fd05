import { listOf } from '../../checks/index.ts';
import { idOf } from '../../commands/index.ts';
import type { Context } from '../../context/index.ts';
import type * as vk from '../../index.ts';
import { type Counted, SharedObjects } from './shared.ts';
import type { Slot } from './slot.ts';

const FIRST_POOL = { sets: 8, descriptors: 256 };
const LARGEST_POOL = { sets: 256, descriptors: 65536 };

/** Empty pools are destroyed while there are more spare sets than this, and than sets in use. */
const MOST_SPARE = 256;

interface Pool {
  readonly handle: vk.DescriptorPool;
  /** How many more it can allocate, and how many are in use. */
  room: number;
  taken: number;
  readonly spare: vk.DescriptorSet[];
}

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
  readonly #pools = new Map<vk.Handle | undefined, Pool>();
  /** Those that have spare sets, and those that have none in use. */
  readonly #stocked = new Set<Pool>();
  readonly #empty = new Set<Pool>();
  #newest: Pool | undefined;
  #taken = 0;
  #spare = 0;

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
    const [stocked] = this.#stocked;
    const pool = stocked ?? (this.#newest?.room ? this.#newest : this.#grow());
    const set = stocked ? (pool.spare.pop() as vk.DescriptorSet) : this.#allocate(pool);
    if (stocked) this.#spare--;
    if (pool.spare.length === 0) this.#stocked.delete(pool);
    if (pool.taken++ === 0) this.#empty.delete(pool);
    this.#taken++;
    return set;
  }

  give(set: vk.DescriptorSet): void {
    const pool = this.#pools.get(set.parent);
    if (!pool) return;
    pool.spare.push(set);
    this.#stocked.add(pool);
    if (--pool.taken === 0) this.#empty.add(pool);
    this.#taken--;
    this.#spare++;
    for (const empty of this.#empty) {
      if (this.#spare <= Math.max(MOST_SPARE, this.#taken)) break;
      this.#drop(empty);
    }
  }

  destroy(): void {
    for (const pool of this.#pools.values()) this.#drop(pool);
    this.layout.destroy();
  }

  #drop(pool: Pool): void {
    this.#pools.delete(pool.handle);
    this.#stocked.delete(pool);
    this.#empty.delete(pool);
    this.#spare -= pool.spare.length;
    pool.room = 0;
    pool.handle.destroy();
  }

  #allocate(pool: Pool): vk.DescriptorSet {
    const [set] = this.#device.allocateDescriptorSets({ descriptorPool: pool.handle, setLayouts: [this.layout] });
    pool.room--;
    return set;
  }

  #grow(): Pool {
    const perSet = [...this.#sizes.values()].reduce((sum, count) => sum + count, 0);
    const fit = ({ sets, descriptors }: typeof FIRST_POOL) =>
      Math.max(1, Math.min(sets, Math.floor(descriptors / perSet)));
    const maxSets = Math.min(fit(FIRST_POOL) * 2 ** this.#pools.size, fit(LARGEST_POOL));
    const poolSizes = [...this.#sizes].map(([type, count]) => ({ type, descriptorCount: count * maxSets }));
    const flags = this.#updateAfterBind ? 'update-after-bind' : 0;
    const handle = this.#device.createDescriptorPool({ flags, maxSets, poolSizes });
    this.#newest = { handle, room: maxSets, taken: 0, spare: [] };
    this.#pools.set(handle, this.#newest);
    return this.#newest;
  }
}
