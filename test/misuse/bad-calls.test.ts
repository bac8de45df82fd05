// VULKAN_TS_BAD_CALLS says how many bad calls to make, and VULKAN_TS_ONLY is a pattern for the commands to try.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { inspect } from 'node:util';
import * as vk from 'vulkan-ts';
import { mock, model } from '../conformance/api.ts';
import { GeneratedCall } from '../conformance/calls.ts';
import { Plan } from '../conformance/plan.ts';
import { findTargets } from '../conformance/routes.ts';
import { World } from '../conformance/world.ts';
import { BadHandles, MISTAKES } from './bad-values.ts';
import { Places } from './places.ts';
import { drawFor, seed } from './seeds.ts';

const wanted = Number(process.env.VULKAN_TS_BAD_CALLS ?? 10_000);
const only = new RegExp(process.env.VULKAN_TS_ONLY ?? '');
/** Generating a call costs more than making it, so each is spoiled in several ways, one at a time. */
const SPOILS_PER_CALL = 6;
/** A long run adds spoils that ask the driver only once for all of them. */
const QUICK_SPOILS = Math.floor(wanted / 20_000);

/** Every command and async twin, and then a command for each struct that can be sent. */
const cases = [
  ...model.commands.map((command) => ({ command })),
  ...model.commands.filter(({ override }) => override.blocks).map((command) => ({ command, isAsync: true })),
  ...findTargets(model.commands).filter(({ direction }) => direction === 'in'),
].filter(({ command }) => only.test(command.cName));

/** Members that are left out show whatever a failed call has left where they go. */
const EMPTY_VIEWPORTS = Array(12).fill({});

/** The kind of mistake is drawn before the value, or wrong types would crowd out the rest. */
function anywhere(places, draw) {
  const place = draw.oneOf(places);
  const options = place.bad();
  const mistake = draw.oneOf([...new Set(options.map((each) => each.mistake))]);
  return [place, draw.oneOf(options.filter((each) => each.mistake === mistake))];
}

/** Some mistakes can be made in only a few structs, which chance would miss. */
function rarest(places, made, draw) {
  const options = places.flatMap((place) => place.bad().map((bad) => [place, bad]));
  const fewest = options.reduce((least, [, { mistake }]) => Math.min(least, made.get(mistake)), Infinity);
  return draw.oneOf(options.filter(([, { mistake }]) => made.get(mistake) === fewest));
}

function checkError(error, place, { below = '', isShared }) {
  assert.ok(error instanceof TypeError || error instanceof RangeError, `it gave ${inspect(error)}`);
  const [, path] = /^\w+: ([^ ]+): \S/.exec(error.message) ?? [];
  const owner = (text) => text?.replace(/\w+$/, '');
  const isRight = isShared ? owner(path) === owner(place.path) : path === place.path + below;
  assert.ok(isRight, `the error has another path: ${error.message}`);
}

/** Makes the bad call between two good ones, the first of which is still waiting in the stream. */
async function refuse(cmd, call, place, bad, serial) {
  vk.flush();
  mock.clearCalls();
  cmd.setLineWidth(serial);
  let error = 'no error';
  try {
    const result = call.invoke(place.replace(bad.value));
    if (call.method.endsWith('Async')) await result;
  } catch (thrown) {
    error = thrown;
  }
  checkError(error, place, bad);
  cmd.setViewport(serial, EMPTY_VIEWPORTS);
  vk.flush();
  const [before, after, ...others] = mock.calls();
  assert.deepEqual([before.command, after.command, others.length], ['vkCmdSetLineWidth', 'vkCmdSetViewport', 0]);
  assert.deepEqual([before.args.lineWidth, after.args.firstViewport], [serial, serial]);
  const numbers = after.args.pViewports.flatMap(Object.values);
  assert.ok(numbers.length === 72 && numbers.every((number) => number === 0), 'the next call was changed');
}

