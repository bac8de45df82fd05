import { checkOptions, checkRecorder, type OptionKinds, show } from '../checks/index.ts';
import {
  assumeLayout,
  COLOR_LAYOUT,
  checkBlit,
  checkQueueCan,
  cornersOf,
  GUARDED,
  IMAGE_USAGE,
  isFilledIn,
  isImageSource,
  isTransient,
  layoutName,
  type NamedAttachment,
  type PassBody,
  passCaller,
  type Recording,
  recordBlit,
  recordPass,
  rest,
  restIfUndefined,
  SOURCE_LAYOUT,
  Subimage,
  subimageOf,
  submittedLayouts,
  TARGET_LAYOUT,
  targetLayout,
  visibleLayouts,
} from '../commands/index.ts';
import type * as api from '../context/index.ts';
import type { AttachmentFormats, BlitSource, NextFrame, Pixels, RenderOptions, Size } from '../context/index.ts';
import * as vk from '../index.ts';
import type { Owner } from '../memory/placement/index.ts';
import type { SchedulerOptions, SemaphoreUse } from '../queue/index.ts';
import { ALL_COMMANDS, firstStagesOf, simplify } from '../sync/index.ts';
import type { Attachments, FrameDepth } from './attachments.ts';
import { recordPixels } from './pixels.ts';

const RENDER_KINDS: OptionKinds<RenderOptions> = { clear: 'any', clearDepth: 'any', flags: 'any', name: 'string' };

/** What a frame is submitted with, and adds to. */
export interface FrameSubmission extends SchedulerOptions {
  readonly wait: SemaphoreUse[];
  readonly signal: SemaphoreUse[];
  readonly frame: { hasUserSemaphores: boolean };
}

export interface FrameParts {
  readonly recording: Recording;
  readonly formats: AttachmentFormats;
  readonly color: Subimage;
  readonly attachments: Attachments;
  readonly depth: FrameDepth | undefined;
  readonly submission: FrameSubmission;
  readonly memory: Owner;
}

/** Keeps a frame from being submitted when its target was destroyed while it was drawn. */
export class FrameDropped extends Error {}

export class Frame implements api.Frame {
  readonly cmd: vk.CommandBuffer;
  readonly number: number;
  readonly slot: number;
  readonly time: number;
  readonly deltaTime: number;
  readonly extent: Size;
  readonly aspect: number;
  readonly colorFormat: vk.Format;
  readonly depthFormat: vk.Format | undefined;
  readonly samples: number;
  readonly image: vk.Image;
  readonly view: vk.ImageView;
  readonly depthView: vk.ImageView | undefined;
  readonly multisampleView: vk.ImageView | undefined;
  /** @internal */
  readonly subimage: Subimage;
  readonly #parts: FrameParts;
  #hasEnded = false;
  /** Whether the program has moved its image, or had drawn to it when the frame ended. */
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

