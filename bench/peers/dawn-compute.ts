/** The compute and transfer workloads of bench/peers/toolkit.ts, in WebGPU. */
import { device, GPUMapMode, Usage } from './dawn-device.ts';
import { checksum, MEBIBYTE, STEP_WORDS, serve } from './shared.ts';

const code = `
  @group(0) @binding(0) var<storage, read_write> values: array<u32>;
  @compute @workgroup_size(64) fn main(@builtin(global_invocation_id) id: vec3u) {
    values[id.x] = values[id.x] * 3u + 1u;
  }`;
const pipeline = device.createComputePipeline({
  layout: 'auto',
  compute: { module: device.createShaderModule({ code }) },
});
const input = Uint32Array.from({ length: STEP_WORDS }, (_, index) => index);
const usage = Usage.STORAGE | Usage.COPY_SRC | Usage.COPY_DST;
const values = device.createBuffer({ size: input.byteLength, usage });
const large = device.createBuffer({ size: 64 * MEBIBYTE, usage });
const readback = device.createBuffer({ size: MEBIBYTE, usage: Usage.MAP_READ | Usage.COPY_DST });
const entries = [{ binding: 0, resource: { buffer: values } }];
const group = device.createBindGroup({ layout: pipeline.getBindGroupLayout(0), entries });
const source = new Uint8Array(large.size).fill(1);
let result = new Uint32Array();

async function read(encoder: typeof device, buffer: object, size: number): Promise<ArrayBuffer> {
  encoder.copyBufferToBuffer(buffer, 0, readback, 0, size);
  device.queue.submit([encoder.finish()]);
  await readback.mapAsync(GPUMapMode.READ, 0, size);
  const bytes = readback.getMappedRange(0, size).slice(0);
  readback.unmap();
  return bytes;
}

async function compute(dispatches: number): Promise<void> {
  device.queue.writeBuffer(values, 0, input);
  const encoder = device.createCommandEncoder();
  const pass = encoder.beginComputePass();
  pass.setPipeline(pipeline);
  pass.setBindGroup(0, group);
  for (let i = 0; i < dispatches; i++) pass.dispatchWorkgroups(STEP_WORDS / 64);
  pass.end();
  result = new Uint32Array(await read(encoder, values, input.byteLength));
}

async function roundTrips(count: number): Promise<void> {
  for (let i = 0; i < count; i++) {
    input[0] = i;
    await compute(1);
  }
}

function write(kibibytes: number): Promise<void> {
  source[0] = kibibytes;
  device.queue.writeBuffer(large, 0, source, 0, kibibytes * 1024);
  return device.queue.onSubmittedWorkDone();
}

await serve({
  reset() {},
  workloads: { 'round-trip': roundTrips, chain: compute, write },
  queries: {
    result: () => checksum(result),
    written: async () => checksum(new Uint8Array(await read(device.createCommandEncoder(), large, MEBIBYTE))),
  },
});
