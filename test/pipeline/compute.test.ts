import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as vk from 'vulkan-ts';
import { createContext } from 'vulkan-ts/bootstrap';
import { barrier, createComputePipeline, createComputePipelineAsync, openPipelineCache } from 'vulkan-ts/pipeline';
import { compile } from 'vulkan-ts/shader';
import { assemble, runOnSpirv } from '../shader/support.ts';
import { runScript, tempDir, test } from '../support/index.ts';
import { assertRefusals, countLive, coverShader, glsl, sharedContext, storage, words } from './support.ts';

const setUp = sharedContext(['shaderInt64']);

const scale = () =>
  glsl(
    'compute',
    `layout(local_size_x_id = 0) in;
    layout(constant_id = 1) const uint EXTRA = 0;
    layout(binding = 0) buffer Values { uint at[]; } values;
    layout(push_constant) uniform P { uint factor; };
    void main() { uint i = gl_GlobalInvocationID.x; if (i < values.at.length()) values.at[i] = values.at[i] * factor + EXTRA; }`,
  );

test('the five-line compute job doubles its numbers', async () => {
  const folder = join(import.meta.dirname, 'fixtures');
  const { status, stdout, stderr } = await runScript('test/pipeline/fixtures/double.ts', [], { cwd: folder });
  assert.deepEqual({ status, stdout, stderr }, { status: 0, stdout: 'Float32Array(3) [ 2, 4, 6 ]\n', stderr: '' });
});

test('threads round up to whole workgroups, and groups and indirect count workgroups', async () => {
  const { gpu, memory } = setUp();
  using pipeline = createComputePipeline(gpu, await scale(), { constants: { 0: 2 } });
  using indirect = await memory.createBuffer({ usage: 'indirect-buffer', data: Uint32Array.of(9, 1, 1, 1) });
  assert.deepEqual(pipeline.workgroupSize, [2, 1, 1]);
  for (const [size, touched] of [
    [{ threads: 3 }, 4],
    [{ threads: { width: 5, height: 1 } }, 6],
    [{ threads: 0 }, 0],
    [{ groups: [3] }, 6],
    [{ indirect: indirect.slice(4) }, 2],
  ]) {
    using values = await storage(memory, 1, 1, 1, 1, 1, 1, 1);
    await gpu.submit((cmd) => pipeline.dispatch(cmd, { bindings: { values }, pushConstants: { factor: 5 }, ...size }));
    assert.deepEqual(await words(values), [...Array(touched).fill(5), ...Array(7 - touched).fill(1)]);
  }
});

test('a barrier orders dispatches, and inputs carry over to the next one of the same pipeline', async () => {
  const { gpu, memory } = setUp();
  using pipeline = await createComputePipelineAsync(gpu, await scale(), { constants: { EXTRA: 1 }, name: 'scale' });
  using values = await storage(memory, 1, 2);
  await gpu.submit((cmd) => {
    pipeline.dispatch(cmd, { bindings: { Values: values }, pushConstants: { factor: 2 }, threads: 2 });
    barrier(cmd, 'compute-shader', 'compute-shader');
    pipeline.dispatch(cmd, { threads: 2 });
    barrier(cmd);
    pipeline.bindInputs(cmd, { pushConstants: Uint32Array.of(10) });
    cmd.dispatch(2, 1, 1);
  });
  assert.deepEqual(await words(values), [71, 111]);
  assert.equal(pipeline.pipeline.name, 'scale');
  assert.equal(countLive(gpu, vk.ShaderModule), 0);
});

test('specialisation constants of every width arrive, as do push constants that start above 0', async () => {
  const { gpu, memory } = setUp('shaderInt64');
  const code = await glsl(
    'compute',
    `layout(constant_id = 7) const bool ON = false;
    layout(constant_id = 3) const int64_t BIG = 0;
    layout(constant_id = 4) const float HALF = 0;
    layout(constant_id = 5) const int KEPT = 6;
    layout(binding = 0) buffer Out { uint at[]; };
    layout(push_constant) uniform P { layout(offset = 16) uvec3 three; uint one; };
    void main() { at[0] = uint(ON); at[1] = uint(BIG >> 32); at[2] = uint(HALF * 8); at[3] = KEPT; at[4] = three.z; at[5] = one; }`,
    ['shader_explicit_arithmetic_types_int64'],
  );
  const constants = { ON: true, BIG: 5n << 32n, HALF: 9 };
  using pipeline = createComputePipeline(gpu, { code, constants: { HALF: 0.5 } }, { constants });
  using Out = await storage(memory, 0, 0, 0, 0, 0, 0);
  await gpu.submit((cmd) =>
    pipeline.dispatch(cmd, { bindings: { Out }, pushConstants: { three: [7, 8, 9], one: 10 }, groups: 1 }),
  );
  assert.deepEqual(await words(Out), [1, 5, 4, 6, 9, 10]);
  assert.deepEqual(pipeline.pushConstantRange, { stageFlags: ['compute'], offset: 16, size: 16 });
});

