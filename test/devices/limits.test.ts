import assert from 'node:assert/strict';
import { createComputePipeline } from 'vulkan-ts/pipeline';
import { glsl } from '../pipeline/support.ts';
import { test } from '../support/index.ts';
import { spiedContext } from '../support/spied.ts';

const INDEXING = { runtimeDescriptorArray: true, descriptorBindingPartiallyBound: true };
const AFTER_BIND = { descriptorBindingSampledImageUpdateAfterBind: true };

/** The lengths that the driver is given, for samplers beside one storage buffer. */
async function lengths(samplers, limits, more = {}) {
  const source = [
    'layout(binding = 0) buffer Result { vec4 color; };',
    ...samplers.map((name, at) => `layout(binding = ${at + 1}) uniform sampler2D ${name};`),
    `void main() { color = ${samplers.map((name) => `textureLod(${name.replace(/\[\d*\]/, '[int(color.x)]')}, vec2(0), 0)`).join(' + ')}; }`,
  ];
  const shader = await glsl('compute', source.join('\n'), ['nonuniform_qualifier']);
  const features = { ...INDEXING, shaderSampledImageArrayDynamicIndexing: true, ...more };
  const { gpu: context, take } = spiedContext({ limits }, { features });
  using gpu = context;
  createComputePipeline(gpu, shader);
  return take(/CreateDescriptorSetLayout/)
    .at(-1)
    .counts.slice(1);
}

for (const [name, samplers, limits, expected, features] of [
  ['a roomy device', ['a[]', 'b[]'], {}, [1024, 1024]],
  ['one sampler', ['a[]', 'b'], { maxPerStageDescriptorSamplers: 16 }, [15, 1]],
  ['another open array', ['a[]', 'b[]', 'c[3]'], { maxPerStageDescriptorSamplers: 16 }, [6, 6, 3]],
  ['the limit on images', ['a[]'], { maxPerStageDescriptorSampledImages: 40 }, [40]],
  ["the whole layout's limit", ['a[]', 'b'], { maxDescriptorSetSamplers: 80 }, [79, 1]],
  ['the limit on all resources', ['a[]'], { maxPerStageResources: 128 }, [127]],
  [
    'the limits for updating after binding',
    ['a[]', 'b'],
    { maxPerStageDescriptorSamplers: 16, maxPerStageDescriptorUpdateAfterBindSamplers: 1024 },
    [1023, 1],
    AFTER_BIND,
  ],
]) {
  test(`an open array's default length allows for ${name}`, async () => {
    assert.deepEqual(await lengths(samplers, limits, features), expected);
  });
}

test('an open array with no room names the limit', async () => {
  const limits = { maxPerStageDescriptorSamplers: 16 };
  await assert.rejects(lengths(['a[]', 'b[16]'], limits), /'a': .* no room .* maxPerStageDescriptorSamplers/);
});
