// VULKAN_TS_SEED picks other values, VULKAN_TS_RUNS asks for more of them, and VULKAN_TS_ONLY is a pattern for the
// names of the commands and structs to try.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import fc from 'fast-check';
import * as vk from 'vulkan-ts';
import { canDecode, canEncode } from '../../generator/passes/directions.ts';
import { encodeFlat } from '../../src/runtime/encoding/struct-codec.ts';
import { findStruct } from '../../src/runtime/encoding/struct-tables.ts';
import { writesRecord } from '../support/records.ts';
import { mock, model } from './api.ts';
import { GeneratedCall } from './calls.ts';
import { Draw } from './draw.ts';
import { compare } from './expected.ts';
import { flatCommands, generally } from './forms.ts';
import { Inputs } from './inputs.ts';
import { Outputs } from './outputs.ts';
import { Plan } from './plan.ts';
import { findTargets } from './routes.ts';
import { World } from './world.ts';

const seed = Number(process.env.VULKAN_TS_SEED ?? 1);
const runs = Number(process.env.VULKAN_TS_RUNS ?? 8);
const only = new RegExp(process.env.VULKAN_TS_ONLY ?? '');

const world = new World();
after(() => world[Symbol.dispose]());
const covered = { commands: new Set(), in: new Set(), out: new Set(), cases: 0 };
const structs = model.structs.filter(({ cName }) => cName in mock.headers.structs);

/** Tries each case once with nothing left out and then at random, and reports every one that fails. */
async function forAll(cases, body, randomRuns = runs) {
  const failures = [];
  for (const [index, each] of cases.entries()) {
    if (!only.test(each.name)) continue;
    for (const full of randomRuns > 0 ? [true, false] : [true]) {
      const property = fc.asyncProperty(fc.gen(), async (gen) => {
        const plan = new Plan(new Draw(gen), world, { route: each.route, full });
        await body(each, plan);
        for (const { cName } of plan.sent) covered.in.add(cName);
        for (const { cName } of plan.received) covered.out.add(cName);
        covered.cases++;
      });
      const options = { seed: seed * 10007 + index, numRuns: full ? 1 : randomRuns, unbiased: full };
      const { failed, errorInstance } = await fc.check(property, { ...options, endOnFailure: true });
      if (!failed) continue;
      // Shrinking a whole call can take minutes, so only the first failure gets some.
      const shrunk = failures.length === 0 && (await fc.check(property, { ...options, interruptAfterTimeLimit: 3000 }));
      failures.push(`${each.name}: ${(shrunk?.errorInstance ?? errorInstance).message}`);
      break;
    }
  }
  assert.equal(failures.length, 0, `${failures.length} failed with seed ${seed}:\n${failures.join('\n')}`);
}

async function call({ command, isAsync }, plan) {
  await new GeneratedCall(command, plan, isAsync).verify();
  covered.commands.add(command.cName);
}

const commands = model.commands.map((command) => ({ name: command.cName, command }));
const targets = findTargets(model.commands).map((target) => ({ ...target, name: target.struct.cName }));

test('every command delivers its arguments and returns what the driver wrote', () => forAll(commands, call));

test('so does the general form of each frequent command', () =>
  forAll(
    commands.filter(({ command }) => flatCommands.includes(command)),
    ({ command }, plan) => {
      const generated = new GeneratedCall(command, plan);
      return generally(generated.receiver, () => generated.verify());
    },
  ));

// The build has a stream of its own, which a test cannot look into.
const isSource = import.meta.resolve('vulkan-ts').endsWith('.ts');

if (isSource) {
  test('and its flat form, which each is seen to take', async (t) => {
    const cases = commands.filter(({ command, name }) => flatCommands.includes(command) && only.test(name));
    const missing = new Set(cases.map(({ command }) => command));
    const watched = ({ command }, plan) => {
      const generated = new GeneratedCall(command, plan);
      const invoke = generated.invoke.bind(generated);
      generated.invoke = () => void (writesRecord(invoke) && missing.delete(command));
      return generated.verify();
    };
    await forAll(cases, watched);
    await forAll(
      cases.filter(({ command }) => missing.has(command)),
      watched,
      200,
    );
    t.diagnostic(`${cases.length} commands have a flat form`);
    assert.deepEqual(
      [...missing].map(({ cName }) => cName),
      [],
    );
  });
}

test('so does every async twin', () =>
  forAll(
    commands.filter(({ command }) => command.override.blocks).map((each) => ({ ...each, isAsync: true })),
    call,
  ));

test('every struct that a command takes arrives as it was given', () =>
  forAll(
    targets.filter(({ direction }) => direction === 'in'),
    call,
  ));

test('every struct that a command returns comes back as it was written', () =>
  forAll(
    targets.filter(({ direction }) => direction === 'out'),
    call,
  ));

