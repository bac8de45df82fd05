import assert from 'node:assert/strict';
import { test } from 'node:test';
import { MeshoptEncoder } from 'meshoptimizer/encoder';
import sharp from 'sharp';
import { loadModel } from 'vulkan-ts/scene';
import { basis, dracoPrimitive, meshoptView, QUARTERED } from '../encoders.ts';
import { assertNear, assertRefused, build, Gltf, load, saveFile } from '../gltf-builder.ts';

const POSITIONS = Float32Array.of(0, 0, 0, 1, 0, 0, 0, 2, 0, 1, 2, 3);
const INDICES = Uint32Array.of(0, 1, 2, 2, 1, 3);

async function withDraco() {
  const gltf = new Gltf();
  const primitive = await dracoPrimitive(
    gltf,
    POSITIONS,
    Uint8Array.of(255, 0, 0, 0, 51, 0, 0, 0, 102, 0, 0, 0),
    INDICES,
  );
  gltf.place(primitive);
  gltf.place(primitive);
  return gltf;
}

test('Draco data gives the vertices that went in, once for all who share it', async () => {
  const { primitives, warnings } = await loadModel((await withDraco()).save());
  const { position, color } = primitives[0].attributes;
  assertNear(
    position,
    [...INDICES].flatMap((index) => [...POSITIONS.subarray(3 * index, 3 * index + 3)]),
  );
  assertNear(color.subarray(0, 12), [1, 0, 0, 1, 0, 0.2, 0, 1, 0, 0, 0.4, 1]);
  assert.equal(primitives[1].attributes, primitives[0].attributes);
  assert.deepEqual(warnings, []);
});

test('damaged Draco data names its place, whichever byte is wrong', async () => {
  const gltf = await withDraco();
  const place = /meshes\[0\].primitives\[0\]/;
  let refused = 0;
  for (let at = 0; at < 40; at++) {
    gltf.binary[at] ^= 0xff;
    await loadModel(gltf.save()).catch((error) => {
      assert.ok(error.name === 'ModelError' && place.test(error.message), `byte ${at}: ${error.stack}`);
      refused++;
    });
    gltf.binary[at] ^= 0xff;
  }
  assert.ok(refused > 15, `${refused}`);
  gltf.json.meshes[0].primitives[0].extensions.KHR_draco_mesh_compression.attributes.POSITION = 7;
  await assertRefused(gltf.save(), /in bufferViews\[0\] has no VEC3 with the id 7 for "POSITION"/);
});

test('Draco data that claims a hundred million points is stopped at the budget', async () => {
  const gltf = await withDraco();
  // The header, no faces, and the count as a variable-length number; then the attributes as they were.
  const claim = Buffer.concat([
    gltf.binary.subarray(0, 11),
    Buffer.of(0, 0x80, 0xc2, 0xd7, 0x2f, 1),
    gltf.binary.subarray(20),
  ]);
  gltf.json.meshes[0].primitives[0].extensions.KHR_draco_mesh_compression.bufferView = gltf.view(claim);
  await assertRefused(gltf.save(), /bufferViews\[1\] is damaged, or needs more than the model's budget/);
});

async function withMeshopt(spoil = () => {}) {
  const gltf = new Gltf();
  const indexView = await meshoptView(gltf, INDICES, 4, 'TRIANGLES');
  const normals = MeshoptEncoder.encodeFilterOct(Float32Array.from(Array(4).fill([0.6, 0, 0.8, 0]).flat()), 4, 8, 16);
  const vectors = { type: 'VEC3', count: 4 };
  const attributes = {
    POSITION: gltf.add('accessors', {
      ...vectors,
      componentType: 5126,
      bufferView: await meshoptView(gltf, POSITIONS, 12, 'ATTRIBUTES'),
    }),
    NORMAL: gltf.add('accessors', {
      ...vectors,
      componentType: 5122,
      normalized: true,
      bufferView: await meshoptView(gltf, normals, 8, 'ATTRIBUTES', 'OCTAHEDRAL'),
    }),
  };
  gltf.json.bufferViews[2].byteStride = 8;
  gltf.place({
    attributes,
    indices: gltf.add('accessors', { type: 'SCALAR', componentType: 5125, count: 6, bufferView: indexView }),
  });
  await spoil(gltf, gltf.json.bufferViews[1].extensions.EXT_meshopt_compression);
  const json = gltf.toJSON();
  json.buffers.push({ byteLength: 48, uri: 'not shipped.bin' });
  return saveFile(JSON.stringify(json));
}

test('meshopt data is unpacked and filtered, and neither its stand-in nor an unused view is read', async () => {
  const path = await withMeshopt(async (gltf) => {
    const unused = gltf.json.bufferViews[await meshoptView(gltf, POSITIONS, 12, 'ATTRIBUTES')];
    unused.extensions.EXT_meshopt_compression.count = 1e12;
  });
  const [{ attributes, indices }] = (await loadModel(path)).primitives;
  assertNear(attributes.position, [...POSITIONS]);
  assertNear(attributes.normal, Array(4).fill([0.6, 0, 0.8]).flat(), 1e-3);
  assert.deepEqual(indices, INDICES);
});

test('damaged meshopt data names its view', async () => {
  for (const [change, pattern] of [
    [{ byteLength: 9 }, /bufferViews\[1\]: its meshopt data is damaged/],
    [{ byteLength: 1e6 }, /bufferViews\[1\]: its meshopt data runs past the end/],
    [{ count: 3 }, /bufferViews\[1\]: meshopt data of 3 elements of 12 bytes does not suit/],
    [{ filter: 'QUATERNION' }, /bufferViews\[1\]: .* does not suit its mode/],
    [{ count: 1e9 }, /bufferViews\[1\] would take the decoded model/],
  ]) {
    await assertRefused(await withMeshopt((_, packing) => Object.assign(packing, change)), pattern);
  }
});

test('KTX2 and AVIF textures are preferred to their stand-ins', async () => {
  const { data, ...size } = QUARTERED;
  const avif = await sharp(data, { raw: { ...size, channels: 4 } })
    .avif({ lossless: true })
    .toBuffer();
  for (const [bytes, extension] of [
    [await basis({ isUASTC: true }), 'KHR_texture_basisu'],
    [avif, 'EXT_texture_avif'],
  ]) {
    const { materials, warnings } = await load((gltf, json) => {
      json.extensionsUsed = [extension];
      gltf.square({
        emissiveTexture: gltf.encodedTexture(bytes, extension, { source: gltf.add('images', { uri: 'absent.png' }) }),
      });
    });
    assertNear(materials[0].textures.emissive.image.data, [...data], 4, extension);
    assert.deepEqual(warnings, []);
  }
});

test('damaged KTX2 data is found by the load, and names its image', async () => {
  const whole = await basis({ isUASTC: true, needSupercompression: true });
  const start = Number(new DataView(whole.buffer, whole.byteOffset).getBigUint64(80, true));
  for (const [bytes, pattern] of [
    [whole.subarray(0, -4), /images\[0\] cannot be decoded: it is cut short in mip level 0/],
    [whole.slice().fill(7, start, start + 8), /images\[0\] cannot be decoded: its mip level 0 is damaged/],
    [whole.slice().fill(1, 22, 23).fill(1, 26, 27), /images\[0\] would take the decoded model/],
  ]) {
    await assertRefused(
      build((gltf) => gltf.square({ emissiveTexture: gltf.encodedTexture(bytes, 'KHR_texture_basisu') })).save(),
      pattern,
    );
  }
});
