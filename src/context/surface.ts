import { isObject, show } from '../checks/index.ts';
import type * as vk from '../index.ts';

/** Something that can become a surface once an instance exists. */
export interface SurfaceSource {
  /** The extensions that the instance must have for `createSurface` to work. */
  readonly instanceExtensions: readonly string[];
  /** The caller destroys the surface. */
  createSurface(instance: vk.Instance): vk.SurfaceKHR;
}

/** Tells a frame loop when a FIFO present would block, on a desktop where that can be for ever. */
export interface FramePacer {
  beforePresent(): void;
  /** Whether the desktop has yet to ask for another frame. */
  isWaiting(): boolean;
  /** The last present may never reach the desktop. */
  cancel(): void;
}

/** What a context and a render target need of a window. Those of `vulkan-ts/window` fit, and so can any other. */
export interface WindowLike extends SurfaceSource {
  /** The size to draw at, in pixels; 0 by 0 while the window is minimised. */
  readonly size: { readonly width: number; readonly height: number };
  /** True once closing was asked for. A frame loop then ends. */
  readonly closed: boolean;
  /** A frame loop calls this before each frame, and at short intervals while it is paused. */
  pollEvents?(): void;
  /** @internal */
  readonly pacer?: FramePacer | undefined;
  /**
   * Registers a function to run before the native window goes, newest first, so that its swapchain and surface go
   * earlier. Returns the function that unregisters it.
   */
  beforeDestroy?(release: () => void): () => void;
}

/** A surface with no window behind it, for running swapchain code where there is no display. */
export function headlessSurface(): SurfaceSource {
  return {
    instanceExtensions: ['VK_KHR_surface', 'VK_EXT_headless_surface'],
    createSurface: (instance) => instance.createHeadlessSurfaceEXT({}),
  };
}

export function checkSurfaceSource(path: string, source: unknown): void {
  if (isObject(source) && Array.isArray(source.instanceExtensions) && typeof source.createSurface === 'function')
    return;
  throw new TypeError(`${path}: expected an object with instanceExtensions and createSurface, got ${show(source)}`);
}

export function checkWindow(path: string, window: unknown): void {
  checkSurfaceSource(path, window);
  if (!isObject((window as WindowLike).size)) {
    throw new TypeError(`${path}: a window has a size; pass a source without one as the surface option`);
  }
}
