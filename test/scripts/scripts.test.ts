import assert from 'node:assert/strict';
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe } from 'node:test';
import { buildAddon, findCompiler } from '../../scripts/lib/addon.ts';
import { findExample } from '../../scripts/lib/examples.ts';
import { compilerFor } from '../../scripts/lib/prebuilds.ts';
import { whenStale } from '../../scripts/lib/project.ts';
import { choose } from '../../scripts/testbed/choose.ts';
import { need, tempDir, test } from '../support/index.ts';

describe('choosing a driver', () => {
  const layers = ['VK_LAYER_KHRONOS_validation'];
  const gpu = (minorVersion) => ({ name: 'Radeon', cpu: false, minorVersion });
  const lavapipe = { name: 'llvmpipe', cpu: true, minorVersion: 4 };
  const nothing = { devices: [], layers: [] };

  test("the examples use any driver of the system's, and the testbed only where there is none", () => {
    assert.equal(choose('examples', { devices: [gpu(3)], layers: [] }, true, 'linux'), 'system');
    assert.equal(choose('examples', { devices: [lavapipe], layers: [] }, true, 'linux'), 'system');
    assert.equal(choose('examples', nothing, true, 'linux'), 'testbed');
  });

  test("the tests use the user's Vulkan 1.4 GPU, and borrow the testbed's layer if they must", () => {
    assert.equal(choose('tests', { devices: [lavapipe, gpu(4)], layers }, true, 'linux'), 'system');
    assert.equal(choose('tests', { devices: [gpu(4)], layers: [] }, true, 'linux'), 'testbed-with-system-driver');
    assert.equal(choose('tests', { devices: [gpu(3), lavapipe], layers }, true, 'linux'), 'testbed');
    assert.equal(choose('tests', { devices: [lavapipe], layers }, false, 'linux'), 'system');
  });

  test('away from Debian, the error names the cause and what to install', () => {
    assert.throws(() => choose('examples', nothing, false, 'darwin'), /no Vulkan driver.*brew install/s);
    assert.throws(() => choose('tests', { devices: [gpu(3)], layers }, false, 'linux'), /Radeon has Vulkan 1\.3.*dnf/s);
    assert.throws(
      () => choose('tests', { devices: [gpu(4)], layers: [] }, false, 'win32'),
      /validation layer.*winget/s,
    );
  });
});

describe('building', () => {
  test('a step runs again when its inputs or settings change, or its output goes, and only then', async () => {
    const folder = tempDir();
    const [input, output] = [join(folder, 'in'), join(folder, 'out')];
    const step = (settings) => whenStale({ output, inputs: [input], settings }, () => writeFileSync(output, ''));
    writeFileSync(input, 'one');
    assert.deepEqual([await step(1), await step(1), await step(2)], [true, false, true]);
    writeFileSync(input, 'two');
    assert.deepEqual([await step(2), await step(2)], [true, false]);
    rmSync(output);
    assert.equal(await step(2), true);
  });

  test('the addon follows its headers, and a failed build leaves the last one alone', async (t) => {
    need(findCompiler(), 'there is no C compiler');
    t.mock.method(console, 'error', () => {});
    const sources = join(tempDir(), "it's a $folder");
    const output = join(tempDir(), 'addon.node');
    mkdirSync(join(sources, 'generated'), { recursive: true });
    writeFileSync(
      join(sources, 'addon.c'),
      `#include <node_api.h>
       #include "generated/value.h"
       NAPI_MODULE_INIT() { napi_create_int32(env, VALUE, &exports); return exports; }`,
    );
    const build = async (value) => {
      writeFileSync(join(sources, 'generated/value.h'), `#define VALUE ${value}\n`);
      return statSync(await buildAddon({ sources, output })).ino;
    };
    const first = await build(1);
    assert.equal(await build(1), first);
    assert.notEqual(await build(2), first);

    const good = readFileSync(output);
    const broken = [process.execPath, '-e', 'fs.writeFileSync(process.argv.at(-1), "half"); process.exit(3)', '--'];
    await assert.rejects(buildAddon({ sources, output, compiler: broken }), /exit code 3/);
    assert.deepEqual(readFileSync(output), good);
    assert.deepEqual(readdirSync(join(output, '..')), ['addon.node', 'addon.node.stamp']);
    assert.equal(createRequire(import.meta.url)(output), 2);
  });

  test('an unknown prebuild target is refused with the known ones', () => {
    assert.throws(() => compilerFor('windows'), /cannot build for 'windows'.*win32-x64/);
  });
});

test('an example is found by name or path, and a misspelt one gets a suggestion', () => {
  const folder = tempDir();
  const program = join(folder, 'particles', 'main.ts');
  mkdirSync(join(folder, 'particles'));
  writeFileSync(program, '');
  for (const name of ['particles', 'examples/particles/', './examples/particles/main.ts']) {
    assert.equal(findExample(name, folder), program);
  }
  assert.throws(() => findExample('particle', folder), /did you mean 'particles'/);
});
