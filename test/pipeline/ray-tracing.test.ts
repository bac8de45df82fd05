import assert from 'node:assert/strict';
import {
  buildBottomLevel,
  buildTopLevel,
  createRayTracingPipeline,
  createRayTracingPipelineAsync,
} from 'vulkan-ts/pipeline';
import { mat4 } from 'wgpu-matrix';
import { layOutTable } from '../../src/pipeline/ray-tracing/binding-table.ts';
import { test } from '../support/index.ts';
import { assertRefusals, glsl, sharedContext } from './support.ts';

const world = sharedContext(['rayTracingPipeline', 'accelerationStructure']);
const setUp = (...more) => world('rayTracingPipeline', ...more);

const ray = (stage, body) => glsl(stage, body, ['ray_tracing']);
const PAYLOAD = 'layout(location = 0) rayPayloadInEXT vec4 result;';

/** Ray n goes along z from (n, 0, 0). A hit reports its distance, custom index, geometry and record; a miss calls out. */
async function shaders() {
  const [raygen, miss, callable, closestHit, anyHit] = await Promise.all([
    ray(
      'raygen-khr',
      `layout(binding = 0) uniform accelerationStructureEXT scene; layout(binding = 1) buffer Results { vec4 at[]; };
      layout(push_constant) uniform P { uint mask; }; layout(location = 0) rayPayloadEXT vec4 result;
      void main() { traceRayEXT(scene, 0, mask, 0, 0, 0, vec3(gl_LaunchIDEXT.x, 0, 0), 0, vec3(0, 0, 1), 99, 0); at[gl_LaunchIDEXT.x] = result; }`,
    ),
    ray(
      'miss-khr',
      `${PAYLOAD} layout(location = 1) callableDataEXT float value; void main() { executeCallableEXT(0, 1); result = vec4(value); }`,
    ),
    ray('callable-khr', 'layout(location = 1) callableDataInEXT float value; void main() { value = -1; }'),
    ray(
      'closest-hit-khr',
      `${PAYLOAD} layout(shaderRecordEXT) buffer Record { float tag; };
      void main() { result = vec4(gl_HitTEXT, gl_InstanceCustomIndexEXT, gl_GeometryIndexEXT, tag); }`,
    ),
    ray('any-hit-khr', `${PAYLOAD} void main() { ignoreIntersectionEXT; }`),
  ]);
  return { raygen, miss: [miss], callable: [callable], hit: [{ closestHit }, { closestHit, anyHit }] };
}

let shared = null;
async function tracer() {
  const { gpu, memory } = setUp();
  if (shared) return shared;
  const pipeline = await createRayTracingPipelineAsync(gpu, await shaders());
  const hit = [0, 0, 1].map((group, index) => ({ group, data: Float32Array.of(10 + index) }));
  const table = await pipeline.createBindingTable(memory, { hit });
  const Results = memory.allocateBuffer({ usage: 'storage-buffer', size: 64 });
  const trace = async (scene, mask = 0xff, before = () => {}) => {
    await gpu.submit((cmd) => {
      before(cmd);
      pipeline.trace(cmd, { table, size: 4, bindings: { scene, Results }, pushConstants: { mask } });
    });
    const results = [...new Float32Array(await Results.read())].map((value) => Math.round(value * 100) / 100);
    return [0, 4, 8, 12].map((start) => results.slice(start, start + 4));
  };
  shared = { gpu, memory, pipeline, table, trace };
  return shared;
}

const MISS = [-1, -1, -1, -1];
const triangle = (x, z) => Float32Array.of(x - 0.4, -0.4, z, x + 0.4, -0.4, z, x, 0.4, z);
const at = (x, z = 0) => mat4.translation([x, 0, z]);

test("an instance's transform, index, mask, record and flags all reach the rays", async () => {
  const { memory, trace } = await tracer();
  using structure = await buildBottomLevel(memory, { vertices: triangle(0, 2), opaque: false });
  using scene = await buildTopLevel(memory, [
    { structure },
    { structure, transform: mat4.scale(at(1, 3), [1, 1, 2]), customIndex: 0xabcdef, hitRecord: 1, mask: 2 },
    { structure, transform: at(2), hitRecord: 2 },
    { structure, transform: at(3), hitRecord: 2, flags: 'force-opaque' },
  ]);
  assert.deepEqual(await trace(scene), [[2, 0, 0, 10], [7, 0xabcdef, 0, 11], MISS, [2, 0, 0, 12]]);
  assert.deepEqual((await trace(scene, 1))[1], MISS);
});

