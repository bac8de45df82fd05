import assert from 'node:assert/strict';
import { createContext } from 'vulkan-ts/bootstrap';
import { createGraphicsPipeline, createShaderObjects } from 'vulkan-ts/pipeline';
import { featureNames } from 'vulkan-ts/registry';
import { assertPixel } from '../examples/harness.ts';
import { takeValidationMessages, test } from '../support/index.ts';
import {
  assertRefusals,
  BLACK,
  BLUE,
  colorShader,
  coverShader,
  GREEN,
  glsl,
  RED,
  rendered,
  sharedContext,
  smallTarget,
  storage,
  words,
} from './support.ts';

const world = sharedContext(['shaderObject', 'meshShader']);
const setUp = (...more) => world('shaderObject', ...more);

const placed = () =>
  glsl('vertex', 'layout(location = 0) in vec3 position; void main() { gl_Position = vec4(position, 1); }');
const blue = () =>
  glsl(
    'fragment',
    'layout(constant_id = 0) const float BLUE = 1; layout(location = 0) out vec4 pixel; void main() { pixel = vec4(0, 0, BLUE, 1); }',
  );
const topLeft = (memory, z) =>
  memory.createBuffer({ usage: 'vertex-buffer', data: Float32Array.of(-1, -1, z, -1, 1, z, 1, -1, z) });
const corners = (picture) => [picture.at(0, 0), picture.at(7, 7)];

function cover(target, program, options = {}) {
  return rendered(target, (cmd) => {
    program.setState(cmd, { target });
    program.draw(cmd, { count: 3, ...options });
  });
}

test('unlinked stages are swapped between draws under one state', async () => {
  const { gpu, memory } = setUp();
  using target = smallTarget(gpu, { depth: 'd32-sfloat-s8-uint', samples: 4 });
  const shaders = await Promise.all([coverShader(), placed(), colorShader(), blue()]);
  const [full, half, colored, fixed] = shaders;
  using parts = createShaderObjects(gpu, { shaders, link: false, name: 'parts' });
  const vertexBuffers = await topLeft(memory, 0.1);
  const picture = await rendered(target, (cmd, frame) => {
    parts.setState(cmd, { target: frame, cullMode: 'none', blend: 'alpha', stencil: { compareOp: 'equal' } });
    parts.combine(half, fixed).draw(cmd, { vertexBuffers });
    parts.combine(colored, full).draw(cmd, { count: 3, pushConstants: { color: [1, 0, 0, 0.2] } });
  });
  assert.deepEqual(corners(picture), [BLUE, [51, 0, 0, 255]]);
  assertPixel(picture, 3, 4, [26, 0, 128]);
  assert.equal(parts.combine(half, fixed), parts.combine(half, fixed));
  assert.equal(parts.shaders[2].name, 'parts (fragment)');
});

test('one call sets all the state that a draw needs, whatever the device has enabled', async () => {
  setUp();
  const optionalFeatures = Object.fromEntries(featureNames().map((name) => [name, true]));
  const optionalExtensions = [
    'VK_EXT_conservative_rasterization',
    'VK_EXT_sample_locations',
    'VK_EXT_discard_rectangles',
  ];
  using gpu = createContext({ optionalFeatures, optionalExtensions });
  using target = smallTarget(gpu, { depth: true });
  using linked = createShaderObjects(gpu, { shaders: [await coverShader(), await blue()] });
  assert.ok(gpu.features.geometryShader && gpu.features.colorWriteEnable);
  assert.deepEqual(corners(await cover(target, linked)), [BLUE, BLUE]);
});

test("Vulkan 1.4's line features get their state with no extension enabled", async () => {
  setUp();
  using gpu = createContext({ optionalFeatures: { shaderObject: true, stippledBresenhamLines: true } });
  const lines = createShaderObjects(gpu, { shaders: [await coverShader(), await blue()] });
  await smallTarget(gpu).run((frame) =>
    frame.render((cmd) => {
      lines.setState(cmd, { target: frame, topology: 'line-list' });
      lines.draw(cmd, { count: 2 });
    }),
  );
  assert.deepEqual(takeValidationMessages(), []);
});

test('a saved binary is used if it fits, and otherwise the SPIR-V is', async () => {
  const { gpu } = setUp();
  using target = smallTarget(gpu);
  const shaders = [await coverShader(), await blue()];
  using first = createShaderObjects(gpu, { shaders });
  const binary = first.save();
  assert.equal(first.fromBinary, false);
  for (const [options, fromBinary, color] of [
    [{ binary: Buffer.from([0, ...binary]).subarray(1) }, true, BLUE],
    [{ binary: binary.map((byte, index) => (index === binary.length - 9 ? byte ^ 1 : byte)) }, false, BLUE],
    [{ binary: binary.subarray(0, 100) }, false, BLUE],
    [{ binary: new Uint8Array() }, false, BLUE],
    [{ binary, link: false }, false, BLUE],
    [{ binary, constants: { BLUE: 0 } }, false, BLACK],
  ]) {
    using objects = createShaderObjects(gpu, { shaders, ...options });
    assert.deepEqual([objects.fromBinary, (await cover(target, objects)).at(0, 0)], [fromBinary, color]);
  }
  using changed = createShaderObjects(gpu, { shaders: [shaders[0], await colorShader()], binary });
  assert.deepEqual((await cover(target, changed, { pushConstants: { color: [1, 0, 0, 1] } })).at(0, 0), RED);
});

