import assert from 'node:assert/strict';
import { afterEach, describe, test } from 'node:test';
import fc from 'fast-check';
import * as vk from 'vulkan-ts';
import { createContext } from 'vulkan-ts/bootstrap';
import { Allocator } from 'vulkan-ts/memory';
import { chained, gpus, useMock } from '../../mock/index.ts';

const mock = useMock();
const MIB = 1 << 20;
const usage = 'storage-buffer';
const [VRAM, HOST, CACHED, WINDOW] = [0, 1, 2, 3];
const TYPES = [
  { heap: 0, flags: ['device-local'] },
  { heap: 1, flags: ['host-visible', 'host-coherent'] },
  { heap: 1, flags: ['host-visible', 'host-cached'] },
  { heap: 2, flags: ['device-local', 'host-visible', 'host-coherent'] },
];

function heaps(vram = {}, host = {}, window = {}) {
  return [
    { size: 1024 * MIB, flags: ['device-local'], ...vram },
    { size: 1024 * MIB, ...host },
    { size: 64 * MIB, flags: ['device-local'], ...window },
  ];
}

let gpu: ReturnType<typeof createContext>;

/** An allocator on a discrete GPU with the four memory types above. */
function start(description = {}, options = {}, contextOptions = {}) {
  gpu?.destroy();
  const requirements = { buffer: { alignment: 4 }, image: { alignment: 16 } };
  mock.reset({ gpus: [gpus.discrete({ memoryHeaps: heaps(), memoryTypes: TYPES, requirements, ...description })] });
  gpu = createContext(contextOptions);
  return new Allocator(gpu, options);
}

afterEach(() => {
  gpu.destroy();
  assert.deepEqual(mock.faults(), []);
});

const bare = (memory, size, options = {}) =>
  memory.allocate({ size, alignment: 1, memoryTypeBits: -1 }, { tiling: 'linear', ...options });
const typeOf = (memory, options) => bare(memory, 16, options).memoryTypeIndex;
const lastAllocation = () => mock.lastCall('vkAllocateMemory').args.pAllocateInfo;
const requestedSizes = () =>
  mock.calls('vkAllocateMemory').map(({ args }) => Number(args.pAllocateInfo.allocationSize) / MIB);

