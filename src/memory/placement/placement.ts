import { alignUp, checkAlignment, checkInteger, describe } from '../../checks/index.ts';
import type { Context } from '../../context/index.ts';
import * as vk from '../../index.ts';
import { Allocation, type AllocationOptions } from './allocation.ts';
import type { Block } from './block.ts';
import type { Range } from './free-ranges.ts';
import { Heaps } from './heaps.ts';
import {
  checkIntent,
  HOST_COHERENT,
  HOST_VISIBLE,
  LAZILY_ALLOCATED,
  type MemoryType,
  MemoryTypes,
  propertyMask,
  propertyNames,
} from './memory-types.ts';
import { Pool } from './pool.ts';

/** Up to this `bufferImageGranularity`, padding each optimal image to whole pages costs less than a second pool. */
const LARGEST_PADDED_PAGE = 4096;
/** Past this share of `maxMemoryAllocationCount`, only what must be dedicated is. */
const CROWDED = 0.75;

/** What is to be placed. Buffers and linear images are `'linear'`; `'unknown'` may become either. */
export interface Subject {
  readonly tiling: 'linear' | 'optimal' | 'unknown';
  readonly requirements: Pick<vk.MemoryRequirements, 'size' | 'alignment' | 'memoryTypeBits'>;
  readonly dedication?: { requiresDedicatedAllocation?: boolean; prefersDedicatedAllocation?: boolean };
  readonly resource?: vk.MemoryDedicatedAllocateInfo;
  /** Memory properties that follow from the resource itself. */
  readonly required?: number;
  readonly preferred?: number;
  /** Whether the driver's first refusal is final, for a resource that is of no use in slower memory. */
  readonly needsBest?: boolean;
}

interface Request {
  readonly subject: Subject;
  readonly options: AllocationOptions;
  readonly alignment: number;
  readonly mapped: boolean;
  readonly mustBeAlone: boolean;
}

/** Decides which memory type and block each allocation goes in. */
export class Placement {
  readonly heaps: Heaps;
  readonly types: MemoryTypes;
  /** Frees what is kept outside the pools for reuse, and returns its size. */
  trimMore: () => number = () => 0;
  readonly #gpu: Context;
  readonly #blockSize: number | undefined;
  readonly #pools = new Map<number, Pool>();

  constructor(gpu: Context, blockSize: number | undefined, heapLimits: Readonly<Record<number, number>>) {
    this.#gpu = gpu;
    this.#blockSize = blockSize;
    this.heaps = new Heaps(gpu, heapLimits);
    this.types = new MemoryTypes(gpu);
  }

  allocate(caller: string, subject: Subject, options: AllocationOptions): Allocation {
    const { requirements, dedication } = subject;
    const { priority, memoryTypeBits } = options;
    const intent = checkIntent(`${caller}: intent`, options.intent ?? 'device');
    const required =
      propertyMask(`${caller}: requiredFlags`, options.requiredFlags) |
      (subject.required ?? 0) |
      (intent === 'device' ? 0 : HOST_VISIBLE);
    const preferred = propertyMask(`${caller}: preferredFlags`, options.preferredFlags) | (subject.preferred ?? 0);
    if (memoryTypeBits !== undefined)
      checkInteger(`${caller}: memoryTypeBits`, memoryTypeBits, -(2 ** 31), 2 ** 32 - 1);
    if (priority !== undefined && !(typeof priority === 'number' && priority >= 0 && priority <= 1)) {
      throw new RangeError(`${caller}: priority: expected a number from 0 to 1, got ${describe(priority)}`);
    }
    const typeBits = (requirements.memoryTypeBits & (memoryTypeBits ?? -1)) >>> 0;
    const types = this.types.rank({ intent, typeBits, required, preferred });
    if (types.length === 0) {
      const properties = required ? ` with ${propertyNames(required)}` : '';
      throw new RangeError(
        `${caller}: memoryTypeBits 0b${typeBits.toString(2)} has no memory type${properties} that the enabled features allow`,
      );
    }
    const request: Request = {
      subject,
      options,
      alignment: Math.max(requirements.alignment, checkAlignment(`${caller}: alignment`, options.alignment ?? 1)),
      mapped: ((required | preferred) & HOST_VISIBLE) !== 0,
      mustBeAlone: Boolean(
        options.dedicated ||
          options.memoryNext ||
          dedication?.requiresDedicatedAllocation ||
          (priority !== undefined && this.#gpu.features.memoryPriority),
      ),
    };

    this.heaps.refusal = undefined;
    for (const type of types) {
      const allocation = this.#place(request, type, true);
      if (allocation) return allocation;
      if (subject.needsBest && this.heaps.refusal) throw this.heaps.exhaustion(caller, requirements.size, [type]);
    }
    this.trim();
    for (const type of types) {
      const allocation = this.#squeeze(request, type) ?? this.#place(request, type, options.withinBudget ?? false);
      if (allocation) return allocation;
    }
    throw this.heaps.exhaustion(caller, requirements.size, types);
  }

  bindBuffer(caller: string, buffer: vk.Buffer, options: AllocationOptions, required = 0): Allocation {
    const { device, apiVersion } = this.#gpu;
    const needs =
      apiVersion < vk.API_VERSION_1_1
        ? { requirements: device.getBufferMemoryRequirements(buffer) }
        : withDedication(device.getBufferMemoryRequirements2({ buffer }, DEDICATION), { buffer });
    const allocation = this.allocate(caller, { tiling: 'linear', required, ...needs }, options);
    return bind(allocation, () => device.bindBufferMemory(buffer, allocation.memory, allocation.offset));
  }

  bindImage(
    caller: string,
    image: vk.Image,
    options: AllocationOptions,
    traits: Pick<Subject, 'tiling' | 'required' | 'preferred' | 'needsBest'>,
  ): Allocation {
    const { device, apiVersion } = this.#gpu;
    const needs =
      apiVersion < vk.API_VERSION_1_1
        ? { requirements: device.getImageMemoryRequirements(image) }
        : withDedication(device.getImageMemoryRequirements2({ image }, DEDICATION), { image });
    const allocation = this.allocate(caller, { ...traits, ...needs }, options);
    return bind(allocation, () => device.bindImageMemory(image, allocation.memory, allocation.offset));
  }

  /** Frees the empty blocks, of one heap or of all, and returns their size. */
  trim(heap?: number): number {
    let bytes = this.trimMore();
    for (const [key, pool] of this.#pools) {
      if (heap === undefined || this.types.all[key >> 1].heap === heap) bytes += pool.trim();
    }
    return bytes;
  }

  destroy(): void {
    for (const block of this.heaps.blocks) this.heaps.free(block);
    this.#pools.clear();
  }

  #place(request: Request, type: MemoryType, withinBudget: boolean): Allocation | undefined {
    const { subject, options } = request;
    if (request.mustBeAlone || type.mask & LAZILY_ALLOCATED) return this.#dedicate(request, type, withinBudget);
    const { pool, size, alignment } = this.#fit(request, type);
    const suitsOwnBlock = size > pool.largestBlock / 2 || subject.dedication?.prefersDedicatedAllocation;
    if (size > pool.largestBlock) return this.#dedicate(request, type, withinBudget);
    if (suitsOwnBlock && options.dedicated !== false && this.heaps.crowding < CROWDED) {
      const allocation = this.#dedicate(request, type, withinBudget);
      if (allocation) return allocation;
    }
    const range =
      pool.ranges.find(size, alignment) ?? this.#claim(type, size, withinBudget, (room) => pool.grow(size, room));
    return range && this.#share(request, pool, pool.take(range, size, alignment));
  }

