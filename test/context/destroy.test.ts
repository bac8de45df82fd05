// The manual's table of what destroy() does. Validation fails a test in which an object goes while it is in use.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { createContext, createRenderTarget, GpuTimer } from 'vulkan-ts/bootstrap';
import { Allocator } from 'vulkan-ts/memory';
import { createComputePipeline, openPipelineCache, render } from 'vulkan-ts/pipeline';
import { glsl, storage, words } from '../pipeline/support.ts';
import { atEnd, tempDir, test } from '../support/index.ts';

const STEP = `layout(binding = 0) readonly buffer From { uint from; }; layout(binding = 1) writeonly buffer To { uint to; };
  void main() { to = from + 1; }`;

const gpu = createContext();
atEnd(() => gpu.destroy());
const memory = new Allocator(gpu);
const shader = await glsl('compute', STEP);
const step = createComputePipeline(gpu, shader);

test('a buffer and an image outlive destroy() while a transfer or a pass uses them', async () => {
  const [from, to] = [await storage(memory, 5), await storage(memory, 0)];
  const color = memory.allocateImage({ format: 'r32-uint', width: 1, height: 1, usage: 'color-attachment' });
  const handles = [from.buffer, color.image];
  const done = gpu.submit((cmd) => {
    to.copyFrom(cmd, from);
    render(cmd, { color });
  });
  from.destroy();
  color.destroy();
  assert.deepEqual(
    handles.map(({ destroyed }) => destroyed),
    [false, false],
  );
  await done;
  assert.deepEqual(
    handles.map(({ destroyed }) => destroyed),
    [true, true],
  );
  assert.deepEqual(await words(to), [5]);
});

test('a ring, a lasting set, a timer and a pipeline cache can be destroyed while the GPU uses them', async () => {
  const path = join(tempDir(), 'cache.bin');
  const cache = openPipelineCache(gpu, path);
  using pipeline = createComputePipeline(gpu, shader, { cache });
  const [middle, end] = [await storage(memory, 0), await storage(memory, 0)];
  const [ring, timer] = [memory.createRing({ usage: 'storage-buffer' }), new GpuTimer(gpu)];
  const set = pipeline.createDescriptorSet({ From: middle, To: end });
  const done = gpu.submit((cmd) =>
    timer.measure(cmd, () => {
      pipeline.dispatch(cmd, { bindings: { From: ring.push(cmd, Uint32Array.of(1)), To: middle }, groups: 1 });
      pipeline.dispatch(cmd, { sets: [set], groups: 1 });
    }),
  );
  for (const object of [ring, set, timer, cache]) object.destroy();
  assert.ok((await done) >= 0);
  assert.deepEqual([await words(end), existsSync(path)], [[3], true]);
});

test('an allocator and a render target wait for the GPU', async () => {
  const other = new Allocator(gpu);
  const [From, To] = [await storage(other, 1), await storage(memory, 0)];
  const target = createRenderTarget(gpu, { width: 256, height: 256, depth: true });
  await target.draw((frame) => frame.render());
  target.destroy();
  gpu.submit((cmd) => step.dispatch(cmd, { bindings: { From, To }, groups: 1 }));
  other.destroy();
  assert.deepEqual([From.destroyed, await words(To)], [true, [2]]);
});

test('a lasting set outlives the pipeline that made it', async () => {
  const [From, To] = [await storage(memory, 1), await storage(memory, 0)];
  const maker = createComputePipeline(gpu, shader);
  using set = maker.createDescriptorSet({ From, To });
  maker.destroy();
  await gpu.submit((cmd) => step.dispatch(cmd, { sets: [set], groups: 1 }));
  assert.deepEqual(await words(To), [2]);
});
