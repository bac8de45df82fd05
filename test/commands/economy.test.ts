// What reaches the driver, as a layer sees it: few and narrow barriers, no repeated binds, and few submissions.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import * as vk from 'vulkan-ts';
import { createContext, createRenderTarget, headlessSurface } from 'vulkan-ts/bootstrap';
import { Allocator } from 'vulkan-ts/memory';
import { barrier, createComputePipeline, createGraphicsPipeline, render, uses } from 'vulkan-ts/pipeline';
import { countLive, glsl, storage, words } from '../pipeline/support.ts';
import { atEnd, test, withoutValidation } from '../support/index.ts';
import { spiedContext } from '../support/spied.ts';

const [INDIRECT, VERTEX_INPUT, COLOR, COMPUTE, TRANSFER, HOST, ALL] = [0x2, 0x4, 0x400, 0x800, 0x1000, 0x4000, 0x10000];
const STEP = `layout(binding = 0) readonly buffer From { uint from; }; layout(binding = 1) writeonly buffer To { uint to; };
  void main() { to = from + 1; }`;

async function equip(gpu) {
  const memory = new Allocator(gpu);
  const pipeline = createComputePipeline(gpu, await glsl('compute', STEP));
  const step = (cmd, From, To) => pipeline.dispatch(cmd, { bindings: { From, To }, groups: 1 });
  const buffers = (count) => Promise.all(Array.from({ length: count }, () => storage(memory, 0)));
  return { gpu, memory, pipeline, step, buffers };
}

let shared = null;

async function world() {
  if (!shared) {
    const { gpu, take } = spiedContext({ discrete: true, queues: true }, { surface: headlessSurface() });
    atEnd(() => gpu.destroy());
    /** Dispatches and copies by name, and barriers as their two masks. */
    const traceOf = async (work) => {
      await gpu.whenIdle();
      take();
      await work();
      return take(/Barrier|Dispatch|CopyBuffer/).map(({ call, src, dst }) =>
        src === undefined ? call.slice(5) : [src, dst],
      );
    };
    shared = { ...(await equip(gpu)), take, traceOf };
  }
  return shared;
}

test('independent work gets no barrier, and work that conflicts gets one between its own stages', async () => {
  const { gpu, step, buffers, traceOf } = await world();
  const [a, b, c, d] = await buffers(4);
  const trace = await traceOf(() =>
    gpu.submit((cmd) => {
      step(cmd, a, b);
      step(cmd, a, c);
      step(cmd, b, d);
      step(cmd, c, a);
      b.copyFrom(cmd, a);
    }),
  );
  assert.deepEqual(trace, [
    'Dispatch',
    'Dispatch',
    [COMPUTE, COMPUTE],
    'Dispatch',
    'Dispatch',
    [COMPUTE, TRANSFER],
    'CopyBuffer',
  ]);
  assert.deepEqual(await Promise.all([a, b, c, d].map(words)), [[2], [2], [1], [2]]);
});

test('a submission waits for an unfinished one only if they conflict', async () => {
  const { gpu, step, buffers, traceOf } = await world();
  const [a, b, c, d] = await buffers(4);
  const both = (from, to) => () =>
    Promise.all([gpu.submit((cmd) => step(cmd, a, b)), gpu.submit((cmd) => step(cmd, from, to))]);
  const barriersOf = async (work) => (await traceOf(work)).filter(Array.isArray);
  assert.deepEqual(await barriersOf(both(c, d)), []);
  assert.deepEqual(await barriersOf(both(b, d)), [[COMPUTE, COMPUTE]]);
});

test('an indirect dispatch and the draws of a pass wait for the dispatch that wrote their buffers', async () => {
  const { gpu, memory, pipeline, step, buffers, traceOf } = await world();
  const [a, b] = await buffers(2);
  const groups = await memory.createBuffer({
    usage: ['storage-buffer', 'indirect-buffer'],
    data: Uint32Array.of(0, 1, 1),
  });
  const trace = await traceOf(() =>
    gpu.submit((cmd) => {
      step(cmd, a, groups);
      pipeline.dispatch(cmd, { bindings: { From: a, To: b }, indirect: groups });
      render(cmd, {
        color: memory.allocateImage({ format: 'r8-unorm', width: 1, height: 1, usage: 'color-attachment' }),
      });
    }),
  );
  const [first, [from, to]] = trace.filter(Array.isArray);
  assert.deepEqual(
    [first, from & COMPUTE, to & VERTEX_INPUT, (from | to) & ALL],
    [[COMPUTE, INDIRECT], COMPUTE, VERTEX_INPUT, 0],
  );
  assert.deepEqual(await words(b), [1]);
});

