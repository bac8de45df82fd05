export { OrbitCamera, type OrbitCameraOptions } from './camera.ts';
export { type Environment, loadEnvironment } from './environment.ts';
export { type LoadOptions, type LoadProgress, loadModel } from './gltf/load.ts';
export { loadImage, savePng } from './image.ts';
export type { Pixels } from './images/pixels.ts';
export type { Material, Texture } from './material.ts';
export {
  type Animation,
  type AnimationChannel,
  type AttributeName,
  type Bounds,
  type Deformation,
  type Light,
  type Model,
  type ModelCamera,
  ModelError,
  type ModelNode,
  type Placement,
  type Primitive,
  type Skin,
} from './model.ts';
export type { SceneCamera, SceneRendererOptions, SceneRenderOptions, SceneView } from './render-options.ts';
export { createSceneRenderer, type SceneRenderer } from './renderer/renderer.ts';
export { type GpuModel, uploadModel } from './upload.ts';
export { interleave, type VertexOptions } from './vertex-layout.ts';
