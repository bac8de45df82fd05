import { describe, didYouMean } from '../../checks/index.ts';
import type { Context } from '../../context/index.ts';
import type * as vk from '../../index.ts';
import { toMask } from './flags.ts';

/** What memory is for: use by the GPU alone, writing by the host, or reading by the host. */
export type MemoryIntent = 'device' | 'upload' | 'readback';

const DEVICE_LOCAL = 0x1;
export const HOST_VISIBLE = 0x2;
export const HOST_COHERENT = 0x4;
export const HOST_CACHED = 0x8;
export const LAZILY_ALLOCATED = 0x10;
export const PROTECTED = 0x20;
const DEVICE_COHERENT = 0x40;
const DEVICE_UNCACHED = 0x80;
const ORDINARY = DEVICE_LOCAL | HOST_VISIBLE | HOST_COHERENT | HOST_CACHED;
const RDMA_CAPABLE = 0x100;

const BITS: Readonly<Record<string, number>> = {
  'device-local': DEVICE_LOCAL,
  'host-visible': HOST_VISIBLE,
  'host-coherent': HOST_COHERENT,
  'host-cached': HOST_CACHED,
  'lazily-allocated': LAZILY_ALLOCATED,
  protected: PROTECTED,
  'device-coherent-amd': DEVICE_COHERENT,
  'device-uncached-amd': DEVICE_UNCACHED,
  'rdma-capable-nv': RDMA_CAPABLE,
};

/** For each intent, what it costs to lack (positive) or to have (negative) a property. */
const WEIGHTS: Readonly<Record<MemoryIntent, readonly (readonly [flag: number, weight: number])[]>> = {
  // Memory that is both device-local and host-visible is often a small window, best left to those who ask for it.
  device: [
    [DEVICE_LOCAL, 8],
    [HOST_VISIBLE, -2],
    [HOST_CACHED, -1],
  ],
  upload: [
    [DEVICE_LOCAL, -4],
    [HOST_COHERENT, 2],
    [HOST_CACHED, -1],
  ],
  readback: [
    [HOST_CACHED, 8],
    [DEVICE_LOCAL, -2],
    [HOST_COHERENT, 1],
  ],
};
const PREFERENCE_WEIGHT = 16;

export interface MemoryType {
  readonly index: number;
  readonly heap: number;
  readonly mask: number;
  readonly flags: readonly vk.MemoryPropertyFlagBits[];
}

export interface TypeRequest {
  readonly intent: MemoryIntent;
  readonly typeBits: number;
  readonly required: number;
  readonly preferred: number;
}

export function checkIntent(path: string, intent: MemoryIntent): MemoryIntent {
  if (Object.hasOwn(WEIGHTS, intent)) return intent;
  throw new RangeError(`${path}: expected 'device', 'upload' or 'readback', got ${describe(intent)}`);
}

export function propertyMask(path: string, flags: vk.MemoryPropertyFlags | undefined): number {
  if (flags === undefined) return 0;
  for (const flag of [flags].flat()) {
    if (typeof flag === 'number' || Object.hasOwn(BITS, flag)) continue;
    throw new RangeError(
      `${path}: unknown MemoryProperty ${describe(flag)}${didYouMean(String(flag), Object.keys(BITS))}`,
    );
  }
  return toMask(flags, BITS);
}

export function propertyNames(mask: number): string {
  return Object.keys(BITS)
    .filter((name) => mask & BITS[name])
    .join(', ');
}

function countBits(mask: number): number {
  let count = 0;
  for (let rest = mask; rest !== 0; rest &= rest - 1) count++;
  return count;
}

function cost({ mask }: MemoryType, { intent, preferred }: TypeRequest): number {
  let sum = PREFERENCE_WEIGHT * (countBits(preferred & ~mask) + countBits(mask & ~ORDINARY & ~preferred));
  for (const [flag, weight] of WEIGHTS[intent]) if (mask & flag) sum -= weight;
  return sum;
}

/** Ranks a device's memory types for a request. */
export class MemoryTypes {
  readonly all: readonly MemoryType[];
  readonly #usable: readonly MemoryType[];
  readonly #ranked = new Map<string, readonly MemoryType[]>();

  constructor({ memoryProperties: { memoryTypes, memoryHeaps }, features }: Context) {
    this.all = memoryTypes.map(({ propertyFlags, heapIndex }, index) => ({
      index,
      heap: heapIndex,
      mask: toMask(propertyFlags, BITS),
      flags: propertyFlags,
    }));
    // Drivers list these types whether or not their feature is enabled, and allocating from them is then invalid.
    const forbidden =
      (features.deviceCoherentMemory ? 0 : DEVICE_COHERENT | DEVICE_UNCACHED) |
      (features.protectedMemory ? 0 : PROTECTED);
    // Tile memory forgets its contents between submissions, so nothing should land there by fallback.
    this.#usable = this.all.filter(
      ({ mask, heap }) => !(mask & forbidden) && !memoryHeaps[heap].flags.includes('tile-memory-qcom'),
    );
  }

  /** The types that can serve the request, best first. */
  rank(request: TypeRequest): readonly MemoryType[] {
    const { intent, typeBits, required, preferred } = request;
    const key = `${intent} ${typeBits} ${required} ${preferred}`;
    let types = this.#ranked.get(key);
    if (!types) {
      const unasked = (PROTECTED & ~required) | (LAZILY_ALLOCATED & ~(required | preferred));
      types = this.#usable
        .filter(({ index, mask }) => (typeBits >>> index) & 1 && (mask & required) === required && !(mask & unasked))
        .sort((a, b) => cost(a, request) - cost(b, request));
      this.#ranked.set(key, types);
    }
    return types;
  }
}
