import { checkOptions, checkRecorder, type OptionKinds, show } from '../../checks/index.ts';
import * as vk from '../../index.ts';
import type { SemaphoreUse } from '../../recording/work.ts';
import { formatInfo } from '../../registry/index.ts';
import type { Context } from '../context.ts';
import { type Attachment, type AttachmentFormats, type Attachments, aspectsOf } from './attachments.ts';
import type { Size } from './surface-choices.ts';

/** The options of a frame's `render`. */
export interface RenderOptions {
  /**
   * Red, green, blue and alpha, or `false` to keep what is there. Default: black, unless this frame has already
   * rendered to the image or changed its layout.
   */
  readonly clear?: readonly [number, number, number, number] | readonly number[] | false;
  /** Default: 1 in a frame's first `render`, and `false` after that. Stencil is cleared to 0 with it. */
  readonly clearDepth?: number | false;
  readonly flags?: vk.RenderingFlags;
}

const RENDER_KINDS: OptionKinds<RenderOptions> = { clear: 'any', clearDepth: 'any', flags: 'any' };

/** A single-sample colour image that knows its own layout, such as one from `vulkan-ts/memory`. */
export interface BlitSource {
  readonly image: vk.Image;
  readonly extent: Size;
  /** Tells whether it can be scaled smoothly, which is assumed otherwise. */
  readonly format?: vk.Format;
  transition(cmd: vk.CommandBuffer, layout: vk.ImageLayout): void;
}

type Body = (cmd: vk.CommandBuffer) => void;

/** What is known of a frame before it is recorded. */
export type NextFrame = Pick<Frame, 'number' | 'slot' | 'time' | 'deltaTime' | 'extent'>;

export interface FrameParts extends NextFrame {
  readonly cmd: vk.CommandBuffer;
  readonly gpu: Context;
  readonly formats: AttachmentFormats;
  readonly color: Attachment;
  readonly attachments: Attachments;
  /** The layout that the colour image is in, and whether the other attachments have been used before. */
  readonly layout: vk.ImageLayout;
  readonly reused: boolean;
  readonly usage: readonly vk.ImageUsageFlagBits[];
  /** The submission's, which the frame adds to. */
  readonly semaphores: Record<'wait' | 'signal', SemaphoreUse[]>;
}

/** Keeps a frame from being submitted when its target was destroyed while it was drawn. */
export class FrameDropped extends Error {}

const FULL_ACCESS = { srcAccessMask: 'memory-write', dstAccessMask: ['memory-read', 'memory-write'] } as const;

function clearColor(format: vk.Format, color: readonly number[]): vk.ClearValue {
  if (!Array.isArray(color) || color.length !== 4 || color.some((value) => typeof value !== 'number')) {
    throw new TypeError(`render: clear: expected four numbers or false, got ${show(color)}`);
  }
  const values = color as [number, number, number, number];
  const { numericFormat } = formatInfo(format).components[0];
  if (numericFormat === 'uint') return { color: { uint32: values } };
  return { color: numericFormat === 'sint' ? { int32: values } : { float32: values } };
}

/** One frame, while it is being recorded. */
export class Frame implements AttachmentFormats {
  readonly cmd: vk.CommandBuffer;
  /** Counts the target's frames from 0. */
  readonly number: number;
  /** Below `framesInFlight`. The GPU has finished the last frame that had this slot. */
  readonly slot: number;
  /** Seconds since the first frame. Off screen, each frame takes a sixtieth of a second, so pictures repeat. */
  readonly time: number;
  /** Seconds since the last frame, or a sixtieth in the first. */
  readonly deltaTime: number;
  readonly extent: Size;
  /** Width over height. */
  readonly aspect: number;
  readonly colorFormat: vk.Format;
  readonly depthFormat: vk.Format | undefined;
  readonly samples: number;
  /** The single-sample image that is presented or read back. */
  readonly image: vk.Image;
  readonly view: vk.ImageView;
  /** In the layout `'depth-stencil-attachment-optimal'`. */
  readonly depthView: vk.ImageView | undefined;
  /** The colour image to draw to when `samples` is above 1, in `'color-attachment-optimal'`. It resolves to `view`. */
  readonly multisampleView: vk.ImageView | undefined;
  /** The layout of `image`, at first `'color-attachment-optimal'`. Set it if your own commands change it. */
  layout: vk.ImageLayout = 'color-attachment-optimal';
  readonly #gpu: Context;
  readonly #usage: FrameParts['usage'];
  readonly #semaphores: FrameParts['semaphores'];
  #state: 'open' | 'rendering' | 'ended' = 'open';
  #touched = false;
  #rendered = false;

