/** How a test describes a machine, and the answers that follow from the description. */

import type { Headers, Struct } from './headers.ts';
import type { Translator, Values } from './values.ts';

type Flags = string | number | readonly (string | number)[];

export interface Requirements {
  alignment: number;
  /** By default every type will do. */
  memoryTypeBits?: number;
  prefersDedicated?: boolean;
  requiresDedicated?: boolean;
}

export interface Gpu {
  /** Any member of any properties struct or of the limits, by its own name or inside an object named for the struct. */
  properties: Values;
  /** Likewise. A bare name applies to every struct that has it. */
  features: Values;
  /** What the features that are not named are. */
  allFeatures?: boolean;
  extensions: string[];
  queueFamilies: { flags: Flags; count?: number; present?: boolean; timestampValidBits?: number }[];
  /** `usage` is that of other programs; the test's own allocations are added to it. */
  memoryHeaps: { size: number; flags?: Flags; budget?: number; usage?: number }[];
  memoryTypes: { heap: number; flags: Flags }[];
  /** By format, with `default` for the rest. Null is a format that is not supported. */
  formats: Record<string, { optimal?: Flags; linear?: Flags; buffer?: Flags } | null>;
  surface: {
    capabilities: Values;
    formats: { format: string | number; colorSpace: string | number }[];
    presentModes: (string | number)[];
    /** How many images a swapchain has beyond those asked for. */
    extraImages?: number;
  };
  requirements: { buffer: Requirements; image: Requirements & { bytesPerTexel: number } };
}

export interface System {
  gpus: Gpu[];
  /** The loader's version. */
  apiVersion: number;
  instanceExtensions: string[];
  layers: (string | { name: string; extensions: string[] })[];
  /** Makes instances, devices and memory whatever is asked for. */
  acceptAnything?: boolean;
}

/** What a command answers, or the error that it returns, when its arguments match. */
export interface Answer {
  command: string;
  outputs?: Values;
  result?: string;
  when?: Values;
  gpu?: number;
}

/** As GPU_HANDLE in c/mock.h. */
export const gpuHandle = (index: number): bigint => 0x6700000000n + BigInt(index);

const extensionList = (names: string[]) => names.map((extensionName) => ({ extensionName, specVersion: 1 }));

function extending(headers: Headers, base: string): Struct[] {
  return Object.values(headers.structs).filter((struct) => struct.extends.includes(base));
}

/** Shares flat values out among the structs that have members of those names. */
function distribute(
  values: Values,
  structs: Struct[],
  translator: Translator,
  otherwise?: boolean,
): Record<string, Values> {
  const unused = new Set(Object.keys(values));
  const byStruct: Record<string, Values> = {};
  for (const { name, members } of structs) {
    byStruct[name] = {};
    for (const member of members) {
      const value = values[member.name] ?? (member.type === 'VkBool32' ? otherwise : undefined);
      if (value !== undefined) byStruct[name][member.name] = value;
      unused.delete(member.name);
    }
  }
  for (const name of unused) {
    if (!/^(Vk)?[A-Z]/.test(name)) throw new Error(`mock: no struct of a GPU has a member ${name}`);
    Object.assign(byStruct[translator.struct(name).name], values[name]);
  }
  return byStruct;
}

function formatAnswers({ formats: { default: usual, ...others } }: Gpu): Answer[] {
  return [[undefined, usual] as const, ...Object.entries(others)].flatMap(([format, support]) => {
    const formatProperties = {
      optimalTilingFeatures: support?.optimal ?? 0,
      linearTilingFeatures: support?.linear ?? 0,
      bufferFeatures: support?.buffer ?? 0,
    };
    const imageFormatProperties = {
      maxExtent: { width: 16384, height: 16384, depth: 2048 },
      maxMipLevels: 15,
      maxArrayLayers: 2048,
      sampleCounts: [1, 2, 4, 8],
      maxResourceSize: 2 ** 32,
    };
    const pNext = { VkFormatProperties3: formatProperties };
    const result = support ? 'VK_SUCCESS' : 'VK_ERROR_FORMAT_NOT_SUPPORTED';
    const [when, image] = [{ format }, 'vkGetPhysicalDeviceImageFormatProperties'];
    return [
      { command: 'vkGetPhysicalDeviceFormatProperties', when, outputs: { formatProperties } },
      {
        command: 'vkGetPhysicalDeviceFormatProperties2',
        when,
        outputs: { formatProperties: { formatProperties, pNext } },
      },
      { command: image, outputs: { imageFormatProperties } },
      { command: `${image}2`, outputs: { imageFormatProperties: { imageFormatProperties } } },
      { command: image, when, result },
      { command: `${image}2`, when: { imageFormatInfo: when }, result },
    ];
  });
}