    rest(recording, color, COLOR_LAYOUT);
    for (const part of [depth, multisample]) if (part) restIfUndefined(recording, part);
    recording.end();
  }

  get layout(): vk.ImageLayout {
    return visibleLayouts(this.subimage.image).at(0);
  }

  set layout(layout: vk.ImageLayout) {
    if (!this.#hasEnded) assumeLayout(this.subimage, layoutName('Frame', layout));
  }

  get depth(): FrameDepth | undefined {
    return this.#parts.depth;
  }

  get drawn(): boolean {
    return this.#touched || (!this.#hasEnded && isFilledIn(this.#parts.recording, this.subimage.image));
  }

  render(body: PassBody): void;
  render(options?: RenderOptions, body?: PassBody): void;
  render(first: RenderOptions | PassBody = {}, second: PassBody = () => {}): void {
    const [options, body] = typeof first === 'function' ? [{}, first] : [first, second];
    checkOptions<RenderOptions>('render', options, RENDER_KINDS);
    const { name, flags } = options;
    const caller = passCaller('render', name);
    checkRecorder(caller, body);
    const recording = this.#recording(caller);
    const { multisample, depth } = this.#parts.attachments;
    const { clear = this.drawn ? false : [0, 0, 0, 1] } = options;
    const { clearDepth = depth && isFilledIn(recording, depth.image) ? false : 1 } = options;
    if (clearDepth !== false && typeof clearDepth !== 'number') {
      throw new TypeError(`${caller}: clearDepth: expected a number or false, got ${show(clearDepth)}`);
    }
    const attach = (name: string, clearName: string, part: Subimage, clear: unknown): NamedAttachment => {
      if (clear !== false || !isTransient(part)) return { name, clearName, options: { image: this, clear } };
      throw new Error(
        `${caller}: ${clearName}: a transient target has kept no depth or samples to draw on; clear them, or leave out transient`,
      );
    };
    const request = {
      name,
      colors: [attach('the frame', 'clear', multisample ?? this.subimage, clear)],
      depth: depth && attach("the frame's depth", 'clearDepth', depth, clearDepth),
      viewMask: 0,
      flags,
    };
    if (recording.layoutsOf(this.subimage.image).at(0) !== COLOR_LAYOUT) {
      rest(recording, this.subimage, COLOR_LAYOUT);
      recording.end();
    }
    recordPass(caller, recording, request, body, recording.isAutomatic);
  }

  transition(layout: vk.ImageLayout): void {
    const recording = this.#recording('transition');
    rest(recording, this.subimage, targetLayout('transition', layout));
    this.#touched = true;
    recording.promiseBarrier();
    recording.end();
  }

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
      this.#blitForeign(source as BlitSource, filter);
      return;
    }
    const { image, range } = subimageOf('blit: source', source, recording.context.device);
    const first = new Subimage(image, { ...range, levelCount: 1, layerCount: 1 });
    const chosen = checkBlit('blit', recording, first, this.subimage, filter);
    rest(recording, this.subimage, TARGET_LAYOUT);
    recordBlit(recording, first, this.subimage, chosen, GUARDED);
  }

  read(): Promise<Pixels> {
    const recording = this.#recording('read');
    if (!(this.subimage.usage & IMAGE_USAGE['transfer-src'])) {
      throw new Error("read: the frame's image cannot be copied from; create the target with usage: 'transfer-src'");
    }
    const hasNothing = this.subimage.isUndefinedIn(submittedLayouts(this.subimage.image));
    if (hasNothing && !this.drawn && !recording.table.touchesAll) {
      throw new Error('read: nothing has been drawn to this frame yet');
    }
    return recordPixels(this.#parts.memory, recording, this.subimage);
  }

  waitFor(semaphore: SemaphoreUse): void {
    this.#addSemaphore('waitFor', this.#parts.submission.wait, semaphore);
  }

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
  record(draw: (frame: api.Frame) => void, finalLayout: vk.ImageLayout): number {
    const { recording } = this.#parts;
    try {
      draw(this);
      if (this.view.destroyed) throw new FrameDropped();
      recording.enter();
      rest(recording, this.subimage, finalLayout);
      recording.completeTable();
    } finally {
      this.#touched = this.drawn;
      this.#hasEnded = true;
    }
    const { table } = recording;
    return table.touchesAll ? ALL_COMMANDS : simplify(firstStagesOf(table, table.entryOf(this.subimage.image)));
  }

  #blitForeign(source: BlitSource, filter: vk.Filter | undefined): void {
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
    const { optimalTilingFeatures } = this.#parts.recording.context.physicalDevice.getFormatProperties(format);
    return optimalTilingFeatures.includes('sampled-image-filter-linear');
  }

  #addSemaphore(where: string, list: SemaphoreUse[], semaphore: SemaphoreUse): void {
    this.#checkNotEnded(where);
    this.#parts.submission.frame.hasUserSemaphores = true;
    list.push(semaphore);
  }

  #checkNotEnded(where: string): void {
    if (this.#hasEnded) throw new Error(`${where}: this frame has ended; use it only while it is being drawn`);
  }

  #recording(where: string): Recording {
    const { recording } = this.#parts;
    this.#checkNotEnded(where);
    recording.checkOutsidePass(where);
    recording.enter();
    return recording;
  }
}

function isBlitSource(value: unknown): value is BlitSource {
  const source = value as Partial<BlitSource> | undefined;
  return source?.image instanceof vk.Image && typeof source.transition === 'function' && Boolean(source.extent);
}
