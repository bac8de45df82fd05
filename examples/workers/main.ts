// Secondary command buffers, recorded anew for each frame on two threads. Each thread draws its half in its own colour.
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import * as vk from 'vulkan-ts';
import { createGraphicsPipeline, watchShaders } from 'vulkan-ts/pipeline';
import { compileFile } from 'vulkan-ts/shader';
import { openExample } from '../support/index.ts';
import type { Job } from './worker.js';

using example = openExample('Workers', { features: { dynamicRendering: true } });
const { gpu, target } = example;

const files = ['tile.vert', 'tile.frag'];
const shaders = await Promise.all(files.map((file) => compileFile(new URL(file, import.meta.url))));
using tiles = createGraphicsPipeline(gpu, { shaders, target, topology: 'triangle-strip' });
watchShaders(tiles);

// A command pool may be used by one thread at a time, so each has its own, with a buffer for each frame in flight.
const threads = [0, 1].map(() => {
  const commandPool = gpu.device.createCommandPool({
    flags: 'reset-command-buffer',
    queueFamilyIndex: gpu.queues.main.family,
  });
  const commandBufferCount = target.framesInFlight;
  const buffers = gpu.device.allocateCommandBuffers({ commandPool, level: 'secondary', commandBufferCount });
  return { worker: new Worker(new URL('worker.js', import.meta.url)), commandPool, buffers };
});

try {
  await example.run(
    (frame) => {
      const recorded = threads.map(({ buffers }) => buffers[frame.slot]);
      frame.render({ flags: 'contents-secondary-command-buffers' }, (cmd) => cmd.executeCommands(recorded));
    },
    {
      async prepare({ slot, extent, time }) {
        const replies = threads.map(({ worker, buffers }, half) => {
          const token = vk.share({ cmd: buffers[slot], pipeline: tiles.pipeline, layout: tiles.layout });
          worker.postMessage({ token, half, extent, time, format: target.colorFormat } satisfies Job);
          return once(worker, 'message');
        });
        await Promise.all(replies);
      },
    },
  );
} finally {
  await Promise.all(threads.map(({ worker }) => worker.terminate()));
  for (const { commandPool } of threads) commandPool.destroy();
}
