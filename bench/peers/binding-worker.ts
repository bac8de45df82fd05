import { parentPort, workerData } from 'node:worker_threads';
import * as vk from 'vulkan-ts';
import { type Drawing, record } from './binding-record.ts';

const { cmd, ...drawing } = vk.borrow<Drawing & { cmd: vk.CommandBuffer }>(workerData).handles;

parentPort?.on('message', (count: number) => {
  record(cmd, drawing, count);
  parentPort?.postMessage('done');
});
