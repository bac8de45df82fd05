import { checkChoice, listOf } from '../checks/index.ts';
import type * as vk from '../index.ts';

/** One ability of a queue, or several. */
export type QueueAbilities = vk.QueueFlagBits | readonly vk.QueueFlagBits[];

/** One of a device's queue families. */
export interface QueueFamily {
  readonly family: number;
  /** Includes `'transfer'` wherever graphics or compute implies it. */
  readonly flags: readonly vk.QueueFlagBits[];
  readonly queueCount: number;
  /** 0 if the family cannot write timestamps. */
  readonly timestampValidBits: number;
}

const ABILITIES: readonly vk.QueueFlagBits[] = [
  'graphics',
  'compute',
  'transfer',
  'sparse-binding',
  'protected',
  'video-decode-khr',
  'video-encode-khr',
  'optical-flow-nv',
  'data-graph-arm',
];

/** These ride along on queues of any kind, so they do not tell what a family is for. */
const INCIDENTAL: readonly vk.QueueFlagBits[] = ['transfer', 'sparse-binding', 'protected'];

export function readQueueFamilies(physicalDevice: vk.PhysicalDevice): QueueFamily[] {
  return physicalDevice.getQueueFamilyProperties().map(({ queueFlags, queueCount, timestampValidBits }, family) => {
    const flags = [...queueFlags] as vk.QueueFlagBits[];
    if ((flags.includes('graphics') || flags.includes('compute')) && !flags.includes('transfer'))
      flags.push('transfer');
    return { family, flags, queueCount, timestampValidBits };
  });
}

export function parseAbilities(path: string, abilities: QueueAbilities): readonly vk.QueueFlagBits[] {
  const list = listOf(abilities);
  if (list.length === 0) throw new TypeError(`${path}: expected a queue flag such as 'compute', or an array of them`);
  for (const ability of list) checkChoice(path, ability, ABILITIES);
  return list;
}

type Able = Pick<QueueFamily, 'flags'>;

function otherJobs({ flags }: Able, wanted: readonly vk.QueueFlagBits[]): number {
  return flags.filter((flag) => !wanted.includes(flag) && !INCIDENTAL.includes(flag)).length;
}

/** The first of those that have all the abilities and the fewest others. */
export function leanest<T extends Able>(choices: readonly T[], wanted: readonly vk.QueueFlagBits[]): T | undefined {
  return choices
    .filter(({ flags }) => wanted.every((flag) => flags.includes(flag)))
    .sort((a, b) => otherJobs(a, wanted) - otherJobs(b, wanted) || a.flags.length - b.flags.length)[0];
}

export function dedicated<T extends Able>(choices: readonly T[], wanted: readonly vk.QueueFlagBits[]): T | undefined {
  const best = leanest(choices, wanted);
  return best && otherJobs(best, wanted) === 0 ? best : undefined;
}

export function separate<T extends Able>(choices: readonly T[], wanted: readonly vk.QueueFlagBits[]): T | undefined {
  return leanest(
    choices.filter(({ flags }) => !flags.includes('graphics')),
    wanted,
  );
}

/** The one for everyday work: it draws and computes if any does, and presents if it can. */
export function mainOf<T extends Able>(choices: readonly T[], presents: (choice: T) => boolean): T {
  for (const wanted of [['graphics', 'compute'], ['graphics'], ['compute']] as const) {
    const able = choices.filter(({ flags }) => wanted.every((flag) => flags.includes(flag)));
    if (able.length > 0) return able.find(presents) ?? able[0];
  }
  return choices[0];
}
