// A globe with no vertex buffer. A task shader picks every other patch of it, and a mesh shader makes their triangles.
import { createGraphicsPipeline, watchShaders } from 'vulkan-ts/pipeline';
import { compileFile } from 'vulkan-ts/shader';
import { openExample } from '../support/index.ts';

const features = { taskShader: true, meshShader: true, dynamicRendering: true };
using example = openExample('Mesh shader', { features }, { depth: true });
const { gpu, target } = example;

const [bands, sectors] = [8, 16];
const files = ['globe.task', 'globe.mesh', 'globe.frag'];
using pipeline = createGraphicsPipeline(gpu, {
  shaders: await Promise.all(files.map((file) => compileFile(new URL(file, import.meta.url)))),
  target,
  constants: { BANDS: bands, SECTORS: sectors },
});
watchShaders(pipeline);

await example.run((frame) => {
  const pushConstants = { angle: frame.time / 2, aspect: frame.aspect };
  frame.render({ clear: [0.01, 0.01, 0.02, 1] }, (cmd) => pipeline.drawMesh(cmd, { pushConstants, groups: bands }));
});
