// A pipeline that has drawn often takes generated code, which must do exactly what the general way does.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import fc from 'fast-check';
import * as vk from 'vulkan-ts';
import { createGraphicsPipeline, render } from 'vulkan-ts/pipeline';
import { seed } from '../misuse/seeds.ts';
import { root, runProgram, test } from '../support/index.ts';
import { glsl, sharedContext } from './support.ts';

const world = sharedContext();
const VERTEX = `layout(location = 0) in vec2 at; layout(location = 1) in float shift;
  layout(set = 0, binding = 0) uniform A { float a; }; layout(set = 1, binding = 0) uniform B { float b; };
  layout(push_constant) uniform P { float w; };
  void main() { gl_Position = vec4(at + shift, a + b, w); }`;
const vertexInput = [{ attributes: ['at'] }, { attributes: ['shift'], inputRate: 'instance' }];
const COMMANDS = ['bindVertexBuffers', 'bindIndexBuffer', 'bindDescriptorSets', 'pushConstants', 'draw', 'drawIndexed'];

/** Logs each draw with all that is bound for it. */
function listen(t, names) {
  const heard = { bound: {}, draws: [] };
  const show = (value) =>
    value instanceof vk.Handle
      ? names.get(value)
      : value?.length === undefined || typeof value === 'string'
        ? value
        : Array.from(value, show);
  for (const name of COMMANDS) {
    const original = vk.CommandBuffer.prototype[name];
    vk.CommandBuffer.prototype[name] = function (...args) {
      original.apply(this, args);
      if (name.startsWith('draw')) heard.draws.push({ ...heard.bound, [name]: args });
      else heard.bound[name === 'bindDescriptorSets' ? `set ${args[2]}` : name] = args.map(show);
    };
    t.after(() => {
      vk.CommandBuffer.prototype[name] = original;
    });
  }
  return heard;
}

