import { setImmediate, setTimeout } from 'node:timers/promises';
import { callAll, orUndo } from '../checks/index.ts';
import type { Context, FramePacer, Size, Swapchain, SwapchainImage } from '../context/index.ts';
import type * as vk from '../index.ts';
import { chooseExtent } from './surface-choices.ts';

/**
 * The loop asks for an image without waiting, and sleeps on a timer until it asks again. It does not wait on another
 * thread, since a window could then be closed under a swapchain that cannot yet be destroyed. Windows' timers may tick
 * only 64 times a second, slower than a display, so there the driver waits instead, for this many nanoseconds.
 */
const ACQUIRE_SLICE = process.platform === 'win32' ? 1e6 : 0;
/** After this many milliseconds with no image, the window is probably hidden. */
const PATIENCE = 100;
export const PAUSE_MILLISECONDS = 20;
/** What drivers say when the window changes between the query of its size and the creation of a swapchain. */
const PASSING_FAILURES: readonly string[] = [
  'VK_ERROR_OUT_OF_DATE_KHR',
  'VK_ERROR_INITIALIZATION_FAILED',
  'VK_ERROR_NATIVE_WINDOW_IN_USE_KHR',
  'VK_ERROR_UNKNOWN',
];
/** In a row, which takes about a second. */
const MOST_FAILURES = 50;

/** Acquires and presents for a frame loop, and knows when the swapchain has to be created again. */
export class Presenter {
  readonly swapchain: Swapchain;
  readonly #gpu: Context;
  readonly #pacer: FramePacer | undefined;
  /** One for each slot: its fence proves that the last wait for it is over. */
  readonly #acquired: vk.Semaphore[] = [];
  /** The semaphore of an image that is acquired, for which nothing waits yet. */
  #unwaited: vk.Semaphore | undefined;
  /** The swapchain is public, so its user may create it again without us. */
  #known: vk.SwapchainKHR | undefined;
  #size: Size | undefined;
  #state: 'good' | 'suboptimal' | 'stale' = 'good';
  /** True while the swapchain was made to cure a suboptimal one, and has not been any better. */
  #incurable = false;
  #waitingSince: number | undefined;
  #failures = 0;

  constructor(gpu: Context, swapchain: Swapchain, size: Size | undefined, pacer?: FramePacer) {
    this.#gpu = gpu;
    this.#pacer = `${swapchain.presentMode}`.startsWith('fifo') ? pacer : undefined;
    this.swapchain = swapchain;
    this.#known = swapchain.swapchain;
    this.#size = size && { width: size.width, height: size.height };
  }

  /** Wayland never reports a swapchain as out of date, so the size is compared too. */
  isStale(size: Size | undefined): boolean {
    if (size?.width !== this.#size?.width || size?.height !== this.#size?.height) return true;
    if (!this.#known || this.#known !== this.swapchain.swapchain) return true;
    if (this.#state !== 'suboptimal') return this.#state === 'stale';
    if (!this.#incurable) return true;
    // Some surfaces, such as a rotated display's, are suboptimal for ever. Then only a new size is worth the work.
    const { surface, extent } = this.swapchain;
    const { width, height } = chooseExtent(this.#gpu.physicalDevice.getSurfaceCapabilitiesKHR(surface), extent);
    return width !== extent.width || height !== extent.height;
  }

  recreate(size: Size | undefined): void {
    this.#incurable = this.#state === 'suboptimal';
    this.#size = size && { width: size.width, height: size.height };
    this.#state = 'good';
    this.#known = undefined;
    this.#pacer?.cancel();
    try {
      this.swapchain.recreate(size);
      this.#failures = 0;
    } catch (error) {
      // With no swapchain the loop pauses, and comes here again.
      if (PASSING_FAILURES.includes((error as vk.VulkanError).code) && ++this.#failures < MOST_FAILURES) return;
      this.#failures = 0;
      throw error;
    }
    this.#known = this.swapchain.swapchain;
  }

  /** Undefined if no image is ready yet, or if the swapchain is out of date. */
  acquire(slot: number): { image: SwapchainImage; semaphore: vk.Semaphore } | undefined {
    if (this.#pacer?.isWaiting()) return undefined;
    const { device } = this.#gpu;
    this.#acquired[slot] ??= device.createSemaphore({});
    const semaphore = this.#acquired[slot];
    const handle = this.swapchain.swapchain as vk.SwapchainKHR;
    const { result, value } = device.acquireNextImageKHR(handle, ACQUIRE_SLICE, semaphore, null);
    this.#note(result);
    if (result !== 'success' && result !== 'suboptimal-khr') return undefined;
    this.#waitingSince = undefined;
    this.#unwaited = semaphore;
    return { image: this.swapchain.images[value as number], semaphore };
  }

  /** Resolves when it is worth trying `acquire` again. */
  rest(): Promise<void> {
    this.#waitingSince ??= performance.now();
    if (performance.now() - this.#waitingSince > PATIENCE) return setTimeout(PAUSE_MILLISECONDS);
    return ACQUIRE_SLICE > 0 ? setImmediate() : setTimeout(1);
  }

  present({ index }: SwapchainImage): void {
    this.#unwaited = undefined;
    this.#pacer?.beforePresent();
    const result = orUndo(
      () => this.swapchain.present(index),
      () => this.#pacer?.cancel(),
    );
    this.#note(result);
    if (result === 'success' && this.#state === 'good') this.#incurable = false;
  }

  /** Gives up the acquired image, if any. Its semaphore still needs a wait, and only a new swapchain gets the image back. */
  abandon(): void {
    const semaphore = this.#unwaited;
    if (!semaphore) return;
    this.#unwaited = undefined;
    this.#state = 'stale';
    const { scheduler, queues } = this.#gpu;
    // The caller is cleaning up, or is already throwing the error that matters.
    callAll([() => scheduler.submit(queues.main, undefined, { wait: [semaphore] }).catch(() => {})]);
  }

  destroy(): void {
    this.#pacer?.cancel();
    this.swapchain.destroy();
    for (const semaphore of this.#acquired.splice(0)) semaphore?.destroy();
  }

  #note(result: string): void {
    if (result === 'error-out-of-date-khr') this.#state = 'stale';
    else if (result === 'suboptimal-khr' && this.#state === 'good') this.#state = 'suboptimal';
  }
}
