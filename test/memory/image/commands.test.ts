// Parts, views, and the transfers that are recorded into a command buffer.
import assert from 'node:assert/strict';
import { createComputePipeline } from 'vulkan-ts/pipeline';
import { drawn, glsl, RED, sharedContext, smallTarget } from '../../pipeline/support.ts';
import { test } from '../../support/index.ts';
import { bytesOf, pattern } from '../setup.ts';

const world = sharedContext();
const RGBA = { format: 'r8g8b8a8-unorm', width: 4, height: 4 };

async function halving(gpu) {
  const source = `layout(binding = 0) uniform sampler2D large; layout(binding = 1, rgba8) writeonly uniform image2D small;
    void main() { imageStore(small, ivec2(gl_GlobalInvocationID), texelFetch(large, ivec2(0), 0) / 2); }`;
  return createComputePipeline(gpu, await glsl('compute', source));
}

test('a part is cached, and a level or a layer that is named means that one alone', async () => {
  const { memory } = world();
  using image = await memory.createImage({ ...RGBA, format: 'r8-unorm', width: 8, layers: 3, mipLevels: 3 });
  const part = image.part({ mipLevel: 1, layer: 2 });
  assert.equal(image.part({ layer: 2, mipLevel: 1 }), part);
  assert.deepEqual([part.image, part.extent], [image, { width: 4, height: 2, depth: 1 }]);
  await part.write(pattern(8));
  assert.deepEqual(await bytesOf(image, { mipLevel: 1, layer: 2, layerCount: 1 }), pattern(8));
  assert.equal((await image.part({ mipLevel: 1 }).read()).byteLength, 24);
  assert.throws(() => image.part({ mipLevel: 3 }), /mipLevel/);
  assert.throws(() => image.part({ level: 1 }), /level/);
  assert.throws(() => image.part({ viewType: 'cube' }), /needs an image made with cube: true/);
});

test('one level is sampled and the next stored to, as parts or as views', async () => {
  const { gpu, memory } = world();
  using halve = await halving(gpu);
  for (const level of [
    (image, mipLevel) => image.part({ mipLevel }),
    (image, mipLevel) => image.createView({ mipLevel, levelCount: 1 }),
  ]) {
    using image = await memory.createImage({
      ...RGBA,
      mipLevels: 3,
      usage: ['storage', 'sampled'],
      data: new Uint8Array(64).fill(200),
    });
    await gpu.submit((cmd) => {
      for (const to of [1, 2]) {
        const bindings = { large: { image: level(image, to - 1), sampler: memory.sampler() }, small: level(image, to) };
        halve.dispatch(cmd, { bindings, groups: 1 });
      }
    });
    assert.deepEqual([...(await bytesOf(image, { mipLevel: 2 }))], [50, 50, 50, 50]);
  }
});

test('a lasting set follows its image into the layout that the program chose, which is kept', async () => {
  const { gpu, memory } = world();
  using halve = await halving(gpu);
  using image = await memory.createImage({ ...RGBA, usage: ['storage', 'sampled'], data: new Uint8Array(64).fill(80) });
  using small = memory.allocateImage({ ...RGBA, width: 1, height: 1, usage: 'storage' });
  using set = halve.createDescriptorSet({ large: { image, sampler: memory.sampler() }, small });
  await gpu.submit((cmd) => {
    image.transition(cmd, 'shader-read-only-optimal');
    halve.dispatch(cmd, { sets: [set], groups: 1 });
  });
  assert.deepEqual(
    [image.layout, small.layout, (await bytesOf(small))[0]],
    ['shader-read-only-optimal', 'general', 40],
  );
});

test('a storage image is sampled as sRGB if it was made for that, and refused with the cure if not', async () => {
  const { gpu, memory } = world();
  const format = 'r8g8b8a8-srgb';
  using halve = await halving(gpu);
  using image = await memory.createImage({
    ...RGBA,
    usage: ['storage', 'sampled'],
    flags: 'mutable-format',
    data: new Uint8Array(64).fill(188),
  });
  using small = await memory.createImage({ ...RGBA, width: 1, height: 1, usage: 'storage' });
  const large = { image: image.createView({ format }), sampler: memory.sampler() };
  await gpu.submit((cmd) => {
    assert.throws(
      () => halve.dispatch(cmd, { bindings: { large, small: image.part({ format }) }, groups: 1 }),
      /small: a view in 'r8g8b8a8-srgb' does not have the usage 'storage'/,
    );
    halve.dispatch(cmd, { bindings: { large, small }, groups: 1 });
  });
  assert.deepEqual([...(await bytesOf(small))], [64, 64, 64, 94]);
  assert.throws(() => small.createView({ format }), /needs flags: 'mutable-format'/);
  assert.throws(() => image.createView({ format: 'r8-unorm' }), /cannot be seen as 'r8-unorm'/);
});

test('a blit to a frame leaves its source where it rests, and refuses what cannot be blitted', async () => {
  const { gpu, memory } = world();
  using target = smallTarget(gpu);
  using picture = await memory.createImage({ ...RGBA, usage: 'storage' });
  const sources = [
    [{ format: 'd32-sfloat', usage: 'depth-stencil-attachment' }, /sample it in a shader/],
    [{ samples: 4, usage: 'color-attachment' }, /resolve it first/],
    [{ format: 'r32-uint' }, /integers go only to their like/],
  ];
  const bad = await Promise.all(sources.map(([options]) => memory.createImage({ ...RGBA, ...options })));
  const shown = await drawn(target, (frame) => {
    for (const [index, image] of bad.entries()) assert.throws(() => frame.blit(image), sources[index][1]);
    picture.clear(frame.cmd, [1, 0, 0, 1]);
    frame.blit(picture);
  });
  assert.deepEqual([shown.at(7, 7), picture.layout], [RED, 'general']);
});

