import { checkInteger } from '../../checks/index.ts';
import type { Context } from '../../context/index.ts';
import * as vk from '../../index.ts';
import { Block } from './block.ts';
import type { MemoryType } from './memory-types.ts';

/** How much of a heap this process uses, and how much it should. */
export interface HeapBudget {
  readonly heap: number;
  readonly flags: readonly vk.MemoryHeapFlagBits[];
  readonly size: number;
  readonly usage: number;
  readonly budget: number;
  /** Whether the driver lacks VK_EXT_memory_budget: `usage` is then this allocator's, and `budget` 80% of `size`. */
  readonly estimated: boolean;
}

const ESTIMATED_SHARE = 0.8;
const [OUT_OF_HOST_MEMORY, OUT_OF_DEVICE_MEMORY, TOO_MANY_OBJECTS] = [-1, -2, -10];
const EXHAUSTED = new Set([OUT_OF_HOST_MEMORY, OUT_OF_DEVICE_MEMORY, TOO_MANY_OBJECTS]);

function largestAllocation({ physicalDevice, apiVersion }: Context): number {
  if (apiVersion < vk.API_VERSION_1_1) return Infinity;
  const { next } = physicalDevice.getProperties2(['PhysicalDeviceMaintenance3Properties']);
  return next.PhysicalDeviceMaintenance3Properties.maxMemoryAllocationSize || Infinity;
}

function largestBuffer({ physicalDevice, apiVersion }: Context): number {
  if (apiVersion < vk.API_VERSION_1_3) return Number.MAX_SAFE_INTEGER;
  const { next } = physicalDevice.getProperties2(['PhysicalDeviceMaintenance4Properties']);
  return Math.min(next.PhysicalDeviceMaintenance4Properties.maxBufferSize || Infinity, Number.MAX_SAFE_INTEGER);
}

/** Makes and frees device memory, within the limits of the device and of the caller. */
export class Heaps {
  readonly blocks = new Set<Block>();
  readonly largestBuffer: number;
  /** What the driver last said when it refused memory. */
  refusal: vk.VulkanError | undefined;
  readonly #gpu: Context;
  readonly #limits: number[];
  readonly #bytes: number[];
  readonly #largest: number;

  constructor(gpu: Context, limits: Readonly<Record<number, number>>) {
    this.#gpu = gpu;
    this.#limits = gpu.memoryProperties.memoryHeaps.map(({ size }) => size);
    this.#bytes = this.#limits.map(() => 0);
    this.#largest = largestAllocation(gpu);
    this.largestBuffer = largestBuffer(gpu);
    for (const [key, limit] of Object.entries(limits)) {
      const heap = checkInteger('Allocator: heapLimits: heap index', Number(key), 0, this.#limits.length - 1);
      this.#limits[heap] = Math.min(this.#limits[heap], checkInteger(`Allocator: heapLimits[${heap}]`, limit, 0));
    }
  }

  sizeOf(heap: number): number {
    return this.#limits[heap];
  }

  /** The share of the device's `maxMemoryAllocationCount` that is taken. */
  get crowding(): number {
    return this.blocks.size / this.#gpu.properties.limits.maxMemoryAllocationCount;
  }

  budget(): HeapBudget[] {
    const { physicalDevice, extensions, apiVersion, memoryProperties } = this.#gpu;
    const reported =
      extensions.has('VK_EXT_memory_budget') && apiVersion >= vk.API_VERSION_1_1
        ? physicalDevice.getMemoryProperties2(['PhysicalDeviceMemoryBudgetPropertiesEXT']).next
            .PhysicalDeviceMemoryBudgetPropertiesEXT
        : undefined;
    return memoryProperties.memoryHeaps.map(({ size, flags }, heap) => {
      // Some drivers report a budget of nothing, or less usage than we know of.
      const budget = reported?.heapBudget[heap];
      return {
        heap,
        flags,
        size,
        usage: Math.max(reported?.heapUsage[heap] ?? 0, this.#bytes[heap]),
        budget: Math.min(budget || Math.floor(size * ESTIMATED_SHARE), this.#limits[heap]),
        estimated: !budget,
      };
    });
  }

  /** The largest block that may be asked of a heap now. */
  room(heap: number, withinBudget: boolean): number {
    if (this.crowding >= 1) return 0;
    const room = Math.min(this.#largest, this.#limits[heap] - this.#bytes[heap]);
    if (!withinBudget) return room;
    const { budget, usage } = this.budget()[heap];
    return Math.min(room, budget - usage);
  }

  /** Gives nothing if the driver has no room. */
  allocate(type: MemoryType, size: number, next?: vk.MemoryAllocateInfo['next']): Block | undefined {
    const { device, features, properties } = this.#gpu;
    const chain = features.bufferDeviceAddress
      ? { MemoryAllocateFlagsInfo: { flags: 'device-address' as const }, ...next }
      : next;
    let memory: vk.DeviceMemory;
    try {
      memory = device.allocateMemory({ allocationSize: size, memoryTypeIndex: type.index, next: chain });
    } catch (error) {
      if (!(error instanceof vk.VulkanError && EXHAUSTED.has(error.result))) throw error;
      this.refusal = error;
      return undefined;
    }
    const hasGpuRun = () => this.#gpu.scheduler.hasSubmitted;
    const block = new Block(device, memory, type, size, properties.limits.nonCoherentAtomSize, hasGpuRun);
    this.blocks.add(block);
    this.#bytes[type.heap] += size;
    return block;
  }

  free(block: Block): void {
    this.blocks.delete(block);
    this.#bytes[block.type.heap] -= block.size;
    block.memory.destroy();
  }

  /** The error for a request that no type could serve. */
  exhaustion(caller: string, size: number, types: readonly MemoryType[]): vk.VulkanError {
    const budgets = this.budget();
    let result = this.refusal?.result ?? OUT_OF_DEVICE_MEMORY;
    let reason = [...new Set(types.map(({ heap }) => heap))]
      .map((heap) => `heap ${heap} has ${budgets[heap].usage} bytes in use of a budget of ${budgets[heap].budget}`)
      .join(', ');
    if (size > this.#largest) reason = `the device's maxMemoryAllocationSize is ${this.#largest}`;
    else if (this.crowding >= 1) {
      result = TOO_MANY_OBJECTS;
      reason = `the device's maxMemoryAllocationCount of ${this.blocks.size} is reached`;
    }
    return new vk.VulkanError('vkAllocateMemory', result, `no room for ${size} bytes in ${caller}: ${reason}`);
  }
}
