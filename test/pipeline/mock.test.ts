// What a CPU driver cannot show: failures, another driver version, and handles that come round again.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { afterEach, beforeEach, test } from 'node:test';
import { createContext } from 'vulkan-ts/bootstrap';
import { Allocator } from 'vulkan-ts/memory';
import { createComputePipeline, createShaderObjects, openPipelineCache } from 'vulkan-ts/pipeline';
import { compileFile } from 'vulkan-ts/shader';
import { gpus, useMock } from '../mock/index.ts';
import { tempDir } from '../support/programs.ts';

const mock = useMock();
const shader = await compileFile(new URL('fixtures/double.comp', import.meta.url));
const capable = (properties = {}) => ({
  gpus: [gpus.discrete({ properties, features: { shaderObject: true }, extensions: ['VK_EXT_shader_object'] })],
});
beforeEach(() => mock.reset(capable()));
afterEach(() => assert.deepEqual(mock.faults(), []));

const storage = (memory) => memory.allocateBuffer({ usage: 'storage-buffer', size: 4 });

test('a failure at any step of making a pipeline leaves nothing behind, and the next try works', () => {
  using gpu = createContext();
  const before = mock.live().length;
  for (const step of ['DescriptorSetLayout', 'PipelineLayout', 'ShaderModule', 'ComputePipelines']) {
    mock.result(`vkCreate${step}`, 'VK_ERROR_OUT_OF_DEVICE_MEMORY', { times: 1 });
    assert.throws(() => createComputePipeline(gpu, shader), { command: `vkCreate${step}` });
    assert.equal(mock.live().length, before, step);
    createComputePipeline(gpu, shader).destroy();
    assert.equal(mock.live().length, before, step);
  }
});

test('running out of memory for a set fails that dispatch alone', async () => {
  using gpu = createContext();
  using pipeline = createComputePipeline(gpu, shader);
  const bindings = { Values: storage(new Allocator(gpu)) };
  await gpu.submit((cmd) => {
    for (const command of ['vkCreateDescriptorPool', 'vkAllocateDescriptorSets']) {
      mock.result(command, 'VK_ERROR_OUT_OF_DEVICE_MEMORY', { times: 1 });
      assert.throws(() => pipeline.dispatch(cmd, { bindings, groups: 1 }), { command });
    }
    pipeline.dispatch(cmd, { bindings, groups: 1 });
  });
  assert.deepEqual([mock.count('vkCmdDispatch'), mock.live('VkDescriptorPool').length], [1, 1]);
});

test('a buffer that gets the handle of a destroyed one still gets a descriptor of its own', async () => {
  using gpu = createContext();
  using pipeline = createComputePipeline(gpu, shader);
  const memory = new Allocator(gpu);
  mock.answer('vkCreateBuffer', { pBuffer: 0x7777n });
  await gpu.submit((cmd) => {
    for (let round = 0; round < 2; round++) {
      using Values = storage(memory);
      pipeline.dispatch(cmd, { bindings: { Values }, groups: 1 });
      pipeline.dispatch(cmd, { bindings: { Values }, groups: 1 });
    }
  });
  assert.equal(mock.count('vkUpdateDescriptorSets'), 2);
});

test('a pipeline cache from another driver version never reaches the driver', () => {
  const path = join(tempDir(), 'cache');
  const open = (driverVersion) => {
    mock.reset(capable({ driverVersion }));
    mock.answer('vkGetPipelineCacheData', { pData: Uint8Array.of(1, 2, 3) });
    using gpu = createContext();
    const { loaded } = openPipelineCache(gpu, path);
    return [loaded, Number(mock.lastCall('vkCreatePipelineCache').args.pCreateInfo.initialDataSize)];
  };
  assert.deepEqual([1, 1, 2, 2].map(open), [
    [false, 0],
    [true, 3],
    [false, 0],
    [true, 3],
  ]);
});

test('a shader binary that the driver turns down gives way to the SPIR-V', () => {
  using gpu = createContext({ features: { shaderObject: true } });
  mock.answer('vkGetShaderBinaryDataEXT', { pData: Uint8Array.of(1, 2, 3) });
  const binary = createShaderObjects(gpu, { shaders: [shader] }).save();
  for (const result of ['VK_INCOMPATIBLE_SHADER_BINARY_EXT', 'VK_ERROR_INITIALIZATION_FAILED']) {
    mock.clearCalls();
    mock.result('vkCreateShadersEXT', result, { times: 1 });
    using objects = createShaderObjects(gpu, { shaders: [shader], binary });
    const sizes = mock.calls('vkCreateShadersEXT').map(({ args }) => Number(args.pCreateInfos[0].codeSize));
    assert.deepEqual([objects.fromBinary, sizes, mock.live('VkShaderEXT').length], [false, [3, shader.byteLength], 2]);
  }
});

test('a descriptor buffer is in device-local memory that the host can write', () => {
  mock.reset({
    gpus: [
      gpus.discrete({
        properties: { descriptorBufferOffsetAlignment: 64 },
        features: { descriptorBuffer: true },
        extensions: ['VK_EXT_descriptor_buffer'],
      }),
    ],
  });
  using gpu = createContext({ features: { descriptorBuffer: true } });
  const pipeline = createComputePipeline(gpu, shader, { layout: { descriptorBuffer: true } });
  pipeline.createDescriptorBuffer(new Allocator(gpu));
  const { memoryTypeIndex } = mock.lastCall('vkAllocateMemory').args.pAllocateInfo;
  const { propertyFlags } = gpu.memoryProperties.memoryTypes[memoryTypeIndex];
  assert.ok(propertyFlags.includes('device-local') && propertyFlags.includes('host-visible'), `${propertyFlags}`);
});
