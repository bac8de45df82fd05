import assert from 'node:assert/strict';
import { createContext } from 'vulkan-ts/bootstrap';
import { galaxy } from '../../examples/particles/galaxy.ts';
import { test } from '../support/index.ts';
import { runExample } from './harness.ts';

const [width, height, frames] = [640, 480, 12];

/** Which pixels a star lands on after some steps of a sixtieth of a second. */
function simulate(births, steps) {
  const lit = new Uint8Array(width * height);
  for (const { position, velocity, mass, lifetime } of births) {
    let [at, speed, left] = [[...position], [...velocity], lifetime];
    for (let step = 0; step < steps; step++) {
      const pull = 0.25 / (at[0] ** 2 + at[1] ** 2 + at[2] ** 2 + 0.25) ** 1.5;
      for (let axis = 0; axis < 3; axis++) {
        speed[axis] -= (pull * at[axis] + (0.05 * speed[axis]) / mass) / 60;
        at[axis] += speed[axis] / 60;
      }
      left -= 1 / 60;
      if (left <= 0) [at, speed, left] = [[...position], [...velocity], lifetime];
    }
    const [x, y] = [width + at[0] * height, height + (0.6 * at[1] + 0.8 * at[2]) * height];
    lit[Math.floor(y / 2) * width + Math.floor(x / 2)] = 1;
  }
  return lit;
}

test('100,000 stars are where a simulation on the CPU puts them', async () => {
  const { picture } = await runExample('particles', { width, height, frames });
  const births = galaxy(100_000);
  const differences = (steps) =>
    simulate(births, steps).filter((lit, index) => lit !== Math.sign(picture.data[4 * index + 2])).length;
  // The rasteriser rounds positions, which moves the stars that lie on a pixel's edge.
  using gpu = createContext();
  const moved = 128_000 / 2 ** gpu.properties.limits.subPixelPrecisionBits;
  assert.ok(differences(frames) < moved, `${differences(frames)} pixels differ`);
  assert.ok(differences(frames - 1) > 10_000, 'the comparison must notice one missing step');
});
