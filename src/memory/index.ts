export type { BufferSlice } from '../commands/index.ts';
export {
  Allocator,
  type AllocatorOptions,
  type BindOptions,
  type MemoryStatistics,
  type MemoryUsage,
} from './allocator/index.ts';
export {
  type BufferOptions,
  type ElementLayout,
  GpuBuffer,
  type Ring,
  type RingOptions,
  type RingSlice,
} from './buffer/index.ts';
export {
  type AnyImage,
  type ClearValue,
  type FollowingImageOptions,
  GpuImage,
  type ImageOptions,
  type ImagePart,
  type ImagePartOptions,
  type ImageRange,
  type ImageRegion,
  type ImageViewOptions,
  type TransitionOptions,
} from './image/index.ts';
export type { Allocation, AllocationOptions, HeapBudget, MemoryIntent } from './placement/index.ts';
