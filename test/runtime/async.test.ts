// The async twins and deferred operations.
import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import * as vk from 'vulkan-ts';
import { called, churn, computeInfo, mock, newSwapchain, refuses, world } from './mock-world.ts';

const waitFor = (fence, timeout = Infinity) => world.device.waitForFencesAsync([fence], true, timeout);

test('many pending waits starve neither each other nor file I/O', async () => {
  const [slow, quick] = [world.device.createFence({}), world.device.createFence({})];
  const gate = mock.block('vkWaitForFences', { when: { pFences: [slow.handle] } });
  const waits = Array.from({ length: 64 }, () => waitFor(slow));
  await gate.entered(4);
  assert.match(await readFile(new URL(import.meta.url), 'utf8'), /starve/);
  assert.equal(await waitFor(quick), 'success');
  gate.release();
  assert.deepEqual(new Set(await Promise.all(waits)), new Set(['success']));
});

test('a wait outlasts its slices, and ends as a timeout only when its own time is up', async () => {
  const fence = world.device.createFence({});
  const gate = mock.block('vkWaitForFences');
  const endless = waitFor(fence);
  assert.equal(await waitFor(fence, 0), 'timeout');
  const start = performance.now();
  assert.equal(await waitFor(fence, 450e6), 'timeout');
  assert.ok(performance.now() - start >= 440);
  gate.release();
  assert.equal(await endless, 'success');
});

test('a wrong argument and an error code both reject', async () => {
  await assert.rejects(waitFor(world.queue), { name: 'TypeError', message: /^waitForFencesAsync: fences\[0\]/ });
  await assert.rejects(world.device.createComputePipelineAsync({}), {
    message: /^createComputePipelineAsync: createInfo.stage/,
  });
  mock.result('vkWaitForFences', 'VK_ERROR_DEVICE_LOST');
  await assert.rejects(waitFor(world.device.createFence({})), { code: 'VK_ERROR_DEVICE_LOST' });
});

test('an async call comes after the commands that were waiting', async () => {
  world.cmd.draw(1, 1, 0, 0);
  await world.queue.waitIdleAsync();
  assert.deepEqual(called(), ['vkCmdDraw', 'vkQueueWaitIdle']);
});

test('nothing is destroyed under a pending call', async () => {
  const { device, instance } = world;
  const layout = device.createPipelineLayout({});
  const gate = mock.block('vkCreateComputePipelines');
  const pending = device.createComputePipelineAsync({ ...computeInfo(), layout });
  await gate.entered();
  layout.destroy();
  instance.destroy();
  assert.deepEqual([layout.destroyed, device.destroyed, called().at(-1)], [true, true, 'vkCreateComputePipelines']);
  gate.release();
  assert.equal((await pending).destroyed, true);
  assert.equal(called().at(-1), 'vkDestroyInstance');
});

test('destroying a device ends a wait that would never end', async () => {
  const gate = mock.block('vkWaitForFences');
  const pending = waitFor(world.device.createFence({}));
  await gate.entered();
  world.device.destroy();
  await assert.rejects(pending, /the Device was destroyed during the wait/);
  assert.deepEqual(mock.live('VkDevice'), []);
});

test('a queue is never in two calls at once', async () => {
  const { queue, device } = world;
  const gate = mock.block('vkQueueWaitIdle', { releaseAfter: 100, times: 1 });
  const waits = [queue.waitIdleAsync(), device.waitIdleAsync(), queue.waitIdleAsync()];
  await gate.entered();
  queue.submit([]);
  const calls = mock.calls();
  assert.deepEqual([calls.map(({ command }) => command), calls[0].result], [['vkQueueWaitIdle', 'vkQueueSubmit'], 0]);
  await Promise.all(waits);
  assert.deepEqual(called().slice(2), ['vkDeviceWaitIdle', 'vkQueueWaitIdle']);
});

