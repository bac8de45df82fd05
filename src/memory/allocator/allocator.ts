import { checkAlignment, checkInteger, checkOptionNames, describe } from '../../checks/index.ts';
import type { Context } from '../../context/index.ts';
import * as vk from '../../index.ts';
import { BUFFER_OPTIONS, type BufferOptions, GpuBuffer, Ring, type RingOptions } from '../buffer/index.ts';
import {
  checkFollowing,
  type FollowingImageOptions,
  GpuImage,
  IMAGE_OPTIONS,
  type ImageOptions,
} from '../image/index.ts';
import {
  ALLOCATION_OPTIONS,
  type Allocation,
  type AllocationOptions,
  type HeapBudget,
  LARGEST_BLOCK,
  Owner,
  Placement,
  type Resource,
  type Subject,
} from '../placement/index.ts';
import { Samplers } from './samplers.ts';
import { gatherStatistics, type MemoryStatistics } from './statistics.ts';

/** The options of `new Allocator`. */
export interface AllocatorOptions {
  /** The size that shared blocks grow to: by default 256 MiB, or an eighth of a smaller heap. */
  blockSize?: number;
  /** The most bytes to take from each heap, by index, as if the GPU were smaller. */
  heapLimits?: Readonly<Record<number, number>>;
}

/** Options for memory whose resource the allocator did not create. */
export interface BindOptions extends AllocationOptions {
  /** `'linear'` for buffers too. Without it the memory gets `bufferImageGranularity` pages of its own. */
  tiling?: 'linear' | 'optimal';
}

const KNOWN = {
  Allocator: new Set<keyof AllocatorOptions>(['blockSize', 'heapLimits']),
  allocate: new Set([...ALLOCATION_OPTIONS, 'tiling']),
  bindBuffer: new Set(ALLOCATION_OPTIONS),
  bindImage: new Set([...ALLOCATION_OPTIONS, 'tiling']),
  allocateBuffer: new Set(BUFFER_OPTIONS),
  createBuffer: new Set([...BUFFER_OPTIONS, 'data']),
  allocateImage: new Set([...IMAGE_OPTIONS, 'follow', 'scale']),
  createImage: new Set([...IMAGE_OPTIONS, 'data', 'layout']),
};

function tilingOf(caller: string, { tiling }: BindOptions): Subject['tiling'] {
  if (tiling === undefined || tiling === 'linear' || tiling === 'optimal') return tiling ?? 'unknown';
  throw new RangeError(`${caller}: tiling: expected 'linear' or 'optimal', got ${describe(tiling)}`);
}

async function whenReady<T extends Resource>(resource: T, initializing: Promise<void>): Promise<T> {
  try {
    await initializing;
    return resource;
  } catch (error) {
    resource.destroy();
    throw error;
  }
}

/**
 * Hands out device memory from a few large blocks, and makes buffers and images in it. It owns all that it makes.
 * Running out of memory throws a `VulkanError` and leaves nothing behind: free something and call again.
 */
export class Allocator implements Disposable {
  readonly gpu: Context;
  readonly #owner: Owner;
  readonly #samplers: Samplers;
  readonly #disown: () => void;

  constructor(gpu: Context, options: AllocatorOptions = {}) {
    if (!(gpu?.device instanceof vk.Device)) {
      throw new TypeError(`Allocator: expected a context from createContext or adoptDevice, got ${describe(gpu)}`);
    }
    checkOptionNames('Allocator', options, KNOWN.Allocator);
    const { blockSize, heapLimits = {} } = options;
    if (blockSize !== undefined) checkInteger('Allocator: blockSize', blockSize, 256, LARGEST_BLOCK);
    this.gpu = gpu;
    this.#owner = new Owner(gpu, new Placement(gpu, blockSize, heapLimits));
    this.#samplers = new Samplers(gpu);
    this.#disown = gpu.own(this);
  }

  get destroyed(): boolean {
    return this.#owner.closed;
  }

