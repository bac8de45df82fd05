import assert from 'node:assert/strict';
import { setTimeout } from 'node:timers/promises';
import * as vk from 'vulkan-ts';
import {
  adoptDevice,
  createContext,
  GpuTimer,
  getSystemInfo,
  NoDeviceError,
  selectDevice,
  setUpDevice,
  setUpInstance,
} from 'vulkan-ts/bootstrap';
import { featureNames } from 'vulkan-ts/registry';
import { compile } from 'vulkan-ts/shader';
import { hostBuffer, withEnv } from '../bootstrap/helpers.ts';
import { createTestDevice, need, takeValidationMessages, test, tool, withoutValidation } from '../support/index.ts';

const VALIDATION = 'VK_LAYER_KHRONOS_validation';

function timeline(gpu) {
  return gpu.device.createSemaphore({ next: { SemaphoreTypeCreateInfo: { semaphoreType: 'timeline' } } });
}

/** Holds the main queue until the function that it returns is called. */
function holdQueue(gpu) {
  const semaphore = timeline(gpu);
  const next = { TimelineSemaphoreSubmitInfo: { waitSemaphoreValues: [1] } };
  gpu.queues.main.queue.submit([{ waitSemaphores: [semaphore], waitDstStageMask: ['all-commands'], next }]);
  return () => gpu.device.signalSemaphore({ semaphore, value: 1 });
}

function breakARule(gpu) {
  vk.attempt(() => gpu.device.createBuffer({ size: 0, usage: 'transfer-dst' }));
}

test('a plain context has the default features and no messenger, and takes all with it', () => {
  const gpu = createContext();
  assert.ok(gpu.features.synchronization2 && gpu.features.dynamicRendering && gpu.features.timelineSemaphore);
  assert.equal(gpu.features.shaderInt64, undefined);
  assert.ok(!gpu.extensions.has('VK_KHR_surface') && !gpu.extensions.has('VK_KHR_swapchain'));
  assert.deepEqual(
    gpu.instance.liveObjects().filter((object) => object instanceof vk.DebugUtilsMessengerEXT),
    [],
  );
  assert.equal(gpu.queues.get(['graphics', 'compute']), gpu.queues.main);
  gpu.destroy();
  gpu.destroy();
  assert.ok(gpu.destroyed && gpu.device.destroyed && gpu.instance.destroyed);
});

for (const apiVersion of ['1.0', '1.1', '1.2', '1.3']) {
  test(`the defaults and a submission are valid under Vulkan ${apiVersion}`, async () => {
    using gpu = createContext({ apiVersion, optionalExtensions: ['VK_KHR_draw_indirect_count'] });
    assert.equal(gpu.apiVersion, vk.makeApiVersion(0, 1, Number(apiVersion.at(-1)), 0));
    assert.ok(gpu.features.dynamicRendering);
    assert.equal(gpu.extensions.has('VK_KHR_dynamic_rendering'), apiVersion !== '1.3');
    const { buffer, words } = hostBuffer(gpu, 8);
    await gpu.submit((cmd) => cmd.fillBuffer(buffer, 0, 8, 7));
    assert.deepEqual([...words], [7, 7]);
  });
}

test('every feature that the driver has can be enabled together', () => {
  using gpu = createContext({ optionalFeatures: Object.fromEntries(featureNames().map((name) => [name, true])) });
  const supported = Object.entries(gpu.physicalDevice.getFeatures()).filter(([, value]) => value);
  for (const [name] of supported) assert.ok(gpu.features[name], name);
  assert.ok(Object.keys(gpu.features).length > supported.length + 50);
  // A driver may be newer than the layer.
  assert.deepEqual(
    takeValidationMessages().filter((message) => !/unknown VkStructureType|is not a known extension/.test(message)),
    [],
  );
});

test('a feature brings its extension, whose commands then work', () => {
  using gpu = createContext({ optionalFeatures: { shaderObject: true } });
  need(gpu.features.shaderObject, 'the driver has no shader objects');
  assert.ok(gpu.extensions.has('VK_EXT_shader_object'));
  assert.ok(gpu.device.getDeviceProcAddr('vkCreateShadersEXT'));
});

