// The stream: order, size, failures halfway, and calls made in the middle of other calls.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as vk from 'vulkan-ts';
import { called, mock, newBuffer, newMemory, newMessenger, newSets, refuses, seen, world } from './mock-world.ts';

test('recorded commands wait, and the driver still sees the order that the program wrote', () => {
  const { cmd, device } = world;
  // The first use of a command looks it up, which runs the stream.
  cmd.draw(0, 1, 0, 0);
  vk.flush();
  mock.clearCalls();
  cmd.draw(1, 1, 0, 0);
  assert.equal(mock.calls().length, 0);
  device.createFence({});
  cmd.draw(2, 1, 0, 0);
  assert.equal(typeof cmd.handle, 'bigint');
  assert.deepEqual(
    mock.calls().map(({ command }) => command),
    ['vkCmdDraw', 'vkCreateFence', 'vkCmdDraw'],
  );
});

test('every command of a recording longer than the stream arrives, in order', () => {
  for (let i = 0; i < 3000; i++)
    world.cmd.setScissor(i, Array(1 + (i % 3)).fill(i % 2 ? {} : { extent: { width: i } }));
  vk.flush();
  const arrived = mock
    .calls('vkCmdSetScissor')
    .map(({ args }) => [args.firstScissor, args.pScissors.at(-1).extent.width]);
  assert.deepEqual(
    arrived,
    Array.from({ length: 3000 }, (_, i) => [i, i % 2 ? 0 : i]),
  );
});

test('a call that throws halfway leaves nothing behind, not even in the next call', () => {
  const { cmd } = world;
  cmd.setScissor(0, [{}]);
  cmd.draw(1, 1, 0, 0);
  assert.throws(() => cmd.setScissor(9, [{ extent: { width: 9, height: 9 } }, 'bad']), TypeError);
  cmd.setScissor(0, [{}]);
  assert.deepEqual(called(), ['vkCmdSetScissor', 'vkCmdDraw', 'vkCmdSetScissor']);
  assert.deepEqual(seen('vkCmdSetScissor').pScissors[0].extent, { width: 0, height: 0 });
  const mine = new Error('from a getter');
  const throwing = {
    get extent() {
      throw mine;
    },
  };
  assert.throws(
    () => cmd.setScissor(0, [throwing]),
    (error) => error === mine,
  );
});

test('an input of 50,000 elements and a 64 MiB blob both work, with commands waiting before them', () => {
  const { cmd, device } = world;
  const buffer = newBuffer();
  cmd.draw(7, 1, 0, 0);
  cmd.copyBuffer(
    buffer,
    buffer,
    Array.from({ length: 50_000 }, (_, size) => ({ size })),
  );
  assert.ok(seen('vkCmdCopyBuffer').pRegions.every(({ size }, index) => size === BigInt(index)));
  assert.equal(seen('vkCmdDraw').vertexCount, 7);

  const initialData = new Uint32Array(16 << 20).map((_, index) => index);
  const cache = device.createPipelineCache({ initialData });
  const expected = Buffer.from(initialData.buffer);
  assert.ok(expected.equals(seen('vkCreatePipelineCache').pCreateInfo.pInitialData));
  mock.record(false);
  mock.answer('vkGetPipelineCacheData', { pData: expected });
  assert.ok(expected.equals(device.getPipelineCacheData(cache)));
  mock.record(true);
  cmd.setScissor(0, [{}]);
  assert.deepEqual(seen('vkCmdSetScissor').pScissors, [{ offset: { x: 0, y: 0 }, extent: { width: 0, height: 0 } }]);
});

test('a getter can call Vulkan in the middle of another call, even with an oversized or failing call', () => {
  const { cmd, device } = world;
  const second = {
    get extent() {
      cmd.draw(2, 1, 0, 0);
      assert.throws(() => cmd.setScissor(5, [{ offset: { x: 5 } }, null]), TypeError);
      device.createPipelineCache({ initialData: new Uint8Array(3 << 20).fill(0xff) });
      return { width: world.gpu.getProperties().limits.maxViewports };
    },
  };
  cmd.draw(1, 1, 0, 0);
  cmd.setScissor(1, [{ offset: { x: -3 } }, second, {}]);
  assert.deepEqual(called(), [
    'vkCmdDraw',
    'vkCmdDraw',
    'vkCreatePipelineCache',
    'vkGetPhysicalDeviceProperties',
    'vkCmdSetScissor',
  ]);
  assert.deepEqual(
    seen('vkCmdSetScissor').pScissors.map(({ offset, extent }) => [offset.x, extent.width]),
    [
      [-3, 0],
      [0, 16],
      [0, 0],
    ],
  );
});

test('what a getter destroys stays in Vulkan until the call that already holds it has run', () => {
  const { cmd, device } = world;
  const buffer = newBuffer();
  const destroying = (victim) => ({
    get size() {
      victim.destroy();
      return 4;
    },
  });
  cmd.copyBuffer(buffer, buffer, [destroying(buffer)]);
  assert.deepEqual(called().slice(-2), ['vkCmdCopyBuffer', 'vkDestroyBuffer']);
  assert.equal(device.createBuffer(destroying(device)).destroyed, true);
  assert.deepEqual(mock.live('VkDevice'), []);
});

test('a getter cannot free descriptor sets or unmap memory from under the call that holds them', () => {
  const { device, cmd } = world;
  const { descriptorPool, sets } = newSets([]);
  const resetting = {
    get buffer() {
      return device.resetDescriptorPool(descriptorPool);
    },
  };
  refuses(
    () => device.updateDescriptorSets([{ dstSet: sets[0], bufferInfo: [resetting] }]),
    TypeError,
    /cannot be reset from a getter/,
  );

  const memory = newMemory();
  const unmapping = {
    get geometries() {
      device.unmapMemory(memory);
      return [];
    },
  };
  const first = { scratchData: { hostAddress: device.mapMemory(memory, 0, 64) } };
  assert.throws(
    () => cmd.buildAccelerationStructuresKHR([first, unmapping], [[], []]),
    /a buffer was detached during the call/,
  );
  assert.equal(mock.count('vkCmdBuildAccelerationStructuresKHR'), 0);
});

test('while a debug messenger exists every command runs at once', () => {
  const messenger = newMessenger(() => {});
  world.cmd.draw(1, 1, 0, 0);
  world.cmd.draw(1, 1, 0, 0);
  assert.equal(mock.count('vkCmdDraw'), 2);
  messenger.destroy();
  world.cmd.draw(1, 1, 0, 0);
  world.cmd.draw(1, 1, 0, 0);
  assert.equal(mock.count('vkCmdDraw'), 2);
});

test('a method refuses a receiver of another class', () => {
  world.cmd.draw(1, 1, 0, 0);
  refuses(
    () => world.cmd.draw.call(world.device, 1, 1, 0, 0),
    TypeError,
    'draw: this is a method of CommandBuffer, called on a Device',
  );
  refuses(() => world.cmd.draw.call({}, 1, 1, 0, 0), TypeError, /./);
});
