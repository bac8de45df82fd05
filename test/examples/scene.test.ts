import assert from 'node:assert/strict';
import { OrbitCamera } from 'vulkan-ts/scene';
import { vec3 } from 'wgpu-matrix';
import { CAMERA } from '../../examples/scene/still-life.ts';
import { test } from '../support/index.ts';
import { runExample } from './harness.ts';

test('the velvet is blue, the lacquer red and the gold yellow, and the floor shows through the glass', async () => {
  const [width, height] = [132, 60];
  const { picture } = await runExample('scene', { width, height });
  const colorAt = (point) => {
    const [x, y] = vec3.transformMat4(point, new OrbitCamera(CAMERA).viewProjection(width / height));
    return picture.at(Math.floor(((x + 1) * width) / 2), Math.floor(((y + 1) * height) / 2));
  };
  const [velvet, lacquer, gold] = [
    [-4.2, 0.7, 1],
    [-2, 0.35, -0.7],
    [1.8, 1, 0.1],
  ].map(colorAt);
  assert.ok(
    velvet[2] > 2 * velvet[0] && lacquer[0] > 2 * lacquer[2] && gold[0] > 1.5 * gold[2],
    `${[velvet, lacquer, gold]}`,
  );
  const greens = Array.from({ length: 11 }, (_, i) => colorAt([-0.7 + i / 10, 0.7, 1.5])[1]);
  assert.ok(Math.min(...greens) > 60 && Math.max(...greens) - Math.min(...greens) > 25, `${greens}`);
});
