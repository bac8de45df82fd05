/** A model's draws on the binding, at their cheapest: sorted and uploaded beforehand, with no culling and no push for each. */
import type * as vk from 'vulkan-ts';
import type { RenderTarget } from 'vulkan-ts/bootstrap';
import type { Allocator } from 'vulkan-ts/memory';
import { createGraphicsPipeline } from 'vulkan-ts/pipeline';
import { type Model, uploadModel } from 'vulkan-ts/scene';
import { compile } from 'vulkan-ts/shader';

const VERTEX = `#version 450
layout(location = 0) in vec3 position;
layout(set = 0, binding = 0) readonly buffer Nodes { mat4 worlds[]; };
layout(push_constant) uniform Camera { mat4 viewProjection; };
void main() { gl_Position = viewProjection * (worlds[gl_InstanceIndex] * vec4(position, 1)); }`;

const FRAGMENT = `#version 450
layout(set = 1, binding = 0) uniform Material { vec4 color; };
layout(location = 0) out vec4 pixel;
void main() { pixel = color; }`;

export async function byHand(
  memory: Allocator,
  target: RenderTarget,
  model: Model,
): Promise<(cmd: vk.CommandBuffer, viewProjection: Float32Array) => void> {
  const shaders = [await compile(VERTEX, { stage: 'vertex' }), await compile(FRAGMENT, { stage: 'fragment' })];
  const pipeline = createGraphicsPipeline(memory.gpu, { shaders, target, cullMode: 'back' });
  const meshes = await uploadModel(memory, model, { attributes: ['position'] });
  const order = new Map(model.materials.map((material, index) => [material, index]));
  const sorted = model.placements
    .map(({ matrix, primitive }) => ({ matrix, primitive, material: order.get(primitive.material) as number }))
    .sort((a, b) => a.material - b.material);
  const table = Int32Array.from(
    sorted.flatMap(({ primitive, material }) => [
      material,
      primitive.indices?.length ?? 0,
      meshes.range(primitive).firstIndex,
      meshes.range(primitive).firstVertex,
    ]),
  );
  const data = Float32Array.from(sorted.flatMap(({ matrix }) => [...matrix]));
  const nodes = pipeline.createDescriptorSet({ Nodes: await memory.createBuffer({ usage: 'storage-buffer', data }) });
  const sets: vk.DescriptorSet[][] = [];
  for (const { baseColor } of model.materials) {
    const Material = await memory.createBuffer({ usage: 'uniform-buffer', data: Float32Array.from(baseColor) });
    sets.push([pipeline.createDescriptorSet({ Material }).set]);
  }
  const { layout } = pipeline;
  return (cmd, viewProjection) => {
    cmd.bindPipeline('graphics', pipeline.pipeline);
    cmd.bindDescriptorSets('graphics', layout, 0, [nodes.set]);
    cmd.pushConstants(layout, 'vertex', 0, viewProjection);
    meshes.bind(cmd);
    for (let at = 0, bound = -1; at < table.length; at += 4) {
      if (table[at] !== bound) cmd.bindDescriptorSets('graphics', layout, 1, sets[table[at]]);
      bound = table[at];
      cmd.drawIndexed(table[at + 1], 1, table[at + 2], table[at + 3], at >> 2);
    }
  };
}
