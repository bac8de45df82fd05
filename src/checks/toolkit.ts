import * as vk from '../index.ts';
import type { FeatureName } from '../registry/index.ts';
import { show } from './options.ts';

export type Features = { readonly [name in FeatureName]?: boolean };

export function requireFeature(path: string, gpu: { readonly features: Features }, feature: FeatureName): void {
  if (gpu.features[feature]) return;
  throw new Error(`${path}: needs the ${feature} feature; pass features: { ${feature}: true } to createContext`);
}

export function checkCommandBuffer(caller: string, cmd: vk.CommandBuffer): void {
  if (!(cmd instanceof vk.CommandBuffer)) throw new TypeError(`${caller}: expected a command buffer, got ${show(cmd)}`);
}

/** `gpu` is the context that it must belong to, where that is already known. */
export function checkAllocator(
  caller: string,
  memory: { gpu: unknown; allocateBuffer: unknown },
  gpu = memory?.gpu,
): void {
  if (typeof memory?.allocateBuffer !== 'function')
    throw new TypeError(`${caller}: expected an Allocator, got ${show(memory)}`);
  if (memory.gpu !== gpu) throw new TypeError(`${caller}: the allocator belongs to another context`);
}
