import { vec3d as vec3 } from 'wgpu-matrix';
import { test } from '../support/index.ts';
import { runExample, runExampleWithout } from './harness.ts';
import { assertMatches, mix, turn } from './model.ts';

const SUN = vec3.normalize([-2, 3, 1]);
const TIME = 5 / 60;
const SPHERES = [
  { color: [0.9, 0.1, 0.1], mirror: 0 },
  { color: [0.1, 0.3, 0.9], mirror: 0.1 },
  { color: [1, 0.8, 0.3], mirror: 0.7 },
].map((material, index) => {
  const [x, z] = turn([0, -2], TIME / 2 + ((index + 1) * 2 * Math.PI) / 3);
  return { ...material, centre: [x, 1, z] };
});

function nearestHit(origin, direction) {
  const hits = SPHERES.map(({ centre, ...material }) => {
    const along = vec3.dot(vec3.subtract(centre, origin), direction);
    const distance = along - Math.sqrt(1 - vec3.distanceSq(vec3.addScaled(origin, direction, along), centre));
    return { ...material, distance, normal: vec3.subtract(vec3.addScaled(origin, direction, distance), centre) };
  });
  const distance = -origin[1] / direction[1];
  const [x, , z] = vec3.addScaled(origin, direction, distance);
  const shade = (Math.floor(x) + Math.floor(z)) % 2 === 0 ? 0.8 : 0.32;
  if (Math.abs(x) < 5 && Math.abs(z) < 5)
    hits.push({ color: [shade, shade, shade], mirror: 0, distance, normal: [0, 1, 0] });
  return hits.filter((hit) => hit.distance > 0.01).sort((a, b) => a.distance - b.distance)[0];
}

function trace(origin, direction, bounces) {
  if (bounces === 0) return [0, 0, 0];
  const hit = nearestHit(origin, direction);
  if (!hit) return mix([0.5, 0.7, 0.9], [0.1, 0.25, 0.7], Math.abs(direction[1]));
  const point = vec3.addScaled(origin, direction, hit.distance);
  const light = 0.15 + (nearestHit(point, SUN) ? 0 : 0.85 * Math.max(0, vec3.dot(hit.normal, SUN)));
  const own = hit.color.map((value) => value * light);
  if (hit.mirror === 0) return own;
  const reflected = vec3.addScaled(direction, hit.normal, -2 * vec3.dot(direction, hit.normal));
  return mix(own, trace(point, reflected, bounces - 1), hit.mirror);
}

test('the picture is the one that a ray tracer on the CPU makes, after the spheres have moved', async () => {
  const { picture } = await runExample('ray-tracing', { frames: 6 });
  assertMatches(picture, (x, y) => {
    const [up, back] = turn([-y / 2, -1.4], -Math.atan2(3.5, 8));
    return trace([0, 4, 8], vec3.normalize([x / 2, up, back]), 3);
  });
});

test('without rayTracingPipeline the example says so', () => runExampleWithout('ray-tracing', 'rayTracingPipeline'));
