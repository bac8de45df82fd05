import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compileFile } from 'vulkan-ts/shader';
import { expectValidation, root, runProgram, tempDir, test, tool } from '../support/index.ts';
import { needFeatures, runWatched } from './harness.ts';

test('an example that leaves an object alive or upsets the validation layer is caught', async () => {
  const { status, stderr } = await runWatched('test/examples/careless.ts');
  assert.deepEqual([status, stderr], [1, 'left alive in the Device: Buffer\n']);
  expectValidation(/VkBufferDeviceAddressInfo/);
});

test('the page of examples has a picture of each that draws', () => {
  const page = readFileSync(join(root, 'docs/examples.md'), 'utf8');
  const drawing = readdirSync(join(root, 'examples')).filter((name) => {
    const main = join(root, 'examples', name, 'main.ts');
    return existsSync(main) && readFileSync(main, 'utf8').includes('openExample');
  });
  const shown = Array.from(page.matchAll(/\(pictures\/([\w-]+)\.png\)/g), (match) => match[1]);
  assert.deepEqual(shown.toSorted(), drawing.toSorted());
  for (const name of shown) assert.ok(existsSync(join(root, `docs/pictures/${name}.png`)), name);
});

test('without glslc, an example that needs it says in one line what to install', async () => {
  const args = ['--out', join(tempDir(), 'out.png')];
  const { status, stderr } = await runWatched('mesh-shader', args, { PATH: '', VULKAN_SDK: '' });
  needFeatures(status, stderr);
  assert.equal(status, 1);
  assert.match(stderr, /^.*glslc is needed for the (task|mesh)-ext stage: install .*\n$/);
});

test('the other examples need no SDK: the built-in compiler makes valid SPIR-V of their shaders', async () => {
  const spirv = join(tempDir(), 'shader.spv');
  for (const name of [
    'triangle',
    'texture',
    'particles',
    'shader-objects',
    'bindless',
    'gpu-driven',
    'compute',
    'workers',
  ]) {
    const folder = join(root, 'examples', name);
    for (const file of readdirSync(folder).filter((file) => /\.(vert|frag|comp)$/.test(file))) {
      writeFileSync(spirv, await compileFile(join(folder, file), { compiler: 'wasm', cache: false }));
      const { status, stderr } = await runProgram(tool('spirv-val'), ['--target-env', 'vulkan1.1', spirv]);
      assert.equal(status, 0, `${name}/${file}: ${stderr}`);
    }
  }
});
