/** Plain koffi at its fastest: device-level pointers, and structs laid out once, with only what varies written again. */
import * as native from './native-scene.ts';
import { filler, INDICES, INDIRECT, identity, SECOND_TRIANGLE, SIZE, serve, UNIFORMS } from './shared.ts';

const { koffi, scene } = native;
const { device, buffer, layout, pipeline } = scene;
const [cmd] = scene.commandBuffers;

function load(name: string, parameters: string, result = 'void'): (...args: (number | bigint | null)[]) => number {
  return koffi.decode(native.commandAddress(name), koffi.proto(`${result} ${name}(${parameters})`));
}

const bindVertexBuffers = load('vkCmdBindVertexBuffers', 'void *, int, int, void *, void *');
const pushConstants = load('vkCmdPushConstants', 'void *, void *, int, int, int, void *');
const setScissor = load('vkCmdSetScissor', 'void *, int, int, void *');
const drawIndexed = load('vkCmdDrawIndexed', 'void *, int, int, int, int, int');
const bindPipeline = load('vkCmdBindPipeline', 'void *, int, void *');
const bindDescriptorSets = load('vkCmdBindDescriptorSets', 'void *, int, void *, int, int, void *, int, void *');
const setViewport = load('vkCmdSetViewport', 'void *, int, int, void *');
const setBlendConstants = load('vkCmdSetBlendConstants', 'void *, void *');
const bindIndexBuffer = load('vkCmdBindIndexBuffer', 'void *, void *, uint64_t, int');
const drawIndexedIndirect = load('vkCmdDrawIndexedIndirect', 'void *, void *, uint64_t, int, int');
const pipelineBarrier2 = load('vkCmdPipelineBarrier2', 'void *, void *');
const endRenderPass = load('vkCmdEndRenderPass', 'void *');
const endCommandBuffer = load('vkEndCommandBuffer', 'void *', 'int');
const updateDescriptorSets = load('vkUpdateDescriptorSets', 'void *, int, void *, int, void *');
const createBuffer = load('vkCreateBuffer', 'void *, void *, void *, void *', 'int');
const destroyBuffer = load('vkDestroyBuffer', 'void *, void *, void *');

const kept: ArrayBufferView[] = [];

/** An address crosses faster than the typed array itself. */
function pinned<T extends ArrayBufferView>(array: T): [T, bigint] {
  kept.push(array);
  return [array, koffi.address(array)];
}

/** C structs as 32-bit words, in which a bigint takes two. */
function words(...values: (number | bigint)[]): [Uint32Array, bigint] {
  const split = (value: bigint): number[] => [Number(value & 0xffffffffn), Number(value >> 32n)];
  return pinned(new Uint32Array(values.flatMap((value) => (typeof value === 'bigint' ? split(value) : value))));
}

const [, pBuffer] = words(buffer);
const [, pSet] = words(scene.drawSet);
const [offset, pOffset] = words(0n);
const [scissor, pScissor] = words(0, 0, SIZE - 16, SIZE);
const [transform, pTransform] = pinned(identity());
const [viewport, pViewport] = pinned(new Float32Array([0, 0, SIZE - 16, SIZE, 0, 1]));
const [blend, pBlend] = pinned(new Float32Array([0, 0.5, 0.25, 1]));

function record(count: number): void {
  native.beginPass(cmd);
  for (let i = 0; i < count; i++) {
    transform[12] = (i & 31) / 16 - 1;
    transform[13] = ((i >> 5) & 31) / 16 - 1;
    offset[0] = (i & 1) * SECOND_TRIANGLE;
    scissor[0] = i & 7;
    bindVertexBuffers(cmd, 0, 1, pBuffer, pOffset);
    pushConstants(cmd, layout, 1, 0, 64, pTransform);
    setScissor(cmd, 0, 1, pScissor);
    drawIndexed(cmd, 3, 1, 0, 0, 0);
  }
  endRenderPass(cmd);
  endCommandBuffer(cmd);
}

function mixed(count: number): void {
  native.beginPass(cmd);
  for (let i = 0; i < count; i++) {
    offset[0] = (i & 3) * 256;
    viewport[0] = i & 7;
    blend[0] = (i & 7) / 8;
    bindPipeline(cmd, 0, pipeline);
    bindDescriptorSets(cmd, 0, layout, 0, 1, pSet, 1, pOffset);
    setViewport(cmd, 0, 1, pViewport);
    setBlendConstants(cmd, pBlend);
    bindIndexBuffer(cmd, buffer, INDICES, 0);
    drawIndexedIndirect(cmd, buffer, INDIRECT, 1, 20);
  }
  endRenderPass(cmd);
  endCommandBuffer(cmd);
}

const [IMAGE_MEMORY_BARRIER_2, DEPENDENCY_INFO] = [1000314002, 1000314003];
const [BARRIER_WORDS, NEW_LAYOUT] = [24, 13];
const masks = [0x1000n, 0x1000n, 0x88n, 1n << 32n];
const [imageBarriers, pImageBarriers] = words(
  ...scene.images.flatMap((image) => [IMAGE_MEMORY_BARRIER_2, 0, 0n, ...masks, 0, 0, 0, 0, image, 1, 0, 1, 0, 1, 0]),
);
const [, pDependency] = words(DEPENDENCY_INFO, 0, 0n, 0, 0, 0n, 0, 0, 0n, 4, 0, pImageBarriers);

function barriers(count: number): void {
  native.begin(cmd);
  for (let i = 0; i < count; i++) {
    for (let j = 0; j < 4; j++) imageBarriers[j * BARRIER_WORDS + NEW_LAYOUT] = i & 1 ? 5 : 1;
    pipelineBarrier2(cmd, pDependency);
  }
  endCommandBuffer(cmd);
}

const [WRITE_DESCRIPTOR_SET, UNIFORM_BUFFER, BUFFER_CREATE_INFO] = [35, 6, 12];
const ranges = Array.from({ length: 8 }, () => words(buffer, 0n, 64n));
const [, pWrites] = words(
  ...ranges.flatMap(([, pRange], j) => [
    WRITE_DESCRIPTOR_SET,
    0,
    0n,
    scene.wideSet,
    j,
    0,
    1,
    UNIFORM_BUFFER,
    0n,
    pRange,
    0n,
  ]),
);

function descriptors(count: number): void {
  for (let i = 0; i < count; i++) {
    for (let j = 0; j < 8; j++) ranges[j][0][2] = UNIFORMS + (i & 3) * 256;
    updateDescriptorSets(device, 8, pWrites, 0, null);
  }
}

const [bufferInfo, pBufferInfo] = words(BUFFER_CREATE_INFO, 0, 0n, 0, 0, 0n, 0x22, 0, 0, 0, 0n);
const [created, pCreated] = pinned(new BigUint64Array(1));

function createAndDestroy(count: number): void {
  for (let i = 0; i < count; i++) {
    bufferInfo[6] = 1024 + (i & 3) * 256;
    if (createBuffer(device, pBufferInfo, null, pCreated) !== 0) throw new Error('vkCreateBuffer failed');
    destroyBuffer(device, created[0], null);
  }
}

function frame(count: number): void {
  record(count);
  native.submitAndWait();
}

const fill = filler((size) => koffi.view(native.mapNewMemory(size), size));
const workloads = { record, mixed, barriers, descriptors, buffer: createAndDestroy, frame, fill };
await serve({ reset: native.reset, queries: native.queries, workloads });
