// Deferred shading with bloom: one pass fills three images, a second lights them, and two dispatches blur what is
// bright. Every image follows the window's size. Drag to orbit.
import type * as vk from 'vulkan-ts';
import { Allocator, type GpuImage } from 'vulkan-ts/memory';
import { createComputePipeline, createGraphicsPipeline, render, watchShaders } from 'vulkan-ts/pipeline';
import { OrbitCamera } from 'vulkan-ts/scene';
import { compileFile, layoutOf } from 'vulkan-ts/shader';
import { openExample } from '../support/index.ts';
import { CAMERA, lampsAt } from './scene.ts';

using example = openExample('Deferred shading');
const { gpu, target, window } = example;
using memory = new Allocator(gpu);

const image = (format: vk.Format, usage: vk.ImageUsageFlagBits) =>
  memory.allocateImage({ format, usage: [usage, 'sampled'], follow: target });
const [position, normal, scene] = [1, 2, 3].map(() => image('r16g16b16a16-sfloat', 'color-attachment'));
const albedo = image('r8g8b8a8-unorm', 'color-attachment');
const depth = image('d32-sfloat', 'depth-stencil-attachment');
const [streaks, glow] = [1, 2].map(() => image('r16g16b16a16-sfloat', 'storage'));
const sampled = (image: GpuImage) => ({
  image,
  sampler: memory.sampler({ magFilter: 'nearest', minFilter: 'nearest' }),
});

const files = ['ball.vert', 'ball.frag', 'screen.vert', 'light.frag', 'blur.comp', 'compose.frag'];
const [ballVertex, ballFragment, screen, lighting, blurring, composing] = await Promise.all(
  files.map((file) => compileFile(new URL(file, import.meta.url))),
);
const gBuffer = { color: [position, normal, albedo], depth: { image: depth, store: false } };
using fill = createGraphicsPipeline(gpu, { shaders: [ballVertex, ballFragment], target: gBuffer });
using light = createGraphicsPipeline(gpu, { shaders: [screen, lighting], target: { color: scene } });
using blur = createComputePipeline(gpu, blurring);
using compose = createGraphicsPipeline(gpu, { shaders: [screen, composing], target });
for (const each of [fill, light, blur, compose]) watchShaders(each);

using surfaces = light.createDescriptorSet({
  position: sampled(position),
  normal: sampled(normal),
  albedo: sampled(albedo),
});
using layers = compose.createDescriptorSet({ scene: sampled(scene), glow: sampled(glow) });
const steps = [
  { bindings: { source: sampled(scene), result: streaks }, pushConstants: { direction: [1, 0], threshold: 1 } },
  { bindings: { source: sampled(streaks), result: glow }, pushConstants: { direction: [0, 1], threshold: 0 } },
];
using ring = memory.createRing();
const lampLayout = layoutOf(lighting, 'Lamps');

const camera = new OrbitCamera(CAMERA);
if (window) camera.attach(window);

await example.run((frame) => {
  const { cmd } = frame;
  const pushConstants = { viewProjection: camera.viewProjection(frame.aspect) };
  const Lamps = ring.push(cmd, lampLayout.encode({ lamps: lampsAt(frame.time) }));
  render(cmd, gBuffer, () => fill.draw(cmd, { pushConstants, count: 48 * 48 * 6, instances: 16 }));
  render(cmd, { color: scene }, () => light.draw(cmd, { sets: [surfaces], bindings: { Lamps }, count: 3 }));
  for (const step of steps) blur.dispatch(cmd, { ...step, threads: frame.extent });
  frame.render(() => compose.draw(cmd, { sets: [layers], count: 3 }));
});
