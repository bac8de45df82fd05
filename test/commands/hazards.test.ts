// Hazards that validation cannot see, or that lie between submissions. The log shows whether each has its barrier.
import assert from 'node:assert/strict';
import { Allocator } from 'vulkan-ts/memory';
import { createComputePipeline, createGraphicsPipeline, render } from 'vulkan-ts/pipeline';
import { coverShader, glsl, storage, words } from '../pipeline/support.ts';
import { CommandLog } from '../support/command-log.ts';
import { atEnd, need, test } from '../support/index.ts';
import { spiedContext } from '../support/spied.ts';

const [VERTEX_INPUT, FRAGMENT, COMPUTE, TRANSFER, HOST, ALL] = [0x4, 0x80, 0x800, 0x1000, 0x4000, 0x10000];
const FEATURES = [
  'bufferDeviceAddress',
  'runtimeDescriptorArray',
  'descriptorBindingPartiallyBound',
  'descriptorBindingUpdateUnusedWhilePending',
  'shaderStorageBufferArrayDynamicIndexing',
];
const STEP = `layout(binding = 0) readonly buffer From { uint from; }; layout(binding = 1) writeonly buffer To { uint to; };
  void main() { to = from + 1; }`;

const log = new CommandLog();
let shared = null;

async function world(...needed) {
  if (!shared) {
    const optionalFeatures = Object.fromEntries(FEATURES.map((name) => [name, true]));
    const { gpu } = spiedContext({ discrete: true }, { optionalFeatures });
    atEnd(() => gpu.destroy());
    const pipeline = createComputePipeline(gpu, await glsl('compute', STEP));
    const step = (cmd, From, To) => pipeline.dispatch(cmd, { bindings: { From, To }, groups: 1 });
    shared = { gpu, step, memory: new Allocator(gpu) };
  }
  for (const name of needed) need(shared.gpu.features[name], `the device lacks ${name}`);
  return shared;
}

function assertOrdered(commands, [first, from], [second, to]) {
  const names = commands.map(({ name }) => name);
  const between = commands.slice(names.indexOf(first), names.lastIndexOf(second));
  const orders = ({ name, args }) => name === 'pipelineBarrier' && args[0] & (from | ALL) && args[1] & (to | ALL);
  assert.ok(names.includes(first) && between.some(orders), `nothing orders ${first} and ${second} in ${names}`);
}

test('a copy waits for a write through a buffer reference, and such a write for a copy, across submissions', async () => {
  const { gpu, memory } = await world('bufferDeviceAddress');
  const source = `layout(buffer_reference) buffer Word { uint value; }; layout(push_constant) uniform P { Word word; };
    void main() { word.value = 7; }`;
  using pipeline = createComputePipeline(gpu, await glsl('compute', source, ['buffer_reference']));
  const [a, b] = [await storage(memory, 1), await storage(memory, 0)];
  const store = (cmd) => pipeline.dispatch(cmd, { pushConstants: { word: a.address }, groups: 1 });
  const copy = (cmd) => b.copyFrom(cmd, a);
  assertOrdered(await log.of(gpu, copy, store), ['copyBuffer', TRANSFER], ['dispatch', COMPUTE]);
  assert.deepEqual(await words(b), [1]);
  assertOrdered(await log.of(gpu, store, copy), ['dispatch', COMPUTE], ['copyBuffer', TRANSFER]);
  assert.deepEqual(await words(b), [7]);
});

test('a fill waits for the draws that read a buffer which had not been written for many frames', async () => {
  const { gpu, memory } = await world();
  const color = memory.allocateImage({ format: 'r32-uint', width: 1, height: 1, usage: 'color-attachment' });
  const fragment = 'layout(binding = 0) uniform U { uint u; }; layout(location = 0) out uint c; void main() { c = u; }';
  const shaders = [await coverShader(), await glsl('fragment', fragment)];
  using pipeline = createGraphicsPipeline(gpu, { shaders, target: { color } });
  for (const isOneSubmission of [true, false]) {
    using U = await memory.createBuffer({ usage: 'uniform-buffer', data: Uint32Array.of(5) });
    const draw = (cmd) => render(cmd, { color }, () => pipeline.draw(cmd, { bindings: { U }, count: 3 }));
    const fill = (cmd) => U.fill(cmd, 6);
    for (let frame = 0; frame < 4; frame++) await gpu.submit(draw);
    const bodies = isOneSubmission ? [(cmd) => [draw(cmd), fill(cmd)]] : [draw, fill];
    assertOrdered(await log.of(gpu, ...bodies), ['draw', FRAGMENT], ['fillBuffer', TRANSFER]);
    assert.deepEqual(await words(color), [5]);
  }
});

