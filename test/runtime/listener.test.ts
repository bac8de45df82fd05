// Debug messages and other callbacks.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setImmediate, setTimeout } from 'node:timers/promises';
import * as vk from 'vulkan-ts';
import { computeInfo, mock, newBuffer, newMessenger, world } from './mock-world.ts';

const MESSAGE = {
  message: 'größe',
  severity: 'warning',
  types: ['validation', 'performance'],
  messageIdName: 'VUID-1',
  messageIdNumber: -5,
  objects: [{ objectType: 'buffer', objectHandle: 2n ** 63n, objectName: 'b' }],
  cmdBufLabels: [{ labelName: 'pass', color: [1, 0, 0, 1] }],
};

function assertWhole([severity, types, data]) {
  assert.deepEqual([severity, types], [MESSAGE.severity, MESSAGE.types]);
  for (const name of ['message', 'messageIdName', 'messageIdNumber', 'objects', 'cmdBufLabels'])
    assert.deepEqual(data[name], MESSAGE[name]);
}

test('a message arrives whole, inside the call that caused it', () => {
  const got = [];
  newMessenger((...args) => got.push([args, new Error().stack]));
  mock.messageDuring('vkCmdDraw', MESSAGE);
  (function drawTheCulprit() {
    Error.stackTraceLimit = 50;
    world.cmd.draw(3, 1, 0, 0);
  })();
  assertWhole(got[0][0]);
  assert.match(got[0][1], /drawTheCulprit/);
});

test('what the callback throws comes out of the call, and what the call made is destroyed', () => {
  const mine = new Error('mine');
  newMessenger(() => {
    throw mine;
  });
  const isMine = (error) => error === mine;
  mock.messageDuring('vkCreateBuffer', MESSAGE, { times: 1 });
  assert.throws(newBuffer, isMine);
  assert.deepEqual(mock.live('VkBuffer'), []);
  newBuffer();
  mock.messageDuring('vkDestroyBuffer', MESSAGE);
  assert.throws(() => world.device.destroy(), isMine);
  assert.deepEqual(mock.live('VkDevice'), []);
});

test('a callback can call Vulkan, and even destroy its own messenger', () => {
  let inner = 0;
  const messenger = newMessenger(() => {
    inner = world.gpu.getProperties().limits.maxViewports;
    messenger.destroy();
  });
  mock.messageDuring('vkCreateBuffer', MESSAGE);
  const buffer = newBuffer();
  assert.deepEqual(
    [inner, mock.live('VkBuffer')[0].handle, mock.live('VkDebugUtilsMessengerEXT')],
    [16, buffer.handle, []],
  );
});

test("a message from a driver's thread does not deadlock the call that waits for that thread", async () => {
  const got = [];
  newMessenger((...args) => got.push(args));
  mock.messageDuring('vkDeviceWaitIdle', { ...MESSAGE, thread: 'joined', repeat: 50 }, { times: 1 });
  world.device.waitIdle();
  await setImmediate();
  assert.equal(got.length, 50);
  assertWhole(got[49]);
});

test('a message from outside any call is delivered by the event loop', async () => {
  const got = [];
  newMessenger((...args) => got.push(args));
  world.instance.createDebugReportCallbackEXT({ flags: 'warning', callback: (...args) => got.push(args) });
  mock.sendMessage(MESSAGE);
  for (let tries = 0; got.length < 2 && tries < 500; tries++) await setTimeout(10);
  assertWhole(got.find((args) => args.length === 3));
  assert.equal(got.find((args) => args.length === 7)[6], MESSAGE.message);
});

test('what the callback throws about an async call rejects that call, and its pipeline does not leak', async () => {
  newMessenger((_severity, _types, { message }) => {
    throw new Error(message);
  });
  mock.messageDuring('vkCreateComputePipelines', MESSAGE);
  await assert.rejects(world.device.createComputePipelineAsync(computeInfo()), { message: MESSAGE.message });
  assert.deepEqual(mock.live('VkPipeline'), []);
});

test('callbacks in the chain of an instance or device last as long as it does', () => {
  const got = [];
  const messenger = { messageSeverity: 'warning', messageType: 'validation', userCallback: () => got.push('message') };
  const instance = vk.createInstance({ next: { DebugUtilsMessengerCreateInfoEXT: messenger } });
  const next = { DeviceDeviceMemoryReportCreateInfoEXT: { userCallback: ({ type, size }) => got.push([type, size]) } };
  instance.enumeratePhysicalDevices()[0].createDevice({ next }).allocateMemory({ allocationSize: 64 });
  mock.messageDuring('vkDestroyInstance', MESSAGE, { times: 1 });
  instance.destroy();
  assert.deepEqual([got[0], got[1][0], got[2]], [['allocate', 64], 'free', 'message']);
});
