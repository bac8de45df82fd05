import assert from 'node:assert/strict';
import * as vk from 'vulkan-ts';
import { createContext } from 'vulkan-ts/bootstrap';
import { Allocator } from 'vulkan-ts/memory';
import { defineLayout } from 'vulkan-ts/shader';
import { test } from '../../support/index.ts';
import { allocator, bytesOf, context, liveResources, pattern } from '../setup.ts';

const usage = 'storage-buffer';

test('a buffer starts with its data, whatever the intent and the kind of array', async () => {
  using memory = allocator();
  const bytes = pattern(48);
  const part = bytes.slice(8, 40);
  for (const intent of ['device', 'upload', 'readback']) {
    for (const data of [new Float64Array(bytes.buffer, 8, 4), new DataView(bytes.buffer, 8, 32), part.buffer]) {
      using buffer = await memory.createBuffer({ usage, intent, data });
      assert.deepEqual(await bytesOf(buffer), part);
    }
  }
});

for (const staged of [false, true]) {
  test(`what the data leaves of recycled memory is zero, ${staged ? 'by staging' : 'by mapping'}`, async () => {
    using memory = allocator();
    for (const [size, length] of [
      [64, 0],
      [64, 5],
      [64, 64],
      [63, 8],
      [3, 0],
    ]) {
      (await memory.createBuffer({ usage, data: new Uint8Array(64).fill(255) })).destroy();
      using buffer = memory.allocateBuffer({ usage, size });
      // The real driver has no memory that the host cannot see.
      if (staged) Object.defineProperty(buffer.allocation, 'hostVisible', { value: false });
      await buffer.initialize('createBuffer', pattern(length));
      assert.deepEqual([...(await bytesOf(buffer))], [...pattern(length), ...new Uint8Array(size - length)]);
    }
  });
}

test('writes and reads keep the order of the calls, and copy their data at once', async () => {
  using memory = allocator();
  using buffer = await memory.createBuffer({ usage, size: 8 });
  const data = Uint8Array.of(1, 2, 3);
  const first = [buffer.write(data, 1), bytesOf(buffer)];
  data.fill(9);
  const second = [buffer.write(data, 3), bytesOf(buffer, 2, 5)];
  await Promise.all([...first, ...second]);
  assert.deepEqual([...(await first[1])], [0, 1, 2, 3, 0, 0, 0, 0]);
  assert.deepEqual([...(await second[1])], [2, 9, 9, 9, 0]);
  assert.equal((await buffer.read(8)).byteLength, 0);
});

test('an upload is ordered among the commands around it', async () => {
  using memory = allocator();
  using source = await memory.createBuffer({ usage, size: 4 });
  using target = await memory.createBuffer({ usage, size: 8 });
  await context().submit((cmd) => {
    for (const step of [0, 1]) {
      source.upload(cmd, Uint32Array.of(step + 10));
      cmd.copyBuffer(source.buffer, target.buffer, [{ srcOffset: 0, dstOffset: 4 * step, size: 4 }]);
    }
  });
  assert.deepEqual([...new Uint32Array(await target.read())], [10, 11]);
  assert.equal(memory.statistics().allocationCount, 2);
});

test('an element layout gives the size, and turns objects into bytes and back', async () => {
  using memory = allocator();
  const element = defineLayout('std430', { position: 'vec3', id: 'uint', weight: 'float' });
  const item = (id) => ({ position: [id, 2, 3], id, weight: 0.5 });
  using buffer = await memory.createBuffer({ usage, element, count: 3, data: [item(1)] });
  await buffer.write([item(7)], 2 * buffer.stride);
  assert.deepEqual([buffer.size, buffer.count], [96, 3]);
  assert.equal(new Uint32Array(await buffer.read())[16 + 3], 7);
  assert.deepEqual(await buffer.readElements(1), [{ position: [0, 0, 0], id: 0, weight: 0 }, item(7)]);
  await assert.rejects(memory.createBuffer({ usage, element, data: [{ id: 1 }] }), /position/);
  assert.equal(memory.statistics().allocationCount, 1);
});

