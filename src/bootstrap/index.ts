export {
  type AttachmentFormats,
  type BlitSource,
  type Context,
  type DeviceQueue,
  type EnabledFeatures,
  type FeatureChain,
  type Features,
  type Frame,
  type FrameDepth,
  GpuTimer,
  headlessSurface,
  type NextFrame,
  type Pixels,
  type QueueAbilities,
  type QueueFamily,
  type QueueRequest,
  type Queues,
  type RenderOptions,
  type RenderTarget,
  type RunOptions,
  type Size,
  type SubmitOptions,
  type SurfaceSource,
  type Swapchain,
  type SwapchainImage,
  type Version,
  type WindowLike,
} from '../context/index.ts';
export {
  createRenderTarget,
  createSwapchain,
  type RenderTargetOptions,
  type SurfaceFormatRequest,
  type SwapchainOptions,
} from '../present/index.ts';
export type { SemaphoreUse } from '../queue/index.ts';

export { type ContextOptions, createContext } from './setup/create-context.ts';
export { adoptDevice, type DeviceOptions, type ExistingDevice, setUpDevice } from './setup/device.ts';
export { type InstanceOptions, type InstanceSetup, setUpInstance } from './setup/instance.ts';
export type { LayerSettings } from './setup/layer-settings.ts';
export { NoDeviceError, type SelectionOptions, selectDevice, suitableDevices } from './setup/selection.ts';
export type { DeviceChoice } from './setup/suitability.ts';
export { getSystemInfo, type LayerInfo, type SystemInfo } from './setup/system.ts';
export type { DebugMessage, ValidationOptions } from './setup/validation.ts';
