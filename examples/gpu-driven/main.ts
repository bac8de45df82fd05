// The GPU decides what to draw. A compute shader keeps the objects in a turning field of view, seen here from above,
// and writes their draw commands through buffer addresses; a timeline semaphore hands those to an indirect-count draw.
import { Allocator } from 'vulkan-ts/memory';
import { createComputePipeline, createGraphicsPipeline, watchShaders } from 'vulkan-ts/pipeline';
import { compileFile, defineLayout } from 'vulkan-ts/shader';
import { openExample } from '../support/index.ts';

using example = openExample('GPU-driven', {
  features: {
    bufferDeviceAddress: true,
    drawIndirectCount: true,
    drawIndirectFirstInstance: true,
    multiDrawIndirect: true,
    timelineSemaphore: true,
  },
});
const { gpu, target } = example;
using memory = new Allocator(gpu);

const [columns, rows] = [32, 24];
using objects = await memory.createBuffer({
  usage: 'storage-buffer',
  element: defineLayout('std430', { color: 'vec3', radius: 'float', position: 'vec2' }),
  data: Array.from({ length: columns * rows }, (_, index) => {
    const [column, row] = [index % columns, Math.floor(index / columns)];
    const position = [(column - 15.5) / 12, (row - 11.5) / 12];
    return { position, radius: 0.038, color: [column / columns, row / rows, 1 - column / columns] };
  }),
});
const usage = ['storage-buffer', 'indirect-buffer'] as const;
using commands = memory.allocateBuffer({ usage, size: objects.count * 16 });
using counter = memory.allocateBuffer({ usage, size: 4 });

const files = ['cull.comp', 'object.vert', 'object.frag'];
const [compute, ...shaders] = await Promise.all(files.map((file) => compileFile(new URL(file, import.meta.url))));
using cull = createComputePipeline(gpu, compute);
using pipeline = createGraphicsPipeline(gpu, { shaders, target });
for (const each of [cull, pipeline]) watchShaders(each);
using semaphore = gpu.device.createSemaphore({ next: { SemaphoreTypeCreateInfo: { semaphoreType: 'timeline' } } });

await example.run((frame) => {
  // The timeline counts in halves of a frame: odd once it is culled, even once it is drawn.
  const step = (half: number) => ({ semaphore, value: frame.number * 2 + half });
  const addresses = { objects: objects.address, commands: commands.address, counter: counter.address };
  void gpu.submit(
    (cmd) => {
      counter.fill(cmd, 0);
      const pushConstants = { ...addresses, objectCount: objects.count, heading: frame.time - 0.5 };
      cull.dispatch(cmd, { pushConstants, threads: objects.count });
    },
    { wait: [step(0)], signal: [step(1)] },
  );

  frame.waitFor(step(1));
  const pushConstants = { objects: objects.address, aspect: frame.aspect };
  frame.render({ clear: [0.01, 0.01, 0.02, 1] }, (cmd) => {
    pipeline.draw(cmd, { pushConstants, indirect: commands, drawCount: counter });
  });
  frame.signal(step(2));
});

console.log(`The last frame drew ${new Uint32Array(await counter.read())[0]} of ${objects.count} objects.`);