test('a swapchain can present while an acquire waits for the image that this gives back', async () => {
  const swapchain = newSwapchain();
  const gate = mock.block('vkAcquireNextImageKHR');
  const pending = world.device.acquireNextImageKHRAsync(swapchain, Infinity);
  await gate.entered();
  await setTimeout(20);
  assert.equal(world.queue.presentKHR({ swapchains: [swapchain], imageIndices: [0] }), 'success');
  assert.equal(gate.waiting, 0);
  gate.release();
  assert.deepEqual(await pending, { result: 'success', value: 0 });
});

test("an async call's arguments survive other calls and a garbage collection", async () => {
  const gate = mock.block('vkCreateComputePipelines');
  const whole = new vk.Output();
  mock.answer('vkCreateComputePipelines', {
    pCreateInfos: [
      { pNext: { VkPipelineCreationFeedbackCreateInfo: { pPipelineCreationFeedback: { duration: 8n } } } },
    ],
  });
  const pending = world.device.createComputePipelineAsync({
    ...computeInfo(),
    next: { PipelineCreationFeedbackCreateInfo: { pipelineCreationFeedback: whole } },
  });
  await gate.entered();
  for (let i = 0; i < 1000; i++) world.cmd.setBlendConstants([9, 9, 9, 9]);
  await churn();
  // Only now does the driver follow the pointers, to write the feedback and the handle.
  gate.release();
  assert.deepEqual([(await pending).handle, whole.value.duration], [mock.live('VkPipeline')[0].handle, 8n]);
});

function deferPipeline(options = {}) {
  const { device } = world;
  const operation = device.createDeferredOperationKHR();
  const layout = device.createPipelineLayout({});
  mock.defer('vkCreateRayTracingPipelinesKHR', options);
  const stages = [{ stage: 'raygen-khr', name: 'trace', specializationInfo: { data: new Uint8Array([1, 2, 3]) } }];
  return { operation, layout, outcome: device.createRayTracingPipelinesKHR(operation, null, [{ stages, layout }]) };
}

test('the arguments of a deferred command outlive the call, and its outputs arrive when it is complete', async () => {
  const { device } = world;
  const { operation, layout, outcome } = deferPipeline({ joins: 2 });
  assert.deepEqual(outcome, { result: 'operation-deferred-khr', value: [null] });
  layout.destroy();
  for (let i = 0; i < 1000; i++) world.cmd.setBlendConstants([9, 9, 9, 9]);
  await churn();
  const [stage] = mock.deferredArguments(operation.handle).pCreateInfos[0].pStages;
  assert.deepEqual([stage.pName, [...stage.pSpecializationInfo.pData]], ['trace', [1, 2, 3]]);
  assert.equal(device.getDeferredOperationResultKHR(operation), 'not-ready');
  assert.notEqual(device.deferredOperationJoinKHR(operation), 'success');
  assert.equal(mock.count('vkDestroyPipelineLayout'), 0);
  assert.equal(await device.deferredOperationJoinKHRAsync(operation), 'success');
  assert.deepEqual(
    [outcome.value[0].handle, mock.count('vkDestroyPipelineLayout')],
    [mock.live('VkPipeline')[0].handle, 1],
  );
});

test('an operation that is destroyed, or whose device is, is completed first', () => {
  const first = deferPipeline({ joins: 3 });
  first.operation.destroy();
  assert.ok(first.outcome.value[0] instanceof vk.Pipeline);
  deferPipeline();
  world.device.destroy();
  assert.deepEqual(mock.live('VkDevice'), []);
});

test('a deferred failure is reported by the result of the operation', async () => {
  const { device } = world;
  const { operation, outcome, layout } = deferPipeline({ result: 'VK_ERROR_OUT_OF_HOST_MEMORY' });
  await assert.rejects(
    device.createRayTracingPipelinesKHRAsync(operation, null, [{ layout }]),
    /must be null in an async call/,
  );
  device.deferredOperationJoinKHR(operation);
  assert.throws(() => device.getDeferredOperationResultKHR(operation), { code: 'VK_ERROR_OUT_OF_HOST_MEMORY' });
  assert.deepEqual([outcome.value, mock.live('VkPipeline')], [[null], []]);
  refuses(() => device.deferredOperationJoinKHR(layout), TypeError, /expected a DeferredOperationKHR/);
});
