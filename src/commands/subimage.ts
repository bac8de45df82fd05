/** Some levels and layers of an image, as a command or a descriptor takes them. */

import { nameOf } from '../checks/index.ts';
import * as vk from '../index.ts';
import { type FormatInfo, formatInfo } from '../registry/index.ts';
import type { Runs } from '../sync/index.ts';
import { type Extent, IMAGE_FLAGS, IMAGE_USAGE, levelExtent, type TrackedImage } from './image.ts';
import { overlap, type Range, runsOf, subresources } from './layouts.ts';

export interface ViewTraits {
  readonly viewType?: vk.ImageViewType;
  readonly format?: vk.Format;
  /** Default: whichever the use needs. */
  readonly aspects?: readonly vk.ImageAspectFlagBits[];
  /** Default: those of the image that the format allows. */
  readonly usage?: number;
  /** Whether it stands for a view that the program made, of which only the range is known. */
  readonly isUserView?: boolean;
}

type ViewExtras = Pick<vk.ImageViewCreateInfo, 'components' | 'flags' | 'next'>;

const FEATURE_OF_USAGE = [
  [IMAGE_USAGE.sampled, 'sampled-image'],
  [IMAGE_USAGE.storage, 'storage-image'],
  [IMAGE_USAGE['color-attachment'], 'color-attachment'],
  [IMAGE_USAGE['depth-stencil-attachment'], 'depth-stencil-attachment'],
] as const;

/** What the images and views that the toolkit has made stand for. */
export const subimageByHandle = new WeakMap<vk.Handle, Subimage>();

export class Subimage {
  readonly image: TrackedImage;
  readonly range: Range;
  /** Its subresources by number, as the starts and ends of runs in turn. */
  readonly runs: readonly number[];
  readonly format: FormatInfo;
  readonly viewType: vk.ImageViewType;
  readonly aspects: readonly vk.ImageAspectFlagBits[] | undefined;
  /** Of its first level. */
  readonly extent: Extent;
  /** The usages that its views have. */
  readonly usage: number;
  readonly isUserView: boolean;
  #view: vk.ImageView | undefined;
  #views: Map<string, vk.ImageView> | undefined;

  constructor(image: TrackedImage, range?: Range, traits: ViewTraits = {}) {
    const { facts } = image;
    this.image = image;
    this.range = range ?? { mipLevel: 0, levelCount: facts.mipLevels, layer: 0, layerCount: facts.layers };
    this.runs = runsOf(this.range, facts.layers);
    this.format = traits.format === undefined ? facts.format : formatInfo(traits.format);
    this.viewType = traits.viewType ?? facts.viewType;
    this.aspects = traits.aspects;
    this.extent = Object.freeze(levelExtent(facts.extent, this.range.mipLevel));
    this.usage = traits.usage ?? this.#usageOfFormat();
    this.isUserView = traits.isUserView ?? false;
  }

  /** The layout that all of it has among those of its image, or undefined if its subresources differ. */
  layoutIn(layouts: Runs<vk.ImageLayout>): vk.ImageLayout | undefined {
    const { runs } = this;
    const first = layouts.at(runs[0]);
    for (let i = 0; i < runs.length; i += 2) {
      for (let at = runs[i]; at < runs[i + 1]; at = layouts.endAt(at)) if (layouts.at(at) !== first) return undefined;
    }
    return first;
  }

  /** Its runs, cut wherever the layout changes. */
  piecesIn(layouts: Runs<vk.ImageLayout>): { start: number; end: number; layout: vk.ImageLayout }[] {
    const { runs } = this;
    const pieces = [];
    for (let i = 0; i < runs.length; i += 2) {
      for (let start = runs[i], end = 0; start < runs[i + 1]; start = end) {
        end = Math.min(runs[i + 1], layouts.endAt(start));
        pieces.push({ start, end, layout: layouts.at(start) });
      }
    }
    return pieces;
  }

  /** Whether any of it has no contents. */
  isUndefinedIn(layouts: Runs<vk.ImageLayout>): boolean {
    return this.piecesIn(layouts).some(({ layout }) => layout === 'undefined');
  }

  overlaps(other: Subimage): boolean {
    return this.image === other.image && overlap(this.range, other.range);
  }

  /** One of its levels, counted from its first. */
  level(index: number): Subimage {
    const { range, viewType, format, aspects, usage } = this;
    if (range.levelCount === 1) return this;
    const one = { ...range, mipLevel: range.mipLevel + index, levelCount: 1 };
    return new Subimage(this.image, one, { viewType, format: format.name, aspects, usage });
  }

