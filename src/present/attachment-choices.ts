/** The formats and samples of a render target's images. */

import { show } from '../checks/index.ts';
import type { Context } from '../context/index.ts';
import type * as vk from '../index.ts';
import { formatInfo } from '../registry/index.ts';
import { unsupportedUsage } from './surface-choices.ts';

/** Best first. Vulkan guarantees the last, and one of the first two. */
const DEPTH_FORMATS: readonly vk.Format[] = ['d32-sfloat', 'x8-d24-unorm-pack32', 'd16-unorm'];

function canAttach(gpu: Context, format: vk.Format, feature: vk.FormatFeatureFlagBits): boolean {
  return gpu.physicalDevice.getFormatProperties(format).optimalTilingFeatures.includes(feature);
}

export function chooseColorFormat(
  gpu: Context,
  usage: readonly vk.ImageUsageFlagBits[],
  format?: vk.Format,
): vk.Format {
  const lacks = (name: vk.Format) => unsupportedUsage(gpu.physicalDevice, name, usage);
  // Vulkan guarantees every usage for the second.
  const { name } = formatInfo(format ?? (lacks('r8g8b8a8-srgb').length === 0 ? 'r8g8b8a8-srgb' : 'r8g8b8a8-unorm'));
  const prefix = `createRenderTarget: format: ${gpu.properties.deviceName}`;
  if (!canAttach(gpu, name, 'color-attachment')) throw new Error(`${prefix} cannot draw colour to ${name}`);
  const [missing] = lacks(name);
  if (missing) throw new Error(`${prefix} has no ${name} images with the usage ${missing}`);
  return name;
}

export function chooseDepthFormat(
  gpu: Context,
  depth: boolean | vk.Format = false,
  usage: readonly vk.ImageUsageFlagBits[] = [],
): vk.Format | undefined {
  if (depth === false) return undefined;
  if (depth !== true && (typeof depth !== 'string' || !formatInfo(depth).aspects.includes('depth'))) {
    throw new TypeError(`createRenderTarget: depth: expected true, false or a depth format, got ${show(depth)}`);
  }
  const formats = depth === true ? DEPTH_FORMATS : [depth];
  const drawable = formats.filter((format) => canAttach(gpu, format, 'depth-stencil-attachment'));
  const lacks = (format: vk.Format) => unsupportedUsage(gpu.physicalDevice, format, usage);
  const found = drawable.find((format) => lacks(format).length === 0);
  if (found) return found;
  const { deviceName } = gpu.properties;
  if (drawable.length === 0) {
    throw new Error(`createRenderTarget: depth: ${deviceName} cannot draw depth to ${formats.join(', ')}`);
  }
  throw new Error(
    `createRenderTarget: depthUsage: ${deviceName} has no ${drawable[0]} images with the usage ${lacks(drawable[0])[0]}`,
  );
}

/** The highest count, up to the one wanted, that both formats have. */
export function chooseSamples(
  gpu: Context,
  wanted: number,
  color: vk.Format,
  depth: vk.Format | undefined,
  depthUsage: readonly vk.ImageUsageFlagBits[],
): number {
  if (!Number.isInteger(Math.log2(wanted))) {
    throw new RangeError(`createRenderTarget: samples: expected a power of two, got ${wanted}`);
  }
  if (wanted === 1) return 1;
  const countsOf = (format: vk.Format, usage: vk.ImageUsageFlags) =>
    gpu.physicalDevice.getImageFormatProperties(format, '2d', 'optimal', usage, 0).sampleCounts;
  const forDepth = depth ? countsOf(depth, ['depth-stencil-attachment', ...depthUsage]) : undefined;
  const counts = countsOf(color, 'color-attachment').filter((count) => forDepth?.includes(count) ?? true);
  return Math.max(1, ...counts.filter((count) => count <= wanted));
}
