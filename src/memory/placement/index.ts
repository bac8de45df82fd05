/** Device memory: which type and block an allocation goes in, and what the resources of one allocator share. */

export { ALLOCATION_OPTIONS, Allocation, type AllocationOptions } from './allocation.ts';
export { Block } from './block.ts';
export { addFlags, type FlagBits, listFlags, toMask } from './flags.ts';
export { LARGEST_BLOCK } from './free-ranges.ts';
export type { HeapBudget } from './heaps.ts';
export { HOST_CACHED, LAZILY_ALLOCATED, type MemoryIntent, PROTECTED } from './memory-types.ts';
export { Owner } from './owner.ts';
export { Placement, type Subject } from './placement.ts';
export { Resource } from './resource.ts';
export { sharingOf } from './sharing.ts';
export { type Staged, TEXEL_ALIGNMENT } from './staging.ts';
