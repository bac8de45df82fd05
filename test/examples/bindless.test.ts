import assert from 'node:assert/strict';
import { test } from '../support/index.ts';
import { assertPixel, runExample, runExampleWithout } from './harness.ts';

test('every tile shows the number and the colour of its own texture', async () => {
  // A tile is 8 pixels across, so a texel is 2. After a quarter of a second the textures have moved on by one.
  const { picture } = await runExample('bindless', { width: 128, height: 96, frames: 17 });
  for (let tile = 0; tile < 192; tile++) {
    const number = (tile + 1) % 192;
    const color = [255 - 12 * (number & 15), 60 + 16 * (number >> 4), 60 + 12 * (number & 15)];
    const [left, top] = [(tile & 15) * 8, (tile >> 4) * 8];
    assert.deepEqual(picture.at(left, top), [0, 0, 0, 255]);
    for (let bit = 0; bit < 9; bit++) {
      const expected = color.map((value) => (number & (1 << bit) ? value : value / 4));
      assertPixel(picture, left + 1 + 2 * (bit % 3), top + 1 + 2 * Math.floor(bit / 3), expected, 1);
    }
  }
});

test('without descriptorBuffer the example says so', () => runExampleWithout('bindless', 'descriptorBuffer'));