test('random arguments, good and bad, give the same commands or the same error either way', async (t) => {
  const { gpu, memory } = world();
  const pass = {
    depth: memory.allocateImage({ format: 'd16-unorm', width: 1, height: 1, usage: 'depth-stencil-attachment' }),
  };
  const options = { shaders: [await glsl('vertex', VERTEX)], target: pass, vertexInput };
  const usage = ['vertex-buffer', 'index-buffer', 'uniform-buffer'];
  const make = (data, others = {}) => memory.createBuffer({ usage, data, ...others });
  const [short, long, gone] = await Promise.all([
    make(new Uint16Array(12)),
    make(new Uint32Array(24)),
    make(new Uint32Array(9)),
  ]);
  const plain = await make(new Uint32Array(9), { usage: 'storage-buffer' });
  gone.destroy();
  using often = createGraphicsPipeline(gpu, options);
  const lasting = [{ A: short }, { A: long }, { B: short }, { B: long }].map((bindings) =>
    often.createDescriptorSet(bindings),
  );
  const good = { vertexBuffers: [long, short], sets: [lasting[0], lasting[2]], pushConstants: { w: 1 } };
  await gpu.submit((cmd) => render(cmd, pass, () => Array.from({ length: 300 }, () => often.draw(cmd, good))));

  const mostly = (usual, odd) =>
    fc.oneof({ weight: 14, arbitrary: fc.constantFrom(...usual) }, { weight: 1, arbitrary: fc.constantFrom(...odd) });
  const badBuffers = [gone, plain, null, 5, {}, long.slice(0, 0), long.slice(4, 2)];
  const buffer = mostly([short, long, long.slice(8), long.buffer], badBuffers);
  const number = mostly(
    [undefined, undefined, undefined, 0, 1, 2],
    [7, 100, -1, 0.5, '1', null, NaN, 2 ** 31, 2 ** 32, 1n],
  );
  const inputs = mostly(
    [
      {},
      { sets: [lasting[1], lasting[3]] },
      { sets: [lasting[2]] },
      { sets: [lasting[3], lasting[0]] },
      { sets: [lasting[0]], bindings: {} },
    ],
    [
      { sets: [lasting[0], lasting[1]] },
      { sets: [null] },
      { sets: lasting[0] },
      { sets: [lasting[0]], bindings: { A: long } },
      { bindings: { A: gone } },
      { bindings: { A: plain } },
      { bindings: { C: long } },
      { bindings: [] },
      { cuont: 3 },
      { drawCount: 1 },
    ],
  );
  const members = fc.record({
    vertexBuffers: fc.oneof(
      { weight: 14, arbitrary: fc.tuple(buffer, buffer) },
      { weight: 1, arbitrary: fc.constantFrom(undefined, long, [long], { at: long, shift: short }) },
    ),
    indexBuffer: mostly([undefined, short, long], [long.slice(8), long.buffer, ...badBuffers]),
    indexType: mostly([undefined], ['uint16', 'uint32', 'uint64', 1]),
    pushConstants: mostly(
      [undefined, { w: 1 }, { w: 2 }, Float32Array.of(3)],
      [{}, { x: 1 }, { w: 'a' }, new Uint8Array(3), null],
    ),
    ...{ count: number, first: number, instances: number, firstInstance: number },
    vertexOffset: mostly([undefined], [0, 1, -1, 0.5]),
  });
  const draws = fc
    .sample(fc.tuple(members, inputs), { seed, numRuns: 3000 })
    .map((parts) => Object.assign({}, ...parts));

  const names = new Map(gpu.device.liveObjects().map((handle, index) => [handle, index]));
  const heard = listen(t, names);
  const outcomes = async (pipeline, list) => {
    const results = [];
    // Dropped, since a bare handle lets a draw read beyond its buffer.
    const dropped = gpu.submit((cmd) => {
      render(cmd, pass, () => {
        for (const each of list) {
          pipeline.draw(cmd, { ...good, indexBuffer: short });
          try {
            pipeline.draw(cmd, each);
            results.push(heard.draws.at(-1));
          } catch (error) {
            results.push(`${error.name}: ${error.message}`);
          }
        }
      });
      throw new Error('dropped');
    });
    await assert.rejects(dropped, /dropped/);
    return results;
  };
  let drawn = 0;
  for (let start = 0; start < draws.length; start += 100) {
    const list = draws.slice(start, start + 100);
    using seldom = createGraphicsPipeline(gpu, options);
    const expected = await outcomes(seldom, list);
    assert.deepEqual(await outcomes(often, list), expected);
    drawn += expected.filter((outcome) => typeof outcome !== 'string').length;
  }
  assert.ok(drawn > 500 && drawn < 2500, `${drawn} drew`);
});

test('a buffer or a set that is destroyed or updated between two draws is noticed', async () => {
  const { gpu, memory } = world();
  const image = memory.allocateImage({ format: 'r32-uint', width: 1, height: 1, usage: 'color-attachment' });
  const shaders = await Promise.all([
    glsl('vertex', 'layout(location = 0) in vec2 at; void main() { gl_Position = vec4(at, 0, 1); }'),
    glsl(
      'fragment',
      'layout(binding = 0) uniform U { uint value; }; layout(location = 0) out uint pixel; void main() { pixel = value; }',
    ),
  ]);
  using pipeline = createGraphicsPipeline(gpu, { shaders, target: { color: image } });
  const vertexBuffers = await memory.createBuffer({
    usage: 'vertex-buffer',
    data: Float32Array.of(-1, -1, 3, -1, -1, 3),
  });
  const [one, two, doomed] = await Promise.all(
    [1, 2, 3].map((value) => memory.createBuffer({ usage: 'uniform-buffer', data: Uint32Array.of(value) })),
  );
  const [set, stale] = [one, doomed].map((U) => pipeline.createDescriptorSet({ U }));
  await gpu.submit((cmd) =>
    render(cmd, { color: image }, () => {
      for (let i = 0; i < 300; i++) pipeline.draw(cmd, { vertexBuffers, sets: [set] });
      doomed.destroy();
      assert.throws(() => pipeline.draw(cmd, { vertexBuffers, sets: [stale] }), /destroyed/);
      pipeline.draw(cmd, { vertexBuffers, sets: [set] });
      set.update({ U: two });
      pipeline.draw(cmd, { vertexBuffers, sets: [set] });
    }),
  );
  assert.deepEqual([...new Uint32Array(await image.read())], [2]);
});

