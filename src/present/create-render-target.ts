import { checkOptions, listOf, type OptionKinds } from '../checks/index.ts';
import {
  type Context,
  checkBarriers,
  checkContext,
  checkWindow,
  type RenderTarget,
  type Size,
  type Swapchain,
  type WindowLike,
} from '../context/index.ts';
import type * as vk from '../index.ts';
import { chooseColorFormat, chooseDepthFormat, chooseSamples } from './attachment-choices.ts';
import { checkCanPresent, createSwapchain } from './create-swapchain.ts';
import { Presenter } from './presenter.ts';
import { checkImageSize, RenderTarget as FrameLoop } from './render-target.ts';
import type { SwapchainOptions } from './surface-choices.ts';

/** The options of `createRenderTarget`. */
export interface RenderTargetOptions {
  /** Default: the context's window or surface. With neither, frames go to an image off screen. */
  readonly window?: WindowLike;
  /** A surface of your own, which you destroy after the target. */
  readonly surface?: vk.SurfaceKHR;
  /** Draws off screen even though the context has a surface. */
  readonly offscreen?: boolean;
  /** The size off screen, or of a surface that has none of its own. A window's size takes its place. */
  readonly width?: number;
  readonly height?: number;
  /** A required colour format. Default: 8-bit sRGB, or 8-bit linear where sRGB does not allow `usage`. */
  readonly format?: vk.Format;
  /** What the colour image is needed for, besides drawing. Copies to and from it are allowed wherever possible. */
  readonly usage?: vk.ImageUsageFlagBits | readonly vk.ImageUsageFlagBits[];
  /** Adds a depth image: of this format, or for `true` the most precise one without stencil. */
  readonly depth?: boolean | vk.Format;
  /** What the depth image is needed for besides drawing, such as `'sampled'`. It is `frame.depth`. */
  readonly depthUsage?: vk.ImageUsageFlagBits | readonly vk.ImageUsageFlagBits[];
  /** Depth and samples last for one `render` and are never stored, so a tiled GPU gives them no memory. */
  readonly transient?: boolean;
  /** Whether the toolkit puts barriers between the commands of a frame. Default: the context's choice. */
  readonly barriers?: 'auto' | 'manual';
  /** Samples for each pixel, lowered to what the device has. Default: 1. */
  readonly samples?: number;
  /** How many frames may be on their way through the GPU at once. Default: 2. */
  readonly framesInFlight?: number;
  /** Present mode, image count and the like. Ignored off screen. */
  readonly swapchain?: Omit<SwapchainOptions, 'surface' | 'width' | 'height' | 'usage' | 'layers'>;
}

const TARGET_KINDS: OptionKinds<RenderTargetOptions> = {
  window: 'object',
  surface: 'object',
  offscreen: 'boolean',
  width: 'count',
  height: 'count',
  format: 'string',
  usage: 'any',
  depth: 'any',
  depthUsage: 'any',
  transient: 'boolean',
  barriers: 'string',
  samples: 'count',
  framesInFlight: 'count',
  swapchain: 'object',
};

const WHERE = 'createRenderTarget';
const TRANSFERS = ['transfer-src', 'transfer-dst'] as const;

function createWindowSurface(gpu: Context, window: WindowLike): vk.SurfaceKHR {
  checkWindow(`${WHERE}: window`, window);
  checkCanPresent(WHERE, gpu);
  const missing = window.instanceExtensions.filter((name) => !gpu.extensions.has(name));
  if (missing.length > 0)
    throw new Error(`${WHERE}: the window needs ${missing.join(' and ')}, which the context lacks`);
  return window.createSurface(gpu.instance);
}

/** Creates a target that draws to the context's window or surface if it has one, and otherwise off screen. */
export function createRenderTarget(gpu: Context, options: RenderTargetOptions = {}): RenderTarget {
  checkContext(WHERE, gpu);
  checkOptions(WHERE, options, TARGET_KINDS);
  if ([options.window, options.surface, options.offscreen].filter(Boolean).length > 1) {
    throw new TypeError(`${WHERE}: pass only one of window, surface and offscreen`);
  }
  checkBarriers(WHERE, options);
  const { width, height, framesInFlight = 2, transient = false, barriers } = options;
  const depthUsage = listOf(options.depthUsage);
  if (depthUsage.length > 0 && transient) {
    throw new TypeError(`${WHERE}: depthUsage: transient depth is never stored, so nothing can use it afterwards`);
  }
  const usage = ['color-attachment', ...listOf(options.usage)] as const;
  const depthFormat = chooseDepthFormat(gpu, options.depth ?? depthUsage.length > 0, depthUsage);
  if (depthUsage.length > 0 && !depthFormat) throw new TypeError(`${WHERE}: depthUsage: there is no depth image`);
  const partsFor = (colorFormat: vk.Format) => {
    const samples = chooseSamples(gpu, options.samples ?? 1, colorFormat, depthFormat, depthUsage);
    return { gpu, framesInFlight, colorFormat, depthFormat, samples, depthUsage, transient, barriers };
  };

  const ownSurface =
    options.window && options.window !== gpu.window ? createWindowSurface(gpu, options.window) : undefined;
  const surface = options.offscreen ? undefined : (ownSurface ?? options.surface ?? gpu.surface);
  if (!surface) {
    if (width === undefined && height === undefined) {
      throw new TypeError(`${WHERE}: pass width and height to draw off screen, or give createContext a window`);
    }
    const size = { width, height };
    checkImageSize(WHERE, gpu, size);
    const colorFormat = chooseColorFormat(gpu, usage, options.format);
    return new FrameLoop({ ...partsFor(colorFormat), size, usage: [...usage, ...TRANSFERS] });
  }

  let swapchain: Swapchain | undefined;
  try {
    const window = options.window ?? (surface === gpu.surface ? gpu.window : undefined);
    const size =
      window?.size ?? (width === undefined && height === undefined ? undefined : ({ width, height } as Size));
    swapchain = createSwapchain(gpu, {
      ...options.swapchain,
      format: options.format ?? options.swapchain?.format,
      preferredUsage: options.swapchain?.preferredUsage ?? TRANSFERS,
      surface,
      usage,
      width: size?.width,
      height: size?.height,
    });
    const presenter = new Presenter(gpu, swapchain, size, window?.pacer);
    return new FrameLoop({ ...partsFor(swapchain.format), size, window, presenter, ownSurface });
  } catch (error) {
    swapchain?.destroy();
    ownSurface?.destroy();
    throw error;
  }
}
