// A matrix multiply, then a lookup of each result in a texel buffer of colours. Both are checked against the CPU.
import { Allocator } from 'vulkan-ts/memory';
import { createComputePipeline, createGraphicsPipeline, watchShaders } from 'vulkan-ts/pipeline';
import { compileFile } from 'vulkan-ts/shader';
import { openExample } from '../support/index.ts';

using example = openExample('Compute');
const { gpu, target } = example;
using memory = new Allocator(gpu);

// Each column of A and row of B is a wave, so that their product is a pattern of interference.
const [rows, inner, columns] = [150, 40, 200];
const matrix = (height: number, width: number, at: (row: number, column: number) => number) =>
  Float32Array.from({ length: height * width }, (_, index) => at(Math.floor(index / width), index % width));
const a = matrix(rows, inner, (row, k) => Math.sin(((k + 2) * Math.PI * row) / rows) / (k + 1.5));
const b = matrix(inner, columns, (k, column) => Math.sin(((2 * k + 3) * Math.PI * column) / columns));
const palette = Uint8Array.from({ length: 256 * 4 }, (_, index) => {
  const level = index >> 2;
  return [(level * level) >> 8, Math.abs(level - 128), ((255 - level) ** 2) >> 8, 255][index % 4];
});

using A = await memory.createBuffer({ usage: 'storage-buffer', data: a });
using B = await memory.createBuffer({ usage: 'storage-buffer', data: b });
using Product = await memory.createBuffer({ usage: 'storage-buffer', size: rows * columns * 4 });
using colors = await memory.createBuffer({ usage: 'uniform-texel-buffer', format: 'r8g8b8a8-unorm', data: palette });
using image = await memory.createImage({
  format: 'r8g8b8a8-unorm',
  width: columns,
  height: rows,
  usage: ['storage', 'sampled'],
});

const files = ['multiply.comp', 'look-up.comp', 'show.vert', 'show.frag'];
const [first, second, ...shaders] = await Promise.all(files.map((file) => compileFile(new URL(file, import.meta.url))));
using multiply = createComputePipeline(gpu, first);
using lookUp = createComputePipeline(gpu, second);
await gpu.submit((cmd) => {
  multiply.dispatch(cmd, {
    bindings: { A, B, Product },
    pushConstants: { rows, inner, columns },
    threads: [columns, rows],
  });
  lookUp.dispatch(cmd, { bindings: { Product, colors, image }, threads: [columns, rows] });
});

const product = new Float32Array(await Product.read());
const pixels = new Uint32Array(await image.read());
const entries = new Uint32Array(palette.buffer);
let [worstError, wrongColors] = [0, 0];
for (const [index, value] of product.entries()) {
  let sum = 0;
  for (let k = 0; k < inner; k++)
    sum += a[Math.floor(index / columns) * inner + k] * b[k * columns + (index % columns)];
  worstError = Math.max(worstError, Math.abs(value - sum));
  if (pixels[index] !== entries[Math.min(Math.max(Math.floor(value * 128) + 128, 0), 255)]) wrongColors++;
}
console.log(`${rows} x ${inner} times ${inner} x ${columns}: the largest error is ${worstError.toExponential(1)}`);
console.log(`${product.length} lookups: ${wrongColors} wrong`);
if (!(worstError < 1e-4) || wrongColors > 0) process.exitCode = 1;

using show = createGraphicsPipeline(gpu, { shaders, target });
watchShaders(show);
const bindings = { picture: { image, sampler: memory.sampler({ magFilter: 'nearest' }) } };
await example.run((frame) => frame.render((cmd) => show.draw(cmd, { bindings, count: 3 })));
