// Each extension under one sun, against its formula in doubles.
import assert from 'node:assert/strict';
import { vec3d } from 'wgpu-matrix';
import { test } from '../../support/index.ts';
import { assertNear } from '../gltf-builder.ts';
import { toLinear } from './reference.ts';
import { FURNACE, lookFrom, photograph, solid, turn } from './stage.ts';

const BASE = [0.8, 0.3, 0.1];
const BLACK = [0, 0, 0];
const [SUN, EYE] = [0.5, -0.9];
const [l, v] = [[Math.sin(SUN), 0, Math.cos(SUN)], vec3d.normalize([Math.sin(EYE), 0.2, Math.cos(EYE)])];
const h = vec3d.normalize(vec3d.add(l, v));
const lerp = (from, to, share) => from + (to - from) * share;
const schlick = (f0, cosine = vec3d.dot(v, h)) => lerp(f0, 1, (1 - cosine) ** 5);

/** With alphas along and across a direction at `angle` from +x. */
function microfacets(along, across = along, angle = 0) {
  const slopes = ([x, y, z]) => [
    (x * Math.cos(angle) + y * Math.sin(angle)) / z,
    (y * Math.cos(angle) - x * Math.sin(angle)) / z,
  ];
  const lambda = (w) => (Math.hypot(1, along * slopes(w)[0], across * slopes(w)[1]) - 1) / 2;
  const distribution =
    1 / (Math.PI * along * across * h[2] ** 4 * (1 + (slopes(h)[0] / along) ** 2 + (slopes(h)[1] / across) ** 2) ** 2);
  return distribution / (1 + lambda(l) + lambda(v)) / (4 * l[2] * v[2]);
}

function dielectric(fresnels, alpha) {
  return BASE.map((base, i) => ((1 - Math.max(...fresnels)) * base) / Math.PI + fresnels[i] * microfacets(alpha));
}

async function reflected(material, options = {}) {
  const fill = (gltf) => {
    gltf.square(typeof material === 'function' ? material(gltf) : material);
    gltf.light({ type: 'directional', intensity: 1 / l[2] }, { rotation: turn([0, 1, 0], SUN) });
  };
  return (await photograph(fill, { camera: lookFrom(vec3d.scale(v, 10)), ...options }))();
}

test('the index of refraction and the specular factors set what a dielectric reflects', async () => {
  const specular = { specularFactor: 0.6, specularColorFactor: [1, 0.5, 20] };
  const fresnels = [1 / 9, 0.5 / 9, 1].map((f0) => 0.6 * schlick(f0));
  assertNear(await reflected(solid(BASE, 0, 0.5, { ior: { ior: 2 }, specular })), dielectric(fresnels, 0.25), 1e-3);
});

test('specular-glossiness takes the place of metal and roughness', async () => {
  const pbrSpecularGlossiness = { diffuseFactor: [...BASE, 1], specularFactor: [0.1, 0.2, 0.3], glossinessFactor: 0.4 };
  assertNear(
    await reflected(solid([0, 1, 0], 1, 1, { pbrSpecularGlossiness })),
    dielectric(
      [0.1, 0.2, 0.3].map((f0) => schlick(f0)),
      0.36,
    ),
    1e-3,
  );
});

test('a coat adds its highlight, and dims what is under it, emission too', async () => {
  const material = {
    ...solid(BASE, 0, 1, { clearcoat: { clearcoatFactor: 0.8, clearcoatRoughnessFactor: 0.4 } }),
    emissiveFactor: [1, 1, 1],
  };
  const under = dielectric(Array(3).fill(schlick(0.04)), 1);
  assertNear(
    await reflected(material),
    under.map((value) => lerp(value + 1, microfacets(0.16), 0.8 * schlick(0.04, v[2]))),
    1e-3,
  );
});

test('anisotropy stretches the highlight along the turned tangent', async () => {
  const anisotropy = { anisotropyStrength: 0.7, anisotropyRotation: 0.6 };
  assertNear(
    await reflected(solid(BASE, 1, 0.4, { anisotropy })),
    BASE.map((f0) => schlick(f0) * microfacets(lerp(0.16, 1, 0.49), 0.16, 0.6)),
    1e-3,
  );
});

test('sheen gives a black surface the colour of its fibres', async () => {
  const alpha = 0.81;
  const [a, b, c, d, e] = [
    [21.5473, 25.3245],
    [3.82987, 3.32435],
    [0.19823, 0.16801],
    [-1.9776, -1.27393],
    [-4.32054, -4.85967],
  ].map((ends) => lerp(...ends, (1 - alpha) ** 2));
  const fit = (x) => a / (1 + b * x ** c) + d * x + e;
  const lambda = (cosine) => Math.exp(2 * fit(0.5) - fit(1 - cosine));
  const distribution = ((2 + 1 / alpha) * Math.sin(Math.acos(h[2])) ** (1 / alpha)) / (2 * Math.PI);
  const lobe = distribution / (1 + lambda(l[2]) + lambda(v[2])) / (4 * l[2] * v[2]);
  const material = solid(BLACK, 0, 1, {
    specular: { specularFactor: 0 },
    sheen: { sheenColorFactor: BASE, sheenRoughnessFactor: 0.9 },
  });
  assertNear(
    await reflected(material),
    BASE.map((value) => value * lobe),
    1e-4,
  );
});

