import assert from 'node:assert/strict';
import { packPanorama } from '../../../src/scene/renderer/panorama.ts';
import { test } from '../../support/index.ts';
import { assertNear } from '../gltf-builder.ts';
import { WHITE } from './materials.ts';
import { FURNACE, lookFrom, MIDDLE, openStage, panorama, photograph, solid } from './stage.ts';

const CHALK = solid(WHITE, 0, 1, { specular: { specularFactor: 0 } });
const BIG = { scale: [2, 2, 2] };
const RADII = [0, 0.5, 1, 1.5, 1.8125].map((x) => x + MIDDLE);

test('in a white furnace, a white surface of any kind vanishes', async () => {
  const layers = {
    clearcoat: { clearcoatFactor: 1, clearcoatRoughnessFactor: 0.3 },
    sheen: { sheenColorFactor: WHITE, sheenRoughnessFactor: 0.5 },
    anisotropy: { anisotropyStrength: 0.8 },
    transmission: { transmissionFactor: 0.5 },
    ior: { ior: 2 },
  };
  const materials = [0, 0.5, 1].flatMap((metallic) =>
    [0, 0.4, 1].map((roughness) => solid(WHITE, metallic, roughness)),
  );
  for (const material of [...materials, solid(WHITE, 0.3, 0.5, layers)]) {
    const at = await photograph((gltf) => gltf.sphere(material, BIG), { environment: FURNACE });
    for (const x of RADII) assertNear(at(x), WHITE, 0.01, JSON.stringify(material));
  }
});

test("in a white furnace, black glass reflects by Fresnel's term, and a grey metal less the rougher it is", async () => {
  const shoot = (material) => photograph((gltf) => gltf.sphere(material, BIG, 96), { environment: FURNACE });
  const at = await shoot(solid([0, 0, 0], 0, 0));
  for (const x of RADII) assertNear(at(x), Array(3).fill(0.04 + 0.96 * (1 - Math.sqrt(1 - (x / 2) ** 2)) ** 5), 0.004);
  // Seen head on at an alpha of 1, one bounce returns 1 - ln 2 of the light. What is lost bounces again.
  const [once, mean] = [1 - Math.LN2, 0.5 + 0.5 / 21];
  assertNear(
    (await shoot(solid([0.5, 0.5, 0.5], 1, 1)))(),
    Array(3).fill((0.5 * once) / (1 - mean * (1 - once))),
    0.004,
  );
});

test('the background and a mirror show each direction of the panorama, from every side', async () => {
  const environment = panorama((direction) => direction.map((value) => 1 + value), 256);
  using stage = await openStage((gltf) => gltf.sphere(solid(WHITE, 1, 0), {}, 64), { environment });
  for (const eye of [
    [1, 0.2, 0.3],
    [-1, 0.3, -0.2],
    [0.3, 1, -0.2],
    [0.2, -1, 0.3],
    [-0.3, 0.2, 1],
    [0.2, -0.3, -1],
  ]) {
    const unit = eye.map((value) => value / Math.hypot(...eye));
    const at = await stage.shoot({ camera: lookFrom(unit.map((value) => 9 * value)) });
    const around = [at(MIDDLE, MIDDLE), at(-MIDDLE, -MIDDLE)];
    assertNear(
      unit.map((_, i) => (around[0][i] + around[1][i]) / 2),
      unit.map((value) => 1 + value),
      0.02,
      'mirror',
    );
    assertNear(
      at(1.9, 1.9),
      unit.map((value) => 1 - value),
      0.02,
      'background',
    );
  }
});

test('chalk gets the cosine-weighted light of a bright sky, and of a small sun beyond the range of 16-bit floats', async () => {
  const chalk = (environment) => photograph((gltf) => gltf.sphere(CHALK, BIG, 64), { environment, exposure: 1e-3 });
  const sky = await chalk(panorama(([, y]) => Array(3).fill(y > 0 ? 1e3 : 0)));
  for (const y of RADII.flatMap((radius) => [radius, -radius]))
    assertNear(sky(0, y), Array(3).fill((1 + y / 2) / 2), 0.02, `at ${y}`);

  const cap = Math.cos(0.06);
  const sun = await chalk(panorama(([, y]) => Array(3).fill(y > cap ? 1e3 / (2 * (1 - cap)) : 0), 1048));
  for (const y of [-1, 0.5, 1, 1.5].map((at) => at + MIDDLE))
    assertNear(sun(0, y), Array(3).fill(Math.max(y / 2, 0)), 0.04, `at ${y}`);
});

test('a panorama is averaged down to size, and values that are no light count as none', () => {
  const data = Float32Array.of(1, NaN, 4, 1, 3, 2, -4, 1, 0, 0, Infinity, 1, 511.9 * 2, 0, 0, 1);
  const { width, height, texels } = packPanorama({ width: 4, height: 1, data }, 2);
  const unpack = (word) => [0, 9, 18].map((shift) => ((word >> shift) & 511) * 2 ** ((word >>> 27) - 24));
  assert.deepEqual([width, height, ...[...texels].map(unpack)], [2, 1, [2, 1, 2], [512, 0, 0]]);
});

test('anisotropy smears the environment along its direction, and not across it', async () => {
  // Bright only far to the left and the right of what a mirror would show.
  const environment = panorama(([x]) => Array(3).fill(Math.abs(x) > 0.5 ? 1 : 0));
  const shine = async (anisotropyRotation) => {
    const material = solid(WHITE, 1, 0, { anisotropy: { anisotropyStrength: 0.7, anisotropyRotation } });
    return (await photograph((gltf) => gltf.square(material), { environment }))()[0];
  };
  const [along, across] = [await shine(0), await shine(Math.PI / 2)];
  assert.ok(along > 0.3 && across < 0.05, `${along}, ${across}`);
});
