import { checkChoice, checkOptions, didYouMean, type OptionKinds } from '../../checks/index.ts';
import {
  checkExtensionNames,
  ExtensionSet,
  formatVersion,
  parseApiVersion,
  parseVersion,
  type Version,
  withoutPatch,
} from '../../context/index.ts';
import * as vk from '../../index.ts';
import { extensionInfo } from '../../registry/index.ts';
import { installAdvice } from './advice.ts';
import { type LayerSettings, layerSettingList } from './layer-settings.ts';
import { getSystemInfo, type SystemInfo, VALIDATION_LAYER } from './system.ts';
import {
  type DebugMessage,
  messengerInfo,
  SEVERITIES,
  type ValidationOptions,
  validationFeatures,
  validationRequest,
  validationSettings,
} from './validation.ts';

/** The options of `setUpInstance`, which `createContext` takes too. */
export interface InstanceOptions {
  readonly applicationName?: string;
  readonly applicationVersion?: Version;
  readonly engineName?: string;
  readonly engineVersion?: Version;
  /** The version to use, which is also required unless `minApiVersion` is lower. Default: the newest there is. */
  readonly apiVersion?: Version;
  /** The oldest version to accept from the loader and the device. Default: `apiVersion`, or else 1.1. */
  readonly minApiVersion?: Version;
  readonly layers?: readonly string[];
  readonly optionalLayers?: readonly string[];
  /** Required extensions. What they depend on is enabled too. */
  readonly extensions?: readonly string[];
  readonly optionalExtensions?: readonly string[];
  /** Khronos's validation layer. `true` requires it. The variable VULKAN_TS_VALIDATION (1 or sync) turns it on too. */
  readonly validation?: boolean | 'if-present' | ValidationOptions;
  readonly layerSettings?: LayerSettings;
  /** Receives debug messages. With validation on and no function here, they are printed to standard error. */
  readonly onMessage?: (message: DebugMessage) => void;
  /** The least severe message to deliver. Default: `'warning'`. */
  readonly messageSeverity?: 'verbose' | 'info' | 'warning' | 'error';
  /** Leaves out the extensions of window surfaces. */
  readonly headless?: boolean;
  /** Used for the instance and for the device. */
  readonly allocationCallbacks?: Parameters<typeof vk.createInstance>[1];
  /** More structs for `InstanceCreateInfo`. */
  readonly instanceNext?: vk.InstanceCreateInfo['next'];
}

/** An instance and what it was created with. Disposing it destroys the instance and all that came from it. */
export interface InstanceSetup extends Disposable {
  readonly instance: vk.Instance;
  /** The packed version in use: the one asked for, or the loader's if that is lower. */
  readonly apiVersion: number;
  /** The oldest version that a device may have. */
  readonly minApiVersion: number;
  readonly extensions: ReadonlySet<string>;
  readonly layers: ReadonlySet<string>;
  readonly messenger: vk.DebugUtilsMessengerEXT | undefined;
  readonly allocationCallbacks: InstanceOptions['allocationCallbacks'];
  destroy(): void;
}

export const INSTANCE_KINDS: OptionKinds<InstanceOptions> = {
  applicationName: 'string',
  applicationVersion: 'any',
  engineName: 'string',
  engineVersion: 'any',
  apiVersion: 'any',
  minApiVersion: 'any',
  layers: 'names',
  optionalLayers: 'names',
  extensions: 'names',
  optionalExtensions: 'names',
  validation: 'any',
  layerSettings: 'object',
  onMessage: 'function',
  messageSeverity: 'string',
  headless: 'boolean',
  allocationCallbacks: 'any',
  instanceNext: 'object',
};

const WINDOW_SURFACES = [
  'VK_KHR_win32_surface',
  'VK_KHR_wayland_surface',
  'VK_KHR_xcb_surface',
  'VK_KHR_xlib_surface',
  'VK_KHR_android_surface',
  'VK_EXT_metal_surface',
  'VK_EXT_headless_surface',
];

