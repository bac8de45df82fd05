// Shadow mapping: a depth-only pass from the sun, then a lit pass that compares against it. Drag to orbit.
import { Allocator } from 'vulkan-ts/memory';
import { createGraphicsPipeline, render, watchShaders } from 'vulkan-ts/pipeline';
import { OrbitCamera } from 'vulkan-ts/scene';
import { compileFile, layoutOf } from 'vulkan-ts/shader';
import { openExample } from '../support/index.ts';
import { BOXES, CAMERA, sunAt } from './scene.ts';

using example = openExample('Shadows', {}, { depth: true, transient: true });
const { gpu, target, window } = example;
using memory = new Allocator(gpu);

const files = ['box.vert', 'lit.frag'];
const [vertex, fragment] = await Promise.all(files.map((file) => compileFile(new URL(file, import.meta.url))));
using Boxes = await memory.createBuffer({
  usage: 'storage-buffer',
  data: layoutOf(vertex, 'Boxes').encode({ boxes: BOXES }),
});
using shadowMap = memory.allocateImage({
  format: 'd32-sfloat',
  width: 1024,
  height: 1024,
  usage: ['depth-stencil-attachment', 'sampled'],
});
const sampler = memory.sampler({ compareOp: 'less-or-equal' });

const sunPass = { depth: shadowMap };
using cast = createGraphicsPipeline(gpu, { shaders: [vertex], target: sunPass, depthBias: { constant: 2, slope: 3 } });
using shade = createGraphicsPipeline(gpu, { shaders: [vertex, fragment], target, cullMode: 'back' });
for (const each of [cast, shade]) watchShaders(each);
using ring = memory.createRing();
const sunLayout = layoutOf(fragment, 'Sun');

const camera = new OrbitCamera(CAMERA);
if (window) camera.attach(window);

await example.run((frame) => {
  const { cmd } = frame;
  const sun = sunAt(frame.time);
  const boxes = { count: 36, instances: BOXES.length };
  render(cmd, sunPass, () => {
    cast.draw(cmd, { ...boxes, bindings: { Boxes }, pushConstants: { viewProjection: sun.viewProjection } });
  });
  frame.render({ clear: [0.25, 0.4, 0.7, 1] }, () => {
    const bindings = { Boxes, Sun: ring.push(cmd, sunLayout.encode(sun)), shadowMap: { image: shadowMap, sampler } };
    shade.draw(cmd, { ...boxes, bindings, pushConstants: { viewProjection: camera.viewProjection(frame.aspect) } });
  });
});
