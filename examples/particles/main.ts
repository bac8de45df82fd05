// 100,000 particles in a storage buffer, moved by a compute shader and drawn as points.
import { Allocator } from 'vulkan-ts/memory';
import { createComputePipeline, createGraphicsPipeline, watchShaders } from 'vulkan-ts/pipeline';
import { compileFile, defineLayout } from 'vulkan-ts/shader';
import { openExample } from '../support/index.ts';
import { galaxy } from './galaxy.ts';

using example = openExample('Particles');
const { gpu, target } = example;
using memory = new Allocator(gpu);

const Particle = defineLayout('std430', { position: 'vec3', mass: 'float', velocity: 'vec3', lifetime: 'float' });
const data = galaxy(100_000);
using particles = await memory.createBuffer({ usage: 'storage-buffer', element: Particle, data });
using births = await memory.createBuffer({ usage: 'storage-buffer', element: Particle, data });

const files = ['move.comp', 'star.vert', 'star.frag'];
const [compute, ...shaders] = await Promise.all(files.map((file) => compileFile(new URL(file, import.meta.url))));
using move = createComputePipeline(gpu, compute);
using stars = createGraphicsPipeline(gpu, { shaders, target, topology: 'point-list', blend: 'additive' });
for (const each of [move, stars]) watchShaders(each);

await example.run((frame) => {
  const { count } = particles;
  // One long step, as after a pause, would fling the inner stars away.
  const seconds = Math.min(frame.deltaTime, 0.05);
  move.dispatch(frame.cmd, {
    bindings: { Particles: particles, Births: births },
    pushConstants: { seconds },
    threads: count,
  });
  const pushConstants = { aspect: frame.aspect, brightness: Math.min(1, (frame.extent.height / 900) ** 2) };
  frame.render((cmd) => stars.draw(cmd, { bindings: { Particles: particles }, pushConstants, count }));
});
