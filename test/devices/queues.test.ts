import assert from 'node:assert/strict';
import { Allocator } from 'vulkan-ts/memory';
import { barrier, createComputePipeline, createGraphicsPipeline, render } from 'vulkan-ts/pipeline';
import { bytesOf, pattern } from '../memory/setup.ts';
import { colorShader, coverShader, glsl } from '../pipeline/support.ts';
import { test } from '../support/index.ts';
import { spiedContext } from '../support/spied.ts';

const shape = { format: 'r8g8b8a8-unorm', width: 36, height: 32, sharingMode: 'concurrent' };

test('what a queue cannot do is refused in its name, and the context stays usable', async () => {
  using gpu = spiedContext({ queues: true }).gpu;
  const memory = new Allocator(gpu);
  const image = await memory.createImage({ ...shape, mipLevels: 2, data: pattern(36 * 32 * 4) });
  const canvas = await memory.createImage({ ...shape, usage: 'color-attachment' });
  const samples = await memory.createImage({ ...shape, usage: ['color-attachment', 'transfer-src'], samples: 4 });
  const depth = await memory.createImage({ ...shape, format: 'd32-sfloat', usage: 'depth-stencil-attachment' });
  const buffer = await memory.createBuffer({ usage: 'storage-buffer', size: 4096 });
  const bytes = await memory.createImage({ ...shape, format: 'r8-unorm' });
  const kernel = createComputePipeline(gpu, await glsl('compute', 'void main() {}'));
  const shaders = [await coverShader(), await colorShader()];
  const painter = createGraphicsPipeline(gpu, { shaders, target: { color: canvas } });
  const queues = { compute: gpu.queues.get('compute'), transfer: gpu.queues.dedicated('transfer') };
  for (const [ability, job, record] of [
    ['compute', 'make mip levels', (cmd) => image.generateMipmaps(cmd)],
    ['compute', 'blit', (cmd) => canvas.blitFrom(cmd, image)],
    ['compute', 'resolve samples', (cmd) => canvas.copyFrom(cmd, samples)],
    ['compute', 'clear depth', (cmd) => depth.clear(cmd, 1)],
    ['compute', 'fill depth', (cmd) => depth.upload(cmd, new Float32Array(36 * 32))],
    ['compute', 'draw', (cmd) => render(cmd, { color: canvas }, () => {})],
    ['compute', 'draw', (cmd) => painter.bind(cmd)],
    ['transfer', 'clear images', (cmd) => canvas.clear(cmd, [0, 0, 0, 0])],
    ['transfer', 'run these shaders', (cmd) => kernel.dispatch(cmd, { groups: 1 })],
    ['transfer', 'copy texels at an offset', (cmd) => buffer.copyFrom(cmd, bytes, 1)],
  ]) {
    const queue = queues[ability];
    await assert.rejects(gpu.submit(record, { queue }), new RegExp(`queue of family ${queue.family} .* cannot ${job}`));
  }
  const onCompute = (cmd) => {
    barrier(cmd, 'fragment-shader', 'compute-shader');
    kernel.dispatch(cmd, { groups: 1 });
    canvas.clear(cmd, [1, 0, 0, 1]);
  };
  await gpu.submit(onCompute, { queue: queues.compute });
  await gpu.submit((cmd) => barrier(cmd, 'compute-shader', 'transfer'), { queue: queues.transfer });
  assert.deepEqual([...(await bytesOf(canvas, { width: 1, height: 1 }))], [255, 0, 0, 255]);
});

test('a transfer queue takes the regions that its granularity allows', async () => {
  using gpu = spiedContext({ queues: true, granularity: 8 }).gpu;
  const image = await new Allocator(gpu).createImage({ ...shape, data: pattern(36 * 32 * 4) });
  const queue = gpu.queues.dedicated('transfer');
  const upload = (region) =>
    gpu.submit((cmd) => image.upload(cmd, pattern(region.width * region.height * 4, 2), region), { queue });
  await assert.rejects(upload({ x: 3, width: 8, height: 8 }), /family 2 .* x and width are multiples of 8/);
  await assert.rejects(upload({ y: 8, width: 8, height: 5 }), /y and height are multiples of 8/);
  const edge = { x: 24, y: 8, width: 12, height: 8 };
  await upload(edge);
  await image.write(pattern(4, 3), { width: 1, height: 1 });
  assert.deepEqual(await bytesOf(image, edge), pattern(12 * 8 * 4, 2));
});

test('where the only queue computes, mip levels have to be given', async () => {
  using gpu = spiedContext({ queues: true }, { queues: [{ family: 'compute' }] }).gpu;
  const memory = new Allocator(gpu);
  const options = { format: 'r8-unorm', width: 2, height: 2, mipLevels: 2 };
  await assert.rejects(memory.createImage({ ...options, data: pattern(4) }), /family 1 .* cannot make mip levels/);
  const image = await memory.createImage({ ...options, data: [pattern(4), Uint8Array.of(9)] });
  assert.deepEqual([...(await bytesOf(image, { mipLevel: 1 }))], [9]);
});
