import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { loadModel, ModelError } from 'vulkan-ts/scene';
import { Gltf, saveFile } from './gltf-builder.ts';

const TRIANGLE = [0, 0, 0, 1, 0, 0, 0, 1, 0];
const RED = [[255, 0, 0, 255]];

function assertNear(actual, expected) {
  const near =
    actual.length === expected.length && expected.every((value, index) => Math.abs(actual[index] - value) < 1e-5);
  assert.ok(near, `[${[...actual]}] is not [${expected}]`);
}

function build(fill) {
  const gltf = new Gltf();
  fill(gltf, gltf.json);
  return gltf;
}

const load = (fill, options) => loadModel(build(fill).save(), options);

function assertRefused(path, pattern) {
  return assert.rejects(loadModel(path), (error) => {
    assert.ok(error instanceof ModelError, error.stack);
    assert.ok(error.message.startsWith(`${path}: `));
    assert.doesNotMatch(error.message, /\p{Cc}/u);
    assert.match(error.message, pattern);
    return true;
  });
}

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

describe('files', () => {
  const square = build((gltf) => gltf.square({ emissiveTexture: gltf.texture(1, 1, RED) }));
  const withUri = (uri) =>
    saveFile(JSON.stringify({ ...square.json, buffers: [{ byteLength: square.binary.length, uri }] }));

  test('binary, byte-order-marked and UTF-16 files give the same model', async () => {
    const { primitives } = await loadModel(square.save());
    const marked = `\ufeff${JSON.stringify(square)}`;
    for (const content of [
      square.toGlb(),
      marked,
      Buffer.from(marked, 'utf16le'),
      Buffer.from(marked, 'utf16le').swap16(),
    ]) {
      assert.deepEqual((await loadModel(saveFile(content))).primitives, primitives);
    }
  });

  test('a buffer is found by its URI, or by the plain path that some exporters write', async () => {
    for (const [uri, name] of [
      ['gr%C3%B6%C3%9Fe%20a.bin', 'größe a.bin'],
      ['100%.bin', '100%.bin'],
      ['a%20b.bin', 'a%20b.bin'],
      ['.\\a.bin', 'a.bin'],
    ]) {
      const path = withUri(uri);
      writeFileSync(join(dirname(path), name), square.binary);
      assert.equal((await loadModel(path)).primitives[0].vertexCount, 4);
    }
  });

  test('what is no model, or is cut short, is refused', async () => {
    await assertRefused(`${square.save()}.absent`, /the file does not exist/);
    await assertRefused(dirname(square.save()), /the file is a folder/);
    await assertRefused(saveFile(''), /the file is empty/);
    await assertRefused(saveFile('v 0 0 0\n'), /not a .gltf or .glb file/);
    await assertRefused(saveFile('{\n"asset":\n\x1b[2J'), /the JSON is broken/);
    await assertRefused(saveFile('[]'), /the JSON must be an object/);
    for (const end of [10, 30, -1]) await assertRefused(saveFile(square.toGlb().subarray(0, end)), /cut short/);
  });

  test('a buffer that is missing, short or no local file is refused', async () => {
    await assertRefused(withUri('gone.bin'), /the file "gone.bin" of buffers\[0\] does not exist/);
    await assertRefused(withUri(undefined), /buffers\[0\] has no uri/);
    await assertRefused(withUri('data:;base64,AAAA'), /should have \d+ bytes, but has 3/);
    await assertRefused(withUri('.'), /is a folder/);
    await assertRefused(withUri('scheme:a.bin'), /only local files and data URIs/);
  });

  for (const [fault, pattern, spoil] of [
    ['another version', /glTF "1.0"/, (json) => Object.assign(json.asset, { version: '1.0' })],
    [
      'a required extension',
      /requires the extension "EXT_magic"/,
      (json) => Object.assign(json, { extensionsRequired: ['EXT_magic'] }),
    ],
    [
      'a wrong type',
      /nodes\[0\].scale\[1\] must be a finite number, not "2"/,
      (json) => Object.assign(json.nodes[0], { scale: [1, '2', 1] }),
    ],
    [
      'a dangling reference',
      /nodes\[0\].mesh is 3, but "meshes" has 1/,
      (json) => Object.assign(json.nodes[0], { mesh: 3 }),
    ],
    ['a cycle', /cycle: nodes\[1\]/, (json) => json.nodes.push({ children: [2] }, { children: [1] })],
    ['two parents', /nodes\[0\] is a child of both/, (json) => json.nodes.push({ children: [0] }, { children: [0] })],
    [
      'an accessor past its view',
      /accessors\[0\] ends at byte 60/,
      (json) => Object.assign(json.accessors[0], { count: 5 }),
    ],
    [
      'a view past its buffer',
      /bufferViews\[0\] ends at byte/,
      (json) => Object.assign(json.bufferViews[0], { byteOffset: 1e6 }),
    ],
    ['attributes of unequal length', /NORMAL has 3 elements/, (json) => Object.assign(json.accessors[1], { count: 3 })],
    [
      'an index out of range',
      /index 3 is out of range for 3 vertices/,
      (json) => json.accessors.slice(0, 3).map((each) => each.count--),
    ],
    [
      'a huge accessor with no data',
      /has no data, yet claims/,
      (json) => json.accessors.push({ componentType: 5126, type: 'VEC3', count: 1e12 }),
    ],
    [
      'a cut-off image',
      /images\[0\] cannot be decoded/,
      (json) => Object.assign(json.bufferViews[0], { byteLength: 40 }),
    ],
    [
      'an image of another format',
      /images\[0\] is not a PNG/,
      (json) => Object.assign(json.images[0], { bufferView: 1 }),
    ],
    [
      'an overflowing transform',
      /nodes\[0\] is too large/,
      (json) => Object.assign(json.nodes[0], { scale: [1e39, 1, 1] }),
    ],
    [
      'a sparse index out of range',
      /sparse replaces element 137, but there are only 4/,
      (json) =>
        Object.assign(json.accessors[0], {
          sparse: { count: 1, indices: { bufferView: 0, componentType: 5121 }, values: { bufferView: 1 } },
        }),
    ],
  ]) {
    test(`${fault} is named in one line`, async () => {
      const json = JSON.parse(JSON.stringify(square));
      spoil(json);
      await assertRefused(saveFile(JSON.stringify(json)), pattern);
    });
  }

  test('with any one value replaced, a file loads with its indices in range or gets a ModelError', async () => {
    const rich = build((gltf, json) => {
      const texture = { ...gltf.texture(1, 1, RED), extensions: { KHR_texture_transform: { scale: [1, 1] } } };
      const skinning = {
        JOINTS_0: gltf.accessor('VEC4', new Uint8Array(16)),
        WEIGHTS_0: gltf.accessor('VEC4', Array(16).fill(0.25)),
      };
      const node = gltf.square(
        { pbrMetallicRoughness: { baseColorTexture: texture }, extensions: { KHR_materials_unlit: {} } },
        { skin: 0, weights: [1] },
        skinning,
      );
      gltf.add('skins', { joints: [gltf.add('nodes', { children: [node], rotation: [0, 0, 0, 1] })] });
      Object.assign(json.meshes[0].primitives[0], { mode: 4, targets: [{ POSITION: 3 }] });
      json.accessors[2].sparse = {
        count: 1,
        indices: { bufferView: 1, componentType: 5121 },
        values: { bufferView: 2 },
      };
      Object.assign(json, { scene: 0, scenes: [{ nodes: [1] }] });
    });
    await loadModel(rich.save());
    const pathsIn = (value) =>
      typeof value === 'object'
        ? Object.keys(value).flatMap((key) => [[key], ...pathsIn(value[key]).map((rest) => [key, ...rest])])
        : [];
    const file = saveFile('');
    for (const path of pathsIn(rich.toJSON())) {
      for (const value of [undefined, null, -1, 0, 1, 1e9, 'x', [], {}]) {
        const json = JSON.parse(JSON.stringify(rich));
        path.slice(0, -1).reduce((parent, key) => parent[key], json)[path.at(-1)] = value;
        writeFileSync(file, JSON.stringify(json));
        const outcome = await loadModel(file).catch((error) => error);
        const inRange = outcome.primitives?.every(({ indices = [], vertexCount }) =>
          indices.every((index) => index < vertexCount),
        );
        assert.ok(
          inRange || outcome instanceof ModelError,
          `${path.join('.')} = ${JSON.stringify(value)}: ${outcome.stack}`,
        );
      }
    }
  });
});
