// What commands return: enumerations, chains, result codes and errors.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as vk from 'vulkan-ts';
import { getBackend } from '../../src/runtime/backends/backend.ts';
import { rewind, stream } from '../../src/runtime/stream/stream.ts';
import { computeInfo, mock, newBuffer, newDevice, newSwapchain, refuses, seen, world } from './mock-world.ts';

const extensions = (count) => ({
  pProperties: Array.from({ length: count }, (_, i) => ({ extensionName: `VK_X_${i}` })),
});

test('an enumeration is whole when its count grows, shrinks or is zero between the calls', () => {
  for (const counts of [[2, 5], [5, 2], [3, 0], [0], [1, 2, 3, 4, 4], [2000]]) {
    mock.answerInTurn('vkEnumerateDeviceExtensionProperties', counts.map(extensions));
    const names = world.gpu.enumerateDeviceExtensionProperties().map(({ extensionName }) => ({ extensionName }));
    assert.deepEqual(names, extensions(counts.at(-1)).pProperties);
  }
});

test('a driver that is incomplete for ever gives an error, not a hang', () => {
  mock.result('vkEnumerateDeviceExtensionProperties', 'VK_INCOMPLETE');
  assert.throws(() => world.gpu.enumerateDeviceExtensionProperties(), { code: 'VK_INCOMPLETE' });
});

test('each element of an enumeration gets its own sType and chain', () => {
  const family = (priorities) => ({
    pNext: { VkQueueFamilyGlobalPriorityProperties: { priorityCount: priorities.length, priorities } },
  });
  mock.answer('vkGetPhysicalDeviceQueueFamilyProperties2', {
    pQueueFamilyProperties: [family([128]), family([256, 512])],
  });
  const families = world.gpu.getQueueFamilyProperties2(['QueueFamilyGlobalPriorityPropertiesKHR']);
  assert.deepEqual(
    families.map(({ next }) => next.QueueFamilyGlobalPriorityPropertiesKHR.priorities),
    [['low'], ['medium', 'high']],
  );
});

test('an array inside a chained output comes back filled', () => {
  const pDrmFormatModifierProperties = [{ drmFormatModifier: 7n }, { drmFormatModifier: 2n ** 63n }];
  mock.answer('vkGetPhysicalDeviceFormatProperties2', {
    pFormatProperties: { pNext: { VkDrmFormatModifierPropertiesListEXT: { pDrmFormatModifierProperties } } },
  });
  const { next } = world.gpu.getFormatProperties2('r8-unorm', ['DrmFormatModifierPropertiesListEXT']);
  assert.deepEqual(
    next.DrmFormatModifierPropertiesListEXT.drmFormatModifierProperties.map((each) => each.drmFormatModifier),
    [7n, 2n ** 63n],
  );
});

test('blobs inside the elements of an enumeration come back filled', () => {
  const blobs = [new Uint8Array([1, 2, 3]), new Uint8Array([4])];
  mock.answer('vkGetPipelineExecutableInternalRepresentationsKHR', {
    pInternalRepresentations: blobs.map((pData) => ({ pData })),
  });
  const pipeline = world.device.createComputePipeline(computeInfo());
  assert.deepEqual(
    world.device.getPipelineExecutableInternalRepresentationsKHR({ pipeline }).map(({ data }) => data),
    blobs,
  );
});

test('the arrays of a fault report get their lengths from its struct of counts', () => {
  mock.answer('vkGetDeviceFaultInfoEXT', {
    pFaultCounts: { addressInfoCount: 2, vendorInfoCount: 0, vendorBinarySize: 3n },
    pFaultInfo: { description: 'page fault' },
  });
  const { faultInfo } = world.device.getDeviceFaultInfoEXT();
  assert.deepEqual(
    [faultInfo.description, faultInfo.addressInfos.length, faultInfo.vendorInfos, faultInfo.vendorBinaryData.length],
    ['page fault', 2, [], 3],
  );
  assert.deepEqual(
    mock.calls('vkGetDeviceFaultInfoEXT').map(({ args }) => args.pFaultInfo === null),
    [true, false],
  );
});

