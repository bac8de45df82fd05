import { once } from 'node:events';
import { createRequire } from 'node:module';
import { Worker } from 'node:worker_threads';
import * as vk from 'vulkan-ts';
import {
  record,
  recordBarriers,
  recordCopies,
  recordMixed,
  recordPrepared,
  recordReusing,
  transition,
} from './binding-record.ts';
import * as scene from './binding-scene.ts';
import { allocatedBy, filler, serve, UNIFORMS } from './shared.ts';

const { device, drawing, wideSet } = scene;
const recorders = Array.from({ length: 3 }, scene.createRecorder);
const [{ cmd }, ...workerRecorders] = recorders;

function write(dstBinding: number, offset: number): vk.WriteDescriptorSet {
  return {
    dstSet: wideSet,
    dstBinding,
    descriptorType: 'uniform-buffer',
    bufferInfo: [{ buffer: drawing.buffer, offset, range: 64 }],
  };
}

function descriptors(count: number): void {
  for (let i = 0; i < count; i++) {
    const at = UNIFORMS + (i & 3) * 256;
    device.updateDescriptorSets([
      write(0, at),
      write(1, at),
      write(2, at),
      write(3, at),
      write(4, at),
      write(5, at),
      write(6, at),
      write(7, at),
    ]);
  }
}

const dependencies = (['general', 'shader-read-only-optimal'] as const).map((layout) =>
  vk.prepare('DependencyInfo', { imageMemoryBarriers: scene.images.map((image) => transition(image, layout)) }),
);
const writes = [0, 1, 2, 3].map((index) =>
  Array.from({ length: 8 }, (_, binding) => vk.prepare('WriteDescriptorSet', write(binding, UNIFORMS + index * 256))),
);

function preparedDescriptors(count: number): void {
  for (let i = 0; i < count; i++) device.updateDescriptorSets(writes[i & 3]);
}

let timeWorkload: ((name: string, count: number) => number) | undefined;

/** koffi is loaded only now, so that it is no part of the other figures. */
function timeInC(name: string, count: number): number {
  timeWorkload ??= createRequire(import.meta.url)('koffi')
    .load('./libscene.so')
    .func('double time_workload(str, int)');
  return timeWorkload?.(name, count) as number;
}

function buffer(count: number): void {
  for (let i = 0; i < count; i++) {
    device.createBuffer({ size: 1024 + (i & 3) * 256, usage: ['storage-buffer', 'transfer-dst'] }).destroy();
  }
}

function frame(count: number): void {
  record(cmd, drawing, count);
  scene.submitAndWait(cmd);
}

let workers: Worker[] | undefined;

function recordOnWorkers(workerCount: number, count: number): Promise<unknown> {
  const file = new URL('binding-worker.js', import.meta.url);
  workers ??= workerRecorders.map(({ cmd }) => new Worker(file, { workerData: vk.share({ ...drawing, cmd }) }));
  const busy = workers.slice(0, workerCount);
  for (const worker of busy) worker.postMessage(count / workerCount);
  return Promise.all(busy.map((worker) => once(worker, 'message')));
}

const workloads: Record<string, (count: number) => unknown> = {
  record: (count) => record(cmd, drawing, count),
  mixed: (count) => recordMixed(cmd, drawing, count),
  copies: (count) => recordCopies(cmd, drawing, count),
  barriers: (count) => recordBarriers(cmd, scene.images, count),
  'prepared-barriers': (count) => recordPrepared(cmd, dependencies, count),
  descriptors,
  'prepared-descriptors': preparedDescriptors,
  buffer,
  frame,
  fill: filler(scene.mapNewMemory),
  'one-worker': (count) => recordOnWorkers(1, count),
  'two-workers': (count) => recordOnWorkers(2, count),
};

await serve({
  reset() {
    for (const { commandPool } of recorders) device.resetCommandPool(commandPool);
  },
  workloads,
  queries: {
    ...Object.fromEntries(Object.keys(workloads).map((name) => [`c:${name}`, (count: number) => timeInC(name, count)])),
    device: () => scene.gpu.getProperties().deviceName,
    checksum: () => scene.pictureChecksum(cmd),
    garbage: (count) => allocatedBy(() => recordReusing(cmd, drawing, count)),
    'garbage-with-literals': (count) => allocatedBy(() => record(cmd, drawing, count)),
    resident(count) {
      recordReusing(cmd, drawing, count);
      return process.memoryUsage.rss();
    },
  },
});
