/** GPUs and machines shaped like real ones. The figures are typical of each kind, and are those of no one product. */

import type { Gpu, System } from './system.ts';

export type Overrides<T> = T extends readonly unknown[]
  ? T
  : T extends object
    ? { [K in keyof T]?: Overrides<T[K]> }
    : T;

const MiB = 2 ** 20;
const GiB = 2 ** 30;
const version = (minor: number) => (1 << 22) | (minor << 12);
const on = (names: string) => Object.fromEntries(names.split(/\s+/).map((name) => [name, true]));
const isPlain = (value: unknown): value is Record<string, unknown> => value?.constructor === Object;

/** Objects merge deeply; anything else, arrays included, replaces what was there. */
export function merge<T>(base: T, overrides: NoInfer<Overrides<T>> | undefined): T {
  if (!isPlain(base) || !isPlain(overrides)) return overrides === undefined ? base : (overrides as T);
  const merged: Record<string, unknown> = { ...base };
  for (const [key, value] of Object.entries(overrides)) merged[key] = merge(merged[key], value as object);
  return merged as T;
}

const COHERENT = ['host-visible', 'host-coherent'];
const EVERY_QUEUE = ['graphics', 'compute', 'transfer'];
const IMAGE_FEATURES = `sampled-image sampled-image-filter-linear storage-image color-attachment color-attachment-blend
  depth-stencil-attachment blit-src blit-dst transfer-src transfer-dst`.split(/\s+/);

const common: Gpu = {
  properties: {
    apiVersion: version(3),
    driverName: 'mock',
    maxImageDimension1D: 16384,
    maxImageDimension2D: 16384,
    maxImageDimension3D: 2048,
    maxImageDimensionCube: 16384,
    maxImageArrayLayers: 2048,
    maxTexelBufferElements: 2 ** 27,
    maxUniformBufferRange: 65536,
    maxStorageBufferRange: 2 ** 32 - 1,
    maxPushConstantsSize: 256,
    maxMemoryAllocationCount: 4096,
    maxMemoryAllocationSize: 4 * GiB,
    maxBufferSize: 4 * GiB,
    maxSamplerAllocationCount: 4000,
    maxSamplerAnisotropy: 16,
    maxBoundDescriptorSets: 8,
    maxVertexInputAttributes: 32,
    maxVertexInputBindings: 32,
    maxComputeSharedMemorySize: 32768,
    maxComputeWorkGroupCount: [65535, 65535, 65535],
    maxComputeWorkGroupInvocations: 1024,
    maxComputeWorkGroupSize: [1024, 1024, 64],
    maxViewports: 16,
    maxViewportDimensions: [16384, 16384],
    maxFramebufferWidth: 16384,
    maxFramebufferHeight: 16384,
    maxFramebufferLayers: 2048,
    maxColorAttachments: 8,
    framebufferColorSampleCounts: [1, 2, 4, 8],
    framebufferDepthSampleCounts: [1, 2, 4, 8],
    framebufferStencilSampleCounts: [1, 2, 4, 8],
    bufferImageGranularity: 1,
    nonCoherentAtomSize: 64,
    minMemoryMapAlignment: 64,
    minTexelBufferOffsetAlignment: 16,
    minUniformBufferOffsetAlignment: 64,
    minStorageBufferOffsetAlignment: 16,
    optimalBufferCopyOffsetAlignment: 1,
    optimalBufferCopyRowPitchAlignment: 1,
    timestampComputeAndGraphics: true,
    timestampPeriod: 1,
    subgroupSize: 32,
  },
  features: on(`robustBufferAccess fullDrawIndexUint32 imageCubeArray independentBlend sampleRateShading depthClamp
    multiDrawIndirect fillModeNonSolid samplerAnisotropy fragmentStoresAndAtomics shaderInt16 shaderInt64 multiview
    shaderDrawParameters timelineSemaphore bufferDeviceAddress scalarBlockLayout descriptorIndexing hostQueryReset
    runtimeDescriptorArray imagelessFramebuffer synchronization2 dynamicRendering maintenance4 inlineUniformBlock
    shaderDemoteToHelperInvocation shaderTerminateInvocation`),
  extensions: ['VK_KHR_swapchain', 'VK_EXT_memory_budget'],
  queueFamilies: [{ flags: EVERY_QUEUE, present: true }],
  memoryHeaps: [{ size: 8 * GiB, flags: 'device-local' }],
  memoryTypes: [{ heap: 0, flags: ['device-local', ...COHERENT, 'host-cached'] }],
  formats: {
    default: {
      optimal: IMAGE_FEATURES,
      linear: ['sampled-image', 'transfer-src', 'transfer-dst'],
      buffer: ['vertex-buffer', 'uniform-texel-buffer', 'storage-texel-buffer'],
    },
  },
  surface: {
    capabilities: {
      minImageCount: 2,
      maxImageCount: 8,
      currentExtent: { width: 800, height: 600 },
      minImageExtent: { width: 1, height: 1 },
      maxImageExtent: { width: 16384, height: 16384 },
      maxImageArrayLayers: 1,
      supportedTransforms: 'identity',
      currentTransform: 'identity',
      supportedCompositeAlpha: 'opaque',
      supportedUsageFlags: ['color-attachment', 'transfer-src', 'transfer-dst', 'sampled', 'storage'],
    },
    formats: ['b8g8r8a8-unorm', 'b8g8r8a8-srgb'].map((format) => ({ format, colorSpace: 'srgb-nonlinear' })),
    presentModes: ['fifo', 'mailbox', 'immediate'],
  },
  requirements: { buffer: { alignment: 64 }, image: { alignment: 1024, bytesPerTexel: 4 } },
};

