/** Swapchains, render targets and frames. `vulkan-ts/bootstrap` exports them. */

export { createRenderTarget, type RenderTargetOptions } from './create-render-target.ts';
export { createSwapchain } from './create-swapchain.ts';
export type { SurfaceFormatRequest, SwapchainOptions } from './surface-choices.ts';
