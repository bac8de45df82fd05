import { test } from '../support/index.ts';
import { runExample } from './harness.ts';
import { assertMatches } from './model.ts';

test('the picture shows the distance to a circle and a box that melt together', async () => {
  const { picture } = await runExample('slang', { width: 256, height: 192, frames: 31 });
  assertMatches(picture, (x, y) => {
    const circle = Math.hypot(x - 0.55 * Math.cos(0.5), y + 0.25) - 0.35;
    const beyond = [Math.abs(x + 0.35) - 0.4, Math.abs(y - 0.2) - 0.3];
    const box = Math.hypot(...beyond.map((value) => Math.max(value, 0))) + Math.min(Math.max(...beyond), 0);
    const distance = -Math.log(Math.exp(-8 * circle) + Math.exp(-8 * box)) / 8;
    return (distance < 0 ? [1, 0.4, 0.05] : [0.02, 0.1, 0.3]).map(
      (value) => value * (0.8 + 0.2 * Math.cos(40 * distance)),
    );
  });
});
