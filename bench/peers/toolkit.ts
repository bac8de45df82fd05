/** The toolkit's workloads, and its draws as they would be recorded by hand on the binding. */
import { createComputePipeline } from 'vulkan-ts/pipeline';
import { allocatedBy, checksum, MEBIBYTE, STEP_WORDS, serve } from './shared.ts';
import { gpu, loadShader, memory } from './toolkit-context.ts';
import { byHand, type Draws, drawFrame, pictureChecksum, reusing, withBindings, withSets } from './toolkit-draws.ts';

const step = createComputePipeline(gpu, loadShader('step.comp'));
const input = Uint32Array.from({ length: STEP_WORDS }, (_, index) => index);
const Values = await memory.createBuffer({ usage: 'storage-buffer', data: input });
const large = memory.allocateBuffer({ usage: 'storage-buffer', size: 64 * MEBIBYTE });
const source = new Uint8Array(large.size).fill(1);
let result = new Uint32Array();

async function compute(dispatches: number): Promise<void> {
  void Values.write(input);
  void gpu.submit((cmd) => {
    for (let i = 0; i < dispatches; i++) {
      step.dispatch(cmd, { bindings: { Values }, threads: STEP_WORDS });
    }
  });
  result = new Uint32Array(await Values.read());
}

async function roundTrips(count: number): Promise<void> {
  for (let i = 0; i < count; i++) {
    input[0] = i;
    await compute(1);
  }
}

function write(kibibytes: number): Promise<void> {
  source[0] = kibibytes;
  return large.write(source.subarray(0, kibibytes * 1024));
}

async function garbage(count: number): Promise<number> {
  let bytes = 0;
  const measured: Draws = (...args) => {
    bytes = allocatedBy(() => reusing(...args));
  };
  await drawFrame(measured, count, 100);
  return bytes;
}

async function createBuffers(count: number): Promise<string> {
  const create = () => memory.createBuffer({ usage: 'vertex-buffer', data: input });
  for (const buffer of await Promise.all(Array.from({ length: count }, create))) buffer.destroy();
  return 'done';
}

/** `sets-100` and the like give the time of recording draws with that many materials. */
const recordings = Object.entries({ sets: withSets, bindings: withBindings, hand: byHand }).flatMap(([name, draws]) =>
  [10, 100, 10_000].map((kinds) => [`${name}-${kinds}`, (count: number) => drawFrame(draws, count, kinds)]),
);

await serve({
  reset() {},
  workloads: {
    'materials-frame': (count) => drawFrame(withSets, count, 100),
    'round-trip': roundTrips,
    chain: compute,
    write,
  },
  queries: {
    ...Object.fromEntries(recordings),
    garbage,
    'create-buffers': createBuffers,
    checksum: pictureChecksum,
    result: () => checksum(result),
    written: async () => checksum(new Uint8Array(await large.read(0, MEBIBYTE))),
  },
});
