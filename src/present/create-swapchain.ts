import { checkOptions, show } from '../checks/index.ts';
import { type Context, checkContext, type Swapchain } from '../context/index.ts';
import * as vk from '../index.ts';
import { SWAPCHAIN_KINDS, type SwapchainOptions } from './surface-choices.ts';
import { Swapchain as SurfaceSwapchain } from './swapchain.ts';

export function checkCanPresent(where: string, gpu: Context): void {
  if (gpu.extensions.has('VK_KHR_swapchain')) return;
  throw new Error(`${where}: the context cannot present; give createContext a window, a surface, or surface: 'later'`);
}

/** Creates a swapchain for the context's surface, or for another. */
export function createSwapchain(gpu: Context, options: SwapchainOptions = {}): Swapchain {
  checkContext('createSwapchain', gpu);
  checkOptions('createSwapchain', options, SWAPCHAIN_KINDS);
  checkCanPresent('createSwapchain', gpu);
  const surface = options.surface ?? gpu.surface;
  if (!(surface instanceof vk.SurfaceKHR)) {
    throw new TypeError(`createSwapchain: surface: expected a SurfaceKHR, got ${show(surface)}`);
  }
  return new SurfaceSwapchain(gpu, surface, options);
}
