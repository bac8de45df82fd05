import { checkList, checkNearMisses, checkOptions, isObject, listOf, show, within } from '../../checks/index.ts';
import { checkViewMask, numberKindOf as kindOf, longForm, type PassFormats, subimageOf } from '../../commands/index.ts';
import type { Context, RenderTarget } from '../../context/index.ts';
import type * as vk from '../../index.ts';
import { formatInfo } from '../../registry/index.ts';
import type { Size } from '../dispatch.ts';
import { type Attachment, PASS_KINDS, type PassOptions } from './attachments.ts';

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

/** With this, the members of `Target` can be read from either kind of target. */
type NoFormats = { readonly [Name in Exclude<keyof Target, 'viewMask'>]?: never };

/** The options of a `render`, whose images give the formats and the samples. A render target stands for its frames. */
export interface PassTarget extends Omit<PassOptions, 'color' | 'depth'>, NoFormats {
  readonly color?: Attachment | RenderTarget | readonly (Attachment | RenderTarget)[] | undefined;
  readonly depth?: Attachment | RenderTarget | undefined;
}

export interface Attachments {
  readonly colors: readonly vk.Format[];
  readonly depth: vk.Format;
  readonly stencil: vk.Format;
  readonly samples: number;
  readonly viewMask: number;
  readonly extent: Size | undefined;
  readonly isDepthReadOnly: boolean;
}

type Sized = Target & { readonly extent?: Size | undefined; readonly isDepthReadOnly?: boolean };

const MEMBERS = ['colorFormat', 'colorFormats', 'depthFormat', 'stencilFormat', 'renderPass'];
const OPTIONS = [...MEMBERS, 'samples', 'viewMask', 'subpass'];
/** What spreading a frame brings along that could pass for a misspelling. */
const OF_FRAMES = ['view', 'depthView', 'multisampleView'];

export function hasFormats(target: unknown): target is Target {
  return isObject(target) && MEMBERS.some((name) => name in target);
}

function isPass(target: unknown): boolean {
  return isObject(target) && target.constructor === Object && ('color' in target || 'depth' in target);
}

function formatOf(path: string, value: unknown, role: 'color' | 'depth') {
  const { image } = hasFormats(value) ? { image: value } : longForm(path, value);
  if (!hasFormats(image)) {
    const part = subimageOf(path, image);
    return { path, format: part.format.name, samples: part.image.facts.samples, extent: part.extent };
  }
  const { colorFormat, depthFormat, samples = 1, extent } = image as Sized;
  const format = role === 'color' ? colorFormat : depthFormat;
  if (format === undefined) throw new TypeError(`${path}: it has no ${role} image`);
  return { path, format, samples, extent };
}

function formatsOf(path: string, gpu: Context, target: PassTarget): Sized {
  checkOptions(path, target as PassOptions, PASS_KINDS);
  checkViewMask(path, gpu, target.viewMask);
  const colors = listOf(target.color).map((value, index) => formatOf(`${path}.color[${index}]`, value, 'color'));
  const depth = target.depth === undefined ? undefined : formatOf(`${path}.depth`, target.depth, 'depth');
  const [first, ...rest] = depth ? [...colors, depth] : colors;
  if (!first) throw new TypeError(`${path}: expected a color or a depth attachment`);
  const odd = rest.find(({ samples }) => samples !== first.samples);
  if (odd)
    throw new RangeError(`${odd.path}: it has ${odd.samples} samples, and the first attachment has ${first.samples}`);
  const { samples, extent } = first;
  return {
    colorFormats: colors.map(({ format }) => format),
    depthFormat: depth?.format,
    samples,
    viewMask: target.viewMask,
    isDepthReadOnly: !hasFormats(target.depth) && longForm(`${path}.depth`, target.depth).readOnly,
    extent,
  };
}

export function attachmentsOf(path: string, gpu: Context, given: Target | PassTarget): Attachments {
  if (isObject(given))
    checkNearMisses(path, given, hasFormats(given) ? OPTIONS : [...Object.keys(PASS_KINDS), ...OPTIONS], OF_FRAMES);
  if (!hasFormats(given) && !isPass(given)) {
    throw new TypeError(
      `${path}: expected a render target, a render pass, { color, depth } or { colorFormat }, got ${show(given)}`,
    );
  }
  const target: Sized = hasFormats(given) ? given : formatsOf(path, gpu, given);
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
  const names = colors.map((format) => (format === 'undefined' ? format : formatInfo(format).name));
  const named = depth === 'undefined' ? depth : formatInfo(depth).name;
  return {
    colors: names,
    depth: named,
    stencil,
    samples,
    viewMask: target.viewMask ?? 0,
    extent: target.extent,
    isDepthReadOnly: target.isDepthReadOnly ?? false,
  };
}

export function numberKindOf(format: vk.Format): 'float' | 'int' | 'uint' {
  return kindOf(formatInfo(format));
}

export function passFormats({ colors, depth, stencil, samples, viewMask }: Attachments): PassFormats {
  return { colors, depth: depth === 'undefined' ? stencil : depth, samples, viewMask };
}
