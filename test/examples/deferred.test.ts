import assert from 'node:assert/strict';
import { OrbitCamera } from 'vulkan-ts/scene';
import { mat4, vec3 } from 'wgpu-matrix';
import { CAMERA, lampsAt } from '../../examples/deferred/scene.ts';
import { test } from '../support/index.ts';
import { isNear, runExample, srgb } from './harness.ts';

const [width, height, frames] = [160, 120, 3];
const RADIUS = 12;

/** The light that comes back along a ray from true spheres, or undefined if it meets none. */
function trace(from, ray, lamps) {
  const hits = Array.from({ length: 16 }, (_, index) => {
    const [column, row] = [index % 4, index >> 2];
    const center = [column - 1.5, 0, row - 1.5];
    const way = vec3.subtract(center, from);
    const along = vec3.dot(way, ray);
    const distance = along - Math.sqrt(0.42 ** 2 - vec3.lengthSq(way) + along ** 2);
    return { center, distance, albedo: [0.4 + 0.2 * column, 0.6, 0.4 + 0.2 * row] };
  });
  const [hit] = hits.filter(({ distance }) => distance > 0).sort((a, b) => a.distance - b.distance);
  if (!hit) return undefined;
  const point = vec3.addScaled(from, ray, hit.distance);
  const normal = vec3.normalize(vec3.subtract(point, hit.center));
  const shares = lamps.map(({ place }) => {
    const way = vec3.subtract(place, point);
    return Math.max(0, vec3.dot(normal, way)) / vec3.length(way) ** 3;
  });
  return hit.albedo.map((value, c) => value * lamps.reduce((sum, { power }, i) => sum + power[c] * shares[i], 0.02));
}

function glowAt(light, x, y, channel) {
  const clamp = (value, size) => Math.min(Math.max(value, 0), size - 1);
  let sum = 0;
  for (let down = 1 - RADIUS; down < RADIUS; down++) {
    for (let across = 1 - RADIUS; across < RADIUS; across++) {
      const value = light[clamp(y + down, height) * width + clamp(x + across, width)]?.[channel] ?? 0;
      sum += Math.max(0, value - 1) * (RADIUS - Math.abs(down)) * (RADIUS - Math.abs(across));
    }
  }
  return sum / RADIUS ** 4;
}

test('the picture is that of spheres traced, lit and blurred on the CPU', async () => {
  const { picture } = await runExample('deferred', { width, height, frames });
  const camera = new OrbitCamera(CAMERA);
  const inverse = mat4.inverse(camera.viewProjection(width / height));
  const lamps = lampsAt((frames - 1) / 60);
  const places = Array.from({ length: width * height }, (_, index) => [index % width, Math.floor(index / width)]);
  const light = places.map(([x, y]) => {
    const far = vec3.transformMat4([(2 * x + 1) / width - 1, (2 * y + 1) / height - 1, 0.5], inverse);
    return trace(camera.position, vec3.normalize(vec3.subtract(far, camera.position)), lamps);
  });
  const counts = { wrong: 0, balls: 0, haloes: 0 };
  for (const [index, [x, y]] of places.entries()) {
    const sums = [0, 1, 2].map((channel) => (light[index]?.[channel] ?? 0) + glowAt(light, x, y, channel) / 2);
    const expected = sums.map((sum) => srgb(sum / (1 + sum)));
    if (!isNear(picture.at(x, y), expected, 4)) counts.wrong++;
    else if (light[index]) counts.balls++;
    else if (Math.max(...expected) > 40) counts.haloes++;
  }
  // The balls are made of flat patches, so a few pixels on their outlines differ.
  assert.ok(counts.wrong < 150 && counts.balls > 5000 && counts.haloes > 500, JSON.stringify(counts));
});
