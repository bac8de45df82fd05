import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, existsSync, readdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { compile, compileFile, layoutOf, reflect } from 'vulkan-ts/shader';
import { run } from '../../src/cli/compile.ts';
import stored from '../shader/fixtures/format-1/scale.comp.ts';
import { fixture, folderWith, sizeOf, typeCheck } from '../shader/support.ts';
import { root, runScript } from '../support/programs.ts';
import { test } from '../support/test.ts';

const shader = (size) => `#version 450\nlayout(local_size_x = ${size}) in;\nvoid main() {}\n`;
const modulesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => name.replaceAll('\\', '/'))
    .sort();

let loads = 0;
async function load(...path) {
  const copy = join(folderWith({}), `${loads++}.mts`);
  copyFileSync(join(...path), copy);
  return (await import(pathToFileURL(copy).href)).default;
}

/** Runs the command in this process. */
async function command(t, ...args) {
  const output = [];
  const mocks = ['log', 'error'].map((name) => t.mock.method(console, name, (line) => output.push(line)));
  try {
    return { status: await run(args), output: output.join('\n') };
  } finally {
    for (const { mock } of mocks) mock.restore();
  }
}

// Never write this fixture again: it stands for the modules that users have already committed.
test('opens a module of format 1', () => {
  assert.deepEqual(
    reflect(stored).bindings.map(({ name }) => name),
    ['Items', 'noise'],
  );
  const bytes = layoutOf(stored, 'Items').encode({ count: 1, items: [{ position: [0, 0, 0], id: 7 }] });
  assert.deepEqual([...new Uint32Array(bytes.buffer)], [1, 0, 0, 0, 0, 0, 0, 7]);
});

test('a changed shader breaks the type check; the same one, new or stored, passes it', async (t) => {
  const source = readFileSync(fixture('format-1/scale.comp'), 'utf8');
  const user = (name) => `import { type CompiledShader, layoutOf } from 'vulkan-ts/shader';
    import shader, { type Types } from './${name}.comp.ts';
    const compiled: CompiledShader<Types> = shader;
    layoutOf(shader, 'Items').encode({ count: 1, items: [{ position: [1, 2, 3], id: 4 }] });
    layoutOf(shader, 'pushConstants').encode({ turn: [1, 0, 0, 1], factor: 2 });
    const facts: [Types['stage'], Types['bindings']['noise']['binding'], Types['specializationConstants']] = ['compute', 1, { NEGATE: true }];
    // @ts-expect-error
    layoutOf(shader, 'noise');`;
  const sources = {
    same: source,
    widened: source.replace('vec3', 'vec4'),
    renamed: source.replaceAll('factor', 'gain'),
    rebound: source.replace('buffer Items', 'buffer Things'),
  };
  const users = Object.fromEntries(['stored', ...Object.keys(sources)].map((name) => [`${name}.ts`, user(name)]));
  const folder = folderWith({
    ...users,
    ...Object.fromEntries(Object.entries(sources).map(([name, text]) => [`${name}.comp`, text])),
    'stored.comp.ts': readFileSync(fixture('format-1/scale.comp.ts')),
  });
  assert.equal((await command(t, folder)).status, 0);
  const output = await typeCheck(folder, Object.keys(users));
  const errors = [...output.matchAll(/([\w.]+)\((\d+),\d+\): error/g)].map(([, file, line]) => `${file}:${line}`);
  assert.deepEqual(errors, ['rebound.ts:4', 'renamed.ts:5', 'widened.ts:4'], output);
});

test('writes a module for each shader of a folder, keeps its subfolders, and leaves an unchanged one alone', async (t) => {
  const folder = folderWith({
    'a.comp': shader('N'),
    'deep/b.comp.glsl': shader(2),
    'c.spv': stored.spirv,
    'common.glsl': 'not a stage',
    'Program.cs': '',
    '.#a.comp': '',
    'node_modules/d.comp': '',
  });
  const out = join(folderWith({}), 'new/out');
  assert.equal((await command(t, folder, '--out', out, '-DN=6')).status, 0);
  assert.deepEqual(modulesIn(out), ['a.comp.ts', 'c.spv.ts', 'deep/b.comp.glsl.ts']);
  assert.deepEqual(await load(out, 'a.comp.ts'), {
    format: 1,
    spirv: await compileFile(join(folder, 'a.comp'), { defines: { N: 6 } }),
  });
  const { ino } = statSync(join(out, 'a.comp.ts'));
  assert.match((await command(t, folder, '--out', out, '-DN=6')).output, /a\.comp\.ts \(unchanged\)/);
  assert.equal(statSync(join(out, 'a.comp.ts')).ino, ino);
});

