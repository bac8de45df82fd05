import assert from 'node:assert/strict';
import { test } from '../support/index.ts';
import { assertPixel, runExample, runExampleWithout, srgb } from './harness.ts';
import { turn } from './model.ts';

test('the objects in view are drawn, in detail if they are near, and no others', async () => {
  const { picture, stdout } = await runExample('gpu-driven', { width: 384, height: 288, frames: 4 });
  const background = [0.01, 0.01, 0.02].map(srgb);
  let count = 0;
  for (let row = 0; row < 24; row++) {
    for (let column = 0; column < 32; column++) {
      const [ahead, aside] = turn([(column - 15.5) / 12, (row - 11.5) / 12], 0.5 - 3 / 60);
      const distance = Math.hypot(ahead, aside);
      // How far the centre lies outside the nearer edge of the view.
      const outside = Math.atan2(Math.abs(aside), ahead) - (65 * Math.PI) / 180;
      const visible = distance * Math.sin(outside) < 0.038;
      const color = visible ? [column / 32, row / 24, 1 - column / 32].map(srgb) : background;
      assertPixel(picture, column * 12 + 6, row * 12 + 6, color);
      // A disc reaches this pixel on the diagonal, and a diamond does not.
      assertPixel(picture, column * 12 + 9, row * 12 + 9, distance < 0.75 ? color : background);
      count += visible;
    }
  }
  assert.equal(stdout, `The last frame drew ${count} of 768 objects.\n`);
});

test('without drawIndirectCount the example says so', () => runExampleWithout('gpu-driven', 'drawIndirectCount'));