test('geometry comes from arrays and from buffers with a stride, and survives compaction', async () => {
  const { gpu, memory, trace } = await tracer();
  const usage = 'acceleration-structure-build-input-read-only-khr';
  const padded = Float32Array.of(9, 9, 9, 9, 0.6, -0.4, 5, 9, 1.4, -0.4, 5, 9, 1, 0.4, 5);
  using vertices = await memory.createBuffer({ usage, data: padded });
  using indices = await memory.createBuffer({ usage, data: Uint32Array.of(3, 1, 2) });
  const before = [gpu.device.liveObjects().length];
  {
    const geometries = [{ vertices: triangle(0, 4) }, { vertices, stride: 16, indices, indexType: 'uint32' }];
    using structure = await buildBottomLevel(memory, geometries, { compact: true, name: 'pair' });
    using scene = await buildTopLevel(memory, [{ structure }], { compact: true });
    assert.deepEqual(await trace(scene), [[4, 0, 0, 10], [5, 0, 1, 10], MISS, MISS]);
  }
  assert.deepEqual([gpu.device.liveObjects().length], before);
});

test('an update refits or rebuilds in place, and frees what it needed', async () => {
  const { gpu, memory, trace } = await tracer();
  using structure = await buildBottomLevel(memory, { vertices: triangle(0, 2) }, { refit: true, prefer: 'fast-build' });
  using scene = await buildTopLevel(memory, [{ structure }, { structure, transform: at(1) }]);
  await trace(scene);
  const before = gpu.device.liveObjects().length;
  const moved = await trace(scene, 0xff, (cmd) => {
    structure.update(cmd, { vertices: triangle(0, 6) });
    assert.throws(() => scene.update(cmd, Array(100).fill({ structure })), /build a new one/);
    scene.update(cmd, [{ structure, transform: at(2) }]);
  });
  assert.deepEqual(moved, [MISS, MISS, [6, 0, 0, 10], MISS]);
  assert.deepEqual(await trace(scene, 0xff, (cmd) => scene.update(cmd, [])), [MISS, MISS, MISS, MISS]);
  assert.equal(gpu.device.liveObjects().length, before);
});

test('only moved vertices are refitted: other indices, or a triangle that is switched off, build anew', async (t) => {
  const { gpu, memory } = setUp();
  const square = (z) => Float32Array.of(0, 0, z, 1, 0, z, 0, 1, z, 1, 1, z);
  const indices = Uint16Array.of(0, 1, 2);
  using structure = await buildBottomLevel(memory, { vertices: square(1), indices }, { refit: true });
  const modeOf = (vertices) =>
    gpu.submit((cmd) => {
      const build = t.mock.method(cmd, 'buildAccelerationStructuresKHR');
      structure.update(cmd, { vertices, indices });
      build.mock.restore();
      return build.mock.calls[0].arguments[0][0].mode;
    });
  assert.equal(await modeOf(square(2)), 'update');
  indices.set([1, 3, 2]);
  assert.deepEqual([await modeOf(square(2)), await modeOf(square(3))], ['build', 'update']);
  assert.equal(await modeOf(square(3).fill(Number.NaN, 3, 4)), 'build');
});