test('an HLSL shader runs under its own entry point and names', async () => {
  const { gpu, memory } = setUp();
  const source =
    'RWStructuredBuffer<uint> data; [numthreads(2, 1, 1)] void add(uint3 id : SV_DispatchThreadID) { data[id.x] += 3; }';
  using pipeline = createComputePipeline(
    gpu,
    await compile(source, { stage: 'compute', language: 'hlsl', entryPoint: 'add' }),
  );
  using data = await storage(memory, 1, 2);
  await gpu.submit((cmd) => pipeline.dispatch(cmd, { bindings: { data }, threads: 2 }));
  assert.deepEqual(await words(data), [4, 5]);
});

test('a shader with its names stripped is bound by place', async () => {
  const { gpu, memory } = setUp();
  const stripped = runOnSpirv('spirv-opt', await scale(), ['--strip-debug', '-o', '-']);
  using pipeline = createComputePipeline(gpu, stripped, { constants: { 1: 4 } });
  using values = await storage(memory, 5);
  await gpu.submit((cmd) =>
    pipeline.dispatch(cmd, { bindings: { set0_binding0: values }, pushConstants: Uint32Array.of(3), groups: 1 }),
  );
  assert.deepEqual(await words(values), [19]);
});

test('of several entry points one is chosen, and the layout has only what it uses', () => {
  const { gpu } = setUp();
  const code = assemble('slang.spvasm', '1.5');
  assert.throws(() => createComputePipeline(gpu, code), /entry points 'scale', 'reset'; pass \{ code, entryPoint \}/);
  using uses = createComputePipeline(gpu, { code, entryPoint: 'scale' });
  using ignores = createComputePipeline(gpu, { code, entryPoint: 'reset' });
  assert.deepEqual([uses.setLayouts.length > 0, ignores.setLayouts.length], [true, 0]);
});

