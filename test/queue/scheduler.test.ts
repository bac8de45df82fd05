import assert from 'node:assert/strict';
import { setImmediate } from 'node:timers/promises';
import { createContext, createRenderTarget, GpuTimer } from 'vulkan-ts/bootstrap';
import { Allocator } from 'vulkan-ts/memory';
import { createComputePipeline } from 'vulkan-ts/pipeline';
import { glsl } from '../pipeline/support.ts';
import { test, withoutValidation } from '../support/index.ts';

test('a burst of submissions leaves few Vulkan objects behind, and the driver is told to free their memory', async (t) => {
  // The layer's own checks grow with the square of the submissions in flight.
  using gpu = withoutValidation(() => createContext());
  using timer = new GpuTimer(gpu);
  const source = 'layout(binding = 0) buffer Out { uint value; }; void main() { value = 1; }';
  using pipeline = createComputePipeline(gpu, await glsl('compute', source));
  using arena = new Allocator(gpu).allocateBuffer({ usage: 'storage-buffer', size: 256 * 3000 });
  const step = (index) => (cmd) =>
    timer.measure(cmd, () => pipeline.dispatch(cmd, { bindings: { Out: arena.slice(256 * index, 4) }, groups: 1 }));
  const trim = t.mock.method(gpu.device, 'trimCommandPool');
  const burst = Array.from({ length: 3000 }, (_, index) => gpu.submit(step(index)));
  assert.ok(gpu.device.liveObjects().length > 12_000);
  await Promise.all(burst);
  const left = gpu.device.liveObjects().length;
  assert.ok(left < 1000, `${left} objects`);
  assert.ok(trim.mock.callCount() > 0);
});

test('a fence that could not be reset is not used again', async (t) => {
  using gpu = createContext();
  const warnings = t.mock.method(process, 'emitWarning', () => {});
  const failed = [];
  const reset = t.mock.method(gpu.device, 'resetFences', (fences) => {
    failed.push(...fences);
    throw new Error('out of memory');
  });
  await gpu.submit(() => {});
  reset.mock.restore();
  await gpu.submit(() => {});
  assert.deepEqual([failed.map(({ destroyed }) => destroyed), warnings.mock.callCount()], [[true], 1]);
});

test('prepares that overlap hold back only what was handed in while they ran', async () => {
  using gpu = createContext();
  const [first, second] = [0, 1].map(() => createRenderTarget(gpu, { width: 1, height: 1 }));
  const destroyed = [];
  const prepared = async (target, name) => {
    let finish = null;
    const prepare = () => new Promise((resolve) => (finish = resolve));
    const running = target.run(() => {}, { prepare });
    while (!finish) await setImmediate();
    gpu.destroyWhenDone(() => destroyed.push(name));
    return async () => {
      finish();
      await running;
      await gpu.whenIdle();
    };
  };
  const finishFirst = await prepared(first, 'during the first');
  const finishSecond = await prepared(second, 'during both');
  await gpu.whenIdle();
  assert.deepEqual(destroyed, []);
  await finishFirst();
  assert.deepEqual(destroyed, ['during the first']);
  await finishSecond();
  assert.deepEqual(destroyed, ['during the first', 'during both']);
});

test('what is handed in during a submit outlives it, even if gathered transfers go out ahead of it', async () => {
  using gpu = createContext();
  using buffer = new Allocator(gpu).allocateBuffer({ usage: 'storage-buffer', size: 4 });
  using semaphore = gpu.device.createSemaphore({ next: { SemaphoreTypeCreateInfo: { semaphoreType: 'timeline' } } });
  let [isDestroyed, uploading] = [false];
  const record = (cmd) => {
    buffer.fill(cmd, 1);
    uploading = new Allocator(gpu).createImage({ format: 'r8-unorm', width: 1, data: new Uint8Array(1) });
    gpu.destroyWhenDone(() => (isDestroyed = true));
  };
  const held = gpu.submit(record, { wait: [{ semaphore, value: 1 }] });
  await uploading;
  const wasDestroyed = isDestroyed;
  gpu.device.signalSemaphore({ semaphore, value: 1 });
  await Promise.all([held, gpu.whenIdle()]);
  assert.deepEqual([wasDestroyed, isDestroyed], [false, true]);
});
