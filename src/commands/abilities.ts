/** What a recording's queue can do. The queue of a command buffer that the program submits itself is not known. */

import type * as vk from '../index.ts';
import type { QueueFacts } from './context.ts';
import type { Recording } from './recording.ts';
import type { Subimage } from './subimage.ts';

function describeQueue({ family, flags }: QueueFacts): string {
  return `the queue of family ${family} (${flags.join(', ')})`;
}

/** Throws unless the queue has one of the abilities. */
export function checkQueueCan(
  caller: string,
  queue: QueueFacts | undefined,
  job: string,
  ability: vk.QueueFlagBits,
  otherAbility = ability,
): void {
  if (queue === undefined || queue.flags.includes(ability) || queue.flags.includes(otherAbility)) return;
  const wanted = ability === otherAbility ? ability : `${ability} or ${otherAbility}`;
  throw new Error(`${caller}: ${describeQueue(queue)} cannot ${job}; that takes a queue with ${wanted}`);
}

function onlyTransfers({ flags }: QueueFacts): boolean {
  return !flags.includes('graphics') && !flags.includes('compute');
}

/** A queue for transfers alone may copy only whole tiles of an image, or only whole levels. */
export function checkGranularity(
  caller: string,
  { queue, context }: Recording,
  part: Subimage,
  offset: vk.Offset3D,
  extent: vk.Extent3D,
): void {
  if (queue === undefined || !onlyTransfers(queue)) return;
  const granularity = context.families[queue.family].minImageTransferGranularity;
  const { blockExtent } = part.image.facts.format;
  const level = part.extent;
  for (const [axis, side] of AXES) {
    const unit = granularity[side] * blockExtent[side];
    const [start = 0, size = 1] = [offset[axis], extent[side]];
    const isWhole = (value: number): boolean => value === 0 || value % unit === 0;
    if (granularity[side] === 1 || (isWhole(start) && (isWhole(size) || start + size === level[side]))) continue;
    const rule = unit === 0 ? 'whole mip levels' : `regions whose ${axis} and ${side} are multiples of ${unit}`;
    throw new RangeError(`${caller}: ${describeQueue(queue)} copies only ${rule}; use the main queue`);
  }
}

const AXES = [
  ['x', 'width'],
  ['y', 'height'],
  ['z', 'depth'],
] as const;
