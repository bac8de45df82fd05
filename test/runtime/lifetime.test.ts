// Handles: identity, ownership, pools, and what a wrong one does.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inspect } from 'node:util';
import * as vk from 'vulkan-ts';
import {
  called,
  churn,
  mock,
  newBuffer,
  newDevice,
  newSets,
  newSwapchain,
  refuses,
  seen,
  world,
} from './mock-world.ts';

test('using, destroy() and the destroy command agree, and a second time does nothing', () => {
  const ways = [(b) => b.destroy(), (b) => b[Symbol.dispose](), (b) => world.device.destroyBuffer(b)];
  for (const first of ways) {
    const buffer = newBuffer();
    first(buffer);
    assert.equal(buffer.destroyed, true);
    for (const again of ways) again(buffer);
  }
  {
    using _ = newBuffer();
  }
  world.device.destroyBuffer(null);
  assert.equal(mock.count('vkDestroyBuffer'), 4);
});

test('a dead handle, one of the wrong class, a forged one and one of another device all throw', () => {
  const { device, gpu, cmd } = world;
  const ask = (buffer) => () => device.getBufferMemoryRequirements(buffer);
  const dead = newBuffer().setName('vertices');
  const copy = { ...dead };
  dead.destroy();
  const foreign = newBuffer(newDevice(gpu));
  const fence = device.createFence({});
  refuses(ask(dead), TypeError, "getBufferMemoryRequirements: buffer: this Buffer 'vertices' was destroyed");
  refuses(ask(copy), TypeError, /was destroyed/);
  refuses(ask(fence), TypeError, /expected a Buffer, got a Fence/);
  refuses(ask(foreign), TypeError, /belongs to another Device/);
  for (const forged of [foreign.handle, structuredClone(foreign), Object.create(vk.Buffer.prototype), null]) {
    refuses(ask(forged), TypeError, /expected a Buffer/);
  }
  refuses(() => device.destroyBuffer(foreign), TypeError, /another Device/);
  refuses(() => device.destroyBuffer(fence), TypeError, /expected a Buffer/);
  refuses(() => new vk.Buffer(), TypeError, /comes from the command that creates it/);
  refuses(
    () => device.setDebugUtilsObjectNameEXT({ objectType: 'image', objectHandle: fence }),
    TypeError,
    /objectType must be 'fence'/,
  );
  cmd.destroy();
  refuses(() => cmd.draw(1, 1, 0, 0), TypeError, 'draw: this CommandBuffer was destroyed');
});

test('instances and devices live side by side, and keep their handles apart', () => {
  using other = vk.createInstance({});
  const device = newDevice(other.enumeratePhysicalDevices()[0]);
  const surface = other.createHeadlessSurfaceEXT({});
  refuses(() => world.gpu.getSurfaceSupportKHR(0, surface), TypeError, /belongs to another Instance/);
  const stale = newBuffer();
  world.device.destroy();
  // The next device takes over the scope of the one that has gone.
  const successor = newDevice(world.gpu);
  refuses(() => successor.getBufferMemoryRequirements(stale), TypeError, /was destroyed/);
  assert.equal(newBuffer(device).parent, device);
});

test('a handle with its top bit set goes out and comes back exactly', () => {
  mock.answer('vkCreateBuffer', { pBuffer: 0xfff8000080000001n });
  const buffer = newBuffer();
  world.cmd.bindIndexBuffer(buffer, 0, 'uint16');
  assert.deepEqual([buffer.handle, seen('vkCmdBindIndexBuffer').buffer], [0xfff8000080000001n, 0xfff8000080000001n]);
  assert.equal(inspect(buffer), '[Buffer 0xfff8000080000001]');
});

test('two live samplers can share a value, and each is destroyed once', () => {
  mock.answer('vkCreateSampler', { pSampler: 0x5a5an });
  const [a, b] = [world.device.createSampler({}), world.device.createSampler({})];
  a.destroy();
  assert.deepEqual([a === b, b.destroyed, mock.count('vkDestroySampler')], [false, false, 1]);
  b.destroy();
  assert.equal(mock.count('vkDestroySampler'), 2);
});

test('the same Vulkan object is always the same JavaScript object', () => {
  const { instance, gpu, device, queue } = world;
  assert.equal(instance.enumeratePhysicalDevices()[0], gpu);
  assert.equal(instance.enumeratePhysicalDeviceGroups()[0].physicalDevices[0], gpu);
  assert.equal(device.getQueue2({}), queue);
  const buffer = newBuffer();
  assert.equal(vk.importHandle(vk.Buffer, device, buffer.handle), buffer);
  assert.equal(vk.importHandle(vk.CommandBuffer, device, world.cmd.handle), world.cmd);
  assert.equal(vk.importHandle(vk.Instance, null, instance.handle), instance);
});