test("the program's own barrier is not doubled, and 'manual' adds none between commands", async () => {
  const { gpu, step, buffers, traceOf } = await world();
  const [a, b, c] = await buffers(3);
  const record = (cmd) => {
    step(cmd, a, b);
    barrier(cmd, 'compute-shader', 'compute-shader');
    step(cmd, b, c);
  };
  const middle = ['Dispatch', [COMPUTE, COMPUTE], 'Dispatch'];
  assert.deepEqual(await traceOf(() => gpu.submit(record)), middle);
  const full = [ALL, ALL | HOST];
  assert.deepEqual(await traceOf(() => gpu.submit(record, { barriers: 'manual' })), [full, ...middle, full]);
  await assert.rejects(gpu.submit(record, { barriers: 'none' }), /barriers.*'auto'.*'manual'/);
});

test("uses gives the program's own commands their barrier, and names what is wrong", async () => {
  const { gpu, step, buffers } = await world();
  const [a, b, c] = await buffers(3);
  await gpu.submit((cmd) => {
    step(cmd, a, b);
    assert.throws(() => uses(cmd, { reads: [b, 5] }), /reads\[1\]: expected a buffer/);
    assert.throws(() => uses(cmd, { read: b }), /did you mean 'reads'/);
    uses(cmd, { reads: b, writes: c });
    cmd.copyBuffer(b.buffer, c.buffer, [{ size: 4 }]);
    step(cmd, c, a);
  });
  assert.deepEqual(await words(a), [2]);
});

test('synchronisation validation sees a barrier that is missing between two shaders', async () => {
  const hazards = (barriers) =>
    withoutValidation(async () => {
      const ids = [];
      using gpu = createContext({
        barriers,
        validation: { synchronization: true },
        onMessage: ({ id }) => ids.push(id),
      });
      const { step, buffers } = await equip(gpu);
      const [a, b, c] = await buffers(3);
      await gpu.submit((cmd) => [step(cmd, a, b), step(cmd, b, c)]);
      return ids;
    });
  assert.deepEqual(await hazards('manual'), ['SYNC-HAZARD-READ-AFTER-WRITE']);
  assert.deepEqual(await hazards('auto'), []);
});

test('a steady frame has no barrier on all commands, waits for its image late and stores only that', async () => {
  const { gpu, take } = await world();
  using target = createRenderTarget(gpu, { width: 16, height: 16, depth: true, samples: 4, transient: true });
  await target.run((frame) => frame.render(), { frames: 5 });
  take();
  await target.run((frame) => frame.render(), { frames: 3 });
  const calls = take();
  const named = (name) => calls.filter(({ call }) => call === name);
  assert.deepEqual(
    named('vkCmdPipelineBarrier').filter(({ src, dst }) => (src | dst) & ALL),
    [],
  );
  assert.deepEqual(
    named('vkQueueSubmit').flatMap(({ waitStages }) => waitStages),
    [COLOR, COLOR, COLOR],
  );
  const { colors, depth } = named('vkCmdBeginRendering')[0];
  const DONT_CARE = 1;
  assert.deepEqual([colors[0].resolves, colors[0].store, depth.store], [true, DONT_CARE, DONT_CARE]);
});

test('nothing that is bound is bound again, and equal bindings find their set in a later submission', async () => {
  const { gpu, memory, take } = await world();
  const vertex = `layout(location = 0) in vec2 at; layout(binding = 0) uniform U { float z; }; layout(push_constant) uniform P { float w; };
    void main() { gl_Position = vec4(at, z, w); }`;
  const pass = {
    depth: memory.allocateImage({ format: 'd16-unorm', width: 1, height: 1, usage: 'depth-stencil-attachment' }),
  };
  using pipeline = createGraphicsPipeline(gpu, { shaders: [await glsl('vertex', vertex)], target: pass });
  const usage = ['vertex-buffer', 'index-buffer', 'uniform-buffer'];
  const [a, b] = await Promise.all([0, 1].map(() => memory.createBuffer({ usage, data: new Uint16Array(12) })));
  const draw = (cmd, buffer) =>
    pipeline.draw(cmd, {
      vertexBuffers: buffer,
      indexBuffer: buffer,
      bindings: { U: buffer },
      pushConstants: { w: 1 },
    });
  const counts = async (record) => {
    take();
    await gpu.submit((cmd) => render(cmd, pass, record));
    const names = take(/Bind|Push|DescriptorSets/).map(({ call }) => call.replace(/^vk(Cmd)?/, ''));
    return Object.fromEntries(names.map((name) => [name, names.filter((each) => each === name).length]));
  };
  const runs = (cmd) => {
    for (let i = 0; i < 600; i++) draw(cmd, i < 400 ? a : b);
  };
  await counts(runs);
  const binds = { BindPipeline: 1, PushConstants: 1, BindDescriptorSets: 2, BindVertexBuffers: 2, BindIndexBuffer: 2 };
  assert.deepEqual(await counts(runs), binds);
  const interrupted = (cmd) => [draw(cmd, a), cmd.setScissor(0, [{ extent: { width: 1, height: 1 } }]), draw(cmd, a)];
  assert.deepEqual(await counts(interrupted), Object.fromEntries(Object.keys(binds).map((name) => [name, 1])));
});

