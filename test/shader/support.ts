import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { reflect, ShaderCompileError, toSpirv } from 'vulkan-ts/shader';
import { tool } from '../support/needs.ts';
import { root, runProgram, tempDir } from '../support/programs.ts';

// The user's own cache must neither answer for the compiler nor fill up with test shaders.
process.env.VULKAN_TS_CACHE_DIR = tempDir();

export function fixture(name) {
  return join(root, 'test/shader/fixtures', name);
}

/** A new folder that holds the files. */
export function folderWith(files) {
  const folder = tempDir();
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

export function runOnSpirv(name, spirv, args) {
  return execFileSync(tool(name), [join(folderWith({ 'a.spv': spirv }), 'a.spv'), ...args], { stdio: 'pipe' });
}

export function validate(spirv, target = '1.3') {
  runOnSpirv('spirv-val', spirv, ['--target-env', `vulkan${target}`, '--scalar-block-layout']);
}

/** Assembles a fixture, and proves that it is valid SPIR-V. */
export function assemble(name, version) {
  const input = readFileSync(fixture(name));
  const spirv = toSpirv(execFileSync(tool('spirv-as'), ['--target-env', `spv${version}`, '-o', '-', '-'], { input }));
  validate(spirv);
  return spirv;
}

/** What the type checker says about files of a folder. In them `vulkan-ts/shader` is this checkout's source. */
export async function typeCheck(folder, files) {
  const config = {
    extends: join(root, 'tsconfig.json'),
    compilerOptions: {
      noUnusedLocals: false,
      typeRoots: [join(root, 'node_modules/@types')],
      paths: { 'vulkan-ts/shader': [join(root, 'src/shader/index.ts')] },
    },
    files,
    include: [],
  };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  const { stdout, stderr } = await runProgram(process.execPath, [
    join(root, 'node_modules/typescript/bin/tsc'),
    '-p',
    folder,
  ]);
  // The library's own source has its own check.
  return stdout.replace(/^src\/.*\n(?: .*\n)*/gm, '') + stderr;
}

export async function withEnv(changes, body) {
  const saved = { ...process.env };
  Object.assign(process.env, changes);
  try {
    return await body();
  } finally {
    for (const name of Object.keys(changes)) delete process.env[name];
    Object.assign(process.env, saved);
  }
}

/** Each binding's name, with its set, number and type. */
export function placesOf({ bindings }) {
  return Object.fromEntries(bindings.map((each) => [each.name, `${each.set}.${each.binding} ${each.descriptorType}`]));
}

export function offsetsOf({ members }) {
  return Object.fromEntries(members.map(({ name, offset }) => [name, offset]));
}

export function locationsOf(variables) {
  return Object.fromEntries(variables.map(({ name, location }) => [name, location]));
}

export async function diagnosticsOf(promise) {
  const error = await promise.then(
    () => assert.fail('it compiled'),
    (error) => error,
  );
  assert.ok(error instanceof ShaderCompileError, error);
  return error;
}

/** The width of the first entry point's workgroup. */
export const sizeOf = (spirv) => reflect(spirv).entryPoints[0].workgroupSize[0];

export const entriesOf = (spirv) => reflect(spirv).entryPoints.map(({ name, stage }) => `${name} ${stage}`);
