import assert from 'node:assert/strict';
import * as vk from 'vulkan-ts';
import { createContext } from 'vulkan-ts/bootstrap';
import { Allocator } from 'vulkan-ts/memory';
import { barrier, createComputePipeline } from 'vulkan-ts/pipeline';
import { placeDescriptor } from '../../src/pipeline/descriptors/descriptor-buffer.ts';
import { test } from '../support/index.ts';
import { assertRefusals, countLive, glsl, sharedContext, storage, texture, words } from './support.ts';

const setUp = sharedContext([
  'runtimeDescriptorArray',
  'descriptorBindingPartiallyBound',
  'descriptorBindingSampledImageUpdateAfterBind',
  'descriptorBindingUpdateUnusedWhilePending',
  'shaderSampledImageArrayDynamicIndexing',
  'descriptorBuffer',
]);

/** Writes `In.value` to `Out.at[slot]`. The sets have a gap between them. */
const copy = () =>
  glsl(
    'compute',
    `layout(set = 0, binding = 0) buffer Out { uint at[]; };
    layout(set = 2, binding = 3) uniform In { uint value; };
    layout(set = 2, binding = 4) uniform Unused { uint never; };
    layout(push_constant) uniform P { uint slot; };
    void main() { at[slot] = value; }`,
  );

const everything = () =>
  glsl(
    'compute',
    `layout(binding = 0) buffer Out { uint at[]; };
    layout(binding = 1) uniform Pair { uvec2 two; } pairs[2];
    layout(binding = 2) uniform sampler2D combined;
    layout(binding = 3) uniform texture2D plain;
    layout(binding = 4) uniform sampler nearest;
    layout(set = 1, binding = 0, r32ui) uniform uimage2D stored;
    layout(set = 1, binding = 1) uniform usamplerBuffer texels;
    layout(set = 1, binding = 2, r32ui) uniform uimageBuffer storedTexels;
    void main() {
      at[0] = pairs[0].two.y;
      at[1] = pairs[1].two.y;
      at[2] = packUnorm4x8(textureLod(combined, vec2(0.5), 0));
      at[3] = packUnorm4x8(textureLod(sampler2D(plain, nearest), vec2(0.5), 0));
      at[4] = imageLoad(stored, ivec2(0)).x;
      at[5] = texelFetch(texels, 1).x;
      at[6] = imageLoad(storedTexels, 1).x;
    }`,
  );

const bindless = () =>
  glsl(
    'compute',
    `layout(set = 0, binding = 0) uniform sampler2D textures[];
    layout(set = 1, binding = 0) buffer Out { uint at[]; };
    layout(push_constant) uniform P { uint index; uint slot; };
    void main() { at[slot] = packUnorm4x8(textureLod(textures[index], vec2(0.5), 0)); }`,
    ['nonuniform_qualifier'],
  );

async function resourcesOfEveryType(memory) {
  const texels = (usage, value) => memory.createBuffer({ usage, format: 'r32-uint', data: Uint32Array.of(0, value) });
  return {
    Out: await storage(memory, 0, 0, 0, 0, 0, 0, 0),
    pairs: [await storage(memory, 0, 11), await storage(memory, 0, 12)],
    combined: { image: await texture(memory, 13, 0, 0, 0), sampler: memory.sampler() },
    plain: await texture(memory, 14, 0, 0, 0),
    nearest: memory.sampler(),
    stored: await memory.createImage({
      format: 'r32-uint',
      width: 1,
      height: 1,
      usage: 'storage',
      data: Uint32Array.of(15),
    }),
    texels: await texels('uniform-texel-buffer', 16),
    storedTexels: await texels('storage-texel-buffer', 17),
  };
}
const EVERY_VALUE = [11, 12, 13, 14, 15, 16, 17];

function ownCommandBuffer(gpu) {
  const commandPool = gpu.device.createCommandPool({
    queueFamilyIndex: gpu.queues.main.family,
    flags: 'reset-command-buffer',
  });
  const [cmd] = gpu.device.allocateCommandBuffers({ commandPool, level: 'primary', commandBufferCount: 1 });
  const run = () => {
    gpu.queues.main.queue.submit([{ commandBuffers: [cmd] }]);
    gpu.queues.main.queue.waitIdle();
  };
  return { cmd, run, [Symbol.dispose]: () => commandPool.destroy() };
}

