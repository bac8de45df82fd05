/** Decides which barriers and changes of layout commands need. It calls no Vulkan. README.md here explains the model. */

export { ImageLayouts, type LayoutsBefore, serves, type Transition } from './image-layouts.ts';
export { RangeMap, type Runs } from './range-map.ts';
export { commitAccesses, commitLayouts, FULL_BARRIER, firstStagesOf, QueueHazards, resolve } from './resolve.ts';
export { type ImageResource, type ResourceTraits, TrackedResource } from './resource.ts';
export {
  ALL_COMMANDS,
  COLOR_OUTPUT,
  DEPTH_TESTS,
  type DrawStages,
  drawStages,
  HOST,
  INDIRECT,
  onQueue,
  RAY_TRACING,
  STRUCTURE_BUILD,
  simplify,
  stageMask,
  stageOfShader,
  TRANSFER,
  VERTEX_INPUT,
} from './stages.ts';
export { ResourceTable } from './table.ts';
export { type Barrier, BarrierTracker } from './tracker.ts';