test('a shader binary that grows between the calls comes back whole, and binaries are 16-byte aligned', () => {
  const { device } = world;
  // A call's bytes stay in the stream for a while after it has run, where the driver saw them.
  const misalignment = (bytes) => {
    const position = Buffer.from(stream.u8.buffer, 0, stream.top).lastIndexOf(bytes);
    assert.ok(position > 0);
    return (getBackend().addressOf(stream.u8) + BigInt(position)) % 16n;
  };
  // The names move what follows them through both alignments.
  for (const name of ['a', 'abcdefghi', 'a']) {
    rewind();
    const code = Uint8Array.from({ length: 40 }, (_, i) => 200 - i);
    const [shader] = device.createShadersEXT([{ stage: 'compute', codeType: 'binary', code, name }]).value;
    assert.equal(misalignment(code), 0n);
    const binary = code.toReversed();
    mock.answerInTurn('vkGetShaderBinaryDataEXT', [{ pData: binary.slice(0, 8) }, { pData: binary }]);
    assert.deepEqual(device.getShaderBinaryDataEXT(shader), binary);
    assert.equal(misalignment(binary), 0n);
  }
});

test('a struct that cannot be read from this chain is refused by name', () => {
  refuses(
    () => world.gpu.getFeatures2(['PhysicalDeviceVulkan13Properties']),
    TypeError,
    /chain\[0\]: .* does not extend PhysicalDeviceFeatures2/,
  );
  refuses(() => world.gpu.getFeatures2('PhysicalDeviceVulkan13Features'), TypeError, /chain: expected an array/);
});

test('query results keep their stride, and not-ready keeps the data', () => {
  const pool = world.device.createQueryPool({ queryCount: 2 });
  mock.result('vkGetQueryPoolResults', 'VK_NOT_READY');
  mock.answer('vkGetQueryPoolResults', { pData: new Uint8Array(new BigUint64Array([42n, 1n, 0n]).buffer) });
  const data = new BigUint64Array([9n, 9n, 9n, 9n, 9n, 9n]);
  assert.equal(
    world.device.getQueryPoolResults(pool, 0, 2, data.subarray(1, 5), 16, ['64', 'with-availability']),
    'not-ready',
  );
  assert.deepEqual([...data], [9n, 42n, 1n, 0n, 9n, 9n]);
  const { dataSize, stride, flags } = seen('vkGetQueryPoolResults');
  assert.deepEqual([dataSize, stride, flags], [32n, 16n, 5]);
  refuses(
    () => world.device.getQueryPoolResults(pool, 0, 2, new Uint32Array(2), 16),
    RangeError,
    /data: expected at least 20 bytes/,
  );
});

test('acquire and present return their routine results, and suboptimal still yields the image', () => {
  const swapchain = newSwapchain();
  const acquire = (code) => {
    mock.result('vkAcquireNextImageKHR', code);
    return world.device.acquireNextImageKHR(swapchain, 0);
  };
  mock.answer('vkAcquireNextImageKHR', { pImageIndex: 2 });
  assert.deepEqual(acquire('VK_SUBOPTIMAL_KHR'), { result: 'suboptimal-khr', value: 2 });
  assert.deepEqual(acquire('VK_NOT_READY'), { result: 'not-ready', value: undefined });
  assert.deepEqual(acquire('VK_ERROR_OUT_OF_DATE_KHR'), { result: 'error-out-of-date-khr', value: undefined });
  assert.throws(() => acquire('VK_ERROR_SURFACE_LOST_KHR'), { code: 'VK_ERROR_SURFACE_LOST_KHR' });
  mock.result('vkQueuePresentKHR', 'VK_ERROR_OUT_OF_DATE_KHR');
  assert.equal(world.queue.presentKHR({ swapchains: [swapchain], imageIndices: [0] }), 'error-out-of-date-khr');
});

