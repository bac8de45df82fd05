// Ends a worker that is in a wait with no timeout, after one that runs out by itself.
import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { isMainThread, parentPort, Worker } from 'node:worker_threads';
import { createContext } from 'vulkan-ts/bootstrap';

if (isMainThread) {
  const worker = new Worker(new URL(import.meta.url));
  console.log(...(await once(worker, 'message')));
  await setTimeout(100);
  await worker.terminate();
  console.log('terminated');
} else {
  const { device } = createContext();
  const fence = device.createFence({});
  const start = performance.now();
  const result = device.waitForFences([fence], true, 450e6);
  parentPort.postMessage(`${result}, ${performance.now() - start >= 440 ? 'in full' : 'early'}`);
  device.waitForFences([fence], true, Infinity);
}
