import assert from 'node:assert/strict';
import { createContext } from 'vulkan-ts/bootstrap';
import { Allocator } from 'vulkan-ts/memory';
import { createSceneRenderer, interleave, loadModel, uploadModel } from 'vulkan-ts/scene';
import { compile } from 'vulkan-ts/shader';
import { test } from '../support/index.ts';
import { basis, QUARTERED } from './encoders.ts';
import { assertNear, Gltf, load } from './gltf-builder.ts';

const gltf = new Gltf();
const point = {
  POSITION: gltf.accessor('VEC3', [1, 2, 3]),
  NORMAL: gltf.accessor('VEC3', [0, 1, 0]),
  TEXCOORD_0: gltf.accessor('VEC2', [4, 5]),
};
gltf.place({ attributes: point, mode: 0 });
const stripes = gltf.texture(2, 1, [
  [0, 0, 0, 255],
  [255, 255, 255, 255],
]);
gltf.square({ emissiveTexture: stripes, occlusionTexture: stripes, normalTexture: stripes });
gltf.place({ ...gltf.json.meshes[1].primitives[0], indices: gltf.accessor('SCALAR', new Uint8Array([3, 2, 1])) });
const model = await loadModel(gltf.save());

function vertexShader(...inputs) {
  const declarations = inputs.map(([location, declaration]) => `layout(location = ${location}) in ${declaration};`);
  return compile(`#version 450\n${declarations.join('\n')}\nvoid main() { gl_Position = vec4(0); }`, {
    stage: 'vertex',
  });
}

test('attributes come in the order asked for, with defaults for those that are missing', () => {
  const vertex = interleave(model.primitives[0], { attributes: ['uv', 'color', 'position', 'uv1'] });
  assert.deepEqual([...vertex], [4, 5, 1, 1, 1, 1, 1, 2, 3, 0, 0]);
});

test("a shader's inputs choose the attributes, their sizes and their locations", async () => {
  const shader = await vertexShader([5, 'vec4 inPos'], [0, 'vec2 a_texcoord_0'], [2, 'vec3 vertexColour']);
  using gpu = createContext();
  using uploaded = await uploadModel(new Allocator(gpu), model, { shader });
  assert.deepEqual([...new Float32Array(await uploaded.vertices.read(0, 36))], [4, 5, 1, 1, 1, 1, 2, 3, 1]);
  assert.deepEqual(uploaded.vertexInputState, {
    vertexBindingDescriptions: [{ binding: 0, stride: 36, inputRate: 'vertex' }],
    vertexAttributeDescriptions: [
      { location: 0, binding: 0, format: 'r32g32-sfloat', offset: 0 },
      { location: 2, binding: 0, format: 'r32g32b32-sfloat', offset: 8 },
      { location: 5, binding: 0, format: 'r32g32b32a32-sfloat', offset: 20 },
    ],
  });
});

test('attributes that cannot match are explained', async () => {
  const [primitive] = model.primitives;
  const shader = await vertexShader([0, 'vec3 a'], [1, 'vec2 b']);
  assert.throws(
    () => interleave(primitive, { attributes: ['normals'] }),
    /interleave: unknown attribute 'normals'; did you mean 'normal'/,
  );
  assert.throws(() => interleave(primitive, {}), /give `attributes`, a vertex `shader`, or both/);
  assert.throws(() => interleave(primitive, { shader }), /input 'a' at location 0 is not named like/);
  assert.throws(
    () => interleave(primitive, { shader, attributes: ['uv'] }),
    /lists 1, but the shader has 2 inputs: a, b/,
  );
  assert.deepEqual([...interleave(primitive, { shader, attributes: ['normal', 'position'] })], [0, 1, 0, 1, 2]);
  const integers = await vertexShader([0, 'uvec4 color']);
  assert.throws(() => interleave(primitive, { shader: integers }), /'color' is uvec4/);
});

