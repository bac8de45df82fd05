// Seeded random programs against a CPU model of their results, synchronisation validation and a model of hazards.
// VULKAN_TS_SEED picks others.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import * as vk from 'vulkan-ts';
import { createContext } from 'vulkan-ts/bootstrap';
import { seed } from '../misuse/seeds.ts';
import { hazardsIn, standsAlone, without } from '../support/hazard-model.ts';
import { takeValidationMessages, test } from '../support/index.ts';
import { spiedContext } from '../support/spied.ts';
import { programs, runProgram } from './programs.ts';
import { isMemoryBarrier, traceOf } from './trace.ts';
import { FEATURES, log, World } from './world.ts';

const numRuns = Number(process.env.VULKAN_TS_RUNS ?? 40);

async function check(gpu, options) {
  const world = await World.create(gpu);
  const countLive = () =>
    gpu.device.liveObjects().filter((object) => object instanceof vk.Buffer || object instanceof vk.Image).length;
  await gpu.whenIdle();
  const before = countLive();
  const property = fc.asyncProperty(programs(options), async (program) => {
    log.take();
    const outcome = await runProgram(world, program).catch((error) => error);
    await gpu.whenIdle();
    assert.deepEqual(takeValidationMessages(), []);
    if (outcome) throw outcome;
    assert.deepEqual(hazardsIn(traceOf(log.take(/./))), []);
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

test('the model of hazards notices every needed barrier that is left out', async (t) => {
  using gpu = createContext({ features: FEATURES });
  const world = await World.create(gpu);
  const counts = { alone: 0, byLayer: 0 };
  const run = async (program) => {
    await gpu.whenIdle();
    log.take();
    await runProgram(world, program).catch(() => {});
    await gpu.whenIdle();
    return log.take(/./);
  };
  // The layer also looks at recordings that are never submitted.
  const all = fc
    .sample(programs({ ownCommands: false }), { seed, numRuns: 60 })
    .map((steps) => steps.filter(({ type }) => type !== 'throw'));
  // A barrier is needed if nothing else stands between two accesses that conflict.
  for (const program of all) {
    const commands = await run(program);
    const trace = traceOf(commands);
    for (const place of commands.keys()) {
      if (!isMemoryBarrier(commands[place]) || !standsAlone(trace, place)) continue;
      assert.notDeepEqual(hazardsIn(without(trace, place)), []);
      counts.alone++;
    }
  }
  // It is also needed if the validation layer says so. One that opens submissions is recorded once, so this is last.
  for (const [index, program] of all.entries()) {
    let skipIn = index % 4;
    log.drops = (command) => isMemoryBarrier(command) && skipIn-- === 0;
    const hazards = hazardsIn(traceOf(await run(program)));
    log.drops = () => false;
    const reported = takeValidationMessages().find((message) => message.includes('SYNC-HAZARD'));
    if (!reported) continue;
    assert.notDeepEqual(hazards, [], reported);
    counts.byLayer++;
  }
  t.diagnostic(`it noticed all ${counts.alone} that stood alone, and all ${counts.byLayer} that the layer noticed`);
  assert.ok(counts.alone >= 25 && counts.byLayer >= 4, JSON.stringify(counts));
});
