import type { Context } from '../../bootstrap/index.ts';
import { checkList, isObject, listOf, show, within } from '../../checks/index.ts';
import type * as vk from '../../index.ts';
import { formatInfo } from '../../registry/index.ts';

/** What is drawn into. A render target, a frame and the result of `createRenderPass` all fit. */
export interface Target {
  readonly colorFormat?: vk.Format | undefined;
  /** For several colour attachments. */
  readonly colorFormats?: readonly vk.Format[];
  /** A depth, stencil or combined format. */
  readonly depthFormat?: vk.Format | undefined;
  /** Default: the same as `depthFormat`, if that has a stencil part. `'undefined'` means no stencil attachment. */
  readonly stencilFormat?: vk.Format;
  /** Default: 1. */
  readonly samples?: number;
  readonly viewMask?: number;
  /** With none, the pipeline is for dynamic rendering. */
  readonly renderPass?: vk.RenderPass;
  readonly subpass?: number;
}

export interface Attachments {
  readonly colors: readonly vk.Format[];
  readonly depth: vk.Format;
  readonly stencil: vk.Format;
  readonly samples: number;
}

const MEMBERS = ['colorFormat', 'colorFormats', 'depthFormat', 'stencilFormat', 'renderPass'];

export function attachmentsOf(path: string, gpu: Context, target: Target): Attachments {
  if (!isObject(target as unknown) || !MEMBERS.some((name) => name in target)) {
    throw new TypeError(`${path}: expected a render target, a render pass or { colorFormat }, got ${show(target)}`);
  }
  const { colorFormat, depthFormat = 'undefined', samples = 1 } = target;
  const aspects = (name: string, format: vk.Format) =>
    format === 'undefined' ? undefined : within(`${path}.${name}`, () => formatInfo(format).aspects);
  const colors = checkList(`${path}.colorFormats`, target.colorFormats ?? listOf(colorFormat), 'formats');
  for (const format of colors) {
    if (aspects('colorFormat', format)?.includes('color') === false) {
      throw new RangeError(`${path}.colorFormat: '${format}' is not a colour format`);
    }
  }
  const parts = aspects('depthFormat', depthFormat);
  if (parts?.includes('color')) throw new RangeError(`${path}.depthFormat: '${depthFormat}' is not a depth format`);
  const depth = parts?.includes('depth') ? depthFormat : 'undefined';
  const stencil = target.stencilFormat ?? (parts?.includes('stencil') ? depthFormat : 'undefined');
  const { limits } = gpu.properties;
  const depthCounts =
    depthFormat === 'undefined' ? limits.framebufferNoAttachmentsSampleCounts : limits.framebufferDepthSampleCounts;
  const counts = colors.length > 0 ? limits.framebufferColorSampleCounts : depthCounts;
  if (!counts.includes(samples))
    throw new RangeError(`${path}.samples: this device has ${counts.join(', ')}, not ${show(samples)}`);
  return { colors, depth, stencil, samples };
}

/** Shaders see a format's numbers as floats, or as signed or unsigned integers, and must declare the same. */
export function numberKindOf(format: vk.Format): 'float' | 'int' | 'uint' {
  const { numericFormat } = formatInfo(format).components[0];
  return numericFormat === 'uint' ? 'uint' : numericFormat === 'sint' ? 'int' : 'float';
}