test('a device that does not fit is listed with its reasons', () => {
  assert.throws(
    () => createContext({ deviceName: 'no such card', minMemory: 2 ** 50 }),
    (error) => error instanceof NoDeviceError && error.rejected.every(({ reasons }) => reasons.length === 2),
  );
});

test('the steps work alone, and a device leaves the instance alive', async () => {
  using setup = setUpInstance({ headless: true });
  const gpu = setUpDevice(selectDevice(setup), { queues: [{ family: 'compute', priorities: [0.5] }] });
  assert.equal(await gpu.submit(() => 42), 42);
  gpu.destroy();
  assert.ok(gpu.device.destroyed && !setup.instance.destroyed);
});

test('an adopted device outlives its context, with nothing of ours left on it', async () => {
  using made = createTestDevice();
  const { instance, physicalDevice, device } = made;
  const before = device.liveObjects().length;
  const queues = [{ family: made.queueFamilyIndex }];
  const gpu = adoptDevice({
    instance,
    physicalDevice,
    device,
    apiVersion: '1.3',
    queues,
    features: { multiview: true },
  });
  assert.equal(gpu.queues.main.queue, made.queue);
  assert.ok(gpu.hasFeature('multiview', 'PhysicalDeviceMultiviewFeatures'));
  await gpu.submit(() => {});
  gpu.destroy();
  assert.equal(device.liveObjects().length, before);
});

test('the default messenger prints the rule, the text and the caller', (t) => {
  need(getSystemInfo().hasValidation, 'no validation layer');
  const printed = t.mock.method(console, 'error', () => {});
  withoutValidation(() => {
    using gpu = createContext({ validation: true });
    breakARule(gpu);
  });
  assert.equal(printed.mock.callCount(), 1);
  const [text] = printed.mock.calls[0].arguments;
  assert.match(text, /^Vulkan validation error: VUID-VkBufferCreateInfo-size-00912\n {2}.*size/);
  assert.match(text, /\n {4}at .*context\.test\.ts:\d+/);
  assert.doesNotMatch(text, /src.(runtime|generated|bootstrap)/);
});

test('synchronisation validation reports a hazard only when it is asked for', async () => {
  const hazards = (validation) =>
    withoutValidation(async () => {
      const ids = [];
      using gpu = createContext({ validation, onMessage: ({ id }) => ids.push(id) });
      const { buffer } = hostBuffer(gpu, 8);
      await gpu.submit((cmd) => {
        cmd.fillBuffer(buffer, 0, 8, 1);
        cmd.fillBuffer(buffer, 0, 8, 2);
      });
      return ids;
    });
  assert.deepEqual(await hazards(true), []);
  assert.deepEqual(await hazards({ synchronization: true }), ['SYNC-HAZARD-WRITE-AFTER-WRITE']);
  assert.deepEqual(await withEnv({ VULKAN_TS_VALIDATION: 'sync' }, hazards), ['SYNC-HAZARD-WRITE-AFTER-WRITE']);
});

test('a feature that is invalid without another brings it', () => {
  const optionalFeatures = { robustBufferAccess2: true, variablePointers: true, multiviewGeometryShader: true };
  using gpu = createContext({ optionalFeatures });
  need(
    Object.keys(optionalFeatures).every((name) => gpu.features[name]),
    'the driver lacks these features',
  );
  const { robustBufferAccess, variablePointersStorageBuffer, multiview } = gpu.features;
  assert.deepEqual([robustBufferAccess, variablePointersStorageBuffer, multiview], [true, true, true]);
});

test('layer settings reach the layer', () => {
  const layer = getSystemInfo().layers.find(({ name }) => name === VALIDATION);
  need(layer?.extensions.includes('VK_EXT_layer_settings'), 'the validation layer takes no settings');
  const count = (settings) =>
    withoutValidation(() => {
      let messages = 0;
      using gpu = createContext({
        validation: true,
        layerSettings: { [VALIDATION]: settings },
        onMessage: () => messages++,
      });
      for (let round = 0; round < 5; round++) breakARule(gpu);
      return messages;
    });
  assert.equal(count({ enable_message_limit: true, duplicate_message_limit: 2 }), 2);
  assert.equal(count({ message_id_filter: ['VUID-VkBufferCreateInfo-size-00912'] }), 0);
});