test('bytes go from a buffer through images to a buffer, and a blit converts them', async () => {
  const { gpu, memory } = world();
  using start = await memory.createBuffer({ usage: 'storage-buffer', data: pattern(64) });
  using end = memory.allocateBuffer({ usage: 'storage-buffer', size: 71 });
  const [a, b, swapped] = [RGBA, RGBA, { ...RGBA, format: 'b8g8r8a8-unorm' }].map((options) =>
    memory.allocateImage(options),
  );
  await gpu.submit((cmd) => {
    end.fill(cmd, 0x04030201);
    a.copyFrom(cmd, start);
    b.copyFrom(cmd, a);
    swapped.blitFrom(cmd, b);
    end.copyFrom(cmd, swapped, 4);
  });
  const expected = [...pattern(64)].map((_, at, all) => all[at % 2 === 0 ? at ^ 2 : at]);
  assert.deepEqual([...(await bytesOf(end))], [1, 2, 3, 4, ...expected, 1, 2, 3]);
});

test('a transfer that cannot be done is refused with the cause', async () => {
  const { gpu, memory } = world();
  const make = (options) => memory.createImage({ ...RGBA, ...options });
  const [image, small, wide, layered] = await Promise.all(
    [{}, { width: 2 }, { format: 'r16g16b16a16-sfloat' }, { layers: 2 }].map(make),
  );
  using buffer = memory.allocateBuffer({ usage: 'storage-buffer', size: 16 });
  await gpu.submit((cmd) => {
    const cases = [
      [() => image.copyFrom(cmd, small), /2 x 4, and this is 4 x 4; blitFrom scales/],
      [() => image.copyFrom(cmd, wide), /blitFrom converts/],
      [() => image.copyFrom(cmd, layered), /choose some with part/],
      [() => image.blitFrom(cmd, image), /overlaps/],
      [() => image.blitFrom(cmd, memory.allocateImage(RGBA)), /no contents/],
      [() => image.copyFrom(cmd, buffer), /64/],
      [() => image.clear(cmd, 1), /expected four numbers/],
      [() => buffer.copyFrom(cmd, image), /64/],
      [() => buffer.copyFrom(cmd, buffer.slice(0, 8), 4), /overlaps/],
      [() => buffer.copyFrom(cmd, buffer.buffer), /expected a buffer, a slice or an image/],
      [() => buffer.fill(cmd, 0.5), /value/],
      [() => buffer.fill(cmd, 1, 2), /multiple of 4/],
      [() => cmd.fillBuffer(buffer, 0, 4, 1), /pass its \.buffer/],
      [() => cmd.clearColorImage(image, 'general', { float32: [0, 0, 0, 0] }, []), /pass its \.image/],
    ];
    for (const [call, message] of cases) assert.throws(call, message);
  });
});

test('readInto fills the array that it is given, and no byte beside it', async () => {
  const { memory } = world();
  using image = await memory.createImage({ ...RGBA, data: pattern(64) });
  using buffer = await memory.createBuffer({ usage: 'storage-buffer', data: pattern(64) });
  for (const read of [(into) => buffer.readInto(into, 16), (into) => image.readInto(into, { y: 1, height: 1 })]) {
    const all = new Uint8Array(24);
    const into = new Uint32Array(all.buffer, 4, 4);
    assert.equal(await read(into), into);
    assert.deepEqual([...all], [0, 0, 0, 0, ...pattern(64).subarray(16, 32), 0, 0, 0, 0]);
    await assert.rejects(read(new Uint8Array(60)), RangeError);
    await assert.rejects(read([1, 2]), /target/);
  }
});

test('a number clears a part that has only stencil to that stencil, and keeps the depth', async () => {
  const { gpu, memory } = world();
  using image = memory.allocateImage({
    format: 'd32-sfloat-s8-uint',
    width: 1,
    height: 1,
    usage: 'depth-stencil-attachment',
  });
  await gpu.submit((cmd) => [image.clear(cmd, 0.5), image.part({ aspect: 'stencil' }).clear(cmd, 200)]);
  const depths = new Float32Array(await image.read({ aspect: 'depth' }));
  assert.deepEqual([...depths, ...(await bytesOf(image, { aspect: 'stencil' }))], [0.5, 200]);
});

test('a 3-D image is blitted to and from layer 0 of another, and no other layer', async () => {
  const { gpu, memory } = world();
  using array = await memory.createImage({ ...RGBA, layers: 2 });
  using volume = await memory.createImage({ ...RGBA, depth: 2, data: pattern(128, 2) });
  await gpu.submit((cmd) => {
    assert.throws(() => volume.blitFrom(cmd, array.part({ layer: 1 })), /only to or from layer 0, not layer 1/);
    assert.throws(() => array.part({ layer: 1 }).blitFrom(cmd, volume), /only to or from layer 0/);
    array.part({ layer: 0 }).blitFrom(cmd, volume);
  });
  assert.deepEqual(await bytesOf(array, { layerCount: 1 }), pattern(128, 2).subarray(0, 64));
});
