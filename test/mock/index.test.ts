// Other tests trust the mock to notice things and to misbehave on request. These show that it does.
import assert from 'node:assert/strict';
import { beforeEach, test } from 'node:test';
import koffi from 'koffi';
import * as vk from 'vulkan-ts';
import { chained, gpus, useMock } from './index.ts';

const mock = useMock();
beforeEach(() => mock.reset());

function open(deviceInfo = {}, gpu = 0, instanceInfo = {}) {
  const instance = vk.createInstance(instanceInfo);
  const physicalDevice = instance.enumeratePhysicalDevices()[gpu];
  const queueCreateInfos = [{ queueFamilyIndex: 0, queuePriorities: [1] }];
  const device = physicalDevice.createDevice({ queueCreateInfos, ...deviceInfo });
  return { instance, physicalDevice, device, [Symbol.dispose]: () => instance.destroy() };
}

function pipelineInfos(device, count) {
  const stage = { stage: 'compute', module: device.createShaderModule({ code: new Uint32Array(1) }), name: 'main' };
  return Array(count).fill({ stage, layout: device.createPipelineLayout({}) });
}

test('each GPU answers for itself, and a flat name reaches every struct that has it', () => {
  mock.reset({
    gpus: [gpus.integrated({ properties: { subgroupSize: 8 } }), gpus.discrete({ features: { multiview: false } })],
  });
  using instance = vk.createInstance({});
  const [first, second] = instance.enumeratePhysicalDevices();
  assert.equal(first.getProperties().deviceType, 'integrated-gpu');
  assert.equal(second.getProperties().limits.bufferImageGranularity, 1024);
  assert.deepEqual(
    [first, second].map((gpu) => gpu.getQueueFamilyProperties().length),
    [1, 3],
  );
  const { next } = first.getProperties2(['PhysicalDeviceSubgroupProperties', 'PhysicalDeviceVulkan11Properties']);
  assert.deepEqual(
    Object.values(next).map(({ subgroupSize }) => subgroupSize),
    [8, 8],
  );
  const multiview = (gpu) =>
    Object.values(gpu.getFeatures2(['PhysicalDeviceMultiviewFeatures', 'PhysicalDeviceVulkan11Features']).next).map(
      ({ multiview }) => multiview,
    );
  assert.deepEqual(
    [multiview(first), multiview(second)],
    [
      [true, true],
      [false, false],
    ],
  );
});

test('a misspelt description is refused', () => {
  assert.throws(() => mock.reset({ gpus: [gpus.cpu({ features: { shaderInt46: true } })] }), /shaderInt46/);
  assert.throws(() => mock.answer('vkCreateFence', { pFense: 1n }), /has no pFense/);
  assert.throws(() => mock.result('vkCreateFence', 'VK_ERROR_NONE'), /not a value of VkResult/);
});

test('what a machine lacks cannot be enabled', () => {
  const code = (action) => vk.attempt(action).error?.code;
  assert.equal(
    code(() => vk.createInstance({ enabledLayerNames: ['VK_LAYER_none'] })),
    'VK_ERROR_LAYER_NOT_PRESENT',
  );
  assert.equal(
    code(() => open({ enabledExtensionNames: ['VK_EXT_mesh_shader'] })),
    'VK_ERROR_EXTENSION_NOT_PRESENT',
  );
  assert.equal(
    code(() => open({ next: { PhysicalDeviceMeshShaderFeaturesEXT: { meshShader: true } } })),
    'VK_ERROR_FEATURE_NOT_PRESENT',
  );
  mock.reset(gpus.moltenVK());
  assert.equal(
    code(() => vk.createInstance({})),
    'VK_ERROR_INCOMPATIBLE_DRIVER',
  );
  using instance = vk.createInstance({ flags: 'enumerate-portability-khr' });
  const [gpu] = instance.enumeratePhysicalDevices();
  assert.deepEqual(gpu.getFormatProperties('d24-unorm-s8-uint').optimalTilingFeatures, []);
  assert.ok(gpu.getFormatProperties('d32-sfloat').optimalTilingFeatures.includes('depth-stencil-attachment'));
});