test('bad geometry and instances are named, and leave nothing behind', async () => {
  const { gpu, memory, trace } = await tracer();
  const vertices = triangle(0, 1);
  using structure = await buildBottomLevel(memory, { vertices });
  using scene = await buildTopLevel(memory, [{ structure }]);
  using buffer = memory.allocateBuffer({ usage: 'acceleration-structure-build-input-read-only-khr', size: 64 });
  const before = gpu.device.liveObjects().length;
  for (const [build, contents, message] of [
    [buildBottomLevel, [], /at least one geometry/],
    [buildBottomLevel, { vertices: [0, 0, 0] }, /geometries\[0\]\.vertices: expected a buffer/],
    [buildBottomLevel, { vertices: vertices.subarray(1) }, /not a whole number of 12-byte items/],
    [buildBottomLevel, { vertices: vertices.subarray(3) }, /2 corners do not make whole triangles/],
    [buildBottomLevel, { vertices, indices: Uint16Array.of(0, 1, 3) }, /indices\[2\]: 3 is beyond the 3 vertices/],
    [buildBottomLevel, { vertices, stride: 14 }, /stride: expected a multiple of 4, got 14/],
    [buildBottomLevel, { vertices: buffer.slice(2, 36) }, /vertices: the offset 2 is not a multiple of 4/],
    [buildBottomLevel, { vertices, indices: buffer.slice(2, 12), indexType: 'uint32' }, /indices: the offset 2 is not/],
    [buildBottomLevel, { boxes: buffer.slice(4, 24) }, /boxes: the offset 4 is not a multiple of 8/],
    [buildBottomLevel, [{ vertices }, { boxes: new Float32Array(6) }], /either triangles or boxes/],
    [buildTopLevel, [{ structure: scene }], /instances\[0\]\.structure: expected a bottom-level structure/],
    [buildTopLevel, [{ structure, transform: [1, 2, 3] }], /transform: expected 16 finite numbers/],
    [buildTopLevel, [{ structure, customIndex: 2 ** 24 }], /does not fit in 24 bits/],
    [buildTopLevel, [{ structure, flags: 'opaque' }], /did you mean 'force-opaque'/],
  ]) {
    await assert.rejects(build(memory, contents), message);
    assert.equal(gpu.device.liveObjects().length, before);
  }
  await assert.rejects(trace(structure), /bindings\.scene: expected a top-level acceleration structure/);
  structure.destroy();
  await assert.rejects(trace(scene), /bindings\.scene: one of its instances is of a structure that has been destroyed/);
});

test('a wrong pipeline or table is refused', async () => {
  const { gpu, memory, pipeline, table } = await tracer();
  const options = await shaders();
  const create = (changes) => () => createRayTracingPipeline(gpu, { ...options, ...changes });
  assertRefusals(gpu, [
    [create({ raygen: undefined }), /raygen: expected SPIR-V/],
    [create({ miss: [options.raygen] }), /miss\[0\]: expected a miss-khr shader, got a raygen-khr shader/],
    [create({ hit: [options.hit[0].closestHit] }), /hit\[0\]: expected a group/],
    [create({ maxRecursion: 1000 }), /maxRecursion is 1000/],
  ]);
  await assert.rejects(
    pipeline.createBindingTable(memory, { hit: [{ group: 2 }] }),
    /hit\[0\]: no group 2; the pipeline has 2/,
  );
  using other = createRayTracingPipeline(gpu, { raygen: options.raygen });
  await assert.rejects(
    gpu.submit((cmd) => other.trace(cmd, { table, size: 1 })),
    /made for another pipeline/,
  );
  await assert.rejects(
    gpu.submit((cmd) => pipeline.trace(cmd, { table, size: [2 ** 20, 2 ** 20] })),
    /rays, and this device allows/,
  );
});

test('records and regions are each aligned as the device asks', () => {
  const limits = {
    shaderGroupHandleSize: 2,
    shaderGroupHandleAlignment: 4,
    shaderGroupBaseAlignment: 16,
    maxShaderGroupStride: 8,
  };
  const counts = { raygen: 1, miss: 2, hit: 1, callable: 0 };
  const layOut = (options) => layOutTable('table', limits, Uint8Array.of(1, 1, 2, 2, 3, 3, 4, 4), counts, options);
  const { bytes, spans } = layOut({ hit: [{ group: 0 }, { group: 0, data: Uint8Array.of(7, 8, 9) }] });
  assert.equal(bytes.join(''), '1100000000000000' + '2200330000000000' + '4400000044789000');
  assert.deepEqual(spans.hit, { offset: 32, stride: 8, size: 16 });
  assert.throws(() => layOut({ hit: [{ data: new Uint8Array(7) }] }), /a record takes 12 bytes/);
});