test('uploads that start together share a submission, and a write rides with the next', async () => {
  const { gpu, memory, step, take } = await world();
  take();
  const buffers = await Promise.all(Array.from({ length: 100 }, (_, index) => storage(memory, index)));
  assert.equal(take(/QueueSubmit/).length, 1);
  await Promise.all([buffers[0].write(Uint32Array.of(7)), gpu.submit((cmd) => step(cmd, buffers[0], buffers[1]))]);
  assert.equal(take(/QueueSubmit/).length, 1);
  assert.deepEqual(
    (await Promise.all(buffers.map(words))).flat(),
    buffers.map((_, index) => [7, 8][index] ?? index),
  );
});

test('mapped memory that the GPU is not using is written and read with no copy', async () => {
  const { gpu, memory, step, buffers, traceOf } = await world();
  const [result] = await buffers(1);
  const mapped = memory.allocateBuffer({ usage: 'storage-buffer', size: 4, intent: 'readback' });
  assert.deepEqual(await traceOf(() => Promise.all([mapped.write(Uint32Array.of(3)), mapped.read()])), []);
  const inUse = () => Promise.all([gpu.submit((cmd) => step(cmd, mapped, result)), mapped.write(Uint32Array.of(9))]);
  assert.ok((await traceOf(inUse)).includes('CopyBuffer'));
  assert.deepEqual([await words(result), await words(mapped)], [[4], [9]]);
});

test('small copies reuse staging memory, and what large ones needed is given back', async () => {
  const { gpu, memory, take } = await world();
  using buffer = memory.allocateBuffer({ usage: 'storage-buffer', size: 32 << 20 });
  await buffer.write(new Uint8Array(1024));
  const before = countLive(gpu, vk.DeviceMemory);
  take();
  for (let i = 0; i < 20; i++) await buffer.write(new Uint8Array(1024));
  assert.deepEqual(take(/AllocateMemory/), []);
  const large = new Uint8Array(buffer.size);
  await buffer.write(large);
  assert.equal(countLive(gpu, vk.DeviceMemory), before);
  await buffer.write(large);
  for (let tries = 0; tries < 200 && countLive(gpu, vk.DeviceMemory) > before; tries++) await sleep(25);
  assert.equal(countLive(gpu, vk.DeviceMemory), before);
});

test('destroyWhenDone submits nothing to queues that have no work', async () => {
  const { gpu, step, buffers, take } = await world();
  const [a, b] = await buffers(2);
  assert.ok(gpu.queues.all.length > 1);
  take();
  const done = gpu.submit((cmd) => step(cmd, a, b));
  gpu.destroyWhenDone(a);
  assert.equal(a.destroyed, false);
  await Promise.all([done, gpu.whenIdle()]);
  assert.deepEqual([a.destroyed, take(/QueueSubmit/).map(({ family }) => family)], [true, [gpu.queues.main.family]]);
});

test('sets of named bindings are bounded in number, and hold no destroyed buffer', async () => {
  const { gpu, memory, step, buffers, take } = await world();
  const [result] = await buffers(1);
  const source = await memory.createBuffer({ usage: 'storage-buffer', size: 256 * 3000 });
  take();
  for (let round = 0; round < 300; round++) {
    await gpu.submit((cmd) => {
      for (let i = 0; i < 10; i++) step(cmd, source.slice(256 * (10 * round + i), 4), result);
    });
  }
  assert.ok(countLive(gpu, vk.DescriptorSet) < 1000, `${countLive(gpu, vk.DescriptorSet)} sets`);
  const last = source.slice(256 * 2999, 4);
  source.destroy();
  await assert.rejects(
    gpu.submit((cmd) => step(cmd, last, result)),
    /From.*destroyed/,
  );
});