async function refuseQuickly(cmd, call, places, offset) {
  const options = places.map((place) => [place, place.bad()]);
  vk.flush();
  mock.clearCalls();
  for (let spoil = 0; spoil < QUICK_SPOILS; spoil++) {
    const [place, values] = options[(offset + spoil) % options.length];
    const bad = values[(offset + Math.floor(spoil / options.length)) % values.length];
    if (spoil % 64 === 0) cmd.setLineWidth(spoil);
    try {
      await call.invoke(place.replace(bad.value));
    } catch (error) {
      checkError(error, place, bad);
      continue;
    }
    assert.fail(`${place.path} took ${inspect(bad.value, { depth: 1 })} (${bad.mistake})`);
  }
  vk.flush();
  assert.deepEqual(
    mock.calls().map(({ command }) => command),
    Array(Math.ceil(QUICK_SPOILS / 64)).fill('vkCmdSetLineWidth'),
  );
}

test('a bad value anywhere throws with its path, calls nothing, and leaves the binding usable', async (t) => {
  using world = new World();
  using handles = new BadHandles(world);
  const [cmd] = world.newCommandBuffers(1);
  const failures = new Map();
  const made = new Map(MISTAKES.map((mistake) => [mistake, 0]));
  const spoiled = new Set();
  let total = 0;
  let index = 0;
  for (; (total < wanted || index < cases.length) && failures.size < 40; index++) {
    const { command, route, isAsync } = cases[index % cases.length];
    const draw = drawFor(index);
    const plan = new Plan(draw, world, { route, full: index < cases.length });
    const call = new GeneratedCall(command, plan, isAsync);
    const places = new Places(call, handles).all;
    for (let spoil = 0; spoil < SPOILS_PER_CALL && places.length > 0; spoil++) {
      const [place, bad] = spoil === 0 && index < cases.length ? rarest(places, made, draw) : anywhere(places, draw);
      const { mistake } = bad;
      try {
        await refuse(cmd, call, place, bad, ++total % 2 ** 24);
      } catch (error) {
        const value = inspect(bad.value, { depth: 0, breakLength: Infinity, customInspect: false });
        failures.set(`${call.method}: ${place.path}`, `${mistake}, ${value}: ${error.message}`);
      }
      made.set(mistake, made.get(mistake) + 1);
      spoiled.add(command);
    }
    if (QUICK_SPOILS > 0 && places.length > 0) {
      await refuseQuickly(cmd, call, places, index).catch((error) => failures.set(call.method, error.message));
      total += QUICK_SPOILS;
    }
    await call.verify().catch((error) => failures.set(call.method, `the good call failed: ${error.message}`));
  }
  assert.equal(failures.size, 0, [`with seed ${seed}:`, ...[...failures].map((each) => each.join(': '))].join('\n'));
  t.diagnostic(`seed ${seed}: ${total} bad calls, from ${index} good ones, of ${spoiled.size} commands`);
  t.diagnostic([...made].map((each) => each.join(' ')).join(', '));
  if (process.env.VULKAN_TS_ONLY) return;
  assert.deepEqual(
    MISTAKES.filter((mistake) => made.get(mistake) === 0),
    [],
  );
  const takesInput = ({ fields, receiver }) => fields.slice(receiver ? 1 : 0).some(({ flow }) => flow === 'in');
  assert.deepEqual(
    model.commands.filter((command) => takesInput(command) && !spoiled.has(command)).map(({ cName }) => cName),
    [],
  );
});

test('the addon in use has the sanitizers exactly when they were asked for', () => {
  const addons = process.report.getReport().sharedObjects.filter((path) => path.endsWith('vulkan-ts.node'));
  const has = (symbol) => vk.backend() === 'native' && addons.some((path) => readFileSync(path).includes(symbol));
  const isAsked = /libasan/.test(process.env.LD_PRELOAD ?? '');
  assert.deepEqual([has('__asan_report_load'), has('__ubsan_handle_')], [isAsked, isAsked]);
});