test('heaps fill up and empty, and budgets show it', () => {
  mock.updateGpu(0, { memoryHeaps: [{ size: 1 }, { size: 1000, budget: 900, usage: 7 }, { size: 1 }] });
  using gpu = open();
  const allocate = () => gpu.device.allocateMemory({ allocationSize: 600, memoryTypeIndex: 2 });
  const memory = allocate();
  assert.throws(allocate, { code: 'VK_ERROR_OUT_OF_DEVICE_MEMORY' });
  const { next } = gpu.physicalDevice.getMemoryProperties2(['PhysicalDeviceMemoryBudgetPropertiesEXT']);
  const { heapBudget, heapUsage } = next.PhysicalDeviceMemoryBudgetPropertiesEXT;
  assert.deepEqual([heapBudget[1], heapUsage[1]], [900, 607]);
  memory.destroy();
  assert.deepEqual(mock.heapUsage(), [0, 0, 0]);
});

test('memory maps, and a copy happens when it is submitted', () => {
  using gpu = open();
  const { device } = gpu;
  const memory = device.allocateMemory({ allocationSize: 128, memoryTypeIndex: 2 });
  const [from, to] = [0, 64].map((offset) => {
    const buffer = device.createBuffer({ size: 4, usage: ['transfer-src', 'transfer-dst'] });
    assert.equal(device.getBufferMemoryRequirements(buffer).size, 64);
    device.bindBufferMemory(buffer, memory, offset);
    return buffer;
  });
  new Uint8Array(device.mapMemory(memory, 0, 4)).set([1, 2, 3, 4]);
  const commandPool = device.createCommandPool({ queueFamilyIndex: 0 });
  const [cmd] = device.allocateCommandBuffers({ commandPool, level: 'primary', commandBufferCount: 1 });
  cmd.copyBuffer(from, to, [{ srcOffset: 1, size: 3 }]);
  assert.deepEqual([...mock.memory(memory.handle, 64, 4)], [0, 0, 0, 0]);
  device.getQueue(0, 0).submit([{ commandBuffers: [cmd] }]);
  assert.deepEqual([...mock.memory(memory.handle, 64, 4)], [2, 3, 4, 0]);
});

test('a rule applies to the calls that match, as often as it says', () => {
  using gpu = open();
  const rule = mock.result('vkCreateBuffer', 'error-out-of-host-memory', {
    when: { pCreateInfo: { size: 2 } },
    skip: 1,
    times: 1,
  });
  const made = [1, 2, 1, 2, 2].map((size) => vk.attempt(() => gpu.device.createBuffer({ size, usage: 1 })).ok);
  assert.deepEqual(made, [true, true, true, false, true]);
  assert.deepEqual([rule.hits, mock.live('VkBuffer').length], [1, 4]);
});

test('one pipeline of three can fail', () => {
  using gpu = open();
  mock.result('vkCreateComputePipelines', 'VK_PIPELINE_COMPILE_REQUIRED', { failing: [1] });
  const { value } = gpu.device.createComputePipelines(null, pipelineInfos(gpu.device, 3));
  assert.deepEqual(value.map(Boolean), [true, false, true]);
  assert.equal(mock.live('VkPipeline').length, 2);
});

test('an enumeration can grow between its two calls', () => {
  const layers = (count) => ({ pProperties: Array(count).fill({ layerName: 'a' }) });
  mock.answerInTurn('vkEnumerateInstanceLayerProperties', [layers(1), layers(3)]);
  assert.equal(vk.enumerateInstanceLayerProperties().length, 3);
  const { VK_INCOMPLETE } = mock.constants;
  assert.deepEqual(
    mock.calls().map(({ result }) => result),
    [0, VK_INCOMPLETE, 0, 0],
  );
});

test('a name can be hidden on one GPU, and the one that was used is recorded', () => {
  mock.reset(gpus.laptop());
  mock.hide('vkGetBufferDeviceAddress', { gpu: 1 });
  for (const index of [0, 1]) {
    using gpu = open({}, index, { applicationInfo: { apiVersion: vk.API_VERSION_1_2 } });
    gpu.device.getBufferDeviceAddress({ buffer: gpu.device.createBuffer({ size: 1, usage: 1 }) });
  }
  const [first, second] = mock.calls('vkGetBufferDeviceAddressEXT').map(({ name }) => name);
  assert.equal(first, 'vkGetBufferDeviceAddress');
  assert.match(second, /(KHR|EXT)$/);
});

test('handles can be chosen, and two objects with one value are counted as two', () => {
  using gpu = open();
  mock.nextHandle(2n ** 63n);
  assert.equal(gpu.device.createFence({}).handle, 2n ** 63n);
  mock.answer('vkCreateSampler', { pSampler: 7n });
  const [sampler] = [gpu.device.createSampler({}), gpu.device.createSampler({})];
  sampler.destroy();
  assert.deepEqual(mock.live('VkSampler'), [{ type: 'VkSampler', handle: 7n, parent: gpu.device.handle }]);
});

