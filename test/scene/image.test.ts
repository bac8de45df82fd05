import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { deflateSync } from 'node:zlib';
import { PNG } from 'pngjs';
import sharp from 'sharp';
import { loadEnvironment } from '../../src/scene/environment.ts';
import { loadImage, savePng } from '../../src/scene/image.ts';
import { importPeer } from '../../src/scene/peers.ts';
import { tempDir } from '../support/programs.ts';
import { basis, QUARTERED } from './encoders.ts';
import { assertNear, radiance } from './gltf-builder.ts';

test('a saved picture comes back exactly, the colour of clear pixels included', async () => {
  const image = { width: 1, height: 3, data: new Uint8Array([1, 2, 3, 255, 200, 100, 50, 128, 9, 8, 7, 0]) };
  const path = join(tempDir(), 'a b.png');
  await savePng(path, image);
  assert.deepEqual(await loadImage(path), image);
  await assert.rejects(savePng(path, { ...image, width: 2 }), /12 bytes are not 2 by 3 pixels/);
});

test('grey and 16-bit PNGs, JPEG and WebP all become 8-bit RGBA', async () => {
  const encode = (data, colorType, bitDepth) =>
    PNG.sync.write(
      { width: 1, height: 1, data: Buffer.from(data.buffer) },
      { colorType, inputColorType: colorType, bitDepth, inputHasAlpha: colorType >= 4 },
    );
  const solid = () => sharp({ create: { width: 1, height: 1, channels: 3, background: { r: 200, g: 100, b: 50 } } });
  for (const [bytes, expected] of [
    [encode(new Uint8Array([77]), 0, 8), [77, 77, 77, 255]],
    [encode(new Uint8Array([77, 30]), 4, 8), [77, 77, 77, 30]],
    [encode(new Uint16Array([0x4040]), 0, 16), [64, 64, 64, 255]],
    [encode(new Uint16Array([0x1010, 0x8080, 0xffff, 0x4040]), 6, 16), [16, 128, 255, 64]],
    [await solid().jpeg({ quality: 100 }).toBuffer(), [200, 100, 50, 255]],
    [await solid().webp({ lossless: true }).toBuffer(), [200, 100, 50, 255]],
  ]) {
    const { data } = await loadImage(bytes);
    assert.ok(
      data.length === 4 && expected.every((value, index) => Math.abs(data[index] - value) <= 1),
      `${data} is not ${expected}`,
    );
  }
});

test('a colour profile is not applied', async () => {
  const tagged = await sharp({ create: { width: 1, height: 1, channels: 3, background: 'red' } })
    .withIccProfile('p3')
    .png()
    .toBuffer();
  const stored = [...PNG.sync.read(tagged).data];
  assert.notDeepEqual(stored, [255, 0, 0, 255]);
  assert.deepEqual([...(await loadImage(tagged)).data], stored);
});

test('other formats never reach the decoder', async () => {
  await assert.rejects(loadImage(Buffer.from('<svg width="1" height="1"/>')), /not a PNG, JPEG or WebP/);
});

test('a missing optional package gives the install command', async () => {
  await assert.rejects(
    importPeer('sharp', 'Decoding', () => import('a-package-that-is-not-installed')),
    {
      message: 'Decoding needs the package sharp, which is not installed. Run: npm install sharp',
    },
  );
});

test('a Radiance file gives its floats, with or without runs and in either order of rows', async () => {
  const rows = (size) => loadImage(radiance(1, 2, (_, y) => (y ? [0.25, 0, 0.5] : [64, 1, 0]), size));
  const image = await rows();
  assert.deepEqual(
    [[...image.floats], [...image.data]],
    [
      [64, 1, 0, 1, 0.25, 0, 0.5, 1],
      [255, 255, 0, 255, 137, 0, 188, 255],
    ],
  );
  assert.equal((await rows('+Y 2 +X 1')).floats[4], 64);

  const runs = [2, 2, 0, 8, ...[136, 128], ...[2, 1, 2, 134, 3], ...[136, 0], ...[136, 136]];
  const file = (body, size = '-Y 1 +X 8') =>
    Buffer.concat([Buffer.from(`#?RGBE\r\n\r\n${size}\r\n`), Buffer.from(body)]);
  assert.deepEqual(
    [...(await loadImage(file(runs))).floats.subarray(0, 12)],
    [128, 1, 0, 1, 128, 2, 0, 1, 128, 3, 0, 1],
  );
  await assert.rejects(loadImage(file(runs.slice(0, -1))), /row 0 is damaged or cut short/);
  await assert.rejects(loadImage(file(runs.with(4, 137))), /row 0 is damaged/);
  await assert.rejects(loadImage(file(runs, '-Y 30000 +X 30000')), /too short for 30000 by 30000 pixels/);
});

test('KTX2 with either kind of Basis data gives its pixels, and with a high range its floats', async () => {
  for (const options of [{ isUASTC: false }, { isUASTC: true, needSupercompression: true }]) {
    assertNear((await loadImage(await basis(options))).data, [...QUARTERED.data], 12);
  }
  const bright = await basis(
    { isHDR: true, imageType: 'hdr', generateMipmap: false },
    radiance(4, 4, () => [8, 2, 0.5]),
  );
  assertNear((await loadEnvironment(bright)).data.subarray(0, 4), [8, 2, 0.5, 1], 0.1);
});

test('plain KTX2 needs no decoder', async () => {
  const file = (format, stored, scheme = 0, faces = 1) => {
    const words = Uint32Array.of(
      format,
      1,
      2,
      1,
      0,
      0,
      faces,
      1,
      scheme,
      ...Array(8).fill(0),
      104,
      0,
      stored.length,
      0,
      0,
      0,
    );
    return Buffer.concat([Buffer.from('\xabKTX 20\xbb\r\n\x1a\n', 'latin1'), Buffer.from(words.buffer), stored]);
  };
  assert.deepEqual(
    [...(await loadImage(file(29, deflateSync(Buffer.of(1, 2, 3, 4, 5, 6)), 3))).data],
    [1, 2, 3, 255, 4, 5, 6, 255],
  );
  const floats = Float32Array.of(1, 20, 300, 1, 0, 0, 0, 0.5);
  assert.deepEqual((await loadImage(file(109, Buffer.from(floats.buffer)))).floats, floats);
  await assert.rejects(loadImage(file(37, Buffer.alloc(7))), /mip level 0 is cut short/);
  await assert.rejects(loadImage(file(37, Buffer.alloc(48), 0, 6)), /not a single 2-D image/);
  await assert.rejects(loadImage(file(145, Buffer.alloc(16))), /its Vulkan format, 145, is neither/);
});

test('an 8-bit panorama becomes linear', async () => {
  const grey = sharp({ create: { width: 2, height: 1, channels: 3, background: '#bcbcbc' } });
  assertNear(
    (await loadEnvironment(await grey.avif({ lossless: true }).toBuffer())).data.subarray(0, 3),
    [0.5, 0.5, 0.5],
    0.01,
  );
});
