import {
  dedicated,
  defaultFeatures,
  type EnabledFeatures,
  ExtensionSet,
  type FeatureChain,
  type FeatureRequest,
  FeatureSet,
  flattenFeatures,
  formatVersion,
  impliedFeatures,
  leanest,
  portabilityFeatures,
  type QueueFamily,
  readQueueFamilies,
  separate,
  withoutPatch,
} from '../../context/index.ts';
import type * as vk from '../../index.ts';
import { countConflicts } from './conflicts.ts';
import type { InstanceSetup } from './instance.ts';

/** A physical device, and what `setUpDevice` will enable on it. */
export interface DeviceChoice {
  readonly setup: InstanceSetup;
  readonly physicalDevice: vk.PhysicalDevice;
  /** Its place in the order that Vulkan lists devices. */
  readonly index: number;
  readonly name: string;
  /** The packed version that will be usable: the lower of the instance's and the device's. */
  readonly apiVersion: number;
  readonly properties: vk.PhysicalDeviceProperties;
  readonly memoryProperties: vk.PhysicalDeviceMemoryProperties;
  /** The bytes of its largest device-local heap. */
  readonly memory: number;
  readonly queueFamilies: readonly QueueFamily[];
  /** The device extensions to enable: required ones, optional ones that are present, and their dependencies. */
  readonly extensions: ReadonlySet<string>;
  /** The features to enable: required ones, and optional ones that are present. */
  readonly features: EnabledFeatures;
  /** The same features, by the struct that enables them. */
  readonly featureChain: FeatureChain;
  readonly surface: vk.SurfaceKHR | undefined;
}

/** What a program cannot run without, and what it would like. */
export interface Needs {
  readonly minApiVersion: number;
  readonly minMemory: number;
  readonly extensions: readonly string[];
  readonly optionalExtensions: readonly string[];
  readonly features: readonly FeatureRequest[];
  readonly optionalFeatures: readonly FeatureRequest[];
  readonly defaults: boolean;
  readonly surface: vk.SurfaceKHR | 'later' | undefined;
  readonly queueFlags: readonly vk.QueueFlagBits[];
  readonly computeQueue: 'dedicated' | 'separate' | undefined;
  readonly transferQueue: 'dedicated' | 'separate' | undefined;
}

export interface Verdict {
  readonly choice: DeviceChoice;
  /** Every reason that the device is unsuitable; empty if it is suitable. */
  readonly reasons: string[];
  /** All the extensions that the device has. */
  readonly offered: readonly string[];
}

export function formatBytes(bytes: number): string {
  const power = Math.min(3, Math.floor(Math.log2(Math.max(1, bytes)) / 10));
  return `${Number((bytes / 1024 ** power).toFixed(2))} ${['bytes', 'KiB', 'MiB', 'GiB'][power]}`;
}

function queueReasons(families: readonly QueueFamily[], needs: Needs): string[] {
  const reasons = leanest(families, needs.queueFlags) ? [] : [`has no queue for ${needs.queueFlags.join(' and ')}`];
  for (const ability of ['compute', 'transfer'] as const) {
    const kind = needs[`${ability}Queue`];
    if (kind && !{ dedicated, separate }[kind](families, [ability])) reasons.push(`has no ${kind} ${ability} queue`);
  }
  return reasons;
}

function surfaceReasons(device: vk.PhysicalDevice, families: readonly QueueFamily[], surface: vk.SurfaceKHR): string[] {
  if (!families.some(({ family }) => device.getSurfaceSupportKHR(family, surface))) {
    return ['has no queue that presents to the surface'];
  }
  return [
    ...(device.getSurfaceFormatsKHR(surface).length === 0 ? ['has no format for the surface'] : []),
    ...(device.getSurfacePresentModesKHR(surface).length === 0 ? ['has no present mode for the surface'] : []),
  ];
}

/** Each is left out if it conflicts with what came before it. */
function addOptional(extensions: ExtensionSet, features: FeatureSet, needs: Needs, conflicts: () => number): void {
  const { chain } = features;
  const attempt = (add: () => unknown): void => {
    const before = { count: conflicts(), chain: { ...chain }, names: new Set(extensions.names) };
    add();
    if (conflicts() === before.count) return;
    for (const struct of Object.keys(chain)) Reflect.deleteProperty(chain, struct);
    Object.assign(chain, before.chain);
    for (const name of extensions.names) if (!before.names.has(name)) extensions.names.delete(name);
  };
  for (const name of needs.optionalExtensions) attempt(() => extensions.add(name));
  for (const request of needs.optionalFeatures) if (request.wanted) attempt(() => features.add(request));

  const named = new Set([...needs.features, ...needs.optionalFeatures].map(({ name }) => name));
  const unasked = needs.defaults ? defaultFeatures() : [];
  if (needs.defaults) extensions.add('VK_EXT_memory_budget');
  // A device that lists this extension must have it enabled.
  if (!extensions.add('VK_KHR_portability_subset')) unasked.push(...portabilityFeatures());
  for (const request of unasked) if (!named.has(request.name)) attempt(() => features.add(request));
  for (const request of impliedFeatures(extensions.names)) features.add(request);
}

export function judge(setup: InstanceSetup, physicalDevice: vk.PhysicalDevice, index: number, needs: Needs): Verdict {
  const properties = physicalDevice.getProperties();
  const memoryProperties = physicalDevice.getMemoryProperties();
  const queueFamilies = readQueueFamilies(physicalDevice);
  const apiVersion = Math.min(setup.apiVersion, withoutPatch(properties.apiVersion));
  const localHeaps = memoryProperties.memoryHeaps.filter(({ flags }) => flags.includes('device-local'));
  const memory = Math.max(0, ...localHeaps.map(({ size }) => size));
  const offered = [null, ...setup.layers]
    .flatMap((layer) => physicalDevice.enumerateDeviceExtensionProperties(layer))
    .map(({ extensionName }) => extensionName);
  const extensions = new ExtensionSet('device', apiVersion, [...offered, ...setup.extensions]);
  const features = new FeatureSet(physicalDevice, apiVersion, extensions);
  const surface = needs.surface === 'later' ? undefined : needs.surface;

  const reasons: string[] = [];
  if (apiVersion < needs.minApiVersion) {
    const has = properties.apiVersion < needs.minApiVersion ? 'has' : 'is held by the instance to';
    reasons.push(`${has} Vulkan ${formatVersion(apiVersion)}, below ${formatVersion(needs.minApiVersion)}`);
  }
  if (memory < needs.minMemory) {
    reasons.push(`has ${formatBytes(memory)} of device memory, below ${formatBytes(needs.minMemory)}`);
  }
  const required = new Set([...needs.extensions, ...(needs.surface ? ['VK_KHR_swapchain'] : [])]);
  reasons.push(...[...required].flatMap((name) => extensions.add(name) ?? []));
  reasons.push(...needs.features.flatMap((request) => (request.wanted && features.add(request)) || []));
  reasons.push(...queueReasons(queueFamilies, needs));
  if (surface) reasons.push(...surfaceReasons(physicalDevice, queueFamilies, surface));
  addOptional(extensions, features, needs, () =>
    countConflicts(physicalDevice, apiVersion, features.chain, extensions.names),
  );

  const choice: DeviceChoice = {
    setup,
    physicalDevice,
    index,
    name: properties.deviceName,
    apiVersion,
    properties,
    memoryProperties,
    memory,
    queueFamilies,
    extensions: extensions.names,
    features: flattenFeatures(features.chain),
    featureChain: features.chain,
    surface,
  };
  return { choice, reasons, offered };
}
