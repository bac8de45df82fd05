// The program's own commands, views and command buffers among the toolkit's.
import assert from 'node:assert/strict';
import { createComputePipeline, createGraphicsPipeline, render, uses } from 'vulkan-ts/pipeline';
import { coverShader, glsl, sharedContext, storage, texture, words } from '../pipeline/support.ts';
import { CommandLog } from '../support/command-log.ts';
import { takeValidationMessages, test } from '../support/index.ts';

const world = sharedContext();
const log = new CommandLog();
const RGBA = { format: 'r8g8b8a8-unorm', width: 4, height: 4 };
const ALL = 0x10000;
const SAMPLE = `layout(binding = 0) uniform sampler2D picture; layout(binding = 1) writeonly buffer Out { uint value; };
  void main() { value = packUnorm4x8(texelFetch(picture, ivec2(0), 0)); }`;

test('a command that sets state makes the toolkit bind again only what it can have changed, with no barrier', async () => {
  const { gpu, memory } = world();
  const vertex = `layout(location = 0) in vec2 at; layout(binding = 0) uniform U { float z; };
    layout(push_constant) uniform P { float w; }; void main() { gl_Position = vec4(at, z, w); }`;
  const depth = await memory.createImage({ ...RGBA, format: 'd16-unorm', usage: 'depth-stencil-attachment' });
  const options = { shaders: [await glsl('vertex', vertex)], target: { depth }, dynamicStates: ['stencil-reference'] };
  const usage = ['vertex-buffer', 'index-buffer', 'uniform-buffer'];
  const U = await memory.createBuffer({ usage, data: new Uint16Array(12) });
  for (const warmUps of [1, 300]) {
    using pipeline = createGraphicsPipeline(gpu, options);
    using set = pipeline.createDescriptorSet({ U });
    const { layout } = pipeline;
    const draw = (cmd) =>
      pipeline.draw(cmd, { vertexBuffers: U, indexBuffer: U, sets: [set], pushConstants: { w: 1 } });
    for (const [command, expected] of [
      [(cmd) => cmd.setScissor(0, [{ extent: { width: 1, height: 1 } }]), []],
      [(cmd) => cmd.setViewport(0, [{ width: 1, height: 1 }]), []],
      [(cmd) => cmd.setStencilReference('front', 2), []],
      [(cmd) => cmd.setLineWidth(1), ['bindPipeline', 'pushConstants']],
      [(cmd) => cmd.bindPipeline('graphics', pipeline.pipeline), ['bindPipeline', 'pushConstants']],
      [(cmd) => cmd.bindDescriptorSets('graphics', layout, 0, [set.set]), ['bindDescriptorSets']],
      [(cmd) => cmd.pushConstants(layout, 'vertex', 0, Float32Array.of(2)), ['pushConstants']],
      [(cmd) => cmd.bindVertexBuffers(0, [U.buffer], [8]), ['bindVertexBuffers']],
      [(cmd) => cmd.bindIndexBuffer(U.buffer, 4, 'uint32'), ['bindIndexBuffer']],
    ]) {
      const commands = await log.of(gpu, (cmd) =>
        render(cmd, { depth }, () => {
          cmd.setStencilReference('front-and-back', 1);
          for (let i = 0; i < warmUps; i++) draw(cmd);
          command(cmd);
          log.note = 'after';
          draw(cmd);
          log.note = undefined;
        }),
      );
      // The layer warns that old drivers skip a pipeline that is bound twice.
      assert.deepEqual(
        takeValidationMessages().filter((message) => !message.includes('Pipeline-Rebind')),
        [],
      );
      const after = commands.filter(({ note }) => note === 'after').map(({ name }) => name);
      assert.deepEqual(after, [...expected, 'drawIndexed'], String(command));
      assert.ok(
        !commands.some(({ name, args }) => name === 'pipelineBarrier' && (args[0] | args[1]) & ALL),
        String(command),
      );
    }
  }
});