test('a failure leaves the old module and the files of the user, and the other shaders are compiled', async (t) => {
  const folder = folderWith({ 'a.comp': shader(1), 'b.comp': shader(2), 'b.comp.ts': 'mine', 'c.comp': shader(3) });
  await command(t, join(folder, 'a.comp'));
  writeFileSync(join(folder, 'a.comp'), shader('oops'));
  const { status, output } = await command(t, folder, join(folder, 'gone.comp'));
  assert.equal(status, 1);
  for (const pattern of [
    /a\.comp:2: error: 'oops'/,
    /b\.comp\.ts: error: it was not written by/,
    /gone\.comp: error: .*no such file/,
  ])
    assert.match(output, pattern);
  assert.equal(readFileSync(join(folder, 'b.comp.ts'), 'utf8'), 'mine');
  assert.deepEqual([sizeOf(await load(folder, 'a.comp.ts')), sizeOf(await load(folder, 'c.comp.ts'))], [1, 3]);
});

test('refuses no input, an empty folder, a wrong option and two shaders for one module', async (t) => {
  const folder = folderWith({ 'a/x.comp': shader(1), 'b/x.comp': shader(2), 'c/readme.md': '' });
  await assert.rejects(command(t), /name the shaders/);
  await assert.rejects(command(t, join(folder, 'c')), /no shaders in/);
  await assert.rejects(command(t, folder, '--target', '2'), /target: unknown value '2'/);
  await assert.rejects(command(t, join(folder, 'a'), join(folder, 'b'), '--out', folder), /would both be written to/);
  assert.deepEqual(modulesIn(folder), []);
});

test('names from a shader stay text in its module', async (t) => {
  const names = ["'; throw 1; '", '*/ throw 2; /*', '\n\u2028throw 3; \\', '__proto__', 'é `x` "y"'];
  const slot = (i) => `n${i}`.padEnd(30, 'x');
  const source = `#version 450
    struct ${slot(1)} { float ${slot(3)}; };
    layout(binding = 0) buffer ${slot(0)} { ${slot(1)} ${slot(2)}; };
    layout(location = 0) in vec2 ${slot(4)};
    void main() { gl_PointSize = ${slot(4)}.x; }`;
  const bytes = Buffer.from((await compile(source, { stage: 'vertex' })).buffer);
  for (const [i, name] of names.entries()) bytes.write(`${name}\0`, bytes.indexOf(slot(i)));
  const [block, , member, inner, input] = names.map((name) => JSON.stringify(name));
  const file = "it's\u2028throw 4;.spv";
  const folder = folderWith({
    [file]: bytes,
    'user.ts': `import type { Types } from './module.ts';
      const found: [Types['bindings'][${block}]['block'][${member}][${inner}], Types['inputs'][${input}]] = [1, 'r32g32-sfloat'];`,
  });
  assert.equal((await command(t, folder)).status, 0);
  renameSync(join(folder, `${file}.ts`), join(folder, 'module.ts'));
  assert.equal(reflect(await load(folder, 'module.ts')).bindings[0].name, names[0]);
  assert.equal(await typeCheck(folder, ['user.ts']), '');
});

test('the program takes a name with a leading dash, spaces and accents, and exits without an SDK', async () => {
  const folder = folderWith({ '-é b.comp': shader(5) });
  const { status, stderr } = await runScript(
    'src/cli/main.ts',
    ['compile', '--compiler', 'wasm', '--out', '-', '--', '-é b.comp'],
    { cwd: folder },
  );
  assert.deepEqual([status, stderr], [0, '']);
  assert.equal(sizeOf(await load(folder, '-/-é b.comp.ts')), 5);
});

