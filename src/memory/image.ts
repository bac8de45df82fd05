import { checkOptionNames, describe, toBytes } from '../checks/index.ts';
import type * as vk from '../index.ts';
import type { Allocation } from './allocation.ts';
import { checkRange, ImageLayouts, type ImageRange, RANGE_OPTIONS, subresources } from './image-layouts.ts';
import { type Copy, checkCopySize, type ImageRegion, planCopy } from './image-region.ts';
import {
  IMAGE_FLAGS,
  IMAGE_USAGE,
  type ImageOptions,
  type ImageShape,
  imageShape,
  levelExtent,
  restingLayout,
} from './image-shape.ts';
import { LAZILY_ALLOCATED, PROTECTED } from './memory-types.ts';
import { type Owner, Resource } from './resource.ts';
import { readBack, stageUpload } from './staging.ts';

/** The options of an image's `createView`. */
export interface ImageViewOptions
  extends ImageRange,
    Partial<Pick<vk.ImageViewCreateInfo, 'viewType' | 'format' | 'components' | 'flags' | 'next'>> {
  /** By default all of them for an attachment, and otherwise the first: shaders see only one. */
  aspect?: vk.ImageAspectFlags;
}

/** The options of an image's `transition`. */
export interface TransitionOptions extends ImageRange {
  /** The contents need not survive, which can be faster. */
  discard?: boolean;
}

const VIEW_OPTIONS = new Set([...RANGE_OPTIONS, 'viewType', 'format', 'components', 'flags', 'next', 'aspect']);
const TRANSITION_OPTIONS = new Set([...RANGE_OPTIONS, 'discard']);
const ASSUME_OPTIONS = new Set(RANGE_OPTIONS);

/**
 * An image with its memory and views. It remembers the layout of each mip level and layer as commands are recorded,
 * so command buffers that change it must be submitted in the order in which they were recorded.
 */
export class GpuImage extends Resource {
  readonly image: vk.Image;
  readonly allocation: Allocation;
  readonly format: vk.Format;
  readonly width: number;
  readonly height: number;
  readonly depth: number;
  readonly extent: { readonly width: number; readonly height: number; readonly depth: number };
  readonly layers: number;
  readonly mipLevels: number;
  readonly samples: number;
  /** The type of `view`. */
  readonly viewType: vk.ImageViewType;
  /** As it was created, with what the allocator added. */
  readonly usage: readonly vk.ImageUsageFlagBits[];
  readonly #shape: ImageShape;
  readonly #layouts: ImageLayouts;
  readonly #views = new Set<vk.ImageView>();
  readonly #recordings = new Set<vk.CommandBuffer>();
  #view: vk.ImageView | undefined;

  /** @internal */
  constructor(owner: Owner, caller: string, options: ImageOptions) {
    const shape = imageShape(caller, owner.gpu, options);
    const image = owner.gpu.device.createImage(shape.createInfo);
    let allocation: Allocation;
    try {
      if (options.name !== undefined) image.setName(options.name);
      const { tiling } = shape.createInfo;
      allocation = owner.placement.bindImage(caller, image, options, {
        tiling: tiling === 'linear' || tiling === 'optimal' ? tiling : 'unknown',
        required: shape.flags & IMAGE_FLAGS.protected ? PROTECTED : 0,
        preferred: shape.usage & IMAGE_USAGE['transient-attachment'] ? LAZILY_ALLOCATED : 0,
      });
    } catch (error) {
      image.destroy();
      throw error;
    }
    super(owner);
    this.image = image;
    this.allocation = allocation;
    this.format = shape.format.name;
    this.extent = shape.extent;
    this.width = shape.extent.width;
    this.height = shape.extent.height;
    this.depth = shape.extent.depth;
    this.layers = shape.layers;
    this.mipLevels = shape.mipLevels;
    this.samples = shape.samples;
    this.viewType = shape.viewType;
    this.usage = shape.usageNames;
    this.#shape = shape;
    this.#layouts = new ImageLayouts(image, shape);
  }

