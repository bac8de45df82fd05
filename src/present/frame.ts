import { checkOptions, checkRecorder, type OptionKinds, show } from '../checks/index.ts';
import { checkQueueCan } from '../commands/abilities.ts';
import { IMAGE_USAGE, restingLayout } from '../commands/image.ts';
import { checkBlit, cornersOf, recordBlit, SOURCE_LAYOUT, TARGET_LAYOUT } from '../commands/image-copies.ts';
import { layoutName, targetLayout } from '../commands/layouts.ts';
import { type Body, COLOR_LAYOUT, clearColor, type PassAttachment, recordPass } from '../commands/passes/record.ts';
import type { Recording } from '../commands/recording.ts';
import { isImageSource, Subimage, subimageOf } from '../commands/subimage.ts';
import * as vk from '../index.ts';
import type { WorkOptions } from '../queue/scheduler.ts';
import type { SemaphoreUse } from '../queue/semaphores.ts';
import { ALL_COMMANDS, simplify } from '../sync/stages.ts';
import type { AttachmentFormats, Attachments, FrameDepth } from './attachments.ts';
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

/** What is known of a frame before it is recorded. */
export type NextFrame = Pick<Frame, 'number' | 'slot' | 'time' | 'deltaTime' | 'extent'>;

/** What a frame is submitted with, and adds to. */
export interface FrameSubmission extends WorkOptions {
  readonly wait: SemaphoreUse[];
  readonly signal: SemaphoreUse[];
  readonly frame: { hasOwnSemaphores: boolean };
}

export interface FrameParts {
  readonly recording: Recording;
  readonly formats: AttachmentFormats;
  readonly color: Subimage;
  readonly attachments: Attachments;
  readonly depth: FrameDepth | undefined;
  readonly submission: FrameSubmission;
}

