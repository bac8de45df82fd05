import { type Held, IMAGE_FLAGS, IMAGE_USAGE, Subimage, subimageByHandle, TrackedImage } from '../../commands/index.ts';
import type * as vk from '../../index.ts';
import { type Allocation, LAZILY_ALLOCATED, type Owner, PROTECTED } from '../placement/index.ts';
import { type ImageOptions, type ImageShape, imageShape } from './shape.ts';

/** A Vulkan image with its memory. An image that follows a render target gets another at each resize. */
export class ImageStorage {
  readonly shape: ImageShape;
  readonly allocation: Allocation;
  readonly whole: Subimage;

  constructor(owner: Owner, caller: string, options: ImageOptions, held: Held) {
    const shape = imageShape(caller, owner.gpu, options);
    const image: vk.Image = owner.gpu.device.createImage(shape.createInfo);
    const { tiling } = shape.createInfo;
    try {
      if (options.name !== undefined) image.setName(options.name);
      this.allocation = owner.placement.bindImage(caller, image, options, {
        tiling: tiling === 'linear' || tiling === 'optimal' ? tiling : 'unknown',
        required: shape.flags & IMAGE_FLAGS.protected ? PROTECTED : 0,
        preferred: shape.usage & IMAGE_USAGE['transient-attachment'] ? LAZILY_ALLOCATED : 0,
      });
    } catch (error) {
      image.destroy();
      throw error;
    }
    this.shape = shape;
    this.whole = new Subimage(
      new TrackedImage(owner.gpu.commands, image, shape, { held, isMapped: this.allocation.mapped }),
    );
    subimageByHandle.set(image, this.whole);
  }

  destroy(): void {
    const { image } = this.whole;
    image.destroyViews();
    image.handle.destroy();
    this.allocation.destroy();
  }
}
