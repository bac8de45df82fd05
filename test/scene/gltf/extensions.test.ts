import assert from 'node:assert/strict';
import { test } from 'node:test';
import { loadModel } from 'vulkan-ts/scene';
import { assertNear, assertRefused, build, load } from '../gltf-builder.ts';

test('each instance is a placement, under its node', async () => {
  const instanced = (more) => (gltf) => {
    const attributes = {
      TRANSLATION: gltf.accessor('VEC3', [1, 0, 0, 0, 5, 0]),
      ROTATION: gltf.accessor('VEC4', Int16Array.of(0, 0, 0, 32767, 0, 0, 23170, 23170), { normalized: true }),
      SCALE: gltf.accessor('VEC3', [-1, 1, 1, 2, 1, 1, ...more]),
    };
    gltf.square(undefined, { translation: [0, 0, 3], extensions: { EXT_mesh_gpu_instancing: { attributes } } });
  };
  const { placements, primitives, bounds } = await load(instanced([]));
  assertNear(placements[1].matrix, [0, 2, 0, 0, -1, 0, 0, 0, 0, 0, 1, 0, 0, 5, 3, 1]);
  assert.deepEqual(
    [primitives.length, ...placements.map(({ frontFace }) => frontFace)],
    [1, 'clockwise', 'counter-clockwise'],
  );
  assertNear([...bounds.min, ...bounds.max], [-1, -1, 3, 2, 7, 3]);
  await assertRefused(
    build(instanced([1, 1, 1])).save(),
    /nodes\[0\].extensions.EXT_mesh_gpu_instancing.attributes.SCALE must have 2/,
  );
});

test("a variant's material stands beside the default, and extensions' textures beside the usual five", async () => {
  const model = await load((gltf, json) => {
    gltf.square({ name: 'plain' });
    const KHR_materials_sheen = { sheenColorTexture: gltf.texture(1, 1, [[1, 2, 3, 4]]) };
    const mappings = [
      { material: gltf.add('materials', { name: 'velvet', extensions: { KHR_materials_sheen } }), variants: [1] },
    ];
    json.meshes[0].primitives[0].extensions = { KHR_materials_variants: { mappings } };
    json.extensions = { KHR_materials_variants: { variants: [{ name: 'day' }, { name: 'night' }] } };
  });
  assert.deepEqual([model.variants, model.materials.map(({ name }) => name)], [['day', 'night'], ['plain']]);
  const { name, textures, sheen } = model.primitives[0].variants.get('night');
  assert.deepEqual([name, textures, sheen.textures.color.srgb], ['velvet', {}, true]);
});

test("specular-glossiness leaves a file's stand-ins in the usual members, and fills them where it has none", async () => {
  const extensions = { KHR_materials_pbrSpecularGlossiness: { diffuseFactor: [1, 0, 0, 1], glossinessFactor: 0.75 } };
  const { materials } = await load((gltf) => {
    gltf.square({ extensions });
    gltf.square({ extensions, pbrMetallicRoughness: { roughnessFactor: 0.5 } });
  });
  assert.deepEqual(
    materials.map(({ baseColor, metallic, roughness, specularGlossiness }) => [
      baseColor,
      metallic,
      roughness,
      specularGlossiness.glossiness,
    ]),
    [
      [[1, 0, 0, 1], 0, 0.25, 0.75],
      [[1, 1, 1, 1], 1, 0.5, 0.75],
    ],
  );
});

test('lights and cameras come with their nodes, and ones that make no sense are named and left out', async () => {
  const { lights, cameras, warnings } = await load((gltf, json) => {
    json.cameras = [
      { type: 'perspective', perspective: { yfov: 1, znear: 0 } },
      { type: 'perspective', perspective: { yfov: Math.PI / 2, znear: 1 } },
    ];
    gltf.light({ type: 'point', intensity: 5 }, { name: 'lamp', camera: 1 });
    gltf.light({ type: 'ambient' }, { camera: 0 });
  });
  assert.deepEqual(
    lights.map(({ node, type, color, intensity }) => [node.name, type, color, intensity]),
    [['lamp', 'point', [1, 1, 1], 5]],
  );
  assert.deepEqual(
    cameras.map(({ index, halfHeight, far }) => [index, Math.fround(halfHeight), far]),
    [[1, 1, Infinity]],
  );
  assert.match(warnings.join('\n'), /lights\[1\] is left out: its type is "ambient"\ncameras\[0\] is left out/);
});

const spoilt = (spoil) =>
  build((gltf, json) => {
    gltf.animate('a', gltf.square(), 'translation', [0, 2], [0, 0, 0, 1, 1, 1]);
    spoil(json.animations[0].channels[0], json.animations[0].samplers[0], gltf);
  }).save();

test('a channel that points nowhere, or has the wrong keys, names its place', async () => {
  for (const [spoil, pattern] of [
    [
      ({ target }) => Object.assign(target, { node: 9 }),
      /animations\[0\].channels\[0\].target.node is 9, but "nodes" has 1/,
    ],
    [
      (channel) => Object.assign(channel, { sampler: 1 }),
      /animations\[0\].channels\[0\].sampler is 1, but the animation has 1/,
    ],
    [
      (_, sampler) => Object.assign(sampler, { interpolation: 'CUBICSPLINE' }),
      /animations\[0\].samplers\[0\].output must have 6 elements/,
    ],
    [
      (_, sampler, gltf) => Object.assign(sampler, { input: gltf.accessor('SCALAR', [1, 0]) }),
      /samplers\[0\].input has times that are out of order/,
    ],
    [
      (_, sampler, gltf) => Object.assign(sampler, { output: gltf.accessor('VEC3', Array(6).fill(NaN)) }),
      /samplers\[0\].output has values that are not finite/,
    ],
  ]) {
    await assertRefused(spoilt(spoil), pattern);
  }
  for (const [target, reason] of [
    [{ node: undefined }, 'it names no node'],
    [{ path: 'weights' }, 'nodes[0] has no morph targets'],
    [{ path: 'constructor' }, 'no node has a "constructor"'],
  ]) {
    const { animations, warnings } = await loadModel(spoilt((channel) => Object.assign(channel.target, target)));
    assert.deepEqual([animations[0].channels, warnings], [[], [`animations[0].channels[0] is left out: ${reason}`]]);
  }
});

test('an animated node that has a matrix gets its parts', async () => {
  const matrix = [0, -2, 0, 0, -3, 0, 0, 0, 0, 0, 1, 0, 4, 5, 6, 1];
  const { animations } = await loadModel(spoilt((_, __, gltf) => Object.assign(gltf.json.nodes[0], { matrix })));
  const { translation, rotation, scale } = animations[0].channels[0].node;
  assertNear(
    [...translation, ...rotation, ...scale, animations[0].duration],
    [4, 5, 6, 0, 0, Math.SQRT1_2, Math.SQRT1_2, -2, 3, 1, 2],
  );
});
