import { test } from '../support/index.ts';
import { assertPixel, runExample, srgb } from './harness.ts';

test("both threads' tiles are drawn, at the size they have in the last frame", async () => {
  const { picture } = await runExample('workers', { width: 320, height: 240, frames: 7 });
  for (let y = 0; y < 240; y++) {
    for (let x = 0; x < 320; x++) {
      const reach = 6 + 3 * Math.sin((Math.floor(x / 20) + Math.floor(y / 20)) / 2 - (3 * 6) / 60);
      const distance = Math.max(Math.abs((x % 20) - 9.5), Math.abs((y % 20) - 9.5));
      if (Math.abs(distance - reach) < 0.01) continue;
      const color = x < 160 ? [1, 0.3, 0.05] : [0.05, 0.4, 1];
      assertPixel(picture, x, y, distance < reach ? color.map(srgb) : [0, 0, 0]);
    }
  }
});
