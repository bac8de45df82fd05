import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as vk from 'vulkan-ts';
import { mock, model } from '../conformance/api.ts';
import { GeneratedCall } from '../conformance/calls.ts';
import { handleSample } from '../conformance/inputs.ts';
import { Plan } from '../conformance/plan.ts';
import { World } from '../conformance/world.ts';
import { drawFor } from './seeds.ts';

const CODES = ['VK_ERROR_OUT_OF_HOST_MEMORY', 'VK_ERROR_OUT_OF_DEVICE_MEMORY'];

const creating = model.commands.filter(
  ({ cName }) => /^vk(Create|Allocate)/.test(cName) || mock.headers.commands[cName].creates,
);
const twins = creating.filter(({ override }) => override.blocks);

/** Each attempt gets a call whose allocator, if it takes one, counts. */
async function forEachCall(commands, isAsync, attempt) {
  using world = new World();
  const failures = [];
  for (const [index, command] of commands.entries()) {
    for (const code of CODES) {
      const plan = new Plan(drawFor(index * 2 + CODES.indexOf(code)), world, { full: true });
      const allocator = vk.backend() === 'native' ? new vk.CountingAllocator() : undefined;
      plan.pins.set('pAllocator', { js: allocator, c: () => {} });
      // The world's own pools are imported, and so would not take their sets back.
      using descriptorPool = world.device.createDescriptorPool({ flags: 'free-descriptor-set' });
      plan.pins.set('descriptorPool', handleSample(descriptorPool));
      const call = new GeneratedCall(command, plan, isAsync);
      // The parents that the call needs exist by now, so whatever is new afterwards is a leak.
      const holdings = () => ({
        driver: mock.live(),
        binding: world.instance.liveObjects().length,
        hostAllocations: allocator?.statistics().allocations,
      });
      const before = holdings();
      try {
        await attempt(call, code, async () => {
          const expected = { name: 'VulkanError', code, result: mock.constants[code] };
          await assert.rejects(async () => call.invoke(), expected);
          assert.deepEqual(holdings(), before);
        });
        await call.verify();
        assert.deepEqual(holdings(), before);
      } catch (error) {
        failures.push(`${call.method}, ${code}: ${error.message}`);
      }
    }
  }
  assert.equal(failures.length, 0, failures.join('\n'));
}

async function failWhole({ command }, code, fails) {
  mock.result(command.cName, code, { times: 1 });
  await fails();
}

test('running out of memory in any creating command throws, leaks nothing, and a retry works', async (t) => {
  t.diagnostic(`${creating.length} commands`);
  assert.ok(creating.length > 60);
  await forEachCall(creating, false, failWhole);
});

test('so it does in each async twin', async (t) => {
  t.diagnostic(`${twins.length} commands`);
  assert.ok(twins.length > 5);
  await forEachCall(twins, true, failWhole);
});

for (const isAsync of [false, true]) {
  test(`what ${isAsync ? 'an async' : 'a'} batch made before it ran out is destroyed`, async () => {
    const batches = twins.filter(({ cName }) => /(Pipelines|Shaders)/.test(cName));
    let survivors = 0;
    await forEachCall(batches, isAsync, async ({ command }, code, fails) => {
      mock.result(command.cName, code, { times: 1, failing: [0] });
      await fails();
      survivors += Object.values(mock.lastCall(command.cName).outputs).flat().filter(Boolean).length;
    });
    assert.ok(survivors > 0);
  });
}

test('a messenger that could not be made hears nothing, and does not turn the checks of one on', () => {
  using world = new World();
  const heard = [];
  const info = { messageSeverity: 'error', messageType: 'validation', userCallback: () => void heard.push(1) };
  mock.result('vkCreateDebugUtilsMessengerEXT', CODES[0], { times: 1 });
  assert.throws(() => world.instance.createDebugUtilsMessengerEXT(info), { code: CODES[0] });
  mock.messageDuring('vkCreateFence', { message: 'x' });
  world.device.createFence({ unknown: 1 });
  assert.deepEqual(heard, []);
});

test('a mapping that failed can be tried again', () => {
  using world = new World();
  const memory = world.device.allocateMemory({ allocationSize: 64, memoryTypeIndex: 1 });
  const maps = {
    vkMapMemory: () => world.device.mapMemory(memory, 0, 64),
    vkMapMemory2: () => world.device.mapMemory2({ memory, size: 64 }),
  };
  for (const [command, map] of Object.entries(maps)) {
    mock.result(command, CODES[0], { times: 1 });
    assert.throws(map, { code: CODES[0] });
    assert.equal(map().byteLength, 64);
    world.device.unmapMemory(memory);
  }
  assert.deepEqual(mock.faults(), []);
});