test('a mapped buffer is the memory that the GPU uses', async () => {
  using memory = allocator();
  using source = memory.allocateBuffer({ usage, size: 4, intent: 'upload' });
  using target = memory.allocateBuffer({ usage, size: 4, intent: 'readback' });
  source.bytes.set([1, 2]);
  source.flush();
  source.set(Uint8Array.of(3, 4), 2);
  await context().submit((cmd) => cmd.copyBuffer(source.buffer, target.buffer, [{ size: 4 }]));
  target.invalidate();
  assert.deepEqual([...target.bytes], [1, 2, 3, 4]);
});

test('a device buffer refuses the host even where its memory could be mapped', () => {
  using memory = allocator();
  using buffer = memory.allocateBuffer({ usage, size: 4 });
  assert.ok(buffer.allocation.propertyFlags.includes('host-visible'));
  assert.throws(() => buffer.bytes, /GpuBuffer.bytes: the memory is not mapped; ask for intent 'upload'/);
});

test('addresses are aligned as asked, and slices count from them', () => {
  using memory = allocator();
  memory.allocateBuffer({ usage, size: 4 });
  const buffer = memory.allocateBuffer({ usage, size: 100, alignment: 4096 });
  assert.equal(buffer.allocation.offset, 4096);
  assert.equal(buffer.address, context().device.getBufferDeviceAddress({ buffer: buffer.buffer }));
  const { offset, size, address } = buffer.slice(16);
  assert.deepEqual([offset, size, address], [16, 84, buffer.address + 16n]);
});

test('without the feature, an address names it', () => {
  using gpu = createContext({ features: { bufferDeviceAddress: false } });
  const memory = new Allocator(gpu);
  assert.throws(() => memory.allocateBuffer({ usage, size: 4 }).address, /bufferDeviceAddress/);
  assert.throws(() => memory.allocateBuffer({ usage: 'shader-device-address', size: 4 }), /bufferDeviceAddress/);
});

test('index and texel buffers know their types, with usage by name or by number', async () => {
  using memory = allocator();
  const indices = await memory.createBuffer({ usage: 0x40, data: new Uint16Array(6) });
  assert.deepEqual([indices.indexType, indices.count], ['uint16', 6]);
  assert.deepEqual(indices.usage, ['index-buffer', 'transfer-src', 'transfer-dst', 'shader-device-address']);
  const texels = memory.allocateBuffer({
    usage: 'uniform-texel-buffer',
    format: 'r32g32-sfloat',
    count: 5,
    name: 'lut',
  });
  assert.deepEqual([texels.size, texels.buffer.name, texels.view instanceof vk.BufferView], [40, 'lut', true]);
});

test('transfers finish although the buffer, the allocator and the context are destroyed under them', async () => {
  const gpu = createContext();
  const memory = new Allocator(gpu);
  const buffer = memory.allocateBuffer({ usage, size: 1 << 16 });
  // While the GPU has the buffer, a write is a copy too.
  const filling = gpu.submit((cmd) => buffer.fill(cmd, 0));
  const transfers = Promise.all([buffer.write(pattern(1 << 16)), bytesOf(buffer), filling]);
  buffer.destroy();
  assert.deepEqual([buffer.destroyed, buffer.buffer.destroyed], [true, false]);
  memory.destroy();
  gpu.destroy();
  assert.deepEqual((await transfers)[1], pattern(1 << 16));
});

test('an allocator destroyed during a transfer frees its memory when that ends', async () => {
  const memory = allocator();
  const writing = memory.allocateBuffer({ usage, size: 4 }).write(pattern(4));
  memory.destroy();
  await writing;
  assert.deepEqual(liveResources(context()), []);
});

