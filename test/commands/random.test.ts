// Seeded random programs against a CPU model, under synchronisation validation. VULKAN_TS_SEED picks others.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import * as vk from 'vulkan-ts';
import { createContext } from 'vulkan-ts/bootstrap';
import { seed } from '../misuse/seeds.ts';
import { takeValidationMessages, test } from '../support/index.ts';
import { spiedContext } from '../support/spied.ts';
import { programs, runProgram } from './programs.ts';
import { FEATURES, World } from './world.ts';

const numRuns = Number(process.env.VULKAN_TS_RUNS ?? 40);

async function check(gpu, options) {
  const world = await World.create(gpu);
  const countLive = () =>
    gpu.device.liveObjects().filter((object) => object instanceof vk.Buffer || object instanceof vk.Image).length;
  await gpu.whenIdle();
  const before = countLive();
  const property = fc.asyncProperty(programs(options), async (program) => {
    const outcome = await runProgram(world, program).catch((error) => error);
    await gpu.whenIdle();
    assert.deepEqual(takeValidationMessages(), []);
    if (outcome) throw outcome;
  });
  await fc.assert(property, { seed, numRuns });
  assert.equal(countLive(), before);
}

for (const ownCommands of [false, true]) {
  const what = ownCommands ? "toolkit calls among the program's own commands" : 'passes, dispatches and transfers';

  test(`${what} give the model's results`, async () => {
    using gpu = createContext({ features: FEATURES });
    await check(gpu, { ownCommands });
  });

  test(`${what} give the model's results on a discrete GPU without dynamic rendering`, async () => {
    using gpu = spiedContext({ discrete: true }, { features: { ...FEATURES, dynamicRendering: false } }).gpu;
    assert.ok(!gpu.features.dynamicRendering);
    await check(gpu, { ownCommands });
  });
}

test('the same check fails when one barrier is left out', async (t) => {
  using gpu = createContext({ features: FEATURES });
  const world = await World.create(gpu);
  const record = vk.CommandBuffer.prototype.pipelineBarrier;
  let skipIn = -1;
  // Only those that change no layout: a wrong layout would be noticed without any check of synchronisation.
  t.mock.method(vk.CommandBuffer.prototype, 'pipelineBarrier', function (...args) {
    const isForHost = args[1] === 0x4000;
    if (isForHost || args[5]?.length || skipIn-- !== 0) record.apply(this, args);
  });
  let [left, noticed] = [0, 0];
  for (const [index, program] of fc.sample(programs({ ownCommands: false }), { seed, numRuns: 60 }).entries()) {
    await world.reset();
    skipIn = 1 + (index % 4);
    await runProgram(world, program).catch(() => {});
    await gpu.whenIdle();
    left += Number(skipIn < 0);
    skipIn = -1;
    noticed += Number(takeValidationMessages().some((message) => message.includes('SYNC-HAZARD')));
  }
  // A later barrier often does the missing one's job too.
  t.diagnostic(`${noticed} of ${left} were noticed`);
  assert.ok(left >= 15 && noticed >= left / 5, `${noticed} of ${left}`);
});
