/**
 * The loader hands out the commands that device extensions add to `PhysicalDevice` whether or not a GPU has the
 * extension, and calling one on a GPU that lacks it crashes. So for these, being found does not show being there.
 * Any other library answers for itself.
 */

import type { PhysicalDevice } from '../../generated/types/index.ts';
import { usesKhronosLoader } from '../backends/loader.ts';
import type { HandleState } from '../handle-state.ts';
import { notLoaded } from './dispatch.ts';

const known = new WeakMap<HandleState, string[]>();

function extensionsOf(gpu: PhysicalDevice, layer: string | null): string[] {
  return gpu.enumerateDeviceExtensionProperties(layer).map(({ extensionName }) => extensionName);
}

/** Throws unless the GPU, or a layer that is active, has one of the command's extensions. */
export function checkGpuHas(state: HandleState, command: number, extensions: readonly string[]): void {
  if (!usesKhronosLoader()) return;
  const gpu = state.object as PhysicalDevice;
  const isAmong = (available: string[]): boolean => extensions.some((name) => available.includes(name));
  const own = known.get(state) ?? extensionsOf(gpu, null);
  known.set(state, own);
  if (isAmong(own)) return;
  if (gpu.enumerateDeviceLayerProperties().some(({ layerName }) => isAmong(extensionsOf(gpu, layerName)))) return;
  throw notLoaded(command, ', which this GPU does not have');
}
