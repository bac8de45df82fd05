import { checkChoice, checkOptions, listOf, type OptionKinds, show } from '../../checks/index.ts';
import {
  checkExtensionNames,
  type Features,
  parseAbilities,
  parseApiVersion,
  parseFeatures,
  type QueueAbilities,
  type Version,
} from '../../context/index.ts';
import * as vk from '../../index.ts';
import { extensionInfo } from '../../registry/index.ts';
import { installAdvice } from './advice.ts';
import type { InstanceSetup } from './instance.ts';
import { type DeviceChoice, judge, type Needs, type Verdict } from './suitability.ts';

/** What a device must have, and which to prefer. `selectDevice` and `createContext` take these. */
export interface SelectionOptions {
  /** Part of the device's name, in any case, or a pattern. */
  readonly deviceName?: string | RegExp;
  /** The types to accept. Default: all. */
  readonly deviceType?: vk.PhysicalDeviceType | readonly vk.PhysicalDeviceType[];
  /** The type to rank first. After it come discrete, integrated, virtual and CPU devices. */
  readonly preferType?: vk.PhysicalDeviceType;
  /** Default: the instance's `minApiVersion`. */
  readonly minApiVersion?: Version;
  /** The least size in bytes of the largest device-local heap. */
  readonly minMemory?: number;
  /** Required extensions. What they depend on is enabled too. */
  readonly extensions?: readonly string[];
  readonly optionalExtensions?: readonly string[];
  /** Required features. Their extensions are enabled too. `false` turns off one that is on by default. */
  readonly features?: Features;
  readonly optionalFeatures?: Features;
  /** `false` leaves out the features and extensions that are otherwise enabled wherever they are present. */
  readonly defaults?: boolean;
  /** A surface that the device must present to. `'later'` asks only for swapchains. */
  readonly surface?: vk.SurfaceKHR | 'later';
  /** Abilities that one queue family must have together. */
  readonly queueFlags?: QueueAbilities;
  /** Requires a compute family that does no other kind of work (`'dedicated'`) or no graphics (`'separate'`). */
  readonly computeQueue?: 'dedicated' | 'separate';
  /** The same for transfers. */
  readonly transferQueue?: 'dedicated' | 'separate';
  /** Ranks the suitable devices, highest first, ahead of their type. `false` rejects one. */
  readonly score?: (device: DeviceChoice) => number | false;
}

export const SELECTION_KINDS: OptionKinds<SelectionOptions> = {
  deviceName: 'any',
  deviceType: 'any',
  preferType: 'string',
  minApiVersion: 'any',
  minMemory: 'size',
  extensions: 'names',
  optionalExtensions: 'names',
  features: 'object',
  optionalFeatures: 'object',
  defaults: 'boolean',
  surface: 'any',
  queueFlags: 'any',
  computeQueue: 'string',
  transferQueue: 'string',
  score: 'function',
};

const TYPES = ['discrete-gpu', 'integrated-gpu', 'virtual-gpu', 'cpu', 'other'] as const;

/** No device meets the requirements. The message lists each device with every reason. */
export class NoDeviceError extends Error {
  override readonly name = 'NoDeviceError';
  /** Empty if Vulkan found no device at all. */
  readonly rejected: readonly { readonly name: string; readonly reasons: readonly string[] }[];

  constructor(message: string, rejected: NoDeviceError['rejected']) {
    super(message);
    this.rejected = rejected;
  }
}

function parseNeeds(where: string, setup: InstanceSetup, options: SelectionOptions): Needs {
  if (!(setup?.instance instanceof vk.Instance)) {
    throw new TypeError(`${where}: expected what setUpInstance returns, got ${show(setup)}`);
  }
  const { surface, deviceName, computeQueue, transferQueue, extensions = [], optionalExtensions = [] } = options;
  if (deviceName !== undefined && typeof deviceName !== 'string' && !(deviceName instanceof RegExp)) {
    throw new TypeError(`${where}: deviceName: expected a string or a RegExp, got ${show(deviceName)}`);
  }
  if (surface !== undefined && surface !== 'later' && !(surface instanceof vk.SurfaceKHR)) {
    throw new TypeError(`${where}: surface: expected a SurfaceKHR or 'later', got ${show(surface)}`);
  }
  for (const name of ['deviceType', 'preferType'] as const) {
    for (const type of listOf(options[name])) checkChoice(`${where}: ${name}`, type, TYPES);
  }
  for (const name of ['computeQueue', 'transferQueue'] as const) {
    if (options[name] !== undefined) checkChoice(`${where}: ${name}`, options[name], ['dedicated', 'separate']);
  }
  const misplaced = [...extensions, ...optionalExtensions].find((name) => extensionInfo(name)?.level === 'instance');
  if (misplaced) throw new RangeError(`${where}: ${misplaced} is an instance extension; ask for it in setUpInstance`);
  return {
    minApiVersion: parseApiVersion(`${where}: minApiVersion`, options.minApiVersion ?? setup.minApiVersion),
    minMemory: options.minMemory ?? 0,
    extensions,
    optionalExtensions,
    features: parseFeatures(`${where}: features`, options.features),
    optionalFeatures: parseFeatures(`${where}: optionalFeatures`, options.optionalFeatures),
    defaults: options.defaults ?? true,
    surface,
    queueFlags: options.queueFlags === undefined ? [] : parseAbilities(`${where}: queueFlags`, options.queueFlags),
    computeQueue,
    transferQueue,
  };
}

