// The expected interfaces follow DXC's manual, "HLSL to SPIR-V Feature Mapping".
import assert from 'node:assert/strict';
import { compile, reflect } from 'vulkan-ts/shader';
import { tool } from '../support/needs.ts';
import { test } from '../support/test.ts';
import { locationsOf, offsetsOf, placesOf, runOnSpirv, validate } from './support.ts';

const OUT = '[[vk::binding(9)]] RWStructuredBuffer<float4> result;';
const kernel = (head, value) => `${head}\n${OUT}\n[numthreads(1, 1, 1)] void main() { result[0] = ${value}; }`;
const text = (spirv) => String(runOnSpirv('spirv-dis', spirv, []));

for (const compiler of ['wasm', 'glslc']) {
  const build = async (source, stage = 'compute', options = {}) => {
    if (compiler === 'glslc') tool('glslc');
    const spirv = await compile(source, { stage, language: 'hlsl', compiler, onWarning: assert.fail, ...options });
    validate(spirv);
    return spirv;
  };
  const read = async (...args) => reflect(await build(...args));

  test(`${compiler}: every form of push constants gives push constants`, async () => {
    const members = '{ float scale; float3 shift; float2 pair[2]; }';
    for (const head of [
      `struct P ${members}; [[vk::push_constant]] P p;`,
      `struct P ${members};\n[[ vk :: push_constant ]] /* why */\nconst P p;`,
      `[[vk::push_constant]] struct P ${members} p;`,
      `[[vk::push_constant]] struct ${members} p;`,
      `struct P ${members}; [[vk::push_constant]] ConstantBuffer<P> p;`,
      `#define PUSH [[vk::push_constant]]\nstruct P ${members}; PUSH P p;`,
      `struct P ${members};\n#ifdef __spirv__\n[[vk::push_constant]]\n#endif\nP p;`,
    ]) {
      const reflection = await read(kernel(head, 'float4(p.shift * p.scale, p.pair[1].y)'));
      assert.deepEqual(Object.keys(placesOf(reflection)), ['result'], head);
      assert.deepEqual(offsetsOf(reflection.pushConstants[0]), { scale: 0, shift: 4, pair: 16 }, head);
      assert.equal(reflection.pushConstants[0].size, 32, head);
    }
  });

  test(`${compiler}: blocks are laid out by DXC's rules`, async () => {
    const head = `struct S { float3 f; };
      struct T { float a; float3 b; S c; float2x3 d; row_major float2x3 e; int f[3]; float2 g; };
      [[vk::binding(0)]] ConstantBuffer<T> constants; [[vk::binding(1)]] StructuredBuffer<T> stored;`;
    const [uniform, storage] = (await read(kernel(head, 'constants.a + stored[0].a'))).bindings;
    assert.deepEqual(Object.values(offsetsOf(uniform.block)), [0, 4, 16, 32, 80, 112, 160]);
    assert.deepEqual(Object.values(offsetsOf(storage.block.members[0].type.element)), [0, 4, 16, 32, 64, 96, 112]);
  });

  test(`${compiler}: resources are numbered as DXC numbers them, unused ones included`, async () => {
    const head = `Texture2D unused; Texture2D map; SamplerState smooth : register(s1);
      [[vk::binding(3, 1)]] Buffer<float4> texels : register(t7); cbuffer Camera : register(b4, space2) { float4 eye; };`;
    const { entryPoints } = await read(kernel(head, 'map.SampleLevel(smooth, 0, 0) + texels[0] + eye'));
    assert.deepEqual(placesOf(entryPoints[0]), {
      smooth: '0.1 sampler',
      map: '0.2 sampled-image',
      result: '0.9 storage-buffer',
      texels: '1.3 uniform-texel-buffer',
      Camera: '2.4 uniform-buffer',
    });
  });

  test(`${compiler}: the attributes of resources work`, async () => {
    const head = `struct S { float a; [[vk::offset(32)]] float4 b; }; [[vk::binding(0)]] ConstantBuffer<S> placed;
      [[vk::binding(1), vk::image_format("rgba8")]] RWTexture2D<float4> canvas;
      [[vk::binding(2), vk::counter_binding(7)]] AppendStructuredBuffer<float> queue;
      [[vk::combinedImageSampler]] [[vk::binding(3)]] Texture2D map;
      [[vk::combinedImageSampler]] [[vk::binding(3)]] SamplerState smooth;
      [[vk::constant_id(5)]] const float GAIN = 2;
      float4 work() { queue.Append(1); return placed.b + canvas[int2(0, 0)] + map.SampleLevel(smooth, 0, 0) * GAIN; }`;
    const { bindings, specializationConstants } = await read(kernel(head, 'work()'));
    assert.deepEqual(offsetsOf(bindings[0].block), { a: 0, b: 32 });
    assert.equal(bindings[1].image.format, 'r8g8b8a8-unorm');
    assert.deepEqual(bindings.map(({ binding, descriptorType }) => `${binding} ${descriptorType}`).slice(2), [
      '2 storage-buffer',
      '3 combined-image-sampler',
      '7 storage-buffer',
      '9 storage-buffer',
    ]);
    assert.deepEqual(
      specializationConstants.map(({ id, name }) => [id, name]),
      [[5, 'GAIN']],
    );
  });

  test(`${compiler}: the attributes of inputs and outputs work, and unused vertex inputs stay`, async () => {
    const vertex = await build(
      `struct In { [[vk::location(1)]] float3 position : POSITION; [[vk::location(0)]] float2 unused : TEXCOORD0; };
      struct Out { float4 position : SV_Position; [[vk::builtin("PointSize")]] float size : PSIZE; };
      Out main(In input, [[vk::builtin("DrawIndex")]] int draw : DRAW) {
        Out o; o.position = float4(input.position, draw); o.size = 2; return o;
      }`,
      'vertex',
    );
    assert.deepEqual(locationsOf(reflect(vertex).entryPoints[0].inputs), { 'input.unused': 0, 'input.position': 1 });
    for (const name of ['PointSize', 'DrawIndex']) assert.match(text(vertex), new RegExp(`BuiltIn ${name}`));
    const fragment = await build(
      `[[vk::input_attachment_index(2), vk::binding(0)]] SubpassInput before;
      struct Out { [[vk::location(0), vk::index(0)]] float4 a : SV_Target0; [[vk::location(0), vk::index(1)]] float4 b : SV_Target1; };
      Out main() { Out o; o.a = o.b = before.SubpassLoad(); return o; }`,
      'fragment',
    );
    assert.deepEqual(
      reflect(fragment).entryPoints[0].outputs.map(({ location }) => location),
      [0, 0],
    );
    assert.match(text(fragment), /_b Index 1/);
    assert.match(text(fragment), /InputAttachmentIndex 2/);
  });

  test(`${compiler}: an attribute that cannot work is an error that names it and its line`, async () => {
    const stencil = ['unchanged', 'greater_equal', 'less_equal'].flatMap((how) => [`${how}_front`, `${how}_back`]);
    const ofFunctions = [
      ...['post_depth_coverage', 'early_and_late_tests', 'depth_unchanged', 'spvexecutionmode(1)', 'ext_capability(1)'],
      ...['ext_extension("a")', 'ext_instruction(1)', 'ext_type_def(1, 2)', 'made_up'],
      ...stencil.map((name) => `stencil_ref_${name}`),
    ].map((name) => [name, `\n[[vk::${name}]] float4 main() : SV_Target { return 1; }`]);
    const ofVariables = [
      ...['shader_record_ext', 'shader_record_nv', 'ext_decorate(1)', 'ext_storage_class(1)', 'ext_builtin_input(1)'],
      ...['ext_builtin_output(1)', 'aliased_pointer', 'image_format("r64i")', 'push_constant'],
    ].map((name) => [name, `\n[[vk::${name}]] float4 a; float4 main() : SV_Target { return a; }`]);
    const ofParameters = ['builtin("HelperInvocation")', 'ext_reference', 'ext_literal'].map((name) => [
      name,
      `\nfloat4 main([[vk::${name}]] float a : A) : SV_Target { return a; }`,
    ]);
    for (const [name, source] of [...ofFunctions, ...ofVariables, ...ofParameters])
      await assert.rejects(build(source, 'fragment'), new RegExp(`:2: error: \\[\\[vk::${/\w+/.exec(name)}\\]\\]`));
  });

  test(`${compiler}: warnings are printed when nobody listens`, async (t) => {
    const { mock } = t.mock.method(console, 'warn', () => {});
    const source = kernel('', '1');
    await build(source.replace('[numthreads', '[odd] [numthreads'), 'compute', { onWarning: undefined });
    assert.match(mock.calls[0].arguments[0], /<source>:\d+: warning: /);
  });
}

test('HLSL registers that become one binding are named, and can be shifted apart', async () => {
  tool('glslc');
  const source = `RWStructuredBuffer<float4> to : register(u0); StructuredBuffer<float4> from : register(t0);
    Texture2D map : register(t1); SamplerState smooth : register(s1);
    [numthreads(1, 1, 1)] void main() { to[0] = from[0] + map.SampleLevel(smooth, 0, 0); }`;
  const options = { stage: 'compute', language: 'hlsl' };
  await assert.rejects(compile(source, options), /'to' and 'from' are both at set 0, binding 0/);
  const { bindings } = reflect(
    await compile(source, { ...options, glslcArgs: ['-fhlsl-iomap', '-fuav-binding-base', '16'] }),
  );
  const places = Object.fromEntries(bindings.map(({ name, binding }) => [name, binding]));
  assert.deepEqual(places, { from: 0, map: 1, smooth: 1, to: 16 });
});

test('HLSL for mesh and ray stages says which compiler to use', async () => {
  for (const name of ['a.task.hlsl', 'a.mesh.hlsl', 'a.rgen.hlsl', 'a.rchit.hlsl'])
    await assert.rejects(compile('void main() {}', { fileName: name }), /glslc has no HLSL for the .* run dxc/);
});
