/** A buffer's options, and the size that they give it. */

import { checkInteger, describe, toBytes } from '../../checks/index.ts';
import type * as vk from '../../index.ts';
import { formatInfo } from '../../registry/index.ts';
import { ALLOCATION_OPTIONS, type AllocationOptions, type FlagBits, type Owner } from '../placement/index.ts';

/** How values lie in a buffer. A layout from `vulkan-ts/shader` is one. */
export interface ElementLayout<In, Out> {
  /** Bytes from one element to the next. */
  readonly stride: number;
  writeArray(target: Uint8Array, values: readonly In[]): void;
  readArray(source: Uint8Array, count: number): Out[];
}

/** Describes a buffer and its memory. */
export interface BufferOptions<In = never, Out = unknown>
  extends AllocationOptions,
    Omit<vk.BufferCreateInfo, 'size' | 'usage'> {
  /** The transfer usages are always added, and `'shader-device-address'` where its feature is enabled. */
  usage: vk.BufferUsageFlags;
  /** In bytes. It can be left to follow from the data, or from `count`. */
  size?: number;
  element?: ElementLayout<In, Out>;
  /** The number of elements, or of texels of `format`. */
  count?: number;
  /** The format of a texel buffer's `view`. */
  format?: vk.Format;
  /** For error messages and debugging tools. */
  name?: string;
}

export const BUFFER_OPTIONS = [
  ...ALLOCATION_OPTIONS,
  ...([
    'usage',
    'size',
    'element',
    'count',
    'format',
    'name',
    'flags',
    'sharingMode',
    'queueFamilyIndices',
    'next',
  ] satisfies (keyof BufferOptions)[]),
];

export const BUFFER_USAGE = {
  'transfer-src': 0x1,
  'transfer-dst': 0x2,
  'uniform-texel-buffer': 0x4,
  'storage-texel-buffer': 0x8,
  'uniform-buffer': 0x10,
  'storage-buffer': 0x20,
  'index-buffer': 0x40,
  'vertex-buffer': 0x80,
  'indirect-buffer': 0x100,
  'shader-device-address': 0x20000,
} satisfies FlagBits<vk.BufferUsageFlagBits>;

function checkElement(caller: string, element: ElementLayout<never, unknown>): number {
  if (typeof element?.writeArray !== 'function' || typeof element.readArray !== 'function') {
    throw new TypeError(`${caller}: element: expected a layout, such as defineLayout makes, got ${describe(element)}`);
  }
  return checkInteger(`${caller}: element.stride`, element.stride, 1);
}

export function encode<In>(
  caller: string,
  element: ElementLayout<In, unknown> | undefined,
  data: vk.Bytes | readonly In[],
): Uint8Array {
  if (!Array.isArray(data)) return toBytes(`${caller}: data`, data as vk.Bytes);
  if (!element) throw new TypeError(`${caller}: data: a plain array needs an element layout; or pass a typed array`);
  const bytes = new Uint8Array(data.length * element.stride);
  element.writeArray(bytes, data);
  return bytes;
}

/** The size and stride that the options and the first contents agree on. */
export function measure(
  caller: string,
  options: BufferOptions,
  data: vk.Bytes | readonly unknown[] | undefined,
): { size: number; stride: number } {
  const { element, format, count } = options;
  let stride = (data as Partial<Uint8Array> | undefined)?.BYTES_PER_ELEMENT;
  if (element !== undefined) stride = checkElement(caller, element);
  else if (format !== undefined) stride = formatInfo(format).blockSize;
  let size = options.size === undefined ? undefined : checkInteger(`${caller}: size`, options.size, 1);
  if (count !== undefined) {
    if (stride === undefined) throw new TypeError(`${caller}: count needs an element layout or a format; or give size`);
    const needed = checkInteger(`${caller}: count`, count, 1) * stride;
    if (size !== undefined && size !== needed) {
      throw new RangeError(`${caller}: size is ${size}, but ${count} elements of ${stride} bytes take ${needed}`);
    }
    size = needed;
  }
  if (data !== undefined)
    size ??= Array.isArray(data) ? data.length * (stride ?? 1) : toBytes(`${caller}: data`, data as vk.Bytes).length;
  if (size === undefined) throw new TypeError(`${caller}: nothing gives the size; pass size, count or data`);
  if (size === 0) throw new RangeError(`${caller}: data is empty, and a Vulkan buffer cannot be; give a size too`);
  return { size, stride: stride ?? 1 };
}

export function checkTexelBuffer({ gpu }: Owner, caller: string, format: vk.Format, usage: number, size: number): void {
  const uses = (['uniform-texel-buffer', 'storage-texel-buffer'] as const).filter((name) => usage & BUFFER_USAGE[name]);
  if (uses.length === 0)
    throw new RangeError(`${caller}: format needs the usage 'uniform-texel-buffer' or 'storage-texel-buffer'`);
  const { bufferFeatures } = gpu.physicalDevice.getFormatProperties(format);
  const missing = uses.find((name) => !bufferFeatures.includes(name));
  if (missing) throw new RangeError(`${caller}: format: this device cannot use '${format}' as a ${missing}`);
  const texels = Math.floor(size / formatInfo(format).blockSize);
  checkInteger(`${caller}: number of texels`, texels, 1, gpu.properties.limits.maxTexelBufferElements);
}
