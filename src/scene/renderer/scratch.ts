import type { Size } from '../../bootstrap/index.ts';
import type * as vk from '../../index.ts';
import type { Allocator, GpuImage, ImageOptions } from '../../memory/index.ts';
import { HDR_FORMAT } from './workshop.ts';

/** The images that a renderer draws to on the way. Each is made when it is first needed, and again for another size. */
export class Scratch implements Disposable {
  readonly depthFormat: vk.Format;
  readonly #memory: Allocator;
  readonly #images = new Map<string, GpuImage>();

  constructor(memory: Allocator, depthFormat: vk.Format) {
    this.#memory = memory;
    this.depthFormat = depthFormat;
  }

  depth({ width, height }: Size, samples: number): GpuImage {
    return this.#get({
      name: `scene depth x${samples}`,
      format: this.depthFormat,
      width,
      height,
      samples,
      usage: 'depth-stencil-attachment',
    });
  }

  backdrop({ width, height }: Size): GpuImage {
    return this.#get({
      name: 'scene backdrop',
      format: HDR_FORMAT,
      width,
      height,
      mipLevels: 'all',
      usage: ['color-attachment', 'sampled'],
    });
  }

  shadowMap(size: number): GpuImage {
    return this.#get({
      name: 'scene shadows',
      format: this.depthFormat,
      width: size,
      height: size,
      usage: ['depth-stencil-attachment', 'sampled'],
    });
  }

  [Symbol.dispose](): void {
    for (const image of this.#images.values()) image.destroy();
  }

  #get(options: ImageOptions & { name: string }): GpuImage {
    const old = this.#images.get(options.name);
    if (old?.width === options.width && old.height === options.height) return old;
    const image = this.#memory.allocateImage(options);
    this.#images.set(options.name, image);
    if (old) this.#memory.gpu.destroyWhenDone(old);
    return image;
  }
}
