import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { PNG } from 'pngjs';
import sharp from 'sharp';
import { loadImage, savePng } from '../../src/scene/image.ts';
import { importPeer } from '../../src/scene/peers.ts';
import { tempDir } from '../support/programs.ts';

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