test('named bindings find the right set, whichever of their resources they share or change', async () => {
  const { gpu, memory } = world();
  const width = 400;
  const image = memory.allocateImage({ format: 'r32-uint', width, height: 1, usage: 'color-attachment' });
  const shaders = await Promise.all([
    glsl(
      'vertex',
      `void main() { gl_PointSize = 1; gl_Position = vec4((gl_VertexIndex + 0.5) / ${width / 2} - 1, 0, 0, 1); }`,
    ),
    glsl(
      'fragment',
      `layout(binding = 0) uniform U { uint value; } u; layout(binding = 1) uniform usampler2D picture;
      layout(location = 0) out uint pixel; void main() { pixel = u.value + texture(picture, vec2(1.25, 0.5)).r; }`,
    ),
  ]);
  using pipeline = createGraphicsPipeline(gpu, { shaders, target: { color: image }, topology: 'point-list' });
  const buffers = await Promise.all(
    [100, 200, 300].map((value) => memory.createBuffer({ usage: 'uniform-buffer', data: Uint32Array.of(value) })),
  );
  const images = await Promise.all(
    [10, 20].map((value) =>
      memory.createImage({ format: 'r32-uint', width: 2, height: 1, data: Uint32Array.of(value, value + 1) }),
    ),
  );
  const nearest = { magFilter: 'nearest', minFilter: 'nearest', mipmapMode: 'nearest' };
  const samplers = ['repeat', 'clamp-to-edge'].map((addressModeU) => memory.sampler({ ...nearest, addressModeU }));
  const handle = { buffer: null };
  for (let round = 0; round < 3; round++) {
    const choices = fc.sample(fc.tuple(fc.nat(2), fc.nat(1), fc.nat(1), fc.nat(5)), {
      seed: seed + round,
      numRuns: width,
    });
    await gpu.submit((cmd) =>
      render(cmd, { color: image }, () => {
        for (const [first, [b, i, s, form]] of choices.entries()) {
          const picture = { image: images[i], sampler: samplers[s] };
          handle.buffer = buffers[b].buffer;
          const bindings = [
            { u: buffers[b], picture },
            { U: handle, picture },
          ][form] ?? { U: buffers[b], picture };
          pipeline.draw(cmd, { bindings, first, count: 1 });
        }
        assert.throws(() => pipeline.draw(cmd, { bindings: { U: buffers[0] }, count: 1 }), /'picture'.* is missing/);
      }),
    );
    const expected = choices.map(([b, i, s]) => 100 * (b + 1) + 10 * (i + 1) + s);
    assert.deepEqual([...new Uint32Array(await image.read())], expected);
  }
  const picture = { image: images[0], sampler: samplers[0] };
  await gpu.submit((cmd) =>
    render(cmd, { color: image }, () => {
      const draw = (U) => pipeline.draw(cmd, { bindings: { U, picture }, count: 1 });
      buffers[0].destroy();
      for (let i = 0; i < 3; i++) draw(buffers[1]);
      assert.throws(() => draw(buffers[0]), /destroyed/);
    }),
  );
});

test('a pipeline that has drawn a few hundred times draws through generated code', async () => {
  const { gpu, memory } = world();
  const depth = memory.allocateImage({ format: 'd16-unorm', width: 1, height: 1, usage: 'depth-stencil-attachment' });
  const shaders = [await glsl('vertex', 'void main() { gl_Position = vec4(0); }')];
  using pipeline = createGraphicsPipeline(gpu, { shaders, target: { depth } });
  const callers = [];
  const options = {
    get count() {
      callers.push(new Error().stack.split('\n')[2]);
      return 3;
    },
  };
  await gpu.submit((cmd) =>
    render(cmd, { depth }, () => Array.from({ length: 1000 }, () => pipeline.draw(cmd, options))),
  );
  assert.doesNotMatch(callers[0], /eval at/);
  assert.match(callers.at(-1), /eval at/);
});