const preset = (shape: Overrides<Gpu>) => (overrides?: Overrides<Gpu>) => merge(merge(common, shape), overrides);

/** Its own memory, system memory, and a small window of its own memory that the host can map. */
const discrete = preset({
  properties: {
    deviceName: 'Mock Discrete GPU',
    deviceType: 'discrete-gpu',
    apiVersion: version(4),
    bufferImageGranularity: 1024,
  },
  features: on('geometryShader tessellationShader wideLines shaderFloat64 textureCompressionBC shaderObject'),
  extensions: [...common.extensions, 'VK_EXT_shader_object'],
  queueFamilies: [
    { flags: [...EVERY_QUEUE, 'sparse-binding'], count: 16, present: true },
    { flags: ['transfer', 'sparse-binding'], count: 2 },
    { flags: ['compute', 'transfer', 'sparse-binding'], count: 8, present: true },
  ],
  memoryHeaps: [
    { size: 8 * GiB, flags: 'device-local' },
    { size: 16 * GiB },
    { size: 256 * MiB, flags: 'device-local' },
  ],
  memoryTypes: [
    { heap: 1, flags: [] },
    { heap: 0, flags: ['device-local'] },
    { heap: 1, flags: COHERENT },
    { heap: 1, flags: [...COHERENT, 'host-cached'] },
    { heap: 2, flags: ['device-local', ...COHERENT] },
  ],
});

/** One heap and one queue. Its cached memory is not coherent. */
const integrated = preset({
  properties: { deviceName: 'Mock Integrated GPU', deviceType: 'integrated-gpu' },
  features: on('geometryShader tessellationShader textureCompressionBC'),
  memoryHeaps: [{ size: 12 * GiB, flags: 'device-local' }],
  memoryTypes: [
    { heap: 0, flags: ['device-local'] },
    { heap: 0, flags: ['device-local', ...COHERENT] },
    { heap: 0, flags: ['device-local', 'host-visible', 'host-cached'] },
  ],
});

/** A GPU seen through MoltenVK: Vulkan 1.2, the portability subset, and four families of one queue each. */
const apple = preset({
  properties: { deviceName: 'Mock Apple GPU', deviceType: 'integrated-gpu', apiVersion: version(2) },
  features: { ...on('events imageViewFormatSwizzle mutableComparisonSamplers'), maintenance4: false },
  extensions: [
    ...common.extensions,
    'VK_KHR_portability_subset',
    'VK_KHR_dynamic_rendering',
    'VK_KHR_synchronization2',
  ],
  queueFamilies: Array.from({ length: 4 }, () => ({ flags: EVERY_QUEUE, present: true })),
  memoryTypes: [
    { heap: 0, flags: ['device-local'] },
    { heap: 0, flags: ['device-local', ...COHERENT, 'host-cached'] },
    { heap: 0, flags: ['device-local', 'lazily-allocated'] },
  ],
  formats: { 'd24-unorm-s8-uint': null, 'x8-d24-unorm-pack32': null },
  surface: { capabilities: { maxImageCount: 3 }, presentModes: ['fifo', 'immediate'] },
});

const cpu = preset({ properties: { deviceName: 'Mock CPU Driver', deviceType: 'cpu' } });

const instanceExtensions = [
  'VK_KHR_surface',
  'VK_EXT_headless_surface',
  'VK_EXT_debug_utils',
  'VK_EXT_debug_report',
  'VK_KHR_get_physical_device_properties2',
  'VK_KHR_get_surface_capabilities2',
];

export const defaultSystem = (): System => ({
  gpus: [discrete()],
  apiVersion: version(4),
  instanceExtensions,
  layers: [],
});

export const gpus = {
  discrete,
  integrated,
  apple,
  cpu,
  /** The slower GPU comes first, as it often does. */
  laptop: (): Partial<System> => ({ gpus: [integrated(), discrete()] }),
  /** No instance can be made unless it asks for portability drivers. */
  moltenVK: (): Partial<System> => ({
    gpus: [apple()],
    instanceExtensions: [...instanceExtensions, 'VK_KHR_portability_enumeration', 'VK_EXT_metal_surface'],
  }),
};
