/** Draws that each have another mesh and material: through the toolkit, and the same Vulkan calls by hand. */
import type * as vk from 'vulkan-ts';
import { createRenderTarget } from 'vulkan-ts/bootstrap';
import { createGraphicsPipeline, type DescriptorSet } from 'vulkan-ts/pipeline';
import { checksum, identity, SIZE } from './shared.ts';
import { gpu, loadShader, memory, timeFrame } from './toolkit-context.ts';

const MESHES = 100;
const format = 'r8g8b8a8-unorm';
const target = createRenderTarget(gpu, { width: SIZE, height: SIZE, format });
const pipeline = createGraphicsPipeline(gpu, { shaders: ['material.vert', 'material.frag'].map(loadShader), target });
const sampler = memory.sampler();
const Camera = await memory.createBuffer({ usage: 'uniform-buffer', data: identity() });
const camera = pipeline.createDescriptorSet({ Camera });
const transform = identity();

async function createMesh(index: number) {
  const side = (1 + (index % 4)) / 64;
  return {
    vertices: await memory.createBuffer({ usage: 'vertex-buffer', data: Float32Array.of(0, 0, side, 0, 0, side) }),
    indices: await memory.createBuffer({ usage: 'index-buffer', data: Uint16Array.of(0, 1, 2) }),
  };
}

async function createMaterial(index: number) {
  const color = Float32Array.of((index & 7) / 8, ((index >> 3) & 7) / 8, 1, 1);
  const data = Uint8Array.of(255, 255, 128 + (index & 127), 255);
  const uniforms = await memory.createBuffer({ usage: 'uniform-buffer', data: color });
  const image = await memory.createImage({ format, width: 1, height: 1, data });
  const set = pipeline.createDescriptorSet({ Material: uniforms, albedo: { image, sampler } });
  return { uniforms, image, set, handle: set.set };
}

const meshes = await Promise.all(Array.from({ length: MESHES }, (_, index) => createMesh(index)));
const materials: Awaited<ReturnType<typeof createMaterial>>[] = [];

function place(index: number): void {
  transform[12] = (index & 31) / 16 - 1;
  transform[13] = ((index >> 5) & 31) / 16 - 1;
}

export type Draws = (cmd: vk.CommandBuffer, count: number, kinds: number) => void;

export const withSets: Draws = (cmd, count, kinds) => {
  for (let i = 0; i < count; i++) {
    const { vertices, indices } = meshes[i % MESHES];
    place(i);
    pipeline.draw(cmd, {
      sets: [camera, materials[i % kinds].set],
      pushConstants: { transform },
      vertexBuffers: vertices,
      indexBuffer: indices,
    });
  }
};

export const withBindings: Draws = (cmd, count, kinds) => {
  for (let i = 0; i < count; i++) {
    const { vertices, indices } = meshes[i % MESHES];
    const { uniforms, image } = materials[i % kinds];
    place(i);
    pipeline.draw(cmd, {
      bindings: { Camera, Material: uniforms, albedo: { image, sampler } },
      pushConstants: { transform },
      vertexBuffers: vertices,
      indexBuffer: indices,
    });
  }
};

/** Arguments that are made once, so that any garbage is the toolkit's. Every other draw has named bindings. */
export const reusing: Draws = (cmd, count, kinds) => {
  const [{ vertices, indices }] = meshes;
  const common = { pushConstants: { transform }, vertexBuffers: vertices, indexBuffer: indices };
  const bindings = { Camera, Material: Camera, albedo: { image: materials[0].image, sampler } };
  const sets: DescriptorSet[] = [camera, camera];
  const both = [
    { ...common, sets },
    { ...common, bindings },
  ];
  for (let i = 0; i < count; i++) {
    const [options, mesh, material] = [both[i & 1], meshes[i % MESHES], materials[i % kinds]];
    place(i);
    sets[1] = material.set;
    bindings.Material = material.uniforms;
    bindings.albedo.image = material.image;
    options.vertexBuffers = mesh.vertices;
    options.indexBuffer = mesh.indices;
    pipeline.draw(cmd, options);
  }
};

/** Nothing is bound twice, and the push constants are bytes already. */
export const byHand: Draws = (cmd, count, kinds) => {
  const { layout } = pipeline;
  cmd.bindPipeline('graphics', pipeline.pipeline);
  cmd.bindDescriptorSets('graphics', layout, 0, [camera.set]);
  for (let i = 0; i < count; i++) {
    const { vertices, indices } = meshes[i % MESHES];
    place(i);
    cmd.bindDescriptorSets('graphics', layout, 1, [materials[i % kinds].handle]);
    cmd.pushConstants(layout, 'vertex', 0, transform);
    cmd.bindVertexBuffers(0, [vertices.buffer], [0]);
    cmd.bindIndexBuffer(indices.buffer, 0, 'uint16');
    cmd.drawIndexed(3, 1, 0, 0, 0);
  }
};

/** Returns the frame's time in nanoseconds. */
export async function drawFrame(draws: Draws, count: number, kinds: number): Promise<number> {
  while (materials.length < kinds) materials.push(await createMaterial(materials.length));
  return 1e6 * (await timeFrame(target, (frame) => frame.render((cmd) => draws(cmd, count, kinds))));
}

export async function pictureChecksum(): Promise<number> {
  return checksum((await target.read()).data);
}
