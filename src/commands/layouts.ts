/** Ranges of an image's mip levels and layers, and the names of layouts. */

import { describe } from '../checks/index.ts';
import * as vk from '../index.ts';

export interface Range {
  readonly mipLevel: number;
  readonly levelCount: number;
  readonly layer: number;
  readonly layerCount: number;
}

export function subresources(aspectMask: vk.ImageAspectFlags, range: Range): vk.ImageSubresourceRange {
  const { mipLevel, levelCount, layer, layerCount } = range;
  return { aspectMask, baseMipLevel: mipLevel, levelCount, baseArrayLayer: layer, layerCount };
}

/** The runs of numbered subresources that a range covers in an image with that many layers, as starts and ends in turn. */
export function runsOf({ mipLevel, levelCount, layer, layerCount }: Range, layers: number): number[] {
  if (layerCount === layers) return [mipLevel * layers, (mipLevel + levelCount) * layers];
  const runs: number[] = [];
  for (let level = mipLevel; level < mipLevel + levelCount; level++) {
    runs.push(level * layers + layer, level * layers + layer + layerCount);
  }
  return runs;
}

/** The fewest ranges that make up one run. */
export function rangesOf(start: number, end: number, layers: number): Range[] {
  const ranges: Range[] = [];
  for (let at = start; at < end; ) {
    const layer = at % layers;
    const layerCount = Math.min(layers - layer, end - at);
    const levelCount = layerCount === layers ? Math.floor((end - at) / layers) : 1;
    ranges.push({ mipLevel: Math.floor(at / layers), levelCount, layer, layerCount });
    at += levelCount * layerCount;
  }
  return ranges;
}

export function overlap(a: Range, b: Range): boolean {
  const levels = a.mipLevel < b.mipLevel + b.levelCount && b.mipLevel < a.mipLevel + a.levelCount;
  return levels && a.layer < b.layer + b.layerCount && b.layer < a.layer + a.layerCount;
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