  /** Looks for a gap that the constant-time search overlooked. */
  #squeeze(request: Request, type: MemoryType): Allocation | undefined {
    if (request.mustBeAlone) return undefined;
    const { pool, size, alignment } = this.#fit(request, type);
    const range = size > pool.largestBlock ? undefined : pool.ranges.findThoroughly(size, alignment);
    return range && this.#share(request, pool, pool.take(range, size, alignment));
  }

  /** Asks for new device memory. The heap's empty blocks are given up before a worse memory type is accepted. */
  #claim<T>(
    type: MemoryType,
    size: number,
    withinBudget: boolean,
    make: (room: number) => T | undefined,
  ): T | undefined {
    do {
      const room = this.heaps.room(type.heap, withinBudget);
      const made = size <= room ? make(room) : undefined;
      if (made) return made;
    } while (this.trim(type.heap) > 0);
    return undefined;
  }

  /** The pool for a request, and the size and alignment that keep it out of its neighbours' pages and atoms. */
  #fit({ subject, alignment }: Request, type: MemoryType): { pool: Pool; size: number; alignment: number } {
    const { bufferImageGranularity: page, nonCoherentAtomSize: atom } = this.#gpu.properties.limits;
    const apart = subject.tiling === 'optimal' && page > LARGEST_PADDED_PAGE;
    let unit = subject.tiling === 'linear' || apart ? 1 : page;
    if ((type.mask & (HOST_VISIBLE | HOST_COHERENT)) === HOST_VISIBLE) unit = Math.max(unit, atom);
    const key = type.index * 2 + (apart ? 1 : 0);
    let pool = this.#pools.get(key);
    if (!pool) {
      pool = new Pool(this.heaps, type, this.#blockSize);
      this.#pools.set(key, pool);
    }
    return { pool, size: alignUp(subject.requirements.size, unit || 1), alignment: Math.max(alignment, unit) };
  }

  #share({ subject, mapped }: Request, pool: Pool, range: Range<Block>): Allocation {
    return new Allocation(range.block, range.offset, subject.requirements.size, mapped, () => pool.release(range));
  }

  #dedicate({ subject, options, mapped }: Request, type: MemoryType, withinBudget: boolean): Allocation | undefined {
    const { size } = subject.requirements;
    const { priority } = options;
    const next = {
      ...(subject.resource && { MemoryDedicatedAllocateInfo: subject.resource }),
      ...(priority !== undefined &&
        this.#gpu.features.memoryPriority && { MemoryPriorityAllocateInfoEXT: { priority } }),
      ...options.memoryNext,
    };
    const block = this.#claim(type, size, withinBudget, () => this.heaps.allocate(type, size, next));
    if (!block) return undefined;
    block.dedicated = true;
    return new Allocation(block, 0, size, mapped, () => this.heaps.free(block));
  }
}

const DEDICATION = ['MemoryDedicatedRequirements'] as const;

function withDedication(
  needs: { memoryRequirements: Subject['requirements']; next: { MemoryDedicatedRequirements: Subject['dedication'] } },
  resource: vk.MemoryDedicatedAllocateInfo,
): Pick<Subject, 'requirements' | 'dedication' | 'resource'> {
  return { requirements: needs.memoryRequirements, dedication: needs.next.MemoryDedicatedRequirements, resource };
}

function bind(allocation: Allocation, bindMemory: () => void): Allocation {
  try {
    bindMemory();
    return allocation;
  } catch (error) {
    allocation.destroy();
    throw error;
  }
}
