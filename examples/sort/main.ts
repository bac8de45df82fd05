// A bitonic sort of 65,536 keys: 136 dispatches, each of which needs the one before. The result is checked against the
// CPU's. The picture has the keys as colours, row by row, from unsorted at the left to sorted at the right.
import { Allocator } from 'vulkan-ts/memory';
import { createComputePipeline, createGraphicsPipeline, watchShaders } from 'vulkan-ts/pipeline';
import { compileFile } from 'vulkan-ts/shader';
import { openExample } from '../support/index.ts';

using example = openExample('Sort');
const { gpu, target } = example;
using memory = new Allocator(gpu);

const count = 2 ** 16;
let state = 1;
const data = Uint32Array.from({ length: count }, () => {
  state = Math.imul(state, 1664525) + 1013904223;
  return state;
});
using Keys = await memory.createBuffer({ usage: 'storage-buffer', data });
using History = memory.allocateBuffer({ usage: 'storage-buffer', size: 4 * Keys.size });

const files = ['exchange.comp', 'show.vert', 'show.frag'];
const [compute, ...shaders] = await Promise.all(files.map((file) => compileFile(new URL(file, import.meta.url))));
using exchange = createComputePipeline(gpu, compute);

await gpu.submit((cmd) => {
  // The length of the sorted runs in each panel of the picture.
  const panels = [1, 2 ** 11, 2 ** 14, count];
  for (let run = 1; run <= count; run *= 2) {
    for (let gap = run / 2; gap >= 1; gap /= 2) {
      exchange.dispatch(cmd, { bindings: { Keys }, pushConstants: { run, gap }, threads: count / 2 });
    }
    if (panels.includes(run)) History.copyFrom(cmd, Keys, panels.indexOf(run) * Keys.size);
  }
});

const sorted = await Keys.readInto(new Uint32Array(count));
const misplaced = data.toSorted().filter((key, index) => key !== sorted[index]).length;
console.log(`${count} keys: ${misplaced} out of place`);
if (misplaced > 0) process.exitCode = 1;

using show = createGraphicsPipeline(gpu, { shaders, target });
watchShaders(show);
await example.run((frame) => frame.render((cmd) => show.draw(cmd, { bindings: { History }, count: 3 })));