/** Keeps a frame from being submitted when its target was destroyed while it was drawn. */
export class FrameDropped extends Error {}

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
  /** In the layout `'depth-stencil-attachment-optimal'`, unless `depthUsage` lets shaders read it. */
  readonly depthView: vk.ImageView | undefined;
  /** The colour image to draw to when `samples` is above 1, in `'color-attachment-optimal'`. It resolves to `view`. */
  readonly multisampleView: vk.ImageView | undefined;
  /** @internal */
  readonly subimage: Subimage;
  readonly #parts: FrameParts;
  #hasEnded = false;
  #touched = false;

  /** @internal */
  constructor({ number, slot, time, deltaTime, extent }: NextFrame, parts: FrameParts) {
    const { recording, formats, color } = parts;
    const { depth, multisample } = parts.attachments;
    this.#parts = parts;
    this.cmd = recording.cmd;
    this.number = number;
    this.slot = slot;
    this.time = time;
    this.deltaTime = deltaTime;
    this.extent = extent;
    this.aspect = extent.width / extent.height;
    this.colorFormat = formats.colorFormat;
    this.depthFormat = formats.depthFormat;
    this.samples = formats.samples;
    this.image = color.image.handle;
    this.view = color.view;
    this.depthView = depth?.view;
    this.multisampleView = multisample?.view;
    this.subimage = color;

    this.#rest(color, COLOR_LAYOUT);
    for (const part of [depth, multisample]) if (part?.isUndefined) this.#rest(part, restingLayout(part.image.facts));
    recording.close();
  }

  /** The layout of `image`, at first `'color-attachment-optimal'`. Set it if your own commands change it. */
  get layout(): vk.ImageLayout {
    return this.subimage.image.layouts[0];
  }

  set layout(layout: vk.ImageLayout) {
    if (!this.#hasEnded) this.subimage.image.assume(this.subimage.indices, layoutName('Frame', layout));
  }

  /** The depth image, as an attachment or, with the target's `depthUsage`, for shaders to read. */
  get depth(): FrameDepth | undefined {
    return this.#parts.depth;
  }

  /** Whether this frame has drawn or copied to `image` yet, so that `render` would keep what is there. */
  get drawn(): boolean {
    return this.#touched || this.subimage.image.filledIn === this.#parts.recording.serial;
  }

  /**
   * Begins rendering to the frame's attachments, sets the viewport and scissor to the whole image, calls `body`, and
   * ends it, resolving a multisampled image.
   */
  render(body: Body): void;
  render(options?: RenderOptions, body?: Body): void;
  render(first: RenderOptions | Body = {}, second: Body = () => {}): void {
    const [options, body] = typeof first === 'function' ? [{}, first] : [first, second];
    checkOptions<RenderOptions>('render', options, RENDER_KINDS);
    checkRecorder('render', body);
    const recording = this.#recording('render');
    const { multisample, depth } = this.#parts.attachments;
    const { clear = this.drawn ? false : [0, 0, 0, 1] } = options;
    const { clearDepth = depth?.image.filledIn === recording.serial ? false : 1 } = options;
    if (clearDepth !== false && typeof clearDepth !== 'number') {
      throw new TypeError(`render: clearDepth: expected a number or false, got ${show(clearDepth)}`);
    }
    if (clear !== false && !(Array.isArray(clear) && clear.length === 4 && clear.every((n) => typeof n === 'number'))) {
      throw new TypeError(`render: clear: expected four numbers or false, got ${show(clear)}`);
    }
    const colorValue = clear === false ? undefined : { color: clearColor(this.subimage.format, clear) };
    const depthValue = clearDepth === false ? undefined : { depthStencil: { depth: clearDepth, stencil: 0 } };
    const color = attach('render: clear', multisample ?? this.subimage, colorValue, multisample && this.subimage);
    const parts: [string, Subimage][] = [['the frame', this.subimage]];
    if (multisample) parts.push(["the frame's samples", multisample]);
    if (depth) parts.push(["the frame's depth", depth]);
    const plan = { name: undefined, parts, extent: this.extent, layers: 1, viewMask: 0, flags: options.flags };
    const attachments = { colors: [color], depth: depth && attach('render: clearDepth', depth, depthValue) };

    if (this.layout !== COLOR_LAYOUT) this.#rest(this.subimage, COLOR_LAYOUT);
    // The program's own commands after a frame's rendering can count on all that came before it.
    if (recording.automatic) recording.promiseBarrier();
    recordPass(recording, { ...plan, ...attachments }, body);
  }

  /** Changes the layout of `image` behind a barrier, such as to `'transfer-dst-optimal'` for a copy of your own. */
  transition(layout: vk.ImageLayout): void {
    const recording = this.#recording('transition');
    this.#rest(this.subimage, targetLayout('transition', layout));
    this.#touched = true;
    recording.promiseBarrier();
    recording.close();
  }

  /** Fills the frame with the first level and layer of an image or a part, converting its format and scaling it to fit. */
  blit(source: BlitSource | { readonly image: BlitSource; readonly extent: Size }, filter?: vk.Filter): void {
    const recording = this.#recording('blit');
    checkQueueCan('blit', recording.queue, 'blit', 'graphics');
    if (!isImageSource(source) && !isBlitSource(source)) {
      throw new TypeError(`blit: expected an object with image, extent and transition, got ${show(source)}`);
    }
    if (!(this.subimage.usage & IMAGE_USAGE['transfer-dst'])) {
      throw new Error("blit: the frame's image cannot be copied to; create the target with usage: 'transfer-dst'");
    }
    if (!isImageSource(source)) {
      this.#blitOwn(source as BlitSource, filter);
      return;
    }
    const { image, range } = subimageOf('blit: source', source, recording.work.device);
    const first = new Subimage(image, { ...range, levelCount: 1, layerCount: 1 });
    const chosen = checkBlit('blit', first, this.subimage, filter);
    image.enter(recording);
    this.#rest(this.subimage, TARGET_LAYOUT);
    recordBlit(recording, first, this.subimage, chosen, true);
    recording.promiseBarrier();
    recording.close();
  }

  /** Makes the frame wait for a semaphore, such as one that another queue signals. */
  waitFor(semaphore: SemaphoreUse): void {
    this.#addSemaphore('waitFor', this.#parts.submission.wait, semaphore);
  }

  /** Signals a semaphore when the GPU has finished the frame. */
  signal(semaphore: SemaphoreUse): void {
    this.#addSemaphore('signal', this.#parts.submission.signal, semaphore);
  }

  /** @internal What a pass draws to, when it is given the frame as its colour or its depth. */
  partFor(path: string, role: 'color' | 'depth'): Subimage | undefined {
    this.#checkNotEnded(path);
    const { multisample, depth } = this.#parts.attachments;
    return role === 'depth' ? depth : (multisample ?? this.subimage);
  }

  /** @internal Whether it can no longer be used as an image. */
  get destroyed(): boolean {
    return this.#hasEnded;
  }

  /** @internal Returns the stages at which the image is first used. */
  record(draw: (frame: Frame) => void, finalLayout: vk.ImageLayout): number {
    const { recording } = this.#parts;
    try {
      draw(this);
      if (this.view.destroyed) throw new FrameDropped();
      recording.catchUp();
      this.#rest(this.subimage, finalLayout);
      recording.finishCommands();
    } finally {
      this.#hasEnded = true;
    }
    const { firstWrites } = recording.sync.marksOf(this.subimage.image.usage);
    return recording.automatic && firstWrites !== 0 ? simplify(firstWrites) : ALL_COMMANDS;
  }

  #rest({ image, indices }: Subimage, layout: vk.ImageLayout): void {
    image.rest(this.#parts.recording, indices, () => layout);
  }

  #blitOwn(source: BlitSource, filter: vk.Filter | undefined): void {
    const { width, height } = source.extent;
    source.transition(this.cmd, SOURCE_LAYOUT);
    this.transition(TARGET_LAYOUT);
    const layer = { aspectMask: 'color', layerCount: 1 } as const;
    const region = {
      srcSubresource: layer,
      srcOffsets: cornersOf({ width, height }),
      dstSubresource: layer,
      dstOffsets: cornersOf(this.extent),
    };
    const scales = width !== this.extent.width || height !== this.extent.height;
    const chosen = filter ?? (scales && this.#canFilter(source.format) ? 'linear' : 'nearest');
    this.cmd.blitImage(source.image, SOURCE_LAYOUT, this.image, TARGET_LAYOUT, [region], chosen);
  }

  #canFilter(format: vk.Format | undefined): boolean {
    if (format === undefined) return true;
    const { optimalTilingFeatures } = this.#parts.recording.work.physicalDevice.getFormatProperties(format);
    return optimalTilingFeatures.includes('sampled-image-filter-linear');
  }

  #addSemaphore(where: string, list: SemaphoreUse[], semaphore: SemaphoreUse): void {
    this.#checkNotEnded(where);
    this.#parts.submission.frame.hasOwnSemaphores = true;
    list.push(semaphore);
  }

  #checkNotEnded(where: string): void {
    if (this.#hasEnded) throw new Error(`${where}: this frame has ended; use it only while it is being drawn`);
  }

  #recording(where: string): Recording {
    const { recording } = this.#parts;
    this.#checkNotEnded(where);
    recording.checkOutsidePass(where);
    recording.catchUp();
    return recording;
  }
}

function isBlitSource(value: unknown): value is BlitSource {
  const source = value as Partial<BlitSource> | undefined;
  return source?.image instanceof vk.Image && typeof source.transition === 'function' && Boolean(source.extent);
}

function attach(path: string, part: Subimage, clear: vk.ClearValue | undefined, resolve?: Subimage): PassAttachment {
  const store = !(part.usage & IMAGE_USAGE['transient-attachment']);
  if (!store && !clear) {
    throw new Error(
      `${path}: a transient target has kept no depth or samples to draw on; clear them, or leave out transient`,
    );
  }
  return { part, view: part.view, clear, store, resolve: resolve && { part: resolve, view: resolve.view } };
}