test('a double destroy, a mismatched allocator and a leak are faults', () => {
  using gpu = open();
  const { device } = gpu;
  const destroyFence = koffi.proto('void (uint64_t, uint64_t, void *)');
  const destroy = (fence) =>
    koffi.call(device.getDeviceProcAddr('vkDestroyFence'), destroyFence, device.handle, fence.handle, null);
  const fence = device.createFence({});
  destroy(fence);
  assert.deepEqual(mock.faults(), []);
  destroy(fence);
  destroy(device.createFence({}, mock.allocator()));
  const event = device.createEvent({});
  koffi.call(device.getDeviceProcAddr('vkDestroyDevice'), koffi.proto('void (uint64_t, void *)'), device.handle, null);
  assert.equal(mock.live('VkEvent')[0].handle, event.handle);
  const [twice, mismatched, leaked] = mock.faults();
  assert.match(twice, /^vkDestroyFence: VkFence 0x\w+ is not alive$/);
  assert.match(mismatched, /the allocator is not the one/);
  assert.match(leaked, /^vkDestroyDevice: .* still has 1 children$/);
});

test('a wait is held until it is released, or until its own timeout', async () => {
  using gpu = open();
  const fence = gpu.device.createFence({});
  const gate = mock.block('vkWaitForFences');
  assert.equal(gpu.device.waitForFences([fence], true, 1000), 'timeout');
  const waits = [0, 1].map(() => gpu.device.waitForFencesAsync([fence], true, Infinity));
  await gate.entered(2);
  gate.release('VK_ERROR_DEVICE_LOST');
  await Promise.all(waits.map((wait) => assert.rejects(wait, { code: 'VK_ERROR_DEVICE_LOST' })));
  assert.ok(new Set(mock.calls('vkWaitForFences').map(({ thread }) => thread)).size > 1);
});

test('a deferred operation reads its arguments, and writes its outputs, when it is joined', () => {
  using gpu = open();
  const { device } = gpu;
  mock.defer('vkCreateRayTracingPipelinesKHR', { joins: 2 });
  const operation = device.createDeferredOperationKHR();
  const [{ stage, layout }] = pipelineInfos(device, 1);
  const { result, value } = device.createRayTracingPipelinesKHR(operation, null, [{ stages: [stage], layout }]);
  assert.equal(result, 'operation-deferred-khr');
  assert.equal(mock.deferredArguments(operation.handle).pCreateInfos[0].pStages[0].pName, 'main');
  assert.equal(device.deferredOperationJoinKHR(operation), 'thread-idle-khr');
  assert.equal(device.getDeferredOperationResultKHR(operation), 'not-ready');
  assert.equal(device.deferredOperationJoinKHR(operation), 'success');
  const call = mock.lastCall('vkCreateRayTracingPipelinesKHR');
  assert.deepEqual([call.deferred, call.outputs.pPipelines], [true, [value[0].handle]]);
});

test("messages come from the caller's thread or from the mock's own", async () => {
  using gpu = open();
  const heard = [];
  let done = () => {};
  const all = new Promise((resolve) => {
    done = resolve;
  });
  const userCallback = (_severity, _types, { message }) => void (heard.push(message) === 5 && done());
  gpu.instance.createDebugUtilsMessengerEXT({ messageSeverity: 'error', messageType: 'validation', userCallback });
  mock.sendMessage({ message: 'unwanted', severity: 'info' });
  mock.messageDuring('vkDeviceWaitIdle', { message: 'caller' }, { times: 1 });
  gpu.device.waitIdle();
  assert.deepEqual(heard, ['caller']);
  mock.sendMessage({ message: 'joined' });
  mock.sendMessage({ message: 'detached', thread: 'detached', repeat: 3 });
  // A messenger does not keep the process alive.
  const timer = setTimeout(() => {}, 20_000);
  await all.finally(() => clearTimeout(timer));
  assert.deepEqual(heard, ['caller', 'joined', 'detached', 'detached', 'detached']);
});

test('chains are recorded, and with recording off calls are only counted', () => {
  using gpu = open();
  const create = () => gpu.device.createSemaphore({ next: { SemaphoreTypeCreateInfo: { initialValue: 5 } } });
  assert.equal(gpu.device.getSemaphoreCounterValue(create()), 5n);
  mock.record(false);
  create();
  const calls = mock.calls('vkCreateSemaphore');
  assert.equal(chained(calls[0].args.pCreateInfo, 'VkSemaphoreTypeCreateInfo').initialValue, 5n);
  assert.deepEqual([calls.length, mock.count('vkCreateSemaphore')], [1, 2]);
});
