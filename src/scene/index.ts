export { OrbitCamera, type OrbitCameraOptions } from './camera.ts';
export { type LoadOptions, type LoadProgress, loadModel } from './gltf/load.ts';
export { loadImage, savePng } from './image.ts';
export {
  type AttributeName,
  type Bounds,
  type Material,
  type Model,
  ModelError,
  type ModelNode,
  type Pixels,
  type Placement,
  type Primitive,
  type Texture,
} from './model.ts';
export { type GpuModel, uploadModel } from './upload.ts';
export { interleave, type VertexOptions } from './vertex-layout.ts';
