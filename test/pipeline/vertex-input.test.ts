import assert from 'node:assert/strict';
import { createGraphicsPipeline } from 'vulkan-ts/pipeline';
import { arrayOf, defineLayout, rowMajor } from 'vulkan-ts/shader';
import { takeValidationMessages, test } from '../support/index.ts';
import { assertRefusals, glsl, rendered, sharedContext, smallTarget } from './support.ts';

const setUp = sharedContext(['vertexPipelineStoresAndAtomics']);

/** A shader that stores the numbers which `values` lists. Each input is written as `location.component type name`. */
function reader(inputs, values) {
  const declared = inputs.map((input) => {
    const [, location, component, rest] = /^(\d+)(?:\.(\d))? (.*)/.exec(input);
    return `layout(location = ${location}${component ? `, component = ${component}` : ''}) in ${rest};`;
  });
  const stores = values.split(' ').map((value, index) => `seen[${index}] = ${value};`);
  return glsl(
    'vertex',
    `${declared.join('\n')} layout(binding = 0) buffer Seen { float seen[]; };
    void main() { ${stores.join(' ')} gl_Position = vec4(0, 0, 0, 1); gl_PointSize = 1; }`,
  );
}

/** What the second vertex reads, from buffers whose floats count up from 0, 100, 200 and so on. */
async function read(inputs, values, vertexInput) {
  const { gpu, memory } = setUp('vertexPipelineStoresAndAtomics');
  using target = smallTarget(gpu);
  const shaders = [await reader(inputs, values)];
  using pipeline = createGraphicsPipeline(gpu, { shaders, target, vertexInput, topology: 'point-list' });
  const counting = (_, buffer) => Float32Array.from({ length: 100 }, (_, index) => buffer * 100 + index);
  const vertexBuffers = await Promise.all(
    pipeline.vertexLayout.map(counting).map((data) => memory.createBuffer({ usage: 'vertex-buffer', data })),
  );
  using Seen = memory.allocateBuffer({ usage: 'storage-buffer', size: values.split(' ').length * 4 });
  await rendered(target, (cmd) => pipeline.draw(cmd, { vertexBuffers, first: 1, count: 1, bindings: { Seen } }));
  return [...new Float32Array(await Seen.read())];
}

const SHARED = ['0 vec2 low', '0.2 float high', '1 float last'];
const ALL = 'low.x low.y high last';

test('inputs that share a location are fed from consecutive bytes, listed or not', async () => {
  for (const vertexInput of [
    undefined,
    [{ attributes: ['low', 'last'] }],
    [{ attributes: ['low', 'high', 'last'] }],
    [{ attributes: { low: 'r32g32b32-sfloat', last: 'r32-sfloat' } }],
    [{ attributes: { low: 'r32g32-sfloat', high: 'r32-sfloat', last: 'r32-sfloat' } }],
    [{ element: defineLayout('scalar', { low: 'vec2', high: 'float', last: 'float' }) }],
  ])
    assert.deepEqual(await read(SHARED, ALL, vertexInput), [4, 5, 6, 7], JSON.stringify(vertexInput));
  assert.deepEqual(await read(SHARED, ALL, 'separate'), [3, 4, 5, 101]);
});

test('an input at a later component gets its own bytes', async () => {
  const inputs = ['0 vec3 position', '1.2 vec2 uv'];
  assert.deepEqual(await read(inputs, 'position.z uv.x uv.y'), [7, 8, 9]);
  const element = defineLayout('std430', { position: 'vec3', uv: 'vec2' });
  assert.deepEqual(await read(inputs, 'position.z uv.x uv.y', [{ element }]), [10, 12, 13]);
  const whole = [{ attributes: { uv: 'r32g32b32a32-sfloat' } }];
  assert.deepEqual(await read(['1.2 vec2 uv'], 'uv.x uv.y', whole), [6, 7]);
});