test('a fill waits for the draws of a mesh that has been drawn for many frames', async () => {
  const { gpu, memory } = await world();
  const color = memory.allocateImage({ format: 'r32-uint', width: 1, height: 1, usage: 'color-attachment' });
  const vertex = await glsl('vertex', 'layout(location = 0) in vec2 at; void main() { gl_Position = vec4(at, 0, 1); }');
  const fragment = await glsl('fragment', 'layout(location = 0) out uint c; void main() { c = 5; }');
  using pipeline = createGraphicsPipeline(gpu, { shaders: [vertex, fragment], target: { color } });
  const mesh = (data) => memory.createBuffer({ usage: 'vertex-buffer', data });
  using empty = await mesh(new Float32Array(6));
  for (const isOneSubmission of [true, false]) {
    using cover = await mesh(Float32Array.of(-1, -1, 3, -1, -1, 3));
    // There are enough draws for generated code, and the first of each pass takes the general way.
    const draws = (cmd) => {
      for (let i = 0; i < 100; i++) pipeline.draw(cmd, { vertexBuffers: i < 99 ? empty : cover });
    };
    const draw = (cmd) => render(cmd, { color }, draws);
    const fill = (cmd) => cover.fill(cmd, 0);
    for (let frame = 0; frame < 6; frame++) await gpu.submit(draw);
    const bodies = isOneSubmission ? [(cmd) => [draw(cmd), fill(cmd)]] : [draw, fill];
    assertOrdered(await log.of(gpu, ...bodies), ['draw', VERTEX_INPUT], ['fillBuffer', TRANSFER]);
    assert.deepEqual(await words(color), [5]);
  }
});

test('a write to one slice is still waited for after barriers that served other slices of its buffer', async () => {
  const { gpu, memory, step } = await world();
  using arena = memory.allocateBuffer({ usage: 'storage-buffer', size: 512 });
  const [low, high] = [arena.slice(0, 4), arena.slice(256, 4)];
  const [a, b, c, d] = await Promise.all([0, 0, 0, 0].map((value) => storage(memory, value)));
  const commands = await log.of(gpu, (cmd) => {
    arena.fill(cmd, 40, 0, 4);
    step(cmd, a, b);
    step(cmd, b, high);
    step(cmd, high, c);
    step(cmd, low, d);
  });
  assertOrdered(commands, ['fillBuffer', TRANSFER], ['dispatch', COMPUTE]);
  assert.deepEqual([await words(c), await words(d)], [[3], [41]]);
});

test('a submission that writes mapped memory ends with a barrier to the host, and no other does', async () => {
  const { gpu, memory, step } = await world();
  const [a, b] = [await storage(memory, 1), await storage(memory, 0)];
  using mapped = memory.allocateBuffer({ usage: 'storage-buffer', size: 4, intent: 'readback' });
  const lastOf = async (to) => (await log.of(gpu, (cmd) => step(cmd, a, to))).at(-1);
  const { name, args } = await lastOf(mapped);
  assert.deepEqual([name, args[0], args[1]], ['pipelineBarrier', COMPUTE, HOST]);
  assert.equal((await lastOf(b)).name, 'dispatch');
});

test('an element that is added to a bindless set after its dispatch was recorded counts as used by it', async () => {
  const { gpu, memory } = await world(...FEATURES.slice(1));
  const source = `layout(set = 0, binding = 0) readonly buffer In { uint value; } inputs[];
    layout(set = 1, binding = 0) writeonly buffer Out { uint result; }; layout(push_constant) uniform P { uint index; };
    void main() { result = inputs[index].value; }`;
  const layout = { bindings: { inputs: { count: 4 } } };
  using pipeline = createComputePipeline(gpu, await glsl('compute', source, ['nonuniform_qualifier']), { layout });
  const [first, late, Out] = await Promise.all([1, 2, 0].map((value) => storage(memory, value)));
  using set = pipeline.createDescriptorSet({ inputs: [first] });
  const read = (cmd) => {
    pipeline.dispatch(cmd, { sets: [set], bindings: { Out }, pushConstants: { index: 1 }, groups: 1 });
    set.update({ inputs: { 1: late } });
  };
  const commands = await log.of(gpu, read, (cmd) => late.fill(cmd, 3));
  assertOrdered(commands, ['dispatch', COMPUTE], ['fillBuffer', TRANSFER]);
  assert.deepEqual(await words(Out), [2]);
});