test('an error code throws a VulkanError, attempt returns it, and a retry works', async () => {
  mock.result('vkCreateBuffer', 'VK_ERROR_OUT_OF_DEVICE_MEMORY', { times: 2 });
  assert.throws(newBuffer, {
    name: 'VulkanError',
    code: 'VK_ERROR_OUT_OF_DEVICE_MEMORY',
    result: -2,
    command: 'vkCreateBuffer',
  });
  const failed = vk.attempt(newBuffer);
  assert.deepEqual([failed.ok, failed.error.result], [false, -2]);
  assert.ok(vk.attempt(newBuffer).value instanceof vk.Buffer);
  assert.throws(() => vk.attempt(() => world.device.createBuffer()), TypeError);
  mock.result('vkQueueWaitIdle', 'VK_ERROR_DEVICE_LOST');
  assert.equal((await vk.attempt(() => world.queue.waitIdleAsync())).error.code, 'VK_ERROR_DEVICE_LOST');
});

test('when one pipeline of three fails, the other two do not leak', async () => {
  const infos = [computeInfo(), computeInfo(), computeInfo()];
  mock.result('vkCreateComputePipelines', 'VK_ERROR_OUT_OF_HOST_MEMORY', { failing: [1] });
  assert.throws(() => world.device.createComputePipelines(null, infos), vk.VulkanError);
  await assert.rejects(world.device.createComputePipelinesAsync(null, infos), vk.VulkanError);
  assert.deepEqual([mock.count('vkDestroyPipeline'), mock.live('VkPipeline')], [4, []]);

  mock.result('vkCreateComputePipelines', 'VK_PIPELINE_COMPILE_REQUIRED', { failing: [0] });
  const { result, value } = world.device.createComputePipelines(null, infos);
  assert.deepEqual(
    [result, value.map((pipeline) => pipeline instanceof vk.Pipeline)],
    ['pipeline-compile-required', [false, true, true]],
  );
  assert.throws(() => world.device.createComputePipeline(computeInfo()), { code: 'VK_PIPELINE_COMPILE_REQUIRED' });
});

test('either name of a command finds whichever the driver has, and each device has its own table', () => {
  const record = (hidden) => {
    mock.reset({ acceptAnything: true });
    mock.hide(hidden);
    using instance = vk.createInstance({});
    const device = newDevice(instance.enumeratePhysicalDevices()[0]);
    const [cmd] = device.allocateCommandBuffers({ commandPool: device.createCommandPool({}), commandBufferCount: 1 });
    cmd.endRendering();
    cmd.endRenderingKHR();
    vk.flush();
    return mock.calls('vkCmdEndRendering').map(({ name }) => name);
  };
  world.instance.destroy();
  assert.deepEqual(record('vkCmdEndRendering'), ['vkCmdEndRenderingKHR', 'vkCmdEndRenderingKHR']);
  assert.deepEqual(record('vkCmdEndRenderingKHR'), ['vkCmdEndRendering', 'vkCmdEndRendering']);
  assert.throws(() => record(['vkCmdEndRendering', 'vkCmdEndRenderingKHR']), {
    code: 'ERR_COMMAND_NOT_LOADED',
    message: /^endRendering: vkCmdEndRendering is not loaded; it is provided by Vulkan 1.3 or VK_KHR_dynamic_rendering/,
  });
});

test("where a command is looked up follows its first parameter, not its extension's type", () => {
  world.cmd.endDebugUtilsLabelEXT();
  mock.updateGpu(0, { extensions: ['VK_EXT_calibrated_timestamps'] });
  world.gpu.getCalibrateableTimeDomainsKHR();
  const names = (getter) => mock.calls(getter).map(({ args }) => args.pName);
  assert.deepEqual(names('vkGetDeviceProcAddr'), ['vkCmdEndDebugUtilsLabelEXT']);
  assert.equal(names('vkGetInstanceProcAddr')[0], 'vkGetPhysicalDeviceCalibrateableTimeDomainsKHR');
});