test('arrays and matrices are fed column by column, also where they share locations', async () => {
  const element = defineLayout('std430', { m: arrayOf('mat2', 2), tail: 'vec4' });
  assert.deepEqual(await read(['0 mat2 m[2]'], 'm[0][1].x m[1][0].x m[1][1].y', [{ element }]), [14, 16, 19]);
  // The layer counts one location for each matrix of an array.
  for (const message of takeValidationMessages()) assert.match(message, /OutputNotConsumed/);
  const padded = defineLayout('std140', { a: arrayOf('float', 2), m: 'mat3' });
  assert.deepEqual(await read(['0 float a[2]', '2 mat3 m'], 'a[1] m[2].z', [{ element: padded }]), [24, 38]);
  assert.deepEqual(await read(['0 float a[2]', '0.1 float b[2]'], 'a[0] b[0] a[1] b[1]'), [4, 5, 6, 7]);
  assert.deepEqual(await read(['0 float a[2]', '1.1 float b'], 'a[0] a[1] b'), [3, 4, 5]);
});

test('an input that is never read need not be in any buffer, but takes its room by default', async () => {
  const inputs = ['0 float a', '1 vec3 unread', '2 float b'];
  assert.deepEqual(await read(inputs, 'a b'), [5, 9]);
  assert.deepEqual(await read(inputs, 'a b', [{ attributes: ['a', 'b'] }]), [2, 3]);
  const element = defineLayout('scalar', { low: 'vec2', last: 'float' });
  assert.deepEqual(await read(SHARED, 'low.y last', [{ element }]), [4, 5]);
});

test('what one attribute cannot feed is refused', async () => {
  const { gpu } = setUp('vertexPipelineStoresAndAtomics');
  const far = gpu.properties.limits.maxVertexInputAttributes;
  const cases = [
    [
      SHARED,
      ALL,
      [{ attributes: ['low', 'last', 'high'] }],
      /'high' is a part of location 0, as 'low' is, so its offset must be 8 and not 12/,
    ],
    [
      SHARED,
      ALL,
      [{ attributes: ['low', 'last'] }, { attributes: ['high'] }],
      /'low' shares location 0 with 'high', so one buffer/,
    ],
    [SHARED, ALL, [{ attributes: { low: 'r32g32-sfloat', last: {} } }], /'high' is in no buffer/],
    [SHARED, ALL, [{ attributes: { low: {}, high: 'r8-unorm', last: {} } }], /'r8-unorm' cannot feed together with/],
    [SHARED, ALL, [{ element: defineLayout('scalar', { low: 'vec2', last: 'float' }) }], /'high' is in no buffer/],
    [['0.2 vec2 uv'], 'uv.x', undefined, /starts 8 bytes in, so its offset cannot be 0/],
    [['0 float a', '0.3 float b'], 'a b', undefined, /its offset must be 12 and not 4/],
    [
      ['0 mat2 m[2]'],
      'm[1][1].x',
      [{ element: defineLayout('std430', { m: arrayOf(rowMajor('mat2'), 2) }) }],
      /column-major/,
    ],
    [
      ['0 double a'],
      'float(a)',
      [{ attributes: { a: 'r32-sfloat' } }],
      /double, which 'r32-sfloat' cannot feed|shaderFloat64/,
    ],
    [['0 vec4 a'], 'a.x', [{ attributes: { a: 'bc1-rgb-unorm-block' } }], /cannot read from a vertex buffer/],
    [[`${far} float a`], 'a', undefined, new RegExp(`the location of 'a' is ${far}, and this device allows`)],
  ];
  const shaders = await Promise.all(cases.map(([inputs, values]) => reader(inputs, values)));
  const target = { depthFormat: 'd16-unorm' };
  assertRefusals(
    gpu,
    cases.map(([, , vertexInput, message], index) => [
      () => createGraphicsPipeline(gpu, { shaders: [shaders[index]], target, vertexInput }),
      message,
    ]),
  );
});
