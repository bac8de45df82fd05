// Work on parts of one buffer or image gets the barriers that work on separate ones would.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { createComputePipeline, createGraphicsPipeline, render } from 'vulkan-ts/pipeline';
import { seed } from '../misuse/seeds.ts';
import { glsl, sharedContext, words } from '../pipeline/support.ts';
import { CommandLog } from '../support/command-log.ts';
import { need, test } from '../support/index.ts';
import { isMemoryBarrier } from './trace.ts';

const world = sharedContext();
const log = new CommandLog();
const STEP = `layout(binding = 0) readonly buffer From { uint from; }; layout(binding = 1) writeonly buffer To { uint to; };
  void main() { to = from + 1; }`;
const barriersOf = async (gpu, ...bodies) => (await log.of(gpu, ...bodies)).filter(isMemoryBarrier).length;

test('tensors in one arena get as many barriers as separate buffers, and the same results', async () => {
  const { gpu, memory } = world();
  using pipeline = createComputePipeline(gpu, await glsl('compute', STEP));
  const usage = 'storage-buffer';
  using arena = await memory.createBuffer({ usage, size: 256 * 40 });
  const slices = Array.from({ length: 40 }, (_, index) => arena.slice(256 * index, 4));
  const buffers = await Promise.all(slices.map(() => memory.createBuffer({ usage, size: 4 })));
  const steps = fc.sample(fc.uniqueArray(fc.nat(39), { minLength: 2, maxLength: 2 }), {
    seed,
    numRuns: 300,
    unbiased: true,
  });
  const run = (tensors, list) => (cmd) => {
    for (const [from, to] of list)
      pipeline.dispatch(cmd, { bindings: { From: tensors[from], To: tensors[to] }, groups: 1 });
  };
  const count = (tensors) => barriersOf(gpu, run(tensors, steps.slice(0, 200)), run(tensors, steps.slice(200)));
  const separate = await count(buffers);
  assert.ok(separate > 20 && separate < 150, `${separate} barriers`);
  assert.equal(await count(slices), separate);
  assert.deepEqual(
    (await words(arena)).filter((_, at) => at % 64 === 0),
    (await Promise.all(buffers.map(words))).flat(),
  );
});

test('slices beyond 1 GiB, and those that dynamic offsets choose, are told apart', async () => {
  const { gpu, memory } = world();
  const size = 2 ** 30 + 4096;
  need(
    gpu.physicalDevice.getProperties2(['PhysicalDeviceMaintenance3Properties']).next
      .PhysicalDeviceMaintenance3Properties.maxMemoryAllocationSize > size,
    'it needs a buffer above 1 GiB',
  );
  const layout = { bindings: { To: { dynamic: true } } };
  using pipeline = createComputePipeline(gpu, await glsl('compute', STEP), { layout });
  using arena = memory.allocateBuffer({ usage: 'storage-buffer', size });
  const bindings = { From: arena.slice(2 ** 30, 4), To: arena.slice(2 ** 30, 4) };
  const writes =
    (...offsets) =>
    (cmd) => {
      for (const To of offsets) pipeline.dispatch(cmd, { bindings, dynamicOffsets: { To }, groups: 1 });
    };
  assert.equal(await barriersOf(gpu, writes(768, 256, 1024, 512)), 0);
  assert.equal(await barriersOf(gpu, writes(768, 256, 768)), 1);
  assert.equal(await barriersOf(gpu, writes(768), writes(256), writes(0)), 1);
});

test('a fill waits for a draw only if it reaches the vertices that were drawn', async () => {
  const { gpu, memory } = world();
  const depth = memory.allocateImage({ format: 'd16-unorm', width: 1, height: 1, usage: 'depth-stencil-attachment' });
  const shaders = [await glsl('vertex', 'layout(location = 0) in vec4 at; void main() { gl_Position = at; }')];
  using pipeline = createGraphicsPipeline(gpu, { shaders, target: { depth } });
  using vertices = await memory.createBuffer({ usage: 'vertex-buffer', size: 48 * 400 });
  const drawAndFill = (offset) => (cmd) => {
    render(cmd, { depth }, () => {
      for (let i = 0; i < 400; i += 2) pipeline.draw(cmd, { vertexBuffers: vertices.slice(48 * i, 48) });
    });
    vertices.fill(cmd, 0, offset, 48);
  };
  for (let round = 0; round < 3; round++) {
    assert.equal(await barriersOf(gpu, drawAndFill(48 * 301)), 0);
    assert.equal(await barriersOf(gpu, drawAndFill(48 * 301 + 4)), 1);
  }
});

test('uploads to the layers of an image, in any order, need no barrier between them', async () => {
  const { gpu, memory } = world();
  using image = await memory.createImage({ format: 'r8-unorm', width: 2, height: 2, layers: 50, mipLevels: 2 });
  const layerAt = (index) => (index * 37) % 50;
  const commands = await log.of(gpu, (cmd) => {
    for (let i = 0; i < 50; i++)
      image
        .part({ layer: layerAt(i), mipLevel: 1 })
        .copyFrom(cmd, memory.allocateBuffer({ usage: 'transfer-src', size: 4 }));
  });
  const barriers = commands.filter(({ name, args }) => name === 'pipelineBarrier' && args[5]);
  assert.deepEqual([commands.filter(isMemoryBarrier).length, barriers.map(({ args }) => args[5].length)], [0, [1, 1]]);
});
