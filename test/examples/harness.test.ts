import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compileFile } from 'vulkan-ts/shader';
import { stageOfPath } from '../../src/shader/stages.ts';
import { runOnSpirv } from '../shader/support.ts';
import { expectValidation, root, tempDir, test } from '../support/index.ts';
import { needFeatures, runWatched } from './harness.ts';

const mainOf = (name) => join(root, 'examples', name, 'main.ts');
const sourceOf = (name) => (existsSync(mainOf(name)) ? readFileSync(mainOf(name), 'utf8') : '');
const drawingExamples = () =>
  readdirSync(join(root, 'examples')).filter((name) => sourceOf(name).includes('openExample'));

test('an example that leaves an object alive or upsets the validation layer is caught', async () => {
  const { status, stderr } = await runWatched('test/examples/careless.ts');
  assert.deepEqual([status, stderr], [1, 'left alive in the Device: Buffer\n']);
  expectValidation(/VkBufferDeviceAddressInfo/);
});

test('the page of examples has a picture of each that draws', () => {
  const page = readFileSync(join(root, 'docs/examples.md'), 'utf8');
  const shown = Array.from(page.matchAll(/\(pictures\/([\w-]+)\.png\)/g), (match) => match[1]);
  assert.deepEqual(shown.toSorted(), drawingExamples().sort());
  for (const name of shown) assert.ok(existsSync(join(root, `docs/pictures/${name}.png`)), name);
});

test('an example runs without glslc', async () => {
  const args = ['--out', join(tempDir(), 'out.png'), '--size', '16x16'];
  const { status, stderr } = await runWatched('mesh-shader', args, { PATH: '', VULKAN_SDK: '' });
  needFeatures(status, stderr);
  assert.deepEqual({ status, stderr }, { status: 0, stderr: '' });
});

test('the built-in compiler makes valid SPIR-V of the shaders of every example', async () => {
  const files = readdirSync(join(root, 'examples'), { recursive: true }).filter(stageOfPath);
  assert.ok(files.length > 40);
  for (const file of files) {
    const spirv = await compileFile(join(root, 'examples', file), { compiler: 'wasm', cache: false });
    const isMeshOrRay = /-(ext|khr)$/.test(stageOfPath(file));
    runOnSpirv('spirv-val', spirv, ['--target-env', isMeshOrRay ? 'vulkan1.2' : 'vulkan1.1']);
  }
});

test('every example that opens a window watches its shaders', () => {
  for (const name of drawingExamples()) assert.match(sourceOf(name), /\bwatchShaders\(/, name);
});
