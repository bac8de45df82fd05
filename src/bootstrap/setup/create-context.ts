import { checkOptions, type OptionKinds } from '../../checks/index.ts';
import {
  type Context,
  checkSurfaceSource,
  checkWindow,
  parseFeatures,
  type SurfaceSource,
  type WindowLike,
} from '../../context/index.ts';
import * as vk from '../../index.ts';
import { extensionInfo, resolveExtensions } from '../../registry/index.ts';
import { buildDevice, DEVICE_KINDS, type DeviceOptions } from './device.ts';
import { buildInstance, INSTANCE_KINDS, type InstanceOptions } from './instance.ts';
import { chooseDevice, SELECTION_KINDS, type SelectionOptions } from './selection.ts';
import { getSystemInfo, type SystemInfo } from './system.ts';

/** The options of every step. `extensions` and `optionalExtensions` take those of the instance and the device. */
export interface ContextOptions extends InstanceOptions, Omit<SelectionOptions, 'surface'>, DeviceOptions {
  /** A window that the device must present to. The context creates its surface. */
  readonly window?: WindowLike;
  /** The same for a surface that has no window object. `'later'` prepares for surfaces without creating one. */
  readonly surface?: SurfaceSource | 'later';
}

const CONTEXT_KINDS: OptionKinds<ContextOptions> = {
  ...INSTANCE_KINDS,
  ...SELECTION_KINDS,
  ...DEVICE_KINDS,
  window: 'object',
};

const WHERE = 'createContext';

function splitByLevel(names: readonly string[] = [], system: SystemInfo): Record<'instance' | 'device', string[]> {
  const offered = [system, ...system.layers].flatMap(({ extensions }) => extensions);
  const ofInstance = (name: string) => extensionInfo(name)?.level === 'instance' || offered.includes(name);
  return { instance: names.filter(ofInstance), device: names.filter((name) => !ofInstance(name)) };
}

/** The instance exists before any device is known, so it gets all that a device's extensions might depend on. */
function instanceDependencies(options: ContextOptions, deviceExtensions: readonly string[]): string[] {
  const names = new Set(deviceExtensions);
  for (const option of ['features', 'optionalFeatures'] as const) {
    for (const { structs, wanted } of parseFeatures(`${WHERE}: ${option}`, options[option])) {
      if (wanted) for (const name of structs.flatMap(({ extensions }) => extensions)) names.add(name);
    }
  }
  // Older versions need more of their dependencies as extensions, but some extensions need a newer version.
  const versions = [vk.API_VERSION_1_0, vk.API_VERSION_1_1, vk.HEADER_VERSION_COMPLETE];
  return versions.flatMap((apiVersion) => resolveExtensions(names, { apiVersion }).instance);
}

/**
 * Creates an instance, picks the best suitable device, and creates it with its queues. If a step fails, what the
 * earlier ones made is destroyed. Throws `NoDeviceError` when no device is suitable.
 */
export function createContext(options: ContextOptions = {}): Context {
  checkOptions(WHERE, options, CONTEXT_KINDS);
  const { window } = options;
  if (window && options.surface) throw new TypeError(`${WHERE}: pass a window or a surface, not both`);
  const source = window ?? (options.surface === 'later' ? undefined : options.surface);
  if (window) checkWindow(`${WHERE}: window`, window);
  else if (source !== undefined) checkSurfaceSource(`${WHERE}: surface`, source);
  const presents = source !== undefined || options.surface === 'later' || options.headless === false;

  const system = getSystemInfo();
  const required = splitByLevel(options.extensions, system);
  const optional = splitByLevel(options.optionalExtensions, system);
  const dependencies = instanceDependencies(options, [...required.device, ...optional.device]);
  const instanceOptions = {
    ...options,
    headless: options.headless ?? !presents,
    extensions: [...required.instance, ...(source?.instanceExtensions ?? [])],
    optionalExtensions: [...optional.instance, ...dependencies],
  };
  const setup = buildInstance(WHERE, instanceOptions, system);
  let surface: vk.SurfaceKHR | undefined;
  let unregister: (() => void) | undefined;
  const release = () => {
    unregister?.();
    try {
      surface?.destroy();
    } finally {
      setup.destroy();
    }
  };
  try {
    surface = source?.createSurface(setup.instance);
    unregister = window?.beforeDestroy?.(() => surface?.destroy());
    const choice = chooseDevice(WHERE, setup, {
      ...options,
      extensions: required.device,
      optionalExtensions: optional.device,
      surface: surface ?? (presents ? 'later' : undefined),
    });
    return buildDevice(WHERE, choice, options, { window, release });
  } catch (error) {
    release();
    throw error;
  }
}
