// A kernel written in TypeScript with TypeGPU. Outside this repository it needs the packages typegpu, unplugin-typegpu,
// rolldown and naga-wasm.
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'rolldown';
import typegpu from 'unplugin-typegpu/rolldown';
import { createContext } from 'vulkan-ts/bootstrap';
import { Allocator } from 'vulkan-ts/memory';
import { createComputePipeline } from 'vulkan-ts/pipeline';
import { compile } from 'vulkan-ts/shader';

// TypeGPU reads functions in a bundler's plug-in. A program that is bundled anyway just imports its kernel.
const input = fileURLToPath(new URL('kernel.ts', import.meta.url));
const folder = await mkdtemp(join(tmpdir(), 'kernel-'));
const file = join(folder, 'kernel.mjs');
// Tree shaking would drop the operators that its functions need on the CPU.
await build({ input, plugins: [typegpu({})], treeshake: false, output: { file } });
const kernel: typeof import('./kernel.ts') = await import(pathToFileURL(file).href);
await rm(folder, { recursive: true });

using gpu = createContext();
using memory = new Allocator(gpu);
using pipeline = createComputePipeline(gpu, await compile(kernel.wgsl, { language: 'wgsl' }));

const threads = 10_000;
using steps = memory.allocateBuffer({ usage: 'storage-buffer', size: threads * 4 });
await gpu.submit((cmd) => pipeline.dispatch(cmd, { bindings: { steps }, threads }));

const found = new Uint32Array(await steps.read());
const most = Math.max(...found);
const wrong = found.filter((value, index) => value !== kernel.stepsFrom(index + 1)).length;
console.log(
  `Up to ${threads}, the longest Collatz sequence starts at ${found.indexOf(most) + 1} and takes ${most} steps`,
);
console.log(`${wrong} results differ from those of the same function on the CPU`);
if (wrong > 0) process.exitCode = 1;
