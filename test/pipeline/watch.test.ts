import assert from 'node:assert/strict';
import { renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import * as vk from 'vulkan-ts';
import {
  createComputePipeline,
  createGraphicsPipeline,
  createRayTracingPipeline,
  createShaderObjects,
  watchShaders,
} from 'vulkan-ts/pipeline';
import { compileFile } from 'vulkan-ts/shader';
import { folderWith } from '../shader/support.ts';
import { test } from '../support/index.ts';
import {
  BLUE,
  countLive,
  coverShader,
  GREEN,
  RED,
  rendered,
  sharedContext,
  smallTarget,
  storage,
  words,
} from './support.ts';

const setUp = sharedContext(['shaderObject', 'rayTracingPipeline', 'accelerationStructure']);

const OUT = 'layout(binding = 0) buffer Out { uint value; };';
const kernel = (value, head = '') => `#version 460\n${head}\n${OUT}\nvoid main() { value = ${value}; }`;
const paint = (color, head = '') =>
  `#version 460\n${head}\nlayout(location = 0) out vec4 pixel; void main() { pixel = vec4(${color}) / 255; }`;

/** `edit` changes a file, and gives 'reloaded' or the message of the error. */
function watched(program, folder) {
  let hear = (what) => assert.fail(`nothing was edited: ${what}`);
  const watcher = watchShaders(program, { onReload: () => hear('reloaded'), onError: ({ message }) => hear(message) });
  const after = (change) =>
    new Promise((resolve, reject) => {
      const timer = setTimeout(() => reject(new Error('the edit was not noticed')), 60_000);
      hear = (what) => {
        clearTimeout(timer);
        resolve(what);
      };
      change();
    });
  return { watcher, after, edit: (name, text) => after(() => writeFileSync(join(folder, name), text)) };
}

async function computing(files) {
  const { gpu, memory } = setUp();
  const folder = folderWith(files);
  const pipeline = createComputePipeline(gpu, await compileFile(join(folder, 'a.comp'), { defines: { TEN: 10 } }));
  const Out = await storage(memory, 0);
  const sets = [pipeline.createDescriptorSet({ Out })];
  const run = async (inputs = { sets }) => {
    await gpu.submit((cmd) => pipeline.dispatch(cmd, { groups: 1, ...inputs }));
    return (await words(Out))[0];
  };
  return { gpu, memory, folder, pipeline, Out, run, ...watched(pipeline, folder) };
}

test('edits of a shader and of its includes are taken, however they are saved', async () => {
  const { folder, pipeline, run, edit, after } = await computing({
    'a.comp': kernel('VALUE', '#include "value.h"'),
    'value.h': '#define VALUE 1',
  });
  assert.equal(await run(), 1);
  assert.equal(await edit('value.h', '#define VALUE 2'), 'reloaded');
  assert.equal(await run(), 2);
  for (const value of [3, 4]) {
    await after(() => {
      writeFileSync(join(folder, 'new'), kernel(`TEN * ${value}`));
      renameSync(join(folder, 'new'), join(folder, 'a.comp'));
    });
    assert.equal(await run(), value * 10);
  }
  pipeline.destroy();
});

test('a broken edit is reported and the old shader runs on, until it is mended', async () => {
  const { folder, pipeline, run, edit, after } = await computing({ 'a.comp': kernel(1) });
  assert.match(await edit('a.comp', kernel('oops')), /a.comp:4: error: .*oops/);
  assert.match(await after(() => rmSync(join(folder, 'a.comp'))), /no such file/);
  assert.match(await edit('a.comp', kernel('VALUE', '#include "later.h"')), /later.h/);
  assert.equal(await run(), 1);
  assert.equal(await edit('later.h', '#define VALUE 5'), 'reloaded');
  assert.equal(await run(), 5);
  pipeline.destroy();
});

test('an edit that needs other inputs is refused, and one that needs fewer is taken', async () => {
  const extra = 'layout(binding = 1) buffer Extra { uint extra; }; layout(binding = 2) buffer Spare { uint spare; };';
  const { gpu, memory, pipeline, Out, run, edit } = await computing({ 'a.comp': kernel('extra', extra) });
  const inputs = { bindings: { Out, Extra: await storage(memory, 7) } };
  const before = countLive(gpu, vk.Pipeline);
  for (const [source, message] of [
    [kernel('more', 'layout(binding = 3) buffer More { uint more; };'), /changes the binding 'More'/],
    [kernel('b', 'layout(binding = 1) buffer Extra { uint extra, b; };'), /changes the binding 'Extra'/],
    [kernel('p', 'layout(push_constant) uniform P { uint p; };'), /changes the push constants/],
    [kernel('spare', extra), /uses set 0, binding 2, which the program does not give/],
    [kernel('extra', 'layout(binding = 1) uniform Extra { uint extra; };'), /disagree about set 0, binding 1/],
  ]) {
    assert.match(await edit('a.comp', source), message);
    assert.equal(await run(inputs), 7);
  }
  assert.equal(await edit('a.comp', kernel(2)), 'reloaded');
  assert.equal(await run(inputs), 2);
  assert.equal(await edit('a.comp', kernel('extra + 1', extra)), 'reloaded');
  assert.equal(await run(inputs), 8);
  assert.equal(countLive(gpu, vk.Pipeline), before);
  pipeline.destroy();
  assert.equal(countLive(gpu, vk.Pipeline), before - 1);
});

test('the old pipeline stays until the GPU is done with it', async () => {
  const { gpu, pipeline, Out, edit } = await computing({ 'a.comp': kernel(1) });
  using gate = gpu.device.createSemaphore({ next: { SemaphoreTypeCreateInfo: { semaphoreType: 'timeline' } } });
  const old = pipeline.pipeline;
  const done = gpu.submit((cmd) => pipeline.dispatch(cmd, { groups: 1, bindings: { Out } }), {
    wait: [{ semaphore: gate, value: 1 }],
  });
  try {
    await edit('a.comp', kernel(2));
    assert.notEqual(pipeline.pipeline, old);
    assert.equal(old.destroyed, false);
  } finally {
    gpu.device.signalSemaphore({ semaphore: gate, value: 1 });
  }
  await done;
  assert.deepEqual(await words(Out), [1]);
  assert.equal(old.destroyed, true);
  pipeline.destroy();
});

test('a stopped watcher changes nothing, a new one catches up, and errors are printed by default', async (t) => {
  const { folder, pipeline, run, watcher } = await computing({ 'a.comp': kernel(1) });
  watcher.stop();
  writeFileSync(join(folder, 'a.comp'), kernel('oops'));
  await sleep(500);
  const { mock } = t.mock.method(console, 'error', () => {});
  using _ = watchShaders(pipeline);
  while (mock.callCount() === 0) await sleep(20);
  assert.match(mock.calls[0].arguments[0], /a.comp:4: error: .*oops/);
  assert.equal(await run(), 1);
  pipeline.destroy();
  assert.throws(() => watchShaders(pipeline), /it has been destroyed/);
});

test('a graphics pipeline draws with the new shader, and so do its variations', async () => {
  const { gpu } = setUp();
  const folder = folderWith({ 'a.frag': paint(RED) });
  using target = smallTarget(gpu);
  const cover = await coverShader();
  using pipeline = createGraphicsPipeline(gpu, { shaders: [cover, await compileFile(join(folder, 'a.frag'))], target });
  const color = async (program) => {
    const picture = await rendered(target, (cmd) => {
      for (let draws = 0; draws < 300; draws++) program.draw(cmd, { count: 3 });
    });
    return picture.at(4, 4);
  };
  const { edit } = watched(pipeline, folder);
  assert.deepEqual(await color(pipeline), RED);
  assert.match(await edit('a.frag', paint('c', 'layout(location = 0) in vec4 c;')), /a.frag: .* reads vec4 'c'/);
  await edit('a.frag', paint(GREEN));
  using varied = pipeline.vary({ blend: 'alpha' });
  assert.deepEqual([await color(pipeline), await color(varied)], [GREEN, GREEN]);

  using fixed = createGraphicsPipeline(gpu, { shaders: [cover], target });
  assert.throws(() => watchShaders(fixed), /none of its shaders came from compileFile/);
  assert.throws(() => watchShaders({}), /expected a pipeline/);
  assert.throws(() => watchShaders(pipeline, { onErorr() {} }), /did you mean 'onError'/);
});

test('shader objects and their combinations follow', async () => {
  const { gpu } = setUp('shaderObject');
  const folder = folderWith({ 'a.frag': paint(RED), 'b.frag': paint(RED) });
  const [cover, a, b] = await Promise.all([
    coverShader(),
    ...['a.frag', 'b.frag'].map((name) => compileFile(join(folder, name))),
  ]);
  using target = smallTarget(gpu);
  using objects = createShaderObjects(gpu, { shaders: [cover, a, b], link: false });
  const second = objects.combine(cover, b);
  const { edit } = watched(objects, folder);
  await edit('a.frag', paint(GREEN));
  await edit('b.frag', paint(BLUE));
  assert.equal(objects.combine(cover, b), second);
  for (const [program, expected] of [
    [objects, GREEN],
    [second, BLUE],
    [objects.combine(a, cover), GREEN],
  ]) {
    const picture = await rendered(target, (cmd) => {
      program.setState(cmd, { target });
      program.draw(cmd, { count: 3 });
    });
    assert.deepEqual(picture.at(4, 4), expected);
  }
  assert.equal(countLive(gpu, vk.ShaderEXT), 3);
});

test('a ray-tracing pipeline takes its binding tables along', async () => {
  const { gpu, memory } = setUp('rayTracingPipeline');
  const head = '#extension GL_EXT_ray_tracing : require\nlayout(shaderRecordEXT) buffer Record { uint tag; };';
  const folder = folderWith({ 'a.rgen': kernel('tag', head) });
  using pipeline = createRayTracingPipeline(gpu, { raygen: await compileFile(join(folder, 'a.rgen')) });
  const data = Uint32Array.of(20);
  using table = await pipeline.createBindingTable(memory, { raygen: [{ data }] });
  data[0] = 0;
  const Out = await storage(memory, 0);
  const { edit } = watched(pipeline, folder);
  for (const more of [1, 2]) {
    const old = table.buffer;
    assert.equal(await edit('a.rgen', kernel(`tag + ${more}`, head)), 'reloaded');
    await gpu.submit((cmd) => pipeline.trace(cmd, { table, size: 1, bindings: { Out } }));
    assert.deepEqual(await words(Out), [20 + more]);
    assert.equal(old.destroyed, true);
  }
});

test('a pipeline that is replaced while a frame is prepared lasts until that frame is done', async () => {
  const { gpu, pipeline, edit } = await computing({ 'a.comp': kernel(1) });
  using target = smallTarget(gpu);
  const old = pipeline.pipeline;
  const prepare = async () => {
    await edit('a.comp', kernel(2));
    await gpu.submit(() => {});
  };
  await target.run((frame) => frame.render(() => assert.equal(old.destroyed, false)), { prepare });
  await gpu.submit(() => {});
  assert.equal(old.destroyed, true);
  pipeline.destroy();
});
