import { checkSpan, toBytes } from '../../checks/index.ts';
import type * as vk from '../../index.ts';
import type { Block } from './block.ts';
import { HOST_VISIBLE, type MemoryIntent } from './memory-types.ts';

/** What kind of memory to allocate. */
export interface AllocationOptions {
  /** `'device'` by default. `'upload'` and `'readback'` memory is mapped. */
  intent?: MemoryIntent;
  /** Properties that the memory type must have. With `'host-visible'`, the memory is mapped. */
  requiredFlags?: vk.MemoryPropertyFlags;
  /** Properties that count for more than the intent's own preferences. */
  preferredFlags?: vk.MemoryPropertyFlags;
  /** A mask of the memory types to choose from. */
  memoryTypeBits?: number;
  /** A power of two that the offset in memory must be a multiple of, beyond what the driver asks. */
  alignment?: number;
  /** Whether it gets device memory of its own. By default it does if it is large or the driver prefers that. */
  dedicated?: boolean;
  /** Fail when every suitable heap is over its budget, and do not leave the driver to page. */
  withinBudget?: boolean;
  /** From 0 to 1; used with the `memoryPriority` feature. Makes the allocation dedicated. */
  priority?: number;
  /** A chain for `allocateMemory`, such as an import or export. Makes the allocation dedicated. */
  memoryNext?: vk.MemoryAllocateInfo['next'];
}

export const ALLOCATION_OPTIONS = [
  'intent',
  'requiredFlags',
  'preferredFlags',
  'memoryTypeBits',
  'alignment',
  'dedicated',
  'withinBudget',
  'priority',
  'memoryNext',
] satisfies (keyof AllocationOptions)[];

/** A piece of device memory. Offsets given to its methods count from its own start. */
export class Allocation implements Disposable {
  /** Shared with other allocations unless `dedicated`: do not map or free it yourself. */
  readonly memory: vk.DeviceMemory;
  readonly offset: number;
  readonly size: number;
  /** Whether the host may touch it. Only if that was asked for, so that a program runs alike on every GPU. */
  readonly mapped: boolean;
  /** @internal */
  readonly block: Block;
  #release: (() => void) | undefined;

  /** @internal */
  constructor(block: Block, offset: number, size: number, wantsMapping: boolean, release: () => void) {
    this.block = block;
    this.memory = block.memory;
    this.offset = offset;
    this.size = size;
    this.mapped = wantsMapping && this.hostVisible;
    this.#release = release;
    block.allocations++;
    block.usedBytes += size;
  }

  get memoryTypeIndex(): number {
    return this.block.type.index;
  }

  get propertyFlags(): readonly vk.MemoryPropertyFlagBits[] {
    return this.block.type.flags;
  }

  get dedicated(): boolean {
    return this.block.dedicated;
  }

  get destroyed(): boolean {
    return !this.#release || this.memory.destroyed;
  }

  /** @internal */
  get hostVisible(): boolean {
    return (this.block.type.mask & HOST_VISIBLE) !== 0;
  }

  /** The memory itself, with no copy. Once the allocation is destroyed, those bytes belong to something else. */
  get bytes(): Uint8Array<ArrayBuffer> {
    this.checkMapped('Allocation.bytes');
    return this.block.view(this.offset, this.size);
  }

  /** Copies data in and flushes it. */
  set(data: vk.Bytes, offset = 0): void {
    this.checkMapped('Allocation.set');
    const bytes = toBytes('Allocation.set: data', data);
    checkSpan('Allocation.set', this.size, offset, bytes.length);
    this.block.refreshEdges(this.offset + offset, bytes.length);
    this.block.write(this.offset + offset, bytes);
  }

  /** Call it after writing to `bytes`. It does nothing on coherent memory. */
  flush(offset = 0, size?: number): void {
    this.checkMapped('Allocation.flush');
    this.block.flush(this.offset + offset, checkSpan('Allocation.flush', this.size, offset, size));
  }

  /** Call it before reading from `bytes` what the GPU wrote. It does nothing on coherent memory. */
  invalidate(offset = 0, size?: number): void {
    this.checkMapped('Allocation.invalidate');
    this.block.invalidate(this.offset + offset, checkSpan('Allocation.invalidate', this.size, offset, size));
  }

  /** @internal */
  checkMapped(caller: string): void {
    if (this.destroyed) throw new TypeError(`${caller}: the allocation has been destroyed`);
    if (!this.mapped) throw new TypeError(`${caller}: the memory is not mapped; ask for intent 'upload' or 'readback'`);
  }

  /** Gives the memory back at once. A second call does nothing. */
  destroy(): void {
    if (this.destroyed) return;
    this.block.allocations--;
    this.block.usedBytes -= this.size;
    this.#release?.();
    this.#release = undefined;
  }

  [Symbol.dispose](): void {
    this.destroy();
  }
}
