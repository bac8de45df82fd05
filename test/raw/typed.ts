// Only type-checked, by types.test.ts.
import type * as vk from 'vulkan-ts';
import * as c from 'vulkan-ts/raw';

declare const vkd: c.DeviceCommands;
declare const cmd: vk.CommandBuffer;
declare const image: vk.Image;

const rects = c.structArray('VkRect2D', [{ extent: { width: 1, height: 1 } }]);
vkd.vkCmdSetScissor(cmd, 0, 1, rects);
vkd.vkCmdSetScissor(cmd.handle, 0, 1, rects[0]);
c.struct('VkDependencyInfo', { pMemoryBarriers: c.struct('VkMemoryBarrier2KHR', { srcStageMask: 0 }) });
c.struct('VkImageBlit', { srcOffsets: [{}, { x: 1 }] });
c.struct('VkImageViewCreateInfo', { image, pNext: rects[0] });

// @ts-expect-error: a view of another struct
vkd.vkCmdSetViewport(cmd, 0, 1, rects);
// @ts-expect-error: a plain object has no memory
vkd.vkCmdSetScissor(cmd, 0, 1, { offset: { x: 0, y: 0 }, extent: { width: 1, height: 1 } });
// @ts-expect-error: a handle of another class
vkd.vkCmdFillBuffer(cmd, image, 0, 4, 0);
// @ts-expect-error: a typed array of another element type
vkd.vkCmdBindVertexBuffers(cmd, 0, 1, new BigUint64Array(1), new Float32Array(2));
// @ts-expect-error: an unknown member
c.struct('VkRect2D', { extent: { depth: 1 } });
// @ts-expect-error: an unknown member
c.offsetOf('VkRect2D', 'size');
// @ts-expect-error: an instance's command
c.isLoaded(vkd, 'vkCreateDevice');
