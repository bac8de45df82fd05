import { checkOptionNames, orUndo } from '../../checks/index.ts';
import {
  assumeLayout,
  type BufferSlice,
  checkDefined,
  layoutName,
  newId,
  recordTransition,
  rest,
  restingLayout,
  retire,
  Subimage,
  targetLayout,
  visibleLayouts,
} from '../../commands/index.ts';
import type { Frame, FrameDepth, Size } from '../../context/index.ts';
import type * as vk from '../../index.ts';
import { type Allocation, type Owner, Resource } from '../placement/index.ts';
import { ImageCommands } from './commands.ts';
import { type FollowingImageOptions, fitTo } from './follow.ts';
import { checkRange, type ImageRange, type ImageRegion, RANGE_OPTIONS } from './region.ts';
import type { ImageOptions } from './shape.ts';
import { ImageStorage } from './storage.ts';
import { checkCanMakeLevels, planWrite, recordLevels, recordWrite } from './transfers.ts';
import { createPart, createView, type ImagePartOptions, type ImageViewOptions, PART_OPTIONS } from './views.ts';

/** The options of an image's `transition`. */
export interface TransitionOptions extends ImageRange {
  /** The contents need not survive, which can be faster. */
  discard?: boolean;
}

const TRANSITION_OPTIONS = new Set([...RANGE_OPTIONS, 'discard']);
const ASSUME_OPTIONS = new Set(RANGE_OPTIONS);

function isFollowing(options: ImageOptions | FollowingImageOptions): options is FollowingImageOptions {
  return (options as FollowingImageOptions).follow !== undefined;
}

/**
 * An image with its memory and views. It remembers the layout of each mip level and layer. Command buffers of the
 * program's own that change a layout must be submitted in the order in which they were recorded.
 */
export class GpuImage extends Resource {
  readonly allocation!: Allocation;
  readonly format: vk.Format;
  readonly width!: number;
  readonly height!: number;
  readonly depth: number;
  readonly extent!: { readonly width: number; readonly height: number; readonly depth: number };
  readonly layers: number;
  readonly mipLevels!: number;
  readonly samples: number;
  /** The type of `view`. */
  readonly viewType: vk.ImageViewType;
  /** As it was created, with what the allocator added. */
  readonly usage: readonly vk.ImageUsageFlagBits[];
  #storage: ImageStorage;
  #subimage: Subimage;
  #commands: ImageCommands | undefined;
  #parts: Map<string, ImagePart> | undefined;
  #unfollow: (() => void) | undefined;

  /** @internal */
  constructor(owner: Owner, caller: string, options: ImageOptions | FollowingImageOptions) {
    const sized = isFollowing(options) ? fitTo(options.follow.extent, options) : options;
    super(owner);
    const storage = orUndo(
      () => new ImageStorage(owner, caller, sized, this.held),
      () => owner.forget(this),
    );
    const { shape } = storage;
    this.format = shape.format.name;
    this.depth = shape.extent.depth;
    this.layers = shape.layers;
    this.samples = shape.samples;
    this.viewType = shape.viewType;
    this.usage = shape.usageNames;
    this.#storage = storage;
    this.#subimage = storage.whole;
    this.#showSize();
    if (isFollowing(options)) this.#follow(caller, { ...options });
  }

  get image(): vk.Image {
    const { image } = this.#subimage;
    image.isLent = true;
    return image.handle;
  }

  /** A view of the whole image, made on first use. */
  get view(): vk.ImageView {
    this.checkAlive('GpuImage.view');
    if (this.viewType === 'cube-array' && !this.owner.gpu.features.imageCubeArray) return this.createView();
    return this.#subimage.view;
  }

  /** The layout of the first mip level and layer, after the commands recorded so far. */
  get layout(): vk.ImageLayout {
    return visibleLayouts(this.#subimage.image).at(0);
  }

  /** @internal */
  get subimage(): Subimage {
    return this.#subimage;
  }

  /** @internal */
  get commands(): ImageCommands {
    this.#commands ??= new ImageCommands(
      this.owner,
      this,
      (caller, options) => new GpuImage(this.owner, caller, options),
    );
    return this.#commands;
  }

