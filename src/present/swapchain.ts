import { callAll, checkKind, listOf, show } from '../checks/index.ts';
import type * as api from '../context/index.ts';
import type { Context, DeviceQueue, Size, SwapchainImage } from '../context/index.ts';
import type * as vk from '../index.ts';
import {
  chooseExtent,
  chooseFormat,
  choosePresentMode,
  fitCapabilities,
  type SwapchainOptions,
  unsupportedUsage,
} from './surface-choices.ts';

const VIEW_USAGE: readonly vk.ImageUsageFlagBits[] = ['color-attachment', 'sampled', 'storage', 'input-attachment'];

export class Swapchain implements api.Swapchain {
  readonly surface: vk.SurfaceKHR;
  readonly format: vk.Format;
  readonly colorSpace: vk.ColorSpaceKHR;
  readonly presentMode: vk.PresentModeKHR;
  readonly presentQueue: DeviceQueue;
  readonly #gpu: Context;
  readonly #options: SwapchainOptions;
  readonly #unregister: (() => void)[];
  #size: Size | undefined;
  #current: vk.SwapchainKHR | undefined;
  #images: SwapchainImage[] = [];
  #children: Disposable[] = [];
  #extent: Size = { width: 0, height: 0 };
  #usage: readonly vk.ImageUsageFlagBits[] = [];
  #destroyed = false;

  /** @internal */
  constructor(gpu: Context, surface: vk.SurfaceKHR, options: SwapchainOptions) {
    const { physicalDevice, queues } = gpu;
    this.#gpu = gpu;
    this.surface = surface;
    this.presentQueue = queues.presents(queues.main.family, surface) ? queues.main : queues.present(surface);
    const chosen = chooseFormat(physicalDevice, surface, options);
    const unfit = unsupportedUsage(physicalDevice, chosen.format, options.preferredUsage);
    const preferredUsage = listOf(options.preferredUsage).filter((flag) => !unfit.includes(flag));
    this.#options = { ...options, preferredUsage };
    this.format = chosen.format;
    this.colorSpace = chosen.colorSpace;
    this.presentMode = choosePresentMode(physicalDevice.getSurfacePresentModesKHR(surface), options);
    const { width, height } = options;
    this.recreate(width === undefined && height === undefined ? undefined : ({ width, height } as Size));
    const window = surface === gpu.surface ? gpu.window : undefined;
    this.#unregister = [gpu.own(this), window?.beforeDestroy?.(() => this.destroy()) ?? (() => {})];
  }

  get swapchain(): vk.SwapchainKHR | undefined {
    return this.#current;
  }

  get images(): readonly SwapchainImage[] {
    return this.#images;
  }

  get extent(): Size {
    return this.#extent;
  }

  get usage(): readonly vk.ImageUsageFlagBits[] {
    return this.#usage;
  }

  get destroyed(): boolean {
    return this.#destroyed;
  }

  recreate(size?: Size): boolean {
    if (this.#destroyed) throw new Error('recreate: the swapchain has been destroyed');
    const { device, physicalDevice, window, surface, queues } = this.#gpu;
    if (size !== undefined) {
      for (const side of ['width', 'height'] as const) checkKind(`createSwapchain: ${side}`, size?.[side], 'size');
      this.#size = { width: size.width, height: size.height };
    }
    // The wait comes first so that the limits are fresh: a window that is being dragged changes them all the time.
    if (this.#current) device.waitIdle();
    const limits = physicalDevice.getSurfaceCapabilitiesKHR(this.surface);
    const fitted = fitCapabilities(limits, this.#options);
    const extent = chooseExtent(limits, size ?? (this.surface === surface ? window?.size : undefined) ?? this.#size);
    const families = [...new Set([queues.main.family, this.presentQueue.family])];
    this.#usage = fitted.imageUsage;
    let created: vk.SwapchainKHR;
    try {
      if (extent.width * extent.height === 0) return false;
      created = device.createSwapchainKHR({
        ...fitted,
        surface: this.surface,
        imageFormat: this.format,
        imageColorSpace: this.colorSpace,
        imageExtent: extent,
        imageSharingMode: families.length > 1 ? 'concurrent' : 'exclusive',
        queueFamilyIndices: families.length > 1 ? families : undefined,
        presentMode: this.presentMode,
        clipped: this.#options.clipped ?? true,
        flags: this.#options.flags,
        oldSwapchain: this.#current,
        next: this.#options.next,
      });
    } finally {
      // Even a failed attempt retires the old swapchain.
      this.#release();
    }
    this.#adopt(created, extent, fitted.imageArrayLayers);
    return true;
  }

  present(index: number): ReturnType<vk.Queue['presentKHR']> {
    const image = this.#images[index];
    if (!image || !this.#current) {
      throw new RangeError(`present: there is no image ${show(index)}; the swapchain has ${this.#images.length}`);
    }
    const info = { waitSemaphores: [image.presentSemaphore], swapchains: [this.#current], imageIndices: [index] };
    return this.presentQueue.queue.presentKHR(info);
  }

  destroy(): void {
    if (this.#destroyed) return;
    this.#destroyed = true;
    for (const unregister of this.#unregister) unregister();
    // A lost device fails the wait, and has nothing left to wait for.
    if (this.#current) callAll([() => this.#gpu.device.waitIdle()]);
    this.#release();
  }

  [Symbol.dispose](): void {
    this.destroy();
  }

  #adopt(swapchain: vk.SwapchainKHR, extent: Size, layerCount: number): void {
    const { device } = this.#gpu;
    const keep = <T extends Disposable>(child: T) => {
      this.#children.push(child);
      return child;
    };
    const createView = (image: vk.Image) =>
      device.createImageView({
        image,
        viewType: layerCount > 1 ? '2d-array' : '2d',
        format: this.format,
        subresourceRange: { aspectMask: 'color', levelCount: 1, layerCount },
      });
    const hasViews = this.#usage.some((flag) => VIEW_USAGE.includes(flag));
    this.#current = keep(swapchain);
    this.#extent = Object.freeze(extent);
    try {
      this.#images = device.getSwapchainImagesKHR(swapchain).map((image, index) => ({
        index,
        image,
        view: hasViews ? keep(createView(image)) : undefined,
        presentSemaphore: keep(device.createSemaphore({})),
      }));
    } catch (error) {
      this.#release();
      throw error;
    }
  }

  #release(): void {
    for (const child of this.#children.splice(0).reverse()) child[Symbol.dispose]();
    this.#current = undefined;
    this.#images = [];
    this.#extent = { width: 0, height: 0 };
  }
}
