import assert from 'node:assert/strict';
import { test } from '../support/index.ts';
import { isNear, runExample, srgb } from './harness.ts';

test('each pixel has the colour of a sum of waves worked out on the CPU', async () => {
  const { picture, stdout } = await runExample('compute', { width: 200, height: 150 });
  assert.ok(Number(/largest error is (\S+)/.exec(stdout)[1]) < 1e-5, stdout);
  assert.match(stdout, /30000 lookups: 0 wrong/);
  const colorOf = (value) => {
    const level = Math.min(Math.max(Math.floor(128 * value + 128), 0), 255);
    return [level ** 2 / 256, Math.abs(level - 128), (255 - level) ** 2 / 256].map((byte) =>
      srgb(Math.floor(byte) / 255),
    );
  };
  for (let y = 0; y < 150; y++) {
    for (let x = 0; x < 200; x++) {
      let sum = 0;
      for (let n = 2; n < 42; n++)
        sum += (Math.sin((n * Math.PI * y) / 150) * Math.sin(((2 * n - 1) * Math.PI * x) / 200)) / (n - 0.5);
      // A sum on the boundary between two entries may round to either.
      assert.ok(
        [-1e-4, 1e-4].some((error) => isNear(picture.at(x, y), colorOf(sum + error), 1)),
        `pixel (${x}, ${y})`,
      );
    }
  }
});