describe('memory types', () => {
  test('each intent gets its own type, in whatever order the driver lists them', () => {
    for (const memoryTypes of [TYPES, TYPES.toReversed()]) {
      const memory = start({ memoryTypes });
      const chosen = ['device', 'upload', 'readback'].map((intent) => memoryTypes[typeOf(memory, { intent })]);
      assert.deepEqual(chosen, TYPES.slice(0, 3));
    }
  });

  test('flags and masks override the intent', () => {
    const memory = start();
    assert.equal(typeOf(memory, { intent: 'upload', preferredFlags: 'device-local' }), WINDOW);
    assert.equal(typeOf(memory, { intent: 'readback', requiredFlags: 'host-coherent' }), HOST);
    assert.equal(typeOf(memory, { memoryTypeBits: 0b0100 }), CACHED);
    memory.createRing();
    assert.equal(memory.statistics().types[WINDOW].allocationCount, 2);
    assert.throws(
      () => typeOf(memory, { intent: 'upload', memoryTypeBits: 1 }),
      /0b1 has no memory type with host-visible/,
    );
  });

  test('only a transient attachment gets lazily allocated memory', () => {
    const memory = start({ memoryTypes: [{ heap: 0, flags: ['device-local', 'lazily-allocated'] }, ...TYPES] });
    const image = (usage) => memory.allocateImage({ format: 'r8g8b8a8-unorm', width: 8, height: 8, usage }).allocation;
    assert.equal(image(['color-attachment', 'transient-attachment']).memoryTypeIndex, 0);
    assert.equal(image('color-attachment').memoryTypeIndex, 1);
  });

  test('a heap over its budget gives way to the next best, and is exceeded only when all are', () => {
    const memory = start({
      memoryHeaps: heaps({ budget: 30 * MIB, usage: 20 * MIB }, { budget: 10 * MIB }, { budget: 10 * MIB }),
    });
    const next = (options) => bare(memory, 9 * MIB, options).memoryTypeIndex;
    assert.deepEqual([next(), next(), next()], [VRAM, WINDOW, HOST]);
    assert.throws(() => next({ withinBudget: true }), {
      code: 'VK_ERROR_OUT_OF_DEVICE_MEMORY',
      message: /heap 0 has 31457280 bytes in use of a budget of 31457280/,
    });
    assert.equal(next(), VRAM);
  });

  test('over budget, it never picks a type whose feature is off', () => {
    const description = {
      extensions: ['VK_EXT_memory_budget', 'VK_AMD_device_coherent_memory'],
      features: { deviceCoherentMemory: true },
      memoryHeaps: heaps({ size: 16 * MIB, budget: MIB }),
      memoryTypes: [
        TYPES[0],
        { heap: 1, flags: ['device-local', 'device-coherent-amd', 'device-uncached-amd'] },
        { heap: 1, flags: ['device-local', 'protected'] },
      ],
    };
    let memory = start(description);
    assert.equal(bare(memory, 10 * MIB).memoryTypeIndex, 0);
    assert.throws(() => bare(memory, 10 * MIB), vk.VulkanError);
    assert.equal(mock.calls('vkAllocateMemory').filter(({ args }) => args.pAllocateInfo.memoryTypeIndex > 0).length, 0);
    memory = start(description, {}, { features: { deviceCoherentMemory: true } });
    assert.equal(bare(memory, 10 * MIB).memoryTypeIndex, 1);
  });

  test('without the budget extension, the budget is estimated from the heap', () => {
    const memory = start({ extensions: [], memoryHeaps: heaps({ size: 100 * MIB }) });
    bare(memory, 20 * MIB);
    const { usage, budget, estimated } = memory.budget()[0];
    assert.deepEqual([usage, budget, estimated], [20 * MIB, 80 * MIB, true]);
  });
});

