import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { loadModel } from 'vulkan-ts/scene';
import { assertNear, build, load } from '../gltf-builder.ts';

const TRIANGLE = [0, 0, 0, 1, 0, 0, 0, 1, 0];
const RED = [[255, 0, 0, 255]];

describe('nodes', () => {
  test('children inherit translation, rotation and scale, and a mesh placed twice is one primitive', async () => {
    const model = await load((gltf) => {
      gltf.square(undefined, { name: 'child', translation: [1, 0, 0] });
      gltf.add('nodes', {
        name: 'parent',
        children: [0],
        translation: [0, 0, 5],
        rotation: [0, 0, Math.SQRT1_2, Math.SQRT1_2],
        scale: [2, 3, 1],
      });
      gltf.add('nodes', { name: 'mirror', mesh: 0, matrix: [-1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 10, 0, 0, 1] });
    });
    assert.deepEqual(
      model.roots.map(({ name, children }) => [name, children.map((child) => child.name)]),
      [
        ['parent', ['child']],
        ['mirror', []],
      ],
    );
    assertNear(model.placements[0].matrix, [0, 2, 0, 0, -3, 0, 0, 0, 0, 0, 1, 0, 0, 2, 5, 1]);
    assert.deepEqual(
      model.placements.map(({ frontFace }) => frontFace),
      ['counter-clockwise', 'clockwise'],
    );
    assert.equal(model.primitives.length, 1);
    assertNear([...model.bounds.min, ...model.bounds.max], [-3, -1, 0, 11, 4, 5]);
  });

  test("the file's own scene is the default, and another can be chosen", async () => {
    const path = build((gltf, json) => {
      json.scenes = ['a', 'b'].map((name) => ({ nodes: [gltf.square(undefined, { name })] }));
      json.scene = 1;
    }).save();
    assert.equal((await loadModel(pathToFileURL(path))).placements[0].node.name, 'b');
    assert.equal((await loadModel(path, { scene: 0 })).placements[0].node.name, 'a');
    await assert.rejects(loadModel(path, { scene: 2 }), /there is no scene 2: the file has 2/);
  });

  test('a hierarchy deeper than the call stack loads', async () => {
    const model = await load((gltf) => {
      gltf.square();
      for (let child = 0; child < 20_000; child++) gltf.add('nodes', { children: [child], translation: [1, 0, 0] });
    });
    assert.equal(model.placements[0].matrix[12], 20_000);
  });

  test("a skin shows its joints' rest pose, whatever the mesh node's own transform", async () => {
    const model = await load((gltf) => {
      const quarterTurnAboutX = [Math.SQRT1_2, 0, 0, Math.SQRT1_2];
      const joints = [
        gltf.add('nodes', { translation: [0, 0, 4] }),
        gltf.add('nodes', { rotation: quarterTurnAboutX }),
      ];
      const moveDown = (y) => [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, -y, 0, 1];
      const skin = gltf.add('skins', {
        joints,
        inverseBindMatrices: gltf.accessor('MAT4', [moveDown(0), moveDown(3)]),
      });
      const attributes = {
        POSITION: gltf.accessor('VEC3', TRIANGLE),
        NORMAL: gltf.accessor('VEC3', Array(3).fill([0, 0, 1])),
        JOINTS_0: gltf.accessor('VEC4', new Uint8Array([0, 9, 9, 9, 0, 1, 0, 0, 1, 0, 0, 0])),
        WEIGHTS_0: gltf.accessor('VEC4', [1, 0, 0, 0, 0.5, 0.5, 0, 0, 1, 0, 0, 0]),
      };
      gltf.place({ attributes }, { skin, translation: [100, 0, 0] });
    });
    const { position, normal } = model.primitives[0].attributes;
    assertNear(position, [0, 0, 4, 1, 0, 0.5, 0, 0, -2]);
    assertNear(normal, [0, 0, 1, 0, -Math.SQRT1_2, Math.SQRT1_2, 0, -1, 0]);
    assertNear(model.bounds.max, [1, 0, 4]);
  });

  test('a joint that is scaled to nothing leaves the normals of the other vertices posed', async () => {
    const { primitives, warnings } = await load((gltf) => {
      const joints = [
        gltf.add('nodes', { scale: [0, 0, 0] }),
        gltf.add('nodes', { rotation: [Math.SQRT1_2, 0, 0, Math.SQRT1_2] }),
      ];
      const attributes = {
        POSITION: gltf.accessor('VEC3', TRIANGLE),
        NORMAL: gltf.accessor('VEC3', Array(3).fill([0, 0, 1])),
        JOINTS_0: gltf.accessor('VEC4', Uint8Array.of(1, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0)),
        WEIGHTS_0: gltf.accessor('VEC4', Array(3).fill([1, 0, 0, 0])),
      };
      gltf.place({ attributes }, { skin: gltf.add('skins', { joints }) });
    });
    assertNear(primitives[0].attributes.normal, [0, -1, 0, 0, 0, 1, 0, -1, 0]);
    assert.deepEqual(warnings, [
      'some normals have no direction in the rest pose, and keep the one that the file gives',
    ]);
  });

  test("morph targets take the node's weights, or else the mesh's", async () => {
    const { placements } = await load((gltf, json) => {
      const targets = [{ POSITION: gltf.accessor('VEC3', Array(3).fill([0, 0, 8])) }];
      gltf.place({ attributes: { POSITION: gltf.accessor('VEC3', TRIANGLE) }, targets });
      json.meshes[0].weights = [0.25];
      gltf.add('nodes', { mesh: 0, weights: [1] });
    });
    assert.deepEqual(
      placements.map(({ primitive }) => primitive.attributes.position[2]),
      [2, 8],
    );
  });
});