  /** A buffer that starts with `data`, and zeros after it. `data` is copied before this returns. */
  async createBuffer<In = never, Out = unknown>(
    options: BufferOptions<In, Out> & { data?: vk.Bytes | readonly NoInfer<In>[] },
  ): Promise<GpuBuffer<In, Out>> {
    this.#enter('createBuffer', options);
    const { data } = options;
    const buffer = new GpuBuffer(this.#owner, 'createBuffer', options, data);
    return whenReady(buffer, buffer.initialize('createBuffer', data));
  }

  /** A buffer whose contents are undefined, with no waiting. */
  allocateBuffer<In = never, Out = unknown>(options: BufferOptions<In, Out>): GpuBuffer<In, Out> {
    this.#enter('allocateBuffer', options);
    return new GpuBuffer(this.#owner, 'allocateBuffer', options);
  }

  /**
   * An image that is ready to use. `data` is the tightly packed first mip level of every layer, or an array of levels;
   * those left out are generated. `layout` follows from the usage by default.
   */
  async createImage(
    options: ImageOptions & { data?: vk.Bytes | readonly vk.Bytes[]; layout?: vk.ImageLayout },
  ): Promise<GpuImage> {
    this.#enter('createImage', options);
    const { data, layout, mipLevels } = options;
    const levelsGiven = Array.isArray(data) && typeof data[0] === 'object' ? data.length : undefined;
    const image = new GpuImage(this.#owner, 'createImage', { ...options, mipLevels: mipLevels ?? levelsGiven });
    return whenReady(image, image.initialize('createImage', data, layout));
  }

  /** An image in the layout `'undefined'`, with no waiting. With `follow`, it is resized with a render target. */
  allocateImage(options: ImageOptions | FollowingImageOptions): GpuImage {
    this.#enter('allocateImage', options);
    checkFollowing('allocateImage', this.gpu, options);
    return new GpuImage(this.#owner, 'allocateImage', options);
  }

  createRing(options: RingOptions = {}): Ring {
    this.#owner.checkOpen('createRing');
    return new Ring(this.#owner, options);
  }

  /**
   * A sampler that is shared with all who ask for the same. By default it is linear, repeats and reaches every mip
   * level. `maxAnisotropy` alone turns on as much as the device has, and `compareOp` alone turns comparison on.
   */
  sampler(info: Partial<vk.SamplerCreateInfo> = {}): vk.Sampler {
    this.#owner.checkOpen('sampler');
    return this.#samplers.get(info);
  }

  /** Bare memory, for sparse, aliased or disjoint resources. */
  allocate(
    requirements: { size: number; alignment: number; memoryTypeBits: number },
    options: BindOptions = {},
  ): Allocation {
    this.#enter('allocate', options);
    checkInteger('allocate: requirements.size', requirements?.size, 1);
    checkAlignment('allocate: requirements.alignment', requirements.alignment);
    checkInteger('allocate: requirements.memoryTypeBits', requirements.memoryTypeBits, -(2 ** 31), 2 ** 32 - 1);
    return this.#owner.placement.allocate('allocate', { requirements, tiling: tilingOf('allocate', options) }, options);
  }

  /** Allocates and binds memory for a buffer of your own. You destroy both. */
  bindBuffer(buffer: vk.Buffer, options: AllocationOptions = {}): Allocation {
    this.#enter('bindBuffer', options);
    return this.#owner.placement.bindBuffer('bindBuffer', buffer, options);
  }

  /** Allocates and binds memory for an image of your own. You destroy both. */
  bindImage(image: vk.Image, options: BindOptions = {}): Allocation {
    this.#enter('bindImage', options);
    return this.#owner.placement.bindImage('bindImage', image, options, { tiling: tilingOf('bindImage', options) });
  }

  statistics(): MemoryStatistics {
    return gatherStatistics(this.#owner.placement, this.gpu.memoryProperties.memoryHeaps.length);
  }

  /** Each heap's usage and budget, asked of the driver now. */
  budget(): HeapBudget[] {
    return this.#owner.placement.heaps.budget();
  }

  /** Gives the driver the empty blocks that were kept for reuse, and returns how many bytes they held. */
  trim(): number {
    return this.#owner.placement.trim();
  }

  /** Waits for the device to go idle, then destroys all that is left of what it made. A second call does nothing. */
  destroy(): void {
    if (this.destroyed) return;
    const { device } = this.gpu;
    // A lost device fails the wait, and must still be cleaned up.
    if (!device.destroyed) vk.attempt(() => device.waitIdle());
    this.#samplers.destroy();
    this.#owner.close(() => {
      this.#owner.placement.destroy();
      this.#disown();
    });
  }

  [Symbol.dispose](): void {
    this.destroy();
  }

  #enter(caller: keyof typeof KNOWN, options: unknown): void {
    this.#owner.checkOpen(caller);
    checkOptionNames(caller, options, KNOWN[caller]);
  }
}