test("a film reflects what Airy's formula gives over the spectrum", async () => {
  // Wyman, Sloan and Shirley's single-lobe fits of the CIE's 1931 curves.
  const bell = (x, center, width) => Math.exp(-0.5 * ((x - center) / width) ** 2);
  const responses = (w) => [
    1.065 * bell(w, 595.8, 33.33) + 0.366 * bell(w, 446.8, 19.44),
    1.014 * bell(Math.log(w), Math.log(556.3), 0.075),
    1.839 * bell(Math.log(w), Math.log(449.8), 0.051),
  ];
  const [film, base] = [2, 1.5];
  const [top, bottom] = [(1 - film) / (1 + film), (film - base) / (film + base)];
  for (const thickness of [70, 140, 250, 330]) {
    const [xyz, white] = [
      [0, 0, 0],
      [0, 0, 0],
    ];
    for (let w = 380; w < 780; w += 2) {
      const beat = 2 * top * bottom * Math.cos((4 * Math.PI * film * thickness) / w);
      vec3d.addScaled(xyz, responses(w), (top ** 2 + bottom ** 2 + beat) / (1 + (top * bottom) ** 2 + beat), xyz);
      vec3d.add(white, responses(w), white);
    }
    const rows = [
      [3.2406, -1.5372, -0.4986],
      [-0.9689, 1.8758, 0.0415],
      [0.0557, -0.204, 1.057],
    ];
    const iridescence = { iridescenceFactor: 1, iridescenceIor: film, iridescenceThicknessMaximum: thickness };
    const at = await photograph((gltf) => gltf.square(solid(BLACK, 0, 0, { iridescence })), { environment: FURNACE });
    assertNear(
      at(),
      rows.map((row) => vec3d.dot(row, xyz) / vec3d.dot(row, white)),
      0.03,
      `${thickness} nm`,
    );
  }
});

const TEXEL = [204, 153, 102, 51];
const [R, G, B, A] = TEXEL.map((byte) => byte / 255);
const COLOR = TEXEL.slice(0, 3).map(toLinear);

test('each texture of an extension does what its channel would do as a factor', async () => {
  const cases = (t) => [
    [
      {
        clearcoat: {
          clearcoatFactor: 1,
          clearcoatTexture: t,
          clearcoatRoughnessFactor: 1,
          clearcoatRoughnessTexture: t,
        },
        sheen: { sheenColorFactor: [1, 1, 1], sheenColorTexture: t, sheenRoughnessFactor: 3, sheenRoughnessTexture: t },
        specular: { specularTexture: t, specularColorFactor: [9, 9, 9], specularColorTexture: t },
        iridescence: { iridescenceFactor: 0.5, iridescenceTexture: t, iridescenceThicknessTexture: t },
        anisotropy: { anisotropyStrength: 1, anisotropyRotation: 1, anisotropyTexture: t },
        transmission: { transmissionFactor: 0.5, transmissionTexture: t },
        volume: { thicknessFactor: 1, thicknessTexture: t, attenuationDistance: 1, attenuationColor: BASE },
      },
      {
        clearcoat: { clearcoatFactor: R, clearcoatRoughnessFactor: G },
        sheen: { sheenColorFactor: COLOR, sheenRoughnessFactor: 3 * A },
        specular: { specularFactor: A, specularColorFactor: COLOR.map((value) => 9 * value) },
        iridescence: { iridescenceFactor: 0.5 * R, iridescenceThicknessMaximum: lerp(100, 400, G) },
        anisotropy: { anisotropyStrength: B, anisotropyRotation: 1 + Math.atan2(2 * G - 1, 2 * R - 1) },
        transmission: { transmissionFactor: 0.5 * R },
        volume: { thicknessFactor: G, attenuationDistance: 1, attenuationColor: BASE },
      },
    ],
    [
      { pbrSpecularGlossiness: { diffuseTexture: t, specularGlossinessTexture: t } },
      { pbrSpecularGlossiness: { diffuseFactor: [...COLOR, 1], specularFactor: COLOR, glossinessFactor: A } },
    ],
  ];
  for (const index of [0, 1]) {
    const shoot = (form) =>
      reflected((gltf) => solid(BASE, 0, 0.4, cases(gltf.texture(1, 1, [TEXEL]))[index][form]), {
        background: [1, 1, 1, 1],
      });
    assertNear(await shoot(0), await shoot(1), 2e-3);
  }
});

test("a coat's normal map turns the coat's highlight alone", async () => {
  const coated = (texel) => (gltf) =>
    solid(BLACK, 0, 1, {
      specular: { specularFactor: 0 },
      clearcoat: {
        clearcoatFactor: 1,
        clearcoatRoughnessFactor: 0.3,
        clearcoatNormalTexture: gltf.texture(1, 1, [[...texel, 255]]),
      },
    });
  const [towards] = await reflected(coated([...h].map((value) => Math.round(127.5 + 127.5 * value))));
  const peak = 1 / (4 * Math.PI * 0.09 ** 2 * vec3d.dot(v, h) * l[2]);
  assert.ok(Math.abs(towards / (peak * schlick(0.04)) - 1) < 0.02, `${towards}`);
});