  /** @internal */
  constructor({ gpu, formats, color, attachments, layout, reused, ...facts }: FrameParts) {
    const { depth, multisample } = attachments;
    const { extent } = facts;
    this.#gpu = gpu;
    this.#usage = facts.usage;
    this.#semaphores = facts.semaphores;
    this.cmd = facts.cmd;
    this.number = facts.number;
    this.slot = facts.slot;
    this.time = facts.time;
    this.deltaTime = facts.deltaTime;
    this.extent = extent;
    this.aspect = extent.width / extent.height;
    this.colorFormat = formats.colorFormat;
    this.depthFormat = formats.depthFormat;
    this.samples = formats.samples;
    this.image = color.image;
    this.view = color.view;
    this.depthView = depth?.view;
    this.multisampleView = multisample?.view;

    this.#changeLayout(color.image, 'color', layout, this.layout);
    if (reused) return;
    if (multisample) this.#changeLayout(multisample.image, 'color', 'undefined', 'color-attachment-optimal');
    if (depth && this.depthFormat) {
      this.#changeLayout(depth.image, aspectsOf(this.depthFormat), 'undefined', 'depth-stencil-attachment-optimal');
    }
  }

  /**
   * Begins dynamic rendering to the frame's attachments, sets the viewport and scissor to the whole image, calls
   * `body`, and ends it, resolving a multisampled image.
   */
  render(body: Body): void;
  render(options: RenderOptions, body?: Body): void;
  render(first: RenderOptions | Body, second: Body = () => {}): void {
    const [options, body] = typeof first === 'function' ? [{}, first] : [first, second];
    checkOptions<RenderOptions>('render', options, RENDER_KINDS);
    checkRecorder('render', body);
    this.#checkOpen('render');
    if (!this.#gpu.features.dynamicRendering) {
      throw new Error("render: the dynamicRendering feature is not enabled; use a render pass on the frame's views");
    }
    const info = this.#renderingInfo(options);
    const { cmd, extent } = this;
    // Nothing orders one rendering after another, or after the frame's other commands, but a barrier.
    cmd.pipelineBarrier('all-commands', 'all-commands', 0, [FULL_ACCESS], [], []);
    if (this.layout !== 'color-attachment-optimal') this.transition('color-attachment-optimal');
    cmd.setViewport(0, [{ x: 0, y: 0, ...extent, minDepth: 0, maxDepth: 1 }]);
    cmd.setScissor(0, [{ offset: { x: 0, y: 0 }, extent }]);
    cmd.beginRendering(info);
    this.#state = 'rendering';
    this.#rendered = this.#touched = true;
    try {
      body(cmd);
    } finally {
      this.#state = 'open';
      if (!this.view.destroyed) cmd.endRendering();
    }
  }

  /** Changes the layout of `image` behind a full barrier, such as to `'transfer-dst-optimal'` for a blit. */
  transition(layout: vk.ImageLayout): void {
    this.#checkOpen('transition');
    this.#changeLayout(this.image, 'color', this.layout, layout);
    this.layout = layout;
    this.#touched = true;
  }

