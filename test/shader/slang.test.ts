import assert from 'node:assert/strict';
import { copyFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compile, compileFile, reflect } from 'vulkan-ts/shader';
import { findSlang } from '../../src/shader/compiler/slang/index.ts';
import { tempDir } from '../support/programs.ts';
import { test } from '../support/test.ts';
import {
  diagnosticsOf,
  entriesOf,
  folderWith,
  locationsOf,
  offsetsOf,
  placesOf,
  sizeOf,
  validate,
  withEnv,
} from './support.ts';

const SLANG = { language: 'slang' };
const kernel = (size, head = '') => `${head}\n[shader("compute")] [numthreads(${size}, 1, 1)] void run() {}`;

const DRAWING = `struct Camera { float4x4 view; float3 eye; float weights[2]; };
  ConstantBuffer<Camera> camera;
  [[vk::binding(2, 1)]] Sampler2D albedo;
  struct Push { float4 tint; };
  [[vk::push_constant]] Push push;
  [vk::constant_id(3)] const float GAIN = 1;
  struct Vertex { float3 position; float3 normal; float2 uv; };
  struct Varyings { float4 position : SV_Position; float2 uv; };
  [shader("vertex")] Varyings place(Vertex input) { return { mul(camera.view, float4(input.position, 1)), input.uv }; }
  [shader("fragment")] float4 shade(Varyings input) : SV_Target { return albedo.Sample(input.uv) * push.tint * GAIN; }`;

test('a module has every entry point, with the names of the source', async () => {
  const spirv = await compile(DRAWING, SLANG);
  validate(spirv);
  const reflection = reflect(spirv);
  assert.deepEqual(entriesOf(spirv), ['place vertex', 'shade fragment']);
  assert.deepEqual(placesOf(reflection), { camera: '0.0 uniform-buffer', albedo: '1.2 combined-image-sampler' });
  const { block } = reflection.bindings[0];
  assert.deepEqual(offsetsOf(block), { view: 0, eye: 64, weights: 80 });
  assert.deepEqual(
    block.members.map(({ type }) => type.kind),
    ['matrix', 'vector', 'array'],
  );
  assert.deepEqual(offsetsOf(reflection.pushConstants[0]), { tint: 0 });
  assert.deepEqual(
    reflection.specializationConstants.map(({ id, name }) => [id, name]),
    [[3, 'GAIN']],
  );
  assert.deepEqual(locationsOf(reflection.entryPoints[0].inputs), { position: 0, normal: 1, uv: 2 });
});

test('stage and entryPoint choose among them, and name one that has no attribute', async () => {
  assert.deepEqual(entriesOf(await compile(DRAWING, { ...SLANG, stage: 'fragment' })), ['shade fragment']);
  assert.deepEqual(entriesOf(await compile(DRAWING, { ...SLANG, entryPoint: 'place' })), ['place vertex']);
  const bare = 'float4 paint() : SV_Target { return 1; }';
  assert.deepEqual(entriesOf(await compile(bare, { ...SLANG, stage: 'fragment', entryPoint: 'paint' })), [
    'paint fragment',
  ]);
  await assert.rejects(compile(bare, SLANG), /it has no entry point: mark one/);
  await assert.rejects(compile(DRAWING, { ...SLANG, entryPoint: 'plaice' }), /no entry point 'plaice'/);
  await assert.rejects(compile(DRAWING, { ...SLANG, target: '1.1' }), /needs a target of 1.2/);
});

test('imports, includes and defines are followed, also by the cache', async () => {
  const folder = folderWith({
    'main.slang': kernel('A + B + EXTRA', 'import parts.first_part;\n#include "b.h"'),
    'b.h': 'static const int B = 10;',
    'parts/first-part.slang': 'import shared;\npublic static const int A = C + EXTRA;',
    'library/shared.slang': 'module shared;\npublic static const int C = 1;',
  });
  const [cache, heard] = [tempDir(), new Set()];
  const options = { cache, includePaths: [join(folder, 'library')], onDependency: (path) => heard.add(path) };
  const size = async (EXTRA) =>
    sizeOf(await compileFile(join(folder, 'main.slang'), { ...options, defines: { EXTRA } }));
  assert.deepEqual([await size(0), await size(0), await size(100)], [11, 11, 211]);
  assert.equal(readdirSync(cache).length, 2);
  assert.ok(heard.has(join(folder, 'library/shared.slang')));
  writeFileSync(join(folder, 'library/shared.slang'), 'public static const int C = 2;');
  assert.equal(await size(0), 12);
});

test('errors and warnings have the file and line in which they were written', async () => {
  const folder = folderWith({
    'main.slang': kernel(1, 'import part;'),
    'part.slang': '// one\n// two\nint broken() { return oops; }',
    'lost.slang': kernel(1, '\nimport nowhere;'),
    'warns.slang': kernel(1, '\n\n#warning careful'),
  });
  const [error] = (await diagnosticsOf(compileFile(join(folder, 'main.slang')))).diagnostics;
  assert.deepEqual(
    [error.file, error.line, error.sourceLine],
    [join(folder, 'part.slang'), 3, 'int broken() { return oops; }'],
  );
  assert.match(error.message, /oops/);
  await assert.rejects(compileFile(join(folder, 'lost.slang')), /lost.slang:2: error: .*nowhere/);
  const warnings = [];
  for (let run = 0; run < 2; run++)
    await compileFile(join(folder, 'warns.slang'), { onWarning: (w) => warnings.push(w) });
  assert.deepEqual(
    warnings.map(({ line, message }) => [line, /careful/.test(message)]),
    [
      [3, true],
      [3, true],
    ],
  );
});

test('a folder can stand in for the peer', async () => {
  const folder = tempDir();
  const peer = findSlang();
  await withEnv({ VULKAN_TS_SLANG: folder }, async () => {
    await assert.rejects(compile(kernel(4), SLANG), /VULKAN_TS_SLANG names .*, which does not hold slang-wasm.js/);
    for (const name of ['slang-wasm.js', 'slang-wasm.wasm']) copyFileSync(join(peer, name), join(folder, name));
    assert.equal(sizeOf(await compile(kernel(4), SLANG)), 4);
  });
});

test('a workgroup size can be a specialisation constant', async () => {
  const spirv = await compile(kernel('N', '[vk::constant_id(0)] const int N = 4;'), SLANG);
  assert.deepEqual(
    [sizeOf(spirv), reflect(spirv, { specialization: { N: 9 } }).entryPoints[0].workgroupSize[0]],
    [4, 9],
  );
});
