import assert from 'node:assert/strict';
import { test } from 'node:test';
import { generateTangents } from 'mikktspace';
import { assertNear, load } from '../gltf-builder.ts';

const bumpy = (gltf) => ({ normalTexture: gltf.texture(1, 1, [[128, 128, 255, 255]]) });

test("missing tangents are MikkTSpace's, on both sides of a mirrored seam", async () => {
  const [{ attributes, indices, vertexCount }] = (await load((gltf) => gltf.sphere(bumpy(gltf), {}, 8))).primitives;
  const unrolled = (values, size) =>
    Float32Array.from([...indices].flatMap((index) => [...values.subarray(size * index, size * index + size)]));
  const expected = generateTangents(
    unrolled(attributes.position, 3),
    unrolled(attributes.normal, 3),
    unrolled(attributes.uv, 2),
  );
  // Its v runs upwards, and glTF's downwards.
  assertNear(
    unrolled(attributes.tangent, 4),
    [...expected].map((value, index) => (index % 4 === 3 ? -value : value)),
    1e-3,
  );
  assert.equal(vertexCount, 9 * 9 + 9);
});

test('only materials that need tangents get them, and coordinates with no area give some unit vector', async () => {
  const { primitives } = await load((gltf) => {
    gltf.square({});
    gltf.square({ extensions: { KHR_materials_anisotropy: { anisotropyStrength: 1 } } });
    gltf.square(bumpy(gltf), {}, { TEXCOORD_0: gltf.accessor('VEC2', Array(8).fill(0)) });
  });
  const [plain, grooved, degenerate] = primitives.map(({ attributes }) => attributes.tangent);
  assert.equal(plain, undefined);
  assertNear(grooved, Array(4).fill([1, 0, 0, 1]).flat());
  assertNear([Math.hypot(degenerate[0], degenerate[1]), degenerate[2], Math.abs(degenerate[3])], [1, 0, 1]);
});
