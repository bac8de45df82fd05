// 192 textures in one descriptor buffer, and a single draw in which each tile picks its own.
import { Allocator } from 'vulkan-ts/memory';
import { createGraphicsPipeline, watchShaders } from 'vulkan-ts/pipeline';
import { compileFile } from 'vulkan-ts/shader';
import { openExample } from '../support/index.ts';

using example = openExample('Bindless', {
  features: {
    descriptorBuffer: true,
    bufferDeviceAddress: true,
    runtimeDescriptorArray: true,
    shaderSampledImageArrayNonUniformIndexing: true,
  },
});
const { gpu, target } = example;
using memory = new Allocator(gpu);
const [columns, rows] = [16, 12];

/** Three by three texels that show the bits of a number, in a colour of its own. */
function glyph(number: number): Uint8Array {
  const color = [255 - 12 * (number % columns), 60 + 16 * Math.floor(number / columns), 60 + 12 * (number % columns)];
  const texel = (bit: number) => [...color.map((value) => ((number >> bit) & 1 ? value : value >> 2)), 255];
  return Uint8Array.from([0, 1, 2, 3, 4, 5, 6, 7, 8].flatMap(texel));
}

const sampler = memory.sampler({ magFilter: 'nearest', minFilter: 'nearest' });
// The allocator owns these, and destroys them with itself.
const textures = await Promise.all(
  Array.from({ length: columns * rows }, async (_, number) => ({
    image: await memory.createImage({ format: 'r8g8b8a8-srgb', width: 3, height: 3, data: glyph(number) }),
    sampler,
  })),
);

using pipeline = createGraphicsPipeline(gpu, {
  shaders: await Promise.all(['tile.vert', 'tile.frag'].map((file) => compileFile(new URL(file, import.meta.url)))),
  target,
  topology: 'triangle-strip',
  layout: { descriptorBuffer: true, bindings: { textures: { count: textures.length } } },
});
watchShaders(pipeline);
using descriptors = pipeline.createDescriptorBuffer(memory, { textures });

await example.run((frame) => {
  const pushConstants = { columns, rows, shift: Math.floor(frame.time * 4) };
  frame.render((cmd) =>
    pipeline.draw(cmd, { sets: [descriptors], pushConstants, count: 4, instances: textures.length }),
  );
});
