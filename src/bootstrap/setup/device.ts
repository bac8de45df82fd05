import { checkOptions, isObject, type OptionKinds, show } from '../../checks/index.ts';
import {
  Context,
  type ContextParts,
  checkBarriers,
  type FeatureChain,
  type Features,
  parseApiVersion,
  parseFeatures,
  planQueues,
  type QueueFamily,
  type QueueRequest,
  Queues,
  readQueueFamilies,
  type Version,
  withoutPatch,
} from '../../context/index.ts';
import * as vk from '../../index.ts';
import { type FeatureStructName, featureStruct } from '../../registry/index.ts';
import type { DeviceChoice } from './suitability.ts';

/** The options of `setUpDevice`, which `createContext` takes too. */
export interface DeviceOptions {
  /** The queues to create, or a function that decides from the families. Default: one from each family. */
  readonly queues?: readonly QueueRequest[] | ((families: readonly QueueFamily[]) => readonly QueueRequest[]);
  /** More structs for `DeviceCreateInfo`. Features belong in `features`. */
  readonly deviceNext?: vk.DeviceCreateInfo['next'];
  /** With `'manual'`, the program puts the barriers between its commands. Default: `'auto'`. */
  readonly barriers?: 'auto' | 'manual';
}

export const DEVICE_KINDS: OptionKinds<DeviceOptions> = { queues: 'any', deviceNext: 'object', barriers: 'string' };

/** `setUpDevice` for options that are already checked. The context's `release` runs after the device is destroyed. */
export function buildDevice(
  where: string,
  choice: DeviceChoice,
  { queues: requests, deviceNext, barriers }: DeviceOptions,
  owner?: Pick<ContextParts, 'window' | 'release'>,
): Context {
  const { setup, physicalDevice, queueFamilies, surface, featureChain } = choice;
  checkBarriers(where, { barriers });
  const stray = Object.keys(deviceNext ?? {}).find(
    (name) => featureStruct(name) || name.startsWith('PhysicalDeviceFeatures2'),
  );
  if (stray) throw new RangeError(`${where}: deviceNext.${stray}: features belong in the features option`);
  const wanted = typeof requests === 'function' ? requests(queueFamilies) : requests;
  const plans = planQueues(`${where}: queues`, wanted, queueFamilies);
  const { PhysicalDeviceFeatures: enabledFeatures, ...chained } = featureChain;
  const device = physicalDevice.createDevice(
    {
      queueCreateInfos: plans,
      enabledExtensionNames: [...choice.extensions],
      enabledFeatures,
      next: { ...(chained as DeviceOptions['deviceNext']), ...deviceNext },
    },
    setup.allocationCallbacks,
  );
  try {
    return new Context({
      instance: setup.instance,
      physicalDevice,
      device,
      apiVersion: choice.apiVersion,
      extensions: new Set([...setup.extensions, ...choice.extensions]),
      layers: setup.layers,
      featureChain,
      queues: new Queues(physicalDevice, device, queueFamilies, plans, surface),
      surface,
      window: owner?.window,
      barriers,
      release() {
        try {
          device.destroy();
        } finally {
          owner?.release();
        }
      },
    });
  } catch (error) {
    device.destroy();
    throw error;
  }
}

/** Creates the chosen device: the last step of `createContext`. The context owns the device, but not the instance. */
export function setUpDevice(choice: DeviceChoice, options: DeviceOptions = {}): Context {
  if (!(choice?.physicalDevice instanceof vk.PhysicalDevice) || !choice.setup) {
    throw new TypeError(`setUpDevice: expected what selectDevice returns, got ${show(choice)}`);
  }
  checkOptions('setUpDevice', options, DEVICE_KINDS);
  return buildDevice('setUpDevice', choice, options);
}

/** A device that was created by hand, and what it was created with, which Vulkan cannot be asked. */
export interface ExistingDevice {
  readonly instance: vk.Instance;
  readonly physicalDevice: vk.PhysicalDevice;
  readonly device: vk.Device;
  /** The version in the instance's `ApplicationInfo`. */
  readonly apiVersion: Version;
  readonly queues: readonly QueueRequest[];
  /** Of both the instance and the device. */
  readonly extensions?: readonly string[];
  readonly layers?: readonly string[];
  readonly features?: Features;
  readonly surface?: vk.SurfaceKHR;
  /** As for `createContext`. */
  readonly barriers?: 'auto' | 'manual';
}

const EXISTING_KINDS: OptionKinds<ExistingDevice> = {
  instance: 'object',
  physicalDevice: 'object',
  device: 'object',
  apiVersion: 'any',
  queues: 'any',
  extensions: 'names',
  layers: 'names',
  features: 'object',
  surface: 'object',
  barriers: 'string',
};

/** Makes a context around an existing device, for the rest of the toolkit. Disposing it leaves the device alive. */
export function adoptDevice(existing: ExistingDevice): Context {
  checkOptions('adoptDevice', existing, EXISTING_KINDS);
  checkBarriers('adoptDevice', existing);
  const classes = { instance: vk.Instance, physicalDevice: vk.PhysicalDevice, device: vk.Device };
  for (const [name, type] of Object.entries(classes)) {
    const handle = isObject(existing) && existing[name];
    if (!(handle instanceof type))
      throw new TypeError(`adoptDevice: ${name}: expected its handle, got ${show(handle)}`);
  }
  const { instance, physicalDevice, device, surface } = existing;
  const asked = parseApiVersion('adoptDevice: apiVersion', existing.apiVersion);
  const apiVersion = Math.min(asked, withoutPatch(physicalDevice.getProperties().apiVersion));
  const extensions = new Set(existing.extensions);
  const featureChain: { [struct in FeatureStructName]?: FeatureChain[struct] } = {};
  for (const { name, structs, wanted } of parseFeatures('adoptDevice: features', existing.features)) {
    const holder = structs.find(
      (struct) => (struct.coreVersion ?? Infinity) <= apiVersion || struct.extensions.some((e) => extensions.has(e)),
    );
    const struct = (holder ?? structs[0]).name;
    if (wanted) featureChain[struct] = { ...featureChain[struct], [name]: true };
  }
  const families = readQueueFamilies(physicalDevice);
  const plans = planQueues('adoptDevice: queues', existing.queues ?? [], families);
  const queues = new Queues(physicalDevice, device, families, plans, surface);
  const facts = { apiVersion, extensions, layers: new Set(existing.layers), featureChain, queues, surface };
  return new Context({ instance, physicalDevice, device, ...facts, barriers: existing.barriers, release() {} });
}
