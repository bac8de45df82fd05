import { test } from '../support/index.ts';
import { runExample, runExampleWithout } from './harness.ts';
import { assertMatches, turn } from './model.ts';

function hasPatch([x, y, z], angle) {
  const [down, depth] = turn([y, z], -0.5);
  const band = Math.floor((8 * Math.acos(-down)) / Math.PI);
  const sector = Math.floor((8 * (Math.atan2(depth, x) - angle)) / Math.PI);
  return (band + sector) % 2 === 0;
}

test('the globe is a chequered sphere, whose far side shows through its gaps', async () => {
  const { picture } = await runExample('mesh-shader', { width: 128, height: 96, frames: 7 });
  const model = (across, down) => {
    const [x, y] = [across / 0.9, down / 0.9];
    const depth = Math.sqrt(1 - x * x - y * y);
    const z = [-depth, depth].find((candidate) => hasPatch([x, y, candidate], 6 / 120));
    if (z === undefined) return [0.01, 0.01, 0.02];
    return [1 + x, 1 - y, 1 - x].map((value) => (value / 2) * (z < 0 ? 0.3 - 0.7 * z : 0.1));
  };
  assertMatches(picture, model, { margin: 0.15 });
});

test('without meshShader the example says so', () => runExampleWithout('mesh-shader', 'meshShader'));
