// What shared headers declare, and only some stages use.
import assert from 'node:assert/strict';
import { createComputePipeline, createGraphicsPipeline } from 'vulkan-ts/pipeline';
import { test } from '../support/index.ts';
import { BLUE, GREEN, glsl, RED, rendered, sharedContext, smallTarget, storage, texture, words } from './support.ts';

const BINDLESS = [
  'runtimeDescriptorArray',
  'descriptorBindingPartiallyBound',
  'shaderSampledImageArrayDynamicIndexing',
  'shaderStorageBufferArrayDynamicIndexing',
];
const setUp = sharedContext(BINDLESS);
const COVER = 'gl_Position = vec4(vec2(gl_VertexIndex & 1, gl_VertexIndex >> 1) * 4 - 1, 0.5, 1);';
const PIXEL = 'layout(location = 0) out vec4 pixel;';
const shader = (stage, body) => glsl(stage, body, ['nonuniform_qualifier']);

async function paint(vertex, fragment, inputs) {
  const { gpu } = setUp();
  using target = smallTarget(gpu);
  const shaders = [await shader('vertex', vertex), await shader('fragment', `${PIXEL} ${fragment}`)];
  using pipeline = createGraphicsPipeline(gpu, { shaders, target });
  return (await rendered(target, (cmd) => pipeline.draw(cmd, { count: 3, ...inputs }))).at(4, 4);
}

test('an open array can be unused in one stage, or indexed by constants', async () => {
  const { gpu, memory } = setUp(...BINDLESS);
  const header = 'layout(binding = 0) uniform sampler2D maps[]; layout(push_constant) uniform P { int at; };';
  using sampler = gpu.device.createSampler({});
  const maps = await Promise.all(
    [RED, GREEN, BLUE].map(async (color) => ({ image: await texture(memory, ...color), sampler })),
  );
  for (const [use, index, expected] of [
    ['', 'at', BLUE],
    ['gl_Position.z *= textureLod(maps[1], vec2(0), 0).g;', 'at', BLUE],
    ['', '1', GREEN],
  ]) {
    const fragment = `${header} void main() { pixel = texture(maps[${index}], vec2(0)); }`;
    const inputs = { bindings: { maps }, pushConstants: { at: 2 } };
    assert.deepEqual(await paint(`${header} void main() { ${COVER} ${use} }`, fragment, inputs), expected);
  }
});

test('blocks of different sizes can be aliased on one binding', async () => {
  const { gpu, memory } = setUp(...BINDLESS);
  using pipeline = createComputePipeline(
    gpu,
    await shader(
      'compute',
      `layout(binding = 0) buffer Small { uint one; } small[]; layout(binding = 0) buffer Large { uint many[4]; } large[];
      layout(push_constant) uniform P { uint at; };
      void main() { small[at].one = large[at + 1].many[3]; }`,
    ),
  );
  const buffers = [await storage(memory, 0), await storage(memory, 1, 2, 3, 4)];
  await gpu.submit((cmd) =>
    pipeline.dispatch(cmd, { groups: 1, bindings: { small: buffers }, pushConstants: { at: 0 } }),
  );
  assert.deepEqual(await words(buffers[0]), [4]);
});

test('declarations that a stage does not use may disagree', async () => {
  const { memory } = setUp();
  const Tint = await memory.createBuffer({ usage: 'uniform-buffer', data: Float32Array.of(0, 1, 0, 1) });
  const vertex = `layout(binding = 0) uniform sampler2D other; layout(push_constant) uniform P { ivec2 gain; };
    layout(location = 0) out vec2 uv; void main() { ${COVER} uv = vec2(0); }`;
  const fragment = `layout(binding = 0) uniform Tint { vec4 tint; }; layout(push_constant) uniform P { float gain; };
    layout(location = 0) flat in ivec4 wrong; layout(location = 5) in vec3 unwritten;
    void main() { pixel = tint * gain; }`;
  assert.deepEqual(await paint(vertex, fragment, { bindings: { Tint }, pushConstants: { gain: 1 } }), GREEN);
});