  layoutOf(mipLevel: number, layer = 0): vk.ImageLayout {
    checkRange('GpuImage.layoutOf', this, { mipLevel, layer });
    return visibleLayouts(this.#subimage.image).at(mipLevel * this.layers + layer);
  }

  /** Some of its levels and layers, to draw to, bind or copy. Equal options give the same object. */
  part(options: ImagePartOptions = {}): ImagePart {
    this.checkAlive('GpuImage.part');
    checkOptionNames('GpuImage.part', options, PART_OPTIONS);
    const { mipLevel, levelCount, layer, layerCount, viewType, format, aspect } = options;
    const key = [mipLevel, levelCount, layer, layerCount, viewType, format, aspect]
      .map((value) => typeof value + value)
      .join();
    this.#parts ??= new Map();
    const part = this.#parts.get(key) ?? new ImagePart(this, options);
    this.#parts.set(key, part);
    return part;
  }

  /** Another view, which goes when the image does if you have not destroyed it. One layer gives a plain 2-D view. */
  createView(options: ImageViewOptions = {}): vk.ImageView {
    this.checkAlive('GpuImage.createView');
    return createView('GpuImage.createView', this.#subimage.image, options);
  }

  /** Records a barrier from whatever layout each part is in. To the same layout, it still orders the work around it. */
  transition(cmd: vk.CommandBuffer, layout: vk.ImageLayout, options: TransitionOptions = {}): void {
    const caller = 'GpuImage.transition';
    this.checkAlive(caller);
    checkOptionNames(caller, options, TRANSITION_OPTIONS);
    const target = targetLayout(caller, layout);
    const part = new Subimage(this.#subimage.image, checkRange(caller, this, options));
    recordTransition(this.commands.recordingOf(caller, cmd), part, target, options.discard);
  }

  /** Tells the image that something else, such as a barrier of your own, has changed its layout. */
  assumeLayout(layout: vk.ImageLayout, range: ImageRange = {}): void {
    const caller = 'GpuImage.assumeLayout';
    checkOptionNames(caller, range, ASSUME_OPTIONS);
    const name = layoutName(caller, layout);
    assumeLayout(new Subimage(this.#subimage.image, checkRange(caller, this, range)), name);
  }

  /** Records a clear of every level and layer. */
  clear(cmd: vk.CommandBuffer, value: ClearValue): void {
    this.commands.clear('GpuImage.clear', cmd, this.#subimage, value);
  }

  /** Records a copy of an image of the same size, which resolves a multisampled one, or of a buffer's packed texels. */
  copyFrom(cmd: vk.CommandBuffer, source: AnyImage | BufferSlice): void {
    this.commands.copy('GpuImage.copyFrom', cmd, this.#subimage, source);
  }

  /** Records a blit from the first level of `source` to its own, converting the format and scaling to fit. */
  blitFrom(cmd: vk.CommandBuffer, source: AnyImage, filter?: vk.Filter): void {
    this.commands.blit('GpuImage.blitFrom', cmd, this.#subimage, source, filter);
  }

  /** Writes tightly packed texels, after the work already submitted and before any that follows. `data` is copied now. */
  async write(data: vk.Bytes, region: ImageRegion = {}): Promise<void> {
    await this.commands.write('GpuImage.write', this.#subimage, data, region);
  }

  /** Records a write into the command buffer of a `submit` or a frame. The layout is kept, unless it was undefined. */
  upload(cmd: vk.CommandBuffer, data: vk.Bytes, region: ImageRegion = {}): void {
    this.commands.upload('GpuImage.upload', cmd, this.#subimage, data, region);
  }

  /** Tightly packed texels, as the work already submitted leaves them. Multisampled colour is resolved. */
  async read(region: ImageRegion = {}): Promise<ArrayBuffer> {
    return (await this.commands.read('GpuImage.read', this.#subimage, region)).buffer as ArrayBuffer;
  }

  /** Like `read`, but it fills `target`, which must be of the region's size, and resolves with it. */
  async readInto<T extends vk.Bytes>(target: T, region: ImageRegion = {}): Promise<T> {
    await this.commands.read('GpuImage.readInto', this.#subimage, region, { target });
    return target;
  }

  /** Records blits that fill each mip level from the one above it. The layouts are kept, unless they were undefined. */
  generateMipmaps(cmd: vk.CommandBuffer): void {
    const caller = 'GpuImage.generateMipmaps';
    this.checkAlive(caller);
    if (this.mipLevels === 1) return;
    const whole = this.#subimage;
    const recording = this.commands.recordingOf(caller, cmd);
    checkCanMakeLevels(caller, whole.image, recording.queue);
    const layouts = recording.layoutsOf(whole.image);
    checkDefined(caller, whole.level(0), layouts);
    recordLevels(recording, whole, 1, layouts.at(0));
  }

  /** @internal Fills the first levels from `data` and the rest by blits, and leaves the image in `layout`. */
  async initialize(
    caller: string,
    data: vk.Bytes | readonly vk.Bytes[] | undefined,
    layout?: vk.ImageLayout,
  ): Promise<void> {
    const whole = this.#subimage;
    const target = targetLayout(caller, layout ?? restingLayout(whole.image.facts));
    const listed = Array.isArray(data);
    const levels: readonly vk.Bytes[] = data === undefined ? [] : listed ? data : [data];
    if (listed && (levels.length === 0 || levels.length > this.mipLevels || typeof levels[0] === 'number')) {
      throw new RangeError(
        `${caller}: data: expected a typed array, or one for each of up to ${this.mipLevels} mip levels`,
      );
    }
    const writes = levels.map((level, mipLevel) =>
      planWrite(caller, listed ? `data[${mipLevel}]` : 'data', whole, level, { mipLevel }),
    );
    const generated = writes.length > 0 && writes.length < this.mipLevels;
    if (generated) checkCanMakeLevels(caller, whole.image, this.owner.gpu.queues.main);
    await this.owner.gpu.scheduler.gather((recording) => {
      rest(recording, whole, target);
      for (const write of writes) recordWrite(this.owner, caller, recording, write);
      if (generated) recordLevels(recording, whole, writes.length);
    });
  }

  /** @internal */
  protected override retire(): void {
    this.#unfollow?.();
    retire(this.#subimage.image);
  }

  /** @internal */
  protected release(): void {
    this.#storage.destroy();
  }

  /** To programs these are read-only. */
  #showSize(): void {
    const { shape, allocation } = this.#storage;
    const { extent, mipLevels } = shape;
    Object.assign(this, { allocation, extent, width: extent.width, height: extent.height, mipLevels });
  }

  #follow(caller: string, options: FollowingImageOptions): void {
    const resize = (extent: Size): void => {
      const sized = fitTo(extent, options);
      if (sized.width === this.width && sized.height === this.height) return;
      const old = this.#storage;
      this.#storage = new ImageStorage(this.owner, caller, sized, this.held);
      this.#subimage = this.#storage.whole;
      this.#showSize();
      retire(old.whole.image);
      const letGo = this.keep();
      this.owner.gpu.destroyWhenDone(() => {
        old.destroy();
        letGo();
      });
    };
    options.follow.followers.add(resize);
    this.#unfollow = () => options.follow.followers.delete(resize);
  }
}

/** What a pass draws to, and a copy or a blit takes. */
export type AnyImage = GpuImage | ImagePart | Frame | FrameDepth;

/** Some levels and layers of an image. It goes wherever an image does, and counts them from its own first. */
export class ImagePart {
  readonly image: GpuImage;
  /** @internal Stands for it in the cache of sets. */
  readonly bindingKey = newId();
  readonly #options: ImagePartOptions;
  #subimage: Subimage;

  /** @internal */
  constructor(image: GpuImage, options: ImagePartOptions) {
    this.image = image;
    this.#options = { ...options };
    this.#subimage = createPart('GpuImage.part', image.subimage.image, options);
  }

  /** @internal */
  get subimage(): Subimage {
    const { image } = this.image.subimage;
    if (this.#subimage.image !== image) this.#subimage = createPart('GpuImage.part', image, this.#options);
    return this.#subimage;
  }

  get destroyed(): boolean {
    return this.image.destroyed;
  }

  /** Of its first level. */
  get extent(): { readonly width: number; readonly height: number; readonly depth: number } {
    return this.subimage.extent;
  }

  get width(): number {
    return this.extent.width;
  }

  get height(): number {
    return this.extent.height;
  }

  get format(): vk.Format {
    return this.#subimage.format.name;
  }

  get view(): vk.ImageView {
    this.image.checkAlive('ImagePart.view');
    return this.subimage.view;
  }

  /** Of its first level and layer, after the commands recorded so far. */
  get layout(): vk.ImageLayout {
    const { image, runs } = this.subimage;
    return visibleLayouts(image).at(runs[0]);
  }

  clear(cmd: vk.CommandBuffer, value: ClearValue): void {
    this.image.commands.clear('ImagePart.clear', cmd, this.subimage, value);
  }

  copyFrom(cmd: vk.CommandBuffer, source: AnyImage | BufferSlice): void {
    this.image.commands.copy('ImagePart.copyFrom', cmd, this.subimage, source);
  }

  blitFrom(cmd: vk.CommandBuffer, source: AnyImage, filter?: vk.Filter): void {
    this.image.commands.blit('ImagePart.blitFrom', cmd, this.subimage, source, filter);
  }

  async write(data: vk.Bytes, region: ImageRegion = {}): Promise<void> {
    await this.image.commands.write('ImagePart.write', this.subimage, data, region);
  }

  upload(cmd: vk.CommandBuffer, data: vk.Bytes, region: ImageRegion = {}): void {
    this.image.commands.upload('ImagePart.upload', cmd, this.subimage, data, region);
  }

  async read(region: ImageRegion = {}): Promise<ArrayBuffer> {
    return (await this.image.commands.read('ImagePart.read', this.subimage, region)).buffer as ArrayBuffer;
  }

  async readInto<T extends vk.Bytes>(target: T, region: ImageRegion = {}): Promise<T> {
    await this.image.commands.read('ImagePart.readInto', this.subimage, region, { target });
    return target;
  }
}

/** Four numbers for a colour; a depth, with stencil 0; or both of those by name. */
export type ClearValue = ArrayLike<number> | number | { readonly depth?: number; readonly stencil?: number };
