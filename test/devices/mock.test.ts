// What no driver in the testbed shows on demand.
import assert from 'node:assert/strict';
import { beforeEach, test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import * as vk from 'vulkan-ts';
import { createContext, createRenderTarget, headlessSurface } from 'vulkan-ts/bootstrap';
import { countConflicts } from '../../src/bootstrap/setup/conflicts.ts';
import { fakeWindow } from '../bootstrap/helpers.ts';
import { useMock } from '../mock/index.ts';

const mock = useMock();
beforeEach(() => mock.reset());
const clear = (frame) => frame.render({});

test('a size above 2^53 goes back exactly as it came, and no other such number is taken', () => {
  mock.reset({ acceptAnything: true });
  using gpu = createContext();
  const { device } = gpu;
  const buffer = device.createBuffer({ size: 4, usage: 'transfer-dst' });
  const values = [2n ** 62n + 1n, 2n ** 62n + 2n, 2n ** 64n - 2n];
  mock.answerInTurn(
    'vkGetBufferMemoryRequirements',
    values.map((size) => ({ pMemoryRequirements: { size } })),
  );
  const sizes = values.map(() => device.getBufferMemoryRequirements(buffer).size);
  const send = (size) => {
    device.createBuffer({ size, usage: 'transfer-dst' });
    return BigInt(mock.lastCall('vkCreateBuffer').args.pCreateInfo.size);
  };
  assert.deepEqual(sizes.map(send), values);
  assert.deepEqual(
    sizes.map((size) => typeof size),
    ['number', 'number', 'number'],
  );
  assert.throws(() => send(2 ** 61), /size: expected a whole number from 0 to 2\^53 - 1/);
});

test('each forbidden pair of features and extensions counts as a conflict', () => {
  const device = (robustBufferAccessUpdateAfterBind) => ({
    getProperties2: () => ({
      next: { PhysicalDeviceDescriptorIndexingProperties: { robustBufferAccessUpdateAfterBind } },
    }),
  });
  const count = (features, extensions = [], isRobust = false) =>
    countConflicts(
      device(isRobust),
      vk.API_VERSION_1_3,
      { PhysicalDeviceVulkan12Features: features },
      new Set(extensions),
    );
  const robust = { robustBufferAccess: true, descriptorBindingStorageBufferUpdateAfterBind: true };
  assert.deepEqual([count(robust), count(robust, [], true)], [1, 0]);
  assert.equal(count({ fragmentDensityMap: true, shadingRateImage: true, pipelineFragmentShadingRate: true }), 2);
  assert.equal(
    count({ descriptorBuffer: true }, ['VK_AMD_shader_fragment_mask', 'VK_AMD_negative_viewport_height']),
    2,
  );
  assert.equal(count({ bufferDeviceAddress: true }, ['VK_EXT_buffer_device_address']), 1);
});

test('a swapchain that fails during a resize is tried again, but not for ever', async () => {
  const window = fakeWindow(headlessSurface(), 800, 600);
  using gpu = createContext({ window });
  using target = createRenderTarget(gpu);
  window.size = { width: 10, height: 10 };
  mock.result('vkCreateSwapchainKHR', 'VK_ERROR_INITIALIZATION_FAILED', { times: 2 });
  await target.run(clear, { frames: 2 });
  assert.equal(mock.count('vkQueuePresentKHR'), 2);
  window.size = { width: 20, height: 20 };
  mock.result('vkCreateSwapchainKHR', 'VK_ERROR_INITIALIZATION_FAILED');
  await assert.rejects(target.run(clear, { frames: 1 }), { code: 'VK_ERROR_INITIALIZATION_FAILED' });
});

test('a FIFO loop presents nothing until the desktop asks for a frame, and goes on polling', async () => {
  let [isWaiting, polls] = [false, 0];
  const pacer = {
    beforePresent: () => (isWaiting = true),
    cancel: () => (isWaiting = false),
    isWaiting: () => isWaiting,
  };
  const window = { ...fakeWindow(headlessSurface(), 800, 600), pacer, pollEvents: () => polls++ };
  using gpu = createContext({ window });
  using target = createRenderTarget(gpu);
  const running = target.run(clear, { frames: 2 });
  while (polls < 5 && mock.count('vkQueuePresentKHR') < 2) await setTimeout(2);
  assert.equal(mock.count('vkQueuePresentKHR'), 1);
  isWaiting = false;
  await running;
  assert.equal(mock.count('vkQueuePresentKHR'), 2);
});
