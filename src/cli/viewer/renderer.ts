import { mat4, vec3 } from 'wgpu-matrix';
import type { Context, Frame, RenderTarget } from '../../bootstrap/index.ts';
import { Allocator } from '../../memory/index.ts';
import {
  createGraphicsPipeline,
  type DescriptorSet,
  type DrawOptions,
  type GraphicsPipeline,
} from '../../pipeline/index.ts';
import { centerOf } from '../../scene/bounds.ts';
import {
  type GpuModel,
  type Material,
  type Model,
  type OrbitCamera,
  type Placement,
  type Primitive,
  uploadModel,
} from '../../scene/index.ts';
import { compile, layoutOf } from '../../shader/index.ts';
import { FRAGMENT_SHADER, MAPS, VERTEX_SHADER } from './shaders.ts';

const BACKGROUND: [number, number, number, number] = [0.02, 0.02, 0.025, 1];

interface Draw {
  placement: Placement;
  pipeline: GraphicsPipeline;
  options: DrawOptions;
  center: Float32Array;
}

function uniformsOf(material: Material): object {
  const { baseColor, emissive, metallic, roughness, normalScale, occlusionStrength, alphaMode, textures } = material;
  return {
    baseColor,
    emissive,
    metallic,
    roughness,
    normalScale,
    occlusionStrength,
    alphaCutoff: alphaMode === 'mask' ? material.alphaCutoff : 0,
    blended: Number(alphaMode === 'blend'),
    unlit: Number(material.unlit),
    maps: MAPS.map((slot) => textures[slot]).map((texture) => ({
      transform: texture?.transform ?? new Float32Array(9),
      uvSet: texture?.uvSet ?? 0,
      present: texture ? 1 : 0,
    })),
  };
}

function geometryOf(meshes: GpuModel, primitive: Primitive): DrawOptions {
  const { firstVertex, firstIndex } = meshes.range(primitive);
  const { vertices: vertexBuffers, indices: indexBuffer } = meshes;
  if (!primitive.indices) return { vertexBuffers, first: firstVertex, count: primitive.vertexCount };
  return { vertexBuffers, indexBuffer, first: firstIndex, count: primitive.indices.length, vertexOffset: firstVertex };
}

/** Uploads a model and returns the function that draws it. All that it makes belongs to the context. */
export async function createRenderer(
  gpu: Context,
  target: RenderTarget,
  model: Model,
  onProgress?: (progress: { done: number; total: number }) => void,
): Promise<(frame: Frame, camera: OrbitCamera) => void> {
  const shaders = await Promise.all([
    compile(VERTEX_SHADER, { stage: 'vertex' }),
    compile(FRAGMENT_SHADER, { stage: 'fragment' }),
  ]);
  const memory = new Allocator(gpu);
  const meshes = await uploadModel(memory, model, { shader: shaders[0], onProgress });

  // One buffer for all the materials. No device asks for an alignment above 256.
  const layout = layoutOf(shaders[1], 'Material');
  const stride = Math.ceil(layout.size / 256) * 256;
  const data = new Uint8Array(stride * Math.max(1, model.materials.length));
  const offsets = new Map(model.materials.map((material, index) => [material, index * stride]));
  for (const [material, offset] of offsets) layout.write(data, uniformsOf(material), offset);
  const uniforms = await memory.createBuffer({ usage: 'uniform-buffer', data });

  const pipelines = new Map<string, GraphicsPipeline>();
  const sets = new Map<Material, DescriptorSet>();
  const pushConstants = { modelView: mat4.create(), projection: mat4.create() };
  const draws = model.placements.map((placement): Draw => {
    const { material, topology, bounds } = placement.primitive;
    const state = {
      topology,
      frontFace: placement.frontFace,
      cullMode: material.doubleSided ? 'none' : 'back',
      blend: material.alphaMode === 'blend' ? 'alpha' : 'none',
      depthWrite: material.alphaMode !== 'blend',
    } as const;
    const key = Object.values(state).join();
    const pipeline =
      pipelines.get(key) ?? createGraphicsPipeline(gpu, { shaders, target, depthCompare: 'less-or-equal', ...state });
    pipelines.set(key, pipeline);
    const set =
      sets.get(material) ??
      pipeline.createDescriptorSet({
        Material: uniforms.slice(offsets.get(material) as number, stride),
        ...Object.fromEntries(MAPS.map((slot) => [`${slot}Map`, meshes.texture(material.textures[slot])])),
      });
    sets.set(material, set);
    const options = { sets: [set], pushConstants, ...geometryOf(meshes, placement.primitive) };
    return { placement, pipeline, options, center: vec3.transformMat4(centerOf(bounds), placement.matrix) };
  });
  const isBlended = ({ placement }: Draw): boolean => placement.primitive.material.alphaMode === 'blend';
  const [solid, blended] = [draws.filter((draw) => !isBlended(draw)), draws.filter(isBlended)];

  return (frame, camera) => {
    const view = camera.view();
    pushConstants.projection.set(camera.projection(frame.aspect));
    const depth = ({ center }: Draw): number => view[2] * center[0] + view[6] * center[1] + view[10] * center[2];
    const farthestFirst = blended.toSorted((a, b) => depth(a) - depth(b));
    frame.render({ clear: BACKGROUND }, (cmd) => {
      for (const { placement, pipeline, options } of [...solid, ...farthestFirst]) {
        mat4.multiply(view, placement.matrix, pushConstants.modelView);
        pipeline.draw(cmd, options);
      }
    });
  };
}