test('--watch follows includes, outlives errors and finds new shaders', async () => {
  const library = folderWith({ 'size.h': '#define N 1' });
  const folder = folderWith({ 'a.comp': shader('N').replace('\n', '\n#include <size.h>\n') });
  const env = { ...process.env, NODE_TEST_CONTEXT: undefined };
  const child = spawn(process.execPath, [join(root, 'src/cli/main.ts'), 'compile', folder, '--watch', '-I', library], {
    env,
  });
  const closed = once(child, 'close');
  let output = '';
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (text) => {
      output += text;
    });
  const see = async (pattern) => {
    for (let tries = 0; !pattern.test(output) && tries < 2400 && child.exitCode === null; tries++) await sleep(25);
    assert.match(output, pattern);
    output = '';
  };
  const save = (path, text) => {
    writeFileSync(`${path}.new`, text);
    renameSync(`${path}.new`, path);
  };
  try {
    await see(/Watching/);
    save(join(library, 'size.h'), '#include "later.h"');
    await see(/cannot find 'later\.h'/);
    save(join(library, 'later.h'), '#define N 2');
    await see(/a\.comp\.ts\n/);
    assert.equal(sizeOf(await load(folder, 'a.comp.ts')), 2);
    save(join(folder, 'b.comp'), shader(3));
    await see(/^[^\n]*b\.comp\.ts\n$/);
    assert.ok(existsSync(join(folder, 'b.comp.ts')));
  } finally {
    child.kill();
    await closed;
  }
});

test('--language, and Slang and WGSL in a folder, give typed modules; files with no entry point are passed over', async (t) => {
  const folder = folderWith({
    'kernels.slang': `import common; RWStructuredBuffer<float> values;
      [shader("compute")] [numthreads(SIZE, 1, 1)] void add(uniform float amount) { values[0] += amount; }
      [shader("compute")] [numthreads(1, 1, 1)] void scale(uniform float factor) { values[0] *= factor; }`,
    'common.slang': '// [shader("compute")]\nstatic const int SIZE = WIDTH;',
    'fill.wgsl': `@group(0) @binding(0) var<storage, read_write> total: f32; override gain = 2f;
      @compute @workgroup_size(WIDTH) fn fill() { total = gain; }`,
    'common.wgsl': 'const one = 1;',
  });
  assert.equal((await command(t, folder, '-D', 'WIDTH=4')).status, 0);
  assert.deepEqual(modulesIn(folder), ['fill.wgsl.ts', 'kernels.slang.ts']);
  for (const name of modulesIn(folder)) assert.equal(sizeOf(await load(folder, name)), 4);
  const user = `import type { TypesOf } from ${JSON.stringify(join(root, 'src/pipeline/index.ts'))};
    import fill from './fill.wgsl.ts'; import kernels from './kernels.slang.ts';
    export const pushed: TypesOf<typeof kernels>['pushConstants'] = { factor: 2 };
    export const names: [keyof TypesOf<typeof kernels>['bindings'], keyof TypesOf<typeof fill>['constants']] = ['values', 'gain'];
    // @ts-expect-error
    export const wrong: TypesOf<typeof kernels>['pushConstants'] = { factr: 2 };`;
  writeFileSync(join(folder, 'user.ts'), user);
  assert.equal(await typeCheck(folder, ['user.ts']), '');

  const hlsl = join(folderWith({ 'a.comp': '[numthreads(6, 1, 1)] void main() {}' }), 'a.comp');
  assert.match((await command(t, hlsl)).output, /--language hlsl/);
  assert.equal((await command(t, hlsl, '--language', 'hlsl')).status, 0);
  assert.equal(sizeOf(await load(`${hlsl}.ts`)), 6);
  await assert.rejects(command(t, hlsl, '--language', 'hsl'), /did you mean 'hlsl'/);
  await assert.rejects(command(t, hlsl, '--time-limit', 'soon'), /timeLimit: expected seconds/);
});

test('control characters in a name do not reach the terminal', async (t) => {
  const { status, output } = await command(t, folderWith({ 'a\x9b2J.comp': shader(1) }));
  assert.equal(status, 0);
  assert.match(output, /a\ufffd2J.comp -> .*a\ufffd2J.comp.ts/);
});
