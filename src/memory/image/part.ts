import type { Frame, FrameDepth } from '../../bootstrap/index.ts';
import { newId } from '../../commands/dependents.ts';
import type { Subimage } from '../../commands/subimage.ts';
import type * as vk from '../../index.ts';
import type { BufferSlice } from '../buffer/buffer.ts';
import type { GpuImage } from './image.ts';
import type { ImageRegion } from './region.ts';
import { createPart, type ImagePartOptions } from './views.ts';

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
    const { image, start } = this.subimage;
    return image.layouts[start];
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