test('destroying a device waits for it, then destroys what is left, newest first, even when it is lost', () => {
  const { device, queue } = world;
  const left = [newBuffer(), device.createFence({}), device.createSampler({})];
  mock.result('vkDeviceWaitIdle', 'VK_ERROR_DEVICE_LOST');
  mock.clearCalls();
  device.destroy();
  assert.deepEqual(called(), [
    'vkDeviceWaitIdle',
    'vkDestroySampler',
    'vkDestroyFence',
    'vkDestroyBuffer',
    'vkDestroyCommandPool',
    'vkDestroyDevice',
  ]);
  assert.ok([...left, queue, world.cmd].every((handle) => handle.destroyed));
});

test('an instance destroys its devices before the surfaces that their swapchains use', () => {
  newSwapchain();
  world.instance.destroy();
  assert.deepEqual(called().slice(-3), ['vkDestroyDevice', 'vkDestroySurfaceKHR', 'vkDestroyInstance']);
});

test('swapchain images are never destroyed by us, and go with their swapchain', () => {
  const swapchain = newSwapchain();
  const images = world.device.getSwapchainImagesKHR(swapchain);
  assert.equal(world.device.getSwapchainImagesKHR(swapchain)[1], images[1]);
  images[0].destroy();
  world.device.destroyImage(images[1]);
  assert.ok(images.every((image) => !image.destroyed));
  swapchain.destroy();
  assert.deepEqual([images.every((image) => image.destroyed), mock.count('vkDestroyImage')], [true, 0]);
});

test('disposing a set is safe when its pool forbids freeing, was reset or is gone', () => {
  newSets([]).sets[0].destroy();
  for (const end of [(pool) => world.device.resetDescriptorPool(pool), (pool) => pool.destroy()]) {
    const { descriptorPool, sets } = newSets('free-descriptor-set');
    end(descriptorPool);
    assert.equal(sets[0].destroyed, true);
    sets[0].destroy();
  }
  assert.equal(mock.count('vkFreeDescriptorSets'), 0);
  const { descriptorPool, sets } = newSets('free-descriptor-set', 3);
  sets[0].destroy();
  world.device.freeDescriptorSets(descriptorPool, [...sets, sets[1], null]);
  assert.deepEqual(
    mock.calls('vkFreeDescriptorSets').map(({ args }) => args.descriptorSetCount),
    [1, 2],
  );
});

test('command buffers go back to the pool that they came from, and survive its reset', () => {
  const { device, commandPool, cmd } = world;
  const other = device.createCommandPool({});
  refuses(
    () => device.freeCommandBuffers(other, [cmd]),
    TypeError,
    /commandBuffers\[0\]: .* came from another CommandPool/,
  );
  cmd.begin({});
  device.resetCommandPool(commandPool);
  cmd.begin({});
  assert.equal(cmd.recordings, 2);
  cmd.draw(1, 1, 0, 0);
  device.freeCommandBuffers(commandPool, [cmd]);
  assert.deepEqual(called().slice(-2), ['vkCmdDraw', 'vkFreeCommandBuffers']);
});

test('the garbage collector frees nothing, and a device lists what is alive, with names', async () => {
  newBuffer().setName('forgotten');
  newBuffer().destroy();
  await churn();
  const live = world.device.liveObjects();
  assert.deepEqual(
    live.map(({ objectType, name }) => [objectType, name]),
    [
      ['command-pool', undefined],
      ['command-buffer', undefined],
      ['buffer', 'forgotten'],
    ],
  );
  const { objectHandle, pObjectName } = seen('vkSetDebugUtilsObjectNameEXT').pNameInfo;
  assert.deepEqual([objectHandle, pObjectName], [live[2].handle, 'forgotten']);
  world.instance.setName('mine');
  assert.equal(seen('vkSetDebugUtilsObjectNameEXT').pNameInfo.objectHandle, world.instance.handle);
});

test('allocation callbacks given at creation are used again to destroy, and the counting ones add up', {
  skip: vk.backend() === 'portable' && 'it has no counting allocator',
}, () => {
  const allocator = new vk.CountingAllocator();
  const device = newDevice(world.gpu, allocator);
  const withDevice = allocator.statistics();
  // Any object with the addresses of C functions will do.
  device.createFence({}, { ...allocator });
  const withFence = allocator.statistics();
  assert.ok(withDevice.bytes > 0 && withFence.bytes > withDevice.bytes);
  device.destroy();
  const { bytes, allocations, peakBytes, totalAllocations } = allocator.statistics();
  assert.deepEqual([bytes, allocations, totalAllocations], [0, 0, withFence.totalAllocations]);
  assert.ok(peakBytes >= withFence.bytes);
  refuses(
    () => world.device.createFence({}, { ...allocator, free: undefined }),
    TypeError,
    /allocator.free: expected the address/,
  );
});