describe('running out', () => {
  test('a refused block is asked for again in smaller sizes, and then from another type', () => {
    const memory = start();
    mock.result('vkAllocateMemory', 'VK_ERROR_OUT_OF_DEVICE_MEMORY', {
      when: { pAllocateInfo: { memoryTypeIndex: VRAM } },
    });
    assert.equal(bare(memory, MIB / 4).memoryTypeIndex, WINDOW);
    assert.deepEqual(requestedSizes(), [8, 4, 2, 1, 0.25, 8]);
  });

  test('a failure leaves nothing behind, and succeeds once something is freed', async () => {
    const memory = start({}, { heapLimits: { 0: 3 * MIB, 1: 0, 2: 0 } });
    const buffers = [1, 2, 3].map(() => memory.allocateBuffer({ usage, size: MIB / 8 }));
    const first = memory.allocateBuffer({ usage, size: 2 * MIB });
    const before = mock.live().length;
    await assert.rejects(memory.createBuffer({ usage, size: 2 * MIB }), { code: 'VK_ERROR_OUT_OF_DEVICE_MEMORY' });
    assert.equal(mock.live().length, before);
    await assert.rejects(
      memory.createBuffer({ usage, data: new Uint8Array(4) }),
      /no room for 4 bytes in createBuffer: heap 1/,
    );
    assert.equal(mock.live('VkBuffer').length, buffers.length + 1);
    first.destroy();
    assert.equal(memory.allocateBuffer({ usage, size: 2 * MIB }).size, 2 * MIB);
  });

  test('a gap that only just fits is found before giving up', () => {
    const memory = start({ memoryTypes: [TYPES[0]] }, { blockSize: 65536, heapLimits: { 0: 65536 } });
    const pieces = [4100, ...Array(8).fill(4096)].map((size) => [bare(memory, size), bare(memory, 16)]);
    bare(memory, 65536 - memory.statistics().allocationBytes);
    for (const [piece] of pieces) piece.destroy();
    assert.equal(bare(memory, 4100).offset, 0);
  });

  test('an empty block is kept for reuse, until its heap is needed', () => {
    const memory = start({ memoryHeaps: heaps({}, { size: 64 * MIB, budget: 8 * MIB }) });
    for (let round = 0; round < 10; round++) bare(memory, 100, { intent: 'upload' }).destroy();
    assert.equal(mock.count('vkAllocateMemory'), 1);
    assert.equal(typeOf(memory, { intent: 'readback' }), CACHED);
    assert.deepEqual(mock.heapUsage(), [0, 8 * MIB, 0]);
  });

  test("the device's limits on the number and size of allocations are kept and named", () => {
    const memory = start({ properties: { maxMemoryAllocationCount: 2, maxMemoryAllocationSize: 100 * MIB } });
    assert.throws(() => bare(memory, 101 * MIB), /maxMemoryAllocationSize is 104857600/);
    for (const _ of [1, 2]) bare(memory, 16, { dedicated: true });
    assert.throws(() => bare(memory, 16), {
      code: 'VK_ERROR_TOO_MANY_OBJECTS',
      message: /maxMemoryAllocationCount of 2/,
    });
    assert.equal(mock.count('vkAllocateMemory'), 2);
  });

  test('a failure at any step of making a buffer or an image frees the earlier steps', async () => {
    const buffer = (memory) =>
      memory.createBuffer({ usage: 'uniform-texel-buffer', format: 'r8-unorm', data: new Uint8Array(4) });
    const image = (memory) => memory.createImage({ format: 'r8-unorm', width: 4, data: new Uint8Array(4) });
    for (const [command, make] of [
      ['vkBindBufferMemory', buffer],
      ['vkCreateBufferView', buffer],
      ['vkMapMemory', buffer],
      ['vkQueueSubmit', buffer],
      ['vkBindImageMemory', image],
      ['vkCreateBuffer', image],
      ['vkQueueSubmit', image],
    ]) {
      const memory = start();
      mock.result(command, 'VK_ERROR_OUT_OF_HOST_MEMORY', { times: 1 });
      await assert.rejects(make(memory), { command });
      memory.trim();
      assert.deepEqual(
        ['VkBuffer', 'VkBufferView', 'VkImage', 'VkDeviceMemory'].flatMap((type) => mock.live(type)),
        [],
        command,
      );
      assert.equal((await make(memory)).destroyed, false);
    }
  });
});

describe('dedicated allocations', () => {
  test('what the driver prefers can be declined, and what it requires cannot', () => {
    const memory = start({
      requirements: {
        buffer: { alignment: 4, prefersDedicated: true },
        image: { alignment: 4, requiresDedicated: true },
      },
    });
    const { buffer, allocation } = memory.allocateBuffer({ usage, size: 64 });
    assert.equal(chained(lastAllocation(), 'VkMemoryDedicatedAllocateInfo').buffer, buffer.handle);
    assert.deepEqual([allocation.dedicated, lastAllocation().allocationSize], [true, 64n]);
    assert.equal(memory.allocateBuffer({ usage, size: 64, dedicated: false }).allocation.dedicated, false);
    const { image } = memory.allocateImage({ format: 'r8-unorm', width: 4, dedicated: false });
    assert.equal(chained(lastAllocation(), 'VkMemoryDedicatedAllocateInfo').image, image.handle);
  });

  test('a large one, beyond 4 GiB too, goes straight back to the driver', () => {
    const memory = start({ memoryHeaps: heaps({ size: 2 ** 34 }), properties: { maxMemoryAllocationSize: 2 ** 34 } });
    for (const size of [129 * MIB, 2 ** 32 + 4]) {
      const allocation = bare(memory, size);
      assert.deepEqual([allocation.dedicated, mock.heapUsage()[0]], [true, size]);
      allocation.destroy();
      assert.equal(mock.heapUsage()[0], 0);
    }
  });

  test('a priority and a chain reach the driver, beside the flag for device addresses', () => {
    const description = { extensions: ['VK_EXT_memory_priority'], features: { memoryPriority: true } };
    const memory = start(description, {}, { features: { memoryPriority: true } });
    bare(memory, 16, { priority: 0.25, memoryNext: { ExportMemoryAllocateInfo: { handleTypes: 'opaque-fd' } } });
    assert.equal(chained(lastAllocation(), 'VkMemoryPriorityAllocateInfoEXT').priority, 0.25);
    assert.equal(chained(lastAllocation(), 'VkExportMemoryAllocateInfo').handleTypes, 1);
    assert.equal(
      chained(lastAllocation(), 'VkMemoryAllocateFlagsInfo').flags,
      mock.constants.VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_BIT,
    );
    bare(start({}, {}, { features: { bufferDeviceAddress: false } }), 16);
    assert.equal(chained(lastAllocation(), 'VkMemoryAllocateFlagsInfo'), undefined);
  });
});

