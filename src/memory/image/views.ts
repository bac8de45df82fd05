/** Checks what a view or a part of an image is asked to be. */

import { checkChoice, checkOptionNames, listOf } from '../../checks/index.ts';
import {
  IMAGE_FLAGS,
  IMAGE_USAGE,
  type ImageFacts,
  type Range,
  Subimage,
  type TrackedImage,
} from '../../commands/index.ts';
import type * as vk from '../../index.ts';
import { formatInfo } from '../../registry/index.ts';
import { listFlags, toMask } from '../placement/index.ts';
import { checkRange, type ImageRange, RANGE_OPTIONS } from './region.ts';

/** The options of an image's `part`. A level or a layer that is named with no count means that one alone. */
export interface ImagePartOptions extends ImageRange, Partial<Pick<vk.ImageViewCreateInfo, 'viewType' | 'format'>> {
  /** By default whichever its use needs. */
  aspect?: vk.ImageAspectFlags;
}

/** The options of an image's `createView`. */
export interface ImageViewOptions
  extends ImageRange,
    Partial<Pick<vk.ImageViewCreateInfo, 'viewType' | 'format' | 'components' | 'flags' | 'next'>> {
  /** By default all of them for an attachment, and otherwise the first: shaders see only one. */
  aspect?: vk.ImageAspectFlags;
  /** By default those of the image that `format` allows. */
  usage?: vk.ImageUsageFlags;
}

export const PART_OPTIONS = new Set([...RANGE_OPTIONS, 'viewType', 'format', 'aspect']);
const VIEW_OPTIONS = new Set([...PART_OPTIONS, 'components', 'flags', 'next', 'usage']);
/** By value. */
const VIEW_TYPES = ['1d', '2d', '3d', 'cube', '1d-array', '2d-array', 'cube-array'] as const;
const SLICEABLE = IMAGE_FLAGS['2d-array-compatible'] | IMAGE_FLAGS['2d-view-compatible-ext'];
const ASPECTS = { color: 0x1, depth: 0x2, stencil: 0x4, 'plane-0': 0x10, 'plane-1': 0x20, 'plane-2': 0x40 };

function usualViewType({ viewType }: ImageFacts, { layerCount }: Range, options: ImageRange): vk.ImageViewType {
  if (viewType === '3d' || (options.layer === undefined && options.layerCount === undefined)) return viewType;
  if (viewType === '1d' || viewType === '1d-array') return layerCount === 1 ? '1d' : '1d-array';
  return layerCount === 1 ? '2d' : '2d-array';
}

function checkViewType(
  caller: string,
  { facts, context }: TrackedImage,
  { layerCount }: Range,
  viewType: string,
): void {
  const dimensions = (type: unknown) => (String(type).startsWith('cube') ? '2' : String(type)[0]);
  const isCube = viewType.startsWith('cube');
  const isSliced = facts.viewType === '3d' && dimensions(viewType) === '2' && facts.flags & SLICEABLE;
  const rules: [broken: unknown, needs: string][] = [
    [viewType === 'cube-array' && !context.features.imageCubeArray, 'the imageCubeArray feature'],
    [dimensions(viewType) !== dimensions(facts.viewType) && !isSliced, `a ${dimensions(viewType)}-D image`],
    [isCube && !(facts.flags & IMAGE_FLAGS['cube-compatible']), 'an image made with cube: true'],
    [viewType === 'cube' && layerCount !== 6, `6 layers, not ${layerCount}`],
    [viewType === 'cube-array' && layerCount % 6 !== 0, `a multiple of 6 layers, not ${layerCount}`],
    [viewType.length === 2 && layerCount !== 1, `one layer, not ${layerCount}`],
  ];
  for (const [broken, needs] of rules)
    if (broken) throw new RangeError(`${caller}: a '${viewType}' view needs ${needs}`);
}

function checkFormat(caller: string, { format: own, flags }: ImageFacts, name: vk.Format): void {
  const format = formatInfo(name);
  if (format.name === own.name) return;
  if (!(flags & IMAGE_FLAGS['mutable-format'])) {
    throw new RangeError(`${caller}: format: to be seen as '${format.name}', the image needs flags: 'mutable-format'`);
  }
  const isSpecial = own.planes.length > 0 || flags & IMAGE_FLAGS['block-texel-view-compatible'];
  if (isSpecial || format.compatibilityClass === own.compatibilityClass) return;
  throw new RangeError(`${caller}: format: the texels of '${own.name}' cannot be seen as '${format.name}'`);
}

function aspectsOf(caller: string, facts: ImageFacts, aspect: vk.ImageAspectFlags): readonly vk.ImageAspectFlagBits[] {
  const aspects = listFlags(listOf<vk.ImageAspectFlagBits>(aspect), ASPECTS).map((name) =>
    String(name).replace(/-khr$/, ''),
  );
  const known = [...new Set<unknown>([...facts.aspects, ...facts.format.aspects])];
  for (const name of aspects.length > 0 ? aspects : ['none']) checkChoice(`${caller}: aspect`, name, known);
  return aspects.sort() as vk.ImageAspectFlagBits[];
}

function subimageFor(caller: string, image: TrackedImage, options: ImageViewOptions): Subimage {
  const { facts } = image;
  const range = checkRange(caller, facts, options);
  const { format, aspect, viewType: asked = usualViewType(facts, range, options) } = options;
  const viewType = (typeof asked === 'number' && VIEW_TYPES[asked]) || asked;
  checkChoice(`${caller}: viewType`, viewType, VIEW_TYPES);
  checkViewType(caller, image, range, viewType as string);
  if (format !== undefined) checkFormat(caller, facts, format);
  const aspects = aspect === undefined ? undefined : aspectsOf(caller, facts, aspect);
  for (const name of listFlags(listOf<vk.ImageUsageFlagBits>(options.usage), IMAGE_USAGE)) {
    checkChoice(`${caller}: usage`, name, listFlags([facts.usage], IMAGE_USAGE));
  }
  const usage = options.usage === undefined ? undefined : toMask(options.usage, IMAGE_USAGE);
  return new Subimage(image, range, { viewType, format, aspects, usage });
}

export function createPart(caller: string, image: TrackedImage, options: ImagePartOptions): Subimage {
  const { mipLevel, levelCount = mipLevel === undefined ? undefined : 1 } = options;
  const { layer, layerCount = layer === undefined ? undefined : options.viewType === 'cube' ? 6 : 1 } = options;
  return subimageFor(caller, image, { ...options, levelCount, layerCount });
}

export function createView(caller: string, image: TrackedImage, options: ImageViewOptions): vk.ImageView {
  checkOptionNames(caller, options, VIEW_OPTIONS);
  const { aspects, usage } = image.facts;
  const aspect = options.aspect ?? (usage & IMAGE_USAGE['depth-stencil-attachment'] ? aspects : aspects[0]);
  const view = subimageFor(caller, image, { ...options, aspect }).createView(options);
  image.lendView();
  return view;
}