test("a vertex input may have the name of any member of the toolkit's buffers", async () => {
  const { gpu, memory } = world();
  const depth = memory.allocateImage({ format: 'd16-unorm', width: 1, height: 1, usage: 'depth-stencil-attachment' });
  const buffer = await memory.createBuffer({ usage: 'vertex-buffer', data: new Float32Array(12) });
  for (const name of ['whole', 'tracked', 'size', 'offset', 'constructor']) {
    const shaders = [
      await glsl('vertex', `layout(location = 0) in vec4 ${name}; void main() { gl_Position = ${name}; }`),
    ];
    using pipeline = createGraphicsPipeline(gpu, { shaders, target: { depth } });
    const draws = (cmd) => Array.from({ length: 300 }, () => pipeline.draw(cmd, { vertexBuffers: { [name]: buffer } }));
    await assert.doesNotReject(
      gpu.submit((cmd) => render(cmd, { depth }, draws)),
      name,
    );
  }
});

test('an empty slice of a ring draws nothing, as vertices, indices, commands or a binding', async () => {
  const { gpu, memory } = world();
  const color = memory.allocateImage({ format: 'r32-uint', width: 1, height: 1, usage: 'color-attachment' });
  const shaders = await Promise.all([
    glsl('vertex', 'layout(location = 0) in vec2 at; void main() { gl_Position = vec4(at, 0, 1); }'),
    glsl(
      'fragment',
      'layout(binding = 0) uniform U { uint value; }; layout(location = 0) out uint pixel; void main() { pixel = value; }',
    ),
  ]);
  using pipeline = createGraphicsPipeline(gpu, { shaders, target: { color } });
  using ring = memory.createRing({ usage: ['vertex-buffer', 'index-buffer', 'indirect-buffer', 'uniform-buffer'] });
  const draws = (cmd) => {
    const [empty, U] = [ring.push(cmd, new Float32Array(0)), ring.push(cmd, Uint32Array.of(7))];
    const good = { vertexBuffers: ring.push(cmd, Float32Array.of(-1, -1, 3, -1, -1, 3)), bindings: { U } };
    assert.equal(ring.allocate(cmd, 0).bytes.length, 0);
    for (let i = 0; i < 300; i++) {
      pipeline.draw(cmd, { ...good, vertexBuffers: empty });
      pipeline.draw(cmd, { ...good, indexBuffer: empty, indexType: 'uint16' });
      pipeline.draw(cmd, { ...good, indirect: empty });
      pipeline.draw(cmd, { ...good, bindings: { U: empty }, count: 0 });
    }
    assert.throws(() => pipeline.draw(cmd, { ...good, bindings: { U: empty } }), /bindings.U: the slice is empty/);
    assert.throws(() => pipeline.draw(cmd, { ...good, vertexBuffers: empty, count: 3 }), /the buffer holds 0/);
  };
  await gpu.submit((cmd) => render(cmd, { color: { image: color, clear: [1, 0, 0, 0] } }, draws));
  assert.deepEqual([...new Uint32Array(await color.read())], [1]);
});

test('draws, push constants and data layouts work where Node runs no generated code', async () => {
  const flag = '--disallow-code-generation-from-strings';
  const files = ['test/shader/data/layout.test.ts', 'test/pipeline/draw-region.test.ts'];
  for (const file of files) {
    const { status, stdout } = await runProgram(process.execPath, [flag, join(root, file)], {
      env: { NODE_TEST_CONTEXT: undefined },
    });
    assert.equal(status, 0, stdout);
  }
});
