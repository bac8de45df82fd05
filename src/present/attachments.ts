/** The images that a render target draws to. */

import { show } from '../checks/index.ts';
import { IMAGE_USAGE, TrackedImage } from '../commands/image.ts';
import { Subimage, subimageByHandle } from '../commands/subimage.ts';
import type { Context } from '../context/context.ts';
import type * as vk from '../index.ts';
import { formatInfo } from '../registry/index.ts';
import type { Size } from './surface-choices.ts';
import type { SwapchainImage } from './swapchain.ts';

/** What a pipeline or a render pass must know about the images that it draws to. */
export interface AttachmentFormats {
  readonly colorFormat: vk.Format;
  /** If it has a stencil aspect, the image is the stencil attachment too. */
  readonly depthFormat: vk.Format | undefined;
  readonly samples: number;
}

type Usage = readonly vk.ImageUsageFlagBits[];

export interface AttachmentPlan extends AttachmentFormats {
  readonly gpu: Context;
  /** Of the colour image. On a surface, the swapchain has it instead. */
  readonly usage?: Usage;
  readonly depthUsage: Usage;
  readonly transient: boolean;
}

/** Attachments are few, large and replaced together, so each has memory of its own. */
export function allocate(
  gpu: Context,
  needs: vk.MemoryRequirements,
  choices: vk.MemoryPropertyFlagBits[][],
): vk.DeviceMemory {
  const special: vk.MemoryPropertyFlagBits[] = ['protected', 'lazily-allocated', 'device-coherent-amd'];
  for (const flags of choices) {
    const memoryTypeIndex = gpu.memoryProperties.memoryTypes.findIndex(
      ({ propertyFlags }, index) =>
        (needs.memoryTypeBits >>> index) & 1 &&
        flags.every((flag) => propertyFlags.includes(flag)) &&
        !special.some((flag) => propertyFlags.includes(flag) && !flags.includes(flag)),
    );
    if (memoryTypeIndex >= 0) return gpu.device.allocateMemory({ allocationSize: needs.size, memoryTypeIndex });
  }
  throw new Error(`the device has no memory type for a render target with the flags ${show(choices.at(-1))}`);
}

function maskOf(usage: Usage): number {
  const bits: Partial<Record<string, number>> = IMAGE_USAGE;
  return usage.reduce<number>((mask, flag) => mask | (typeof flag === 'number' ? flag : (bits[flag] ?? 0)), 0);
}

/** The images of one size. */
export class Attachments {
  /** Undefined when a swapchain provides the colour images. */
  readonly color: Subimage | undefined;
  readonly depth: Subimage | undefined;
  readonly multisample: Subimage | undefined;
  readonly extent: Size;
  readonly #plan: AttachmentPlan;
  readonly #presented = new Map<SwapchainImage, Subimage>();
  readonly #tracked: TrackedImage[] = [];
  readonly #objects: Disposable[] = [];

  constructor(plan: AttachmentPlan, extent: Size) {
    const { colorFormat, depthFormat, samples, usage, depthUsage } = plan;
    const transient: Usage = plan.transient ? ['transient-attachment'] : [];
    this.#plan = plan;
    this.extent = Object.freeze({ width: extent.width, height: extent.height });
    try {
      this.color = usage && this.#create(colorFormat, 1, usage);
      if (depthFormat)
        this.depth = this.#create(depthFormat, samples, ['depth-stencil-attachment', ...depthUsage, ...transient]);
      if (samples > 1) this.multisample = this.#create(colorFormat, samples, ['color-attachment', ...transient]);
    } catch (error) {
      this.destroy();
      throw error;
    }
  }

  /** An image that has just been acquired, whose contents are of no use. */
  acquired(image: SwapchainImage, usage: Usage): Subimage {
    let part = this.#presented.get(image);
    if (!part) {
      part = this.#track(image.image, this.#plan.colorFormat, 1, usage);
      part.adopt(image.view as vk.ImageView);
      this.#presented.set(image, part);
    }
    part.image.moved(part.indices, 'undefined');
    return part;
  }

  destroy(): void {
    for (const image of this.#tracked.splice(0)) image.destroyViews();
    for (const object of this.#objects.splice(0).reverse()) object[Symbol.dispose]();
  }

  #track(handle: vk.Image, name: vk.Format, samples: number, usage: Usage): Subimage {
    const { work, physicalDevice } = this.#plan.gpu;
    const format = formatInfo(name);
    const image = new TrackedImage(work, handle, {
      format,
      features: physicalDevice.getFormatProperties(name).optimalTilingFeatures,
      extent: { ...this.extent, depth: 1 },
      layers: 1,
      mipLevels: 1,
      samples,
      usage: maskOf(usage),
      flags: 0,
      viewType: '2d',
      aspects: format.aspects,
    });
    image.isLent = true;
    this.#tracked.push(image);
    const whole = new Subimage(image);
    subimageByHandle.set(handle, whole);
    return whole;
  }

  #create(format: vk.Format, samples: number, usage: Usage): Subimage {
    const { gpu } = this.#plan;
    const image = gpu.device.createImage({
      imageType: '2d',
      format,
      extent: { ...this.extent, depth: 1 },
      mipLevels: 1,
      arrayLayers: 1,
      samples,
      tiling: 'optimal',
      usage,
    });
    this.#objects.push(image);
    const choices: vk.MemoryPropertyFlagBits[][] = [['device-local'], []];
    if (usage.includes('transient-attachment')) choices.unshift(['lazily-allocated']);
    const memory = allocate(gpu, gpu.device.getImageMemoryRequirements(image), choices);
    this.#objects.unshift(memory);
    gpu.device.bindImageMemory(image, memory, 0);
    const part = this.#track(image, format, samples, usage);
    // Made now, so that a failure shows here and not in a frame.
    part.viewOf(part.image.aspects);
    return part;
  }
}

/** A render target's depth image. It is the same object in every frame, and sets that hold it follow a resize. */
export class FrameDepth {
  readonly format: vk.Format;
  readonly samples: number;
  /** @internal */
  subimage: Subimage;

  /** @internal */
  constructor(subimage: Subimage) {
    this.subimage = subimage;
    this.format = subimage.format.name;
    this.samples = subimage.image.facts.samples;
  }

  get extent(): Size {
    return this.subimage.extent;
  }

  get image(): vk.Image {
    return this.subimage.image.handle;
  }

  get view(): vk.ImageView {
    return this.subimage.view;
  }

  /** Where it rests between passes. */
  get layout(): vk.ImageLayout {
    return this.subimage.image.layouts[0];
  }
}
