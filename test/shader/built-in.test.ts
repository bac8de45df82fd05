import assert from 'node:assert/strict';
import { compile, reflect } from 'vulkan-ts/shader';
import { installOldCompiler } from '../../scripts/glslang/install.ts';
import { openBuiltIn } from '../../src/shader/compiler/built-in.ts';
import { tempDir } from '../support/programs.ts';
import { test } from '../support/test.ts';
import { STAGE_SOURCES } from './stage-sources.ts';
import { validate, withEnv } from './support.ts';

const PLAIN = '#version 450\nvoid main() {}';
const WASM = { stage: 'compute', compiler: 'wasm', cache: false };

const choosing = (body) => `#version 450
  struct T { vec3 a; float b; };
  layout(binding = 0) buffer B { T t[2]; T o; int c; float f[2]; };
  void main() { T l = T(vec3(0), 1); float g[2] = float[](1, 2); ${body} }`;

/** The compiler of 2020 makes invalid code of these. */
const MISTRANSLATED = [
  ...['o = c > 0 ? l : t[0];', 'o = c > 0 ? t[0] : t[1];', 'g = c > 0 ? g : f;'].map(choosing),
  `#version 450
    #extension GL_EXT_shader_16bit_storage : require
    layout(binding = 0) buffer B { float16_t from, to; };
    void main() { to = float16_t(from); }`,
];

test('without glslc every stage compiles, and no listener is left on the process', async () => {
  const listeners = () => ['uncaughtException', 'unhandledRejection'].map((event) => process.listenerCount(event));
  const before = listeners();
  const stages = Object.keys(STAGE_SOURCES);
  const shaders = await withEnv({ PATH: '', VULKAN_SDK: '' }, async () => {
    for (const options of [{ optimize: true }, { glslcArgs: ['-w'] }, { compiler: 'glslc' }])
      await assert.rejects(compile(PLAIN, { stage: 'compute', ...options }), /glslc is needed.*Vulkan SDK/);
    return Promise.all(stages.map((stage) => compile(STAGE_SOURCES[stage], { stage, cache: false })));
  });
  assert.equal(stages.length, 14);
  for (const [index, spirv] of shaders.entries()) {
    assert.equal(reflect(spirv).entryPoints[0].stage, stages[index]);
    validate(spirv);
  }
  assert.deepEqual(listeners(), before);
});

test('it has recent extensions and SPIR-V 1.6', async () => {
  const source = `#version 460
    #extension GL_KHR_cooperative_matrix : require
    #extension GL_KHR_memory_scope_semantics : require
    #extension GL_EXT_ray_query : require
    layout(binding = 0) buffer B { float data[]; };
    void main() {
      rayQueryEXT query;
      if (rayQueryProceedEXT(query)) return;
      coopmat<float, gl_ScopeSubgroup, 16, 16, gl_MatrixUseAccumulator> m;
      coopMatLoad(m, data, 0, 16, gl_CooperativeMatrixLayoutRowMajor);
      coopMatStore(m + m, data, 0, 16, gl_CooperativeMatrixLayoutRowMajor);
    }`;
  const spirv = await compile(source, { ...WASM, target: '1.3' });
  validate(spirv);
  const { version, capabilities } = reflect(spirv);
  assert.equal(version, '1.6');
  assert.ok(capabilities.includes('CooperativeMatrixKHR') && capabilities.includes('RayQueryKHR'), `${capabilities}`);
});

test('it makes valid code of what the old compiler gets wrong', async () => {
  for (const source of MISTRANSLATED) validate(await compile(source, WASM));
});

test('it works again after a source that crashes it', async () => {
  await assert.rejects(compile(`#version 450\n#if ${'('.repeat(400_000)}\n`, WASM), /built-in compiler crashed/);
  validate(await compile(PLAIN, WASM));
});

test('the old compiler says what it is, and refuses what it cannot do or would get wrong', async () => {
  const folder = tempDir();
  assert.equal(openBuiltIn(folder).version, 'no compiler');
  installOldCompiler(folder);
  const old = openBuiltIn(folder);
  assert.match(old.notice, /old built-in compiler, from 2020/);
  const job = { stage: 'compute', language: 'glsl', target: '1.1', glslcArgs: [] };
  const refusal = async (changes) => {
    const { spirv, messages } = await old.compile({ ...job, ...changes }, 10);
    assert.equal(spirv, undefined, changes.text);
    return messages[0].message;
  };
  validate((await old.compile({ ...job, text: PLAIN }, 10)).spirv);
  const sound = choosing('T k = t[1]; if (c > 0) o = t[0]; else o = c < 0 ? l : k; f = g;');
  for (const target of ['1.1', '1.2']) {
    for (const text of MISTRANSLATED) assert.match(await refusal({ text, target }), /glslc is needed.*invalid code/);
    validate((await old.compile({ ...job, text: sound, target }, 10)).spirv);
  }
  assert.match(await refusal({ text: PLAIN, spirvVersion: '1.6' }), /glslc is needed for SPIR-V 1.6/);
  assert.match((await old.preprocess(job, 10)).messages[0].message, /glslc is needed for HLSL/);
  assert.match(await refusal({ text: PLAIN, stage: 'geometry' }), /glslc is needed for the geometry stage/);
});
