// The flat and the general form of each frequent command, given the same arguments. VULKAN_TS_RUNS asks for more.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import * as vk from 'vulkan-ts';
import { structOf } from '../../generator/passes/fields.ts';
import { mock } from '../conformance/api.ts';
import { GeneratedCall } from '../conformance/calls.ts';
import { flatCommands, generally } from '../conformance/forms.ts';
import { Plan } from '../conformance/plan.ts';
import { World } from '../conformance/world.ts';
import { BadHandles } from './bad-values.ts';
import { Places } from './places.ts';
import { drawFor, seed } from './seeds.ts';

const runs = Number(process.env.VULKAN_TS_RUNS ?? 4);
const world = new World();
const handles = new BadHandles(world);
after(() => [handles, world].map((each) => each[Symbol.dispose]()));

/** Values that some place accepts and the next refuses. */
// biome-ignore format: a list of values
const EDGES = [
  undefined, null, true, false, 0, -0, 1, -1, 0.5, 2 ** 31 - 1, 2 ** 31, 2 ** 32 - 1, 2 ** 32, 2 ** 53 - 1, Infinity, 1e39,
  1n, 2n ** 63n, '', '?', [], [0], [null], {}, new Uint32Array(0), new Float32Array(4), new Uint8Array(4), new ArrayBuffer(4),
];

/** The mock gives the address of what it cannot follow. */
function withoutAddresses(value, key = '') {
  if (typeof value === 'bigint' && /^p[A-Z]/.test(key)) return value !== 0n;
  if (Array.isArray(value)) return value.map((item) => withoutAddresses(item));
  if (value?.constructor !== Object) return value;
  return Object.fromEntries(Object.entries(value).map(([name, member]) => [name, withoutAddresses(member, name)]));
}

/** What the driver got, or the error. */
function outcomeOf(call, args) {
  vk.flush();
  mock.clearCalls();
  let error = null;
  try {
    call.invoke(args);
  } catch (thrown) {
    error = `${thrown.name}: ${thrown.message}`;
  }
  vk.flush();
  return { error, calls: mock.calls(call.command.cName).map(({ args }) => withoutAddresses(args)) };
}

async function forEachCall(body) {
  for (let index = 0; index < runs * flatCommands.length; index++) {
    const draw = drawFor(index);
    const command = flatCommands[index % flatCommands.length];
    const call = new GeneratedCall(command, new Plan(draw, world, { full: index < flatCommands.length }));
    const expected = await generally(call.receiver, () => outcomeOf(call, call.args));
    assert.equal(expected.error, null);
    await body(call, expected, draw, `${call.method}, case ${index} of seed ${seed}`);
    call.cleanUp();
  }
}

test('good and bad arguments reach the driver alike, or give the same error', (t) => {
  const seen = { accepted: 0, refused: 0 };
  t.after(() => assert.ok(seen.accepted > 500 && seen.refused > 2000, JSON.stringify(seen)));
  return forEachCall(async (call, good, draw, where) => {
    assert.deepEqual(outcomeOf(call, call.args), good, where);
    const places = new Places(call, handles).all;
    for (let spoil = 0; spoil < 8 && places.length > 0; spoil++) {
      const place = draw.oneOf(places);
      const value = spoil % 2 === 0 ? draw.oneOf(place.bad()).value : draw.oneOf(EDGES);
      // A number that says how much there is to read would have the mock read beyond the rest.
      if (spoil % 2 === 1 && /(count|size|samples|stride|type)$/i.test(place.path)) continue;
      const args = place.replace(value);
      const expected = await generally(call.receiver, () => outcomeOf(call, args));
      assert.deepEqual(outcomeOf(call, args), expected, `${where}: ${place.path}`);
      seen[expected.error ? 'refused' : 'accepted']++;
    }
  });
});

/** A copy whose every member and length is wrong at each read for which `lies` says so. */
function fickle(value, lies) {
  if (!Array.isArray(value) && value?.constructor !== Object) return value;
  const members = new Map(Object.entries(value).map(([key, member]) => [key, fickle(member, lies)]));
  const reads = new Map();
  const get = (target, key) => {
    if (!members.has(key) && key !== 'length') return target[key];
    reads.set(key, (reads.get(key) ?? 0) + 1);
    if (key === 'length' && !members.has(key))
      return Array.isArray(target) && lies(reads.get(key)) ? target.length + 1 : target.length;
    return lies(reads.get(key)) ? Symbol('wrong') : members.get(key);
  };
  return new Proxy(Array.isArray(value) ? [...value] : { ...value }, { get });
}

test('a getter that changes its answer gets the checked value to the driver, or nothing', () =>
  forEachCall((call, good, _draw, where) => {
    for (const lies of [(read) => read > 1, (read) => read === 1, (read) => read === 2]) {
      const outcome = outcomeOf(
        call,
        call.args.map((arg) => fickle(arg, lies)),
      );
      if (outcome.error) assert.deepEqual(outcome.calls, [], where);
      else assert.deepEqual(outcome, good, where);
    }
  }));

test('prepared structs reach the driver as their values do, the first time and later', (t) => {
  let count = 0;
  t.after(() => assert.ok(count > 300, `${count} were prepared`));
  return forEachCall(async (call, good, _draw, where) => {
    const args = call.args.map((arg, index) => {
      const struct = structOf(call.parameters[index]);
      const prepare = (value) => {
        try {
          const prepared = vk.prepare(struct.name, value);
          count++;
          return prepared;
        } catch (error) {
          assert.match(error.message, /cannot be copied/, where);
          return value;
        }
      };
      return struct && arg ? (Array.isArray(arg) ? arg.map(prepare) : prepare(arg)) : arg;
    });
    for (let time = 0; time < 4; time++) assert.deepEqual(outcomeOf(call, args), good, where);
    assert.deepEqual(await generally(call.receiver, () => outcomeOf(call, args)), good, where);
  });
});
