import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as vk from 'vulkan-ts';
import { getBackend } from '../../src/runtime/backends/backend.ts';
import { mock, newMemory, refuses, world } from './mock-world.ts';

test("a mapping is the driver's memory itself, from its offset to the end of the allocation", () => {
  const memory = newMemory(4096);
  const bytes = new Uint8Array(world.device.mapMemory(memory, 96, vk.WHOLE_SIZE));
  bytes.set([1, 2, 3]);
  assert.deepEqual([bytes.length, [...mock.memory(memory.handle, 95, 4)]], [4000, [0, 1, 2, 3]]);
});

test('a view has length 0 after an unmap, a free or the end of the device', () => {
  const { device } = world;
  const ends = [
    (memory) => device.unmapMemory(memory),
    (memory) => device.unmapMemory2({ memory }),
    (memory) => device.freeMemory(memory),
    () => device.destroy(),
  ];
  for (const end of ends) {
    const memory = newMemory();
    const view = new Uint8Array(device.mapMemory2({ memory, size: 64 }));
    assert.equal(view.length, 64);
    end(memory);
    assert.equal(view.length, 0);
  }
});

test('a range outside the allocation, a second map and a second unmap are refused', () => {
  const { device } = world;
  const memory = newMemory(4096);
  refuses(() => device.mapMemory(memory, 4000, 97), RangeError, /97 bytes at offset 4000 are outside the allocation/);
  refuses(() => device.mapMemory(memory, 4096, Infinity), RangeError, /cannot be empty/);
  refuses(() => device.unmapMemory(memory), TypeError, /is not mapped/);
  mock.result('vkMapMemory', 'VK_ERROR_MEMORY_MAP_FAILED', { times: 1 });
  assert.throws(() => device.mapMemory(memory, 0, 16), vk.VulkanError);
  device.mapMemory(memory, 0, 16);
  refuses(() => device.mapMemory(memory, 0, 16), TypeError, /already mapped/);
});

test('without external buffers, mapMemory says what to use, and that works', (t) => {
  t.mock.method(getBackend(), 'wrap', () => undefined);
  const memory = newMemory();
  assert.throws(() => world.device.mapMemory(memory, 0, 16), {
    code: 'ERR_NO_EXTERNAL_BUFFERS',
    message: /memory\.write\(offset, data\)/,
  });
  memory.write(10, new Uint16Array([0x0201, 0x0403]));
  assert.deepEqual([...mock.memory(memory.handle, 10, 4)], [1, 2, 3, 4]);
  assert.deepEqual([...memory.read(11, 2)], [2, 3]);
  assert.deepEqual(
    [mock.count('vkFlushMappedMemoryRanges'), mock.count('vkMapMemory'), mock.count('vkUnmapMemory')],
    [1, 3, 3],
  );
  refuses(() => memory.write(4095, new Uint8Array(2)), RangeError, /outside the allocation/);
});