describe('geometry', () => {
  const ZIGZAG = [0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0];

  test('every mode, indexed or not, becomes a topology that all devices draw', async () => {
    const { primitives } = await load((gltf) => {
      const attributes = {
        POSITION: gltf.accessor('VEC3', ZIGZAG),
        NORMAL: gltf.accessor('VEC3', Array(4).fill([0, 0, 1])),
      };
      for (const indices of [undefined, gltf.accessor('SCALAR', new Uint8Array([3, 2, 1, 0]))]) {
        for (let mode = 0; mode < 7; mode++) gltf.place({ attributes, mode, indices });
      }
    });
    assert.deepEqual(
      primitives.map(({ topology, indices }) => `${topology} ${indices?.join('') ?? '-'}`),
      [
        'point-list -',
        'line-list -',
        'line-strip 01230',
        'line-strip -',
        'triangle-list -',
        'triangle-strip -',
        'triangle-list 012023',
        'point-list 3210',
        'line-list 3210',
        'line-strip 32103',
        'line-strip 3210',
        'triangle-list 3210',
        'triangle-strip 3210',
        'triangle-list 321310',
      ],
    );
  });

  test('triangles without normals get flat ones, and a strip keeps its winding', async () => {
    const { primitives, warnings } = await load((gltf) => {
      gltf.place({ attributes: { POSITION: gltf.accessor('VEC3', ZIGZAG) }, mode: 5 });
      const corner = {
        POSITION: gltf.accessor('VEC3', [...TRIANGLE, 0, 0, 1]),
        TEXCOORD_0: gltf.accessor('VEC2', [0, 0, 1, 1, 2, 2, 3, 3]),
      };
      gltf.place({ attributes: corner, indices: gltf.accessor('SCALAR', new Uint32Array([0, 2, 1, 0, 3, 2])) });
      gltf.place({
        attributes: { POSITION: gltf.accessor('VEC3', TRIANGLE), NORMAL: gltf.accessor('VEC3', Array(9).fill(0)) },
      });
    });
    assertNear(primitives[0].attributes.normal, Array(6).fill([0, 0, 1]).flat());
    assertNear(primitives[1].attributes.normal, [...Array(3).fill([0, 0, -1]), ...Array(3).fill([-1, 0, 0])].flat());
    assertNear(primitives[1].attributes.uv, [0, 0, 2, 2, 1, 1, 0, 0, 3, 3, 2, 2]);
    assertNear(primitives[2].attributes.normal, [0, 0, 1, 0, 0, 1, 0, 0, 1]);
    assert.match(warnings.join(), /normals are zero/);
  });

  test('quantised and interleaved accessors become floats', async () => {
    const { primitives } = await load((gltf, json) => {
      json.extensionsRequired = ['KHR_mesh_quantization'];
      const bufferView = gltf.view(new Int16Array([-5, 6, 7, 0, -32768, 32767, 8, 9, 10, 0, 0, -32767]), {
        byteStride: 12,
      });
      const shorts = { bufferView, componentType: 5122, count: 2 };
      const attributes = {
        POSITION: gltf.add('accessors', { ...shorts, type: 'VEC3' }),
        TEXCOORD_0: gltf.add('accessors', { ...shorts, type: 'VEC2', byteOffset: 8, normalized: true }),
        TEXCOORD_1: gltf.accessor('VEC2', new Uint16Array([0, 65535, 13107, 0]), { normalized: true }),
        NORMAL: gltf.accessor('VEC3', new Int8Array([-128, 0, 0, 0, 127, 0]), { normalized: true }),
        COLOR_0: gltf.accessor('VEC3', new Uint8Array([255, 51, 0, 0, 0, 102]), { normalized: true }),
      };
      gltf.place({ attributes, mode: 0 });
    });
    const { position, uv, uv1, normal, color } = primitives[0].attributes;
    assertNear(position, [-5, 6, 7, 8, 9, 10]);
    assertNear([...uv, ...uv1], [-1, 1, 0, -1, 0, 1, 0.2, 0]);
    assertNear(normal, [-1, 0, 0, 0, 1, 0]);
    assertNear(color, [1, 0.2, 0, 1, 0, 0, 0.4, 1]);
  });

  test('sparse values replace stored ones or zeros, also where the accessor has an offset', async () => {
    const { primitives } = await load((gltf) => {
      const indices = { bufferView: gltf.view(new Uint8Array([1])), componentType: 5121 };
      const sparse = { count: 1, indices, values: { bufferView: gltf.view(new Float32Array([7, 8, 9])) } };
      const stored = gltf.accessor('VEC3', [5, 5, 5, ...TRIANGLE], { byteOffset: 12, count: 3, sparse });
      const zeros = gltf.add('accessors', { componentType: 5126, type: 'VEC3', count: 2, sparse });
      for (const POSITION of [stored, zeros]) gltf.place({ attributes: { POSITION }, mode: 0 });
    });
    assertNear(primitives[0].attributes.position, [0, 0, 0, 7, 8, 9, 0, 1, 0]);
    assertNear(primitives[1].attributes.position, [0, 0, 0, 7, 8, 9]);
  });
});