describe('non-coherent memory', () => {
  const spans = (command) =>
    mock.calls(command).map(({ args }) => [args.pMemoryRanges[0].offset, args.pMemoryRanges[0].size].map(Number));
  const properties = { nonCoherentAtomSize: 64 };

  test('a flush covers whole atoms of its own, and ends with the memory', () => {
    const memory = start({ properties });
    const [first, second] = [10, 150].map((size) => bare(memory, size, { intent: 'readback' }));
    first.flush();
    second.set(new Uint8Array(10), 60);
    second.flush(150);
    bare(memory, 100, { intent: 'readback', dedicated: true }).flush(70);
    second.invalidate(128);
    bare(memory, 10, { intent: 'upload' }).flush();
    assert.deepEqual(spans('vkFlushMappedMemoryRanges'), [
      [0, 64],
      [64, 128],
      [64, 36],
    ]);
    assert.deepEqual(spans('vkInvalidateMappedMemoryRanges'), [[192, 64]]);
  });

  test('a write of part of an atom invalidates it first, once the GPU may have written there', async () => {
    const memory = start({ properties });
    const buffer = memory.allocateBuffer({ usage, size: 256, intent: 'readback' });
    await memory.gpu.submit((cmd) => buffer.fill(cmd, 7));
    for (const write of [(...args) => buffer.write(...args), (...args) => buffer.set(...args)]) {
      mock.clearCalls();
      await write(new Uint8Array(128), 64);
      assert.deepEqual(spans('vkInvalidateMappedMemoryRanges'), []);
      await write(new Uint8Array(128), 60);
      assert.deepEqual(spans('vkInvalidateMappedMemoryRanges'), [
        [0, 64],
        [128, 64],
      ]);
      assert.equal(
        mock.calls('vkInvalidateMappedMemoryRanges', 'vkFlushMappedMemoryRanges').at(-1).command,
        'vkFlushMappedMemoryRanges',
      );
    }
  });

  test('staging flushes before the copy and invalidates after it, and never maps device memory', async () => {
    const memory = start({ properties, memoryTypes: [TYPES[VRAM], TYPES[CACHED]] });
    const buffer = await memory.createBuffer({ usage, data: Uint32Array.of(1, 2, 3) });
    assert.deepEqual([...new Uint32Array(await buffer.read())], [1, 2, 3]);
    const order = ['vkFlushMappedMemoryRanges', 'vkQueueSubmit', 'vkQueueSubmit', 'vkInvalidateMappedMemoryRanges'];
    assert.deepEqual(
      mock.calls(...new Set(order)).map(({ command }) => command),
      order,
    );
    assert.equal(mock.count('vkMapMemory'), 1);
  });
});

