/** The context that the rest of the toolkit takes, with its features and its queues. */

export { Context, type ContextParts, checkBarriers, checkContext, type SubmitOptions } from './context.ts';
export { checkExtensionNames, ExtensionSet } from './extensions.ts';
export {
  defaultFeatures,
  type EnabledFeatures,
  type FeatureChain,
  type FeatureRequest,
  FeatureSet,
  type Features,
  flattenFeatures,
  impliedFeatures,
  parseFeatures,
  portabilityFeatures,
} from './features.ts';
export type {
  AttachmentFormats,
  BlitSource,
  Frame,
  FrameDepth,
  NextFrame,
  Pixels,
  RenderOptions,
  RenderTarget,
  RunOptions,
  Size,
  Swapchain,
  SwapchainImage,
} from './presentation.ts';
export {
  dedicated,
  leanest,
  parseAbilities,
  type QueueAbilities,
  type QueueFamily,
  readQueueFamilies,
  separate,
} from './queue-families.ts';
export { type DeviceQueue, planQueues, type QueueRequest, Queues } from './queues.ts';
export {
  checkSurfaceSource,
  checkWindow,
  type FramePacer,
  headlessSurface,
  type SurfaceSource,
  type WindowLike,
} from './surface.ts';
export { GpuTimer } from './timer.ts';
export { formatVersion, parseApiVersion, parseVersion, type Version, withoutPatch } from './version.ts';
