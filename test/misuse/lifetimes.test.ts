// VULKAN_TS_PROGRAMS says how many random programs to run.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { mock, newBuffer, newMemory, newMessenger, newSwapchain, world } from '../runtime/mock-world.ts';
import { Program } from './program.ts';
import { drawFor, seed } from './seeds.ts';

const programs = Number(process.env.VULKAN_TS_PROGRAMS ?? 80);
const STEPS = 120;

test('whatever a program does, the driver sees no dead handle and is left with nothing', async (t) => {
  const steps = new Map();
  world.instance.destroy();
  for (let index = 0; index < programs; index++) {
    mock.reset({ acceptAnything: true });
    mock.record(false);
    const program = new Program(drawFor(index));
    await program.run(STEPS).catch((cause) => {
      const log = program.log.slice(-14).join('\n');
      throw new Error(`program ${index} of seed ${seed}: ${cause.message}\nIts last steps:\n${log}`, { cause });
    });
    for (const line of program.log.map((each) => each.trim()).filter((each) => each.includes(':')))
      steps.set(line, (steps.get(line) ?? 0) + 1);
  }
  t.diagnostic(`${programs} programs, ${[...steps.values()].reduce((sum, count) => sum + count)} steps`);
  // Nine kinds of step, each taken plainly, from a getter and from a callback.
  assert.equal(steps.size, 27);
});

const destroyedDuring = {
  vkGetDeviceProcAddr: () => assert.throws(() => world.device.createEvent({}), /this Device was destroyed/),
  vkDestroyBuffer: () => newBuffer().destroy(),
  vkFreeCommandBuffers: () => world.device.freeCommandBuffers(world.commandPool, [world.cmd]),
  vkDeviceWaitIdle: () => world.device.destroy(),
  vkMapMemory: () => assert.throws(() => newMemory().write(0, new Uint8Array(64)), /was destroyed/),
};

for (const [command, act] of Object.entries(destroyedDuring)) {
  test(`a callback can destroy the instance during ${command}`, () => {
    newMessenger(() => world.instance.destroy());
    mock.messageDuring(command, { message: 'x' }, { times: 1 });
    act();
    assert.deepEqual([mock.faults(), mock.live()], [[], []]);
  });
}

test('a callback that throws while a destroy command is looked up does not keep it from the driver', () => {
  const buffer = newBuffer();
  newMessenger(() => assert.fail('heard'));
  mock.messageDuring('vkGetDeviceProcAddr', { message: 'x' }, { times: 1 });
  assert.throws(() => buffer.destroy(), /heard/);
  assert.deepEqual(mock.live('VkBuffer'), []);
});

test('destroying a swapchain ends an acquire that would never end, and its surface goes after it', async () => {
  const swapchain = newSwapchain();
  const surface = world.instance.liveObjects().find(({ objectType }) => objectType === 'surface-khr');
  mock.block('vkAcquireNextImageKHR');
  const acquired = world.device.acquireNextImageKHRAsync(swapchain, Infinity);
  swapchain.destroy();
  surface.destroy();
  await assert.rejects(acquired, /the SwapchainKHR was destroyed during the wait/);
  const order = ['vkDestroySwapchainKHR', 'vkDestroySurfaceKHR'];
  assert.deepEqual(
    mock.calls(...order).map(({ command }) => command),
    order,
  );
});

test('a queue that the device does not have is an error, not null', () => {
  mock.answer('vkGetDeviceQueue', { pQueue: 0n });
  const expected = { name: 'RangeError', message: 'getQueue: there is no such Queue' };
  assert.throws(() => world.device.getQueue(0, 7), expected);
});
