import assert from 'node:assert/strict';
import { chmodSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { compile, compileFile, reflect } from 'vulkan-ts/shader';
import { need, tool } from '../support/needs.ts';
import { tempDir } from '../support/programs.ts';
import { test } from '../support/test.ts';
import { diagnosticsOf, fixture, folderWith, runOnSpirv, sizeOf, validate, withEnv } from './support.ts';

const MAIN = 'layout(local_size_x = SIZE) in;\nvoid main() {}\n';
const PLAIN = `#version 450\n#define SIZE 1\n${MAIN}`;

/** An SDK whose glslc is a shell script. */
function sdkWith(script) {
  need(process.platform !== 'win32', 'needs a POSIX shell');
  const sdk = folderWith({ 'bin/glslc': `#!/bin/sh\n${script}\n` });
  chmodSync(join(sdk, 'bin/glslc'), 0o755);
  return { PATH: '', VULKAN_SDK: sdk };
}

for (const compiler of ['glslc', 'wasm']) {
  const check = (name, body) => test(`${compiler}: ${name}`, () => (compiler === 'wasm' || tool('glslc')) && body());
  const build = (files, options) =>
    compileFile(join(folderWith(files), Object.keys(files)[0]), { compiler, ...options });

  check('writes valid SPIR-V of the version that the target has', async () => {
    for (const [target, version] of [
      ['1.0', '1.0'],
      [undefined, '1.3'],
      ['1.2', '1.5'],
    ]) {
      const spirv = await compileFile(fixture('resources.frag'), { compiler, target });
      assert.ok(spirv instanceof Uint32Array);
      assert.equal(reflect(spirv).version, version);
      validate(spirv, target ?? '1.1');
    }
  });

  check('finds includes beside the including file, then on the include paths', async () => {
    const library = folderWith({ 'c.h': '#define C 100', 'b.h': '#define B 999' });
    const files = {
      'a.comp': `#version 450\n#extension GL_GOOGLE_include_directive : require\n#include "sub\\a.h" // why\n#define SIZE (A + B + C + D)\n${MAIN}`,
      'sub/a.h': '#define A 1\n#include "b.h"\n#include <c.h>',
      'sub/b.h': '#define B 10',
      'sub/c.h': '#define C 999',
    };
    assert.equal(sizeOf(await build(files, { includePaths: [library], defines: { D: 4, A: false } })), 115);
  });

  check('honours guards, #pragma once, conditions and comments around includes', async () => {
    const files = {
      'a.comp': `#version 450 /* a comment
        that goes on */
        #ifdef NEVER
        #include "missing.h"
        #include "once.h"
        #else
        #include "guarded.h"
        #endif
        /*
        #include "missing.h"
        */ #include "once.h" /* and
        on */
        // #include "missing.h"
        #include "guarded.h"
        #include "twice.h"
        #include "twice.h"
        #define SIZE (ONCE + GUARDED + SECOND + GIVEN)\n${MAIN}`,
      'once.h': '#pragma once\n#include "guarded.h"\nconst int ONCE = 1;',
      'guarded.h': '// A cycle.\n#ifndef G\n#define G\n#include "once.h"\nconst int GUARDED = 2;\n#endif',
      'twice.h': '#ifndef FIRST\n#define FIRST\n#else\n#define SECOND 4\n#endif',
    };
    assert.equal(sizeOf(await build(files, { defines: { GIVEN: true } })), 8);
  });

  check('__LINE__ is the line in its own file, in a macro too, and errors keep their place', async () => {
    const files = {
      'a.comp': `#version 450\n#include \\\n"a.h"\n#if 0\n#include "b.h"\n#endif\n#define SIZE (IN * 10 + LATER)\nconst int LATER = HERE;\n${MAIN}`,
      'a.h': '#pragma once\n/* a\ncomment */ #define HERE \\\n__LINE__\nconst int IN = __LINE__;',
      'b.h': '\n\n\n\n\n\n\n',
    };
    assert.equal(sizeOf(await build(files, { defines: { X: 1 } })), 58);
    await assert.rejects(build({ ...files, 'a.h': '\nint a = __LINE__ + oops;' }), /a\.h:2: error: 'oops'/);
  });

  check('a stage pragma under #if does not decide the stage', async () => {
    const source = `${PLAIN}#ifdef V\n#pragma shader_stage(vertex)\n#else\n#pragma shader_stage(compute)\n#endif`;
    assert.equal(reflect(await build({ 'a.comp': source })).entryPoints[0].stage, 'compute');
    await assert.rejects(build({ 'a.glsl': source }), /#if chooses among vertex, compute: give the stage/);
  });

  check('an error names the included file, the line and the source line', async () => {
    const files = {
      'a.comp': '#version 450\n#include "good.h"\n#include "bad.h"\n',
      'good.h': '\n\n#line 70\n',
      'bad.h': 'void main() {\n  oops = 1;\n}',
    };
    const { diagnostics, message } = await diagnosticsOf(build(files, { defines: { X: 1 } }));
    assert.deepEqual([diagnostics[0].line, diagnostics[0].sourceLine], [2, '  oops = 1;']);
    assert.match(message, /bad\.h:2: error: 'oops' : undeclared identifier\n +2 \| {3}oops = 1;$/);
  });

  check('explains a missing include, a cycle, a missing main and an early end', async () => {
    await assert.rejects(
      build({ 'a.comp': '#version 450\n#include "gone.h"' }),
      /a\.comp:2: error: cannot find 'gone\.h' in /,
    );
    await assert.rejects(
      build({ 'a.comp': '#version 450\n#include "b.h"', 'b.h': '#include "b.h"' }),
      /b\.h:1: error: 'b\.h' includes itself/,
    );
    await assert.rejects(build({ 'a.comp': '#version 450\n' }), /a\.comp: error: .*Missing entry point/);
    await assert.rejects(build({ 'a.comp': '#version 450\nvoid main() {' }), /a\.comp:2: error: syntax error/);
  });

  check('files as people save them compile to the same words', async () => {
    const source = '#version 450\n#include "é b.h"\n// café ×\nlayout(local_size_x = \\\nSIZE) in;\nvoid main() {}\n';
    const utf16 = (text) => Buffer.from(text, 'utf16le');
    const utf32 = (text) => new Uint8Array(Uint32Array.from(text, (character) => character.codePointAt(0)).buffer);
    const forms = {
      bom: (text) => `\ufeff${text}`,
      crlf: (text) => text.replaceAll('\n', '\r\n'),
      cr: (text) => text.replaceAll('\n', '\r'),
      utf16le: (text) => utf16(`\ufeff${text.replaceAll('\n', '\r\n')}`),
      utf16be: (text) => utf16(`\ufeff${text}`).swap16(),
      utf16Bare: utf16,
      utf32: (text) => utf32(`\ufeff${text}`),
      latin1: (text) => Buffer.from(text, 'latin1'),
      shiftJis: (text) => Buffer.from(text.replace('×', '\x95\\'), 'latin1'),
      noBreakSpace: (text) => text.replace(/ (?!b)/g, '\u00a0'),
      dos: (text) => `${text}\x1a`,
    };
    const files = (save) => ({ '-ü dir/-a b.COMP': save(source), '-ü dir/é b.h': save('// naïve ×\n#define SIZE 7') });
    const expected = await build(files(String));
    assert.equal(sizeOf(expected), 7);
    for (const [name, save] of Object.entries(forms)) assert.deepEqual(await build(files(save)), expected, name);
  });
}

test('compiles HLSL for the six stages that it has', async () => {
  tool('glslc');
  const point =
    'struct V { float4 p : SV_Position; }; struct F { float e[3] : SV_TessFactor; float i : SV_InsideTessFactor; };';
  const sources = {
    vertex: 'V run(float4 p : POSITION) { V v; v.p = p; return v; }',
    'tessellation-control': `F factors() { return (F)1; } [domain("tri")] [partitioning("integer")] [outputtopology("triangle_cw")]
      [outputcontrolpoints(3)] [patchconstantfunc("factors")] V run(InputPatch<V, 3> v) { return v[0]; }`,
    'tessellation-evaluation': '[domain("tri")] V run(F f, const OutputPatch<V, 3> v) { return v[0]; }',
    geometry: '[maxvertexcount(1)] void run(point V v[1], inout PointStream<V> s) { s.Append(v[0]); }',
    fragment: 'Texture2D a; SamplerState b; float4 run() : SV_Target { return a.Sample(b, 0); }',
    compute: '[numthreads(8, 1, 1)] void run() {}',
  };
  for (const [stage, source] of Object.entries(sources)) {
    const { entryPoints, bindings } = reflect(
      await compile(point + source, { stage, language: 'hlsl', entryPoint: 'run' }),
    );
    assert.deepEqual([entryPoints[0].name, entryPoints[0].stage], ['run', stage]);
    assert.deepEqual(
      bindings.map(({ binding }) => binding),
      stage === 'fragment' ? [0, 1] : [],
    );
  }
  await assert.rejects(compileFile(fixture('material.frag.hlsl')), /no function 'main'/);
});

test('optimising shrinks the code and keeps the interface', async () => {
  tool('glslc');
  const source = readFileSync(fixture('resources.frag'), 'utf8').replace(
    'void main() {',
    'float unused(float x) { return x * x; }\nvoid main() { unused(1.0);',
  );
  const [plain, fast, debug] = await Promise.all(
    [{}, { optimize: true }, { debug: true }].map((options) => compile(source, { stage: 'fragment', ...options })),
  );
  validate(fast);
  assert.ok(fast.length < plain.length);
  assert.deepEqual(reflect(fast).bindings, reflect(plain).bindings);
  assert.match(runOnSpirv('spirv-dis', debug, []).toString(), /return x \* x/);
});

test('reports warnings with their place, from the cache too', async () => {
  tool('glslc');
  const lines = [];
  const options = {
    stage: 'compute',
    fileName: 'w.comp',
    onWarning: ({ file, line, severity }) => lines.push(`${file}:${line} ${severity}`),
  };
  for (let i = 0; i < 2; i++) await compile(PLAIN.replace('\n', '\n#extension GL_none : enable\n'), options);
  assert.deepEqual(lines, ['w.comp:2 warning', 'w.comp:2 warning']);
});

test('the cache spares the compiler until an include, an option or the entry changes', async () => {
  const log = join(tempDir(), 'log');
  const sdk = sdkWith(`[ "$1" = --version ] || echo >>'${log}'; exec '${tool('glslc')}' "$@"`);
  const library = folderWith({ 'size.h': '#define SIZE 2' });
  const folder = folderWith({ 'a.comp': `#version 450\n#include "size.h"\n${MAIN}` });
  const cache = tempDir();
  const build = async (options) => {
    const spirv = await withEnv(sdk, () =>
      compileFile(join(folder, 'a.comp'), { cache, includePaths: [library], ...options }),
    );
    return { size: sizeOf(spirv), runs: readFileSync(log).length };
  };
  assert.deepEqual(await build(), { size: 2, runs: 1 });
  assert.deepEqual(await build(), { size: 2, runs: 1 });
  writeFileSync(join(library, 'size.h'), '#define SIZE 3');
  assert.deepEqual(await build(), { size: 3, runs: 2 });
  writeFileSync(join(folder, 'size.h'), '#define SIZE 4');
  assert.deepEqual(await build(), { size: 4, runs: 3 });
  assert.deepEqual(await build({ target: '1.0' }), { size: 4, runs: 4 });
  for (const name of readdirSync(cache)) {
    writeFileSync(join(cache, name), readFileSync(join(cache, name), 'utf8').replace('AAAA', 'AAAB'));
  }
  assert.deepEqual(await build(), { size: 4, runs: 5 });
  assert.deepEqual(await build({ cache: false }), { size: 4, runs: 6 });
  assert.deepEqual(await build({ cache: join(log, 'not a folder') }), { size: 4, runs: 7 });
});

test('a full cache drops old entries and nothing else', async () => {
  const names = [...Array.from({ length: 2000 }, (_, i) => `${String(i).padStart(64, '0')}.shader`), 'notes.txt'];
  const cache = folderWith(Object.fromEntries(names.map((name) => [name, ''])));
  await compile(PLAIN, { stage: 'compute', cache });
  assert.equal(readdirSync(cache).length, 1001);
  assert.ok(readdirSync(cache).includes('notes.txt'));
});

test('a glslc that fails without a diagnostic is named', async () => {
  await withEnv(sdkWith('echo no such library >&2; exit 127'), () =>
    assert.rejects(compile(PLAIN, { stage: 'compute' }), /bin\/glslc failed \(127\) no such library/),
  );
});

test('guarded headers that all include each other do not multiply', async () => {
  const names = Array.from({ length: 40 }, (_, i) => `h${i}.h`);
  const includes = names.map((name) => `#include "${name}"\n`).join('');
  const headers = names.map((name, i) => [
    name,
    i % 2 ? `#pragma once\n${includes}` : `#ifndef H${i}\n#define H${i}\n${includes}#endif`,
  ]);
  const folder = folderWith({ 'a.comp': PLAIN + includes, ...Object.fromEntries(headers) });
  assert.equal(sizeOf(await compileFile(join(folder, 'a.comp'))), 1);
});

test('takes the stage from the name or a pragma, and loads SPIR-V as it is', async () => {
  const spirv = await compile(`${PLAIN}#pragma shader_stage(compute)`);
  const folder = folderWith({
    'a.cs.glsl': PLAIN,
    'a.glsl': PLAIN,
    'a.spv': spirv,
    'a.bin': spirv,
    'cut.spv': spirv.subarray(0, -1),
    'text.spv': PLAIN,
    'empty.comp': '',
    'image.comp': Buffer.from('\x89PNG\r\n\0\0\0\rIHDR', 'latin1'),
  });
  for (const name of ['a.cs.glsl', 'a.spv', 'a.bin'])
    assert.deepEqual(await compileFile(pathToFileURL(join(folder, name))), spirv);
  const refusals = {
    'a.glsl': /a\.glsl: error: cannot tell its stage/,
    'cut.spv': /cut\.spv: truncated SPIR-V/,
    'text.spv': /text\.spv: not SPIR-V/,
    'empty.comp': /it is empty/,
    'image.comp': /binary data/,
    'gone.comp': /gone\.comp: error: cannot read it: no such file/,
    '.': /it is a folder/,
  };
  for (const [name, pattern] of Object.entries(refusals))
    await assert.rejects(compileFile(join(folder, name)), pattern);
});

test('a wrong option is named, and a define cannot add lines', async () => {
  const refusals = [
    [{ stage: 'frag' }, /stage: unknown value 'frag'; did you mean 'fragment'/],
    [{ optimise: true }, /unknown option 'optimise'; did you mean 'optimize'/],
    [{ target: 1.3 }, /target: unknown value 1\.3; expected one of '1\.0'/],
    [{ includePaths: 'lib' }, /includePaths: expected array of strings, got string/],
    [{ defines: { 'A B': 1 } }, /"A B" is not a macro name/],
    [{ defines: { A: '1\n#include "x"' } }, /defines\.A: the value must be one line/],
    [{ defines: { A: NaN } }, /defines\.A: expected/],
    [{ entryPoint: 'a -o b' }, /not a function name/],
    [{ entryPoint: 'run' }, /always 'main'/],
  ];
  for (const [options, pattern] of refusals)
    await assert.rejects(compile(PLAIN, { stage: 'compute', ...options }), pattern);
  await assert.rejects(compile(undefined), /expected source/);
});
