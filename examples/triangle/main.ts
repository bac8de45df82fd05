// A triangle from vertex, index and uniform buffers and a descriptor set, drawn with frame.render.
// Drag to turn it, and edit its shaders while it runs.
import { Allocator } from 'vulkan-ts/memory';
import { createGraphicsPipeline, watchShaders } from 'vulkan-ts/pipeline';
import { compileFile } from 'vulkan-ts/shader';
import { mat4 } from 'wgpu-matrix';
import { openExample } from '../support/index.ts';

using example = openExample('Triangle');
const { gpu, target, window } = example;
using memory = new Allocator(gpu);

// Each corner is x and y, then red, green and blue.
const corners = new Float32Array([0, -0.8, 1, 0, 0, -0.8, 0.6, 0, 1, 0, 0.8, 0.6, 0, 0, 1]);
using vertices = await memory.createBuffer({ usage: 'vertex-buffer', data: corners });
using indices = await memory.createBuffer({ usage: 'index-buffer', data: new Uint16Array([0, 1, 2]) });
using uniforms = await memory.createBuffer({ usage: 'uniform-buffer', size: 64 });

const files = ['triangle.vert', 'triangle.frag'];
const shaders = await Promise.all(files.map((file) => compileFile(new URL(file, import.meta.url))));
using pipeline = createGraphicsPipeline(gpu, { shaders, target });
watchShaders(pipeline);
using descriptors = pipeline.createDescriptorSet({ Uniforms: uniforms });

const turn = { x: 0, y: 0 };
window?.on('mousemove', ({ dx, dy, buttons }) => {
  if (!buttons.includes('left')) return;
  turn.y += dx / 100;
  turn.x -= dy / 100;
});

await example.run((frame) => {
  const transform = mat4.ortho(-frame.aspect, frame.aspect, -1, 1, -2, 2);
  mat4.rotateX(transform, turn.x, transform);
  mat4.rotateY(transform, turn.y, transform);
  uniforms.upload(frame.cmd, transform);
  frame.render({ clear: [0.01, 0.01, 0.02, 1] }, (cmd) => {
    pipeline.draw(cmd, { sets: [descriptors], vertexBuffers: vertices, indexBuffer: indices });
  });
});
