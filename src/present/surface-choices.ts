import { checkChoice, listOf, type OptionKinds, show } from '../checks/index.ts';
import type { Size } from '../context/index.ts';
import type * as vk from '../index.ts';
import { formatInfo } from '../registry/index.ts';

/** A format in any colour space, ordinary sRGB first, or a format in one colour space. */
export type SurfaceFormatRequest = vk.Format | { readonly format: vk.Format; readonly colorSpace?: vk.ColorSpaceKHR };

/** Lists are in order of preference. What is required and missing throws; what is preferred falls back. */
export interface SwapchainOptions {
  /** Default: the context's. */
  readonly surface?: vk.SurfaceKHR;
  /** For surfaces that leave their size to the program. Default: the size of the context's window. */
  readonly width?: number;
  readonly height?: number;
  readonly format?: SurfaceFormatRequest | readonly SurfaceFormatRequest[];
  /** Falls back to 8-bit sRGB, then 8-bit linear, then the surface's first, among those that allow `usage`. */
  readonly preferredFormat?: SurfaceFormatRequest | readonly SurfaceFormatRequest[];
  readonly presentMode?: vk.PresentModeKHR | readonly vk.PresentModeKHR[];
  /** Falls back to `'fifo'`, which waits for the display and which every surface has. */
  readonly preferredPresentMode?: vk.PresentModeKHR | readonly vk.PresentModeKHR[];
  /** The number of images to ask for. The driver may create more. */
  readonly imageCount?: number;
  /** Brought within the surface's limits. Default: one more than its minimum. */
  readonly preferredImageCount?: number;
  /** Default: `'color-attachment'`. */
  readonly usage?: vk.ImageUsageFlagBits | readonly vk.ImageUsageFlagBits[];
  /** Added where the surface has it. */
  readonly preferredUsage?: vk.ImageUsageFlagBits | readonly vk.ImageUsageFlagBits[];
  /** Array layers of each image. Default: 1. */
  readonly layers?: number;
  /** Default: `'identity'`, or the surface's current transform if it must have that. */
  readonly transform?: vk.SurfaceTransformFlagBitsKHR;
  /** Default: `'opaque'`, or the first that the surface has. */
  readonly compositeAlpha?: vk.CompositeAlphaFlagBitsKHR;
  /** Whether hidden pixels may be skipped. Default: true. */
  readonly clipped?: boolean;
  readonly flags?: vk.SwapchainCreateFlagsKHR;
  readonly next?: vk.SwapchainCreateInfoKHR['next'];
}

export const SWAPCHAIN_KINDS: OptionKinds<SwapchainOptions> = {
  surface: 'object',
  width: 'size',
  height: 'size',
  format: 'any',
  preferredFormat: 'any',
  presentMode: 'any',
  preferredPresentMode: 'any',
  imageCount: 'count',
  preferredImageCount: 'count',
  usage: 'any',
  preferredUsage: 'any',
  layers: 'count',
  transform: 'string',
  compositeAlpha: 'string',
  clipped: 'boolean',
  flags: 'any',
  next: 'object',
};

const FALLBACK_FORMATS: readonly vk.Format[] = ['b8g8r8a8-srgb', 'r8g8b8a8-srgb', 'b8g8r8a8-unorm', 'r8g8b8a8-unorm'];

const PRESENT_MODES: readonly vk.PresentModeKHR[] = [
  'immediate',
  'mailbox',
  'fifo',
  'fifo-relaxed',
  'shared-demand-refresh',
  'shared-continuous-refresh',
  'fifo-latest-ready',
];

/** A current width of this value means that the surface takes its size from the swapchain. */
const SIZE_IS_OURS = 0xffffffff;

function unsupported(what: string, wanted: unknown, offered: readonly unknown[]): Error {
  return new Error(`createSwapchain: the surface lacks the ${what} ${show(wanted)}; it has ${offered.join(', ')}`);
}

/** Those of the usages that images of a format cannot have. Few GPUs store to sRGB, for one. */
export function unsupportedUsage(
  physicalDevice: vk.PhysicalDevice,
  format: vk.Format,
  usage: SwapchainOptions['usage'],
): vk.ImageUsageFlagBits[] {
  const has = (feature: vk.FormatFeatureFlagBits) =>
    physicalDevice.getFormatProperties(format).optimalTilingFeatures.includes(feature);
  return listOf(usage).filter((flag) => (flag === 'storage' || flag === 'sampled') && !has(`${flag}-image`));
}

function clamp(value: number, lowest: number, highest: number): number {
  return Math.min(Math.max(value, lowest), highest);
}