test("what a shader prints arrives as a message, without the loader's chatter of the same severity", async () => {
  tool('glslc');
  const source =
    '#version 450\n#extension GL_EXT_debug_printf : require\nvoid main() { debugPrintfEXT("sum %d", 40 + 2); }';
  const code = await compile(source, { stage: 'compute' });
  const texts = [];
  await withoutValidation(async () => {
    using gpu = createContext({
      validation: { printf: true },
      onMessage: ({ severity, text }) => severity === 'info' && texts.push(text),
    });
    const { device } = gpu;
    const stage = { stage: 'compute', module: device.createShaderModule({ code }), name: 'main' };
    const pipeline = device.createComputePipeline({ stage, layout: device.createPipelineLayout({}) });
    await gpu.submit((cmd) => {
      cmd.bindPipeline('compute', pipeline);
      cmd.dispatch(1, 1, 1);
    });
  });
  assert.equal(texts.length, 1, texts.join('\n'));
  assert.match(texts[0], /sum 42/);
});

test('submissions that are not awaited run in order, with no barrier of their own', async () => {
  using gpu = createContext();
  const [from, to] = [hostBuffer(gpu, 4), hostBuffer(gpu, 80)];
  const jobs = Array.from({ length: 20 }, (_, index) => [
    gpu.submit((cmd) => cmd.fillBuffer(from.buffer, 0, 4, index * 3)),
    gpu.submit((cmd) => cmd.copyBuffer(from.buffer, to.buffer, [{ dstOffset: index * 4, size: 4 }])),
  ]);
  await Promise.all(jobs.flat());
  assert.deepEqual(
    [...to.words],
    Array.from({ length: 20 }, (_, index) => index * 3),
  );
});

test('a submission waits for its semaphore while the event loop runs, and signals another', async () => {
  using gpu = createContext();
  const [gate, done] = [timeline(gpu), timeline(gpu)];
  const job = gpu.submit(() => 'ran', {
    wait: [{ semaphore: gate, value: 5 }],
    signal: [{ semaphore: done, value: 9n }],
  });
  const early = await Promise.race([job, setTimeout(20, 'waiting')]);
  gpu.device.signalSemaphore({ semaphore: gate, value: 5 });
  assert.deepEqual([early, await job], ['waiting', 'ran']);
  assert.equal(gpu.device.getSemaphoreCounterValue(done), 9n);
});

test('a recording that throws runs nothing, says so to its callbacks, and costs no objects', async () => {
  using gpu = createContext();
  const { buffer, words } = hostBuffer(gpu, 4);
  for (const value of [0, 1]) await gpu.submit((cmd) => cmd.fillBuffer(buffer, 0, 4, value));
  const before = gpu.device.liveObjects().length;
  const heard = [];
  const failing = gpu.submit((cmd) => {
    cmd.fillBuffer(buffer, 0, 4, 2);
    gpu.onComplete(cmd, (executed) => heard.push(executed));
    throw new Error('mine');
  });
  await assert.rejects(failing, /mine/);
  const used = await gpu.submit((cmd) => gpu.onComplete(cmd, (executed) => heard.push(executed)) && cmd);
  assert.deepEqual([words[0], heard, gpu.device.liveObjects().length], [1, [false, true], before]);
  assert.equal(gpu.onComplete(used, assert.fail), false);
});

test('a submission may be made inside another, or from its callback', async () => {
  using gpu = createContext();
  const { buffer, words } = hostBuffer(gpu, 8);
  let later: Promise<number[]>;
  await gpu.submit((outer) => {
    outer.fillBuffer(buffer, 0, 4, 1);
    gpu.submit((inner) => inner.fillBuffer(buffer, 0, 8, 2));
    gpu.onComplete(outer, () => {
      later = gpu.submit(() => [...words]);
    });
  });
  assert.deepEqual(await later, [1, 2]);
});

