import assert from 'node:assert/strict';
import { afterEach, beforeEach, describe, test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import * as vk from 'vulkan-ts';
import { createContext, createRenderTarget, createSwapchain, GpuTimer, headlessSurface } from 'vulkan-ts/bootstrap';
import { failEachCall } from '../bootstrap/helpers.ts';
import { gpus, useMock } from '../mock/index.ts';

const mock = useMock();
beforeEach(() => mock.reset());
afterEach(async () => {
  // A device that is destroyed under a pending wait goes when that wait returns.
  for (let tries = 0; tries < 1000 && mock.live().length > 0; tries++) await setTimeout(5);
  assert.deepEqual([mock.faults(), mock.live()], [[], []]);
});

const context = () => createContext({ surface: headlessSurface() });
const surface = (capabilities) => mock.updateGpu(0, { surface: { capabilities } });
const created = () => mock.lastCall('vkCreateSwapchainKHR').args.pCreateInfo;
const clear = (frame) => frame.render({});
const isLost = (error) => error instanceof vk.VulkanError && error.code === 'VK_ERROR_DEVICE_LOST';

describe('swapchain', () => {
  test('the defaults are sRGB, fifo and one image more than the minimum, with a view for each', () => {
    mock.updateGpu(0, { surface: { extraImages: 1 } });
    using gpu = context();
    const { format, presentMode, extent, images } = createSwapchain(gpu, { width: 1, height: 1 });
    assert.deepEqual([format, presentMode, extent], ['b8g8r8a8-srgb', 'fifo', { width: 800, height: 600 }]);
    assert.deepEqual([created().minImageCount, images.length, mock.live('VkImageView').length], [3, 4, 4]);
  });

  test('what is required and missing throws, and says what there is', () => {
    using gpu = context();
    for (const [options, message] of [
      [{ format: 'r16g16b16a16-sfloat' }, /lacks the format 'r16g16b16a16-sfloat'; it has b8g8r8a8-unorm/],
      [{ format: { format: 'b8g8r8a8-srgb', colorSpace: 'hdr10-st2084-ext' } }, /lacks the format .*hdr10/],
      [{ presentMode: 'fifo-relaxed' }, /lacks the present mode 'fifo-relaxed'; it has fifo, mailbox, immediate/],
      [{ imageCount: 9 }, /lacks the image count 9; it has 2 to 8/],
      [{ imageCount: 1 }, /lacks the image count 1/],
      [{ usage: 'input-attachment' }, /lacks the usage 'input-attachment'/],
      [{ layers: 2 }, /lacks the layer count 2/],
      [{ transform: 'rotate-90' }, /lacks the transform/],
      [{ compositeAlpha: 'pre-multiplied' }, /lacks the composite alpha/],
      [{ preferredPresentMode: 'mailbx' }, /did you mean 'mailbox'/],
      [{ preferredFormat: 'b8g8r8a8-srbg' }, /did you mean 'b8g8r8a8-srgb'/],
    ]) {
      assert.throws(() => createSwapchain(gpu, options), message);
    }
    assert.equal(mock.count('vkCreateSwapchainKHR'), 0);
    using headless = createContext();
    assert.throws(() => createSwapchain(headless), /give createContext a window/);
  });

  test('what is preferred falls back, and the choice is reported', () => {
    mock.reset(gpus.moltenVK());
    using gpu = context();
    const { format, presentMode, usage } = createSwapchain(gpu, {
      preferredFormat: ['r16g16b16a16-sfloat', 'b8g8r8a8-unorm'],
      preferredPresentMode: 'mailbox',
      preferredImageCount: 5,
      preferredUsage: ['storage', 'input-attachment'],
    });
    assert.deepEqual([format, presentMode, usage], ['b8g8r8a8-unorm', 'fifo', ['color-attachment', 'storage']]);
    assert.deepEqual([created().imageFormat, created().minImageCount], [mock.constants.VK_FORMAT_B8G8R8A8_UNORM, 3]);
  });

  test('a format is chosen that allows the usage, on a surface and off screen', () => {
    const noStorage = { optimal: ['color-attachment', 'sampled-image'] };
    mock.updateGpu(0, { formats: { 'b8g8r8a8-srgb': noStorage, 'r8g8b8a8-srgb': noStorage } });
    using gpu = context();
    const offscreen = { offscreen: true, width: 4, height: 4, usage: 'storage' };
    assert.equal(createRenderTarget(gpu, { usage: 'storage' }).colorFormat, 'b8g8r8a8-unorm');
    assert.equal(createRenderTarget(gpu, offscreen).colorFormat, 'r8g8b8a8-unorm');
    const { format, usage } = createSwapchain(gpu, { preferredUsage: ['storage', 'sampled'] });
    assert.deepEqual([format, usage], ['b8g8r8a8-srgb', ['color-attachment', 'sampled']]);
    assert.throws(
      () => createSwapchain(gpu, { format: 'b8g8r8a8-srgb', usage: 'storage' }),
      /lacks the format 'b8g8r8a8-srgb' for the usage storage; for that it has b8g8r8a8-unorm/,
    );
    assert.throws(
      () => createRenderTarget(gpu, { ...offscreen, format: 'r8g8b8a8-srgb' }),
      /has no r8g8b8a8-srgb images with the usage storage/,
    );
  });

  test('layers, transform, alpha and mode reach the driver', () => {
    const supported = {
      supportedTransforms: ['identity', 'rotate-90'],
      supportedCompositeAlpha: ['opaque', 'inherit'],
    };
    surface({ maxImageArrayLayers: 2, ...supported });
    using gpu = context();
    createSwapchain(gpu, {
      layers: 2,
      transform: 'rotate-90',
      compositeAlpha: 'inherit',
      presentMode: ['fifo-relaxed', 'mailbox'],
    });
    const { imageArrayLayers, preTransform, compositeAlpha, presentMode } = created();
    const C = mock.constants;
    assert.deepEqual(
      [imageArrayLayers, preTransform, compositeAlpha, presentMode],
      [
        2,
        C.VK_SURFACE_TRANSFORM_ROTATE_90_BIT_KHR,
        C.VK_COMPOSITE_ALPHA_INHERIT_BIT_KHR,
        C.VK_PRESENT_MODE_MAILBOX_KHR,
      ],
    );
    assert.equal(mock.lastCall('vkCreateImageView').args.pCreateInfo.viewType, C.VK_IMAGE_VIEW_TYPE_2D_ARRAY);
  });

  test('a surface with no size takes ours within its limits, and a maximum of 0 images is no limit', () => {
    const currentExtent = { width: 0xffffffff, height: 0xffffffff };
    surface({ currentExtent, maxImageCount: 0, minImageExtent: { width: 16, height: 16 } });
    using gpu = context();
    const { extent } = createSwapchain(gpu, { width: 20000, height: 3, preferredImageCount: 12 });
    assert.deepEqual([extent, created().minImageCount], [{ width: 16384, height: 16 }, 12]);
  });

  test('the old swapchain is passed on and destroyed, even when the new one fails', () => {
    using gpu = context();
    const swapchain = createSwapchain(gpu);
    const first = swapchain.swapchain.handle;
    swapchain.recreate();
    assert.deepEqual([created().oldSwapchain, mock.live('VkSwapchainKHR').length], [first, 1]);
    mock.result('vkCreateSwapchainKHR', 'VK_ERROR_OUT_OF_DEVICE_MEMORY', { times: 1 });
    assert.throws(() => swapchain.recreate(), vk.VulkanError);
    assert.deepEqual([swapchain.swapchain, mock.live('VkSwapchainKHR')], [undefined, []]);
    assert.equal(swapchain.recreate(), true);
    assert.ok(!created().oldSwapchain);
  });

  test('where graphics cannot present, the images are shared with the queue that can', async () => {
    const queueFamilies = [
      { flags: ['graphics', 'compute'], present: false },
      { flags: ['transfer'], present: true },
    ];
    mock.updateGpu(0, { queueFamilies });
    using gpu = context();
    await createRenderTarget(gpu).run(clear, { frames: 1 });
    assert.deepEqual([created().imageSharingMode, [...created().pQueueFamilyIndices]], [1, [0, 1]]);
    assert.equal(mock.lastCall('vkQueuePresentKHR').args.queue, gpu.queues.all[1].queue.handle);
  });
});

describe('frame loop', () => {
  test('present semaphores belong to images, whatever the acquire order, and acquire semaphores to slots', async () => {
    using gpu = context();
    const target = createRenderTarget(gpu);
    const order = [2, 2, 0, 1, 0, 2];
    mock.answerInTurn(
      'vkAcquireNextImageKHR',
      order.map((pImageIndex) => ({ pImageIndex })),
    );
    await target.run(clear, { frames: order.length });
    const expected = order.map((index) => target.swapchain.images[index].presentSemaphore.handle);
    const submits = mock.calls('vkQueueSubmit').map(({ args }) => args.pSubmits[0]);
    const presents = mock.calls('vkQueuePresentKHR').map(({ args }) => args.pPresentInfo);
    assert.equal(new Set(expected).size, 3);
    assert.deepEqual(
      submits.map((info) => info.pSignalSemaphores[0]),
      expected,
    );
    assert.deepEqual(
      presents.map((info) => info.pWaitSemaphores[0]),
      expected,
    );
    assert.deepEqual(
      presents.map((info) => info.pImageIndices[0]),
      order,
    );
    const acquired = mock.calls('vkAcquireNextImageKHR').map(({ args }) => args.semaphore);
    assert.deepEqual(
      submits.map((info) => info.pWaitSemaphores[0]),
      acquired,
    );
    assert.deepEqual(
      acquired.map((semaphore) => acquired.indexOf(semaphore)),
      [0, 1, 0, 1, 0, 1],
    );
  });

  test('recording runs ahead of the GPU by the frames in flight and no further', async () => {
    using gpu = context();
    const gate = mock.block('vkWaitForFences');
    let drawn = 0;
    const running = createRenderTarget(gpu, { framesInFlight: 3 }).run(() => drawn++, { frames: 5 });
    await gate.entered();
    while (drawn < 3) await setTimeout(1);
    await setTimeout(30);
    const ahead = drawn;
    gate.release();
    await running;
    assert.deepEqual([ahead, drawn], [3, 5]);
  });

  test('a zero extent pauses the loop until the surface has an area again', async () => {
    using gpu = context();
    const target = createRenderTarget(gpu, { depth: true });
    await target.draw(clear);
    surface({ currentExtent: { width: 0, height: 0 } });
    mock.result('vkAcquireNextImageKHR', 'VK_ERROR_OUT_OF_DATE_KHR', { times: 1 });
    assert.equal(await target.draw(assert.fail), false);
    const extents = [];
    const running = target.run((frame) => extents.push(frame.extent), { frames: 1 });
    await setTimeout(50);
    const paused = [extents.length, mock.count('vkCreateSwapchainKHR')];
    surface({ currentExtent: { width: 30, height: 20 } });
    await running;
    assert.deepEqual([paused, extents], [[0, 1], [{ width: 30, height: 20 }]]);
    assert.deepEqual(mock.lastCall('vkCreateImage').args.pCreateInfo.extent, { width: 30, height: 20, depth: 1 });
  });

  for (const [command, result, swapchains] of [
    ['vkAcquireNextImageKHR', 'VK_ERROR_OUT_OF_DATE_KHR', 2],
    ['vkAcquireNextImageKHR', 'VK_SUBOPTIMAL_KHR', 2],
    ['vkAcquireNextImageKHR', 'VK_TIMEOUT', 1],
    ['vkQueuePresentKHR', 'VK_ERROR_OUT_OF_DATE_KHR', 2],
    ['vkQueuePresentKHR', 'VK_SUBOPTIMAL_KHR', 2],
  ]) {
    test(`${result} from ${command} costs no frame`, async () => {
      using gpu = context();
      mock.result(command, result, { skip: 1, times: 1 });
      await createRenderTarget(gpu).run(clear, { frames: 4 });
      assert.deepEqual([mock.count('vkQueuePresentKHR'), mock.count('vkCreateSwapchainKHR')], [4, swapchains]);
    });
  }

  test('a surface that is always suboptimal is not rebuilt for every frame', async () => {
    using gpu = context();
    mock.result('vkQueuePresentKHR', 'VK_SUBOPTIMAL_KHR');
    await createRenderTarget(gpu).run(clear, { frames: 10 });
    assert.equal(mock.count('vkCreateSwapchainKHR'), 2);
  });

  test('a surface that stays suboptimal is still followed when its size changes', async () => {
    using gpu = context();
    mock.result('vkQueuePresentKHR', 'VK_SUBOPTIMAL_KHR');
    const target = createRenderTarget(gpu);
    await target.run(clear, { frames: 3 });
    surface({ currentExtent: { width: 30, height: 20 } });
    await target.run(clear, { frames: 3 });
    assert.deepEqual([target.extent, mock.count('vkCreateSwapchainKHR')], [{ width: 30, height: 20 }, 3]);
  });

  const isWindows = process.platform === 'win32';
  test('a wait for an image neither blocks nor spins, and slows down when it lasts', async () => {
    using gpu = context();
    mock.result('vkAcquireNextImageKHR', 'VK_NOT_READY');
    const target = createRenderTarget(gpu);
    const attempts = () => mock.count('vkAcquireNextImageKHR');
    const running = target.run(assert.fail);
    while (attempts() < 2) await setTimeout(1);
    await setTimeout(110);
    const [early, start] = [attempts(), performance.now()];
    await setTimeout(100);
    const [late, elapsed] = [attempts() - early, performance.now() - start];
    target.stop();
    await running;
    // A busy machine only makes the attempts fewer.
    assert.ok(late <= 2 + elapsed / 15, `${late} attempts in ${elapsed} ms`);
    assert.equal(mock.lastCall('vkAcquireNextImageKHR').args.timeout, isWindows ? 1_000_000n : 0n);
  });

  test('a blit scales smoothly only where the format can be filtered', async () => {
    mock.updateGpu(0, { formats: { 'r32g32b32a32-sfloat': { optimal: ['sampled-image', 'blit-src'] } } });
    using gpu = context();
    const target = createRenderTarget(gpu);
    const source = { image: target.swapchain.images[2].image, extent: { width: 4, height: 4 }, transition() {} };
    for (const format of ['r8g8b8a8-unorm', 'r32g32b32a32-sfloat']) {
      await target.run((frame) => frame.blit({ ...source, format }), { frames: 1 });
    }
    const filters = mock.calls('vkCmdBlitImage').map(({ args }) => args.filter);
    assert.deepEqual(filters, [mock.constants.VK_FILTER_LINEAR, mock.constants.VK_FILTER_NEAREST]);
  });

  test('a signal ends a loop that is waiting for an image', async () => {
    using gpu = context();
    mock.result('vkAcquireNextImageKHR', 'VK_TIMEOUT');
    await createRenderTarget(gpu).run(assert.fail, { signal: AbortSignal.timeout(10) });
    assert.ok(mock.count('vkAcquireNextImageKHR') > 0);
  });

  test('a swapchain that the user creates again gets attachments of its new size', async () => {
    using gpu = context();
    const target = createRenderTarget(gpu, { depth: true });
    let resizes = 0;
    target.onResize(() => resizes++);
    target.swapchain.recreate();
    await target.draw(clear);
    surface({ currentExtent: { width: 30, height: 20 } });
    target.swapchain.recreate();
    await target.draw(clear);
    assert.deepEqual([resizes, target.extent], [2, { width: 30, height: 20 }]);
  });

  test('whichever call fails in making or drawing a target, it leaves no images behind', async () => {
    const kinds = ['SwapchainKHR', 'Image', 'ImageView', 'Semaphore'];
    const commands = [
      ...kinds.map((kind) => `vkCreate${kind}`),
      'vkAllocateMemory',
      'vkBindImageMemory',
      'vkQueueSubmit',
    ];
    using gpu = context();
    const scenario = async () => {
      using target = createRenderTarget(gpu, { depth: true });
      await target.run(clear, { frames: 2 });
    };
    const counts = await failEachCall(mock, commands, scenario, (error, call) => {
      assert.equal(error?.code, 'VK_ERROR_OUT_OF_HOST_MEMORY', call);
      assert.deepEqual(
        [...kinds, 'DeviceMemory'].flatMap((kind) => mock.live(`Vk${kind}`)),
        [],
        call,
      );
    });
    assert.ok(Object.values(counts).every((count) => count > 0));
  });
});

describe('work', () => {
  test('destroyWhenDone waits for every queue', async () => {
    using gpu = createContext();
    for (const { queue } of gpu.queues.all) queue.submit([{}], null);
    const gate = mock.block('vkWaitForFences', { skip: 2 });
    let destroyed = false;
    gpu.destroyWhenDone(() => {
      destroyed = true;
    });
    await gate.entered();
    await setTimeout(20);
    const early = destroyed;
    gate.release();
    await gpu.whenIdle();
    assert.deepEqual([early, destroyed], [false, true]);
  });

  test('destroyWhenDone submits only to a queue that has work of the program', async () => {
    using gpu = createContext();
    const doom = () => new Promise((resolve) => gpu.destroyWhenDone(resolve));
    await doom();
    assert.equal(mock.calls('vkQueueSubmit').length, 0);
    const { queue } = gpu.queues.get('transfer');
    queue.submit([{}], null);
    await doom();
    await doom();
    const { args } = mock.lastCall('vkQueueSubmit');
    assert.deepEqual([mock.calls('vkQueueSubmit').length, args.queue], [2, queue.handle]);
  });

  test('a resource that is being recorded waits for the fence of that recording', async () => {
    mock.reset({ gpus: [gpus.integrated()] });
    using gpu = createContext();
    mock.result('vkGetFenceStatus', 'VK_NOT_READY');
    const gate = mock.block('vkWaitForFences');
    let destroyed = false;
    const job = gpu.submit(() => gpu.destroyWhenDone(() => (destroyed = true)));
    await gate.entered();
    const early = destroyed;
    gate.release();
    await job;
    assert.deepEqual([early, destroyed, mock.calls('vkQueueSubmit').length], [false, true, 1]);
  });

  test('a short wait needs no thread, and a long one stops asking', async () => {
    using gpu = createContext();
    await gpu.submit(() => {});
    assert.equal(mock.calls('vkWaitForFences').length, 0);
    mock.result('vkGetFenceStatus', 'VK_NOT_READY');
    const gate = mock.block('vkWaitForFences');
    const job = gpu.submit(() => {});
    await gate.entered();
    mock.clearCalls();
    await setTimeout(20);
    assert.equal(mock.calls('vkGetFenceStatus').length, 0);
    gate.release();
    await job;
  });

  test('command buffers are reused, but the one that finished last is left alone', async () => {
    using gpu = createContext();
    const used = [];
    for (let round = 0; round < 4; round++) used.push(await gpu.submit((cmd) => cmd.handle));
    assert.deepEqual(
      used.map((handle) => used.indexOf(handle)),
      [0, 1, 0, 1],
    );
    assert.deepEqual(
      mock.calls('vkResetCommandBuffer').map(({ args }) => args.commandBuffer),
      used.slice(0, 3),
    );
  });

  test('a timer scales by the period and survives a counter that wraps', async () => {
    const queueFamilies = [
      { flags: ['graphics', 'compute'], timestampValidBits: 36 },
      { flags: ['transfer'], timestampValidBits: 0 },
    ];
    mock.updateGpu(0, { properties: { timestampPeriod: 40 }, queueFamilies });
    using gpu = createContext();
    const timer = new GpuTimer(gpu);
    mock.answer('vkGetQueryPoolResults', {
      pData: new Uint8Array(new BigUint64Array([2n ** 36n - 20000n, 30000n]).buffer),
    });
    const measure = (cmd) => timer.measure(cmd, () => {});
    assert.equal(await gpu.submit(measure), 2);
    await assert.rejects(gpu.submit(measure, { queue: gpu.queues.all[1] }), /family 1 has no timestamps/);
  });

  test('a lost device rejects pending and later work, releases what waited, and can be disposed', async () => {
    using gpu = createContext();
    mock.result('vkGetFenceStatus', 'VK_NOT_READY');
    const gate = mock.block('vkWaitForFences');
    const heard = [];
    const record = (cmd) => gpu.onComplete(cmd, (executed) => heard.push(executed));
    const jobs = [gpu.submit(record), gpu.submit(record), gpu.submit(record, { queue: gpu.queues.get('transfer') })];
    const doomed = new Promise((resolve) => gpu.destroyWhenDone(resolve));
    await gate.entered();
    mock.result('vkDeviceWaitIdle', 'VK_ERROR_DEVICE_LOST');
    gate.release('VK_ERROR_DEVICE_LOST');
    await Promise.all(jobs.map((job) => assert.rejects(job, isLost)));
    await assert.rejects(gpu.submit(assert.fail), isLost);
    await doomed;
    assert.deepEqual(heard, [false, false, false]);
  });

  for (const command of ['vkQueueSubmit', 'vkWaitForFences', 'vkAcquireNextImageKHR', 'vkQueuePresentKHR']) {
    test(`a device lost in ${command} rejects the frame loop`, async () => {
      using gpu = context();
      using target = createRenderTarget(gpu, { depth: true });
      mock.result(command, 'VK_ERROR_DEVICE_LOST', { skip: 3 });
      mock.result('vkDeviceWaitIdle', 'VK_ERROR_DEVICE_LOST');
      await assert.rejects(target.run(clear), isLost);
    });
  }
});