test('a pipeline that cannot be made says why and leaves nothing behind', async () => {
  const { gpu } = setUp();
  const [code, vertex] = await Promise.all([scale(), coverShader()]);
  const doubles = await glsl('compute', 'layout(binding = 0) buffer B { double d; }; void main() { d *= 2; }');
  const create = (shader, options) => () => createComputePipeline(gpu, shader, options);
  assertRefusals(gpu, [
    [() => createComputePipeline(gpu.device, code), /expected what createContext returns/],
    [create(scale()), /got a promise; await it first/],
    [create(code.subarray(0, 41)), /createComputePipeline: .*SPIR-V/],
    [create(vertex), /expected a compute shader, got a vertex shader/],
    [create(doubles), /shaderFloat64/],
    [create({ code, entryPoint: 'run' }), /no entry point 'run', only 'main'/],
    [create(code, { constant: {} }), /unknown option 'constant'; did you mean 'constants'/],
    [create(code, { constants: { EXTRAS: 1 } }), /unknown specialisation constant 'EXTRAS'; did you mean 'EXTRA'/],
    [create(code, { constants: { EXTRA: 'one' } }), /constants\.EXTRA/],
    [create(code, { constants: { 0: 1 << 20 } }), /the workgroup size is 1048576 x 1 x 1/],
    [create(code, { flags: ['fast'] }), /'fast'/],
    [create(code, { createInfo() {} }), /createInfo must return the create info/],
    [create(code, { layout: { bindings: { Value: {} } } }), /unknown binding 'Value'; did you mean 'Values'/],
    [create(code, { layout: { descriptorBuffer: true } }), /needs the descriptorBuffer feature/],
    [create(code, { layout: { pushConstantRange: { offset: 4, size: 4 } } }), /covering the shaders' bytes 0 to 4/],
    [create(code, { layout: { pushConstantRange: { offset: 0, size: 4096 } } }), /end at byte 4096/],
    [create(code, { layout: { sets: { 1: 'mine' } } }), /layout\.sets\[1\]: expected a set layout/],
  ]);
  await assert.rejects(createComputePipelineAsync(gpu, code, { flags: ['fast'] }), /'fast'/);
  assert.equal(countLive(gpu, vk.PipelineLayout) + countLive(gpu, vk.ShaderModule), 0);
});

test('a dispatch that is refused names the cause and records nothing', async () => {
  const { gpu, memory } = setUp();
  using pipeline = createComputePipeline(gpu, await scale());
  using other = createComputePipeline(gpu, await scale());
  using values = await storage(memory, 1);
  using decoy = await storage(memory, 1);
  const good = { bindings: { values: decoy }, pushConstants: { factor: 7 }, threads: 1 };
  await gpu.submit((cmd) => {
    other.bind(cmd, { bindings: { values }, pushConstants: { factor: 3 } });
    for (const [change, message] of [
      [{ bindings: undefined }, /dispatch: the binding 'Values' \(set 0, binding 0\) is missing/],
      [{ pushConstants: undefined }, /pushConstants are missing; the shader takes 'factor'/],
      [{ pushConstants: {} }, /pushConstants\.factor/],
      [{ pushConstants: { factor: [1, 2] } }, /pushConstants\.factor/],
      [{ pushConstants: { factor: 1, facter: 2 } }, /unknown field 'facter'; did you mean 'factor'/],
      [{ pushConstants: new Uint32Array(2) }, /expected 4 bytes, got 8/],
      [{ groups: 1 }, /exactly one of threads, groups and indirect/],
      [{ threads: 1.5 }, /threads: expected a whole number/],
      [{ threads: [1, 1, 1, 1] }, /one to three numbers/],
      [{ threads: [1, 2 ** 31] }, /2147483648 workgroups along y/],
      [{ threads: undefined, indirect: values }, /indirect: it was created without the usage 'indirect-buffer'/],
    ]) {
      assert.throws(() => pipeline.dispatch(cmd, { ...good, ...change }), message);
    }
    cmd.dispatch(1, 1, 1);
  });
  assert.deepEqual([await words(values), await words(decoy)], [[3], [1]]);
  pipeline.destroy();
  await assert.rejects(
    gpu.submit((cmd) => pipeline.dispatch(cmd, good)),
    /dispatch: it has been destroyed/,
  );
});

test('a context that goes first takes its pipelines along, even one that is still compiling', async () => {
  const code = await scale();
  const gpu = createContext();
  const pipeline = createComputePipeline(gpu, code);
  const pending = createComputePipelineAsync(gpu, code);
  gpu.destroy();
  await assert.rejects(pending, /destroyed/);
  assert.equal(pipeline.destroyed, true);
  pipeline.destroy();
});

test('a pipeline cache is saved when it is disposed, and loaded the next time', async () => {
  const { gpu } = setUp();
  const folder = join(tempDir(), 'né w');
  const path = join(folder, 'pipelines.cache');
  {
    using cache = openPipelineCache(gpu, path);
    createComputePipeline(gpu, await scale(), { cache }).destroy();
    assert.deepEqual([cache.loaded, existsSync(path)], [false, false]);
  }
  assert.deepEqual(readdirSync(folder), ['pipelines.cache']);
  using again = openPipelineCache(gpu, path);
  // Some drivers give back other bytes than they were given, and then the first save has something to write.
  again.save();
  const { ino } = statSync(path);
  again.save();
  assert.deepEqual([again.loaded, statSync(path).ino], [true, ino]);
});

test('a damaged pipeline cache is ignored, and replaced by a new file', () => {
  const { gpu } = setUp();
  const path = join(tempDir(), 'cache');
  openPipelineCache(gpu, path).destroy();
  const good = readFileSync(path);
  const flipped = [0, 40, good.length - 1].map((at) => good.map((byte, index) => (index === at ? byte ^ 1 : byte)));
  for (const damaged of [...flipped, good.subarray(0, -1), good.subarray(0, 7), '']) {
    writeFileSync(path, damaged);
    const { ino } = statSync(path);
    const cache = openPipelineCache(gpu, path);
    cache.destroy();
    assert.equal(cache.loaded, false);
    assert.deepEqual(readFileSync(path), good);
    assert.notEqual(statSync(path).ino, ino);
  }
});

test('a pipeline cache that cannot be saved throws from save, and only warns when disposed', (t) => {
  const { gpu } = setUp();
  const path = join(tempDir(), 'folder');
  mkdirSync(path);
  const warn = t.mock.method(process, 'emitWarning', () => {});
  const cache = openPipelineCache(gpu, path);
  assert.throws(() => cache.save(), /cannot save the pipeline cache to .*folder: it is not a regular file/);
  cache.destroy();
  assert.deepEqual([warn.mock.callCount(), cache.cache.destroyed], [1, true]);
});
