import { test } from '../support/index.ts';
import { runExample, runExampleWithout } from './harness.ts';
import { assertMatches, mix, turn } from './model.ts';

const inSquare = ([x, y]) => Math.max(Math.abs(x), Math.abs(y)) < 0.7;

/** By symmetry, the star is the side of one line: from a tip at radius 1 to a notch at radius 0.5, 36 degrees on. */
function inStar([x, y]) {
  const fifth = (2 * Math.PI) / 5;
  const angle = Math.atan2(x, -y);
  const [along, across] = turn([Math.hypot(x, y), 0], Math.abs(angle - fifth * Math.round(angle / fifth)));
  const [notchAlong, notchAcross] = turn([0.5, 0], fifth / 2);
  return (along - 1) * notchAcross < across * (notchAlong - 1);
}

const COLORS = [
  [0.9, 0.2, 0.1],
  [0.1, 0.7, 0.3],
  [1, 0.7, 0.1],
  [0.7, 0.2, 0.9],
];

test('each quarter has the shape of its vertex shader and the fill of its fragment shader', async () => {
  const { picture } = await runExample('shader-objects', { width: 128, height: 96, frames: 13 });
  assertMatches(picture, (x, y) => {
    const sky = mix([0.01, 0.02, 0.08], [0.05, 0.15, 0.3], (y + 1) / 2);
    const point = turn([(x - (Math.sign(x) * 2) / 3) / 0.45, (y - Math.sign(y) / 2) / 0.45], -12 / 60);
    if (!(y < 0 ? inSquare : inStar)(point)) return sky;
    const solid = x < 0 || Math.floor(Math.hypot(...point) * 5) % 2 === 0;
    return mix(sky, COLORS[2 * (y > 0) + (x > 0)], solid ? 1 : 0.25);
  });
});

test('without shaderObject the example says so', () => runExampleWithout('shader-objects', 'shaderObject'));
