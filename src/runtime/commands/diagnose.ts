/** Finds out which layer, extension or feature made the creation of an instance or device fail. */

import type * as globalCommands from '../../generated/commands/global.ts';
import type { DeviceCreateInfo, InstanceCreateInfo, PhysicalDevice } from '../../generated/types/index.ts';
import { installAdvice } from '../backends/loader.ts';
import { VulkanError } from '../errors.ts';
import { quote } from '../faults.ts';
import { loadPart } from '../parts.ts';
import { didYouMean } from '../suggest.ts';

function absent(what: string, wanted: readonly string[] | null | undefined, available: string[]): string {
  const names = (wanted ?? []).filter((name) => !available.includes(name));
  return names.map((name) => `${what} ${quote(name)} is not available${didYouMean(name, available)}`).join('\n');
}

function explained(error: unknown, explain: (code: string) => string | undefined): unknown {
  if (!(error instanceof VulkanError)) return error;
  try {
    const explanation = explain(error.code);
    return explanation ? new VulkanError(error.command, error.result, explanation) : error;
  } catch {
    // The first failure is the one to report.
    return error;
  }
}

export function explainInstanceFailure(error: unknown, info: InstanceCreateInfo): unknown {
  const { enumerateInstanceExtensionProperties, enumerateInstanceLayerProperties } =
    loadPart<typeof globalCommands>('global');
  return explained(error, (code) => {
    if (code === 'VK_ERROR_INCOMPATIBLE_DRIVER') {
      const portability =
        " MoltenVK also needs VK_KHR_portability_enumeration and the flag 'enumerate-portability-khr'.";
      return `no Vulkan driver was found. ${installAdvice()}${process.platform === 'darwin' ? portability : ''}`;
    }
    if (code === 'VK_ERROR_LAYER_NOT_PRESENT') {
      const layers = enumerateInstanceLayerProperties().map((layer) => layer.layerName);
      return absent('the layer', info.enabledLayerNames, layers);
    }
    if (code !== 'VK_ERROR_EXTENSION_NOT_PRESENT') return undefined;
    const extensions = [null, ...(info.enabledLayerNames ?? [])].flatMap((layer) =>
      enumerateInstanceExtensionProperties(layer),
    );
    const names = extensions.map((extension) => extension.extensionName);
    return absent('the instance extension', info.enabledExtensionNames, names);
  });
}

/** The paths of the members that are true in `wanted` and false in `offered`. */
function lacking(wanted: unknown, offered: unknown, path: string): string[] {
  if (wanted === true) return offered === false ? [path] : [];
  if (typeof wanted !== 'object' || wanted === null || typeof offered !== 'object' || offered === null) return [];
  return Object.entries(wanted).flatMap(([name, value]) =>
    lacking(value, Reflect.get(offered, name), `${path}.${name}`),
  );
}

function absentFeatures(gpu: PhysicalDevice, info: DeviceCreateInfo): string[] {
  const { PhysicalDeviceFeatures2: features2, ...others } = info.next ?? {};
  const structs = Object.entries({ ...others, ...features2?.next }).filter(([name]) => name.includes('Features'));
  const offered = structs.length > 0 ? gpu.getFeatures2(structs.map(([name]) => name as never)).next : {};
  return [
    ...lacking(info.enabledFeatures ?? features2?.features, gpu.getFeatures(), 'PhysicalDeviceFeatures'),
    ...structs.flatMap(([name, wanted]) => lacking(wanted, Reflect.get(offered, name), name)),
  ];
}

export function explainDeviceFailure(error: unknown, receiver: unknown, info: DeviceCreateInfo): unknown {
  const gpu = receiver as PhysicalDevice;
  return explained(error, (code) => {
    if (code === 'VK_ERROR_EXTENSION_NOT_PRESENT') {
      const names = gpu.enumerateDeviceExtensionProperties().map((extension) => extension.extensionName);
      return absent('the device extension', info.enabledExtensionNames, names);
    }
    const features = code === 'VK_ERROR_FEATURE_NOT_PRESENT' ? absentFeatures(gpu, info) : [];
    return features.length > 0 ? `${gpu.getProperties().deviceName} lacks ${features.join(', ')}` : undefined;
  });
}
