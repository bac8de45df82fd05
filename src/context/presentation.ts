/**
 * Frames, render targets and swapchains as programs see them. src/present makes them, out of an allocator's memory.
 * Their types are down here because an allocator's images can be copied from frames and can follow a target's size.
 */

import type * as vk from '../index.ts';
import type { SemaphoreUse } from '../queue/index.ts';
import type { Context } from './context.ts';
import type { DeviceQueue } from './queues.ts';

type Body = (cmd: vk.CommandBuffer) => void;
type Draw = (frame: Frame) => void;

/** A size in pixels. */
export interface Size {
  readonly width: number;
  readonly height: number;
}

/** What a pipeline or a render pass must know about the images that it draws to. */
export interface AttachmentFormats {
  readonly colorFormat: vk.Format;
  /** If it has a stencil aspect, the image is the stencil attachment too. */
  readonly depthFormat: vk.Format | undefined;
  readonly samples: number;
}

/** The pixels of an image, in tightly packed rows from the top. */
export interface Pixels extends Size {
  /** The target's format, except that 8-bit BGRA is reordered and reported as RGBA. */
  readonly format: vk.Format;
  readonly data: Uint8Array;
}

/** One of a swapchain's images, with what is needed to draw to it and present it. */
export interface SwapchainImage {
  readonly index: number;
  readonly image: vk.Image;
  /** Undefined if the usage allows no view, as transfers alone do not. */
  readonly view: vk.ImageView | undefined;
  /**
   * Signal this when drawing is done; `present` waits for it. It belongs to the image, because only acquiring the
   * image again proves that the last presentation is finished with it.
   */
  readonly presentSemaphore: vk.Semaphore;
}

/** A swapchain with its views and present semaphores, which stays the same object when it is created again. */
export interface Swapchain extends Disposable {
  readonly surface: vk.SurfaceKHR;
  /** The format, colour space and present mode that were chosen. They never change. */
  readonly format: vk.Format;
  readonly colorSpace: vk.ColorSpaceKHR;
  readonly presentMode: vk.PresentModeKHR;
  /** The main queue if it can present to the surface, or else the first that can. */
  readonly presentQueue: DeviceQueue;
  /** The binding's object. Undefined while the surface has no area, as when its window is minimised. */
  get swapchain(): vk.SwapchainKHR | undefined;
  get images(): readonly SwapchainImage[];
  get extent(): Size;
  /** The required usage, with as much of the preferred one as the surface has. */
  get usage(): readonly vk.ImageUsageFlagBits[];
  get destroyed(): boolean;
  /**
   * Waits for the device, and creates the swapchain anew from the old one, whose images, views and semaphores die.
   * `size` counts where the surface leaves the size to the program; it defaults to the window's, or else the last.
   * Returns false, with no swapchain left, while the surface has no area.
   */
  recreate(size?: Size): boolean;
  /** Presents an acquired image once its `presentSemaphore` is signalled. Any result but success asks for `recreate`. */
  present(index: number): ReturnType<vk.Queue['presentKHR']>;
  /** Waits for the device, and destroys the swapchain. The surface stays. */
  destroy(): void;
  [Symbol.dispose](): void;
}

/** A render target's depth image. It is the same object in every frame, and sets that hold it follow a resize. */
export interface FrameDepth {
  readonly format: vk.Format;
  readonly samples: number;
  get extent(): Size;
  get image(): vk.Image;
  get view(): vk.ImageView;
  /** Where it rests between passes. */
  get layout(): vk.ImageLayout;
}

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
  /** For debugging tools and error messages. */
  readonly name?: string;
}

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

/** One frame, while it is being recorded. */
export interface Frame extends AttachmentFormats {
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
  /** The layout of `image`, at first `'color-attachment-optimal'`. Set it if your own commands change it. */
  get layout(): vk.ImageLayout;
  set layout(layout: vk.ImageLayout);
  /** The depth image, as an attachment or, with the target's `depthUsage`, for shaders to read. */
  get depth(): FrameDepth | undefined;
  /** Whether this frame has drawn or copied to `image` yet, so that `render` would keep what is there. */
  get drawn(): boolean;
  /**
   * Begins rendering to the frame's attachments, sets the viewport and scissor to the whole image, calls `body`, and
   * ends it, resolving a multisampled image.
   */
  render(body: Body): void;
  render(options?: RenderOptions, body?: Body): void;
  /** Changes the layout of `image` behind a barrier, such as to `'transfer-dst-optimal'` for a copy of your own. */
  transition(layout: vk.ImageLayout): void;
  /** Fills the frame with the first level and layer of an image or a part, converting its format and scaling it to fit. */
  blit(source: BlitSource | { readonly image: BlitSource; readonly extent: Size }, filter?: vk.Filter): void;
  /** Makes the frame wait for a semaphore, such as one that another queue signals. */
  waitFor(semaphore: SemaphoreUse): void;
  /** Signals a semaphore when the GPU has finished the frame. */
  signal(semaphore: SemaphoreUse): void;
  /**
   * Records a copy of `image` as it is so far, in a window too, and resolves with its pixels once the GPU has finished
   * the frame. It rejects if the frame is never submitted.
   */
  read(): Promise<Pixels>;
}

/** The options of a render target's `run`. */
export interface RunOptions {
  /** Ends after this many frames. Default: 1 off screen, and no limit on a surface. */
  readonly frames?: number;
  /** Ends the loop as `stop` does, without an error. */
  readonly signal?: AbortSignal;
  /**
   * Asynchronous work before each frame, such as recording on other threads. The slot is free, and the frame will
   * have these values; if the images are replaced meanwhile, it is called again.
   */
  readonly prepare?: (next: NextFrame) => unknown;
}

/** Where frames go: a window, another surface, or an image off screen, with depth and multisample images to match. */
export interface RenderTarget extends AttachmentFormats, Disposable {
  readonly colorFormat: vk.Format;
  readonly depthFormat: vk.Format | undefined;
  readonly samples: number;
  readonly framesInFlight: number;
  /** Undefined off screen. */
  readonly swapchain: Swapchain | undefined;
  /** The size of the images now; 0 by 0 while a window is minimised. */
  get extent(): Size;
  get destroyed(): boolean;
  /**
   * Draws frames until the window closes, `stop` is called, or there have been enough, and resolves once the GPU has
   * finished them. It follows the window's size, pauses while it is minimised, and lets the event loop turn between
   * frames. What `draw` throws ends the loop and rejects.
   */
  run(draw: Draw, options?: RunOptions): Promise<void>;
  /** Draws one frame, and resolves once it is submitted: with false if the window is minimised or closed. */
  draw(draw: Draw): Promise<boolean>;
  /** Ends `run` after the current frame. */
  stop(): void;
  /** Sets the size of the next frame, off screen or on a surface that has no size of its own. */
  resize(width: number, height: number): void;
  /**
   * Calls back whenever the images have been replaced, before the first frame on the new ones. The GPU is idle then,
   * and the old views are destroyed. Returns the function that stops the calls.
   */
  onResize(listener: (extent: Size) => void): () => void;
  /** The pixels of the last frame that was drawn off screen. */
  read(): Promise<Pixels>;
  /** Ends a running loop, waits for the device, and destroys the images. */
  destroy(): void;
  [Symbol.dispose](): void;
  /** @internal */
  readonly gpu: Context;
  /** @internal Resize the images that follow it, before any listener sees them. */
  readonly followers: Set<(extent: Size) => void>;
}
