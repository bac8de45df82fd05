import { setImmediate, setTimeout } from 'node:timers/promises';
import { callAll, checkKind, checkOptions, checkRecorder, listOf, type OptionKinds } from '../checks/index.ts';
import { type BarrierMode, notify, type Recording, type Subimage } from '../commands/index.ts';
import type * as api from '../context/index.ts';
import type { Context, NextFrame, Pixels, RunOptions, Size, Swapchain, WindowLike } from '../context/index.ts';
import type * as vk from '../index.ts';
import { Owner, Placement } from '../memory/placement/index.ts';
import { type AttachmentPlan, Attachments, FrameDepth } from './attachments.ts';
import { Frame, FrameDropped, type FrameSubmission } from './frame.ts';
import { recordPixels } from './pixels.ts';
import { PAUSE_MILLISECONDS, type Presenter } from './presenter.ts';

const RUN_KINDS: OptionKinds<RunOptions> = { frames: 'any', signal: 'object', prepare: 'function' };

export interface TargetParts extends AttachmentPlan {
  readonly barriers: BarrierMode | undefined;
  readonly framesInFlight: number;
  readonly size: Size | undefined;
  readonly window?: WindowLike;
  /** Undefined off screen. */
  readonly presenter?: Presenter;
  readonly ownSurface?: vk.SurfaceKHR;
}

type Draw = (frame: api.Frame) => void;

const FIXED_STEP = 1 / 60;
/** With blocks this small, a target keeps no memory in reserve. */
const SMALLEST_BLOCK = 256;

export class RenderTarget implements api.RenderTarget {
  readonly colorFormat: vk.Format;
  readonly depthFormat: vk.Format | undefined;
  readonly samples: number;
  readonly framesInFlight: number;
  readonly swapchain: Swapchain | undefined;
  readonly followers = new Set<(extent: Size) => void>();
  readonly #parts: TargetParts;
  /** Where its images, and the buffers that they are read through, get their memory. */
  readonly #memory: Owner;
  readonly #listeners = new Set<(extent: Size) => void>();
  readonly #unregister: (() => void)[];
  /** For each slot, its last frame on the GPU. */
  readonly #inFlight: (Promise<void> | undefined)[] = [];
  #size: Size | undefined;
  #attachments: Attachments | undefined;
  #depth: FrameDepth | undefined;
  /** Whether a frame has been drawn to the attachments. */
  #used = false;
  #isAnnounced = true;
  #count = 0;
  #startTime = 0;
  #lastTime = 0;
  #busy = false;
  #stopped = false;
  #destroyed = false;

  /** @internal */
  constructor(parts: TargetParts) {
    this.#parts = parts;
    this.colorFormat = parts.colorFormat;
    this.depthFormat = parts.depthFormat;
    this.samples = parts.samples;
    this.framesInFlight = parts.framesInFlight;
    this.swapchain = parts.presenter?.swapchain;
    this.#size = parts.size;
    this.#memory = new Owner(parts.gpu, new Placement(parts.gpu, SMALLEST_BLOCK, {}));
    this.#createAttachments();
    this.#unregister = [parts.gpu.own(this), parts.window?.beforeDestroy?.(() => this.destroy()) ?? (() => {})];
  }

  get extent(): Size {
    return this.#attachments?.extent ?? { width: 0, height: 0 };
  }

  get gpu(): Context {
    return this.#parts.gpu;
  }

  get destroyed(): boolean {
    return this.#destroyed;
  }

