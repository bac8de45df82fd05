/** The attachments of `render`, and their checks. */

import {
  checkInteger,
  checkOptions,
  type Features,
  isObject,
  type OptionKinds,
  requireFeature,
} from '../../checks/index.ts';
import { IMAGE_USAGE } from '../../commands/image.ts';
import { checkDefined, clearValueOf } from '../../commands/image-copies.ts';
import type { PassAttachment } from '../../commands/passes/record.ts';
import { isImageSource, needUsage, type Subimage, subimageOf } from '../../commands/subimage.ts';
import type * as vk from '../../index.ts';
import type { AnyImage, ClearValue } from '../../memory/index.ts';
import { FrameDepth } from '../../present/attachments.ts';
import { Frame } from '../../present/frame.ts';

/** An attachment, and what happens to it at the two ends of the pass. */
export interface AttachmentOptions {
  readonly image: AnyImage;
  /** `false` keeps what is there. Default: zeros, or depth 1 and stencil 0. */
  readonly clear?: ClearValue | false;
  /** Whether anything needs what is drawn, apart from `resolve`. Default: true. */
  readonly store?: boolean;
  /** The single-sample image that a multisampled one is resolved into. */
  readonly resolve?: AnyImage;
}

/** What a pass draws to. A frame stands for its colour or its depth, with its samples. */
export type Attachment = AnyImage | AttachmentOptions;

/** The options of `render`. The same object is a pipeline's `target`. */
export interface PassOptions {
  readonly color?: Attachment | readonly Attachment[] | undefined;
  /** Depth, stencil or both. */
  readonly depth?: Attachment | undefined;
  /** A bit for each layer that every draw goes to, with the `multiview` feature. */
  readonly viewMask?: number;
  /** For debugging tools and error messages. */
  readonly name?: string;
}

export const PASS_KINDS: OptionKinds<PassOptions> = { color: 'any', depth: 'any', viewMask: 'size', name: 'string' };
const ATTACHMENT_KINDS: OptionKinds<AttachmentOptions> = {
  image: 'any',
  clear: 'any',
  store: 'boolean',
  resolve: 'any',
};

type Role = 'color' | 'depth';

export function longForm(path: string, value: unknown): AttachmentOptions {
  if (!isObject(value) || isImageSource(value) || value.constructor !== Object) return { image: value as AnyImage };
  const options = value as unknown as AttachmentOptions;
  checkOptions(path, options, ATTACHMENT_KINDS);
  return options;
}

export function checkViewMask(path: string, gpu: { readonly features: Features }, viewMask = 0): void {
  checkInteger(`${path}: viewMask`, viewMask, 0, 2 ** 32 - 1);
  if (viewMask !== 0) requireFeature(`${path}: viewMask`, gpu, 'multiview');
}

/** The one level that is drawn to. */
function drawable(path: string, whole: Subimage, role: Role): Subimage {
  const { format, image } = whole;
  if ((format.aspects[0] === 'color') !== (role === 'color')) {
    throw new TypeError(
      `${path}: '${format.name}' is not a ${role === 'color' ? 'colour' : 'depth or stencil'} format`,
    );
  }
  needUsage(path, whole, role === 'color' ? 'color-attachment' : 'depth-stencil-attachment');
  if (image.facts.viewType === '3d')
    throw new TypeError(`${path}: a 3-D image cannot be drawn to; make it with layers, or fill it by a dispatch`);
  if (whole.aspects && whole.aspects.length < image.aspects.length) {
    throw new TypeError(`${path}: depth and stencil are drawn to together; leave out the part's aspect`);
  }
  return whole.level(0);
}

export function sizeOf({ extent, range }: Subimage): string {
  return `${extent.width} x ${extent.height}${range.layerCount > 1 ? ` in ${range.layerCount} layers` : ''}`;
}

function resolveOf(
  path: string,
  device: vk.Device,
  source: Subimage,
  value: unknown,
  role: Role,
): PassAttachment['resolve'] {
  const given = value instanceof Frame && role === 'depth' ? value.depth : value;
  const whole = subimageOf(path, given, device);
  const part = drawable(path, whole, role);
  const refuse = (problem: string) => new RangeError(`${path}: ${problem}`);
  if (source.image.facts.samples === 1)
    throw refuse('only a multisampled image is resolved; copy this one with copyFrom');
  if (part.image.facts.samples > 1) throw refuse(`it has ${part.image.facts.samples} samples, and must have one`);
  if (part.format.name !== source.format.name)
    throw refuse(`it is '${part.format.name}', and the samples are '${source.format.name}'`);
  if (sizeOf(part) !== sizeOf(source)) throw refuse(`it is ${sizeOf(part)}, and the samples are ${sizeOf(source)}`);
  return { part, view: whole.attachment };
}

export function attachmentOf(path: string, device: vk.Device, value: unknown, role: Role): PassAttachment {
  const options = longForm(path, value);
  const { image, clear = role === 'color' ? [0, 0, 0, 0] : {} } = options;
  const frame = image instanceof Frame ? image : undefined;
  if (frame && !frame.partFor(path, role))
    throw new TypeError(`${path}: the frame has no depth; create its target with depth: true`);
  const given = subimageOf(path, image, device);
  const whole = frame?.partFor(path, role) ?? given;
  const part = drawable(path, whole, role);
  const isTransient =
    (frame || image instanceof FrameDepth) && (part.usage & IMAGE_USAGE['transient-attachment']) !== 0;
  if (isTransient && (clear === false || options.store)) {
    throw new Error(
      `${path}: a transient target keeps no depth or samples; leave out ${clear === false ? 'clear: false' : 'store'}, or transient`,
    );
  }
  if (clear === false && part.image.mayHaveMoved) checkDefined(path, part);
  const resolve = options.resolve ?? (frame && role === 'color' && frame.samples > 1 ? frame : undefined);
  return {
    part,
    clear: clear === false ? undefined : clearValueOf(`${path}.clear`, part.format, clear, ' or false'),
    store: options.store ?? !isTransient,
    resolve: resolve === undefined ? undefined : resolveOf(`${path}.resolve`, device, part, resolve, role),
    view: whole.attachment,
  };
}
