// The parts of the runtime that the mock's tests cover, once more on a driver and a layer that we did not write.
import assert from 'node:assert/strict';
import * as vk from 'vulkan-ts';
import { createTestDevice, expectValidation, sharedDevice, test, withoutValidation } from '../support/index.ts';

test('waits on many timeline values settle as the host signals them, while the queue is in use', async () => {
  const { device, queue } = sharedDevice();
  using semaphore = device.createSemaphore({ next: { SemaphoreTypeCreateInfo: { semaphoreType: 'timeline' } } });
  const settled = [];
  const waits = Array.from({ length: 20 }, (_, i) =>
    device.waitSemaphoresAsync({ semaphores: [semaphore], values: [i + 1] }, Infinity).then(() => settled.push(i + 1)),
  );
  for (const [index, wait] of waits.entries()) {
    const idle = [queue.waitIdleAsync(), device.waitIdleAsync()];
    queue.submit2([{ signalSemaphoreInfos: [{ semaphore, value: index + 1 }] }]);
    await Promise.all([wait, ...idle]);
    assert.deepEqual([settled.length, device.getSemaphoreCounterValue(semaphore)], [index + 1, BigInt(index + 1)]);
  }
});

test('a device that is destroyed with objects left and work in flight leaves validation silent', () => {
  using gpu = createTestDevice();
  const { device, queue, queueFamilyIndex } = gpu;
  const { buffer, bytes } = gpu.hostBuffer(1 << 20, 'transfer-dst');
  const commandPool = device.createCommandPool({ queueFamilyIndex });
  const [cmd] = device.allocateCommandBuffers({ commandPool, commandBufferCount: 1 });
  cmd.begin({});
  cmd.fillBuffer(buffer, 0, vk.WHOLE_SIZE, 7);
  cmd.end();
  queue.submit([{ commandBuffers: [cmd] }], device.createFence({}));
  device.destroy();
  assert.deepEqual([bytes.byteLength, cmd.destroyed], [0, true]);
});

test("a callback that throws keeps the invalid call from the driver, and hears the object's name", () => {
  using gpu = createTestDevice({ instanceExtensions: ['VK_EXT_debug_utils'] });
  const { buffer } = gpu.hostBuffer(16, 'transfer-dst');
  buffer.setName('too small');
  gpu.submit((cmd) => {
    using _ = gpu.instance.createDebugUtilsMessengerEXT({
      messageSeverity: 'error',
      messageType: 'validation',
      userCallback(_severity, _types, { objects }) {
        throw new Error(objects.map(({ objectName }) => objectName).join());
      },
    });
    // Were it recorded, the submit would write far past the buffer.
    assert.throws(() => cmd.fillBuffer(buffer, 0, 2 ** 30, 0), /too small/);
  });
  expectValidation(/vkCmdFillBuffer/);
});

test('a driver that writes more than it was given room for is an error, and harms no later call', async () => {
  await withoutValidation(async () => {
    using gpu = createTestDevice();
    const { device } = gpu;
    const pool = device.createQueryPool({ queryType: 'pipeline-statistics', queryCount: 1, pipelineStatistics: 0x7ff });
    gpu.submit((cmd) => {
      cmd.resetQueryPool(pool, 0, 1);
      cmd.beginQuery(pool, 0);
      cmd.endQuery(pool, 0);
    });
    const flags = ['64', 'wait', 'with-availability'] as const;
    // The twelfth value, which is not zero, lands in turn on each argument of the call that comes next.
    for (let length = 1; length < 12; length++) {
      const short = new BigUint64Array(length).fill(7n);
      const message = new RegExp(`: data: the driver wrote more than the ${length * 8} bytes that were given`);
      assert.throws(() => device.getQueryPoolResults(pool, 0, 1, short, 96, flags), { name: 'RangeError', message });
      device.createFence({}).destroy();
      await assert.rejects(device.getQueryPoolResultsAsync(pool, 0, 1, short, 96, flags), message);
      assert.ok(short.every((value) => value === 7n));
    }
    const results = new BigUint64Array(12);
    assert.equal(device.getQueryPoolResults(pool, 0, 1, results, 96, flags), 'success');
    assert.notEqual(results[11], 0n);
  });
});

test('a callback that happens to return true does not make the layer skip the call', () => {
  using gpu = createTestDevice({ instanceExtensions: ['VK_EXT_debug_utils'] });
  const { instance, device } = gpu;
  instance.createDebugUtilsMessengerEXT({
    messageSeverity: 'error',
    messageType: 'validation',
    userCallback: () => true,
  });
  assert.ok(device.createBuffer({ size: 16, usage: [] }) instanceof vk.Buffer);
  expectValidation(/usage/);
});

test('a query of an extension that the GPU lacks is an error, though the loader finds it', () => {
  const { physicalDevice: gpu } = sharedDevice();
  const has = gpu.enumerateDeviceExtensionProperties().map(({ extensionName }) => extensionName);
  const queries = {
    VK_KHR_cooperative_matrix: () => gpu.getCooperativeMatrixPropertiesKHR(),
    VK_NV_coverage_reduction_mode: () => gpu.getSupportedFramebufferMixedSamplesCombinationsNV(),
    VK_KHR_fragment_shading_rate: () => gpu.getFragmentShadingRatesKHR(),
    VK_EXT_calibrated_timestamps: () => gpu.getCalibrateableTimeDomainsEXT(),
  };
  for (const [extension, query] of Object.entries(queries)) {
    const message = new RegExp(`${extension}.*, which this GPU does not have`);
    if (has.includes(extension)) assert.ok(query().length > 0);
    else assert.throws(query, { code: 'ERR_COMMAND_NOT_LOADED', message });
  }
});