function hasName({ name }: DeviceChoice, wanted: string | RegExp): boolean {
  return typeof wanted === 'string' ? name.toLowerCase().includes(wanted.toLowerCase()) : name.search(wanted) >= 0;
}

/** Longer numbers are model names, such as 4090. */
function matchesOverride(choice: DeviceChoice, override: string): boolean {
  if (/^\d{1,2}$/.test(override)) return choice.index === Number(override);
  const type = TYPES.find((name) => [name, name.replace('-gpu', '')].includes(override.toLowerCase()));
  return type ? choice.properties.deviceType === type : hasName(choice, override);
}

/** Adds the reasons that are matters of taste, which VULKAN_TS_DEVICE overrides, and returns the score. */
function applyPreferences(where: string, { choice, reasons }: Verdict, options: SelectionOptions): number {
  const override = process.env.VULKAN_TS_DEVICE?.trim();
  if (override) {
    if (!matchesOverride(choice, override)) reasons.push(`does not match VULKAN_TS_DEVICE=${override}`);
    return 0;
  }
  const { deviceName, deviceType, score } = options;
  if (deviceName !== undefined && !hasName(choice, deviceName)) reasons.push(`is not named ${show(deviceName)}`);
  if (deviceType !== undefined && !listOf(deviceType).includes(choice.properties.deviceType)) {
    reasons.push(`is of type ${choice.properties.deviceType}, not ${listOf(deviceType).join(' or ')}`);
  }
  if (!score || reasons.length > 0) return 0;
  const points = score(choice);
  if (points === false) reasons.push('was rejected by the score function');
  else if (typeof points !== 'number' || Number.isNaN(points)) {
    throw new TypeError(`${where}: score: expected it to return a number or false, got ${show(points)}`);
  }
  return points || 0;
}

export function listPhysicalDevices(instance: vk.Instance): vk.PhysicalDevice[] {
  try {
    return instance.enumeratePhysicalDevices();
  } catch (error) {
    // This is how the loader says that none of its drivers found hardware.
    if (error instanceof vk.VulkanError && error.code === 'VK_ERROR_INITIALIZATION_FAILED') return [];
    throw error;
  }
}

function rank(where: string, setup: InstanceSetup, options: SelectionOptions) {
  const needs = parseNeeds(where, setup, options);
  const verdicts = listPhysicalDevices(setup.instance).map((device, index) => judge(setup, device, index, needs));
  const offered = new Set(verdicts.flatMap((verdict) => verdict.offered));
  checkExtensionNames(where, { required: needs.extensions, optional: needs.optionalExtensions, offered });
  const order = [...listOf(options.preferType), ...TYPES];
  const place = ({ properties }: DeviceChoice) => order.indexOf(properties.deviceType) + 1 || Infinity;
  const suitable = verdicts
    .map((verdict) => ({ ...verdict, score: applyPreferences(where, verdict, options) }))
    .filter(({ reasons }) => reasons.length === 0)
    .sort((a, b) => b.score - a.score || place(a.choice) - place(b.choice))
    .map(({ choice }) => choice);
  return { suitable, verdicts };
}

/** `selectDevice` for options that are already checked; `where` names the public call in errors. */
export function chooseDevice(where: string, setup: InstanceSetup, options: SelectionOptions): DeviceChoice {
  const { suitable, verdicts } = rank(where, setup, options);
  if (suitable.length > 0) return suitable[0];
  if (verdicts.length === 0)
    throw new NoDeviceError(`${where}: Vulkan found no device. ${installAdvice('driver')}`, []);
  const rejected = verdicts.map(({ choice, reasons }) => ({ name: choice.name, reasons }));
  const lines = rejected.flatMap(({ name, reasons }, index) => [
    `  ${index}: ${name}`,
    ...reasons.map((reason) => `    - ${reason}`),
  ]);
  throw new NoDeviceError([`${where}: no device is suitable`, ...lines].join('\n'), rejected);
}

/** Every suitable device, best first. The list may be empty. */
export function suitableDevices(setup: InstanceSetup, options: SelectionOptions = {}): DeviceChoice[] {
  checkOptions('suitableDevices', options, SELECTION_KINDS);
  return rank('suitableDevices', setup, options).suitable;
}

/**
 * The best suitable device, or a `NoDeviceError`. The variable VULKAN_TS_DEVICE (an index, a type or part of a name)
 * takes the place of `deviceName`, `deviceType` and `score`; every other requirement still holds.
 */
export function selectDevice(setup: InstanceSetup, options: SelectionOptions = {}): DeviceChoice {
  checkOptions('selectDevice', options, SELECTION_KINDS);
  return chooseDevice('selectDevice', setup, options);
}
