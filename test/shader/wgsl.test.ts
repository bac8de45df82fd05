import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compile, compileFile, reflect } from 'vulkan-ts/shader';
import { test } from '../support/test.ts';
import { diagnosticsOf, entriesOf, folderWith, locationsOf, offsetsOf, placesOf, validate } from './support.ts';

const WGSL = { language: 'wgsl' };

const SOURCE = `struct Camera { view: mat4x4f, eye: vec3f, fog: f32 }
  struct Item { id: u32, at: vec2f }
  @group(0) @binding(0) var<uniform> camera: Camera;
  @group(0) @binding(1) var<storage> given: array<Item>;
  @group(0) @binding(2) var<storage, read_write> total: f32;
  @group(1) @binding(0) var albedo: texture_2d<f32>;
  @group(1) @binding(1) var smoothly: sampler;
  @id(7) override gain: f32 = 2;
  override width = 8u;
  struct Vertex { @location(0) position: vec3f, @location(1) normal: vec3f }
  @vertex fn place(input: Vertex, @location(2) uv: vec2f) -> @builtin(position) vec4f {
    return camera.view * vec4f(input.position, uv.x);
  }
  @fragment fn shade() -> @location(0) vec4f { return textureSample(albedo, smoothly, vec2f()) * gain; }
  @compute @workgroup_size(width) fn sum() { total = given[0].at.x; }`;

test('a module has every entry point, with the names of the source', async () => {
  const spirv = await compile(SOURCE, WGSL);
  validate(spirv);
  const reflection = reflect(spirv);
  assert.deepEqual(entriesOf(spirv), ['place vertex', 'shade fragment', 'sum compute']);
  assert.deepEqual(placesOf(reflection), {
    camera: '0.0 uniform-buffer',
    given: '0.1 storage-buffer',
    total: '0.2 storage-buffer',
    albedo: '1.0 sampled-image',
    smoothly: '1.1 sampler',
  });
  const [camera, given, total] = reflection.bindings;
  assert.deepEqual(offsetsOf(camera.block), { view: 0, eye: 64, fog: 76 });
  assert.deepEqual([given.writable, total.writable], [false, true]);
  assert.deepEqual(locationsOf(reflection.entryPoints[0].inputs), { position: 0, normal: 1, uv: 2 });
  assert.deepEqual(entriesOf(await compile(SOURCE, { ...WGSL, stage: 'fragment' })), ['shade fragment']);
  assert.deepEqual(entriesOf(await compile(SOURCE, { ...WGSL, entryPoint: 'sum' })), ['sum compute']);
  await assert.rejects(compile(SOURCE, { ...WGSL, entryPoint: 'some' }), /no entry point 'some'/);
});

test('overrides are specialisation constants', async () => {
  const spirv = await compile(SOURCE, WGSL);
  assert.equal(reflect(spirv).specializationConstants.find(({ name }) => name === 'gain').id, 7);
  const sizes = [{}, { width: 32 }].map(
    (specialization) => reflect(spirv, { specialization }).entryPoints[2].workgroupSize[0],
  );
  assert.deepEqual(sizes, [8, 32]);
});

test('matrices of two rows in a uniform buffer lie where WGSL puts them, or are refused where naga errs', async () => {
  const build = (members, value) =>
    compile(
      `struct Inner { turn: mat3x2f, after: f32 } struct Outer { own: mat2x2f, ${members} }
      @group(0) @binding(0) var<uniform> outer: Outer; @group(0) @binding(1) var<storage, read_write> result: vec2f;
      @compute @workgroup_size(1) fn main() { result = outer.own[1] + ${value}.turn[2]; }`,
      WGSL,
    );
  const spirv = await build('inner: array<Inner, 2>', 'outer.inner[1]');
  validate(spirv, '1.1');
  const { block } = reflect(spirv).bindings[0];
  assert.deepEqual(offsetsOf(block), { own: 0, inner: 16 });
  assert.deepEqual(offsetsOf(block.members[1].type.element), { turn: 0, after: 24 });
  await assert.rejects(build('inner: Inner', 'outer.inner'), /invalid code of 'Inner.turn'/);
});

test('includes, defines and conditions work, and errors have their file and line', async () => {
  const folder = folderWith({
    'main.wgsl': '#include "size.wgsl"\n@compute @workgroup_size(size) fn main() {}',
    'size.wgsl': '#ifdef WIDE\nconst size = 2 * BASE;\n#else\nconst size = BASE;\n#endif',
  });
  const build = (defines) => compileFile(join(folder, 'main.wgsl'), { defines });
  const size = async (defines) => reflect(await build(defines)).entryPoints[0].workgroupSize[0];
  assert.deepEqual([await size({ BASE: 3 }), await size({ BASE: 3, WIDE: true })], [3, 6]);
  const [undefinedName] = (await diagnosticsOf(build({}))).diagnostics;
  assert.deepEqual([undefinedName.file, undefinedName.line], [join(folder, 'size.wgsl'), 4]);
  assert.match(undefinedName.message, /BASE/);
  writeFileSync(join(folder, 'size.wgsl'), 'const size = 1;\nfn wrong() -> f32 {\n\n  return 1u;\n}');
  const [wrongType] = (await diagnosticsOf(build({}))).diagnostics;
  assert.deepEqual([wrongType.line, wrongType.sourceLine], [4, '  return 1u;']);
});
