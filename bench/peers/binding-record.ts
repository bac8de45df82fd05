/** The recording workloads, as a user writes them: object literals and string enums. */
import type * as vk from 'vulkan-ts';
import { INDICES, INDIRECT, identity, PIXELS, SECOND_TRIANGLE, SIZE } from './shared.ts';

export type Drawing = {
  renderPass: vk.RenderPass;
  framebuffer: vk.Framebuffer;
  pipeline: vk.Pipeline;
  layout: vk.PipelineLayout;
  buffer: vk.Buffer;
  drawSet: vk.DescriptorSet;
};

const transform = identity();

function beginPass(cmd: vk.CommandBuffer, { renderPass, framebuffer, pipeline, layout, buffer }: Drawing): void {
  const renderArea = { offset: { x: 0, y: 0 }, extent: { width: SIZE, height: SIZE } };
  cmd.begin({ flags: 'one-time-submit' });
  cmd.beginRenderPass(
    { renderPass, framebuffer, renderArea, clearValues: [{ color: { float32: [0, 0, 0, 1] } }] },
    'inline',
  );
  cmd.bindPipeline('graphics', pipeline);
  cmd.bindVertexBuffers(0, [buffer], [0]);
  cmd.bindIndexBuffer(buffer, INDICES, 'uint16');
  cmd.pushConstants(layout, 'vertex', 0, transform);
  cmd.setViewport(0, [{ x: 0, y: 0, width: SIZE, height: SIZE, minDepth: 0, maxDepth: 1 }]);
  cmd.setScissor(0, [renderArea]);
}

export function record(cmd: vk.CommandBuffer, drawing: Drawing, count: number): void {
  const { buffer, layout } = drawing;
  beginPass(cmd, drawing);
  for (let i = 0; i < count; i++) {
    transform[12] = (i & 31) / 16 - 1;
    transform[13] = ((i >> 5) & 31) / 16 - 1;
    cmd.bindVertexBuffers(0, [buffer], [(i & 1) * SECOND_TRIANGLE]);
    cmd.pushConstants(layout, 'vertex', 0, transform);
    cmd.setScissor(0, [{ offset: { x: i & 7, y: 0 }, extent: { width: SIZE - 16, height: SIZE } }]);
    cmd.drawIndexed(3, 1, 0, 0, 0);
  }
  cmd.endRenderPass();
  cmd.end();
}

/** The same commands with arguments that are made once, so that any garbage is the binding's. */
export function recordReusing(cmd: vk.CommandBuffer, drawing: Drawing, count: number): void {
  const buffers = [drawing.buffer];
  const offsets = [0];
  const scissors = [{ offset: { x: 0, y: 0 }, extent: { width: SIZE - 16, height: SIZE } }];
  beginPass(cmd, drawing);
  for (let i = 0; i < count; i++) {
    offsets[0] = (i & 1) * SECOND_TRIANGLE;
    scissors[0].offset.x = i & 7;
    cmd.bindVertexBuffers(0, buffers, offsets);
    cmd.pushConstants(drawing.layout, 'vertex', 0, transform);
    cmd.setScissor(0, scissors);
    cmd.drawIndexed(3, 1, 0, 0, 0);
  }
  cmd.endRenderPass();
  cmd.end();
}

export function recordMixed(cmd: vk.CommandBuffer, drawing: Drawing, count: number): void {
  const { pipeline, layout, buffer, drawSet } = drawing;
  beginPass(cmd, drawing);
  for (let i = 0; i < count; i++) {
    cmd.bindPipeline('graphics', pipeline);
    cmd.bindDescriptorSets('graphics', layout, 0, [drawSet], [(i & 3) * 256]);
    cmd.setViewport(0, [{ x: i & 7, y: 0, width: SIZE - 16, height: SIZE, minDepth: 0, maxDepth: 1 }]);
    cmd.setBlendConstants([(i & 7) / 8, 0.5, 0.25, 1]);
    cmd.bindIndexBuffer(buffer, INDICES, 'uint16');
    cmd.drawIndexedIndirect(buffer, INDIRECT, 1, 20);
  }
  cmd.endRenderPass();
  cmd.end();
}

export function transition(image: vk.Image, newLayout: vk.ImageLayout): vk.ImageMemoryBarrier2 {
  return {
    srcStageMask: 'all-transfer',
    srcAccessMask: 'transfer-write',
    dstStageMask: ['vertex-shader', 'fragment-shader'],
    dstAccessMask: 'shader-sampled-read',
    oldLayout: 'undefined',
    newLayout,
    image,
    subresourceRange: { aspectMask: 'color', levelCount: 1, layerCount: 1 },
  };
}

export function recordBarriers(cmd: vk.CommandBuffer, [a, b, c, d]: vk.Image[], count: number): void {
  cmd.begin({ flags: 'one-time-submit' });
  for (let i = 0; i < count; i++) {
    const to = i & 1 ? 'shader-read-only-optimal' : 'general';
    cmd.pipelineBarrier2({
      imageMemoryBarriers: [transition(a, to), transition(b, to), transition(c, to), transition(d, to)],
    });
  }
  cmd.end();
}

export function recordPrepared(cmd: vk.CommandBuffer, dependencies: vk.DependencyInfo[], count: number): void {
  cmd.begin({ flags: 'one-time-submit' });
  for (let i = 0; i < count; i++) cmd.pipelineBarrier2(dependencies[i & 1]);
  cmd.end();
}

function afterCopy(buffer: vk.Buffer, offset: number): vk.BufferMemoryBarrier2 {
  return {
    srcStageMask: 'copy',
    srcAccessMask: 'transfer-write',
    dstStageMask: 'copy',
    dstAccessMask: 'transfer-write',
    buffer,
    offset,
    size: 64,
  };
}

export function recordCopies(cmd: vk.CommandBuffer, { buffer }: Drawing, count: number): void {
  cmd.begin({ flags: 'one-time-submit' });
  for (let i = 0; i < count; i++) {
    const to = PIXELS + (i & 7) * 256;
    cmd.copyBuffer(buffer, buffer, [
      { srcOffset: 0, dstOffset: to, size: 16 },
      { srcOffset: 32, dstOffset: to + 32, size: 16 },
      { srcOffset: 64, dstOffset: to + 64, size: 16 },
    ]);
    cmd.pipelineBarrier2({ bufferMemoryBarriers: [afterCopy(buffer, to), afterCopy(buffer, to + 64)] });
  }
  cmd.end();
}
