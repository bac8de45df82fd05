/** A resource as one element of a binding takes it. */

import { isObject } from '../../checks/index.ts';
import type { ImageSource, ResourceRange, Subimage } from '../../commands/index.ts';
import type * as vk from '../../index.ts';
import type { Slot } from '../layout/slot.ts';
import { AccelerationStructure } from '../ray-tracing/acceleration-structure.ts';
import type { BufferRange } from '../resources.ts';

export interface BoundImage {
  readonly view: vk.ImageView;
  readonly layout: vk.ImageLayout;
  /** What the view shows, if that is one of the toolkit's images. */
  readonly part: Subimage | undefined;
  /** The image, part or frame, unless a bare view was given. */
  readonly origin: ImageSource | undefined;
  /** Whether its layout is the program's affair: it has named one, or a render pass changes it. */
  readonly isFixed: boolean;
}

/** Which members are present follows from the binding's type. */
export interface Descriptor {
  readonly range?: BufferRange;
  readonly image?: BoundImage;
  readonly sampler?: vk.Sampler | undefined;
  readonly texelView?: vk.BufferView;
  readonly structure?: vk.AccelerationStructureKHR;
  /** What a shader touches through it. Of one of the toolkit's images, `image.part` tells the range. */
  readonly touched?: ResourceRange;
  /** What the user gave. */
  readonly source: unknown;
}

/** One descriptor and its place. */
export interface Write {
  readonly slot: Slot;
  readonly element: number;
  readonly descriptor: Descriptor;
}

/** Whether a command uses the descriptor at once, or a set keeps it. */
export type When = 'now' | 'later';

/** Whether its image has been resized since. */
export function isOutdated({ origin, part }: BoundImage): boolean {
  return origin !== undefined && !origin.destroyed && origin.subimage !== part;
}

/** Those whose end is the descriptor's too. */
export function partsOf({ range, image, sampler, texelView, structure, touched }: Descriptor): object[] {
  const parts = [range?.buffer ?? image?.view ?? texelView ?? structure, sampler, touched?.resource];
  return parts.filter((part) => part !== undefined);
}

/** Whether Vulkan can still be given its handles. */
export function isWritable({ range, image, sampler, texelView, structure }: Descriptor): boolean {
  return !(range?.buffer ?? image?.view ?? texelView ?? structure)?.destroyed && !sampler?.destroyed;
}

export function isStale(descriptor: Descriptor): boolean {
  const { source, image, sampler, touched } = descriptor;
  if (source instanceof AccelerationStructure && source.dangling) return true;
  if (image && isOutdated(image)) return sampler?.destroyed ?? false;
  return !isWritable(descriptor) || (touched?.resource.isRetired ?? false);
}

/** How far a dynamic offset can move it. Only a whole `GpuBuffer` says where its buffer ends. */
export function roomAfter(descriptor: Descriptor | undefined): number {
  const { source, range } = descriptor ?? {};
  return range && isObject(source) && 'allocation' in source ? Number(source.size) - range.size : Infinity;
}
