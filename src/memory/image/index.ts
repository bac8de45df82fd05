/** An allocator's images, their parts and their transfers. */

export { checkFollowing, type FollowingImageOptions } from './follow.ts';
export { type AnyImage, type ClearValue, GpuImage, ImagePart, type TransitionOptions } from './image.ts';
export type { ImageRange, ImageRegion } from './region.ts';
export { IMAGE_OPTIONS, type ImageOptions } from './shape.ts';
export { planRead, recordCopyToBuffer, recordRead } from './transfers.ts';
export type { ImagePartOptions, ImageViewOptions } from './views.ts';
