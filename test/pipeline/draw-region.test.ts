// A scissor or a viewport for one draw.
import assert from 'node:assert/strict';
import { createGraphicsPipeline, createShaderObjects, render } from 'vulkan-ts/pipeline';
import { CommandLog } from '../support/command-log.ts';
import { test } from '../support/index.ts';
import { coverShader, glsl, sharedContext } from './support.ts';

const world = sharedContext(['shaderObject']);
const log = new CommandLog();
const ADD = `layout(push_constant) uniform P { float amount; }; layout(location = 0) out vec4 pixel;
  void main() { pixel = vec4(amount / 255); }`;
const rect = (x, width) => ({ offset: { x, y: 0 }, extent: { width, height: 1 } });

/** Each draw adds its amount to the pixels of a row of four that it reaches. */
async function setUp(kind) {
  const { gpu, memory } = kind === 'shader objects' ? world('shaderObject') : world();
  const color = memory.allocateImage({ format: 'r8-unorm', width: 4, height: 1, usage: 'color-attachment' });
  const shaders = [await coverShader(), await glsl('fragment', ADD)];
  const state = { target: { color }, blend: 'additive' };
  const program =
    kind === 'shader objects'
      ? createShaderObjects(gpu, { shaders })
      : createGraphicsPipeline(gpu, { shaders, ...state });
  const row = async (body) => {
    await gpu.submit((cmd) =>
      render(cmd, { color }, () => {
        program.setState?.(cmd, state);
        const add = (amount, more) => program.draw(cmd, { pushConstants: { amount }, count: 3, ...more });
        add(0);
        body(add, cmd);
      }),
    );
    return [...new Uint8Array(await color.read())];
  };
  if (kind === 'a pipeline that has drawn often') await row((add) => Array.from({ length: 300 }, () => add(0)));
  return { gpu, color, program, row };
}

for (const kind of ['a pipeline', 'a pipeline that has drawn often', 'shader objects']) {
  test(`a scissor and a viewport last for one draw of ${kind}`, async () => {
    const { row } = await setUp(kind);
    const setScissor = (cmd, one) =>
      kind === 'shader objects' ? cmd.setScissorWithCount([one]) : cmd.setScissor(0, [one]);
    const each = (add) => [
      add(1, { scissor: rect(1, 1) }),
      add(2, { viewport: { x: 2, width: 2, height: 1 } }),
      add(4),
    ];
    assert.deepEqual(await row(each), [4, 5, 6, 6]);
    const afterOwn = (add, cmd) => [setScissor(cmd, rect(2, 2)), add(1, { scissor: rect(0, 1) }), add(2)];
    assert.deepEqual(await row(afterOwn), [1, 0, 2, 2]);
    const beforeOwn = (add, cmd) => [add(1, { scissor: rect(0, 1) }), setScissor(cmd, rect(3, 1)), add(2)];
    assert.deepEqual(await row(beforeOwn), [1, 0, 0, 2]);
    assert.deepEqual(await row((add, cmd) => [add(1, { scissor: rect(0, 1) }), cmd.draw(3, 1, 0, 0)]), [2, 1, 1, 1]);
  });
}

test('draws with scissors set each one once, and bind nothing again', async () => {
  const { row } = await setUp('a pipeline');
  log.take();
  await row((add) => Array.from({ length: 600 }, (_, index) => add(0, { scissor: rect((index >> 1) & 3, 1) })));
  const names = log.take(/setScissor|bind|push/).map(({ name }) => name);
  // The pass sets one at its start, and puts it back at its end.
  assert.deepEqual([names.length, names.filter((name) => name === 'setScissor').length], [304, 302]);
});

test("a scissor lasts for one draw in a program's own command buffer and pass", async () => {
  const { gpu, color, program } = await setUp('a pipeline');
  const { family, queue } = gpu.queues.main;
  using commandPool = gpu.device.createCommandPool({ queueFamilyIndex: family });
  const [cmd] = gpu.device.allocateCommandBuffers({ commandPool, level: 'primary', commandBufferCount: 1 });
  await gpu.submit((other) => color.transition(other, 'color-attachment-optimal'));
  cmd.begin({});
  const attachment = { imageView: color.view, imageLayout: color.layout, loadOp: 'clear', storeOp: 'store' };
  cmd.beginRendering({ renderArea: rect(0, 4), layerCount: 1, colorAttachments: [attachment] });
  cmd.setViewport(0, [{ width: 4, height: 1, maxDepth: 1 }]);
  cmd.setScissor(0, [rect(1, 3)]);
  program.draw(cmd, { pushConstants: { amount: 1 }, count: 3, scissor: rect(0, 2) });
  program.draw(cmd, { pushConstants: { amount: 2 }, count: 3 });
  cmd.endRendering();
  cmd.end();
  queue.submit([{ commandBuffers: [cmd] }]);
  assert.deepEqual([...new Uint8Array(await color.read())], [1, 3, 2, 2]);
});

test('a bad scissor or viewport is named, and draws nothing', async () => {
  for (const kind of ['a pipeline', 'a pipeline that has drawn often']) {
    const { row } = await setUp(kind);
    const drawn = await row((add) => {
      for (const [options, message] of [
        [{ scissor: rect(-1, 1) }, /draw: scissor.offset.x/],
        [{ scissor: rect(0, 0.5) }, /draw: scissor.extent.width/],
        [{ scissor: rect(2 ** 31 - 1, 2) }, /draw: scissor.extent.width/],
        [{ scissor: { x: 0, y: 0, width: 1, height: 1 } }, /draw: scissor: .*'x'/],
        [{ scissor: { offset: { x: 0, y: 0 } } }, /draw: scissor.extent/],
        [{ scissor: null }, /draw: scissor/],
        [{ viewport: { width: 0, height: 1 } }, /viewport.width: expected a number above 0/],
        [{ viewport: { width: 1 } }, /viewport.height/],
        [{ viewport: { width: 1, height: NaN } }, /viewport.height/],
        [{ viewport: { width: 1, height: 1, maxDept: 1 } }, /did you mean 'maxDepth'/],
        [{ viewport: { width: 1, height: 1, minDepth: 2 } }, /viewport.minDepth/],
        [{ scissor: rect(0, 1), pushConstants: {} }, /amount/],
      ]) {
        assert.throws(() => add(9, options), message);
        add(0);
      }
      add(1);
    });
    assert.deepEqual(drawn, [1, 1, 1, 1]);
  }
});
