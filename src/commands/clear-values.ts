/** Checks the values that images and attachments are cleared to. */

import { checkInteger, checkOptions, isObject, show } from '../checks/index.ts';
import type * as vk from '../index.ts';
import type { FormatInfo } from '../registry/index.ts';
import type { DeviceFacts } from './context.ts';

export interface Cleared {
  readonly context: DeviceFacts;
  readonly format: FormatInfo;
  /** Default: all that the format has. A bare number is for the first of them. */
  readonly aspects?: readonly vk.ImageAspectFlagBits[] | undefined;
}

/** Shaders see a format's numbers as floats, or as signed or unsigned integers, and must declare the same. */
export function numberKindOf({ components }: FormatInfo): 'float' | 'int' | 'uint' {
  const { numericFormat } = components[0];
  return numericFormat === 'uint' ? 'uint' : numericFormat === 'sint' ? 'int' : 'float';
}

function clearColor(format: FormatInfo, color: readonly number[]): vk.ClearColorValue {
  const values = color as [number, number, number, number];
  const kind = numberKindOf(format);
  return kind === 'uint' ? { uint32: values } : kind === 'int' ? { int32: values } : { float32: values };
}

function depthAndStencil(
  path: string,
  { format, aspects = format.aspects, context }: Cleared,
  value: unknown,
  or: string,
): vk.ClearDepthStencilValue {
  if (typeof value !== 'number' && !isObject(value))
    throw new TypeError(`${path}: expected a depth${or}, got ${show(value)}`);
  const given = typeof value === 'number' ? { [aspects[0]]: value } : value;
  checkOptions<{ depth?: unknown; stencil?: unknown }>(path, given, { depth: 'any', stencil: 'any' });
  const { depth = 1, stencil = 0 } = given;
  const isUnrestricted = context.extensions.has('VK_EXT_depth_range_unrestricted');
  if (typeof depth !== 'number' || !((depth >= 0 && depth <= 1) || (isUnrestricted && Number.isFinite(depth)))) {
    throw new RangeError(`${path}: expected a depth from 0 to 1, got ${show(depth)}`);
  }
  return { depth, stencil: checkInteger(`${path}: stencil`, stencil, 0, 255) };
}

/** Returns a colour, or a depth and a stencil value, as Vulkan takes them. */
export function clearValueOf(path: string, cleared: Cleared, value: unknown, or = ''): vk.ClearValue {
  const { format } = cleared;
  if (format.aspects[0] !== 'color') return { depthStencil: depthAndStencil(path, cleared, value, or) };
  const isList = Array.isArray(value) || ArrayBuffer.isView(value);
  const numbers = isList ? Array.from(value as ArrayLike<unknown>) : [];
  if (numbers.length !== 4 || numbers.some((each) => typeof each !== 'number' || Number.isNaN(each))) {
    throw new TypeError(`${path}: expected four numbers${or}, got ${show(value)}`);
  }
  const kind = numberKindOf(format);
  const fits = (each: number) => kind === 'float' || each === (kind === 'uint' ? each >>> 0 : each | 0);
  if (!(numbers as number[]).every(fits)) {
    const integers = kind === 'uint' ? 'whole numbers from 0 up' : 'whole numbers';
    throw new RangeError(`${path}: '${format.name}' takes ${integers}, got ${show(value)}`);
  }
  return { color: clearColor(format, numbers as number[]) };
}
