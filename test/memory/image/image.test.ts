import assert from 'node:assert/strict';
import { need, test } from '../../support/index.ts';
import { allocator, bytesOf, context, liveResources, pattern } from '../setup.ts';

const rgba = 'r8g8b8a8-unorm';

for (const [kind, options, length] of [
  ['1-D', { format: 'r16-uint', width: 9, imageType: '1d' }, 18],
  ['2-D', { format: rgba, width: 5, height: 3 }, 60],
  ['3-D', { format: 'r8-unorm', width: 3, height: 4, depth: 5 }, 60],
  ['array', { format: 'r8g8-unorm', width: 3, height: 2, layers: 4 }, 48],
  ['cube', { format: rgba, width: 2, cube: true }, 96],
  ['cube array', { format: rgba, width: 2, cube: true, layers: 12 }, 192],
  ['depth', { format: 'd16-unorm', width: 4, height: 4, usage: 'depth-stencil-attachment' }, 32],
  ['compressed', { format: 'bc1-rgba-unorm-block', width: 10, height: 6 }, 48],
  ['linear', { format: rgba, width: 5, height: 3, tiling: 'linear' }, 60],
]) {
  test(`${kind} images give back their texels and have valid views`, async () => {
    using memory = allocator();
    using image = await memory.createImage({ ...options, data: pattern(length) });
    // Staging memory is reused, so a read that copied nothing would still find the last upload there.
    using decoy = await memory.createImage({ ...options, data: pattern(length, 2) });
    assert.deepEqual([await bytesOf(image), await bytesOf(decoy)], [pattern(length), pattern(length, 2)]);
    assert.equal(image.view, image.view);
    assert.notEqual(image.createView({ layer: 0, layerCount: 1 }), image.view);
  });
}

test('a region touches only its own texels, layers and level', async () => {
  using memory = allocator();
  const data = [new Uint8Array(3 * 64), new Uint8Array(3 * 16)];
  using image = await memory.createImage({ format: 'r8-uint', width: 8, height: 8, layers: 3, data });
  await image.write(Uint8Array.of(1, 2, 3, 4), { mipLevel: 1, layer: 1, layerCount: 1, x: 2, y: 1, height: 2 });
  const expected = new Uint8Array(48);
  expected.set([1, 2, 0, 0, 3, 4], 16 + 6);
  assert.deepEqual(await bytesOf(image, { mipLevel: 1 }), expected);
  assert.deepEqual(await bytesOf(image), data[0]);
  assert.deepEqual([...(await bytesOf(image, { mipLevel: 1, layer: 1, x: 3, y: 2, height: 1 }))], [4, 0]);
});

test('depth and stencil are copied apart', async () => {
  using memory = allocator();
  using image = await memory.createImage({
    format: 'd32-sfloat-s8-uint',
    width: 2,
    usage: ['depth-stencil-attachment', 'sampled'],
  });
  await image.write(Float32Array.of(0.25, 0.5), { aspect: 'depth' });
  await image.write(Uint8Array.of(7, 8), { aspect: 'stencil' });
  assert.deepEqual([...new Float32Array(await image.read({ aspect: 'depth' }))], [0.25, 0.5]);
  assert.deepEqual([...(await bytesOf(image, { aspect: 'stencil' }))], [7, 8]);
  await assert.rejects(image.read(), /aspect: expected 'depth' or 'stencil'/);
  assert.notEqual(image.createView({ aspect: 'depth' }), image.view);
});

test('planes are copied apart, each at its own size', async () => {
  const format = 'g8-b8r8-2plane-420-unorm';
  need(context().physicalDevice.getFormatProperties(format).optimalTilingFeatures.length, format);
  using memory = allocator();
  using image = await memory.createImage({ format, width: 4, height: 4 });
  await image.write(pattern(16), { aspect: 'plane-0' });
  await image.write(pattern(8, 2), { aspect: 'plane-1' });
  assert.deepEqual(await bytesOf(image, { aspect: 'plane-0' }), pattern(16));
  assert.deepEqual(await bytesOf(image, { aspect: 'plane-1' }), pattern(8, 2));
});

test('each generated mip level is the mean of the one above, in every layer and along every axis', async () => {
  using memory = allocator();
  const data = Float32Array.from({ length: 16 }, (_, index) => index);
  const levels = async (options) => {
    using image = await memory.createImage({
      format: 'r32-sfloat',
      width: 4,
      height: 2,
      mipLevels: 'all',
      data,
      ...options,
    });
    assert.equal(image.mipLevels, 3);
    return Promise.all([1, 2].map(async (mipLevel) => [...new Float32Array(await image.read({ mipLevel }))]));
  };
  assert.deepEqual(await levels({ layers: 2 }), [
    [2.5, 4.5, 10.5, 12.5],
    [3.5, 11.5],
  ]);
  assert.deepEqual(await levels({ depth: 2 }), [[6.5, 8.5], [7.5]]);
});