test("the caller's own buffers and images are bound where their allocations say, on Vulkan 1.0 too", () => {
  for (const apiVersion of ['1.0', '1.3']) {
    const memory = start({ properties: { bufferImageGranularity: 1024 } }, {}, { apiVersion });
    const shape = { extent: { width: 4, height: 4, depth: 1 }, mipLevels: 1, arrayLayers: 1, samples: 1 };
    const image = gpu.device.createImage({ imageType: '2d', format: 'r8-unorm', usage: 'sampled', ...shape });
    const first = memory.bindBuffer(gpu.device.createBuffer({ usage, size: 10 }));
    const second = memory.bindImage(image);
    assert.deepEqual([first.offset, second.offset, second.memory], [0, 1024, first.memory]);
    const { memory: bound, memoryOffset } = mock.lastCall('vkBindImageMemory').args;
    assert.deepEqual([bound, memoryOffset], [first.memory.handle, 1024n]);
    assert.equal(mock.count('vkGetBufferMemoryRequirements2'), apiVersion === '1.0' ? 0 : 1);
    memory.destroy();
    assert.deepEqual([second.destroyed, image.destroyed], [true, false]);
  }
});

test('buffers and optimal images never share a granularity page', () => {
  for (const page of [1024, 65536]) {
    const memory = start({ properties: { bufferImageGranularity: page } });
    const owners = new Map();
    for (let index = 0; index < 30; index++) {
      const tiling = ['linear', 'optimal'][index % 2];
      const { allocation } =
        index % 4 === 0
          ? memory.allocateBuffer({ usage, size: 100 })
          : memory.allocateImage({ format: 'r8-unorm', width: 25, tiling });
      for (const byte of [allocation.offset, allocation.offset + allocation.size - 1]) {
        const key = `${allocation.memory.handle} ${Math.floor(byte / page)}`;
        assert.equal(owners.get(key) ?? tiling, tiling);
        owners.set(key, tiling);
      }
    }
    assert.ok(owners.size < 30, 'resources of one kind do share pages');
  }
});

