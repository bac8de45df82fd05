// Where the portable back end differs. What it shares with the native one is covered by running every test on both.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import * as vk from 'vulkan-ts';
import { getBackend } from '../../../src/runtime/backends/backend.ts';
import { computeInfo, mock, newBuffer, newMessenger, world } from '../mock-world.ts';

process.env.VULKAN_TS_BACKEND = 'portable';

test('a counting allocator is refused, with the reason', () => {
  assert.equal(vk.backend(), 'portable');
  assert.throws(() => new vk.CountingAllocator(), { code: 'ERR_NEEDS_NATIVE_BACKEND', message: /native back end/ });
});

test('a callback that asks to stop a call gets one warning that it cannot', (t) => {
  const warn = t.mock.method(process, 'emitWarning', () => {});
  newMessenger(() => assert.fail('stop'));
  mock.messageDuring('vkCreateBuffer', { message: 'invalid', severity: 'error' });
  assert.throws(newBuffer, /stop/);
  assert.throws(newBuffer, /stop/);
  assert.equal(warn.mock.callCount(), 1);
  assert.match(warn.mock.calls[0].arguments[0], /cannot keep the call from the driver/);
});

test('a debug-report callback gets its strings and its negative code', () => {
  const got = [];
  world.instance.createDebugReportCallbackEXT({ flags: 'error', callback: (...args) => void got.push(args) });
  mock.messageDuring('vkCreateBuffer', { message: 'größe', severity: 'error', messageIdNumber: -5 });
  newBuffer();
  assert.deepEqual([got.length, got[0][4], got[0][6]], [1, -5, 'größe']);
});

test('copies longer than one of its pieces arrive whole, and touch nothing beyond', () => {
  const backend = getBackend();
  const size = 16 * 1024 * 1024 + 5;
  const source = Buffer.alloc(size, 'abcdefg');
  const target = Buffer.alloc(size + 2);
  const address = backend.addressOf(target) + 1n;
  backend.write(address, source);
  assert.ok(target.equals(Buffer.concat([Buffer.of(0), source, Buffer.of(0)])));
  const back = Buffer.alloc(size);
  backend.read(address, back);
  assert.ok(back.equals(source));
});

test('a call that waits for a thread runs when one is free, or at once if its handle is wanted', async () => {
  const gate = mock.block('vkCreateComputePipelines');
  const pipelines = Array.from({ length: 17 }, () => world.device.createComputePipelineAsync(computeInfo()));
  await gate.entered(16);
  const idle = world.queue.waitIdleAsync();
  world.queue.submit([]);
  await idle;
  const order = mock.calls('vkQueueWaitIdle', 'vkQueueSubmit').map(({ command }) => command);
  assert.deepEqual([gate.waiting, ...order], [16, 'vkQueueWaitIdle', 'vkQueueSubmit']);
  gate.release();
  assert.equal(new Set(await Promise.all(pipelines)).size, 17);
});

test('terminating a worker in the middle of a wait is safe, and its open loan is warned of', async (t) => {
  const warn = t.mock.method(process, 'emitWarning', () => {});
  const gate = mock.block('vkWaitForFences');
  const shared = vk.share({ device: world.device, fence: world.device.createFence({}) });
  const worker = new Worker(new URL('../loans-worker.ts', import.meta.url), { workerData: { task: 'wait', shared } });
  await gate.entered();
  worker.terminate();
  await once(worker, 'exit');
  assert.equal(gate.waiting, 0);
  assert.equal(newBuffer().destroyed, false);
  world.device.destroy();
  for (let tries = 0; warn.mock.callCount() === 0 && tries < 1000; tries++) await setTimeout(20);
  assert.equal(warn.mock.calls[0].arguments[1].code, 'VULKAN_TS_PORTABLE_LOAN');
  // Its loans stay open, so the driver is told to forget what can no longer be destroyed.
  mock.reset({ acceptAnything: true });
});