  /** A view of the whole image, made on first use. */
  get view(): vk.ImageView {
    this.checkAlive('GpuImage.view');
    if (!this.#view || this.#view.destroyed) this.#view = this.createView();
    return this.#view;
  }

  /** The layout of the first mip level and layer, after the commands recorded so far. */
  get layout(): vk.ImageLayout {
    return this.#layouts.current[0];
  }

  layoutOf(mipLevel: number, layer = 0): vk.ImageLayout {
    checkRange('GpuImage.layoutOf', this.#shape, { mipLevel, layer });
    return this.#layouts.current[mipLevel * this.layers + layer];
  }

  /** Another view, which goes when the image does if you have not destroyed it. One layer gives a plain 2-D view. */
  createView(options: ImageViewOptions = {}): vk.ImageView {
    const caller = 'GpuImage.createView';
    this.checkAlive(caller);
    checkOptionNames(caller, options, VIEW_OPTIONS);
    const { aspects, usage } = this.#shape;
    const { device, features } = this.owner.gpu;
    const range = checkRange(caller, this.#shape, options);
    const { format = this.format, components, flags, next, viewType = this.#viewType(range, options) } = options;
    const aspect = options.aspect ?? (usage & IMAGE_USAGE['depth-stencil-attachment'] ? aspects : aspects[0]);
    if (viewType === 'cube-array' && !features.imageCubeArray) {
      throw new RangeError(`${caller}: a 'cube-array' view needs the imageCubeArray feature`);
    }
    const view = device.createImageView({
      image: this.image,
      viewType,
      format,
      components,
      flags,
      next,
      subresourceRange: subresources(aspect, range),
    });
    for (const old of this.#views) if (old.destroyed) this.#views.delete(old);
    this.#views.add(view);
    return view;
  }

  /** Records a barrier from whatever layout each part is in. To the same layout, it still orders the work around it. */
  transition(cmd: vk.CommandBuffer, layout: vk.ImageLayout, options: TransitionOptions = {}): void {
    const caller = 'GpuImage.transition';
    this.checkAlive(caller);
    checkOptionNames(caller, options, TRANSITION_OPTIONS);
    checkTarget(caller, layout);
    const range = checkRange(caller, this.#shape, options);
    this.#track(cmd);
    this.#layouts.move(cmd, range, () => layout, options.discard);
  }

  /** Tells the image that something else, such as a render pass, has changed its layout. */
  assumeLayout(layout: vk.ImageLayout, range: ImageRange = {}): void {
    const caller = 'GpuImage.assumeLayout';
    checkOptionNames(caller, range, ASSUME_OPTIONS);
    if (typeof layout !== 'string') throw new TypeError(`${caller}: layout: expected a name, got ${describe(layout)}`);
    this.#layouts.assume(checkRange(caller, this.#shape, range), () => layout);
  }

  /** Writes tightly packed texels, after the work already submitted and before any that follows. `data` is copied now. */
  async write(data: vk.Bytes, region: ImageRegion = {}): Promise<void> {
    await this.owner.gpu.submit((cmd) => this.#upload('GpuImage.write', cmd, data, region));
  }

  /** Records a write into the command buffer of a `submit` or a frame. The layout is kept, unless it was undefined. */
  upload(cmd: vk.CommandBuffer, data: vk.Bytes, region: ImageRegion = {}): void {
    this.#upload('GpuImage.upload', cmd, data, region);
  }

  /** Tightly packed texels, as the work already submitted leaves them. Multisampled colour is resolved. */
  async read(region: ImageRegion = {}): Promise<ArrayBuffer> {
    const caller = 'GpuImage.read';
    this.#checkTransfer(caller, 'transfer-src');
    const { range, byteLength, ...copy } = planCopy(caller, this.#shape, region);
    this.#checkDefined(caller, range);
    if (this.samples > 1 && this.#shape.aspects[0] !== 'color') {
      throw new RangeError(`${caller}: multisampled depth and stencil cannot be copied; resolve them while rendering`);
    }
    const { format, width, height, layers } = this;
    return readBack(this.owner, caller, byteLength, (cmd, target) => {
      using resolved =
        this.samples > 1
          ? new GpuImage(this.owner, caller, { format, width, height, layers, usage: 'color-attachment' })
          : undefined;
      this.#borrow(cmd, range, () => {
        this.#layouts.move(cmd, range, () => 'transfer-src-optimal');
        if (resolved) {
          const { imageSubresource: part, imageOffset: offset, imageExtent: extent } = copy;
          resolved.transition(cmd, 'transfer-dst-optimal');
          cmd.resolveImage(this.image, 'transfer-src-optimal', resolved.image, 'transfer-dst-optimal', [
            { srcSubresource: part, srcOffset: offset, dstSubresource: part, dstOffset: offset, extent },
          ]);
          resolved.transition(cmd, 'transfer-src-optimal');
        }
        cmd.copyImageToBuffer((resolved ?? this).image, 'transfer-src-optimal', target, [copy]);
      });
    });
  }

  /** Records blits that fill each mip level from the one above it. The layouts are kept, unless they were undefined. */
  generateMipmaps(cmd: vk.CommandBuffer): void {
    const caller = 'GpuImage.generateMipmaps';
    this.checkAlive(caller);
    if (this.mipLevels === 1) return;
    this.#checkBlits(caller);
    const whole = checkRange(caller, this.#shape, {});
    this.#checkDefined(caller, { ...whole, levelCount: 1 });
    this.#borrow(cmd, whole, () => this.#blitLevels(cmd, 1), this.layout);
  }

  /** @internal Fills the first levels from `data` and the rest by blits, and leaves the image in `layout`. */
  async initialize(
    caller: string,
    data: vk.Bytes | readonly vk.Bytes[] | undefined,
    layout = restingLayout(this.#shape),
  ): Promise<void> {
    checkTarget(caller, layout);
    const listed = Array.isArray(data);
    const levels: readonly vk.Bytes[] = data === undefined ? [] : listed ? data : [data];
    if (listed && (levels.length === 0 || levels.length > this.mipLevels || typeof levels[0] === 'number')) {
      throw new RangeError(
        `${caller}: data: expected a typed array, or one for each of up to ${this.mipLevels} mip levels`,
      );
    }
    const writes = levels.map((level, mipLevel) =>
      this.#planWrite(caller, listed ? `data[${mipLevel}]` : 'data', level, { mipLevel }),
    );
    const generated = writes.length > 0 && writes.length < this.mipLevels;
    if (generated) this.#checkBlits(caller);
    const whole = checkRange(caller, this.#shape, {});
    await this.owner.gpu.submit((cmd) => {
      this.#borrow(
        cmd,
        whole,
        () => {
          for (const [copy, bytes] of writes) this.#copyIn(cmd, stageUpload(this.owner, caller, cmd, bytes), copy);
          if (generated) this.#blitLevels(cmd, writes.length);
        },
        layout,
      );
    });
  }

  /** @internal */
  protected release(): void {
    for (const view of this.#views) view.destroy();
    this.image.destroy();
    this.allocation.destroy();
  }

  #viewType({ layerCount }: Required<ImageRange>, options: ImageRange): vk.ImageViewType {
    const { viewType } = this.#shape;
    if (viewType === '3d' || (options.layer === undefined && options.layerCount === undefined)) return viewType;
    if (viewType === '1d' || viewType === '1d-array') return layerCount === 1 ? '1d' : '1d-array';
    return layerCount === 1 ? '2d' : '2d-array';
  }

  #upload(caller: string, cmd: vk.CommandBuffer, data: vk.Bytes, region: ImageRegion): void {
    const [copy, bytes] = this.#planWrite(caller, 'data', data, region);
    const source = stageUpload(this.owner, caller, cmd, bytes);
    this.#borrow(cmd, copy.range, () => this.#copyIn(cmd, source, copy));
  }

  #planWrite(caller: string, name: string, data: vk.Bytes, region: ImageRegion): [Copy, Uint8Array] {
    this.#checkTransfer(caller, 'transfer-dst');
    if (this.samples > 1) throw new RangeError(`${caller}: a multisampled image can only be filled by rendering`);
    const copy = planCopy(caller, this.#shape, region);
    const bytes = toBytes(`${caller}: ${name}`, data);
    checkCopySize(`${caller}: ${name}`, this.#shape, copy, bytes);
    return [copy, bytes];
  }

  #copyIn(cmd: vk.CommandBuffer, source: vk.Buffer, { range, imageSubresource, imageOffset, imageExtent }: Copy): void {
    this.#layouts.move(cmd, range, () => 'transfer-dst-optimal');
    cmd.copyBufferToImage(source, this.image, 'transfer-dst-optimal', [{ imageSubresource, imageOffset, imageExtent }]);
  }

  #blitLevels(cmd: vk.CommandBuffer, first: number): void {
    const { aspects, features } = this.#shape;
    const filter = aspects[0] === 'color' && features.includes('sampled-image-filter-linear') ? 'linear' : 'nearest';
    const level = (mipLevel: number) => {
      const { width, height, depth } = levelExtent(this.extent, mipLevel);
      return {
        range: { mipLevel, levelCount: 1, layer: 0, layerCount: this.layers },
        part: { aspectMask: aspects, mipLevel, baseArrayLayer: 0, layerCount: this.layers },
        corners: [
          { x: 0, y: 0, z: 0 },
          { x: width, y: height, z: depth },
        ] as const,
      };
    };
    for (let mipLevel = first; mipLevel < this.mipLevels; mipLevel++) {
      const [from, to] = [level(mipLevel - 1), level(mipLevel)];
      this.#layouts.move(cmd, from.range, () => 'transfer-src-optimal');
      this.#layouts.move(cmd, to.range, () => 'transfer-dst-optimal', true);
      const blit = {
        srcSubresource: from.part,
        srcOffsets: from.corners,
        dstSubresource: to.part,
        dstOffsets: to.corners,
      };
      cmd.blitImage(this.image, 'transfer-src-optimal', this.image, 'transfer-dst-optimal', [blit], filter);
    }
  }

  /** Lets `record` change layouts, then puts them back; what was undefined goes to `fresh`. */
  #borrow(
    cmd: vk.CommandBuffer,
    range: Required<ImageRange>,
    record: () => void,
    fresh = restingLayout(this.#shape),
  ): void {
    const before = this.#layouts.current;
    this.#track(cmd);
    record();
    this.#layouts.move(cmd, range, (index) => (before[index] === 'undefined' ? fresh : before[index]));
  }

  /** Keeps the image alive for `cmd`, and forgets its transitions if it is never run. */
  #track(cmd: vk.CommandBuffer): void {
    if (this.#recordings.has(cmd)) return;
    // The context takes a callback only for a command buffer that is still being recorded.
    if ([...this.#recordings].some((other) => this.owner.gpu.onComplete(other, () => {}))) {
      throw new Error(
        'GpuImage: an unfinished submit() or frame has used this image, and these commands would run before it; ' +
          'record them into its command buffer, or wait until it has been submitted',
      );
    }
    const before = this.#layouts.current;
    const tracked = this.hold(cmd, (executed) => {
      this.#recordings.delete(cmd);
      if (!executed) this.#layouts.current = before;
    });
    if (tracked) this.#recordings.add(cmd);
  }

  #checkTransfer(caller: string, usage: 'transfer-src' | 'transfer-dst'): void {
    this.checkAlive(caller);
    if (this.#shape.usage & IMAGE_USAGE[usage]) return;
    const cause =
      this.#shape.usage & IMAGE_USAGE['transient-attachment']
        ? 'a transient attachment'
        : `'${this.format}' on this device`;
    throw new RangeError(`${caller}: ${cause} cannot be copied`);
  }

  #checkBlits(caller: string): void {
    const { features } = this.#shape;
    if (features.includes('blit-src') && features.includes('blit-dst')) return;
    throw new RangeError(`${caller}: this device cannot make mip levels of '${this.format}'; give data for each level`);
  }

  #checkDefined(caller: string, range: Required<ImageRange>): void {
    if (this.#layouts.indices(range).every((index) => this.#layouts.current[index] !== 'undefined')) return;
    throw new RangeError(
      `${caller}: the layout is 'undefined', so there are no contents; if something else wrote them, call assumeLayout`,
    );
  }
}

function checkTarget(caller: string, layout: vk.ImageLayout): void {
  if (layout === 'undefined' || layout === 'preinitialized')
    throw new RangeError(`${caller}: layout: nothing can change to '${layout}'`);
}