test('random use never overlaps, keeps every alignment, and returns everything', () => {
  const request = fc.record({
    size: fc.oneof(fc.integer({ min: 1, max: 300 }), fc.integer({ min: 1, max: 150_000 })),
    alignment: fc.constantFrom(1, 16, 256, 4096),
    intent: fc.constantFrom('device', 'upload', 'readback'),
    tiling: fc.constantFrom('linear', 'optimal', undefined),
  });
  const steps = fc.array(fc.oneof(request, request, fc.nat()), { maxLength: 120, size: 'max' });
  const property = fc.property(fc.constantFrom(1, 1024, 16384), fc.constantFrom(1, 256), steps, (page, atom, steps) => {
    const properties = { bufferImageGranularity: page, nonCoherentAtomSize: atom };
    const memory = start({ properties }, { blockSize: MIB / 4, heapLimits: { 0: MIB / 2, 1: MIB / 2, 2: MIB / 4 } });
    mock.record(false);
    const live = [];
    for (const step of steps) {
      if (typeof step === 'number') {
        live.splice(step % live.length, 1)[0]?.allocation.destroy();
        continue;
      }
      const { size, alignment, intent, tiling } = step;
      const { ok, value: allocation } = vk.attempt(() =>
        memory.allocate({ size, alignment, memoryTypeBits: 15 }, { intent, tiling }),
      );
      if (!ok) continue;
      assert.deepEqual(
        [allocation.offset % alignment, allocation.size, allocation.mapped],
        [0, size, intent !== 'device'],
      );
      for (const other of live.filter((other) => other.allocation.memory === allocation.memory)) {
        const unit = Math.max(
          tiling && tiling === other.tiling ? 1 : page,
          allocation.memoryTypeIndex === CACHED ? atom : 1,
        );
        const [low, high] = [allocation, other.allocation].sort((a, b) => a.offset - b.offset);
        assert.ok(Math.floor((low.offset + low.size - 1) / unit) < Math.floor(high.offset / unit));
      }
      live.push({ allocation, tiling });
    }
    const statistics = memory.statistics();
    assert.equal(
      statistics.allocationBytes,
      live.reduce((sum, { allocation }) => sum + allocation.size, 0),
    );
    assert.deepEqual(
      statistics.heaps.map(({ blockBytes }) => blockBytes),
      mock.heapUsage(),
    );
    assert.ok(mock.heapUsage().every((bytes) => bytes <= MIB / 2));
    for (const { allocation } of live) allocation.destroy();
    memory.trim();
    assert.deepEqual([mock.live('VkDeviceMemory'), mock.faults()], [[], []]);
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

describe('queue families', () => {
  const picture = { format: 'r8g8b8a8-unorm', width: 4, height: 4, usage: ['color-attachment', 'storage'] };
  const sharing = (command) => {
    const { sharingMode, pQueueFamilyIndices } = mock.lastCall(command).args.pCreateInfo;
    return sharingMode === mock.constants.VK_SHARING_MODE_CONCURRENT ? [...pQueueFamilyIndices] : 'exclusive';
  };
  const both = (memory, options) => {
    memory.allocateBuffer({ usage, size: 4, ...options });
    memory.allocateImage({ ...picture, ...options });
    return [sharing('vkCreateBuffer'), sharing('vkCreateImage')];
  };

  test('buffers are shared by all of them, and images when that is asked', () => {
    const memory = start();
    const all = gpu.queues.all.map(({ family }) => family);
    assert.ok(all.length > 2);
    assert.deepEqual(both(memory, {}), [all, 'exclusive']);
    assert.deepEqual(both(memory, { sharingMode: 'concurrent' }), [all, all]);
    assert.deepEqual(both(memory, { sharingMode: 'exclusive' }), ['exclusive', 'exclusive']);
    assert.deepEqual(both(memory, { queueFamilyIndices: [0, 2, 2] }), Array(2).fill([0, 2]));
  });

  test('sharing within one family is no sharing', () => {
    const memory = start({ queueFamilies: [{ flags: ['graphics', 'compute'] }] });
    for (const queueFamilyIndices of [undefined, [0, 0]]) {
      assert.deepEqual(both(memory, { sharingMode: 'concurrent', queueFamilyIndices }), ['exclusive', 'exclusive']);
    }
  });

  test('an image that was drawn to changes layout on a compute queue without naming a graphics stage', async () => {
    const image = await start().createImage({
      ...picture,
      sharingMode: 'concurrent',
      layout: 'color-attachment-optimal',
    });
    await gpu.submit((cmd) => image.transition(cmd, 'general'), { queue: gpu.queues.dedicated('compute') });
    const { args } = mock.calls('vkCmdPipelineBarrier').findLast((call) => call.args.imageMemoryBarrierCount > 0);
    assert.equal(args.srcStageMask, mock.constants.VK_PIPELINE_STAGE_ALL_COMMANDS_BIT);
  });
});

test('after churn, many allocations lie in few blocks with little waste', () => {
  const memory = start();
  const sizes = fc
    .sample(fc.integer({ min: 600, max: 1700 }), { seed: 1, numRuns: 60_000, unbiased: true })
    .map((power) => Math.floor(2 ** (power / 100)));
  const live = [];
  for (const [index, size] of sizes.entries()) {
    const slot = index < 20_000 ? index : (index * 7919 + size) % 20_000;
    live[slot]?.destroy();
    live[slot] = bare(memory, size, { alignment: 64 });
  }
  const { blockCount, blockBytes, allocationBytes } = memory.statistics();
  assert.ok(blockCount < 40, `${blockCount} blocks`);
  assert.ok(allocationBytes / blockBytes > 0.85, `${allocationBytes} of ${blockBytes} bytes`);
});