test('bad submissions reject with their cause', async () => {
  const gpu = createContext();
  await assert.rejects(
    gpu.submit(async () => {}),
    /submit: the function that records may not be async/,
  );
  await assert.rejects(gpu.submit(), /submit: expected a function/);
  await assert.rejects(
    gpu.submit(() => {}, { queue: gpu.queues.main.queue }),
    /one of this context's queues/,
  );
  await assert.rejects(
    gpu.submit(() => {}, { wait: [{ semaphor: 1 }] }),
    /wait\[0\].*did you mean 'semaphore'/,
  );
  assert.throws(() => gpu.destroyWhenDone({}), /expected something disposable/);
  gpu.destroy();
  await assert.rejects(
    gpu.submit(() => {}),
    /the context has been destroyed/,
  );
});

test("destroyWhenDone waits for the user's own submissions, and for the open recording", async () => {
  using gpu = createContext();
  const [first, second] = [hostBuffer(gpu, 4).buffer, hostBuffer(gpu, 4).buffer];
  const release = holdQueue(gpu);
  gpu.destroyWhenDone(first);
  const job = gpu.submit((cmd) => {
    gpu.destroyWhenDone(second);
    cmd.fillBuffer(second, 0, 4, 1);
  });
  await setTimeout(20);
  const early = [first.destroyed, second.destroyed];
  release();
  await job;
  await gpu.whenIdle();
  assert.deepEqual([...early, first.destroyed, second.destroyed], [false, false, true, true]);
});

test('a flood of resources to destroy shares a few fences', async () => {
  using gpu = createContext();
  let destroyed = 0;
  await new Promise((resolve) => {
    for (let index = 0; index < 5000; index++) gpu.destroyWhenDone(() => ++destroyed === 5000 && resolve());
  });
  assert.ok(gpu.device.liveObjects().length < 20 * gpu.queues.all.length);
});

test('disposing settles pending work, then disposes what it owns, newest first, even if one throws', async () => {
  const gpu = createContext();
  const order = [];
  const resource = (name) => ({ [Symbol.dispose]: () => order.push(gpu.device.destroyed ? 'too late' : name) });
  gpu.own(resource('older'));
  gpu.own({ [Symbol.dispose]: () => assert.fail('broken resource') });
  gpu.own(resource('disowned'))();
  gpu.own(resource('newer'));
  const job = gpu.submit((cmd) => gpu.onComplete(cmd, () => order.push('callback')));
  gpu.destroyWhenDone(resource('doomed'));
  assert.throws(() => gpu.destroy(), /broken resource/);
  assert.deepEqual(order, ['callback', 'doomed', 'newer', 'older']);
  assert.ok(gpu.instance.destroyed);
  assert.equal(await job, true);
});

for (const hostQueryReset of [true, false]) {
  test(`nested timers agree with the clock (hostQueryReset ${hostQueryReset})`, async () => {
    using gpu = createContext({ features: { hostQueryReset } });
    using timer = new GpuTimer(gpu);
    const { buffer } = hostBuffer(gpu, 2 ** 22);
    const started = performance.now();
    let inner: Promise<number>;
    const outer = await gpu.submit((cmd) =>
      timer.measure(cmd, () => {
        inner = timer.measure(cmd, () => cmd.fillBuffer(buffer, 0, 2 ** 22, 1));
      }),
    );
    const wall = performance.now() - started;
    assert.ok((await inner) > 0 && (await inner) <= outer && outer <= wall, `${await inner}, ${outer}, ${wall}`);
  });
}

test('of two optional features that exclude each other, the first is kept', () => {
  const pair = ['robustBufferAccess', 'descriptorBindingStorageBufferUpdateAfterBind'];
  for (const [first, second] of [pair, pair.toReversed()]) {
    using gpu = createContext({ optionalFeatures: { [first]: true, [second]: true } });
    const { next } = gpu.physicalDevice.getProperties2(['PhysicalDeviceDescriptorIndexingProperties']);
    const together = next.PhysicalDeviceDescriptorIndexingProperties.robustBufferAccessUpdateAfterBind;
    assert.deepEqual([gpu.features[first], gpu.features[second]], [true, together || undefined]);
  }
});