  /** Fills the frame with the first level and layer of another image, converting its format and scaling it to fit. */
  blit(source: BlitSource, filter?: vk.Filter): void {
    this.#checkOpen('blit');
    if (!(source?.image instanceof vk.Image) || typeof source.transition !== 'function' || !source.extent) {
      throw new TypeError(`blit: expected an object with image, extent and transition, got ${show(source)}`);
    }
    if (!this.#usage.includes('transfer-dst')) {
      throw new Error("blit: the frame's image cannot be copied to; create the target with usage: 'transfer-dst'");
    }
    source.transition(this.cmd, 'transfer-src-optimal');
    this.transition('transfer-dst-optimal');
    const corners = ({ width, height }: Size) =>
      [
        { x: 0, y: 0, z: 0 },
        { x: width, y: height, z: 1 },
      ] as const;
    const layer = { aspectMask: 'color', layerCount: 1 } as const;
    const region = {
      srcSubresource: layer,
      srcOffsets: corners(source.extent),
      dstSubresource: layer,
      dstOffsets: corners(this.extent),
    };
    const scales = source.extent.width !== this.extent.width || source.extent.height !== this.extent.height;
    const chosen = filter ?? (scales && this.#canFilter(source.format) ? 'linear' : 'nearest');
    this.cmd.blitImage(source.image, 'transfer-src-optimal', this.image, this.layout, [region], chosen);
  }

  /** Makes the frame wait for a semaphore, such as one that another queue signals. */
  waitFor(semaphore: SemaphoreUse): void {
    this.#checkNotEnded('waitFor');
    this.#semaphores.wait.push(semaphore);
  }

  /** Signals a semaphore when the GPU has finished the frame. */
  signal(semaphore: SemaphoreUse): void {
    this.#checkNotEnded('signal');
    this.#semaphores.signal.push(semaphore);
  }

  /** @internal */
  record(draw: (frame: Frame) => void, finalLayout: vk.ImageLayout): void {
    try {
      draw(this);
      if (this.view.destroyed) throw new FrameDropped();
      this.transition(finalLayout);
    } finally {
      this.#state = 'ended';
    }
  }

  #canFilter(format: vk.Format | undefined): boolean {
    if (format === undefined) return true;
    const { optimalTilingFeatures } = this.#gpu.physicalDevice.getFormatProperties(format);
    return optimalTilingFeatures.includes('sampled-image-filter-linear');
  }

  #checkNotEnded(where: string): void {
    if (this.#state === 'ended') throw new Error(`${where}: this frame has ended; use it only while it is being drawn`);
  }

  #checkOpen(where: string): void {
    this.#checkNotEnded(where);
    if (this.#state === 'rendering') throw new Error(`${where}: cannot be called inside render`);
  }

  #changeLayout(image: vk.Image, aspectMask: vk.ImageAspectFlags, from: vk.ImageLayout, to: vk.ImageLayout): void {
    const subresourceRange = { aspectMask, levelCount: 1, layerCount: 1 };
    // Equal families mean no transfer, but an image that two families share must name none.
    const families = { srcQueueFamilyIndex: vk.QUEUE_FAMILY_IGNORED, dstQueueFamilyIndex: vk.QUEUE_FAMILY_IGNORED };
    const barrier = { ...FULL_ACCESS, ...families, image, oldLayout: from, newLayout: to, subresourceRange };
    this.cmd.pipelineBarrier('all-commands', 'all-commands', 0, [], [], [barrier]);
  }

  #renderingInfo(options: RenderOptions): vk.RenderingInfo {
    const { clear = this.#touched ? false : [0, 0, 0, 1], clearDepth = this.#rendered ? false : 1 } = options;
    if (clearDepth !== false && typeof clearDepth !== 'number') {
      throw new TypeError(`render: clearDepth: expected a number or false, got ${show(clearDepth)}`);
    }
    const clearValue = clearColor(this.colorFormat, clear === false ? [0, 0, 0, 0] : clear);
    const isInteger = !clearValue.color?.float32;
    const color: vk.RenderingAttachmentInfo = {
      imageView: this.multisampleView ?? this.view,
      imageLayout: 'color-attachment-optimal',
      loadOp: clear === false ? 'load' : 'clear',
      storeOp: 'store',
      clearValue,
      ...(this.multisampleView && {
        resolveMode: isInteger ? 'sample-zero' : 'average',
        resolveImageView: this.view,
        resolveImageLayout: 'color-attachment-optimal',
      }),
    };
    const depth: vk.RenderingAttachmentInfo | undefined = this.depthView && {
      imageView: this.depthView,
      imageLayout: 'depth-stencil-attachment-optimal',
      loadOp: clearDepth === false ? 'load' : 'clear',
      storeOp: 'store',
      clearValue: { depthStencil: { depth: clearDepth || 0, stencil: 0 } },
    };
    return {
      flags: options.flags,
      renderArea: { offset: { x: 0, y: 0 }, extent: this.extent },
      layerCount: 1,
      colorAttachments: [color],
      depthAttachment: depth,
      stencilAttachment: this.depthFormat && aspectsOf(this.depthFormat).includes('stencil') ? depth : undefined,
    };
  }
}
