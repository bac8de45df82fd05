/** Records the barriers that src/sync chooses. */

import * as vk from '../index.ts';
import { type Barrier, simplify, type Transition } from '../sync/index.ts';
import type { TrackedImage } from './image.ts';
import { rangesOf, subresources } from './layouts.ts';

/** `VK_ACCESS_MEMORY_WRITE_BIT`, and that with the bit for reading. A barrier's stages narrow them to what can happen. */
const MEMORY_ACCESS = { srcAccessMask: 0x10000, dstAccessMask: 0x18000 } as const;
const MEMORY_BARRIER = [MEMORY_ACCESS];

function imageBarriers(transitions: readonly Transition[]): vk.ImageMemoryBarrier[] {
  const barriers: vk.ImageMemoryBarrier[] = [];
  for (const { image, start, end, from, to } of transitions) {
    const { handle, layers, aspects } = image as TrackedImage;
    if (handle.destroyed) continue;
    for (const range of rangesOf(start, end, layers)) {
      barriers.push({
        srcAccessMask: MEMORY_ACCESS.srcAccessMask,
        dstAccessMask: MEMORY_ACCESS.dstAccessMask,
        oldLayout: from,
        newLayout: to,
        // Equal families mean no transfer, but an image that two families share must name none.
        srcQueueFamilyIndex: vk.QUEUE_FAMILY_IGNORED,
        dstQueueFamilyIndex: vk.QUEUE_FAMILY_IGNORED,
        image: handle,
        subresourceRange: subresources(aspects, range),
      });
    }
  }
  return barriers;
}

export function recordBarrier(cmd: vk.CommandBuffer, { from, to, transitions }: Barrier): void {
  const images = transitions.length === 0 ? undefined : imageBarriers(transitions);
  cmd.pipelineBarrier(simplify(from), simplify(to), 0, MEMORY_BARRIER, undefined, images);
}