test('a compute shader object dispatches with bindings', async () => {
  const { gpu, memory } = setUp();
  const shader = await glsl(
    'compute',
    'layout(binding = 0) buffer Values { uint at[]; }; void main() { at[gl_GlobalInvocationID.x] += 4; }',
  );
  using objects = createShaderObjects(gpu, { shaders: [shader] });
  const Values = await storage(memory, 1, 2);
  await gpu.submit((cmd) => {
    assert.throws(() => objects.draw(cmd, { count: 3 }), /call dispatch/);
    objects.dispatch(cmd, { bindings: { Values }, threads: 2 });
  });
  assert.deepEqual(await words(Values), [5, 6]);
});

test('a mesh shader draws as a pipeline and as an object, directly and indirectly', async () => {
  const { gpu, memory } = setUp('meshShader');
  using target = smallTarget(gpu);
  const mesh = await glsl(
    'mesh-ext',
    `layout(local_size_x = 3) in; layout(triangles, max_vertices = 3, max_primitives = 1) out;
    void main() {
      SetMeshOutputsEXT(3, 1);
      uint i = gl_LocalInvocationIndex;
      gl_MeshVerticesEXT[i].gl_Position = vec4((vec2(i & 1, i >> 1) * 2 - 1) * (gl_WorkGroupID.x == 0 ? 1 : -1), 0, 1);
      gl_PrimitiveTriangleIndicesEXT[0] = uvec3(0, 1, 2);
    }`,
    ['mesh_shader'],
  );
  const shaders = [mesh, await colorShader()];
  using pipeline = createGraphicsPipeline(gpu, { shaders, target });
  using objects = createShaderObjects(gpu, { shaders });
  const indirect = await memory.createBuffer({ usage: 'indirect-buffer', data: Uint32Array.of(2, 1, 1) });
  for (const program of [pipeline, objects]) {
    for (const [size, second] of [
      [{ threads: 3 }, BLACK],
      [{ groups: 2 }, GREEN],
      [{ indirect }, GREEN],
    ]) {
      const picture = await rendered(target, (cmd) => {
        program.setState?.(cmd, { target });
        assert.throws(() => program.drawMesh(cmd, { groups: [4096, 4096, 2] }), /33554432 workgroups/);
        program.drawMesh(cmd, { ...size, pushConstants: { color: [0, 1, 0, 1] } });
      });
      assert.deepEqual(corners(picture), [GREEN, second]);
    }
  }
});

test('a draw is refused until the state is set, and again after a pipeline is bound', async () => {
  const { gpu } = setUp();
  const shaders = [await coverShader(), await blue()];
  using target = smallTarget(gpu);
  using pipeline = createGraphicsPipeline(gpu, { shaders, target });
  using objects = createShaderObjects(gpu, { shaders });
  await rendered(target, (cmd) => {
    assert.throws(() => objects.draw(cmd, { count: 3 }), /call setState first/);
    objects.setState(cmd, { target });
    objects.draw(cmd, { count: 3 });
    pipeline.bind(cmd);
    assert.throws(() => objects.draw(cmd, { count: 3 }), /call setState first/);
  });
});

test('shader objects that cannot be made or combined say why', async () => {
  const { gpu } = setUp();
  const [full, half, fixed] = await Promise.all([coverShader(), placed(), blue()]);
  const hungry = await glsl('fragment', 'layout(location = 0) in vec2 uv; void main() { gl_FragDepth = uv.x; }');
  using plain = createContext();
  using linked = createShaderObjects(gpu, { shaders: [full, fixed] });
  using parts = createShaderObjects(gpu, { shaders: [full, fixed, hungry], link: false });
  assertRefusals(gpu, [
    [() => createShaderObjects(plain, { shaders: [full] }), /needs the shaderObject feature/],
    [() => createShaderObjects(gpu, { shaders: [] }), /expected at least one/],
    [() => createShaderObjects(gpu, { shaders: [full, half, fixed] }), /cannot be linked; pass link: false/],
    [() => createShaderObjects(gpu, { shaders: [full, hungry] }), /reads vec2 'uv'/],
    [() => createShaderObjects(gpu, { shaders: [half], vertexInput: [] }), /'position' is in no buffer/],
    [() => createShaderObjects(gpu, { shaders: [full], binary: 'file' }), /binary: expected the bytes/],
    [() => linked.combine(full), /linked shaders only run together/],
    [() => parts.combine(half, fixed), /argument 1 is not one of the shaders/],
    [() => parts.combine(full, hungry), /reads vec2 'uv'/],
  ]);
  const program = parts.combine(full, fixed);
  parts.destroy();
  await assert.rejects(
    gpu.submit((cmd) => program.bind(cmd)),
    /bind: it has been destroyed/,
  );
});