test('primitives share vertices and images, and colours are mipmapped in linear light', async () => {
  using gpu = createContext();
  using uploaded = await uploadModel(new Allocator(gpu), model, { attributes: ['position'] });
  assert.equal(uploaded.vertices.size, 5 * 12);
  assert.deepEqual([...new Uint32Array(await uploaded.indices.read())], [0, 1, 2, 0, 2, 3, 3, 2, 1]);
  assert.deepEqual(uploaded.range(model.primitives[2]), { firstVertex: 1, firstIndex: 6 });
  assert.throws(() => uploaded.range({ ...model.primitives[2] }), /not one of this model's/);

  const { emissive, occlusion, normal, baseColor } = model.materials[1].textures;
  assert.equal(uploaded.texture(occlusion).image, uploaded.texture(normal).image);
  for (const [texture, mipLevel, expected] of [
    [emissive, 1, 187.5],
    [occlusion, 1, 127.5],
    [baseColor, 0, 255],
  ]) {
    const [red] = new Uint8Array(await uploaded.texture(texture).image.read({ mipLevel }));
    assert.ok(Math.abs(red - expected) <= 1.5, `${red} is not ${expected}`);
  }
});

test('destroying a model, or failing halfway through an upload, leaves no buffer or image', async () => {
  using gpu = createContext();
  const memory = new Allocator(gpu);
  const resources = () =>
    gpu.device.liveObjects().filter((object) => /^(Buffer|Image)/.test(object.constructor.name)).length;
  (await uploadModel(memory, model, { attributes: ['position'] })).destroy();
  memory.trim();
  const before = resources();
  const uploaded = await uploadModel(memory, model, { attributes: ['position'] });
  memory.trim();
  assert.ok(resources() >= before + 5);
  uploaded.destroy();
  const onProgress = ({ done }) => assert.ok(done < 3, 'stopped');
  await assert.rejects(uploadModel(memory, model, { attributes: ['position'], onProgress }), /stopped/);
  memory.trim();
  assert.equal(resources(), before);
});

test('a Basis texture takes the best compressed format that the device has, or else RGBA', async (t) => {
  const bytes = await basis({ isUASTC: true });
  const packed = await load((file) =>
    file.square({ emissiveTexture: file.encodedTexture(bytes, 'KHR_texture_basisu') }),
  );
  using gpu = createContext();
  const memory = new Allocator(gpu);
  const real = gpu.physicalDevice.getFormatProperties.bind(gpu.physicalDevice);
  const hidden = [];
  t.mock.method(gpu.physicalDevice, 'getFormatProperties', (format) =>
    hidden.includes(format) ? { optimalTilingFeatures: [] } : real(format),
  );
  using copy = memory.allocateImage({ format: 'r8g8b8a8-srgb', width: 16, height: 16 });
  for (const format of ['bc7-srgb-block', 'astc-4x4-srgb-block', 'etc2-r8g8b8a8-srgb-block', 'r8g8b8a8-srgb']) {
    if (real(format).optimalTilingFeatures.length === 0) continue;
    using uploaded = await uploadModel(memory, packed, { attributes: ['position'] });
    const { image } = uploaded.texture(packed.materials[0].textures.emissive);
    assert.deepEqual([image.format, image.mipLevels], [format, 5]);
    await gpu.submit((cmd) => copy.blitFrom(cmd, image.part({ mipLevel: 0 })));
    assertNear(new Uint8Array(await copy.read()), [...QUARTERED.data], 12, format);
    hidden.push(format);
  }
  assert.ok(hidden.length >= 2);
});

test('a texture that is larger than the device allows names its image', async () => {
  using gpu = createContext();
  const width = gpu.properties.limits.maxImageDimension2D + 1;
  const wide = await load((file) => {
    file.texture(1, 1, [[0, 0, 0, 0]]);
    file.square({ emissiveTexture: file.texture(width, 1, Array(width).fill([0, 0, 0, 255])) });
  });
  const [memory, message] = [
    new Allocator(gpu),
    new RegExp(`images\\[1\\] is ${width} by 1 pixels, and this device allows ${width - 1}`),
  ];
  await assert.rejects(uploadModel(memory, wide, { attributes: ['uv'] }), { name: 'RangeError', message });
  await assert.rejects(createSceneRenderer(memory, wide, { target: { colorFormat: 'r8g8b8a8-srgb' } }), {
    name: 'ModelError',
    message,
  });
});