  /** The view that programs get: of every aspect for an attachment, and otherwise of the first. */
  get view(): vk.ImageView {
    if (this.#view?.destroyed === false) return this.#view;
    this.image.lendView();
    const all = this.image.aspects;
    const isAttachment = this.image.facts.usage & IMAGE_USAGE['depth-stencil-attachment'];
    this.#view = this.viewOf(this.aspects ?? (isAttachment ? all : all.slice(0, 1)));
    return this.#view;
  }

  /** A view of its first level that a pass can draw to. */
  get attachment(): vk.ImageView {
    const isFlat = this.range.layerCount === 1 && this.viewType !== '2d-array';
    const viewType = this.viewType.toString().startsWith('1d') ? this.viewType : isFlat ? '2d' : '2d-array';
    return this.viewOf(this.image.aspects, viewType, 1);
  }

  /** A view that is made once. */
  viewOf(aspects: readonly vk.ImageAspectFlagBits[], viewType = this.viewType, levelCount = this.range.levelCount) {
    const key = `${aspects} ${viewType} ${levelCount}`;
    const known = this.#views?.get(key);
    if (known && !known.destroyed) return known;
    const traits = { viewType, format: this.format.name, aspects, usage: this.usage };
    const view = new Subimage(this.image, { ...this.range, levelCount }, traits).createView();
    this.#views ??= new Map();
    this.#views.set(key, view);
    return view;
  }

  /** Takes a view of all of it that something else has made and will destroy. */
  adopt(view: vk.ImageView): void {
    this.#views = new Map([[`${this.image.aspects} ${this.viewType} 1`, view]]);
    subimageByHandle.set(view, this);
  }

  /** A new view of exactly this. */
  createView({ components, flags, next }: ViewExtras = {}): vk.ImageView {
    const { context, handle, facts, views } = this.image;
    const narrowed = this.usage !== facts.usage && context.has(vk.API_VERSION_1_1, 'VK_KHR_maintenance2');
    const view = context.device.createImageView({
      image: handle,
      viewType: this.viewType,
      format: this.format.name,
      components,
      flags,
      next: narrowed ? { ImageViewUsageCreateInfo: { usage: this.usage }, ...next } : next,
      subresourceRange: subresources(this.aspects ?? this.image.aspects, this.range),
    });
    views.add(view);
    view.onDestroyed(() => views.delete(view));
    subimageByHandle.set(view, this);
    return view;
  }

  /** A view in another format has only the usages that this format allows: an sRGB one cannot be stored to. */
  #usageOfFormat(): number {
    const { facts, context } = this.image;
    if (this.format.name === facts.format.name || !(facts.flags & IMAGE_FLAGS['mutable-format'])) return facts.usage;
    const features = context.physicalDevice.getFormatProperties(this.format.name).optimalTilingFeatures;
    return FEATURE_OF_USAGE.reduce(
      (usage, [bit, name]) => (features.includes(name) ? usage : usage & ~bit),
      facts.usage,
    );
  }
}

/** What an image or a view stands for, if it is one of the toolkit's images or shows one. */
export function subimageOfHandle(handle: vk.Handle): Subimage | undefined {
  const known = subimageByHandle.get(handle);
  const whole = known ?? (handle.viewed && subimageByHandle.get(handle.viewed.resource));
  if (known || !whole || !handle.viewed) return known;
  const { baseMipLevel, levelCount, baseArrayLayer, layerCount } = handle.viewed.range;
  const { mipLevels, layers } = whole.image.facts;
  // A count may mean all the rest, and the layers of a flat view of a 3-D image are slices of its one layer.
  const [mipLevel, layer] = [Math.min(baseMipLevel, mipLevels - 1), Math.min(baseArrayLayer, layers - 1)];
  const fit = (count: number, room: number) => Math.max(1, Math.min(count, room));
  const range = {
    mipLevel,
    levelCount: fit(levelCount, mipLevels - mipLevel),
    layer,
    layerCount: fit(layerCount, layers - layer),
  };
  const part = new Subimage(whole.image, range, { isUserView: true });
  subimageByHandle.set(handle, part);
  return part;
}

/** An image of the toolkit, a part of one, or a frame. */
export interface ImageSource {
  readonly subimage: Subimage;
  readonly destroyed?: boolean;
  /** For a frame: what a pass draws to when it is given the frame as its colour or its depth. */
  partFor?(path: string, role: 'color' | 'depth'): Subimage | undefined;
}

export function isImageSource(value: unknown): value is ImageSource {
  return typeof value === 'object' && value !== null && 'subimage' in value && !(value instanceof vk.Handle);
}

/** What an image, a part or a frame stands for, once it is known to be alive and of this device. */
export function subimageOf(path: string, value: unknown, device?: vk.Device): Subimage {
  if (!isImageSource(value)) {
    const got = nameOf(value);
    throw new TypeError(`${path}: expected an image, a part of one or a frame, got ${got}`);
  }
  const subimage = value.destroyed ? undefined : value.subimage;
  if (!subimage || subimage.image.handle.destroyed) throw new TypeError(`${path}: it has been destroyed`);
  if (device && subimage.image.context.device !== device) throw new TypeError(`${path}: it belongs to another device`);
  return subimage;
}

/** Throws unless it was created with the usage. */
export function needUsage(path: string, { usage, image, format }: Subimage, name: keyof typeof IMAGE_USAGE): void {
  if (usage & IMAGE_USAGE[name]) return;
  if (image.facts.usage & IMAGE_USAGE[name]) {
    throw new TypeError(`${path}: a view in '${format.name}' does not have the usage '${name}'`);
  }
  throw new TypeError(`${path}: it was created without the usage '${name}'`);
}