function gpuAnswers(gpu: Gpu, features: Record<string, Values>, properties: Record<string, Values>): Answer[] {
  const { VkPhysicalDeviceFeatures: coreFeatures, ...moreFeatures } = features;
  const { VkPhysicalDeviceProperties, VkPhysicalDeviceLimits: limits, ...moreProperties } = properties;
  const coreProperties = { ...VkPhysicalDeviceProperties, limits: { ...limits, ...(gpu.properties.limits as Values) } };
  const families = gpu.queueFamilies.map(({ flags, count = 1, timestampValidBits = 64 }) => ({
    queueFlags: flags,
    queueCount: count,
    timestampValidBits,
    minImageTransferGranularity: { width: 1, height: 1, depth: 1 },
  }));
  const memoryProperties = {
    memoryTypes: gpu.memoryTypes.map(({ heap, flags }) => ({ heapIndex: heap, propertyFlags: flags })),
    memoryHeaps: gpu.memoryHeaps.map(({ size, flags }) => ({ size, flags })),
  };
  const VkPhysicalDeviceMemoryBudgetPropertiesEXT = {
    heapBudget: gpu.memoryHeaps.map(({ size, budget = size }) => budget),
    heapUsage: gpu.memoryHeaps.map(({ usage = 0 }) => usage),
  };
  const { capabilities: surfaceCapabilities, formats: surfaceFormats, presentModes } = gpu.surface;
  const outputs = {
    Features: { features: coreFeatures },
    Features2: { features: { features: coreFeatures, pNext: moreFeatures } },
    Properties: { properties: coreProperties },
    Properties2: { properties: { properties: coreProperties, pNext: moreProperties } },
    QueueFamilyProperties: { queueFamilyProperties: families },
    QueueFamilyProperties2: { queueFamilyProperties: families.map((family) => ({ queueFamilyProperties: family })) },
    MemoryProperties: { memoryProperties },
    MemoryProperties2: { memoryProperties: { memoryProperties, pNext: { VkPhysicalDeviceMemoryBudgetPropertiesEXT } } },
    SurfaceCapabilitiesKHR: { surfaceCapabilities },
    SurfaceCapabilities2KHR: { surfaceCapabilities: { surfaceCapabilities } },
    SurfaceFormatsKHR: { surfaceFormats },
    SurfaceFormats2KHR: { surfaceFormats: surfaceFormats.map((surfaceFormat) => ({ surfaceFormat })) },
    SurfacePresentModesKHR: { presentModes },
  };
  return [
    ...Object.entries(outputs).map(([name, outputs]) => ({ command: `vkGetPhysicalDevice${name}`, outputs })),
    {
      command: 'vkEnumerateDeviceExtensionProperties',
      when: { layerName: null },
      outputs: { properties: extensionList(gpu.extensions) },
    },
    ...gpu.queueFamilies.map(({ present = false }, queueFamilyIndex) => ({
      command: 'vkGetPhysicalDeviceSurfaceSupportKHR',
      when: { queueFamilyIndex },
      outputs: { supported: present },
    })),
    ...formatAnswers(gpu),
  ];
}

/** The answers to queries, oldest first, and the settings that the mock's behaviours read. */
export function describeSystem(system: System, headers: Headers, translator: Translator): [Answer[], object] {
  const { apiVersion, instanceExtensions, acceptAnything } = system;
  const layers = system.layers.map((layer) => (typeof layer === 'string' ? { name: layer, extensions: [] } : layer));
  const handles = system.gpus.map((_, index) => gpuHandle(index));
  const answers: Answer[] = [
    { command: 'vkEnumerateInstanceVersion', outputs: { apiVersion } },
    { command: 'vkEnumeratePhysicalDevices', outputs: { physicalDevices: handles } },
    {
      command: 'vkEnumeratePhysicalDeviceGroups',
      outputs: { physicalDeviceGroupProperties: handles.map((handle) => ({ physicalDevices: [handle] })) },
    },
    {
      command: 'vkEnumerateInstanceLayerProperties',
      outputs: { properties: layers.map(({ name }) => ({ layerName: name, specVersion: apiVersion })) },
    },
    ...[{ name: null, extensions: instanceExtensions }, ...layers].map(({ name, extensions }) => ({
      command: 'vkEnumerateInstanceExtensionProperties',
      when: { layerName: name },
      outputs: { properties: extensionList(extensions) },
    })),
  ];

  const { VkPhysicalDeviceFeatures, VkPhysicalDeviceProperties, VkPhysicalDeviceLimits } = headers.structs;
  const featureStructs = [VkPhysicalDeviceFeatures, ...extending(headers, 'VkPhysicalDeviceFeatures2')];
  const propertyStructs = [
    VkPhysicalDeviceProperties,
    VkPhysicalDeviceLimits,
    ...extending(headers, 'VkPhysicalDeviceProperties2'),
  ];
  const gpus = system.gpus.map((gpu, index) => {
    const features = distribute(gpu.features, featureStructs, translator, gpu.allFeatures ?? false);
    const properties = distribute(gpu.properties, propertyStructs, translator);
    answers.push(...gpuAnswers(gpu, features, properties).map((answer) => ({ ...answer, gpu: index })));
    const memoryTypeBits = 2 ** gpu.memoryTypes.length - 1;
    return {
      features,
      extensions: gpu.extensions,
      queueCounts: gpu.queueFamilies.map(({ count = 1 }) => count),
      heaps: gpu.memoryHeaps.map(({ size }) => ({ size })),
      heapOfType: gpu.memoryTypes.map(({ heap }) => heap),
      buffer: { memoryTypeBits, ...gpu.requirements.buffer },
      image: { memoryTypeBits, ...gpu.requirements.image },
      extraImages: gpu.surface.extraImages,
    };
  });
  const settings = {
    gpus,
    extensions: instanceExtensions,
    layers: Object.fromEntries(layers.map(({ name, extensions }) => [name, extensions])),
    portabilityOnly:
      gpus.length > 0 && gpus.every(({ extensions }) => extensions.includes('VK_KHR_portability_subset')),
    acceptAnything,
  };
  return [answers, settings];
}
