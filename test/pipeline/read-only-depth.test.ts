import assert from 'node:assert/strict';
import { createComputePipeline, createGraphicsPipeline, createShaderObjects, render } from 'vulkan-ts/pipeline';
import { test } from '../support/index.ts';
import { coverShader, drawn, glsl, sharedContext, smallTarget, storage, words } from './support.ts';

const SIZE = { width: 2, height: 2 };
const NEAREST = { magFilter: 'nearest', minFilter: 'nearest', mipmapMode: 'nearest' };
const SHOW = `layout(binding = 0) uniform sampler2D depths; layout(location = 0) out vec4 pixel;
  void main() { pixel = vec4(texelFetch(depths, ivec2(0), 0).r); }`;
const COPY = `layout(binding = 0) uniform sampler2D depths; layout(binding = 1) writeonly buffer Out { uint value; };
  void main() { value = uint(texelFetch(depths, ivec2(0), 0).r * 100 + 0.5); }`;

for (const dynamicRendering of [true, false]) {
  const world = sharedContext(['shaderObject'], { features: { dynamicRendering } });
  const way = dynamicRendering ? 'by dynamic rendering' : 'in a render pass';

  test(`a read-only depth is tested, sampled and kept, ${way}`, async () => {
    const { gpu, memory } = world();
    const color = memory.allocateImage({ ...SIZE, format: 'r8-unorm', usage: 'color-attachment' });
    const image = memory.allocateImage({
      ...SIZE,
      format: 'd32-sfloat',
      mipLevels: 2,
      usage: ['depth-stencil-attachment', 'sampled'],
    });
    const pass = { color, depth: { image, readOnly: true } };
    using show = createGraphicsPipeline(gpu, {
      shaders: [await coverShader(), await glsl('fragment', SHOW)],
      target: pass,
    });
    using copy = createComputePipeline(gpu, await glsl('compute', COPY));
    const depths = { image, sampler: memory.sampler(NEAREST) };
    using set = show.createDescriptorSet({ depths });
    const Out = await storage(memory, 0);
    // The triangle lies at a depth of 0.5.
    for (const [clear, shown] of [
      [0.8, 204],
      [0.2, 0],
      [0.6, 153],
    ]) {
      await gpu.submit((cmd) => {
        render(cmd, { depth: { image, clear } });
        render(cmd, pass, () => Array.from({ length: 200 }, () => show.draw(cmd, { sets: [set], count: 3 })));
        copy.dispatch(cmd, { bindings: { depths, Out }, groups: 1 });
      });
      assert.deepEqual([new Uint8Array(await color.read())[0], await words(Out)], [shown, [100 * clear]]);
    }
    assert.equal(image.layout, 'shader-read-only-optimal');
  });

  test(`a frame's depth can be read-only, and a later render keeps it, ${way}`, async () => {
    const { gpu, memory } = world();
    using target = smallTarget(gpu, { depthUsage: 'sampled' });
    const shaders = [await coverShader(), await glsl('fragment', SHOW)];
    using show = createGraphicsPipeline(gpu, { shaders, target, depthWrite: false });
    const picture = await drawn(target, (frame) => {
      frame.render({ clearDepth: 0.8 });
      const bindings = { depths: { image: frame.depth, sampler: memory.sampler(NEAREST) } };
      render(frame.cmd, { color: frame, depth: { image: frame, readOnly: true } }, (cmd) =>
        show.draw(cmd, { bindings, count: 3 }),
      );
      frame.render();
    });
    assert.deepEqual(picture.at(0, 0), [204, 204, 204, 204]);
  });

  if (!dynamicRendering) continue;

  test('whatever would write a read-only depth is refused', async () => {
    const { gpu, memory } = world();
    const shape = { ...SIZE, format: 'd32-sfloat-s8-uint', usage: 'depth-stencil-attachment' };
    const [image, blank] = [await memory.createImage(shape), memory.allocateImage(shape)];
    const color = memory.allocateImage({ ...SIZE, format: 'r8-unorm', usage: 'color-attachment' });
    const depth = { image, readOnly: true };
    const shaders = [await coverShader()];
    const stencil = { passOp: 'replace' };
    const create = (target, more) => createGraphicsPipeline(gpu, { shaders, target, ...more });
    assert.throws(() => create({ depth }, { depthWrite: true }), /depthWrite: the target's depth is readOnly/);
    assert.throws(() => create({ depth }, { stencil }), /stencil: the target's depth is readOnly/);
    const writers = [create({ depth: image }), create({ depth: image }, { depthWrite: false, stencil })];
    const objects = gpu.features.shaderObject ? createShaderObjects(gpu, { shaders }) : undefined;
    await gpu.submit((cmd) => {
      for (const [options, message] of [
        [{ depth: { ...depth, clear: 1 } }, /leave out clear/],
        [{ depth: { ...depth, store: false } }, /leave out store/],
        [{ depth: { ...depth, resolve: blank } }, /leave out resolve/],
        [{ depth: { image: blank, readOnly: true } }, /depth: the layout is 'undefined'/],
        [{ depth: { image, readOnly: 1 } }, /readOnly/],
        [{ color: { image: color, readOnly: true } }, /only for depth and stencil/],
      ]) {
        assert.throws(() => render(cmd, options), message);
      }
      render(cmd, { depth }, () => {
        objects?.setState(cmd, { target: { depth: image } });
        for (const writer of objects ? [objects, ...writers] : writers) {
          assert.throws(() => writer.draw(cmd, { count: 3 }), /readOnly.*pass depthWrite: false/);
        }
      });
    });
  });
}
