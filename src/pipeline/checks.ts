import type { Context } from '../bootstrap/index.ts';
import { show } from '../checks/options.ts';
import * as vk from '../index.ts';
import type { Allocator } from '../memory/index.ts';
import type { FeatureName } from '../registry/index.ts';

// Bootstrap's argument checks are shared on purpose and are not public. This folder takes them through this file only.
export { checkContext } from '../bootstrap/context.ts';
export {
  checkChoice,
  checkKind,
  checkOptions,
  checkRecorder,
  isObject,
  listOf,
  type OptionKinds,
  show,
} from '../checks/options.ts';

export function roundUp(value: number, multiple: number): number {
  return Math.ceil(value / multiple) * multiple;
}

export function quoted(names: Iterable<string>): string {
  return [...names].map((name) => `'${name}'`).join(', ');
}

export function requireFeature(path: string, gpu: Context, feature: FeatureName): void {
  if (gpu.features[feature]) return;
  throw new Error(`${path}: needs the ${feature} feature; pass features: { ${feature}: true } to createContext`);
}

export function checkList<T>(path: string, list: readonly T[], what: string): readonly T[] {
  if (Array.isArray(list)) return list;
  throw new TypeError(`${path}: expected an array of ${what}, got ${show(list)}`);
}

export function checkCommandBuffer(caller: string, cmd: vk.CommandBuffer): void {
  if (!(cmd instanceof vk.CommandBuffer)) throw new TypeError(`${caller}: expected a command buffer, got ${show(cmd)}`);
}

/** `gpu` is the context that it must belong to, where that is already known. */
export function checkAllocator(caller: string, memory: Allocator, gpu = memory?.gpu): void {
  if (typeof memory?.allocateBuffer !== 'function')
    throw new TypeError(`${caller}: expected an Allocator, got ${show(memory)}`);
  if (memory.gpu !== gpu) throw new TypeError(`${caller}: the allocator belongs to another context`);
}

/** Puts `path` before the message of whatever `body` throws, for errors from code that cannot know the caller. */
export function within<T>(path: string, body: () => T): T {
  try {
    return body();
  } catch (error) {
    if (error instanceof Error) error.message = `${path}: ${error.message}`;
    throw error;
  }
}

/** Runs `undo` if `body` throws, so that a half-made object leaves nothing behind. */
export function orUndo<T>(body: () => T, undo: () => void): T {
  try {
    return body();
  } catch (error) {
    undo();
    throw error;
  }
}