test('uses speaks only for the commands before the next call of the toolkit, and calls in a row add up', async () => {
  const { gpu, memory } = world();
  using pipeline = createComputePipeline(gpu, await glsl('compute', 'void main() {}'));
  const [a, b, c, d] = await Promise.all([0, 0, 0, 0].map((value) => storage(memory, value)));
  const waits = async (declare) => {
    const commands = await log.of(gpu, (cmd) => {
      declare(cmd);
      cmd.fillBuffer(c.buffer, 0, 4, 7);
      d.copyFrom(cmd, c);
    });
    return commands[commands.findIndex(({ name }) => name === 'copyBuffer') - 1].name === 'pipelineBarrier';
  };
  assert.ok(await waits((cmd) => [uses(cmd, { reads: a }), b.fill(cmd, 1)]));
  assert.ok(await waits((cmd) => [uses(cmd, { reads: a }), pipeline.bind(cmd)]));
  assert.ok(await waits((cmd) => [uses(cmd, { writes: c }), uses(cmd, { reads: a })]));
  assert.deepEqual(await words(d), [7]);
});

test("a program's own image view is ordered and moved as the part that it shows", async () => {
  const { gpu, memory } = world();
  using pipeline = createComputePipeline(gpu, await glsl('compute', SAMPLE));
  using image = memory.allocateImage({ ...RGBA, layers: 2, mipLevels: 2, usage: ['color-attachment', 'sampled'] });
  const subresourceRange = {
    aspectMask: 'color',
    baseMipLevel: 1,
    levelCount: 0xffffffff,
    baseArrayLayer: 1,
    layerCount: 1,
  };
  using view = gpu.device.createImageView({
    image: image.image,
    viewType: '2d',
    format: image.format,
    subresourceRange,
  });
  const Out = await storage(memory, 0);
  await gpu.submit((cmd) => {
    render(cmd, { color: { image: image.part({ mipLevel: 1, layer: 1 }), clear: [1, 0, 0, 0] } });
    pipeline.dispatch(cmd, { bindings: { picture: { image: view, sampler: memory.sampler() }, Out }, groups: 1 });
  });
  assert.deepEqual(
    [await words(Out), image.layoutOf(1, 1), image.layoutOf(1, 0)],
    [[255], 'shader-read-only-optimal', 'undefined'],
  );
});

test("a write does not overtake a dispatch that reads through a program's own buffer view", async () => {
  const { gpu, memory } = world();
  const source = `layout(binding = 0) uniform usamplerBuffer texels; layout(binding = 1) writeonly buffer Out { uint value; };
    void main() { value = texelFetch(texels, 0).x; }`;
  using pipeline = createComputePipeline(gpu, await glsl('compute', source));
  using buffer = await memory.createBuffer({
    usage: 'uniform-texel-buffer',
    intent: 'upload',
    data: Uint32Array.of(1),
  });
  using texels = gpu.device.createBufferView({ buffer: buffer.buffer, format: 'r32-uint', range: Infinity });
  const Out = await storage(memory, 0);
  await gpu.whenIdle();
  const ran = gpu.submit((cmd) => pipeline.dispatch(cmd, { bindings: { texels, Out }, groups: 1 }));
  const written = buffer.write(Uint32Array.of(2));
  assert.equal(buffer.bytes[0], 1);
  await Promise.all([ran, written]);
  assert.deepEqual([await words(Out), await words(buffer)], [[1], [2]]);
});

