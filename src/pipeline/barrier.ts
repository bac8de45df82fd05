import { checkCommandBuffer } from '../checks/index.ts';
import type * as vk from '../index.ts';

/**
 * Makes later commands wait, at the stages `to`, for the stages `from` of earlier ones, and see all that those wrote.
 * It covers every buffer and image, and changes no image's layout.
 */
export function barrier(
  cmd: vk.CommandBuffer,
  from: vk.PipelineStageFlags = 'all-commands',
  to: vk.PipelineStageFlags = 'all-commands',
): void {
  checkCommandBuffer('barrier', cmd);
  const memory = { srcAccessMask: 'memory-write', dstAccessMask: ['memory-read', 'memory-write'] } as const;
  cmd.pipelineBarrier(from, to, 0, [memory], [], []);
}
