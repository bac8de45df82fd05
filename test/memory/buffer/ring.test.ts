import assert from 'node:assert/strict';
import fc from 'fast-check';
import { createRenderTarget } from 'vulkan-ts/bootstrap';
import { test } from '../../support/index.ts';
import { allocator, context, pattern } from '../setup.ts';

test('frames in flight each see their own data, in a ring that is far smaller than all of it', async () => {
  using memory = allocator();
  using target = createRenderTarget(context(), { width: 4, height: 4 });
  using ring = memory.createRing({ size: 1024, grow: false });
  using log = await memory.createBuffer({ usage: 'storage-buffer', size: 40 * 200 });
  await target.run(
    ({ cmd, number }) => {
      const { buffer, offset, size } = ring.push(cmd, pattern(200, number));
      assert.equal(offset % context().properties.limits.minUniformBufferOffsetAlignment, 0);
      cmd.copyBuffer(buffer, log.buffer, [{ srcOffset: offset, dstOffset: number * size, size }]);
    },
    { frames: 40 },
  );
  const logged = new Uint8Array(await log.read());
  for (let frame = 0; frame < 40; frame++)
    assert.deepEqual(logged.slice(frame * 200, frame * 200 + 200), pattern(200, frame));
});

test('a full ring grows, and frees the old buffer once the GPU is done with it', async () => {
  using memory = allocator();
  using ring = memory.createRing({ size: 256 });
  const first = ring.buffer;
  await context().submit((cmd) => {
    assert.deepEqual([ring.allocate(cmd, 200).buffer, ring.allocate(cmd, 200).buffer], [first, ring.buffer]);
    assert.equal(first.destroyed, false);
  });
  assert.deepEqual([first.destroyed, ring.size, memory.statistics().allocationCount], [true, 512, 1]);
});

test('a ring that may not grow says so, and a failed recording gives its space back', async () => {
  using memory = allocator();
  using ring = memory.createRing({ size: 256, grow: false });
  const overflow = context().submit((cmd) => [ring.allocate(cmd, 200), ring.allocate(cmd, 200)]);
  await assert.rejects(overflow, /no room for 200 more bytes in a ring of 256/);
  assert.equal((await context().submit((cmd) => ring.allocate(cmd, 256))).offset, 0);
});

test('slices stay intact whatever the order in which command buffers finish', () => {
  const { device, queues } = context();
  using memory = allocator();
  using commandPool = device.createCommandPool({ queueFamilyIndex: queues.main.family });
  const cmds = device.allocateCommandBuffers({ commandPool, level: 'primary', commandBufferCount: 3 });
  using automatic = memory.createRing();
  assert.throws(() => automatic.allocate(cmds[0], 4), /manual: true/);
  const step = fc.record({ user: fc.nat(2), size: fc.option(fc.integer({ min: 1, max: 120 }), { freq: 2 }) });
  const property = fc.property(fc.array(step, { maxLength: 80, size: 'max' }), (steps) => {
    using ring = memory.createRing({ size: 400, manual: true });
    const held = cmds.map(() => []);
    for (const [seed, { user, size }] of steps.entries()) {
      if (size) {
        held[user].push([ring.push(cmds[user], pattern(size, seed)), pattern(size, seed)]);
        continue;
      }
      for (const [slice, bytes] of held[user].splice(0)) assert.deepEqual(slice.bytes, bytes);
      ring.recycle(cmds[user]);
    }
    for (const cmd of cmds) ring.recycle(cmd);
    const { buffer, size } = ring;
    assert.equal(ring.allocate(cmds[0], size).buffer, buffer);
    assert.equal(memory.statistics().allocationCount, 2);
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});