test('a submit inside another may move an image that the outer one has used, however it was tracked', async () => {
  const { gpu, memory } = world();
  const fragment = `layout(binding = 0) uniform sampler2D picture; layout(location = 0) out vec4 pixel;
    void main() { pixel = texelFetch(picture, ivec2(0), 0); }`;
  const color = memory.allocateImage({ ...RGBA, width: 1, height: 1, usage: 'color-attachment' });
  const shaders = [await coverShader(), await glsl('fragment', fragment)];
  using pipeline = createGraphicsPipeline(gpu, { shaders, target: { color } });
  for (const earlierFrames of [0, 3]) {
    using image = await texture(memory, 1, 0, 0, 0);
    const bindings = { picture: { image, sampler: memory.sampler() } };
    const draw = (cmd) => render(cmd, { color }, () => pipeline.draw(cmd, { bindings, count: 3 }));
    for (let frame = 0; frame < earlierFrames; frame++) await gpu.submit(draw);
    await gpu.submit((cmd) => {
      draw(cmd);
      return gpu.submit((inner) => [
        image.transition(inner, 'general'),
        image.upload(inner, Uint8Array.of(9, 0, 0, 0)),
      ]);
    });
    assert.deepEqual([await words(color), image.layout], [[9], 'shader-read-only-optimal']);
  }
});

test('a recording that throws leaves no trace on an image, even after a write has gone ahead of it', async () => {
  const { gpu, memory } = world();
  using image = memory.allocateImage({ ...RGBA, width: 1, height: 1 });
  const failing = gpu.submit((cmd) => {
    image.transition(cmd, 'general');
    assert.equal(image.layout, 'general');
    void image.write(Uint8Array.of(3, 0, 0, 0));
    throw new Error('on purpose');
  });
  await assert.rejects(failing, /on purpose/);
  assert.deepEqual([image.layout, await words(image)], ['shader-read-only-optimal', [3]]);
});

test("a program's own command buffer moves images as it is recorded, unless an open submit has used them", async () => {
  const { gpu, memory } = world();
  const { family, queue } = gpu.queues.main;
  using commandPool = gpu.device.createCommandPool({ queueFamilyIndex: family });
  const [own] = gpu.device.allocateCommandBuffers({ commandPool, level: 'primary', commandBufferCount: 1 });
  using image = memory.allocateImage({ ...RGBA, width: 1, height: 1 });
  own.begin({});
  await gpu.submit((cmd) => {
    image.transition(cmd, 'general');
    assert.throws(() => image.clear(own, [0, 0, 0, 0]), /an unfinished submit\(\) or frame has used this image/);
  });
  image.clear(own, [1, 0, 0, 0]);
  image.transition(own, 'transfer-src-optimal');
  assert.equal(image.layout, 'transfer-src-optimal');
  own.end();
  queue.submit([{ commandBuffers: [own] }]);
  assert.deepEqual(await words(image), [255]);
});

test('a dispatch may sample all levels of an image while it stores to one', async () => {
  const { gpu, memory } = world();
  const source = `layout(set = 0, binding = 0) uniform sampler2D whole; layout(set = 1, binding = 0, rgba8) writeonly uniform image2D piece;
    void main() { imageStore(piece, ivec2(0), texelFetch(whole, ivec2(0), 0) / 2); }`;
  using pipeline = createComputePipeline(gpu, await glsl('compute', source));
  const shape = { ...RGBA, mipLevels: 3, usage: ['storage', 'sampled'], layout: 'shader-read-only-optimal' };
  const make = () => memory.createImage({ ...shape, data: new Uint8Array(64).fill(100) });
  const [image, other] = [await make(), await make()];
  const bindingsOf = (sampled, stored) => ({
    whole: { image: sampled, sampler: memory.sampler() },
    piece: stored.part({ mipLevel: 2 }),
  });
  await gpu.submit((cmd) => pipeline.dispatch(cmd, { bindings: bindingsOf(image, image), groups: 1 }));
  assert.deepEqual([...new Uint8Array(await image.read({ mipLevel: 2 }))], [50, 50, 50, 50]);
  // A set that is left bound cannot change, so it names the wrong layout for the second dispatch.
  await gpu.submit((cmd) => {
    pipeline.dispatch(cmd, { bindings: bindingsOf(other, image), groups: 1 });
    const bindings = { piece: other.part({ mipLevel: 2 }) };
    assert.throws(
      () => pipeline.dispatch(cmd, { bindings, groups: 1 }),
      /another binding needs this image in another layout/,
    );
  });
});
