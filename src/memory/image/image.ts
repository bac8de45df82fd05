import type { Size } from '../../bootstrap/index.ts';
import { checkOptionNames } from '../../checks/index.ts';
import { restingLayout } from '../../commands/image.ts';
import { checkDefined, recordTransition } from '../../commands/image-copies.ts';
import { indicesOf, layoutName, targetLayout } from '../../commands/layouts.ts';
import type { Recording } from '../../commands/recording.ts';
import { Subimage } from '../../commands/subimage.ts';
import type * as vk from '../../index.ts';
import type { BufferSlice } from '../buffer/buffer.ts';
import type { Allocation } from '../placement/allocation.ts';
import { type Owner, Resource } from '../placement/resource.ts';
import { ImageCommands } from './commands.ts';
import { type FollowingImageOptions, fitTo } from './follow.ts';
import { type AnyImage, type ClearValue, ImagePart } from './part.ts';
import { checkRange, type ImageRange, type ImageRegion, RANGE_OPTIONS } from './region.ts';
import type { ImageOptions } from './shape.ts';
import { ImageStorage } from './storage.ts';
import { checkCanMakeLevels, planWrite, recordLevels, recordWrite } from './transfers.ts';
import { createView, type ImagePartOptions, type ImageViewOptions, PART_OPTIONS } from './views.ts';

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
 * An image with its memory and views. It remembers the layout of each mip level and layer as commands are recorded,
 * so command buffers that change it must be submitted in the order in which they were recorded.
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
    const holder = { hold: (recording: Recording) => this.hold(recording) };
    const sized = isFollowing(options) ? fitTo(options.follow.extent, options) : options;
    const storage = new ImageStorage(owner, caller, sized, holder);
    super(owner);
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
    return this.#subimage.image.layouts[0];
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
    return this.#subimage.image.layouts[mipLevel * this.layers + layer];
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
    this.#subimage.image.assume(indicesOf(checkRange(caller, this, range), this.layers), name);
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
    checkDefined(caller, whole.level(0));
    recordLevels(recording, whole, 1, this.layout);
    recording.promiseBarrier();
    recording.close();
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
    await this.owner.gpu.work.gather((recording) => {
      whole.image.rest(recording, whole.indices, () => target);
      for (const write of writes) recordWrite(this.owner, caller, recording, write);
      if (generated) recordLevels(recording, whole, writes.length);
    });
  }

  /** @internal */
  protected override retire(): void {
    this.#unfollow?.();
    this.#subimage.image.usage.retire();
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
      this.#storage = new ImageStorage(this.owner, caller, sized, this);
      this.#subimage = this.#storage.whole;
      this.#showSize();
      old.whole.image.usage.retire();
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
