// Long runs leave memory flat.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setImmediate } from 'node:timers/promises';
import * as vk from 'vulkan-ts';
import { churn, mock, newBuffer, newMemory, world } from './mock-world.ts';

const MiB = 2 ** 20;
/** A sanitizer keeps freed memory aside, so the process grows whatever the program does. */
const isSanitized = process.env.ASAN_OPTIONS !== undefined;

async function settledUsage() {
  for (let i = 0; i < 2; i++) {
    await churn();
    await setImmediate();
  }
  return process.memoryUsage();
}

async function assertFlat(t, cycles, cycle) {
  mock.record(false);
  for (let i = 0; i < cycles / 4; i++) cycle();
  const before = await settledUsage();
  for (let i = 0; i < cycles; i++) cycle();
  const after = await settledUsage();
  const [heap, process] = [after.heapUsed - before.heapUsed, after.rss - before.rss].map((bytes) => bytes / MiB);
  t.diagnostic(
    `${cycles} cycles: the heap grew by ${heap.toFixed(2)} MiB and the process by ${process.toFixed(1)} MiB`,
  );
  assert.ok(heap < 1, `the heap grew by ${heap} MiB`);
  if (!isSanitized) assert.ok(process < 24, `the process grew by ${process} MiB`);
}

test('a million create and destroy cycles', async (t) => {
  await assertFlat(t, vk.backend() === 'native' ? 1_000_000 : 100_000, () => newBuffer().destroy());
  assert.equal(mock.count('vkDestroyBuffer'), mock.count('vkCreateBuffer'));
});

test('10,000 remaps of one address', async (t) => {
  const memory = newMemory(MiB);
  let writes = 0;
  await assertFlat(t, 10_000, () => {
    const view = new Uint32Array(world.device.mapMemory(memory, 0, vk.WHOLE_SIZE));
    assert.equal(view[0]++, writes++);
    world.device.unmapMemory(memory);
    assert.equal(view.length, 0);
  });
});