test('every type of descriptor is bound by name', async () => {
  const { gpu, memory } = setUp();
  using pipeline = createComputePipeline(gpu, await everything());
  const bindings = await resourcesOfEveryType(memory);
  await gpu.submit((cmd) => pipeline.dispatch(cmd, { bindings, groups: 1 }));
  assert.deepEqual(await words(bindings.Out), EVERY_VALUE);
});

test('bare handles bind too, and immutable samplers need no giving', async () => {
  const { gpu, memory } = setUp();
  const fixed = { immutableSamplers: [memory.sampler()] };
  using pipeline = createComputePipeline(gpu, await everything(), {
    layout: { bindings: { combined: fixed, nearest: fixed } },
  });
  const { Out, pairs, combined, plain, stored, texels, storedTexels } = await resourcesOfEveryType(memory);
  const views = { combined: combined.image.view, plain: plain.view, stored: stored.view, texels: texels.view };
  const bindings = { ...views, set0_binding0: Out.buffer, pairs, storedTexels };
  await gpu.submit((cmd) => pipeline.dispatch(cmd, { bindings, groups: 1 }));
  assert.deepEqual(await words(Out), EVERY_VALUE);
});

test('a wrong or missing resource is named', async () => {
  const { gpu, memory } = setUp();
  using pipeline = createComputePipeline(gpu, await everything());
  using stranger = createContext();
  const good = await resourcesOfEveryType(memory);
  const [dead, short, foreign] = [
    await storage(memory, 0),
    await storage(memory, 0),
    await storage(new Allocator(stranger), 0),
  ];
  dead.destroy();
  const blank = memory.allocateImage({ format: 'r32-uint', width: 1, height: 1, usage: 'storage' });
  const image = (options) => memory.allocateImage({ format: 'r8g8b8a8-unorm', width: 1, height: 1, ...options });
  await gpu.submit((cmd) => {
    for (const [change, message] of [
      [{ plain: image({ cube: true }) }, /bindings\.plain: the shader declares a 2d image, and this is a cube one/],
      [{ plain: image({ samples: 4 }) }, /this is a multisampled 2d one/],
      [{ stored: image({ usage: 'storage' }) }, /the format 'r32-uint', and the image has 'r8g8b8a8-unorm'/],
      [{ texel: good.texels }, /unknown binding 'texel'; did you mean 'texels'/],
      [{ plain: undefined }, /the binding 'plain' \(set 0, binding 3\) is missing/],
      [{ Out: good.plain }, /bindings\.Out: expected a buffer, got a GpuImage/],
      [{ Out: new Float32Array(1) }, /bindings\.Out: expected a buffer, got a Float32Array/],
      [{ Out: Promise.resolve() }, /await it first/],
      [{ Out: dead }, /bindings\.Out: it has been destroyed/],
      [{ Out: foreign }, /bindings\.Out: it belongs to another device/],
      [{ Out: good.texels }, /without the usage 'storage-buffer'/],
      [{ Out: good.Out.slice(1) }, /the offset 1 is not a multiple of/],
      [{ set0_binding0: good.Out }, /also given under another name/],
      [{ pairs: short }, /bindings\.pairs: the binding is an array/],
      [{ pairs: [good.Out] }, /element 1 of the binding 'Pair'/],
      [{ pairs: [good.Out, good.Out, good.Out] }, /holds 2, got 3/],
      [{ pairs: [good.Out, short] }, /pairs\[1\]: the shader's block takes 8 bytes, and the buffer has 4/],
      [{ combined: good.plain }, /bindings\.combined: a combined image sampler takes \{ image, sampler \}/],
      [{ stored: good.plain }, /without the usage 'storage'/],
      [{ texels: good.Out }, /expected a buffer with a format/],
    ]) {
      assert.throws(() => pipeline.dispatch(cmd, { bindings: { ...good, ...change }, groups: 1 }), message);
    }
  });
  await assert.rejects(
    gpu.submit((cmd) => pipeline.dispatch(cmd, { bindings: { ...good, stored: blank }, groups: 1 }), {
      barriers: 'manual',
    }),
    /in the layout 'undefined'; call its transition\(cmd, 'general'\)/,
  );
});

test('equal layouts are shared, and go with their last user', async () => {
  const { gpu } = setUp();
  const before = gpu.device.liveObjects().length;
  const first = createComputePipeline(gpu, await copy());
  const second = createComputePipeline(gpu, await copy());
  const cousin = createComputePipeline(gpu, await bindless());
  const set = cousin.createDescriptorSet({}, { set: 1 });
  assert.equal(first.layout, second.layout);
  assert.notEqual(first.layout, cousin.layout);
  assert.equal(first.setLayouts[0], cousin.setLayouts[1]);
  first.destroy();
  first.destroy();
  assert.equal(second.layout.destroyed, false);
  second.destroy();
  cousin.destroy();
  assert.deepEqual(
    [first.layout, ...first.setLayouts].map((handle) => handle.destroyed),
    [true, false, true, true],
  );
  set.destroy();
  assert.equal(gpu.device.liveObjects().length, before);
});

test('pools grow while sets are in flight, and each dispatch sees its own resources', async () => {
  const { gpu, memory } = setUp();
  using pipeline = createComputePipeline(gpu, await copy());
  const expected = Array.from({ length: 60 }, (_, slot) => 100 + slot);
  const Out = await storage(memory, ...expected.map(() => 0));
  const inputs = await Promise.all(expected.map((value) => storage(memory, value)));
  using semaphore = gpu.device.createSemaphore({ next: { SemaphoreTypeCreateInfo: { semaphoreType: 'timeline' } } });
  const record = (slot) => (cmd) =>
    pipeline.dispatch(cmd, { bindings: { Out, In: inputs[slot] }, pushConstants: { slot }, groups: 1 });
  const jobs = inputs.map((_, slot) => gpu.submit(record(slot), { wait: [{ semaphore, value: 1 }] }));
  gpu.device.signalSemaphore({ semaphore, value: 1 });
  await Promise.all(jobs);
  assert.deepEqual(await words(Out), expected);
  // One for each input, and one for the output that they share.
  assert.equal(countLive(gpu, vk.DescriptorSet), 61);
});

test('a finished submission gives its sets back, and a new resource is never mistaken for a dead one', async () => {
  const { gpu, memory } = setUp();
  using pipeline = createComputePipeline(gpu, await copy());
  const Out = await storage(memory, 0);
  for (let value = 1; value <= 20; value++) {
    using In = await storage(memory, value);
    const inputs = { bindings: { Out, In }, pushConstants: { slot: 0 }, groups: 1 };
    await gpu.submit((cmd) => {
      pipeline.dispatch(cmd, inputs);
      barrier(cmd);
      pipeline.dispatch(cmd, inputs);
    });
    await assert.rejects(
      gpu.submit((cmd) => pipeline.dispatch(cmd, { ...inputs, pushConstants: {} })),
      /slot/,
    );
    assert.deepEqual(await words(Out), [value]);
  }
  assert.equal(countLive(gpu, vk.DescriptorSet), 2);
});

test("a command buffer of the user's own keeps its sets until it is begun again or freed", async () => {
  const { gpu, memory } = setUp();
  using pipeline = createComputePipeline(gpu, await copy());
  const [Out, seven, eight] = [await storage(memory, 0, 0), await storage(memory, 7), await storage(memory, 8)];
  const record = ({ cmd }, In, slot) => {
    cmd.begin({});
    barrier(cmd);
    pipeline.dispatch(cmd, { bindings: { Out, In }, pushConstants: { slot }, groups: 1 });
    cmd.end();
  };
  using kept = ownCommandBuffer(gpu);
  using busy = ownCommandBuffer(gpu);
  record(kept, seven, 0);
  for (let round = 0; round < 20; round++) record(busy, eight, 1);
  assert.equal(countLive(gpu, vk.DescriptorSet), 3);
  for (let round = 0; round < 100; round++) {
    using brief = ownCommandBuffer(gpu);
    record(brief, eight, 1);
  }
  assert.ok(countLive(gpu, vk.DescriptorSet) <= 16, `${countLive(gpu, vk.DescriptorSet)} sets`);
  kept.run();
  busy.run();
  kept.run();
  assert.deepEqual(await words(Out), [7, 8]);
});

test('a lasting set serves several pipelines, and recorded commands keep what it held', async () => {
  const { gpu, memory } = setUp();
  const maker = createComputePipeline(gpu, await copy());
  using pipeline = createComputePipeline(gpu, await copy());
  const [Out, one, two] = [await storage(memory, 0, 0), await storage(memory, 1), await storage(memory, 2)];
  const set = maker.createDescriptorSet({ In: two });
  maker.destroy();
  const handle = set.set;
  set.update({ In: one });
  assert.deepEqual([set.index, set.set === handle], [2, true]);
  await gpu.submit((cmd) => {
    pipeline.dispatch(cmd, { bindings: { Out }, sets: [set], pushConstants: { slot: 0 }, groups: 1 });
    set.update({ In: two });
    set.update({ Unused: one });
    barrier(cmd);
    pipeline.dispatch(cmd, { sets: [set], pushConstants: { slot: 1 }, groups: 1 });
    set.destroy();
  });
  assert.deepEqual(await words(Out), [1, 2]);
});

test('a lasting set that is incomplete, stale or for other shaders is refused', async () => {
  const { gpu, memory } = setUp();
  using pipeline = createComputePipeline(gpu, await copy());
  using other = createComputePipeline(gpu, await bindless());
  const [Out, In] = [await storage(memory, 0), await storage(memory, 1)];
  using stale = pipeline.createDescriptorSet({ In });
  using empty = pipeline.createDescriptorSet({}, { set: 2 });
  using output = pipeline.createDescriptorSet({ Out });
  using unrelated = other.createDescriptorSet({ textures: [] });
  In.destroy();
  assert.throws(() => pipeline.createDescriptorSet({ Out, In: Out }), /'In' \(set 2, binding 3\) is not in set 0/);
  assert.throws(() => pipeline.createDescriptorSet({}, { set: 1 }), /no bindings in set 1/);
  await gpu.submit((cmd) => {
    for (const [inputs, message] of [
      [{ sets: [stale] }, /'In' \(set 2, binding 3\) holds something that has been destroyed/],
      [{ sets: [empty] }, /'In' \(set 2, binding 3\) is missing/],
      [{ sets: [unrelated] }, /declare set 0 differently/],
      [{ sets: [output], bindings: { Out } }, /set 0 is given twice/],
      [{ sets: [output.set] }, /or \{ index, set \}/],
    ]) {
      assert.throws(() => pipeline.bind(cmd, inputs), message);
    }
  });
});

test('a dynamic buffer is read at its offset', async () => {
  const { gpu, memory } = setUp();
  using pipeline = createComputePipeline(gpu, await copy(), { layout: { bindings: { In: { dynamic: true } } } });
  const Out = await storage(memory, 0, 0);
  using set = pipeline.createDescriptorSet({ In: await storage(memory, 5, ...Array(63).fill(0), 6) });
  await gpu.submit((cmd) => {
    const inputs = { bindings: { Out }, sets: [set], groups: 1 };
    pipeline.dispatch(cmd, { ...inputs, pushConstants: { slot: 0 } });
    barrier(cmd);
    pipeline.dispatch(cmd, { ...inputs, pushConstants: { slot: 1 }, dynamicOffsets: { In: 256 } });
    assert.throws(() => pipeline.dispatch(cmd, { ...inputs, dynamicOffsets: { In: 2 } }), /2 is not a multiple/);
    assert.throws(() => pipeline.dispatch(cmd, { ...inputs, dynamicOffsets: { In: 512 } }), /past the end/);
    assert.throws(() => pipeline.dispatch(cmd, { ...inputs, dynamicOffsets: { Out: 0 } }), /make the binding dynamic/);
  });
  assert.deepEqual(await words(Out), [5, 6]);
});

test("a set layout and a set of the user's own take the place of reflected ones", async () => {
  const { gpu, memory } = setUp();
  const { device } = gpu;
  const [Out, In] = [await storage(memory, 0), await storage(memory, 9)];
  const type = 'uniform-buffer';
  using layout = device.createDescriptorSetLayout({
    bindings: [{ binding: 3, descriptorType: type, descriptorCount: 1, stageFlags: 'compute' }],
  });
  using descriptorPool = device.createDescriptorPool({ maxSets: 1, poolSizes: [{ type, descriptorCount: 1 }] });
  const [set] = device.allocateDescriptorSets({ descriptorPool, setLayouts: [layout] });
  device.updateDescriptorSets(
    [{ dstSet: set, dstBinding: 3, descriptorType: type, bufferInfo: [{ buffer: In.buffer, range: 4 }] }],
    [],
  );
  const pipeline = createComputePipeline(gpu, await copy(), { layout: { sets: { 2: layout } } });
  await gpu.submit((cmd) => {
    assert.throws(() => pipeline.bind(cmd, { bindings: { In } }), /set 2 has a layout of your own/);
    pipeline.dispatch(cmd, { bindings: { Out }, sets: [{ index: 2, set }], pushConstants: { slot: 0 }, groups: 1 });
  });
  pipeline.destroy();
  assert.deepEqual([await words(Out), layout.destroyed], [[9], false]);
});

test('a bindless array is filled in place while it is in use, and copied if an element is replaced', async () => {
  const { gpu, memory } = setUp();
  using pipeline = createComputePipeline(gpu, await bindless());
  const sampled = async (red) => ({ image: await texture(memory, red, 0, 0, 0), sampler: memory.sampler() });
  const [a, b, c, gone] = await Promise.all([1, 2, 3, 4].map(sampled));
  const Out = await storage(memory, 0, 0, 0, 0, 0);
  using set = pipeline.createDescriptorSet({ textures: [a, gone] });
  const handle = set.set;
  gone.image.destroy();
  await gpu.submit((cmd) => {
    const read = (index, slot, inputs = { sets: [set], bindings: { Out } }) => {
      pipeline.dispatch(cmd, { ...inputs, pushConstants: { index, slot }, groups: 1 });
      barrier(cmd);
    };
    read(0, 0);
    set.update({ textures: { 1023: b } });
    assert.equal(set.set, handle);
    read(1023, 1);
    set.update({ textures: { 0: c } });
    read(0, 2);
    read(1023, 3);
    read(5, 4, { bindings: { Out, textures: { 5: a } } });
  });
  assert.deepEqual(await words(Out), [1, 2, 3, 2, 1]);
  assert.throws(() => set.update({ textures: { 1024: a } }), /textures\[1024\]: the binding holds 1024/);
});

test('an open array needs a count where arrays cannot be partially bound', async () => {
  setUp();
  using gpu = createContext({
    features: { runtimeDescriptorArray: true, shaderSampledImageArrayDynamicIndexing: true },
  });
  const code = await bindless();
  assert.throws(
    () => createComputePipeline(gpu, code),
    /'textures'.*needs the descriptorBindingPartiallyBound feature/,
  );
  using pipeline = createComputePipeline(gpu, code, { layout: { bindings: { textures: { count: 2 } } } });
  await assert.rejects(
    gpu.submit((cmd) => pipeline.bind(cmd, { bindings: { textures: [] } })),
    /element 0 of the binding 'textures'/,
  );
});

test('a descriptor buffer holds every type of descriptor, in several sets', async () => {
  const { gpu, memory } = setUp('descriptorBuffer');
  using pipeline = createComputePipeline(gpu, await everything(), { layout: { descriptorBuffer: true } });
  const bindings = await resourcesOfEveryType(memory);
  using descriptors = pipeline.createDescriptorBuffer(memory, bindings);
  await gpu.submit((cmd) => pipeline.dispatch(cmd, { sets: [descriptors], groups: 1 }));
  assert.deepEqual(await words(bindings.Out), EVERY_VALUE);
  assertRefusals(gpu, [
    [() => pipeline.createDescriptorSet(bindings), /takes a descriptor buffer/],
    [() => descriptors.update({ Out: bindings.Out.buffer }), /'Out'.*pass \{ buffer, size \}/],
    [() => pipeline.createDescriptorBuffer(memory, { texels: bindings.texels.view }), /view, buffer, size, format/],
  ]);
});

test('a descriptor buffer takes new elements while it is in use, but will not replace one', async () => {
  const { gpu, memory } = setUp('descriptorBuffer');
  using pipeline = createComputePipeline(gpu, await bindless(), { layout: { descriptorBuffer: true } });
  const [a, b] = await Promise.all(
    [1, 2].map(async (red) => ({ image: await texture(memory, red, 0, 0, 0), sampler: memory.sampler() })),
  );
  const Out = await storage(memory, 0, 0);
  using descriptors = pipeline.createDescriptorBuffer(memory, { Out, textures: [a] });
  await gpu.submit((cmd) => {
    assert.throws(() => pipeline.dispatch(cmd, { groups: 1 }), /the descriptor buffer is missing/);
    assert.throws(() => pipeline.bind(cmd, { bindings: { Out } }), /pass one in sets/);
    pipeline.bind(cmd, { sets: [descriptors] });
    descriptors.update({ textures: { 15: b } });
    assert.throws(() => descriptors.update({ textures: [b] }), /may be reading element 0 of 'textures'/);
    pipeline.dispatch(cmd, { pushConstants: { index: 15, slot: 0 }, groups: 1 });
  });
  descriptors.update({ textures: { 15: a } });
  await gpu.submit((cmd) =>
    pipeline.dispatch(cmd, { sets: [descriptors], pushConstants: { index: 15, slot: 1 }, groups: 1 }),
  );
  assert.deepEqual(await words(Out), [2, 1]);
});

test('a descriptor buffer holds immutable samplers without being given them', async () => {
  const { gpu, memory } = setUp('descriptorBuffer');
  const sampler = memory.sampler({ addressModeU: 'clamp-to-border', borderColor: 'float-opaque-white' });
  const code = await glsl(
    'compute',
    `layout(binding = 0) buffer Out { uint value; }; layout(binding = 1) uniform texture2D plain;
    layout(binding = 2) uniform sampler border; void main() { value = packUnorm4x8(textureLod(sampler2D(plain, border), vec2(9), 0)); }`,
  );
  using pipeline = createComputePipeline(gpu, code, {
    layout: { descriptorBuffer: true, bindings: { border: { immutableSamplers: [sampler] } } },
  });
  const Out = await storage(memory, 0);
  using descriptors = pipeline.createDescriptorBuffer(memory, { Out, plain: await texture(memory, 1, 0, 0, 0) });
  await gpu.submit((cmd) => pipeline.dispatch(cmd, { sets: [descriptors], groups: 1 }));
  assert.deepEqual(await words(Out), [0xffffffff]);
});

test('where a device wants them apart, the images of an array come before all its samplers', () => {
  const properties = {
    combinedImageSamplerDescriptorSingleArray: false,
    sampledImageDescriptorSize: 3,
    samplerDescriptorSize: 2,
  };
  assert.deepEqual(
    placeDescriptor(properties, { type: 'combined-image-sampler', count: 10 }, 4, Uint8Array.of(1, 2, 3, 4, 5)),
    [
      { offset: 12, bytes: Uint8Array.of(1, 2, 3) },
      { offset: 38, bytes: Uint8Array.of(4, 5) },
    ],
  );
});

test('replacing one element of a large set in each frame writes a few descriptors, and each frame sees its own', async (t) => {
  const { gpu, memory } = setUp('runtimeDescriptorArray', 'descriptorBindingPartiallyBound');
  using pipeline = createComputePipeline(gpu, await bindless(), { layout: { bindings: { textures: { count: 200 } } } });
  const sampled = async (red) => ({ image: await texture(memory, red, 0, 0, 0), sampler: memory.sampler() });
  const [first, ...others] = await Promise.all(Array.from({ length: 25 }, (_, index) => sampled(index)));
  const Out = await storage(memory, ...Array(48).fill(99));
  using set = pipeline.createDescriptorSet({ textures: Array(200).fill(first) });
  const update = t.mock.method(gpu.device, 'updateDescriptorSets');
  const frames = [];
  for (const [frame, other] of others.entries()) {
    await frames.at(-2);
    set.update({ textures: { [frame + 1]: other } });
    const read = (cmd, index, slot) =>
      pipeline.dispatch(cmd, { sets: [set], bindings: { Out }, pushConstants: { index, slot }, groups: 1 });
    frames.push(gpu.submit((cmd) => [read(cmd, frame, 2 * frame), read(cmd, frame + 2, 2 * frame + 1)]));
  }
  await Promise.all(frames);
  assert.deepEqual(
    await words(Out),
    others.flatMap((_, frame) => [frame, 0]),
  );
  const calls = update.mock.calls.map((call) => call.arguments);
  assert.ok(calls.every(([writes]) => writes.length <= 4));
  assert.ok(calls.filter(([, copies]) => copies.length > 0).length <= 3);
});

test('a write to one texture of a large set waits for the dispatches that used the set, and later ones see it', async () => {
  const { gpu, memory } = setUp('runtimeDescriptorArray', 'descriptorBindingPartiallyBound');
  using pipeline = createComputePipeline(gpu, await bindless());
  const images = await Promise.all([1, 2].map((red) => texture(memory, red, 0, 0, 0)));
  using set = pipeline.createDescriptorSet({ textures: images.map((image) => ({ image, sampler: memory.sampler() })) });
  const Out = await storage(memory, 0, 0, 0);
  const read = (cmd, slot) =>
    pipeline.dispatch(cmd, { sets: [set], bindings: { Out }, pushConstants: { index: 1, slot }, groups: 1 });
  for (let frame = 0; frame < 3; frame++) await gpu.submit((cmd) => read(cmd, 0));
  await gpu.submit((cmd) => [read(cmd, 1), images[1].clear(cmd, [1, 0, 0, 0]), read(cmd, 2)]);
  assert.deepEqual(await words(Out), [2, 2, 255]);
});
