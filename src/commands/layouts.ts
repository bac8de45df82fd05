/** The layouts of an image's mip levels and layers, and the barriers that change them. */

import { describe } from '../checks/index.ts';
import * as vk from '../index.ts';

export interface Range {
  readonly mipLevel: number;
  readonly levelCount: number;
  readonly layer: number;
  readonly layerCount: number;
}

/** By level, then layer. Replaced and never changed, so that holding one is a snapshot. */
export type Layouts = readonly vk.ImageLayout[];

export function subresources(aspectMask: vk.ImageAspectFlags, range: Range): vk.ImageSubresourceRange {
  const { mipLevel, levelCount, layer, layerCount } = range;
  return { aspectMask, baseMipLevel: mipLevel, levelCount, baseArrayLayer: layer, layerCount };
}

/** Where a range's subresources are in the `Layouts` of an image with that many layers. */
export function indicesOf({ mipLevel, levelCount, layer, layerCount }: Range, layers: number): number[] {
  const indices: number[] = [];
  for (let level = mipLevel; level < mipLevel + levelCount; level++) {
    for (let at = layer; at < layer + layerCount; at++) indices.push(level * layers + at);
  }
  return indices;
}

export function overlap(a: Range, b: Range): boolean {
  const levels = a.mipLevel < b.mipLevel + b.levelCount && b.mipLevel < a.mipLevel + a.levelCount;
  return levels && a.layer < b.layer + b.layerCount && b.layer < a.layer + a.layerCount;
}

/** The same array if nothing changes. */
export function changed(layouts: Layouts, indices: readonly number[], to: (index: number) => vk.ImageLayout): Layouts {
  let result: vk.ImageLayout[] | undefined;
  for (const index of indices) {
    const layout = to(index);
    if (layout === layouts[index]) continue;
    result ??= [...layouts];
    result[index] = layout;
  }
  return result ?? layouts;
}

/** By value. */
const CORE_LAYOUTS: readonly vk.ImageLayout[] = [
  'undefined',
  'general',
  'color-attachment-optimal',
  'depth-stencil-attachment-optimal',
  'depth-stencil-read-only-optimal',
  'shader-read-only-optimal',
  'transfer-src-optimal',
  'transfer-dst-optimal',
  'preinitialized',
];

/** Barriers are recorded later than they are asked for, so what the binding would refuse is refused here. */
export function layoutName(path: string, layout: vk.ImageLayout): vk.ImageLayout {
  if (CORE_LAYOUTS.includes(layout)) return layout;
  if (typeof layout !== 'string' && typeof layout !== 'number') {
    throw new TypeError(`${path}: layout: expected a name, got ${describe(layout)}`);
  }
  try {
    vk.encodeStruct('AttachmentReference', { attachment: 0, layout });
  } catch (error) {
    if (error instanceof Error) error.message = error.message.replace(/^.*?layout:/, `${path}: layout:`);
    throw error;
  }
  return (typeof layout === 'number' && CORE_LAYOUTS[layout]) || layout;
}

/** The same, for a layout that an image is to be moved to. */
export function targetLayout(path: string, layout: vk.ImageLayout): vk.ImageLayout {
  const name = layoutName(path, layout);
  if (name !== 'undefined' && name !== 'preinitialized') return name;
  throw new RangeError(`${path}: layout: nothing can change to '${name}'`);
}

/** Whether a shader can read an image in this layout or, with `storage`, write it. */
export function serves(layout: vk.ImageLayout | undefined, storage: boolean): boolean {
  if (layout === 'general' || layout === 'shared-present-khr') return true;
  if (storage || layout === 'color-attachment-optimal') return false;
  return layout === 'shader-read-only-optimal' || /read-only|feedback-loop|local-read/.test(String(layout));
}

interface Run extends Range {
  levelCount: number;
  layerCount: number;
  readonly from: vk.ImageLayout;
  readonly to: vk.ImageLayout;
}

/** The parts that each make one change of layout: runs of layers, joined where levels have the same run. */
function runsOf(from: Layouts, to: Layouts, layers: number): Run[] {
  const isAlike = (a: Run | undefined, index: number): a is Run => a?.from === from[index] && a.to === to[index];
  const runs: Run[] = [];
  for (let index = 0; index < from.length; ) {
    const start = index++;
    if (from[start] === to[start]) continue;
    const place = { mipLevel: Math.floor(start / layers), levelCount: 1, layer: start % layers, layerCount: 1 };
    const run: Run = { ...place, from: from[start], to: to[start] };
    for (; index % layers !== 0 && isAlike(run, index); index++) run.layerCount++;
    const last = runs.at(-1);
    const isBelow = isAlike(last, start) && last.mipLevel + last.levelCount === run.mipLevel;
    if (isBelow && last.layer === run.layer && last.layerCount === run.layerCount) last.levelCount++;
    else runs.push(run);
  }
  return runs;
}

/** `VK_ACCESS_MEMORY_WRITE_BIT`, and that with the bit for reading. A barrier's stages narrow them to what can happen. */
export const MEMORY_ACCESS = { srcAccessMask: 0x10000, dstAccessMask: 0x18000 } as const;

export function layoutBarriers(
  image: { readonly handle: vk.Image; readonly layers: number; readonly aspects: readonly vk.ImageAspectFlagBits[] },
  from: Layouts,
  to: Layouts,
): vk.ImageMemoryBarrier[] {
  return runsOf(from, to, image.layers).map((run) => ({
    srcAccessMask: MEMORY_ACCESS.srcAccessMask,
    dstAccessMask: MEMORY_ACCESS.dstAccessMask,
    oldLayout: run.from,
    newLayout: run.to,
    // Equal families mean no transfer, but an image that two families share must name none.
    srcQueueFamilyIndex: vk.QUEUE_FAMILY_IGNORED,
    dstQueueFamilyIndex: vk.QUEUE_FAMILY_IGNORED,
    image: image.handle,
    subresourceRange: subresources(image.aspects, run),
  }));
}