test('the checks that a messenger turns on refuse nothing valid', async () => {
  using _ = world.instance.createDebugUtilsMessengerEXT({ messageSeverity: 0, messageType: 0, userCallback() {} });
  await forAll(
    targets.filter(({ direction }) => direction === 'in'),
    call,
    0,
  );
});

test('encodeStruct gives the bytes that C reads back', () => {
  const flat = structs.filter(canEncode);
  return forAll(
    flat.map((struct) => ({ name: struct.cName, struct, route: [struct] })),
    ({ struct }, plan) => {
      const { js, c } = new Inputs(plan, new Outputs(plan)).struct(struct);
      compare(mock.readStruct(struct.cName, vk.encodeStruct(struct.name, js)), c, struct.cName);
    },
  );
});

// It lives in a buffer, but one arm of a union in it is a pointer, which keeps it from encodeStruct.
test('DispatchGraphInfoAMDX is written as C reads it', () => {
  const struct = structs.find(({ name }) => name === 'DispatchGraphInfoAMDX');
  return forAll([{ name: struct.cName, route: [struct] }], (_, plan) => {
    const { js, c } = new Inputs(plan, new Outputs(plan)).struct(struct);
    const bytes = encodeFlat(struct.name, struct.size, (at) => findStruct(struct.name).write(at, js, 'value'));
    compare(mock.readStruct(struct.cName, bytes), c, struct.cName);
  });
});

test('decodeStruct reads the bytes that C wrote', () => {
  const flat = structs.filter(canDecode);
  return forAll(
    flat.map((struct) => ({ name: struct.cName, struct, route: [struct] })),
    ({ struct }, plan) => {
      const { js, answer } = new Outputs(plan).struct(struct);
      compare(vk.decodeStruct(struct.name, mock.writeStruct(struct.cName, answer)), js, struct.name);
    },
  );
});

test('a debug callback gets all the data that the driver sent', () => {
  const struct = structs.find(({ name }) => name === 'DebugUtilsMessengerCallbackDataEXT');
  return forAll([{ name: struct.cName, route: [struct] }], (_, plan) => {
    const outputs = new Outputs(plan);
    outputs.requested = struct.extenders;
    const { js, answer } = outputs.struct(struct, true);
    const heard = [];
    const userCallback = (_severity, _types, data) => void heard.push(data);
    using _messenger = world.instance.createDebugUtilsMessengerEXT({
      messageSeverity: 'error',
      messageType: 'validation',
      userCallback,
    });
    mock.messageDuring('vkDeviceWaitIdle', answer, { times: 1 });
    world.device.waitIdle();
    compare(heard, [js], 'messages');
  });
});

test('a memory report gets all the data that the driver sent', () => {
  const heard = [];
  using device = world.physicalDevice.createDevice({
    queueCreateInfos: [{ queueFamilyIndex: 0, queuePriorities: [1] }],
    next: { DeviceDeviceMemoryReportCreateInfoEXT: { userCallback: (data) => void heard.push(data) } },
  });
  const { handle } = device.allocateMemory({ allocationSize: 2 ** 33 + 1, memoryTypeIndex: 0 });
  const data = { flags: [], type: 'allocate', memoryObjectId: handle, size: 2 ** 33 + 1, objectType: 'device-memory' };
  assert.deepEqual(heard, [{ ...data, objectHandle: handle, heapIndex: 0 }]);
  covered.out.add('VkDeviceMemoryReportCallbackDataEXT');
});

test('nothing in the headers was left out', { skip: !!process.env.VULKAN_TS_ONLY }, (t) => {
  const missed = [];
  const tally = (what, names, isCovered) => {
    const left = names.filter((name) => !isCovered(name));
    missed.push(...left.map((name) => `${name} (${what})`));
    t.diagnostic(`${what}: ${names.length - left.length} of ${names.length}`);
  };
  const namesOf = (list) => list.map(({ cName }) => cName);
  t.diagnostic(`headers 1.4.${mock.headers.version}, seed ${seed}, ${covered.cases} generated cases`);
  tally('commands', Object.keys(mock.headers.commands), (name) => covered.commands.has(name));
  // The two base structures only describe the start of others.
  const concrete = Object.keys(mock.headers.structs).filter((name) => !/^VkBase(In|Out)Structure$/.test(name));
  tally('structs and unions', concrete, (name) => covered.in.has(name) || covered.out.has(name));
  tally('sent to C', namesOf(structs.filter(({ isInput }) => isInput)), (name) => covered.in.has(name));
  tally('read from C', namesOf(structs.filter(({ isOutput }) => isOutput)), (name) => covered.out.has(name));
  assert.deepEqual(missed, []);
});
