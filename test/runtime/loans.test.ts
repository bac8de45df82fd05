import assert from 'node:assert/strict';
import { once } from 'node:events';
import { test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import * as vk from 'vulkan-ts';
import { mock, newBuffer, newSets, refuses, seen, world } from './mock-world.ts';

function start(task, handles, id = 0) {
  const workerData = { task, id, shared: vk.share({ device: world.device, ...handles }) };
  return new Worker(new URL('./loans-worker.ts', import.meta.url), { workerData });
}

async function untilGone(type) {
  for (let tries = 0; mock.live(type).length > 0 && tries < 1000; tries++) await setTimeout(10);
  assert.deepEqual(mock.live(type), []);
}

test('several workers record at once, and the main thread submits', async () => {
  const { device } = world;
  const cmds = [1, 2].flatMap(() =>
    device.allocateCommandBuffers({ commandPool: device.createCommandPool({}), commandBufferCount: 1 }),
  );
  await Promise.all(cmds.map((cmd, id) => once(start('record', { cmd }, id), 'exit')));
  world.queue.submit([{ commandBuffers: cmds }]);
  for (const [id, cmd] of cmds.entries()) {
    const draws = mock.calls('vkCmdDraw').filter(({ args }) => args.commandBuffer === cmd.handle);
    assert.deepEqual(
      draws.map(({ args }) => [args.vertexCount, args.firstVertex]),
      Array.from({ length: 500 }, (_, i) => [id, i]),
    );
  }
});

test('what is destroyed while it is lent stays in Vulkan until the loan ends', async () => {
  const worker = start('hold', { fence: world.device.createFence({}) });
  await once(worker, 'message');
  world.device.destroy();
  await setTimeout(30);
  assert.equal(mock.live('VkFence').length, 1);
  worker.postMessage('go on');
  assert.deepEqual(await once(worker, 'message'), [true]);
  await untilGone('VkDevice');
});

test('ending a worker in the middle of a wait is safe, and ends its loans', {
  skip: vk.backend() === 'portable' && 'it cannot end the loans of a worker that is terminated',
}, async () => {
  const gate = mock.block('vkWaitForFences');
  const worker = start('wait', { fence: world.device.createFence({}) });
  await gate.entered();
  await worker.terminate();
  world.device.destroy();
  await untilGone('VkDevice');
});

test('a worker lends its own command buffer back, and it goes when both threads are done', async () => {
  const worker = start('lendBack', {});
  const [shared] = await once(worker, 'message');
  {
    using loan = vk.borrow(shared);
    assert.equal(loan.handles.device, world.device);
    world.queue.submit([{ commandBuffers: [loan.handles.own] }]);
    assert.deepEqual(seen('vkQueueSubmit').pSubmits[0].pCommandBuffers, [loan.handles.own.handle]);
  }
  worker.postMessage('end');
  await once(worker, 'exit');
  assert.deepEqual([mock.live('VkCommandPool').length, world.device.destroyed], [1, false]);
});

test('a handle that was destroyed before it was borrowed, or is no handle, is refused', () => {
  const buffer = newBuffer();
  const shared = structuredClone(vk.share({ buffers: [newBuffer(), buffer] }));
  buffer.destroy();
  refuses(
    () => vk.borrow(shared),
    TypeError,
    'borrow: buffers[1]: its Buffer was destroyed before it could be borrowed',
  );
  refuses(() => vk.share({ buffer }), TypeError, /buffer: this Buffer was destroyed/);
  refuses(() => vk.share({ size: 4 }), TypeError, /size: expected a handle/);
  refuses(() => vk.borrow({}), TypeError, /what vk.share returned/);
});

test('a set is not freed again after another thread has reset its pool', async () => {
  const { descriptorPool, sets } = newSets('free-descriptor-set');
  await once(start('reset', { descriptorPool }), 'exit');
  sets[0].destroy();
  assert.deepEqual([mock.count('vkFreeDescriptorSets'), sets[1].destroyed], [0, true]);

  const worker = start('allocate', { descriptorPool, layout: world.device.createDescriptorSetLayout({}) });
  await once(worker, 'message');
  world.device.resetDescriptorPool(descriptorPool);
  worker.postMessage('go on');
  const [[states]] = await Promise.all([once(worker, 'message'), once(worker, 'exit')]);
  assert.deepEqual([states, mock.count('vkFreeDescriptorSets')], [[true, false], 1]);
});
