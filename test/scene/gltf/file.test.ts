import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { loadModel, ModelError } from 'vulkan-ts/scene';
import { assertRefused, build, saveFile } from '../gltf-builder.ts';

const RED = [[255, 0, 0, 255]];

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

test('a name that is not UTF-8 gets a warning, which shows no control character', async () => {
  const text = JSON.stringify({
    ...square.toJSON(),
    extensionsUsed: ['\x9b2J'],
    nodes: [{ mesh: 0, name: 'caf\xe9\x7f' }],
  });
  const { warnings, roots } = await loadModel(saveFile(Buffer.from(text.replace('\x9b', '\\u009b'), 'latin1')));
  assert.deepEqual(warnings, [
    'some text is not UTF-8, and has lost characters: "caf\ufffd\ufffd"',
    'the extension "\ufffd2J" is ignored',
  ]);
  assert.equal(roots[0].name, 'caf\ufffd\x7f');
});

test('extensions that only describe a model cause no warning', async () => {
  const extensionsUsed = ['KHR_xmp_json_ld', 'KHR_xmp', 'EXT_structural_metadata', 'EXT_mesh_features'];
  assert.deepEqual((await loadModel(saveFile(JSON.stringify({ ...square.toJSON(), extensionsUsed })))).warnings, []);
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
    /meshes\[0\].primitives\[0\] would take the decoded model to \d+ MiB, past its budget/,
    (json) => {
      const POSITION = json.accessors.push({ componentType: 5126, type: 'VEC3', count: 1e12 }) - 1;
      json.meshes[0].primitives = [{ attributes: { POSITION } }];
    },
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
    json.cameras = [{ type: 'perspective', perspective: { yfov: 1, znear: 1 } }];
    const lamp = gltf.light({ type: 'spot', range: 2, spot: { outerConeAngle: 1 } }, { camera: 0, mesh: 0 });
    json.nodes[lamp].extensions.EXT_mesh_gpu_instancing = { attributes: { SCALE: 3 } };
    json.extensions.KHR_materials_variants = { variants: [{ name: 'a' }] };
    const bumpy = gltf.add('materials', {
      normalTexture: { index: 0 },
      extensions: { KHR_materials_volume: { thicknessTexture: { index: 0 } } },
    });
    json.meshes[0].primitives[0].extensions = {
      KHR_materials_variants: { mappings: [{ material: bumpy, variants: [0] }] },
    };
    gltf.animate('a', node, 'weights', [0, 1], [0, 1], 'STEP');
    Object.assign(json, { scene: 0, scenes: [{ nodes: [1, lamp] }] });
  });
  await loadModel(rich.save());
  const pathsIn = (value) =>
    typeof value === 'object'
      ? Object.keys(value).flatMap((key) => [[key], ...pathsIn(value[key]).map((rest) => [key, ...rest])])
      : [];
  const file = saveFile('');
  for (const path of pathsIn(rich.toJSON())) {
    for (const value of [undefined, null, 1, 1e9, 'x', {}]) {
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