test('sRGB mip levels are averaged as light, and can be made again after a write', async () => {
  using memory = allocator();
  using image = memory.allocateImage({ format: 'r8g8b8a8-srgb', width: 2, mipLevels: 2 });
  await context().submit((cmd) => {
    image.upload(cmd, Uint8Array.of(0, 0, 0, 255, 255, 255, 255, 255));
    image.generateMipmaps(cmd);
  });
  const [red] = await bytesOf(image, { mipLevel: 1 });
  assert.ok(Math.abs(red - 188) <= 1, `${red}`);
  assert.equal(image.layoutOf(1), 'shader-read-only-optimal');
});

test('a compressed image takes every level, down to less than a block', async () => {
  using memory = allocator();
  const data = [64, 16, 16, 16].map(pattern);
  using image = await memory.createImage({ format: 'bc7-unorm-block', width: 8, height: 8, data });
  for (const [mipLevel, bytes] of data.entries()) assert.deepEqual(await bytesOf(image, { mipLevel }), bytes);
  await assert.rejects(image.read({ x: 2 }), /x and width must be multiples of 4/);
});

test('reading a multisampled image resolves it', async () => {
  using memory = allocator();
  using image = await memory.createImage({ format: rgba, width: 2, height: 2, samples: 4, usage: 'color-attachment' });
  const attachment = {
    imageView: image.view,
    imageLayout: image.layout,
    loadOp: 'clear',
    storeOp: 'store',
    clearValue: { color: { float32: [1, 0, 0.2, 1] } },
  };
  await context().submit((cmd) => {
    cmd.beginRendering({
      renderArea: { extent: { width: 2, height: 2 } },
      layerCount: 1,
      colorAttachments: [attachment],
    });
    cmd.endRendering();
  });
  assert.deepEqual([...(await bytesOf(image, { x: 1, y: 1 }))], [255, 0, 51, 255]);
  assert.deepEqual([image.layout, memory.statistics().allocationCount], ['color-attachment-optimal', 1]);
  await assert.rejects(image.write(pattern(16)), /only be filled by rendering/);
});

test('a new image is in the layout that its usage suggests, or the one asked for', async () => {
  using memory = allocator();
  const layoutFor = async (options) => (await memory.createImage({ format: rgba, width: 1, ...options })).layout;
  assert.equal(await layoutFor({}), 'shader-read-only-optimal');
  assert.equal(await layoutFor({ usage: ['sampled', 'storage'] }), 'general');
  assert.equal(await layoutFor({ usage: ['color-attachment', 'transient-attachment'] }), 'color-attachment-optimal');
  assert.equal(await layoutFor({ format: 'd32-sfloat', usage: 0x20 }), 'depth-stencil-attachment-optimal');
  assert.equal(await layoutFor({ layout: 'transfer-src-optimal' }), 'transfer-src-optimal');
});

test('each level and layer remembers its own layout, through copies too', async () => {
  using memory = allocator();
  const data = [pattern(48), pattern(12)];
  using image = await memory.createImage({ format: rgba, width: 2, height: 2, layers: 3, data });
  const layouts = () => [0, 1].map((level) => [0, 1, 2].map((layer) => image.layoutOf(level, layer)[0]).join(''));
  await context().submit((cmd) => {
    image.transition(cmd, 'general', { layer: 1, layerCount: 1 });
    image.transition(cmd, 'transfer-dst-optimal', { mipLevel: 1, layer: 1 });
  });
  assert.deepEqual(await bytesOf(image, { mipLevel: 1 }), data[1]);
  await image.write(pattern(48, 2));
  assert.deepEqual(layouts(), ['sgs', 'stt']);
  await context().submit((cmd) => image.transition(cmd, 'general'));
  assert.deepEqual(layouts(), ['ggg', 'ggg']);
  assert.deepEqual(await bytesOf(image), pattern(48, 2));
});

test('transitions in a recording that throws are forgotten', async () => {
  using memory = allocator();
  using image = await memory.createImage({ format: rgba, width: 1, data: pattern(4) });
  const failing = context().submit((cmd) => {
    image.transition(cmd, 'general');
    image.upload(cmd, pattern(4, 2));
    image.transition(cmd, 'transfer-dst');
  });
  await assert.rejects(failing, /did you mean 'transfer-dst-optimal'/);
  assert.equal(image.layout, 'shader-read-only-optimal');
  assert.deepEqual(await bytesOf(image), pattern(4));
  assert.equal(memory.statistics().allocationCount, 1);
});