  async run(draw: Draw, options: RunOptions = {}): Promise<void> {
    checkOptions('run', options, RUN_KINDS);
    const { frames = this.swapchain ? Infinity : 1, signal, prepare } = options;
    if (frames !== Infinity) checkKind('run: frames', frames, 'size');
    const end = this.#count + frames;
    const ended = () => this.#ended() || signal?.aborted === true;
    await this.#exclusive('run', draw, async () => {
      try {
        while (this.#count < end && !ended()) {
          await this.#frame(draw, ended, prepare);
          await (this.#attachments ? setImmediate() : setTimeout(PAUSE_MILLISECONDS));
        }
      } finally {
        // Whatever unwinds next is likely to dispose what these frames use.
        await Promise.allSettled(this.#inFlight);
      }
      await Promise.all(this.#inFlight.splice(0));
    });
  }

  draw(draw: Draw): Promise<boolean> {
    return this.#exclusive('draw', draw, async () => {
      const drawn = await this.#frame(draw, () => this.#ended());
      // A loop of these would otherwise spin on promises alone while the window is minimised.
      await (drawn ? setImmediate() : setTimeout(PAUSE_MILLISECONDS));
      return drawn;
    });
  }

  stop(): void {
    this.#stopped = true;
  }

  resize(width: number, height: number): void {
    if (this.#parts.window) throw new Error('resize: this target follows its window; resize that');
    const size = { width, height };
    if (this.swapchain) for (const [side, value] of Object.entries(size)) checkKind(`resize: ${side}`, value, 'size');
    else checkImageSize('resize', this.#parts.gpu, size);
    this.#size = size;
  }

  onResize(listener: (extent: Size) => void): () => void {
    checkKind('onResize', listener, 'function');
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  async read(): Promise<Pixels> {
    if (this.#destroyed) throw new Error('read: the render target has been destroyed');
    if (this.swapchain)
      throw new Error(
        'read: a presented image cannot be read; call frame.read() while drawing, or draw with offscreen: true',
      );
    const color = this.#attachments?.color;
    if (!color || !this.#used) throw new Error('read: no frame has been drawn yet');
    const { scheduler, queues } = this.#parts.gpu;
    let pixels: Promise<Pixels> | undefined;
    const record = (recording: Recording): void => {
      pixels = recordPixels(this.#memory, recording, color);
    };
    await scheduler.submit(queues.main, record, { barriers: 'auto' });
    return pixels as Promise<Pixels>;
  }

  destroy(): void {
    if (this.#destroyed) return;
    this.#destroyed = true;
    const { gpu, presenter, ownSurface } = this.#parts;
    for (const unregister of this.#unregister) unregister();
    presenter?.abandon();
    // A lost device fails the wait, and has nothing left to wait for.
    callAll([() => gpu.device.waitIdle()]);
    this.#attachments?.destroy();
    this.#attachments = undefined;
    this.#memory.close(() => this.#memory.placement.destroy());
    presenter?.destroy();
    ownSurface?.destroy();
  }

  [Symbol.dispose](): void {
    this.destroy();
  }

  #ended(): boolean {
    return this.#stopped || this.#destroyed || this.#parts.window?.closed === true;
  }

  async #exclusive<T>(where: string, draw: Draw, body: () => Promise<T>): Promise<T> {
    checkRecorder(where, draw);
    if (this.#destroyed) throw new Error(`${where}: the render target has been destroyed`);
    if (this.#busy) throw new Error(`${where}: this target is still drawing; await the earlier run or draw`);
    this.#busy = true;
    this.#stopped = false;
    try {
      return await body();
    } finally {
      this.#busy = false;
    }
  }

  #createAttachments(): void {
    const extent = this.swapchain?.extent ?? (this.#size as Size);
    if (extent.width * extent.height === 0) return;
    this.#attachments = new Attachments(this.#parts, this.#memory, extent);
    const { depth } = this.#attachments;
    if (!depth) return;
    this.#depth ??= new FrameDepth(depth);
    const old = this.#depth.subimage;
    this.#depth.subimage = depth;
    // Sets that held the old image took it for destroyed, and can now follow it to the new one.
    notify(old.image);
  }

  /** Replaces the images if they no longer fit. Returns whether there are any. */
  #fit(): boolean {
    const { gpu, presenter, window } = this.#parts;
    const size = window?.size ?? this.#size;
    const { width, height } = this.extent;
    const isStale = presenter ? presenter.isStale(size) : size?.width !== width || size.height !== height;
    if (this.#attachments && !isStale) return this.#announce();
    if (this.#attachments) gpu.device.waitIdle();
    this.#attachments?.destroy();
    this.#attachments = undefined;
    this.#used = false;
    presenter?.recreate(size);
    this.#createAttachments();
    this.#isAnnounced = false;
    return this.#attachments !== undefined && this.#announce();
  }

  /** A follower that runs out of memory throws out of this frame, and is resized before the next. */
  #announce(): true {
    if (this.#isAnnounced) return true;
    for (const follower of this.followers) follower(this.extent);
    this.#isAnnounced = true;
    for (const listener of [...this.#listeners]) listener(this.extent);
    return true;
  }

  async #frame(draw: Draw, ended: () => boolean, prepare?: RunOptions['prepare']): Promise<boolean> {
    const { gpu, window, presenter } = this.#parts;
    const slot = this.#count % this.framesInFlight;
    try {
      await this.#inFlight[slot];
    } finally {
      this.#inFlight[slot] = undefined;
    }
    const resume = prepare && gpu.scheduler.postponeDestruction();
    let next: NextFrame | undefined;
    try {
      while (!ended()) {
        // Input is read after the wait, so that the frame shows the newest.
        window?.pollEvents?.();
        if (ended() || !this.#fit() || ended()) break;
        // New images have a new extent object, whatever their size.
        if (!prepare || next?.extent !== this.extent) {
          next = this.#next(slot);
          if (prepare) await prepare(next);
          if (ended()) break;
        }
        if (this.#attempt(draw, next)) return true;
        await presenter?.rest();
      }
    } finally {
      resume?.();
    }
    return false;
  }

  #next(slot: number): NextFrame {
    const number = this.#count;
    const facts = { number, slot, extent: this.extent };
    if (!this.swapchain) return { ...facts, time: number * FIXED_STEP, deltaTime: FIXED_STEP };
    const now = performance.now() / 1000;
    if (number === 0) this.#startTime = now;
    const time = now - this.#startTime;
    return { ...facts, time, deltaTime: number === 0 ? FIXED_STEP : time - this.#lastTime };
  }

  /** Returns false if there was no image to draw to, or if `draw` destroyed the target. */
  #attempt(draw: Draw, next: NextFrame): boolean {
    const { gpu, presenter } = this.#parts;
    const attachments = this.#attachments as Attachments;
    const acquired = presenter?.acquire(next.slot);
    if (presenter && !acquired) return false;
    const color = acquired ? attachments.acquired(acquired.image, this.swapchain?.usage ?? []) : attachments.color;
    const submission: FrameSubmission = {
      wait: [],
      signal: listOf(acquired?.image.presentSemaphore).slice(),
      barriers: this.#parts.barriers,
      frame: { hasUserSemaphores: false },
    };
    const record = (recording: Recording): void => {
      const parts = {
        recording,
        formats: this,
        color: color as Subimage,
        attachments,
        depth: this.#depth,
        submission,
        memory: this.#memory,
      };
      const stage = new Frame(next, parts).record(draw, presenter ? 'present-src-khr' : 'transfer-src-optimal');
      if (acquired) submission.wait.unshift({ semaphore: acquired.semaphore, stage });
    };
    try {
      const done = gpu.scheduler.submit(gpu.queues.main, record, submission);
      // A failure is reported when the slot is next waited for, which may be after it happens.
      done.catch(() => {});
      this.#inFlight[next.slot] = done;
    } catch (error) {
      presenter?.abandon();
      if (error instanceof FrameDropped) return false;
      throw error;
    }
    this.#lastTime = next.time;
    this.#used = true;
    this.#count++;
    if (acquired) presenter?.present(acquired.image);
    return true;
  }
}

export function checkImageSize(where: string, gpu: Context, size: Partial<Size>): asserts size is Size {
  const { maxImageDimension2D, maxFramebufferWidth, maxFramebufferHeight } = gpu.properties.limits;
  const limits = { width: maxFramebufferWidth, height: maxFramebufferHeight };
  for (const side of ['width', 'height'] as const) {
    checkKind(`${where}: ${side}`, size[side], 'count');
    const limit = Math.min(maxImageDimension2D, limits[side]);
    if ((size[side] as number) > limit) {
      throw new RangeError(`${where}: ${side}: ${size[side]} is above the device's limit of ${limit}`);
    }
  }
}
