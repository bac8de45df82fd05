import assert from 'node:assert/strict';
import { test } from '../../support/index.ts';
import { assertNear } from '../gltf-builder.ts';
import { flat, WHITE } from './materials.ts';
import { photograph, solid, turn } from './stage.ts';

const glass = (base, roughness, more) =>
  solid(base, 0, roughness, { transmission: { transmissionFactor: 1 }, ...more });
/** White to the right of x = 0. */
const halfWall = (gltf) => gltf.square(flat(WHITE), { translation: [3, 0, -5], scale: [3, 3, 1] });
const behind = (material, node, options) =>
  photograph((gltf) => {
    halfWall(gltf);
    gltf.square(material, node);
  }, options);

test('thin glass passes what it does not reflect, in its own colour, at any exposure', async () => {
  const at = await behind(glass([1, 0.5, 0.25], 0), {}, { exposure: 3 });
  assertNear([...at(0.5), ...at(-0.5)], [0.96, 0.48, 0.24, 0, 0, 0], 2e-3);
});

test("a volume absorbs by Beer's law, through a thickness that its node scales", async () => {
  const attenuationColor = [0.9, 0.5, 0];
  for (const scale of [1, 3]) {
    const at = await behind(
      glass(WHITE, 0, { volume: { thicknessFactor: 0.5, attenuationDistance: 2, attenuationColor } }),
      { scale: [1, 1, scale] },
    );
    assertNear(
      at(0.5),
      attenuationColor.map((left) => 0.96 * left ** ((0.5 * scale) / 2)),
      2e-3,
    );
  }
});

test("a volume moves what is behind it by Snell's law", async () => {
  const tilt = Math.PI / 4;
  const shift = 2 * Math.sin(tilt - Math.asin(Math.sin(tilt) / 1.5));
  const at = await behind(glass(WHITE, 0, { volume: { thicknessFactor: 2 } }), {
    rotation: turn([0, 1, 0], tilt),
    scale: [2, 1, 1],
  });
  assert.ok(at(shift - 0.08)[0] < 0.01 && at(shift + 0.08)[0] > 0.9, `${at(shift - 0.08)}; ${at(shift + 0.08)}`);
});

test('rough glass blurs an edge, unless its index is that of air', async () => {
  const [rough, air] = [await behind(glass(WHITE, 0.9)), await behind(glass(WHITE, 0.9, { ior: { ior: 1 } }))];
  assert.ok(rough(-0.15)[0] > 0.2 && rough(0.15)[0] < 0.8, `${rough(-0.15)}; ${rough(0.15)}`);
  assertNear([air(-0.15)[0], air(0.15)[0]], [0, 1], 0.01);
});