describe('materials', () => {
  test('a primitive without one gets the default', async () => {
    const [{ baseColor, metallic, roughness, alphaMode, doubleSided, textures }] = (await load((gltf) => gltf.square()))
      .materials;
    assert.deepEqual(
      [baseColor, metallic, roughness, alphaMode, doubleSided, textures],
      [[1, 1, 1, 1], 1, 1, 'opaque', false, {}],
    );
  });

  test('a texture with no source is left out with a warning', async () => {
    const model = await load((gltf) => gltf.square({ normalTexture: { index: gltf.add('textures', {}) } }));
    assert.deepEqual(model.materials[0].textures, {});
    assert.match(model.warnings.join(), /textures with no image/);
  });

  test('textures carry their colour space, sampler, set and transform, and share one decoded image', async () => {
    const progress = [];
    const { materials, warnings } = await load(
      (gltf, json) => {
        json.extensionsUsed = ['KHR_texture_transform', 'VENDOR_sparkle'];
        gltf.add('images', { uri: 'unused and missing.png' });
        const texture = gltf.texture(1, 1, RED, { magFilter: 9728, minFilter: 9729, wrapS: 33071, wrapT: 33648 });
        const KHR_texture_transform = { offset: [4, 5], scale: [2, 3], rotation: Math.PI / 2, texCoord: 1 };
        gltf.square({
          emissiveTexture: { ...texture, extensions: { KHR_texture_transform } },
          normalTexture: texture,
          emissiveFactor: [1, 0.5, 0],
          extensions: { KHR_materials_emissive_strength: { emissiveStrength: 4 } },
        });
      },
      { onProgress: ({ stage, done, total }) => progress.push([stage, done / total]) },
    );
    const { emissive, normal } = materials[0].textures;
    assert.equal(emissive.image, normal.image);
    assert.deepEqual([...normal.image.data], RED[0]);
    assert.deepEqual([emissive.srgb, emissive.uvSet, normal.srgb, normal.uvSet], [true, 1, false, 0]);
    assert.deepEqual(normal.sampler, {
      magFilter: 'nearest',
      minFilter: 'linear',
      mipmapMode: 'nearest',
      maxLod: 0.25,
      addressModeU: 'clamp-to-edge',
      addressModeV: 'mirrored-repeat',
    });
    assertNear(emissive.transform, [0, -2, 0, 3, 0, 0, 4, 5, 1]);
    assert.deepEqual(materials[0].emissive, [4, 2, 0]);
    assert.deepEqual(warnings, [
      'the extension "VENDOR_sparkle" is ignored',
      'some primitives lack the texture coordinates that their materials use',
    ]);
    assert.deepEqual(progress, [
      ['reading', 1],
      ['images', 1],
      ['meshes', 1],
    ]);
  });
});
