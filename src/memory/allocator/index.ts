/** The allocator that programs use. */

export { Allocator, type AllocatorOptions, type BindOptions } from './allocator.ts';
export type { MemoryStatistics, MemoryUsage } from './statistics.ts';
