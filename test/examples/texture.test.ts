import assert from 'node:assert/strict';
import { test } from '../support/index.ts';
import { assertPixel, runExample, srgb } from './harness.ts';

const [width, height] = [96, 72];
const [LIGHT, DARK] = [
  [255, 200, 60],
  [20, 60, 160],
];
const linear = (byte) => ((byte / 255 + 0.055) / 1.055) ** 2.4;

/** Where the ray through a pixel meets the floor, for a camera 6 away at a yaw of 0.4 and a pitch of 0.3. */
function floorAt(column, row) {
  const [right, down] = [2 * column + 1 - width, 2 * row + 1 - height].map((side) => (side / height) * Math.tan(0.45));
  const [sin, cos] = [Math.sin(0.3), Math.cos(0.3)];
  const distance = (6 * sin) / (sin + down * cos);
  const [across, back] = [distance * right, 6 * cos + distance * (down * sin - cos)];
  return [across * Math.cos(0.4) + back * Math.sin(0.4), back * Math.cos(0.4) - across * Math.sin(0.4), distance];
}

test('the floor has crisp squares nearby, and their mean colour far away', async () => {
  const { picture } = await runExample('texture', { width, height });
  const mean = LIGHT.map((byte, channel) => srgb((linear(byte) + linear(DARK[channel])) / 2));
  const seen = { near: 0, far: 0, sky: 0 };
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      const [x, z, distance] = floorAt(column, row);
      const edge = Math.max(Math.abs(x), Math.abs(z));
      const central = [x, z].every((along) => Math.abs(along - Math.floor(along) - 0.5) < 0.2);
      const check = (kind, color) => {
        assertPixel(picture, column, row, color, 3);
        seen[kind]++;
      };
      if (distance < 0 || edge > 42) check('sky', [0.01, 0.01, 0.02].map(srgb));
      else if (distance > 18 && edge < 38) check('far', mean);
      else if (distance < 4 && central) check('near', (Math.floor(x) + Math.floor(z)) % 2 === 0 ? LIGHT : DARK);
    }
  }
  assert.ok(Math.min(...Object.values(seen)) > 100, JSON.stringify(seen));
});

test('without dynamic rendering it draws the same picture', async () => {
  const [usual, older] = await Promise.all([
    runExample('texture'),
    runExample('texture', { without: 'dynamicRendering' }),
  ]);
  assert.deepEqual(older.picture.data, usual.picture.data);
});