function chooseVersions(where: string, options: InstanceOptions, system: SystemInfo) {
  const parse = (name: 'apiVersion' | 'minApiVersion') =>
    options[name] === undefined ? undefined : parseApiVersion(`${where}: ${name}`, options[name]);
  const wanted = parse('apiVersion');
  const minApiVersion = parse('minApiVersion') ?? wanted ?? vk.API_VERSION_1_1;
  if (wanted !== undefined && minApiVersion > wanted) {
    throw new RangeError(
      `${where}: minApiVersion ${formatVersion(minApiVersion)} is above apiVersion ${formatVersion(wanted)}`,
    );
  }
  if (system.apiVersion < minApiVersion) {
    throw new Error(
      `${where}: Vulkan ${formatVersion(minApiVersion)} is required, ` +
        `but this machine's Vulkan loader is version ${formatVersion(system.apiVersion)}`,
    );
  }
  // A version that the binding does not know yet could change rules under a program that never asked for it.
  const newest = wanted ?? Math.max(withoutPatch(vk.HEADER_VERSION_COMPLETE), minApiVersion);
  return { apiVersion: Math.min(newest, withoutPatch(system.apiVersion)), minApiVersion };
}

function requiredLayers(options: InstanceOptions, validation?: ValidationOptions): string[] {
  return [...(validation?.required ? [VALIDATION_LAYER] : []), ...(options.layers ?? [])];
}

function chooseLayers(where: string, options: InstanceOptions, system: SystemInfo, validation?: ValidationOptions) {
  const installed = system.layers.map(({ name }) => name);
  const required = requiredLayers(options, validation);
  const optional = [...(validation ? [VALIDATION_LAYER] : []), ...(options.optionalLayers ?? [])];
  for (const name of required.filter((layer) => !installed.includes(layer))) {
    const hint =
      name === VALIDATION_LAYER
        ? `. ${installAdvice('validation')} With validation: 'if-present' a program runs without it.`
        : didYouMean(name, installed);
    throw new Error(`${where}: the layer ${name} is not installed${hint}`);
  }
  return new Set([...required, ...optional.filter((name) => installed.includes(name))]);
}

function chooseExtensions(where: string, options: InstanceOptions, apiVersion: number, offered: Set<string>) {
  const { extensions: required = [], optionalExtensions: optional = [] } = options;
  checkExtensionNames(where, { required, optional, offered });
  const misplaced = [...required, ...optional].find((name) => extensionInfo(name)?.level === 'device');
  if (misplaced) throw new RangeError(`${where}: ${misplaced} is a device extension; ask for it in selectDevice`);

  const extensions = new ExtensionSet('instance', apiVersion, offered);
  const obstacles = required.flatMap((name) => extensions.add(name) ?? []);
  if (obstacles.length > 0) throw new Error(`${where}: this machine's Vulkan ${obstacles.join(', and ')}`);
  if (!options.headless && extensions.add('VK_KHR_surface')) {
    throw new Error(
      `${where}: this machine's Vulkan cannot present, as it lacks VK_KHR_surface. ` +
        `Pass headless: true to work off screen. ${installAdvice('driver')}`,
    );
  }
  const helpful = ['VK_KHR_portability_enumeration', 'VK_EXT_debug_utils', ...optional];
  if (!options.headless) helpful.push(...WINDOW_SURFACES);
  // Without it a Vulkan 1.0 device could not be asked for the features of its extensions.
  helpful.push('VK_KHR_get_physical_device_properties2');
  for (const name of helpful) extensions.add(name);
  return extensions;
}

function createInstance(where: string, ...args: Parameters<typeof vk.createInstance>): vk.Instance {
  try {
    return vk.createInstance(...args);
  } catch (error) {
    if (error instanceof vk.VulkanError && error.code === 'VK_ERROR_INCOMPATIBLE_DRIVER') {
      error.message = `${where}: no Vulkan driver was found (${error.message}). ${installAdvice('driver')}`;
    }
    throw error;
  }
}

const isLayerFailure = (error: unknown): boolean =>
  error instanceof vk.VulkanError && error.code === 'VK_ERROR_LAYER_NOT_PRESENT';

function loads(layer: string): boolean {
  try {
    vk.createInstance({ enabledLayerNames: [layer] }).destroy();
    return true;
  } catch (error) {
    return !isLayerFailure(error);
  }
}

