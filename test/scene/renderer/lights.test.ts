import assert from 'node:assert/strict';
import { test } from '../../support/index.ts';
import { assertNear } from '../gltf-builder.ts';
import { lookFrom, MIDDLE, openStage, photograph, solid, turn } from './stage.ts';

/** Lambert's surface alone, so that a pixel is the irradiance over π. */
const CHALK = solid([1, 1, 1], 0, 1, { specular: { specularFactor: 0 } });
const wall = (gltf) => gltf.square(CHALK, { scale: [3, 3, 1] });
const ALONG = [0, 0.5, 1, 1.5].map((x) => x + MIDDLE);

function assertIrradiance(at, expected) {
  for (const x of ALONG)
    assertNear(
      at(x),
      [expected(Math.hypot(x, MIDDLE))].flat().map((value) => value / Math.PI),
      1e-3,
      `at ${x}`,
    );
}

test("a point light falls off with the square of the distance, and ends at its range, whatever its node's scale", async () => {
  for (const range of [undefined, 1.6]) {
    const color = [1, 0.5, 0];
    const at = await photograph((gltf) => {
      wall(gltf);
      gltf.light({ type: 'point', intensity: 7, color, range }, { translation: [0, 0, 1], scale: [5, 5, 5] });
    });
    assertIrradiance(at, (offset) => {
      const distance = Math.hypot(offset, 1);
      return color.map((value) => (7 * value * Math.max(1 - (distance / (range ?? Infinity)) ** 4, 0)) / distance ** 3);
    });
  }
});

test('a spot fades between its two cones, and adds to other lights', async () => {
  const at = await photograph((gltf) => {
    wall(gltf);
    gltf.light(
      { type: 'spot', intensity: 8, spot: { innerConeAngle: 0.2, outerConeAngle: 0.6 } },
      { translation: [0, 0, 2] },
    );
    gltf.light({ type: 'directional', intensity: 0.5 }, { rotation: turn([0, 1, 0], Math.PI / 3) });
  });
  assertIrradiance(at, (offset) => {
    const cosine = Math.cos(Math.atan(offset / 2));
    const share = Math.min(Math.max((cosine - Math.cos(0.6)) / (Math.cos(0.2) - Math.cos(0.6)), 0), 1);
    return Array(3).fill(0.25 + (8 * share ** 2 * cosine) / (offset ** 2 + 4));
  });
});

const SUN = { rotation: turn([0, 1, 0], Math.PI / 4) };
const LIT = Array(3).fill(Math.SQRT1_2 / Math.PI);

test('a sun casts the shadows of solid and masked surfaces, also from outside the view, and none of blended ones', async () => {
  const fill = (gltf) => {
    wall(gltf);
    gltf.light({ type: 'directional' }, SUN);
    // Each shadow falls 3 to the left, around x = 0.
    const above = (y) => ({ translation: [3, y, 3], scale: [1, 0.4, 1] });
    gltf.square(CHALK, above(1.2));
    const baseColorTexture = gltf.texture(
      2,
      1,
      [
        [0, 0, 0, 255],
        [0, 0, 0, 0],
      ],
      { magFilter: 9728, minFilter: 9728 },
    );
    gltf.square({ alphaMode: 'MASK', pbrMetallicRoughness: { baseColorTexture } }, above(0));
    gltf.square({ alphaMode: 'BLEND' }, above(-1.2));
  };
  const at = await photograph(fill, { shadowSize: 512 });
  for (const [x, y] of [
    [-0.9, 1.2],
    [0.9, 1.2],
    [-0.5, 0],
  ])
    assertNear(at(x, y), [0, 0, 0], 1e-3, `${x}, ${y}`);
  for (const [x, y] of [
    [-1.1, 1.2],
    [1.1, 1.2],
    [0, 1.7],
    [0.5, 0],
    [0, -1.2],
  ])
    assertNear(at(x, y), LIT, 1e-3, `${x}, ${y}`);
  assertNear((await photograph(fill))(0, 1.2), LIT, 1e-3);
});

test('a surface does not shade itself, even at a low sun', async () => {
  const at = await photograph(
    (gltf) => {
      wall(gltf);
      gltf.light({ type: 'directional' }, { rotation: turn([0.6, 0.8, 0], 1.45) });
    },
    { shadowSize: 256 },
  );
  for (let x = -1.9; x < 2; x += 0.0625) assertNear(at(x, x / 3), Array(3).fill(Math.cos(1.45) / Math.PI), 1e-3);
});

test('a light and its shadow follow an animation, and exposure multiplies the light', async () => {
  using stage = await openStage(
    (gltf) => {
      wall(gltf);
      gltf.animate('day', gltf.light({ type: 'directional' }), 'rotation', [0, 1], [[0, 0, 0, 1], SUN.rotation]);
      gltf.animate('day', gltf.square(CHALK, { translation: [9, 0, 3] }), 'translation', [0, 1], [9, 0, 3, 4, 0, 3]);
    },
    { shadowSize: 512 },
  );
  assertNear((await stage.shoot({ exposure: Math.PI }))(1), [1, 1, 1], 1e-3);
  const at = await stage.shoot({ animation: 'day', time: 1, camera: lookFrom([0, 0, 2]) });
  assertNear([...at(1), ...at(-1)], [0, 0, 0, ...LIT], 1e-3);
  assert.deepEqual(stage.scene.warnings, []);
});
