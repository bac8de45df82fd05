import assert from 'node:assert/strict';
import { join } from 'node:path';
import { compile, compileFile, reflect } from 'vulkan-ts/shader';
import { tool } from '../support/needs.ts';
import { test } from '../support/test.ts';
import { folderWith } from './support.ts';

const doubling = (join) =>
  ['#define M0 1', ...Array.from({ length: 30 }, (_, i) => `#define M${i + 1} ${join(`M${i}`)}`)].join('\n');
const MACROS = doubling((name) => `(${name} + ${name})`);

const KINDS = {
  'the built-in compiler': [
    { compiler: 'wasm' },
    (value) => `#version 450\n${MACROS}\nvoid main() { int a = ${value}; }`,
  ],
  glslc: [{ compiler: 'glslc' }, (value) => `#version 450\n${MACROS}\nvoid main() { int a = ${value}; }`],
  HLSL: [
    { compiler: 'wasm', language: 'hlsl' },
    (value) => `${MACROS}\n[numthreads(1, 1, 1)] void main() { int a = ${value}; }`,
  ],
  Slang: [
    { language: 'slang' },
    (value) => `${MACROS}\n[shader("compute")] [numthreads(1, 1, 1)] void main() { int a = ${value}; }`,
  ],
  WGSL: [{ language: 'wgsl' }, (value) => `${MACROS}\n@compute @workgroup_size(1) fn main() { let a = ${value}; }`],
};

for (const [name, [own, source]] of Object.entries(KINDS)) {
  test(`${name}: a compile that explodes is stopped, and the next one works`, async () => {
    if (own.compiler === 'glslc') tool('glslc');
    const options = { ...own, stage: 'compute', cache: false };
    await assert.rejects(compile(source('M30'), { ...options, timeLimit: 0.5 }), (error) => {
      assert.equal(error.name, 'ShaderCompileError');
      assert.match(error.message, name === 'WGSL' ? /macros/ : /stopped at its (time limit of 0.5 s|memory limit)/);
      return true;
    });
    assert.equal(reflect(await compile(source('M2'), options)).entryPoints[0].stage, 'compute');
  });
}

test('a compiler that takes too much memory is stopped', async () => {
  const nested = `#version 450\n${doubling((name) => `${name} ${name}`)}\n#define ID(x) x\nID(M30)`;
  const options = { stage: 'compute', compiler: 'wasm', cache: false, timeLimit: 120 };
  await assert.rejects(compile(nested, options), /stopped at its memory limit of 1 GiB/);
  assert.ok((await compile('#version 450\nvoid main() {}', options)).length > 0);
});

test('control characters in names and lines do not reach a message', async () => {
  const sources = {
    comp: '#version 450\nvoid main() { oops; } // \x1b[2J\x9b\u202e',
    'comp.hlsl': '[numthreads(1, 1, 1)] void main() { oops; } // \x1b[2J\x9b\u202e',
    slang: '[shader("compute")] [numthreads(1, 1, 1)] void main() { oops; } // \x1b[2J\x9b\u202e',
    wgsl: '@compute @workgroup_size(1) fn main() { let a = oops; } // \x1b[2J\x9b\u202e',
  };
  const stem = process.platform === 'win32' ? 'a\x9b' : 'a\x1b]0;title\x07';
  for (const [extension, source] of Object.entries(sources)) {
    const name = `${stem}.${extension}`;
    await assert.rejects(compileFile(join(folderWith({ [name]: source }), name)), ({ message }) => {
      assert.match(message, /oops/);
      assert.doesNotMatch(message, /(?!\n)[\p{Cc}\u202e]/u);
      return true;
    });
  }
});
