export { barrier, type Used, type Uses, uses } from './barrier.ts';
export { openPipelineCache, type PipelineCache } from './cache.ts';
export {
  type ComputePipeline,
  type ComputePipelineOptions,
  createComputePipeline,
  createComputePipelineAsync,
} from './compute.ts';
export type { DescriptorBuffer } from './descriptors/descriptor-buffer.ts';
export type { DescriptorSet } from './descriptors/descriptor-set.ts';
export type { DispatchOptions, Size } from './dispatch.ts';
export type { Attachment, AttachmentOptions, PassOptions } from './graphics/attachments.ts';
export type { DrawMeshOptions, DrawOptions } from './graphics/draw-options.ts';
export type { Blend, DrawState } from './graphics/draw-state.ts';
export {
  createGraphicsPipeline,
  createGraphicsPipelineAsync,
  type GraphicsConfiguration,
  type GraphicsPipeline,
  type GraphicsPipelineOptions,
} from './graphics/pipeline.ts';
export { render } from './graphics/render.ts';
export {
  type ClearOptions,
  createRenderPass,
  type FramebufferViews,
  type RenderPass,
  type RenderPassOptions,
} from './graphics/render-pass.ts';
export type { PassTarget, Target } from './graphics/target.ts';
export type { VertexBufferOptions } from './graphics/vertex-buffer.ts';
export type { VertexAttribute } from './graphics/vertex-columns.ts';
export type { VertexBufferLayout, VertexInput } from './graphics/vertex-input.ts';
export type { BoundSet, Inputs } from './inputs.ts';
export type { BindingOptions, LayoutOptions } from './layout/options.ts';
export type { Program } from './program.ts';
export {
  type AccelerationStructure,
  type BuildOptions,
  buildBottomLevel,
  buildTopLevel,
} from './ray-tracing/acceleration-structure.ts';
export type { BindingTable, BindingTableOptions, ShaderRecord } from './ray-tracing/binding-table.ts';
export type { BoxGeometry, Geometry, TriangleGeometry } from './ray-tracing/geometry.ts';
export type { Instance } from './ray-tracing/instances.ts';
export {
  createRayTracingPipeline,
  createRayTracingPipelineAsync,
  type HitGroup,
  type RayTracingPipeline,
  type RayTracingPipelineOptions,
  type TraceOptions,
} from './ray-tracing/pipeline.ts';
export type { BufferResource, ImageResource, Resource, TextureResource } from './resources.ts';
export type { DynamicState, ShaderProgram } from './shader-objects/program.ts';
export { createShaderObjects, type ShaderObjectOptions, type ShaderObjects } from './shader-objects/shader-objects.ts';
export type { ProgramTypes, ShaderSource, TypesOf } from './types.ts';
export { type ShaderWatcher, type WatchOptions, watchShaders } from './watch/watch.ts';
