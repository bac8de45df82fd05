import type { Context } from '../../context/index.ts';
import type * as vk from '../../index.ts';

type Sharing = Pick<vk.BufferCreateInfo, 'sharingMode' | 'queueFamilyIndices'>;

/**
 * Which queue families may use a resource. Vulkan wants two or more distinct ones for `'concurrent'`, but queues that
 * are in separate families on one GPU are in the same on another.
 */
export function sharingOf({ queues }: Context, options: Sharing, usual: vk.SharingMode): Sharing {
  const { queueFamilyIndices: listed, sharingMode = listed ? 'concurrent' : usual } = options;
  // What is not a list is left for the binding to report.
  const isList = listed == null || Array.isArray(listed) || listed instanceof Uint32Array;
  if (sharingMode !== 'concurrent' || !isList) return { sharingMode, queueFamilyIndices: listed };
  const families = [...new Set(listed ?? queues.all.map(({ family }) => family))];
  return families.length > 1 ? { sharingMode, queueFamilyIndices: families } : { sharingMode: 'exclusive' };
}
