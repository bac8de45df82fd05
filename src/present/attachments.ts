/** The images that a render target draws to. */

import {
  IMAGE_USAGE,
  retire,
  Subimage,
  setSubmittedLayout,
  subimageByHandle,
  TrackedImage,
  visibleLayouts,
} from '../commands/index.ts';
import type * as api from '../context/index.ts';
import type { AttachmentFormats, Context, Size, SwapchainImage } from '../context/index.ts';
import type * as vk from '../index.ts';
import { LAZILY_ALLOCATED, type Owner } from '../memory/placement/index.ts';
import { formatInfo } from '../registry/index.ts';

type Usage = readonly vk.ImageUsageFlagBits[];

export interface AttachmentPlan extends AttachmentFormats {
  readonly gpu: Context;
  /** Of the colour image. On a surface, the swapchain has it instead. */
  readonly usage?: Usage;
  readonly depthUsage: Usage;
  readonly transient: boolean;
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
  readonly #memory: Owner;
  readonly #presented = new Map<SwapchainImage, Subimage>();
  readonly #tracked: TrackedImage[] = [];
  readonly #objects: Disposable[] = [];

  constructor(plan: AttachmentPlan, memory: Owner, extent: Size) {
    const { colorFormat, depthFormat, samples, usage, depthUsage } = plan;
    const transient: Usage = plan.transient ? ['transient-attachment'] : [];
    this.#plan = plan;
    this.#memory = memory;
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
    setSubmittedLayout(part.image, 0, 1, 'undefined');
    return part;
  }

  destroy(): void {
    for (const image of this.#tracked.splice(0)) {
      retire(image);
      image.destroyViews();
    }
    for (const object of this.#objects.splice(0).reverse()) object[Symbol.dispose]();
  }

  #track(handle: vk.Image, name: vk.Format, samples: number, usage: Usage): Subimage {
    const { commands, physicalDevice } = this.#plan.gpu;
    const format = formatInfo(name);
    const image = new TrackedImage(commands, handle, {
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
    // Attachments are few, large and replaced together, so each has memory of its own.
    const preferred = usage.includes('transient-attachment') ? LAZILY_ALLOCATED : 0;
    const { placement } = this.#memory;
    this.#objects.unshift(
      placement.bindImage(
        'createRenderTarget',
        image,
        { dedicated: true },
        { tiling: 'optimal', preferred, needsBest: true },
      ),
    );
    const part = this.#track(image, format, samples, usage);
    // Made now, so that a failure shows here and not in a frame.
    part.viewOf(part.image.aspects);
    return part;
  }
}

export class FrameDepth implements api.FrameDepth {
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

  get layout(): vk.ImageLayout {
    return visibleLayouts(this.subimage.image).at(0);
  }
}