test("a write that is made from inside a recording goes ahead of it, as a buffer's does", async () => {
  using memory = allocator();
  using image = await memory.createImage({ format: rgba, width: 1, data: pattern(4) });
  using copy = memory.allocateImage({ format: rgba, width: 1 });
  await context().submit((cmd) => {
    image.transition(cmd, 'general');
    copy.copyFrom(cmd, image);
    return image.write(pattern(4, 2));
  });
  assert.deepEqual([image.layout, await bytesOf(copy)], ['general', pattern(4, 2)]);
});

test('an image that other commands filled is read once it is told its layout', async () => {
  using memory = allocator();
  using image = memory.allocateImage({ format: 'r32-uint', width: 1 });
  const subresourceRange = { aspectMask: 'color', levelCount: 1, layerCount: 1 };
  await context().submit((cmd) => {
    const barrier = { image: image.image, newLayout: 'general', dstAccessMask: 'transfer-write', subresourceRange };
    cmd.pipelineBarrier('all-commands', 'transfer', 0, [], [], [barrier]);
    cmd.clearColorImage(image.image, 'general', { uint32: [42, 0, 0, 0] }, [subresourceRange]);
  });
  await assert.rejects(image.read(), /call assumeLayout/);
  image.assumeLayout('general');
  assert.deepEqual([...new Uint32Array(await image.read())], [42]);
});

test('bad options name their cause and leave nothing behind', async () => {
  using memory = allocator();
  for (const [options, message] of [
    [{ format: undefined }, /format is missing/],
    [{ format: 'r8g8b8a8-unrom' }, /did you mean 'r8g8b8a8-unorm'/],
    [{ mipmaps: true }, /unknown option 'mipmaps'/],
    [{ width: 0 }, /width: expected a whole number/],
    [{ height: 1e6 }, /height: expected a whole number from 1 to \d+, got 1000000/],
    [{ mipLevels: 4 }, /mipLevels: expected a whole number from 1 to 3/],
    [{ cube: true, height: 2 }, /must be square/],
    [{ cube: true, layers: 7 }, /multiple of 6/],
    [{ depth: 2, layers: 2 }, /3-D image cannot have layers/],
    [{ samples: 3, usage: 'color-attachment' }, /samples: this device offers 1, .*not 3/],
    [{ samples: 4, mipLevels: 2 }, /multisampled image must/],
    [
      { format: 'bc1-rgb-unorm-block', usage: 'color-attachment' },
      /no 2d 'bc1-rgb-unorm-block' images .* usage color-attachment/,
    ],
    [{ format: 'bc1-rgb-unorm-block', mipLevels: 2, data: pattern(8) }, /give data for each level/],
    [{ data: pattern(48) }, /data: 4 x 4 of 'r8g8b8a8-unorm' takes 64 bytes, got 48/],
    [{ data: [pattern(64), pattern(64)] }, /data\[1\]: 2 x 2 .* takes 16 bytes/],
    [{ data: [1, 2, 3] }, /data: expected a typed array/],
    [
      { data: pattern(64), usage: ['color-attachment', 'transient-attachment'] },
      /transient attachment cannot be copied/,
    ],
    [{ layout: 'undefined' }, /nothing can change to 'undefined'/],
  ]) {
    await assert.rejects(memory.createImage({ format: rgba, width: 4, height: 4, ...options }), message);
  }
  const image = await memory.createImage({ format: rgba, width: 4, height: 4 });
  await assert.rejects(image.read({ x: 2, width: 3 }), /width: expected a whole number from 1 to 2/);
  assert.throws(() => image.createView({ mipLevel: 1 }), /mipLevel: expected a whole number from 0 to 0/);
  const { view } = image;
  image.destroy();
  assert.ok(view.destroyed);
  assert.throws(() => image.view, /destroyed/);
  memory.trim();
  assert.deepEqual(liveResources(context()), []);
});

test('equal samplers are shared, and go with the allocator', (t) => {
  using memory = allocator();
  const created = t.mock.method(context().device, 'createSampler');
  const sampler = memory.sampler({ addressModeU: 'clamp-to-edge', maxAnisotropy: 1000 });
  assert.equal(memory.sampler({ maxAnisotropy: 1000, minFilter: undefined, addressModeU: 'clamp-to-edge' }), sampler);
  const { anisotropyEnable, maxAnisotropy, minFilter } = created.mock.calls[0].arguments[0];
  assert.deepEqual(
    [anisotropyEnable, maxAnisotropy, minFilter],
    [true, context().properties.limits.maxSamplerAnisotropy, 'linear'],
  );
  assert.notEqual(memory.sampler(), sampler);
  memory.destroy();
  assert.ok(sampler.destroyed);
});
