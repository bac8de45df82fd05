/** Checks an image against what the shader declares, and chooses its view and its layout. */

import type { Context } from '../../bootstrap/index.ts';
import { checkNearMisses, isObject, requireFeature } from '../../checks/index.ts';
import { serves } from '../../commands/layouts.ts';
import { numberKindOf } from '../../commands/passes/record.ts';
import {
  type ImageSource,
  isImageSource,
  needUsage,
  type Subimage,
  subimageByHandle,
  subimageOf,
} from '../../commands/subimage.ts';
import * as vk from '../../index.ts';
import type { ImageBinding } from '../../shader/index.ts';
import { integerImages } from '../../shader/spirv/facts.ts';
import type { Slot } from '../layout/slots.ts';
import { checkUsage, handleOf } from '../resources.ts';
import type { Descriptor } from './descriptor.ts';

/** Whether a command uses the descriptor at once, or a set keeps it. */
export type When = 'now' | 'later';

export interface BoundImage {
  readonly view: vk.ImageView;
  readonly layout: vk.ImageLayout;
  /** What the view shows, if the toolkit made it. */
  readonly part: Subimage | undefined;
  /** The image, part or frame, unless a bare view was given. */
  readonly origin: ImageSource | undefined;
  /** Whether its layout is the program's affair: it has named one, or a render pass changes it. */
  readonly isFixed: boolean;
}

/** Whether its image has been resized since. */
export function isOutdated({ origin, part }: BoundImage): boolean {
  return origin !== undefined && !origin.destroyed && origin.subimage !== part;
}

export function usualLayout({ type }: Slot): vk.ImageLayout {
  return type === 'storage-image' ? 'general' : 'shader-read-only-optimal';
}

/** The layout that a descriptor should name, if the image is in one that will do. */
export function fittingLayout(slot: Slot, part: Subimage, origin: ImageSource | undefined): vk.ImageLayout | undefined {
  // A program that binds a bare view may be keeping the layout by itself.
  if (origin === undefined && part.image.mayHaveMoved) return usualLayout(slot);
  const { layout } = part;
  return serves(layout, slot.type === 'storage-image') ? layout : undefined;
}

/** A shader sees one aspect: stencil if it reads integers. */
function aspectsFor(
  { aspects, image }: Subimage,
  declared: ImageBinding | undefined,
): readonly vk.ImageAspectFlagBits[] {
  const all = aspects ?? image.aspects;
  return all.length === 1 ? all : [declared && integerImages.has(declared) ? 'stencil' : 'depth'];
}

/** A shader that reads one kind of image through a view of another may read beyond it. */
function mismatch(declared: ImageBinding, part: Subimage): string | undefined {
  const { viewType, format, image } = part;
  const kind = (type: unknown, multisampled: boolean) => `${multisampled ? 'multisampled ' : ''}${type}`;
  const actual = kind(viewType, image.facts.samples > 1);
  const wanted = kind(declared.dimension + (declared.arrayed ? '-array' : ''), declared.multisampled);
  if (declared.dimension !== 'subpass' && wanted !== actual) return `a ${wanted} image, and this is a ${actual} one`;
  if (declared.format && declared.format !== format.name) {
    return `the format '${declared.format}', and the image has '${format.name}'`;
  }
  const [aspect] = aspectsFor(part, declared);
  const hasIntegers = aspect === 'stencil' || (aspect === 'color' && numberKindOf(format) !== 'float');
  if (hasIntegers === integerImages.has(declared)) return undefined;
  return `an image of ${hasIntegers ? 'floats' : 'integers'}, and the ${aspect} of '${format.name}' is not`;
}

/** Several declarations in one place are a bindless array seen as several kinds, and any of them will do. */
function declarationFor(path: string, { declarations }: Slot, part: Subimage): ImageBinding | undefined {
  const declared = declarations.flatMap(({ binding }) => binding.image ?? []);
  const fitting = declared.find((image) => mismatch(image, part) === undefined);
  if (fitting || declared.length === 0) return fitting;
  throw new TypeError(`${path}: the shader declares ${mismatch(declared[0], part)}`);
}

export function imageOf(
  path: string,
  gpu: Context,
  slot: Slot,
  source: unknown,
  when: When,
  sampler?: vk.Sampler,
): Descriptor {
  const isInput = slot.type === 'input-attachment';
  const usage = isInput ? 'input-attachment' : slot.type === 'storage-image' ? 'storage' : 'sampled';
  const origin = isImageSource(source) ? source : undefined;
  let view = origin ? undefined : handleOf<vk.ImageView>(path, gpu, source, 'view', vk.ImageView, 'an image');
  const part = view ? subimageByHandle.get(view) : subimageOf(path, origin, gpu.device);
  if (view) {
    checkNearMisses(path, source as object, ['view', 'layout']);
    checkUsage(path, source, usage);
  }
  if (part) {
    if (part.image.usage.isRetired) throw new TypeError(`${path}: it has been destroyed`);
    needUsage(path, part, usage);
    if (part.viewType === 'cube-array') requireFeature(`${path}: a cube array`, gpu, 'imageCubeArray');
    const aspects = aspectsFor(part, declarationFor(path, slot, part));
    if (!view || (part.aspects ?? part.image.aspects).length > 1) view = part.viewOf(aspects);
    part.image.isBound = true;
  }
  const named = origin && !isInput ? undefined : (source as { layout?: vk.ImageLayout }).layout;
  const fits = serves(named, usage === 'storage');
  if (named !== undefined && !fits && when === 'now' && !isInput) throw misplaced(path, slot, named);
  const isFixed = isInput || named !== undefined;
  const layout = (fits ? named : !isFixed && part ? fittingLayout(slot, part, origin) : undefined) ?? usualLayout(slot);
  const image = { view: view as vk.ImageView, layout, part, origin, isFixed };
  return { source, image, sampler, marks: part?.image.usage ?? gpu.work.strangers };
}

export function misplaced(path: string, slot: Slot, layout: vk.ImageLayout, time = 'first'): Error {
  return new Error(
    `${path}: the image is in the layout '${layout}'; call its transition(cmd, '${usualLayout(slot)}') ${time}`,
  );
}

export function samplerOf(path: string, gpu: Context, value: unknown): vk.Sampler {
  return handleOf<vk.Sampler>(path, gpu, value, 'sampler', vk.Sampler, 'a sampler');
}

export function textureOf(path: string, gpu: Context, slot: Slot, value: unknown, when: When): Descriptor {
  if (isObject(value) && 'sampler' in value) {
    const sampler = slot.immutableSamplers ? undefined : samplerOf(`${path}.sampler`, gpu, value.sampler);
    return imageOf(`${path}.image`, gpu, slot, value.image, when, sampler);
  }
  if (slot.immutableSamplers) return imageOf(path, gpu, slot, value, when);
  throw new TypeError(`${path}: a combined image sampler takes { image, sampler }`);
}
