/** Checks an image against what the shader declares, and chooses its view and its layout. */

import { checkNearMisses, isObject, requireFeature } from '../../checks/index.ts';
import {
  type ImageSource,
  isImageSource,
  mayHaveMoved,
  needUsage,
  numberKindOf,
  READ_ONLY_DEPTH_LAYOUT,
  type Recording,
  type Subimage,
  subimageOf,
  subimageOfHandle,
  visibleLayouts,
} from '../../commands/index.ts';
import type { Context } from '../../context/index.ts';
import * as vk from '../../index.ts';
import type { ImageBinding } from '../../shader/index.ts';
import { integerImages } from '../../shader/spirv/facts.ts';
import { serves } from '../../sync/index.ts';
import type { Slot } from '../layout/slot.ts';
import { checkUsage, handleOf } from '../resources.ts';
import type { Descriptor, When } from './descriptor.ts';

export function usualLayout({ type }: Slot): vk.ImageLayout {
  return type === 'storage-image' ? 'general' : 'shader-read-only-optimal';
}

/** The layout that a descriptor should name, if the image is in one that will do. */
export function fittingLayout(
  slot: Slot,
  part: Subimage,
  origin: ImageSource | undefined,
  recording?: Recording,
): vk.ImageLayout | undefined {
  const isStored = slot.type === 'storage-image';
  if (recording?.pass?.readOnlyDepth === part.image) return isStored ? undefined : READ_ONLY_DEPTH_LAYOUT;
  // A program that binds a bare view may be keeping the layout by itself.
  if (origin === undefined && mayHaveMoved(part.image)) return usualLayout(slot);
  const layout = part.layoutIn(recording ? recording.layoutsOf(part.image) : visibleLayouts(part.image));
  return serves(layout, isStored) ? layout : undefined;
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
  const part = view ? subimageOfHandle(view) : subimageOf(path, origin, gpu.device);
  if (view) {
    checkNearMisses(path, source as object, ['view', 'layout']);
    checkUsage(path, source, usage);
  }
  if (part?.image.isRetired) throw new TypeError(`${path}: it has been destroyed`);
  if (part && !part.isUserView) {
    needUsage(path, part, usage);
    if (part.viewType === 'cube-array') requireFeature(`${path}: a cube array`, gpu, 'imageCubeArray');
    const aspects = aspectsFor(part, declarationFor(path, slot, part));
    if (!view || (part.aspects ?? part.image.aspects).length > 1) view = part.viewOf(aspects);
  }
  const named = origin && !isInput ? undefined : (source as { layout?: vk.ImageLayout }).layout;
  const fits = serves(named, usage === 'storage');
  if (named !== undefined && !fits && when === 'now' && !isInput) throw misplaced(path, slot, named);
  const isFixed = isInput || named !== undefined;
  const layout = (fits ? named : !isFixed && part ? fittingLayout(slot, part, origin) : undefined) ?? usualLayout(slot);
  const image = { view: view as vk.ImageView, layout, part, origin, isFixed };
  const resource = part?.image ?? gpu.commands.foreign;
  return { source, image, sampler, touched: { resource, start: 0, end: resource.size } };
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
