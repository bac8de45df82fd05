import { show } from '../../checks/index.ts';
import type * as vk from '../../index.ts';
import { formatInfo, imageByteSize } from '../../registry/index.ts';
import type { Context } from '../context.ts';
import { type Size, unsupportedUsage } from './surface-choices.ts';

/** What a pipeline or a render pass must know about the images that it draws to. */
export interface AttachmentFormats {
  readonly colorFormat: vk.Format;
  /** If it has a stencil aspect, the image is the stencil attachment too. */
  readonly depthFormat: vk.Format | undefined;
  readonly samples: number;
}

/** The pixels of an image, in tightly packed rows from the top. */
export interface Pixels extends Size {
  /** The target's format, except that 8-bit BGRA is reordered and reported as RGBA. */
  readonly format: vk.Format;
  readonly data: Uint8Array;
}

export interface Attachment {
  readonly image: vk.Image;
  readonly view: vk.ImageView;
}

/** Best first. Vulkan guarantees the last, and one of the first two. */
const DEPTH_FORMATS: readonly vk.Format[] = ['d32-sfloat', 'x8-d24-unorm-pack32', 'd16-unorm'];

export function aspectsOf(format: vk.Format): vk.ImageAspectFlagBits[] {
  return [...formatInfo(format).aspects];
}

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

export function chooseDepthFormat(gpu: Context, depth: boolean | vk.Format = false): vk.Format | undefined {
  if (depth === false) return undefined;
  if (depth !== true && (typeof depth !== 'string' || !aspectsOf(depth).includes('depth'))) {
    throw new TypeError(`createRenderTarget: depth: expected true, false or a depth format, got ${show(depth)}`);
  }
  const formats = depth === true ? DEPTH_FORMATS : [depth];
  const found = formats.find((format) => canAttach(gpu, format, 'depth-stencil-attachment'));
  if (found) return found;
  throw new Error(`createRenderTarget: depth: ${gpu.properties.deviceName} cannot draw depth to ${formats.join(', ')}`);
}

/** The highest count, up to the one wanted, that both formats have. */
export function chooseSamples(gpu: Context, wanted: number, color: vk.Format, depth: vk.Format | undefined): number {
  if (!Number.isInteger(Math.log2(wanted))) {
    throw new RangeError(`createRenderTarget: samples: expected a power of two, got ${wanted}`);
  }
  if (wanted === 1) return 1;
  const countsOf = (format: vk.Format, usage: vk.ImageUsageFlags) =>
    gpu.physicalDevice.getImageFormatProperties(format, '2d', 'optimal', usage, 0).sampleCounts;
  const forDepth = depth ? countsOf(depth, 'depth-stencil-attachment') : undefined;
  const counts = countsOf(color, 'color-attachment').filter((count) => forDepth?.includes(count) ?? true);
  return Math.max(1, ...counts.filter((count) => count <= wanted));
}

/** Attachments are few, large and replaced together, so each has memory of its own. */
function allocate(gpu: Context, needs: vk.MemoryRequirements, choices: vk.MemoryPropertyFlagBits[][]): vk.DeviceMemory {
  const special: vk.MemoryPropertyFlagBits[] = ['protected', 'lazily-allocated', 'device-coherent-amd'];
  for (const flags of choices) {
    const memoryTypeIndex = gpu.memoryProperties.memoryTypes.findIndex(
      ({ propertyFlags }, index) =>
        (needs.memoryTypeBits >>> index) & 1 &&
        flags.every((flag) => propertyFlags.includes(flag)) &&
        !special.some((flag) => propertyFlags.includes(flag)),
    );
    if (memoryTypeIndex >= 0) return gpu.device.allocateMemory({ allocationSize: needs.size, memoryTypeIndex });
  }
  throw new Error(`the device has no memory type for a render target with the flags ${show(choices.at(-1))}`);
}

/** The images of one size that a render target owns. */
export class Attachments {
  /** Undefined when a swapchain provides the colour images. */
  readonly color: Attachment | undefined;
  readonly depth: Attachment | undefined;
  readonly multisample: Attachment | undefined;
  readonly extent: Size;
  readonly #objects: Disposable[] = [];

  constructor(gpu: Context, formats: AttachmentFormats, extent: Size, colorUsage?: readonly vk.ImageUsageFlagBits[]) {
    const { colorFormat, depthFormat, samples } = formats;
    this.extent = Object.freeze({ width: extent.width, height: extent.height });
    try {
      this.color = colorUsage && this.#create(gpu, colorFormat, 1, colorUsage);
      this.depth = depthFormat ? this.#create(gpu, depthFormat, samples, 'depth-stencil-attachment') : undefined;
      this.multisample = samples > 1 ? this.#create(gpu, colorFormat, samples, 'color-attachment') : undefined;
    } catch (error) {
      this.destroy();
      throw error;
    }
  }

  destroy(): void {
    for (const object of this.#objects.splice(0).reverse()) object[Symbol.dispose]();
  }

  #create(gpu: Context, format: vk.Format, samples: number, usage: vk.ImageUsageFlags): Attachment {
    const { device } = gpu;
    const image = device.createImage({
      imageType: '2d',
      format,
      extent: { ...this.extent, depth: 1 },
      mipLevels: 1,
      arrayLayers: 1,
      samples,
      tiling: 'optimal',
      usage,
    });
    this.#objects.push(image);
    const memory = allocate(gpu, device.getImageMemoryRequirements(image), [['device-local'], []]);
    this.#objects.unshift(memory);
    device.bindImageMemory(image, memory, 0);
    const subresourceRange = { aspectMask: aspectsOf(format), levelCount: 1, layerCount: 1 };
    const view = device.createImageView({ image, viewType: '2d', format, subresourceRange });
    this.#objects.push(view);
    return { image, view };
  }
}

function toRgba(pixels: Pixels): Pixels {
  const { data } = pixels;
  const format = String(pixels.format);
  if (!format.startsWith('b8g8r8a8-')) return pixels;
  for (let at = 0; at < data.length; at += 4) [data[at], data[at + 2]] = [data[at + 2], data[at]];
  return { ...pixels, format: format.replace('b8g8r8', 'r8g8b8') as vk.Format };
}

/** Reads an image that is in the transfer source layout. */
export async function readPixels(gpu: Context, image: vk.Image, format: vk.Format, extent: Size): Promise<Pixels> {
  const { device } = gpu;
  const size = imageByteSize(format, extent);
  const buffer = device.createBuffer({ size, usage: 'transfer-dst' });
  let memory: vk.DeviceMemory | undefined;
  try {
    const choices: vk.MemoryPropertyFlagBits[][] = [['host-visible', 'host-cached'], ['host-visible']];
    const staging = allocate(gpu, device.getBufferMemoryRequirements(buffer), choices);
    memory = staging;
    device.bindBufferMemory(buffer, staging, 0);
    let data: Uint8Array = new Uint8Array();
    await gpu.submit((cmd) => {
      const region = { imageSubresource: { aspectMask: 'color', layerCount: 1 } as const };
      cmd.copyImageToBuffer(image, 'transfer-src-optimal', buffer, [
        { ...region, imageExtent: { ...extent, depth: 1 } },
      ]);
      // Here rather than after the wait, since this also runs if the context is disposed meanwhile.
      gpu.onComplete(cmd, (executed) => {
        if (executed) data = staging.read(0, size);
      });
    });
    return toRgba({ ...extent, format, data });
  } finally {
    buffer.destroy();
    memory?.destroy();
  }
}
