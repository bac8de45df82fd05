import assert from 'node:assert/strict';
import { OrbitCamera } from 'vulkan-ts/scene';
import { mat4, vec3 } from 'wgpu-matrix';
import { BOXES, CAMERA, sunAt } from '../../examples/shadows/scene.ts';
import { test } from '../support/index.ts';
import { assertPixel, runExample, srgb } from './harness.ts';

/** The nearest box along a ray, with every box grown by `margin`. */
function cast(from, direction, margin = 0) {
  const hits = BOXES.flatMap((box) => {
    const spans = [0, 1, 2].map((axis) =>
      [-1, 1].map((side) => (box.center[axis] + side * (box.reach[axis] + margin) - from[axis]) / direction[axis]),
    );
    const entries = spans.map((span) => Math.min(...span));
    const distance = Math.max(...entries);
    const isHit = distance > 0 && distance < Math.min(...spans.map((span) => Math.max(...span)));
    return isHit ? [{ box, distance, axis: entries.indexOf(distance) }] : [];
  });
  return hits.sort((a, b) => a.distance - b.distance)[0];
}

test('each pixel is lit or in shadow as rays cast on the CPU say', async () => {
  const [width, height, frames] = [160, 120, 3];
  const { picture } = await runExample('shadows', { width, height, frames });
  const camera = new OrbitCamera(CAMERA);
  const inverse = mat4.inverse(camera.viewProjection(width / height));
  const sun = sunAt((frames - 1) / 60).direction;
  const rayThrough = (x, y) => {
    const far = vec3.transformMat4([(2 * x + 1) / width - 1, (2 * y + 1) / height - 1, 0.5], inverse);
    return vec3.normalize(vec3.subtract(far, camera.position));
  };
  const seen = { lit: 0, dark: 0 };
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const ray = rayThrough(x, y);
      const hit = cast(camera.position, ray);
      // A rasteriser may round an edge by a sixteenth of a pixel.
      const close = [-0.1, 0.1].flatMap((dx) =>
        [-0.1, 0.1].map((dy) => cast(camera.position, rayThrough(x + dx, y + dy))),
      );
      if (!hit || close.some((other) => other?.box !== hit.box || other.axis !== hit.axis)) continue;
      const point = vec3.addScaled(camera.position, ray, hit.distance);
      const [isDark, isNearlyDark] = [-0.04, 0.04].map((margin) => Boolean(cast(point, sun, margin)));
      if (isDark !== isNearlyDark) continue;
      const facing = Math.max(0, -Math.sign(ray[hit.axis]) * sun[hit.axis]);
      const light = 0.15 + (isDark ? 0 : facing);
      assertPixel(
        picture,
        x,
        y,
        hit.box.color.map((value) => srgb(value * light)),
      );
      if (facing > 0) seen[isDark ? 'dark' : 'lit']++;
    }
  }
  assert.ok(seen.dark > 300 && seen.lit > 3000, JSON.stringify(seen));
});