/** `setUpInstance` for options that are already checked; `where` names the public call in errors. */
export function buildInstance(where: string, options: InstanceOptions, system: SystemInfo): InstanceSetup {
  try {
    return buildWithLayers(where, options, system);
  } catch (error) {
    if (!isLayerFailure(error)) throw error;
    // A layer is listed by its manifest, and its library may be gone or be for another system.
    const validation = validationRequest(where, options.validation);
    const broken = [...chooseLayers(where, options, system, validation)].filter((layer) => !loads(layer));
    if (broken.length === 0) throw error;
    const needed = requiredLayers(options, validation).find((layer) => broken.includes(layer));
    if (needed === undefined) {
      const layers = system.layers.filter(({ name }) => !broken.includes(name));
      return buildWithLayers(where, options, { ...system, layers });
    }
    const failure = error as Error;
    failure.message = `${where}: the layer ${needed} is listed, but its library does not load (${failure.message})`;
    throw failure;
  }
}

function buildWithLayers(where: string, options: InstanceOptions, system: SystemInfo): InstanceSetup {
  const { onMessage, messageSeverity, allocationCallbacks } = options;
  if (messageSeverity !== undefined) checkChoice(`${where}: messageSeverity`, messageSeverity, SEVERITIES);
  const requested = validationRequest(where, options.validation);
  const { apiVersion, minApiVersion } = chooseVersions(where, options, system);
  const layers = chooseLayers(where, options, system, requested);
  const validation = layers.has(VALIDATION_LAYER) ? (requested ?? {}) : undefined;
  const fromLayers = system.layers.filter(({ name }) => layers.has(name)).flatMap((layer) => layer.extensions);
  const extensions = chooseExtensions(where, options, apiVersion, new Set([...system.extensions, ...fromLayers]));

  const next: vk.InstanceCreateInfo['next'] = {};
  // The older extension comes first because its names have held still, while the layer's settings get renamed.
  const checks = validationFeatures(validation ?? {});
  const byFeatures = checks.length > 0 && !extensions.add('VK_EXT_validation_features');
  if (byFeatures) next.ValidationFeaturesEXT = { enabledValidationFeatures: checks };
  const takesSettings = system.layers.some(
    ({ name, extensions }) => name === VALIDATION_LAYER && extensions.includes('VK_EXT_layer_settings'),
  );
  const ownSettings = byFeatures && !takesSettings ? {} : validationSettings(validation ?? {}, byFeatures);
  const settings = layerSettingList(where, ownSettings, options.layerSettings ?? {});
  if (settings.length > 0) {
    const deliverable = !extensions.add('VK_EXT_layer_settings');
    const deaf = settings.find(({ layerName }) => layers.has(layerName));
    if (deliverable) next.LayerSettingsCreateInfoEXT = { settings };
    else if (deaf) throw new Error(`${where}: ${deaf.layerName} takes no settings: it lacks VK_EXT_layer_settings`);
  }
  const listens = (validation || onMessage || messageSeverity) && extensions.names.has('VK_EXT_debug_utils');
  const debug = listens ? messengerInfo(onMessage, messageSeverity, validation?.printf) : undefined;
  // Chained, the messenger also hears what goes wrong in creating and destroying the instance itself.
  if (debug) next.DebugUtilsMessengerCreateInfoEXT = debug;

  const applicationInfo = {
    applicationName: options.applicationName,
    applicationVersion: parseVersion(`${where}: applicationVersion`, options.applicationVersion ?? 0),
    engineName: options.engineName,
    engineVersion: parseVersion(`${where}: engineVersion`, options.engineVersion ?? 0),
    apiVersion,
  };
  const instance = createInstance(
    where,
    {
      flags: extensions.names.has('VK_KHR_portability_enumeration') ? ['enumerate-portability-khr'] : [],
      applicationInfo,
      enabledLayerNames: [...layers],
      enabledExtensionNames: [...extensions.names],
      next: { ...next, ...options.instanceNext },
    },
    allocationCallbacks,
  );
  const destroy = () => instance.destroy();
  try {
    const messenger = debug && instance.createDebugUtilsMessengerEXT(debug, allocationCallbacks);
    const facts = { apiVersion, minApiVersion, extensions: extensions.names, layers, allocationCallbacks };
    return { instance, messenger, ...facts, destroy, [Symbol.dispose]: destroy };
  } catch (error) {
    destroy();
    throw error;
  }
}

/** Creates an instance with its layers, extensions and debug messenger: the first step of `createContext`. */
export function setUpInstance(options: InstanceOptions = {}): InstanceSetup {
  checkOptions('setUpInstance', options, INSTANCE_KINDS);
  return buildInstance('setUpInstance', options, getSystemInfo());
}
