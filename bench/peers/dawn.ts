/**
 * Dawn calls the driver only at submission, so its recording times leave the driver out. It has no barriers and no
 * buffer without memory.
 */
import { setImmediate } from 'node:timers/promises';
import { device, GPUMapMode, GPUShaderStage, GPUTextureUsage, Usage } from './dawn-device.ts';
import * as shared from './shared.ts';

const { BUFFER_SIZE, INDICES, INDIRECT, SECOND_TRIANGLE, SIZE, UNIFORMS } = shared;

const usage = Usage.VERTEX | Usage.INDEX | Usage.INDIRECT | Usage.UNIFORM;
const buffer = device.createBuffer({ size: BUFFER_SIZE, usage, mappedAtCreation: true });
shared.writeGeometry(buffer.getMappedRange());
buffer.unmap();

const format = 'rgba8unorm';
const textureUsage = GPUTextureUsage.RENDER_ATTACHMENT | GPUTextureUsage.COPY_SRC;
const texture = device.createTexture({ size: [SIZE, SIZE], format, usage: textureUsage });
const colorAttachments = [{ view: texture.createView(), loadOp: 'clear', storeOp: 'store', clearValue: [0, 0, 0, 1] }];

function describeGroup(length: number, hasDynamicOffset: boolean) {
  const slots = Array.from({ length }, (_, binding) => binding);
  const layout = device.createBindGroupLayout({
    entries: slots.map((binding) => ({ binding, visibility: GPUShaderStage.VERTEX, buffer: { hasDynamicOffset } })),
  });
  return { layout, entries: slots.map((binding) => ({ binding, resource: { buffer, offset: UNIFORMS, size: 64 } })) };
}

const drawGroupInfo = describeGroup(1, true);
const wideGroupInfo = describeGroup(8, false);
const drawGroup = device.createBindGroup(drawGroupInfo);

const module = device.createShaderModule({
  code: `
    struct Draw { transform: mat4x4f }
    struct Varyings { @builtin(position) position: vec4f, @location(0) @interpolate(flat) color: vec4f }
    var<immediate> draw: Draw;

    @vertex fn vertex(@location(0) position: vec2f) -> Varyings {
      // WebGPU's y points up.
      let flipped = draw.transform * vec4f(position, 0, 1) * vec4f(1, -1, 1, 1);
      return Varyings(flipped, vec4f(abs(draw.transform[3].xy), 1, 1));
    }
    @fragment fn fragment(varyings: Varyings) -> @location(0) vec4f { return varyings.color; }`,
});
const attributes = [{ shaderLocation: 0, offset: 0, format: 'float32x2' }];
const pipeline = device.createRenderPipeline({
  layout: device.createPipelineLayout({ bindGroupLayouts: [drawGroupInfo.layout], immediateSize: 64 }),
  vertex: { module, buffers: [{ arrayStride: 8, attributes }] },
  fragment: { module, targets: [{ format }] },
});

const transform = shared.identity();
const dynamicOffsets = new Uint32Array(1);
const blend = [0, 0.5, 0.25, 1];

function beginPass() {
  const encoder = device.createCommandEncoder();
  const pass = encoder.beginRenderPass({ colorAttachments });
  pass.setPipeline(pipeline);
  pass.setBindGroup(0, drawGroup, [0]);
  pass.setVertexBuffer(0, buffer);
  pass.setIndexBuffer(buffer, 'uint16', INDICES);
  pass.setImmediates(0, transform);
  return { encoder, pass };
}

function encodeDraws(count: number): object {
  const { encoder, pass } = beginPass();
  for (let i = 0; i < count; i++) {
    transform[12] = (i & 31) / 16 - 1;
    transform[13] = ((i >> 5) & 31) / 16 - 1;
    pass.setVertexBuffer(0, buffer, (i & 1) * SECOND_TRIANGLE);
    pass.setImmediates(0, transform);
    pass.setScissorRect(i & 7, 0, SIZE - 16, SIZE);
    pass.drawIndexed(3);
  }
  pass.end();
  return encoder.finish();
}

function mixed(count: number): void {
  const { encoder, pass } = beginPass();
  for (let i = 0; i < count; i++) {
    dynamicOffsets[0] = (i & 3) * 256;
    blend[0] = (i & 7) / 8;
    pass.setPipeline(pipeline);
    pass.setBindGroup(0, drawGroup, dynamicOffsets, 0, 1);
    pass.setViewport(i & 7, 0, SIZE - 16, SIZE, 0, 1);
    pass.setBlendConstant(blend);
    pass.setIndexBuffer(buffer, 'uint16', INDICES);
    pass.drawIndexedIndirect(buffer, INDIRECT);
  }
  pass.end();
  encoder.finish();
}

/** A bind group cannot be changed, so the equivalent is a new one. */
function descriptors(count: number): void {
  for (let i = 0; i < count; i++) {
    for (const { resource } of wideGroupInfo.entries) resource.offset = UNIFORMS + (i & 3) * 256;
    device.createBindGroup(wideGroupInfo);
  }
}

function frame(count: number): Promise<void> {
  device.queue.submit([encodeDraws(count)]);
  return device.queue.onSubmittedWorkDone();
}

async function checksum(): Promise<number> {
  const pixels = device.createBuffer({ size: SIZE * SIZE * 4, usage: Usage.MAP_READ | Usage.COPY_DST });
  const encoder = device.createCommandEncoder();
  encoder.copyTextureToBuffer({ texture }, { buffer: pixels, bytesPerRow: SIZE * 4 }, [SIZE, SIZE]);
  device.queue.submit([encoder.finish()]);
  await pixels.mapAsync(GPUMapMode.READ);
  return shared.checksum(new Uint8Array(pixels.getMappedRange()));
}

const kept: object[] = [];
const fill = shared.filler((size) => {
  const staging = device.createBuffer({ size, usage: Usage.MAP_WRITE | Usage.COPY_SRC, mappedAtCreation: true });
  kept.push(staging);
  return staging.getMappedRange();
});

await shared.serve({
  // Only the collector frees a bind group, and Dawn crashes on lavapipe once some 60,000 have piled up.
  async reset() {
    globalThis.gc?.();
    await setImmediate();
    device.queue.submit([]);
    await device.queue.onSubmittedWorkDone();
  },
  queries: { checksum },
  workloads: { record: (count) => void encodeDraws(count), mixed, descriptors, frame, fill },
});
