// A mipmapped image on a quad: a chequered floor that fades to its mean colour far away.
// Drag to orbit, and scroll to zoom.
import { Allocator } from 'vulkan-ts/memory';
import { createGraphicsPipeline, watchShaders } from 'vulkan-ts/pipeline';
import { OrbitCamera } from 'vulkan-ts/scene';
import { compileFile } from 'vulkan-ts/shader';
import { openExample } from '../support/index.ts';

using example = openExample('Texture');
const { gpu, target, window } = example;
using memory = new Allocator(gpu);

// For a PNG or JPEG file, `await loadImage(path)` from vulkan-ts/scene gives the width, height and data.
const [width, height] = [256, 256];
const data = new Uint8Array(width * height * 4);
for (let y = 0; y < height; y++) {
  for (let x = 0; x < width; x++) {
    const isLight = x < width / 2 === y < height / 2;
    data.set(isLight ? [255, 200, 60, 255] : [20, 60, 160, 255], (y * width + x) * 4);
  }
}
using image = await memory.createImage({ format: 'r8g8b8a8-srgb', width, height, data, mipLevels: 'all' });

const files = ['floor.vert', 'floor.frag'];
const shaders = await Promise.all(files.map((file) => compileFile(new URL(file, import.meta.url))));
using pipeline = createGraphicsPipeline(gpu, { shaders, target, topology: 'triangle-strip' });
watchShaders(pipeline);
using material = pipeline.createDescriptorSet({ pattern: { image, sampler: memory.sampler() } });

const camera = new OrbitCamera({ target: [0, 0, 0], distance: 6, yaw: 0.4, pitch: 0.3, fov: 0.9 });
if (window) camera.attach(window);

await example.run((frame) => {
  const pushConstants = { viewProjection: camera.viewProjection(frame.aspect) };
  frame.render({ clear: [0.01, 0.01, 0.02, 1] }, (cmd) =>
    pipeline.draw(cmd, { sets: [material], pushConstants, count: 4 }),
  );
});
