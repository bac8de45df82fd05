// Reading a frame while it is drawn, and what its pass shares with every other.
import assert from 'node:assert/strict';
import * as vk from 'vulkan-ts';
import { createContext, createRenderTarget, headlessSurface } from 'vulkan-ts/bootstrap';
import { Allocator } from 'vulkan-ts/memory';
import { createGraphicsPipeline, createRenderPass, render } from 'vulkan-ts/pipeline';
import {
  BLUE,
  colorShader,
  countLive,
  coverShader,
  GREEN,
  RED,
  sharedContext,
  smallTarget,
} from '../pipeline/support.ts';
import { test } from '../support/index.ts';

const world = sharedContext();
const corner = async (pixels) => [...(await pixels).data.subarray(0, 4)];

test('frame.read gives the pixels as they are so far, off screen and on a surface, with samples too', async () => {
  using gpu = createContext({ surface: headlessSurface() });
  for (const options of [{ offscreen: true }, {}, { samples: 4, depth: true }]) {
    using target = createRenderTarget(gpu, { width: 8, height: 8, ...options });
    const reads = [];
    const draw = (frame) => {
      frame.render({ clear: frame.number === 0 ? [1, 0, 0, 1] : [0, 1, 0, 1] });
      reads.push(frame.read());
      frame.render({ clear: [0, 0, 1, 1] });
      reads.push(frame.read());
    };
    await target.run(draw, { frames: 2 });
    assert.deepEqual(await Promise.all(reads.map(corner)), [RED, BLUE, GREEN, BLUE]);
    const { width, height, format, data } = await reads[0];
    assert.deepEqual([{ width, height }, data.length], [target.extent, 4 * width * height]);
    assert.match(format, /^r8g8b8a8/);
  }
});

test('frame.read is refused where there is nothing to read, and rejects if the frame is dropped', async () => {
  const { gpu } = world();
  const before = countLive(gpu, vk.DeviceMemory);
  const target = smallTarget(gpu);
  let [kept, reading] = [];
  const failing = target.run((frame) => {
    kept = frame;
    assert.throws(() => frame.read(), /nothing has been drawn to this frame yet/);
    frame.render({ name: 'sky' }, () => assert.throws(() => frame.read(), /cannot be called inside the pass 'sky'/));
    reading = frame.read();
    throw new Error('on purpose');
  });
  await assert.rejects(failing, /on purpose/);
  await assert.rejects(reading, /the frame did not run/);
  assert.throws(() => kept.read(), /this frame has ended/);
  await target.draw((frame) => {
    frame.render({ clear: [1, 0, 0, 1] });
    reading = frame.read();
  });
  target.destroy();
  assert.deepEqual([await corner(reading), countLive(gpu, vk.DeviceMemory)], [RED, before]);
});

test('every kind of pass refuses a pipeline for other formats and a bad clear value, and takes a name', async (t) => {
  using gpu = createContext({ extensions: ['VK_EXT_debug_utils'] });
  using target = smallTarget(gpu, { depth: true });
  using pass = createRenderPass(gpu, target);
  using otherPass = createRenderPass(gpu, { colorFormat: 'r16g16b16a16-sfloat' });
  const shaders = [await coverShader(), await colorShader()];
  const [otherFormat, forTarget, forPass, forOtherPass] = [
    { colorFormat: otherPass.colorFormat },
    target,
    pass,
    otherPass,
  ].map((each) => createGraphicsPipeline(gpu, { shaders, target: each }));
  const labels = [];
  const { beginDebugUtilsLabelEXT } = vk.CommandBuffer.prototype;
  t.mock.method(vk.CommandBuffer.prototype, 'beginDebugUtilsLabelEXT', function (label) {
    labels.push(label.labelName);
    beginDebugUtilsLabelEXT.call(this, label);
  });
  await target.run((frame) => {
    for (const [name, run, wrong] of [
      ['frame', (options, body) => frame.render(options, body), [otherFormat, forPass]],
      [
        'render',
        ({ name, clear }, body) => render(frame.cmd, { name, color: { image: frame, clear }, depth: frame }, body),
        [otherFormat, forPass],
      ],
      ['pass', (options, body) => pass.render(frame, options, body), [forTarget, forOtherPass]],
    ]) {
      assert.throws(
        () => run({ name, clear: [1, 0, NaN, 1] }),
        new RegExp(`'${name}': .*clear: expected four numbers`),
      );
      run({ name, clear: Float32Array.of(0, 0, 0, 1) }, (cmd) => {
        for (const pipeline of wrong) {
          const draw = () => pipeline.draw(cmd, { pushConstants: { color: [1, 1, 1, 1] }, count: 3 });
          assert.throws(draw, /the pipeline was made for .*, and the pass has .*; give it that pass as its target/);
        }
      });
    }
    assert.throws(
      () => otherPass.render(frame, {}),
      /view: it is 'r8g8b8a8-unorm', and the pass is for 'r16g16b16a16-sfloat'/,
    );
    assert.throws(() => frame.render({ clearDepth: 2 }), /clearDepth: expected a depth from 0 to 1/);
  });
  assert.deepEqual(labels, ['frame', 'render', 'pass']);
});

test('resolving depth before Vulkan 1.2 names the extension that it needs, and works with it', async () => {
  for (const extensions of [[], ['VK_KHR_create_renderpass2'], ['VK_KHR_depth_stencil_resolve']]) {
    using gpu = createContext({ apiVersion: '1.1', extensions, features: { dynamicRendering: false } });
    const memory = new Allocator(gpu);
    const shape = { format: 'd32-sfloat', width: 1, height: 1, usage: 'depth-stencil-attachment' };
    const depth = {
      image: memory.allocateImage({ ...shape, samples: 4 }),
      resolve: memory.allocateImage(shape),
      clear: 0.25,
    };
    const resolving = gpu.submit((cmd) => render(cmd, { depth }));
    if (!extensions.includes('VK_KHR_depth_stencil_resolve'))
      await assert.rejects(resolving, /VK_KHR_depth_stencil_resolve/);
    else assert.deepEqual([...new Float32Array(await resolving.then(() => depth.resolve.read()))], [0.25]);
  }
});