test('bad options name their cause and leave nothing behind', async () => {
  using memory = allocator();
  const element = defineLayout('std430', 'vec4');
  for (const [options, message] of [
    [undefined, /createBuffer: expected an object of options/],
    [{ usage, sizes: 4 }, /unknown option 'sizes'; did you mean 'size'/],
    [{ usage }, /nothing gives the size/],
    [{ size: 4 }, /usage: expected a flag's name/],
    [{ usage: ['storage'], size: 4 }, /usage\[0\].*did you mean 'storage-buffer'/],
    [{ usage, size: 1.5 }, /size: expected a whole number/],
    [{ usage, size: 2 ** 50 }, /size: expected a whole number from 1 to/],
    [{ usage, data: new Uint8Array(0) }, /data is empty/],
    [{ usage, data: [1, 2, 3] }, /a plain array needs an element layout/],
    [{ usage, size: 4, data: null }, /data: expected a typed array.*got null/],
    [{ usage, size: 2, data: pattern(3) }, /3 bytes at offset 0 do not fit in 2/],
    [{ usage, count: 2 }, /count needs an element layout/],
    [{ usage, element, count: 2, size: 16 }, /size is 16, but 2 elements of 16 bytes take 32/],
    [{ usage, element: {}, count: 2 }, /element: expected a layout/],
    [{ usage, size: 4, intent: 'gpu' }, /intent: expected 'device', 'upload' or 'readback', got 'gpu'/],
    [{ usage, size: 4, alignment: 3 }, /alignment: expected a power of two/],
    [{ usage, size: 4, priority: 2 }, /priority: expected a number from 0 to 1/],
    [{ usage, size: 4, requiredFlags: 'host-visble' }, /did you mean 'host-visible'/],
    [{ usage, size: 4, requiredFlags: 'protected' }, /no memory type with protected/],
    [{ usage, size: 4, flags: 'sparse-binding' }, /sparse buffer/],
    [{ usage, size: 4, format: 'r32-sfloat' }, /format needs the usage/],
    [{ usage: 'storage-texel-buffer', size: 4, format: 'd32-sfloat' }, /cannot use 'd32-sfloat'/],
  ]) {
    await assert.rejects(memory.createBuffer(options), message);
  }
  memory.trim();
  assert.deepEqual(liveResources(context()), []);
});

test('a span outside the buffer, a foreign command buffer and use after destroy are refused', async () => {
  const { device, queues } = context();
  using memory = allocator();
  const buffer = memory.allocateBuffer({ usage, size: 8, intent: 'upload' });
  assert.throws(() => buffer.set(pattern(4), 6), /4 bytes at offset 6 do not fit in 8/);
  assert.throws(() => buffer.flush(-1), /offset: expected a whole number from 0 to 8/);
  await assert.rejects(buffer.read(4, 5), RangeError);
  using commandPool = device.createCommandPool({ queueFamilyIndex: queues.main.family });
  const [cmd] = device.allocateCommandBuffers({ commandPool, level: 'primary', commandBufferCount: 1 });
  assert.throws(() => buffer.upload(cmd, pattern(4)), /command buffer of a submit\(\) or a frame/);
  buffer.destroy();
  buffer.destroy();
  assert.equal(memory.statistics().allocationCount, 0);
  assert.throws(() => buffer.bytes, /destroyed/);
  await assert.rejects(buffer.write(pattern(4)), /destroyed/);
  memory.destroy();
  assert.throws(() => memory.allocateBuffer({ usage, size: 8 }), /allocator has been destroyed/);
});

test('uploads and readbacks work in an engine that cannot map memory', async (t) => {
  const refusal = Object.assign(new Error('no external buffers'), { code: 'ERR_NO_EXTERNAL_BUFFERS' });
  t.mock.method(vk.Device.prototype, 'mapMemory', () => {
    throw refusal;
  });
  using memory = allocator();
  const buffer = await memory.createBuffer({ usage, intent: 'upload', size: 6, data: Uint8Array.of(1, 2) });
  await buffer.write(Uint8Array.of(5), 4);
  assert.deepEqual([...(await bytesOf(buffer))], [1, 2, 0, 0, 5, 0]);
  assert.throws(() => buffer.bytes, refusal);
});
