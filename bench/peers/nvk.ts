/** nvk at its fastest: its argument checks off, and every struct and array made once. It has no `pipelineBarrier2`. */
import * as native from './native-scene.ts';
import { filler, INDICES, INDIRECT, identity, SECOND_TRIANGLE, SIZE, serve, UNIFORMS } from './shared.ts';

const nvk = native.requirePeer('nvk');
const { scene } = native;

// Its exports are one very large object, which is slow to read in a loop.
const { vkCmdBindVertexBuffers, vkCmdPushConstants, vkCmdSetScissor, vkCmdDrawIndexed, vkCmdBindPipeline } = nvk;
const { vkCmdBindDescriptorSets, vkCmdSetViewport, vkCmdSetBlendConstants, vkCmdBindIndexBuffer } = nvk;
const { vkCmdDrawIndexedIndirect, vkUpdateDescriptorSets, vkCreateBuffer, vkDestroyBuffer } = nvk;
const { VK_SHADER_STAGE_VERTEX_BIT, VK_PIPELINE_BIND_POINT_GRAPHICS, VK_INDEX_TYPE_UINT16 } = nvk;

function wrap(type: string, handle: bigint): object {
  const wrapper = new nvk[type]();
  wrapper.memoryView.setBigUint64(0, handle, true);
  return wrapper;
}

const device = wrap('VkDevice', scene.device);
const cmd = wrap('VkCommandBuffer', scene.commandBuffers[0]);
const buffer = wrap('VkBuffer', scene.buffer);
const layout = wrap('VkPipelineLayout', scene.layout);
const pipeline = wrap('VkPipeline', scene.pipeline);
const buffers = [buffer];
const sets = [wrap('VkDescriptorSet', scene.drawSet)];
const offsets = [new BigUint64Array([0n]), new BigUint64Array([BigInt(SECOND_TRIANGLE)])];
const transform = identity();
const scissors = [new nvk.VkRect2D()];
Object.assign(scissors[0].extent, { width: SIZE - 16, height: SIZE });
const scissorOffset = scissors[0].offset;

function endPass(): void {
  nvk.vkCmdEndRenderPass(cmd);
  nvk.vkEndCommandBuffer(cmd);
}

function record(count: number): void {
  const transformBytes = transform.buffer;
  native.beginPass(scene.commandBuffers[0]);
  for (let i = 0; i < count; i++) {
    transform[12] = (i & 31) / 16 - 1;
    transform[13] = ((i >> 5) & 31) / 16 - 1;
    scissorOffset.x = i & 7;
    vkCmdBindVertexBuffers(cmd, 0, 1, buffers, offsets[i & 1]);
    vkCmdPushConstants(cmd, layout, VK_SHADER_STAGE_VERTEX_BIT, 0, 64, transformBytes);
    vkCmdSetScissor(cmd, 0, 1, scissors);
    vkCmdDrawIndexed(cmd, 3, 1, 0, 0, 0);
  }
  endPass();
}

const dynamicOffsets = new Uint32Array(1);
const viewports = [new nvk.VkViewport({ width: SIZE - 16, height: SIZE, maxDepth: 1 })];
const blend = [0, 0.5, 0.25, 1];

function mixed(count: number): void {
  native.beginPass(scene.commandBuffers[0]);
  for (let i = 0; i < count; i++) {
    dynamicOffsets[0] = (i & 3) * 256;
    viewports[0].x = i & 7;
    blend[0] = (i & 7) / 8;
    vkCmdBindPipeline(cmd, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdBindDescriptorSets(cmd, VK_PIPELINE_BIND_POINT_GRAPHICS, layout, 0, 1, sets, 1, dynamicOffsets);
    vkCmdSetViewport(cmd, 0, 1, viewports);
    vkCmdSetBlendConstants(cmd, blend);
    vkCmdBindIndexBuffer(cmd, buffer, INDICES, VK_INDEX_TYPE_UINT16);
    vkCmdDrawIndexedIndirect(cmd, buffer, INDIRECT, 1, 20);
  }
  endPass();
}

const ranges = Array.from({ length: 8 }, () => new nvk.VkDescriptorBufferInfo({ buffer, range: 64 }));
const writes = ranges.map(
  (range, dstBinding) =>
    new nvk.VkWriteDescriptorSet({
      dstSet: wrap('VkDescriptorSet', scene.wideSet),
      dstBinding,
      descriptorCount: 1,
      descriptorType: nvk.VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER,
      pBufferInfo: [range],
    }),
);

function descriptors(count: number): void {
  for (let i = 0; i < count; i++) {
    for (const range of ranges) range.offset = UNIFORMS + (i & 3) * 256;
    vkUpdateDescriptorSets(device, 8, writes, 0, null);
  }
}

const usage = nvk.VK_BUFFER_USAGE_STORAGE_BUFFER_BIT | nvk.VK_BUFFER_USAGE_TRANSFER_DST_BIT;
const bufferInfo = new nvk.VkBufferCreateInfo({ usage });
const created = new nvk.VkBuffer();

function createAndDestroy(count: number): void {
  for (let i = 0; i < count; i++) {
    bufferInfo.size = 1024 + (i & 3) * 256;
    if (vkCreateBuffer(device, bufferInfo, null, created) !== 0) throw new Error('vkCreateBuffer failed');
    vkDestroyBuffer(device, created, null);
  }
}

function frame(count: number): void {
  record(count);
  native.submitAndWait();
}

// nvk adds this function to the global class.
const fill = filler((size) => Reflect.get(ArrayBuffer, 'fromAddress')(native.mapNewMemory(size), size));
const workloads = { record, mixed, descriptors, buffer: createAndDestroy, frame, fill };
await serve({ reset: native.reset, queries: native.queries, workloads });