export function chooseFormat(
  physicalDevice: vk.PhysicalDevice,
  surface: vk.SurfaceKHR,
  options: SwapchainOptions,
): vk.SurfaceFormatKHR {
  const all = physicalDevice.getSurfaceFormatsKHR(surface);
  // A surface lists a usage if any of its formats has it.
  const offered = all.filter(({ format }) => unsupportedUsage(physicalDevice, format, options.usage).length === 0);
  const matches = (request: SurfaceFormatRequest) => {
    const { format, colorSpace } = typeof request === 'object' ? request : { format: request, colorSpace: undefined };
    const name = offered.some((other) => other.format === format) ? format : formatInfo(format).name;
    const found = offered.filter((other) => other.format === name);
    const exact = found.filter((other) => other.colorSpace === (colorSpace ?? 'srgb-nonlinear'));
    return colorSpace === undefined ? [...exact, ...found] : exact;
  };
  const preferred = listOf(options.preferredFormat).flatMap(matches);
  const acceptable = options.format === undefined ? undefined : listOf(options.format).flatMap(matches);
  const [choice] = acceptable
    ? [...preferred.filter((format) => acceptable.includes(format)), ...acceptable]
    : [...preferred, ...FALLBACK_FORMATS.flatMap(matches), ...offered];
  if (choice) return choice;
  const names = offered.map(({ format, colorSpace }) => `${format} (${colorSpace})`);
  if (offered.length === all.length) throw unsupported('format', options.format, names);
  const wanted = options.format === undefined ? 'a format' : `the format ${show(options.format)}`;
  throw new Error(
    `createSwapchain: the surface lacks ${wanted} for the usage ${listOf(options.usage).join(', ')}; ` +
      `for that it has ${names.join(', ') || 'none'}`,
  );
}

export function choosePresentMode(offered: readonly vk.PresentModeKHR[], options: SwapchainOptions): vk.PresentModeKHR {
  for (const name of ['presentMode', 'preferredPresentMode'] as const) {
    const known = [...new Set([...PRESENT_MODES, ...offered])];
    for (const mode of listOf(options[name])) checkChoice(`createSwapchain: ${name}`, mode, known);
  }
  const acceptable = options.presentMode === undefined ? undefined : listOf(options.presentMode);
  const choice = [...listOf(options.preferredPresentMode), ...(acceptable ?? (['fifo', ...offered] as const))].find(
    (mode) => offered.includes(mode) && (acceptable?.includes(mode) ?? true),
  );
  if (choice === undefined) throw unsupported('present mode', options.presentMode, offered);
  return choice;
}

/** Has an area of 0 while there is nothing to draw on. */
export function chooseExtent(limits: vk.SurfaceCapabilitiesKHR, wanted: Size | undefined): Size {
  const { width = 0, height = 0 } = limits.currentExtent;
  if (wanted && wanted.width * wanted.height === 0) return { width: 0, height: 0 };
  if (width !== SIZE_IS_OURS) return { width, height };
  if (!wanted) throw new TypeError('createSwapchain: this surface has no size of its own; pass width and height');
  const { minImageExtent: lowest, maxImageExtent: highest } = limits;
  return {
    width: clamp(wanted.width, lowest.width ?? 0, highest.width ?? 0),
    height: clamp(wanted.height, lowest.height ?? 0, highest.height ?? 0),
  };
}

/** The members of `SwapchainCreateInfoKHR` that have to keep within the surface's capabilities. */
export function fitCapabilities(limits: vk.SurfaceCapabilitiesKHR, options: SwapchainOptions) {
  const { minImageCount: fewest, supportedUsageFlags: usages, supportedTransforms, supportedCompositeAlpha } = limits;
  const most = limits.maxImageCount || Infinity;
  const minImageCount = options.imageCount ?? clamp(options.preferredImageCount ?? fewest + 1, fewest, most);
  if (minImageCount < fewest || minImageCount > most) {
    throw unsupported('image count', minImageCount, [most === Infinity ? `${fewest} or more` : `${fewest} to ${most}`]);
  }
  const imageArrayLayers = options.layers ?? 1;
  if (imageArrayLayers > limits.maxImageArrayLayers) {
    throw unsupported('layer count', imageArrayLayers, [`at most ${limits.maxImageArrayLayers}`]);
  }
  const usage = listOf(options.usage ?? 'color-attachment');
  for (const flag of usage) if (!usages.includes(flag)) throw unsupported('usage', flag, usages);
  const extraUsage = listOf(options.preferredUsage).filter((flag) => usages.includes(flag));
  // The current transform would promise that the program rotates its own drawing.
  const preTransform =
    options.transform ?? (supportedTransforms.includes('identity') ? 'identity' : limits.currentTransform);
  if (!supportedTransforms.includes(preTransform)) throw unsupported('transform', preTransform, supportedTransforms);
  const compositeAlpha =
    options.compositeAlpha ?? (supportedCompositeAlpha.includes('opaque') ? 'opaque' : supportedCompositeAlpha[0]);
  if (!supportedCompositeAlpha.includes(compositeAlpha)) {
    throw unsupported('composite alpha', compositeAlpha, supportedCompositeAlpha);
  }
  const imageUsage = [...new Set([...usage, ...extraUsage])];
  return { minImageCount, imageArrayLayers, imageUsage, preTransform, compositeAlpha };
}
